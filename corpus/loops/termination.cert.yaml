format: phl-certificate/1
source: |
  # Loops that end with probability 1.
  logical n;
  real p;

  theorem fair_walk: { P(true) = 1 } while X != 0 do X <-$ {X - 1, X + 1} { P(X = 0) = 1 }

  theorem fair_with_uneven_steps:
    { P(true) = 1 } while X > 0 do X <-$ {2/3: X - 1, 1/3: X + 2} { P(true) = 1 }

  theorem fair_with_long_steps:
    { P(true) = 1 }
    while X > 0 variant X + 1000 do { U <-$ uniform(-1000, 1000); X <- X + U }
    { P(true) = 1 }

  theorem any_bias where 0 <= p <= 1:
    { P(true) = 1 } while 0 < X < n do X <-$ {p: X + 1, 1 - p: X - 1} { P(true) = 1 }

  theorem run_of_heads where n >= 0:
    { P(true) = 1 } R <- 0; while R < n do R <-$ {R + 1, 0} { P(R = n) = 1 }

  theorem euclid:
    { P(A > 0 and B > 0) = 1 }
    while A != B do { if A > B then A <- A - B else B <- B - A }
    { P(A = B) = 1 }

  theorem phases:
    { P(S = 0) = 1 }
    while X > 0 do { if S = 0 then { X <- X + 1; S <- 1 } else { X <-$ {X - 1, X - 2}; S <- 0 } }
    { P(true) = 1 }

  theorem tennis where 0 <= p <= 1:
    { P(true) = 1 }
    A <- 0; B <- 0;
    while (A < 4 and B < 4) or abs(A - B) < 2 do {
      W <-$ {p: 1, 1 - p: 0}; A <- A + W; B <- B + 1 - W
    }
    { P(true) = 1 }

  theorem nested_walks:
    { P(true) = 1 }
    while X > 0 do { Y <- X; while Y > 0 do Y <-$ {Y - 1, Y + 1}; X <- X - 1 }
    { P(true) = 1 }

  # Each round of the first kind may make more of the second.
  theorem two_counters:
    { P(true) = 1 }
    while X > 0 or Y > 0 rank 3 * max(X, 0) + max(Y, 0) do {
      if X > 0 then { X <- X - 1; Y <-$ {Y, Y + 2} } else Y <- Y - 1
    }
    { P(true) = 1 }
theorems:
  - name: fair_walk
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical level_1;
      program code_1 { while X != 0 do { X <-$ {1/2: X - 1, 1/2: X + 1} } }
      def term_1 = ite(X = 1, [X = 1], 1) / 2 + ite(X = -1, [X = -1], 1) / 2;
      def term_2 = ite(X = 1, [X = 1], 1) + ite(X = -1, [X = -1], 1);
      def term_3 = ite(X = 1, [X = 1], 1) + ite(X = -1, [X = -1], 1) - 2 * ite(X = 0, [X = 0], 1);
      def term_4 = ite(X = 1, 0, ite(X >= 1, X - 1, 1 - X));
      def term_5 = ite(X = -1, 0, ite(X >= -1, X + 1, -X - 1));
      def term_6 = 1 - [X != 1 and level_1 <= term_4] / 2 - [X != -1 and level_1 <= term_5] / 2;
      def term_7 = [X != 1 and level_1 <= term_4] + [X != -1 and level_1 <= term_5];
    steps:
      - {name: s1, rule: WHILE, PHL: '{ pt[code_1](P(X = 0)) = 1 } code_1 { P(X = 0) = 1 }'}
      - {name: s2, rule: definition, with: ['ite(X = 0, [X = 0], 1)'], valid: 'X != 0 |- ite(X = 0, [X = 0], 1) = 1'}
      - {name: s3, rule: definition, with: ['ite(X = 0, [X = 0], 1)'], valid: 'X = 0 |- ite(X = 0, [X = 0], 1) = [X = 0]'}
      - {name: s4, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(X = 0, [X = 0], 1) <= 0, [X = 0] = ite(X = 0, [X = 0], 1) |- [X = 0] <= 0'}
      - {name: s5, rule: trichotomy, with: ['ite(X = 0, [X = 0], 1)', '1'], valid: '|- ite(X = 0, [X = 0], 1) < 1, ite(X = 0, [X = 0], 1) = 1, ite(X = 0, [X = 0], 1) > 1'}
      - {name: s6, rule: arithmetic, with: ['1', '1', '1'], valid: '[X = 0] <= 1, [X = 0] = ite(X = 0, [X = 0], 1) |- ite(X = 0, [X = 0], 1) <= 1'}
      - {name: s7, rule: resolution, uses: [s2, s3, s4, s5, s6], valid: '|- ite(X = 0, [X = 0], 1) = 1'}
      - {name: s8, rule: arithmetic, with: ['-1', '1'], valid: '[X = 0] = ite(X = 0, [X = 0], 1) |- [X = 0] <= ite(X = 0, [X = 0], 1)'}
      - {name: s9, rule: resolution, uses: [s3, s8], valid: 'not (X != 0) |- [X = 0] <= ite(X != 0, 1, [X = 0])'}
      - {name: s10, rule: pt-sample, pt: '|- pt[X <-$ {1/2: X - 1, 1/2: X + 1}](ite(X != 0, 1, [X = 0])) = term_1'}
      - {name: s11, rule: arithmetic, with: ['1', '-1', '2', '1', '1'], valid: '[X = -1] = ite(X = -1, [X = -1], 1), ite(X = 1, [X = 1], 1) = 1, ite(X = 0, [X = 0], 1) = 1, [X = -1] <= 1 |- term_2 <= 2 * ite(X = 0, [X = 0], 1)'}
      - {name: s12, rule: trichotomy, with: ['term_3', '0'], valid: '|- term_3 < 0, term_2 = 2 * ite(X = 0, [X = 0], 1), term_3 > 0'}
      - {name: s13, rule: arithmetic, with: ['-1', '1', '-2', '1', '1'], valid: '[X = -1] = ite(X = -1, [X = -1], 1), ite(X = 1, [X = 1], 1) = 1, ite(X = 0, [X = 0], 1) = 1, ite(X = 1, [X = 1], 1) + ite(X = -1, [X = -1], 1) + 1 <= 2 * ite(X = 0, [X = 0], 1) |- [X = -1] <= 0'}
      - {name: s14, rule: definition, with: ['ite(X = -1, [X = -1], 1)'], valid: 'X = -1 |- ite(X = -1, [X = -1], 1) = [X = -1]'}
      - {name: s15, rule: definition, with: ['ite(X = -1, [X = -1], 1)'], valid: 'X != -1 |- ite(X = -1, [X = -1], 1) = 1'}
      - {name: s16, rule: arithmetic, with: ['-1', '-1', '2', '1'], valid: 'ite(X = 1, [X = 1], 1) = 1, ite(X = -1, [X = -1], 1) = 1, ite(X = 0, [X = 0], 1) = 1 |- term_2 <= 2 * ite(X = 0, [X = 0], 1)'}
      - {name: s17, rule: arithmetic, with: ['1', '1', '-2', '1'], valid: 'ite(X = 1, [X = 1], 1) = 1, ite(X = -1, [X = -1], 1) = 1, ite(X = 0, [X = 0], 1) = 1 |- term_2 >= 2 * ite(X = 0, [X = 0], 1)'}
      - {name: s18, rule: resolution, uses: [s16, s12, s17], valid: 'ite(X = 0, [X = 0], 1) = 1, ite(X = 1, [X = 1], 1) = 1, ite(X = -1, [X = -1], 1) = 1 |- term_2 = 2 * ite(X = 0, [X = 0], 1)'}
      - {name: s19, rule: resolution, uses: [s11, s12, s13, s14, s15, s18], valid: 'ite(X = 0, [X = 0], 1) = 1, ite(X = 1, [X = 1], 1) = 1 |- term_2 = 2 * ite(X = 0, [X = 0], 1)'}
      - {name: s20, rule: definition, with: ['ite(X = 1, [X = 1], 1)'], valid: 'X != 1 |- ite(X = 1, [X = 1], 1) = 1'}
      - {name: s21, rule: definition, with: ['ite(X = 1, [X = 1], 1)'], valid: 'X = 1 |- ite(X = 1, [X = 1], 1) = [X = 1]'}
      - {name: s22, rule: arithmetic, with: ['1', '1'], valid: 'X = 1 |- X >= 0'}
      - {name: s23, rule: arithmetic, with: ['-1', '1'], valid: 'X = -1 |- X <= -1'}
      - {name: s24, rule: arithmetic, with: ['-1', '1', '-2', '1', '1'], valid: '[X = 1] = ite(X = 1, [X = 1], 1), ite(X = -1, [X = -1], 1) = 1, ite(X = 0, [X = 0], 1) = 1, ite(X = 1, [X = 1], 1) + ite(X = -1, [X = -1], 1) + 1 <= 2 * ite(X = 0, [X = 0], 1) |- [X = 1] <= 0'}
      - {name: s25, rule: arithmetic, with: ['1', '-1', '2', '1', '1'], valid: '[X = 1] = ite(X = 1, [X = 1], 1), ite(X = -1, [X = -1], 1) = 1, ite(X = 0, [X = 0], 1) = 1, [X = 1] <= 1 |- term_2 <= 2 * ite(X = 0, [X = 0], 1)'}
      - {name: s26, rule: resolution, uses: [s2, s19, s20, s21, s22, s23, s15, s24, s12, s25], valid: 'X != 0 |- term_1 = ite(X != 0, 1, [X = 0])'}
      - {name: s27, rule: pt-rewrite, uses: [s10, s26], pt: 'X != 0 |- pt[X <-$ {1/2: X - 1, 1/2: X + 1}](ite(X != 0, 1, [X = 0])) = ite(X != 0, 1, [X = 0])'}
      - {name: s28, rule: arithmetic, with: ['1', '1'], valid: 'ite(X = 0, [X = 0], 1) = 1 |- ite(X = 0, [X = 0], 1) >= 0'}
      - {name: s29, rule: arithmetic, with: ['-1', '1', '1'], valid: '[X = 0] = ite(X = 0, [X = 0], 1), [X = 0] >= 1 |- ite(X = 0, [X = 0], 1) >= 0'}
      - {name: s30, rule: resolution, uses: [s28, s2, s3, s29], valid: '|- ite(X != 0, 1, [X = 0]) >= 0'}
      - {name: s31, rule: upper, uses: [s9, s27, s30], pt: '|- pt[code_1]([X = 0]) <= ite(X != 0, 1, [X = 0])'}
      - {name: s32, rule: arithmetic, with: ['1', '1'], valid: 'ite(X = 0, 0, ite(X >= 0, X, -X)) = 0 |- ite(X = 0, 0, ite(X >= 0, X, -X)) >= 0'}
      - {name: s33, rule: definition, with: ['ite(X = 0, 0, ite(X >= 0, X, -X))'], valid: 'X = 0 |- ite(X = 0, 0, ite(X >= 0, X, -X)) = 0'}
      - {name: s34, rule: definition, with: ['ite(X = 0, 0, ite(X >= 0, X, -X))'], valid: 'X != 0 |- ite(X = 0, 0, ite(X >= 0, X, -X)) = ite(X >= 0, X, -X)'}
      - {name: s35, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'X = ite(X >= 0, X, -X), X >= 0, ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)) |- ite(X = 0, 0, ite(X >= 0, X, -X)) >= 0'}
      - {name: s36, rule: definition, with: ['ite(X >= 0, X, -X)'], valid: 'X >= 0 |- ite(X >= 0, X, -X) = X'}
      - {name: s37, rule: resolution, uses: [s35, s36], valid: 'ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), X >= 0 |- ite(X = 0, 0, ite(X >= 0, X, -X)) >= 0'}
      - {name: s38, rule: definition, with: ['ite(X >= 0, X, -X)'], valid: 'X < 0 |- ite(X >= 0, X, -X) = -X'}
      - {name: s39, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'X + ite(X >= 0, X, -X) = 0, X <= -1, ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)) |- ite(X = 0, 0, ite(X >= 0, X, -X)) >= 0'}
      - {name: s40, rule: resolution, uses: [s32, s33, s34, s37, s38, s39], valid: '|- ite(X != 0, ite(X >= 0, X, -X), 0) >= 0'}
      - {name: s41, rule: arithmetic, with: ['1', '1'], valid: '[X = 0] = ite(X = 0, [X = 0], 1) |- [X = 0] >= ite(X = 0, [X = 0], 1)'}
      - {name: s42, rule: resolution, uses: [s3, s41], valid: 'not (X != 0) |- ite(X != 0, 1, [X = 0]) <= [X = 0]'}
      - {name: s43, rule: arithmetic, with: ['-1', '1'], valid: 'ite(X = 0, [X = 0], 1) = 1 |- ite(X = 0, [X = 0], 1) <= 1'}
      - {name: s44, rule: resolution, uses: [s2, s43], valid: 'X != 0 |- ite(X != 0, 1, [X = 0]) <= 1'}
      - {name: s45, rule: pt-sample, pt: '|- pt[X <-$ {1/2: X - 1, 1/2: X + 1}]([not (X != 0) or ite(X != 0, ite(X >= 0, X, -X), 0) <= level_1 - 1]) = term_6'}
      - {name: s46, rule: arithmetic, with: ['1', '1', '1'], valid: '[X != -1 and level_1 <= term_5] <= 1, [X != 1 and level_1 <= term_4] <= 0 |- term_7 <= 1'}
      - {name: s47, rule: definition, with: ['term_4'], valid: 'X != 1 |- term_4 = ite(X >= 1, X - 1, 1 - X)'}
      - {name: s48, rule: arithmetic, with: ['1', '1', '1'], valid: '[X != -1 and level_1 <= term_5] <= 0, [X != 1 and level_1 <= term_4] <= 1 |- term_7 <= 1'}
      - {name: s49, rule: definition, with: ['term_5'], valid: 'X != -1 |- term_5 = ite(X >= -1, X + 1, -X - 1)'}
      - {name: s50, rule: arithmetic, with: ['-1', '1', '-1', '1', '1', '1'], valid: 'X + ite(X >= -1, X + 1, -X - 1) + 1 = 0, level_1 = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= -1, X + 1, -X - 1) = term_5, X + ite(X >= 0, X, -X) = 0 |- level_1 >= term_5 + 1'}
      - {name: s51, rule: definition, with: ['ite(X >= -1, X + 1, -X - 1)'], valid: 'X < -1 |- ite(X >= -1, X + 1, -X - 1) = -X - 1'}
      - {name: s52, rule: definition, with: ['ite(X >= -1, X + 1, -X - 1)'], valid: 'X >= -1 |- ite(X >= -1, X + 1, -X - 1) = X + 1'}
      - {name: s53, rule: arithmetic, with: ['1', '2', '1', '-1', '1', '1', '1'], valid: 'X + 1 = ite(X >= -1, X + 1, -X - 1), X <= -1, level_1 = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= -1, X + 1, -X - 1) = term_5, X + ite(X >= 0, X, -X) = 0 |- level_1 >= term_5 + 1'}
      - {name: s54, rule: resolution, uses: [s50, s51, s52, s53, s38], valid: 'level_1 = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= -1, X + 1, -X - 1) = term_5 |- level_1 > term_5, X >= 0'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1'], valid: 'X = ite(X >= 1, X - 1, 1 - X) + 1, level_1 = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 1, X - 1, 1 - X) = term_4, X = ite(X >= 0, X, -X) |- level_1 >= term_4 + 1'}
      - {name: s56, rule: definition, with: ['ite(X >= 1, X - 1, 1 - X)'], valid: 'X >= 1 |- ite(X >= 1, X - 1, 1 - X) = X - 1'}
      - {name: s57, rule: trichotomy, with: ['X', '0'], valid: '|- X < 0, X = 0, X > 0'}
      - {name: s58, rule: resolution, uses: [s55, s56, s57, s36], valid: 'level_1 = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 1, X - 1, 1 - X) = term_4, X >= 0 |- X = 0, level_1 > term_4'}
      - {name: s59, rule: resolution, uses: [s34, s46, s47, s48, s49, s54, s58], valid: 'X != 0 and ite(X != 0, ite(X >= 0, X, -X), 0) = level_1 |- term_6 >= 1/2'}
      - {name: s60, rule: pt-sample, pt: '|- pt[X <-$ {1/2: X - 1, 1/2: X + 1}](ite(X != 0, ite(X >= 0, X, -X), 0)) = term_4 / 2 + term_5 / 2'}
      - {name: s61, rule: arithmetic, with: ['-1', '-1', '-2', '1', '2', '-1', '1'], valid: 'term_5 = 0, X = -1, ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 1, X - 1, 1 - X) = term_4, X + ite(X >= 0, X, -X) = 0, X + ite(X >= 1, X - 1, 1 - X) = 1 |- 2 * ite(X = 0, 0, ite(X >= 0, X, -X)) >= term_4 + term_5'}
      - {name: s62, rule: definition, with: ['ite(X >= 1, X - 1, 1 - X)'], valid: 'X < 1 |- ite(X >= 1, X - 1, 1 - X) = 1 - X'}
      - {name: s63, rule: arithmetic, with: ['-1', '1'], valid: 'X = -1 |- X <= 0'}
      - {name: s64, rule: definition, with: ['term_5'], valid: 'X = -1 |- term_5 = 0'}
      - {name: s65, rule: arithmetic, with: ['-1', '-2', '1', '1', '2', '-1', '1'], valid: 'X + ite(X >= -1, X + 1, -X - 1) + 1 = 0, ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 1, X - 1, 1 - X) = term_4, ite(X >= -1, X + 1, -X - 1) = term_5, X + ite(X >= 0, X, -X) = 0, X + ite(X >= 1, X - 1, 1 - X) = 1 |- 2 * ite(X = 0, 0, ite(X >= 0, X, -X)) >= term_4 + term_5'}
      - {name: s66, rule: arithmetic, with: ['1', '2', '-2', '1', '1', '2', '-1', '1'], valid: 'X + 1 = ite(X >= -1, X + 1, -X - 1), X <= -1, ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 1, X - 1, 1 - X) = term_4, ite(X >= -1, X + 1, -X - 1) = term_5, X + ite(X >= 0, X, -X) = 0, X + ite(X >= 1, X - 1, 1 - X) = 1 |- 2 * ite(X = 0, 0, ite(X >= 0, X, -X)) >= term_4 + term_5'}
      - {name: s67, rule: arithmetic, with: ['1', '1'], valid: 'X <= -1 |- X <= 0'}
      - {name: s68, rule: arithmetic, with: ['1', '-2', '1', '1', '-2', '1', '1'], valid: 'X = ite(X >= 1, X - 1, 1 - X) + 1, ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 1, X - 1, 1 - X) = term_4, ite(X >= -1, X + 1, -X - 1) = term_5, X = ite(X >= 0, X, -X), X + 1 = ite(X >= -1, X + 1, -X - 1) |- 2 * ite(X = 0, 0, ite(X >= 0, X, -X)) >= term_4 + term_5'}
      - {name: s69, rule: arithmetic, with: ['1', '1'], valid: 'X >= 0 |- X >= -1'}
      - {name: s70, rule: resolution, uses: [s68, s56, s57, s52, s69, s36], valid: 'ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 1, X - 1, 1 - X) = term_4, ite(X >= -1, X + 1, -X - 1) = term_5, X >= 0 |- 2 * ite(X = 0, 0, ite(X >= 0, X, -X)) >= term_4 + term_5, X = 0'}
      - {name: s71, rule: resolution, uses: [s65, s51, s52, s66, s62, s67, s38, s70], valid: 'ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 1, X - 1, 1 - X) = term_4, ite(X >= -1, X + 1, -X - 1) = term_5 |- 2 * ite(X = 0, 0, ite(X >= 0, X, -X)) >= term_4 + term_5, X = 0'}
      - {name: s72, rule: resolution, uses: [s61, s62, s38, s63, s23, s64, s49, s71], valid: 'ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), ite(X >= 1, X - 1, 1 - X) = term_4 |- 2 * ite(X = 0, 0, ite(X >= 0, X, -X)) >= term_4 + term_5, X = 0'}
      - {name: s73, rule: definition, with: ['term_4'], valid: 'X = 1 |- term_4 = 0'}
      - {name: s74, rule: arithmetic, with: ['1', '1', '-1', '-2', '-2', '1', '1'], valid: 'ite(X >= -1, X + 1, -X - 1) = term_5, X = 1, term_4 = 0, ite(X >= 0, X, -X) = ite(X = 0, 0, ite(X >= 0, X, -X)), X = ite(X >= 0, X, -X), X + 1 = ite(X >= -1, X + 1, -X - 1) |- 2 * ite(X = 0, 0, ite(X >= 0, X, -X)) >= term_4 + term_5'}
      - {name: s75, rule: arithmetic, with: ['1', '-1'], valid: 'X = 1, X = -1 |-'}
      - {name: s76, rule: resolution, uses: [s34, s72, s47, s73, s22, s36, s69, s52, s74, s49, s75], valid: 'X != 0 |- term_4 / 2 + term_5 / 2 <= ite(X != 0, ite(X >= 0, X, -X), 0)'}
      - {name: s77, rule: recurrent, uses: [s40, s42, s27, s44, s45, s59, s60, s76], with: ['X != 0', 'ite(X != 0, ite(X >= 0, X, -X), 0)', '1', '1/2', 'level_1'], pt: '|- pt[code_1]([X = 0]) >= ite(X != 0, 1, [X = 0])'}
      - {name: s78, rule: pt-both, uses: [s31, s77], pt: '|- pt[code_1]([X = 0]) = ite(X != 0, 1, [X = 0])'}
      - {name: s79, rule: preterm, uses: [s78], with: ['pt[code_1]([X = 0])'], valid: '|- pt[code_1]([X = 0]) = ite(X != 0, 1, [X = 0])'}
      - {name: s80, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(X = 0, [X = 0], 1) = 1, ite(X = 0, [X = 0], 1) = pt[code_1]([X = 0]) |- pt[code_1]([X = 0]) >= 1'}
      - {name: s81, rule: trichotomy, with: ['pt[code_1]([X = 0])', '1'], valid: '|- pt[code_1]([X = 0]) < 1, pt[code_1]([X = 0]) = 1, pt[code_1]([X = 0]) > 1'}
      - {name: s82, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(X = 0, [X = 0], 1) = 1, ite(X = 0, [X = 0], 1) = pt[code_1]([X = 0]) |- pt[code_1]([X = 0]) <= 1'}
      - {name: s83, rule: resolution, uses: [s7, s79, s80, s81, s82], valid: '|- pt[code_1]([X = 0]) - 1 = 0'}
      - {name: s84, rule: expectation, uses: [s83], with: ['true', '1', 'pt[code_1](P(X = 0))', '-1', 'P(true)'], valid: '|- pt[code_1](P(X = 0)) - P(true) = 0'}
      - {name: s85, rule: arithmetic, with: ['1', '-1', '1'], valid: 'P(true) = 1, P(true) = pt[code_1](P(X = 0)) |- pt[code_1](P(X = 0)) >= 1'}
      - {name: s86, rule: trichotomy, with: ['pt[code_1](P(X = 0))', '1'], valid: '|- pt[code_1](P(X = 0)) < 1, pt[code_1](P(X = 0)) = 1, pt[code_1](P(X = 0)) > 1'}
      - {name: s87, rule: arithmetic, with: ['-1', '1', '1'], valid: 'P(true) = 1, P(true) = pt[code_1](P(X = 0)) |- pt[code_1](P(X = 0)) <= 1'}
      - {name: s88, rule: resolution, uses: [s84, s85, s86, s87], valid: 'P(true) = 1 |- pt[code_1](P(X = 0)) = 1'}
      - {name: s89, rule: CONS, uses: [s1, s88], PHL: '{ P(true) = 1 } code_1 { P(X = 0) = 1 }'}
  - name: fair_with_uneven_steps
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical level_1;
      program code_1 { while X > 0 do { X <-$ {2/3: X - 1, 1/3: X + 2} } }
      def term_1 = [X >= -1 and level_1 <= ite(X >= -1, X + 2, 0)];
      def term_2 = 1 - 2 * [X >= 2 and level_1 <= ite(X >= 2, X - 1, 0)] / 3 - term_1 / 3;
    steps:
      - {name: s1, rule: WHILE, PHL: '{ pt[code_1](P(true)) = 1 } code_1 { P(true) = 1 }'}
      - {name: s2, rule: pt-sample, pt: '|- pt[X <-$ {2/3: X - 1, 1/3: X + 2}](ite(X > 0, 1, 1)) = 1'}
      - {name: s3, rule: pt-rewrite, uses: [s2], pt: 'X > 0 |- pt[X <-$ {2/3: X - 1, 1/3: X + 2}](ite(X > 0, 1, 1)) = ite(X > 0, 1, 1)'}
      - {name: s4, rule: upper, uses: [s3], pt: '|- pt[code_1](1) <= ite(X > 0, 1, 1)'}
      - {name: s5, rule: arithmetic, with: ['1', '1'], valid: 'ite(X >= 1, X, 0) = 0 |- ite(X >= 1, X, 0) >= 0'}
      - {name: s6, rule: definition, with: ['ite(X >= 1, X, 0)'], valid: 'X < 1 |- ite(X >= 1, X, 0) = 0'}
      - {name: s7, rule: definition, with: ['ite(X >= 1, X, 0)'], valid: 'X >= 1 |- ite(X >= 1, X, 0) = X'}
      - {name: s8, rule: arithmetic, with: ['-1', '1', '1'], valid: 'X = ite(X >= 1, X, 0), X >= 1 |- ite(X >= 1, X, 0) >= 0'}
      - {name: s9, rule: resolution, uses: [s5, s6, s7, s8], valid: '|- ite(X > 0, X, 0) >= 0'}
      - {name: s10, rule: pt-sample, pt: '|- pt[X <-$ {2/3: X - 1, 1/3: X + 2}]([not (X > 0) or ite(X > 0, X, 0) <= level_1 - 1]) = term_2'}
      - {name: s11, rule: arithmetic, with: ['1', '2', '1'], valid: 'term_1 <= 1, [X >= 2 and level_1 <= ite(X >= 2, X - 1, 0)] <= 0 |- 2 * [X >= 2 and level_1 <= ite(X >= 2, X - 1, 0)] + term_1 <= 1'}
      - {name: s12, rule: definition, with: ['ite(X >= 2, X - 1, 0)'], valid: 'X >= 2 |- ite(X >= 2, X - 1, 0) = X - 1'}
      - {name: s13, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'level_1 = ite(X >= 1, X, 0), X = ite(X >= 1, X, 0), X = ite(X >= 2, X - 1, 0) + 1 |- level_1 >= ite(X >= 2, X - 1, 0) + 1'}
      - {name: s14, rule: resolution, uses: [s11, s7, s12, s13], valid: 'X > 0 and ite(X > 0, X, 0) = level_1 |- term_2 >= 2/3'}
      - {name: s15, rule: pt-sample, pt: '|- pt[X <-$ {2/3: X - 1, 1/3: X + 2}](ite(X > 0, X, 0)) = 2 * ite(X >= 2, X - 1, 0) / 3 + ite(X >= -1, X + 2, 0) / 3'}
      - {name: s16, rule: arithmetic, with: ['1', '1'], valid: 'X >= 1 |- X >= -1'}
      - {name: s17, rule: definition, with: ['ite(X >= -1, X + 2, 0)'], valid: 'X >= -1 |- ite(X >= -1, X + 2, 0) = X + 2'}
      - {name: s18, rule: arithmetic, with: ['-1', '1', '-3/2', '1/2', '1/2'], valid: 'ite(X >= 2, X - 1, 0) = 0, X >= 1, X = ite(X >= 1, X, 0), X + 2 = ite(X >= -1, X + 2, 0) |- 3 * ite(X >= 1, X, 0) >= 2 * ite(X >= 2, X - 1, 0) + ite(X >= -1, X + 2, 0)'}
      - {name: s19, rule: definition, with: ['ite(X >= 2, X - 1, 0)'], valid: 'X < 2 |- ite(X >= 2, X - 1, 0) = 0'}
      - {name: s20, rule: arithmetic, with: ['1', '-3/2', '1/2', '1/2'], valid: 'X = ite(X >= 2, X - 1, 0) + 1, X = ite(X >= 1, X, 0), X + 2 = ite(X >= -1, X + 2, 0) |- 3 * ite(X >= 1, X, 0) >= 2 * ite(X >= 2, X - 1, 0) + ite(X >= -1, X + 2, 0)'}
      - {name: s21, rule: resolution, uses: [s7, s16, s17, s18, s19, s12, s20], valid: 'X > 0 |- 2 * ite(X >= 2, X - 1, 0) / 3 + ite(X >= -1, X + 2, 0) / 3 <= ite(X > 0, X, 0)'}
      - {name: s22, rule: recurrent, uses: [s9, s3, s10, s14, s15, s21], with: ['X > 0', 'ite(X > 0, X, 0)', '1', '2/3', 'level_1'], pt: '|- pt[code_1](1) >= ite(X > 0, 1, 1)'}
      - {name: s23, rule: pt-both, uses: [s4, s22], pt: '|- pt[code_1](1) = ite(X > 0, 1, 1)'}
      - {name: s24, rule: preterm, uses: [s23], with: ['pt[code_1](1)'], valid: '|- pt[code_1](1) = ite(X > 0, 1, 1)'}
      - {name: s25, rule: expectation, uses: [s24], with: ['true', '1', 'pt[code_1](P(true))', '-1', 'P(true)'], valid: '|- pt[code_1](P(true)) - P(true) = 0'}
      - {name: s26, rule: arithmetic, with: ['1', '-1', '1'], valid: 'P(true) = 1, P(true) = pt[code_1](P(true)) |- pt[code_1](P(true)) >= 1'}
      - {name: s27, rule: trichotomy, with: ['pt[code_1](P(true))', '1'], valid: '|- pt[code_1](P(true)) < 1, pt[code_1](P(true)) = 1, pt[code_1](P(true)) > 1'}
      - {name: s28, rule: arithmetic, with: ['-1', '1', '1'], valid: 'P(true) = 1, P(true) = pt[code_1](P(true)) |- pt[code_1](P(true)) <= 1'}
      - {name: s29, rule: resolution, uses: [s25, s26, s27, s28], valid: 'P(true) = 1 |- pt[code_1](P(true)) = 1'}
      - {name: s30, rule: CONS, uses: [s1, s29], PHL: '{ P(true) = 1 } code_1 { P(true) = 1 }'}
  - name: fair_with_long_steps
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, level_1, part_1, part_4;
      real part_2, part_3;
      program code_1 { while X > 0 do { U <-$ uniform(-1000, 1000); X <- X + U } }
      def term_1 = ite(X + index_1 >= 1, X + index_1 + 1000, 0);
      def fact_1 = X > 0 and ite(X > 0, X + 1000, 0) = level_1;
      def fact_2 = fact_1 and -1000 <= index_1 <= 1000;
      def fact_3 = X + index_1 >= 1 and level_1 <= term_1;
      def term_2 = sum[k = -1000 .. 1000](1 - [X + k >= 1 and level_1 <= ite(X + k >= 1, X + k + 1000, 0)]);
      def term_3(k) = [level_1 > ite(X + k >= 1, X + k + 1000, 0)];
      def term_4 = sum[k = -1000 .. 1000](1 + -1 * [X + k >= 1 and not (level_1 + -1 * ite(X + k >= 1, 1000 + X + k, 0) >= 1)]);
      def term_5(k) = [level_1 + -1 * ite(X + k >= 1, 1000 + X + k, 0) >= 1];
      def fact_4 = (fact_1 and X >= 1001) and -1000 <= index_1 <= 1000;
      def term_6 = [level_1 > ite(part_1 = 1, X + index_1 + 1000, 0)];
      def term_7 = sum[k = -1000 .. 1000](1 - [X + k + 1000 >= level_1]);
      def term_8 = sum[k = -1000 .. 1000](1 + -1 * [X + k - level_1 >= -1000]);
      def term_9 = sum[k = -1000 .. 1000]([X + k + 1000 >= level_1]);
      def fact_5 = fact_4 and X + index_1 + 1000 < level_1;
      def fact_6 = (fact_1 and X >= 1001) and -1000 <= index_1 <= level_1 - X - 1001;
      def term_10 = [not (index_1 >= level_1 - X - 1000)];
      def term_11 = part_1 * [X + index_1 + 1000 >= level_1];
      def term_12 = sum[k = -1000 .. 1000]([not (k >= level_1 - X - 1000)] * [X + k - level_1 >= -1000]);
      def term_13 = sum[k = -1000 .. level_1 - X - 1001]([X + k + 1000 >= level_1]);
      def term_14 = sum[k = -1000 .. level_1 - X - 1001]([X + k - level_1 >= -1000]);
      def fact_7 = level_1 - X - 1000 <= index_1 <= 1000;
      def term_15 = [index_1 >= level_1 - X - 1000];
      def term_16 = sum[k = -1000 .. 1000]([k >= level_1 - X - 1000] * [X + k - level_1 >= -1000]);
      def term_17 = sum[k = level_1 - X - 1000 .. 1000]([X + k + 1000 >= level_1]);
      def term_18 = sum[k = level_1 - X - 1000 .. 1000]([X + k - level_1 >= -1000]);
      def term_19 = ite(X + 2000 >= level_1, X + 2001 - level_1, 0);
      def term_20 = sum[k = -1000 .. 1000]([not (k >= 1 - X)] * term_5(k));
      def term_21 = sum[k = -1000 .. 1000]([k >= 1 - X] * term_5(k));
      def fact_8 = ((fact_1 and X < 1001) and -1000 <= index_1 <= 1000) and X + index_1 < 1;
      def fact_9 = (fact_1 and X < 1001) and -1000 <= index_1 <= -X;
      def fact_10 = ((fact_1 and X < 1001) and -1000 <= index_1 <= 1000) and X + index_1 >= 1;
      def fact_11 = 1 - X <= index_1 <= 1000;
      def term_22 = sum[k = -1000 .. -X](term_3(k)) + sum[k = 1 - X .. 1000](term_3(k));
      def term_23 = sum[k = 1 - X .. 1000](1 - [X + k + 1000 >= level_1]);
      def term_24 = sum[k = 1 - X .. 1000](1 + -1 * [X + k - level_1 >= -1000]);
      def term_25 = sum[k = 1 - X .. 1000]([X + k + 1000 >= level_1]);
      def term_26 = ite(X >= -999, X + 1000, 0) - term_25;
      def fact_12 = ((fact_1 and X < 1001) and fact_11) and X + index_1 + 1000 < level_1;
      def fact_13 = (fact_1 and X < 1001) and 1 - X <= index_1 <= level_1 - X - 1001;
      def term_27 = sum[k = 1 - X .. 1000]([not (k >= level_1 - X - 1000)] * [X + k - level_1 >= -1000]);
      def term_28 = sum[k = 1 - X .. level_1 - X - 1001]([X + k + 1000 >= level_1]);
      def term_29 = sum[k = 1 - X .. level_1 - X - 1001]([X + k - level_1 >= -1000]);
      def term_30 = sum[k = 1 - X .. 1000]([k >= level_1 - X - 1000] * [X + k - level_1 >= -1000]);
      def term_31 = 1 - [X + U >= 1 and level_1 <= ite(X + U >= 1, X + U + 1000, 0)];
      def term_32 = sum[k = -1000 .. 1000](ite(X + k >= 1, X + k + 1000, 0));
      def term_33 = sum[k = -1000 .. 1000](ite(X + k >= 1, 1000 + X + k, 0));
      def term_34 = 4001 * X / 2 + X * X / 2 + 1500500;
      def term_35 = ite(X >= 1001, 2001 * X + 2001000, term_34);
      def term_36 = sum[k = -1000 .. 1000]([not (k >= 1 - X)] * ite(X + k >= 1, 1000 + X + k, 0));
      def term_37 = sum[k = -1000 .. 1000]([k >= 1 - X] * ite(X + k >= 1, 1000 + X + k, 0));
      def fact_14 = ((X > 0 and X < 1001) and -1000 <= index_1 <= 1000) and X + index_1 < 1;
      def fact_15 = (X > 0 and X < 1001) and -1000 <= index_1 <= -X;
      def fact_16 = ((X > 0 and X < 1001) and -1000 <= index_1 <= 1000) and X + index_1 >= 1;
      def term_38 = sum[k = -1000 .. -X](ite(X + k >= 1, X + k + 1000, 0));
      def term_39 = sum[k = -1000 .. -X](ite(X + k >= 1, 1000 + X + k, 0));
      def term_40 = sum[k = 1 - X .. 1000](ite(X + k >= 1, X + k + 1000, 0));
      def term_41 = sum[k = 1 - X .. 1000](ite(X + k >= 1, 1000 + X + k, 0));
      def term_42 = 1000 * ite(X >= -999, X + 1000, 0) + sum[k = 1 - X .. 1000](k) + X * ite(X >= -999, X + 1000, 0);
      def term_43 = 1500500 + 4001 * X / 2 + X * X / 2;
    steps:
      - {name: s1, rule: WHILE, PHL: '{ pt[code_1](P(true)) = 1 } code_1 { P(true) = 1 }'}
      - {name: s2, rule: pt-sample, pt: '|- pt[U <-$ uniform(-1000, 1000)](1) = 1'}
      - {name: s3, rule: pt-assign, pt: '|- pt[X <- X + U](ite(X > 0, 1, 1)) = 1'}
      - {name: s4, rule: pt-seq, uses: [s2, s3], pt: '|- pt[U <-$ uniform(-1000, 1000); X <- X + U](ite(X > 0, 1, 1)) = 1'}
      - {name: s5, rule: pt-rewrite, uses: [s4], pt: 'X > 0 |- pt[U <-$ uniform(-1000, 1000); X <- X + U](ite(X > 0, 1, 1)) = ite(X > 0, 1, 1)'}
      - {name: s6, rule: upper, uses: [s5], pt: '|- pt[code_1](1) <= ite(X > 0, 1, 1)'}
      - {name: s7, rule: arithmetic, with: ['1', '1'], valid: 'ite(X >= 1, X + 1000, 0) = 0 |- ite(X >= 1, X + 1000, 0) >= 0'}
      - {name: s8, rule: definition, with: ['ite(X >= 1, X + 1000, 0)'], valid: 'X < 1 |- ite(X >= 1, X + 1000, 0) = 0'}
      - {name: s9, rule: definition, with: ['ite(X >= 1, X + 1000, 0)'], valid: 'X >= 1 |- ite(X >= 1, X + 1000, 0) = X + 1000'}
      - {name: s10, rule: arithmetic, with: ['-1', '1', '1'], valid: 'X + 1000 = ite(X >= 1, X + 1000, 0), X >= 1 |- ite(X >= 1, X + 1000, 0) >= 0'}
      - {name: s11, rule: resolution, uses: [s7, s8, s9, s10], valid: '|- ite(X > 0, X + 1000, 0) >= 0'}
      - {name: s12, rule: definition, with: ['term_1'], valid: 'X + index_1 < 1 |- term_1 = 0'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'X >= 1, level_1 = ite(X >= 1, X + 1000, 0), term_1 = 0, X + 1000 = ite(X >= 1, X + 1000, 0) |- level_1 >= term_1 + 1'}
      - {name: s14, rule: resolution, uses: [s12, s9, s13], valid: 'fact_2 |- X + index_1 >= 1 or level_1 > term_1'}
      - {name: s15, rule: resolution, uses: [s14], valid: 'fact_2 and level_1 <= term_1 |- fact_3'}
      - {name: s16, rule: congruence, uses: [s15], with: ['part_1 = part_4', 'part_1', '[fact_3]', '0', 'part_4', '[level_1 <= term_1]', '0'], valid: 'fact_2 and (X + index_1 < 1 or level_1 > term_1) |- [fact_3] = [level_1 <= term_1]'}
      - {name: s17, rule: resolution, uses: [s14], valid: 'fact_2 and fact_3 |- level_1 <= term_1'}
      - {name: s18, rule: congruence, uses: [s17], with: ['part_1 = part_4', 'part_1', '[fact_3]', '1', 'part_4', '[level_1 <= term_1]', '1'], valid: 'fact_2 and fact_3 |- [fact_3] = [level_1 <= term_1]'}
      - {name: s19, rule: resolution, uses: [s16, s18], valid: 'fact_2 |- [fact_3] = [level_1 <= term_1]'}
      - {name: s20, rule: congruence, uses: [s19], with: ['1 - [part_1 = 1]', 'part_1', '[fact_3]', '[level_1 <= term_1]'], valid: 'fact_2 |- 1 - [fact_3] = [level_1 > term_1]'}
      - {name: s21, rule: sum, uses: [s20], with: ['index_1', '0', '1', 'term_4', '-1', 'sum[k = -1000 .. 1000](term_5(k))'], valid: 'fact_1 |- term_2 = sum[k = -1000 .. 1000](term_3(k))'}
      - {name: s22, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 >= -1000, X >= 1001 |- X + index_1 >= 1'}
      - {name: s23, rule: resolution, uses: [s22], valid: 'fact_4 |- X + index_1 >= 1'}
      - {name: s24, rule: congruence, uses: [s23], with: ['term_6', 'part_1', '[X + index_1 >= 1]', '1'], valid: 'fact_4 |- [level_1 > term_1] = 1 - [X + index_1 + 1000 >= level_1]'}
      - {name: s25, rule: sum, uses: [s24], with: ['index_1', '0', '1', 'sum[k = -1000 .. 1000](term_5(k))', '-1', 'term_8'], valid: 'fact_1 and X >= 1001 |- sum[k = -1000 .. 1000](term_3(k)) = term_7'}
      - {name: s26, rule: sum, with: ['index_1', '0', '1', 'term_8', '-1', 'sum[k = -1000 .. 1000](1)', '1', 'sum[k = -1000 .. 1000]([X + k - level_1 >= -1000])'], valid: 'fact_1 and X >= 1001 |- term_7 = 2001 - term_9'}
      - {name: s27, rule: resolution, valid: 'fact_5 |- -1000 <= index_1 <= level_1 - X - 1001'}
      - {name: s28, rule: arithmetic, with: ['-1', '1', '1'], valid: 'level_1 = ite(X >= 1, X + 1000, 0), X + 1000 = ite(X >= 1, X + 1000, 0) |- X + 2001 >= level_1'}
      - {name: s29, rule: resolution, uses: [s9, s28], valid: 'fact_1 and X >= 1001 |- X + 2001 >= level_1'}
      - {name: s30, rule: resolution, valid: '|- true'}
      - {name: s31, rule: congruence, uses: [s29, s30], with: ['[level_1 - X - 1000 <= 1001] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and X >= 1001 |- level_1 - X - 1000 <= 1001'}
      - {name: s32, rule: arithmetic, with: ['1', '1', '1'], valid: 'X + 2001 >= level_1, X + index_1 + 1001 <= level_1 |- index_1 <= 1000'}
      - {name: s33, rule: resolution, uses: [s31, s32], valid: 'fact_6 |- index_1 >= -1000 and index_1 < 1001 and X + index_1 + 1000 < level_1'}
      - {name: s34, rule: congruence, with: ['term_11', 'part_1', 'term_10', '1'], valid: 'fact_5 |- term_10 * [X + index_1 + 1000 >= level_1] = [X + index_1 + 1000 >= level_1]'}
      - {name: s35, rule: reindex, uses: [s27, s33, s34], with: ['index_1', 'term_12', 'term_14', 'index_1', 'index_1'], valid: 'fact_1 and X >= 1001 |- term_12 = term_13'}
      - {name: s36, rule: resolution, valid: 'fact_4 and X + index_1 + 1000 >= level_1 |- fact_7'}
      - {name: s37, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'X + index_1 + 1000 >= level_1, level_1 = ite(X >= 1, X + 1000, 0), X + 1000 = ite(X >= 1, X + 1000, 0) |- index_1 >= -1000'}
      - {name: s38, rule: resolution, uses: [s9, s37], valid: '(fact_1 and X >= 1001) and fact_7 |- index_1 >= -1000 and index_1 < 1001 and X + index_1 + 1000 >= level_1'}
      - {name: s39, rule: congruence, with: ['term_11', 'part_1', 'term_15', '0'], valid: 'fact_5 |- term_15 * [X + index_1 + 1000 >= level_1] = 0'}
      - {name: s40, rule: reindex, uses: [s36, s38, s39], with: ['index_1', 'term_16', 'term_18', 'index_1', 'index_1'], valid: 'fact_1 and X >= 1001 |- term_16 = term_17'}
      - {name: s41, rule: congruence, uses: [s35, s40], with: ['term_9 = part_2 + part_3', 'part_2', 'term_12', 'term_14', 'part_3', 'term_16', 'term_18'], valid: 'fact_1 and X >= 1001 |- term_9 = term_17 + term_13'}
      - {name: s42, rule: resolution, valid: '(fact_1 and X >= 1001) and fact_7 |- X + index_1 + 1000 >= level_1'}
      - {name: s43, rule: congruence, uses: [s42], with: ['[part_1 = 1]', 'part_1', '[X + index_1 + 1000 >= level_1]', '1'], valid: '(fact_1 and X >= 1001) and fact_7 |- [X + index_1 + 1000 >= level_1] = 1'}
      - {name: s44, rule: arithmetic, with: ['1', '1'], valid: '|- level_1 - X - 1000 <= 1001, level_1 - X - 1000 >= 1001'}
      - {name: s45, rule: sum, uses: [s43, s44], with: ['index_1', '0', '1', 'term_18', '-1', 'sum[k = level_1 - X - 1000 .. 1000](1)'], valid: 'fact_1 and X >= 1001 |- term_17 = term_19'}
      - {name: s46, rule: arithmetic, with: ['-1', '1', '1'], valid: 'level_1 = ite(X >= 1, X + 1000, 0), X + 1000 = ite(X >= 1, X + 1000, 0) |- X + 2000 >= level_1'}
      - {name: s47, rule: resolution, uses: [s9, s46], valid: 'fact_1 and X >= 1001 |- X + 2000 >= level_1'}
      - {name: s48, rule: congruence, uses: [s47], with: ['ite(part_1 = 1, X + 2001 - level_1, 0)', 'part_1', '[X + 2000 >= level_1]', '1'], valid: 'fact_1 and X >= 1001 |- term_19 = X + 2001 - level_1'}
      - {name: s49, rule: congruence, uses: [s45, s48], with: ['term_17 = part_2', 'part_2', 'term_19', '2001 + X - level_1'], valid: 'fact_1 and X >= 1001 |- term_17 = X + 2001 - level_1'}
      - {name: s50, rule: resolution, valid: 'fact_6 |- X + index_1 + 1000 < level_1'}
      - {name: s51, rule: congruence, uses: [s50], with: ['[part_1 = 1]', 'part_1', '[X + index_1 + 1000 >= level_1]', '0'], valid: 'fact_6 |- [X + index_1 + 1000 >= level_1] = 0'}
      - {name: s52, rule: arithmetic, with: ['1', '1'], valid: '|- -1000 <= level_1 - X - 1000, -1000 >= level_1 - X - 1000'}
      - {name: s53, rule: sum, uses: [s51, s52], with: ['index_1', '0', '1', 'term_14', '-1', 'sum[k = -1000 .. level_1 - X - 1001](0)'], valid: 'fact_1 and X >= 1001 |- term_13 = 0'}
      - {name: s54, rule: congruence, uses: [s49, s53], with: ['part_1 + part_4', 'part_1', 'term_18', '2001 + X - level_1', 'part_4', 'term_14', '0'], valid: 'fact_1 and X >= 1001 |- term_17 + term_13 = X + 2001 - level_1'}
      - {name: s55, rule: congruence, uses: [s41, s54], with: ['term_9 = part_2', 'part_2', 'term_17 + term_13', '2001 + X - level_1'], valid: 'fact_1 and X >= 1001 |- term_9 = X + 2001 - level_1'}
      - {name: s56, rule: congruence, uses: [s55], with: ['2001 - part_1', 'part_1', 'sum[k = -1000 .. 1000]([X + k - level_1 >= -1000])', '2001 + X - level_1'], valid: 'fact_1 and X >= 1001 |- 2001 - term_9 = level_1 - X'}
      - {name: s57, rule: congruence, uses: [s26, s56], with: ['term_7 = part_2', 'part_2', '2001 - term_9', '-X + level_1'], valid: 'fact_1 and X >= 1001 |- term_7 = level_1 - X'}
      - {name: s58, rule: congruence, uses: [s25, s57], with: ['sum[k = -1000 .. 1000](term_3(k)) = part_2', 'part_2', 'term_8', '-X + level_1'], valid: 'fact_1 and X >= 1001 |- sum[k = -1000 .. 1000](term_3(k)) = level_1 - X'}
      - {name: s59, rule: sum, with: ['index_1', '0', '1', 'sum[k = -1000 .. 1000](term_5(k))', '-1', 'term_20', '-1', 'term_21'], valid: 'fact_1 and X < 1001 |- sum[k = -1000 .. 1000](term_3(k)) = sum[k = -1000 .. 1000](term_3(k) - [X + k >= 1] * term_3(k)) + sum[k = -1000 .. 1000]([X + k >= 1] * term_3(k))'}
      - {name: s60, rule: resolution, valid: 'fact_8 |- -1000 <= index_1 <= -X'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1'], valid: 'X + index_1 <= 0, X >= 1 |- index_1 <= 1000'}
      - {name: s62, rule: resolution, uses: [s61], valid: 'fact_9 |- index_1 >= -1000 and index_1 < 1001 and X + index_1 < 1'}
      - {name: s63, rule: congruence, with: ['part_1 * [level_1 > term_1]', 'part_1', '[not (index_1 >= 1 - X)]', '0'], valid: 'fact_10 |- [not (index_1 >= 1 - X)] * [level_1 > term_1] = 0'}
      - {name: s64, rule: congruence, with: ['part_1 * [level_1 > term_1]', 'part_1', '[not (index_1 >= 1 - X)]', '1'], valid: 'fact_8 |- [not (index_1 >= 1 - X)] * [level_1 > term_1] = [level_1 > term_1]'}
      - {name: s65, rule: reindex, uses: [s60, s62, s63, s64], with: ['index_1', 'term_20', 'sum[k = -1000 .. -X](term_5(k))', 'index_1', 'index_1'], valid: 'fact_1 and X < 1001 |- term_20 = sum[k = -1000 .. -X](term_3(k))'}
      - {name: s66, rule: resolution, valid: 'fact_10 |- fact_11'}
      - {name: s67, rule: arithmetic, with: ['1', '1', '1'], valid: 'X <= 1000, X + index_1 >= 1 |- index_1 >= -1000'}
      - {name: s68, rule: resolution, uses: [s67], valid: '(fact_1 and X < 1001) and fact_11 |- X + index_1 >= 1 and index_1 >= -1000 and index_1 < 1001'}
      - {name: s69, rule: congruence, with: ['part_1 * [level_1 > term_1]', 'part_1', '[index_1 >= 1 - X]', '0'], valid: 'fact_8 |- [index_1 >= 1 - X] * [level_1 > term_1] = 0'}
      - {name: s70, rule: congruence, with: ['part_1 * [level_1 > term_1]', 'part_1', '[index_1 >= 1 - X]', '1'], valid: 'fact_10 |- [index_1 >= 1 - X] * [level_1 > term_1] = [level_1 > term_1]'}
      - {name: s71, rule: reindex, uses: [s66, s68, s69, s70], with: ['index_1', 'term_21', 'sum[k = 1 - X .. 1000](term_5(k))', 'index_1', 'index_1'], valid: 'fact_1 and X < 1001 |- term_21 = sum[k = 1 - X .. 1000](term_3(k))'}
      - {name: s72, rule: congruence, uses: [s59, s65, s71], with: ['sum[k = -1000 .. 1000](term_3(k)) = part_2 + part_3', 'part_2', 'term_20', 'sum[k = -1000 .. -X](term_5(k))', 'part_3', 'term_21', 'sum[k = 1 - X .. 1000](term_5(k))'], valid: 'fact_1 and X < 1001 |- sum[k = -1000 .. 1000](term_3(k)) = term_22'}
      - {name: s73, rule: resolution, valid: 'fact_9 |- X + index_1 < 1'}
      - {name: s74, rule: congruence, uses: [s73], with: ['term_6', 'part_1', '[X + index_1 >= 1]', '0'], valid: 'fact_9 |- [level_1 > term_1] = [level_1 >= 1]'}
      - {name: s75, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'level_1 = ite(X >= 1, X + 1000, 0), X >= 1, X + 1000 = ite(X >= 1, X + 1000, 0) |- level_1 >= 1'}
      - {name: s76, rule: resolution, uses: [s9, s75], valid: 'fact_9 |- level_1 >= 1'}
      - {name: s77, rule: congruence, uses: [s76], with: ['[part_1 = 1]', 'part_1', '[level_1 >= 1]', '1'], valid: 'fact_9 |- [level_1 >= 1] = 1'}
      - {name: s78, rule: congruence, uses: [s74, s77], with: ['[level_1 > term_1] = part_2', 'part_2', '[level_1 >= 1]', '1'], valid: 'fact_9 |- [level_1 > term_1] = 1'}
      - {name: s79, rule: arithmetic, with: ['1', '1'], valid: '|- -1000 <= 1 - X, -1000 >= 1 - X'}
      - {name: s80, rule: sum, uses: [s78, s79], with: ['index_1', '0', '1', 'sum[k = -1000 .. -X](term_5(k))', '-1', 'sum[k = -1000 .. -X](1)'], valid: 'fact_1 and X < 1001 |- sum[k = -1000 .. -X](term_3(k)) = ite(X >= 1001, 0, 1001 - X)'}
      - {name: s81, rule: resolution, valid: 'fact_1 and X < 1001 |- X < 1001'}
      - {name: s82, rule: congruence, uses: [s81], with: ['ite(part_1 = 1, 0, 1001 - X)', 'part_1', '[X >= 1001]', '0'], valid: 'fact_1 and X < 1001 |- ite(X >= 1001, 0, 1001 - X) = 1001 - X'}
      - {name: s83, rule: congruence, uses: [s80, s82], with: ['sum[k = -1000 .. -X](term_3(k)) = part_2', 'part_2', 'ite(X >= 1001, 0, 1001 - X)', '1001 - X'], valid: 'fact_1 and X < 1001 |- sum[k = -1000 .. -X](term_3(k)) = 1001 - X'}
      - {name: s84, rule: resolution, valid: '(fact_1 and X < 1001) and fact_11 |- X + index_1 >= 1'}
      - {name: s85, rule: congruence, uses: [s84], with: ['term_6', 'part_1', '[X + index_1 >= 1]', '1'], valid: '(fact_1 and X < 1001) and fact_11 |- [level_1 > term_1] = 1 - [X + index_1 + 1000 >= level_1]'}
      - {name: s86, rule: arithmetic, with: ['1', '1'], valid: '|- 1 - X <= 1001, 1 - X >= 1001'}
      - {name: s87, rule: sum, uses: [s85, s86], with: ['index_1', '0', '1', 'sum[k = 1 - X .. 1000](term_5(k))', '-1', 'term_24'], valid: 'fact_1 and X < 1001 |- sum[k = 1 - X .. 1000](term_3(k)) = term_23'}
      - {name: s88, rule: sum, uses: [s86], with: ['index_1', '0', '1', 'term_24', '-1', 'sum[k = 1 - X .. 1000](1)', '1', 'sum[k = 1 - X .. 1000]([X + k - level_1 >= -1000])'], valid: 'fact_1 and X < 1001 |- term_23 = term_26'}
      - {name: s89, rule: arithmetic, with: ['1', '1'], valid: 'X >= 1 |- X >= -999'}
      - {name: s90, rule: resolution, uses: [s89], valid: 'fact_1 and X < 1001 |- X >= -999'}
      - {name: s91, rule: resolution, valid: 'fact_12 |- 1 - X <= index_1 <= level_1 - X - 1001'}
      - {name: s92, rule: resolution, uses: [s9, s28], valid: 'fact_1 and X < 1001 |- X + 2001 >= level_1'}
      - {name: s93, rule: congruence, uses: [s92, s30], with: ['[level_1 - X - 1000 <= 1001] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and X < 1001 |- level_1 - X - 1000 <= 1001'}
      - {name: s94, rule: resolution, uses: [s93, s32], valid: 'fact_13 |- X + index_1 >= 1 and index_1 < 1001 and X + index_1 + 1000 < level_1'}
      - {name: s95, rule: congruence, with: ['term_11', 'part_1', 'term_10', '1'], valid: 'fact_12 |- term_10 * [X + index_1 + 1000 >= level_1] = [X + index_1 + 1000 >= level_1]'}
      - {name: s96, rule: reindex, uses: [s91, s94, s95], with: ['index_1', 'term_27', 'term_29', 'index_1', 'index_1'], valid: 'fact_1 and X < 1001 |- term_27 = term_28'}
      - {name: s97, rule: resolution, valid: '((fact_1 and X < 1001) and fact_11) and X + index_1 + 1000 >= level_1 |- fact_7'}
      - {name: s98, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'X >= 1, level_1 = ite(X >= 1, X + 1000, 0), X + 1000 = ite(X >= 1, X + 1000, 0) |- level_1 >= 1001'}
      - {name: s99, rule: resolution, uses: [s9, s98], valid: 'fact_1 and X < 1001 |- level_1 >= 1001'}
      - {name: s100, rule: congruence, uses: [s99, s30], with: ['[1 - X <= level_1 - X - 1000] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and X < 1001 |- 1 - X <= level_1 - X - 1000'}
      - {name: s101, rule: arithmetic, with: ['1', '1', '1'], valid: 'X + index_1 + 1000 >= level_1, level_1 >= 1001 |- X + index_1 >= 1'}
      - {name: s102, rule: resolution, uses: [s100, s101], valid: '(fact_1 and X < 1001) and fact_7 |- X + index_1 >= 1 and index_1 < 1001 and X + index_1 + 1000 >= level_1'}
      - {name: s103, rule: congruence, with: ['term_11', 'part_1', 'term_15', '0'], valid: 'fact_12 |- term_15 * [X + index_1 + 1000 >= level_1] = 0'}
      - {name: s104, rule: reindex, uses: [s97, s102, s103], with: ['index_1', 'term_30', 'term_18', 'index_1', 'index_1'], valid: 'fact_1 and X < 1001 |- term_30 = term_17'}
      - {name: s105, rule: congruence, uses: [s96, s104], with: ['term_25 = part_2 + part_3', 'part_2', 'term_27', 'term_29', 'part_3', 'term_30', 'term_18'], valid: 'fact_1 and X < 1001 |- term_25 = term_28 + term_17'}
      - {name: s106, rule: resolution, valid: 'fact_13 |- X + index_1 + 1000 < level_1'}
      - {name: s107, rule: congruence, uses: [s106], with: ['[part_1 = 1]', 'part_1', '[X + index_1 + 1000 >= level_1]', '0'], valid: 'fact_13 |- [X + index_1 + 1000 >= level_1] = 0'}
      - {name: s108, rule: arithmetic, with: ['1', '1'], valid: '|- 1 - X <= level_1 - X - 1000, 1 - X >= level_1 - X - 1000'}
      - {name: s109, rule: sum, uses: [s107, s108], with: ['index_1', '0', '1', 'term_29', '-1', 'sum[k = 1 - X .. level_1 - X - 1001](0)'], valid: 'fact_1 and X < 1001 |- term_28 = 0'}
      - {name: s110, rule: resolution, valid: '(fact_1 and X < 1001) and fact_7 |- X + index_1 + 1000 >= level_1'}
      - {name: s111, rule: congruence, uses: [s110], with: ['[part_1 = 1]', 'part_1', '[X + index_1 + 1000 >= level_1]', '1'], valid: '(fact_1 and X < 1001) and fact_7 |- [X + index_1 + 1000 >= level_1] = 1'}
      - {name: s112, rule: sum, uses: [s111, s44], with: ['index_1', '0', '1', 'term_18', '-1', 'sum[k = level_1 - X - 1000 .. 1000](1)'], valid: 'fact_1 and X < 1001 |- term_17 = term_19'}
      - {name: s113, rule: resolution, uses: [s9, s46], valid: 'fact_1 and X < 1001 |- X + 2000 >= level_1'}
      - {name: s114, rule: congruence, uses: [s113], with: ['ite(part_1 = 1, X + 2001 - level_1, 0)', 'part_1', '[X + 2000 >= level_1]', '1'], valid: 'fact_1 and X < 1001 |- term_19 = X + 2001 - level_1'}
      - {name: s115, rule: congruence, uses: [s112, s114], with: ['term_17 = part_2', 'part_2', 'term_19', '2001 + X - level_1'], valid: 'fact_1 and X < 1001 |- term_17 = X + 2001 - level_1'}
      - {name: s116, rule: congruence, uses: [s109, s115], with: ['part_1 + part_4', 'part_1', 'term_29', '0', 'part_4', 'term_18', '2001 + X - level_1'], valid: 'fact_1 and X < 1001 |- term_28 + term_17 = X + 2001 - level_1'}
      - {name: s117, rule: congruence, uses: [s105, s116], with: ['term_25 = part_2', 'part_2', 'term_28 + term_17', '2001 + X - level_1'], valid: 'fact_1 and X < 1001 |- term_25 = X + 2001 - level_1'}
      - {name: s118, rule: congruence, uses: [s90, s117], with: ['ite(part_1 = 1, X + 1000, 0) - part_4', 'part_1', '[X >= -999]', '1', 'part_4', 'sum[k = 1 - X .. 1000]([X + k - level_1 >= -1000])', '2001 + X - level_1'], valid: 'fact_1 and X < 1001 |- term_26 = level_1 - 1001'}
      - {name: s119, rule: congruence, uses: [s88, s118], with: ['term_23 = part_2', 'part_2', 'term_26', '-1001 + level_1'], valid: 'fact_1 and X < 1001 |- term_23 = level_1 - 1001'}
      - {name: s120, rule: congruence, uses: [s87, s119], with: ['sum[k = 1 - X .. 1000](term_3(k)) = part_2', 'part_2', 'term_24', '-1001 + level_1'], valid: 'fact_1 and X < 1001 |- sum[k = 1 - X .. 1000](term_3(k)) = level_1 - 1001'}
      - {name: s121, rule: congruence, uses: [s83, s120], with: ['part_1 + part_4', 'part_1', 'sum[k = -1000 .. -X](term_5(k))', '1001 - X', 'part_4', 'sum[k = 1 - X .. 1000](term_5(k))', '-1001 + level_1'], valid: 'fact_1 and X < 1001 |- term_22 = level_1 - X'}
      - {name: s122, rule: congruence, uses: [s72, s121], with: ['sum[k = -1000 .. 1000](term_3(k)) = part_2', 'part_2', 'term_22', '-X + level_1'], valid: 'fact_1 and X < 1001 |- sum[k = -1000 .. 1000](term_3(k)) = level_1 - X'}
      - {name: s123, rule: resolution, uses: [s58, s122], valid: 'fact_1 |- sum[k = -1000 .. 1000](term_3(k)) = level_1 - X'}
      - {name: s124, rule: congruence, uses: [s21, s123], with: ['term_2 = part_2', 'part_2', 'sum[k = -1000 .. 1000](term_5(k))', '-X + level_1'], valid: 'fact_1 |- term_2 = level_1 - X'}
      - {name: s125, rule: congruence, uses: [s124], with: ['1/2001 * part_1', 'part_1', 'term_4', '-X + level_1'], valid: 'fact_1 |- term_2 / 2001 = level_1 / 2001 - X / 2001'}
      - {name: s126, rule: pt-sample, uses: [s125], pt: 'fact_1 |- pt[U <-$ uniform(-1000, 1000)](term_31) = level_1 / 2001 - X / 2001'}
      - {name: s127, rule: pt-assign, pt: '|- pt[X <- X + U]([not (X > 0) or ite(X > 0, X + 1000, 0) <= level_1 - 1]) = term_31'}
      - {name: s128, rule: pt-seq, uses: [s126, s127], pt: 'fact_1 |- pt[U <-$ uniform(-1000, 1000); X <- X + U]([not (X > 0) or ite(X > 0, X + 1000, 0) <= level_1 - 1]) = level_1 / 2001 - X / 2001'}
      - {name: s129, rule: arithmetic, with: ['1', '-1', '1'], valid: 'level_1 = ite(X >= 1, X + 1000, 0), X + 1000 = ite(X >= 1, X + 1000, 0) |- X + 1000 <= level_1'}
      - {name: s130, rule: resolution, uses: [s9, s129], valid: 'fact_1 |- level_1 / 2001 - X / 2001 >= 1000/2001'}
      - {name: s131, rule: resolution, uses: [s22], valid: '(X > 0 and X >= 1001) and -1000 <= index_1 <= 1000 |- X + index_1 >= 1'}
      - {name: s132, rule: congruence, uses: [s131], with: ['ite(part_1 = 1, X + index_1 + 1000, 0)', 'part_1', '[X + index_1 >= 1]', '1'], valid: '(X > 0 and X >= 1001) and -1000 <= index_1 <= 1000 |- term_1 = X + index_1 + 1000'}
      - {name: s133, rule: sum, uses: [s132], with: ['index_1', '0', '1', 'term_33', '-1', 'sum[k = -1000 .. 1000](1000 + X + k)'], valid: 'X > 0 and X >= 1001 |- term_32 = sum[k = -1000 .. 1000](X + k + 1000)'}
      - {name: s134, rule: sum, with: ['index_1', '0', '1', 'sum[k = -1000 .. 1000](1000 + X + k)', '-1000 - X', 'sum[k = -1000 .. 1000](1)', '-1', 'sum[k = -1000 .. 1000](k)'], valid: 'X > 0 and X >= 1001 |- sum[k = -1000 .. 1000](X + k + 1000) = 2001 * X + sum[k = -1000 .. 1000](k) + 2001000'}
      - {name: s135, rule: sum, uses: [s30], with: ['index_1', '(index_1 * index_1 / 2 - index_1 / 2) * 1', '1', 'sum[k = -1000 .. 1000](k)'], valid: 'X > 0 and X >= 1001 |- sum[k = -1000 .. 1000](k) = 0'}
      - {name: s136, rule: congruence, uses: [s135], with: ['2001000 + 2001 * X + part_1', 'part_1', 'sum[k = -1000 .. 1000](k)', '0'], valid: 'X > 0 and X >= 1001 |- 2001 * X + sum[k = -1000 .. 1000](k) + 2001000 = 2001 * X + 2001000'}
      - {name: s137, rule: congruence, uses: [s134, s136], with: ['sum[k = -1000 .. 1000](X + k + 1000) = part_2', 'part_2', '2001000 + 2001 * X + sum[k = -1000 .. 1000](k)', '2001000 + 2001 * X'], valid: 'X > 0 and X >= 1001 |- sum[k = -1000 .. 1000](X + k + 1000) = 2001 * X + 2001000'}
      - {name: s138, rule: congruence, uses: [s133, s137], with: ['term_32 = part_2', 'part_2', 'sum[k = -1000 .. 1000](1000 + X + k)', '2001000 + 2001 * X'], valid: 'X > 0 and X >= 1001 |- term_32 = 2001 * X + 2001000'}
      - {name: s139, rule: congruence, uses: [s138], with: ['term_32 = ite(part_1 = 1, term_34, 2001 * X + 2001000)', 'part_1', '[1 - X > -1000]', '0'], valid: 'X > 0 and X >= 1001 |- term_32 = term_35'}
      - {name: s140, rule: sum, with: ['index_1', '0', '1', 'term_33', '-1', 'term_36', '-1', 'term_37'], valid: 'X > 0 and X < 1001 |- term_32 = sum[k = -1000 .. 1000](ite(X + k >= 1, X + k + 1000, 0) - [X + k >= 1] * ite(X + k >= 1, X + k + 1000, 0)) + sum[k = -1000 .. 1000]([X + k >= 1] * ite(X + k >= 1, X + k + 1000, 0))'}
      - {name: s141, rule: resolution, valid: 'fact_14 |- -1000 <= index_1 <= -X'}
      - {name: s142, rule: resolution, uses: [s61], valid: 'fact_15 |- index_1 >= -1000 and index_1 < 1001 and X + index_1 < 1'}
      - {name: s143, rule: congruence, with: ['part_1 * term_1', 'part_1', '[not (index_1 >= 1 - X)]', '0'], valid: 'fact_16 |- [not (index_1 >= 1 - X)] * term_1 = 0'}
      - {name: s144, rule: congruence, with: ['part_1 * term_1', 'part_1', '[not (index_1 >= 1 - X)]', '1'], valid: 'fact_14 |- [not (index_1 >= 1 - X)] * term_1 = term_1'}
      - {name: s145, rule: reindex, uses: [s141, s142, s143, s144], with: ['index_1', 'term_36', 'term_39', 'index_1', 'index_1'], valid: 'X > 0 and X < 1001 |- term_36 = term_38'}
      - {name: s146, rule: resolution, valid: 'fact_16 |- fact_11'}
      - {name: s147, rule: resolution, uses: [s67], valid: '(X > 0 and X < 1001) and fact_11 |- X + index_1 >= 1 and index_1 >= -1000 and index_1 < 1001'}
      - {name: s148, rule: congruence, with: ['part_1 * term_1', 'part_1', '[index_1 >= 1 - X]', '0'], valid: 'fact_14 |- [index_1 >= 1 - X] * term_1 = 0'}
      - {name: s149, rule: congruence, with: ['part_1 * term_1', 'part_1', '[index_1 >= 1 - X]', '1'], valid: 'fact_16 |- [index_1 >= 1 - X] * term_1 = term_1'}
      - {name: s150, rule: reindex, uses: [s146, s147, s148, s149], with: ['index_1', 'term_37', 'term_41', 'index_1', 'index_1'], valid: 'X > 0 and X < 1001 |- term_37 = term_40'}
      - {name: s151, rule: congruence, uses: [s140, s145, s150], with: ['term_32 = part_2 + part_3', 'part_2', 'term_36', 'term_39', 'part_3', 'term_37', 'term_41'], valid: 'X > 0 and X < 1001 |- term_32 = term_38 + term_40'}
      - {name: s152, rule: resolution, valid: 'fact_15 |- X + index_1 < 1'}
      - {name: s153, rule: congruence, uses: [s152], with: ['ite(part_1 = 1, X + index_1 + 1000, 0)', 'part_1', '[X + index_1 >= 1]', '0'], valid: 'fact_15 |- term_1 = 0'}
      - {name: s154, rule: sum, uses: [s153, s79], with: ['index_1', '0', '1', 'term_39', '-1', 'sum[k = -1000 .. -X](0)'], valid: 'X > 0 and X < 1001 |- term_38 = 0'}
      - {name: s155, rule: resolution, valid: '(X > 0 and X < 1001) and fact_11 |- X + index_1 >= 1'}
      - {name: s156, rule: congruence, uses: [s155], with: ['ite(part_1 = 1, X + index_1 + 1000, 0)', 'part_1', '[X + index_1 >= 1]', '1'], valid: '(X > 0 and X < 1001) and fact_11 |- term_1 = X + index_1 + 1000'}
      - {name: s157, rule: sum, uses: [s156, s86], with: ['index_1', '0', '1', 'term_41', '-1', 'sum[k = 1 - X .. 1000](1000 + X + k)'], valid: 'X > 0 and X < 1001 |- term_40 = sum[k = 1 - X .. 1000](X + k + 1000)'}
      - {name: s158, rule: sum, uses: [s86], with: ['index_1', '0', '1', 'sum[k = 1 - X .. 1000](1000 + X + k)', '-1000 - X', 'sum[k = 1 - X .. 1000](1)', '-1', 'sum[k = 1 - X .. 1000](k)'], valid: 'X > 0 and X < 1001 |- sum[k = 1 - X .. 1000](X + k + 1000) = term_42'}
      - {name: s159, rule: resolution, uses: [s89], valid: 'X > 0 and X < 1001 |- X >= -999'}
      - {name: s160, rule: arithmetic, with: ['1', '1'], valid: 'X >= 1 |- X >= -1000'}
      - {name: s161, rule: resolution, uses: [s160], valid: 'X > 0 and X < 1001 |- X >= -1000'}
      - {name: s162, rule: sum, uses: [s161], with: ['index_1', '(index_1 * index_1 / 2 - index_1 / 2) * 1', '1', 'sum[k = 1 - X .. 1000](k)'], valid: 'X > 0 and X < 1001 |- sum[k = 1 - X .. 1000](k) = X / 2 + 500500 - X * X / 2'}
      - {name: s163, rule: congruence, uses: [s159, s162], with: ['1000 * ite(part_1 = 1, X + 1000, 0) + part_3 + X * ite(part_1 = 1, X + 1000, 0)', 'part_1', '[X >= -999]', '1', 'part_3', 'sum[k = 1 - X .. 1000](k)', '500500 + X / 2 - X * X / 2'], valid: 'X > 0 and X < 1001 |- term_42 = term_34'}
      - {name: s164, rule: congruence, uses: [s158, s163], with: ['sum[k = 1 - X .. 1000](X + k + 1000) = part_2', 'part_2', 'term_42', 'term_43'], valid: 'X > 0 and X < 1001 |- sum[k = 1 - X .. 1000](X + k + 1000) = term_34'}
      - {name: s165, rule: congruence, uses: [s157, s164], with: ['term_40 = part_2', 'part_2', 'sum[k = 1 - X .. 1000](1000 + X + k)', 'term_43'], valid: 'X > 0 and X < 1001 |- term_40 = term_34'}
      - {name: s166, rule: congruence, uses: [s154, s165], with: ['part_1 + part_3', 'part_1', 'term_39', '0', 'part_3', 'term_41', 'term_43'], valid: 'X > 0 and X < 1001 |- term_38 + term_40 = term_34'}
      - {name: s167, rule: congruence, uses: [s151, s166], with: ['term_32 = part_2', 'part_2', 'term_38 + term_40', 'term_43'], valid: 'X > 0 and X < 1001 |- term_32 = term_34'}
      - {name: s168, rule: congruence, uses: [s167], with: ['term_32 = ite(part_1 = 1, term_34, 2001 * X + 2001000)', 'part_1', '[1 - X > -1000]', '1'], valid: 'X > 0 and X < 1001 |- term_32 = term_35'}
      - {name: s169, rule: resolution, uses: [s139, s168], valid: 'X > 0 |- term_32 = term_35'}
      - {name: s170, rule: congruence, uses: [s169], with: ['1/2001 * part_2', 'part_2', 'term_33', 'term_35'], valid: 'X > 0 |- term_32 / 2001 = term_35 / 2001'}
      - {name: s171, rule: pt-sample, uses: [s170], pt: 'X > 0 |- pt[U <-$ uniform(-1000, 1000)](ite(X + U >= 1, X + U + 1000, 0)) = term_35 / 2001'}
      - {name: s172, rule: pt-assign, pt: '|- pt[X <- X + U](ite(X > 0, X + 1000, 0)) = ite(X + U >= 1, X + U + 1000, 0)'}
      - {name: s173, rule: pt-seq, uses: [s171, s172], pt: 'X > 0 |- pt[U <-$ uniform(-1000, 1000); X <- X + U](ite(X > 0, X + 1000, 0)) = term_35 / 2001'}
      - {name: s174, rule: product, with: ['-1 + X', '1000 - X'], valid: 'X >= 1, 1000 >= X |- (X - 1) * (1000 - X) >= 0'}
      - {name: s175, rule: arithmetic, with: ['1', '1/500', '-2001/500', '1/1000', '1/1000'], valid: '1000 >= X, term_35 > 2001 * ite(X >= 1, X + 1000, 0), X + 1000 = ite(X >= 1, X + 1000, 0), 4001 * X + X * X + 3001000 = 2 * term_35, (X - 1) * (1000 - X) >= 0 |-'}
      - {name: s176, rule: resolution, uses: [s174, s175], valid: '1000 >= X, term_35 > 2001 * ite(X >= 1, X + 1000, 0), X + 1000 = ite(X >= 1, X + 1000, 0), 4001 * X + X * X + 3001000 = 2 * term_35, X >= 1 |-'}
      - {name: s177, rule: definition, with: ['term_35'], valid: 'X < 1001 |- term_35 = term_34'}
      - {name: s178, rule: resolution, uses: [s176, s177], valid: 'X + 1000 = ite(X >= 1, X + 1000, 0), X >= 1 |- 2001 * ite(X >= 1, X + 1000, 0) >= term_35, X >= 1001'}
      - {name: s179, rule: definition, with: ['term_35'], valid: 'X >= 1001 |- term_35 = 2001 * X + 2001000'}
      - {name: s180, rule: arithmetic, with: ['-2001', '1', '1'], valid: 'X + 1000 = ite(X >= 1, X + 1000, 0), 2001 * X + 2001000 = term_35 |- 2001 * ite(X >= 1, X + 1000, 0) >= term_35'}
      - {name: s181, rule: resolution, uses: [s9, s178, s179, s180], valid: 'X > 0 |- term_35 / 2001 <= ite(X > 0, X + 1000, 0)'}
      - {name: s182, rule: recurrent, uses: [s11, s5, s128, s130, s173, s181], with: ['X > 0', 'ite(X > 0, X + 1000, 0)', '1', '1000/2001', 'level_1'], pt: '|- pt[code_1](1) >= ite(X > 0, 1, 1)'}
      - {name: s183, rule: pt-both, uses: [s6, s182], pt: '|- pt[code_1](1) = ite(X > 0, 1, 1)'}
      - {name: s184, rule: preterm, uses: [s183], with: ['pt[code_1](1)'], valid: '|- pt[code_1](1) = ite(X > 0, 1, 1)'}
      - {name: s185, rule: expectation, uses: [s184], with: ['true', '1', 'pt[code_1](P(true))', '-1', 'P(true)'], valid: '|- pt[code_1](P(true)) - P(true) = 0'}
      - {name: s186, rule: arithmetic, with: ['1', '-1', '1'], valid: 'P(true) = 1, P(true) = pt[code_1](P(true)) |- pt[code_1](P(true)) >= 1'}
      - {name: s187, rule: trichotomy, with: ['pt[code_1](P(true))', '1'], valid: '|- pt[code_1](P(true)) < 1, pt[code_1](P(true)) = 1, pt[code_1](P(true)) > 1'}
      - {name: s188, rule: arithmetic, with: ['-1', '1', '1'], valid: 'P(true) = 1, P(true) = pt[code_1](P(true)) |- pt[code_1](P(true)) <= 1'}
      - {name: s189, rule: resolution, uses: [s185, s186, s187, s188], valid: 'P(true) = 1 |- pt[code_1](P(true)) = 1'}
      - {name: s190, rule: CONS, uses: [s1, s189], PHL: '{ P(true) = 1 } code_1 { P(true) = 1 }'}
  - name: any_bias
    witness:
      parameters: {p: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical level_3, hole_2, level_4, level_5;
      program code_1 { while 0 < X < n do { X <-$ {p: X + 1, 1 - p: X - 1} } }
      def fact_1 = (1 / p != 2 and p != 1) and 0 < X < n;
      def fact_2 = not (0 < X < n) and 0 < X < n;
      def fact_3 = (1 / p != 2 and p != 1) and (0 < X < n and ite(0 < X < n, X, 0) = level_3);
      def fact_4 = X >= 2 and n >= X and ite(X >= 2 and n >= X, X - 1, 0) >= level_3;
      def term_1 = [X >= 0 and n >= X + 2 and ite(X >= 0 and n >= X + 2, X + 1, 0) >= level_3];
      def term_2 = ite(X >= 2 and n >= X, X - 1, 0) + 1;
      def fact_5 = (p = 1 and 1 / p != 2) and 0 < X < n;
      def term_3 = X + ite(X >= 1 and n > X, n - X, 0);
      def term_4 = [X >= 2 and n >= X and ite(X >= 2 and n >= X, n + 1 - X, 0) >= level_4];
      def term_5 = ite(X >= 0 and n >= X + 2, n - X - 1, 0);
      def term_6 = [X >= 0 and n >= X + 2 and term_5 >= level_4];
      def term_7 = [X >= 2 and n >= X and ite(X >= 2 and n >= X, X - 1, 0) >= level_5];
      def term_8 = [X >= 0 and n >= X + 2 and ite(X >= 0 and n >= X + 2, X + 1, 0) >= level_5];
      def term_9 = ite(1 / p != 2, ite(p != 1, ite(0 < X < n, 1, 1), ite(0 < X < n, 1, 1)), ite(0 < X < n, 1, 1));
    steps:
      - {name: s1, rule: where, valid: '|- 0 <= p <= 1'}
      - {name: s2, rule: resolution, uses: [s1], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s3, rule: WHILE, PHL: '{ pt[code_1](P(true)) = 1 } code_1 { P(true) = 1 }'}
      - {name: s4, rule: PAS, PHL_d: '{ (p <= 0 or 1 / p != 2 and p != 1) and (p >= 1 or 1 / p != 2 and p != 1) } X <-$ {p: X + 1, 1 - p: X - 1} { 1 / p != 2 and p != 1 }'}
      - {name: s5, rule: resolution, valid: 'fact_1 |- (p <= 0 or 1 / p != 2 and p != 1) and (p >= 1 or 1 / p != 2 and p != 1)'}
      - {name: s6, rule: CONS, uses: [s4, s5], PHL_d: '{ fact_1 } X <-$ {p: X + 1, 1 - p: X - 1} { 1 / p != 2 and p != 1 }'}
      - {name: s7, rule: pt-sample, pt: '|- pt[X <-$ {p: X + 1, 1 - p: X - 1}](ite(0 < X < n, 1, 1)) = 1'}
      - {name: s8, rule: pt-rewrite, uses: [s7], pt: 'fact_1 |- pt[X <-$ {p: X + 1, 1 - p: X - 1}](ite(0 < X < n, 1, 1)) = ite(0 < X < n, 1, 1)'}
      - {name: s9, rule: upper, uses: [s6, s8], pt: '1 / p != 2 and p != 1 |- pt[code_1](1) <= ite(0 < X < n, 1, 1)'}
      - {name: s10, rule: arithmetic, with: ['1', '1'], valid: 'ite(X >= 1 and n > X, X, 0) = 0 |- ite(X >= 1 and n > X, X, 0) >= 0'}
      - {name: s11, rule: definition, with: ['ite(X >= 1 and n > X, X, 0)'], valid: 'X < 1 or n <= X |- ite(X >= 1 and n > X, X, 0) = 0'}
      - {name: s12, rule: definition, with: ['ite(X >= 1 and n > X, X, 0)'], valid: 'X >= 1 and n > X |- ite(X >= 1 and n > X, X, 0) = X'}
      - {name: s13, rule: arithmetic, with: ['-1', '1', '1'], valid: 'X = ite(X >= 1 and n > X, X, 0), X >= 1 |- ite(X >= 1 and n > X, X, 0) >= 0'}
      - {name: s14, rule: resolution, uses: [s10, s11, s12, s13], valid: '1 / p != 2 and p != 1 |- ite(0 < X < n, X, 0) >= 0'}
      - {name: s15, rule: resolution, valid: '(1 / p != 2 and p != 1) and fact_2 |- ite(0 < X < n, 1, 1) <= 0'}
      - {name: s16, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= X + 1, X >= 1 |- n >= 1'}
      - {name: s17, rule: resolution, uses: [s16], valid: 'fact_1 |- ite(0 < X < n, 1, 1) <= n'}
      - {name: s18, rule: trichotomy, with: ['p', '1'], valid: '|- p < 1, p = 1, p > 1'}
      - {name: s19, rule: resolution, uses: [s1, s18], valid: 'fact_3 |- 1 - p > 0'}
      - {name: s20, rule: pt-sample, pt: '|- pt[X <-$ {p: X + 1, 1 - p: X - 1}]([not (0 < X < n) or ite(0 < X < n, X, 0) <= level_3 - 1]) = p * [fact_4] + 1 - p * term_1 - [fact_4]'}
      - {name: s21, rule: arithmetic, with: ['1', '1'], valid: 'n >= X + 1 |- n >= X'}
      - {name: s22, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'ite(X >= 1 and n > X, X, 0) = level_3, X = ite(X >= 1 and n > X, X, 0), X = term_2 |- term_2 <= level_3'}
      - {name: s23, rule: definition, with: ['ite(X >= 2 and n >= X, X - 1, 0)'], valid: 'X >= 2 and n >= X |- ite(X >= 2 and n >= X, X - 1, 0) = X - 1'}
      - {name: s24, rule: resolution, uses: [s22, s23], valid: 'ite(X >= 1 and n > X, X, 0) = level_3, X = ite(X >= 1 and n > X, X, 0), n >= X, fact_4 |-'}
      - {name: s25, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'p * [fact_4] = 0, [fact_4] <= 0, p = p * term_1 |- p + p * [fact_4] >= p * term_1 + [fact_4]'}
      - {name: s26, rule: congruence, with: ['p * hole_2', 'hole_2', '[fact_4]', '0'], valid: '[fact_4] = 0 |- p * [fact_4] = p * 0'}
      - {name: s27, rule: resolution, uses: [s25, s26], valid: 'p = p * term_1 |- p + p * [fact_4] >= p * term_1 + [fact_4], fact_4'}
      - {name: s28, rule: congruence, with: ['p * hole_2', 'hole_2', 'term_1', '1'], valid: 'term_1 = 1 |- p * term_1 = p * 1'}
      - {name: s29, rule: congruence, with: ['p * hole_2', 'hole_2', 'term_1', '0'], valid: 'term_1 = 0 |- p * term_1 = p * 0'}
      - {name: s30, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'p * term_1 = 0, p >= 0, [fact_4] <= 0, p * [fact_4] = 0 |- p + p * [fact_4] >= p * term_1 + [fact_4]'}
      - {name: s31, rule: resolution, uses: [s12, s21, s24, s27, s28, s29, s1, s26, s30], valid: 'fact_3 |- p * [fact_4] + 1 - p * term_1 - [fact_4] >= 1 - p'}
      - {name: s32, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= X + 1, X = ite(X >= 1 and n > X, X, 0) |- n >= ite(X >= 1 and n > X, X, 0)'}
      - {name: s33, rule: resolution, uses: [s12, s32], valid: 'fact_1 |- ite(0 < X < n, X, 0) <= n'}
      - {name: s34, rule: recurrent, uses: [s6, s14, s15, s8, s17, s19, s20, s31, s33], with: ['0 < X < n', 'ite(0 < X < n, X, 0)', 'n', '1 - p', 'level_3'], pt: '1 / p != 2 and p != 1 |- pt[code_1](1) >= ite(0 < X < n, 1, 1)'}
      - {name: s35, rule: pt-both, uses: [s9, s34], pt: '1 / p != 2 and p != 1 |- pt[code_1](1) = ite(0 < X < n, 1, 1)'}
      - {name: s36, rule: PAS, PHL_d: '{ (p <= 0 or 1 / p != 2 and p = 1) and (p >= 1 or 1 / p != 2 and p = 1) } X <-$ {p: X + 1, 1 - p: X - 1} { p = 1 and 1 / p != 2 }'}
      - {name: s37, rule: resolution, valid: 'fact_5 |- (p <= 0 or 1 / p != 2 and p = 1) and (p >= 1 or 1 / p != 2 and p = 1)'}
      - {name: s38, rule: CONS, uses: [s36, s37], PHL_d: '{ fact_5 } X <-$ {p: X + 1, 1 - p: X - 1} { p = 1 and 1 / p != 2 }'}
      - {name: s39, rule: pt-rewrite, uses: [s7], pt: 'fact_5 |- pt[X <-$ {p: X + 1, 1 - p: X - 1}](ite(0 < X < n, 1, 1)) = ite(0 < X < n, 1, 1)'}
      - {name: s40, rule: upper, uses: [s38, s39], pt: 'p = 1 and 1 / p != 2 |- pt[code_1](1) <= ite(0 < X < n, 1, 1)'}
      - {name: s41, rule: arithmetic, with: ['1', '1'], valid: 'ite(X >= 1 and n > X, n - X, 0) = 0 |- ite(X >= 1 and n > X, n - X, 0) >= 0'}
      - {name: s42, rule: definition, with: ['ite(X >= 1 and n > X, n - X, 0)'], valid: 'X < 1 or n <= X |- ite(X >= 1 and n > X, n - X, 0) = 0'}
      - {name: s43, rule: definition, with: ['ite(X >= 1 and n > X, n - X, 0)'], valid: 'X >= 1 and n > X |- ite(X >= 1 and n > X, n - X, 0) = n - X'}
      - {name: s44, rule: arithmetic, with: ['-1', '1', '1'], valid: 'n = term_3, n >= X + 1 |- ite(X >= 1 and n > X, n - X, 0) >= 0'}
      - {name: s45, rule: resolution, uses: [s41, s42, s43, s44], valid: 'p = 1 and 1 / p != 2 |- ite(0 < X < n, n - X, 0) >= 0'}
      - {name: s46, rule: resolution, valid: '(p = 1 and 1 / p != 2) and fact_2 |- ite(0 < X < n, 1, 1) <= 0'}
      - {name: s47, rule: resolution, uses: [s16], valid: 'fact_5 |- ite(0 < X < n, 1, 1) <= n'}
      - {name: s48, rule: pt-sample, pt: '|- pt[X <-$ {p: X + 1, 1 - p: X - 1}]([not (0 < X < n) or ite(0 < X < n, n - X, 0) <= level_4 - 1]) = p * term_4 + 1 - p * term_6 - term_4'}
      - {name: s49, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'p * term_4 = 0, p * term_6 = 0, term_4 <= 0 |- p * term_6 + term_4 <= p * term_4'}
      - {name: s50, rule: congruence, with: ['p * hole_2', 'hole_2', 'term_4', '0'], valid: 'term_4 = 0 |- p * term_4 = p * 0'}
      - {name: s51, rule: congruence, with: ['p * hole_2', 'hole_2', 'term_4', '1'], valid: 'term_4 = 1 |- p * term_4 = p * 1'}
      - {name: s52, rule: arithmetic, with: ['-1', '1', '-1', '1', '1'], valid: 'p = p * term_4, p = 1, p * term_6 = 0, term_4 <= 1 |- p * term_6 + term_4 <= p * term_4'}
      - {name: s53, rule: resolution, uses: [s49, s50, s51, s52], valid: 'p = 1, p * term_6 = 0 |- p * term_4 >= p * term_6 + term_4'}
      - {name: s54, rule: congruence, with: ['p * hole_2', 'hole_2', 'term_6', '0'], valid: 'term_6 = 0 |- p * term_6 = p * 0'}
      - {name: s55, rule: arithmetic, with: ['1', '1'], valid: 'X >= 1 |- X >= 0'}
      - {name: s56, rule: definition, with: ['term_5'], valid: 'X >= 0 and n >= X + 2 |- term_5 = n - X - 1'}
      - {name: s57, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'ite(X >= 1 and n > X, n - X, 0) = level_4, n = term_3, n = X + term_5 + 1 |- term_5 + 1 <= level_4'}
      - {name: s58, rule: resolution, uses: [s53, s54, s43, s55, s56, s57], valid: '(p = 1 and 1 / p != 2) and (0 < X < n and ite(0 < X < n, n - X, 0) = level_4) |- p * term_4 + 1 - p * term_6 - term_4 >= 1'}
      - {name: s59, rule: arithmetic, with: ['1', '1', '1'], valid: 'n = term_3, X >= 1 |- n >= ite(X >= 1 and n > X, n - X, 0)'}
      - {name: s60, rule: resolution, uses: [s43, s59], valid: 'fact_5 |- ite(0 < X < n, n - X, 0) <= n'}
      - {name: s61, rule: recurrent, uses: [s38, s45, s46, s39, s47, s48, s58, s60], with: ['0 < X < n', 'ite(0 < X < n, n - X, 0)', 'n', '1', 'level_4'], pt: 'p = 1 and 1 / p != 2 |- pt[code_1](1) >= ite(0 < X < n, 1, 1)'}
      - {name: s62, rule: pt-both, uses: [s40, s61], pt: 'p = 1 and 1 / p != 2 |- pt[code_1](1) = ite(0 < X < n, 1, 1)'}
      - {name: s63, rule: pt-cases, uses: [s35, s62], with: ['not (p = 1)'], pt: '(p >= 0 and p <= 1) and 1 / p != 2 |- pt[code_1](1) = ite(p != 1, ite(0 < X < n, 1, 1), ite(0 < X < n, 1, 1))'}
      - {name: s64, rule: PAS, PHL_d: '{ (p <= 0 or 1 / p = 2) and (p >= 1 or 1 / p = 2) } X <-$ {p: X + 1, 1 - p: X - 1} { 1 / p = 2 }'}
      - {name: s65, rule: resolution, valid: '1 / p = 2 and 0 < X < n |- (p <= 0 or 1 / p = 2) and (p >= 1 or 1 / p = 2)'}
      - {name: s66, rule: CONS, uses: [s64, s65], PHL_d: '{ 1 / p = 2 and 0 < X < n } X <-$ {p: X + 1, 1 - p: X - 1} { 1 / p = 2 }'}
      - {name: s67, rule: pt-rewrite, uses: [s7], pt: '1 / p = 2 and 0 < X < n |- pt[X <-$ {p: X + 1, 1 - p: X - 1}](ite(0 < X < n, 1, 1)) = ite(0 < X < n, 1, 1)'}
      - {name: s68, rule: upper, uses: [s66, s67], pt: '1 / p = 2 |- pt[code_1](1) <= ite(0 < X < n, 1, 1)'}
      - {name: s69, rule: resolution, uses: [s10, s11, s12, s13], valid: '1 / p = 2 |- ite(0 < X < n, X, 0) >= 0'}
      - {name: s70, rule: resolution, valid: '1 / p = 2 and fact_2 |- ite(0 < X < n, 1, 1) <= 0'}
      - {name: s71, rule: resolution, uses: [s16], valid: '1 / p = 2 and 0 < X < n |- ite(0 < X < n, 1, 1) <= n'}
      - {name: s72, rule: pt-sample, pt: '|- pt[X <-$ {p: X + 1, 1 - p: X - 1}]([not (0 < X < n) or ite(0 < X < n, X, 0) <= level_5 - 1]) = p * term_7 + 1 - p * term_8 - term_7'}
      - {name: s73, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'ite(X >= 1 and n > X, X, 0) = level_5, X = ite(X >= 1 and n > X, X, 0), X = term_2 |- term_2 <= level_5'}
      - {name: s74, rule: resolution, uses: [s73, s23], valid: 'ite(X >= 1 and n > X, X, 0) = level_5, X = ite(X >= 1 and n > X, X, 0), n >= X, X >= 2 and n >= X and ite(X >= 2 and n >= X, X - 1, 0) >= level_5 |-'}
      - {name: s75, rule: arithmetic, with: ['1', '-1'], valid: '1 / p = 2, 1 / p = 0 |-'}
      - {name: s76, rule: inverse, with: ['p'], valid: 'p = 0 |- 1 / p = 0'}
      - {name: s77, rule: inverse, with: ['p'], valid: 'p != 0 |- p / p = 1'}
      - {name: s78, rule: arithmetic, with: ['1', '-p + 1', '-1/2', '1/2 * p', '1'], valid: 'p * term_8 + term_7 > p * term_7 + 1/2, 0 = term_7, p / p = 1, 1 / p = 2, p = p * term_8 |-'}
      - {name: s79, rule: congruence, with: ['p * hole_2', 'hole_2', 'term_8', '1'], valid: 'term_8 = 1 |- p * term_8 = p * 1'}
      - {name: s80, rule: congruence, with: ['p * hole_2', 'hole_2', 'term_8', '0'], valid: 'term_8 = 0 |- p * term_8 = p * 0'}
      - {name: s81, rule: congruence, with: ['p * hole_2', 'hole_2', 'term_7', '0'], valid: 'term_7 = 0 |- p * term_7 = p * 0'}
      - {name: s82, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'p * term_8 = 0, term_7 <= 0, p * term_7 = 0 |- p * term_8 + term_7 <= p * term_7 + 1/2'}
      - {name: s83, rule: resolution, uses: [s12, s21, s74, s75, s76, s77, s78, s79, s80, s81, s82], valid: '1 / p = 2 and (0 < X < n and ite(0 < X < n, X, 0) = level_5) |- p * term_7 + 1 - p * term_8 - term_7 >= 1/2'}
      - {name: s84, rule: resolution, uses: [s12, s32], valid: '1 / p = 2 and 0 < X < n |- ite(0 < X < n, X, 0) <= n'}
      - {name: s85, rule: recurrent, uses: [s66, s69, s70, s67, s71, s72, s83, s84], with: ['0 < X < n', 'ite(0 < X < n, X, 0)', 'n', '1/2', 'level_5'], pt: '1 / p = 2 |- pt[code_1](1) >= ite(0 < X < n, 1, 1)'}
      - {name: s86, rule: pt-both, uses: [s68, s85], pt: '1 / p = 2 |- pt[code_1](1) = ite(0 < X < n, 1, 1)'}
      - {name: s87, rule: pt-cases, uses: [s63, s86], with: ['not (1 / p = 2)'], pt: 'p >= 0 and p <= 1 |- pt[code_1](1) = term_9'}
      - {name: s88, rule: preterm, uses: [s87], with: ['pt[code_1](1)'], valid: 'p >= 0 and p <= 1 |- pt[code_1](1) = term_9'}
      - {name: s89, rule: resolution, uses: [s88, s1], valid: '|- pt[code_1](1) - 1 = 0'}
      - {name: s90, rule: expectation, uses: [s89], with: ['true', '1', 'pt[code_1](P(true))', '-1', 'P(true)'], valid: '|- pt[code_1](P(true)) - P(true) = 0'}
      - {name: s91, rule: arithmetic, with: ['1', '-1', '1'], valid: 'P(true) = 1, P(true) = pt[code_1](P(true)) |- pt[code_1](P(true)) >= 1'}
      - {name: s92, rule: trichotomy, with: ['pt[code_1](P(true))', '1'], valid: '|- pt[code_1](P(true)) < 1, pt[code_1](P(true)) = 1, pt[code_1](P(true)) > 1'}
      - {name: s93, rule: arithmetic, with: ['-1', '1', '1'], valid: 'P(true) = 1, P(true) = pt[code_1](P(true)) |- pt[code_1](P(true)) <= 1'}
      - {name: s94, rule: resolution, uses: [s90, s91, s92, s93], valid: 'P(true) = 1 |- pt[code_1](P(true)) = 1'}
      - {name: s95, rule: CONS, uses: [s3, s94], PHL: '{ P(true) = 1 } code_1 { P(true) = 1 }'}
  - name: run_of_heads
    witness:
      parameters: {'n': '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical level_1;
      program code_1 { while R < n do { R <-$ {1/2: R + 1, 1/2: 0} } }
      def term_1 = ite(n >= R + 2, 1, [n = R + 1]);
      def term_2 = term_1 + ite(n >= 1, 1, [n = 0]) - 2 * ite(n > R, 1, [n = R]);
      def term_3 = term_1 + ite(n >= 1, 1, [n = 0]);
      def term_4 = [n >= R + 2 and level_1 <= ite(n >= R + 2, n - R - 1, 0)];
      def term_5 = [n >= 1 and level_1 <= ite(n >= 1, n, 0)];
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[R <- 0; code_1](P(R = n)) = 1 } R <- 0 { pt[code_1](P(R = n)) = 1 }'}
      - {name: s2, rule: WHILE, PHL: '{ pt[code_1](P(R = n)) = 1 } code_1 { P(R = n) = 1 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[R <- 0; code_1](P(R = n)) = 1 } R <- 0; code_1 { P(R = n) = 1 }'}
      - {name: s4, rule: preterm, with: ['pt[R <- 0; code_1]([n = R])'], valid: '|- 0 <= pt[R <- 0; code_1]([n = R]) <= 1'}
      - {name: s5, rule: expectation-bound, uses: [s4], with: ['true', '1', 'P(true)', '-1', 'pt[R <- 0; code_1](P(n = R))'], valid: '|- P(true) >= pt[R <- 0; code_1](P(n = R))'}
      - {name: s6, rule: arithmetic, with: ['1', '-1', '1'], valid: 'P(true) >= pt[R <- 0; code_1](P(n = R)), P(true) = 1 |- pt[R <- 0; code_1](P(n = R)) <= 1'}
      - {name: s7, rule: trichotomy, with: ['pt[R <- 0; code_1](P(n = R))', '1'], valid: '|- pt[R <- 0; code_1](P(n = R)) < 1, pt[R <- 0; code_1](P(n = R)) = 1, pt[R <- 0; code_1](P(n = R)) > 1'}
      - {name: s8, rule: pt-assign, pt: '|- pt[R <- 0](ite(R < n, 1, [n = R])) = ite(n >= 1, 1, [n = 0])'}
      - {name: s9, rule: PAS, PHL_d: '{ n >= 0 and n > R and R >= -1 } R <-$ {1/2: R + 1, 1/2: 0} { n >= R >= 0 }'}
      - {name: s10, rule: where, valid: '|- n >= 0'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'R >= 0 |- R >= -1'}
      - {name: s12, rule: resolution, uses: [s10, s11], valid: 'n >= R >= 0 and R < n |- n >= 0 and n > R and R >= -1'}
      - {name: s13, rule: CONS, uses: [s9, s12], PHL_d: '{ n >= R >= 0 and R < n } R <-$ {1/2: R + 1, 1/2: 0} { n >= R >= 0 }'}
      - {name: s14, rule: definition, with: ['ite(n > R, 1, [n = R])'], valid: 'n <= R |- ite(n > R, 1, [n = R]) = [n = R]'}
      - {name: s15, rule: arithmetic, with: ['-1', '1'], valid: '[n = R] = ite(n > R, 1, [n = R]) |- [n = R] <= ite(n > R, 1, [n = R])'}
      - {name: s16, rule: resolution, uses: [s14, s15], valid: 'n >= R >= 0 and not (R < n) |- [n = R] <= ite(R < n, 1, [n = R])'}
      - {name: s17, rule: pt-sample, pt: '|- pt[R <-$ {1/2: R + 1, 1/2: 0}](ite(R < n, 1, [n = R])) = term_1 / 2 + ite(n >= 1, 1, [n = 0]) / 2'}
      - {name: s18, rule: arithmetic, with: ['1', '1', '1'], valid: 'R >= 0, n >= R + 1 |- n >= 1'}
      - {name: s19, rule: definition, with: ['ite(n >= 1, 1, [n = 0])'], valid: 'n >= 1 |- ite(n >= 1, 1, [n = 0]) = 1'}
      - {name: s20, rule: definition, with: ['ite(n > R, 1, [n = R])'], valid: 'n > R |- ite(n > R, 1, [n = R]) = 1'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_1 = 1, [n = R + 1] = term_1 |- [n = R + 1] >= 1'}
      - {name: s22, rule: definition, with: ['term_1'], valid: 'n >= R + 2 |- term_1 = 1'}
      - {name: s23, rule: trichotomy, with: ['n - R', '1'], valid: '|- n - R < 1, n = R + 1, n - R > 1'}
      - {name: s24, rule: trichotomy, with: ['term_2', '0'], valid: '|- term_2 < 0, term_3 = 2 * ite(n > R, 1, [n = R]), term_2 > 0'}
      - {name: s25, rule: arithmetic, with: ['1', '-2', '1', '-1', '1'], valid: 'ite(n >= 1, 1, [n = 0]) = 1, ite(n > R, 1, [n = R]) = 1, [n = R + 1] >= 1, [n = R + 1] = term_1 |- term_3 >= 2 * ite(n > R, 1, [n = R])'}
      - {name: s26, rule: arithmetic, with: ['-1', '2', '1', '1', '1'], valid: 'ite(n >= 1, 1, [n = 0]) = 1, ite(n > R, 1, [n = R]) = 1, [n = R + 1] <= 1, [n = R + 1] = term_1 |- term_3 <= 2 * ite(n > R, 1, [n = R])'}
      - {name: s27, rule: resolution, uses: [s24, s25, s26], valid: 'ite(n > R, 1, [n = R]) = 1, n = R + 1, [n = R + 1] = term_1, ite(n >= 1, 1, [n = 0]) = 1 |- term_3 = 2 * ite(n > R, 1, [n = R])'}
      - {name: s28, rule: resolution, uses: [s21, s22, s23, s27], valid: 'n > R, ite(n >= 1, 1, [n = 0]) = 1, ite(n > R, 1, [n = R]) = 1, [n = R + 1] = term_1 |- term_3 = 2 * ite(n > R, 1, [n = R])'}
      - {name: s29, rule: definition, with: ['term_1'], valid: 'n < R + 2 |- term_1 = [n = R + 1]'}
      - {name: s30, rule: arithmetic, with: ['-1', '-1', '2', '1'], valid: 'term_1 = 1, ite(n >= 1, 1, [n = 0]) = 1, ite(n > R, 1, [n = R]) = 1 |- term_3 <= 2 * ite(n > R, 1, [n = R])'}
      - {name: s31, rule: arithmetic, with: ['1', '1', '-2', '1'], valid: 'term_1 = 1, ite(n >= 1, 1, [n = 0]) = 1, ite(n > R, 1, [n = R]) = 1 |- term_3 >= 2 * ite(n > R, 1, [n = R])'}
      - {name: s32, rule: resolution, uses: [s18, s19, s20, s28, s29, s22, s30, s24, s31], valid: 'n >= R >= 0 and R < n |- term_1 / 2 + ite(n >= 1, 1, [n = 0]) / 2 = ite(R < n, 1, [n = R])'}
      - {name: s33, rule: pt-rewrite, uses: [s17, s32], pt: 'n >= R >= 0 and R < n |- pt[R <-$ {1/2: R + 1, 1/2: 0}](ite(R < n, 1, [n = R])) = ite(R < n, 1, [n = R])'}
      - {name: s34, rule: arithmetic, with: ['1', '1'], valid: 'ite(n > R, 1, [n = R]) = 1 |- ite(n > R, 1, [n = R]) >= 0'}
      - {name: s35, rule: arithmetic, with: ['-1', '1', '1'], valid: '[n = R] = ite(n > R, 1, [n = R]), [n = R] >= 0 |- ite(n > R, 1, [n = R]) >= 0'}
      - {name: s36, rule: resolution, uses: [s34, s20, s14, s35], valid: 'n >= R >= 0 |- ite(R < n, 1, [n = R]) >= 0'}
      - {name: s37, rule: upper, uses: [s13, s16, s33, s36], pt: 'n >= R >= 0 |- pt[code_1]([n = R]) <= ite(R < n, 1, [n = R])'}
      - {name: s38, rule: arithmetic, with: ['1', '1'], valid: 'ite(n > R, n - R, 0) = 0 |- ite(n > R, n - R, 0) >= 0'}
      - {name: s39, rule: definition, with: ['ite(n > R, n - R, 0)'], valid: 'n <= R |- ite(n > R, n - R, 0) = 0'}
      - {name: s40, rule: definition, with: ['ite(n > R, n - R, 0)'], valid: 'n > R |- ite(n > R, n - R, 0) = n - R'}
      - {name: s41, rule: arithmetic, with: ['-1', '1', '1'], valid: 'n = R + ite(n > R, n - R, 0), n >= R + 1 |- ite(n > R, n - R, 0) >= 0'}
      - {name: s42, rule: resolution, uses: [s38, s39, s40, s41], valid: 'n >= R >= 0 |- ite(R < n, n - R, 0) >= 0'}
      - {name: s43, rule: arithmetic, with: ['1', '1'], valid: '[n = R] = ite(n > R, 1, [n = R]) |- [n = R] >= ite(n > R, 1, [n = R])'}
      - {name: s44, rule: resolution, uses: [s14, s43], valid: 'n >= R >= 0 and not (R < n) |- ite(R < n, 1, [n = R]) <= [n = R]'}
      - {name: s45, rule: arithmetic, with: ['-1', '1'], valid: 'ite(n > R, 1, [n = R]) = 1 |- ite(n > R, 1, [n = R]) <= 1'}
      - {name: s46, rule: resolution, uses: [s20, s45], valid: 'n >= R >= 0 and R < n |- ite(R < n, 1, [n = R]) <= 1'}
      - {name: s47, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= 0, ite(n > R, 1, [n = R]) <= 1 |- n + 1 >= ite(n > R, 1, [n = R])'}
      - {name: s48, rule: resolution, uses: [s10, s46, s47], valid: 'n >= R >= 0 and R < n |- ite(R < n, 1, [n = R]) <= n + 1'}
      - {name: s49, rule: pt-sample, pt: '|- pt[R <-$ {1/2: R + 1, 1/2: 0}]([not (R < n) or ite(R < n, n - R, 0) <= level_1 - 1]) = 1 - term_4 / 2 - term_5 / 2'}
      - {name: s50, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_5 <= 1, term_4 <= 0 |- term_4 + term_5 <= 1'}
      - {name: s51, rule: definition, with: ['ite(n >= R + 2, n - R - 1, 0)'], valid: 'n >= R + 2 |- ite(n >= R + 2, n - R - 1, 0) = n - R - 1'}
      - {name: s52, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'level_1 = ite(n > R, n - R, 0), n = R + ite(n > R, n - R, 0), n = R + ite(n >= R + 2, n - R - 1, 0) + 1 |- level_1 >= ite(n >= R + 2, n - R - 1, 0) + 1'}
      - {name: s53, rule: resolution, uses: [s50, s40, s51, s52], valid: 'n >= R >= 0 and (R < n and ite(R < n, n - R, 0) = level_1) |- 1 - term_4 / 2 - term_5 / 2 >= 1/2'}
      - {name: s54, rule: arithmetic, with: ['1', '1', '1'], valid: 'n = R + ite(n > R, n - R, 0), R >= 0 |- n + 1 >= ite(n > R, n - R, 0)'}
      - {name: s55, rule: resolution, uses: [s40, s54], valid: 'n >= R >= 0 and R < n |- ite(R < n, n - R, 0) <= n + 1'}
      - {name: s56, rule: recurrent, uses: [s13, s42, s44, s33, s48, s49, s53, s55], with: ['R < n', 'ite(R < n, n - R, 0)', '1 + n', '1/2', 'level_1'], pt: 'n >= R >= 0 |- pt[code_1]([n = R]) >= ite(R < n, 1, [n = R])'}
      - {name: s57, rule: pt-both, uses: [s37, s56], pt: 'n >= R >= 0 |- pt[code_1]([n = R]) = ite(R < n, 1, [n = R])'}
      - {name: s58, rule: AS, PHL_d: '{ true } R <- 0 { R = 0 }'}
      - {name: s59, rule: CONS, uses: [s58], PHL_d: '{ n >= 0 } R <- 0 { R = 0 }'}
      - {name: s60, rule: arithmetic, with: ['1', '1'], valid: 'R = 0 |- R >= 0'}
      - {name: s61, rule: arithmetic, with: ['-1', '1', '1'], valid: 'R = 0, n >= 0 |- n >= R'}
      - {name: s62, rule: resolution, uses: [s60, s10, s61], valid: 'R = 0 |- n >= R >= 0'}
      - {name: s63, rule: pt-seq, uses: [s8, s57, s59, s62], pt: 'n >= 0 |- pt[R <- 0; code_1]([n = R]) = ite(n >= 1, 1, [n = 0])'}
      - {name: s64, rule: preterm, uses: [s63], with: ['pt[R <- 0; code_1]([n = R])'], valid: 'n >= 0 |- pt[R <- 0; code_1]([n = R]) = ite(n >= 1, 1, [n = 0])'}
      - {name: s65, rule: resolution, uses: [s64, s10], valid: '|- pt[R <- 0; code_1]([n = R]) - ite(n >= 1, 1, [n = 0]) = 0'}
      - {name: s66, rule: expectation, uses: [s65], with: ['true', '1', 'pt[R <- 0; code_1](P(n = R))', '-1 * ite(n >= 1, 1, [n = 0])', 'P(true)'], valid: '|- pt[R <- 0; code_1](P(n = R)) = P(true) * ite(n >= 1, 1, [n = 0])'}
      - {name: s67, rule: arithmetic, with: ['1', '1', 'ite(n >= 1, 1, [n = 0])', '1', '-1'], valid: '1 > pt[R <- 0; code_1](P(n = R)), pt[R <- 0; code_1](P(n = R)) = P(true) * ite(n >= 1, 1, [n = 0]), P(true) = 1, [n = 0] = 1, [n = 0] = ite(n >= 1, 1, [n = 0]) |-'}
      - {name: s68, rule: trichotomy, with: ['n', '0'], valid: '|- n < 0, n = 0, n > 0'}
      - {name: s69, rule: definition, with: ['ite(n >= 1, 1, [n = 0])'], valid: 'n < 1 |- ite(n >= 1, 1, [n = 0]) = [n = 0]'}
      - {name: s70, rule: resolution, uses: [s67, s68, s69], valid: 'P(true) = 1, pt[R <- 0; code_1](P(n = R)) = P(true) * ite(n >= 1, 1, [n = 0]), n >= 0 |- pt[R <- 0; code_1](P(n = R)) >= 1, n >= 1'}
      - {name: s71, rule: arithmetic, with: ['1', '1', 'ite(n >= 1, 1, [n = 0])', '1'], valid: '1 > pt[R <- 0; code_1](P(n = R)), pt[R <- 0; code_1](P(n = R)) = P(true) * ite(n >= 1, 1, [n = 0]), P(true) = 1, ite(n >= 1, 1, [n = 0]) = 1 |-'}
      - {name: s72, rule: resolution, uses: [s5, s6, s7, s66, s10, s70, s19, s71], valid: 'P(true) = 1 |- pt[R <- 0; code_1](P(R = n)) = 1'}
      - {name: s73, rule: CONS, uses: [s3, s72], PHL: '{ P(true) = 1 } R <- 0; code_1 { P(R = n) = 1 }'}
  - name: euclid
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {A: '1', B: '1'}}
    definitions: |
      logical hole_1;
      program code_1 { if A > B then { A <- A - B } else { B <- B - A } }
      def term_1 = pt[while A != B do { code_1 }](P(A = B));
      def fact_1 = A >= 1 and B >= 1 and A != 0 and B != 0 and A + B != 0;
      def fact_2 = (A > B or A >= 1 and B != 0 and A < B) and (A <= B or B >= 1 and A != 0);
      def term_2 = ite(A = 2 * B, [A = 2 * B], 1);
      def term_3 = ite(2 * A = B, [2 * A = B], 1);
      def term_4 = [A > B] * term_3 + ite(A = B, [A = B], 1);
      def term_5 = term_3 + [A > B] * term_2 - [A > B] * term_3 - ite(A = B, [A = B], 1);
      def term_6 = [A > B] * ite(A = 2 * B, 0, A);
      def term_7 = [A > B] * ite(2 * A = B, 0, B);
      def term_8 = ite(A = B, [A = B], 1) + ite(2 * A = B, 0, B) + term_6;
      def term_9 = pt[while A != B do { code_1 }]([A = B]);
    steps:
      - {name: s1, rule: WHILE, PHL: '{ term_1 = 1 } while A != B do { code_1 } { P(A = B) = 1 }'}
      - {name: s2, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s3, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(A >= 1 and B >= 1)'], valid: '|- P(true) >= P(A >= 1 and B >= 1)'}
      - {name: s4, rule: expectation-bound, with: ['true', '1', 'P(A < 1 or B < 1)'], valid: '|- P(A < 1 or B < 1) >= 0'}
      - {name: s5, rule: trichotomy, with: ['P(A < 1 or B < 1)', '0'], valid: '|- P(A < 1 or B < 1) < 0, P(A < 1 or B < 1) = 0, P(A < 1 or B < 1) > 0'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(A < 1 or B < 1)', '-1', 'P(A >= 1 and B >= 1)'], valid: '|- P(true) = P(A >= 1 and B >= 1) + P(A < 1 or B < 1)'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(A >= 1 and B >= 1) = 1, P(true) = P(A >= 1 and B >= 1) + P(A < 1 or B < 1) |- P(A < 1 or B < 1) <= 0'}
      - {name: s8, rule: resolution, uses: [s2, s4, s5, s6, s7], valid: 'P(A > 0 and B > 0) = 1 |- P(A < 1 or B < 1) = 0'}
      - {name: s9, rule: definition, with: ['ite(A = B, [A = B], 1)'], valid: 'A != B |- ite(A = B, [A = B], 1) = 1'}
      - {name: s10, rule: definition, with: ['ite(A = B, [A = B], 1)'], valid: 'A = B |- ite(A = B, [A = B], 1) = [A = B]'}
      - {name: s11, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(A = B, [A = B], 1) <= 0, [A = B] = ite(A = B, [A = B], 1) |- [A = B] <= 0'}
      - {name: s12, rule: trichotomy, with: ['ite(A = B, [A = B], 1)', '1'], valid: '|- ite(A = B, [A = B], 1) < 1, ite(A = B, [A = B], 1) = 1, ite(A = B, [A = B], 1) > 1'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '1'], valid: '[A = B] <= 1, [A = B] = ite(A = B, [A = B], 1) |- ite(A = B, [A = B], 1) <= 1'}
      - {name: s14, rule: resolution, uses: [s9, s10, s11, s12, s13], valid: 'A >= 1 and B >= 1 |- ite(A = B, [A = B], 1) = 1'}
      - {name: s15, rule: arithmetic, with: ['-1', '1', '1'], valid: 'A + B = 0, A >= 1 |- B <= 0'}
      - {name: s16, rule: arithmetic, with: ['-1', '1'], valid: 'A = 0 |- A <= 0'}
      - {name: s17, rule: arithmetic, with: ['-1', '1'], valid: 'B = 0 |- B <= 0'}
      - {name: s18, rule: AS, PHL_d: '{ A - B >= 1 and B >= 1 and A - B != 0 and B != 0 and (A - B) + B != 0 } A <- A - B { fact_1 }'}
      - {name: s19, rule: arithmetic, with: ['-1', '1'], valid: 'A = B |- A <= B'}
      - {name: s20, rule: resolution, uses: [s17, s19], valid: 'B >= 1 and A > B and A != 0 |- A - B >= 1 and B >= 1 and A - B != 0 and B != 0 and (A - B) + B != 0'}
      - {name: s21, rule: CONS, uses: [s18, s20], PHL_d: '{ B >= 1 and A > B and A != 0 } A <- A - B { fact_1 }'}
      - {name: s22, rule: resolution, valid: 'fact_2 and A > B |- B >= 1 and A > B and A != 0'}
      - {name: s23, rule: CONS, uses: [s21, s22], PHL_d: '{ fact_2 and A > B } A <- A - B { fact_1 }'}
      - {name: s24, rule: AS, PHL_d: '{ A >= 1 and B - A >= 1 and A != 0 and B - A != 0 and A + (B - A) != 0 } B <- B - A { fact_1 }'}
      - {name: s25, rule: arithmetic, with: ['1', '1'], valid: 'A = B |- A >= B'}
      - {name: s26, rule: resolution, uses: [s16, s25], valid: 'A >= 1 and B != 0 and A < B |- A >= 1 and B - A >= 1 and A != 0 and B - A != 0 and A + (B - A) != 0'}
      - {name: s27, rule: CONS, uses: [s24, s26], PHL_d: '{ A >= 1 and B != 0 and A < B } B <- B - A { fact_1 }'}
      - {name: s28, rule: resolution, valid: 'fact_2 and not (A > B) |- A >= 1 and B != 0 and A < B'}
      - {name: s29, rule: CONS, uses: [s27, s28], PHL_d: '{ fact_2 and not (A > B) } B <- B - A { fact_1 }'}
      - {name: s30, rule: IF, uses: [s23, s29], PHL_d: '{ fact_2 } code_1 { fact_1 }'}
      - {name: s31, rule: trichotomy, with: ['A - B', '0'], valid: '|- A - B < 0, A = B, A - B > 0'}
      - {name: s32, rule: resolution, uses: [s31], valid: 'fact_1 and A != B |- fact_2'}
      - {name: s33, rule: CONS, uses: [s30, s32], PHL_d: '{ fact_1 and A != B } code_1 { fact_1 }'}
      - {name: s34, rule: arithmetic, with: ['-1', '1'], valid: '[A = B] = ite(A = B, [A = B], 1) |- [A = B] <= ite(A = B, [A = B], 1)'}
      - {name: s35, rule: resolution, uses: [s10, s34], valid: 'fact_1 and not (A != B) |- [A = B] <= ite(A != B, 1, [A = B])'}
      - {name: s36, rule: pt-assign, pt: '|- pt[A <- A - B](ite(A != B, 1, [A = B])) = term_2'}
      - {name: s37, rule: pt-assign, pt: '|- pt[B <- B - A](ite(A != B, 1, [A = B])) = term_3'}
      - {name: s38, rule: pt-if, uses: [s36, s37], pt: '|- pt[code_1](ite(A != B, 1, [A = B])) = term_3 + [A > B] * term_2 - [A > B] * term_3'}
      - {name: s39, rule: arithmetic, with: ['1', '-1', '-1', '1', '1'], valid: 'term_2 = 1, ite(A = B, [A = B], 1) = 1, term_2 = [A > B] * term_2, term_3 = [A > B] * term_3 |- term_3 + [A > B] * term_2 >= term_4'}
      - {name: s40, rule: trichotomy, with: ['term_5', '0'], valid: '|- term_5 < 0, term_3 + [A > B] * term_2 = term_4, term_5 > 0'}
      - {name: s41, rule: arithmetic, with: ['-1', '1', '1', '-1', '1'], valid: 'term_2 = 1, ite(A = B, [A = B], 1) = 1, term_2 = [A > B] * term_2, term_3 = [A > B] * term_3 |- term_3 + [A > B] * term_2 <= term_4'}
      - {name: s42, rule: definition, with: ['term_2'], valid: 'A != 2 * B |- term_2 = 1'}
      - {name: s43, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'ite(A = B, [A = B], 1) = 1, [A = 2 * B] <= 1, [A = 2 * B] = term_2, term_2 = [A > B] * term_2, term_3 = [A > B] * term_3 |- term_3 + [A > B] * term_2 <= term_4'}
      - {name: s44, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1', '1'], valid: 'term_3 + [A > B] * term_2 + 1 <= term_4, ite(A = B, [A = B], 1) = 1, [A = 2 * B] = term_2, term_2 = [A > B] * term_2, term_3 = [A > B] * term_3 |- [A = 2 * B] <= 0'}
      - {name: s45, rule: definition, with: ['term_2'], valid: 'A = 2 * B |- term_2 = [A = 2 * B]'}
      - {name: s46, rule: resolution, uses: [s43, s40, s44, s45], valid: 'ite(A = B, [A = B], 1) = 1, A = 2 * B, term_3 = [A > B] * term_3, term_2 = [A > B] * term_2 |- term_3 + [A > B] * term_2 = term_4'}
      - {name: s47, rule: congruence, with: ['hole_1 * term_3', 'hole_1', '[A > B]', '1'], valid: '[A > B] = 1 |- [A > B] * term_3 = 1 * term_3'}
      - {name: s48, rule: congruence, with: ['hole_1 * term_2', 'hole_1', '[A > B]', '1'], valid: '[A > B] = 1 |- [A > B] * term_2 = 1 * term_2'}
      - {name: s49, rule: resolution, uses: [s39, s40, s41, s42, s46, s47, s48], valid: 'ite(A = B, [A = B], 1) = 1, A > B |- term_3 + [A > B] * term_2 = term_4'}
      - {name: s50, rule: arithmetic, with: ['-1', '-1', '1', '1', '1'], valid: 'term_3 = 1, [A > B] * term_2 = 0, [A > B] * term_3 = 0, ite(A = B, [A = B], 1) = 1 |- term_3 + [A > B] * term_2 <= term_4'}
      - {name: s51, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'term_3 = 1, [A > B] * term_2 = 0, [A > B] * term_3 = 0, ite(A = B, [A = B], 1) = 1 |- term_3 + [A > B] * term_2 >= term_4'}
      - {name: s52, rule: congruence, with: ['hole_1 * term_3', 'hole_1', '[A > B]', '0'], valid: '[A > B] = 0 |- [A > B] * term_3 = 0 * term_3'}
      - {name: s53, rule: congruence, with: ['hole_1 * term_2', 'hole_1', '[A > B]', '0'], valid: '[A > B] = 0 |- [A > B] * term_2 = 0 * term_2'}
      - {name: s54, rule: resolution, uses: [s50, s40, s51, s52, s53], valid: 'ite(A = B, [A = B], 1) = 1, term_3 = 1 |- term_3 + [A > B] * term_2 = term_4, A > B'}
      - {name: s55, rule: definition, with: ['term_3'], valid: '2 * A != B |- term_3 = 1'}
      - {name: s56, rule: definition, with: ['term_3'], valid: '2 * A = B |- term_3 = [2 * A = B]'}
      - {name: s57, rule: arithmetic, with: ['-1', '1', '-1', '-1', '1', '1'], valid: '[2 * A = B] = term_3, [A > B] * term_2 = 0, [A > B] * term_3 = 0, ite(A = B, [A = B], 1) = 1, term_3 + [A > B] * term_2 + 1 <= term_4 |- [2 * A = B] <= 0'}
      - {name: s58, rule: arithmetic, with: ['1', '-1', '1', '1', '1', '1'], valid: '[2 * A = B] = term_3, [A > B] * term_2 = 0, [A > B] * term_3 = 0, ite(A = B, [A = B], 1) = 1, [2 * A = B] <= 1 |- term_3 + [A > B] * term_2 <= term_4'}
      - {name: s59, rule: resolution, uses: [s9, s49, s54, s55, s56, s53, s52, s57, s40, s58], valid: 'fact_1 and A != B |- term_3 + [A > B] * term_2 - [A > B] * term_3 = ite(A != B, 1, [A = B])'}
      - {name: s60, rule: pt-rewrite, uses: [s38, s59], pt: 'fact_1 and A != B |- pt[code_1](ite(A != B, 1, [A = B])) = ite(A != B, 1, [A = B])'}
      - {name: s61, rule: arithmetic, with: ['1', '1'], valid: 'ite(A = B, [A = B], 1) = 1 |- ite(A = B, [A = B], 1) >= 0'}
      - {name: s62, rule: arithmetic, with: ['-1', '1', '1'], valid: '[A = B] = ite(A = B, [A = B], 1), [A = B] >= 1 |- ite(A = B, [A = B], 1) >= 0'}
      - {name: s63, rule: resolution, uses: [s61, s9, s10, s62], valid: 'fact_1 |- ite(A != B, 1, [A = B]) >= 0'}
      - {name: s64, rule: upper, uses: [s33, s35, s60, s63], pt: 'fact_1 |- pt[while A != B do { code_1 }]([A = B]) <= ite(A != B, 1, [A = B])'}
      - {name: s65, rule: arithmetic, with: ['1', '1'], valid: 'ite(A = B, 0, A + B) = 0 |- ite(A = B, 0, A + B) >= 0'}
      - {name: s66, rule: definition, with: ['ite(A = B, 0, A + B)'], valid: 'A = B |- ite(A = B, 0, A + B) = 0'}
      - {name: s67, rule: definition, with: ['ite(A = B, 0, A + B)'], valid: 'A != B |- ite(A = B, 0, A + B) = A + B'}
      - {name: s68, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'A + B = ite(A = B, 0, A + B), A >= 1, B >= 1 |- ite(A = B, 0, A + B) >= 0'}
      - {name: s69, rule: resolution, uses: [s65, s66, s67, s68], valid: 'fact_1 |- ite(A != B, A + B, 0) >= 0'}
      - {name: s70, rule: arithmetic, with: ['1', '1'], valid: '[A = B] = ite(A = B, [A = B], 1) |- [A = B] >= ite(A = B, [A = B], 1)'}
      - {name: s71, rule: resolution, uses: [s10, s70], valid: 'fact_1 and not (A != B) |- ite(A != B, 1, [A = B]) <= [A = B]'}
      - {name: s72, rule: pt-assign, pt: '|- pt[A <- A - B](ite(A != B, A + B, 0)) = ite(A = 2 * B, 0, A)'}
      - {name: s73, rule: pt-assign, pt: '|- pt[B <- B - A](ite(A != B, A + B, 0)) = ite(2 * A = B, 0, B)'}
      - {name: s74, rule: pt-if, uses: [s72, s73], pt: '|- pt[code_1](ite(A != B, A + B, 0)) = ite(2 * A = B, 0, B) + term_6 - term_7'}
      - {name: s75, rule: arithmetic, with: ['-1', '1'], valid: 'ite(A = B, [A = B], 1) = 1 |- ite(A = B, [A = B], 1) <= 1'}
      - {name: s76, rule: resolution, uses: [s9, s75], valid: 'fact_1 and A != B |- ite(A != B, 1, [A = B]) <= 1'}
      - {name: s77, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '-1', '1'], valid: 'A = ite(A = 2 * B, 0, A), B >= 1, ite(A = B, [A = B], 1) <= 1, ite(A = 2 * B, 0, A) = term_6, ite(2 * A = B, 0, B) = term_7, A + B = ite(A = B, 0, A + B) |- term_8 <= term_7 + ite(A = B, 0, A + B)'}
      - {name: s78, rule: definition, with: ['ite(A = 2 * B, 0, A)'], valid: 'A != 2 * B |- ite(A = 2 * B, 0, A) = A'}
      - {name: s79, rule: definition, with: ['ite(A = 2 * B, 0, A)'], valid: 'A = 2 * B |- ite(A = 2 * B, 0, A) = 0'}
      - {name: s80, rule: arithmetic, with: ['-1', '2', '1', '1', '1', '-1', '-1', '1'], valid: 'ite(A = 2 * B, 0, A) = 0, B >= 1, A >= B + 1, ite(A = B, [A = B], 1) <= 1, ite(A = 2 * B, 0, A) = term_6, ite(2 * A = B, 0, B) = term_7, A + B = ite(A = B, 0, A + B) |- term_8 <= term_7 + ite(A = B, 0, A + B)'}
      - {name: s81, rule: congruence, with: ['hole_1 * ite(2 * A = B, 0, B)', 'hole_1', '[A > B]', '1'], valid: '[A > B] = 1 |- term_7 = 1 * ite(2 * A = B, 0, B)'}
      - {name: s82, rule: congruence, with: ['hole_1 * ite(A = 2 * B, 0, A)', 'hole_1', '[A > B]', '1'], valid: '[A > B] = 1 |- term_6 = 1 * ite(A = 2 * B, 0, A)'}
      - {name: s83, rule: resolution, uses: [s77, s78, s79, s80, s81, s82], valid: 'B >= 1, term_8 > term_7 + ite(A = B, 0, A + B), A + B = ite(A = B, 0, A + B), A > B |- ite(A = B, [A = B], 1) >= 2'}
      - {name: s84, rule: congruence, with: ['hole_1 * ite(2 * A = B, 0, B)', 'hole_1', '[A > B]', '0'], valid: '[A > B] = 0 |- term_7 = 0 * ite(2 * A = B, 0, B)'}
      - {name: s85, rule: arithmetic, with: ['-1', '1', '1', '1', '1', '-1', '1'], valid: 'term_6 = 0, A >= 1, ite(A = B, [A = B], 1) <= 1, term_7 = 0, B = ite(2 * A = B, 0, B), A + B = ite(A = B, 0, A + B) |- term_8 <= term_7 + ite(A = B, 0, A + B)'}
      - {name: s86, rule: congruence, with: ['hole_1 * ite(A = 2 * B, 0, A)', 'hole_1', '[A > B]', '0'], valid: '[A > B] = 0 |- term_6 = 0 * ite(A = 2 * B, 0, A)'}
      - {name: s87, rule: resolution, uses: [s85, s84, s86], valid: 'A >= 1, term_8 > term_7 + ite(A = B, 0, A + B), A + B = ite(A = B, 0, A + B), B = ite(2 * A = B, 0, B) |- ite(A = B, [A = B], 1) >= 2, A > B'}
      - {name: s88, rule: definition, with: ['ite(2 * A = B, 0, B)'], valid: '2 * A != B |- ite(2 * A = B, 0, B) = B'}
      - {name: s89, rule: definition, with: ['ite(2 * A = B, 0, B)'], valid: '2 * A = B |- ite(2 * A = B, 0, B) = 0'}
      - {name: s90, rule: arithmetic, with: ['1', '3', '1', '-1', '-1', '-1', '-1', '1'], valid: 'term_7 = 0, A >= 1, ite(A = B, [A = B], 1) <= 1, 2 * A = B, ite(2 * A = B, 0, B) = 0, term_6 = 0, A + B = ite(A = B, 0, A + B) |- term_8 <= term_7 + ite(A = B, 0, A + B)'}
      - {name: s91, rule: resolution, uses: [s76, s67, s83, s84, s87, s88, s89, s86, s90], valid: 'fact_1 and A != B |- ite(2 * A = B, 0, B) + term_6 - term_7 <= ite(A != B, A + B, 0) - ite(A != B, 1, [A = B])'}
      - {name: s92, rule: lower, uses: [s33, s69, s71, s60, s74, s91], with: ['A != B', 'ite(A != B, A + B, 0)'], pt: 'fact_1 |- pt[while A != B do { code_1 }]([A = B]) >= ite(A != B, 1, [A = B])'}
      - {name: s93, rule: pt-both, uses: [s64, s92], pt: 'fact_1 |- pt[while A != B do { code_1 }]([A = B]) = ite(A != B, 1, [A = B])'}
      - {name: s94, rule: preterm, uses: [s93], with: ['term_9'], valid: 'fact_1 |- term_9 = ite(A != B, 1, [A = B])'}
      - {name: s95, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(A = B, [A = B], 1) = 1, ite(A = B, [A = B], 1) = term_9 |- term_9 >= 1'}
      - {name: s96, rule: trichotomy, with: ['term_9', '1'], valid: '|- term_9 < 1, term_9 = 1, term_9 > 1'}
      - {name: s97, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(A = B, [A = B], 1) = 1, ite(A = B, [A = B], 1) = term_9 |- term_9 <= 1'}
      - {name: s98, rule: resolution, uses: [s14, s15, s16, s17, s94, s95, s96, s97], valid: 'A >= 1 and B >= 1 |- term_9 - 1 = 0'}
      - {name: s99, rule: expectation, uses: [s98], with: ['A >= 1 and B >= 1', '1', 'term_1', '-1', 'P(true)'], valid: 'P(A < 1 or B < 1) = 0 |- term_1 - P(true) = 0'}
      - {name: s100, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(A >= 1 and B >= 1) = 1, P(true) >= P(A >= 1 and B >= 1), P(true) = term_1 |- term_1 >= 1'}
      - {name: s101, rule: trichotomy, with: ['term_1', '1'], valid: '|- term_1 < 1, term_1 = 1, term_1 > 1'}
      - {name: s102, rule: arithmetic, with: ['1', '1', '1'], valid: 'P(true) <= 1, P(true) = term_1 |- term_1 <= 1'}
      - {name: s103, rule: resolution, uses: [s2, s3, s8, s99, s100, s101, s102], valid: 'P(A > 0 and B > 0) = 1 |- term_1 = 1'}
      - {name: s104, rule: CONS, uses: [s1, s103], PHL: '{ P(A > 0 and B > 0) = 1 } while A != B do { code_1 } { P(A = B) = 1 }'}
  - name: phases
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {S: '0'}}
    definitions: |
      logical hole_1;
      program code_1 { X <-$ {1/2: X - 1, 1/2: X - 2}; S <- 0 }
      program code_2 { if S = 0 then { X <- X + 1; S <- 1 } else { code_1 } }
      def term_1 = ite(X >= 2, ite(X >= 3, 4 * X - 5, 3), 1);
      def term_2 = ite(S >= 1, term_1, ite(X >= 2, ite(X >= 3, 4 * X, 8), 4));
      def term_3 = ite(X >= 1, ite(X >= 2, 4 * X - 1, 3), 1);
      def term_4 = ite(X >= 3, ite(X >= 4, 4 * X - 4, 8), 4);
      def term_5 = ite(X >= 4, ite(X >= 5, 4 * X - 8, 8), 4);
      def term_6 = [S = 0] * ite(X >= 0, term_3, 0);
      def term_7 = [S = 0] * ite(X >= 2, term_4, 0);
      def term_8 = [S = 0] * ite(X >= 3, term_5, 0);
      def term_9 = ite(X >= 2, term_4, 0) / 2 + ite(X >= 3, term_5, 0) / 2 + term_6 - term_7 / 2 - term_8 / 2;
      def term_10 = ite(X >= 2, term_4, 0) + ite(X >= 3, term_5, 0) + 2 * [S = 0] * ite(X >= 0, term_3, 0) + 2;
      def term_11 = term_7 + term_8 + 2 * ite(X >= 1, term_2, 0);
      def term_12 = ite(X >= 2, term_4, 0) + ite(X >= 3, term_5, 0) + 2 * [S = 0] * ite(X >= 0, term_3, 0) + 1;
      def fact_1 = term_12 >= term_11 and term_2 = ite(X >= 1, term_2, 0) and ite(X >= 2, 4 * X - 1, 3) = term_3 and term_3 = ite(X >= 0, term_3, 0) and X >= 2 and term_4 = ite(X >= 2, term_4, 0) and 4 * X = ite(X >= 2, 4 * X - 1, 3) + 1 and ite(X >= 3, 4 * X - 5, 3) = term_1 and ite(X >= 3, 4 * X, 8) = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) and ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2;
    steps:
      - {name: s1, rule: WHILE, PHL: '{ pt[while X > 0 do { code_2 }](P(true)) = 1 } while X > 0 do { code_2 } { P(true) = 1 }'}
      - {name: s2, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s3, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(S = 0)'], valid: '|- P(true) >= P(S = 0)'}
      - {name: s4, rule: expectation-bound, with: ['true', '1', 'P(S != 0)'], valid: '|- P(S != 0) >= 0'}
      - {name: s5, rule: trichotomy, with: ['P(S != 0)', '0'], valid: '|- P(S != 0) < 0, P(S != 0) = 0, P(S != 0) > 0'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(S != 0)', '-1', 'P(S = 0)'], valid: '|- P(true) = P(S = 0) + P(S != 0)'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(S = 0) = 1, P(true) = P(S = 0) + P(S != 0) |- P(S != 0) <= 0'}
      - {name: s8, rule: resolution, uses: [s2, s4, s5, s6, s7], valid: 'P(S = 0) = 1 |- P(S != 0) = 0'}
      - {name: s9, rule: arithmetic, with: ['-1', '1'], valid: 'S = 0 |- S <= 1'}
      - {name: s10, rule: arithmetic, with: ['1', '1'], valid: 'S = 0 |- S >= 0'}
      - {name: s11, rule: AS, PHL_d: '{ true } X <- X + 1 { true }'}
      - {name: s12, rule: AS, PHL_d: '{ true } S <- 1 { S >= 0 and S < 2 }'}
      - {name: s13, rule: SEQ, uses: [s11, s12], PHL_d: '{ true } X <- X + 1; S <- 1 { S >= 0 and S < 2 }'}
      - {name: s14, rule: CONS, uses: [s13], PHL_d: '{ true and S = 0 } X <- X + 1; S <- 1 { S >= 0 and S < 2 }'}
      - {name: s15, rule: PAS, PHL_d: '{ true } X <-$ {1/2: X - 1, 1/2: X - 2} { true }'}
      - {name: s16, rule: AS, PHL_d: '{ true } S <- 0 { S >= 0 and S < 2 }'}
      - {name: s17, rule: SEQ, uses: [s15, s16], PHL_d: '{ true } code_1 { S >= 0 and S < 2 }'}
      - {name: s18, rule: CONS, uses: [s17], PHL_d: '{ true and S != 0 } code_1 { S >= 0 and S < 2 }'}
      - {name: s19, rule: IF, uses: [s14, s18], PHL_d: '{ true } code_2 { S >= 0 and S < 2 }'}
      - {name: s20, rule: CONS, uses: [s19], PHL_d: '{ (S >= 0 and S < 2) and X > 0 } code_2 { S >= 0 and S < 2 }'}
      - {name: s21, rule: pt-assign, pt: '|- pt[X <- X + 1](1) = 1'}
      - {name: s22, rule: pt-assign, pt: '|- pt[S <- 1](ite(X > 0, 1, 1)) = 1'}
      - {name: s23, rule: pt-seq, uses: [s21, s22], pt: '|- pt[X <- X + 1; S <- 1](ite(X > 0, 1, 1)) = 1'}
      - {name: s24, rule: pt-sample, pt: '|- pt[X <-$ {1/2: X - 1, 1/2: X - 2}](1) = 1'}
      - {name: s25, rule: pt-assign, pt: '|- pt[S <- 0](ite(X > 0, 1, 1)) = 1'}
      - {name: s26, rule: pt-seq, uses: [s24, s25], pt: '|- pt[code_1](ite(X > 0, 1, 1)) = 1'}
      - {name: s27, rule: pt-if, uses: [s23, s26], pt: '|- pt[code_2](ite(X > 0, 1, 1)) = 1'}
      - {name: s28, rule: pt-rewrite, uses: [s27], pt: '(S >= 0 and S < 2) and X > 0 |- pt[code_2](ite(X > 0, 1, 1)) = ite(X > 0, 1, 1)'}
      - {name: s29, rule: upper, uses: [s20, s28], pt: 'S >= 0 and S < 2 |- pt[while X > 0 do { code_2 }](1) <= ite(X > 0, 1, 1)'}
      - {name: s30, rule: arithmetic, with: ['1', '1'], valid: 'ite(X >= 1, term_2, 0) = 0 |- ite(X >= 1, term_2, 0) >= 0'}
      - {name: s31, rule: definition, with: ['ite(X >= 1, term_2, 0)'], valid: 'X < 1 |- ite(X >= 1, term_2, 0) = 0'}
      - {name: s32, rule: definition, with: ['ite(X >= 1, term_2, 0)'], valid: 'X >= 1 |- ite(X >= 1, term_2, 0) = term_2'}
      - {name: s33, rule: arithmetic, with: ['-1', '4', '-1', '-1', '-1', '1'], valid: '4 * X = ite(X >= 3, 4 * X, 8), X >= 3, term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2, ite(X >= 3, 4 * X, 8) = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) |- ite(X >= 1, term_2, 0) >= 0'}
      - {name: s34, rule: definition, with: ['ite(X >= 3, 4 * X, 8)'], valid: 'X >= 3 |- ite(X >= 3, 4 * X, 8) = 4 * X'}
      - {name: s35, rule: definition, with: ['ite(X >= 3, 4 * X, 8)'], valid: 'X < 3 |- ite(X >= 3, 4 * X, 8) = 8'}
      - {name: s36, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1'], valid: 'ite(X >= 3, 4 * X, 8) = 8, term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2, ite(X >= 3, 4 * X, 8) = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) |- ite(X >= 1, term_2, 0) >= 0'}
      - {name: s37, rule: definition, with: ['ite(X >= 2, ite(X >= 3, 4 * X, 8), 4)'], valid: 'X >= 2 |- ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = ite(X >= 3, 4 * X, 8)'}
      - {name: s38, rule: definition, with: ['ite(X >= 2, ite(X >= 3, 4 * X, 8), 4)'], valid: 'X < 2 |- ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = 4'}
      - {name: s39, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = 4, term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2 |- ite(X >= 1, term_2, 0) >= 0'}
      - {name: s40, rule: resolution, uses: [s33, s34, s35, s36, s37, s38, s39], valid: 'term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2 |- ite(X >= 1, term_2, 0) >= 0'}
      - {name: s41, rule: definition, with: ['term_2'], valid: 'S < 1 |- term_2 = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4)'}
      - {name: s42, rule: definition, with: ['term_2'], valid: 'S >= 1 |- term_2 = term_1'}
      - {name: s43, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1'], valid: 'ite(X >= 3, 4 * X - 5, 3) = 3, term_2 = ite(X >= 1, term_2, 0), term_1 = term_2, ite(X >= 3, 4 * X - 5, 3) = term_1 |- ite(X >= 1, term_2, 0) >= 0'}
      - {name: s44, rule: definition, with: ['ite(X >= 3, 4 * X - 5, 3)'], valid: 'X < 3 |- ite(X >= 3, 4 * X - 5, 3) = 3'}
      - {name: s45, rule: arithmetic, with: ['-1', '4', '-1', '-1', '-1', '1'], valid: '4 * X = ite(X >= 3, 4 * X - 5, 3) + 5, X >= 3, term_2 = ite(X >= 1, term_2, 0), term_1 = term_2, ite(X >= 3, 4 * X - 5, 3) = term_1 |- ite(X >= 1, term_2, 0) >= 0'}
      - {name: s46, rule: definition, with: ['ite(X >= 3, 4 * X - 5, 3)'], valid: 'X >= 3 |- ite(X >= 3, 4 * X - 5, 3) = 4 * X - 5'}
      - {name: s47, rule: resolution, uses: [s45, s46], valid: 'term_2 = ite(X >= 1, term_2, 0), term_1 = term_2, X >= 3, ite(X >= 3, 4 * X - 5, 3) = term_1 |- ite(X >= 1, term_2, 0) >= 0'}
      - {name: s48, rule: resolution, uses: [s43, s44, s47], valid: 'term_2 = ite(X >= 1, term_2, 0), term_1 = term_2, ite(X >= 3, 4 * X - 5, 3) = term_1 |- ite(X >= 1, term_2, 0) >= 0'}
      - {name: s49, rule: definition, with: ['term_1'], valid: 'X >= 2 |- term_1 = ite(X >= 3, 4 * X - 5, 3)'}
      - {name: s50, rule: definition, with: ['term_1'], valid: 'X < 2 |- term_1 = 1'}
      - {name: s51, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_1 = 1, term_2 = ite(X >= 1, term_2, 0), term_1 = term_2 |- ite(X >= 1, term_2, 0) >= 0'}
      - {name: s52, rule: resolution, uses: [s30, s31, s32, s40, s41, s42, s48, s49, s50, s51], valid: 'S >= 0 and S < 2 |- ite(X > 0, term_2, 0) >= 0'}
      - {name: s53, rule: pt-assign, pt: '|- pt[X <- X + 1](ite(X >= 1, term_1, 0)) = ite(X >= 0, term_3, 0)'}
      - {name: s54, rule: pt-assign, pt: '|- pt[S <- 1](ite(X > 0, term_2, 0)) = ite(X >= 1, term_1, 0)'}
      - {name: s55, rule: pt-seq, uses: [s53, s54], pt: '|- pt[X <- X + 1; S <- 1](ite(X > 0, term_2, 0)) = ite(X >= 0, term_3, 0)'}
      - {name: s56, rule: pt-sample, pt: '|- pt[X <-$ {1/2: X - 1, 1/2: X - 2}](ite(X >= 1, ite(X >= 2, ite(X >= 3, 4 * X, 8), 4), 0)) = ite(X >= 2, term_4, 0) / 2 + ite(X >= 3, term_5, 0) / 2'}
      - {name: s57, rule: pt-assign, pt: '|- pt[S <- 0](ite(X > 0, term_2, 0)) = ite(X >= 1, ite(X >= 2, ite(X >= 3, 4 * X, 8), 4), 0)'}
      - {name: s58, rule: pt-seq, uses: [s56, s57], pt: '|- pt[code_1](ite(X > 0, term_2, 0)) = ite(X >= 2, term_4, 0) / 2 + ite(X >= 3, term_5, 0) / 2'}
      - {name: s59, rule: pt-if, uses: [s55, s58], pt: '|- pt[code_2](ite(X > 0, term_2, 0)) = term_9'}
      - {name: s60, rule: arithmetic, with: ['1', '1'], valid: 'X >= 1 |- X >= 0'}
      - {name: s61, rule: definition, with: ['ite(X >= 0, term_3, 0)'], valid: 'X >= 0 |- ite(X >= 0, term_3, 0) = term_3'}
      - {name: s62, rule: definition, with: ['term_3'], valid: 'X >= 1 |- term_3 = ite(X >= 2, 4 * X - 1, 3)'}
      - {name: s63, rule: arithmetic, with: ['-1', '-1/2', '-1/2', '-1', '1/2', '1/2', '-1', '1', '1/2'], valid: 'term_1 = term_2, ite(X >= 2, term_4, 0) = 0, ite(X >= 3, term_5, 0) = 0, term_6 = 0, term_7 = 0, term_8 = 0, term_2 = ite(X >= 1, term_2, 0), term_1 = 1 |- term_10 <= term_11'}
      - {name: s64, rule: arithmetic, with: ['-1', '-1/2', '-1/2', '-1', '1/2', '1/2', '-1', '1', '1/2'], valid: 'ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2, ite(X >= 2, term_4, 0) = 0, ite(X >= 3, term_5, 0) = 0, term_6 = 0, term_7 = 0, term_8 = 0, term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = 4 |- term_10 <= term_11'}
      - {name: s65, rule: congruence, with: ['hole_1 * ite(X >= 3, term_5, 0)', 'hole_1', '[S = 0]', '0'], valid: '[S = 0] = 0 |- term_8 = 0 * ite(X >= 3, term_5, 0)'}
      - {name: s66, rule: congruence, with: ['hole_1 * ite(X >= 2, term_4, 0)', 'hole_1', '[S = 0]', '0'], valid: '[S = 0] = 0 |- term_7 = 0 * ite(X >= 2, term_4, 0)'}
      - {name: s67, rule: congruence, with: ['hole_1 * ite(X >= 0, term_3, 0)', 'hole_1', '[S = 0]', '0'], valid: '[S = 0] = 0 |- term_6 = 0 * ite(X >= 0, term_3, 0)'}
      - {name: s68, rule: arithmetic, with: ['-1', '2', '2', '-1', '-2', '-2', '2', '2', '-2', '1'], valid: 'ite(X >= 3, term_5, 0) = term_8, term_3 = ite(X >= 0, term_3, 0), ite(X >= 0, term_3, 0) = term_6, ite(X >= 2, term_4, 0) = term_7, term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, 4 * X - 1, 3) = 3, ite(X >= 2, 4 * X - 1, 3) = term_3, ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = 4, ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2 |- term_10 <= term_11'}
      - {name: s69, rule: arithmetic, with: ['-1', '1'], valid: 'S = 0 |- S <= 0'}
      - {name: s70, rule: congruence, with: ['hole_1 * ite(X >= 3, term_5, 0)', 'hole_1', '[S = 0]', '1'], valid: '[S = 0] = 1 |- term_8 = 1 * ite(X >= 3, term_5, 0)'}
      - {name: s71, rule: congruence, with: ['hole_1 * ite(X >= 2, term_4, 0)', 'hole_1', '[S = 0]', '1'], valid: '[S = 0] = 1 |- term_7 = 1 * ite(X >= 2, term_4, 0)'}
      - {name: s72, rule: congruence, with: ['hole_1 * ite(X >= 0, term_3, 0)', 'hole_1', '[S = 0]', '1'], valid: '[S = 0] = 1 |- term_6 = 1 * ite(X >= 0, term_3, 0)'}
      - {name: s73, rule: resolution, uses: [s68, s41, s69, s70, s71, s72], valid: 'term_12 >= term_11, term_3 = ite(X >= 0, term_3, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, 4 * X - 1, 3) = term_3, ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = 4, ite(X >= 2, 4 * X - 1, 3) = 3, S = 0 |-'}
      - {name: s74, rule: definition, with: ['ite(X >= 3, term_5, 0)'], valid: 'X < 3 |- ite(X >= 3, term_5, 0) = 0'}
      - {name: s75, rule: arithmetic, with: ['1', '1'], valid: 'X <= 1 |- X <= 2'}
      - {name: s76, rule: definition, with: ['ite(X >= 2, 4 * X - 1, 3)'], valid: 'X < 2 |- ite(X >= 2, 4 * X - 1, 3) = 3'}
      - {name: s77, rule: definition, with: ['ite(X >= 2, term_4, 0)'], valid: 'X < 2 |- ite(X >= 2, term_4, 0) = 0'}
      - {name: s78, rule: resolution, uses: [s63, s42, s41, s64, s65, s66, s67, s73, s74, s75, s38, s50, s76, s77], valid: 'term_12 >= term_11, term_2 = ite(X >= 1, term_2, 0), term_3 = ite(X >= 0, term_3, 0), ite(X >= 2, 4 * X - 1, 3) = term_3 |- X >= 2'}
      - {name: s79, rule: definition, with: ['ite(X >= 2, 4 * X - 1, 3)'], valid: 'X >= 2 |- ite(X >= 2, 4 * X - 1, 3) = 4 * X - 1'}
      - {name: s80, rule: definition, with: ['ite(X >= 2, term_4, 0)'], valid: 'X >= 2 |- ite(X >= 2, term_4, 0) = term_4'}
      - {name: s81, rule: arithmetic, with: ['1', '-2', '1', '1', '1', '1', '-2', '1', '1', '-2', '1', '-2', '-2', '1'], valid: '4 * X = ite(X >= 5, 4 * X - 8, 8) + 8, term_6 = 0, term_7 = 0, term_8 = 0, term_4 = ite(X >= 2, term_4, 0), term_5 = ite(X >= 3, term_5, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 4, 4 * X - 4, 8) = term_4, ite(X >= 5, 4 * X - 8, 8) = term_5, term_1 = term_2, 4 * X = ite(X >= 4, 4 * X - 4, 8) + 4, ite(X >= 3, 4 * X - 5, 3) = term_1, 4 * X = ite(X >= 3, 4 * X - 5, 3) + 5 |- term_10 <= term_11'}
      - {name: s82, rule: definition, with: ['ite(X >= 5, 4 * X - 8, 8)'], valid: 'X >= 5 |- ite(X >= 5, 4 * X - 8, 8) = 4 * X - 8'}
      - {name: s83, rule: definition, with: ['ite(X >= 5, 4 * X - 8, 8)'], valid: 'X < 5 |- ite(X >= 5, 4 * X - 8, 8) = 8'}
      - {name: s84, rule: arithmetic, with: ['-1', '4', '-2', '1', '1', '1', '1', '-2', '1', '1', '-2', '1', '-2', '-2', '1'], valid: 'ite(X >= 5, 4 * X - 8, 8) = 8, X >= 4, term_6 = 0, term_7 = 0, term_8 = 0, term_4 = ite(X >= 2, term_4, 0), term_5 = ite(X >= 3, term_5, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 4, 4 * X - 4, 8) = term_4, ite(X >= 5, 4 * X - 8, 8) = term_5, term_1 = term_2, 4 * X = ite(X >= 4, 4 * X - 4, 8) + 4, ite(X >= 3, 4 * X - 5, 3) = term_1, 4 * X = ite(X >= 3, 4 * X - 5, 3) + 5 |- term_10 <= term_11'}
      - {name: s85, rule: definition, with: ['ite(X >= 4, 4 * X - 4, 8)'], valid: 'X >= 4 |- ite(X >= 4, 4 * X - 4, 8) = 4 * X - 4'}
      - {name: s86, rule: definition, with: ['term_5'], valid: 'X >= 4 |- term_5 = ite(X >= 5, 4 * X - 8, 8)'}
      - {name: s87, rule: arithmetic, with: ['-1', '8', '-2', '1', '1', '1', '-1', '1', '-2', '1', '-2', '-2', '-2', '1'], valid: 'ite(X >= 4, 4 * X - 4, 8) = 8, X >= 3, term_6 = 0, term_7 = 0, term_8 = 0, term_4 = ite(X >= 2, term_4, 0), term_5 = 4, term_5 = ite(X >= 3, term_5, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 4, 4 * X - 4, 8) = term_4, term_1 = term_2, ite(X >= 3, 4 * X - 5, 3) = term_1, 4 * X = ite(X >= 3, 4 * X - 5, 3) + 5 |- term_10 <= term_11'}
      - {name: s88, rule: definition, with: ['ite(X >= 4, 4 * X - 4, 8)'], valid: 'X < 4 |- ite(X >= 4, 4 * X - 4, 8) = 8'}
      - {name: s89, rule: definition, with: ['term_5'], valid: 'X < 4 |- term_5 = 4'}
      - {name: s90, rule: resolution, uses: [s87, s88, s89], valid: 'term_12 >= term_11, term_4 = ite(X >= 2, term_4, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 3, 4 * X - 5, 3) = term_1, term_1 = term_2, term_8 = 0, term_6 = 0, term_7 = 0, ite(X >= 4, 4 * X - 4, 8) = term_4, term_5 = ite(X >= 3, term_5, 0), 4 * X = ite(X >= 3, 4 * X - 5, 3) + 5, X >= 3 |- X >= 4'}
      - {name: s91, rule: definition, with: ['term_4'], valid: 'X >= 3 |- term_4 = ite(X >= 4, 4 * X - 4, 8)'}
      - {name: s92, rule: definition, with: ['ite(X >= 3, term_5, 0)'], valid: 'X >= 3 |- ite(X >= 3, term_5, 0) = term_5'}
      - {name: s93, rule: arithmetic, with: ['1', '-1/2', '-1', '1/2', '1/2', '-1/2', '1/2', '-1', '-1', '-1', '1/2'], valid: 'ite(X >= 3, 4 * X - 5, 3) = 3, ite(X >= 3, term_5, 0) = 0, term_6 = 0, term_7 = 0, term_8 = 0, term_4 = 4, term_4 = ite(X >= 2, term_4, 0), term_2 = ite(X >= 1, term_2, 0), term_1 = term_2, ite(X >= 3, 4 * X - 5, 3) = term_1 |- term_10 <= term_11'}
      - {name: s94, rule: definition, with: ['term_4'], valid: 'X < 3 |- term_4 = 4'}
      - {name: s95, rule: resolution, uses: [s93, s44, s94, s74], valid: 'term_12 >= term_11, term_4 = ite(X >= 2, term_4, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 3, 4 * X - 5, 3) = term_1, term_1 = term_2, term_8 = 0, term_7 = 0, term_6 = 0 |- X >= 3'}
      - {name: s96, rule: resolution, uses: [s81, s82, s83, s84, s85, s86, s90, s46, s91, s92, s95, s65, s66, s67, s69, s42], valid: 'term_12 >= term_11, term_4 = ite(X >= 2, term_4, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 3, 4 * X - 5, 3) = term_1, S >= 1 |-'}
      - {name: s97, rule: arithmetic, with: ['-1', '-1', '-1', '-1', '-1', '4'], valid: 'ite(X >= 0, term_3, 0) = term_6, term_6 = 0, term_3 = ite(X >= 0, term_3, 0), ite(X >= 2, 4 * X - 1, 3) = term_3, 4 * X = ite(X >= 2, 4 * X - 1, 3) + 1 |- X <= 1'}
      - {name: s98, rule: arithmetic, with: ['-1', '-1', '1', '-1'], valid: 'ite(X >= 2, term_4, 0) = term_7, term_7 = 0, term_4 = 4, term_4 = ite(X >= 2, term_4, 0) |-'}
      - {name: s99, rule: arithmetic, with: ['-1/4', '-1/4', '-1/4', '-1/4', '-1/4', '1'], valid: 'term_6 = 0, term_3 = ite(X >= 0, term_3, 0), ite(X >= 0, term_3, 0) = term_6, ite(X >= 2, 4 * X - 1, 3) = term_3, 4 * X = ite(X >= 2, 4 * X - 1, 3) + 1 |- X <= 2'}
      - {name: s100, rule: arithmetic, with: ['1', '-1/2', '-1', '1/2', '1/2', '-1/2', '1/2', '-1', '-1', '-1', '1/2'], valid: 'ite(X >= 3, 4 * X, 8) = 8, ite(X >= 3, term_5, 0) = 0, term_6 = 0, term_7 = 0, term_8 = 0, term_4 = 4, term_4 = ite(X >= 2, term_4, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2, ite(X >= 3, 4 * X, 8) = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) |- term_10 <= term_11'}
      - {name: s101, rule: arithmetic, with: ['1', '-2', '1', '1', '1', '1', '-2', '1', '1', '-2', '1', '-2', '-2', '1'], valid: '4 * X = ite(X >= 5, 4 * X - 8, 8) + 8, term_6 = 0, term_7 = 0, term_8 = 0, term_4 = ite(X >= 2, term_4, 0), term_5 = ite(X >= 3, term_5, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 4, 4 * X - 4, 8) = term_4, ite(X >= 5, 4 * X - 8, 8) = term_5, ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2, 4 * X = ite(X >= 4, 4 * X - 4, 8) + 4, ite(X >= 3, 4 * X, 8) = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4), 4 * X = ite(X >= 3, 4 * X, 8) |- term_10 <= term_11'}
      - {name: s102, rule: arithmetic, with: ['-1', '4', '-2', '1', '1', '1', '1', '-2', '1', '1', '-2', '1', '-2', '-2', '1'], valid: 'ite(X >= 5, 4 * X - 8, 8) = 8, X >= 4, term_6 = 0, term_7 = 0, term_8 = 0, term_4 = ite(X >= 2, term_4, 0), term_5 = ite(X >= 3, term_5, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 4, 4 * X - 4, 8) = term_4, ite(X >= 5, 4 * X - 8, 8) = term_5, ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2, 4 * X = ite(X >= 4, 4 * X - 4, 8) + 4, ite(X >= 3, 4 * X, 8) = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4), 4 * X = ite(X >= 3, 4 * X, 8) |- term_10 <= term_11'}
      - {name: s103, rule: arithmetic, with: ['-1', '8', '-2', '1', '1', '1', '-1', '1', '-2', '1', '-2', '-2', '-2', '1'], valid: 'ite(X >= 4, 4 * X - 4, 8) = 8, X >= 3, term_6 = 0, term_7 = 0, term_8 = 0, term_4 = ite(X >= 2, term_4, 0), term_5 = 4, term_5 = ite(X >= 3, term_5, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 4, 4 * X - 4, 8) = term_4, ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2, ite(X >= 3, 4 * X, 8) = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4), 4 * X = ite(X >= 3, 4 * X, 8) |- term_10 <= term_11'}
      - {name: s104, rule: resolution, uses: [s103, s88, s89], valid: 'term_12 >= term_11, term_4 = ite(X >= 2, term_4, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2, ite(X >= 3, 4 * X, 8) = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4), term_6 = 0, ite(X >= 4, 4 * X - 4, 8) = term_4, term_5 = ite(X >= 3, term_5, 0), term_7 = 0, term_8 = 0, 4 * X = ite(X >= 3, 4 * X, 8), X >= 3 |- X >= 4'}
      - {name: s105, rule: resolution, uses: [s101, s82, s83, s102, s85, s86, s104, s34, s91, s92], valid: 'term_12 >= term_11, term_4 = ite(X >= 2, term_4, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2, ite(X >= 3, 4 * X, 8) = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4), term_8 = 0, term_6 = 0, X >= 3, term_7 = 0 |-'}
      - {name: s106, rule: resolution, uses: [s100, s35, s94, s74, s105], valid: 'term_12 >= term_11, term_4 = ite(X >= 2, term_4, 0), term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2, ite(X >= 3, 4 * X, 8) = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4), term_8 = 0, term_7 = 0, term_6 = 0 |-'}
      - {name: s107, rule: resolution, uses: [s98, s94, s99, s71, s72, s65, s106], valid: 'term_4 = ite(X >= 2, term_4, 0), term_3 = ite(X >= 0, term_3, 0), ite(X >= 2, 4 * X - 1, 3) = term_3, 4 * X = ite(X >= 2, 4 * X - 1, 3) + 1, term_12 >= term_11, term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2, ite(X >= 3, 4 * X, 8) = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4), term_7 = 0, term_6 = 0 |-'}
      - {name: s108, rule: resolution, uses: [s97, s72, s66, s107], valid: 'fact_1, term_6 = 0 |-'}
      - {name: s109, rule: arithmetic, with: ['-1', '8', '2', '2', '-1', '-2', '2', '-2', '2', '2', '-2', '1'], valid: 'ite(X >= 3, term_5, 0) = term_8, X <= 2, term_3 = ite(X >= 0, term_3, 0), ite(X >= 0, term_3, 0) = term_6, ite(X >= 2, term_4, 0) = term_7, term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, 4 * X - 1, 3) = term_3, ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2, 4 * X = ite(X >= 2, 4 * X - 1, 3) + 1, ite(X >= 3, 4 * X, 8) = 8, ite(X >= 3, 4 * X, 8) = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) |- term_10 <= term_11'}
      - {name: s110, rule: resolution, uses: [s109, s35], valid: 'fact_1 and ite(X >= 0, term_3, 0) = term_6 and ite(X >= 2, term_4, 0) = term_7 and ite(X >= 3, term_5, 0) = term_8 |- X >= 3'}
      - {name: s111, rule: arithmetic, with: ['-1', '2', '2', '-1', '-2', '2', '-2', '2', '-2', '-2', '1'], valid: 'ite(X >= 3, term_5, 0) = term_8, term_3 = ite(X >= 0, term_3, 0), ite(X >= 0, term_3, 0) = term_6, ite(X >= 2, term_4, 0) = term_7, term_2 = ite(X >= 1, term_2, 0), ite(X >= 2, 4 * X - 1, 3) = term_3, ite(X >= 2, ite(X >= 3, 4 * X, 8), 4) = term_2, 4 * X = ite(X >= 2, 4 * X - 1, 3) + 1, ite(X >= 3, 4 * X, 8) = ite(X >= 2, ite(X >= 3, 4 * X, 8), 4), 4 * X = ite(X >= 3, 4 * X, 8) |- term_10 <= term_11'}
      - {name: s112, rule: resolution, uses: [s32, s60, s61, s62, s78, s79, s80, s49, s96, s41, s37, s108, s67, s70, s72, s71, s110, s34, s111], valid: '(S >= 0 and S < 2) and X > 0 |- term_9 <= ite(X > 0, term_2, 0) - ite(X > 0, 1, 1)'}
      - {name: s113, rule: lower, uses: [s20, s52, s28, s59, s112], with: ['X > 0', 'ite(X > 0, term_2, 0)'], pt: 'S >= 0 and S < 2 |- pt[while X > 0 do { code_2 }](1) >= ite(X > 0, 1, 1)'}
      - {name: s114, rule: pt-both, uses: [s29, s113], pt: 'S >= 0 and S < 2 |- pt[while X > 0 do { code_2 }](1) = ite(X > 0, 1, 1)'}
      - {name: s115, rule: preterm, uses: [s114], with: ['pt[while X > 0 do { code_2 }](1)'], valid: 'S >= 0 and S < 2 |- pt[while X > 0 do { code_2 }](1) = ite(X > 0, 1, 1)'}
      - {name: s116, rule: resolution, uses: [s9, s10, s115], valid: 'S = 0 |- pt[while X > 0 do { code_2 }](1) - 1 = 0'}
      - {name: s117, rule: expectation, uses: [s116], with: ['S = 0', '1', 'pt[while X > 0 do { code_2 }](P(true))', '-1', 'P(true)'], valid: 'P(S != 0) = 0 |- pt[while X > 0 do { code_2 }](P(true)) - P(true) = 0'}
      - {name: s118, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(S = 0) = 1, P(true) >= P(S = 0), P(true) = pt[while X > 0 do { code_2 }](P(true)) |- pt[while X > 0 do { code_2 }](P(true)) >= 1'}
      - {name: s119, rule: trichotomy, with: ['pt[while X > 0 do { code_2 }](P(true))', '1'], valid: '|- pt[while X > 0 do { code_2 }](P(true)) < 1, pt[while X > 0 do { code_2 }](P(true)) = 1, pt[while X > 0 do { code_2 }](P(true)) > 1'}
      - {name: s120, rule: arithmetic, with: ['1', '1', '1'], valid: 'P(true) <= 1, P(true) = pt[while X > 0 do { code_2 }](P(true)) |- pt[while X > 0 do { code_2 }](P(true)) <= 1'}
      - {name: s121, rule: resolution, uses: [s2, s3, s8, s117, s118, s119, s120], valid: 'P(S = 0) = 1 |- pt[while X > 0 do { code_2 }](P(true)) = 1'}
      - {name: s122, rule: CONS, uses: [s1, s121], PHL: '{ P(S = 0) = 1 } while X > 0 do { code_2 } { P(true) = 1 }'}
  - name: tennis
    witness:
      parameters: {p: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      def fact_1 = A < 4 and B < 4 or abs(A - B) < 2;
      program code_1 { W <-$ {p: 1, 1 - p: 0}; A <- A + W; B <- B + 1 - W }
      program code_2 { B <- 0; while fact_1 do { code_1 } }
      def fact_2 = (p <= 0 or B >= 0 and A >= -1) and (p >= 1 or A >= 0 and B >= -1);
      def fact_3 = (A >= 4 or B >= 4) and ite(A >= B, A - B, B - A) >= 2;
      def term_1 = 8 * p * p / (2 * p * p + 1 - 2 * p);
      def term_2 = 2 * p^3 / (2 * p * p + 1 - 2 * p);
      def term_3 = 4 / (2 * p * p + 1 - 2 * p) + term_1 - 9 * p / (2 * p * p + 1 - 2 * p) - term_2;
      def term_4 = 19 * p * p / (2 * p * p + 1 - 2 * p);
      def term_5 = 2 * p^4 / (2 * p * p + 1 - 2 * p);
      def term_6 = 15 * p / (2 * p * p + 1 - 2 * p);
      def term_7 = 10 * p^3 / (2 * p * p + 1 - 2 * p);
      def term_8 = 5 / (2 * p * p + 1 - 2 * p) + term_4 + term_5 - term_6 - term_7;
      def term_9 = 34 * p^3 / (2 * p * p + 1 - 2 * p);
      def term_10 = 4 * p^5 / (2 * p * p + 1 - 2 * p);
      def term_11 = 20 * p * p / (2 * p * p + 1 - 2 * p);
      def term_12 = 20 * p^4 / (2 * p * p + 1 - 2 * p);
      def term_13 = 4 / (2 * p * p + 1 - 2 * p) + term_9 + term_10 - term_11 - term_12;
      def term_14 = ite(A >= 3, ite(B >= 1, term_3, term_8), term_13);
      def term_15 = 2 * p * p / (2 * p * p + 1 - 2 * p);
      def term_16 = 3 / (2 * p * p + 1 - 2 * p) + term_15 - 4 * p / (2 * p * p + 1 - 2 * p);
      def term_17 = 8 * p^3 / (2 * p * p + 1 - 2 * p);
      def term_18 = 7 * p * p / (2 * p * p + 1 - 2 * p);
      def term_19 = 3 / (2 * p * p + 1 - 2 * p) + term_17 - term_18 - term_5;
      def term_20 = 14 * p * p / (2 * p * p + 1 - 2 * p);
      def term_21 = 52 * p^4 / (2 * p * p + 1 - 2 * p);
      def term_22 = 4 * p^6 / (2 * p * p + 1 - 2 * p);
      def term_23 = 41 * p^3 / (2 * p * p + 1 - 2 * p);
      def term_24 = 26 * p^5 / (2 * p * p + 1 - 2 * p);
      def term_25 = 4 / (2 * p * p + 1 - 2 * p) + term_20 + term_21 + term_22 - 4 * p / (2 * p * p + 1 - 2 * p) - term_23 - term_24;
      def term_26 = ite(A >= 2, ite(A >= 3, term_16, term_19), term_25);
      def term_27 = 9 * p * p / (2 * p * p + 1 - 2 * p);
      def term_28 = 6 * p^4 / (2 * p * p + 1 - 2 * p);
      def term_29 = 12 * p^3 / (2 * p * p + 1 - 2 * p);
      def term_30 = 3 / (2 * p * p + 1 - 2 * p) + term_27 + term_28 - 3 * p / (2 * p * p + 1 - 2 * p) - term_29;
      def term_31 = ite(A >= 2, 2 / (2 * p * p + 1 - 2 * p), term_30);
      def term_32 = 4 * p * p / (2 * p * p + 1 - 2 * p);
      def term_33 = 24 * p^3 / (2 * p * p + 1 - 2 * p);
      def term_34 = 72 * p^5 / (2 * p * p + 1 - 2 * p);
      def term_35 = 72 * p^4 / (2 * p * p + 1 - 2 * p);
      def term_36 = 24 * p^6 / (2 * p * p + 1 - 2 * p);
      def term_37 = 4 / (2 * p * p + 1 - 2 * p) + term_32 + term_33 + term_34 - 4 * p / (2 * p * p + 1 - 2 * p) - term_35 - term_36;
      def term_38 = ite(A > B, term_26, ite(A >= 1, term_31, term_37));
      def term_39 = ite(A >= B + 2, term_14, term_38);
      def term_40 = 1 / (2 * p * p + 1 - 2 * p) + term_15;
      def term_41 = 5 * p * p / (2 * p * p + 1 - 2 * p);
      def term_42 = 2 / (2 * p * p + 1 - 2 * p) + term_41 - 2 * p / (2 * p * p + 1 - 2 * p) - term_5;
      def term_43 = 3 * p * p / (2 * p * p + 1 - 2 * p);
      def term_44 = 13 * p^3 / (2 * p * p + 1 - 2 * p);
      def term_45 = 2 * p^5 / (2 * p * p + 1 - 2 * p);
      def term_46 = 18 * p^4 / (2 * p * p + 1 - 2 * p);
      def term_47 = 3 / (2 * p * p + 1 - 2 * p) + term_43 + term_44 + term_45 + term_22 - 3 * p / (2 * p * p + 1 - 2 * p) - term_46;
      def term_48 = ite(A >= 1, ite(A >= 2, term_40, term_42), term_47);
      def term_49 = 1 / (2 * p * p + 1 - 2 * p) + term_15 + term_2 - p / (2 * p * p + 1 - 2 * p);
      def term_50 = 1 / (2 * p * p + 1 - 2 * p) + p * p / (2 * p * p + 1 - 2 * p) + term_2 + term_5 - p / (2 * p * p + 1 - 2 * p);
      def term_51 = 6 * p^3 / (2 * p * p + 1 - 2 * p);
      def term_52 = 2 / (2 * p * p + 1 - 2 * p) + term_15 + term_51 - 2 * p / (2 * p * p + 1 - 2 * p) - term_10;
      def term_53 = ite(A >= 1, term_49, ite(B >= 3, term_50, term_52));
      def term_54 = ite(A >= B, term_39, ite(A + 1 >= B, term_48, term_53));
      def term_55 = ite(fact_3, 0, term_54);
      def term_56 = 4 / (2 * p * p + 1 - 2 * p) + term_1;
      def term_57 = 9 * p / (2 * p * p + 1 - 2 * p) + term_2 + ite(B >= 1, term_3, term_8);
      def term_58 = (9 * p / (2 * p * p + 1 - 2 * p) + term_2 - 4 / (2 * p * p + 1 - 2 * p) - term_1) * (-(2 * p) + 1 + 2 * p * p);
      def term_59 = 2 * p / (2 * p * p + 1 - 2 * p) + 1;
      def term_60 = 5 / (2 * p * p + 1 - 2 * p) + term_4 + term_5;
      def term_61 = term_6 + term_7 + ite(B >= 1, term_3, term_8);
      def term_62 = (term_6 + term_7 - 5 / (2 * p * p + 1 - 2 * p) - term_4 - term_5) * (-(2 * p) + 1 + 2 * p * p);
      def term_63 = (((-p + 1) * (-p + 1)) * (-p + 1)) * (-p + 1);
      def term_64 = p * (((-p + 1) * (-p + 1)) * (-p + 1));
      def term_65 = 4 / (2 * p * p + 1 - 2 * p) + term_9 + term_10;
      def term_66 = (term_11 + term_12 - 4 / (2 * p * p + 1 - 2 * p) - term_9 - term_10) * (-(2 * p) + 1 + 2 * p * p);
      def term_67 = (2 * p * p + 1 - 2 * p) * (1 / (2 * p * p + 1 - 2 * p));
      def term_68 = 3 / (2 * p * p + 1 - 2 * p) + term_15;
      def term_69 = 4 * p / (2 * p * p + 1 - 2 * p) + ite(A >= 3, term_16, term_19);
      def term_70 = (4 * p / (2 * p * p + 1 - 2 * p) - 3 / (2 * p * p + 1 - 2 * p) - term_15) * (-(2 * p) + 1 + 2 * p * p);
      def term_71 = 3 / (2 * p * p + 1 - 2 * p) + term_17;
      def term_72 = term_18 + term_5 + ite(A >= 3, term_16, term_19);
      def term_73 = (term_18 + term_5 - 3 / (2 * p * p + 1 - 2 * p) - term_17) * (-(2 * p) + 1 + 2 * p * p);
      def term_74 = 4 / (2 * p * p + 1 - 2 * p) + term_20 + term_21 + term_22;
      def term_75 = 4 * p / (2 * p * p + 1 - 2 * p) + term_23 + term_24 + term_26;
      def term_76 = (4 * p / (2 * p * p + 1 - 2 * p) + term_23 + term_24 - 4 / (2 * p * p + 1 - 2 * p) - term_20 - term_21 - term_22) * (-(2 * p) + 1 + 2 * p * p);
      def term_77 = ((p * p) * p) * (((-p + 1) * (-p + 1)) * (-p + 1));
      def term_78 = -(4 * p) + 4 + 14 * p * p - 41 * p^3 + 52 * p^4 - 26 * p^5 + 4 * p^6;
      def term_79 = 3 / (2 * p * p + 1 - 2 * p) + term_27 + term_28;
      def term_80 = 3 * p / (2 * p * p + 1 - 2 * p) + term_29 + term_31;
      def term_81 = (3 * p / (2 * p * p + 1 - 2 * p) + term_29 - 3 / (2 * p * p + 1 - 2 * p) - term_27 - term_28) * (-(2 * p) + 1 + 2 * p * p);
      def term_82 = 4 / (2 * p * p + 1 - 2 * p) + term_32 + term_33 + term_34;
      def term_83 = 4 * p / (2 * p * p + 1 - 2 * p) + term_35 + term_36 + ite(A >= 1, term_31, term_37);
      def term_84 = (4 * p / (2 * p * p + 1 - 2 * p) + term_35 + term_36 - 4 / (2 * p * p + 1 - 2 * p) - term_32 - term_33 - term_34) * (-(2 * p) + 1 + 2 * p * p);
      def term_85 = -(4 * p) + 4 + 4 * p * p + 24 * p^3 - 72 * p^4 + 72 * p^5 - 24 * p^6;
      def term_86 = 2 / (2 * p * p + 1 - 2 * p) + term_41;
      def term_87 = 2 * p / (2 * p * p + 1 - 2 * p) + term_5 + ite(A >= 2, term_40, term_42);
      def term_88 = (2 * p / (2 * p * p + 1 - 2 * p) + term_5 - 2 / (2 * p * p + 1 - 2 * p) - term_41) * (-(2 * p) + 1 + 2 * p * p);
      def term_89 = (-(1 / (2 * p * p + 1 - 2 * p)) - term_15) * (-(2 * p) + 1 + 2 * p * p);
      def term_90 = 1 / (2 * p * p + 1 - 2 * p) + term_15 + term_2;
      def term_91 = p / (2 * p * p + 1 - 2 * p) + term_53;
      def term_92 = (p / (2 * p * p + 1 - 2 * p) - 1 / (2 * p * p + 1 - 2 * p) - term_15 - term_2) * (-(2 * p) + 1 + 2 * p * p);
      def term_93 = 1 / (2 * p * p + 1 - 2 * p) + p * p / (2 * p * p + 1 - 2 * p) + term_2 + term_5;
      def term_94 = p / (2 * p * p + 1 - 2 * p) + ite(B >= 3, term_50, term_52);
      def term_95 = (p / (2 * p * p + 1 - 2 * p) - 1 / (2 * p * p + 1 - 2 * p) - p * p / (2 * p * p + 1 - 2 * p) - term_2 - term_5) * (-(2 * p) + 1 + 2 * p * p);
      def term_96 = 2 / (2 * p * p + 1 - 2 * p) + term_15 + term_51;
      def term_97 = 2 * p / (2 * p * p + 1 - 2 * p) + term_10 + ite(B >= 3, term_50, term_52);
      def term_98 = (2 * p / (2 * p * p + 1 - 2 * p) + term_10 - 2 / (2 * p * p + 1 - 2 * p) - term_15 - term_51) * (-(2 * p) + 1 + 2 * p * p);
      def term_99 = 3 / (2 * p * p + 1 - 2 * p) + term_43 + term_44 + term_45 + term_22;
      def term_100 = 3 * p / (2 * p * p + 1 - 2 * p) + term_46 + term_48;
      def term_101 = (3 * p / (2 * p * p + 1 - 2 * p) + term_46 - 3 / (2 * p * p + 1 - 2 * p) - term_43 - term_44 - term_45 - term_22) * (-(2 * p) + 1 + 2 * p * p);
      def term_102 = -(3 * p) + 3 + 3 * p * p + 13 * p^3 - 18 * p^4 + 2 * p^5 + 4 * p^6;
      def term_103 = ite(fact_1, ite(A < B, ite(A + 1 < B, term_53, term_48), ite(A < B + 2, ite(A <= B, ite(A >= 1, term_31, term_37), term_26), term_14)), 0);
      def term_104 = ite((B >= W + 3 or A + W >= 4) and ite(A + 2 * W > B, A + 2 * W - B - 1, B + 1 - A - 2 * W) >= 2, 0, ite(A + 2 * W > B, ite(A + 2 * W >= B + 3, ite(A + W >= 3, ite(B >= W, term_3, term_8), term_13), ite(A + 2 * W >= B + 2, ite(A + W >= 2, ite(A + W >= 3, term_16, term_19), term_25), ite(A + W >= 1, ite(A + W >= 2, 2 / (2 * p * p + 1 - 2 * p), term_30), term_37))), ite(A + 2 * W >= B, ite(A + W >= 1, ite(A + W >= 2, term_40, term_42), term_47), ite(A + W >= 1, term_49, ite(B >= W + 2, term_50, term_52)))));
      def term_105 = ite(A + 1 >= B, A + 1 - B, B - A - 1);
      def term_106 = ite(A >= 2, ite(B >= 1, term_3, term_8), term_13);
      def term_107 = ite(A >= 1, ite(A >= 2, term_16, term_19), term_25);
      def term_108 = ite(A >= 1, 2 / (2 * p * p + 1 - 2 * p), term_30);
      def term_109 = ite(A >= B, term_107, ite(A >= 0, term_108, term_37));
      def term_110 = ite(A >= 0, ite(A >= 1, term_40, term_42), term_47);
      def term_111 = ite(A >= 0, term_49, ite(B >= 3, term_50, term_52));
      def term_112 = ite(A + 1 >= B, ite(A > B, term_106, term_109), ite(A + 2 >= B, term_110, term_111));
      def term_113 = ite((A >= 3 or B >= 4) and term_105 >= 2, 0, term_112);
      def term_114 = ite(A > B, A - B - 1, B + 1 - A);
      def term_115 = ite(A >= 3, ite(B >= 0, term_3, term_8), term_13);
      def term_116 = ite(A >= B + 2, term_26, ite(A >= 1, term_31, term_37));
      def term_117 = ite(A >= 1, term_49, ite(B >= 2, term_50, term_52));
      def term_118 = ite(A > B, ite(A >= B + 3, term_115, term_116), ite(A >= B, term_48, term_117));
      def term_119 = ite((A >= 4 or B >= 3) and term_114 >= 2, 0, term_118);
      def term_120 = p * term_113 + term_119 - p * term_119;
      def term_121 = ite((A >= 4 or B >= W + 3) and ite(A + W > B, A + W - B - 1, B + 1 - A - W) >= 2, 0, ite(A + W > B, ite(A + W >= B + 3, ite(A >= 3, ite(B >= W, term_3, term_8), term_13), ite(A + W >= B + 2, term_26, ite(A >= 1, term_31, term_37))), ite(A + W >= B, term_48, ite(A >= 1, term_49, ite(B >= W + 2, term_50, term_52)))));
      def term_122 = 4 * p / (2 * p * p + 1 - 2 * p) + term_23 + term_24 + term_107;
      def term_123 = 2 * p / (2 * p * p + 1 - 2 * p) + 1 - 1 / (2 * p * p + 1 - 2 * p) - term_15;
      def term_124 = 1 - 1 / (2 * p * p + 1 - 2 * p) + 2 * p / (2 * p * p + 1 - 2 * p) - term_15;
      def term_125 = term_18 + term_5 + ite(A >= 2, term_16, term_19);
      def term_126 = 4 * p / (2 * p * p + 1 - 2 * p) + ite(A >= 2, term_16, term_19);
      def term_127 = 9 * p / (2 * p * p + 1 - 2 * p) + term_2 + ite(B >= 0, term_3, term_8);
      def term_128 = 2 * p / (2 * p * p + 1 - 2 * p) + term_5 + ite(A >= 1, term_40, term_42);
      def term_129 = p / (2 * p * p + 1 - 2 * p) + ite(B >= 2, term_50, term_52);
      def term_130 = p / (2 * p * p + 1 - 2 * p) + term_111;
      def fact_4 = p * term_119 + term_55 < p * term_113 + term_119 + 1 and (A < 4 and B < 4 or ite(A >= B, A - B, B - A) < 2) and A >= 0 and B >= 0 and term_54 = term_55 and ite(A >= 1, term_40, term_42) = term_110 and term_90 = term_130 and term_108 = ite(A >= 0, term_108, term_37) and term_56 = term_127 and p != p * p + 1/2 and term_40 = term_59 and term_114 >= 2 and A <= B and A + term_114 = B + 1 and ite(A >= B, term_48, term_117) = term_118 and term_109 = ite(A > B, term_106, term_109) and A < B + term_105 and A + term_105 < B and A < B and A + ite(A >= B, A - B, B - A) = B and ite(A + 1 >= B, term_48, term_53) = term_54 and term_117 = ite(A >= B, term_48, term_117) and ite(A >= 0, term_108, term_37) = term_109 and term_112 = term_113;
      def term_131 = p / (2 * p * p + 1 - 2 * p) + term_117;
      def term_132 = 2 * p / (2 * p * p + 1 - 2 * p) + term_10 + ite(B >= 2, term_50, term_52);
      def term_133 = 3 * p / (2 * p * p + 1 - 2 * p) + term_29 + term_108;
      def fact_5 = fact_4 and A + 1 >= B and ite(A > B, term_106, term_109) = term_112 and term_48 = ite(A + 1 >= B, term_48, term_53);
    steps:
      - {name: s1, rule: where, valid: '|- 0 <= p <= 1'}
      - {name: s2, rule: resolution, uses: [s1], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s3, rule: AS, PHL: '{ pt[A <- 0; code_2](P(true)) = 1 } A <- 0 { pt[code_2](P(true)) = 1 }'}
      - {name: s4, rule: AS, PHL: '{ pt[code_2](P(true)) = 1 } B <- 0 { pt[while fact_1 do { code_1 }](P(true)) = 1 }'}
      - {name: s5, rule: WHILE, PHL: '{ pt[while fact_1 do { code_1 }](P(true)) = 1 } while fact_1 do { code_1 } { P(true) = 1 }'}
      - {name: s6, rule: SEQ, uses: [s4, s5], PHL: '{ pt[code_2](P(true)) = 1 } code_2 { P(true) = 1 }'}
      - {name: s7, rule: SEQ, uses: [s3, s6], PHL: '{ pt[A <- 0; code_2](P(true)) = 1 } A <- 0; code_2 { P(true) = 1 }'}
      - {name: s8, rule: pt-assign, pt: '|- pt[A <- 0](1) = 1'}
      - {name: s9, rule: pt-assign, pt: '|- pt[B <- 0](ite(fact_1, 1, 1)) = 1'}
      - {name: s10, rule: PAS, PHL_d: '{ fact_2 } W <-$ {p: 1, 1 - p: 0} { A + W >= 0 and B + 1 >= W }'}
      - {name: s11, rule: AS, PHL_d: '{ A + W >= 0 and B + 1 >= W } A <- A + W { A >= 0 and B + 1 >= W }'}
      - {name: s12, rule: AS, PHL_d: '{ A >= 0 and B + 1 >= W } B <- B + 1 - W { A >= 0 and B >= 0 }'}
      - {name: s13, rule: SEQ, uses: [s11, s12], PHL_d: '{ A + W >= 0 and B + 1 >= W } A <- A + W; B <- B + 1 - W { A >= 0 and B >= 0 }'}
      - {name: s14, rule: SEQ, uses: [s10, s13], PHL_d: '{ fact_2 } code_1 { A >= 0 and B >= 0 }'}
      - {name: s15, rule: arithmetic, with: ['1', '1'], valid: 'A >= 0 |- A >= -1'}
      - {name: s16, rule: arithmetic, with: ['1', '1'], valid: 'B >= 0 |- B >= -1'}
      - {name: s17, rule: resolution, uses: [s15, s16], valid: '(A >= 0 and B >= 0) and fact_1 |- fact_2'}
      - {name: s18, rule: CONS, uses: [s14, s17], PHL_d: '{ (A >= 0 and B >= 0) and fact_1 } code_1 { A >= 0 and B >= 0 }'}
      - {name: s19, rule: pt-sample, pt: '|- pt[W <-$ {p: 1, 1 - p: 0}](1) = 1'}
      - {name: s20, rule: pt-assign, pt: '|- pt[A <- A + W](1) = 1'}
      - {name: s21, rule: pt-assign, pt: '|- pt[B <- B + 1 - W](ite(fact_1, 1, 1)) = 1'}
      - {name: s22, rule: pt-seq, uses: [s20, s21], pt: '|- pt[A <- A + W; B <- B + 1 - W](ite(fact_1, 1, 1)) = 1'}
      - {name: s23, rule: pt-seq, uses: [s19, s22], pt: '|- pt[code_1](ite(fact_1, 1, 1)) = 1'}
      - {name: s24, rule: pt-rewrite, uses: [s23], pt: '(A >= 0 and B >= 0) and fact_1 |- pt[code_1](ite(fact_1, 1, 1)) = ite(fact_1, 1, 1)'}
      - {name: s25, rule: upper, uses: [s18, s24], pt: 'A >= 0 and B >= 0 |- pt[while fact_1 do { code_1 }](1) <= ite(fact_1, 1, 1)'}
      - {name: s26, rule: arithmetic, with: ['1', '1'], valid: 'term_55 = 0 |- term_55 >= 0'}
      - {name: s27, rule: definition, with: ['term_55'], valid: 'fact_3 |- term_55 = 0'}
      - {name: s28, rule: definition, with: ['term_55'], valid: 'A < 4 and B < 4 or ite(A >= B, A - B, B - A) < 2 |- term_55 = term_54'}
      - {name: s29, rule: product, with: ['-p + 1', '-p + 1'], valid: '1 >= p, 1 >= p |- (-p + 1) * (-p + 1) >= 0'}
      - {name: s30, rule: product, with: ['p', 'p'], valid: 'p >= 0, p >= 0 |- p * p >= 0'}
      - {name: s31, rule: arithmetic, with: ['1', '1', '1'], valid: '2 * p > 2 * p * p + 1, (-p + 1) * (-p + 1) >= 0, p * p >= 0 |-'}
      - {name: s32, rule: resolution, uses: [s29, s30, s31], valid: '2 * p > 2 * p * p + 1, 1 >= p, p >= 0 |-'}
      - {name: s33, rule: definition, with: ['ite(B >= 1, term_3, term_8)'], valid: 'B >= 1 |- ite(B >= 1, term_3, term_8) = term_3'}
      - {name: s34, rule: definition, with: ['ite(B >= 1, term_3, term_8)'], valid: 'B < 1 |- ite(B >= 1, term_3, term_8) = term_8'}
      - {name: s35, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_56 = term_57, term_54 = term_55, term_39 = term_54, term_14 = term_39, ite(B >= 1, term_3, term_8) = term_14 |- 9 * p / (2 * p * p + 1 - 2 * p) + term_2 > term_56'}
      - {name: s36, rule: product, with: ['-(4 / (2 * p * p + 1 - 2 * p)) + 9 * p / (2 * p * p + 1 - 2 * p) - term_1 + term_2', '-(2 * p) + 1 + 2 * p * p'], valid: '9 * p / (2 * p * p + 1 - 2 * p) + term_2 > term_56, 2 * p * p + 1 > 2 * p |- term_58 > 0'}
      - {name: s37, rule: square, with: ['-(16 * p / 9) + 1'], valid: '|- (-(16 * p / 9) + 1)^2 >= 0'}
      - {name: s38, rule: arithmetic, with: ['1', '1'], valid: '2 * p * p + 1 > 2 * p |- 2 * p * p + 1 >= 2 * p'}
      - {name: s39, rule: product, with: ['-(2 * p) + 1 + 2 * p * p', '-p + 1'], valid: '2 * p * p + 1 >= 2 * p, 1 >= p |- (-(2 * p) + 1 + 2 * p * p) * (-p + 1) >= 0'}
      - {name: s40, rule: arithmetic, with: ['1', '2/3', '-(6 * p) + 8/3 + 16 * p * p / 3 - 4 * p^3 / 3', '27/32', '2/3'], valid: '1 >= p, term_58 > 0, term_40 = term_59, (-(16 * p / 9) + 1)^2 >= 0, (-(2 * p) + 1 + 2 * p * p) * (-p + 1) >= 0 |-'}
      - {name: s41, rule: resolution, uses: [s35, s36, s37, s38, s39, s40], valid: '1 >= p, 0 > term_55, term_56 = term_57, term_54 = term_55, term_39 = term_54, term_14 = term_39, ite(B >= 1, term_3, term_8) = term_14, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s42, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_60 = term_61, term_54 = term_55, term_39 = term_54, term_14 = term_39, ite(B >= 1, term_3, term_8) = term_14 |- term_6 + term_7 > term_60'}
      - {name: s43, rule: product, with: ['-(5 / (2 * p * p + 1 - 2 * p)) + term_6 - term_4 + term_7 - term_5', '-(2 * p) + 1 + 2 * p * p'], valid: 'term_6 + term_7 > term_60, 2 * p * p + 1 > 2 * p |- term_62 > 0'}
      - {name: s44, rule: product, with: ['(-p + 1) * (-p + 1)', '-p + 1'], valid: '(-p + 1) * (-p + 1) >= 0, 1 >= p |- ((-p + 1) * (-p + 1)) * (-p + 1) >= 0'}
      - {name: s45, rule: product, with: ['((-p + 1) * (-p + 1)) * (-p + 1)', '-p + 1'], valid: '((-p + 1) * (-p + 1)) * (-p + 1) >= 0, 1 >= p |- term_63 >= 0'}
      - {name: s46, rule: product, with: ['p', '((-p + 1) * (-p + 1)) * (-p + 1)'], valid: 'p >= 0, ((-p + 1) * (-p + 1)) * (-p + 1) >= 0 |- term_64 >= 0'}
      - {name: s47, rule: product, with: ['p * p', 'p'], valid: 'p * p >= 0, p >= 0 |- (p * p) * p >= 0'}
      - {name: s48, rule: product, with: ['(p * p) * p', '-p + 1'], valid: '(p * p) * p >= 0, 1 >= p |- ((p * p) * p) * (-p + 1) >= 0'}
      - {name: s49, rule: product, with: ['(p * p) * p', 'p'], valid: '(p * p) * p >= 0, p >= 0 |- ((p * p) * p) * p >= 0'}
      - {name: s50, rule: arithmetic, with: ['1', '-(15 * p) + 5 + 19 * p * p - 10 * p^3 + 2 * p^4', '13/3', '7/3', '1/3', '1/3'], valid: 'term_62 > 0, term_40 = term_59, term_63 >= 0, term_64 >= 0, ((p * p) * p) * (-p + 1) >= 0, ((p * p) * p) * p >= 0 |-'}
      - {name: s51, rule: resolution, uses: [s42, s43, s29, s44, s45, s46, s30, s47, s48, s49, s50], valid: '0 > term_55, term_60 = term_61, term_54 = term_55, term_39 = term_54, term_14 = term_39, ite(B >= 1, term_3, term_8) = term_14, 2 * p * p + 1 > 2 * p, term_40 = term_59, 1 >= p, p >= 0 |-'}
      - {name: s52, rule: definition, with: ['term_14'], valid: 'A >= 3 |- term_14 = ite(B >= 1, term_3, term_8)'}
      - {name: s53, rule: definition, with: ['term_14'], valid: 'A < 3 |- term_14 = term_13'}
      - {name: s54, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_65 = term_11 + term_12 + term_14, term_54 = term_55, term_39 = term_54, term_14 = term_39 |- term_11 + term_12 > term_65'}
      - {name: s55, rule: product, with: ['-(4 / (2 * p * p + 1 - 2 * p)) + term_11 - term_9 + term_12 - term_10', '-(2 * p) + 1 + 2 * p * p'], valid: 'term_11 + term_12 > term_65, 2 * p * p + 1 > 2 * p |- term_66 > 0'}
      - {name: s56, rule: product, with: ['term_63', '-p + 1'], valid: 'term_63 >= 0, 1 >= p |- term_63 * (-p + 1) >= 0'}
      - {name: s57, rule: product, with: ['p', 'term_63'], valid: 'p >= 0, term_63 >= 0 |- p * term_63 >= 0'}
      - {name: s58, rule: product, with: ['p * p', '((-p + 1) * (-p + 1)) * (-p + 1)'], valid: 'p * p >= 0, ((-p + 1) * (-p + 1)) * (-p + 1) >= 0 |- (p * p) * (((-p + 1) * (-p + 1)) * (-p + 1)) >= 0'}
      - {name: s59, rule: product, with: ['((p * p) * p) * p', '-p + 1'], valid: '((p * p) * p) * p >= 0, 1 >= p |- (((p * p) * p) * p) * (-p + 1) >= 0'}
      - {name: s60, rule: product, with: ['((p * p) * p) * p', 'p'], valid: '((p * p) * p) * p >= 0, p >= 0 |- (((p * p) * p) * p) * p >= 0'}
      - {name: s61, rule: arithmetic, with: ['1', '4 - 20 * p * p + 34 * p^3 - 20 * p^4 + 4 * p^5', '13/5', '13', '6', '1', '3/5'], valid: 'term_66 > 0, term_40 = term_59, term_63 * (-p + 1) >= 0, p * term_63 >= 0, (p * p) * (((-p + 1) * (-p + 1)) * (-p + 1)) >= 0, (((p * p) * p) * p) * (-p + 1) >= 0, (((p * p) * p) * p) * p >= 0 |-'}
      - {name: s62, rule: resolution, uses: [s54, s55, s29, s44, s45, s56, s57, s30, s58, s47, s49, s59, s60, s61], valid: '0 > term_55, term_65 = term_11 + term_12 + term_14, term_54 = term_55, term_39 = term_54, term_14 = term_39, 2 * p * p + 1 > 2 * p, term_40 = term_59, 1 >= p, p >= 0 |-'}
      - {name: s63, rule: definition, with: ['term_39'], valid: 'A >= B + 2 |- term_39 = term_14'}
      - {name: s64, rule: definition, with: ['term_39'], valid: 'A < B + 2 |- term_39 = term_38'}
      - {name: s65, rule: inverse, with: ['1 - 2 * p + 2 * p * p'], valid: '2 * p * p + 1 - 2 * p != 0 |- term_67 = 1'}
      - {name: s66, rule: inverse, with: ['1 - 2 * p + 2 * p * p'], valid: '2 * p * p + 1 - 2 * p = 0 |- 1 / (2 * p * p + 1 - 2 * p) = 0'}
      - {name: s67, rule: trichotomy, with: ['1 - 2 * p + 2 * p * p', '0'], valid: '|- 2 * p * p + 1 - 2 * p < 0, 2 * p * p + 1 - 2 * p = 0, 2 * p * p + 1 - 2 * p > 0'}
      - {name: s68, rule: square, with: ['-p + 1'], valid: '|- (-p + 1)^2 >= 0'}
      - {name: s69, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_68 = term_69, term_54 = term_55, term_39 = term_54, term_38 = term_39, term_26 = term_38, ite(A >= 3, term_16, term_19) = term_26 |- 4 * p / (2 * p * p + 1 - 2 * p) > term_68'}
      - {name: s70, rule: product, with: ['-(3 / (2 * p * p + 1 - 2 * p)) + 4 * p / (2 * p * p + 1 - 2 * p) - term_15', '-(2 * p) + 1 + 2 * p * p'], valid: '4 * p / (2 * p * p + 1 - 2 * p) > term_68, 2 * p * p + 1 > 2 * p |- term_70 > 0'}
      - {name: s71, rule: arithmetic, with: ['1', '1/2', '-(2 * p) + 3/2 + p * p'], valid: '(-p + 1)^2 >= 0, term_70 > 0, term_40 = term_59 |-'}
      - {name: s72, rule: resolution, uses: [s68, s69, s70, s71], valid: '0 > term_55, term_68 = term_69, term_54 = term_55, term_39 = term_54, term_38 = term_39, term_26 = term_38, ite(A >= 3, term_16, term_19) = term_26, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s73, rule: arithmetic, with: ['1', '2 * p - 1 - 2 * p * p'], valid: 'term_40 = term_59, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s74, rule: resolution, uses: [s67, s66, s72, s73], valid: 'p * p + 1/2 >= p, term_54 = term_55, term_68 = term_69, term_40 = term_59, term_38 = term_39, term_39 = term_54, ite(A >= 3, term_16, term_19) = term_26, term_26 = term_38 |- term_55 >= 0'}
      - {name: s75, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '-1', '-(4 * p) + 3 + 2 * p * p'], valid: '0 > term_55, term_54 = term_55, term_39 = term_54, term_38 = term_39, term_26 = term_38, ite(A >= 3, term_16, term_19) = term_26, term_68 = term_69, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s76, rule: definition, with: ['ite(A >= 3, term_16, term_19)'], valid: 'A >= 3 |- ite(A >= 3, term_16, term_19) = term_16'}
      - {name: s77, rule: definition, with: ['ite(A >= 3, term_16, term_19)'], valid: 'A < 3 |- ite(A >= 3, term_16, term_19) = term_19'}
      - {name: s78, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '-1', '3 - 7 * p * p + 8 * p^3 - 2 * p^4'], valid: '0 > term_55, term_54 = term_55, term_39 = term_54, term_38 = term_39, term_26 = term_38, ite(A >= 3, term_16, term_19) = term_26, term_71 = term_72, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s79, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_71 = term_72, term_54 = term_55, term_39 = term_54, term_38 = term_39, term_26 = term_38, ite(A >= 3, term_16, term_19) = term_26 |- term_18 + term_5 > term_71'}
      - {name: s80, rule: product, with: ['-(3 / (2 * p * p + 1 - 2 * p)) + term_18 - term_17 + term_5', '-(2 * p) + 1 + 2 * p * p'], valid: 'term_18 + term_5 > term_71, 2 * p * p + 1 > 2 * p |- term_73 > 0'}
      - {name: s81, rule: product, with: ['p * p', '(-p + 1) * (-p + 1)'], valid: 'p * p >= 0, (-p + 1) * (-p + 1) >= 0 |- (p * p) * ((-p + 1) * (-p + 1)) >= 0'}
      - {name: s82, rule: arithmetic, with: ['1', '3 - 7 * p * p + 8 * p^3 - 2 * p^4', '3/2', '6', '2', '1/2'], valid: 'term_73 > 0, term_40 = term_59, term_63 >= 0, term_64 >= 0, (p * p) * ((-p + 1) * (-p + 1)) >= 0, ((p * p) * p) * p >= 0 |-'}
      - {name: s83, rule: resolution, uses: [s79, s80, s29, s44, s45, s46, s30, s81, s47, s49, s82], valid: '0 > term_55, term_71 = term_72, term_54 = term_55, term_39 = term_54, term_38 = term_39, term_26 = term_38, ite(A >= 3, term_16, term_19) = term_26, 2 * p * p + 1 > 2 * p, term_40 = term_59, 1 >= p, p >= 0 |-'}
      - {name: s84, rule: resolution, uses: [s67, s66, s83, s73], valid: 'p * p + 1/2 >= p, term_54 = term_55, p <= 1, p >= 0, term_26 = term_38, term_40 = term_59, term_38 = term_39, term_39 = term_54, term_71 = term_72, ite(A >= 3, term_16, term_19) = term_26 |- term_55 >= 0'}
      - {name: s85, rule: resolution, uses: [s66, s65, s78, s84], valid: 'term_54 = term_55, p * p + 1/2 >= p, p <= 1, p >= 0, term_39 = term_54, ite(A >= 3, term_16, term_19) = term_26, term_38 = term_39, term_71 = term_72, term_26 = term_38 |- term_55 >= 0'}
      - {name: s86, rule: definition, with: ['term_26'], valid: 'A >= 2 |- term_26 = ite(A >= 3, term_16, term_19)'}
      - {name: s87, rule: definition, with: ['term_26'], valid: 'A < 2 |- term_26 = term_25'}
      - {name: s88, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_74 = term_75, term_54 = term_55, term_39 = term_54, term_38 = term_39, term_26 = term_38 |- 4 * p / (2 * p * p + 1 - 2 * p) + term_23 + term_24 > term_74'}
      - {name: s89, rule: product, with: ['-(4 / (2 * p * p + 1 - 2 * p)) + 4 * p / (2 * p * p + 1 - 2 * p) - term_20 + term_23 - term_21 + term_24 - term_22', '-(2 * p) + 1 + 2 * p * p'], valid: '4 * p / (2 * p * p + 1 - 2 * p) + term_23 + term_24 > term_74, 2 * p * p + 1 > 2 * p |- term_76 > 0'}
      - {name: s90, rule: product, with: ['term_63 * (-p + 1)', '-p + 1'], valid: 'term_63 * (-p + 1) >= 0, 1 >= p |- (term_63 * (-p + 1)) * (-p + 1) >= 0'}
      - {name: s91, rule: product, with: ['p', 'term_63 * (-p + 1)'], valid: 'p >= 0, term_63 * (-p + 1) >= 0 |- p * (term_63 * (-p + 1)) >= 0'}
      - {name: s92, rule: product, with: ['p * p', 'term_63'], valid: 'p * p >= 0, term_63 >= 0 |- (p * p) * term_63 >= 0'}
      - {name: s93, rule: product, with: ['(p * p) * p', '((-p + 1) * (-p + 1)) * (-p + 1)'], valid: '(p * p) * p >= 0, ((-p + 1) * (-p + 1)) * (-p + 1) >= 0 |- term_77 >= 0'}
      - {name: s94, rule: product, with: ['(((p * p) * p) * p) * p', '-p + 1'], valid: '(((p * p) * p) * p) * p >= 0, 1 >= p |- ((((p * p) * p) * p) * p) * (-p + 1) >= 0'}
      - {name: s95, rule: product, with: ['(((p * p) * p) * p) * p', 'p'], valid: '(((p * p) * p) * p) * p >= 0, p >= 0 |- ((((p * p) * p) * p) * p) * p >= 0'}
      - {name: s96, rule: arithmetic, with: ['1', 'term_78', '9/5', '34/5', '21', '11', '9/5', '4/5'], valid: 'term_76 > 0, term_40 = term_59, (term_63 * (-p + 1)) * (-p + 1) >= 0, p * (term_63 * (-p + 1)) >= 0, (p * p) * term_63 >= 0, term_77 >= 0, ((((p * p) * p) * p) * p) * (-p + 1) >= 0, ((((p * p) * p) * p) * p) * p >= 0 |-'}
      - {name: s97, rule: resolution, uses: [s88, s89, s29, s44, s45, s56, s90, s91, s30, s92, s47, s93, s49, s60, s94, s95, s96], valid: '0 > term_55, term_74 = term_75, term_54 = term_55, term_39 = term_54, term_38 = term_39, term_26 = term_38, 2 * p * p + 1 > 2 * p, term_40 = term_59, 1 >= p, p >= 0 |-'}
      - {name: s98, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', 'term_78'], valid: '0 > term_55, term_54 = term_55, term_39 = term_54, term_38 = term_39, term_26 = term_38, term_74 = term_75, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s99, rule: resolution, uses: [s97, s67, s65, s66, s98], valid: 'term_54 = term_55, p <= 1, p >= 0, p * p + 1/2 >= p, term_39 = term_54, term_38 = term_39, term_74 = term_75, term_26 = term_38 |- term_55 >= 0'}
      - {name: s100, rule: definition, with: ['term_38'], valid: 'A > B |- term_38 = term_26'}
      - {name: s101, rule: definition, with: ['term_38'], valid: 'A <= B |- term_38 = ite(A >= 1, term_31, term_37)'}
      - {name: s102, rule: arithmetic, with: ['-1', '-1', '-1', '2', '-1', '-1', '-1', '1'], valid: 'term_54 = term_55, term_39 = term_54, term_38 = term_39, 1 / (2 * p * p + 1 - 2 * p) > 0, ite(A >= 1, term_31, term_37) = term_38, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31 |- term_55 >= 0'}
      - {name: s103, rule: definition, with: ['term_31'], valid: 'A >= 2 |- term_31 = 2 / (2 * p * p + 1 - 2 * p)'}
      - {name: s104, rule: definition, with: ['term_31'], valid: 'A < 2 |- term_31 = term_30'}
      - {name: s105, rule: arithmetic, with: ['1', '1'], valid: '2 * p * p + 1 - 2 * p > 0 |- 2 * p * p + 1 - 2 * p >= 0'}
      - {name: s106, rule: arithmetic, with: ['1', '-1'], valid: '2 * p * p + 1 - 2 * p > 0, 2 * p * p + 1 - 2 * p = 0 |-'}
      - {name: s107, rule: product, with: ['1 * (2 * p * p + 1 - 2 * p)', '-1 * (1 / (2 * p * p + 1 - 2 * p))'], valid: '2 * p * p + 1 - 2 * p >= 0 |- 1 / (2 * p * p + 1 - 2 * p) > 0, term_67 <= 0'}
      - {name: s108, rule: arithmetic, with: ['1', '1'], valid: 'term_67 = 1, term_67 <= 0 |-'}
      - {name: s109, rule: resolution, uses: [s65, s105, s106, s107, s108], valid: '2 * p * p + 1 - 2 * p > 0 |- 1 / (2 * p * p + 1 - 2 * p) > 0'}
      - {name: s110, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_79 = term_80, term_54 = term_55, term_39 = term_54, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_38, term_31 = ite(A >= 1, term_31, term_37) |- 3 * p / (2 * p * p + 1 - 2 * p) + term_29 > term_79'}
      - {name: s111, rule: product, with: ['-(3 / (2 * p * p + 1 - 2 * p)) + 3 * p / (2 * p * p + 1 - 2 * p) - term_27 + term_29 - term_28', '-(2 * p) + 1 + 2 * p * p'], valid: '3 * p / (2 * p * p + 1 - 2 * p) + term_29 > term_79, 2 * p * p + 1 > 2 * p |- term_81 > 0'}
      - {name: s112, rule: arithmetic, with: ['1', '-(3 * p) + 3 + 9 * p * p - 12 * p^3 + 6 * p^4', '3/4', '9/2', '3/4'], valid: 'term_81 > 0, term_40 = term_59, term_63 >= 0, (p * p) * ((-p + 1) * (-p + 1)) >= 0, ((p * p) * p) * p >= 0 |-'}
      - {name: s113, rule: resolution, uses: [s110, s111, s29, s44, s45, s30, s81, s47, s49, s112], valid: '0 > term_55, term_79 = term_80, term_54 = term_55, term_39 = term_54, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_38, term_31 = ite(A >= 1, term_31, term_37), 2 * p * p + 1 > 2 * p, term_40 = term_59, 1 >= p, p >= 0 |-'}
      - {name: s114, rule: resolution, uses: [s66, s67, s73, s113], valid: 'p * p + 1/2 >= p, term_54 = term_55, p <= 1, p >= 0, term_39 = term_54, term_79 = term_80, ite(A >= 1, term_31, term_37) = term_38, term_38 = term_39, term_31 = ite(A >= 1, term_31, term_37), term_40 = term_59 |- term_55 >= 0'}
      - {name: s115, rule: arithmetic, with: ['-1', '-1', '-1', '2', '-1', '-1', '-1', '1'], valid: 'term_54 = term_55, term_39 = term_54, term_38 = term_39, 1 / (2 * p * p + 1 - 2 * p) = 0, ite(A >= 1, term_31, term_37) = term_38, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31 |- term_55 >= 0'}
      - {name: s116, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '-1', '-(3 * p) + 3 + 9 * p * p - 12 * p^3 + 6 * p^4'], valid: '0 > term_55, term_54 = term_55, term_39 = term_54, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_38, term_31 = ite(A >= 1, term_31, term_37), term_79 = term_80, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s117, rule: resolution, uses: [s115, s103, s104, s116], valid: 'term_54 = term_55, term_39 = term_54, term_38 = term_39, 1 / (2 * p * p + 1 - 2 * p) = 0, ite(A >= 1, term_31, term_37) = term_38, term_31 = ite(A >= 1, term_31, term_37) |- term_55 >= 0'}
      - {name: s118, rule: definition, with: ['ite(A >= 1, term_31, term_37)'], valid: 'A >= 1 |- ite(A >= 1, term_31, term_37) = term_31'}
      - {name: s119, rule: definition, with: ['ite(A >= 1, term_31, term_37)'], valid: 'A < 1 |- ite(A >= 1, term_31, term_37) = term_37'}
      - {name: s120, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_82 = term_83, term_54 = term_55, term_39 = term_54, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_38 |- 4 * p / (2 * p * p + 1 - 2 * p) + term_35 + term_36 > term_82'}
      - {name: s121, rule: product, with: ['-(4 / (2 * p * p + 1 - 2 * p)) + 4 * p / (2 * p * p + 1 - 2 * p) - term_32 - term_33 + term_35 - term_34 + term_36', '-(2 * p) + 1 + 2 * p * p'], valid: '4 * p / (2 * p * p + 1 - 2 * p) + term_35 + term_36 > term_82, 2 * p * p + 1 > 2 * p |- term_84 > 0'}
      - {name: s122, rule: arithmetic, with: ['1', 'term_85', '16/15', '12/5', '64/3', '12/5', '16/15'], valid: 'term_84 > 0, term_40 = term_59, (term_63 * (-p + 1)) * (-p + 1) >= 0, p * (term_63 * (-p + 1)) >= 0, term_77 >= 0, ((((p * p) * p) * p) * p) * (-p + 1) >= 0, ((((p * p) * p) * p) * p) * p >= 0 |-'}
      - {name: s123, rule: resolution, uses: [s120, s121, s29, s44, s45, s56, s90, s91, s30, s47, s93, s49, s60, s94, s95, s122], valid: '0 > term_55, term_82 = term_83, term_54 = term_55, term_39 = term_54, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_38, 2 * p * p + 1 > 2 * p, term_40 = term_59, 1 >= p, p >= 0 |-'}
      - {name: s124, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', 'term_85'], valid: '0 > term_55, term_54 = term_55, term_39 = term_54, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_38, term_82 = term_83, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s125, rule: resolution, uses: [s123, s67, s65, s66, s124], valid: 'term_54 = term_55, p <= 1, p >= 0, p * p + 1/2 >= p, term_39 = term_54, term_82 = term_83, ite(A >= 1, term_31, term_37) = term_38, term_38 = term_39 |- term_55 >= 0'}
      - {name: s126, rule: resolution, uses: [s102, s103, s104, s109, s114, s67, s65, s66, s117, s118, s119, s125], valid: 'term_54 = term_55, p * p + 1/2 >= p, p <= 1, p >= 0, term_39 = term_54, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_38 |- term_55 >= 0'}
      - {name: s127, rule: resolution, uses: [s65, s66, s74, s75, s76, s77, s85, s86, s87, s99, s100, s101, s126], valid: 'term_54 = term_55, p * p + 1/2 >= p, p <= 1, p >= 0, term_39 = term_54, term_38 = term_39 |- term_55 >= 0'}
      - {name: s128, rule: definition, with: ['term_54'], valid: 'A >= B |- term_54 = term_39'}
      - {name: s129, rule: definition, with: ['term_54'], valid: 'A < B |- term_54 = ite(A + 1 >= B, term_48, term_53)'}
      - {name: s130, rule: definition, with: ['ite(A >= 2, term_40, term_42)'], valid: 'A < 2 |- ite(A >= 2, term_40, term_42) = term_42'}
      - {name: s131, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_86 = term_87, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_48 = ite(A + 1 >= B, term_48, term_53), ite(A >= 2, term_40, term_42) = term_48 |- 2 * p / (2 * p * p + 1 - 2 * p) + term_5 > term_86'}
      - {name: s132, rule: product, with: ['-(2 / (2 * p * p + 1 - 2 * p)) + 2 * p / (2 * p * p + 1 - 2 * p) - term_41 + term_5', '-(2 * p) + 1 + 2 * p * p'], valid: '2 * p / (2 * p * p + 1 - 2 * p) + term_5 > term_86, 2 * p * p + 1 > 2 * p |- term_88 > 0'}
      - {name: s133, rule: arithmetic, with: ['1', '-(2 * p) + 2 + 5 * p * p - 2 * p^4', '1/2', '2', '6', '3/2'], valid: 'term_88 > 0, term_40 = term_59, term_63 >= 0, (p * p) * ((-p + 1) * (-p + 1)) >= 0, ((p * p) * p) * (-p + 1) >= 0, ((p * p) * p) * p >= 0 |-'}
      - {name: s134, rule: resolution, uses: [s131, s132, s29, s44, s45, s30, s81, s47, s48, s49, s133], valid: '0 > term_55, term_86 = term_87, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_48 = ite(A + 1 >= B, term_48, term_53), ite(A >= 2, term_40, term_42) = term_48, 2 * p * p + 1 > 2 * p, term_40 = term_59, 1 >= p, p >= 0 |-'}
      - {name: s135, rule: resolution, uses: [s67, s66, s134, s73], valid: 'p * p + 1/2 >= p, term_54 = term_55, p <= 1, p >= 0, term_40 = term_59, term_86 = term_87, ite(A + 1 >= B, term_48, term_53) = term_54, ite(A >= 2, term_40, term_42) = term_48, term_48 = ite(A + 1 >= B, term_48, term_53) |- term_55 >= 0'}
      - {name: s136, rule: square, with: ['p'], valid: '|- p^2 >= 0'}
      - {name: s137, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_40 = ite(A >= 2, term_40, term_42), term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_48 = ite(A + 1 >= B, term_48, term_53), ite(A >= 2, term_40, term_42) = term_48 |- 0 > term_40'}
      - {name: s138, rule: product, with: ['-(1 / (2 * p * p + 1 - 2 * p)) - term_15', '-(2 * p) + 1 + 2 * p * p'], valid: '0 > term_40, 2 * p * p + 1 > 2 * p |- term_89 > 0'}
      - {name: s139, rule: arithmetic, with: ['1', '1/2', '1/2 + p * p'], valid: 'p^2 >= 0, term_89 > 0, term_40 = term_59 |-'}
      - {name: s140, rule: resolution, uses: [s136, s137, s138, s139], valid: '0 > term_55, term_40 = ite(A >= 2, term_40, term_42), term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_48 = ite(A + 1 >= B, term_48, term_53), ite(A >= 2, term_40, term_42) = term_48, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s141, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '1 + 2 * p * p'], valid: '0 > term_55, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_48 = ite(A + 1 >= B, term_48, term_53), ite(A >= 2, term_40, term_42) = term_48, term_40 = ite(A >= 2, term_40, term_42), 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s142, rule: definition, with: ['term_48'], valid: 'A >= 1 |- term_48 = ite(A >= 2, term_40, term_42)'}
      - {name: s143, rule: definition, with: ['ite(A >= 2, term_40, term_42)'], valid: 'A >= 2 |- ite(A >= 2, term_40, term_42) = term_40'}
      - {name: s144, rule: arithmetic, with: ['1', '1'], valid: 'A <= 0 |- A <= 1'}
      - {name: s145, rule: resolution, uses: [s140, s67, s65, s66, s141, s142, s143, s144], valid: 'term_54 = term_55, p * p + 1/2 >= p, A >= 2, term_48 = ite(A + 1 >= B, term_48, term_53), ite(A + 1 >= B, term_48, term_53) = term_54 |- term_55 >= 0'}
      - {name: s146, rule: definition, with: ['ite(A + 1 >= B, term_48, term_53)'], valid: 'A + 1 >= B |- ite(A + 1 >= B, term_48, term_53) = term_48'}
      - {name: s147, rule: definition, with: ['ite(A + 1 >= B, term_48, term_53)'], valid: 'A + 1 < B |- ite(A + 1 >= B, term_48, term_53) = term_53'}
      - {name: s148, rule: product, with: ['-(2 * p) + 1 + 2 * p * p', 'p'], valid: '2 * p * p + 1 >= 2 * p, p >= 0 |- (-(2 * p) + 1 + 2 * p * p) * p >= 0'}
      - {name: s149, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_90 = term_91, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_53 = ite(A + 1 >= B, term_48, term_53) |- p / (2 * p * p + 1 - 2 * p) > term_90'}
      - {name: s150, rule: product, with: ['-(1 / (2 * p * p + 1 - 2 * p)) + p / (2 * p * p + 1 - 2 * p) - term_15 - term_2', '-(2 * p) + 1 + 2 * p * p'], valid: 'p / (2 * p * p + 1 - 2 * p) > term_90, 2 * p * p + 1 > 2 * p |- term_92 > 0'}
      - {name: s151, rule: square, with: ['-(4 * p) + 1'], valid: '|- (-(4 * p) + 1)^2 >= 0'}
      - {name: s152, rule: arithmetic, with: ['1', '1', '-p + 1 + 2 * p * p + 2 * p^3', '1/4'], valid: '(-(2 * p) + 1 + 2 * p * p) * p >= 0, term_92 > 0, term_40 = term_59, (-(4 * p) + 1)^2 >= 0 |-'}
      - {name: s153, rule: resolution, uses: [s38, s148, s149, s150, s151, s152], valid: '2 * p * p + 1 > 2 * p, p >= 0, 0 > term_55, term_90 = term_91, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_53 = ite(A + 1 >= B, term_48, term_53), term_40 = term_59 |-'}
      - {name: s154, rule: resolution, uses: [s130, s135, s145, s146, s147, s153], valid: 'p >= 0, term_54 = term_55, p * p + 1/2 >= p, p <= 1, ite(A >= 2, term_40, term_42) = term_48, ite(A + 1 >= B, term_48, term_53) = term_54, term_90 = term_91, term_40 = term_59 |- term_55 >= 0, p >= p * p + 1/2'}
      - {name: s155, rule: definition, with: ['term_53'], valid: 'A >= 1 |- term_53 = term_49'}
      - {name: s156, rule: arithmetic, with: ['1', '1', '1'], valid: 'A >= B + 2, B >= 0 |- A >= 1'}
      - {name: s157, rule: definition, with: ['ite(B >= 3, term_50, term_52)'], valid: 'B >= 3 |- ite(B >= 3, term_50, term_52) = term_50'}
      - {name: s158, rule: definition, with: ['ite(B >= 3, term_50, term_52)'], valid: 'B < 3 |- ite(B >= 3, term_50, term_52) = term_52'}
      - {name: s159, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_93 = term_94, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53 |- p / (2 * p * p + 1 - 2 * p) > term_93'}
      - {name: s160, rule: product, with: ['-(1 / (2 * p * p + 1 - 2 * p)) + p / (2 * p * p + 1 - 2 * p) - p * p / (2 * p * p + 1 - 2 * p) - term_2 - term_5', '-(2 * p) + 1 + 2 * p * p'], valid: 'p / (2 * p * p + 1 - 2 * p) > term_93, 2 * p * p + 1 > 2 * p |- term_95 > 0'}
      - {name: s161, rule: arithmetic, with: ['1', '-p + 1 + p * p + 2 * p^3 + 2 * p^4', '1/3', '1/3', '7/3', '13/3'], valid: 'term_95 > 0, term_40 = term_59, term_63 >= 0, term_64 >= 0, ((p * p) * p) * (-p + 1) >= 0, ((p * p) * p) * p >= 0 |-'}
      - {name: s162, rule: resolution, uses: [s159, s160, s29, s44, s45, s46, s30, s47, s48, s49, s161], valid: '0 > term_55, term_93 = term_94, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53, 2 * p * p + 1 > 2 * p, term_40 = term_59, 1 >= p, p >= 0 |-'}
      - {name: s163, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_96 = term_97, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53 |- 2 * p / (2 * p * p + 1 - 2 * p) + term_10 > term_96'}
      - {name: s164, rule: product, with: ['-(2 / (2 * p * p + 1 - 2 * p)) + 2 * p / (2 * p * p + 1 - 2 * p) - term_15 - term_51 + term_10', '-(2 * p) + 1 + 2 * p * p'], valid: '2 * p / (2 * p * p + 1 - 2 * p) + term_10 > term_96, 2 * p * p + 1 > 2 * p |- term_98 > 0'}
      - {name: s165, rule: product, with: ['(p * p) * p', '(-p + 1) * (-p + 1)'], valid: '(p * p) * p >= 0, (-p + 1) * (-p + 1) >= 0 |- ((p * p) * p) * ((-p + 1) * (-p + 1)) >= 0'}
      - {name: s166, rule: arithmetic, with: ['1', '-(2 * p) + 2 + 2 * p * p + 6 * p^3 - 4 * p^5', '3/5', '1', '6', '13', '13/5'], valid: 'term_98 > 0, term_40 = term_59, term_63 * (-p + 1) >= 0, p * term_63 >= 0, ((p * p) * p) * ((-p + 1) * (-p + 1)) >= 0, (((p * p) * p) * p) * (-p + 1) >= 0, (((p * p) * p) * p) * p >= 0 |-'}
      - {name: s167, rule: resolution, uses: [s163, s164, s29, s44, s45, s56, s57, s30, s47, s165, s49, s59, s60, s166], valid: '0 > term_55, term_96 = term_97, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53, 2 * p * p + 1 > 2 * p, term_40 = term_59, 1 >= p, p >= 0 |-'}
      - {name: s168, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '1'], valid: '0 > term_55, term_99 = term_100, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_48 = ite(A + 1 >= B, term_48, term_53) |- 3 * p / (2 * p * p + 1 - 2 * p) + term_46 > term_99'}
      - {name: s169, rule: product, with: ['-(3 / (2 * p * p + 1 - 2 * p)) + 3 * p / (2 * p * p + 1 - 2 * p) - term_43 - term_44 + term_46 - term_45 - term_22', '-(2 * p) + 1 + 2 * p * p'], valid: '3 * p / (2 * p * p + 1 - 2 * p) + term_46 > term_99, 2 * p * p + 1 > 2 * p |- term_101 > 0'}
      - {name: s170, rule: product, with: ['((p * p) * p) * p', '(-p + 1) * (-p + 1)'], valid: '((p * p) * p) * p >= 0, (-p + 1) * (-p + 1) >= 0 |- (((p * p) * p) * p) * ((-p + 1) * (-p + 1)) >= 0'}
      - {name: s171, rule: arithmetic, with: ['1', 'term_102', '4/5', '9/5', '11', '21', '34/5', '9/5'], valid: 'term_101 > 0, term_40 = term_59, (term_63 * (-p + 1)) * (-p + 1) >= 0, p * (term_63 * (-p + 1)) >= 0, term_77 >= 0, (((p * p) * p) * p) * ((-p + 1) * (-p + 1)) >= 0, ((((p * p) * p) * p) * p) * (-p + 1) >= 0, ((((p * p) * p) * p) * p) * p >= 0 |-'}
      - {name: s172, rule: resolution, uses: [s168, s169, s29, s44, s45, s56, s90, s91, s30, s47, s93, s49, s170, s60, s94, s95, s171], valid: '0 > term_55, term_99 = term_100, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_48 = ite(A + 1 >= B, term_48, term_53), 2 * p * p + 1 > 2 * p, term_40 = term_59, 1 >= p, p >= 0 |-'}
      - {name: s173, rule: resolution, uses: [s157, s158, s162, s167, s147, s146, s172], valid: 'term_54 = term_55, p <= 1, p >= 0, term_40 = term_59, ite(B >= 3, term_50, term_52) = term_53, term_99 = term_100, ite(A + 1 >= B, term_48, term_53) = term_54 |- term_55 >= 0, p >= p * p + 1/2'}
      - {name: s174, rule: definition, with: ['term_53'], valid: 'A < 1 |- term_53 = ite(B >= 3, term_50, term_52)'}
      - {name: s175, rule: definition, with: ['term_48'], valid: 'A < 1 |- term_48 = term_47'}
      - {name: s176, rule: resolution, uses: [s156, s64, s127, s128, s129, s173, s174, s175], valid: 'B >= 0, term_54 = term_55, p * p + 1/2 >= p, p <= 1, p >= 0, term_40 = term_59 |- term_55 >= 0, p >= p * p + 1/2, A >= 1'}
      - {name: s177, rule: resolution, uses: [s33, s34, s41, s51, s52, s53, s62, s63, s64, s127, s128, s129, s154, s155, s142, s176, s67, s66, s73], valid: 'p <= 1, term_54 = term_55, p >= 0, p * p + 1/2 >= p, B >= 0, term_40 = term_59 |- term_55 >= 0'}
      - {name: s178, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '4 - 20 * p * p + 34 * p^3 - 20 * p^4 + 4 * p^5'], valid: '0 > term_55, term_54 = term_55, term_39 = term_54, term_14 = term_39, term_65 = term_11 + term_12 + term_14, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s179, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '-(15 * p) + 5 + 19 * p * p - 10 * p^3 + 2 * p^4'], valid: '0 > term_55, term_54 = term_55, term_39 = term_54, term_14 = term_39, ite(B >= 1, term_3, term_8) = term_14, term_60 = term_61, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s180, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '-(9 * p) + 4 + 8 * p * p - 2 * p^3'], valid: '0 > term_55, term_54 = term_55, term_39 = term_54, term_14 = term_39, ite(B >= 1, term_3, term_8) = term_14, term_56 = term_57, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s181, rule: resolution, uses: [s34, s33, s179, s180], valid: 'term_54 = term_55, 1 / (2 * p * p + 1 - 2 * p) = 0, ite(B >= 1, term_3, term_8) = term_14, term_14 = term_39, term_39 = term_54 |- term_55 >= 0'}
      - {name: s182, rule: resolution, uses: [s53, s52, s178, s181, s63, s64, s127], valid: 'term_54 = term_55, 1 / (2 * p * p + 1 - 2 * p) = 0, p * p + 1/2 >= p, p <= 1, p >= 0, term_39 = term_54 |- term_55 >= 0'}
      - {name: s183, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', 'term_102'], valid: '0 > term_55, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_48 = ite(A + 1 >= B, term_48, term_53), term_99 = term_100, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s184, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '-(2 * p) + 2 + 5 * p * p - 2 * p^4'], valid: '0 > term_55, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_48 = ite(A + 1 >= B, term_48, term_53), ite(A >= 2, term_40, term_42) = term_48, term_86 = term_87, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s185, rule: resolution, uses: [s175, s142, s183, s184], valid: 'term_54 = term_55, term_48 = ite(A + 1 >= B, term_48, term_53), term_86 = term_87, 1 / (2 * p * p + 1 - 2 * p) = 0, ite(A + 1 >= B, term_48, term_53) = term_54 |- term_55 >= 0'}
      - {name: s186, rule: resolution, uses: [s130, s185, s145], valid: '1 / (2 * p * p + 1 - 2 * p) = 0, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, p * p + 1/2 >= p, term_48 = ite(A + 1 >= B, term_48, term_53) |- term_55 >= 0'}
      - {name: s187, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '-p + 1 + p * p + 2 * p^3 + 2 * p^4'], valid: '0 > term_55, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53, term_93 = term_94, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s188, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '-(2 * p) + 2 + 2 * p * p + 6 * p^3 - 4 * p^5'], valid: '0 > term_55, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53, term_96 = term_97, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s189, rule: resolution, uses: [s157, s158, s187, s188], valid: 'ite(A + 1 >= B, term_48, term_53) = term_54, term_53 = ite(A + 1 >= B, term_48, term_53), term_54 = term_55, 1 / (2 * p * p + 1 - 2 * p) = 0, ite(B >= 3, term_50, term_52) = term_53 |- term_55 >= 0'}
      - {name: s190, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-p + 1 + 2 * p * p + 2 * p^3'], valid: '0 > term_55, term_54 = term_55, ite(A + 1 >= B, term_48, term_53) = term_54, term_53 = ite(A + 1 >= B, term_48, term_53), term_90 = term_91, 1 / (2 * p * p + 1 - 2 * p) = 0 |-'}
      - {name: s191, rule: resolution, uses: [s26, s27, s28, s1, s32, s177, s65, s66, s182, s128, s129, s186, s146, s147, s189, s174, s155, s190], valid: 'A >= 0 and B >= 0 |- term_103 >= 0'}
      - {name: s192, rule: resolution, valid: '(A >= 0 and B >= 0) and (not fact_1 and fact_1) |- ite(fact_1, 1, 1) <= 0'}
      - {name: s193, rule: pt-sample, pt: '|- pt[W <-$ {p: 1, 1 - p: 0}](term_104) = term_120'}
      - {name: s194, rule: pt-assign, pt: '|- pt[A <- A + W](term_121) = term_104'}
      - {name: s195, rule: pt-assign, pt: '|- pt[B <- B + 1 - W](term_103) = term_121'}
      - {name: s196, rule: pt-seq, uses: [s194, s195], pt: '|- pt[A <- A + W; B <- B + 1 - W](term_103) = term_104'}
      - {name: s197, rule: pt-seq, uses: [s193, s196], pt: '|- pt[code_1](term_103) = term_120'}
      - {name: s198, rule: square, with: ['-(2 * p) + 1'], valid: '|- (-(2 * p) + 1)^2 >= 0'}
      - {name: s199, rule: arithmetic, with: ['1', '4'], valid: '(-(2 * p) + 1)^2 >= 0, p = p * p + 1/2 |-'}
      - {name: s200, rule: resolution, uses: [s198, s199], valid: 'p = p * p + 1/2 |-'}
      - {name: s201, rule: arithmetic, with: ['1', '1', '2'], valid: 'A >= B + term_105, A + term_105 + 1 = B |- A + 1 >= B'}
      - {name: s202, rule: definition, with: ['term_105'], valid: 'A + 1 < B |- term_105 = B - A - 1'}
      - {name: s203, rule: definition, with: ['term_105'], valid: 'A + 1 >= B |- term_105 = A + 1 - B'}
      - {name: s204, rule: arithmetic, with: ['-1', '1'], valid: 'A + 1 = B + term_105 |- A + 1 <= B + term_105'}
      - {name: s205, rule: resolution, uses: [s201, s202, s203, s204], valid: 'A >= B + term_105 |-'}
      - {name: s206, rule: arithmetic, with: ['1', '-1', '1'], valid: 'A >= B + 2, A + 1 = B + term_105 |- term_105 >= 2'}
      - {name: s207, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_105 >= 2, A + 1 = B + term_105 |- A >= B + 1'}
      - {name: s208, rule: definition, with: ['term_113'], valid: 'A < 3 and B < 4 or term_105 < 2 |- term_113 = term_112'}
      - {name: s209, rule: arithmetic, with: ['1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', 'p', 'p', 'p', 'p', 'p', '-1', '-1', '-1', '-1', '-1', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_99 = term_100, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_48 = ite(A >= B, term_48, term_117), term_74 = term_122, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_107 = term_109, term_82 = term_83, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_38, term_39 = term_54, term_54 = term_55 |- term_59 > term_40'}
      - {name: s210, rule: product, with: ['term_124', '-(2 * p) + 1 + 2 * p * p'], valid: 'term_59 > term_40, 2 * p * p + 1 > 2 * p |- term_123 * (-(2 * p) + 1 + 2 * p * p) > 0'}
      - {name: s211, rule: arithmetic, with: ['1', '-(2 * p) + 1 + 2 * p * p'], valid: 'term_123 * (-(2 * p) + 1 + 2 * p * p) > 0, term_40 = term_59 |-'}
      - {name: s212, rule: resolution, uses: [s209, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_99 = term_100, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_48 = ite(A >= B, term_48, term_117), term_74 = term_122, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_107 = term_109, term_82 = term_83, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_38, term_39 = term_54, term_54 = term_55, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s213, rule: product, with: ['term_124', '2 * p - 1 - 2 * p * p'], valid: 'term_59 > term_40, 2 * p > 2 * p * p + 1 |- term_123 * (2 * p - 1 - 2 * p * p) > 0'}
      - {name: s214, rule: arithmetic, with: ['1', '2 * p - 1 - 2 * p * p'], valid: 'term_123 * (2 * p - 1 - 2 * p * p) > 0, term_40 = term_59 |-'}
      - {name: s215, rule: resolution, uses: [s209, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_99 = term_100, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_48 = ite(A >= B, term_48, term_117), term_74 = term_122, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_107 = term_109, term_82 = term_83, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_38, term_39 = term_54, term_54 = term_55, 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s216, rule: definition, with: ['term_107'], valid: 'A < 1 |- term_107 = term_25'}
      - {name: s217, rule: resolution, uses: [s67, s212, s215, s119, s216, s175], valid: 'term_54 = term_55, term_40 = term_59, term_48 = ite(A >= B, term_48, term_117), term_39 = term_54, term_38 = term_39, term_118 = term_119, ite(A > B, term_106, term_109) = term_112, term_112 = term_113, ite(A >= 1, term_31, term_37) = term_38, ite(A >= B, term_48, term_117) = term_118, term_107 = term_109, term_109 = ite(A > B, term_106, term_109) |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= 1'}
      - {name: s218, rule: definition, with: ['ite(A > B, term_106, term_109)'], valid: 'A <= B |- ite(A > B, term_106, term_109) = term_109'}
      - {name: s219, rule: definition, with: ['term_118'], valid: 'A <= B |- term_118 = ite(A >= B, term_48, term_117)'}
      - {name: s220, rule: arithmetic, with: ['1', '1', '1'], valid: 'B >= 0, A <= 0 |- A <= B'}
      - {name: s221, rule: resolution, uses: [s208, s217, s207, s101, s218, s219, s220], valid: 'term_54 = term_55, term_40 = term_59, B >= 0, term_48 = ite(A >= B, term_48, term_117), term_39 = term_54, term_38 = term_39, term_118 = term_119, term_107 = term_109, ite(A > B, term_106, term_109) = term_112, A + 1 = B + term_105 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= 1'}
      - {name: s222, rule: arithmetic, with: ['1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', 'p', 'p', 'p', 'p', 'p', 'p', '-1', '-1', '-1', '-1', '-1', '-1', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_86 = term_87, term_48 = ite(A >= B, term_48, term_117), ite(A >= 2, term_40, term_42) = term_48, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_71 = term_125, term_107 = term_109, ite(A >= 2, term_16, term_19) = term_107, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_79 = term_80, term_38 = term_39, term_39 = term_54, term_54 = term_55, ite(A >= 1, term_31, term_37) = term_38, term_31 = ite(A >= 1, term_31, term_37) |- term_59 > term_40'}
      - {name: s223, rule: resolution, uses: [s222, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_86 = term_87, term_48 = ite(A >= B, term_48, term_117), ite(A >= 2, term_40, term_42) = term_48, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_71 = term_125, term_107 = term_109, ite(A >= 2, term_16, term_19) = term_107, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_79 = term_80, term_38 = term_39, term_39 = term_54, term_54 = term_55, ite(A >= 1, term_31, term_37) = term_38, term_31 = ite(A >= 1, term_31, term_37), 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s224, rule: resolution, uses: [s222, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_86 = term_87, term_48 = ite(A >= B, term_48, term_117), ite(A >= 2, term_40, term_42) = term_48, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_71 = term_125, term_107 = term_109, ite(A >= 2, term_16, term_19) = term_107, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_79 = term_80, term_38 = term_39, term_39 = term_54, term_54 = term_55, ite(A >= 1, term_31, term_37) = term_38, term_31 = ite(A >= 1, term_31, term_37), 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s225, rule: resolution, uses: [s67, s223, s224], valid: 'term_54 = term_55, term_40 = term_59, term_48 = ite(A >= B, term_48, term_117), term_118 = term_119, ite(A >= 2, term_40, term_42) = term_48, term_86 = term_87, term_71 = term_125, term_109 = ite(A > B, term_106, term_109), ite(A >= 1, term_31, term_37) = term_38, term_107 = term_109, ite(A >= 2, term_16, term_19) = term_107, term_79 = term_80, term_38 = term_39, term_39 = term_54, ite(A > B, term_106, term_109) = term_112, term_31 = ite(A >= 1, term_31, term_37), term_112 = term_113, ite(A >= B, term_48, term_117) = term_118 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1'}
      - {name: s226, rule: definition, with: ['ite(A >= 2, term_16, term_19)'], valid: 'A < 2 |- ite(A >= 2, term_16, term_19) = term_19'}
      - {name: s227, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_105 <= 1, A + 1 = B + term_105 |- A <= B'}
      - {name: s228, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '-1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', 'p', 'p', 'p', 'p', 'p', 'p', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_38 = term_39, term_39 = term_54, term_54 = term_55, ite(A >= 1, term_31, term_37) = term_38, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31, term_40 = ite(A >= 2, term_40, term_42), term_48 = ite(A >= B, term_48, term_117), ite(A >= 2, term_40, term_42) = term_48, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_68 = term_126, term_107 = term_109, ite(A >= 2, term_16, term_19) = term_107, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113 |- term_59 > term_40'}
      - {name: s229, rule: resolution, uses: [s228, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_38 = term_39, term_39 = term_54, term_54 = term_55, ite(A >= 1, term_31, term_37) = term_38, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31, term_40 = ite(A >= 2, term_40, term_42), term_48 = ite(A >= B, term_48, term_117), ite(A >= 2, term_40, term_42) = term_48, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_68 = term_126, term_107 = term_109, ite(A >= 2, term_16, term_19) = term_107, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s230, rule: resolution, uses: [s228, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_38 = term_39, term_39 = term_54, term_54 = term_55, ite(A >= 1, term_31, term_37) = term_38, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31, term_40 = ite(A >= 2, term_40, term_42), term_48 = ite(A >= B, term_48, term_117), ite(A >= 2, term_40, term_42) = term_48, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_68 = term_126, term_107 = term_109, ite(A >= 2, term_16, term_19) = term_107, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s231, rule: arithmetic, with: ['1', '1'], valid: 'A >= 2 |- A >= 1'}
      - {name: s232, rule: definition, with: ['ite(A >= 2, term_16, term_19)'], valid: 'A >= 2 |- ite(A >= 2, term_16, term_19) = term_16'}
      - {name: s233, rule: resolution, uses: [s67, s229, s230, s142, s231, s232, s143], valid: 'term_54 = term_55, term_40 = term_59, term_48 = ite(A >= B, term_48, term_117), term_39 = term_54, ite(A >= B, term_48, term_117) = term_118, ite(A >= 1, term_31, term_37) = term_38, term_118 = term_119, A >= 2, term_38 = term_39, ite(A > B, term_106, term_109) = term_112, term_112 = term_113, 2 / (2 * p * p + 1 - 2 * p) = term_31, term_109 = ite(A > B, term_106, term_109), term_107 = term_109, ite(A >= 2, term_16, term_19) = term_107, term_31 = ite(A >= 1, term_31, term_37) |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1'}
      - {name: s234, rule: resolution, uses: [s233, s101, s218, s219], valid: 'term_54 = term_55, term_40 = term_59, term_48 = ite(A >= B, term_48, term_117), term_39 = term_54, term_118 = term_119, term_38 = term_39, ite(A > B, term_106, term_109) = term_112, term_112 = term_113, A >= 2, term_107 = term_109, 2 / (2 * p * p + 1 - 2 * p) = term_31, term_31 = ite(A >= 1, term_31, term_37), ite(A >= 2, term_16, term_19) = term_107 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A > B'}
      - {name: s235, rule: arithmetic, with: ['1', '1'], valid: 'A <= 1 |- A <= 2'}
      - {name: s236, rule: definition, with: ['term_113'], valid: '(A >= 3 or B >= 4) and term_105 >= 2 |- term_113 = 0'}
      - {name: s237, rule: definition, with: ['term_107'], valid: 'A >= 1 |- term_107 = ite(A >= 2, term_16, term_19)'}
      - {name: s238, rule: arithmetic, with: ['-1/2', '-1/2', '-1/2', '-1/2', '-1/2', '1/2', '-1/2', '-1/2', '1/2', '-1/2', '-1/2', '1'], valid: 'term_113 = 0, term_112 = term_113, ite(A > B, term_106, term_109) = term_112, term_109 = ite(A > B, term_106, term_109), term_107 = term_109, term_26 = term_38, ite(A >= 1, term_31, term_37) = term_38, term_74 = term_122, term_74 = term_75, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31 |- 1 / (2 * p * p + 1 - 2 * p) <= 0'}
      - {name: s239, rule: arithmetic, with: ['1', '1'], valid: '2 * p * p + 1 - 2 * p < 0 |- 2 * p * p + 1 - 2 * p <= 0'}
      - {name: s240, rule: arithmetic, with: ['1', '1'], valid: '2 * p * p + 1 - 2 * p < 0, 2 * p * p + 1 - 2 * p = 0 |-'}
      - {name: s241, rule: product, with: ['-1 * (2 * p * p + 1 - 2 * p)', '1 * (1 / (2 * p * p + 1 - 2 * p))'], valid: '2 * p * p + 1 - 2 * p <= 0 |- 1 / (2 * p * p + 1 - 2 * p) < 0, term_67 <= 0'}
      - {name: s242, rule: resolution, uses: [s65, s239, s240, s241, s108], valid: '2 * p * p + 1 - 2 * p < 0 |- 1 / (2 * p * p + 1 - 2 * p) < 0'}
      - {name: s243, rule: arithmetic, with: ['1/2', '1/2', '1/2', '1/2', '1/2', '-1/2', '1/2', '1/2', '-1/2', '1/2', '1/2', '1'], valid: 'term_113 = 0, term_112 = term_113, ite(A > B, term_106, term_109) = term_112, term_109 = ite(A > B, term_106, term_109), term_107 = term_109, term_26 = term_38, ite(A >= 1, term_31, term_37) = term_38, term_74 = term_122, term_74 = term_75, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31 |- 1 / (2 * p * p + 1 - 2 * p) >= 0'}
      - {name: s244, rule: resolution, uses: [s238, s109, s67, s242, s243], valid: 'term_113 = 0, term_107 = term_109, term_74 = term_122, term_31 = ite(A >= 1, term_31, term_37), ite(A > B, term_106, term_109) = term_112, term_74 = term_75, term_112 = term_113, term_26 = term_38, term_109 = ite(A > B, term_106, term_109), 2 / (2 * p * p + 1 - 2 * p) = term_31, ite(A >= 1, term_31, term_37) = term_38 |- p = p * p + 1/2'}
      - {name: s245, rule: arithmetic, with: ['1', 'p', 'p', 'p', 'p', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-1', '-1', '-1', '-1', '-1', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_65 = term_11 + term_12 + term_106, term_106 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_79 = term_80, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, ite(A >= 1, term_31, term_37) = term_116, term_31 = ite(A >= 1, term_31, term_37), term_74 = term_75, term_38 = term_39, term_26 = term_38, term_39 = term_54, term_54 = term_55 |- term_59 > term_40'}
      - {name: s246, rule: resolution, uses: [s245, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_65 = term_11 + term_12 + term_106, term_106 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_79 = term_80, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, ite(A >= 1, term_31, term_37) = term_116, term_31 = ite(A >= 1, term_31, term_37), term_74 = term_75, term_38 = term_39, term_26 = term_38, term_39 = term_54, term_54 = term_55, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s247, rule: resolution, uses: [s245, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_65 = term_11 + term_12 + term_106, term_106 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_79 = term_80, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, ite(A >= 1, term_31, term_37) = term_116, term_31 = ite(A >= 1, term_31, term_37), term_74 = term_75, term_38 = term_39, term_26 = term_38, term_39 = term_54, term_54 = term_55, 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s248, rule: arithmetic, with: ['1', '1', '1'], valid: 'B >= 4, A <= 1 |- A <= B'}
      - {name: s249, rule: definition, with: ['ite(A > B, term_106, term_109)'], valid: 'A > B |- ite(A > B, term_106, term_109) = term_106'}
      - {name: s250, rule: definition, with: ['term_118'], valid: 'A > B |- term_118 = ite(A >= B + 3, term_115, term_116)'}
      - {name: s251, rule: resolution, uses: [s67, s246, s247, s208, s248, s249, s250], valid: 'term_54 = term_55, term_40 = term_59, A > B, ite(A > B, term_106, term_109) = term_112, ite(A >= 1, term_31, term_37) = term_116, term_116 = ite(A >= B + 3, term_115, term_116), term_118 = term_119, term_26 = term_38, term_31 = ite(A >= 1, term_31, term_37), term_38 = term_39, term_39 = term_54, term_79 = term_80, term_74 = term_75, term_65 = term_11 + term_12 + term_106 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= 3, A >= 2'}
      - {name: s252, rule: definition, with: ['term_106'], valid: 'A < 2 |- term_106 = term_13'}
      - {name: s253, rule: arithmetic, with: ['-1', '-1', '-1', '-1', '-1', '-1', '1', '-1', '1', '-1', '-1', '1', '-1', '2'], valid: 'ite(A >= 2, term_16, term_19) = term_107, term_113 = 0, term_112 = term_113, ite(A > B, term_106, term_109) = term_112, term_109 = ite(A > B, term_106, term_109), term_107 = term_109, term_26 = term_38, ite(A >= 1, term_31, term_37) = term_38, ite(A >= 3, term_16, term_19) = term_26, term_31 = ite(A >= 1, term_31, term_37), term_71 = term_125, term_71 = term_72, 2 / (2 * p * p + 1 - 2 * p) = term_31 |- 1 / (2 * p * p + 1 - 2 * p) <= 0'}
      - {name: s254, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1', '-1', '1', '-1', '1', '1', '-1', '1', '2'], valid: 'ite(A >= 2, term_16, term_19) = term_107, term_113 = 0, term_112 = term_113, ite(A > B, term_106, term_109) = term_112, term_109 = ite(A > B, term_106, term_109), term_107 = term_109, term_26 = term_38, ite(A >= 1, term_31, term_37) = term_38, ite(A >= 3, term_16, term_19) = term_26, term_31 = ite(A >= 1, term_31, term_37), term_71 = term_125, term_71 = term_72, 2 / (2 * p * p + 1 - 2 * p) = term_31 |- 1 / (2 * p * p + 1 - 2 * p) >= 0'}
      - {name: s255, rule: arithmetic, with: ['1/2', '1/2', '1/2', '1/2', '1/2', '-1/2', '1/2', '1/2', '-1/2', '1/2', '1/2', '-1/2', '1/2', '1'], valid: 'term_113 = 0, term_112 = term_113, ite(A > B, term_106, term_109) = term_112, term_109 = ite(A > B, term_106, term_109), term_107 = term_109, term_26 = term_38, ite(A >= 1, term_31, term_37) = term_38, ite(A >= 2, term_16, term_19) = term_107, ite(A >= 3, term_16, term_19) = term_26, term_31 = ite(A >= 1, term_31, term_37), term_68 = term_126, term_68 = term_69, 2 / (2 * p * p + 1 - 2 * p) = term_31 |- 1 / (2 * p * p + 1 - 2 * p) >= 0'}
      - {name: s256, rule: arithmetic, with: ['-1/2', '-1/2', '-1/2', '-1/2', '-1/2', '1/2', '-1/2', '-1/2', '1/2', '-1/2', '-1/2', '1/2', '-1/2', '1'], valid: 'term_113 = 0, term_112 = term_113, ite(A > B, term_106, term_109) = term_112, term_109 = ite(A > B, term_106, term_109), term_107 = term_109, term_26 = term_38, ite(A >= 1, term_31, term_37) = term_38, ite(A >= 2, term_16, term_19) = term_107, ite(A >= 3, term_16, term_19) = term_26, term_31 = ite(A >= 1, term_31, term_37), term_68 = term_126, term_68 = term_69, 2 / (2 * p * p + 1 - 2 * p) = term_31 |- 1 / (2 * p * p + 1 - 2 * p) <= 0'}
      - {name: s257, rule: resolution, uses: [s255, s242, s67, s109, s256, s237, s231, s232], valid: 'term_68 = term_69, term_107 = term_109, term_109 = ite(A > B, term_106, term_109), ite(A >= 1, term_31, term_37) = term_38, term_26 = term_38, ite(A >= 3, term_16, term_19) = term_26, ite(A > B, term_106, term_109) = term_112, term_113 = 0, term_31 = ite(A >= 1, term_31, term_37), A >= 2, 2 / (2 * p * p + 1 - 2 * p) = term_31, term_112 = term_113 |- p = p * p + 1/2'}
      - {name: s258, rule: arithmetic, with: ['1', '-1 * p', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-1', '-1', '-1', '-1', '-1', '-1', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_113 = 0, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, ite(A >= 1, term_31, term_37) = term_116, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31, term_68 = term_69, term_38 = term_39, term_39 = term_54, term_54 = term_55, term_26 = term_38, ite(A >= 3, term_16, term_19) = term_26 |- term_59 > term_40'}
      - {name: s259, rule: resolution, uses: [s258, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_113 = 0, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, ite(A >= 1, term_31, term_37) = term_116, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31, term_68 = term_69, term_38 = term_39, term_39 = term_54, term_54 = term_55, term_26 = term_38, ite(A >= 3, term_16, term_19) = term_26, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s260, rule: resolution, uses: [s258, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_113 = 0, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, ite(A >= 1, term_31, term_37) = term_116, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31, term_68 = term_69, term_38 = term_39, term_39 = term_54, term_54 = term_55, term_26 = term_38, ite(A >= 3, term_16, term_19) = term_26, 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s261, rule: definition, with: ['term_116'], valid: 'A < B + 2 |- term_116 = ite(A >= 1, term_31, term_37)'}
      - {name: s262, rule: resolution, uses: [s67, s259, s260, s261, s64], valid: 'term_54 = term_55, term_40 = term_59, ite(A >= B + 3, term_115, term_116) = term_118, term_68 = term_69, term_118 = term_119, term_116 = ite(A >= B + 3, term_115, term_116), term_26 = term_38, term_31 = ite(A >= 1, term_31, term_37), term_39 = term_54, 2 / (2 * p * p + 1 - 2 * p) = term_31, term_113 = 0, ite(A >= 3, term_16, term_19) = term_26 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= B + 2'}
      - {name: s263, rule: resolution, uses: [s253, s109, s67, s242, s254, s237, s216, s244, s77, s235, s226, s87, s257, s208, s207, s101, s218, s250, s262], valid: 'term_54 = term_55, term_40 = term_59, term_68 = term_69, term_107 = term_109, ite(A > B, term_106, term_109) = term_112, term_31 = ite(A >= 1, term_31, term_37), ite(A >= 3, term_16, term_19) = term_26, term_113 = 0, A + 1 = B + term_105, term_118 = term_119, 2 / (2 * p * p + 1 - 2 * p) = term_31, term_116 = ite(A >= B + 3, term_115, term_116), term_39 = term_54, term_26 = term_38 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= B + 2'}
      - {name: s264, rule: resolution, uses: [s225, s237, s142, s216, s244, s208, s207, s101, s218, s219, s251, s235, s104, s226, s130, s87, s252, s86, s263], valid: 'term_54 = term_55, term_40 = term_59, term_68 = term_69, term_39 = term_54, term_38 = term_39, A + 1 = B + term_105, term_26 = term_38, ite(A > B, term_106, term_109) = term_112, term_107 = term_109, term_48 = ite(A >= B, term_48, term_117), term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31, term_118 = term_119, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= 1, term_31, term_37) = term_116, term_113 = 0 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= B + 2'}
      - {name: s265, rule: resolution, uses: [s225, s104, s226, s130, s233, s237, s142, s217, s208, s207, s101, s218, s219, s100, s264], valid: 'term_54 = term_55, term_40 = term_59, term_68 = term_69, term_39 = term_54, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_116, A + 1 = B + term_105, term_118 = term_119, ite(A > B, term_106, term_109) = term_112, term_48 = ite(A >= B, term_48, term_117), term_107 = term_109, 2 / (2 * p * p + 1 - 2 * p) = term_31, term_116 = ite(A >= B + 3, term_115, term_116), term_31 = ite(A >= 1, term_31, term_37), term_113 = 0 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= B + 2'}
      - {name: s266, rule: arithmetic, with: ['1', '1', '1'], valid: 'B >= 4, A <= 2 |- A <= B'}
      - {name: s267, rule: arithmetic, with: ['1', '1', '1'], valid: 'A >= 2, A <= B + 1 |- B >= 1'}
      - {name: s268, rule: arithmetic, with: ['1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', 'p', 'p', 'p', 'p', 'p', '-1', '-1', '-1', '-1', '-1', '-1', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, ite(A >= 1, term_31, term_37) = term_116, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31, term_56 = term_57, term_106 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, ite(B >= 1, term_3, term_8) = term_106, term_71 = term_72, term_38 = term_39, term_39 = term_54, term_54 = term_55, term_26 = term_38, ite(A >= 3, term_16, term_19) = term_26 |- term_59 > term_40'}
      - {name: s269, rule: resolution, uses: [s268, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, ite(A >= 1, term_31, term_37) = term_116, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31, term_56 = term_57, term_106 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, ite(B >= 1, term_3, term_8) = term_106, term_71 = term_72, term_38 = term_39, term_39 = term_54, term_54 = term_55, term_26 = term_38, ite(A >= 3, term_16, term_19) = term_26, 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s270, rule: resolution, uses: [s268, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, ite(A >= 1, term_31, term_37) = term_116, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31, term_56 = term_57, term_106 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, ite(B >= 1, term_3, term_8) = term_106, term_71 = term_72, term_38 = term_39, term_39 = term_54, term_54 = term_55, term_26 = term_38, ite(A >= 3, term_16, term_19) = term_26, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s271, rule: resolution, uses: [s67, s269, s270], valid: 'term_54 = term_55, term_40 = term_59, term_106 = ite(A > B, term_106, term_109), ite(A >= B + 3, term_115, term_116) = term_118, ite(A >= 1, term_31, term_37) = term_116, term_116 = ite(A >= B + 3, term_115, term_116), term_118 = term_119, term_31 = ite(A >= 1, term_31, term_37), ite(A > B, term_106, term_109) = term_112, 2 / (2 * p * p + 1 - 2 * p) = term_31, term_71 = term_72, term_112 = term_113, term_38 = term_39, term_39 = term_54, term_56 = term_57, ite(A >= 3, term_16, term_19) = term_26, term_26 = term_38, ite(B >= 1, term_3, term_8) = term_106 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1'}
      - {name: s272, rule: definition, with: ['term_106'], valid: 'A >= 2 |- term_106 = ite(B >= 1, term_3, term_8)'}
      - {name: s273, rule: resolution, uses: [s251, s100, s219, s225, s104, s226, s130, s87, s252], valid: 'term_54 = term_55, term_40 = term_59, term_48 = ite(A >= B, term_48, term_117), term_39 = term_54, term_118 = term_119, term_109 = ite(A > B, term_106, term_109), term_38 = term_39, term_107 = term_109, term_31 = ite(A >= 1, term_31, term_37), ite(A >= 2, term_40, term_42) = term_48, ite(A >= 2, term_16, term_19) = term_107, term_112 = term_113, ite(A > B, term_106, term_109) = term_112, ite(A >= 1, term_31, term_37) = term_116, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= 1, term_31, term_37) = term_38 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= 3, A >= 2'}
      - {name: s274, rule: resolution, uses: [s267, s33, s271, s100, s249, s250, s219, s233, s86, s272, s273], valid: 'term_54 = term_55, term_40 = term_59, term_48 = ite(A >= B, term_48, term_117), term_107 = term_109, ite(A >= 1, term_31, term_37) = term_116, ite(A >= 1, term_31, term_37) = term_38, ite(A >= 2, term_40, term_42) = term_48, term_118 = term_119, term_116 = ite(A >= B + 3, term_115, term_116), term_38 = term_39, term_39 = term_54, term_31 = ite(A >= 1, term_31, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_31, ite(A >= 2, term_16, term_19) = term_107, term_71 = term_72, ite(A > B, term_106, term_109) = term_112, term_109 = ite(A > B, term_106, term_109), term_112 = term_113 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= 3, A >= B + 2'}
      - {name: s275, rule: resolution, uses: [s251, s104, s87, s252], valid: 'term_54 = term_55, term_40 = term_59, A > B, term_118 = term_119, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_116, term_31 = ite(A >= 1, term_31, term_37), ite(A > B, term_106, term_109) = term_112, term_26 = term_38, term_39 = term_54, term_116 = ite(A >= B + 3, term_115, term_116) |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= 3, A >= 2'}
      - {name: s276, rule: resolution, uses: [s267, s33, s271, s86, s272, s275, s100, s249, s250], valid: 'term_54 = term_55, term_40 = term_59, A > B, 2 / (2 * p * p + 1 - 2 * p) = term_31, term_118 = term_119, term_31 = ite(A >= 1, term_31, term_37), ite(A > B, term_106, term_109) = term_112, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= 1, term_31, term_37) = term_116, term_38 = term_39, term_39 = term_54, term_112 = term_113, term_71 = term_72 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= B + 2, A >= 3'}
      - {name: s277, rule: resolution, uses: [s274, s101, s218, s276], valid: 'term_54 = term_55, term_40 = term_59, term_48 = ite(A >= B, term_48, term_117), term_107 = term_109, ite(A >= 2, term_40, term_42) = term_48, term_118 = term_119, ite(A >= 1, term_31, term_37) = term_116, term_38 = term_39, term_39 = term_54, ite(A >= 2, term_16, term_19) = term_107, 2 / (2 * p * p + 1 - 2 * p) = term_31, term_112 = term_113, term_31 = ite(A >= 1, term_31, term_37), ite(A > B, term_106, term_109) = term_112, term_116 = ite(A >= B + 3, term_115, term_116), term_71 = term_72 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= B + 2, A >= 3'}
      - {name: s278, rule: resolution, uses: [s266, s207, s208, s277, s77], valid: 'term_54 = term_55, term_40 = term_59, term_48 = ite(A >= B, term_48, term_117), term_39 = term_54, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= 1, term_31, term_37) = term_116, term_38 = term_39, term_118 = term_119, term_107 = term_109, 2 / (2 * p * p + 1 - 2 * p) = term_31, ite(A >= 2, term_40, term_42) = term_48, term_31 = ite(A >= 1, term_31, term_37), ite(A >= 2, term_16, term_19) = term_107, ite(A > B, term_106, term_109) = term_112, A + 1 = B + term_105 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= B + 2, A >= 3'}
      - {name: s279, rule: resolution, uses: [s227, s234, s235, s208, s236, s265, s76, s278], valid: 'term_54 = term_55, term_40 = term_59, term_39 = term_54, term_107 = term_109, ite(A >= 1, term_31, term_37) = term_116, term_118 = term_119, A + 1 = B + term_105, ite(A >= 2, term_16, term_19) = term_107, ite(A >= 2, term_40, term_42) = term_48, term_31 = ite(A >= 1, term_31, term_37), term_116 = ite(A >= B + 3, term_115, term_116), term_38 = term_39, 2 / (2 * p * p + 1 - 2 * p) = term_31, ite(A > B, term_106, term_109) = term_112, term_48 = ite(A >= B, term_48, term_117) |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= B + 2'}
      - {name: s280, rule: definition, with: ['ite(A >= B + 3, term_115, term_116)'], valid: 'A < B + 3 |- ite(A >= B + 3, term_115, term_116) = term_116'}
      - {name: s281, rule: arithmetic, with: ['1', '1'], valid: 'A >= B + 3 |- A >= B + 1'}
      - {name: s282, rule: arithmetic, with: ['1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-1', '-1', '-1', '-1', 'p', 'p', 'p', 'p', 'p', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_71 = term_72, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, term_26 = term_116, ite(A >= 3, term_16, term_19) = term_26, term_65 = term_11 + term_12 + term_14, term_39 = term_54, term_54 = term_55, term_14 = term_39, term_60 = term_61, term_106 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, ite(B >= 1, term_3, term_8) = term_106 |- term_59 > term_40'}
      - {name: s283, rule: resolution, uses: [s282, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_71 = term_72, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, term_26 = term_116, ite(A >= 3, term_16, term_19) = term_26, term_65 = term_11 + term_12 + term_14, term_39 = term_54, term_54 = term_55, term_14 = term_39, term_60 = term_61, term_106 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, ite(B >= 1, term_3, term_8) = term_106, 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s284, rule: resolution, uses: [s282, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_71 = term_72, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, term_26 = term_116, ite(A >= 3, term_16, term_19) = term_26, term_65 = term_11 + term_12 + term_14, term_39 = term_54, term_54 = term_55, term_14 = term_39, term_60 = term_61, term_106 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, ite(B >= 1, term_3, term_8) = term_106, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s285, rule: resolution, uses: [s67, s283, s284], valid: 'term_54 = term_55, term_40 = term_59, ite(A >= B + 3, term_115, term_116) = term_118, term_39 = term_54, term_116 = ite(A >= B + 3, term_115, term_116), term_65 = term_11 + term_12 + term_14, term_71 = term_72, term_118 = term_119, term_14 = term_39, ite(A >= 3, term_16, term_19) = term_26, term_106 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, ite(B >= 1, term_3, term_8) = term_106, term_26 = term_116, term_60 = term_61, term_112 = term_113 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1'}
      - {name: s286, rule: arithmetic, with: ['1', '1', '1'], valid: 'B >= 1, A >= B + 2 |- A >= 3'}
      - {name: s287, rule: arithmetic, with: ['1', '-1 * p', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-1', '-1', '-1', '-1', '-1', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_113 = 0, term_68 = term_69, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, term_26 = term_116, ite(A >= 3, term_16, term_19) = term_26, term_56 = term_57, term_14 = term_39, ite(B >= 1, term_3, term_8) = term_14, term_39 = term_54, term_54 = term_55 |- term_59 > term_40'}
      - {name: s288, rule: resolution, uses: [s287, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_113 = 0, term_68 = term_69, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, term_26 = term_116, ite(A >= 3, term_16, term_19) = term_26, term_56 = term_57, term_14 = term_39, ite(B >= 1, term_3, term_8) = term_14, term_39 = term_54, term_54 = term_55, 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s289, rule: resolution, uses: [s287, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_113 = 0, term_68 = term_69, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, term_26 = term_116, ite(A >= 3, term_16, term_19) = term_26, term_56 = term_57, term_14 = term_39, ite(B >= 1, term_3, term_8) = term_14, term_39 = term_54, term_54 = term_55, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s290, rule: resolution, uses: [s67, s288, s289], valid: 'term_54 = term_55, term_40 = term_59, ite(A >= B + 3, term_115, term_116) = term_118, term_113 = 0, term_116 = ite(A >= B + 3, term_115, term_116), term_56 = term_57, term_118 = term_119, term_14 = term_39, term_26 = term_116, ite(A >= 3, term_16, term_19) = term_26, term_39 = term_54, ite(B >= 1, term_3, term_8) = term_14, term_68 = term_69 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1'}
      - {name: s291, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'A >= 3, B <= 0, A = B + term_114 + 1 |- term_114 >= 2'}
      - {name: s292, rule: resolution, uses: [s235, s86, s290, s236, s33, s291, s76, s52], valid: 'term_54 = term_55, term_40 = term_59, term_116 = ite(A >= B + 3, term_115, term_116), term_105 >= 2, ite(A >= B + 3, term_115, term_116) = term_118, A >= 3, term_39 = term_54, term_14 = term_39, term_118 = term_119, A = B + term_114 + 1, term_26 = term_116 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, term_114 >= 2'}
      - {name: s293, rule: arithmetic, with: ['1', '1', '1'], valid: 'B >= 0, A >= B + 2 |- A >= 2'}
      - {name: s294, rule: definition, with: ['term_116'], valid: 'A >= B + 2 |- term_116 = term_26'}
      - {name: s295, rule: resolution, uses: [s67, s259, s260], valid: 'term_54 = term_55, term_40 = term_59, ite(A >= B + 3, term_115, term_116) = term_118, term_39 = term_54, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_116, term_31 = ite(A >= 1, term_31, term_37), term_118 = term_119, 2 / (2 * p * p + 1 - 2 * p) = term_31, term_26 = term_38, term_113 = 0, term_68 = term_69, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= 3, term_16, term_19) = term_26 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1'}
      - {name: s296, rule: resolution, uses: [s67, s283, s284, s34, s33, s271, s208, s86, s272, s275, s77, s53], valid: 'term_54 = term_55, term_40 = term_59, ite(A >= B + 3, term_115, term_116) = term_118, term_106 = ite(A > B, term_106, term_109), ite(A >= 1, term_31, term_37) = term_116, term_116 = ite(A >= B + 3, term_115, term_116), term_39 = term_54, term_118 = term_119, ite(A > B, term_106, term_109) = term_112, term_38 = term_39, term_31 = ite(A >= 1, term_31, term_37), term_14 = term_39, 2 / (2 * p * p + 1 - 2 * p) = term_31, term_26 = term_38, A > B, term_26 = term_116 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= 3, B >= 4'}
      - {name: s297, rule: resolution, uses: [s206, s236, s295, s86, s235, s76, s296, s294, s63, s279], valid: 'term_54 = term_55, term_40 = term_59, ite(A >= B + 3, term_115, term_116) = term_118, term_39 = term_54, term_38 = term_39, ite(A >= 1, term_31, term_37) = term_116, A + 1 = B + term_105, term_31 = ite(A >= 1, term_31, term_37), term_26 = term_38, term_118 = term_119, term_116 = ite(A >= B + 3, term_115, term_116), term_106 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, A > B, term_48 = ite(A >= B, term_48, term_117), ite(A >= 2, term_16, term_19) = term_107, term_107 = term_109, ite(A >= 2, term_40, term_42) = term_48, 2 / (2 * p * p + 1 - 2 * p) = term_31 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, B >= 4'}
      - {name: s298, rule: resolution, uses: [s285, s86, s272, s293, s34, s286, s208, s77, s53, s292, s206, s294, s63, s261, s297], valid: 'term_54 = term_55, term_40 = term_59, B >= 0, term_118 = term_119, 2 / (2 * p * p + 1 - 2 * p) = term_31, A = B + term_114 + 1, ite(A > B, term_106, term_109) = term_112, term_39 = term_54, term_38 = term_39, A + 1 = B + term_105, term_31 = ite(A >= 1, term_31, term_37), term_26 = term_38, ite(A >= B + 3, term_115, term_116) = term_118, A > B, term_48 = ite(A >= B, term_48, term_117), ite(A >= 2, term_16, term_19) = term_107, term_107 = term_109, ite(A >= 2, term_40, term_42) = term_48, term_106 = ite(A > B, term_106, term_109), term_116 = ite(A >= B + 3, term_115, term_116) |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, term_114 >= 2, B >= 4'}
      - {name: s299, rule: resolution, uses: [s235, s251, s261, s293, s104, s87, s252, s103, s298], valid: 'term_54 = term_55, term_40 = term_59, B >= 0, term_38 = term_39, A = B + term_114 + 1, ite(A > B, term_106, term_109) = term_112, term_26 = term_38, term_31 = ite(A >= 1, term_31, term_37), term_39 = term_54, term_118 = term_119, term_116 = ite(A >= B + 3, term_115, term_116), A + 1 = B + term_105, ite(A >= B + 3, term_115, term_116) = term_118, term_48 = ite(A >= B, term_48, term_117), ite(A >= 2, term_16, term_19) = term_107, term_107 = term_109, ite(A >= 2, term_40, term_42) = term_48, term_106 = ite(A > B, term_106, term_109), A > B |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, term_114 >= 2, B >= 4'}
      - {name: s300, rule: arithmetic, with: ['1', '-1', '1'], valid: 'A >= B + 3, A = B + term_114 + 1 |- term_114 >= 2'}
      - {name: s301, rule: definition, with: ['term_114'], valid: 'A > B |- term_114 = A - B - 1'}
      - {name: s302, rule: resolution, uses: [s285, s208, s34, s286, s77, s53, s86, s272, s292, s293, s206, s294, s63, s64, s299, s280, s300, s237, s142, s220, s100, s249, s250, s301], valid: 'term_54 = term_55, term_40 = term_59, B >= 0, A > B, ite(A > B, term_106, term_109) = term_112, term_31 = ite(A >= 1, term_31, term_37), A + 1 = B + term_105, term_118 = term_119, term_48 = ite(A >= B, term_48, term_117), term_107 = term_109, term_39 = term_54 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, term_114 >= 2, B >= 4'}
      - {name: s303, rule: resolution, uses: [s225, s104, s226, s130, s103, s279, s280, s281, s237, s142, s217, s261, s64, s208, s206, s207, s101, s218, s219, s302], valid: 'term_54 = term_55, term_40 = term_59, B >= 0, term_107 = term_109, ite(A > B, term_106, term_109) = term_112, term_39 = term_54, A + 1 = B + term_105, term_48 = ite(A >= B, term_48, term_117), term_31 = ite(A >= 1, term_31, term_37), term_118 = term_119 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, term_114 >= 2, B >= 4'}
      - {name: s304, rule: definition, with: ['term_112'], valid: 'A + 1 >= B |- term_112 = ite(A > B, term_106, term_109)'}
      - {name: s305, rule: arithmetic, with: ['1', '1'], valid: 'A >= B |- A + 1 >= B'}
      - {name: s306, rule: resolution, uses: [s208, s273, s207, s101, s218], valid: 'term_54 = term_55, term_40 = term_59, term_48 = ite(A >= B, term_48, term_117), term_39 = term_54, term_118 = term_119, term_107 = term_109, term_31 = ite(A >= 1, term_31, term_37), ite(A >= 2, term_40, term_42) = term_48, term_38 = term_39, ite(A > B, term_106, term_109) = term_112, A + 1 = B + term_105, term_116 = ite(A >= B + 3, term_115, term_116), ite(A >= 2, term_16, term_19) = term_107, ite(A >= 1, term_31, term_37) = term_116 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= 3, A >= 2, A > B'}
      - {name: s307, rule: arithmetic, with: ['1', '1'], valid: 'A >= B + 3 |- A >= B + 2'}
      - {name: s308, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(A >= B, A - B, B - A) <= 1, A = B + ite(A >= B, A - B, B - A) |- A <= B + 1'}
      - {name: s309, rule: definition, with: ['term_109'], valid: 'A >= B |- term_109 = term_107'}
      - {name: s310, rule: definition, with: ['ite(A >= B, term_48, term_117)'], valid: 'A >= B |- ite(A >= B, term_48, term_117) = term_48'}
      - {name: s311, rule: definition, with: ['ite(A >= B, A - B, B - A)'], valid: 'A >= B |- ite(A >= B, A - B, B - A) = A - B'}
      - {name: s312, rule: resolution, uses: [s251, s100, s306, s235, s104, s87, s252, s103, s279, s118, s237, s142, s221, s280, s307, s261, s64, s308, s304, s203, s305, s309, s310, s128, s311], valid: 'term_54 = term_55, term_40 = term_59, B >= 0, A >= B, term_118 = term_119 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, ite(A >= B, A - B, B - A) >= 2'}
      - {name: s313, rule: arithmetic, with: ['1', '1', '1'], valid: 'A + 1 <= B, A + term_114 = B + 1 |- term_114 >= 2'}
      - {name: s314, rule: definition, with: ['term_114'], valid: 'A <= B |- term_114 = B + 1 - A'}
      - {name: s315, rule: arithmetic, with: ['1', '1'], valid: 'A + 1 <= B |- A <= B'}
      - {name: s316, rule: resolution, uses: [s313, s314, s315], valid: '|- term_114 >= 2, A >= B'}
      - {name: s317, rule: definition, with: ['term_119'], valid: 'A < 4 and B < 3 or term_114 < 2 |- term_119 = term_118'}
      - {name: s318, rule: resolution, uses: [s206, s64, s207, s221, s220, s118, s303, s304, s203, s305, s312, s309, s310, s128, s316, s317], valid: 'term_54 = term_55, term_40 = term_59, B >= 0 |- fact_3, p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, term_114 >= 2'}
      - {name: s319, rule: definition, with: ['ite(B >= 0, term_3, term_8)'], valid: 'B >= 0 |- ite(B >= 0, term_3, term_8) = term_3'}
      - {name: s320, rule: arithmetic, with: ['1', '-1 * p', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-1', '-1', '-1', '-1', '-1', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_113 = 0, term_56 = term_127, term_115 = ite(A >= B + 3, term_115, term_116), ite(B >= 0, term_3, term_8) = term_115, ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, term_60 = term_61, term_14 = term_39, ite(B >= 1, term_3, term_8) = term_14, term_39 = term_54, term_54 = term_55 |- term_59 > term_40'}
      - {name: s321, rule: resolution, uses: [s320, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_113 = 0, term_56 = term_127, term_115 = ite(A >= B + 3, term_115, term_116), ite(B >= 0, term_3, term_8) = term_115, ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, term_60 = term_61, term_14 = term_39, ite(B >= 1, term_3, term_8) = term_14, term_39 = term_54, term_54 = term_55, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s322, rule: resolution, uses: [s320, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_113 = 0, term_56 = term_127, term_115 = ite(A >= B + 3, term_115, term_116), ite(B >= 0, term_3, term_8) = term_115, ite(A >= B + 3, term_115, term_116) = term_118, term_118 = term_119, term_60 = term_61, term_14 = term_39, ite(B >= 1, term_3, term_8) = term_14, term_39 = term_54, term_54 = term_55, 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s323, rule: resolution, uses: [s67, s321, s322], valid: 'term_56 = term_127, term_54 = term_55, term_40 = term_59, ite(A >= B + 3, term_115, term_116) = term_118, ite(B >= 1, term_3, term_8) = term_14, term_118 = term_119, term_115 = ite(A >= B + 3, term_115, term_116), term_14 = term_39, term_113 = 0, term_39 = term_54, term_60 = term_61, ite(B >= 0, term_3, term_8) = term_115 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1'}
      - {name: s324, rule: definition, with: ['term_115'], valid: 'A >= 3 |- term_115 = ite(B >= 0, term_3, term_8)'}
      - {name: s325, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'B >= 0, A <= 2, A = B + term_114 + 1 |- term_114 <= 1'}
      - {name: s326, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'B >= 1, A <= 3, A = B + term_114 + 1 |- term_114 <= 1'}
      - {name: s327, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'A <= 3, B >= 3, A = B + term_114 + 1 |- term_114 <= 1'}
      - {name: s328, rule: definition, with: ['ite(A >= B + 3, term_115, term_116)'], valid: 'A >= B + 3 |- ite(A >= B + 3, term_115, term_116) = term_115'}
      - {name: s329, rule: arithmetic, with: ['1', '1', '1'], valid: 'A <= B + 2, A = B + term_114 + 1 |- term_114 <= 1'}
      - {name: s330, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'A = B + term_114 + 1, ite(A >= B, A - B, B - A) <= 1, A = B + ite(A >= B, A - B, B - A) |- term_114 <= 1'}
      - {name: s331, rule: arithmetic, with: ['1', '1'], valid: 'A >= B + 2 |- A >= B + 1'}
      - {name: s332, rule: resolution, uses: [s236, s323, s52, s324, s325, s34, s326, s317, s327, s328, s329, s206, s330, s203, s128, s311, s250, s301, s305, s315, s331, s63], valid: 'term_114 >= 2, term_56 = term_127, term_54 = term_55, term_40 = term_59, B >= 0, A >= B + 2 |- fact_3, p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1'}
      - {name: s333, rule: arithmetic, with: ['1/2', '1/2', '-1', '1'], valid: 'A + 1 = B + term_105, A + term_105 >= B, A + term_114 = B + 1 |- term_114 <= 1'}
      - {name: s334, rule: arithmetic, with: ['-1', '1'], valid: 'A + term_105 + 1 = B |- A + term_105 + 1 <= B'}
      - {name: s335, rule: resolution, uses: [s333, s203, s202, s334], valid: 'term_114 >= 2, A + term_114 = B + 1, A + term_105 >= B |-'}
      - {name: s336, rule: arithmetic, with: ['1', '1/2', '1/2'], valid: 'A >= B, A + 1 <= B + term_105 |- A + term_105 >= B'}
      - {name: s337, rule: definition, with: ['term_109'], valid: 'A < B |- term_109 = ite(A >= 0, term_108, term_37)'}
      - {name: s338, rule: definition, with: ['ite(A >= 0, term_108, term_37)'], valid: 'A >= 0 |- ite(A >= 0, term_108, term_37) = term_108'}
      - {name: s339, rule: definition, with: ['ite(A >= B, A - B, B - A)'], valid: 'A < B |- ite(A >= B, A - B, B - A) = B - A'}
      - {name: s340, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(A >= B, A - B, B - A) <= 1, A + ite(A >= B, A - B, B - A) = B, A + term_105 + 1 <= B |- term_105 <= 1'}
      - {name: s341, rule: arithmetic, with: ['1', '1', '1'], valid: 'A >= 2, B <= 3 |- A + 1 >= B'}
      - {name: s342, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(A >= B, A - B, B - A) <= 1, A + ite(A >= B, A - B, B - A) = B, A + term_105 + 1 = B |- term_105 <= 1'}
      - {name: s343, rule: resolution, uses: [s342, s202, s203, s207], valid: '(A >= 3 or B >= 4) and term_105 >= 2, A + ite(A >= B, A - B, B - A) = B |- fact_3, A > B, A >= 3'}
      - {name: s344, rule: resolution, uses: [s340, s341, s235, s203, s207, s343], valid: 'A + ite(A >= B, A - B, B - A) = B, (A >= 3 or B >= 4) and term_105 >= 2 |- A + term_105 >= B, fact_3, A > B'}
      - {name: s345, rule: definition, with: ['term_110'], valid: 'A >= 0 |- term_110 = ite(A >= 1, term_40, term_42)'}
      - {name: s346, rule: definition, with: ['ite(A >= B, term_48, term_117)'], valid: 'A < B |- ite(A >= B, term_48, term_117) = term_117'}
      - {name: s347, rule: definition, with: ['term_111'], valid: 'A >= 0 |- term_111 = term_49'}
      - {name: s348, rule: arithmetic, with: ['1', '1', '1'], valid: 'A >= 0, A + 3 <= B |- B >= 3'}
      - {name: s349, rule: definition, with: ['ite(A + 2 >= B, term_110, term_111)'], valid: 'A + 2 >= B |- ite(A + 2 >= B, term_110, term_111) = term_110'}
      - {name: s350, rule: arithmetic, with: ['1', 'p', 'p', 'p', 'p', 'p', '-1', '-1', '-1', '-1', '-1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_86 = term_128, term_110 = ite(A + 2 >= B, term_110, term_111), ite(A + 2 >= B, term_110, term_111) = term_112, term_112 = term_113, ite(A >= 1, term_40, term_42) = term_110, term_96 = term_97, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, term_93 = term_129, term_117 = ite(A >= B, term_48, term_117), ite(B >= 2, term_50, term_52) = term_117, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119 |- term_59 > term_40'}
      - {name: s351, rule: resolution, uses: [s350, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_86 = term_128, term_110 = ite(A + 2 >= B, term_110, term_111), ite(A + 2 >= B, term_110, term_111) = term_112, term_112 = term_113, ite(A >= 1, term_40, term_42) = term_110, term_96 = term_97, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, term_93 = term_129, term_117 = ite(A >= B, term_48, term_117), ite(B >= 2, term_50, term_52) = term_117, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s352, rule: resolution, uses: [s350, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_86 = term_128, term_110 = ite(A + 2 >= B, term_110, term_111), ite(A + 2 >= B, term_110, term_111) = term_112, term_112 = term_113, ite(A >= 1, term_40, term_42) = term_110, term_96 = term_97, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, term_93 = term_129, term_117 = ite(A >= B, term_48, term_117), ite(B >= 2, term_50, term_52) = term_117, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s353, rule: resolution, uses: [s67, s351, s352], valid: 'fact_4, ite(A + 2 >= B, term_110, term_111) = term_112, ite(B >= 2, term_50, term_52) = term_117, term_110 = ite(A + 2 >= B, term_110, term_111), term_53 = ite(A + 1 >= B, term_48, term_53), term_118 = term_119, ite(B >= 3, term_50, term_52) = term_53, term_93 = term_129, term_86 = term_128, term_96 = term_97 |-'}
      - {name: s354, rule: resolution, uses: [s348, s349, s353, s158], valid: 'fact_4, ite(A + 2 >= B, term_110, term_111) = term_112, term_118 = term_119, term_93 = term_129, ite(B >= 2, term_50, term_52) = term_117, term_86 = term_128, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53 |- B >= 3'}
      - {name: s355, rule: definition, with: ['term_119'], valid: '(A >= 4 or B >= 3) and term_114 >= 2 |- term_119 = 0'}
      - {name: s356, rule: arithmetic, with: ['1', '1', '1'], valid: 'A <= 0, A + 2 >= B |- B <= 2'}
      - {name: s357, rule: definition, with: ['ite(A + 2 >= B, term_110, term_111)'], valid: 'A + 2 < B |- ite(A + 2 >= B, term_110, term_111) = term_111'}
      - {name: s358, rule: arithmetic, with: ['1', 'p - 1', 'p', 'p', 'p', 'p', '-1', '-1', '-1', '-1', '-1', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_119 = 0, term_90 = term_130, term_111 = ite(A + 2 >= B, term_110, term_111), ite(A + 2 >= B, term_110, term_111) = term_112, term_112 = term_113, term_93 = term_94, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55 |- term_59 > term_40'}
      - {name: s359, rule: resolution, uses: [s358, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_119 = 0, term_90 = term_130, term_111 = ite(A + 2 >= B, term_110, term_111), ite(A + 2 >= B, term_110, term_111) = term_112, term_112 = term_113, term_93 = term_94, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s360, rule: resolution, uses: [s358, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_119 = 0, term_90 = term_130, term_111 = ite(A + 2 >= B, term_110, term_111), ite(A + 2 >= B, term_110, term_111) = term_112, term_112 = term_113, term_93 = term_94, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s361, rule: resolution, uses: [s67, s359, s360], valid: 'term_90 = term_130, term_112 = term_113, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, term_40 = term_59, term_111 = ite(A + 2 >= B, term_110, term_111), ite(A + 2 >= B, term_110, term_111) = term_112, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53, term_119 = 0, term_93 = term_94 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1'}
      - {name: s362, rule: resolution, uses: [s356, s357, s361, s157], valid: 'term_90 = term_130, term_112 = term_113, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, term_40 = term_59, ite(A + 2 >= B, term_110, term_111) = term_112, ite(B >= 3, term_50, term_52) = term_53, B >= 3, term_119 = 0, term_53 = ite(A + 1 >= B, term_48, term_53) |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= 1'}
      - {name: s363, rule: resolution, uses: [s355, s362], valid: 'term_114 >= 2, term_90 = term_130, term_112 = term_113, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, term_40 = term_59, ite(A + 2 >= B, term_110, term_111) = term_112, B >= 3, term_53 = ite(A + 1 >= B, term_48, term_53), ite(B >= 3, term_50, term_52) = term_53 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= 1'}
      - {name: s364, rule: definition, with: ['ite(B >= 2, term_50, term_52)'], valid: 'B >= 2 |- ite(B >= 2, term_50, term_52) = term_50'}
      - {name: s365, rule: arithmetic, with: ['1', '1', '1'], valid: 'B <= 1, A >= 0 |- A + 1 >= B'}
      - {name: s366, rule: arithmetic, with: ['1', '1'], valid: 'A >= 4 |- A >= 3'}
      - {name: s367, rule: definition, with: ['ite(A >= 1, term_40, term_42)'], valid: 'A < 1 |- ite(A >= 1, term_40, term_42) = term_42'}
      - {name: s368, rule: definition, with: ['term_117'], valid: 'A < 1 |- term_117 = ite(B >= 2, term_50, term_52)'}
      - {name: s369, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(A >= B, A - B, B - A) <= 1, A + ite(A >= B, A - B, B - A) = B |- A + 2 >= B'}
      - {name: s370, rule: arithmetic, with: ['1', '1', '1'], valid: 'B <= 3, A + 3 <= B |- A <= 0'}
      - {name: s371, rule: arithmetic, with: ['1', 'p - 1', 'p', 'p', 'p', 'p', 'p', '-1', '-1', '-1', '-1', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_119 = 0, term_40 = ite(A >= 1, term_40, term_42), term_110 = ite(A + 2 >= B, term_110, term_111), ite(A + 2 >= B, term_110, term_111) = term_112, term_112 = term_113, ite(A >= 1, term_40, term_42) = term_110, term_90 = term_91, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, term_53 = ite(A + 1 >= B, term_48, term_53) |- term_59 > term_40'}
      - {name: s372, rule: resolution, uses: [s371, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_119 = 0, term_40 = ite(A >= 1, term_40, term_42), term_110 = ite(A + 2 >= B, term_110, term_111), ite(A + 2 >= B, term_110, term_111) = term_112, term_112 = term_113, ite(A >= 1, term_40, term_42) = term_110, term_90 = term_91, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, term_53 = ite(A + 1 >= B, term_48, term_53), 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s373, rule: resolution, uses: [s371, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_119 = 0, term_40 = ite(A >= 1, term_40, term_42), term_110 = ite(A + 2 >= B, term_110, term_111), ite(A + 2 >= B, term_110, term_111) = term_112, term_112 = term_113, ite(A >= 1, term_40, term_42) = term_110, term_90 = term_91, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, term_53 = ite(A + 1 >= B, term_48, term_53), 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s374, rule: resolution, uses: [s67, s372, s373], valid: 'term_112 = term_113, ite(A >= 1, term_40, term_42) = term_110, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, term_40 = term_59, ite(A + 2 >= B, term_110, term_111) = term_112, term_53 = ite(A + 1 >= B, term_48, term_53), term_110 = ite(A + 2 >= B, term_110, term_111), term_40 = ite(A >= 1, term_40, term_42), term_90 = term_91, term_119 = 0 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1'}
      - {name: s375, rule: arithmetic, with: ['1', '1', '1'], valid: 'A >= 1, A + 2 <= B |- B >= 3'}
      - {name: s376, rule: definition, with: ['ite(A >= 1, term_40, term_42)'], valid: 'A >= 1 |- ite(A >= 1, term_40, term_42) = term_40'}
      - {name: s377, rule: resolution, uses: [s369, s370, s349, s374, s355, s375, s376, s155], valid: 'fact_4, A >= 1, term_53 = ite(A + 1 >= B, term_48, term_53), ite(A + 2 >= B, term_110, term_111) = term_112 |- A + 1 >= B'}
      - {name: s378, rule: definition, with: ['term_112'], valid: 'A + 1 < B |- term_112 = ite(A + 2 >= B, term_110, term_111)'}
      - {name: s379, rule: resolution, uses: [s317, s354, s363, s364, s365, s366, s235, s231, s367, s174, s368, s377, s147, s378], valid: 'fact_4 |- A + 1 >= B'}
      - {name: s380, rule: arithmetic, with: ['1', 'p - 1', 'p', 'p', 'p', 'p', 'p', 'p', '-1', '-1', '-1', '-1', '-1', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_119 = 0, ite(A >= 0, term_108, term_37) = term_109, term_108 = ite(A >= 0, term_108, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_108, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_40 = ite(A >= 2, term_40, term_42), term_48 = ite(A + 1 >= B, term_48, term_53), ite(A >= 2, term_40, term_42) = term_48, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55 |- term_59 > term_40'}
      - {name: s381, rule: resolution, uses: [s380, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_119 = 0, ite(A >= 0, term_108, term_37) = term_109, term_108 = ite(A >= 0, term_108, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_108, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_40 = ite(A >= 2, term_40, term_42), term_48 = ite(A + 1 >= B, term_48, term_53), ite(A >= 2, term_40, term_42) = term_48, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s382, rule: resolution, uses: [s380, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_119 = 0, ite(A >= 0, term_108, term_37) = term_109, term_108 = ite(A >= 0, term_108, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_108, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_40 = ite(A >= 2, term_40, term_42), term_48 = ite(A + 1 >= B, term_48, term_53), ite(A >= 2, term_40, term_42) = term_48, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s383, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'B <= 2, A >= 2, A + term_114 = B + 1 |- term_114 <= 1'}
      - {name: s384, rule: arithmetic, with: ['1', 'p', 'p', 'p', 'p', 'p', 'p', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-1', '-1', '-1', '-1', '-1', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, ite(A >= 0, term_108, term_37) = term_109, term_108 = ite(A >= 0, term_108, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_108, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_90 = term_131, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_117 = ite(A >= B, term_48, term_117), term_86 = term_87, term_48 = ite(A + 1 >= B, term_48, term_53), ite(A >= 2, term_40, term_42) = term_48, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55 |- term_59 > term_40'}
      - {name: s385, rule: resolution, uses: [s384, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, ite(A >= 0, term_108, term_37) = term_109, term_108 = ite(A >= 0, term_108, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_108, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_90 = term_131, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_117 = ite(A >= B, term_48, term_117), term_86 = term_87, term_48 = ite(A + 1 >= B, term_48, term_53), ite(A >= 2, term_40, term_42) = term_48, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s386, rule: resolution, uses: [s384, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, ite(A >= 0, term_108, term_37) = term_109, term_108 = ite(A >= 0, term_108, term_37), 2 / (2 * p * p + 1 - 2 * p) = term_108, term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_90 = term_131, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_117 = ite(A >= B, term_48, term_117), term_86 = term_87, term_48 = ite(A + 1 >= B, term_48, term_53), ite(A >= 2, term_40, term_42) = term_48, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s387, rule: resolution, uses: [s386, s337, s346], valid: 'term_108 = ite(A >= 0, term_108, term_37), term_109 = ite(A > B, term_106, term_109), ite(A >= B, term_48, term_117) = term_118, term_54 = term_55, term_40 = term_59, term_118 = term_119, ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_86 = term_87, ite(A >= 2, term_40, term_42) = term_48, term_90 = term_131, term_48 = ite(A + 1 >= B, term_48, term_53), 2 / (2 * p * p + 1 - 2 * p) = term_108, ite(A + 1 >= B, term_48, term_53) = term_54 |- p * term_119 + term_55 >= p * term_113 + term_119 + 1, p >= p * p + 1/2, A >= B'}
      - {name: s388, rule: resolution, uses: [s67, s385, s387], valid: 'term_108 = ite(A >= 0, term_108, term_37), term_109 = ite(A > B, term_106, term_109), ite(A >= B, term_48, term_117) = term_118, term_54 = term_55, term_40 = term_59, term_118 = term_119, term_86 = term_87, ite(A > B, term_106, term_109) = term_112, term_112 = term_113, 2 / (2 * p * p + 1 - 2 * p) = term_108, term_117 = ite(A >= B, term_48, term_117), ite(A >= 2, term_40, term_42) = term_48, ite(A + 1 >= B, term_48, term_53) = term_54, ite(A >= 0, term_108, term_37) = term_109, term_48 = ite(A + 1 >= B, term_48, term_53), term_90 = term_131 |- p = p * p + 1/2, p * term_119 + term_55 >= p * term_113 + term_119 + 1, A >= B'}
      - {name: s389, rule: definition, with: ['term_108'], valid: 'A >= 1 |- term_108 = 2 / (2 * p * p + 1 - 2 * p)'}
      - {name: s390, rule: definition, with: ['term_117'], valid: 'A >= 1 |- term_117 = term_49'}
      - {name: s391, rule: arithmetic, with: ['1', '1', '1'], valid: 'B >= 2, A <= 0 |- A + 2 <= B'}
      - {name: s392, rule: definition, with: ['ite(B >= 2, term_50, term_52)'], valid: 'B < 2 |- ite(B >= 2, term_50, term_52) = term_52'}
      - {name: s393, rule: arithmetic, with: ['1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', '-p + 1', 'p', 'p', 'p', 'p', 'p', 'p', '-1', '-1', '-1', '-1', '1'], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_96 = term_132, term_117 = ite(A >= B, term_48, term_117), ite(B >= 2, term_50, term_52) = term_117, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_79 = term_133, ite(A >= 0, term_108, term_37) = term_109, term_108 = ite(A >= 0, term_108, term_37), term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_99 = term_100, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, term_48 = ite(A + 1 >= B, term_48, term_53) |- term_59 > term_40'}
      - {name: s394, rule: resolution, uses: [s393, s210, s211], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_96 = term_132, term_117 = ite(A >= B, term_48, term_117), ite(B >= 2, term_50, term_52) = term_117, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_79 = term_133, ite(A >= 0, term_108, term_37) = term_109, term_108 = ite(A >= 0, term_108, term_37), term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_99 = term_100, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, term_48 = ite(A + 1 >= B, term_48, term_53), 2 * p * p + 1 > 2 * p, term_40 = term_59 |-'}
      - {name: s395, rule: resolution, uses: [s393, s213, s214], valid: 'p * term_113 + term_119 + 1 > p * term_119 + term_55, term_96 = term_132, term_117 = ite(A >= B, term_48, term_117), ite(B >= 2, term_50, term_52) = term_117, ite(A >= B, term_48, term_117) = term_118, term_118 = term_119, term_79 = term_133, ite(A >= 0, term_108, term_37) = term_109, term_108 = ite(A >= 0, term_108, term_37), term_109 = ite(A > B, term_106, term_109), ite(A > B, term_106, term_109) = term_112, term_112 = term_113, term_99 = term_100, ite(A + 1 >= B, term_48, term_53) = term_54, term_54 = term_55, term_48 = ite(A + 1 >= B, term_48, term_53), 2 * p > 2 * p * p + 1, term_40 = term_59 |-'}
      - {name: s396, rule: resolution, uses: [s67, s394, s395], valid: 'fact_5, term_96 = term_132, term_99 = term_100, term_118 = term_119, ite(B >= 2, term_50, term_52) = term_117, term_79 = term_133 |-'}
      - {name: s397, rule: definition, with: ['term_108'], valid: 'A < 1 |- term_108 = term_30'}
      - {name: s398, rule: resolution, uses: [s391, s392, s396, s397, s368, s175], valid: 'fact_5, term_118 = term_119 |- A >= 1'}
      - {name: s399, rule: resolution, uses: [s67, s381, s382, s355, s383, s143, s130, s388, s389, s390, s142, s398], valid: 'fact_5, term_118 = term_119 |-'}
      - {name: s400, rule: arithmetic, with: ['1', '1'], valid: 'A >= 4 |- A >= 2'}
      - {name: s401, rule: arithmetic, with: ['1', '1', '1'], valid: 'A <= 1, A + 1 >= B |- B <= 2'}
      - {name: s402, rule: resolution, uses: [s400, s401], valid: 'A + 1 >= B |- A < 4 and B < 3, A >= 2'}
      - {name: s403, rule: arithmetic, with: ['1', '1', '1'], valid: 'A <= 0, A + 1 >= B |- B <= 2'}
      - {name: s404, rule: resolution, uses: [s67, s381, s382], valid: 'fact_5 and (A >= 4 or B >= 3) and term_119 = 0, 2 / (2 * p * p + 1 - 2 * p) = term_108, ite(A >= 2, term_40, term_42) = term_48, term_40 = ite(A >= 2, term_40, term_42) |-'}
      - {name: s405, rule: resolution, uses: [s200, s205, s28, s65, s318, s319, s332, s307, s329, s301, s314, s335, s336, s337, s338, s218, s339, s344, s208, s345, s129, s346, s219, s347, s379, s304, s146, s399, s317, s355, s402, s383, s403, s389, s142, s143, s404], valid: '(A >= 0 and B >= 0) and fact_1 |- term_120 <= term_103 - ite(fact_1, 1, 1)'}
      - {name: s406, rule: lower, uses: [s18, s191, s192, s24, s197, s405], with: ['fact_1', 'term_103'], pt: 'A >= 0 and B >= 0 |- pt[while fact_1 do { code_1 }](1) >= ite(fact_1, 1, 1)'}
      - {name: s407, rule: pt-both, uses: [s25, s406], pt: 'A >= 0 and B >= 0 |- pt[while fact_1 do { code_1 }](1) = ite(fact_1, 1, 1)'}
      - {name: s408, rule: AS, PHL_d: '{ A = 0 } B <- 0 { A = 0 and B = 0 }'}
      - {name: s409, rule: arithmetic, with: ['1', '1'], valid: 'A = 0 |- A >= 0'}
      - {name: s410, rule: arithmetic, with: ['1', '1'], valid: 'B = 0 |- B >= 0'}
      - {name: s411, rule: resolution, uses: [s409, s410], valid: 'A = 0 and B = 0 |- A >= 0 and B >= 0'}
      - {name: s412, rule: pt-seq, uses: [s9, s407, s408, s411], pt: 'A = 0 |- pt[code_2](1) = 1'}
      - {name: s413, rule: AS, PHL_d: '{ true } A <- 0 { A = 0 }'}
      - {name: s414, rule: CONS, uses: [s413], PHL_d: '{ p >= 0 and p <= 1 } A <- 0 { A = 0 }'}
      - {name: s415, rule: pt-seq, uses: [s8, s412, s414], pt: 'p >= 0 and p <= 1 |- pt[A <- 0; code_2](1) = 1'}
      - {name: s416, rule: preterm, uses: [s415], with: ['pt[A <- 0; code_2](1)'], valid: 'p >= 0 and p <= 1 |- pt[A <- 0; code_2](1) = 1'}
      - {name: s417, rule: resolution, uses: [s416, s1], valid: '|- pt[A <- 0; code_2](1) - 1 = 0'}
      - {name: s418, rule: expectation, uses: [s417], with: ['true', '1', 'pt[A <- 0; code_2](P(true))', '-1', 'P(true)'], valid: '|- pt[A <- 0; code_2](P(true)) - P(true) = 0'}
      - {name: s419, rule: arithmetic, with: ['1', '-1', '1'], valid: 'P(true) = 1, P(true) = pt[A <- 0; code_2](P(true)) |- pt[A <- 0; code_2](P(true)) >= 1'}
      - {name: s420, rule: trichotomy, with: ['pt[A <- 0; code_2](P(true))', '1'], valid: '|- pt[A <- 0; code_2](P(true)) < 1, pt[A <- 0; code_2](P(true)) = 1, pt[A <- 0; code_2](P(true)) > 1'}
      - {name: s421, rule: arithmetic, with: ['-1', '1', '1'], valid: 'P(true) = 1, P(true) = pt[A <- 0; code_2](P(true)) |- pt[A <- 0; code_2](P(true)) <= 1'}
      - {name: s422, rule: resolution, uses: [s418, s419, s420, s421], valid: 'P(true) = 1 |- pt[A <- 0; code_2](P(true)) = 1'}
      - {name: s423, rule: CONS, uses: [s7, s422], PHL: '{ P(true) = 1 } A <- 0; code_2 { P(true) = 1 }'}
  - name: nested_walks
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical level_1, level_2, level_3, level_4, hole_1;
      program code_1 { while Y > 0 do { Y <-$ {1/2: Y - 1, 1/2: Y + 1} } }
      program code_2 { while X > 0 do { Y <- X; code_1; X <- X - 1 } }
      def term_1 = [Y >= 2 and level_1 <= ite(Y >= 2, Y - 1, 0)];
      def term_2 = [Y >= 0 and level_1 <= ite(Y >= 0, Y + 1, 0)];
      def term_3 = ite(Y >= 2, Y - 1, 0) / 2 + ite(Y >= 0, Y + 1, 0) / 2;
      def term_4 = [X >= 2 and level_2 <= ite(X >= 2, X - 1, 0)];
      def term_5 = ite(X >= 2, ite(Y > 0, 1, 1 - term_4), ite(Y > 0, 1, 1 - term_4));
      def fact_1 = (X >= 2 and level_2 = ite(X >= 1, X, 0) and Y - 1 >= 0) and (X >= 2 and level_2 = ite(X >= 1, X, 0) and Y + 1 >= 0);
      def fact_2 = X >= 2 and level_2 = ite(X >= 1, X, 0) and Y >= 0;
      def term_6 = ite(Y >= 2, 1, 1 - term_4) / 2 + ite(Y >= 0, 1, 1 - term_4) / 2;
      def term_7 = ite(Y >= 2, 1, 1 - term_4) + ite(Y >= 0, 1, 1 - term_4);
      def term_8 = [Y >= 2 and ite(Y >= 2, Y - 1, 0) >= level_3];
      def term_9 = [Y >= 0 and ite(Y >= 0, Y + 1, 0) >= level_3];
      def fact_3 = X >= 1 and level_2 = ite(X >= 1, X, 0) and X = Y and Y >= 1;
      def fact_4 = (X = 1 and level_2 = ite(X >= 1, X, 0) and Y - 1 >= 0) and (X = 1 and level_2 = ite(X >= 1, X, 0) and Y + 1 >= 0);
      def fact_5 = X = 1 and level_2 = ite(X >= 1, X, 0) and Y >= 0;
      def term_10 = [Y >= 2 and ite(Y >= 2, Y - 1, 0) >= level_4];
      def term_11 = [Y >= 0 and ite(Y >= 0, Y + 1, 0) >= level_4];
      def term_12 = [not (X > 0) or ite(X > 0, X, 0) <= level_2 - 1];
      def term_13 = X * [X >= 2] - [X >= 2];
      def term_14 = ite(Y > 0, term_13, ite(X >= 2, X - 1, 0));
      def term_15 = ite(X >= 1, term_13, ite(X >= 2, X - 1, 0));
      def term_16 = ite(Y >= 1, term_13, ite(X >= 2, X - 1, 0));
      def term_17 = ite(Y >= 2, term_13, ite(X >= 2, X - 1, 0));
      def term_18 = ite(Y >= 0, term_13, ite(X >= 2, X - 1, 0));
    steps:
      - {name: s1, rule: WHILE, PHL: '{ pt[code_2](P(true)) = 1 } code_2 { P(true) = 1 }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[Y <- X](ite(Y > 0, 1, 1)) = 1'}
      - {name: s3, rule: PAS, PHL_d: '{ (X >= 1 and Y - 1 >= 0) and (X >= 1 and Y + 1 >= 0) } Y <-$ {1/2: Y - 1, 1/2: Y + 1} { X >= 1 and Y >= 0 }'}
      - {name: s4, rule: arithmetic, with: ['1', '1'], valid: 'Y >= 1 |- Y >= -1'}
      - {name: s5, rule: resolution, uses: [s4], valid: 'Y >= 1 and X >= 1 |- (X >= 1 and Y - 1 >= 0) and (X >= 1 and Y + 1 >= 0)'}
      - {name: s6, rule: CONS, uses: [s3, s5], PHL_d: '{ Y >= 1 and X >= 1 } Y <-$ {1/2: Y - 1, 1/2: Y + 1} { X >= 1 and Y >= 0 }'}
      - {name: s7, rule: CONS, uses: [s6], PHL_d: '{ (X >= 1 and Y >= 0) and Y > 0 } Y <-$ {1/2: Y - 1, 1/2: Y + 1} { X >= 1 and Y >= 0 }'}
      - {name: s8, rule: pt-sample, pt: '|- pt[Y <-$ {1/2: Y - 1, 1/2: Y + 1}](ite(Y > 0, 1, 1)) = 1'}
      - {name: s9, rule: pt-rewrite, uses: [s8], pt: '(X >= 1 and Y >= 0) and Y > 0 |- pt[Y <-$ {1/2: Y - 1, 1/2: Y + 1}](ite(Y > 0, 1, 1)) = ite(Y > 0, 1, 1)'}
      - {name: s10, rule: upper, uses: [s7, s9], pt: 'X >= 1 and Y >= 0 |- pt[code_1](1) <= ite(Y > 0, 1, 1)'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'ite(Y >= 1, Y, 0) = 0 |- ite(Y >= 1, Y, 0) >= 0'}
      - {name: s12, rule: definition, with: ['ite(Y >= 1, Y, 0)'], valid: 'Y < 1 |- ite(Y >= 1, Y, 0) = 0'}
      - {name: s13, rule: definition, with: ['ite(Y >= 1, Y, 0)'], valid: 'Y >= 1 |- ite(Y >= 1, Y, 0) = Y'}
      - {name: s14, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Y = ite(Y >= 1, Y, 0), Y >= 1 |- ite(Y >= 1, Y, 0) >= 0'}
      - {name: s15, rule: resolution, uses: [s11, s12, s13, s14], valid: 'X >= 1 and Y >= 0 |- ite(Y > 0, Y, 0) >= 0'}
      - {name: s16, rule: pt-sample, pt: '|- pt[Y <-$ {1/2: Y - 1, 1/2: Y + 1}]([not (Y > 0) or ite(Y > 0, Y, 0) <= level_1 - 1]) = 1 - term_1 / 2 - term_2 / 2'}
      - {name: s17, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_2 <= 1, term_1 <= 0 |- term_1 + term_2 <= 1'}
      - {name: s18, rule: definition, with: ['ite(Y >= 2, Y - 1, 0)'], valid: 'Y >= 2 |- ite(Y >= 2, Y - 1, 0) = Y - 1'}
      - {name: s19, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'level_1 = ite(Y >= 1, Y, 0), Y = ite(Y >= 1, Y, 0), Y = ite(Y >= 2, Y - 1, 0) + 1 |- level_1 >= ite(Y >= 2, Y - 1, 0) + 1'}
      - {name: s20, rule: resolution, uses: [s17, s13, s18, s19], valid: '(X >= 1 and Y >= 0) and (Y > 0 and ite(Y > 0, Y, 0) = level_1) |- 1 - term_1 / 2 - term_2 / 2 >= 1/2'}
      - {name: s21, rule: pt-sample, pt: '|- pt[Y <-$ {1/2: Y - 1, 1/2: Y + 1}](ite(Y > 0, Y, 0)) = term_3'}
      - {name: s22, rule: definition, with: ['ite(Y >= 0, Y + 1, 0)'], valid: 'Y >= 0 |- ite(Y >= 0, Y + 1, 0) = Y + 1'}
      - {name: s23, rule: arithmetic, with: ['-1', '1', '-2', '1', '1'], valid: 'ite(Y >= 2, Y - 1, 0) = 0, Y >= 1, Y = ite(Y >= 1, Y, 0), Y + 1 = ite(Y >= 0, Y + 1, 0) |- 2 * ite(Y >= 1, Y, 0) >= ite(Y >= 2, Y - 1, 0) + ite(Y >= 0, Y + 1, 0)'}
      - {name: s24, rule: definition, with: ['ite(Y >= 2, Y - 1, 0)'], valid: 'Y < 2 |- ite(Y >= 2, Y - 1, 0) = 0'}
      - {name: s25, rule: arithmetic, with: ['1', '-2', '1', '1'], valid: 'Y = ite(Y >= 2, Y - 1, 0) + 1, Y = ite(Y >= 1, Y, 0), Y + 1 = ite(Y >= 0, Y + 1, 0) |- 2 * ite(Y >= 1, Y, 0) >= ite(Y >= 2, Y - 1, 0) + ite(Y >= 0, Y + 1, 0)'}
      - {name: s26, rule: resolution, uses: [s13, s22, s23, s24, s18, s25], valid: '(X >= 1 and Y >= 0) and Y > 0 |- term_3 <= ite(Y > 0, Y, 0)'}
      - {name: s27, rule: recurrent, uses: [s7, s15, s9, s16, s20, s21, s26], with: ['Y > 0', 'ite(Y > 0, Y, 0)', '1', '1/2', 'level_1'], pt: 'X >= 1 and Y >= 0 |- pt[code_1](1) >= ite(Y > 0, 1, 1)'}
      - {name: s28, rule: pt-both, uses: [s10, s27], pt: 'X >= 1 and Y >= 0 |- pt[code_1](1) = ite(Y > 0, 1, 1)'}
      - {name: s29, rule: pt-assign, pt: '|- pt[X <- X - 1](ite(X > 0, 1, 1)) = 1'}
      - {name: s30, rule: pt-seq, uses: [s28, s29], pt: 'X >= 1 and Y >= 0 |- pt[code_1; X <- X - 1](ite(X > 0, 1, 1)) = ite(Y > 0, 1, 1)'}
      - {name: s31, rule: AS, PHL_d: '{ X >= 1 } Y <- X { X >= 1 and X = Y and Y >= 1 }'}
      - {name: s32, rule: CONS, uses: [s31], PHL_d: '{ X > 0 } Y <- X { X >= 1 and X = Y and Y >= 1 }'}
      - {name: s33, rule: arithmetic, with: ['1', '1'], valid: 'Y >= 1 |- Y >= 0'}
      - {name: s34, rule: resolution, uses: [s33], valid: 'X >= 1 and X = Y and Y >= 1 |- X >= 1 and Y >= 0'}
      - {name: s35, rule: pt-seq, uses: [s2, s30, s32, s34], pt: 'X > 0 |- pt[Y <- X; code_1; X <- X - 1](ite(X > 0, 1, 1)) = 1'}
      - {name: s36, rule: pt-rewrite, uses: [s35], pt: 'X > 0 |- pt[Y <- X; code_1; X <- X - 1](ite(X > 0, 1, 1)) = ite(X > 0, 1, 1)'}
      - {name: s37, rule: upper, uses: [s36], pt: '|- pt[code_2](1) <= ite(X > 0, 1, 1)'}
      - {name: s38, rule: arithmetic, with: ['1', '1'], valid: 'ite(X >= 1, X, 0) = 0 |- ite(X >= 1, X, 0) >= 0'}
      - {name: s39, rule: definition, with: ['ite(X >= 1, X, 0)'], valid: 'X < 1 |- ite(X >= 1, X, 0) = 0'}
      - {name: s40, rule: definition, with: ['ite(X >= 1, X, 0)'], valid: 'X >= 1 |- ite(X >= 1, X, 0) = X'}
      - {name: s41, rule: arithmetic, with: ['-1', '1', '1'], valid: 'X = ite(X >= 1, X, 0), X >= 1 |- ite(X >= 1, X, 0) >= 0'}
      - {name: s42, rule: resolution, uses: [s38, s39, s40, s41], valid: '|- ite(X > 0, X, 0) >= 0'}
      - {name: s43, rule: pt-assign, pt: '|- pt[Y <- X](term_5) = ite(X >= 1, 1, 1 - term_4)'}
      - {name: s44, rule: PAS, PHL_d: '{ fact_1 } Y <-$ {1/2: Y - 1, 1/2: Y + 1} { fact_2 }'}
      - {name: s45, rule: resolution, uses: [s4], valid: 'Y >= 1 and X >= 2 and level_2 = ite(X >= 1, X, 0) |- fact_1'}
      - {name: s46, rule: CONS, uses: [s44, s45], PHL_d: '{ Y >= 1 and X >= 2 and level_2 = ite(X >= 1, X, 0) } Y <-$ {1/2: Y - 1, 1/2: Y + 1} { fact_2 }'}
      - {name: s47, rule: CONS, uses: [s46], PHL_d: '{ fact_2 and Y > 0 } Y <-$ {1/2: Y - 1, 1/2: Y + 1} { fact_2 }'}
      - {name: s48, rule: resolution, uses: [s11, s12, s13, s14], valid: 'fact_2 |- ite(Y > 0, Y, 0) >= 0'}
      - {name: s49, rule: definition, with: ['ite(Y >= 1, 1, 1 - term_4)'], valid: 'Y < 1 |- ite(Y >= 1, 1, 1 - term_4) = 1 - term_4'}
      - {name: s50, rule: arithmetic, with: ['-1', '1'], valid: 'term_4 + ite(Y >= 1, 1, 1 - term_4) = 1 |- term_4 + ite(Y >= 1, 1, 1 - term_4) <= 1'}
      - {name: s51, rule: resolution, uses: [s49, s50], valid: 'fact_2 and not (Y > 0) |- ite(Y > 0, 1, 1 - term_4) <= 1 - term_4'}
      - {name: s52, rule: pt-sample, pt: '|- pt[Y <-$ {1/2: Y - 1, 1/2: Y + 1}](ite(Y > 0, 1, 1 - term_4)) = term_6'}
      - {name: s53, rule: definition, with: ['ite(Y >= 0, 1, 1 - term_4)'], valid: 'Y >= 0 |- ite(Y >= 0, 1, 1 - term_4) = 1'}
      - {name: s54, rule: definition, with: ['ite(Y >= 1, 1, 1 - term_4)'], valid: 'Y >= 1 |- ite(Y >= 1, 1, 1 - term_4) = 1'}
      - {name: s55, rule: arithmetic, with: ['1', '1'], valid: 'X >= 2 |- X >= 1'}
      - {name: s56, rule: definition, with: ['ite(X >= 2, X - 1, 0)'], valid: 'X >= 2 |- ite(X >= 2, X - 1, 0) = X - 1'}
      - {name: s57, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'level_2 = ite(X >= 1, X, 0), X = ite(X >= 1, X, 0), X = ite(X >= 2, X - 1, 0) + 1 |- level_2 >= ite(X >= 2, X - 1, 0) + 1'}
      - {name: s58, rule: arithmetic, with: ['1', '1', '-2', '1', '1'], valid: 'term_4 + ite(Y >= 2, 1, 1 - term_4) = 1, ite(Y >= 0, 1, 1 - term_4) = 1, ite(Y >= 1, 1, 1 - term_4) = 1, term_4 <= 0 |- term_7 >= 2 * ite(Y >= 1, 1, 1 - term_4)'}
      - {name: s59, rule: definition, with: ['ite(Y >= 2, 1, 1 - term_4)'], valid: 'Y < 2 |- ite(Y >= 2, 1, 1 - term_4) = 1 - term_4'}
      - {name: s60, rule: definition, with: ['ite(Y >= 2, 1, 1 - term_4)'], valid: 'Y >= 2 |- ite(Y >= 2, 1, 1 - term_4) = 1'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '-2', '1'], valid: 'ite(Y >= 2, 1, 1 - term_4) = 1, ite(Y >= 0, 1, 1 - term_4) = 1, ite(Y >= 1, 1, 1 - term_4) = 1 |- term_7 >= 2 * ite(Y >= 1, 1, 1 - term_4)'}
      - {name: s62, rule: resolution, uses: [s53, s54, s55, s40, s56, s57, s58, s59, s60, s61], valid: 'fact_2 and Y > 0 |- term_6 >= ite(Y > 0, 1, 1 - term_4)'}
      - {name: s63, rule: pt-rewrite, uses: [s52, s62], pt: 'fact_2 and Y > 0 |- pt[Y <-$ {1/2: Y - 1, 1/2: Y + 1}](ite(Y > 0, 1, 1 - term_4)) >= ite(Y > 0, 1, 1 - term_4)'}
      - {name: s64, rule: arithmetic, with: ['-1', '1'], valid: 'ite(Y >= 1, 1, 1 - term_4) = 1 |- ite(Y >= 1, 1, 1 - term_4) <= 1'}
      - {name: s65, rule: resolution, uses: [s54, s64], valid: 'fact_2 and Y > 0 |- ite(Y > 0, 1, 1 - term_4) <= 1'}
      - {name: s66, rule: pt-sample, pt: '|- pt[Y <-$ {1/2: Y - 1, 1/2: Y + 1}]([not (Y > 0) or ite(Y > 0, Y, 0) <= level_3 - 1]) = 1 - term_8 / 2 - term_9 / 2'}
      - {name: s67, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_9 <= 1, term_8 <= 0 |- term_8 + term_9 <= 1'}
      - {name: s68, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'ite(Y >= 1, Y, 0) = level_3, Y = ite(Y >= 1, Y, 0), Y = ite(Y >= 2, Y - 1, 0) + 1 |- ite(Y >= 2, Y - 1, 0) + 1 <= level_3'}
      - {name: s69, rule: resolution, uses: [s67, s13, s18, s68], valid: 'fact_2 and (Y > 0 and ite(Y > 0, Y, 0) = level_3) |- 1 - term_8 / 2 - term_9 / 2 >= 1/2'}
      - {name: s70, rule: resolution, uses: [s13, s22, s23, s24, s18, s25], valid: 'fact_2 and Y > 0 |- term_3 <= ite(Y > 0, Y, 0)'}
      - {name: s71, rule: recurrent, uses: [s47, s48, s51, s63, s65, s66, s69, s21, s70], with: ['Y > 0', 'ite(Y > 0, Y, 0)', '1', '1/2', 'level_3'], pt: 'fact_2 |- pt[code_1](1 - term_4) >= ite(Y > 0, 1, 1 - term_4)'}
      - {name: s72, rule: resolution, uses: [s33], valid: 'fact_3 and X >= 2 |- fact_2'}
      - {name: s73, rule: PAS, PHL_d: '{ fact_4 } Y <-$ {1/2: Y - 1, 1/2: Y + 1} { fact_5 }'}
      - {name: s74, rule: resolution, uses: [s4], valid: 'Y >= 1 and X = 1 and level_2 = ite(X >= 1, X, 0) |- fact_4'}
      - {name: s75, rule: CONS, uses: [s73, s74], PHL_d: '{ Y >= 1 and X = 1 and level_2 = ite(X >= 1, X, 0) } Y <-$ {1/2: Y - 1, 1/2: Y + 1} { fact_5 }'}
      - {name: s76, rule: CONS, uses: [s75], PHL_d: '{ fact_5 and Y > 0 } Y <-$ {1/2: Y - 1, 1/2: Y + 1} { fact_5 }'}
      - {name: s77, rule: resolution, uses: [s11, s12, s13, s14], valid: 'fact_5 |- ite(Y > 0, Y, 0) >= 0'}
      - {name: s78, rule: resolution, uses: [s49, s50], valid: 'fact_5 and not (Y > 0) |- ite(Y > 0, 1, 1 - term_4) <= 1 - term_4'}
      - {name: s79, rule: arithmetic, with: ['-1', '1'], valid: 'X = 1 |- X <= 1'}
      - {name: s80, rule: arithmetic, with: ['1', '-2', '1', '1', '1'], valid: 'ite(Y >= 0, 1, 1 - term_4) = 1, ite(Y >= 1, 1, 1 - term_4) = 1, term_4 <= 0, term_4 + ite(Y >= 2, 1, 1 - term_4) = 1 |- term_7 >= 2 * ite(Y >= 1, 1, 1 - term_4)'}
      - {name: s81, rule: resolution, uses: [s53, s54, s79, s80, s59, s60, s61], valid: 'fact_5 and Y > 0 |- term_6 >= ite(Y > 0, 1, 1 - term_4)'}
      - {name: s82, rule: pt-rewrite, uses: [s52, s81], pt: 'fact_5 and Y > 0 |- pt[Y <-$ {1/2: Y - 1, 1/2: Y + 1}](ite(Y > 0, 1, 1 - term_4)) >= ite(Y > 0, 1, 1 - term_4)'}
      - {name: s83, rule: resolution, uses: [s54, s64], valid: 'fact_5 and Y > 0 |- ite(Y > 0, 1, 1 - term_4) <= 1'}
      - {name: s84, rule: pt-sample, pt: '|- pt[Y <-$ {1/2: Y - 1, 1/2: Y + 1}]([not (Y > 0) or ite(Y > 0, Y, 0) <= level_4 - 1]) = 1 - term_10 / 2 - term_11 / 2'}
      - {name: s85, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_11 <= 1, term_10 <= 0 |- term_10 + term_11 <= 1'}
      - {name: s86, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'ite(Y >= 1, Y, 0) = level_4, Y = ite(Y >= 1, Y, 0), Y = ite(Y >= 2, Y - 1, 0) + 1 |- ite(Y >= 2, Y - 1, 0) + 1 <= level_4'}
      - {name: s87, rule: resolution, uses: [s85, s13, s18, s86], valid: 'fact_5 and (Y > 0 and ite(Y > 0, Y, 0) = level_4) |- 1 - term_10 / 2 - term_11 / 2 >= 1/2'}
      - {name: s88, rule: resolution, uses: [s13, s22, s23, s24, s18, s25], valid: 'fact_5 and Y > 0 |- term_3 <= ite(Y > 0, Y, 0)'}
      - {name: s89, rule: recurrent, uses: [s76, s77, s78, s82, s83, s84, s87, s21, s88], with: ['Y > 0', 'ite(Y > 0, Y, 0)', '1', '1/2', 'level_4'], pt: 'fact_5 |- pt[code_1](1 - term_4) >= ite(Y > 0, 1, 1 - term_4)'}
      - {name: s90, rule: trichotomy, with: ['X', '1'], valid: '|- X < 1, X = 1, X > 1'}
      - {name: s91, rule: resolution, uses: [s33, s90], valid: 'fact_3 and X < 2 |- fact_5'}
      - {name: s92, rule: pt-cases, uses: [s71, s72, s89, s91], with: ['X >= 2'], pt: 'fact_3 |- pt[code_1](1 - term_4) >= term_5'}
      - {name: s93, rule: pt-assign, pt: '|- pt[X <- X - 1](term_12) = 1 - term_4'}
      - {name: s94, rule: pt-seq, uses: [s92, s93], pt: 'fact_3 |- pt[code_1; X <- X - 1](term_12) >= term_5'}
      - {name: s95, rule: AS, PHL_d: '{ X >= 1 and level_2 = ite(X >= 1, X, 0) } Y <- X { fact_3 }'}
      - {name: s96, rule: CONS, uses: [s95], PHL_d: '{ X > 0 and ite(X > 0, X, 0) = level_2 } Y <- X { fact_3 }'}
      - {name: s97, rule: pt-seq, uses: [s43, s94, s96], pt: 'X > 0 and ite(X > 0, X, 0) = level_2 |- pt[Y <- X; code_1; X <- X - 1](term_12) >= ite(X >= 1, 1, 1 - term_4)'}
      - {name: s98, rule: definition, with: ['ite(X >= 1, 1, 1 - term_4)'], valid: 'X >= 1 |- ite(X >= 1, 1, 1 - term_4) = 1'}
      - {name: s99, rule: arithmetic, with: ['1', '1'], valid: 'ite(X >= 1, 1, 1 - term_4) = 1 |- ite(X >= 1, 1, 1 - term_4) >= 1'}
      - {name: s100, rule: resolution, uses: [s98, s99], valid: 'X > 0 and ite(X > 0, X, 0) = level_2 |- ite(X >= 1, 1, 1 - term_4) >= 1'}
      - {name: s101, rule: pt-assign, pt: '|- pt[Y <- X](term_14) = term_15'}
      - {name: s102, rule: definition, with: ['term_16'], valid: 'Y < 1 |- term_16 = ite(X >= 2, X - 1, 0)'}
      - {name: s103, rule: arithmetic, with: ['-1', '1'], valid: 'ite(X >= 2, X - 1, 0) = term_16 |- ite(X >= 2, X - 1, 0) <= term_16'}
      - {name: s104, rule: resolution, uses: [s102, s103], valid: '(X >= 1 and Y >= 0) and not (Y > 0) |- ite(X >= 2, X - 1, 0) <= term_14'}
      - {name: s105, rule: pt-sample, pt: '|- pt[Y <-$ {1/2: Y - 1, 1/2: Y + 1}](term_14) = term_17 / 2 + term_18 / 2'}
      - {name: s106, rule: definition, with: ['term_16'], valid: 'Y >= 1 |- term_16 = term_13'}
      - {name: s107, rule: definition, with: ['term_18'], valid: 'Y >= 0 |- term_18 = term_13'}
      - {name: s108, rule: arithmetic, with: ['-1', '1', '2', '1', '-1', '1', '1'], valid: 'X = X * [X >= 2], [X >= 2] <= 1, [X >= 2] + term_16 = X * [X >= 2], ite(X >= 2, X - 1, 0) = term_17, [X >= 2] + term_18 = X * [X >= 2], X = ite(X >= 2, X - 1, 0) + 1 |- 2 * term_16 >= term_17 + term_18'}
      - {name: s109, rule: congruence, with: ['X * hole_1', 'hole_1', '[X >= 2]', '1'], valid: '[X >= 2] = 1 |- X * [X >= 2] = X * 1'}
      - {name: s110, rule: arithmetic, with: ['1', '1', '2', '-1', '1', '-1', '1'], valid: 'X * [X >= 2] = 0, [X >= 2] <= 0, [X >= 2] + term_16 = X * [X >= 2], ite(X >= 2, X - 1, 0) = 0, ite(X >= 2, X - 1, 0) = term_17, [X >= 2] + term_18 = X * [X >= 2] |- 2 * term_16 >= term_17 + term_18'}
      - {name: s111, rule: definition, with: ['ite(X >= 2, X - 1, 0)'], valid: 'X < 2 |- ite(X >= 2, X - 1, 0) = 0'}
      - {name: s112, rule: congruence, with: ['X * hole_1', 'hole_1', '[X >= 2]', '0'], valid: '[X >= 2] = 0 |- X * [X >= 2] = X * 0'}
      - {name: s113, rule: resolution, uses: [s110, s111, s112], valid: '[X >= 2] + term_16 = X * [X >= 2], [X >= 2] + term_18 = X * [X >= 2], ite(X >= 2, X - 1, 0) = term_17 |- 2 * term_16 >= term_17 + term_18, X >= 2'}
      - {name: s114, rule: resolution, uses: [s108, s56, s109, s113], valid: '[X >= 2] + term_16 = X * [X >= 2], [X >= 2] + term_18 = X * [X >= 2], ite(X >= 2, X - 1, 0) = term_17 |- 2 * term_16 >= term_17 + term_18'}
      - {name: s115, rule: definition, with: ['term_17'], valid: 'Y < 2 |- term_17 = ite(X >= 2, X - 1, 0)'}
      - {name: s116, rule: definition, with: ['term_17'], valid: 'Y >= 2 |- term_17 = term_13'}
      - {name: s117, rule: arithmetic, with: ['-1', '2', '-1', '1'], valid: '[X >= 2] + term_17 = X * [X >= 2], [X >= 2] + term_16 = X * [X >= 2], [X >= 2] + term_18 = X * [X >= 2] |- 2 * term_16 >= term_17 + term_18'}
      - {name: s118, rule: resolution, uses: [s106, s107, s114, s115, s116, s117], valid: '(X >= 1 and Y >= 0) and Y > 0 |- term_17 / 2 + term_18 / 2 <= term_14'}
      - {name: s119, rule: pt-rewrite, uses: [s105, s118], pt: '(X >= 1 and Y >= 0) and Y > 0 |- pt[Y <-$ {1/2: Y - 1, 1/2: Y + 1}](term_14) <= term_14'}
      - {name: s120, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'X = ite(X >= 2, X - 1, 0) + 1, X >= 2, ite(X >= 2, X - 1, 0) = term_16 |- term_16 >= 0'}
      - {name: s121, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(X >= 2, X - 1, 0) = 0, ite(X >= 2, X - 1, 0) = term_16 |- term_16 >= 0'}
      - {name: s122, rule: resolution, uses: [s120, s56, s111, s121], valid: 'ite(X >= 2, X - 1, 0) = term_16 |- term_16 >= 0'}
      - {name: s123, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'X = X * [X >= 2], X >= 2, [X >= 2] <= 1, [X >= 2] + term_16 = X * [X >= 2] |- term_16 >= 0'}
      - {name: s124, rule: resolution, uses: [s123, s109], valid: '[X >= 2] + term_16 = X * [X >= 2], X >= 2 |- term_16 >= 0'}
      - {name: s125, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'X * [X >= 2] = 0, [X >= 2] <= 0, [X >= 2] + term_16 = X * [X >= 2] |- term_16 >= 0'}
      - {name: s126, rule: resolution, uses: [s122, s102, s106, s124, s112, s125], valid: 'X >= 1 and Y >= 0 |- term_14 >= 0'}
      - {name: s127, rule: upper, uses: [s7, s104, s119, s126], pt: 'X >= 1 and Y >= 0 |- pt[code_1](ite(X >= 2, X - 1, 0)) <= term_14'}
      - {name: s128, rule: pt-assign, pt: '|- pt[X <- X - 1](ite(X > 0, X, 0)) = ite(X >= 2, X - 1, 0)'}
      - {name: s129, rule: pt-seq, uses: [s127, s128], pt: 'X >= 1 and Y >= 0 |- pt[code_1; X <- X - 1](ite(X > 0, X, 0)) <= term_14'}
      - {name: s130, rule: pt-seq, uses: [s101, s129, s32, s34], pt: 'X > 0 |- pt[Y <- X; code_1; X <- X - 1](ite(X > 0, X, 0)) <= term_15'}
      - {name: s131, rule: definition, with: ['term_15'], valid: 'X >= 1 |- term_15 = term_13'}
      - {name: s132, rule: arithmetic, with: ['-1', '1', '-1', '1', '-1', '1'], valid: 'X * [X >= 2] = 0, X >= 1, X = ite(X >= 1, X, 0), [X >= 2] >= 0, [X >= 2] + term_15 = X * [X >= 2] |- ite(X >= 1, X, 0) >= term_15'}
      - {name: s133, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: 'X = X * [X >= 2], X = ite(X >= 1, X, 0), [X >= 2] >= 1, [X >= 2] + term_15 = X * [X >= 2] |- ite(X >= 1, X, 0) >= term_15'}
      - {name: s134, rule: resolution, uses: [s40, s131, s132, s112, s109, s133], valid: 'X > 0 |- term_15 <= ite(X > 0, X, 0)'}
      - {name: s135, rule: recurrent, uses: [s42, s36, s97, s100, s130, s134], with: ['X > 0', 'ite(X > 0, X, 0)', '1', '1', 'level_2'], pt: '|- pt[code_2](1) >= ite(X > 0, 1, 1)'}
      - {name: s136, rule: pt-both, uses: [s37, s135], pt: '|- pt[code_2](1) = ite(X > 0, 1, 1)'}
      - {name: s137, rule: preterm, uses: [s136], with: ['pt[code_2](1)'], valid: '|- pt[code_2](1) = ite(X > 0, 1, 1)'}
      - {name: s138, rule: expectation, uses: [s137], with: ['true', '1', 'pt[code_2](P(true))', '-1', 'P(true)'], valid: '|- pt[code_2](P(true)) - P(true) = 0'}
      - {name: s139, rule: arithmetic, with: ['1', '-1', '1'], valid: 'P(true) = 1, P(true) = pt[code_2](P(true)) |- pt[code_2](P(true)) >= 1'}
      - {name: s140, rule: trichotomy, with: ['pt[code_2](P(true))', '1'], valid: '|- pt[code_2](P(true)) < 1, pt[code_2](P(true)) = 1, pt[code_2](P(true)) > 1'}
      - {name: s141, rule: arithmetic, with: ['-1', '1', '1'], valid: 'P(true) = 1, P(true) = pt[code_2](P(true)) |- pt[code_2](P(true)) <= 1'}
      - {name: s142, rule: resolution, uses: [s138, s139, s140, s141], valid: 'P(true) = 1 |- pt[code_2](P(true)) = 1'}
      - {name: s143, rule: CONS, uses: [s1, s142], PHL: '{ P(true) = 1 } code_2 { P(true) = 1 }'}
  - name: two_counters
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1;
      program code_1 { X <- X - 1; Y <-$ {1/2: Y, 1/2: Y + 2} }
      program code_2 { if X > 0 then { code_1 } else { Y <- Y - 1 } }
      program code_3 { while X > 0 or Y > 0 do { code_2 } }
      def term_1 = 3 * ite(X >= 1, X, 0) + ite(Y >= 1, Y, 0);
      def term_2 = ite(X > 0 or Y > 0, 3 * max(X, 0) + max(Y, 0), 0);
      def term_3 = ite(X < 1 and Y < 1, 0, term_1) / 2 + ite(X < 1 and Y < -1, 0, 3 * ite(X >= 1, X, 0) + ite(Y >= -1, Y + 2, 0)) / 2;
      def term_4 = ite(Y >= 1, Y, 0) + 3 * ite(X >= 2, X - 1, 0);
      def term_5 = ite(Y >= -1, Y + 2, 0) + 3 * ite(X >= 2, X - 1, 0);
      def term_6 = ite(Y < 1 and X < 2, 0, term_4) / 2 + ite(Y < -1 and X < 2, 0, term_5) / 2;
      def term_7 = 3 * ite(X >= 1, X, 0) + ite(Y >= 2, Y - 1, 0);
      def term_8 = [X >= 1] * ite(Y < 1 and X < 2, 0, term_4);
      def term_9 = [X >= 1] * ite(Y < -1 and X < 2, 0, term_5);
      def term_10 = [X >= 1] * ite(X < 1 and Y < 2, 0, term_7);
      def term_11 = 2 * ite(X < 1 and Y < 1, 0, term_1) + 2 * [X >= 1] * ite(X < 1 and Y < 2, 0, term_7);
      def term_12 = 2 * ite(X < 1 and Y < 2, 0, term_7) + term_8 + term_9 + 2;
    steps:
      - {name: s1, rule: WHILE, PHL: '{ pt[code_3](P(true)) = 1 } code_3 { P(true) = 1 }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[X <- X - 1](1) = 1'}
      - {name: s3, rule: pt-sample, pt: '|- pt[Y <-$ {1/2: Y, 1/2: Y + 2}](ite(X > 0 or Y > 0, 1, 1)) = 1'}
      - {name: s4, rule: pt-seq, uses: [s2, s3], pt: '|- pt[code_1](ite(X > 0 or Y > 0, 1, 1)) = 1'}
      - {name: s5, rule: pt-assign, pt: '|- pt[Y <- Y - 1](ite(X > 0 or Y > 0, 1, 1)) = 1'}
      - {name: s6, rule: pt-if, uses: [s4, s5], pt: '|- pt[code_2](ite(X > 0 or Y > 0, 1, 1)) = 1'}
      - {name: s7, rule: pt-rewrite, uses: [s6], pt: 'X > 0 or Y > 0 |- pt[code_2](ite(X > 0 or Y > 0, 1, 1)) = ite(X > 0 or Y > 0, 1, 1)'}
      - {name: s8, rule: upper, uses: [s7], pt: '|- pt[code_3](1) <= ite(X > 0 or Y > 0, 1, 1)'}
      - {name: s9, rule: arithmetic, with: ['1', '1'], valid: 'ite(X < 1 and Y < 1, 0, term_1) = 0 |- ite(X < 1 and Y < 1, 0, term_1) >= 0'}
      - {name: s10, rule: definition, with: ['ite(X < 1 and Y < 1, 0, term_1)'], valid: 'X < 1 and Y < 1 |- ite(X < 1 and Y < 1, 0, term_1) = 0'}
      - {name: s11, rule: definition, with: ['ite(X < 1 and Y < 1, 0, term_1)'], valid: 'X >= 1 or Y >= 1 |- ite(X < 1 and Y < 1, 0, term_1) = term_1'}
      - {name: s12, rule: arithmetic, with: ['-1', '3', '1', '-1', '-3', '1'], valid: 'Y = ite(Y >= 1, Y, 0), X >= 1, Y >= 1, term_1 = ite(X < 1 and Y < 1, 0, term_1), X = ite(X >= 1, X, 0) |- ite(X < 1 and Y < 1, 0, term_1) >= 0'}
      - {name: s13, rule: definition, with: ['ite(Y >= 1, Y, 0)'], valid: 'Y >= 1 |- ite(Y >= 1, Y, 0) = Y'}
      - {name: s14, rule: definition, with: ['ite(Y >= 1, Y, 0)'], valid: 'Y < 1 |- ite(Y >= 1, Y, 0) = 0'}
      - {name: s15, rule: arithmetic, with: ['1', '3', '-1', '-3', '1'], valid: 'ite(Y >= 1, Y, 0) = 0, X >= 1, term_1 = ite(X < 1 and Y < 1, 0, term_1), X = ite(X >= 1, X, 0) |- ite(X < 1 and Y < 1, 0, term_1) >= 0'}
      - {name: s16, rule: definition, with: ['ite(X >= 1, X, 0)'], valid: 'X >= 1 |- ite(X >= 1, X, 0) = X'}
      - {name: s17, rule: resolution, uses: [s12, s13, s14, s15, s16], valid: 'term_1 = ite(X < 1 and Y < 1, 0, term_1), X >= 1 |- ite(X < 1 and Y < 1, 0, term_1) >= 0'}
      - {name: s18, rule: definition, with: ['ite(X >= 1, X, 0)'], valid: 'X < 1 |- ite(X >= 1, X, 0) = 0'}
      - {name: s19, rule: arithmetic, with: ['1', '1/3', '-1/3', '-1/3', '1/3'], valid: 'ite(X >= 1, X, 0) = 0, Y >= 1, term_1 = ite(X < 1 and Y < 1, 0, term_1), Y = ite(Y >= 1, Y, 0) |- ite(X < 1 and Y < 1, 0, term_1) >= 0'}
      - {name: s20, rule: resolution, uses: [s9, s10, s11, s17, s18, s13, s19], valid: '|- term_2 >= 0'}
      - {name: s21, rule: resolution, valid: 'not (X > 0 or Y > 0) and (X > 0 or Y > 0) |- ite(X > 0 or Y > 0, 1, 1) <= 0'}
      - {name: s22, rule: pt-assign, pt: '|- pt[X <- X - 1](term_3) = term_6'}
      - {name: s23, rule: pt-sample, pt: '|- pt[Y <-$ {1/2: Y, 1/2: Y + 2}](term_2) = term_3'}
      - {name: s24, rule: pt-seq, uses: [s22, s23], pt: '|- pt[code_1](term_2) = term_6'}
      - {name: s25, rule: pt-assign, pt: '|- pt[Y <- Y - 1](term_2) = ite(X < 1 and Y < 2, 0, term_7)'}
      - {name: s26, rule: pt-if, uses: [s24, s25], pt: '|- pt[code_2](term_2) = ite(X < 1 and Y < 2, 0, term_7) + term_8 / 2 + term_9 / 2 - term_10'}
      - {name: s27, rule: arithmetic, with: ['1', '1'], valid: 'Y >= 1 |- Y >= -1'}
      - {name: s28, rule: definition, with: ['ite(Y < -1 and X < 2, 0, term_5)'], valid: 'Y >= -1 or X >= 2 |- ite(Y < -1 and X < 2, 0, term_5) = term_5'}
      - {name: s29, rule: arithmetic, with: ['-1', '1', '-2', '1', '1', '1', '1', '-2', '-6', '6', '1'], valid: 'ite(Y >= -1, Y + 2, 0) = 0, ite(Y >= 1, Y, 0) = 0, term_1 = ite(X < 1 and Y < 1, 0, term_1), term_4 = ite(Y < 1 and X < 2, 0, term_4), ite(Y < 1 and X < 2, 0, term_4) = term_8, term_5 = ite(Y < -1 and X < 2, 0, term_5), ite(Y < -1 and X < 2, 0, term_5) = term_9, ite(X < 1 and Y < 2, 0, term_7) = term_10, X = ite(X >= 1, X, 0), X = ite(X >= 2, X - 1, 0) + 1 |- term_11 >= term_12'}
      - {name: s30, rule: definition, with: ['ite(Y >= -1, Y + 2, 0)'], valid: 'Y < -1 |- ite(Y >= -1, Y + 2, 0) = 0'}
      - {name: s31, rule: definition, with: ['ite(Y >= -1, Y + 2, 0)'], valid: 'Y >= -1 |- ite(Y >= -1, Y + 2, 0) = Y + 2'}
      - {name: s32, rule: arithmetic, with: ['1', '1', '1', '-2', '1', '1', '1', '1', '-2', '-6', '6', '1'], valid: 'Y + 2 = ite(Y >= -1, Y + 2, 0), Y <= 0, ite(Y >= 1, Y, 0) = 0, term_1 = ite(X < 1 and Y < 1, 0, term_1), term_4 = ite(Y < 1 and X < 2, 0, term_4), ite(Y < 1 and X < 2, 0, term_4) = term_8, term_5 = ite(Y < -1 and X < 2, 0, term_5), ite(Y < -1 and X < 2, 0, term_5) = term_9, ite(X < 1 and Y < 2, 0, term_7) = term_10, X = ite(X >= 1, X, 0), X = ite(X >= 2, X - 1, 0) + 1 |- term_11 >= term_12'}
      - {name: s33, rule: definition, with: ['ite(X >= 2, X - 1, 0)'], valid: 'X >= 2 |- ite(X >= 2, X - 1, 0) = X - 1'}
      - {name: s34, rule: arithmetic, with: ['1', '-1/3', '1/6', '1/6', '1/6', '1/6', '-1/3', '-1', '-1/6', '1/6', '1/6'], valid: 'X = ite(X >= 2, X - 1, 0) + 1, term_1 = ite(X < 1 and Y < 1, 0, term_1), term_4 = ite(Y < 1 and X < 2, 0, term_4), ite(Y < 1 and X < 2, 0, term_4) = term_8, term_5 = ite(Y < -1 and X < 2, 0, term_5), ite(Y < -1 and X < 2, 0, term_5) = term_9, ite(X < 1 and Y < 2, 0, term_7) = term_10, X = ite(X >= 1, X, 0), Y = ite(Y >= 1, Y, 0), Y + 2 = ite(Y >= -1, Y + 2, 0) |- term_11 >= term_12'}
      - {name: s35, rule: definition, with: ['ite(X >= 2, X - 1, 0)'], valid: 'X < 2 |- ite(X >= 2, X - 1, 0) = 0'}
      - {name: s36, rule: arithmetic, with: ['-1', '1', '-1/3', '1/6', '1/6', '1/6', '1/6', '-1/3', '-1', '-1/6', '1/6', '1/6'], valid: 'ite(X >= 2, X - 1, 0) = 0, X >= 1, term_1 = ite(X < 1 and Y < 1, 0, term_1), term_4 = ite(Y < 1 and X < 2, 0, term_4), ite(Y < 1 and X < 2, 0, term_4) = term_8, term_5 = ite(Y < -1 and X < 2, 0, term_5), ite(Y < -1 and X < 2, 0, term_5) = term_9, ite(X < 1 and Y < 2, 0, term_7) = term_10, X = ite(X >= 1, X, 0), Y = ite(Y >= 1, Y, 0), Y + 2 = ite(Y >= -1, Y + 2, 0) |- term_11 >= term_12'}
      - {name: s37, rule: resolution, uses: [s34, s33, s35, s36, s31, s27, s13], valid: 'term_1 = ite(X < 1 and Y < 1, 0, term_1), ite(Y < -1 and X < 2, 0, term_5) = term_9, ite(X < 1 and Y < 2, 0, term_7) = term_10, Y >= 1, term_4 = ite(Y < 1 and X < 2, 0, term_4), term_5 = ite(Y < -1 and X < 2, 0, term_5), X = ite(X >= 1, X, 0), X >= 1, ite(Y < 1 and X < 2, 0, term_4) = term_8 |- term_11 >= term_12'}
      - {name: s38, rule: resolution, uses: [s29, s30, s31, s32, s33, s14, s37], valid: 'term_1 = ite(X < 1 and Y < 1, 0, term_1), ite(Y < 1 and X < 2, 0, term_4) = term_8, ite(Y < -1 and X < 2, 0, term_5) = term_9, term_5 = ite(Y < -1 and X < 2, 0, term_5), ite(X < 1 and Y < 2, 0, term_7) = term_10, X = ite(X >= 1, X, 0), X >= 1, term_4 = ite(Y < 1 and X < 2, 0, term_4) |- term_11 >= term_12, Y < 1 and X < 2'}
      - {name: s39, rule: definition, with: ['ite(Y < 1 and X < 2, 0, term_4)'], valid: 'Y >= 1 or X >= 2 |- ite(Y < 1 and X < 2, 0, term_4) = term_4'}
      - {name: s40, rule: arithmetic, with: ['1', '6', '-1', '2', '-2', '-3', '1', '1', '1', '-2', '-6', '1', '1'], valid: 'Y <= 0, X >= 1, ite(Y < 1 and X < 2, 0, term_4) = 0, ite(Y >= 1, Y, 0) = 0, term_1 = ite(X < 1 and Y < 1, 0, term_1), ite(X >= 2, X - 1, 0) = 0, ite(Y < 1 and X < 2, 0, term_4) = term_8, term_5 = ite(Y < -1 and X < 2, 0, term_5), ite(Y < -1 and X < 2, 0, term_5) = term_9, ite(X < 1 and Y < 2, 0, term_7) = term_10, X = ite(X >= 1, X, 0), Y + 2 = ite(Y >= -1, Y + 2, 0) |- term_11 >= term_12'}
      - {name: s41, rule: definition, with: ['ite(Y < -1 and X < 2, 0, term_5)'], valid: 'Y < -1 and X < 2 |- ite(Y < -1 and X < 2, 0, term_5) = 0'}
      - {name: s42, rule: arithmetic, with: ['-1', '6', '-1', '2', '-2', '1', '1', '-2', '-6', '1'], valid: 'ite(Y < -1 and X < 2, 0, term_5) = 0, X >= 1, ite(Y < 1 and X < 2, 0, term_4) = 0, ite(Y >= 1, Y, 0) = 0, term_1 = ite(X < 1 and Y < 1, 0, term_1), ite(Y < 1 and X < 2, 0, term_4) = term_8, ite(Y < -1 and X < 2, 0, term_5) = term_9, ite(X < 1 and Y < 2, 0, term_7) = term_10, X = ite(X >= 1, X, 0) |- term_11 >= term_12'}
      - {name: s43, rule: definition, with: ['ite(Y < 1 and X < 2, 0, term_4)'], valid: 'Y < 1 and X < 2 |- ite(Y < 1 and X < 2, 0, term_4) = 0'}
      - {name: s44, rule: resolution, uses: [s40, s31, s28, s41, s42, s35, s14, s43], valid: 'term_1 = ite(X < 1 and Y < 1, 0, term_1), Y < 1 and X < 2, ite(Y < 1 and X < 2, 0, term_4) = term_8, ite(Y < -1 and X < 2, 0, term_5) = term_9, ite(X < 1 and Y < 2, 0, term_7) = term_10, X = ite(X >= 1, X, 0), X >= 1 |- term_11 >= term_12'}
      - {name: s45, rule: congruence, with: ['hole_1 * ite(X < 1 and Y < 2, 0, term_7)', 'hole_1', '[X >= 1]', '1'], valid: '[X >= 1] = 1 |- term_10 = 1 * ite(X < 1 and Y < 2, 0, term_7)'}
      - {name: s46, rule: congruence, with: ['hole_1 * ite(Y < -1 and X < 2, 0, term_5)', 'hole_1', '[X >= 1]', '1'], valid: '[X >= 1] = 1 |- term_9 = 1 * ite(Y < -1 and X < 2, 0, term_5)'}
      - {name: s47, rule: congruence, with: ['hole_1 * ite(Y < 1 and X < 2, 0, term_4)', 'hole_1', '[X >= 1]', '1'], valid: '[X >= 1] = 1 |- term_8 = 1 * ite(Y < 1 and X < 2, 0, term_4)'}
      - {name: s48, rule: resolution, uses: [s27, s28, s38, s39, s44, s16, s45, s46, s47], valid: 'term_1 = ite(X < 1 and Y < 1, 0, term_1), X >= 1 |- term_11 >= term_12'}
      - {name: s49, rule: congruence, with: ['hole_1 * ite(Y < 1 and X < 2, 0, term_4)', 'hole_1', '[X >= 1]', '0'], valid: '[X >= 1] = 0 |- term_8 = 0 * ite(Y < 1 and X < 2, 0, term_4)'}
      - {name: s50, rule: congruence, with: ['hole_1 * ite(Y < -1 and X < 2, 0, term_5)', 'hole_1', '[X >= 1]', '0'], valid: '[X >= 1] = 0 |- term_9 = 0 * ite(Y < -1 and X < 2, 0, term_5)'}
      - {name: s51, rule: congruence, with: ['hole_1 * ite(X < 1 and Y < 2, 0, term_7)', 'hole_1', '[X >= 1]', '0'], valid: '[X >= 1] = 0 |- term_10 = 0 * ite(X < 1 and Y < 2, 0, term_7)'}
      - {name: s52, rule: arithmetic, with: ['-1', '1', '-1/2', '-1/2', '1', '3', '-1', '-1', '1/2'], valid: 'ite(X < 1 and Y < 2, 0, term_7) = 0, Y >= 1, term_8 = 0, term_9 = 0, term_10 = 0, ite(X >= 1, X, 0) = 0, term_1 = ite(X < 1 and Y < 1, 0, term_1), Y = ite(Y >= 1, Y, 0) |- term_11 >= term_12'}
      - {name: s53, rule: definition, with: ['ite(X < 1 and Y < 2, 0, term_7)'], valid: 'X < 1 and Y < 2 |- ite(X < 1 and Y < 2, 0, term_7) = 0'}
      - {name: s54, rule: definition, with: ['ite(Y >= 2, Y - 1, 0)'], valid: 'Y >= 2 |- ite(Y >= 2, Y - 1, 0) = Y - 1'}
      - {name: s55, rule: definition, with: ['ite(X < 1 and Y < 2, 0, term_7)'], valid: 'X >= 1 or Y >= 2 |- ite(X < 1 and Y < 2, 0, term_7) = term_7'}
      - {name: s56, rule: arithmetic, with: ['1', '-1/2', '-1/2', '1', '-1', '1', '-1', '1/2'], valid: 'Y = ite(Y >= 2, Y - 1, 0) + 1, term_8 = 0, term_9 = 0, term_10 = 0, term_1 = ite(X < 1 and Y < 1, 0, term_1), term_7 = ite(X < 1 and Y < 2, 0, term_7), Y = ite(Y >= 1, Y, 0) |- term_11 >= term_12'}
      - {name: s57, rule: resolution, uses: [s11, s48, s49, s50, s51, s18, s13, s52, s53, s54, s55, s56], valid: 'X > 0 or Y > 0 |- ite(X < 1 and Y < 2, 0, term_7) + term_8 / 2 + term_9 / 2 - term_10 <= term_2 - ite(X > 0 or Y > 0, 1, 1)'}
      - {name: s58, rule: lower, uses: [s20, s21, s7, s26, s57], with: ['X > 0 or Y > 0', 'term_2'], pt: '|- pt[code_3](1) >= ite(X > 0 or Y > 0, 1, 1)'}
      - {name: s59, rule: pt-both, uses: [s8, s58], pt: '|- pt[code_3](1) = ite(X > 0 or Y > 0, 1, 1)'}
      - {name: s60, rule: preterm, uses: [s59], with: ['pt[code_3](1)'], valid: '|- pt[code_3](1) = ite(X > 0 or Y > 0, 1, 1)'}
      - {name: s61, rule: expectation, uses: [s60], with: ['true', '1', 'pt[code_3](P(true))', '-1', 'P(true)'], valid: '|- pt[code_3](P(true)) - P(true) = 0'}
      - {name: s62, rule: arithmetic, with: ['1', '-1', '1'], valid: 'P(true) = 1, P(true) = pt[code_3](P(true)) |- pt[code_3](P(true)) >= 1'}
      - {name: s63, rule: trichotomy, with: ['pt[code_3](P(true))', '1'], valid: '|- pt[code_3](P(true)) < 1, pt[code_3](P(true)) = 1, pt[code_3](P(true)) > 1'}
      - {name: s64, rule: arithmetic, with: ['-1', '1', '1'], valid: 'P(true) = 1, P(true) = pt[code_3](P(true)) |- pt[code_3](P(true)) <= 1'}
      - {name: s65, rule: resolution, uses: [s61, s62, s63, s64], valid: 'P(true) = 1 |- pt[code_3](P(true)) = 1'}
      - {name: s66, rule: CONS, uses: [s1, s65], PHL: '{ P(true) = 1 } code_3 { P(true) = 1 }'}
