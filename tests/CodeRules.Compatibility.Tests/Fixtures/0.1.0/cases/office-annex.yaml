# Uses the annex in ../annex.
schema: coderules.cases/1
annex: ACME
cases:
  - id: reclaimed
    check: en1993-1-5/patch-loading
    inputs: {section: HEA 800, grade: S355, s_s: 250 mm, F_Ed: 450 kN, reused: true}
  - id: strong
    check: en1993-1-5/patch-loading
    inputs: {section: HEA 800, grade: S460, s_s: 250 mm, F_Ed: 450 kN}
