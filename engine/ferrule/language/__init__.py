"""The formula language: text -> tree (`syntax`) -> types and dimensions (`checker`) -> Python function (`codegen`)."""
