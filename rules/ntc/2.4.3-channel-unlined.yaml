rules:
  - id: ntc-2.4.3-unlined-slope-stability
    source: {section: "2.4.3", item: A}
    title: {es: Estabilidad de la sección sin revestir, en: Stability of an unlined section}
    summary:
      es: La sección resiste el arrastre y la socavación, y sus taludes son estables según la Sección Tres.
      en: The section withstands erosion and scour, and its banks are stable under Sección Tres.
    force: must
    check: judgement
    for_each: channel
    when: not channel.is_lined
    scope: {es: No hay canales sin revestir., en: There are no unlined channels.}
    doubts: [ntc-channel-cross-references]

  - id: ntc-2.4.3-tractive-force-method
    source: {section: "2.4.3", item: A}
    title: {es: Diseño por fuerza tractiva, en: Design by tractive force}
    summary:
      es: >-
        El canal se diseñó por fuerza tractiva, o es un canal pequeño o un caso especial que admite el método
        de velocidad permisible.
      en: >-
        The channel was designed by tractive force, or is a small channel or special case that allows the
        permissible velocity method.
    force: should
    check: declared
    for_each: channel
    when: not channel.is_lined
    scope: {es: No hay canales sin revestir., en: There are no unlined channels.}
    require: channel.by_tractive_force or declared()

  - id: ntc-2.4.3-tractive-stress
    source: {section: "2.4.3", item: A}
    title: {es: Esfuerzo tangencial, en: Shear stress}
    summary:
      es: >-
        En un diseño por fuerza tractiva, el esfuerzo del flujo no supera el crítico del material de la
        cubeta.
      en: >-
        In a tractive force design, the shear of the flow does not exceed the critical shear of the bed and
        banks.
    force: must
    check: computed
    for_each: channel
    when: not channel.is_lined and channel.by_tractive_force
    scope:
      es: No hay canales sin revestir diseñados por fuerza tractiva.
      en: No unlined channel is designed by tractive force.
    let:
      shear:
        label: {es: esfuerzo tangencial del flujo, en: shear stress of the flow}
        formula: >-
          pressure(either(channel.depth, channel.hydraulic_radius, "ntc-tractive-stress") * channel.slope)
        unit: kg/m2
    require: shear <= channel.critical_shear
    doubts: [ntc-tractive-stress, ntc-external-references]
    given:
      channel.lining: unlined
      channel.design_method: tractive_force
      channel.depth: 1 m
      channel.hydraulic_radius: 0.6 m
      channel.slope: 0.1 %
    examples:
      - given: {channel.critical_shear: [1 kg/m2, 0.8 kg/m2, 0.59 kg/m2, null]}
        expect: [passed, ambiguous, failed, missing_data]

  - id: ntc-2.4.3-unlined-roughness
    source: {section: "2.4.3", item: A, table: "2-4"}
    title: {es: Rugosidad de canales sin revestir, en: Roughness of unlined channels}
    summary:
      es: >-
        La n de Manning está en el intervalo de la Tabla 2-4 o, en material no cohesivo, es 0.01195·D75^(1/6).
        Si es otra, está justificada.
      en: >-
        Manning's n is within the range of Tabla 2-4 or, in non-cohesive material, is 0.01195·D75^(1/6). Any
        other is justified.
    force: must
    check: data
    for_each: channel
    when: not channel.is_lined and channel.has_listed_roughness
    scope:
      es: No hay canales sin revestir con una superficie de la Tabla 2-4; la n de cualquier otra se justifica en 2.4.2.
      en: No unlined channel has a surface of Tabla 2-4; the n of any other is justified under 2.4.2.
    with: {rounding: 0.0005}  # An n is written to three decimals.
    let:
      lowest: {label: {es: n según el D75, en: n from the D75}, formula: channel.grain_roughness - rounding}
      highest: {label: {es: n según el D75, en: n from the D75}, formula: channel.grain_roughness + rounding}
    require: >-
      channel.surface != "other" and channel.least_n <= channel.roughness <= channel.greatest_n
      or channel.is_granular and lowest <= channel.roughness <= highest or declared()
    given: {channel.lining: unlined, channel.surface: earth_clean}
    examples:
      - given: {channel.manning_n: [0.016, 0.020, 0.015, 0.021, null], declared: no}
        expect: [passed, passed, failed, failed, missing_data]
      - note: A D75 of 64 mm gives 0.0239.
        given:
          channel.surface: other
          channel.soil: gravels
          channel.d75: 64 mm
          channel.manning_n: [null, 0.0234, 0.0244, 0.02339, 0.02441, 0.02]
          declared: no
        expect: [passed, passed, passed, failed, failed, failed]
      - {given: {channel.soil: clays, channel.d75: 64 mm, channel.manning_n: 0.024, declared: no}, expect: failed}
      - {given: {channel.manning_n: 0.024, declared: [yes, null]}, expect: [passed, missing_data]}

  - id: ntc-2.4.3-unlined-min-velocity
    source: {section: "2.4.3", item: A}
    title: {es: Velocidad mínima sin revestimiento, en: Minimum velocity in unlined channels}
    summary:
      es: La velocidad en un canal sin revestir es de al menos 0.40 m/s.
      en: Velocity in an unlined channel is at least 0.40 m/s.
    force: must
    check: computed
    for_each: channel
    when: not channel.is_lined
    scope: {es: No hay canales sin revestir., en: There are no unlined channels.}
    with: {minimum: 0.40 m/s}
    readings:
      - label: {es: Con el gasto de diseño, en: At the design flow}
        require: channel.velocity >= minimum
      - label: {es: También con el gasto mínimo probable, en: Also at the probable minimum flow}
        require: >-
          channel.velocity >= minimum and (not given(channel.min_flow) or channel.min_flow_velocity >=
          minimum)
    doubts: [ntc-min-velocity-scope]
    given: {channel.lining: unlined}
    examples:
      - given: {channel.velocity: [0.40 m/s, 0.39 m/s, null]}
        expect: [passed, failed, missing_data]
      - given:
          channel.velocity: 0.40 m/s
          channel.min_flow: 50 L/s
          channel.min_flow_velocity: [0.40 m/s, 0.39 m/s]
        expect: [passed, ambiguous]

  - id: ntc-2.4.3-unlined-max-velocity
    source: {section: "2.4.3", item: A, table: "2-5"}
    title: {es: Velocidad máxima sin revestimiento, en: Maximum velocity in unlined channels}
    summary:
      es: >-
        Si el canal no se diseñó por fuerza tractiva, su velocidad no pasa de la que resiste el suelo, de 0.75
        m/s en suelo arenoso a 3.00 m/s en roca dura.
      en: >-
        Unless the channel was designed by tractive force, its velocity is within what the soil withstands,
        from 0.75 m/s in sandy soil to 3.00 m/s in hard rock.
    force: must
    check: computed
    for_each: channel
    when: not channel.is_lined and not channel.by_tractive_force
    scope:
      es: No hay canales sin revestir diseñados por velocidad permisible.
      en: No unlined channel is designed by permissible velocity.
    require: channel.greatest_velocity <= unlined_channel_velocities[channel.soil]
    doubts: [ntc-soil-classes]
    given:
      channel.lining: unlined
      channel.design_method: permissible_velocity
      channel.greatest_velocity: 1.1 m/s
    examples:
      - given: {channel.soil: [sandy_soil, clayey_sand, sandy_or_silty_clay, clays, sands]}
        expect: [failed, failed, passed, failed, passed]
        limit: [0.75 m/s, 0.90 m/s, 1.10 m/s, 1.00 m/s, 1.25 m/s]
      - given: {channel.soil: [gravels, conglomerate, soft_rock, hard_rock]}
        expect: passed
        limit: [2.00 m/s, 2.25 m/s, 2.50 m/s, 3.00 m/s]
      - given: {channel.soil: [unspecified_sand, other, null]}
        expect: [ambiguous, not_computable, missing_data]
        limit: [0.75..1.25 m/s, unknown, unknown]

  - id: ntc-2.4.3-additional-flow-area
    source: {section: "2.4.3", item: A, table: "2-6"}
    title: {es: Área hidráulica adicional, en: Additional flow area}
    summary:
      es: >-
        Bajo el bordo libre queda un área adicional para azolve y vegetación: 20 % hasta 1 m³/s, 15 % hasta 2,
        10 % hasta 6 y 2 % hasta 100.
      en: >-
        Below the freeboard there is extra area for silt and weeds: 20 % up to 1 m³/s, 15 % up to 2, 10 % up
        to 6 and 2 % up to 100.
    force: must
    check: computed
    for_each: channel
    when: not channel.is_lined
    scope: {es: No hay canales sin revestir., en: There are no unlined channels.}
    let:
      required:
        label: {es: área hidráulica con su incremento, en: flow area with its addition}
        formula: channel.area * (1 + channel_extra_area[channel.flow])
    require: channel.usable_area >= required
    doubts: [ntc-extra-area-bands]
    given: {channel.lining: unlined, channel.area: 10 m2, channel.usable_area: 11 m2}
    examples:
      - given: {channel.flow: [0.99 m3/s, 1 m3/s, 1.01 m3/s, 1.99 m3/s, 2 m3/s, 2.01 m3/s]}
        expect: [failed, failed, failed, failed, ambiguous, passed]
        limit: [12 m2, 11.5..12 m2, 11.5 m2, 11.5 m2, 11..11.5 m2, 11 m2]
      - given: {channel.flow: [5.99 m3/s, 6 m3/s, 6.01 m3/s, 100 m3/s, 101 m3/s, null]}
        expect: [passed, passed, passed, passed, not_computable, missing_data]
        limit: [11 m2, 10.2..11 m2, 10.2 m2, 10.2 m2, unknown, unknown]
      - given: {channel.flow: 50 m3/s, channel.usable_area: [10.2 m2, 10.199 m2]}
        expect: [passed, failed]

values:
  channel.by_tractive_force:
    label: {es: se diseñó por fuerza tractiva, en: is designed by tractive force}
    formula: channel.design_method == "tractive_force"
    examples:
      - {given: {channel.design_method: [tractive_force, permissible_velocity]}, expect: [yes, no]}

tables:
  unlined_channel_velocities:
    title: {es: Velocidad máxima en canales sin revestir, en: Maximum velocity in unlined channels}
    source: {section: "2.4.3", item: A, table: "2-5"}
    keys: [choice]
    columns: {maximum: m/s}
    rows:
      - [[sandy_soil, unspecified_sand], 0.75]
      - [clayey_sand, 0.90]
      - [sandy_or_silty_clay, 1.10]
      - [clays, 1.00]
      - [[sands, unspecified_sand], 1.25]
      - [gravels, 2.00]
      - [conglomerate, 2.25]
      - [soft_rock, 2.50]
      - [hard_rock, 3.00]
    doubt: ntc-soil-classes
  channel_extra_area:
    title: {es: Incremento del área hidráulica, en: Addition to the flow area}
    source: {section: "2.4.3", item: A, table: "2-6"}
    keys: [m3/s]
    columns: {addition: "%"}
    rows: [[0..1, 20], [1..2, 15], [2..6, 10], [6..100, 2]]
    doubt: ntc-extra-area-bands

doubts:
  ntc-tractive-stress:
    resolution: readings
    es: >-
      La sección 2.4.3 A no da la fórmula del esfuerzo tangencial. El mayor de la sección está entre el medio,
      γ·R·S, y el de un canal ancho, γ·d·S; si el crítico cae entre ambos, queda a revisión.
    en: >-
      Section 2.4.3 A gives no formula for the shear. The section's greatest lies between the mean, γ·R·S, and
      that of a wide channel, γ·d·S; a critical shear between the two is left for review.
  ntc-soil-classes:
    resolution: readings
    es: >-
      La Tabla 2-5 no define sus suelos, y da 0.75 m/s para «suelo arenoso» pero 1.25 m/s para «arenas». Se
      usa el renglón que nombre el proyecto; para una arena sin clasificar, ambos.
    en: >-
      Tabla 2-5 does not define its soils, and gives 0.75 m/s for "sandy soil" but 1.25 m/s for "sands". The
      row that the project names is used; for an unspecified sand, both.
  ntc-extra-area-bands:
    resolution: readings
    es: >-
      En la Tabla 2-6, los gastos de 1, 2 y 6 m³/s pertenecen a dos intervalos, y no hay valor para más de 100
      m³/s.
    en: In Tabla 2-6, flows of 1, 2 and 6 m³/s belong to two bands, and there is no value above 100 m³/s.
