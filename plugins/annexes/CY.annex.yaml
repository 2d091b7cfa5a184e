schema: coderules.annex/1
annex: CY
version: 0.2.0
country: Cyprus
document: NA to CYS EN 1998-1:2004 (approved 2010)
caveat: confirm against the annex in force
amends: {en1998: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

values:
  - document: NA to CYS EN 1998-1:2004 (approved 2010)
    rows:
      - {when: importance_class=i, en1998/gamma_I: 0.8}
      - {when: importance_class=ii, en1998/gamma_I: 1.0}
      - {when: importance_class=iii, en1998/gamma_I: 1.2}
      - {when: importance_class=iv, en1998/gamma_I: 1.4}
      - {when: ground_type=a, en1998/S: 1.0, en1998/T_B: 0.15 s, en1998/T_C: 0.4 s, en1998/T_D: 2.0 s}
      - {when: ground_type=b, en1998/S: 1.2, en1998/T_B: 0.15 s, en1998/T_C: 0.5 s, en1998/T_D: 2.0 s}
      - {when: ground_type=c, en1998/S: 1.15, en1998/T_B: 0.2 s, en1998/T_C: 0.6 s, en1998/T_D: 2.0 s}
      - {when: ground_type=d, en1998/S: 1.35, en1998/T_B: 0.2 s, en1998/T_C: 0.8 s, en1998/T_D: 2.0 s}
      - {when: ground_type=e, en1998/S: 1.4, en1998/T_B: 0.15 s, en1998/T_C: 0.5 s, en1998/T_D: 2.0 s}

gaps:
  - for: [en1998/k_vg, en1998/T_B_v, en1998/T_C_v, en1998/T_D_v]
