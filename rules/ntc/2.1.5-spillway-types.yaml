doubts:
  ntc-transition-froude:
    resolution: readings
    es: >-
      La sección 2.1.5 A no dice dónde se toma el número de Froude de la transición. Se prueban el promedio de
      sus extremos y el mayor.
    en: >-
      Section 2.1.5 A does not say where the transition's Froude number is taken. The mean of its ends and the
      larger are both tried.
  ntc-shaft-formula:
    resolution: correct
    es: >-
      La fórmula impresa del embudo, con √(2g)·Rs², no da unidades de gasto y supera a un vertedor sin
      pérdidas. Se usa Q = C0·2π·Rs·H0^1.5.
    en: >-
      The printed shaft formula, with √(2g)·Rs², does not give units of flow and outdoes a loss-free weir. Q =
      C0·2π·Rs·H0^1.5 is used.
  ntc-shaft-coefficient:
    resolution: readings
    es: >-
      La norma da C0 de 1.4 a 3.8, pero en metros no puede pasar de 2.95, y su gráfica no está en el texto. Se
      prueba como métrico y como coeficiente en pies, multiplicado por 0.552.
    en: >-
      The norm gives C0 from 1.4 to 3.8, but in metres it cannot exceed 2.95, and its chart is not in the
      text. It is tried as metric, and as a foot-second coefficient times 0.552.
  ntc-shaft-filling:
    resolution: readings
    es: >-
      La norma no dice si el 75 % de la capacidad del conducto es de su gasto a tubo lleno o de su área. Se
      revisan ambos.
    en: >-
      The norm does not say whether 75 % of the conduit's capacity is of its full flow or of its area. Both
      are checked.

values:
  spillway.shaft_ratio:
    label: {es: carga entre radio del embudo, en: head over the shaft's radius}
    formula: spillway.max_head / spillway.crest_radius
    clause: ntc-2.1.5-shaft-head-ratio
    examples:
      - given: {spillway.max_head: 0.9 m, spillway.crest_radius: 3 m}
        expect: 0.3

rules:
  - id: ntc-2.1.5-straight-crest-alignment
    source: {section: "2.1.5", item: A}
    title: {es: Trazo de la cresta recta, en: Alignment of a straight crest}
    summary:
      es: El cimacio es recto en planta y perpendicular al eje de la descarga.
      en: The ogee is straight in plan and square to the chute's axis.
    force: must
    check: declared
    for_each: spillway
    when: spillway.is_free and spillway.kind == "straight"
    scope:
      es: Solo aplica a vertedores libres de cresta recta.
      en: It applies only to free straight-crest spillways.

  - id: ntc-2.1.5-straight-crest-chute-slope
    source: {section: "2.1.5", item: A}
    title: {es: Pendiente de la descarga en cresta recta, en: Chute slope below a straight crest}
    summary:
      es: Cada tramo de la descarga tiene pendiente mayor que la crítica.
      en: Every reach of the chute is steeper than the critical slope.
    force: must
    check: computed
    for_each: spillway
    when: spillway.is_free and spillway.kind == "straight" and spillway.discharge != "direct"
    scope:
      es: Solo aplica a vertedores libres de cresta recta con canal o túnel de descarga.
      en: It applies only to free straight-crest spillways with a chute or tunnel.
    require: spillway.chute_slope > spillway.critical_slope
    given: {spillway.control: free, spillway.kind: straight, spillway.discharge: chute}
    examples:
      - given: {spillway.critical_slope: 0.003 m/m, spillway.chute_slope: [0.0031 m/m, 0.003 m/m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-straight-crest-unsubmerged
    source: {section: "2.1.5", item: A}
    title: {es: Cresta recta sin ahogamiento, en: Straight crest not drowned}
    summary:
      es: >-
        Ni el río ni el agua al pie del cimacio quedan sobre la cresta. Si al pie la rebasa en régimen
        supercrítico, el revisor juzga si vierte libre.
      en: >-
        Neither the river nor the water at the ogee's toe stands above the crest. Where the toe's does in
        supercritical flow, the reviewer judges whether it spills freely.
    force: must
    check: data
    for_each: spillway
    when: spillway.is_free and spillway.kind == "straight"
    scope:
      es: Solo aplica a vertedores libres de cresta recta.
      en: It applies only to free straight-crest spillways.
    require: >-
      spillway.river_level <= spillway.crest_level and (spillway.discharge == "direct" or
      spillway.toe_water_level <= spillway.crest_level or (spillway.toe_froude > 1 and judged()))
    given: {spillway.control: free, spillway.kind: straight, spillway.crest_level: 100 m}
    examples:
      - given: {spillway.discharge: direct, spillway.tailwater_level: [100 m, 100.1 m, null]}
        expect: [passed, failed, missing_data]
      - given:
          spillway.discharge: chute
          spillway.tailwater_level: 90 m
          spillway.toe_water_level: [100 m, 100.1 m, 100.1 m]
          spillway.toe_froude: [2, 1.02, 1]
        expect: [passed, judgement, failed]

  - id: ntc-2.1.5-transition-angle
    source: {section: "2.1.5", item: A}
    title: {es: Ángulo de la transición, en: Angle of the transition}
    summary:
      es: Los muros de la transición forman con el eje a lo más 12.5° y a lo más arctan(1/(3F)).
      en: The transition's walls are at most 12.5° to the axis, and at most arctan(1/(3F)).
    force: must
    check: computed
    for_each: spillway_station
    when: >-
      spillway.is_free and spillway.kind == "straight" and spillway.discharge != "direct" and
      spillway_station.ends_transition
    scope:
      es: Solo aplica a cambios de sección en la descarga de un vertedor libre de cresta recta.
      en: It applies only to changes of section below a free straight crest.
    doubts: [ntc-transition-froude]
    require: spillway_station.wall_angle <= most and spillway_station.wall_angle <= gradual
    let:
      froude: >-
        either((spillway_station.previous_froude + spillway_station.froude) / 2,
        max(spillway_station.previous_froude, spillway_station.froude), "ntc-transition-froude")
      gradual:
        formula: atan(1 / (3 * froude))
        label: {es: ángulo que admite el número de Froude, en: angle that the Froude number allows}
        unit: "°"
    with: {most: 12.5°}
    given:
      spillway.control: free
      spillway.kind: straight
      spillway.discharge: chute
      spillway_station.ends_transition: yes
    examples:
      - given:
          spillway_station.previous_froude: 1.2
          spillway_station.froude: 1.2
          spillway_station.wall_angle: [12.5°, 12.6°, null]
        expect: [passed, failed, missing_data]
      - given:
          spillway_station.previous_froude: 2
          spillway_station.froude: 4
          spillway_station.wall_angle: [4.76°, 4.77°, 6.34°, 6.35°]
        expect: [passed, ambiguous, ambiguous, failed]

  - id: ntc-2.1.5-side-channel-alternatives
    source: {section: "2.1.5", item: A}
    title: {es: Alternativas del canal lateral, en: Side-channel alternatives}
    summary:
      es: Se compararon alternativas para reducir al mínimo la excavación.
      en: Alternatives were compared to minimise the excavation.
    force: must
    check: declared
    for_each: spillway
    when: spillway.is_free and spillway.kind == "side_channel"
    scope:
      es: Solo aplica a vertedores libres de canal lateral.
      en: It applies only to free side-channel spillways.

  - id: ntc-2.1.5-side-channel-subcritical
    source: {section: "2.1.5", item: A}
    title: {es: Régimen del canal colector, en: Regime in the collector}
    summary:
      es: El colector trabaja en régimen subcrítico, con número de Froude menor que 1.
      en: The collector runs subcritical, with a Froude number under 1.
    force: must
    check: computed
    for_each: spillway
    when: spillway.is_free and spillway.kind == "side_channel"
    scope:
      es: Solo aplica a vertedores libres de canal lateral.
      en: It applies only to free side-channel spillways.
    require: spillway.collector_froude < 1
    given: {spillway.control: free, spillway.kind: side_channel}
    examples:
      - given: {spillway.collector_froude: [0.99, 1, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-side-channel-control
    source: {section: "2.1.5", item: A}
    title: {es: Sección de control del colector, en: Control section of the collector}
    summary:
      es: El colector termina en una sección de control, seguida de una rápida.
      en: The collector ends in a control section, followed by a steep chute.
    force: must
    check: declared
    for_each: spillway
    when: spillway.is_free and spillway.kind == "side_channel"
    scope:
      es: Solo aplica a vertedores libres de canal lateral.
      en: It applies only to free side-channel spillways.

  - id: ntc-2.1.5-side-channel-section
    source: {section: "2.1.5", item: A}
    title: {es: Sección del canal colector, en: Section of the collector}
    summary:
      es: El colector es trapecial, con taludes entre 0.5:1 y la vertical.
      en: The collector is trapezoidal, with sides between 0.5:1 and vertical.
    force: must
    check: data
    for_each: spillway
    when: spillway.is_free and spillway.kind == "side_channel"
    scope:
      es: Solo aplica a vertedores libres de canal lateral.
      en: It applies only to free side-channel spillways.
    require: >-
      spillway.collector_shape == "rectangular" or (spillway.collector_shape == "trapezoidal" and
      spillway.collector_side_slope <= most)
    with: {most: 0.5}
    given: {spillway.control: free, spillway.kind: side_channel}
    examples:
      - given: {spillway.collector_shape: trapezoidal, spillway.collector_side_slope: [0.5, 0.51, null]}
        expect: [passed, failed, missing_data]
      - given: {spillway.collector_shape: [rectangular, circular]}
        expect: [passed, failed]

  - id: ntc-2.1.5-side-channel-profile
    source: {section: "2.1.5", item: A}
    title: {es: Perfil del agua en el colector, en: Water profile in the collector}
    summary:
      es: >-
        El tirante inicial de la memoria resulta de aplicar impulso y cantidad de movimiento, con o sin
        fricción, desde el tirante crítico de la sección de control.
      en: >-
        The stated starting depth results from the momentum equation, with or without friction, worked from
        critical depth at the control section.
    force: method
    check: computed
    for_each: spillway
    when: spillway.is_free and spillway.kind == "side_channel"
    scope:
      es: Solo aplica a vertedores libres de canal lateral.
      en: It applies only to free side-channel spillways.
    require: >-
      agrees(spillway.stated_collector_depth, spillway.collector_depth) or
      agrees(spillway.stated_collector_depth, spillway.frictionless_collector_depth)
    given:
      spillway.control: free
      spillway.kind: side_channel
      spillway.collector_depth: 4 m
      spillway.frictionless_collector_depth: 3.95 m
    examples:
      - given: {spillway.stated_collector_depth: [4.00 m, 3.95 m, 3.80 m, null]}
        expect: [passed, passed, failed, not_applicable]

  - id: ntc-2.1.5-side-channel-max-slope
    source: {section: "2.1.5", item: A}
    title: {es: Pendiente del canal colector, en: Slope of the collector}
    summary:
      es: La plantilla del colector tiene pendiente de 0.10 o menor.
      en: The collector's bed slope is 0.10 or less.
    force: must
    check: data
    for_each: spillway
    when: spillway.is_free and spillway.kind == "side_channel"
    scope:
      es: Solo aplica a vertedores libres de canal lateral.
      en: It applies only to free side-channel spillways.
    doubts: [ntc-damaged-words]
    require: spillway.collector_slope <= most
    with: {most: 0.10 m/m}
    given: {spillway.control: free, spillway.kind: side_channel}
    examples:
      - given: {spillway.collector_slope: [10 %, 10.1 %, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-side-channel-submergence
    source: {section: "2.1.5", item: A}
    title: {es: Sumergencia en el canal lateral, en: Submergence in the side channel}
    summary:
      es: Al inicio del colector, el agua rebasa la cresta a lo más en 50 % de la carga de diseño.
      en: At the collector's start, the water is above the crest by at most 50 % of the design head.
    force: must
    check: computed
    for_each: spillway
    when: spillway.is_free and spillway.kind == "side_channel"
    scope:
      es: Solo aplica a vertedores libres de canal lateral.
      en: It applies only to free side-channel spillways.
    require: submergence <= allowed
    let:
      submergence:
        formula: spillway.collector_level + spillway.collector_depth - spillway.crest_level
        label: {es: sumergencia, en: submergence}
        unit: "m"
      allowed:
        formula: share * spillway.design_head
        label: {es: sumergencia admisible, en: submergence allowed}
        unit: "m"
    with: {share: 50 %}
    given:
      spillway.control: free
      spillway.kind: side_channel
      spillway.crest_level: 100 m
      spillway.collector_level: 96 m
      spillway.design_head: 2 m
    examples:
      - given: {spillway.collector_depth: [5 m, 5.02 m, null]}
        expect: [passed, failed, missing_data]
        limit: 1 m

  - id: ntc-2.1.5-fan-plan-geometry
    source: {section: "2.1.5", item: A}
    title: {es: Planta del abanico, en: Plan of the fan}
    summary:
      es: La planta del abanico está trazada con semicírculos.
      en: The fan's plan is drawn with semicircles.
    force: must
    check: declared
    for_each: spillway
    when: spillway.is_free and spillway.kind == "fan"
    scope: {es: Solo aplica a vertedores libres de abanico., en: It applies only to free fan spillways.}
    doubts: [ntc-missing-references]

  - id: ntc-2.1.5-fan-submergence
    source: {section: "2.1.5", item: A}
    title: {es: Sumergencia en el abanico, en: Submergence of the fan}
    summary:
      es: El agua al pie rebasa la cresta a lo más en un tercio de la carga de diseño.
      en: The water at the toe is above the crest by at most a third of the design head.
    force: must
    check: computed
    for_each: spillway
    when: spillway.is_free and spillway.kind == "fan"
    scope: {es: Solo aplica a vertedores libres de abanico., en: It applies only to free fan spillways.}
    require: submergence <= allowed
    let:
      submergence:
        formula: spillway.fan_water_level - spillway.crest_level
        label: {es: sumergencia, en: submergence}
        unit: "m"
      allowed:
        formula: spillway.design_head / 3
        label: {es: sumergencia admisible, en: submergence allowed}
        unit: "m"
    given:
      spillway.control: free
      spillway.kind: fan
      spillway.crest_level: 100 m
      spillway.design_head: 1.8 m
    examples:
      - given: {spillway.fan_water_level: [100.6 m, 100.61 m, null]}
        expect: [passed, failed, missing_data]
        limit: 0.6 m

  - id: ntc-2.1.5-fan-chute-slope
    source: {section: "2.1.5", item: A}
    title: {es: Pendiente de la descarga del abanico, en: Chute slope below a fan}
    summary:
      es: Desde la sección de control, cada tramo tiene pendiente mayor que la crítica.
      en: From the control section on, every reach is steeper than the critical slope.
    force: must
    check: computed
    for_each: spillway
    when: spillway.is_free and spillway.kind == "fan"
    scope: {es: Solo aplica a vertedores libres de abanico., en: It applies only to free fan spillways.}
    require: spillway.chute_slope > spillway.critical_slope
    given: {spillway.control: free, spillway.kind: fan}
    examples:
      - given: {spillway.critical_slope: 0.003 m/m, spillway.chute_slope: [0.0031 m/m, 0.003 m/m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-fan-subcritical-approach
    source: {section: "2.1.5", item: A}
    title: {es: Régimen del acceso al abanico, en: Regime in the fan's approach}
    summary:
      es: El canal de acceso trabaja en régimen subcrítico, con número de Froude menor que 1.
      en: The approach channel runs subcritical, with a Froude number under 1.
    force: must
    check: computed
    for_each: spillway
    when: spillway.is_free and spillway.kind == "fan"
    scope: {es: Solo aplica a vertedores libres de abanico., en: It applies only to free fan spillways.}
    require: spillway.approach_froude < 1
    given: {spillway.control: free, spillway.kind: fan}
    examples:
      - given: {spillway.approach_froude: [0.99, 1, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-fan-jump-at-toe
    source: {section: "2.1.5", item: A}
    title: {es: Salto al pie del abanico, en: Jump at the fan's toe}
    summary:
      es: El flujo pasa de supercrítico a subcrítico al pie del cimacio.
      en: The flow turns from supercritical to subcritical at the ogee's toe.
    force: must
    check: declared
    for_each: spillway
    when: spillway.is_free and spillway.kind == "fan"
    scope: {es: Solo aplica a vertedores libres de abanico., en: It applies only to free fan spillways.}

  - id: ntc-2.1.5-fan-transition-floor
    source: {section: "2.1.5", item: A}
    title: {es: Transición del abanico, en: Transition of the fan}
    summary:
      es: La transición tiene piso horizontal y una sección de control intermedia.
      en: The transition has a level floor and an intermediate control section.
    force: must
    check: declared
    for_each: spillway
    when: spillway.is_free and spillway.kind == "fan"
    scope: {es: Solo aplica a vertedores libres de abanico., en: It applies only to free fan spillways.}

  - id: ntc-2.1.5-shaft-circular-crest
    source: {section: "2.1.5", item: A}
    title: {es: Cresta del embudo, en: Crest of the shaft}
    summary:
      es: La cresta del embudo es una circunferencia en planta.
      en: The shaft's crest is a circle in plan.
    force: must
    check: declared
    for_each: spillway
    when: spillway.is_free and spillway.kind == "shaft"
    scope:
      es: Solo aplica a vertedores libres de pozo o embudo.
      en: It applies only to free shaft spillways.

  - id: ntc-2.1.5-shaft-discharge
    source: {section: "2.1.5", item: A}
    title: {es: Gasto del embudo, en: Discharge of the shaft}
    summary:
      es: El gasto de la memoria es C0·2π·Rs·H0^1.5, con H0 la carga máxima y C0 entre 1.4 y 3.8.
      en: The stated discharge is C0·2π·Rs·H0^1.5, with H0 the maximum head and C0 from 1.4 to 3.8.
    force: method
    check: computed
    for_each: spillway
    when: spillway.is_free and spillway.kind == "shaft"
    scope:
      es: Solo aplica a vertedores libres de pozo o embudo.
      en: It applies only to free shaft spillways.
    doubts: [ntc-shaft-formula, ntc-shaft-coefficient]
    require: >-
      ((agrees(spillway.stated_capacity, ours) or agrees(spillway.stated_capacity, in_feet)) and (settled or
      undecided("ntc-shaft-coefficient"))) if given(spillway.stated_capacity) else
      agrees(spillway.stated_capacity, ours)
    let:
      metric: >-
        quantity(spillway.coefficient * 2 * pi * number(spillway.crest_radius, "m") *
        number(spillway.max_head, "m") ** 1.5, "m3/s")
      in_feet:
        formula: from_feet * metric
        label: {es: gasto con C0 en pies, en: discharge with C0 in feet}
        unit: "m3/s"
      ours:
        formula: metric if spillway.coefficient <= ideal else in_feet
        label: {es: gasto del embudo, en: shaft discharge}
        unit: "m3/s"
      settled: spillway.coefficient > ideal and spillway.coefficient <= most
    with: {ideal: 2.95, most: 3.8, from_feet: 0.552}
    given: {spillway.control: free, spillway.kind: shaft, spillway.crest_radius: 3 m, spillway.max_head: 1 m}
    examples:
      - given: {spillway.coefficient: 2, spillway.stated_capacity: [37.7 m3/s, 20.8 m3/s, 60 m3/s, null]}
        expect: [ambiguous, ambiguous, failed, not_applicable]
      - given:
          spillway.coefficient: [3.8, 3.8, 3.9]
          spillway.stated_capacity: [39.5 m3/s, 71.6 m3/s, 40.6 m3/s]
        expect: [passed, failed, ambiguous]
      - given: {spillway.coefficient: [2.95, 3], spillway.stated_capacity: [55.6 m3/s, 31.2 m3/s]}
        expect: [ambiguous, passed]
      - given:
          spillway.coefficient: 3.5
          spillway.crest_radius: 10 m
          spillway.max_head: 4 m
          spillway.stated_capacity: 971 m3/s
        expect: passed

  - id: ntc-2.1.5-shaft-max-head
    source: {section: "2.1.5", item: A}
    title: {es: Carga máxima del embudo, en: Maximum head on the shaft}
    summary:
      es: La carga máxima no pasa de la de diseño, ni ahoga el embudo (H0/Rs de hasta 0.45).
      en: The maximum head neither exceeds the design head nor drowns the shaft (H0/Rs up to 0.45).
    force: must
    check: data
    for_each: spillway
    when: spillway.is_free and spillway.kind == "shaft"
    scope:
      es: Solo aplica a vertedores libres de pozo o embudo.
      en: It applies only to free shaft spillways.
    require: spillway.max_head <= spillway.design_head and spillway.shaft_ratio <= drowned
    with: {drowned: 0.45}
    given: {spillway.control: free, spillway.kind: shaft, spillway.max_head: 0.9 m}
    examples:
      - given: {spillway.crest_radius: 2 m, spillway.design_head: [0.9 m, 0.89 m, null]}
        expect: [passed, failed, missing_data]
      - given: {spillway.crest_radius: 1.98 m, spillway.design_head: 1 m}
        expect: failed

  - id: ntc-2.1.5-shaft-head-ratio
    source: {section: "2.1.5", item: A}
    title: {es: Relación de carga a radio del embudo, en: Head to radius of the shaft}
    summary:
      es: La carga máxima es a lo más 0.45 veces el radio de la cresta.
      en: The maximum head is at most 0.45 times the crest's radius.
    force: must
    check: computed
    for_each: spillway
    when: spillway.is_free and spillway.kind == "shaft"
    scope:
      es: Solo aplica a vertedores libres de pozo o embudo.
      en: It applies only to free shaft spillways.
    require: spillway.shaft_ratio <= most
    with: {most: 0.45}
    given: {spillway.control: free, spillway.kind: shaft}
    examples:
      - given: {spillway.crest_radius: 2 m, spillway.max_head: [0.9 m, 0.91 m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.5-shaft-conduit-filling
    source: {section: "2.1.5", item: A}
    title: {es: Llenado del conducto del embudo, en: Filling of the shaft's conduit}
    summary:
      es: El conducto trabaja a lo más al 75 % de su capacidad, sin llenarse ni hacer sifón.
      en: The conduit works at up to 75 % of its capacity, neither full nor as a siphon.
    force: must
    check: computed
    for_each: spillway
    when: spillway.is_free and spillway.kind == "shaft"
    scope:
      es: Solo aplica a vertedores libres de pozo o embudo.
      en: It applies only to free shaft spillways.
    doubts: [ntc-shaft-filling]
    with: {most: 75 %}
    readings:
      - label: {es: del gasto a tubo lleno, en: of the full flow}
        require: spillway.conduit_flow_share <= most
      - label: {es: del área, en: of the area}
        require: spillway.conduit_area_share <= most
    given: {spillway.control: free, spillway.kind: shaft}
    examples:
      - given:
          spillway.conduit_flow_share: [0.75, 0.76, 0.84, 0.85, null]
          spillway.conduit_area_share: [0.69, 0.69, 0.75, 0.76, null]
        expect: [passed, ambiguous, ambiguous, failed, missing_data]
