rules:
  - id: ntc-1.2.1-network-design-flow
    source: {section: "1.2.1", item: D, table: "1-3"}
    title: {es: Gasto de diseño de la red, en: Design flow of the network}
    summary:
      es: Las demandas cargadas a la red suman al menos el gasto máximo horario.
      en: The demands loaded on the network add up to at least the maximum hourly flow.
    force: must
    check: computed
    for_each: network
    topic: network-design-flow
    require: covers(network.total_demand, demand.max_hourly_flow)
    given: {demand.max_hourly_flow: 10.00 L/s}
    examples:
      - given: {network.total_demand: [10.00 L/s, 12.00 L/s, 9.90 L/s, null]}
        expect: [passed, passed, failed, missing_data]
      - given: {network.nodes: [{demand: 4 L/s}, {demand: 5.9 L/s}, {demand: 0 L/s}]}
        expect: failed

  - id: ntc-2.5.1-min-velocity
    source: {section: "2.5.1", item: E}
    title: {es: Velocidad mínima en la red, en: Minimum velocity in the network}
    summary:
      es: En la hora de máximo consumo, el agua corre a 0.30 m/s o más en cada tramo abierto.
      en: In the peak hour, water runs at 0.30 m/s or more in every open pipe.
    force: must
    check: computed
    for_each: pipe
    topic: network-min-velocity
    when: not given(pipe.status) or pipe.status != "closed"
    scope: {es: Todos los tramos están cerrados., en: Every pipe is closed.}
    require: pipe.velocity >= minimum
    with: {minimum: 0.30 m/s}
    doubts: [ntc-min-velocity-scope]
    examples:
      - given: {pipe.velocity: [0.30 m/s, 0.299 m/s, null]}
        expect: [passed, failed, missing_data]
      - given: {pipe.velocity: 0 m/s, pipe.status: [closed, open]}
        expect: [not_applicable, failed]

  - id: ntc-2.5.1-max-velocity
    source: {section: "2.5.1", item: E, table: "2-12"}
    title: {es: Velocidad máxima en la red, en: Maximum velocity in the network}
    summary:
      es: >-
        La velocidad no pasa de 3.0 m/s en concreto simple, 3.5 m/s en concreto reforzado o presforzado ni 5.0
        m/s en acero, hierro, asbesto cemento, PEAD o PVC.
      en: >-
        Velocity does not exceed 3.0 m/s in plain concrete, 3.5 m/s in reinforced or prestressed concrete, or
        5.0 m/s in steel, iron, asbestos cement, HDPE or PVC.
    force: must
    check: computed
    for_each: pipe
    topic: network-max-velocity
    require: pipe.velocity <= network_velocities[pipe.material]
    examples:
      - given: {pipe.material: pvc, pipe.velocity: [5 m/s, 5.01 m/s, null]}
        expect: [passed, failed, missing_data]
      - given: {pipe.material: plain_concrete, pipe.velocity: [3 m/s, 3.01 m/s]}
        expect: [passed, failed]
      - given: {pipe.material: prestressed_concrete, pipe.velocity: [3.5 m/s, 3.51 m/s]}
        expect: [passed, failed]
      - given: {pipe.material: copper, pipe.velocity: [3 m/s, 3.01 m/s, 5 m/s, 5.01 m/s]}
        expect: [passed, ambiguous, ambiguous, failed]
      - given: {pipe.material: concrete, pipe.velocity: [3 m/s, 3.01 m/s, 3.51 m/s]}
        expect: [passed, review, failed]
      - given: {pipe.velocity: [2 m/s, 4 m/s]}
        expect: [passed, missing_data]

  - id: ntc-2.5.1-peak-hour-analysis
    source: {section: "2.5.1", item: E}
    title: {es: Análisis en la hora de máximo consumo, en: Peak-hour analysis}
    summary:
      es: >-
        Las cargas que da la memoria son las de la red con el gasto máximo horario. Se comparan con las
        calculadas, con los 0.50 m que la norma admite en el cierre.
      en: >-
        The stated heads are those of the network at the maximum hourly flow. They are held against the
        computed ones, with the 0.50 m that the norm allows in closure.
    force: method
    check: computed
    for_each: network
    when: any(given(n.stated_pressure) or given(n.stated_head) for n in network.nodes)
    scope: {es: La memoria no declara cargas en los cruceros., en: No junction heads are stated.}
    require: >-
      covers(network.total_demand, demand.max_hourly_flow)
      and all(n.pressure_mismatch <= allowance for n in network.nodes if given(n.stated_pressure))
      and all(n.level_mismatch <= allowance for n in network.nodes if given(n.stated_head))
    with: {allowance: 0.50 mca}
    given: {demand.max_hourly_flow: 10.00 L/s, network.total_demand: 11.00 L/s}
    examples:
      - {given: {network.nodes: [{stated_pressure: 30.5 mca, pressure: 30 mca}]}, expect: passed}
      - {given: {network.nodes: [{stated_pressure: 29.49 mca, pressure: 30 mca}]}, expect: failed}
      - given: {network.nodes: [{stated_pressure: 30 mca, pressure: 30 mca}], network.total_demand: 9.00 L/s}
        expect: failed
      - {given: {network.nodes: [{stated_head: 2270.5 m, head: 2270 m}]}, expect: passed}
      - {given: {network.nodes: [{stated_head: 2270.51 m, head: 2270 m}]}, expect: failed}
      - {given: {network.nodes: [{stated_pressure: 30 mca}]}, expect: missing_data}
      - {given: {network.nodes: [{pressure: 30 mca}]}, expect: not_applicable}

  - id: ntc-2.5.1-unit-length-flow
    source: {section: "2.5.1", item: E}
    title: {es: Gasto específico, en: Specific flow}
    summary:
      es: El gasto específico es el máximo horario entre la longitud total de la red.
      en: The specific flow is the maximum hourly flow over the total length of the network.
    force: method
    check: computed
    for_each: network
    let:
      specific:
        formula: demand.max_hourly_flow / network.length
        label: {es: gasto específico, en: specific flow}
        unit: L/s/m
    require: agrees(network.stated_specific_flow, specific)
    given: {demand.max_hourly_flow: 30 L/s, network.length: 2000 m}
    examples:
      - given: {network.stated_specific_flow: [0.0150 L/s/m, 0.0148 L/s/m, null]}
        expect: [passed, failed, not_applicable]
      - {given: {network.stated_specific_flow: 0.015 L/s/m, network.length: null}, expect: missing_data}

  - id: ntc-2.5.1-main-spacing
    source: {section: "2.5.1", item: E}
    title: {es: Separación de las tuberías principales, en: Spacing of mains}
    summary:
      es: Las tuberías principales paralelas se separan de 400 a 600 m.
      en: Parallel mains are 400 to 600 m apart.
    force: must
    check: data
    for_each: network
    when: given(network.max_main_spacing) or given(network.min_main_spacing) or network.parallel_mains
    scope: {es: La red no tiene tuberías principales paralelas., en: The network has no parallel mains.}
    with: {least: 400 m, most: 600 m}
    readings:
      - label: {es: Rigen ambos límites, en: Both limits bind}
        require: network.min_main_spacing >= least and network.max_main_spacing <= most
      - label: {es: Solo rige el máximo, en: Only the maximum binds}
        require: network.max_main_spacing <= most
    doubts: [ntc-main-spacing]
    examples:
      - given:
          network.min_main_spacing: [400 m, 399 m, 400 m, null]
          network.max_main_spacing: [600 m, 600 m, 601 m, null]
        expect: [passed, ambiguous, failed, missing_data]
      - {given: {network.parallel_mains: no}, expect: not_applicable}

  - id: ntc-2.5.1-looped-mains
    source: {section: "2.5.1", item: E}
    title: {es: Circuitos de tuberías principales, en: Looped mains}
    summary:
      es: Las tuberías principales forman circuitos, o los alimentan. La norma admite también redes abiertas.
      en: Mains form loops, or feed them. The norm also admits branched networks.
    force: should
    check: computed
    for_each: pipe
    when: pipe.role == "primary"
    scope: {es: Ningún tramo es una tubería principal., en: No pipe is a main.}
    require: pipe.in_main_loops
    doubts: [ntc-main-spacing]
    given:
      network.sources: [{node: S}]
      network.nodes: [{id: S}, {id: A}, {id: B}, {id: C}]
      network.pipes: [{from_node: A, to_node: B}, {from_node: B, to_node: C}]
      pipe.from_node: A
    examples:
      - given: {pipe.to_node: [C, S, S, S], pipe.role: [primary, primary, null, secondary]}
        expect: [passed, recommendation, missing_data, not_applicable]

  - id: ntc-2.5.1-first-diameter-estimate
    source: {section: "2.5.1", item: E}
    title: {es: Primera estimación del diámetro, en: First estimate of the diameter}
    summary:
      es: >-
        El diámetro de primer tanteo es d = 1.13 √Q, en m y m³/s. Es solo un punto de partida; el definitivo
        puede ser otro.
      en: >-
        The first-trial diameter is d = 1.13 √Q, in m and m³/s. It is only a starting point; the final one may
        differ.
    force: method
    check: computed
    for_each: pipe
    let:
      flow: abs(first(pipe.stated_trial_flow, pipe.stated_flow, pipe.flow))
      estimate:
        formula: quantity(k * sqrt(number(flow, "m3/s")), "m")
        label: {es: diámetro de primer tanteo, en: first-trial diameter}
        unit: mm
    require: agrees(pipe.stated_trial_diameter, estimate)
    with: {k: 1.13}
    doubts: [ntc-first-diameter]
    given: {pipe.stated_trial_flow: 10 L/s, pipe.diameter: 12 in}
    examples:
      - given: {pipe.stated_trial_diameter: [113 mm, 243 mm, null]}
        expect: [passed, failed, not_applicable]
      - {given: {pipe.stated_trial_diameter: 113 mm, pipe.stated_trial_flow: null}, expect: missing_data}

  - id: ntc-2.5.1-loop-closure
    source: {section: "2.5.1", item: E}
    title: {es: Cierre de pérdidas en los circuitos, en: Closure of losses round loops}
    summary:
      es: >-
        Las pérdidas por las dos ramas de cada circuito difieren en menos de 0.50 m. Se revisan los gastos de
        la memoria o, si no los hay, los calculados.
      en: >-
        Losses along the two branches of each loop differ by less than 0.50 m. The stated flows are checked
        or, where there are none, the computed ones.
    force: must
    check: computed
    for_each: loop
    topic: network-loop-closure
    require: loop.closure < maximum
    with: {maximum: 0.50 m}
    # Two pipes side by side, of which one loses the figure given and the other nothing.
    given: {network.nodes: [{id: A}, {id: B}]}
    examples:
      - given:
          network.pipes:
            - {from_node: A, to_node: B, checked_loss: 0.49 m}
            - {from_node: B, to_node: A, checked_loss: 0 m}
        expect: passed
      - given:
          network.pipes:
            - {from_node: A, to_node: B, checked_loss: -0.50 m}
            - {from_node: B, to_node: A, checked_loss: 0 m}
        expect: failed
      - given:
          network.pipes:
            - {from_node: A, to_node: B, checked_loss: null}
            - {from_node: B, to_node: A, checked_loss: 0 m}
        expect: missing_data

  - id: ntc-2.5.1-network-equations
    source: {section: "2.5.1", item: E}
    title: {es: Ecuaciones de la red, en: Network equations}
    summary:
      es: >-
        Los gastos y las cargas de la memoria cumplen a la vez la continuidad en los cruceros, el cierre de
        los circuitos y la ley de pérdidas de cada tramo, estos dos con menos de 0.50 m de error.
      en: >-
        The stated flows and heads together meet continuity at junctions, closure round loops and each pipe's
        loss law, the last two within less than 0.50 m.
    force: method
    check: computed
    for_each: network
    when: network.states_flows
    scope: {es: La memoria no declara gastos por tramo., en: No pipe flows are stated.}
    require: >-
      all(n.imbalance <= n.balance_tolerance for n in network.nodes)
      and all(c.closure < maximum for c in network.loops)
      and all(p.head_mismatch < maximum for p in network.pipes)
    with: {maximum: 0.50 m}
    given:
      network.sources: [{node: A}]
      network.nodes: [{id: A, stated_head: 100 m}, {id: B, demand: 8.00 L/s, stated_head: 98 m}]
    examples:
      - given: {network.pipes: [{from_node: A, to_node: B, stated_flow: 8.00 L/s, checked_loss: 2.49 m}]}
        expect: passed
      - given: {network.pipes: [{from_node: A, to_node: B, stated_flow: 8.00 L/s, checked_loss: 2.50 m}]}
        expect: failed
      - given: {network.pipes: [{from_node: A, to_node: B, stated_flow: 7.00 L/s, checked_loss: 2 m}]}
        expect: failed
      - given:
          network.pipes:
            - {from_node: A, to_node: B, stated_flow: 4.00 L/s, checked_loss: 2.25 m}
            - {from_node: A, to_node: B, stated_flow: 4.00 L/s, checked_loss: 1.75 m}
        expect: failed
      - given:
          network.pipes:
            - {from_node: A, to_node: B, stated_flow: 4.00 L/s, checked_loss: 2.24 m}
            - {from_node: A, to_node: B, stated_flow: 4.00 L/s, checked_loss: 1.75 m}
        expect: passed
      - {given: {network.pipes: [{from_node: A, to_node: B, stated_flow: 8.00 L/s}]}, expect: missing_data}
      - {given: {network.pipes: [{from_node: A, to_node: B}]}, expect: not_applicable}

  - id: ntc-2.5.1-min-pressure
    source: {section: "2.5.1", item: E}
    title: {es: Carga mínima en los cruceros, en: Minimum head at junctions}
    summary:
      es: >-
        Los cruceros tienen al menos 15 mca sobre la calle en la hora de máximo consumo, con el tanque a nivel
        de plantilla.
      en: >-
        Junctions have at least 15 m of head above the street in the peak hour, with the tank at floor level.
    force: must
    check: computed
    for_each: node
    topic: network-min-pressure
    when: node.serves_users
    scope: {es: Ningún crucero da servicio a usuarios., en: No junction serves users.}
    require: node.pressure >= minimum
    with: {minimum: 15 mca}
    readings:
      - label: {es: En todos los cruceros, en: At every junction}
      - label: {es: Solo en los cruceros de los circuitos principales, en: Only at junctions of looped mains}
        when: node.serves_users and (node.on_looped_main or not network.has_looped_mains)
    doubts: [ntc-pressure-nodes]
    given: {network.has_looped_mains: yes, node.on_looped_main: yes}
    examples:
      - given: {node.pressure: [15 mca, 14.99 mca, null]}
        expect: [passed, failed, missing_data]
      - given: {node.pressure: 14 mca, node.on_looped_main: no, network.has_looped_mains: [yes, no]}
        expect: [ambiguous, failed]

  - id: ntc-2.5.1-max-pressure
    source: {section: "2.5.1", item: E}
    title: {es: Carga máxima en los cruceros, en: Maximum head at junctions}
    summary:
      es: Los cruceros no pasan de 50 mca sobre la calle, con el tanque lleno.
      en: Junctions do not exceed 50 m of head above the street, with the tank full.
    force: must
    check: computed
    for_each: node
    topic: network-max-pressure
    when: node.serves_users
    scope: {es: Ningún crucero da servicio a usuarios., en: No junction serves users.}
    with: {maximum: 50 mca}
    readings:
      - label: {es: Sin consumo y en todos los cruceros, en: With no demand and at every junction}
        require: node.static_pressure <= maximum
      - label:
          es: En la hora de máximo consumo y en todos los cruceros
          en: In the peak hour and at every junction
        require: node.static_pressure <= maximum or node.full_tank_pressure <= maximum
      - label: {es: Sin consumo y solo en los circuitos principales, en: With no demand and only on looped mains}
        when: node.serves_users and (node.on_looped_main or not network.has_looped_mains)
        require: node.static_pressure <= maximum
    doubts: [ntc-max-pressure-state, ntc-pressure-nodes]
    given: {network.has_looped_mains: yes, node.on_looped_main: yes}
    examples:
      - given:
          node.static_pressure: [50 mca, 50.1 mca, 55 mca, null, 50 mca]
          node.full_tank_pressure: [45 mca, 50.1 mca, 50 mca, 45 mca, null]
        expect: [passed, failed, ambiguous, missing_data, passed]
      - given: {node.static_pressure: 60 mca, node.full_tank_pressure: 55 mca, node.on_looped_main: no}
        expect: ambiguous

  - id: ntc-2.5.1-valves-per-sector
    source: {section: "2.5.1", item: E}
    title: {es: Válvulas para aislar un sector, en: Valves to isolate a sector}
    summary:
      es: De preferencia, cada sector se aísla cerrando no más de 6 válvulas de seccionamiento.
      en: Each sector is preferably isolated by shutting no more than 6 isolating valves.
    force: should
    check: computed
    for_each: network
    when: given(network.valves_per_sector) or count(network.pipes) > 0
    scope: {es: La red no tiene tramos., en: The network has no pipes.}
    require: >-
      network.valves_per_sector <= most if given(network.valves_per_sector) and not given(network.valves)
      else all(0 < p.valves_to_isolate <= most for p in network.pipes)
    with: {most: 6}
    examples:
      - given: {network.valves_per_sector: [6, 7, null]}
        expect: [passed, recommendation, missing_data]
      - {given: {network.pipes: [{valves_to_isolate: 1}, {valves_to_isolate: 6}]}, expect: passed}
      - {given: {network.pipes: [{valves_to_isolate: 1}, {valves_to_isolate: 7}]}, expect: recommendation}
      - {given: {network.pipes: [{id: a}], network.valves: []}, expect: recommendation}
      - {given: {network.pipes: []}, expect: not_applicable}

values:
  node.pressure_mismatch:
    label: {es: diferencia entre la carga declarada y la calculada, en: stated head less the computed one}
    formula: abs(node.stated_pressure - node.pressure)
    unit: mca
    clause: ntc-2.5.1-peak-hour-analysis
    examples:
      - {given: {node.stated_pressure: 28 mca, node.pressure: 30 mca}, expect: 2 mca}

  node.level_mismatch:
    label:
      es: diferencia entre la cota piezométrica declarada y la calculada
      en: stated piezometric level less the computed one
    formula: pressure(abs(node.stated_head - node.head))
    unit: mca
    clause: ntc-2.5.1-peak-hour-analysis
    examples:
      - {given: {node.stated_head: 2268 m, node.head: 2270 m}, expect: 2 mca}

tables:
  network_velocities:
    title: {es: Velocidades máximas en tuberías, en: Maximum velocities in pipes}
    source: {section: "2.5.1", table: "2-12"}
    keys: [choice]
    columns: {maximum: m/s}
    rows:
      - [[plain_concrete, concrete], 3.0]
      - [[reinforced_concrete, prestressed_concrete, concrete], 3.5]
      - [[steel, lined_steel, unlined_steel, galvanized_steel, asbestos_cement, cast_iron, ductile_iron, hdpe, pvc], 5.0]
    otherwise: [[3.0, 5.0]]
    doubt: ntc-network-velocity-unlisted

doubts:
  ntc-network-velocity-unlisted:
    resolution: readings
    es: >-
      La Tabla 2-12 no incluye todos los materiales. Para uno no listado, la máxima puede ser cualquiera de la
      tabla, de 3.0 a 5.0 m/s; para un concreto sin especificar, 3.0 o 3.5 m/s.
    en: >-
      Tabla 2-12 does not list every material. For an unlisted one the maximum may be any of the table's, from
      3.0 to 5.0 m/s; for unspecified concrete, 3.0 or 3.5 m/s.
  ntc-main-spacing:
    resolution: readings
    es: >-
      Los 400 a 600 m entre tuberías principales son un paso de un procedimiento de diseño. Un desarrollo
      pequeño no puede cumplir el mínimo, y la norma admite redes abiertas; puede entenderse que solo rige el
      máximo.
    en: >-
      The 400 to 600 m between mains is a step of a design procedure. A small development cannot meet the
      minimum, and the norm admits branched networks; only the maximum may be meant to bind.
  ntc-first-diameter:
    resolution: correct
    es: >-
      La fórmula aparece con raíz cúbica, pero 1.13 es √(4/π), la continuidad a 1 m/s, y la raíz cúbica daría
      velocidades menores que la mínima de la propia norma. Se usa la raíz cuadrada.
    en: >-
      The formula is printed with a cube root, but 1.13 is √(4/π), continuity at 1 m/s, and a cube root would
      give velocities below the norm's own minimum. The square root is used.
  ntc-pressure-nodes:
    resolution: readings
    es: >-
      Los 15 y 50 mca se fijan para los cruceros de las tuberías de circuito, pero la norma pide también las
      cargas en los puntos críticos y admite redes abiertas, donde se revisan todos los cruceros.
    en: >-
      The 15 and 50 m are set for the junctions of looped mains, but the norm also asks for heads at critical
      points and admits branched networks, where every junction is checked.
  ntc-max-pressure-state:
    resolution: readings
    es: >-
      La carga máxima parte del tanque lleno, sin decir con qué consumo. Lo usual es revisarla sin consumo; el
      único gasto que la sección nombra es el máximo horario.
    en: >-
      The maximum head starts from a full tank, at no stated demand. It is usually checked with none; the only
      flow that the section names is the maximum hourly one.
