# Written for slabs. The kinds that its rules are for now serve other types too.
format: 1
id: office
title: {fr: Règles du bureau, en: The office's rules}
editions: {"1": {name: Office}}
sources: {office: Invented office rules}
extends: bael
