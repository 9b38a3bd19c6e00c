values:
  demand.mean_flow:
    label: {es: gasto medio diario, en: mean daily flow}
    with: {nothing: 0 L/s}
    let:
      of_housing: demand.design_population * first(demand.per_capita, demand.housing_allowance)
      of_uses: sum(u.flow for u in demand.uses)
      # Commerce or industry that lists no uses may give one allowance for all its people.
      by_uses: given(demand.uses) or not given(demand.per_capita)
      mixed: given(development.use) and development.use == "mixed"
    formula: >-
      of_housing + (max(of_uses, nothing) if given(demand.uses) or mixed else nothing) if demand.has_housing
      else of_uses if by_uses else of_housing
    unit: L/s
    clause: qro-1.1.3-mean-flow
    assumes:
      when: demand.has_housing and given(demand.design_population) and not given(demand.per_capita)
      es: El proyecto no da su dotación; los gastos usan la habitacional de la Tabla 1.1.2.a.
      en: The project gives no allowance; flows use the housing allowance of Tabla 1.1.2.a.
    given: {demand.population: 4320}
    examples:
      - {given: {demand.per_capita: [null, 150 L/hab/día]}, expect: [10 L/s, 7.5 L/s]}
      - given: {development.use: [mixed, commercial], demand.uses: [{kind: offices, area: 14400 m2}]}
        expect: [11 L/s, 1 L/s]
      - given: {development.use: [mixed, industrial, industrial], demand.per_capita: [null, null, 100 L/hab/día]}
        expect: [unknown, unknown, 5 L/s]

  demand.max_daily_flow:
    label: {es: gasto máximo diario, en: maximum daily flow}
    formula: demand.mean_flow * first(demand.daily_coefficient, accepted)
    with: {accepted: 1.2}
    unit: L/s
    clause: qro-1.1.3-max-daily-flow
    assumes:
      when: given(demand.mean_flow) and not given(demand.daily_coefficient)
      es: El proyecto no da su coeficiente de variación diaria; se usó 1.2, el que acepta la CEA.
      en: The project gives no daily peak coefficient; 1.2, which the CEA accepts, was used.
    examples:
      - {given: {demand.mean_flow: 10 L/s, demand.daily_coefficient: [null, 1.4]}, expect: [12 L/s, 14 L/s]}

  demand.max_hourly_flow:
    label: {es: gasto máximo horario, en: maximum hourly flow}
    formula: demand.max_daily_flow * first(demand.hourly_coefficient, accepted)
    with: {accepted: 1.5}
    unit: L/s
    clause: qro-1.1.3-max-hourly-flow
    assumes:
      when: given(demand.max_daily_flow) and not given(demand.hourly_coefficient)
      es: El proyecto no da su coeficiente de variación horaria; se usó 1.5, el que acepta la CEA.
      en: The project gives no hourly peak coefficient; 1.5, which the CEA accepts, was used.
    examples:
      - {given: {demand.max_daily_flow: 12 L/s, demand.hourly_coefficient: [null, 2]}, expect: [18 L/s, 24 L/s]}

  demand.conduction_flow:
    label: {es: gasto de conducción, en: conduction flow}
    formula: demand.max_daily_flow * demand.supply_ratio
    unit: L/s
    clause: qro-1.3-part-time-source-flow
    doubts: [qro-conduction-design-flow, qro-daily-demand-unit]
    given: {demand.max_daily_flow: 12 L/s}
    examples:
      - {given: {tanks: [{supply_hours: 0-24}]}, expect: 12 L/s}
      - {given: {tanks: [{supply_hours: 22-6}]}, expect: 36 L/s}
      - {given: {}, expect: unknown}

rules:
  - id: qro-1.1.3-mean-flow
    source: {section: "1.1.3", page: 6}
    title: {es: Gasto medio diario, en: Mean daily flow}
    summary:
      es: El gasto medio es la población por la dotación, más el consumo de los demás giros, entre 86,400 s.
      en: The mean flow is population times allowance, plus what other uses take, over 86,400 s.
    force: method
    check: computed
    topic: mean-flow
    for_each: demand
    require: agrees(demand.stated_mean_flow, demand.mean_flow)
    doubts: [qro-nonresidential-demand]
    examples:
      - given: {demand.population: [4320, 4320, 4320, null], demand.stated_mean_flow: [10.0 L/s, 9.9 L/s, null, 10 L/s]}
        expect: [passed, failed, not_applicable, missing_data]

  - id: qro-1.1.3-max-daily-flow
    source: {section: "1.1.3", page: 6}
    title: {es: Gasto máximo diario, en: Maximum daily flow}
    summary:
      es: El gasto máximo diario es el medio por el coeficiente de variación diaria.
      en: The maximum daily flow is the mean flow times the daily peak coefficient.
    force: method
    check: computed
    topic: max-daily-flow
    for_each: demand
    require: agrees(demand.stated_max_daily_flow, demand.max_daily_flow)
    given: {demand.mean_flow: 10 L/s, demand.daily_coefficient: 1.4}
    examples:
      - given: {demand.stated_max_daily_flow: [14.0 L/s, 12.0 L/s, null]}
        expect: [passed, failed, not_applicable]

  - id: qro-1.1.3-daily-coefficient
    source: {section: "1.1.3", page: 6, also: [{section: "1.1", table: 1.1.a, page: 2}]}
    title: {es: Coeficiente de variación diaria, en: Daily peak coefficient}
    summary:
      es: El coeficiente de variación diaria está entre 1.2 y 1.5.
      en: The daily peak coefficient is between 1.2 and 1.5.
    force: must
    check: data
    topic: peak-coefficients
    for_each: demand
    require: least <= demand.daily_coefficient <= most
    with: {least: 1.2, most: 1.5}
    doubts: [qro-accepted-coefficients]
    examples:
      - given: {demand.daily_coefficient: [1.19, 1.2, 1.5, 1.51, null]}
        expect: [failed, passed, passed, failed, missing_data]

  - id: qro-1.1.3-max-hourly-flow
    source: {section: "1.1.3", page: 6}
    title: {es: Gasto máximo horario, en: Maximum hourly flow}
    summary:
      es: El gasto máximo horario es el máximo diario, no el medio, por el coeficiente de variación horaria.
      en: The maximum hourly flow is the maximum daily flow, not the mean, times the hourly peak coefficient.
    force: method
    check: computed
    topic: max-hourly-flow
    for_each: demand
    require: agrees(demand.stated_max_hourly_flow, demand.max_hourly_flow)
    given: {demand.mean_flow: 10 L/s, demand.daily_coefficient: 1.2, demand.hourly_coefficient: 1.5}
    examples:
      - given: {demand.stated_max_hourly_flow: [18.0 L/s, 15.0 L/s, null]}
        expect: [passed, failed, not_applicable]

  - id: qro-1.1.3-hourly-coefficient
    source: {section: "1.1.3", page: 6, also: [{section: "1.1", table: 1.1.a, page: 2}]}
    title: {es: Coeficiente de variación horaria, en: Hourly peak coefficient}
    summary:
      es: El coeficiente de variación horaria está entre 1.5 y 2.0.
      en: The hourly peak coefficient is between 1.5 and 2.0.
    force: must
    check: data
    topic: peak-coefficients
    for_each: demand
    require: least <= demand.hourly_coefficient <= most
    with: {least: 1.5, most: 2.0}
    doubts: [qro-accepted-coefficients]
    examples:
      - given: {demand.hourly_coefficient: [1.49, 1.5, 2.0, 2.01, null]}
        expect: [failed, passed, passed, failed, missing_data]

doubts:
  qro-accepted-coefficients:
    resolution: correct
    es: >-
      La norma anota que la CEA acepta 1.2 y 1.5, pero no que sean los únicos. Se admite cualquier valor del
      intervalo.
    en: >-
      The norm notes that the CEA accepts 1.2 and 1.5, but not that they are the only ones. Any value in the
      range is allowed.
