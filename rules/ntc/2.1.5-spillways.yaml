doubts:
  ntc-depressed-crest:
    resolution: correct
    es: >-
      La sección 2.1.5 A pide evitar presiones negativas y a la vez admite el cimacio deprimido, que las
      tiene. Este se toma como excepción; una carga mayor que la de diseño en un cimacio no declarado
      deprimido queda a revisión.
    en: >-
      Section 2.1.5 A rules out negative pressure yet allows a depressed crest, which has it. That is taken as
      an exception; a head over the design head on a crest not declared depressed is left for review.
  ntc-model-scope:
    resolution: readings
    es: >-
      La verificación con modelo cierra el apartado del salto de esquí, pero habla del vertedor entero. No es
      claro si obliga a los que no lo tienen.
    en: >-
      Model verification closes the item on ski jumps, but speaks of the whole spillway. It is unclear whether
      it binds those without one.

values:
  spillway.is_free:
    label: {es: es de descarga libre, en: is uncontrolled}
    formula: spillway.control == "free"
    examples:
      - given: {spillway.control: [free, valves, null]}
        expect: [yes, no, unknown]
  spillway.is_routed:
    label: {es: toma gasto y nivel de su vaso, en: takes flow and level from its reservoir}
    formula: given(spillway.reservoir) or (given(reservoirs) and not given(spillway.flood_level))
    examples:
      - given: {spillway.flood_level: 102 m}
        expect: no
      - given: {spillway.reservoir.flood_level: 102 m}
        expect: yes
  spillway.flow:
    label: {es: gasto de diseño del vertedor, en: spillway design flow}
    formula: >-
      spillway.design_flow if not spillway.is_routed else (spillway.routed_flow if not
      given(spillway.design_flow) else (spillway.design_flow if covers(spillway.design_flow,
      spillway.routed_flow) else max(spillway.design_flow, spillway.routed_flow)))
    unit: m3/s
    clause: ntc-2.1.5-design-discharge
    assumes:
      when: not spillway.is_routed and given(spillway.design_flow)
      es: >-
        En un vertedor sin vaso en el proyecto, el gasto de diseño y el NAME se toman como se dan, sin
        transitar la avenida.
      en: >-
        For a spillway with no reservoir in the project, the design flow and NAME are taken as given, without
        routing the flood.
    examples:
      - given: {spillway.design_flow: [80 m3/s, null]}
        expect: [80 m3/s, unknown]
      - given:
          spillway.is_routed: yes
          spillway.routed_flow: 100 m3/s
          spillway.design_flow: [80 m3/s, 99.8 m3/s, 120 m3/s, null]
        expect: [100 m3/s, 99.8 m3/s, 120 m3/s, 100 m3/s]
  spillway.highest_level:
    label: {es: nivel máximo del agua, en: highest water level}
    formula: spillway.reservoir.highest_level if spillway.is_routed else spillway.flood_level
    unit: msnm
    examples:
      - given: {spillway.flood_level: 102 m}
        expect: 102 m
      - given: {spillway.reservoir.highest_level: 103 m}
        expect: 103 m
  spillway.max_head:
    label: {es: carga máxima, en: maximum head}
    formula: spillway.highest_level - spillway.crest_level
    unit: m
    examples:
      - given: {spillway.flood_level: 102 m, spillway.crest_level: 100 m}
        expect: 2 m
  spillway.weir_length:
    label: {es: longitud vertedora, en: overflow length}
    formula: 2 * pi * spillway.crest_radius if spillway.kind == "shaft" else spillway.crest_length
    unit: m
    examples:
      - given: {spillway.kind: shaft, spillway.crest_radius: 3 m}
        expect: 18.85 m
      - given: {spillway.kind: fan, spillway.crest_length: 30 m}
        expect: 30 m
  spillway.weir_coefficient:
    label: {es: coeficiente de descarga métrico, en: metric discharge coefficient}
    formula: >-
      spillway.coefficient if spillway.kind != "shaft" else (either(spillway.coefficient, from_feet *
      spillway.coefficient, "ntc-shaft-coefficient") if spillway.coefficient <= ideal else from_feet *
      spillway.coefficient)
    with: {ideal: 2.95, from_feet: 0.552}
    examples:
      - given: {spillway.kind: shaft, spillway.coefficient: [2, 2.95, 3]}
        expect: [1.104..2, 1.628..2.95, 1.656]
      - given: {spillway.kind: straight, spillway.coefficient: 2}
        expect: 2
  spillway.capacity:
    label: {es: capacidad con el NAME, en: capacity at NAME}
    formula: >-
      quantity(spillway.weir_coefficient * number(spillway.weir_length, "m") *
      number(max((spillway.reservoir.flood_level if spillway.is_routed else spillway.flood_level) -
      spillway.crest_level, dry), "m") ** 1.5, "m3/s")
    with: {dry: 0 m}
    unit: m3/s
    clause: ntc-2.1.5-design-discharge
    given:
      spillway.kind: straight
      spillway.coefficient: 2
      spillway.crest_length: 20 m
      spillway.crest_level: 100 m
    examples:
      - given: {spillway.flood_level: [104 m, 99 m]}
        expect: [320 m3/s, 0 m3/s]
  spillway.pool_level:
    label: {es: nivel del vaso con el gasto de diseño, en: pool level at the design flow}
    formula: >-
      spillway.crest_level + quantity((number(spillway.flow, "m3/s") / (spillway.coefficient *
      number(spillway.crest_length, "m"))) ** (2 / 3), "m") if spillway.is_free and spillway.kind != "shaft"
      else spillway.highest_level
    unit: msnm
    given:
      spillway.kind: straight
      spillway.coefficient: 2
      spillway.crest_length: 20 m
      spillway.crest_level: 0 m
      spillway.design_flow: 320 m3/s
      spillway.flood_level: 5 m
    examples:
      - given: {spillway.control: [free, radial_gates]}
        expect: [4 m, 5 m]
  spillway.river_level:
    label: {es: nivel del río con el gasto de diseño, en: tailwater level at the design flow}
    formula: >-
      spillway.rated_river_level if given(spillway.tailwater) else (first(spillway.tailwater_level,
      spillway.dam.tailwater_level) if given(spillway.dam) else spillway.tailwater_level)
    unit: msnm
    examples:
      - given: {spillway.tailwater_level: [90 m, null]}
        expect: [90 m, unknown]
      - given: {spillway.dam.tailwater_level: 91 m}
        expect: 91 m

rules:
  - id: ntc-2.1.5-spillway-support
    source: {section: "2.1.5"}
    title: {es: Apoyo del vertedor, en: What carries the spillway}
    summary:
      es: >-
        El vertedor solo se apoya en la cortina si es de concreto o mampostería; si no, va en una ladera o un
        puerto.
      en: >-
        The spillway rests on the dam only if it is concrete or masonry; otherwise it goes on a valley side or
        a saddle.
    force: must
    check: data
    for_each: spillway
    doubts: [ntc-dam-materials]
    require: >-
      spillway.location != "on_dam" or (spillway.dam.material in rigid if given(spillway.dam) else
      spillway.dam_material in rigid)
    with: {rigid: [concrete, masonry]}
    examples:
      - given: {spillway.location: on_dam, spillway.dam_material: [concrete, masonry, rockfill, earth, null]}
        expect: [passed, passed, failed, failed, missing_data]
      - given: {spillway.location: [on_dam, saddle], spillway.dam.material: graded}
        expect: [failed, passed]

  - id: ntc-2.1.5-regular-alignment
    source: {section: "2.1.5"}
    title: {es: Trazo regular del vertedor, en: Regular spillway alignment}
    summary:
      es: El trazo en planta es regular y evita, en lo posible, curvas en régimen supercrítico.
      en: The layout is regular in plan and, as far as possible, has no bends in supercritical flow.
    force: should
    check: judgement
    for_each: spillway

  - id: ntc-2.1.5-design-discharge
    source: {section: "2.1.5"}
    title: {es: Capacidad del vertedor, en: Spillway capacity}
    summary:
      es: >-
        Con el agua en el NAME, el vertedor descarga su gasto de diseño, que es el máximo de salida al
        transitar la avenida por el vaso.
      en: >-
        With the pool at NAME the spillway passes its design flow, the peak outflow from routing the flood
        through the reservoir.
    force: must
    check: computed
    for_each: spillway
    doubts: [ntc-design-flood]
    require: covers(spillway.capacity, spillway.flow)
    examples:
      - given: {spillway.capacity: 320 m3/s, spillway.design_flow: [320 m3/s, 323 m3/s, null]}
        expect: [passed, failed, missing_data]
      - given:
          spillway.capacity: 320 m3/s
          spillway.is_routed: yes
          spillway.design_flow: 300 m3/s
          spillway.routed_flow: [310 m3/s, 330 m3/s, null]
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-lower-flow-check
    source: {section: "2.1.5"}
    title: {es: Revisión con gastos menores, en: Check at lower flows}
    summary:
      es: El vertedor se revisó también con gastos menores que el máximo.
      en: The spillway was also checked at flows below the maximum.
    force: must
    check: declared
    for_each: spillway

  - id: ntc-2.1.5-streamlined-walls-piers
    source: {section: "2.1.5", item: A}
    title: {es: Muros de encauce y pilas, en: Guide walls and piers}
    summary:
      es: >-
        Los muros de encauce de ambos extremos de la cresta, y las pilas si las hay, tienen perfil
        hidrodinámico.
      en: The guide walls at both ends of the crest, and any piers, are streamlined.
    force: must
    check: declared
    for_each: spillway
    when: spillway.is_free
    scope: {es: Solo aplica a vertedores de descarga libre., en: It applies only to free spillways.}

  - id: ntc-2.1.5-calm-approach
    source: {section: "2.1.5", item: A}
    title: {es: Llegada tranquila del agua, en: Calm approach}
    summary:
      es: El canal de acceso lleva el agua a la cresta con calma y sin turbulencia.
      en: The approach channel brings water to the crest calmly, without turbulence.
    force: must
    check: judgement
    for_each: spillway
    when: spillway.is_free
    scope: {es: Solo aplica a vertedores de descarga libre., en: It applies only to free spillways.}

  - id: ntc-2.1.5-flood-routing
    source: {section: "2.1.5", item: A}
    title: {es: Tránsito de la avenida por el vertedor, en: Flood routing over the spillway}
    summary:
      es: >-
        El gasto de salida y el nivel máximos de la memoria resultan de transitar la avenida de diseño con la
        ecuación de continuidad.
      en: >-
        The stated peak outflow and level result from routing the design flood with the continuity equation.
    force: method
    check: computed
    for_each: reservoir
    doubts: [ntc-routing-equation, ntc-routing-time-step, ntc-design-flood]
    require: fine or stepped
    let:
      fine: >-
        agrees(reservoir.stated_peak_outflow, reservoir.peak_outflow)
        and agrees(reservoir.stated_peak_level, reservoir.peak_level)
      stepped: >-
        agrees(reservoir.stated_peak_outflow, reservoir.stepped_peak_outflow)
        and agrees(reservoir.stated_peak_level, reservoir.stepped_peak_level)
    given:
      reservoir.peak_outflow: 80 m3/s
      reservoir.peak_level: 2302 m
      reservoir.stepped_peak_outflow: 78 m3/s
      reservoir.stepped_peak_level: 2301.95 m
    examples:
      - given:
          reservoir.stated_peak_outflow: [80.2 m3/s, 78.0 m3/s, 70 m3/s, 80 m3/s, null]
          reservoir.stated_peak_level: [2302.00 m, 2301.95 m, null, 2301.50 m, null]
        expect: [passed, passed, failed, failed, not_applicable]

  - id: ntc-2.1.5-crest-length-alternatives
    source: {section: "2.1.5", item: A}
    title: {es: Longitud óptima de cresta, en: Optimal crest length}
    summary:
      es: La longitud de cresta es, entre dos o más alternativas, la de menor costo de presa y vertedor.
      en: Of two or more alternatives, the crest length is the one with the least cost of dam and spillway.
    force: must
    check: data
    for_each: spillway
    when: spillway.is_free
    scope: {es: Solo aplica a vertedores de descarga libre., en: It applies only to free spillways.}
    require: >-
      count(spillway.alternatives) >= several and any(needs(a.length) and
      agrees(a.length, spillway.weir_length) for a in spillway.alternatives) and chosen <= cheapest
    let:
      chosen:
        formula: min(a.cost for a in spillway.alternatives if agrees(a.length, spillway.weir_length))
        label: {es: costo con la longitud elegida, en: cost with the chosen length}
      cheapest:
        formula: min(a.cost for a in spillway.alternatives)
        label: {es: menor costo, en: least cost}
    with: {several: 2}
    given: {spillway.control: free, spillway.kind: straight}
    examples:
      - given:
          spillway.alternatives: [{length: 20 m, cost: 90}, {length: 30 m, cost: 95}]
          spillway.crest_length: [20 m, 30 m, 25 m]
        expect: [passed, failed, failed]
      - given: {spillway.alternatives: [{length: 20 m, cost: 90}], spillway.crest_length: 20 m}
        expect: failed
      - given: {spillway.crest_length: 20 m}
        expect: missing_data

  - id: ntc-2.1.5-ogee-profile
    source: {section: "2.1.5", item: A}
    title: {es: Perfil del cimacio, en: Ogee profile}
    summary:
      es: >-
        El cimacio tiene perfil tipo Creager y, salvo que se diseñe deprimido, no desarrolla presiones
        negativas.
      en: >-
        The crest has a Creager-type profile and, unless designed as depressed, develops no negative pressure.
    force: must
    check: declared
    for_each: spillway
    when: spillway.is_free
    scope: {es: Solo aplica a vertedores de descarga libre., en: It applies only to free spillways.}
    doubts: [ntc-depressed-crest]

  - id: ntc-2.1.5-max-head-ratio
    source: {section: "2.1.5", item: A}
    title: {es: Carga máxima en cimacio deprimido, en: Maximum head on a depressed crest}
    summary:
      es: En un cimacio deprimido, la carga máxima es menor que 1.33 veces la de diseño.
      en: On a depressed crest, the maximum head is less than 1.33 times the design head.
    force: must
    check: computed
    for_each: spillway
    when: spillway.is_free and spillway.kind != "shaft" and (spillway.depressed or above)
    scope:
      es: Solo aplica a cimacios libres deprimidos o con carga mayor que la de diseño.
      en: It applies only to free crests that are depressed or run above their design head.
    doubts: [ntc-depressed-crest]
    require: ratio < most if spillway.depressed else (not above or open_case)
    let:
      above: spillway.max_head > spillway.design_head
      open_case: undecided("ntc-depressed-crest")
      ratio:
        formula: spillway.max_head / spillway.design_head
        label: {es: carga máxima entre la de diseño, en: maximum over design head}
    with: {most: 1.33}
    given: {spillway.control: free, spillway.kind: straight, spillway.design_head: 2 m}
    examples:
      - given: {spillway.depressed: yes, spillway.max_head: [2.65 m, 2.66 m, null]}
        expect: [passed, failed, missing_data]
      - given: {spillway.depressed: no, spillway.max_head: [2 m, 2.05 m, 2.7 m]}
        expect: [not_applicable, ambiguous, ambiguous]

  - id: ntc-2.1.5-nappe-profile-method
    source: {section: "2.1.5", item: A}
    title: {es: Perfil del agua sobre el cimacio, en: Water surface over the ogee}
    summary:
      es: >-
        El perfil del agua sobre el cimacio se obtuvo con energía y continuidad en dos dimensiones o con una
        red de flujo, y los experimentos usados tienen autorización del gobierno de la ciudad.
      en: >-
        The surface over the ogee comes from two-dimensional energy and continuity or a flow net, and any
        experiments used are authorised by the city government.
    force: must
    check: declared
    for_each: spillway
    when: spillway.is_free
    scope: {es: Solo aplica a vertedores de descarga libre., en: It applies only to free spillways.}

  - id: ntc-2.1.5-scale-model
    source: {section: "2.1.5", item: A}
    title: {es: Modelo a escala del vertedor, en: Scale model of the spillway}
    summary:
      es: >-
        El vertedor se probó en un modelo a escala, con autorización del gobierno de la ciudad, o su costo no
        lo permite.
      en: >-
        The spillway was tested on a scale model, authorised by the city government, or its cost rules that
        out.
    force: should
    check: declared
    for_each: spillway
    doubts: [ntc-model-scope]

  - id: ntc-2.1.5-model-verification
    source: {section: "2.1.5", item: A}
    title: {es: Verificación con modelo, en: Verification by model}
    summary:
      es: El funcionamiento hidráulico se verificó con un modelo analítico o físico.
      en: The hydraulic performance was verified with an analytical or a physical model.
    force: must
    check: declared
    for_each: spillway
    doubts: [ntc-model-scope]
    require: declared() or (spillway.terminal != "ski_jump" and undecided("ntc-model-scope"))
    examples:
      - given: {spillway.terminal: [basin, ski_jump, basin], declared: [yes, no, no]}
        expect: [passed, failed, ambiguous]
