# Valves, on lines and in the network.
rules:
  - id: qro-1.1.4-isolation-valve-housing
    source: {section: "1.1.4", table: "1.1.4.a", page: 7}
    title: {es: Alojamiento de válvulas de seccionamiento, en: Housing of isolation valves}
    summary:
      es: Cada válvula de seccionamiento queda en una caja o en un registro telescópico.
      en: Every isolation valve is in a valve box or a telescopic sleeve.
    force: should
    check: data
    for_each: valve
    when: &isolation valve.kind == "isolation"
    scope: &only_isolation {es: Solo aplica a válvulas de seccionamiento., en: It applies only to isolation valves.}
    require: valve.housing in ["box", "telescopic_sleeve"]
    doubts: [qro-descriptive-wording, qro-missing-chapters]
    examples:
      - given: {valve.kind: isolation, valve.housing: [box, telescopic_sleeve, none, null]}
        expect: [passed, passed, recommendation, missing_data]

  - id: qro-1.1.4-drain-valve-outlet
    source: {section: "1.1.4", table: "1.1.4.a", page: 7}
    title: {es: Caja y descarga de los desagües, en: Box and outlet of drain valves}
    summary:
      es: Cada válvula de desagüe queda en una caja y vacía a un dren pluvial o a una vialidad.
      en: Every drain valve is in a valve box and empties to a storm drain or a roadway.
    force: should
    check: data
    for_each: valve
    when: valve.kind == "drain"
    scope: {es: Solo aplica a válvulas de desagüe., en: It applies only to drain valves.}
    require: valve.housing == "box" and valve.outlet in ["storm_drain", "roadway"]
    doubts: [qro-descriptive-wording]
    examples:
      - given: {valve.kind: drain, valve.housing: [box, none, box, box], valve.outlet: [roadway, roadway, sanitary_sewer, null]}
        expect: [passed, recommendation, recommendation, missing_data]

  - id: qro-1.4.3-exclusive-valve-boxes
    source: {section: "1.4.3", page: 21}
    title: {es: Cajas de válvulas exclusivas, en: Valve boxes for water alone}
    summary:
      es: Las cajas de válvulas alojan únicamente instalaciones de agua potable.
      en: Valve boxes hold drinking-water installations and nothing else.
    force: must
    check: declared
    when: >-
      (given(network) and (not given(network.valves) or count(network.valves) > 0))
      or (given(lines) and any(not given(l.valves) or count(l.valves) > 0 for l in lines))
    scope: {es: El proyecto no tiene válvulas., en: The project has no valves.}

  - id: qro-1.5-shutoff-valve-type
    source: {section: "1.5", page: 22}
    title: {es: Tipo de válvula de cierre total, en: Type of shut-off valve}
    summary:
      es: Una válvula que trabaja toda abierta o toda cerrada es de compuerta hasta 10 pulg, y de mariposa si es mayor.
      en: A valve that is either fully open or fully shut is a gate valve up to 10 in, and a butterfly valve above.
    force: must
    check: data
    for_each: valve
    when: *isolation
    scope: *only_isolation
    with: {largest: 10 in}
    require: valve.type == "butterfly" if valve.size > largest else small
    readings:
      - label: {es: Hasta 10 pulg debe ser de compuerta, en: Up to 10 in it has to be a gate valve}
        let: {small: valve.type == "gate"}
      - label: {es: Hasta 10 pulg puede ser de otro tipo, en: Up to 10 in it may be of another type}
        let: {small: "True"}
    doubts: [qro-gate-or-butterfly]
    given: {valve.kind: isolation}
    examples:
      - given: {valve.diameter: [10 in, 10.2 in, 12 in, 10 in, 10 in], valve.type: [gate, gate, butterfly, butterfly, null]}
        expect: [passed, failed, passed, ambiguous, missing_data]
      - {given: {line.diameter: 12 in, valve.type: gate}, expect: failed}

  - id: qro-1.5-no-gate-throttling
    source: {section: "1.5", page: 22}
    title: {es: Regulación sin válvulas de compuerta, en: No throttling with gate valves}
    summary:
      es: Las válvulas que regulan el gasto no son de compuerta.
      en: Valves that regulate the flow are not gate valves.
    force: should
    check: data
    for_each: valve
    when: valve.kind == "flow_control" or (given(valve.type) and valve.kind in ["pressure_reducing", "pressure_sustaining"])
    scope: {es: Solo aplica a válvulas de regulación., en: It applies only to regulating valves.}
    require: valve.type != "gate"
    examples:
      - {given: {valve.kind: flow_control, valve.type: [butterfly, gate, null]}, expect: [passed, recommendation, missing_data]}
      - {given: {valve.kind: [isolation, pressure_reducing], valve.type: gate}, expect: [not_applicable, recommendation]}

  - id: qro-1.5-gate-valve-diameter
    source: {section: "1.5", page: 22}
    title: {es: Diámetro de las válvulas de compuerta, en: Size of gate valves}
    summary: {es: Las válvulas de compuerta son de 2 a 10 pulg., en: Gate valves are from 2 to 10 in.}
    force: should
    check: data
    for_each: valve
    when: valve.type == "gate" and (given(valve.type) or valve.kind in ["isolation", "drain", "flow_control"])
    scope: {es: Solo aplica a válvulas de compuerta., en: It applies only to gate valves.}
    with: {smallest: 2 in, largest: 10 in}
    require: smallest <= valve.size <= largest
    doubts: [qro-nominal-diameter]
    examples:
      - given: {valve.type: gate, valve.diameter: [2 in, 250 mm, 1.95 in, 10.2 in, null]}
        expect: [passed, passed, recommendation, recommendation, missing_data]
      - {given: {valve.kind: [air_release, drain]}, expect: [not_applicable, missing_data]}

  - id: qro-1.5-large-valve-butterfly
    source: {section: "1.5", page: 22}
    title: {es: Válvulas de mariposa en diámetros grandes, en: Butterfly valves in large sizes}
    summary:
      es: Las válvulas de seccionamiento de más de 10 pulg son de mariposa.
      en: Isolation valves larger than 10 in are butterfly valves.
    force: must
    check: data
    for_each: valve
    when: valve.kind == "isolation" and valve.size > largest
    scope: {es: Solo aplica a válvulas de seccionamiento de más de 10 pulg., en: It applies only to isolation valves over 10 in.}
    with: {largest: 10 in}
    require: valve.type == "butterfly"
    doubts: [qro-gate-or-butterfly, qro-nominal-diameter]
    examples:
      - given: {valve.kind: isolation, valve.diameter: [12 in, 10.2 in, 10 in, 12 in], valve.type: [butterfly, gate, gate, null]}
        expect: [passed, failed, not_applicable, missing_data]

  - id: qro-1.5-large-valve-bypass
    source: {section: "1.5", page: 23}
    title: {es: Válvula de paso en diámetros grandes, en: Bypass on large valves}
    summary:
      es: Una válvula de mariposa de más de 16 pulg lleva una válvula de paso que iguala las presiones.
      en: A butterfly valve larger than 16 in has a bypass valve to equalise the pressures.
    force: should
    check: data
    for_each: valve
    when: valve.type == "butterfly" and valve.size > largest and (given(valve.type) or valve.kind in ["isolation", "flow_control"])
    scope: {es: Solo aplica a válvulas de mariposa de más de 16 pulg., en: It applies only to butterfly valves over 16 in.}
    with: {largest: 16 in}
    require: valve.bypass
    doubts: [qro-nominal-diameter]
    examples:
      - given: {valve.type: butterfly, valve.diameter: [18 in, 16.5 in, 16 in, 18 in], valve.bypass: [yes, no, no, null]}
        expect: [passed, recommendation, not_applicable, missing_data]
      - {given: {valve.kind: [air_release, isolation]}, expect: [not_applicable, missing_data]}

  - id: qro-1.5-transient-analysis
    source: {section: "1.5", page: 23}
    title: {es: Análisis de transitorios, en: Transient analysis}
    summary:
      es: Las válvulas de aire se ubicaron a partir de un análisis de transitorios de la línea.
      en: The air valves were placed on the basis of a transient analysis of the line.
    force: must
    check: declared
    for_each: line

  - id: qro-1.5-feeder-air-valves
    source: {section: "1.5", page: 23}
    title: {es: Válvulas de aire en los puntos altos de la alimentación, en: Air valves at the feeder's high points}
    summary:
      es: Cada punto alto de la línea de alimentación tiene una válvula de admisión y expulsión de aire.
      en: Every high point of the feeder main has an air and vacuum valve.
    force: must
    check: computed
    topic: line-high-point-air-valves
    for_each: line
    when: &feeder line.role == "feeder"
    scope: &only_feeders {es: Solo aplica a líneas de alimentación., en: It applies only to feeder mains.}
    require: line.summits_without_air_valve == 0
    doubts: [qro-profile-terms, qro-air-valve-scope]
    given:
      line.role: feeder
      line.length: 600 m
      line.profile: [{station: 0 m, level: 100 m}, {station: 300 m, level: 110 m}, {station: 600 m, level: 95 m}]
    examples:
      - {given: {line.valves: [{kind: air_vacuum, station: 310 m}]}, expect: passed}
      - {given: {line.valves: [{kind: air_vacuum, station: 350 m}]}, expect: failed}
      - {given: {line.valves: [], line.profile: [{station: 0 m, level: 100 m}, {station: 600 m, level: 95 m}]}, expect: missing_data}

  - id: qro-1.5-feeder-air-valve-spacing
    source: {section: "1.5", page: 23}
    title: {es: Separación de válvulas de aire en la alimentación, en: Air valve spacing on the feeder main}
    summary:
      es: En tramos largos de pendiente suave, las válvulas de admisión y expulsión de aire distan a lo más 500 m.
      en: On long, gently sloping stretches, air and vacuum valves are at most 500 m apart.
    force: must
    check: computed
    topic: air-valve-spacing
    for_each: line
    when: *feeder
    scope: *only_feeders
    with: {most: 500 m}
    readings:
      - label: {es: En toda la línea, en: On the whole line}
        require: line.air_valve_gap <= most
      - label: {es: Salvo en terreno accidentado, en: Except on rugged ground}
        require: line.air_valve_gap_unless_rugged <= most
    doubts: [qro-air-valve-spacing, qro-profile-terms, qro-air-valve-scope]
    given: {line.role: feeder, line.valves: [{kind: air_vacuum, station: 400 m}]}
    examples:
      - {given: {line.length: [900 m, 901 m, null]}, expect: [passed, failed, missing_data]}
      - {given: {line.length: 901 m, line.terrain: rugged}, expect: ambiguous}

  - id: qro-1.5-check-valve
    source: {section: "1.5", page: 24}
    title: {es: Válvula de retención, en: Check valve}
    summary:
      es: Una válvula de retención o de control de bomba impide que el flujo se invierta al parar el bombeo.
      en: A check valve or a pump control valve keeps the flow from reversing when pumping stops.
    force: should
    check: declared
    for_each: line
    when: line.drive != "gravity"
    scope: {es: Solo aplica a líneas a bombeo., en: It applies only to pumped lines.}
    require: (given(line.valves) and any(given(v.kind) and v.kind in ["check", "pump_control"] for v in line.valves)) or declared()
    doubts: [qro-descriptive-wording]
    examples:
      - {given: {line.drive: pumped, line.valves: [{kind: check}]}, expect: passed}
      - {given: {line.drive: pumped, declared: [yes, no, null]}, expect: [passed, recommendation, missing_data]}

  - id: qro-1.5-slow-closing-check-valve
    source: {section: "1.5", page: 24}
    title: {es: Cierre lento de las válvulas de retención, en: Slow closing of check valves}
    summary:
      es: La válvula de retención tiene un dispositivo de cierre lento contra el golpe de ariete.
      en: The check valve has a slow-closing device against water hammer.
    force: should
    check: declared
    for_each: valve
    when: valve.kind == "check"
    scope: {es: Solo aplica a válvulas de retención., en: It applies only to check valves.}
    doubts: [qro-descriptive-wording]

doubts:
  qro-gate-or-butterfly:
    resolution: readings
    es: >-
      El texto puede significar que el cierre total exige una válvula de compuerta o que esta solo sirve para eso.
      Arriba de 10 pulg la de mariposa es obligatoria con ambas lecturas.
    en: >-
      Either a valve that shuts fully has to be a gate valve, or gate valves are merely kept for that use. Above 10 in
      the butterfly valve is required under both readings.
  qro-air-valve-scope:
    resolution: readings
    es: La sección 1.5 nombra las líneas de conducción y de alimentación, pero no la red. No se aplica a los tramos de esta.
    en: Section 1.5 names conduction lines and feeder mains, but not the network. It is not applied to network pipes.
