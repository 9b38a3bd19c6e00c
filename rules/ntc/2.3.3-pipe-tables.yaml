# What conduction lines and network pipes share: the constants of friction and the roughness table.
constants:
  manning_constant:
    label: {es: constante de la fórmula de Manning, en: constant of Manning's formula}
    value: 10.294
    source: {section: "2.3.3", item: B}
  gravity:
    label: {es: aceleración de la gravedad, en: acceleration of gravity}
    value: 9.81 m/s2
    source: {section: "2.3.3", item: A}

tables:
  pressure_pipe_roughness:
    title: {es: Coeficiente n de Manning, en: Manning's n}
    source: {section: "2.3.3", table: "2-2"}
    keys: [choice, choice]  # Material and finish.
    columns: {n: number}
    rows:
      - [asbestos_cement, any, 0.010]
      - [[concrete, plain_concrete, reinforced_concrete], [smooth, new, used, mortar_lined], 0.012]
      - [[concrete, plain_concrete, reinforced_concrete], [rough, new, used, mortar_lined], 0.016]
      - [[galvanized_steel, unlined_steel, steel], any, 0.014]
      - [cast_iron, any, 0.013]
      - [[lined_steel, steel], any, 0.011]
      - [pvc, any, 0.009]
    doubt: ntc-roughness-unlisted

  pressure_pipe_roughness_guide:
    title: {es: Coeficiente n de materiales que faltan en la Tabla 2-2, en: Manning's n of materials that Tabla 2-2 lacks}
    source: {section: "2.4.3", table: "2-11"}
    keys: [choice]
    columns: {n: number}
    rows:
      - [hdpe, 0.009]
      - [prestressed_concrete, 0.012]
    doubt: ntc-roughness-unlisted

values:
  line.norm_manning_n:
    label: {es: n de Manning de la norma, en: the norm's Manning n}
    formula: >-
      pressure_pipe_roughness_guide[line.material] if line.material in ["hdpe", "prestressed_concrete"]
      else pressure_pipe_roughness[line.material, line.finish]
    examples:
      - given: {line.material: [pvc, asbestos_cement, cast_iron, lined_steel, galvanized_steel, steel, ductile_iron]}
        expect: [0.009, 0.010, 0.013, 0.011, 0.014, 0.011..0.014, unknown]
      - given: {line.material: concrete, line.finish: [smooth, rough, null]}
        expect: [0.012, 0.016, 0.012..0.016]
      - {given: {line.material: [hdpe, prestressed_concrete]}, expect: [0.009, 0.012]}

  pipe.norm_manning_n:
    label: {es: n de Manning de la norma, en: the norm's Manning n}
    formula: >-
      pressure_pipe_roughness_guide[pipe.material] if pipe.material in ["hdpe", "prestressed_concrete"]
      else pressure_pipe_roughness[pipe.material, pipe.finish]
    examples:
      - {given: {pipe.material: [pvc, hdpe, copper]}, expect: [0.009, 0.009, unknown]}

doubts:
  ntc-roughness-unlisted:
    resolution: unusable
    es: >-
      Las tablas de rugosidad no incluyen todos los materiales: faltan el cobre, el hierro dúctil y los
      revestimientos de asfalto o tierra compactada, cuya n queda a revisión. Para calcular tuberías a presión
      de PEAD o concreto presforzado, que no están en la Tabla 2-2, sirve de guía la Tabla 2-11.
    en: >-
      The roughness tables do not list every material: copper, ductile iron and asphalt or compacted-earth
      linings are missing, and their n is left for review. To calculate pressure pipes of HDPE or prestressed
      concrete, which Tabla 2-2 lacks, Tabla 2-11 serves as a guide.
  ntc-min-velocity-scope:
    resolution: readings
    es: >-
      La norma no dice con qué gasto se revisan las velocidades mínimas. Se usa el de diseño; en canales
      también puede entenderse el mínimo probable, si el proyecto lo indica. Los 0.5 m/s son de las líneas de
      conducción y los 0.30 m/s, de las redes.
    en: >-
      The norm does not say at what flow minimum velocities are checked. The design flow is used; for channels
      it may also mean the probable minimum flow, where the project states one. The 0.5 m/s belongs to
      conduction lines and the 0.30 m/s to networks.
  ntc-external-references:
    resolution: unusable
    es: >-
      El requisito remite a un documento ajeno a la norma, cuyo contenido no se puede comprobar aquí. Se toma
      la declaración o el dato del proyectista; sin ellos queda a revisión.
    en: >-
      The requirement rests on a document outside the norm, whose content cannot be checked here. The
      designer's declaration or figure is taken; without it the clause is left for review.
