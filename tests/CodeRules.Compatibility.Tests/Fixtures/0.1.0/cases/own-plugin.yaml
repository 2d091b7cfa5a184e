# Uses the checks and the annex of the plugin in ../plugin.
schema: coderules.cases/1
plugins: {acme: 1.0.0}
cases:
  - id: rod
    check: acme/rod
    inputs: {bar: R20, N_Ed: 40 kN}
  - id: rod-unloaded
    check: acme/rod
    inputs: {d: 16 mm, ends: upset, outdoors: true}
  - id: rod-too-thick
    check: acme/rod
    inputs: {d: 120 mm, N_Ed: 40 kN}
  - id: rod-unknown
    check: acme/rod
    inputs: {bar: R21}
  - id: hanger
    check: acme/hanger
    inputs: &hanger
      bar: R20
      alpha: 30 deg
      loads: [{id: duct, F: 25 kN}, {id: pipes, F: 6 kN, count: 5}]
  - id: hanger-overloaded
    check: acme/hanger
    inputs: {bar: R20, alpha: 60 deg, loads: [{F: 90 kN}]}
  - id: hanger-by-office-rules
    check: acme/hanger
    annex: OFFICE
    inputs: *hanger
  - id: rod-by-office-rules
    check: acme/rod
    annex: OFFICE
    inputs: {bar: R20, N_Ed: 40 kN, reclaimed: true}
  - id: web-by-office-rules
    check: en1993-1-5/patch-loading
    annex: OFFICE
    inputs: {section: HEA 800, grade: S355, s_s: 250 mm, F_Ed: 450 kN}
