rules:
  - id: ntc-2.1.6-dike-crest-level
    source: {section: "2.1.6"}
    title: {es: Cota de corona del dique, en: Dike crest level}
    summary:
      es: La corona del dique no queda más baja que la de la presa.
      en: The dike's crest is no lower than the dam's.
    force: must
    check: data
    for_each: dike
    require: dike.crest_level >= dike.dam.crest_level
    examples:
      - given: {dike.crest_level: 2300 m, dike.dam.crest_level: [2300 m, 2300.01 m, null]}
        expect: [passed, failed, missing_data]

  - id: ntc-2.1.6-dike-crest-width
    source: {section: "2.1.6"}
    title: {es: Ancho de corona del dique, en: Dike crest width}
    summary:
      es: En la corona cabe el camino, si lo hay, y su ancho es el que 2.1.2 B pide por material y altura.
      en: >-
        The crest has room for its road, if any, and the width that 2.1.2 B asks for its material and height.
    force: must
    check: computed
    for_each: dike
    doubts: [ntc-dike-width, ntc-crest-width-bands]
    let:
      fits_road: not dike.carries_road or dike.crest_width >= dike.road_width
      minimum:
        formula: >-
          dam_crest_widths[dike.material, dike.height].fixed + dam_crest_widths[dike.material,
          dike.height].per_height * dike.height
        label: {es: ancho mínimo de corona, en: minimum crest width}
        unit: "m"
    readings:
      - label: {es: rige todo 2.1.2 B, en: all of 2.1.2 B binds}
        require: dike.crest_width >= minimum and fits_road
      - label: {es: rige solo el ancho del camino, en: only the road's width binds}
        require: fits_road
    given: {dike.material: earth, dike.height: 25 m}
    examples:
      - given: {dike.carries_road: no, dike.crest_width: [4.5 m, 4.4 m, null]}
        expect: [passed, ambiguous, missing_data]
        limit: 4.5 m
      - given: {dike.carries_road: yes, dike.road_width: 6 m, dike.crest_width: [6 m, 5.9 m]}
        expect: [passed, failed]

  - id: ntc-2.1.6-dike-straight-axis
    source: {section: "2.1.6"}
    title: {es: Eje recto del dique, en: Straight dike axis}
    summary:
      es: El eje del dique es recto en planta, hasta donde el sitio lo permite.
      en: The dike is straight in plan, as far as the site allows.
    force: should
    check: declared
    for_each: dike
