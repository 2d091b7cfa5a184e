schema: coderules.annex/1
annex: CZ
version: 0.2.0
country: Czechia
document: NA to CSN EN 1993-1-1
caveat: confirm against the annex in force
amends: {en1993-1-1: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

values:
  - document: NA to CSN EN 1993-1-1
    en1993-1-1/interaction_annex: b
