doubts:
  ntc-elbow-radius:
    resolution: readings
    es: >-
      La sección 2.1.4 pide radios de cinco diámetros, pero su inciso D admite un codo vertical desde un
      diámetro. Ese codo, con menos de cinco, queda a revisión.
    en: >-
      Section 2.1.4 asks for radii of five diameters, yet its item D allows a vertical elbow from one
      diameter. Such an elbow under five is left for review.
  ntc-intake-sill:
    resolution: readings
    es: >-
      La sección 2.1.4 fija el umbral como una cota exacta. Uno más alto se azolva menos pero pierde capacidad
      útil, y queda a revisión.
    en: >-
      Section 2.1.4 sets the sill as an exact level. A higher one silts up less but loses useful storage, and
      is left for review.

rules:
  - id: ntc-2.1.4-intake-location
    source: {section: "2.1.4"}
    title: {es: Ubicación de la toma, en: Location of the intake}
    summary:
      es: >-
        La toma va en trinchera sobre roca sana, en la cimentación de una cortina de materiales pétreos o en
        una margen; si atraviesa la cortina, está plenamente justificado.
      en: >-
        The intake lies in a trench on sound rock, in a rockfill dam's foundation or in a bank; if it passes
        through the dam, that is fully justified.
    force: must
    check: declared
    for_each: intake
    doubts: [ntc-damaged-words]

  - id: ntc-2.1.4-min-bend-radius
    source: {section: "2.1.4"}
    title: {es: Radio de los cambios de dirección, en: Radius of bends}
    summary:
      es: Todo cambio de dirección tiene un radio de al menos cinco diámetros.
      en: Every bend has a radius of at least five diameters.
    force: must
    check: computed
    for_each: intake_bend
    doubts: [ntc-elbow-radius]
    require: intake_bend.radius >= minimum
    let:
      minimum:
        formula: 5 * intake.diameter
        label: {es: cinco diámetros, en: five diameters}
        unit: "m"
    readings:
      - label: {es: rige todo cambio de dirección, en: it binds every bend}
      - label: {es: el codo vertical queda exento, en: the vertical elbow is exempt}
        when: intake_bend.kind != "vertical_elbow"
    given: {intake.diameter: 1 m}
    examples:
      - given:
          intake_bend.kind: [curve, curve, vertical_elbow, curve]
          intake_bend.radius: [5 m, 4.9 m, 2 m, null]
        expect: [passed, failed, ambiguous, missing_data]

  - id: ntc-2.1.4-multilevel-inlets
    source: {section: "2.1.4"}
    title: {es: Tomas a distintas elevaciones, en: Inlets at several levels}
    summary:
      es: Hay entradas en al menos dos elevaciones, y cada una opera con las demás cerradas.
      en: There are inlets at two levels or more, and each works with the others shut.
    force: must
    check: data
    for_each: intake
    when: intake.use == "water_supply" and not intake.on_weir
    scope:
      es: Solo aplica a presas de almacenamiento para uso doméstico o municipal.
      en: It applies only to storage dams for domestic or municipal supply.
    require: inlets >= 2 and highest > lowest and intake.independent_inlets
    let:
      inlets:
        formula: count(intake.inlets)
        label: {es: número de entradas, en: number of inlets}
      highest:
        formula: max(i.level for i in intake.inlets)
        label: {es: entrada más alta, en: highest inlet}
        unit: "msnm"
      lowest:
        formula: min(i.level for i in intake.inlets)
        label: {es: entrada más baja, en: lowest inlet}
        unit: "msnm"
    given: {intake.use: water_supply, intake.on_weir: no, intake.independent_inlets: yes}
    examples:
      - given: {intake.inlets: [{level: 100 m}, {level: 105 m}], intake.independent_inlets: [yes, no, null]}
        expect: [passed, failed, missing_data]
      - given: {intake.inlets: [{level: 100 m}, {level: 100 m}]}
        expect: failed
      - given: {intake.inlets: [{}]}
        expect: failed

  - id: ntc-2.1.4-inlet-capacity
    source: {section: "2.1.4"}
    title: {es: Capacidad de cada entrada, en: Capacity of each inlet}
    summary:
      es: Cada entrada, por sí sola, da el gasto de diseño; la más baja, con la carga mínima de la toma.
      en: Each inlet alone passes the design flow; the lowest, at the intake's minimum head.
    force: must
    check: data
    for_each: intake
    when: intake.use == "water_supply" and not intake.on_weir
    scope:
      es: Solo aplica a presas de almacenamiento para uso doméstico o municipal.
      en: It applies only to storage dams for domestic or municipal supply.
    require: >-
      inlets > 0 and intake.minimum_head >= intake.design_head and intake.minimum_level > lowest
      and all(i.capacity >= intake.flow for i in intake.inlets if given(i.capacity) or i.level > lowest)
    let:
      inlets:
        formula: count(intake.inlets)
        label: {es: número de entradas, en: number of inlets}
      lowest:
        formula: min(i.level for i in intake.inlets)
        label: {es: entrada más baja, en: lowest inlet}
        unit: "msnm"
    given:
      intake.use: water_supply
      intake.on_weir: no
      intake.flow: 2 m3/s
      intake.minimum_level: 103 m
      intake.minimum_head: 3 m
      intake.design_head: 3 m
      intake.inlets: [{level: 101 m}, {level: 108 m, capacity: 2 m3/s}]
    examples:
      - given: {intake.design_head: [3 m, 3.1 m]}
        expect: [passed, failed]
      - given: {intake.minimum_level: 101 m}
        expect: failed
      - given: {intake.inlets: [{level: 101 m}]}
        expect: passed
      - given: {intake.inlets: [{level: 101 m}, {level: 108 m, capacity: 1.9 m3/s}]}
        expect: failed
      - given: {intake.inlets: [{level: 101 m}, {level: 108 m}]}
        expect: missing_data
      - given: {intake.inlets: []}
        expect: failed
      - given: {intake.inlets: null}
        expect: missing_data

  - id: ntc-2.1.4-sill-level
    source: {section: "2.1.4"}
    title: {es: Umbral de la toma, en: Intake sill}
    summary:
      es: >-
        El umbral queda sobre el fondo del vaso a toda la altura de los azolves en presas de hasta 40 m, y al
        75 % de ella en las más altas.
      en: >-
        The sill stands above the reservoir's bottom by the whole depth of sediment in dams up to 40 m, and by
        75 % of it in taller ones.
    force: must
    check: computed
    for_each: intake
    when: not intake.on_weir
    scope: {es: No aplica a presas derivadoras., en: It does not apply to diversion weirs.}
    doubts: [ntc-intake-sill]
    let:
      bottom: intake.dam.reservoir.bottom_level
      sill:
        formula: intake.sill_level - bottom
        label: {es: umbral sobre el fondo, en: sill over the bottom}
        unit: "m"
      required:
        formula: >-
          (intake.dam.reservoir.sediment_level - bottom) * (1 if intake.dam.height <= edge else share)
        label: {es: altura que piden los azolves, en: height that the sediment calls for}
        unit: "m"
    with: {edge: 40 m, share: 75 %}
    readings:
      - label: {es: es una cota exacta, en: it is an exact level}
        require: needs(sill) and agrees(sill, required)
      - label: {es: es un mínimo, en: it is a minimum}
        require: covers(sill, required)
    given:
      intake.on_weir: no
      intake.dam.reservoir.bottom_level: 2300 m
      intake.dam.reservoir.sediment_level: 2308 m
    examples:
      - given: {intake.dam.height: 40 m, intake.sill_level: [2308 m, 2307.9 m, 2309 m, null]}
        expect: [passed, failed, ambiguous, missing_data]
      - given: {intake.dam.height: 41 m, intake.sill_level: 2306 m}
        expect: passed
        limit: 6 m

  - id: ntc-2.1.4-service-emergency-controls
    source: {section: "2.1.4"}
    title: {es: Mecanismos de operación y de emergencia, en: Service and emergency controls}
    summary:
      es: La toma tiene un mecanismo de operación y otro de emergencia para regular el gasto.
      en: The intake has both a service and an emergency mechanism to control the flow.
    force: must
    check: declared
    for_each: intake

  - id: ntc-2.1.4-maximum-head-check
    source: {section: "2.1.4"}
    title: {es: Revisión con cargas mayores, en: Check at higher heads}
    summary:
      es: El funcionamiento de la toma se revisó con cargas mayores que la mínima, hasta la máxima.
      en: The intake was checked at heads over the minimum, up to the maximum.
    force: must
    check: declared
    for_each: intake

  - id: ntc-2.1.4-subcritical-river-discharge
    source: {section: "2.1.4"}
    title: {es: Descarga subcrítica al río, en: Subcritical discharge to the river}
    summary:
      es: El agua llega al río con un número de Froude menor que 1.
      en: The water reaches the river at a Froude number under 1.
    force: must
    check: computed
    for_each: intake
    when: intake.to_river
    scope:
      es: Solo aplica si la toma descarga directamente al río.
      en: It applies only where the intake discharges straight to the river.
    require: froude < 1
    let:
      area: (intake.discharge_width + intake.discharge_side_slope * intake.discharge_depth) * intake.discharge_depth
      top: intake.discharge_width + 2 * intake.discharge_side_slope * intake.discharge_depth
      froude:
        formula: intake.flow / area / sqrt(gravity * area / top)
        label: {es: número de Froude en la descarga, en: Froude number at the discharge}
    # A = 2 × 0.981 m², T = 3 m: critical flow is 1.962 × √(9.81 × 0.654) = 4.970 m³/s.
    given:
      intake.to_river: yes
      intake.discharge_width: 1 m
      intake.discharge_side_slope: 1.01937
      intake.discharge_depth: 0.981 m
    examples:
      - given: {intake.flow: [4.96 m3/s, 4.98 m3/s, null]}
        expect: [passed, failed, missing_data]
      - given: {intake.discharge_side_slope: 0, intake.discharge_depth: 9.81 m, intake.flow: 96.2361 m3/s}
        expect: failed

  - id: ntc-2.1.4-trash-rack-velocity
    source: {section: "2.1.4", item: A}
    title: {es: Velocidad en las rejillas, en: Velocity through the racks}
    summary:
      es: El agua cruza el área neta de las rejillas a no más de 0.60 m/s.
      en: Water crosses the racks' net area at no more than 0.60 m/s.
    force: must
    check: computed
    for_each: intake
    require: velocity <= maximum
    let:
      velocity:
        formula: intake.flow / intake.rack_area
        label: {es: velocidad en las rejillas, en: velocity through the racks}
        unit: "m/s"
    with: {maximum: 0.6 m/s}
    examples:
      - given: {intake.flow: 3 m3/s, intake.rack_area: [5 m2, 4.9 m2, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.4-transition-required
    source: {section: "2.1.4", item: B}
    title: {es: Transiciones en los cambios de sección, en: Transitions at changes of section}
    summary:
      es: Cada cambio de sección, si los hay, lleva una transición.
      en: Every change of section, if there is any, has a transition.
    force: must
    check: declared
    for_each: intake

  - id: ntc-2.1.4-transition-angle
    source: {section: "2.1.4", item: B}
    title: {es: Ángulo de las transiciones, en: Angle of transitions}
    summary:
      es: Las paredes de la transición forman con el eje un ángulo de no más de 15°.
      en: The transition's walls make no more than 15° with the axis.
    force: must
    check: computed
    for_each: intake_transition
    when: intake_transition.kind == "rectangular_circular"
    scope:
      es: Solo aplica entre una sección rectangular y una circular.
      en: It applies only between a rectangular and a circular section.
    require: angle <= maximum
    let:
      offset: >-
        max(abs(intake_transition.width - intake_transition.diameter),
        abs(intake_transition.height - intake_transition.diameter)) / 2
      angle:
        formula: atan(offset / intake_transition.length)
        label: {es: ángulo de las paredes, en: angle of the walls}
        unit: "°"
    with: {maximum: 15°}
    # 0.5 m / tan 15° = 1.866025404 m.
    given:
      intake_transition.kind: rectangular_circular
      intake_transition.diameter: 1 m
      intake_transition.width: 1.5 m
      intake_transition.height: 2 m
    examples:
      - given: {intake_transition.length: [1.866025404 m, 1.86 m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.4-conduit-section-shape
    source: {section: "2.1.4", item: C}
    title: {es: Sección del conducto de la toma, en: Section of the intake conduit}
    summary:
      es: >-
        El conducto es circular, de herradura, ovoide o en portal, o se declara justificada técnica y
        económicamente otra forma.
      en: >-
        The conduit is circular, horseshoe, ovoid or portal, or another shape is declared technically and
        economically justified.
    force: must
    check: data
    for_each: intake
    require: intake.shape in ["circular", "horseshoe", "ovoid", "portal"] or declared()
    examples:
      - given: {intake.shape: [ovoid, rectangular, rectangular, null], declared: [null, yes, no, null]}
        expect: [passed, passed, failed, missing_data]

  - id: ntc-2.1.4-conduit-max-depth
    source: {section: "2.1.4", item: C}
    title: {es: Tirante en el conducto de la toma, en: Depth in the intake conduit}
    summary:
      es: >-
        El tirante no pasa del 80 % de la altura interior. Si solo el tirante crítico lo rebasa, el revisor
        juzga el perfil.
      en: >-
        The depth is no more than 80 % of the inside height. Where only the critical depth exceeds it, the
        reviewer judges the profile.
    force: must
    check: computed
    for_each: intake
    when: intake.free_surface
    scope:
      es: Solo aplica si el conducto funciona como canal.
      en: It applies only where the conduit runs as a channel.
    require: intake.normal_depth <= maximum and (intake.critical_depth <= maximum or judged())
    let:
      maximum:
        formula: share * intake.diameter
        label: {es: 80 % de la altura interior, en: 80 % of the inside height}
        unit: "m"
    with: {share: 80 %}
    # At 80 % a 1 m circle carries 0.3047 √S / n = 0.741 m³/s.
    given:
      intake.free_surface: yes
      intake.shape: circular
      intake.diameter: 1 m
      intake.manning_n: 0.013
      intake.slope: 0.001 m/m
    examples:
      - given: {intake.flow: [0.74 m3/s, 0.745 m3/s, 5 m3/s, null]}
        expect: [passed, failed, failed, missing_data]
        limit: 0.8 m
      - given: {intake.flow: 2.5 m3/s, intake.slope: 0.05 m/m}
        expect: judgement

  - id: ntc-2.1.4-vertical-elbow
    source: {section: "2.1.4", item: D}
    title: {es: Forma del codo vertical, en: Shape of a vertical elbow}
    summary:
      es: El codo conserva la sección del conducto y gira 90°.
      en: The elbow keeps the conduit's section and turns 90°.
    force: must
    check: data
    for_each: intake_bend
    when: intake_bend.kind == "vertical_elbow"
    scope: {es: Solo aplica a codos verticales., en: It applies only to vertical elbows.}
    doubts: [ntc-elbow-radius]
    require: intake_bend.angle == right and intake_bend.keeps_section
    with: {right: 90°}
    given: {intake_bend.kind: vertical_elbow}
    examples:
      - given: {intake_bend.angle: [90°, 80°, 90°, null], intake_bend.keeps_section: [yes, yes, no, yes]}
        expect: [passed, failed, failed, missing_data]

  - id: ntc-2.1.4-jump-confined
    source: {section: "2.1.4", item: E}
    title: {es: Salto confinado en el tanque, en: Jump held in the basin}
    summary:
      es: >-
        El salto ocurre en un tanque amortiguador y no se barre: el tirante aguas abajo alcanza el conjugado
        de la carga máxima. Si solo lo alcanza con el tirante de llegada del proyecto, lo juzga el revisor.
      en: >-
        The jump forms in a stilling basin and is not swept out: the tailwater reaches the conjugate depth at
        maximum head. If it does so only with the project's own entry depth, the reviewer judges.
    force: must
    check: computed
    for_each: intake
    when: intake.makes_jump
    scope:
      es: Solo aplica si se provoca un salto hidráulico.
      en: It applies only where a hydraulic jump is made.
    require: >-
      intake.has_basin and (intake.basin_tailwater >= intake.conjugate_depth or
      (loses_more and intake.basin_tailwater >= conjugate and judged()))
    let:
      loses_more: given(intake.basin_entry_depth) or intake.free_surface
      entry: intake.basin_entry_depth
      froude: intake.flow / (intake.basin_width * entry) / sqrt(gravity * entry)
      conjugate:
        formula: entry * (sqrt(1 + 8 * froude ** 2) - 1) / 2
        label: {es: conjugado del tirante de llegada, en: conjugate of the entry depth}
        unit: "m"
    # By momentum, q² = g y1 y2 (y1 + y2) / 2: 0.2 and 2 m are conjugate at 2.0776 m²/s, 1 and 2 m at 5.425.
    given:
      intake.makes_jump: yes
      intake.has_basin: yes
      intake.free_surface: no
      intake.flow: 4.155 m3/s
      intake.basin_width: 2 m
      intake.conjugate_depth: 2.4 m
    examples:
      - given: {intake.basin_tailwater: [2.4 m, 2.39 m, null]}
        expect: [passed, failed, missing_data]
      - given: {intake.basin_entry_depth: 0.2 m, intake.basin_tailwater: [2.01 m, 1.99 m]}
        expect: [judgement, failed]
      - given: {intake.flow: 10.85 m3/s, intake.basin_entry_depth: 1 m, intake.basin_tailwater: [2.001 m, 1.999 m]}
        expect: [judgement, failed]
      - given: {intake.free_surface: yes, intake.basin_tailwater: 2.1 m}
        expect: missing_data
      - given: {intake.has_basin: no}
        expect: failed

  - id: ntc-2.1.4-basin-operating-range
    source: {section: "2.1.4", item: E}
    title: {es: Dimensiones del tanque amortiguador, en: Size of the stilling basin}
    summary:
      es: El tanque se dimensionó tras revisar la toma con distintos gastos y niveles del vaso.
      en: The basin was sized after checking the intake at several flows and pool levels.
    force: must
    check: declared
    for_each: intake
    when: intake.makes_jump
    scope:
      es: Solo aplica si se provoca un salto hidráulico.
      en: It applies only where a hydraulic jump is made.
