# Proyecto ficticio: un fraccionamiento de 750 lotes con agua potable, alcantarillado sanitario y drenaje pluvial.
# Tiene nueve fallas deliberadas, tres en cada sistema, marcadas con «FALLA».
formato: 1
nombre: Fraccionamiento Los Tepozanes (ficticio)
ubicación: Ciudad de México
normas: [ntc]

desarrollo:
  uso: habitacional
  régimen: fraccionamiento
  superficie: 8 ha
  viviendas: 750
  lotes: 750

demanda:
  población: 3,000
  periodo_de_diseño: 20 años
  censos: ninguno
  dotación: 150 L/hab/día
  coeficiente_de_variación_diaria: 1.2
  coeficiente_de_variación_horaria: 1.5
  memoria:
    gasto_medio: 5.21 L/s
    gasto_maximo_diario: 6.25 L/s
    gasto_maximo_horario: 9.38 L/s

tanques:
  - id: T1
    tipo: superficial
    volumen_útil: 70 m3  # FALLA: con 14.58 m³ por L/s hacen falta 91 m³.
    cota_de_plantilla: 2434.5 msnm
    tirante: 3 m
    gasto_de_diseño: 6.25 L/s
    horario_de_suministro: 0-24
    ley_de_demandas: pequeños núcleos urbanos

red:
  distribución: gravedad
  reparto_de_la_demanda: por lotes
  tuberías_principales_paralelas: no
  entradas:
    - {crucero: T, tipo: tanque, tanque: T1}
  cruceros: agua-cruceros.csv  # FALLA: el crucero 1 queda a menos de 15 m bajo el tanque.
  tramos: agua-tramos.csv  # FALLA: el ramal 2-7, de 4 pulg para 30 lotes, no llega a 0.30 m/s.
  válvulas:
    - {función: seccionamiento, tramo: T-1, crucero: T}
    - {función: seccionamiento, tramo: 2-3, crucero: 2}
    - {función: seccionamiento, tramo: 6-5, crucero: 6}
  cruces_con_otras_instalaciones: ninguno
  predeterminados:
    tramos: {material: PVC, clase: RD-26}

alcantarillado_sanitario:
  sistema: separado
  desarrollo_nuevo: sí
  aportación: 120 L/hab/día
  descarga_de_excusados: 6 L
  coeficiente_de_previsión: 1.5
  tiene_descargas_domiciliarias: sí
  diámetro_de_descargas_domiciliarias: 15 cm
  memoria:
    gasto_medio: 4.17 L/s
    gasto_minimo: 2.08 L/s
    coeficiente_de_harmon: 3.44
    gasto_maximo_instantaneo: 14.34 L/s
    gasto_maximo_extraordinario: 14.34 L/s  # FALLA: falta multiplicar por 1.5.
  pozos: sanitario-pozos.csv  # FALLA: la plantilla de S9 queda 10 cm bajo la de S10, en contrapendiente.
  tramos: sanitario-tramos.csv  # FALLA: el tramo S2-S3 es de 15 cm.
  predeterminados:
    tramos: {material: PVC, n_de_manning: 0.009}

drenaje_pluvial:
  estación_pluviográfica: Estación de ejemplo (ficticia)
  intensidad: 45 mm/h
  longitud_de_recorrido: 540 m
  desnivel: 6.9 m
  disposición_final: infiltración
  tiene_descargas_domiciliarias: sí
  diámetro_de_descargas_domiciliarias: 10 cm  # FALLA: deben ser de 15 o 20 cm.
  memoria:
    coeficiente_de_escurrimiento: 0.54
    tiempo_de_concentracion: 14.1 min
    gasto_pluvial: 537.5 L/s
  áreas_de_aportación: pluvial-areas.csv
  pozos: pluvial-pozos.csv
  tramos: pluvial-tramos.csv  # FALLA: el tramo P5-P6, de 30 cm, recibe 206 L/s y solo conduce 128.
  pozos_de_absorción:  # FALLA: suman 450 L/s y les llegan 538.
    - {id: A1, recibe_de: PD, gasto_de_diseño: 150 L/s}
    - {id: A2, recibe_de: PD, gasto_de_diseño: 150 L/s}
    - {id: A3, recibe_de: PD, gasto_de_diseño: 150 L/s}
  predeterminados:
    tramos: {material: concreto reforzado, estado_interior: liso, n_de_manning: 0.012}
