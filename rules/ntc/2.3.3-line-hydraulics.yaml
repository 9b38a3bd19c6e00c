# Design flow, friction, heads, economic diameter and velocity of a pressure line.
constants:
  water_viscosity:
    label: {es: viscosidad cinemática del agua, en: kinematic viscosity of water}
    value: 0.000001 m2/s
    source: &friction {section: "2.3.3", item: B}

tables:
  modified_colebrook:
    title: {es: Constantes de la ecuación modificada de Colebrook-White, en: Constants of the modified Colebrook-White equation}
    source: *friction
    keys: [number]  # Reynolds number.
    columns: {g: number, t: number}
    rows:
      - ["<= 100000", 4.555, 0.8764]
      - ["> 100000 <= 3000000", 6.732, 0.9104]
      - ["> 3000000", 8.982, 0.93]
    doubt: ntc-reynolds-bands

  line_velocities:
    title: {es: Velocidad máxima permisible, en: Greatest permissible velocity}
    source: {section: "2.3.3", table: "2-3"}  # Its gaps are filled from Tabla 2-12.
    keys: [choice]
    columns: {maximum: m/s}
    rows:
      - [[plain_concrete, concrete], 3.0]
      - [[reinforced_concrete, prestressed_concrete, concrete], 3.5]
      - [[asbestos_cement, steel, galvanized_steel, lined_steel, unlined_steel, hdpe, pvc, cast_iron, ductile_iron], 5.0]
    doubt: ntc-line-velocity-gaps

values:
  line.reynolds:
    label: {es: número de Reynolds, en: Reynolds number}
    formula: 4 * line.flow / (pi * line.bore * water_viscosity)
    doubts: [ntc-viscosity]
    examples:
      - {given: {line.flow: 30 L/s, line.inner_diameter: 200 mm}, expect: 190986}

  line.colebrook_g:
    label: {es: constante G, en: constant G}
    formula: modified_colebrook[line.reynolds].g
    examples:
      - {given: &edges {line.reynolds: [100000, 101000, 3000000, 3010000]}, expect: [4.555, 6.732, 6.732, 8.982]}

  line.colebrook_t:
    label: {es: exponente T, en: exponent T}
    formula: modified_colebrook[line.reynolds].t
    examples:
      - {given: *edges, expect: [0.8764, 0.9104, 0.9104, 0.93]}

  line.norm_friction_factor:
    label: {es: factor de fricción de la norma, en: the norm's friction factor}
    with: {least: 4000, most: 100000000}
    let:
      viscous: line.colebrook_g / exp(line.colebrook_t * ln(line.reynolds))
      modified: 0.25 / log10(line.roughness / line.bore / 3.71 + viscous) ** 2
    formula: modified if least < line.reynolds < most else line.colebrook_factor
    clause: ntc-2.3.3-friction-factor
    doubts: [ntc-colebrook-formula]
    given: {line.inner_diameter: 200 mm, line.roughness: 0.2 mm}
    examples:
      - {given: {line.flow: 30 L/s, line.roughness: [0.2 mm, null]}, expect: [0.02129, unknown]}
      - given: {line.colebrook_factor: 0.5, line.reynolds: [4000, 4100, 99000000, 100000000]}
        expect: [0.5, 0.04091, 0.01963, 0.5]
        note: Outside its range the formula gives way to the Moody chart, marked here as 0.5.

  line_alternative.energy_value:
    label: {es: valor presente de la energía, en: present value of the energy}
    with: {water: 1000 kg/m3, year: 1 año, day: 24 h}
    let:
      total: line.static_head + line_alternative.friction_loss
      yearly: water * gravity * line.flow * total / line.pump_efficiency * line.pumping_hours / day * year * line.energy_price
      years: demand.design_period / year
      annuity: (1 - exp(-years * ln(1 + line.discount_rate))) / line.discount_rate if line.discount_rate > 0 else years
    formula: first(line_alternative.energy_cost, yearly * annuity)
    unit: $
    clause: ntc-2.3.3-economic-diameter
    given:
      {line.flow: 30 L/s, line.static_lift: 46 m, line_alternative.friction_loss: 4 m, line.pump_efficiency: 75 %,
       line.pumping_hours: 12 h, line.energy_price: 2 $/kWh, demand.design_period: 10 años}
    examples:
      - given: {line.discount_rate: [10 %, 0 %, null]}
        expect: [1056074 $, 1718712 $, unknown]
        note: 19.62 kW for 4,380 h a year at 2 $/kWh; the annuity of 10 years at 10 % is 6.14457.
      - {given: {line_alternative.energy_cost: 500 $}, expect: 500 $}

  line_alternative.present_value:
    label: {es: costo total a valor presente, en: present value of the whole cost}
    formula: line_alternative.installed_cost + line_alternative.energy_value
    unit: $
    clause: ntc-2.3.3-economic-diameter

rules:
  - id: ntc-1.2.1-conduction-design-flow
    source: &flows {section: "1.2.1", item: D, table: "1-3"}
    title: {es: Gasto de diseño de la conducción, en: Design flow of the conduction line}
    summary:
      es: La conducción se diseña al menos para el gasto máximo diario.
      en: The conduction line is designed for at least the maximum daily flow.
    force: must
    check: computed
    topic: conduction-design-flow
    for_each: line
    when: line.role == "conduction"
    scope: {es: Solo aplica a líneas de conducción., en: It applies only to conduction lines.}
    require: &daily covers(line.flow, line.share * demand.max_daily_flow) and covers(line.joint_flow, demand.max_daily_flow)
    given: {line.role: conduction, demand.max_daily_flow: 30 L/s}
    examples:
      - {given: {line.flow: [30 L/s, 40 L/s, 29.5 L/s, null]}, expect: [passed, passed, failed, missing_data]}

  - id: ntc-1.2.1-feeder-design-flow
    source: *flows
    title: {es: Gasto de diseño de la línea de alimentación, en: Design flow of the feeder main}
    summary:
      es: La línea que alimenta a la red se diseña para el gasto máximo diario según la tabla, o el máximo horario según la práctica.
      en: The main that feeds the network is designed for the maximum daily flow by the table, or the maximum hourly flow by practice.
    force: must
    check: computed
    topic: feeder-design-flow
    for_each: line
    when: line.role == "feeder"
    scope: {es: Solo aplica a líneas de alimentación., en: It applies only to feeder mains.}
    readings:
      - label: {es: Gasto máximo diario, en: Maximum daily flow}
        require: *daily
      - label: {es: Gasto máximo horario, en: Maximum hourly flow}
        require: covers(line.flow, line.share * demand.max_hourly_flow) and covers(line.joint_flow, demand.max_hourly_flow)
    doubts: [ntc-feeder-design-flow]
    given: {line.role: feeder, demand.max_daily_flow: 30 L/s, demand.max_hourly_flow: 45 L/s}
    examples:
      - given: {line.flow: [45 L/s, 50 L/s, 30 L/s, 29.5 L/s, null]}
        expect: [passed, passed, ambiguous, failed, missing_data]

  - id: ntc-2.3.3-energy-balance
    source: {section: "2.3.3", item: A, also: [{section: "2.3.3", item: D}, {section: "2.3.3", item: E}]}
    title: {es: Continuidad y energía, en: Continuity and energy}
    summary:
      es: La velocidad, la carga total y las presiones de la memoria son las que dan la continuidad y la ecuación de la energía.
      en: The stated velocity, total head and pressures are those that continuity and the energy equation give.
    force: method
    check: computed
    for_each: line
    let:
      ends: >-
        agrees(line.stated_velocity, line.velocity) and agrees(line.stated_end_pressure, line.end_pressure)
        and agrees(line.stated_total_head, line.total_head)
    require: >-
      (ends and all(agrees(p.stated_pressure, p.pressure) for p in line.profile))
      if given(line.profile) and any(given(p.stated_pressure) for p in line.profile) else ends
    doubts: [ntc-momentum-equation]
    given: &reference
      {line.material: pvc, line.length: 1000 m, line.inner_diameter: 200 mm, line.flow: 30 L/s, line.drive: gravity,
       line.start_level: 100 m, line.end_level: 80 m}
    examples:
      - {given: {line.stated_velocity: [0.955 m/s, 0.94 m/s, null]}, expect: [passed, failed, not_applicable]}
      - {given: {line.stated_end_pressure: [16.0 mca, 16.5 mca]}, expect: [passed, failed], limit: 15.99 mca}
      - {given: {line.profile: [{station: 500 m, level: 90 m, stated_pressure: 8.0 mca}]}, expect: passed}
      - {given: {line.profile: [{station: 500 m, level: 90 m, stated_pressure: 10.0 mca}]}, expect: failed}

  - id: ntc-2.3.3-friction-loss
    source: *friction
    title: {es: Pérdida por fricción, en: Friction loss}
    summary:
      es: La pérdida de la memoria es la de Darcy-Weisbach o la de Manning, 10.294 n² L Q² / D^(16/3).
      en: The stated loss is that of Darcy-Weisbach or of Manning, 10.294 n² L Q² / D^(16/3).
    force: method
    check: computed
    topic: line-friction-loss
    for_each: line
    require: agrees(line.stated_friction_loss, line.own_friction_loss)
    readings:
      - label: {es: Solo Darcy-Weisbach o Manning, en: Only Darcy-Weisbach or Manning}
        require: >-
          line.friction in ["manning", "darcy_weisbach"] if given(line.friction) and line.friction == "hazen_williams"
          else agrees(line.stated_friction_loss, line.own_friction_loss)
      - label: {es: Cualquier fórmula reconocida, en: Any recognised formula}
    doubts: [ntc-friction-formula-choice]
    given: *reference
    examples:
      - {given: {line.stated_friction_loss: [4.01 m, 3.95 m, null]}, expect: [passed, failed, not_applicable], limit: 4.0101 m}
      - {given: {line.friction: darcy_weisbach, line.roughness: 0.2 mm, line.stated_friction_loss: 4.95 m}, expect: passed, limit: 4.9476 m}
      - {given: {line.friction: hazen_williams, line.hazen_williams_c: 150, line.stated_friction_loss: [3.82 m, 3.50 m]}, expect: [ambiguous, failed]}

  - id: ntc-2.3.3-friction-factor
    source: *friction
    title: {es: Factor de fricción de Darcy, en: Darcy friction factor}
    summary:
      es: La f del proyecto es la de la ecuación modificada de Colebrook-White o la del diagrama de Moody, o una más conservadora.
      en: The project's f is that of the modified Colebrook-White equation or of the Moody chart, or a more conservative one.
    force: method
    check: computed
    for_each: line
    when: line.friction == "darcy_weisbach" if given(line.friction) else given(line.friction_factor)
    scope: {es: Solo aplica a líneas calculadas con Darcy-Weisbach., en: It applies only to lines calculated by Darcy-Weisbach.}
    require: >-
      covers(line.friction_factor, min(line.norm_friction_factor, line.colebrook_factor))
      if given(line.friction_factor) else agrees(line.friction_factor, line.norm_friction_factor)
    doubts: [ntc-colebrook-formula, ntc-viscosity, ntc-reynolds-bands]
    given: {line.friction: darcy_weisbach, line.inner_diameter: 200 mm, line.flow: 30 L/s, line.roughness: 0.2 mm}
    examples:
      - given: {line.friction_factor: [0.0213, 0.0211, 0.025, 0.0205, 0.0120, null]}
        expect: [passed, passed, passed, failed, failed, not_applicable]
        note: The formula as printed, without the roughness, would give 0.0120.
      - {given: {line.friction_factor: 0.02, line.roughness: [null, 0.35 mm]}, expect: [missing_data, failed], note: 0.02 is not a rounded 0.0236.}
      - {given: {line.friction: [manning, null], line.friction_factor: 0.01}, expect: [not_applicable, failed]}

  - id: ntc-2.3.3-manning-roughness
    source: {section: "2.3.3", item: B, table: "2-2"}
    title: {es: Coeficiente n de la línea, en: Manning's n of the line}
    summary:
      es: La n del proyecto es al menos la que la Tabla 2-2 recomienda para el material, como 0.009 en PVC.
      en: The project's n is at least what Tabla 2-2 recommends for the material, such as 0.009 for PVC.
    force: should
    check: data
    topic: line-roughness
    for_each: line
    when: given(line.manning_n)
    scope: {es: La línea no indica su n; se usa la de la norma., en: The line gives no n; the norm's is used.}
    require: line.manning_n >= pressure_pipe_roughness[line.material, line.finish]
    doubts: [ntc-roughness-unlisted]
    examples:
      - given: {line.material: [pvc, pvc, pvc, null, hdpe], line.manning_n: [0.009, 0.010, 0.0089, 0.009, 0.009]}
        expect: [passed, passed, recommendation, missing_data, not_computable]

  - id: ntc-2.3.3-gravity-available-head
    source: {section: "2.3.3", item: D}
    title: {es: Carga disponible por gravedad, en: Head available by gravity}
    summary:
      es: Con el gasto de diseño, la pérdida de una línea a gravedad no pasa de la carga disponible.
      en: At design flow, the loss of a gravity line is within the head available.
    force: must
    check: computed
    for_each: line
    when: &gravity line.drive == "gravity"
    scope: &only_gravity {es: Solo aplica a líneas a gravedad., en: It applies only to gravity lines.}
    require: line.head_loss <= line.available_head and line.clears_profile
    doubts: [ntc-gravity-head-equality]
    given: *reference
    examples:
      - {given: {line.end_level: [95.98 m, 96.00 m, null]}, expect: [passed, failed, missing_data]}
      - {given: {line.profile: [{station: 500 m, level: 140 m}]}, expect: ambiguous, note: A hill above the source.}
      - {given: {line.delivery_pressure: [15 mca, 16 mca]}, expect: [passed, failed]}

  - id: ntc-2.3.3-hydropower-diameter-study
    source: {section: "2.3.3", item: D}
    title: {es: Diámetro para generar energía, en: Diameter for power generation}
    summary:
      es: La carga de la línea no se usa para generar electricidad o, si se usa, un análisis económico fijó el diámetro.
      en: The line's head is not used to generate electricity or, if it is, an economic analysis set the diameter.
    force: must
    check: declared
    for_each: line
    when: *gravity
    scope: *only_gravity

  - id: ntc-2.3.3-pump-head
    source: {section: "2.3.3", item: E}
    title: {es: Carga de bombeo, en: Pump head}
    summary:
      es: La carga de bombeo vence el desnivel de la succión a la descarga, la fricción y las pérdidas locales.
      en: The pump head overcomes the lift from suction to discharge, the friction and the local losses.
    force: must
    check: computed
    topic: line-pump-head
    for_each: line
    when: &pumped line.drive != "gravity"
    scope: &only_pumped {es: Solo aplica a líneas a bombeo., en: It applies only to pumped lines.}
    require: line.pump_head >= line.total_head and line.clears_profile
    given: {line.material: pvc, line.length: 1000 m, line.inner_diameter: 200 mm, line.flow: 30 L/s, line.drive: pumped, line.static_lift: 50 m}
    examples:
      - {given: {line.pump_head: [54.02 m, 54.00 m, null]}, expect: [passed, failed, missing_data]}
      - {given: {line.pump_head: [60 m, 73 m], line.start_level: 0 m, line.profile: [{station: 500 m, level: 70 m}]}, expect: [ambiguous, passed]}
      - {given: {line.fittings: [{kind: other, k: 12}], line.pump_head: [54.58 m, 54.55 m]}, expect: [passed, failed]}

  - id: ntc-2.3.3-economic-diameter
    source: {section: "2.3.3", item: E}
    title: {es: Diámetro económico, en: Economic diameter}
    summary:
      es: Entre varios diámetros, el de una línea a bombeo es el de menor valor presente de tubería instalada más energía.
      en: Among several diameters, that of a pumped line has the lowest present value of installed pipe plus energy.
    force: must
    check: computed
    for_each: line
    when: *pumped
    scope: *only_pumped
    let:
      own:
        label: {es: alternativas con el diámetro elegido, en: alternatives of the adopted diameter}
        formula: count(a for a in line.alternatives if a.diameter == line.diameter)
      others:
        label: {es: alternativas con otro diámetro, en: alternatives of another diameter}
        formula: count(a for a in line.alternatives if a.diameter != line.diameter)
      adopted:
        label: {es: valor presente del diámetro elegido, en: present value of the adopted diameter}
        formula: min(a.present_value for a in line.alternatives if a.diameter == line.diameter)
    require: >-
      own > 0 and others > 0 and all(adopted <= a.present_value for a in line.alternatives if a.diameter != line.diameter)
    given:
      line.drive: pumped
      line.alternatives:
        - {diameter: 6 in, installed_cost: 500, energy_cost: 600}
        - {diameter: 8 in, installed_cost: 700, energy_cost: 300}
        - {diameter: 10 in, installed_cost: 900, energy_cost: 200}
    examples:
      - {given: {line.diameter: [8 in, 200 mm, 6 in, 12 in, null]}, expect: [passed, passed, failed, failed, missing_data]}
      - {given: {line.diameter: 8 in, line.alternatives: [{diameter: 8 in, installed_cost: 7, energy_cost: 3}]}, expect: failed}
      - {given: {line.diameter: 8 in, line.alternatives: null}, expect: missing_data}

  - id: ntc-2.3.3-min-velocity
    source: {section: "2.3.3", item: F}
    title: {es: Velocidad mínima en la línea, en: Minimum velocity in the line}
    summary:
      es: Con el gasto de diseño, la velocidad es de al menos 0.5 m/s.
      en: At design flow the velocity is at least 0.5 m/s.
    force: must
    check: computed
    topic: line-min-velocity
    for_each: line
    with: {minimum: 0.5 m/s}
    require: line.velocity >= minimum
    doubts: [ntc-min-velocity-scope]
    examples:
      - {given: {line.velocity: [0.5 m/s, 0.49 m/s, null]}, expect: [passed, failed, missing_data]}

  - id: ntc-2.3.3-max-velocity
    source: {section: "2.3.3", item: F, table: "2-3"}
    title: {es: Velocidad máxima en la línea, en: Maximum velocity in the line}
    summary:
      es: Con agua limpia, la velocidad no pasa de 3.0 m/s en concreto simple, 3.5 m/s en reforzado y 5.0 m/s en acero, hierro, asbesto-cemento, PEAD y PVC.
      en: With clean water, the velocity is at most 3.0 m/s in plain concrete, 3.5 m/s in reinforced concrete and 5.0 m/s in steel, iron, asbestos cement, HDPE and PVC.
    force: must
    check: computed
    topic: line-max-velocity
    for_each: line
    require: line.velocity <= line_velocities[line.material]
    doubts: [ntc-line-velocity-gaps]
    examples:
      - given: {line.material: [plain_concrete, reinforced_concrete, pvc], line.velocity: [3 m/s, 3.5 m/s, 5 m/s]}
        expect: passed
        limit: [3 m/s, 3.5 m/s, 5 m/s]
      - given: {line.material: [pvc, pvc, grp], line.velocity: [5.1 m/s, null, 2 m/s]}
        expect: [failed, missing_data, not_computable]

doubts:
  ntc-feeder-design-flow:
    resolution: readings
    es: >-
      La Tabla 1-3 da el gasto máximo diario a la línea que alimenta a la red, pero por ella pasa el máximo horario de
      la red. Puede ser una errata; entre ambos gastos queda a revisión.
    en: >-
      Tabla 1-3 gives the maximum daily flow to the main that feeds the network, yet the network's maximum hourly flow
      passes through it. It may be a misprint; between the two flows it is left for review.
  ntc-momentum-equation:
    resolution: correct
    es: >-
      La ecuación de cantidad de movimiento usa un mismo símbolo para dos magnitudes y su coeficiente está dañado.
      Ningún límite depende de ella: se recalculan la continuidad y la energía.
    en: >-
      The momentum equation uses one symbol for two quantities and its coefficient is damaged. No limit depends on
      it: continuity and energy are recomputed.
  ntc-friction-formula-choice:
    resolution: readings
    es: La norma presenta Darcy-Weisbach y Manning y deja elegir al proyectista. No queda claro si admite otra, como Hazen-Williams.
    en: The norm presents Darcy-Weisbach and Manning and lets the designer choose. It is not clear whether it admits another, such as Hazen-Williams.
  ntc-colebrook-formula:
    resolution: correct
    es: >-
      La ecuación modificada de Colebrook-White aparece sin la rugosidad y daría pérdidas de 23 a 43 % menores en casos
      comunes. Se usa f = 0.25 / [log(ε/3.71D + G/Re^T)]².
    en: >-
      The modified Colebrook-White equation is printed without the roughness and would give losses 23 to 43 % too low
      in common cases. f = 0.25 / [log(ε/3.71D + G/Re^T)]² is used.
  ntc-viscosity:
    resolution: correct
    es: La viscosidad del agua aparece como 1 m²/s. Se usa 10⁻⁶ m²/s. La rugosidad absoluta la da el proyecto.
    en: The viscosity of water is printed as 1 m²/s. 10⁻⁶ m²/s is used. The project gives the absolute roughness.
  ntc-reynolds-bands:
    resolution: correct
    es: >-
      Re = 10⁵ y 3 × 10⁶ no caen en ningún intervalo; se usa el inferior, que da casi lo mismo. Fuera de 4,000 a 10⁸
      se usa el diagrama de Moody.
    en: >-
      Re = 10⁵ and 3 × 10⁶ fall in no band; the lower one is used, which gives nearly the same. Outside 4,000 to 10⁸
      the Moody chart is used.
  ntc-gravity-head-equality:
    resolution: correct
    es: La norma pide una pérdida igual a la carga disponible, que un diámetro comercial casi nunca da. Se exige que no la exceda.
    en: The norm asks for a loss equal to the head available, which a commercial size hardly ever gives. It is required not to exceed it.
  ntc-line-velocity-gaps:
    resolution: correct
    es: >-
      La Tabla 2-3 omite el hierro, el concreto presforzado y algunos diámetros de concreto; se toman de la Tabla 2-12,
      que coincide con ella en lo demás. Otro material queda a revisión. Los límites son para agua limpia o poco turbia.
    en: >-
      Tabla 2-3 leaves out iron, prestressed concrete and some sizes of concrete; they are taken from Tabla 2-12, which
      agrees with it elsewhere. Any other material is left for review. The limits are for clean or slightly turbid water.
