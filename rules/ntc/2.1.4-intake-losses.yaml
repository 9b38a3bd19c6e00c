doubts:
  ntc-elbow-loss-gap:
    resolution: readings
    es: >-
      La sección 2.1.4 D da el coeficiente del codo para radio/diámetro de 1 (0.50) y de 2 a 8 (0.25). Entre 1
      y 2 puede ser 0.50 o el interpolado; fuera de 1 a 8 no hay valor.
    en: >-
      Section 2.1.4 D gives the elbow's coefficient for radius/diameter of 1 (0.50) and of 2 to 8 (0.25).
      Between 1 and 2 it may be 0.50 or the interpolated one; outside 1 to 8 there is no value.

tables:
  intake_elbow_losses:
    title: {es: Coeficiente de pérdida del codo vertical, en: Loss coefficient of a vertical elbow}
    source: {section: "2.1.4", item: D}
    keys: [number]
    columns: {coefficient: number}
    rows:
      - [1, 0.50]
      - [2, 0.25]
      - [8, 0.25]
    between: interpolate
    doubt: ntc-elbow-loss-gap

values:
  intake.on_weir:
    label: {es: es de una derivadora, en: is on a diversion weir}
    formula: intake.dam.kind == "diversion_weir"
    examples:
      - given: {intake.dam.kind: [diversion_weir, gravity]}
        expect: [yes, no]
  reservoir.least_intake_volume:
    label: {es: volumen con la carga mínima de la toma, en: volume at the intake's minimum head}
    formula: reservoir.sediment_capacity + share * (reservoir.capacity - reservoir.sediment_capacity)
    with: {share: 10 %}
    unit: m3
    clause: ntc-2.1.4-minimum-head
    examples:
      - given: {reservoir.sediment_capacity: 200 m3, reservoir.capacity: 1200 m3}
        expect: 300 m3
  intake.minimum_level:
    label: {es: nivel mínimo del agua, en: lowest water level}
    formula: >-
      intake.weir_level if intake.on_weir else intake.lowest_level if intake.use == "other" else
      intake.dam.reservoir.least_intake_level
    unit: msnm
    clause: ntc-2.1.4-minimum-head
    given:
      intake.weir_level: 101 m
      intake.lowest_level: 102 m
      intake.dam.reservoir.least_intake_level: 103 m
    examples:
      - given: {intake.on_weir: [yes, no, no], intake.use: [irrigation, other, water_supply]}
        expect: [101 m, 102 m, 103 m]
  intake.minimum_head:
    label: {es: carga mínima, en: minimum head}
    formula: intake.minimum_level - intake.axis_level
    unit: m
    clause: ntc-2.1.4-minimum-head
    examples:
      - given: {intake.minimum_level: 103 m, intake.axis_level: 100 m}
        expect: 3 m
  intake.flow_area:
    label: {es: área del conducto, en: conduit area}
    formula: >-
      pi * intake.diameter ** 2 / 4 if intake.shape == "circular" else intake.width * intake.diameter if
      intake.shape == "rectangular" else intake.area
    unit: m2
    given: {intake.diameter: 2 m, intake.width: 1.5 m, intake.area: 3.3 m2}
    examples:
      - given: {intake.shape: [circular, rectangular, horseshoe]}
        expect: [3.1416 m2, 3 m2, 3.3 m2]
  intake.hydraulic_radius:
    label: {es: radio hidráulico del conducto, en: hydraulic radius of the conduit}
    formula: >-
      intake.flow_area / (pi * intake.diameter if intake.shape == "circular" else 2 * (intake.width +
      intake.diameter) if intake.shape == "rectangular" else intake.perimeter)
    unit: m
    given: {intake.diameter: 2 m, intake.width: 1.5 m, intake.area: 3.3 m2, intake.perimeter: 6.6 m}
    examples:
      - given: {intake.shape: [circular, rectangular, horseshoe]}
        expect: [0.5 m, 0.4286 m, 0.5 m]
  intake.velocity_head:
    label: {es: carga de velocidad en el conducto, en: velocity head in the conduit}
    formula: (intake.flow / intake.flow_area) ** 2 / (2 * gravity)
    unit: m
    examples:
      - given: {intake.flow: 6 m3/s, intake.flow_area: 2 m2}
        expect: 0.4587 m
  intake.rack_loss:
    label: {es: pérdida en rejillas, en: rack loss}
    formula: max(intake.empirical_rack_loss, least)
    with: {least: 0.15 m}
    unit: m
    clause: ntc-2.1.4-trash-rack-loss
    examples:
      - given: {intake.empirical_rack_loss: [0.02 m, 0.2 m]}
        expect: [0.15 m, 0.2 m]
  intake.entrance_loss:
    label: {es: pérdida por entrada, en: entrance loss}
    formula: intake.entrance_coefficient * (intake.flow / intake.entrance_area) ** 2 / (2 * gravity)
    unit: m
    clause: ntc-2.1.4-entrance-loss
    examples:
      - given: {intake.entrance_coefficient: 0.5, intake.flow: 6 m3/s, intake.entrance_area: 2 m2}
        expect: 0.2294 m
  intake.friction_loss:
    label: {es: pérdida por fricción, en: friction loss}
    formula: >-
      intake.pressure_length * (number(intake.flow / intake.flow_area, "m/s") * intake.manning_n) ** 2 /
      number(intake.hydraulic_radius, "m") ** (4 / 3)
    unit: m
    clause: ntc-2.1.4-conduit-friction-loss
    given: {intake.shape: circular, intake.diameter: 1 m, intake.manning_n: 0.013, intake.flow: 2 m3/s}
    # 10.294 n² L Q² / D^(16/3).
    examples:
      - given: {intake.pressure_length: [100 m, 0 m]}
        expect: [0.6959 m, 0 m]
  intake_transition.loss:
    label: {es: pérdida en la transición, en: transition loss}
    formula: share * abs((intake.flow / start) ** 2 - (intake.flow / end) ** 2) / (2 * gravity)
    let:
      squared: intake_transition.kind == "rectangular_circular"
      start: intake_transition.width * intake_transition.height if squared else intake_transition.start_area
      end: pi * intake_transition.diameter ** 2 / 4 if squared else intake_transition.end_area
    with: {share: 20 %}
    unit: m
    clause: ntc-2.1.4-transition-loss
    given:
      intake.flow: 6 m3/s
      intake_transition.width: 2 m
      intake_transition.height: 3 m
      intake_transition.diameter: 2 m
      intake_transition.start_area: 2 m2
      intake_transition.end_area: 3 m2
    examples:
      - given: {intake_transition.kind: [rectangular_circular, other]}
        expect: [0.02699 m, 0.05097 m]
  intake_bend.ratio:
    label: {es: radio entre diámetro, en: radius over diameter}
    formula: intake_bend.radius / intake.diameter
    examples:
      - given: {intake_bend.radius: 3 m, intake.diameter: 2 m}
        expect: 1.5
  intake_bend.elbow_coefficient:
    label: {es: coeficiente del codo, en: elbow coefficient}
    formula: >-
      either(intake_elbow_losses[intake_bend.ratio], intake_elbow_losses[1 if intake_bend.ratio < 2 else
      intake_bend.ratio], "ntc-elbow-loss-gap")
    clause: ntc-2.1.4-elbow-loss
    doubts: [ntc-elbow-loss-gap]
    examples:
      - given: {intake_bend.ratio: [1, 1.5, 1.95, 2, 8, 8.1, 0.9]}
        expect: [0.5, 0.375..0.5, 0.2625..0.5, 0.25, 0.25, unknown, unknown]
  intake_bend.loss:
    label: {es: pérdida en el cambio de dirección, en: bend loss}
    formula: >-
      intake.velocity_head * (intake_bend.elbow_coefficient if intake_bend.kind == "vertical_elbow" and 1 <=
      intake_bend.ratio <= 8 else intake_bend.loss_coefficient)
    unit: m
    given: {intake.velocity_head: 2 m, intake_bend.loss_coefficient: 0.1}
    examples:
      - given: {intake_bend.kind: vertical_elbow, intake_bend.ratio: [1, 8, 0.98, 8.1]}
        expect: [1 m, 0.5 m, 0.2 m, 0.2 m]
      - given: {intake_bend.kind: curve, intake_bend.ratio: 5}
        expect: 0.2 m
  intake.design_head:
    label: {es: carga de diseño, en: design head}
    formula: >-
      intake.rack_loss + intake.entrance_loss + intake.friction_loss + transitions + bends + valves + outlet
    let:
      transitions:
        formula: >-
          sum(t.loss for t in intake.transitions if not (given(t.after_control) and t.after_control))
        label: {es: pérdidas en transiciones, en: transition losses}
        unit: "m"
      bends:
        formula: sum(b.loss for b in intake.bends if not (given(b.after_control) and b.after_control))
        label: {es: pérdidas en cambios de dirección, en: bend losses}
        unit: "m"
      valves:
        formula: intake.valve_coefficient * intake.velocity_head
        label: {es: pérdidas en válvulas y compuertas, en: valve and gate losses}
        unit: "m"
      outlet:
        formula: (intake.flow / intake.outlet_area) ** 2 / (2 * gravity)
        label: {es: carga de velocidad en la salida, en: outlet velocity head}
        unit: "m"
    unit: m
    clause: ntc-2.1.4-design-head
    examples:
      - given:
          intake.rack_loss: 0.15 m
          intake.entrance_loss: 0.1 m
          intake.friction_loss: 0.7 m
          intake.transitions: [{loss: 0.05 m}, {loss: 1 m, after_control: yes}]
          intake.bends: [{loss: 0.2 m}]
          intake.valve_coefficient: 0.2
          intake.velocity_head: 0.5 m
          intake.flow: 6 m3/s
          intake.outlet_area: 2 m2
        expect: 1.7587 m

  intake.greatest_energy:
    label: {es: energía en el control con la carga máxima, en: energy at the control at maximum head}
    formula: intake.dam.highest_level - intake.design_head + (intake.flow / intake.outlet_area) ** 2 / (2 * gravity)
    unit: msnm
    # 1 m of design head, of which 0.4 m is the velocity head of 2.8014 m/s.
    examples:
      - given:
          intake.dam.highest_level: 10 m
          intake.design_head: 1 m
          intake.flow: 2.8014 m3/s
          intake.outlet_area: 1 m2
        expect: 9.4 m

rules:
  - id: ntc-2.1.4-minimum-head
    source: {section: "2.1.4"}
    title: {es: Carga mínima de la toma, en: Minimum head on the intake}
    summary:
      es: >-
        La carga mínima de la memoria va del eje del conducto al nivel que contiene los azolves más el 10 % de
        la capacidad útil.
      en: >-
        The stated minimum head runs from the conduit's axis to the level that holds the sediment plus 10 % of
        the useful capacity.
    force: method
    check: computed
    for_each: intake
    when: intake.use in ["irrigation", "water_supply"] and not intake.on_weir
    scope:
      es: Solo aplica a tomas de riego o agua potable en presas de almacenamiento.
      en: It applies only to irrigation and water supply intakes of storage dams.
    require: agrees(intake.stated_minimum_head, intake.minimum_head)
    given: {intake.use: irrigation, intake.on_weir: no, intake.minimum_head: 3 m}
    examples:
      - given: {intake.stated_minimum_head: [3.00 m, 3.10 m, null]}
        expect: [passed, failed, not_applicable]

  - id: ntc-2.1.4-flow-at-minimum-head
    source: {section: "2.1.4"}
    title: {es: Gasto de diseño con la carga mínima, en: Design flow at minimum head}
    summary:
      es: >-
        El nivel mínimo cubre el umbral, y su carga alcanza para las pérdidas y la carga de velocidad de salida
        del gasto de diseño.
      en: >-
        The lowest pool is over the sill, and its head covers the losses and the outlet velocity head of the
        design flow.
    force: must
    check: computed
    for_each: intake
    require: intake.minimum_head >= intake.design_head and intake.minimum_level > intake.sill_level
    given: {intake.design_head: 3 m, intake.minimum_level: 103 m, intake.sill_level: 102.9 m}
    examples:
      - given: {intake.minimum_head: 3 m, intake.sill_level: 103 m}
        expect: failed
      - given: {intake.minimum_head: [3 m, 2.9 m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.4-trash-rack-loss
    source: {section: "2.1.4", item: A}
    title: {es: Pérdida en rejillas, en: Trash rack loss}
    summary:
      es: La memoria adopta la mayor entre la pérdida empírica y 0.15 m.
      en: The stated loss is the greater of the empirical one and 0.15 m.
    force: method
    check: computed
    for_each: intake
    require: agrees(intake.stated_rack_loss, intake.rack_loss)
    examples:
      - given: {intake.empirical_rack_loss: 0.02 m, intake.stated_rack_loss: [0.15 m, 0.02 m, null]}
        expect: [passed, failed, not_applicable]

  - id: ntc-2.1.4-entrance-loss
    source: {section: "2.1.4", item: A}
    title: {es: Pérdida por entrada, en: Entrance loss}
    summary:
      es: >-
        La pérdida de la memoria es la carga de velocidad por el coeficiente propio de la forma de la entrada.
      en: The stated loss is the velocity head times the coefficient of the entrance's shape.
    force: method
    check: computed
    for_each: intake
    require: agrees(intake.stated_entrance_loss, intake.entrance_loss)
    examples:
      - given: {intake.entrance_loss: 0.229 m, intake.stated_entrance_loss: [0.23 m, 0.20 m, null]}
        expect: [passed, failed, not_applicable]

  - id: ntc-2.1.4-design-head
    source: {section: "2.1.4", item: A, also: [{section: "2.1.4", item: F}]}
    title: {es: Carga de diseño de la toma, en: Design head of the intake}
    summary:
      es: >-
        La carga de la memoria suma todas las pérdidas y la carga de velocidad a la salida del control de
        servicio.
      en: The stated head adds all the losses and the velocity head at the outlet of the service control.
    force: method
    check: computed
    for_each: intake
    require: agrees(intake.stated_design_head, intake.design_head)
    examples:
      - given: {intake.design_head: 1.759 m, intake.stated_design_head: [1.76 m, 1.30 m, null]}
        expect: [passed, failed, not_applicable]

  - id: ntc-2.1.4-transition-loss
    source: {section: "2.1.4", item: B}
    title: {es: Pérdida en transiciones, en: Transition loss}
    summary:
      es: La pérdida de la memoria es el 20 % de la diferencia de cargas de velocidad entre los extremos.
      en: The stated loss is 20 % of the difference between the velocity heads at the ends.
    force: method
    check: computed
    for_each: intake_transition
    require: agrees(intake_transition.stated_loss, intake_transition.loss)
    examples:
      - given: {intake_transition.loss: 0.051 m, intake_transition.stated_loss: [0.05 m, 0.03 m, null]}
        expect: [passed, failed, not_applicable]

  - id: ntc-2.1.4-conduit-friction-loss
    source: {section: "2.1.4", item: C}
    title: {es: Pérdida por fricción en el conducto, en: Friction loss in the conduit}
    summary:
      es: La pérdida de la memoria es la que da la fórmula de Manning.
      en: The stated loss is the one that Manning's formula gives.
    force: method
    check: computed
    for_each: intake
    require: agrees(intake.stated_friction_loss, intake.friction_loss)
    examples:
      - given: {intake.friction_loss: 0.696 m, intake.stated_friction_loss: [0.70 m, 0.60 m, null]}
        expect: [passed, failed, not_applicable]

  - id: ntc-2.1.4-elbow-loss
    source: {section: "2.1.4", item: D}
    title: {es: Pérdida en el codo vertical, en: Loss in a vertical elbow}
    summary:
      es: >-
        La pérdida de la memoria es 0.50 cargas de velocidad con radio de un diámetro, y 0.25 con radio de 2 a
        8 diámetros.
      en: >-
        The stated loss is 0.50 velocity heads at a radius of one diameter, and 0.25 at a radius of 2 to 8
        diameters.
    force: method
    check: computed
    for_each: intake_bend
    when: intake_bend.kind == "vertical_elbow"
    scope: {es: Solo aplica a codos verticales., en: It applies only to vertical elbows.}
    doubts: [ntc-elbow-loss-gap, ntc-elbow-radius]
    require: agrees(intake_bend.stated_loss, loss)
    let:
      loss:
        formula: intake_bend.elbow_coefficient * intake.velocity_head
        label: {es: pérdida en el codo, en: elbow loss}
        unit: "m"
    given: {intake_bend.kind: vertical_elbow, intake.velocity_head: 2 m}
    examples:
      - given:
          intake_bend.ratio: [5, 1, 1.5, 9, 5]
          intake_bend.stated_loss: [0.50 m, 0.50 m, 0.75 m, 0.50 m, null]
        expect: [passed, failed, ambiguous, not_computable, not_applicable]
