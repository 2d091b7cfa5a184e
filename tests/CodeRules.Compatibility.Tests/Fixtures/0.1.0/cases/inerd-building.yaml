# A building of three storeys whose X braces have an INERD pin connection at each end.
# It runs from the site to the verdict, and each case takes what it can from those before it.
# The period, the floor displacements and the other plain actions and resistances stand for those of your own analysis.
schema: coderules.cases/1
title: Three storeys with INERD pin connections
cases:
  - id: site
    check: en1998/spectrum
    inputs: {a_gR: 2.4 m/s^2, ground_type: b, q: 4, T: 0.62 s}

  # One of the two facades that resist this direction.
  - id: forces
    check: en1998/lateral-force
    inputs:
      a_gR: {from: site, value: a_gR}
      ground_type: {from: site, value: ground_type}
      q: {from: site, value: q}
      T_1: {from: site, value: T}
      storeys:
        - {z: 3.5 m, m: 200 t}
        - {z: 7 m, m: 200 t}
        - {z: 10.5 m, m: 160 t}
      frame_share: 0.5
      x: 9 m
      L_e: 18 m

  # Drift comes before the devices, whose actions must include k_theta. Here that is 1 in every storey.
  - id: drift-1
    check: en1998/storey-drift
    inputs:
      h: 3.5 m
      q: {from: site, value: q}
      d_e_top: 8.1 mm
      non_structural: ductile
      P_tot: 2747 kN
      V_tot: {from: forces, value: V_1}

  - id: drift-2
    check: en1998/storey-drift
    inputs:
      h: 3.5 m
      q: {from: site, value: q}
      d_e_top: 16.1 mm
      d_e_bottom: {from: drift-1, value: d_e_top}
      non_structural: ductile
      P_tot: 1766 kN
      V_tot: {from: forces, value: V_2}

  - id: drift-3
    check: en1998/storey-drift
    inputs:
      h: 3.5 m
      q: {from: site, value: q}
      d_e_top: 24.6 mm
      d_e_bottom: {from: drift-2, value: d_e_top}
      non_structural: ductile
      P_tot: 785 kN
      V_tot: {from: forces, value: V_3}

  # Both diagonals of the 6 m bay work, so each takes 1/(2 cos phi) = 0.579 of the storey shear.
  # P_Ed_el is not given, and so the report lists the verification `yield` as not checked.
  - id: pin-1
    check: en1998/inerd-pin
    inputs:
      h: 35 mm
      b: 55 mm
      d_ext: 240 mm
      t_ext: 30 mm
      d_int: 70 mm
      t_int: 15 mm
      grade: S235
      f_y_max: 300 MPa
      ductility_class: dch
      q: {from: site, value: q}
      phi: 30.26 deg
      P_Ed: {from: forces, value: V_1, factor: 0.579}
      d_r: {from: drift-1, value: d_r}
      R_d: 600 kN
      N_b_Rd: 560 kN

  - id: pin-2
    check: en1998/inerd-pin
    inputs:
      h: 32 mm
      b: 52 mm
      d_ext: 240 mm
      t_ext: 30 mm
      d_int: 70 mm
      t_int: 15 mm
      grade: S235
      f_y_max: 300 MPa
      ductility_class: dch
      q: {from: site, value: q}
      phi: 30.26 deg
      P_Ed: {from: forces, value: V_2, factor: 0.579}
      d_r: {from: drift-2, value: d_r}
      R_d: 500 kN
      N_b_Rd: 450 kN

  - id: pin-3
    check: en1998/inerd-pin
    inputs:
      h: 26 mm
      b: 40 mm
      d_ext: 240 mm
      t_ext: 30 mm
      d_int: 70 mm
      t_int: 15 mm
      grade: S235
      f_y_max: 300 MPa
      ductility_class: dch
      q: {from: site, value: q}
      phi: 30.26 deg
      P_Ed: {from: forces, value: V_3, factor: 0.579}
      d_r: {from: drift-3, value: d_r}
      R_d: 300 kN
      N_b_Rd: 260 kN

  - id: overstrength
    check: en1998/overstrength
    inputs:
      devices:
        - {F_Rd: {from: pin-1, value: P_u_Rd}, F_Ed: {from: pin-1, value: P_Ed}}
        - {F_Rd: {from: pin-2, value: P_u_Rd}, F_Ed: {from: pin-2, value: P_Ed}}
        - {F_Rd: {from: pin-3, value: P_u_Rd}, F_Ed: {from: pin-3, value: P_Ed}}

  # The lowest column of the braced bay. The overturning moment over the 6 m of the bay is 1.318 times the base shear.
  - id: column
    check: en1998/capacity-design
    inputs:
      system: inerd
      Omega: {from: overstrength, value: Omega_min}
      k_theta: {from: drift-1, value: k_theta}
      N_Ed_G: -650 kN
      N_Ed_E: {from: forces, value: F_frame, factor: 1.318}
      V_Ed_E: 10 kN
      N_Rd: 3760 kN
      V_Rd: 680 kN
      N_b_Rd: 2550 kN
