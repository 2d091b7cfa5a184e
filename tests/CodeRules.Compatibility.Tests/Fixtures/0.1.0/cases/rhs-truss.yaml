# A Warren roof truss of square hollow sections: 15 m span, 1.5 m deep, with a purlin on each inner top node.
# The analysis feeds the member checks and the joints. Truss and load are symmetric, so the left half is checked.
#
#   T0 ---- T1 ---- T2 ---- T3 ---- T4 ---- T5      top chord O1 to O5
#     \    /  \    /  \    /  \    /  \    /        diagonals D1 to D10
#       B1 ---- B2 ---- B3 ---- B4 ---- B5          bottom chord U1 to U4
schema: coderules.cases/1
title: Warren truss of hollow sections
cases:
  - id: truss
    check: statics/plane-frame
    inputs:
      nodes:
        - {id: T0, x: 0 m, z: 1.5 m, support: pinned}
        - {id: T1, x: 3 m, z: 1.5 m}
        - {id: T2, x: 6 m, z: 1.5 m}
        - {id: T3, x: 9 m, z: 1.5 m}
        - {id: T4, x: 12 m, z: 1.5 m}
        - {id: T5, x: 15 m, z: 1.5 m, support: roller-x}
        - {id: B1, x: 1.5 m, z: 0 m}
        - {id: B2, x: 4.5 m, z: 0 m}
        - {id: B3, x: 7.5 m, z: 0 m}
        - {id: B4, x: 10.5 m, z: 0 m}
        - {id: B5, x: 13.5 m, z: 0 m}
      members:
        - {id: O1, start: T0, end: T1, type: bar, section: &top SHS 120x6.3 hot}
        - {id: O2, start: T1, end: T2, type: bar, section: *top }
        - {id: O3, start: T2, end: T3, type: bar, section: *top }
        - {id: O4, start: T3, end: T4, type: bar, section: *top }
        - {id: O5, start: T4, end: T5, type: bar, section: *top }
        - {id: U1, start: B1, end: B2, type: bar, section: &bottom SHS 120x5 hot}
        - {id: U2, start: B2, end: B3, type: bar, section: *bottom }
        - {id: U3, start: B3, end: B4, type: bar, section: *bottom }
        - {id: U4, start: B4, end: B5, type: bar, section: *bottom }
        - {id: D1, start: T0, end: B1, type: bar, section: &diagonal SHS 60x4 hot}
        - {id: D2, start: B1, end: T1, type: bar, section: *diagonal }
        - {id: D3, start: T1, end: B2, type: bar, section: *diagonal }
        - {id: D4, start: B2, end: T2, type: bar, section: *diagonal }
        - {id: D5, start: T2, end: B3, type: bar, section: *diagonal }
        - {id: D6, start: B3, end: T3, type: bar, section: *diagonal }
        - {id: D7, start: T3, end: B4, type: bar, section: *diagonal }
        - {id: D8, start: B4, end: T4, type: bar, section: *diagonal }
        - {id: D9, start: T4, end: B5, type: bar, section: *diagonal }
        - {id: D10, start: B5, end: T5, type: bar, section: *diagonal }
      nodal_loads:
        - {node: T1, F_z: -50 kN}
        - {node: T2, F_z: -50 kN}
        - {node: T3, F_z: -50 kN}
        - {node: T4, F_z: -50 kN}

  # The members with the greatest force of their kind. The purlins hold the top chord sideways.
  - id: top-chord
    check: en1993-1-1/flexural-buckling
    inputs:
      section: *top
      grade: S355
      L: 3 m
      truss_role: chord
      N_c_Ed: {from: truss, value: N.O3, factor: -1}

  - id: bottom-chord
    check: en1993-1-1/cross-section
    inputs:
      section: *bottom
      grade: S355
      N_Ed: {from: truss, value: N.U2}

  - id: strut
    check: en1993-1-1/flexural-buckling
    inputs:
      section: *diagonal
      grade: S355
      L: 2.122 m
      truss_role: brace
      N_c_Ed: {from: truss, value: N.D2, factor: -1}

  - id: tie
    check: en1993-1-1/cross-section
    inputs:
      section: *diagonal
      grade: S355
      N_Ed: {from: truss, value: N.D1}

  # The joints. At T0 and B1 the chord runs on past the joint and is capped.
  - id: T0
    check: en1993-1-8/rhs-joint-ty
    inputs:
      chord: *top
      brace_1: *diagonal
      grade: S355
      theta_1: 45 deg
      a_w1: 5 mm
      N_1_Ed: {from: truss, value: N.D1}
      N_0_Ed: {from: truss, value: N.O1}

  - id: B1
    check: en1993-1-8/rhs-joint-k
    inputs:
      chord: *bottom
      brace_1: *diagonal
      brace_2: *diagonal
      grade: S355
      theta_1: 45 deg
      theta_2: 45 deg
      e_0: 0 mm
      a_w1: 5 mm
      a_w2: 5 mm
      N_1_Ed: {from: truss, value: N.D1}
      N_2_Ed: {from: truss, value: N.D2}
      N_0a_Ed: 0 kN
      N_0b_Ed: {from: truss, value: N.U1}

  - id: B2
    check: en1993-1-8/rhs-joint-k
    inputs:
      chord: *bottom
      brace_1: *diagonal
      brace_2: *diagonal
      grade: S355
      theta_1: 45 deg
      theta_2: 45 deg
      e_0: 0 mm
      a_w1: 5 mm
      a_w2: 5 mm
      N_1_Ed: {from: truss, value: N.D3}
      N_2_Ed: {from: truss, value: N.D4}
      N_0a_Ed: {from: truss, value: N.U1}
      N_0b_Ed: {from: truss, value: N.U2}

  # At a top node the braces do not balance: the purlin's load passes through the chord.
  - id: T1
    check: en1993-1-8/rhs-joint-k
    inputs:
      chord: *top
      brace_1: *diagonal
      brace_2: *diagonal
      grade: S355
      theta_1: 45 deg
      theta_2: 45 deg
      e_0: 0 mm
      a_w1: 5 mm
      a_w2: 5 mm
      N_1_Ed: {from: truss, value: N.D2}
      N_2_Ed: {from: truss, value: N.D3}
      N_0a_Ed: {from: truss, value: N.O1}
      N_0b_Ed: {from: truss, value: N.O2}

  - id: T2
    check: en1993-1-8/rhs-joint-k
    inputs:
      chord: *top
      brace_1: *diagonal
      brace_2: *diagonal
      grade: S355
      theta_1: 45 deg
      theta_2: 45 deg
      e_0: 0 mm
      a_w1: 5 mm
      a_w2: 5 mm
      N_1_Ed: {from: truss, value: N.D4}
      N_2_Ed: {from: truss, value: N.D5}
      N_0a_Ed: {from: truss, value: N.O2}
      N_0b_Ed: {from: truss, value: N.O3}
