format: phl-certificate/2
source: |
  # The last theorem is trivial: the steps before its last are what this certificate is for.
  logical n, m; real p; function f(1);
  theorem up where n > 0: {X = n} X <- X + m {X = n + m}
  theorem maps: {forall j. f(j) > n} X <- f(Y) {forall j. f(j) > n}
  theorem same: {P(X = f(Y)) = p} skip {P(X = f(Y)) = p}
  theorem asks: {P(X = n) = 1/2} skip {P(X = n) >= ?}
  disprove wrong: {P(true) = 1/2} skip {n = 1}
  theorem t: {true} skip {true}
theorems:
  - name: up
    steps:
      - {name: 'a', rule: AS, PHL_d: '{X = n} X <- X + m {X = n + m}'}
  - name: maps
    steps:
      - {name: 'a', rule: AS, PHL_d: '{forall j. f(j) > n} X <- f(Y) {forall j. f(j) > n}'}
  - name: same
    steps:
      - {name: 'a', rule: SKIP, PHL: '{P(X = f(Y)) = p} skip {P(X = f(Y)) = p}'}
  - name: asks
    values: ["1/2"]
    steps:
      - {name: 'a', rule: trichotomy, with: ['P(X = n)', '1/2'], valid: 'P(X = n) = 1/2 |- P(X = n) >= 1/2'}
      - {name: 'b', rule: SKIP, PHL: '{P(X = n) = 1/2} skip {P(X = n) = 1/2}'}
      - {name: 'c', rule: CONS, uses: ['b', 'a'], PHL: '{P(X = n) = 1/2} skip {P(X = n) >= 1/2}'}
  - name: wrong
    witness: {"states": [{"weight": "1/2"}]}
  - name: t
    definitions: |
      logical k, a;
      real v;
    steps:
      - {name: 'plain', rule: lemma, PHL_d: '{n > 0 and X = n} X <- X + m {X = n + m}', cites: 'up'}
      - {name: 'swap', rule: lemma, with: ['n', 'm', 'm', 'n'], PHL_d: '{m > 0 and X = m} X <- X + n {X = m + n}', cites: 'up'}
      - {name: 'open', rule: lemma, with: ['n', 'a', 'm', '2'], PHL_d: '{a > 0 and X = a} X <- X + 2 {X = a + 2}', cites: 'up'}
      - {name: 'shift', rule: lemma, with: ['f(k)', 'f(k + 1) - k'], PHL_d: '{forall j. f(j + 1) - j > n} X <- f(Y + 1) - Y {forall j. f(j + 1) - j > n}', cites: 'maps'}
      - {name: 'inner', rule: lemma, with: ['f(k)', 'sum[i = 0 .. 1](f(k + i))', 'n', 'a'], PHL_d: '{forall j. sum[i = 0 .. 1](f(j + i)) > a} X <- sum[i = 0 .. 1](f(Y + i)) {forall j. sum[i = 0 .. 1](f(j + i)) > a}', cites: 'maps'}
      - {name: 'real', rule: lemma, with: ['p', 'v / 2', 'f(k)', 'k * k'], PHL: '{P(X = Y * Y) = v / 2} skip {P(X = Y * Y) = v / 2}', cites: 'same'}
      - {name: 'value', rule: lemma, with: ['n', '3'], PHL: '{P(X = 3) = 1/2} skip {P(X = 3) >= 1/2}', cites: 'asks'}
      - {name: 'holds', rule: lemma, with: ['n', 'm'], valid: 'P(X = m) = 1/2 |- P(X = m) >= 1/2', cites: 'asks'}
      - {name: 'goal', rule: SKIP, PHL_d: '{true} skip {true}'}
