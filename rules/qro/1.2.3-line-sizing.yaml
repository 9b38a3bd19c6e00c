# The diameter and the pumping head of a conduction line.
values:
  line.bresse_diameter:
    label: {es: diámetro de Bresse, en: Bresse diameter}
    formula: quantity(k * sqrt(number(line.flow, "m3/s")), "m")
    with: {k: 1.2}
    unit: mm
    clause: qro-1.2.3-theoretical-diameter
    examples:
      - {given: {line.flow: 10 L/s}, expect: 120 mm}

  line.manning_diameter:
    label: {es: diámetro de Manning, en: Manning diameter}
    let:
      slope: first(line.design_slope, line.available_head / line.length) if line.drive == "gravity" else line.design_slope
    formula: quantity((k * number(line.flow, "m3/s") * line.n / sqrt(slope)) ** 0.375, "m")
    with: {k: 3.208}
    unit: mm
    clause: qro-1.2.3-theoretical-diameter
    given: {line.flow: 10 L/s, line.manning_n: 0.009}
    examples:
      - {given: {line.drive: pumped, line.design_slope: [0.5 %, 5 %, null]}, expect: [127.1 mm, 82.53 mm, unknown]}
      - {given: {line.drive: gravity, line.length: 1000 m, line.static_lift: -5 m}, expect: 127.1 mm}

  line.theoretical_diameter:
    label: {es: diámetro teórico, en: theoretical diameter}
    formula: line.manning_diameter if given(line.design_slope) or line.drive == "gravity" else line.bresse_diameter
    unit: mm
    clause: qro-1.2.3-theoretical-diameter
    assumes:
      when: not given(line.design_slope) and line.drive != "gravity"
      es: Una línea a bombeo sin pendiente hidráulica de diseño se dimensiona con la fórmula de Bresse.
      en: A pumped line with no design slope is sized by Bresse's formula.
    examples:
      - {given: {line.bresse_diameter: 120 mm, line.manning_diameter: 127 mm, line.drive: [pumped, gravity]}, expect: [120 mm, 127 mm]}

rules:
  - id: qro-1.2.3-theoretical-diameter
    source: {section: "1.2.3", page: 11, also: [{section: "1.2.3", page: 12}]}
    title: {es: Diámetro teórico, en: Theoretical diameter}
    summary:
      es: El diámetro teórico de la memoria es el de Bresse, 1.2 √Q, o el de Manning, (3.208 Q n / √S)^(3/8).
      en: The stated theoretical diameter is Bresse's, 1.2 √Q, or Manning's, (3.208 Q n / √S)^(3/8).
    force: method
    check: computed
    for_each: line
    when: &conduction line.role == "conduction"
    scope: &only_conduction {es: Solo aplica a líneas de conducción., en: It applies only to conduction lines.}
    require: >-
      agrees(line.stated_theoretical_diameter, line.theoretical_diameter)
      or agrees(line.stated_theoretical_diameter, line.bresse_diameter)
    doubts: [qro-diameter-selection, qro-duplicate-heading]
    given: &ten_litres {line.role: conduction, line.drive: pumped, line.flow: 10 L/s, line.material: pvc}
    examples:
      - given: {line.design_slope: 0.5 %, line.stated_theoretical_diameter: [120 mm, 127 mm, 124 mm, null]}
        expect: [passed, passed, failed, not_applicable]

  - id: qro-1.2.3-adopted-diameter
    source:
      section: "1.2.3"
      page: 11
      also: [{section: "1.2.2", table: 1.2.2.c, page: 11}]
    title: {es: Diámetro elegido, en: Adopted diameter}
    summary:
      es: El diámetro queda entre el de Bresse y el de Manning, o es el comercial que sigue al mayor de ellos.
      en: The diameter lies between Bresse's and Manning's, or is the next commercial size above the larger.
    force: must
    check: computed
    for_each: line
    when: *conduction
    scope: *only_conduction
    readings:
      - label: {es: Las fórmulas acotan el diámetro, en: The formulas bound the diameter}
        require: >-
          line.bore >= min(line.bresse_diameter, line.theoretical_diameter)
          and line.next_smaller_bore < max(line.bresse_diameter, line.theoretical_diameter)
      - label: {es: Las fórmulas orientan y decide la velocidad, en: The formulas guide and the velocity decides}
        with: {slowest: 0.30 m/s}
        require: slowest <= line.velocity <= line.max_velocity
    doubts: [qro-diameter-selection]
    given: *ten_litres
    examples:
      - given: {line.diameter: [6 in, 4 in, 8 in, 10 in, 2 in, null], line.inner_diameter: [150 mm, 100 mm, 200 mm, 250 mm, 50 mm, null]}
        expect: [passed, ambiguous, ambiguous, failed, failed, missing_data]
      - {given: {line.diameter: 4 in, line.inner_diameter: 100 mm, line.design_slope: 5 %}, expect: passed}
      - {given: {line.diameter: 6 in, line.inner_diameter: 150 mm, line.velocity: [0.30 m/s, 0.29 m/s]}, expect: [passed, ambiguous]}

  - id: qro-1.2.3-total-pumping-head
    source: {section: "1.2.3", page: 12}
    title: {es: Carga total de bombeo, en: Total pumping head}
    summary:
      es: La carga de bombeo vence el desnivel, la fricción y las pérdidas secundarias que se cuenten.
      en: The pumping head overcomes the lift, the friction and any minor losses counted.
    force: must
    check: computed
    topic: line-pump-head
    for_each: line
    when: &pumped line.role == "conduction" and line.drive != "gravity"
    scope: &only_pumped {es: Solo aplica a conducciones a bombeo., en: It applies only to pumped conduction lines.}
    require: line.pump_head >= line.total_head and line.clears_profile and agrees(line.stated_total_head, line.total_head)
    doubts: [qro-duplicate-heading]
    given:
      {line.role: conduction, line.drive: pumped, line.material: pvc, line.length: 1000 m, line.inner_diameter: 200 mm,
       line.flow: 30 L/s, line.static_lift: 50 m}
    examples:
      - {given: {line.pump_head: [54.02 m, 54.00 m, null]}, expect: [passed, failed, missing_data]}
      - {given: {line.pump_head: [60 m, 73 m], line.start_level: 0 m, line.profile: [{station: 500 m, level: 70 m}]}, expect: [ambiguous, passed]}
      - {given: {line.pump_head: 60 m, line.stated_total_head: [54.0 m, 52.0 m]}, expect: [passed, failed]}
      - given: {line.manning_n: 0.008, line.pump_head: [54.02 m, 53.5 m, 53.1 m]}
        expect: [passed, ambiguous, failed]
        note: With n = 0.008 the loss is 3.17 m, but a pass has to survive the norm's 0.009.

  - id: qro-1.2.3-diameter-alternatives
    source: {section: "1.2.3", page: 12}
    title: {es: Alternativas de diámetro, en: Diameter alternatives}
    summary:
      es: En una conducción a bombeo se comparan las pérdidas de diámetros comerciales menores y mayores que el teórico.
      en: For a pumped line, the losses of commercial diameters both below and above the theoretical one are compared.
    force: must
    check: data
    for_each: line
    when: *pumped
    scope: *only_pumped
    let:
      smallest:
        label: {es: menor diámetro comparado, en: smallest diameter compared}
        formula: min(line.diameter, min(min(a.diameter, first(a.inner_diameter, a.diameter)) for a in line.alternatives))
      largest:
        label: {es: mayor diámetro comparado, en: largest diameter compared}
        formula: max(line.diameter, max(a.diameter for a in line.alternatives))
      compared: {formula: count(line.alternatives), label: {es: alternativas comparadas, en: alternatives compared}}
    require: >-
      compared > 0
      and smallest < line.theoretical_diameter
      and largest > line.theoretical_diameter
      and all(agrees(a.stated_friction_loss, a.friction_loss) for a in line.alternatives)
    doubts: [qro-diameter-selection, qro-duplicate-heading]
    given: {line.role: conduction, line.drive: pumped, line.flow: 30 L/s, line.material: pvc, line.length: 1000 m, line.diameter: 10 in}
    examples:
      - {given: {line.alternatives: [{diameter: 8 in, inner_diameter: 200 mm, stated_friction_loss: 4.01 m}]}, expect: passed}
      - {given: {line.alternatives: [{diameter: 8 in, inner_diameter: 200 mm, stated_friction_loss: 3.00 m}]}, expect: failed}
      - {given: {line.alternatives: [{diameter: 12 in}]}, expect: failed, note: Bresse gives 208 mm.}
      - {given: {line.diameter: 8 in, line.alternatives: [{diameter: 6 in}]}, expect: failed}
      - {given: {line.alternatives: []}, expect: failed}
      - {given: {}, expect: missing_data}

doubts:
  qro-diameter-selection:
    resolution: readings
    es: >-
      La norma pide un diámetro entre los de Bresse y Manning, pero puede no haber uno comercial en ese intervalo, y
      en bombeo deja probar tamaños menores y mayores. Las fórmulas pueden acotar el diámetro o solo orientar.
    en: >-
      The norm asks for a diameter between Bresse's and Manning's, but that interval may hold no commercial size, and
      for pumping it lets smaller and larger sizes be tried. The formulas may bound the diameter or only guide.
