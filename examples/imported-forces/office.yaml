# Two bays of a braced office frame. forces.csv has the forces of three load cases, in the layout of SAP2000.
# The combinations of EN 1990 are formed here.
title: Office frame, ground floor
id: frame
check: structure/members
inputs:
  grade: S355
  forces: {file: forces.csv}
  load_cases:
    - {id: Dead, action: permanent}
    - {id: Live, action: imposed-b}
    - {id: Wind, action: wind, reversible: true}
  groups:
    - {id: beams, section: IPE 300, restrained: true, L_cr_y: 6 m, L_cr_z: 2 m}   # the slab holds them
    - {id: columns, section: HEB 200, L_cr_y: 4 m, L_cr_z: 4 m}
  members:
    - {id: B1, group: beams, L: 6 m}
    - {id: B2, group: beams, L: 6 m}
    - {id: C1, group: columns, L: 4 m}
    - {id: C2, group: columns, L: 4 m}
    - {id: C3, group: columns, L: 4 m}
    - {id: D1, section: CHS 114.3x4 hot, L: 7.2 m, L_cr_y: 7.2 m, L_cr_z: 7.2 m}
