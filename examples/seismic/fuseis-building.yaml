# A building of three storeys with three FUSEIS systems in each facade: pairs of columns 2 m apart, joined by five beam links a storey.
# It runs from the site to the verdict, and each case takes what it can from those before it.
# The period, the floor displacements and the other plain actions and resistances stand for those of your own analysis.
schema: coderules.cases/1
title: Three storeys with FUSEIS beam links
cases:
  - id: site
    check: en1998/spectrum
    inputs: {a_gR: 2.4 m/s^2, ground_type: b, q: 4, T: 0.68 s}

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
      d_e_top: 8.8 mm
      non_structural: ductile
      P_tot: 2747 kN
      V_tot: {from: forces, value: V_1}

  - id: drift-2
    check: en1998/storey-drift
    inputs:
      h: 3.5 m
      q: {from: site, value: q}
      d_e_top: 18.6 mm
      d_e_bottom: {from: drift-1, value: d_e_top}
      non_structural: ductile
      P_tot: 1766 kN
      V_tot: {from: forces, value: V_2}

  - id: drift-3
    check: en1998/storey-drift
    inputs:
      h: 3.5 m
      q: {from: site, value: q}
      d_e_top: 26.4 mm
      d_e_bottom: {from: drift-2, value: d_e_top}
      non_structural: ductile
      P_tot: 785 kN
      V_tot: {from: forces, value: V_3}

  - id: link-1
    check: en1998/fuseis-beam-link
    inputs:
      section: IPE 220
      grade: S235
      b_cut: 50 mm
      l_b: 1600 mm
      l_RBS: 1250 mm
      l_cut: 160 mm
      q: {from: site, value: q}
      M_Ed: 29.9 kN*m
      N_Ed: 20 kN
      M_j_Rd: 160 kN*m
      V_j_Rd: 150 kN
      L: 2 m
      h_storey: {from: drift-1, value: h}
      n_links: 5
      n_systems: 3
      V_B: {from: forces, value: V_1}

  - id: link-2
    check: en1998/fuseis-beam-link
    inputs:
      section: IPE 200
      grade: S235
      b_cut: 45 mm
      l_b: 1600 mm
      l_RBS: 1250 mm
      l_cut: 160 mm
      q: {from: site, value: q}
      M_Ed: 24.3 kN*m
      N_Ed: 20 kN
      M_j_Rd: 125 kN*m
      V_j_Rd: 120 kN
      L: 2 m
      h_storey: {from: drift-2, value: h}
      n_links: 5
      n_systems: 3
      V_B: {from: forces, value: V_2}

  - id: link-3
    check: en1998/fuseis-beam-link
    inputs:
      section: IPE 160
      grade: S235
      b_cut: 36 mm
      l_b: 1600 mm
      l_RBS: 1250 mm
      l_cut: 160 mm
      q: {from: site, value: q}
      M_Ed: 13.3 kN*m
      N_Ed: 20 kN
      M_j_Rd: 75 kN*m
      V_j_Rd: 70 kN
      L: 2 m
      h_storey: {from: drift-3, value: h}
      n_links: 5
      n_systems: 3
      V_B: {from: forces, value: V_3}

  - id: overstrength
    check: en1998/overstrength
    inputs:
      devices:
        - {M_Rd: {from: link-1, value: M_pl_RBS_Rd}, M_Ed: {from: link-1, value: M_Ed}}
        - {M_Rd: {from: link-2, value: M_pl_RBS_Rd}, M_Ed: {from: link-2, value: M_Ed}}
        - {M_Rd: {from: link-3, value: M_pl_RBS_Rd}, M_Ed: {from: link-3, value: M_Ed}}

  # The lowest column of a system. The six columns share the storey shear.
  - id: column
    check: en1998/capacity-design
    inputs:
      system: fuseis-beam
      Omega: {from: overstrength, value: Omega_min}
      k_theta: {from: drift-1, value: k_theta}
      N_Ed_G: -350 kN
      N_Ed_E: {from: forces, value: F_frame, factor: 1.318}   # M_ov over 3 systems of 2 m
      M_Ed_E: 95 kN*m
      V_Ed_E: {from: forces, value: V_1, factor: 0.1667}
      N_Rd: 7020 kN
      M_Rd: 1147 kN*m
      V_Rd: 1430 kN
      N_b_Rd: 4300 kN
      N_b_Rd_reduced: true
