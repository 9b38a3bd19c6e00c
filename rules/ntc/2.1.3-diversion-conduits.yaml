doubts:
  ntc-tunnel-curvature:
    resolution: readings
    es: >-
      La sección 2.1.3 B limita el grado de curvatura a 10° sin dar su longitud base. Si solo se da el radio
      se usan los 20 m de la práctica mexicana: 114.59 m sobre el arco y 114.74 m sobre la cuerda.
    en: >-
      Section 2.1.3 B limits the degree of curvature to 10° without its base length. Where only the radius is
      given, the 20 m of Mexican practice is used: 114.59 m on the arc and 114.74 m on the chord.
  ntc-portal-cover:
    resolution: readings
    es: >-
      La sección 2.1.3 B da como techo mínimo un intervalo, de 2 a 2.5 diámetros. Entre ambos valores queda a
      revisión.
    en: >-
      Section 2.1.3 B gives a range, 2 to 2.5 diameters, as the least cover. Between the two is left for
      review.
  ntc-unstable-zone:
    resolution: correct
    es: >-
      La sección 2.1.3 B no define la zona de inestabilidad. Se toma que termina donde empieza el trabajo a
      presión, medio diámetro sobre la clave.
    en: >-
      Section 2.1.3 B does not define the unstable zone. It is taken to end where pressure flow starts, half a
      diameter above the crown.

values:
  closure_stage.freeboard:
    label: {es: bordo libre de la etapa, en: freeboard of the stage}
    formula: closure_stage.built_level - diversion.closure_level
    unit: m
    examples:
      - given: {closure_stage.built_level: 101 m, diversion.closure_level: 100 m}
        expect: 1 m
  closure_stage.height:
    label: {es: altura construida, en: height built}
    formula: diversion.dam.height - (diversion.dam.crest_level - closure_stage.built_level)
    unit: m
    examples:
      - given:
          diversion.dam.height: 30 m
          diversion.dam.crest_level: 120 m
          closure_stage.built_level: 101 m
        expect: 11 m

rules:
  - id: ntc-2.1.3-no-cofferdam-overtopping
    source: {section: "2.1.3", item: B}
    title: {es: Ataguía sin desbordamiento, en: No overtopping of the cofferdam}
    summary:
      es: Al transitar la avenida de diseño, el agua no rebasa la corona de la ataguía de aguas arriba.
      en: As the design flood is routed, the water does not rise over the upstream cofferdam's crest.
    force: must
    check: data
    for_each: diversion
    when: >-
      diversion.schemes in ["open_cut", "tunnel", "pipe"] or any(c.position == "upstream" for c in
      diversion.cofferdams)
    scope:
      es: Solo aplica a desvíos con ataguía de aguas arriba.
      en: It applies only to diversions with an upstream cofferdam.
    doubts: [ntc-design-flood]
    require: diversion.peak_level <= diversion.cofferdam_level
    given:
      diversion.schemes: tunnel
      diversion.cofferdams: [{position: upstream, crest_level: 105 m}, {position: downstream, crest_level: 101 m}]
    examples:
      - given: {diversion.peak_level: [105 m, 105.01 m, null]}
        expect: [passed, failed, missing_data]
        limit: 105 m
      - given:
          diversion.schemes: [tunnel, monolith_overflow]
          diversion.peak_level: 100 m
          diversion.cofferdams: [{position: downstream, crest_level: 101 m}]
        expect: [missing_data, not_applicable]

  - id: ntc-2.1.3-bottom-outlet-study
    source: {section: "2.1.3", item: B}
    title: {es: Estudio de desagües y monolitos, en: Study of bottom outlets and monoliths}
    summary:
      es: Se presenta el tránsito de la avenida de diseño junto con los rendimientos de construcción.
      en: The routing of the design flood is submitted together with the construction rates.
    force: must
    check: declared
    for_each: diversion
    when: diversion.schemes in ["bottom_outlets", "monolith_overflow"]
    scope:
      es: Solo aplica a desvíos por desagües de fondo o sobre monolitos.
      en: It applies only to diversion by bottom outlets or over monoliths.
    doubts: [ntc-design-flood]

  - id: ntc-2.1.3-tunnel-location
    source: {section: "2.1.3", item: B}
    title: {es: Ubicación de los túneles, en: Location of the tunnels}
    summary:
      es: >-
        Los túneles se ubicaron según la roca, el tipo de cortina y el gasto máximo, y libran por completo la
        cortina y las ataguías.
      en: >-
        The tunnels were sited for the rock, the kind of dam and the peak flow, and wholly clear the dam and
        the cofferdams.
    force: must
    check: judgement
    for_each: diversion
    when: diversion.schemes in ["tunnel"]
    scope: {es: Solo aplica a desvíos con túnel., en: It applies only to diversions with a tunnel.}

  - id: ntc-2.1.3-tunnel-shortest-route
    source: {section: "2.1.3", item: B}
    title: {es: Trazo de los túneles, en: Route of the tunnels}
    summary:
      es: El trazo es tan corto y recto como el sitio lo permite.
      en: The route is as short and straight as the site allows.
    force: should
    check: judgement
    for_each: diversion
    when: diversion.schemes in ["tunnel"]
    scope: {es: Solo aplica a desvíos con túnel., en: It applies only to diversions with a tunnel.}

  - id: ntc-2.1.3-tunnel-max-curvature
    source: {section: "2.1.3", item: B}
    title: {es: Curvatura de los túneles, en: Curvature of the tunnels}
    summary: {es: Ninguna curva pasa de 10° de curvatura., en: No curve has a degree of curvature over 10°.}
    force: must
    check: data
    for_each: diversion
    when: diversion.schemes in ["tunnel"]
    scope: {es: Solo aplica a desvíos con túnel., en: It applies only to diversions with a tunnel.}
    doubts: [ntc-tunnel-curvature]
    require: >-
      all(c.degree <= most if given(c.degree) else c.radius >= least_radius for c in diversion.tunnel_curves)
    let:
      least_radius:
        formula: either(base / number(most, "rad"), base / (2 * sin(most / 2)), "ntc-tunnel-curvature")
        label: {es: radio mínimo, en: minimum radius}
        unit: "m"
    with: {most: 10°, base: 20 m}
    given: {diversion.schemes: tunnel}
    examples:
      - given: {diversion.tunnel_curves: [{degree: 10°}, {radius: 114.8 m}]}
        expect: passed
      - given: {diversion.tunnel_curves: [{degree: 10.1°}]}
        expect: failed
      - given: {diversion.tunnel_curves: [{radius: 114.5 m}]}
        expect: failed
        limit: 114.59..114.74 m
      - given: {diversion.tunnel_curves: [{radius: 114.7 m}]}
        expect: ambiguous
      - given: {diversion.tunnel_curves: null}
        expect: missing_data

  - id: ntc-2.1.3-portal-min-cover
    source: {section: "2.1.3", item: B}
    title: {es: Techo en los portales, en: Cover at the portals}
    summary:
      es: Sobre ambos portales hay un techo de al menos 2 a 2.5 diámetros.
      en: Over both portals the cover is at least 2 to 2.5 diameters.
    force: must
    check: computed
    for_each: diversion
    when: diversion.schemes in ["tunnel"]
    scope: {es: Solo aplica a desvíos con túnel., en: It applies only to diversions with a tunnel.}
    doubts: [ntc-portal-cover]
    require: diversion.inlet_cover >= minimum and diversion.outlet_cover >= minimum
    let:
      minimum:
        formula: either(2, 2.5, "ntc-portal-cover") * diversion.diameter
        label: {es: techo mínimo, en: minimum cover}
        unit: "m"
    given: {diversion.schemes: tunnel, diversion.diameter: 4 m}
    examples:
      - given:
          diversion.inlet_cover: [10 m, 9.9 m, 7.9 m, 12 m, 12 m]
          diversion.outlet_cover: [10 m, 8 m, 12 m, 7.9 m, null]
        expect: [passed, ambiguous, failed, failed, missing_data]
        limit: 8..10 m

  - id: ntc-2.1.3-stoplogs-at-inlet
    source: {section: "2.1.3", item: B}
    title: {es: Obturadores en el portal de entrada, en: Closure gates at the inlet portal}
    summary:
      es: No se requieren obturadores, o van en el portal de entrada en una estructura hecha para ellos.
      en: No closure gates are needed, or they sit at the inlet portal in a structure made for them.
    force: must
    check: declared
    for_each: diversion
    when: diversion.has_conduits
    scope: {es: Solo aplica a desvíos con conductos., en: It applies only to diversions with conduits.}

  - id: ntc-2.1.3-tunnel-min-diameter
    source: {section: "2.1.3", item: B}
    title: {es: Diámetro mínimo del túnel, en: Minimum tunnel diameter}
    summary:
      es: El túnel tiene al menos 2.5 m de diámetro o de altura.
      en: The tunnel is at least 2.5 m in diameter or height.
    force: must
    check: data
    for_each: diversion
    when: diversion.schemes in ["tunnel"]
    scope: {es: Solo aplica a desvíos con túnel., en: It applies only to diversions with a tunnel.}
    require: diversion.diameter >= minimum
    with: {minimum: 2.5 m}
    examples:
      - given: {diversion.schemes: tunnel, diversion.diameter: [2.5 m, 2.49 m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.3-tunnel-section-shape
    source: {section: "2.1.3", item: B}
    title: {es: Sección del túnel, en: Tunnel section}
    summary:
      es: Se prefiere la sección circular, en portal o en herradura.
      en: A circular, portal or horseshoe section is preferred.
    force: should
    check: data
    for_each: diversion
    when: diversion.schemes in ["tunnel"]
    scope: {es: Solo aplica a desvíos con túnel., en: It applies only to diversions with a tunnel.}
    require: diversion.shape in ["circular", "portal", "horseshoe"]
    examples:
      - given: {diversion.schemes: tunnel, diversion.shape: [portal, rectangular, null]}
        expect: [passed, recommendation, missing_data]

  - id: ntc-2.1.3-conduit-location
    source: {section: "2.1.3", item: B}
    title: {es: Ubicación de tubos y cajones, en: Location of pipes and boxes}
    summary:
      es: Los conductos cruzan la cortina sin interferir con las demás obras.
      en: The conduits cross the dam without interfering with its other works.
    force: must
    check: judgement
    for_each: diversion
    when: diversion.schemes in ["pipe"]
    scope:
      es: Solo aplica a desvíos con tubos o cajones.
      en: It applies only to diversions with pipes or boxes.

  - id: ntc-2.1.3-least-cost-alternative
    source: {section: "2.1.3", item: B}
    title: {es: Alternativa de menor costo, en: Least-cost alternative}
    summary:
      es: >-
        Se comparan al menos dos combinaciones de conductos y ataguía, y se elige la de menor costo total.
      en: >-
        At least two combinations of conduits and cofferdam are compared, and the one of least total cost is
        chosen.
    force: must
    check: data
    for_each: diversion
    when: diversion.schemes in ["tunnel", "pipe"]
    scope:
      es: Solo aplica a desvíos con túneles, tubos o cajones.
      en: It applies only to diversions with tunnels, pipes or boxes.
    doubts: [ntc-lost-dam-figures]
    require: >-
      compared >= 2 and all(a.cost <= least for a in diversion.alternatives if given(a.chosen) and a.chosen)
      and any(a.chosen for a in diversion.alternatives)
    let:
      compared:
        formula: count(diversion.alternatives)
        label: {es: alternativas comparadas, en: alternatives compared}
      least:
        formula: min(a.cost for a in diversion.alternatives)
        label: {es: menor costo, en: least cost}
        unit: "$"
    given: {diversion.schemes: tunnel}
    examples:
      - given: {diversion.alternatives: [{cost: 10, chosen: yes}, {cost: 12}]}
        expect: passed
      - given: {diversion.alternatives: [{cost: 10}, {cost: 12, chosen: yes}]}
        expect: failed
      - given: {diversion.alternatives: [{cost: 10, chosen: yes}]}
        expect: failed
      - given: {diversion.alternatives: [{cost: 10}, {cost: 12}]}
        expect: missing_data
      - given: {diversion.alternatives: [{cost: 10, chosen: yes}, {}]}
        expect: missing_data

  - id: ntc-2.1.3-cofferdam-incorporation
    source: {section: "2.1.3", item: B}
    title: {es: Ataguías integradas a la cortina, en: Cofferdams built into the dam}
    summary:
      es: Se evaluó integrar ambas ataguías al cuerpo de la cortina.
      en: Building both cofferdams into the dam's body was assessed.
    force: must
    check: declared
    for_each: diversion
    when: diversion.dam.material in ["rockfill", "graded"]
    scope: {es: Solo aplica a presas con materiales pétreos., en: It applies only to dams with rockfill.}

  - id: ntc-2.1.3-conduit-simulation
    source: {section: "2.1.3", item: B}
    title: {es: Simulación de los conductos, en: Simulation of the conduits}
    summary:
      es: >-
        El número y tamaño de los conductos salen de simular varios gastos y el de diseño, y se revisaron como
        canal con gastos pequeños.
      en: >-
        The conduits' number and size come from simulating several flows and the design one, and they were
        checked as channels at small flows.
    force: must
    check: declared
    for_each: diversion
    when: diversion.has_conduits
    scope: {es: Solo aplica a desvíos con conductos., en: It applies only to diversions with conduits.}

  - id: ntc-2.1.3-conduit-pressure-flow
    source: {section: "2.1.3", item: B}
    title: {es: Conductos a presión con el gasto de diseño, en: Conduits under pressure at the design flow}
    summary:
      es: Con la avenida de diseño, el agua sube al menos medio diámetro sobre la clave del conducto.
      en: In the design flood the pool rises at least half a diameter above the conduit's crown.
    force: must
    check: computed
    for_each: diversion
    when: diversion.has_conduits
    scope: {es: Solo aplica a desvíos con conductos., en: It applies only to diversions with conduits.}
    doubts: [ntc-unstable-zone]
    require: submergence >= minimum
    let:
      submergence:
        formula: diversion.peak_level - diversion.conduit_level - diversion.diameter
        label: {es: agua sobre la clave, en: water over the crown}
        unit: "m"
      minimum:
        formula: 0.5 * diversion.diameter
        label: {es: medio diámetro, en: half a diameter}
        unit: "m"
    given: {diversion.schemes: tunnel, diversion.conduit_level: 100 m, diversion.diameter: 4 m}
    examples:
      - given: {diversion.peak_level: [106 m, 105.9 m, null]}
        expect: [passed, failed, missing_data]
        limit: 2 m

  - id: ntc-2.1.3-cut-closure-stage
    source: {section: "2.1.3", item: C}
    title: {es: Momento del cierre del tajo, en: When the cut is closed}
    summary:
      es: El tajo se cierra al terminar la primera etapa de la cortina.
      en: The cut is closed when the dam's first stage is finished.
    force: must
    check: declared
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}

  - id: ntc-2.1.3-auxiliary-conduit
    source: {section: "2.1.3", item: C}
    title: {es: Conducto auxiliar del cierre, en: Auxiliary conduit for closure}
    summary:
      es: Hay un conducto auxiliar, en la ladera opuesta o a través de la cortina, paralelo al tajo.
      en: There is an auxiliary conduit, on the opposite side or through the dam, parallel to the cut.
    force: must
    check: declared
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}

  - id: ntc-2.1.3-auxiliary-conduit-timing
    source: {section: "2.1.3", item: C}
    title: {es: Construcción del conducto auxiliar, en: When the auxiliary conduit is built}
    summary:
      es: El conducto auxiliar se construye en la primera etapa de la cortina.
      en: The auxiliary conduit is built in the dam's first stage.
    force: must
    check: declared
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}

  - id: ntc-2.1.3-auxiliary-conduit-capacity
    source: {section: "2.1.3", item: C}
    title: {es: Capacidad del conducto auxiliar, en: Capacity of the auxiliary conduit}
    summary:
      es: El conducto auxiliar lleva el gasto de estiaje del río.
      en: The auxiliary conduit carries the river's dry-season flow.
    force: must
    check: data
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}
    require: diversion.auxiliary_capacity >= diversion.dry_season_flow
    examples:
      - given:
          diversion.schemes: open_cut
          diversion.dry_season_flow: 2 m3/s
          diversion.auxiliary_capacity: [2 m3/s, 1.9 m3/s, null]
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.3-no-closure-overtopping
    source: {section: "2.1.3", item: C}
    title: {es: Cierre sin desbordamiento, en: No overtopping during closure}
    summary:
      es: En ninguna etapa del cierre el agua rebasa la cota de avance de la cortina.
      en: At no stage of closure does the water rise over the level that the dam has reached.
    force: must
    check: data
    for_each: diversion
    when: diversion.schemes in ["open_cut"] and diversion.dam.material in ["earth", "rockfill", "graded"]
    scope:
      es: Solo aplica al cierre de un tajo en presas de materiales sueltos.
      en: It applies only to closing a cut in a fill dam.
    doubts: [ntc-dam-materials]
    require: diversion.closure_level <= diversion.first_closure_level
    given: {diversion.schemes: open_cut, diversion.dam.material: earth}
    examples:
      - given:
          diversion.closure_stages: [{built_level: 100 m}, {built_level: 104 m}]
          diversion.closure_level: [100 m, 100.1 m, null]
        expect: [passed, failed, missing_data]
      - given: {diversion.closure_stages: []}
        expect: missing_data

  - id: ntc-2.1.3-closure-flood-routing
    source: {section: "2.1.3", item: C}
    title: {es: Tránsito de la avenida de cierre, en: Routing of the closure flood}
    summary:
      es: La avenida de cierre se transitó con la curva elevaciones-gastos del conducto auxiliar.
      en: The closure flood was routed with the auxiliary conduit's rating curve.
    force: must
    check: declared
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}
    doubts: [ntc-design-flood]

  - id: ntc-2.1.3-closure-freeboard
    source: {section: "2.1.3", item: C}
    title: {es: Bordo libre durante el cierre, en: Freeboard during closure}
    summary:
      es: Con la avenida de cierre, cada etapa conserva el bordo libre de 2.1.2 D.
      en: In the closure flood, every stage keeps the freeboard of 2.1.2 D.
    force: must
    check: computed
    for_each: diversion
    when: diversion.schemes in ["open_cut"]
    scope: {es: Solo aplica a desvíos con tajo., en: It applies only to diversions with an open cut.}
    doubts: [ntc-dam-freeboard-bands, ntc-borrowed-freeboard]
    readings:
      - label: {es: con la altura de la presa terminada, en: by the finished dam's height}
        require: >-
          all(s.freeboard >= diversion.dam.least_freeboard for s in diversion.closure_stages)
          and needs(diversion.first_closure_level)
      - label: {es: con la altura construida, en: by the height built}
        require: >-
          all(s.freeboard >= dam_freeboards[diversion.dam.material, s.height] for s in diversion.closure_stages)
          and needs(diversion.first_closure_level)
    given:
      diversion.schemes: open_cut
      diversion.dam.material: earth
      diversion.dam.height: 30 m
      diversion.dam.crest_level: 120 m
    examples:
      - given: {diversion.closure_level: 98.5 m, diversion.closure_stages: [{built_level: 100 m}]}
        expect: passed
      - given: {diversion.closure_level: 99 m, diversion.closure_stages: [{built_level: 100 m}]}
        expect: ambiguous
      - given: {diversion.closure_level: 99.1 m, diversion.closure_stages: [{built_level: 100 m}]}
        expect: failed
        limit: 1 m
      - given: {diversion.closure_stages: []}
        expect: missing_data

  - id: ntc-2.1.3-closure-plug
    source: {section: "2.1.3", item: C}
    title: {es: Tapón de cierre, en: Closure plug}
    summary:
      es: El conducto se cierra definitivamente con un tapón de concreto colado.
      en: The conduit is closed for good with a cast concrete plug.
    force: must
    check: declared
    for_each: diversion
    when: diversion.has_conduits
    scope: {es: Solo aplica a desvíos con conductos., en: It applies only to diversions with conduits.}
    doubts: [ntc-damaged-words]

  - id: ntc-2.1.3-plug-location
    source: {section: "2.1.3", item: C}
    title: {es: Ubicación del tapón, en: Location of the plug}
    summary:
      es: El tapón queda donde el conducto cruza la pantalla de inyecciones.
      en: The plug sits where the conduit crosses the grout curtain.
    force: must
    check: declared
    for_each: diversion
    when: diversion.has_conduits
    scope: {es: Solo aplica a desvíos con conductos., en: It applies only to diversions with conduits.}

  - id: ntc-2.1.3-plug-sliding-safety
    source: {section: "2.1.3", item: C}
    title: {es: Deslizamiento del tapón, en: Sliding of the plug}
    summary:
      es: Con el agua al NAME, el factor de seguridad del tapón al deslizamiento es mayor que 2.
      en: With the pool at NAME, the plug's safety factor against sliding is over 2.
    force: must
    check: data
    for_each: diversion
    when: diversion.has_conduits
    scope: {es: Solo aplica a desvíos con conductos., en: It applies only to diversions with conduits.}
    doubts: [ntc-water-levels]
    require: >-
      diversion.plug_safety_factor > 2 and diversion.plug_design_level >= diversion.dam.highest_level
    given: {diversion.schemes: tunnel, diversion.dam.highest_level: 120 m}
    examples:
      - given:
          diversion.plug_safety_factor: [2.05, 2, 3, null]
          diversion.plug_design_level: [120 m, 120 m, 119 m, 120 m]
        expect: [passed, failed, failed, missing_data]

  - id: ntc-2.1.3-plug-grout-pipes
    source: {section: "2.1.3", item: C}
    title: {es: Tuberías de inyección del tapón, en: Grout pipes in the plug}
    summary:
      es: El tapón lleva ahogadas tuberías de inyección y retorno de lechada.
      en: Grout injection and return pipes are embedded in the plug.
    force: must
    check: declared
    for_each: diversion
    when: diversion.has_conduits
    scope: {es: Solo aplica a desvíos con conductos., en: It applies only to diversions with conduits.}
