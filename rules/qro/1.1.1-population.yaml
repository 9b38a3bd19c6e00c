constants:
  inhabitants_per_dwelling:
    label: {es: habitantes por vivienda, en: inhabitants per dwelling}
    value: 5 hab
    source: {section: "1.1.1", page: 3}

values:
  development.residents:
    label: {es: población según las viviendas, en: population from the dwellings}
    formula: development.dwellings * inhabitants_per_dwelling
    unit: hab
    clause: qro-1.1.1-residential-population
    doubts: [qro-inhabitants-per-lot]
    examples:
      - {given: {development.dwellings: 240}, expect: 1200 hab}

  development.workers:
    label: {es: obreros y empleados, en: workers and employees}
    formula: >-
      (development.business_lots if development.use == "mixed" else development.lots) *
      development.workers_per_lot * development.shifts
    unit: hab
    clause: qro-1.1.1-nonresidential-population
    given: {development.lots: 40, development.workers_per_lot: 12, development.shifts: 2}
    examples:
      - given: {development.use: [industrial, mixed], development.business_lots: 5}
        expect: [960 hab, 120 hab]

  development.has_business:
    label: {es: incluye comercio o industria, en: includes commerce or industry}
    formula: development.use != "residential"
    examples:
      - {given: {development.use: [mixed, residential, null]}, expect: [yes, no, unknown]}

  demand.has_housing:
    label: {es: incluye vivienda, en: includes housing}
    formula: development.use in ["residential", "mixed"] or not (given(development.use) or given(demand.uses))
    assumes:
      when: given(demand) and not (given(development.use) or given(demand.uses))
      es: Sin uso del desarrollo ni otros giros, la demanda se tomó como habitacional.
      en: With no use for the development and no other uses, the demand was taken as housing.
    examples:
      - {given: {development.use: [residential, mixed, commercial, null]}, expect: [yes, yes, no, yes]}

  demand.design_population:
    label: {es: población de proyecto, en: design population}
    formula: first(demand.population, development.residents if demand.has_housing else development.workers)
    unit: hab
    assumes:
      when: not given(demand.population) and (given(development.residents) or given(development.workers))
      es: El proyecto no da su población; se calculó según la sección 1.1.1.
      en: The project gives no population; it was calculated by section 1.1.1.
    examples:
      - {given: {demand.population: [900, null], development.dwellings: 200}, expect: [900 hab, 1000 hab]}
      - {given: {development.use: commercial, development.workers: 300 hab}, expect: 300 hab}

rules:
  - id: qro-1.1.1-full-buildout
    source: {section: "1.1.1", page: 3}
    title: {es: Población a saturación, en: Population at full build-out}
    summary:
      es: La población de proyecto cuenta las viviendas y los lotes de todas las etapas, ocupados al 100 %.
      en: The design population counts the dwellings and lots of every stage, fully occupied.
    force: must
    check: data
    for_each: development
    let:
      all_dwellings:
        formula: sum(s.dwellings for s in development.stages)
        label: {es: viviendas de todas las etapas, en: dwellings of all stages}
      all_lots:
        formula: sum(s.lots for s in development.stages)
        label: {es: lotes de todas las etapas, en: lots of all stages}
    require: >-
      (development.use in ["commercial", "industrial"] or development.dwellings >= all_dwellings) and
      (development.use == "residential" or development.lots >= all_lots)
    given: {development.stages: [{dwellings: 120, lots: 30}, {dwellings: 80, lots: 20}]}
    examples:
      - given: {development.use: residential, development.dwellings: [200, 199, 250, null]}
        expect: [passed, failed, passed, missing_data]
      - given: {development.use: industrial, development.lots: [50, 49]}
        expect: [passed, failed]
      - given: {development.use: residential, development.dwellings: 200, development.stages: null}
        expect: missing_data

  - id: qro-1.1.1-residential-population
    source: {section: "1.1.1", page: 3}
    title: {es: Población habitacional, en: Residential population}
    summary:
      es: La población de proyecto es de 5 habitantes por vivienda.
      en: The design population is 5 inhabitants for each dwelling.
    force: must
    check: computed
    topic: design-population
    for_each: development
    when: development.use in ["residential", "mixed"]
    scope: {es: Solo aplica a desarrollos con vivienda., en: It applies only to developments with housing.}
    readings:
      - label: {es: Son exactamente 5 habitantes por vivienda, en: Exactly 5 inhabitants a dwelling}
        require: demand.design_population == development.residents
      - label: {es: Son al menos 5 habitantes por vivienda, en: At least 5 inhabitants a dwelling}
        require: demand.design_population >= development.residents
    doubts: [qro-inhabitants-per-lot, qro-fixed-value-or-floor]
    given: {development.use: residential, development.dwellings: 200}
    examples:
      - given: {demand.population: [1000, 999, 1100]}
        expect: [passed, failed, ambiguous]
      - {given: {demand.population: 1000, development.dwellings: null}, expect: missing_data}
      - {given: {development.use: commercial}, expect: not_applicable}

  - id: qro-1.1.1-nonresidential-study
    source: {section: "1.1.1", table: 1.1.1.a, page: 3}
    title: {es: Estudio de población comercial o industrial, en: Commercial or industrial population study}
    summary:
      es: >-
        Se presenta un estudio con los lotes, la densidad autorizada, los trabajadores por turno, los turnos y
        la dotación.
      en: >-
        A study is submitted with the lots, the authorised density, the workers a shift, the shifts and the
        allowance.
    force: must
    check: declared
    for_each: development
    when: development.has_business
    scope:
      es: No aplica a desarrollos solo habitacionales.
      en: It does not apply to purely residential developments.

  - id: qro-1.1.1-nonresidential-population
    source: {section: "1.1.1", page: 3}
    title: {es: Población comercial o industrial, en: Commercial or industrial population}
    summary:
      es: >-
        La población es el producto de los lotes, los trabajadores por lote y los turnos, que son 3 como máximo.
      en: >-
        The population is the product of the lots, the workers a lot and the shifts, of which there are at most
        3.
    force: method
    check: computed
    for_each: development
    when: development.has_business
    scope:
      es: No aplica a desarrollos solo habitacionales.
      en: It does not apply to purely residential developments.
    with: {most_shifts: 3}
    let:
      stated:
        formula: >-
          demand.stated_workers if development.use == "mixed" else first(demand.stated_workers,
          demand.population)
        label: {es: población según la memoria, en: stated population}
    require: >-
      agrees(stated, development.workers) and development.shifts <= most_shifts if given(stated) else
      agrees(stated, development.workers)
    doubts: [qro-nonresidential-demand]
    given: {development.use: industrial, development.lots: 40, development.workers_per_lot: 10}
    examples:
      - given: {development.shifts: [3, 3, 4, null, 3], demand.population: [1200, 800, 1600, 1200, null]}
        expect: [passed, failed, failed, missing_data, not_applicable]
      - given:
          development.use: mixed
          development.business_lots: 4
          development.shifts: 1
          demand.population: 900
          demand.stated_workers: [40, null]
        expect: [passed, not_applicable]

  - id: qro-1.1.1-max-density
    source: {section: "1.1.1", page: 3}
    title: {es: Densidad autorizada, en: Authorised density}
    summary:
      es: La población de proyecto no rebasa la que permite la densidad autorizada en el uso de suelo.
      en: The design population does not exceed what the density authorised for the land use allows.
    force: must
    check: computed
    for_each: development
    with: {nobody: 0 hab, no_area: 0 m2}
    let:
      people:
        formula: >-
          demand.design_population + (max(development.workers, nobody) if development.use == "mixed" else
          nobody)
        label: {es: población total, en: total population}
      allowed:
        formula: >-
          first(development.authorized_population, development.authorized_per_lot * development.lots if
          given(development.authorized_per_lot) else development.authorized_density * basis)
        label: {es: población que permite el uso de suelo, en: population that the land use allows}
        unit: hab
    require: people <= allowed
    readings:
      - label: {es: La densidad se aplica a todo el terreno, en: The density applies to the whole site}
        let: {basis: development.area}
      - label:
          es: La densidad se aplica a la superficie vendible
          en: The density applies to the saleable area
        let: {basis: "min(max(development.saleable_area, no_area), development.area)"}
    doubts: [qro-density-basis]
    given: {development.use: residential, development.area: 10 ha, development.saleable_area: 6 ha}
    examples:
      - given: {development.authorized_density: 200 hab/ha, demand.population: [1200, 1201, 2000, 2001]}
        expect: [passed, ambiguous, ambiguous, failed]
      - given: {development.authorized_per_lot: 5, development.lots: 100, demand.population: [500, 501]}
        expect: [passed, failed]
      - given:
          development.use: mixed
          development.authorized_population: 1000
          demand.population: 900
          development.workers: [100 hab, 101 hab]
        expect: [passed, failed]
      - {given: {demand.population: 900}, expect: missing_data}

doubts:
  qro-inhabitants-per-lot:
    resolution: correct
    es: >-
      El texto dice 5 habitantes por lote, pero las fórmulas de 1.1.1 y 1.6 dicen por vivienda. Se cuentan por
      vivienda.
    en: >-
      The prose says 5 inhabitants a lot, but the formulas of 1.1.1 and 1.6 say a dwelling. They are counted by
      dwelling.
  qro-nonresidential-demand:
    resolution: correct
    es: >-
      El gasto medio se define por habitante, pero casi toda la Tabla 1.1.2.a va por m², cama o alumno. Se suma
      cada giro en su propia unidad; los trabajadores cuentan en las dotaciones por trabajador y en la densidad.
    en: >-
      Mean flow is defined per inhabitant, but most of Tabla 1.1.2.a goes by m², bed or pupil. Each use is added
      in its own unit; workers count in the per-worker allowances and in the density.
  qro-density-basis:
    resolution: readings
    es: >-
      No se dice si los habitantes por hectárea se cuentan sobre todo el terreno o sobre la superficie vendible.
      Una población fijada en el uso de suelo resuelve la duda.
    en: >-
      It is not said whether inhabitants per hectare are counted over the whole site or the saleable area. A
      population set in the land-use permit settles it.
