rules:
  - id: ntc-2.4.4-flow-meter-type
    source: {section: "2.4.4", item: A}
    title: {es: Tipo de aforador, en: Type of flow meter}
    summary:
      es: >-
        El aforo se hace con medidor Parshall. Los vertedores de pared delgada, rectangulares o triangulares,
        se admiten solo con gastos pequeños.
      en: >-
        Flow is gauged with a Parshall flume. Rectangular or triangular thin-plate weirs are allowed for small
        flows only.
    force: must
    check: data
    for_each: channel_structure
    when: channel_structure.kind == "flow_meter"
    scope: {es: No se presentaron aforadores., en: No flow meters were submitted.}
    require: >-
      channel_structure.meter == "parshall" or (channel_structure.meter in ["rectangular_weir",
      "triangular_weir"] and undecided("ntc-small-flow-weirs"))
    doubts: [ntc-small-flow-weirs]
    given: {channel_structure.kind: flow_meter}
    examples:
      - given: {channel_structure.meter: [parshall, triangular_weir, other, null]}
        expect: [passed, ambiguous, failed, missing_data]

  - id: ntc-2.4.4-parshall-standard-design
    source: {section: "2.4.4", item: A}
    title: {es: Medidor Parshall estándar, en: Standard Parshall flume}
    summary:
      es: >-
        El medidor reproduce un diseño estándar calibrado para sus gastos o, si estos exceden los diseños
        existentes, se prueba en laboratorio antes de instalarlo.
      en: >-
        The flume reproduces a standard design calibrated for its flows or, where they exceed the existing
        designs, is laboratory-tested before installation.
    force: must
    check: declared
    for_each: channel_structure
    when: channel_structure.kind == "flow_meter" and channel_structure.meter == "parshall"
    scope: {es: No se presentaron medidores Parshall., en: No Parshall flumes were submitted.}
    doubts: [ntc-external-references]

  - id: ntc-2.4.4-chute-or-drops-study
    source: {section: "2.4.4", item: A}
    title: {es: Elección entre rápida y caídas, en: Choice between a chute and drops}
    summary:
      es: La rápida se eligió tras compararla, en lo hidráulico y lo económico, con una serie de caídas.
      en: The chute was chosen after a hydraulic and economic comparison with a series of drops.
    force: must
    check: declared
    for_each: channel_structure
    when: channel_structure.counts_as_chute
    scope: {es: No se presentaron rápidas., en: No chutes were submitted.}

  - id: ntc-2.4.4-drop-spacing
    source: {section: "2.4.4", item: A}
    title: {es: Separación entre caídas, en: Spacing of drops}
    summary:
      es: Las caídas de una serie están a 60 m o más una de otra.
      en: Drops in a series are at least 60 m apart.
    force: must
    check: data
    for_each: channel_structure
    when: channel_structure.in_drop_series
    scope: {es: No se presentaron series de caídas., en: No series of drops was submitted.}
    with: {minimum: 60 m}
    require: channel_structure.drop_spacing >= minimum
    given: {channel_structure.in_drop_series: yes}
    examples:
      - given: {channel_structure.drop_spacing: [60 m, 59.9 m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.4.4-drop-bottom-width
    source: {section: "2.4.4", item: A}
    title: {es: Plantilla de las caídas, en: Bottom width of drops}
    summary:
      es: >-
        En una caída (desnivel de hasta 4.50 m y rampa no más empinada que 3:1), la rampa y el tanque
        amortiguador tienen la misma plantilla.
      en: >-
        In a drop (a fall of up to 4.50 m and a ramp no steeper than 3:1), the ramp and the stilling basin
        have the same bottom width.
    force: must
    check: data
    for_each: channel_structure
    when: channel_structure.is_drop
    scope:
      es: No hay caídas de hasta 4.50 m con rampa no más empinada que 3:1.
      en: There are no drops of up to 4.50 m with a ramp no steeper than 3:1.
    require: channel_structure.basin_width == channel_structure.ramp.bottom_width
    doubts: [ntc-slope-ratios]
    given: {channel_structure.is_drop: yes, channel_structure.ramp.bottom_width: 1.5 m}
    examples:
      - given: {channel_structure.basin_width: [150 cm, 1.6 m, 1.4 m, null]}
        expect: [passed, failed, failed, missing_data]

  - id: ntc-2.4.4-chute-section
    source: {section: "2.4.4", item: A}
    title: {es: Sección de la rampa, en: Section of the ramp}
    summary:
      es: La rampa de una rápida o caída es rectangular o trapecial.
      en: The ramp of a chute or drop is rectangular or trapezoidal.
    force: must
    check: data
    for_each: channel_structure
    when: channel_structure.kind in ["chute", "drop"]
    scope: {es: No se presentaron rápidas ni caídas., en: No chutes or drops were submitted.}
    require: channel_structure.ramp.shape in ["rectangular", "trapezoidal", "closed_rectangular"]
    given: {channel_structure.kind: chute}
    examples:
      - given: {channel_structure.ramp.shape: [rectangular, trapezoidal, circular, null]}
        expect: [passed, passed, failed, missing_data]

  - id: ntc-2.4.4-chute-supercritical-flow
    source: {section: "2.4.4", item: A}
    title: {es: Régimen en la rampa, en: Regime on the ramp}
    summary:
      es: La rampa de una rápida o caída trabaja en régimen supercrítico (F > 1).
      en: The ramp of a chute or drop runs supercritical (F > 1).
    force: must
    check: computed
    for_each: channel_structure
    when: channel_structure.kind in ["chute", "drop"]
    scope: {es: No se presentaron rápidas ni caídas., en: No chutes or drops were submitted.}
    require: channel_structure.ramp.froude > 1
    given: {channel_structure.kind: chute}
    examples:
      - {given: {channel_structure.ramp.froude: [1.01, 1, null]}, expect: [passed, failed, missing_data]}

  - id: ntc-2.4.4-chute-outlet
    source: {section: "2.4.4", item: A}
    title: {es: Descarga de las rápidas, en: Outlet of chutes}
    summary:
      es: La rápida descarga como pide 2.1.5 A para los vertedores.
      en: The chute discharges as 2.1.5 A requires of spillways.
    force: must
    check: declared
    for_each: channel_structure
    when: channel_structure.counts_as_chute
    scope: {es: No se presentaron rápidas., en: No chutes were submitted.}

  - id: ntc-2.4.4-drop-stilling-basin
    source: {section: "2.4.4", item: A}
    title: {es: Tanque amortiguador de las caídas, en: Stilling basin of drops}
    summary:
      es: La caída termina en un tanque amortiguador del que el agua sale en régimen subcrítico.
      en: The drop ends in a stilling basin that the water leaves in subcritical flow.
    force: must
    check: declared
    for_each: channel_structure
    when: channel_structure.counts_as_drop
    scope: {es: No se presentaron caídas., en: No drops were submitted.}

  - id: ntc-2.4.4-check-structure-spacing
    source: {section: "2.4.4", item: A}
    title: {es: Ubicación de las represas, en: Siting of check structures}
    summary:
      es: >-
        La represa está donde la ubica la planeación que aceptó la supervisión, y a una distancia de las demás
        acorde con el tirante, la pérdida en las tomas y la pendiente.
      en: >-
        The check is where the plan accepted by the supervision puts it, at a distance from the others that
        suits the depth, the turnout loss and the slope.
    force: must
    check: judgement
    for_each: channel_structure
    when: channel_structure.kind == "check"
    scope: {es: No se presentaron represas., en: No check structures were submitted.}
    doubts: [ntc-check-spacing]

  - id: ntc-2.4.4-check-automatic-control
    source: {section: "2.4.4", item: A}
    title: {es: Control automático en represas, en: Automatic control at checks}
    summary:
      es: >-
        Si el canal es nuevo o se rehabilita, la represa regula de forma automática el nivel aguas arriba o
        aguas abajo.
      en: >-
        If the channel is new or being rehabilitated, the check regulates the upstream or downstream level
        automatically.
    force: must
    check: declared
    for_each: channel_structure
    when: channel_structure.kind == "check"
    scope: {es: No se presentaron represas., en: No check structures were submitted.}

  - id: ntc-2.4.4-check-design-approval
    source: {section: "2.4.4", item: A}
    title: {es: Diseño y aprobación de las represas, en: Design and approval of checks}
    summary:
      es: La represa sigue los manuales del fabricante y tiene la aprobación de la supervisión del proyecto.
      en: The check follows its maker's manuals and is approved by the project's supervision.
    force: must
    check: declared
    for_each: channel_structure
    when: channel_structure.kind == "check"
    scope: {es: No se presentaron represas., en: No check structures were submitted.}

values:
  channel_structure.is_drop:
    label: {es: tiene el desnivel y la pendiente de una caída, en: has the fall and slope of a drop}
    with: {highest: 4.5 m, run: 3}
    formula: >-
      channel_structure.kind in ["drop", "chute"] and channel_structure.fall <= highest and
      channel_structure.ramp.slope <= 1 / run
    clause: ntc-2.4.4-drop-bottom-width
    doubts: [ntc-slope-ratios]
    examples:
      - given:
          channel_structure.kind: [drop, chute, drop, drop, bend]
          channel_structure.fall: [4.5 m, 2 m, 4.51 m, 2 m, 2 m]
          channel_structure.ramp.slope: [33.3 %, 10 %, 10 %, 33.4 %, 10 %]
        expect: [yes, yes, no, no, no]
  channel_structure.counts_as_drop:
    label: {es: cuenta como caída, en: counts as a drop}
    formula: channel_structure.kind == "drop" or channel_structure.is_drop
    examples:
      - given: {channel_structure.kind: [drop, chute, chute], channel_structure.is_drop: [no, yes, no]}
        expect: [yes, yes, no]
  channel_structure.counts_as_chute:
    label: {es: cuenta como rápida, en: counts as a chute}
    formula: >-
      channel_structure.kind == "chute" or (channel_structure.kind == "drop" and not
      channel_structure.is_drop)
    examples:
      - given: {channel_structure.kind: [chute, drop, drop], channel_structure.is_drop: [yes, no, yes]}
        expect: [yes, yes, no]

doubts:
  ntc-small-flow-weirs:
    resolution: unusable
    es: >-
      La sección 2.4.4 A no dice hasta qué gasto se admite un vertedor de pared delgada, así que su uso queda
      a revisión.
    en: >-
      Section 2.4.4 A does not say up to what flow a thin-plate weir is allowed, so its use is left for
      review.
  ntc-check-spacing:
    resolution: unusable
    es: >-
      Las fórmulas de separación entre represas de 2.4.4 A están dañadas: la máxima aparece como cota inferior
      y, con tirantes de más de 1.25 m, resulta menor que la mínima. No se aplican.
    en: >-
      The formulas for the spacing of checks in 2.4.4 A are damaged: the maximum appears as a lower bound and,
      for depths over 1.25 m, comes out under the minimum. They are not applied.
