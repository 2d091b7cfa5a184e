# A 9 m beam with a hinge, stiffened by five bars: the whole structure in steel, then the bars in aluminium, a joint,
# mass and cost. After Kokić, Proračun i dimenzioniranje ojačane grede, Split 2023. Her loads have no factors and serve
# as design values here too. She adds no weight and no imperfection.
#
# Four cases fail on purpose, and so the command exits with 1. The errata of specs/members/sheet.md explain each:
#   beam-unrestrained            the beam needs lateral restraint
#   S1-aluminium, S4-aluminium   they buckle; she took the ultimate strength as the design strength
#   joint-S1-thread              the M14 bolt holds only with its shank in the shear planes
schema: coderules.cases/1
title: Stiffened beam, with bars of steel or aluminium
cases:
  # A deck holds the beam sideways all along, and bracing holds the nodes C and D.
  - id: frame
    check: structure/frame
    inputs: &frame
      grade: S235
      sway_imperfection: false
      groups:
        - {id: beam, section: IPE 270, restrained: true, twist_restrained: true}
        - {id: bars, type: bar}
      nodes:
        - {id: A, x: 0 m, z: 0 m, support: pinned}
        - {id: P2, x: 2 m, z: 0 m, held: true}
        - {id: P3, x: 3 m, z: 0 m, held: true}
        - {id: G, x: 5 m, z: 0 m, held: true}
        - {id: P6, x: 6 m, z: 0 m, held: true}
        - {id: P8, x: 8 m, z: 0 m, held: true}
        - {id: B, x: 9 m, z: 0 m, support: roller-x}
        - {id: D, x: 3 m, z: 2 m, held: true}
        - {id: C, x: 7 m, z: 3 m, held: true}
      members:
        - {id: B1, start: A, end: P2, group: beam}
        - {id: B2, start: P2, end: P3, group: beam}
        - {id: B3, start: P3, end: G, group: beam, hinge_end: true}
        - {id: B4, start: G, end: P6, group: beam}
        - {id: B5, start: P6, end: P8, group: beam}
        - {id: B6, start: P8, end: B, group: beam}
        - {id: S1, start: P2, end: D, group: bars, section: &S1 SHS 60x60x5 hot}
        - {id: S2, start: P3, end: D, group: bars, section: &S2 SHS 50x50x3 hot}
        - {id: S3, start: P6, end: C, group: bars, section: &S3 SHS 40x40x3 hot}
        - {id: S4, start: P8, end: C, group: bars, section: &S4 SHS 60x60x5 hot}
        - {id: S5, start: D, end: C, group: bars, section: &S5 SHS 60x60x5 hot}
      nodal_loads:
        - {node: C, F_x: -10 kN, F_z: -15 kN}
      member_loads:
        - {member: B1, q: -12 kN/m}
        - {member: B2, q: -12 kN/m}
        - {member: B3, q: -12 kN/m}
      deflections:
        - {id: sag, node: P3, L: 9 m, type: uls, limit_max: 200, limit_Q: 200}

  - id: beam-unrestrained
    check: structure/frame
    inputs:
      <<: *frame
      groups:
        - {id: beam, section: IPE 270, L_cr_z: 9 m}
        - {id: bars, type: bar}

  # The bars in aluminium, with her rounded corners. The structure is statically determinate, so the forces stay the same.
  - id: S1-aluminium
    check: en1999-1-1/axial-member
    inputs:
      <<: &S1-aluminium {section: SHS 70x70x5, r_o: 7.5 mm, r_i: 5 mm, alloy: EN AW-6082 T5, L: {from: frame, value: L.S1}}
      N_Ed: {from: frame, value: N_min.S1}
  - id: S2-aluminium
    check: en1999-1-1/axial-member
    inputs:
      <<: &S2-aluminium {section: SHS 40x40x3, r_o: 4.5 mm, r_i: 3 mm, alloy: EN AW-6082 T5, L: {from: frame, value: L.S2}}
      N_Ed: {from: frame, value: N_max.S2}
  - id: S3-aluminium
    check: en1999-1-1/axial-member
    inputs:
      <<: &S3-aluminium {section: SHS 40x40x3, r_o: 4.5 mm, r_i: 3 mm, alloy: EN AW-6082 T5, L: {from: frame, value: L.S3}}
      N_Ed: {from: frame, value: N_max.S3}
  - id: S4-aluminium
    check: en1999-1-1/axial-member
    inputs:
      <<: &S4-aluminium {section: SHS 70x70x5, r_o: 7.5 mm, r_i: 5 mm, alloy: EN AW-6082 T5, L: {from: frame, value: L.S4}}
      N_Ed: {from: frame, value: N_min.S4}
  - id: S5-aluminium
    check: en1999-1-1/axial-member
    inputs:
      <<: &S5-aluminium {section: SHS 80x80x5, r_o: 7.5 mm, r_i: 5 mm, alloy: EN AW-6082 T5, L: {from: frame, value: L.S5}}
      N_Ed: {from: frame, value: N_min.S5}

  # The bars' ends: one bolt through a plate between two lugs.
  - id: joint-S1-thread
    check: en1993-1-8/bolted-lap-joint
    inputs:
      <<: &joint {bolt: M14, bolt_class: 8.8, grade: S235, n_s: 2, t: 20 mm, t_2: 6 mm, e_1: 40 mm, e_2: 50 mm}
      F_Ed: {from: frame, value: N_min.S1}
  - id: joint-S1-shank
    check: en1993-1-8/bolted-lap-joint
    inputs: {<<: *joint, threads_in_shear_plane: false, F_Ed: {from: frame, value: N_min.S1}}
  - id: joint-S2-shank
    check: en1993-1-8/bolted-lap-joint
    inputs: {<<: *joint, threads_in_shear_plane: false, F_Ed: {from: frame, value: N_max.S2}}

  # Mass and cost of the bars. The prices are means in euros: her totals of 109.05 and 236.02, each divided by the mass of the five bars.
  - id: S1-steel-mass
    check: sections/properties
    inputs: {section: *S1, L: {from: frame, value: L.S1}, price_per_kg: &steel 1.09}
  - id: S2-steel-mass
    check: sections/properties
    inputs: {section: *S2, L: {from: frame, value: L.S2}, price_per_kg: *steel}
  - id: S3-steel-mass
    check: sections/properties
    inputs: {section: *S3, L: {from: frame, value: L.S3}, price_per_kg: *steel}
  - id: S4-steel-mass
    check: sections/properties
    inputs: {section: *S4, L: {from: frame, value: L.S4}, price_per_kg: *steel}
  - id: S5-steel-mass
    check: sections/properties
    inputs: {section: *S5, L: {from: frame, value: L.S5}, price_per_kg: *steel}
  - id: S1-aluminium-mass
    check: sections/properties
    inputs: {<<: *S1-aluminium, price_per_kg: &aluminium 5.75}
  - id: S2-aluminium-mass
    check: sections/properties
    inputs: {<<: *S2-aluminium, price_per_kg: *aluminium}
  - id: S3-aluminium-mass
    check: sections/properties
    inputs: {<<: *S3-aluminium, price_per_kg: *aluminium}
  - id: S4-aluminium-mass
    check: sections/properties
    inputs: {<<: *S4-aluminium, price_per_kg: *aluminium}
  - id: S5-aluminium-mass
    check: sections/properties
    inputs: {<<: *S5-aluminium, price_per_kg: *aluminium}
