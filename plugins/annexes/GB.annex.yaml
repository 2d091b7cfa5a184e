schema: coderules.annex/1
annex: GB
aliases: [UK]
version: 0.2.0
country: United Kingdom
document: NA to BS EN 1993-1-1:2005, 1993-1-5 and 1993-1-8
caveat: confirm against the annex in force
amends: {en1990: 0.2, en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1993-1-8: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

values:
  - document: NA to BS EN 1990
    en1990/xi: 0.925
    en1990/psi_0_imposed_h: 0.7
    en1990/psi_1_imposed_h: 0
    en1990/psi_2_imposed_h: 0
  - document: NA to BS EN 1993-1-1:2005
    en1993-1-1/gamma_M0: 1.0
    en1993-1-1/gamma_M1: 1.0
    en1993-1-1/gamma_M2: 1.1
    en1993-1-1/interaction_annex: either
    en1993-1-1/k_c_rule: c1
    en1993-1-5/gamma_M0: 1.0
    en1993-1-5/gamma_M1: 1.0
    rows:
      - {when: shape=i|rhs|chs, en1993-1-1/lambda_LT_0: 0.4, en1993-1-1/beta_LT: 0.75}
      - {when: shape=welded-i, en1993-1-1/lambda_LT_0: 0.2, en1993-1-1/beta_LT: 1.0}
  - document: NA to BS EN 1993-1-5, NA.2.4
    en1993-1-5/eta: 1.0
    en1993-1-5/eta_high: 1.0
  - document: NA to BS EN 1993-1-8
    en1993-1-8/gamma_M2: 1.25
