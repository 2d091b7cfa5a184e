# Format 1. Every later version must open this file as it is.
schema: coderules.cases/1
title: "Bay 2 <Süd> \"A\""
project: Workshop
annex: DE
parameters: {gamma_M0: 1.05}
cases:
  - id: frame
    check: statics/plane-frame
    inputs:
      nodes:
        - {id: A, x: 0 m, z: 0 m, support: pinned}
        - {id: B, x: 6 m, z: 0 m, support: pinned}
      members:
        - {id: R1, start: A, end: B, A: 4590 mm^2, I: 5790 cm^4}
      member_loads:
        - {member: R1, q: -15 kN/m}
  - id: G1
    check: en1993-1-5/patch-loading
    inputs:
      h_w: 1200 mm
      t_w: 10 mm
      b_f: 350 mm
      t_f: 25 mm
      f_yw: 355 MPa
      s_s: 250 mm
      F_Ed: {from: frame, value: R_z.A, factor: 10}
  - id: G2
    check: en1993-1-5/patch-loading
    inputs: {h_w: 1200 mm, t_w: 10}
