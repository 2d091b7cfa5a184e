# A 24 m Warren roof truss of square hollow sections under dead load, snow and wind uplift: every member, welded joint
# and the sag, under every combination of EN 1990. A purlin holds each top node, and ties hold four bottom nodes.
# Its sections are those that this finds:
#   coderules size examples/rhs-truss.yaml --vary "groups.top.section=SHS hot" "groups.bottom.section=SHS hot" \
#     "groups.web.section=SHS hot"
schema: coderules.cases/1
title: Warren truss of square hollow sections
cases:
  - id: truss
    check: structure/frame
    inputs:
      grade: S355
      joints: welded
      g: 25 mm  # the gap between the diagonals of a joint
      groups:
        - {id: top, section: SHS 90x6 hot, type: bar, chord: true, k_cr: 0.9}
        - {id: bottom, section: SHS 100x8 hot, type: bar, chord: true, k_cr: 0.9}
        - {id: web, section: SHS 60x3 hot, type: bar, k_cr: 0.75, a_w: 4 mm}
      nodes:
        - {id: T0, x: 0 m, z: 2 m, support: pinned}
        - {id: T1, x: 3 m, z: 2 m, held: true}
        - {id: T2, x: 6 m, z: 2 m, held: true}
        - {id: T3, x: 9 m, z: 2 m, held: true}
        - {id: T4, x: 12 m, z: 2 m, held: true}
        - {id: T5, x: 15 m, z: 2 m, held: true}
        - {id: T6, x: 18 m, z: 2 m, held: true}
        - {id: T7, x: 21 m, z: 2 m, held: true}
        - {id: T8, x: 24 m, z: 2 m, support: roller-x}
        - {id: B1, x: 1.5 m, z: 0 m, held: true}
        - {id: B2, x: 4.5 m, z: 0 m}
        - {id: B3, x: 7.5 m, z: 0 m, held: true}
        - {id: B4, x: 10.5 m, z: 0 m}
        - {id: B5, x: 13.5 m, z: 0 m}
        - {id: B6, x: 16.5 m, z: 0 m, held: true}
        - {id: B7, x: 19.5 m, z: 0 m}
        - {id: B8, x: 22.5 m, z: 0 m, held: true}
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
        - {id: U7, start: B7, end: B8, group: bottom}
        - {id: D1, start: T0, end: B1, group: web}
        - {id: D2, start: B1, end: T1, group: web}
        - {id: D3, start: T1, end: B2, group: web}
        - {id: D4, start: B2, end: T2, group: web}
        - {id: D5, start: T2, end: B3, group: web}
        - {id: D6, start: B3, end: T3, group: web}
        - {id: D7, start: T3, end: B4, group: web}
        - {id: D8, start: B4, end: T4, group: web}
        - {id: D9, start: T4, end: B5, group: web}
        - {id: D10, start: B5, end: T5, group: web}
        - {id: D11, start: T5, end: B6, group: web}
        - {id: D12, start: B6, end: T6, group: web}
        - {id: D13, start: T6, end: B7, group: web}
        - {id: D14, start: B7, end: T7, group: web}
        - {id: D15, start: T7, end: B8, group: web}
        - {id: D16, start: B8, end: T8, group: web}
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
