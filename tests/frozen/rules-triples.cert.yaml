format: phl-certificate/1
source: |
  # The theorem is trivial: the steps before the last are what this certificate is for.
  logical n; program up { X <- X + 1 } program down { X <- X - 1 }
  theorem t: {true} skip {true}
theorems:
  - name: t
    definitions: 'logical k; fun positive(i) = i > 0;'
    steps:
      - {name: 'skip', rule: SKIP, PHL_d: '{X > 0} skip {X >= 1}'}
      - {name: 'name', rule: SKIP, PHL_d: '{positive(X)} skip {X > 0}'}
      - {name: 'back', rule: SKIP, PHL_d: '{X > 0} skip {positive(X)}'}
      - {name: 'as0', rule: AS, PHL_d: '{X >= 0} up {X > 0}'}
      - {name: 'as1', rule: AS, PHL_d: '{X > 0} up {X > 1}'}
      - {name: 'as2', rule: AS, PHL_d: '{X > 1} down {X > 0}'}
      - {name: 'asy', rule: AS, PHL_d: '{Y > 0} up {Y > 0}'}
      - {name: 'pas', rule: PAS, PHL_d: '{Y > 0 and Z > 0} X <-$ {Y, Z} {X > 0}'}
      - {name: 'uni', rule: PAS, PHL_d: '{forall i. 1 <= i <= n -> i > Y} X <-$ uniform(1, n) {X > Y}'}
      - {name: 'seq', rule: SEQ, uses: ['as0', 'as1'], PHL_d: '{X >= 0} up; up {X > 1}'}
      - {name: 'more', rule: arithmetic, with: ['1', '1'], valid: 'X > 0 |- X >= 0'}
      - {name: 'cons', rule: CONS, uses: ['as0', 'more'], PHL_d: '{X > 0} up {X >= 0}'}
      - {name: 'yes', rule: CONS, uses: ['as0'], PHL_d: '{X >= 0 and X < 2} up {X > 0}'}
      - {name: 'no', rule: CONS, uses: ['as2'], PHL_d: '{X >= 0 and X >= 2} down {X > 0}'}
      - {name: 'if', rule: IF, uses: ['yes', 'no'], PHL_d: '{X >= 0} if X < 2 then up else down {X > 0}'}
      - {name: 'yes1', rule: CONS, uses: ['as0'], PHL_d: '{X >= 0 and Y = 0} up {X > 0}'}
      - {name: 'no1', rule: CONS, uses: ['as2'], PHL_d: '{X > 1 and Y != 0} down {X > 0}'}
      - {name: 'and', rule: AND, uses: ['as0', 'asy'], PHL_d: '{X >= 0 and Y > 0} up {X > 0 and Y > 0}'}
      - {name: 'or', rule: OR, uses: ['as0', 'asy'], PHL_d: '{X >= 0 or Y > 0} up {X > 0 or Y > 0}'}
      - {name: 'body', rule: CONS, uses: ['as2'], PHL_d: '{X > 0 and X > 1} down {X > 0}'}
      - {name: 'loop', rule: WHILE, uses: ['body'], PHL_d: '{X > 0} while X > 1 do down {X > 0 and X <= 1}'}
      - {name: 'w', rule: wp-assign, wp: 'wp[up](X > 0) = X >= 0'}
      - {name: 'wp', rule: WP, uses: ['w'], PHL_d: '{X >= 0} up {X > 0}'}
      - {name: 'Skip', rule: SKIP, PHL: '{P(X > 0) = 1/2} skip {2 * P(X >= 1) = 1}'}
      - {name: 'As', rule: AS, PHL: '{pt[up](P(X > 0)) + 1/2 = n} up {P(X > 0) + 1/2 = n}'}
      - {name: 'Pas', rule: PAS, PHL: '{pt[X <-$ {0, 1}; up](P(X > 0)) + 1/2 = n} X <-$ {0, 1} {pt[up](P(X > 0)) + 1/2 = n}'}
      - {name: 'If', rule: IF, PHL: '{forall i. pt[if X > 0 then up](P(X = i)) < 1} if X > 0 then up {forall i. P(X = i) < 1}'}
      - {name: 'Loop', rule: WHILE, PHL: '{pt[while X = 0 do skip](P(true)) = 1} while X = 0 do skip {P(true) = 1}'}
      - {name: 'Seq', rule: SEQ, uses: ['Pas', 'As'], PHL: '{pt[X <-$ {0, 1}; up](P(X > 0)) + 1/2 = n} X <-$ {0, 1}; up {P(X > 0) + 1/2 = n}'}
      - {name: 'Cons', rule: CONS, uses: ['Loop'], PHL: '{n = 0 and pt[while X = 0 do skip](P(true)) = 1} while X = 0 do skip {P(true) = 1 or n = 1}'}
      - {name: 'none', rule: SKIP, PHL_d: '{false} skip {false}'}
      - {name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}
