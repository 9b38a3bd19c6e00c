# The population, the source and the pump.
rules:
  - id: practice-1.2.1-population
    source: {section: "1.2.1"}
    title: {es: Población de proyecto, en: Design population}
    summary:
      es: >-
        La población de proyecto es al menos el promedio de proyectar los censos por mínimos cuadrados, curva logística,
        incrementos diferenciales e interés compuesto.
      en: >-
        The design population is at least the mean of projecting the censuses by least squares, the logistic curve,
        second differences and compound interest.
    force: should
    check: computed
    for_each: demand
    when: count(demand.censuses) > 0
    scope: {es: El sitio no tiene censos., en: The site has no censuses.}
    require: covers(demand.population, demand.mean_projection)
    doubts: [practice-population-figures]
    given:
      demand.design_year: 2020
      demand.censuses:
        [{year: 1960, population: 2173}, {year: 1970, population: 3248}, {year: 1980, population: 4830},
         {year: 1990, population: 6813}, {year: 2000, population: 8410}]
    examples:
      - {given: {demand.population: [12547, 12715, 12400, null]}, expect: [passed, passed, recommendation, missing_data], limit: 12547}
      - {given: {demand.censuses: []}, expect: not_applicable}
      - {given: {demand.population: 100, demand.censuses: [{year: 2000, population: 90}]}, expect: missing_data}

  - id: practice-1.3.1-source-yield
    source: {section: "1.3.1"}
    title: {es: Gasto de la fuente, en: Yield of the source}
    summary:
      es: Aun en estiaje, las fuentes dan en sus horas de operación el volumen del día de mayor demanda.
      en: Even in the dry season, the sources give the volume of the day of greatest demand in their operating hours.
    force: must
    check: computed
    for_each: demand
    when: demand.needs_source
    scope: {es: El proyecto no tiene obras de abastecimiento., en: The project has no supply works.}
    with: {day: 24 h}
    let:
      daily:
        label: {es: gasto diario de las fuentes, en: daily flow of the sources}
        formula: sum(s.available_flow * s.operating_hours / day if given(s.operating_hours) else s.available_flow / demand.supply_ratio for s in sources)
        unit: L/s
    require: covers(daily, demand.max_daily_flow)
    given: {demand.max_daily_flow: 30 L/s, demand.needs_source: yes, demand.supply_ratio: 1}
    examples:
      - {given: {sources: [{available_flow: 20 L/s}, {available_flow: 20 L/s, operating_hours: 12 h}]}, expect: passed}
      - given: {sources: [{available_flow: 50 L/s}], demand.supply_ratio: [1, 2]}
        expect: [passed, failed]
        note: A source with no hours of its own runs while the tanks are supplied.
      - {given: {sources: [{available_flow: 58 L/s, operating_hours: 12 h}]}, expect: failed}
      - {given: {sources: [{kind: well}]}, expect: missing_data}

  - id: practice-1.3.2-pump-power
    source: {section: "1.3.2"}
    title: {es: Potencia de bombeo, en: Pump power}
    summary:
      es: La potencia instalada es al menos γ Q H / η, con la carga de bombeo o la que la línea necesita, la mayor.
      en: The installed power is at least γ Q H / η, with the pump head or the head that the line needs, whichever is greater.
    force: must
    check: computed
    for_each: line
    when: line.drive != "gravity"
    scope: {es: Solo aplica a líneas a bombeo., en: It applies only to pumped lines.}
    let:
      hydraulic: water_density * gravity * line.flow * max(line.pump_head, line.total_head)
      needed:
        label: {es: potencia necesaria, en: power needed}
        formula: max(hydraulic / line.pump_efficiency, hydraulic)
        unit: kW
    require: line.pump_power >= needed
    given: {line.drive: pumped, line.flow: 30.5 L/s, line.pump_head: 141.88 m, line.total_head: 140 m, line.pump_efficiency: 75 %}
    examples:
      - given: {line.pump_power: [76 hp, 75 hp, null]}
        expect: [passed, failed, missing_data]
        limit: 75.92 hp
        note: The 4 in alternative of the thesis's table.
      - {given: {line.pump_efficiency: null, line.pump_power: [76 hp, 50 hp]}, expect: [missing_data, failed]}

doubts:
  practice-population-figures:
    resolution: correct
    es: >-
      La tesis da 12,715 y 12,547 habitantes; el promedio de sus cuatro métodos es el segundo. Si los censos no admiten
      una curva logística, se promedian los otros tres.
    en: >-
      The thesis gives both 12,715 and 12,547 inhabitants; the mean of its four methods is the latter. Where the
      censuses admit no logistic curve, the other three are averaged.
