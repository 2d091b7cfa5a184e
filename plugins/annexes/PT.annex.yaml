schema: coderules.annex/1
annex: PT
version: 0.2.0
country: Portugal
document: NA to NP EN 1993-1-1:2010; NA to NP EN 1998-1
caveat: confirm against the annex in force
amends: {en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1998: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

inputs:
  azores:
    description: True for a site in the Azores, which has only the action of type 2.
    type: flag
    default: false

values:
  - document: NA to NP EN 1993-1-1:2010
    en1993-1-1/gamma_M0: 1.0
    en1993-1-1/gamma_M1: 1.0
    en1993-1-1/lambda_LT_0: 0.2
    en1993-1-1/beta_LT: 1.0
    en1993-1-5/gamma_M0: 1.0
    en1993-1-5/gamma_M1: 1.0
  - document: NA to NP EN 1998-1
    rows:
      - {when: spectrum_type=1 & importance_class=i, en1998/gamma_I: 0.65}
      - {when: spectrum_type=1 & importance_class=ii, en1998/gamma_I: 1.0}
      - {when: spectrum_type=1 & importance_class=iii, en1998/gamma_I: 1.45}
      - {when: spectrum_type=1 & importance_class=iv, en1998/gamma_I: 1.95}
      - {when: spectrum_type=2 & azores=false & importance_class=i, en1998/gamma_I: 0.75}
      - {when: spectrum_type=2 & azores=false & importance_class=ii, en1998/gamma_I: 1.0}
      - {when: spectrum_type=2 & azores=false & importance_class=iii, en1998/gamma_I: 1.25}
      - {when: spectrum_type=2 & azores=false & importance_class=iv, en1998/gamma_I: 1.5}
      - {when: spectrum_type=2 & azores=true & importance_class=i, en1998/gamma_I: 0.85}
      - {when: spectrum_type=2 & azores=true & importance_class=ii, en1998/gamma_I: 1.0}
      - {when: spectrum_type=2 & azores=true & importance_class=iii, en1998/gamma_I: 1.15}
      - {when: spectrum_type=2 & azores=true & importance_class=iv, en1998/gamma_I: 1.35}
      - {when: spectrum_type=1 & ground_type=a, en1998/S_max: 1.0, en1998/T_B: 0.1 s, en1998/T_C: 0.6 s, en1998/T_D: 2.0 s}
      - {when: spectrum_type=1 & ground_type=b, en1998/S_max: 1.35, en1998/T_B: 0.1 s, en1998/T_C: 0.6 s, en1998/T_D: 2.0 s}
      - {when: spectrum_type=1 & ground_type=c, en1998/S_max: 1.6, en1998/T_B: 0.1 s, en1998/T_C: 0.6 s, en1998/T_D: 2.0 s}
      - {when: spectrum_type=1 & ground_type=d, en1998/S_max: 2.0, en1998/T_B: 0.1 s, en1998/T_C: 0.8 s, en1998/T_D: 2.0 s}
      - {when: spectrum_type=1 & ground_type=e, en1998/S_max: 1.8, en1998/T_B: 0.1 s, en1998/T_C: 0.6 s, en1998/T_D: 2.0 s}
      - {when: spectrum_type=2 & ground_type=a, en1998/S_max: 1.0, en1998/T_B: 0.1 s, en1998/T_C: 0.25 s, en1998/T_D: 2.0 s}
      - {when: spectrum_type=2 & ground_type=b, en1998/S_max: 1.35, en1998/T_B: 0.1 s, en1998/T_C: 0.25 s, en1998/T_D: 2.0 s}
      - {when: spectrum_type=2 & ground_type=c, en1998/S_max: 1.6, en1998/T_B: 0.1 s, en1998/T_C: 0.25 s, en1998/T_D: 2.0 s}
      - {when: spectrum_type=2 & ground_type=d, en1998/S_max: 2.0, en1998/T_B: 0.1 s, en1998/T_C: 0.3 s, en1998/T_D: 2.0 s}
      - {when: spectrum_type=2 & ground_type=e, en1998/S_max: 1.8, en1998/T_B: 0.1 s, en1998/T_C: 0.25 s, en1998/T_D: 2.0 s}

gaps:
  - for: en1998/nu
  - for: [en1998/k_vg, en1998/T_B_v, en1998/T_C_v, en1998/T_D_v]

refusals:
  - for: [en1998/spectrum, en1998/lateral-force, en1998/target-displacement]
    when: spectrum_type=1 & azores=true
    text: The Azores have only the action of type 2, so azores needs spectrum_type 2.
