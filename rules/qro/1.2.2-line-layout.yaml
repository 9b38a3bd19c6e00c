# The route of a conduction line and the valves that its profile calls for.
rules:
  - id: qro-1.2.2-profile-and-alignment
    source: {section: "1.2.2", page: 8}
    title: {es: Perfil y trazo de la conducción, en: Profile and alignment of the conduction line}
    summary:
      es: El proyecto incluye el trazo en planta y el perfil del terreno de la línea.
      en: The project includes the line's plan alignment and ground profile.
    force: must
    check: declared
    for_each: line
    when: &conduction line.role == "conduction"
    scope: &only_conduction {es: Solo aplica a líneas de conducción., en: It applies only to conduction lines.}

  - id: qro-1.2.2-no-private-land
    source: {section: "1.2.2", page: 8}
    title: {es: Trazo fuera de predios particulares, en: Route off private land}
    summary:
      es: La línea queda fuera de predios particulares en todo su recorrido.
      en: The line stays off private land all along its route.
    force: must
    check: declared
    for_each: line
    when: *conduction
    scope: *only_conduction

  - id: qro-1.2.2-corridor-width
    source: {section: "1.2.2", page: 8}
    title: {es: Ancho del pasillo de servicio, en: Width of the service corridor}
    summary:
      es: Entre predios, la línea va por un pasillo de al menos 4.00 m, con 2.00 m a cada lado.
      en: Between properties the line runs in a corridor at least 4.00 m wide, with 2.00 m on each side.
    force: must
    check: data
    for_each: line
    when: &corridor line.role == "conduction" and (line.between_properties or given(line.corridor_width))
    scope: &only_corridors
      es: Solo aplica a líneas de conducción que pasan entre predios.
      en: It applies only to conduction lines that run between properties.
    with: {width: 4.00 m, side: 2.00 m}
    require: line.corridor_width >= width and line.corridor_side >= side
    given: {line.role: conduction, line.between_properties: yes}
    examples:
      - given: {line.corridor_width: [4 m, 3.9 m, 5 m, null], line.corridor_side: [2 m, 2 m, 1.95 m, 2 m]}
        expect: [passed, failed, failed, missing_data]
      - {given: {line.between_properties: [no, null]}, expect: [not_applicable, missing_data]}

  - id: qro-1.2.2-corridor-clear
    source: {section: "1.2.2", page: 8}
    title: {es: Pasillo de servicio despejado, en: Clear service corridor}
    summary:
      es: El pasillo de servicio tiene paso libre, sin obstáculos ni construcción alguna.
      en: The service corridor is freely accessible, with no obstacle or building of any kind.
    force: must
    check: declared
    for_each: line
    when: *corridor
    scope: *only_corridors

  - id: qro-1.2.2-shortest-route
    source: {section: "1.2.2", page: 8}
    title: {es: Recorrido más corto, en: Shortest route}
    summary:
      es: El trazo de la fuente al tanque es el más corto de los viables.
      en: The route from source to tank is the shortest feasible one.
    force: should
    check: judgement
    for_each: line
    when: *conduction
    scope: *only_conduction

  - id: qro-1.2.2-trench-section
    source: {section: "1.2.2", page: 8}
    title: {es: Sección de la zanja, en: Trench section}
    summary:
      es: La línea va enterrada en una zanja con la sección que fijan los Lineamientos Técnicos de la CEA.
      en: The line is buried in a trench of the section that the CEA's technical guidelines set.
    force: must
    check: declared
    for_each: line
    when: *conduction
    scope: *only_conduction
    doubts: [qro-missing-chapters]

  - id: qro-1.2.2-separate-trench
    source: {section: "1.2.2", page: 8}
    title: {es: Zanja propia, en: Separate trench}
    summary:
      es: La línea tiene su propia zanja, distinta de las de la red de distribución.
      en: The line has its own trench, apart from those of the distribution network.
    force: must
    check: declared
    for_each: line
    when: *conduction
    scope: *only_conduction

  - id: qro-1.2.2-no-service-connections
    source: {section: "1.2.2", page: 8}
    title: {es: Conducción sin tomas domiciliarias, en: No service connections on the conduction line}
    summary:
      es: Ninguna toma domiciliaria sale de la línea de conducción.
      en: No service connection is taken off the conduction line.
    force: must
    check: data
    for_each: line
    when: *conduction
    scope: *only_conduction
    require: line.service_connections == 0
    examples:
      - given: {line.role: conduction, line.service_connections: [0, 1, null]}
        expect: [passed, failed, missing_data]
      - {given: {line.role: feeder, line.service_connections: 3}, expect: not_applicable}

  - id: qro-1.2.2-high-point-air-valves
    source: {section: "1.2.2", page: 8, also: [{section: "1.5", page: 23}]}
    title: {es: Válvulas de aire en los puntos altos, en: Air valves at high points}
    summary:
      es: Cada punto alto de la conducción tiene una válvula combinada de admisión y expulsión de aire.
      en: Every high point of the conduction line has a combined air admission and release valve.
    force: must
    check: computed
    topic: line-high-point-air-valves
    for_each: line
    when: *conduction
    scope: *only_conduction
    require: line.summits_without_combined_valve == 0
    readings:
      - label: {es: La válvula es combinada, en: The valve is a combined one}
      - label: {es: Basta una de admisión y expulsión, en: An air and vacuum valve will do}
        require: line.summits_without_air_valve == 0
    doubts: [qro-profile-terms, qro-combined-air-valve]
    given: &hill_and_valley
      line.role: conduction
      line.length: 900 m
      line.profile: [{station: 0 m, level: 100 m}, {station: 300 m, level: 110 m}, {station: 600 m, level: 95 m}, {station: 900 m, level: 120 m}]
    examples:
      - {given: {line.valves: [{kind: air_combined, station: 300 m}]}, expect: passed}
      - {given: {line.valves: [{kind: air_vacuum, station: 300 m}, {kind: air_release, station: 301 m}]}, expect: passed}
      - {given: {line.valves: [{kind: air_vacuum, station: 300 m}]}, expect: ambiguous}
      - {given: {line.valves: [{kind: air_release, station: 300 m}, {kind: air_combined, station: 400 m}]}, expect: failed}
      - {given: {}, expect: missing_data}
      - {given: {line.valves: [], line.profile: null}, expect: missing_data}

  - id: qro-1.2.2-air-valve-spacing
    source: {section: "1.2.2", page: 8, also: [{section: "1.5", page: 23}]}
    title: {es: Separación de válvulas de aire en la conducción, en: Air valve spacing on the conduction line}
    summary:
      es: En terreno plano las válvulas de aire combinadas distan a lo más 800 m según 1.2.2, o 500 m según 1.5.
      en: On flat ground combined air valves are at most 800 m apart by 1.2.2, or 500 m by 1.5.
    force: must
    check: computed
    topic: air-valve-spacing
    for_each: line
    when: *conduction
    scope: *only_conduction
    readings:
      - label: {es: "Válvulas combinadas cada 500 m, en toda la línea", en: "Combined valves every 500 m, on the whole line"}
        with: {most: 500 m}
        require: line.combined_valve_gap <= most
      - label:
          es: Válvulas de admisión y expulsión cada 800 m, salvo en terreno accidentado
          en: Air and vacuum valves every 800 m, except on rugged ground
        with: {most: 800 m}
        require: line.air_valve_gap_unless_rugged <= most
    doubts: [qro-air-valve-spacing, qro-profile-terms, qro-combined-air-valve]
    given: {line.role: conduction, line.valves: [{kind: air_combined, station: 400 m}]}
    examples:
      - given: {line.length: [900 m, 901 m, 1200 m, 1201 m, null]}
        expect: [passed, ambiguous, ambiguous, failed, missing_data]
      - {given: {line.length: 2000 m, line.terrain: [flat, rugged]}, expect: [failed, ambiguous]}
      - {given: {line.length: 2000 m, line.valves: null}, expect: missing_data}

  - id: qro-1.2.2-low-point-drain-valves
    source: {section: "1.2.2", page: 8}
    title: {es: Desagües en los puntos bajos, en: Drain valves at low points}
    summary:
      es: Cada punto bajo de la conducción tiene una válvula de desagüe.
      en: Every low point of the conduction line has a drain valve.
    force: must
    check: computed
    topic: line-low-point-drains
    for_each: line
    when: *conduction
    scope: *only_conduction
    require: line.dips_without_drain == 0
    doubts: [qro-profile-terms]
    given: *hill_and_valley
    examples:
      - {given: {line.valves: [{kind: drain, station: 600 m}]}, expect: passed}
      - {given: {line.valves: [{kind: drain, station: 500 m}]}, expect: failed}
      - {given: {line.valves: [{kind: drain}]}, expect: missing_data}

  - id: qro-1.2.2-discharge-assembly
    source: {section: "1.2.2", page: 8}
    title: {es: Tren de descarga, en: Discharge assembly}
    summary:
      es: La fuente se conecta a la línea mediante un tren de descarga.
      en: The source is connected to the line through a discharge assembly.
    force: must
    check: declared
    for_each: line
    when: *conduction
    scope: *only_conduction

doubts:
  qro-air-valve-spacing:
    resolution: readings
    es: >-
      La sección 1.2.2 pone válvulas de aire cada 400 a 800 m en zonas casi planas; la 1.5, a no más de 500 m en
      pendientes suaves. En una conducción, hasta 500 m cumple, más de 800 m no, y lo demás queda a revisión. A la
      línea de alimentación solo la rige la 1.5. Los 400 m no se toman como mínimo.
    en: >-
      Section 1.2.2 puts air valves 400 to 800 m apart on nearly flat ground; 1.5, at most 500 m apart on gentle
      slopes. On a conduction line up to 500 m passes, over 800 m fails, and the rest is left for review. A feeder
      main falls under 1.5 alone. The 400 m is not taken as a minimum.
  qro-profile-terms:
    resolution: readings
    es: >-
      La norma no define terreno plano ni pendiente suave, ni el desnivel desde el que un punto es alto o bajo.
      Cuenta todo máximo o mínimo del perfil. La separación se revisa en toda la línea; si solo se excede en
      terreno que el proyecto marca como accidentado, queda a revisión.
    en: >-
      The norm does not define flat ground or a gentle slope, nor the size from which a point is high or low.
      Every maximum or minimum of the profile counts. Spacing is checked on the whole line; if it is exceeded only
      on ground that the project marks as rugged, it is left for review.
  qro-combined-air-valve:
    resolution: readings
    es: >-
      La sección 1.2.2 llama combinadas a las válvulas de aire de la conducción, que en el comercio incluyen una
      eliminadora; la 1.5 solo pide que admitan y expulsen aire. Una eliminadora sola no cumple con ninguna.
    en: >-
      Section 1.2.2 calls the conduction line's air valves combined, which in the trade includes a release valve;
      1.5 only asks that they admit and expel air. A release valve alone meets neither.
