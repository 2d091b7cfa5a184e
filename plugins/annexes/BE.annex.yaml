schema: coderules.annex/1
annex: BE
version: 0.2.0
country: Belgium
document: NBN EN 1993-1-1 ANB:2018; NBN EN 1998-1 ANB:2011
caveat: confirm against the annex in force
amends: {en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1998: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

inputs:
  restraints_ignored:
    description: True only for a building's beam that has lateral restraints, none of them counted in M_cr.
    type: flag
    default: false

values:
  - document: NBN EN 1993-1-1 ANB:2018
    en1993-1-1/gamma_M0: 1.0
    en1993-1-1/gamma_M1: 1.0
    en1993-1-1/gamma_M2: 1.25
    en1993-1-1/interaction_annex: a
    en1993-1-5/gamma_M0: 1.0
    en1993-1-5/gamma_M1: 1.0
    rows:
      - {when: restraints_ignored=false, en1993-1-1/lambda_LT_0: 0.2, en1993-1-1/beta_LT: 1.0}
      - {when: restraints_ignored=true, en1993-1-1/lambda_LT_0: 0.4, en1993-1-1/beta_LT: 0.75}
  - document: NBN EN 1998-1 ANB:2011
    rows:
      - {when: ground_type=a, en1998/S: 1.0, en1998/T_B: 0.05 s, en1998/T_C: 0.25 s, en1998/T_D: 1.2 s}
      - {when: ground_type=b, en1998/S: 1.35, en1998/T_B: 0.05 s, en1998/T_C: 0.25 s, en1998/T_D: 1.2 s}
      - {when: ground_type=c, en1998/S: 1.5, en1998/T_B: 0.1 s, en1998/T_C: 0.25 s, en1998/T_D: 1.2 s}
      - {when: ground_type=d, en1998/S: 1.8, en1998/T_B: 0.1 s, en1998/T_C: 0.3 s, en1998/T_D: 1.2 s}
      - {when: ground_type=e, en1998/S: 1.6, en1998/T_B: 0.05 s, en1998/T_C: 0.25 s, en1998/T_D: 1.2 s}

gaps:
  - for: en1993-1-5/eta

refusals:
  - for: en1993-1-1/member
    when: structure=bridge & restraints_ignored=true
    text: restraints_ignored may be true only for a beam of a building.
