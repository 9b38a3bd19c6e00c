rules:
  - id: ntc-2.4.4-subcritical-bend-radius
    source: {section: "2.4.4", item: A}
    title: {es: Radio de curvas subcríticas, en: Radius of subcritical bends}
    summary:
      es: El radio al eje es de al menos 3 veces el ancho de la superficie libre.
      en: The centreline radius is at least 3 times the top width.
    force: must
    check: computed
    for_each: channel_structure
    when: channel_structure.is_subcritical_bend
    scope: {es: No se presentaron curvas en régimen subcrítico., en: No subcritical bends were submitted.}
    let:
      minimum:
        label: {es: tres anchos de la superficie libre, en: three top widths}
        formula: 3 * channel_structure.channel.top_width
    require: channel_structure.radius >= minimum
    given: {channel_structure.is_subcritical_bend: yes, channel_structure.channel.top_width: 4 m}
    examples:
      - {given: {channel_structure.radius: [12 m, 11.9 m, null]}, expect: [passed, failed, missing_data]}

  - id: ntc-2.4.4-bend-superelevation
    source: {section: "2.4.4", item: A}
    title: {es: Sobreelevación en curvas, en: Superelevation on bends}
    summary:
      es: La mitad del desnivel entre orillas, Δy = (v²/g)·ln(re/ri), no pasa del 8 % del bordo libre.
      en: >-
        Half the difference in level between the banks, Δy = (v²/g)·ln(ro/ri), is at most 8 % of the
        freeboard.
    force: must
    check: computed
    for_each: channel_structure
    when: channel_structure.is_subcritical_bend
    scope: {es: No se presentaron curvas en régimen subcrítico., en: No subcritical bends were submitted.}
    with: {share: 0.08}
    let:
      outer: channel_structure.radius + channel_structure.channel.top_width / 2
      inner: channel_structure.radius - channel_structure.channel.top_width / 2
      rise:
        label: {es: sobreelevación (Δy/2), en: superelevation (Δy/2)}
        formula: channel_structure.channel.velocity_head * ln(outer / inner)
      allowed:
        label: {es: 8 % del bordo libre, en: 8 % of the freeboard}
        formula: share * channel_structure.channel.freeboard
    require: rise <= allowed
    doubts: [ntc-superelevation-limit]
    given:
      channel_structure.is_subcritical_bend: yes
      channel_structure.channel.top_width: 4 m
      channel_structure.radius: 12 m
      channel_structure.channel.velocity: 1 m/s
    examples:
      - note: ln(14/10) / 19.62 = 1.7149 cm, which is 8 % of 21.44 cm.
        given: {channel_structure.channel.freeboard: [21.5 cm, 21.4 cm, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.4.4-bend-loss
    source: {section: "2.4.4", item: A}
    title: {es: Pérdida en curvas, en: Loss on bends}
    summary:
      es: La pérdida local de una curva es (2b/rc)·v²/2g; la total le suma la fricción del tramo curvo.
      en: A bend's local loss is (2b/rc)·v²/2g; the total adds the friction along it.
    force: method
    check: computed
    for_each: channel_structure
    when: channel_structure.is_subcritical_bend
    scope: {es: No se presentaron curvas en régimen subcrítico., en: No subcritical bends were submitted.}
    require: >-
      agrees(channel_structure.stated_local_loss, channel_structure.bend_loss) and
      agrees(channel_structure.stated_friction_loss, channel_structure.bend_friction) and
      agrees(channel_structure.stated_total_loss, total)
    let:
      total:
        label: {es: pérdida total en la curva, en: total loss on the bend}
        formula: channel_structure.bend_loss + channel_structure.bend_friction
    doubts: [ntc-bend-symbols]
    given:
      channel_structure.is_subcritical_bend: yes
      channel_structure.bend_loss: 0.02 m
      channel_structure.bend_friction: 0.01 m
    examples:
      - given:
          channel_structure.stated_local_loss: [0.020 m, 0.025 m, null, null]
          channel_structure.stated_total_loss: [0.030 m, null, 0.020 m, null]
        expect: [passed, failed, failed, not_applicable]

  - id: ntc-2.4.4-bend-bed-slope
    source: {section: "2.4.4", item: A}
    title: {es: Pendiente de la plantilla en curvas, en: Bed slope on bends}
    summary:
      es: La pendiente en el tramo curvo es aproximadamente su pérdida total entre su longitud.
      en: The slope along the bend is about its total loss over its length.
    force: must
    check: computed
    for_each: channel_structure
    when: >-
      channel_structure.is_subcritical_bend
      and (channel_structure.slope <= channel_structure.channel.slope or undecided("ntc-bend-slopes"))
    scope: {es: No se presentaron curvas en régimen subcrítico., en: No subcritical bends were submitted.}
    with: {tolerance: 0.05}
    let:
      required: (channel_structure.bend_loss + channel_structure.bend_friction) / channel_structure.bend_length
      lowest:
        label: {es: pendiente necesaria menos 5 %, en: slope required less 5 %}
        formula: required * (1 - tolerance)
        unit: m/m
      highest:
        label: {es: pendiente necesaria más 5 %, en: slope required plus 5 %}
        formula: required * (1 + tolerance)
        unit: m/m
    require: lowest <= channel_structure.slope <= highest
    doubts: [ntc-bend-symbols, ntc-bend-slopes]
    given:
      channel_structure.is_subcritical_bend: yes
      channel_structure.bend_loss: 0.02 m
      channel_structure.length: 20 m
      channel_structure.channel.slope: 0.1 %
    examples:
      - given: {channel_structure.slope: [0.19 %, 0.21 %, 0.1899 %, 0.2101 %, 0.1 %, null]}
        expect: [passed, passed, ambiguous, ambiguous, failed, missing_data]

  - id: ntc-2.4.4-avoid-supercritical-bends
    source: {section: "2.4.4", item: A}
    title: {es: Curvas en régimen supercrítico, en: Bends in supercritical flow}
    summary:
      es: En lo posible no hay curvas horizontales donde el número de Froude pasa de 1.
      en: As far as possible there are no horizontal bends where the Froude number is over 1.
    force: should
    check: computed
    for_each: channel_structure
    when: channel_structure.kind == "bend"
    scope: {es: No se presentaron curvas horizontales., en: No horizontal bends were submitted.}
    require: channel_structure.channel.froude <= 1
    given: {channel_structure.kind: bend}
    examples:
      - given: {channel_structure.channel.froude: [1, 1.01, null]}
        expect: [passed, recommendation, missing_data]

  - id: ntc-2.4.4-supercritical-bend-shape
    source: {section: "2.4.4", item: A}
    title: {es: Sección de curvas supercríticas, en: Section of supercritical bends}
    summary:
      es: Una curva en régimen supercrítico es de sección rectangular.
      en: A bend in supercritical flow has a rectangular section.
    force: must
    check: data
    for_each: channel_structure
    when: channel_structure.is_supercritical_bend
    scope: {es: No se presentaron curvas en régimen supercrítico., en: No supercritical bends were submitted.}
    require: channel_structure.channel.shape in ["rectangular", "closed_rectangular"]
    given: {channel_structure.is_supercritical_bend: yes}
    examples:
      - given: {channel_structure.channel.shape: [rectangular, trapezoidal, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.4.4-supercritical-bend-radius
    source: {section: "2.4.4", item: A}
    title: {es: Radio de curvas supercríticas, en: Radius of supercritical bends}
    summary:
      es: El radio medio es de al menos 4·F² veces el ancho de la superficie libre antes de la curva.
      en: The mean radius is at least 4·F² times the top width ahead of the bend.
    force: must
    check: computed
    for_each: channel_structure
    when: channel_structure.is_supercritical_bend
    scope: {es: No se presentaron curvas en régimen supercrítico., en: No supercritical bends were submitted.}
    let:
      minimum:
        label: {es: radio de 4·F²·B, en: radius of 4·F²·B}
        formula: 4 * channel_structure.channel.froude ** 2 * channel_structure.channel.top_width
    require: channel_structure.radius >= minimum
    doubts: [ntc-supercritical-radius]
    given:
      channel_structure.kind: bend
      channel_structure.channel.froude: 3
      channel_structure.channel.top_width: 2 m
    examples:
      - {given: {channel_structure.radius: [72 m, 71.9 m, null]}, expect: [passed, failed, missing_data]}

  - id: ntc-2.4.4-bend-cross-slope
    source: {section: "2.4.4", item: A}
    title: {es: Pendiente transversal en curvas supercríticas, en: Cross slope on supercritical bends}
    summary:
      es: La plantilla de una curva supercrítica tiene una pendiente transversal cercana a v²/(g·rc).
      en: The floor of a supercritical bend has a cross slope of about v²/(g·rc).
    force: must
    check: computed
    for_each: channel_structure
    when: >-
      channel_structure.is_supercritical_bend and (channel_structure.cross_slope == 0 or undecided("ntc-bend-slopes"))
    scope: {es: No se presentaron curvas en régimen supercrítico., en: No supercritical bends were submitted.}
    with: {tolerance: 0.05}
    let:
      required: channel_structure.channel.velocity ** 2 / (channel_gravity * channel_structure.radius)
      lowest:
        label: {es: pendiente necesaria menos 5 %, en: slope required less 5 %}
        formula: required * (1 - tolerance)
        unit: m/m
      highest:
        label: {es: pendiente necesaria más 5 %, en: slope required plus 5 %}
        formula: required * (1 + tolerance)
        unit: m/m
    require: lowest <= channel_structure.cross_slope <= highest
    doubts: [ntc-bend-slopes]
    given:
      channel_structure.is_supercritical_bend: yes
      channel_structure.channel.velocity: 9.81 m/s
      channel_structure.radius: 98.1 m
    examples:
      - given: {channel_structure.cross_slope: [9.5 %, 10.5 %, 9.49 %, 10.51 %, 0 %, null]}
        expect: [passed, passed, ambiguous, ambiguous, failed, missing_data]

  - id: ntc-2.4.4-gradual-banking
    source: {section: "2.4.4", item: A}
    title: {es: Desarrollo de la pendiente transversal, en: Development of the cross slope}
    summary:
      es: >-
        La pendiente transversal crece linealmente desde cero y baja hacia la pared interior; la exterior
        conserva la pendiente longitudinal.
      en: >-
        The cross slope grows linearly from zero and falls towards the inner wall; the outer wall keeps the
        longitudinal slope.
    force: must
    check: declared
    for_each: channel_structure
    when: channel_structure.is_supercritical_bend
    scope: {es: No se presentaron curvas en régimen supercrítico., en: No supercritical bends were submitted.}
    doubts: [ntc-banking-figures]

  - id: ntc-2.4.4-vertical-curves
    source: {section: "2.4.4", item: A}
    title: {es: Cambios de dirección vertical, en: Vertical changes of direction}
    summary:
      es: Los cambios de dirección vertical se diseñaron según la sección 2.1.
      en: Vertical changes of direction were designed under section 2.1.
    force: must
    check: declared
    for_each: channel_structure
    when: channel_structure.kind in ["vertical_curve", "chute", "drop"]
    scope:
      es: No se presentaron curvas verticales, rápidas ni caídas.
      en: No vertical curves, chutes or drops were submitted.
    doubts: [ntc-channel-cross-references]

values:
  channel_structure.is_subcritical_bend:
    label: {es: es una curva subcrítica, en: is a subcritical bend}
    formula: channel_structure.kind == "bend" and channel_structure.channel.is_subcritical
    examples:
      - {given: {channel_structure.kind: bend, channel_structure.channel.froude: [0.5, 2]}, expect: [yes, no]}
  channel_structure.is_supercritical_bend:
    label: {es: es una curva supercrítica, en: is a supercritical bend}
    formula: channel_structure.kind == "bend" and channel_structure.channel.is_supercritical
    examples:
      - {given: {channel_structure.kind: bend, channel_structure.channel.froude: [0.5, 2]}, expect: [no, yes]}
  channel_structure.bend_length:
    label: {es: longitud de la curva, en: length of the bend}
    formula: >-
      first(channel_structure.length, channel_structure.radius * number(channel_structure.deflection, "rad"))
    examples:
      - given: {channel_structure.radius: 10 m, channel_structure.deflection: 90 °}
        expect: 15.708 m
  channel_structure.bend_loss:
    label: {es: pérdida local en la curva, en: local loss on the bend}
    let:
      reach: channel_structure.channel
      b: either(reach.bottom_width if reach.has_flat_bottom else 0, reach.top_width, "ntc-bend-symbols")
    formula: 2 * b / channel_structure.radius * reach.velocity_head
    unit: m
    clause: ntc-2.4.4-bend-loss
    doubts: [ntc-bend-symbols]
    examples:
      - given:
          channel_structure.radius: 20 m
          channel_structure.channel.shape: trapezoidal
          channel_structure.channel.bottom_width: 1 m
          channel_structure.channel.top_width: 4 m
          channel_structure.channel.velocity_head: 0.1 m
        expect: 0.01..0.04 m
  channel_structure.bend_friction:
    label: {es: pérdida por fricción en la curva, en: friction loss on the bend}
    formula: channel_structure.bend_length * channel_structure.channel.slope
    unit: m
    clause: ntc-2.4.4-bend-loss
    examples:
      - {given: {channel_structure.length: 20 m, channel_structure.channel.slope: 0.1 %}, expect: 0.02 m}

doubts:
  ntc-superelevation-limit:
    resolution: correct
    es: >-
      La sección 2.4.4 A imprime Δy/2 ≤ 0.08 B L. Se lee B.L., el símbolo de la norma para el bordo libre,
      porque ancho por longitud daría un área. Se usa el bordo libre que tiene el canal.
    en: >-
      Section 2.4.4 A prints Δy/2 ≤ 0.08 B L. It is read as B.L., the norm's symbol for freeboard, since width
      times length would be an area. The freeboard that the channel has is used.
  ntc-bend-symbols:
    resolution: readings
    es: >-
      La sección 2.4.4 A no define b en k = 2b/rc: puede ser la plantilla o el ancho de la superficie libre,
      que coinciden en un canal rectangular.
    en: >-
      Section 2.4.4 A does not define b in k = 2b/rc: it may be the bottom width or the top width, which are
      the same in a rectangular channel.
  ntc-bend-slopes:
    resolution: readings
    es: >-
      La sección 2.4.4 A da las pendientes de las curvas como aproximadas (≈). Se acepta hasta un 5 % de
      diferencia, tolerancia de hidronorma, y una mayor queda a revisión. No cumple la curva que no gana
      pendiente respecto a su canal o que, siendo supercrítica, no tiene pendiente transversal.
    en: >-
      Section 2.4.4 A gives the slopes of bends as approximate (≈). Up to 5 % off is accepted, a tolerance of
      hidronorma's, and more is left for review. A bend fails if it is no steeper than its channel or, when
      supercritical, has no cross slope.
  ntc-supercritical-radius:
    resolution: correct
    es: >-
      La sección 2.4.4 A imprime rc/B ≈ 4F², pero lo llama una condición. Se lee como mínimo, porque un radio
      mayor reduce la sobreelevación.
    en: >-
      Section 2.4.4 A prints rc/B ≈ 4F², yet calls it a condition. It is read as a minimum, since a larger
      radius lessens the superelevation.
  ntc-banking-figures:
    resolution: unusable
    es: Las Figuras 2-6 y 2-7 faltan en el texto disponible, así que se toma la declaración del proyectista.
    en: Figuras 2-6 and 2-7 are missing from the available text, so the designer's declaration is taken.
