schema: coderules.annex/1
annex: FR
version: 0.2.0
country: France
document: NF EN 1993-1-1/NA; Arrete of 22 October 2010, with NF EN 1998-1/NA:2007
caveat: confirm against the annex in force
amends: {en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1998: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

inputs:
  seismic_zone:
    description: Seismic zone of the site. It selects the spectrum, and a_gR unless that is given.
    choices: [1, 2, 3, 4, 5]
    required: true

values:
  - document: NF EN 1993-1-1/NA
    en1993-1-1/gamma_M0: 1.0
    en1993-1-1/gamma_M1: 1.0
    en1993-1-1/gamma_M2: 1.25
    en1993-1-1/interaction_annex: a
    en1993-1-1/C_m0_bound: critical
    en1993-1-5/gamma_M0: 1.0
    en1993-1-5/gamma_M1: 1.0
  - document: Arrete of 22 October 2010 (ordinary-risk buildings), with NF EN 1998-1/NA:2007
    en1998/nu: 0.4
    rows:
      - {when: importance_class=i, en1998/gamma_I: 0.8}
      - {when: importance_class=ii, en1998/gamma_I: 1.0}
      - {when: importance_class=iii, en1998/gamma_I: 1.2}
      - {when: importance_class=iv, en1998/gamma_I: 1.4}
      - {when: seismic_zone=1|2|3|4 & ground_type=a, en1998/S: 1.0, en1998/T_B: 0.03 s, en1998/T_C: 0.2 s, en1998/T_D: 2.5 s}
      - {when: seismic_zone=1|2|3|4 & ground_type=b, en1998/S: 1.35, en1998/T_B: 0.05 s, en1998/T_C: 0.25 s, en1998/T_D: 2.5 s}
      - {when: seismic_zone=1|2|3|4 & ground_type=c, en1998/S: 1.5, en1998/T_B: 0.06 s, en1998/T_C: 0.4 s, en1998/T_D: 2.0 s}
      - {when: seismic_zone=1|2|3|4 & ground_type=d, en1998/S: 1.6, en1998/T_B: 0.1 s, en1998/T_C: 0.6 s, en1998/T_D: 1.5 s}
      - {when: seismic_zone=1|2|3|4 & ground_type=e, en1998/S: 1.8, en1998/T_B: 0.08 s, en1998/T_C: 0.45 s, en1998/T_D: 1.25 s}
      - {when: seismic_zone=5 & ground_type=a, en1998/S: 1.0, en1998/T_B: 0.15 s, en1998/T_C: 0.4 s, en1998/T_D: 2.0 s}
      - {when: seismic_zone=5 & ground_type=b, en1998/S: 1.2, en1998/T_B: 0.15 s, en1998/T_C: 0.5 s, en1998/T_D: 2.0 s}
      - {when: seismic_zone=5 & ground_type=c, en1998/S: 1.15, en1998/T_B: 0.2 s, en1998/T_C: 0.6 s, en1998/T_D: 2.0 s}
      - {when: seismic_zone=5 & ground_type=d, en1998/S: 1.35, en1998/T_B: 0.2 s, en1998/T_C: 0.8 s, en1998/T_D: 2.0 s}
      - {when: seismic_zone=5 & ground_type=e, en1998/S: 1.4, en1998/T_B: 0.15 s, en1998/T_C: 0.5 s, en1998/T_D: 2.0 s}
      - {when: seismic_zone=1, en1998/a_gR: 0.4 m/s^2}
      - {when: seismic_zone=2, en1998/a_gR: 0.7 m/s^2}
      - {when: seismic_zone=3, en1998/a_gR: 1.1 m/s^2}
      - {when: seismic_zone=4, en1998/a_gR: 1.6 m/s^2}
      - {when: seismic_zone=5, en1998/a_gR: 3.0 m/s^2}

gaps:
  - for: [en1993-1-1/lambda_LT_0, en1993-1-1/beta_LT]
  - for: [en1998/k_vg, en1998/T_B_v, en1998/T_C_v, en1998/T_D_v]

notes:
  - for: [en1998/spectrum, en1998/lateral-force, en1998/target-displacement, en1998/storey-drift]
    text: Its seismic values are for ordinary-risk buildings. Bridges and classified installations have other decrees.

refusals:
  - for: [en1998/gamma_I, en1998/S, en1998/T_B, en1998/T_C, en1998/T_D, en1998/nu]
    when: structure=bridge
    text: Its seismic values are for ordinary-risk buildings, so this structure needs those of the decree for bridges as parameters.
