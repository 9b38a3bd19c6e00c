# These clauses reach the sanitary and the storm network alike.
rules:
  - id: ntc-2.4.3-sewer-capacity
    source: {section: "2.4.3", item: C}
    title: {es: Capacidad de los tramos de drenaje, en: Capacity of sewer and storm reaches}
    summary:
      es: Cada tramo baja hacia su salida y lleva su gasto de diseño sin presión, dentro de su capacidad a tubo lleno.
      en: Each reach falls towards its outlet and carries its design flow unpressurised, within its full-pipe capacity.
    force: must
    check: computed
    for_each: drain_reach
    with: {level: 0 m/m}
    let:
      falls: drain_reach.slope > level
      fits: drain_reach.design_flow <= drain_reach.capacity
    require: falls if drain_reach.section != "other" and not falls else fits
    given:  # Full, it carries 47.375 L/s.
      sewer_reach.inner_diameter: 200 mm
      sewer_reach.material: pvc
      sewer_reach.given_slope: 1 %
      sewer_reach.design_flow: 40 L/s
    examples:
      - given: {sewer_reach.design_flow: [47.3 L/s, 47.5 L/s, null]}
        expect: [passed, failed, missing_data]
        limit: 47.375 L/s
      - given: {sewer_reach.given_slope: [0 %, -1 %], sewer_reach.design_flow: null}
        expect: failed
        limit: 0 m/m
      - given: {sewer_reach.shape: other, sewer_reach.given_slope: [1 %, -1 %]}
        expect: not_computable

  - id: ntc-2.4.3-sewer-roughness
    source: {section: "2.4.3", item: C, table: "2-11"}
    title: {es: Rugosidad de los tramos de drenaje, en: Roughness of sewer and storm reaches}
    summary:
      es: La n de Manning es la de la Tabla 2-11 (0.009 en PVC y PEAD, 0.012 en concreto liso), o se justifica otra.
      en: Manning's n is that of Tabla 2-11 (0.009 for PVC and HDPE, 0.012 for smooth concrete), or another is justified.
    force: method
    check: data
    for_each: drain_reach
    when: given(drain_reach.manning_n)
    scope:
      es: El proyecto no indica su n; se calcula con la de la norma.
      en: The project gives no n; the norm's is used.
    require: drain_reach.manning_n == drain_reach.norm_n or declared()
    doubts: [ntc-roughness-unlisted]
    given: {sewer_reach.material: pvc}
    examples:
      - given: {sewer_reach.manning_n: [0.009, 0.013, null]}
        expect: [passed, missing_data, not_applicable]
      - given: {sewer_reach.manning_n: [0.008, 0.013], declared: no}
        expect: failed
      - {given: {sewer_reach.manning_n: 0.013, declared: yes}, expect: passed}

  - id: ntc-2.4.3-sewer-min-velocity
    source: {section: "2.4.3", item: C}
    title: {es: Velocidad mínima en tramos de drenaje, en: Minimum velocity in sewer and storm reaches}
    summary:
      es: Con el gasto mínimo, la velocidad es de al menos 0.30 m/s.
      en: At minimum flow, the velocity is at least 0.30 m/s.
    force: must
    check: computed
    for_each: drain_reach
    require: drain_reach.min_velocity >= minimum
    with: {minimum: 0.30 m/s}
    doubts: [ntc-storm-limits]
    examples:
      - given: {sewer_reach.min_velocity: [0.3 m/s, 0.29 m/s, null]}
        expect: [passed, failed, missing_data]
      - given: {sewer_reach.inner_diameter: 200 mm, sewer_reach.material: pvc, sewer_reach.given_slope: [0 %, -1 %]}
        expect: not_computable

  - id: ntc-2.4.3-sewer-max-velocity
    source: {section: "2.4.3", item: C}
    title: {es: Velocidad máxima en tramos de drenaje, en: Maximum velocity in sewer and storm reaches}
    summary:
      es: Con el gasto máximo, la velocidad no pasa de 3.0 m/s.
      en: At maximum flow, the velocity does not exceed 3.0 m/s.
    force: must
    check: computed
    for_each: drain_reach
    require: drain_reach.velocity <= maximum
    readings:
      - label: {es: 3.0 m/s en cualquier material (2.4.3), en: 3.0 m/s in any material (2.4.3)}
        let: {maximum: sewer_general_velocity}
      - label: {es: "La Tabla 2-12, u 8 m/s con un estudio (2.5.2)", en: "Tabla 2-12, or 8 m/s with a study (2.5.2)"}
        let:
          maximum: >-
            sewer_exceptional_velocity if drain_reach.is_sanitary and given(sewer.velocity_study)
            else network_velocities[drain_reach.material]
    doubts: [ntc-sewer-max-velocity]
    given: {sewer_reach.material: pvc}
    examples:
      - given: {sewer_reach.velocity: [3 m/s, 3.1 m/s, 5 m/s, 5.1 m/s, null]}
        expect: [passed, ambiguous, ambiguous, failed, missing_data]
      - {given: {sewer.velocity_study: Anexo 4, sewer_reach.velocity: [8 m/s, 8.1 m/s]}, expect: [ambiguous, failed]}
      - {given: {sewer_reach.material: plain_concrete, sewer_reach.velocity: 3.1 m/s}, expect: failed, limit: 3 m/s}

  - id: ntc-2.4.3-sewer-min-depth
    source:
      section: "2.4.3"
      item: C
      also: [{section: "2.5.2", item: E}]
    title: {es: Tirante mínimo en tramos de drenaje, en: Minimum depth in sewer and storm reaches}
    summary:
      es: Con el gasto mínimo, el tirante es de al menos 1.5 cm.
      en: At minimum flow, the depth is at least 1.5 cm.
    force: must
    check: computed
    for_each: drain_reach
    require: drain_reach.min_depth >= minimum
    with: {minimum: 1.5 cm}
    readings:
      - label: {es: 1.5 cm en cualquier tramo, en: 1.5 cm in every reach}
      - label: {es: 1.0 cm si se considera de pendiente máxima, en: 1.0 cm if it counts as a steepest slope}
        with: {steep: 1.0 cm}
        require: drain_reach.min_depth >= (steep if drain_reach.is_sanitary else minimum)
    doubts: [ntc-sewer-min-depth, ntc-storm-limits]
    examples:
      - given: {sewer_reach.min_depth: [1.5 cm, 1.45 cm, 1.0 cm, 0.97 cm, null]}
        expect: [passed, ambiguous, ambiguous, failed, missing_data]
      - {given: {storm_reach.min_depth: [1.5 cm, 1.45 cm]}, expect: [passed, failed]}

  - id: ntc-2.4.3-sewer-follows-ground
    source: {section: "2.4.3", item: C}
    title: {es: Pendientes del drenaje, en: Slopes of the drainage network}
    summary:
      es: Las pendientes se parecen a las del terreno tanto como lo permiten los límites de velocidad.
      en: Slopes stay as close to the ground's as the velocity limits allow.
    force: should
    check: judgement
    for_each: drain

  - id: ntc-2.4.4-sewer-structures
    source: {section: "2.4.4", item: B}
    title: {es: Estructuras del drenaje, en: Structures of the drainage network}
    summary:
      es: Las estructuras de la red siguen los lineamientos de la Comisión Nacional del Agua.
      en: The network's structures follow the Comisión Nacional del Agua's guidelines.
    force: must
    check: declared
    for_each: drain
    doubts: [ntc-external-references]

values:
  sewer_reach.norm_n:
    label: {es: n de Manning de la norma, en: the norm's Manning n}
    formula: sewer_roughness[sewer_reach.material, sewer_reach.finish]
    clause: ntc-2.4.3-sewer-roughness
    examples:
      - given:
          sewer_reach.material: [asbestos_cement, prestressed_concrete, galvanized_steel, lined_steel, steel, hdpe, grp]
        expect: [0.010, 0.012, 0.014, 0.011, 0.011..0.014, 0.009, unknown]
      - given: {sewer_reach.material: plain_concrete, sewer_reach.finish: [smooth, rough, null]}
        expect: [0.012, 0.016, 0.012..0.016]
      - {given: {sewer_reach.material: cast_iron, sewer_reach.finish: [new, used]}, expect: [0.013, 0.017]}
  storm_reach.norm_n:
    label: {es: n de Manning de la norma, en: the norm's Manning n}
    formula: sewer_roughness[storm_reach.material, storm_reach.finish]
    clause: ntc-2.4.3-sewer-roughness

constants:
  sewer_general_velocity:
    label: {es: velocidad máxima en alcantarillado, en: maximum sewer velocity}
    value: 3.0 m/s
    source: {section: "2.4.3", item: C}
  sewer_exceptional_velocity:
    label: {es: velocidad máxima excepcional, en: exceptional maximum velocity}
    value: 8 m/s
    source: {section: "2.5.2", item: E}

tables:
  sewer_roughness:
    title: {es: Coeficiente n en alcantarillado, en: Manning's n in sewers}
    source: {section: "2.4.3", table: "2-11"}
    keys: [choice, choice]  # Material and finish; a finish that the table lacks may be either.
    columns: {n: number}
    rows:
      - [asbestos_cement, any, 0.010]
      - [[concrete, plain_concrete, reinforced_concrete], [smooth, new, used, mortar_lined], 0.012]
      - [[concrete, plain_concrete, reinforced_concrete], [rough, new, used, mortar_lined], 0.016]
      - [prestressed_concrete, any, 0.012]
      - [[galvanized_steel, unlined_steel, steel], any, 0.014]
      - [cast_iron, [new, smooth, rough, mortar_lined], 0.013]
      - [cast_iron, [used, smooth, rough, mortar_lined], 0.017]
      - [[lined_steel, steel], any, 0.011]
      - [[pvc, hdpe], any, 0.009]
    doubt: ntc-roughness-unlisted

doubts:
  ntc-sewer-min-depth:
    resolution: readings
    es: >-
      La sección 2.4.3 pide 1.5 cm siempre; la 2.5.2 admite 1.0 cm en pendientes máximas, sin definirlas. Entre
      ambos valores queda a revisión.
    en: >-
      Section 2.4.3 always asks for 1.5 cm; 2.5.2 allows 1.0 cm on the steepest slopes, without defining them.
      Between the two it is left for review.
  ntc-sewer-max-velocity:
    resolution: readings
    es: >-
      La sección 2.4.3 limita todo alcantarillado a 3.0 m/s; la 2.5.2 usa la Tabla 2-12 (de 3.0 a 5.0 m/s, según
      el material) y tolera 8 m/s con un estudio. La norma no dice cuál prevalece.
    en: >-
      Section 2.4.3 limits all sewers to 3.0 m/s; 2.5.2 uses Tabla 2-12 (3.0 to 5.0 m/s, by material) and
      tolerates 8 m/s with a study. The norm does not say which prevails.
  ntc-storm-limits:
    resolution: unusable
    es: >-
      La norma no define el gasto mínimo pluvial. Si ni con el de diseño se alcanzan 0.30 m/s y 1.5 cm, no
      cumple; si se alcanzan, decide el gasto mínimo que indique el proyectista.
    en: >-
      The norm defines no minimum storm flow. If even the design flow does not reach 0.30 m/s and 1.5 cm, the
      reach fails; if it does, the minimum flow that the designer gives decides.
