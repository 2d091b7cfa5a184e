schema: coderules.annex/1
annex: DK
version: 0.2.0
country: Denmark
document: DS/EN 1993-1-1 DK NA
caveat: confirm against the annex in force
amends: {en1990: 0.2, en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1993-1-8: 0.1 to 0.2, en1998: 0.1 to 0.2}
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
  - document: DS/EN 1990 DK NA
    en1990/uls_rule: pair-g
    en1990/gamma_G_sup: 1.2
    en1990/xi: 0.833333333333  # 1/1.2
    en1990/psi_0_imposed_a: 0.5
    en1990/psi_1_imposed_a: 0.3
    en1990/psi_2_imposed_a: 0.2
    en1990/psi_0_imposed_b: 0.6
    en1990/psi_1_imposed_b: 0.4
    en1990/psi_2_imposed_b: 0.2
    en1990/psi_0_imposed_c: 0.6
    en1990/psi_1_imposed_c: 0.6
    en1990/psi_2_imposed_c: 0.5
    en1990/psi_0_imposed_d: 0.6
    en1990/psi_1_imposed_d: 0.6
    en1990/psi_2_imposed_d: 0.5
    en1990/psi_0_imposed_e: 0.8
    en1990/psi_1_imposed_e: 0.8
    en1990/psi_2_imposed_e: 0.7
    en1990/psi_0_imposed_f: 0.6
    en1990/psi_1_imposed_f: 0.6
    en1990/psi_2_imposed_f: 0.5
    en1990/psi_0_imposed_g: 0.6
    en1990/psi_1_imposed_g: 0.4
    en1990/psi_2_imposed_g: 0.2
    en1990/psi_0_snow: 0.3
    en1990/psi_1_snow: 0.2
    en1990/psi_2_snow: 0
    en1990/psi_0_wind: 0.3
    en1990/psi_1_wind: 0.2
    en1990/psi_2_wind: 0
    en1990/psi_0_snow_under_imposed_e: 0.6
    en1990/psi_0_snow_under_temperature: 0.6
    en1990/psi_0_snow_under_wind: 0
    en1990/psi_0_wind_under_imposed_e: 0.6
  - document: DS/EN 1993-1-1 DK NA
    en1993-1-1/gamma_M0: 1.1
    en1993-1-1/gamma_M1: 1.2
    en1993-1-5/gamma_M0: 1.1
    en1993-1-5/gamma_M1: 1.2

gaps:
  - for: en1990/gamma_G_inf
  - for: [en1993-1-1/gamma_M2, en1993-1-8/gamma_M2]
  - for: en1993-1-8/gamma_M5
  - for: [en1998/gamma_I, en1998/S, en1998/T_B, en1998/T_C, en1998/T_D]
  - for: [en1998/k_vg, en1998/T_B_v, en1998/T_C_v, en1998/T_D_v]
