# The pressures that a pipe has to bear.
values:
  line.surge:
    label: {es: sobrepresión por golpe de ariete, en: water hammer surge}
    with: {k: 145, water: 20670 kg/cm2, pvc_modulus: 28100 kg/cm2}
    let:
      modulus: first(line.elastic_modulus, pvc_modulus) if line.material == "pvc" else line.elastic_modulus
      yielding: max(0, water / modulus) * max(0, line.bore / line.wall)
    formula: quantity(k * number(line.velocity, "m/s") / sqrt(1 + yielding), "mca")
    unit: mca
    clause: practice-2.3-surge-pressure
    doubts: [practice-surge-formula]
    given: {line.velocity: 1.1889 m/s, line.diameter: 250 mm, line.material: pvc, line.pipe_class: "14"}
    examples:
      - {given: {}, expect: 45.85 mca, note: The thesis's Tabla 2.3.2.}
      - {given: {line.velocity: 1.1192 m/s, line.pipe_class: "10"}, expect: 36.71 mca, note: Its Tabla 2.3.1.}
      - given: {line.velocity: 1 m/s, line.material: steel, line.inner_diameter: 300 mm, line.wall_thickness: 3 mm, line.elastic_modulus: [2067000 kg/cm2, null]}
        expect: [102.53 mca, 0..145 mca]

  line.borne_surge:
    label: {es: sobrepresión que llega al tubo, en: surge that the pipe bears}
    with: {unrelieved: 20 %}
    let:
      relieved: any(v.kind == "surge_relief" and (not given(v.setting) or v.setting <= line.rating) for v in line.valves)
    formula: line.surge * (unrelieved if relieved else 1)
    assumes:
      when: given(line.valves) and any(v.kind == "surge_relief" and not given(v.setting) for v in line.valves)
      es: Una válvula de alivio sin presión de ajuste abre antes de llegar a la que admite el tubo.
      en: A relief valve with no setting opens before the pipe's rating is reached.
    unit: mca
    clause: practice-2.3-surge-pressure
    given: {line.surge: 50 mca}
    examples:
      - {given: {line.valves: [{kind: surge_relief}]}, expect: 10 mca}
      - {given: {line.valves: [{kind: surge_relief, setting: 100 mca}], line.rated_pressure: [100 mca, 110 mca, 99 mca]}, expect: [10 mca, 10 mca, 50 mca]}
      - {given: {line.valves: [{kind: drain}]}, expect: 50 mca}
      - {given: {}, expect: 10..50 mca}

rules:
  - id: practice-2.3-static-pressure
    source: {section: "2.3", also: [{section: "1.3.2"}]}
    title: {es: Clase del tubo y presión estática, en: Pipe class and static pressure}
    summary:
      es: Con la línea llena y cerrada, la presión no pasa en ningún punto de la que admite la clase del tubo.
      en: With the line full and shut, the pressure nowhere exceeds what the pipe's class allows.
    force: must
    check: computed
    for_each: line
    require: line.static_pressure <= line.rating
    doubts: [practice-static-head]
    given: {line.drive: gravity, line.material: pvc, line.pipe_class: "10", line.length: 1000 m, line.start_level: 200 m, line.end_level: 120 m}
    examples:
      - {given: {line.profile: [{station: 0 m, level: 198 m}, {station: 500 m, level: 100 m}, {station: 1000 m, level: 120 m}]}, expect: passed, limit: 100 mca}
      - {given: {line.profile: [{station: 0 m, level: 198 m}, {station: 500 m, level: 99 m}, {station: 1000 m, level: 120 m}]}, expect: failed}
      - {given: {line.end_level: [120 m, 99 m]}, expect: [missing_data, failed], note: Two ends can prove a failure but not a pass.}

  - id: practice-2.3-working-pressure
    source: {section: "2.3", also: [{section: "1.3.2"}]}
    title: {es: Clase del tubo y presión de trabajo, en: Pipe class and working pressure}
    summary:
      es: Con el gasto de diseño, la presión no pasa en ningún punto de la que admite la clase del tubo.
      en: At design flow, the pressure nowhere exceeds what the pipe's class allows.
    force: must
    check: computed
    for_each: line
    require: line.working_pressure <= line.rating
    given: {line.material: pvc, line.pipe_class: RD-26}
    examples:
      - {given: {line.working_pressure: [110 mca, 111 mca, null]}, expect: [passed, failed, missing_data]}
      - {given: {line.drive: pumped, line.pump_head: [130 m, 100 m]}, expect: [failed, missing_data]}

  - id: practice-2.3-surge-pressure
    source: {section: "2.3", also: [{section: "1.3.2"}]}
    title: {es: Clase del tubo y golpe de ariete, en: Pipe class and water hammer}
    summary:
      es: >-
        La presión de trabajo más la sobrepresión de Joukowsky no pasa de la que admite el tubo. Con válvula de alivio,
        al tubo le llega el 20 % de la sobrepresión.
      en: >-
        The working pressure plus Joukowsky's surge is within what the pipe allows. With a relief valve, the pipe bears
        20 % of the surge.
    force: must
    check: computed
    for_each: line
    let:
      peak:
        label: {es: presión de trabajo más golpe de ariete, en: working pressure plus surge}
        formula: line.working_pressure + line.borne_surge
    require: peak <= line.rating
    doubts: [practice-surge-formula]
    given: {line.rated_pressure: 10 kg/cm2, line.working_pressure: 80 mca, line.valves: []}
    examples:
      - {given: {line.surge: [20 mca, 19 mca, 21 mca, null]}, expect: [passed, passed, failed, missing_data]}
      - {given: {line.surge: [100 mca, 105 mca], line.valves: [{kind: surge_relief}]}, expect: [passed, failed]}

  - id: practice-2.3-network-pipe-class
    source: {section: "2.3", also: [{section: "1.3.2"}]}
    title: {es: Clase de los tubos de la red, en: Class of the network's pipes}
    summary:
      es: La presión en los extremos de cada tramo, con demanda o sin ella, no pasa de la que admite su clase.
      en: The pressure at the ends of each pipe, with or without demand, is within what its class allows.
    force: must
    check: computed
    for_each: pipe
    let:
      peak:
        label: {es: mayor presión en el tramo, en: greatest pressure in the pipe}
        formula: max(pipe.from_node.static_pressure, pipe.to_node.static_pressure, pipe.from_node.pressure, pipe.to_node.pressure)
    require: peak <= pipe.rating
    doubts: [practice-static-head]
    given:
      {pipe.material: pvc, pipe.pipe_class: RD-41, pipe.from_node.static_pressure: 40 mca, pipe.from_node.pressure: 30 mca, pipe.to_node.pressure: 30 mca}
    examples:
      - {given: {pipe.to_node.static_pressure: [69 mca, 50 mca, 70 mca]}, expect: [passed, passed, failed]}
      - {given: {pipe.to_node.static_pressure: 50 mca, pipe.pipe_class: null}, expect: missing_data}

  - id: practice-1.3.2-negative-pressure
    source: {section: "1.3.2", also: [{section: "2.3"}]}
    title: {es: Presión negativa en el perfil, en: Negative pressure along the profile}
    summary:
      es: Con el gasto de diseño, ni la entrega ni punto alguno del tubo quedan por encima de la línea piezométrica.
      en: At design flow, neither the delivery nor any point of the pipe lies above the grade line.
    force: must
    check: computed
    for_each: line
    with: {atmospheric: 0 mca}
    require: line.least_pressure >= atmospheric and line.end_pressure >= atmospheric
    given: {line.drive: gravity, line.length: 1000 m, line.start_level: 100 m, line.end_level: 90 m, line.head_loss: 10 m}
    examples:
      - {given: {line.profile: [{station: 0 m, level: 100 m}, {station: 500 m, level: 95 m}, {station: 1000 m, level: 70 m}]}, expect: passed}
      - {given: {line.profile: [{station: 0 m, level: 98 m}, {station: 500 m, level: 95.1 m}, {station: 1000 m, level: 70 m}]}, expect: failed}
      - {given: {line.end_level: 70 m}, expect: missing_data}
      - {given: {line.end_level: 91 m}, expect: failed, note: The end itself is out of reach.}

  - id: practice-2.3-velocity
    source: {section: "2.3"}
    title: {es: Velocidad aconsejable, en: Advisable velocity}
    summary:
      es: La velocidad en una línea está entre 0.6 y 3 m/s.
      en: The velocity in a line is between 0.6 and 3 m/s.
    force: should
    check: computed
    for_each: line
    with: {slowest: 0.6 m/s, fastest: 3 m/s}
    require: slowest <= line.velocity <= fastest
    examples:
      - given: {line.velocity: [0.6 m/s, 3 m/s, 0.59 m/s, 3.05 m/s, null]}
        expect: [passed, passed, recommendation, recommendation, missing_data]

doubts:
  practice-surge-formula:
    resolution: correct
    es: >-
      La tesis imprime la fórmula de Joukowsky con 143 y con la raíz mal puesta; sus tablas salen de
      145 V / √(1 + Ea D / (Et e)), que se usa aquí. El 80 % que absorbe una válvula de alivio se descuenta solo de la
      sobrepresión, no de la carga total como en una de sus tablas.
    en: >-
      The thesis prints Joukowsky's formula with 143 and a misplaced root; its tables come from
      145 V / √(1 + Ea D / (Et e)), which is used here. The 80 % that a relief valve absorbs is taken off the surge
      alone, not off the total head as in one of its tables.
  practice-static-head:
    resolution: correct
    es: >-
      La tesis compara la clase con la presión de trabajo y el golpe de ariete de una línea. Aquí se compara también con
      la estática, que queda al cerrar la válvula final, y en los tramos de la red.
    en: >-
      The thesis holds the class against a line's working pressure and surge. Here it is also held against the static
      pressure, which remains once the end valve is shut, and in the network's pipes.
