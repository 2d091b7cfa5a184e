schema: coderules.annex/1
annex: DE
version: 0.2.0
country: Germany
document: DIN EN 1993-1-1/NA:2010-12 and 2018-12; DIN EN 1993-1-5/NA; DIN EN 1993-1-8/NA:2020-11
caveat: confirm against the annex in force
amends: {en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1993-1-8: 0.1 to 0.2, en1998: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

values:
  - document: DIN EN 1993-1-1/NA:2010-12 and 2018-12
    en1993-1-1/gamma_M0: 1.0
    en1993-1-1/gamma_M1: 1.1
    en1993-1-1/gamma_M2: 1.25
    en1993-1-5/gamma_M0: 1.0
    en1993-1-5/gamma_M1: 1.1
  - document: DIN EN 1993-1-1/NA
    en1993-1-1/interaction_annex: either
  - document: DIN EN 1993-1-5/NA
    en1993-1-5/eta: 1.2
  - document: DIN EN 1993-1-8/NA:2020-11
    en1993-1-8/gamma_M2: 1.25

gaps:
  - {for: en1993-1-5/eta, when: structure=bridge}
  - for: [en1998/gamma_I, en1998/S, en1998/T_B, en1998/T_C, en1998/T_D]
  - for: [en1998/k_vg, en1998/T_B_v, en1998/T_C_v, en1998/T_D_v]

notes:
  - for: en1993-1-1/gamma_M0
    text: The annex is recalled to ask for 1.1 where a cross-section check with second-order forces stands in for a member check.
