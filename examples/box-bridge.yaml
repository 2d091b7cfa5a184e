# A three-span composite box under load model 1. Run it with: coderules check examples/box-bridge.yaml
schema: coderules.cases/1
title: Composite box-girder bridge of 48, 60 and 48 m

x-pier: &pier {cracked: true, t_w: 22 mm, t_b: 50 mm, A_tf: 60000 mm^2, A_st: 50000 mm^2}

cases:
  - id: bridge
    check: box-girder/bridge
    inputs:
      b_t: 6000 mm
      b_b: 4600 mm
      h: 2700 mm
      b_o: 2900 mm
      t_t: 300 mm
      t_w: 18 mm
      t_b: 30 mm
      A_tf: 32000 mm^2
      A_sb: 18000 mm^2
      deck: concrete
      n: 6.2
      n_L: 16
      f_y: 345 MPa
      g_a: 115 kN/m         # steel and wet concrete, on the steel alone
      g_k: 45 kN/m          # surfacing and parapets, on the composite section
      w: 9.5 m              # between the kerbs
      spans:                # without n_frames, each gets the least number that suffices
        - {id: S1, L: 48 m}
        - {id: S2, L: 60 m}
        - {id: S3, L: 48 m}
      segments:
        - {<<: *pier, id: P1, x_1: 40 m, x_2: 57 m}
        - {<<: *pier, id: P2, x_1: 99 m, x_2: 116 m}
      frame_type: k
      A_d: 4000 mm^2
      lambda_fat: 2.0
      Delta_sigma_C: 71 MPa
