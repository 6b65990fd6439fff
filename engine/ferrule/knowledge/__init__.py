"""Packs of rules: find, read, validate, compile and cache them. `library` is the way in."""
