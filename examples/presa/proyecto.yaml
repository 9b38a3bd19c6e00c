# Proyecto ficticio: una presa de materiales graduados para riego, con su desvío, su toma y un dique.
# Tiene cuatro fallas intencionales, marcadas con «FALLA».
nombre: Presa El Sauz (ejemplo ficticio)
ubicación: Ciudad de México
normas: [ntc]

vasos:
  - id: El Sauz
    uso: almacenamiento
    curva_de_capacidades: capacidades.csv
    NAMín: 2406.00 msnm
    NAMO: 2420.00 msnm
    NAME: 2422.00 msnm
    intervalo_de_la_simulación: mensual
    nivel_inicial_de_la_simulación: 2413.00 msnm
    funcionamiento: funcionamiento.csv
    cota_de_la_cresta_vertedora: 2420.00 msnm
    longitud_de_la_cresta_vertedora: 20 m
    coeficiente_de_descarga: 2.0
    avenida_de_diseño:
      - {tiempo: 0 h, gasto: 0 m3/s}
      - {tiempo: 1 h, gasto: 55 m3/s}
      - {tiempo: 2 h, gasto: 130 m3/s}
      - {tiempo: 3 h, gasto: 95 m3/s}
      - {tiempo: 4 h, gasto: 50 m3/s}
      - {tiempo: 6 h, gasto: 12 m3/s}
      - {tiempo: 8 h, gasto: 0 m3/s}

presas:
  - id: Cortina
    vaso: El Sauz
    tipo: terraplén
    material: materiales graduados
    altura_total: 25 m
    cota_de_corona: 2423.20 msnm # FALLA: deja 1.20 m sobre el NAME, y se piden 1.50 m.
    longitud_de_corona: 180 m
    ancho_de_corona: 7 m
    lleva_camino: sí
    ancho_del_camino: 6 m
    asentamiento_calculado: 0.28 m
    contraflecha: 0.30 m
    bombeo_de_la_corona: 10 cm
    bordo_libre_detallado: no

obras_de_desvío:
  - id: Túnel de desvío
    presa: Cortina
    tipo: túnel
    sección: circular
    diámetro: 3 m
    cota_de_plantilla_del_conducto: 2400.00 msnm
    techo_en_el_portal_de_entrada: 8 m
    techo_en_el_portal_de_salida: 5 m # FALLA: menos de dos diámetros.
    curvas_del_túnel:
      - {curva: C1, radio: 150 m}
    ataguías:
      - {id: A1, posición: aguas arriba, material: enrocamiento, altura: 8 m, ancho_de_corona: 4 m, cota_de_corona: 2407.00 msnm}
      - {id: A2, posición: aguas abajo, material: enrocamiento, altura: 4 m, ancho_de_corona: 4 m, cota_de_corona: 2401.50 msnm}
    curva_de_capacidades: capacidades.csv
    curva_de_gastos:
      - {elevación: 2400.0 msnm, gasto: 0 m3/s}
      - {elevación: 2401.0 msnm, gasto: 4 m3/s}
      - {elevación: 2402.0 msnm, gasto: 13 m3/s}
      - {elevación: 2403.0 msnm, gasto: 25 m3/s}
      - {elevación: 2404.5 msnm, gasto: 40.7 m3/s}
      - {elevación: 2406.0 msnm, gasto: 49.8 m3/s}
      - {elevación: 2408.0 msnm, gasto: 59.9 m3/s}
    avenida_de_diseño:
      - {tiempo: 0 h, gasto: 0 m3/s}
      - {tiempo: 1 h, gasto: 28 m3/s}
      - {tiempo: 2 h, gasto: 65 m3/s}
      - {tiempo: 3 h, gasto: 48 m3/s}
      - {tiempo: 4 h, gasto: 25 m3/s}
      - {tiempo: 6 h, gasto: 6 m3/s}
      - {tiempo: 8 h, gasto: 0 m3/s}
    intervalo_del_tránsito: 10 min
    gasto_máximo_de_salida_memoria: 49.5 m3/s
    nivel_máximo_del_tránsito_memoria: 2405.94 msnm
    alternativas:
      - {alternativa: Túnel de 2.5 m, costo: 21400000}
      - {alternativa: Túnel de 3.0 m, costo: 19800000, elegida: sí}
      - {alternativa: Túnel de 3.5 m, costo: 22600000}
    factor_de_seguridad_del_tapón: 2.6
    nivel_de_diseño_del_tapón: 2422.00 msnm

obras_de_toma:
  - id: Toma de riego
    presa: Cortina
    uso: riego
    gasto_de_diseño: 0.8 m3/s
    atraviesa_la_cortina: no
    cota_del_umbral: 2406.00 msnm
    cota_del_eje_del_conducto: 2405.50 msnm
    área_neta_de_rejillas: 1.2 m2 # FALLA: el agua las cruza a 0.67 m/s, y el límite es 0.60 m/s.
    pérdida_empírica_en_rejillas: 0.03 m
    coeficiente_de_entrada: 0.2
    área_de_la_entrada: 1.0 m2
    área_del_vano: 0.64 m2
    altura_del_vano: 0.8 m
    compuertas_parcialmente_abiertas: no
    sección: circular
    diámetro: 0.9 m
    n: 0.012
    longitud_a_presión: 95 m
    funciona_como_canal: no
    transiciones:
      - {id: T1, tipo: rectangular a circular, ancho: 1 m, alto: 1 m, diámetro: 0.9 m, longitud: 1 m}
    cambios_de_dirección:
      - {id: C1, tipo: curva, radio: 6 m, ángulo: 25°, coeficiente_de_pérdida: 0.1}
    coeficiente_de_válvulas_y_compuertas: 0.3
    área_de_salida: 0.28 m2
    provoca_salto_hidráulico: sí
    tiene_tanque_amortiguador: sí
    ancho_del_tanque_amortiguador: 1.5 m
    cota_del_piso_del_tanque: 2404.00 msnm
    tirante_aguas_abajo_sobre_el_piso_del_tanque: 1.50 m
    descarga_al_río: no
    carga_mínima_memoria: 2.97 m
    pérdida_en_rejillas_memoria: 0.15 m
    pérdida_por_fricción_memoria: 0.16 m
    carga_de_diseño_memoria: 0.77 m

diques:
  - id: Dique del puerto
    presa: Cortina
    material: tierra
    altura_total: 5 m
    cota_de_corona: 2423.00 msnm # FALLA: queda 0.20 m bajo la corona de la presa.
    ancho_de_corona: 4 m
    lleva_camino: no
