# Proyecto ficticio: un vaso con su vertedor de servicio, y cuatro vertedores de otras presas del mismo sistema,
# que se presentan solos. Tiene cinco fallas intencionales, marcadas con «FALLA».
nombre: Vertedores del sistema Los Encinos (ejemplo ficticio)
ubicación: Ciudad de México
normas: [ntc]

vasos:
  - id: Los Encinos
    uso: almacenamiento
    curva_de_capacidades:
      - {elevación: 2500 msnm, área: 0 ha, capacidad: 0 m3}
      - {elevación: 2505 msnm, área: 3 ha, capacidad: 75000 m3}
      - {elevación: 2510 msnm, área: 6 ha, capacidad: 300000 m3}
      - {elevación: 2515 msnm, área: 9 ha, capacidad: 675000 m3}
      - {elevación: 2520 msnm, área: 12 ha, capacidad: 1200000 m3}
    NAMín: 2504.00 msnm
    NAMO: 2515.00 msnm
    NAME: 2517.05 msnm
    intervalo_de_la_simulación: mensual
    nivel_inicial_de_la_simulación: 2509.50 msnm
    funcionamiento: funcionamiento.csv
    avenida_de_diseño:
      - {tiempo: 0 h, gasto: 0 m3/s}
      - {tiempo: 2 h, gasto: 130 m3/s}
      - {tiempo: 4 h, gasto: 50 m3/s}
      - {tiempo: 8 h, gasto: 0 m3/s}

vertedores:
  - id: Servicio
    tipo: cresta recta
    control: libre
    ubicación: ladera
    vaso: Los Encinos
    material_de_la_presa: materiales graduados
    altura_de_la_presa: 19 m
    cota_de_la_cresta: 2515.00 msnm
    longitud_de_cresta: 20 m
    coeficiente_de_descarga: 2.0
    carga_de_diseño: 1.70 m
    cimacio_deprimido: sí
    alternativas_de_cresta:
      - {longitud: 15 m, costo: 48200000}
      - {longitud: 20 m, costo: 46900000}
      - {longitud: 25 m, costo: 47600000}
    descarga: canal
    sección: rectangular
    n: 0.014
    perfil_de_la_descarga:
      - {cadenamiento: 0 m, plantilla: 2513.00 msnm, ancho: 20 m}
      - {cadenamiento: 50 m, plantilla: 2510.50 msnm, ancho: 15 m}
      - {cadenamiento: 60 m, plantilla: 2509.00 msnm, ancho: 15 m}
      - {cadenamiento: 100 m, plantilla: 2499.00 msnm, ancho: 15 m}
      - {cadenamiento: 110 m, plantilla: 2497.00 msnm, ancho: 15 m}
    curvas_de_la_descarga:
      - {curva: CV1, tipo: convexa, cadenamiento: 50 m, longitud: 10 m}
      - {curva: CV2, tipo: cóncava, cadenamiento: 100 m, longitud: 10 m, radio: 100 m}
    estructura_terminal: tanque amortiguador
    cota_del_piso_del_tanque: 2497.00 msnm
    ancho_del_tanque: 15 m
    longitud_del_tanque: 30 m # FALLA: el salto pide unos 36 m.
    altura_de_los_muros: 6.20 m
    material_del_tanque: concreto
    curva_del_río:
      - {gasto: 0 m3/s, nivel: 2499.50 msnm}
      - {gasto: 30 m3/s, nivel: 2500.80 msnm}
      - {gasto: 70 m3/s, nivel: 2501.60 msnm}
      - {gasto: 120 m3/s, nivel: 2502.30 msnm}

  - id: La Cañada
    tipo: canal lateral
    control: libre
    ubicación: ladera
    material_de_la_presa: enrocamiento
    altura_de_la_presa: 28 m
    NAME: 2461.50 msnm
    gasto_de_diseño: 110 m3/s
    cota_de_la_cresta: 2460.00 msnm
    longitud_de_cresta: 30 m
    coeficiente_de_descarga: 2.0
    carga_de_diseño: 1.50 m
    alternativas_de_cresta:
      - {longitud: 30 m, costo: 61000000}
      - {longitud: 40 m, costo: 63500000}
    sección_del_colector: trapecial
    talud_del_colector: 0.75 # FALLA: el talud más tendido que se admite es 0.5:1.
    ancho_del_colector: 6 m
    cota_inicial_del_colector: 2455.00 msnm
    pendiente_del_colector: 2 %
    descarga: canal
    sección: rectangular
    n: 0.015
    perfil_de_la_descarga:
      - {cadenamiento: 0 m, plantilla: 2454.80 msnm, ancho: 7 m}
      - {cadenamiento: 90 m, plantilla: 2438.00 msnm, ancho: 7 m}
    curvas_de_la_descarga: []
    estructura_terminal: salto de esquí
    cota_del_fondo_de_la_cubeta: 2437.80 msnm
    ancho_de_la_cubeta: 7 m
    radio_de_la_cubeta: 14 m
    ángulo_de_salida: 15° # FALLA: debe ser de 20° a 45°.
    altura_de_los_muros: 2.60 m
    nivel_del_río_aguas_abajo: 2433.00 msnm

  - id: El Puerto
    tipo: abanico
    control: libre
    ubicación: puerto
    NAME: 2391.20 msnm
    gasto_de_diseño: 90 m3/s
    cota_de_la_cresta: 2390.00 msnm
    longitud_de_cresta: 35 m
    coeficiente_de_descarga: 2.0
    carga_de_diseño: 1.20 m
    alternativas_de_cresta:
      - {longitud: 28 m, costo: 30400000}
      - {longitud: 35 m, costo: 29100000}
    cota_del_canal_de_acceso: 2388.80 msnm
    ancho_del_canal_de_acceso: 40 m
    descarga: canal
    sección: trapecial
    n: 0.015
    perfil_de_la_descarga:
      - {cadenamiento: 0 m, plantilla: 2387.50 msnm, ancho: 12 m, talud: 0.5}
      - {cadenamiento: 70 m, plantilla: 2383.30 msnm, ancho: 12 m, talud: 0.5}
    curvas_de_la_descarga: []
    estructura_terminal: ninguna

  - id: Embudo de San Isidro
    tipo: embudo
    control: libre
    ubicación: ladera
    NAME: 2351.00 msnm
    gasto_de_diseño: 30 m3/s
    cota_de_la_cresta: 2350.00 msnm
    radio_de_la_cresta: 2.5 m
    coeficiente_de_descarga: 3.6
    carga_de_diseño: 1.00 m
    gasto_del_embudo_memoria: 31.2 m3/s
    alternativas_de_cresta:
      - {longitud: 15.7 m, costo: 18300000}
      - {longitud: 18.8 m, costo: 19000000}
    descarga: conducto
    sección: circular
    n: 0.014
    perfil_de_la_descarga: # FALLA: con 2.40 m de diámetro, el conducto va a casi todo su gasto a tubo lleno.
      - {cadenamiento: 0 m, plantilla: 2335.00 msnm, diámetro: 2.4 m}
      - {cadenamiento: 80 m, plantilla: 2333.40 msnm, diámetro: 2.4 m}
    curvas_de_la_descarga: []
    estructura_terminal: ninguna

  - id: Túnel de Las Peñas
    tipo: otro
    control: compuertas radiales
    ubicación: ladera
    NAME: 2605.00 msnm
    gasto_de_diseño: 220 m3/s
    cota_de_la_cresta: 2600.00 msnm
    longitud_de_cresta: 10 m
    coeficiente_de_descarga: 2.0
    carga_de_diseño: 5.00 m
    forma_de_la_cresta_en_planta: poligonal
    número_de_compuertas: 2
    ancho_de_la_estructura_de_compuertas: 11.5 m
    apoyo_de_la_compuerta: 0.30 m # FALLA: debe quedar entre 0.50 y 1.50 m de la cresta.
    cota_de_chumaceras_y_pasadores: 2603.50 msnm
    nivel_del_chorro_en_las_chumaceras: 2601.80 msnm
    peso_del_módulo_del_obturador: 4200 kgf
    capacidad_de_la_grúa: 6000 kgf
    descarga: túnel
    sección: circular
    n: 0.014
    perfil_de_la_descarga:
      - {cadenamiento: 0 m, plantilla: 2596.00 msnm, ancho: 11.5 m}
      - {cadenamiento: 30 m, plantilla: 2587.00 msnm, diámetro: 6 m}
      - {cadenamiento: 160 m, plantilla: 2574.00 msnm, diámetro: 6 m}
    curvas_de_la_descarga: []
    estructura_terminal: ninguna
