values:
  demand.needs_source:
    label: {es: el proyecto incluye obras de agua potable, en: the project includes water supply works}
    formula: given(sources) or given(lines) or given(tanks) or given(pump_stations) or given(network)
    examples:
      - {given: {tanks: [{volume: 50 m3}]}, expect: yes}
      - {given: {}, expect: no}

  supply_source.time_share:
    label:
      es: parte del horario de suministro en que opera
      en: share of the supply schedule for which it runs
    formula: >-
      min(supply_source.operating_hours / day * demand.supply_ratio, 1) if given(supply_source.operating_hours)
      else 1
    with: {day: 24 h}
    given: {tanks: [{supply_hours: 6-18}]}
    examples:
      - {given: {supply_source.operating_hours: [6 h, 20 h, null]}, expect: [0.5, 1, 1]}

  supply_source.intake_capacity:
    label: {es: gasto de la captación, en: intake design flow}
    formula: >-
      supply_source.intake_flow if given(supply_source.intake_flow) or not given(supply_source.kind) or
      supply_source.kind != "connection" else supply_source.available_flow
    given: {supply_source.available_flow: 8 L/s}
    examples:
      - {given: {supply_source.kind: [connection, well]}, expect: [8 L/s, unknown]}

  demand.source_flow:
    label: {es: gasto de las fuentes en el horario de suministro, en: sources' flow over the supply schedule}
    formula: sum(max(s.available_flow, nothing) * s.time_share for s in sources)
    with: {nothing: 0 L/s}
    examples:
      - {given: {sources: [{available_flow: 8 L/s}, {available_flow: 5 L/s}]}, expect: 13 L/s}

  demand.intake_flow:
    label: {es: gasto de las captaciones, en: intakes' flow}
    formula: sum(max(s.intake_capacity, nothing) * s.time_share for s in sources)
    with: {nothing: 0 L/s}
    examples:
      - {given: {sources: [{intake_flow: 8 L/s}, {kind: connection, available_flow: 5 L/s}]}, expect: 13 L/s}

  demand.intakes_match_sources:
    label: {es: cada captación aprovecha su fuente, en: each intake makes use of its source}
    let:
      usable: sum(min(s.intake_capacity, s.available_flow) * s.time_share for s in sources)
    formula: count(sources) == 1 or covers(usable, min(demand.conduction_flow, demand.source_flow))
    given: {demand.conduction_flow: 30 L/s}
    examples:
      - given: {sources: [{available_flow: 30 L/s, intake_flow: 5 L/s}, {available_flow: 5 L/s, intake_flow: 30 L/s}]}
        expect: no
      - {given: {sources: [{intake_flow: 30 L/s}]}, expect: yes}

  pump_station.duty_flow:
    label: {es: gasto de las bombas en servicio, en: flow of the duty pumps}
    formula: sum(p.flow for p in pump_station.pumps if p.role == "duty")
    examples:
      - given: {pump_station.pumps: [{role: duty, flow: 8 L/s}, {role: duty, flow: 6 L/s}, {role: standby, flow: 8 L/s}]}
        expect: 14 L/s

  demand.primary_pumping_shortfall:
    label:
      es: gasto que le falta al bombeo primario en conjunto
      en: flow that primary pumping lacks as a whole
    let:
      pumped: sum(max(s.duty_flow, nothing) for s in pump_stations if s.role == "primary")
    # One of several sources may reach the tank by gravity.
    formula: -pumped if given(sources) and count(sources) > 1 else demand.conduction_flow - pumped
    with: {nothing: 0 L/s}
    given: {demand.conduction_flow: 30 L/s, pump_stations: [{role: primary, duty_flow: 20 L/s}]}
    examples:
      - {given: {sources: [{kind: well}]}, expect: 10 L/s}
      - {given: {sources: [{kind: well}, {kind: spring}]}, expect: -20 L/s}

rules:
  - id: qro-1.1.3-source-yield
    source: {section: "1.1.3", page: 6}
    title: {es: Gasto de la fuente, en: Source yield}
    summary:
      es: Las fuentes, o el punto de conexión, dan en conjunto al menos el gasto máximo diario.
      en: The sources, or the connection point, together give at least the maximum daily flow.
    force: must
    check: computed
    topic: source-flow
    for_each: demand
    when: demand.needs_source
    scope: {es: El proyecto no incluye obras de agua potable., en: The project includes no water supply works.}
    with: {nothing: 0 L/s}
    let:
      available:
        formula: sum(max(s.available_flow, nothing) for s in sources)
        label: {es: gasto disponible en las fuentes, en: flow available from the sources}
    require: covers(available, demand.max_daily_flow)
    doubts: [qro-conduction-design-flow]
    given: {sources: [{available_flow: 8 L/s}, {available_flow: 4 L/s}]}
    examples:
      - {given: {demand.max_daily_flow: [12 L/s, 12.1 L/s, null]}, expect: [passed, failed, missing_data]}
      - {given: {demand.max_daily_flow: 12 L/s, sources: null, network.distribution: gravity}, expect: missing_data}

  - id: qro-1.3-part-time-source-flow
    source: {section: "1.3", page: 13}
    title: {es: Gasto de la fuente con bombeo parcial, en: Source flow with part-time pumping}
    summary:
      es: Si se bombea tb horas al día, menos de 24, las fuentes dan al menos 24 Qmd / tb.
      en: With pumping for tb hours a day, fewer than 24, the sources give at least 24 Qmd / tb.
    force: must
    check: computed
    for_each: demand
    when: >-
      demand.needs_source and (demand.supply_ratio != 1 or (given(sources) and any(s.time_share != 1 for s in
      sources)))
    scope:
      es: No hay suministro de menos de 24 horas al día.
      en: There is no supply of less than 24 hours a day.
    require: covers(demand.source_flow, demand.conduction_flow)
    doubts: [qro-conduction-design-flow, qro-daily-demand-unit]
    given: {demand.max_daily_flow: 12 L/s, tanks: [{supply_hours: 6-18}]}
    examples:
      - {given: {sources: [{available_flow: 24 L/s}]}, expect: passed, limit: 24 L/s}
      - {given: {sources: [{available_flow: 23.8 L/s}]}, expect: failed}
      - {given: {}, expect: missing_data}
      - {given: {tanks: [{supply_hours: 0-24}], sources: [{available_flow: 12 L/s}]}, expect: not_applicable}
      - given: {tanks: [{supply_hours: 0-24}], sources: [{available_flow: 12 L/s, operating_hours: 20 h}]}
        expect: failed

  - id: qro-1.1.3-intake-design-flow
    source: {section: "1.1.3", page: 6}
    title: {es: Gasto de diseño de la captación, en: Intake design flow}
    summary:
      es: >-
        Las obras de captación se diseñan, en conjunto, para el gasto máximo diario, o para 24 Qmd / tb si
        operan tb horas al día.
      en: >-
        The intake works are together sized for the maximum daily flow, or for 24 Qmd / tb if they run tb hours
        a day.
    force: must
    check: computed
    topic: source-flow
    for_each: supply_source
    when: supply_source.kind != "connection"
    scope: {es: Un punto de conexión no tiene obra de captación., en: A connection point has no intake works.}
    let:
      needed:
        formula: >-
          supply_source.intake_flow + (demand.conduction_flow - demand.intake_flow) / supply_source.time_share
        label: {es: gasto que no cubren las demás fuentes, en: flow that the other sources do not cover}
      enough: covers(supply_source.intake_flow, needed)
    require: enough and (demand.intakes_match_sources or not enough)
    doubts: [qro-conduction-design-flow]
    given: {demand.max_daily_flow: 12 L/s, tanks: [{supply_hours: 6-18}], supply_source.kind: well}
    examples:
      - given: {supply_source.intake_flow: [24.0 L/s, 23.8 L/s, null]}
        expect: [passed, failed, missing_data]
      - given:
          supply_source.intake_flow: [14.0 L/s, 13.8 L/s]
          supply_source.available_flow: 20 L/s
          sources: [{kind: connection, available_flow: 10 L/s}]
        expect: [passed, failed]
        limit: 14 L/s
      - {given: {supply_source.kind: connection}, expect: not_applicable}

  - id: qro-1.1.3-pump-design-flow
    source: {section: "1.1.3", page: 6}
    title: {es: Gasto del bombeo primario, en: Primary pumping flow}
    summary:
      es: >-
        Las bombas en servicio antes del tanque dan el gasto máximo diario, o 24 Qmd / tb si operan tb horas al
        día.
      en: >-
        The duty pumps upstream of the tank deliver the maximum daily flow, or 24 Qmd / tb if they run tb hours
        a day.
    force: must
    check: computed
    for_each: pump_station
    when: pump_station.role == "primary"
    scope: {es: Solo aplica al bombeo anterior al tanque., en: It applies only to pumping upstream of the tank.}
    let:
      own: pump_station.share * demand.conduction_flow
      left_by_others: pump_station.duty_flow + demand.primary_pumping_shortfall
      needed:
        formula: >-
          own if given(pump_station.demand_share) else max(own, min(left_by_others, demand.conduction_flow))
        label: {es: gasto de conducción que le corresponde, en: its part of the conduction flow}
    require: covers(pump_station.duty_flow, needed)
    doubts: [qro-conduction-design-flow]
    given: {demand.max_daily_flow: 12 L/s, tanks: [{supply_hours: 6-18}], pump_station.role: primary}
    examples:
      - given: {pump_station.duty_flow: [24.0 L/s, 23.8 L/s, null]}
        expect: [passed, failed, missing_data]
      - note: Two stations may be in series or in parallel.
        given:
          pump_stations: [{role: primary, duty_flow: 12 L/s}]
          pump_station.duty_flow: [24 L/s, 12 L/s, 11 L/s]
        expect: [passed, missing_data, failed]
      - given:
          pump_stations: [{role: primary, demand_share: 75 %}]
          pump_station.demand_share: 25 %
          pump_station.duty_flow: [6.0 L/s, 5.9 L/s]
        expect: [passed, failed]
      - {given: {pump_station.role: secondary}, expect: not_applicable}
