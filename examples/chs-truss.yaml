# A 24 m Pratt roof truss of circular hollow sections under dead load, snow and wind uplift: every member, welded joint
# and the sag, under every combination of EN 1990. A purlin holds each top node, and ties hold four bottom nodes.
# Its sections are those that this finds:
#   coderules size examples/chs-truss.yaml --vary "groups.top.section=CHS hot" "groups.bottom.section=CHS hot" \
#     "groups.posts.section=CHS hot" "groups.diagonals.section=CHS hot"
schema: coderules.cases/1
title: Pratt truss of circular hollow sections
cases:
  - id: truss
    check: structure/frame
    inputs:
      grade: S355
      joints: welded
      g: 15 mm  # the gap between the braces of a joint
      hidden_seam_welded: true
      groups:
        - {id: top, section: CHS 139.7x6 hot, type: bar, chord: true, k_cr: 0.9}
        - {id: bottom, section: CHS 139.7x5 hot, type: bar, chord: true, k_cr: 0.9}
        - {id: posts, section: CHS 76.1x2.5 hot, type: bar, k_cr: 0.75, a_w: 4 mm}
        - {id: diagonals, section: CHS 88.9x3 hot, type: bar, k_cr: 0.75, a_w: 4 mm}
      nodes:
        - {id: T0, x: 0 m, z: 2.4 m, support: pinned}
        - {id: T1, x: 3 m, z: 2.4 m, held: true}
        - {id: T2, x: 6 m, z: 2.4 m, held: true}
        - {id: T3, x: 9 m, z: 2.4 m, held: true}
        - {id: T4, x: 12 m, z: 2.4 m, held: true}
        - {id: T5, x: 15 m, z: 2.4 m, held: true}
        - {id: T6, x: 18 m, z: 2.4 m, held: true}
        - {id: T7, x: 21 m, z: 2.4 m, held: true}
        - {id: T8, x: 24 m, z: 2.4 m, support: roller-x}
        - {id: B1, x: 3 m, z: 0 m, held: true}
        - {id: B2, x: 6 m, z: 0 m}
        - {id: B3, x: 9 m, z: 0 m, held: true}
        - {id: B4, x: 12 m, z: 0 m, e_0: 0 mm}
        - {id: B5, x: 15 m, z: 0 m, held: true}
        - {id: B6, x: 18 m, z: 0 m}
        - {id: B7, x: 21 m, z: 0 m, held: true}
      members:
        - {id: O1, start: T0, end: T1, group: top}
        - {id: O2, start: T1, end: T2, group: top}
        - {id: O3, start: T2, end: T3, group: top}
        - {id: O4, start: T3, end: T4, group: top}
        - {id: O5, start: T4, end: T5, group: top}
        - {id: O6, start: T5, end: T6, group: top}
        - {id: O7, start: T6, end: T7, group: top}
        - {id: O8, start: T7, end: T8, group: top}
        - {id: U1, start: B1, end: B2, group: bottom}
        - {id: U2, start: B2, end: B3, group: bottom}
        - {id: U3, start: B3, end: B4, group: bottom}
        - {id: U4, start: B4, end: B5, group: bottom}
        - {id: U5, start: B5, end: B6, group: bottom}
        - {id: U6, start: B6, end: B7, group: bottom}
        - {id: V1, start: B1, end: T1, group: posts}
        - {id: V2, start: B2, end: T2, group: posts}
        - {id: V3, start: B3, end: T3, group: posts}
        - {id: V4, start: B4, end: T4, group: posts}
        - {id: V5, start: B5, end: T5, group: posts}
        - {id: V6, start: B6, end: T6, group: posts}
        - {id: V7, start: B7, end: T7, group: posts}
        - {id: D1, start: T0, end: B1, group: diagonals}
        - {id: D2, start: T1, end: B2, group: diagonals}
        - {id: D3, start: T2, end: B3, group: diagonals}
        - {id: D4, start: T3, end: B4, group: diagonals}
        - {id: D5, start: T5, end: B4, group: diagonals}
        - {id: D6, start: T6, end: B5, group: diagonals}
        - {id: D7, start: T7, end: B6, group: diagonals}
        - {id: D8, start: T8, end: B7, group: diagonals}
      load_cases:
        - {id: G, action: permanent, self_weight: true}
        - {id: S, action: snow}
        - {id: W, action: wind}
      nodal_loads: [
        {node: T0, case: G, F_z: -4 kN}, {node: T0, case: S, F_z: -7 kN}, {node: T0, case: W, F_z: 6 kN},
        {node: T1, case: G, F_z: -8 kN}, {node: T1, case: S, F_z: -14 kN}, {node: T1, case: W, F_z: 12 kN},
        {node: T2, case: G, F_z: -8 kN}, {node: T2, case: S, F_z: -14 kN}, {node: T2, case: W, F_z: 12 kN},
        {node: T3, case: G, F_z: -8 kN}, {node: T3, case: S, F_z: -14 kN}, {node: T3, case: W, F_z: 12 kN},
        {node: T4, case: G, F_z: -8 kN}, {node: T4, case: S, F_z: -14 kN}, {node: T4, case: W, F_z: 12 kN},
        {node: T5, case: G, F_z: -8 kN}, {node: T5, case: S, F_z: -14 kN}, {node: T5, case: W, F_z: 12 kN},
        {node: T6, case: G, F_z: -8 kN}, {node: T6, case: S, F_z: -14 kN}, {node: T6, case: W, F_z: 12 kN},
        {node: T7, case: G, F_z: -8 kN}, {node: T7, case: S, F_z: -14 kN}, {node: T7, case: W, F_z: 12 kN},
        {node: T8, case: G, F_z: -4 kN}, {node: T8, case: S, F_z: -7 kN}, {node: T8, case: W, F_z: 6 kN},
        ]
      deflections:
        - {id: sag, node: T4, L: 24 m, limit_max: 200, limit_Q: 250}
