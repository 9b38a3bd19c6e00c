constants:
  hourly_demand_law:
    label: {es: ley de demandas del IMTA, en: IMTA demand law}
    source: {section: "1.3", table: 1.3.b, page: 14}
    unit: "%"
    value: [60.6, 61.6, 63.3, 63.7, 65.1, 82.8, 93.8, 119.9, 130.7, 137.2, 134.3, 132.9,
            128.8, 126.6, 121.6, 120.1, 119.6, 115.1, 112.1, 105.6, 90.1, 78.4, 71.0, 65.1]

tables:
  printed_regulation_factors:
    title: {es: Factor F impreso, en: Printed factor F}
    source: {section: "1.3.1", table: 1.3.1.c, page: 17}
    keys: [h, h]  # Start and length of the supply.
    columns: {factor: number}
    doubt: qro-f-factors
    rows:
      - [0, 24, 3.0]
      - [4, 20, 2.5]
      - [4, 16, 5.5]
      - [[6, 7], 12, 9.0]
      - [9, 8, 14.0]
      - [10, 6, 16.0]

values:
  tank.factor:
    label: {es: factor F, en: factor F}
    formula: number(tank.balance, "h")
    clause: qro-1.3.1-regulation-factor
    examples:
      - given: {tank.supply_hours: [0-24, 7-19, 4-24, 4-20, 6-18, 9-17, 10-16, null]}
        expect: [3.045, 9.011, 2.492, 5.538, 9.194, 13.789, 16.357, unknown]
        note: The first two are the norm's worked tables.
      - given: {tank.supply_hours: 19-7}
        expect: 14.989
        note: Across midnight. The tank only empties from 7 to 19 h, when the demands add up to 1498.9 %.

  tank.printed_factor:
    label: {es: factor F, en: factor F}
    formula: first(printed_regulation_factors[tank.supply_start, tank.hours_per_day], tank.factor)
    doubts: [qro-f-16-hour-schedule, qro-f-12-hour-schedule]
    examples:
      - given: {tank.supply_hours: [0-24, 4-24, 4-20, 6-18, 7-19, 9-17, 10-16, 5-21, "0-12, 12-24"]}
        expect: [3.0, 2.5, 5.5, 9.0, 9.0, 14.0, 16.0, 5.288, 3.0]

  tank.optimum_time:
    label: {es: horas de gasto máximo diario por regular, en: hours of maximum daily flow to regulate}
    formula: quantity(min(tank.factor, tank.printed_factor), "h")
    unit: h
    doubts: [qro-f-factors]
    examples:
      - {given: {tank.supply_hours: [0-24, 9-17]}, expect: [3 h, 13.789 h]}

  tank.regulating_volume:
    label:
      es: volumen útil, sin el de emergencia
      en: useful volume, less the emergency volume
    formula: tank.volume - first(tank.emergency_volume, nothing)
    with: {nothing: 0 m3}
    examples:
      - {given: {tank.volume: 100 m3, tank.emergency_volume: [30 m3, null]}, expect: [70 m3, 100 m3]}

  demand.regulating_volume:
    label: {es: volumen de regulación de todos los tanques, en: regulating volume of all tanks}
    formula: sum(max(t.regulating_volume, nothing) for t in tanks if t.regulates)
    with: {nothing: 0 m3}
    examples:
      - {given: {tanks: [{volume: 60 m3}, {volume: 40 m3}, {volume: 9 m3, purpose: transfer}]}, expect: 100 m3}

  demand.least_optimum_time:
    label: {es: menor factor F entre los tanques, en: least factor F among the tanks}
    formula: min(t.optimum_time for t in tanks if t.regulates)
    examples:
      - {given: {tanks: [{supply_hours: 0-24}, {supply_hours: 4-24}]}, expect: 2.492 h}

  demand.least_deficit:
    label: {es: menor déficit máximo entre los tanques, en: least largest deficit among the tanks}
    formula: min(t.deficit for t in tanks if t.regulates)
    examples:
      - {given: {tanks: [{supply_hours: 0-24}, {supply_hours: 7-19}]}, expect: 0.954 h}

rules:
  - id: qro-1.3-tank-hygiene-safety
    source: {section: "1.3", page: 13}
    title: {es: Higiene y seguridad del tanque, en: Tank hygiene and safety}
    summary:
      es: El tanque de regulación da un servicio eficiente, higiénico y seguro.
      en: The regulating tank gives an efficient, hygienic and safe service.
    force: must
    check: judgement
    for_each: tank
    when: tank.regulates
    scope:
      es: Solo aplica a tanques de regulación de agua potable.
      en: It applies only to drinking water regulating tanks.

  - id: qro-1.3-tank-economy
    source: {section: "1.3", page: 13}
    title: {es: Economía del tanque, en: Tank economy}
    summary:
      es: El diseño del tanque busca el menor costo de inversión y mantenimiento.
      en: The tank's design seeks the lowest capital and maintenance cost.
    force: should
    check: judgement
    for_each: tank
    when: tank.regulates
    scope:
      es: Solo aplica a tanques de regulación de agua potable.
      en: It applies only to drinking water regulating tanks.

  - id: qro-1.3-emergency-storage-justification
    source: {section: "1.3", page: 13}
    title: {es: Justificación del volumen de emergencia, en: Justification of the emergency volume}
    summary:
      es: El volumen de emergencia tiene justificación técnica y financiera.
      en: The emergency volume is justified both technically and financially.
    force: must
    check: declared
    topic: emergency-volume
    for_each: tank
    when: given(tank.emergency_volume) and tank.emergency_volume > nothing
    scope: {es: Ningún tanque tiene volumen de emergencia., en: No tank has an emergency volume.}
    with: {nothing: 0 m3}
    examples:
      - given: {tank.emergency_volume: [20 m3, 0 m3, null]}
        expect: [missing_data, not_applicable, not_applicable]

  - id: qro-1.3-hourly-demand-law
    source: {section: "1.3", table: 1.3.b, page: 13}
    title: {es: Ley de demandas, en: Demand law}
    summary:
      es: El tanque se calcula con la ley horaria del IMTA, la de la Tabla 1.3.b.
      en: The tank is sized with the IMTA hourly law, that of Tabla 1.3.b.
    force: method
    check: data
    topic: demand-law
    for_each: tank
    when: tank.regulates and (given(tank.demand_law) or given(tank.hourly_demands))
    scope:
      es: Ningún tanque de regulación indica su ley de demandas; el volumen se revisa con la de la norma.
      en: No regulating tank states its demand law; the volume is checked with the norm's.
    require: >-
      tank.own_law_is_the_norms if given(tank.hourly_demands) or tank.demand_law == "measured" else
      tank.demand_law == "imta"
    doubts: [qro-demand-law-figure]
    examples:
      - given: {tank.demand_law: [imta, small_town, measured, null]}
        expect: [passed, failed, missing_data, not_applicable]

  - id: qro-1.3-pumping-schedule
    source: {section: "1.3", page: 13}
    title: {es: Horario de suministro al tanque, en: Tank supply schedule}
    summary:
      es: El cálculo del tanque considera cuántas horas se alimenta y en qué horario, y ambos datos concuerdan.
      en: The tank's sizing takes in both how many hours it is fed and at what times, and the two agree.
    force: must
    check: data
    for_each: tank
    when: tank.regulates
    scope:
      es: Solo aplica a tanques de regulación de agua potable.
      en: It applies only to drinking water regulating tanks.
    require: needs(tank.supply_hours) and agrees(tank.stated_hours, tank.hours_per_day) and tank.schedule_holds
    doubts: [qro-f-factors]
    examples:
      - given: {tank.supply_hours: [22-6, 22-6, 16-20, null], tank.stated_hours: [8 h, null, 16 h, 8 h]}
        expect: [passed, passed, failed, missing_data]

  - id: qro-1.3.1-regulation-factor
    source: {section: "1.3.1", table: 1.3.1.c, page: 14}
    title: {es: Factor de regulación F, en: Regulation factor F}
    summary:
      es: >-
        F es el máximo déficit más el máximo superávit acumulados con el horario de bombeo; vale 3.0 para 24 h y
        9.0 de 7 a 19 h.
      en: >-
        F is the largest cumulative deficit plus the largest surplus for the pumping schedule; it is 3.0 for 24
        h and 9.0 from 7 to 19 h.
    force: method
    check: computed
    for_each: tank
    when: tank.regulates
    scope:
      es: Solo aplica a tanques de regulación de agua potable.
      en: It applies only to drinking water regulating tanks.
    require: agrees(tank.stated_factor, tank.factor) or agrees(tank.stated_factor, tank.printed_factor)
    doubts: [qro-f-factors, qro-f-16-hour-schedule, qro-f-12-hour-schedule]
    examples:
      - given: {tank.supply_hours: 6-18, tank.stated_factor: [9.0, 9.19, 8.9, null]}
        expect: [passed, passed, failed, not_applicable]
      - given: {tank.supply_hours: [19-7, null], tank.stated_factor: 9.0}
        expect: [failed, missing_data]

  - id: qro-1.3.1-tank-volume
    source: {section: "1.3.1", page: 14}
    title: {es: Volumen del tanque de regulación, en: Regulating tank volume}
    summary:
      es: >-
        El volumen útil, sin el de emergencia, es al menos 3.6 F m³ por cada L/s de gasto máximo diario, con la
        F del horario de bombeo.
      en: >-
        The useful volume, less any emergency volume, is at least 3.6 F m³ for each L/s of maximum daily flow,
        with the F of the pumping schedule.
    force: must
    check: computed
    topic: tank-volume
    for_each: tank
    when: tank.regulates
    scope:
      es: Solo aplica a tanques de regulación de agua potable.
      en: It applies only to drinking water regulating tanks.
    require: tank.regulating_volume >= needed and tank.schedule_holds
    let:
      whole: demand.max_daily_flow * time
      left_by_others: demand.max_daily_flow * least_time - demand.regulating_volume + tank.regulating_volume
      needed:
        formula: >-
          tank.share * whole if given(tank.demand_share) else max(tank.share * whole, min(left_by_others,
          whole))
        label: {es: volumen de regulación necesario, en: regulating volume needed}
        unit: m3
    readings:
      - label:
          es: Se exige el volumen óptimo, déficit más superávit
          en: The optimum is required, deficit plus surplus
        let: {time: tank.optimum_time, least_time: demand.least_optimum_time}
      - label:
          es: Basta el volumen mínimo, el del máximo déficit
          en: The minimum, the largest deficit, is enough
        let: {time: "min(tank.deficit, tank.optimum_time)", least_time: "min(demand.least_deficit, demand.least_optimum_time)"}
    doubts: [qro-tank-minimum-or-optimum, qro-f-factors, qro-two-tank-formulas]
    given: {demand.max_daily_flow: 10 L/s, tank.supply_hours: 0-24}
    examples:
      - given: {tank.volume: [108 m3, 107.9 m3, 34.35 m3, 34.3 m3, null]}
        expect: [passed, ambiguous, ambiguous, failed, missing_data]
        note: 36 m³ times 3.0, and times the deficit of 0.954.
      - {given: {tank.volume: 324 m3, tank.supply_hours: 7-19}, expect: passed, limit: 324 m3}
      - {given: {tank.volume: 108 m3, tank.emergency_volume: 80 m3}, expect: failed}
      - {given: {tank.volume: 108 m3, tank.supply_hours: null}, expect: missing_data}
      - note: Two tanks, without saying what each serves.
        given: {tanks: [{volume: 20 m3, supply_hours: 0-24}], tank.volume: [108 m3, 90 m3, 14 m3]}
        expect: [passed, missing_data, failed]
      - given:
          tanks: [{demand_share: 75 %}]
          tank.demand_share: 25 %
          tank.volume: [27 m3, 8.5 m3]
        expect: [passed, failed]

  - id: qro-1.4.1-elevated-tank-height
    source: {section: "1.4.1", page: 18}
    title: {es: Altura de los tanques elevados, en: Height of elevated tanks}
    summary:
      es: En la sectorización de la ciudad de Querétaro, los tanques elevados ofrecen 15 m de altura.
      en: In the sector system of the city of Querétaro, elevated tanks offer 15 m of height.
    force: should
    check: data
    for_each: tank
    when: tank.kind == "elevated" and tank.in_sector_system
    scope:
      es: Solo aplica a tanques elevados de la sectorización de la ciudad de Querétaro.
      en: It applies only to elevated tanks in the sector system of the city of Querétaro.
    require: tank.available_height >= height
    with: {height: 15 m}
    doubts: [qro-elevated-tank-height]
    given: {tank.kind: elevated, tank.in_sector_system: yes}
    examples:
      - given: {tank.available_height: [15 m, 14.9 m, null]}
        expect: [passed, recommendation, missing_data]
      - {given: {tank.kind: surface}, expect: not_applicable}

doubts:
  qro-demand-law-figure:
    resolution: correct
    es: >-
      El texto remite a la Tabla 1.3.a, de la que solo se tiene el título. Se usa la Tabla 1.3.b, como en los
      ejemplos de la norma.
    en: >-
      The text points to Tabla 1.3.a, of which only the caption is available. Tabla 1.3.b is used, as in the
      norm's examples.
  qro-f-factors:
    resolution: correct
    es: >-
      Los valores de F de la Tabla 1.3.1.c están redondeados (3.0 por 3.045). En esos horarios basta el menor
      entre el impreso y el recalculado; en cualquier otro se recalcula, porque F depende del horario y no solo
      del número de horas.
    en: >-
      The values of F in Tabla 1.3.1.c are rounded (3.0 for 3.045). For those schedules the lesser of the
      printed and the recomputed is enough; any other is recomputed, since F depends on the clock and not only
      on the number of hours.
  qro-f-16-hour-schedule:
    resolution: correct
    es: La Tabla 1.3.1.c da 16 horas de bombeo «de 16 a 20». Se lee de 4 a 20, el horario que da F = 5.5.
    en: >-
      Tabla 1.3.1.c gives 16 hours of pumping as 16 to 20. It is read as 4 to 20, the schedule that gives F =
      5.5.
  qro-f-12-hour-schedule:
    resolution: correct
    es: La tabla asigna F = 9.0 al horario de 6 a 18, y el ejemplo al de 7 a 19. Se admite en ambos.
    en: >-
      The table gives F = 9.0 to the schedule 6 to 18, and the worked example to 7 to 19. It is allowed for
      both.
  qro-tank-minimum-or-optimum:
    resolution: readings
    es: >-
      La fórmula pide déficit más superávit, pero al final de 1.3.1 ese volumen se llama óptimo, y mínimo el del
      déficit solo. Un tanque con solo el mínimo no alcanza a regular el día.
    en: >-
      The formula asks for deficit plus surplus, but the end of 1.3.1 calls that volume the optimum, and the
      deficit alone the minimum. A tank with only the minimum cannot balance the day.
  qro-two-tank-formulas:
    resolution: correct
    es: >-
      Las secciones 1.3.1 y 1.6 dan volúmenes distintos. La primera rige en todo tanque de regulación; la
      segunda, además, en el tanque central de un bombeo secundario.
    en: >-
      Sections 1.3.1 and 1.6 give different volumes. The first governs every regulating tank; the second also
      governs the central tank of a secondary pumping system.
  qro-elevated-tank-height:
    resolution: readings
    es: >-
      Los 15 m se mencionan sin obligar y sin decir si se miden al fondo o al nivel del agua. Se toman como
      recomendación; lo que obliga es la carga en los cruceros.
    en: >-
      The 15 m are mentioned with no obligation, and without saying whether they are to the floor or the water
      level. They are taken as a recommendation; what binds is the head at junctions.
