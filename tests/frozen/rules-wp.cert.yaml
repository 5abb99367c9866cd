format: phl-certificate/1
source: |
  # The theorem is trivial: the steps before the last are what this certificate is for.
  logical n; real p; program up { X <- X + 1 } program down { X <- X - 1 }
  theorem t where 0 <= p <= 1: {true} skip {true}
theorems:
  - name: t
    steps:
      - {name: 'skip', rule: wp-skip, wp: 'wp[skip](X > 0) = X >= 1'}
      - {name: 'up0', rule: wp-assign, wp: 'wp[up](X > 0) = X >= 0'}
      - {name: 'up1', rule: wp-assign, wp: 'wp[up](X >= 0) = X >= -1'}
      - {name: 'dn0', rule: wp-assign, wp: 'wp[down](X > 0) = X > 1'}
      - {name: 'dn1', rule: wp-assign, wp: 'wp[down](X >= 0) = X > 0'}
      - {name: 'bind', rule: wp-assign, wp: 'wp[X <- Y](exists Y. Y > X) = exists i. i > Y'}
      - {name: 'coin', rule: wp-sample, wp: 'wp[X <-$ {0, Y}](X < Z) = 0 < Z and Y < Z'}
      - {name: 'zero', rule: wp-sample, wp: 'wp[X <-$ {0: 7, 1: 1}](X = 1) = true'}
      - {name: 'die', rule: wp-sample, wp: 'wp[X <-$ uniform(X, n)](X > Y) = forall i. X <= i <= n -> i > Y'}
      - {name: 'fair', rule: where, valid: '|- p >= 0 and 1 - p >= 0'}
      - {name: 'bias', rule: wp-sample, wp: 'wp[X <-$ {p: 0, 1 - p: 1}](X = 0) = p >= 1'}
      - {name: 'seq', rule: wp-seq, uses: ['up1', 'up0'], wp: 'wp[up; up](X > 0) = X >= -1'}
      - {name: 'triv', rule: SKIP, PHL_d: '{X > 0} skip {X > 0}'}
      - {name: 'if', rule: wp-if, uses: ['up0', 'dn0'], wp: 'wp[if Y = 0 then up else down](X > 0) = ite(Y = 0, X >= 0, X > 1)'}
      - {name: 'w0', rule: wp-assign, wp: 'wp[X <- 1](true) = true'}
      - {name: 'w1', rule: wp-assign, wp: 'wp[X <- 1](X = 0 or Y = 0) = Y = 0'}
      - {name: 'w2', rule: wp-assign, wp: 'wp[X <- 1](Y = 0) = Y = 0'}
      - {name: 'case', rule: resolution, valid: 'ite(X = 0, Y = 0, Y = 0), X = 0 |- Y = 0'}
      - {name: 'loop', rule: wp-while, uses: ['w0', 'w1', 'w2', 'case'], wp: 'wp[while X = 0 do X <- 1](Y = 0) = Y = 0'}
      - {name: 'w3', rule: wp-skip, wp: 'wp[skip](false) = false'}
      - {name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}
