doubts:
  ntc-bucket-radius:
    resolution: correct
    es: >-
      La norma escribe el radio de la cubeta como igual a 0.042 d v². Se toma como mínimo, porque un radio
      mayor solo reduce la presión.
    en: >-
      The norm writes the bucket's radius as equal to 0.042 d v². It is taken as a minimum, since a larger one
      only lowers the pressure.

values:
  spillway.wall_freeboard:
    label: {es: bordo libre de los muros, en: freeboard of the walls}
    formula: >-
      either(spillway.dam.least_freeboard if given(spillway.dam) else dam_freeboards[spillway.dam_material,
      spillway.dam_height], dam_freeboards["concrete", spillway.wall_height], "ntc-borrowed-freeboard")
    unit: m
    given: {spillway.wall_height: 6 m}
    examples:
      - given: {spillway.dam_material: [concrete, earth], spillway.dam_height: 25 m}
        expect: [0.5 m, 0.5..1.5 m]
      - given: {spillway.dam.material: earth, spillway.dam.height: 15 m}
        expect: 0.5..1 m
  spillway.lip_level:
    label: {es: cota del labio de la cubeta, en: level of the bucket's lip}
    formula: spillway.floor_level + spillway.bucket_radius * (1 - cos(spillway.exit_angle))
    unit: msnm
    examples:
      - given: {spillway.floor_level: 0 m, spillway.bucket_radius: 10 m, spillway.exit_angle: 30°}
        expect: 1.34 m

rules:
  - id: ntc-2.1.5-basin-confines-jump
    source: {section: "2.1.5", item: A}
    title: {es: Salto dentro del tanque, en: Jump held in the basin}
    summary:
      es: >-
        Con cualquier gasto hasta el de diseño, el tirante del río sobre el piso del tanque alcanza el
        conjugado mayor, y el salto no se barre.
      en: >-
        At every flow up to the design flow, the tailwater over the basin's floor reaches the conjugate depth,
        so the jump is not swept out.
    force: must
    check: computed
    for_each: spillway
    when: spillway.terminal == "basin"
    scope:
      es: Solo aplica a vertedores con tanque amortiguador.
      en: It applies only to spillways with a stilling basin.
    doubts: [ntc-spillway-scope]
    require: spillway.sweep_tailwater >= spillway.sweep_conjugate or spillway.scope_in_doubt
    given: {spillway.terminal: basin, spillway.control: free}
    examples:
      - given: {spillway.sweep_conjugate: 4 m, spillway.sweep_tailwater: [4 m, 3.99 m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-basin-concrete
    source: {section: "2.1.5", item: A}
    title: {es: Material del tanque, en: Material of the basin}
    summary: {es: El tanque amortiguador es de concreto., en: The stilling basin is of concrete.}
    force: must
    check: data
    for_each: spillway
    when: spillway.terminal == "basin"
    scope:
      es: Solo aplica a vertedores con tanque amortiguador.
      en: It applies only to spillways with a stilling basin.
    doubts: [ntc-spillway-scope]
    require: spillway.basin_material == "concrete" or spillway.scope_in_doubt
    given: {spillway.terminal: basin, spillway.control: free}
    examples:
      - given: {spillway.basin_material: [concrete, masonry, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-basin-wall-height
    source: {section: "2.1.5", item: A}
    title: {es: Altura de los muros del tanque, en: Height of the basin's walls}
    summary:
      es: El revestimiento de los muros llega al conjugado mayor más el bordo libre de 2.1.2 D.
      en: The walls are lined up to the conjugate depth plus the freeboard of 2.1.2 D.
    force: must
    check: computed
    for_each: spillway
    when: spillway.terminal == "basin"
    scope:
      es: Solo aplica a vertedores con tanque amortiguador.
      en: It applies only to spillways with a stilling basin.
    doubts: [ntc-borrowed-freeboard, ntc-dam-freeboard-bands, ntc-spillway-scope]
    require: spillway.wall_height >= needed or spillway.scope_in_doubt
    let:
      needed:
        formula: spillway.conjugate_depth + spillway.wall_freeboard
        label: {es: altura revestida necesaria, en: lined height needed}
        unit: "m"
    given:
      spillway.terminal: basin
      spillway.control: free
      spillway.dam_material: earth
      spillway.dam_height: 15 m
    examples:
      - given: {spillway.conjugate_depth: 4 m, spillway.wall_height: [5 m, 4.5 m, 4.49 m, null]}
        expect: [passed, ambiguous, failed, missing_data]

  - id: ntc-2.1.5-basin-length
    source: {section: "2.1.5", item: A}
    title: {es: Longitud del tanque, en: Length of the basin}
    summary:
      es: El tanque mide al menos 1.20 veces el salto, y este 7 veces la diferencia de los conjugados.
      en: >-
        The basin is at least 1.20 times as long as the jump, which is 7 times the difference of the conjugate
        depths.
    force: must
    check: computed
    for_each: spillway
    when: spillway.terminal == "basin"
    scope:
      es: Solo aplica a vertedores con tanque amortiguador.
      en: It applies only to spillways with a stilling basin.
    doubts: [ntc-equal-or-minimum, ntc-spillway-scope]
    require: spillway.basin_length >= needed or spillway.scope_in_doubt
    let:
      needed:
        formula: factor * jump * (spillway.conjugate_depth - spillway.floor_depth)
        label: {es: longitud necesaria, en: length needed}
        unit: "m"
    with: {factor: 1.20, jump: 7}
    given: {spillway.terminal: basin, spillway.control: free}
    examples:
      - given:
          spillway.floor_depth: 0.5 m
          spillway.conjugate_depth: 4.5 m
          spillway.basin_length: [33.6 m, 33.5 m, null]
        expect: [passed, failed, missing_data]
        limit: 33.6 m

  - id: ntc-2.1.5-basin-model-check
    source: {section: "2.1.5", item: A}
    title: {es: Verificación de un tanque tipo, en: Verification of a standard basin}
    summary:
      es: >-
        El tanque no es de un tipo estándar, o se verificó con un modelo matemático y, si el gobierno de la
        ciudad lo pidió, con uno físico.
      en: >-
        The basin is not of a standard type, or was verified with a mathematical model and, if the city
        government asked, a physical one.
    force: must
    check: declared
    for_each: spillway
    when: spillway.terminal == "basin"
    scope:
      es: Solo aplica a vertedores con tanque amortiguador.
      en: It applies only to spillways with a stilling basin.
    doubts: [ntc-damaged-words, ntc-spillway-scope]
    require: declared() or spillway.scope_in_doubt
    given: {spillway.terminal: basin}
    examples:
      - given: {spillway.control: [free, free, radial_gates], declared: [yes, no, no]}
        expect: [passed, failed, ambiguous]

  - id: ntc-2.1.5-jet-lands-far
    source: {section: "2.1.5", item: A}
    title: {es: Sitio de caída del chorro, en: Where the jet lands}
    summary:
      es: El chorro cae tan lejos del vertedor y de la presa como es posible.
      en: The jet lands as far from the spillway and the dam as is practicable.
    force: must
    check: judgement
    for_each: spillway
    when: spillway.terminal == "ski_jump"
    scope:
      es: Solo aplica a vertedores con salto de esquí.
      en: It applies only to spillways with a ski jump.
    doubts: [ntc-spillway-scope]
    require: judged() or spillway.scope_in_doubt
    given: {spillway.terminal: ski_jump}
    examples:
      - given: {spillway.control: [free, free, radial_gates], judged: [yes, no, no]}
        expect: [passed, failed, ambiguous]

  - id: ntc-2.1.5-ski-jump-supercritical
    source: {section: "2.1.5", item: A}
    title: {es: Régimen del salto de esquí, en: Regime in the ski jump}
    summary:
      es: El flujo llega al labio de la cubeta en régimen supercrítico, con número de Froude mayor que 1.
      en: The flow reaches the bucket's lip supercritical, with a Froude number over 1.
    force: must
    check: computed
    for_each: spillway
    when: spillway.terminal == "ski_jump"
    scope:
      es: Solo aplica a vertedores con salto de esquí.
      en: It applies only to spillways with a ski jump.
    doubts: [ntc-spillway-scope]
    require: spillway.lip_froude > 1 or spillway.scope_in_doubt
    given: {spillway.terminal: ski_jump, spillway.control: free}
    examples:
      - given: {spillway.lip_froude: [1.01, 1, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-bucket-radius
    source: {section: "2.1.5", item: A}
    title: {es: Radio de la cubeta, en: Radius of the bucket}
    summary:
      es: La cubeta es un arco de radio no menor que 0.042·d·v² ni que 5 tirantes.
      en: The bucket is an arc whose radius is at least 0.042·d·v², and at least 5 depths.
    force: must
    check: computed
    for_each: spillway
    when: spillway.terminal == "ski_jump"
    scope:
      es: Solo aplica a vertedores con salto de esquí.
      en: It applies only to spillways with a ski jump.
    doubts: [ntc-bucket-radius, ntc-spillway-scope]
    require: spillway.bucket_radius >= least or spillway.scope_in_doubt
    let:
      least:
        formula: >-
          max(quantity(k * number(spillway.floor_depth, "m") * number(spillway.floor_velocity, "m/s") ** 2,
          "m"), depths * spillway.floor_depth)
        label: {es: radio mínimo, en: minimum radius}
        unit: "m"
    with: {k: 0.042, depths: 5}
    given: {spillway.terminal: ski_jump, spillway.control: free, spillway.floor_depth: 1 m}
    examples:
      - given: {spillway.floor_velocity: 20 m/s, spillway.bucket_radius: [16.8 m, 16.7 m, null]}
        expect: [passed, failed, missing_data]
        limit: 16.8 m
      - given: {spillway.floor_velocity: 10 m/s, spillway.bucket_radius: [5 m, 4.9 m]}
        expect: [passed, failed]

  - id: ntc-2.1.5-bucket-exit-angle
    source: {section: "2.1.5", item: A}
    title: {es: Ángulo de salida del deflector, en: Exit angle of the deflector}
    summary:
      es: El deflector lanza el chorro con un ángulo de 20° a 45°.
      en: The deflector throws the jet at 20° to 45°.
    force: must
    check: data
    for_each: spillway
    when: spillway.terminal == "ski_jump"
    scope:
      es: Solo aplica a vertedores con salto de esquí.
      en: It applies only to spillways with a ski jump.
    doubts: [ntc-spillway-scope]
    require: least <= spillway.exit_angle <= most or spillway.scope_in_doubt
    with: {least: 20°, most: 45°}
    given: {spillway.terminal: ski_jump, spillway.control: free}
    examples:
      - given: {spillway.exit_angle: [20°, 45°, 19.9°, 45.1°, null]}
        expect: [passed, passed, failed, failed, missing_data]

  - id: ntc-2.1.5-jet-range
    source: {section: "2.1.5", item: A}
    title: {es: Alcance del chorro, en: Range of the jet}
    summary:
      es: El alcance de la memoria es el de un tiro parabólico, del labio al nivel del río.
      en: The stated range is a projectile's, from the lip to the river's level.
    force: method
    check: computed
    for_each: spillway
    when: spillway.terminal == "ski_jump"
    scope:
      es: Solo aplica a vertedores con salto de esquí.
      en: It applies only to spillways with a ski jump.
    doubts: [ntc-spillway-scope]
    require: agrees(spillway.stated_jet_range, spillway.jet_range) or spillway.scope_in_doubt
    given: {spillway.terminal: ski_jump, spillway.control: free}
    examples:
      - given: {spillway.jet_range: 40 m, spillway.stated_jet_range: [40.1 m, 42.0 m, null]}
        expect: [passed, failed, not_applicable]

  - id: ntc-2.1.5-jet-low-flow-takeoff
    source: {section: "2.1.5", item: A}
    title: {es: Despegue del chorro con gasto bajo, en: Take-off of the jet at low flow}
    summary:
      es: Se comprobó que el chorro despega con el 5 % del gasto de diseño.
      en: The jet was shown to spring clear at 5 % of the design flow.
    force: must
    check: declared
    for_each: spillway
    when: spillway.terminal == "ski_jump"
    scope:
      es: Solo aplica a vertedores con salto de esquí.
      en: It applies only to spillways with a ski jump.
    doubts: [ntc-spillway-scope]
    require: declared() or spillway.scope_in_doubt
    given: {spillway.terminal: ski_jump}
    examples:
      - given: {spillway.control: [free, free, radial_gates], declared: [yes, no, no]}
        expect: [passed, failed, ambiguous]

  - id: ntc-2.1.5-bucket-intermediate-flows
    source: {section: "2.1.5", item: A}
    title: {es: Salto de esquí con gastos intermedios, en: Ski jump at intermediate flows}
    summary:
      es: El salto de esquí se revisó con gastos intermedios.
      en: The ski jump was checked at intermediate flows.
    force: must
    check: declared
    for_each: spillway
    when: spillway.terminal == "ski_jump"
    scope:
      es: Solo aplica a vertedores con salto de esquí.
      en: It applies only to spillways with a ski jump.
    doubts: [ntc-spillway-scope]
    require: declared() or spillway.scope_in_doubt
    given: {spillway.terminal: ski_jump}
    examples:
      - given: {spillway.control: [free, free, radial_gates], declared: [yes, no, no]}
        expect: [passed, failed, ambiguous]

  - id: ntc-2.1.5-bucket-aeration
    source: {section: "2.1.5", item: A}
    title: {es: Aireación de la cubeta, en: Aeration of the bucket}
    summary:
      es: La cubeta tiene aireación suficiente para evitar presiones negativas.
      en: The bucket is aerated enough to prevent negative pressure.
    force: must
    check: declared
    for_each: spillway
    when: spillway.terminal == "ski_jump"
    scope:
      es: Solo aplica a vertedores con salto de esquí.
      en: It applies only to spillways with a ski jump.
    doubts: [ntc-spillway-scope]
    require: declared() or spillway.scope_in_doubt
    given: {spillway.terminal: ski_jump}
    examples:
      - given: {spillway.control: [free, free, radial_gates], declared: [yes, no, no]}
        expect: [passed, failed, ambiguous]

  - id: ntc-2.1.5-bucket-wall-height
    source: {section: "2.1.5", item: A}
    title: {es: Altura de los muros del deflector, en: Height of the deflector's walls}
    summary:
      es: El revestimiento de los muros cubre el mayor tirante de la cubeta más el bordo libre de 2.1.2 D.
      en: The walls are lined to the bucket's greatest depth plus the freeboard of 2.1.2 D.
    force: must
    check: computed
    for_each: spillway
    when: spillway.terminal == "ski_jump"
    scope:
      es: Solo aplica a vertedores con salto de esquí.
      en: It applies only to spillways with a ski jump.
    doubts: [ntc-borrowed-freeboard, ntc-dam-freeboard-bands, ntc-spillway-scope]
    require: spillway.wall_height >= needed or spillway.scope_in_doubt
    let:
      needed:
        formula: max(spillway.floor_depth, spillway.lip_depth) + spillway.wall_freeboard
        label: {es: altura revestida necesaria, en: lined height needed}
        unit: "m"
    given:
      spillway.terminal: ski_jump
      spillway.control: free
      spillway.dam_material: earth
      spillway.dam_height: 15 m
    examples:
      - given:
          spillway.floor_depth: 0.9 m
          spillway.lip_depth: 1 m
          spillway.wall_height: [2 m, 1.5 m, 1.49 m, null]
        expect: [passed, ambiguous, failed, missing_data]
