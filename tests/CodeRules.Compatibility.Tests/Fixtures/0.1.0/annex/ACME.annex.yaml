schema: coderules.annex/1
annex: ACME
version: 1.0.0
document: ACME design manual, issue 3
extends: DE
amends: {en1993-1-1: 0.1, en1993-1-5: 0.1}
requires: {annex-formulas: 0.1}

inputs:
  reused: {description: Whether the steel is reclaimed., type: flag, default: false}

values:
  - en1993-1-1/limit_max: 300
  - document: ACME design manual, 4.2
    when: reused=true
    en1993-1-1/gamma_M1: 1.25
    en1993-1-5/gamma_M1: 1.25

warnings:
  - {for: en1993-1-5/patch-loading, when: f_yw>355 MPa, text: Ask the fabricator about this grade.}
