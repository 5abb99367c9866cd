format: phl-certificate/1
source: |
  # The theorem is trivial: the steps before the last are what this certificate is for.
  logical n; real p; program coin { X <-$ {0, 1} } program stop { while X = 0 do skip }
  theorem t: {true} skip {true}
theorems:
  - name: t
    definitions: 'logical k; real v;'
    steps:
      - {name: 'split', rule: expectation, with: ['true', '1', 'P(X > 0)', '1', 'P(X <= 0)', '-1', 'P(true)'], valid: '|- P(X > 0) + P(X <= 0) = P(true)'}
      - {name: 'given', rule: expectation, with: ['true', 'p', 'P(X > 0)', '-p', 'P(X >= 1)'], valid: 'n > 0 |- p * P(X > 0) = p * P(X >= 1)'}
      - {name: 'sign', rule: expectation-bound, with: ['true', '1', 'P(X > n)'], valid: '|- P(X > n) >= 0'}
      - {name: 'sure', rule: expectation, with: ['X > 0', '1', 'P(X <= 0 and Y = 0)'], valid: 'P(X <= 0) = 0 |- P(X <= 0 and Y = 0) = 0'}
      - {name: 'half', rule: pt-sample, pt: '|- pt[coin]([X = 0]) = 1/2'}
      - {name: 'low', rule: pt-sample, pt: 'Y > 0 |- pt[coin]([X = 0]) >= 1/4'}
      - {name: 'range', rule: preterm, with: ['pt[stop](P(X = 1))'], valid: '|- 0 <= pt[stop](P(X = 1)) <= 1'}
      - {name: 'each', rule: preterm, uses: ['half'], with: ['pt[coin]([X = 0])'], valid: '|- pt[coin]([X = 0]) = 1/2'}
      - {name: 'some', rule: preterm, uses: ['low'], with: ['pt[coin]([X = 0])'], valid: 'Y > 0 |- pt[coin]([X = 0]) >= 1/4'}
      - {name: 'whole', rule: expectation, uses: ['each'], with: ['true', '1', 'pt[coin](P(X = 0))', '-1/2', 'P(true)'], valid: '|- pt[coin](P(X = 0)) = P(true) / 2'}
      - {name: 'out1', rule: output, uses: ['split'], with: ['pt[stop](P(true))', 'P(X > 0) + P(X <= 0) = P(true)'], valid: '|- pt[stop](P(X > 0)) + pt[stop](P(X <= 0)) = pt[stop](P(true))'}
      - {name: 'out2', rule: output, uses: ['whole'], with: ['pt[stop](P(true))', 'pt[coin](P(X = 0)) = P(true) / 2'], valid: '|- pt[stop; coin](P(X = 0)) = pt[stop](P(true)) / 2'}
      - {name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}
