format: phl-certificate/2
source: |
  # The last theorem is trivial: the steps before its last are what this certificate is for.
  real m;
  program C { X <-$ {X, X + 2} }
  program spin { while true do skip }
  theorem t: {true} skip {true}
theorems:
  - name: t
    definitions: |
      logical k;
    steps:
      - {name: 'line', rule: expectation, with: ['true', '1', 'E(2 * X + 1)', '-2', 'E(X)', '-1', 'P(true)'], valid: 'converges(X), converges(2 * X + 1) |- E(2 * X + 1) = 2 * E(X) + P(true)'}
      - {name: 'sign', rule: expectation-bound, with: ['X >= 0', '1', 'E(X)'], valid: 'P(X < 0) = 0, converges(X) |- E(X) >= 0'}
      - {name: 'low', rule: arithmetic, with: ['2', '1'], valid: 'X >= 0 |- X >= -(X + 1)'}
      - {name: 'dom', rule: dominated, uses: ['low'], with: ['X', 'X >= 0', '1', 'E(X + 1)'], valid: 'P(X < 0) = 0, converges(X + 1) |- converges(X)'}
      - {name: 'const', rule: dominated, with: ['3', 'true', '3', 'P(true)'], valid: '|- converges(3)'}
      - {name: 'pt', rule: pt-sample, pt: 'X >= 0 |- pt[C](X) = X + 1'}
      - {name: 'more', rule: arithmetic, with: ['1', '1'], valid: 'X >= 0 |- X + 2 >= 0'}
      - {name: 'pas', rule: PAS, PHL_d: '{X >= 0 and X + 2 >= 0} C {X >= 0}'}
      - {name: 'keeps', rule: CONS, uses: ['pas', 'more'], PHL_d: '{X >= 0} C {X >= 0}'}
      - {name: 'both', rule: mean, uses: ['pt', 'keeps'], valid: 'P(X < 0) = 0, converges(X + 1) |- pt[C](converges(X)) and pt[C](E(X)) = E(X + 1)'}
      - {name: 'any', rule: pt-bound, pt: '|- pt[C](X) >= 0'}
      - {name: 'least', rule: pt-bound, pt: 'X >= 0 |- pt[C](X) >= 0'}
      - {name: 'half', rule: mean, uses: ['least', 'keeps'], valid: 'P(X < 0) = 0, converges(0), pt[C](converges(X)) |- pt[C](E(X)) >= E(0)'}
      - {name: 'moved', rule: PAS, PHL: '{pt[C](E(X)) = m and pt[C](converges(X))} C {E(X) = m and converges(X)}'}
      - {name: 'out', rule: output, uses: ['sign'], with: ['pt[C](P(true))', '(P(X < 0) = 0 and converges(X) -> E(X) >= 0)'], valid: 'pt[C](P(X < 0)) = 0, pt[C](converges(X)) |- pt[C](E(X)) >= 0'}
      - {name: 'goal', rule: SKIP, PHL_d: '{true} skip {true}'}
