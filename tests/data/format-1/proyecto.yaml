formato: 1
nombre: Proyecto guardado
normas: [qro]
aprobación: {autoridad: CEA, número: 12, fecha: 2025-02-01}
demanda: {población: 1000, dotación: 200 lts/hab/día, memoria: {gasto medio: 2.31 lps}}
tanques:
  - {tanque: T1, volumen útil: 60 m3, horario de bombeo: 0-24}
red:
  distribución: gravedad
  entradas: [{crucero: 1, tipo: carga fija, presión: 2 kg/cm2}]
  cruceros:
    - {crucero: 1, cota: 100 msnm, demanda: 0 lps}
    - {crucero: 2, cota: 100 msnm, demanda: 2.2 lps}
    - {crucero: 3, cota: 115 msnm, demanda: 2 lps}
  tramos:
    - {tramo: a, de: 1, a: 2, longitud: 20 m}
    - {tramo: b, de: 2, a: 3, longitud: 20 m}
  predeterminados:
    tramos: {material: PVC, clase: RD-26, diámetro: 4 pulg, n de Manning: 0.009}
declaraciones:
  qro-1.1-project-data: {respuesta: sí, evidencia: Plano 3}
autorizaciones:
  - {regla: qro-1.4.3-min-pressure, elementos: [3], autoridad: CEA, documento: Oficio 7, fecha: 2025-01-31}
