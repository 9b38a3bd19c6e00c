doubts:
  ntc-spillway-scope:
    resolution: readings
    es: >-
      Canal de descarga, tanque y salto de esquí están en 2.1.5 A, de vertedores libres, y 2.1.5 B no remite a
      ellos. Un vertedor controlado que no los cumple queda a revisión.
    en: >-
      Chute, basin and ski jump are in 2.1.5 A, on free spillways, and 2.1.5 B does not refer to them. A
      controlled spillway that breaks them is left for review.
  ntc-convex-curve:
    resolution: correct
    es: >-
      La ecuación de la curva convexa aparece con d en el denominador, pero la norma define (d + hv), que es
      lo que se usa. Se admite una curva más tendida.
    en: >-
      The convex curve's equation is printed with d in the denominator, but the norm defines (d + hv), which
      is used. A flatter curve is accepted.
  ntc-concave-pressure:
    resolution: correct
    es: >-
      La norma imprime 500 kg/cm², que son 5,000 m de agua. Su propio radio da 474 kg/m², así que se toma 500
      kg/m² de presión centrífuga.
    en: >-
      The norm prints 500 kg/cm², which is 5,000 m of water. Its own radius gives 474 kg/m², so 500 kg/m² of
      centrifugal pressure is taken.
  ntc-concave-radius:
    resolution: correct
    es: >-
      La norma imprime R = 0.215 d v² y R < 10 d, incompatibles arriba de 6.8 m/s. Ambos se toman como
      mínimos, igual que en la cubeta.
    en: >-
      The norm prints R = 0.215 d v² and R < 10 d, which conflict above 6.8 m/s. Both are taken as minimums,
      as for the bucket.

values:
  spillway.scope_in_doubt:
    label: {es: puede quedar fuera de 2.1.5 A, en: may be outside 2.1.5 A}
    formula: not spillway.is_free and undecided("ntc-spillway-scope")
    examples:
      - given: {spillway.control: [free, valves]}
        expect: [no, unknown]
  spillway_curve.allowed_drop:
    label: {es: desnivel que da la ecuación, en: drop that the equation gives}
    formula: >-
      spillway_curve.length * tan(spillway_curve.entry_angle) + spillway_curve.length ** 2 / (k *
      (spillway_curve.entry_depth + spillway_curve.entry_velocity ** 2 / (2 * gravity)) *
      cos(spillway_curve.entry_angle) ** 2)
    with: {k: 3.6}
    unit: m
    clause: ntc-2.1.5-chute-convex-curve
    assumes:
      when: spillway_curve.kind == "convex" and spillway_curve.drop > spillway_curve.free_drop
      es: >-
        Una curva convexa baja más que un chorro libre, y el agua puede despegarse del piso aunque cumpla la
        ecuación de la norma.
      en: >-
        A convex curve falls faster than a free jet, so the water may leave the floor even if it meets the
        norm's equation.
    given:
      spillway_curve.length: 10 m
      spillway_curve.entry_depth: 1 m
      spillway_curve.entry_velocity: 20 m/s
    examples:
      - given: {spillway_curve.entry_angle: [0°, 30°]}
        expect: [1.2988 m, 7.505 m]
  spillway_curve.free_drop:
    label: {es: caída de un chorro libre, en: fall of a free jet}
    formula: >-
      spillway_curve.length * tan(spillway_curve.entry_angle) + gravity * (spillway_curve.length /
      (spillway_curve.entry_velocity * cos(spillway_curve.entry_angle))) ** 2 / 2
    unit: m
    examples:
      - given:
          spillway_curve.length: 10 m
          spillway_curve.entry_velocity: 20 m/s
          spillway_curve.entry_angle: [0°, 30°]
        expect: [1.226 m, 7.409 m]

rules:
  - id: ntc-2.1.5-chute-safe-discharge
    source: {section: "2.1.5", item: A}
    title: {es: Entrega segura al cauce, en: Safe return to the river}
    summary:
      es: >-
        La descarga entrega el agua al cauce en un sitio y en condiciones seguros para la presa y el vertedor.
      en: The chute returns the water to the river at a place and in a state safe for dam and spillway.
    force: must
    check: judgement
    for_each: spillway
    when: spillway.discharge != "direct"
    scope:
      es: Solo aplica a vertedores con canal o túnel de descarga.
      en: It applies only to spillways with a chute or tunnel.
    doubts: [ntc-spillway-scope]
    require: judged() or spillway.scope_in_doubt
    given: {spillway.discharge: chute}
    examples:
      - given: {spillway.control: [free, free, radial_gates], judged: [yes, no, no]}
        expect: [passed, failed, ambiguous]

  - id: ntc-2.1.5-chute-section-shape
    source: {section: "2.1.5", item: A}
    title: {es: Sección del canal de descarga, en: Section of the chute}
    summary:
      es: El canal de descarga es trapecial o rectangular.
      en: The chute is trapezoidal or rectangular.
    force: should
    check: data
    for_each: spillway
    when: spillway.discharge == "chute"
    scope:
      es: Solo aplica a vertedores con canal de descarga.
      en: It applies only to spillways with a chute.
    doubts: [ntc-spillway-scope]
    require: spillway.chute_shape in ["trapezoidal", "rectangular"]
    given: {spillway.discharge: chute}
    examples:
      - given: {spillway.chute_shape: [trapezoidal, rectangular, circular, null]}
        expect: [passed, passed, recommendation, missing_data]

  - id: ntc-2.1.5-chute-supercritical
    source: {section: "2.1.5", item: A}
    title: {es: Régimen del canal de descarga, en: Regime in the chute}
    summary:
      es: >-
        El gasto de diseño recorre toda la descarga en régimen supercrítico, con número de Froude mayor que 1.
      en: The design flow runs the whole chute supercritical, with a Froude number over 1.
    force: must
    check: computed
    for_each: spillway
    when: spillway.discharge == "chute"
    scope:
      es: Solo aplica a vertedores con canal de descarga.
      en: It applies only to spillways with a chute.
    doubts: [ntc-spillway-scope]
    require: spillway.least_froude > 1 or spillway.scope_in_doubt
    given: {spillway.discharge: chute, spillway.control: free}
    examples:
      - given: {spillway.least_froude: [1.01, 1, null]}
        expect: [passed, failed, missing_data]
      - given: {spillway.control: radial_gates, spillway.least_froude: [2, 0.9]}
        expect: [passed, ambiguous]

  - id: ntc-2.1.5-chute-water-profile
    source: {section: "2.1.5", item: A}
    title: {es: Perfil del agua en la descarga, en: Water profile in the chute}
    summary:
      es: >-
        Los tirantes de la memoria resultan de la ecuación de la energía con fricción de Manning, con o sin
        corrección por pendiente.
      en: >-
        The stated depths result from the energy equation with Manning's friction, with or without the slope
        correction.
    force: method
    check: computed
    for_each: spillway_station
    when: spillway.discharge != "direct"
    scope:
      es: Solo aplica a vertedores con canal o túnel de descarga.
      en: It applies only to spillways with a chute or tunnel.
    doubts: [ntc-spillway-scope]
    require: >-
      agrees(spillway_station.stated_depth, spillway_station.depth) or agrees(spillway_station.stated_depth,
      spillway_station.small_slope_depth) or spillway.scope_in_doubt
    given:
      spillway.discharge: chute
      spillway.control: free
      spillway_station.depth: 0.8 m
      spillway_station.small_slope_depth: 0.79 m
    examples:
      - given: {spillway_station.stated_depth: [0.800 m, 0.790 m, 0.900 m, null]}
        expect: [passed, passed, failed, not_applicable]

  - id: ntc-2.1.5-chute-smooth-profile
    source: {section: "2.1.5", item: A}
    title: {es: Perfil sin quiebres bruscos, en: Profile without abrupt curves}
    summary:
      es: La descarga no tiene curvas verticales bruscas, ni convexas ni cóncavas.
      en: The chute has no abrupt vertical curves, convex or concave.
    force: must
    check: judgement
    for_each: spillway
    when: spillway.discharge != "direct"
    scope:
      es: Solo aplica a vertedores con canal o túnel de descarga.
      en: It applies only to spillways with a chute or tunnel.
    doubts: [ntc-spillway-scope]
    require: judged() or spillway.scope_in_doubt
    given: {spillway.discharge: chute}
    examples:
      - given: {spillway.control: [free, free, radial_gates], judged: [yes, no, no]}
        expect: [passed, failed, ambiguous]

  - id: ntc-2.1.5-chute-convex-curve
    source: {section: "2.1.5", item: A}
    title: {es: Curva vertical convexa, en: Convex vertical curve}
    summary:
      es: La plantilla no baja más que y = x tan α + x²/(3.6 (d + hv) cos² α).
      en: The floor falls no faster than y = x tan α + x²/(3.6 (d + hv) cos² α).
    force: must
    check: computed
    for_each: spillway_curve
    when: spillway.discharge != "direct" and spillway_curve.kind == "convex"
    scope:
      es: Solo aplica a curvas verticales convexas de la descarga.
      en: It applies only to convex vertical curves of a chute.
    doubts: [ntc-convex-curve, ntc-spillway-scope]
    require: spillway_curve.drop <= spillway_curve.allowed_drop or spillway.scope_in_doubt
    given: {spillway.discharge: chute, spillway_curve.kind: convex, spillway.control: free}
    examples:
      - given: {spillway_curve.allowed_drop: 1.3 m, spillway_curve.drop: [1.3 m, 1.31 m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-concave-floor-pressure
    source: {section: "2.1.5", item: A}
    title: {es: Presión en la curva cóncava, en: Pressure on a concave curve}
    summary:
      es: La presión centrífuga sobre el piso, 1000·d·v²/(g·R), no pasa de 500 kg/m².
      en: The centrifugal pressure on the floor, 1000·d·v²/(g·R), is at most 500 kg/m².
    force: must
    check: computed
    for_each: spillway_curve
    when: spillway.discharge != "direct" and spillway_curve.kind == "concave"
    scope:
      es: Solo aplica a curvas verticales cóncavas de la descarga.
      en: It applies only to concave vertical curves of a chute.
    doubts: [ntc-concave-pressure, ntc-spillway-scope]
    require: centrifugal <= most or spillway.scope_in_doubt
    let:
      centrifugal:
        formula: >-
          pressure(spillway_curve.depth * spillway_curve.velocity ** 2 / (gravity * spillway_curve.radius))
        label: {es: presión centrífuga, en: centrifugal pressure}
        unit: "kg/m2"
    with: {most: 500 kg/m2}
    given: {spillway.discharge: chute, spillway_curve.kind: concave, spillway.control: free}
    examples:
      - given:
          spillway_curve.depth: 0.981 m
          spillway_curve.velocity: 10 m/s
          spillway_curve.radius: [20 m, 19.9 m, null]
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-concave-curve-radius
    source: {section: "2.1.5", item: A}
    title: {es: Radio de la curva cóncava, en: Radius of a concave curve}
    summary:
      es: El radio es al menos 0.215·d·v² y al menos 10 tirantes.
      en: The radius is at least 0.215·d·v², and at least 10 depths.
    force: must
    check: computed
    for_each: spillway_curve
    when: spillway.discharge != "direct" and spillway_curve.kind == "concave"
    scope:
      es: Solo aplica a curvas verticales cóncavas de la descarga.
      en: It applies only to concave vertical curves of a chute.
    doubts: [ntc-concave-radius, ntc-spillway-scope]
    require: spillway_curve.radius >= least or spillway.scope_in_doubt
    let:
      least:
        formula: >-
          max(quantity(k * number(spillway_curve.depth, "m") * number(spillway_curve.velocity, "m/s") ** 2,
          "m"), depths * spillway_curve.greatest_depth)
        label: {es: radio mínimo, en: minimum radius}
        unit: "m"
    with: {k: 0.215, depths: 10}
    given:
      spillway.discharge: chute
      spillway_curve.kind: concave
      spillway.control: free
      spillway_curve.depth: 1 m
      spillway_curve.greatest_depth: 1 m
    examples:
      - given: {spillway_curve.velocity: 10 m/s, spillway_curve.radius: [21.5 m, 21.4 m, null]}
        expect: [passed, failed, missing_data]
        limit: 21.5 m
      - given: {spillway_curve.velocity: 5 m/s, spillway_curve.radius: [10 m, 9.9 m]}
        expect: [passed, failed]

  - id: ntc-2.1.5-bend-physical-model
    source: {section: "2.1.5", item: A}
    title: {es: Modelo físico de las curvas, en: Physical model of bends}
    summary:
      es: Las curvas horizontales en régimen supercrítico se verificaron en un modelo físico.
      en: Bends in supercritical flow were verified on a physical model.
    force: must
    check: declared
    for_each: spillway
    when: spillway.discharge != "direct" and any(c.kind == "horizontal" for c in spillway.curves)
    scope:
      es: Solo aplica a descargas con curvas horizontales.
      en: It applies only to chutes with bends.
    doubts: [ntc-spillway-scope]
    require: declared() or spillway.scope_in_doubt
    given: {spillway.discharge: chute, spillway.curves: [{id: C, kind: horizontal}]}
    examples:
      - given: {spillway.control: [free, free, radial_gates], declared: [yes, no, no]}
        expect: [passed, failed, ambiguous]

  - id: ntc-2.1.5-bend-superelevation
    source: {section: "2.1.5", item: A}
    title: {es: Peralte de la curva horizontal, en: Banking of a bend}
    summary:
      es: El piso sube hacia el muro exterior con pendiente transversal de al menos v²/(R·g).
      en: The floor rises toward the outer wall with a cross slope of at least v²/(R·g).
    force: must
    check: computed
    for_each: spillway_curve
    when: spillway.discharge != "direct" and spillway_curve.kind == "horizontal"
    scope:
      es: Solo aplica a curvas horizontales de la descarga.
      en: It applies only to bends of a chute.
    doubts: [ntc-spillway-scope]
    require: spillway_curve.cross_slope >= needed or spillway.scope_in_doubt
    let:
      needed:
        formula: spillway_curve.greatest_velocity ** 2 / (spillway_curve.radius * gravity)
        label: {es: pendiente transversal necesaria, en: cross slope needed}
        unit: "m/m"
    given: {spillway.discharge: chute, spillway_curve.kind: horizontal, spillway.control: free}
    examples:
      - given:
          spillway_curve.greatest_velocity: 9.81 m/s
          spillway_curve.radius: 98.1 m
          spillway_curve.cross_slope: [10 %, 9.9 %, null]
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-bend-centreline-slope
    source: {section: "2.1.5", item: A}
    title: {es: Eje de la plantilla en curvas, en: Centreline of a banked floor}
    summary:
      es: >-
        El piso peraltado gira sobre su eje, que conserva la pendiente de diseño: sube por fuera y baja por
        dentro.
      en: >-
        The banked floor pivots on its centreline, which keeps the design slope: up outside and down inside.
    force: must
    check: declared
    for_each: spillway
    when: spillway.discharge != "direct" and any(c.kind == "horizontal" for c in spillway.curves)
    scope:
      es: Solo aplica a descargas con curvas horizontales.
      en: It applies only to chutes with bends.
    doubts: [ntc-spillway-scope]
    require: declared() or spillway.scope_in_doubt
    given: {spillway.discharge: chute, spillway.curves: [{id: C, kind: horizontal}]}
    examples:
      - given: {spillway.control: [free, free, radial_gates], declared: [yes, no, no]}
        expect: [passed, failed, ambiguous]
