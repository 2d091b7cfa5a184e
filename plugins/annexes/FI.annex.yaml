schema: coderules.annex/1
annex: FI
version: 0.2.0
country: Finland
document: NA to SFS-EN 1993-1-1
caveat: confirm against the annex in force
amends: {en1990: 0.2, en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

values:
  - document: NA to SFS-EN 1990
    en1990/uls_rule: pair-g
    en1990/xi: 0.851851851852  # 1.15/1.35
    en1990/psi_0_imposed_c: 0.7
    en1990/psi_1_imposed_c: 0.7
    en1990/psi_2_imposed_c: 0.3
    en1990/psi_0_snow: 0.7
    en1990/psi_1_snow: 0.5
    en1990/psi_2_snow: 0.2
  - document: NA to SFS-EN 1993-1-1
    en1993-1-1/gamma_M0: 1.0
    en1993-1-1/gamma_M1: 1.0
    en1993-1-1/gamma_M2: 1.25
    en1993-1-1/interaction_annex: either
    en1993-1-5/gamma_M0: 1.0
    en1993-1-5/gamma_M1: 1.0
    rows:
      - {when: shape=i, en1993-1-1/lambda_LT_0: 0.4, en1993-1-1/beta_LT: 0.75}
      - {when: shape=welded-i, en1993-1-1/lambda_LT_0: 0.2, en1993-1-1/beta_LT: 1.0}

gaps:
  - for: en1990/gamma_G_inf
