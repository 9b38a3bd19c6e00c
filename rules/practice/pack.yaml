id: practice
name: {es: Práctica de ingeniería (no es norma), en: Engineering practice (not law)}
title:
  es: >-
    Práctica de ingeniería, no obligatoria, según los métodos de la tesis de Marmolejo Méndez (2004), UNAM, sobre el
    abastecimiento de agua potable a Santa Rita, Celaya
  en: >-
    Engineering practice, not binding, after the methods of the thesis by Marmolejo Méndez (2004), UNAM, on the water
    supply of Santa Rita, Celaya
version: "1"
binding: false
extends: ntc
edition: {es: "Marmolejo Méndez (2004), UNAM", en: "Marmolejo Méndez (2004), UNAM"}
not_covered:
  - es: >-
      Estos criterios no son ley y ninguna autoridad los exige; las secciones citadas son las de la tesis. Los gastos y
      las pérdidas se calculan con las constantes de la NTC de la Ciudad de México.
    en: >-
      These criteria are not law and no authority requires them; the sections cited are the thesis's. Flows and losses
      are calculated with the constants of Mexico City's NTC.
  - es: >-
      El golpe de ariete es el de Joukowsky, no un análisis de transitorios: no se revisan la depresión, la separación
      de la columna ni el colapso del tubo. Tampoco el balance hidrológico de una presa ni los atraques de tes y tapones.
    en: >-
      Water hammer is Joukowsky's, not a transient analysis: downsurge, column separation and pipe collapse are not
      checked. Nor are a reservoir's water balance or the thrust blocks of tees and caps.
