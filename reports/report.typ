// The PDF report. Its content comes as JSON from report/pdf.py, and is only ever shown, never evaluated.
#let report = json(bytes(sys.inputs.report))
#let say = report.say

#let (ink, soft, hairline, wash, accent) = ("#1c2530", "#55616f", "#cfd6de", "#eef2f6", "#0b4a7a").map(rgb)
#let tones = (failed: rgb("#b3261e"), review: rgb("#8a5a00"), passed: rgb("#1b6e3c"), not_applicable: rgb("#66707c"))
#let tints = (failed: rgb("#fdf0ee"), review: rgb("#fff7e3"), passed: rgb("#edf7f0"), not_applicable: wash)

#set document(title: report.name + " · " + say.title, date: none)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10.2pt, fill: ink,
  lang: report.language, hyphenate: false, ligatures: false)
#set par(leading: .52em, spacing: .75em)
#set page(paper: "us-letter", margin: (x: 54pt, top: 66pt, bottom: 62pt))
#set heading(numbering: "1.1")
#show heading: set text(fill: accent)
#show heading.where(level: 1): it => block(above: 22pt, below: 9pt, width: 100%, sticky: true,
  stroke: (bottom: .7pt + accent), inset: (bottom: 5pt), text(15pt, it))
#show heading.where(level: 2): it => block(above: 16pt, below: 7pt, sticky: true, text(12pt, it))

// Each verdict has its own shape and sign, so that it survives a photocopy.
#let mark(verdict, size) = box(width: size, height: size, baseline: 14%, {
  let (tone, pen) = (tones.at(verdict), (paint: white, thickness: size * .13, cap: "round", join: "round"))
  let at(x, y) = (size * x, size * y)
  let draw(pen, first, ..rest) = place(top + left, curve(stroke: pen, curve.move(first), ..rest.pos().map(curve.line)))
  if verdict == "failed" {
    place(top + left, square(size: size, fill: tone, radius: size * .1))
    draw(pen, at(.3, .3), at(.7, .7))
    draw(pen, at(.7, .3), at(.3, .7))
  } else if verdict == "review" {
    place(top + left, polygon(fill: tone, at(.5, -.08), at(1.08, .5), at(.5, 1.08), at(-.08, .5)))
    place(center + horizon, text(size * .8, white, weight: "bold", "?"))
  } else if verdict == "passed" {
    place(top + left, circle(radius: size / 2, fill: tone))
    draw(pen, at(.27, .53), at(.44, .69), at(.73, .34))
  } else {
    place(top + left, circle(radius: size / 2, stroke: size * .08 + tone))
    draw(pen + (paint: tone), at(.3, .5), at(.7, .5))
  }
})

#let anchor(name) = if name != "" [#metadata(none)#label(name)]

#let runs(items) = for (at, (words, style, target, below, name)) in items.enumerate() {
  if at > 0 { if below { linebreak() } else { " " } }
  let shown = if style == "" { words }
    else if style == "bold" { text(weight: "semibold", words) }
    else if style == "soft" { text(soft, words) }
    else if style == "code" { text(font: "DejaVu Sans Mono", .8em, soft, words) }
    else { box(mark(style, 7pt) + h(3pt) + text(tones.at(style), words)) }
  if target == "" { shown }
  else if target.starts-with("file:") { link(target, text(accent, words)) }
  else { link(label(target), text(accent, shown)) }
  anchor(name)
}

#let paragraph(it) = {
  let body = runs(it.runs)
  if it.style == "hint" { block(sticky: true, text(9.4pt, soft, body)) }
  else if it.style == "caption" { block(sticky: true, above: 12pt, below: 6pt, body) }
  else if it.style == "lead" { block(sticky: true, body) }
  else if it.style == "note" { block(above: 8pt, text(8.6pt, soft, body)) }
  else if it.style == "small" { block(text(9.2pt, body)) }
  else if it.style == "aside" { block(stroke: (left: 1.5pt + hairline), inset: (left: 7pt, y: 1.5pt), text(9pt, soft, body)) }
  else { block(body) }
}

#let items(it) = {
  set text(if it.style in ("trace", "small") { 8.8pt } else { 1em })
  for (at, (depth, line)) in it.items.enumerate() {
    let bullet = if it.style == "numbered" { str(at + 1) + "." } else if depth == 0 { "•" } else { "–" }
    block(spacing: .62em, breakable: false, pad(left: calc.min(depth, 12) * 10pt,
      grid(columns: (if it.style == "numbered" { 17pt } else { 9pt }, 1fr), text(soft, bullet), runs(line))))
  }
}

#let tabulate(it) = {
  set text(it.size * 1pt)
  set par(leading: .45em)
  let count = it.headings.len()
  let cells(row) = if row.len() == count { row.map(runs) } else {
    (table.cell(colspan: count, align: left, stroke: (top: none), inset: (top: 0pt), runs(row.first())),)
  }
  set table.cell(breakable: false)
  block(breakable: it.rows.len() > 8 or true not in it.numeric, width: it.share * 100%, below: 10pt, table(
    columns: it.widths.map(width => width * 1fr),
    align: (x, y) => (if it.numeric.at(x) { right } else { left }) + (if y == 0 { bottom } else { top }),
    inset: (x, y) => (y: 3.6pt, right: 4pt,
      left: if x > 0 and count < 7 and it.numeric.at(x - 1) and not it.numeric.at(x) { 12pt } else { 4pt }),
    stroke: (x, y) => (top: if y < 2 { .5pt + soft } else { .3pt + hairline }),
    fill: (x, y) => if y == 0 or y > it.rows.len() { wash },
    table.header(..it.headings.map(words => {
      show regex("\([^)]{1,12}\)$"): box  // A unit stays whole.
      text(weight: "semibold", words)
    })),
    ..(it.rows + it.totals).map(cells).flatten(),
    table.hline(stroke: .5pt + soft),
  ))
}

#let banner(it) = block(width: 100%, above: 16pt, sticky: true, breakable: false, fill: tints.at(it.verdict),
  stroke: (left: 2.5pt + tones.at(it.verdict)), inset: (x: 8pt, y: 7pt), {
    anchor(it.anchor)
    grid(columns: (15pt, 1fr, auto), column-gutter: (0pt, 10pt), row-gutter: 5.5pt,
      mark(it.verdict, 9.5pt), text(11.2pt, weight: "bold", it.title),
      text(tones.at(it.verdict), weight: "semibold", it.label),
      [], grid.cell(colspan: 2, text(9pt, soft, (it.citation, ..it.badges).join(" · "))),
      ..if it.headline != "" { ([], grid.cell(colspan: 2, it.headline)) })
  })

#let picture(it) = block(breakable: false, above: 14pt, {
  block(below: 6pt, text(weight: "semibold", it.title))
  block(stroke: .4pt + hairline, inset: .4pt, image(bytes(it.svg), format: "svg", width: 100%, alt: it.title))
  block(above: 6pt, text(8.6pt, soft, it.caption))
})

#let title(it) = [#heading(level: it.level, it.text)#label(it.anchor)]
#let kinds = (Title: title, Paragraph: paragraph, Items: items, Grid: tabulate, Banner: banner, Picture: picture)

#let facts(pairs) = grid(columns: (78pt, 1fr), column-gutter: 8pt, row-gutter: 8pt,
  ..pairs.enumerate().map(((at, (name, value))) => (
    if at == 0 or pairs.at(at - 1).first() != name { text(soft, weight: "semibold", name) }, value,
  )).flatten())

// The cover.
#block(width: 100%, stroke: (top: 4pt + accent), inset: (top: 12pt), text(12pt, accent, tracking: 1.2pt, upper(say.title)))
#v(1fr)
#block(below: 22pt, text(if report.name.len() > 90 { 17pt } else { 26pt }, weight: "bold", report.name))
#facts(report.facts + report.norms.map(((name, about)) => (say.norms, text(weight: "semibold", name + ". ") + about)))
#v(1fr)
#block(width: 100%, above: 16pt, below: 0pt, fill: tints.at(report.verdict), stroke: (left: 4pt + tones.at(report.verdict)), inset: 14pt, {
  block(below: 10pt, mark(report.verdict, 14pt) + h(8pt) + text(17pt, tones.at(report.verdict), weight: "bold", report.outcome))
  text(11pt, report.explanation)
})
#grid(columns: (1fr,) * 4, align: center, inset: (y: 10pt), stroke: (bottom: .4pt + hairline),
  ..report.counts.map(((verdict, name, count)) => text(18pt, count) + linebreak() + mark(verdict, 8pt) + h(4pt) + name))
#v(1fr)
#block(above: 16pt, text(9.4pt, facts(report.scope)))
#v(1fr)
#block(width: 100%, above: 16pt, stroke: (top: .7pt + accent), inset: (top: 8pt), {
  block(text(9.4pt, style: "italic", say.disclaimer))
  text(8.6pt, soft, report.product)
})

#set page(
  header: text(8.4pt, soft, report.short + h(1fr) + say.title),
  footer: context text(8.4pt, soft, say.footer + h(1fr)
    + (say.page, str(here().page()), say.of, str(counter(page).final().first())).join(" ")),
)
#block(below: 10pt, text(15pt, accent, weight: "bold", say.contents))
#outline(title: none, indent: 14pt)

#for section in report.sections {
  let body(blocks) = for it in blocks { kinds.at(it.kind)(it) }
  if section.key == "failed" { pagebreak(weak: true) }
  body(section.before)
  if section.sideways != () { page(flipped: true, body(section.sideways)) }
  body(section.after)
}

#block(breakable: false, above: 22pt, {
  heading(say.signatures)
  block(text(9.4pt, soft, say.disclaimer))
  let blank(name, height) = block(width: 100%, height: height, spacing: 0pt, stroke: (top: .3pt + hairline),
    inset: 5pt, text(8.4pt, soft, name))
  grid(columns: (1fr, 1fr), gutter: 18pt, ..(say.prepared, say.reviewed).map(role => block(stroke: .5pt + soft, inset: .25pt, {
    block(width: 100%, fill: wash, inset: 6pt, spacing: 0pt, text(weight: "semibold", role))
    blank(say.signature, 58pt)
    for name in (say.name, say.licence, say.date) { blank(name, 27pt) }
  })))
})
