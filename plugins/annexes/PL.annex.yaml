schema: coderules.annex/1
annex: PL
version: 0.2.0
country: Poland
document: NA to PN-EN 1993-1-1:2006 and 1993-1-8:2006
caveat: confirm against the annex in force
amends: {en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1993-1-8: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

values:
  - document: NA to PN-EN 1993-1-1:2006
    en1993-1-1/gamma_M0: 1.0
    en1993-1-1/gamma_M1: 1.0
    en1993-1-1/lambda_LT_0: 0.4
    en1993-1-1/beta_LT: 0.75
    en1993-1-1/interaction_annex: b
    en1993-1-5/gamma_M0: 1.0
    en1993-1-5/gamma_M1: 1.0
  - document: NA to PN-EN 1993-1-8:2006
    en1993-1-8/gamma_M2: 1.25

notes:
  - for: en1993-1-1/member
    text: It also allows two simplified interaction checks (NA.20), which are not applied here.
