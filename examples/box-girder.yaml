# The X frames of a 30 m composite box, each case taking results of those before it. Run it with: coderules check examples/box-girder.yaml
schema: coderules.cases/1
title: Cross-frames of a 30 m composite box girder

x-section: &section
  b_t: 3200 mm
  b_b: 2200 mm
  h: 1600 mm
  b_o: 1600 mm
  t_t: 250 mm
  t_w: 14 mm
  t_b: 22 mm
  concrete: C35/45          # fills the modular ratio for short-term loads
  A_tf: 9000 mm^2

x-frame: &frame
  frame_type: x
  A_d: 1470 mm^2            # SHS 80x5, hot-finished

x-span: &span
  L: 30 m
  q_Ed: 27 kN/m             # one lane of traffic, on the overhang
  e_q: 2000 mm
  F_Ed: 600 kN              # its axles
  e_F: 1600 mm
  M_Ed: 17500 kN*m          # with the permanent load
  v_L_Ed: 620 kN/m
  v_L_Rd: 1000 kN/m
  K_frame: {from: stiffness, value: K_frame}

cases:
  - id: stiffness
    check: box-girder/cross-frame
    inputs:
      <<: [*section, *frame]

  - id: spacing             # F_Ed moves along the span
    check: box-girder/cross-frame-spacing
    inputs:
      <<: [*section, *span]
      s_max: 7.5 m

  - id: distortion          # F_Ed stands where it warps the box most
    check: box-girder/distortion
    inputs:
      <<: [*section, *span]
      n_frames: {from: spacing, value: n_frames}
      x_F: {from: spacing, value: x_F}

  - id: frame               # under its greatest force, wherever F_Ed stands
    check: box-girder/cross-frame
    inputs:
      <<: [*section, *frame]
      R_Ed: {from: spacing, value: R_max}
      f_y: 355 MPa
      s_frames: {from: spacing, value: s_frames}

  - id: diagonal            # pinned at its ends, with no help from the bar that crosses it
    check: en1993-1-1/flexural-buckling
    inputs:
      section: SHS 80x5
      finish: hot
      grade: S355
      L: {from: frame, value: L_d}
      N_c_Ed: {from: frame, value: N_d}
