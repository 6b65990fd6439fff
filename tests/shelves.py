"""A small pack for an invented element, to test the language away from concrete."""

import textwrap

import ferrule

MANIFEST = """\
format: 1
id: shop
title: {fr: Atelier, en: Workshop}
editions:
  old: {name: Shop 1}
  new: {name: Shop 2}
sources: {manual: The manual}
types: [shelf]
"""
ELEMENTS = """\
categories:
  finish:
    ordered: true
    values:
      rough: {fr: brut, en: rough}
      planed: {fr: raboté, en: planed}
      polished: {fr: poli, en: polished}
kinds:
  shelf:
    inputs:
      span: {title: {fr: Portée, en: Span}, unit: m}
      depth: {title: {fr: Profondeur, en: Depth}, unit: cm}
      load: {title: {fr: Charge, en: Load}, unit: kN, sign: any}
      finish: {title: {fr: Finition, en: Finish}, category: finish}
      fixed: {title: {fr: Fixée, en: Fixed}, boolean: true}
      boxes: {title: {fr: Boîtes, en: Boxes}, list: box}
  box:
    title: {fr: boîte, en: box}
    shorthand: weight
    inputs:
      weight: {title: {fr: Poids, en: Weight}, unit: kN}
"""


def rule(name, *lines):
    """The text of a rule. Its own lines start on its fifth."""
    head = [f"- id: shop.shelf.{name}", "  clause: '1.1'", "  source: manual, 1", "  title: {fr: Règle, en: Rule}"]
    return "\n".join([*head, *(textwrap.indent(line, "  ") for line in lines)]) + "\n"


def check(name, formula, *lines):
    return rule(name, "for: shelf", f"check: '{formula}'", *lines)


def quantity(name, formula, unit="-", *lines):
    return rule(name, "for: shelf", f"value: '{formula}'", f"defines: {{name: {name}, unit: '{unit}'}}", *lines)


def table(name, axes):
    return rule(name, f"table: {{name: {name}, file: {name}.csv, axes: {axes}}}")


def write_pack(folder, *rules, **tables):
    pack = folder / "shop"
    pack.mkdir(exist_ok=True)
    files = {"pack.yaml": MANIFEST, "elements.yaml": ELEMENTS, "rules.yaml": "".join(rules)}
    for name, text in (files | {f"{name}.csv": text for name, text in tables.items()}).items():
        (pack / name).write_text(text, encoding="utf-8")
    return pack


def audit_shelf(pack, rules="shop", stages=(), strict=False, **inputs):
    design = {"elements": [{"id": "S", "type": "shelf", **inputs}]}
    return ferrule.check(design, rules=rules, rules_dirs=pack, stages=stages, strict=strict).elements[0]
