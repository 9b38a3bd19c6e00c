rules:
  - id: ntc-2.4.3-lined-freeboard
    source: {section: "2.4.3", item: B, table: "2-10"}
    title: {es: Bordo libre revestido, en: Lined freeboard}
    summary:
      es: >-
        El revestimiento sobresale del agua lo que pide la Figura 2-4. En concreto basta la Tabla 2-10: de 15
        a 60 cm según el gasto.
      en: >-
        The lining stands above the water by what Figura 2-4 requires. For concrete Tabla 2-10 will do: 15 to
        60 cm by flow.
    force: must
    check: computed
    for_each: channel
    when: channel.is_lined and not channel.is_covered and not channel.is_supercritical
    scope:
      es: No hay canales revestidos abiertos en régimen subcrítico.
      en: There are no open lined channels in subcritical flow.
    let:
      required:
        label:
          es: bordo libre de la Tabla 2-10 o de la Figura 2-4
          en: freeboard of Tabla 2-10 or Figura 2-4
        formula: either(channel.table_freeboard, 0, "ntc-freeboard-figure")
        unit: cm
    require: channel.freeboard > 0 and channel.freeboard >= required
    doubts: [ntc-freeboard-figure, ntc-freeboard-bands]
    given:
      channel.lining: concrete
      channel.shape: trapezoidal
      channel.froude: 0.4
      channel.flow: 2 m3/s
      channel.depth: 1 m
    examples:
      - given: {channel.lining_height: [1.25 m, 1.24 m, 1 m, 0.9 m, null]}
        expect: [passed, ambiguous, failed, failed, missing_data]
      - given: {channel.lining: stone_masonry, channel.lining_height: [2 m, 1 m]}
        expect: [not_computable, failed]

  - id: ntc-2.4.3-bank-above-lining
    source: {section: "2.4.3", item: B, table: "2-10"}
    title: {es: Sobrebordo, en: Bank above the lining}
    summary:
      es: >-
        Sobre el bordo libre revestido queda el sobrebordo de la Figura 2-4. En concreto basta la Tabla 2-10:
        de 15 a 30 cm según el gasto.
      en: >-
        Above the lined freeboard is the extra bank of Figura 2-4. For concrete Tabla 2-10 will do: 15 to 30
        cm by flow.
    force: must
    check: data
    for_each: channel
    when: channel.is_lined and not channel.is_covered and not channel.is_supercritical
    scope:
      es: No hay canales revestidos abiertos en régimen subcrítico.
      en: There are no open lined channels in subcritical flow.
    let:
      above_lining: channel.height - channel.lining_height
      bank:
        label: {es: sobrebordo, en: bank above the lined freeboard}
        formula: counted
      required:
        label: {es: sobrebordo de la Tabla 2-10 o de la Figura 2-4, en: bank of Tabla 2-10 or Figura 2-4}
        formula: either(channel.table_bank, 0, "ntc-freeboard-figure")
        unit: cm
    require: bank > 0 and bank >= required
    readings:
      - label: {es: Se mide desde el borde del revestimiento, en: Measured from the top of the lining}
        let: {counted: above_lining}
      - label:
          es: Cuenta también el revestimiento que excede el bordo libre
          en: Lining beyond the required freeboard counts too
        let:
          counted: max(above_lining, channel.height - channel.depth - channel.table_freeboard)
    doubts: [ntc-freeboard-figure, ntc-freeboard-bands, ntc-bank-above-lining]
    given:
      channel.lining: concrete
      channel.shape: trapezoidal
      channel.froude: 0.4
      channel.flow: 2 m3/s
      channel.depth: 1 m
      channel.lining_height: 1.25 m
    examples:
      - given: {channel.height: [1.45 m, 1.44 m, 1.25 m, null]}
        expect: [passed, ambiguous, failed, missing_data]
      - {given: {channel.height: 1.45 m, channel.lining_height: 1.45 m}, expect: ambiguous}

  - id: ntc-2.4.3-unlined-freeboard
    source: {section: "2.4.3", item: B}
    title: {es: Bordo libre sin revestimiento, en: Freeboard of unlined channels}
    summary:
      es: El bordo libre del canal sin revestir alcanza el de la curva B.L. de la Figura 2-4.
      en: The unlined channel's freeboard reaches that of curve B.L. in Figura 2-4.
    force: must
    check: judgement
    for_each: channel
    when: not channel.is_lined and not channel.is_covered and not channel.is_supercritical
    scope:
      es: No hay canales abiertos sin revestir en régimen subcrítico.
      en: There are no open unlined channels in subcritical flow.
    require: channel.freeboard > 0 and judged()
    doubts: [ntc-freeboard-figure]
    given: {channel.lining: unlined, channel.shape: trapezoidal, channel.froude: 0.4, channel.depth: 1 m}
    examples:
      - given: {channel.height: [1.5 m, 1 m, null]}
        expect: [judgement, failed, missing_data]

  - id: ntc-2.4.3-supercritical-freeboard
    source: {section: "2.4.3", item: B}
    title: {es: Bordo libre en régimen supercrítico, en: Freeboard in supercritical flow}
    summary:
      es: >-
        Con F > 1, el bordo libre en metros es de al menos 0.61 + 0.037·v·√d. En una rampa se revisan la
        entrada y el pie.
      en: >-
        With F > 1, the freeboard in metres is at least 0.61 + 0.037·v·√d. A ramp is checked at its inlet and
        its foot.
    force: must
    check: computed
    for_each: channel
    when: channel.is_supercritical and not channel.is_covered
    scope:
      es: No hay canales abiertos en régimen supercrítico.
      en: There are no open channels in supercritical flow.
    with: {base: 0.61 m, factor: 0.037 s}
    let:
      provided:
        label: {es: bordo libre, en: freeboard}
        formula: channel.wall_height - channel.least_depth
      required:
        label: {es: bordo libre necesario, en: freeboard required}
        formula: base + factor * channel.greatest_velocity * number(channel.least_depth, "m") ** (1 / root)
      provided_at_inlet:
        label: {es: bordo libre en la entrada, en: freeboard at the inlet}
        formula: >-
          (channel.inlet_height if given(channel.inlet_height) else channel.wall_height) -
          channel.critical_depth
      required_at_inlet:
        label: {es: bordo libre necesario en la entrada, en: freeboard required at the inlet}
        formula: base + factor * channel.critical_velocity * number(channel.critical_depth, "m") ** (1 / root)
    require: provided >= required and (not channel.is_ramp or provided_at_inlet >= required_at_inlet)
    readings:
      - label: {es: Raíz cúbica del tirante, en: Cube root of the depth}
        with: {root: 3}
      - label: {es: Raíz cuadrada del tirante (como está impreso), en: Square root of the depth (as printed)}
        with: {root: 2}
    doubts: [ntc-supercritical-freeboard]
    given:
      channel.shape: rectangular
      channel.froude: 4
      channel.greatest_velocity: 8 m/s
      channel.least_depth: 0.3 m
    examples:
      - note: 0.8082 m with the cube root and 0.7721 m with the square root.
        given: {channel.wall_height: [1.109 m, 1.108 m, 1.073 m, 1.072 m, null]}
        expect: [passed, ambiguous, ambiguous, failed, missing_data]
      - note: The inlet needs 0.6750 m with the cube root and 0.6680 m with the square root.
        given:
          channel.is_ramp: yes
          channel.wall_height: 1.11 m
          channel.critical_depth: 0.5 m
          channel.critical_velocity: 2.215 m/s
          channel.inlet_height: [1.1755 m, 1.1745 m, null]
        expect: [passed, ambiguous, failed]

  - id: ntc-2.4.3-bend-freeboard
    source: {section: "2.4.3", item: B}
    title: {es: Bordo libre en curvas, en: Freeboard on bends}
    summary:
      es: El bordo libre de la curva toma en cuenta la sobreelevación del agua que resulta de su diseño.
      en: The bend's freeboard allows for the superelevation that its design gives.
    force: must
    check: declared
    for_each: channel_structure
    when: channel_structure.kind == "bend"
    scope: {es: No se presentaron curvas horizontales., en: No horizontal bends were submitted.}
    doubts: [ntc-channel-cross-references]

values:
  channel.wall_height:
    label: {es: altura que contiene el agua, en: height that holds the water}
    let:
      roof: channel.diameter if channel.shape == "circular" else channel.height
    formula: roof if channel.is_covered else channel.lining_height if channel.is_lined else channel.height
    given: {channel.height: 2 m, channel.lining_height: 1.5 m, channel.lining: concrete}
    examples:
      - given:
          channel.shape: [rectangular, closed_rectangular, rectangular]
          channel.lining: [wood, wood, unlined]
        expect: [1.5 m, 2 m, 2 m]
      - {given: {channel.shape: circular, channel.diameter: 1.8 m}, expect: 1.8 m}
  channel.freeboard:
    label: {es: bordo libre sobre el tirante normal, en: freeboard above normal depth}
    formula: channel.wall_height - channel.depth
    unit: cm
    examples:
      - {given: {channel.wall_height: 1.5 m, channel.depth: 1.2 m}, expect: 30 cm}
  channel.table_freeboard:
    label: {es: bordo libre de la Tabla 2-10, en: freeboard of Tabla 2-10}
    formula: >-
      concrete_channel_freeboard[channel.flow].freeboard if channel.lining == "concrete" else
      lost("ntc-freeboard-figure", "cm")
    unit: cm
    clause: ntc-2.4.3-lined-freeboard
    given: {channel.lining: concrete}
    examples:
      - given:
          channel.flow: [0.49 m3/s, 0.5 m3/s, 0.51 m3/s, 0.99 m3/s, 1 m3/s, 1.01 m3/s, 2.99 m3/s, 3 m3/s,
            3.01 m3/s, 9.9 m3/s, 10 m3/s, 10.1 m3/s]
        expect: [15 cm, 15..20 cm, 20 cm, 20 cm, 20..25 cm, 25 cm, 25 cm, 25..30 cm, 30 cm, 30 cm, 30..35 cm,
          35 cm]
      - given:
          channel.flow: [19.9 m3/s, 20 m3/s, 20.1 m3/s, 39.9 m3/s, 40 m3/s, 40.1 m3/s, 59.9 m3/s, 60 m3/s,
            60.1 m3/s, 100 m3/s, 101 m3/s]
        expect: [35 cm, 35..40 cm, 40 cm, 40 cm, 40..50 cm, 50 cm, 50 cm, 50..60 cm, 60 cm, 60 cm, unknown]
  channel.table_bank:
    label: {es: sobrebordo de la Tabla 2-10, en: bank of Tabla 2-10}
    formula: >-
      concrete_channel_freeboard[channel.flow].bank if channel.lining == "concrete" else
      lost("ntc-freeboard-figure", "cm")
    unit: cm
    clause: ntc-2.4.3-bank-above-lining
    given: {channel.lining: concrete}
    examples:
      - given: {channel.flow: [0.3 m3/s, 0.7 m3/s, 2 m3/s, 5 m3/s, 15 m3/s, 30 m3/s, 50 m3/s, 80 m3/s]}
        expect: [15 cm, 15 cm, 20 cm, 20 cm, 20 cm, 25 cm, 25 cm, 30 cm]

tables:
  concrete_channel_freeboard:
    title: {es: Bordo libre en canales de concreto, en: Freeboard of concrete channels}
    source: {section: "2.4.3", item: B, table: "2-10"}
    keys: [m3/s]
    columns: {freeboard: cm, bank: cm}
    rows:
      - [0..0.5, 15, 15]
      - [0.5..1, 20, 15]
      - [1..3, 25, 20]
      - [3..10, 30, 20]
      - [10..20, 35, 20]
      - [20..40, 40, 25]
      - [40..60, 50, 25]
      - [60..100, 60, 30]
    doubt: ntc-freeboard-bands

doubts:
  ntc-freeboard-figure:
    resolution: unusable
    es: >-
      La Figura 2-4 falta en el texto disponible. Un canal de concreto que alcanza la Tabla 2-10 cumple; uno
      que no la alcanza, o de otro material, debe cotejarse con la figura. Un bordo nulo o negativo no cumple.
    en: >-
      Figura 2-4 is missing from the available text. A concrete channel that reaches Tabla 2-10 passes; one
      that does not, or of another material, must be held against the figure. Zero or negative freeboard
      fails.
  ntc-freeboard-bands:
    resolution: readings
    es: >-
      En la Tabla 2-10, los gastos de 0.5, 1, 3, 10, 20, 40 y 60 m³/s pertenecen a dos intervalos, y no hay
      valor para más de 100 m³/s.
    en: >-
      In Tabla 2-10, flows of 0.5, 1, 3, 10, 20, 40 and 60 m³/s belong to two bands, and there is no value
      above 100 m³/s.
  ntc-bank-above-lining:
    resolution: readings
    es: >-
      La sección 2.4.3 B no dice si el sobrebordo puede ir revestido, como en un canal cuyos muros de concreto
      llegan a la corona.
    en: >-
      Section 2.4.3 B does not say whether the extra bank may be lined, as in a channel whose concrete walls
      reach the top.
  ntc-supercritical-freeboard:
    resolution: readings
    es: >-
      La sección 2.4.3 B imprime la raíz cuadrada del tirante, pero sus constantes son las de la fórmula del
      USBR, que lleva raíz cúbica. Se evalúan ambas; coinciden con un tirante de 1 m.
    en: >-
      Section 2.4.3 B prints the square root of the depth, but its constants are those of the USBR formula,
      which has a cube root. Both are evaluated; they agree at a depth of 1 m.
