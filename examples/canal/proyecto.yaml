# Proyecto ficticio: un canal de riego con su lateral, un dren y la rectificación de un arroyo.
# Tiene cinco fallas deliberadas, marcadas con «FALLA».
formato: 1
nombre: Canal de riego Las Milpas (ficticio)
normas: [ntc]

canales:
  - id: principal-1
    gasto: 2.5 m3/s
    gasto_mínimo: 0.8 m3/s
    sección: trapecial
    plantilla: 1.20 m
    talud: 1.5
    pendiente: 0.0005 m/m
    longitud: 1,200 m
    n: 0.014
    altura_del_revestimiento: 1.20 m
    altura: 1.40 m
    revestimiento: concreto
    acabado: llana de madera
    resistencia_del_concreto: 170 kg/cm2
    suelo: arcillas
    plantilla_mínima_constructiva: no
    nivel_freático: sí
    filtro_de_grava_y_arena: sí
    ancho_del_filtro: 30 cm
    profundidad_del_filtro: 30 cm
    lloraderos_en_plantilla_y_taludes: sí
    diámetro_de_lloraderos: 2.5 pulg
    separación_de_drenes: 3 m
    separación_de_juntas: 3 m
    tirante_memoria: 0.926 m
    velocidad_memoria: 1.04 m/s
    número_de_froude_memoria: 0.43

  - id: paso-estrecho
    gasto: 2.5 m3/s
    sección: rectangular
    plantilla: 2.10 m
    pendiente: 0.001 m/m
    longitud: 150 m
    n: 0.014
    altura_del_revestimiento: 1.15 m
    altura: 1.35 m
    revestimiento: concreto
    acabado: llana de madera
    resistencia_del_concreto: 210 kg/cm2
    suelo: arcillas
    plantilla_mínima_constructiva: no
    nivel_freático: no

  - id: principal-2
    gasto: 2.5 m3/s
    sección: trapecial
    plantilla: 1.20 m
    talud: 1.5
    pendiente: 0.0005 m/m
    longitud: 900 m
    n: 0.014
    altura_del_revestimiento: 1.20 m
    altura: 1.40 m
    revestimiento: concreto
    acabado: llana de madera
    resistencia_del_concreto: 170 kg/cm2
    suelo: arcillas
    plantilla_mínima_constructiva: no
    nivel_freático: no

  - id: rampa-rápida
    gasto: 2.5 m3/s
    sección: rectangular
    plantilla: 1.50 m
    pendiente: 6 %
    longitud: 120 m
    n: 0.014
    altura_del_revestimiento: 1.10 m
    altura_en_la_entrada: 1.40 m
    altura: 1.10 m
    revestimiento: concreto
    acabado: llana de madera
    resistencia_del_concreto: 210 kg/cm2
    suelo: arcillas
    plantilla_mínima_constructiva: no
    nivel_freático: no

  - id: lateral
    gasto: 400 lps
    sección: trapecial
    plantilla: 0.60 m
    talud: 1.5
    pendiente: 0.0008 m/m
    longitud: 700 m
    n: 0.015
    altura_del_revestimiento: 0.60 m
    altura: 0.75 m
    revestimiento: concreto
    acabado: llana de madera
    resistencia_del_concreto: 170 kg/cm2
    suelo: arcillas
    plantilla_mínima_constructiva: sí
    nivel_freático: no

  - id: rampa-caídas             # Las dos caídas del lateral tienen la misma rampa.
    gasto: 400 lps
    sección: rectangular
    plantilla: 0.60 m
    pendiente: 25 %
    longitud: 4 m
    n: 0.015
    altura_del_revestimiento: 1.05 m
    altura: 1.05 m
    revestimiento: concreto
    acabado: llana de madera
    resistencia_del_concreto: 210 kg/cm2
    suelo: arcillas
    plantilla_mínima_constructiva: sí
    nivel_freático: no

  - id: dren
    gasto: 1.5 m3/s
    sección: trapecial
    plantilla: 2.00 m
    talud: 2
    pendiente: 0.0012 m/m        # FALLA: da 0.77 m/s, y el suelo arenoso admite 0.75.
    longitud: 1,500 m
    n: 0.025
    altura: 1.10 m
    bordo_libre: 0.40 m
    revestimiento: sin revestir
    superficie: tierra con curvas sin vegetación
    suelo: suelo arenoso
    método_de_diseño: velocidad permisible

estructuras_de_canal:
  - {id: aforador, tipo: aforador, canal: principal-1, tipo_de_aforador: Parshall}
  - {id: represa, tipo: represa, canal: principal-1}
  - id: entrada-al-paso
    tipo: transición
    canal: principal-1
    canal_aguas_abajo: paso-estrecho
    longitud: 5.00 m
    coeficiente_de_pérdida: 0.25
    desnivel_de_plantilla: 0.01 m
  - id: curva-del-paso
    tipo: curva
    canal: paso-estrecho
    radio: 20 m
    deflexión: 30°
    pendiente: 0.0029 m/m
    pérdida_local_memoria: 0.020 m
  - id: salida-del-paso
    tipo: transición
    canal: paso-estrecho
    canal_aguas_abajo: principal-2
    longitud: 3.00 m             # FALLA: el criterio de Hinds pide 4.24 m.
    coeficiente_de_pérdida: 0.30
    desnivel_de_plantilla: -0.03 m
  - id: rápida
    tipo: rápida
    canal: principal-2
    rampa: rampa-rápida
    desnivel_del_agua: 7.20 m
  - id: curva-del-lateral
    tipo: curva
    canal: lateral
    radio: 5 m                   # FALLA: tres anchos de la superficie libre son 5.67 m.
    deflexión: 45°
    pendiente: 0.004 m/m
  - id: caída-1
    tipo: caída
    canal: lateral
    rampa: rampa-caídas
    eje: lateral
    cadenamiento: 0+300
    desnivel_del_agua: 1.00 m
    plantilla_del_tanque: 0.60 m
  - id: caída-2
    tipo: caída
    canal: lateral
    rampa: rampa-caídas
    eje: lateral
    cadenamiento: 0+345          # FALLA: queda a 45 m de la anterior; el mínimo es 60 m.
    desnivel_del_agua: 1.00 m
    plantilla_del_tanque: 0.60 m

zonas_de_riego:
  - id: Las Milpas

obras_fluviales:
  - id: rectificación del arroyo
    entorno: población
    población: 25,000
    periodo_de_retorno: 50 años  # FALLA: con más de 10,000 habitantes se piden 100 años.
