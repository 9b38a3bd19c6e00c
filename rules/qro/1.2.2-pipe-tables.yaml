# What conduction lines and network pipes share: Manning's constant, roughness and velocity limits.
constants:
  manning_constant:
    label: {es: constante de la fórmula de Manning, en: constant of Manning's formula}
    value: 10.3
    source: {section: "1.2.2", page: 9}
  gravity:
    label: {es: aceleración de la gravedad, en: acceleration of gravity}
    value: 9.81 m/s2
    source: {section: "1.2.2", page: 9}

tables:
  pressure_pipe_roughness:
    title: {es: Coeficiente n de Manning, en: Manning's n}
    source: {section: "1.2.2", table: "1.2.2.b", page: 10}
    keys: [choice, choice]  # Material and finish.
    columns: {n: number}
    rows:
      - [[pvc, hdpe, grp], any, 0.009]
      - [asbestos_cement, any, 0.010]
      - [ductile_iron, [new, smooth, rough], 0.013]
      - [ductile_iron, [used, rough], 0.017]
      - [ductile_iron, [mortar_lined, smooth], 0.011]
      - [[concrete, plain_concrete, reinforced_concrete, prestressed_concrete], [smooth, new, used, mortar_lined], 0.012]
      - [[concrete, plain_concrete, reinforced_concrete, prestressed_concrete], [rough, new, used, mortar_lined], 0.016]
      - [masonry, any, 0.020]
      - [[lined_steel, steel], any, 0.011]
      - [[unlined_steel, galvanized_steel, steel], any, 0.014]
    doubt: qro-roughness-materials

  velocity_limits:
    title: {es: Velocidades permisibles, en: Permissible velocities}
    source: {section: "1.2.2", table: "1.2.2.c", page: 11}
    keys: [choice, cm]  # Material and nominal diameter.
    columns: {maximum: m/s}  # The minimum is 0.30 m/s in every row.
    rows:
      - [[steel, lined_steel, unlined_steel, galvanized_steel, asbestos_cement, cast_iron, ductile_iron, hdpe, pvc, grp], any, 5.0]
      - [plain_concrete, any, 3.0]
      - [reinforced_concrete, any, 3.5]
      # Concrete that the table leaves out may take the figure of either concrete row.
      - [plain_concrete, "> 45", 3.5]
      - [reinforced_concrete, "< 60", 3.0]
      - [[concrete, prestressed_concrete], any, [3.0, 3.5]]
    otherwise: [[3.0, 5.0]]
    doubt: qro-velocity-unlisted-pipes

values:
  line.norm_manning_n:
    label: {es: n de Manning de la norma, en: the norm's Manning n}
    formula: pressure_pipe_roughness[line.material, line.finish]
    examples:
      - given: {line.material: [pvc, asbestos_cement, masonry, lined_steel, galvanized_steel, steel, copper]}
        expect: [0.009, 0.010, 0.020, 0.011, 0.014, 0.011..0.014, unknown]
      - given: {line.material: ductile_iron, line.finish: [new, used, mortar_lined, null]}
        expect: [0.013, 0.017, 0.011, 0.011..0.017]
      - given: {line.material: concrete, line.finish: [smooth, rough]}
        expect: [0.012, 0.016]

  pipe.norm_manning_n:
    label: {es: n de Manning de la norma, en: the norm's Manning n}
    formula: pressure_pipe_roughness[pipe.material, pipe.finish]
    examples:
      - {given: {pipe.material: [hdpe, cast_iron]}, expect: [0.009, unknown]}

  pipe.max_velocity:
    label: {es: velocidad máxima permisible, en: greatest permissible velocity}
    formula: velocity_limits[pipe.material, pipe.diameter].maximum
    unit: m/s
    doubts: [qro-velocity-merged-cells]
    examples:
      - given: {pipe.material: [pvc, prestressed_concrete, copper]}
        expect: [5 m/s, 3..3.5 m/s, 3..5 m/s]
      - given: {pipe.material: plain_concrete, pipe.diameter: [45 cm, 46 cm]}
        expect: [3 m/s, 3..3.5 m/s]
      - given: {pipe.material: reinforced_concrete, pipe.diameter: [60 cm, 59 cm]}
        expect: [3.5 m/s, 3..3.5 m/s]

doubts:
  qro-roughness-materials:
    resolution: unusable
    es: >-
      La Tabla 1.2.2.b no da n para el hierro fundido común ni para el polietileno con alma de aluminio, entre
      otros. En hierro dúctil, acero y concreto el valor depende del revestimiento o del estado interior, que
      el proyecto debe indicar.
    en: >-
      Tabla 1.2.2.b has no n for plain cast iron or aluminium-core polyethylene, among others. For ductile
      iron, steel and concrete the value depends on the lining or finish, which the project has to state.
  qro-velocity-merged-cells:
    resolution: correct
    es: >-
      En la Tabla 1.2.2.c, 5.00 y 0.30 m/s aparecen solo junto al acero revestido y los ocho materiales
      siguientes quedan en blanco. Se leen como una celda combinada que vale para los nueve.
    en: >-
      In Tabla 1.2.2.c, 5.00 and 0.30 m/s stand only beside lined steel and the next eight materials are
      blank. They are read as one merged cell that holds for all nine.
  qro-velocity-unlisted-pipes:
    resolution: readings
    es: >-
      La Tabla 1.2.2.c cubre el concreto simple hasta 45 cm y el reforzado desde 60 cm. Para otro concreto la
      máxima puede ser 3.0 o 3.5 m/s; para un material no listado, de 3.0 a 5.0 m/s.
    en: >-
      Tabla 1.2.2.c covers plain concrete up to 45 cm and reinforced concrete from 60 cm. For other concrete
      the maximum may be 3.0 or 3.5 m/s; for an unlisted material, from 3.0 to 5.0 m/s.
  qro-velocity-table-reference:
    resolution: correct
    es: El procedimiento remite a una tabla 1.6.c que no existe. Se usa la 1.2.2.c, la única de velocidades.
    en: The procedure refers to a table 1.6.c that does not exist. Tabla 1.2.2.c, the only one of velocities, is used.
  qro-network-min-velocity:
    resolution: correct
    es: >-
      La mínima de 0.30 m/s pertenece a las líneas de conducción; para la red la norma solo pide revisar las
      máximas. No se exige a los tramos de la red ni a la línea de alimentación.
    en: >-
      The minimum of 0.30 m/s belongs to conduction lines; for the network the norm only calls on the maxima.
      It is not required of network pipes or of the feeder main.
