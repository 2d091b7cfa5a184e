schema: coderules.annex/1
annex: ES
version: 0.2.0
country: Spain
document: AN/UNE-EN 1993; Codigo Estructural
caveat: confirm against the annex in force
amends: {en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1993-1-8: 0.1 to 0.2, en1998: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

values:
  - document: AN/UNE-EN 1993-1-1; Codigo Estructural, Anejo 22
    en1993-1-1/gamma_M0: 1.05
    en1993-1-1/gamma_M1: 1.05
    en1993-1-5/gamma_M0: 1.05
    en1993-1-5/gamma_M1: 1.05
  - document: AN/UNE-EN 1993; Codigo Estructural
    en1993-1-8/gamma_M2: 1.25

gaps:
  - for: [en1993-1-1/lambda_LT_0, en1993-1-1/beta_LT]
  - for: [en1998/gamma_I, en1998/S, en1998/T_B, en1998/T_C, en1998/T_D]
  - for: [en1998/k_vg, en1998/T_B_v, en1998/T_C_v, en1998/T_D_v]
