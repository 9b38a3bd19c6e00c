rules:
  - id: qro-1.4.2-steady-flow-analysis
    source: {section: "1.4.2", page: 19}
    title: {es: Análisis en flujo permanente, en: Steady-flow analysis}
    summary:
      es: >-
        La memoria analiza la red a presión en flujo permanente, con pérdidas que varían como una potencia del
        gasto, por Hardy Cross u otro método.
      en: >-
        The designer analyses the network as pressurised steady flow, with losses that vary as a power of the
        flow, by Hardy Cross or another method.
    force: method
    check: declared
    for_each: network
    doubts: [qro-hardy-cross-steps]

  - id: qro-1.4.2-node-continuity
    source: {section: "1.4.2", page: 19}
    title: {es: Continuidad en los cruceros, en: Continuity at junctions}
    summary:
      es: >-
        En cada crucero entra el mismo gasto que sale, incluida su demanda. Se revisan los gastos de la
        memoria o, si no los hay, los calculados.
      en: >-
        The flow into each junction equals the flow out, its demand included. The stated flows are checked or,
        where there are none, the computed ones.
    force: must
    check: computed
    for_each: node
    when: not node.is_source and needs(network.sources)
    scope: {es: No aplica a las entradas a la red., en: It does not apply to sources.}
    require: node.imbalance <= node.balance_tolerance
    doubts: [qro-balance-tolerance]
    given:
      network.sources: [{node: S}]
      network.nodes: [{id: S}]
      node.id: A
      node.demand: 10.000 L/s
    examples:
      - note: 0.5 % of the 10 L/s that pass is 0.05 L/s.
        given: {network.pipes: [{from_node: S, to_node: A, stated_flow: 10.050 L/s}]}
        expect: passed
      - given: {network.pipes: [{from_node: A, to_node: S, stated_flow: -10.052 L/s}]}
        expect: failed
      - given: {network.pipes: [{from_node: S, to_node: A, stated_flow: 10 L/s}, {from_node: S, to_node: A}]}
        expect: missing_data

  - id: qro-1.4.2-loop-closure
    source: {section: "1.4.2", page: 19, also: [{section: "1.4.2", item: "17", page: 20}]}
    title: {es: Cierre de pérdidas en los circuitos, en: Closure of losses round loops}
    summary:
      es: >-
        Las pérdidas, con su signo, suman casi cero en cada circuito, y entre dos entradas igualan su diferencia
        de cargas. La norma no da tolerancia: hidronorma acepta hasta 0.10 m y rechaza más de 0.50 m.
      en: >-
        Signed losses add up to nearly zero round each loop, and between two sources to their difference in
        head. The norm gives no tolerance: hidronorma accepts up to 0.10 m and rejects over 0.50 m.
    force: must
    check: computed
    for_each: loop
    topic: network-loop-closure
    require: loop.closure <= either(close, far, "qro-balance-tolerance")
    with: {close: 0.10 m, far: 0.50 m}
    doubts: [qro-balance-tolerance, qro-hardy-cross-steps]
    # Two pipes side by side, of which one loses the figure given and the other nothing.
    given: {network.nodes: [{id: A}, {id: B}]}
    examples:
      - given:
          network.pipes:
            - {from_node: A, to_node: B, checked_loss: 0.10 m}
            - {from_node: B, to_node: A, checked_loss: 0 m}
        expect: passed
      - given:
          network.pipes:
            - {from_node: A, to_node: B, checked_loss: 0.104 m}
            - {from_node: B, to_node: A, checked_loss: 0 m}
        expect: ambiguous
      - given:
          network.pipes:
            - {from_node: A, to_node: B, checked_loss: 0.50 m}
            - {from_node: B, to_node: A, checked_loss: 0 m}
        expect: ambiguous
      - given:
          network.pipes:
            - {from_node: A, to_node: B, checked_loss: -0.51 m}
            - {from_node: B, to_node: A, checked_loss: 0 m}
        expect: failed
      - given:
          network.pipes:
            - {from_node: A, to_node: B, checked_loss: null}
            - {from_node: B, to_node: A, checked_loss: 0 m}
        expect: missing_data

  - id: qro-1.4.2-calculation-inputs
    source: {section: "1.4.2", item: "1, 3–5", page: 19}
    title: {es: Datos del cálculo de la red, en: Inputs of the network calculation}
    summary:
      es: >-
        La memoria indica el material y sus características, si la red es primaria o secundaria, los cruceros
        numerados en orden y las longitudes propia, tributaria, acumulada y total.
      en: >-
        The calculation gives the material and its properties, whether the network is primary or secondary,
        the junctions numbered in order, and the own, tributary, accumulated and total lengths.
    force: must
    check: declared
    for_each: network
    doubts: [qro-missing-chapters]

  - id: qro-1.4.2-manning-roughness
    source: {section: "1.4.2", item: "2", page: 19, also: [{section: "1.2.2", table: "1.2.2.b", page: 10}]}
    title: {es: Coeficiente n de los tramos, en: Manning n of network pipes}
    summary:
      es: La n de Manning de cada tramo es la que la Tabla 1.2.2.b da a su material.
      en: The Manning n of each pipe is the one that Tabla 1.2.2.b gives its material.
    force: method
    check: data
    for_each: pipe
    when: given(pipe.manning_n)
    scope:
      es: El proyecto no declara la n de ningún tramo; con Manning se usa la de la tabla.
      en: The project states no n for any pipe; with Manning, the table's is used.
    readings:
      - label: {es: Debe ser la de la tabla, en: It must be the table's}
        require: pipe.manning_n == pipe.norm_manning_n
      - label: {es: Puede ser mayor que la de la tabla, en: It may be rougher than the table's}
        require: pipe.manning_n >= pipe.norm_manning_n
    doubts: [qro-roughness-materials, qro-fixed-value-or-floor]
    given: {pipe.material: pvc}
    examples:
      - given: {pipe.manning_n: [0.009, 0.0089, 0.01, null]}
        expect: [passed, failed, ambiguous, not_applicable]
      - {given: {pipe.material: null, pipe.manning_n: 0.011}, expect: review}

  - id: qro-1.4.2-flow-by-length
    source: {section: "1.4.2", item: "6", page: 19}
    title: {es: Gasto de primer tanteo, en: First-trial flow}
    summary:
      es: >-
        El gasto de primer tanteo de un tramo es el máximo horario por su longitud acumulada entre la longitud
        total.
      en: >-
        A pipe's first-trial flow is the maximum hourly flow times its accumulated length over the total
        length.
    force: method
    check: computed
    for_each: pipe
    let:
      by_length:
        formula: demand.max_hourly_flow * pipe.served_length / network.length
        label: {es: gasto proporcional a la longitud, en: flow in proportion to length}
        unit: L/s
    readings:
      - label: {es: El gasto se reparte por longitud, en: The flow is shared by length}
        require: agrees(abs(pipe.stated_trial_flow), by_length)
      - label: {es: Vale cualquier reparto del gasto máximo horario, en: Any sharing of the peak flow is valid}
        when: given(pipe.stated_trial_flow)
        require: covers(network.total_demand, demand.max_hourly_flow)
    scope: {es: La memoria no declara gastos de primer tanteo., en: No first-trial flows are stated.}
    doubts: [qro-demand-allocation]
    given:
      demand.max_hourly_flow: 20.00 L/s
      network.total_demand: 21.00 L/s
      network.length: 1000 m
      pipe.served_length: 250 m
    examples:
      - given: {pipe.stated_trial_flow: [5.00 L/s, -5.00 L/s, 5.10 L/s, null]}
        expect: [passed, passed, ambiguous, not_applicable]
      - {given: {pipe.stated_trial_flow: 4.00 L/s, network.total_demand: 16.00 L/s}, expect: failed}
      - {given: {pipe.stated_trial_flow: 5.00 L/s, pipe.served_length: null}, expect: missing_data}

  - id: qro-1.4.2-commercial-diameter
    source: {section: "1.4.2", item: "9", page: 19}
    title: {es: Diámetros comerciales, en: Commercial diameters}
    summary:
      es: >-
        De preferencia, cada tramo tiene un diámetro comercial. El capítulo no los enumera; se reconocen las
        series usuales en pulgadas y milímetros.
      en: >-
        Each pipe preferably has a commercial diameter. The chapter lists none; the usual inch and millimetre
        series are recognised.
    force: should
    check: data
    for_each: pipe
    require: pipe.is_commercial
    doubts: [qro-missing-chapters]
    examples:
      - given: {pipe.diameter: [4 in, 75 mm, 160 mm, 93 mm, null]}
        expect: [passed, passed, passed, missing_data, missing_data]
      - given: {pipe.diameter: 93 mm, pipe.commercial_size: [yes, no]}
        expect: [passed, recommendation]

  - id: qro-1.4.2-friction-loss
    source: {section: "1.4.2", item: "11", page: 20}
    title: {es: Pérdida por fricción en los tramos, en: Friction loss in network pipes}
    summary:
      es: >-
        La pérdida de cada tramo se calcula con Manning sobre su longitud propia, hf = 10.3 n² L Q² /
        D^(16/3).
      en: Each pipe's loss is found by Manning over its own length, hf = 10.3 n² L Q² / D^(16/3).
    force: method
    check: computed
    for_each: pipe
    let:
      n: first(pipe.manning_n, pipe.norm_manning_n)
      flow: number(first(pipe.stated_flow, pipe.flow), "m3/s")
      loss:
        formula: manning_constant * n**2 * pipe.length * flow**2 / number(pipe.bore, "m")**(16 / 3)
        label: {es: pérdida por Manning, en: loss by Manning}
        unit: m
      # The flow is printed rounded, and the loss was worked from the whole figure.
      least: loss * (1 - pipe.flow_rounding)**2
      most: loss * (1 + pipe.flow_rounding)**2
      nearest:
        formula: min(max(abs(pipe.stated_friction_loss), least), most) if given(pipe.stated_friction_loss) else loss
        label: {es: "pérdida por Manning, con el redondeo del gasto", en: "loss by Manning, within the flow's rounding"}
        unit: m
    require: agrees(abs(pipe.stated_friction_loss), nearest)
    doubts: [qro-hardy-cross-steps]
    given: {pipe.material: pvc, pipe.length: 500 m, pipe.inner_diameter: 100 mm, pipe.stated_flow: -8.0000 L/s}
    examples:
      - note: 10.3 × 0.009² × 500 × 0.008² / 0.1^(16/3) = 5.752 m
        given: {pipe.stated_friction_loss: [5.75 m, -5.75 m, 5.70 m, null]}
        expect: [passed, passed, failed, not_applicable]
        limit: 5.752 m
      - note: 1.25 to 1.35 L/s print as 1.3, and lose 0.1404 to 0.1638 m.
        given: {pipe.stated_flow: 1.3 L/s, pipe.stated_friction_loss: [0.1405 m, 0.1637 m, 0.1396 m, 0.1648 m]}
        expect: [passed, passed, failed, failed]
      - note: The 0.5 % allowance reaches down to 0.13972 m and up to 0.16461 m.
        given: {pipe.stated_flow: 1.3 L/s, pipe.stated_friction_loss: [0.13975 m, 0.16458 m]}
        expect: [passed, passed]
      - {given: {pipe.stated_friction_loss: 5.75 m, pipe.length: null}, expect: missing_data}

  - id: qro-1.4.2-available-head
    source: {section: "1.4.2", item: 18–19, page: 20}
    title: {es: Cálculo de las cargas disponibles, en: Calculation of available heads}
    summary:
      es: >-
        La carga disponible que la memoria da a cada crucero es su cota piezométrica, descontadas las pérdidas
        desde la entrada, menos la cota del terreno.
      en: >-
        The available head stated for each junction is its piezometric level, after the losses from the inlet,
        minus the ground level.
    force: method
    check: computed
    for_each: node
    let:
      implied:
        formula: pressure(node.stated_head - node.elevation)
        label: {es: cota piezométrica de la memoria menos terreno, en: stated piezometric level minus ground}
    require: agrees(node.stated_pressure, node.pressure) and agrees(implied, node.pressure)
    doubts: [qro-hardy-cross-steps]
    given: {node.pressure: 30 mca, node.elevation: 1800 m}
    examples:
      - given: {node.stated_pressure: [30.15 mca, 30.20 mca, null]}
        expect: [passed, failed, not_applicable]
      - given: {node.stated_head: [1830.10 m, 1831.00 m]}
        expect: [passed, failed]
      - {given: {node.stated_pressure: 30 mca, node.pressure: null}, expect: missing_data}

  - id: qro-1.4.2-max-velocity
    source: {section: "1.4.2", item: "20", page: 20, also: [{section: "1.2.2", table: "1.2.2.c", page: 11}]}
    title: {es: Velocidad máxima en la red, en: Maximum velocity in the network}
    summary:
      es: >-
        Con el gasto máximo horario, la velocidad no pasa de 3.0 m/s en concreto simple, 3.5 m/s en concreto
        reforzado ni 5.0 m/s en los demás materiales de la tabla.
      en: >-
        At the maximum hourly flow, velocity does not exceed 3.0 m/s in plain concrete, 3.5 m/s in reinforced
        concrete or 5.0 m/s in the table's other materials.
    force: must
    check: computed
    for_each: pipe
    topic: network-max-velocity
    require: pipe.velocity <= pipe.max_velocity
    doubts: [qro-velocity-merged-cells, qro-velocity-unlisted-pipes, qro-network-min-velocity]
    given: {pipe.material: pvc, pipe.diameter: 12 in}
    examples:
      - given: {pipe.velocity: [5 m/s, 5.01 m/s, 0.1 m/s, null]}
        expect: [passed, failed, passed, missing_data]
      - given: {pipe.material: plain_concrete, pipe.velocity: [3 m/s, 3.01 m/s]}
        expect: [passed, failed]
      - given: {pipe.material: null, pipe.velocity: [2 m/s, 4 m/s]}
        expect: [passed, missing_data]

doubts:
  qro-balance-tolerance:
    resolution: unusable
    es: >-
      La norma pide sumas nulas en los cruceros y próximas a cero en los circuitos, sin dar tolerancia. Las
      que se usan son de hidronorma. Las presiones y velocidades se revisan con una solución propia, ya
      equilibrada.
    en: >-
      The norm asks for zero sums at junctions and near-zero ones round loops, with no tolerance. Those used
      are hidronorma's. Pressures and velocities are checked on its own balanced solution.
  qro-hardy-cross-steps:
    resolution: correct
    es: >-
      Los pasos de Hardy Cross tienen erratas de signo y de orden. Se lee hf = K L Q·|Q|, con las pérdidas
      recalculadas en cada tanteo; cualquier método que cumpla la continuidad y el cierre da los mismos
      gastos.
    en: >-
      The Hardy Cross steps have slips of sign and order. They are read as hf = K L Q·|Q|, with losses
      recomputed on each pass; any method that meets continuity and closure gives the same flows.
  qro-demand-allocation:
    resolution: readings
    es: >-
      El paso 6 reparte el gasto por longitud, pero solo como primer tanteo de uno de varios procedimientos
      posibles. No queda claro si vale otro reparto, como el que se hace por lotes.
    en: >-
      Step 6 shares the flow by length, but only as the first trial of one of several possible procedures. It
      is not clear whether another sharing, such as by lots, is valid.
