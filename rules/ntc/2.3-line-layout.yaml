# The route, valves and material of a pressure line.
values:
  line.greatest_pressure:
    label: {es: mayor presión en la línea, en: greatest pressure in the line}
    formula: max(line.working_pressure, line.static_pressure)
    unit: kg/cm2
    examples:
      - {given: {line.working_pressure: 80 mca, line.static_pressure: 150 mca}, expect: 15 kg/cm2}

rules:
  - id: ntc-2.3.1-topographic-plan
    source: {section: "2.3.1"}
    title: {es: Plano topográfico de la línea, en: Topographic drawing of the line}
    summary:
      es: La línea se diseñó sobre un levantamiento con planta y perfil, hecho en la ruta elegida entre varias.
      en: The line was designed on a survey with plan and profile, made along a route chosen from several.
    force: must
    check: declared
    for_each: line

  - id: ntc-2.3.2-route-alternatives
    source: {section: "2.3.2"}
    title: {es: Alternativas de trazo, en: Route alternatives}
    summary:
      es: El trazo resulta de comparar varios por su costo total, con estructuras, y por sus afectaciones a terceros.
      en: The route comes from comparing several by whole cost, structures included, and by their effect on third parties.
    force: must
    check: declared
    for_each: line

  - id: ntc-2.3.2-public-right-of-way
    source: {section: "2.3.2"}
    title: {es: Trazo por derechos de vía, en: Route along rights of way}
    summary:
      es: La línea sigue calles, veredas, linderos o derechos de vía de carreteras, líneas eléctricas o ferrocarriles.
      en: The line follows streets, paths, boundaries, or the corridors of roads, power lines or railways.
    force: should
    check: declared
    for_each: line

  - id: ntc-2.3.2-follow-ground-profile
    source: {section: "2.3.2"}
    title: {es: Trazo ajustado al terreno, en: Route fitted to the ground}
    summary:
      es: En lo posible, la línea sigue el terreno, es recta en planta, evita la roca y equilibra costo y presión.
      en: As far as feasible, the line follows the ground, is straight in plan, avoids rock and balances cost and pressure.
    force: should
    check: judgement
    for_each: line

  - id: ntc-2.3.4-air-valve-high-points
    source: {section: "2.3.4"}
    title: {es: Válvulas de aire en los puntos altos, en: Air valves at high points}
    summary:
      es: Los puntos altos del perfil tienen válvula de admisión y expulsión de aire, en cualquier terreno.
      en: The profile's high points have an air and vacuum valve, on any terrain.
    force: must
    check: computed
    topic: line-high-point-air-valves
    for_each: line
    readings:
      - label: {es: En cada punto alto, en: At every high point}
        require: line.summits_without_air_valve == 0
      - label: {es: Solo en el más alto, en: Only at the highest}
        require: line.top_summits_without_air_valve == 0
    doubts: [ntc-air-valve-terrain]
    given: &two_hills
      line.length: 1000 m
      line.profile:
        [{station: 0 m, level: 100 m}, {station: 200 m, level: 120 m}, {station: 400 m, level: 90 m},
         {station: 600 m, level: 110 m}, {station: 800 m, level: 95 m}, {station: 1000 m, level: 105 m}]
    examples:
      - {given: {line.valves: [{kind: air_vacuum, station: 200 m}, {kind: air_combined, station: 600 m}]}, expect: passed}
      - {given: {line.valves: [{kind: air_vacuum, station: 200 m}]}, expect: ambiguous}
      - {given: {line.valves: [{kind: air_vacuum, station: 600 m}]}, expect: failed}
      - {given: {}, expect: missing_data}

  - id: ntc-2.3.4-air-valve-spacing
    source: {section: "2.3.4"}
    title: {es: Separación de válvulas de aire, en: Air valve spacing}
    summary:
      es: En terreno más o menos plano, las válvulas de admisión y expulsión de aire distan a lo más 1,500 m.
      en: On roughly flat ground, air and vacuum valves are at most 1,500 m apart.
    force: must
    check: computed
    topic: air-valve-spacing
    for_each: line
    when: not given(line.terrain) or line.terrain == "flat" or (given(line.profile) and any(given(p.terrain) for p in line.profile))
    scope: {es: No aplica en terreno accidentado., en: It does not apply on rugged ground.}
    with: {most: 1500 m}
    readings:
      - label: {es: El terreno no indicado es plano, en: Unstated ground is flat}
        require: line.air_valve_gap_unless_rugged <= most
      - label: {es: El terreno no indicado es accidentado, en: Unstated ground is rugged}
        require: line.air_valve_gap_where_flat <= most
    doubts: [ntc-air-valve-terrain]
    given: {line.valves: [{kind: air_vacuum, station: 500 m}]}
    examples:
      - {given: {line.terrain: flat, line.length: [2000 m, 2001 m, null]}, expect: [passed, failed, missing_data]}
      - {given: {line.length: 2001 m, line.terrain: [null, rugged]}, expect: [ambiguous, not_applicable]}

  - id: ntc-2.3.4-steep-slope-air-valves
    source: {section: "2.3.4"}
    title: {es: Válvulas de aire en pendientes fuertes, en: Air valves on steep slopes}
    summary:
      es: Se estudió si convienen válvulas de aire intermedias en los tramos de pendiente fuerte, o no hay tales tramos.
      en: Intermediate air valves were considered for the steep stretches, or there are no such stretches.
    force: must
    check: declared
    for_each: line

  - id: ntc-2.3.4-drain-low-points
    source: {section: "2.3.4"}
    title: {es: Desagües en los puntos bajos, en: Drains at low points}
    summary:
      es: Los puntos bajos del perfil tienen un desagüe para vaciar la línea.
      en: The profile's low points have a drain to empty the line.
    force: must
    check: computed
    topic: line-low-point-drains
    for_each: line
    readings:
      - label: {es: En cada punto bajo, en: At every low point}
        require: line.dips_without_drain == 0
      - label: {es: Solo en el más bajo, en: Only at the lowest}
        require: line.bottom_dips_without_drain == 0
    doubts: [ntc-air-valve-terrain]
    given: *two_hills
    examples:
      - {given: {line.valves: [{kind: drain, station: 400 m}, {kind: drain, station: 800 m}]}, expect: passed}
      - {given: {line.valves: [{kind: drain, station: 400 m}]}, expect: ambiguous}
      - {given: {line.valves: [{kind: drain, station: 800 m}]}, expect: failed}
      - {given: {line.valves: [], line.profile: null}, expect: missing_data}

  - id: ntc-2.3.5-material-selection
    source: {section: "2.3.5"}
    title: {es: Elección del material, en: Choice of material}
    summary:
      es: El material se justifica por normas aplicables, servicio, resistencia, corrosión, instalación, costos, vida útil y capacidad.
      en: The material is justified by applicable codes, service, strength, corrosion, laying, costs, service life and capacity.
    force: must
    check: judgement
    for_each: line

  - id: ntc-2.3.5-recommended-material
    source: {section: "2.3.5"}
    title: {es: Material recomendado, en: Recommended material}
    summary:
      es: Se recomienda PVC hasta 0.15 m de diámetro, y asbesto-cemento en diámetros mayores con menos de 14 kg/cm².
      en: PVC is advised up to 0.15 m in diameter, and asbestos cement for larger pipes under 14 kg/cm².
    force: should
    check: data
    for_each: line
    when: line.diameter <= small or line.greatest_pressure < high
    scope: {es: No hay recomendación para más de 0.15 m con 14 kg/cm² o más., en: There is no advice for over 0.15 m at 14 kg/cm² or more.}
    with: {small: 0.15 m, high: 14 kg/cm2}
    require: line.material == "pvc" if line.diameter <= small else line.material == "asbestos_cement"
    doubts: [ntc-material-bands]
    examples:
      - {given: {line.diameter: 6 in, line.material: [pvc, steel, null]}, expect: [passed, recommendation, missing_data]}
      - {given: {line.diameter: 0.15 m, line.material: pvc, line.greatest_pressure: 20 kg/cm2}, expect: passed}
      - given: {line.diameter: 155 mm, line.material: [asbestos_cement, pvc, pvc], line.greatest_pressure: [139 mca, 139 mca, 140 mca]}
        expect: [passed, recommendation, not_applicable]

  - id: ntc-2.3.5-large-pipe-material
    source: {section: "2.3.5"}
    title: {es: Material en diámetros grandes, en: Material of large pipes}
    summary:
      es: Con más de 0.60 m y más de 10 kg/cm², el tubo es de asbesto-cemento, concreto presforzado o acero.
      en: Above 0.60 m and 10 kg/cm², the pipe is of asbestos cement, prestressed concrete or steel.
    force: must
    check: data
    for_each: line
    when: line.diameter > large and line.greatest_pressure > high
    scope: {es: Solo aplica con más de 0.60 m y más de 10 kg/cm²., en: It applies only above 0.60 m and 10 kg/cm².}
    with: {large: 0.60 m, high: 10 kg/cm2}
    require: >-
      undecided("ntc-material-bands") if line.material == "concrete" else
      line.material in ["asbestos_cement", "prestressed_concrete", "steel", "lined_steel", "unlined_steel", "galvanized_steel"]
    doubts: [ntc-material-bands]
    examples:
      - given: {line.diameter: 62 cm, line.greatest_pressure: 101 mca, line.material: [steel, hdpe, concrete, null]}
        expect: [passed, failed, ambiguous, missing_data]
      - {given: {line.material: hdpe, line.diameter: [60 cm, 62 cm], line.greatest_pressure: [101 mca, 100 mca]}, expect: not_applicable}

  - id: ntc-2.3.5-high-pressure-study
    source: {section: "2.3.5"}
    title: {es: Estudio de material para alta presión, en: Material study for high pressure}
    summary:
      es: Por haber más de 14 kg/cm², se comparó el costo del tubo de acero con el de concreto presforzado.
      en: As the pressure exceeds 14 kg/cm², the cost of steel pipe was compared with that of prestressed concrete.
    force: must
    check: declared
    for_each: line
    when: line.greatest_pressure > high
    scope: {es: Solo aplica con más de 14 kg/cm²., en: It applies only above 14 kg/cm².}
    with: {high: 14 kg/cm2}
    readings:
      - label: {es: Basta el estudio, en: The study is enough}
      - label: {es: El tubo debe ser además de uno de esos materiales, en: The pipe must also be of one of those materials}
        require: declared() and line.material in ["prestressed_concrete", "steel", "lined_steel", "unlined_steel", "galvanized_steel"]
    doubts: [ntc-material-bands]
    examples:
      - given: {line.greatest_pressure: [141 mca, 141 mca, 141 mca, 140 mca], line.material: [steel, pvc, steel, pvc], declared: [yes, yes, no, no]}
        expect: [passed, ambiguous, failed, not_applicable]

  - id: ntc-2.5.1-valve-boxes
    source: {section: "2.5.1", item: E}
    title: {es: Cajas de operación de válvulas, en: Valve boxes}
    summary:
      es: Cada crucero con válvulas tiene una caja de operación conforme al plano tipo de la referencia 16.
      en: Every junction with valves has an operating box built to the standard drawing of reference 16.
    force: must
    check: declared
    for_each: network
    when: not given(network.valves) or count(network.valves) > 0
    scope: {es: La red no tiene válvulas., en: The network has no valves.}
    doubts: [ntc-external-references]

doubts:
  ntc-air-valve-terrain:
    resolution: readings
    es: >-
      La norma no define terreno plano ni accidentado: indique el de la línea. Tampoco aclara si las válvulas y los
      desagües van en cada punto alto o bajo, o solo en el más alto y el más bajo.
    en: >-
      The norm defines neither flat nor rugged ground: state the line's. Nor does it say whether valves and drains
      go at every high or low point, or only at the highest and the lowest.
  ntc-material-bands:
    resolution: readings
    es: >-
      No se define gasto pequeño, y 14 kg/cm² exactos no caen en ningún caso. Con más presión puede exigirse solo el
      estudio o también que el tubo sea de acero o concreto presforzado. Un tubo «de concreto» debe decir si es presforzado.
    en: >-
      Small flow is not defined, and exactly 14 kg/cm² falls in neither case. Above it, only the study may be required,
      or also that the pipe be steel or prestressed concrete. A pipe of "concrete" has to say whether it is prestressed.
