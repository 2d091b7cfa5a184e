schema: coderules.annex/1
annex: IT
version: 0.2.0
country: Italy
document: NTC 2018 (D.M. 17 January 2018)
caveat: confirm against the annex in force
amends: {en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1993-1-8: 0.1 to 0.2, en1998: 0.1 to 0.2, box-girder: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

inputs:
  grade:
    description: Steel grade of the dissipative zones, such as S355. It selects gamma_ov.
    type: text

values:
  - document: NTC 2018 (D.M. 17 January 2018), Table 4.2.VII
    en1993-1-1/gamma_M0: 1.05
    en1993-1-1/gamma_M1: 1.05
    en1993-1-1/gamma_M2: 1.25
    en1993-1-5/gamma_M0: 1.05
    en1993-1-5/gamma_M1: 1.05
    en1993-2/gamma_M0: 1.05
    en1993-2/gamma_M1: 1.1
    en1993-2/gamma_M2: 1.25
  - document: NTC 2018 (D.M. 17 January 2018), Table 4.2.XIV
    en1993-1-8/gamma_M2: 1.25
    en1993-1-8/gamma_M6_ser: 1.0
  - document: NTC 2018 (D.M. 17 January 2018), 7.5.1
    rows:
      - {when: grade=s235|s275|s355, en1998/gamma_ov: 1.25}
      - {when: grade=s420|s460, en1998/gamma_ov: 1.15}

gaps:
  - for: [en1993-1-1/lambda_LT_0, en1993-1-1/beta_LT]
  - for: [en1998/gamma_I, en1998/S, en1998/T_B, en1998/T_C, en1998/T_D]
  - for: [en1998/k_vg, en1998/T_B_v, en1998/T_C_v, en1998/T_D_v]

notes:
  - for: [en1993-1-1, en1993-1-5, en1993-1-8, en1998, box-girder]
    text: Its values are those of the national code NTC 2018, not of the Italian appendices to the Eurocodes.

refusals:
  - for: en1998/gamma_ov
    when: check=en1998/triangular-damper|en1998/moon-damper & grade=s420|s460
    text: The grade here is that of the braces, and cannot lower the overstrength of the damper. Give gamma_ov.
