format: phl-certificate/1
source: |
  # The theorem is trivial: the steps before the last are what this certificate is for.
  logical n; real p, q; function f(1); def A = X > 0; def B = Y > 0; def C = Z > 0;
  theorem t where n > 0: {true} skip {true}
theorems:
  - name: t
    definitions: 'logical k; real v; fun twice(i) = 2 * i; fun even(i) = i mod 2 = 0;'
    steps:
      - {name: 't', rule: SKIP, PHL_d: '{A} skip {A}'}
      - {name: 'r1', rule: resolution, valid: 'A, A -> B, B -> C |- C'}
      - {name: 'r2', rule: resolution, valid: 'A or B, not A |- B and (C or not C)'}
      - {name: 'r3', rule: resolution, valid: 'A <-> B, A |- B'}
      - {name: 'r4', rule: resolution, valid: 'A, A, B |- A and B'}
      - {name: 'r5', rule: resolution, valid: 'A, A or B -> C, not C |-'}
      - {name: 'r6', rule: resolution, valid: 'A <-> B, A <-> not B, A |-'}
      - {name: 'r7', rule: resolution, uses: ['r6'], valid: 'A <-> B, A <-> not B |-'}
      - {name: 'w', rule: where, valid: '|- n >= 1'}
      - {name: 'a1', rule: arithmetic, with: ['1', '1', '1'], valid: 'p <= q, q <= v |- p <= v'}
      - {name: 'a2', rule: arithmetic, with: ['1', '1', '1'], valid: 'p < q, q <= v |- p < v'}
      - {name: 'a3', rule: arithmetic, with: ['1', '1', '1'], valid: 'X < Y, Y < Z |- X + 2 <= Z'}
      - {name: 'a4', rule: arithmetic, with: ['-Y', '1'], valid: 'X = 2 |- X * Y != 2 * Y + 1'}
      - {name: 'a5', rule: arithmetic, with: ['1', '2', '0'], valid: 'not 2 * X < 1, X <= 0 |- A and B'}
      - {name: 'a6', rule: arithmetic, with: ['1', '1'], valid: 'true, 1 > 2 |-'}
      - {name: 'a7', rule: arithmetic, with: ['1', '1'], valid: '|- false, true'}
      - {name: 'a8', rule: arithmetic, with: ['1', '-1'], valid: 'X = 2 * Y, X = 2 * Z + 1 |-'}
      - {name: 'a9', rule: arithmetic, with: ['1'], valid: 'X - X > 0 |-'}
      - {name: 'a10', rule: arithmetic, with: ['1', '1', '2'], valid: '2 * X > 1, 2 * Y > -1 |- X + Y >= 1'}
      - {name: 'd1', rule: definition, with: ['ite(A, p, q)'], valid: 'A |- ite(A, p, q) = p'}
      - {name: 'd2', rule: definition, with: ['[A]'], valid: '|- A, [A] = 0'}
      - {name: 'd3', rule: definition, with: ['twice(X + 1)'], valid: '|- twice(X + 1) = 2 * X + 2'}
      - {name: 'd4', rule: definition, with: ['even(X)'], valid: 'even(X) |- X mod 2 = 0'}
      - {name: 'd5', rule: definition, with: ['ite(A, B, C)'], valid: 'ite(A, B, C), A |- B'}
      - {name: 'c1', rule: congruence, with: ['f(k)', 'k', 'X', 'Y'], valid: 'X = Y |- f(X) = f(Y)'}
      - {name: 'c2', rule: congruence, with: ['v * k > 1', 'v', 'p', 'q', 'k', 'X', '2'], valid: 'p = q, X = 2, p * X > 1 |- 2 * q > 1'}
      - {name: 'c3', rule: congruence, with: ['P(X = k)', 'k', 'n', '1'], valid: 'n = 1 |- P(X = n) = P(X = 1)'}
      - {name: 'q1', rule: quantifier, with: ['forall i. f(i) > i', 'X + 1'], valid: 'forall i. f(i) > i |- f(X + 1) > X + 1'}
      - {name: 'q2', rule: square, with: ['witness[i](not i * i >= 0)'], valid: '|- witness[i](not i * i >= 0)^2 >= 0'}
      - {name: 'q3', rule: quantifier, uses: ['q2'], with: ['forall i. i * i >= 0'], valid: '|- forall i. i * i >= 0'}
      - {name: 'q4', rule: quantifier, with: ['forall i. i != X', 'X'], valid: '|- exists i. i = X'}
      - {name: 'i1', rule: instance, uses: ['a1'], with: ['v', 'X / 2'], valid: 'p <= q, q <= X / 2 |- p <= X / 2'}
      - {name: 'i2', rule: instance, uses: ['a3'], with: ['X', 'Z', 'Z', 'X'], valid: 'Z < Y, Y < X |- Z + 2 <= X'}
      - {name: 'gap', rule: resolution, valid: '|- k <= 0, k >= 1'}
      - {name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}
