schema: coderules.annex/1
annex: SE
version: 0.2.0
country: Sweden
document: Swedish national choices to SS-EN 1993-1-1 and 1993-1-8 (EKS; edition not given)
caveat: confirm against the annex in force
amends: {en1990: 0.2, en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1993-1-8: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

values:
  - document: Swedish national choices to SS-EN 1990 (EKS; edition not given)
    en1990/uls_rule: pair
    en1990/xi: 0.89
    en1990/psi_0_snow: 0.7
    en1990/psi_1_snow: 0.5
    en1990/psi_2_snow: 0.2
  - document: Swedish national choices to SS-EN 1993-1-1 (EKS; edition not given)
    en1993-1-1/gamma_M0: 1.0
    en1993-1-1/gamma_M1: 1.0
    en1993-1-5/gamma_M0: 1.0
    en1993-1-5/gamma_M1: 1.0
  - document: Swedish national choices to SS-EN 1993-1-8 (EKS; edition not given)
    en1993-1-8/gamma_M5: 1.0

warnings:
  - for: en1990/gamma_Q
    text: Its factors psi probably differ from those used here. Give psi_0, psi_1 and psi_2 with each load case.
