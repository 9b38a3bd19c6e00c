doubts:
  qro-fixed-value-or-floor:
    resolution: readings
    es: >-
      La norma da los habitantes por vivienda, las dotaciones y la n de Manning como valores por usar, no como
      mínimos. Un valor menor incumple; no dice si admite uno mayor, que queda del lado de la seguridad.
    en: >-
      The norm gives occupancy, allowances and Manning's n as values to use, not as minima. A lower value
      fails; it does not say whether it accepts a higher one, which errs on the safe side.
  qro-conduction-design-flow:
    resolution: correct
    es: >-
      La sección 1.1.3 dimensiona fuente, captación, bombas y conducción con Qmd; 1.2 y 1.3 lo elevan a
      24 Qmd / tb si se bombea menos de 24 h. Se exige este último antes del tanque, y Qmh a las bombas que
      alimentan la red (1.6).
    en: >-
      Section 1.1.3 sizes source, intake, pumps and conduction for Qmd; 1.2 and 1.3 raise it to 24 Qmd / tb
      when pumping lasts under 24 h. The latter is required upstream of the tank, and Qmh of the pumps that
      feed the network (1.6).
  qro-daily-demand-unit:
    resolution: correct
    es: >-
      La demanda diaria Qd aparece en L/s, pero es Qmd por 24 h, un volumen. Se usa Qe = 24 Qmd / tb, como en
      el ejemplo de 12 horas de la propia norma.
    en: >-
      The daily demand Qd is labelled L/s, but it is Qmd times 24 h, a volume. Qe = 24 Qmd / tb is used, as in
      the norm's own 12-hour example.
  qro-descriptive-wording:
    resolution: readings
    es: >-
      El pasaje describe cómo se instala o qué se supone, sin ordenarlo. Se toma como recomendación: apartarse
      de él se señala para revisión, no como incumplimiento.
    en: >-
      The passage describes how things are installed or assumed, without ordering it. It is taken as a
      recommendation: a departure is reported for review, not as a failure.
  qro-missing-chapters:
    resolution: unusable
    es: >-
      Zanjas, separaciones, materiales, arreglos tipo, simbología y formatos están en otros capítulos
      (Lineamientos Técnicos y Presentación de Proyectos), que no se tuvieron; tampoco hay lista de diámetros
      comerciales. La conformidad con ellos solo puede declararse.
    en: >-
      Trenches, clearances, materials, standard layouts, symbols and forms are in other chapters (technical
      guidelines and presentation of projects), which were not available; nor is there a list of commercial
      sizes. Conformity with them can only be declared.
  qro-secondary-pumping-scope:
    resolution: correct
    es: >-
      La sección 1.6 habla de redes y viviendas en general, pero trata del bombeo secundario y contradiría a
      1.3.2 y 1.4.3. Se aplica solo donde las bombas alimentan la red directamente desde un tanque central.
    en: >-
      Section 1.6 speaks of networks and dwellings in general, but its subject is secondary pumping and it
      would contradict 1.3.2 and 1.4.3. It is applied only where pumps feed the network straight from a
      central tank.
  qro-nominal-diameter:
    resolution: readings
    es: >-
      Los diámetros de la norma son comerciales, en pulgadas; solo para las tomas dice «interior». Tuberías y
      válvulas se juzgan por su diámetro nominal; las tomas, también por el interior cuando se indica.
    en: >-
      The norm's diameters are trade sizes in inches; only for service connections does it say "internal".
      Pipes and valves are judged by nominal size; connections, also by their bore when it is given.
  qro-central-pumping-list:
    resolution: readings
    es: >-
      Los incisos A a G de la sección 1.6 son consideraciones, sin verbo de obligación, y no definen «áreas
      irregulares». Se toman como recomendaciones.
    en: >-
      Items A to G of section 1.6 are considerations, with no verb of obligation, and do not define
      "irregular areas". They are taken as recommendations.
