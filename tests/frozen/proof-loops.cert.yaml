format: phl-certificate/1
source: |
  # loops.phl
  real p;

  program unbias {
    A <- 0; B <- 0;
    while A = B do { A <-$ {p: 1, 1 - p: 0}; B <-$ {p: 1, 1 - p: 0} }
  }

  theorem fair where 0 < p < 1: { P(true) = 1 } unbias { P(A = 1) = 1/2 }

  theorem ruin:
    { P(Cash = 3) = 1 }
    while 0 < Cash < 10 do Cash <-$ {18/37: Cash + 1, 19/37: Cash - 1}
    { P(Cash = 10) = ? }
theorems:
  - name: fair
    witness:
      parameters: {p: '1/4'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical level_1, hole_1;
      program code_1 { A <-$ {p: 1, 1 - p: 0}; B <-$ {p: 1, 1 - p: 0} }
      program code_2 { B <- 0; while A = B do { code_1 } }
      def fact_1 = (A >= 0 and A < 2 and B >= 0 and B < 2) and A = B;
      def term_1 = p * ite(A = 1, 1/2, [A = 1]) + ite(A = 0, 1/2, [A = 1]) - p * ite(A = 0, 1/2, [A = 1]);
      def term_2 = p * [A = 0 and level_1 < 1] + 1 - p * [A = 1 and level_1 < 1] - [A = 0 and level_1 < 1];
      def term_3 = 2 * p + [level_1 >= 1] + 2 * p * p * [level_1 >= 1] - 2 * p * p - 2 * p * [level_1 >= 1];
    steps:
      - {name: s1, rule: where, valid: '|- 0 < p < 1'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'p > 0 |- p >= 0'}
      - {name: s3, rule: arithmetic, with: ['1', '1'], valid: 'p < 1 |- p <= 1'}
      - {name: s4, rule: resolution, uses: [s1, s2, s3], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s5, rule: AS, PHL: '{ pt[unbias](P(A = 1)) = 1/2 } A <- 0 { pt[code_2](P(A = 1)) = 1/2 }'}
      - {name: s6, rule: AS, PHL: '{ pt[code_2](P(A = 1)) = 1/2 } B <- 0 { pt[while A = B do { code_1 }](P(A = 1)) = 1/2 }'}
      - {name: s7, rule: WHILE, PHL: '{ pt[while A = B do { code_1 }](P(A = 1)) = 1/2 } while A = B do { code_1 } { P(A = 1) = 1/2 }'}
      - {name: s8, rule: SEQ, uses: [s6, s7], PHL: '{ pt[code_2](P(A = 1)) = 1/2 } code_2 { P(A = 1) = 1/2 }'}
      - {name: s9, rule: SEQ, uses: [s5, s8], PHL: '{ pt[unbias](P(A = 1)) = 1/2 } unbias { P(A = 1) = 1/2 }'}
      - {name: s10, rule: pt-assign, pt: '|- pt[A <- 0](ite(A = 0, 1/2, [A = 1])) = 1/2'}
      - {name: s11, rule: pt-assign, pt: '|- pt[B <- 0](ite(A = B, 1/2, [A = 1])) = ite(A = 0, 1/2, [A = 1])'}
      - {name: s12, rule: PAS, PHL_d: '{ true } A <-$ {p: 1, 1 - p: 0} { (p <= 0 or A >= 0 and A < 2) and (p >= 1 or A >= 0 and A < 2) }'}
      - {name: s13, rule: PAS, PHL_d: '{ (p <= 0 or A >= 0 and A < 2) and (p >= 1 or A >= 0 and A < 2) } B <-$ {p: 1, 1 - p: 0} { A >= 0 and A < 2 and B >= 0 and B < 2 }'}
      - {name: s14, rule: SEQ, uses: [s12, s13], PHL_d: '{ true } code_1 { A >= 0 and A < 2 and B >= 0 and B < 2 }'}
      - {name: s15, rule: CONS, uses: [s14], PHL_d: '{ fact_1 } code_1 { A >= 0 and A < 2 and B >= 0 and B < 2 }'}
      - {name: s16, rule: definition, with: ['ite(A = B, 1/2, [A = 1])'], valid: 'A != B |- ite(A = B, 1/2, [A = 1]) = [A = 1]'}
      - {name: s17, rule: arithmetic, with: ['-1', '1'], valid: '[A = 1] = ite(A = B, 1/2, [A = 1]) |- [A = 1] <= ite(A = B, 1/2, [A = 1])'}
      - {name: s18, rule: resolution, uses: [s16, s17], valid: '(A >= 0 and A < 2 and B >= 0 and B < 2) and not (A = B) |- [A = 1] <= ite(A = B, 1/2, [A = 1])'}
      - {name: s19, rule: pt-sample, pt: '|- pt[A <-$ {p: 1, 1 - p: 0}](term_1) = 1/2'}
      - {name: s20, rule: pt-sample, pt: '|- pt[B <-$ {p: 1, 1 - p: 0}](ite(A = B, 1/2, [A = 1])) = term_1'}
      - {name: s21, rule: pt-seq, uses: [s19, s20], pt: '|- pt[code_1](ite(A = B, 1/2, [A = 1])) = 1/2'}
      - {name: s22, rule: definition, with: ['ite(A = B, 1/2, [A = 1])'], valid: 'A = B |- ite(A = B, 1/2, [A = 1]) = 1/2'}
      - {name: s23, rule: resolution, uses: [s22], valid: 'fact_1 |- 1/2 = ite(A = B, 1/2, [A = 1])'}
      - {name: s24, rule: pt-rewrite, uses: [s21, s23], pt: 'fact_1 |- pt[code_1](ite(A = B, 1/2, [A = 1])) = ite(A = B, 1/2, [A = 1])'}
      - {name: s25, rule: arithmetic, with: ['1', '1'], valid: 'ite(A = B, 1/2, [A = 1]) = 1/2 |- ite(A = B, 1/2, [A = 1]) >= 0'}
      - {name: s26, rule: arithmetic, with: ['-1', '1', '1'], valid: '[A = 1] = ite(A = B, 1/2, [A = 1]), [A = 1] >= 0 |- ite(A = B, 1/2, [A = 1]) >= 0'}
      - {name: s27, rule: resolution, uses: [s25, s22, s16, s26], valid: 'A >= 0 and A < 2 and B >= 0 and B < 2 |- ite(A = B, 1/2, [A = 1]) >= 0'}
      - {name: s28, rule: upper, uses: [s15, s18, s24, s27], pt: 'A >= 0 and A < 2 and B >= 0 and B < 2 |- pt[while A = B do { code_1 }]([A = 1]) <= ite(A = B, 1/2, [A = 1])'}
      - {name: s29, rule: arithmetic, with: ['1', '1'], valid: '[A = 1] = ite(A = B, 1/2, [A = 1]) |- [A = 1] >= ite(A = B, 1/2, [A = 1])'}
      - {name: s30, rule: resolution, uses: [s16, s29], valid: '(A >= 0 and A < 2 and B >= 0 and B < 2) and not (A = B) |- ite(A = B, 1/2, [A = 1]) <= [A = 1]'}
      - {name: s31, rule: arithmetic, with: ['-1', '1'], valid: 'ite(A = B, 1/2, [A = 1]) = 1/2 |- ite(A = B, 1/2, [A = 1]) <= 1'}
      - {name: s32, rule: resolution, uses: [s22, s31], valid: 'fact_1 |- ite(A = B, 1/2, [A = 1]) <= 1'}
      - {name: s33, rule: product, with: ['p', '-p + 1'], valid: 'p > 0, 1 > p |- p * (-p + 1) > 0'}
      - {name: s34, rule: arithmetic, with: ['1', '1'], valid: 'p * (-p + 1) > 0, p * p >= p |-'}
      - {name: s35, rule: resolution, uses: [s33, s34], valid: 'p > 0, 1 > p, p * p >= p |-'}
      - {name: s36, rule: resolution, uses: [s1, s35], valid: '(A >= 0 and A < 2 and B >= 0 and B < 2) and (A = B and 0 = level_1) |- 2 * p - 2 * p * p > 0'}
      - {name: s37, rule: pt-sample, pt: '|- pt[A <-$ {p: 1, 1 - p: 0}](term_2) = term_3'}
      - {name: s38, rule: pt-sample, pt: '|- pt[B <-$ {p: 1, 1 - p: 0}]([not (A = B) or 0 <= level_1 - 1]) = term_2'}
      - {name: s39, rule: pt-seq, uses: [s37, s38], pt: '|- pt[code_1]([not (A = B) or 0 <= level_1 - 1]) = term_3'}
      - {name: s40, rule: arithmetic, with: ['-1', '1'], valid: 'level_1 = 0 |- level_1 <= 0'}
      - {name: s41, rule: congruence, with: ['p * hole_1', 'hole_1', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- p * [level_1 >= 1] = p * 0'}
      - {name: s42, rule: congruence, with: ['p * p * hole_1', 'hole_1', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- p * p * [level_1 >= 1] = p * p * 0'}
      - {name: s43, rule: arithmetic, with: ['1', '-2', '2', '1'], valid: '[level_1 >= 1] >= 0, p * [level_1 >= 1] = 0, p * p * [level_1 >= 1] = 0 |- [level_1 >= 1] + 2 * p * p * [level_1 >= 1] >= 2 * p * [level_1 >= 1]'}
      - {name: s44, rule: resolution, uses: [s40, s41, s42, s43], valid: '(A >= 0 and A < 2 and B >= 0 and B < 2) and (A = B and 0 = level_1) |- term_3 >= 2 * p - 2 * p * p'}
      - {name: s45, rule: recurrent, uses: [s15, s30, s24, s32, s36, s39, s44], with: ['A = B', '0', '1', '2 * p - 2 * p * p', 'level_1'], pt: 'A >= 0 and A < 2 and B >= 0 and B < 2 |- pt[while A = B do { code_1 }]([A = 1]) >= ite(A = B, 1/2, [A = 1])'}
      - {name: s46, rule: pt-both, uses: [s28, s45], pt: 'A >= 0 and A < 2 and B >= 0 and B < 2 |- pt[while A = B do { code_1 }]([A = 1]) = ite(A = B, 1/2, [A = 1])'}
      - {name: s47, rule: AS, PHL_d: '{ A = 0 } B <- 0 { A = 0 and B = 0 }'}
      - {name: s48, rule: arithmetic, with: ['-1', '1'], valid: 'B = 0 |- B <= 1'}
      - {name: s49, rule: arithmetic, with: ['1', '1'], valid: 'B = 0 |- B >= 0'}
      - {name: s50, rule: arithmetic, with: ['1', '1'], valid: 'A = 0 |- A >= 0'}
      - {name: s51, rule: arithmetic, with: ['-1', '1'], valid: 'A = 0 |- A <= 1'}
      - {name: s52, rule: resolution, uses: [s48, s49, s50, s51], valid: 'A = 0 and B = 0 |- A >= 0 and A < 2 and B >= 0 and B < 2'}
      - {name: s53, rule: pt-seq, uses: [s11, s46, s47, s52], pt: 'A = 0 |- pt[code_2]([A = 1]) = ite(A = 0, 1/2, [A = 1])'}
      - {name: s54, rule: AS, PHL_d: '{ true } A <- 0 { A = 0 }'}
      - {name: s55, rule: CONS, uses: [s54], PHL_d: '{ p > 0 and p < 1 } A <- 0 { A = 0 }'}
      - {name: s56, rule: pt-seq, uses: [s10, s53, s55], pt: 'p > 0 and p < 1 |- pt[unbias]([A = 1]) = 1/2'}
      - {name: s57, rule: preterm, uses: [s56], with: ['pt[unbias]([A = 1])'], valid: 'p > 0 and p < 1 |- pt[unbias]([A = 1]) = 1/2'}
      - {name: s58, rule: resolution, uses: [s57, s1], valid: '|- pt[unbias]([A = 1]) - 1/2 = 0'}
      - {name: s59, rule: expectation, uses: [s58], with: ['true', '1', 'pt[unbias](P(A = 1))', '-1/2', 'P(true)'], valid: '|- pt[unbias](P(A = 1)) - P(true) / 2 = 0'}
      - {name: s60, rule: arithmetic, with: ['1/2', '-1/2', '1'], valid: 'P(true) = 1, P(true) = 2 * pt[unbias](P(A = 1)) |- pt[unbias](P(A = 1)) >= 1/2'}
      - {name: s61, rule: trichotomy, with: ['pt[unbias](P(A = 1))', '1/2'], valid: '|- pt[unbias](P(A = 1)) < 1/2, pt[unbias](P(A = 1)) = 1/2, pt[unbias](P(A = 1)) > 1/2'}
      - {name: s62, rule: arithmetic, with: ['-1/2', '1/2', '1'], valid: 'P(true) = 1, P(true) = 2 * pt[unbias](P(A = 1)) |- pt[unbias](P(A = 1)) <= 1/2'}
      - {name: s63, rule: resolution, uses: [s59, s60, s61, s62], valid: 'P(true) = 1 |- pt[unbias](P(A = 1)) = 1/2'}
      - {name: s64, rule: CONS, uses: [s9, s63], PHL: '{ P(true) = 1 } unbias { P(A = 1) = 1/2 }'}
  - name: ruin
    values: ['628749972864/2560599031177']
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {Cash: '3'}}
    tables:
      - name: reached_1
        keys: [Cash]
        columns:
          - {name: value_1, sort: real, formula: '(18 * ite(0 < Cash + 1 < 10, value_1(Cash + 1), [Cash + 1 = 10]) + 19 * ite(0 < Cash - 1 < 10, value_1(Cash - 1), [Cash - 1 = 10])) / 37'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + (18 * ite(0 < Cash + 1 < 10, rank_1(Cash + 1), 0) + 19 * ite(0 < Cash - 1 < 10, rank_1(Cash - 1), 0)) / 37'}
        rows: |
          1 _ 26
          2 407738541312/2560599031177 46
          3 628749972864/2560599031177 61
          4 862039817280/2560599031177 71
          5 1108290208608/2560599031177 76
          6 1368221177232/2560599031177 74
          7 1642592755224/2560599031177 66
          8 1932207198660/2560599031177 51
          9 _ 30
    definitions: |
      logical guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      program code_1 { Cash <-$ {18/37: Cash + 1, 19/37: Cash - 1} }
      program code_2 { while 0 < Cash < 10 do { code_1 } }
      def fact_1 = ite(0 < Cash + 1 < 10, reached_1(Cash + 1), [Cash + 1 = 10] >= 0) and ite(0 < Cash - 1 < 10, reached_1(Cash - 1), [Cash - 1 = 10] >= 0);
      def fact_2 = ite(0 < Cash < 10, reached_1(Cash), [Cash = 10] >= 0);
      def term_1 = ite(0 < Cash < 10, value_1(Cash), [Cash = 10]);
      def term_2 = (18 * ite(0 < Cash + 1 < 10, value_1(Cash + 1), [Cash + 1 = 10]) + 19 * ite(0 < Cash - 1 < 10, value_1(Cash - 1), [Cash - 1 = 10])) / 37;
      def fact_3 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_4 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_3 = (18 * ite(0 < Cash + 1 < 10, rank_1(Cash + 1), 0) + 19 * ite(0 < Cash - 1 < 10, rank_1(Cash - 1), 0)) / 37;
      def term_4 = ite(0 < Cash < 10, rank_1(Cash), 0);
      def term_5 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
    steps:
      - {name: s1, rule: WHILE, PHL: '{ pt[code_2](P(Cash = 10)) = 628749972864/2560599031177 } code_2 { P(Cash = 10) = 628749972864/2560599031177 }'}
      - {name: s2, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s3, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(Cash = 3)'], valid: '|- P(true) >= P(Cash = 3)'}
      - {name: s4, rule: expectation-bound, with: ['true', '1', 'P(Cash != 3)'], valid: '|- P(Cash != 3) >= 0'}
      - {name: s5, rule: trichotomy, with: ['P(Cash != 3)', '0'], valid: '|- P(Cash != 3) < 0, P(Cash != 3) = 0, P(Cash != 3) > 0'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(Cash != 3)', '-1', 'P(Cash = 3)'], valid: '|- P(true) = P(Cash = 3) + P(Cash != 3)'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(Cash = 3) = 1, P(true) = P(Cash = 3) + P(Cash != 3) |- P(Cash != 3) <= 0'}
      - {name: s8, rule: resolution, uses: [s2, s4, s5, s6, s7], valid: 'P(Cash = 3) = 1 |- P(Cash != 3) = 0'}
      - {name: s9, rule: PAS, PHL_d: '{ fact_1 } code_1 { fact_2 }'}
      - {name: s10, rule: evaluation, valid: 'reached_1(Cash) |- fact_1'}
      - {name: s11, rule: CONS, uses: [s9, s10], PHL_d: '{ fact_2 and 0 < Cash < 10 } code_1 { fact_2 }'}
      - {name: s12, rule: pt-sample, pt: '|- pt[code_1](term_1) = term_2'}
      - {name: s13, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s14, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s15, rule: resolution, uses: [s13, s14], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_3, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s16, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s17, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s18, rule: resolution, uses: [s16, s17], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s19, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s20, rule: resolution, uses: [s19], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s22, rule: resolution, uses: [s15, s18, s20, s21], valid: 'fact_4 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s23, rule: evaluation, valid: 'reached_1(Cash) |- value_1(Cash) = term_2'}
      - {name: s24, rule: evaluation, valid: 'reached_1(Cash) |- rank_1(Cash) >= 1 + term_3'}
      - {name: s25, rule: evaluation, valid: 'reached_1(Cash) |- (value_1(Cash) >= 0 and rank_1(Cash) >= 0) and value_1(Cash) <= 1'}
      - {name: s26, rule: resolution, uses: [s23, s24, s25], valid: '|- reached_1(Cash) -> value_1(Cash) = term_2 and rank_1(Cash) >= 1 + term_3 and ((value_1(Cash) >= 0 and rank_1(Cash) >= 0) and value_1(Cash) <= 1)'}
      - {name: s27, rule: instance, uses: [s22, s26], with: ['guard_1', '[0 < Cash < 10]', 'in_table_1', '[reached_1(Cash)]', 'after_1', '1', 'cell_1', 'value_1(Cash)', 'at_exit_1', '[Cash = 10]', 'next_1', 'term_2', 'rank_cell_1', 'rank_1(Cash)', 'next_rank_1', 'term_3'], valid: 'ite(0 < Cash < 10, reached_1(Cash), true and [Cash = 10] >= 0) |- term_1 >= 0 and (not (0 < Cash < 10) -> [Cash = 10] <= term_1) and (0 < Cash < 10 -> term_2 <= term_1)'}
      - {name: s28, rule: upper, uses: [s11, s12, s27], pt: 'fact_2 |- pt[code_2]([Cash = 10]) <= term_1'}
      - {name: s29, rule: pt-sample, pt: '|- pt[code_1](term_4) = term_3'}
      - {name: s30, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s31, rule: resolution, uses: [s30, s17], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s32, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s33, rule: resolution, uses: [s32, s14], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_3, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_5) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_5)'}
      - {name: s35, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_5)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_5) = rank_cell_1'}
      - {name: s36, rule: resolution, uses: [s34, s35], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_5) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_3, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s37, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_5, rank_at_exit_1 > 0, term_5 = ite(guard_1 >= 1, rank_cell_1, term_5) |- ite(guard_1 >= 1, rank_cell_1, term_5) >= 0'}
      - {name: s38, rule: definition, with: ['term_5'], valid: 'rank_at_exit_1 > 0 |- term_5 = rank_at_exit_1'}
      - {name: s39, rule: definition, with: ['term_5'], valid: 'rank_at_exit_1 <= 0 |- term_5 = 0'}
      - {name: s40, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_5 = 0, term_5 = ite(guard_1 >= 1, rank_cell_1, term_5) |- ite(guard_1 >= 1, rank_cell_1, term_5) >= 0'}
      - {name: s41, rule: resolution, uses: [s37, s38, s39, s40], valid: 'term_5 = ite(guard_1 >= 1, rank_cell_1, term_5) |- ite(guard_1 >= 1, rank_cell_1, term_5) >= 0'}
      - {name: s42, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_5)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_5) = term_5'}
      - {name: s43, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_5), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_5) >= 0'}
      - {name: s44, rule: resolution, uses: [s31, s33, s36, s41, s42, s35, s43], valid: 'fact_4 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s45, rule: instance, uses: [s44, s26], with: ['guard_1', '[0 < Cash < 10]', 'in_table_1', '[reached_1(Cash)]', 'after_1', '1', 'cell_1', 'value_1(Cash)', 'at_exit_1', '[Cash = 10]', 'next_1', 'term_2', 'rank_cell_1', 'rank_1(Cash)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_3'], valid: 'ite(0 < Cash < 10, reached_1(Cash), true and [Cash = 10] >= 0) |- term_4 >= 0 and ((0 < Cash < 10 -> term_2 >= term_1) and (0 < Cash < 10 -> term_3 <= term_4 - term_1)) and ((not (0 < Cash < 10) and 0 < Cash < 10 -> term_1 <= 0) and (not (0 < Cash < 10) -> term_1 <= [Cash = 10]))'}
      - {name: s46, rule: lower, uses: [s11, s12, s29, s45], with: ['0 < Cash < 10', 'term_4'], pt: 'fact_2 |- pt[code_2]([Cash = 10]) >= term_1'}
      - {name: s47, rule: pt-both, uses: [s28, s46], pt: 'fact_2 |- pt[code_2]([Cash = 10]) = term_1'}
      - {name: s48, rule: resolution, valid: 'Cash = 3 |- Cash = 3'}
      - {name: s49, rule: evaluation, valid: 'Cash = 3 |- fact_2 and term_1 = 628749972864/2560599031177'}
      - {name: s50, rule: pt-rewrite, uses: [s47, s48, s49], pt: 'Cash = 3 |- pt[code_2]([Cash = 10]) = 628749972864/2560599031177'}
      - {name: s51, rule: preterm, uses: [s50], with: ['pt[code_2]([Cash = 10])'], valid: 'Cash = 3 |- pt[code_2]([Cash = 10]) = 628749972864/2560599031177'}
      - {name: s52, rule: expectation, uses: [s51], with: ['Cash = 3', '1', 'pt[code_2](P(Cash = 10))', '-628749972864/2560599031177', 'P(true)'], valid: 'P(Cash != 3) = 0 |- pt[code_2](P(Cash = 10)) - 628749972864 * P(true) / 2560599031177 = 0'}
      - {name: s53, rule: arithmetic, with: ['628749972864/2560599031177', '628749972864/2560599031177', '-1/2560599031177', '1'], valid: 'P(Cash = 3) = 1, P(true) >= P(Cash = 3), 628749972864 * P(true) = 2560599031177 * pt[code_2](P(Cash = 10)) |- pt[code_2](P(Cash = 10)) >= 628749972864/2560599031177'}
      - {name: s54, rule: trichotomy, with: ['pt[code_2](P(Cash = 10))', '628749972864/2560599031177'], valid: '|- pt[code_2](P(Cash = 10)) < 628749972864/2560599031177, pt[code_2](P(Cash = 10)) = 628749972864/2560599031177, pt[code_2](P(Cash = 10)) > 628749972864/2560599031177'}
      - {name: s55, rule: arithmetic, with: ['1', '1/628749972864', '2560599031177/628749972864'], valid: 'P(true) <= 1, 628749972864 * P(true) = 2560599031177 * pt[code_2](P(Cash = 10)) |- pt[code_2](P(Cash = 10)) <= 628749972864/2560599031177'}
      - {name: s56, rule: resolution, uses: [s2, s3, s8, s52, s53, s54, s55], valid: 'P(Cash = 3) = 1 |- pt[code_2](P(Cash = 10)) = 628749972864/2560599031177'}
      - {name: s57, rule: CONS, uses: [s1, s56], PHL: '{ P(Cash = 3) = 1 } code_2 { P(Cash = 10) = 628749972864/2560599031177 }'}
