// Lays out a document that comes as JSON. Its texts are only ever shown, never evaluated.
#let doc = json(bytes(sys.inputs.document))
#let (accent, grey, rule) = (rgb("#1f3a5f"), rgb("#5a6472"), rgb("#c8ced6"))
#let muted(body) = text(fill: grey, size: 0.88em, body)

#set document(title: doc.title + if doc.project != "" { " — " + doc.project })
#set text(lang: doc.language, size: 9.5pt, font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"))
#set par(spacing: 0.7em, leading: 0.55em)
#set page(
  paper: "a4",
  flipped: doc.landscape,
  margin: (x: 17mm, y: 20mm),
  header: context if counter(page).get().first() > 1 { muted(doc.project + h(1fr) + doc.title) },
  footer: context muted(h(1fr) + counter(page).display("1 / 1", both: true)),
)
#show heading: set text(fill: accent)
#show heading.where(level: 1): set text(size: 19pt)
#show heading.where(level: 2): it => block(
  width: 100%, above: 1.4em, below: 0.8em, inset: (bottom: 5pt), stroke: (bottom: 1pt + accent), sticky: true,
  text(size: 13pt, it.body),
)
#show heading.where(level: 4): set text(fill: black, size: 9.5pt)

#let formula(node) = {
  let parts = node.parts.map(formula)
  let upright(words) = math.class("normal", math.upright(text(words)))
  if node.kind == "symbol" {
    let letter = if node.text.clusters().len() > 1 { upright(node.text) } else { math.italic(symbol(node.text)) }
    if node.subscript == "" { letter } else { math.attach(letter, b: upright(node.subscript)) }
  } else if node.kind == "operator" {
    h(node.space.first() * 1em) + upright(node.text) + h(node.space.last() * 1em)
  } else if node.kind == "fence" {
    let (open, close) = node.text.clusters().map(symbol)
    math.lr(open + parts.first() + close)
  } else if node.kind == "fraction" { math.frac(..parts.map(math.display))
  } else if node.kind == "power" { math.attach(parts.first(), tr: parts.last())
  } else if node.kind == "root" { math.sqrt(parts.first())
  } else if node.kind == "row" { parts.join()
  } else { upright(node.text) }
}

#let colours(kind) = {
  if kind == "fail" { (white, rgb("#b3261e")) }
  else if kind in ("pass", "confirmed") { (rgb("#1b5a2e"), rgb("#e3f3e7")) }
  else if kind == "waived" { (rgb("#4a2a7a"), rgb("#f0e8fa")) }
  else { (rgb("#6b4100"), rgb("#fdf1d3")) }
}

#let bar(part) = box({
  let (over, full) = (part.ratio > 1, 13mm)
  box(width: full, height: 5pt, fill: luma(230), {
    place(rect(width: calc.min(part.ratio, 1.25) * 80%, height: 100%, fill: rgb(if over { "#b3261e" } else { "#55789f" })))
    place(dx: 80%, dy: -1.5pt, line(angle: 90deg, length: 8pt, stroke: 0.5pt))
  })
  h(3pt) + text(weight: if over { "bold" } else { "regular" }, part.text)
})

// A word that is too long for its column, such as a path, may break anywhere.
#let words(content, longest: 60) = {
  show regex("[^\\s]{" + str(longest) + ",}"): word => word.text.clusters().map(box).join()
  content
}

#let inline(parts) = for part in parts {
  if part.type == "text" { words(part.text) }
  else if part.type == "break" { linebreak() }
  else if part.type == "muted" { muted(words(part.text)) }
  else if part.type == "strong" { strong(words(part.text, longest: 18)) }
  else if part.type == "link" { link(label(part.target), text(fill: accent, words(part.text, longest: 18))) }
  else if part.type == "bar" { bar(part) }
  else if part.type == "badge" {
    let (ink, paper) = colours(part.kind)
    box(fill: paper, inset: (x: 3pt), outset: (y: 2.2pt), radius: 2pt, text(fill: ink, size: 0.88em, weight: "bold", part.sign + " " + part.text))
  } else {
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    part.pieces.map(piece => if piece.kind == "words" { piece.text.replace("\u{a0}", " ") } else {
      box(math.equation(math.display(formula(piece))))
    }).join(sym.zws)
  }
}

#let is-long(row) = row.any(cell => cell.filter(part => part.type == "break").len() > 9)

#let grid-of(item) = table(
  columns: item.widths.map(width => width * 1fr),
  inset: (x: 4pt, y: if item.style == "steps" { 3pt } else { 4.5pt }),
  align: if item.style == "steps" { horizon } else { top },
  stroke: (bottom: if item.style == "steps" { (paint: rule, thickness: 0.4pt, dash: "dotted") } else { 0.4pt + rule }, rest: none),
  ..if item.header.len() > 0 { (table.header(..item.header.map(cell => table.cell(fill: rgb("#eef1f5"), strong(inline(cell))))),) },
  ..item.rows.map(row => row.enumerate().map(((index, cell)) => table.cell(breakable: is-long(row), {
    let content = inline(cell)
    if index > 0 or item.style == "" { content } else if item.style == "facts" { strong(content) } else { text(size: 0.88em, content) }
  }))).flatten(),
)

#let show-all(items) = for item in items {
  if item.type == "heading" { heading(level: item.level, outlined: item.level < 4, inline(item.content)) }
  else if item.type == "bullets" { list(..item.bullets.map(inline)) }
  else if item.type == "grid" { grid-of(item) }
  else if item.type == "picture" {
    block(breakable: false, above: 1.2em, align(center, image(bytes(item.svg), format: "svg", width: 100%) + muted(item.caption)))
  } else if item.type == "paragraph" {
    if item.style == "condition" { block(width: 100%, fill: rgb("#f3f5f8"), inset: 5pt, breakable: false, sticky: true, inline(item.content)) }
    else { block(sticky: item.style == "reference", text(size: if item.style == "verdict" { 1.2em } else { 1em }, inline(item.content))) }
  } else {
    if item.style == "element" and item.anchor != "" { pagebreak(weak: true) }
    let body = [#if item.anchor != "" [#metadata(none)#label(item.anchor)]#show-all(item.blocks)]
    if item.style == "card" {
      let short = item.blocks.map(one => if one.type == "grid" { one.rows.len() } else { 1 }).sum() < 9
      block(width: 100%, above: 1.3em, breakable: not short, inset: (left: 7pt, y: 2pt), stroke: (left: 2pt + colours(item.tags.status).last().darken(15%)), body)
    } else if item.style == "notice" { block(width: 100%, inset: 7pt, stroke: 1pt + rgb("#a15c00"), body) }
    else { body }
  }
}

#show-all(doc.blocks)
