# A welded girder of S355 as it passes over a launching bearing. Run it with: coderules check examples/plate-girder.yaml
schema: coderules.cases/1
title: Launching of span 2
project: Footbridge over the canal
annex: DE

x-girder: &girder
  grade: S355
  h_w: 1200 mm
  t_w: 10 mm
  b_f: 350 mm
  t_f: 25 mm

cases:
  - id: bearing
    check: en1993-1-5/patch-loading
    inputs:
      <<: *girder
      a: 3000 mm            # between the transverse stiffeners
      s_s: 250 mm           # the bearing's length
      b_1: 240 mm           # a flat 100 x 10 near the loaded flange
      b_sl: 100 mm
      t_sl: 10 mm
      F_Ed: 520 kN
      V_Ed: 260 kN
      M_Ed: 2100 kN*m
      W_eff: 12100 cm^3

  - id: shear
    check: en1993-1-5/shear-buckling
    inputs:
      <<: *girder
      a: 3000 mm
      end_post: rigid
      V_Ed: 780 kN
      M_Ed: 2100 kN*m

  - id: flange
    check: en1993-1-5/flange-induced-buckling
    inputs:
      <<: *girder
      resistance_used: elastic
