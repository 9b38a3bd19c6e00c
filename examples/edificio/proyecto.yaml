# Proyecto ficticio: cinco niveles de oficinas con comercio en planta baja y un sótano.
# Los niveles se miden desde la banqueta. Los cinco errores deliberados se marcan con FALLA.
nombre: Edificio de oficinas Los Fresnos (ficticio)
ubicación: Ciudad de México
normas: [ntc]

edificios:
  - id: Torre
    área_construida: 3600 m2
    riesgo_mayor: sí
    requiere_licencia_de_uso_del_suelo: sí
    trabajadores: 12                    # Comercios, limpieza y vigilancia.
    regaderas_para_trabajadores: sí
    dotación_de_trabajadores: 100 L/trabajador/día
    agua_para_riego: pluvial
    agua_para_lavado_de_vehículos: no hay
    agua_para_aire_acondicionado: no hay
    abastecimiento: tinacos
    intervalo_de_limpieza: 6 meses
    caldera: no
    drenaje_separado: sí
    tubería_de_fabricación_nacional: sí
    fórmula_de_fricción: Manning
    usos:
      - {uso: oficinas, usuarios: 240, dotación: 100 L/persona/día, excusados: 8, lavabos: 8}
      # FALLA: hasta 25 empleados se piden dos excusados.
      - {uso: comercio, área: 400 m2, dotación_por_área: 6 L/m2/día, empleados: 8, excusados: 1, lavabos: 2}
    cisternas:
      - id: C-1
        volumen: 85 m3                  # FALLA: sin los 42 m3 contra incendio no alcanza para tres días.
        material: concreto reforzado
        cemento: tipo V
        impermeabilizante_integral: sí
        distancia_a_aguas_negras: 4.5 m
        espesor_de_muros: 20 cm
        espesor_de_losa_de_desplante: 25 cm
    tinacos:
      - {id: T-1, nudo: AZ, nivel_de_la_base: 19.5 m, nivel_máximo_del_agua: 21.1 m,
         nivel_del_jarro_de_aire: 21.5 m, altura_de_la_salida: 30 cm}
      - {id: T-2, nudo: AZ, nivel_de_la_base: 19.5 m, nivel_máximo_del_agua: 21.1 m,
         nivel_del_jarro_de_aire: 21.5 m, altura_de_la_salida: 30 cm}
    tramos: tramos.csv
    muebles: muebles.csv                # FALLA: los mingitorios del nivel 4 no reciben 5 mca.
    curva_de_hunter:                    # Ficticia: use la de su memoria de cálculo.
      - {unidades_mueble: 1, gasto: 0.10 L/s}
      - {unidades_mueble: 2, gasto: 0.16 L/s}
      - {unidades_mueble: 5, gasto: 0.30 L/s}
      - {unidades_mueble: 10, gasto: 0.55 L/s}
      - {unidades_mueble: 20, gasto: 0.90 L/s}
      - {unidades_mueble: 30, gasto: 1.25 L/s}
      - {unidades_mueble: 50, gasto: 1.80 L/s}
      - {unidades_mueble: 70, gasto: 2.25 L/s}
    defaults:
      tramos: {material: cobre, n: 0.010, servicio: agua fría, soldadura: 50, enterrado: no}

sistemas_contra_incendio:
  - id: Hidrantes
    edificio: Torre
    área_de_losas_y_muros: 8400 m2
    reserva: 42 m3
    hidrantes_simultáneos: 2
    gasto_de_diseño: 5.64 L/s
    fachadas:
      - {id: Norte, longitud: 30 m, tomas_siamesas: 1}
      - {id: Poniente, longitud: 20 m, tomas_siamesas: 1}
    zonas:
      - {id: Única, nudo: B, nivel: -3 m, presión: 5.2 kg/cm2, presión_a_gasto_nulo: 5.4 kg/cm2,
         nivel_más_bajo: -3 m}
    tramos: incendio-tramos.csv         # FALLA: el tramo I3 es de 50 mm y alimenta dos hidrantes.
    hidrantes:
      - {id: H-S, nudo: S, nivel: -1.5 m, orificio_calibrado: sí}
      - {id: H-PB, nudo: PB, nivel: 1.5 m, orificio_calibrado: no}   # FALLA: recibe más de 4.2 kg/cm2.
      - {id: H-1, nudo: N1, nivel: 5 m, orificio_calibrado: sí}
      - {id: H-2, nudo: N2, nivel: 8.5 m, orificio_calibrado: sí}
      - {id: H-3, nudo: N3, nivel: 12 m, orificio_calibrado: no}
      - {id: H-4, nudo: N4, nivel: 15.5 m, orificio_calibrado: no}
    defaults:
      hidrantes: {radio: 30 m, válvula: compuerta angular, diámetro: 50 mm, unión: roscada, clase: 8.8 kg/cm2}

declaraciones:
  - {regla: ntc-2.6.3-disinfection, respuesta: sí, evidencia: "Especificaciones, capítulo 4"}
  - {regla: ntc-2.6.3-cistern-sealed-hatch, respuesta: sí, evidencia: Plano IH-05}
  - {regla: ntc-2.6.4-fire-storage-required, respuesta: sí, evidencia: Plano PCI-01}
  - {regla: ntc-2.6.4-dedicated-fire-network, respuesta: sí, evidencia: Plano PCI-02}
  - {regla: ntc-2.6.4-fire-pipe-colour, respuesta: sí, evidencia: Plano PCI-02}
