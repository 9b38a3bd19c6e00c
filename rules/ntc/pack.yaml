id: ntc
name: {es: NTC Ciudad de México, en: Mexico City NTC}
title:
  es: Normas Técnicas Complementarias para el Diseño y Ejecución de Obras e Instalaciones Hidráulicas
  en: Complementary technical norms for the design and construction of hydraulic works and installations
version: "1"
authority: {es: Gobierno de la Ciudad de México, en: Government of Mexico City}
not_covered:
  - es: >-
      El texto disponible se corta dentro de la Tabla 2-17. No se revisan el resto de 2.6.5, las secciones
      2.7 a 2.10 ni las Secciones 3 y 4, de las que solo se conoce el índice.
    en: >-
      The available text stops inside Tabla 2-17. The rest of 2.6.5, sections 2.7 to 2.10 and Secciones 3
      and 4, known only by their index, are not checked.
  - es: El texto disponible no indica su edición; confirme con la autoridad que sigue vigente.
    en: The available text does not state its edition; confirm with the authority that it is still in force.
