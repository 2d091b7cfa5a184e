schema: coderules.annex/1
annex: BG
version: 0.2.0
country: Bulgaria
document: NA to BDS EN 1998-1 (2012)
caveat: confirm against the annex in force
amends: {en1993-1-1: 0.1 to 0.2, en1993-1-5: 0.1 to 0.2, en1998: 0.1 to 0.2}
requires: {annex-formulas: 0.1 to 0.2}

inputs:
  vrancea:
    description: True for the spectrum of Vrancea earthquakes. Where both kinds reach the site, run both.
    type: flag
    default: false

values:
  - document: NA to BDS EN 1998-1 (2012)
    rows:
      - {when: vrancea=false & ground_type=a, en1998/S: 1.0, en1998/T_B: 0.1 s, en1998/T_C: 0.3 s, en1998/T_D: 2.0 s}
      - {when: vrancea=false & ground_type=b, en1998/S: 1.3, en1998/T_B: 0.1 s, en1998/T_C: 0.4 s, en1998/T_D: 2.0 s}
      - {when: vrancea=false & ground_type=c, en1998/S: 1.2, en1998/T_B: 0.1 s, en1998/T_C: 0.5 s, en1998/T_D: 2.0 s}
      - {when: vrancea=false & ground_type=d, en1998/S: 1.0, en1998/T_B: 0.1 s, en1998/T_C: 0.6 s, en1998/T_D: 2.0 s}
      - {when: vrancea=false & ground_type=e, en1998/S: 1.2, en1998/T_B: 0.1 s, en1998/T_C: 0.5 s, en1998/T_D: 2.0 s}
      - {when: vrancea=true, en1998/S: 1.0, en1998/T_B: 0.2 s, en1998/T_C: 1.0 s, en1998/T_D: 2.0 s}

gaps:
  - for: [en1993-1-1/gamma_M0, en1993-1-1/gamma_M1, en1993-1-5/gamma_M0, en1993-1-5/gamma_M1]
  - for: [en1998/k_vg, en1998/T_B_v, en1998/T_C_v, en1998/T_D_v]

notes:
  - for: [en1998/spectrum, en1998/lateral-force, en1998/target-displacement]
    text: Where both Vrancea earthquakes and others reach the site, run the case with vrancea true and with it false.
