# Proyecto ficticio: el agua potable de un fraccionamiento de 600 viviendas, que cumple todo el capítulo 1 de la
# norma de Querétaro. El lugar, los planos y los oficios que se citan no existen.
#
#   pozo → conducción por bombeo → tanque superficial → alimentación por gravedad → red de seis circuitos
#
# Para usarlo de plantilla, copie la carpeta, cambie los datos y revísela con:
#
#   hidronorma check CARPETA -o informe.html
#
# Cada cifra lleva su unidad. Las listas largas van en tablas CSV, que se abren con Excel. Lo que va bajo «memoria»
# son los resultados del proyectista: se comparan con los de hidronorma y nunca entran en su cálculo.
formato: 1
nombre: Fraccionamiento Los Mezquites (ficticio)
ubicación: Querétaro, Qro.
proyectista: Responsable del proyecto
normas: [qro]

desarrollo:
  uso: habitacional               # comercial, industrial o mixto
  régimen: fraccionamiento        # condominio o unidad condominal
  superficie: 18 ha
  superficie vendible: 10.8 ha
  viviendas: 600
  lotes: 600
  etapas:                         # Todas, también las futuras; [] si se construye de una vez.
    - {etapa: primera, viviendas: 360, lotes: 360}
    - {etapa: segunda, viviendas: 240, lotes: 240}
  densidad autorizada: 300 hab/ha # La del dictamen de uso de suelo.
  macromedidor: en caja de válvulas
  horas de servicio: 24 h
  carga para el segundo nivel: 8 m
  cisternas: no
  tinacos: sí
  tomas domiciliarias:            # Basta un renglón por tipo de toma.
    - {toma: vivienda, tipo: vivienda media, baños completos: 2, tomas por lote: 1, diámetro: 1/2 pulg}
    - {toma: equipamiento, tipo: comercial, tomas por lote: 1, diámetro: 3/4 pulg}

demanda:
  población: 3000                 # 600 viviendas de 5 habitantes.
  periodo de diseño: 20 años
  dotación: 200 lts/hab/día
  coeficiente de variación diaria: 1.2
  coeficiente de variación horaria: 1.5
  usos no habitacionales:
    - {uso: parque central, giro: parque, superficie: 2000 m2, dotación por superficie: 5 L/m2/día}
    - {uso: locales, giro: comercio seco, superficie: 400 m2, dotación por superficie: 6 L/m2/día}
    - {uso: escuela, giro: primaria, cantidad: 240, dotación por unidad: 20 L/unidad/día}
  memoria:
    gasto medio: 7.14 lps         # (600,000 + 10,000 + 2,400 + 4,800) litros en 86,400 s.
    gasto máximo diario: 8.57 lps
    gasto máximo horario: 12.86 lps

# El pozo trabaja 16 horas, así que él, su bomba y la conducción deben dar 8.57 × 24 / 16 = 12.86 lps.
fuentes:
  - {fuente: pozo 1, tipo: pozo, aforo: 18 lps, gasto de la captación: 13 lps, horas de operación: 16 h}

estaciones de bombeo:
  - estación: pozo 1
    función: primario             # Antes del tanque; «secundario» si bombea del tanque a la red.
    bombas:
      - {bomba: sumergible, función: servicio, gasto: 13 lps}

# Una línea es un tubo de un solo diámetro y clase. En PVC de clase conocida sobra el diámetro interior.
líneas:
  - línea: conducción
    función: conducción
    funcionamiento: bombeo
    gasto de diseño: 13 lps
    horas de bombeo: 16 h
    longitud: 1450 m
    material: PVC
    clase: RD-26
    diámetro: 6 pulg
    n de Manning: 0.009
    cota inicial: 1850 msnm       # El nivel dinámico del pozo.
    cota final: 1943.50 msnm      # La descarga, sobre el nivel máximo del tanque.
    carga de bombeo: 100 m
    terreno: plano
    perfil: conduccion-perfil.csv # De un extremo al otro, con cada punto alto y bajo.
    válvulas: conduccion-valvulas.csv
    piezas especiales:
      - {pieza: codos de 90, tipo: codo, ángulo: 90°, cantidad: 4, coeficiente de pérdida: 0.75}
      - {pieza: codos de 45, tipo: codo, ángulo: 45°, cantidad: 2, coeficiente de pérdida: 0.45}
      - {pieza: compuerta, tipo: válvula de compuerta, coeficiente de pérdida: 0.25}
      - {pieza: descarga, tipo: salida, coeficiente de pérdida: 1.0}
    alternativas:                 # Los diámetros comparados, a uno y otro lado del teórico.
      - {diámetro: 4 pulg, clase: RD-26, memoria: {pérdida por fricción: 34.13 m}}
      - {diámetro: 6 pulg, clase: RD-26, memoria: {pérdida por fricción: 4.33 m}}
      - {diámetro: 8 pulg, clase: RD-26, memoria: {pérdida por fricción: 1.06 m}}
    tomas domiciliarias: 0
    pasa entre predios: sí
    ancho del pasillo de servicio: 4.00 m
    ancho a cada lado: 2.00 m
    memoria:
      diámetro teórico: 136.8 mm  # Bresse: 1.2 √Q.
      velocidad: 0.69 m/s
      pérdida por fricción: 4.33 m
      pérdidas locales: 0.13 m
      carga total: 97.95 m

  - línea: alimentación
    función: alimentación
    funcionamiento: gravedad
    gasto de diseño: 13 lps
    longitud: 620 m
    material: PVC
    clase: RD-26
    diámetro: 6 pulg
    n de Manning: 0.009
    cota inicial: 1940 msnm       # La plantilla del tanque.
    cota final: 1912 msnm         # El crucero 1 de la red.
    terreno: plano
    perfil:                       # Una lista corta también se puede escribir aquí.
      - {cadenamiento: 0+000, cota: 1939.00 msnm}
      - {cadenamiento: 0+160, cota: 1930.40 msnm}
      - {cadenamiento: 0+310, cota: 1922.80 msnm}
      - {cadenamiento: 0+470, cota: 1916.50 msnm}
      - {cadenamiento: 0+620, cota: 1912.00 msnm}
    válvulas:
      - {válvula: VC-2, cadenamiento: 0+000, función: seccionamiento, tipo: compuerta, alojamiento: caja}
      - {válvula: VA-4, cadenamiento: 0+310, función: admisión y expulsión de aire, diámetro: 1 pulg}
    memoria: {velocidad: 0.69 m/s, pérdida por fricción: 1.85 m, presión final: 26.15 mca}

tanques:
  - tanque: Los Mezquites
    tipo: superficial
    volumen útil: 250 m3
    volumen de emergencia: 50 m3  # Es parte del volumen útil.
    cota de plantilla: 1940 msnm
    tirante: 3.00 m
    horario de bombeo: 4-20
    ley de demandas: IMTA
    memoria: {horas de bombeo: 16 h, factor F: 5.5}

red:
  distribución: gravedad
  fórmula de fricción: Manning
  entradas:
    # Lo que entrega la alimentación: en la hora pico con el tanque vacío, y sin consumo con el tanque lleno.
    - {crucero: 1, tipo: conexión, presión: 26.15 mca, presión estática: 31 mca}
  cruceros: cruceros.csv          # Las demandas son las de la hora pico; «x» y «y» sirven para el plano.
  tramos: tramos.csv              # Las columnas que dicen «memoria» son del proyectista, y son opcionales.
  válvulas: red-valvulas.csv
  cruces con otras instalaciones: # O bien «ninguno».
    - {cruce: calle 2, instalación: drenaje sanitario, cota de la instalación: 1906.60 msnm, cota del agua potable: 1907.60 msnm}
    - {cruce: calle 3, instalación: agua tratada, cota de la instalación: 1904.90 msnm, cota del agua potable: 1905.40 msnm}
  predeterminados:                # Valen para todos los renglones que no digan otra cosa.
    tramos: {material: PVC, clase: RD-26, sistema: inglés, n de Manning: 0.009}
    válvulas: {función: seccionamiento, tipo: compuerta, alojamiento: caja}

# Lo que no se puede calcular lo declara el proyectista, con el documento donde consta. El informe dice qué
# cláusulas faltan por declarar. Responda solo lo que sea cierto en su proyecto.
declaraciones:
  qro-1.1-project-data: {respuesta: sí, evidencia: "Memoria, capítulo 1, y cuadro de datos del plano AP-01"}
  qro-1.2.2-profile-and-alignment: {respuesta: sí, evidencia: "Plano AP-02, planta y perfil de la conducción"}
  qro-1.2.2-no-private-land: {respuesta: sí, evidencia: "Plano AP-02, trazo por vialidades y pasillo de servicio"}
  qro-1.2.2-corridor-clear: {respuesta: sí, evidencia: "Plano AP-02, sección del pasillo"}
  qro-1.2.2-trench-section: {respuesta: sí, evidencia: "Plano AP-06, zanja tipo"}
  qro-1.2.2-separate-trench: {respuesta: sí, evidencia: "Plano AP-06, zanja tipo"}
  qro-1.2.2-discharge-assembly: {respuesta: sí, evidencia: "Plano AP-03, tren de descarga del pozo"}
  qro-1.3-emergency-storage-justification: {respuesta: sí, evidencia: "Memoria, capítulo 4, paro del pozo único"}
  qro-1.3.2-household-storage-review: {respuesta: sí, evidencia: "Minuta con la CEA, anexo B de la memoria"}
  qro-1.4.2-steady-flow-analysis: {respuesta: sí, evidencia: "Memoria, capítulo 5, método de Hardy Cross"}
  qro-1.4.2-calculation-inputs: {respuesta: sí, evidencia: "Memoria, capítulo 5, y plano AP-05"}
  qro-1.4.3-connection-material: {respuesta: sí, evidencia: "Plano AP-06, toma tipo"}
  qro-1.4.3-connection-locations: {respuesta: sí, evidencia: "Plano AP-05, red de distribución"}
  qro-1.4.3-utility-levels-analysis: {respuesta: sí, evidencia: "Plano AP-07, cruces de instalaciones"}
  qro-1.4.3-utility-separation: {respuesta: sí, evidencia: "Plano AP-07, secciones de vialidad"}
  qro-1.4.3-sewer-designed-first: {respuesta: sí, evidencia: Planos AS-01 a AS-04}
  qro-1.4.3-exclusive-valve-boxes: {respuesta: sí, evidencia: "Plano AP-06, cajas de válvulas"}
  qro-1.4.3-other-chapters: {respuesta: sí, evidencia: "Memoria, anexo C, lista de verificación"}
  qro-1.5-transient-analysis: {respuesta: sí, evidencia: "Memoria, capítulo 3, golpe de ariete"}
  qro-1.5-slow-closing-check-valve: {respuesta: sí, evidencia: "Plano AP-03, lista de piezas"}

# Lo que es de criterio lo resuelve quien revisa, con fecha.
revisiones:
  - {regla: qro-1.1.4-standard-details, decisión: cumple, revisó: Revisor del proyecto, fecha: 2025-03-31,
     nota: Los cruceros y la simbología siguen los arreglos tipo.}
  - {regla: qro-1.2.2-shortest-route, decisión: cumple, revisó: Revisor del proyecto, fecha: 2025-03-31,
     nota: El otro trazo posible mide 380 m más.}
  - {regla: qro-1.3-tank-hygiene-safety, decisión: cumple, revisó: Revisor del proyecto, fecha: 2025-03-31,
     nota: "Tanque techado y cercado, con ventilas protegidas (plano AP-04)."}
  - {regla: qro-1.3-tank-economy, decisión: cumple, revisó: Revisor del proyecto, fecha: 2025-03-31,
     nota: La loma permite un tanque superficial en vez de uno elevado.}
