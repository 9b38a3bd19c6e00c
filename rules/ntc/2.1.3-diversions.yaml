values:
  diversion.channel_flow:
    label: {es: gasto de diseño del tajo, en: design flow of the cut}
    formula: >-
      diversion.cut_flow if diversion.has_conduits or diversion.schemes in ["monolith_overflow", "other"] else
      diversion.peak_outflow
    unit: m3/s
    examples:
      - given:
          diversion.schemes: [open_cut, "open_cut, tunnel"]
          diversion.cut_flow: 20 m3/s
          diversion.peak_outflow: 50 m3/s
        expect: [50 m3/s, 20 m3/s]
  diversion.has_conduits:
    label: {es: tiene conductos, en: has conduits}
    formula: diversion.schemes in ["tunnel", "pipe", "bottom_outlets"]
    examples:
      - given: {diversion.schemes: [pipe, open_cut]}
        expect: [yes, no]
  diversion.cut_slope:
    label: {es: pendiente del tajo, en: slope of the cut}
    formula: (diversion.inlet_level - diversion.outlet_level) / diversion.cut_length
    unit: m/m
    examples:
      - given: {diversion.inlet_level: 100.5 m, diversion.outlet_level: 100 m, diversion.cut_length: 250 m}
        expect: 0.002 m/m

doubts:
  ntc-channel-inlet-level:
    resolution: readings
    es: >-
      En 2.1.3 A, la plantilla de entrada va «sobre» el nivel medio del lecho, lo que puede ser en ese nivel o
      más arriba. Más arriba queda a revisión.
    en: >-
      In 2.1.3 A the inlet invert goes «sobre» the mean bed level, which may be at that level or above it.
      Above is left for review.

rules:
  - id: ntc-2.1.3-reuse-diversion-works
    source: {section: "2.1.3"}
    title: {es: Aprovechamiento del desvío, en: Reuse of the diversion}
    summary:
      es: >-
        El desvío se integra a la toma, al vertedor o al desagüe definitivos, o no es posible o conveniente
        hacerlo.
      en: >-
        The diversion becomes part of the permanent intake, spillway or outlet, or that is not possible or
        convenient.
    force: should
    check: judgement
    for_each: diversion

  - id: ntc-2.1.3-dry-season-construction
    source: {section: "2.1.3"}
    title: {es: Construcción en estiaje, en: Construction in the dry season}
    summary:
      es: El programa de obra construye el desvío en estiaje.
      en: The schedule builds the diversion in the dry season.
    force: must
    check: declared
    for_each: diversion

  - id: ntc-2.1.3-diversion-type
    source: {section: "2.1.3", also: [{section: "2.1.3", item: B}]}
    title: {es: Tipo de desvío, en: Kind of diversion}
    summary:
      es: >-
        El río se desvía por conductos, tajos o ambos. Solo en presas de concreto o mampostería puede pasar
        sobre los monolitos en construcción.
      en: >-
        The river is diverted by conduits, open cuts or both. Only in concrete or masonry dams may it pass
        over the monoliths being built.
    force: must
    check: data
    for_each: diversion
    require: >-
      diversion.schemes not in ["other"] and (diversion.schemes not in ["monolith_overflow"] or
      diversion.dam.material in ["concrete", "masonry"])
    examples:
      - given:
          diversion.schemes: [tunnel, other, monolith_overflow, monolith_overflow, null]
          diversion.dam.material: [earth, concrete, masonry, rockfill, earth]
        expect: [passed, failed, passed, failed, missing_data]

  - id: ntc-2.1.3-cofferdam-crest-width
    source: {section: "2.1.3"}
    title: {es: Ancho de corona de las ataguías, en: Cofferdam crest width}
    summary:
      es: Cada ataguía tiene el ancho de corona que 2.1.2 B pide por su material y altura.
      en: Each cofferdam has the crest width that 2.1.2 B asks for its material and height.
    force: must
    check: computed
    for_each: cofferdam
    doubts: [ntc-crest-width-bands]
    require: cofferdam.crest_width >= minimum
    let:
      minimum:
        formula: >-
          dam_crest_widths[cofferdam.material, cofferdam.height].fixed + dam_crest_widths[cofferdam.material,
          cofferdam.height].per_height * cofferdam.height
        label: {es: ancho mínimo de corona, en: minimum crest width}
        unit: "m"
    given: {cofferdam.material: rockfill, cofferdam.height: 25 m}
    examples:
      - given: {cofferdam.crest_width: [4.5 m, 4.4 m, null]}
        expect: [passed, failed, missing_data]
        limit: 4.5 m

  - id: ntc-2.1.3-cofferdam-crest-level
    source: {section: "2.1.3"}
    title: {es: Cota de corona de las ataguías, en: Cofferdam crest levels}
    summary:
      es: La corona de ambas ataguías se fijó con el tránsito de la avenida de diseño por el desvío.
      en: Both cofferdams' crests were set by routing the design flood through the diversion.
    force: must
    check: declared
    for_each: diversion
    when: >-
      diversion.schemes in ["open_cut", "tunnel", "pipe"] or any(c.position == "upstream" for c in
      diversion.cofferdams)
    scope:
      es: Solo aplica a desvíos con ataguía de aguas arriba.
      en: It applies only to diversions with an upstream cofferdam.
    doubts: [ntc-design-flood]

  - id: ntc-2.1.3-flood-routing
    source: {section: "2.1.3"}
    title: {es: Tránsito de la avenida por el desvío, en: Flood routing through the diversion}
    summary:
      es: >-
        El gasto de salida y el nivel máximos de la memoria resultan de resolver la ecuación de continuidad en
        cada intervalo.
      en: The stated peak outflow and level result from solving the continuity equation at each step.
    force: method
    check: computed
    for_each: diversion
    doubts: [ntc-routing-equation]
    require: fine or stepped
    let:
      fine: >-
        agrees(diversion.stated_peak_outflow, diversion.peak_outflow)
        and agrees(diversion.stated_peak_level, diversion.peak_level)
      stepped: >-
        agrees(diversion.stated_peak_outflow, diversion.stepped_peak_outflow)
        and agrees(diversion.stated_peak_level, diversion.stepped_peak_level)
    given:
      diversion.peak_outflow: 50 m3/s
      diversion.peak_level: 2305 m
      diversion.stepped_peak_outflow: 49 m3/s
      diversion.stepped_peak_level: 2304.9 m
    examples:
      - given:
          diversion.stated_peak_outflow: [50.1 m3/s, 49.0 m3/s, 45 m3/s, 50 m3/s, null]
          diversion.stated_peak_level: [2305.01 m, 2304.90 m, null, 2304.50 m, null]
        expect: [passed, passed, failed, failed, not_applicable]
      - given:
          diversion.stepped_peak_level: null
          diversion.peak_level: null
          diversion.stated_peak_level: 2305 m
        expect: missing_data

  - id: ntc-2.1.3-routing-time-step
    source: {section: "2.1.3"}
    title: {es: Intervalo del tránsito, en: Routing time step}
    summary:
      es: El intervalo es de una hora, o de hasta un décimo del tiempo de pico de la avenida.
      en: The step is one hour, or up to a tenth of the flood's time to peak.
    force: must
    check: computed
    for_each: diversion
    doubts: [ntc-routing-time-step]
    let:
      tenth:
        formula: diversion.time_to_peak / 10
        label: {es: un décimo del tiempo de pico, en: a tenth of the time to peak}
        unit: "h"
    with: {hour: 1 h}
    readings:
      - label: {es: basta cumplir un límite, en: either limit is enough}
        require: diversion.routing_step <= max(hour, tenth)
      - label: {es: rigen ambos límites, en: both limits bind}
        require: diversion.routing_step <= min(hour, tenth)
    examples:
      - given: {diversion.time_to_peak: 5 h, diversion.routing_step: [0.5 h, 0.51 h, 1 h, 1.02 h, null]}
        expect: [passed, ambiguous, ambiguous, failed, missing_data]

  - id: ntc-2.1.3-channel-location
    source: {section: "2.1.3", item: A}
    title: {es: Ubicación del tajo, en: Location of the cut}
    summary:
      es: El tajo va al pie de una ladera del cauce.
      en: The cut lies at the foot of one valley side.
    force: must
    check: declared
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}

  - id: ntc-2.1.3-channel-deepest-bank
    source: {section: "2.1.3", item: A}
    title: {es: Margen del tajo, en: Bank of the cut}
    summary:
      es: El tajo va en la margen donde el río es más profundo.
      en: The cut is on the bank where the river runs deepest.
    force: should
    check: declared
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}

  - id: ntc-2.1.3-channel-straight-axis
    source: {section: "2.1.3", item: A}
    title: {es: Eje recto del tajo, en: Straight cut}
    summary: {es: El eje del tajo es recto en planta., en: The cut is straight in plan.}
    force: must
    check: declared
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}

  - id: ntc-2.1.3-channel-in-excavation
    source: {section: "2.1.3", item: A}
    title: {es: Tajo en excavación, en: Cut in excavation}
    summary:
      es: La plantilla y el talud del tajo quedan en terreno excavado, no en relleno.
      en: The cut's bed and side slope lie in excavated ground, not in fill.
    force: must
    check: declared
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}

  - id: ntc-2.1.3-channel-side-slopes
    source: {section: "2.1.3", item: A}
    title: {es: Taludes del tajo, en: Side slopes of the cut}
    summary:
      es: >-
        Los taludes corresponden al material de la ladera y son tan verticales como lo permite la geología.
      en: The side slopes suit the hillside's material and are as upright as the geology allows.
    force: must
    check: judgement
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}

  - id: ntc-2.1.3-channel-outlet-level
    source: {section: "2.1.3", item: A}
    title: {es: Plantilla en la salida del tajo, en: Invert at the cut's outlet}
    summary:
      es: El tajo descarga con su plantilla a la cota del cauce.
      en: The cut ends with its invert at the level of the river bed.
    force: must
    check: data
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}
    require: diversion.outlet_level == diversion.outlet_bed_level
    examples:
      - given:
          diversion.schemes: open_cut
          diversion.outlet_level: 2300 m
          diversion.outlet_bed_level: [2300 m, 2299.9 m, 2300.1 m, null]
        expect: [passed, failed, failed, missing_data]

  - id: ntc-2.1.3-channel-inlet-level
    source: {section: "2.1.3", item: A}
    title: {es: Plantilla en la entrada del tajo, en: Invert at the cut's inlet}
    summary:
      es: El tajo no empieza por debajo del nivel medio del lecho del río.
      en: The cut does not start below the mean level of the river bed.
    force: must
    check: data
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}
    doubts: [ntc-channel-inlet-level]
    readings:
      - label: {es: en ese nivel o más arriba, en: at that level or above}
        require: diversion.inlet_level >= diversion.inlet_bed_level
      - label: {es: en ese nivel, en: at that level}
        require: diversion.inlet_level == diversion.inlet_bed_level
    examples:
      - given:
          diversion.schemes: open_cut
          diversion.inlet_level: 2300 m
          diversion.inlet_bed_level: [2300 m, 2299.9 m, 2300.1 m, null]
        expect: [passed, ambiguous, failed, missing_data]

  - id: ntc-2.1.3-channel-mild-slope
    source: {section: "2.1.3", item: A}
    title: {es: Pendiente del tajo, en: Slope of the cut}
    summary:
      es: La pendiente del tajo es menor que la crítica con el gasto máximo de diseño.
      en: The cut's slope is less than critical at the greatest design flow.
    force: must
    check: computed
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}
    require: diversion.cut_slope < diversion.critical_slope
    # 31.32 m³/s in a 10 m rectangle: yc = 1 m, R = 0.8333 m, Sc = 9.81 × 0.03² / R^(4/3).
    given:
      diversion.schemes: open_cut
      diversion.peak_outflow: 31.32 m3/s
      diversion.cut_width: 10 m
      diversion.cut_side_slope: 0
      diversion.manning_n: 0.03
    examples:
      - given: {diversion.cut_slope: [0.011 m/m, 0.0113 m/m, null]}
        expect: [passed, failed, missing_data]
        limit: 0.01126 m/m

  - id: ntc-2.1.3-channel-subcritical-flow
    source: {section: "2.1.3", item: A}
    title: {es: Flujo subcrítico en el tajo, en: Subcritical flow in the cut}
    summary:
      es: >-
        El flujo es subcrítico con cualquier gasto hasta el de diseño: la pendiente es menor que la crítica de
        todos ellos.
      en: >-
        Flow is subcritical at any flow up to the design one: the slope is less than critical for them all.
    force: must
    check: computed
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}
    require: diversion.cut_slope < diversion.least_critical_slope
    # A rectangle's critical slope is least at a depth of b/6: here 1 m, with R = 0.75 m.
    given:
      diversion.schemes: open_cut
      diversion.peak_outflow: 100 m3/s
      diversion.cut_width: 6 m
      diversion.cut_side_slope: 0
      diversion.manning_n: 0.03
    examples:
      - given: {diversion.cut_slope: [0.0129 m/m, 0.013 m/m, null]}
        expect: [passed, failed, missing_data]
        limit: 0.01296 m/m

  - id: ntc-2.1.3-channel-hydraulic-check
    source: {section: "2.1.3", item: A}
    title: {es: Revisión hidráulica del tajo, en: Hydraulic check of the cut}
    summary:
      es: >-
        El tajo se revisó con 2.4 para varios gastos y el de diseño, con tirante crítico en la salida como
        control.
      en: >-
        The cut was checked to 2.4 at several flows and the design one, with critical depth at the outlet as
        control.
    force: must
    check: declared
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}

  - id: ntc-2.1.3-channel-rating-curve
    source: {section: "2.1.3", item: A}
    title: {es: Curva de gastos en los planos, en: Rating curve on the drawings}
    summary:
      es: Los planos ejecutivos muestran la curva elevaciones-gastos del tajo.
      en: The construction drawings show the cut's rating curve.
    force: must
    check: declared
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}
