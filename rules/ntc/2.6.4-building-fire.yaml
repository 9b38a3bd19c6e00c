# Fire reserve and hydrant network.
rules:
  - id: ntc-2.6.4-fire-storage-required
    source: {section: "2.6.4"}
    title: {es: Sistema contra incendio en edificios de riesgo mayor, en: Fire system in higher-risk buildings}
    summary:
      es: >-
        El edificio de riesgo mayor tiene sistema contra incendio y almacena el agua que pide el artículo 122 del
        Reglamento de Construcciones; si es de lluvia, se filtra.
      en: >-
        A higher-risk building has a fire system and stores the water that article 122 of the building code
        requires; rainwater is filtered first.
    force: must
    check: declared
    for_each: building
    when: building.higher_risk
    scope: {es: El edificio no es de riesgo mayor., en: The building is not of higher risk.}
    doubts: [ntc-fire-scope, ntc-external-references]
    # No declaration stands in for a system that was not submitted.
    require: declared() if given(building.has_fire_system) and building.has_fire_system else building.has_fire_system
    examples:
      - given:
          building.higher_risk: [yes, yes, yes, null, no]
          building.has_fire_system: [yes, no, null, no, no]
          declared: yes
        expect: [passed, failed, missing_data, missing_data, not_applicable]

  - id: ntc-2.6.4-fire-storage-volume
    source: {section: "2.6.4"}
    title: {es: Reserva contra incendio, en: Fire reserve}
    summary:
      es: Las cisternas guardan una reserva de al menos 5 L por m² de construcción, y nunca menor de 20,000 L.
      en: The cisterns hold a reserve of at least 5 L per m² of construction, and never under 20,000 L.
    force: must
    check: computed
    for_each: fire_system
    doubts: [ntc-fire-volume, ntc-fire-scope]
    require: fire_system.stored_reserve >= needed
    with: {per_area: 5 L/m2, least: 20000 L}
    let:
      needed: {formula: "max(per_area * area, least)", label: {es: reserva mínima, en: minimum reserve}, unit: L}
    readings:
      - label: {es: Con el área construida, en: On the built floor area}
        let: {area: fire_system.protected_area}
      - label: {es: Con la superficie de losas y muros, en: On the surface of slabs and walls}
        let: {area: "max(fire_system.slab_and_wall_area, fire_system.protected_area)"}
    examples:
      - given: {fire_system.built_area: 1500 m2, fire_system.slab_and_wall_area: 3500 m2, fire_system.reserve: [20 m3, 19.9 m3]}
        expect: [passed, failed]
      - given:
          fire_system.built_area: 6000 m2
          fire_system.slab_and_wall_area: [10000 m2, 10000 m2, null, null]
          fire_system.reserve: [50 m3, 30 m3, 29.9 m3, 50 m3]
        expect: [passed, ambiguous, failed, missing_data]

  - id: ntc-2.6.4-shared-cistern-reserve
    source: {section: "2.6.4"}
    title: {es: Reserva en la cisterna de servicios, en: Reserve in the service cistern}
    summary:
      es: >-
        La reserva comparte cisterna con el agua de servicios, para renovarse, y su tirante queda siempre para uso
        exclusivo contra incendio.
      en: >-
        The reserve shares a cistern with the service water, so that it is renewed, and its depth is always kept for
        fire alone.
    force: must
    check: declared
    for_each: fire_system

  - id: ntc-2.6.4-dedicated-fire-network
    source: {section: "2.6.4"}
    title: {es: Red exclusiva contra incendio, en: Dedicated fire network}
    summary:
      es: Una red propia alimenta directamente las mangueras de los gabinetes, y nada más.
      en: A network of its own feeds the hose cabinets directly, and nothing else.
    force: must
    check: declared
    for_each: fire_system
    doubts: [ntc-fire-scope]

  - id: ntc-2.6.4-siamese-connections
    source: {section: "2.6.4"}
    title: {es: Tomas siamesas, en: Siamese inlets}
    summary:
      es: Hay una toma siamesa por fachada o una por cada 90 m de fachada.
      en: There is one siamese inlet per facade, or one for every 90 m of facade.
    force: must
    check: computed
    for_each: fire_system
    doubts: [ntc-siamese-count]
    with: {spacing: 90 m}
    readings:
      - label: {es: En cada fachada y cada 90 m, en: On every facade and every 90 m}
        require: all(f.inlets >= ceil(f.length / spacing) for f in fire_system.facades)
      - label: {es: Basta una de las dos opciones, en: Either option is enough}
        require: >-
          sum(f.inlets for f in fire_system.facades) >= ceil(sum(f.length for f in fire_system.facades) / spacing)
          or all(f.inlets >= 1 for f in fire_system.facades)
    examples:
      - {given: {fire_system.facades: [{length: 90 m, inlets: 1}, {length: 91 m, inlets: 2}]}, expect: passed}
      - {given: {fire_system.facades: [{length: 91 m, inlets: 1}]}, expect: ambiguous}
      - {given: {fire_system.facades: [{length: 40 m, inlets: 1}, {length: 50 m, inlets: 0}]}, expect: ambiguous}
      - {given: {fire_system.facades: [{length: 41 m, inlets: 1}, {length: 50 m, inlets: 0}]}, expect: failed}
      - {given: {}, expect: missing_data}

  - id: ntc-2.6.4-hose-coverage-radius
    source: {section: "2.6.4"}
    title: {es: Radio de las mangueras, en: Hose radius}
    summary:
      es: Hay gabinetes con mangueras, y cada una cubre un radio de 15 o 30 m.
      en: There are hose cabinets, and each covers a radius of 15 or 30 m.
    force: must
    check: data
    for_each: fire_system
    doubts: [ntc-hose-radius]
    with: {short: 15 m, long: 30 m}
    let:
      cabinets: {formula: count(fire_system.hydrants), label: {es: gabinetes, en: hose cabinets}}
    readings:
      - label: {es: 15 m o 30 m, en: 15 m or 30 m}
        require: "all(h.hose_radius in [short, long] for h in fire_system.hydrants) and cabinets > 0"
      - label: {es: De 15 a 30 m, en: From 15 to 30 m}
        require: "all(short <= h.hose_radius <= long for h in fire_system.hydrants) and cabinets > 0"
    examples:
      - {given: {fire_system.hydrants: [{hose_radius: 15 m}, {hose_radius: 30 m}]}, expect: passed}
      - {given: {fire_system.hydrants: [{hose_radius: 20 m}]}, expect: ambiguous}
      - {given: {fire_system.hydrants: [{hose_radius: 31 m}]}, expect: failed}
      - {given: {fire_system.hydrants: [{hose_radius: 14 m}]}, expect: failed}
      - {given: {fire_system.hydrants: []}, expect: failed}
      - {given: {}, expect: missing_data}

  - id: ntc-2.6.4-cabinet-location
    source: {section: "2.6.4"}
    title: {es: Ubicación de los gabinetes, en: Siting of the cabinets}
    summary:
      es: Dondequiera que empiece un incendio, lo alcanzan los hidrantes de esa zona.
      en: Wherever a fire starts, the hydrants of that area can reach it.
    force: must
    check: judgement
    for_each: fire_system
    doubts: [ntc-hose-radius]

  - id: ntc-2.6.4-hydrant-flow
    source: {section: "2.6.4", item: A}
    title: {es: Gasto contra incendio, en: Fire flow}
    summary:
      es: El gasto de diseño es de al menos 2.82 L/s por cada hidrante en uso simultáneo.
      en: The design flow is at least 2.82 L/s for each hydrant in simultaneous use.
    force: must
    check: computed
    for_each: fire_system
    doubts: [ntc-hydrant-flow]
    require: covers(fire_system.design_flow, needed)
    let:
      needed:
        formula: fire_hydrant_flow * fire_system.hydrants_in_use
        label: {es: gasto de los hidrantes simultáneos, en: flow of the simultaneous hydrants}
        unit: L/s
    given: {fire_system.built_area: 6000 m2}
    examples:
      - given: {fire_system.design_flow: [8.46 L/s, 9.00 L/s, 8.40 L/s, null]}
        expect: [passed, passed, failed, missing_data]

  - id: ntc-2.6.4-simultaneous-hydrants
    source: {section: "2.6.4", item: A, table: "2-16"}
    title: {es: Hidrantes simultáneos, en: Simultaneous hydrants}
    summary:
      es: Se suponen en uso al menos 2 hidrantes de 2,500 a 5,000 m² construidos, 3 hasta 7,500 m² y 4 en áreas mayores.
      en: At least 2 hydrants are taken as in use from 2,500 to 5,000 m² built, 3 up to 7,500 m² and 4 above that.
    force: must
    check: data
    for_each: fire_system
    doubts: [ntc-hydrant-bands]
    require: fire_system.simultaneous_hydrants >= fire_simultaneous_hydrants[fire_system.protected_area]
    examples:
      - given:
          fire_system.built_area: [6000 m2, 6000 m2, 5000 m2, 2000 m2, null, null]
          fire_system.simultaneous_hydrants: [3, 2, 2, 1, 3, 4]
        expect: [passed, failed, ambiguous, ambiguous, missing_data, passed]

  - id: ntc-2.6.4-fire-pipe-diameter
    source: {section: "2.6.4", item: B}
    title: {es: Diámetro de la red contra incendio, en: Fire pipe diameter}
    summary:
      es: >-
        Al menos 50 mm para un hidrante, 64 mm para dos y 75 mm para tres; para cuatro, 75 mm hasta 1,000 m de
        longitud y 100 mm si es mayor.
      en: >-
        At least 50 mm for one hydrant, 64 mm for two and 75 mm for three; for four, 75 mm up to 1,000 m of length
        and 100 mm if longer.
    force: must
    check: data
    for_each: fire_pipe
    when: fire_pipe.hydrants > 0
    scope: {es: Ningún tramo alimenta hidrantes., en: No pipe feeds any hydrant.}
    doubts: [ntc-fire-pipe-sizes, ntc-exact-or-minimum]
    require: fire_pipe.diameter >= minimum
    with: {longest: 1000 m}
    let:
      minimum:
        formula: fire_pipe_diameters[fed].short if fire_pipe.run <= longest else fire_pipe_diameters[fed].long
        label: {es: diámetro para los hidrantes que alimenta, en: diameter for the hydrants fed}
    readings:
      - {label: {es: Hidrantes conectados, en: Hydrants connected}, let: {fed: fire_pipe.hydrants}}
      - {label: {es: Hidrantes en uso simultáneo, en: Hydrants in simultaneous use}, let: {fed: fire_pipe.open_hydrants}}
    given: {fire_system.built_area: 8000 m2, fire_pipe.run: 50 m}
    examples:
      - given:
          fire_pipe.hydrants: [1, 2, 3, 4, 9]
          fire_pipe.run: 1000 m
          fire_pipe.diameter: [2 in, 2 1/2 in, 3 in, 3 in, 3 in]
        expect: passed
        limit: [50 mm, 64 mm, 75 mm, 75 mm, 75 mm]
      - given: {fire_pipe.hydrants: [1, 2, 3, 4], fire_pipe.run: 1001 m, fire_pipe.diameter: 4 in}
        expect: passed
        limit: [50 mm, 64 mm, 75 mm, 100 mm]
      - given: {fire_pipe.hydrants: [2, 2, 0], fire_pipe.diameter: [50 mm, null, 25 mm]}
        expect: [failed, missing_data, not_applicable]
      - {given: {fire_pipe.hydrants: 5, fire_system.built_area: 3000 m2, fire_pipe.diameter: 64 mm}, expect: ambiguous}

  - id: ntc-2.6.4-fire-pipe-material
    source: {section: "2.6.4", item: B}
    title: {es: Material de la red contra incendio, en: Fire pipe material}
    summary:
      es: Los tubos de 50 mm son de cobre tipo M, y los de 64 mm o más, de acero cédula 40 sin costura.
      en: Pipes of 50 mm are type M copper, and those of 64 mm or more seamless schedule 40 steel.
    force: must
    check: data
    for_each: fire_pipe
    require: copper if fire_pipe.diameter <= small else steel
    with: {small: 50 mm}
    let:
      copper: >-
        fire_pipe.material == "copper" and
        (fire_pipe.wall == "type_m" or fire_pipe.wall in ["type_l", "type_k"] and undecided("ntc-building-substitutes"))
      steel: >-
        fire_pipe.material in ["steel", "unlined_steel", "lined_steel", "galvanized_steel"] and fire_pipe.seamless and
        (fire_pipe.wall == "schedule_40" or fire_pipe.wall == "schedule_80" and undecided("ntc-building-substitutes"))
    examples:
      - given: {fire_pipe.diameter: 2 in, fire_pipe.material: [copper, copper, steel, copper], fire_pipe.wall: [M, L, 40, null]}
        expect: [passed, ambiguous, failed, missing_data]
      - given:
          fire_pipe.diameter: 64 mm
          fire_pipe.material: [steel, steel, steel, steel, copper]
          fire_pipe.wall: [40, 80, 10, 40, M]
          fire_pipe.seamless: [yes, yes, yes, no, yes]
        expect: [passed, ambiguous, failed, failed, failed]
      - {given: {fire_pipe.diameter: 52 mm, fire_pipe.material: copper, fire_pipe.wall: M}, expect: failed}

  - id: ntc-2.6.4-fire-pipe-joints
    source: {section: "2.6.4", item: B}
    title: {es: Uniones de la red contra incendio, en: Fire pipe joints}
    summary:
      es: El acero va soldado o bridado; el cobre, con soldadura 50 % plomo y 50 % estaño y fundente no corrosivo.
      en: Steel is welded or flanged; copper takes a 50 % lead, 50 % tin solder with non-corrosive flux.
    force: must
    check: declared
    for_each: fire_system
    doubts: [ntc-fire-pipe-joints]

  - id: ntc-2.6.4-fire-pipe-colour
    source: {section: "2.6.4", item: B}
    title: {es: Color de la red contra incendio, en: Fire pipe colour}
    summary:
      es: Toda la tubería contra incendio lleva pintura de aceite roja.
      en: All fire pipes are painted with red oil paint.
    force: must
    check: declared
    for_each: fire_system

  - id: ntc-2.6.4-hydrant-valve-type
    source: {section: "2.6.4", item: C}
    title: {es: Válvula del hidrante, en: Hydrant valve}
    summary:
      es: Cada hidrante tiene una válvula de compuerta angular, roscada en 50 mm y bridada en 64 mm o más.
      en: Each hydrant has an angle gate valve, threaded at 50 mm and flanged at 64 mm or more.
    force: must
    check: data
    for_each: fire_hydrant
    require: >-
      fire_hydrant.valve == "angle_gate" and
      (fire_hydrant.valve_ends == "threaded" if fire_hydrant.valve_diameter <= small else fire_hydrant.valve_ends == "flanged")
    with: {small: 50 mm}
    examples:
      - given:
          fire_hydrant.valve: [angle_gate, angle_gate, angle_gate, angle_globe, angle_gate]
          fire_hydrant.valve_diameter: [2 in, 64 mm, 52 mm, 50 mm, null]
          fire_hydrant.valve_ends: [threaded, flanged, threaded, threaded, threaded]
        expect: [passed, passed, failed, failed, missing_data]

  - id: ntc-2.6.4-hydrant-valve-class
    source: {section: "2.6.4", item: C}
    title: {es: Clase de la válvula del hidrante, en: Hydrant valve class}
    summary:
      es: Las válvulas de los hidrantes son al menos clase 8.8 kg/cm² (125 psi).
      en: Hydrant valves are at least of class 8.8 kg/cm² (125 psi).
    force: must
    check: data
    for_each: fire_hydrant
    doubts: [ntc-exact-or-minimum]
    require: fire_hydrant.valve_class >= minimum or fire_hydrant.valve_class == trade_class
    with: {minimum: 8.8 kg/cm2, trade_class: 125 psi}
    examples:
      - given: {fire_hydrant.valve_class: [8.8 kg/cm2, 125 psi, 150 psi, 8.76 kg/cm2, null]}
        expect: [passed, passed, passed, failed, missing_data]

  - id: ntc-2.6.4-pressure-reducer-required
    source: {section: "2.6.4", item: D}
    title: {es: Reductor de presión en el hidrante, en: Pressure reducer at the hydrant}
    summary:
      es: Todo hidrante con más de 4.2 kg/cm² lleva un orificio calibrado.
      en: Every hydrant with more than 4.2 kg/cm² has a calibrated orifice.
    force: must
    check: computed
    for_each: fire_hydrant
    doubts: [ntc-hydrant-flow]
    require: available <= fire_hose_pressure or fire_hydrant.orifice
    let:
      available:
        formula: either(fire_hydrant.pressure, max(fire_hydrant.lone_pressure, fire_hydrant.pressure), "ntc-hydrant-head")
        label: {es: presión sin orificio calibrado, en: pressure without an orifice}
    examples:
      - given:
          fire_hydrant.pressure: [38 mca, 42.1 mca, 60 mca, 38 mca, 60 mca, 38 mca]
          fire_hydrant.lone_pressure: [42 mca, 50 mca, 70 mca, 43 mca, 70 mca, null]
          fire_hydrant.orifice: [no, no, yes, no, null, no]
        expect: [passed, failed, passed, ambiguous, missing_data, missing_data]

  - id: ntc-2.6.4-orifice-diameter
    source: {section: "2.6.4", item: D}
    title: {es: Diámetro del orificio calibrado, en: Orifice diameter}
    summary:
      es: El orificio mide d = 36.155 / (c − 42)^0.25 mm, con c la carga en la válvula del hidrante en mca.
      en: The orifice measures d = 36.155 / (c − 42)^0.25 mm, c being the head at the valve of the hydrant in metres.
    force: method
    check: computed
    for_each: fire_hydrant
    when: fire_hydrant.pressure > fire_hose_pressure
    scope:
      es: Con el gasto de diseño, ningún hidrante pasa de 4.2 kg/cm².
      en: At the design flow, no hydrant exceeds 4.2 kg/cm².
    doubts: [ntc-orifice-formula]
    require: agrees(stated, ours) or smallest <= stated <= ours and undecided("ntc-hydrant-head")
    with: {k: 36.155 mm}
    let:
      stated: fire_hydrant.stated_orifice_diameter
      ours:
        formula: k / number(fire_hydrant.pressure - fire_hose_pressure, "mca") ** 0.25
        label: {es: diámetro del orificio, en: orifice diameter}
        unit: mm
      smallest:
        formula: k / number(fire_hydrant.lone_pressure - fire_hose_pressure, "mca") ** 0.25
        label: {es: diámetro con solo ese hidrante abierto, en: diameter with only that hydrant open}
        unit: mm
    given: {fire_hydrant.pressure: 58 mca, fire_hydrant.lone_pressure: 78 mca}
    examples:
      - given: {fire_hydrant.stated_orifice_diameter: [18.08 mm, 19.0 mm, 14.8 mm, 14.7 mm, null]}
        expect: [passed, failed, ambiguous, failed, not_applicable]
      - {given: {fire_hydrant.pressure: 42 mca, fire_hydrant.stated_orifice_diameter: 18 mm}, expect: not_applicable}

  - id: ntc-2.6.4-max-pressure
    source: {section: "2.6.4", item: D}
    title: {es: Presión máxima en la red contra incendio, en: Maximum pressure in the fire network}
    summary:
      es: >-
        Con los hidrantes cerrados, ningún punto de una zona pasa de 8 kg/cm²; si el desnivel lo exige, la red se
        divide en zonas.
      en: >-
        With the hydrants shut, no point of a zone exceeds 8 kg/cm²; where levels demand it, the network is split
        into zones.
    force: must
    check: computed
    for_each: fire_zone
    require: greatest <= maximum
    with: {maximum: 8 kg/cm2}
    let:
      greatest:
        formula: pressure(fire_zone.static_head - fire_zone.bottom)
        label: {es: presión en el punto más bajo, en: pressure at the lowest point}
    given: {fire_zone.level: 2 m}
    examples:
      - given:
          fire_zone.pressure: [60 mca, 60 mca, 60 mca, 81 mca, 60 mca]
          fire_zone.static_pressure: [75 mca, 75.1 mca, null, null, 75 mca]
          fire_zone.lowest_level: [-3 m, -3 m, -3 m, null, null]
        expect: [passed, failed, missing_data, failed, missing_data]

doubts:
  ntc-fire-scope:
    resolution: correct
    es: >-
      La clase de riesgo mayor se define fuera de esta norma. 2.6.4 se aplica a los edificios que el proyecto
      clasifica así y a todo sistema de hidrantes presentado.
    en: >-
      The higher-risk class is defined outside this norm. 2.6.4 is applied to the buildings that the project so
      classes and to any hydrant system submitted.
  ntc-fire-volume:
    resolution: readings
    es: >-
      Los 5 L/m² cuentan «losas y muros»: puede ser el área construida o la suma de esas superficies. Los 4,000 m²
      solo marcan dónde deja de regir el mínimo de 20,000 L.
    en: >-
      The 5 L/m² counts "slabs and walls": that may be the built floor area or the sum of those surfaces. The 4,000
      m² only marks where the 20,000 L floor stops governing.
  ntc-siamese-count:
    resolution: readings
    es: >-
      Se pide una toma por fachada «o bien» una cada 90 m, sin decir cuál rige. Se prueba con ambas condiciones a la
      vez y con cualquiera de ellas.
    en: >-
      One inlet is asked for per facade "or else" every 90 m, without saying which governs. Both conditions together
      are tried, and either one alone.
  ntc-hose-radius:
    resolution: readings
    es: >-
      Las mangueras cubren «15 y 30 m»: pueden ser solo esos dos radios o cualquiera entre ellos. La cobertura real
      se juzga en los planos.
    en: >-
      Hoses cover "15 and 30 m": that may be those two radii only, or any between. Actual coverage is judged on the
      drawings.
  ntc-hydrant-flow:
    resolution: correct
    es: >-
      2.6.4 A da 2.82 L/s por hidrante y 2.6.4 D, 2.8 L/s. El primero es el de diseño; el segundo ya está en la
      constante del orificio.
    en: >-
      2.6.4 A gives 2.82 L/s per hydrant and 2.6.4 D gives 2.8 L/s. The first is the design flow; the second is
      already in the constant of the orifice.
  ntc-hydrant-bands:
    resolution: readings
    es: >-
      En la Tabla 2-16, 5,000 m² cae en dos intervalos (2 o 3 hidrantes), y no hay intervalo bajo 2,500 m², donde se
      prueba con 1 y con 2.
    en: >-
      In Tabla 2-16, 5,000 m² falls in two bands (2 or 3 hydrants), and there is no band under 2,500 m², where 1 and
      2 are tried.
  ntc-fire-pipe-sizes:
    resolution: readings
    es: >-
      2.6.4 B no dice si cuenta los hidrantes conectados o los que están en uso; se prueban ambos. Más de cuatro
      cuentan como cuatro, y la longitud se mide desde la alimentación.
    en: >-
      2.6.4 B does not say whether it counts hydrants connected or in use; both are tried. More than four count as
      four, and the length is measured from the supply.
  ntc-fire-pipe-joints:
    resolution: correct
    es: >-
      El texto asigna al acero una soldadura de plomo y estaño, que es propia del cobre. Se entiende acero soldado o
      bridado, y esa soldadura para el cobre de 50 mm.
    en: >-
      The text gives steel a lead and tin solder, which belongs to copper. It is read as welded or flanged steel,
      and that solder for the 50 mm copper.
  ntc-orifice-formula:
    resolution: correct
    es: >-
      La fórmula está impresa con c · 42 y sin unidad. Se usa c − 42, la carga que hay que disipar, con d en mm: así
      da el coeficiente de descarga de un orificio de pared delgada.
    en: >-
      The formula is printed with c · 42 and no unit. c − 42, the head to be dissipated, is used with d in mm: that
      gives the discharge coefficient of a sharp-edged orifice.
  ntc-hydrant-head:
    resolution: readings
    es: >-
      2.6.4 D no dice con cuántos hidrantes abiertos se toma la carga. Se calcula con los simultáneos y con el
      hidrante solo, que da más; lo que depende de la elección queda a revisión.
    en: >-
      2.6.4 D does not say with how many hydrants open the head is taken. It is calculated with the simultaneous
      ones and with the hydrant alone, which gives more; what depends on the choice is left for review.
