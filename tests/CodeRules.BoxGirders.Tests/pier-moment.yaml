x-s: &s {b_t: 6000 mm, b_b: 4600 mm, h: 2700 mm, b_o: 2900 mm, t_t: 300 mm, t_w: 18 mm, t_b: 30 mm, concrete: C35/45, A_tf: 32000 mm2, A_sb: 18000 mm2}
x-l: &l {L: 60 m, end_left: restrained, end_right: restrained, q_Ed: 46.6 kN/m, e_q: 2630 mm, F_Ed: 1350 kN, e_F: 2050 mm, K_frame: {from: K, value: K_frame}}
cases:
  - {id: K, check: box-girder/cross-frame, inputs: {<<: *s, frame_type: k, A_d: 3000 mm2}}
  - {id: pier-alone, check: box-girder/cross-frame-spacing, inputs: {<<: [*s, *l], M_Ed: -105000 kNm}}
  - {id: with-span, check: box-girder/cross-frame-spacing, inputs: {<<: [*s, *l], M_Ed: -105000 kNm, M_span_Ed: 52000 kNm}}
