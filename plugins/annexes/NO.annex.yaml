schema: coderules.annex/1
annex: NO
version: 0.2.0
country: Norway
document: NS-EN 1993-1-1/NA; NS-EN 1993-1-8/NA
caveat: confirm against the annex in force
amends: {en1990: 0.2, en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1993-1-8: 0.1 to 0.2, en1998: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

values:
  - document: NS-EN 1990/NA
    en1990/uls_rule: pair
    en1990/xi: 0.888888888889  # 1.2/1.35
    en1990/psi_0_snow: 0.7
    en1990/psi_1_snow: 0.5
    en1990/psi_2_snow: 0.2
  - document: NS-EN 1993-1-1/NA
    en1993-1-1/gamma_M0: 1.05
    en1993-1-1/gamma_M1: 1.05
    en1993-1-1/gamma_M2: 1.25
    en1993-1-5/gamma_M0: 1.05
    en1993-1-5/gamma_M1: 1.05
  - document: NS-EN 1993-1-8/NA
    en1993-1-8/gamma_M5: 1.0

gaps:
  - for: [en1998/gamma_I, en1998/S, en1998/T_B, en1998/T_C, en1998/T_D]
  - for: [en1998/k_vg, en1998/T_B_v, en1998/T_C_v, en1998/T_D_v]
