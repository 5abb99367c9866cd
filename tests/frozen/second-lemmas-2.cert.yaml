format: phl-certificate/2
source: |
  # The last theorem is trivial: the steps before its last are what this certificate is for.
  logical n;
  program one { X <- 1 }
  theorem sets: {Pr[one](X = 1) = 1} one {P(X = 1) = 1}
  theorem mass: P(true) = 1
  theorem sure where n > 0: {P(true) = 1} skip {n > 0}
  theorem t: {true} skip {true}
theorems:
  - name: sets
    steps:
      - {name: 'a', rule: AS, PHL: '{Pr[one](X = 1) = 1} one {P(X = 1) = 1}'}
  - name: mass
    steps:
      - {name: 'a', rule: SKIP, PHL: '{P(true) = 1} skip {P(true) = 1}'}
  - name: sure
    steps:
      - {name: 'a', rule: where, valid: '|- n > 0'}
      - {name: 'b', rule: SKIP, PHL: '{P(true) = 1} skip {P(true) = 1}'}
      - {name: 'c', rule: CONS, uses: ['b', 'a'], PHL: '{P(true) = 1} skip {n > 0}'}
  - name: t
    steps:
      - {name: 'plain', rule: lemma, with: ['n', 'n + 1'], valid: 'n + 1 > 0 |- n >= 0', cites: 'sure'}
      - {name: 'goal', rule: SKIP, PHL_d: '{true} skip {true}'}
