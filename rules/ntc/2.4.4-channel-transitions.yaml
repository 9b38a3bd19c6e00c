rules:
  - id: ntc-2.4.4-straight-transition
    source: {section: "2.4.4", item: A}
    title: {es: Transiciones en los cambios de sección, en: Transitions at changes of section}
    summary:
      es: Todo cambio de sección en régimen subcrítico se hace con una transición de paredes rectas.
      en: Every change of section in subcritical flow is made with a straight-walled transition.
    force: must
    check: declared
    for_each: channel
    when: channel.is_subcritical
    scope: {es: No hay canales en régimen subcrítico., en: There are no channels in subcritical flow.}

  - id: ntc-2.4.4-expansion-loss
    source: {section: "2.4.4", item: A}
    title: {es: Pérdida local en expansiones, en: Local loss in expansions}
    summary:
      es: La pérdida local de una expansión es C·f(A2/A1)·v2²/2g, con C de 0.30 a 0.35.
      en: An expansion's local loss is C·f(A2/A1)·v2²/2g, with C from 0.30 to 0.35.
    force: method
    check: computed
    for_each: channel_structure
    when: channel_structure.is_subcritical_transition and channel_structure.expands
    scope:
      es: No se presentaron expansiones en régimen subcrítico.
      en: No subcritical expansions were submitted.
    with: {least: 0.30, most: 0.35}
    let:
      holds: agrees(channel_structure.stated_local_loss, channel_structure.local_loss)
    require: >-
      least <= channel_structure.loss_coefficient <= most and holds if
      given(channel_structure.loss_coefficient) else holds
    doubts: [ntc-transition-losses]
    given:
      channel_structure.is_subcritical_transition: yes
      channel_structure.expands: yes
      channel_structure.local_loss: 0.015..0.045 m
    examples:
      - given: {channel_structure.loss_coefficient: [0.29, 0.30, 0.35, 0.36, null]}
        expect: [failed, passed, passed, failed, not_applicable]
      - given: {channel_structure.stated_local_loss: [0.010 m, 0.030 m, 0.050 m]}
        expect: [failed, review, failed]

  - id: ntc-2.4.4-contraction-loss
    source: {section: "2.4.4", item: A}
    title: {es: Pérdida local en contracciones, en: Local loss in contractions}
    summary:
      es: La pérdida local de una contracción es C·f(A2/A1)·v2²/2g, con C de 0.20 a 0.25.
      en: A contraction's local loss is C·f(A2/A1)·v2²/2g, with C from 0.20 to 0.25.
    force: method
    check: computed
    for_each: channel_structure
    when: channel_structure.is_subcritical_transition and not channel_structure.expands
    scope:
      es: No se presentaron contracciones en régimen subcrítico.
      en: No subcritical contractions were submitted.
    with: {least: 0.20, most: 0.25}
    let:
      holds: agrees(channel_structure.stated_local_loss, channel_structure.local_loss)
    require: >-
      least <= channel_structure.loss_coefficient <= most and holds if
      given(channel_structure.loss_coefficient) else holds
    doubts: [ntc-transition-losses]
    given:
      channel_structure.is_subcritical_transition: yes
      channel_structure.expands: no
      channel_structure.local_loss: 0.005..0.015 m
    examples:
      - given: {channel_structure.loss_coefficient: [0.19, 0.20, 0.25, 0.26, null]}
        expect: [failed, passed, passed, failed, not_applicable]
      - given: {channel_structure.stated_local_loss: [0.003 m, 0.010 m, 0.020 m]}
        expect: [failed, review, failed]

  - id: ntc-2.4.4-transition-length
    source: {section: "2.4.4", item: A}
    title: {es: Longitud de las transiciones, en: Length of transitions}
    summary:
      es: >-
        La transición mide al menos |B2 − B1|/(2·tan 12.5°), con los anchos de la superficie libre en sus
        extremos.
      en: A transition is at least |B2 − B1|/(2·tan 12.5°) long, from the top widths at its ends.
    force: must
    check: computed
    for_each: channel_structure
    when: channel_structure.is_subcritical_transition
    scope:
      es: No se presentaron transiciones en régimen subcrítico.
      en: No subcritical transitions were submitted.
    with: {flare: 12.5 °}
    let:
      hinds:
        label: {es: longitud de Hinds, en: Hinds length}
        formula: >-
          abs(channel_structure.downstream.top_width - channel_structure.channel.top_width) / (2 * tan(flare))
    require: channel_structure.length >= hinds
    doubts: [ntc-transition-length]
    given:
      channel_structure.is_subcritical_transition: yes
      channel_structure.channel.top_width: 5 m
      channel_structure.downstream.top_width: 3 m
    examples:
      - given: {channel_structure.length: [4.511 m, 4.51 m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.4.4-transition-friction-loss
    source: {section: "2.4.4", item: A}
    title: {es: Fricción y pérdida total en transiciones, en: Friction and total loss in transitions}
    summary:
      es: >-
        La pérdida por fricción es la longitud por el promedio de v²·n²/R^(4/3) en ambos extremos; la total le
        suma la local.
      en: >-
        The friction loss is the length times the mean of v²·n²/R^(4/3) at both ends; the total adds the local
        loss.
    force: method
    check: computed
    for_each: channel_structure
    when: channel_structure.is_subcritical_transition
    scope:
      es: No se presentaron transiciones en régimen subcrítico.
      en: No subcritical transitions were submitted.
    require: >-
      agrees(channel_structure.stated_friction_loss, channel_structure.friction_loss) and
      agrees(channel_structure.stated_total_loss, channel_structure.total_loss)
    doubts: [ntc-friction-slope, ntc-transition-losses]
    given:
      channel_structure.is_subcritical_transition: yes
      channel_structure.friction_loss: 0.004 m
      channel_structure.local_loss: 0.02 m
    examples:
      - given:
          channel_structure.stated_friction_loss: [0.004 m, 0.012 m, 0.004 m, null]
          channel_structure.stated_total_loss: [0.024 m, null, 0.020 m, null]
        expect: [passed, failed, failed, not_applicable]

  - id: ntc-2.4.4-transition-bed-step
    source: {section: "2.4.4", item: A}
    title: {es: Desnivel de plantilla en transiciones, en: Bed step in transitions}
    summary:
      es: >-
        La plantilla cambia de nivel E1 − (E2 + Ht) a lo largo de la transición; baja si el resultado es
        negativo.
      en: The bed changes level by E1 − (E2 + Ht) along the transition, falling if the result is negative.
    force: must
    check: computed
    for_each: channel_structure
    when: channel_structure.is_subcritical_transition
    scope:
      es: No se presentaron transiciones en régimen subcrítico.
      en: No subcritical transitions were submitted.
    with: {tolerance: 1 cm}
    let:
      lowest:
        label: {es: desnivel necesario menos 1 cm, en: step required less 1 cm}
        formula: channel_structure.required_rise - tolerance
      highest:
        label: {es: desnivel necesario más 1 cm, en: step required plus 1 cm}
        formula: channel_structure.required_rise + tolerance
    require: lowest <= channel_structure.bed_rise <= highest
    doubts: [ntc-transition-losses, ntc-bed-step-tolerance]
    given: {channel_structure.is_subcritical_transition: yes, channel_structure.required_rise: -0.2 m}
    examples:
      - given: {channel_structure.bed_rise: [-0.21 m, -0.19 m, -0.2101 m, -0.1899 m, 0 m, 0.2 m, null]}
        expect: [passed, passed, failed, failed, failed, failed, missing_data]

  - id: ntc-2.4.4-supercritical-contraction-shape
    source: {section: "2.4.4", item: A}
    title: {es: Sección de contracciones supercríticas, en: Section of supercritical contractions}
    summary:
      es: Una contracción en régimen supercrítico une solo secciones rectangulares.
      en: A contraction in supercritical flow joins rectangular sections only.
    force: must
    check: data
    for_each: channel_structure
    when: channel_structure.is_supercritical_transition and channel_structure.narrows
    scope:
      es: No se presentaron contracciones en régimen supercrítico.
      en: No supercritical contractions were submitted.
    with: {rectangles: [rectangular, closed_rectangular]}
    require: >-
      channel_structure.channel.shape in rectangles and channel_structure.downstream.shape in rectangles
    given: {channel_structure.is_supercritical_transition: yes, channel_structure.narrows: yes}
    examples:
      - given:
          channel_structure.channel.shape: [rectangular, trapezoidal, rectangular, null]
          channel_structure.downstream.shape: [rectangular, rectangular, triangular, rectangular]
        expect: [passed, failed, failed, missing_data]

  - id: ntc-2.4.4-supercritical-contraction-method
    source: {section: "2.4.4", item: A}
    title: {es: Diseño de contracciones supercríticas, en: Design of supercritical contractions}
    summary:
      es: La contracción se diseñó con la teoría de la onda oblicua.
      en: The contraction was designed by oblique wave theory.
    force: must
    check: declared
    for_each: channel_structure
    when: channel_structure.is_supercritical_transition and channel_structure.narrows
    scope:
      es: No se presentaron contracciones en régimen supercrítico.
      en: No supercritical contractions were submitted.
    doubts: [ntc-external-references]

  - id: ntc-2.4.4-supercritical-expansion-method
    source: {section: "2.4.4", item: A}
    title: {es: Diseño de expansiones supercríticas, en: Design of supercritical expansions}
    summary:
      es: Las paredes de la expansión siguen las curvas generalizadas de Rouse, Bhoota y Hsu.
      en: The expansion's walls follow the generalised curves of Rouse, Bhoota and Hsu.
    force: must
    check: declared
    for_each: channel_structure
    when: channel_structure.is_supercritical_transition and not channel_structure.narrows
    scope:
      es: No se presentaron expansiones en régimen supercrítico.
      en: No supercritical expansions were submitted.
    doubts: [ntc-external-references]

values:
  channel_structure.is_subcritical_transition:
    label: {es: es una transición subcrítica, en: is a subcritical transition}
    formula: >-
      channel_structure.kind == "transition" and channel_structure.channel.is_subcritical and
      channel_structure.downstream.is_subcritical
    examples:
      - given:
          channel_structure.kind: [transition, transition, bend]
          channel_structure.channel.froude: 0.5
          channel_structure.downstream.froude: [0.5, 2, 0.5]
        expect: [yes, no, no]
  channel_structure.is_supercritical_transition:
    label: {es: es una transición supercrítica, en: is a supercritical transition}
    formula: channel_structure.kind == "transition" and channel_structure.channel.is_supercritical
    examples:
      - {given: {channel_structure.kind: transition, channel_structure.channel.froude: [2, 0.5]}, expect: [yes, no]}
  channel_structure.expands:
    label: {es: el área aumenta hacia aguas abajo, en: the area grows downstream}
    formula: channel_structure.downstream.area > channel_structure.channel.area
    examples:
      - given: {channel_structure.channel.area: 2 m2, channel_structure.downstream.area: [3 m2, 1 m2]}
        expect: [yes, no]
  channel_structure.narrows:
    label: {es: el ancho disminuye hacia aguas abajo, en: the width shrinks downstream}
    formula: channel_structure.downstream.top_width < channel_structure.channel.top_width
    examples:
      - given: {channel_structure.channel.top_width: 2 m, channel_structure.downstream.top_width: [1 m, 3 m]}
        expect: [yes, no]
  channel_structure.local_loss:
    label: {es: pérdida local en la transición, en: local loss in the transition}
    let:
      r: channel_structure.downstream.area / channel_structure.channel.area
      expansion: first(channel_structure.loss_coefficient, either(0.30, 0.35, "ntc-transition-losses")) * either((r - 1) ** 2, r ** 2 - 1, "ntc-transition-losses")
      contraction: first(channel_structure.loss_coefficient, either(0.20, 0.25, "ntc-transition-losses")) * either(1 - r ** 2, (1 - r) ** 2, "ntc-transition-losses")
    formula: >-
      (expansion if channel_structure.expands else contraction) * channel_structure.downstream.velocity_head
    unit: m
    clause: ntc-2.4.4-expansion-loss
    doubts: [ntc-transition-losses]
    given: {channel_structure.channel.area: 2 m2, channel_structure.downstream.velocity_head: 0.1 m}
    examples:
      - given:
          channel_structure.downstream.area: [6 m2, 6 m2, 1 m2, 2 m2]
          channel_structure.loss_coefficient: [null, 0.3, null, null]
        expect: [0.12..0.28 m, 0.12..0.24 m, 0.005..0.01875 m, 0 m]
  channel_structure.friction_loss:
    label: {es: pérdida por fricción en la transición, en: friction loss in the transition}
    let:
      up: channel_structure.channel
      down: channel_structure.downstream
      n1: first(channel_structure.manning_n, up.roughness)
      n2: first(channel_structure.manning_n, down.roughness)
      sf1: (number(up.velocity, "m/s") * n1) ** 2 / number(up.hydraulic_radius, "m") ** (4 / 3)
      sf2: (number(down.velocity, "m/s") * n2) ** 2 / number(down.hydraulic_radius, "m") ** (4 / 3)
    formula: channel_structure.length * (sf1 + sf2) / 2
    unit: m
    clause: ntc-2.4.4-transition-friction-loss
    doubts: [ntc-friction-slope]
    assumes:
      when: channel_structure.kind == "transition" and not given(channel_structure.manning_n)
      es: Una transición que no da su n de Manning toma en cada extremo la de su canal.
      en: A transition that gives no Manning n takes its channel's at each end.
    examples:
      - note: R^(4/3) is 0.0625 and 0.3969, so Sf is 0.0064 and 0.002268, or 0.0016 and 0.001008 with n = 0.01.
        given:
          channel_structure.length: 10 m
          channel_structure.manning_n: [null, 0.01]
          channel_structure.channel.velocity: 1 m/s
          channel_structure.channel.manning_n: 0.02
          channel_structure.channel.hydraulic_radius: 0.125 m
          channel_structure.downstream.velocity: 2 m/s
          channel_structure.downstream.manning_n: 0.015
          channel_structure.downstream.hydraulic_radius: 0.5 m
        expect: [0.04334 m, 0.01304 m]
  channel_structure.total_loss:
    label: {es: pérdida total en la transición, en: total loss in the transition}
    formula: channel_structure.local_loss + channel_structure.friction_loss
    clause: ntc-2.4.4-transition-friction-loss
    examples:
      - {given: {channel_structure.local_loss: 2 cm, channel_structure.friction_loss: 1 cm}, expect: 0.03 m}
  channel_structure.required_rise:
    label: {es: desnivel de plantilla necesario, en: bed step required}
    let:
      e1: channel_structure.channel.depth + channel_structure.channel.velocity_head
      e2: channel_structure.downstream.depth + channel_structure.downstream.velocity_head
    formula: e1 - (e2 + channel_structure.total_loss)
    clause: ntc-2.4.4-transition-bed-step
    examples:
      - given:
          channel_structure.channel.depth: 1 m
          channel_structure.channel.velocity_head: 0.05 m
          channel_structure.downstream.depth: 1.1 m
          channel_structure.downstream.velocity_head: 0.12 m
          channel_structure.total_loss: 0.03 m
        expect: -0.2 m

doubts:
  ntc-transition-losses:
    resolution: readings
    es: >-
      Las fórmulas de pérdida local de 2.4.4 A están incompletas: dan pérdida aun sin cambio de área. Con r =
      A2/A1, el factor puede ser (r − 1)² o r² − 1 en expansiones, y de (1 − r)² a 1 − r² en contracciones. Se
      usa todo ese intervalo, y también el de C si el proyecto no lo da.
    en: >-
      The local loss formulas of 2.4.4 A are incomplete: they give a loss even with no change of area. With r
      = A2/A1, the factor may be (r − 1)² or r² − 1 in expansions, and from (1 − r)² to 1 − r² in
      contractions. That whole range is used, and so is that of C where the project gives none.
  ntc-transition-length:
    resolution: correct
    es: La longitud de Hinds de 2.4.4 A se toma como mínima, porque una transición más larga es más suave.
    en: The Hinds length of 2.4.4 A is taken as a minimum, since a longer transition is gentler.
  ntc-friction-slope:
    resolution: correct
    es: >-
      La sección 2.4.4 A imprime Sf = v²·n²/R³. De la fórmula de Manning de la propia norma resulta R^(4/3),
      que es lo que se usa.
    en: >-
      Section 2.4.4 A prints Sf = v²·n²/R³. The norm's own Manning formula gives R^(4/3), which is what is
      used.
  ntc-bed-step-tolerance:
    resolution: correct
    es: >-
      La sección 2.4.4 A fija el desnivel de las transiciones sin tolerancia. Como las cotas de plantilla se
      dan al centímetro, se acepta 1 cm de diferencia; esa tolerancia es de hidronorma.
    en: >-
      Section 2.4.4 A sets the step of transitions with no tolerance. Since bed levels are given to the
      centimetre, 1 cm off is accepted; that tolerance is hidronorma's.
