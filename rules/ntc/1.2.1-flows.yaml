tables:
  water_design_periods:
    title: {es: Periodo de diseño mínimo, en: Minimum design period}
    source: {section: "1.2.1", table: 1-1}
    keys: [hab]
    columns: {period: años}
    doubt: ntc-design-period-bands
    rows:
      - ["< 4000", 5]
      - [4000..15000, 10]
      - [15000..70000, 15]
      - ["> 70000", 20]

  allowances_by_population:
    title: {es: Dotación según la población, en: Allowance by population}
    source: {section: "1.2.1", table: 1-2}
    keys: [hab]
    columns: {allowance: L/hab/día}
    doubt: ntc-supply-bands
    rows:
      - [2500..15000, 100]
      - [15000..30000, 125]
      - [30000..70000, 150]
      - [70000..150000, 200]
      - ["> 150000", 250]

constants:
  daily_peak_coefficient:
    label: {es: coeficiente de variación diaria de la norma, en: the norm's daily peak coefficient}
    value: 1.2
    source: {section: "1.2.1", item: D}
  hourly_peak_coefficient:
    label: {es: coeficiente de variación horaria de la norma, en: the norm's hourly peak coefficient}
    value: 1.5
    source: {section: "1.2.1", item: D}

values:
  demand.design_population:
    label: {es: población de proyecto, en: design population}
    formula: >-
      first(demand.population, demand.projected_population) if given(demand.censuses) else demand.population
    unit: hab
    assumes:
      when: not given(demand.population) and given(demand.projected_population)
      es: El proyecto no da su población; se proyectó de los tres últimos censos.
      en: The project gives no population; it was projected from the latest three censuses.
    given: {demand.design_year: 2040, demand.projection_method: arithmetic}
    examples:
      - given:
          demand.censuses: [{year: 2000, population: 8000}, {year: 2010, population: 10500}, {year: 2020, population: 12000}]
          demand.population: [20000, null]
        expect: [20000 hab, 16000 hab]

  demand.tabulated_allowance:
    label: {es: dotación de la Tabla 1-2, en: allowance of Tabla 1-2}
    formula: allowances_by_population[demand.design_population]
    clause: ntc-1.2.1-per-capita-supply
    examples:
      - given: {demand.population: [2499, 2500, 15000, 30000]}
        expect: [unknown, 100 L/hab/día, 100..125 L/hab/día, 125..150 L/hab/día]
      - given: {demand.population: [70000, 150000, 150001]}
        expect: [150..200 L/hab/día, 200 L/hab/día, 250 L/hab/día]
      - given: {demand.population: [14999, 15001, 29999, 30001]}
        expect: [100 L/hab/día, 125 L/hab/día, 125 L/hab/día, 150 L/hab/día]
      - {given: {demand.population: [69999, 70001]}, expect: [150 L/hab/día, 200 L/hab/día]}

  water_use.flow:
    label: {es: gasto medio del giro, en: mean flow of the use}
    with: {nothing: 0 L/s}
    let:
      of_units: water_use.units * first(water_use.shifts, 1) * water_use.unit_allowance
      of_area: water_use.area * water_use.area_allowance
    formula: >-
      of_area + (of_units if given(water_use.unit_allowance) else nothing) if given(water_use.area_allowance)
      else of_units
    unit: L/s
    examples:
      - {given: {water_use.area: 100 m2, water_use.area_allowance: [6 L/m2/día, null]}, expect: [600 L/día, unknown]}
      - given: {water_use.units: 100, water_use.shifts: [2, null], water_use.unit_allowance: 25 L/hab/día}
        expect: [5000 L/día, 2500 L/día]

  demand.mean_flow:
    label: {es: gasto medio diario, en: mean daily flow}
    with: {nothing: 0 L/s}
    let:
      of_people: demand.design_population * first(demand.per_capita, demand.recorded_per_capita, demand.tabulated_allowance)
      of_uses: sum(u.flow for u in demand.uses)
      with_uses: of_uses + (nothing if development.use in ["commercial", "industrial"] else of_people)
      calculated: with_uses if given(demand.uses) and count(demand.uses) != 0 else of_people
    formula: demand.recorded_mean_flow if given(demand.recorded_mean_flow) else calculated
    unit: L/s
    clause: ntc-1.2.1-mean-flow
    assumes:
      when: given(calculated) and not (given(demand.per_capita) or given(demand.recorded_mean_flow))
      es: El proyecto no da su dotación; los gastos usan la estadística o, si no la hay, la de la Tabla 1-2.
      en: The project gives no allowance; flows use the recorded one or, failing that, that of Tabla 1-2.
    given: {demand.population: 8640}
    examples:
      - given: {demand.per_capita: [150 L/hab/día, null, null], demand.recorded_per_capita: [null, 200 L/hab/día, null]}
        expect: [15 L/s, 20 L/s, 10 L/s]
      - given: {development.use: [mixed, commercial], demand.uses: [{area: 14400 m2, area_allowance: 6 L/m2/día}]}
        expect: [11 L/s, 1 L/s]
      - {given: {demand.recorded_mean_flow: 13 L/s}, expect: 13 L/s}

  demand.max_daily_flow:
    label: {es: gasto máximo diario, en: maximum daily flow}
    formula: >-
      demand.recorded_max_daily_flow if given(demand.recorded_max_daily_flow) else demand.mean_flow *
      first(demand.daily_coefficient, daily_peak_coefficient)
    unit: L/s
    clause: ntc-1.2.1-max-daily-flow
    assumes:
      when: >-
        given(demand.mean_flow) and not (given(demand.daily_coefficient) or
        given(demand.recorded_max_daily_flow))
      es: El proyecto no da su coeficiente de variación diaria; se usó el de la norma, 1.2.
      en: The project gives no daily peak coefficient; the norm's, 1.2, was used.
    examples:
      - {given: {demand.mean_flow: 10 L/s, demand.daily_coefficient: [null, 1.4]}, expect: [12 L/s, 14 L/s]}
      - {given: {demand.recorded_max_daily_flow: 13 L/s}, expect: 13 L/s}

  demand.max_hourly_flow:
    label: {es: gasto máximo horario, en: maximum hourly flow}
    formula: >-
      demand.recorded_max_hourly_flow if given(demand.recorded_max_hourly_flow) else demand.max_daily_flow *
      first(demand.hourly_coefficient, hourly_peak_coefficient)
    unit: L/s
    clause: ntc-1.2.1-max-hourly-flow
    assumes:
      when: >-
        given(demand.max_daily_flow) and not (given(demand.hourly_coefficient) or
        given(demand.recorded_max_hourly_flow))
      es: El proyecto no da su coeficiente de variación horaria; se usó el de la norma, 1.5.
      en: The project gives no hourly peak coefficient; the norm's, 1.5, was used.
    examples:
      - {given: {demand.max_daily_flow: 12 L/s, demand.hourly_coefficient: [null, 2]}, expect: [18 L/s, 24 L/s]}

  demand.conduction_flow:
    label: {es: gasto de conducción, en: conduction flow}
    formula: demand.max_daily_flow
    unit: L/s
    examples:
      - {given: {demand.max_daily_flow: 12 L/s, tanks: [{supply_hours: 6-18}]}, expect: 12 L/s}

  demand.needs_source:
    label: {es: el proyecto incluye obras de agua potable, en: the project includes water supply works}
    formula: given(sources) or given(lines) or given(tanks) or given(pump_stations) or given(network)
    examples:
      - {given: {tanks: [{volume: 50 m3}]}, expect: yes}
      - {given: {}, expect: no}

  supply_source.capacity:
    label: {es: gasto de la fuente y su captación, en: flow of the source and its intake}
    formula: >-
      supply_source.available_flow if supply_source.kind == "connection" and not
      given(supply_source.intake_flow) else min(supply_source.available_flow, supply_source.intake_flow)
    given: {supply_source.available_flow: 8 L/s}
    examples:
      - given: {supply_source.kind: [connection, well, well], supply_source.intake_flow: [null, 6 L/s, null]}
        expect: [8 L/s, 6 L/s, unknown]

  demand.treated_flow:
    label:
      es: gasto de las potabilizadoras y de las fuentes que no la requieren
      en: flow of the treatment plants and of the sources that need none
    formula: sum(s.treatment_flow if given(s.treatment_flow) else max(s.capacity, nothing) for s in sources)
    with: {nothing: 0 L/s}
    examples:
      - {given: {sources: [{treatment_flow: 8 L/s}, {kind: connection, available_flow: 5 L/s}]}, expect: 13 L/s}

rules:
  - id: ntc-1.2.1-design-period
    source: {section: "1.2.1", item: A, table: 1-1}
    title: {es: Periodo de diseño del agua potable, en: Water supply design period}
    summary:
      es: >-
        El periodo de diseño es al menos de 5 años con menos de 4,000 habitantes, 10 hasta 15,000, 15 hasta
        70,000 y 20 con más.
      en: >-
        The design period is at least 5 years under 4,000 inhabitants, 10 up to 15,000, 15 up to 70,000 and 20
        above that.
    force: must
    check: data
    for_each: demand
    require: demand.design_period >= water_design_periods[people]
    readings:
      - label: {es: Rige la población de proyecto, en: The design population governs}
        let: {people: demand.design_population}
      - label: {es: Rige la población actual, en: The present population governs}
        let: {people: demand.present_population if given(demand.present_population) else demand.design_population}
    doubts: [ntc-design-period-bands]
    examples:
      - given: {demand.population: [3999, 4000, 14999, 15001, 69999, 70000, 70001], demand.design_period: 20 años}
        expect: passed
        limit: [5 años, 10 años, 10 años, 15 años, 15 años, 15 años, 20 años]
      - given: {demand.population: [9000, 9000, 15000, 9000], demand.design_period: [10 años, 9.9 años, 10 años, null]}
        expect: [passed, failed, ambiguous, missing_data]
      - given: {demand.population: 9000, demand.present_population: 3000, demand.design_period: 5 años}
        expect: ambiguous

  - id: ntc-1.2.1-feasibility-study
    source: {section: "1.2.1", item: A}
    title: {es: Estudio de factibilidad, en: Feasibility study}
    summary:
      es: Un estudio de factibilidad técnica y económica respalda el periodo de diseño.
      en: A technical and economic feasibility study backs the design period.
    force: must
    check: declared
    for_each: demand

  - id: ntc-1.2.1-population-method
    source: {section: "1.2.1", item: B}
    title: {es: Método de proyección de la población, en: Population projection method}
    summary:
      es: >-
        La población de diseño se proyectó con un método establecido, como el aritmético, el geométrico o el
        logístico.
      en: >-
        The design population was projected by an established method, such as the arithmetic, geometric or
        logistic one.
    force: must
    check: declared
    topic: design-population
    for_each: demand
    doubts: [ntc-missing-references]

  - id: ntc-1.2.1-population-graph
    source: {section: "1.2.1", item: B}
    title: {es: Gráfica de las proyecciones, en: Graph of the projections}
    summary:
      es: La memoria presenta en una gráfica las proyecciones de población.
      en: The design report plots the population projections on a graph.
    force: must
    check: declared
    for_each: demand

  - id: ntc-1.2.1-census-history
    source: {section: "1.2.1", item: B}
    title: {es: Historia censal, en: Census history}
    summary:
      es: La población de diseño se apoya en los tres últimos censos.
      en: The design population rests on the latest three censuses.
    force: must
    check: data
    for_each: demand
    with: {fewest: 3, between_censuses: 10}
    let:
      used:
        formula: count(demand.censuses)
        label: {es: censos considerados, en: censuses used}
      age:
        formula: >-
          demand.design_year - number(demand.design_period, "años") - max(c.year for c in demand.censuses)
        label:
          es: años del último censo al inicio del periodo de diseño
          en: years from the latest census to the start of the design period
      unsettled: undecided("ntc-census-basis")
      follows: covers(demand.design_population, demand.projected_population) and age <= between_censuses
    require: unsettled if used == 0 else used >= fewest and (follows or unsettled)
    doubts: [ntc-census-basis]
    given:
      demand.censuses: [{year: 2000, population: 8000}, {year: 2010, population: 10500}, {year: 2020, population: 12000}]
      demand.design_year: 2040
      demand.design_period: 10 años
      demand.projection_method: arithmetic
      demand.population: 16000
    examples:
      - {given: {demand.population: [16000, 17000, 15000]}, expect: [passed, passed, ambiguous]}
      - {given: {demand.design_period: 9.6 años}, expect: ambiguous}
      - {given: {demand.censuses: [{year: 2010, population: 10000}, {year: 2020, population: 12000}]}, expect: failed}
      - {given: {demand.censuses: []}, expect: ambiguous}
      - {given: {demand.censuses: null}, expect: missing_data}

  - id: ntc-1.2.1-per-capita-supply
    source: {section: "1.2.1", item: C, table: 1-2}
    title: {es: Dotación, en: Per-capita allowance}
    summary:
      es: >-
        La dotación sale de las estadísticas del organismo operador; si no las hay, de la Tabla 1-2, que da de
        100 a 250 L/hab/día según la población.
      en: >-
        The allowance comes from the water authority's statistics; failing those, from Tabla 1-2, which gives
        100 to 250 L/inhabitant/day by population.
    force: method
    check: data
    topic: allowance
    for_each: demand
    when: given(demand.per_capita)
    scope: {es: El proyecto no indica su dotación., en: The project states no allowance.}
    require: >-
      agrees(demand.per_capita, demand.recorded_per_capita) or (demand.per_capita >= demand.recorded_per_capita
      and undecided("ntc-supply-bands")) if given(demand.recorded_per_capita) else tabulated
    readings:
      - label:
          es: La dotación es exactamente la de la Tabla 1-2
          en: The allowance is exactly that of Tabla 1-2
        let: {tabulated: demand.per_capita == demand.tabulated_allowance}
      - label: {es: La dotación de la Tabla 1-2 es un mínimo, en: The allowance of Tabla 1-2 is a minimum}
        let: {tabulated: demand.per_capita >= demand.tabulated_allowance}
      - label:
          es: En vivienda rige también el mínimo de la Tabla 2-13
          en: For housing the minimum of Tabla 2-13 also holds
        with: {small_dwelling: 150 L/hab/día, large_dwelling: 200 L/hab/día}
        let:
          housing: either(small_dwelling, large_dwelling, "ntc-supply-vs-buildings")
          tabulated: >-
            demand.per_capita >= demand.tabulated_allowance
            and (development.use in ["commercial", "industrial"] or demand.per_capita >= housing)
    doubts: [ntc-supply-bands, ntc-supply-vs-buildings]
    given: {development.use: residential, demand.population: 100000}
    examples:
      - given: {demand.per_capita: [200 L/hab/día, 199 L/hab/día, 250 L/hab/día, null]}
        expect: [passed, failed, ambiguous, not_applicable]
      - given: {development.use: [residential, industrial], demand.population: 9000, demand.per_capita: 100 L/hab/día}
        expect: [ambiguous, passed]
      - given: {demand.population: 9000, demand.per_capita: 100 L/hab/día}
        expect: ambiguous
        limit: 150..200 L/hab/día
      - {given: {demand.population: 1000, demand.per_capita: 200 L/hab/día}, expect: not_computable}
      - given: {demand.recorded_per_capita: 180 L/hab/día, demand.per_capita: [180 L/hab/día, 175 L/hab/día, 200 L/hab/día]}
        expect: [passed, failed, ambiguous]

  - id: ntc-1.2.1-flow-data-source
    source: {section: "1.2.1", item: D}
    title: {es: Origen de los gastos de diseño, en: Origin of the design flows}
    summary:
      es: >-
        Los gastos de diseño son los de las estadísticas del organismo operador, o se calcularon porque este no
        las tiene.
      en: >-
        The design flows are those of the water authority's statistics, or were calculated because it has none.
    force: must
    check: declared
    for_each: demand

  - id: ntc-1.2.1-mean-flow
    source: {section: "1.2.1", item: D}
    title: {es: Gasto medio diario, en: Mean daily flow}
    summary:
      es: A falta de estadísticas, el gasto medio es la dotación por la población entre 86,400 s.
      en: Without statistics, the mean flow is allowance times population over 86,400 s.
    force: method
    check: computed
    topic: mean-flow
    for_each: demand
    require: agrees(demand.stated_mean_flow, demand.mean_flow)
    examples:
      - given: {demand.population: [8640, 8640, 8640, null], demand.stated_mean_flow: [10.0 L/s, 9.9 L/s, null, 10 L/s]}
        expect: [passed, failed, not_applicable, missing_data]

  - id: ntc-1.2.1-max-daily-flow
    source: {section: "1.2.1", item: D}
    title: {es: Gasto máximo diario, en: Maximum daily flow}
    summary:
      es: A falta de estadísticas, el gasto máximo diario es el medio por el coeficiente de variación diaria.
      en: Without statistics, the maximum daily flow is the mean flow times the daily peak coefficient.
    force: method
    check: computed
    topic: max-daily-flow
    for_each: demand
    require: agrees(demand.stated_max_daily_flow, demand.max_daily_flow)
    examples:
      - given: {demand.mean_flow: 10 L/s, demand.stated_max_daily_flow: [12.0 L/s, 11.9 L/s, null]}
        expect: [passed, failed, not_applicable]

  - id: ntc-1.2.1-max-hourly-flow
    source: {section: "1.2.1", item: D}
    title: {es: Gasto máximo horario, en: Maximum hourly flow}
    summary:
      es: >-
        A falta de estadísticas, el gasto máximo horario es el máximo diario por el coeficiente de variación
        horaria.
      en: >-
        Without statistics, the maximum hourly flow is the maximum daily flow times the hourly peak coefficient.
    force: method
    check: computed
    topic: max-hourly-flow
    for_each: demand
    require: agrees(demand.stated_max_hourly_flow, demand.max_hourly_flow)
    examples:
      - given: {demand.mean_flow: 10 L/s, demand.stated_max_hourly_flow: [18.0 L/s, 15.0 L/s, null]}
        expect: [passed, failed, not_applicable]

  - id: ntc-1.2.1-variation-coefficients
    source: {section: "1.2.1", item: D}
    title: {es: Coeficientes de variación, en: Peak coefficients}
    summary:
      es: A falta de estadísticas, el coeficiente de variación diaria es 1.2 y el de variación horaria, 1.5.
      en: Without statistics, the daily peak coefficient is 1.2 and the hourly one 1.5.
    force: method
    check: data
    topic: peak-coefficients
    for_each: demand
    when: has_daily or has_hourly
    scope:
      es: El proyecto no indica coeficientes, o sus gastos son estadísticos.
      en: The project states no coefficients, or its flows come from statistics.
    let:
      has_daily: given(demand.daily_coefficient) and not given(demand.recorded_max_daily_flow)
      has_hourly: given(demand.hourly_coefficient) and not given(demand.recorded_max_hourly_flow)
    require: daily and hourly if has_daily and has_hourly else daily if has_daily else hourly
    readings:
      - label: {es: Son exactamente 1.2 y 1.5, en: They are exactly 1.2 and 1.5}
        let:
          daily: demand.daily_coefficient == daily_peak_coefficient
          hourly: demand.hourly_coefficient == hourly_peak_coefficient
      - label: {es: 1.2 y 1.5 son mínimos, en: 1.2 and 1.5 are minima}
        let:
          daily: demand.daily_coefficient >= daily_peak_coefficient
          hourly: demand.hourly_coefficient >= hourly_peak_coefficient
    doubts: [ntc-variation-coefficients]
    examples:
      - given:
          demand.daily_coefficient: [1.2, 1.19, 1.2, 1.4, 1.2, null]
          demand.hourly_coefficient: [1.5, 1.5, 1.49, 1.55, null, null]
        expect: [passed, failed, failed, ambiguous, passed, not_applicable]

  - id: ntc-1.2.1-source-design-flow
    source: {section: "1.2.1", item: D, table: 1-3}
    title: {es: Gasto de la fuente y la captación, en: Source and intake flow}
    summary:
      es: Las fuentes y sus obras de captación dan, en conjunto, el gasto máximo diario.
      en: The sources and their intake works together give the maximum daily flow.
    force: must
    check: computed
    topic: source-flow
    for_each: demand
    when: demand.needs_source
    scope: {es: El proyecto no incluye obras de agua potable., en: The project includes no water supply works.}
    with: {nothing: 0 L/s}
    let:
      available:
        formula: sum(max(s.capacity, nothing) for s in sources)
        label: {es: gasto de las fuentes y sus captaciones, en: flow of the sources and their intakes}
    require: covers(available, demand.max_daily_flow)
    given: {sources: [{available_flow: 20 L/s, intake_flow: 8 L/s}, {kind: connection, available_flow: 4 L/s}]}
    examples:
      - {given: {demand.max_daily_flow: [12 L/s, 12.1 L/s, null]}, expect: [passed, failed, missing_data]}
      - {given: {demand.max_daily_flow: 12 L/s, sources: null, network.distribution: gravity}, expect: missing_data}

  - id: ntc-1.2.1-treatment-design-flow
    source: {section: "1.2.1", item: D, table: 1-3}
    title: {es: Gasto de la potabilizadora, en: Treatment plant flow}
    summary:
      es: La potabilizadora se diseña para el gasto máximo diario, menos el que aporten otras fuentes.
      en: The treatment plant is sized for the maximum daily flow, less what other sources supply.
    force: must
    check: computed
    for_each: supply_source
    when: given(supply_source.treatment_flow)
    scope: {es: Ninguna fuente tiene potabilizadora., en: No source has a treatment plant.}
    let:
      needed:
        formula: demand.max_daily_flow - demand.treated_flow + supply_source.treatment_flow
        label: {es: gasto que no cubren las demás fuentes, en: flow that the other sources do not cover}
    require: covers(supply_source.treatment_flow, needed)
    given: {demand.max_daily_flow: 12 L/s}
    examples:
      - given: {supply_source.treatment_flow: [12.0 L/s, 11.9 L/s, null]}
        expect: [passed, failed, not_applicable]
      - given: {supply_source.treatment_flow: 8.0 L/s, sources: [{kind: connection, available_flow: 4 L/s}]}
        expect: passed
        limit: 8 L/s

  - id: ntc-2.5.1-physical-losses
    source: {section: "2.5.1", item: E}
    title: {es: Pérdidas físicas, en: Physical losses}
    summary:
      es: >-
        Las pérdidas físicas se estiman entre 40 y 60 % de lo suministrado; desde 30 % con un programa de
        control de fugas, y desde 20 % si es eficaz.
      en: >-
        Physical losses are estimated at 40 to 60 % of the supply; from 30 % with a leak control programme, and
        from 20 % if it is effective.
    force: should
    check: data
    for_each: demand
    when: given(demand.physical_losses)
    scope:
      es: El proyecto no estima pérdidas físicas aparte de la dotación.
      en: The project does not estimate physical losses apart from the allowance.
    with: {usual: 40 %, with_programme: 30 %, if_effective: 20 %, most: 60 %}
    let:
      least: usual if demand.leak_programme == "none" else with_programme if demand.leak_programme == "in_place" else if_effective
    require: least <= demand.physical_losses <= most
    doubts: [ntc-physical-losses]
    examples:
      - given: {demand.leak_programme: none, demand.physical_losses: [40 %, 39 %, 60 %, 61 %, null]}
        expect: [passed, recommendation, passed, recommendation, not_applicable]
      - given:
          demand.leak_programme: [in_place, in_place, effective, effective, null]
          demand.physical_losses: [30 %, 29 %, 20 %, 19.5 %, 30 %]
        expect: [passed, recommendation, passed, recommendation, missing_data]

doubts:
  ntc-census-basis:
    resolution: readings
    es: >-
      La norma no dice cuánto puede apartarse la población de su proyección ni qué hacer en un sitio sin censos.
      Queda a revisión si es menor que la proyectada, si no hay censos o si el último tiene más de diez años al
      iniciar el periodo de diseño.
    en: >-
      The norm does not say how far the population may depart from its projection, nor what to do on a site with
      no censuses. It is left for review if it is below the projection, if there are no censuses, or if the
      latest is over ten years old when the design period starts.
  ntc-supply-bands:
    resolution: readings
    es: >-
      En la Tabla 1-2, 15,000, 30,000 y 70,000 habitantes caen en dos intervalos, y no hay dotación para menos
      de 2,500. Tampoco se dice si se admite una dotación mayor que la tabulada o la estadística.
    en: >-
      In Tabla 1-2, 15,000, 30,000 and 70,000 inhabitants fall in two bands, and there is no allowance under
      2,500. Nor is it said whether more than the tabulated or recorded allowance is accepted.
  ntc-supply-vs-buildings:
    resolution: readings
    es: >-
      La Tabla 1-2 baja hasta 100 L/hab/día, pero la Tabla 2-13 pide 150 o 200 para vivienda, según su tamaño.
      No queda claro cuál rige en la red de un desarrollo habitacional.
    en: >-
      Tabla 1-2 goes down to 100 L/inhabitant/day, but Tabla 2-13 asks 150 or 200 for housing, by its size. It
      is not clear which governs the network of a housing development.
  ntc-variation-coefficients:
    resolution: readings
    es: >-
      La norma fija los coeficientes en 1.2 y 1.5. Unos mayores dan gastos más holgados, pero no dice si los
      admite.
    en: >-
      The norm sets the coefficients at 1.2 and 1.5. Larger ones give safer flows, but it does not say whether
      it accepts them.
  ntc-physical-losses:
    resolution: correct
    es: >-
      Los porcentajes son una guía, y la dotación ya incluye las pérdidas. Solo se revisa el porcentaje que
      indique el proyecto; no se suma a los gastos.
    en: >-
      The percentages are guidance, and the allowance already includes losses. Only a percentage that the
      project states is checked; it is not added to the flows.
