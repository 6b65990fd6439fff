# yaml-language-server: $schema=schemas/pack.schema.json
format: 1
id: $id
title: {fr: Règles du bureau, en: Office rules}
# This pack applies with the one that it extends, once it is loaded: by --rules-dir, or by 'rules_dirs' in a design.
# To add an edition to that code instead, write 'new_edition_of' in place of 'extends'.
extends: $extends
editions:
  "1": {name: $id}
sources:
  office: $id
