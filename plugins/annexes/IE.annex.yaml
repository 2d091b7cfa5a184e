schema: coderules.annex/1
annex: IE
version: 0.2.0
country: Ireland
document: NA to I.S. EN 1993-1-5
caveat: confirm against the annex in force
amends: {en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

values:
  - document: NA to I.S. EN 1993-1-5
    en1993-1-5/eta: 1.0
    en1993-1-5/eta_high: 1.0

gaps:
  - for: [en1993-1-1/lambda_LT_0, en1993-1-1/beta_LT]
