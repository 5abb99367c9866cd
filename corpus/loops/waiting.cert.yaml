format: phl-certificate/1
source: |
  # Loops that repeat a trial until it succeeds.
  const N = 2^255 - 19;
  logical c, i, k, m, n;
  real a, b, p;

  program trials { while X = 0 do { X <-$ {p: 1, 1 - p: 0}; Y <- Y + 1 } }

  theorem exactly where 0 < p <= 1 and i >= 1:
    { P(X = 0 and Y = 0) = 1 } trials { P(Y = i) = p * (1 - p)^(i - 1) }

  theorem odd_number_of_trials where 0 < p <= 1:
    { P(X = 0 and Y = 0) = 1 } trials { P(Y mod 2 = 1) = 1 / (2 - p) }

  theorem memoryless where 0 < p < 1 and n >= 0 and m >= 0:
    { P(X = 0 and Y = 0) = 1 } trials { P(Y > n + m given Y > n) = P(Y > m) }

  theorem second_success where n >= 2:
    { P(true) = 1 }
    H <- 0; T <- 0; while H < 2 do { B <-$ {0, 1}; H <- H + B; T <- T + 1 }
    { P(T = n) = (n - 1) / 2^n }

  # The difference of two waiting times is the noise of the geometric mechanism.
  theorem two_sided_geometric where 0 < p < 1 and k >= 0:
    { P(true) = 1 }
    A <- 0; C <- 1;
    while C = 1 do { C <-$ {p: 1, 1 - p: 0}; A <- A + C };
    B <- 0; C <- 1;
    while C = 1 do { C <-$ {p: 1, 1 - p: 0}; B <- B + C }
    { P(A - B = k) = p^k * (1 - p) / (1 + p) }

  theorem von_neumann_time_hides_bit where 0 < p < 1 and n >= 1:
    { P(true) = 1 }
    A <- 0; B <- 0; T <- 0;
    while A = B do { A <-$ {p: 1, 1 - p: 0}; B <-$ {p: 1, 1 - p: 0}; T <- T + 1 }
    { P(A = 1 and T = n) = P(A = 0 and T = n) }

  theorem truel where 0 < a <= 1 and 0 < b <= 1 and 0 < p <= 1:
    { P(true) = 1 }
    W <- 0;
    while W = 0 do {
      W <-$ {a: 1, 1 - a: 0}; if W = 0 then W <-$ {b: 2, 1 - b: 0};
      if W = 0 then W <-$ {p: 3, 1 - p: 0}
    }
    { P(W = 3) = (1 - a) * (1 - b) * p / (1 - (1 - a) * (1 - b) * (1 - p)) }

  # One face of Knuth and Yao's die, made from a biased coin.
  theorem knuth_yao where 0 < p < 1:
    { P(true) = 1 }
    S <- 0; D <- 0;
    while D = 0 do {
      C <-$ {p: 0, 1 - p: 1};
      if S = 0 then S <- 1 + C
      else if S = 1 then S <- 3 + C
      else if S = 2 then S <- 5 + C
      else if S = 3 then { if C = 0 then S <- 1 else D <- 1 }
      else if S = 4 then D <- 2 + C
      else if S = 5 then D <- 4 + C
      else { if C = 0 then S <- 2 else D <- 6 }
    }
    { P(D = 1) = p^2 / (1 + p) }

  theorem nonzero_scalar where 1 <= c < N:
    { P(true) = 1 }
    X <- 0; while X = 0 or X >= N do X <-$ uniform(0, 2^256 - 1)
    { P(X = c) = 1 / (N - 1) }

  theorem distinct where n >= 2 and 0 <= c < n:
    { P(0 <= A < n and A != c) = 1 }
    B <- A; while B = A do B <-$ uniform(0, n - 1)
    { P(B = c) = 1 / (n - 1) }

  # Rejection sampling that gives up after i tries.
  theorem bounded_retry where 0 <= k < n and n < m and i >= 0:
    { P(true) = 1 }
    X <- m; T <- 0; while X >= n and T < i do { X <-$ uniform(0, m - 1); T <- T + 1 }
    { P(X = k) = (1 - (1 - n / m)^i) / n }

  # The chance to stop shrinks with each round.
  theorem harmonic_tail where n >= 1:
    { P(true) = 1 }
    K <- 1; S <- 0; while S = 0 do { K <- K + 1; U <-$ uniform(1, K); S <- [U = 1] }
    { P(K > n) = 1 / n }
theorems:
  - name: exactly
    witness:
      parameters: {p: '1/2', i: '1'}
      states:
        - {weight: '1', values: {X: '0', 'Y': '0'}}
    definitions: |
      logical hole_2, level_1;
      real hole_1;
      def term_1 = P(X = 0 and Y = 0) + P(X != 0 or Y != 0);
      def term_2 = ite(X = 0, ite(i < Y, 0, ite(i <= Y, 0, p * (1 - p)^(i - Y - 1))), [i = Y]);
      def term_3 = ite(i >= 1, p * (1 - p)^(i - 1), 0);
      def fact_1 = (p <= 0 or Y >= -1) and (p >= 1 or Y >= -1);
      program code_1 { X <-$ {p: 1, 1 - p: 0}; Y <- Y + 1 }
      def term_4 = ite(i > Y, p * (1 - p)^(i - Y - 1), 0);
      def term_5 = ite(X = 0, ite(i >= Y, term_4, 0), [i = Y]);
      def term_6 = ite(i >= Y + 2, p * (1 - p)^(i - Y - 2), 0);
      def term_7 = p * [i = Y + 1] + ite(i > Y, term_6, 0) - p * ite(i > Y, term_6, 0);
      def term_8 = p * [i = Y + 1] + ite(i > Y, term_6, 0) - p * ite(i > Y, term_6, 0) - term_5;
      def term_9 = p * [i = Y + 1] + ite(i > Y, term_6, 0);
      def term_10 = (1 - p)^(i - Y - 2) * (1 - p)^1;
      def term_11 = 1 - (1 - p)^((i - Y - 1) + 0);
      def term_12 = p + [level_1 >= 1] - p * [level_1 >= 1];
      def term_13 = pt[trials]([i = Y]) - ite(i >= 0, term_3, 0);
      def term_14 = p * (1 - p)^(i - 1) - pt[trials](P(i = Y));
    steps:
      - {name: s1, rule: where, valid: '|- 0 < p <= 1 and i >= 1'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'p > 0 |- p >= 0'}
      - {name: s3, rule: resolution, uses: [s1, s2], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s4, rule: WHILE, PHL: '{ pt[trials](P(Y = i)) = p * (1 - p)^(i - 1) } trials { P(Y = i) = p * (1 - p)^(i - 1) }'}
      - {name: s5, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s6, rule: expectation-bound, with: ['true', '1', 'P(X != 0 or Y != 0)'], valid: '|- P(X != 0 or Y != 0) >= 0'}
      - {name: s7, rule: trichotomy, with: ['P(X != 0 or Y != 0)', '0'], valid: '|- P(X != 0 or Y != 0) < 0, P(X != 0 or Y != 0) = 0, P(X != 0 or Y != 0) > 0'}
      - {name: s8, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(X != 0 or Y != 0)', '-1', 'P(X = 0 and Y = 0)'], valid: '|- P(true) - P(X = 0 and Y = 0) - P(X != 0 or Y != 0) = 0'}
      - {name: s9, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(true) <= 1, P(X = 0 and Y = 0) = 1, term_1 = P(true) |- P(X != 0 or Y != 0) <= 0'}
      - {name: s10, rule: resolution, uses: [s5, s6, s7, s8, s9], valid: 'P(X = 0 and Y = 0) = 1 |- P(X != 0 or Y != 0) = 0'}
      - {name: s11, rule: congruence, with: ['term_2', 'X', 'X', '0', 'Y', 'Y', '0'], valid: 'X = 0, Y = 0 |- term_2 = ite(i >= 0, term_3, 0)'}
      - {name: s12, rule: arithmetic, with: ['1', '1'], valid: 'Y = 0 |- Y >= 0'}
      - {name: s13, rule: arithmetic, with: ['-1', '1'], valid: 'X = 0 |- X <= 1'}
      - {name: s14, rule: arithmetic, with: ['1', '1'], valid: 'X = 0 |- X >= 0'}
      - {name: s15, rule: PAS, PHL_d: '{ fact_1 } X <-$ {p: 1, 1 - p: 0} { X >= 0 and X < 2 and Y >= -1 }'}
      - {name: s16, rule: AS, PHL_d: '{ X >= 0 and X < 2 and Y >= -1 } Y <- Y + 1 { X >= 0 and X < 2 and Y >= 0 }'}
      - {name: s17, rule: SEQ, uses: [s15, s16], PHL_d: '{ fact_1 } code_1 { X >= 0 and X < 2 and Y >= 0 }'}
      - {name: s18, rule: arithmetic, with: ['1', '1'], valid: 'Y >= 0 |- Y >= -1'}
      - {name: s19, rule: resolution, uses: [s18], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- fact_1'}
      - {name: s20, rule: CONS, uses: [s17, s19], PHL_d: '{ (X >= 0 and X < 2 and Y >= 0) and X = 0 } code_1 { X >= 0 and X < 2 and Y >= 0 }'}
      - {name: s21, rule: definition, with: ['term_5'], valid: 'X != 0 |- term_5 = [i = Y]'}
      - {name: s22, rule: arithmetic, with: ['-1', '1'], valid: '[i = Y] = term_5 |- [i = Y] <= term_5'}
      - {name: s23, rule: resolution, uses: [s21, s22], valid: '(X >= 0 and X < 2 and Y >= 0) and X != 0 |- [i = Y] <= term_2'}
      - {name: s24, rule: pt-sample, pt: '|- pt[X <-$ {p: 1, 1 - p: 0}](ite(X = 0, ite(i > Y, term_6, 0), [i = Y + 1])) = term_7'}
      - {name: s25, rule: pt-assign, pt: '|- pt[Y <- Y + 1](term_2) = ite(X = 0, ite(i > Y, term_6, 0), [i = Y + 1])'}
      - {name: s26, rule: pt-seq, uses: [s24, s25], pt: '|- pt[code_1](term_2) = term_7'}
      - {name: s27, rule: definition, with: ['term_5'], valid: 'X = 0 |- term_5 = ite(i >= Y, term_4, 0)'}
      - {name: s28, rule: trichotomy, with: ['term_8', '0'], valid: '|- term_8 < 0, term_9 = p * ite(i > Y, term_6, 0) + term_5, term_8 > 0'}
      - {name: s29, rule: arithmetic, with: ['1', '1', 'p - 1', '-p + 1', 'p', '1', '1', '1'], valid: 'p = p * (1 - p)^(i - Y - 1), p * ite(i > Y, term_6, 0) + term_5 > term_9, term_6 = ite(i > Y, term_6, 0), term_6 = 0, [i = Y + 1] = 1, term_4 = ite(i >= Y, term_4, 0), p * (1 - p)^(i - Y - 1) = term_4, ite(i >= Y, term_4, 0) = term_5 |-'}
      - {name: s30, rule: arithmetic, with: ['1', '-p + 1', 'p - 1', '-1 * p', '-1', '-1', '-1', '-1'], valid: 'term_9 > p * ite(i > Y, term_6, 0) + term_5, term_6 = ite(i > Y, term_6, 0), term_6 = 0, [i = Y + 1] = 1, term_4 = ite(i >= Y, term_4, 0), p * (1 - p)^(i - Y - 1) = term_4, ite(i >= Y, term_4, 0) = term_5, p = p * (1 - p)^(i - Y - 1) |-'}
      - {name: s31, rule: definition, with: ['term_6'], valid: 'i < Y + 2 |- term_6 = 0'}
      - {name: s32, rule: definition, with: ['ite(i >= Y, term_4, 0)'], valid: 'i >= Y |- ite(i >= Y, term_4, 0) = term_4'}
      - {name: s33, rule: definition, with: ['term_4'], valid: 'i > Y |- term_4 = p * (1 - p)^(i - Y - 1)'}
      - {name: s34, rule: definition, with: ['ite(i > Y, term_6, 0)'], valid: 'i > Y |- ite(i > Y, term_6, 0) = term_6'}
      - {name: s35, rule: arithmetic, with: ['-1', '1'], valid: 'i = Y + 1 |- i <= Y + 1'}
      - {name: s36, rule: arithmetic, with: ['1', '1'], valid: 'i = Y + 1 |- i >= Y'}
      - {name: s37, rule: arithmetic, with: ['1', '1'], valid: 'i = Y + 1 |- i >= Y + 1'}
      - {name: s38, rule: congruence, with: ['p * (1 - p)^hole_2', 'hole_2', '-1 + i - Y', '0'], valid: 'i - Y - 1 = 0 |- p * (1 - p)^(i - Y - 1) = p * (1 - p)^0'}
      - {name: s39, rule: resolution, uses: [s28, s29, s30, s31, s32, s33, s34, s35, s36, s37, s38], valid: 'ite(i >= Y, term_4, 0) = term_5, i = Y + 1 |- term_9 = p * ite(i > Y, term_6, 0) + term_5'}
      - {name: s40, rule: arithmetic, with: ['1', '1', 'p', '-p + 1', '-p + 1', '-1', '-1', '-1'], valid: 'p * (1 - p)^(i - Y - 1) + p * p * (1 - p)^(i - Y - 2) = p * (1 - p)^(i - Y - 2), term_9 > p * ite(i > Y, term_6, 0) + term_5, 0 = [i = Y + 1], p * (1 - p)^(i - Y - 2) = term_6, term_6 = ite(i > Y, term_6, 0), term_4 = ite(i >= Y, term_4, 0), p * (1 - p)^(i - Y - 1) = term_4, ite(i >= Y, term_4, 0) = term_5 |-'}
      - {name: s41, rule: arithmetic, with: ['-1', '1', '-1 * p', 'p - 1', 'p - 1', '1', '1', '1'], valid: 'p * (1 - p)^(i - Y - 1) + p * p * (1 - p)^(i - Y - 2) = p * (1 - p)^(i - Y - 2), p * ite(i > Y, term_6, 0) + term_5 > term_9, 0 = [i = Y + 1], p * (1 - p)^(i - Y - 2) = term_6, term_6 = ite(i > Y, term_6, 0), term_4 = ite(i >= Y, term_4, 0), p * (1 - p)^(i - Y - 1) = term_4, ite(i >= Y, term_4, 0) = term_5 |-'}
      - {name: s42, rule: arithmetic, with: ['1', '1'], valid: 'i + 1 <= Y |- i <= Y'}
      - {name: s43, rule: power-sum, with: ['1 - p', '-2 + i - Y', '1'], valid: 'i - Y - 2 >= 0 |- (1 - p)^((i - Y - 2) + 1) = term_10'}
      - {name: s44, rule: congruence, uses: [s43], with: ['p * hole_1', 'hole_1', '(1 - p)^((i - Y - 2) + 1)', 'term_10'], valid: 'i - Y - 2 >= 0 |- p * (1 - p)^((i - Y - 2) + 1) = p * term_10'}
      - {name: s45, rule: definition, with: ['term_6'], valid: 'i >= Y + 2 |- term_6 = p * (1 - p)^(i - Y - 2)'}
      - {name: s46, rule: trichotomy, with: ['i - Y', '1'], valid: '|- i - Y < 1, i = Y + 1, i - Y > 1'}
      - {name: s47, rule: resolution, uses: [s28, s40, s41, s32, s42, s44, s45, s46, s33, s34], valid: 'ite(i >= Y, term_4, 0) = term_5, i > Y |- term_9 = p * ite(i > Y, term_6, 0) + term_5, i = Y + 1'}
      - {name: s48, rule: definition, with: ['ite(i > Y, term_6, 0)'], valid: 'i <= Y |- ite(i > Y, term_6, 0) = 0'}
      - {name: s49, rule: definition, with: ['term_4'], valid: 'i <= Y |- term_4 = 0'}
      - {name: s50, rule: arithmetic, with: ['1', '-p + 1', '-1 * p', '1', '1', '-1'], valid: 'p * ite(i > Y, term_6, 0) + term_5 > term_9, ite(i > Y, term_6, 0) = 0, 0 = [i = Y + 1], ite(i >= Y, term_4, 0) = term_5, term_4 = ite(i >= Y, term_4, 0), term_4 = 0 |-'}
      - {name: s51, rule: arithmetic, with: ['1', 'p - 1', 'p', '-1', '-1', '1'], valid: 'term_9 > p * ite(i > Y, term_6, 0) + term_5, ite(i > Y, term_6, 0) = 0, 0 = [i = Y + 1], ite(i >= Y, term_4, 0) = term_5, term_4 = ite(i >= Y, term_4, 0), term_4 = 0 |-'}
      - {name: s52, rule: resolution, uses: [s28, s50, s51], valid: 'ite(i >= Y, term_4, 0) = term_5, ite(i > Y, term_6, 0) = 0, term_4 = 0, term_4 = ite(i >= Y, term_4, 0) |- term_9 = p * ite(i > Y, term_6, 0) + term_5, i = Y + 1'}
      - {name: s53, rule: definition, with: ['ite(i >= Y, term_4, 0)'], valid: 'i < Y |- ite(i >= Y, term_4, 0) = 0'}
      - {name: s54, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(i >= Y, term_4, 0) = 0, term_4 = 0 |- term_4 >= ite(i >= Y, term_4, 0)'}
      - {name: s55, rule: trichotomy, with: ['term_4 - ite(i >= Y, term_4, 0)', '0'], valid: '|- term_4 - ite(i >= Y, term_4, 0) < 0, term_4 = ite(i >= Y, term_4, 0), term_4 - ite(i >= Y, term_4, 0) > 0'}
      - {name: s56, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(i >= Y, term_4, 0) = 0, term_4 = 0 |- term_4 <= ite(i >= Y, term_4, 0)'}
      - {name: s57, rule: resolution, uses: [s27, s39, s47, s48, s49, s52, s32, s53, s54, s55, s56], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- term_7 = term_2'}
      - {name: s58, rule: pt-rewrite, uses: [s26, s57], pt: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- pt[code_1](term_2) = term_2'}
      - {name: s59, rule: power-sign, with: ['1 - p', '-1 + i - Y'], valid: '1 - p >= 0 |- (1 - p)^(i - Y - 1) >= 0'}
      - {name: s60, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(i >= Y, term_4, 0) = 0, ite(i >= Y, term_4, 0) = term_5 |- term_5 >= 0'}
      - {name: s61, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(i >= Y, term_4, 0) = term_5, term_4 = 0, term_4 = ite(i >= Y, term_4, 0) |- term_5 >= 0'}
      - {name: s62, rule: product, with: ['p', '(1 - p)^(i - Y - 1)'], valid: 'p >= 0, (1 - p)^(i - Y - 1) >= 0 |- p * (1 - p)^(i - Y - 1) >= 0'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1'], valid: 'p * (1 - p)^(i - Y - 1) >= 0, 0 > term_5, ite(i >= Y, term_4, 0) = term_5, term_4 = ite(i >= Y, term_4, 0), p * (1 - p)^(i - Y - 1) = term_4 |-'}
      - {name: s64, rule: resolution, uses: [s2, s62, s63], valid: 'p > 0, (1 - p)^(i - Y - 1) >= 0, 0 > term_5, ite(i >= Y, term_4, 0) = term_5, term_4 = ite(i >= Y, term_4, 0), p * (1 - p)^(i - Y - 1) = term_4 |-'}
      - {name: s65, rule: resolution, uses: [s61, s49, s33, s64], valid: '(1 - p)^(i - Y - 1) >= 0, term_4 = ite(i >= Y, term_4, 0), ite(i >= Y, term_4, 0) = term_5 |- term_5 >= 0, p <= 0'}
      - {name: s66, rule: resolution, uses: [s60, s53, s32, s65], valid: '(1 - p)^(i - Y - 1) >= 0, ite(i >= Y, term_4, 0) = term_5 |- term_5 >= 0, p <= 0'}
      - {name: s67, rule: arithmetic, with: ['-1', '1', '1'], valid: '[i = Y] = term_5, [i = Y] >= 0 |- term_5 >= 0'}
      - {name: s68, rule: resolution, uses: [s1, s59, s66, s27, s21, s67], valid: 'X >= 0 and X < 2 and Y >= 0 |- term_2 >= 0'}
      - {name: s69, rule: upper, uses: [s20, s23, s58, s68], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials]([i = Y]) <= term_2'}
      - {name: s70, rule: arithmetic, with: ['1', '1'], valid: '[i = Y] = term_5 |- [i = Y] >= term_5'}
      - {name: s71, rule: resolution, uses: [s21, s70], valid: '(X >= 0 and X < 2 and Y >= 0) and X != 0 |- term_2 <= [i = Y]'}
      - {name: s72, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(i >= Y, term_4, 0) = 0, ite(i >= Y, term_4, 0) = term_5 |- term_5 <= 1'}
      - {name: s73, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'ite(i >= Y, term_4, 0) = term_5, term_4 = 0, term_4 = ite(i >= Y, term_4, 0) |- term_5 <= 1'}
      - {name: s74, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'p < 1, ite(i >= Y, term_4, 0) = term_5, term_4 = ite(i >= Y, term_4, 0), p * (1 - p)^(i - Y - 1) = term_4, p >= p * (1 - p)^(i - Y - 1) |- term_5 <= 1'}
      - {name: s75, rule: power-order, with: ['1 - p', '1', '(i - Y - 1) + 0'], valid: '0 <= i - Y - 1, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= term_11'}
      - {name: s76, rule: power-sign, with: ['1 - p', '0'], valid: '0 <= i - Y - 1, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= (1 - p)^0'}
      - {name: s77, rule: product, uses: [s75, s76], with: ['term_11', '(1 - p)^0'], valid: '0 <= i - Y - 1, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= term_11 * (1 - p)^0'}
      - {name: s78, rule: power-sum, with: ['1 - p', '0', '(i - Y - 1) + 0'], valid: '1 - p != 0 |- (1 - p)^(0 + ((i - Y - 1) + 0)) = (1 - p)^0 * (1 - p)^((i - Y - 1) + 0)'}
      - {name: s79, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_11 * (1 - p)^0, (1 - p)^(0 + ((i - Y - 1) + 0)) = (1 - p)^0 * (1 - p)^((i - Y - 1) + 0) |- (1 - p)^(i - Y - 1) <= (1 - p)^0'}
      - {name: s80, rule: resolution, uses: [s77, s78, s79], valid: '0 <= i - Y - 1, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- (1 - p)^(i - Y - 1) <= (1 - p)^0'}
      - {name: s81, rule: product, uses: [s80], with: ['p', '(1 - p)^0 - (1 - p)^(i - Y - 1)'], valid: '0 <= i - Y - 1, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0, 0 <= p |- 0 <= p * ((1 - p)^0 - (1 - p)^(i - Y - 1))'}
      - {name: s82, rule: trichotomy, with: ['p', '1'], valid: '|- p < 1, p = 1, p > 1'}
      - {name: s83, rule: power-sign, with: ['1 - p', '-1 + i - Y'], valid: '1 - p = 0, i - Y - 1 != 0 |- (1 - p)^(i - Y - 1) = 0'}
      - {name: s84, rule: arithmetic, with: ['-1', '1'], valid: '(1 - p)^(i - Y - 1) = 0 |- (1 - p)^(i - Y - 1) <= 0'}
      - {name: s85, rule: trichotomy, with: ['(1 - p)^(i - Y - 1)', '0'], valid: '(1 - p)^(i - Y - 1) >= 0, 0 >= (1 - p)^(i - Y - 1) |- (1 - p)^(i - Y - 1) = 0'}
      - {name: s86, rule: arithmetic, with: ['1', '1', '1', '1', '-1 * p'], valid: 'term_5 > 1, ite(i >= Y, term_4, 0) = term_5, term_4 = ite(i >= Y, term_4, 0), p * (1 - p)^(i - Y - 1) = term_4, (1 - p)^(i - Y - 1) = 0 |-'}
      - {name: s87, rule: resolution, uses: [s85, s86], valid: 'term_5 > 1, ite(i >= Y, term_4, 0) = term_5, term_4 = ite(i >= Y, term_4, 0), p * (1 - p)^(i - Y - 1) = term_4, (1 - p)^(i - Y - 1) >= 0, 0 >= (1 - p)^(i - Y - 1) |-'}
      - {name: s88, rule: resolution, uses: [s74, s81, s82, s83, s84, s87, s33], valid: 'ite(i >= Y, term_4, 0) = term_5, p >= 0, p <= 1, (1 - p)^(i - Y - 1) >= 0, i > Y, term_4 = ite(i >= Y, term_4, 0) |- term_5 <= 1, i = Y + 1'}
      - {name: s89, rule: resolution, uses: [s73, s49, s88], valid: 'ite(i >= Y, term_4, 0) = term_5, p >= 0, p <= 1, (1 - p)^(i - Y - 1) >= 0, term_4 = ite(i >= Y, term_4, 0) |- term_5 <= 1, i = Y + 1'}
      - {name: s90, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'p <= 1, ite(i >= Y, term_4, 0) = term_5, term_4 = ite(i >= Y, term_4, 0), p * (1 - p)^(i - Y - 1) = term_4, p = p * (1 - p)^(i - Y - 1) |- term_5 <= 1'}
      - {name: s91, rule: resolution, uses: [s27, s1, s2, s59, s72, s53, s32, s89, s38, s90, s33, s37], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- term_2 <= 1'}
      - {name: s92, rule: resolution, uses: [s1], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 = level_1 |- p > 0'}
      - {name: s93, rule: pt-sample, pt: '|- pt[X <-$ {p: 1, 1 - p: 0}](1 - [X = 0 and level_1 < 1]) = term_12'}
      - {name: s94, rule: pt-assign, pt: '|- pt[Y <- Y + 1]([X != 0 or 0 <= level_1 - 1]) = 1 - [X = 0 and level_1 < 1]'}
      - {name: s95, rule: pt-seq, uses: [s93, s94], pt: '|- pt[code_1]([X != 0 or 0 <= level_1 - 1]) = term_12'}
      - {name: s96, rule: arithmetic, with: ['-1', '1'], valid: 'level_1 = 0 |- level_1 <= 0'}
      - {name: s97, rule: congruence, with: ['p * hole_2', 'hole_2', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- p * [level_1 >= 1] = p * 0'}
      - {name: s98, rule: arithmetic, with: ['1', '-1', '1'], valid: '[level_1 >= 1] >= 0, p * [level_1 >= 1] = 0 |- [level_1 >= 1] >= p * [level_1 >= 1]'}
      - {name: s99, rule: resolution, uses: [s96, s97, s98], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 = level_1 |- term_12 >= p'}
      - {name: s100, rule: recurrent, uses: [s20, s71, s58, s91, s92, s95, s99], with: ['X = 0', '0', '1', 'p', 'level_1'], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials]([i = Y]) >= term_2'}
      - {name: s101, rule: pt-both, uses: [s69, s100], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials]([i = Y]) = term_2'}
      - {name: s102, rule: preterm, uses: [s101], with: ['pt[trials]([i = Y])'], valid: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials]([i = Y]) = term_2'}
      - {name: s103, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_5 = ite(i >= 0, term_3, 0), term_5 = pt[trials]([i = Y]) |- pt[trials]([i = Y]) >= ite(i >= 0, term_3, 0)'}
      - {name: s104, rule: trichotomy, with: ['term_13', '0'], valid: '|- term_13 < 0, pt[trials]([i = Y]) = ite(i >= 0, term_3, 0), term_13 > 0'}
      - {name: s105, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_5 = ite(i >= 0, term_3, 0), term_5 = pt[trials]([i = Y]) |- pt[trials]([i = Y]) <= ite(i >= 0, term_3, 0)'}
      - {name: s106, rule: resolution, uses: [s11, s12, s13, s14, s102, s103, s104, s105], valid: 'X = 0 and Y = 0 |- pt[trials]([i = Y]) = ite(i >= 0, term_3, 0)'}
      - {name: s107, rule: expectation, uses: [s106], with: ['X = 0 and Y = 0', '1', 'pt[trials](P(i = Y))', '-1 * ite(i >= 0, term_3, 0)', 'P(true)'], valid: 'P(X != 0 or Y != 0) = 0 |- pt[trials](P(i = Y)) = P(true) * ite(i >= 0, term_3, 0)'}
      - {name: s108, rule: definition, with: ['term_3'], valid: 'i >= 1 |- term_3 = p * (1 - p)^(i - 1)'}
      - {name: s109, rule: arithmetic, with: ['1', '1'], valid: 'i <= -1 |- i <= 0'}
      - {name: s110, rule: definition, with: ['ite(i >= 0, term_3, 0)'], valid: 'i >= 0 |- ite(i >= 0, term_3, 0) = term_3'}
      - {name: s111, rule: arithmetic, with: ['1', '-1', 'ite(i >= 0, term_3, 0)', 'ite(i >= 0, term_3, 0)', 'P(X = 0 and Y = 0)', 'P(X = 0 and Y = 0)', '-1 * p * (1 - p)^(i - 1)'], valid: 'pt[trials](P(i = Y)) > p * (1 - p)^(i - 1), pt[trials](P(i = Y)) = P(true) * ite(i >= 0, term_3, 0), term_1 = P(true), 0 = P(X != 0 or Y != 0), p * (1 - p)^(i - 1) = term_3, term_3 = ite(i >= 0, term_3, 0), P(X = 0 and Y = 0) = 1 |-'}
      - {name: s112, rule: trichotomy, with: ['term_14', '0'], valid: '|- term_14 < 0, p * (1 - p)^(i - 1) = pt[trials](P(i = Y)), term_14 > 0'}
      - {name: s113, rule: arithmetic, with: ['1', '1', '-1 * ite(i >= 0, term_3, 0)', '-1 * ite(i >= 0, term_3, 0)', '-1 * P(X = 0 and Y = 0)', '-1 * P(X = 0 and Y = 0)', 'p * (1 - p)^(i - 1)'], valid: 'p * (1 - p)^(i - 1) > pt[trials](P(i = Y)), pt[trials](P(i = Y)) = P(true) * ite(i >= 0, term_3, 0), term_1 = P(true), 0 = P(X != 0 or Y != 0), p * (1 - p)^(i - 1) = term_3, term_3 = ite(i >= 0, term_3, 0), P(X = 0 and Y = 0) = 1 |-'}
      - {name: s114, rule: resolution, uses: [s10, s107, s8, s1, s108, s109, s110, s111, s112, s113], valid: 'P(X = 0 and Y = 0) = 1 |- pt[trials](P(Y = i)) = p * (1 - p)^(i - 1)'}
      - {name: s115, rule: CONS, uses: [s4, s114], PHL: '{ P(X = 0 and Y = 0) = 1 } trials { P(Y = i) = p * (1 - p)^(i - 1) }'}
  - name: odd_number_of_trials
    witness:
      parameters: {p: '1/2'}
      states:
        - {weight: '1', values: {X: '0', 'Y': '0'}}
    definitions: |
      logical level_1, hole_1;
      def term_1 = P(X = 0 and Y = 0) + P(X != 0 or Y != 0);
      def term_2 = ite(Y mod 2 = 0, -(1 / (p - 2)), p / (p - 2) - 1 / (p - 2));
      def term_3 = ite(X = 0, term_2, [Y mod 2 = 1]);
      def fact_1 = (p <= 0 or Y >= -1) and (p >= 1 or Y >= -1);
      program code_1 { X <-$ {p: 1, 1 - p: 0}; Y <- Y + 1 }
      def term_4 = ite((Y + 1) mod 2 = 0, -(1 / (p - 2)), p / (p - 2) - 1 / (p - 2));
      def term_5 = p * [(Y + 1) mod 2 = 1] + term_4 - p * term_4;
      def term_6 = p * [(Y + 1) mod 2 = 1] + term_4;
      def term_7 = p + [level_1 >= 1] - p * [level_1 >= 1];
      def term_8 = 1 / (p - 2) + pt[trials]([Y mod 2 = 1]);
      def term_9 = pt[trials](P(Y mod 2 = 1)) + P(true) / (p - 2);
      def term_10 = pt[trials](P(Y mod 2 = 1)) + 1 / (p - 2);
    steps:
      - {name: s1, rule: where, valid: '|- 0 < p <= 1'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'p > 0 |- p >= 0'}
      - {name: s3, rule: resolution, uses: [s1, s2], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s4, rule: WHILE, PHL: '{ pt[trials](P(Y mod 2 = 1)) = 1 / (2 - p) } trials { P(Y mod 2 = 1) = 1 / (2 - p) }'}
      - {name: s5, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s6, rule: expectation-bound, with: ['true', '1', 'P(X != 0 or Y != 0)'], valid: '|- P(X != 0 or Y != 0) >= 0'}
      - {name: s7, rule: trichotomy, with: ['P(X != 0 or Y != 0)', '0'], valid: '|- P(X != 0 or Y != 0) < 0, P(X != 0 or Y != 0) = 0, P(X != 0 or Y != 0) > 0'}
      - {name: s8, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(X != 0 or Y != 0)', '-1', 'P(X = 0 and Y = 0)'], valid: '|- P(true) - P(X = 0 and Y = 0) - P(X != 0 or Y != 0) = 0'}
      - {name: s9, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(true) <= 1, P(X = 0 and Y = 0) = 1, term_1 = P(true) |- P(X != 0 or Y != 0) <= 0'}
      - {name: s10, rule: resolution, uses: [s5, s6, s7, s8, s9], valid: 'P(X = 0 and Y = 0) = 1 |- P(X != 0 or Y != 0) = 0'}
      - {name: s11, rule: congruence, with: ['term_3', 'X', 'X', '0', 'Y', 'Y', '0'], valid: 'X = 0, Y = 0 |- term_3 = -(1 / (p - 2))'}
      - {name: s12, rule: arithmetic, with: ['1', '1'], valid: 'Y = 0 |- Y >= 0'}
      - {name: s13, rule: arithmetic, with: ['1', '1'], valid: 'X = 0 |- X >= 0'}
      - {name: s14, rule: arithmetic, with: ['-1', '1'], valid: 'X = 0 |- X <= 1'}
      - {name: s15, rule: PAS, PHL_d: '{ fact_1 } X <-$ {p: 1, 1 - p: 0} { X >= 0 and X < 2 and Y >= -1 }'}
      - {name: s16, rule: AS, PHL_d: '{ X >= 0 and X < 2 and Y >= -1 } Y <- Y + 1 { X >= 0 and X < 2 and Y >= 0 }'}
      - {name: s17, rule: SEQ, uses: [s15, s16], PHL_d: '{ fact_1 } code_1 { X >= 0 and X < 2 and Y >= 0 }'}
      - {name: s18, rule: arithmetic, with: ['1', '1'], valid: 'Y >= 0 |- Y >= -1'}
      - {name: s19, rule: resolution, uses: [s18], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- fact_1'}
      - {name: s20, rule: CONS, uses: [s17, s19], PHL_d: '{ (X >= 0 and X < 2 and Y >= 0) and X = 0 } code_1 { X >= 0 and X < 2 and Y >= 0 }'}
      - {name: s21, rule: definition, with: ['term_3'], valid: 'X != 0 |- term_3 = [Y mod 2 = 1]'}
      - {name: s22, rule: arithmetic, with: ['-1', '1'], valid: '[Y mod 2 = 1] = term_3 |- [Y mod 2 = 1] <= term_3'}
      - {name: s23, rule: resolution, uses: [s21, s22], valid: '(X >= 0 and X < 2 and Y >= 0) and X != 0 |- [Y mod 2 = 1] <= term_3'}
      - {name: s24, rule: pt-sample, pt: '|- pt[X <-$ {p: 1, 1 - p: 0}](ite(X = 0, term_4, [(Y + 1) mod 2 = 1])) = term_5'}
      - {name: s25, rule: pt-assign, pt: '|- pt[Y <- Y + 1](term_3) = ite(X = 0, term_4, [(Y + 1) mod 2 = 1])'}
      - {name: s26, rule: pt-seq, uses: [s24, s25], pt: '|- pt[code_1](term_3) = term_5'}
      - {name: s27, rule: definition, with: ['term_3'], valid: 'X = 0 |- term_3 = term_2'}
      - {name: s28, rule: division, with: ['Y', '2'], valid: '|- Y = 2 * (Y div 2) + (Y mod 2)'}
      - {name: s29, rule: division, with: ['Y', '2'], valid: '|- Y mod 2 >= 0 and Y mod 2 < 2'}
      - {name: s30, rule: division, with: ['1 + Y', '2'], valid: '|- Y + 1 = 2 * ((Y + 1) div 2) + ((Y + 1) mod 2)'}
      - {name: s31, rule: division, with: ['1 + Y', '2'], valid: '|- (Y + 1) mod 2 >= 0 and (Y + 1) mod 2 < 2'}
      - {name: s32, rule: arithmetic, with: ['1', '1'], valid: '(Y + 1) mod 2 = 1 |- (Y + 1) mod 2 >= 1'}
      - {name: s33, rule: trichotomy, with: ['p * [(Y + 1) mod 2 = 1] - term_3 + term_4 - p * term_4', '0'], valid: '|- p * [(Y + 1) mod 2 = 1] + term_4 - term_3 - p * term_4 < 0, term_6 = term_3 + p * term_4, p * [(Y + 1) mod 2 = 1] + term_4 - term_3 - p * term_4 > 0'}
      - {name: s34, rule: arithmetic, with: ['1', 'p', 'p - 1', '1', '-1'], valid: 'term_6 > term_3 + p * term_4, 0 = [(Y + 1) mod 2 = 1], 1 / (p - 2) + term_4 = 0, 1 / (p - 2) + term_2 = p / (p - 2), term_2 = term_3 |-'}
      - {name: s35, rule: arithmetic, with: ['1', '-1 * p', '-p + 1', '-1', '1'], valid: 'term_3 + p * term_4 > term_6, 0 = [(Y + 1) mod 2 = 1], 1 / (p - 2) + term_4 = 0, 1 / (p - 2) + term_2 = p / (p - 2), term_2 = term_3 |-'}
      - {name: s36, rule: resolution, uses: [s33, s34, s35], valid: 'term_2 = term_3, 1 / (p - 2) + term_4 = 0, 1 / (p - 2) + term_2 = p / (p - 2) |- term_6 = term_3 + p * term_4, (Y + 1) mod 2 = 1'}
      - {name: s37, rule: definition, with: ['term_4'], valid: '(Y + 1) mod 2 = 0 |- term_4 = -(1 / (p - 2))'}
      - {name: s38, rule: trichotomy, with: ['(Y + 1) mod 2', '0'], valid: '|- (Y + 1) mod 2 < 0, (Y + 1) mod 2 = 0, (Y + 1) mod 2 > 0'}
      - {name: s39, rule: arithmetic, with: ['1', '1', '1', '-1', '2'], valid: 'Y mod 2 <= 1, (Y + 1) mod 2 >= 1, Y + 1 = ((Y + 1) mod 2) + 2 * ((Y + 1) div 2), Y = (Y mod 2) + 2 * (Y div 2) |- (Y + 1) div 2 <= Y div 2'}
      - {name: s40, rule: definition, with: ['term_2'], valid: 'Y mod 2 != 0 |- term_2 = p / (p - 2) - 1 / (p - 2)'}
      - {name: s41, rule: arithmetic, with: ['-1', '1', '1', '-1', '2'], valid: 'Y mod 2 = 0, (Y + 1) mod 2 >= 0, Y + 1 = ((Y + 1) mod 2) + 2 * ((Y + 1) div 2), Y = (Y mod 2) + 2 * (Y div 2) |- (Y + 1) div 2 <= Y div 2'}
      - {name: s42, rule: resolution, uses: [s32, s36, s37, s38, s39, s40, s41], valid: '(Y + 1) mod 2 >= 0, term_2 = term_3, Y + 1 = ((Y + 1) mod 2) + 2 * ((Y + 1) div 2), Y = (Y mod 2) + 2 * (Y div 2), (Y + 1) div 2 > Y div 2 |- term_6 = term_3 + p * term_4, Y mod 2 >= 2'}
      - {name: s43, rule: arithmetic, with: ['1', '1', '1', '-1', '2'], valid: 'Y = (Y mod 2) + 2 * (Y div 2), (Y + 1) mod 2 <= 0, Y mod 2 >= 0, Y + 1 = ((Y + 1) mod 2) + 2 * ((Y + 1) div 2) |- (Y + 1) div 2 >= Y div 2 + 1'}
      - {name: s44, rule: trichotomy, with: ['(Y + 1) mod 2', '1'], valid: '|- (Y + 1) mod 2 < 1, (Y + 1) mod 2 = 1, (Y + 1) mod 2 > 1'}
      - {name: s45, rule: arithmetic, with: ['-1', '1'], valid: '(Y + 1) mod 2 = 0 |- (Y + 1) mod 2 <= 0'}
      - {name: s46, rule: definition, with: ['term_4'], valid: '(Y + 1) mod 2 != 0 |- term_4 = p / (p - 2) - 1 / (p - 2)'}
      - {name: s47, rule: arithmetic, with: ['1', '1'], valid: 'p <= 1 |- p < 2'}
      - {name: s48, rule: arithmetic, with: ['1', '1'], valid: 'p = 2 |- p > 1'}
      - {name: s49, rule: inverse, with: ['-2 + p'], valid: 'p - 2 != 0 |- (p - 2) * (1 / (p - 2)) = 1'}
      - {name: s50, rule: arithmetic, with: ['1', 'p', '1', '-1', '-p + 1', '1'], valid: 'term_3 + p * term_4 > term_6, [(Y + 1) mod 2 = 1] = 1, term_2 = term_3, 1 / (p - 2) + term_2 = 0, 1 / (p - 2) + term_4 = p / (p - 2) |- p * p / (p - 2) > p + 2 * p / (p - 2)'}
      - {name: s51, rule: product, with: ['-p - 2 * p / (p - 2) + p * p / (p - 2)', '-p + 2'], valid: 'p * p / (p - 2) > p + 2 * p / (p - 2), 2 > p |- (p * p / (p - 2) - p - 2 * p / (p - 2)) * (-p + 2) > 0'}
      - {name: s52, rule: arithmetic, with: ['1', '-(2 * p) + p * p'], valid: '(p * p / (p - 2) - p - 2 * p / (p - 2)) * (-p + 2) > 0, p / (p - 2) = 2 / (p - 2) + 1 |-'}
      - {name: s53, rule: resolution, uses: [s50, s51, s52], valid: 'term_3 + p * term_4 > term_6, [(Y + 1) mod 2 = 1] = 1, term_2 = term_3, 1 / (p - 2) + term_2 = 0, 1 / (p - 2) + term_4 = p / (p - 2), 2 > p, p / (p - 2) = 2 / (p - 2) + 1 |-'}
      - {name: s54, rule: arithmetic, with: ['1', '-1 * p', '-1', '1', 'p - 1', '1'], valid: 'term_6 > term_3 + p * term_4, [(Y + 1) mod 2 = 1] = 1, term_2 = term_3, 1 / (p - 2) + term_2 = 0, 1 / (p - 2) + term_4 = p / (p - 2) |- p + 2 * p / (p - 2) > p * p / (p - 2)'}
      - {name: s55, rule: product, with: ['p + 2 * p / (p - 2) - p * p / (p - 2)', '-p + 2'], valid: 'p + 2 * p / (p - 2) > p * p / (p - 2), 2 > p |- (p + 2 * p / (p - 2) - p * p / (p - 2)) * (-p + 2) > 0'}
      - {name: s56, rule: arithmetic, with: ['1', '2 * p - p * p'], valid: '(p + 2 * p / (p - 2) - p * p / (p - 2)) * (-p + 2) > 0, p / (p - 2) = 2 / (p - 2) + 1 |-'}
      - {name: s57, rule: resolution, uses: [s54, s55, s56], valid: 'term_6 > term_3 + p * term_4, [(Y + 1) mod 2 = 1] = 1, term_2 = term_3, 1 / (p - 2) + term_2 = 0, 1 / (p - 2) + term_4 = p / (p - 2), 2 > p, p / (p - 2) = 2 / (p - 2) + 1 |-'}
      - {name: s58, rule: resolution, uses: [s33, s53, s57], valid: 'term_2 = term_3, (Y + 1) mod 2 = 1, 1 / (p - 2) + term_4 = p / (p - 2), 2 / (p - 2) + 1 = p / (p - 2), 1 / (p - 2) + term_2 = 0 |- term_6 = term_3 + p * term_4, p >= 2'}
      - {name: s59, rule: definition, with: ['term_2'], valid: 'Y mod 2 = 0 |- term_2 = -(1 / (p - 2))'}
      - {name: s60, rule: trichotomy, with: ['Y mod 2', '0'], valid: '|- Y mod 2 < 0, Y mod 2 = 0, Y mod 2 > 0'}
      - {name: s61, rule: arithmetic, with: ['1', '-1', '1', '2', '1'], valid: '(Y + 1) mod 2 <= 1, Y + 1 = ((Y + 1) mod 2) + 2 * ((Y + 1) div 2), Y = (Y mod 2) + 2 * (Y div 2), (Y + 1) div 2 <= Y div 2 |- Y mod 2 <= 0'}
      - {name: s62, rule: resolution, uses: [s27, s28, s29, s30, s31, s42, s43, s44, s45, s46, s1, s47, s48, s49, s58, s59, s60, s61], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- term_5 = term_3'}
      - {name: s63, rule: pt-rewrite, uses: [s26, s62], pt: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- pt[code_1](term_3) = term_3'}
      - {name: s64, rule: arithmetic, with: ['1', '-1', '1'], valid: '[Y mod 2 = 1] >= 0, [Y mod 2 = 1] = term_3 |- term_3 >= 0'}
      - {name: s65, rule: arithmetic, with: ['1', '1'], valid: 'p - 2 < 0 |- p - 2 <= 0'}
      - {name: s66, rule: arithmetic, with: ['1', '1'], valid: 'p - 2 < 0, p - 2 = 0 |-'}
      - {name: s67, rule: product, with: ['-1 * (p - 2)', '1 * (1 / (p - 2))'], valid: 'p - 2 <= 0 |- 1 / (p - 2) < 0, (p - 2) * (1 / (p - 2)) <= 0'}
      - {name: s68, rule: arithmetic, with: ['1', '1'], valid: '(p - 2) * (1 / (p - 2)) = 1, (p - 2) * (1 / (p - 2)) <= 0 |-'}
      - {name: s69, rule: resolution, uses: [s49, s65, s66, s67, s68], valid: 'p - 2 < 0 |- 1 / (p - 2) < 0'}
      - {name: s70, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_2 = term_3, 1 / (p - 2) < 0, 1 / (p - 2) + term_2 = 0 |- term_3 >= 0'}
      - {name: s71, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: '0 > term_3, 1 / (p - 2) + term_2 = p / (p - 2), term_2 = term_3 |- 1 / (p - 2) > p / (p - 2)'}
      - {name: s72, rule: product, with: ['1 / (p - 2) - p / (p - 2)', '-p + 2'], valid: '1 / (p - 2) > p / (p - 2), 2 > p |- (1 / (p - 2) - p / (p - 2)) * (-p + 2) > 0'}
      - {name: s73, rule: arithmetic, with: ['1', '1', '-p + 1'], valid: '1 >= p, (1 / (p - 2) - p / (p - 2)) * (-p + 2) > 0, p / (p - 2) = 2 / (p - 2) + 1 |-'}
      - {name: s74, rule: resolution, uses: [s71, s72, s73], valid: '1 >= p, 0 > term_3, 1 / (p - 2) + term_2 = p / (p - 2), term_2 = term_3, 2 > p, p / (p - 2) = 2 / (p - 2) + 1 |-'}
      - {name: s75, rule: resolution, uses: [s64, s21, s27, s1, s47, s69, s70, s59, s48, s49, s74, s40], valid: 'X >= 0 and X < 2 and Y >= 0 |- term_3 >= 0'}
      - {name: s76, rule: upper, uses: [s20, s23, s63, s75], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials]([Y mod 2 = 1]) <= term_3'}
      - {name: s77, rule: arithmetic, with: ['1', '1'], valid: '[Y mod 2 = 1] = term_3 |- [Y mod 2 = 1] >= term_3'}
      - {name: s78, rule: resolution, uses: [s21, s77], valid: '(X >= 0 and X < 2 and Y >= 0) and X != 0 |- term_3 <= [Y mod 2 = 1]'}
      - {name: s79, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_3 > 1, term_2 = term_3, 1 / (p - 2) + term_2 = 0 |- 0 > 1 / (p - 2) + 1'}
      - {name: s80, rule: product, with: ['-1 - 1 / (p - 2)', '-p + 2'], valid: '0 > 1 / (p - 2) + 1, 2 > p |- (-(1 / (p - 2)) - 1) * (-p + 2) > 0'}
      - {name: s81, rule: arithmetic, with: ['1', '1', '-1'], valid: '1 >= p, (-(1 / (p - 2)) - 1) * (-p + 2) > 0, p / (p - 2) = 2 / (p - 2) + 1 |-'}
      - {name: s82, rule: resolution, uses: [s79, s80, s81], valid: '1 >= p, term_3 > 1, term_2 = term_3, 1 / (p - 2) + term_2 = 0, 2 > p, p / (p - 2) = 2 / (p - 2) + 1 |-'}
      - {name: s83, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'term_2 = term_3, 1 / (p - 2) < 0, 1 / (p - 2) + term_2 = p / (p - 2), 2 / (p - 2) + 1 = p / (p - 2) |- term_3 <= 1'}
      - {name: s84, rule: resolution, uses: [s27, s1, s47, s69, s48, s49, s82, s59, s40, s83], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- term_3 <= 1'}
      - {name: s85, rule: resolution, uses: [s1], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 = level_1 |- p > 0'}
      - {name: s86, rule: pt-sample, pt: '|- pt[X <-$ {p: 1, 1 - p: 0}](1 - [X = 0 and level_1 < 1]) = term_7'}
      - {name: s87, rule: pt-assign, pt: '|- pt[Y <- Y + 1]([X != 0 or 0 <= level_1 - 1]) = 1 - [X = 0 and level_1 < 1]'}
      - {name: s88, rule: pt-seq, uses: [s86, s87], pt: '|- pt[code_1]([X != 0 or 0 <= level_1 - 1]) = term_7'}
      - {name: s89, rule: arithmetic, with: ['-1', '1'], valid: 'level_1 = 0 |- level_1 <= 0'}
      - {name: s90, rule: congruence, with: ['p * hole_1', 'hole_1', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- p * [level_1 >= 1] = p * 0'}
      - {name: s91, rule: arithmetic, with: ['1', '-1', '1'], valid: '[level_1 >= 1] >= 0, p * [level_1 >= 1] = 0 |- [level_1 >= 1] >= p * [level_1 >= 1]'}
      - {name: s92, rule: resolution, uses: [s89, s90, s91], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 = level_1 |- term_7 >= p'}
      - {name: s93, rule: recurrent, uses: [s20, s78, s63, s84, s85, s88, s92], with: ['X = 0', '0', '1', 'p', 'level_1'], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials]([Y mod 2 = 1]) >= term_3'}
      - {name: s94, rule: pt-both, uses: [s76, s93], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials]([Y mod 2 = 1]) = term_3'}
      - {name: s95, rule: preterm, uses: [s94], with: ['pt[trials]([Y mod 2 = 1])'], valid: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials]([Y mod 2 = 1]) = term_3'}
      - {name: s96, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / (p - 2) + term_3 = 0, term_3 = pt[trials]([Y mod 2 = 1]) |- term_8 >= 0'}
      - {name: s97, rule: trichotomy, with: ['term_8', '0'], valid: '|- term_8 < 0, term_8 = 0, term_8 > 0'}
      - {name: s98, rule: arithmetic, with: ['-1', '1', '1'], valid: '1 / (p - 2) + term_3 = 0, term_3 = pt[trials]([Y mod 2 = 1]) |- term_8 <= 0'}
      - {name: s99, rule: resolution, uses: [s11, s12, s13, s14, s95, s96, s97, s98], valid: 'X = 0 and Y = 0 |- term_8 = 0'}
      - {name: s100, rule: expectation, uses: [s99], with: ['X = 0 and Y = 0', '1', 'pt[trials](P(Y mod 2 = 1))', '1 / (p - 2)', 'P(true)'], valid: 'P(X != 0 or Y != 0) = 0 |- term_9 = 0'}
      - {name: s101, rule: arithmetic, with: ['1', '1', '1 / (p - 2)', '1 / (p - 2)', '-1 * (1 / (p - 2))'], valid: '0 > term_10, term_9 = 0, term_1 = P(true), 0 = P(X != 0 or Y != 0), P(X = 0 and Y = 0) = 1 |-'}
      - {name: s102, rule: trichotomy, with: ['term_10', '0'], valid: '|- term_10 < 0, term_10 = 0, term_10 > 0'}
      - {name: s103, rule: arithmetic, with: ['1', '-1', '-1 * (1 / (p - 2))', '-1 * (1 / (p - 2))', '1 / (p - 2)'], valid: 'term_10 > 0, term_9 = 0, term_1 = P(true), 0 = P(X != 0 or Y != 0), P(X = 0 and Y = 0) = 1 |-'}
      - {name: s104, rule: resolution, uses: [s10, s100, s8, s101, s102, s103], valid: 'P(X = 0 and Y = 0) = 1 |- pt[trials](P(Y mod 2 = 1)) = 1 / (2 - p)'}
      - {name: s105, rule: CONS, uses: [s4, s104], PHL: '{ P(X = 0 and Y = 0) = 1 } trials { P(Y mod 2 = 1) = 1 / (2 - p) }'}
  - name: memoryless
    witness:
      parameters: {p: '1/4', 'n': '0', m: '0'}
      states:
        - {weight: '1', values: {X: '0', 'Y': '0'}}
    definitions: |
      logical level_1, hole_1, level_3, level_2;
      def term_1 = P(X = 0 and Y = 0) + P(X != 0 or Y != 0);
      def term_2 = ite(X = 0, ite(m < Y, 1, (1 - p)^(m - Y)), 1 - [m >= Y]);
      def fact_1 = (p <= 0 or Y >= -1) and (p >= 1 or Y >= -1);
      program code_1 { X <-$ {p: 1, 1 - p: 0}; Y <- Y + 1 }
      def term_3 = ite(X = 0, ite(m >= Y, (1 - p)^(m - Y), 1), 1 - [m >= Y]);
      def term_4 = ite(m > Y, (1 - p)^(m - Y - 1), 1);
      def term_5 = p + term_4 - p * [m > Y] - p * term_4;
      def term_6 = p * [m > Y] + p * term_4 + term_3;
      def term_7 = p + [level_1 >= 1] - p * [level_1 >= 1];
      def term_8 = pt[trials]([m < Y]) - ite(m >= 0, (1 - p)^m, 1);
      def term_9 = ite(X = 0, ite(n < Y, ite(m + n < Y, 1, (1 - p)^(m + n - Y)), (1 - p)^(m + n - Y)), [n < Y and m + n < Y]);
      def term_10 = ite(n >= 0, (1 - p)^(m + n), ite(m + n >= 0, (1 - p)^(m + n), 1));
      def term_11 = ite(m + n >= Y, (1 - p)^(m + n - Y), 1);
      def term_12 = ite(n >= Y, (1 - p)^(m + n - Y), term_11);
      def term_13 = ite(X = 0, term_12, [n < Y and m + n < Y]);
      def term_14 = ite(m + n > Y, (1 - p)^(m + n - Y - 1), 1);
      def term_15 = ite(n > Y, (1 - p)^(m + n - Y - 1), term_14);
      def term_16 = p * [n <= Y and m + n <= Y] + term_15 - p * term_15;
      def term_17 = (1 - p)^(m + n - Y - 1) - term_15;
      def term_18 = p * [n <= Y and m + n <= Y] + term_15 - p * term_15 - term_13;
      def term_19 = p * [n <= Y and m + n <= Y] + term_15;
      def term_20 = (1 - p)^(m + n - Y) + p * (1 - p)^(m + n - Y - 1);
      def term_21 = (1 - p)^(m + n - Y) - term_12;
      def term_22 = 1 / (p - 1) + (1 - p)^(m + n - Y - 1);
      def fact_2 = term_19 != p * term_15 + term_13 and p < 1 and term_12 = term_13 and term_20 = (1 - p)^(m + n - Y - 1) and (n <= Y and m + n <= Y) and m + n <= Y and term_14 = term_15 and term_14 = 1 and 1 / (p - 1) + 1 = p / (p - 1);
      def term_23 = 1 - (1 - p)^((m + n - Y) + 0);
      def term_24 = p + [level_3 >= 1] - p * [level_3 >= 1];
      def term_25 = pt[trials]([n < Y and m + n < Y]);
      def term_26 = ite(X = 0, ite(n < Y, 1, (1 - p)^(n - Y)), 1 - [n >= Y]);
      def term_27 = ite(X = 0, ite(n >= Y, (1 - p)^(n - Y), 1), 1 - [n >= Y]);
      def term_28 = ite(n > Y, (1 - p)^(n - Y - 1), 1);
      def term_29 = p + term_28 - p * [n > Y] - p * term_28;
      def term_30 = p * [n > Y] + p * term_28 + term_27;
      def term_31 = p + [level_2 >= 1] - p * [level_2 >= 1];
      def term_32 = pt[trials]([n < Y]) - ite(n >= 0, (1 - p)^n, 1);
      def term_33 = pt[trials](P(n < Y)) / pt[trials](P(n < Y));
      def term_34 = pt[trials](P(n < Y and m + n < Y)) / pt[trials](P(n < Y));
      def term_35 = (1 - p)^m * (1 - p)^n / pt[trials](P(n < Y));
      def term_36 = -1 * (1 / pt[trials](P(n < Y))) * (1 - p)^m * (1 - p)^n * ite(n >= 0, (1 - p)^n, 1);
      def term_37 = 1 / pt[trials](P(n < Y)) * (1 - p)^m * (1 - p)^n * ite(n >= 0, (1 - p)^n, 1);
    steps:
      - {name: s1, rule: where, valid: '|- 0 < p < 1 and n >= 0 and m >= 0'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'p > 0 |- p >= 0'}
      - {name: s3, rule: arithmetic, with: ['1', '1'], valid: 'p < 1 |- p <= 1'}
      - {name: s4, rule: resolution, uses: [s1, s2, s3], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s5, rule: WHILE, PHL: '{ pt[trials](P(Y > n + m and Y > n)) / pt[trials](P(Y > n)) = pt[trials](P(Y > m)) } trials { P(Y > n + m and Y > n) / P(Y > n) = P(Y > m) }'}
      - {name: s6, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s7, rule: expectation-bound, with: ['true', '1', 'P(X != 0 or Y != 0)'], valid: '|- P(X != 0 or Y != 0) >= 0'}
      - {name: s8, rule: trichotomy, with: ['P(X != 0 or Y != 0)', '0'], valid: '|- P(X != 0 or Y != 0) < 0, P(X != 0 or Y != 0) = 0, P(X != 0 or Y != 0) > 0'}
      - {name: s9, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(X != 0 or Y != 0)', '-1', 'P(X = 0 and Y = 0)'], valid: '|- P(true) - P(X = 0 and Y = 0) - P(X != 0 or Y != 0) = 0'}
      - {name: s10, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(true) <= 1, P(X = 0 and Y = 0) = 1, term_1 = P(true) |- P(X != 0 or Y != 0) <= 0'}
      - {name: s11, rule: resolution, uses: [s6, s7, s8, s9, s10], valid: 'P(X = 0 and Y = 0) = 1 |- P(X != 0 or Y != 0) = 0'}
      - {name: s12, rule: congruence, with: ['term_2', 'X', 'X', '0', 'Y', 'Y', '0'], valid: 'X = 0, Y = 0 |- term_2 = ite(m >= 0, (1 - p)^m, 1)'}
      - {name: s13, rule: arithmetic, with: ['1', '1'], valid: 'Y = 0 |- Y >= 0'}
      - {name: s14, rule: arithmetic, with: ['-1', '1'], valid: 'X = 0 |- X <= 1'}
      - {name: s15, rule: arithmetic, with: ['1', '1'], valid: 'X = 0 |- X >= 0'}
      - {name: s16, rule: PAS, PHL_d: '{ fact_1 } X <-$ {p: 1, 1 - p: 0} { X >= 0 and X < 2 and Y >= -1 }'}
      - {name: s17, rule: AS, PHL_d: '{ X >= 0 and X < 2 and Y >= -1 } Y <- Y + 1 { X >= 0 and X < 2 and Y >= 0 }'}
      - {name: s18, rule: SEQ, uses: [s16, s17], PHL_d: '{ fact_1 } code_1 { X >= 0 and X < 2 and Y >= 0 }'}
      - {name: s19, rule: arithmetic, with: ['1', '1'], valid: 'Y >= 0 |- Y >= -1'}
      - {name: s20, rule: resolution, uses: [s19], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- fact_1'}
      - {name: s21, rule: CONS, uses: [s18, s20], PHL_d: '{ (X >= 0 and X < 2 and Y >= 0) and X = 0 } code_1 { X >= 0 and X < 2 and Y >= 0 }'}
      - {name: s22, rule: definition, with: ['term_3'], valid: 'X != 0 |- term_3 = 1 - [m >= Y]'}
      - {name: s23, rule: arithmetic, with: ['1', '1'], valid: '[m >= Y] + term_3 = 1 |- [m >= Y] + term_3 >= 1'}
      - {name: s24, rule: resolution, uses: [s22, s23], valid: '(X >= 0 and X < 2 and Y >= 0) and X != 0 |- 1 - [m >= Y] <= term_2'}
      - {name: s25, rule: pt-sample, pt: '|- pt[X <-$ {p: 1, 1 - p: 0}](ite(X = 0, term_4, 1 - [m > Y])) = term_5'}
      - {name: s26, rule: pt-assign, pt: '|- pt[Y <- Y + 1](term_2) = ite(X = 0, term_4, 1 - [m > Y])'}
      - {name: s27, rule: pt-seq, uses: [s25, s26], pt: '|- pt[code_1](term_2) = term_5'}
      - {name: s28, rule: definition, with: ['term_3'], valid: 'X = 0 |- term_3 = ite(m >= Y, (1 - p)^(m - Y), 1)'}
      - {name: s29, rule: trichotomy, with: ['p - p * [m > Y] + term_4 - p * term_4 - term_3', '0'], valid: '|- p + term_4 - p * [m > Y] - p * term_4 - term_3 < 0, p + term_4 = term_6, p + term_4 - p * [m > Y] - p * term_4 - term_3 > 0'}
      - {name: s30, rule: arithmetic, with: ['1', '-1 * p', 'p - 1', '1', '-1'], valid: 'p + term_4 > term_6, 0 = [m > Y], term_4 = 1, ite(m >= Y, (1 - p)^(m - Y), 1) = 1, ite(m >= Y, (1 - p)^(m - Y), 1) = term_3 |-'}
      - {name: s31, rule: arithmetic, with: ['1', 'p', '-p + 1', '-1', '1'], valid: 'term_6 > p + term_4, 0 = [m > Y], term_4 = 1, ite(m >= Y, (1 - p)^(m - Y), 1) = 1, ite(m >= Y, (1 - p)^(m - Y), 1) = term_3 |-'}
      - {name: s32, rule: definition, with: ['ite(m >= Y, (1 - p)^(m - Y), 1)'], valid: 'm < Y |- ite(m >= Y, (1 - p)^(m - Y), 1) = 1'}
      - {name: s33, rule: arithmetic, with: ['1', 'p', '-p + 1', '-1', '1', '1'], valid: 'term_6 > p + term_4, 0 = [m > Y], term_4 = 1, (1 - p)^(m - Y) = 1, (1 - p)^(m - Y) = ite(m >= Y, (1 - p)^(m - Y), 1), ite(m >= Y, (1 - p)^(m - Y), 1) = term_3 |-'}
      - {name: s34, rule: arithmetic, with: ['1', '-1 * p', 'p - 1', '1', '-1', '-1'], valid: 'p + term_4 > term_6, 0 = [m > Y], term_4 = 1, (1 - p)^(m - Y) = 1, (1 - p)^(m - Y) = ite(m >= Y, (1 - p)^(m - Y), 1), ite(m >= Y, (1 - p)^(m - Y), 1) = term_3 |-'}
      - {name: s35, rule: power-small, with: ['1 - p', 'm - Y'], valid: 'm = Y |- (1 - p)^(m - Y) = 1'}
      - {name: s36, rule: trichotomy, with: ['m - Y', '0'], valid: '|- m - Y < 0, m = Y, m - Y > 0'}
      - {name: s37, rule: definition, with: ['ite(m >= Y, (1 - p)^(m - Y), 1)'], valid: 'm >= Y |- ite(m >= Y, (1 - p)^(m - Y), 1) = (1 - p)^(m - Y)'}
      - {name: s38, rule: resolution, uses: [s29, s33, s34, s35, s36, s37], valid: 'ite(m >= Y, (1 - p)^(m - Y), 1) = term_3, m >= Y, term_4 = 1 |- p + term_4 = term_6, m > Y'}
      - {name: s39, rule: definition, with: ['term_4'], valid: 'm <= Y |- term_4 = 1'}
      - {name: s40, rule: resolution, uses: [s29, s30, s31, s32, s38, s39], valid: 'ite(m >= Y, (1 - p)^(m - Y), 1) = term_3 |- p + term_4 = term_6, m > Y'}
      - {name: s41, rule: definition, with: ['term_4'], valid: 'm > Y |- term_4 = (1 - p)^(m - Y - 1)'}
      - {name: s42, rule: arithmetic, with: ['1', '1'], valid: 'm + 1 <= Y |- m <= Y'}
      - {name: s43, rule: arithmetic, with: ['-1', '1'], valid: 'm = Y |- m <= Y'}
      - {name: s44, rule: power-sign, with: ['1 - p', 'm - Y'], valid: '1 - p > 0 |- (1 - p)^(m - Y) > 0'}
      - {name: s45, rule: arithmetic, with: ['-1', '1'], valid: '(1 - p)^(m - Y) = 0 |- (1 - p)^(m - Y) <= 0'}
      - {name: s46, rule: power-sign, with: ['1 - p', 'm - Y'], valid: '1 - p = 0, m - Y != 0 |- (1 - p)^(m - Y) = 0'}
      - {name: s47, rule: power-sum, with: ['1 - p', '-1 + m - Y', '1'], valid: '1 - p != 0 |- (1 - p)^((m - Y - 1) + 1) = (1 - p)^(m - Y - 1) * (1 - p)^1'}
      - {name: s48, rule: arithmetic, with: ['1', '-p + 1', 'p', '-1', '-1', '1'], valid: 'p + term_4 > term_6, (1 - p)^(m - Y - 1) = term_4, [m > Y] = 1, (1 - p)^(m - Y) = ite(m >= Y, (1 - p)^(m - Y), 1), ite(m >= Y, (1 - p)^(m - Y), 1) = term_3, (1 - p)^(m - Y) + p * (1 - p)^(m - Y - 1) = (1 - p)^(m - Y - 1) |-'}
      - {name: s49, rule: arithmetic, with: ['1', 'p - 1', '-1 * p', '1', '1', '-1'], valid: 'term_6 > p + term_4, (1 - p)^(m - Y - 1) = term_4, [m > Y] = 1, (1 - p)^(m - Y) = ite(m >= Y, (1 - p)^(m - Y), 1), ite(m >= Y, (1 - p)^(m - Y), 1) = term_3, (1 - p)^(m - Y) + p * (1 - p)^(m - Y - 1) = (1 - p)^(m - Y - 1) |-'}
      - {name: s50, rule: resolution, uses: [s28, s40, s41, s42, s37, s43, s1, s44, s45, s46, s47, s48, s29, s49], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- term_5 = term_2'}
      - {name: s51, rule: pt-rewrite, uses: [s27, s50], pt: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- pt[code_1](term_2) = term_2'}
      - {name: s52, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(m >= Y, (1 - p)^(m - Y), 1) = 1, ite(m >= Y, (1 - p)^(m - Y), 1) = term_3 |- term_3 >= 0'}
      - {name: s53, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(m >= Y, (1 - p)^(m - Y), 1) = term_3, (1 - p)^(m - Y) > 0, (1 - p)^(m - Y) = ite(m >= Y, (1 - p)^(m - Y), 1) |- term_3 >= 0'}
      - {name: s54, rule: resolution, uses: [s52, s32, s37, s53], valid: 'ite(m >= Y, (1 - p)^(m - Y), 1) = term_3 |- term_3 >= 0, (1 - p)^(m - Y) <= 0'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '1'], valid: '[m >= Y] <= 1, [m >= Y] + term_3 = 1 |- term_3 >= 0'}
      - {name: s56, rule: resolution, uses: [s1, s44, s54, s28, s22, s55], valid: 'X >= 0 and X < 2 and Y >= 0 |- term_2 >= 0'}
      - {name: s57, rule: upper, uses: [s21, s24, s51, s56], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials](1 - [m >= Y]) <= term_2'}
      - {name: s58, rule: arithmetic, with: ['-1', '1'], valid: '[m >= Y] + term_3 = 1 |- [m >= Y] + term_3 <= 1'}
      - {name: s59, rule: resolution, uses: [s22, s58], valid: '(X >= 0 and X < 2 and Y >= 0) and X != 0 |- term_2 <= 1 - [m >= Y]'}
      - {name: s60, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(m >= Y, (1 - p)^(m - Y), 1) = 1, ite(m >= Y, (1 - p)^(m - Y), 1) = term_3 |- term_3 <= 1'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '(1 - p)^(m - Y) <= 1, ite(m >= Y, (1 - p)^(m - Y), 1) = term_3, (1 - p)^(m - Y) = ite(m >= Y, (1 - p)^(m - Y), 1) |- term_3 <= 1'}
      - {name: s62, rule: power-order, with: ['1 - p', '1', '(m - Y) + 0'], valid: '0 <= m - Y, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= 1 - (1 - p)^((m - Y) + 0)'}
      - {name: s63, rule: power-sign, with: ['1 - p', '0'], valid: '0 <= m - Y, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= (1 - p)^0'}
      - {name: s64, rule: product, uses: [s62, s63], with: ['1 - (1 - p)^((m - Y) + 0)', '(1 - p)^0'], valid: '0 <= m - Y, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= (1 - (1 - p)^((m - Y) + 0)) * (1 - p)^0'}
      - {name: s65, rule: power-sum, with: ['1 - p', '0', '(m - Y) + 0'], valid: '1 - p != 0 |- (1 - p)^(0 + ((m - Y) + 0)) = (1 - p)^0 * (1 - p)^((m - Y) + 0)'}
      - {name: s66, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (1 - p)^((m - Y) + 0)) * (1 - p)^0, (1 - p)^(0 + ((m - Y) + 0)) = (1 - p)^0 * (1 - p)^((m - Y) + 0) |- (1 - p)^(m - Y) <= (1 - p)^0'}
      - {name: s67, rule: resolution, uses: [s64, s65, s66], valid: '0 <= m - Y, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- (1 - p)^(m - Y) <= (1 - p)^0'}
      - {name: s68, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'ite(m >= Y, (1 - p)^(m - Y), 1) = term_3, (1 - p)^(m - Y) = 1, (1 - p)^(m - Y) = ite(m >= Y, (1 - p)^(m - Y), 1) |- term_3 <= 1'}
      - {name: s69, rule: resolution, uses: [s28, s60, s32, s37, s61, s1, s2, s3, s67, s68, s35, s44, s45, s46], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- term_2 <= 1'}
      - {name: s70, rule: resolution, uses: [s1], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 = level_1 |- p > 0'}
      - {name: s71, rule: pt-sample, pt: '|- pt[X <-$ {p: 1, 1 - p: 0}](1 - [X = 0 and level_1 < 1]) = term_7'}
      - {name: s72, rule: pt-assign, pt: '|- pt[Y <- Y + 1]([X != 0 or 0 <= level_1 - 1]) = 1 - [X = 0 and level_1 < 1]'}
      - {name: s73, rule: pt-seq, uses: [s71, s72], pt: '|- pt[code_1]([X != 0 or 0 <= level_1 - 1]) = term_7'}
      - {name: s74, rule: arithmetic, with: ['-1', '1'], valid: 'level_1 = 0 |- level_1 <= 0'}
      - {name: s75, rule: congruence, with: ['p * hole_1', 'hole_1', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- p * [level_1 >= 1] = p * 0'}
      - {name: s76, rule: arithmetic, with: ['1', '-1', '1'], valid: '[level_1 >= 1] >= 0, p * [level_1 >= 1] = 0 |- [level_1 >= 1] >= p * [level_1 >= 1]'}
      - {name: s77, rule: resolution, uses: [s74, s75, s76], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 = level_1 |- term_7 >= p'}
      - {name: s78, rule: recurrent, uses: [s21, s59, s51, s69, s70, s73, s77], with: ['X = 0', '0', '1', 'p', 'level_1'], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials](1 - [m >= Y]) >= term_2'}
      - {name: s79, rule: pt-both, uses: [s57, s78], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials](1 - [m >= Y]) = term_2'}
      - {name: s80, rule: preterm, uses: [s79], with: ['pt[trials]([m < Y])'], valid: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials]([m < Y]) = term_2'}
      - {name: s81, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_3 = ite(m >= 0, (1 - p)^m, 1), term_3 = pt[trials]([m < Y]) |- pt[trials]([m < Y]) >= ite(m >= 0, (1 - p)^m, 1)'}
      - {name: s82, rule: trichotomy, with: ['term_8', '0'], valid: '|- term_8 < 0, pt[trials]([m < Y]) = ite(m >= 0, (1 - p)^m, 1), term_8 > 0'}
      - {name: s83, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_3 = ite(m >= 0, (1 - p)^m, 1), term_3 = pt[trials]([m < Y]) |- pt[trials]([m < Y]) <= ite(m >= 0, (1 - p)^m, 1)'}
      - {name: s84, rule: resolution, uses: [s12, s13, s14, s15, s80, s81, s82, s83], valid: 'X = 0 and Y = 0 |- pt[trials]([m < Y]) = ite(m >= 0, (1 - p)^m, 1)'}
      - {name: s85, rule: expectation, uses: [s84], with: ['X = 0 and Y = 0', '1', 'pt[trials](P(m < Y))', '-1 * ite(m >= 0, (1 - p)^m, 1)', 'P(true)'], valid: 'P(X != 0 or Y != 0) = 0 |- pt[trials](P(m < Y)) = P(true) * ite(m >= 0, (1 - p)^m, 1)'}
      - {name: s86, rule: congruence, with: ['term_9', 'X', 'X', '0', 'Y', 'Y', '0'], valid: 'X = 0, Y = 0 |- term_9 = term_10'}
      - {name: s87, rule: definition, with: ['term_13'], valid: 'X != 0 |- term_13 = [n < Y and m + n < Y]'}
      - {name: s88, rule: arithmetic, with: ['-1', '1'], valid: '[n < Y and m + n < Y] = term_13 |- [n < Y and m + n < Y] <= term_13'}
      - {name: s89, rule: resolution, uses: [s87, s88], valid: '(X >= 0 and X < 2 and Y >= 0) and X != 0 |- [n < Y and m + n < Y] <= term_9'}
      - {name: s90, rule: pt-sample, pt: '|- pt[X <-$ {p: 1, 1 - p: 0}](ite(X = 0, term_15, [n <= Y and m + n <= Y])) = term_16'}
      - {name: s91, rule: pt-assign, pt: '|- pt[Y <- Y + 1](term_9) = ite(X = 0, term_15, [n <= Y and m + n <= Y])'}
      - {name: s92, rule: pt-seq, uses: [s90, s91], pt: '|- pt[code_1](term_9) = term_16'}
      - {name: s93, rule: arithmetic, with: ['1', '1'], valid: 'p = 1 |- p >= 1'}
      - {name: s94, rule: power-sum, with: ['1 - p', '-1 + m + n - Y', '1'], valid: '1 - p != 0 |- (1 - p)^((m + n - Y - 1) + 1) = (1 - p)^(m + n - Y - 1) * (1 - p)^1'}
      - {name: s95, rule: definition, with: ['term_13'], valid: 'X = 0 |- term_13 = term_12'}
      - {name: s96, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_14 = term_15, (1 - p)^(m + n - Y - 1) = term_14 |- (1 - p)^(m + n - Y - 1) <= term_15'}
      - {name: s97, rule: trichotomy, with: ['term_17', '0'], valid: '|- term_17 < 0, (1 - p)^(m + n - Y - 1) = term_15, term_17 > 0'}
      - {name: s98, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_14 = term_15, (1 - p)^(m + n - Y - 1) = term_14 |- (1 - p)^(m + n - Y - 1) >= term_15'}
      - {name: s99, rule: definition, with: ['term_14'], valid: 'm + n > Y |- term_14 = (1 - p)^(m + n - Y - 1)'}
      - {name: s100, rule: definition, with: ['term_15'], valid: 'n <= Y |- term_15 = term_14'}
      - {name: s101, rule: definition, with: ['term_15'], valid: 'n > Y |- term_15 = (1 - p)^(m + n - Y - 1)'}
      - {name: s102, rule: trichotomy, with: ['term_18', '0'], valid: '|- term_18 < 0, term_19 = p * term_15 + term_13, term_18 > 0'}
      - {name: s103, rule: arithmetic, with: ['1', 'p', '-p + 1', '-1', '-1', '1'], valid: 'term_19 > p * term_15 + term_13, 0 = [n <= Y and m + n <= Y], (1 - p)^(m + n - Y - 1) = term_15, (1 - p)^(m + n - Y) = term_12, term_12 = term_13, term_20 = (1 - p)^(m + n - Y - 1) |-'}
      - {name: s104, rule: arithmetic, with: ['1', '-1 * p', 'p - 1', '1', '1', '-1'], valid: 'p * term_15 + term_13 > term_19, 0 = [n <= Y and m + n <= Y], (1 - p)^(m + n - Y - 1) = term_15, (1 - p)^(m + n - Y) = term_12, term_12 = term_13, term_20 = (1 - p)^(m + n - Y - 1) |-'}
      - {name: s105, rule: resolution, uses: [s102, s103, s104], valid: 'term_12 = term_13, (1 - p)^(m + n - Y - 1) = term_15, term_20 = (1 - p)^(m + n - Y - 1), (1 - p)^(m + n - Y) = term_12 |- term_19 = p * term_15 + term_13, n <= Y and m + n <= Y'}
      - {name: s106, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_11 = term_12, (1 - p)^(m + n - Y) = term_11 |- (1 - p)^(m + n - Y) <= term_12'}
      - {name: s107, rule: trichotomy, with: ['term_21', '0'], valid: '|- term_21 < 0, (1 - p)^(m + n - Y) = term_12, term_21 > 0'}
      - {name: s108, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_11 = term_12, (1 - p)^(m + n - Y) = term_11 |- (1 - p)^(m + n - Y) >= term_12'}
      - {name: s109, rule: definition, with: ['term_11'], valid: 'm + n >= Y |- term_11 = (1 - p)^(m + n - Y)'}
      - {name: s110, rule: arithmetic, with: ['1', '1'], valid: 'm + n + 1 <= Y |- m + n <= Y'}
      - {name: s111, rule: arithmetic, with: ['1', '1'], valid: 'n + 1 <= Y |- n <= Y'}
      - {name: s112, rule: definition, with: ['term_12'], valid: 'n < Y |- term_12 = term_11'}
      - {name: s113, rule: definition, with: ['term_12'], valid: 'n >= Y |- term_12 = (1 - p)^(m + n - Y)'}
      - {name: s114, rule: resolution, uses: [s106, s107, s108, s109, s110, s111, s112, s113], valid: '|- (1 - p)^(m + n - Y) = term_12, n <= Y and m + n <= Y'}
      - {name: s115, rule: resolution, uses: [s96, s97, s98, s99, s100, s101, s105, s114], valid: 'term_20 = (1 - p)^(m + n - Y - 1), term_12 = term_13 |- term_19 = p * term_15 + term_13, n <= Y and m + n <= Y'}
      - {name: s116, rule: definition, with: ['term_14'], valid: 'm + n <= Y |- term_14 = 1'}
      - {name: s117, rule: inverse, with: ['-1 + p'], valid: 'p - 1 != 0 |- (p - 1) * (1 / (p - 1)) = 1'}
      - {name: s118, rule: arithmetic, with: ['1', '-1 * p', 'p - 1', '-p + 1', '1', '-1', '-1'], valid: 'term_19 > p * term_15 + term_13, [n <= Y and m + n <= Y] = 1, term_14 = 1, term_14 = term_15, term_11 = 1, term_11 = term_12, term_12 = term_13 |-'}
      - {name: s119, rule: arithmetic, with: ['1', 'p', '-p + 1', 'p - 1', '-1', '1', '1'], valid: 'p * term_15 + term_13 > term_19, [n <= Y and m + n <= Y] = 1, term_14 = 1, term_14 = term_15, term_11 = 1, term_11 = term_12, term_12 = term_13 |-'}
      - {name: s120, rule: definition, with: ['term_11'], valid: 'm + n < Y |- term_11 = 1'}
      - {name: s121, rule: arithmetic, with: ['1', 'p', '-p + 1', 'p - 1', '1', '1', '1', '-1', 'p - 1', '1'], valid: 'p * term_15 + term_13 > term_19, [n <= Y and m + n <= Y] = 1, term_14 = 1, term_14 = term_15, term_11 = term_12, term_12 = term_13, (1 - p)^(m + n - Y) = term_11, term_20 = (1 - p)^(m + n - Y - 1), term_22 = 0 |- p / (p - 1) > 1 / (p - 1) + 1'}
      - {name: s122, rule: product, with: ['-1 - 1 / (p - 1) + p / (p - 1)', '-p + 1'], valid: 'p / (p - 1) > 1 / (p - 1) + 1, 1 > p |- (p / (p - 1) - 1 / (p - 1) - 1) * (-p + 1) > 0'}
      - {name: s123, rule: arithmetic, with: ['1', 'p - 1'], valid: '(p / (p - 1) - 1 / (p - 1) - 1) * (-p + 1) > 0, p / (p - 1) = 1 / (p - 1) + 1 |-'}
      - {name: s124, rule: resolution, uses: [s121, s122, s123], valid: 'p * term_15 + term_13 > term_19, [n <= Y and m + n <= Y] = 1, term_14 = 1, term_14 = term_15, term_11 = term_12, term_12 = term_13, (1 - p)^(m + n - Y) = term_11, term_20 = (1 - p)^(m + n - Y - 1), term_22 = 0, 1 > p, p / (p - 1) = 1 / (p - 1) + 1 |-'}
      - {name: s125, rule: arithmetic, with: ['1', '-1 * p', 'p - 1', '-p + 1', '-1', '-1', '-1', '1', '-p + 1', '1'], valid: 'term_19 > p * term_15 + term_13, [n <= Y and m + n <= Y] = 1, term_14 = 1, term_14 = term_15, term_11 = term_12, term_12 = term_13, (1 - p)^(m + n - Y) = term_11, term_20 = (1 - p)^(m + n - Y - 1), term_22 = 0 |- 1 / (p - 1) + 1 > p / (p - 1)'}
      - {name: s126, rule: product, with: ['1 + 1 / (p - 1) - p / (p - 1)', '-p + 1'], valid: '1 / (p - 1) + 1 > p / (p - 1), 1 > p |- (1 / (p - 1) + 1 - p / (p - 1)) * (-p + 1) > 0'}
      - {name: s127, rule: arithmetic, with: ['1', '-p + 1'], valid: '(1 / (p - 1) + 1 - p / (p - 1)) * (-p + 1) > 0, p / (p - 1) = 1 / (p - 1) + 1 |-'}
      - {name: s128, rule: resolution, uses: [s125, s126, s127], valid: 'term_19 > p * term_15 + term_13, [n <= Y and m + n <= Y] = 1, term_14 = 1, term_14 = term_15, term_11 = term_12, term_12 = term_13, (1 - p)^(m + n - Y) = term_11, term_20 = (1 - p)^(m + n - Y - 1), term_22 = 0, 1 > p, p / (p - 1) = 1 / (p - 1) + 1 |-'}
      - {name: s129, rule: congruence, with: ['1 * (1 - p)^hole_1', 'hole_1', '-1 + m + n - Y', '-1'], valid: 'm + n - Y - 1 = -1 |- 1 * (1 - p)^(m + n - Y - 1) = 1 * (1 - p)^-1'}
      - {name: s130, rule: trichotomy, with: ['m + n - Y', '0'], valid: '|- m + n - Y < 0, m + n = Y, m + n - Y > 0'}
      - {name: s131, rule: resolution, uses: [s102, s124, s128, s129, s130, s109], valid: 'fact_2, term_11 = term_12, m + n >= Y |-'}
      - {name: s132, rule: resolution, uses: [s102, s118, s119, s120, s131], valid: 'fact_2, term_11 = term_12 |-'}
      - {name: s133, rule: arithmetic, with: ['-1', '1', '1'], valid: '(1 - p)^(m + n - Y) = term_12, (1 - p)^(m + n - Y) = term_11 |- term_11 <= term_12'}
      - {name: s134, rule: trichotomy, with: ['term_11 - term_12', '0'], valid: '|- term_11 - term_12 < 0, term_11 = term_12, term_11 - term_12 > 0'}
      - {name: s135, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1 - p)^(m + n - Y) = term_12, (1 - p)^(m + n - Y) = term_11 |- term_11 >= term_12'}
      - {name: s136, rule: resolution, uses: [s133, s134, s135], valid: '(1 - p)^(m + n - Y) = term_12, (1 - p)^(m + n - Y) = term_11 |- term_11 = term_12'}
      - {name: s137, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= Y, m >= 0 |- m + n >= Y'}
      - {name: s138, rule: resolution, uses: [s1, s93, s94, s95, s115, s116, s100, s117, s132, s112, s113, s136, s109, s137], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- term_16 = term_9'}
      - {name: s139, rule: pt-rewrite, uses: [s92, s138], pt: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- pt[code_1](term_9) = term_9'}
      - {name: s140, rule: power-sign, with: ['1 - p', 'm + n - Y'], valid: '1 - p > 0 |- (1 - p)^(m + n - Y) > 0'}
      - {name: s141, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_11 = 1, term_12 = term_13, term_11 = term_12 |- term_13 >= 0'}
      - {name: s142, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1'], valid: '(1 - p)^(m + n - Y) = term_11, term_12 = term_13, (1 - p)^(m + n - Y) > 0, term_11 = term_12 |- term_13 >= 0'}
      - {name: s143, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'term_12 = term_13, (1 - p)^(m + n - Y) > 0, (1 - p)^(m + n - Y) = term_12 |- term_13 >= 0'}
      - {name: s144, rule: resolution, uses: [s141, s120, s109, s142, s112, s113, s143], valid: 'term_12 = term_13 |- term_13 >= 0, (1 - p)^(m + n - Y) <= 0'}
      - {name: s145, rule: arithmetic, with: ['1', '-1', '1'], valid: '[n < Y and m + n < Y] >= 0, [n < Y and m + n < Y] = term_13 |- term_13 >= 0'}
      - {name: s146, rule: resolution, uses: [s1, s140, s144, s95, s87, s145], valid: 'X >= 0 and X < 2 and Y >= 0 |- term_9 >= 0'}
      - {name: s147, rule: upper, uses: [s21, s89, s139, s146], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials]([n < Y and m + n < Y]) <= term_9'}
      - {name: s148, rule: arithmetic, with: ['1', '1'], valid: '[n < Y and m + n < Y] = term_13 |- [n < Y and m + n < Y] >= term_13'}
      - {name: s149, rule: resolution, uses: [s87, s148], valid: '(X >= 0 and X < 2 and Y >= 0) and X != 0 |- term_9 <= [n < Y and m + n < Y]'}
      - {name: s150, rule: arithmetic, with: ['-1', '1'], valid: '(1 - p)^(m + n - Y) = 0 |- (1 - p)^(m + n - Y) <= 0'}
      - {name: s151, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_11 = term_12, term_12 = term_13, term_11 = 1 |- term_13 <= 1'}
      - {name: s152, rule: resolution, uses: [s137, s112, s151, s120], valid: 'm >= 0, term_12 = term_13 |- term_13 <= 1, m + n >= Y'}
      - {name: s153, rule: power-sign, with: ['1 - p', 'm + n - Y'], valid: '1 - p = 0, m + n - Y != 0 |- (1 - p)^(m + n - Y) = 0'}
      - {name: s154, rule: power-order, with: ['1 - p', '1', '(m + n - Y) + 0'], valid: '0 <= m + n - Y, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= term_23'}
      - {name: s155, rule: power-sign, with: ['1 - p', '0'], valid: '0 <= m + n - Y, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= (1 - p)^0'}
      - {name: s156, rule: product, uses: [s154, s155], with: ['term_23', '(1 - p)^0'], valid: '0 <= m + n - Y, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= term_23 * (1 - p)^0'}
      - {name: s157, rule: power-sum, with: ['1 - p', '0', '(m + n - Y) + 0'], valid: '1 - p != 0 |- (1 - p)^(0 + ((m + n - Y) + 0)) = (1 - p)^0 * (1 - p)^((m + n - Y) + 0)'}
      - {name: s158, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_23 * (1 - p)^0, (1 - p)^(0 + ((m + n - Y) + 0)) = (1 - p)^0 * (1 - p)^((m + n - Y) + 0) |- (1 - p)^(m + n - Y) <= (1 - p)^0'}
      - {name: s159, rule: resolution, uses: [s156, s157, s158], valid: '0 <= m + n - Y, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- (1 - p)^(m + n - Y) <= (1 - p)^0'}
      - {name: s160, rule: power-small, with: ['1 - p', 'm + n - Y'], valid: 'm + n = Y |- (1 - p)^(m + n - Y) = 1'}
      - {name: s161, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '(1 - p)^(m + n - Y) <= 1, term_12 = term_13, (1 - p)^(m + n - Y) = term_12 |- term_13 <= 1'}
      - {name: s162, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'term_12 = term_13, (1 - p)^(m + n - Y) = 1, (1 - p)^(m + n - Y) = term_12 |- term_13 <= 1'}
      - {name: s163, rule: resolution, uses: [s153, s159, s160, s161, s162], valid: 'p >= 0, p <= 1, m + n >= Y, term_12 = term_13, (1 - p)^(m + n - Y) = term_12 |- (1 - p)^(m + n - Y) = 0, p >= 1, term_13 <= 1'}
      - {name: s164, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'term_11 = term_12, term_12 = term_13, (1 - p)^(m + n - Y) = 1, (1 - p)^(m + n - Y) = term_11 |- term_13 <= 1'}
      - {name: s165, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_11 = term_12, term_12 = term_13, (1 - p)^(m + n - Y) <= 1, (1 - p)^(m + n - Y) = term_11 |- term_13 <= 1'}
      - {name: s166, rule: resolution, uses: [s1, s140, s150, s2, s3, s95, s152, s163, s113, s112, s109, s164, s160, s153, s159, s165], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- term_9 <= 1'}
      - {name: s167, rule: resolution, uses: [s1], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 = level_3 |- p > 0'}
      - {name: s168, rule: pt-sample, pt: '|- pt[X <-$ {p: 1, 1 - p: 0}](1 - [X = 0 and level_3 < 1]) = term_24'}
      - {name: s169, rule: pt-assign, pt: '|- pt[Y <- Y + 1]([X != 0 or 0 <= level_3 - 1]) = 1 - [X = 0 and level_3 < 1]'}
      - {name: s170, rule: pt-seq, uses: [s168, s169], pt: '|- pt[code_1]([X != 0 or 0 <= level_3 - 1]) = term_24'}
      - {name: s171, rule: arithmetic, with: ['-1', '1'], valid: 'level_3 = 0 |- level_3 <= 0'}
      - {name: s172, rule: congruence, with: ['p * hole_1', 'hole_1', '[level_3 >= 1]', '0'], valid: '[level_3 >= 1] = 0 |- p * [level_3 >= 1] = p * 0'}
      - {name: s173, rule: arithmetic, with: ['1', '-1', '1'], valid: '[level_3 >= 1] >= 0, p * [level_3 >= 1] = 0 |- [level_3 >= 1] >= p * [level_3 >= 1]'}
      - {name: s174, rule: resolution, uses: [s171, s172, s173], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 = level_3 |- term_24 >= p'}
      - {name: s175, rule: recurrent, uses: [s21, s149, s139, s166, s167, s170, s174], with: ['X = 0', '0', '1', 'p', 'level_3'], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials]([n < Y and m + n < Y]) >= term_9'}
      - {name: s176, rule: pt-both, uses: [s147, s175], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials]([n < Y and m + n < Y]) = term_9'}
      - {name: s177, rule: preterm, uses: [s176], with: ['term_25'], valid: 'X >= 0 and X < 2 and Y >= 0 |- term_25 = term_9'}
      - {name: s178, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_13 = term_10, term_13 = term_25 |- term_25 >= term_10'}
      - {name: s179, rule: trichotomy, with: ['term_25 - term_10', '0'], valid: '|- term_25 - term_10 < 0, term_25 = term_10, term_25 - term_10 > 0'}
      - {name: s180, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_13 = term_10, term_13 = term_25 |- term_25 <= term_10'}
      - {name: s181, rule: resolution, uses: [s86, s13, s14, s15, s177, s178, s179, s180], valid: 'X = 0 and Y = 0 |- term_25 = term_10'}
      - {name: s182, rule: expectation, uses: [s181], with: ['X = 0 and Y = 0', '1', 'pt[trials](P(n < Y and m + n < Y))', '-1 * term_10', 'P(true)'], valid: 'P(X != 0 or Y != 0) = 0 |- pt[trials](P(n < Y and m + n < Y)) = P(true) * term_10'}
      - {name: s183, rule: definition, with: ['ite(m >= 0, (1 - p)^m, 1)'], valid: 'm >= 0 |- ite(m >= 0, (1 - p)^m, 1) = (1 - p)^m'}
      - {name: s184, rule: definition, with: ['term_10'], valid: 'n >= 0 |- term_10 = (1 - p)^(m + n)'}
      - {name: s185, rule: power-sum, with: ['1 - p', 'n', 'm'], valid: 'n >= 0, m >= 0 |- (1 - p)^(n + m) = (1 - p)^n * (1 - p)^m'}
      - {name: s186, rule: congruence, with: ['term_26', 'X', 'X', '0', 'Y', 'Y', '0'], valid: 'X = 0, Y = 0 |- term_26 = ite(n >= 0, (1 - p)^n, 1)'}
      - {name: s187, rule: definition, with: ['term_27'], valid: 'X != 0 |- term_27 = 1 - [n >= Y]'}
      - {name: s188, rule: arithmetic, with: ['1', '1'], valid: '[n >= Y] + term_27 = 1 |- [n >= Y] + term_27 >= 1'}
      - {name: s189, rule: resolution, uses: [s187, s188], valid: '(X >= 0 and X < 2 and Y >= 0) and X != 0 |- 1 - [n >= Y] <= term_26'}
      - {name: s190, rule: pt-sample, pt: '|- pt[X <-$ {p: 1, 1 - p: 0}](ite(X = 0, term_28, 1 - [n > Y])) = term_29'}
      - {name: s191, rule: pt-assign, pt: '|- pt[Y <- Y + 1](term_26) = ite(X = 0, term_28, 1 - [n > Y])'}
      - {name: s192, rule: pt-seq, uses: [s190, s191], pt: '|- pt[code_1](term_26) = term_29'}
      - {name: s193, rule: definition, with: ['term_27'], valid: 'X = 0 |- term_27 = ite(n >= Y, (1 - p)^(n - Y), 1)'}
      - {name: s194, rule: trichotomy, with: ['p - p * [n > Y] + term_28 - p * term_28 - term_27', '0'], valid: '|- p + term_28 - p * [n > Y] - p * term_28 - term_27 < 0, p + term_28 = term_30, p + term_28 - p * [n > Y] - p * term_28 - term_27 > 0'}
      - {name: s195, rule: arithmetic, with: ['1', '-1 * p', 'p - 1', '1', '-1'], valid: 'p + term_28 > term_30, 0 = [n > Y], term_28 = 1, ite(n >= Y, (1 - p)^(n - Y), 1) = 1, ite(n >= Y, (1 - p)^(n - Y), 1) = term_27 |-'}
      - {name: s196, rule: arithmetic, with: ['1', 'p', '-p + 1', '-1', '1'], valid: 'term_30 > p + term_28, 0 = [n > Y], term_28 = 1, ite(n >= Y, (1 - p)^(n - Y), 1) = 1, ite(n >= Y, (1 - p)^(n - Y), 1) = term_27 |-'}
      - {name: s197, rule: definition, with: ['ite(n >= Y, (1 - p)^(n - Y), 1)'], valid: 'n < Y |- ite(n >= Y, (1 - p)^(n - Y), 1) = 1'}
      - {name: s198, rule: arithmetic, with: ['1', 'p', '-p + 1', '-1', '1', '1'], valid: 'term_30 > p + term_28, 0 = [n > Y], term_28 = 1, (1 - p)^(n - Y) = 1, (1 - p)^(n - Y) = ite(n >= Y, (1 - p)^(n - Y), 1), ite(n >= Y, (1 - p)^(n - Y), 1) = term_27 |-'}
      - {name: s199, rule: arithmetic, with: ['1', '-1 * p', 'p - 1', '1', '-1', '-1'], valid: 'p + term_28 > term_30, 0 = [n > Y], term_28 = 1, (1 - p)^(n - Y) = 1, (1 - p)^(n - Y) = ite(n >= Y, (1 - p)^(n - Y), 1), ite(n >= Y, (1 - p)^(n - Y), 1) = term_27 |-'}
      - {name: s200, rule: power-small, with: ['1 - p', 'n - Y'], valid: 'n = Y |- (1 - p)^(n - Y) = 1'}
      - {name: s201, rule: trichotomy, with: ['n - Y', '0'], valid: '|- n - Y < 0, n = Y, n - Y > 0'}
      - {name: s202, rule: definition, with: ['ite(n >= Y, (1 - p)^(n - Y), 1)'], valid: 'n >= Y |- ite(n >= Y, (1 - p)^(n - Y), 1) = (1 - p)^(n - Y)'}
      - {name: s203, rule: resolution, uses: [s194, s198, s199, s200, s201, s202], valid: 'ite(n >= Y, (1 - p)^(n - Y), 1) = term_27, n >= Y, term_28 = 1 |- p + term_28 = term_30, n > Y'}
      - {name: s204, rule: definition, with: ['term_28'], valid: 'n <= Y |- term_28 = 1'}
      - {name: s205, rule: resolution, uses: [s194, s195, s196, s197, s203, s204], valid: 'ite(n >= Y, (1 - p)^(n - Y), 1) = term_27 |- p + term_28 = term_30, n > Y'}
      - {name: s206, rule: definition, with: ['term_28'], valid: 'n > Y |- term_28 = (1 - p)^(n - Y - 1)'}
      - {name: s207, rule: arithmetic, with: ['-1', '1'], valid: 'n = Y |- n <= Y'}
      - {name: s208, rule: power-sign, with: ['1 - p', 'n - Y'], valid: '1 - p > 0 |- (1 - p)^(n - Y) > 0'}
      - {name: s209, rule: arithmetic, with: ['-1', '1'], valid: '(1 - p)^(n - Y) = 0 |- (1 - p)^(n - Y) <= 0'}
      - {name: s210, rule: power-sign, with: ['1 - p', 'n - Y'], valid: '1 - p = 0, n - Y != 0 |- (1 - p)^(n - Y) = 0'}
      - {name: s211, rule: power-sum, with: ['1 - p', '-1 + n - Y', '1'], valid: '1 - p != 0 |- (1 - p)^((n - Y - 1) + 1) = (1 - p)^(n - Y - 1) * (1 - p)^1'}
      - {name: s212, rule: arithmetic, with: ['1', '-p + 1', 'p', '-1', '-1', '1'], valid: 'p + term_28 > term_30, (1 - p)^(n - Y - 1) = term_28, [n > Y] = 1, (1 - p)^(n - Y) = ite(n >= Y, (1 - p)^(n - Y), 1), ite(n >= Y, (1 - p)^(n - Y), 1) = term_27, (1 - p)^(n - Y) + p * (1 - p)^(n - Y - 1) = (1 - p)^(n - Y - 1) |-'}
      - {name: s213, rule: arithmetic, with: ['1', 'p - 1', '-1 * p', '1', '1', '-1'], valid: 'term_30 > p + term_28, (1 - p)^(n - Y - 1) = term_28, [n > Y] = 1, (1 - p)^(n - Y) = ite(n >= Y, (1 - p)^(n - Y), 1), ite(n >= Y, (1 - p)^(n - Y), 1) = term_27, (1 - p)^(n - Y) + p * (1 - p)^(n - Y - 1) = (1 - p)^(n - Y - 1) |-'}
      - {name: s214, rule: resolution, uses: [s193, s205, s206, s111, s202, s207, s1, s208, s209, s210, s211, s212, s194, s213], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- term_29 = term_26'}
      - {name: s215, rule: pt-rewrite, uses: [s192, s214], pt: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- pt[code_1](term_26) = term_26'}
      - {name: s216, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(n >= Y, (1 - p)^(n - Y), 1) = 1, ite(n >= Y, (1 - p)^(n - Y), 1) = term_27 |- term_27 >= 0'}
      - {name: s217, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(n >= Y, (1 - p)^(n - Y), 1) = term_27, (1 - p)^(n - Y) > 0, (1 - p)^(n - Y) = ite(n >= Y, (1 - p)^(n - Y), 1) |- term_27 >= 0'}
      - {name: s218, rule: resolution, uses: [s216, s197, s202, s217], valid: 'ite(n >= Y, (1 - p)^(n - Y), 1) = term_27 |- term_27 >= 0, (1 - p)^(n - Y) <= 0'}
      - {name: s219, rule: arithmetic, with: ['1', '1', '1'], valid: '[n >= Y] <= 1, [n >= Y] + term_27 = 1 |- term_27 >= 0'}
      - {name: s220, rule: resolution, uses: [s1, s208, s218, s193, s187, s219], valid: 'X >= 0 and X < 2 and Y >= 0 |- term_26 >= 0'}
      - {name: s221, rule: upper, uses: [s21, s189, s215, s220], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials](1 - [n >= Y]) <= term_26'}
      - {name: s222, rule: arithmetic, with: ['-1', '1'], valid: '[n >= Y] + term_27 = 1 |- [n >= Y] + term_27 <= 1'}
      - {name: s223, rule: resolution, uses: [s187, s222], valid: '(X >= 0 and X < 2 and Y >= 0) and X != 0 |- term_26 <= 1 - [n >= Y]'}
      - {name: s224, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(n >= Y, (1 - p)^(n - Y), 1) = 1, ite(n >= Y, (1 - p)^(n - Y), 1) = term_27 |- term_27 <= 1'}
      - {name: s225, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '(1 - p)^(n - Y) <= 1, ite(n >= Y, (1 - p)^(n - Y), 1) = term_27, (1 - p)^(n - Y) = ite(n >= Y, (1 - p)^(n - Y), 1) |- term_27 <= 1'}
      - {name: s226, rule: power-order, with: ['1 - p', '1', '(n - Y) + 0'], valid: '0 <= n - Y, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= 1 - (1 - p)^((n - Y) + 0)'}
      - {name: s227, rule: power-sign, with: ['1 - p', '0'], valid: '0 <= n - Y, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= (1 - p)^0'}
      - {name: s228, rule: product, uses: [s226, s227], with: ['1 - (1 - p)^((n - Y) + 0)', '(1 - p)^0'], valid: '0 <= n - Y, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= (1 - (1 - p)^((n - Y) + 0)) * (1 - p)^0'}
      - {name: s229, rule: power-sum, with: ['1 - p', '0', '(n - Y) + 0'], valid: '1 - p != 0 |- (1 - p)^(0 + ((n - Y) + 0)) = (1 - p)^0 * (1 - p)^((n - Y) + 0)'}
      - {name: s230, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (1 - p)^((n - Y) + 0)) * (1 - p)^0, (1 - p)^(0 + ((n - Y) + 0)) = (1 - p)^0 * (1 - p)^((n - Y) + 0) |- (1 - p)^(n - Y) <= (1 - p)^0'}
      - {name: s231, rule: resolution, uses: [s228, s229, s230], valid: '0 <= n - Y, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- (1 - p)^(n - Y) <= (1 - p)^0'}
      - {name: s232, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'ite(n >= Y, (1 - p)^(n - Y), 1) = term_27, (1 - p)^(n - Y) = 1, (1 - p)^(n - Y) = ite(n >= Y, (1 - p)^(n - Y), 1) |- term_27 <= 1'}
      - {name: s233, rule: resolution, uses: [s193, s224, s197, s202, s225, s1, s2, s3, s231, s232, s200, s208, s209, s210], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 |- term_26 <= 1'}
      - {name: s234, rule: resolution, uses: [s1], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 = level_2 |- p > 0'}
      - {name: s235, rule: pt-sample, pt: '|- pt[X <-$ {p: 1, 1 - p: 0}](1 - [X = 0 and level_2 < 1]) = term_31'}
      - {name: s236, rule: pt-assign, pt: '|- pt[Y <- Y + 1]([X != 0 or 0 <= level_2 - 1]) = 1 - [X = 0 and level_2 < 1]'}
      - {name: s237, rule: pt-seq, uses: [s235, s236], pt: '|- pt[code_1]([X != 0 or 0 <= level_2 - 1]) = term_31'}
      - {name: s238, rule: arithmetic, with: ['-1', '1'], valid: 'level_2 = 0 |- level_2 <= 0'}
      - {name: s239, rule: congruence, with: ['p * hole_1', 'hole_1', '[level_2 >= 1]', '0'], valid: '[level_2 >= 1] = 0 |- p * [level_2 >= 1] = p * 0'}
      - {name: s240, rule: arithmetic, with: ['1', '-1', '1'], valid: '[level_2 >= 1] >= 0, p * [level_2 >= 1] = 0 |- [level_2 >= 1] >= p * [level_2 >= 1]'}
      - {name: s241, rule: resolution, uses: [s238, s239, s240], valid: '(X >= 0 and X < 2 and Y >= 0) and X = 0 = level_2 |- term_31 >= p'}
      - {name: s242, rule: recurrent, uses: [s21, s223, s215, s233, s234, s237, s241], with: ['X = 0', '0', '1', 'p', 'level_2'], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials](1 - [n >= Y]) >= term_26'}
      - {name: s243, rule: pt-both, uses: [s221, s242], pt: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials](1 - [n >= Y]) = term_26'}
      - {name: s244, rule: preterm, uses: [s243], with: ['pt[trials]([n < Y])'], valid: 'X >= 0 and X < 2 and Y >= 0 |- pt[trials]([n < Y]) = term_26'}
      - {name: s245, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_27 = ite(n >= 0, (1 - p)^n, 1), term_27 = pt[trials]([n < Y]) |- pt[trials]([n < Y]) >= ite(n >= 0, (1 - p)^n, 1)'}
      - {name: s246, rule: trichotomy, with: ['term_32', '0'], valid: '|- term_32 < 0, pt[trials]([n < Y]) = ite(n >= 0, (1 - p)^n, 1), term_32 > 0'}
      - {name: s247, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_27 = ite(n >= 0, (1 - p)^n, 1), term_27 = pt[trials]([n < Y]) |- pt[trials]([n < Y]) <= ite(n >= 0, (1 - p)^n, 1)'}
      - {name: s248, rule: resolution, uses: [s186, s13, s14, s15, s244, s245, s246, s247], valid: 'X = 0 and Y = 0 |- pt[trials]([n < Y]) = ite(n >= 0, (1 - p)^n, 1)'}
      - {name: s249, rule: expectation, uses: [s248], with: ['X = 0 and Y = 0', '1', 'pt[trials](P(n < Y))', '-1 * ite(n >= 0, (1 - p)^n, 1)', 'P(true)'], valid: 'P(X != 0 or Y != 0) = 0 |- pt[trials](P(n < Y)) = P(true) * ite(n >= 0, (1 - p)^n, 1)'}
      - {name: s250, rule: power-sign, with: ['1 - p', 'n'], valid: '1 - p > 0 |- (1 - p)^n > 0'}
      - {name: s251, rule: definition, with: ['ite(n >= 0, (1 - p)^n, 1)'], valid: 'n >= 0 |- ite(n >= 0, (1 - p)^n, 1) = (1 - p)^n'}
      - {name: s252, rule: arithmetic, with: ['1', '1', '1', '-1 * ite(n >= 0, (1 - p)^n, 1)', '-1 * ite(n >= 0, (1 - p)^n, 1)', '-1 * P(X = 0 and Y = 0)', '(1 - p)^n'], valid: '(1 - p)^n > 0, pt[trials](P(n < Y)) = P(true) * ite(n >= 0, (1 - p)^n, 1), 0 = pt[trials](P(n < Y)), term_1 = P(true), 0 = P(X != 0 or Y != 0), (1 - p)^n = ite(n >= 0, (1 - p)^n, 1), P(X = 0 and Y = 0) = 1 |-'}
      - {name: s253, rule: preterm, with: ['pt[trials]([n < Y])'], valid: '|- 0 <= pt[trials]([n < Y]) <= 1'}
      - {name: s254, rule: expectation-bound, uses: [s253], with: ['true', '1', 'pt[trials](P(n < Y))'], valid: '|- pt[trials](P(n < Y)) >= 0'}
      - {name: s255, rule: trichotomy, with: ['pt[trials](P(n < Y))', '0'], valid: '|- pt[trials](P(n < Y)) < 0, pt[trials](P(n < Y)) = 0, pt[trials](P(n < Y)) > 0'}
      - {name: s256, rule: inverse, with: ['pt[trials](P(n < Y))'], valid: 'pt[trials](P(n < Y)) != 0 |- term_33 = 1'}
      - {name: s257, rule: arithmetic, with: ['1', '1', '-ite(m >= 0, (1 - p)^m, 1) + term_10 / pt[trials](P(n < Y))', '-ite(m >= 0, (1 - p)^m, 1) + term_10 / pt[trials](P(n < Y))', '-1 * (1 / pt[trials](P(n < Y)))', '-1 * P(X = 0 and Y = 0)', 'P(X = 0 and Y = 0) * (1 / pt[trials](P(n < Y)))', '(1 - p)^m - (1 - p)^(m + n) / pt[trials](P(n < Y))', '-1 * (1 / pt[trials](P(n < Y)))', '1'], valid: 'term_34 > pt[trials](P(m < Y)), pt[trials](P(m < Y)) = P(true) * ite(m >= 0, (1 - p)^m, 1), term_1 = P(true), 0 = P(X != 0 or Y != 0), pt[trials](P(n < Y and m + n < Y)) = P(true) * term_10, (1 - p)^m = ite(m >= 0, (1 - p)^m, 1), (1 - p)^(m + n) = term_10, P(X = 0 and Y = 0) = 1, (1 - p)^(m + n) = (1 - p)^m * (1 - p)^n |- term_35 > (1 - p)^m'}
      - {name: s258, rule: arithmetic, with: ['1', '-1', 'ite(n >= 0, (1 - p)^n, 1)', 'ite(n >= 0, (1 - p)^n, 1)', 'P(X = 0 and Y = 0)', '-1 * (1 - p)^n', '1'], valid: 'pt[trials](P(n < Y)) > 0, pt[trials](P(n < Y)) = P(true) * ite(n >= 0, (1 - p)^n, 1), term_1 = P(true), 0 = P(X != 0 or Y != 0), (1 - p)^n = ite(n >= 0, (1 - p)^n, 1), P(X = 0 and Y = 0) = 1 |- (1 - p)^n > 0'}
      - {name: s259, rule: product, with: ['-(1 - p)^m + term_35', '(1 - p)^n'], valid: 'term_35 > (1 - p)^m, (1 - p)^n > 0 |- (term_35 - (1 - p)^m) * (1 - p)^n > 0'}
      - {name: s260, rule: arithmetic, with: ['1', '-1 * (1 - p)^m * (1 - p)^n', '1 / pt[trials](P(n < Y)) * (1 - p)^m * (1 - p)^n', 'term_36', 'term_36', '-1 * P(X = 0 and Y = 0) * (1 / pt[trials](P(n < Y))) * (1 - p)^m * (1 - p)^n', '1 / pt[trials](P(n < Y)) * (1 - p)^m * (1 - p)^n * (1 - p)^n'], valid: '(term_35 - (1 - p)^m) * (1 - p)^n > 0, term_33 = 1, pt[trials](P(n < Y)) = P(true) * ite(n >= 0, (1 - p)^n, 1), term_1 = P(true), 0 = P(X != 0 or Y != 0), (1 - p)^n = ite(n >= 0, (1 - p)^n, 1), P(X = 0 and Y = 0) = 1 |-'}
      - {name: s261, rule: resolution, uses: [s257, s258, s259, s260], valid: 'term_34 > pt[trials](P(m < Y)), pt[trials](P(m < Y)) = P(true) * ite(m >= 0, (1 - p)^m, 1), term_1 = P(true), 0 = P(X != 0 or Y != 0), pt[trials](P(n < Y and m + n < Y)) = P(true) * term_10, (1 - p)^m = ite(m >= 0, (1 - p)^m, 1), (1 - p)^(m + n) = term_10, P(X = 0 and Y = 0) = 1, (1 - p)^(m + n) = (1 - p)^m * (1 - p)^n, pt[trials](P(n < Y)) > 0, pt[trials](P(n < Y)) = P(true) * ite(n >= 0, (1 - p)^n, 1), (1 - p)^n = ite(n >= 0, (1 - p)^n, 1), term_33 = 1 |-'}
      - {name: s262, rule: trichotomy, with: ['pt[trials](P(m < Y)) - term_34', '0'], valid: '|- pt[trials](P(m < Y)) - term_34 < 0, pt[trials](P(m < Y)) = term_34, pt[trials](P(m < Y)) - term_34 > 0'}
      - {name: s263, rule: arithmetic, with: ['1', '-1', 'ite(m >= 0, (1 - p)^m, 1) - term_10 / pt[trials](P(n < Y))', 'ite(m >= 0, (1 - p)^m, 1) - term_10 / pt[trials](P(n < Y))', '1 / pt[trials](P(n < Y))', 'P(X = 0 and Y = 0)', '-1 * P(X = 0 and Y = 0) * (1 / pt[trials](P(n < Y)))', '-(1 - p)^m + (1 - p)^(m + n) / pt[trials](P(n < Y))', '1 / pt[trials](P(n < Y))', '1'], valid: 'pt[trials](P(m < Y)) > term_34, pt[trials](P(m < Y)) = P(true) * ite(m >= 0, (1 - p)^m, 1), term_1 = P(true), 0 = P(X != 0 or Y != 0), pt[trials](P(n < Y and m + n < Y)) = P(true) * term_10, (1 - p)^m = ite(m >= 0, (1 - p)^m, 1), (1 - p)^(m + n) = term_10, P(X = 0 and Y = 0) = 1, (1 - p)^(m + n) = (1 - p)^m * (1 - p)^n |- (1 - p)^m > term_35'}
      - {name: s264, rule: product, with: ['(1 - p)^m - term_35', '(1 - p)^n'], valid: '(1 - p)^m > term_35, (1 - p)^n > 0 |- ((1 - p)^m - term_35) * (1 - p)^n > 0'}
      - {name: s265, rule: arithmetic, with: ['1', '(1 - p)^m * (1 - p)^n', '-1 * (1 / pt[trials](P(n < Y))) * (1 - p)^m * (1 - p)^n', 'term_37', 'term_37', 'P(X = 0 and Y = 0) * (1 / pt[trials](P(n < Y))) * (1 - p)^m * (1 - p)^n', '-1 * (1 / pt[trials](P(n < Y))) * (1 - p)^m * (1 - p)^n * (1 - p)^n'], valid: '((1 - p)^m - term_35) * (1 - p)^n > 0, term_33 = 1, pt[trials](P(n < Y)) = P(true) * ite(n >= 0, (1 - p)^n, 1), term_1 = P(true), 0 = P(X != 0 or Y != 0), (1 - p)^n = ite(n >= 0, (1 - p)^n, 1), P(X = 0 and Y = 0) = 1 |-'}
      - {name: s266, rule: resolution, uses: [s263, s258, s264, s265], valid: 'pt[trials](P(m < Y)) > term_34, pt[trials](P(m < Y)) = P(true) * ite(m >= 0, (1 - p)^m, 1), term_1 = P(true), 0 = P(X != 0 or Y != 0), pt[trials](P(n < Y and m + n < Y)) = P(true) * term_10, (1 - p)^m = ite(m >= 0, (1 - p)^m, 1), (1 - p)^(m + n) = term_10, P(X = 0 and Y = 0) = 1, (1 - p)^(m + n) = (1 - p)^m * (1 - p)^n, pt[trials](P(n < Y)) > 0, pt[trials](P(n < Y)) = P(true) * ite(n >= 0, (1 - p)^n, 1), (1 - p)^n = ite(n >= 0, (1 - p)^n, 1), term_33 = 1 |-'}
      - {name: s267, rule: resolution, uses: [s11, s85, s9, s182, s1, s183, s184, s185, s249, s250, s251, s252, s254, s255, s256, s261, s262, s266], valid: 'P(X = 0 and Y = 0) = 1 |- pt[trials](P(Y > n + m and Y > n)) / pt[trials](P(Y > n)) = pt[trials](P(Y > m))'}
      - {name: s268, rule: CONS, uses: [s5, s267], PHL: '{ P(X = 0 and Y = 0) = 1 } trials { P(Y > n + m and Y > n) / P(Y > n) = P(Y > m) }'}
  - name: second_success
    witness:
      parameters: {'n': '2'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1;
      program code_1 { B <-$ {1/2: 0, 1/2: 1}; H <- H + B; T <- T + 1 }
      program code_2 { T <- 0; while H < 2 do { code_1 } }
      def term_1 = ite(n >= 1, n * (1/2)^n - (1/2)^n, 0);
      def term_2 = ite(H >= 2, [n = 0], ite(n >= 1, ite(H >= 1, (1/2)^n, n * (1/2)^n - (1/2)^n), 0));
      def term_3 = n * (1/2)^n * 2^T - (1/2)^n * 2^T - T * (1/2)^n * 2^T;
      def term_4 = ite(H >= 1, (1/2)^n * 2^T, term_3);
      def term_5 = ite(H < 2, ite(n <= T, 0, term_4), [n = T]);
      def fact_1 = (H + 0 >= 0 and H + 0 < 3 and T >= -1 and H + 0 < T + 2) and (H + 1 >= 0 and H + 1 < 3 and T >= -1 and H + 1 < T + 2);
      def fact_2 = H + B >= 0 and H + B < 3 and T >= -1 and H + B < T + 2;
      def fact_3 = (H >= 0 and H < 3 and T >= 0 and H <= T) and H < 2;
      def term_6 = ite(H >= 2, [n = T], ite(n > T, term_4, 0));
      def term_7 = 2 * n * (1/2)^n * 2^T - 4 * (1/2)^n * 2^T - 2 * T * (1/2)^n * 2^T;
      def term_8 = ite(n >= T + 2, ite(H + B >= 1, 2 * (1/2)^n * 2^T, term_7), 0);
      def term_9 = ite(H + B >= 2, [n = T + 1], term_8);
      def term_10 = ite(H >= 1, 2 * (1/2)^n * 2^T, term_7);
      def term_11 = ite(H >= 2, [n = T + 1], ite(n >= T + 2, term_10, 0));
      def term_12 = ite(H >= 0, 2 * (1/2)^n * 2^T, term_7);
      def term_13 = ite(H >= 1, [n = T + 1], ite(n >= T + 2, term_12, 0));
      def term_14 = 4 * (1/2)^n * 2^T + 2 * T * (1/2)^n * 2^T + term_10;
      def term_15 = (1/2)^n * 2^T + T * (1/2)^n * 2^T + term_4;
      def term_16 = ite(H < 2 and n > T, n * ite(n > T, term_4, 0) - T * ite(n > T, term_4, 0), 0);
      def term_17 = ite(H < 2 and n > T, (1 * (n - T)) * ite(n <= T, 0, term_4), 0);
      def term_18 = ite(H + B < 2 and n >= T + 2, n * term_8 - term_8 - T * term_8, 0);
      def term_19 = n * ite(n >= T + 2, term_10, 0) - ite(n >= T + 2, term_10, 0) - T * ite(n >= T + 2, term_10, 0);
      def term_20 = n * ite(n >= T + 2, term_12, 0) - ite(n >= T + 2, term_12, 0) - T * ite(n >= T + 2, term_12, 0);
      def term_21 = ite(H < 2 and n >= T + 2, term_19, 0) / 2 + ite(H < 1 and n >= T + 2, term_20, 0) / 2;
      def term_22 = 2 * term_6 + ite(H < 2 and n >= T + 2, term_19, 0) + ite(H < 1 and n >= T + 2, term_20, 0);
      def term_23 = ite(n >= T + 2, term_10, 0) + T * ite(n >= T + 2, term_10, 0) + ite(H < 2 and n >= T + 2, term_19, 0);
      def term_24 = (1/2)^n + pt[H <- 0; code_2](P(n = T));
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[H <- 0; code_2](P(T = n)) = (n - 1) / 2^n } H <- 0 { pt[code_2](P(T = n)) = (n - 1) / 2^n }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_2](P(T = n)) = (n - 1) / 2^n } T <- 0 { pt[while H < 2 do { code_1 }](P(T = n)) = (n - 1) / 2^n }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[while H < 2 do { code_1 }](P(T = n)) = (n - 1) / 2^n } while H < 2 do { code_1 } { P(T = n) = (n - 1) / 2^n }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_2](P(T = n)) = (n - 1) / 2^n } code_2 { P(T = n) = (n - 1) / 2^n }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[H <- 0; code_2](P(T = n)) = (n - 1) / 2^n } H <- 0; code_2 { P(T = n) = (n - 1) / 2^n }'}
      - {name: s6, rule: where, valid: '|- n >= 2'}
      - {name: s7, rule: arithmetic, with: ['1', '1'], valid: 'n <= 0 |- n <= 1'}
      - {name: s8, rule: definition, with: ['term_1'], valid: 'n >= 1 |- term_1 = n * (1/2)^n - (1/2)^n'}
      - {name: s9, rule: pt-assign, pt: '|- pt[H <- 0](term_2) = term_1'}
      - {name: s10, rule: pt-assign, pt: '|- pt[T <- 0](term_5) = term_2'}
      - {name: s11, rule: PAS, PHL_d: '{ fact_1 } B <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s12, rule: arithmetic, with: ['1', '1'], valid: 'H >= 0 |- H >= -1'}
      - {name: s13, rule: arithmetic, with: ['1', '1'], valid: 'H <= 1 |- H <= 2'}
      - {name: s14, rule: arithmetic, with: ['1', '1'], valid: 'H <= T |- H <= T + 1'}
      - {name: s15, rule: resolution, uses: [s12, s13, s14], valid: 'H < 2 and H >= 0 and H <= T and T >= -1 |- fact_1'}
      - {name: s16, rule: CONS, uses: [s11, s15], PHL_d: '{ H < 2 and H >= 0 and H <= T and T >= -1 } B <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s17, rule: AS, PHL_d: '{ fact_2 } H <- H + B { H >= 0 and H < 3 and T >= -1 and H < T + 2 }'}
      - {name: s18, rule: AS, PHL_d: '{ H >= 0 and H < 3 and T >= -1 and H < T + 2 } T <- T + 1 { H >= 0 and H < 3 and T >= 0 and H <= T }'}
      - {name: s19, rule: SEQ, uses: [s17, s18], PHL_d: '{ fact_2 } H <- H + B; T <- T + 1 { H >= 0 and H < 3 and T >= 0 and H <= T }'}
      - {name: s20, rule: SEQ, uses: [s16, s19], PHL_d: '{ H < 2 and H >= 0 and H <= T and T >= -1 } code_1 { H >= 0 and H < 3 and T >= 0 and H <= T }'}
      - {name: s21, rule: arithmetic, with: ['1', '1'], valid: 'T >= 0 |- T >= -1'}
      - {name: s22, rule: resolution, uses: [s21], valid: 'fact_3 |- H < 2 and H >= 0 and H <= T and T >= -1'}
      - {name: s23, rule: CONS, uses: [s20, s22], PHL_d: '{ fact_3 } code_1 { H >= 0 and H < 3 and T >= 0 and H <= T }'}
      - {name: s24, rule: definition, with: ['term_6'], valid: 'H >= 2 |- term_6 = [n = T]'}
      - {name: s25, rule: arithmetic, with: ['-1', '1'], valid: '[n = T] = term_6 |- [n = T] <= term_6'}
      - {name: s26, rule: resolution, uses: [s24, s25], valid: '(H >= 0 and H < 3 and T >= 0 and H <= T) and not (H < 2) |- [n = T] <= term_5'}
      - {name: s27, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_9) = term_11 / 2 + term_13 / 2'}
      - {name: s28, rule: pt-assign, pt: '|- pt[H <- H + B](term_11) = term_9'}
      - {name: s29, rule: pt-assign, pt: '|- pt[T <- T + 1](term_5) = term_11'}
      - {name: s30, rule: pt-seq, uses: [s28, s29], pt: '|- pt[H <- H + B; T <- T + 1](term_5) = term_9'}
      - {name: s31, rule: pt-seq, uses: [s27, s30], pt: '|- pt[code_1](term_5) = term_11 / 2 + term_13 / 2'}
      - {name: s32, rule: definition, with: ['term_11'], valid: 'H < 2 |- term_11 = ite(n >= T + 2, term_10, 0)'}
      - {name: s33, rule: definition, with: ['term_6'], valid: 'H < 2 |- term_6 = ite(n > T, term_4, 0)'}
      - {name: s34, rule: definition, with: ['term_12'], valid: 'H >= 0 |- term_12 = 2 * (1/2)^n * 2^T'}
      - {name: s35, rule: power-sign, with: ['1/2', 'n - T'], valid: '|- (1/2)^(n - T) > 0'}
      - {name: s36, rule: arithmetic, with: ['1', '1', '-2', '1', '1', '-2', '-1', '1', '2', '1'], valid: 'ite(n >= T + 2, term_10, 0) = term_11, ite(n >= T + 2, term_12, 0) = term_13, ite(n > T, term_4, 0) = term_6, term_10 = ite(n >= T + 2, term_10, 0), term_12 = ite(n >= T + 2, term_12, 0), term_4 = ite(n > T, term_4, 0), term_14 = 2 * n * (1/2)^n * 2^T, 2 * (1/2)^n * 2^T = term_12, term_15 = n * (1/2)^n * 2^T |- term_11 + term_13 <= 2 * term_6'}
      - {name: s37, rule: trichotomy, with: ['term_11 + term_13 - 2 * term_6', '0'], valid: '|- term_11 + term_13 - 2 * term_6 < 0, term_11 + term_13 = 2 * term_6, term_11 + term_13 - 2 * term_6 > 0'}
      - {name: s38, rule: arithmetic, with: ['-1', '-1', '2', '-1', '-1', '2', '1', '-1', '-2', '1'], valid: 'ite(n >= T + 2, term_10, 0) = term_11, ite(n >= T + 2, term_12, 0) = term_13, ite(n > T, term_4, 0) = term_6, term_10 = ite(n >= T + 2, term_10, 0), term_12 = ite(n >= T + 2, term_12, 0), term_4 = ite(n > T, term_4, 0), term_14 = 2 * n * (1/2)^n * 2^T, 2 * (1/2)^n * 2^T = term_12, term_15 = n * (1/2)^n * 2^T |- term_11 + term_13 >= 2 * term_6'}
      - {name: s39, rule: definition, with: ['ite(n > T, term_4, 0)'], valid: 'n > T |- ite(n > T, term_4, 0) = term_4'}
      - {name: s40, rule: arithmetic, with: ['1', '1'], valid: 'n >= T + 2 |- n >= T + 1'}
      - {name: s41, rule: definition, with: ['ite(n >= T + 2, term_12, 0)'], valid: 'n >= T + 2 |- ite(n >= T + 2, term_12, 0) = term_12'}
      - {name: s42, rule: definition, with: ['ite(n >= T + 2, term_10, 0)'], valid: 'n >= T + 2 |- ite(n >= T + 2, term_10, 0) = term_10'}
      - {name: s43, rule: resolution, uses: [s36, s37, s38, s39, s40, s41, s42], valid: 'ite(n >= T + 2, term_10, 0) = term_11, ite(n > T, term_4, 0) = term_6, 2 * (1/2)^n * 2^T = term_12, term_14 = 2 * n * (1/2)^n * 2^T, n >= T + 2, term_15 = n * (1/2)^n * 2^T, ite(n >= T + 2, term_12, 0) = term_13 |- term_11 + term_13 = 2 * term_6'}
      - {name: s44, rule: definition, with: ['term_4'], valid: 'H < 1 |- term_4 = term_3'}
      - {name: s45, rule: definition, with: ['term_10'], valid: 'H < 1 |- term_10 = term_7'}
      - {name: s46, rule: definition, with: ['term_13'], valid: 'H >= 1 |- term_13 = [n = T + 1]'}
      - {name: s47, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1', '2'], valid: '[n = T + 1] <= 0, [n = T + 1] = term_13, ite(n >= T + 2, term_12, 0) = term_13, term_12 = ite(n >= T + 2, term_12, 0), 2 * (1/2)^n * 2^T = term_12 |- (1/2)^n * 2^T <= 0'}
      - {name: s48, rule: arithmetic, with: ['-1', '1'], valid: 'n = T + 1 |- n <= T + 1'}
      - {name: s49, rule: definition, with: ['ite(n >= T + 2, term_10, 0)'], valid: 'n < T + 2 |- ite(n >= T + 2, term_10, 0) = 0'}
      - {name: s50, rule: definition, with: ['term_10'], valid: 'H >= 1 |- term_10 = 2 * (1/2)^n * 2^T'}
      - {name: s51, rule: arithmetic, with: ['-1', '-1', '-1', '2'], valid: '2 * (1/2)^n * 2^T = term_10, ite(n >= T + 2, term_10, 0) = 0, term_10 = ite(n >= T + 2, term_10, 0) |- (1/2)^n * 2^T <= 0'}
      - {name: s52, rule: definition, with: ['ite(n >= T + 2, term_12, 0)'], valid: 'n < T + 2 |- ite(n >= T + 2, term_12, 0) = 0'}
      - {name: s53, rule: arithmetic, with: ['1', '-1/2', '1/2', '-1/2', '1/2', '-1', '1/2'], valid: 'ite(n > T, term_4, 0) = 0, ite(n >= T + 2, term_10, 0) = 0, ite(n >= T + 2, term_10, 0) = term_11, ite(n >= T + 2, term_12, 0) = 0, ite(n >= T + 2, term_12, 0) = term_13, ite(n > T, term_4, 0) = term_6 |- term_11 + term_13 <= 2 * term_6'}
      - {name: s54, rule: arithmetic, with: ['-1', '1/2', '-1/2', '1/2', '-1/2', '1', '1/2'], valid: 'ite(n > T, term_4, 0) = 0, ite(n >= T + 2, term_10, 0) = 0, ite(n >= T + 2, term_10, 0) = term_11, ite(n >= T + 2, term_12, 0) = 0, ite(n >= T + 2, term_12, 0) = term_13, ite(n > T, term_4, 0) = term_6 |- term_11 + term_13 >= 2 * term_6'}
      - {name: s55, rule: definition, with: ['ite(n > T, term_4, 0)'], valid: 'n <= T |- ite(n > T, term_4, 0) = 0'}
      - {name: s56, rule: trichotomy, with: ['n - T', '1'], valid: '|- n - T < 1, n = T + 1, n - T > 1'}
      - {name: s57, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: '[n = T + 1] = term_13, ite(n >= T + 2, term_12, 0) = 0, ite(n >= T + 2, term_12, 0) = term_13 |- [n = T + 1] <= 0'}
      - {name: s58, rule: trichotomy, with: ['n - 1 - T', '0'], valid: 'n >= T + 1, T + 1 >= n |- n = T + 1'}
      - {name: s59, rule: arithmetic, with: ['1', '-1', '1', '-1', '1', '-2', '2', '2', '-2 * (1/2)^n * 2^T'], valid: '2 * term_6 > term_11 + term_13, ite(n >= T + 2, term_10, 0) = term_11, ite(n >= T + 2, term_10, 0) = 0, ite(n >= T + 2, term_12, 0) = term_13, ite(n >= T + 2, term_12, 0) = 0, term_15 = n * (1/2)^n * 2^T, ite(n > T, term_4, 0) = term_6, term_4 = ite(n > T, term_4, 0), n = T + 1 |-'}
      - {name: s60, rule: resolution, uses: [s58, s59], valid: '2 * term_6 > term_11 + term_13, ite(n >= T + 2, term_10, 0) = term_11, ite(n >= T + 2, term_10, 0) = 0, ite(n >= T + 2, term_12, 0) = term_13, ite(n >= T + 2, term_12, 0) = 0, term_15 = n * (1/2)^n * 2^T, ite(n > T, term_4, 0) = term_6, term_4 = ite(n > T, term_4, 0), n >= T + 1, T + 1 >= n |-'}
      - {name: s61, rule: arithmetic, with: ['-1', '1', '-1', '1', '2', '-2', '1'], valid: 'ite(n >= T + 2, term_10, 0) = 0, ite(n >= T + 2, term_10, 0) = term_11, ite(n >= T + 2, term_12, 0) = 0, ite(n >= T + 2, term_12, 0) = term_13, ite(n > T, term_4, 0) = 0, ite(n > T, term_4, 0) = term_6 |- term_11 + term_13 <= 2 * term_6'}
      - {name: s62, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '2', '-2', '-2', '2 * (1/2)^n * 2^T'], valid: 'term_11 + term_13 > 2 * term_6, ite(n >= T + 2, term_10, 0) = term_11, ite(n >= T + 2, term_10, 0) = 0, ite(n >= T + 2, term_12, 0) = term_13, ite(n >= T + 2, term_12, 0) = 0, term_15 = n * (1/2)^n * 2^T, ite(n > T, term_4, 0) = term_6, term_4 = ite(n > T, term_4, 0), n = T + 1 |-'}
      - {name: s63, rule: resolution, uses: [s58, s62], valid: 'term_11 + term_13 > 2 * term_6, ite(n >= T + 2, term_10, 0) = term_11, ite(n >= T + 2, term_10, 0) = 0, ite(n >= T + 2, term_12, 0) = term_13, ite(n >= T + 2, term_12, 0) = 0, term_15 = n * (1/2)^n * 2^T, ite(n > T, term_4, 0) = term_6, term_4 = ite(n > T, term_4, 0), n >= T + 1, T + 1 >= n |-'}
      - {name: s64, rule: resolution, uses: [s63, s39], valid: 'ite(n >= T + 2, term_10, 0) = term_11, ite(n > T, term_4, 0) = term_6, ite(n >= T + 2, term_12, 0) = term_13, ite(n >= T + 2, term_10, 0) = 0, n > T, term_15 = n * (1/2)^n * 2^T, ite(n >= T + 2, term_12, 0) = 0 |- 2 * term_6 >= term_11 + term_13, n >= T + 2'}
      - {name: s65, rule: resolution, uses: [s61, s55, s64], valid: 'ite(n >= T + 2, term_10, 0) = term_11, ite(n > T, term_4, 0) = term_6, ite(n >= T + 2, term_12, 0) = term_13, ite(n >= T + 2, term_12, 0) = 0, term_15 = n * (1/2)^n * 2^T, ite(n >= T + 2, term_10, 0) = 0 |- 2 * term_6 >= term_11 + term_13, n >= T + 2'}
      - {name: s66, rule: resolution, uses: [s60, s39, s55, s54, s37, s65], valid: 'ite(n >= T + 2, term_10, 0) = term_11, ite(n > T, term_4, 0) = term_6, ite(n >= T + 2, term_12, 0) = term_13, term_15 = n * (1/2)^n * 2^T, ite(n >= T + 2, term_10, 0) = 0, ite(n >= T + 2, term_12, 0) = 0 |- term_11 + term_13 = 2 * term_6, n >= T + 2'}
      - {name: s67, rule: arithmetic, with: ['-1/2', '-1/2', '-1/2', '1'], valid: 'ite(n >= T + 2, term_12, 0) = 0, term_12 = ite(n >= T + 2, term_12, 0), 2 * (1/2)^n * 2^T = term_12 |- (1/2)^n * 2^T <= 0'}
      - {name: s68, rule: resolution, uses: [s53, s37, s54, s55, s56, s57, s46, s44, s66, s41, s67], valid: 'ite(n >= T + 2, term_10, 0) = term_11, ite(n > T, term_4, 0) = term_6, 2 * (1/2)^n * 2^T = term_12, ite(n >= T + 2, term_12, 0) = term_13, ite(n >= T + 2, term_12, 0) = 0, ite(n >= T + 2, term_10, 0) = 0 |- term_11 + term_13 = 2 * term_6, (1/2)^n * 2^T <= 0'}
      - {name: s69, rule: resolution, uses: [s43, s44, s45, s50, s51, s42, s52, s68], valid: 'ite(n >= T + 2, term_10, 0) = term_11, ite(n > T, term_4, 0) = term_6, 2 * (1/2)^n * 2^T = term_12, ite(n >= T + 2, term_12, 0) = term_13, ite(n >= T + 2, term_10, 0) = 0 |- term_11 + term_13 = 2 * term_6, (1/2)^n * 2^T <= 0'}
      - {name: s70, rule: resolution, uses: [s43, s44, s45, s46, s47, s48, s41, s49, s69], valid: 'ite(n >= T + 2, term_10, 0) = term_11, ite(n > T, term_4, 0) = term_6, 2 * (1/2)^n * 2^T = term_12, ite(n >= T + 2, term_12, 0) = term_13 |- term_11 + term_13 = 2 * term_6, (1/2)^n * 2^T <= 0'}
      - {name: s71, rule: definition, with: ['term_13'], valid: 'H < 1 |- term_13 = ite(n >= T + 2, term_12, 0)'}
      - {name: s72, rule: definition, with: ['term_4'], valid: 'H >= 1 |- term_4 = (1/2)^n * 2^T'}
      - {name: s73, rule: arithmetic, with: ['1', '-1', '-1', '2', '-1', '2', '-1', '2', '1'], valid: '[n = T + 1] >= 0, ite(n >= T + 2, term_10, 0) = term_11, [n = T + 1] = term_13, ite(n > T, term_4, 0) = term_6, term_10 = ite(n >= T + 2, term_10, 0), term_4 = ite(n > T, term_4, 0), 2 * (1/2)^n * 2^T = term_10, (1/2)^n * 2^T = term_4 |- term_11 + term_13 >= 2 * term_6'}
      - {name: s74, rule: arithmetic, with: ['1', '1', '1', '-2', '1', '-2', '1', '-2', '1'], valid: '[n = T + 1] <= 0, ite(n >= T + 2, term_10, 0) = term_11, [n = T + 1] = term_13, ite(n > T, term_4, 0) = term_6, term_10 = ite(n >= T + 2, term_10, 0), term_4 = ite(n > T, term_4, 0), 2 * (1/2)^n * 2^T = term_10, (1/2)^n * 2^T = term_4 |- term_11 + term_13 <= 2 * term_6'}
      - {name: s75, rule: resolution, uses: [s73, s37, s74, s39, s40, s48, s42], valid: 'ite(n >= T + 2, term_10, 0) = term_11, [n = T + 1] = term_13, ite(n > T, term_4, 0) = term_6, 2 * (1/2)^n * 2^T = term_10, (1/2)^n * 2^T = term_4, n >= T + 2 |- term_11 + term_13 = 2 * term_6'}
      - {name: s76, rule: arithmetic, with: ['1', '1', '-1', '-1', '2', '2', '-2', '2', '1'], valid: '[n = T + 1] >= 1, ite(n >= T + 2, term_10, 0) = 0, ite(n >= T + 2, term_10, 0) = term_11, [n = T + 1] = term_13, ite(n > T, term_4, 0) = term_6, term_4 = ite(n > T, term_4, 0), (1/2)^n * 2^T = 1/2, (1/2)^n * 2^T = term_4 |- term_11 + term_13 >= 2 * term_6'}
      - {name: s77, rule: arithmetic, with: ['1', '-1', '1', '1', '-2', '-2', '2', '-2', '1'], valid: '[n = T + 1] <= 1, ite(n >= T + 2, term_10, 0) = 0, ite(n >= T + 2, term_10, 0) = term_11, [n = T + 1] = term_13, ite(n > T, term_4, 0) = term_6, term_4 = ite(n > T, term_4, 0), (1/2)^n * 2^T = 1/2, (1/2)^n * 2^T = term_4 |- term_11 + term_13 <= 2 * term_6'}
      - {name: s78, rule: arithmetic, with: ['1', '1'], valid: 'n = T + 1 |- n >= T + 1'}
      - {name: s79, rule: congruence, with: ['1 * (1/2)^hole_1', 'hole_1', 'n - T', '1'], valid: 'n = T + 1 |- 1 * (1/2)^(n - T) = 1/2'}
      - {name: s80, rule: resolution, uses: [s76, s37, s77, s39, s78, s79], valid: 'ite(n >= T + 2, term_10, 0) = 0, ite(n >= T + 2, term_10, 0) = term_11, [n = T + 1] = term_13, ite(n > T, term_4, 0) = term_6, (1/2)^n * 2^T = term_4, n = T + 1 |- term_11 + term_13 = 2 * term_6'}
      - {name: s81, rule: arithmetic, with: ['1', '1', '-1', '-1', '-2', '2', '1'], valid: '[n = T + 1] >= 0, ite(n >= T + 2, term_10, 0) = 0, ite(n >= T + 2, term_10, 0) = term_11, [n = T + 1] = term_13, ite(n > T, term_4, 0) = 0, ite(n > T, term_4, 0) = term_6 |- term_11 + term_13 >= 2 * term_6'}
      - {name: s82, rule: arithmetic, with: ['1', '-1', '1', '1', '2', '-2', '1'], valid: '[n = T + 1] <= 0, ite(n >= T + 2, term_10, 0) = 0, ite(n >= T + 2, term_10, 0) = term_11, [n = T + 1] = term_13, ite(n > T, term_4, 0) = 0, ite(n > T, term_4, 0) = term_6 |- term_11 + term_13 <= 2 * term_6'}
      - {name: s83, rule: resolution, uses: [s32, s33, s34, s35, s70, s71, s46, s50, s72, s75, s49, s80, s56, s55, s81, s37, s82], valid: 'fact_3 |- term_11 / 2 + term_13 / 2 = term_5'}
      - {name: s84, rule: pt-rewrite, uses: [s31, s83], pt: 'fact_3 |- pt[code_1](term_5) = term_5'}
      - {name: s85, rule: power-sign, with: ['2', 'T'], valid: '|- 2^T > 0'}
      - {name: s86, rule: power-sign, with: ['1/2', 'n'], valid: '|- (1/2)^n > 0'}
      - {name: s87, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(n > T, term_4, 0) = 0, ite(n > T, term_4, 0) = term_6 |- term_6 >= 0'}
      - {name: s88, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1'], valid: 'ite(n > T, term_4, 0) = term_6, term_4 = ite(n > T, term_4, 0), (1/2)^n * 2^T > 0, (1/2)^n * 2^T = term_4 |- term_6 >= 0'}
      - {name: s89, rule: arithmetic, with: ['1', '1'], valid: '(1/2)^n > 0 |- (1/2)^n >= 0'}
      - {name: s90, rule: product, with: ['n - 1 - T', '(1/2)^n'], valid: 'n >= T + 1, (1/2)^n >= 0 |- (n - 1 - T) * (1/2)^n >= 0'}
      - {name: s91, rule: arithmetic, with: ['1', '1'], valid: '2^T > 0 |- 2^T >= 0'}
      - {name: s92, rule: product, with: ['(n - 1 - T) * (1/2)^n', '2^T'], valid: '(n - 1 - T) * (1/2)^n >= 0, 2^T >= 0 |- ((n - 1 - T) * (1/2)^n) * 2^T >= 0'}
      - {name: s93, rule: arithmetic, with: ['1', '1', '1', '-1', '-1'], valid: '((n - 1 - T) * (1/2)^n) * 2^T >= 0, 0 > term_6, term_15 = n * (1/2)^n * 2^T, ite(n > T, term_4, 0) = term_6, term_4 = ite(n > T, term_4, 0) |-'}
      - {name: s94, rule: resolution, uses: [s89, s90, s91, s92, s93], valid: 'n >= T + 1, (1/2)^n > 0, 2^T > 0, 0 > term_6, term_15 = n * (1/2)^n * 2^T, ite(n > T, term_4, 0) = term_6, term_4 = ite(n > T, term_4, 0) |-'}
      - {name: s95, rule: resolution, uses: [s88, s72, s44, s94, s39], valid: 'n > T, ite(n > T, term_4, 0) = term_6 |- term_6 >= 0, (1/2)^n * 2^T <= 0, 2^T <= 0, (1/2)^n <= 0'}
      - {name: s96, rule: resolution, uses: [s87, s55, s95], valid: 'ite(n > T, term_4, 0) = term_6 |- term_6 >= 0, (1/2)^n * 2^T <= 0, 2^T <= 0, (1/2)^n <= 0'}
      - {name: s97, rule: arithmetic, with: ['-1', '1', '1'], valid: '[n = T] = term_6, [n = T] >= 0 |- term_6 >= 0'}
      - {name: s98, rule: resolution, uses: [s35, s85, s86, s96, s33, s24, s97], valid: 'H >= 0 and H < 3 and T >= 0 and H <= T |- term_5 >= 0'}
      - {name: s99, rule: upper, uses: [s23, s26, s84, s98], pt: 'H >= 0 and H < 3 and T >= 0 and H <= T |- pt[while H < 2 do { code_1 }]([n = T]) <= term_5'}
      - {name: s100, rule: arithmetic, with: ['1', '1'], valid: 'term_16 = 0 |- term_16 >= 0'}
      - {name: s101, rule: definition, with: ['term_16'], valid: 'H >= 2 or n <= T |- term_16 = 0'}
      - {name: s102, rule: resolution, uses: [s33, s39, s35, s86, s85, s94, s44, s72, s88], valid: '(H >= 0 and H < 3 and T >= 0 and H <= T) and (H < 2 and n > T) |- term_5 >= 0'}
      - {name: s103, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(n > T, term_4, 0) = term_6, term_6 >= 0 |- ite(n > T, term_4, 0) >= 0'}
      - {name: s104, rule: arithmetic, with: ['1', '1'], valid: 'n + 1 <= T |- n <= T'}
      - {name: s105, rule: product, with: ['1 * (n - T)', 'ite(n <= T, 0, term_4)'], valid: '1 * (n - T) >= 0, ite(n <= T, 0, term_4) >= 0 |- (1 * (n - T)) * ite(n <= T, 0, term_4) >= 0'}
      - {name: s106, rule: definition, with: ['term_16'], valid: 'H < 2 and n > T |- term_16 = n * ite(n > T, term_4, 0) - T * ite(n > T, term_4, 0)'}
      - {name: s107, rule: arithmetic, with: ['1', '-1', '1'], valid: 'n * ite(n > T, term_4, 0) >= T * ite(n > T, term_4, 0), n * ite(n > T, term_4, 0) = T * ite(n > T, term_4, 0) + term_16 |- term_16 >= 0'}
      - {name: s108, rule: resolution, uses: [s100, s101, s33, s102, s103, s104, s105, s106, s107], valid: 'H >= 0 and H < 3 and T >= 0 and H <= T |- term_17 >= 0'}
      - {name: s109, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(n > T, term_4, 0) = term_6, ite(n > T, term_4, 0) = 0 |- term_6 <= 0'}
      - {name: s110, rule: resolution, uses: [s33, s55, s109], valid: '(H >= 0 and H < 3 and T >= 0 and H <= T) and (not (H < 2 and n > T) and H < 2) |- term_5 <= 0'}
      - {name: s111, rule: arithmetic, with: ['1', '1'], valid: '[n = T] = term_6 |- [n = T] >= term_6'}
      - {name: s112, rule: resolution, uses: [s24, s111], valid: '(H >= 0 and H < 3 and T >= 0 and H <= T) and not (H < 2) |- term_5 <= [n = T]'}
      - {name: s113, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_18) = term_21'}
      - {name: s114, rule: pt-assign, pt: '|- pt[H <- H + B](ite(H < 2 and n >= T + 2, term_19, 0)) = term_18'}
      - {name: s115, rule: pt-assign, pt: '|- pt[T <- T + 1](term_17) = ite(H < 2 and n >= T + 2, term_19, 0)'}
      - {name: s116, rule: pt-seq, uses: [s114, s115], pt: '|- pt[H <- H + B; T <- T + 1](term_17) = term_18'}
      - {name: s117, rule: pt-seq, uses: [s113, s116], pt: '|- pt[code_1](term_17) = term_21'}
      - {name: s118, rule: arithmetic, with: ['1', '-1', '2', '-(2 * n) + 2 + 2 * T', '-(2 * n) + 2 + 2 * T', '-2', '-1', 'n - 1 - T', 'n - 1 - T'], valid: 'term_22 > 2 * term_16, ite(H < 1 and n >= T + 2, term_20, 0) = 0, ite(n > T, term_4, 0) = term_6, (1/2)^n * 2^T = term_4, term_4 = ite(n > T, term_4, 0), n * ite(n > T, term_4, 0) = T * ite(n > T, term_4, 0) + term_16, term_23 = n * ite(n >= T + 2, term_10, 0), 2 * (1/2)^n * 2^T = term_10, term_10 = ite(n >= T + 2, term_10, 0) |-'}
      - {name: s119, rule: definition, with: ['ite(H < 2 and n >= T + 2, term_19, 0)'], valid: 'H < 2 and n >= T + 2 |- ite(H < 2 and n >= T + 2, term_19, 0) = term_19'}
      - {name: s120, rule: definition, with: ['ite(H < 2 and n >= T + 2, term_19, 0)'], valid: 'H >= 2 or n < T + 2 |- ite(H < 2 and n >= T + 2, term_19, 0) = 0'}
      - {name: s121, rule: arithmetic, with: ['1', '-1', '-1', '2', '2 * ite(n > T, term_4, 0)', '-2'], valid: 'term_22 > 2 * term_16, ite(H < 2 and n >= T + 2, term_19, 0) = 0, ite(H < 1 and n >= T + 2, term_20, 0) = 0, ite(n > T, term_4, 0) = term_6, n = T + 1, n * ite(n > T, term_4, 0) = T * ite(n > T, term_4, 0) + term_16 |-'}
      - {name: s122, rule: resolution, uses: [s58, s121], valid: 'term_22 > 2 * term_16, ite(H < 2 and n >= T + 2, term_19, 0) = 0, ite(H < 1 and n >= T + 2, term_20, 0) = 0, ite(n > T, term_4, 0) = term_6, n >= T + 1, T + 1 >= n, n * ite(n > T, term_4, 0) = T * ite(n > T, term_4, 0) + term_16 |-'}
      - {name: s123, rule: resolution, uses: [s120, s122], valid: 'ite(n > T, term_4, 0) = term_6, n > T, n * ite(n > T, term_4, 0) = T * ite(n > T, term_4, 0) + term_16, ite(H < 1 and n >= T + 2, term_20, 0) = 0 |- 2 * term_16 >= term_22, n >= T + 2'}
      - {name: s124, rule: definition, with: ['ite(H < 1 and n >= T + 2, term_20, 0)'], valid: 'H >= 1 or n < T + 2 |- ite(H < 1 and n >= T + 2, term_20, 0) = 0'}
      - {name: s125, rule: resolution, uses: [s118, s50, s72, s119, s42, s123, s124], valid: 'ite(n > T, term_4, 0) = term_6, term_4 = ite(n > T, term_4, 0), n * ite(n > T, term_4, 0) = T * ite(n > T, term_4, 0) + term_16, n > T |- 2 * term_16 >= term_22, H >= 2, H < 1 and n >= T + 2'}
      - {name: s126, rule: definition, with: ['ite(H < 1 and n >= T + 2, term_20, 0)'], valid: 'H < 1 and n >= T + 2 |- ite(H < 1 and n >= T + 2, term_20, 0) = term_20'}
      - {name: s127, rule: arithmetic, with: ['1', '2', '-2', '-1', '-1', 'n - 1 - T', 'n - 1 - T', '2 * n - 2 - 2 * T', '-(2 * n) + 2 + 2 * T', '-n + 1 + T', 'n - 1 - T'], valid: 'term_22 > 2 * term_16, ite(n > T, term_4, 0) = term_6, n * ite(n > T, term_4, 0) = T * ite(n > T, term_4, 0) + term_16, term_23 = n * ite(n >= T + 2, term_10, 0), ite(n >= T + 2, term_12, 0) + T * ite(n >= T + 2, term_12, 0) + ite(H < 1 and n >= T + 2, term_20, 0) = n * ite(n >= T + 2, term_12, 0), 2 * (1/2)^n * 2^T = term_12, term_12 = ite(n >= T + 2, term_12, 0), term_15 = n * (1/2)^n * 2^T, term_4 = ite(n > T, term_4, 0), term_14 = 2 * n * (1/2)^n * 2^T, term_10 = ite(n >= T + 2, term_10, 0) |-'}
      - {name: s128, rule: resolution, uses: [s33, s39, s106, s125, s44, s34, s41, s126, s45, s42, s127, s119], valid: '(H >= 0 and H < 3 and T >= 0 and H <= T) and (H < 2 and n > T) |- term_21 <= term_17 - term_5'}
      - {name: s129, rule: lower, uses: [s23, s108, s110, s112, s84, s117, s128], with: ['H < 2 and n > T', 'term_17'], pt: 'H >= 0 and H < 3 and T >= 0 and H <= T |- pt[while H < 2 do { code_1 }]([n = T]) >= term_5'}
      - {name: s130, rule: pt-both, uses: [s99, s129], pt: 'H >= 0 and H < 3 and T >= 0 and H <= T |- pt[while H < 2 do { code_1 }]([n = T]) = term_5'}
      - {name: s131, rule: AS, PHL_d: '{ H = 0 } T <- 0 { H = 0 and T = 0 }'}
      - {name: s132, rule: arithmetic, with: ['1', '1'], valid: 'T = 0 |- T >= 0'}
      - {name: s133, rule: arithmetic, with: ['1', '1'], valid: 'H = 0 |- H >= 0'}
      - {name: s134, rule: arithmetic, with: ['-1', '1'], valid: 'H = 0 |- H <= 2'}
      - {name: s135, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H = 0, T = 0 |- H <= T'}
      - {name: s136, rule: resolution, uses: [s132, s133, s134, s135], valid: 'H = 0 and T = 0 |- H >= 0 and H < 3 and T >= 0 and H <= T'}
      - {name: s137, rule: pt-seq, uses: [s10, s130, s131, s136], pt: 'H = 0 |- pt[code_2]([n = T]) = term_2'}
      - {name: s138, rule: AS, PHL_d: '{ true } H <- 0 { H = 0 }'}
      - {name: s139, rule: CONS, uses: [s138], PHL_d: '{ n >= 2 } H <- 0 { H = 0 }'}
      - {name: s140, rule: pt-seq, uses: [s9, s137, s139], pt: 'n >= 2 |- pt[H <- 0; code_2]([n = T]) = term_1'}
      - {name: s141, rule: preterm, uses: [s140], with: ['pt[H <- 0; code_2]([n = T])'], valid: 'n >= 2 |- pt[H <- 0; code_2]([n = T]) = term_1'}
      - {name: s142, rule: resolution, uses: [s141, s6], valid: '|- pt[H <- 0; code_2]([n = T]) - term_1 = 0'}
      - {name: s143, rule: expectation, uses: [s142], with: ['true', '1', 'pt[H <- 0; code_2](P(n = T))', '-1 * term_1', 'P(true)'], valid: '|- pt[H <- 0; code_2](P(n = T)) = P(true) * term_1'}
      - {name: s144, rule: arithmetic, with: ['1', '-1', '-1', '-1 * term_1'], valid: 'term_24 > n * (1/2)^n, (1/2)^n + term_1 = n * (1/2)^n, pt[H <- 0; code_2](P(n = T)) = P(true) * term_1, P(true) = 1 |-'}
      - {name: s145, rule: trichotomy, with: ['(1/2)^n - n * (1/2)^n + pt[H <- 0; code_2](P(n = T))', '0'], valid: '|- (1/2)^n + pt[H <- 0; code_2](P(n = T)) - n * (1/2)^n < 0, term_24 = n * (1/2)^n, (1/2)^n + pt[H <- 0; code_2](P(n = T)) - n * (1/2)^n > 0'}
      - {name: s146, rule: arithmetic, with: ['1', '1', '1', 'term_1'], valid: 'n * (1/2)^n > term_24, (1/2)^n + term_1 = n * (1/2)^n, pt[H <- 0; code_2](P(n = T)) = P(true) * term_1, P(true) = 1 |-'}
      - {name: s147, rule: resolution, uses: [s6, s7, s8, s143, s144, s145, s146], valid: 'P(true) = 1 |- pt[H <- 0; code_2](P(T = n)) = (n - 1) / 2^n'}
      - {name: s148, rule: CONS, uses: [s5, s147], PHL: '{ P(true) = 1 } H <- 0; code_2 { P(T = n) = (n - 1) / 2^n }'}
  - name: two_sided_geometric
    witness:
      parameters: {p: '1/4', k: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_2, level_2, level_1;
      real hole_1;
      program code_1 { C <-$ {p: 1, 1 - p: 0}; A <- A + C }
      program code_2 { C <-$ {p: 1, 1 - p: 0}; B <- B + C }
      program code_3 { C <- 1; while C = 1 do { code_2 } }
      program code_4 { while C = 1 do { code_1 }; B <- 0; code_3 }
      def term_1 = pt[A <- 0; C <- 1; code_4](P(A - B = k));
      def term_2 = pt[C <- 1; code_4](P(A - B = k));
      def term_3 = pt[B <- 0; code_3](P(A - B = k));
      def term_4 = ite(k >= 1, p^k / (p + 1) - p * p^k / (p + 1), 1 / (p + 1) - p / (p + 1));
      def term_5 = ite(k >= 0, term_4, p^-k / (p + 1) - p * p^-k / (p + 1));
      def term_6 = p^(k - A) / (p + 1) - p * p^(k - A) / (p + 1);
      def term_7 = ite(k > A, term_6, 1 / (p + 1) - p / (p + 1));
      def term_8 = p^(A - k) / (p + 1) - p * p^(A - k) / (p + 1);
      def term_9 = p^(A - k) - p * p^(A - k);
      def term_10 = ite(k >= A, ite(k > A, 0, 1 - p), term_9);
      def term_11 = ite(C = 1, ite(k < A, term_8, ite(k <= A, 1 / (p + 1) - p / (p + 1), term_6)), term_10);
      def fact_1 = (p <= 0 or A >= -1) and (p >= 1 or A >= 0);
      def term_12 = ite(C = 1, ite(k >= A, term_7, term_8), term_10);
      def term_13 = ite(C = 1, ite(k >= A + C, ite(k > A + C, p^(k - A - C) / (p + 1) - p * p^(k - A - C) / (p + 1), 1 / (p + 1) - p / (p + 1)), p^(A + C - k) / (p + 1) - p * p^(A + C - k) / (p + 1)), ite(k >= A + C, ite(k > A + C, 0, 1 - p), p^(A + C - k) - p * p^(A + C - k)));
      def term_14 = ite(k >= A + 2, p^(k - A - 1) / (p + 1) - p * p^(k - A - 1) / (p + 1), 1 / (p + 1) - p / (p + 1));
      def term_15 = ite(k > A, term_14, p^(A + 1 - k) / (p + 1) - p * p^(A + 1 - k) / (p + 1));
      def term_16 = term_10 + p * term_15 - p * term_10;
      def term_17 = p * p^(A + 1 - k) / (p + 1) + term_15;
      def term_18 = p / (p + 1) + p * p + p * p^(A + 1 - k) / (p + 1) + 1;
      def term_19 = 2 * p + 1 / (p + 1) + p * p * p^(A + 1 - k) / (p + 1);
      def term_20 = -(2 * p) + 1 - 1 / (p + 1) + p / (p + 1) + p * p + p * p^(A + 1 - k) / (p + 1) - p * p * p^(A + 1 - k) / (p + 1);
      def term_21 = 2 * p - 1 + 1 / (p + 1) - p / (p + 1) - p * p - p * p^(A + 1 - k) / (p + 1) + p * p * p^(A + 1 - k) / (p + 1);
      def term_22 = p * p^(A - k) / (p + 1) + ite(k >= A, term_7, term_8);
      def term_23 = 2 * p * p^(A - k) + p^(A - k) / (p + 1) + p * p * p^(A + 1 - k) / (p + 1);
      def term_24 = p^(A - k) + p * p^(A - k) / (p + 1) + p * p^(A + 1 - k) / (p + 1) + p * p * p^(A - k);
      def term_25 = (2 * p * p^(A - k) + p^(A - k) / (p + 1) + p * p * p^(A + 1 - k) / (p + 1) - p^(A - k) - p * p^(A - k) / (p + 1) - p * p^(A + 1 - k) / (p + 1) - p * p * p^(A - k)) * (p + 1);
      def term_26 = (p^(A - k) + p * p^(A - k) / (p + 1) + p * p^(A + 1 - k) / (p + 1) + p * p * p^(A - k) - 2 * p * p^(A - k) - p^(A - k) / (p + 1) - p * p * p^(A + 1 - k) / (p + 1)) * (p + 1);
      def term_27 = p * p^(k - A) / (p + 1) + term_7;
      def term_28 = p / (p + 1) + p * p^(k - A) / (p + 1);
      def term_29 = p * p / (p + 1) + p^(k - A) / (p + 1);
      def term_30 = (p / (p + 1) + p * p^(k - A) / (p + 1) - p * p / (p + 1) - p^(k - A) / (p + 1)) * (p + 1);
      def term_31 = (p * p / (p + 1) + p^(k - A) / (p + 1) - p / (p + 1) - p * p^(k - A) / (p + 1)) * (p + 1);
      def term_32 = p * p^(k - A - 1) / (p + 1) + term_14;
      def term_33 = p * p^(k - A) / (p + 1) + p * p^(k - A - 1) / (p + 1);
      def term_34 = p * p * p^(k - A - 1) / (p + 1);
      def term_35 = (p * p^(k - A) / (p + 1) + p * p^(k - A - 1) / (p + 1) - p^(k - A) / (p + 1) - term_34) * (p + 1);
      def term_36 = (p^(k - A) / (p + 1) + term_34 - p * p^(k - A) / (p + 1) - p * p^(k - A - 1) / (p + 1)) * (p + 1);
      def term_37 = (p * p^(A - k) / (p + 1) - p^(A - k) / (p + 1)) * (p + 1);
      def term_38 = (p * p^(k - A) / (p + 1) - p^(k - A) / (p + 1)) * (p + 1);
      def term_39 = (p^(k - A) / (p + 1) - p * p^(k - A) / (p + 1) - 1) * (p + 1);
      def term_40 = (p^(A - k) / (p + 1) - p * p^(A - k) / (p + 1) - 1) * (p + 1);
      def term_41 = ite(k + B >= A, ite(k + B > A, 0, 1 - p), p^(A - k - B) - p * p^(A - k - B));
      def term_42 = ite(C = 1, term_41, [k + B = A]);
      def fact_2 = (p <= 0 or A >= 0 and B >= -1) and (p >= 1 or A >= 0 and B >= 0);
      def fact_3 = (A >= 0 and C >= 0 and C < 2 and B >= 0) and C = 1;
      def term_43 = ite(C = 1, ite(k + B + C >= A, ite(k + B + C > A, 0, 1 - p), p^(A - k - B - C) - p * p^(A - k - B - C)), [k + B + C = A]);
      def term_44 = ite(k + B + 1 >= A, ite(k + B >= A, 0, 1 - p), p^(A - k - B - 1) - p * p^(A - k - B - 1));
      def term_45 = [k + B = A] + p * term_44 - p * [k + B = A];
      def term_46 = [k + B = A] + p * term_44 - p * [k + B = A] - term_42;
      def fact_4 = (p <= 0 or A >= -1) and (p >= 1 or p >= 0 and p <= 1 and A >= 0);
      def fact_5 = C >= 0 and C < 2 and A >= 0 and (C = 1 or p >= 0) and (C = 1 or p <= 1);
      def term_47 = pt[A <- 0; C <- 1; code_4]([k + B = A]);
      def term_48 = pt[A <- 0; C <- 1; code_4](P(k + B = A));
      def term_49 = p^k / (p + 1) - p * p^k / (p + 1) - term_48;
      def term_50 = 1 / (p + 1) + p * p^k / (p + 1);
      def term_51 = (p^k / (p + 1) + p / (p + 1) - 1 / (p + 1) - p * p^k / (p + 1)) * (p + 1);
      def term_52 = (1 / (p + 1) + p * p^k / (p + 1) - p^k / (p + 1) - p / (p + 1)) * (p + 1);
    steps:
      - {name: s1, rule: where, valid: '|- 0 < p < 1 and k >= 0'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'p > 0 |- p >= 0'}
      - {name: s3, rule: arithmetic, with: ['1', '1'], valid: 'p < 1 |- p <= 1'}
      - {name: s4, rule: resolution, uses: [s1, s2, s3], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s5, rule: AS, PHL: '{ term_1 = p^k * (1 - p) / (p + 1) } A <- 0 { term_2 = p^k * (1 - p) / (p + 1) }'}
      - {name: s6, rule: AS, PHL: '{ term_2 = p^k * (1 - p) / (p + 1) } C <- 1 { pt[code_4](P(A - B = k)) = p^k * (1 - p) / (p + 1) }'}
      - {name: s7, rule: WHILE, PHL: '{ pt[code_4](P(A - B = k)) = p^k * (1 - p) / (p + 1) } while C = 1 do { code_1 } { term_3 = p^k * (1 - p) / (p + 1) }'}
      - {name: s8, rule: AS, PHL: '{ term_3 = p^k * (1 - p) / (p + 1) } B <- 0 { pt[code_3](P(A - B = k)) = p^k * (1 - p) / (p + 1) }'}
      - {name: s9, rule: AS, PHL: '{ pt[code_3](P(A - B = k)) = p^k * (1 - p) / (p + 1) } C <- 1 { pt[while C = 1 do { code_2 }](P(A - B = k)) = p^k * (1 - p) / (p + 1) }'}
      - {name: s10, rule: WHILE, PHL: '{ pt[while C = 1 do { code_2 }](P(A - B = k)) = p^k * (1 - p) / (p + 1) } while C = 1 do { code_2 } { P(A - B = k) = p^k * (1 - p) / (p + 1) }'}
      - {name: s11, rule: SEQ, uses: [s9, s10], PHL: '{ pt[code_3](P(A - B = k)) = p^k * (1 - p) / (p + 1) } code_3 { P(A - B = k) = p^k * (1 - p) / (p + 1) }'}
      - {name: s12, rule: SEQ, uses: [s8, s11], PHL: '{ term_3 = p^k * (1 - p) / (p + 1) } B <- 0; code_3 { P(A - B = k) = p^k * (1 - p) / (p + 1) }'}
      - {name: s13, rule: SEQ, uses: [s7, s12], PHL: '{ pt[code_4](P(A - B = k)) = p^k * (1 - p) / (p + 1) } code_4 { P(A - B = k) = p^k * (1 - p) / (p + 1) }'}
      - {name: s14, rule: SEQ, uses: [s6, s13], PHL: '{ term_2 = p^k * (1 - p) / (p + 1) } C <- 1; code_4 { P(A - B = k) = p^k * (1 - p) / (p + 1) }'}
      - {name: s15, rule: SEQ, uses: [s5, s14], PHL: '{ term_1 = p^k * (1 - p) / (p + 1) } A <- 0; C <- 1; code_4 { P(A - B = k) = p^k * (1 - p) / (p + 1) }'}
      - {name: s16, rule: definition, with: ['term_5'], valid: 'k >= 0 |- term_5 = term_4'}
      - {name: s17, rule: pt-assign, pt: '|- pt[A <- 0](ite(k >= A, term_7, term_8)) = term_5'}
      - {name: s18, rule: pt-assign, pt: '|- pt[C <- 1](term_11) = ite(k >= A, term_7, term_8)'}
      - {name: s19, rule: PAS, PHL_d: '{ fact_1 } C <-$ {p: 1, 1 - p: 0} { C >= 0 and C < 2 and A + C >= 0 }'}
      - {name: s20, rule: AS, PHL_d: '{ C >= 0 and C < 2 and A + C >= 0 } A <- A + C { C >= 0 and C < 2 and A >= 0 }'}
      - {name: s21, rule: SEQ, uses: [s19, s20], PHL_d: '{ fact_1 } code_1 { C >= 0 and C < 2 and A >= 0 }'}
      - {name: s22, rule: arithmetic, with: ['1', '1'], valid: 'A >= 0 |- A >= -1'}
      - {name: s23, rule: resolution, uses: [s22], valid: '(C >= 0 and C < 2 and A >= 0) and C = 1 |- fact_1'}
      - {name: s24, rule: CONS, uses: [s21, s23], PHL_d: '{ (C >= 0 and C < 2 and A >= 0) and C = 1 } code_1 { C >= 0 and C < 2 and A >= 0 }'}
      - {name: s25, rule: definition, with: ['term_12'], valid: 'C != 1 |- term_12 = term_10'}
      - {name: s26, rule: arithmetic, with: ['-1', '1'], valid: 'term_10 = term_12 |- term_10 <= term_12'}
      - {name: s27, rule: resolution, uses: [s25, s26], valid: '(C >= 0 and C < 2 and A >= 0) and C != 1 |- term_10 <= term_11'}
      - {name: s28, rule: pt-sample, pt: '|- pt[C <-$ {p: 1, 1 - p: 0}](term_13) = term_16'}
      - {name: s29, rule: pt-assign, pt: '|- pt[A <- A + C](term_11) = term_13'}
      - {name: s30, rule: pt-seq, uses: [s28, s29], pt: '|- pt[code_1](term_11) = term_16'}
      - {name: s31, rule: arithmetic, with: ['1', '1'], valid: 'p > 0 |- p > -1'}
      - {name: s32, rule: arithmetic, with: ['-1', '1'], valid: 'p = -1 |- p <= 0'}
      - {name: s33, rule: inverse, with: ['1 + p'], valid: 'p + 1 != 0 |- (p + 1) * (1 / (p + 1)) = 1'}
      - {name: s34, rule: definition, with: ['term_12'], valid: 'C = 1 |- term_12 = ite(k >= A, term_7, term_8)'}
      - {name: s35, rule: congruence, with: ['p / (p + 1) * p^hole_2', 'hole_2', '1 - k + A', '1'], valid: 'A + 1 - k = 1 |- p / (p + 1) * p^(A + 1 - k) = p / (p + 1) * p^1'}
      - {name: s36, rule: trichotomy, with: ['term_10 - p * term_10 + p * term_15 - term_12', '0'], valid: '|- term_10 + p * term_15 - p * term_10 - term_12 < 0, term_10 + p * term_15 = p * term_10 + term_12, term_10 + p * term_15 - p * term_10 - term_12 > 0'}
      - {name: s37, rule: arithmetic, with: ['1', 'p', 'p - 1', '-p + 1', '-1', '-1', '-1', '1'], valid: 'term_10 + p * term_15 > p * term_10 + term_12, p^(A + 1 - k) / (p + 1) = term_17, p + ite(k > A, 0, 1 - p) = 1, ite(k > A, 0, 1 - p) = term_10, 1 / (p + 1) = p / (p + 1) + term_7, term_7 = ite(k >= A, term_7, term_8), ite(k >= A, term_7, term_8) = term_12 |- term_18 > term_19'}
      - {name: s38, rule: product, with: ['term_20', 'p + 1'], valid: 'term_18 > term_19, p + 1 > 0 |- term_20 * (p + 1) > 0'}
      - {name: s39, rule: arithmetic, with: ['1 - p * p', '-p + 1 - p * p + p^3', '1'], valid: 'p * p / (p + 1) = p * p^(A + 1 - k) / (p + 1), 1 / (p + 1) + p / (p + 1) = 1, term_20 * (p + 1) > 0 |-'}
      - {name: s40, rule: resolution, uses: [s37, s38, s39], valid: 'p * p / (p + 1) = p * p^(A + 1 - k) / (p + 1), 1 / (p + 1) + p / (p + 1) = 1, term_10 + p * term_15 > p * term_10 + term_12, p^(A + 1 - k) / (p + 1) = term_17, p + ite(k > A, 0, 1 - p) = 1, ite(k > A, 0, 1 - p) = term_10, 1 / (p + 1) = p / (p + 1) + term_7, term_7 = ite(k >= A, term_7, term_8), ite(k >= A, term_7, term_8) = term_12, p + 1 > 0 |-'}
      - {name: s41, rule: arithmetic, with: ['1', '-1 * p', '-p + 1', 'p - 1', '1', '1', '1', '1'], valid: 'p * term_10 + term_12 > term_10 + p * term_15, p^(A + 1 - k) / (p + 1) = term_17, p + ite(k > A, 0, 1 - p) = 1, ite(k > A, 0, 1 - p) = term_10, 1 / (p + 1) = p / (p + 1) + term_7, term_7 = ite(k >= A, term_7, term_8), ite(k >= A, term_7, term_8) = term_12 |- term_19 > term_18'}
      - {name: s42, rule: product, with: ['term_21', 'p + 1'], valid: 'term_19 > term_18, p + 1 > 0 |- term_21 * (p + 1) > 0'}
      - {name: s43, rule: arithmetic, with: ['-1 + p * p', 'p - 1 + p * p - p^3', '1'], valid: 'p * p / (p + 1) = p * p^(A + 1 - k) / (p + 1), 1 / (p + 1) + p / (p + 1) = 1, term_21 * (p + 1) > 0 |-'}
      - {name: s44, rule: resolution, uses: [s41, s42, s43], valid: 'p * p / (p + 1) = p * p^(A + 1 - k) / (p + 1), 1 / (p + 1) + p / (p + 1) = 1, p * term_10 + term_12 > term_10 + p * term_15, p^(A + 1 - k) / (p + 1) = term_17, p + ite(k > A, 0, 1 - p) = 1, ite(k > A, 0, 1 - p) = term_10, 1 / (p + 1) = p / (p + 1) + term_7, term_7 = ite(k >= A, term_7, term_8), ite(k >= A, term_7, term_8) = term_12, p + 1 > 0 |-'}
      - {name: s45, rule: resolution, uses: [s36, s40, s44], valid: '1 / (p + 1) + p / (p + 1) = 1, ite(k >= A, term_7, term_8) = term_12, p * p / (p + 1) = p * p^(A + 1 - k) / (p + 1), p + ite(k > A, 0, 1 - p) = 1, ite(k > A, 0, 1 - p) = term_10, p^(A + 1 - k) / (p + 1) = term_17, 1 / (p + 1) = p / (p + 1) + term_7, term_7 = ite(k >= A, term_7, term_8) |- term_10 + p * term_15 = p * term_10 + term_12, p <= -1'}
      - {name: s46, rule: trichotomy, with: ['k - A', '0'], valid: '|- k - A < 0, k = A, k - A > 0'}
      - {name: s47, rule: definition, with: ['ite(k >= A, term_7, term_8)'], valid: 'k >= A |- ite(k >= A, term_7, term_8) = term_7'}
      - {name: s48, rule: definition, with: ['term_10'], valid: 'k >= A |- term_10 = ite(k > A, 0, 1 - p)'}
      - {name: s49, rule: arithmetic, with: ['1', 'p - 1', '-1 * p', '1', '1', '1'], valid: 'p * term_10 + term_12 > term_10 + p * term_15, p^(A - k) = p * p^(A - k) + term_10, p^(A + 1 - k) / (p + 1) = term_17, p^(A - k) / (p + 1) = term_22, ite(k >= A, term_7, term_8) = term_12 |- term_23 > term_24'}
      - {name: s50, rule: product, with: ['-p^(A - k) + 2 * p * p^(A - k) + p^(A - k) / (p + 1) - p * p^(A - k) / (p + 1) - p * p^(A + 1 - k) / (p + 1) + p * p * p^(A + 1 - k) / (p + 1) - p * p * p^(A - k)', 'p + 1'], valid: 'term_23 > term_24, p + 1 > 0 |- term_25 > 0'}
      - {name: s51, rule: arithmetic, with: ['1', '-p^(A - k) + p * p^(A - k) + p * p * p^(A - k) - p^3 * p^(A - k)', '-p + p^3'], valid: 'term_25 > 0, 1 / (p + 1) + p / (p + 1) = 1, p * p^(A - k) / (p + 1) = p^(A + 1 - k) / (p + 1) |-'}
      - {name: s52, rule: resolution, uses: [s49, s50, s51], valid: 'p * term_10 + term_12 > term_10 + p * term_15, p^(A - k) = p * p^(A - k) + term_10, p^(A + 1 - k) / (p + 1) = term_17, p^(A - k) / (p + 1) = term_22, ite(k >= A, term_7, term_8) = term_12, p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1, p * p^(A - k) / (p + 1) = p^(A + 1 - k) / (p + 1) |-'}
      - {name: s53, rule: arithmetic, with: ['1', '-p + 1', 'p', '-1', '-1', '1'], valid: 'term_10 + p * term_15 > p * term_10 + term_12, p^(A - k) = p * p^(A - k) + term_10, p^(A + 1 - k) / (p + 1) = term_17, p^(A - k) / (p + 1) = term_22, ite(k >= A, term_7, term_8) = term_12 |- term_24 > term_23'}
      - {name: s54, rule: product, with: ['p^(A - k) - 2 * p * p^(A - k) - p^(A - k) / (p + 1) + p * p^(A - k) / (p + 1) + p * p^(A + 1 - k) / (p + 1) - p * p * p^(A + 1 - k) / (p + 1) + p * p * p^(A - k)', 'p + 1'], valid: 'term_24 > term_23, p + 1 > 0 |- term_26 > 0'}
      - {name: s55, rule: arithmetic, with: ['1', 'p^(A - k) - p * p^(A - k) - p * p * p^(A - k) + p^3 * p^(A - k)', 'p - p^3'], valid: 'term_26 > 0, 1 / (p + 1) + p / (p + 1) = 1, p * p^(A - k) / (p + 1) = p^(A + 1 - k) / (p + 1) |-'}
      - {name: s56, rule: resolution, uses: [s53, s54, s55], valid: 'term_10 + p * term_15 > p * term_10 + term_12, p^(A - k) = p * p^(A - k) + term_10, p^(A + 1 - k) / (p + 1) = term_17, p^(A - k) / (p + 1) = term_22, ite(k >= A, term_7, term_8) = term_12, p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1, p * p^(A - k) / (p + 1) = p^(A + 1 - k) / (p + 1) |-'}
      - {name: s57, rule: definition, with: ['ite(k >= A, term_7, term_8)'], valid: 'k < A |- ite(k >= A, term_7, term_8) = term_8'}
      - {name: s58, rule: definition, with: ['term_10'], valid: 'k < A |- term_10 = term_9'}
      - {name: s59, rule: resolution, uses: [s36, s52, s56, s57, s58], valid: 'ite(k >= A, term_7, term_8) = term_12, 1 / (p + 1) + p / (p + 1) = 1, p * p^(A - k) / (p + 1) = p^(A + 1 - k) / (p + 1), p^(A + 1 - k) / (p + 1) = term_17 |- term_10 + p * term_15 = p * term_10 + term_12, p <= -1, k >= A'}
      - {name: s60, rule: power-sum, with: ['p', '-k + A', '1'], valid: 'A - k >= 0 |- p^((A - k) + 1) = p^(A - k) * p^1'}
      - {name: s61, rule: congruence, uses: [s60], with: ['1 / (p + 1) * hole_1', 'hole_1', 'p^((A - k) + 1)', 'p^(A - k) * p^1'], valid: 'A - k >= 0 |- 1 / (p + 1) * p^((A - k) + 1) = 1 / (p + 1) * (p^(A - k) * p^1)'}
      - {name: s62, rule: definition, with: ['term_7'], valid: 'k <= A |- term_7 = 1 / (p + 1) - p / (p + 1)'}
      - {name: s63, rule: definition, with: ['term_15'], valid: 'k <= A |- term_15 = p^(A + 1 - k) / (p + 1) - p * p^(A + 1 - k) / (p + 1)'}
      - {name: s64, rule: definition, with: ['ite(k > A, 0, 1 - p)'], valid: 'k > A |- ite(k > A, 0, 1 - p) = 0'}
      - {name: s65, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(k > A, 0, 1 - p) = 0, p + ite(k > A, 0, 1 - p) = 1 |- p >= 1'}
      - {name: s66, rule: resolution, uses: [s35, s45, s46, s47, s48, s59, s61, s62, s63, s64, s65], valid: '1 / (p + 1) + p / (p + 1) = 1, ite(k >= A, term_7, term_8) = term_12, p + ite(k > A, 0, 1 - p) = 1 |- p <= -1, term_10 + p * term_15 = p * term_10 + term_12, p >= 1'}
      - {name: s67, rule: definition, with: ['ite(k > A, 0, 1 - p)'], valid: 'k <= A |- ite(k > A, 0, 1 - p) = 1 - p'}
      - {name: s68, rule: arithmetic, with: ['1', '1'], valid: 'k + 1 <= A |- k <= A'}
      - {name: s69, rule: definition, with: ['term_15'], valid: 'k > A |- term_15 = term_14'}
      - {name: s70, rule: definition, with: ['term_7'], valid: 'k > A |- term_7 = term_6'}
      - {name: s71, rule: arithmetic, with: ['1', '-p + 1', 'p - 1', 'p', 'p', '-1', '-1', '-1', '1'], valid: 'term_10 + p * term_15 > p * term_10 + term_12, ite(k > A, 0, 1 - p) = term_10, ite(k > A, 0, 1 - p) = 0, 1 / (p + 1) = p / (p + 1) + term_14, term_14 = term_15, p^(k - A) / (p + 1) = term_27, term_7 = ite(k >= A, term_7, term_8), ite(k >= A, term_7, term_8) = term_12 |- term_28 > term_29'}
      - {name: s72, rule: product, with: ['p / (p + 1) - p * p / (p + 1) - p^(k - A) / (p + 1) + p * p^(k - A) / (p + 1)', 'p + 1'], valid: 'term_28 > term_29, p + 1 > 0 |- term_30 > 0'}
      - {name: s73, rule: arithmetic, with: ['1', '-1 + p * p'], valid: 'term_30 > 0, p / (p + 1) = p^(k - A) / (p + 1) |-'}
      - {name: s74, rule: resolution, uses: [s71, s72, s73], valid: 'term_10 + p * term_15 > p * term_10 + term_12, ite(k > A, 0, 1 - p) = term_10, ite(k > A, 0, 1 - p) = 0, 1 / (p + 1) = p / (p + 1) + term_14, term_14 = term_15, p^(k - A) / (p + 1) = term_27, term_7 = ite(k >= A, term_7, term_8), ite(k >= A, term_7, term_8) = term_12, p + 1 > 0, p / (p + 1) = p^(k - A) / (p + 1) |-'}
      - {name: s75, rule: arithmetic, with: ['1', 'p - 1', '-p + 1', '-1 * p', '-1 * p', '1', '1', '1', '1'], valid: 'p * term_10 + term_12 > term_10 + p * term_15, ite(k > A, 0, 1 - p) = term_10, ite(k > A, 0, 1 - p) = 0, 1 / (p + 1) = p / (p + 1) + term_14, term_14 = term_15, p^(k - A) / (p + 1) = term_27, term_7 = ite(k >= A, term_7, term_8), ite(k >= A, term_7, term_8) = term_12 |- term_29 > term_28'}
      - {name: s76, rule: product, with: ['-(p / (p + 1)) + p * p / (p + 1) + p^(k - A) / (p + 1) - p * p^(k - A) / (p + 1)', 'p + 1'], valid: 'term_29 > term_28, p + 1 > 0 |- term_31 > 0'}
      - {name: s77, rule: arithmetic, with: ['1', '1 - p * p'], valid: 'term_31 > 0, p / (p + 1) = p^(k - A) / (p + 1) |-'}
      - {name: s78, rule: resolution, uses: [s75, s76, s77], valid: 'p * term_10 + term_12 > term_10 + p * term_15, ite(k > A, 0, 1 - p) = term_10, ite(k > A, 0, 1 - p) = 0, 1 / (p + 1) = p / (p + 1) + term_14, term_14 = term_15, p^(k - A) / (p + 1) = term_27, term_7 = ite(k >= A, term_7, term_8), ite(k >= A, term_7, term_8) = term_12, p + 1 > 0, p / (p + 1) = p^(k - A) / (p + 1) |-'}
      - {name: s79, rule: congruence, with: ['1 / (p + 1) * p^hole_2', 'hole_2', 'k - A', '1'], valid: 'k = A + 1 |- p^(k - A) / (p + 1) = 1 / (p + 1) * p^1'}
      - {name: s80, rule: trichotomy, with: ['k - A', '1'], valid: '|- k - A < 1, k = A + 1, k - A > 1'}
      - {name: s81, rule: definition, with: ['term_14'], valid: 'k < A + 2 |- term_14 = 1 / (p + 1) - p / (p + 1)'}
      - {name: s82, rule: resolution, uses: [s36, s74, s78, s79, s80, s81], valid: 'term_10 + p * term_15 != p * term_10 + term_12 and p > 0 and p < 1 and ite(k >= A, term_7, term_8) = term_12 and 1 / (p + 1) + p / (p + 1) = 1 and p > -1 and k > A and term_14 = term_15 and ite(k > A, 0, 1 - p) = 0 and p^(k - A) / (p + 1) = term_27 and ite(k > A, 0, 1 - p) = term_10 and term_7 = ite(k >= A, term_7, term_8) |- k >= A + 2'}
      - {name: s83, rule: definition, with: ['term_14'], valid: 'k >= A + 2 |- term_14 = p^(k - A - 1) / (p + 1) - p * p^(k - A - 1) / (p + 1)'}
      - {name: s84, rule: arithmetic, with: ['-1', '1'], valid: 'k = A |- k <= A'}
      - {name: s85, rule: power-sign, with: ['p', '-k + A'], valid: 'p > 0 |- p^(A - k) > 0'}
      - {name: s86, rule: arithmetic, with: ['-1', '1'], valid: 'p^(A - k) = 0 |- p^(A - k) <= 0'}
      - {name: s87, rule: power-sign, with: ['p', '-k + A'], valid: 'p = 0, A - k != 0 |- p^(A - k) = 0'}
      - {name: s88, rule: power-sum, with: ['p', '-1 + k - A', '1'], valid: 'p != 0 |- p^((k - A - 1) + 1) = p^(k - A - 1) * p^1'}
      - {name: s89, rule: congruence, uses: [s88], with: ['1 / (p + 1) * hole_1', 'hole_1', 'p^((k - A - 1) + 1)', 'p^(k - A - 1) * p^1'], valid: 'p != 0 |- 1 / (p + 1) * p^((k - A - 1) + 1) = 1 / (p + 1) * (p^(k - A - 1) * p^1)'}
      - {name: s90, rule: arithmetic, with: ['1', '-p + 1', 'p - 1', 'p', 'p', '-1', '-1', '-1', '1'], valid: 'term_10 + p * term_15 > p * term_10 + term_12, ite(k > A, 0, 1 - p) = term_10, ite(k > A, 0, 1 - p) = 0, p^(k - A - 1) / (p + 1) = term_32, term_14 = term_15, p^(k - A) / (p + 1) = term_27, term_7 = ite(k >= A, term_7, term_8), ite(k >= A, term_7, term_8) = term_12 |- term_33 > p^(k - A) / (p + 1) + term_34'}
      - {name: s91, rule: product, with: ['-(p^(k - A) / (p + 1)) + p * p^(k - A) / (p + 1) + p * p^(k - A - 1) / (p + 1) - term_34', 'p + 1'], valid: 'term_33 > p^(k - A) / (p + 1) + term_34, p + 1 > 0 |- term_35 > 0'}
      - {name: s92, rule: arithmetic, with: ['1', '1 - p * p'], valid: 'term_35 > 0, p^(k - A) / (p + 1) = p * p^(k - A - 1) / (p + 1) |-'}
      - {name: s93, rule: resolution, uses: [s90, s91, s92], valid: 'term_10 + p * term_15 > p * term_10 + term_12, ite(k > A, 0, 1 - p) = term_10, ite(k > A, 0, 1 - p) = 0, p^(k - A - 1) / (p + 1) = term_32, term_14 = term_15, p^(k - A) / (p + 1) = term_27, term_7 = ite(k >= A, term_7, term_8), ite(k >= A, term_7, term_8) = term_12, p + 1 > 0, p^(k - A) / (p + 1) = p * p^(k - A - 1) / (p + 1) |-'}
      - {name: s94, rule: arithmetic, with: ['1', 'p - 1', '-p + 1', '-1 * p', '-1 * p', '1', '1', '1', '1'], valid: 'p * term_10 + term_12 > term_10 + p * term_15, ite(k > A, 0, 1 - p) = term_10, ite(k > A, 0, 1 - p) = 0, p^(k - A - 1) / (p + 1) = term_32, term_14 = term_15, p^(k - A) / (p + 1) = term_27, term_7 = ite(k >= A, term_7, term_8), ite(k >= A, term_7, term_8) = term_12 |- p^(k - A) / (p + 1) + term_34 > term_33'}
      - {name: s95, rule: product, with: ['p^(k - A) / (p + 1) - p * p^(k - A) / (p + 1) - p * p^(k - A - 1) / (p + 1) + term_34', 'p + 1'], valid: 'p^(k - A) / (p + 1) + term_34 > term_33, p + 1 > 0 |- term_36 > 0'}
      - {name: s96, rule: arithmetic, with: ['1', '-1 + p * p'], valid: 'term_36 > 0, p^(k - A) / (p + 1) = p * p^(k - A - 1) / (p + 1) |-'}
      - {name: s97, rule: resolution, uses: [s94, s95, s96], valid: 'p * term_10 + term_12 > term_10 + p * term_15, ite(k > A, 0, 1 - p) = term_10, ite(k > A, 0, 1 - p) = 0, p^(k - A - 1) / (p + 1) = term_32, term_14 = term_15, p^(k - A) / (p + 1) = term_27, term_7 = ite(k >= A, term_7, term_8), ite(k >= A, term_7, term_8) = term_12, p + 1 > 0, p^(k - A) / (p + 1) = p * p^(k - A - 1) / (p + 1) |-'}
      - {name: s98, rule: resolution, uses: [s1, s31, s32, s33, s34, s66, s67, s68, s48, s64, s69, s70, s47, s82, s83, s84, s85, s86, s87, s89, s93, s36, s97], valid: '(C >= 0 and C < 2 and A >= 0) and C = 1 |- term_16 = term_11'}
      - {name: s99, rule: pt-rewrite, uses: [s30, s98], pt: '(C >= 0 and C < 2 and A >= 0) and C = 1 |- pt[code_1](term_11) = term_11'}
      - {name: s100, rule: power-sign, with: ['p', 'k - A'], valid: 'p > 0 |- p^(k - A) > 0'}
      - {name: s101, rule: product, with: ['-p + 1', 'p^(A - k)'], valid: '1 > p, p^(A - k) > 0 |- (-p + 1) * p^(A - k) > 0'}
      - {name: s102, rule: arithmetic, with: ['1', '1', '-1', '-1'], valid: '(-p + 1) * p^(A - k) > 0, 0 > term_12, p^(A - k) = p * p^(A - k) + term_10, term_10 = term_12 |-'}
      - {name: s103, rule: resolution, uses: [s101, s102], valid: '1 > p, p^(A - k) > 0, 0 > term_12, p^(A - k) = p * p^(A - k) + term_10, term_10 = term_12 |-'}
      - {name: s104, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: '0 > term_12, p^(A - k) / (p + 1) = term_22, ite(k >= A, term_7, term_8) = term_12 |- p * p^(A - k) / (p + 1) > p^(A - k) / (p + 1)'}
      - {name: s105, rule: product, with: ['-(p^(A - k) / (p + 1)) + p * p^(A - k) / (p + 1)', 'p + 1'], valid: 'p * p^(A - k) / (p + 1) > p^(A - k) / (p + 1), p + 1 > 0 |- term_37 > 0'}
      - {name: s106, rule: arithmetic, with: ['1', '1', 'term_9'], valid: '(-p + 1) * p^(A - k) > 0, term_37 > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s107, rule: resolution, uses: [s101, s104, s105, s106], valid: '1 > p, p^(A - k) > 0, 0 > term_12, p^(A - k) / (p + 1) = term_22, ite(k >= A, term_7, term_8) = term_12, p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s108, rule: resolution, uses: [s25, s34, s103, s107, s58, s57], valid: '1 / (p + 1) + p / (p + 1) = 1 |- term_12 >= 0, p >= 1, p^(A - k) <= 0, p <= -1, k >= A'}
      - {name: s109, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'ite(k > A, 0, 1 - p) = 0, term_10 = term_12, ite(k > A, 0, 1 - p) = term_10 |- term_12 >= 0'}
      - {name: s110, rule: arithmetic, with: ['1', '-1', '-1', '1', '1'], valid: 'p < 1, term_10 = term_12, ite(k > A, 0, 1 - p) = term_10, p + ite(k > A, 0, 1 - p) = 1 |- term_12 >= 0'}
      - {name: s111, rule: resolution, uses: [s109, s64, s67, s110], valid: 'term_10 = term_12, ite(k > A, 0, 1 - p) = term_10 |- term_12 >= 0, p >= 1'}
      - {name: s112, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1'], valid: '0 > term_12, 1 / (p + 1) = p / (p + 1) + term_7, ite(k >= A, term_7, term_8) = term_12, term_7 = ite(k >= A, term_7, term_8) |- p / (p + 1) > 1 / (p + 1)'}
      - {name: s113, rule: product, with: ['-(1 / (p + 1)) + p / (p + 1)', 'p + 1'], valid: 'p / (p + 1) > 1 / (p + 1), p + 1 > 0 |- (p / (p + 1) - 1 / (p + 1)) * (p + 1) > 0'}
      - {name: s114, rule: arithmetic, with: ['1', '1', '-p + 1'], valid: '1 > p, (p / (p + 1) - 1 / (p + 1)) * (p + 1) > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s115, rule: resolution, uses: [s112, s113, s114], valid: '1 > p, 0 > term_12, 1 / (p + 1) = p / (p + 1) + term_7, ite(k >= A, term_7, term_8) = term_12, term_7 = ite(k >= A, term_7, term_8), p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s116, rule: product, with: ['-p + 1', 'p^(k - A)'], valid: '1 > p, p^(k - A) > 0 |- (-p + 1) * p^(k - A) > 0'}
      - {name: s117, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1'], valid: '0 > term_12, p^(k - A) / (p + 1) = term_27, ite(k >= A, term_7, term_8) = term_12, term_7 = ite(k >= A, term_7, term_8) |- p * p^(k - A) / (p + 1) > p^(k - A) / (p + 1)'}
      - {name: s118, rule: product, with: ['-(p^(k - A) / (p + 1)) + p * p^(k - A) / (p + 1)', 'p + 1'], valid: 'p * p^(k - A) / (p + 1) > p^(k - A) / (p + 1), p + 1 > 0 |- term_38 > 0'}
      - {name: s119, rule: arithmetic, with: ['1', '1', 'p^(k - A) - p * p^(k - A)'], valid: '(-p + 1) * p^(k - A) > 0, term_38 > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s120, rule: resolution, uses: [s116, s117, s118, s119], valid: '1 > p, p^(k - A) > 0, 0 > term_12, p^(k - A) / (p + 1) = term_27, ite(k >= A, term_7, term_8) = term_12, term_7 = ite(k >= A, term_7, term_8), p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s121, rule: resolution, uses: [s1, s100, s85, s31, s32, s33, s108, s48, s111, s25, s34, s47, s115, s62, s70, s120], valid: 'C >= 0 and C < 2 and A >= 0 |- term_11 >= 0'}
      - {name: s122, rule: upper, uses: [s24, s27, s99, s121], pt: 'C >= 0 and C < 2 and A >= 0 |- pt[while C = 1 do { code_1 }](term_10) <= term_11'}
      - {name: s123, rule: arithmetic, with: ['1', '1'], valid: 'term_10 = term_12 |- term_10 >= term_12'}
      - {name: s124, rule: resolution, uses: [s25, s123], valid: '(C >= 0 and C < 2 and A >= 0) and C != 1 |- term_11 <= term_10'}
      - {name: s125, rule: arithmetic, with: ['-1', '1'], valid: 'p = 0 |- p <= 0'}
      - {name: s126, rule: trichotomy, with: ['k - A', '2'], valid: '|- k - A < 2, k = A + 2, k - A > 2'}
      - {name: s127, rule: power-order, with: ['p', '1', '(k - A) - 3'], valid: '3 <= k - A, p <= 1, p > 0, p >= 0, p != 0 |- 0 <= 1 - p^((k - A) - 3)'}
      - {name: s128, rule: power-sign, with: ['p', '3'], valid: '3 <= k - A, p <= 1, p > 0, p >= 0, p != 0 |- 0 <= p^3'}
      - {name: s129, rule: product, uses: [s127, s128], with: ['1 - p^((k - A) - 3)', 'p^3'], valid: '3 <= k - A, p <= 1, p > 0, p >= 0, p != 0 |- 0 <= (1 - p^((k - A) - 3)) * p^3'}
      - {name: s130, rule: power-sum, with: ['p', '3', '(k - A) - 3'], valid: 'p != 0 |- p^(3 + ((k - A) - 3)) = p^3 * p^((k - A) - 3)'}
      - {name: s131, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - p^((k - A) - 3)) * p^3, p^(3 + ((k - A) - 3)) = p^3 * p^((k - A) - 3) |- p^(k - A) <= p^3'}
      - {name: s132, rule: resolution, uses: [s129, s130, s131], valid: '3 <= k - A, p <= 1, p > 0, p >= 0, p != 0 |- p^(k - A) <= p^3'}
      - {name: s133, rule: congruence, with: ['1 / (p + 1) * p^hole_2', 'hole_2', 'k - A', '2'], valid: 'k = A + 2 |- p^(k - A) / (p + 1) = 1 / (p + 1) * p^2'}
      - {name: s134, rule: square, with: ['p'], valid: '|- p^2 >= 0'}
      - {name: s135, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_12 > 1, p^(k - A) / (p + 1) = term_27, ite(k >= A, term_7, term_8) = term_12, term_7 = ite(k >= A, term_7, term_8) |- p^(k - A) / (p + 1) > p * p^(k - A) / (p + 1) + 1'}
      - {name: s136, rule: product, with: ['-1 + p^(k - A) / (p + 1) - p * p^(k - A) / (p + 1)', 'p + 1'], valid: 'p^(k - A) / (p + 1) > p * p^(k - A) / (p + 1) + 1, p + 1 > 0 |- term_39 > 0'}
      - {name: s137, rule: arithmetic, with: ['1', '1', '-p + p * p', '1 - p * p'], valid: 'p^2 >= 0, term_39 > 0, 1 / (p + 1) + p / (p + 1) = 1, p / (p + 1) = p^(k - A) / (p + 1) |-'}
      - {name: s138, rule: resolution, uses: [s134, s135, s136, s137], valid: 'term_12 > 1, p^(k - A) / (p + 1) = term_27, ite(k >= A, term_7, term_8) = term_12, term_7 = ite(k >= A, term_7, term_8), p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1, p / (p + 1) = p^(k - A) / (p + 1) |-'}
      - {name: s139, rule: product, with: ['p', '-p + 1'], valid: 'p > 0, 1 > p |- p * (-p + 1) > 0'}
      - {name: s140, rule: product, with: ['p', 'p^(k - A)'], valid: 'p > 0, p^(k - A) > 0 |- p * p^(k - A) > 0'}
      - {name: s141, rule: arithmetic, with: ['1', '1'], valid: '1 > p |- 1 >= p'}
      - {name: s142, rule: product, with: ['-p + 1', 'p^2'], valid: '1 >= p, p^2 >= 0 |- (-p + 1) * p^2 >= 0'}
      - {name: s143, rule: arithmetic, with: ['1', '1', '-p^(k - A) + p * p^(k - A)', '1', '1', '1'], valid: 'p * (-p + 1) > 0, term_39 > 0, 1 / (p + 1) + p / (p + 1) = 1, p^3 >= p^(k - A), p * p^(k - A) > 0, (-p + 1) * p^2 >= 0 |-'}
      - {name: s144, rule: resolution, uses: [s139, s135, s136, s140, s141, s134, s142, s143], valid: 'p > 0, 1 > p, term_12 > 1, p^(k - A) / (p + 1) = term_27, ite(k >= A, term_7, term_8) = term_12, term_7 = ite(k >= A, term_7, term_8), p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1, p^3 >= p^(k - A), p^(k - A) > 0 |-'}
      - {name: s145, rule: arithmetic, with: ['1', 'p + 1', '-(p * p) + p^(k - A)', '1'], valid: 'p^(k - A) > 0, p * p / (p + 1) = p^(k - A) / (p + 1), 1 / (p + 1) + p / (p + 1) = 1 |- p * p > 0'}
      - {name: s146, rule: product, with: ['p', 'p * p'], valid: 'p > 0, p * p > 0 |- p * (p * p) > 0'}
      - {name: s147, rule: arithmetic, with: ['1', '1', '-(p * p) + p^3', '1 - p * p', '1'], valid: 'p * (p * p) > 0, term_39 > 0, 1 / (p + 1) + p / (p + 1) = 1, p * p / (p + 1) = p^(k - A) / (p + 1), p * (-p + 1) > 0 |-'}
      - {name: s148, rule: resolution, uses: [s145, s146, s135, s136, s139, s147], valid: 'p > 0, p^(k - A) > 0, p * p / (p + 1) = p^(k - A) / (p + 1), 1 / (p + 1) + p / (p + 1) = 1, term_12 > 1, p^(k - A) / (p + 1) = term_27, ite(k >= A, term_7, term_8) = term_12, term_7 = ite(k >= A, term_7, term_8), p + 1 > 0, 1 > p |-'}
      - {name: s149, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_12 > 1, 1 / (p + 1) = p / (p + 1) + term_7, ite(k >= A, term_7, term_8) = term_12, term_7 = ite(k >= A, term_7, term_8) |- 1 / (p + 1) > p / (p + 1) + 1'}
      - {name: s150, rule: product, with: ['-1 + 1 / (p + 1) - p / (p + 1)', 'p + 1'], valid: '1 / (p + 1) > p / (p + 1) + 1, p + 1 > 0 |- (1 / (p + 1) - p / (p + 1) - 1) * (p + 1) > 0'}
      - {name: s151, rule: arithmetic, with: ['1', 'p - 1', '2'], valid: '(1 / (p + 1) - p / (p + 1) - 1) * (p + 1) > 0, 1 / (p + 1) + p / (p + 1) = 1, p > 0 |-'}
      - {name: s152, rule: resolution, uses: [s149, s150, s151], valid: 'term_12 > 1, 1 / (p + 1) = p / (p + 1) + term_7, ite(k >= A, term_7, term_8) = term_12, term_7 = ite(k >= A, term_7, term_8), p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1, p > 0 |-'}
      - {name: s153, rule: resolution, uses: [s80, s126, s79, s132, s133, s138, s144, s148, s70, s62, s152], valid: 'term_12 > 1 and p > 0 and p < 1 and ite(k >= A, term_7, term_8) = term_12 and 1 / (p + 1) + p / (p + 1) = 1 and p > -1 and p^(k - A) > 0 and p <= 1 and p >= 0 and p != 0, term_7 = ite(k >= A, term_7, term_8) |-'}
      - {name: s154, rule: arithmetic, with: ['1', 'p + 1', '-(p * p) + p^(A - k)', '1'], valid: 'p^(A - k) > 0, p * p / (p + 1) = p^(A - k) / (p + 1), 1 / (p + 1) + p / (p + 1) = 1 |- p * p > 0'}
      - {name: s155, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_12 > 1, p^(A - k) / (p + 1) = term_22, ite(k >= A, term_7, term_8) = term_12 |- p^(A - k) / (p + 1) > p * p^(A - k) / (p + 1) + 1'}
      - {name: s156, rule: product, with: ['-1 + p^(A - k) / (p + 1) - p * p^(A - k) / (p + 1)', 'p + 1'], valid: 'p^(A - k) / (p + 1) > p * p^(A - k) / (p + 1) + 1, p + 1 > 0 |- term_40 > 0'}
      - {name: s157, rule: arithmetic, with: ['1', '1', '-(p * p) + p^3', '1 - p * p', '1'], valid: 'p * (p * p) > 0, term_40 > 0, 1 / (p + 1) + p / (p + 1) = 1, p * p / (p + 1) = p^(A - k) / (p + 1), p * (-p + 1) > 0 |-'}
      - {name: s158, rule: resolution, uses: [s154, s146, s155, s156, s139, s157], valid: 'p > 0, p^(A - k) > 0, p * p / (p + 1) = p^(A - k) / (p + 1), 1 / (p + 1) + p / (p + 1) = 1, term_12 > 1, p^(A - k) / (p + 1) = term_22, ite(k >= A, term_7, term_8) = term_12, p + 1 > 0, 1 > p |-'}
      - {name: s159, rule: congruence, with: ['1 / (p + 1) * p^hole_2', 'hole_2', '-k + A', '2'], valid: 'A - k = 2 |- p^(A - k) / (p + 1) = 1 / (p + 1) * p^2'}
      - {name: s160, rule: arithmetic, with: ['1', '1', '-p + p * p', '1 - p * p'], valid: 'p^2 >= 0, term_40 > 0, 1 / (p + 1) + p / (p + 1) = 1, p / (p + 1) = p^(A - k) / (p + 1) |-'}
      - {name: s161, rule: resolution, uses: [s134, s155, s156, s160], valid: 'term_12 > 1, p^(A - k) / (p + 1) = term_22, ite(k >= A, term_7, term_8) = term_12, p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1, p / (p + 1) = p^(A - k) / (p + 1) |-'}
      - {name: s162, rule: congruence, with: ['1 / (p + 1) * p^hole_2', 'hole_2', '-k + A', '1'], valid: 'A - k = 1 |- p^(A - k) / (p + 1) = 1 / (p + 1) * p^1'}
      - {name: s163, rule: trichotomy, with: ['k - A', '-1'], valid: '|- k - A < -1, k + 1 = A, k - A > -1'}
      - {name: s164, rule: trichotomy, with: ['k - A', '-2'], valid: '|- k - A < -2, k + 2 = A, k - A > -2'}
      - {name: s165, rule: power-order, with: ['p', '1', '(A - k) - 3'], valid: '3 <= A - k, p <= 1, p > 0, p >= 0, p != 0 |- 0 <= 1 - p^((A - k) - 3)'}
      - {name: s166, rule: power-sign, with: ['p', '3'], valid: '3 <= A - k, p <= 1, p > 0, p >= 0, p != 0 |- 0 <= p^3'}
      - {name: s167, rule: product, uses: [s165, s166], with: ['1 - p^((A - k) - 3)', 'p^3'], valid: '3 <= A - k, p <= 1, p > 0, p >= 0, p != 0 |- 0 <= (1 - p^((A - k) - 3)) * p^3'}
      - {name: s168, rule: power-sum, with: ['p', '3', '(A - k) - 3'], valid: 'p != 0 |- p^(3 + ((A - k) - 3)) = p^3 * p^((A - k) - 3)'}
      - {name: s169, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - p^((A - k) - 3)) * p^3, p^(3 + ((A - k) - 3)) = p^3 * p^((A - k) - 3) |- p^(A - k) <= p^3'}
      - {name: s170, rule: resolution, uses: [s167, s168, s169], valid: '3 <= A - k, p <= 1, p > 0, p >= 0, p != 0 |- p^(A - k) <= p^3'}
      - {name: s171, rule: product, with: ['p', 'p^(A - k)'], valid: 'p > 0, p^(A - k) > 0 |- p * p^(A - k) > 0'}
      - {name: s172, rule: arithmetic, with: ['1', '1', '-p^(A - k) + p * p^(A - k)', '1', '1', '1'], valid: 'p * (-p + 1) > 0, term_40 > 0, 1 / (p + 1) + p / (p + 1) = 1, p^3 >= p^(A - k), p * p^(A - k) > 0, (-p + 1) * p^2 >= 0 |-'}
      - {name: s173, rule: resolution, uses: [s139, s155, s156, s171, s141, s134, s142, s172], valid: 'p > 0, 1 > p, term_12 > 1, p^(A - k) / (p + 1) = term_22, ite(k >= A, term_7, term_8) = term_12, p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1, p^3 >= p^(A - k), p^(A - k) > 0 |-'}
      - {name: s174, rule: resolution, uses: [s1, s2, s3, s125, s34, s31, s32, s33, s100, s153, s47, s57, s85, s158, s159, s161, s162, s163, s164, s170, s173], valid: '(C >= 0 and C < 2 and A >= 0) and C = 1 |- term_11 <= 1'}
      - {name: s175, rule: resolution, uses: [s1], valid: '(C >= 0 and C < 2 and A >= 0) and (C = 1 and 0 = level_2) |- 1 - p > 0'}
      - {name: s176, rule: pt-sample, pt: '|- pt[C <-$ {p: 1, 1 - p: 0}](1 - [C = 1 and level_2 < 1]) = p * [level_2 >= 1] + 1 - p'}
      - {name: s177, rule: pt-assign, pt: '|- pt[A <- A + C]([C != 1 or 0 <= level_2 - 1]) = 1 - [C = 1 and level_2 < 1]'}
      - {name: s178, rule: pt-seq, uses: [s176, s177], pt: '|- pt[code_1]([C != 1 or 0 <= level_2 - 1]) = p * [level_2 >= 1] + 1 - p'}
      - {name: s179, rule: arithmetic, with: ['1', '1'], valid: 'p * [level_2 >= 1] = 0 |- p * [level_2 >= 1] >= 0'}
      - {name: s180, rule: congruence, with: ['p * hole_2', 'hole_2', '[level_2 >= 1]', '0'], valid: '[level_2 >= 1] = 0 |- p * [level_2 >= 1] = p * 0'}
      - {name: s181, rule: arithmetic, with: ['-1', '1'], valid: 'level_2 = 0 |- level_2 <= 0'}
      - {name: s182, rule: resolution, uses: [s179, s180, s181], valid: '(C >= 0 and C < 2 and A >= 0) and (C = 1 and 0 = level_2) |- p * [level_2 >= 1] + 1 - p >= 1 - p'}
      - {name: s183, rule: recurrent, uses: [s24, s124, s99, s174, s175, s178, s182], with: ['C = 1', '0', '1', '1 - p', 'level_2'], pt: 'C >= 0 and C < 2 and A >= 0 |- pt[while C = 1 do { code_1 }](term_10) >= term_11'}
      - {name: s184, rule: pt-both, uses: [s122, s183], pt: 'C >= 0 and C < 2 and A >= 0 |- pt[while C = 1 do { code_1 }](term_10) = term_11'}
      - {name: s185, rule: pt-assign, pt: '|- pt[B <- 0](term_41) = term_10'}
      - {name: s186, rule: pt-assign, pt: '|- pt[C <- 1](term_42) = term_41'}
      - {name: s187, rule: PAS, PHL_d: '{ fact_2 } C <-$ {p: 1, 1 - p: 0} { A >= 0 and C >= 0 and C < 2 and B + C >= 0 }'}
      - {name: s188, rule: AS, PHL_d: '{ A >= 0 and C >= 0 and C < 2 and B + C >= 0 } B <- B + C { A >= 0 and C >= 0 and C < 2 and B >= 0 }'}
      - {name: s189, rule: SEQ, uses: [s187, s188], PHL_d: '{ fact_2 } code_2 { A >= 0 and C >= 0 and C < 2 and B >= 0 }'}
      - {name: s190, rule: arithmetic, with: ['1', '1'], valid: 'B >= 0 |- B >= -1'}
      - {name: s191, rule: resolution, uses: [s190], valid: 'fact_3 |- fact_2'}
      - {name: s192, rule: CONS, uses: [s189, s191], PHL_d: '{ fact_3 } code_2 { A >= 0 and C >= 0 and C < 2 and B >= 0 }'}
      - {name: s193, rule: definition, with: ['term_42'], valid: 'C != 1 |- term_42 = [k + B = A]'}
      - {name: s194, rule: arithmetic, with: ['-1', '1'], valid: '[k + B = A] = term_42 |- [k + B = A] <= term_42'}
      - {name: s195, rule: resolution, uses: [s193, s194], valid: '(A >= 0 and C >= 0 and C < 2 and B >= 0) and C != 1 |- [k + B = A] <= term_42'}
      - {name: s196, rule: pt-sample, pt: '|- pt[C <-$ {p: 1, 1 - p: 0}](term_43) = term_45'}
      - {name: s197, rule: pt-assign, pt: '|- pt[B <- B + C](term_42) = term_43'}
      - {name: s198, rule: pt-seq, uses: [s196, s197], pt: '|- pt[code_2](term_42) = term_45'}
      - {name: s199, rule: definition, with: ['term_42'], valid: 'C = 1 |- term_42 = term_41'}
      - {name: s200, rule: trichotomy, with: ['[k + B = A] - p * [k + B = A] - term_42 + p * term_44', '0'], valid: '|- term_46 < 0, [k + B = A] + p * term_44 = p * [k + B = A] + term_42, term_46 > 0'}
      - {name: s201, rule: arithmetic, with: ['1', 'p', '-1 * p', 'p - 1', '1', '-1', '-1'], valid: '[k + B = A] + p * term_44 > p * [k + B = A] + term_42, ite(k + B >= A, 0, 1 - p) = term_44, ite(k + B >= A, 0, 1 - p) = 0, [k + B = A] = 1, p + ite(k + B > A, 0, 1 - p) = 1, ite(k + B > A, 0, 1 - p) = term_41, term_41 = term_42 |-'}
      - {name: s202, rule: arithmetic, with: ['1', '-1 * p', 'p', '-p + 1', '-1', '1', '1'], valid: 'p * [k + B = A] + term_42 > [k + B = A] + p * term_44, ite(k + B >= A, 0, 1 - p) = term_44, ite(k + B >= A, 0, 1 - p) = 0, [k + B = A] = 1, p + ite(k + B > A, 0, 1 - p) = 1, ite(k + B > A, 0, 1 - p) = term_41, term_41 = term_42 |-'}
      - {name: s203, rule: definition, with: ['ite(k + B > A, 0, 1 - p)'], valid: 'k + B <= A |- ite(k + B > A, 0, 1 - p) = 1 - p'}
      - {name: s204, rule: definition, with: ['term_44'], valid: 'k + B + 1 >= A |- term_44 = ite(k + B >= A, 0, 1 - p)'}
      - {name: s205, rule: definition, with: ['ite(k + B >= A, 0, 1 - p)'], valid: 'k + B >= A |- ite(k + B >= A, 0, 1 - p) = 0'}
      - {name: s206, rule: definition, with: ['term_41'], valid: 'k + B >= A |- term_41 = ite(k + B > A, 0, 1 - p)'}
      - {name: s207, rule: arithmetic, with: ['-1', '1'], valid: 'k + B = A |- k + B <= A'}
      - {name: s208, rule: arithmetic, with: ['1', '1'], valid: 'k + B = A |- k + 1 + B >= A'}
      - {name: s209, rule: arithmetic, with: ['1', '1'], valid: 'k + B = A |- k + B >= A'}
      - {name: s210, rule: resolution, uses: [s200, s201, s202, s203, s204, s205, s206, s207, s208, s209], valid: 'term_41 = term_42, k + B = A |- [k + B = A] + p * term_44 = p * [k + B = A] + term_42'}
      - {name: s211, rule: power-sign, with: ['p', '-k - B + A'], valid: 'p > 0 |- p^(A - k - B) > 0'}
      - {name: s212, rule: arithmetic, with: ['-1', '1'], valid: 'p^(A - k - B) = 0 |- p^(A - k - B) <= 0'}
      - {name: s213, rule: power-sign, with: ['p', '-k - B + A'], valid: 'p = 0, A - k - B != 0 |- p^(A - k - B) = 0'}
      - {name: s214, rule: power-sum, with: ['p', '-1 - k - B + A', '1'], valid: 'p != 0 |- p^((A - k - B - 1) + 1) = p^(A - k - B - 1) * p^1'}
      - {name: s215, rule: arithmetic, with: ['1', 'p - 1', '-1 * p', '1', 'p - 1', '1'], valid: 'p * [k + B = A] + term_42 > [k + B = A] + p * term_44, 0 = [k + B = A], p^(A - k - B - 1) = p * p^(A - k - B - 1) + term_44, p^(A - k - B) = p * p^(A - k - B) + term_41, p^(A - k - B) = p * p^(A - k - B - 1), term_41 = term_42 |-'}
      - {name: s216, rule: arithmetic, with: ['1', '-p + 1', 'p', '-1', '-p + 1', '-1'], valid: '[k + B = A] + p * term_44 > p * [k + B = A] + term_42, 0 = [k + B = A], p^(A - k - B - 1) = p * p^(A - k - B - 1) + term_44, p^(A - k - B) = p * p^(A - k - B) + term_41, p^(A - k - B) = p * p^(A - k - B - 1), term_41 = term_42 |-'}
      - {name: s217, rule: definition, with: ['term_44'], valid: 'k + B + 1 < A |- term_44 = p^(A - k - B - 1) - p * p^(A - k - B - 1)'}
      - {name: s218, rule: arithmetic, with: ['1', '-p + 1', '-1', 'p - 1', '-1', '-1 * p', 'p'], valid: '[k + B = A] + p * term_44 > p * [k + B = A] + term_42, 0 = [k + B = A], p^(A - k - B) = p * p^(A - k - B) + term_41, p = p^(A - k - B), term_41 = term_42, p + ite(k + B >= A, 0, 1 - p) = 1, ite(k + B >= A, 0, 1 - p) = term_44 |-'}
      - {name: s219, rule: arithmetic, with: ['1', 'p - 1', '1', '-p + 1', '1', 'p', '-1 * p'], valid: 'p * [k + B = A] + term_42 > [k + B = A] + p * term_44, 0 = [k + B = A], p^(A - k - B) = p * p^(A - k - B) + term_41, p = p^(A - k - B), term_41 = term_42, p + ite(k + B >= A, 0, 1 - p) = 1, ite(k + B >= A, 0, 1 - p) = term_44 |-'}
      - {name: s220, rule: congruence, with: ['1 * p^hole_2', 'hole_2', '-k - B + A', '1'], valid: 'A - k - B = 1 |- 1 * p^(A - k - B) = 1 * p^1'}
      - {name: s221, rule: trichotomy, with: ['k + B - A', '-1'], valid: '|- k + B - A < -1, k + B + 1 = A, k + B - A > -1'}
      - {name: s222, rule: resolution, uses: [s200, s218, s219, s220, s221, s204], valid: 'term_41 = term_42, k + B + 1 >= A, p + ite(k + B >= A, 0, 1 - p) = 1, p^(A - k - B) = p * p^(A - k - B) + term_41 |- [k + B = A] + p * term_44 = p * [k + B = A] + term_42, k + B = A, k + B >= A'}
      - {name: s223, rule: definition, with: ['ite(k + B >= A, 0, 1 - p)'], valid: 'k + B < A |- ite(k + B >= A, 0, 1 - p) = 1 - p'}
      - {name: s224, rule: definition, with: ['term_41'], valid: 'k + B < A |- term_41 = p^(A - k - B) - p * p^(A - k - B)'}
      - {name: s225, rule: resolution, uses: [s200, s215, s216, s217, s222, s223, s224], valid: 'p^(A - k - B) = p * p^(A - k - B - 1), term_41 = term_42 |- [k + B = A] + p * term_44 = p * [k + B = A] + term_42, k + B = A, k + B >= A'}
      - {name: s226, rule: trichotomy, with: ['k + B - A', '0'], valid: '|- k + B - A < 0, k + B = A, k + B - A > 0'}
      - {name: s227, rule: arithmetic, with: ['1', 'p - 1', '-1 * p', 'p', '1', '1', '-1'], valid: 'p * [k + B = A] + term_42 > [k + B = A] + p * term_44, 0 = [k + B = A], ite(k + B >= A, 0, 1 - p) = term_44, ite(k + B >= A, 0, 1 - p) = 0, term_41 = term_42, ite(k + B > A, 0, 1 - p) = term_41, ite(k + B > A, 0, 1 - p) = 0 |-'}
      - {name: s228, rule: arithmetic, with: ['1', '-p + 1', 'p', '-1 * p', '-1', '-1', '1'], valid: '[k + B = A] + p * term_44 > p * [k + B = A] + term_42, 0 = [k + B = A], ite(k + B >= A, 0, 1 - p) = term_44, ite(k + B >= A, 0, 1 - p) = 0, term_41 = term_42, ite(k + B > A, 0, 1 - p) = term_41, ite(k + B > A, 0, 1 - p) = 0 |-'}
      - {name: s229, rule: definition, with: ['ite(k + B > A, 0, 1 - p)'], valid: 'k + B > A |- ite(k + B > A, 0, 1 - p) = 0'}
      - {name: s230, rule: resolution, uses: [s200, s227, s228, s229, s226, s205, s206], valid: 'term_41 = term_42, ite(k + B >= A, 0, 1 - p) = term_44, k + B >= A |- [k + B = A] + p * term_44 = p * [k + B = A] + term_42, k + B = A'}
      - {name: s231, rule: arithmetic, with: ['1', '1'], valid: 'k + B >= A + 1 |- k + 1 + B >= A'}
      - {name: s232, rule: resolution, uses: [s199, s210, s1, s211, s212, s213, s214, s225, s226, s230, s204, s231], valid: 'fact_3 |- term_45 = term_42'}
      - {name: s233, rule: pt-rewrite, uses: [s198, s232], pt: 'fact_3 |- pt[code_2](term_42) = term_42'}
      - {name: s234, rule: arithmetic, with: ['-1', '1', '1'], valid: '[k + B = A] = term_42, [k + B = A] >= 0 |- term_42 >= 0'}
      - {name: s235, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'ite(k + B > A, 0, 1 - p) = 0, term_41 = term_42, ite(k + B > A, 0, 1 - p) = term_41 |- term_42 >= 0'}
      - {name: s236, rule: arithmetic, with: ['1', '-1', '-1', '1', '1'], valid: 'p < 1, term_41 = term_42, ite(k + B > A, 0, 1 - p) = term_41, p + ite(k + B > A, 0, 1 - p) = 1 |- term_42 >= 0'}
      - {name: s237, rule: resolution, uses: [s235, s229, s203, s236], valid: 'term_41 = term_42, ite(k + B > A, 0, 1 - p) = term_41 |- term_42 >= 0, p >= 1'}
      - {name: s238, rule: product, with: ['-p + 1', 'p^(A - k - B)'], valid: '1 > p, p^(A - k - B) > 0 |- (-p + 1) * p^(A - k - B) > 0'}
      - {name: s239, rule: arithmetic, with: ['1', '1', '-1', '-1'], valid: '(-p + 1) * p^(A - k - B) > 0, 0 > term_42, p^(A - k - B) = p * p^(A - k - B) + term_41, term_41 = term_42 |-'}
      - {name: s240, rule: resolution, uses: [s238, s239], valid: '1 > p, p^(A - k - B) > 0, 0 > term_42, p^(A - k - B) = p * p^(A - k - B) + term_41, term_41 = term_42 |-'}
      - {name: s241, rule: resolution, uses: [s1, s211, s234, s193, s199, s237, s206, s224, s240], valid: 'A >= 0 and C >= 0 and C < 2 and B >= 0 |- term_42 >= 0'}
      - {name: s242, rule: upper, uses: [s192, s195, s233, s241], pt: 'A >= 0 and C >= 0 and C < 2 and B >= 0 |- pt[while C = 1 do { code_2 }]([k + B = A]) <= term_42'}
      - {name: s243, rule: arithmetic, with: ['1', '1'], valid: '[k + B = A] = term_42 |- [k + B = A] >= term_42'}
      - {name: s244, rule: resolution, uses: [s193, s243], valid: '(A >= 0 and C >= 0 and C < 2 and B >= 0) and C != 1 |- term_42 <= [k + B = A]'}
      - {name: s245, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(k + B > A, 0, 1 - p) = 0, term_41 = term_42, ite(k + B > A, 0, 1 - p) = term_41 |- term_42 <= 1'}
      - {name: s246, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'p + ite(k + B > A, 0, 1 - p) = 1, p > 0, term_41 = term_42, ite(k + B > A, 0, 1 - p) = term_41 |- term_42 <= 1'}
      - {name: s247, rule: resolution, uses: [s245, s229, s203, s246], valid: 'term_41 = term_42, ite(k + B > A, 0, 1 - p) = term_41 |- term_42 <= 1, p <= 0'}
      - {name: s248, rule: arithmetic, with: ['1', '1'], valid: 'k + 1 + B <= A |- k + B <= A'}
      - {name: s249, rule: product, with: ['-p + 1', '1 - p^(A - k - B)'], valid: '1 >= p, 1 >= p^(A - k - B) |- (-p + 1) * (1 - p^(A - k - B)) >= 0'}
      - {name: s250, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '(-p + 1) * (1 - p^(A - k - B)) >= 0, p > 0, term_42 > 1, p^(A - k - B) = p * p^(A - k - B) + term_41, term_41 = term_42 |-'}
      - {name: s251, rule: resolution, uses: [s141, s249, s250], valid: '1 > p, 1 >= p^(A - k - B), p > 0, term_42 > 1, p^(A - k - B) = p * p^(A - k - B) + term_41, term_41 = term_42 |-'}
      - {name: s252, rule: power-order, with: ['p', '1', '(A - k - B) + 0'], valid: '0 <= A - k - B, p <= 1, p > 0, p >= 0, p != 0 |- 0 <= 1 - p^((A - k - B) + 0)'}
      - {name: s253, rule: power-sign, with: ['p', '0'], valid: '0 <= A - k - B, p <= 1, p > 0, p >= 0, p != 0 |- 0 <= p^0'}
      - {name: s254, rule: product, uses: [s252, s253], with: ['1 - p^((A - k - B) + 0)', 'p^0'], valid: '0 <= A - k - B, p <= 1, p > 0, p >= 0, p != 0 |- 0 <= (1 - p^((A - k - B) + 0)) * p^0'}
      - {name: s255, rule: power-sum, with: ['p', '0', '(A - k - B) + 0'], valid: 'p != 0 |- p^(0 + ((A - k - B) + 0)) = p^0 * p^((A - k - B) + 0)'}
      - {name: s256, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - p^((A - k - B) + 0)) * p^0, p^(0 + ((A - k - B) + 0)) = p^0 * p^((A - k - B) + 0) |- p^(A - k - B) <= p^0'}
      - {name: s257, rule: resolution, uses: [s254, s255, s256], valid: '0 <= A - k - B, p <= 1, p > 0, p >= 0, p != 0 |- p^(A - k - B) <= p^0'}
      - {name: s258, rule: resolution, uses: [s1, s3, s199, s247, s206, s248, s211, s212, s209, s213, s224, s251, s257, s2], valid: 'fact_3 |- term_42 <= 1'}
      - {name: s259, rule: resolution, uses: [s1], valid: '(A >= 0 and C >= 0 and C < 2 and B >= 0) and (C = 1 and 0 = level_1) |- 1 - p > 0'}
      - {name: s260, rule: pt-sample, pt: '|- pt[C <-$ {p: 1, 1 - p: 0}](1 - [C = 1 and level_1 < 1]) = p * [level_1 >= 1] + 1 - p'}
      - {name: s261, rule: pt-assign, pt: '|- pt[B <- B + C]([C != 1 or 0 <= level_1 - 1]) = 1 - [C = 1 and level_1 < 1]'}
      - {name: s262, rule: pt-seq, uses: [s260, s261], pt: '|- pt[code_2]([C != 1 or 0 <= level_1 - 1]) = p * [level_1 >= 1] + 1 - p'}
      - {name: s263, rule: arithmetic, with: ['1', '1'], valid: 'p * [level_1 >= 1] = 0 |- p * [level_1 >= 1] >= 0'}
      - {name: s264, rule: congruence, with: ['p * hole_2', 'hole_2', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- p * [level_1 >= 1] = p * 0'}
      - {name: s265, rule: arithmetic, with: ['-1', '1'], valid: 'level_1 = 0 |- level_1 <= 0'}
      - {name: s266, rule: resolution, uses: [s263, s264, s265], valid: '(A >= 0 and C >= 0 and C < 2 and B >= 0) and (C = 1 and 0 = level_1) |- p * [level_1 >= 1] + 1 - p >= 1 - p'}
      - {name: s267, rule: recurrent, uses: [s192, s244, s233, s258, s259, s262, s266], with: ['C = 1', '0', '1', '1 - p', 'level_1'], pt: 'A >= 0 and C >= 0 and C < 2 and B >= 0 |- pt[while C = 1 do { code_2 }]([k + B = A]) >= term_42'}
      - {name: s268, rule: pt-both, uses: [s242, s267], pt: 'A >= 0 and C >= 0 and C < 2 and B >= 0 |- pt[while C = 1 do { code_2 }]([k + B = A]) = term_42'}
      - {name: s269, rule: AS, PHL_d: '{ A >= 0 and B = 0 } C <- 1 { A >= 0 and B = 0 and C = 1 }'}
      - {name: s270, rule: CONS, uses: [s269], PHL_d: '{ C = 0 and A >= 0 and B = 0 } C <- 1 { A >= 0 and B = 0 and C = 1 }'}
      - {name: s271, rule: arithmetic, with: ['-1', '1'], valid: 'C = 1 |- C <= 1'}
      - {name: s272, rule: arithmetic, with: ['1', '1'], valid: 'C = 1 |- C >= 0'}
      - {name: s273, rule: arithmetic, with: ['1', '1'], valid: 'B = 0 |- B >= 0'}
      - {name: s274, rule: resolution, uses: [s271, s272, s273], valid: 'A >= 0 and B = 0 and C = 1 |- A >= 0 and C >= 0 and C < 2 and B >= 0'}
      - {name: s275, rule: pt-seq, uses: [s186, s268, s270, s274], pt: 'C = 0 and A >= 0 and B = 0 |- pt[code_3]([k + B = A]) = term_41'}
      - {name: s276, rule: AS, PHL_d: '{ C = 0 and A >= 0 } B <- 0 { C = 0 and A >= 0 and B = 0 }'}
      - {name: s277, rule: pt-seq, uses: [s185, s275, s276], pt: 'C = 0 and A >= 0 |- pt[B <- 0; code_3]([k + B = A]) = term_10'}
      - {name: s278, rule: PAS, PHL_d: '{ fact_4 } C <-$ {p: 1, 1 - p: 0} { C >= 0 and C < 2 and A + C >= 0 and (C = 1 or p >= 0) and (C = 1 or p <= 1) }'}
      - {name: s279, rule: AS, PHL_d: '{ C >= 0 and C < 2 and A + C >= 0 and (C = 1 or p >= 0) and (C = 1 or p <= 1) } A <- A + C { fact_5 }'}
      - {name: s280, rule: SEQ, uses: [s278, s279], PHL_d: '{ fact_4 } code_1 { fact_5 }'}
      - {name: s281, rule: arithmetic, with: ['1', '1'], valid: 'p < 0 |- p <= 0'}
      - {name: s282, rule: arithmetic, with: ['1', '1'], valid: 'p > 1 |- p >= 1'}
      - {name: s283, rule: resolution, uses: [s1, s281, s22, s282], valid: 'fact_5 and C = 1 |- fact_4'}
      - {name: s284, rule: CONS, uses: [s280, s283], PHL_d: '{ fact_5 and C = 1 } code_1 { fact_5 }'}
      - {name: s285, rule: WHILE, uses: [s284], PHL_d: '{ fact_5 } while C = 1 do { code_1 } { fact_5 and C != 1 }'}
      - {name: s286, rule: trichotomy, with: ['C', '0'], valid: '|- C < 0, C = 0, C > 0'}
      - {name: s287, rule: trichotomy, with: ['C', '1'], valid: '|- C < 1, C = 1, C > 1'}
      - {name: s288, rule: resolution, uses: [s286, s287], valid: 'fact_5 and C != 1 |- C = 0 and A >= 0'}
      - {name: s289, rule: CONS, uses: [s285, s288], PHL_d: '{ fact_5 } while C = 1 do { code_1 } { C = 0 and A >= 0 }'}
      - {name: s290, rule: arithmetic, with: ['1', '1'], valid: 'A = 0 |- A >= 0'}
      - {name: s291, rule: resolution, uses: [s271, s272, s290], valid: 'A = 0 and C = 1 |- fact_5'}
      - {name: s292, rule: CONS, uses: [s289, s291], PHL_d: '{ A = 0 and C = 1 } while C = 1 do { code_1 } { C = 0 and A >= 0 }'}
      - {name: s293, rule: pt-seq, uses: [s184, s277, s292], pt: '(A = 0 and C = 1) and (C >= 0 and C < 2 and A >= 0) |- pt[code_4]([k + B = A]) = term_11'}
      - {name: s294, rule: AS, PHL_d: '{ A = 0 } C <- 1 { A = 0 and C = 1 }'}
      - {name: s295, rule: resolution, uses: [s271, s272, s290], valid: 'A = 0 and C = 1 |- (A = 0 and C = 1) and (C >= 0 and C < 2 and A >= 0)'}
      - {name: s296, rule: pt-seq, uses: [s18, s293, s294, s295], pt: 'A = 0 |- pt[C <- 1; code_4]([k + B = A]) = ite(k >= A, term_7, term_8)'}
      - {name: s297, rule: AS, PHL_d: '{ true } A <- 0 { A = 0 }'}
      - {name: s298, rule: CONS, uses: [s297], PHL_d: '{ k >= 0 and p > 0 and p < 1 } A <- 0 { A = 0 }'}
      - {name: s299, rule: pt-seq, uses: [s17, s296, s298], pt: 'k >= 0 and p > 0 and p < 1 |- pt[A <- 0; C <- 1; code_4]([k + B = A]) = term_5'}
      - {name: s300, rule: preterm, uses: [s299], with: ['term_47'], valid: 'k >= 0 and p > 0 and p < 1 |- term_47 = term_5'}
      - {name: s301, rule: resolution, uses: [s300, s1], valid: '|- term_47 - term_5 = 0'}
      - {name: s302, rule: expectation, uses: [s301], with: ['true', '1', 'term_48', '-1 * term_5', 'P(true)'], valid: '|- term_48 = P(true) * term_5'}
      - {name: s303, rule: trichotomy, with: ['term_49', '0'], valid: '|- term_49 < 0, p^k / (p + 1) = p * p^k / (p + 1) + term_48, term_49 > 0'}
      - {name: s304, rule: arithmetic, with: ['1', '-1', '-1', '1', 'term_5', '1'], valid: 'p^k / (p + 1) > p * p^k / (p + 1) + term_48, 1 / (p + 1) = p / (p + 1) + term_4, term_4 = term_5, term_48 = P(true) * term_5, P(true) = 1 |- p^k / (p + 1) + p / (p + 1) > term_50'}
      - {name: s305, rule: product, with: ['-(1 / (p + 1)) + p^k / (p + 1) - p * p^k / (p + 1) + p / (p + 1)', 'p + 1'], valid: 'p^k / (p + 1) + p / (p + 1) > term_50, p + 1 > 0 |- term_51 > 0'}
      - {name: s306, rule: arithmetic, with: ['1', '1 - p * p'], valid: 'term_51 > 0, 1 / (p + 1) = p^k / (p + 1) |-'}
      - {name: s307, rule: resolution, uses: [s304, s305, s306], valid: 'p^k / (p + 1) > p * p^k / (p + 1) + term_48, 1 / (p + 1) = p / (p + 1) + term_4, term_4 = term_5, term_48 = P(true) * term_5, P(true) = 1, p + 1 > 0, 1 / (p + 1) = p^k / (p + 1) |-'}
      - {name: s308, rule: arithmetic, with: ['1', '1', '1', '-1', '-1 * term_5', '1'], valid: 'p * p^k / (p + 1) + term_48 > p^k / (p + 1), 1 / (p + 1) = p / (p + 1) + term_4, term_4 = term_5, term_48 = P(true) * term_5, P(true) = 1 |- term_50 > p^k / (p + 1) + p / (p + 1)'}
      - {name: s309, rule: product, with: ['1 / (p + 1) - p^k / (p + 1) + p * p^k / (p + 1) - p / (p + 1)', 'p + 1'], valid: 'term_50 > p^k / (p + 1) + p / (p + 1), p + 1 > 0 |- term_52 > 0'}
      - {name: s310, rule: arithmetic, with: ['1', '-1 + p * p'], valid: 'term_52 > 0, 1 / (p + 1) = p^k / (p + 1) |-'}
      - {name: s311, rule: resolution, uses: [s308, s309, s310], valid: 'p * p^k / (p + 1) + term_48 > p^k / (p + 1), 1 / (p + 1) = p / (p + 1) + term_4, term_4 = term_5, term_48 = P(true) * term_5, P(true) = 1, p + 1 > 0, 1 / (p + 1) = p^k / (p + 1) |-'}
      - {name: s312, rule: congruence, with: ['1 / (p + 1) * p^hole_2', 'hole_2', 'k', '0'], valid: 'k = 0 |- 1 / (p + 1) * p^k = 1 / (p + 1) * p^0'}
      - {name: s313, rule: trichotomy, with: ['k', '0'], valid: '|- k < 0, k = 0, k > 0'}
      - {name: s314, rule: definition, with: ['term_4'], valid: 'k < 1 |- term_4 = 1 / (p + 1) - p / (p + 1)'}
      - {name: s315, rule: resolution, uses: [s303, s307, s311, s312, s313, s314], valid: 'term_4 = term_5, term_48 = P(true) * term_5, P(true) = 1, k >= 0 |- p^k / (p + 1) = p * p^k / (p + 1) + term_48, p <= -1, k >= 1'}
      - {name: s316, rule: definition, with: ['term_4'], valid: 'k >= 1 |- term_4 = p^k / (p + 1) - p * p^k / (p + 1)'}
      - {name: s317, rule: arithmetic, with: ['1', '-1', '-1', '1', 'term_5'], valid: 'p^k / (p + 1) > p * p^k / (p + 1) + term_48, p^k / (p + 1) = p * p^k / (p + 1) + term_4, term_4 = term_5, term_48 = P(true) * term_5, P(true) = 1 |-'}
      - {name: s318, rule: arithmetic, with: ['1', '1', '1', '-1', '-1 * term_5'], valid: 'p * p^k / (p + 1) + term_48 > p^k / (p + 1), p^k / (p + 1) = p * p^k / (p + 1) + term_4, term_4 = term_5, term_48 = P(true) * term_5, P(true) = 1 |-'}
      - {name: s319, rule: resolution, uses: [s1, s16, s302, s31, s315, s316, s317, s303, s318], valid: 'P(true) = 1 |- term_1 = p^k * (1 - p) / (p + 1)'}
      - {name: s320, rule: CONS, uses: [s15, s319], PHL: '{ P(true) = 1 } A <- 0; C <- 1; code_4 { P(A - B = k) = p^k * (1 - p) / (1 + p) }'}
  - name: von_neumann_time_hides_bit
    witness:
      parameters: {p: '1/4', 'n': '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1, level_1, level_2;
      real hole_2;
      program code_1 { B <-$ {p: 1, 1 - p: 0}; T <- T + 1 }
      program code_2 { while A = B do { A <-$ {p: 1, 1 - p: 0}; code_1 } }
      program code_3 { A <- 0; B <- 0; T <- 0; code_2 }
      def term_1 = pt[B <- 0; T <- 0; code_2](P(A = 1 and T = n));
      def term_2 = pt[B <- 0; T <- 0; code_2](P(A = 0 and T = n));
      def term_3 = pt[T <- 0; code_2](P(A = 1 and T = n));
      def term_4 = pt[T <- 0; code_2](P(A = 0 and T = n));
      def term_5 = ite(n >= 0, ite(n >= 1, p * (2 * p * p + 1 - 2 * p)^(n - 1) - p * p * (2 * p * p + 1 - 2 * p)^(n - 1), 0), 0);
      def term_6 = ite(A = 0, term_5, [A = 0 and n = 0]);
      def term_7 = ite(B = A, term_5, [A = 0 and n = 0]);
      def term_8 = (2 * p * p + 1 - 2 * p)^(n - T - 1);
      def term_9 = ite(A = B, ite(n < T, 0, ite(n <= T, 0, p * term_8 - p * p * term_8)), [A = 0 and n = T]);
      def fact_1 = (p > 0 -> (p <= 0 or true and true and T >= -1) and (p >= 1 or true and true and T >= -1)) and (1 - p > 0 -> (p <= 0 or true and true and T >= -1) and (p >= 1 or true and true and T >= -1));
      def fact_2 = (p <= 0 or A >= 0 and A < 2 and T >= -1) and (p >= 1 or A >= 0 and A < 2 and T >= -1);
      def fact_3 = (p <= 0 or T >= -1) and (p >= 1 or T >= -1);
      def fact_4 = A >= 0 and A < 2 and B >= 0 and B < 2 and T >= 0;
      def term_10 = ite(n > T, p * term_8 - p * p * term_8, 0);
      def term_11 = ite(B = A, ite(n >= T, term_10, 0), [A = 0 and n = T]);
      def term_12 = (2 * p * p + 1 - 2 * p)^(n - T - 2);
      def term_13 = ite(n >= T + 2, p * term_12 - p * p * term_12, 0);
      def term_14 = p * ite(A = 1, ite(n > T, term_13, 0), [A = 0 and n = T + 1]) + ite(A = 0, ite(n > T, term_13, 0), [A = 0 and n = T + 1]) - p * ite(A = 0, ite(n > T, term_13, 0), [A = 0 and n = T + 1]);
      def term_15 = p * [n = T + 1] + ite(n > T, term_13, 0) + 2 * p * p * ite(n > T, term_13, 0) - p * p * [n = T + 1] - 2 * p * ite(n > T, term_13, 0);
      def term_16 = p * [n = T + 1] + ite(n > T, term_13, 0) + 2 * p * p * ite(n > T, term_13, 0) - p * p * [n = T + 1] - 2 * p * ite(n > T, term_13, 0) - term_11;
      def term_17 = p * [n = T + 1] + ite(n > T, term_13, 0) + 2 * p * p * ite(n > T, term_13, 0);
      def term_18 = p * p * [n = T + 1] + 2 * p * ite(n > T, term_13, 0) + term_11;
      def term_19 = (2 * p * p + 1 - 2 * p)^((n - T - 2) + 1);
      def term_20 = term_12 * (2 * p * p + 1 - 2 * p)^1;
      def term_21 = 1 - (2 * p * p + 1 - 2 * p)^((n - T - 1) + 0);
      def term_22 = (2 * p * p + 1 - 2 * p)^0 * (2 * p * p + 1 - 2 * p)^((n - T - 1) + 0);
      def fact_5 = term_11 > 1 and p > 0 and p < 1 and ite(n >= T, term_10, 0) = term_11 and p < p * p + 1/2 and p * p < p and term_8 > 0 and p * p + 1/2 >= p and term_8 != 0;
      def term_23 = p * [A = 0 and level_1 < 1] + 1 - p * [A = 1 and level_1 < 1] - [A = 0 and level_1 < 1];
      def term_24 = 2 * p + [level_1 >= 1] + 2 * p * p * [level_1 >= 1] - 2 * p * p - 2 * p * [level_1 >= 1];
      def term_25 = [not (A = B) or 0 <= level_1 - 1];
      def term_26 = ite(A = 0, term_5, [A = 1 and n = 0]);
      def term_27 = ite(B = A, term_5, [A = 1 and n = 0]);
      def term_28 = ite(A = B, ite(n < T, 0, ite(n <= T, 0, p * term_8 - p * p * term_8)), [A = 1 and n = T]);
      def term_29 = ite(B = A, ite(n >= T, term_10, 0), [A = 1 and n = T]);
      def term_30 = p * ite(A = 1, ite(n > T, term_13, 0), [A = 1 and n = T + 1]) + ite(A = 0, ite(n > T, term_13, 0), [A = 1 and n = T + 1]) - p * ite(A = 0, ite(n > T, term_13, 0), [A = 1 and n = T + 1]);
      def term_31 = p * [n = T + 1] + ite(n > T, term_13, 0) + 2 * p * p * ite(n > T, term_13, 0) - p * p * [n = T + 1] - 2 * p * ite(n > T, term_13, 0) - term_29;
      def term_32 = p * p * [n = T + 1] + 2 * p * ite(n > T, term_13, 0) + term_29;
      def fact_6 = term_29 > 1 and p > 0 and p < 1 and ite(n >= T, term_10, 0) = term_29 and p < p * p + 1/2 and p * p < p and term_8 > 0 and p * p + 1/2 >= p and term_8 != 0;
      def term_33 = p * [A = 0 and level_2 < 1] + 1 - p * [A = 1 and level_2 < 1] - [A = 0 and level_2 < 1];
      def term_34 = 2 * p + [level_2 >= 1] + 2 * p * p * [level_2 >= 1] - 2 * p * p - 2 * p * [level_2 >= 1];
      def term_35 = [not (A = B) or 0 <= level_2 - 1];
      def term_36 = pt[code_3](P(A = 0 and n = T)) - pt[code_3](P(A = 1 and n = T));
    steps:
      - {name: s1, rule: where, valid: '|- 0 < p < 1 and n >= 1'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'p > 0 |- p >= 0'}
      - {name: s3, rule: arithmetic, with: ['1', '1'], valid: 'p < 1 |- p <= 1'}
      - {name: s4, rule: resolution, uses: [s1, s2, s3], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s5, rule: AS, PHL: '{ pt[code_3](P(A = 1 and T = n)) = pt[code_3](P(A = 0 and T = n)) } A <- 0 { term_1 = term_2 }'}
      - {name: s6, rule: AS, PHL: '{ term_1 = term_2 } B <- 0 { term_3 = term_4 }'}
      - {name: s7, rule: AS, PHL: '{ term_3 = term_4 } T <- 0 { pt[code_2](P(A = 1 and T = n)) = pt[code_2](P(A = 0 and T = n)) }'}
      - {name: s8, rule: WHILE, PHL: '{ pt[code_2](P(A = 1 and T = n)) = pt[code_2](P(A = 0 and T = n)) } code_2 { P(A = 1 and T = n) = P(A = 0 and T = n) }'}
      - {name: s9, rule: SEQ, uses: [s7, s8], PHL: '{ term_3 = term_4 } T <- 0; code_2 { P(A = 1 and T = n) = P(A = 0 and T = n) }'}
      - {name: s10, rule: SEQ, uses: [s6, s9], PHL: '{ term_1 = term_2 } B <- 0; T <- 0; code_2 { P(A = 1 and T = n) = P(A = 0 and T = n) }'}
      - {name: s11, rule: SEQ, uses: [s5, s10], PHL: '{ pt[code_3](P(A = 1 and T = n)) = pt[code_3](P(A = 0 and T = n)) } code_3 { P(A = 1 and T = n) = P(A = 0 and T = n) }'}
      - {name: s12, rule: pt-assign, pt: '|- pt[A <- 0](term_6) = term_5'}
      - {name: s13, rule: pt-assign, pt: '|- pt[B <- 0](term_7) = term_6'}
      - {name: s14, rule: pt-assign, pt: '|- pt[T <- 0](term_9) = term_7'}
      - {name: s15, rule: PAS, PHL_d: '{ fact_1 } A <-$ {p: 1, 1 - p: 0} { fact_2 }'}
      - {name: s16, rule: resolution, valid: 'fact_3 |- fact_1'}
      - {name: s17, rule: CONS, uses: [s15, s16], PHL_d: '{ fact_3 } A <-$ {p: 1, 1 - p: 0} { fact_2 }'}
      - {name: s18, rule: PAS, PHL_d: '{ fact_2 } B <-$ {p: 1, 1 - p: 0} { A >= 0 and A < 2 and B >= 0 and B < 2 and T >= -1 }'}
      - {name: s19, rule: AS, PHL_d: '{ A >= 0 and A < 2 and B >= 0 and B < 2 and T >= -1 } T <- T + 1 { fact_4 }'}
      - {name: s20, rule: SEQ, uses: [s18, s19], PHL_d: '{ fact_2 } code_1 { fact_4 }'}
      - {name: s21, rule: SEQ, uses: [s17, s20], PHL_d: '{ fact_3 } A <-$ {p: 1, 1 - p: 0}; code_1 { fact_4 }'}
      - {name: s22, rule: arithmetic, with: ['1', '1'], valid: 'T >= 0 |- T >= -1'}
      - {name: s23, rule: resolution, uses: [s22], valid: 'fact_4 and A = B |- fact_3'}
      - {name: s24, rule: CONS, uses: [s21, s23], PHL_d: '{ fact_4 and A = B } A <-$ {p: 1, 1 - p: 0}; code_1 { fact_4 }'}
      - {name: s25, rule: definition, with: ['term_11'], valid: 'B != A |- term_11 = [A = 0 and n = T]'}
      - {name: s26, rule: arithmetic, with: ['-1', '1'], valid: '[A = 0 and n = T] = term_11 |- [A = 0 and n = T] <= term_11'}
      - {name: s27, rule: resolution, uses: [s25, s26], valid: 'fact_4 and not (A = B) |- [A = 0 and n = T] <= term_9'}
      - {name: s28, rule: pt-sample, pt: '|- pt[A <-$ {p: 1, 1 - p: 0}](term_14) = term_15'}
      - {name: s29, rule: pt-sample, pt: '|- pt[B <-$ {p: 1, 1 - p: 0}](ite(B = A, ite(n > T, term_13, 0), [A = 0 and n = T + 1])) = term_14'}
      - {name: s30, rule: pt-assign, pt: '|- pt[T <- T + 1](term_9) = ite(B = A, ite(n > T, term_13, 0), [A = 0 and n = T + 1])'}
      - {name: s31, rule: pt-seq, uses: [s29, s30], pt: '|- pt[code_1](term_9) = term_14'}
      - {name: s32, rule: pt-seq, uses: [s28, s31], pt: '|- pt[A <-$ {p: 1, 1 - p: 0}; code_1](term_9) = term_15'}
      - {name: s33, rule: definition, with: ['term_11'], valid: 'B = A |- term_11 = ite(n >= T, term_10, 0)'}
      - {name: s34, rule: trichotomy, with: ['p * [n = T + 1] - p * p * [n = T + 1] + ite(n > T, term_13, 0) - 2 * p * ite(n > T, term_13, 0) + 2 * p * p * ite(n > T, term_13, 0) - term_11', '0'], valid: '|- term_16 < 0, term_17 = term_18, term_16 > 0'}
      - {name: s35, rule: arithmetic, with: ['-p + 1', '1', '2 * p - 1 - 2 * p * p', '-(2 * p) + 1 + 2 * p * p', 'p - p * p', '1', '1', '1'], valid: 'p = p * term_8, term_18 > term_17, term_13 = ite(n > T, term_13, 0), term_13 = 0, [n = T + 1] = 1, p * term_8 = p * p * term_8 + term_10, term_10 = ite(n >= T, term_10, 0), ite(n >= T, term_10, 0) = term_11 |-'}
      - {name: s36, rule: arithmetic, with: ['p - 1', '1', '-(2 * p) + 1 + 2 * p * p', '2 * p - 1 - 2 * p * p', '-p + p * p', '-1', '-1', '-1'], valid: 'p = p * term_8, term_17 > term_18, term_13 = ite(n > T, term_13, 0), term_13 = 0, [n = T + 1] = 1, p * term_8 = p * p * term_8 + term_10, term_10 = ite(n >= T, term_10, 0), ite(n >= T, term_10, 0) = term_11 |-'}
      - {name: s37, rule: definition, with: ['term_13'], valid: 'n < T + 2 |- term_13 = 0'}
      - {name: s38, rule: definition, with: ['ite(n >= T, term_10, 0)'], valid: 'n >= T |- ite(n >= T, term_10, 0) = term_10'}
      - {name: s39, rule: definition, with: ['term_10'], valid: 'n > T |- term_10 = p * term_8 - p * p * term_8'}
      - {name: s40, rule: definition, with: ['ite(n > T, term_13, 0)'], valid: 'n > T |- ite(n > T, term_13, 0) = term_13'}
      - {name: s41, rule: arithmetic, with: ['-1', '1'], valid: 'n = T + 1 |- n <= T + 1'}
      - {name: s42, rule: arithmetic, with: ['1', '1'], valid: 'n = T + 1 |- n >= T'}
      - {name: s43, rule: arithmetic, with: ['1', '1'], valid: 'n = T + 1 |- n >= T + 1'}
      - {name: s44, rule: congruence, with: ['p * (2 * p * p + 1 - 2 * p)^hole_1', 'hole_1', '-1 + n - T', '0'], valid: 'n - T - 1 = 0 |- p * term_8 = p * (2 * p * p + 1 - 2 * p)^0'}
      - {name: s45, rule: resolution, uses: [s34, s35, s36, s37, s38, s39, s40, s41, s42, s43, s44], valid: 'ite(n >= T, term_10, 0) = term_11, n = T + 1 |- term_17 = term_18'}
      - {name: s46, rule: square, with: ['-(2 * p) + 1'], valid: '|- (-(2 * p) + 1)^2 >= 0'}
      - {name: s47, rule: arithmetic, with: ['1', '4'], valid: '(-(2 * p) + 1)^2 >= 0, p >= p * p + 1/2 |-'}
      - {name: s48, rule: resolution, uses: [s46, s47], valid: 'p >= p * p + 1/2 |-'}
      - {name: s49, rule: resolution, uses: [s48], valid: '|- 2 * p * p + 1 - 2 * p > 0'}
      - {name: s50, rule: power-sign, with: ['1 - 2 * p + 2 * p * p', '-1 + n - T'], valid: '2 * p * p + 1 - 2 * p > 0 |- term_8 > 0'}
      - {name: s51, rule: arithmetic, with: ['-1', '1'], valid: 'term_8 = 0 |- term_8 <= 0'}
      - {name: s52, rule: power-sign, with: ['1 - 2 * p + 2 * p * p', '-1 + n - T'], valid: '2 * p * p + 1 - 2 * p = 0, n - T - 1 != 0 |- term_8 = 0'}
      - {name: s53, rule: power-sum, with: ['1 - 2 * p + 2 * p * p', '-2 + n - T', '1'], valid: '2 * p * p + 1 - 2 * p != 0 |- term_19 = term_20'}
      - {name: s54, rule: congruence, uses: [s53], with: ['p * hole_2', 'hole_2', 'term_19', 'term_20'], valid: '2 * p * p + 1 - 2 * p != 0 |- p * term_19 = p * term_20'}
      - {name: s55, rule: arithmetic, with: ['-p + 1', '1', 'p - p * p', '-(2 * p) + 1 + 2 * p * p', '-(2 * p) + 1 + 2 * p * p', '-1', '-1', '-1'], valid: 'p * term_8 + 2 * p * p * term_12 = p * term_12 + 2 * p^3 * term_12, term_17 > term_18, 0 = [n = T + 1], p * term_12 = p * p * term_12 + term_13, term_13 = ite(n > T, term_13, 0), p * term_8 = p * p * term_8 + term_10, term_10 = ite(n >= T, term_10, 0), ite(n >= T, term_10, 0) = term_11 |-'}
      - {name: s56, rule: arithmetic, with: ['p - 1', '1', '-p + p * p', '2 * p - 1 - 2 * p * p', '2 * p - 1 - 2 * p * p', '1', '1', '1'], valid: 'p * term_8 + 2 * p * p * term_12 = p * term_12 + 2 * p^3 * term_12, term_18 > term_17, 0 = [n = T + 1], p * term_12 = p * p * term_12 + term_13, term_13 = ite(n > T, term_13, 0), p * term_8 = p * p * term_8 + term_10, term_10 = ite(n >= T, term_10, 0), ite(n >= T, term_10, 0) = term_11 |-'}
      - {name: s57, rule: arithmetic, with: ['1', '1'], valid: 'n + 1 <= T |- n <= T'}
      - {name: s58, rule: definition, with: ['term_13'], valid: 'n >= T + 2 |- term_13 = p * term_12 - p * p * term_12'}
      - {name: s59, rule: trichotomy, with: ['n - T', '1'], valid: '|- n - T < 1, n = T + 1, n - T > 1'}
      - {name: s60, rule: resolution, uses: [s34, s55, s56, s38, s57, s58, s59, s39, s40], valid: 'p * term_8 + 2 * p * p * term_12 = p * term_12 + 2 * p^3 * term_12, ite(n >= T, term_10, 0) = term_11, n > T |- term_17 = term_18, n = T + 1'}
      - {name: s61, rule: definition, with: ['ite(n > T, term_13, 0)'], valid: 'n <= T |- ite(n > T, term_13, 0) = 0'}
      - {name: s62, rule: definition, with: ['term_10'], valid: 'n <= T |- term_10 = 0'}
      - {name: s63, rule: arithmetic, with: ['1', '-(2 * p) + 1 + 2 * p * p', '-p + p * p', '1', '1', '-1'], valid: 'term_18 > term_17, ite(n > T, term_13, 0) = 0, 0 = [n = T + 1], ite(n >= T, term_10, 0) = term_11, term_10 = ite(n >= T, term_10, 0), term_10 = 0 |-'}
      - {name: s64, rule: arithmetic, with: ['1', '2 * p - 1 - 2 * p * p', 'p - p * p', '-1', '-1', '1'], valid: 'term_17 > term_18, ite(n > T, term_13, 0) = 0, 0 = [n = T + 1], ite(n >= T, term_10, 0) = term_11, term_10 = ite(n >= T, term_10, 0), term_10 = 0 |-'}
      - {name: s65, rule: resolution, uses: [s34, s63, s64], valid: 'ite(n >= T, term_10, 0) = term_11, ite(n > T, term_13, 0) = 0, term_10 = 0, term_10 = ite(n >= T, term_10, 0) |- term_17 = term_18, n = T + 1'}
      - {name: s66, rule: definition, with: ['ite(n >= T, term_10, 0)'], valid: 'n < T |- ite(n >= T, term_10, 0) = 0'}
      - {name: s67, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(n >= T, term_10, 0) = 0, term_10 = 0 |- term_10 >= ite(n >= T, term_10, 0)'}
      - {name: s68, rule: trichotomy, with: ['term_10 - ite(n >= T, term_10, 0)', '0'], valid: '|- term_10 - ite(n >= T, term_10, 0) < 0, term_10 = ite(n >= T, term_10, 0), term_10 - ite(n >= T, term_10, 0) > 0'}
      - {name: s69, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(n >= T, term_10, 0) = 0, term_10 = 0 |- term_10 <= ite(n >= T, term_10, 0)'}
      - {name: s70, rule: resolution, uses: [s33, s45, s49, s50, s51, s52, s54, s60, s61, s62, s65, s38, s66, s67, s68, s69], valid: 'fact_4 and A = B |- term_15 = term_9'}
      - {name: s71, rule: pt-rewrite, uses: [s32, s70], pt: 'fact_4 and A = B |- pt[A <-$ {p: 1, 1 - p: 0}; code_1](term_9) = term_9'}
      - {name: s72, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(n >= T, term_10, 0) = 0, ite(n >= T, term_10, 0) = term_11 |- term_11 >= 0'}
      - {name: s73, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(n >= T, term_10, 0) = term_11, term_10 = 0, term_10 = ite(n >= T, term_10, 0) |- term_11 >= 0'}
      - {name: s74, rule: product, with: ['p', '-p + 1'], valid: 'p > 0, 1 > p |- p * (-p + 1) > 0'}
      - {name: s75, rule: product, with: ['p * (-p + 1)', 'term_8'], valid: 'p * (-p + 1) > 0, term_8 > 0 |- (p * (-p + 1)) * term_8 > 0'}
      - {name: s76, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1'], valid: '(p * (-p + 1)) * term_8 > 0, 0 > term_11, p * term_8 = p * p * term_8 + term_10, ite(n >= T, term_10, 0) = term_11, term_10 = ite(n >= T, term_10, 0) |-'}
      - {name: s77, rule: resolution, uses: [s74, s75, s76], valid: 'p > 0, 1 > p, term_8 > 0, 0 > term_11, p * term_8 = p * p * term_8 + term_10, ite(n >= T, term_10, 0) = term_11, term_10 = ite(n >= T, term_10, 0) |-'}
      - {name: s78, rule: resolution, uses: [s73, s62, s39, s77], valid: 'term_10 = ite(n >= T, term_10, 0), ite(n >= T, term_10, 0) = term_11 |- term_11 >= 0, term_8 <= 0, p <= 0, p >= 1'}
      - {name: s79, rule: resolution, uses: [s72, s66, s38, s78], valid: 'ite(n >= T, term_10, 0) = term_11 |- term_11 >= 0, term_8 <= 0, p <= 0, p >= 1'}
      - {name: s80, rule: arithmetic, with: ['-1', '1', '1'], valid: '[A = 0 and n = T] = term_11, [A = 0 and n = T] >= 0 |- term_11 >= 0'}
      - {name: s81, rule: resolution, uses: [s49, s50, s1, s79, s33, s25, s80], valid: 'fact_4 |- term_9 >= 0'}
      - {name: s82, rule: upper, uses: [s24, s27, s71, s81], pt: 'fact_4 |- pt[code_2]([A = 0 and n = T]) <= term_9'}
      - {name: s83, rule: arithmetic, with: ['1', '1'], valid: '[A = 0 and n = T] = term_11 |- [A = 0 and n = T] >= term_11'}
      - {name: s84, rule: resolution, uses: [s25, s83], valid: 'fact_4 and not (A = B) |- term_9 <= [A = 0 and n = T]'}
      - {name: s85, rule: arithmetic, with: ['1', '1'], valid: 'p < p * p + 1/2 |- p <= p * p + 1/2'}
      - {name: s86, rule: arithmetic, with: ['1', '1'], valid: 'p * (-p + 1) > 0, p * p >= p |-'}
      - {name: s87, rule: resolution, uses: [s74, s86], valid: 'p > 0, 1 > p, p * p >= p |-'}
      - {name: s88, rule: resolution, uses: [s1, s87], valid: '|- 2 * p * p + 1 - 2 * p < 1'}
      - {name: s89, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'ite(n >= T, term_10, 0) = term_11, term_10 = 0, term_10 = ite(n >= T, term_10, 0) |- term_11 <= 1'}
      - {name: s90, rule: power-order, with: ['1 - 2 * p + 2 * p * p', '1', '(n - T - 1) + 0'], valid: '0 < n - T - 1, 2 * p * p + 1 - 2 * p < 1, 2 * p * p + 1 - 2 * p > 0, 2 * p * p + 1 - 2 * p >= 0, 2 * p * p + 1 - 2 * p != 0 |- 0 < term_21'}
      - {name: s91, rule: power-sign, with: ['1 - 2 * p + 2 * p * p', '0'], valid: '0 < n - T - 1, 2 * p * p + 1 - 2 * p < 1, 2 * p * p + 1 - 2 * p > 0, 2 * p * p + 1 - 2 * p >= 0, 2 * p * p + 1 - 2 * p != 0 |- 0 < (2 * p * p + 1 - 2 * p)^0'}
      - {name: s92, rule: product, uses: [s90, s91], with: ['term_21', '(2 * p * p + 1 - 2 * p)^0'], valid: '0 < n - T - 1, 2 * p * p + 1 - 2 * p < 1, 2 * p * p + 1 - 2 * p > 0, 2 * p * p + 1 - 2 * p >= 0, 2 * p * p + 1 - 2 * p != 0 |- 0 < term_21 * (2 * p * p + 1 - 2 * p)^0'}
      - {name: s93, rule: power-sum, with: ['1 - 2 * p + 2 * p * p', '0', '(n - T - 1) + 0'], valid: '2 * p * p + 1 - 2 * p != 0 |- (2 * p * p + 1 - 2 * p)^(0 + ((n - T - 1) + 0)) = term_22'}
      - {name: s94, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 < term_21 * (2 * p * p + 1 - 2 * p)^0, (2 * p * p + 1 - 2 * p)^(0 + ((n - T - 1) + 0)) = term_22 |- term_8 < (2 * p * p + 1 - 2 * p)^0'}
      - {name: s95, rule: resolution, uses: [s92, s93, s94], valid: '0 < n - T - 1, 2 * p * p + 1 - 2 * p < 1, 2 * p * p + 1 - 2 * p > 0, 2 * p * p + 1 - 2 * p >= 0, 2 * p * p + 1 - 2 * p != 0 |- term_8 < (2 * p * p + 1 - 2 * p)^0'}
      - {name: s96, rule: arithmetic, with: ['1', '1'], valid: 'term_8 > 0 |- term_8 >= 0'}
      - {name: s97, rule: square, with: ['p'], valid: '|- p^2 >= 0'}
      - {name: s98, rule: product, with: ['term_8', 'p^2'], valid: 'term_8 >= 0, p^2 >= 0 |- term_8 * p^2 >= 0'}
      - {name: s99, rule: product, with: ['p', '1 - term_8'], valid: 'p > 0, 1 > term_8 |- p * (1 - term_8) > 0'}
      - {name: s100, rule: product, with: ['-p + 1', 'term_8'], valid: '1 > p, term_8 > 0 |- (-p + 1) * term_8 > 0'}
      - {name: s101, rule: product, with: ['-p + 1', '1 - term_8'], valid: '1 > p, 1 > term_8 |- (-p + 1) * (1 - term_8) > 0'}
      - {name: s102, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1', '1', '1'], valid: 'term_8 * p^2 >= 0, term_11 > 1, p * term_8 = p * p * term_8 + term_10, ite(n >= T, term_10, 0) = term_11, term_10 = ite(n >= T, term_10, 0), p * (1 - term_8) > 0, (-p + 1) * term_8 > 0, (-p + 1) * (1 - term_8) > 0 |-'}
      - {name: s103, rule: resolution, uses: [s96, s97, s98, s99, s100, s101, s102], valid: 'term_8 > 0, term_11 > 1, p * term_8 = p * p * term_8 + term_10, ite(n >= T, term_10, 0) = term_11, term_10 = ite(n >= T, term_10, 0), p > 0, 1 > term_8, 1 > p |-'}
      - {name: s104, rule: arithmetic, with: ['1', '1', '1', '1', '1', '-p + 1', '1'], valid: 'p^2 >= 0, term_11 > 1, p * term_8 = p * p * term_8 + term_10, ite(n >= T, term_10, 0) = term_11, term_10 = ite(n >= T, term_10, 0), p = p * term_8, 1 > p |-'}
      - {name: s105, rule: resolution, uses: [s97, s104], valid: 'term_11 > 1, p * term_8 = p * p * term_8 + term_10, ite(n >= T, term_10, 0) = term_11, term_10 = ite(n >= T, term_10, 0), p = p * term_8, 1 > p |-'}
      - {name: s106, rule: resolution, uses: [s95, s59, s52, s44, s103, s105, s39], valid: 'fact_5, n > T, term_10 = ite(n >= T, term_10, 0) |-'}
      - {name: s107, rule: resolution, uses: [s89, s62, s106], valid: 'fact_5, term_10 = ite(n >= T, term_10, 0) |-'}
      - {name: s108, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(n >= T, term_10, 0) = 0, ite(n >= T, term_10, 0) = term_11 |- term_11 <= 1'}
      - {name: s109, rule: resolution, uses: [s33, s49, s85, s88, s50, s51, s1, s107, s38, s66, s108], valid: 'fact_4 and A = B |- term_9 <= 1'}
      - {name: s110, rule: resolution, uses: [s88], valid: 'fact_4 and (A = B and 0 = level_1) |- 2 * p - 2 * p * p > 0'}
      - {name: s111, rule: pt-sample, pt: '|- pt[A <-$ {p: 1, 1 - p: 0}](term_23) = term_24'}
      - {name: s112, rule: pt-sample, pt: '|- pt[B <-$ {p: 1, 1 - p: 0}](1 - [B = A and level_1 < 1]) = term_23'}
      - {name: s113, rule: pt-assign, pt: '|- pt[T <- T + 1](term_25) = 1 - [B = A and level_1 < 1]'}
      - {name: s114, rule: pt-seq, uses: [s112, s113], pt: '|- pt[code_1](term_25) = term_23'}
      - {name: s115, rule: pt-seq, uses: [s111, s114], pt: '|- pt[A <-$ {p: 1, 1 - p: 0}; code_1](term_25) = term_24'}
      - {name: s116, rule: arithmetic, with: ['-1', '1'], valid: 'level_1 = 0 |- level_1 <= 0'}
      - {name: s117, rule: congruence, with: ['p * hole_1', 'hole_1', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- p * [level_1 >= 1] = p * 0'}
      - {name: s118, rule: congruence, with: ['p * p * hole_1', 'hole_1', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- p * p * [level_1 >= 1] = p * p * 0'}
      - {name: s119, rule: arithmetic, with: ['1', '-2', '2', '1'], valid: '[level_1 >= 1] >= 0, p * [level_1 >= 1] = 0, p * p * [level_1 >= 1] = 0 |- [level_1 >= 1] + 2 * p * p * [level_1 >= 1] >= 2 * p * [level_1 >= 1]'}
      - {name: s120, rule: resolution, uses: [s116, s117, s118, s119], valid: 'fact_4 and (A = B and 0 = level_1) |- term_24 >= 2 * p - 2 * p * p'}
      - {name: s121, rule: recurrent, uses: [s24, s84, s71, s109, s110, s115, s120], with: ['A = B', '0', '1', '2 * p - 2 * p * p', 'level_1'], pt: 'fact_4 |- pt[code_2]([A = 0 and n = T]) >= term_9'}
      - {name: s122, rule: pt-both, uses: [s82, s121], pt: 'fact_4 |- pt[code_2]([A = 0 and n = T]) = term_9'}
      - {name: s123, rule: AS, PHL_d: '{ A = 0 and B = 0 } T <- 0 { A = 0 and B = 0 and T = 0 }'}
      - {name: s124, rule: arithmetic, with: ['-1', '1'], valid: 'B = 0 |- B <= 1'}
      - {name: s125, rule: arithmetic, with: ['1', '1'], valid: 'A = 0 |- A >= 0'}
      - {name: s126, rule: arithmetic, with: ['-1', '1'], valid: 'A = 0 |- A <= 1'}
      - {name: s127, rule: arithmetic, with: ['1', '1'], valid: 'B = 0 |- B >= 0'}
      - {name: s128, rule: arithmetic, with: ['1', '1'], valid: 'T = 0 |- T >= 0'}
      - {name: s129, rule: resolution, uses: [s124, s125, s126, s127, s128], valid: 'A = 0 and B = 0 and T = 0 |- fact_4'}
      - {name: s130, rule: pt-seq, uses: [s14, s122, s123, s129], pt: 'A = 0 and B = 0 |- pt[T <- 0; code_2]([A = 0 and n = T]) = term_7'}
      - {name: s131, rule: AS, PHL_d: '{ A = 0 } B <- 0 { A = 0 and B = 0 }'}
      - {name: s132, rule: pt-seq, uses: [s13, s130, s131], pt: 'A = 0 |- pt[B <- 0; T <- 0; code_2]([A = 0 and n = T]) = term_6'}
      - {name: s133, rule: AS, PHL_d: '{ true } A <- 0 { A = 0 }'}
      - {name: s134, rule: CONS, uses: [s133], PHL_d: '{ n >= 1 and p > 0 and p < 1 } A <- 0 { A = 0 }'}
      - {name: s135, rule: pt-seq, uses: [s12, s132, s134], pt: 'n >= 1 and p > 0 and p < 1 |- pt[code_3]([A = 0 and n = T]) = term_5'}
      - {name: s136, rule: preterm, uses: [s135], with: ['pt[code_3]([A = 0 and n = T])'], valid: 'n >= 1 and p > 0 and p < 1 |- pt[code_3]([A = 0 and n = T]) = term_5'}
      - {name: s137, rule: resolution, uses: [s136, s1], valid: '|- pt[code_3]([A = 0 and n = T]) - term_5 = 0'}
      - {name: s138, rule: expectation, uses: [s137], with: ['true', '1', 'pt[code_3](P(A = 0 and n = T))', '-1 * term_5', 'P(true)'], valid: '|- pt[code_3](P(A = 0 and n = T)) = P(true) * term_5'}
      - {name: s139, rule: pt-assign, pt: '|- pt[A <- 0](term_26) = term_5'}
      - {name: s140, rule: pt-assign, pt: '|- pt[B <- 0](term_27) = term_26'}
      - {name: s141, rule: pt-assign, pt: '|- pt[T <- 0](term_28) = term_27'}
      - {name: s142, rule: definition, with: ['term_29'], valid: 'B != A |- term_29 = [A = 1 and n = T]'}
      - {name: s143, rule: arithmetic, with: ['-1', '1'], valid: '[A = 1 and n = T] = term_29 |- [A = 1 and n = T] <= term_29'}
      - {name: s144, rule: resolution, uses: [s142, s143], valid: 'fact_4 and not (A = B) |- [A = 1 and n = T] <= term_28'}
      - {name: s145, rule: pt-sample, pt: '|- pt[A <-$ {p: 1, 1 - p: 0}](term_30) = term_15'}
      - {name: s146, rule: pt-sample, pt: '|- pt[B <-$ {p: 1, 1 - p: 0}](ite(B = A, ite(n > T, term_13, 0), [A = 1 and n = T + 1])) = term_30'}
      - {name: s147, rule: pt-assign, pt: '|- pt[T <- T + 1](term_28) = ite(B = A, ite(n > T, term_13, 0), [A = 1 and n = T + 1])'}
      - {name: s148, rule: pt-seq, uses: [s146, s147], pt: '|- pt[code_1](term_28) = term_30'}
      - {name: s149, rule: pt-seq, uses: [s145, s148], pt: '|- pt[A <-$ {p: 1, 1 - p: 0}; code_1](term_28) = term_15'}
      - {name: s150, rule: definition, with: ['term_29'], valid: 'B = A |- term_29 = ite(n >= T, term_10, 0)'}
      - {name: s151, rule: trichotomy, with: ['p * [n = T + 1] - p * p * [n = T + 1] + ite(n > T, term_13, 0) - 2 * p * ite(n > T, term_13, 0) + 2 * p * p * ite(n > T, term_13, 0) - term_29', '0'], valid: '|- term_31 < 0, term_17 = term_32, term_31 > 0'}
      - {name: s152, rule: arithmetic, with: ['-p + 1', '1', '2 * p - 1 - 2 * p * p', '-(2 * p) + 1 + 2 * p * p', 'p - p * p', '1', '1', '1'], valid: 'p = p * term_8, term_32 > term_17, term_13 = ite(n > T, term_13, 0), term_13 = 0, [n = T + 1] = 1, p * term_8 = p * p * term_8 + term_10, term_10 = ite(n >= T, term_10, 0), ite(n >= T, term_10, 0) = term_29 |-'}
      - {name: s153, rule: arithmetic, with: ['p - 1', '1', '-(2 * p) + 1 + 2 * p * p', '2 * p - 1 - 2 * p * p', '-p + p * p', '-1', '-1', '-1'], valid: 'p = p * term_8, term_17 > term_32, term_13 = ite(n > T, term_13, 0), term_13 = 0, [n = T + 1] = 1, p * term_8 = p * p * term_8 + term_10, term_10 = ite(n >= T, term_10, 0), ite(n >= T, term_10, 0) = term_29 |-'}
      - {name: s154, rule: resolution, uses: [s151, s152, s153, s37, s38, s39, s40, s41, s42, s43, s44], valid: 'ite(n >= T, term_10, 0) = term_29, n = T + 1 |- term_17 = term_32'}
      - {name: s155, rule: arithmetic, with: ['-p + 1', '1', 'p - p * p', '-(2 * p) + 1 + 2 * p * p', '-(2 * p) + 1 + 2 * p * p', '-1', '-1', '-1'], valid: 'p * term_8 + 2 * p * p * term_12 = p * term_12 + 2 * p^3 * term_12, term_17 > term_32, 0 = [n = T + 1], p * term_12 = p * p * term_12 + term_13, term_13 = ite(n > T, term_13, 0), p * term_8 = p * p * term_8 + term_10, term_10 = ite(n >= T, term_10, 0), ite(n >= T, term_10, 0) = term_29 |-'}
      - {name: s156, rule: arithmetic, with: ['p - 1', '1', '-p + p * p', '2 * p - 1 - 2 * p * p', '2 * p - 1 - 2 * p * p', '1', '1', '1'], valid: 'p * term_8 + 2 * p * p * term_12 = p * term_12 + 2 * p^3 * term_12, term_32 > term_17, 0 = [n = T + 1], p * term_12 = p * p * term_12 + term_13, term_13 = ite(n > T, term_13, 0), p * term_8 = p * p * term_8 + term_10, term_10 = ite(n >= T, term_10, 0), ite(n >= T, term_10, 0) = term_29 |-'}
      - {name: s157, rule: resolution, uses: [s151, s155, s156, s38, s57, s58, s59, s39, s40], valid: 'p * term_8 + 2 * p * p * term_12 = p * term_12 + 2 * p^3 * term_12, ite(n >= T, term_10, 0) = term_29, n > T |- term_17 = term_32, n = T + 1'}
      - {name: s158, rule: arithmetic, with: ['1', '-(2 * p) + 1 + 2 * p * p', '-p + p * p', '1', '1', '-1'], valid: 'term_32 > term_17, ite(n > T, term_13, 0) = 0, 0 = [n = T + 1], ite(n >= T, term_10, 0) = term_29, term_10 = ite(n >= T, term_10, 0), term_10 = 0 |-'}
      - {name: s159, rule: arithmetic, with: ['1', '2 * p - 1 - 2 * p * p', 'p - p * p', '-1', '-1', '1'], valid: 'term_17 > term_32, ite(n > T, term_13, 0) = 0, 0 = [n = T + 1], ite(n >= T, term_10, 0) = term_29, term_10 = ite(n >= T, term_10, 0), term_10 = 0 |-'}
      - {name: s160, rule: resolution, uses: [s151, s158, s159], valid: 'ite(n >= T, term_10, 0) = term_29, ite(n > T, term_13, 0) = 0, term_10 = 0, term_10 = ite(n >= T, term_10, 0) |- term_17 = term_32, n = T + 1'}
      - {name: s161, rule: resolution, uses: [s150, s154, s49, s50, s51, s52, s54, s157, s61, s62, s160, s38, s66, s67, s68, s69], valid: 'fact_4 and A = B |- term_15 = term_28'}
      - {name: s162, rule: pt-rewrite, uses: [s149, s161], pt: 'fact_4 and A = B |- pt[A <-$ {p: 1, 1 - p: 0}; code_1](term_28) = term_28'}
      - {name: s163, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(n >= T, term_10, 0) = 0, ite(n >= T, term_10, 0) = term_29 |- term_29 >= 0'}
      - {name: s164, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(n >= T, term_10, 0) = term_29, term_10 = 0, term_10 = ite(n >= T, term_10, 0) |- term_29 >= 0'}
      - {name: s165, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1'], valid: '(p * (-p + 1)) * term_8 > 0, 0 > term_29, p * term_8 = p * p * term_8 + term_10, ite(n >= T, term_10, 0) = term_29, term_10 = ite(n >= T, term_10, 0) |-'}
      - {name: s166, rule: resolution, uses: [s74, s75, s165], valid: 'p > 0, 1 > p, term_8 > 0, 0 > term_29, p * term_8 = p * p * term_8 + term_10, ite(n >= T, term_10, 0) = term_29, term_10 = ite(n >= T, term_10, 0) |-'}
      - {name: s167, rule: resolution, uses: [s164, s62, s39, s166], valid: 'term_10 = ite(n >= T, term_10, 0), ite(n >= T, term_10, 0) = term_29 |- term_29 >= 0, term_8 <= 0, p <= 0, p >= 1'}
      - {name: s168, rule: resolution, uses: [s163, s66, s38, s167], valid: 'ite(n >= T, term_10, 0) = term_29 |- term_29 >= 0, term_8 <= 0, p <= 0, p >= 1'}
      - {name: s169, rule: arithmetic, with: ['-1', '1', '1'], valid: '[A = 1 and n = T] = term_29, [A = 1 and n = T] >= 0 |- term_29 >= 0'}
      - {name: s170, rule: resolution, uses: [s49, s50, s1, s168, s150, s142, s169], valid: 'fact_4 |- term_28 >= 0'}
      - {name: s171, rule: upper, uses: [s24, s144, s162, s170], pt: 'fact_4 |- pt[code_2]([A = 1 and n = T]) <= term_28'}
      - {name: s172, rule: arithmetic, with: ['1', '1'], valid: '[A = 1 and n = T] = term_29 |- [A = 1 and n = T] >= term_29'}
      - {name: s173, rule: resolution, uses: [s142, s172], valid: 'fact_4 and not (A = B) |- term_28 <= [A = 1 and n = T]'}
      - {name: s174, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'ite(n >= T, term_10, 0) = term_29, term_10 = 0, term_10 = ite(n >= T, term_10, 0) |- term_29 <= 1'}
      - {name: s175, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1', '1', '1'], valid: 'term_8 * p^2 >= 0, term_29 > 1, p * term_8 = p * p * term_8 + term_10, ite(n >= T, term_10, 0) = term_29, term_10 = ite(n >= T, term_10, 0), p * (1 - term_8) > 0, (-p + 1) * term_8 > 0, (-p + 1) * (1 - term_8) > 0 |-'}
      - {name: s176, rule: resolution, uses: [s96, s97, s98, s99, s100, s101, s175], valid: 'term_8 > 0, term_29 > 1, p * term_8 = p * p * term_8 + term_10, ite(n >= T, term_10, 0) = term_29, term_10 = ite(n >= T, term_10, 0), p > 0, 1 > term_8, 1 > p |-'}
      - {name: s177, rule: arithmetic, with: ['1', '1', '1', '1', '1', '-p + 1', '1'], valid: 'p^2 >= 0, term_29 > 1, p * term_8 = p * p * term_8 + term_10, ite(n >= T, term_10, 0) = term_29, term_10 = ite(n >= T, term_10, 0), p = p * term_8, 1 > p |-'}
      - {name: s178, rule: resolution, uses: [s97, s177], valid: 'term_29 > 1, p * term_8 = p * p * term_8 + term_10, ite(n >= T, term_10, 0) = term_29, term_10 = ite(n >= T, term_10, 0), p = p * term_8, 1 > p |-'}
      - {name: s179, rule: resolution, uses: [s95, s59, s52, s44, s176, s178, s39], valid: 'fact_6, n > T, term_10 = ite(n >= T, term_10, 0) |-'}
      - {name: s180, rule: resolution, uses: [s174, s62, s179], valid: 'fact_6, term_10 = ite(n >= T, term_10, 0) |-'}
      - {name: s181, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(n >= T, term_10, 0) = 0, ite(n >= T, term_10, 0) = term_29 |- term_29 <= 1'}
      - {name: s182, rule: resolution, uses: [s150, s49, s85, s88, s50, s51, s1, s180, s38, s66, s181], valid: 'fact_4 and A = B |- term_28 <= 1'}
      - {name: s183, rule: resolution, uses: [s88], valid: 'fact_4 and (A = B and 0 = level_2) |- 2 * p - 2 * p * p > 0'}
      - {name: s184, rule: pt-sample, pt: '|- pt[A <-$ {p: 1, 1 - p: 0}](term_33) = term_34'}
      - {name: s185, rule: pt-sample, pt: '|- pt[B <-$ {p: 1, 1 - p: 0}](1 - [B = A and level_2 < 1]) = term_33'}
      - {name: s186, rule: pt-assign, pt: '|- pt[T <- T + 1](term_35) = 1 - [B = A and level_2 < 1]'}
      - {name: s187, rule: pt-seq, uses: [s185, s186], pt: '|- pt[code_1](term_35) = term_33'}
      - {name: s188, rule: pt-seq, uses: [s184, s187], pt: '|- pt[A <-$ {p: 1, 1 - p: 0}; code_1](term_35) = term_34'}
      - {name: s189, rule: arithmetic, with: ['-1', '1'], valid: 'level_2 = 0 |- level_2 <= 0'}
      - {name: s190, rule: congruence, with: ['p * hole_1', 'hole_1', '[level_2 >= 1]', '0'], valid: '[level_2 >= 1] = 0 |- p * [level_2 >= 1] = p * 0'}
      - {name: s191, rule: congruence, with: ['p * p * hole_1', 'hole_1', '[level_2 >= 1]', '0'], valid: '[level_2 >= 1] = 0 |- p * p * [level_2 >= 1] = p * p * 0'}
      - {name: s192, rule: arithmetic, with: ['1', '-2', '2', '1'], valid: '[level_2 >= 1] >= 0, p * [level_2 >= 1] = 0, p * p * [level_2 >= 1] = 0 |- [level_2 >= 1] + 2 * p * p * [level_2 >= 1] >= 2 * p * [level_2 >= 1]'}
      - {name: s193, rule: resolution, uses: [s189, s190, s191, s192], valid: 'fact_4 and (A = B and 0 = level_2) |- term_34 >= 2 * p - 2 * p * p'}
      - {name: s194, rule: recurrent, uses: [s24, s173, s162, s182, s183, s188, s193], with: ['A = B', '0', '1', '2 * p - 2 * p * p', 'level_2'], pt: 'fact_4 |- pt[code_2]([A = 1 and n = T]) >= term_28'}
      - {name: s195, rule: pt-both, uses: [s171, s194], pt: 'fact_4 |- pt[code_2]([A = 1 and n = T]) = term_28'}
      - {name: s196, rule: pt-seq, uses: [s141, s195, s123, s129], pt: 'A = 0 and B = 0 |- pt[T <- 0; code_2]([A = 1 and n = T]) = term_27'}
      - {name: s197, rule: pt-seq, uses: [s140, s196, s131], pt: 'A = 0 |- pt[B <- 0; T <- 0; code_2]([A = 1 and n = T]) = term_26'}
      - {name: s198, rule: pt-seq, uses: [s139, s197, s134], pt: 'n >= 1 and p > 0 and p < 1 |- pt[code_3]([A = 1 and n = T]) = term_5'}
      - {name: s199, rule: preterm, uses: [s198], with: ['pt[code_3]([A = 1 and n = T])'], valid: 'n >= 1 and p > 0 and p < 1 |- pt[code_3]([A = 1 and n = T]) = term_5'}
      - {name: s200, rule: resolution, uses: [s199, s1], valid: '|- pt[code_3]([A = 1 and n = T]) - term_5 = 0'}
      - {name: s201, rule: expectation, uses: [s200], with: ['true', '1', 'pt[code_3](P(A = 1 and n = T))', '-1 * term_5', 'P(true)'], valid: '|- pt[code_3](P(A = 1 and n = T)) = P(true) * term_5'}
      - {name: s202, rule: arithmetic, with: ['1', '-1', '1'], valid: 'pt[code_3](P(A = 0 and n = T)) = P(true) * term_5, pt[code_3](P(A = 1 and n = T)) = P(true) * term_5 |- pt[code_3](P(A = 0 and n = T)) >= pt[code_3](P(A = 1 and n = T))'}
      - {name: s203, rule: trichotomy, with: ['term_36', '0'], valid: '|- term_36 < 0, pt[code_3](P(A = 0 and n = T)) = pt[code_3](P(A = 1 and n = T)), term_36 > 0'}
      - {name: s204, rule: arithmetic, with: ['-1', '1', '1'], valid: 'pt[code_3](P(A = 0 and n = T)) = P(true) * term_5, pt[code_3](P(A = 1 and n = T)) = P(true) * term_5 |- pt[code_3](P(A = 0 and n = T)) <= pt[code_3](P(A = 1 and n = T))'}
      - {name: s205, rule: resolution, uses: [s138, s201, s202, s203, s204], valid: 'P(true) = 1 |- pt[code_3](P(A = 1 and T = n)) = pt[code_3](P(A = 0 and T = n))'}
      - {name: s206, rule: CONS, uses: [s11, s205], PHL: '{ P(true) = 1 } code_3 { P(A = 1 and T = n) = P(A = 0 and T = n) }'}
  - name: truel
    witness:
      parameters: {a: '1/2', b: '1/2', p: '1/2'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical level_1, hole_1;
      program code_1 { if W = 0 then { W <-$ {b: 2, 1 - b: 0} } }
      program code_2 { if W = 0 then { W <-$ {p: 3, 1 - p: 0} } }
      program code_3 { W <-$ {a: 1, 1 - a: 0}; code_1; code_2 }
      program code_4 { W <- 0; while W = 0 do { code_3 } }
      def term_1 = (1 - a) * (1 - b) * p / (1 - (1 - a) * (1 - b) * (1 - p));
      def term_2 = a + b + p + a * b * p - a * b - a * p - b * p;
      def term_3 = p / term_2 + a * b * p / term_2 - a * p / term_2 - b * p / term_2;
      def fact_1 = (W = 0 or W >= 0 and W < 4) and W != 0;
      def term_4 = ite(W = 0, term_3, [W = 3]) + p * [W = 0] + p * [W = 0] / term_2 + 2 * a * b * p * [W = 0] / term_2 + a * p * p * [W = 0] / term_2 + 2 * b * p * p * [W = 0] / term_2 + b * b * p * [W = 0] / term_2 + a * b * b * p * p * [W = 0] / term_2 - a * p * [W = 0] / term_2 - 2 * b * p * [W = 0] / term_2 - p * p * [W = 0] / term_2 - 2 * a * b * p * p * [W = 0] / term_2 - [W = 0] * ite(W = 0, term_3, [W = 3]) - b * p * [W = 0] - a * b * b * p * [W = 0] / term_2 - b * b * p * p * [W = 0] / term_2;
      def term_5 = p + a * b * p + p / term_2 + 4 * a * b * p / term_2 + 2 * a * p * p / term_2 + 2 * b * p * p / term_2 + b * b * p / term_2 + 2 * a * b * b * p * p / term_2 + a * a * p / term_2 + 2 * a * a * b * p * p / term_2 + a * a * b * b * p / term_2 - a * p - b * p - 2 * a * p / term_2 - 2 * b * p / term_2 - p * p / term_2 - 4 * a * b * p * p / term_2 - 2 * a * b * b * p / term_2 - b * b * p * p / term_2 - 2 * a * a * b * p / term_2 - a * a * p * p / term_2 - a * a * b * b * p * p / term_2;
      def term_6 = ite(W = 0, term_3, [W = 3]) + p * [W = 0] + p * [W = 0] / term_2 + a * b * p * [W = 0] / term_2 + a * p * p * [W = 0] / term_2 + b * p * p * [W = 0] / term_2 - a * p * [W = 0] / term_2 - b * p * [W = 0] / term_2 - p * p * [W = 0] / term_2 - a * b * p * p * [W = 0] / term_2 - [W = 0] * ite(W = 0, term_3, [W = 3]);
      def term_7 = p + a * b * p + p / term_2 + 4 * a * b * p / term_2 + 2 * a * p * p / term_2 + 2 * b * p * p / term_2 + b * b * p / term_2 + 2 * a * b * b * p * p / term_2 + a * a * p / term_2 + 2 * a * a * b * p * p / term_2 + a * a * b * b * p / term_2 - a * p - b * p - 2 * a * p / term_2 - 2 * b * p / term_2 - ite(W = 0, term_3, [W = 3]) - p * p / term_2 - 4 * a * b * p * p / term_2 - 2 * a * b * b * p / term_2 - b * b * p * p / term_2 - 2 * a * a * b * p / term_2 - a * a * p * p / term_2 - a * a * b * b * p * p / term_2;
      def term_8 = p + a * b * p + p / term_2 + 4 * a * b * p / term_2 + 2 * a * p * p / term_2 + 2 * b * p * p / term_2 + b * b * p / term_2 + 2 * a * b * b * p * p / term_2 + a * a * p / term_2 + 2 * a * a * b * p * p / term_2 + a * a * b * b * p / term_2;
      def term_9 = a * p + b * p + 2 * a * p / term_2 + 2 * b * p / term_2 + ite(W = 0, term_3, [W = 3]) + p * p / term_2 + 4 * a * b * p * p / term_2 + 2 * a * b * b * p / term_2 + b * b * p * p / term_2 + 2 * a * a * b * p / term_2 + a * a * p * p / term_2 + a * a * b * b * p * p / term_2;
      def term_10 = a * p / term_2 + b * p / term_2 + ite(W = 0, term_3, [W = 3]);
      def term_11 = -(a * p) - b * p + 3 * a * b * p - 2 * a * a * b * p - 2 * a * b * b * p - 4 * a * b * p * p + a * a * b * b * p + 2 * a * a * b * p * p + 2 * a * b * b * p * p - a * a * b * b * p * p - p * p + 2 * a * p * p + 2 * b * p * p + a * a * p + b * b * p - b * b * p * p - a * a * p * p;
      def term_12 = a * p + b * p - 3 * a * b * p + 2 * a * a * b * p + 2 * a * b * b * p + 4 * a * b * p * p - a * a * b * b * p - 2 * a * a * b * p * p - 2 * a * b * b * p * p + a * a * b * b * p * p + p * p - 2 * a * p * p - 2 * b * p * p - a * a * p - b * b * p + b * b * p * p + a * a * p * p;
      def term_13 = a + b + p - a * b - a * p - b * p + a * b * p;
      def term_14 = p + a * b * p + 3 * a * b * p / term_2 + 2 * a * p * p / term_2 + 2 * b * p * p / term_2 + b * b * p / term_2 + 2 * a * b * b * p * p / term_2 + a * a * p / term_2 + 2 * a * a * b * p * p / term_2 + a * a * b * b * p / term_2;
      def term_15 = a * p + b * p + a * p / term_2 + b * p / term_2 + p * p / term_2 + 4 * a * b * p * p / term_2 + 2 * a * b * b * p / term_2 + b * b * p * p / term_2 + 2 * a * a * b * p / term_2 + a * a * p * p / term_2 + a * a * b * b * p * p / term_2;
      def term_16 = p + a * b * p + 3 * a * b * p / term_2 + 2 * a * p * p / term_2 + 2 * b * p * p / term_2 + b * b * p / term_2 + 2 * a * b * b * p * p / term_2 + a * a * p / term_2 + 2 * a * a * b * p * p / term_2 + a * a * b * b * p / term_2 - a * p - b * p - a * p / term_2 - b * p / term_2 - p * p / term_2 - 4 * a * b * p * p / term_2 - 2 * a * b * b * p / term_2 - b * b * p * p / term_2 - 2 * a * a * b * p / term_2 - a * a * p * p / term_2 - a * a * b * b * p * p / term_2;
      def term_17 = a * b + a * p + b * p - a - b - p - a * b * p;
      def term_18 = p - a * p - b * p + a * b * p - a * p / term_2 - b * p / term_2 + 3 * a * b * p / term_2 - p * p / term_2 + 2 * a * p * p / term_2 + 2 * b * p * p / term_2 - 4 * a * b * p * p / term_2 + b * b * p / term_2 - 2 * a * b * b * p / term_2 - b * b * p * p / term_2 + 2 * a * b * b * p * p / term_2 + a * a * p / term_2 - 2 * a * a * b * p / term_2 - a * a * p * p / term_2 + 2 * a * a * b * p * p / term_2 + a * a * b * b * p / term_2 - a * a * b * b * p * p / term_2;
      def term_19 = -a - b - p + a * b + a * p + b * p - a * b * p;
      def term_20 = p / term_2 + a * b * p / term_2 + a / term_2 + b / term_2;
      def term_21 = a * p / term_2 + b * p / term_2 + a * b / term_2 + 1;
      def term_22 = a * p + b * p + a * p / term_2 + b * p / term_2 + p * p / term_2 + 4 * a * b * p * p / term_2 + 2 * a * b * b * p / term_2 + b * b * p * p / term_2 + 2 * a * a * b * p / term_2 + a * a * p * p / term_2 + a * a * b * b * p * p / term_2 - p - a * b * p - 3 * a * b * p / term_2 - 2 * a * p * p / term_2 - 2 * b * p * p / term_2 - b * b * p / term_2 - 2 * a * b * b * p * p / term_2 - a * a * p / term_2 - 2 * a * a * b * p * p / term_2 - a * a * b * b * p / term_2;
      def term_23 = -p + a * p + b * p - a * b * p + a * p / term_2 + b * p / term_2 - 3 * a * b * p / term_2 + p * p / term_2 - 2 * a * p * p / term_2 - 2 * b * p * p / term_2 + 4 * a * b * p * p / term_2 - b * b * p / term_2 + 2 * a * b * b * p / term_2 + b * b * p * p / term_2 - 2 * a * b * b * p * p / term_2 - a * a * p / term_2 + 2 * a * a * b * p / term_2 + a * a * p * p / term_2 - 2 * a * a * b * p * p / term_2 - a * a * b * b * p / term_2 + a * a * b * b * p * p / term_2;
      def term_24 = a * p / term_2 + b * p / term_2;
      def term_25 = a * p / term_2 + b * p / term_2 - p / term_2 - a * b * p / term_2;
      def term_26 = -(p / term_2) + a * p / term_2 + b * p / term_2 - a * b * p / term_2;
      def term_27 = a * p / term_2 + b * p / term_2 + 1;
      def term_28 = p / term_2 + a * b * p / term_2 - a * p / term_2 - b * p / term_2 - 1;
      def term_29 = -1 + p / term_2 - a * p / term_2 - b * p / term_2 + a * b * p / term_2;
      def term_30 = (a * p / term_2 + b * p / term_2 + 1 - p / term_2 - a * b * p / term_2) * term_17;
      def term_31 = p * [W = 0] + [W = 0] * [level_1 >= 1] + [W = 0] * [W = 0 and level_1 < 1] + b * [W = 0] + b * p * [W = 0] * [level_1 >= 1] + 1 - [W = 0] - b * p * [W = 0] - [W = 0 and level_1 < 1] - p * [W = 0] * [level_1 >= 1] - b * [W = 0] * [level_1 >= 1];
      def term_32 = a + b + p + a * b * p + [level_1 >= 1] + b * p * [level_1 >= 1] + a * p * [level_1 >= 1] + a * b * [level_1 >= 1] - a * b - a * p - b * p - p * [level_1 >= 1] - b * [level_1 >= 1] - a * [level_1 >= 1] - a * b * p * [level_1 >= 1];
      def term_33 = p * [W = 0] + [W = 0] * [level_1 >= 1] + [W = 0] * [W = 0 and level_1 < 1] + 1 - [W = 0] - [W = 0 and level_1 < 1] - p * [W = 0] * [level_1 >= 1];
      def term_34 = [W != 0 or 0 <= level_1 - 1];
      def fact_2 = a > 0 and a <= 1 and b > 0 and b <= 1 and p > 0 and p <= 1;
      def term_35 = pt[code_4](P(W = 3)) + a * p * P(true) / term_2 + b * p * P(true) / term_2;
      def term_36 = p * P(true) / term_2 + a * b * p * P(true) / term_2;
      def term_37 = pt[code_4](P(W = 3)) + a * p / term_2 + b * p / term_2;
      def term_38 = pt[code_4](P(W = 3)) + a * p / term_2 + b * p / term_2 - p / term_2 - a * b * p / term_2;
    steps:
      - {name: s1, rule: where, valid: '|- 0 < a <= 1 and 0 < b <= 1 and 0 < p <= 1'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'a > 0 |- a >= 0'}
      - {name: s3, rule: resolution, uses: [s1, s2], valid: '|- a >= 0 and 1 - a >= 0 and a + (1 - a) = 1'}
      - {name: s4, rule: arithmetic, with: ['1', '1'], valid: 'b > 0 |- b >= 0'}
      - {name: s5, rule: resolution, uses: [s1, s4], valid: '|- b >= 0 and 1 - b >= 0 and b + (1 - b) = 1'}
      - {name: s6, rule: arithmetic, with: ['1', '1'], valid: 'p > 0 |- p >= 0'}
      - {name: s7, rule: resolution, uses: [s1, s6], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s8, rule: AS, PHL: '{ pt[code_4](P(W = 3)) = term_1 } W <- 0 { pt[while W = 0 do { code_3 }](P(W = 3)) = term_1 }'}
      - {name: s9, rule: WHILE, PHL: '{ pt[while W = 0 do { code_3 }](P(W = 3)) = term_1 } while W = 0 do { code_3 } { P(W = 3) = term_1 }'}
      - {name: s10, rule: SEQ, uses: [s8, s9], PHL: '{ pt[code_4](P(W = 3)) = term_1 } code_4 { P(W = 3) = term_1 }'}
      - {name: s11, rule: pt-assign, pt: '|- pt[W <- 0](ite(W = 0, term_3, [W = 3])) = term_3'}
      - {name: s12, rule: PAS, PHL_d: '{ true } W <-$ {a: 1, 1 - a: 0} { W = 0 or W >= 0 and W < 4 }'}
      - {name: s13, rule: PAS, PHL_d: '{ true } W <-$ {b: 2, 1 - b: 0} { W = 0 or W >= 0 and W < 4 }'}
      - {name: s14, rule: CONS, uses: [s13], PHL_d: '{ (W = 0 or W >= 0 and W < 4) and W = 0 } W <-$ {b: 2, 1 - b: 0} { W = 0 or W >= 0 and W < 4 }'}
      - {name: s15, rule: SKIP, PHL_d: '{ W = 0 or W >= 0 and W < 4 } skip { W = 0 or W >= 0 and W < 4 }'}
      - {name: s16, rule: CONS, uses: [s15], PHL_d: '{ fact_1 } skip { W = 0 or W >= 0 and W < 4 }'}
      - {name: s17, rule: IF, uses: [s14, s16], PHL_d: '{ W = 0 or W >= 0 and W < 4 } code_1 { W = 0 or W >= 0 and W < 4 }'}
      - {name: s18, rule: PAS, PHL_d: '{ true } W <-$ {p: 3, 1 - p: 0} { W >= 0 and W < 4 }'}
      - {name: s19, rule: CONS, uses: [s18], PHL_d: '{ (W = 0 or W >= 0 and W < 4) and W = 0 } W <-$ {p: 3, 1 - p: 0} { W >= 0 and W < 4 }'}
      - {name: s20, rule: SKIP, PHL_d: '{ W >= 0 and W < 4 } skip { W >= 0 and W < 4 }'}
      - {name: s21, rule: resolution, valid: 'fact_1 |- W >= 0 and W < 4'}
      - {name: s22, rule: CONS, uses: [s20, s21], PHL_d: '{ fact_1 } skip { W >= 0 and W < 4 }'}
      - {name: s23, rule: IF, uses: [s19, s22], PHL_d: '{ W = 0 or W >= 0 and W < 4 } code_2 { W >= 0 and W < 4 }'}
      - {name: s24, rule: SEQ, uses: [s17, s23], PHL_d: '{ W = 0 or W >= 0 and W < 4 } code_1; code_2 { W >= 0 and W < 4 }'}
      - {name: s25, rule: SEQ, uses: [s12, s24], PHL_d: '{ true } code_3 { W >= 0 and W < 4 }'}
      - {name: s26, rule: CONS, uses: [s25], PHL_d: '{ (W >= 0 and W < 4) and W = 0 } code_3 { W >= 0 and W < 4 }'}
      - {name: s27, rule: definition, with: ['ite(W = 0, term_3, [W = 3])'], valid: 'W != 0 |- ite(W = 0, term_3, [W = 3]) = [W = 3]'}
      - {name: s28, rule: arithmetic, with: ['-1', '1'], valid: '[W = 3] = ite(W = 0, term_3, [W = 3]) |- [W = 3] <= ite(W = 0, term_3, [W = 3])'}
      - {name: s29, rule: resolution, uses: [s27, s28], valid: '(W >= 0 and W < 4) and W != 0 |- [W = 3] <= ite(W = 0, term_3, [W = 3])'}
      - {name: s30, rule: pt-sample, pt: '|- pt[W <-$ {a: 1, 1 - a: 0}](term_4) = term_5'}
      - {name: s31, rule: pt-sample, pt: '|- pt[W <-$ {b: 2, 1 - b: 0}](term_6) = p + p / term_2 + 2 * a * b * p / term_2 + a * p * p / term_2 + 2 * b * p * p / term_2 + b * b * p / term_2 + a * b * b * p * p / term_2 - b * p - a * p / term_2 - 2 * b * p / term_2 - p * p / term_2 - 2 * a * b * p * p / term_2 - a * b * b * p / term_2 - b * b * p * p / term_2'}
      - {name: s32, rule: pt-skip, pt: '|- pt[skip](term_6) = term_6'}
      - {name: s33, rule: pt-if, uses: [s31, s32], pt: '|- pt[code_1](term_6) = term_4'}
      - {name: s34, rule: pt-sample, pt: '|- pt[W <-$ {p: 3, 1 - p: 0}](ite(W = 0, term_3, [W = 3])) = p + p / term_2 + a * b * p / term_2 + a * p * p / term_2 + b * p * p / term_2 - a * p / term_2 - b * p / term_2 - p * p / term_2 - a * b * p * p / term_2'}
      - {name: s35, rule: pt-skip, pt: '|- pt[skip](ite(W = 0, term_3, [W = 3])) = ite(W = 0, term_3, [W = 3])'}
      - {name: s36, rule: pt-if, uses: [s34, s35], pt: '|- pt[code_2](ite(W = 0, term_3, [W = 3])) = term_6'}
      - {name: s37, rule: pt-seq, uses: [s33, s36], pt: '|- pt[code_1; code_2](ite(W = 0, term_3, [W = 3])) = term_4'}
      - {name: s38, rule: pt-seq, uses: [s30, s37], pt: '|- pt[code_3](ite(W = 0, term_3, [W = 3])) = term_5'}
      - {name: s39, rule: definition, with: ['ite(W = 0, term_3, [W = 3])'], valid: 'W = 0 |- ite(W = 0, term_3, [W = 3]) = term_3'}
      - {name: s40, rule: trichotomy, with: ['p - a * p - b * p + a * b * p + p / term_2 - 2 * a * p / term_2 - 2 * b * p / term_2 + 4 * a * b * p / term_2 - ite(W = 0, term_3, [W = 3]) - p * p / term_2 + 2 * a * p * p / term_2 + 2 * b * p * p / term_2 - 4 * a * b * p * p / term_2 + b * b * p / term_2 - 2 * a * b * b * p / term_2 - b * b * p * p / term_2 + 2 * a * b * b * p * p / term_2 + a * a * p / term_2 - 2 * a * a * b * p / term_2 - a * a * p * p / term_2 + 2 * a * a * b * p * p / term_2 + a * a * b * b * p / term_2 - a * a * b * b * p * p / term_2', '0'], valid: '|- term_7 < 0, term_8 = term_9, term_7 > 0'}
      - {name: s41, rule: product, with: ['p', '-a + 1'], valid: 'p >= 0, 1 >= a |- p * (-a + 1) >= 0'}
      - {name: s42, rule: product, with: ['p * (-a + 1)', '-b + 1'], valid: 'p * (-a + 1) >= 0, 1 >= b |- (p * (-a + 1)) * (-b + 1) >= 0'}
      - {name: s43, rule: arithmetic, with: ['1', '1', 'term_11', '1'], valid: '(p * (-a + 1)) * (-b + 1) >= 0, term_9 > term_8, 1 / term_2 = 0, p / term_2 + a * b * p / term_2 = term_10 |-'}
      - {name: s44, rule: resolution, uses: [s6, s41, s42, s43], valid: 'p > 0, 1 >= a, 1 >= b, term_9 > term_8, 1 / term_2 = 0, p / term_2 + a * b * p / term_2 = term_10 |-'}
      - {name: s45, rule: product, with: ['a', '-b + 1'], valid: 'a >= 0, 1 >= b |- a * (-b + 1) >= 0'}
      - {name: s46, rule: arithmetic, with: ['1', '1', '1', 'term_12', '-1', '-1'], valid: 'a * (-b + 1) >= 0, b > 0, term_8 > term_9, 1 / term_2 = 0, p / term_2 + a * b * p / term_2 = term_10, a + b + p + a * b * p = a * b + a * p + b * p |-'}
      - {name: s47, rule: resolution, uses: [s2, s45, s46], valid: 'a > 0, 1 >= b, b > 0, term_8 > term_9, 1 / term_2 = 0, p / term_2 + a * b * p / term_2 = term_10, a + b + p + a * b * p = a * b + a * p + b * p |-'}
      - {name: s48, rule: inverse, with: ['term_13'], valid: 'a + b + p + a * b * p = a * b + a * p + b * p |- 1 / term_2 = 0'}
      - {name: s49, rule: resolution, uses: [s40, s44, s47, s48], valid: 'b <= 1, a <= 1, p / term_2 + a * b * p / term_2 = term_10, a + b + p + a * b * p = a * b + a * p + b * p |- term_8 = term_9, p <= 0, b <= 0, a <= 0'}
      - {name: s50, rule: inverse, with: ['term_13'], valid: 'term_2 != 0 |- term_2 * (1 / term_2) = 1'}
      - {name: s51, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_8 > term_9, p / term_2 + a * b * p / term_2 = term_10 |- term_14 > term_15'}
      - {name: s52, rule: product, with: ['term_18', 'term_19'], valid: 'term_14 > term_15, a * b + a * p + b * p > a + b + p + a * b * p |- term_16 * term_17 > 0'}
      - {name: s53, rule: arithmetic, with: ['1', 'term_11'], valid: 'term_16 * term_17 > 0, term_20 = term_21 |-'}
      - {name: s54, rule: resolution, uses: [s51, s52, s53], valid: 'term_8 > term_9, p / term_2 + a * b * p / term_2 = term_10, a * b + a * p + b * p > a + b + p + a * b * p, term_20 = term_21 |-'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_9 > term_8, p / term_2 + a * b * p / term_2 = term_10 |- term_15 > term_14'}
      - {name: s56, rule: product, with: ['term_23', 'term_19'], valid: 'term_15 > term_14, a * b + a * p + b * p > a + b + p + a * b * p |- term_22 * term_17 > 0'}
      - {name: s57, rule: arithmetic, with: ['1', 'term_12'], valid: 'term_22 * term_17 > 0, term_20 = term_21 |-'}
      - {name: s58, rule: resolution, uses: [s55, s56, s57], valid: 'term_9 > term_8, p / term_2 + a * b * p / term_2 = term_10, a * b + a * p + b * p > a + b + p + a * b * p, term_20 = term_21 |-'}
      - {name: s59, rule: resolution, uses: [s40, s54, s58], valid: 'p / term_2 + a * b * p / term_2 = term_10, term_20 = term_21 |- term_8 = term_9, a + b + p + a * b * p >= a * b + a * p + b * p'}
      - {name: s60, rule: trichotomy, with: ['term_13', '0'], valid: '|- term_2 < 0, a + b + p + a * b * p = a * b + a * p + b * p, term_2 > 0'}
      - {name: s61, rule: product, with: ['term_18', 'term_13'], valid: 'term_14 > term_15, a + b + p + a * b * p > a * b + a * p + b * p |- term_16 * term_2 > 0'}
      - {name: s62, rule: arithmetic, with: ['1', 'term_12'], valid: 'term_16 * term_2 > 0, term_20 = term_21 |-'}
      - {name: s63, rule: resolution, uses: [s51, s61, s62], valid: 'term_8 > term_9, p / term_2 + a * b * p / term_2 = term_10, a + b + p + a * b * p > a * b + a * p + b * p, term_20 = term_21 |-'}
      - {name: s64, rule: product, with: ['term_23', 'term_13'], valid: 'term_15 > term_14, a + b + p + a * b * p > a * b + a * p + b * p |- term_22 * term_2 > 0'}
      - {name: s65, rule: arithmetic, with: ['1', 'term_11'], valid: 'term_22 * term_2 > 0, term_20 = term_21 |-'}
      - {name: s66, rule: resolution, uses: [s55, s64, s65], valid: 'term_9 > term_8, p / term_2 + a * b * p / term_2 = term_10, a + b + p + a * b * p > a * b + a * p + b * p, term_20 = term_21 |-'}
      - {name: s67, rule: resolution, uses: [s39, s1, s49, s50, s59, s60, s63, s40, s66], valid: '(W >= 0 and W < 4) and W = 0 |- term_5 = ite(W = 0, term_3, [W = 3])'}
      - {name: s68, rule: pt-rewrite, uses: [s38, s67], pt: '(W >= 0 and W < 4) and W = 0 |- pt[code_3](ite(W = 0, term_3, [W = 3])) = ite(W = 0, term_3, [W = 3])'}
      - {name: s69, rule: product, with: ['-a + 1', '-b + 1'], valid: '1 >= a, 1 >= b |- (-a + 1) * (-b + 1) >= 0'}
      - {name: s70, rule: product, with: ['(-a + 1) * (-b + 1)', 'p'], valid: '(-a + 1) * (-b + 1) >= 0, p >= 0 |- ((-a + 1) * (-b + 1)) * p >= 0'}
      - {name: s71, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 > ite(W = 0, term_3, [W = 3]), p / term_2 + a * b * p / term_2 = term_10 |- term_24 > p / term_2 + a * b * p / term_2'}
      - {name: s72, rule: product, with: ['term_26', 'term_13'], valid: 'term_24 > p / term_2 + a * b * p / term_2, a + b + p + a * b * p > a * b + a * p + b * p |- term_25 * term_2 > 0'}
      - {name: s73, rule: arithmetic, with: ['1', '1', 'p - a * p - b * p + a * b * p'], valid: '((-a + 1) * (-b + 1)) * p >= 0, term_25 * term_2 > 0, term_20 = term_21 |-'}
      - {name: s74, rule: resolution, uses: [s69, s6, s70, s71, s72, s73], valid: '1 >= a, 1 >= b, p > 0, 0 > ite(W = 0, term_3, [W = 3]), p / term_2 + a * b * p / term_2 = term_10, a + b + p + a * b * p > a * b + a * p + b * p, term_20 = term_21 |-'}
      - {name: s75, rule: product, with: ['term_26', 'term_19'], valid: 'term_24 > p / term_2 + a * b * p / term_2, a * b + a * p + b * p > a + b + p + a * b * p |- term_25 * term_17 > 0'}
      - {name: s76, rule: arithmetic, with: ['1', '1', '1', '1', '-p + a * p + b * p - a * b * p'], valid: 'a * (-b + 1) >= 0, a * b + a * p + b * p > a + b + p + a * b * p, b > 0, term_25 * term_17 > 0, term_20 = term_21 |-'}
      - {name: s77, rule: resolution, uses: [s2, s45, s71, s75, s76], valid: 'a > 0, 1 >= b, a * b + a * p + b * p > a + b + p + a * b * p, b > 0, 0 > ite(W = 0, term_3, [W = 3]), p / term_2 + a * b * p / term_2 = term_10, term_20 = term_21 |-'}
      - {name: s78, rule: arithmetic, with: ['1', '-1', 'p - a * p - b * p + a * b * p'], valid: '0 > ite(W = 0, term_3, [W = 3]), p / term_2 + a * b * p / term_2 = term_10, 1 / term_2 = 0 |-'}
      - {name: s79, rule: resolution, uses: [s60, s74, s77, s50, s48, s78], valid: 'a <= 1, b <= 1, p / term_2 + a * b * p / term_2 = term_10 |- p <= 0, ite(W = 0, term_3, [W = 3]) >= 0, a <= 0, b <= 0'}
      - {name: s80, rule: arithmetic, with: ['1', '-1', '1'], valid: '[W = 3] >= 0, [W = 3] = ite(W = 0, term_3, [W = 3]) |- ite(W = 0, term_3, [W = 3]) >= 0'}
      - {name: s81, rule: resolution, uses: [s1, s79, s39, s27, s80], valid: 'W >= 0 and W < 4 |- ite(W = 0, term_3, [W = 3]) >= 0'}
      - {name: s82, rule: upper, uses: [s26, s29, s68, s81], pt: 'W >= 0 and W < 4 |- pt[while W = 0 do { code_3 }]([W = 3]) <= ite(W = 0, term_3, [W = 3])'}
      - {name: s83, rule: arithmetic, with: ['1', '1'], valid: '[W = 3] = ite(W = 0, term_3, [W = 3]) |- [W = 3] >= ite(W = 0, term_3, [W = 3])'}
      - {name: s84, rule: resolution, uses: [s27, s83], valid: '(W >= 0 and W < 4) and W != 0 |- ite(W = 0, term_3, [W = 3]) <= [W = 3]'}
      - {name: s85, rule: arithmetic, with: ['1', '1', '-p + a * p + b * p - a * b * p'], valid: 'ite(W = 0, term_3, [W = 3]) > 1, p / term_2 + a * b * p / term_2 = term_10, 1 / term_2 = 0 |-'}
      - {name: s86, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(W = 0, term_3, [W = 3]) > 1, p / term_2 + a * b * p / term_2 = term_10 |- p / term_2 + a * b * p / term_2 > term_27'}
      - {name: s87, rule: product, with: ['term_29', 'term_19'], valid: 'p / term_2 + a * b * p / term_2 > term_27, a * b + a * p + b * p > a + b + p + a * b * p |- term_28 * term_17 > 0'}
      - {name: s88, rule: arithmetic, with: ['1', 'p - a * p - b * p + a * b * p', '1'], valid: 'term_28 * term_17 > 0, term_20 = term_21 |- a + b >= a * b'}
      - {name: s89, rule: product, with: ['-p + 1', 'a + b - a * b'], valid: '1 >= p, a + b >= a * b |- (-p + 1) * (a + b - a * b) >= 0'}
      - {name: s90, rule: arithmetic, with: ['1', '1', '1'], valid: '(-p + 1) * (a + b - a * b) >= 0, a * b + a * p + b * p > a + b + p + a * b * p, p > 0 |-'}
      - {name: s91, rule: resolution, uses: [s86, s87, s88, s89, s90], valid: '1 >= p, ite(W = 0, term_3, [W = 3]) > 1, p / term_2 + a * b * p / term_2 = term_10, a * b + a * p + b * p > a + b + p + a * b * p, term_20 = term_21, p > 0 |-'}
      - {name: s92, rule: product, with: ['term_29', 'term_13'], valid: 'p / term_2 + a * b * p / term_2 > term_27, a + b + p + a * b * p > a * b + a * p + b * p |- term_28 * term_2 > 0'}
      - {name: s93, rule: arithmetic, with: ['1', '1', '1', '-p + a * p + b * p - a * b * p'], valid: 'a * (-b + 1) >= 0, b > 0, term_28 * term_2 > 0, term_20 = term_21 |-'}
      - {name: s94, rule: resolution, uses: [s2, s45, s86, s92, s93], valid: 'a > 0, 1 >= b, b > 0, ite(W = 0, term_3, [W = 3]) > 1, p / term_2 + a * b * p / term_2 = term_10, a + b + p + a * b * p > a * b + a * p + b * p, term_20 = term_21 |-'}
      - {name: s95, rule: resolution, uses: [s1, s39, s85, s48, s50, s91, s60, s94], valid: '(W >= 0 and W < 4) and W = 0 |- ite(W = 0, term_3, [W = 3]) <= 1'}
      - {name: s96, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'a * (-b + 1) >= 0, b > 0, a + b + p + a * b * p = a * b + a * p + b * p, ((-a + 1) * (-b + 1)) * p >= 0 |-'}
      - {name: s97, rule: resolution, uses: [s2, s45, s69, s6, s70, s96], valid: 'a > 0, 1 >= b, b > 0, a + b + p + a * b * p = a * b + a * p + b * p, 1 >= a, p > 0 |-'}
      - {name: s98, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 >= ite(W = 0, term_3, [W = 3]), p / term_2 + a * b * p / term_2 = term_10 |- term_27 >= p / term_2 + a * b * p / term_2'}
      - {name: s99, rule: arithmetic, with: ['1', '1'], valid: 'a * b + a * p + b * p > a + b + p + a * b * p |- a * b + a * p + b * p >= a + b + p + a * b * p'}
      - {name: s100, rule: product, with: ['1 - p / term_2 + a * p / term_2 + b * p / term_2 - a * b * p / term_2', 'term_19'], valid: 'term_27 >= p / term_2 + a * b * p / term_2, a * b + a * p + b * p >= a + b + p + a * b * p |- term_30 >= 0'}
      - {name: s101, rule: arithmetic, with: ['1', '-p + a * p + b * p - a * b * p', '1', '1'], valid: 'term_30 >= 0, term_20 = term_21, b > 0, a * (-b + 1) >= 0 |-'}
      - {name: s102, rule: resolution, uses: [s98, s99, s100, s2, s45, s101], valid: '1 >= ite(W = 0, term_3, [W = 3]), p / term_2 + a * b * p / term_2 = term_10, a * b + a * p + b * p > a + b + p + a * b * p, term_20 = term_21, b > 0, a > 0, 1 >= b |-'}
      - {name: s103, rule: resolution, uses: [s95, s39, s1, s97, s60, s50, s102], valid: '(W >= 0 and W < 4) and W = 0 = level_1 |- term_2 > 0'}
      - {name: s104, rule: pt-sample, pt: '|- pt[W <-$ {a: 1, 1 - a: 0}](term_31) = term_32'}
      - {name: s105, rule: pt-sample, pt: '|- pt[W <-$ {b: 2, 1 - b: 0}](term_33) = b + p + [level_1 >= 1] + b * p * [level_1 >= 1] - b * p - p * [level_1 >= 1] - b * [level_1 >= 1]'}
      - {name: s106, rule: pt-skip, pt: '|- pt[skip](term_33) = term_33'}
      - {name: s107, rule: pt-if, uses: [s105, s106], pt: '|- pt[code_1](term_33) = term_31'}
      - {name: s108, rule: pt-sample, pt: '|- pt[W <-$ {p: 3, 1 - p: 0}](term_34) = p + [level_1 >= 1] - p * [level_1 >= 1]'}
      - {name: s109, rule: pt-skip, pt: '|- pt[skip](term_34) = 1 - [W = 0 and level_1 < 1]'}
      - {name: s110, rule: pt-if, uses: [s108, s109], pt: '|- pt[code_2](term_34) = term_33'}
      - {name: s111, rule: pt-seq, uses: [s107, s110], pt: '|- pt[code_1; code_2](term_34) = term_31'}
      - {name: s112, rule: pt-seq, uses: [s104, s111], pt: '|- pt[code_3](term_34) = term_32'}
      - {name: s113, rule: arithmetic, with: ['-1', '1'], valid: 'level_1 = 0 |- level_1 <= 0'}
      - {name: s114, rule: congruence, with: ['p * hole_1', 'hole_1', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- p * [level_1 >= 1] = p * 0'}
      - {name: s115, rule: congruence, with: ['b * hole_1', 'hole_1', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- b * [level_1 >= 1] = b * 0'}
      - {name: s116, rule: congruence, with: ['b * p * hole_1', 'hole_1', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- b * p * [level_1 >= 1] = b * p * 0'}
      - {name: s117, rule: congruence, with: ['a * hole_1', 'hole_1', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- a * [level_1 >= 1] = a * 0'}
      - {name: s118, rule: congruence, with: ['a * p * hole_1', 'hole_1', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- a * p * [level_1 >= 1] = a * p * 0'}
      - {name: s119, rule: congruence, with: ['a * b * hole_1', 'hole_1', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- a * b * [level_1 >= 1] = a * b * 0'}
      - {name: s120, rule: congruence, with: ['a * b * p * hole_1', 'hole_1', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- a * b * p * [level_1 >= 1] = a * b * p * 0'}
      - {name: s121, rule: arithmetic, with: ['1', '-1', '-1', '1', '-1', '1', '1', '-1', '1'], valid: '[level_1 >= 1] >= 0, p * [level_1 >= 1] = 0, b * [level_1 >= 1] = 0, b * p * [level_1 >= 1] = 0, a * [level_1 >= 1] = 0, a * p * [level_1 >= 1] = 0, a * b * [level_1 >= 1] = 0, a * b * p * [level_1 >= 1] = 0 |- [level_1 >= 1] + b * p * [level_1 >= 1] + a * p * [level_1 >= 1] + a * b * [level_1 >= 1] >= p * [level_1 >= 1] + b * [level_1 >= 1] + a * [level_1 >= 1] + a * b * p * [level_1 >= 1]'}
      - {name: s122, rule: resolution, uses: [s113, s114, s115, s116, s117, s118, s119, s120, s121], valid: '(W >= 0 and W < 4) and W = 0 = level_1 |- term_32 >= term_2'}
      - {name: s123, rule: recurrent, uses: [s26, s84, s68, s95, s103, s112, s122], with: ['W = 0', '0', '1', 'term_13', 'level_1'], pt: 'W >= 0 and W < 4 |- pt[while W = 0 do { code_3 }]([W = 3]) >= ite(W = 0, term_3, [W = 3])'}
      - {name: s124, rule: pt-both, uses: [s82, s123], pt: 'W >= 0 and W < 4 |- pt[while W = 0 do { code_3 }]([W = 3]) = ite(W = 0, term_3, [W = 3])'}
      - {name: s125, rule: AS, PHL_d: '{ true } W <- 0 { W = 0 }'}
      - {name: s126, rule: CONS, uses: [s125], PHL_d: '{ fact_2 } W <- 0 { W = 0 }'}
      - {name: s127, rule: arithmetic, with: ['-1', '1'], valid: 'W = 0 |- W <= 3'}
      - {name: s128, rule: arithmetic, with: ['1', '1'], valid: 'W = 0 |- W >= 0'}
      - {name: s129, rule: resolution, uses: [s127, s128], valid: 'W = 0 |- W >= 0 and W < 4'}
      - {name: s130, rule: pt-seq, uses: [s11, s124, s126, s129], pt: 'fact_2 |- pt[code_4]([W = 3]) = term_3'}
      - {name: s131, rule: preterm, uses: [s130], with: ['pt[code_4]([W = 3])'], valid: 'fact_2 |- pt[code_4]([W = 3]) = term_3'}
      - {name: s132, rule: resolution, uses: [s131, s1], valid: '|- a * p / term_2 + b * p / term_2 + pt[code_4]([W = 3]) - p / term_2 - a * b * p / term_2 = 0'}
      - {name: s133, rule: expectation, uses: [s132], with: ['true', '1', 'pt[code_4](P(W = 3))', 'term_26', 'P(true)'], valid: '|- term_35 = term_36'}
      - {name: s134, rule: arithmetic, with: ['1', '1', 'p / term_2 - a * p / term_2 - b * p / term_2 + a * b * p / term_2'], valid: 'p / term_2 + a * b * p / term_2 > term_37, term_35 = term_36, P(true) = 1 |-'}
      - {name: s135, rule: trichotomy, with: ['pt[code_4](P(W = 3)) - p / term_2 + a * p / term_2 + b * p / term_2 - a * b * p / term_2', '0'], valid: '|- term_38 < 0, term_37 = p / term_2 + a * b * p / term_2, term_38 > 0'}
      - {name: s136, rule: arithmetic, with: ['1', '-1', 'term_26'], valid: 'term_37 > p / term_2 + a * b * p / term_2, term_35 = term_36, P(true) = 1 |-'}
      - {name: s137, rule: resolution, uses: [s133, s134, s135, s136], valid: 'P(true) = 1 |- pt[code_4](P(W = 3)) = term_1'}
      - {name: s138, rule: CONS, uses: [s10, s137], PHL: '{ P(true) = 1 } code_4 { P(W = 3) = term_1 }'}
  - name: knuth_yao
    witness:
      parameters: {p: '1/4'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1, level_1;
      program code_1 { if C = 0 then { S <- 1 } else { D <- 1 } }
      program code_2 { if C = 0 then { S <- 2 } else { D <- 6 } }
      program code_3 { if S = 5 then { D <- 4 + C } else { code_2 } }
      program code_4 { if S = 4 then { D <- 2 + C } else { code_3 } }
      program code_5 { if S = 3 then { code_1 } else { code_4 } }
      program code_6 { if S = 2 then { S <- 5 + C } else { code_5 } }
      program code_7 { if S = 1 then { S <- 3 + C } else { code_6 } }
      program code_8 { if S = 0 then { S <- 1 + C } else { code_7 } }
      program code_9 { while D = 0 do { C <-$ {p: 0, 1 - p: 1}; code_8 } }
      def term_1 = pt[S <- 0; D <- 0; code_9](P(D = 1));
      def term_2 = ite(S >= 3, ite(S >= 4, 0, 1 / (p + 1)), 0);
      def term_3 = ite(S >= 1, ite(S >= 2, term_2, p / (p + 1)), p * p / (p + 1));
      def fact_1 = D >= 0 and D < 7 and true and true and 3 >= 2 * D and 7 >= 2 * D;
      def fact_2 = D >= 0 and D < 7 and true and true and 6 >= 2 * D and 8 >= 2 * D;
      def fact_3 = (p > 0 -> (S != 0 or fact_1) and (S = 0 or (S != 1 or D >= 0 and D < 7 and true and true and 9 >= 2 * D and 9 >= 2 * D) and (S = 1 or (S != 2 or true and D >= 0 and D < 7 and true and 15 >= 2 * D and 11 >= 2 * D) and (S = 2 or (S = 3 or (S = 4 or (S = 5 or (false or D >= 0 and D < 4) and (true or S = 6)) and (S != 5 or true and true and 7 < 3 * S and 1 < S)) and (S != 4 or true and true and 3 < 3 * S and 0 < S + 3)) and (S != 3 or false or D >= 0 and D < 2))))) and (1 - p > 0 -> (S != 0 or fact_2) and (S = 0 or (S != 1 or D >= 0 and D < 7 and true and true and 12 >= 2 * D and 10 >= 2 * D) and (S = 1 or (S != 2 or true and D >= 0 and D < 7 and true and 18 >= 2 * D and 12 >= 2 * D) and (S = 2 or (S = 3 or (S = 4 or (S = 5 or (true or D >= 0 and D < 4) and (false or S = 6)) and (S != 5 or true and true and 9 < 3 * S and 3 < S)) and (S != 4 or true and true and 5 < 3 * S and 2 < S + 3)) and (S != 3 or true or D >= 0 and D < 2)))));
      def fact_4 = D >= 0 and D < 7 and C >= -1 and C < 6 and 3 * C + 3 >= 2 * D and C + 7 >= 2 * D;
      def fact_5 = D >= 0 and D < 7 and C >= -3 and C < 4 and 3 * C + 9 >= 2 * D and C + 9 >= 2 * D;
      def fact_6 = C < 2 and D >= 0 and D < 7 and C >= -5 and 3 * C + 15 >= 2 * D and C + 11 >= 2 * D;
      def fact_7 = (C != 0 or D >= 0 and D < 4) and (C = 0 or S = 6);
      def fact_8 = (S = 5 or fact_7) and (S != 5 or C >= -4 and C < 3 and 2 * C + 7 < 3 * S and 2 * C + 1 < S);
      def fact_9 = (S = 4 or fact_8) and (S != 4 or C >= -2 and C < 5 and 2 * C + 3 < 3 * S and 2 * C < S + 3);
      def fact_10 = (S = 3 or fact_9) and (S != 3 or C != 0 or D >= 0 and D < 2);
      def fact_11 = (S != 2 or fact_6) and (S = 2 or fact_10);
      def fact_12 = (S != 1 or fact_5) and (S = 1 or fact_11);
      def fact_13 = (S != 0 or fact_4) and (S = 0 or fact_12);
      def fact_14 = (S = 4 or (S = 5 or D >= 0 and D < 4) and (S != 5 or S >= 3 and S >= 2)) and (S != 4 or S >= 2 and S >= -2);
      def fact_15 = (S != 1 or D >= 0 and D < 7 and D < 5) and (S = 1 or (S != 2 or D >= 0 and D < 7 and D < 8 and D < 6) and (S = 2 or (S = 3 or fact_14) and (S != 3 or D >= 0 and D < 2)));
      def fact_16 = S != 1 and (S = 2 and (D < 0 or D >= 7) or S != 5 and S != 4 and S != 3 and S != 2 and S != 6);
      def fact_17 = S != 1 and (S = 2 and (D < 0 or D >= 6) or S != 2 and (S = 3 and (D < 0 or D >= 2) or S != 5 and S != 4 and S != 3 and (D < 0 or D >= 4)));
      def fact_18 = S != 0 and (S = 1 and (D < 0 or D >= 6) or fact_16);
      def fact_19 = (S != 1 or D >= 0 and D < 7 and D < 6) and (S = 1 or (S != 2 or D >= 0 and D < 7 and D < 10) and (S = 3 or S = 2 or (S = 4 or (S = 5 or S = 6) and (S != 5 or S >= 4)) and (S != 4 or S >= 0 and S >= 2)));
      def fact_20 = (S != 0 or D >= 0 and D < 7 and D < 4 and D < 5) and (S = 0 or fact_19);
      def fact_21 = (p <= 0 or (S != 0 or D >= 0 and D < 2) and (S = 0 or (S != 1 or D >= 0 and D < 5) and (S = 1 or (S != 2 or D >= 0 and D < 6) and (S = 2 or (S != 3 or D >= 0 and D < 2) and (S = 5 or S = 4 or S = 3 or D >= 0 and D < 4))))) and (p >= 1 or (S != 0 or D >= 0 and D < 4) and (S = 0 or (S != 1 or D >= 0 and D < 6) and (S = 1 or (S != 2 or D >= 0 and D < 7) and (S = 5 or S = 4 or S = 3 or S = 2 or S = 6))));
      def fact_22 = D >= 0 and D < 7 and S >= 0 and S < 7 and 3 * S >= 2 * D and S + 6 >= 2 * D;
      def fact_23 = (C != 0 or D >= 0 and D < 2) and (C = 0 or S >= 1 and S < 7);
      def fact_24 = S < 7 and S >= 0 and C >= -2 and C < 5 and 2 * C + 3 < 3 * S and 2 * C < S + 3;
      def fact_25 = S < 7 and S >= 0 and C >= -4 and C < 3 and 2 * C + 7 < 3 * S and 2 * C + 1 < S;
      def term_4 = ite(D = 0, 0, [D = 1]) * [C >= 0];
      def term_5 = ite(C = -4, term_3, [C = -3]) * [S >= 5];
      def term_6 = ite(D = 0, 0, [D = 1]) * [C >= 0] * [S >= 6];
      def term_7 = ite(C = -2, term_3, [C = -1]) * [S >= 4];
      def term_8 = ite(D = 0, p / (p + 1), [D = 1]);
      def term_9 = [C >= 0] * term_8 * [S >= 3];
      def term_10 = term_8 * [C >= 1] * [S >= 4];
      def term_11 = ite(D = 0, ite(C >= -4, ite(C >= -3, ite(C >= -2, ite(C >= -1, 0, 1 / (p + 1)), 0), p / (p + 1)), p * p / (p + 1)), [D = 1]);
      def term_12 = ite(D = 0, ite(C >= -2, ite(C >= -1, ite(C >= 0, ite(C >= 1, 0, 1 / (p + 1)), 0), p / (p + 1)), p * p / (p + 1)), [D = 1]);
      def term_13 = ite(D = 0, ite(C >= 0, ite(C >= 1, ite(C >= 2, ite(C >= 3, 0, 1 / (p + 1)), 0), p / (p + 1)), p * p / (p + 1)), [D = 1]);
      def term_14 = ite(D = 0, 0, [D = 1]) * [C >= 1];
      def term_15 = ite(C = -4, term_3, [C = -3]) * [S >= 6];
      def term_16 = ite(D = 0, 0, [D = 1]) * [C >= 1] * [S >= 6];
      def term_17 = ite(C = -2, term_3, [C = -1]) * [S >= 5];
      def term_18 = [C >= 0] * term_8 * [S >= 4];
      def term_19 = term_8 * [C >= 1] * [S >= 3];
      def term_20 = term_4 + term_5 + term_6 + term_7 + [C >= 0] * [S >= 4] + [S >= 3] + [C >= 1] * [S >= 3] + term_9 + term_10 + term_11 * [S >= 2] + [S >= 1] * term_12 + term_13 * [S >= 0] + ite(D = 0, 0, [D = 1]) * [C >= 1] * [S >= 0] - [S >= 4] - term_14 - term_15 - term_16 - term_17 - [C >= 1] * [S >= 4] - [C >= 0] * [S >= 3] - term_18 - term_19 - term_11 * [S >= 3] - term_12 * [S >= 2] - [S >= 1] * term_13 - ite(D = 0, 0, [D = 1]) * [C >= 0] * [S >= 0];
      def term_21 = ite(D = 0, 0, [D = 1]) * [S >= 0];
      def term_22 = p * ite(D = 0, 0, [D = 1]) * [S >= 6];
      def term_23 = p * ite(D = 0, 0, [D = 1]) * [S >= 2];
      def term_24 = ite(D = 0, 1 / (p + 1), [D = 1]);
      def term_25 = ite(D = 0, 0, [D = 1]) * [S >= 3];
      def term_26 = 2 * p * ite(D = 0, 0, [D = 1]) * [S >= 0];
      def term_27 = [S >= 3] + term_21 + p * ite(D = 0, 0, [D = 1]) + p * term_8 * [S >= 3] + term_22 + term_23 + p * [S >= 1] * term_24 + p * term_8 * [S >= 0] + p * [S >= 4] - [S >= 4] - term_25 - p * term_8 * [S >= 4] - p * [S >= 2] * term_24 - p * [S >= 1] * term_8 - term_26 - p * [S >= 3];
      def term_28 = ite(D = 0, 0, [D = 1]) * [C = 0];
      def term_29 = [S = 5] * ite(C = -4, term_3, [C = -3]);
      def term_30 = ite(D = 0, 0, [D = 1]) * [S = 5] * [C = 0];
      def term_31 = [S = 4] * ite(C = -2, term_3, [C = -1]);
      def term_32 = ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 4] * [C = 0];
      def term_33 = ite(D = 0, 0, [D = 1]) * [S = 4] * [C = 0];
      def term_34 = [S = 5] * [S = 4] * ite(C = -4, term_3, [C = -3]);
      def term_35 = [S = 3] * [C = 0] * term_8;
      def term_36 = ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 3] * [C = 0];
      def term_37 = ite(D = 0, 0, [D = 1]) * [S = 4] * [S = 3] * [C = 0];
      def term_38 = [S = 5] * [S = 4] * [S = 3] * ite(C = -4, term_3, [C = -3]);
      def term_39 = ite(D = 0, 0, [D = 1]) * [S = 3] * [C = 0];
      def term_40 = [S = 5] * [S = 3] * ite(C = -4, term_3, [C = -3]);
      def term_41 = [S = 4] * [S = 3] * ite(C = -2, term_3, [C = -1]);
      def term_42 = ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 4] * [S = 3] * [C = 0];
      def term_43 = ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 2] * [C = 0];
      def term_44 = ite(D = 0, 0, [D = 1]) * [S = 4] * [S = 2] * [C = 0];
      def term_45 = [S = 5] * [S = 4] * [S = 2] * ite(C = -4, term_3, [C = -3]);
      def term_46 = ite(D = 0, 0, [D = 1]) * [S = 3] * [S = 2] * [C = 0];
      def term_47 = [S = 5] * [S = 3] * [S = 2] * ite(C = -4, term_3, [C = -3]);
      def term_48 = [S = 4] * [S = 3] * [S = 2] * ite(C = -2, term_3, [C = -1]);
      def term_49 = ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 4] * [S = 3] * [S = 2] * [C = 0];
      def term_50 = ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 4] * [S = 2] * [C = 0];
      def term_51 = ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 3] * [S = 2] * [C = 0];
      def term_52 = ite(D = 0, 0, [D = 1]) * [S = 4] * [S = 3] * [S = 2] * [C = 0];
      def term_53 = [S = 5] * [S = 4] * [S = 3] * [S = 2] * ite(C = -4, term_3, [C = -3]);
      def term_54 = [S = 3] + term_28 + term_29 + term_31 + term_32 + term_35 + term_36 + term_37 + term_38 + [S = 2] * term_11 + term_43 + term_44 + term_45 + [S = 3] * [S = 2] * [C = 0] + term_46 + term_47 + term_48 + term_49 - term_30 - term_33 - term_34 - [S = 3] * [C = 0] - term_39 - term_40 - term_41 - term_42 - [S = 3] * [S = 2] - ite(D = 0, 0, [D = 1]) * [S = 2] * [C = 0] - [S = 5] * [S = 2] * ite(C = -4, term_3, [C = -3]) - [S = 4] * [S = 2] * ite(C = -2, term_3, [C = -1]) - term_50 - [S = 3] * [S = 2] * [C = 0] * term_8 - term_51 - term_52 - term_53;
      def term_55 = [S = 3] + [S >= 4] - [S >= 3];
      def term_56 = [S = 4] + [S >= 5] - [S >= 4];
      def term_57 = [S = 5] * [S = 4] * [S = 3];
      def term_58 = [S = 2] + [S >= 3] - [S >= 2];
      def term_59 = [S = 5] * [S = 4] * [S = 2];
      def term_60 = [S = 5] * [S = 3] * [S = 2];
      def term_61 = hole_1 * [S = 3] * [S = 2];
      def term_62 = [S = 4] * [S = 3] * [S = 2];
      def term_63 = [S = 5] * [S = 4] * [S = 3] * [S = 2];
      def term_64 = ite(D = 0, 0, [D = 1]) * [C >= 1] * [S >= 2];
      def term_65 = ite(D = 0, 0, [D = 1]) * [C >= 0] * [S >= 2];
      def term_66 = term_4 + term_5 + term_6 + term_7 + [C >= 0] * [S >= 4] + [S >= 3] + [C >= 1] * [S >= 3] + term_9 + term_10 + term_11 * [S >= 2] + term_64 - [S >= 4] - term_14 - term_15 - term_16 - term_17 - [C >= 1] * [S >= 4] - [C >= 0] * [S >= 3] - term_18 - term_19 - term_11 * [S >= 3] - term_65;
      def term_67 = -1 * ite(C = -4, term_3, [C = -3]);
      def term_68 = -1 * ite(C = -2, term_3, [C = -1]);
      def term_69 = ite(D = 0, 0, [D = 1]) * [S = 1] * [C >= 1] * [S >= 6];
      def term_70 = ite(D = 0, 0, [D = 1]) * [S = 1] * [C >= 0] * [S >= 2];
      def term_71 = ite(D = 0, 0, [D = 1]) * [S = 1] * [C >= 0] * [S >= 6];
      def term_72 = ite(D = 0, 0, [D = 1]) * [S = 1] * [C >= 1] * [S >= 2];
      def term_73 = term_4 + term_5 + term_6 + term_7 + [C >= 0] * [S >= 4] + [S >= 3] + [C >= 1] * [S >= 3] + term_9 + term_10 + term_11 * [S >= 2] + term_64 + [S = 1] * term_12 + [S = 1] * [S >= 4] + ite(D = 0, 0, [D = 1]) * [S = 1] * [C >= 1] + [S = 1] * ite(C = -4, term_3, [C = -3]) * [S >= 6] + term_69 + [S = 1] * ite(C = -2, term_3, [C = -1]) * [S >= 5] + [S = 1] * [C >= 1] * [S >= 4] + [S = 1] * [C >= 0] * [S >= 3] + [S = 1] * [C >= 0] * term_8 * [S >= 4] + [S = 1] * term_8 * [C >= 1] * [S >= 3] + [S = 1] * term_11 * [S >= 3] + term_70 - [S >= 4] - term_14 - term_15 - term_16 - term_17 - [C >= 1] * [S >= 4] - [C >= 0] * [S >= 3] - term_18 - term_19 - term_11 * [S >= 3] - term_65 - ite(D = 0, 0, [D = 1]) * [S = 1] * [C >= 0] - [S = 1] * ite(C = -4, term_3, [C = -3]) * [S >= 5] - term_71 - [S = 1] * ite(C = -2, term_3, [C = -1]) * [S >= 4] - [S = 1] * [C >= 0] * [S >= 4] - [S = 1] * [S >= 3] - [S = 1] * [C >= 1] * [S >= 3] - [S = 1] * [C >= 0] * term_8 * [S >= 3] - [S = 1] * term_8 * [C >= 1] * [S >= 4] - [S = 1] * term_11 * [S >= 2] - term_72;
      def term_74 = ite(D = 0, 0, [D = 1]) * [S >= 1] * [C >= 1];
      def term_75 = ite(D = 0, 0, [D = 1]) * [S >= 1] * [C >= 0];
      def term_76 = term_4 + term_5 + term_6 + term_7 + [C >= 0] * [S >= 4] + [S >= 3] + [C >= 1] * [S >= 3] + term_9 + term_10 + term_11 * [S >= 2] + [S >= 1] * term_12 + term_74 - [S >= 4] - term_14 - term_15 - term_16 - term_17 - [C >= 1] * [S >= 4] - [C >= 0] * [S >= 3] - term_18 - term_19 - term_11 * [S >= 3] - term_12 * [S >= 2] - term_75;
      def term_77 = -1 * ite(D = 0, 0, [D = 1]) * [C >= 0];
      def term_78 = -1 * ite(D = 0, 0, [D = 1]) * [C >= 1];
      def term_79 = ite(D = 0, 0, [D = 1]) * [S = 0] * [C >= 1] * [S >= 6];
      def term_80 = ite(D = 0, 0, [D = 1]) * [S = 0] * [S >= 1] * [C >= 0];
      def term_81 = ite(D = 0, 0, [D = 1]) * [S = 0] * [C >= 0] * [S >= 6];
      def term_82 = ite(D = 0, 0, [D = 1]) * [S = 0] * [S >= 1] * [C >= 1];
      def term_83 = term_4 + term_5 + term_6 + term_7 + [C >= 0] * [S >= 4] + [S >= 3] + [C >= 1] * [S >= 3] + term_9 + term_10 + term_11 * [S >= 2] + [S >= 1] * term_12 + term_74 + [S = 0] * term_13 + [S = 0] * [S >= 4] + ite(D = 0, 0, [D = 1]) * [S = 0] * [C >= 1] + [S = 0] * ite(C = -4, term_3, [C = -3]) * [S >= 6] + term_79 + [S = 0] * ite(C = -2, term_3, [C = -1]) * [S >= 5] + [S = 0] * [C >= 1] * [S >= 4] + [S = 0] * [C >= 0] * [S >= 3] + [S = 0] * [C >= 0] * term_8 * [S >= 4] + [S = 0] * term_8 * [C >= 1] * [S >= 3] + [S = 0] * term_11 * [S >= 3] + [S = 0] * term_12 * [S >= 2] + term_80 - [S >= 4] - term_14 - term_15 - term_16 - term_17 - [C >= 1] * [S >= 4] - [C >= 0] * [S >= 3] - term_18 - term_19 - term_11 * [S >= 3] - term_12 * [S >= 2] - term_75 - ite(D = 0, 0, [D = 1]) * [S = 0] * [C >= 0] - [S = 0] * ite(C = -4, term_3, [C = -3]) * [S >= 5] - term_81 - [S = 0] * ite(C = -2, term_3, [C = -1]) * [S >= 4] - [S = 0] * [C >= 0] * [S >= 4] - [S = 0] * [S >= 3] - [S = 0] * [C >= 1] * [S >= 3] - [S = 0] * [C >= 0] * term_8 * [S >= 3] - [S = 0] * term_8 * [C >= 1] * [S >= 4] - [S = 0] * term_11 * [S >= 2] - [S = 0] * [S >= 1] * term_12 - term_82;
      def term_84 = [S = 0] + [S >= 1] - [S >= 0];
      def term_85 = p * ite(D = 0, 0, [D = 1]) * [S >= 0];
      def term_86 = p * ite(D = 0, 0, [D = 1]) * hole_1;
      def term_87 = ite(D = 0, term_3, [D = 1]) + [S >= 4] + term_25 + p * term_8 * [S >= 4] + p * [S >= 2] * term_24 + p * [S >= 1] * term_8 + term_26 + p * [S >= 3] - [S >= 3] - term_21 - p * ite(D = 0, 0, [D = 1]) - p * term_8 * [S >= 3] - term_22 - term_23 - p * [S >= 1] * term_24 - p * term_8 * [S >= 0] - p * [S >= 4];
      def term_88 = ite(D = 0, term_3, [D = 1]) + [S >= 4] + term_25 + p * term_8 * [S >= 4] + p * [S >= 2] * term_24 + p * [S >= 1] * term_8 + term_26 + p * [S >= 3];
      def term_89 = [S >= 3] + term_21 + p * ite(D = 0, 0, [D = 1]) + p * term_8 * [S >= 3] + term_22 + term_23 + p * [S >= 1] * term_24 + p * term_8 * [S >= 0] + p * [S >= 4];
      def term_90 = p - [S >= 3] + [S >= 0] + p * [S >= 2] + p * [S >= 6] - 2 * p * [S >= 0];
      def term_91 = -p + [S >= 3] - [S >= 0] - p * [S >= 2] - p * [S >= 6] + 2 * p * [S >= 0];
      def term_92 = p + [S >= 0] + p * [S >= 2] + p * [S >= 6] - 2 * p * [S >= 0];
      def term_93 = -p - [S >= 0] - p * [S >= 2] - p * [S >= 6] + 2 * p * [S >= 0];
      def fact_26 = term_88 != term_89 and S >= 0 and p > 0 and term_3 = ite(D = 0, term_3, [D = 1]) and ite(D = 0, 0, [D = 1]) = 0 and p / (p + 1) = term_8 and 1 / (p + 1) = term_24 and ite(D = 0, 0, [D = 1]) = term_21 and p * term_8 * [S >= 0] = p * term_8 and p * ite(D = 0, 0, [D = 1]) = term_85 and 1 / (p + 1) + p / (p + 1) = 1;
      def term_94 = ite(S >= 1, ite(S >= 2, 1 - [S >= 3], 1), 2);
      def term_95 = [S >= 3] + ite(S >= 2, 1 - [S >= 3], 1);
      def term_96 = [D = 0 and [D = 0] >= level_1];
      def term_97 = [C = -4 and level_1 <= ite(C = -4, term_94, 0)];
      def term_98 = [C >= 1] * [S >= 6] * term_96;
      def term_99 = [C = -2 and level_1 <= ite(C = -2, term_94, 0)];
      def term_100 = [C >= 0] * [S >= 4] * term_96;
      def term_101 = [D = 0 and level_1 <= ite(D = 0, ite(C >= -4, ite(C >= -3, 1 - [C >= -2], 1), 2), 0)];
      def term_102 = [C >= 1] * [S >= 3] * term_96;
      def term_103 = [D = 0 and level_1 <= ite(D = 0, ite(C >= -2, ite(C >= -1, 1 - [C >= 0], 1), 2), 0)];
      def term_104 = [D = 0 and level_1 <= ite(D = 0, ite(C >= 0, ite(C >= 1, 1 - [C >= 2], 1), 2), 0)];
      def term_105 = [C >= 0] * [S >= 6] * term_96;
      def term_106 = [C >= 1] * [S >= 4] * term_96;
      def term_107 = [C >= 0] * [S >= 3] * term_96;
      def term_108 = [C >= 1] * term_96 + [S >= 6] * term_97 + term_98 + [S >= 5] * term_99 + term_100 + [S >= 3] * term_101 + term_102 + [S >= 2] * term_103 + [S >= 1] * term_104 + [C >= 0] * [S >= 0] * term_96 + 1 - [C >= 0] * term_96 - [S >= 5] * term_97 - term_105 - [S >= 4] * term_99 - term_106 - [S >= 2] * term_101 - term_107 - [S >= 1] * term_103 - [S >= 0] * term_104 - [C >= 1] * [S >= 0] * term_96;
      def term_109 = [S >= 3] * [D = 0 and level_1 < 1];
      def term_110 = [S >= 1] * [D = 0 and level_1 < 1];
      def term_111 = term_109 + [S >= 1] * term_96 + p * [S >= 4] * term_96 + p * [S >= 0] * term_96 + 1 - term_110 - [S >= 0] * term_96 - p * term_96 - p * [S >= 6] * term_96 - p * [S >= 3] * term_96;
      def term_112 = [D != 0 or ite(D = 0, term_94, 0) <= level_1 - 1];
      def term_113 = [S = 5] * [C = 0] * term_96;
      def term_114 = [S = 4] * [C = 0] * term_96;
      def term_115 = [S = 5] * [S = 4] * term_97;
      def term_116 = [S = 5] * [S = 4] * [C = 0] * term_96;
      def term_117 = [S = 5] * [S = 3] * term_97;
      def term_118 = [S = 4] * [S = 3] * term_99;
      def term_119 = [S = 5] * [S = 4] * [S = 3] * [C = 0] * term_96;
      def term_120 = [S = 5] * [S = 3] * [C = 0] * term_96;
      def term_121 = [S = 4] * [S = 3] * [C = 0] * term_96;
      def term_122 = [S = 5] * [S = 4] * [S = 3] * term_97;
      def term_123 = [S = 5] * [S = 4] * [S = 2] * [C = 0] * term_96;
      def term_124 = [S = 5] * [S = 3] * [S = 2] * [C = 0] * term_96;
      def term_125 = [S = 4] * [S = 3] * [S = 2] * [C = 0] * term_96;
      def term_126 = [S = 5] * [S = 4] * [S = 3] * [S = 2] * term_97;
      def term_127 = [S = 5] * [S = 4] * [S = 3] * [S = 2] * [C = 0] * term_96;
      def term_128 = term_113 + term_114 + term_115 + term_117 + term_118 + term_119 + [S = 2] * [C = 0] * term_96 + [S = 5] * [S = 2] * term_97 + [S = 4] * [S = 2] * term_99 + term_123 + term_124 + term_125 + term_126 + 1 - [C = 0] * term_96 - [S = 5] * term_97 - [S = 4] * term_99 - term_116 - term_120 - term_121 - term_122 - [S = 2] * term_101 - [S = 5] * [S = 2] * [C = 0] * term_96 - [S = 4] * [S = 2] * [C = 0] * term_96 - [S = 5] * [S = 4] * [S = 2] * term_97 - [S = 5] * [S = 3] * [S = 2] * term_97 - [S = 4] * [S = 3] * [S = 2] * term_99 - term_127;
      def term_129 = [C >= 0] * [S >= 2] * term_96;
      def term_130 = [C >= 1] * [S >= 2] * term_96;
      def term_131 = [C >= 1] * term_96 + [S >= 6] * term_97 + term_98 + [S >= 5] * term_99 + term_100 + [S >= 3] * term_101 + term_129 + term_102 + 1 - [C >= 0] * term_96 - [S >= 5] * term_97 - term_105 - [S >= 4] * term_99 - term_106 - [S >= 2] * term_101 - term_107 - term_130;
      def term_132 = [C >= 0] * term_96 - [C >= 1] * term_96;
      def term_133 = -([C >= 0] * term_96) + [C >= 1] * term_96;
      def term_134 = [C >= 1] * term_96 + [S >= 6] * term_97 + term_98 + [S >= 5] * term_99 + term_100 + [S >= 3] * term_101 + term_129 + term_102 + [S = 1] * [C >= 0] * term_96 + [S = 1] * [S >= 5] * term_97 + [S = 1] * [C >= 0] * [S >= 6] * term_96 + [S = 1] * [S >= 4] * term_99 + [S = 1] * [C >= 1] * [S >= 4] * term_96 + [S = 1] * [S >= 2] * term_101 + [S = 1] * [C >= 0] * [S >= 3] * term_96 + [S = 1] * [C >= 1] * [S >= 2] * term_96 + 1 - [C >= 0] * term_96 - [S >= 5] * term_97 - term_105 - [S >= 4] * term_99 - term_106 - [S >= 2] * term_101 - term_107 - term_130 - [S = 1] * term_103 - [S = 1] * [C >= 1] * term_96 - [S = 1] * [S >= 6] * term_97 - [S = 1] * [C >= 1] * [S >= 6] * term_96 - [S = 1] * [S >= 5] * term_99 - [S = 1] * [C >= 0] * [S >= 4] * term_96 - [S = 1] * [S >= 3] * term_101 - [S = 1] * [C >= 0] * [S >= 2] * term_96 - [S = 1] * [C >= 1] * [S >= 3] * term_96;
      def term_135 = [S >= 1] * [C >= 0] * term_96;
      def term_136 = [S >= 1] * [C >= 1] * term_96;
      def term_137 = [C >= 1] * term_96 + [S >= 6] * term_97 + term_98 + [S >= 5] * term_99 + term_100 + [S >= 3] * term_101 + term_102 + [S >= 2] * term_103 + term_135 + 1 - [C >= 0] * term_96 - [S >= 5] * term_97 - term_105 - [S >= 4] * term_99 - term_106 - [S >= 2] * term_101 - term_107 - [S >= 1] * term_103 - term_136;
      def term_138 = [C >= 1] * term_96 + [S >= 6] * term_97 + term_98 + [S >= 5] * term_99 + term_100 + [S >= 3] * term_101 + term_102 + [S >= 2] * term_103 + term_135 + [S = 0] * [C >= 0] * term_96 + [S = 0] * [S >= 5] * term_97 + [S = 0] * [C >= 0] * [S >= 6] * term_96 + [S = 0] * [S >= 4] * term_99 + [S = 0] * [C >= 1] * [S >= 4] * term_96 + [S = 0] * [S >= 2] * term_101 + [S = 0] * [C >= 0] * [S >= 3] * term_96 + [S = 0] * [S >= 1] * term_103 + [S = 0] * [S >= 1] * [C >= 1] * term_96 + 1 - [C >= 0] * term_96 - [S >= 5] * term_97 - term_105 - [S >= 4] * term_99 - term_106 - [S >= 2] * term_101 - term_107 - [S >= 1] * term_103 - term_136 - [S = 0] * term_104 - [S = 0] * [C >= 1] * term_96 - [S = 0] * [S >= 6] * term_97 - [S = 0] * [C >= 1] * [S >= 6] * term_96 - [S = 0] * [S >= 5] * term_99 - [S = 0] * [C >= 0] * [S >= 4] * term_96 - [S = 0] * [S >= 3] * term_101 - [S = 0] * [C >= 1] * [S >= 3] * term_96 - [S = 0] * [S >= 2] * term_103 - [S = 0] * [S >= 1] * [C >= 0] * term_96;
      def term_139 = p + term_109 + [S >= 1] * term_96 + p * [S >= 4] * term_96 + p * [S >= 0] * term_96;
      def term_140 = term_110 + [S >= 0] * term_96 + p * term_96 + p * [S >= 6] * term_96 + p * [S >= 3] * term_96;
      def term_141 = hole_1 * [D = 0 and level_1 < 1];
      def term_142 = pt[S <- 0; D <- 0; code_9]([D = 1]);
    steps:
      - {name: s1, rule: where, valid: '|- 0 < p < 1'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'p > 0 |- p >= 0'}
      - {name: s3, rule: arithmetic, with: ['1', '1'], valid: 'p < 1 |- p <= 1'}
      - {name: s4, rule: resolution, uses: [s1, s2, s3], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s5, rule: AS, PHL: '{ term_1 = p^2 / (p + 1) } S <- 0 { pt[D <- 0; code_9](P(D = 1)) = p^2 / (p + 1) }'}
      - {name: s6, rule: AS, PHL: '{ pt[D <- 0; code_9](P(D = 1)) = p^2 / (p + 1) } D <- 0 { pt[code_9](P(D = 1)) = p^2 / (p + 1) }'}
      - {name: s7, rule: WHILE, PHL: '{ pt[code_9](P(D = 1)) = p^2 / (p + 1) } code_9 { P(D = 1) = p^2 / (p + 1) }'}
      - {name: s8, rule: SEQ, uses: [s6, s7], PHL: '{ pt[D <- 0; code_9](P(D = 1)) = p^2 / (p + 1) } D <- 0; code_9 { P(D = 1) = p^2 / (p + 1) }'}
      - {name: s9, rule: SEQ, uses: [s5, s8], PHL: '{ term_1 = p^2 / (p + 1) } S <- 0; D <- 0; code_9 { P(D = 1) = p^2 / (p + 1) }'}
      - {name: s10, rule: pt-assign, pt: '|- pt[S <- 0](term_3) = p * p / (p + 1)'}
      - {name: s11, rule: pt-assign, pt: '|- pt[D <- 0](ite(D = 0, term_3, [D = 1])) = term_3'}
      - {name: s12, rule: PAS, PHL_d: '{ fact_3 } C <-$ {p: 0, 1 - p: 1} { fact_13 }'}
      - {name: s13, rule: arithmetic, with: ['1', '1'], valid: 'S <= -3 |- S <= -1'}
      - {name: s14, rule: arithmetic, with: ['1', '1'], valid: 'S >= 2 |- S >= 0'}
      - {name: s15, rule: arithmetic, with: ['1', '1'], valid: 'S >= 3 |- S >= 2'}
      - {name: s16, rule: resolution, uses: [s13, s14, s15], valid: 'S >= 3 |- fact_14, S != 5 and (D < 0 or D >= 4)'}
      - {name: s17, rule: arithmetic, with: ['-1', '1'], valid: 'S = 2 |- S <= 2'}
      - {name: s18, rule: arithmetic, with: ['-1', '1'], valid: 'S = 1 |- S <= 1'}
      - {name: s19, rule: arithmetic, with: ['1', '1'], valid: 'D <= 4 |- D <= 6'}
      - {name: s20, rule: arithmetic, with: ['1', '1'], valid: 'D <= 5 |- D <= 7'}
      - {name: s21, rule: resolution, uses: [s20], valid: 'D >= 0 |- fact_15, fact_16, S = 6, S = 3, S = 4, S = 5, S = 1, fact_17'}
      - {name: s22, rule: resolution, valid: '|- D >= 0, S = 5, fact_17, S = 3, S = 1 and (D < 0 or D >= 5), S = 4'}
      - {name: s23, rule: arithmetic, with: ['1', '1'], valid: 'S = 6 |- S >= 4'}
      - {name: s24, rule: arithmetic, with: ['1', '1'], valid: 'S = 5 |- S >= 4'}
      - {name: s25, rule: arithmetic, with: ['1', '1'], valid: 'S <= 2 |- S <= 3'}
      - {name: s26, rule: arithmetic, with: ['1', '1'], valid: 'S = 4 |- S >= 3'}
      - {name: s27, rule: arithmetic, with: ['1', '1'], valid: 'S = 3 |- S >= 3'}
      - {name: s28, rule: resolution, uses: [s19, s21, s22, s23, s24, s25, s26, s27], valid: '|- fact_15, S >= 3, S = 1 and (D < 0 or D >= 5), fact_17, fact_16'}
      - {name: s29, rule: arithmetic, with: ['1', '1'], valid: 'D <= 6 |- D <= 7'}
      - {name: s30, rule: arithmetic, with: ['1', '1'], valid: 'D <= 5 |- D <= 6'}
      - {name: s31, rule: arithmetic, with: ['1', '1'], valid: 'D <= 4 |- D <= 5'}
      - {name: s32, rule: arithmetic, with: ['1', '1'], valid: 'D >= 5 |- D >= 4'}
      - {name: s33, rule: arithmetic, with: ['1', '1'], valid: 'D <= 1 |- D <= 3'}
      - {name: s34, rule: resolution, uses: [s23, s24, s25, s26, s16, s29, s30, s31, s32, s33], valid: 'D >= 0 and D < 2 |- fact_18, (S != 0 or D >= 0 and D < 7 and D < 2 and D < 4) and (S = 0 or fact_15)'}
      - {name: s35, rule: resolution, uses: [s16, s17, s13, s14, s18, s15, s28, s34], valid: '|- fact_18, S != 0 and (S = 1 and (D < 0 or D >= 5) or fact_17), S = 0 and (D < 0 or D >= 2), (S != 0 or D >= 0 and D < 7 and D < 2 and D < 4) and (S = 0 or fact_15)'}
      - {name: s36, rule: arithmetic, with: ['1', '1'], valid: 'D <= 1 |- D <= 4'}
      - {name: s37, rule: resolution, uses: [s36], valid: 'S = 0 |- fact_20, S = 0 and (D < 0 or D >= 7 or D >= 2 or D >= 4), S = 0 and (D < 0 or D >= 4), S = 0 and (D < 0 or D >= 2)'}
      - {name: s38, rule: resolution, valid: '|- S = 2, (S = 5 or S = 6) and (S != 5 or S >= 4), S != 5 and S != 4 and S != 3 and S != 2 and S != 6, S = 3, S = 4, S = 5'}
      - {name: s39, rule: arithmetic, with: ['-1', '1'], valid: 'S = 0 |- S <= 2'}
      - {name: s40, rule: resolution, uses: [s24, s38, s39, s14, s18, s15], valid: 'S >= 3 |- fact_20, fact_18, S = 2 and (D < 0 or D >= 7 or D >= 10), S = 2'}
      - {name: s41, rule: resolution, uses: [s22, s23, s24, s25, s26, s27, s40], valid: '|- fact_19, S = 1 and (D < 0 or D >= 7 or D >= 5), S = 1 and (D < 0 or D >= 6), fact_16, fact_17, S = 1 and (D < 0 or D >= 5), fact_20, fact_18, S = 2'}
      - {name: s42, rule: arithmetic, with: ['1', '-1'], valid: 'S = 2, S = 1 |-'}
      - {name: s43, rule: arithmetic, with: ['-1', '1'], valid: 'S = 2 |- S <= 3'}
      - {name: s44, rule: arithmetic, with: ['-1', '1'], valid: 'S = 2, S = 3 |-'}
      - {name: s45, rule: arithmetic, with: ['-1', '1'], valid: 'S = 2, S = 4 |-'}
      - {name: s46, rule: arithmetic, with: ['1', '1'], valid: 'D <= 5 |- D <= 9'}
      - {name: s47, rule: resolution, uses: [s1, s35, s37, s41, s42, s43, s24, s44, s45, s22, s46], valid: 'fact_21 |- fact_3'}
      - {name: s48, rule: CONS, uses: [s12, s47], PHL_d: '{ fact_21 } C <-$ {p: 0, 1 - p: 1} { fact_13 }'}
      - {name: s49, rule: AS, PHL_d: '{ fact_4 } S <- 1 + C { fact_22 }'}
      - {name: s50, rule: resolution, valid: 'fact_13 and S = 0 |- fact_4'}
      - {name: s51, rule: CONS, uses: [s49, s50], PHL_d: '{ fact_13 and S = 0 } S <- 1 + C { fact_22 }'}
      - {name: s52, rule: AS, PHL_d: '{ fact_5 } S <- 3 + C { fact_22 }'}
      - {name: s53, rule: resolution, valid: 'fact_12 and S = 1 |- fact_5'}
      - {name: s54, rule: CONS, uses: [s52, s53], PHL_d: '{ fact_12 and S = 1 } S <- 3 + C { fact_22 }'}
      - {name: s55, rule: AS, PHL_d: '{ fact_6 } S <- 5 + C { fact_22 }'}
      - {name: s56, rule: resolution, valid: 'fact_11 and S = 2 |- fact_6'}
      - {name: s57, rule: CONS, uses: [s55, s56], PHL_d: '{ fact_11 and S = 2 } S <- 5 + C { fact_22 }'}
      - {name: s58, rule: AS, PHL_d: '{ fact_1 } S <- 1 { fact_22 }'}
      - {name: s59, rule: arithmetic, with: ['1', '1'], valid: 'D >= 7 |- D >= 4'}
      - {name: s60, rule: resolution, uses: [s33, s59], valid: 'D >= 0 and D < 2 |- fact_1'}
      - {name: s61, rule: CONS, uses: [s58, s60], PHL_d: '{ D >= 0 and D < 2 } S <- 1 { fact_22 }'}
      - {name: s62, rule: resolution, valid: 'fact_23 and C = 0 |- D >= 0 and D < 2'}
      - {name: s63, rule: CONS, uses: [s61, s62], PHL_d: '{ fact_23 and C = 0 } S <- 1 { fact_22 }'}
      - {name: s64, rule: AS, PHL_d: '{ true and true and S >= 0 and S < 7 and 3 * S >= 2 and S + 6 >= 2 } D <- 1 { fact_22 }'}
      - {name: s65, rule: arithmetic, with: ['1', '1'], valid: 'S >= 1 |- S >= 0'}
      - {name: s66, rule: arithmetic, with: ['1', '1'], valid: 'S >= 0 |- S >= -4'}
      - {name: s67, rule: resolution, uses: [s65, s66], valid: 'S >= 1 and S < 7 |- true and true and S >= 0 and S < 7 and 3 * S >= 2 and S + 6 >= 2'}
      - {name: s68, rule: CONS, uses: [s64, s67], PHL_d: '{ S >= 1 and S < 7 } D <- 1 { fact_22 }'}
      - {name: s69, rule: resolution, valid: 'fact_23 and C != 0 |- S >= 1 and S < 7'}
      - {name: s70, rule: CONS, uses: [s68, s69], PHL_d: '{ fact_23 and C != 0 } D <- 1 { fact_22 }'}
      - {name: s71, rule: IF, uses: [s63, s70], PHL_d: '{ fact_23 } code_1 { fact_22 }'}
      - {name: s72, rule: arithmetic, with: ['1', '1'], valid: 'S = 3 |- S >= 1'}
      - {name: s73, rule: arithmetic, with: ['-1', '1'], valid: 'S = 3 |- S <= 6'}
      - {name: s74, rule: resolution, uses: [s72, s73], valid: 'fact_10 and S = 3 |- fact_23'}
      - {name: s75, rule: CONS, uses: [s71, s74], PHL_d: '{ fact_10 and S = 3 } code_1 { fact_22 }'}
      - {name: s76, rule: AS, PHL_d: '{ fact_24 } D <- 2 + C { fact_22 }'}
      - {name: s77, rule: arithmetic, with: ['-1', '1'], valid: 'S = 4 |- S <= 6'}
      - {name: s78, rule: arithmetic, with: ['1', '1'], valid: 'S = 4 |- S >= 0'}
      - {name: s79, rule: resolution, uses: [s77, s78], valid: 'fact_9 and S = 4 |- fact_24'}
      - {name: s80, rule: CONS, uses: [s76, s79], PHL_d: '{ fact_9 and S = 4 } D <- 2 + C { fact_22 }'}
      - {name: s81, rule: AS, PHL_d: '{ fact_25 } D <- 4 + C { fact_22 }'}
      - {name: s82, rule: arithmetic, with: ['-1', '1'], valid: 'S = 5 |- S <= 6'}
      - {name: s83, rule: arithmetic, with: ['1', '1'], valid: 'S = 5 |- S >= 0'}
      - {name: s84, rule: resolution, uses: [s82, s83], valid: 'fact_8 and S = 5 |- fact_25'}
      - {name: s85, rule: CONS, uses: [s81, s84], PHL_d: '{ fact_8 and S = 5 } D <- 4 + C { fact_22 }'}
      - {name: s86, rule: AS, PHL_d: '{ fact_2 } S <- 2 { fact_22 }'}
      - {name: s87, rule: arithmetic, with: ['1', '1'], valid: 'D <= 3 |- D <= 4'}
      - {name: s88, rule: arithmetic, with: ['1', '1'], valid: 'D >= 7 |- D >= 5'}
      - {name: s89, rule: resolution, uses: [s87, s88], valid: 'D >= 0 and D < 4 |- fact_2'}
      - {name: s90, rule: CONS, uses: [s86, s89], PHL_d: '{ D >= 0 and D < 4 } S <- 2 { fact_22 }'}
      - {name: s91, rule: resolution, valid: 'fact_7 and C = 0 |- D >= 0 and D < 4'}
      - {name: s92, rule: CONS, uses: [s90, s91], PHL_d: '{ fact_7 and C = 0 } S <- 2 { fact_22 }'}
      - {name: s93, rule: AS, PHL_d: '{ true and true and S >= 0 and S < 7 and 3 * S >= 12 and S + 6 >= 12 } D <- 6 { fact_22 }'}
      - {name: s94, rule: arithmetic, with: ['-1', '1'], valid: 'S = 6 |- S <= 6'}
      - {name: s95, rule: arithmetic, with: ['1', '1'], valid: 'S <= -1 |- S <= 3'}
      - {name: s96, rule: arithmetic, with: ['1', '1'], valid: 'S = 6 |- S >= 6'}
      - {name: s97, rule: resolution, uses: [s94, s23, s95, s96], valid: 'S = 6 |- true and true and S >= 0 and S < 7 and 3 * S >= 12 and S + 6 >= 12'}
      - {name: s98, rule: CONS, uses: [s93, s97], PHL_d: '{ S = 6 } D <- 6 { fact_22 }'}
      - {name: s99, rule: resolution, valid: 'fact_7 and C != 0 |- S = 6'}
      - {name: s100, rule: CONS, uses: [s98, s99], PHL_d: '{ fact_7 and C != 0 } D <- 6 { fact_22 }'}
      - {name: s101, rule: IF, uses: [s92, s100], PHL_d: '{ fact_7 } code_2 { fact_22 }'}
      - {name: s102, rule: resolution, valid: 'fact_8 and S != 5 |- fact_7'}
      - {name: s103, rule: CONS, uses: [s101, s102], PHL_d: '{ fact_8 and S != 5 } code_2 { fact_22 }'}
      - {name: s104, rule: IF, uses: [s85, s103], PHL_d: '{ fact_8 } code_3 { fact_22 }'}
      - {name: s105, rule: resolution, valid: 'fact_9 and S != 4 |- fact_8'}
      - {name: s106, rule: CONS, uses: [s104, s105], PHL_d: '{ fact_9 and S != 4 } code_3 { fact_22 }'}
      - {name: s107, rule: IF, uses: [s80, s106], PHL_d: '{ fact_9 } code_4 { fact_22 }'}
      - {name: s108, rule: resolution, valid: 'fact_10 and S != 3 |- fact_9'}
      - {name: s109, rule: CONS, uses: [s107, s108], PHL_d: '{ fact_10 and S != 3 } code_4 { fact_22 }'}
      - {name: s110, rule: IF, uses: [s75, s109], PHL_d: '{ fact_10 } code_5 { fact_22 }'}
      - {name: s111, rule: resolution, valid: 'fact_11 and S != 2 |- fact_10'}
      - {name: s112, rule: CONS, uses: [s110, s111], PHL_d: '{ fact_11 and S != 2 } code_5 { fact_22 }'}
      - {name: s113, rule: IF, uses: [s57, s112], PHL_d: '{ fact_11 } code_6 { fact_22 }'}
      - {name: s114, rule: resolution, valid: 'fact_12 and S != 1 |- fact_11'}
      - {name: s115, rule: CONS, uses: [s113, s114], PHL_d: '{ fact_12 and S != 1 } code_6 { fact_22 }'}
      - {name: s116, rule: IF, uses: [s54, s115], PHL_d: '{ fact_12 } code_7 { fact_22 }'}
      - {name: s117, rule: resolution, valid: 'fact_13 and S != 0 |- fact_12'}
      - {name: s118, rule: CONS, uses: [s116, s117], PHL_d: '{ fact_13 and S != 0 } code_7 { fact_22 }'}
      - {name: s119, rule: IF, uses: [s51, s118], PHL_d: '{ fact_13 } code_8 { fact_22 }'}
      - {name: s120, rule: SEQ, uses: [s48, s119], PHL_d: '{ fact_21 } C <-$ {p: 0, 1 - p: 1}; code_8 { fact_22 }'}
      - {name: s121, rule: arithmetic, with: ['-1', '1'], valid: 'D = 0 |- D <= 1'}
      - {name: s122, rule: trichotomy, with: ['S', '0'], valid: '|- S < 0, S = 0, S > 0'}
      - {name: s123, rule: trichotomy, with: ['S', '1'], valid: '|- S < 1, S = 1, S > 1'}
      - {name: s124, rule: trichotomy, with: ['S', '2'], valid: '|- S < 2, S = 2, S > 2'}
      - {name: s125, rule: trichotomy, with: ['S', '3'], valid: '|- S < 3, S = 3, S > 3'}
      - {name: s126, rule: trichotomy, with: ['S', '4'], valid: '|- S < 4, S = 4, S > 4'}
      - {name: s127, rule: trichotomy, with: ['S', '5'], valid: '|- S < 5, S = 5, S > 5'}
      - {name: s128, rule: trichotomy, with: ['S', '6'], valid: '|- S < 6, S = 6, S > 6'}
      - {name: s129, rule: resolution, uses: [s121, s33, s32, s31, s122, s123, s124, s125, s126, s127, s128], valid: 'fact_22 and D = 0 |- fact_21'}
      - {name: s130, rule: CONS, uses: [s120, s129], PHL_d: '{ fact_22 and D = 0 } C <-$ {p: 0, 1 - p: 1}; code_8 { fact_22 }'}
      - {name: s131, rule: definition, with: ['ite(D = 0, term_3, [D = 1])'], valid: 'D != 0 |- ite(D = 0, term_3, [D = 1]) = [D = 1]'}
      - {name: s132, rule: arithmetic, with: ['-1', '1'], valid: '[D = 1] = ite(D = 0, term_3, [D = 1]) |- [D = 1] <= ite(D = 0, term_3, [D = 1])'}
      - {name: s133, rule: resolution, uses: [s131, s132], valid: 'fact_22 and D != 0 |- [D = 1] <= ite(D = 0, term_3, [D = 1])'}
      - {name: s134, rule: pt-sample, pt: '|- pt[C <-$ {p: 0, 1 - p: 1}](term_20) = term_27'}
      - {name: s135, rule: pt-assign, pt: '|- pt[S <- 1 + C](ite(D = 0, term_3, [D = 1])) = term_13'}
      - {name: s136, rule: pt-assign, pt: '|- pt[S <- 3 + C](ite(D = 0, term_3, [D = 1])) = term_12'}
      - {name: s137, rule: pt-assign, pt: '|- pt[S <- 5 + C](ite(D = 0, term_3, [D = 1])) = term_11'}
      - {name: s138, rule: pt-assign, pt: '|- pt[S <- 1](ite(D = 0, term_3, [D = 1])) = term_8'}
      - {name: s139, rule: pt-assign, pt: '|- pt[D <- 1](ite(D = 0, term_3, [D = 1])) = 1'}
      - {name: s140, rule: pt-if, uses: [s138, s139], pt: '|- pt[code_1](ite(D = 0, term_3, [D = 1])) = [C = 0] * term_8 + 1 - [C = 0]'}
      - {name: s141, rule: pt-assign, pt: '|- pt[D <- 2 + C](ite(D = 0, term_3, [D = 1])) = ite(C = -2, term_3, [C = -1])'}
      - {name: s142, rule: pt-assign, pt: '|- pt[D <- 4 + C](ite(D = 0, term_3, [D = 1])) = ite(C = -4, term_3, [C = -3])'}
      - {name: s143, rule: pt-assign, pt: '|- pt[S <- 2](ite(D = 0, term_3, [D = 1])) = ite(D = 0, 0, [D = 1])'}
      - {name: s144, rule: pt-assign, pt: '|- pt[D <- 6](ite(D = 0, term_3, [D = 1])) = 0'}
      - {name: s145, rule: pt-if, uses: [s143, s144], pt: '|- pt[code_2](ite(D = 0, term_3, [D = 1])) = term_28'}
      - {name: s146, rule: pt-if, uses: [s142, s145], pt: '|- pt[code_3](ite(D = 0, term_3, [D = 1])) = term_28 + term_29 - term_30'}
      - {name: s147, rule: pt-if, uses: [s141, s146], pt: '|- pt[code_4](ite(D = 0, term_3, [D = 1])) = term_28 + term_29 + term_31 + term_32 - term_30 - term_33 - term_34'}
      - {name: s148, rule: pt-if, uses: [s140, s147], pt: '|- pt[code_5](ite(D = 0, term_3, [D = 1])) = [S = 3] + term_28 + term_29 + term_31 + term_32 + term_35 + term_36 + term_37 + term_38 - term_30 - term_33 - term_34 - [S = 3] * [C = 0] - term_39 - term_40 - term_41 - term_42'}
      - {name: s149, rule: pt-if, uses: [s137, s148], pt: '|- pt[code_6](ite(D = 0, term_3, [D = 1])) = term_54'}
      - {name: s150, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 3] + [S >= 4] >= [S >= 3] + 1, [S = 3] <= 0, [S >= 4] <= 1 |- [S >= 3] <= 0'}
      - {name: s151, rule: arithmetic, with: ['1', '1'], valid: 'S >= 4 |- S >= 3'}
      - {name: s152, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 3] + [S >= 4] >= [S >= 3] + 1, [S = 3] <= 0, [S >= 3] >= 0 |- [S >= 4] >= 1'}
      - {name: s153, rule: trichotomy, with: ['term_55', '0'], valid: '|- term_55 < 0, [S = 3] + [S >= 4] = [S >= 3], term_55 > 0'}
      - {name: s154, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 3] + [S >= 4] + 1 <= [S >= 3], [S = 3] >= 0, [S >= 3] <= 1 |- [S >= 4] <= 0'}
      - {name: s155, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 3] + [S >= 4] + 1 <= [S >= 3], [S = 3] >= 0, [S >= 4] >= 0 |- [S >= 3] >= 1'}
      - {name: s156, rule: resolution, uses: [s154, s125, s155], valid: '|- S = 3, [S = 3] + [S >= 4] >= [S >= 3]'}
      - {name: s157, rule: resolution, uses: [s150, s151, s152, s153, s156], valid: '|- [S = 3] + [S >= 4] = [S >= 3], S = 3'}
      - {name: s158, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 3] + [S >= 4] + 1 <= [S >= 3], [S >= 4] >= 0, [S >= 3] <= 1 |- [S = 3] <= 0'}
      - {name: s159, rule: arithmetic, with: ['-1', '1'], valid: 'S = 3 |- S <= 3'}
      - {name: s160, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 3] + [S >= 4] >= [S >= 3] + 1, [S = 3] <= 1, [S >= 4] <= 0 |- [S >= 3] <= 0'}
      - {name: s161, rule: resolution, uses: [s157, s158, s153, s159, s27, s160], valid: '|- [S = 3] = [S >= 3] - [S >= 4]'}
      - {name: s162, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[C = 0] + [C >= 1] >= [C >= 0] + 1, [C = 0] <= 1, [C >= 0] >= 1 |- [C >= 1] >= 1'}
      - {name: s163, rule: trichotomy, with: ['[C = 0] - [C >= 0] + [C >= 1]', '0'], valid: '|- [C = 0] + [C >= 1] - [C >= 0] < 0, [C = 0] + [C >= 1] = [C >= 0], [C = 0] + [C >= 1] - [C >= 0] > 0'}
      - {name: s164, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[C = 0] + [C >= 1] + 1 <= [C >= 0], [C >= 0] <= 1, [C >= 1] >= 0 |- [C = 0] <= 0'}
      - {name: s165, rule: arithmetic, with: ['-1', '1'], valid: 'C = 0 |- C <= 0'}
      - {name: s166, rule: arithmetic, with: ['1', '1'], valid: 'C = 0 |- C >= 0'}
      - {name: s167, rule: resolution, uses: [s162, s163, s164, s165, s166], valid: 'C = 0 |- [C = 0] + [C >= 1] = [C >= 0]'}
      - {name: s168, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[C = 0] + [C >= 1] >= [C >= 0] + 1, [C = 0] <= 0, [C >= 1] <= 1 |- [C >= 0] <= 0'}
      - {name: s169, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[C = 0] + [C >= 1] + 1 <= [C >= 0], [C = 0] >= 0, [C >= 0] <= 1 |- [C >= 1] <= 0'}
      - {name: s170, rule: trichotomy, with: ['C', '0'], valid: '|- C < 0, C = 0, C > 0'}
      - {name: s171, rule: resolution, uses: [s168, s163, s169, s170], valid: 'C >= 0 |- C = 0, [C = 0] + [C >= 1] = [C >= 0]'}
      - {name: s172, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[C = 0] + [C >= 1] + 1 <= [C >= 0], [C = 0] >= 0, [C >= 1] >= 0 |- [C >= 0] >= 1'}
      - {name: s173, rule: arithmetic, with: ['1', '1'], valid: 'C <= -1 |- C <= 0'}
      - {name: s174, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[C = 0] + [C >= 1] >= [C >= 0] + 1, [C = 0] <= 0, [C >= 0] >= 0 |- [C >= 1] >= 1'}
      - {name: s175, rule: resolution, uses: [s167, s171, s172, s163, s173, s174], valid: '|- [C = 0] = [C >= 0] - [C >= 1]'}
      - {name: s176, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 5] + [S >= 6] >= [S >= 5] + 1, [S = 5] <= 0, [S >= 6] <= 1 |- [S >= 5] <= 0'}
      - {name: s177, rule: trichotomy, with: ['[S = 5] - [S >= 5] + [S >= 6]', '0'], valid: '|- [S = 5] + [S >= 6] - [S >= 5] < 0, [S = 5] + [S >= 6] = [S >= 5], [S = 5] + [S >= 6] - [S >= 5] > 0'}
      - {name: s178, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 5] + [S >= 6] + 1 <= [S >= 5], [S = 5] >= 0, [S >= 5] <= 1 |- [S >= 6] <= 0'}
      - {name: s179, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 5] + [S >= 6] >= [S >= 5] + 1, [S = 5] <= 0, [S >= 5] >= 0 |- [S >= 6] >= 1'}
      - {name: s180, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 5] + [S >= 6] + 1 <= [S >= 5], [S = 5] >= 0, [S >= 6] >= 0 |- [S >= 5] >= 1'}
      - {name: s181, rule: arithmetic, with: ['1', '1'], valid: 'S <= 4 |- S <= 5'}
      - {name: s182, rule: resolution, uses: [s179, s177, s180, s181], valid: '|- [S = 5] + [S >= 6] = [S >= 5], S >= 5, S = 5'}
      - {name: s183, rule: resolution, uses: [s176, s177, s178, s127, s182], valid: '|- [S = 5] + [S >= 6] = [S >= 5], S = 5'}
      - {name: s184, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 5] + [S >= 6] + 1 <= [S >= 5], [S >= 5] <= 1, [S >= 6] >= 0 |- [S = 5] <= 0'}
      - {name: s185, rule: arithmetic, with: ['1', '1'], valid: 'S = 5 |- S >= 5'}
      - {name: s186, rule: arithmetic, with: ['-1', '1'], valid: 'S = 5 |- S <= 5'}
      - {name: s187, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 5] + [S >= 6] >= [S >= 5] + 1, [S = 5] <= 1, [S >= 5] >= 1 |- [S >= 6] >= 1'}
      - {name: s188, rule: resolution, uses: [s183, s184, s177, s185, s186, s187], valid: '|- [S = 5] = [S >= 5] - [S >= 6]'}
      - {name: s189, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 4] + [S >= 5] >= [S >= 4] + 1, [S = 4] <= 0, [S >= 5] <= 1 |- [S >= 4] <= 0'}
      - {name: s190, rule: arithmetic, with: ['1', '1'], valid: 'S >= 5 |- S >= 4'}
      - {name: s191, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 4] + [S >= 5] >= [S >= 4] + 1, [S = 4] <= 0, [S >= 4] >= 0 |- [S >= 5] >= 1'}
      - {name: s192, rule: trichotomy, with: ['term_56', '0'], valid: '|- term_56 < 0, [S = 4] + [S >= 5] = [S >= 4], term_56 > 0'}
      - {name: s193, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 4] + [S >= 5] + 1 <= [S >= 4], [S = 4] >= 0, [S >= 4] <= 1 |- [S >= 5] <= 0'}
      - {name: s194, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 4] + [S >= 5] + 1 <= [S >= 4], [S = 4] >= 0, [S >= 5] >= 0 |- [S >= 4] >= 1'}
      - {name: s195, rule: resolution, uses: [s193, s126, s194], valid: '|- S = 4, [S = 4] + [S >= 5] >= [S >= 4]'}
      - {name: s196, rule: resolution, uses: [s189, s190, s191, s192, s195], valid: '|- [S = 4] + [S >= 5] = [S >= 4], S = 4'}
      - {name: s197, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 4] + [S >= 5] + 1 <= [S >= 4], [S >= 5] >= 0, [S >= 4] <= 1 |- [S = 4] <= 0'}
      - {name: s198, rule: arithmetic, with: ['-1', '1'], valid: 'S = 4 |- S <= 4'}
      - {name: s199, rule: arithmetic, with: ['1', '1'], valid: 'S = 4 |- S >= 4'}
      - {name: s200, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 4] + [S >= 5] >= [S >= 4] + 1, [S = 4] <= 1, [S >= 5] <= 0 |- [S >= 4] <= 0'}
      - {name: s201, rule: resolution, uses: [s196, s197, s192, s198, s199, s200], valid: '|- [S = 4] = [S >= 4] - [S >= 5]'}
      - {name: s202, rule: congruence, with: ['hole_1 * [S = 4]', 'hole_1', '[S = 5]', '0'], valid: '[S = 5] = 0 |- [S = 5] * [S = 4] = 0 * [S = 4]'}
      - {name: s203, rule: congruence, with: ['hole_1 * [S = 4]', 'hole_1', '[S = 5]', '1'], valid: '[S = 5] = 1 |- [S = 5] * [S = 4] = 1 * [S = 4]'}
      - {name: s204, rule: arithmetic, with: ['1', '-1'], valid: 'S = 5, S = 4 |-'}
      - {name: s205, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S = 4] = [S = 5] * [S = 4], [S = 4] >= 0 |- [S = 5] * [S = 4] >= 0'}
      - {name: s206, rule: trichotomy, with: ['[S = 5] * [S = 4]', '0'], valid: '|- [S = 5] * [S = 4] < 0, [S = 5] * [S = 4] = 0, [S = 5] * [S = 4] > 0'}
      - {name: s207, rule: arithmetic, with: ['1', '1', '1'], valid: '[S = 4] = [S = 5] * [S = 4], [S = 5] * [S = 4] >= 1 |- [S = 4] >= 1'}
      - {name: s208, rule: resolution, uses: [s202, s203, s204, s205, s206, s207], valid: '|- [S = 5] * [S = 4] = 0'}
      - {name: s209, rule: congruence, with: ['hole_1 * [S = 3]', 'hole_1', '[S = 5]', '0'], valid: '[S = 5] = 0 |- [S = 5] * [S = 3] = 0 * [S = 3]'}
      - {name: s210, rule: congruence, with: ['hole_1 * [S = 3]', 'hole_1', '[S = 5]', '1'], valid: '[S = 5] = 1 |- [S = 5] * [S = 3] = 1 * [S = 3]'}
      - {name: s211, rule: arithmetic, with: ['1', '-1'], valid: 'S = 5, S = 3 |-'}
      - {name: s212, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S = 3] = [S = 5] * [S = 3], [S = 3] >= 0 |- [S = 5] * [S = 3] >= 0'}
      - {name: s213, rule: trichotomy, with: ['[S = 5] * [S = 3]', '0'], valid: '|- [S = 5] * [S = 3] < 0, [S = 5] * [S = 3] = 0, [S = 5] * [S = 3] > 0'}
      - {name: s214, rule: arithmetic, with: ['1', '1', '1'], valid: '[S = 3] = [S = 5] * [S = 3], [S = 5] * [S = 3] >= 1 |- [S = 3] >= 1'}
      - {name: s215, rule: resolution, uses: [s209, s210, s211, s212, s213, s214], valid: '|- [S = 5] * [S = 3] = 0'}
      - {name: s216, rule: congruence, with: ['hole_1 * [S = 3]', 'hole_1', '[S = 4]', '0'], valid: '[S = 4] = 0 |- [S = 4] * [S = 3] = 0 * [S = 3]'}
      - {name: s217, rule: congruence, with: ['hole_1 * [S = 3]', 'hole_1', '[S = 4]', '1'], valid: '[S = 4] = 1 |- [S = 4] * [S = 3] = 1 * [S = 3]'}
      - {name: s218, rule: arithmetic, with: ['1', '-1'], valid: 'S = 4, S = 3 |-'}
      - {name: s219, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S = 3] = [S = 4] * [S = 3], [S = 3] >= 0 |- [S = 4] * [S = 3] >= 0'}
      - {name: s220, rule: trichotomy, with: ['[S = 4] * [S = 3]', '0'], valid: '|- [S = 4] * [S = 3] < 0, [S = 4] * [S = 3] = 0, [S = 4] * [S = 3] > 0'}
      - {name: s221, rule: arithmetic, with: ['1', '1', '1'], valid: '[S = 3] = [S = 4] * [S = 3], [S = 4] * [S = 3] >= 1 |- [S = 3] >= 1'}
      - {name: s222, rule: resolution, uses: [s216, s217, s218, s219, s220, s221], valid: '|- [S = 4] * [S = 3] = 0'}
      - {name: s223, rule: congruence, with: ['hole_1 * [S = 4] * [S = 3]', 'hole_1', '[S = 5]', '0'], valid: '[S = 5] = 0 |- term_57 = 0 * [S = 4] * [S = 3]'}
      - {name: s224, rule: congruence, with: ['hole_1 * [S = 4] * [S = 3]', 'hole_1', '[S = 5]', '1'], valid: '[S = 5] = 1 |- term_57 = 1 * [S = 4] * [S = 3]'}
      - {name: s225, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S = 4] * [S = 3] = term_57, [S = 4] * [S = 3] = 0 |- term_57 >= 0'}
      - {name: s226, rule: trichotomy, with: ['term_57', '0'], valid: '|- term_57 < 0, term_57 = 0, term_57 > 0'}
      - {name: s227, rule: arithmetic, with: ['1', '-1', '1'], valid: '[S = 4] * [S = 3] = term_57, [S = 4] * [S = 3] = 0 |- term_57 <= 0'}
      - {name: s228, rule: resolution, uses: [s223, s224, s204, s216, s225, s226, s227], valid: '|- term_57 = 0'}
      - {name: s229, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 2] + [S >= 3] >= [S >= 2] + 1, [S = 2] <= 0, [S >= 3] <= 1 |- [S >= 2] <= 0'}
      - {name: s230, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 2] + [S >= 3] >= [S >= 2] + 1, [S = 2] <= 0, [S >= 2] >= 0 |- [S >= 3] >= 1'}
      - {name: s231, rule: trichotomy, with: ['term_58', '0'], valid: '|- term_58 < 0, [S = 2] + [S >= 3] = [S >= 2], term_58 > 0'}
      - {name: s232, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 2] + [S >= 3] + 1 <= [S >= 2], [S = 2] >= 0, [S >= 2] <= 1 |- [S >= 3] <= 0'}
      - {name: s233, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 2] + [S >= 3] + 1 <= [S >= 2], [S = 2] >= 0, [S >= 3] >= 0 |- [S >= 2] >= 1'}
      - {name: s234, rule: resolution, uses: [s232, s124, s233], valid: '|- S = 2, [S = 2] + [S >= 3] >= [S >= 2]'}
      - {name: s235, rule: resolution, uses: [s229, s15, s230, s231, s234], valid: '|- [S = 2] + [S >= 3] = [S >= 2], S = 2'}
      - {name: s236, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 2] + [S >= 3] + 1 <= [S >= 2], [S >= 3] >= 0, [S >= 2] <= 1 |- [S = 2] <= 0'}
      - {name: s237, rule: arithmetic, with: ['1', '1'], valid: 'S = 2 |- S >= 2'}
      - {name: s238, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 2] + [S >= 3] >= [S >= 2] + 1, [S = 2] <= 1, [S >= 3] <= 0 |- [S >= 2] <= 0'}
      - {name: s239, rule: resolution, uses: [s235, s236, s231, s17, s237, s238], valid: '|- [S = 2] = [S >= 2] - [S >= 3]'}
      - {name: s240, rule: congruence, with: ['hole_1 * [S = 2]', 'hole_1', '[S = 3]', '0'], valid: '[S = 3] = 0 |- [S = 3] * [S = 2] = 0 * [S = 2]'}
      - {name: s241, rule: congruence, with: ['hole_1 * [S = 2]', 'hole_1', '[S = 3]', '1'], valid: '[S = 3] = 1 |- [S = 3] * [S = 2] = 1 * [S = 2]'}
      - {name: s242, rule: arithmetic, with: ['1', '-1'], valid: 'S = 3, S = 2 |-'}
      - {name: s243, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S = 2] = [S = 3] * [S = 2], [S = 2] >= 0 |- [S = 3] * [S = 2] >= 0'}
      - {name: s244, rule: trichotomy, with: ['[S = 3] * [S = 2]', '0'], valid: '|- [S = 3] * [S = 2] < 0, [S = 3] * [S = 2] = 0, [S = 3] * [S = 2] > 0'}
      - {name: s245, rule: arithmetic, with: ['1', '1', '1'], valid: '[S = 2] = [S = 3] * [S = 2], [S = 3] * [S = 2] >= 1 |- [S = 2] >= 1'}
      - {name: s246, rule: resolution, uses: [s240, s241, s242, s243, s244, s245], valid: '|- [S = 3] * [S = 2] = 0'}
      - {name: s247, rule: congruence, with: ['hole_1 * [S = 2]', 'hole_1', '[S = 5]', '0'], valid: '[S = 5] = 0 |- [S = 5] * [S = 2] = 0 * [S = 2]'}
      - {name: s248, rule: congruence, with: ['hole_1 * [S = 2]', 'hole_1', '[S = 5]', '1'], valid: '[S = 5] = 1 |- [S = 5] * [S = 2] = 1 * [S = 2]'}
      - {name: s249, rule: arithmetic, with: ['1', '-1'], valid: 'S = 5, S = 2 |-'}
      - {name: s250, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S = 2] = [S = 5] * [S = 2], [S = 2] >= 0 |- [S = 5] * [S = 2] >= 0'}
      - {name: s251, rule: trichotomy, with: ['[S = 5] * [S = 2]', '0'], valid: '|- [S = 5] * [S = 2] < 0, [S = 5] * [S = 2] = 0, [S = 5] * [S = 2] > 0'}
      - {name: s252, rule: arithmetic, with: ['1', '1', '1'], valid: '[S = 2] = [S = 5] * [S = 2], [S = 5] * [S = 2] >= 1 |- [S = 2] >= 1'}
      - {name: s253, rule: resolution, uses: [s247, s248, s249, s250, s251, s252], valid: '|- [S = 5] * [S = 2] = 0'}
      - {name: s254, rule: congruence, with: ['hole_1 * [S = 2]', 'hole_1', '[S = 4]', '0'], valid: '[S = 4] = 0 |- [S = 4] * [S = 2] = 0 * [S = 2]'}
      - {name: s255, rule: congruence, with: ['hole_1 * [S = 2]', 'hole_1', '[S = 4]', '1'], valid: '[S = 4] = 1 |- [S = 4] * [S = 2] = 1 * [S = 2]'}
      - {name: s256, rule: arithmetic, with: ['1', '-1'], valid: 'S = 4, S = 2 |-'}
      - {name: s257, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S = 2] = [S = 4] * [S = 2], [S = 2] >= 0 |- [S = 4] * [S = 2] >= 0'}
      - {name: s258, rule: trichotomy, with: ['[S = 4] * [S = 2]', '0'], valid: '|- [S = 4] * [S = 2] < 0, [S = 4] * [S = 2] = 0, [S = 4] * [S = 2] > 0'}
      - {name: s259, rule: arithmetic, with: ['1', '1', '1'], valid: '[S = 2] = [S = 4] * [S = 2], [S = 4] * [S = 2] >= 1 |- [S = 2] >= 1'}
      - {name: s260, rule: resolution, uses: [s254, s255, s256, s257, s258, s259], valid: '|- [S = 4] * [S = 2] = 0'}
      - {name: s261, rule: congruence, with: ['hole_1 * [S = 4] * [S = 2]', 'hole_1', '[S = 5]', '0'], valid: '[S = 5] = 0 |- term_59 = 0 * [S = 4] * [S = 2]'}
      - {name: s262, rule: congruence, with: ['hole_1 * [S = 4] * [S = 2]', 'hole_1', '[S = 5]', '1'], valid: '[S = 5] = 1 |- term_59 = 1 * [S = 4] * [S = 2]'}
      - {name: s263, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S = 4] * [S = 2] = term_59, [S = 4] * [S = 2] = 0 |- term_59 >= 0'}
      - {name: s264, rule: trichotomy, with: ['term_59', '0'], valid: '|- term_59 < 0, term_59 = 0, term_59 > 0'}
      - {name: s265, rule: arithmetic, with: ['1', '-1', '1'], valid: '[S = 4] * [S = 2] = term_59, [S = 4] * [S = 2] = 0 |- term_59 <= 0'}
      - {name: s266, rule: resolution, uses: [s261, s262, s204, s254, s263, s264, s265], valid: '|- term_59 = 0'}
      - {name: s267, rule: congruence, with: ['term_61', 'hole_1', '[S = 5]', '0'], valid: '[S = 5] = 0 |- term_60 = 0 * [S = 3] * [S = 2]'}
      - {name: s268, rule: congruence, with: ['term_61', 'hole_1', '[S = 5]', '1'], valid: '[S = 5] = 1 |- term_60 = 1 * [S = 3] * [S = 2]'}
      - {name: s269, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S = 3] * [S = 2] = term_60, [S = 3] * [S = 2] = 0 |- term_60 >= 0'}
      - {name: s270, rule: trichotomy, with: ['term_60', '0'], valid: '|- term_60 < 0, term_60 = 0, term_60 > 0'}
      - {name: s271, rule: arithmetic, with: ['1', '-1', '1'], valid: '[S = 3] * [S = 2] = term_60, [S = 3] * [S = 2] = 0 |- term_60 <= 0'}
      - {name: s272, rule: resolution, uses: [s267, s268, s211, s240, s269, s270, s271], valid: '|- term_60 = 0'}
      - {name: s273, rule: congruence, with: ['term_61', 'hole_1', '[S = 4]', '0'], valid: '[S = 4] = 0 |- term_62 = 0 * [S = 3] * [S = 2]'}
      - {name: s274, rule: congruence, with: ['term_61', 'hole_1', '[S = 4]', '1'], valid: '[S = 4] = 1 |- term_62 = 1 * [S = 3] * [S = 2]'}
      - {name: s275, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S = 3] * [S = 2] = term_62, [S = 3] * [S = 2] = 0 |- term_62 >= 0'}
      - {name: s276, rule: trichotomy, with: ['term_62', '0'], valid: '|- term_62 < 0, term_62 = 0, term_62 > 0'}
      - {name: s277, rule: arithmetic, with: ['1', '-1', '1'], valid: '[S = 3] * [S = 2] = term_62, [S = 3] * [S = 2] = 0 |- term_62 <= 0'}
      - {name: s278, rule: resolution, uses: [s273, s274, s218, s240, s275, s276, s277], valid: '|- term_62 = 0'}
      - {name: s279, rule: congruence, with: ['hole_1 * [S = 4] * [S = 3] * [S = 2]', 'hole_1', '[S = 5]', '0'], valid: '[S = 5] = 0 |- term_63 = 0 * [S = 4] * [S = 3] * [S = 2]'}
      - {name: s280, rule: congruence, with: ['hole_1 * [S = 4] * [S = 3] * [S = 2]', 'hole_1', '[S = 5]', '1'], valid: '[S = 5] = 1 |- term_63 = 1 * [S = 4] * [S = 3] * [S = 2]'}
      - {name: s281, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_62 = term_63, term_62 = 0 |- term_63 >= 0'}
      - {name: s282, rule: trichotomy, with: ['term_63', '0'], valid: '|- term_63 < 0, term_63 = 0, term_63 > 0'}
      - {name: s283, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_62 = term_63, term_62 = 0 |- term_63 <= 0'}
      - {name: s284, rule: resolution, uses: [s279, s280, s204, s273, s281, s282, s283], valid: '|- term_63 = 0'}
      - {name: s285, rule: arithmetic, with: ['1', 'ite(D = 0, 0, [D = 1])', 'ite(C = -4, term_3, [C = -3])', '-1 * ite(D = 0, 0, [D = 1]) * [S = 5]', '-term_4 + term_14', 'ite(C = -2, term_3, [C = -1])', '-1 * ite(D = 0, 0, [D = 1]) * [S = 4]', '-term_4 + term_14', 'term_67', 'ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 4]', 'term_4 - term_14', '-1 * [S = 3]', '-[C >= 0] + [C >= 1]', '[S = 3] * term_8', '[C >= 0] * term_8 - term_8 * [C >= 1]', '-1 * ite(D = 0, 0, [D = 1]) * [S = 3]', '-term_4 + term_14', 'term_67', 'ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 3]', 'term_4 - term_14', 'term_68', 'ite(D = 0, 0, [D = 1]) * [S = 4] * [S = 3]', 'term_4 - term_14', 'ite(C = -4, term_3, [C = -3])', '-1 * ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 4] * [S = 3]', '-term_4 + term_14', 'term_11', '-1', '-1 * ite(D = 0, 0, [D = 1]) * [S = 2]', '-term_4 + term_14', 'term_67', 'ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 2]', 'term_4 - term_14', 'term_68', 'ite(D = 0, 0, [D = 1]) * [S = 4] * [S = 2]', 'term_4 - term_14', 'ite(C = -4, term_3, [C = -3])', '-1 * ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 4] * [S = 2]', '-term_4 + term_14', '[S = 3] * [S = 2]', '[C >= 0] - [C >= 1]', '-1 * [S = 3] * [S = 2] * term_8', '-([C >= 0] * term_8) + term_8 * [C >= 1]', 'ite(D = 0, 0, [D = 1]) * [S = 3] * [S = 2]', 'term_4 - term_14', 'ite(C = -4, term_3, [C = -3])', '-1 * ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 3] * [S = 2]', '-term_4 + term_14', 'ite(C = -2, term_3, [C = -1])', '-1 * ite(D = 0, 0, [D = 1]) * [S = 4] * [S = 3] * [S = 2]', '-term_4 + term_14', 'term_67', 'ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 4] * [S = 3] * [S = 2]', 'term_4 - term_14', '1'], valid: '[S = 3] = [S >= 3] - [S >= 4], [C = 0] = [C >= 0] - [C >= 1], [S = 5] = [S >= 5] - [S >= 6], [C = 0] = [C >= 0] - [C >= 1], [S = 5] = [S >= 5] - [S >= 6], [S = 4] = [S >= 4] - [S >= 5], [C = 0] = [C >= 0] - [C >= 1], [S = 4] = [S >= 4] - [S >= 5], [S = 5] * [S = 4] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 5] * [S = 4] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 3] = [S >= 3] - [S >= 4], [C = 0] = [C >= 0] - [C >= 1], [S = 3] = [S >= 3] - [S >= 4], [C = 0] = [C >= 0] - [C >= 1], [S = 3] = [S >= 3] - [S >= 4], [S = 5] * [S = 3] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 5] * [S = 3] = 0, [S = 4] * [S = 3] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 4] * [S = 3] = 0, term_57 = 0, [C = 0] = [C >= 0] - [C >= 1], term_57 = 0, [S = 2] = [S >= 2] - [S >= 3], [S = 3] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 2] = [S >= 2] - [S >= 3], [S = 5] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 5] * [S = 2] = 0, [S = 4] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 4] * [S = 2] = 0, term_59 = 0, [C = 0] = [C >= 0] - [C >= 1], term_59 = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 3] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 3] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 3] * [S = 2] = 0, term_60 = 0, [C = 0] = [C >= 0] - [C >= 1], term_60 = 0, term_62 = 0, [C = 0] = [C >= 0] - [C >= 1], term_62 = 0, term_63 = 0, [C = 0] = [C >= 0] - [C >= 1], term_63 = 0 |- term_54 >= term_66'}
      - {name: s286, rule: arithmetic, with: ['-1', '-1 * ite(D = 0, 0, [D = 1])', 'term_67', 'ite(D = 0, 0, [D = 1]) * [S = 5]', 'term_4 - term_14', 'term_68', 'ite(D = 0, 0, [D = 1]) * [S = 4]', 'term_4 - term_14', 'ite(C = -4, term_3, [C = -3])', '-1 * ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 4]', '-term_4 + term_14', '[S = 3]', '[C >= 0] - [C >= 1]', '-1 * [S = 3] * term_8', '-([C >= 0] * term_8) + term_8 * [C >= 1]', 'ite(D = 0, 0, [D = 1]) * [S = 3]', 'term_4 - term_14', 'ite(C = -4, term_3, [C = -3])', '-1 * ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 3]', '-term_4 + term_14', 'ite(C = -2, term_3, [C = -1])', '-1 * ite(D = 0, 0, [D = 1]) * [S = 4] * [S = 3]', '-term_4 + term_14', 'term_67', 'ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 4] * [S = 3]', 'term_4 - term_14', '-1 * term_11', '1', 'ite(D = 0, 0, [D = 1]) * [S = 2]', 'term_4 - term_14', 'ite(C = -4, term_3, [C = -3])', '-1 * ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 2]', '-term_4 + term_14', 'ite(C = -2, term_3, [C = -1])', '-1 * ite(D = 0, 0, [D = 1]) * [S = 4] * [S = 2]', '-term_4 + term_14', 'term_67', 'ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 4] * [S = 2]', 'term_4 - term_14', '-1 * [S = 3] * [S = 2]', '-[C >= 0] + [C >= 1]', '[S = 3] * [S = 2] * term_8', '[C >= 0] * term_8 - term_8 * [C >= 1]', '-1 * ite(D = 0, 0, [D = 1]) * [S = 3] * [S = 2]', '-term_4 + term_14', 'term_67', 'ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 3] * [S = 2]', 'term_4 - term_14', 'term_68', 'ite(D = 0, 0, [D = 1]) * [S = 4] * [S = 3] * [S = 2]', 'term_4 - term_14', 'ite(C = -4, term_3, [C = -3])', '-1 * ite(D = 0, 0, [D = 1]) * [S = 5] * [S = 4] * [S = 3] * [S = 2]', '-term_4 + term_14', '1'], valid: '[S = 3] = [S >= 3] - [S >= 4], [C = 0] = [C >= 0] - [C >= 1], [S = 5] = [S >= 5] - [S >= 6], [C = 0] = [C >= 0] - [C >= 1], [S = 5] = [S >= 5] - [S >= 6], [S = 4] = [S >= 4] - [S >= 5], [C = 0] = [C >= 0] - [C >= 1], [S = 4] = [S >= 4] - [S >= 5], [S = 5] * [S = 4] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 5] * [S = 4] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 3] = [S >= 3] - [S >= 4], [C = 0] = [C >= 0] - [C >= 1], [S = 3] = [S >= 3] - [S >= 4], [C = 0] = [C >= 0] - [C >= 1], [S = 3] = [S >= 3] - [S >= 4], [S = 5] * [S = 3] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 5] * [S = 3] = 0, [S = 4] * [S = 3] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 4] * [S = 3] = 0, term_57 = 0, [C = 0] = [C >= 0] - [C >= 1], term_57 = 0, [S = 2] = [S >= 2] - [S >= 3], [S = 3] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 2] = [S >= 2] - [S >= 3], [S = 5] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 5] * [S = 2] = 0, [S = 4] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 4] * [S = 2] = 0, term_59 = 0, [C = 0] = [C >= 0] - [C >= 1], term_59 = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 3] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 3] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 3] * [S = 2] = 0, term_60 = 0, [C = 0] = [C >= 0] - [C >= 1], term_60 = 0, term_62 = 0, [C = 0] = [C >= 0] - [C >= 1], term_62 = 0, term_63 = 0, [C = 0] = [C >= 0] - [C >= 1], term_63 = 0 |- term_54 <= term_66'}
      - {name: s287, rule: trichotomy, uses: [s161, s175, s188, s175, s188, s201, s175, s201, s208, s175, s208, s175, s161, s175, s161, s175, s161, s215, s175, s215, s222, s175, s222, s228, s175, s228, s239, s246, s175, s239, s253, s175, s253, s260, s175, s260, s266, s175, s266, s175, s246, s175, s246, s175, s246, s272, s175, s272, s278, s175, s278, s284, s175, s284, s285, s286], with: ['[S = 3] + term_28 + term_29 - term_30 + term_31 - term_33 - term_34 + term_32 - [S = 3] * [C = 0] + term_35 - term_39 - term_40 + term_36 - term_41 + term_37 + term_38 - term_42 + [S = 2] * term_11 - [S = 3] * [S = 2] - ite(D = 0, 0, [D = 1]) * [S = 2] * [C = 0] - [S = 5] * [S = 2] * ite(C = -4, term_3, [C = -3]) + term_43 - [S = 4] * [S = 2] * ite(C = -2, term_3, [C = -1]) + term_44 + term_45 - term_50 + [S = 3] * [S = 2] * [C = 0] - [S = 3] * [S = 2] * [C = 0] * term_8 + term_46 + term_47 - term_51 + term_48 - term_52 - term_53 + term_49', '-[S >= 4] + term_4 - term_14 + term_5 - term_15 + term_6 - term_16 - term_17 + term_7 + [C >= 0] * [S >= 4] - [C >= 1] * [S >= 4] + [S >= 3] - [C >= 0] * [S >= 3] + [C >= 1] * [S >= 3] - term_18 + term_9 + term_10 - term_19 - term_11 * [S >= 3] + term_11 * [S >= 2] - term_65 + term_64'], valid: '|- term_54 = term_66'}
      - {name: s288, rule: pt-rewrite, uses: [s149, s287], pt: '|- pt[code_6](ite(D = 0, term_3, [D = 1])) = term_66'}
      - {name: s289, rule: pt-if, uses: [s136, s288], pt: '|- pt[code_7](ite(D = 0, term_3, [D = 1])) = term_73'}
      - {name: s290, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 1] + [S >= 2] >= [S >= 1] + 1, [S = 1] <= 0, [S >= 2] <= 1 |- [S >= 1] <= 0'}
      - {name: s291, rule: trichotomy, with: ['[S = 1] - [S >= 1] + [S >= 2]', '0'], valid: '|- [S = 1] + [S >= 2] - [S >= 1] < 0, [S = 1] + [S >= 2] = [S >= 1], [S = 1] + [S >= 2] - [S >= 1] > 0'}
      - {name: s292, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 1] + [S >= 2] + 1 <= [S >= 1], [S = 1] >= 0, [S >= 1] <= 1 |- [S >= 2] <= 0'}
      - {name: s293, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 1] + [S >= 2] >= [S >= 1] + 1, [S = 1] <= 0, [S >= 1] >= 0 |- [S >= 2] >= 1'}
      - {name: s294, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 1] + [S >= 2] + 1 <= [S >= 1], [S = 1] >= 0, [S >= 2] >= 0 |- [S >= 1] >= 1'}
      - {name: s295, rule: arithmetic, with: ['1', '1'], valid: 'S <= 0 |- S <= 1'}
      - {name: s296, rule: resolution, uses: [s293, s291, s294, s295], valid: '|- [S = 1] + [S >= 2] = [S >= 1], S >= 1, S = 1'}
      - {name: s297, rule: resolution, uses: [s290, s291, s292, s123, s296], valid: '|- [S = 1] + [S >= 2] = [S >= 1], S = 1'}
      - {name: s298, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 1] + [S >= 2] + 1 <= [S >= 1], [S >= 1] <= 1, [S >= 2] >= 0 |- [S = 1] <= 0'}
      - {name: s299, rule: arithmetic, with: ['1', '1'], valid: 'S = 1 |- S >= 1'}
      - {name: s300, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 1] + [S >= 2] >= [S >= 1] + 1, [S = 1] <= 1, [S >= 1] >= 1 |- [S >= 2] >= 1'}
      - {name: s301, rule: resolution, uses: [s297, s298, s291, s299, s18, s300], valid: '|- [S = 1] = [S >= 1] - [S >= 2]'}
      - {name: s302, rule: congruence, with: ['hole_1 * [S >= 4]', 'hole_1', '[S = 1]', '0'], valid: '[S = 1] = 0 |- [S = 1] * [S >= 4] = 0 * [S >= 4]'}
      - {name: s303, rule: congruence, with: ['hole_1 * [S >= 4]', 'hole_1', '[S = 1]', '1'], valid: '[S = 1] = 1 |- [S = 1] * [S >= 4] = 1 * [S >= 4]'}
      - {name: s304, rule: arithmetic, with: ['-1', '1'], valid: 'S = 1 |- S <= 3'}
      - {name: s305, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S >= 4] = [S = 1] * [S >= 4], [S >= 4] >= 0 |- [S = 1] * [S >= 4] >= 0'}
      - {name: s306, rule: trichotomy, with: ['[S = 1] * [S >= 4]', '0'], valid: '|- [S = 1] * [S >= 4] < 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 4] > 0'}
      - {name: s307, rule: arithmetic, with: ['1', '1', '1'], valid: '[S >= 4] = [S = 1] * [S >= 4], [S = 1] * [S >= 4] >= 1 |- [S >= 4] >= 1'}
      - {name: s308, rule: resolution, uses: [s302, s303, s304, s305, s306, s307], valid: '|- [S = 1] * [S >= 4] = 0'}
      - {name: s309, rule: congruence, with: ['hole_1 * [S >= 5]', 'hole_1', '[S = 1]', '0'], valid: '[S = 1] = 0 |- [S = 1] * [S >= 5] = 0 * [S >= 5]'}
      - {name: s310, rule: congruence, with: ['hole_1 * [S >= 5]', 'hole_1', '[S = 1]', '1'], valid: '[S = 1] = 1 |- [S = 1] * [S >= 5] = 1 * [S >= 5]'}
      - {name: s311, rule: arithmetic, with: ['-1', '1'], valid: 'S = 1 |- S <= 4'}
      - {name: s312, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S >= 5] = [S = 1] * [S >= 5], [S >= 5] >= 0 |- [S = 1] * [S >= 5] >= 0'}
      - {name: s313, rule: trichotomy, with: ['[S = 1] * [S >= 5]', '0'], valid: '|- [S = 1] * [S >= 5] < 0, [S = 1] * [S >= 5] = 0, [S = 1] * [S >= 5] > 0'}
      - {name: s314, rule: arithmetic, with: ['1', '1', '1'], valid: '[S >= 5] = [S = 1] * [S >= 5], [S = 1] * [S >= 5] >= 1 |- [S >= 5] >= 1'}
      - {name: s315, rule: resolution, uses: [s309, s310, s311, s312, s313, s314], valid: '|- [S = 1] * [S >= 5] = 0'}
      - {name: s316, rule: congruence, with: ['hole_1 * [S >= 6]', 'hole_1', '[S = 1]', '0'], valid: '[S = 1] = 0 |- [S = 1] * [S >= 6] = 0 * [S >= 6]'}
      - {name: s317, rule: congruence, with: ['hole_1 * [S >= 6]', 'hole_1', '[S = 1]', '1'], valid: '[S = 1] = 1 |- [S = 1] * [S >= 6] = 1 * [S >= 6]'}
      - {name: s318, rule: arithmetic, with: ['-1', '1'], valid: 'S = 1 |- S <= 5'}
      - {name: s319, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S >= 6] = [S = 1] * [S >= 6], [S >= 6] >= 0 |- [S = 1] * [S >= 6] >= 0'}
      - {name: s320, rule: trichotomy, with: ['[S = 1] * [S >= 6]', '0'], valid: '|- [S = 1] * [S >= 6] < 0, [S = 1] * [S >= 6] = 0, [S = 1] * [S >= 6] > 0'}
      - {name: s321, rule: arithmetic, with: ['1', '1', '1'], valid: '[S >= 6] = [S = 1] * [S >= 6], [S = 1] * [S >= 6] >= 1 |- [S >= 6] >= 1'}
      - {name: s322, rule: resolution, uses: [s316, s317, s318, s319, s320, s321], valid: '|- [S = 1] * [S >= 6] = 0'}
      - {name: s323, rule: congruence, with: ['hole_1 * [S >= 3]', 'hole_1', '[S = 1]', '0'], valid: '[S = 1] = 0 |- [S = 1] * [S >= 3] = 0 * [S >= 3]'}
      - {name: s324, rule: congruence, with: ['hole_1 * [S >= 3]', 'hole_1', '[S = 1]', '1'], valid: '[S = 1] = 1 |- [S = 1] * [S >= 3] = 1 * [S >= 3]'}
      - {name: s325, rule: arithmetic, with: ['-1', '1'], valid: 'S = 1 |- S <= 2'}
      - {name: s326, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S >= 3] = [S = 1] * [S >= 3], [S >= 3] >= 0 |- [S = 1] * [S >= 3] >= 0'}
      - {name: s327, rule: trichotomy, with: ['[S = 1] * [S >= 3]', '0'], valid: '|- [S = 1] * [S >= 3] < 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 3] > 0'}
      - {name: s328, rule: arithmetic, with: ['1', '1', '1'], valid: '[S >= 3] = [S = 1] * [S >= 3], [S = 1] * [S >= 3] >= 1 |- [S >= 3] >= 1'}
      - {name: s329, rule: resolution, uses: [s323, s324, s325, s326, s327, s328], valid: '|- [S = 1] * [S >= 3] = 0'}
      - {name: s330, rule: congruence, with: ['hole_1 * [S >= 2]', 'hole_1', '[S = 1]', '0'], valid: '[S = 1] = 0 |- [S = 1] * [S >= 2] = 0 * [S >= 2]'}
      - {name: s331, rule: congruence, with: ['hole_1 * [S >= 2]', 'hole_1', '[S = 1]', '1'], valid: '[S = 1] = 1 |- [S = 1] * [S >= 2] = 1 * [S >= 2]'}
      - {name: s332, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S >= 2] = [S = 1] * [S >= 2], [S >= 2] >= 0 |- [S = 1] * [S >= 2] >= 0'}
      - {name: s333, rule: trichotomy, with: ['[S = 1] * [S >= 2]', '0'], valid: '|- [S = 1] * [S >= 2] < 0, [S = 1] * [S >= 2] = 0, [S = 1] * [S >= 2] > 0'}
      - {name: s334, rule: arithmetic, with: ['1', '1', '1'], valid: '[S >= 2] = [S = 1] * [S >= 2], [S = 1] * [S >= 2] >= 1 |- [S >= 2] >= 1'}
      - {name: s335, rule: resolution, uses: [s330, s331, s18, s332, s333, s334], valid: '|- [S = 1] * [S >= 2] = 0'}
      - {name: s336, rule: arithmetic, with: ['term_12', '1', 'term_77', 'term_14', 'term_67', 'ite(C = -4, term_3, [C = -3])', 'term_77', 'term_14', 'ite(C = -2, term_3, [C = -1])', 'term_68', '-1 * [C >= 0]', '[C >= 1]', '-1', '[C >= 0]', '-1 * [C >= 1]', '[C >= 0] * term_8', '-1 * [C >= 0] * term_8', '-1 * term_8 * [C >= 1]', 'term_8 * [C >= 1]', 'term_11', '-1 * term_11', 'term_4', 'term_78', '1'], valid: '[S = 1] = [S >= 1] - [S >= 2], [S = 1] * [S >= 4] = 0, [S = 1] = [S >= 1] - [S >= 2], [S = 1] = [S >= 1] - [S >= 2], [S = 1] * [S >= 5] = 0, [S = 1] * [S >= 6] = 0, [S = 1] * [S >= 6] = 0, [S = 1] * [S >= 6] = 0, [S = 1] * [S >= 5] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 2] = 0, [S = 1] * [S >= 2] = 0, [S = 1] * [S >= 2] = 0 |- term_73 >= term_76'}
      - {name: s337, rule: arithmetic, with: ['-1 * term_12', '-1', 'term_4', 'term_78', 'ite(C = -4, term_3, [C = -3])', 'term_67', 'term_4', 'term_78', 'term_68', 'ite(C = -2, term_3, [C = -1])', '[C >= 0]', '-1 * [C >= 1]', '1', '-1 * [C >= 0]', '[C >= 1]', '-1 * [C >= 0] * term_8', '[C >= 0] * term_8', 'term_8 * [C >= 1]', '-1 * term_8 * [C >= 1]', '-1 * term_11', 'term_11', 'term_77', 'term_14', '1'], valid: '[S = 1] = [S >= 1] - [S >= 2], [S = 1] * [S >= 4] = 0, [S = 1] = [S >= 1] - [S >= 2], [S = 1] = [S >= 1] - [S >= 2], [S = 1] * [S >= 5] = 0, [S = 1] * [S >= 6] = 0, [S = 1] * [S >= 6] = 0, [S = 1] * [S >= 6] = 0, [S = 1] * [S >= 5] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 2] = 0, [S = 1] * [S >= 2] = 0, [S = 1] * [S >= 2] = 0 |- term_73 <= term_76'}
      - {name: s338, rule: trichotomy, uses: [s301, s308, s301, s301, s315, s322, s322, s322, s315, s308, s308, s308, s329, s329, s329, s308, s329, s308, s329, s329, s335, s335, s335, s336, s337], with: ['-[S >= 4] + term_4 - term_14 + term_5 - term_15 + term_6 - term_16 - term_17 + term_7 + [C >= 0] * [S >= 4] - [C >= 1] * [S >= 4] + [S >= 3] - [C >= 0] * [S >= 3] + [C >= 1] * [S >= 3] - term_18 + term_9 + term_10 - term_19 - term_11 * [S >= 3] + term_11 * [S >= 2] - term_65 + term_64 + [S = 1] * term_12 + [S = 1] * [S >= 4] - ite(D = 0, 0, [D = 1]) * [S = 1] * [C >= 0] + ite(D = 0, 0, [D = 1]) * [S = 1] * [C >= 1] - [S = 1] * ite(C = -4, term_3, [C = -3]) * [S >= 5] + [S = 1] * ite(C = -4, term_3, [C = -3]) * [S >= 6] - term_71 + term_69 + [S = 1] * ite(C = -2, term_3, [C = -1]) * [S >= 5] - [S = 1] * ite(C = -2, term_3, [C = -1]) * [S >= 4] - [S = 1] * [C >= 0] * [S >= 4] + [S = 1] * [C >= 1] * [S >= 4] - [S = 1] * [S >= 3] + [S = 1] * [C >= 0] * [S >= 3] - [S = 1] * [C >= 1] * [S >= 3] + [S = 1] * [C >= 0] * term_8 * [S >= 4] - [S = 1] * [C >= 0] * term_8 * [S >= 3] - [S = 1] * term_8 * [C >= 1] * [S >= 4] + [S = 1] * term_8 * [C >= 1] * [S >= 3] + [S = 1] * term_11 * [S >= 3] - [S = 1] * term_11 * [S >= 2] + term_70 - term_72', '-[S >= 4] + term_4 - term_14 + term_5 - term_15 + term_6 - term_16 - term_17 + term_7 + [C >= 0] * [S >= 4] - [C >= 1] * [S >= 4] + [S >= 3] - [C >= 0] * [S >= 3] + [C >= 1] * [S >= 3] - term_18 + term_9 + term_10 - term_19 - term_11 * [S >= 3] + term_11 * [S >= 2] + [S >= 1] * term_12 - term_12 * [S >= 2] - term_75 + term_74'], valid: '|- term_73 = term_76'}
      - {name: s339, rule: pt-rewrite, uses: [s289, s338], pt: '|- pt[code_7](ite(D = 0, term_3, [D = 1])) = term_76'}
      - {name: s340, rule: pt-if, uses: [s135, s339], pt: '|- pt[code_8](ite(D = 0, term_3, [D = 1])) = term_83'}
      - {name: s341, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 0] + [S >= 1] >= [S >= 0] + 1, [S = 0] <= 1, [S >= 1] <= 0 |- [S >= 0] <= 0'}
      - {name: s342, rule: trichotomy, with: ['term_84', '0'], valid: '|- term_84 < 0, [S = 0] + [S >= 1] = [S >= 0], term_84 > 0'}
      - {name: s343, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 0] + [S >= 1] + 1 <= [S >= 0], [S >= 1] >= 0, [S >= 0] <= 1 |- [S = 0] <= 0'}
      - {name: s344, rule: arithmetic, with: ['-1', '1'], valid: 'S = 0 |- S <= 0'}
      - {name: s345, rule: arithmetic, with: ['1', '1'], valid: 'S = 0 |- S >= 0'}
      - {name: s346, rule: resolution, uses: [s341, s342, s343, s344, s345], valid: 'S = 0 |- [S = 0] + [S >= 1] = [S >= 0]'}
      - {name: s347, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 0] + [S >= 1] >= [S >= 0] + 1, [S = 0] <= 0, [S >= 0] >= 0 |- [S >= 1] >= 1'}
      - {name: s348, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 0] + [S >= 1] + 1 <= [S >= 0], [S = 0] >= 0, [S >= 1] >= 0 |- [S >= 0] >= 1'}
      - {name: s349, rule: resolution, uses: [s347, s342, s348, s122], valid: '|- S = 0, [S = 0] + [S >= 1] = [S >= 0], S >= 1'}
      - {name: s350, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 0] + [S >= 1] + 1 <= [S >= 0], [S = 0] >= 0, [S >= 0] <= 1 |- [S >= 1] <= 0'}
      - {name: s351, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[S = 0] + [S >= 1] >= [S >= 0] + 1, [S = 0] <= 0, [S >= 1] <= 1 |- [S >= 0] <= 0'}
      - {name: s352, rule: resolution, uses: [s346, s349, s350, s342, s65, s351], valid: '|- [S = 0] = [S >= 0] - [S >= 1]'}
      - {name: s353, rule: congruence, with: ['hole_1 * [S >= 4]', 'hole_1', '[S = 0]', '0'], valid: '[S = 0] = 0 |- [S = 0] * [S >= 4] = 0 * [S >= 4]'}
      - {name: s354, rule: congruence, with: ['hole_1 * [S >= 4]', 'hole_1', '[S = 0]', '1'], valid: '[S = 0] = 1 |- [S = 0] * [S >= 4] = 1 * [S >= 4]'}
      - {name: s355, rule: arithmetic, with: ['-1', '1'], valid: 'S = 0 |- S <= 3'}
      - {name: s356, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S >= 4] = [S = 0] * [S >= 4], [S >= 4] >= 0 |- [S = 0] * [S >= 4] >= 0'}
      - {name: s357, rule: trichotomy, with: ['[S = 0] * [S >= 4]', '0'], valid: '|- [S = 0] * [S >= 4] < 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 4] > 0'}
      - {name: s358, rule: arithmetic, with: ['1', '1', '1'], valid: '[S >= 4] = [S = 0] * [S >= 4], [S = 0] * [S >= 4] >= 1 |- [S >= 4] >= 1'}
      - {name: s359, rule: resolution, uses: [s353, s354, s355, s356, s357, s358], valid: '|- [S = 0] * [S >= 4] = 0'}
      - {name: s360, rule: congruence, with: ['hole_1 * [S >= 5]', 'hole_1', '[S = 0]', '0'], valid: '[S = 0] = 0 |- [S = 0] * [S >= 5] = 0 * [S >= 5]'}
      - {name: s361, rule: congruence, with: ['hole_1 * [S >= 5]', 'hole_1', '[S = 0]', '1'], valid: '[S = 0] = 1 |- [S = 0] * [S >= 5] = 1 * [S >= 5]'}
      - {name: s362, rule: arithmetic, with: ['-1', '1'], valid: 'S = 0 |- S <= 4'}
      - {name: s363, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S >= 5] = [S = 0] * [S >= 5], [S >= 5] >= 0 |- [S = 0] * [S >= 5] >= 0'}
      - {name: s364, rule: trichotomy, with: ['[S = 0] * [S >= 5]', '0'], valid: '|- [S = 0] * [S >= 5] < 0, [S = 0] * [S >= 5] = 0, [S = 0] * [S >= 5] > 0'}
      - {name: s365, rule: arithmetic, with: ['1', '1', '1'], valid: '[S >= 5] = [S = 0] * [S >= 5], [S = 0] * [S >= 5] >= 1 |- [S >= 5] >= 1'}
      - {name: s366, rule: resolution, uses: [s360, s361, s362, s363, s364, s365], valid: '|- [S = 0] * [S >= 5] = 0'}
      - {name: s367, rule: congruence, with: ['hole_1 * [S >= 6]', 'hole_1', '[S = 0]', '0'], valid: '[S = 0] = 0 |- [S = 0] * [S >= 6] = 0 * [S >= 6]'}
      - {name: s368, rule: congruence, with: ['hole_1 * [S >= 6]', 'hole_1', '[S = 0]', '1'], valid: '[S = 0] = 1 |- [S = 0] * [S >= 6] = 1 * [S >= 6]'}
      - {name: s369, rule: arithmetic, with: ['-1', '1'], valid: 'S = 0 |- S <= 5'}
      - {name: s370, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S >= 6] = [S = 0] * [S >= 6], [S >= 6] >= 0 |- [S = 0] * [S >= 6] >= 0'}
      - {name: s371, rule: trichotomy, with: ['[S = 0] * [S >= 6]', '0'], valid: '|- [S = 0] * [S >= 6] < 0, [S = 0] * [S >= 6] = 0, [S = 0] * [S >= 6] > 0'}
      - {name: s372, rule: arithmetic, with: ['1', '1', '1'], valid: '[S >= 6] = [S = 0] * [S >= 6], [S = 0] * [S >= 6] >= 1 |- [S >= 6] >= 1'}
      - {name: s373, rule: resolution, uses: [s367, s368, s369, s370, s371, s372], valid: '|- [S = 0] * [S >= 6] = 0'}
      - {name: s374, rule: congruence, with: ['hole_1 * [S >= 3]', 'hole_1', '[S = 0]', '0'], valid: '[S = 0] = 0 |- [S = 0] * [S >= 3] = 0 * [S >= 3]'}
      - {name: s375, rule: congruence, with: ['hole_1 * [S >= 3]', 'hole_1', '[S = 0]', '1'], valid: '[S = 0] = 1 |- [S = 0] * [S >= 3] = 1 * [S >= 3]'}
      - {name: s376, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S >= 3] = [S = 0] * [S >= 3], [S >= 3] >= 0 |- [S = 0] * [S >= 3] >= 0'}
      - {name: s377, rule: trichotomy, with: ['[S = 0] * [S >= 3]', '0'], valid: '|- [S = 0] * [S >= 3] < 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 3] > 0'}
      - {name: s378, rule: arithmetic, with: ['1', '1', '1'], valid: '[S >= 3] = [S = 0] * [S >= 3], [S = 0] * [S >= 3] >= 1 |- [S >= 3] >= 1'}
      - {name: s379, rule: resolution, uses: [s374, s375, s39, s376, s377, s378], valid: '|- [S = 0] * [S >= 3] = 0'}
      - {name: s380, rule: congruence, with: ['hole_1 * [S >= 2]', 'hole_1', '[S = 0]', '0'], valid: '[S = 0] = 0 |- [S = 0] * [S >= 2] = 0 * [S >= 2]'}
      - {name: s381, rule: congruence, with: ['hole_1 * [S >= 2]', 'hole_1', '[S = 0]', '1'], valid: '[S = 0] = 1 |- [S = 0] * [S >= 2] = 1 * [S >= 2]'}
      - {name: s382, rule: arithmetic, with: ['-1', '1'], valid: 'S = 0 |- S <= 1'}
      - {name: s383, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S >= 2] = [S = 0] * [S >= 2], [S >= 2] >= 0 |- [S = 0] * [S >= 2] >= 0'}
      - {name: s384, rule: trichotomy, with: ['[S = 0] * [S >= 2]', '0'], valid: '|- [S = 0] * [S >= 2] < 0, [S = 0] * [S >= 2] = 0, [S = 0] * [S >= 2] > 0'}
      - {name: s385, rule: arithmetic, with: ['1', '1', '1'], valid: '[S >= 2] = [S = 0] * [S >= 2], [S = 0] * [S >= 2] >= 1 |- [S >= 2] >= 1'}
      - {name: s386, rule: resolution, uses: [s380, s381, s382, s383, s384, s385], valid: '|- [S = 0] * [S >= 2] = 0'}
      - {name: s387, rule: congruence, with: ['hole_1 * [S >= 1]', 'hole_1', '[S = 0]', '0'], valid: '[S = 0] = 0 |- [S = 0] * [S >= 1] = 0 * [S >= 1]'}
      - {name: s388, rule: congruence, with: ['hole_1 * [S >= 1]', 'hole_1', '[S = 0]', '1'], valid: '[S = 0] = 1 |- [S = 0] * [S >= 1] = 1 * [S >= 1]'}
      - {name: s389, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S >= 1] = [S = 0] * [S >= 1], [S >= 1] >= 0 |- [S = 0] * [S >= 1] >= 0'}
      - {name: s390, rule: trichotomy, with: ['[S = 0] * [S >= 1]', '0'], valid: '|- [S = 0] * [S >= 1] < 0, [S = 0] * [S >= 1] = 0, [S = 0] * [S >= 1] > 0'}
      - {name: s391, rule: arithmetic, with: ['1', '1', '1'], valid: '[S >= 1] = [S = 0] * [S >= 1], [S = 0] * [S >= 1] >= 1 |- [S >= 1] >= 1'}
      - {name: s392, rule: resolution, uses: [s387, s388, s344, s389, s390, s391], valid: '|- [S = 0] * [S >= 1] = 0'}
      - {name: s393, rule: arithmetic, with: ['term_13', '1', 'term_77', 'term_14', 'term_67', 'ite(C = -4, term_3, [C = -3])', 'term_77', 'term_14', 'ite(C = -2, term_3, [C = -1])', 'term_68', '-1 * [C >= 0]', '[C >= 1]', '-1', '[C >= 0]', '-1 * [C >= 1]', '[C >= 0] * term_8', '-1 * [C >= 0] * term_8', '-1 * term_8 * [C >= 1]', 'term_8 * [C >= 1]', 'term_11', '-1 * term_11', '-1 * term_12', 'term_12', 'term_4', 'term_78', '1'], valid: '[S = 0] = [S >= 0] - [S >= 1], [S = 0] * [S >= 4] = 0, [S = 0] = [S >= 0] - [S >= 1], [S = 0] = [S >= 0] - [S >= 1], [S = 0] * [S >= 5] = 0, [S = 0] * [S >= 6] = 0, [S = 0] * [S >= 6] = 0, [S = 0] * [S >= 6] = 0, [S = 0] * [S >= 5] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 2] = 0, [S = 0] * [S >= 1] = 0, [S = 0] * [S >= 2] = 0, [S = 0] * [S >= 1] = 0, [S = 0] * [S >= 1] = 0 |- term_83 >= term_20'}
      - {name: s394, rule: arithmetic, with: ['-1 * term_13', '-1', 'term_4', 'term_78', 'ite(C = -4, term_3, [C = -3])', 'term_67', 'term_4', 'term_78', 'term_68', 'ite(C = -2, term_3, [C = -1])', '[C >= 0]', '-1 * [C >= 1]', '1', '-1 * [C >= 0]', '[C >= 1]', '-1 * [C >= 0] * term_8', '[C >= 0] * term_8', 'term_8 * [C >= 1]', '-1 * term_8 * [C >= 1]', '-1 * term_11', 'term_11', 'term_12', '-1 * term_12', 'term_77', 'term_14', '1'], valid: '[S = 0] = [S >= 0] - [S >= 1], [S = 0] * [S >= 4] = 0, [S = 0] = [S >= 0] - [S >= 1], [S = 0] = [S >= 0] - [S >= 1], [S = 0] * [S >= 5] = 0, [S = 0] * [S >= 6] = 0, [S = 0] * [S >= 6] = 0, [S = 0] * [S >= 6] = 0, [S = 0] * [S >= 5] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 2] = 0, [S = 0] * [S >= 1] = 0, [S = 0] * [S >= 2] = 0, [S = 0] * [S >= 1] = 0, [S = 0] * [S >= 1] = 0 |- term_83 <= term_20'}
      - {name: s395, rule: trichotomy, uses: [s352, s359, s352, s352, s366, s373, s373, s373, s366, s359, s359, s359, s379, s379, s379, s359, s379, s359, s379, s379, s386, s392, s386, s392, s392, s393, s394], with: ['-[S >= 4] + term_4 - term_14 + term_5 - term_15 + term_6 - term_16 - term_17 + term_7 + [C >= 0] * [S >= 4] - [C >= 1] * [S >= 4] + [S >= 3] - [C >= 0] * [S >= 3] + [C >= 1] * [S >= 3] - term_18 + term_9 + term_10 - term_19 - term_11 * [S >= 3] + term_11 * [S >= 2] + [S >= 1] * term_12 - term_12 * [S >= 2] - term_75 + term_74 + [S = 0] * term_13 + [S = 0] * [S >= 4] - ite(D = 0, 0, [D = 1]) * [S = 0] * [C >= 0] + ite(D = 0, 0, [D = 1]) * [S = 0] * [C >= 1] - [S = 0] * ite(C = -4, term_3, [C = -3]) * [S >= 5] + [S = 0] * ite(C = -4, term_3, [C = -3]) * [S >= 6] - term_81 + term_79 + [S = 0] * ite(C = -2, term_3, [C = -1]) * [S >= 5] - [S = 0] * ite(C = -2, term_3, [C = -1]) * [S >= 4] - [S = 0] * [C >= 0] * [S >= 4] + [S = 0] * [C >= 1] * [S >= 4] - [S = 0] * [S >= 3] + [S = 0] * [C >= 0] * [S >= 3] - [S = 0] * [C >= 1] * [S >= 3] + [S = 0] * [C >= 0] * term_8 * [S >= 4] - [S = 0] * [C >= 0] * term_8 * [S >= 3] - [S = 0] * term_8 * [C >= 1] * [S >= 4] + [S = 0] * term_8 * [C >= 1] * [S >= 3] + [S = 0] * term_11 * [S >= 3] - [S = 0] * term_11 * [S >= 2] - [S = 0] * [S >= 1] * term_12 + [S = 0] * term_12 * [S >= 2] + term_80 - term_82', '-[S >= 4] + term_4 - term_14 + term_5 - term_15 + term_6 - term_16 - term_17 + term_7 + [C >= 0] * [S >= 4] - [C >= 1] * [S >= 4] + [S >= 3] - [C >= 0] * [S >= 3] + [C >= 1] * [S >= 3] - term_18 + term_9 + term_10 - term_19 - term_11 * [S >= 3] + term_11 * [S >= 2] + [S >= 1] * term_12 - term_12 * [S >= 2] - [S >= 1] * term_13 + term_13 * [S >= 0] - ite(D = 0, 0, [D = 1]) * [C >= 0] * [S >= 0] + ite(D = 0, 0, [D = 1]) * [C >= 1] * [S >= 0]'], valid: '|- term_83 = term_20'}
      - {name: s396, rule: pt-rewrite, uses: [s340, s395], pt: '|- pt[code_8](ite(D = 0, term_3, [D = 1])) = term_20'}
      - {name: s397, rule: pt-seq, uses: [s134, s396], pt: '|- pt[C <-$ {p: 0, 1 - p: 1}; code_8](ite(D = 0, term_3, [D = 1])) = term_27'}
      - {name: s398, rule: definition, with: ['ite(D = 0, 0, [D = 1])'], valid: 'D = 0 |- ite(D = 0, 0, [D = 1]) = 0'}
      - {name: s399, rule: arithmetic, with: ['1', '1'], valid: 'p > 0 |- p > -1'}
      - {name: s400, rule: definition, with: ['term_8'], valid: 'D = 0 |- term_8 = p / (p + 1)'}
      - {name: s401, rule: definition, with: ['ite(D = 0, term_3, [D = 1])'], valid: 'D = 0 |- ite(D = 0, term_3, [D = 1]) = term_3'}
      - {name: s402, rule: arithmetic, with: ['-1', '1'], valid: 'p = -1 |- p <= 0'}
      - {name: s403, rule: inverse, with: ['1 + p'], valid: 'p + 1 != 0 |- (p + 1) * (1 / (p + 1)) = 1'}
      - {name: s404, rule: congruence, with: ['ite(D = 0, 0, [D = 1]) * hole_1', 'hole_1', '[S >= 0]', '1'], valid: '[S >= 0] = 1 |- term_21 = ite(D = 0, 0, [D = 1]) * 1'}
      - {name: s405, rule: congruence, with: ['p * term_8 * hole_1', 'hole_1', '[S >= 0]', '1'], valid: '[S >= 0] = 1 |- p * term_8 * [S >= 0] = p * term_8 * 1'}
      - {name: s406, rule: congruence, with: ['term_86', 'hole_1', '[S >= 0]', '1'], valid: '[S >= 0] = 1 |- term_85 = p * ite(D = 0, 0, [D = 1]) * 1'}
      - {name: s407, rule: definition, with: ['term_24'], valid: 'D = 0 |- term_24 = 1 / (p + 1)'}
      - {name: s408, rule: trichotomy, with: ['ite(D = 0, term_3, [D = 1]) + [S >= 4] - [S >= 3] + term_25 - term_21 - p * ite(D = 0, 0, [D = 1]) + p * term_8 * [S >= 4] - p * term_8 * [S >= 3] - term_22 - term_23 - p * [S >= 1] * term_24 + p * [S >= 2] * term_24 + p * [S >= 1] * term_8 - p * term_8 * [S >= 0] + term_26 - p * [S >= 4] + p * [S >= 3]', '0'], valid: '|- term_87 < 0, term_88 = term_89, term_87 > 0'}
      - {name: s409, rule: arithmetic, with: ['1', 'term_90', '1', '1', '1', '1', '-1', 'p - 1 - p * term_8', '-p + 1 + p * term_8', 'p * term_8', '-1 * p * term_24', '-(p * term_8) + p * term_24'], valid: 'term_88 > term_89, ite(D = 0, 0, [D = 1]) = 0, term_3 = ite(D = 0, term_3, [D = 1]), ite(S >= 2, term_2, p / (p + 1)) = term_3, term_2 = ite(S >= 2, term_2, p / (p + 1)), ite(S >= 4, 0, 1 / (p + 1)) = term_2, ite(S >= 4, 0, 1 / (p + 1)) = 0, [S >= 4] = 1, [S >= 3] = 1, [S >= 0] = 1, [S >= 2] = 1, [S >= 1] = 1 |-'}
      - {name: s410, rule: arithmetic, with: ['1', 'term_91', '-1', '-1', '-1', '-1', '1', '-p + 1 + p * term_8', 'p - 1 - p * term_8', '-1 * p * term_8', 'p * term_24', 'p * term_8 - p * term_24'], valid: 'term_89 > term_88, ite(D = 0, 0, [D = 1]) = 0, term_3 = ite(D = 0, term_3, [D = 1]), ite(S >= 2, term_2, p / (p + 1)) = term_3, term_2 = ite(S >= 2, term_2, p / (p + 1)), ite(S >= 4, 0, 1 / (p + 1)) = term_2, ite(S >= 4, 0, 1 / (p + 1)) = 0, [S >= 4] = 1, [S >= 3] = 1, [S >= 0] = 1, [S >= 2] = 1, [S >= 1] = 1 |-'}
      - {name: s411, rule: definition, with: ['term_3'], valid: 'S >= 1 |- term_3 = ite(S >= 2, term_2, p / (p + 1))'}
      - {name: s412, rule: definition, with: ['ite(S >= 2, term_2, p / (p + 1))'], valid: 'S >= 2 |- ite(S >= 2, term_2, p / (p + 1)) = term_2'}
      - {name: s413, rule: definition, with: ['term_2'], valid: 'S >= 3 |- term_2 = ite(S >= 4, 0, 1 / (p + 1))'}
      - {name: s414, rule: arithmetic, with: ['1', '1'], valid: 'S >= 2 |- S >= 1'}
      - {name: s415, rule: definition, with: ['ite(S >= 4, 0, 1 / (p + 1))'], valid: 'S >= 4 |- ite(S >= 4, 0, 1 / (p + 1)) = 0'}
      - {name: s416, rule: resolution, uses: [s408, s409, s410, s411, s412, s413, s414, s15, s151, s415], valid: 'term_3 = ite(D = 0, term_3, [D = 1]), ite(D = 0, 0, [D = 1]) = 0, S >= 0, S >= 4 |- term_88 = term_89'}
      - {name: s417, rule: arithmetic, with: ['1', '1'], valid: 'S <= 3 |- S <= 5'}
      - {name: s418, rule: congruence, with: ['term_86', 'hole_1', '[S >= 6]', '0'], valid: '[S >= 6] = 0 |- term_22 = p * ite(D = 0, 0, [D = 1]) * 0'}
      - {name: s419, rule: congruence, with: ['p * term_8 * hole_1', 'hole_1', '[S >= 4]', '0'], valid: '[S >= 4] = 0 |- p * term_8 * [S >= 4] = p * term_8 * 0'}
      - {name: s420, rule: congruence, with: ['p * hole_1', 'hole_1', '[S >= 4]', '0'], valid: '[S >= 4] = 0 |- p * [S >= 4] = p * 0'}
      - {name: s421, rule: arithmetic, with: ['1', '-p + 1 + p * term_8', 'p - 1 + ite(D = 0, 0, [D = 1]) - p * term_8', 'term_92', 'p * term_24', 'p * term_8 - p * term_24', 'p * term_8', '-1 * p', '1', '1'], valid: 'term_88 > term_89, 0 = [S >= 4], 0 = [S >= 3], ite(D = 0, 0, [D = 1]) = 0, 0 = [S >= 2], 0 = [S >= 1], [S >= 0] = 1, p / (p + 1) = term_8, term_3 = ite(D = 0, term_3, [D = 1]), p * p / (p + 1) = term_3 |-'}
      - {name: s422, rule: arithmetic, with: ['1', 'p - 1 - p * term_8', '-p + 1 - ite(D = 0, 0, [D = 1]) + p * term_8', 'term_93', '-1 * p * term_24', '-(p * term_8) + p * term_24', '-1 * p * term_8', 'p', '-1', '-1'], valid: 'term_89 > term_88, 0 = [S >= 4], 0 = [S >= 3], ite(D = 0, 0, [D = 1]) = 0, 0 = [S >= 2], 0 = [S >= 1], [S >= 0] = 1, p / (p + 1) = term_8, term_3 = ite(D = 0, term_3, [D = 1]), p * p / (p + 1) = term_3 |-'}
      - {name: s423, rule: definition, with: ['term_3'], valid: 'S < 1 |- term_3 = p * p / (p + 1)'}
      - {name: s424, rule: resolution, uses: [s408, s421, s422, s423], valid: 'ite(D = 0, 0, [D = 1]) = 0, S >= 0, p / (p + 1) = term_8, term_3 = ite(D = 0, term_3, [D = 1]) |- term_88 = term_89, S >= 2, S >= 1, S >= 4, S >= 3'}
      - {name: s425, rule: arithmetic, with: ['1', '1', '1', '-1', '-1', '1', '1', '1', '-1', '1', '1', '-1', '-1', '1', '-1', '-1', '1', '2', '1', '-1', '1'], valid: 'term_2 = ite(S >= 2, term_2, p / (p + 1)), [S >= 3] >= 0, ite(D = 0, 0, [D = 1]) = 0, term_25 = 0, p * term_8 * [S >= 4] = 0, p * term_8 * [S >= 3] = 0, term_22 = 0, p * [S >= 4] = 0, p * [S >= 3] = 0, term_88 > term_89, term_3 = ite(D = 0, term_3, [D = 1]), ite(D = 0, 0, [D = 1]) = term_21, p * ite(D = 0, 0, [D = 1]) = term_23, p * [S >= 1] * term_24 = p * term_24, p * [S >= 2] * term_24 = p * term_24, p * [S >= 1] * term_8 = p * term_8, p * term_8 * [S >= 0] = p * term_8, p * ite(D = 0, 0, [D = 1]) = term_85, ite(S >= 2, term_2, p / (p + 1)) = term_3, term_2 = 0 |- [S >= 4] >= 1'}
      - {name: s426, rule: arithmetic, with: ['-1', '1', '-1', '1', '1', '-1', '-1', '-1', '1', '1', '-1', '1', '1', '-1', '1', '1', '-1', '-2', '-1', '1', '1'], valid: 'term_2 = ite(S >= 2, term_2, p / (p + 1)), [S >= 4] >= 0, ite(D = 0, 0, [D = 1]) = 0, term_25 = 0, p * term_8 * [S >= 4] = 0, p * term_8 * [S >= 3] = 0, term_22 = 0, p * [S >= 4] = 0, p * [S >= 3] = 0, term_88 < term_89, term_3 = ite(D = 0, term_3, [D = 1]), ite(D = 0, 0, [D = 1]) = term_21, p * ite(D = 0, 0, [D = 1]) = term_23, p * [S >= 1] * term_24 = p * term_24, p * [S >= 2] * term_24 = p * term_24, p * [S >= 1] * term_8 = p * term_8, p * term_8 * [S >= 0] = p * term_8, p * ite(D = 0, 0, [D = 1]) = term_85, ite(S >= 2, term_2, p / (p + 1)) = term_3, term_2 = 0 |- [S >= 3] >= 1'}
      - {name: s427, rule: congruence, with: ['p * hole_1 * term_24', 'hole_1', '[S >= 2]', '1'], valid: '[S >= 2] = 1 |- p * [S >= 2] * term_24 = p * 1 * term_24'}
      - {name: s428, rule: congruence, with: ['term_86', 'hole_1', '[S >= 2]', '1'], valid: '[S >= 2] = 1 |- term_23 = p * ite(D = 0, 0, [D = 1]) * 1'}
      - {name: s429, rule: arithmetic, with: ['1', 'p - 1 - p * term_8', '-p + 1 - ite(D = 0, 0, [D = 1]) + p * term_8', 'term_93', '-1 * p * term_24', 'p * term_8 - p * term_24', '-p + p * [S >= 0]', 'p', '-1 * p * p * (1 / (p + 1))', '-1', '-1', '-1'], valid: 'term_89 > term_88, 0 = [S >= 4], 0 = [S >= 3], ite(D = 0, 0, [D = 1]) = 0, 0 = [S >= 2], [S >= 1] = 1, p / (p + 1) = term_8, 1 / (p + 1) = term_24, [S >= 0] = 1, ite(S >= 2, term_2, p / (p + 1)) = term_3, p / (p + 1) = ite(S >= 2, term_2, p / (p + 1)), term_3 = ite(D = 0, term_3, [D = 1]) |-'}
      - {name: s430, rule: arithmetic, with: ['1', '-p + 1 + p * term_8', 'p - 1 + ite(D = 0, 0, [D = 1]) - p * term_8', 'term_92', 'p * term_24', '-(p * term_8) + p * term_24', 'p - p * [S >= 0]', '-1 * p', 'p * p * (1 / (p + 1))', '1', '1', '1'], valid: 'term_88 > term_89, 0 = [S >= 4], 0 = [S >= 3], ite(D = 0, 0, [D = 1]) = 0, 0 = [S >= 2], [S >= 1] = 1, p / (p + 1) = term_8, 1 / (p + 1) = term_24, [S >= 0] = 1, ite(S >= 2, term_2, p / (p + 1)) = term_3, p / (p + 1) = ite(S >= 2, term_2, p / (p + 1)), term_3 = ite(D = 0, term_3, [D = 1]) |-'}
      - {name: s431, rule: definition, with: ['ite(S >= 2, term_2, p / (p + 1))'], valid: 'S < 2 |- ite(S >= 2, term_2, p / (p + 1)) = p / (p + 1)'}
      - {name: s432, rule: resolution, uses: [s408, s429, s430, s431], valid: 'ite(D = 0, 0, [D = 1]) = 0, p / (p + 1) = term_8, 1 / (p + 1) = term_24, S >= 0, term_3 = ite(D = 0, term_3, [D = 1]), ite(S >= 2, term_2, p / (p + 1)) = term_3, S >= 1 |- term_88 = term_89, S >= 2, S >= 4, S >= 3'}
      - {name: s433, rule: congruence, with: ['p * hole_1 * term_8', 'hole_1', '[S >= 1]', '1'], valid: '[S >= 1] = 1 |- p * [S >= 1] * term_8 = p * 1 * term_8'}
      - {name: s434, rule: congruence, with: ['p * hole_1 * term_24', 'hole_1', '[S >= 1]', '1'], valid: '[S >= 1] = 1 |- p * [S >= 1] * term_24 = p * 1 * term_24'}
      - {name: s435, rule: resolution, uses: [s425, s408, s426, s412, s427, s428, s432, s411, s433, s434], valid: 'fact_26, p * term_8 * [S >= 3] = 0, p * [S >= 3] = 0, p * term_8 * [S >= 4] = 0, term_22 = 0, p * [S >= 4] = 0, S >= 1, term_2 = 0, term_25 = 0 |- S >= 4, S >= 3'}
      - {name: s436, rule: definition, with: ['term_2'], valid: 'S < 3 |- term_2 = 0'}
      - {name: s437, rule: congruence, with: ['p * hole_1', 'hole_1', '[S >= 3]', '0'], valid: '[S >= 3] = 0 |- p * [S >= 3] = p * 0'}
      - {name: s438, rule: congruence, with: ['p * term_8 * hole_1', 'hole_1', '[S >= 3]', '0'], valid: '[S >= 3] = 0 |- p * term_8 * [S >= 3] = p * term_8 * 0'}
      - {name: s439, rule: congruence, with: ['ite(D = 0, 0, [D = 1]) * hole_1', 'hole_1', '[S >= 3]', '0'], valid: '[S >= 3] = 0 |- term_25 = ite(D = 0, 0, [D = 1]) * 0'}
      - {name: s440, rule: resolution, uses: [s414, s424, s435, s436, s437, s438, s439], valid: 'fact_26, term_22 = 0, p * term_8 * [S >= 4] = 0, p * [S >= 4] = 0 |- S >= 3, S >= 4'}
      - {name: s441, rule: arithmetic, with: ['1', '-p + 1 + p * term_8', 'term_90', '-1 * p * term_24', '-(p * term_8) + p * term_24', 'p - p * [S >= 3] - p * [S >= 0]', '-p + 1 + p * p / (p + 1)', 'p * p * (1 / (p + 1))', '1', '1', '1', '1', '1', '1'], valid: 'term_88 > term_89, 0 = [S >= 4], ite(D = 0, 0, [D = 1]) = 0, [S >= 2] = 1, [S >= 1] = 1, p / (p + 1) = term_8, [S >= 3] = 1, [S >= 0] = 1, term_2 = ite(S >= 2, term_2, p / (p + 1)), ite(S >= 4, 0, 1 / (p + 1)) = term_2, 1 / (p + 1) = ite(S >= 4, 0, 1 / (p + 1)), ite(S >= 2, term_2, p / (p + 1)) = term_3, term_3 = ite(D = 0, term_3, [D = 1]) |- p + 1 / (p + 1) > p * p / (p + 1) + 1'}
      - {name: s442, rule: product, with: ['p - 1 + 1 / (p + 1) - p * p / (p + 1)', 'p + 1'], valid: 'p + 1 / (p + 1) > p * p / (p + 1) + 1, p + 1 > 0 |- (p - 1 + 1 / (p + 1) - p * p / (p + 1)) * (p + 1) > 0'}
      - {name: s443, rule: arithmetic, with: ['1', '-1 + p * p'], valid: '(p - 1 + 1 / (p + 1) - p * p / (p + 1)) * (p + 1) > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s444, rule: resolution, uses: [s441, s442, s443], valid: 'term_88 > term_89, 0 = [S >= 4], ite(D = 0, 0, [D = 1]) = 0, [S >= 2] = 1, [S >= 1] = 1, p / (p + 1) = term_8, [S >= 3] = 1, [S >= 0] = 1, term_2 = ite(S >= 2, term_2, p / (p + 1)), ite(S >= 4, 0, 1 / (p + 1)) = term_2, 1 / (p + 1) = ite(S >= 4, 0, 1 / (p + 1)), ite(S >= 2, term_2, p / (p + 1)) = term_3, term_3 = ite(D = 0, term_3, [D = 1]), p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s445, rule: arithmetic, with: ['1', 'p - 1 - p * term_8', 'term_91', 'p - 1 - p * term_8', '-1 * p * term_8', 'p * term_24', 'p * term_8 - p * term_24', 'p', '-1', '-1', '-1', '-1', '-1', '1'], valid: 'term_89 > term_88, 0 = [S >= 4], ite(D = 0, 0, [D = 1]) = 0, [S >= 3] = 1, [S >= 0] = 1, [S >= 2] = 1, [S >= 1] = 1, p / (p + 1) = term_8, term_2 = ite(S >= 2, term_2, p / (p + 1)), ite(S >= 4, 0, 1 / (p + 1)) = term_2, 1 / (p + 1) = ite(S >= 4, 0, 1 / (p + 1)), ite(S >= 2, term_2, p / (p + 1)) = term_3, term_3 = ite(D = 0, term_3, [D = 1]) |- p * p / (p + 1) + 1 > p + 1 / (p + 1)'}
      - {name: s446, rule: product, with: ['-p + 1 - 1 / (p + 1) + p * p / (p + 1)', 'p + 1'], valid: 'p * p / (p + 1) + 1 > p + 1 / (p + 1), p + 1 > 0 |- (-p + 1 - 1 / (p + 1) + p * p / (p + 1)) * (p + 1) > 0'}
      - {name: s447, rule: arithmetic, with: ['1', '1 - p * p'], valid: '(-p + 1 - 1 / (p + 1) + p * p / (p + 1)) * (p + 1) > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s448, rule: resolution, uses: [s445, s446, s447], valid: 'term_89 > term_88, 0 = [S >= 4], ite(D = 0, 0, [D = 1]) = 0, [S >= 3] = 1, [S >= 0] = 1, [S >= 2] = 1, [S >= 1] = 1, p / (p + 1) = term_8, term_2 = ite(S >= 2, term_2, p / (p + 1)), ite(S >= 4, 0, 1 / (p + 1)) = term_2, 1 / (p + 1) = ite(S >= 4, 0, 1 / (p + 1)), ite(S >= 2, term_2, p / (p + 1)) = term_3, term_3 = ite(D = 0, term_3, [D = 1]), p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s449, rule: definition, with: ['ite(S >= 4, 0, 1 / (p + 1))'], valid: 'S < 4 |- ite(S >= 4, 0, 1 / (p + 1)) = 1 / (p + 1)'}
      - {name: s450, rule: resolution, uses: [s408, s444, s448, s449], valid: 'ite(D = 0, 0, [D = 1]) = 0, p / (p + 1) = term_8, S >= 0, term_3 = ite(D = 0, term_3, [D = 1]), 1 / (p + 1) + p / (p + 1) = 1, ite(S >= 2, term_2, p / (p + 1)) = term_3, term_2 = ite(S >= 2, term_2, p / (p + 1)), ite(S >= 4, 0, 1 / (p + 1)) = term_2, S >= 3, S >= 2, S >= 1 |- term_88 = term_89, p <= -1, S >= 4'}
      - {name: s451, rule: resolution, uses: [s398, s1, s399, s400, s401, s402, s403, s404, s405, s406, s407, s416, s417, s418, s419, s420, s440, s15, s414, s411, s412, s413, s450], valid: 'fact_22 and D = 0 |- term_27 = ite(D = 0, term_3, [D = 1])'}
      - {name: s452, rule: pt-rewrite, uses: [s397, s451], pt: 'fact_22 and D = 0 |- pt[C <-$ {p: 0, 1 - p: 1}; code_8](ite(D = 0, term_3, [D = 1])) = ite(D = 0, term_3, [D = 1])'}
      - {name: s453, rule: arithmetic, with: ['1', '1'], valid: 'p + 1 > 0 |- p + 1 >= 0'}
      - {name: s454, rule: arithmetic, with: ['1', '-1'], valid: 'p + 1 > 0, p + 1 = 0 |-'}
      - {name: s455, rule: product, with: ['1 * (p + 1)', '-1 * (1 / (p + 1))'], valid: 'p + 1 >= 0 |- 1 / (p + 1) > 0, (p + 1) * (1 / (p + 1)) <= 0'}
      - {name: s456, rule: arithmetic, with: ['1', '1'], valid: '(p + 1) * (1 / (p + 1)) = 1, (p + 1) * (1 / (p + 1)) <= 0 |-'}
      - {name: s457, rule: resolution, uses: [s403, s453, s454, s455, s456], valid: 'p + 1 > 0 |- 1 / (p + 1) > 0'}
      - {name: s458, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '1'], valid: 'ite(S >= 4, 0, 1 / (p + 1)) = 0, term_3 = ite(D = 0, term_3, [D = 1]), ite(S >= 2, term_2, p / (p + 1)) = term_3, term_2 = ite(S >= 2, term_2, p / (p + 1)), ite(S >= 4, 0, 1 / (p + 1)) = term_2 |- ite(D = 0, term_3, [D = 1]) >= 0'}
      - {name: s459, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '1'], valid: '1 / (p + 1) > 0, term_3 = ite(D = 0, term_3, [D = 1]), ite(S >= 2, term_2, p / (p + 1)) = term_3, term_2 = ite(S >= 2, term_2, p / (p + 1)), ite(S >= 4, 0, 1 / (p + 1)) = term_2, 1 / (p + 1) = ite(S >= 4, 0, 1 / (p + 1)) |- ite(D = 0, term_3, [D = 1]) >= 0'}
      - {name: s460, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1'], valid: 'term_3 = ite(D = 0, term_3, [D = 1]), ite(S >= 2, term_2, p / (p + 1)) = term_3, term_2 = 0, term_2 = ite(S >= 2, term_2, p / (p + 1)) |- ite(D = 0, term_3, [D = 1]) >= 0'}
      - {name: s461, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1'], valid: '0 > ite(D = 0, term_3, [D = 1]), term_3 = ite(D = 0, term_3, [D = 1]), ite(S >= 2, term_2, p / (p + 1)) = term_3, p / (p + 1) = ite(S >= 2, term_2, p / (p + 1)) |- 0 > p / (p + 1)'}
      - {name: s462, rule: product, with: ['-1 * p * (1 / (p + 1))', 'p + 1'], valid: '0 > p / (p + 1), p + 1 > 0 |- -(p / (p + 1)) * (p + 1) > 0'}
      - {name: s463, rule: arithmetic, with: ['1', 'p', '1'], valid: '-(p / (p + 1)) * (p + 1) > 0, 1 / (p + 1) + p / (p + 1) = 1, p > 0 |-'}
      - {name: s464, rule: resolution, uses: [s461, s462, s463], valid: '0 > ite(D = 0, term_3, [D = 1]), term_3 = ite(D = 0, term_3, [D = 1]), ite(S >= 2, term_2, p / (p + 1)) = term_3, p / (p + 1) = ite(S >= 2, term_2, p / (p + 1)), p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1, p > 0 |-'}
      - {name: s465, rule: square, with: ['p'], valid: '|- p^2 >= 0'}
      - {name: s466, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: '0 > ite(D = 0, term_3, [D = 1]), term_3 = ite(D = 0, term_3, [D = 1]), p * p / (p + 1) = term_3 |- 0 > p * p / (p + 1)'}
      - {name: s467, rule: product, with: ['-1 * p * p * (1 / (p + 1))', 'p + 1'], valid: '0 > p * p / (p + 1), p + 1 > 0 |- -(p * p / (p + 1)) * (p + 1) > 0'}
      - {name: s468, rule: arithmetic, with: ['1', '1', 'p * p'], valid: 'p^2 >= 0, -(p * p / (p + 1)) * (p + 1) > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s469, rule: resolution, uses: [s465, s466, s467, s468], valid: '0 > ite(D = 0, term_3, [D = 1]), term_3 = ite(D = 0, term_3, [D = 1]), p * p / (p + 1) = term_3, p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s470, rule: resolution, uses: [s458, s415, s449, s459, s413, s436, s460, s412, s431, s464, s411, s423, s469], valid: '1 / (p + 1) + p / (p + 1) = 1, term_3 = ite(D = 0, term_3, [D = 1]) |- ite(D = 0, term_3, [D = 1]) >= 0, p <= -1, p <= 0, 1 / (p + 1) <= 0'}
      - {name: s471, rule: arithmetic, with: ['-1', '1', '1'], valid: '[D = 1] = ite(D = 0, term_3, [D = 1]), [D = 1] >= 0 |- ite(D = 0, term_3, [D = 1]) >= 0'}
      - {name: s472, rule: resolution, uses: [s1, s399, s402, s403, s457, s470, s401, s131, s471], valid: 'fact_22 |- ite(D = 0, term_3, [D = 1]) >= 0'}
      - {name: s473, rule: upper, uses: [s130, s133, s452, s472], pt: 'fact_22 |- pt[code_9]([D = 1]) <= ite(D = 0, term_3, [D = 1])'}
      - {name: s474, rule: arithmetic, with: ['1', '1'], valid: 'ite(D = 0, term_94, 0) = 0 |- ite(D = 0, term_94, 0) >= 0'}
      - {name: s475, rule: definition, with: ['ite(D = 0, term_94, 0)'], valid: 'D != 0 |- ite(D = 0, term_94, 0) = 0'}
      - {name: s476, rule: definition, with: ['ite(D = 0, term_94, 0)'], valid: 'D = 0 |- ite(D = 0, term_94, 0) = term_94'}
      - {name: s477, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_94 = 2, term_94 = ite(D = 0, term_94, 0) |- ite(D = 0, term_94, 0) >= 0'}
      - {name: s478, rule: definition, with: ['term_94'], valid: 'S < 1 |- term_94 = 2'}
      - {name: s479, rule: definition, with: ['term_94'], valid: 'S >= 1 |- term_94 = ite(S >= 2, 1 - [S >= 3], 1)'}
      - {name: s480, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'ite(S >= 2, 1 - [S >= 3], 1) = 1, term_94 = ite(D = 0, term_94, 0), ite(S >= 2, 1 - [S >= 3], 1) = term_94 |- ite(D = 0, term_94, 0) >= 0'}
      - {name: s481, rule: definition, with: ['ite(S >= 2, 1 - [S >= 3], 1)'], valid: 'S < 2 |- ite(S >= 2, 1 - [S >= 3], 1) = 1'}
      - {name: s482, rule: definition, with: ['ite(S >= 2, 1 - [S >= 3], 1)'], valid: 'S >= 2 |- ite(S >= 2, 1 - [S >= 3], 1) = 1 - [S >= 3]'}
      - {name: s483, rule: arithmetic, with: ['1', '-1', '-1', '1', '1'], valid: '[S >= 3] <= 1, term_94 = ite(D = 0, term_94, 0), ite(S >= 2, 1 - [S >= 3], 1) = term_94, term_95 = 1 |- ite(D = 0, term_94, 0) >= 0'}
      - {name: s484, rule: resolution, uses: [s474, s475, s476, s477, s478, s479, s480, s481, s482, s483], valid: 'fact_22 |- ite(D = 0, term_94, 0) >= 0'}
      - {name: s485, rule: arithmetic, with: ['1', '1'], valid: '[D = 1] = ite(D = 0, term_3, [D = 1]) |- [D = 1] >= ite(D = 0, term_3, [D = 1])'}
      - {name: s486, rule: resolution, uses: [s131, s485], valid: 'fact_22 and D != 0 |- ite(D = 0, term_3, [D = 1]) <= [D = 1]'}
      - {name: s487, rule: product, with: ['p', '-p + 1'], valid: 'p > 0, 1 > p |- p * (-p + 1) > 0'}
      - {name: s488, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(D = 0, term_3, [D = 1]) > 1, term_3 = ite(D = 0, term_3, [D = 1]), p * p / (p + 1) = term_3 |- p * p / (p + 1) > 1'}
      - {name: s489, rule: product, with: ['-1 + p * p / (p + 1)', 'p + 1'], valid: 'p * p / (p + 1) > 1, p + 1 > 0 |- (p * p / (p + 1) - 1) * (p + 1) > 0'}
      - {name: s490, rule: arithmetic, with: ['1', '1', '-1 * p * p'], valid: 'p * (-p + 1) > 0, (p * p / (p + 1) - 1) * (p + 1) > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s491, rule: resolution, uses: [s487, s488, s489, s490], valid: 'p > 0, 1 > p, ite(D = 0, term_3, [D = 1]) > 1, term_3 = ite(D = 0, term_3, [D = 1]), p * p / (p + 1) = term_3, p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1 |-'}
      - {name: s492, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'term_3 = ite(D = 0, term_3, [D = 1]), ite(S >= 2, term_2, p / (p + 1)) = term_3, 1 / (p + 1) > 0, p / (p + 1) = ite(S >= 2, term_2, p / (p + 1)), 1 / (p + 1) + p / (p + 1) = 1 |- ite(D = 0, term_3, [D = 1]) <= 1'}
      - {name: s493, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_2 = 0, term_3 = ite(D = 0, term_3, [D = 1]), ite(S >= 2, term_2, p / (p + 1)) = term_3, term_2 = ite(S >= 2, term_2, p / (p + 1)) |- ite(D = 0, term_3, [D = 1]) <= 1'}
      - {name: s494, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1', '1'], valid: 'ite(D = 0, term_3, [D = 1]) > 1, term_3 = ite(D = 0, term_3, [D = 1]), ite(S >= 2, term_2, p / (p + 1)) = term_3, term_2 = ite(S >= 2, term_2, p / (p + 1)), ite(S >= 4, 0, 1 / (p + 1)) = term_2, 1 / (p + 1) = ite(S >= 4, 0, 1 / (p + 1)) |- 1 / (p + 1) > 1'}
      - {name: s495, rule: product, with: ['-1 + 1 / (p + 1)', 'p + 1'], valid: '1 / (p + 1) > 1, p + 1 > 0 |- (1 / (p + 1) - 1) * (p + 1) > 0'}
      - {name: s496, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1 / (p + 1) - 1) * (p + 1) > 0, 1 / (p + 1) + p / (p + 1) = 1, p > 0 |-'}
      - {name: s497, rule: resolution, uses: [s494, s495, s496], valid: 'ite(D = 0, term_3, [D = 1]) > 1, term_3 = ite(D = 0, term_3, [D = 1]), ite(S >= 2, term_2, p / (p + 1)) = term_3, term_2 = ite(S >= 2, term_2, p / (p + 1)), ite(S >= 4, 0, 1 / (p + 1)) = term_2, 1 / (p + 1) = ite(S >= 4, 0, 1 / (p + 1)), p + 1 > 0, 1 / (p + 1) + p / (p + 1) = 1, p > 0 |-'}
      - {name: s498, rule: arithmetic, with: ['1', '1', '1', '-1', '1', '1'], valid: 'term_3 = ite(D = 0, term_3, [D = 1]), ite(S >= 2, term_2, p / (p + 1)) = term_3, term_2 = ite(S >= 2, term_2, p / (p + 1)), ite(S >= 4, 0, 1 / (p + 1)) = 0, ite(S >= 4, 0, 1 / (p + 1)) = term_2 |- ite(D = 0, term_3, [D = 1]) <= 1'}
      - {name: s499, rule: resolution, uses: [s401, s1, s399, s402, s403, s491, s423, s411, s457, s492, s431, s412, s493, s436, s413, s497, s449, s415, s498], valid: 'fact_22 and D = 0 |- ite(D = 0, term_3, [D = 1]) <= 1'}
      - {name: s500, rule: arithmetic, with: ['1', '1'], valid: 'ite(D = 0, term_3, [D = 1]) <= 1 |- ite(D = 0, term_3, [D = 1]) <= 3'}
      - {name: s501, rule: resolution, uses: [s499, s500], valid: 'fact_22 and D = 0 |- ite(D = 0, term_3, [D = 1]) <= 3'}
      - {name: s502, rule: resolution, uses: [s1], valid: 'fact_22 and (D = 0 and ite(D = 0, term_94, 0) = level_1) |- 1 - p > 0'}
      - {name: s503, rule: pt-sample, pt: '|- pt[C <-$ {p: 0, 1 - p: 1}](term_108) = term_111'}
      - {name: s504, rule: pt-assign, pt: '|- pt[S <- 1 + C](term_112) = 1 - term_104'}
      - {name: s505, rule: pt-assign, pt: '|- pt[S <- 3 + C](term_112) = 1 - term_103'}
      - {name: s506, rule: pt-assign, pt: '|- pt[S <- 5 + C](term_112) = 1 - term_101'}
      - {name: s507, rule: pt-assign, pt: '|- pt[S <- 1](term_112) = 1 - term_96'}
      - {name: s508, rule: pt-assign, pt: '|- pt[D <- 1](term_112) = 1'}
      - {name: s509, rule: pt-if, uses: [s507, s508], pt: '|- pt[code_1](term_112) = 1 - [C = 0] * term_96'}
      - {name: s510, rule: pt-assign, pt: '|- pt[D <- 2 + C](term_112) = 1 - term_99'}
      - {name: s511, rule: pt-assign, pt: '|- pt[D <- 4 + C](term_112) = 1 - term_97'}
      - {name: s512, rule: pt-assign, pt: '|- pt[S <- 2](term_112) = 1 - term_96'}
      - {name: s513, rule: pt-assign, pt: '|- pt[D <- 6](term_112) = 1'}
      - {name: s514, rule: pt-if, uses: [s512, s513], pt: '|- pt[code_2](term_112) = 1 - [C = 0] * term_96'}
      - {name: s515, rule: pt-if, uses: [s511, s514], pt: '|- pt[code_3](term_112) = term_113 + 1 - [C = 0] * term_96 - [S = 5] * term_97'}
      - {name: s516, rule: pt-if, uses: [s510, s515], pt: '|- pt[code_4](term_112) = term_113 + term_114 + term_115 + 1 - [C = 0] * term_96 - [S = 5] * term_97 - [S = 4] * term_99 - term_116'}
      - {name: s517, rule: pt-if, uses: [s509, s516], pt: '|- pt[code_5](term_112) = term_113 + term_114 + term_115 + term_117 + term_118 + term_119 + 1 - [C = 0] * term_96 - [S = 5] * term_97 - [S = 4] * term_99 - term_116 - term_120 - term_121 - term_122'}
      - {name: s518, rule: pt-if, uses: [s506, s517], pt: '|- pt[code_6](term_112) = term_128'}
      - {name: s519, rule: arithmetic, with: ['-1 * term_96', '-1 * term_97', '[S = 5] * term_96', 'term_132', '-1 * term_99', '[S = 4] * term_96', 'term_132', 'term_97', '-1 * [S = 5] * [S = 4] * term_96', 'term_133', 'term_97', '-1 * [S = 5] * [S = 3] * term_96', 'term_133', 'term_99', '-1 * [S = 4] * [S = 3] * term_96', 'term_133', '-1 * term_97', '[S = 5] * [S = 4] * [S = 3] * term_96', 'term_132', '-1 * term_101', '[S = 2] * term_96', 'term_132', 'term_97', '-1 * [S = 5] * [S = 2] * term_96', 'term_133', 'term_99', '-1 * [S = 4] * [S = 2] * term_96', 'term_133', '-1 * term_97', '[S = 5] * [S = 4] * [S = 2] * term_96', 'term_132', '-1 * term_97', '[S = 5] * [S = 3] * [S = 2] * term_96', 'term_132', '-1 * term_99', '[S = 4] * [S = 3] * [S = 2] * term_96', 'term_132', 'term_97', '-1 * [S = 5] * [S = 4] * [S = 3] * [S = 2] * term_96', 'term_133', '1'], valid: '[C = 0] = [C >= 0] - [C >= 1], [S = 5] = [S >= 5] - [S >= 6], [C = 0] = [C >= 0] - [C >= 1], [S = 5] = [S >= 5] - [S >= 6], [S = 4] = [S >= 4] - [S >= 5], [C = 0] = [C >= 0] - [C >= 1], [S = 4] = [S >= 4] - [S >= 5], [S = 5] * [S = 4] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 5] * [S = 4] = 0, [S = 5] * [S = 3] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 5] * [S = 3] = 0, [S = 4] * [S = 3] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 4] * [S = 3] = 0, term_57 = 0, [C = 0] = [C >= 0] - [C >= 1], term_57 = 0, [S = 2] = [S >= 2] - [S >= 3], [C = 0] = [C >= 0] - [C >= 1], [S = 2] = [S >= 2] - [S >= 3], [S = 5] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 5] * [S = 2] = 0, [S = 4] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 4] * [S = 2] = 0, term_59 = 0, [C = 0] = [C >= 0] - [C >= 1], term_59 = 0, term_60 = 0, [C = 0] = [C >= 0] - [C >= 1], term_60 = 0, term_62 = 0, [C = 0] = [C >= 0] - [C >= 1], term_62 = 0, term_63 = 0, [C = 0] = [C >= 0] - [C >= 1], term_63 = 0 |- term_128 >= term_131'}
      - {name: s520, rule: arithmetic, with: ['term_96', 'term_97', '-1 * [S = 5] * term_96', 'term_133', 'term_99', '-1 * [S = 4] * term_96', 'term_133', '-1 * term_97', '[S = 5] * [S = 4] * term_96', 'term_132', '-1 * term_97', '[S = 5] * [S = 3] * term_96', 'term_132', '-1 * term_99', '[S = 4] * [S = 3] * term_96', 'term_132', 'term_97', '-1 * [S = 5] * [S = 4] * [S = 3] * term_96', 'term_133', 'term_101', '-1 * [S = 2] * term_96', 'term_133', '-1 * term_97', '[S = 5] * [S = 2] * term_96', 'term_132', '-1 * term_99', '[S = 4] * [S = 2] * term_96', 'term_132', 'term_97', '-1 * [S = 5] * [S = 4] * [S = 2] * term_96', 'term_133', 'term_97', '-1 * [S = 5] * [S = 3] * [S = 2] * term_96', 'term_133', 'term_99', '-1 * [S = 4] * [S = 3] * [S = 2] * term_96', 'term_133', '-1 * term_97', '[S = 5] * [S = 4] * [S = 3] * [S = 2] * term_96', 'term_132', '1'], valid: '[C = 0] = [C >= 0] - [C >= 1], [S = 5] = [S >= 5] - [S >= 6], [C = 0] = [C >= 0] - [C >= 1], [S = 5] = [S >= 5] - [S >= 6], [S = 4] = [S >= 4] - [S >= 5], [C = 0] = [C >= 0] - [C >= 1], [S = 4] = [S >= 4] - [S >= 5], [S = 5] * [S = 4] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 5] * [S = 4] = 0, [S = 5] * [S = 3] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 5] * [S = 3] = 0, [S = 4] * [S = 3] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 4] * [S = 3] = 0, term_57 = 0, [C = 0] = [C >= 0] - [C >= 1], term_57 = 0, [S = 2] = [S >= 2] - [S >= 3], [C = 0] = [C >= 0] - [C >= 1], [S = 2] = [S >= 2] - [S >= 3], [S = 5] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 5] * [S = 2] = 0, [S = 4] * [S = 2] = 0, [C = 0] = [C >= 0] - [C >= 1], [S = 4] * [S = 2] = 0, term_59 = 0, [C = 0] = [C >= 0] - [C >= 1], term_59 = 0, term_60 = 0, [C = 0] = [C >= 0] - [C >= 1], term_60 = 0, term_62 = 0, [C = 0] = [C >= 0] - [C >= 1], term_62 = 0, term_63 = 0, [C = 0] = [C >= 0] - [C >= 1], term_63 = 0 |- term_128 <= term_131'}
      - {name: s521, rule: trichotomy, uses: [s175, s188, s175, s188, s201, s175, s201, s208, s175, s208, s215, s175, s215, s222, s175, s222, s228, s175, s228, s239, s175, s239, s253, s175, s253, s260, s175, s260, s266, s175, s266, s272, s175, s272, s278, s175, s278, s284, s175, s284, s519, s520], with: ['1 - [C = 0] * term_96 - [S = 5] * term_97 + term_113 - [S = 4] * term_99 + term_114 + term_115 - term_116 + term_117 - term_120 + term_118 - term_121 - term_122 + term_119 - [S = 2] * term_101 + [S = 2] * [C = 0] * term_96 + [S = 5] * [S = 2] * term_97 - [S = 5] * [S = 2] * [C = 0] * term_96 + [S = 4] * [S = 2] * term_99 - [S = 4] * [S = 2] * [C = 0] * term_96 - [S = 5] * [S = 4] * [S = 2] * term_97 + term_123 - [S = 5] * [S = 3] * [S = 2] * term_97 + term_124 - [S = 4] * [S = 3] * [S = 2] * term_99 + term_125 + term_126 - term_127', '1 - [C >= 0] * term_96 + [C >= 1] * term_96 - [S >= 5] * term_97 + [S >= 6] * term_97 - term_105 + term_98 + [S >= 5] * term_99 - [S >= 4] * term_99 + term_100 - term_106 + [S >= 3] * term_101 - [S >= 2] * term_101 - term_107 + term_129 + term_102 - term_130'], valid: '|- term_128 = term_131'}
      - {name: s522, rule: pt-rewrite, uses: [s518, s521], pt: '|- pt[code_6](term_112) = term_131'}
      - {name: s523, rule: pt-if, uses: [s505, s522], pt: '|- pt[code_7](term_112) = term_134'}
      - {name: s524, rule: arithmetic, with: ['-1 * term_103', '[C >= 0] * term_96', '-1 * [C >= 1] * term_96', 'term_97', '-1 * term_97', '[C >= 0] * term_96', '-1 * [C >= 1] * term_96', '-1 * term_99', 'term_99', '-1 * [C >= 0] * term_96', '[C >= 1] * term_96', '-1 * term_101', 'term_101', '[C >= 0] * term_96', '-1 * [C >= 0] * term_96', '-1 * [C >= 1] * term_96', '[C >= 1] * term_96', '1'], valid: '[S = 1] = [S >= 1] - [S >= 2], [S = 1] = [S >= 1] - [S >= 2], [S = 1] = [S >= 1] - [S >= 2], [S = 1] * [S >= 5] = 0, [S = 1] * [S >= 6] = 0, [S = 1] * [S >= 6] = 0, [S = 1] * [S >= 6] = 0, [S = 1] * [S >= 5] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 2] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 2] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 2] = 0 |- term_134 >= term_137'}
      - {name: s525, rule: arithmetic, with: ['term_103', '-1 * [C >= 0] * term_96', '[C >= 1] * term_96', '-1 * term_97', 'term_97', '-1 * [C >= 0] * term_96', '[C >= 1] * term_96', 'term_99', '-1 * term_99', '[C >= 0] * term_96', '-1 * [C >= 1] * term_96', 'term_101', '-1 * term_101', '-1 * [C >= 0] * term_96', '[C >= 0] * term_96', '[C >= 1] * term_96', '-1 * [C >= 1] * term_96', '1'], valid: '[S = 1] = [S >= 1] - [S >= 2], [S = 1] = [S >= 1] - [S >= 2], [S = 1] = [S >= 1] - [S >= 2], [S = 1] * [S >= 5] = 0, [S = 1] * [S >= 6] = 0, [S = 1] * [S >= 6] = 0, [S = 1] * [S >= 6] = 0, [S = 1] * [S >= 5] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 4] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 2] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 2] = 0, [S = 1] * [S >= 3] = 0, [S = 1] * [S >= 2] = 0 |- term_134 <= term_137'}
      - {name: s526, rule: trichotomy, uses: [s301, s301, s301, s315, s322, s322, s322, s315, s308, s308, s308, s329, s335, s329, s335, s329, s335, s524, s525], with: ['1 - [C >= 0] * term_96 + [C >= 1] * term_96 - [S >= 5] * term_97 + [S >= 6] * term_97 - term_105 + term_98 + [S >= 5] * term_99 - [S >= 4] * term_99 + term_100 - term_106 + [S >= 3] * term_101 - [S >= 2] * term_101 - term_107 + term_129 + term_102 - term_130 - [S = 1] * term_103 + [S = 1] * [C >= 0] * term_96 - [S = 1] * [C >= 1] * term_96 + [S = 1] * [S >= 5] * term_97 - [S = 1] * [S >= 6] * term_97 + [S = 1] * [C >= 0] * [S >= 6] * term_96 - [S = 1] * [C >= 1] * [S >= 6] * term_96 - [S = 1] * [S >= 5] * term_99 + [S = 1] * [S >= 4] * term_99 - [S = 1] * [C >= 0] * [S >= 4] * term_96 + [S = 1] * [C >= 1] * [S >= 4] * term_96 - [S = 1] * [S >= 3] * term_101 + [S = 1] * [S >= 2] * term_101 + [S = 1] * [C >= 0] * [S >= 3] * term_96 - [S = 1] * [C >= 0] * [S >= 2] * term_96 - [S = 1] * [C >= 1] * [S >= 3] * term_96 + [S = 1] * [C >= 1] * [S >= 2] * term_96', '1 - [C >= 0] * term_96 + [C >= 1] * term_96 - [S >= 5] * term_97 + [S >= 6] * term_97 - term_105 + term_98 + [S >= 5] * term_99 - [S >= 4] * term_99 + term_100 - term_106 + [S >= 3] * term_101 - [S >= 2] * term_101 - term_107 + term_102 - [S >= 1] * term_103 + [S >= 2] * term_103 + term_135 - term_136'], valid: '|- term_134 = term_137'}
      - {name: s527, rule: pt-rewrite, uses: [s523, s526], pt: '|- pt[code_7](term_112) = term_137'}
      - {name: s528, rule: pt-if, uses: [s504, s527], pt: '|- pt[code_8](term_112) = term_138'}
      - {name: s529, rule: arithmetic, with: ['-1 * term_104', '[C >= 0] * term_96', '-1 * [C >= 1] * term_96', 'term_97', '-1 * term_97', '[C >= 0] * term_96', '-1 * [C >= 1] * term_96', '-1 * term_99', 'term_99', '-1 * [C >= 0] * term_96', '[C >= 1] * term_96', '-1 * term_101', 'term_101', '[C >= 0] * term_96', '-1 * [C >= 1] * term_96', 'term_103', '-1 * term_103', '-1 * [C >= 0] * term_96', '[C >= 1] * term_96', '1'], valid: '[S = 0] = [S >= 0] - [S >= 1], [S = 0] = [S >= 0] - [S >= 1], [S = 0] = [S >= 0] - [S >= 1], [S = 0] * [S >= 5] = 0, [S = 0] * [S >= 6] = 0, [S = 0] * [S >= 6] = 0, [S = 0] * [S >= 6] = 0, [S = 0] * [S >= 5] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 2] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 1] = 0, [S = 0] * [S >= 2] = 0, [S = 0] * [S >= 1] = 0, [S = 0] * [S >= 1] = 0 |- term_138 >= term_108'}
      - {name: s530, rule: arithmetic, with: ['term_104', '-1 * [C >= 0] * term_96', '[C >= 1] * term_96', '-1 * term_97', 'term_97', '-1 * [C >= 0] * term_96', '[C >= 1] * term_96', 'term_99', '-1 * term_99', '[C >= 0] * term_96', '-1 * [C >= 1] * term_96', 'term_101', '-1 * term_101', '-1 * [C >= 0] * term_96', '[C >= 1] * term_96', '-1 * term_103', 'term_103', '[C >= 0] * term_96', '-1 * [C >= 1] * term_96', '1'], valid: '[S = 0] = [S >= 0] - [S >= 1], [S = 0] = [S >= 0] - [S >= 1], [S = 0] = [S >= 0] - [S >= 1], [S = 0] * [S >= 5] = 0, [S = 0] * [S >= 6] = 0, [S = 0] * [S >= 6] = 0, [S = 0] * [S >= 6] = 0, [S = 0] * [S >= 5] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 4] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 2] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 3] = 0, [S = 0] * [S >= 1] = 0, [S = 0] * [S >= 2] = 0, [S = 0] * [S >= 1] = 0, [S = 0] * [S >= 1] = 0 |- term_138 <= term_108'}
      - {name: s531, rule: trichotomy, uses: [s352, s352, s352, s366, s373, s373, s373, s366, s359, s359, s359, s379, s386, s379, s379, s392, s386, s392, s392, s529, s530], with: ['1 - [C >= 0] * term_96 + [C >= 1] * term_96 - [S >= 5] * term_97 + [S >= 6] * term_97 - term_105 + term_98 + [S >= 5] * term_99 - [S >= 4] * term_99 + term_100 - term_106 + [S >= 3] * term_101 - [S >= 2] * term_101 - term_107 + term_102 - [S >= 1] * term_103 + [S >= 2] * term_103 + term_135 - term_136 - [S = 0] * term_104 + [S = 0] * [C >= 0] * term_96 - [S = 0] * [C >= 1] * term_96 + [S = 0] * [S >= 5] * term_97 - [S = 0] * [S >= 6] * term_97 + [S = 0] * [C >= 0] * [S >= 6] * term_96 - [S = 0] * [C >= 1] * [S >= 6] * term_96 - [S = 0] * [S >= 5] * term_99 + [S = 0] * [S >= 4] * term_99 - [S = 0] * [C >= 0] * [S >= 4] * term_96 + [S = 0] * [C >= 1] * [S >= 4] * term_96 - [S = 0] * [S >= 3] * term_101 + [S = 0] * [S >= 2] * term_101 + [S = 0] * [C >= 0] * [S >= 3] * term_96 - [S = 0] * [C >= 1] * [S >= 3] * term_96 + [S = 0] * [S >= 1] * term_103 - [S = 0] * [S >= 2] * term_103 - [S = 0] * [S >= 1] * [C >= 0] * term_96 + [S = 0] * [S >= 1] * [C >= 1] * term_96', '1 - [C >= 0] * term_96 + [C >= 1] * term_96 - [S >= 5] * term_97 + [S >= 6] * term_97 - term_105 + term_98 + [S >= 5] * term_99 - [S >= 4] * term_99 + term_100 - term_106 + [S >= 3] * term_101 - [S >= 2] * term_101 - term_107 + term_102 - [S >= 1] * term_103 + [S >= 2] * term_103 + [S >= 1] * term_104 - [S >= 0] * term_104 + [C >= 0] * [S >= 0] * term_96 - [C >= 1] * [S >= 0] * term_96'], valid: '|- term_138 = term_108'}
      - {name: s532, rule: pt-rewrite, uses: [s528, s531], pt: '|- pt[code_8](term_112) = term_108'}
      - {name: s533, rule: pt-seq, uses: [s503, s532], pt: '|- pt[C <-$ {p: 0, 1 - p: 1}; code_8](term_112) = term_111'}
      - {name: s534, rule: congruence, with: ['hole_1 * term_96', 'hole_1', '[S >= 0]', '1'], valid: '[S >= 0] = 1 |- [S >= 0] * term_96 = 1 * term_96'}
      - {name: s535, rule: congruence, with: ['p * hole_1 * term_96', 'hole_1', '[S >= 0]', '1'], valid: '[S >= 0] = 1 |- p * [S >= 0] * term_96 = p * 1 * term_96'}
      - {name: s536, rule: arithmetic, with: ['1', '1', '1', '-1', '-1', '1'], valid: 'term_95 = 1, level_1 = ite(D = 0, term_94, 0), [S >= 3] <= 0, term_94 = ite(D = 0, term_94, 0), ite(S >= 2, 1 - [S >= 3], 1) = term_94 |- level_1 >= 1'}
      - {name: s537, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'ite(S >= 2, 1 - [S >= 3], 1) = 1, level_1 = ite(D = 0, term_94, 0), term_94 = ite(D = 0, term_94, 0), ite(S >= 2, 1 - [S >= 3], 1) = term_94 |- level_1 >= 1'}
      - {name: s538, rule: arithmetic, with: ['1', '1', '1', '-1', '1', '-1', '1', '-1', '1', '-1', '1'], valid: '[D = 0 and level_1 < 1] <= 0, p > 0, term_109 = 0, p * [S >= 6] * term_96 = 0, p * [S >= 4] * term_96 = 0, p * [S >= 3] * term_96 = 0, [D = 0 and level_1 < 1] = term_110, term_96 = [S >= 1] * term_96, term_96 = [S >= 0] * term_96, p * term_96 = p * [S >= 0] * term_96 |- term_139 >= term_140'}
      - {name: s539, rule: congruence, with: ['hole_1 * term_96', 'hole_1', '[S >= 1]', '1'], valid: '[S >= 1] = 1 |- [S >= 1] * term_96 = 1 * term_96'}
      - {name: s540, rule: congruence, with: ['term_141', 'hole_1', '[S >= 1]', '1'], valid: '[S >= 1] = 1 |- term_110 = 1 * [D = 0 and level_1 < 1]'}
      - {name: s541, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'level_1 = ite(D = 0, term_94, 0), [D = 0] <= 1, term_94 = 2, term_94 = ite(D = 0, term_94, 0) |- [D = 0] + 1 <= level_1'}
      - {name: s542, rule: arithmetic, with: ['1', '1', '1', '-1', '1', '-1', '1', '-1', '1', '-1', '1'], valid: 'term_96 <= 0, p > 0, term_109 = 0, term_110 = 0, [S >= 1] * term_96 = 0, p * [S >= 6] * term_96 = 0, p * [S >= 4] * term_96 = 0, p * [S >= 3] * term_96 = 0, term_96 = [S >= 0] * term_96, p * term_96 = p * [S >= 0] * term_96 |- term_139 >= term_140'}
      - {name: s543, rule: congruence, with: ['hole_1 * term_96', 'hole_1', '[S >= 1]', '0'], valid: '[S >= 1] = 0 |- [S >= 1] * term_96 = 0 * term_96'}
      - {name: s544, rule: congruence, with: ['term_141', 'hole_1', '[S >= 1]', '0'], valid: '[S >= 1] = 0 |- term_110 = 0 * [D = 0 and level_1 < 1]'}
      - {name: s545, rule: resolution, uses: [s541, s542, s478, s543, s544], valid: 'level_1 = ite(D = 0, term_94, 0), term_94 = ite(D = 0, term_94, 0), term_96 = [S >= 0] * term_96, p * term_96 = p * [S >= 0] * term_96, p * [S >= 6] * term_96 = 0, p * [S >= 4] * term_96 = 0, p * [S >= 3] * term_96 = 0, term_109 = 0 |- p <= 0, term_139 >= term_140, S >= 1'}
      - {name: s546, rule: congruence, with: ['p * hole_1 * term_96', 'hole_1', '[S >= 6]', '0'], valid: '[S >= 6] = 0 |- p * [S >= 6] * term_96 = p * 0 * term_96'}
      - {name: s547, rule: congruence, with: ['p * hole_1 * term_96', 'hole_1', '[S >= 4]', '0'], valid: '[S >= 4] = 0 |- p * [S >= 4] * term_96 = p * 0 * term_96'}
      - {name: s548, rule: arithmetic, with: ['1', '1'], valid: 'S >= 6 |- S >= 4'}
      - {name: s549, rule: congruence, with: ['p * hole_1 * term_96', 'hole_1', '[S >= 3]', '0'], valid: '[S >= 3] = 0 |- p * [S >= 3] * term_96 = p * 0 * term_96'}
      - {name: s550, rule: congruence, with: ['term_141', 'hole_1', '[S >= 3]', '0'], valid: '[S >= 3] = 0 |- term_109 = 0 * [D = 0 and level_1 < 1]'}
      - {name: s551, rule: resolution, uses: [s536, s482, s481, s537, s538, s479, s539, s540, s545, s546, s547, s548, s25, s549, s550], valid: 'level_1 = ite(D = 0, term_94, 0), term_94 = ite(D = 0, term_94, 0), term_96 = [S >= 0] * term_96, p * term_96 = p * [S >= 0] * term_96 |- p <= 0, term_139 >= term_140, S >= 3'}
      - {name: s552, rule: arithmetic, with: ['1', '1'], valid: 'S <= 1 |- S <= 2'}
      - {name: s553, rule: congruence, with: ['term_141', 'hole_1', '[S >= 3]', '1'], valid: '[S >= 3] = 1 |- term_109 = 1 * [D = 0 and level_1 < 1]'}
      - {name: s554, rule: congruence, with: ['p * hole_1 * term_96', 'hole_1', '[S >= 3]', '1'], valid: '[S >= 3] = 1 |- p * [S >= 3] * term_96 = p * 1 * term_96'}
      - {name: s555, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1', '1', '1', '1', '-1', '1'], valid: 'p * term_96 = p * [S >= 4] * term_96, [D = 0 and level_1 < 1] = term_109, [D = 0 and level_1 < 1] = term_110, term_96 = [S >= 1] * term_96, term_96 = [S >= 0] * term_96, p = p * term_96, p * term_96 = p * [S >= 6] * term_96, p * term_96 = p * [S >= 3] * term_96, p * term_96 = p * [S >= 0] * term_96 |- term_139 >= term_140'}
      - {name: s556, rule: congruence, with: ['p * hole_1 * term_96', 'hole_1', '[S >= 4]', '1'], valid: '[S >= 4] = 1 |- p * [S >= 4] * term_96 = p * 1 * term_96'}
      - {name: s557, rule: congruence, with: ['p * hole_1 * term_96', 'hole_1', '[S >= 6]', '1'], valid: '[S >= 6] = 1 |- p * [S >= 6] * term_96 = p * 1 * term_96'}
      - {name: s558, rule: arithmetic, with: ['-1', '1', '-1', '-1', '1', '-1', '1', '1', '-1', '1'], valid: 'p * term_96 = p * [S >= 4] * term_96, p > 0, p * [S >= 6] * term_96 = 0, [D = 0 and level_1 < 1] = term_109, [D = 0 and level_1 < 1] = term_110, term_96 = [S >= 1] * term_96, term_96 = [S >= 0] * term_96, p * term_96 = p * [S >= 3] * term_96, p * term_96 = p * [S >= 0] * term_96 |- term_139 >= term_140'}
      - {name: s559, rule: arithmetic, with: ['1', '-1', '-1', '1', '-1', '1', '1', '1', '-1', '1'], valid: 'p * [S >= 4] * term_96 = 0, p * [S >= 6] * term_96 = 0, [D = 0 and level_1 < 1] = term_109, [D = 0 and level_1 < 1] = term_110, term_96 = [S >= 1] * term_96, term_96 = [S >= 0] * term_96, p = p * term_96, p * term_96 = p * [S >= 3] * term_96, p * term_96 = p * [S >= 0] * term_96 |- term_139 >= term_140'}
      - {name: s560, rule: resolution, uses: [s558, s556, s547, s559], valid: '[D = 0 and level_1 < 1] = term_109, [D = 0 and level_1 < 1] = term_110, term_96 = [S >= 1] * term_96, term_96 = [S >= 0] * term_96, p * term_96 = p * [S >= 3] * term_96, p * term_96 = p * [S >= 0] * term_96, p * [S >= 6] * term_96 = 0, p = p * term_96 |- p <= 0, term_139 >= term_140'}
      - {name: s561, rule: resolution, uses: [s555, s556, s548, s557, s546, s560], valid: '[D = 0 and level_1 < 1] = term_109, [D = 0 and level_1 < 1] = term_110, term_96 = [S >= 1] * term_96, term_96 = [S >= 0] * term_96, p * term_96 = p * [S >= 3] * term_96, p * term_96 = p * [S >= 0] * term_96, p = p * term_96 |- term_139 >= term_140, p <= 0'}
      - {name: s562, rule: congruence, with: ['p * hole_1', 'hole_1', 'term_96', '1'], valid: 'term_96 = 1 |- p * term_96 = p * 1'}
      - {name: s563, rule: arithmetic, with: ['-1', '-1', '1', '1', '1', '1', '1'], valid: 'term_95 = 1, level_1 = ite(D = 0, term_94, 0), [S >= 3] >= 1, [D = 0] >= 1, term_94 = ite(D = 0, term_94, 0), ite(S >= 2, 1 - [S >= 3], 1) = term_94 |- [D = 0] >= level_1'}
      - {name: s564, rule: resolution, uses: [s476, s1, s534, s535, s551, s552, s482, s553, s414, s540, s539, s554, s561, s562, s479, s563], valid: 'fact_22 and (D = 0 and ite(D = 0, term_94, 0) = level_1) |- term_111 >= 1 - p'}
      - {name: s565, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_94 = 2, term_94 = ite(D = 0, term_94, 0) |- ite(D = 0, term_94, 0) <= 3'}
      - {name: s566, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(S >= 2, 1 - [S >= 3], 1) = 1, term_94 = ite(D = 0, term_94, 0), ite(S >= 2, 1 - [S >= 3], 1) = term_94 |- ite(D = 0, term_94, 0) <= 3'}
      - {name: s567, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_95 = 1, term_94 = ite(D = 0, term_94, 0), ite(S >= 2, 1 - [S >= 3], 1) = term_94, [S >= 3] >= 0 |- ite(D = 0, term_94, 0) <= 3'}
      - {name: s568, rule: resolution, uses: [s476, s565, s478, s479, s566, s481, s482, s567], valid: 'fact_22 and D = 0 |- ite(D = 0, term_94, 0) <= 3'}
      - {name: s569, rule: recurrent, uses: [s130, s484, s486, s452, s501, s502, s533, s564, s568], with: ['D = 0', 'ite(D = 0, term_94, 0)', '3', '1 - p', 'level_1'], pt: 'fact_22 |- pt[code_9]([D = 1]) >= ite(D = 0, term_3, [D = 1])'}
      - {name: s570, rule: pt-both, uses: [s473, s569], pt: 'fact_22 |- pt[code_9]([D = 1]) = ite(D = 0, term_3, [D = 1])'}
      - {name: s571, rule: AS, PHL_d: '{ S = 0 } D <- 0 { S = 0 and D = 0 }'}
      - {name: s572, rule: arithmetic, with: ['-2', '1', '1'], valid: 'D = 0, S = 0 |- S + 6 >= 2 * D'}
      - {name: s573, rule: arithmetic, with: ['1', '1'], valid: 'D = 0 |- D >= 0'}
      - {name: s574, rule: arithmetic, with: ['-1', '1'], valid: 'D = 0 |- D <= 6'}
      - {name: s575, rule: arithmetic, with: ['-1', '1'], valid: 'S = 0 |- S <= 6'}
      - {name: s576, rule: arithmetic, with: ['-2', '3', '1'], valid: 'D = 0, S = 0 |- 3 * S >= 2 * D'}
      - {name: s577, rule: resolution, uses: [s572, s573, s574, s345, s575, s576], valid: 'S = 0 and D = 0 |- fact_22'}
      - {name: s578, rule: pt-seq, uses: [s11, s570, s571, s577], pt: 'S = 0 |- pt[D <- 0; code_9]([D = 1]) = term_3'}
      - {name: s579, rule: AS, PHL_d: '{ true } S <- 0 { S = 0 }'}
      - {name: s580, rule: CONS, uses: [s579], PHL_d: '{ p > 0 and p < 1 } S <- 0 { S = 0 }'}
      - {name: s581, rule: pt-seq, uses: [s10, s578, s580], pt: 'p > 0 and p < 1 |- pt[S <- 0; D <- 0; code_9]([D = 1]) = p * p / (p + 1)'}
      - {name: s582, rule: preterm, uses: [s581], with: ['term_142'], valid: 'p > 0 and p < 1 |- term_142 = p * p / (p + 1)'}
      - {name: s583, rule: resolution, uses: [s582, s1], valid: '|- term_142 - p * p / (p + 1) = 0'}
      - {name: s584, rule: expectation, uses: [s583], with: ['true', '1', 'term_1', '-1 * p * p * (1 / (p + 1))', 'P(true)'], valid: '|- term_1 = p * p * P(true) / (p + 1)'}
      - {name: s585, rule: arithmetic, with: ['1', '1', 'p * p * (1 / (p + 1))'], valid: 'p * p / (p + 1) > term_1, term_1 = p * p * P(true) / (p + 1), P(true) = 1 |-'}
      - {name: s586, rule: trichotomy, with: ['term_1 - p * p / (p + 1)', '0'], valid: '|- term_1 - p * p / (p + 1) < 0, term_1 = p * p / (p + 1), term_1 - p * p / (p + 1) > 0'}
      - {name: s587, rule: arithmetic, with: ['1', '-1', '-1 * p * p * (1 / (p + 1))'], valid: 'term_1 > p * p / (p + 1), term_1 = p * p * P(true) / (p + 1), P(true) = 1 |-'}
      - {name: s588, rule: resolution, uses: [s584, s585, s586, s587], valid: 'P(true) = 1 |- term_1 = p^2 / (p + 1)'}
      - {name: s589, rule: CONS, uses: [s9, s588], PHL: '{ P(true) = 1 } S <- 0; D <- 0; code_9 { P(D = 1) = p^2 / (1 + p) }'}
  - name: nonzero_scalar
    witness:
      parameters: {c: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_2, part_3, part_5, level_1;
      real part_1, part_4;
      program code_1 { while X = 0 or X >= 2^255 - 19 do { X <-$ uniform(0, 2^256 - 1) } }
      def term_1 = ite(X = 0 or X >= 2^255 - 19, 1/(2^255 - 20), [c = X]);
      def term_2 = witness[k_](not (not (k_ >= 0 and not (k_ >= 2^256) and not (k_ >= 0 and not (k_ >= 2^256)))));
      def fact_1 = (X >= 0 and X < 2^256) and (X = 0 or X >= 2^255 - 19);
      def term_3 = ite(X != 0 and X < 2^255 - 19, [c = X], 1/(2^255 - 20));
      def fact_2 = fact_1 and 0 <= index_1 <= 2^256 - 1;
      def term_4 = ite(index_1 != 0 and index_1 < 2^255 - 19, [c = index_1], 1/(2^255 - 20));
      def term_5 = ite(index_1 >= 2^255 - 19, 1/(2^255 - 20), [c = index_1]);
      def term_6 = ite(part_2 != 1 and index_1 < 2^255 - 19, [c = index_1], 1/(2^255 - 20));
      def term_7 = [index_1 = 0] * (1/(2^255 - 20) - term_5);
      def term_8 = sum[k_ = 0 .. 2^256 - 1](ite(k_ != 0 and k_ < 2^255 - 19, [c = k_], 1/(2^255 - 20)));
      def term_9 = sum[k_ = 0 .. 2^256 - 1](ite(k_ >= 2^255 - 19, 1/(2^255 - 20), [c = k_]));
      def term_10 = sum[k_ = 0 .. 2^256 - 1]([k_ = 0] / (2^255 - 20) - [k_ = 0] * ite(k_ >= 2^255 - 19, 1/(2^255 - 20), [c = k_])) + term_9;
      def term_11 = sum[k_ = 0 .. 2^256 - 1](ite(not (k_ = 0) and not (k_ >= 2^255 - 19), [c + -1 * k_ = 0], 1/(2^255 - 20)));
      def term_12 = sum[k_ = 0 .. 2^256 - 1](ite(k_ >= 2^255 - 19, 1/(2^255 - 20), [c + -1 * k_ = 0]));
      def term_13 = sum[k_ = 0 .. 2^256 - 1]([k_ = 0] * (1/(2^255 - 20) + -1 * ite(k_ >= 2^255 - 19, 1/(2^255 - 20), [c + -1 * k_ = 0])));
      def term_14 = 1/(2^255 - 20) + -1 * ite(false, 1/(2^255 - 20), [c + 0 = 0]);
      def term_15 = [index_1 = 0 and index_1 >= 0 and index_1 < 2^256];
      def term_16 = [0 <= index_1 <= 2^256 - 1 and index_1 = 0 and true];
      def fact_3 = fact_1 and 0 <= index_1 <= 0;
      def term_17 = sum[k_ = 0 .. 0]([k_ = 0] / (2^255 - 20) - [k_ = 0] * [c = 0]);
      def term_18 = sum[k_ = 0 .. 0](1/(2^255 - 20) * [k_ = 0] + -1 * [k_ = 0] * [c = 0]);
      def term_19 = [index_1 = 0] / (2^255 - 20) - [index_1 = 0] * [c = 0];
      def term_20 = [index_1 + 1 > 0] * (1/(2^255 - 20) - [c = 0]) - [index_1 > 0] * (1/(2^255 - 20) - [c = 0]);
      def term_21 = [index_1 >= 2^255 - 19] / (2^255 - 20);
      def term_22 = [c = index_1] * (1 - [index_1 >= 2^255 - 19]);
      def term_23 = part_2 * (1 - [index_1 >= 2^255 - 19]);
      def term_24 = sum[k_ = 0 .. 2^256 - 1]([k_ >= 2^255 - 19] / (2^255 - 20));
      def term_25 = sum[k_ = 0 .. 2^256 - 1]([c = k_] - [c = k_] * [k_ >= 2^255 - 19]) + term_24;
      def term_26 = sum[k_ = 0 .. 2^256 - 1](1/(2^255 - 20) * [k_ >= 2^255 - 19]);
      def term_27 = sum[k_ = 0 .. 2^256 - 1]([c + -1 * k_ = 0] * (1 + -1 * [k_ >= 2^255 - 19]));
      def term_28 = [0 <= c <= 2^256 - 1 and c - c = 0 and true] * (1 - [c >= 2^255 - 19]);
      def term_29 = [c = index_1 and index_1 >= 0 and index_1 < 2^256] - [c = index_1 and index_1 >= 0 and index_1 < 2^256] * [index_1 >= 2^255 - 19];
      def term_30 = [c = index_1] - [c = index_1] * [index_1 >= 2^255 - 19];
      def term_31 = [0 <= c <= 2^256 - 1 and c - c = 0 and 0 = index_1];
      def term_32 = sum[k_ = 0 .. 0]([k_ = 0 and c >= 0 and c < 2^256] - [k_ = 0 and c >= 0 and c < 2^256] * [c >= 2^255 - 19]);
      def term_33 = sum[k_ = 0 .. 0]([k_ = 0 and c >= 0 and c < 2^256] + -1 * [k_ = 0 and c >= 0 and c < 2^256] * [c >= 2^255 - 19]);
      def term_34 = [index_1 = 0 and c >= 0 and c < 2^256] - [index_1 = 0 and c >= 0 and c < 2^256] * [c >= 2^255 - 19];
      def term_35 = [c >= 0 and c < 2^256] - [c >= 0 and c < 2^256] * [c >= 2^255 - 19];
      def term_36 = [index_1 + 1 > 0] * term_35 - [index_1 > 0] * term_35;
      def term_37 = sum[k_ = 0 .. 2^256 - 1]([k_ >= 2^255 - 19]);
      def fact_4 = fact_1 and 0 <= index_1 <= 2^255 - 20;
      def term_38 = part_2 * [index_1 >= 2^255 - 19];
      def term_39 = sum[k_ = 0 .. 2^256 - 1]([not (k_ >= 2^255 - 19)] * [k_ >= 2^255 - 19]);
      def term_40 = sum[k_ = 0 .. 2^255 - 20]([k_ >= 2^255 - 19]);
      def fact_5 = 2^255 - 19 <= index_1 <= 2^256 - 1;
      def term_41 = sum[k_ = 0 .. 2^256 - 1]([k_ >= 2^255 - 19] * [k_ >= 2^255 - 19]);
      def term_42 = sum[k_ = 2^255 - 19 .. 2^256 - 1]([k_ >= 2^255 - 19]);
      def term_43 = 19298681539552699237261830834781317975544997444273427339909597334652188273329/19298681539552699237261830834781317975544997444273427339909597334652188273316;
      def term_44 = 38597363079105398474523661669562635951089994888546854679819194669304376546645/19298681539552699237261830834781317975544997444273427339909597334652188273316;
      def fact_6 = (fact_1 and 0 = level_1) and 0 <= index_1 <= 2^256 - 1;
      def term_45 = [index_1 != 0 and index_1 < 2^255 - 19];
      def term_46 = sum[k_ = 0 .. 2^256 - 1](1 - [(k_ = 0 or k_ >= 2^255 - 19) and level_1 < 1]);
      def term_47 = sum[k_ = 0 .. 2^256 - 1]([k_ != 0 and k_ < 2^255 - 19]);
      def term_48 = sum[k_ = 0 .. 2^256 - 1](1 + -1 * [not (not (k_ = 0) and not (k_ >= 2^255 - 19)) and level_1 < 1]);
      def term_49 = sum[k_ = 0 .. 2^256 - 1]([not (k_ = 0) and not (k_ >= 2^255 - 19)]);
      def term_50 = [index_1 = 0] * ([index_1 >= 2^255 - 19] - 1);
      def term_51 = (1 - [index_1 >= 2^255 - 19]) + term_50;
      def term_52 = part_2 * ([index_1 >= 2^255 - 19] - 1);
      def term_53 = sum[k_ = 0 .. 2^256 - 1](1 - [k_ >= 2^255 - 19]);
      def term_54 = sum[k_ = 0 .. 2^256 - 1]([k_ = 0] * [k_ >= 2^255 - 19] - [k_ = 0]) + term_53;
      def term_55 = sum[k_ = 0 .. 2^256 - 1](1 + -1 * [k_ >= 2^255 - 19]);
      def term_56 = sum[k_ = 0 .. 2^256 - 1]([k_ = 0] * (-1 + [k_ >= 2^255 - 19]));
      def fact_7 = (fact_1 and 0 = level_1) and 0 <= index_1 <= 2^255 - 20;
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[X <- 0; code_1](P(X = c)) = 1/(2^255 - 20) } X <- 0 { pt[code_1](P(X = c)) = 1/(2^255 - 20) }'}
      - {name: s2, rule: WHILE, PHL: '{ pt[code_1](P(X = c)) = 1/(2^255 - 20) } code_1 { P(X = c) = 1/(2^255 - 20) }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[X <- 0; code_1](P(X = c)) = 1/(2^255 - 20) } X <- 0; code_1 { P(X = c) = 1/(2^255 - 20) }'}
      - {name: s4, rule: pt-assign, pt: '|- pt[X <- 0](term_1) = 1/(2^255 - 20)'}
      - {name: s5, rule: PAS, PHL_d: '{ forall k_. 0 <= k_ <= 2^256 - 1 -> k_ >= 0 and k_ < 2^256 } X <-$ uniform(0, 2^256 - 1) { X >= 0 and X < 2^256 }'}
      - {name: s6, rule: quantifier, with: ['forall k_. not (k_ >= 0 and not (k_ >= 2^256) and not (k_ >= 0 and not (k_ >= 2^256)))'], valid: 'not (term_2 >= 0 and not (term_2 >= 2^256) and not (term_2 >= 0 and not (term_2 >= 2^256))) |- forall k_. k_ < 0 or k_ >= 2^256 or k_ >= 0 and k_ < 2^256'}
      - {name: s7, rule: resolution, uses: [s6], valid: '|- forall k_. 0 <= k_ <= 2^256 - 1 -> k_ >= 0 and k_ < 2^256'}
      - {name: s8, rule: CONS, uses: [s5, s7], PHL_d: '{ true } X <-$ uniform(0, 2^256 - 1) { X >= 0 and X < 2^256 }'}
      - {name: s9, rule: CONS, uses: [s8], PHL_d: '{ fact_1 } X <-$ uniform(0, 2^256 - 1) { X >= 0 and X < 2^256 }'}
      - {name: s10, rule: definition, with: ['term_3'], valid: 'X != 0 and X < 2^255 - 19 |- term_3 = [c = X]'}
      - {name: s11, rule: arithmetic, with: ['-1', '1'], valid: '[c = X] = term_3 |- [c = X] <= term_3'}
      - {name: s12, rule: resolution, uses: [s10, s11], valid: '(X >= 0 and X < 2^256) and not (X = 0 or X >= 2^255 - 19) |- [c = X] <= term_1'}
      - {name: s13, rule: congruence, with: ['term_6', 'part_2', '[index_1 = 0]', '0'], valid: 'fact_2 and index_1 != 0 |- term_4 = term_5'}
      - {name: s14, rule: congruence, uses: [s13], with: ['term_4 = term_5 + part_2 * (1/(2^255 - 20) - term_5)', 'part_2', '[index_1 = 0]', '0'], valid: 'fact_2 and index_1 != 0 |- term_4 = term_5 + term_7'}
      - {name: s15, rule: congruence, with: ['term_6', 'part_2', '[index_1 = 0]', '1'], valid: 'fact_2 and index_1 = 0 |- term_4 = 1/(2^255 - 20)'}
      - {name: s16, rule: congruence, uses: [s15], with: ['term_4 = term_5 + part_2 * (1/(2^255 - 20) - term_5)', 'part_2', '[index_1 = 0]', '1'], valid: 'fact_2 and index_1 = 0 |- term_4 = term_5 + term_7'}
      - {name: s17, rule: resolution, uses: [s14, s16], valid: 'fact_2 |- term_4 = term_5 + term_7'}
      - {name: s18, rule: sum, uses: [s17], with: ['index_1', '0', '1', 'term_11', '-1', 'term_12', '-1', 'term_13'], valid: 'fact_1 |- term_8 = term_10'}
      - {name: s19, rule: congruence, with: ['part_2 * (1/(2^255 - 20) - term_5)', 'part_2', '[index_1 = 0]', '0'], valid: 'fact_2 and index_1 != 0 |- term_7 = 0'}
      - {name: s20, rule: resolution, valid: '|- true'}
      - {name: s21, rule: resolution, valid: 'fact_2 and index_1 = 0 |- index_1 = 0'}
      - {name: s22, rule: congruence, uses: [s21], with: ['[0 <= part_2 <= 2^256 - 1 and part_2 = 0 and true] * (1/(2^255 - 20) - ite(part_2 >= 2^255 - 19, 1/(2^255 - 20), [c = part_2]))', 'part_2', '0', 'index_1'], valid: 'fact_2 and index_1 = 0 |- 1 * term_14 = term_15 / (2^255 - 20) - term_15 * term_5'}
      - {name: s23, rule: congruence, with: ['part_2 * (1/(2^255 - 20) - term_5)', 'part_2', 'term_16', '1'], valid: 'fact_2 and index_1 = 0 |- term_16 * (1/(2^255 - 20) - term_5) = 1/(2^255 - 20) - term_5'}
      - {name: s24, rule: congruence, uses: [s22, s23], with: ['1 * term_14 = part_1', 'part_1', 'term_15 / (2^255 - 20) - term_15 * term_5', '1/(2^255 - 20) - term_5'], valid: 'fact_2 and index_1 = 0 |- 1 * term_14 = 1/(2^255 - 20) - term_5'}
      - {name: s25, rule: congruence, with: ['part_2 * (1/(2^255 - 20) - term_5)', 'part_2', '[index_1 = 0]', '1'], valid: 'fact_2 and index_1 = 0 |- term_7 = 1/(2^255 - 20) - term_5'}
      - {name: s26, rule: congruence, uses: [s24, s25], with: ['1 * term_14 = part_1', 'part_1', '1/(2^255 - 20) - term_5', '[index_1 = 0] / (2^255 - 20) - [index_1 = 0] * term_5'], valid: 'fact_2 and index_1 = 0 |- 1 * term_14 = [index_1 = 0] / (2^255 - 20) - [index_1 = 0] * term_5'}
      - {name: s27, rule: congruence, with: ['part_2 * term_14', 'part_2', '[true and true and 0 = index_1]', '0'], valid: 'fact_3 and index_1 != 0 |- [true and true and 0 = index_1] * term_14 = 0'}
      - {name: s28, rule: congruence, with: ['part_2 * term_14', 'part_2', '[true and true and 0 = index_1]', '1'], valid: 'fact_3 and index_1 = 0 |- [true and true and 0 = index_1] * term_14 = 1/(2^255 - 20) - [c = 0]'}
      - {name: s29, rule: reindex, uses: [s19, s20, s21, s26, s27, s28], with: ['index_1', 'term_13', 'sum[k_ = 0 .. 0]([true and true and 0 = k_] * term_14)', '0', '0'], valid: 'fact_1 |- term_13 = term_17'}
      - {name: s30, rule: congruence, uses: [s29], with: ['term_9 + part_1', 'part_1', 'term_13', 'term_18'], valid: 'fact_1 |- term_9 + term_13 = term_17 + term_9'}
      - {name: s31, rule: congruence, uses: [s18, s30], with: ['term_8 = part_1', 'part_1', 'term_10', 'term_17 + term_9'], valid: 'fact_1 |- term_8 = term_17 + term_9'}
      - {name: s32, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s33, rule: resolution, uses: [s32], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s34, rule: congruence, with: ['term_19 = term_20', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_19 = term_20'}
      - {name: s35, rule: resolution, uses: [s33, s34], valid: '0 <= index_1 <= 0 |- term_19 = term_20'}
      - {name: s36, rule: sum, uses: [s35, s20], with: ['index_1', '[index_1 > 0] * (1/(2^255 - 20) - [c = 0])', '1', 'term_18'], valid: 'fact_1 |- term_17 = 1/(2^255 - 20) - [c = 0]'}
      - {name: s37, rule: where, valid: '|- 1 <= c < 2^255 - 19'}
      - {name: s38, rule: arithmetic, with: ['-1', '1'], valid: 'c = 0 |- c <= 0'}
      - {name: s39, rule: resolution, uses: [s37, s38], valid: 'fact_1 |- c != 0'}
      - {name: s40, rule: congruence, uses: [s39], with: ['1/(2^255 - 20) - [part_2 = 1]', 'part_2', '[c = 0]', '0'], valid: 'fact_1 |- 1/(2^255 - 20) - [c = 0] = 1/(2^255 - 20)'}
      - {name: s41, rule: congruence, uses: [s36, s40], with: ['term_17 = part_1', 'part_1', '1/(2^255 - 20) - [c = 0]', '1/(2^255 - 20)'], valid: 'fact_1 |- term_17 = 1/(2^255 - 20)'}
      - {name: s42, rule: congruence, with: ['ite(index_1 >= 2^255 - 19, 1/(2^255 - 20), [part_2 = 1])', 'part_2', '[c = index_1]', '0'], valid: 'fact_2 and c != index_1 |- term_5 = term_21'}
      - {name: s43, rule: congruence, uses: [s42], with: ['term_5 = term_21 + term_23', 'part_2', '[c = index_1]', '0'], valid: 'fact_2 and c != index_1 |- term_5 = term_21 + term_22'}
      - {name: s44, rule: congruence, with: ['ite(index_1 >= 2^255 - 19, 1/(2^255 - 20), [part_2 = 1])', 'part_2', '[c = index_1]', '1'], valid: 'fact_2 and c = index_1 |- term_5 = 1 - (2^255 - 21) * [index_1 >= 2^255 - 19] / (2^255 - 20)'}
      - {name: s45, rule: congruence, uses: [s44], with: ['term_5 = term_21 + term_23', 'part_2', '[c = index_1]', '1'], valid: 'fact_2 and c = index_1 |- term_5 = term_21 + term_22'}
      - {name: s46, rule: resolution, uses: [s43, s45], valid: 'fact_2 |- term_5 = term_21 + term_22'}
      - {name: s47, rule: sum, uses: [s46], with: ['index_1', '0', '1', 'term_12', '-1', 'term_26', '-1', 'term_27'], valid: 'fact_1 |- term_9 = term_25'}
      - {name: s48, rule: congruence, with: ['term_23', 'part_2', '[c = index_1]', '0'], valid: 'fact_2 and c != index_1 |- term_22 = 0'}
      - {name: s49, rule: resolution, valid: 'fact_2 and c = index_1 |- c = index_1'}
      - {name: s50, rule: congruence, uses: [s49], with: ['[0 <= part_2 <= 2^256 - 1 and c = part_2 and true] * (1 - [part_2 >= 2^255 - 19])', 'part_2', 'c', 'index_1'], valid: 'fact_2 and c = index_1 |- term_28 = term_29'}
      - {name: s51, rule: congruence, with: ['term_23', 'part_2', '[0 <= index_1 <= 2^256 - 1 and c = index_1 and true]', '1'], valid: 'fact_2 and c = index_1 |- [0 <= index_1 <= 2^256 - 1 and c = index_1 and true] * (1 - [index_1 >= 2^255 - 19]) = 1 - [index_1 >= 2^255 - 19]'}
      - {name: s52, rule: congruence, uses: [s50, s51], with: ['term_28 = part_1', 'part_1', 'term_29', '1 - [index_1 >= 2^255 - 19]'], valid: 'fact_2 and c = index_1 |- term_28 = 1 - [index_1 >= 2^255 - 19]'}
      - {name: s53, rule: congruence, with: ['term_23', 'part_2', '[c = index_1]', '1'], valid: 'fact_2 and c = index_1 |- term_22 = 1 - [index_1 >= 2^255 - 19]'}
      - {name: s54, rule: congruence, uses: [s52, s53], with: ['term_28 = part_1', 'part_1', '1 - [index_1 >= 2^255 - 19]', 'term_30'], valid: 'fact_2 and c = index_1 |- term_28 = term_30'}
      - {name: s55, rule: congruence, with: ['part_2 * (1 - [c >= 2^255 - 19])', 'part_2', 'term_31', '0'], valid: 'fact_3 and (index_1 != 0 or c < 0 or c >= 2^256) |- term_31 * (1 - [c >= 2^255 - 19]) = 0'}
      - {name: s56, rule: congruence, with: ['part_2 * (1 - [c >= 2^255 - 19])', 'part_2', 'term_31', '1'], valid: 'fact_3 and (index_1 = 0 and c >= 0 and c < 2^256) |- term_31 * (1 - [c >= 2^255 - 19]) = 1 - [c >= 2^255 - 19]'}
      - {name: s57, rule: reindex, uses: [s48, s20, s49, s54, s55, s56], with: ['index_1', 'term_27', 'sum[k_ = 0 .. 0]([0 <= c <= 2^256 - 1 and c - c = 0 and 0 = k_] * (1 - [c >= 2^255 - 19]))', '0', 'c'], valid: 'fact_1 |- term_27 = term_32'}
      - {name: s58, rule: congruence, uses: [s57], with: ['term_24 + part_1', 'part_1', 'term_27', 'term_33'], valid: 'fact_1 |- term_24 + term_27 = term_32 + term_24'}
      - {name: s59, rule: congruence, uses: [s47, s58], with: ['term_9 = part_1', 'part_1', 'term_25', 'term_32 + term_24'], valid: 'fact_1 |- term_9 = term_32 + term_24'}
      - {name: s60, rule: congruence, with: ['term_34 = term_36', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_34 = term_36'}
      - {name: s61, rule: resolution, uses: [s33, s60], valid: '0 <= index_1 <= 0 |- term_34 = term_36'}
      - {name: s62, rule: sum, uses: [s61, s20], with: ['index_1', '[index_1 > 0] * term_35', '1', 'term_33'], valid: 'fact_1 |- term_32 = term_35'}
      - {name: s63, rule: arithmetic, with: ['1', '1'], valid: 'c >= 1 |- c >= 0'}
      - {name: s64, rule: resolution, uses: [s37, s63], valid: 'fact_1 |- c >= 0'}
      - {name: s65, rule: arithmetic, with: ['1', '1'], valid: 'c <= 2^255 - 20 |- c <= 2^256 - 1'}
      - {name: s66, rule: resolution, uses: [s37, s65], valid: 'fact_1 |- c < 2^256'}
      - {name: s67, rule: resolution, uses: [s37], valid: 'fact_1 |- c < 2^255 - 19'}
      - {name: s68, rule: congruence, uses: [s64, s66, s67], with: ['[part_2 = 1 and part_3 != 1] - [part_2 = 1 and part_3 != 1] * [part_5 = 1]', 'part_2', '[c >= 0]', '1', 'part_3', '[c >= 2^256]', '0', 'part_5', '[c >= 2^255 - 19]', '0'], valid: 'fact_1 |- [c >= 0 and c < 2^256] = [c >= 0 and c < 2^256] * [c >= 2^255 - 19] + 1'}
      - {name: s69, rule: congruence, uses: [s62, s68], with: ['term_32 = part_1', 'part_1', 'term_35', '1'], valid: 'fact_1 |- term_32 = 1'}
      - {name: s70, rule: sum, with: ['index_1', '0', '1', 'term_26', '-1/(2^255 - 20)', 'term_37'], valid: 'fact_1 |- term_24 = term_37 / (2^255 - 20)'}
      - {name: s71, rule: resolution, valid: 'fact_2 and index_1 < 2^255 - 19 |- 0 <= index_1 <= 2^255 - 20'}
      - {name: s72, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 2^255 - 20 |- index_1 <= 2^256 - 1'}
      - {name: s73, rule: resolution, uses: [s72], valid: 'fact_4 |- index_1 < 2^255 - 19 and index_1 >= 0 and index_1 < 2^256'}
      - {name: s74, rule: congruence, with: ['term_38', 'part_2', '[index_1 < 2^255 - 19]', '1'], valid: 'fact_2 and index_1 < 2^255 - 19 |- [index_1 < 2^255 - 19] * [index_1 >= 2^255 - 19] = [index_1 >= 2^255 - 19]'}
      - {name: s75, rule: reindex, uses: [s71, s73, s74], with: ['index_1', 'term_39', 'term_40', 'index_1', 'index_1'], valid: 'fact_1 |- term_39 = term_40'}
      - {name: s76, rule: resolution, valid: 'fact_2 and index_1 >= 2^255 - 19 |- fact_5'}
      - {name: s77, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 2^255 - 19 |- index_1 >= 0'}
      - {name: s78, rule: resolution, uses: [s77], valid: 'fact_1 and fact_5 |- index_1 >= 2^255 - 19 and index_1 >= 0 and index_1 < 2^256'}
      - {name: s79, rule: congruence, with: ['term_38', 'part_2', '[index_1 >= 2^255 - 19]', '0'], valid: 'fact_2 and index_1 < 2^255 - 19 |- [index_1 >= 2^255 - 19] * [index_1 >= 2^255 - 19] = 0'}
      - {name: s80, rule: reindex, uses: [s76, s78, s79], with: ['index_1', 'term_41', 'term_42', 'index_1', 'index_1'], valid: 'fact_1 |- term_41 = term_42'}
      - {name: s81, rule: congruence, uses: [s75, s80], with: ['term_37 = part_1 + part_4', 'part_1', 'term_39', 'term_40', 'part_4', 'term_41', 'term_42'], valid: 'fact_1 |- term_37 = term_40 + term_42'}
      - {name: s82, rule: resolution, valid: 'fact_4 |- index_1 < 2^255 - 19'}
      - {name: s83, rule: congruence, uses: [s82], with: ['[part_2 = 1]', 'part_2', '[index_1 >= 2^255 - 19]', '0'], valid: 'fact_4 |- [index_1 >= 2^255 - 19] = 0'}
      - {name: s84, rule: sum, uses: [s83], with: ['index_1', '0', '1', 'term_40', '-1', 'sum[k_ = 0 .. 2^255 - 20](0)'], valid: 'fact_1 |- term_40 = 0'}
      - {name: s85, rule: resolution, valid: 'fact_1 and fact_5 |- index_1 >= 2^255 - 19'}
      - {name: s86, rule: congruence, uses: [s85], with: ['[part_2 = 1]', 'part_2', '[index_1 >= 2^255 - 19]', '1'], valid: 'fact_1 and fact_5 |- [index_1 >= 2^255 - 19] = 1'}
      - {name: s87, rule: sum, uses: [s86], with: ['index_1', '0', '1', 'term_42', '-1', 'sum[k_ = 2^255 - 19 .. 2^256 - 1](1)'], valid: 'fact_1 |- term_42 = 2^255 + 19'}
      - {name: s88, rule: congruence, uses: [s84, s87], with: ['part_2 + part_3', 'part_2', 'term_40', '0', 'part_3', 'term_42', '2^255 + 19'], valid: 'fact_1 |- term_40 + term_42 = 2^255 + 19'}
      - {name: s89, rule: congruence, uses: [s81, s88], with: ['term_37 = part_1', 'part_1', 'term_40 + term_42', '2^255 + 19'], valid: 'fact_1 |- term_37 = 2^255 + 19'}
      - {name: s90, rule: congruence, uses: [s89], with: ['1/(2^255 - 20) * part_2', 'part_2', 'term_37', '2^255 + 19'], valid: 'fact_1 |- term_37 / (2^255 - 20) = term_43'}
      - {name: s91, rule: congruence, uses: [s70, s90], with: ['term_24 = part_1', 'part_1', '1/(2^255 - 20) * term_37', 'term_43'], valid: 'fact_1 |- term_24 = term_43'}
      - {name: s92, rule: congruence, uses: [s69, s91], with: ['part_2 + part_4', 'part_2', 'term_33', '1', 'part_4', 'term_26', 'term_43'], valid: 'fact_1 |- term_32 + term_24 = term_44'}
      - {name: s93, rule: congruence, uses: [s59, s92], with: ['term_9 = part_1', 'part_1', 'term_32 + term_24', 'term_44'], valid: 'fact_1 |- term_9 = term_44'}
      - {name: s94, rule: congruence, uses: [s41, s93], with: ['part_1 + part_4', 'part_1', 'term_18', '1/(2^255 - 20)', 'part_4', 'term_12', 'term_44'], valid: 'fact_1 |- term_17 + term_9 = 2^254/(2^253 - 5)'}
      - {name: s95, rule: congruence, uses: [s31, s94], with: ['term_8 = part_1', 'part_1', 'term_17 + term_9', '2^254/(2^253 - 5)'], valid: 'fact_1 |- term_8 = 2^254/(2^253 - 5)'}
      - {name: s96, rule: congruence, uses: [s95], with: ['1/2^256 * part_1', 'part_1', 'term_11', '2^254/(2^253 - 5)'], valid: 'fact_1 |- term_8 / 2^256 = 1/(2^255 - 20)'}
      - {name: s97, rule: pt-sample, uses: [s96], pt: 'fact_1 |- pt[X <-$ uniform(0, 2^256 - 1)](term_1) = 1/(2^255 - 20)'}
      - {name: s98, rule: definition, with: ['term_3'], valid: 'X = 0 or X >= 2^255 - 19 |- term_3 = 1/(2^255 - 20)'}
      - {name: s99, rule: resolution, uses: [s98], valid: 'fact_1 |- 1/(2^255 - 20) = term_1'}
      - {name: s100, rule: pt-rewrite, uses: [s97, s99], pt: 'fact_1 |- pt[X <-$ uniform(0, 2^256 - 1)](term_1) = term_1'}
      - {name: s101, rule: arithmetic, with: ['1', '1'], valid: 'term_3 = 1/(2^255 - 20) |- term_3 >= 0'}
      - {name: s102, rule: arithmetic, with: ['-1', '1', '1'], valid: '[c = X] = term_3, [c = X] >= 0 |- term_3 >= 0'}
      - {name: s103, rule: resolution, uses: [s101, s98, s10, s102], valid: 'X >= 0 and X < 2^256 |- term_1 >= 0'}
      - {name: s104, rule: upper, uses: [s9, s12, s100, s103], pt: 'X >= 0 and X < 2^256 |- pt[code_1]([c = X]) <= term_1'}
      - {name: s105, rule: resolution, valid: '(X >= 0 and X < 2^256) and (not (X = 0 or X >= 2^255 - 19) and (X = 0 or X >= 2^255 - 19)) |- term_1 <= 0'}
      - {name: s106, rule: arithmetic, with: ['1', '1'], valid: '[c = X] = term_3 |- [c = X] >= term_3'}
      - {name: s107, rule: resolution, uses: [s10, s106], valid: '(X >= 0 and X < 2^256) and not (X = 0 or X >= 2^255 - 19) |- term_1 <= [c = X]'}
      - {name: s108, rule: arithmetic, with: ['-1', '1'], valid: 'term_3 = 1/(2^255 - 20) |- term_3 <= 1'}
      - {name: s109, rule: resolution, uses: [s98, s108], valid: 'fact_1 |- term_1 <= 1'}
      - {name: s110, rule: resolution, valid: 'fact_6 |- level_1 = 0'}
      - {name: s111, rule: congruence, uses: [s110], with: ['1 - [(index_1 = 0 or index_1 >= 2^255 - 19) and part_2 < 1]', 'part_2', 'level_1', '0'], valid: 'fact_6 |- 1 - [(index_1 = 0 or index_1 >= 2^255 - 19) and level_1 < 1] = term_45'}
      - {name: s112, rule: sum, uses: [s111], with: ['index_1', '0', '1', 'term_48', '-1', 'term_49'], valid: 'fact_1 and 0 = level_1 |- term_46 = term_47'}
      - {name: s113, rule: congruence, with: ['[part_2 != 1 and index_1 < 2^255 - 19]', 'part_2', '[index_1 = 0]', '0'], valid: 'fact_6 and index_1 != 0 |- term_45 = 1 - [index_1 >= 2^255 - 19]'}
      - {name: s114, rule: congruence, uses: [s113], with: ['term_45 = (1 - [index_1 >= 2^255 - 19]) + term_52', 'part_2', '[index_1 = 0]', '0'], valid: 'fact_6 and index_1 != 0 |- term_45 = term_51'}
      - {name: s115, rule: congruence, with: ['[part_2 != 1 and index_1 < 2^255 - 19]', 'part_2', '[index_1 = 0]', '1'], valid: 'fact_6 and index_1 = 0 |- term_45 = 0'}
      - {name: s116, rule: congruence, uses: [s115], with: ['term_45 = (1 - [index_1 >= 2^255 - 19]) + term_52', 'part_2', '[index_1 = 0]', '1'], valid: 'fact_6 and index_1 = 0 |- term_45 = term_51'}
      - {name: s117, rule: resolution, uses: [s114, s116], valid: 'fact_6 |- term_45 = term_51'}
      - {name: s118, rule: sum, uses: [s117], with: ['index_1', '0', '1', 'term_49', '-1', 'term_55', '-1', 'term_56'], valid: 'fact_1 and 0 = level_1 |- term_47 = term_54'}
      - {name: s119, rule: congruence, with: ['term_52', 'part_2', '[index_1 = 0]', '0'], valid: 'fact_6 and index_1 != 0 |- term_50 = 0'}
      - {name: s120, rule: resolution, valid: 'fact_6 and index_1 = 0 |- index_1 = 0'}
      - {name: s121, rule: congruence, uses: [s120], with: ['[0 <= part_2 <= 2^256 - 1 and part_2 = 0 and true] * ([part_2 >= 2^255 - 19] - 1)', 'part_2', '0', 'index_1'], valid: 'fact_6 and index_1 = 0 |- -1 = [index_1 >= 2^255 - 19] * term_15 - term_15'}
      - {name: s122, rule: congruence, with: ['term_52', 'part_2', 'term_16', '1'], valid: 'fact_6 and index_1 = 0 |- term_16 * ([index_1 >= 2^255 - 19] - 1) = [index_1 >= 2^255 - 19] - 1'}
      - {name: s123, rule: congruence, uses: [s121, s122], with: ['-1 = part_1', 'part_1', '-term_15 + [index_1 >= 2^255 - 19] * term_15', '-1 + [index_1 >= 2^255 - 19]'], valid: 'fact_6 and index_1 = 0 |- -1 = [index_1 >= 2^255 - 19] - 1'}
      - {name: s124, rule: congruence, with: ['term_52', 'part_2', '[index_1 = 0]', '1'], valid: 'fact_6 and index_1 = 0 |- term_50 = [index_1 >= 2^255 - 19] - 1'}
      - {name: s125, rule: congruence, uses: [s123, s124], with: ['-1 = part_1', 'part_1', '-1 + [index_1 >= 2^255 - 19]', '-[index_1 = 0] + [index_1 = 0] * [index_1 >= 2^255 - 19]'], valid: 'fact_6 and index_1 = 0 |- -1 = [index_1 = 0] * [index_1 >= 2^255 - 19] - [index_1 = 0]'}
      - {name: s126, rule: congruence, with: ['part_2 * -1', 'part_2', '[true and true and 0 = index_1]', '0'], valid: '((fact_1 and 0 = level_1) and 0 <= index_1 <= 0) and index_1 != 0 |- [true and true and 0 = index_1] * -1 = 0'}
      - {name: s127, rule: congruence, with: ['part_2 * -1', 'part_2', '[true and true and 0 = index_1]', '1'], valid: '((fact_1 and 0 = level_1) and 0 <= index_1 <= 0) and index_1 = 0 |- [true and true and 0 = index_1] * -1 = -1'}
      - {name: s128, rule: reindex, uses: [s119, s20, s120, s125, s126, s127], with: ['index_1', 'term_56', 'sum[k_ = 0 .. 0]([true and true and 0 = k_] * -1)', '0', '0'], valid: 'fact_1 and 0 = level_1 |- term_56 = sum[k_ = 0 .. 0](-[k_ = 0])'}
      - {name: s129, rule: congruence, uses: [s128], with: ['term_53 + part_1', 'part_1', 'term_56', 'sum[k_ = 0 .. 0](-1 * [k_ = 0])'], valid: 'fact_1 and 0 = level_1 |- term_53 + term_56 = sum[k_ = 0 .. 0](-[k_ = 0]) + term_53'}
      - {name: s130, rule: congruence, uses: [s118, s129], with: ['term_47 = part_1', 'part_1', 'term_54', 'sum[k_ = 0 .. 0](-[k_ = 0]) + term_53'], valid: 'fact_1 and 0 = level_1 |- term_47 = sum[k_ = 0 .. 0](-[k_ = 0]) + term_53'}
      - {name: s131, rule: evaluation, valid: '|- sum[k_ = 0 .. 0](-1 * [k_ = 0]) = -1'}
      - {name: s132, rule: sum, with: ['index_1', '0', '1', 'term_55', '-1', 'sum[k_ = 0 .. 2^256 - 1](1)', '1', 'term_37'], valid: 'fact_1 and 0 = level_1 |- term_53 = 2^256 - term_37'}
      - {name: s133, rule: resolution, valid: 'fact_6 and index_1 < 2^255 - 19 |- 0 <= index_1 <= 2^255 - 20'}
      - {name: s134, rule: resolution, uses: [s72], valid: 'fact_7 |- index_1 < 2^255 - 19 and index_1 >= 0 and index_1 < 2^256'}
      - {name: s135, rule: congruence, with: ['term_38', 'part_2', '[index_1 < 2^255 - 19]', '1'], valid: 'fact_6 and index_1 < 2^255 - 19 |- [index_1 < 2^255 - 19] * [index_1 >= 2^255 - 19] = [index_1 >= 2^255 - 19]'}
      - {name: s136, rule: reindex, uses: [s133, s134, s135], with: ['index_1', 'term_39', 'term_40', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_39 = term_40'}
      - {name: s137, rule: resolution, valid: 'fact_6 and index_1 >= 2^255 - 19 |- fact_5'}
      - {name: s138, rule: resolution, uses: [s77], valid: '(fact_1 and 0 = level_1) and fact_5 |- index_1 >= 2^255 - 19 and index_1 >= 0 and index_1 < 2^256'}
      - {name: s139, rule: congruence, with: ['term_38', 'part_2', '[index_1 >= 2^255 - 19]', '0'], valid: 'fact_6 and index_1 < 2^255 - 19 |- [index_1 >= 2^255 - 19] * [index_1 >= 2^255 - 19] = 0'}
      - {name: s140, rule: reindex, uses: [s137, s138, s139], with: ['index_1', 'term_41', 'term_42', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_41 = term_42'}
      - {name: s141, rule: congruence, uses: [s136, s140], with: ['term_37 = part_1 + part_4', 'part_1', 'term_39', 'term_40', 'part_4', 'term_41', 'term_42'], valid: 'fact_1 and 0 = level_1 |- term_37 = term_40 + term_42'}
      - {name: s142, rule: resolution, valid: 'fact_7 |- index_1 < 2^255 - 19'}
      - {name: s143, rule: congruence, uses: [s142], with: ['[part_2 = 1]', 'part_2', '[index_1 >= 2^255 - 19]', '0'], valid: 'fact_7 |- [index_1 >= 2^255 - 19] = 0'}
      - {name: s144, rule: sum, uses: [s143], with: ['index_1', '0', '1', 'term_40', '-1', 'sum[k_ = 0 .. 2^255 - 20](0)'], valid: 'fact_1 and 0 = level_1 |- term_40 = 0'}
      - {name: s145, rule: resolution, valid: '(fact_1 and 0 = level_1) and fact_5 |- index_1 >= 2^255 - 19'}
      - {name: s146, rule: congruence, uses: [s145], with: ['[part_2 = 1]', 'part_2', '[index_1 >= 2^255 - 19]', '1'], valid: '(fact_1 and 0 = level_1) and fact_5 |- [index_1 >= 2^255 - 19] = 1'}
      - {name: s147, rule: sum, uses: [s146], with: ['index_1', '0', '1', 'term_42', '-1', 'sum[k_ = 2^255 - 19 .. 2^256 - 1](1)'], valid: 'fact_1 and 0 = level_1 |- term_42 = 2^255 + 19'}
      - {name: s148, rule: congruence, uses: [s144, s147], with: ['part_2 + part_3', 'part_2', 'term_40', '0', 'part_3', 'term_42', '2^255 + 19'], valid: 'fact_1 and 0 = level_1 |- term_40 + term_42 = 2^255 + 19'}
      - {name: s149, rule: congruence, uses: [s141, s148], with: ['term_37 = part_1', 'part_1', 'term_40 + term_42', '2^255 + 19'], valid: 'fact_1 and 0 = level_1 |- term_37 = 2^255 + 19'}
      - {name: s150, rule: congruence, uses: [s149], with: ['2^256 - part_2', 'part_2', 'term_37', '2^255 + 19'], valid: 'fact_1 and 0 = level_1 |- 2^256 - term_37 = 2^255 - 19'}
      - {name: s151, rule: congruence, uses: [s132, s150], with: ['term_53 = part_1', 'part_1', '2^256 - term_37', '2^255 - 19'], valid: 'fact_1 and 0 = level_1 |- term_53 = 2^255 - 19'}
      - {name: s152, rule: congruence, uses: [s131, s151], with: ['part_2 + part_3', 'part_2', 'sum[k_ = 0 .. 0](-1 * [k_ = 0])', '-1', 'part_3', 'term_55', '2^255 - 19'], valid: 'fact_1 and 0 = level_1 |- sum[k_ = 0 .. 0](-[k_ = 0]) + term_53 = 2^255 - 20'}
      - {name: s153, rule: congruence, uses: [s130, s152], with: ['term_47 = part_1', 'part_1', 'sum[k_ = 0 .. 0](-[k_ = 0]) + term_53', '2^255 - 20'], valid: 'fact_1 and 0 = level_1 |- term_47 = 2^255 - 20'}
      - {name: s154, rule: congruence, uses: [s112, s153], with: ['term_46 = part_1', 'part_1', 'term_49', '2^255 - 20'], valid: 'fact_1 and 0 = level_1 |- term_46 = 2^255 - 20'}
      - {name: s155, rule: congruence, uses: [s154], with: ['1/2^256 * part_2', 'part_2', 'term_48', '2^255 - 20'], valid: 'fact_1 and 0 = level_1 |- term_46 / 2^256 = (2^253 - 5)/2^254'}
      - {name: s156, rule: pt-sample, uses: [s155], pt: 'fact_1 and 0 = level_1 |- pt[X <-$ uniform(0, 2^256 - 1)]([not (X = 0 or X >= 2^255 - 19) or 0 <= level_1 - 1]) = (2^253 - 5)/2^254'}
      - {name: s157, rule: recurrent, uses: [s9, s105, s107, s100, s109, s156], with: ['X = 0 or X >= 2^255 - 19', '0', '1', '(2^253 - 5)/2^254', 'level_1'], pt: 'X >= 0 and X < 2^256 |- pt[code_1]([c = X]) >= term_1'}
      - {name: s158, rule: pt-both, uses: [s104, s157], pt: 'X >= 0 and X < 2^256 |- pt[code_1]([c = X]) = term_1'}
      - {name: s159, rule: AS, PHL_d: '{ true } X <- 0 { X = 0 }'}
      - {name: s160, rule: CONS, uses: [s159], PHL_d: '{ c >= 1 and c < 2^255 - 19 } X <- 0 { X = 0 }'}
      - {name: s161, rule: arithmetic, with: ['-1', '1'], valid: 'X = 0 |- X <= 2^256 - 1'}
      - {name: s162, rule: arithmetic, with: ['1', '1'], valid: 'X = 0 |- X >= 0'}
      - {name: s163, rule: resolution, uses: [s161, s162], valid: 'X = 0 |- X >= 0 and X < 2^256'}
      - {name: s164, rule: pt-seq, uses: [s4, s158, s160, s163], pt: 'c >= 1 and c < 2^255 - 19 |- pt[X <- 0; code_1]([c = X]) = 1/(2^255 - 20)'}
      - {name: s165, rule: preterm, uses: [s164], with: ['pt[X <- 0; code_1]([c = X])'], valid: 'c >= 1 and c < 2^255 - 19 |- pt[X <- 0; code_1]([c = X]) = 1/(2^255 - 20)'}
      - {name: s166, rule: resolution, uses: [s165, s37], valid: '|- pt[X <- 0; code_1]([c = X]) - 1/(2^255 - 20) = 0'}
      - {name: s167, rule: expectation, uses: [s166], with: ['true', '1', 'pt[X <- 0; code_1](P(c = X))', '-1/(2^255 - 20)', 'P(true)'], valid: '|- pt[X <- 0; code_1](P(c = X)) - P(true) / (2^255 - 20) = 0'}
      - {name: s168, rule: arithmetic, with: ['1/(2^255 - 20)', '-1/(2^255 - 20)', '1'], valid: 'P(true) = 1, P(true) = (2^255 - 20) * pt[X <- 0; code_1](P(c = X)) |- pt[X <- 0; code_1](P(c = X)) >= 1/(2^255 - 20)'}
      - {name: s169, rule: trichotomy, with: ['pt[X <- 0; code_1](P(c = X))', '1/(2^255 - 20)'], valid: '|- pt[X <- 0; code_1](P(c = X)) < 1/(2^255 - 20), pt[X <- 0; code_1](P(c = X)) = 1/(2^255 - 20), pt[X <- 0; code_1](P(c = X)) > 1/(2^255 - 20)'}
      - {name: s170, rule: arithmetic, with: ['-1/(2^255 - 20)', '1/(2^255 - 20)', '1'], valid: 'P(true) = 1, P(true) = (2^255 - 20) * pt[X <- 0; code_1](P(c = X)) |- pt[X <- 0; code_1](P(c = X)) <= 1/(2^255 - 20)'}
      - {name: s171, rule: resolution, uses: [s167, s168, s169, s170], valid: 'P(true) = 1 |- pt[X <- 0; code_1](P(X = c)) = 1/(2^255 - 20)'}
      - {name: s172, rule: CONS, uses: [s3, s171], PHL: '{ P(true) = 1 } X <- 0; code_1 { P(X = c) = 1/(2^255 - 20) }'}
  - name: distinct
    witness:
      parameters: {'n': '2', c: '0'}
      states:
        - {weight: '1', values: {A: '1'}}
    definitions: |
      logical index_1, part_2, part_3, part_4, level_1;
      real part_1, part_5;
      program code_1 { while B = A do { B <-$ uniform(0, n - 1) } }
      def term_1 = P(A >= 0 and n > A and c != A) + P(A < 0 or n <= A or c = A);
      def term_2 = ite(B = A, 1 / (n - 1), [c = B]);
      def fact_1 = A >= 0 and n > A and B >= 0 and n > B and c != A;
      def fact_2(k_) = not (k_ >= 0 and n + -1 * k_ >= 1 and not (A >= 0 and n > A and c != A and k_ >= 0 and n + -1 * k_ >= 1));
      def fact_3 = (fact_1 and B = A) and 0 <= index_1 <= n - 1;
      def term_3 = ite(A = index_1, 1 / (n - 1), [c = index_1]);
      def term_4 = 1 / (n - 1) - [c = index_1];
      def term_5 = [c = index_1] + [A = index_1] * term_4;
      def term_6 = sum[k_ = 0 .. n - 1](ite(A = k_, 1 / (n - 1), [c = k_]));
      def term_7 = sum[k_ = 0 .. n - 1]([c = k_]) + sum[k_ = 0 .. n - 1]([A = k_] / (n - 1) - [c = k_] * [A = k_]);
      def term_8 = sum[k_ = 0 .. n - 1](ite(A + -1 * k_ = 0, 1 / (n - 1), [c + -1 * k_ = 0]));
      def term_9 = sum[k_ = 0 .. n - 1]([A + -1 * k_ = 0] * (1 / (n - 1) + -1 * [c + -1 * k_ = 0]));
      def term_10 = [0 <= A <= n - 1 and A - A = 0 and true] * (1 / (n - 1) - [c = A]);
      def term_11 = [A = index_1 and index_1 >= 0 and n > index_1];
      def term_12 = [0 <= index_1 <= n - 1 and A = index_1 and true];
      def fact_4 = (fact_1 and B = A) and 0 <= index_1 <= 0;
      def term_13 = [0 <= A <= n - 1 and A - A = 0 and 0 = index_1];
      def term_14 = sum[k_ = 0 .. 0]([A >= 0 and n > A and k_ = 0] / (n - 1) - [A >= 0 and n > A and k_ = 0] * [c = A]);
      def term_15 = sum[k_ = 0 .. n - 1]([c = k_]) + term_14;
      def term_16 = sum[k_ = 0 .. 0](-1 * [A >= 0 and n > A and k_ = 0] * [c = A] + 1 / (n - 1) * [A >= 0 and n > A and k_ = 0]);
      def term_17 = [0 <= c <= n - 1 and c - c = 0 and true] * 1;
      def term_18 = [0 <= c <= n - 1 and c - c = 0 and 0 = index_1];
      def term_19 = sum[k_ = 0 .. n - 1]([c + -1 * k_ = 0] * 1);
      def term_20 = sum[k_ = 0 .. 0]([c >= 0 and c < n and k_ = 0]);
      def term_21 = [c >= 0 and c < n and index_1 = 0];
      def term_22 = [index_1 + 1 > 0] * [c >= 0 and c < n] - [index_1 > 0] * [c >= 0 and c < n];
      def term_23 = [A >= 0 and n > A and index_1 = 0];
      def term_24 = term_23 / (n - 1) - term_23 * [c = A];
      def term_25 = [A >= 0 and n > A] / (n - 1) - [A >= 0 and n > A] * [c = A];
      def term_26 = [index_1 + 1 > 0] * term_25 - [index_1 > 0] * term_25;
      def term_27 = 1 / n + 1 / n / (n - 1) - term_2;
      def fact_5 = ((fact_1 and B = A) and 0 = level_1) and 0 <= index_1 <= n - 1;
      def term_28 = sum[k_ = 0 .. n - 1](1 - [A = k_ and level_1 < 1]);
      def term_29 = sum[k_ = 0 .. n - 1](1 - [A = k_]);
      def term_30 = sum[k_ = 0 .. n - 1](1 + -1 * [A + -1 * k_ = 0]);
      def term_31 = ite(n >= 1, n, 0) - sum[k_ = 0 .. n - 1]([A = k_]);
      def term_32 = [0 <= A <= n - 1 and A - A = 0 and true] * 1;
      def term_33 = sum[k_ = 0 .. n - 1]([A + -1 * k_ = 0] * 1);
      def term_34 = sum[k_ = 0 .. 0]([A >= 0 and n > A and k_ = 0]);
      def term_35 = [index_1 + 1 > 0] * [A >= 0 and n > A] - [index_1 > 0] * [A >= 0 and n > A];
      def fact_6 = A >= 0 and n > A and B = A and B >= 0 and c != A;
      def fact_7 = n >= 2 and c >= 0 and c < n and A >= 0 and n > A and c != A;
      def term_36 = 1 / (n - 1) - pt[B <- A; code_1](P(c = B));
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[B <- A; code_1](P(B = c)) = 1 / (n - 1) } B <- A { pt[code_1](P(B = c)) = 1 / (n - 1) }'}
      - {name: s2, rule: WHILE, PHL: '{ pt[code_1](P(B = c)) = 1 / (n - 1) } code_1 { P(B = c) = 1 / (n - 1) }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[B <- A; code_1](P(B = c)) = 1 / (n - 1) } B <- A; code_1 { P(B = c) = 1 / (n - 1) }'}
      - {name: s4, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s5, rule: expectation-bound, with: ['true', '1', 'P(A < 0 or n <= A or c = A)'], valid: '|- P(A < 0 or n <= A or c = A) >= 0'}
      - {name: s6, rule: trichotomy, with: ['P(A < 0 or n <= A or c = A)', '0'], valid: '|- P(A < 0 or n <= A or c = A) < 0, P(A < 0 or n <= A or c = A) = 0, P(A < 0 or n <= A or c = A) > 0'}
      - {name: s7, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(A < 0 or n <= A or c = A)', '-1', 'P(A >= 0 and n > A and c != A)'], valid: '|- P(true) = term_1'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(A >= 0 and n > A and c != A) = 1, P(true) = term_1 |- P(A < 0 or n <= A or c = A) <= 0'}
      - {name: s9, rule: resolution, uses: [s4, s5, s6, s7, s8], valid: 'P(0 <= A < n and A != c) = 1 |- P(A < 0 or n <= A or c = A) = 0'}
      - {name: s10, rule: where, valid: '|- n >= 2 and 0 <= c < n'}
      - {name: s11, rule: pt-assign, pt: '|- pt[B <- A](term_2) = 1 / (n - 1)'}
      - {name: s12, rule: PAS, PHL_d: '{ forall k_. 0 <= k_ <= n - 1 -> A >= 0 and n > A and k_ >= 0 and n > k_ and c != A } B <-$ uniform(0, n - 1) { fact_1 }'}
      - {name: s13, rule: quantifier, with: ['forall k_. fact_2(k_)'], valid: 'not (witness[k_](not fact_2(k_)) >= 0 and n + -1 * witness[k_](not fact_2(k_)) >= 1 and not (A >= 0 and n > A and c != A and witness[k_](not fact_2(k_)) >= 0 and n + -1 * witness[k_](not fact_2(k_)) >= 1)) |- forall k_. k_ < 0 or n <= k_ or A >= 0 and n > A and c != A and k_ >= 0 and n > k_'}
      - {name: s14, rule: arithmetic, with: ['1', '1'], valid: 'n <= 0 |- n <= 1'}
      - {name: s15, rule: resolution, uses: [s13, s10, s14], valid: 'n < 1 or A >= 0 and n > A and c != A |- forall k_. 0 <= k_ <= n - 1 -> A >= 0 and n > A and k_ >= 0 and n > k_ and c != A'}
      - {name: s16, rule: CONS, uses: [s12, s15], PHL_d: '{ n < 1 or A >= 0 and n > A and c != A } B <-$ uniform(0, n - 1) { fact_1 }'}
      - {name: s17, rule: resolution, valid: 'fact_1 and B = A |- n < 1 or A >= 0 and n > A and c != A'}
      - {name: s18, rule: CONS, uses: [s16, s17], PHL_d: '{ fact_1 and B = A } B <-$ uniform(0, n - 1) { fact_1 }'}
      - {name: s19, rule: definition, with: ['term_2'], valid: 'B != A |- term_2 = [c = B]'}
      - {name: s20, rule: arithmetic, with: ['-1', '1'], valid: '[c = B] = term_2 |- [c = B] <= term_2'}
      - {name: s21, rule: resolution, uses: [s19, s20], valid: 'fact_1 and not (B = A) |- [c = B] <= term_2'}
      - {name: s22, rule: congruence, with: ['ite(part_2 = 1, 1 / (n - 1), [c = index_1])', 'part_2', '[A = index_1]', '0'], valid: 'fact_3 and A != index_1 |- term_3 = [c = index_1]'}
      - {name: s23, rule: congruence, uses: [s22], with: ['term_3 = [c = index_1] + part_2 * term_4', 'part_2', '[A = index_1]', '0'], valid: 'fact_3 and A != index_1 |- term_3 = term_5'}
      - {name: s24, rule: congruence, with: ['ite(part_2 = 1, 1 / (n - 1), [c = index_1])', 'part_2', '[A = index_1]', '1'], valid: 'fact_3 and A = index_1 |- term_3 = 1 / (n - 1)'}
      - {name: s25, rule: congruence, uses: [s24], with: ['term_3 = [c = index_1] + part_2 * term_4', 'part_2', '[A = index_1]', '1'], valid: 'fact_3 and A = index_1 |- term_3 = term_5'}
      - {name: s26, rule: resolution, uses: [s23, s25], valid: 'fact_3 |- term_3 = term_5'}
      - {name: s27, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= n, 0 >= n'}
      - {name: s28, rule: sum, uses: [s26, s27], with: ['index_1', '0', '1', 'term_8', '-1', 'sum[k_ = 0 .. n - 1]([c + -1 * k_ = 0])', '-1', 'term_9'], valid: 'fact_1 and B = A |- term_6 = term_7'}
      - {name: s29, rule: congruence, with: ['part_2 * term_4', 'part_2', '[A = index_1]', '0'], valid: 'fact_3 and A != index_1 |- [A = index_1] * term_4 = 0'}
      - {name: s30, rule: resolution, valid: '|- true'}
      - {name: s31, rule: resolution, valid: 'fact_3 and A = index_1 |- A = index_1'}
      - {name: s32, rule: congruence, uses: [s31], with: ['[0 <= part_2 <= n - 1 and A = part_2 and true] * (1 / (n - 1) - [c = part_2])', 'part_2', 'A', 'index_1'], valid: 'fact_3 and A = index_1 |- term_10 = term_11 / (n - 1) - [c = index_1] * term_11'}
      - {name: s33, rule: congruence, with: ['part_2 * term_4', 'part_2', 'term_12', '1'], valid: 'fact_3 and A = index_1 |- term_12 * term_4 = term_4'}
      - {name: s34, rule: congruence, uses: [s32, s33], with: ['term_10 = part_1', 'part_1', '-([c = index_1] * term_11) + term_11 / (n - 1)', 'term_4'], valid: 'fact_3 and A = index_1 |- term_10 = term_4'}
      - {name: s35, rule: congruence, with: ['part_2 * term_4', 'part_2', '[A = index_1]', '1'], valid: 'fact_3 and A = index_1 |- [A = index_1] * term_4 = term_4'}
      - {name: s36, rule: congruence, uses: [s34, s35], with: ['term_10 = part_1', 'part_1', 'term_4', '-([c = index_1] * [A = index_1]) + [A = index_1] / (n - 1)'], valid: 'fact_3 and A = index_1 |- term_10 = [A = index_1] / (n - 1) - [c = index_1] * [A = index_1]'}
      - {name: s37, rule: congruence, with: ['part_2 * (1 / (n - 1) - [c = A])', 'part_2', 'term_13', '0'], valid: 'fact_4 and (A < 0 or n <= A or index_1 != 0) |- term_13 * (1 / (n - 1) - [c = A]) = 0'}
      - {name: s38, rule: congruence, with: ['part_2 * (1 / (n - 1) - [c = A])', 'part_2', 'term_13', '1'], valid: 'fact_4 and (A >= 0 and n > A and index_1 = 0) |- term_13 * (1 / (n - 1) - [c = A]) = 1 / (n - 1) - [c = A]'}
      - {name: s39, rule: reindex, uses: [s29, s30, s31, s36, s37, s38], with: ['index_1', 'term_9', 'sum[k_ = 0 .. 0]([0 <= A <= n - 1 and A - A = 0 and 0 = k_] * (1 / (n - 1) - [c = A]))', '0', 'A'], valid: 'fact_1 and B = A |- term_9 = term_14'}
      - {name: s40, rule: congruence, uses: [s39], with: ['sum[k_ = 0 .. n - 1]([c = k_]) + part_1', 'part_1', 'term_9', 'term_16'], valid: 'fact_1 and B = A |- sum[k_ = 0 .. n - 1]([c = k_]) + term_9 = term_15'}
      - {name: s41, rule: congruence, uses: [s28, s40], with: ['term_6 = part_1', 'part_1', 'term_7', 'term_15'], valid: 'fact_1 and B = A |- term_6 = term_15'}
      - {name: s42, rule: congruence, with: ['part_2 * 1', 'part_2', '[c = index_1]', '0'], valid: 'fact_3 and c != index_1 |- [c = index_1] * 1 = 0'}
      - {name: s43, rule: resolution, valid: 'fact_3 and c = index_1 |- c = index_1'}
      - {name: s44, rule: congruence, uses: [s43], with: ['[0 <= part_2 <= n - 1 and c = part_2 and true] * 1', 'part_2', 'c', 'index_1'], valid: 'fact_3 and c = index_1 |- term_17 = [c = index_1 and index_1 >= 0 and n > index_1]'}
      - {name: s45, rule: congruence, with: ['part_2 * 1', 'part_2', '[0 <= index_1 <= n - 1 and c = index_1 and true]', '1'], valid: 'fact_3 and c = index_1 |- [0 <= index_1 <= n - 1 and c = index_1 and true] * 1 = 1'}
      - {name: s46, rule: congruence, uses: [s44, s45], with: ['term_17 = part_1', 'part_1', '[c = index_1 and index_1 >= 0 and n > index_1]', '1'], valid: 'fact_3 and c = index_1 |- term_17 = 1'}
      - {name: s47, rule: congruence, with: ['part_2 * 1', 'part_2', '[c = index_1]', '1'], valid: 'fact_3 and c = index_1 |- [c = index_1] * 1 = 1'}
      - {name: s48, rule: congruence, uses: [s46, s47], with: ['term_17 = part_1', 'part_1', '1', '[c = index_1]'], valid: 'fact_3 and c = index_1 |- term_17 = [c = index_1]'}
      - {name: s49, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_18', '0'], valid: 'fact_4 and (c < 0 or c >= n or index_1 != 0) |- term_18 * 1 = 0'}
      - {name: s50, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_18', '1'], valid: 'fact_4 and (c >= 0 and c < n and index_1 = 0) |- term_18 * 1 = 1'}
      - {name: s51, rule: reindex, uses: [s42, s30, s43, s48, s49, s50], with: ['index_1', 'term_19', 'sum[k_ = 0 .. 0]([0 <= c <= n - 1 and c - c = 0 and 0 = k_] * 1)', '0', 'c'], valid: 'fact_1 and B = A |- term_19 = term_20'}
      - {name: s52, rule: congruence, uses: [s51], with: ['sum[k_ = 0 .. n - 1](0) + part_1', 'part_1', 'term_19', 'term_20'], valid: 'fact_1 and B = A |- sum[k_ = 0 .. n - 1](0) + term_19 = term_20'}
      - {name: s53, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s54, rule: resolution, uses: [s53], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s55, rule: congruence, with: ['term_21 = term_22', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_21 = term_22'}
      - {name: s56, rule: resolution, uses: [s54, s55], valid: '0 <= index_1 <= 0 |- term_21 = term_22'}
      - {name: s57, rule: sum, uses: [s56, s30], with: ['index_1', '[index_1 > 0] * [c >= 0 and c < n]', '1', 'term_20'], valid: 'fact_1 and B = A |- term_20 = [c >= 0 and c < n]'}
      - {name: s58, rule: resolution, uses: [s10], valid: 'fact_1 and B = A |- c >= 0'}
      - {name: s59, rule: resolution, uses: [s10], valid: 'fact_1 and B = A |- c < n'}
      - {name: s60, rule: congruence, uses: [s58, s59], with: ['[part_2 = 1 and part_3 != 1]', 'part_2', '[c >= 0]', '1', 'part_3', '[c >= n]', '0'], valid: 'fact_1 and B = A |- [c >= 0 and c < n] = 1'}
      - {name: s61, rule: congruence, uses: [s57, s60], with: ['term_20 = part_1', 'part_1', '[c >= 0 and c < n]', '1'], valid: 'fact_1 and B = A |- term_20 = 1'}
      - {name: s62, rule: congruence, uses: [s52, s61], with: ['sum[k_ = 0 .. n - 1]([c = k_]) = part_1', 'part_1', 'term_20', '1'], valid: 'fact_1 and B = A |- sum[k_ = 0 .. n - 1]([c = k_]) = 1'}
      - {name: s63, rule: congruence, with: ['term_24 = term_26', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_24 = term_26'}
      - {name: s64, rule: resolution, uses: [s54, s63], valid: '0 <= index_1 <= 0 |- term_24 = term_26'}
      - {name: s65, rule: sum, uses: [s64, s30], with: ['index_1', '[index_1 > 0] * term_25', '1', 'term_16'], valid: 'fact_1 and B = A |- term_14 = term_25'}
      - {name: s66, rule: resolution, valid: 'fact_1 and B = A |- A >= 0'}
      - {name: s67, rule: resolution, valid: 'fact_1 and B = A |- n > A'}
      - {name: s68, rule: resolution, valid: 'fact_1 and B = A |- c != A'}
      - {name: s69, rule: congruence, uses: [s66, s67, s68], with: ['-([part_2 = 1 and part_3 = 1] * [part_4 = 1]) + [part_2 = 1 and part_3 = 1] / (n - 1)', 'part_2', '[A >= 0]', '1', 'part_3', '[n > A]', '1', 'part_4', '[c = A]', '0'], valid: 'fact_1 and B = A |- term_25 = 1 / (n - 1)'}
      - {name: s70, rule: congruence, uses: [s65, s69], with: ['term_14 = part_1', 'part_1', '-([A >= 0 and n > A] * [c = A]) + [A >= 0 and n > A] / (n - 1)', '1 / (n - 1)'], valid: 'fact_1 and B = A |- term_14 = 1 / (n - 1)'}
      - {name: s71, rule: congruence, uses: [s62, s70], with: ['part_2 + part_5', 'part_2', 'sum[k_ = 0 .. n - 1]([c + -1 * k_ = 0])', '1', 'part_5', 'term_16', '1 / (n - 1)'], valid: 'fact_1 and B = A |- term_15 = 1 / (n - 1) + 1'}
      - {name: s72, rule: congruence, uses: [s41, s71], with: ['term_6 = part_1', 'part_1', 'term_15', '1 + 1 / (n - 1)'], valid: 'fact_1 and B = A |- term_6 = 1 / (n - 1) + 1'}
      - {name: s73, rule: congruence, uses: [s72], with: ['1 / n * part_1', 'part_1', 'term_8', '1 + 1 / (n - 1)'], valid: 'fact_1 and B = A |- term_6 / n = 1 / n + 1 / n / (n - 1)'}
      - {name: s74, rule: pt-sample, uses: [s73], pt: 'fact_1 and B = A |- pt[B <-$ uniform(0, n - 1)](term_2) = 1 / n + 1 / n / (n - 1)'}
      - {name: s75, rule: definition, with: ['term_2'], valid: 'B = A |- term_2 = 1 / (n - 1)'}
      - {name: s76, rule: inverse, with: ['-1 + n'], valid: 'n - 1 != 0 |- (n - 1) * (1 / (n - 1)) = 1'}
      - {name: s77, rule: arithmetic, with: ['1', '1'], valid: 'n - 1 > 0 |- n - 1 >= 0'}
      - {name: s78, rule: arithmetic, with: ['1', '-1'], valid: 'n - 1 > 0, n - 1 = 0 |-'}
      - {name: s79, rule: product, with: ['1 * (n - 1)', '-1 * (1 / (n - 1))'], valid: 'n - 1 >= 0 |- 1 / (n - 1) > 0, (n - 1) * (1 / (n - 1)) <= 0'}
      - {name: s80, rule: arithmetic, with: ['1', '1'], valid: '(n - 1) * (1 / (n - 1)) = 1, (n - 1) * (1 / (n - 1)) <= 0 |-'}
      - {name: s81, rule: resolution, uses: [s76, s77, s78, s79, s80], valid: 'n - 1 > 0 |- 1 / (n - 1) > 0'}
      - {name: s82, rule: arithmetic, with: ['1', '1'], valid: '1 / (n - 1) > 0 |- 1 / (n - 1) >= 0'}
      - {name: s83, rule: arithmetic, with: ['1', '1'], valid: 'n - 1 < 0 |- n - 1 <= 0'}
      - {name: s84, rule: arithmetic, with: ['1', '1'], valid: 'n - 1 < 0, n - 1 = 0 |-'}
      - {name: s85, rule: product, with: ['-1 * (n - 1)', '1 * (1 / (n - 1))'], valid: 'n - 1 <= 0 |- 1 / (n - 1) < 0, (n - 1) * (1 / (n - 1)) <= 0'}
      - {name: s86, rule: resolution, uses: [s76, s83, s84, s85, s80], valid: 'n - 1 < 0 |- 1 / (n - 1) < 0'}
      - {name: s87, rule: arithmetic, with: ['-1', '1'], valid: 'n = 0 |- n <= 1'}
      - {name: s88, rule: inverse, with: ['n'], valid: 'n != 0 |- n / n = 1'}
      - {name: s89, rule: arithmetic, with: ['-1', '1'], valid: 'n = 1 |- n <= 1'}
      - {name: s90, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_2 > 1 / n + 1 / n / (n - 1), 1 / (n - 1) = term_2 |- 1 / (n - 1) > 1 / n + 1 / n / (n - 1)'}
      - {name: s91, rule: product, with: ['-(1 / n) + 1 / (n - 1) - 1 / n / (n - 1)', 'n'], valid: '1 / (n - 1) > 1 / n + 1 / n / (n - 1), n > 0 |- (1 / (n - 1) - 1 / n - 1 / n / (n - 1)) * n > 0'}
      - {name: s92, rule: arithmetic, with: ['1', '1 + 1 / (n - 1)', '1'], valid: '(1 / (n - 1) - 1 / n - 1 / n / (n - 1)) * n > 0, n / n = 1 |- n / (n - 1) > 1 / (n - 1) + 1'}
      - {name: s93, rule: product, with: ['-1 - 1 / (n - 1) + n / (n - 1)', 'n - 1'], valid: 'n / (n - 1) > 1 / (n - 1) + 1, n > 1 |- (n / (n - 1) - 1 / (n - 1) - 1) * (n - 1) > 0'}
      - {name: s94, rule: arithmetic, with: ['1', '-n + 1'], valid: '(n / (n - 1) - 1 / (n - 1) - 1) * (n - 1) > 0, n / (n - 1) = 1 / (n - 1) + 1 |-'}
      - {name: s95, rule: resolution, uses: [s90, s91, s92, s93, s94], valid: 'term_2 > 1 / n + 1 / n / (n - 1), 1 / (n - 1) = term_2, n > 0, n / n = 1, n > 1, n / (n - 1) = 1 / (n - 1) + 1 |-'}
      - {name: s96, rule: trichotomy, with: ['term_27', '0'], valid: '|- term_27 < 0, 1 / n + 1 / n / (n - 1) = term_2, term_27 > 0'}
      - {name: s97, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / n + 1 / n / (n - 1) > term_2, 1 / (n - 1) = term_2 |- 1 / n + 1 / n / (n - 1) > 1 / (n - 1)'}
      - {name: s98, rule: product, with: ['1 / n - 1 / (n - 1) + 1 / n / (n - 1)', 'n'], valid: '1 / n + 1 / n / (n - 1) > 1 / (n - 1), n > 0 |- (1 / n + 1 / n / (n - 1) - 1 / (n - 1)) * n > 0'}
      - {name: s99, rule: arithmetic, with: ['1', '-1 - 1 / (n - 1)', '1'], valid: '(1 / n + 1 / n / (n - 1) - 1 / (n - 1)) * n > 0, n / n = 1 |- 1 / (n - 1) + 1 > n / (n - 1)'}
      - {name: s100, rule: product, with: ['1 + 1 / (n - 1) - n / (n - 1)', 'n - 1'], valid: '1 / (n - 1) + 1 > n / (n - 1), n > 1 |- (1 / (n - 1) + 1 - n / (n - 1)) * (n - 1) > 0'}
      - {name: s101, rule: arithmetic, with: ['1', 'n - 1'], valid: '(1 / (n - 1) + 1 - n / (n - 1)) * (n - 1) > 0, n / (n - 1) = 1 / (n - 1) + 1 |-'}
      - {name: s102, rule: resolution, uses: [s97, s98, s99, s100, s101], valid: '1 / n + 1 / n / (n - 1) > term_2, 1 / (n - 1) = term_2, n > 0, n / n = 1, n > 1, n / (n - 1) = 1 / (n - 1) + 1 |-'}
      - {name: s103, rule: resolution, uses: [s75, s10, s81, s82, s86, s87, s88, s89, s76, s95, s96, s102], valid: 'fact_1 and B = A |- 1 / n + 1 / n / (n - 1) = term_2'}
      - {name: s104, rule: pt-rewrite, uses: [s74, s103], pt: 'fact_1 and B = A |- pt[B <-$ uniform(0, n - 1)](term_2) = term_2'}
      - {name: s105, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / (n - 1) > 0, 1 / (n - 1) = term_2 |- term_2 >= 0'}
      - {name: s106, rule: arithmetic, with: ['1', '-1', '1'], valid: '[c = B] >= 0, [c = B] = term_2 |- term_2 >= 0'}
      - {name: s107, rule: resolution, uses: [s10, s81, s105, s75, s19, s106], valid: 'fact_1 |- term_2 >= 0'}
      - {name: s108, rule: upper, uses: [s18, s21, s104, s107], pt: 'fact_1 |- pt[code_1]([c = B]) <= term_2'}
      - {name: s109, rule: arithmetic, with: ['1', '1'], valid: '[c = B] = term_2 |- [c = B] >= term_2'}
      - {name: s110, rule: resolution, uses: [s19, s109], valid: 'fact_1 and not (B = A) |- term_2 <= [c = B]'}
      - {name: s111, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_2 > 1, 1 / (n - 1) = term_2 |- 1 / (n - 1) > 1'}
      - {name: s112, rule: product, with: ['-1 + 1 / (n - 1)', 'n - 1'], valid: '1 / (n - 1) > 1, n > 1 |- (1 / (n - 1) - 1) * (n - 1) > 0'}
      - {name: s113, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1 / (n - 1) - 1) * (n - 1) > 0, n / (n - 1) = 1 / (n - 1) + 1, n >= 2 |-'}
      - {name: s114, rule: resolution, uses: [s111, s112, s113], valid: 'term_2 > 1, 1 / (n - 1) = term_2, n > 1, n / (n - 1) = 1 / (n - 1) + 1, n >= 2 |-'}
      - {name: s115, rule: resolution, uses: [s75, s10, s89, s76, s114], valid: 'fact_1 and B = A |- term_2 <= 1'}
      - {name: s116, rule: arithmetic, with: ['1', '1'], valid: 'n > 0 |- n >= 0'}
      - {name: s117, rule: product, with: ['-1 + 1 / n', 'n'], valid: '1 / n >= 1, n >= 0 |- (1 / n - 1) * n >= 0'}
      - {name: s118, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1 / n - 1) * n >= 0, n / n = 1, n >= 2 |-'}
      - {name: s119, rule: resolution, uses: [s116, s117, s118], valid: '1 / n >= 1, n > 0, n / n = 1, n >= 2 |-'}
      - {name: s120, rule: resolution, uses: [s10, s81, s82, s86, s87, s88, s119], valid: 'fact_1 and (B = A and 0 = level_1) |- 1 - 1 / n > 0'}
      - {name: s121, rule: resolution, valid: 'fact_5 |- level_1 = 0'}
      - {name: s122, rule: congruence, uses: [s121], with: ['1 - [A = index_1 and part_2 < 1]', 'part_2', 'level_1', '0'], valid: 'fact_5 |- 1 - [A = index_1 and level_1 < 1] = 1 - [A = index_1]'}
      - {name: s123, rule: sum, uses: [s122, s27], with: ['index_1', '0', '1', 'sum[k_ = 0 .. n - 1](1 + -1 * [A + -1 * k_ = 0 and level_1 < 1])', '-1', 'term_30'], valid: '(fact_1 and B = A) and 0 = level_1 |- term_28 = term_29'}
      - {name: s124, rule: sum, uses: [s27], with: ['index_1', '0', '1', 'term_30', '-1', 'sum[k_ = 0 .. n - 1](1)', '1', 'sum[k_ = 0 .. n - 1]([A + -1 * k_ = 0])'], valid: '(fact_1 and B = A) and 0 = level_1 |- term_29 = term_31'}
      - {name: s125, rule: arithmetic, with: ['1', '1'], valid: 'n >= 2 |- n >= 1'}
      - {name: s126, rule: resolution, uses: [s10, s125], valid: '(fact_1 and B = A) and 0 = level_1 |- n >= 1'}
      - {name: s127, rule: congruence, with: ['part_2 * 1', 'part_2', '[A = index_1]', '0'], valid: 'fact_5 and A != index_1 |- [A = index_1] * 1 = 0'}
      - {name: s128, rule: resolution, valid: 'fact_5 and A = index_1 |- A = index_1'}
      - {name: s129, rule: congruence, uses: [s128], with: ['[0 <= part_2 <= n - 1 and A = part_2 and true] * 1', 'part_2', 'A', 'index_1'], valid: 'fact_5 and A = index_1 |- term_32 = term_11'}
      - {name: s130, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_12', '1'], valid: 'fact_5 and A = index_1 |- term_12 * 1 = 1'}
      - {name: s131, rule: congruence, uses: [s129, s130], with: ['term_32 = part_1', 'part_1', 'term_11', '1'], valid: 'fact_5 and A = index_1 |- term_32 = 1'}
      - {name: s132, rule: congruence, with: ['part_2 * 1', 'part_2', '[A = index_1]', '1'], valid: 'fact_5 and A = index_1 |- [A = index_1] * 1 = 1'}
      - {name: s133, rule: congruence, uses: [s131, s132], with: ['term_32 = part_1', 'part_1', '1', '[A = index_1]'], valid: 'fact_5 and A = index_1 |- term_32 = [A = index_1]'}
      - {name: s134, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_13', '0'], valid: '(((fact_1 and B = A) and 0 = level_1) and 0 <= index_1 <= 0) and (A < 0 or n <= A or index_1 != 0) |- term_13 * 1 = 0'}
      - {name: s135, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_13', '1'], valid: '(((fact_1 and B = A) and 0 = level_1) and 0 <= index_1 <= 0) and (A >= 0 and n > A and index_1 = 0) |- term_13 * 1 = 1'}
      - {name: s136, rule: reindex, uses: [s127, s30, s128, s133, s134, s135], with: ['index_1', 'term_33', 'sum[k_ = 0 .. 0]([0 <= A <= n - 1 and A - A = 0 and 0 = k_] * 1)', '0', 'A'], valid: '(fact_1 and B = A) and 0 = level_1 |- term_33 = term_34'}
      - {name: s137, rule: congruence, uses: [s136], with: ['sum[k_ = 0 .. n - 1](0) + part_1', 'part_1', 'term_33', 'term_34'], valid: '(fact_1 and B = A) and 0 = level_1 |- sum[k_ = 0 .. n - 1](0) + term_33 = term_34'}
      - {name: s138, rule: congruence, with: ['term_23 = term_35', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_23 = term_35'}
      - {name: s139, rule: resolution, uses: [s54, s138], valid: '0 <= index_1 <= 0 |- term_23 = term_35'}
      - {name: s140, rule: sum, uses: [s139, s30], with: ['index_1', '[index_1 > 0] * [A >= 0 and n > A]', '1', 'term_34'], valid: '(fact_1 and B = A) and 0 = level_1 |- term_34 = [A >= 0 and n > A]'}
      - {name: s141, rule: resolution, valid: '(fact_1 and B = A) and 0 = level_1 |- A >= 0'}
      - {name: s142, rule: resolution, valid: '(fact_1 and B = A) and 0 = level_1 |- n > A'}
      - {name: s143, rule: congruence, uses: [s141, s142], with: ['[part_2 = 1 and part_3 = 1]', 'part_2', '[A >= 0]', '1', 'part_3', '[n > A]', '1'], valid: '(fact_1 and B = A) and 0 = level_1 |- [A >= 0 and n > A] = 1'}
      - {name: s144, rule: congruence, uses: [s140, s143], with: ['term_34 = part_1', 'part_1', '[A >= 0 and n > A]', '1'], valid: '(fact_1 and B = A) and 0 = level_1 |- term_34 = 1'}
      - {name: s145, rule: congruence, uses: [s137, s144], with: ['sum[k_ = 0 .. n - 1]([A = k_]) = part_1', 'part_1', 'term_34', '1'], valid: '(fact_1 and B = A) and 0 = level_1 |- sum[k_ = 0 .. n - 1]([A = k_]) = 1'}
      - {name: s146, rule: congruence, uses: [s126, s145], with: ['ite(part_2 = 1, n, 0) - part_3', 'part_2', '[n >= 1]', '1', 'part_3', 'sum[k_ = 0 .. n - 1]([A + -1 * k_ = 0])', '1'], valid: '(fact_1 and B = A) and 0 = level_1 |- term_31 = n - 1'}
      - {name: s147, rule: congruence, uses: [s124, s146], with: ['term_29 = part_1', 'part_1', 'term_31', '-1 + n'], valid: '(fact_1 and B = A) and 0 = level_1 |- term_29 = n - 1'}
      - {name: s148, rule: congruence, uses: [s123, s147], with: ['term_28 = part_1', 'part_1', 'term_30', '-1 + n'], valid: '(fact_1 and B = A) and 0 = level_1 |- term_28 = n - 1'}
      - {name: s149, rule: congruence, uses: [s148], with: ['1 / n * part_2', 'part_2', 'sum[k_ = 0 .. n - 1](1 + -1 * [A + -1 * k_ = 0 and level_1 < 1])', '-1 + n'], valid: '(fact_1 and B = A) and 0 = level_1 |- term_28 / n = n / n - 1 / n'}
      - {name: s150, rule: resolution, uses: [s10, s87], valid: '(fact_1 and B = A) and 0 = level_1 |- n != 0'}
      - {name: s151, rule: inverse, uses: [s150], with: ['n'], valid: '(fact_1 and B = A) and 0 = level_1 |- n / n = 1'}
      - {name: s152, rule: congruence, uses: [s151], with: ['0 + 1 * part_1', 'part_1', 'n * (1 / n)', '1'], valid: '(fact_1 and B = A) and 0 = level_1 |- 0 + 1 * (n / n) = 1'}
      - {name: s153, rule: congruence, uses: [s152], with: ['-(1 / n) + part_1', 'part_1', 'n * (1 / n)', '1'], valid: '(fact_1 and B = A) and 0 = level_1 |- n / n - 1 / n = 1 - 1 / n'}
      - {name: s154, rule: congruence, uses: [s149, s153], with: ['term_28 / n = part_1', 'part_1', '-(1 / n) + n / n', '1 - 1 / n'], valid: '(fact_1 and B = A) and 0 = level_1 |- term_28 / n = 1 - 1 / n'}
      - {name: s155, rule: pt-sample, uses: [s154], pt: '(fact_1 and B = A) and 0 = level_1 |- pt[B <-$ uniform(0, n - 1)]([not (B = A) or 0 <= level_1 - 1]) = 1 - 1 / n'}
      - {name: s156, rule: recurrent, uses: [s18, s110, s104, s115, s120, s155], with: ['B = A', '0', '1', '1 - 1 / n', 'level_1'], pt: 'fact_1 |- pt[code_1]([c = B]) >= term_2'}
      - {name: s157, rule: pt-both, uses: [s108, s156], pt: 'fact_1 |- pt[code_1]([c = B]) = term_2'}
      - {name: s158, rule: AS, PHL_d: '{ A >= 0 and n > A and c != A } B <- A { fact_6 }'}
      - {name: s159, rule: CONS, uses: [s158], PHL_d: '{ fact_7 } B <- A { fact_6 }'}
      - {name: s160, rule: arithmetic, with: ['1', '-1', '1'], valid: 'n >= A + 1, B = A |- n >= B + 1'}
      - {name: s161, rule: resolution, uses: [s160], valid: 'fact_6 |- fact_1'}
      - {name: s162, rule: pt-seq, uses: [s11, s157, s159, s161], pt: 'fact_7 |- pt[B <- A; code_1]([c = B]) = 1 / (n - 1)'}
      - {name: s163, rule: preterm, uses: [s162], with: ['pt[B <- A; code_1]([c = B])'], valid: 'fact_7 |- pt[B <- A; code_1]([c = B]) = 1 / (n - 1)'}
      - {name: s164, rule: resolution, uses: [s10, s163], valid: 'A >= 0 and n > A and c != A |- pt[B <- A; code_1]([c = B]) - 1 / (n - 1) = 0'}
      - {name: s165, rule: expectation, uses: [s164], with: ['A >= 0 and n > A and c != A', '1', 'pt[B <- A; code_1](P(c = B))', '-1 * (1 / (n - 1))', 'P(true)'], valid: 'P(A < 0 or n <= A or c = A) = 0 |- pt[B <- A; code_1](P(c = B)) = P(true) / (n - 1)'}
      - {name: s166, rule: arithmetic, with: ['1', '1', '1 / (n - 1)', '1 / (n - 1)', '-1 * (1 / (n - 1))'], valid: '1 / (n - 1) > pt[B <- A; code_1](P(c = B)), pt[B <- A; code_1](P(c = B)) = P(true) / (n - 1), P(A >= 0 and n > A and c != A) = 1, P(true) = term_1, 0 = P(A < 0 or n <= A or c = A) |-'}
      - {name: s167, rule: trichotomy, with: ['term_36', '0'], valid: '|- term_36 < 0, 1 / (n - 1) = pt[B <- A; code_1](P(c = B)), term_36 > 0'}
      - {name: s168, rule: arithmetic, with: ['1', '-1', '-1 * (1 / (n - 1))', '-1 * (1 / (n - 1))', '1 / (n - 1)'], valid: 'pt[B <- A; code_1](P(c = B)) > 1 / (n - 1), pt[B <- A; code_1](P(c = B)) = P(true) / (n - 1), P(A >= 0 and n > A and c != A) = 1, P(true) = term_1, 0 = P(A < 0 or n <= A or c = A) |-'}
      - {name: s169, rule: resolution, uses: [s9, s165, s7, s166, s167, s168], valid: 'P(0 <= A < n and A != c) = 1 |- pt[B <- A; code_1](P(B = c)) = 1 / (n - 1)'}
      - {name: s170, rule: CONS, uses: [s3, s169], PHL: '{ P(0 <= A < n and A != c) = 1 } B <- A; code_1 { P(B = c) = 1 / (n - 1) }'}
  - name: bounded_retry
    witness:
      parameters: {k: '0', 'n': '1', m: '2', i: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_2, part_3, part_4, hole_2, level_1;
      real part_1, part_5, hole_1;
      program code_1 { while X >= n and T < i do { X <-$ uniform(0, m - 1); T <- T + 1 } }
      def term_1 = pt[X <- m; T <- 0; code_1](P(X = k));
      def term_2 = 1 / n - (1 - n / m)^i / n;
      def term_3 = ite(i >= 1 and n <= X, term_2, [k = X]);
      def term_4 = ite(i >= 1 and m >= n, term_2, [k = m]);
      def term_5 = 1 / n - (1 - n / m)^(i - T) / n;
      def term_6 = ite(X >= n and T < i, term_5, [k = X]);
      def fact_1 = forall k_. 0 <= k_ <= m - 1 -> i > T and m >= 2 and k_ >= 0 and m >= k_ and T >= -1;
      def fact_2 = i > T and m >= 2 and X >= 0 and m >= X and T >= -1;
      def fact_3(k_) = not (k_ >= 0 and m + -1 * k_ >= 1 and not (i > T and m >= 2 and T >= -1 and k_ >= 0 and m + -1 * k_ >= 0));
      def term_7 = witness[k_](k_ >= 0 and m > k_ and (i <= T or m < 2 or T < -1 or k_ < 0 or m < k_));
      def fact_4 = m < 1 or i > T and m >= 2 and T >= -1;
      def fact_5 = m >= 2 and X >= 0 and i >= T and m >= X and T >= 0;
      def term_8 = ite(n <= X and i > T, term_5, [k = X]);
      def fact_6 = (fact_5 and (X >= n and T < i)) and 0 <= index_1 <= m - 1;
      def term_9 = (1 - n / m)^(i - T - 1) / n;
      def term_10 = ite(i >= T + 2 and n <= index_1, 1 / n - term_9, [k = index_1]);
      def term_11 = ite(i >= T + 2 and n <= index_1, 1 / n - term_9, 0);
      def term_12 = ite(i >= T + 2 and n <= index_1, 1 / n - term_9, 1);
      def term_13 = [k = index_1] * (term_12 - term_11);
      def term_14 = sum[k_ = 0 .. m - 1](ite(i >= T + 2 and n <= k_, 1 / n - term_9, [k = k_]));
      def term_15(k_) = ite(i >= T + 2 and n <= k_, 1 / n - term_9, 0);
      def term_16 = sum[k_ = 0 .. m - 1]([k = k_] * ite(i >= T + 2 and n <= k_, 1 / n - term_9, 1) - [k = k_] * term_15(k_)) + sum[k_ = 0 .. m - 1](term_15(k_));
      def term_17 = sum[k_ = 0 .. m - 1](ite(i >= T + 2 and not (n + -1 * k_ >= 1), 1 / n - term_9, [k + -1 * k_ = 0]));
      def term_18(k_) = ite(i >= T + 2 and not (n + -1 * k_ >= 1), 1 / n - term_9, 0);
      def term_19 = sum[k_ = 0 .. m - 1]([k + -1 * k_ = 0] * (ite(i >= T + 2 and not (n + -1 * k_ >= 1), 1 / n - term_9, 1) + -1 * term_18(k_)));
      def term_20 = ite(i >= T + 2 and not (n - k >= 1), 1 / n - term_9, 1) + -1 * ite(i >= T + 2 and not (n - k >= 1), 1 / n - term_9, 0);
      def term_21 = [0 <= k <= m - 1 and k - k = 0 and true] * term_20;
      def term_22 = [k = index_1 and index_1 >= 0 and m > index_1] * term_12 - [k = index_1 and index_1 >= 0 and m > index_1] * term_11;
      def term_23 = [0 <= k <= m - 1 and k - k = 0 and 0 = index_1];
      def term_24 = ite(k >= n and i >= T + 2, 1 / n - term_9, 1);
      def term_25 = ite(k >= n and i >= T + 2, 1 / n - term_9, 0);
      def term_26 = sum[k_ = 0 .. 0]([k >= 0 and k < m and k_ = 0] * term_24 - [k >= 0 and k < m and k_ = 0] * term_25);
      def term_27 = sum[k_ = 0 .. 0]([k >= 0 and k < m and k_ = 0] * term_24 + -1 * [k >= 0 and k < m and k_ = 0] * term_25);
      def term_28 = [k >= 0 and k < m and index_1 = 0] * term_24 - [k >= 0 and k < m and index_1 = 0] * term_25;
      def term_29 = [k >= 0 and k < m] * term_24 - [k >= 0 and k < m] * term_25;
      def term_30 = [index_1 + 1 > 0] * term_29 - [index_1 > 0] * term_29;
      def term_31 = sum[k_ = 0 .. m - 1]([not (k_ >= n)] * term_18(k_));
      def term_32 = sum[k_ = 0 .. m - 1]([k_ >= n] * term_18(k_));
      def fact_7 = (fact_5 and (X >= n and T < i)) and 0 <= index_1 <= n - 1;
      def fact_8 = (fact_5 and (X >= n and T < i)) and n <= index_1 <= m - 1;
      def term_33 = sum[k_ = 0 .. n - 1](term_15(k_)) + sum[k_ = n .. m - 1](term_15(k_));
      def term_34 = ite(i >= T + 2, 1 / n - term_9, 0);
      def term_35 = ite(m > n, m - n, 0) / n - ite(m > n, m - n, 0) * (1 - n / m)^(i - T - 1) / n;
      def term_36 = n * (1 - n / m)^(i - T - 1) / n;
      def term_37 = m * (1 - n / m)^(i - T - 1);
      def term_38 = m / n + (1 - n / m)^(i - T - 1) - term_37 / n - 1;
      def term_39 = -1 + m / n + (1 - n / m)^(i - T - 1) - term_37 / n;
      def term_40 = m / n + (1 - n / m)^(i - T - 1) - term_37 / n;
      def term_41 = (1 - n / m)^(i - T - 1) / m;
      def term_42 = (1 - n / m)^((i - T - 1) + 1);
      def term_43 = (1 - n / m)^(i - T - 1) * (1 - n / m)^1;
      def term_44 = (1 - n / m)^(i - T) / n + term_8;
      def term_45 = (1 - n / m)^(i - T) / n + term_41;
      def term_46 = n * (1 - n / m)^(i - T - 1) / m;
      def term_47 = (1 - n / m)^(i - T) + term_46;
      def term_48 = (1 - n / m)^(i - T - 1) - (1 - n / m)^(i - T) - term_46;
      def term_49 = (1 - n / m)^(i - T) / n + term_36 / m;
      def term_50 = ((1 - n / m)^(i - T) + term_46 - (1 - n / m)^(i - T - 1)) * m;
      def term_51 = 1 - (1 - n / m)^((i - T) + 0);
      def fact_9 = (fact_5 and (X >= n and T < i)) and 0 = level_1;
      def fact_10 = fact_9 and 0 <= index_1 <= m - 1;
      def term_52 = sum[k_ = 0 .. m - 1](1 - [i >= T + 2 and n <= k_ and level_1 < 1]);
      def term_53 = sum[k_ = 0 .. m - 1](1 - [i >= T + 2 and n <= k_]);
      def term_54 = sum[k_ = 0 .. m - 1](1 + -1 * [i >= T + 2 and not (n + -1 * k_ >= 1) and level_1 < 1]);
      def term_55(k_) = [i >= T + 2 and not (n + -1 * k_ >= 1)];
      def term_56 = sum[k_ = 0 .. m - 1]([i >= T + 2 and n <= k_]);
      def term_57 = sum[k_ = 0 .. m - 1]([not (k_ >= n)] * term_55(k_));
      def term_58 = sum[k_ = 0 .. m - 1]([k_ >= n] * term_55(k_));
      def fact_11 = fact_9 and 0 <= index_1 <= n - 1;
      def term_59 = part_2 * [i >= T + 2 and n <= index_1];
      def term_60 = sum[k_ = 0 .. n - 1]([i >= T + 2 and n <= k_]);
      def fact_12 = fact_9 and n <= index_1 <= m - 1;
      def term_61 = sum[k_ = n .. m - 1]([i >= T + 2 and n <= k_]);
      def term_62 = [i >= T + 2] * ite(m > n, m - n, 0);
      def term_63 = m * [i >= T + 2] - n * [i >= T + 2];
      def term_64 = m + n * [i >= T + 2] - m * [i >= T + 2];
      def term_65 = m - m * [i >= T + 2] + n * [i >= T + 2];
      def term_66 = m / m + n * [i >= T + 2] / m - m * [i >= T + 2] / m;
      def term_67 = n * [i >= T + 2] / m + 1 - [i >= T + 2];
      def term_68 = pt[X <- m; T <- 0; code_1]([k = X]);
      def term_69 = pt[X <- m; T <- 0; code_1](P(k = X));
      def term_70 = 1 / n - (1 - n / m)^i / n - term_69;
      def term_71 = 1 / n - (1 - n / m)^i / n - term_4;
    steps:
      - {name: s1, rule: AS, PHL: '{ term_1 = (1 - (1 - n / m)^i) / n } X <- m { pt[T <- 0; code_1](P(X = k)) = (1 - (1 - n / m)^i) / n }'}
      - {name: s2, rule: AS, PHL: '{ pt[T <- 0; code_1](P(X = k)) = (1 - (1 - n / m)^i) / n } T <- 0 { pt[code_1](P(X = k)) = (1 - (1 - n / m)^i) / n }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[code_1](P(X = k)) = (1 - (1 - n / m)^i) / n } code_1 { P(X = k) = (1 - (1 - n / m)^i) / n }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[T <- 0; code_1](P(X = k)) = (1 - (1 - n / m)^i) / n } T <- 0; code_1 { P(X = k) = (1 - (1 - n / m)^i) / n }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 = (1 - (1 - n / m)^i) / n } X <- m; T <- 0; code_1 { P(X = k) = (1 - (1 - n / m)^i) / n }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[X <- m](term_3) = term_4'}
      - {name: s7, rule: pt-assign, pt: '|- pt[T <- 0](term_6) = term_3'}
      - {name: s8, rule: PAS, PHL_d: '{ fact_1 } X <-$ uniform(0, m - 1) { fact_2 }'}
      - {name: s9, rule: quantifier, with: ['forall k_. fact_3(k_)'], valid: 'not (witness[k_](not fact_3(k_)) >= 0 and m + -1 * witness[k_](not fact_3(k_)) >= 1 and not (i > T and m >= 2 and T >= -1 and witness[k_](not fact_3(k_)) >= 0 and m + -1 * witness[k_](not fact_3(k_)) >= 0)) |- forall k_. k_ < 0 or m <= k_ or i > T and m >= 2 and T >= -1 and k_ >= 0 and m >= k_'}
      - {name: s10, rule: arithmetic, with: ['1', '1'], valid: 'm >= term_7 + 1 |- m >= term_7'}
      - {name: s11, rule: resolution, valid: 'term_7 >= 0, m >= term_7, i > T and m >= 2 and T >= -1 |- i > T and m >= 2 and T >= -1 and term_7 >= 0 and m >= term_7'}
      - {name: s12, rule: where, valid: '|- 0 <= k < n and n < m and i >= 0'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'm <= 0, k >= 0, k + 1 <= n |- m <= n'}
      - {name: s14, rule: resolution, uses: [s9, s10, s11, s12, s13], valid: 'fact_4 |- fact_1'}
      - {name: s15, rule: CONS, uses: [s8, s14], PHL_d: '{ fact_4 } X <-$ uniform(0, m - 1) { fact_2 }'}
      - {name: s16, rule: AS, PHL_d: '{ fact_2 } T <- T + 1 { fact_5 }'}
      - {name: s17, rule: SEQ, uses: [s15, s16], PHL_d: '{ fact_4 } X <-$ uniform(0, m - 1); T <- T + 1 { fact_5 }'}
      - {name: s18, rule: arithmetic, with: ['1', '1'], valid: 'T >= 0 |- T >= -1'}
      - {name: s19, rule: resolution, uses: [s18], valid: 'fact_5 and (X >= n and T < i) |- fact_4'}
      - {name: s20, rule: CONS, uses: [s17, s19], PHL_d: '{ fact_5 and (X >= n and T < i) } X <-$ uniform(0, m - 1); T <- T + 1 { fact_5 }'}
      - {name: s21, rule: definition, with: ['term_8'], valid: 'n > X or i <= T |- term_8 = [k = X]'}
      - {name: s22, rule: arithmetic, with: ['-1', '1'], valid: '[k = X] = term_8 |- [k = X] <= term_8'}
      - {name: s23, rule: resolution, uses: [s21, s22], valid: 'fact_5 and not (X >= n and T < i) |- [k = X] <= term_6'}
      - {name: s24, rule: congruence, with: ['ite(i >= T + 2 and n <= index_1, 1 / n - term_9, [part_2 = 1])', 'part_2', '[k = index_1]', '0'], valid: 'fact_6 and k != index_1 |- term_10 = term_11'}
      - {name: s25, rule: congruence, uses: [s24], with: ['term_10 = term_11 + part_2 * (term_12 - term_11)', 'part_2', '[k = index_1]', '0'], valid: 'fact_6 and k != index_1 |- term_10 = term_11 + term_13'}
      - {name: s26, rule: congruence, with: ['ite(i >= T + 2 and n <= index_1, 1 / n - term_9, [part_2 = 1])', 'part_2', '[k = index_1]', '1'], valid: 'fact_6 and k = index_1 |- term_10 = term_12'}
      - {name: s27, rule: congruence, uses: [s26], with: ['term_10 = term_11 + part_2 * (term_12 - term_11)', 'part_2', '[k = index_1]', '1'], valid: 'fact_6 and k = index_1 |- term_10 = term_11 + term_13'}
      - {name: s28, rule: resolution, uses: [s25, s27], valid: 'fact_6 |- term_10 = term_11 + term_13'}
      - {name: s29, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= m, 0 >= m'}
      - {name: s30, rule: sum, uses: [s28, s29], with: ['index_1', '0', '1', 'term_17', '-1', 'sum[k_ = 0 .. m - 1](term_18(k_))', '-1', 'term_19'], valid: 'fact_5 and (X >= n and T < i) |- term_14 = term_16'}
      - {name: s31, rule: congruence, with: ['part_2 * (term_12 - term_11)', 'part_2', '[k = index_1]', '0'], valid: 'fact_6 and k != index_1 |- term_13 = 0'}
      - {name: s32, rule: resolution, valid: '|- true'}
      - {name: s33, rule: resolution, valid: 'fact_6 and k = index_1 |- k = index_1'}
      - {name: s34, rule: congruence, uses: [s33], with: ['[0 <= part_2 <= m - 1 and k = part_2 and true] * (ite(i >= T + 2 and n <= part_2, 1 / n - term_9, 1) - ite(i >= T + 2 and n <= part_2, 1 / n - term_9, 0))', 'part_2', 'k', 'index_1'], valid: 'fact_6 and k = index_1 |- term_21 = term_22'}
      - {name: s35, rule: congruence, with: ['part_2 * (term_12 - term_11)', 'part_2', '[0 <= index_1 <= m - 1 and k = index_1 and true]', '1'], valid: 'fact_6 and k = index_1 |- [0 <= index_1 <= m - 1 and k = index_1 and true] * (term_12 - term_11) = term_12 - term_11'}
      - {name: s36, rule: congruence, uses: [s34, s35], with: ['term_21 = part_1', 'part_1', 'term_22', 'term_12 - term_11'], valid: 'fact_6 and k = index_1 |- term_21 = term_12 - term_11'}
      - {name: s37, rule: congruence, with: ['part_2 * (term_12 - term_11)', 'part_2', '[k = index_1]', '1'], valid: 'fact_6 and k = index_1 |- term_13 = term_12 - term_11'}
      - {name: s38, rule: congruence, uses: [s36, s37], with: ['term_21 = part_1', 'part_1', 'term_12 - term_11', '[k = index_1] * term_12 - [k = index_1] * term_11'], valid: 'fact_6 and k = index_1 |- term_21 = [k = index_1] * term_12 - [k = index_1] * term_11'}
      - {name: s39, rule: congruence, with: ['part_2 * term_20', 'part_2', 'term_23', '0'], valid: '((fact_5 and (X >= n and T < i)) and 0 <= index_1 <= 0) and (k < 0 or k >= m or index_1 != 0) |- term_23 * term_20 = 0'}
      - {name: s40, rule: congruence, with: ['part_2 * term_20', 'part_2', 'term_23', '1'], valid: '((fact_5 and (X >= n and T < i)) and 0 <= index_1 <= 0) and (k >= 0 and k < m and index_1 = 0) |- term_23 * term_20 = term_24 - term_25'}
      - {name: s41, rule: reindex, uses: [s31, s32, s33, s38, s39, s40], with: ['index_1', 'term_19', 'sum[k_ = 0 .. 0]([0 <= k <= m - 1 and k - k = 0 and 0 = k_] * term_20)', '0', 'k'], valid: 'fact_5 and (X >= n and T < i) |- term_19 = term_26'}
      - {name: s42, rule: congruence, uses: [s41], with: ['sum[k_ = 0 .. m - 1](term_15(k_)) + part_1', 'part_1', 'term_19', 'term_27'], valid: 'fact_5 and (X >= n and T < i) |- sum[k_ = 0 .. m - 1](term_15(k_)) + term_19 = term_26 + sum[k_ = 0 .. m - 1](term_15(k_))'}
      - {name: s43, rule: congruence, uses: [s30, s42], with: ['term_14 = part_1', 'part_1', 'term_16', 'term_26 + sum[k_ = 0 .. m - 1](term_15(k_))'], valid: 'fact_5 and (X >= n and T < i) |- term_14 = term_26 + sum[k_ = 0 .. m - 1](term_15(k_))'}
      - {name: s44, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s45, rule: resolution, uses: [s44], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s46, rule: congruence, with: ['term_28 = term_30', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_28 = term_30'}
      - {name: s47, rule: resolution, uses: [s45, s46], valid: '0 <= index_1 <= 0 |- term_28 = term_30'}
      - {name: s48, rule: sum, uses: [s47, s32], with: ['index_1', '[index_1 > 0] * term_29', '1', 'term_27'], valid: 'fact_5 and (X >= n and T < i) |- term_26 = term_29'}
      - {name: s49, rule: resolution, uses: [s12], valid: 'fact_5 and (X >= n and T < i) |- k >= 0'}
      - {name: s50, rule: arithmetic, with: ['1', '1', '1'], valid: 'm >= n + 1, k + 1 <= n |- k + 1 <= m'}
      - {name: s51, rule: resolution, uses: [s12, s50], valid: 'fact_5 and (X >= n and T < i) |- k < m'}
      - {name: s52, rule: resolution, uses: [s12], valid: 'fact_5 and (X >= n and T < i) |- k < n'}
      - {name: s53, rule: congruence, uses: [s49, s51, s52], with: ['[part_2 = 1 and part_3 != 1] * ite(part_4 = 1 and i >= T + 2, 1 / n - term_9, 1) + -1 * [part_2 = 1 and part_3 != 1] * ite(part_4 = 1 and i >= T + 2, 1 / n - term_9, 0)', 'part_2', '[k >= 0]', '1', 'part_3', '[k >= m]', '0', 'part_4', '[k >= n]', '0'], valid: 'fact_5 and (X >= n and T < i) |- [k >= 0 and k < m] * term_24 = [k >= 0 and k < m] * term_25 + 1'}
      - {name: s54, rule: congruence, uses: [s48, s53], with: ['term_26 = part_1', 'part_1', 'term_29', '1'], valid: 'fact_5 and (X >= n and T < i) |- term_26 = 1'}
      - {name: s55, rule: sum, uses: [s29], with: ['index_1', '0', '1', 'sum[k_ = 0 .. m - 1](term_18(k_))', '-1', 'term_31', '-1', 'term_32'], valid: 'fact_5 and (X >= n and T < i) |- sum[k_ = 0 .. m - 1](term_15(k_)) = sum[k_ = 0 .. m - 1]([n > k_] * term_15(k_)) + sum[k_ = 0 .. m - 1](term_15(k_) - [n > k_] * term_15(k_))'}
      - {name: s56, rule: resolution, valid: 'fact_6 and n > index_1 |- 0 <= index_1 <= n - 1'}
      - {name: s57, rule: arithmetic, with: ['1', '1', '1'], valid: 'm >= n + 1, n >= index_1 + 1 |- m >= index_1 + 1'}
      - {name: s58, rule: resolution, uses: [s12, s57], valid: 'fact_7 |- n > index_1 and index_1 >= 0 and m > index_1'}
      - {name: s59, rule: congruence, with: ['part_2 * term_11', 'part_2', '[not (index_1 >= n)]', '0'], valid: 'fact_6 and n <= index_1 |- [not (index_1 >= n)] * term_11 = 0'}
      - {name: s60, rule: congruence, with: ['part_2 * term_11', 'part_2', '[not (index_1 >= n)]', '1'], valid: 'fact_6 and n > index_1 |- [not (index_1 >= n)] * term_11 = term_11'}
      - {name: s61, rule: reindex, uses: [s56, s58, s59, s60], with: ['index_1', 'term_31', 'sum[k_ = 0 .. n - 1](term_18(k_))', 'index_1', 'index_1'], valid: 'fact_5 and (X >= n and T < i) |- term_31 = sum[k_ = 0 .. n - 1](term_15(k_))'}
      - {name: s62, rule: resolution, valid: 'fact_6 and n <= index_1 |- n <= index_1 <= m - 1'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '1'], valid: 'k + 1 <= n, k >= 0 |- n >= 0'}
      - {name: s64, rule: resolution, uses: [s12, s63], valid: 'fact_5 and (X >= n and T < i) |- n >= 0'}
      - {name: s65, rule: congruence, uses: [s64, s32], with: ['[0 <= n] = part_2', 'part_2', '1', '1'], valid: 'fact_5 and (X >= n and T < i) |- 0 <= n'}
      - {name: s66, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= index_1, n >= 0 |- index_1 >= 0'}
      - {name: s67, rule: resolution, uses: [s65, s66], valid: 'fact_8 |- n <= index_1 and index_1 >= 0 and m > index_1'}
      - {name: s68, rule: congruence, with: ['part_2 * term_11', 'part_2', '[index_1 >= n]', '0'], valid: 'fact_6 and n > index_1 |- [index_1 >= n] * term_11 = 0'}
      - {name: s69, rule: congruence, with: ['part_2 * term_11', 'part_2', '[index_1 >= n]', '1'], valid: 'fact_6 and n <= index_1 |- [index_1 >= n] * term_11 = term_11'}
      - {name: s70, rule: reindex, uses: [s62, s67, s68, s69], with: ['index_1', 'term_32', 'sum[k_ = n .. m - 1](term_18(k_))', 'index_1', 'index_1'], valid: 'fact_5 and (X >= n and T < i) |- term_32 = sum[k_ = n .. m - 1](term_15(k_))'}
      - {name: s71, rule: congruence, uses: [s55, s61, s70], with: ['sum[k_ = 0 .. m - 1](term_15(k_)) = part_1 + part_5', 'part_1', 'term_31', 'sum[k_ = 0 .. n - 1](term_18(k_))', 'part_5', 'term_32', 'sum[k_ = n .. m - 1](term_18(k_))'], valid: 'fact_5 and (X >= n and T < i) |- sum[k_ = 0 .. m - 1](term_15(k_)) = term_33'}
      - {name: s72, rule: resolution, valid: 'fact_7 |- n > index_1'}
      - {name: s73, rule: congruence, uses: [s72], with: ['ite(i >= T + 2 and part_2 != 1, 1 / n - term_9, 0)', 'part_2', '[n > index_1]', '1'], valid: 'fact_7 |- term_11 = 0'}
      - {name: s74, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= n, 0 >= n'}
      - {name: s75, rule: sum, uses: [s73, s74], with: ['index_1', '0', '1', 'sum[k_ = 0 .. n - 1](term_18(k_))', '-1', 'sum[k_ = 0 .. n - 1](0)'], valid: 'fact_5 and (X >= n and T < i) |- sum[k_ = 0 .. n - 1](term_15(k_)) = 0'}
      - {name: s76, rule: resolution, valid: 'fact_8 |- n <= index_1'}
      - {name: s77, rule: congruence, uses: [s76], with: ['ite(i >= T + 2 and part_2 != 1, 1 / n - term_9, 0)', 'part_2', '[n > index_1]', '0'], valid: 'fact_8 |- term_11 = term_34'}
      - {name: s78, rule: definition, with: ['term_34'], valid: 'fact_8 and i < T + 2 |- term_34 = 0'}
      - {name: s79, rule: congruence, with: ['1 / n * (1 - n / m)^hole_2', 'hole_2', '-1 + i - T', '0'], valid: 'i - T - 1 = 0 |- term_9 = 1 / n * (1 - n / m)^0'}
      - {name: s80, rule: trichotomy, with: ['i - T', '1'], valid: '|- i - T < 1, i = T + 1, i - T > 1'}
      - {name: s81, rule: resolution, uses: [s79, s80], valid: 'fact_8 and i < T + 2 |- 1 / n = term_9'}
      - {name: s82, rule: congruence, uses: [s78, s81], with: ['term_34 = part_1', 'part_1', '0', '1 / n - term_9'], valid: 'fact_8 and i < T + 2 |- term_34 = 1 / n - term_9'}
      - {name: s83, rule: definition, with: ['term_34'], valid: 'fact_8 and i >= T + 2 |- term_34 = 1 / n - term_9'}
      - {name: s84, rule: resolution, uses: [s82, s83], valid: 'fact_8 |- term_34 = 1 / n - term_9'}
      - {name: s85, rule: congruence, uses: [s77, s84], with: ['term_11 = part_1', 'part_1', 'term_34', '1 / n - term_9'], valid: 'fact_8 |- term_11 = 1 / n - term_9'}
      - {name: s86, rule: arithmetic, with: ['1', '1'], valid: '|- n <= m, n >= m'}
      - {name: s87, rule: sum, uses: [s85, s86], with: ['index_1', '0', '1', 'sum[k_ = n .. m - 1](term_18(k_))', '-1', 'sum[k_ = n .. m - 1](1 / n - term_9)'], valid: 'fact_5 and (X >= n and T < i) |- sum[k_ = n .. m - 1](term_15(k_)) = term_35'}
      - {name: s88, rule: resolution, uses: [s12], valid: 'fact_5 and (X >= n and T < i) |- m > n'}
      - {name: s89, rule: congruence, uses: [s88], with: ['ite(part_2 = 1, m - n, 0) / n - ite(part_2 = 1, m - n, 0) * (1 - n / m)^(i - T - 1) / n', 'part_2', '[m > n]', '1'], valid: 'fact_5 and (X >= n and T < i) |- term_35 = m / n + term_36 - n / n - term_37 / n'}
      - {name: s90, rule: arithmetic, with: ['-1', '1', '1'], valid: 'n = 0, k >= 0 |- k >= n'}
      - {name: s91, rule: resolution, uses: [s12, s90], valid: 'fact_5 and (X >= n and T < i) |- n != 0'}
      - {name: s92, rule: inverse, uses: [s91], with: ['n'], valid: 'fact_5 and (X >= n and T < i) |- n / n = 1'}
      - {name: s93, rule: congruence, uses: [s92], with: ['0 - part_1', 'part_1', 'n * (1 / n)', '1'], valid: 'fact_5 and (X >= n and T < i) |- 0 + -1 * (n / n) = -1'}
      - {name: s94, rule: congruence, uses: [s92], with: ['0 + (1 - n / m)^(i - T - 1) * part_1', 'part_1', 'n * (1 / n)', '1'], valid: 'fact_5 and (X >= n and T < i) |- 0 + (1 - n / m)^(i - T - 1) * (n / n) = (1 - n / m)^(i - T - 1)'}
      - {name: s95, rule: congruence, uses: [s93, s94], with: ['part_1 + m / n + part_5 - term_37 / n', 'part_1', '-1 * n * (1 / n)', '-1', 'part_5', 'n * (1 / n) * (1 - n / m)^(i - T - 1)', '(1 - n / m)^(i - T - 1)'], valid: 'fact_5 and (X >= n and T < i) |- m / n + term_36 - n / n - term_37 / n = term_38'}
      - {name: s96, rule: congruence, uses: [s89, s95], with: ['term_35 = part_1', 'part_1', '-(n / n) + m / n + term_36 - term_37 / n', 'term_39'], valid: 'fact_5 and (X >= n and T < i) |- term_35 = term_38'}
      - {name: s97, rule: congruence, uses: [s87, s96], with: ['sum[k_ = n .. m - 1](term_15(k_)) = part_1', 'part_1', 'term_35', 'term_39'], valid: 'fact_5 and (X >= n and T < i) |- sum[k_ = n .. m - 1](term_15(k_)) = term_38'}
      - {name: s98, rule: congruence, uses: [s75, s97], with: ['part_1 + part_5', 'part_1', 'sum[k_ = 0 .. n - 1](term_18(k_))', '0', 'part_5', 'sum[k_ = n .. m - 1](term_18(k_))', 'term_39'], valid: 'fact_5 and (X >= n and T < i) |- term_33 = term_38'}
      - {name: s99, rule: congruence, uses: [s71, s98], with: ['sum[k_ = 0 .. m - 1](term_15(k_)) = part_1', 'part_1', 'term_33', 'term_39'], valid: 'fact_5 and (X >= n and T < i) |- sum[k_ = 0 .. m - 1](term_15(k_)) = term_38'}
      - {name: s100, rule: congruence, uses: [s54, s99], with: ['part_1 + part_5', 'part_1', 'term_27', '1', 'part_5', 'sum[k_ = 0 .. m - 1](term_18(k_))', 'term_39'], valid: 'fact_5 and (X >= n and T < i) |- term_26 + sum[k_ = 0 .. m - 1](term_15(k_)) = term_40'}
      - {name: s101, rule: congruence, uses: [s43, s100], with: ['term_14 = part_1', 'part_1', 'term_26 + sum[k_ = 0 .. m - 1](term_15(k_))', 'term_40'], valid: 'fact_5 and (X >= n and T < i) |- term_14 = term_40'}
      - {name: s102, rule: congruence, uses: [s101], with: ['1 / m * part_1', 'part_1', 'term_17', 'term_40'], valid: 'fact_5 and (X >= n and T < i) |- term_14 / m = m / n / m + term_41 - term_37 / n / m'}
      - {name: s103, rule: arithmetic, with: ['-1', '1'], valid: 'm = 0 |- m <= 1'}
      - {name: s104, rule: resolution, uses: [s103], valid: 'fact_5 and (X >= n and T < i) |- m != 0'}
      - {name: s105, rule: inverse, uses: [s104], with: ['m'], valid: 'fact_5 and (X >= n and T < i) |- m / m = 1'}
      - {name: s106, rule: congruence, uses: [s105], with: ['0 + part_1 / n', 'part_1', 'm * (1 / m)', '1'], valid: 'fact_5 and (X >= n and T < i) |- 0 + 1 / n * (m / m) = 1 / n'}
      - {name: s107, rule: congruence, uses: [s105], with: ['0 + -term_9 * part_1', 'part_1', 'm * (1 / m)', '1'], valid: 'fact_5 and (X >= n and T < i) |- 0 + -term_9 * (m / m) = -term_9'}
      - {name: s108, rule: congruence, uses: [s106, s107], with: ['part_1 + part_5 + term_41', 'part_1', 'm * (1 / n) * (1 / m)', '1 / n', 'part_5', '-1 * m * (1 / n) * (1 / m) * (1 - n / m)^(i - T - 1)', '-1 * (1 / n) * (1 - n / m)^(i - T - 1)'], valid: 'fact_5 and (X >= n and T < i) |- m / n / m + term_41 - term_37 / n / m = 1 / n + term_41 - term_9'}
      - {name: s109, rule: congruence, uses: [s102, s108], with: ['term_14 / m = part_1', 'part_1', 'm / n / m - term_37 / n / m + term_41', '1 / n - term_9 + term_41'], valid: 'fact_5 and (X >= n and T < i) |- term_14 / m = 1 / n + term_41 - term_9'}
      - {name: s110, rule: pt-sample, uses: [s109], pt: 'fact_5 and (X >= n and T < i) |- pt[X <-$ uniform(0, m - 1)](ite(n <= X and i >= T + 2, 1 / n - term_9, [k = X])) = 1 / n + term_41 - term_9'}
      - {name: s111, rule: pt-assign, pt: '|- pt[T <- T + 1](term_6) = ite(n <= X and i >= T + 2, 1 / n - term_9, [k = X])'}
      - {name: s112, rule: pt-seq, uses: [s110, s111], pt: 'fact_5 and (X >= n and T < i) |- pt[X <-$ uniform(0, m - 1); T <- T + 1](term_6) = 1 / n + term_41 - term_9'}
      - {name: s113, rule: power-sum, with: ['1 - n / m', '-1 + i - T', '1'], valid: 'i - T - 1 >= 0 |- term_42 = term_43'}
      - {name: s114, rule: congruence, uses: [s113], with: ['1 / n * hole_1', 'hole_1', 'term_42', 'term_43'], valid: 'i - T - 1 >= 0 |- 1 / n * term_42 = 1 / n * term_43'}
      - {name: s115, rule: inverse, with: ['n'], valid: 'n != 0 |- n / n = 1'}
      - {name: s116, rule: arithmetic, with: ['1', '1', '1'], valid: 'k >= 0, k + 1 <= n |- n >= 0'}
      - {name: s117, rule: trichotomy, with: ['n', '0'], valid: '|- n < 0, n = 0, n > 0'}
      - {name: s118, rule: definition, with: ['term_8'], valid: 'n <= X and i > T |- term_8 = term_5'}
      - {name: s119, rule: arithmetic, with: ['1', '1'], valid: 'm >= 2 |- m >= 1'}
      - {name: s120, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_9 + term_8 > 1 / n + term_41, 1 / n = term_44 |- term_9 > term_45'}
      - {name: s121, rule: product, with: ['-((1 - n / m)^(i - T) / n) + term_9 - term_41', 'n'], valid: 'term_9 > term_45, n > 0 |- (term_9 - (1 - n / m)^(i - T) / n - term_41) * n > 0'}
      - {name: s122, rule: arithmetic, with: ['1', '-(1 - n / m)^(i - T - 1) + (1 - n / m)^(i - T)', '1'], valid: '(term_9 - (1 - n / m)^(i - T) / n - term_41) * n > 0, n / n = 1 |- (1 - n / m)^(i - T - 1) > term_47'}
      - {name: s123, rule: product, with: ['term_48', 'm'], valid: '(1 - n / m)^(i - T - 1) > term_47, m > 0 |- term_48 * m > 0'}
      - {name: s124, rule: arithmetic, with: ['m * n', 'term_37 - m * (1 - n / m)^(i - T) - m * n * (1 - n / m)^(i - T - 1) / m', '1'], valid: 'term_49 = term_9, n / n = 1, term_48 * m > 0 |-'}
      - {name: s125, rule: resolution, uses: [s120, s121, s122, s123, s124], valid: 'term_49 = term_9, n / n = 1, term_9 + term_8 > 1 / n + term_41, 1 / n = term_44, n > 0, m > 0 |-'}
      - {name: s126, rule: trichotomy, with: ['1 / n - term_9 + term_41 - term_8', '0'], valid: '|- 1 / n + term_41 - term_9 - term_8 < 0, 1 / n + term_41 = term_9 + term_8, 1 / n + term_41 - term_9 - term_8 > 0'}
      - {name: s127, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / n + term_41 > term_9 + term_8, 1 / n = term_44 |- term_45 > term_9'}
      - {name: s128, rule: product, with: ['(1 - n / m)^(i - T) / n - term_9 + term_41', 'n'], valid: 'term_45 > term_9, n > 0 |- ((1 - n / m)^(i - T) / n + term_41 - term_9) * n > 0'}
      - {name: s129, rule: arithmetic, with: ['1', '(1 - n / m)^(i - T - 1) - (1 - n / m)^(i - T)', '1'], valid: '((1 - n / m)^(i - T) / n + term_41 - term_9) * n > 0, n / n = 1 |- term_47 > (1 - n / m)^(i - T - 1)'}
      - {name: s130, rule: product, with: ['-(1 - n / m)^(i - T - 1) + (1 - n / m)^(i - T) + term_46', 'm'], valid: 'term_47 > (1 - n / m)^(i - T - 1), m > 0 |- term_50 > 0'}
      - {name: s131, rule: arithmetic, with: ['-1 * m * n', '-term_37 + m * (1 - n / m)^(i - T) + m * n * (1 - n / m)^(i - T - 1) / m', '1'], valid: 'term_49 = term_9, n / n = 1, term_50 > 0 |-'}
      - {name: s132, rule: resolution, uses: [s127, s128, s129, s130, s131], valid: 'term_49 = term_9, n / n = 1, 1 / n + term_41 > term_9 + term_8, 1 / n = term_44, n > 0, m > 0 |-'}
      - {name: s133, rule: resolution, uses: [s114, s12, s90, s115, s116, s117, s118, s119, s125, s126, s132], valid: 'fact_5 and (X >= n and T < i) |- 1 / n + term_41 - term_9 = term_6'}
      - {name: s134, rule: pt-rewrite, uses: [s112, s133], pt: 'fact_5 and (X >= n and T < i) |- pt[X <-$ uniform(0, m - 1); T <- T + 1](term_6) = term_6'}
      - {name: s135, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'm = 0, k >= 0, k + 1 <= n |- m <= n'}
      - {name: s136, rule: inverse, with: ['m'], valid: 'm != 0 |- m / m = 1'}
      - {name: s137, rule: arithmetic, with: ['1', '1'], valid: 'm > 0 |- m >= 0'}
      - {name: s138, rule: product, with: ['-1 + n / m', 'm'], valid: 'n / m >= 1, m >= 0 |- (n / m - 1) * m >= 0'}
      - {name: s139, rule: arithmetic, with: ['1', '1', '-1 * n'], valid: 'm >= n + 1, (n / m - 1) * m >= 0, m / m = 1 |-'}
      - {name: s140, rule: resolution, uses: [s137, s138, s139], valid: 'm >= n + 1, n / m >= 1, m > 0, m / m = 1 |-'}
      - {name: s141, rule: trichotomy, with: ['m', '0'], valid: '|- m < 0, m = 0, m > 0'}
      - {name: s142, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'k >= 0, k + 1 <= n, m >= n + 1 |- m >= 0'}
      - {name: s143, rule: resolution, uses: [s12, s135, s136, s140, s141, s142], valid: '|- 1 - n / m > 0'}
      - {name: s144, rule: arithmetic, with: ['1', '1'], valid: 'n / m = 1 |- n / m >= 1'}
      - {name: s145, rule: arithmetic, with: ['1', '1'], valid: 'n / m < 1 |- n / m <= 1'}
      - {name: s146, rule: product, with: ['-1 * n * (1 / m)', 'm'], valid: '0 >= n / m, m >= 0 |- -(n / m) * m >= 0'}
      - {name: s147, rule: arithmetic, with: ['1', 'n', '1', '1'], valid: '-(n / m) * m >= 0, m / m = 1, n >= k + 1, k >= 0 |-'}
      - {name: s148, rule: resolution, uses: [s137, s146, s147], valid: '0 >= n / m, m > 0, m / m = 1, n >= k + 1, k >= 0 |-'}
      - {name: s149, rule: resolution, uses: [s12, s135, s136, s148, s141, s142], valid: '|- 1 - n / m < 1'}
      - {name: s150, rule: arithmetic, with: ['1', '1'], valid: 'n / m > 0 |- n / m >= 0'}
      - {name: s151, rule: arithmetic, with: ['1', '1'], valid: 'n > 0 |- n >= 0'}
      - {name: s152, rule: arithmetic, with: ['1', '-1'], valid: 'n > 0, n = 0 |-'}
      - {name: s153, rule: product, with: ['1 * n', '-1 * (1 / n)'], valid: 'n >= 0 |- 1 / n > 0, n / n <= 0'}
      - {name: s154, rule: arithmetic, with: ['1', '1'], valid: 'n / n = 1, n / n <= 0 |-'}
      - {name: s155, rule: resolution, uses: [s115, s151, s152, s153, s154], valid: 'n > 0 |- 1 / n > 0'}
      - {name: s156, rule: arithmetic, with: ['1', '1'], valid: '1 / n > 0 |- 1 / n >= 0'}
      - {name: s157, rule: power-order, with: ['1 - n / m', '1', '(i - T) + 0'], valid: '0 <= i - T, 1 - n / m <= 1, 1 - n / m > 0, 1 - n / m >= 0, 1 - n / m != 0 |- 0 <= term_51'}
      - {name: s158, rule: power-sign, with: ['1 - n / m', '0'], valid: '0 <= i - T, 1 - n / m <= 1, 1 - n / m > 0, 1 - n / m >= 0, 1 - n / m != 0 |- 0 <= (1 - n / m)^0'}
      - {name: s159, rule: product, uses: [s157, s158], with: ['term_51', '(1 - n / m)^0'], valid: '0 <= i - T, 1 - n / m <= 1, 1 - n / m > 0, 1 - n / m >= 0, 1 - n / m != 0 |- 0 <= term_51 * (1 - n / m)^0'}
      - {name: s160, rule: power-sum, with: ['1 - n / m', '0', '(i - T) + 0'], valid: '1 - n / m != 0 |- (1 - n / m)^(0 + ((i - T) + 0)) = (1 - n / m)^0 * (1 - n / m)^((i - T) + 0)'}
      - {name: s161, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_51 * (1 - n / m)^0, (1 - n / m)^(0 + ((i - T) + 0)) = (1 - n / m)^0 * (1 - n / m)^((i - T) + 0) |- (1 - n / m)^(i - T) <= (1 - n / m)^0'}
      - {name: s162, rule: resolution, uses: [s159, s160, s161], valid: '0 <= i - T, 1 - n / m <= 1, 1 - n / m > 0, 1 - n / m >= 0, 1 - n / m != 0 |- (1 - n / m)^(i - T) <= (1 - n / m)^0'}
      - {name: s163, rule: product, uses: [s162], with: ['1 / n', '(1 - n / m)^0 - (1 - n / m)^(i - T)'], valid: '0 <= i - T, 1 - n / m <= 1, 1 - n / m > 0, 1 - n / m >= 0, 1 - n / m != 0, 0 <= 1 / n |- 0 <= 1 / n * ((1 - n / m)^0 - (1 - n / m)^(i - T))'}
      - {name: s164, rule: arithmetic, with: ['-1', '1', '1'], valid: '1 / n = term_44, 1 / n >= (1 - n / m)^(i - T) / n |- term_8 >= 0'}
      - {name: s165, rule: arithmetic, with: ['-1', '1', '1'], valid: '[k = X] = term_8, [k = X] >= 0 |- term_8 >= 0'}
      - {name: s166, rule: resolution, uses: [s143, s144, s145, s149, s150, s12, s116, s90, s117, s155, s156, s163, s164, s118, s21, s165], valid: 'fact_5 |- term_6 >= 0'}
      - {name: s167, rule: upper, uses: [s20, s23, s134, s166], pt: 'fact_5 |- pt[code_1]([k = X]) <= term_6'}
      - {name: s168, rule: resolution, valid: 'fact_5 and (not (X >= n and T < i) and (X >= n and T < i)) |- term_6 <= 0'}
      - {name: s169, rule: arithmetic, with: ['1', '1'], valid: '[k = X] = term_8 |- [k = X] >= term_8'}
      - {name: s170, rule: resolution, uses: [s21, s169], valid: 'fact_5 and not (X >= n and T < i) |- term_6 <= [k = X]'}
      - {name: s171, rule: power-sign, with: ['1 - n / m', 'i - T'], valid: '1 - n / m > 0 |- (1 - n / m)^(i - T) > 0'}
      - {name: s172, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_8 > 1, 1 / n = term_44 |- 1 / n > (1 - n / m)^(i - T) / n + 1'}
      - {name: s173, rule: product, with: ['-1 + 1 / n - (1 - n / m)^(i - T) / n', 'n'], valid: '1 / n > (1 - n / m)^(i - T) / n + 1, n > 0 |- (1 / n - (1 - n / m)^(i - T) / n - 1) * n > 0'}
      - {name: s174, rule: arithmetic, with: ['1', '-1 + (1 - n / m)^(i - T)', '1', '1'], valid: '(1 / n - (1 - n / m)^(i - T) / n - 1) * n > 0, n / n = 1, n >= 1, (1 - n / m)^(i - T) > 0 |-'}
      - {name: s175, rule: resolution, uses: [s172, s173, s174], valid: 'term_8 > 1, 1 / n = term_44, n > 0, n / n = 1, n >= 1, (1 - n / m)^(i - T) > 0 |-'}
      - {name: s176, rule: resolution, uses: [s118, s12, s90, s115, s143, s171, s175, s117, s116], valid: 'fact_5 and (X >= n and T < i) |- term_6 <= 1'}
      - {name: s177, rule: resolution, uses: [s149], valid: 'fact_5 and ((X >= n and T < i) and 0 = level_1) |- n / m > 0'}
      - {name: s178, rule: resolution, valid: 'fact_10 |- level_1 = 0'}
      - {name: s179, rule: congruence, uses: [s178], with: ['1 - [i >= T + 2 and n <= index_1 and part_2 < 1]', 'part_2', 'level_1', '0'], valid: 'fact_10 |- 1 - [i >= T + 2 and n <= index_1 and level_1 < 1] = 1 - [i >= T + 2 and n <= index_1]'}
      - {name: s180, rule: sum, uses: [s179, s29], with: ['index_1', '0', '1', 'term_54', '-1', 'sum[k_ = 0 .. m - 1](1 + -1 * term_55(k_))'], valid: 'fact_9 |- term_52 = term_53'}
      - {name: s181, rule: sum, uses: [s29], with: ['index_1', '0', '1', 'sum[k_ = 0 .. m - 1](1 + -1 * term_55(k_))', '-1', 'sum[k_ = 0 .. m - 1](1)', '1', 'sum[k_ = 0 .. m - 1](term_55(k_))'], valid: 'fact_9 |- term_53 = ite(m >= 1, m, 0) - term_56'}
      - {name: s182, rule: resolution, uses: [s119], valid: 'fact_9 |- m >= 1'}
      - {name: s183, rule: sum, uses: [s29], with: ['index_1', '0', '1', 'sum[k_ = 0 .. m - 1](term_55(k_))', '-1', 'term_57', '-1', 'term_58'], valid: 'fact_9 |- term_56 = sum[k_ = 0 .. m - 1]([i >= T + 2 and n <= k_] * [n > k_]) + sum[k_ = 0 .. m - 1]([i >= T + 2 and n <= k_] - [i >= T + 2 and n <= k_] * [n > k_])'}
      - {name: s184, rule: resolution, valid: 'fact_10 and n > index_1 |- 0 <= index_1 <= n - 1'}
      - {name: s185, rule: resolution, uses: [s12, s57], valid: 'fact_11 |- n > index_1 and index_1 >= 0 and m > index_1'}
      - {name: s186, rule: congruence, with: ['term_59', 'part_2', '[not (index_1 >= n)]', '0'], valid: 'fact_10 and n <= index_1 |- [not (index_1 >= n)] * [i >= T + 2 and n <= index_1] = 0'}
      - {name: s187, rule: congruence, with: ['term_59', 'part_2', '[not (index_1 >= n)]', '1'], valid: 'fact_10 and n > index_1 |- [not (index_1 >= n)] * [i >= T + 2 and n <= index_1] = [i >= T + 2 and n <= index_1]'}
      - {name: s188, rule: reindex, uses: [s184, s185, s186, s187], with: ['index_1', 'term_57', 'sum[k_ = 0 .. n - 1](term_55(k_))', 'index_1', 'index_1'], valid: 'fact_9 |- term_57 = term_60'}
      - {name: s189, rule: resolution, valid: 'fact_10 and n <= index_1 |- n <= index_1 <= m - 1'}
      - {name: s190, rule: resolution, uses: [s12, s63], valid: 'fact_9 |- n >= 0'}
      - {name: s191, rule: congruence, uses: [s190, s32], with: ['[0 <= n] = part_2', 'part_2', '1', '1'], valid: 'fact_9 |- 0 <= n'}
      - {name: s192, rule: resolution, uses: [s191, s66], valid: 'fact_12 |- n <= index_1 and index_1 >= 0 and m > index_1'}
      - {name: s193, rule: congruence, with: ['term_59', 'part_2', '[index_1 >= n]', '0'], valid: 'fact_10 and n > index_1 |- [index_1 >= n] * [i >= T + 2 and n <= index_1] = 0'}
      - {name: s194, rule: congruence, with: ['term_59', 'part_2', '[index_1 >= n]', '1'], valid: 'fact_10 and n <= index_1 |- [index_1 >= n] * [i >= T + 2 and n <= index_1] = [i >= T + 2 and n <= index_1]'}
      - {name: s195, rule: reindex, uses: [s189, s192, s193, s194], with: ['index_1', 'term_58', 'sum[k_ = n .. m - 1](term_55(k_))', 'index_1', 'index_1'], valid: 'fact_9 |- term_58 = term_61'}
      - {name: s196, rule: congruence, uses: [s183, s188, s195], with: ['term_56 = part_1 + part_5', 'part_1', 'term_57', 'sum[k_ = 0 .. n - 1](term_55(k_))', 'part_5', 'term_58', 'sum[k_ = n .. m - 1](term_55(k_))'], valid: 'fact_9 |- term_56 = term_60 + term_61'}
      - {name: s197, rule: resolution, valid: 'fact_11 |- n > index_1'}
      - {name: s198, rule: congruence, uses: [s197], with: ['[i >= T + 2 and part_2 != 1]', 'part_2', '[n > index_1]', '1'], valid: 'fact_11 |- [i >= T + 2 and n <= index_1] = 0'}
      - {name: s199, rule: sum, uses: [s198, s74], with: ['index_1', '0', '1', 'sum[k_ = 0 .. n - 1](term_55(k_))', '-1', 'sum[k_ = 0 .. n - 1](0)'], valid: 'fact_9 |- term_60 = 0'}
      - {name: s200, rule: resolution, valid: 'fact_12 |- n <= index_1'}
      - {name: s201, rule: congruence, uses: [s200], with: ['[i >= T + 2 and part_2 != 1]', 'part_2', '[n > index_1]', '0'], valid: 'fact_12 |- [i >= T + 2 and n <= index_1] = [i >= T + 2]'}
      - {name: s202, rule: sum, uses: [s201, s86], with: ['index_1', '0', '1', 'sum[k_ = n .. m - 1](term_55(k_))', '-1', 'sum[k_ = n .. m - 1]([i >= T + 2])'], valid: 'fact_9 |- term_61 = term_62'}
      - {name: s203, rule: resolution, uses: [s12], valid: 'fact_9 |- m > n'}
      - {name: s204, rule: congruence, uses: [s203], with: ['[i >= T + 2] * ite(part_2 = 1, m - n, 0)', 'part_2', '[m > n]', '1'], valid: 'fact_9 |- term_62 = term_63'}
      - {name: s205, rule: congruence, uses: [s202, s204], with: ['term_61 = part_1', 'part_1', 'term_62', 'term_63'], valid: 'fact_9 |- term_61 = term_63'}
      - {name: s206, rule: congruence, uses: [s199, s205], with: ['part_2 + part_3', 'part_2', 'sum[k_ = 0 .. n - 1](term_55(k_))', '0', 'part_3', 'sum[k_ = n .. m - 1](term_55(k_))', 'term_63'], valid: 'fact_9 |- term_60 + term_61 = term_63'}
      - {name: s207, rule: congruence, uses: [s196, s206], with: ['term_56 = part_1', 'part_1', 'term_60 + term_61', 'term_63'], valid: 'fact_9 |- term_56 = term_63'}
      - {name: s208, rule: congruence, uses: [s182, s207], with: ['ite(part_2 = 1, m, 0) - part_3', 'part_2', '[m >= 1]', '1', 'part_3', 'sum[k_ = 0 .. m - 1](term_55(k_))', 'term_63'], valid: 'fact_9 |- ite(m >= 1, m, 0) - term_56 = term_64'}
      - {name: s209, rule: congruence, uses: [s181, s208], with: ['term_53 = part_1', 'part_1', 'ite(m >= 1, m, 0) - term_56', 'term_65'], valid: 'fact_9 |- term_53 = term_64'}
      - {name: s210, rule: congruence, uses: [s180, s209], with: ['term_52 = part_1', 'part_1', 'sum[k_ = 0 .. m - 1](1 + -1 * term_55(k_))', 'term_65'], valid: 'fact_9 |- term_52 = term_64'}
      - {name: s211, rule: congruence, uses: [s210], with: ['1 / m * part_2', 'part_2', 'term_54', 'term_65'], valid: 'fact_9 |- term_52 / m = term_66'}
      - {name: s212, rule: resolution, uses: [s103], valid: 'fact_9 |- m != 0'}
      - {name: s213, rule: inverse, uses: [s212], with: ['m'], valid: 'fact_9 |- m / m = 1'}
      - {name: s214, rule: congruence, uses: [s213], with: ['0 + 1 * part_1', 'part_1', 'm * (1 / m)', '1'], valid: 'fact_9 |- 0 + 1 * (m / m) = 1'}
      - {name: s215, rule: congruence, uses: [s213], with: ['0 + -[i >= T + 2] * part_1', 'part_1', 'm * (1 / m)', '1'], valid: 'fact_9 |- 0 + -[i >= T + 2] * (m / m) = -[i >= T + 2]'}
      - {name: s216, rule: congruence, uses: [s214, s215], with: ['part_1 + part_5 + n * [i >= T + 2] / m', 'part_1', 'm * (1 / m)', '1', 'part_5', '-1 * m * (1 / m) * [i >= T + 2]', '-1 * [i >= T + 2]'], valid: 'fact_9 |- term_66 = term_67'}
      - {name: s217, rule: congruence, uses: [s211, s216], with: ['term_52 / m = part_1', 'part_1', 'm / m - m * [i >= T + 2] / m + n * [i >= T + 2] / m', '1 - [i >= T + 2] + n * [i >= T + 2] / m'], valid: 'fact_9 |- term_52 / m = term_67'}
      - {name: s218, rule: pt-sample, uses: [s217], pt: 'fact_9 |- pt[X <-$ uniform(0, m - 1)](1 - [n <= X and i >= T + 2 and level_1 < 1]) = term_67'}
      - {name: s219, rule: pt-assign, pt: '|- pt[T <- T + 1]([not (X >= n and T < i) or 0 <= level_1 - 1]) = 1 - [n <= X and i >= T + 2 and level_1 < 1]'}
      - {name: s220, rule: pt-seq, uses: [s218, s219], pt: 'fact_9 |- pt[X <-$ uniform(0, m - 1); T <- T + 1]([not (X >= n and T < i) or 0 <= level_1 - 1]) = term_67'}
      - {name: s221, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'n / m < 1, [i >= T + 2] <= 0, n * [i >= T + 2] / m = 0 |- n / m + [i >= T + 2] <= n * [i >= T + 2] / m + 1'}
      - {name: s222, rule: congruence, with: ['n * (1 / m) * hole_2', 'hole_2', '[i >= T + 2]', '0'], valid: '[i >= T + 2] = 0 |- n * [i >= T + 2] / m = n * (1 / m) * 0'}
      - {name: s223, rule: resolution, uses: [s221, s222], valid: '|- n * [i >= T + 2] / m + 1 >= n / m + [i >= T + 2], n / m >= 1, i >= T + 2'}
      - {name: s224, rule: congruence, with: ['n * (1 / m) * hole_2', 'hole_2', '[i >= T + 2]', '1'], valid: '[i >= T + 2] = 1 |- n * [i >= T + 2] / m = n * (1 / m) * 1'}
      - {name: s225, rule: arithmetic, with: ['1', '-1', '1'], valid: '[i >= T + 2] <= 1, n / m = n * [i >= T + 2] / m |- n / m + [i >= T + 2] <= n * [i >= T + 2] / m + 1'}
      - {name: s226, rule: resolution, uses: [s143, s223, s224, s225], valid: 'fact_5 and ((X >= n and T < i) and 0 = level_1) |- term_67 >= n / m'}
      - {name: s227, rule: recurrent, uses: [s20, s168, s170, s134, s176, s177, s220, s226], with: ['X >= n and T < i', '0', '1', 'n * (1 / m)', 'level_1'], pt: 'fact_5 |- pt[code_1]([k = X]) >= term_6'}
      - {name: s228, rule: pt-both, uses: [s167, s227], pt: 'fact_5 |- pt[code_1]([k = X]) = term_6'}
      - {name: s229, rule: AS, PHL_d: '{ m = X >= 2 } T <- 0 { m = X and X >= 2 and T = 0 }'}
      - {name: s230, rule: arithmetic, with: ['1', '1', '1'], valid: 'X >= 2, m = X |- m >= 2'}
      - {name: s231, rule: arithmetic, with: ['1', '1'], valid: 'X >= 2 |- X >= 0'}
      - {name: s232, rule: arithmetic, with: ['1', '1'], valid: 'm = X |- m >= X'}
      - {name: s233, rule: arithmetic, with: ['1', '1'], valid: 'T = 0 |- T >= 0'}
      - {name: s234, rule: arithmetic, with: ['-1', '1', '1'], valid: 'T = 0, i >= 0 |- i >= T'}
      - {name: s235, rule: resolution, uses: [s230, s231, s232, s233, s12, s234], valid: 'm = X and X >= 2 and T = 0 |- fact_5'}
      - {name: s236, rule: pt-seq, uses: [s7, s228, s229, s235], pt: 'm = X >= 2 |- pt[T <- 0; code_1]([k = X]) = term_3'}
      - {name: s237, rule: AS, PHL_d: '{ m >= 2 } X <- m { m = X >= 2 }'}
      - {name: s238, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'k >= 0, k + 1 <= n, m >= n + 1 |- m >= 2'}
      - {name: s239, rule: resolution, uses: [s238], valid: 'k >= 0 and i >= 0 and k < n and m > n |- m >= 2'}
      - {name: s240, rule: CONS, uses: [s237, s239], PHL_d: '{ k >= 0 and i >= 0 and k < n and m > n } X <- m { m = X >= 2 }'}
      - {name: s241, rule: pt-seq, uses: [s6, s236, s240], pt: 'k >= 0 and i >= 0 and k < n and m > n |- pt[X <- m; T <- 0; code_1]([k = X]) = term_4'}
      - {name: s242, rule: preterm, uses: [s241], with: ['term_68'], valid: 'k >= 0 and i >= 0 and k < n and m > n |- term_68 = term_4'}
      - {name: s243, rule: resolution, uses: [s242, s12], valid: '|- term_68 - term_4 = 0'}
      - {name: s244, rule: expectation, uses: [s243], with: ['true', '1', 'term_69', '-1 * term_4', 'P(true)'], valid: '|- term_69 = P(true) * term_4'}
      - {name: s245, rule: trichotomy, with: ['term_70', '0'], valid: '|- term_70 < 0, 1 / n = (1 - n / m)^i / n + term_69, term_70 > 0'}
      - {name: s246, rule: arithmetic, with: ['1', '-1', '1', 'term_4'], valid: '1 / n > (1 - n / m)^i / n + term_69, 1 / n = (1 - n / m)^i / n + term_4, term_69 = P(true) * term_4, P(true) = 1 |-'}
      - {name: s247, rule: arithmetic, with: ['1', '1', '-1', '-1 * term_4'], valid: '(1 - n / m)^i / n + term_69 > 1 / n, 1 / n = (1 - n / m)^i / n + term_4, term_69 = P(true) * term_4, P(true) = 1 |-'}
      - {name: s248, rule: resolution, uses: [s245, s246, s247], valid: 'term_69 = P(true) * term_4, P(true) = 1, 1 / n = (1 - n / m)^i / n + term_4 |- 1 / n = (1 - n / m)^i / n + term_69'}
      - {name: s249, rule: definition, with: ['term_4'], valid: 'i >= 1 and m >= n |- term_4 = term_2'}
      - {name: s250, rule: definition, with: ['term_4'], valid: 'i < 1 or m < n |- term_4 = [k = m]'}
      - {name: s251, rule: arithmetic, with: ['1', '1'], valid: 'm + 1 <= n |- m <= n'}
      - {name: s252, rule: trichotomy, with: ['i', '0'], valid: '|- i < 0, i = 0, i > 0'}
      - {name: s253, rule: congruence, with: ['1 / n * (1 - n / m)^hole_2', 'hole_2', 'i', '0'], valid: 'i = 0 |- (1 - n / m)^i / n = 1 / n * (1 - n / m)^0'}
      - {name: s254, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: '[k = m] >= 0, [k = m] = term_4, 1 / n = (1 - n / m)^i / n |- 1 / n <= (1 - n / m)^i / n + term_4'}
      - {name: s255, rule: trichotomy, with: ['term_71', '0'], valid: '|- term_71 < 0, 1 / n = (1 - n / m)^i / n + term_4, term_71 > 0'}
      - {name: s256, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[k = m] <= 0, [k = m] = term_4, 1 / n = (1 - n / m)^i / n |- 1 / n >= (1 - n / m)^i / n + term_4'}
      - {name: s257, rule: resolution, uses: [s254, s255, s256], valid: '[k = m] = term_4, 1 / n = (1 - n / m)^i / n |- 1 / n = (1 - n / m)^i / n + term_4, k = m'}
      - {name: s258, rule: arithmetic, with: ['1', '1', '1'], valid: 'k = m, k + 1 <= n |- m <= n'}
      - {name: s259, rule: resolution, uses: [s244, s248, s249, s250, s12, s251, s252, s253, s257, s258], valid: 'P(true) = 1 |- term_1 = (1 - (1 - n / m)^i) / n'}
      - {name: s260, rule: CONS, uses: [s5, s259], PHL: '{ P(true) = 1 } X <- m; T <- 0; code_1 { P(X = k) = (1 - (1 - n / m)^i) / n }'}
  - name: harmonic_tail
    witness:
      parameters: {'n': '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_4, level_1, hole_1;
      real part_2;
      program code_1 { K <- K + 1; U <-$ uniform(1, K); S <- [U = 1] }
      program code_2 { S <- 0; while S = 0 do { code_1 } }
      def term_1 = ite(S = 0, ite(n < K, 1, K / n), 1 - [n >= K]);
      def fact_1 = forall k_. k_ < 1 or K + 1 < k_ or K >= [k_ = 1];
      def fact_2 = forall k_. k_ < 1 or K < k_ or K > [k_ = 1];
      def fact_3(k_) = not (k_ >= 1 and K + -1 * k_ >= 0 and not (K >= 1 and K + -1 * [k_ = 1] >= 1));
      def term_2 = witness[k_](k_ >= 1 and K >= k_ and (K < 1 or K <= [k_ = 1]));
      def term_3 = witness[k_](not (not (k_ >= 1 and K + -1 * k_ >= -1 and not (K + -1 * [k_ = 1] >= 0))));
      def fact_4 = (S >= 0 and S < 2 and K >= 1 and S < K) and S = 0;
      def term_4 = ite(S = 0, ite(n >= K, K / n, 1), 1 - [n >= K]);
      def term_5 = 1 / K + ite(n >= K, K / n, 1) - [n >= K] / K - ite(n >= K, K / n, 1) / K;
      def term_6 = ite(n > K, 1 / n + K / n, 1) / (K + 1);
      def term_7 = 1 / (K + 1) + ite(n > K, 1 / n + K / n, 1) - [n > K] / (K + 1) - term_6;
      def fact_5 = (S = 0 and K >= 2) and 1 <= index_1 <= K;
      def term_8 = ite(index_1 = 1, 1 - [n >= K], ite(n >= K, K / n, 1));
      def term_9 = 1 - [n >= K] - ite(n >= K, K / n, 1);
      def term_10 = ite(n >= K, K / n, 1) + [index_1 = 1] * term_9;
      def term_11 = sum[k_ = 1 .. K](ite(k_ = 1, 1 - [n >= K], ite(n >= K, K / n, 1)));
      def term_12 = sum[k_ = 1 .. K]([k_ = 1] - [n >= K] * [k_ = 1] - [k_ = 1] * ite(n >= K, K / n, 1)) + ite(K >= 1, K, 0) * ite(n >= K, K / n, 1);
      def term_13 = [(true and 1 <= K) and true and true] * term_9;
      def term_14 = [index_1 = 1 and index_1 >= 1 and K >= index_1];
      def term_15 = term_14 - [n >= K] * term_14 - term_14 * ite(n >= K, K / n, 1);
      def term_16 = [1 <= part_1 <= K and part_1 = 1 and true];
      def term_17 = [1 <= index_1 <= K and index_1 = 1 and true];
      def term_18 = [index_1 = 1] - [n >= K] * [index_1 = 1] - [index_1 = 1] * ite(n >= K, K / n, 1);
      def fact_6 = ((S = 0 and K >= 2) and 0 <= index_1 <= 0) and (K < 1 or index_1 != 0);
      def term_19 = [(true and 1 <= K) and true and 0 = index_1];
      def fact_7 = ((S = 0 and K >= 2) and 0 <= index_1 <= 0) and (K >= 1 and index_1 = 0);
      def term_20 = sum[k_ = 0 .. 0]([K >= 1 and k_ = 0] - [n >= K] * [K >= 1 and k_ = 0] - [K >= 1 and k_ = 0] * ite(n >= K, K / n, 1));
      def term_21 = term_20 + ite(K >= 1, K, 0) * ite(n >= K, K / n, 1);
      def term_22 = sum[k_ = 0 .. 0]([K >= 1 and k_ = 0] + -1 * [n >= K] * [K >= 1 and k_ = 0] + -1 * [K >= 1 and k_ = 0] * ite(n >= K, K / n, 1));
      def term_23 = [K >= 1 and index_1 = 0] - [n >= K] * [K >= 1 and index_1 = 0] - [K >= 1 and index_1 = 0] * ite(n >= K, K / n, 1);
      def term_24 = [K >= 1] - [n >= K] * [K >= 1] - [K >= 1] * ite(n >= K, K / n, 1);
      def term_25 = [index_1 + 1 > 0] * term_24 - [index_1 > 0] * term_24;
      def term_26 = K * ite(n >= K, K / n, 1) + 1 - [n >= K] - ite(n >= K, K / n, 1);
      def term_27 = 1 - [n >= K] - ite(n >= K, K / n, 1) + K * ite(n >= K, K / n, 1);
      def term_28 = 1 / K + K * ite(n >= K, K / n, 1) / K - [n >= K] / K - ite(n >= K, K / n, 1) / K;
      def term_29 = 1 / (K + 1) + ite(n > K, 1 / n + K / n, 1) - [n > K] / (K + 1) - term_6 - term_4;
      def term_30 = 1 / (K + 1) + ite(n > K, 1 / n + K / n, 1);
      def term_31 = [n > K] / (K + 1) + term_6 + term_4;
      def term_32 = 1 / n / (K + 1) + K / n / (K + 1);
      def fact_8 = (S >= 0 and S < 2 and K >= 1 and S < K) and (S = 0 and ite(S = 0, K + 1, 0) = level_1);
      def fact_9 = S = 0 and K >= 2 and ite(S = 0, K, 0) = level_1;
      def fact_10 = fact_9 and 1 <= index_1 <= K;
      def fact_11 = index_1 != 1 and level_1 <= ite(index_1 = 1, 0, K + 1);
      def term_33 = sum[k_ = 1 .. K](1 - [k_ != 1 and level_1 <= ite(k_ = 1, 0, K + 1)]);
      def term_34 = sum[k_ = 1 .. K](1 + -1 * [not (k_ = 1) and not (level_1 + -1 * ite(k_ = 1, 0, K + 1) >= 1)]);
      def term_35 = [index_1 + 1 > 0] * [K >= 1] - [index_1 > 0] * [K >= 1];
      def term_36 = [S != 0 or ite(S = 0, K + 1, 0) <= level_1 - 1];
      def term_37 = (K + 1) + [index_1 = 1] * (-K - 1);
      def term_38 = ite(K >= 1, K, 0) + K * ite(K >= 1, K, 0) + sum[k_ = 1 .. K](-[k_ = 1] - K * [k_ = 1]);
      def term_39 = sum[k_ = 1 .. K]([k_ = 1] * (-K - 1));
      def term_40 = [(true and 1 <= K) and true and true] * (-K - 1);
      def term_41 = sum[k_ = 0 .. 0](-[K >= 1 and k_ = 0] - K * [K >= 1 and k_ = 0]);
      def term_42 = ite(K >= 1, K, 0) + K * ite(K >= 1, K, 0) + term_41;
      def term_43 = sum[k_ = 0 .. 0](-1 * [K >= 1 and k_ = 0] + -1 * K * [K >= 1 and k_ = 0]);
      def term_44 = -[K >= 1 and index_1 = 0] - K * [K >= 1 and index_1 = 0];
      def term_45 = -[K >= 1] - K * [K >= 1];
      def term_46 = [index_1 + 1 > 0] * term_45 - [index_1 > 0] * term_45;
      def term_47 = 1 / n - pt[K <- 1; code_2](P(n < K));
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[K <- 1; code_2](P(K > n)) = 1 / n } K <- 1 { pt[code_2](P(K > n)) = 1 / n }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_2](P(K > n)) = 1 / n } S <- 0 { pt[while S = 0 do { code_1 }](P(K > n)) = 1 / n }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[while S = 0 do { code_1 }](P(K > n)) = 1 / n } while S = 0 do { code_1 } { P(K > n) = 1 / n }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_2](P(K > n)) = 1 / n } code_2 { P(K > n) = 1 / n }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[K <- 1; code_2](P(K > n)) = 1 / n } K <- 1; code_2 { P(K > n) = 1 / n }'}
      - {name: s6, rule: where, valid: '|- n >= 1'}
      - {name: s7, rule: definition, with: ['ite(n >= 1, 1 / n, 1)'], valid: 'n >= 1 |- ite(n >= 1, 1 / n, 1) = 1 / n'}
      - {name: s8, rule: pt-assign, pt: '|- pt[K <- 1](ite(n >= K, K / n, 1)) = ite(n >= 1, 1 / n, 1)'}
      - {name: s9, rule: pt-assign, pt: '|- pt[S <- 0](term_1) = ite(n >= K, K / n, 1)'}
      - {name: s10, rule: AS, PHL_d: '{ fact_1 } K <- K + 1 { fact_2 }'}
      - {name: s11, rule: PAS, PHL_d: '{ forall k_. 1 <= k_ <= K -> K >= 1 and K > [k_ = 1] } U <-$ uniform(1, K) { K >= 1 and K > [U = 1] }'}
      - {name: s12, rule: quantifier, with: ['forall k_. not (k_ >= 1 and K + -1 * k_ >= 0 and not (K + -1 * [k_ = 1] >= 1))', '1'], valid: 'fact_2 |- not (true and K - 1 >= 0 and not (K - 1 >= 1))'}
      - {name: s13, rule: quantifier, with: ['forall k_. fact_3(k_)'], valid: 'not (witness[k_](not fact_3(k_)) >= 1 and K + -1 * witness[k_](not fact_3(k_)) >= 0 and not (K >= 1 and K + -1 * [witness[k_](not fact_3(k_)) = 1] >= 1)) |- forall k_. k_ < 1 or K < k_ or K >= 1 and K > [k_ = 1]'}
      - {name: s14, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_2 >= 1, K >= term_2 |- K >= 1'}
      - {name: s15, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_2 = 1] <= 1, K <= [term_2 = 1] |- K <= 1'}
      - {name: s16, rule: resolution, uses: [s12, s13, s14, s15], valid: 'fact_2 |- forall k_. 1 <= k_ <= K -> K >= 1 and K > [k_ = 1]'}
      - {name: s17, rule: CONS, uses: [s11, s16], PHL_d: '{ fact_2 } U <-$ uniform(1, K) { K >= 1 and K > [U = 1] }'}
      - {name: s18, rule: AS, PHL_d: '{ K >= 1 and K > [U = 1] } S <- [U = 1] { S >= 0 and S < 2 and K >= 1 and S < K }'}
      - {name: s19, rule: SEQ, uses: [s17, s18], PHL_d: '{ fact_2 } U <-$ uniform(1, K); S <- [U = 1] { S >= 0 and S < 2 and K >= 1 and S < K }'}
      - {name: s20, rule: SEQ, uses: [s10, s19], PHL_d: '{ fact_1 } code_1 { S >= 0 and S < 2 and K >= 1 and S < K }'}
      - {name: s21, rule: quantifier, with: ['forall k_. not (k_ >= 1 and K + -1 * k_ >= -1 and not (K + -1 * [k_ = 1] >= 0))'], valid: 'not (term_3 >= 1 and K + -1 * term_3 >= -1 and not (K + -1 * [term_3 = 1] >= 0)) |- fact_1'}
      - {name: s22, rule: arithmetic, with: ['1', '1', '1'], valid: '[witness[k_](k_ >= 1 and K + 1 >= k_ and K < [k_ = 1]) = 1] <= 1, K >= 1 |- K >= [witness[k_](k_ >= 1 and K + 1 >= k_ and K < [k_ = 1]) = 1]'}
      - {name: s23, rule: resolution, uses: [s21, s22], valid: 'fact_4 |- fact_1'}
      - {name: s24, rule: CONS, uses: [s20, s23], PHL_d: '{ fact_4 } code_1 { S >= 0 and S < 2 and K >= 1 and S < K }'}
      - {name: s25, rule: definition, with: ['term_4'], valid: 'S != 0 |- term_4 = 1 - [n >= K]'}
      - {name: s26, rule: arithmetic, with: ['1', '1'], valid: '[n >= K] + term_4 = 1 |- [n >= K] + term_4 >= 1'}
      - {name: s27, rule: resolution, uses: [s25, s26], valid: '(S >= 0 and S < 2 and K >= 1 and S < K) and S != 0 |- 1 - [n >= K] <= term_1'}
      - {name: s28, rule: pt-assign, pt: '|- pt[K <- K + 1](term_5) = term_7'}
      - {name: s29, rule: congruence, with: ['ite(part_1 = 1, 1 - [n >= K], ite(n >= K, K / n, 1))', 'part_1', '[index_1 = 1]', '0'], valid: 'fact_5 and index_1 != 1 |- term_8 = ite(n >= K, K / n, 1)'}
      - {name: s30, rule: congruence, uses: [s29], with: ['term_8 = ite(n >= K, K / n, 1) + part_1 * term_9', 'part_1', '[index_1 = 1]', '0'], valid: 'fact_5 and index_1 != 1 |- term_8 = term_10'}
      - {name: s31, rule: congruence, with: ['ite(part_1 = 1, 1 - [n >= K], ite(n >= K, K / n, 1))', 'part_1', '[index_1 = 1]', '1'], valid: 'fact_5 and index_1 = 1 |- term_8 = 1 - [n >= K]'}
      - {name: s32, rule: congruence, uses: [s31], with: ['term_8 = ite(n >= K, K / n, 1) + part_1 * term_9', 'part_1', '[index_1 = 1]', '1'], valid: 'fact_5 and index_1 = 1 |- term_8 = term_10'}
      - {name: s33, rule: resolution, uses: [s30, s32], valid: 'fact_5 |- term_8 = term_10'}
      - {name: s34, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= K + 1, 1 >= K + 1'}
      - {name: s35, rule: sum, uses: [s33, s34], with: ['index_1', '0', '1', 'term_11', '-1', 'sum[k_ = 1 .. K](ite(n >= K, K / n, 1))', '-1', 'sum[k_ = 1 .. K]([k_ = 1] * term_9)'], valid: 'S = 0 and K >= 2 |- term_11 = term_12'}
      - {name: s36, rule: congruence, with: ['part_1 * term_9', 'part_1', '[index_1 = 1]', '0'], valid: 'fact_5 and index_1 != 1 |- [index_1 = 1] * term_9 = 0'}
      - {name: s37, rule: resolution, valid: '|- true'}
      - {name: s38, rule: resolution, valid: 'fact_5 and index_1 = 1 |- index_1 = 1'}
      - {name: s39, rule: congruence, uses: [s38], with: ['term_16 * term_9', 'part_1', '1', 'index_1'], valid: 'fact_5 and index_1 = 1 |- term_13 = term_15'}
      - {name: s40, rule: congruence, with: ['part_1 * term_9', 'part_1', 'term_17', '1'], valid: 'fact_5 and index_1 = 1 |- term_17 * term_9 = term_9'}
      - {name: s41, rule: congruence, uses: [s39, s40], with: ['term_13 = part_2', 'part_2', 'term_15', 'term_9'], valid: 'fact_5 and index_1 = 1 |- term_13 = term_9'}
      - {name: s42, rule: congruence, with: ['part_1 * term_9', 'part_1', '[index_1 = 1]', '1'], valid: 'fact_5 and index_1 = 1 |- [index_1 = 1] * term_9 = term_9'}
      - {name: s43, rule: congruence, uses: [s41, s42], with: ['term_13 = part_2', 'part_2', 'term_9', 'term_18'], valid: 'fact_5 and index_1 = 1 |- term_13 = term_18'}
      - {name: s44, rule: congruence, with: ['part_1 * term_9', 'part_1', 'term_19', '0'], valid: 'fact_6 |- term_19 * term_9 = 0'}
      - {name: s45, rule: congruence, with: ['part_1 * term_9', 'part_1', 'term_19', '1'], valid: 'fact_7 |- term_19 * term_9 = term_9'}
      - {name: s46, rule: reindex, uses: [s36, s37, s38, s43, s44, s45], with: ['index_1', 'sum[k_ = 1 .. K]([k_ = 1] * term_9)', 'sum[k_ = 0 .. 0]([(true and 1 <= K) and true and 0 = k_] * term_9)', '0', '1'], valid: 'S = 0 and K >= 2 |- sum[k_ = 1 .. K]([k_ = 1] * term_9) = term_20'}
      - {name: s47, rule: congruence, uses: [s46], with: ['sum[k_ = 1 .. K](ite(n >= K, K / n, 1)) + part_2', 'part_2', 'sum[k_ = 1 .. K]([k_ = 1] * term_9)', 'term_22'], valid: 'S = 0 and K >= 2 |- sum[k_ = 1 .. K](ite(n >= K, K / n, 1)) + sum[k_ = 1 .. K]([k_ = 1] * term_9) = term_21'}
      - {name: s48, rule: congruence, uses: [s35, s47], with: ['term_11 = part_2', 'part_2', 'term_12', 'term_21'], valid: 'S = 0 and K >= 2 |- term_11 = term_21'}
      - {name: s49, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s50, rule: resolution, uses: [s49], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s51, rule: congruence, with: ['term_23 = term_25', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_23 = term_25'}
      - {name: s52, rule: resolution, uses: [s50, s51], valid: '0 <= index_1 <= 0 |- term_23 = term_25'}
      - {name: s53, rule: sum, uses: [s52, s37], with: ['index_1', '[index_1 > 0] * term_24', '1', 'term_22'], valid: 'S = 0 and K >= 2 |- term_20 = term_24'}
      - {name: s54, rule: arithmetic, with: ['1', '1'], valid: 'K >= 2 |- K >= 1'}
      - {name: s55, rule: resolution, uses: [s54], valid: 'S = 0 and K >= 2 |- K >= 1'}
      - {name: s56, rule: congruence, uses: [s55], with: ['[part_1 = 1] - [n >= K] * [part_1 = 1] - [part_1 = 1] * ite(n >= K, K / n, 1)', 'part_1', '[K >= 1]', '1'], valid: 'S = 0 and K >= 2 |- term_24 = term_9'}
      - {name: s57, rule: congruence, uses: [s53, s56], with: ['term_20 = part_2', 'part_2', 'term_24', 'term_9'], valid: 'S = 0 and K >= 2 |- term_20 = term_9'}
      - {name: s58, rule: congruence, uses: [s57, s55], with: ['part_2 + ite(part_4 = 1, K, 0) * ite(n >= K, K / n, 1)', 'part_2', 'term_22', 'term_9', 'part_4', '[K >= 1]', '1'], valid: 'S = 0 and K >= 2 |- term_21 = term_26'}
      - {name: s59, rule: congruence, uses: [s48, s58], with: ['term_11 = part_2', 'part_2', 'term_21', 'term_27'], valid: 'S = 0 and K >= 2 |- term_11 = term_26'}
      - {name: s60, rule: congruence, uses: [s59], with: ['1 / K * part_2', 'part_2', 'term_11', 'term_27'], valid: 'S = 0 and K >= 2 |- term_11 / K = term_28'}
      - {name: s61, rule: arithmetic, with: ['-1', '1'], valid: 'K = 0 |- K <= 1'}
      - {name: s62, rule: resolution, uses: [s61], valid: 'S = 0 and K >= 2 |- K != 0'}
      - {name: s63, rule: inverse, uses: [s62], with: ['K'], valid: 'S = 0 and K >= 2 |- K / K = 1'}
      - {name: s64, rule: congruence, uses: [s63], with: ['0 + ite(n >= K, K / n, 1) * part_2', 'part_2', 'K * (1 / K)', '1'], valid: 'S = 0 and K >= 2 |- 0 + ite(n >= K, K / n, 1) * (K / K) = ite(n >= K, K / n, 1)'}
      - {name: s65, rule: congruence, uses: [s64], with: ['1 / K - [n >= K] / K - ite(n >= K, K / n, 1) / K + part_2', 'part_2', 'K * (1 / K) * ite(n >= K, K / n, 1)', 'ite(n >= K, K / n, 1)'], valid: 'S = 0 and K >= 2 |- term_28 = term_5'}
      - {name: s66, rule: congruence, uses: [s60, s65], with: ['term_11 / K = part_2', 'part_2', '1 / K - [n >= K] / K - ite(n >= K, K / n, 1) / K + K * ite(n >= K, K / n, 1) / K', '1 / K - [n >= K] / K + ite(n >= K, K / n, 1) - ite(n >= K, K / n, 1) / K'], valid: 'S = 0 and K >= 2 |- term_11 / K = term_5'}
      - {name: s67, rule: pt-sample, uses: [s66], pt: 'S = 0 and K >= 2 |- pt[U <-$ uniform(1, K)](ite(U = 1, 1 - [n >= K], ite(n >= K, K / n, 1))) = term_5'}
      - {name: s68, rule: pt-assign, pt: '|- pt[S <- [U = 1]](term_1) = ite(U = 1, 1 - [n >= K], ite(n >= K, K / n, 1))'}
      - {name: s69, rule: pt-seq, uses: [s67, s68], pt: 'S = 0 and K >= 2 |- pt[U <-$ uniform(1, K); S <- [U = 1]](term_1) = term_5'}
      - {name: s70, rule: AS, PHL_d: '{ S = 0 and K >= 1 } K <- K + 1 { S = 0 and K >= 2 }'}
      - {name: s71, rule: CONS, uses: [s70], PHL_d: '{ fact_4 } K <- K + 1 { S = 0 and K >= 2 }'}
      - {name: s72, rule: pt-seq, uses: [s28, s69, s71], pt: 'fact_4 |- pt[code_1](term_1) = term_7'}
      - {name: s73, rule: definition, with: ['term_4'], valid: 'S = 0 |- term_4 = ite(n >= K, K / n, 1)'}
      - {name: s74, rule: trichotomy, with: ['1 / (K + 1) - [n > K] / (K + 1) + ite(n > K, 1 / n + K / n, 1) - term_6 - term_4', '0'], valid: '|- term_29 < 0, term_30 = term_31, term_29 > 0'}
      - {name: s75, rule: arithmetic, with: ['1', '-1 * (1 / (K + 1))', '-1 + 1 / (K + 1)', '1', '-1'], valid: 'term_30 > term_31, 0 = [n > K], ite(n > K, 1 / n + K / n, 1) = 1, ite(n >= K, K / n, 1) = 1, ite(n >= K, K / n, 1) = term_4 |-'}
      - {name: s76, rule: arithmetic, with: ['1', '1 / (K + 1)', '1 - 1 / (K + 1)', '-1', '1'], valid: 'term_31 > term_30, 0 = [n > K], ite(n > K, 1 / n + K / n, 1) = 1, ite(n >= K, K / n, 1) = 1, ite(n >= K, K / n, 1) = term_4 |-'}
      - {name: s77, rule: definition, with: ['ite(n > K, 1 / n + K / n, 1)'], valid: 'n <= K |- ite(n > K, 1 / n + K / n, 1) = 1'}
      - {name: s78, rule: arithmetic, with: ['1', '1'], valid: 'n + 1 <= K |- n <= K'}
      - {name: s79, rule: definition, with: ['ite(n >= K, K / n, 1)'], valid: 'n < K |- ite(n >= K, K / n, 1) = 1'}
      - {name: s80, rule: resolution, uses: [s74, s75, s76, s77, s78, s79], valid: 'ite(n >= K, K / n, 1) = term_4 |- term_30 = term_31, n >= K'}
      - {name: s81, rule: definition, with: ['ite(n >= K, K / n, 1)'], valid: 'n >= K |- ite(n >= K, K / n, 1) = K / n'}
      - {name: s82, rule: arithmetic, with: ['-1', '1'], valid: 'n = 0 |- n <= 0'}
      - {name: s83, rule: inverse, with: ['n'], valid: 'n != 0 |- n / n = 1'}
      - {name: s84, rule: trichotomy, with: ['n - K', '0'], valid: 'n >= K, K >= n |- n = K'}
      - {name: s85, rule: arithmetic, with: ['1', '1 / (K + 1)', '1 - 1 / (K + 1)', '1', '1', '1 / n', '1'], valid: 'term_31 > term_30, 0 = [n > K], ite(n > K, 1 / n + K / n, 1) = 1, ite(n >= K, K / n, 1) = term_4, K / n = ite(n >= K, K / n, 1), n = K |- n / n > 1'}
      - {name: s86, rule: product, with: ['-1 + n / n', 'n'], valid: 'n / n > 1, n > 0 |- (n / n - 1) * n > 0'}
      - {name: s87, rule: arithmetic, with: ['1', '-1 * n'], valid: '(n / n - 1) * n > 0, n / n = 1 |-'}
      - {name: s88, rule: resolution, uses: [s84, s85, s86, s87], valid: 'term_31 > term_30, 0 = [n > K], ite(n > K, 1 / n + K / n, 1) = 1, ite(n >= K, K / n, 1) = term_4, K / n = ite(n >= K, K / n, 1), n >= K, K >= n, n > 0, n / n = 1 |-'}
      - {name: s89, rule: arithmetic, with: ['1', '-1 * (1 / (K + 1))', '-1 + 1 / (K + 1)', '-1', '-1', '-1 * (1 / n)', '1'], valid: 'term_30 > term_31, 0 = [n > K], ite(n > K, 1 / n + K / n, 1) = 1, ite(n >= K, K / n, 1) = term_4, K / n = ite(n >= K, K / n, 1), n = K |- 1 > n / n'}
      - {name: s90, rule: product, with: ['1 - n / n', 'n'], valid: '1 > n / n, n > 0 |- (1 - n / n) * n > 0'}
      - {name: s91, rule: arithmetic, with: ['1', 'n'], valid: '(1 - n / n) * n > 0, n / n = 1 |-'}
      - {name: s92, rule: resolution, uses: [s84, s89, s90, s91], valid: 'term_30 > term_31, 0 = [n > K], ite(n > K, 1 / n + K / n, 1) = 1, ite(n >= K, K / n, 1) = term_4, K / n = ite(n >= K, K / n, 1), n >= K, K >= n, n > 0, n / n = 1 |-'}
      - {name: s93, rule: resolution, uses: [s74, s88, s92, s81], valid: 'ite(n >= K, K / n, 1) = term_4, n >= 1, n / n = 1, ite(n > K, 1 / n + K / n, 1) = 1, n >= K |- term_30 = term_31, n > K'}
      - {name: s94, rule: resolution, uses: [s93, s77], valid: 'n >= K, ite(n >= K, K / n, 1) = term_4, n >= 1, n / n = 1 |- term_30 = term_31, n > K'}
      - {name: s95, rule: definition, with: ['ite(n > K, 1 / n + K / n, 1)'], valid: 'n > K |- ite(n > K, 1 / n + K / n, 1) = 1 / n + K / n'}
      - {name: s96, rule: arithmetic, with: ['-1', '1'], valid: 'K = -1 |- K <= 0'}
      - {name: s97, rule: inverse, with: ['1 + K'], valid: 'K + 1 != 0 |- (K + 1) * (1 / (K + 1)) = 1'}
      - {name: s98, rule: arithmetic, with: ['1', '1', '1', '-1 * (1 / (K + 1))', '-1 + 1 / (K + 1)', '1'], valid: 'term_31 > term_30, ite(n >= K, K / n, 1) = term_4, K / n = ite(n >= K, K / n, 1), [n > K] = 1, 1 / n + K / n = ite(n > K, 1 / n + K / n, 1) |- term_32 > 1 / n'}
      - {name: s99, rule: product, with: ['-(1 / n) + 1 / n / (K + 1) + K / n / (K + 1)', 'n'], valid: 'term_32 > 1 / n, n > 0 |- (1 / n / (K + 1) + K / n / (K + 1) - 1 / n) * n > 0'}
      - {name: s100, rule: arithmetic, with: ['1', '1 - 1 / (K + 1) - K / (K + 1)', '1'], valid: '(1 / n / (K + 1) + K / n / (K + 1) - 1 / n) * n > 0, n / n = 1 |- 1 / (K + 1) + K / (K + 1) > 1'}
      - {name: s101, rule: product, with: ['-1 + 1 / (K + 1) + K / (K + 1)', '1 + K'], valid: '1 / (K + 1) + K / (K + 1) > 1, K + 1 > 0 |- (1 / (K + 1) + K / (K + 1) - 1) * (K + 1) > 0'}
      - {name: s102, rule: arithmetic, with: ['1', '-1 - K'], valid: '(1 / (K + 1) + K / (K + 1) - 1) * (K + 1) > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s103, rule: resolution, uses: [s98, s99, s100, s101, s102], valid: 'term_31 > term_30, ite(n >= K, K / n, 1) = term_4, K / n = ite(n >= K, K / n, 1), [n > K] = 1, 1 / n + K / n = ite(n > K, 1 / n + K / n, 1), n > 0, n / n = 1, K + 1 > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s104, rule: arithmetic, with: ['1', '1 / (K + 1)', '-1', '-1', '1 - 1 / (K + 1)', '1'], valid: 'term_30 > term_31, [n > K] = 1, ite(n >= K, K / n, 1) = term_4, K / n = ite(n >= K, K / n, 1), 1 / n + K / n = ite(n > K, 1 / n + K / n, 1) |- 1 / n > term_32'}
      - {name: s105, rule: product, with: ['1 / n - 1 / n / (K + 1) - K / n / (K + 1)', 'n'], valid: '1 / n > term_32, n > 0 |- (1 / n - 1 / n / (K + 1) - K / n / (K + 1)) * n > 0'}
      - {name: s106, rule: arithmetic, with: ['1', '-1 + 1 / (K + 1) + K / (K + 1)', '1'], valid: '(1 / n - 1 / n / (K + 1) - K / n / (K + 1)) * n > 0, n / n = 1 |- 1 > 1 / (K + 1) + K / (K + 1)'}
      - {name: s107, rule: product, with: ['1 - 1 / (K + 1) - K / (K + 1)', '1 + K'], valid: '1 > 1 / (K + 1) + K / (K + 1), K + 1 > 0 |- (1 - 1 / (K + 1) - K / (K + 1)) * (K + 1) > 0'}
      - {name: s108, rule: arithmetic, with: ['1', '1 + K'], valid: '(1 - 1 / (K + 1) - K / (K + 1)) * (K + 1) > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s109, rule: resolution, uses: [s104, s105, s106, s107, s108], valid: 'term_30 > term_31, [n > K] = 1, ite(n >= K, K / n, 1) = term_4, K / n = ite(n >= K, K / n, 1), 1 / n + K / n = ite(n > K, 1 / n + K / n, 1), n > 0, n / n = 1, K + 1 > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s110, rule: resolution, uses: [s74, s103, s109], valid: 'K / n = ite(n >= K, K / n, 1), n > K, 1 / n + K / n = ite(n > K, 1 / n + K / n, 1), n >= 1, n / n = 1, ite(n >= K, K / n, 1) = term_4, 1 / (K + 1) + K / (K + 1) = 1, K >= 0 |- term_30 = term_31'}
      - {name: s111, rule: arithmetic, with: ['1', '1'], valid: 'K >= 1 |- K >= 0'}
      - {name: s112, rule: resolution, uses: [s73, s80, s81, s6, s82, s83, s94, s95, s96, s97, s110, s111], valid: 'fact_4 |- term_7 = term_1'}
      - {name: s113, rule: pt-rewrite, uses: [s72, s112], pt: 'fact_4 |- pt[code_1](term_1) = term_1'}
      - {name: s114, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(n >= K, K / n, 1) = 1, ite(n >= K, K / n, 1) = term_4 |- term_4 >= 0'}
      - {name: s115, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: '0 > term_4, ite(n >= K, K / n, 1) = term_4, K / n = ite(n >= K, K / n, 1) |- 0 > K / n'}
      - {name: s116, rule: product, with: ['-1 * K * (1 / n)', 'n'], valid: '0 > K / n, n > 0 |- -(K / n) * n > 0'}
      - {name: s117, rule: arithmetic, with: ['1', 'K', '1'], valid: '-(K / n) * n > 0, n / n = 1, K >= 1 |-'}
      - {name: s118, rule: resolution, uses: [s115, s116, s117], valid: '0 > term_4, ite(n >= K, K / n, 1) = term_4, K / n = ite(n >= K, K / n, 1), n > 0, n / n = 1, K >= 1 |-'}
      - {name: s119, rule: resolution, uses: [s114, s79, s81, s118], valid: 'n >= 1, n / n = 1, K >= 1, ite(n >= K, K / n, 1) = term_4 |- term_4 >= 0'}
      - {name: s120, rule: arithmetic, with: ['1', '1', '1'], valid: '[n >= K] <= 1, [n >= K] + term_4 = 1 |- term_4 >= 0'}
      - {name: s121, rule: resolution, uses: [s6, s82, s83, s119, s73, s25, s120], valid: 'S >= 0 and S < 2 and K >= 1 and S < K |- term_1 >= 0'}
      - {name: s122, rule: upper, uses: [s24, s27, s113, s121], pt: 'S >= 0 and S < 2 and K >= 1 and S < K |- pt[while S = 0 do { code_1 }](1 - [n >= K]) <= term_1'}
      - {name: s123, rule: arithmetic, with: ['1', '1'], valid: 'ite(S = 0, K + 1, 0) = 0 |- ite(S = 0, K + 1, 0) >= 0'}
      - {name: s124, rule: definition, with: ['ite(S = 0, K + 1, 0)'], valid: 'S != 0 |- ite(S = 0, K + 1, 0) = 0'}
      - {name: s125, rule: definition, with: ['ite(S = 0, K + 1, 0)'], valid: 'S = 0 |- ite(S = 0, K + 1, 0) = K + 1'}
      - {name: s126, rule: arithmetic, with: ['-1', '1', '1'], valid: 'K + 1 = ite(S = 0, K + 1, 0), K >= 1 |- ite(S = 0, K + 1, 0) >= 0'}
      - {name: s127, rule: resolution, uses: [s123, s124, s125, s126], valid: 'S >= 0 and S < 2 and K >= 1 and S < K |- ite(S = 0, K + 1, 0) >= 0'}
      - {name: s128, rule: arithmetic, with: ['-1', '1'], valid: '[n >= K] + term_4 = 1 |- [n >= K] + term_4 <= 1'}
      - {name: s129, rule: resolution, uses: [s25, s128], valid: '(S >= 0 and S < 2 and K >= 1 and S < K) and S != 0 |- term_1 <= 1 - [n >= K]'}
      - {name: s130, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_4 > 1, ite(n >= K, K / n, 1) = term_4, K / n = ite(n >= K, K / n, 1) |- K / n > 1'}
      - {name: s131, rule: product, with: ['-1 + K / n', 'n'], valid: 'K / n > 1, n > 0 |- (K / n - 1) * n > 0'}
      - {name: s132, rule: arithmetic, with: ['1', '1', '-1 * K'], valid: 'n >= K, (K / n - 1) * n > 0, n / n = 1 |-'}
      - {name: s133, rule: resolution, uses: [s130, s131, s132], valid: 'n >= K, term_4 > 1, ite(n >= K, K / n, 1) = term_4, K / n = ite(n >= K, K / n, 1), n > 0, n / n = 1 |-'}
      - {name: s134, rule: resolution, uses: [s133, s81], valid: 'ite(n >= K, K / n, 1) = term_4, n >= 1, n / n = 1, n >= K |- term_4 <= 1'}
      - {name: s135, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(n >= K, K / n, 1) = 1, ite(n >= K, K / n, 1) = term_4 |- term_4 <= 1'}
      - {name: s136, rule: resolution, uses: [s73, s6, s82, s83, s134, s79, s135], valid: 'fact_4 |- term_1 <= 1'}
      - {name: s137, rule: inverse, with: ['level_1'], valid: 'level_1 != 0 |- level_1 / level_1 = 1'}
      - {name: s138, rule: arithmetic, with: ['1', '1'], valid: 'level_1 > 0 |- level_1 >= 0'}
      - {name: s139, rule: arithmetic, with: ['1', '-1'], valid: 'level_1 > 0, level_1 = 0 |-'}
      - {name: s140, rule: product, with: ['1 * level_1', '-1 * (1 / level_1)'], valid: 'level_1 >= 0 |- 1 / level_1 > 0, level_1 / level_1 <= 0'}
      - {name: s141, rule: arithmetic, with: ['1', '1'], valid: 'level_1 / level_1 = 1, level_1 / level_1 <= 0 |-'}
      - {name: s142, rule: resolution, uses: [s137, s138, s139, s140, s141], valid: 'level_1 > 0 |- 1 / level_1 > 0'}
      - {name: s143, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'K >= 1, level_1 = ite(S = 0, K + 1, 0), K + 1 = ite(S = 0, K + 1, 0) |- level_1 >= 1'}
      - {name: s144, rule: resolution, uses: [s142, s125, s143], valid: 'fact_8 |- 1 / level_1 > 0'}
      - {name: s145, rule: pt-assign, pt: '|- pt[K <- K + 1](1 / K) = 1 / (K + 1)'}
      - {name: s146, rule: definition, with: ['ite(S = 0, K, 0)'], valid: 'S = 0 |- ite(S = 0, K, 0) = K'}
      - {name: s147, rule: definition, with: ['ite(index_1 = 1, 0, K + 1)'], valid: 'index_1 != 1 |- ite(index_1 = 1, 0, K + 1) = K + 1'}
      - {name: s148, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(S = 0, K, 0) = level_1, K = ite(S = 0, K, 0), K + 1 = ite(index_1 = 1, 0, K + 1) |- level_1 <= ite(index_1 = 1, 0, K + 1)'}
      - {name: s149, rule: resolution, uses: [s146, s147, s148], valid: 'fact_10 |- index_1 = 1 or level_1 <= ite(index_1 = 1, 0, K + 1)'}
      - {name: s150, rule: resolution, uses: [s149], valid: 'fact_10 and index_1 != 1 |- fact_11'}
      - {name: s151, rule: congruence, uses: [s150], with: ['part_1 = part_4', 'part_1', '[fact_11]', '0', 'part_4', '[index_1 != 1]', '0'], valid: 'fact_10 and (index_1 = 1 or level_1 > ite(index_1 = 1, 0, K + 1)) |- [fact_11] = [index_1 != 1]'}
      - {name: s152, rule: resolution, uses: [s149], valid: 'fact_10 and fact_11 |- index_1 != 1'}
      - {name: s153, rule: congruence, uses: [s152], with: ['part_1 = part_4', 'part_1', '[fact_11]', '1', 'part_4', '[index_1 != 1]', '1'], valid: 'fact_10 and fact_11 |- [fact_11] = [index_1 != 1]'}
      - {name: s154, rule: resolution, uses: [s151, s153], valid: 'fact_10 |- [fact_11] = [index_1 != 1]'}
      - {name: s155, rule: congruence, uses: [s154], with: ['1 - [part_1 = 1]', 'part_1', '[fact_11]', '[index_1 != 1]'], valid: 'fact_10 |- 1 - [fact_11] = [index_1 = 1]'}
      - {name: s156, rule: sum, uses: [s155, s34], with: ['index_1', '0', '1', 'term_34', '-1', 'sum[k_ = 1 .. K]([k_ = 1])'], valid: 'fact_9 |- term_33 = sum[k_ = 1 .. K]([k_ = 1])'}
      - {name: s157, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = 1]', '0'], valid: 'fact_10 and index_1 != 1 |- [index_1 = 1] * 1 = 0'}
      - {name: s158, rule: resolution, valid: 'fact_10 and index_1 = 1 |- index_1 = 1'}
      - {name: s159, rule: congruence, uses: [s158], with: ['term_16 * 1', 'part_1', '1', 'index_1'], valid: 'fact_10 and index_1 = 1 |- [(true and 1 <= K) and true and true] * 1 = term_14'}
      - {name: s160, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_17', '1'], valid: 'fact_10 and index_1 = 1 |- term_17 * 1 = 1'}
      - {name: s161, rule: congruence, uses: [s159, s160], with: ['[(true and 1 <= K) and true and true] * 1 = part_2', 'part_2', 'term_14', '1'], valid: 'fact_10 and index_1 = 1 |- [(true and 1 <= K) and true and true] * 1 = 1'}
      - {name: s162, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = 1]', '1'], valid: 'fact_10 and index_1 = 1 |- [index_1 = 1] * 1 = 1'}
      - {name: s163, rule: congruence, uses: [s161, s162], with: ['[(true and 1 <= K) and true and true] * 1 = part_2', 'part_2', '1', '[index_1 = 1]'], valid: 'fact_10 and index_1 = 1 |- [(true and 1 <= K) and true and true] * 1 = [index_1 = 1]'}
      - {name: s164, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_19', '0'], valid: '(fact_9 and 0 <= index_1 <= 0) and (K < 1 or index_1 != 0) |- term_19 * 1 = 0'}
      - {name: s165, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_19', '1'], valid: '(fact_9 and 0 <= index_1 <= 0) and (K >= 1 and index_1 = 0) |- term_19 * 1 = 1'}
      - {name: s166, rule: reindex, uses: [s157, s37, s158, s163, s164, s165], with: ['index_1', 'sum[k_ = 1 .. K]([k_ = 1] * 1)', 'sum[k_ = 0 .. 0]([(true and 1 <= K) and true and 0 = k_] * 1)', '0', '1'], valid: 'fact_9 |- sum[k_ = 1 .. K]([k_ = 1] * 1) = sum[k_ = 0 .. 0]([K >= 1 and k_ = 0])'}
      - {name: s167, rule: congruence, uses: [s166], with: ['sum[k_ = 1 .. K](0) + part_2', 'part_2', 'sum[k_ = 1 .. K]([k_ = 1] * 1)', 'sum[k_ = 0 .. 0]([K >= 1 and k_ = 0])'], valid: 'fact_9 |- sum[k_ = 1 .. K](0) + sum[k_ = 1 .. K]([k_ = 1] * 1) = sum[k_ = 0 .. 0]([K >= 1 and k_ = 0])'}
      - {name: s168, rule: congruence, with: ['[K >= 1 and index_1 = 0] = term_35', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- [K >= 1 and index_1 = 0] = term_35'}
      - {name: s169, rule: resolution, uses: [s50, s168], valid: '0 <= index_1 <= 0 |- [K >= 1 and index_1 = 0] = term_35'}
      - {name: s170, rule: sum, uses: [s169, s37], with: ['index_1', '[index_1 > 0] * [K >= 1]', '1', 'sum[k_ = 0 .. 0]([K >= 1 and k_ = 0])'], valid: 'fact_9 |- sum[k_ = 0 .. 0]([K >= 1 and k_ = 0]) = [K >= 1]'}
      - {name: s171, rule: resolution, uses: [s54], valid: 'fact_9 |- K >= 1'}
      - {name: s172, rule: congruence, uses: [s171], with: ['[part_1 = 1]', 'part_1', '[K >= 1]', '1'], valid: 'fact_9 |- [K >= 1] = 1'}
      - {name: s173, rule: congruence, uses: [s170, s172], with: ['sum[k_ = 0 .. 0]([K >= 1 and k_ = 0]) = part_2', 'part_2', '[K >= 1]', '1'], valid: 'fact_9 |- sum[k_ = 0 .. 0]([K >= 1 and k_ = 0]) = 1'}
      - {name: s174, rule: congruence, uses: [s167, s173], with: ['sum[k_ = 1 .. K]([k_ = 1]) = part_2', 'part_2', 'sum[k_ = 0 .. 0]([K >= 1 and k_ = 0])', '1'], valid: 'fact_9 |- sum[k_ = 1 .. K]([k_ = 1]) = 1'}
      - {name: s175, rule: congruence, uses: [s156, s174], with: ['term_33 = part_2', 'part_2', 'sum[k_ = 1 .. K]([k_ = 1])', '1'], valid: 'fact_9 |- term_33 = 1'}
      - {name: s176, rule: congruence, uses: [s175], with: ['1 / K * part_1', 'part_1', 'term_34', '1'], valid: 'fact_9 |- term_33 / K = 1 / K'}
      - {name: s177, rule: pt-sample, uses: [s176], pt: 'fact_9 |- pt[U <-$ uniform(1, K)](1 - [U != 1 and level_1 <= ite(U = 1, 0, K + 1)]) = 1 / K'}
      - {name: s178, rule: pt-assign, pt: '|- pt[S <- [U = 1]](term_36) = 1 - [U != 1 and level_1 <= ite(U = 1, 0, K + 1)]'}
      - {name: s179, rule: pt-seq, uses: [s177, s178], pt: 'fact_9 |- pt[U <-$ uniform(1, K); S <- [U = 1]](term_36) = 1 / K'}
      - {name: s180, rule: AS, PHL_d: '{ S = 0 and K >= 1 and level_1 = ite(S = 0, K + 1, 0) } K <- K + 1 { fact_9 }'}
      - {name: s181, rule: CONS, uses: [s180], PHL_d: '{ fact_4 and ite(S = 0, K + 1, 0) = level_1 } K <- K + 1 { fact_9 }'}
      - {name: s182, rule: pt-seq, uses: [s145, s179, s181], pt: 'fact_4 and ite(S = 0, K + 1, 0) = level_1 |- pt[code_1](term_36) = 1 / (K + 1)'}
      - {name: s183, rule: arithmetic, with: ['-1', '1', '1'], valid: 'level_1 = ite(S = 0, K + 1, 0), K + 1 = ite(S = 0, K + 1, 0) |- K + 1 >= level_1'}
      - {name: s184, rule: arithmetic, with: ['1', '1'], valid: '1 / (K + 1) = 1 / level_1 |- 1 / (K + 1) >= 1 / level_1'}
      - {name: s185, rule: congruence, with: ['1 / hole_1', 'hole_1', 'level_1', '1 + K'], valid: 'level_1 = K + 1 |- 1 / level_1 = 1 / (K + 1)'}
      - {name: s186, rule: trichotomy, with: ['K - level_1', '-1'], valid: '|- K - level_1 < -1, K + 1 = level_1, K - level_1 > -1'}
      - {name: s187, rule: arithmetic, with: ['1', '-1', '1'], valid: 'level_1 = ite(S = 0, K + 1, 0), K + 1 = ite(S = 0, K + 1, 0) |- K + 1 <= level_1'}
      - {name: s188, rule: resolution, uses: [s125, s183, s184, s185, s186, s187], valid: 'fact_8 |- 1 / (K + 1) >= 1 / level_1'}
      - {name: s189, rule: pt-assign, pt: '|- pt[K <- K + 1](K - 1 / K) = K + 1 - 1 / (K + 1)'}
      - {name: s190, rule: congruence, with: ['ite(part_1 = 1, 0, K + 1)', 'part_1', '[index_1 = 1]', '0'], valid: 'fact_5 and index_1 != 1 |- ite(index_1 = 1, 0, K + 1) = K + 1'}
      - {name: s191, rule: congruence, uses: [s190], with: ['ite(index_1 = 1, 0, K + 1) = (K + 1) + part_1 * (-K - 1)', 'part_1', '[index_1 = 1]', '0'], valid: 'fact_5 and index_1 != 1 |- ite(index_1 = 1, 0, K + 1) = term_37'}
      - {name: s192, rule: congruence, with: ['ite(part_1 = 1, 0, K + 1)', 'part_1', '[index_1 = 1]', '1'], valid: 'fact_5 and index_1 = 1 |- ite(index_1 = 1, 0, K + 1) = 0'}
      - {name: s193, rule: congruence, uses: [s192], with: ['ite(index_1 = 1, 0, K + 1) = (K + 1) + part_1 * (-K - 1)', 'part_1', '[index_1 = 1]', '1'], valid: 'fact_5 and index_1 = 1 |- ite(index_1 = 1, 0, K + 1) = term_37'}
      - {name: s194, rule: resolution, uses: [s191, s193], valid: 'fact_5 |- ite(index_1 = 1, 0, K + 1) = term_37'}
      - {name: s195, rule: sum, uses: [s194, s34], with: ['index_1', '0', '1', 'sum[k_ = 1 .. K](ite(k_ = 1, 0, K + 1))', '-1', 'sum[k_ = 1 .. K](K + 1)', '-1', 'term_39'], valid: 'S = 0 and K >= 2 |- sum[k_ = 1 .. K](ite(k_ = 1, 0, K + 1)) = term_38'}
      - {name: s196, rule: congruence, with: ['part_1 * (-K - 1)', 'part_1', '[index_1 = 1]', '0'], valid: 'fact_5 and index_1 != 1 |- [index_1 = 1] * (-K - 1) = 0'}
      - {name: s197, rule: congruence, uses: [s38], with: ['term_16 * (-K - 1)', 'part_1', '1', 'index_1'], valid: 'fact_5 and index_1 = 1 |- term_40 = -term_14 - K * term_14'}
      - {name: s198, rule: congruence, with: ['part_1 * (-K - 1)', 'part_1', 'term_17', '1'], valid: 'fact_5 and index_1 = 1 |- term_17 * (-K - 1) = -K - 1'}
      - {name: s199, rule: congruence, uses: [s197, s198], with: ['term_40 = part_2', 'part_2', '-term_14 - K * term_14', '-1 - K'], valid: 'fact_5 and index_1 = 1 |- term_40 = -K - 1'}
      - {name: s200, rule: congruence, with: ['part_1 * (-K - 1)', 'part_1', '[index_1 = 1]', '1'], valid: 'fact_5 and index_1 = 1 |- [index_1 = 1] * (-K - 1) = -K - 1'}
      - {name: s201, rule: congruence, uses: [s199, s200], with: ['term_40 = part_2', 'part_2', '-1 - K', '-[index_1 = 1] - K * [index_1 = 1]'], valid: 'fact_5 and index_1 = 1 |- term_40 = -[index_1 = 1] - K * [index_1 = 1]'}
      - {name: s202, rule: congruence, with: ['part_1 * (-K - 1)', 'part_1', 'term_19', '0'], valid: 'fact_6 |- term_19 * (-K - 1) = 0'}
      - {name: s203, rule: congruence, with: ['part_1 * (-K - 1)', 'part_1', 'term_19', '1'], valid: 'fact_7 |- term_19 * (-K - 1) = -K - 1'}
      - {name: s204, rule: reindex, uses: [s196, s37, s38, s201, s202, s203], with: ['index_1', 'term_39', 'sum[k_ = 0 .. 0]([(true and 1 <= K) and true and 0 = k_] * (-K - 1))', '0', '1'], valid: 'S = 0 and K >= 2 |- term_39 = term_41'}
      - {name: s205, rule: congruence, uses: [s204], with: ['sum[k_ = 1 .. K](K + 1) + part_2', 'part_2', 'term_39', 'term_43'], valid: 'S = 0 and K >= 2 |- sum[k_ = 1 .. K](K + 1) + term_39 = term_42'}
      - {name: s206, rule: congruence, uses: [s195, s205], with: ['sum[k_ = 1 .. K](ite(k_ = 1, 0, K + 1)) = part_2', 'part_2', 'term_38', 'term_42'], valid: 'S = 0 and K >= 2 |- sum[k_ = 1 .. K](ite(k_ = 1, 0, K + 1)) = term_42'}
      - {name: s207, rule: congruence, with: ['term_44 = term_46', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_44 = term_46'}
      - {name: s208, rule: resolution, uses: [s50, s207], valid: '0 <= index_1 <= 0 |- term_44 = term_46'}
      - {name: s209, rule: sum, uses: [s208, s37], with: ['index_1', '[index_1 > 0] * term_45', '1', 'term_43'], valid: 'S = 0 and K >= 2 |- term_41 = term_45'}
      - {name: s210, rule: congruence, uses: [s55], with: ['-[part_1 = 1] - K * [part_1 = 1]', 'part_1', '[K >= 1]', '1'], valid: 'S = 0 and K >= 2 |- term_45 = -K - 1'}
      - {name: s211, rule: congruence, uses: [s209, s210], with: ['term_41 = part_2', 'part_2', 'term_45', '-1 - K'], valid: 'S = 0 and K >= 2 |- term_41 = -K - 1'}
      - {name: s212, rule: congruence, uses: [s55, s211], with: ['ite(part_1 = 1, K, 0) + K * ite(part_1 = 1, K, 0) + part_4', 'part_1', '[K >= 1]', '1', 'part_4', 'term_43', '-1 - K'], valid: 'S = 0 and K >= 2 |- term_42 = K * K - 1'}
      - {name: s213, rule: congruence, uses: [s206, s212], with: ['sum[k_ = 1 .. K](ite(k_ = 1, 0, K + 1)) = part_2', 'part_2', 'term_42', '-1 + K * K'], valid: 'S = 0 and K >= 2 |- sum[k_ = 1 .. K](ite(k_ = 1, 0, K + 1)) = K * K - 1'}
      - {name: s214, rule: congruence, uses: [s213], with: ['1 / K * part_1', 'part_1', 'sum[k_ = 1 .. K](ite(k_ = 1, 0, K + 1))', '-1 + K * K'], valid: 'S = 0 and K >= 2 |- sum[k_ = 1 .. K](ite(k_ = 1, 0, K + 1)) / K = K * K / K - 1 / K'}
      - {name: s215, rule: congruence, uses: [s63], with: ['0 + K * part_2', 'part_2', 'K * (1 / K)', '1'], valid: 'S = 0 and K >= 2 |- 0 + K * (K / K) = K'}
      - {name: s216, rule: congruence, uses: [s215], with: ['-(1 / K) + part_2', 'part_2', 'K * K * (1 / K)', 'K'], valid: 'S = 0 and K >= 2 |- K * K / K - 1 / K = K - 1 / K'}
      - {name: s217, rule: congruence, uses: [s214, s216], with: ['sum[k_ = 1 .. K](ite(k_ = 1, 0, K + 1)) / K = part_2', 'part_2', '-(1 / K) + K * K / K', 'K - 1 / K'], valid: 'S = 0 and K >= 2 |- sum[k_ = 1 .. K](ite(k_ = 1, 0, K + 1)) / K = K - 1 / K'}
      - {name: s218, rule: pt-sample, uses: [s217], pt: 'S = 0 and K >= 2 |- pt[U <-$ uniform(1, K)](ite(U = 1, 0, K + 1)) = K - 1 / K'}
      - {name: s219, rule: pt-assign, pt: '|- pt[S <- [U = 1]](ite(S = 0, K + 1, 0)) = ite(U = 1, 0, K + 1)'}
      - {name: s220, rule: pt-seq, uses: [s218, s219], pt: 'S = 0 and K >= 2 |- pt[U <-$ uniform(1, K); S <- [U = 1]](ite(S = 0, K + 1, 0)) = K - 1 / K'}
      - {name: s221, rule: pt-seq, uses: [s189, s220, s71], pt: 'fact_4 |- pt[code_1](ite(S = 0, K + 1, 0)) = K + 1 - 1 / (K + 1)'}
      - {name: s222, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / (K + 1) > 0, K + 1 = ite(S = 0, K + 1, 0) |- K + 1 <= 1 / (K + 1) + ite(S = 0, K + 1, 0)'}
      - {name: s223, rule: arithmetic, with: ['1', '1'], valid: 'K + 1 > 0 |- K + 1 >= 0'}
      - {name: s224, rule: arithmetic, with: ['1', '-1'], valid: 'K + 1 > 0, K + 1 = 0 |-'}
      - {name: s225, rule: product, with: ['1 * (K + 1)', '-1 * (1 / (K + 1))'], valid: 'K + 1 >= 0 |- 1 / (K + 1) > 0, (K + 1) * (1 / (K + 1)) <= 0'}
      - {name: s226, rule: arithmetic, with: ['1', '1'], valid: '(K + 1) * (1 / (K + 1)) = 1, (K + 1) * (1 / (K + 1)) <= 0 |-'}
      - {name: s227, rule: resolution, uses: [s97, s223, s224, s225, s226], valid: 'K + 1 > 0 |- 1 / (K + 1) > 0'}
      - {name: s228, rule: resolution, uses: [s125, s222, s227, s111], valid: 'fact_4 |- K + 1 - 1 / (K + 1) <= ite(S = 0, K + 1, 0)'}
      - {name: s229, rule: recurrent, uses: [s24, s127, s129, s113, s136, s144, s182, s188, s221, s228], with: ['S = 0', 'ite(S = 0, K + 1, 0)', '1', '1 / level_1', 'level_1'], pt: 'S >= 0 and S < 2 and K >= 1 and S < K |- pt[while S = 0 do { code_1 }](1 - [n >= K]) >= term_1'}
      - {name: s230, rule: pt-both, uses: [s122, s229], pt: 'S >= 0 and S < 2 and K >= 1 and S < K |- pt[while S = 0 do { code_1 }](1 - [n >= K]) = term_1'}
      - {name: s231, rule: AS, PHL_d: '{ K = 1 } S <- 0 { K = 1 and S = 0 }'}
      - {name: s232, rule: arithmetic, with: ['1', '1'], valid: 'K = 1 |- K >= 1'}
      - {name: s233, rule: arithmetic, with: ['-1', '1'], valid: 'S = 0 |- S <= 1'}
      - {name: s234, rule: arithmetic, with: ['1', '1'], valid: 'S = 0 |- S >= 0'}
      - {name: s235, rule: arithmetic, with: ['-1', '1', '1'], valid: 'S = 0, K = 1 |- S + 1 <= K'}
      - {name: s236, rule: resolution, uses: [s232, s233, s234, s235], valid: 'K = 1 and S = 0 |- S >= 0 and S < 2 and K >= 1 and S < K'}
      - {name: s237, rule: pt-seq, uses: [s9, s230, s231, s236], pt: 'K = 1 |- pt[code_2](1 - [n >= K]) = ite(n >= K, K / n, 1)'}
      - {name: s238, rule: AS, PHL_d: '{ true } K <- 1 { K = 1 }'}
      - {name: s239, rule: CONS, uses: [s238], PHL_d: '{ n >= 1 } K <- 1 { K = 1 }'}
      - {name: s240, rule: pt-seq, uses: [s8, s237, s239], pt: 'n >= 1 |- pt[K <- 1; code_2](1 - [n >= K]) = ite(n >= 1, 1 / n, 1)'}
      - {name: s241, rule: preterm, uses: [s240], with: ['pt[K <- 1; code_2]([n < K])'], valid: 'n >= 1 |- pt[K <- 1; code_2]([n < K]) = ite(n >= 1, 1 / n, 1)'}
      - {name: s242, rule: resolution, uses: [s241, s6], valid: '|- pt[K <- 1; code_2]([n < K]) - ite(n >= 1, 1 / n, 1) = 0'}
      - {name: s243, rule: expectation, uses: [s242], with: ['true', '1', 'pt[K <- 1; code_2](P(n < K))', '-1 * ite(n >= 1, 1 / n, 1)', 'P(true)'], valid: '|- pt[K <- 1; code_2](P(n < K)) = P(true) * ite(n >= 1, 1 / n, 1)'}
      - {name: s244, rule: arithmetic, with: ['1', '-1', '1', 'ite(n >= 1, 1 / n, 1)'], valid: '1 / n > pt[K <- 1; code_2](P(n < K)), 1 / n = ite(n >= 1, 1 / n, 1), pt[K <- 1; code_2](P(n < K)) = P(true) * ite(n >= 1, 1 / n, 1), P(true) = 1 |-'}
      - {name: s245, rule: trichotomy, with: ['term_47', '0'], valid: '|- term_47 < 0, 1 / n = pt[K <- 1; code_2](P(n < K)), term_47 > 0'}
      - {name: s246, rule: arithmetic, with: ['1', '1', '-1', '-1 * ite(n >= 1, 1 / n, 1)'], valid: 'pt[K <- 1; code_2](P(n < K)) > 1 / n, 1 / n = ite(n >= 1, 1 / n, 1), pt[K <- 1; code_2](P(n < K)) = P(true) * ite(n >= 1, 1 / n, 1), P(true) = 1 |-'}
      - {name: s247, rule: resolution, uses: [s6, s7, s243, s244, s245, s246], valid: 'P(true) = 1 |- pt[K <- 1; code_2](P(K > n)) = 1 / n'}
      - {name: s248, rule: CONS, uses: [s5, s247], PHL: '{ P(true) = 1 } K <- 1; code_2 { P(K > n) = 1 / n }'}
