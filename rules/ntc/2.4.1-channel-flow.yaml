rules:
  - id: ntc-2.4.1-design-flow-capacity
    source: {section: "2.4.1"}
    title: {es: Capacidad del canal, en: Channel capacity}
    summary:
      es: La sección conduce el gasto de diseño sin desbordarse ni, si es cerrada, trabajar a presión.
      en: The section carries the design flow without overflowing or, if closed, running under pressure.
    force: must
    check: computed
    for_each: channel
    require: channel.capacity >= channel.flow
    given:
      channel.shape: rectangular
      channel.bottom_width: 4 m
      channel.height: 2 m
      channel.slope: 0.04 %
      channel.manning_n: 0.016
    examples:
      - note: A = 8 m2 and R = 1 m, so Q = 8 x 0.02 / 0.016 = 10 m3/s.
        given: {channel.flow: [10 m3/s, 10.01 m3/s, null]}
        expect: [passed, failed, missing_data]
      - given: {channel.height: null, channel.lining_height: 2 m, channel.flow: [10 m3/s, 11 m3/s]}
        expect: [passed, missing_data]
      - given: {channel.slope: 0 %, channel.flow: 1 m3/s}
        expect: not_computable

  - id: ntc-2.4.1-extreme-flow-check
    source: {section: "2.4.1"}
    title: {es: Revisión con gastos extremos, en: Check at extreme flows}
    summary:
      es: El canal se revisó también con sus gastos mínimo y máximo probables.
      en: The channel was also checked at its probable minimum and maximum flows.
    force: must
    check: declared
    for_each: channel

  - id: ntc-2.4.2-manning-flow
    source: {section: "2.4.2"}
    title: {es: Cálculo con la fórmula de Manning, en: Calculation by Manning's formula}
    summary:
      es: El tirante y la velocidad de la memoria son los que da Q = (A/n)·R^(2/3)·S^(1/2).
      en: The stated depth and velocity are those that Q = (A/n)·R^(2/3)·S^(1/2) gives.
    force: method
    check: computed
    for_each: channel
    require: agrees(channel.stated_depth, channel.depth) and agrees(channel.stated_velocity, channel.velocity)
    given:
      channel.shape: rectangular
      channel.bottom_width: 4 m
      channel.flow: 10 m3/s
      channel.slope: 0.04 %
      channel.manning_n: 0.016
    examples:
      - given:
          channel.stated_depth: [2.00 m, 1.95 m, 2.00 m, null]
          channel.stated_velocity: [1.25 m/s, 1.25 m/s, 1.30 m/s, null]
        expect: [passed, failed, failed, not_applicable]
      - given: {channel.stated_depth: 2.00 m, channel.manning_n: null}
        expect: missing_data

  - id: ntc-2.4.2-roughness-justification
    source: {section: "2.4.2"}
    title: {es: Justificación de la rugosidad, en: Justification of the roughness}
    summary:
      es: La norma no tabula la superficie del canal, y se justifica cómo se obtuvo su n de Manning.
      en: The norm does not list the channel's surface, and how its Manning n was obtained is justified.
    force: must
    check: declared
    for_each: channel
    when: not channel.has_listed_roughness
    scope:
      es: La norma da la n de todos los canales; una distinta se justifica en la cláusula de rugosidad de 2.4.3.
      en: The norm gives every channel's n; a different one is justified under the roughness clause of 2.4.3.
    doubts: [ntc-roughness-unlisted]
    examples:
      - given:
          channel.lining: [asphalt, concrete, concrete]
          channel.surface: [null, other, wood_float]
          channel.manning_n: 0.010
          declared: no
        expect: [failed, failed, not_applicable]

  - id: ntc-2.4.2-froude-number
    source: {section: "2.4.2"}
    title: {es: Tirante crítico y número de Froude, en: Critical depth and Froude number}
    summary:
      es: El tirante crítico de la memoria cumple Q²/g = A³/B, y su número de Froude es v/√(g·A/B).
      en: The stated critical depth meets Q²/g = A³/B, and the stated Froude number is v/√(g·A/B).
    force: method
    check: computed
    for_each: channel
    require: >-
      agrees(channel.stated_critical_depth, channel.critical_depth) and agrees(channel.stated_froude,
      channel.froude)
    given:
      channel.shape: rectangular
      channel.bottom_width: 4 m
      channel.flow: 10 m3/s
      channel.slope: 0.04 %
      channel.manning_n: 0.016
    examples:
      - note: The critical depth is (2.5² / 9.81)^(1/3), and F = 1.25 / sqrt(9.81 x 2).
        given:
          channel.stated_critical_depth: [0.860 m, 0.90 m, null, null]
          channel.stated_froude: [0.282, 0.282, 0.30, null]
        expect: [passed, failed, failed, not_applicable]

  - id: ntc-2.4.2-avoid-critical-flow
    source: {section: "2.4.2"}
    title: {es: Régimen crítico, en: Critical flow}
    summary:
      es: >-
        El canal no trabaja en régimen crítico: su número de Froude, a dos decimales, no es 1.00.
      en: >-
        The channel does not run at critical flow: its Froude number, to two decimals, is not 1.00.
    force: must
    check: computed
    for_each: channel
    with: {below: 0.995, above: 1.005}
    require: channel.froude < below or channel.froude >= above
    doubts: [ntc-critical-margin, ntc-regime-sewers]
    examples:
      - given: {channel.froude: [0.99, 0.995, 1, 1.005, 2, null]}
        expect: [passed, failed, failed, passed, passed, missing_data]

  - id: ntc-2.4.2-supercritical-flow-limited
    source: {section: "2.4.2"}
    title: {es: Régimen supercrítico, en: Supercritical flow}
    summary:
      es: Solo las rápidas, las caídas y los tramos cortos tienen un número de Froude mayor que 1.
      en: Only chutes, drops and short reaches have a Froude number over 1.
    force: must
    check: computed
    for_each: channel
    require: channel.froude <= 1 or channel.is_ramp or undecided("ntc-critical-margin")
    doubts: [ntc-critical-margin, ntc-regime-sewers]
    examples:
      - given: {channel.froude: [0.5, 1, 1.01, 3, null], channel.is_ramp: [no, no, no, yes, no]}
        expect: [passed, passed, ambiguous, passed, missing_data]

  - id: ntc-2.4.3-built-conduit-method
    source: {section: "2.4.3", item: C}
    title: {es: Conductos cubiertos construidos en el lugar, en: Covered conduits built in place}
    summary:
      es: >-
        El túnel o conducto cubierto construido en el lugar se diseñó con las rugosidades y el método de los
        canales, no con los de las tuberías.
      en: >-
        The tunnel or covered conduit built in place was designed with the roughness values and method of
        channels, not those of pipes.
    force: method
    check: declared
    for_each: channel
    when: channel.is_covered
    scope: {es: No hay conductos cubiertos., en: There are no covered conduits.}
    doubts: [ntc-channel-cross-references]

constants:
  channel_gravity:
    label: {es: aceleración de la gravedad, en: acceleration of gravity}
    value: 9.81 m/s2
    source: {section: "2.1.5"}

values:
  channel.is_lined:
    label: {es: está revestido, en: is lined}
    formula: channel.lining != "unlined"
    examples:
      - {given: {channel.lining: [concrete, unlined, null]}, expect: [yes, no, unknown]}
  channel.is_covered:
    label: {es: es un conducto cubierto, en: is a covered conduit}
    formula: >-
      channel.shape == "closed_rectangular" or (channel.shape == "circular" and not (given(channel.height) and
      channel.height < channel.diameter))
    examples:
      - {given: {channel.shape: [closed_rectangular, circular, triangular]}, expect: [yes, yes, no]}
      - given: {channel.shape: circular, channel.diameter: 1 m, channel.height: [0.5 m, 1 m]}
        expect: [no, yes]
  channel.is_subcritical:
    label: {es: trabaja en régimen subcrítico, en: runs subcritical}
    formula: channel.froude < 1
    clause: ntc-2.4.2-froude-number
    examples:
      - {given: {channel.froude: [0.99, 1]}, expect: [yes, no]}
  channel.is_supercritical:
    label: {es: trabaja en régimen supercrítico, en: runs supercritical}
    formula: channel.froude > 1
    clause: ntc-2.4.2-froude-number
    examples:
      - {given: {channel.froude: [1.01, 1]}, expect: [yes, no]}
  channel.velocity_head:
    label: {es: carga de velocidad, en: velocity head}
    formula: channel.velocity ** 2 / (2 * channel_gravity)
    unit: m
    examples:
      - {given: {channel.velocity: 3 m/s}, expect: 0.4587 m}
  channel.roughness:
    label: {es: n de Manning de cálculo, en: Manning n used}
    formula: channel.grain_roughness if channel.takes_grain_roughness else channel.manning_n
    assumes:
      when: channel.takes_grain_roughness
      es: En los canales sin revestir que no dan su n de Manning, se calculó a partir del D75.
      en: Where an unlined channel gives no Manning n, it was calculated from its D75.
    examples:
      - given:
          channel.lining: [unlined, unlined, concrete]
          channel.soil: gravels
          channel.d75: 64 mm
          channel.manning_n: [0.03, null, null]
        expect: [0.03, 0.0239, unknown]
  channel.is_granular:
    label: {es: da el D75 de un material no cohesivo, en: gives the D75 of a non-cohesive material}
    formula: given(channel.d75) and not channel.is_lined and channel.soil not in cohesive
    with: {cohesive: [clays, sandy_or_silty_clay, conglomerate, soft_rock, hard_rock]}
    examples:
      - given:
          channel.lining: unlined
          channel.d75: [1 mm, 1 mm, 1 mm, null]
          channel.soil: [sands, clays, null, sands]
        expect: [yes, no, unknown, no]
  channel.takes_grain_roughness:
    label: {es: toma su n del D75, en: takes its n from its D75}
    formula: not given(channel.manning_n) and channel.is_granular
    examples:
      - {given: {channel.is_granular: yes, channel.manning_n: [null, 0.02]}, expect: [yes, no]}
  channel.has_listed_roughness:
    label: {es: la norma da su n, en: the norm gives its n}
    formula: >-
      channel.lining not in ["asphalt", "compacted_earth"] and channel.surface in finishes if channel.is_lined
      else channel.surface != "other" or channel.is_granular
    with:
      finishes: [smooth_cement, cement_mortar, untreated_wood, creosoted_wood, steel_trowel, wood_float,
        unfinished_concrete, finished_masonry, unfinished_masonry]
    examples:
      - given:
          channel.lining: [concrete, asphalt, other, unlined, unlined, concrete]
          channel.surface: [wood_float, wood_float, earth_clean, earth_clean, other, null]
        expect: [yes, no, no, yes, no, unknown]
  channel.least_n:
    label: {es: n mínima de la superficie, en: least n of the surface}
    formula: >-
      lined_channel_n[channel.surface].least if channel.is_lined else unlined_channel_n[channel.surface].least
    examples:
      - given:
          channel.lining: unlined
          channel.surface: [earth_clean, earth_weathered, earth_gravel, earth_grass, winding_bare,
            winding_grass, smooth_rock, jagged_rock]
        expect: [0.016, 0.018, 0.022, 0.022, 0.023, 0.025, 0.025, 0.035]
      - given:
          channel.lining: other
          channel.surface: [smooth_cement, cement_mortar, untreated_wood, creosoted_wood, steel_trowel,
            wood_float, unfinished_concrete, finished_masonry, unfinished_masonry, other]
        expect: [0.010, 0.011, 0.010, 0.011, 0.011, 0.013, 0.014, 0.016, 0.020, unknown]
  channel.greatest_n:
    label: {es: n máxima de la superficie, en: greatest n of the surface}
    formula: >-
      lined_channel_n[channel.surface].greatest if channel.is_lined else
      unlined_channel_n[channel.surface].greatest
    examples:
      - given:
          channel.lining: unlined
          channel.surface: [earth_clean, earth_weathered, earth_gravel, earth_grass, winding_bare,
            winding_grass, smooth_rock, jagged_rock]
        expect: [0.020, 0.025, 0.030, 0.033, 0.030, 0.033, 0.040, 0.050]
      - given:
          channel.lining: other
          channel.surface: [smooth_cement, cement_mortar, untreated_wood, creosoted_wood, steel_trowel,
            wood_float, unfinished_concrete, finished_masonry, unfinished_masonry]
        expect: [0.013, 0.015, 0.014, 0.015, 0.015, 0.016, 0.020, 0.024, 0.030]
  channel.grain_roughness:
    label: {es: n según el D75, en: n from the D75}
    formula: 0.01195 * number(channel.d75, "mm") ** (1 / 6)
    clause: ntc-2.4.3-unlined-roughness
    examples:
      - {given: {channel.d75: 64 mm}, expect: 0.0239}

tables:
  unlined_channel_n:
    title: {es: Rugosidad de canales sin revestir, en: Roughness of unlined channels}
    source: {section: "2.4.3", item: A, table: "2-4"}
    keys: [choice]
    columns: {least: number, greatest: number}
    rows:
      - [earth_clean, 0.016, 0.020]
      - [earth_weathered, 0.018, 0.025]
      - [earth_gravel, 0.022, 0.030]
      - [earth_grass, 0.022, 0.033]
      - [winding_bare, 0.023, 0.030]
      - [winding_grass, 0.025, 0.033]
      - [smooth_rock, 0.025, 0.040]
      - [jagged_rock, 0.035, 0.050]
    doubt: ntc-roughness-unlisted
  lined_channel_n:
    title: {es: Rugosidad de revestimientos, en: Roughness of linings}
    source: {section: "2.4.3", item: B, table: "2-8"}
    keys: [choice]
    columns: {least: number, greatest: number}
    rows:
      - [smooth_cement, 0.010, 0.013]
      - [cement_mortar, 0.011, 0.015]
      - [untreated_wood, 0.010, 0.014]
      - [creosoted_wood, 0.011, 0.015]
      - [steel_trowel, 0.011, 0.015]
      - [wood_float, 0.013, 0.016]
      - [unfinished_concrete, 0.014, 0.020]
      - [finished_masonry, 0.016, 0.024]
      - [unfinished_masonry, 0.020, 0.030]
    doubt: ntc-roughness-unlisted

doubts:
  ntc-critical-margin:
    resolution: unusable
    es: >-
      La sección 2.4.2 no da un margen alrededor de F = 1 ni dice qué es un tramo corto. Se toma como crítico
      solo un F que se redondea a 1.00, y un tramo supercrítico que no es rápida ni caída queda a revisión.
    en: >-
      Section 2.4.2 gives no margin around F = 1 and does not say what a short reach is. Only an F that rounds
      to 1.00 is taken as critical, and a supercritical reach that is no chute or drop is left for review.
  ntc-regime-sewers:
    resolution: correct
    es: >-
      Los límites de régimen de 2.4.2 se aplican a canales y a conductos construidos en el lugar. Las tuberías
      de alcantarillado tienen sus propios límites de velocidad, que ya suponen flujo supercrítico.
    en: >-
      The regime limits of 2.4.2 are applied to channels and to conduits built in place. Sewer pipes have
      their own velocity limits, which already imply supercritical flow.
  ntc-channel-cross-references:
    resolution: correct
    es: >-
      Varias remisiones de 2.4 son imprecisas. El inciso 2.4.5.1 C no existe y se lee como las curvas de 2.4.4
      A; los conductos cubiertos siguen 2.4.3 A y B; las curvas verticales, 2.1.5 A; y la estabilidad de
      taludes, la Sección Tres, que falta en el texto disponible.
    en: >-
      Several cross-references in 2.4 are loose. Item 2.4.5.1 C does not exist and is read as the bends of
      2.4.4 A; covered conduits follow 2.4.3 A and B; vertical curves, 2.1.5 A; and slope stability, Sección
      Tres, which the available text lacks.
