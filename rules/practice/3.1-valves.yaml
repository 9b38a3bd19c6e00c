# The size of a line's drain, air and reducing valves.
values:
  valve.drain_diameter:
    label: {es: diámetro necesario del desagüe, en: drain diameter needed}
    with: {usual_time: 2 h, kv: 0.29, f: 0.015, outlet_length: 2 m}
    let:
      volume: pi / 4 * line.bore ** 2 * valve.drained_length
      flow: 2 * volume / first(line.drain_time, usual_time)
      area: flow * sqrt(kv + 1 + f * outlet_length / valve.diameter) / sqrt(2 * gravity * valve.drain_head)
    formula: sqrt(4 * area / pi)
    unit: mm
    clause: practice-3.1.2.2-drain-valve-size
    assumes:
      when: valve.kind == "drain" and given(valve.diameter)
      es: Un desagüe vacía su tramo en 2 h, si no se indica otro tiempo, por 2 m de tubo de su diámetro (f = 0.015, Kv = 0.29).
      en: A drain empties its stretch in 2 h, unless another time is given, through 2 m of pipe of its size (f = 0.015, Kv = 0.29).
    given: {line.inner_diameter: 225 mm, valve.drained_length: 2135 m, valve.drain_head: 125 m, valve.diameter: 44.9 mm}
    examples:
      - {given: {line.drain_time: [null, 30 min]}, expect: [29.13 mm, 58.25 mm], note: The thesis's valve at 2+135.}

  line.air_flow:
    label: {es: gasto de aire al llenar o vaciar, en: air flow when filling or emptying}
    formula: max(line.flow, quantity(k * sqrt(line.steepest_slope * number(line.diameter, "in") ** 5), "cfs"))
    with: {k: 0.08666}
    unit: L/s
    clause: practice-3.1.2.4-air-valve-capacity
    examples:
      - given: {line.flow: 47.27 L/s, line.diameter: 10 in, line.steepest_slope: [0.0618 m/m, 0.001 m/m]}
        expect: [192.91 L/s, 47.27 L/s]
        note: The thesis finds 6.81 ft3/s.

rules:
  - id: practice-3.1.2.2-drain-valve-size
    source: {section: "3.1.2.2"}
    title: {es: Diámetro de los desagües, en: Size of drain valves}
    summary:
      es: Cada desagüe vacía en el tiempo previsto, 2 h si no se indica, el tramo que queda entre sus puntos altos.
      en: Each drain empties the stretch between its high points in the time intended, 2 h unless stated.
    force: should
    check: computed
    for_each: valve
    when: given(line) and valve.kind == "drain"
    scope: {es: Solo aplica a los desagües de las líneas., en: It applies only to the drains of lines.}
    require: valve.diameter >= valve.drain_diameter
    given: {line.id: a, valve.kind: drain, valve.drain_diameter: 60 mm}
    examples:
      - {given: {valve.diameter: [3 in, 2 in, null]}, expect: [passed, recommendation, missing_data]}

  - id: practice-3.1.2.3-air-release-capacity
    source: {section: "3.1.2.3"}
    title: {es: Capacidad de las válvulas eliminadoras de aire, en: Capacity of air release valves}
    summary:
      es: Cada válvula eliminadora o combinada ventea un gasto de aire de al menos el 2 % del de agua.
      en: Each release or combined valve vents an air flow of at least 2 % of the water's.
    force: should
    check: computed
    for_each: valve
    when: given(line) and valve.kind in ["air_release", "air_combined"]
    scope: {es: Solo aplica a válvulas eliminadoras o combinadas de las líneas., en: It applies only to the release or combined valves of lines.}
    with: {dissolved: 2 %}
    let:
      needed: {formula: dissolved * line.flow, label: {es: aire por eliminar, en: air to release}, unit: L/s}
    require: valve.release_capacity >= needed
    examples:
      - given: {line.flow: 50 L/s, valve.kind: air_release, valve.release_capacity: [1 L/s, 0.99 L/s, null]}
        expect: [passed, recommendation, missing_data]

  - id: practice-3.1.2.4-air-valve-capacity
    source: {section: "3.1.2.4"}
    title: {es: Capacidad de las válvulas de admisión y expulsión, en: Capacity of air and vacuum valves}
    summary:
      es: Cada válvula deja pasar el gasto de la línea y el de su pendiente más fuerte, 0.08666 √(S D⁵) pie³/s con D en pulgadas.
      en: Each valve passes the line's flow and that of its steepest slope, 0.08666 √(S D⁵) ft³/s with D in inches.
    force: should
    check: computed
    for_each: valve
    when: given(line) and valve.kind in ["air_vacuum", "air_combined"]
    scope: {es: Solo aplica a válvulas de admisión y expulsión de las líneas., en: It applies only to the air and vacuum valves of lines.}
    require: valve.air_capacity >= line.air_flow
    examples:
      - given: {line.air_flow: 190 L/s, valve.kind: air_vacuum, valve.air_capacity: [190 L/s, 200 L/s, 189 L/s, null]}
        expect: [passed, passed, recommendation, missing_data]

  - id: practice-3.1.2.5-reducing-valve-size
    source: {section: "3.1.2.5"}
    title: {es: Diámetro de la válvula reductora, en: Size of the reducing valve}
    summary:
      es: La válvula reductora de presión es del diámetro de su línea.
      en: The pressure reducing valve is of its line's size.
    force: should
    check: data
    for_each: valve
    when: &reducing given(line) and valve.kind == "pressure_reducing"
    scope: &only_reducing {es: Solo aplica a las válvulas reductoras de las líneas., en: It applies only to the reducing valves of lines.}
    require: valve.diameter == line.diameter
    examples:
      - given: {line.diameter: 250 mm, valve.kind: pressure_reducing, valve.diameter: [10 in, 6 in, null]}
        expect: [passed, recommendation, missing_data]

  - id: practice-3.1.2.5-reducing-valve-setting
    source: {section: "3.1.2.5"}
    title: {es: Presión de ajuste de la válvula reductora, en: Setting of the reducing valve}
    summary:
      es: Con el gasto de diseño, a la válvula reductora le llega al menos la presión que debe entregar.
      en: At design flow, the reducing valve receives at least the pressure that it has to deliver.
    force: must
    check: computed
    for_each: valve
    when: *reducing
    scope: *only_reducing
    require: valve.pressure >= valve.setting
    given:
      {line.drive: gravity, line.length: 1000 m, line.start_level: 150 m, line.end_level: 0 m, line.head_loss: 80 m,
       valve.kind: pressure_reducing, valve.station: 1000 m}
    examples:
      - {given: {valve.setting: [45 mca, 70 mca, 71 mca, null]}, expect: [passed, passed, failed, missing_data]}
