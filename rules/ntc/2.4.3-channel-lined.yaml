rules:
  - id: ntc-2.4.3-lining-justification
    source: {section: "2.4.3", item: B}
    title: {es: Justificación del revestimiento, en: Justification of the lining}
    summary:
      es: >-
        El revestimiento y su tipo se justifican por lo que ahorran en filtraciones, excavación o
        conservación.
      en: The lining and its type are justified by what they save in seepage, excavation or upkeep.
    force: must
    check: declared
    for_each: channel
    when: channel.is_lined
    scope: {es: No hay canales revestidos., en: There are no lined channels.}

  - id: ntc-2.4.3-lined-slope-stability
    source: {section: "2.4.3", item: B}
    title: {es: Estabilidad de la sección revestida, en: Stability of a lined section}
    summary:
      es: Los taludes son estables y, en canales trapeciales de concreto, permiten colar el revestimiento.
      en: The banks are stable and, in trapezoidal concrete channels, allow the lining to be cast.
    force: must
    check: judgement
    for_each: channel
    when: channel.is_lined
    scope: {es: No hay canales revestidos., en: There are no lined channels.}
    doubts: [ntc-channel-cross-references]

  - id: ntc-2.4.3-concrete-side-slope
    source: {section: "2.4.3", item: B}
    title: {es: Talud de canales de concreto, en: Side slope of concrete channels}
    summary:
      es: En canales trapeciales de concreto se recomienda un talud de 1.25:1 a 1.5:1.
      en: A side slope from 1.25:1 to 1.5:1 is recommended for trapezoidal concrete channels.
    force: should
    check: data
    for_each: channel
    when: channel.lining == "concrete" and channel.shape == "trapezoidal"
    scope: {es: No hay canales trapeciales de concreto., en: There are no trapezoidal concrete channels.}
    with: {steepest: 1.25, flattest: 1.5}
    require: steepest <= channel.side_slope <= flattest
    doubts: [ntc-slope-ratios]
    given: {channel.lining: concrete, channel.shape: trapezoidal}
    examples:
      - given: {channel.side_slope: [1.24, 1.25, 1.5, 1.51, null]}
        expect: [recommendation, passed, passed, recommendation, missing_data]

  - id: ntc-2.4.3-buildable-bottom-width
    source: {section: "2.4.3", item: B}
    title: {es: Plantilla construible, en: Buildable bottom width}
    summary:
      es: La plantilla tiene ancho suficiente para construirse sin dificultad.
      en: The bottom is wide enough to be built without difficulty.
    force: must
    check: judgement
    for_each: channel
    when: channel.is_lined and channel.has_flat_bottom
    scope:
      es: No hay canales revestidos con plantilla plana.
      en: There are no lined channels with a flat bottom.
    doubts: [ntc-channel-proportions]

  - id: ntc-2.4.3-depth-below-width
    source: {section: "2.4.3", item: B}
    title: {es: Tirante menor que la plantilla, en: Depth under the bottom width}
    summary:
      es: Cuando la plantilla es la mínima que se puede construir, el tirante es menor que ella.
      en: Where the bottom is the narrowest that can be built, the depth is less than its width.
    force: must
    check: computed
    for_each: channel
    when: channel.is_lined and channel.has_flat_bottom and channel.width_set_by_construction
    scope:
      es: Ningún canal revestido tiene la plantilla mínima constructiva.
      en: No lined channel has its bottom width set by construction.
    require: channel.depth < channel.bottom_width
    doubts: [ntc-channel-proportions]
    given: {channel.lining: concrete, channel.shape: trapezoidal, channel.bottom_width: 0.6 m}
    examples:
      - given:
          channel.depth: [0.59 m, 0.6 m, 0.7 m, 0.7 m]
          channel.width_set_by_construction: [yes, yes, no, null]
        expect: [passed, failed, not_applicable, missing_data]

  - id: ntc-2.4.3-efficient-section
    source: {section: "2.4.3", item: B, table: "2-7"}
    title: {es: Sección de máxima eficiencia, en: Best hydraulic section}
    summary:
      es: >-
        Con gastos pequeños se busca la sección de máxima eficiencia para el talud z: b = 2d·(√(1 + z²) − z),
        o talud 1:1 si es triangular. La plantilla puede ser mayor si es la mínima que se puede construir.
      en: >-
        With small flows the aim is the best section for the side slope z: b = 2d·(√(1 + z²) − z), or 1:1
        sides if triangular. The bottom may be wider if it is the narrowest that can be built.
    force: should
    check: computed
    for_each: channel
    when: >-
      channel.is_lined and channel.shape in ["rectangular", "trapezoidal", "triangular"] and not
      channel.is_ramp
    scope:
      es: No hay canales revestidos rectangulares, trapeciales o triangulares, aparte de rampas.
      en: There are no lined rectangular, trapezoidal or triangular channels, other than ramps.
    with: {least: 0.95, most: 1.05}
    let:
      narrowest:
        label: {es: plantilla de máxima eficiencia menos 5 %, en: best bottom width less 5 %}
        formula: least * channel.best_width
        unit: m
      widest:
        label: {es: plantilla de máxima eficiencia más 5 %, en: best bottom width plus 5 %}
        formula: most * channel.best_width
        unit: m
    require: >-
      least <= channel.side_slope <= most if channel.shape == "triangular"
      else channel.bottom_width >= narrowest and (channel.bottom_width <= widest or channel.width_set_by_construction)
    doubts: [ntc-efficient-section, ntc-channel-proportions]
    given: {channel.lining: concrete, channel.best_width: 2 m, channel.width_set_by_construction: no}
    examples:
      - given: {channel.shape: rectangular, channel.bottom_width: [1.89 m, 1.9 m, 2.1 m, 2.11 m, null]}
        expect: [recommendation, passed, passed, recommendation, missing_data]
      - given:
          channel.shape: trapezoidal
          channel.width_set_by_construction: yes
          channel.bottom_width: [1 m, 4 m]
        expect: [recommendation, passed]
      - given: {channel.shape: triangular, channel.side_slope: [0.94, 0.95, 1.05, 1.06]}
        expect: [recommendation, passed, passed, recommendation]

  - id: ntc-2.4.3-excavation-analysis
    source: {section: "2.4.3", item: B}
    title: {es: Análisis de volúmenes de excavación, en: Analysis of excavation volumes}
    summary:
      es: Las secciones propuestas se compararon por el costo de su excavación.
      en: The candidate sections were compared by the cost of their excavation.
    force: must
    check: declared
    for_each: channel
    when: channel.is_lined
    scope: {es: No hay canales revestidos., en: There are no lined channels.}

  - id: ntc-2.4.3-lined-roughness
    source: {section: "2.4.3", item: B, table: "2-8"}
    title: {es: Rugosidad de canales revestidos, en: Roughness of lined channels}
    summary:
      es: >-
        La n de Manning está en el intervalo que la Tabla 2-8 da para el acabado. Si es otra, está
        justificada.
      en: Manning's n is within the range that Tabla 2-8 gives for the finish. Any other is justified.
    force: must
    check: data
    for_each: channel
    when: channel.is_lined and channel.has_listed_roughness
    scope:
      es: No hay canales con un revestimiento de la Tabla 2-8; la n de cualquier otro se justifica en 2.4.2.
      en: No channel has a lining of Tabla 2-8; the n of any other is justified under 2.4.2.
    require: channel.least_n <= channel.roughness <= channel.greatest_n or declared()
    doubts: [ntc-roughness-unlisted]
    given: {channel.lining: concrete, channel.surface: steel_trowel}
    examples:
      - given: {channel.manning_n: [0.011, 0.015, 0.010, 0.016, null], declared: no}
        expect: [passed, passed, failed, failed, missing_data]
      - {given: {channel.manning_n: 0.016, declared: [yes, null]}, expect: [passed, missing_data]}
      - {given: {channel.lining: asphalt, channel.manning_n: 0.013}, expect: not_applicable}

  - id: ntc-2.4.3-lined-min-velocity
    source: {section: "2.4.3", item: B}
    title: {es: Velocidad mínima con revestimiento, en: Minimum velocity in lined channels}
    summary:
      es: La velocidad en un canal revestido es de al menos 0.60 m/s.
      en: Velocity in a lined channel is at least 0.60 m/s.
    force: must
    check: computed
    for_each: channel
    when: channel.is_lined
    scope: {es: No hay canales revestidos., en: There are no lined channels.}
    with: {minimum: 0.60 m/s}
    readings:
      - label: {es: Con el gasto de diseño, en: At the design flow}
        require: channel.velocity >= minimum
      - label: {es: También con el gasto mínimo probable, en: Also at the probable minimum flow}
        require: >-
          channel.velocity >= minimum and (not given(channel.min_flow) or channel.min_flow_velocity >=
          minimum)
    doubts: [ntc-min-velocity-scope]
    given: {channel.lining: concrete}
    examples:
      - given: {channel.velocity: [0.60 m/s, 0.59 m/s, null]}
        expect: [passed, failed, missing_data]
      - given:
          channel.velocity: 0.60 m/s
          channel.min_flow: 50 L/s
          channel.min_flow_velocity: [0.60 m/s, 0.59 m/s]
        expect: [passed, ambiguous]

  - id: ntc-2.4.3-critical-velocity-ratio
    source: {section: "2.4.3", item: B}
    title: {es: Velocidad frente a la crítica, en: Velocity against critical velocity}
    summary:
      es: >-
        La velocidad en un canal revestido no pasa del 80 % de la crítica, salvo en rápidas, caídas y tramos
        supercríticos cortos.
      en: >-
        Velocity in a lined channel is at most 80 % of critical, except in chutes, drops and short
        supercritical reaches.
    force: must
    check: computed
    for_each: channel
    when: >-
      channel.is_lined and not channel.is_ramp and (not channel.is_supercritical or
      undecided("ntc-critical-margin"))
    scope:
      es: No hay canales revestidos, aparte de rampas.
      en: There are no lined channels, other than ramps.
    with: {share: 0.8}
    let:
      maximum:
        label: {es: 80 % de la velocidad crítica, en: 80 % of critical velocity}
        formula: share * critical
    require: channel.velocity <= maximum
    readings:
      - label:
          es: Velocidad crítica del gasto de diseño (Q/Ac)
          en: Critical velocity of the design flow (Q/Ac)
        let: {critical: channel.critical_velocity}
      - label:
          es: Velocidad crítica del tirante real (F ≤ 0.80)
          en: Critical velocity at the actual depth (F ≤ 0.80)
        let: {critical: channel.velocity / channel.froude}
    doubts: [ntc-critical-velocity]
    given: {channel.lining: concrete, channel.critical_velocity: 2.5 m/s}
    examples:
      - given:
          channel.velocity: [2 m/s, 2.01 m/s, 2.2 m/s, 3 m/s, null]
          channel.froude: [0.716, 0.721, 0.826, 1.315, null]
        expect: [passed, ambiguous, failed, ambiguous, missing_data]
      - {given: {channel.velocity: 3 m/s, channel.froude: 1.315, channel.is_ramp: yes}, expect: not_applicable}

  - id: ntc-2.4.3-lined-max-velocity
    source: {section: "2.4.3", item: B, table: "2-9"}
    title: {es: Velocidad máxima con revestimiento, en: Maximum velocity in lined channels}
    summary:
      es: >-
        La velocidad no pasa de 1.4 m/s sobre tabique ni, sobre concreto, de 2.8 a 7.4 m/s según su f'c (90 a
        210 kg/cm²).
      en: Velocity is at most 1.4 m/s on brick and, on concrete, 2.8 to 7.4 m/s by its f'c (90 to 210 kg/cm²).
    force: must
    check: computed
    for_each: channel
    when: channel.is_lined
    scope: {es: No hay canales revestidos., en: There are no lined channels.}
    require: channel.greatest_velocity <= channel.lining_velocity
    doubts: [ntc-lining-velocity-gaps]
    examples:
      - given: {channel.lining: brick_masonry, channel.greatest_velocity: [1.4 m/s, 1.41 m/s, null]}
        expect: [passed, failed, missing_data]
      - given:
          channel.lining: concrete
          channel.concrete_strength: [250 kg/cm2, 250 kg/cm2, 150 kg/cm2, 150 kg/cm2, null]
          channel.greatest_velocity: [7.4 m/s, 7.5 m/s, 6 m/s, 6.3 m/s, 1 m/s]
        expect: [passed, not_computable, ambiguous, failed, missing_data]
      - given:
          channel.lining: [asphalt, concrete]
          channel.concrete_strength: [null, 89 kg/cm2]
          channel.greatest_velocity: 1 m/s
        expect: not_computable

values:
  channel.has_flat_bottom:
    label: {es: tiene plantilla plana, en: has a flat bottom}
    formula: channel.shape not in ["triangular", "circular"]
    examples:
      - {given: {channel.shape: [rectangular, circular]}, expect: [yes, no]}
  channel.best_width:
    label: {es: plantilla de máxima eficiencia, en: best bottom width}
    # The best section has R = d/2 and A = d²·(2·√(1 + z²) − z), so Manning's formula gives its depth.
    let:
      z: 0 if channel.shape == "rectangular" else channel.side_slope
      conveyance: number(channel.flow, "m3/s") * channel.roughness / sqrt(channel.slope)
      d: (conveyance * 2 ** (2 / 3) / (2 * sqrt(1 + z ** 2) - z)) ** (3 / 8)
    formula: quantity(2 * d * (sqrt(1 + z ** 2) - z), "m")
    unit: m
    clause: ntc-2.4.3-efficient-section
    examples:
      - note: With d = 2 m and R = 1 m, the rectangle has 8 m2 and the trapezoid 7 m2; both run at 1.25 m/s.
        given:
          channel.shape: [rectangular, trapezoidal]
          channel.side_slope: [null, 0.75]
          channel.flow: [10 m3/s, 8.75 m3/s]
          channel.slope: 0.04 %
          channel.manning_n: 0.016
        expect: [4 m, 2 m]
  channel.lining_velocity:
    label: {es: velocidad que admite el revestimiento, en: velocity that the lining allows}
    with: {brick: 1.4 m/s}
    let:
      lower_row: concrete_lining_velocities[channel.concrete_strength]
      interpolated: max(lower_row, concrete_lining_velocity_curve[channel.concrete_strength])
      concrete: either(lower_row, interpolated, "ntc-lining-velocity-gaps")
      others: brick if channel.lining == "brick_masonry" else lost("ntc-lining-velocity-gaps", "m/s")
    formula: concrete if channel.lining == "concrete" else others
    unit: m/s
    clause: ntc-2.4.3-lined-max-velocity
    given: {channel.lining: concrete}
    examples:
      - given:
          channel.concrete_strength: [89 kg/cm2, 90 kg/cm2, 110 kg/cm2, 130 kg/cm2, 170 kg/cm2, 210 kg/cm2]
        expect: [unknown, 2.8 m/s, 4.4 m/s, 5.8 m/s, 6.6 m/s, 7.4 m/s]
      - given: {channel.concrete_strength: [109 kg/cm2, 129 kg/cm2, 169 kg/cm2, 209 kg/cm2]}
        expect: [2.8..4.32 m/s, 4.4..5.73 m/s, 5.8..6.58 m/s, 6.6..7.38 m/s]
      - {given: {channel.lining: brick_masonry}, expect: 1.4 m/s}

tables:
  concrete_lining_velocities:
    title: {es: Velocidad máxima sobre concreto, en: Maximum velocity on concrete}
    source: {section: "2.4.3", item: B, table: "2-9"}
    keys: [kg/cm2]
    columns: {maximum: m/s}
    rows:
      - [">= 90 < 110", 2.8]
      - [">= 110 < 130", 4.4]
      - [">= 130 < 170", 5.8]
      - [">= 170 < 210", 6.6]
      - [">= 210", 7.4]
    doubt: ntc-lining-velocity-gaps
  concrete_lining_velocity_curve:
    title: {es: Velocidad máxima interpolada sobre concreto, en: Interpolated maximum velocity on concrete}
    source: {section: "2.4.3", item: B, table: "2-9"}
    keys: [kg/cm2]
    columns: {maximum: m/s}
    rows: [[90, 2.8], [110, 4.4], [130, 5.8], [170, 6.6], [210, 7.4]]
    between: interpolate
    doubt: ntc-lining-velocity-gaps

doubts:
  ntc-slope-ratios:
    resolution: correct
    es: >-
      La norma no dice cuál término es el horizontal en los taludes de 2.4.3 B ni en el 3:1 de las caídas. Se
      leen como horizontal a vertical, según la costumbre; una rampa más empinada que 3:1 es entonces una
      rápida.
    en: >-
      The norm does not say which term is horizontal in the side slopes of 2.4.3 B or the 3:1 of drops. They
      are read as horizontal to vertical, as is usual; a ramp steeper than 3:1 is then a chute.
  ntc-channel-proportions:
    resolution: unusable
    es: >-
      La sección 2.4.3 B no da cifras para la plantilla mínima, los gastos pequeños ni la cercanía a la
      sección óptima. Se acepta hasta un 5 % de diferencia con ella, tolerancia de hidronorma; el resto queda
      a revisión.
    en: >-
      Section 2.4.3 B gives no figure for the least bottom width, for small flows or for closeness to the best
      section. Up to 5 % from it is accepted, a tolerance of hidronorma's; the rest is left for review.
  ntc-efficient-section:
    resolution: correct
    es: >-
      La Tabla 2-7 imprime b = 2d·(1 + cos θ)/sen θ para el trapecio. Con θ medido desde la horizontal, el
      perímetro mínimo se obtiene con 1 − cos θ, que es lo que se usa.
    en: >-
      Tabla 2-7 prints b = 2d·(1 + cos θ)/sin θ for the trapezoid. With θ from the horizontal, the least
      perimeter comes with 1 − cos θ, which is what is used.
  ntc-critical-velocity:
    resolution: readings
    es: >-
      La sección 2.4.3 B no define la velocidad crítica: puede ser la del tirante crítico (en un rectángulo,
      el límite es F ≤ 0.716) o √(g·A/B) con el tirante real (F ≤ 0.80). Se exceptúan los tramos supercríticos
      que la norma admite.
    en: >-
      Section 2.4.3 B does not define critical velocity: it may be that at critical depth (in a rectangle the
      limit is F ≤ 0.716) or √(g·A/B) at the actual depth (F ≤ 0.80). The supercritical reaches that the norm
      allows are exempt.
  ntc-lining-velocity-gaps:
    resolution: readings
    es: >-
      La Tabla 2-9 solo incluye el tabique y cinco resistencias de concreto. Entre dos de ellas vale el
      renglón inferior o la interpolación; con más de 210 kg/cm² se aceptan 7.4 m/s. Lo demás queda a
      revisión.
    en: >-
      Tabla 2-9 lists only brick and five concrete strengths. Between two of them either the lower row or
      interpolation holds; above 210 kg/cm², 7.4 m/s is accepted. Anything else is left for review.
