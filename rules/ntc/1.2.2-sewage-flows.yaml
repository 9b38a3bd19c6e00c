rules:
  - id: ntc-1.2.2-design-period
    source: {section: "1.2.2", item: A, table: "1-1"}
    title: {es: Periodo de diseño del alcantarillado, en: Sewer design period}
    summary:
      es: El periodo de diseño es de al menos 5, 10, 15 o 20 años, según la población, como en agua potable.
      en: The design period is at least 5, 10, 15 or 20 years, by population, as for water supply.
    force: must
    check: data
    for_each: sewer
    require: first(sewer.design_period, demand.design_period) >= water_design_periods[people]
    readings:
      - label: {es: Con la población de proyecto, en: With the design population}
        let: {people: sewer.population_served}
      - label: {es: Con la población actual, en: With the present population}
        let: {people: "first(sewer.present_population, sewer.population_served)"}
    doubts: [ntc-design-period-bands]
    examples:
      - given: {sewer.population: [3999, 4000, 14999, 15001, 70000, 70001], sewer.design_period: 20 años}
        expect: passed
        limit: [5 años, 10 años, 10 años, 15 años, 15 años, 20 años]
      - given: {sewer.population: 15000, sewer.design_period: [15 años, 10 años, 9.9 años, null]}
        expect: [passed, ambiguous, failed, missing_data]
      - given: {sewer.population: 5000, sewer.present_population: 3000, demand.design_period: 5 años}
        expect: ambiguous

  - id: ntc-1.2.2-design-population
    source: {section: "1.2.2", item: B}
    title: {es: Población de diseño del alcantarillado, en: Sewer design population}
    summary:
      es: La población se proyectó con métodos reconocidos, se graficó y se eligió a partir de los tres últimos censos.
      en: The population was projected by recognised methods, plotted, and chosen from the last three censuses.
    force: must
    check: declared
    for_each: sewer

  - id: ntc-1.2.2-sewage-contribution
    source: {section: "1.2.2", item: C}
    title: {es: Aportación de aguas negras, en: Sewage contribution}
    summary:
      es: Sin estadísticas de la autoridad, la aportación está entre el 70 y el 80 % de la dotación.
      en: Without the authority's statistics, the contribution is 70 to 80 % of the per-capita supply.
    force: method
    check: computed
    for_each: sewer
    when: not given(sewer.contribution_statistics)
    scope:
      es: No aplica si la aportación sale de estadísticas de la autoridad.
      en: It does not apply where the contribution comes from the authority's statistics.
    require: >-
      covers(sewer.contribution, sewer.least_contribution)
      and (sewer.contribution <= sewer.greatest_contribution or agrees(sewer.contribution, sewer.greatest_contribution))
    examples:
      - given:
          sewer.per_capita: 200 L/hab/día
          sewer.contribution: [140 L/hab/día, 150 L/hab/día, 160 L/hab/día, 138 L/hab/día, 162 L/hab/día, null]
        expect: [passed, passed, passed, failed, failed, missing_data]
      - {given: {demand.per_capita: 125 L/hab/día, sewer.contribution: 87.5 L/hab/día}, expect: passed}
      - {given: {sewer.contribution_statistics: Oficio 1}, expect: not_applicable}

  - id: ntc-1.2.2-industrial-contribution
    source: {section: "1.2.2", item: C}
    title: {es: Aportación de zonas industriales, en: Contribution of industrial areas}
    summary:
      es: >-
        La aportación industrial considera lo que cada industria regula, trata y reúsa o, sin esos datos, se
        tomó como la urbana.
      en: >-
        The industrial contribution allows for what each plant stores, treats and reuses or, without such
        data, was taken as the urban one.
    force: must
    check: declared
    for_each: sewer
    when: >-
      sewer.has_industry if given(sewer.has_industry) or not given(development.use)
      else development.use in ["industrial", "mixed"]
    scope: {es: Solo aplica si hay zonas industriales., en: It applies only where there are industrial areas.}

  - id: ntc-1.2.2-flow-data-source
    source: {section: "1.2.2", item: D}
    title: {es: Origen de los gastos de aguas negras, en: Source of the sewage flows}
    summary:
      es: Los gastos salen de las estadísticas de la autoridad, o se usaron las fórmulas porque no las hay.
      en: The flows come from the authority's statistics, or the formulas were used because there are none.
    force: must
    check: declared
    for_each: sewer

  - id: ntc-1.2.2-mean-flow
    source: {section: "1.2.2", item: D}
    title: {es: Gasto medio de aguas negras, en: Mean sewage flow}
    summary:
      es: El gasto medio es la aportación por la población servida, entre 86,400 s, en la red y en cada tramo.
      en: The mean flow is the contribution times the population served, over 86,400 s, overall and in each reach.
    force: method
    check: computed
    for_each: sewer
    when: not given(sewer.flow_statistics)
    scope: &formulas
      es: No aplica si los gastos salen de estadísticas de la autoridad.
      en: It does not apply where the flows come from the authority's statistics.
    let: {whole: "agrees(sewer.stated_mean_flow, sewer.mean_flow)"}
    require: >-
      whole and all(
      agrees(r.stated_mean_flow, r.mean_flow) and agrees(r.stated_served_population, r.served_population)
      for r in sewer.reaches) if sewer.has_reaches else whole
    given: &town {sewer.population: 4000, sewer.contribution: 216 L/hab/día}  # 10 L/s; M = 3.333.
    examples:
      - given: {sewer.stated_mean_flow: [10.0 L/s, 10.2 L/s, null]}
        expect: [passed, failed, not_applicable]
      - given: {sewer.reaches: [{population: 4000, stated_mean_flow: 9.0 L/s}]}
        expect: failed
      - given: {sewer.reaches: [{population: 4000, stated_served_population: 3000}]}
        expect: failed
      - {given: {sewer.contribution: null, sewer.stated_mean_flow: 10 L/s}, expect: missing_data}

  - id: ntc-1.2.2-min-flow
    source: {section: "1.2.2", item: D}
    title: {es: Gasto mínimo de aguas negras, en: Minimum sewage flow}
    summary:
      es: El gasto mínimo es la mitad del medio, sin bajar de 1.5 L/s con excusados de 16 L ni de 1.0 L/s con los de 6 L.
      en: The minimum flow is half the mean, and no less than 1.5 L/s with 16 L toilets or 1.0 L/s with 6 L ones.
    force: method
    check: computed
    for_each: sewer
    when: not given(sewer.flow_statistics)
    scope: *formulas
    let: {whole: "agrees(sewer.stated_min_flow, sewer.min_flow)"}
    require: whole and all(agrees(r.stated_min_flow, r.min_flow) for r in sewer.reaches) if sewer.has_reaches else whole
    doubts: [ntc-min-flow-toilets]
    given: *town
    examples:
      - given: {sewer.stated_min_flow: [5.0 L/s, 4.9 L/s, null]}
        expect: [passed, failed, not_applicable]
      - given: {sewer.population: 400, sewer.stated_min_flow: 1.0 L/s, sewer.toilet_flush: [6 L, 16 L, 10 L, null]}
        expect: [passed, failed, ambiguous, missing_data]

  - id: ntc-1.2.2-peak-flow
    source: {section: "1.2.2", item: D}
    title: {es: Gasto máximo instantáneo, en: Instantaneous peak flow}
    summary:
      es: El gasto máximo instantáneo es el medio por el coeficiente M.
      en: The instantaneous peak flow is the mean flow times the coefficient M.
    force: method
    check: computed
    for_each: sewer
    when: not given(sewer.flow_statistics)
    scope: *formulas
    let: {whole: "agrees(sewer.stated_peak_flow, sewer.peak_flow)"}
    require: whole and all(agrees(r.stated_peak_flow, r.peak_flow) for r in sewer.reaches) if sewer.has_reaches else whole
    doubts: [ntc-harmon]
    given: *town
    examples:
      - given: {sewer.stated_peak_flow: [33.3 L/s, 33.0 L/s, null]}
        expect: [passed, failed, not_applicable]

  - id: ntc-1.2.2-harmon-coefficient
    source: {section: "1.2.2", item: D, table: "1-4"}
    title: {es: Coeficiente de Harmon, en: Harmon coefficient}
    summary:
      es: M vale 3.8 hasta 1,000 habitantes, 2.17 desde 63,450 y, entre ambos, 1 + 14/(4 + √P), con P en miles.
      en: M is 3.8 up to 1,000 inhabitants, 2.17 from 63,450 and, in between, 1 + 14/(4 + √P), with P in thousands.
    force: method
    check: computed
    for_each: sewer
    when: not given(sewer.flow_statistics)
    scope: *formulas
    let: {whole: "agrees(sewer.stated_peak_factor, sewer.peak_factor)"}
    require: >-
      whole and all(agrees(r.stated_peak_factor, r.peak_factor) for r in sewer.reaches)
      if sewer.has_reaches else whole
    doubts: [ntc-harmon]
    given: *town
    examples:
      - given: {sewer.stated_peak_factor: [3.33, 1.75, null]}  # 1.75 is what the misprint gives.
        expect: [passed, failed, not_applicable]

  - id: ntc-1.2.2-extraordinary-flow
    source: {section: "1.2.2", item: D}
    title: {es: Gasto máximo extraordinario, en: Extraordinary maximum flow}
    summary:
      es: El gasto máximo extraordinario es 1.5 veces el máximo instantáneo.
      en: The extraordinary maximum flow is 1.5 times the instantaneous peak.
    force: method
    check: computed
    for_each: sewer
    let:
      whole: >-
        agrees(sewer.stated_extraordinary_flow, sewage_extraordinary_factor * sewer.peak_flow)
        or sewer.has_other_provision
    require: >-
      whole and all(
      agrees(r.stated_extraordinary_flow, sewage_extraordinary_factor * r.peak_flow) or r.has_other_provision
      for r in sewer.reaches) if sewer.has_reaches else whole
    doubts: [ntc-extraordinary-factor]
    given: *town
    examples:
      - given: {sewer.stated_extraordinary_flow: [50.0 L/s, 36.7 L/s, 36.0 L/s, 60.0 L/s, null]}
        expect: [passed, ambiguous, failed, ambiguous, not_applicable]
      - {given: {sewer.stated_extraordinary_flow: 33.3 L/s}, expect: failed, limit: 50 L/s}
      - given: {sewer.reaches: [{population: 4000, stated_extraordinary_flow: 33.3 L/s}]}
        expect: failed

  - id: ntc-1.2.2-conduit-design-flow
    source: {section: "1.2.2", item: D}
    title: {es: Gasto de diseño de los conductos, en: Design flow of the conduits}
    summary:
      es: >-
        Cada tramo se diseña con el gasto máximo extraordinario: puede conducirlo, y el gasto de diseño de la
        memoria, si se da, no es menor.
      en: >-
        Each reach is designed for the extraordinary maximum flow: it can carry it, and the stated design
        flow, if any, is no less.
    force: must
    check: computed
    for_each: sewer_reach
    let: {carried: sewer_reach.capacity >= sewer_reach.design_flow}
    require: >-
      carried and covers(sewer_reach.stated_design_flow, sewer_reach.design_flow)
      if given(sewer_reach.stated_design_flow) else carried
    doubts: [ntc-extraordinary-factor]
    given: {sewer_reach.population: 4000, sewer.contribution: 216 L/hab/día, sewer_reach.capacity: 60 L/s}
    examples:
      - given: {sewer_reach.capacity: [50 L/s, 49 L/s, null]}
        expect: [passed, failed, missing_data]
      - given: {sewer_reach.stated_design_flow: [55 L/s, 33.3 L/s]}
        expect: [passed, failed]
      - {given: {sewer.safety_coefficient: 1.2, sewer_reach.capacity: [45 L/s, 39 L/s]}, expect: [ambiguous, failed]}

values:
  sewer.has_reaches:
    label: {es: tiene tramos, en: has reaches}
    formula: given(sewer.reaches) and any(needs(r.from_node) for r in sewer.reaches)
  sewer.design_population:
    label: {es: población de proyecto, en: design population}
    formula: first(sewer.population, demand.design_population)
    unit: hab
  sewer.population_served:
    label: {es: población servida, en: population served}
    formula: first(sewer.design_population, sewer.assigned_population)
    unit: hab
  sewer.least_contribution:
    label: {es: 70 % de la dotación, en: 70 % of the per-capita supply}
    formula: share * first(sewer.per_capita, demand.per_capita)
    with: {share: 0.7}
    unit: L/hab/día
    clause: ntc-1.2.2-sewage-contribution
  sewer.greatest_contribution:
    label: {es: 80 % de la dotación, en: 80 % of the per-capita supply}
    formula: share * first(sewer.per_capita, demand.per_capita)
    with: {share: 0.8}
    unit: L/hab/día
    clause: ntc-1.2.2-sewage-contribution
  sewer.design_contribution:
    label: {es: aportación de cálculo, en: contribution used}
    formula: >-
      sewer.contribution if given(sewer.contribution) or given(sewer.contribution_statistics)
      else min(max(sewer.contribution, sewer.least_contribution), sewer.greatest_contribution)
    unit: L/hab/día
    clause: ntc-1.2.2-sewage-contribution
    examples:
      - given: {sewer.per_capita: 200 L/hab/día, sewer.contribution: [100 L/hab/día, null]}
        expect: [100 L/hab/día, 140..160 L/hab/día]
  sewer.mean_flow:
    label: {es: gasto medio, en: mean flow}
    formula: sewer.population_served * sewer.design_contribution
    unit: L/s
    clause: ntc-1.2.2-mean-flow
  sewer.min_flow:
    label: {es: gasto mínimo, en: minimum flow}
    formula: >-
      sewer.measured_min_factor * sewer.mean_flow if given(sewer.flow_statistics)
      else max(sewage_min_share * sewer.mean_flow, sewage_flush_flows[sewer.toilet_flush])
    unit: L/s
    clause: ntc-1.2.2-min-flow
    examples:
      - given: {sewer.mean_flow: 1 L/s, sewer.toilet_flush: [6 L, 16 L, 4.8 L]}
        expect: [1 L/s, 1.5 L/s, 1..1.5 L/s]
  sewer_reach.min_flow:
    label: {es: gasto mínimo, en: minimum flow}
    formula: >-
      sewer.measured_min_factor * sewer_reach.mean_flow if given(sewer.flow_statistics)
      else max(sewage_min_share * sewer_reach.mean_flow, sewage_flush_flows[sewer.toilet_flush])
    unit: L/s
    clause: ntc-1.2.2-min-flow
    examples:
      - {given: {sewer_reach.mean_flow: [1 L/s, 8 L/s], sewer.toilet_flush: 16 L}, expect: [1.5 L/s, 4 L/s]}
      - given: {sewer_reach.mean_flow: 8 L/s, sewer.flow_statistics: Oficio 1, sewer.measured_min_factor: 0.4}
        expect: 3.2 L/s
  sewer.peak_factor:
    label: {es: coeficiente M, en: coefficient M}
    formula: &harmon >-
      sewer.measured_peak_factor if given(sewer.flow_statistics)
      else max(least, min(most, 1 + 14 / (4 + sqrt(number(people, "hab") / 1000))))
    with: &harmon_ends {most: 3.8, least: 2.17}
    let: {people: "max(sewer.population_served, quantity(0, 'hab'))"}
    clause: ntc-1.2.2-harmon-coefficient
    doubts: [ntc-harmon]
    examples:
      - given: {sewer.population: [200, 999, 1000, 1001, 4000, 16000, 63449, 63450, 63451, 500000]}
        expect: [3.8, 3.8, 3.8, 3.8, 3.3333, 2.75, 2.17, 2.17, 2.17, 2.17]
  sewer_reach.peak_factor:
    label: {es: coeficiente M, en: coefficient M}
    formula: *harmon
    with: *harmon_ends
    let: {people: sewer_reach.served_population}
    clause: ntc-1.2.2-harmon-coefficient
    doubts: [ntc-harmon]
    examples:
      - given: {sewer_reach.population: [0, 999, 1000, 1001, 9000, 63449, 63451, 500000, null]}
        expect: [3.8, 3.8, 3.8, 3.8, 3.0, 2.17, 2.17, 2.17, 2.17..3.8]
  sewer.peak_flow:
    label: {es: gasto máximo instantáneo, en: instantaneous peak flow}
    formula: sewer.peak_factor * sewer.mean_flow
    unit: L/s
    clause: ntc-1.2.2-peak-flow
  sewer_reach.peak_flow:
    label: {es: gasto máximo instantáneo, en: instantaneous peak flow}
    formula: sewer_reach.peak_factor * sewer_reach.mean_flow
    unit: L/s
    clause: ntc-1.2.2-peak-flow
  sewer.has_other_provision:
    label: {es: otro coeficiente de previsión admisible, en: another admissible safety coefficient}
    formula: >-
      covers(sewer.stated_extraordinary_flow, sewage_least_provision * sewer.peak_flow)
      and undecided("ntc-extraordinary-factor")
    clause: ntc-1.2.2-extraordinary-flow
  sewer_reach.has_other_provision:
    label: {es: otro coeficiente de previsión admisible, en: another admissible safety coefficient}
    formula: >-
      covers(sewer_reach.stated_extraordinary_flow, sewage_least_provision * sewer_reach.peak_flow)
      and undecided("ntc-extraordinary-factor")
    clause: ntc-1.2.2-extraordinary-flow
  sewer_reach.extraordinary_flow:
    label: {es: gasto máximo extraordinario, en: extraordinary maximum flow}
    formula: either(sewage_extraordinary_factor, adopted, "ntc-extraordinary-factor") * sewer_reach.peak_flow
    let:
      adopted: max(first(sewer.safety_coefficient, sewage_extraordinary_factor), sewage_least_provision)
    unit: L/s
    clause: ntc-1.2.2-extraordinary-flow
    examples:
      - given: {sewer_reach.peak_flow: 10 L/s, sewer.safety_coefficient: [null, 1.5, 1.2, 1]}
        expect: [15 L/s, 15 L/s, 12..15 L/s, 11..15 L/s]

constants:
  sewage_min_share:
    label: {es: gasto mínimo entre gasto medio, en: minimum flow over mean flow}
    value: 0.5
    source: {section: "1.2.2", item: D}
  sewage_extraordinary_factor:
    label: {es: factor del gasto extraordinario, en: extraordinary flow factor}
    value: 1.5
    source: {section: "1.2.2", item: D}
  sewage_least_provision:
    label: {es: menor coeficiente de previsión, en: least safety coefficient}
    value: 1.1
    source: {section: "2.5.2", item: E}

tables:
  sewage_flush_flows:
    title: {es: Gasto mínimo según los excusados, en: Least flow by toilet size}
    source: {section: "1.2.2", item: D}
    keys: [L]
    columns: {flow: L/s}
    rows:
      - [6, 1.0]
      - [16, 1.5]
    otherwise: [[1.0, 1.5]]
    doubt: ntc-min-flow-toilets

doubts:
  ntc-min-flow-toilets:
    resolution: readings
    es: El gasto mínimo solo se fija para excusados de 6 y de 16 L. Con otros se prueban 1.0 y 1.5 L/s.
    en: The least flow is set only for 6 and 16 L toilets. For others, both 1.0 and 1.5 L/s are tried.
  ntc-harmon:
    resolution: correct
    es: >-
      La Tabla 1-4 imprime M = 14/(4·√P), que no empalma con sus propios extremos y llega a dar un máximo menor
      que el medio. Se usa la fórmula de Harmon, 1 + 14/(4 + √P), que da justo 3.8 y 2.17 en ellos.
    en: >-
      Tabla 1-4 prints M = 14/(4·√P), which does not meet its own end values and can give a peak below the
      mean. Harmon's formula, 1 + 14/(4 + √P), is used; it gives just 3.8 and 2.17 there.
  ntc-extraordinary-factor:
    resolution: readings
    es: >-
      La sección 1.2.2 fija el factor en 1.5, pero la 2.5.2 pide informar un coeficiente de previsión de 1.1 a
      1.5, que solo puede ser ese factor. Con 1.5 cumple, con menos de 1.1 no, y cualquier otro queda a revisión.
    en: >-
      Section 1.2.2 fixes the factor at 1.5, but 2.5.2 asks for a safety coefficient of 1.1 to 1.5, which can
      only be that factor. 1.5 complies, under 1.1 does not, and any other is left for review.
