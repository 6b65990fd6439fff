# yaml-language-server: $schema=schemas/pack.schema.json
format: 1
id: $id
title: {fr: Règles du bureau, en: Office rules}
# Ce paquet s'applique avec celui qu'il complète, dès qu'il est chargé : par --rules-dir, ou par « rules_dirs » dans le projet.
# Pour ajouter plutôt une édition à ce règlement, écrivez « new_edition_of » à la place d'« extends ».
extends: $extends
editions:
  "1": {name: $id}
sources:
  office: $id
