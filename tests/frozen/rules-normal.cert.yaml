format: phl-certificate/1
source: |
  # The theorem is trivial: the steps before the last are what this certificate is for.
  logical n, m; real p, q; function f(1);
  theorem t: {true} skip {true}
theorems:
  - name: t
    steps:
      - {name: 'ring', rule: resolution, valid: '|- (X + Y) * (X - Y) = X^2 - Y * Y'}
      - {name: 'left', rule: resolution, valid: '|- n - X + Y = (n - X) + Y'}
      - {name: 'idem', rule: resolution, valid: '|- [X > 0] * [X > 0] + [X <= 0] = 1'}
      - {name: 'inv1', rule: resolution, valid: '|- 1 / (2 * p * q) = (1 / p) * (1 / q) / 2 and 1 / (1 / p) = p'}
      - {name: 'inv2', rule: resolution, valid: '|- 2 / (2 * p + 2 * q) = -1 / (-q - p)'}
      - {name: 'inv3', rule: resolution, valid: '|- p / (q - q) = 0'}
      - {name: 'pow1', rule: resolution, valid: '|- 2^(2 * X + 1) * 3^X = 2 * 12^X and 2^X / 2^X = 1'}
      - {name: 'pow2', rule: resolution, valid: '|- p^-2 = 1 / p / p and p^0 = 1 and 1^X = 1'}
      - {name: 'pow3', rule: resolution, valid: '|- 2^(10^9 * X) * 2^(-10^9 * X) = 1'}
      - {name: 'pow4', rule: resolution, valid: '|- power[X](Y - Y + 2) = X * X and power[X](Y - Y - 1) = 0'}
      - {name: 'pow5', rule: resolution, valid: '|- (-1)^(2 * X) = 1'}
      - {name: 'ite1', rule: resolution, valid: '|- min(X, Y) = ite(X > Y, Y, X) and abs(p) = ite(p < 0, -p, p)'}
      - {name: 'ite2', rule: resolution, valid: '|- ite(X = 0, p + 2, p) = p + 2 * [X = 0] and max(X, X + 1) = X + 1'}
      - {name: 'mod1', rule: resolution, valid: '|- (X mod 6 * Y + 7) mod 3 = (X * Y + 1) mod 3'}
      - {name: 'mod2', rule: resolution, valid: '|- (X mod n + n * Y) mod n = X mod n and (n * m * X) mod (n * m) = 0'}
      - {name: 'mod3', rule: resolution, valid: '|- X mod (n - n) = X and (5 * X) mod -3 = (-X) mod -3'}
      - {name: 'mod4', rule: resolution, valid: '|- (X^32 mod n * Y) mod n = (X^32 * Y) mod n and X^33 mod n mod n = X^33 mod n'}
      - {name: 'xor1', rule: resolution, valid: '|- (X xor 5) xor (Y xor X xor 3) = 6 xor Y and X xor X = 0'}
      - {name: 'sum1', rule: resolution, valid: '|- sum[i = 1 .. n](p) = p * max(n, 0)'}
      - {name: 'all1', rule: resolution, valid: 'forall i. X > 0 |- X > 0'}
      - {name: 'all2', rule: resolution, valid: 'exists i. i > X |- not forall j. j <= X'}
      - {name: 'cmp1', rule: resolution, valid: '2 * X > 1 |- X >= 1'}
      - {name: 'cmp2', rule: resolution, valid: '2 * X = 1 |-'}
      - {name: 'cmp3', rule: resolution, valid: '|- X <= Y, X >= Y + 1'}
      - {name: 'cmp4', rule: resolution, valid: '|- (3 * p = q <-> q / 3 - p = 0) and (2 * p >= 1 <-> p >= 1/2)'}
      - {name: 'cmp5', rule: resolution, valid: '|- ([X > 0] > 1/2 <-> X > 0) and ([X > 0] = 0 <-> X <= 0) and [X > 0] <= 1'}
      - {name: 'con1', rule: resolution, valid: '|- [X > 0 and (Y > 0 and X > 0)] = [not (Y <= 0 or X <= 0)]'}
      - {name: 'con2', rule: resolution, valid: '|- [X > 0 and X <= 0] = 0'}
      - {name: 'con3', rule: resolution, valid: '|- [ite(X = 0, Y = 0, Z = 0)] = [(X = 0 -> Y = 0) and (X != 0 -> Z = 0)]'}
      - {name: 'call', rule: resolution, valid: '|- f(X + X) = f(2 * X)'}
      - {name: 'prob', rule: resolution, valid: '|- P(X < X) = 0 and pt[X <- 1](P(X > 0)) = pt[X <- 1](P(X >= 1))'}
      - {name: 'pre', rule: resolution, valid: '|- pt[X <- 1]([not X > 0]) = pt[X <- 1]([X <= 0]) + 0 * pt[skip](1)'}
      - {name: goal, rule: SKIP, PHL_d: '{true} skip {true}'}
