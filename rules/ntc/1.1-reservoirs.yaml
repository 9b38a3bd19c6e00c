doubts:
  ntc-simulation-step:
    resolution: readings
    es: >-
      La sección 1.1 cuenta en semanas y admite 2 % de fallas, una semana; la 2.1.2 C pide intervalos
      mensuales. Se revisan las fallas como 2 % del total y como una semana por año, y el intervalo como un
      mes exacto y como un mes o menos.
    en: >-
      Section 1.1 counts in weeks and allows 2 % of failures, one week; 2.1.2 C asks for monthly steps.
      Failures are checked as 2 % of the whole and as one week a year, and the step as exactly a month and as
      a month or finer.
  ntc-quarterly-volume:
    resolution: readings
    es: >-
      El total de volúmenes acumulados de 1.1 puede ser la suma de las doce diferencias mensuales o la de los
      doce saldos acumulados. Se calculan ambas; un resultado nulo o negativo queda a revisión.
    en: >-
      The total of accumulated volumes in 1.1 may be the sum of the twelve monthly differences or of the
      twelve running balances. Both are worked out; a zero or negative result is left for review.
  ntc-reservoir-area:
    resolution: unusable
    es: >-
      El área de 0.1 ha de 1.1 no cuadra con los 1.50 millones de m³ que admite la misma sección, que con 35 m
      de altura ocupan al menos 4.3 ha. El área queda a juicio del revisor.
    en: >-
      The 0.1 ha of 1.1 does not fit the 1.50 million m³ that the same section allows, which at 35 m deep
      cover at least 4.3 ha. The area is left to the reviewer.
  ntc-max-dam-height:
    resolution: readings
    es: >-
      La sección 1.1 acepta sitios con cortina de hasta 35 m, pero la 2.1 da reglas para presas de más de 40 y
      de 80 m. Una cortina más alta queda a revisión.
    en: >-
      Section 1.1 accepts sites with a dam of up to 35 m, yet 2.1 has rules for dams over 40 and 80 m. A
      taller dam is left for review.
  ntc-crest-module:
    resolution: readings
    es: >-
      Los módulos de 100 m se toman sobre la longitud de la corona. El límite por módulo se enuncia para una
      cortina de 35 m, sin decir si rige con otra altura ni si la capacidad se mide al NAMO o al NAME.
    en: >-
      The 100 m modules are taken along the crest's length. The limit per module is stated for a 35 m dam,
      without saying whether it binds at other heights or whether capacity is taken at NAMO or NAME.
  ntc-sediment-dam-freeboard:
    resolution: correct
    es: >-
      La sección 1.1 llena de azolve la presa hasta su corona y la 2.1.2 D pide bordo libre a toda presa.
      Prevalece la regla particular. El azolve anual se toma del proyecto.
    en: >-
      Section 1.1 fills a sediment dam to its crest, while 2.1.2 D gives every dam a freeboard. The specific
      clause prevails. The yearly sediment load is the project's.

values:
  reservoir.simulated_time:
    label: {es: tiempo simulado, en: time simulated}
    formula: count(reservoir.periods) * reservoir.step_length
    unit: días
    examples:
      - given: {reservoir.periods: [{}, {}], reservoir.time_step: [weekly, monthly]}
        expect: [14 días, 60.83 días]
  reservoir.middle_level:
    label: {es: nivel medio entre NAMín y NAMO, en: level midway between NAMín and NAMO}
    formula: (reservoir.sediment_level + reservoir.normal_level) / 2
    unit: msnm
    clause: ntc-2.1.2-simulation-start-level
    examples:
      - given: {reservoir.sediment_level: 100 m, reservoir.normal_level: 110 m}
        expect: 105 m
  reservoir.simulation_start:
    label: {es: nivel inicial simulado, en: simulated starting level}
    formula: first(reservoir.start_level, reservoir.middle_level)
    unit: msnm
    assumes:
      when: given(reservoir.periods) and not given(reservoir.start_level)
      es: Sin nivel inicial, el vaso se simula desde el nivel medio entre el NAMín y el NAMO.
      en: With no starting level, the reservoir is simulated from midway between NAMín and NAMO.
    examples:
      - given: {reservoir.start_level: [103 m, null], reservoir.middle_level: 105 m}
        expect: [103 m, 105 m]
  reservoir.plain_quarterly_volume:
    label: {es: volumen trimestral con diferencias mensuales, en: quarterly volume from monthly differences}
    formula: 3 * reservoir.yearly_balance / 12
    unit: m3
    clause: ntc-1.1-quarterly-volume
    examples:
      - given: {reservoir.yearly_balance: 1200 m3}
        expect: 300 m3
  reservoir.running_quarterly_volume:
    label: {es: volumen trimestral con saldos acumulados, en: quarterly volume from running balances}
    formula: 3 * reservoir.accumulated_balance / 12
    unit: m3
    clause: ntc-1.1-quarterly-volume
    examples:
      - given: {reservoir.accumulated_balance: 3600 m3}
        expect: 900 m3

rules:
  - id: ntc-1.1-capacity-by-use
    source: {section: "1.1"}
    title: {es: Capacidad según el uso del vaso, en: Capacity set by the reservoir's use}
    summary:
      es: >-
        La capacidad del vaso se determinó para su uso: almacenamiento, control de avenidas, retención de
        azolves o recarga de acuíferos.
      en: >-
        The reservoir was sized for its use: storage, flood control, sediment retention or aquifer recharge.
    force: must
    check: declared
    for_each: reservoir

  - id: ntc-1.1-inflow-outflow-laws
    source: {section: "1.1"}
    title: {es: Leyes de entradas y salidas, en: Inflow and outflow laws}
    summary:
      es: >-
        Los hidrogramas de entradas y salidas y su diferencia están definidos, con datos o con una ley
        supuesta.
      en: The inflow and outflow hydrographs and their difference are defined, from data or an assumed law.
    force: must
    check: declared
    for_each: reservoir

  - id: ntc-1.1-simulation-length
    source: {section: "1.1"}
    title: {es: Duración de la simulación, en: Length of the simulation}
    summary:
      es: El funcionamiento del vaso se simula durante al menos 52 semanas (364 días).
      en: The reservoir's operation is simulated for at least 52 weeks (364 days).
    force: must
    check: data
    for_each: reservoir
    doubts: [ntc-simulation-step]
    require: reservoir.simulated_time >= minimum
    with: {minimum: 364 días}
    examples:
      - given: {reservoir.simulated_time: [364 días, 357 días, null]}
        expect: [passed, failed, missing_data]
        limit: 364 días

  - id: ntc-1.1-evaporation
    source: {section: "1.1"}
    title: {es: Evaporación medida en la cuenca, en: Evaporation measured in the basin}
    summary:
      es: El balance incluye la evaporación, obtenida de mediciones directas en la cuenca.
      en: The balance includes evaporation, taken from direct measurements in the basin.
    force: must
    check: declared
    for_each: reservoir

  - id: ntc-1.1-volume-balance
    source: {section: "1.1"}
    title: {es: Balance de volúmenes, en: Volume balance}
    summary:
      es: >-
        El volumen almacenado que da la memoria en cada periodo resulta de sumar lo que entra y restar lo que
        sale.
      en: >-
        The stored volume stated for each period results from adding what enters and subtracting what leaves.
    force: method
    check: computed
    for_each: reservoir
    when: given(reservoir.periods)
    scope: {es: El proyecto no da volúmenes por periodo., en: The project states no volumes by period.}
    require: all(agrees(p.stated_volume, p.volume) for p in reservoir.periods)
    given:
      reservoir.curve: [{level: 0 m, volume: 0 m3}, {level: 10 m, volume: 1000 m3}]
      reservoir.sediment_level: 0 m
      reservoir.normal_level: 10 m
    examples:
      - given:
          reservoir.periods: [{inflow: 300 m3, demand: 100 m3, evaporation: 0 mm, stated_volume: 700 m3}]
        expect: passed
      - given:
          reservoir.periods: [{inflow: 300 m3, demand: 100 m3, evaporation: 0 mm, stated_volume: 800 m3}]
        expect: failed
        limit: 700 m3
      - given: {reservoir.periods: [{inflow: 300 m3, demand: 100 m3, stated_volume: 700 m3}]}
        expect: missing_data
      - given: {reservoir.periods: [{inflow: 300 m3, demand: 100 m3, evaporation: 0 mm}]}
        expect: not_applicable

  - id: ntc-1.1-deficits-and-spills
    source: {section: "1.1"}
    title: {es: Relación de déficits o derrames, en: Record of shortfalls or spills}
    summary:
      es: >-
        La simulación identifica cada déficit de abastecimiento o, en control de avenidas, cada posible
        derrame.
      en: The simulation identifies each supply shortfall or, in flood control, each possible spill.
    force: must
    check: declared
    for_each: reservoir
    when: reservoir.purpose in ["storage", "flood_control"]
    scope:
      es: Solo aplica a vasos de almacenamiento o de control de avenidas.
      en: It applies only to storage and flood control reservoirs.

  - id: ntc-1.1-max-failure-rate
    source: {section: "1.1"}
    title: {es: Fallas en el funcionamiento del vaso, en: Failures in the reservoir's operation}
    summary:
      es: >-
        Los déficits, o los derrames en control de avenidas, no pasan del 2 % de la simulación: una semana al
        año.
      en: >-
        Shortfalls, or spills in flood control, take no more than 2 % of the simulation: one week a year.
    force: must
    check: computed
    for_each: reservoir
    when: reservoir.purpose in ["storage", "flood_control"]
    scope:
      es: Solo aplica a vasos de almacenamiento o de control de avenidas.
      en: It applies only to storage and flood control reservoirs.
    doubts: [ntc-simulation-step]
    readings:
      - label: {es: 2 % de todos los periodos, en: 2 % of all periods}
        require: reservoir.failure_rate <= most
        with: {most: 2 %}
      - label: {es: una semana en cada año, en: one week in each year}
        require: reservoir.worst_year_failure <= most
        with: {most: 7 días}
    given: {reservoir.purpose: storage}
    examples:
      - given:
          reservoir.failure_rate: [2 %, 2.05 %, 1 %, 8 %, null]
          reservoir.worst_year_failure: [7 días, 7 días, 7.2 días, 30 días, null]
        expect: [passed, ambiguous, ambiguous, failed, missing_data]
      - given: {reservoir.purpose: aquifer_recharge}
        expect: not_applicable

  - id: ntc-1.1-quarterly-volume
    source: {section: "1.1"}
    title: {es: Volumen medio trimestral, en: Mean quarterly volume}
    summary:
      es: >-
        El volumen trimestral de la memoria es tres veces la doceava parte del total acumulado de entradas
        menos salidas.
      en: >-
        The stated quarterly volume is three times a twelfth of the accumulated total of inflow less outflow.
    force: method
    check: computed
    for_each: reservoir
    when: reservoir.purpose in ["storage", "flood_control"]
    scope:
      es: Solo aplica a vasos de almacenamiento o de control de avenidas.
      en: It applies only to storage and flood control reservoirs.
    doubts: [ntc-quarterly-volume]
    require: >-
      agrees(reservoir.stated_quarterly_volume, ours) or (ours <= none and undecided("ntc-quarterly-volume"))
    with: {none: 0 m3}
    readings:
      - label: {es: suma de diferencias mensuales, en: sum of monthly differences}
        let: {ours: reservoir.plain_quarterly_volume}
      - label: {es: suma de saldos acumulados, en: sum of running balances}
        let: {ours: reservoir.running_quarterly_volume}
    given: {reservoir.purpose: storage}
    examples:
      - given:
          reservoir.stated_quarterly_volume: [900 m3, 900 m3, 500 m3, 500 m3, 500 m3, null]
          reservoir.yearly_balance: [3600 m3, 1200 m3, 1200 m3, 0 m3, null, 0 m3]
          reservoir.accumulated_balance: 3600 m3
        expect: [passed, ambiguous, failed, ambiguous, missing_data, not_applicable]

  - id: ntc-1.1-reservoir-site
    source: {section: "1.1"}
    title: {es: Sitio del embalse, en: Reservoir site}
    summary:
      es: >-
        El sitio es geológicamente factible y confina 1.2 veces el volumen trimestral en un área aceptable,
        con una corona de uno o más módulos de 100 m.
      en: >-
        The site is geologically feasible and holds 1.2 times the quarterly volume in an acceptable area,
        behind a crest of one or more 100 m modules.
    force: must
    check: judgement
    for_each: reservoir
    when: reservoir.purpose in ["storage", "flood_control"]
    scope:
      es: Solo aplica a vasos de almacenamiento o de control de avenidas.
      en: It applies only to storage and flood control reservoirs.
    doubts: [ntc-reservoir-area, ntc-quarterly-volume]
    require: reservoir.capacity >= required and judged()
    let:
      required:
        formula: >-
          factor * either(reservoir.plain_quarterly_volume, reservoir.running_quarterly_volume,
          "ntc-quarterly-volume")
        label: {es: 1.2 veces el volumen trimestral, en: 1.2 times the quarterly volume}
        unit: "m3"
    with: {factor: 1.2}
    given:
      reservoir.purpose: storage
      reservoir.yearly_balance: 2000 m3
      reservoir.accumulated_balance: 4000 m3
    examples:
      - given: {reservoir.capacity: [1200 m3, 1190 m3, 590 m3], judged: yes}
        expect: [passed, ambiguous, failed]
      - given: {reservoir.capacity: 1200 m3}
        expect: judgement

  - id: ntc-1.1-max-dam-height
    source: {section: "1.1"}
    title: {es: Altura máxima de la cortina, en: Maximum dam height}
    summary:
      es: El sitio se acepta con una cortina de hasta 35 m de altura total.
      en: The site is acceptable with a dam of up to 35 m in total height.
    force: must
    check: data
    for_each: dam
    doubts: [ntc-max-dam-height]
    require: dam.height <= maximum
    with: {maximum: 35 m}
    readings:
      - label: {es: el límite rige toda presa, en: the limit binds every dam}
      - label: {es: solo sirve para elegir el sitio, en: it only screens sites}
        require: "True"
    examples:
      - given: {dam.height: [35 m, 35.1 m, null]}
        expect: [passed, ambiguous, missing_data]

  - id: ntc-1.1-neighbour-safety
    source: {section: "1.1"}
    title: {es: Seguridad de las zonas vecinas, en: Safety of the neighbourhood}
    summary:
      es: El embalse no pone en riesgo viviendas ni industrias cercanas.
      en: The reservoir puts no nearby homes or industry at risk.
    force: should
    check: judgement
    for_each: reservoir

  - id: ntc-1.1-max-reservoir-capacity
    source: {section: "1.1"}
    title: {es: Capacidad máxima por módulo de corona, en: Maximum capacity per crest module}
    summary:
      es: >-
        El vaso guarda hasta 1.50 millones de m³ por cada 100 m de corona o fracción. Puede guardar más una
        laguna de drenaje combinado con bordos de 1.5 a 3.0 m, si se declara que tiene más terreno plano.
      en: >-
        The reservoir holds up to 1.50 million m³ per 100 m of crest or part. A combined-sewage lagoon with
        1.5 to 3.0 m embankments may hold more, if declared to have more flat land.
    force: must
    check: computed
    for_each: reservoir
    doubts: [ntc-crest-module]
    require: held <= maximum or (lagoon and declared())
    let:
      held:
        formula: either(reservoir.capacity, reservoir.flood_capacity, "ntc-crest-module")
        label: {es: capacidad del vaso, en: reservoir capacity}
        unit: "m3"
      maximum:
        formula: per_module * max(1, ceil(reservoir.crest_length / module))
        label: {es: capacidad admisible, en: capacity allowed}
        unit: "hm3"
      lagoon: >-
        given(reservoir.lagoon_embankment) and reservoir.combined_sewage
        and lowest <= reservoir.lagoon_embankment <= highest
    with: {per_module: 1.5 hm3, module: 100 m, lowest: 1.5 m, highest: 3 m}
    readings:
      - label: {es: con cualquier altura de cortina, en: at any dam height}
      - label: {es: solo con cortina de 35 m, en: only with a 35 m dam}
        when: reservoir.dam_height == height
        with: {height: 35 m}
    given: {reservoir.capacity: 3 hm3, reservoir.flood_capacity: 3 hm3, reservoir.dam_height: 35 m}
    examples:
      - given: {reservoir.crest_length: [101 m, 100 m, null]}
        expect: [passed, failed, missing_data]
      - given: {reservoir.crest_length: 150 m, reservoir.flood_capacity: 3.1 hm3}
        expect: ambiguous
        limit: 3 hm3
      - given: {reservoir.crest_length: 100 m, reservoir.dam_height: 20 m}
        expect: ambiguous
      - given: {reservoir.capacity: 1 hm3, reservoir.flood_capacity: [1.5 hm3, 1.55 hm3]}
        expect: [passed, missing_data]
      - given:
          reservoir.crest_length: 100 m
          reservoir.combined_sewage: yes
          reservoir.lagoon_embankment: [1.5 m, 3 m, 1.45 m, 3.1 m]
          declared: yes
        expect: [passed, passed, failed, failed]

  - id: ntc-1.1-no-open-industrial-storage
    source: {section: "1.1"}
    title: {es: Aguas industriales a cielo abierto, en: Industrial water in the open}
    summary:
      es: El vaso no guarda a cielo abierto aguas solo industriales ni con químicos peligrosos.
      en: The reservoir holds no purely industrial or chemically dangerous water in the open.
    force: must
    check: declared
    for_each: reservoir

  - id: ntc-1.1-sediment-measurement
    source: {section: "1.1"}
    title: {es: Medición de azolves, en: Sediment measurement}
    summary:
      es: El arrastre de azolves se midió directamente durante todo el trimestre de junio a agosto.
      en: The sediment load was measured directly through the whole quarter from June to August.
    force: must
    check: declared
    for_each: reservoir
    when: reservoir.purpose == "sediment_retention"
    scope:
      es: Solo aplica a vasos de retención de azolves.
      en: It applies only to sediment retention reservoirs.

  - id: ntc-1.1-sediment-service-life
    source: {section: "1.1"}
    title: {es: Vida útil de un vaso de azolves, en: Service life of a sediment reservoir}
    summary:
      es: El vaso se dimensiona para al menos 50 años.
      en: The reservoir is sized for at least 50 years.
    force: must
    check: data
    for_each: reservoir
    when: reservoir.purpose == "sediment_retention"
    scope:
      es: Solo aplica a vasos de retención de azolves.
      en: It applies only to sediment retention reservoirs.
    require: reservoir.service_life >= minimum
    with: {minimum: 50 años}
    examples:
      - given: {reservoir.purpose: sediment_retention, reservoir.service_life: [50 años, 49 años, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-1.1-sediment-capacity
    source: {section: "1.1"}
    title: {es: Capacidad para azolves, en: Capacity for sediment}
    summary:
      es: Contado hasta la corona, el vaso contiene el azolve de toda su vida útil.
      en: Counted up to the crest, the reservoir holds the sediment of its whole service life.
    force: must
    check: computed
    for_each: reservoir
    when: reservoir.purpose == "sediment_retention"
    scope:
      es: Solo aplica a vasos de retención de azolves.
      en: It applies only to sediment retention reservoirs.
    doubts: [ntc-sediment-dam-freeboard]
    require: reservoir.crest_capacity >= required
    let:
      required:
        formula: reservoir.yearly_sediment * number(reservoir.service_life, "años")
        label: {es: azolve de la vida útil, en: sediment over the service life}
        unit: "m3"
    given:
      reservoir.purpose: sediment_retention
      reservoir.yearly_sediment: 2000 m3
      reservoir.service_life: 50 años
    examples:
      - given: {reservoir.crest_capacity: [100000 m3, 99000 m3, null]}
        expect: [passed, failed, missing_data]
        limit: 100000 m3

  - id: ntc-1.1-structural-calculations
    source: {section: "1.1"}
    title: {es: Cálculo estructural y de estabilidad, en: Structural and stability calculations}
    summary:
      es: >-
        La estructura y su estabilidad se calcularon con el reglamento de construcciones de la ciudad, sus
        normas complementarias y la práctica geotécnica.
      en: >-
        The structure and its stability were calculated to the city's building code, its complementary norms
        and geotechnical practice.
    force: must
    check: declared
    for_each: dam
    doubts: [ntc-missing-references]
