# One of the two girders of a bridge of 50 + 65 + 50 m, at every position of its launching.
# Run it with: coderules check examples/launching.yaml --output launching.html
schema: coderules.cases/1
title: Launching of the deck
project: Road bridge over the valley

x-span: &span {h_w: 2600 mm, t_w: 20 mm, b_top: 800 mm, t_top: 35 mm, b_bottom: 1000 mm, t_bottom: 40 mm,
               grade: S355, a: 4000 mm, g_add: 7 kN/m, M_b_Rd: 32000 kN*m}
x-pier: &pier {h_w: 2600 mm, t_w: 22 mm, b_top: 1000 mm, t_top: 70 mm, b_bottom: 1200 mm, t_bottom: 80 mm,
               grade: S355, a: 4000 mm, g_add: 7 kN/m, M_b_Rd: 60000 kN*m}
x-flat: &flat {id: L, z: 530 mm, h: 250 mm, t: 25 mm}

cases:
  - id: launch
    check: structure/launching
    inputs:
      segments:                 # from the front to the rear
        - {id: S1, length: 38 m, <<: *span}
        - {id: S2, length: 24 m, <<: *pier}
        - {id: S3, length: 41 m, <<: *span}
        - {id: S4, length: 24 m, <<: *pier}
        - {id: S5, length: 38 m, <<: *span}
      stiffeners:
        - {segment: S1, <<: *flat}
        - {segment: S2, <<: *flat}
        - {segment: S3, <<: *flat}
        - {segment: S4, <<: *flat}
        - {segment: S5, <<: *flat}
      supports:                 # four in the yard, then the abutments and the piers
        - {id: Y1, x: -150 m, s_s: 600 mm}
        - {id: Y2, x: -115 m, s_s: 600 mm}
        - {id: Y3, x: -75 m, s_s: 600 mm}
        - {id: Y4, x: -35 m, s_s: 600 mm}
        - {id: A1, x: 0 m, s_s: 600 mm}
        - {id: P1, x: 50 m, s_s: 1000 mm}
        - {id: P2, x: 115 m, s_s: 1000 mm}
        - {id: A2, x: 165 m, s_s: 600 mm}
      L_nose: 30 m
      g_nose: 6 kN/m
      I_nose: 0.02 m^4
      M_Rd_nose: 7000 kN*m      # from the nose's own design
      V_Rd_nose: 1500 kN
      F_Rd_nose: 1500 kN
      weight_factor: 1.15       # transverse stiffeners, bracing and welds
      x_start: 0 m              # the girder's front end goes from A1 to A2
      x_end: 165 m
