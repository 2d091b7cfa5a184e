annex: ANNEX_CODE
check: en1993-1-5/patch-loading
inputs: {h_w: 1200 mm, t_w: 10 mm, b_f: 350 mm, t_f: 25 mm, f_yw: 355 MPa, s_s: 250 mm, a: 3000 mm, F_Ed: 450 kN}
