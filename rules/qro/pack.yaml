id: qro
name: {es: CEA Querétaro, en: CEA Querétaro}
title:
  es: >-
    Normas y Lineamientos Técnicos para las Instalaciones de Agua Potable, Agua Tratada, Alcantarillado
    Sanitario y Pluvial de los Fraccionamientos y Condominios de las Zonas Urbanas del Estado de Querétaro
  en: >-
    Technical norms and guidelines for water supply, treated water, sanitary sewers and storm drainage in
    the subdivisions and condominiums of urban Querétaro
version: "1"
authority: {es: Comisión Estatal de Aguas de Querétaro, en: Querétaro State Water Commission}
not_covered:
  - es: >-
      Solo se dispuso del capítulo 1, Agua Potable. No se revisan los demás: agua tratada, alcantarillado
      sanitario y pluvial, presentación de proyectos y lineamientos técnicos.
    en: >-
      Only chapter 1, water supply, was available. The others are not checked: treated water, sanitary
      sewers, storm drainage, presentation of projects and technical guidelines.
  - es: El texto disponible no indica su edición; confirme con la CEA que sigue vigente.
    en: The available text does not state its edition; confirm with the CEA that it is still in force.
