schema: coderules.annex/1
annex: NL
version: 0.2.0
country: Netherlands
document: NEN-EN 1993-1-1+A1:2014/NB:2016; NEN-EN 1993-1-8/NB:2011
caveat: confirm against the annex in force
amends: {en1990: 0.2, en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1993-1-8: 0.1 to 0.2, en1998: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

values:
  - document: NEN-EN 1990/NB, class CC2
    en1990/uls_rule: pair
    en1990/xi: 0.888888888889  # 1.2/1.35
    en1990/gamma_G_inf: 0.9
    en1990/psi_0_imposed_a: 0.4
    en1990/psi_1_imposed_a: 0.5
    en1990/psi_2_imposed_a: 0.3
    en1990/psi_0_imposed_b: 0.5
    en1990/psi_1_imposed_b: 0.5
    en1990/psi_2_imposed_b: 0.3
    en1990/psi_0_imposed_c: 0.6
    en1990/psi_1_imposed_c: 0.7
    en1990/psi_2_imposed_c: 0.6
    en1990/psi_0_imposed_d: 0.4
    en1990/psi_1_imposed_d: 0.7
    en1990/psi_2_imposed_d: 0.6
    en1990/psi_0_snow: 0
    en1990/psi_1_snow: 0.2
    en1990/psi_2_snow: 0
    en1990/psi_0_wind: 0
    en1990/psi_1_wind: 0.2
    en1990/psi_2_wind: 0
  - document: NEN-EN 1993-1-1+A1:2014/NB:2016
    en1993-1-1/gamma_M0: 1.0
    en1993-1-1/gamma_M1: 1.0
    en1993-1-1/gamma_M2: 1.25
    en1993-1-1/lambda_LT_0: 0.4
    en1993-1-1/beta_LT: 0.75
    en1993-1-5/gamma_M0: 1.0
    en1993-1-5/gamma_M1: 1.0
  - document: NEN-EN 1993-1-8/NB:2011
    en1993-1-8/gamma_M2: 1.25

gaps:
  - for: [en1998/gamma_I, en1998/S, en1998/T_B, en1998/T_C, en1998/T_D]
  - for: [en1998/k_vg, en1998/T_B_v, en1998/T_C_v, en1998/T_D_v]

notes:
  - for: en1993-1-1/member
    text: It has its own critical moment (annex NB.NB), which is not applied here. To follow it, give M_cr.
