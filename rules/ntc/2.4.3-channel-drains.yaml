rules:
  - id: ntc-2.4.3-lining-drain-filter
    source: {section: "2.4.3", item: B}
    title: {es: Filtros bajo el revestimiento, en: Filters under the lining}
    summary:
      es: >-
        Donde el agua freática alcanza la cubeta hay filtros de grava y arena, en una zanja perimetral de al
        menos 30 por 30 cm.
      en: >-
        Where groundwater reaches the section there are gravel and sand filters, in a trench around it of at
        least 30 by 30 cm.
    force: must
    check: data
    for_each: channel
    when: channel.needs_filters
    scope:
      es: El agua freática no alcanza ningún canal revestido.
      en: Groundwater reaches no lined channel.
    with: {minimum: 30 cm}
    require: channel.gravel_filter and channel.filter_width >= minimum and channel.filter_depth >= minimum
    doubts: [ntc-channel-drain-sizes]
    given: {channel.needs_filters: yes, channel.gravel_filter: yes}
    examples:
      - given:
          channel.filter_width: [30 cm, 29 cm, 30 cm, null]
          channel.filter_depth: [30 cm, 30 cm, 29 cm, 30 cm]
        expect: [passed, failed, failed, missing_data]
      - {given: {channel.gravel_filter: no}, expect: failed}

  - id: ntc-2.4.3-weep-holes
    source: {section: "2.4.3", item: B}
    title: {es: Lloraderos, en: Weep holes}
    summary:
      es: >-
        Los filtros llevan lloraderos de tubo de al menos 6.35 cm, a ambos lados de la plantilla y en ambos
        taludes.
      en: The filters have pipe weep holes of at least 6.35 cm, at both edges of the bed and on both banks.
    force: must
    check: data
    for_each: channel
    when: channel.needs_filters
    scope:
      es: El agua freática no alcanza ningún canal revestido.
      en: Groundwater reaches no lined channel.
    with: {minimum: 6.35 cm}
    require: channel.weep_hole_diameter >= minimum and channel.weep_holes_on_both_sides
    doubts: [ntc-channel-drain-sizes]
    given: {channel.needs_filters: yes}
    examples:
      - given:
          channel.weep_hole_diameter: [2.5 in, 6.3 cm, 7 cm, null]
          channel.weep_holes_on_both_sides: [yes, yes, no, yes]
        expect: [passed, failed, failed, missing_data]

  - id: ntc-2.4.3-lining-drain-spacing
    source: {section: "2.4.3", item: B}
    title: {es: Separación de los drenes, en: Spacing of the drains}
    summary:
      es: >-
        Los drenes no distan más que las juntas transversales en un revestimiento de concreto, ni más de 4.0 m
        en los demás.
      en: >-
        The drains are no further apart than the transverse joints in a concrete lining, or than 4.0 m in any
        other.
    force: must
    check: data
    for_each: channel
    when: channel.needs_filters
    scope:
      es: El agua freática no alcanza ningún canal revestido.
      en: Groundwater reaches no lined channel.
    with: {maximum: 4 m}
    require: >-
      channel.drain_spacing <= channel.joint_spacing if channel.lining == "concrete" else
      channel.drain_spacing <= maximum
    doubts: [ntc-channel-drain-sizes]
    given: {channel.needs_filters: yes}
    examples:
      - given:
          channel.lining: concrete
          channel.drain_spacing: 3 m
          channel.joint_spacing: [3 m, 2.9 m, null]
        expect: [passed, failed, missing_data]
      - given: {channel.lining: stone_masonry, channel.drain_spacing: [4 m, 4.1 m]}
        expect: [passed, failed]

  - id: ntc-2.4.3-longitudinal-drain
    source: {section: "2.4.3", item: B}
    title: {es: Dren longitudinal, en: Longitudinal drain}
    summary:
      es: Bajo la plantilla corre un dren de tubo de concreto de al menos 15 cm, o el canal no lo necesita.
      en: A concrete pipe drain of at least 15 cm runs under the bed, or the channel does not need one.
    force: must
    check: judgement
    for_each: channel
    when: channel.is_lined and channel.groundwater
    scope:
      es: El agua freática no alcanza ningún canal revestido.
      en: Groundwater reaches no lined channel.
    doubts: [ntc-channel-drain-sizes]

  - id: ntc-2.4.3-rock-drain-holes
    source: {section: "2.4.3", item: B}
    title: {es: Perforaciones de drenaje en roca, en: Drain holes in rock}
    summary:
      es: >-
        Un canal revestido excavado en roca se drena con perforaciones de al menos 6.35 cm de diámetro y 90 cm
        de profundidad, a no más de 4.0 m.
      en: >-
        A lined channel cut in rock is drained by holes at least 6.35 cm across and 90 cm deep, at most 4.0 m
        apart.
    force: must
    check: data
    for_each: channel
    when: >-
      channel.is_lined and channel.is_in_rock and (channel.groundwater or undecided("ntc-rock-drain-holes"))
    scope: {es: No hay canales revestidos excavados en roca., en: No lined channel is cut in rock.}
    with: {weep_hole: 6.35 cm, drain: 15 cm, depth: 90 cm, spacing: 4 m}
    require: >-
      channel.weep_hole_diameter >= either(weep_hole, drain, "ntc-rock-drain-holes") and
      channel.rock_hole_depth >= depth and channel.drain_spacing <= spacing
    doubts: [ntc-rock-drain-holes, ntc-channel-drain-sizes]
    given:
      channel.lining: concrete
      channel.soil: hard_rock
      channel.groundwater: yes
      channel.weep_hole_diameter: 15 cm
      channel.rock_hole_depth: 90 cm
      channel.drain_spacing: 4 m
    examples:
      - given: {channel.weep_hole_diameter: [15 cm, 14.9 cm, 6.35 cm, 6.3 cm, null]}
        expect: [passed, ambiguous, ambiguous, failed, missing_data]
      - {given: {channel.rock_hole_depth: 89 cm, channel.groundwater: [yes, no]}, expect: [failed, ambiguous]}
      - {given: {channel.drain_spacing: 4.1 m}, expect: failed}

values:
  channel.is_in_rock:
    label: {es: está excavado en roca, en: is cut in rock}
    formula: >-
      channel.soil in ["soft_rock", "hard_rock"] or (channel.soil == "conglomerate" and
      undecided("ntc-rock-drain-holes"))
    examples:
      - {given: {channel.soil: [soft_rock, clays, conglomerate]}, expect: [yes, no, unknown]}
  channel.needs_filters:
    label: {es: requiere filtros bajo el revestimiento, en: needs filters under its lining}
    formula: >-
      channel.is_lined and channel.groundwater and (not channel.is_in_rock or
      undecided("ntc-rock-drain-holes"))
    clause: ntc-2.4.3-lining-drain-filter
    examples:
      - given:
          channel.lining: concrete
          channel.groundwater: [yes, no, yes]
          channel.soil: [clays, clays, hard_rock]
        expect: [yes, no, unknown]

doubts:
  ntc-channel-drain-sizes:
    resolution: correct
    es: >-
      La sección 2.4.3 B da las medidas del drenaje como valores únicos. Se toman como mínimas, y la
      separación de las juntas como máxima, porque un dren mayor o más frecuente no drena peor.
    en: >-
      Section 2.4.3 B gives the drainage sizes as single values. They are taken as minimums, and the joint
      spacing as a maximum, since a larger or more frequent drain serves no worse.
  ntc-rock-drain-holes:
    resolution: readings
    es: >-
      Para las perforaciones en roca, 2.4.3 B remite a un diámetro anterior, y hay dos: 6.35 cm, el más
      probable, y 15 cm. Tampoco dice si se piden sin agua freática, si sustituyen a los filtros ni si el
      conglomerado cuenta como roca.
    en: >-
      For holes in rock, 2.4.3 B refers to an earlier diameter, and there are two: 6.35 cm, the likelier, and
      15 cm. Nor does it say whether they are required without groundwater, whether they replace the filters,
      or whether conglomerate counts as rock.
