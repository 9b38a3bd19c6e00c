doubts:
  ntc-gate-velocity:
    resolution: readings
    es: >-
      En 2.1.4 A, h puede ser la carga sobre la compuerta o la altura de la presa, y el rango de 1.5 a 3 m/s
      puede acotar el límite o la velocidad misma.
    en: >-
      In 2.1.4 A, h may be the head on the gate or the dam's height, and the range of 1.5 to 3 m/s may bound
      the limit or the velocity itself.
  ntc-intake-height-edge:
    resolution: readings
    es: >-
      La sección 2.1.4 A trata presas de menos y de más de 40 m. Con 40 m justos, lo que incumpla cualquiera
      de los dos casos queda a revisión.
    en: >-
      Section 2.1.4 A covers dams under and over 40 m. At exactly 40 m, whatever breaks either case is left
      for review.
  ntc-air-demand:
    resolution: readings
    es: >-
      La sección 2.1.4 A pide de 0.07 a 0.60 de aire por agua para números de Froude de 3 a 16, sin decir si
      un rango sigue al otro. Fuera de 3 a 16 no hay valor.
    en: >-
      Section 2.1.4 A asks for 0.07 to 0.60 of air per water at Froude numbers of 3 to 16, without saying
      whether one range follows the other. Outside 3 to 16 there is no value.

values:
  intake.gate_velocity:
    label: {es: velocidad en el vano, en: velocity through the gate opening}
    formula: intake.flow / intake.gate_area
    unit: m/s
    examples:
      - given: {intake.flow: 6 m3/s, intake.gate_area: 2 m2}
        expect: 3 m/s
  intake.jet_velocity:
    label: {es: velocidad bajo la compuerta, en: velocity under the gate}
    formula: intake.gate_velocity * (intake.gate_height / intake.gate_opening if intake.throttled else 1)
    unit: m/s
    given: {intake.gate_velocity: 3 m/s, intake.gate_height: 2 m, intake.gate_opening: 0.5 m}
    examples:
      - given: {intake.throttled: [yes, no]}
        expect: [12 m/s, 3 m/s]
  intake.gate_froude:
    label: {es: número de Froude en la compuerta, en: Froude number at the gate}
    formula: >-
      intake.jet_velocity / sqrt(gravity * (intake.gate_opening if intake.throttled else intake.gate_height))
    given: {intake.jet_velocity: 12 m/s, intake.gate_height: 2 m, intake.gate_opening: 0.5 m}
    examples:
      - given: {intake.throttled: [yes, no]}
        expect: [5.418, 2.709]
  intake.needs_air:
    label: {es: requiere entrada de aire, en: needs air inlets}
    formula: >-
      (intake.jet_velocity > fast or (intake.throttled and driven > fast)) and (intake.dam.height > edge or (intake.dam.height == edge and
      undecided("ntc-intake-height-edge")))
    let:
      # The least velocity that the maximum head drives through any opening, by the contraction of 2.1.4 C.
      driven: contraction * sqrt(2 * gravity * abs(intake.greatest_energy - intake.axis_level))
    with: {fast: 8 m/s, edge: 40 m, contraction: 0.6}
    clause: ntc-2.1.4-gate-air-vents
    examples:
      - given:
          intake.jet_velocity: [8.1 m/s, 8 m/s, 9 m/s, 9 m/s]
          intake.dam.height: [41 m, 41 m, 40 m, 39 m]
          intake.throttled: no
        expect: [yes, no, unknown, no]
      # 0.6 √(2g × 9.061 m) = 8 m/s.
      - given:
          intake.jet_velocity: 5 m/s
          intake.dam.height: 41 m
          intake.throttled: yes
          intake.axis_level: 100 m
          intake.greatest_energy: [109.1 m, 109.0610488164 m]
        expect: [yes, no]

rules:
  - id: ntc-2.1.4-gate-velocity
    source: {section: "2.1.4", item: A}
    title: {es: Velocidad en el vano de las compuertas, en: Velocity through the gate opening}
    summary:
      es: La velocidad en el vano no pasa de 0.12 √(2gh), dentro de un rango de 1.5 a 3 m/s.
      en: The velocity through the opening is no more than 0.12 √(2gh), within a range of 1.5 to 3 m/s.
    force: must
    check: computed
    for_each: intake
    when: intake.dam.height < edge or (intake.dam.height == edge and undecided("ntc-intake-height-edge"))
    scope:
      es: Solo aplica a presas de menos de 40 m de altura.
      en: It applies only to dams under 40 m high.
    doubts: [ntc-gate-velocity, ntc-intake-height-edge]
    let:
      h: max(none, either(intake.minimum_level - intake.sill_level, intake.dam.height, "ntc-gate-velocity"))
      maximum:
        formula: min(high, max(low, 0.12 * sqrt(2 * gravity * h)))
        label: {es: velocidad máxima, en: maximum velocity}
        unit: "m/s"
    with: {edge: 40 m, low: 1.5 m/s, high: 3 m/s, none: 0 m}
    readings:
      - label: {es: el rango acota el límite, en: the range bounds the limit}
        require: intake.gate_velocity <= maximum
      - label: {es: el rango acota la velocidad, en: the range bounds the velocity}
        require: low <= intake.gate_velocity <= maximum
    given: {intake.dam.height: 20 m, intake.sill_level: 100 m, intake.minimum_level: 110 m}
    examples:
      - given: {intake.gate_velocity: [1.6 m/s, 2 m/s, 2.4 m/s]}
        expect: [passed, ambiguous, failed]
      - given: {intake.gate_velocity: 2.4 m/s}
        expect: failed
        limit: 1.681..2.377 m/s
      - given: {intake.minimum_level: 102 m, intake.gate_velocity: [1.5 m/s, 1.45 m/s, null]}
        expect: [passed, ambiguous, missing_data]
      - given: {intake.dam.height: [39 m, 40 m, 41 m], intake.gate_velocity: 3.1 m/s}
        expect: [failed, ambiguous, not_applicable]
      - given: {intake.dam.height: 39 m, intake.gate_velocity: 3.1 m/s}
        expect: failed
        limit: 1.681..3 m/s

  - id: ntc-2.1.4-gate-air-vents
    source: {section: "2.1.4", item: A}
    title: {es: Entrada de aire en las compuertas, en: Air inlets at the gates}
    summary:
      es: Hay entradas de aire donde el agua cruza la compuerta a más de 8 m/s.
      en: There are air inlets where water passes the gate at more than 8 m/s.
    force: must
    check: computed
    for_each: intake
    when: intake.needs_air
    scope:
      es: Solo aplica a presas de más de 40 m con más de 8 m/s en la compuerta.
      en: It applies only to dams over 40 m with more than 8 m/s at the gate.
    doubts: [ntc-intake-height-edge]
    require: intake.vent_area > none
    with: {none: 0 m2}
    examples:
      - given: {intake.needs_air: yes, intake.vent_area: [0.05 m2, 0 m2, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.4-air-flow-ratio
    source: {section: "2.1.4", item: A}
    title: {es: Gasto de aire, en: Air flow}
    summary:
      es: El gasto de aire es de 0.07 a 0.60 veces el de agua, con números de Froude de 3 a 16.
      en: The air flow is 0.07 to 0.60 times the water flow, at Froude numbers of 3 to 16.
    force: must
    check: computed
    for_each: intake
    when: intake.needs_air
    scope:
      es: Solo aplica a presas de más de 40 m con más de 8 m/s en la compuerta.
      en: It applies only to dams over 40 m with more than 8 m/s at the gate.
    doubts: [ntc-air-demand]
    require: least <= ratio <= high if slow <= intake.gate_froude <= fast else lost("ntc-air-demand")
    let:
      ratio:
        formula: intake.air_flow / intake.flow
        label: {es: gasto de aire entre gasto de agua, en: air flow over water flow}
    with: {low: 0.07, high: 0.60, slow: 3, fast: 16}
    readings:
      - label: {es: cualquier valor del rango, en: any value in the range}
        let: {least: low}
      - label: {es: crece con el número de Froude, en: it grows with the Froude number}
        let: {least: low + (high - low) * (intake.gate_froude - slow) / (fast - slow)}
    given: {intake.needs_air: yes, intake.flow: 10 m3/s}
    examples:
      - given: {intake.gate_froude: 3, intake.air_flow: [0.7 m3/s, 0.69 m3/s, 6.1 m3/s, null]}
        expect: [passed, failed, failed, missing_data]
      - given: {intake.gate_froude: [16, 16, 16.1, 2.9], intake.air_flow: [6 m3/s, 5.9 m3/s, 6 m3/s, 6 m3/s]}
        expect: [passed, ambiguous, not_computable, not_computable]

  - id: ntc-2.1.4-air-velocity
    source: {section: "2.1.4", item: A}
    title: {es: Velocidad del aire, en: Air velocity}
    summary: {es: El aire entra a una velocidad de 45 a 90 m/s., en: The air enters at 45 to 90 m/s.}
    force: must
    check: computed
    for_each: intake
    when: intake.needs_air
    scope:
      es: Solo aplica a presas de más de 40 m con más de 8 m/s en la compuerta.
      en: It applies only to dams over 40 m with more than 8 m/s at the gate.
    require: least <= velocity <= most
    let:
      velocity:
        formula: intake.air_flow / intake.vent_area
        label: {es: velocidad del aire, en: air velocity}
        unit: "m/s"
    with: {least: 45 m/s, most: 90 m/s}
    given: {intake.needs_air: yes, intake.vent_area: 0.1 m2}
    examples:
      - given: {intake.air_flow: [4.5 m3/s, 9 m3/s, 4.4 m3/s, 9.1 m3/s, null]}
        expect: [passed, passed, failed, failed, missing_data]

  - id: ntc-2.1.4-partial-gate-depth
    source: {section: "2.1.4", item: C}
    title: {es: Tirante contraído bajo la compuerta, en: Contracted depth under the gate}
    summary:
      es: >-
        El cálculo de tirantes parte de un tirante contraído de 0.6 a 0.8 veces la abertura de la compuerta.
      en: The calculation of depths starts from a contracted depth of 0.6 to 0.8 times the gate's opening.
    force: method
    check: computed
    for_each: intake
    when: intake.throttled and given(intake.stated_contracted_depth)
    scope:
      es: Solo aplica si la memoria da el tirante contraído bajo una compuerta parcialmente abierta.
      en: It applies only where the contracted depth under a partly open gate is stated.
    require: least <= contraction <= most
    let:
      contraction:
        formula: intake.stated_contracted_depth / intake.gate_opening
        label: {es: tirante contraído entre abertura, en: contracted depth over opening}
    with: {least: 0.6, most: 0.8}
    given: {intake.throttled: yes, intake.gate_opening: 0.5 m}
    examples:
      - given: {intake.stated_contracted_depth: [0.3 m, 0.4 m, 0.29 m, 0.41 m, null]}
        expect: [passed, passed, failed, failed, not_applicable]
