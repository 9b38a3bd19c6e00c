rules:
  - id: ntc-2.1.4-bellmouth-inlets
    source: {section: "2.1.4", item: F}
    title: {es: Entradas abocinadas, en: Bell-mouth entrances}
    summary:
      es: Cada tubería de la toma tiene entrada abocinada.
      en: Each pipe of the intake has a bell-mouth entrance.
    force: must
    check: declared
    for_each: intake
    when: intake.through_dam and intake.dam.material == "concrete"
    scope:
      es: Solo aplica a tomas que atraviesan una cortina de concreto.
      en: It applies only to intakes through a concrete dam.

  - id: ntc-2.1.4-above-tailwater
    source: {section: "2.1.4", item: F}
    title: {es: Estructuras de salida sobre el río, en: Outlet works above the river}
    summary:
      es: Las estructuras de aguas abajo quedan más altas que el río con el gasto de diseño del vertedor.
      en: The downstream works stand higher than the river at the spillway's design flow.
    force: must
    check: data
    for_each: intake
    when: intake.through_dam and intake.dam.material == "concrete"
    scope:
      es: Solo aplica a tomas que atraviesan una cortina de concreto.
      en: It applies only to intakes through a concrete dam.
    require: intake.outlet_works_level > intake.dam.tailwater_level
    given: {intake.through_dam: yes, intake.dam.material: concrete, intake.dam.tailwater_level: 100 m}
    examples:
      - given: {intake.outlet_works_level: [100.1 m, 100 m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.4-buttress-arch-position
    source: {section: "2.1.4", item: F}
    title: {es: Toma al centro de un arco, en: Intake at the centre of an arch}
    summary:
      es: La toma está al centro de uno de los arcos.
      en: The intake is at the centre of one of the arches.
    force: must
    check: declared
    for_each: intake
    when: intake.dam.kind == "arch_buttress"
    scope:
      es: Solo aplica a cortinas de machones con arcos.
      en: It applies only to buttress dams with arches.

  - id: ntc-2.1.4-buttress-valve-position
    source: {section: "2.1.4", item: F}
    title: {es: Válvulas en cortinas de machones, en: Valves in buttress dams}
    summary:
      es: >-
        Las válvulas de emergencia y de servicio van aguas abajo del arco y más altas que el río con el gasto
        de diseño del vertedor.
      en: >-
        The emergency and service valves are downstream of the arch and higher than the river at the
        spillway's design flow.
    force: must
    check: data
    for_each: intake
    when: intake.dam.kind == "arch_buttress"
    scope:
      es: Solo aplica a cortinas de machones con arcos.
      en: It applies only to buttress dams with arches.
    require: intake.valve_level > intake.dam.tailwater_level and intake.valves_downstream
    given: {intake.dam.kind: arch_buttress, intake.dam.tailwater_level: 100 m}
    examples:
      - given:
          intake.valve_level: [100.1 m, 100 m, 101 m, null]
          intake.valves_downstream: [yes, yes, no, yes]
        expect: [passed, failed, failed, missing_data]

  - id: ntc-2.1.4-between-buttresses
    source: {section: "2.1.4", item: F}
    title: {es: Toma entre machones, en: Intake between buttresses}
    summary:
      es: La toma queda entre dos machones y sus rejillas se apoyan en las cabezas de estos.
      en: The intake lies between two buttresses, and its racks bear on their heads.
    force: must
    check: declared
    for_each: intake
    when: intake.dam.kind == "head_buttress"
    scope:
      es: Solo aplica a machones de cabeza redonda o de diamante.
      en: It applies only to round-head and diamond-head buttress dams.
    doubts: [ntc-damaged-words]

  - id: ntc-2.1.4-weir-sluice-and-spillway
    source: {section: "2.1.4", item: G}
    title: {es: Limpieza y vertedor de la derivadora, en: Sluice and spillway of a weir}
    summary:
      es: La derivadora tiene estructura de limpieza y vertedor de excedencias.
      en: The weir has a flushing structure and an overflow spillway.
    force: must
    check: declared
    for_each: intake
    when: intake.on_weir
    scope: {es: Solo aplica a presas derivadoras., en: It applies only to diversion weirs.}
    doubts: [ntc-damaged-words]

  - id: ntc-2.1.4-sluiceway-layout
    source: {section: "2.1.4", item: G}
    title: {es: Trazo del desarenador, en: Layout of the sluiceway}
    summary:
      es: El agua llega con facilidad al desarenador y, en lo posible, las avenidas no lo obstruyen.
      en: Water reaches the sluiceway easily and, as far as possible, floods do not block it.
    force: must
    check: judgement
    for_each: intake
    when: intake.on_weir
    scope: {es: Solo aplica a presas derivadoras., en: It applies only to diversion weirs.}

  - id: ntc-2.1.4-sluiceway-free-discharge
    source: {section: "2.1.4", item: G}
    title: {es: Descarga libre del desarenador, en: Free discharge of the sluiceway}
    summary:
      es: El desarenador descarga libremente después de su estructura de salida.
      en: The sluiceway discharges freely below its outlet structure.
    force: must
    check: declared
    for_each: intake
    when: intake.on_weir
    scope: {es: Solo aplica a presas derivadoras., en: It applies only to diversion weirs.}

  - id: ntc-2.1.4-sluiceway-design-flow
    source: {section: "2.1.4", item: G}
    title: {es: Gasto del desarenador, en: Flow of the sluiceway}
    summary:
      es: El desarenador se revisa con al menos el gasto de la toma, y ese gasto cabe bajo la cresta.
      en: The sluiceway is checked for at least the intake's flow, and that flow fits below the crest.
    force: must
    check: data
    for_each: intake
    when: intake.on_weir
    scope: {es: Solo aplica a presas derivadoras., en: It applies only to diversion weirs.}
    require: intake.sluice_flow >= intake.flow and intake.flushing_depth <= available
    let:
      available:
        formula: intake.weir_level - intake.sluice_level
        label: {es: altura bajo la cresta, en: height below the crest}
        unit: "m"
    given: {intake.on_weir: yes, intake.flow: 2 m3/s, intake.weir_level: 102 m, intake.sluice_level: 100 m}
    examples:
      - given:
          intake.sluice_flow: [2 m3/s, 1.9 m3/s, 2 m3/s, null]
          intake.flushing_depth: [2 m, 1 m, 2.1 m, 1 m]
        expect: [passed, failed, failed, missing_data]

  - id: ntc-2.1.4-sluiceway-invert-drop
    source: {section: "2.1.4", item: G}
    title: {es: Plantilla del desarenador, en: Invert of the sluiceway}
    summary:
      es: La plantilla del desarenador queda al menos 1 m bajo la de la toma.
      en: The sluiceway's invert is at least 1 m below the intake's.
    force: must
    check: computed
    for_each: intake
    when: intake.on_weir
    scope: {es: Solo aplica a presas derivadoras., en: It applies only to diversion weirs.}
    require: drop >= minimum
    let:
      drop:
        formula: intake.sill_level - intake.sluice_level
        label: {es: desnivel entre plantillas, en: drop between inverts}
        unit: "m"
    with: {minimum: 1 m}
    examples:
      - given: {intake.on_weir: yes, intake.sluice_level: 100 m, intake.sill_level: [101 m, 100.99 m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.4-weir-crest-level
    source: {section: "2.1.4", item: G}
    title: {es: Cresta de la derivadora, en: Crest of the weir}
    summary:
      es: La cresta alcanza el nivel con que la toma deriva su gasto de diseño.
      en: The crest reaches the level at which the intake draws its design flow.
    force: must
    check: data
    for_each: intake
    when: intake.on_weir
    scope: {es: Solo aplica a presas derivadoras., en: It applies only to diversion weirs.}
    doubts: [ntc-equal-or-minimum]
    require: intake.weir_level >= required and intake.weir_level > intake.sill_level
    let:
      required:
        formula: intake.axis_level + intake.design_head
        label: {es: nivel que necesita la toma, en: level that the intake needs}
        unit: "msnm"
    given: {intake.on_weir: yes, intake.axis_level: 100 m, intake.design_head: 0.6 m, intake.sill_level: 100 m}
    examples:
      - given: {intake.weir_level: 101 m, intake.sill_level: 101 m}
        expect: failed
      - given: {intake.weir_level: [100.6 m, 100.59 m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.4-settling-velocity
    source: {section: "2.1.4", item: G}
    title: {es: Velocidad de sedimentación, en: Settling velocity}
    summary:
      es: Con el agua a la cresta, la velocidad en el desarenador no pasa de 0.60 m/s.
      en: With the water at the crest, the velocity in the sluiceway is no more than 0.60 m/s.
    force: must
    check: computed
    for_each: intake
    when: intake.on_weir
    scope: {es: Solo aplica a presas derivadoras., en: It applies only to diversion weirs.}
    require: velocity <= maximum
    let:
      velocity:
        formula: intake.flow / (intake.sluice_width * (intake.weir_level - intake.sluice_level))
        label: {es: velocidad de sedimentación, en: settling velocity}
        unit: "m/s"
    with: {maximum: 0.6 m/s}
    given:
      intake.on_weir: yes
      intake.sluice_width: 2 m
      intake.weir_level: 102.5 m
      intake.sluice_level: 100 m
    examples:
      - given: {intake.flow: [3 m3/s, 3.1 m3/s, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.4-flushing-velocity
    source: {section: "2.1.4", item: G}
    title: {es: Velocidad de descarga del desarenador, en: Flushing velocity}
    summary:
      es: Al descargar, el desarenador corre a una velocidad de 1.50 a 2.50 m/s.
      en: While flushing, the sluiceway runs at 1.50 to 2.50 m/s.
    force: must
    check: computed
    for_each: intake
    when: intake.on_weir
    scope: {es: Solo aplica a presas derivadoras., en: It applies only to diversion weirs.}
    require: least <= velocity <= most
    let:
      velocity:
        formula: intake.sluice_flow / (intake.sluice_width * intake.flushing_depth)
        label: {es: velocidad de descarga, en: flushing velocity}
        unit: "m/s"
    with: {least: 1.5 m/s, most: 2.5 m/s}
    given: {intake.on_weir: yes, intake.sluice_width: 2 m, intake.flushing_depth: 1 m}
    examples:
      - given: {intake.sluice_flow: [3 m3/s, 5 m3/s, 2.9 m3/s, 5.1 m3/s, null]}
        expect: [passed, passed, failed, failed, missing_data]
