schema: coderules.annex/1
annex: SE
version: 0.2.0
country: Sweden
document: Swedish national choices to SS-EN 1993-1-1 and 1993-1-8 (EKS; edition not given)
caveat: confirm against the annex in force
amends: {en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1993-1-8: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

values:
  - document: Swedish national choices to SS-EN 1993-1-1 (EKS; edition not given)
    en1993-1-1/gamma_M0: 1.0
    en1993-1-1/gamma_M1: 1.0
    en1993-1-5/gamma_M0: 1.0
    en1993-1-5/gamma_M1: 1.0
  - document: Swedish national choices to SS-EN 1993-1-8 (EKS; edition not given)
    en1993-1-8/gamma_M5: 1.0
