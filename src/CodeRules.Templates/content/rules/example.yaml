check: rule-set-id/tie
inputs: {b: 100 mm, t: 10 mm, f_y: 355 MPa, N_Ed: 250 kN}
