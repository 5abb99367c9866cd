format: phl-certificate/1
source: |
  # The examples of Sun, Su, Bian and Cui, "On the Relative Completeness of Satisfaction-based
  # Probabilistic Hoare Logic With While Loop".
  real r;

  # A triple without P(…) is one of PHL_d: it speaks of every state in which a run can end.
  theorem expressions: { X = 1 and Y = 2 } skip { X + 2 <= 3 and X + Y = 3 }

  theorem quantifier: { true } skip { forall x. x > 0 -> x + X > X }

  theorem coin_support: { X = 1 } X <-$ {1/2: 0, 1/2: 1} { X = 0 or X = 1 }

  # A triple with P(…) is one of PHL: it speaks of distributions of states.
  theorem coin: { P(X = 1) = 1 } X <-$ {1/2: 0, 1/2: 1} { P(X = 0) = 1/2 and P(X = 1) = 1/2 }

  theorem choice_by_assignment:
    { P(Y = 0) = 1 }
    X <-$ {1/3: 0, 2/3: 1}; if X = 0 then Y <- Y + 5 else Y <- Y - 5
    { P(Y > 0) = 1/3 and not (P(Y < 0) < P(Y > 0)) }

  # A run that never ends has no result, so probabilities may add up to less than 1.
  theorem diverge_deterministic: { true } while true do skip { false }

  theorem diverge: { true } while true do skip { P(true) = 0 }

  program partial {
    X <-$ {1/3: 0, 2/3: 1};
    if X = 0 then (while true do skip) else skip
  }

  theorem partial_bound: { true } partial { P(true) <= 2/3 }

  theorem partial_exact: { P(true) = r } partial { P(true) = 2/3 * r }

  # Flip a coin until it shows 1, and count the flips.
  program geometric {
    while X = 0 invariant Y >= 0 and (X != 0 -> Y > 0) do (X <-$ {1/2: 0, 1/2: 1}; Y <- Y + 1)
  }

  theorem geometric_counts: { X = 0 and Y = 0 } geometric { Y > 0 and X != 0 }

  theorem geometric_ends: { P(X = 0 and Y = 0) = 1 } geometric { P(X = 1) = 1 }

  # The preterm of `while`, as the paper prints it, would give 1/2 here.
  theorem countdown_ends:
    { P(X = 0) = 1/2 and P(X = 1) = 1/2 } while X > 0 do X <- X - 1 { P(true) = 1 }
theorems:
  - name: expressions
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {X: '1', 'Y': '2'}}
    steps:
      - {name: s1, rule: SKIP, PHL_d: '{ X + 2 <= 3 and X + Y = 3 } skip { X + 2 <= 3 and X + Y = 3 }'}
      - {name: s2, rule: arithmetic, with: ['1', '1', '1'], valid: 'X = 1, Y = 2 |- X + Y >= 3'}
      - {name: s3, rule: arithmetic, with: ['-1', '1'], valid: 'X = 1 |- X <= 1'}
      - {name: s4, rule: trichotomy, with: ['X + Y', '3'], valid: '|- X + Y < 3, X + Y = 3, X + Y > 3'}
      - {name: s5, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'X = 1, Y = 2 |- X + Y <= 3'}
      - {name: s6, rule: resolution, uses: [s2, s3, s4, s5], valid: 'X = 1 and Y = 2 |- X + 2 <= 3 and X + Y = 3'}
      - {name: s7, rule: CONS, uses: [s1, s6], PHL_d: '{ X = 1 and Y = 2 } skip { X + 2 <= 3 and X + Y = 3 }'}
  - name: quantifier
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    steps:
      - {name: s1, rule: SKIP, PHL_d: '{ forall k. k > 0 -> k + X > X } skip { forall k. k > 0 -> k + X > X }'}
      - {name: s2, rule: CONS, uses: [s1], PHL_d: '{ true } skip { forall k. k > 0 -> k + X > X }'}
  - name: coin_support
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {X: '1'}}
    steps:
      - {name: s1, rule: PAS, PHL_d: '{ true } X <-$ {1/2: 0, 1/2: 1} { X = 0 or X = 1 }'}
      - {name: s2, rule: CONS, uses: [s1], PHL_d: '{ X = 1 } X <-$ {1/2: 0, 1/2: 1} { X = 0 or X = 1 }'}
  - name: coin
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {X: '1'}}
    definitions: |
      def fact_1 = pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 0)) = 1/2 and pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 1)) = 1/2;
    steps:
      - {name: s1, rule: PAS, PHL: '{ fact_1 } X <-$ {1/2: 0, 1/2: 1} { P(X = 0) = 1/2 and P(X = 1) = 1/2 }'}
      - {name: s2, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s3, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(X = 1)'], valid: '|- P(true) >= P(X = 1)'}
      - {name: s4, rule: expectation-bound, with: ['true', '1', 'P(X != 1)'], valid: '|- P(X != 1) >= 0'}
      - {name: s5, rule: trichotomy, with: ['P(X != 1)', '0'], valid: '|- P(X != 1) < 0, P(X != 1) = 0, P(X != 1) > 0'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(X != 1)', '-1', 'P(X = 1)'], valid: '|- P(true) - P(X = 1) - P(X != 1) = 0'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(true) <= 1, P(X = 1) = 1, P(X = 1) + P(X != 1) = P(true) |- P(X != 1) <= 0'}
      - {name: s8, rule: resolution, uses: [s2, s4, s5, s6, s7], valid: 'P(X = 1) = 1 |- P(X != 1) = 0'}
      - {name: s9, rule: pt-sample, pt: '|- pt[X <-$ {1/2: 0, 1/2: 1}]([X = 0]) = 1/2'}
      - {name: s10, rule: preterm, uses: [s9], with: ['pt[X <-$ {1/2: 0, 1/2: 1}]([X = 0])'], valid: '|- pt[X <-$ {1/2: 0, 1/2: 1}]([X = 0]) = 1/2'}
      - {name: s11, rule: expectation, uses: [s10], with: ['X = 1', '1', 'pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 0))', '-1/2', 'P(true)'], valid: 'P(X != 1) = 0 |- pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 0)) - P(true) / 2 = 0'}
      - {name: s12, rule: arithmetic, with: ['1/2', '1/2', '-1/2', '1'], valid: 'P(X = 1) = 1, P(X = 1) <= P(true), P(true) = 2 * pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 0)) |- pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 0)) >= 1/2'}
      - {name: s13, rule: trichotomy, with: ['pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 0))', '1/2'], valid: '|- pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 0)) < 1/2, pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 0)) = 1/2, pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 0)) > 1/2'}
      - {name: s14, rule: arithmetic, with: ['1', '1', '2'], valid: 'P(true) <= 1, P(true) = 2 * pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 0)) |- pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 0)) <= 1/2'}
      - {name: s15, rule: resolution, uses: [s2, s3, s8, s11, s12, s13, s14], valid: 'P(X = 1) = 1 |- pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 0)) = 1/2'}
      - {name: s16, rule: pt-sample, pt: '|- pt[X <-$ {1/2: 0, 1/2: 1}]([X = 1]) = 1/2'}
      - {name: s17, rule: preterm, uses: [s16], with: ['pt[X <-$ {1/2: 0, 1/2: 1}]([X = 1])'], valid: '|- pt[X <-$ {1/2: 0, 1/2: 1}]([X = 1]) = 1/2'}
      - {name: s18, rule: expectation, uses: [s17], with: ['X = 1', '1', 'pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 1))', '-1/2', 'P(true)'], valid: 'P(X != 1) = 0 |- pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 1)) - P(true) / 2 = 0'}
      - {name: s19, rule: arithmetic, with: ['1/2', '1/2', '-1/2', '1'], valid: 'P(X = 1) = 1, P(X = 1) <= P(true), P(true) = 2 * pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 1)) |- pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 1)) >= 1/2'}
      - {name: s20, rule: trichotomy, with: ['pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 1))', '1/2'], valid: '|- pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 1)) < 1/2, pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 1)) = 1/2, pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 1)) > 1/2'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '2'], valid: 'P(true) <= 1, P(true) = 2 * pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 1)) |- pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 1)) <= 1/2'}
      - {name: s22, rule: resolution, uses: [s2, s3, s8, s18, s19, s20, s21], valid: 'P(X = 1) = 1 |- pt[X <-$ {1/2: 0, 1/2: 1}](P(X = 1)) = 1/2'}
      - {name: s23, rule: resolution, uses: [s15, s22], valid: 'P(X = 1) = 1 |- fact_1'}
      - {name: s24, rule: CONS, uses: [s1, s23], PHL: '{ P(X = 1) = 1 } X <-$ {1/2: 0, 1/2: 1} { P(X = 0) = 1/2 and P(X = 1) = 1/2 }'}
  - name: choice_by_assignment
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {'Y': '0'}}
    definitions: |
      program code_1 { if X = 0 then { Y <- Y + 5 } else { Y <- Y - 5 } }
      def term_1 = pt[X <-$ {1/3: 0, 2/3: 1}; code_1](P(Y > 0));
      def term_2 = pt[X <-$ {1/3: 0, 2/3: 1}; code_1](P(Y < 0));
      def fact_1 = pt[code_1](P(Y > 0)) = 1/3 and not (pt[code_1](P(Y < 0)) < pt[code_1](P(Y > 0)));
      def fact_2 = P(Y > 0) = 1/3 and not (P(Y < 0) < P(Y > 0));
      def term_3 = [Y >= 6] + [Y >= -4] * [X = 0] - [Y >= 6] * [X = 0];
      def term_4 = [Y >= -4] / 3 + 2 * [Y >= 6] / 3;
      def term_5 = pt[X <-$ {1/3: 0, 2/3: 1}; code_1]([Y >= 1]);
      def term_6 = pt[X <-$ {1/3: 0, 2/3: 1}; code_1](P(Y >= 1));
      def term_7 = [X = 0] * [Y >= 5] + 1 - [Y >= 5] - [X = 0] * [Y >= -5];
      def term_8 = 1 - [Y >= -5] / 3 - 2 * [Y >= 5] / 3;
      def term_9 = pt[X <-$ {1/3: 0, 2/3: 1}; code_1]([Y < 0]);
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 = 1/3 and not (term_2 < term_1) } X <-$ {1/3: 0, 2/3: 1} { fact_1 }'}
      - {name: s2, rule: IF, PHL: '{ fact_1 } code_1 { fact_2 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ term_1 = 1/3 and not (term_2 < term_1) } X <-$ {1/3: 0, 2/3: 1}; code_1 { fact_2 }'}
      - {name: s4, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s5, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(Y = 0)'], valid: '|- P(true) >= P(Y = 0)'}
      - {name: s6, rule: expectation-bound, with: ['true', '1', 'P(Y != 0)'], valid: '|- P(Y != 0) >= 0'}
      - {name: s7, rule: trichotomy, with: ['P(Y != 0)', '0'], valid: '|- P(Y != 0) < 0, P(Y != 0) = 0, P(Y != 0) > 0'}
      - {name: s8, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(Y != 0)', '-1', 'P(Y = 0)'], valid: '|- P(true) - P(Y = 0) - P(Y != 0) = 0'}
      - {name: s9, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(true) <= 1, P(Y = 0) = 1, P(Y = 0) + P(Y != 0) = P(true) |- P(Y != 0) <= 0'}
      - {name: s10, rule: resolution, uses: [s4, s6, s7, s8, s9], valid: 'P(Y = 0) = 1 |- P(Y != 0) = 0'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'Y = 0 |- Y >= -4'}
      - {name: s12, rule: pt-sample, pt: '|- pt[X <-$ {1/3: 0, 2/3: 1}](term_3) = term_4'}
      - {name: s13, rule: pt-assign, pt: '|- pt[Y <- Y + 5]([Y >= 1]) = [Y >= -4]'}
      - {name: s14, rule: pt-assign, pt: '|- pt[Y <- Y - 5]([Y >= 1]) = [Y >= 6]'}
      - {name: s15, rule: pt-if, uses: [s13, s14], pt: '|- pt[code_1]([Y >= 1]) = term_3'}
      - {name: s16, rule: pt-seq, uses: [s12, s15], pt: '|- pt[X <-$ {1/3: 0, 2/3: 1}; code_1]([Y >= 1]) = term_4'}
      - {name: s17, rule: preterm, uses: [s16], with: ['term_5'], valid: '|- term_5 = term_4'}
      - {name: s18, rule: arithmetic, with: ['1/3', '2/3', '-1/3', '1'], valid: '[Y >= -4] >= 1, [Y >= 6] >= 0, [Y >= -4] + 2 * [Y >= 6] = 3 * term_5 |- term_5 >= 1/3'}
      - {name: s19, rule: trichotomy, with: ['term_5', '1/3'], valid: '|- term_5 < 1/3, term_5 = 1/3, term_5 > 1/3'}
      - {name: s20, rule: arithmetic, with: ['-1', '1'], valid: 'Y = 0 |- Y <= 5'}
      - {name: s21, rule: arithmetic, with: ['1/3', '2/3', '1/3', '1'], valid: '[Y >= -4] <= 1, [Y >= 6] <= 0, [Y >= -4] + 2 * [Y >= 6] = 3 * term_5 |- term_5 <= 1/3'}
      - {name: s22, rule: resolution, uses: [s11, s17, s18, s19, s20, s21], valid: 'Y = 0 |- term_5 - 1/3 = 0'}
      - {name: s23, rule: expectation, uses: [s22], with: ['Y = 0', '1', 'term_6', '-1/3', 'P(true)'], valid: 'P(Y != 0) = 0 |- term_6 - P(true) / 3 = 0'}
      - {name: s24, rule: arithmetic, with: ['1/3', '1/3', '-1/3', '1'], valid: 'P(Y = 0) = 1, P(Y = 0) <= P(true), P(true) = 3 * term_6 |- term_6 >= 1/3'}
      - {name: s25, rule: trichotomy, with: ['term_6', '1/3'], valid: '|- term_6 < 1/3, term_6 = 1/3, term_6 > 1/3'}
      - {name: s26, rule: arithmetic, with: ['1', '1', '3'], valid: 'P(true) <= 1, P(true) = 3 * term_6 |- term_6 <= 1/3'}
      - {name: s27, rule: resolution, uses: [s4, s5, s10, s23, s24, s25, s26], valid: 'P(Y = 0) = 1 |- term_1 = 1/3'}
      - {name: s28, rule: arithmetic, with: ['-1', '1'], valid: 'Y = 0 |- Y <= 4'}
      - {name: s29, rule: pt-sample, pt: '|- pt[X <-$ {1/3: 0, 2/3: 1}](term_7) = term_8'}
      - {name: s30, rule: pt-assign, pt: '|- pt[Y <- Y + 5](1 - [Y >= 0]) = 1 - [Y >= -5]'}
      - {name: s31, rule: pt-assign, pt: '|- pt[Y <- Y - 5](1 - [Y >= 0]) = 1 - [Y >= 5]'}
      - {name: s32, rule: pt-if, uses: [s30, s31], pt: '|- pt[code_1](1 - [Y >= 0]) = term_7'}
      - {name: s33, rule: pt-seq, uses: [s29, s32], pt: '|- pt[X <-$ {1/3: 0, 2/3: 1}; code_1](1 - [Y >= 0]) = term_8'}
      - {name: s34, rule: preterm, uses: [s33], with: ['term_9'], valid: '|- term_9 = term_8'}
      - {name: s35, rule: arithmetic, with: ['1/3', '2/3', '1/3', '1'], valid: '[Y >= -5] <= 1, [Y >= 5] <= 0, [Y >= -5] + 2 * [Y >= 5] + 3 * term_9 = 3 |- term_9 >= 2/3'}
      - {name: s36, rule: trichotomy, with: ['term_9', '2/3'], valid: '|- term_9 < 2/3, term_9 = 2/3, term_9 > 2/3'}
      - {name: s37, rule: arithmetic, with: ['1', '1'], valid: 'Y = 0 |- Y >= -5'}
      - {name: s38, rule: arithmetic, with: ['1/3', '2/3', '-1/3', '1'], valid: '[Y >= -5] >= 1, [Y >= 5] >= 0, [Y >= -5] + 2 * [Y >= 5] + 3 * term_9 = 3 |- term_9 <= 2/3'}
      - {name: s39, rule: resolution, uses: [s28, s34, s35, s36, s37, s38], valid: 'Y = 0 |- term_9 - 2/3 = 0'}
      - {name: s40, rule: expectation, uses: [s39], with: ['Y = 0', '1', 'term_2', '-2/3', 'P(true)'], valid: 'P(Y != 0) = 0 |- term_2 - 2 * P(true) / 3 = 0'}
      - {name: s41, rule: arithmetic, with: ['1', '1', '1', '-1', '3'], valid: 'P(true) = 3 * term_6, P(Y = 0) = 1, P(Y = 0) <= P(true), 2 * P(true) = 3 * term_2 |- term_6 <= term_2'}
      - {name: s42, rule: resolution, uses: [s10, s23, s5, s40, s41], valid: 'P(Y = 0) = 1 |- not (term_2 < term_1)'}
      - {name: s43, rule: resolution, uses: [s27, s42], valid: 'P(Y = 0) = 1 |- term_1 = 1/3 and not (term_2 < term_1)'}
      - {name: s44, rule: CONS, uses: [s3, s43], PHL: '{ P(Y = 0) = 1 } X <-$ {1/3: 0, 2/3: 1}; code_1 { fact_2 }'}
  - name: diverge_deterministic
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    steps:
      - {name: s1, rule: SKIP, PHL_d: '{ true } skip { true }'}
      - {name: s2, rule: WHILE, uses: [s1], PHL_d: '{ true } while true do { skip } { false }'}
  - name: diverge
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_1
        keys: [key_1]
        columns:
          - {name: value_1, sort: real, formula: 'ite(true, value_1(0), 1)'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + ite(true, rank_1(0), 0)'}
        rows: |
          0 0 0
    definitions: |
      logical guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      def fact_1 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < cell_1 + next_rank_1);
      def fact_2 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and cell_1 >= 0 and rank_cell_1 >= 0 and rank_cell_1 >= cell_1 + next_rank_1);
      def term_1 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
    steps:
      - {name: s1, rule: WHILE, PHL: '{ pt[while true do { skip }](P(true)) = 0 } while true do { skip } { P(true) = 0 }'}
      - {name: s2, rule: SKIP, PHL_d: '{ reached_1(0) } skip { reached_1(0) }'}
      - {name: s3, rule: evaluation, valid: 'reached_1(0) |- reached_1(0)'}
      - {name: s4, rule: CONS, uses: [s2, s3], PHL_d: '{ reached_1(0) and true } skip { reached_1(0) }'}
      - {name: s5, rule: pt-skip, pt: '|- pt[skip](ite(true, value_1(0), 1)) = ite(true, value_1(0), 1)'}
      - {name: s6, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s7, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s8, rule: resolution, uses: [s6, s7], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_1, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s9, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s10, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s11, rule: resolution, uses: [s9, s10], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s12, rule: arithmetic, with: ['1', '1', '1'], valid: 'at_exit_1 >= 0, ite(guard_1 >= 1, cell_1, at_exit_1) < 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s13, rule: resolution, uses: [s12], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s14, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'cell_1 >= 0, cell_1 = next_1, ite(guard_1 >= 1, cell_1, at_exit_1) < 0 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s15, rule: resolution, uses: [s8, s11, s13, s14], valid: 'fact_2 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s16, rule: evaluation, valid: 'reached_1(0) |- value_1(0) = ite(true, value_1(0), 1)'}
      - {name: s17, rule: evaluation, valid: 'reached_1(0) |- value_1(0) >= 0'}
      - {name: s18, rule: evaluation, valid: 'reached_1(0) |- rank_1(0) >= 0'}
      - {name: s19, rule: evaluation, valid: 'reached_1(0) |- rank_1(0) >= value_1(0) + ite(true, rank_1(0), 0)'}
      - {name: s20, rule: resolution, uses: [s16, s17, s18, s19], valid: '|- reached_1(0) -> value_1(0) = ite(true, value_1(0), 1) and value_1(0) >= 0 and rank_1(0) >= 0 and rank_1(0) >= value_1(0) + ite(true, rank_1(0), 0)'}
      - {name: s21, rule: instance, uses: [s15, s20], with: ['guard_1', '1', 'in_table_1', '[reached_1(0)]', 'after_1', '1', 'cell_1', 'value_1(0)', 'at_exit_1', '1', 'next_1', 'ite(true, value_1(0), 1)', 'rank_cell_1', 'rank_1(0)', 'next_rank_1', 'ite(true, rank_1(0), 0)'], valid: 'ite(true, reached_1(0), true) |- ite(true, value_1(0), 1) >= 0 and (false -> 1 <= ite(true, value_1(0), 1)) and (true -> ite(true, value_1(0), 1) <= ite(true, value_1(0), 1))'}
      - {name: s22, rule: upper, uses: [s4, s5, s21], pt: 'reached_1(0) |- pt[while true do { skip }](1) <= ite(true, value_1(0), 1)'}
      - {name: s23, rule: pt-skip, pt: '|- pt[skip](ite(true, rank_1(0), 0)) = ite(true, rank_1(0), 0)'}
      - {name: s24, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s25, rule: resolution, uses: [s24, s10], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s26, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s27, rule: resolution, uses: [s26, s7], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_1, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s28, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_1), cell_1 = next_1, cell_1 + next_rank_1 <= rank_cell_1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_1)'}
      - {name: s29, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_1) = rank_cell_1'}
      - {name: s30, rule: resolution, uses: [s28, s29], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_1) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_1, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s31, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_1, rank_at_exit_1 > 0, term_1 = ite(guard_1 >= 1, rank_cell_1, term_1) |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s32, rule: definition, with: ['term_1'], valid: 'rank_at_exit_1 > 0 |- term_1 = rank_at_exit_1'}
      - {name: s33, rule: definition, with: ['term_1'], valid: 'rank_at_exit_1 <= 0 |- term_1 = 0'}
      - {name: s34, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_1 = 0, term_1 = ite(guard_1 >= 1, rank_cell_1, term_1) |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s35, rule: resolution, uses: [s31, s32, s33, s34], valid: 'term_1 = ite(guard_1 >= 1, rank_cell_1, term_1) |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s36, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_1) = term_1'}
      - {name: s37, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_1), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s38, rule: resolution, uses: [s25, s27, s30, s35, s36, s29, s37], valid: 'fact_2 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s39, rule: instance, uses: [s38, s20], with: ['guard_1', '1', 'in_table_1', '[reached_1(0)]', 'after_1', '1', 'cell_1', 'value_1(0)', 'at_exit_1', '1', 'next_1', 'ite(true, value_1(0), 1)', 'rank_cell_1', 'rank_1(0)', 'rank_at_exit_1', '0', 'next_rank_1', 'ite(true, rank_1(0), 0)'], valid: 'ite(true, reached_1(0), true) |- ite(true, rank_1(0), 0) >= 0 and ((true -> ite(true, value_1(0), 1) >= ite(true, value_1(0), 1)) and (true -> ite(true, rank_1(0), 0) <= ite(true, rank_1(0), 0) - ite(true, value_1(0), 1))) and ((false -> ite(true, value_1(0), 1) <= 0) and (false -> ite(true, value_1(0), 1) <= 1))'}
      - {name: s40, rule: lower, uses: [s4, s5, s23, s39], with: ['true', 'ite(true, rank_1(0), 0)'], pt: 'reached_1(0) |- pt[while true do { skip }](1) >= ite(true, value_1(0), 1)'}
      - {name: s41, rule: pt-both, uses: [s22, s40], pt: 'reached_1(0) |- pt[while true do { skip }](1) = ite(true, value_1(0), 1)'}
      - {name: s42, rule: evaluation, valid: '|- reached_1(0) and value_1(0) = 0'}
      - {name: s43, rule: pt-rewrite, uses: [s41, s42], pt: '|- pt[while true do { skip }](1) = 0'}
      - {name: s44, rule: preterm, uses: [s43], with: ['pt[while true do { skip }](1)'], valid: '|- pt[while true do { skip }](1) = 0'}
      - {name: s45, rule: expectation, uses: [s44], with: ['true', '1', 'pt[while true do { skip }](P(true))'], valid: '|- pt[while true do { skip }](P(true)) = 0'}
      - {name: s46, rule: CONS, uses: [s1, s45], PHL: '{ true } while true do { skip } { P(true) = 0 }'}
  - name: partial_bound
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_1
        keys: [key_1]
        columns:
          - {name: value_1, sort: real, formula: 'ite(true, value_1(0), 1)'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + ite(true, rank_1(0), 0)'}
        rows: |
          0 0 0
    definitions: |
      logical guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      program code_1 { if X = 0 then { while true do { skip } } }
      def fact_1 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < cell_1 + next_rank_1);
      def fact_2 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and cell_1 >= 0 and rank_cell_1 >= 0 and rank_cell_1 >= cell_1 + next_rank_1);
      def term_1 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[partial](P(true)) <= 2/3 } X <-$ {1/3: 0, 2/3: 1} { pt[code_1](P(true)) <= 2/3 }'}
      - {name: s2, rule: IF, PHL: '{ pt[code_1](P(true)) <= 2/3 } code_1 { P(true) <= 2/3 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[partial](P(true)) <= 2/3 } partial { P(true) <= 2/3 }'}
      - {name: s4, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s5, rule: pt-sample, pt: '|- pt[X <-$ {1/3: 0, 2/3: 1}](ite(X = 0, ite(true, value_1(0), 1), 1)) = (value_1(0) + 2) / 3'}
      - {name: s6, rule: SKIP, PHL_d: '{ reached_1(0) } skip { reached_1(0) }'}
      - {name: s7, rule: evaluation, valid: 'reached_1(0) |- reached_1(0)'}
      - {name: s8, rule: CONS, uses: [s6, s7], PHL_d: '{ reached_1(0) and true } skip { reached_1(0) }'}
      - {name: s9, rule: pt-skip, pt: '|- pt[skip](ite(true, value_1(0), 1)) = ite(true, value_1(0), 1)'}
      - {name: s10, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s11, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s12, rule: resolution, uses: [s10, s11], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_1, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s13, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s14, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s15, rule: resolution, uses: [s13, s14], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s16, rule: arithmetic, with: ['1', '1', '1'], valid: 'at_exit_1 >= 0, ite(guard_1 >= 1, cell_1, at_exit_1) < 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s17, rule: resolution, uses: [s16], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s18, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'cell_1 >= 0, cell_1 = next_1, ite(guard_1 >= 1, cell_1, at_exit_1) < 0 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s19, rule: resolution, uses: [s12, s15, s17, s18], valid: 'fact_2 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s20, rule: evaluation, valid: 'reached_1(0) |- value_1(0) = ite(true, value_1(0), 1)'}
      - {name: s21, rule: evaluation, valid: 'reached_1(0) |- value_1(0) >= 0'}
      - {name: s22, rule: evaluation, valid: 'reached_1(0) |- rank_1(0) >= 0'}
      - {name: s23, rule: evaluation, valid: 'reached_1(0) |- rank_1(0) >= value_1(0) + ite(true, rank_1(0), 0)'}
      - {name: s24, rule: resolution, uses: [s20, s21, s22, s23], valid: '|- reached_1(0) -> value_1(0) = ite(true, value_1(0), 1) and value_1(0) >= 0 and rank_1(0) >= 0 and rank_1(0) >= value_1(0) + ite(true, rank_1(0), 0)'}
      - {name: s25, rule: instance, uses: [s19, s24], with: ['guard_1', '1', 'in_table_1', '[reached_1(0)]', 'after_1', '1', 'cell_1', 'value_1(0)', 'at_exit_1', '1', 'next_1', 'ite(true, value_1(0), 1)', 'rank_cell_1', 'rank_1(0)', 'next_rank_1', 'ite(true, rank_1(0), 0)'], valid: 'ite(true, reached_1(0), true) |- ite(true, value_1(0), 1) >= 0 and (false -> 1 <= ite(true, value_1(0), 1)) and (true -> ite(true, value_1(0), 1) <= ite(true, value_1(0), 1))'}
      - {name: s26, rule: upper, uses: [s8, s9, s25], pt: 'reached_1(0) |- pt[while true do { skip }](1) <= ite(true, value_1(0), 1)'}
      - {name: s27, rule: pt-skip, pt: '|- pt[skip](ite(true, rank_1(0), 0)) = ite(true, rank_1(0), 0)'}
      - {name: s28, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s29, rule: resolution, uses: [s28, s14], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s30, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s31, rule: resolution, uses: [s30, s11], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_1, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s32, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_1), cell_1 = next_1, cell_1 + next_rank_1 <= rank_cell_1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_1)'}
      - {name: s33, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_1) = rank_cell_1'}
      - {name: s34, rule: resolution, uses: [s32, s33], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_1) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_1, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s35, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_1, rank_at_exit_1 > 0, term_1 = ite(guard_1 >= 1, rank_cell_1, term_1) |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s36, rule: definition, with: ['term_1'], valid: 'rank_at_exit_1 > 0 |- term_1 = rank_at_exit_1'}
      - {name: s37, rule: definition, with: ['term_1'], valid: 'rank_at_exit_1 <= 0 |- term_1 = 0'}
      - {name: s38, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_1 = 0, term_1 = ite(guard_1 >= 1, rank_cell_1, term_1) |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s39, rule: resolution, uses: [s35, s36, s37, s38], valid: 'term_1 = ite(guard_1 >= 1, rank_cell_1, term_1) |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s40, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_1) = term_1'}
      - {name: s41, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_1), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s42, rule: resolution, uses: [s29, s31, s34, s39, s40, s33, s41], valid: 'fact_2 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s43, rule: instance, uses: [s42, s24], with: ['guard_1', '1', 'in_table_1', '[reached_1(0)]', 'after_1', '1', 'cell_1', 'value_1(0)', 'at_exit_1', '1', 'next_1', 'ite(true, value_1(0), 1)', 'rank_cell_1', 'rank_1(0)', 'rank_at_exit_1', '0', 'next_rank_1', 'ite(true, rank_1(0), 0)'], valid: 'ite(true, reached_1(0), true) |- ite(true, rank_1(0), 0) >= 0 and ((true -> ite(true, value_1(0), 1) >= ite(true, value_1(0), 1)) and (true -> ite(true, rank_1(0), 0) <= ite(true, rank_1(0), 0) - ite(true, value_1(0), 1))) and ((false -> ite(true, value_1(0), 1) <= 0) and (false -> ite(true, value_1(0), 1) <= 1))'}
      - {name: s44, rule: lower, uses: [s8, s9, s27, s43], with: ['true', 'ite(true, rank_1(0), 0)'], pt: 'reached_1(0) |- pt[while true do { skip }](1) >= ite(true, value_1(0), 1)'}
      - {name: s45, rule: pt-both, uses: [s26, s44], pt: 'reached_1(0) |- pt[while true do { skip }](1) = ite(true, value_1(0), 1)'}
      - {name: s46, rule: pt-skip, pt: '|- pt[skip](1) = 1'}
      - {name: s47, rule: pt-if, uses: [s45, s46], pt: 'ite(X = 0, reached_1(0), true) |- pt[code_1](1) = ite(X = 0, ite(true, value_1(0), 1), 1)'}
      - {name: s48, rule: PAS, PHL_d: '{ reached_1(0) } X <-$ {1/3: 0, 2/3: 1} { ite(X = 0, reached_1(0), true) }'}
      - {name: s49, rule: pt-seq, uses: [s5, s47, s48], pt: 'reached_1(0) |- pt[partial](1) = (value_1(0) + 2) / 3'}
      - {name: s50, rule: evaluation, valid: '|- reached_1(0) and (value_1(0) + 2) / 3 = 2/3'}
      - {name: s51, rule: pt-rewrite, uses: [s49, s50], pt: '|- pt[partial](1) = 2/3'}
      - {name: s52, rule: preterm, uses: [s51], with: ['pt[partial](1)'], valid: '|- pt[partial](1) = 2/3'}
      - {name: s53, rule: expectation, uses: [s52], with: ['true', '1', 'pt[partial](P(true))', '-2/3', 'P(true)'], valid: '|- pt[partial](P(true)) - 2 * P(true) / 3 = 0'}
      - {name: s54, rule: arithmetic, with: ['1', '1/2', '3/2'], valid: 'P(true) <= 1, 2 * P(true) = 3 * pt[partial](P(true)) |- pt[partial](P(true)) <= 2/3'}
      - {name: s55, rule: resolution, uses: [s4, s53, s54], valid: '|- pt[partial](P(true)) <= 2/3'}
      - {name: s56, rule: CONS, uses: [s3, s55], PHL: '{ true } partial { P(true) <= 2/3 }'}
  - name: partial_exact
    witness:
      parameters: {r: '1'}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_1
        keys: [key_1]
        columns:
          - {name: value_1, sort: real, formula: 'ite(true, value_1(0), 1)'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + ite(true, rank_1(0), 0)'}
        rows: |
          0 0 0
    definitions: |
      logical guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      program code_1 { if X = 0 then { while true do { skip } } }
      def fact_1 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < cell_1 + next_rank_1);
      def fact_2 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and cell_1 >= 0 and rank_cell_1 >= 0 and rank_cell_1 >= cell_1 + next_rank_1);
      def term_1 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[partial](P(true)) = 2 * r / 3 } X <-$ {1/3: 0, 2/3: 1} { pt[code_1](P(true)) = 2 * r / 3 }'}
      - {name: s2, rule: IF, PHL: '{ pt[code_1](P(true)) = 2 * r / 3 } code_1 { P(true) = 2 * r / 3 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[partial](P(true)) = 2 * r / 3 } partial { P(true) = 2 * r / 3 }'}
      - {name: s4, rule: pt-sample, pt: '|- pt[X <-$ {1/3: 0, 2/3: 1}](ite(X = 0, ite(true, value_1(0), 1), 1)) = (value_1(0) + 2) / 3'}
      - {name: s5, rule: SKIP, PHL_d: '{ reached_1(0) } skip { reached_1(0) }'}
      - {name: s6, rule: evaluation, valid: 'reached_1(0) |- reached_1(0)'}
      - {name: s7, rule: CONS, uses: [s5, s6], PHL_d: '{ reached_1(0) and true } skip { reached_1(0) }'}
      - {name: s8, rule: pt-skip, pt: '|- pt[skip](ite(true, value_1(0), 1)) = ite(true, value_1(0), 1)'}
      - {name: s9, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s10, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s11, rule: resolution, uses: [s9, s10], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_1, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s12, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s13, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s14, rule: resolution, uses: [s12, s13], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s15, rule: arithmetic, with: ['1', '1', '1'], valid: 'at_exit_1 >= 0, ite(guard_1 >= 1, cell_1, at_exit_1) < 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s16, rule: resolution, uses: [s15], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s17, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'cell_1 >= 0, cell_1 = next_1, ite(guard_1 >= 1, cell_1, at_exit_1) < 0 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s18, rule: resolution, uses: [s11, s14, s16, s17], valid: 'fact_2 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s19, rule: evaluation, valid: 'reached_1(0) |- value_1(0) = ite(true, value_1(0), 1)'}
      - {name: s20, rule: evaluation, valid: 'reached_1(0) |- value_1(0) >= 0'}
      - {name: s21, rule: evaluation, valid: 'reached_1(0) |- rank_1(0) >= 0'}
      - {name: s22, rule: evaluation, valid: 'reached_1(0) |- rank_1(0) >= value_1(0) + ite(true, rank_1(0), 0)'}
      - {name: s23, rule: resolution, uses: [s19, s20, s21, s22], valid: '|- reached_1(0) -> value_1(0) = ite(true, value_1(0), 1) and value_1(0) >= 0 and rank_1(0) >= 0 and rank_1(0) >= value_1(0) + ite(true, rank_1(0), 0)'}
      - {name: s24, rule: instance, uses: [s18, s23], with: ['guard_1', '1', 'in_table_1', '[reached_1(0)]', 'after_1', '1', 'cell_1', 'value_1(0)', 'at_exit_1', '1', 'next_1', 'ite(true, value_1(0), 1)', 'rank_cell_1', 'rank_1(0)', 'next_rank_1', 'ite(true, rank_1(0), 0)'], valid: 'ite(true, reached_1(0), true) |- ite(true, value_1(0), 1) >= 0 and (false -> 1 <= ite(true, value_1(0), 1)) and (true -> ite(true, value_1(0), 1) <= ite(true, value_1(0), 1))'}
      - {name: s25, rule: upper, uses: [s7, s8, s24], pt: 'reached_1(0) |- pt[while true do { skip }](1) <= ite(true, value_1(0), 1)'}
      - {name: s26, rule: pt-skip, pt: '|- pt[skip](ite(true, rank_1(0), 0)) = ite(true, rank_1(0), 0)'}
      - {name: s27, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s28, rule: resolution, uses: [s27, s13], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s29, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s30, rule: resolution, uses: [s29, s10], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_1, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s31, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_1), cell_1 = next_1, cell_1 + next_rank_1 <= rank_cell_1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_1)'}
      - {name: s32, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_1) = rank_cell_1'}
      - {name: s33, rule: resolution, uses: [s31, s32], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_1) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_1, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s34, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_1, rank_at_exit_1 > 0, term_1 = ite(guard_1 >= 1, rank_cell_1, term_1) |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s35, rule: definition, with: ['term_1'], valid: 'rank_at_exit_1 > 0 |- term_1 = rank_at_exit_1'}
      - {name: s36, rule: definition, with: ['term_1'], valid: 'rank_at_exit_1 <= 0 |- term_1 = 0'}
      - {name: s37, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_1 = 0, term_1 = ite(guard_1 >= 1, rank_cell_1, term_1) |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s38, rule: resolution, uses: [s34, s35, s36, s37], valid: 'term_1 = ite(guard_1 >= 1, rank_cell_1, term_1) |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s39, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_1) = term_1'}
      - {name: s40, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_1), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s41, rule: resolution, uses: [s28, s30, s33, s38, s39, s32, s40], valid: 'fact_2 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s42, rule: instance, uses: [s41, s23], with: ['guard_1', '1', 'in_table_1', '[reached_1(0)]', 'after_1', '1', 'cell_1', 'value_1(0)', 'at_exit_1', '1', 'next_1', 'ite(true, value_1(0), 1)', 'rank_cell_1', 'rank_1(0)', 'rank_at_exit_1', '0', 'next_rank_1', 'ite(true, rank_1(0), 0)'], valid: 'ite(true, reached_1(0), true) |- ite(true, rank_1(0), 0) >= 0 and ((true -> ite(true, value_1(0), 1) >= ite(true, value_1(0), 1)) and (true -> ite(true, rank_1(0), 0) <= ite(true, rank_1(0), 0) - ite(true, value_1(0), 1))) and ((false -> ite(true, value_1(0), 1) <= 0) and (false -> ite(true, value_1(0), 1) <= 1))'}
      - {name: s43, rule: lower, uses: [s7, s8, s26, s42], with: ['true', 'ite(true, rank_1(0), 0)'], pt: 'reached_1(0) |- pt[while true do { skip }](1) >= ite(true, value_1(0), 1)'}
      - {name: s44, rule: pt-both, uses: [s25, s43], pt: 'reached_1(0) |- pt[while true do { skip }](1) = ite(true, value_1(0), 1)'}
      - {name: s45, rule: pt-skip, pt: '|- pt[skip](1) = 1'}
      - {name: s46, rule: pt-if, uses: [s44, s45], pt: 'ite(X = 0, reached_1(0), true) |- pt[code_1](1) = ite(X = 0, ite(true, value_1(0), 1), 1)'}
      - {name: s47, rule: PAS, PHL_d: '{ reached_1(0) } X <-$ {1/3: 0, 2/3: 1} { ite(X = 0, reached_1(0), true) }'}
      - {name: s48, rule: pt-seq, uses: [s4, s46, s47], pt: 'reached_1(0) |- pt[partial](1) = (value_1(0) + 2) / 3'}
      - {name: s49, rule: evaluation, valid: '|- reached_1(0) and (value_1(0) + 2) / 3 = 2/3'}
      - {name: s50, rule: pt-rewrite, uses: [s48, s49], pt: '|- pt[partial](1) = 2/3'}
      - {name: s51, rule: preterm, uses: [s50], with: ['pt[partial](1)'], valid: '|- pt[partial](1) = 2/3'}
      - {name: s52, rule: expectation, uses: [s51], with: ['true', '1', 'pt[partial](P(true))', '-2/3', 'P(true)'], valid: '|- pt[partial](P(true)) - 2 * P(true) / 3 = 0'}
      - {name: s53, rule: arithmetic, with: ['1', '2', '1'], valid: '2 * P(true) = 3 * pt[partial](P(true)), r = P(true) |- 2 * r >= 3 * pt[partial](P(true))'}
      - {name: s54, rule: trichotomy, with: ['2 * r - 3 * pt[partial](P(true))', '0'], valid: '|- 2 * r - 3 * pt[partial](P(true)) < 0, 2 * r = 3 * pt[partial](P(true)), 2 * r - 3 * pt[partial](P(true)) > 0'}
      - {name: s55, rule: arithmetic, with: ['-1', '-2', '1'], valid: '2 * P(true) = 3 * pt[partial](P(true)), r = P(true) |- 2 * r <= 3 * pt[partial](P(true))'}
      - {name: s56, rule: resolution, uses: [s52, s53, s54, s55], valid: 'P(true) = r |- pt[partial](P(true)) = 2 * r / 3'}
      - {name: s57, rule: CONS, uses: [s3, s56], PHL: '{ P(true) = r } partial { P(true) = 2/3 * r }'}
  - name: geometric_counts
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {X: '0', 'Y': '0'}}
    steps:
      - {name: s1, rule: PAS, PHL_d: '{ (Y >= -1 and (true or Y >= 0)) and (Y >= -1 and (false or Y >= 0)) } X <-$ {1/2: 0, 1/2: 1} { Y >= -1 and (X = 0 or Y >= 0) }'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'Y >= 0 |- Y >= -1'}
      - {name: s3, rule: resolution, uses: [s2], valid: 'Y >= 0 |- (Y >= -1 and (true or Y >= 0)) and (Y >= -1 and (false or Y >= 0))'}
      - {name: s4, rule: CONS, uses: [s1, s3], PHL_d: '{ Y >= 0 } X <-$ {1/2: 0, 1/2: 1} { Y >= -1 and (X = 0 or Y >= 0) }'}
      - {name: s5, rule: AS, PHL_d: '{ Y >= -1 and (X = 0 or Y >= 0) } Y <- Y + 1 { Y >= 0 and (X != 0 -> Y > 0) }'}
      - {name: s6, rule: SEQ, uses: [s4, s5], PHL_d: '{ Y >= 0 } X <-$ {1/2: 0, 1/2: 1}; Y <- Y + 1 { Y >= 0 and (X != 0 -> Y > 0) }'}
      - {name: s7, rule: CONS, uses: [s6], PHL_d: '{ (Y >= 0 and (X != 0 -> Y > 0)) and X = 0 } X <-$ {1/2: 0, 1/2: 1}; Y <- Y + 1 { Y >= 0 and (X != 0 -> Y > 0) }'}
      - {name: s8, rule: WHILE, uses: [s7], PHL_d: '{ Y >= 0 and (X != 0 -> Y > 0) } geometric { (Y >= 0 and (X != 0 -> Y > 0)) and X != 0 }'}
      - {name: s9, rule: resolution, valid: '(Y >= 0 and (X != 0 -> Y > 0)) and X != 0 |- Y > 0 and X != 0'}
      - {name: s10, rule: CONS, uses: [s8, s9], PHL_d: '{ Y >= 0 and (X != 0 -> Y > 0) } geometric { Y > 0 and X != 0 }'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'Y = 0 |- Y >= 0'}
      - {name: s12, rule: resolution, uses: [s11], valid: 'X = 0 and Y = 0 |- Y >= 0 and (X != 0 -> Y > 0)'}
      - {name: s13, rule: CONS, uses: [s10, s12], PHL_d: '{ X = 0 and Y = 0 } geometric { Y > 0 and X != 0 }'}
  - name: geometric_ends
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {X: '0', 'Y': '0'}}
    tables:
      - name: reached_1
        keys: [X]
        columns:
          - {name: value_1, sort: real, formula: '(value_1(0) + 1) / 2'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + rank_1(0) / 2'}
        rows: |
          0 1 7
    definitions: |
      logical guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      def fact_1 = ite(X = 0, reached_1(X), [X = 1] >= 0);
      def fact_2 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_3 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_1 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
    steps:
      - {name: s1, rule: WHILE, PHL: '{ pt[geometric](P(X = 1)) = 1 } geometric { P(X = 1) = 1 }'}
      - {name: s2, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s3, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(X = 0 and Y = 0)'], valid: '|- P(true) >= P(X = 0 and Y = 0)'}
      - {name: s4, rule: expectation-bound, with: ['true', '1', 'P(X != 0 or Y != 0)'], valid: '|- P(X != 0 or Y != 0) >= 0'}
      - {name: s5, rule: trichotomy, with: ['P(X != 0 or Y != 0)', '0'], valid: '|- P(X != 0 or Y != 0) < 0, P(X != 0 or Y != 0) = 0, P(X != 0 or Y != 0) > 0'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(X != 0 or Y != 0)', '-1', 'P(X = 0 and Y = 0)'], valid: '|- P(true) = P(X = 0 and Y = 0) + P(X != 0 or Y != 0)'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(X = 0 and Y = 0) = 1, P(true) = P(X = 0 and Y = 0) + P(X != 0 or Y != 0) |- P(X != 0 or Y != 0) <= 0'}
      - {name: s8, rule: resolution, uses: [s2, s4, s5, s6, s7], valid: 'P(X = 0 and Y = 0) = 1 |- P(X != 0 or Y != 0) = 0'}
      - {name: s9, rule: PAS, PHL_d: '{ reached_1(0) } X <-$ {1/2: 0, 1/2: 1} { fact_1 }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_1 } Y <- Y + 1 { fact_1 }'}
      - {name: s11, rule: SEQ, uses: [s9, s10], PHL_d: '{ reached_1(0) } X <-$ {1/2: 0, 1/2: 1}; Y <- Y + 1 { fact_1 }'}
      - {name: s12, rule: evaluation, valid: 'reached_1(X) |- reached_1(0)'}
      - {name: s13, rule: CONS, uses: [s11, s12], PHL_d: '{ fact_1 and X = 0 } X <-$ {1/2: 0, 1/2: 1}; Y <- Y + 1 { fact_1 }'}
      - {name: s14, rule: pt-sample, pt: '|- pt[X <-$ {1/2: 0, 1/2: 1}](ite(X = 0, value_1(X), [X = 1])) = (value_1(0) + 1) / 2'}
      - {name: s15, rule: pt-assign, pt: '|- pt[Y <- Y + 1](ite(X = 0, value_1(X), [X = 1])) = ite(X = 0, value_1(X), [X = 1])'}
      - {name: s16, rule: pt-seq, uses: [s14, s15], pt: '|- pt[X <-$ {1/2: 0, 1/2: 1}; Y <- Y + 1](ite(X = 0, value_1(X), [X = 1])) = (value_1(0) + 1) / 2'}
      - {name: s17, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s18, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s19, rule: resolution, uses: [s17, s18], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_2, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s20, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s21, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s22, rule: resolution, uses: [s20, s21], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s23, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s24, rule: resolution, uses: [s23], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s25, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s26, rule: resolution, uses: [s19, s22, s24, s25], valid: 'fact_3 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s27, rule: evaluation, valid: 'reached_1(X) |- value_1(X) = (value_1(0) + 1) / 2'}
      - {name: s28, rule: evaluation, valid: 'reached_1(X) |- rank_1(X) >= 1 + rank_1(0) / 2'}
      - {name: s29, rule: evaluation, valid: 'reached_1(X) |- value_1(X) >= 0'}
      - {name: s30, rule: evaluation, valid: 'reached_1(X) |- rank_1(X) >= 0'}
      - {name: s31, rule: evaluation, valid: 'reached_1(X) |- value_1(X) <= 1'}
      - {name: s32, rule: resolution, uses: [s27, s28, s29, s30, s31], valid: '|- reached_1(X) -> value_1(X) = (value_1(0) + 1) / 2 and rank_1(X) >= 1 + rank_1(0) / 2 and value_1(X) >= 0 and rank_1(X) >= 0 and value_1(X) <= 1'}
      - {name: s33, rule: instance, uses: [s26, s32], with: ['guard_1', '[X = 0]', 'in_table_1', '[reached_1(X)]', 'after_1', '1', 'cell_1', 'value_1(X)', 'at_exit_1', '[X = 1]', 'next_1', '(value_1(0) + 1) / 2', 'rank_cell_1', 'rank_1(X)', 'next_rank_1', 'rank_1(0) / 2'], valid: 'ite(X = 0, reached_1(X), true and [X = 1] >= 0) |- ite(X = 0, value_1(X), [X = 1]) >= 0 and (X != 0 -> [X = 1] <= ite(X = 0, value_1(X), [X = 1])) and (X = 0 -> (value_1(0) + 1) / 2 <= ite(X = 0, value_1(X), [X = 1]))'}
      - {name: s34, rule: upper, uses: [s13, s16, s33], pt: 'fact_1 |- pt[geometric]([X = 1]) <= ite(X = 0, value_1(X), [X = 1])'}
      - {name: s35, rule: pt-sample, pt: '|- pt[X <-$ {1/2: 0, 1/2: 1}](ite(X = 0, rank_1(X), 0)) = rank_1(0) / 2'}
      - {name: s36, rule: pt-assign, pt: '|- pt[Y <- Y + 1](ite(X = 0, rank_1(X), 0)) = ite(X = 0, rank_1(X), 0)'}
      - {name: s37, rule: pt-seq, uses: [s35, s36], pt: '|- pt[X <-$ {1/2: 0, 1/2: 1}; Y <- Y + 1](ite(X = 0, rank_1(X), 0)) = rank_1(0) / 2'}
      - {name: s38, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s39, rule: resolution, uses: [s38, s21], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s40, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s41, rule: resolution, uses: [s40, s18], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_2, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s42, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_1) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_1)'}
      - {name: s43, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_1) = rank_cell_1'}
      - {name: s44, rule: resolution, uses: [s42, s43], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_1) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_2, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s45, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_1, rank_at_exit_1 > 0, term_1 = ite(guard_1 >= 1, rank_cell_1, term_1) |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s46, rule: definition, with: ['term_1'], valid: 'rank_at_exit_1 > 0 |- term_1 = rank_at_exit_1'}
      - {name: s47, rule: definition, with: ['term_1'], valid: 'rank_at_exit_1 <= 0 |- term_1 = 0'}
      - {name: s48, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_1 = 0, term_1 = ite(guard_1 >= 1, rank_cell_1, term_1) |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s49, rule: resolution, uses: [s45, s46, s47, s48], valid: 'term_1 = ite(guard_1 >= 1, rank_cell_1, term_1) |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s50, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_1) = term_1'}
      - {name: s51, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_1), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_1) >= 0'}
      - {name: s52, rule: resolution, uses: [s39, s41, s44, s49, s50, s43, s51], valid: 'fact_3 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s53, rule: instance, uses: [s52, s32], with: ['guard_1', '[X = 0]', 'in_table_1', '[reached_1(X)]', 'after_1', '1', 'cell_1', 'value_1(X)', 'at_exit_1', '[X = 1]', 'next_1', '(value_1(0) + 1) / 2', 'rank_cell_1', 'rank_1(X)', 'rank_at_exit_1', '0', 'next_rank_1', 'rank_1(0) / 2'], valid: 'ite(X = 0, reached_1(X), true and [X = 1] >= 0) |- ite(X = 0, rank_1(X), 0) >= 0 and ((X = 0 -> (value_1(0) + 1) / 2 >= ite(X = 0, value_1(X), [X = 1])) and (X = 0 -> rank_1(0) / 2 <= ite(X = 0, rank_1(X), 0) - ite(X = 0, value_1(X), [X = 1]))) and ((X != 0 and X = 0 -> ite(X = 0, value_1(X), [X = 1]) <= 0) and (X != 0 -> ite(X = 0, value_1(X), [X = 1]) <= [X = 1]))'}
      - {name: s54, rule: lower, uses: [s13, s16, s37, s53], with: ['X = 0', 'ite(X = 0, rank_1(X), 0)'], pt: 'fact_1 |- pt[geometric]([X = 1]) >= ite(X = 0, value_1(X), [X = 1])'}
      - {name: s55, rule: pt-both, uses: [s34, s54], pt: 'fact_1 |- pt[geometric]([X = 1]) = ite(X = 0, value_1(X), [X = 1])'}
      - {name: s56, rule: resolution, valid: 'X = 0 and Y = 0 |- X = 0'}
      - {name: s57, rule: evaluation, valid: 'X = 0 |- fact_1 and ite(X = 0, value_1(X), [X = 1]) = 1'}
      - {name: s58, rule: pt-rewrite, uses: [s55, s56, s57], pt: 'X = 0 and Y = 0 |- pt[geometric]([X = 1]) = 1'}
      - {name: s59, rule: preterm, uses: [s58], with: ['pt[geometric]([X = 1])'], valid: 'X = 0 and Y = 0 |- pt[geometric]([X = 1]) = 1'}
      - {name: s60, rule: expectation, uses: [s59], with: ['X = 0 and Y = 0', '1', 'pt[geometric](P(X = 1))', '-1', 'P(true)'], valid: 'P(X != 0 or Y != 0) = 0 |- pt[geometric](P(X = 1)) - P(true) = 0'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'P(X = 0 and Y = 0) = 1, P(true) >= P(X = 0 and Y = 0), P(true) = pt[geometric](P(X = 1)) |- pt[geometric](P(X = 1)) >= 1'}
      - {name: s62, rule: trichotomy, with: ['pt[geometric](P(X = 1))', '1'], valid: '|- pt[geometric](P(X = 1)) < 1, pt[geometric](P(X = 1)) = 1, pt[geometric](P(X = 1)) > 1'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '1'], valid: 'P(true) <= 1, P(true) = pt[geometric](P(X = 1)) |- pt[geometric](P(X = 1)) <= 1'}
      - {name: s64, rule: resolution, uses: [s2, s3, s8, s60, s61, s62, s63], valid: 'P(X = 0 and Y = 0) = 1 |- pt[geometric](P(X = 1)) = 1'}
      - {name: s65, rule: CONS, uses: [s1, s64], PHL: '{ P(X = 0 and Y = 0) = 1 } geometric { P(X = 1) = 1 }'}
  - name: countdown_ends
    witness:
      parameters: {}
      states:
        - {weight: '1/2', values: {X: '0'}}
        - {weight: '1/2', values: {X: '1'}}
    tables:
      - name: reached_1
        keys: [X]
        columns:
          - {name: value_1, sort: real, formula: 'ite(X - 1 > 0, value_1(X - 1), 1)'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + ite(X - 1 > 0, rank_1(X - 1), 0)'}
        rows: |
          1
    definitions: |
      logical guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      def term_1 = pt[while X > 0 do { X <- X - 1 }](P(true));
      def term_2 = pt[while X > 0 do { X <- X - 1 }](1);
      def term_3 = [X = 0] + [X = 1] + [X != 1 and X != 0];
      def term_4 = P(X = 1) + P(X = 0) + P(X != 1 and X != 0);
      def fact_1 = P(X = 0) = 1/2 and P(X = 1) = 1/2;
      def term_5 = [X = 0] + [X = 1] + [X != 1 and X != 0] + 1;
      def fact_2 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_3 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_6 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
    steps:
      - {name: s1, rule: WHILE, PHL: '{ term_1 = 1 } while X > 0 do { X <- X - 1 } { P(true) = 1 }'}
      - {name: s2, rule: preterm, with: ['term_2'], valid: '|- 0 <= term_2 <= 1'}
      - {name: s3, rule: expectation-bound, uses: [s2], with: ['true', '1', 'P(true)', '-1', 'term_1'], valid: '|- P(true) >= term_1'}
      - {name: s4, rule: expectation-bound, with: ['true', '1', 'P(X != 1 and X != 0)'], valid: '|- P(X != 1 and X != 0) >= 0'}
      - {name: s5, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_3 >= 2, [X = 0] <= 1, [X = 1] <= 0 |- [X != 1 and X != 0] >= 1'}
      - {name: s6, rule: trichotomy, with: ['term_3', '1'], valid: '|- term_3 < 1, term_3 = 1, term_3 > 1'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_3 <= 0, [X = 1] >= 0, [X != 1 and X != 0] >= 0 |- [X = 0] <= 0'}
      - {name: s8, rule: arithmetic, with: ['-1', '1'], valid: 'X = 0, X = 1 |-'}
      - {name: s9, rule: resolution, uses: [s5, s6, s7, s8], valid: 'X = 0 |- term_3 = 1'}
      - {name: s10, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_3 >= 2, [X = 0] <= 0, [X != 1 and X != 0] <= 1 |- [X = 1] >= 1'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_3 <= 0, [X = 0] >= 0, [X = 1] >= 0 |- [X != 1 and X != 0] <= 0'}
      - {name: s12, rule: resolution, uses: [s10, s6, s11], valid: '|- X = 0, term_3 = 1, X = 1'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_3 <= 0, [X = 0] >= 0, [X != 1 and X != 0] >= 0 |- [X = 1] <= 0'}
      - {name: s14, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_3 >= 2, [X = 0] <= 0, [X = 1] <= 1 |- [X != 1 and X != 0] >= 1'}
      - {name: s15, rule: resolution, uses: [s9, s12, s13, s6, s14], valid: '|- 1 - [X = 0] - [X = 1] - [X != 1 and X != 0] = 0'}
      - {name: s16, rule: expectation, uses: [s15], with: ['true', '1', 'P(true)', '-1', 'P(X != 1 and X != 0)', '-1', 'P(X = 0)', '-1', 'P(X = 1)'], valid: '|- P(true) - P(X = 1) - P(X = 0) - P(X != 1 and X != 0) = 0'}
      - {name: s17, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s18, rule: trichotomy, with: ['P(X != 1 and X != 0)', '0'], valid: '|- P(X != 1 and X != 0) < 0, P(X != 1 and X != 0) = 0, P(X != 1 and X != 0) > 0'}
      - {name: s19, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'P(true) <= 1, P(X = 0) = 1/2, P(X = 1) = 1/2, term_4 = P(true) |- P(X != 1 and X != 0) <= 0'}
      - {name: s20, rule: resolution, uses: [s17, s4, s18, s16, s19], valid: 'fact_1 |- P(X != 1 and X != 0) = 0'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '1', '2', '1'], valid: '[X = 0] <= 1, [X = 1] <= 0, [X != 1 and X != 0] <= 0, term_2 = 1 |- term_5 <= 2 * term_2'}
      - {name: s22, rule: AS, PHL_d: '{ ite(X - 1 > 0, false, true) } X <- X - 1 { ite(X > 0, false, true) }'}
      - {name: s23, rule: CONS, uses: [s22], PHL_d: '{ ite(X > 0, false, true) and X > 0 } X <- X - 1 { ite(X > 0, false, true) }'}
      - {name: s24, rule: pt-assign, pt: '|- pt[X <- X - 1](ite(X > 0, 0, 1)) = ite(X - 1 > 0, 0, 1)'}
      - {name: s25, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s26, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s27, rule: resolution, uses: [s25, s26], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_2, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s28, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s29, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s30, rule: resolution, uses: [s28, s29], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s31, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s32, rule: resolution, uses: [s31], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s33, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s34, rule: resolution, uses: [s27, s30, s32, s33], valid: 'fact_3 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s35, rule: resolution, valid: '|- false -> 0 = ite(X - 1 > 0, 0, 1) and false and true and true and true'}
      - {name: s36, rule: instance, uses: [s34, s35], with: ['guard_1', '[X > 0]', 'in_table_1', '0', 'after_1', '1', 'cell_1', '0', 'at_exit_1', '1', 'next_1', 'ite(X - 1 > 0, 0, 1)', 'rank_cell_1', '0', 'next_rank_1', '0'], valid: 'ite(X > 0, false, true) |- ite(X > 0, 0, 1) >= 0 and (not (X > 0) -> 1 <= ite(X > 0, 0, 1)) and (X > 0 -> ite(X - 1 > 0, 0, 1) <= ite(X > 0, 0, 1))'}
      - {name: s37, rule: upper, uses: [s23, s24, s36], pt: 'ite(X > 0, false, true) |- pt[while X > 0 do { X <- X - 1 }](1) <= ite(X > 0, 0, 1)'}
      - {name: s38, rule: pt-assign, pt: '|- pt[X <- X - 1](ite(X > 0, 0, 0)) = 0'}
      - {name: s39, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s40, rule: resolution, uses: [s39, s29], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s41, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s42, rule: resolution, uses: [s41, s26], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_2, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s43, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_6) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_6)'}
      - {name: s44, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_6)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_6) = rank_cell_1'}
      - {name: s45, rule: resolution, uses: [s43, s44], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_6) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_2, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s46, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_6, rank_at_exit_1 > 0, term_6 = ite(guard_1 >= 1, rank_cell_1, term_6) |- ite(guard_1 >= 1, rank_cell_1, term_6) >= 0'}
      - {name: s47, rule: definition, with: ['term_6'], valid: 'rank_at_exit_1 > 0 |- term_6 = rank_at_exit_1'}
      - {name: s48, rule: definition, with: ['term_6'], valid: 'rank_at_exit_1 <= 0 |- term_6 = 0'}
      - {name: s49, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_6 = 0, term_6 = ite(guard_1 >= 1, rank_cell_1, term_6) |- ite(guard_1 >= 1, rank_cell_1, term_6) >= 0'}
      - {name: s50, rule: resolution, uses: [s46, s47, s48, s49], valid: 'term_6 = ite(guard_1 >= 1, rank_cell_1, term_6) |- ite(guard_1 >= 1, rank_cell_1, term_6) >= 0'}
      - {name: s51, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_6)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_6) = term_6'}
      - {name: s52, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_6), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_6) >= 0'}
      - {name: s53, rule: resolution, uses: [s40, s42, s45, s50, s51, s44, s52], valid: 'fact_3 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s54, rule: instance, uses: [s53, s35], with: ['guard_1', '[X > 0]', 'in_table_1', '0', 'after_1', '1', 'cell_1', '0', 'at_exit_1', '1', 'next_1', 'ite(X - 1 > 0, 0, 1)', 'rank_cell_1', '0', 'rank_at_exit_1', '0', 'next_rank_1', '0'], valid: 'ite(X > 0, false, true) |- ite(X > 0, 0, 0) >= 0 and ((X > 0 -> ite(X - 1 > 0, 0, 1) >= ite(X > 0, 0, 1)) and (X > 0 -> 0 <= ite(X > 0, 0, 0) - ite(X > 0, 0, 1))) and ((not (X > 0) and X > 0 -> ite(X > 0, 0, 1) <= 0) and (not (X > 0) -> ite(X > 0, 0, 1) <= 1))'}
      - {name: s55, rule: lower, uses: [s23, s24, s38, s54], with: ['X > 0', 'ite(X > 0, 0, 0)'], pt: 'ite(X > 0, false, true) |- pt[while X > 0 do { X <- X - 1 }](1) >= ite(X > 0, 0, 1)'}
      - {name: s56, rule: pt-both, uses: [s37, s55], pt: 'ite(X > 0, false, true) |- pt[while X > 0 do { X <- X - 1 }](1) = ite(X > 0, 0, 1)'}
      - {name: s57, rule: resolution, valid: 'X = 0 and (X = 1 or X = 0) |- X = 0 and (X = 1 or X = 0)'}
      - {name: s58, rule: evaluation, valid: 'X = 0 and (X = 1 or X = 0) |- ite(X > 0, false, true) and ite(X > 0, 0, 1) = 1'}
      - {name: s59, rule: pt-rewrite, uses: [s56, s57, s58], pt: 'X = 0 and (X = 1 or X = 0) |- pt[while X > 0 do { X <- X - 1 }](1) = 1'}
      - {name: s60, rule: preterm, uses: [s59], with: ['term_2'], valid: 'X = 0 and (X = 1 or X = 0) |- term_2 = 1'}
      - {name: s61, rule: resolution, uses: [s21, s8, s60], valid: 'X = 0 |- 2 * term_2 >= term_5, X != 1 and X != 0'}
      - {name: s62, rule: AS, PHL_d: '{ ite(X - 1 > 0, reached_1(X - 1), true) } X <- X - 1 { ite(X > 0, reached_1(X), true) }'}
      - {name: s63, rule: evaluation, valid: 'reached_1(X) |- ite(X - 1 > 0, reached_1(X - 1), true)'}
      - {name: s64, rule: CONS, uses: [s62, s63], PHL_d: '{ ite(X > 0, reached_1(X), true) and X > 0 } X <- X - 1 { ite(X > 0, reached_1(X), true) }'}
      - {name: s65, rule: pt-assign, pt: '|- pt[X <- X - 1](ite(X > 0, value_1(X), 1)) = ite(X - 1 > 0, value_1(X - 1), 1)'}
      - {name: s66, rule: evaluation, valid: 'reached_1(X) |- value_1(X) = ite(X - 1 > 0, value_1(X - 1), 1)'}
      - {name: s67, rule: evaluation, valid: 'reached_1(X) |- rank_1(X) >= 1 + ite(X - 1 > 0, rank_1(X - 1), 0)'}
      - {name: s68, rule: evaluation, valid: 'reached_1(X) |- value_1(X) >= 0'}
      - {name: s69, rule: evaluation, valid: 'reached_1(X) |- rank_1(X) >= 0'}
      - {name: s70, rule: evaluation, valid: 'reached_1(X) |- value_1(X) <= 1'}
      - {name: s71, rule: resolution, uses: [s66, s67, s68, s69, s70], valid: '|- reached_1(X) -> value_1(X) = ite(X - 1 > 0, value_1(X - 1), 1) and rank_1(X) >= 1 + ite(X - 1 > 0, rank_1(X - 1), 0) and value_1(X) >= 0 and rank_1(X) >= 0 and value_1(X) <= 1'}
      - {name: s72, rule: instance, uses: [s34, s71], with: ['guard_1', '[X > 0]', 'in_table_1', '[reached_1(X)]', 'after_1', '1', 'cell_1', 'value_1(X)', 'at_exit_1', '1', 'next_1', 'ite(X - 1 > 0, value_1(X - 1), 1)', 'rank_cell_1', 'rank_1(X)', 'next_rank_1', 'ite(X - 1 > 0, rank_1(X - 1), 0)'], valid: 'ite(X > 0, reached_1(X), true) |- ite(X > 0, value_1(X), 1) >= 0 and (not (X > 0) -> 1 <= ite(X > 0, value_1(X), 1)) and (X > 0 -> ite(X - 1 > 0, value_1(X - 1), 1) <= ite(X > 0, value_1(X), 1))'}
      - {name: s73, rule: upper, uses: [s64, s65, s72], pt: 'ite(X > 0, reached_1(X), true) |- pt[while X > 0 do { X <- X - 1 }](1) <= ite(X > 0, value_1(X), 1)'}
      - {name: s74, rule: pt-assign, pt: '|- pt[X <- X - 1](ite(X > 0, rank_1(X), 0)) = ite(X - 1 > 0, rank_1(X - 1), 0)'}
      - {name: s75, rule: instance, uses: [s53, s71], with: ['guard_1', '[X > 0]', 'in_table_1', '[reached_1(X)]', 'after_1', '1', 'cell_1', 'value_1(X)', 'at_exit_1', '1', 'next_1', 'ite(X - 1 > 0, value_1(X - 1), 1)', 'rank_cell_1', 'rank_1(X)', 'rank_at_exit_1', '0', 'next_rank_1', 'ite(X - 1 > 0, rank_1(X - 1), 0)'], valid: 'ite(X > 0, reached_1(X), true) |- ite(X > 0, rank_1(X), 0) >= 0 and ((X > 0 -> ite(X - 1 > 0, value_1(X - 1), 1) >= ite(X > 0, value_1(X), 1)) and (X > 0 -> ite(X - 1 > 0, rank_1(X - 1), 0) <= ite(X > 0, rank_1(X), 0) - ite(X > 0, value_1(X), 1))) and ((not (X > 0) and X > 0 -> ite(X > 0, value_1(X), 1) <= 0) and (not (X > 0) -> ite(X > 0, value_1(X), 1) <= 1))'}
      - {name: s76, rule: lower, uses: [s64, s65, s74, s75], with: ['X > 0', 'ite(X > 0, rank_1(X), 0)'], pt: 'ite(X > 0, reached_1(X), true) |- pt[while X > 0 do { X <- X - 1 }](1) >= ite(X > 0, value_1(X), 1)'}
      - {name: s77, rule: pt-both, uses: [s73, s76], pt: 'ite(X > 0, reached_1(X), true) |- pt[while X > 0 do { X <- X - 1 }](1) = ite(X > 0, value_1(X), 1)'}
      - {name: s78, rule: resolution, valid: 'X = 1 and (X = 1 or X = 0) |- X = 1 and (X = 1 or X = 0)'}
      - {name: s79, rule: evaluation, valid: 'X = 1 and (X = 1 or X = 0) |- ite(X > 0, reached_1(X), true) and ite(X > 0, value_1(X), 1) = 1'}
      - {name: s80, rule: pt-rewrite, uses: [s77, s78, s79], pt: 'X = 1 and (X = 1 or X = 0) |- pt[while X > 0 do { X <- X - 1 }](1) = 1'}
      - {name: s81, rule: preterm, uses: [s80], with: ['term_2'], valid: 'X = 1 and (X = 1 or X = 0) |- term_2 = 1'}
      - {name: s82, rule: arithmetic, with: ['1', '1', '1', '2', '1'], valid: '[X = 0] <= 0, [X = 1] <= 1, [X != 1 and X != 0] <= 0, term_2 = 1 |- term_5 <= 2 * term_2'}
      - {name: s83, rule: resolution, uses: [s61, s81, s82], valid: 'X = 1 or X = 0 |- 2 * term_2 - [X = 0] - [X = 1] - [X != 1 and X != 0] - 1 >= 0'}
      - {name: s84, rule: expectation-bound, uses: [s83], with: ['not (X != 1 and X != 0)', '-1', 'P(X = 0)', '-1', 'P(X = 1)', '2', 'term_1', '-1', 'P(true)', '-1', 'P(X != 1 and X != 0)'], valid: 'P(not (X = 1 or X = 0)) = 0 |- 2 * term_1 >= P(X = 1) + P(X = 0) + P(true) + P(X != 1 and X != 0)'}
      - {name: s85, rule: arithmetic, with: ['1', '1', '1', '-1/2', '1/2', '1'], valid: 'P(X = 0) = 1/2, P(X = 1) = 1/2, P(X != 1 and X != 0) >= 0, term_4 = P(true), P(X = 1) + P(X = 0) + P(true) + P(X != 1 and X != 0) <= 2 * term_1 |- term_1 >= 1'}
      - {name: s86, rule: trichotomy, with: ['term_1', '1'], valid: '|- term_1 < 1, term_1 = 1, term_1 > 1'}
      - {name: s87, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1', '1'], valid: 'P(true) >= term_1, P(X = 0) = 1/2, P(X = 1) = 1/2, P(X != 1 and X != 0) = 0, term_4 = P(true) |- term_1 <= 1'}
      - {name: s88, rule: resolution, uses: [s3, s4, s16, s20, s84, s85, s86, s87], valid: 'fact_1 |- term_1 = 1'}
      - {name: s89, rule: CONS, uses: [s1, s88], PHL: '{ fact_1 } while X > 0 do { X <- X - 1 } { P(true) = 1 }'}
