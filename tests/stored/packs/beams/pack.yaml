# It covers the beam under BAEL, as the shipped pack now does, and defines one of the same names.
format: 1
id: beams
title: {fr: Poutres du bureau, en: The office's beams}
editions: {"1": {name: Office beams}}
sources: {office: Invented office rules}
brings: [bael]
covers: [beam]
