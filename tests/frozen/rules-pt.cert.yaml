format: phl-certificate/1
source: |
  # The theorem is trivial: the steps before the last are what this certificate is for.
  logical n; real p; program up { X <- X + 1 } program down { X <- X - 1 } program coin { X <-$ {0, 1} } program hang { while true do skip }
  theorem t where 0 <= p <= 1: {true} skip {true}
theorems:
  - name: t
    definitions: 'logical k; real v;'
    steps:
      - {name: 'skip', rule: pt-skip, pt: '|- pt[skip](X) = X'}
      - {name: 'skip1', rule: pt-skip, pt: 'X >= 1 |- pt[skip](X) >= 1'}
      - {name: 'up', rule: pt-assign, pt: '|- pt[up](X) = X + 1'}
      - {name: 'up2', rule: pt-assign, pt: '|- pt[up](X + 1) = X + 2'}
      - {name: 'down', rule: pt-assign, pt: '|- pt[down](X) = X - 1'}
      - {name: 'above', rule: pt-assign, pt: '|- pt[up](X) >= X'}
      - {name: 'below', rule: pt-assign, pt: '|- pt[up](X) <= X + 2'}
      - {name: 'coin', rule: pt-sample, pt: '|- pt[coin](X) = 1/2'}
      - {name: 'again', rule: pt-sample, pt: '|- pt[X <-$ {1/4: 0, 1/4: 0, 1/2: Y}]([X = 0]) = 1/2 + [Y = 0] / 2'}
      - {name: 'die', rule: pt-sample, pt: '|- pt[X <-$ uniform(1, X)](X * Y) = sum[i = 1 .. X](i * Y) / X'}
      - {name: 'fair', rule: where, valid: '|- 0 <= p <= 1'}
      - {name: 'bias', rule: pt-sample, pt: '|- pt[X <-$ {p: 1, 1 - p: 0}](X) = p'}
      - {name: 'seq', rule: pt-seq, uses: ['up2', 'up'], pt: '|- pt[up; up](X) = X + 2'}
      - {name: 'seq1', rule: pt-seq, uses: ['up', 'above'], pt: '|- pt[up; up](X) >= X + 1'}
      - {name: 'one', rule: pt-assign, pt: '|- pt[up](1) = 1'}
      - {name: 'reach', rule: AS, PHL_d: '{X >= 0} up {X >= 1}'}
      - {name: 'other', rule: AS, PHL_d: '{X >= 0} X <- X + 2 {X >= 2}'}
      - {name: 'stay', rule: SKIP, PHL_d: '{X >= 1} skip {X >= 1}'}
      - {name: 'seq2', rule: pt-seq, uses: ['one', 'skip1', 'reach'], pt: 'X >= 0 |- pt[up; skip](X) >= 1'}
      - {name: 'one1', rule: pt-assign, pt: '|- pt[down](1) = 1'}
      - {name: 'if', rule: pt-if, uses: ['up', 'down'], pt: '|- pt[if Y = 0 then up else down](X) = ite(Y = 0, X + 1, X - 1)'}
      - {name: 'set', rule: pt-assign, pt: '|- pt[X <- Z](X) = Z'}
      - {name: 'if1', rule: pt-if, uses: ['up', 'set'], pt: '|- pt[if Y = 0 then up else X <- Z](X) = [Y = 0] * (X + 1) + [Y != 0] * Z'}
      - {name: 'if2', rule: pt-if, uses: ['skip1', 'set'], pt: '|- pt[if X >= 1 then skip else X <- Z](X) >= ite(X >= 1, 1, Z)'}
      - {name: 'skip0', rule: pt-skip, pt: 'X <= 0 |- pt[skip](X) >= X'}
      - {name: 'cases', rule: pt-cases, uses: ['skip1', 'skip0'], with: ['X >= 1'], pt: '|- pt[skip](X) >= ite(X >= 1, 1, X)'}
      - {name: 'weak', rule: pt-rewrite, uses: ['up'], pt: 'Y = 0 |- pt[up](X) <= X + 5'}
      - {name: 'post', rule: pt-rewrite, uses: ['up'], pt: '|- pt[up](X + 7) >= X + 1'}
      - {name: 'post1', rule: pt-rewrite, uses: ['one', 'reach'], pt: 'X >= 0 |- pt[up](X) >= 1'}
      - {name: 'all', rule: pt-assign, pt: 'X >= k |- pt[up](X) >= k + 1'}
      - {name: 'inst', rule: pt-instance, uses: ['all'], with: ['k', 'X - 1'], pt: '|- pt[up](X) >= X'}
      - {name: 'moved', rule: pt-assign, pt: '|- pt[up]([X = k]) = [X + 1 = k]'}
      - {name: 'vac', rule: pt-vacuous, pt: 'X > 0 and X <= 0 |- pt[hang](X) = -1'}
      - {name: 'zero', rule: pt-bound, pt: '|- pt[hang](X) >= 0'}
      - {name: 'most', rule: pt-bound, pt: '|- pt[hang]([X = 0]) <= 1'}
      - {name: 'none', rule: pt-bound, pt: '|- pt[hang](0) = 0'}
      - {name: 'neg', rule: AS, PHL_d: '{X <= 1} down {X <= 0}'}
      - {name: 'none1', rule: pt-bound, uses: ['neg'], pt: 'X <= 1 |- pt[down](X) = 0'}
      - {name: 'le', rule: pt-rewrite, uses: ['up'], pt: '|- pt[up](X) <= X + 1'}
      - {name: 'ge', rule: pt-rewrite, uses: ['up'], pt: '|- pt[up](X) >= X + 1'}
      - {name: 'both', rule: pt-both, uses: ['le', 'ge'], pt: '|- pt[up](X) = X + 1'}
      - {name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}
