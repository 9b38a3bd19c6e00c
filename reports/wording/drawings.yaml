section_record: {es: Memoria de cálculo, en: Calculation record}
record_hint:
  es: >-
    Las cifras con que se revisó el proyecto, recalculadas con las constantes de cada norma. Una raya es una cifra que
    no se puede obtener con los datos entregados; un intervalo, una que solo se puede acotar.
  en: >-
    The figures with which the project was checked, recomputed with each norm's constants. A dash is a figure that the
    data do not give; a range is one that can only be bounded.
record_table: {es: "Tabla {n}.", en: "Table {n}."}
record_concept: {es: Concepto, en: Item}
record_unit: {es: Unidad, en: Unit}
record_value: {es: Valor, en: Value}
record_range: {es: "{low} a {high}", en: "{low} to {high}"}
record_sum: {es: Suma, en: Total}
record_max: {es: Máximo, en: Greatest}
record_min: {es: Mínimo, en: Least}
record_hidden:
  es: ["Se omite {n} renglón; el libro de Excel los trae todos.", "Se omiten {n} renglones; el libro de Excel los trae todos."]
  en: ["{n} row is left out; the workbook has them all.", "{n} rows are left out; the workbook has them all."]

section_drawings: {es: Planos y perfiles, en: Drawings}
drawings_hint:
  es: Cada marca lleva a su hallazgo. Un elemento sin marca aún puede tener pendientes generales.
  en: Each mark leads to its finding. An unmarked element may still have general items pending.
figure_number: {es: "Figura {n}.", en: "Figure {n}."}
figure_against: {es: "({actual}; se pide {relation} {limit})", en: "({actual}; required {relation} {limit})"}
figure_more: {es: "y {n} más", en: "and {n} more"}
figure_norm: {es: "Cifras calculadas según {norm}.", en: "Figures computed under {norm}."}
figures_hidden:
  es: ["Se omite {n} figura más de este tipo.", "Se omiten {n} figuras más de este tipo."]
  en: ["{n} more figure of this kind is left out.", "{n} more figures of this kind are left out."]
zoom_in: {es: Acercar, en: Zoom in}
zoom_out: {es: Alejar, en: Zoom out}
zoom_all: {es: Ver todo, en: Fit}
zoom_hint:
  es: Acerque con doble clic o con Ctrl y la rueda, y arrastre para moverse.
  en: Double-click or Ctrl-scroll to zoom in, and drag to move.

title_network: {es: Planta de la red de distribución, en: Plan of the distribution network}
title_sewer: {es: Planta del alcantarillado sanitario, en: Plan of the sanitary sewer}
title_storm: {es: Planta del drenaje pluvial, en: Plan of the storm drain}
title_sewer_profile: {es: "Perfil del alcantarillado sanitario, de {first} a {last}", en: "Sanitary sewer profile, {first} to {last}"}
title_storm_profile: {es: "Perfil del drenaje pluvial, de {first} a {last}", en: "Storm drain profile, {first} to {last}"}
title_profile: {es: "Perfil de la línea «{name}»", en: "Profile of line “{name}”"}
title_valves: {es: "Válvulas de la línea «{name}»", en: "Valves of line “{name}”"}
title_curve: {es: "Curva masa del tanque «{name}»", en: "Mass curve of tank “{name}”"}

plan_schematic:
  es: "Esquema sin escala: faltan las coordenadas, y solo muestra cómo se conectan los tramos."
  en: "Schematic, not to scale: coordinates are lacking, so it shows only how the pipes connect."
plan_to_scale:
  es: Según las coordenadas del proyecto, con los tramos en línea recta.
  en: From the project's coordinates, with pipes drawn straight.
plan_not_to_scale:
  es: Según las coordenadas del proyecto; sin escala, porque las longitudes de los tramos no la confirman.
  en: From the project's coordinates; no scale is given, as the pipes' lengths do not bear one out.
plan_unplaced:
  es: ["{n} punto sin coordenadas se dibuja en una posición supuesta.", "{n} puntos sin coordenadas se dibujan en posiciones supuestas."]
  en: ["{n} point without coordinates is drawn at an assumed position.", "{n} points without coordinates are drawn at assumed positions."]
plan_failed: {es: "Con incumplimientos: {what}.", en: "Failing: {what}."}
plan_review: {es: "Por revisar: {what}.", en: "To review: {what}."}
plan_nodes: {es: ["{n} crucero", "{n} cruceros"], en: ["{n} junction", "{n} junctions"]}
plan_manholes: {es: ["{n} pozo", "{n} pozos"], en: ["{n} manhole", "{n} manholes"]}
plan_links: {es: ["{n} tramo", "{n} tramos"], en: ["{n} pipe", "{n} pipes"]}
plan_loops: {es: Los circuitos que no cierran no se marcan., en: Loops that do not close are not marked.}
plan_general:
  es: ["No se marca {n} cláusula que está por revisar en la red en general.", "No se marcan {n} cláusulas que están por revisar en la red en general."]
  en: ["{n} clause that needs review across the network is not marked.", "{n} clauses that need review across the network are not marked."]
plan_unlinked:
  es: ["Llevan a su hallazgo las marcas más graves; {n} solo se dibuja.", "Llevan a su hallazgo las marcas más graves; las otras {n} solo se dibujan."]
  en: ["The worst marks lead to their findings; {n} is only drawn.", "The worst marks lead to their findings; the other {n} are only drawn."]
plan_node: {es: "Crucero {id}", en: "Junction {id}"}
plan_manhole: {es: "Pozo {id}", en: "Manhole {id}"}
plan_link: {es: "Tramo {id}", en: "Pipe {id}"}
plan_elevation: {es: terreno, en: ground}
plan_ground_level: {es: terreno, en: ground}
plan_pressure: {es: carga, en: head}
plan_length: {es: longitud, en: length}
plan_slope: {es: pendiente, en: slope}
plan_flow: {es: gasto, en: flow}
plan_design_flow: {es: gasto, en: flow}
plan_velocity: {es: velocidad, en: velocity}

key_source: {es: Entrada a la red, en: Source}
key_outfall: {es: Descarga, en: Outfall}
key_node: {es: Crucero, en: Junction}
key_node_figure: {es: Crucero y su carga disponible (mca), en: Junction and its available head (m)}
key_manhole: {es: Pozo de visita, en: Manhole}
key_manhole_figure: {es: Pozo y su cota de terreno (m), en: Manhole and its ground level (m)}
key_link: {es: Tramo, en: Pipe}
key_device: {es: Bomba o válvula, en: Pump or valve}
key_structure: {es: "Bomba, vertedor u orificio", en: "Pump, weir or orifice"}
key_node_failed: {es: Crucero que no cumple, en: Failing junction}
key_node_review: {es: Crucero por revisar, en: Junction to review}
key_manhole_failed: {es: Pozo que no cumple, en: Failing manhole}
key_manhole_review: {es: Pozo por revisar, en: Manhole to review}
key_link_failed: {es: Tramo que no cumple, en: Failing pipe}
key_link_review: {es: Tramo por revisar, en: Pipe to review}
key_valve: {es: Otra válvula, en: Other valve}
key_profile: {es: Perfil de la tubería, en: Pipe profile}
key_static: {es: "Nivel estático, {level} m", en: "Static level, {level} m"}
key_grade: {es: Línea piezométrica, en: Hydraulic grade line}
key_grade_range: {es: Línea piezométrica (entre sus extremos posibles), en: Hydraulic grade line (between its possible bounds)}
key_ground: {es: Terreno, en: Ground}
key_conduit: {es: Conducto, en: Conduit}
key_water: {es: Tirante con el gasto de diseño, en: Depth at design flow}
key_supplied: {es: Suministro acumulado, en: Accumulated supply}
key_demanded: {es: Demanda acumulada, en: Accumulated demand}

axis_level: {es: Elevación (m), en: Level (m)}
axis_station: {es: Cadenamiento, en: Station}
axis_hour: {es: Hora del día, en: Hour of the day}
axis_volume: {es: Volumen acumulado (m³), en: Accumulated volume (m³)}
axis_hours_of_flow: {es: Horas de gasto máximo diario, en: Hours of maximum daily flow}
band_manhole: {es: Pozo, en: Manhole}
band_station: {es: Cadenamiento, en: Station}
band_ground: {es: Cota de terreno, en: Ground level}
band_arriving: {es: Plantilla de llegada, en: Invert in}
band_leaving: {es: Plantilla de salida, en: Invert out}
band_length: {es: Longitud (m), en: Length (m)}
band_slope: {es: Pendiente (milésimas), en: Slope (‰)}
band_size: {es: Diámetro, en: Diameter}
band_flow: {es: Gasto de diseño (L/s), en: Design flow (L/s)}

profile_scale: {es: "La escala vertical es {times} veces la horizontal.", en: "The vertical scale is {times} times the horizontal."}
profile_uniform: {es: "El tirante es el de flujo uniforme, sin remansos.", en: "The depth is that of uniform flow, without backwater."}
profile_partial: {es: El perfil entregado no cubre toda la línea., en: The profile supplied does not cover the whole line.}
profile_no_grade: {es: Faltan datos para trazar la línea piezométrica., en: Data are lacking for the hydraulic grade line.}
profile_failures: {es: "No cumple: {what}.", en: "Failed: {what}."}
profile_absent:
  es: "No se entregó el perfil: solo se muestra la posición de las válvulas a lo largo de la línea."
  en: "No profile was supplied: only the valves' positions along the line are shown."
profile_unplaced:
  es: ["No se dibuja {n} válvula sin cadenamiento.", "No se dibujan {n} válvulas sin cadenamiento."]
  en: ["{n} valve without a station is not drawn.", "{n} valves without a station are not drawn."]

curve_surplus: {es: "Máximo excedente: {volume}", en: "Largest surplus: {volume}"}
curve_deficit: {es: "Máximo déficit: {volume}", en: "Largest deficit: {volume}"}
curve_caption:
  es: "{basis} ({norm}). Volumen de regulación: {surplus} de excedente + {deficit} de déficit = {total}."
  en: "{basis} ({norm}). Regulating volume: {surplus} of surplus + {deficit} of deficit = {total}."
curve_caption_hours:
  es: "{basis} ({norm}). Sin el gasto del tanque, se da en horas de gasto máximo diario: {surplus} de excedente + {deficit} de déficit = {total}."
  en: "{basis} ({norm}). Without the tank's flow, it is in hours of maximum daily flow: {surplus} of surplus + {deficit} of deficit = {total}."
