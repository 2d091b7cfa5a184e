schema: coderules.annex/1
annex: DK
version: 0.2.0
country: Denmark
document: DS/EN 1993-1-1 DK NA
caveat: confirm against the annex in force
amends: {en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1993-1-8: 0.1 to 0.2, en1998: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

inputs:
  gamma_0:
    description: Factor for the load combination. It multiplies gamma_M0 and gamma_M1.
    default: 1
    above: 0
    for: [en1993-1-1/gamma_M0, en1993-1-1/gamma_M1, en1993-1-5/gamma_M0, en1993-1-5/gamma_M1, en1993-2/gamma_M0]
  gamma_3:
    description: Factor for the level of inspection. It multiplies gamma_M0 and gamma_M1.
    default: 1
    above: 0
    for: [en1993-1-1/gamma_M0, en1993-1-1/gamma_M1, en1993-1-5/gamma_M0, en1993-1-5/gamma_M1, en1993-2/gamma_M0]

values:
  - document: DS/EN 1993-1-1 DK NA
    en1993-1-1/gamma_M0: 1.1
    en1993-1-1/gamma_M1: 1.2
    en1993-1-5/gamma_M0: 1.1
    en1993-1-5/gamma_M1: 1.2

gaps:
  - for: [en1993-1-1/gamma_M2, en1993-1-8/gamma_M2]
  - for: en1993-1-8/gamma_M5
  - for: [en1998/gamma_I, en1998/S, en1998/T_B, en1998/T_C, en1998/T_D]
  - for: [en1998/k_vg, en1998/T_B_v, en1998/T_C_v, en1998/T_D_v]
