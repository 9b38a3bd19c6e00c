# Trenches for PVC lines.
tables:
  pvc_trenches:
    title: {es: Zanjas para tubería de PVC, en: Trenches for PVC pipe}
    source: {section: "4.2"}
    keys: [in]
    columns: {width: cm, depth: cm}
    rows: [[1, 50, 70], [2, 55, 80], [2.5..4, 60, 100], [6, 70, 110], [8, 75, 115], [10, 80, 120], [12, 85, 125], [14, 90, 130], [16, 100, 140]]
    between: neighbours
    doubt: practice-trench-table

values:
  line.outer_diameter:
    label: {es: diámetro exterior, en: outside diameter}
    formula: line.bore + 2 * line.wall
    unit: mm
    examples:
      - {given: {line.material: pvc, line.pipe_class: RD-26, line.diameter: 8 in}, expect: 219.1 mm}

  line.table_trench_width:
    label: {es: ancho de zanja de la tabla, en: tabulated trench width}
    formula: pvc_trenches[line.diameter].width
    unit: cm
    examples:
      - given: &sizes {line.diameter: [1 in, 2 in, 2.4 in, 2.5 in, 4 in, 4.1 in, 6 in, 8 in, 250 mm, 12 in, 14 in, 16 in]}
        expect: [50 cm, 55 cm, 55..60 cm, 60 cm, 60 cm, 60..70 cm, 70 cm, 75 cm, 80 cm, 85 cm, 90 cm, 100 cm]

  line.table_trench_depth:
    label: {es: profundidad de zanja de la tabla, en: tabulated trench depth}
    formula: pvc_trenches[line.diameter].depth
    unit: cm
    examples:
      - given: *sizes
        expect: [70 cm, 80 cm, 80..100 cm, 100 cm, 100 cm, 100..110 cm, 110 cm, 115 cm, 120 cm, 125 cm, 130 cm, 140 cm]

rules:
  - id: practice-4.2-trench-width
    source: {section: "4.2"}
    title: {es: Ancho de la zanja, en: Trench width}
    summary:
      es: La zanja de un tubo de PVC tiene el ancho de la tabla y su diámetro exterior más 50 cm, o más 60 cm si este pasa de 50 cm.
      en: The trench of a PVC pipe is as wide as the table asks and as its outside diameter plus 50 cm, or plus 60 cm if that is over 50 cm.
    force: should
    check: computed
    for_each: line
    when: &pvc line.material == "pvc"
    scope: &only_pvc {es: Solo aplica a líneas de PVC., en: It applies only to PVC lines.}
    readings:
      - label: &text {es: Según el texto, en: By the text}
        with: {large: 50 cm, room: 50 cm, more_room: 60 cm}
        let:
          needed:
            label: {es: ancho necesario, en: width needed}
            formula: line.outer_diameter + (more_room if line.outer_diameter > large else room)
            unit: cm
        require: line.trench_width >= needed
      - label: &table {es: Según la tabla, en: By the table}
        when: &tabulated line.material == "pvc" and given(line.table_trench_width)
        require: line.trench_width >= line.table_trench_width
    doubts: [practice-trench-table]
    given: &ten_inches {line.material: pvc, line.diameter: 250 mm, line.outer_diameter: 250 mm}
    examples:
      - {given: {line.trench_width: [80 cm, 90 cm, 75 cm, 74 cm, null]}, expect: [passed, passed, ambiguous, recommendation, missing_data]}
      - given: {line.diameter: 20 in, line.outer_diameter: [50 cm, 51 cm, 51 cm], line.trench_width: [100 cm, 111 cm, 110 cm]}
        expect: [passed, passed, ambiguous]

  - id: practice-4.2-trench-depth
    source: {section: "4.2"}
    title: {es: Profundidad de la zanja y colchón, en: Trench depth and cover}
    summary:
      es: La zanja de un tubo de PVC tiene la profundidad de la tabla y deja 90 cm de colchón sobre él.
      en: The trench of a PVC pipe is as deep as the table asks and leaves 90 cm of cover over it.
    force: should
    check: computed
    for_each: line
    when: *pvc
    scope: *only_pvc
    readings:
      - label: *text
        with: {least: 90 cm}
        let:
          cover: {label: {es: colchón, en: cover}, formula: line.trench_depth - line.outer_diameter}
        require: cover >= least
      - label: *table
        when: *tabulated
        require: line.trench_depth >= line.table_trench_depth
    doubts: [practice-trench-table]
    given: *ten_inches
    examples:
      - {given: {line.trench_depth: [120 cm, 130 cm, 115 cm, 114 cm, null]}, expect: [passed, passed, ambiguous, recommendation, missing_data]}

doubts:
  practice-trench-table:
    resolution: readings
    es: El texto y la tabla de la tesis dan medidas distintas, y la tabla solo llega a 16 pulg. Se revisan ambos.
    en: The thesis's text and table give different sizes, and the table stops at 16 in. Both are checked.
