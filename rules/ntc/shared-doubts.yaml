doubts:
  ntc-design-period-bands:
    resolution: readings
    es: >-
      En la Tabla 1-1, 15,000 habitantes cae en dos intervalos (10 y 15 años), y no se dice si la población es
      la de proyecto o la actual. Se prueban ambas cuando el proyecto da la actual.
    en: >-
      In Tabla 1-1, 15,000 inhabitants falls in two bands (10 and 15 years), and it is not said whether the
      population is the design or the present one. Both are tried when the project gives the present one.
  ntc-missing-references:
    resolution: unusable
    es: >-
      La cláusula remite a otro documento (reglamento, manual o referencia numerada) que no forma parte del
      texto disponible. Se revisan las cifras del proyecto, no su conformidad con ese documento.
    en: >-
      The clause relies on another document (a code, a manual or a numbered reference) that is not part of the
      available text. The project's figures are checked, not their conformity with that document.
  ntc-equal-or-minimum:
    resolution: correct
    es: >-
      La norma dice que la dimensión es igual al valor calculado. Como lo construido se redondea hacia arriba,
      ese valor se toma como mínimo.
    en: >-
      The norm says that the size equals the calculated value. Since built sizes are rounded up, that value is
      taken as a minimum.
  ntc-damaged-words:
    resolution: correct
    es: >-
      El pasaje tiene una palabra errónea, incompleta o faltante, que se lee por su contexto. Ninguna cifra
      cambia por ello.
    en: The passage has a wrong, incomplete or missing word, which is read from its context. No figure is affected.
