# The loss coefficients of fittings. Between two columns, any value between theirs will do.
tables:
  fitting_losses:
    title: {es: Coeficiente k de entradas y válvulas, en: Loss coefficient k of entrances and valves}
    source: &source {section: "2.3.3", item: C}
    keys: [choice]
    columns: {k: number}
    rows:
      - [entrance, 0.50]
      - [ball_valve, 0.016]
      - [gate_valve, [0.08, 0.19]]
      - [butterfly_valve, [0.1, 0.42]]
      - [needle_valve, 0.4]
      - [hollow_jet_valve, 0.52]
      - [exit, 1]  # The velocity head of the energy equation, 2.3.3 A.
    doubt: ntc-local-loss-symbols
  rounded_entrance_losses:
    title: {es: Coeficiente k de entradas redondeadas, en: Loss coefficient k of rounded entrances}
    source: *source
    keys: [number]  # R/D
    columns: {k: number}
    rows: [[0.05, 0.25], [0.1, 0.17], [0.2, 0.08], [0.3, 0.05], [0.4, 0.04]]
    between: neighbours
    doubt: ntc-local-loss-symbols
  reducer_losses:
    title: {es: Coeficiente k de conos de reducción, en: Loss coefficient k of reducing cones}
    source: *source
    keys: [°]
    columns: {k: number}
    rows: [["< 4", 0], [5, 0.06], [15, 0.18], [20, 0.20], [25, 0.22], [30, 0.24], [45, 0.30], [60, 0.32], [75, 0.34]]
    between: neighbours
    doubt: ntc-local-loss-symbols
  bend_radius_losses:
    title: {es: Coeficiente C de codos, en: Coefficient C of bends}
    source: *source
    keys: [number]  # R/D
    columns: {c: number}
    rows: [[1, 0.52], [2, 0.31], [4, 0.25], [">= 6", 0.22]]
    between: neighbours
    doubt: ntc-local-loss-symbols
  bend_angle_factors:
    title: {es: Factor por ángulo de codos, en: Angle factor of bends}
    source: *source
    keys: [°]
    columns: {factor: number}
    rows: [[10, 0.20], [20, 0.38], [30, 0.50], [40, 0.62], [60, 0.81], [90, 1.00]]
    between: neighbours
    doubt: ntc-local-loss-symbols
  enlargement_losses:
    title: {es: Coeficiente C de ampliaciones, en: Coefficient C of enlargements}
    source: *source
    keys: [°]
    columns: {c: number}
    rows: [[6, 0.14], [10, 0.20], [15, 0.30], [20, 0.40], [30, 0.70], [40, 0.90], [50, 1.00], [60..90, 1.10]]
    between: neighbours
    doubt: ntc-local-loss-symbols
  contraction_losses:
    title: {es: Coeficiente k de reducciones bruscas, en: Loss coefficient k of sudden contractions}
    source: *source
    keys: [number]  # A2/A1
    columns: {k: number}
    rows: [[0.1, 0.45], [0.2, 0.42], [0.4, 0.33], [0.6, 0.22], [0.8, 0.13], [1.0, 0]]
    between: neighbours
    doubt: ntc-local-loss-symbols

values:
  line_fitting.area_ratio:
    label: {es: área de salida entre área de entrada, en: outlet area over inlet area}
    formula: (line_fitting.outlet_diameter / line_fitting.inlet_diameter) ** 2
    examples:
      - {given: {line_fitting.inlet_diameter: 100 mm, line_fitting.outlet_diameter: 200 mm}, expect: 4}

  line_fitting.norm_k:
    label: {es: coeficiente k de la norma, en: the norm's k}
    with: {mitre: 1.8, widest: 1.10}
    let:
      kind: line_fitting.kind
      angle: line_fitting.angle
      widening: (line_fitting.area_ratio - 1) ** 2
    formula: >-
      rounded_entrance_losses[line_fitting.radius_ratio] if kind == "rounded_entrance"
      else reducer_losses[angle] if kind == "reducer"
      else bend_radius_losses[line_fitting.radius_ratio] * bend_angle_factors[angle] if kind == "bend"
      else mitre * (1 - cos(angle)) if kind == "mitre_bend"
      else enlargement_losses[angle] * widening if kind == "diffuser"
      else either(widening, widest * widening, "ntc-enlargement-loss") if kind == "enlargement"
      else contraction_losses[line_fitting.area_ratio] if kind == "contraction"
      else fitting_losses[kind]
    clause: ntc-2.3.3-local-loss-coefficients
    examples:
      - given: {line_fitting.kind: [entrance, ball_valve, gate_valve, butterfly_valve, needle_valve, hollow_jet_valve, exit, tee]}
        expect: [0.5, 0.016, 0.08..0.19, 0.1..0.42, 0.4, 0.52, 1, unknown]
      - given: {line_fitting.kind: rounded_entrance, line_fitting.radius_ratio: [0.05, 0.1, 0.2, 0.3, 0.4, 0.15]}
        expect: [0.25, 0.17, 0.08, 0.05, 0.04, 0.08..0.17]
      - given: {line_fitting.kind: reducer, line_fitting.angle: [3.9°, 4°, 5°, 15°, 20°, 25°, 30°, 45°, 60°, 75°]}
        expect: [0, 0..0.06, 0.06, 0.18, 0.20, 0.22, 0.24, 0.30, 0.32, 0.34]
      - given: {line_fitting.kind: bend, line_fitting.angle: 90°, line_fitting.radius_ratio: [1, 2, 4, 5.9, 6]}
        expect: [0.52, 0.31, 0.25, 0.22..0.25, 0.22]
      - given: {line_fitting.kind: bend, line_fitting.radius_ratio: 4, line_fitting.angle: [10°, 20°, 30°, 40°, 60°]}
        expect: [0.05, 0.095, 0.125, 0.155, 0.2025]
      - {given: {line_fitting.kind: mitre_bend, line_fitting.angle: 60°}, expect: 0.9}
      - given: {line_fitting.kind: diffuser, line_fitting.area_ratio: 2, line_fitting.angle: [6°, 10°, 15°, 20°, 30°, 40°, 50°, 59°, 60°, 90°, 91°]}
        expect: [0.14, 0.20, 0.30, 0.40, 0.70, 0.90, 1.00, 1..1.1, 1.10, 1.10, unknown]
      - {given: {line_fitting.kind: enlargement, line_fitting.area_ratio: 4}, expect: 9..9.9}
      - given: {line_fitting.kind: contraction, line_fitting.area_ratio: [0.1, 0.2, 0.4, 0.6, 0.8, 1]}
        expect: [0.45, 0.42, 0.33, 0.22, 0.13, 0]

rules:
  - id: ntc-2.3.3-local-losses-included
    source: *source
    title: {es: Omisión de las pérdidas locales, en: Leaving out local losses}
    summary:
      es: Las pérdidas locales se cuentan, o la línea tiene tan pocos cambios de dirección y de diámetro que pueden omitirse.
      en: Local losses are counted, or the line has so few bends and changes of size that they may be left out.
    force: must
    check: judgement
    for_each: line
    require: (given(line.fittings) and count(line.fittings) > 0) or judged()
    examples:
      - {given: {line.fittings: [{kind: bend}]}, expect: passed}
      - {given: {judged: [yes, no, null]}, expect: [passed, failed, judgement]}

  - id: ntc-2.3.3-local-loss-coefficients
    source: *source
    title: {es: Coeficientes de pérdida local, en: Local loss coefficients}
    summary:
      es: Cada pérdida local vale k V²/2g, con la velocidad aguas abajo y la k que la norma da a la pieza.
      en: Each local loss is k V²/2g, with the downstream velocity and the k that the norm gives the fitting.
    force: method
    check: computed
    topic: line-local-losses
    for_each: line
    when: count(line.fittings) > 0 if given(line.fittings) else given(line.stated_local_loss)
    scope: {es: La línea no cuenta pérdidas locales., en: The line counts no local losses.}
    require: >-
      agrees(line.stated_local_loss, line.own_local_loss) and
      all((covers(f.k, f.nearest_k) and (agrees(f.k, f.nearest_k) or undecided("ntc-local-loss-symbols")))
      if given(f.k) else agrees(f.k, f.nearest_k) for f in line.fittings)
    doubts: [ntc-local-loss-symbols, ntc-enlargement-loss]
    given: {line.inner_diameter: 200 mm, line.flow: 30 L/s}
    examples:
      - given: {line.fittings: [{kind: entrance}, {kind: needle_valve, count: 2}], line.stated_local_loss: [0.060 m, 0.050 m, null]}
        expect: [passed, failed, not_applicable]
        limit: 0.06042 m
      - {given: {line.fittings: [{kind: gate_valve, k: 0.15}]}, expect: passed}
      - {given: {line.fittings: [{kind: gate_valve, k: 0.05}]}, expect: failed}
      - {given: {line.fittings: [{kind: entrance, k: 0}]}, expect: failed, note: A k of 0 is not a rounded 0.5.}
      - {given: {line.fittings: [{kind: gate_valve, k: 0.25}]}, expect: ambiguous}
      - {given: {line.stated_local_loss: 0.5 m}, expect: missing_data}
      - {given: {line.fittings: [], line.stated_local_loss: 0 m}, expect: not_applicable}

doubts:
  ntc-local-loss-symbols:
    resolution: correct
    es: >-
      Faltan los símbolos y croquis de las pérdidas locales. Los encabezados se leen como ángulos en grados, y la k de
      un codo como C por el factor de su ángulo. Vale cualquier k entre dos columnas o dentro del intervalo de una
      válvula; una mayor, o la de una pieza no listada, queda a revisión.
    en: >-
      The symbols and sketches of the local losses are missing. Headings are read as angles in degrees, and a bend's k
      as C times its angle's factor. Any k between two columns or within a valve's range will do; a greater one, or
      that of an unlisted fitting, is left for review.
  ntc-enlargement-loss:
    resolution: correct
    es: >-
      La norma imprime k = C A2/A1, que daría pérdida sin haber ampliación. Se usa k = C (A2/A1 − 1)², según
      Borda-Carnot; en una ampliación brusca, C va de 1.0 a 1.1.
    en: >-
      The norm prints k = C A2/A1, which would give a loss where nothing widens. k = C (A2/A1 − 1)² is used, after
      Borda-Carnot; for a sudden enlargement C is from 1.0 to 1.1.
