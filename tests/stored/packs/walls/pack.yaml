# Its id, its type, a kind, a category, a table and a rule all have the names of shipped ones.
format: 1
id: walls
title: {fr: Ouvrages du bureau, en: The office's works}
editions: {"1": {name: Office works}}
sources: {office: Invented office rules}
brings: [bael]
types: [stair]
