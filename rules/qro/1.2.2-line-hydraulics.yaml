# Design flow, losses and velocity of conduction lines and feeder mains.
tables:
  fitting_losses:
    title: {es: Coeficiente k de piezas especiales, en: Loss coefficient k of fittings}
    source: {section: "1.2.2", table: "1.2.2.a", page: 10}
    keys: [choice]
    columns: {k: number}
    rows:
      - [entrance, 0.50]
      - [projecting_entrance, 1.00]
      - [rounded_entrance, 0.05]
      - [exit, 1.00]
      - [tee, [1.50, 2.00]]
      - [gate_valve, 0.25]
    doubt: qro-minor-loss-table
  bend_losses:
    title: {es: Coeficiente k de codos, en: Loss coefficient k of bends}
    source: {section: "1.2.2", table: "1.2.2.a", page: 10}
    keys: [°]
    columns: {k: number}
    rows:
      - [45, [0.35, 0.45]]
      - [90, [0.50, 0.75]]
    between: neighbours
    doubt: qro-minor-loss-table
  contraction_losses:
    title: {es: Coeficiente k de contracciones bruscas, en: Loss coefficient k of sudden contractions}
    source: {section: "1.2.2", table: "1.2.2.a", page: 10}
    keys: [number]  # D1/D2
    columns: {k: number}
    rows: [[1.2, 0.08], [1.4, 0.17], [1.6, 0.26], [1.8, 0.34], [2.0, 0.37], [2.5, 0.41], [3.0, 0.43], [4.0, 0.45], [5.0, 0.46]]
    between: neighbours
    doubt: qro-minor-loss-table

values:
  line.norm_friction_factor:
    label: {es: factor de fricción, en: friction factor}
    formula: line.colebrook_factor
    doubts: [qro-darcy-factor]
    examples:
      - {given: {line.flow: 30 L/s, line.inner_diameter: 200 mm, line.roughness: [0.2 mm, null]}, expect: [0.02109, unknown]}

  line_fitting.norm_k:
    label: {es: coeficiente k de la norma, en: the norm's k}
    let:
      ratio: line_fitting.inlet_diameter / line_fitting.outlet_diameter
      # (v1 - v2)² / 2g, written on the outlet's velocity.
      widening: (1 / ratio ** 2 - 1) ** 2
    formula: >-
      bend_losses[line_fitting.angle] if line_fitting.kind == "bend"
      else contraction_losses[ratio] if line_fitting.kind == "contraction"
      else widening if line_fitting.kind == "enlargement"
      else fitting_losses[line_fitting.kind]
    clause: qro-1.2.2-minor-losses
    examples:
      - given: {line_fitting.kind: [entrance, projecting_entrance, rounded_entrance, exit, tee, gate_valve, check_valve]}
        expect: [0.5, 1, 0.05, 1, 1.5..2, 0.25, unknown]
      - given: {line_fitting.kind: bend, line_fitting.angle: [45°, 90°, 60°, 22.5°]}
        expect: [0.35..0.45, 0.5..0.75, 0.35..0.75, unknown]
      - given:
          line_fitting.kind: contraction
          line_fitting.outlet_diameter: 100 mm
          line_fitting.inlet_diameter: [120 mm, 140 mm, 160 mm, 180 mm, 200 mm, 250 mm, 300 mm, 400 mm, 500 mm, 150 mm]
        expect: [0.08, 0.17, 0.26, 0.34, 0.37, 0.41, 0.43, 0.45, 0.46, 0.17..0.26]
      - {given: {line_fitting.kind: enlargement, line_fitting.inlet_diameter: 100 mm, line_fitting.outlet_diameter: 200 mm}, expect: 9}

  line.max_velocity:
    label: {es: velocidad máxima permisible, en: greatest permissible velocity}
    formula: velocity_limits[line.material, line.diameter].maximum
    unit: m/s
    doubts: [qro-velocity-merged-cells]

rules:
  - id: qro-1.1.3-feeder-design-flow
    source: {section: "1.1.3", page: 6, also: [{section: "1.4.1", page: 18}]}
    title: {es: Gasto de diseño de la línea de alimentación, en: Design flow of the feeder main}
    summary:
      es: La línea del tanque a la red se diseña al menos para el gasto máximo horario.
      en: The main from the tank to the network is designed for at least the maximum hourly flow.
    force: must
    check: computed
    topic: feeder-design-flow
    for_each: line
    when: &feeder line.role == "feeder"
    scope: &only_feeders {es: Solo aplica a líneas de alimentación., en: It applies only to feeder mains.}
    require: covers(line.flow, line.share * demand.max_hourly_flow) and covers(line.joint_flow, demand.max_hourly_flow)
    given: {line.role: feeder, demand.max_hourly_flow: 40 L/s}
    examples:
      - {given: {line.flow: [40 L/s, 50 L/s, 39.5 L/s, null]}, expect: [passed, passed, failed, missing_data]}
      - {given: {line.flow: 20 L/s, line.demand_share: 50 %}, expect: failed, note: No other line carries the rest.}

  - id: qro-1.2.1-conduction-type
    source: {section: "1.2.1", page: 8}
    title: {es: Tipo de conducción, en: Type of conduction}
    summary:
      es: >-
        La conducción es a gravedad si el nivel de la fuente alcanza para entregar el gasto, y a bombeo si no. Una
        mixta bombea hasta un punto más alto que la fuente y la entrega, y de ahí baja.
      en: >-
        The line works by gravity if the source's level is enough to deliver the flow, and is pumped if not. A mixed
        line pumps to a point above both source and delivery, and falls from there.
    force: must
    check: computed
    for_each: line
    when: &conduction line.role == "conduction"
    scope: &only_conduction {es: Solo aplica a líneas de conducción., en: It applies only to conduction lines.}
    with: {nothing: 0 m}
    let:
      crest: {formula: max(p.level for p in line.profile), label: {es: punto más alto, en: highest point}}
    require: >-
      (line.head_loss <= line.available_head and line.clears_profile) if line.drive == "gravity"
      else (line.available_head < line.head_loss or line.clearing_head > nothing) if line.drive == "pumped"
      else (crest > line.start_level and crest > line.start_level + line.static_head)
    given: {line.role: conduction, line.head_loss: 5 m}
    examples:
      - given: {line.drive: gravity, line.static_lift: [-5 m, -6 m, -4.9 m, 20 m, null]}
        expect: [passed, passed, failed, failed, missing_data]
      - given: {line.drive: gravity, line.length: 1000 m, line.start_level: 100 m, line.end_level: 50 m, line.profile: [{station: 500 m, level: 98 m}]}
        expect: ambiguous
        note: Half the loss puts the grade line at 97.5 m, under the pipe.
      - given: {line.drive: pumped, line.static_lift: [20 m, -4 m, -30 m, -30 m, -30 m], line.clearing_head: [null, 0 m, 0 m, 3 m, null]}
        expect: [passed, passed, failed, passed, missing_data]
      - given:
          line.drive: mixed
          line.profile: [{station: 500 m, level: 150 m}]
          line.start_level: [100 m, 160 m, 100 m]
          line.end_level: [120 m, 120 m, 160 m]
        expect: [passed, failed, failed]

  - id: qro-1.2.2-design-flow
    source:
      section: "1.2.2"
      page: 9
      also: [{section: "1.1.3", page: 6}, {section: "1.2.3", page: 12}, {section: "1.3", page: 13}]
    title: {es: Gasto de diseño de la conducción, en: Design flow of the conduction line}
    summary:
      es: La conducción se diseña al menos para 24 Qmd / tb, con tb las horas de bombeo al día.
      en: The conduction line is designed for at least 24 Qmd / tb, with tb the pumping hours a day.
    force: must
    check: computed
    topic: conduction-design-flow
    for_each: line
    when: *conduction
    scope: *only_conduction
    with: {day: 24 h}
    let:
      required:
        label: {es: gasto de conducción, en: conduction flow}
        formula: max(demand.conduction_flow, demand.max_daily_flow * day / line.pumping_hours) if given(line.pumping_hours) else demand.conduction_flow
        unit: L/s
    require: covers(line.flow, line.share * required) and covers(line.joint_flow, demand.conduction_flow)
    doubts: [qro-conduction-design-flow, qro-daily-demand-unit, qro-duplicate-heading]
    given: {line.role: conduction, demand.max_daily_flow: 30 L/s, demand.conduction_flow: 30 L/s}
    examples:
      - {given: {line.flow: [30 L/s, 40 L/s, 29.5 L/s, null]}, expect: [passed, passed, failed, missing_data]}
      - {given: {line.pumping_hours: 12 h, line.flow: [60 L/s, 59.0 L/s]}, expect: [passed, failed], limit: 60 L/s}

  - id: qro-1.2.2-friction-loss
    source: {section: "1.2.2", page: 9, also: [{section: "1.2.3", page: 12}]}
    title: {es: Pérdida por fricción, en: Friction loss}
    summary:
      es: La pérdida de la memoria es la de Darcy-Weisbach o la de Manning, 10.3 n² L Q² / D^(16/3).
      en: The stated loss is that of Darcy-Weisbach or of Manning, 10.3 n² L Q² / D^(16/3).
    force: method
    check: computed
    topic: line-friction-loss
    for_each: line
    require: >-
      (undecided("qro-darcy-factor") and agrees(line.stated_friction_loss, line.own_friction_loss))
      if given(line.friction) and line.friction == "hazen_williams"
      else agrees(line.stated_friction_loss, line.own_friction_loss)
    doubts: [qro-darcy-factor, qro-duplicate-heading]
    given: &reference {line.material: pvc, line.length: 1000 m, line.inner_diameter: 200 mm, line.flow: 30 L/s}
    examples:
      - given: {line.stated_friction_loss: [4.01 m, 3.95 m, null]}
        expect: [passed, failed, not_applicable]
        limit: 4.0124 m
      - {given: {line.friction: darcy_weisbach, line.friction_factor: 0.02, line.stated_friction_loss: 4.65 m}, expect: passed, limit: 4.6478 m}
      - {given: {line.friction: darcy_weisbach, line.stated_friction_loss: 4.65 m}, expect: missing_data}
      - {given: {line.friction: hazen_williams, line.hazen_williams_c: 150, line.stated_friction_loss: [3.82 m, 3.50 m]}, expect: [ambiguous, failed]}

  - id: qro-1.2.2-minor-losses
    source: {section: "1.2.2", table: "1.2.2.a", page: 9}
    title: {es: Pérdidas secundarias, en: Minor losses}
    summary:
      es: Pueden omitirse. Si se cuentan, valen k V²/2g, con la k de la Tabla 1.2.2.a.
      en: They may be left out. If counted, they are k V²/2g, with k from Tabla 1.2.2.a.
    force: method
    check: computed
    topic: line-local-losses
    for_each: line
    when: count(line.fittings) > 0 if given(line.fittings) else given(line.stated_local_loss)
    scope: {es: La línea no cuenta pérdidas secundarias., en: The line counts no minor losses.}
    require: >-
      agrees(line.stated_local_loss, line.own_local_loss) and
      all((covers(f.k, f.nearest_k) and (agrees(f.k, f.nearest_k) or undecided("qro-minor-loss-table")))
      if given(f.k) else agrees(f.k, f.nearest_k) for f in line.fittings)
    doubts: [qro-minor-loss-table]
    given: *reference
    examples:
      - given: {line.fittings: [{kind: exit}, {kind: gate_valve, count: 4}], line.stated_local_loss: [0.093 m, 0.080 m, null]}
        expect: [passed, failed, not_applicable]
        limit: 0.09296 m
      - {given: {line.fittings: [{kind: tee, k: 1.8}]}, expect: passed}
      - {given: {line.fittings: [{kind: tee, k: 1.4}]}, expect: failed}
      - {given: {line.fittings: [{kind: tee, k: 1}]}, expect: failed, note: A k of 1 is not a rounded 1.5.}
      - {given: {line.fittings: [{kind: tee, k: 2.5}]}, expect: ambiguous}
      - {given: {line.stated_local_loss: [0.5 m, null]}, expect: [missing_data, not_applicable]}
      - {given: {line.fittings: [], line.stated_local_loss: 0 m}, expect: not_applicable}

  - id: qro-1.2.2-manning-roughness
    source: {section: "1.2.2", table: "1.2.2.b", page: 10}
    title: {es: Coeficiente n de la conducción, en: Manning's n of the conduction line}
    summary:
      es: La n del proyecto es la de la Tabla 1.2.2.b para el material, como 0.009 en PVC, PEAD y PRFV.
      en: The project's n is that of Tabla 1.2.2.b for the material, such as 0.009 for PVC, HDPE and GRP.
    force: method
    check: data
    topic: line-roughness
    for_each: line
    when: given(line.manning_n)
    scope: {es: La línea no indica su n; se usa la de la norma., en: The line gives no n; the norm's is used.}
    readings:
      - label: {es: La n es la de la tabla, en: n is the table's}
        require: line.manning_n == line.norm_manning_n
      - label: {es: La n es al menos la de la tabla, en: n is at least the table's}
        require: line.manning_n >= line.norm_manning_n
    doubts: [qro-roughness-materials, qro-fixed-value-or-floor]
    examples:
      - given: {line.material: pvc, line.manning_n: [0.009, 0.0089, 0.010, null]}
        expect: [passed, failed, ambiguous, not_applicable]
      - {given: {line.material: [asbestos_cement, null, cast_iron], line.manning_n: 0.009}, expect: [failed, missing_data, not_computable]}

  - id: qro-1.2.2-flow-velocity
    source: {section: "1.2.2", page: 10}
    title: {es: Cálculo de la velocidad, en: Calculation of the velocity}
    summary:
      es: La velocidad de la memoria es la del tubo lleno, 0.397 D^(2/3) S^(1/2) / n, que equivale a Q / A.
      en: The stated velocity is that of the full pipe, 0.397 D^(2/3) S^(1/2) / n, which amounts to Q / A.
    force: method
    check: computed
    for_each: line
    require: agrees(line.stated_velocity, line.velocity)
    given: *reference
    examples:
      - given: {line.stated_velocity: [0.955 m/s, 0.94 m/s, null]}
        expect: [passed, failed, not_applicable]
        limit: 0.9549 m/s

  - id: qro-1.2.2-min-velocity
    source: {section: "1.2.2", table: "1.2.2.c", page: 11}
    title: {es: Velocidad mínima en la conducción, en: Minimum velocity in the conduction line}
    summary:
      es: Con el gasto de diseño, la velocidad es de al menos 0.30 m/s.
      en: At design flow the velocity is at least 0.30 m/s.
    force: must
    check: computed
    topic: line-min-velocity
    for_each: line
    when: *conduction
    scope: *only_conduction
    with: {minimum: 0.30 m/s}
    require: line.velocity >= minimum
    doubts: [qro-velocity-merged-cells, qro-velocity-table-reference, qro-network-min-velocity]
    given: {line.role: conduction}
    examples:
      - {given: {line.velocity: [0.30 m/s, 0.29 m/s, null]}, expect: [passed, failed, missing_data]}
      - given: {line.diameter: 200 mm, line.flow: [15 L/s, 9 L/s, 4 L/s]}
        expect: [passed, missing_data, failed]
        note: With only a nominal size, the verdict has to hold for any bore.

  - id: qro-1.2.2-max-velocity
    source: {section: "1.2.2", table: "1.2.2.c", page: 11}
    title: {es: Velocidad máxima en la conducción, en: Maximum velocity in the conduction line}
    summary:
      es: La velocidad no pasa de 3.0 m/s en concreto simple, 3.5 m/s en reforzado y 5.0 m/s en los demás materiales de la tabla.
      en: The velocity is at most 3.0 m/s in plain concrete, 3.5 m/s in reinforced concrete and 5.0 m/s in the table's other materials.
    force: must
    check: computed
    topic: line-max-velocity
    for_each: line
    when: *conduction
    scope: *only_conduction
    require: line.velocity <= line.max_velocity
    doubts: [qro-velocity-merged-cells, qro-velocity-unlisted-pipes, qro-velocity-table-reference]
    given: {line.role: conduction}
    examples:
      - {given: {line.material: pvc, line.velocity: [5 m/s, 5.1 m/s, null]}, expect: [passed, failed, missing_data]}
      - {given: {line.material: [null, null, copper], line.velocity: [2 m/s, 4 m/s, 4 m/s]}, expect: [passed, missing_data, ambiguous]}

  - id: qro-1.4-feeder-network-criteria
    source:
      section: "1.4"
      page: 18
      also: [{section: "1.4.3", page: 21}, {section: "1.6", page: 25}]
    title: {es: Criterios de red en la línea de alimentación, en: Network criteria on the feeder main}
    summary:
      es: >-
        Como parte de la red primaria, la línea de alimentación es de 3 pulg o más, respeta la velocidad máxima y
        deja al menos 10 mca a la entrada de la red y en los cruceros que sirven a usuarios.
      en: >-
        As part of the primary network, the feeder main is 3 in or larger, keeps within the maximum velocity and
        leaves at least 10 m of head at the start of the network and at junctions that serve users.
    force: must
    check: computed
    for_each: line
    when: *feeder
    scope: *only_feeders
    with: {minimum: 3 in, reduced: 2 in, least_head: 10 mca}
    let:
      condominium: development.regime in ["condominium", "condominium_unit"]
    require: >-
      line.diameter >= (reduced if may_reduce else minimum) and line.velocity <= line.max_velocity
      and line.end_pressure >= (line.required_pressure if line.is_continued else least_head)
      and line.clears_profile and (not given(line.profile) or
      all(p.pressure >= least_head for p in line.profile if given(p.supplies_users) and p.supplies_users))
    readings:
      - label:
          es: Se admiten 2 pulg solo en condominios con bombeo secundario
          en: 2 in is allowed only in condominiums with secondary pumping
        let: {may_reduce: condominium and network.distribution == "secondary_pumping"}
      - label: {es: Se admiten 2 pulg en cualquier condominio, en: 2 in is allowed in any condominium}
        let: {may_reduce: condominium}
    doubts: [qro-min-diameter, qro-feeder-pressure]
    given:
      {line.role: feeder, line.drive: gravity, line.material: pvc, line.diameter: 3 in, line.velocity: 1 m/s, line.head_loss: 5 m,
       line.static_lift: -15 m, development.regime: subdivision, network.distribution: gravity}
    examples:
      - {given: {line.static_lift: [-15 m, -14.9 m, null]}, expect: [passed, failed, missing_data]}
      - {given: {line.is_continued: yes, line.static_lift: [-5 m, -4.9 m]}, expect: [passed, failed], note: The network starts further on.}
      - {given: {line.profile: [{station: 9 m, pressure: -1 mca}]}, expect: ambiguous}
      - {given: {line.diameter: [2.9 in, 3 in], line.velocity: [1 m/s, 5.1 m/s]}, expect: failed}
      - {given: {development.regime: condominium, line.diameter: [2 in, 1.95 in]}, expect: [ambiguous, failed]}
      - {given: {line.profile: [{station: 0 m, pressure: 1 mca}, {station: 9 m, pressure: 10 mca, supplies_users: yes}]}, expect: passed}
      - {given: {line.profile: [{station: 9 m, pressure: 9 mca, supplies_users: yes}]}, expect: failed}

doubts:
  qro-darcy-factor:
    resolution: unusable
    es: >-
      La norma admite Darcy-Weisbach, pero no dice cómo obtener f: se usa la del proyecto o la de Colebrook-White
      para su rugosidad. No menciona Hazen-Williams, cuyo uso queda a revisión.
    en: >-
      The norm allows Darcy-Weisbach but does not say how to get f: the project's is used, or Colebrook-White's for
      its roughness. It does not mention Hazen-Williams, whose use is left for review.
  qro-minor-loss-table:
    resolution: correct
    es: >-
      En la contracción brusca de la Tabla 1.2.2.a las relaciones D1/D2 están corridas un renglón; se leen de 1.2
      (k = 0.08) a 5.0 (k = 0.46), con la velocidad del tubo menor. Vale cualquier k del intervalo impreso o entre
      dos renglones; una mayor, o la de una pieza no listada, queda a revisión.
    en: >-
      For the sudden contraction of Tabla 1.2.2.a the ratios D1/D2 are one row out of step; they are read from 1.2
      (k = 0.08) to 5.0 (k = 0.46), on the smaller pipe's velocity. Any k within a printed range or between two rows
      will do; a greater one, or that of an unlisted fitting, is left for review.
  qro-duplicate-heading:
    resolution: correct
    es: Dos apartados llevan el número 1.2.3. El segundo, el de la conducción por bombeo (p. 12), es el 1.2.4 del índice.
    en: Two sections are numbered 1.2.3. The second, on pumped lines (p. 12), is 1.2.4 in the index.
  qro-feeder-pressure:
    resolution: correct
    es: >-
      Los 10 m de carga se exigen desde la entrada de la red y donde la línea sirve a usuarios; no a la salida del
      tanque, donde solo hay el tirante.
    en: >-
      The 10 m of head is required from the start of the network and wherever the main serves users; not at the
      tank's outlet, which has only the depth of water.
