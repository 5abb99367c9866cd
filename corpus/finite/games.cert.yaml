format: phl-certificate/1
source: |
  # Games and walks.

  program roll { A <-$ uniform(1, 6); B <-$ uniform(1, 6); Sum <- A + B }

  theorem craps:
    { P(true) = 1 }
    roll;
    if Sum = 7 or Sum = 11 then Win <- 1
    else if Sum = 2 or Sum = 3 or Sum = 12 then Win <- 0
    else { Point <- Sum; roll; while Sum != 7 and Sum != Point do roll; Win <- [Sum = Point] }
    { P(Win = 1) = 244/495 }

  # Pass over 37 of 100 candidates, then take the first who is the best so far.
  theorem secretary:
    { P(true) = 1 }
    I <- 0; Taken <- 0; Won <- 0;
    while I < 100 do {
      I <- I + 1; Rank <-$ uniform(1, I);
      if Rank = 1 then { Won <- [Taken = 0 and I > 37]; Taken <- max(Taken, Won) }
    }
    { 0.371 < P(Won = 1) < 0.372 }

  # Haddad and Monmege's chain. It takes about 2^300 steps, so iterating its equations gets nowhere.
  theorem slow_convergence:
    { P(X = 300) = 1 }
    while 0 < X < 600 do {
      if X = 300 then X <-$ {0.7: 299, 0.3: 301}
      else if X < 300 then X <-$ {X - 1, 300}
      else X <-$ {X + 1, 300}
    }
    { P(X = 0) = 0.7 }
theorems:
  - name: craps
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_1
        keys: [Point, Sum]
        columns:
          - {name: value_1, sort: real, formula: 'sum[k = 1 .. 6](expected_1(k, Point)) / 6'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + sum[k = 1 .. 6](expected_3(k, Point)) / 6'}
        rows: |
          4 2..3 6/18 25
          4 5..6 6/18 25
          4 8..12 6/18 25
          5 2..4 12/30 23
          5 6 12/30 23
          5 8..12 12/30 23
          6 2..5 30/66 21
          6 8..12 30/66 21
          8 2..6 30/66 21
          8 9..12 30/66 21
          9 2..6 12/30 23
          9 8 12/30 23
          9 10..12 12/30 23
          10 2..6 6/18 25
          10 8..9 6/18 25
          10 11..12 6/18 25
    definitions: |
      logical guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      program code_1 { while Sum != 7 and Sum != Point do { roll } }
      program code_2 { A <-$ uniform(1, 6); B <-$ uniform(1, 6); Sum <- A + B; code_1; Win <- [Sum = Point] }
      program code_3 { if Sum = 2 or Sum = 3 or Sum = 12 then { Win <- 0 } else { Point <- Sum; code_2 } }
      program code_4 { if Sum = 7 or Sum = 11 then { Win <- 1 } else { code_3 } }
      program code_5 { B <-$ uniform(1, 6); Sum <- A + B; code_4 }
      def term_1 = pt[Sum <- A + B; code_4](P(Win = 1));
      fun expected_2(A) = sum[k = 1 .. 6](sum[k1 = 1 .. 6](ite(k + k1 != 7 and k + k1 != A, value_1(A, k + k1), [[k + k1 = A] = 1])) / 6) / 6;
      def term_2 = sum[k = 1 .. 6](ite(A + k = 7 or A + k = 11, 1, ite(A + k = 2 or A + k = 3 or A + k = 12, 0, expected_2(A + k)))) / 6;
      def term_3 = sum[k = 1 .. 6](sum[k1 = 1 .. 6](ite(k + k1 = 7 or k + k1 = 11, 1, ite(k + k1 = 2 or k + k1 = 3 or k + k1 = 12, 0, expected_2(k + k1)))) / 6) / 6;
      def term_4 = ite(A + B = 7 or A + B = 11, 1, ite(A + B = 2 or A + B = 3 or A + B = 12, 0, expected_2(A + B)));
      def term_5 = ite(Sum = 7 or Sum = 11, 1, ite(Sum = 2 or Sum = 3 or Sum = 12, 0, expected_2(Sum)));
      def term_6 = sum[k = 1 .. 6](ite(A + k != 7 and A + k != Point, value_1(Point, A + k), [[A + k = Point] = 1])) / 6;
      def term_7 = ite(A + B != 7 and A + B != Point, value_1(Point, A + B), [[A + B = Point] = 1]);
      def term_8 = ite(Sum != 7 and Sum != Point, value_1(Point, Sum), [[Sum = Point] = 1]);
      fun safe_1(x_1, Point) = forall k. 1 <= k <= 6 -> ite(x_1 + k != 7 and x_1 + k != Point, reached_1(Point, x_1 + k), [[x_1 + k = Point] = 1] >= 0);
      def fact_1 = forall k. 1 <= k <= 6 -> safe_1(k, Point);
      def fact_2 = ite(A + B != 7 and A + B != Point, reached_1(Point, A + B), [[A + B = Point] = 1] >= 0);
      def fact_3 = ite(Sum != 7 and Sum != Point, reached_1(Point, Sum), [[Sum = Point] = 1] >= 0);
      fun expected_1(A, Point) = sum[k = 1 .. 6](ite(A + k != 7 and A + k != Point, value_1(Point, A + k), [[A + k = Point] = 1])) / 6;
      def fact_4 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_5 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      fun expected_3(x_2, Point) = sum[k = 1 .. 6](ite(x_2 + k != 7 and x_2 + k != Point, rank_1(Point, x_2 + k), 0)) / 6;
      def fact_6 = ite(Sum != 7 and Sum != Point, reached_1(Point, Sum), true and [[Sum = Point] = 1] >= 0);
      def term_9 = ite(Sum != 7 and Sum != Point, rank_1(Point, Sum), 0);
      def term_10 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def fact_7 = forall k. 1 <= k <= 6 -> ite(A + k != 7 and A + k != Point, reached_1(Point, A + k), [[A + k = Point] = 1] >= 0);
      fun safe_2(Point) = forall k. 1 <= k <= 6 -> (forall k1. 1 <= k1 <= 6 -> ite(k + k1 != 7 and k + k1 != Point, reached_1(Point, k + k1), [[k + k1 = Point] = 1] >= 0));
      def fact_8 = ite(Sum = 7 or Sum = 11, true, ite(Sum = 2 or Sum = 3 or Sum = 12, true, safe_2(Sum)));
      def fact_9 = ite(A + B = 7 or A + B = 11, true, ite(A + B = 2 or A + B = 3 or A + B = 12, true, safe_2(A + B)));
      def fact_10 = forall k. 1 <= k <= 6 -> ite(A + k = 7 or A + k = 11, true, ite(A + k = 2 or A + k = 3 or A + k = 12, true, safe_2(A + k)));
      def fact_11 = forall k. 1 <= k <= 6 -> (forall k1. 1 <= k1 <= 6 -> ite(k + k1 = 7 or k + k1 = 11, true, ite(k + k1 = 2 or k + k1 = 3 or k + k1 = 12, true, safe_2(k + k1))));
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[A <-$ uniform(1, 6); code_5](P(Win = 1)) = 244/495 } A <-$ uniform(1, 6) { pt[code_5](P(Win = 1)) = 244/495 }'}
      - {name: s2, rule: PAS, PHL: '{ pt[code_5](P(Win = 1)) = 244/495 } B <-$ uniform(1, 6) { term_1 = 244/495 }'}
      - {name: s3, rule: AS, PHL: '{ term_1 = 244/495 } Sum <- A + B { pt[code_4](P(Win = 1)) = 244/495 }'}
      - {name: s4, rule: IF, PHL: '{ pt[code_4](P(Win = 1)) = 244/495 } code_4 { P(Win = 1) = 244/495 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ term_1 = 244/495 } Sum <- A + B; code_4 { P(Win = 1) = 244/495 }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ pt[code_5](P(Win = 1)) = 244/495 } code_5 { P(Win = 1) = 244/495 }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ pt[A <-$ uniform(1, 6); code_5](P(Win = 1)) = 244/495 } A <-$ uniform(1, 6); code_5 { P(Win = 1) = 244/495 }'}
      - {name: s8, rule: pt-sample, pt: '|- pt[A <-$ uniform(1, 6)](term_2) = term_3'}
      - {name: s9, rule: pt-sample, pt: '|- pt[B <-$ uniform(1, 6)](term_4) = term_2'}
      - {name: s10, rule: pt-assign, pt: '|- pt[Sum <- A + B](term_5) = term_4'}
      - {name: s11, rule: pt-assign, pt: '|- pt[Win <- 1]([Win = 1]) = 1'}
      - {name: s12, rule: pt-assign, pt: '|- pt[Win <- 0]([Win = 1]) = 0'}
      - {name: s13, rule: pt-assign, pt: '|- pt[Point <- Sum](expected_2(Point)) = expected_2(Sum)'}
      - {name: s14, rule: pt-sample, pt: '|- pt[A <-$ uniform(1, 6)](term_6) = expected_2(Point)'}
      - {name: s15, rule: pt-sample, pt: '|- pt[B <-$ uniform(1, 6)](term_7) = term_6'}
      - {name: s16, rule: pt-assign, pt: '|- pt[Sum <- A + B](term_8) = term_7'}
      - {name: s17, rule: PAS, PHL_d: '{ fact_1 } A <-$ uniform(1, 6) { safe_1(A, Point) }'}
      - {name: s18, rule: PAS, PHL_d: '{ safe_1(A, Point) } B <-$ uniform(1, 6) { fact_2 }'}
      - {name: s19, rule: AS, PHL_d: '{ fact_2 } Sum <- A + B { fact_3 }'}
      - {name: s20, rule: SEQ, uses: [s18, s19], PHL_d: '{ safe_1(A, Point) } B <-$ uniform(1, 6); Sum <- A + B { fact_3 }'}
      - {name: s21, rule: SEQ, uses: [s17, s20], PHL_d: '{ fact_1 } roll { fact_3 }'}
      - {name: s22, rule: evaluation, valid: 'reached_1(Point, Sum) |- fact_1'}
      - {name: s23, rule: CONS, uses: [s21, s22], PHL_d: '{ fact_3 and (Sum != 7 and Sum != Point) } roll { fact_3 }'}
      - {name: s24, rule: pt-sample, pt: '|- pt[A <-$ uniform(1, 6)](expected_1(A, Point)) = sum[k = 1 .. 6](expected_1(k, Point)) / 6'}
      - {name: s25, rule: pt-sample, pt: '|- pt[B <-$ uniform(1, 6)](term_7) = expected_1(A, Point)'}
      - {name: s26, rule: pt-seq, uses: [s25, s16], pt: '|- pt[B <-$ uniform(1, 6); Sum <- A + B](term_8) = expected_1(A, Point)'}
      - {name: s27, rule: pt-seq, uses: [s24, s26], pt: '|- pt[roll](term_8) = sum[k = 1 .. 6](expected_1(k, Point)) / 6'}
      - {name: s28, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s29, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s30, rule: resolution, uses: [s28, s29], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_4, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s31, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s32, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s33, rule: resolution, uses: [s31, s32], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s35, rule: resolution, uses: [s34], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s36, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s37, rule: resolution, uses: [s30, s33, s35, s36], valid: 'fact_5 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s38, rule: evaluation, valid: 'reached_1(Point, Sum) |- value_1(Point, Sum) = sum[k = 1 .. 6](expected_1(k, Point)) / 6'}
      - {name: s39, rule: evaluation, valid: 'reached_1(Point, Sum) |- rank_1(Point, Sum) >= 1 + sum[k = 1 .. 6](expected_3(k, Point)) / 6'}
      - {name: s40, rule: evaluation, valid: 'reached_1(Point, Sum) |- value_1(Point, Sum) >= 0'}
      - {name: s41, rule: evaluation, valid: 'reached_1(Point, Sum) |- rank_1(Point, Sum) >= 0'}
      - {name: s42, rule: evaluation, valid: 'reached_1(Point, Sum) |- value_1(Point, Sum) <= 1'}
      - {name: s43, rule: resolution, uses: [s38, s39, s40, s41, s42], valid: '|- reached_1(Point, Sum) -> value_1(Point, Sum) = sum[k = 1 .. 6](expected_1(k, Point)) / 6 and rank_1(Point, Sum) >= 1 + sum[k = 1 .. 6](expected_3(k, Point)) / 6 and value_1(Point, Sum) >= 0 and rank_1(Point, Sum) >= 0 and value_1(Point, Sum) <= 1'}
      - {name: s44, rule: instance, uses: [s37, s43], with: ['guard_1', '[Sum != 7 and Sum != Point]', 'in_table_1', '[reached_1(Point, Sum)]', 'after_1', '1', 'cell_1', 'value_1(Point, Sum)', 'at_exit_1', '[[Sum = Point] = 1]', 'next_1', 'sum[k = 1 .. 6](expected_1(k, Point)) / 6', 'rank_cell_1', 'rank_1(Point, Sum)', 'next_rank_1', 'sum[k = 1 .. 6](expected_3(k, Point)) / 6'], valid: 'fact_6 |- term_8 >= 0 and (not (Sum != 7 and Sum != Point) -> [[Sum = Point] = 1] <= term_8) and (Sum != 7 and Sum != Point -> sum[k = 1 .. 6](expected_1(k, Point)) / 6 <= term_8)'}
      - {name: s45, rule: upper, uses: [s23, s27, s44], pt: 'fact_3 |- pt[code_1]([[Sum = Point] = 1]) <= term_8'}
      - {name: s46, rule: pt-sample, pt: '|- pt[A <-$ uniform(1, 6)](expected_3(A, Point)) = sum[k = 1 .. 6](expected_3(k, Point)) / 6'}
      - {name: s47, rule: pt-sample, pt: '|- pt[B <-$ uniform(1, 6)](ite(A + B != 7 and A + B != Point, rank_1(Point, A + B), 0)) = expected_3(A, Point)'}
      - {name: s48, rule: pt-assign, pt: '|- pt[Sum <- A + B](term_9) = ite(A + B != 7 and A + B != Point, rank_1(Point, A + B), 0)'}
      - {name: s49, rule: pt-seq, uses: [s47, s48], pt: '|- pt[B <-$ uniform(1, 6); Sum <- A + B](term_9) = expected_3(A, Point)'}
      - {name: s50, rule: pt-seq, uses: [s46, s49], pt: '|- pt[roll](term_9) = sum[k = 1 .. 6](expected_3(k, Point)) / 6'}
      - {name: s51, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s52, rule: resolution, uses: [s51, s32], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s53, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s54, rule: resolution, uses: [s53, s29], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_4, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_10) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_10)'}
      - {name: s56, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_10)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_10) = rank_cell_1'}
      - {name: s57, rule: resolution, uses: [s55, s56], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_10) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_4, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s58, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_10, rank_at_exit_1 > 0, term_10 = ite(guard_1 >= 1, rank_cell_1, term_10) |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s59, rule: definition, with: ['term_10'], valid: 'rank_at_exit_1 > 0 |- term_10 = rank_at_exit_1'}
      - {name: s60, rule: definition, with: ['term_10'], valid: 'rank_at_exit_1 <= 0 |- term_10 = 0'}
      - {name: s61, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_10 = 0, term_10 = ite(guard_1 >= 1, rank_cell_1, term_10) |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s62, rule: resolution, uses: [s58, s59, s60, s61], valid: 'term_10 = ite(guard_1 >= 1, rank_cell_1, term_10) |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s63, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_10)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_10) = term_10'}
      - {name: s64, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_10), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s65, rule: resolution, uses: [s52, s54, s57, s62, s63, s56, s64], valid: 'fact_5 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s66, rule: instance, uses: [s65, s43], with: ['guard_1', '[Sum != 7 and Sum != Point]', 'in_table_1', '[reached_1(Point, Sum)]', 'after_1', '1', 'cell_1', 'value_1(Point, Sum)', 'at_exit_1', '[[Sum = Point] = 1]', 'next_1', 'sum[k = 1 .. 6](expected_1(k, Point)) / 6', 'rank_cell_1', 'rank_1(Point, Sum)', 'rank_at_exit_1', '0', 'next_rank_1', 'sum[k = 1 .. 6](expected_3(k, Point)) / 6'], valid: 'fact_6 |- term_9 >= 0 and ((Sum != 7 and Sum != Point -> sum[k = 1 .. 6](expected_1(k, Point)) / 6 >= term_8) and (Sum != 7 and Sum != Point -> sum[k = 1 .. 6](expected_3(k, Point)) / 6 <= term_9 - term_8)) and ((not (Sum != 7 and Sum != Point) and (Sum != 7 and Sum != Point) -> term_8 <= 0) and (not (Sum != 7 and Sum != Point) -> term_8 <= [[Sum = Point] = 1]))'}
      - {name: s67, rule: lower, uses: [s23, s27, s50, s66], with: ['Sum != 7 and Sum != Point', 'term_9'], pt: 'fact_3 |- pt[code_1]([[Sum = Point] = 1]) >= term_8'}
      - {name: s68, rule: pt-both, uses: [s45, s67], pt: 'fact_3 |- pt[code_1]([[Sum = Point] = 1]) = term_8'}
      - {name: s69, rule: pt-assign, pt: '|- pt[Win <- [Sum = Point]]([Win = 1]) = [[Sum = Point] = 1]'}
      - {name: s70, rule: pt-seq, uses: [s68, s69], pt: 'fact_3 |- pt[code_1; Win <- [Sum = Point]]([Win = 1]) = term_8'}
      - {name: s71, rule: pt-seq, uses: [s16, s70, s19], pt: 'fact_2 |- pt[Sum <- A + B; code_1; Win <- [Sum = Point]]([Win = 1]) = term_7'}
      - {name: s72, rule: PAS, PHL_d: '{ fact_7 } B <-$ uniform(1, 6) { fact_2 }'}
      - {name: s73, rule: pt-seq, uses: [s15, s71, s72], pt: 'fact_7 |- pt[B <-$ uniform(1, 6); Sum <- A + B; code_1; Win <- [Sum = Point]]([Win = 1]) = term_6'}
      - {name: s74, rule: PAS, PHL_d: '{ safe_2(Point) } A <-$ uniform(1, 6) { fact_7 }'}
      - {name: s75, rule: pt-seq, uses: [s14, s73, s74], pt: 'safe_2(Point) |- pt[code_2]([Win = 1]) = expected_2(Point)'}
      - {name: s76, rule: AS, PHL_d: '{ safe_2(Sum) } Point <- Sum { safe_2(Point) }'}
      - {name: s77, rule: pt-seq, uses: [s13, s75, s76], pt: 'safe_2(Sum) |- pt[Point <- Sum; code_2]([Win = 1]) = expected_2(Sum)'}
      - {name: s78, rule: pt-if, uses: [s12, s77], pt: 'ite(Sum = 2 or Sum = 3 or Sum = 12, true, safe_2(Sum)) |- pt[code_3]([Win = 1]) = ite(Sum = 2 or Sum = 3 or Sum = 12, 0, expected_2(Sum))'}
      - {name: s79, rule: pt-if, uses: [s11, s78], pt: 'fact_8 |- pt[code_4]([Win = 1]) = term_5'}
      - {name: s80, rule: AS, PHL_d: '{ fact_9 } Sum <- A + B { fact_8 }'}
      - {name: s81, rule: pt-seq, uses: [s10, s79, s80], pt: 'fact_9 |- pt[Sum <- A + B; code_4]([Win = 1]) = term_4'}
      - {name: s82, rule: PAS, PHL_d: '{ fact_10 } B <-$ uniform(1, 6) { fact_9 }'}
      - {name: s83, rule: pt-seq, uses: [s9, s81, s82], pt: 'fact_10 |- pt[code_5]([Win = 1]) = term_2'}
      - {name: s84, rule: PAS, PHL_d: '{ fact_11 } A <-$ uniform(1, 6) { fact_10 }'}
      - {name: s85, rule: pt-seq, uses: [s8, s83, s84], pt: 'fact_11 |- pt[A <-$ uniform(1, 6); code_5]([Win = 1]) = term_3'}
      - {name: s86, rule: evaluation, valid: '|- fact_11 and term_3 = 244/495'}
      - {name: s87, rule: pt-rewrite, uses: [s85, s86], pt: '|- pt[A <-$ uniform(1, 6); code_5]([Win = 1]) = 244/495'}
      - {name: s88, rule: preterm, uses: [s87], with: ['pt[A <-$ uniform(1, 6); code_5]([Win = 1])'], valid: '|- pt[A <-$ uniform(1, 6); code_5]([Win = 1]) = 244/495'}
      - {name: s89, rule: expectation, uses: [s88], with: ['true', '1', 'pt[A <-$ uniform(1, 6); code_5](P(Win = 1))', '-244/495', 'P(true)'], valid: '|- pt[A <-$ uniform(1, 6); code_5](P(Win = 1)) - 244 * P(true) / 495 = 0'}
      - {name: s90, rule: arithmetic, with: ['244/495', '-1/495', '1'], valid: 'P(true) = 1, 244 * P(true) = 495 * pt[A <-$ uniform(1, 6); code_5](P(Win = 1)) |- pt[A <-$ uniform(1, 6); code_5](P(Win = 1)) >= 244/495'}
      - {name: s91, rule: trichotomy, with: ['pt[A <-$ uniform(1, 6); code_5](P(Win = 1))', '244/495'], valid: '|- pt[A <-$ uniform(1, 6); code_5](P(Win = 1)) < 244/495, pt[A <-$ uniform(1, 6); code_5](P(Win = 1)) = 244/495, pt[A <-$ uniform(1, 6); code_5](P(Win = 1)) > 244/495'}
      - {name: s92, rule: arithmetic, with: ['-244/495', '1/495', '1'], valid: 'P(true) = 1, 244 * P(true) = 495 * pt[A <-$ uniform(1, 6); code_5](P(Win = 1)) |- pt[A <-$ uniform(1, 6); code_5](P(Win = 1)) <= 244/495'}
      - {name: s93, rule: resolution, uses: [s89, s90, s91, s92], valid: 'P(true) = 1 |- pt[A <-$ uniform(1, 6); code_5](P(Win = 1)) = 244/495'}
      - {name: s94, rule: CONS, uses: [s7, s93], PHL: '{ P(true) = 1 } A <-$ uniform(1, 6); code_5 { P(Win = 1) = 244/495 }'}
  - name: secretary
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_1
        keys: [Won, Taken, I]
        columns:
          - {name: value_1, sort: real, formula: '(max(min(I + 1, 1), 0) * ite(I + 1 < 100, value_1([Taken = 0 and I + 1 > 37], max(Taken, [Taken = 0 and I + 1 > 37]), I + 1), [[Taken = 0 and I + 1 > 37] = 1]) + max(I, 0) * ite(I + 1 < 100, value_1(Won, Taken, I + 1), [Won = 1])) / (I + 1)'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + (max(min(I + 1, 1), 0) * ite(I + 1 < 100, rank_1([Taken = 0 and I + 1 > 37], max(Taken, [Taken = 0 and I + 1 > 37]), I + 1), 0) + max(I, 0) * ite(I + 1 < 100, rank_1(Won, Taken, I + 1), 0)) / (I + 1)'}
        rows: |
          0 0 0..99
          1 1 38..99
          0 1 39..99
    definitions: |
      logical drawn_1, case_1, guard_1, in_table_1, after_1;
      real part_1, part_2, cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      program code_1 { Won <- [Taken = 0 and I > 37] }
      program code_2 { if Rank = 1 then { code_1; Taken <- max(Taken, Won) } }
      program code_3 { I <- I + 1; Rank <-$ uniform(1, I); code_2 }
      program code_4 { Won <- 0; while I < 100 do { code_3 } }
      def term_1 = pt[I <- 0; Taken <- 0; code_4](P(Won = 1));
      def fact_1 = 371/1000 < term_1 < 93/250;
      def fact_2 = 371/1000 < pt[Taken <- 0; code_4](P(Won = 1)) < 93/250;
      def fact_3 = 371/1000 < pt[code_4](P(Won = 1)) < 93/250;
      def fact_4 = 371/1000 < pt[while I < 100 do { code_3 }](P(Won = 1)) < 93/250;
      def fact_5 = 371/1000 < P(Won = 1) < 93/250;
      def term_2 = ite(I < 100, value_1(Won, Taken, I), [Won = 1]);
      def term_3 = max(Taken, [Taken = 0 and I + 1 > 37]);
      def fact_6 = (1 <= min(I + 1, 1) -> ite(I + 1 < 100, reached_1([Taken = 0 and I + 1 > 37], term_3, I + 1), [[Taken = 0 and I + 1 > 37] = 1] >= 0)) and (2 <= I + 1 -> ite(I + 1 < 100, reached_1(Won, Taken, I + 1), [Won = 1] >= 0));
      def term_4 = max(Taken, [Taken = 0 and I > 37]);
      def fact_7 = ite(I < 100, reached_1([Taken = 0 and I > 37], term_4, I), [[Taken = 0 and I > 37] = 1] >= 0);
      def fact_8 = ite(I < 100, reached_1(Won, Taken, I), [Won = 1] >= 0);
      def fact_9 = (1 <= min(I, 1) -> fact_7) and (2 <= I -> fact_8);
      def fact_10 = forall k. 1 <= k <= I -> ite(k = 1, fact_7, fact_8);
      def fact_11 = drawn_1 >= 1 and drawn_1 <= ite(I >= 2, 1, I) and (drawn_1 >= 2 or drawn_1 < 1 or I < drawn_1);
      def fact_12 = (drawn_1 < 1 or drawn_1 > ite(I >= 2, 1, I) or drawn_1 < 2 and drawn_1 >= 1 and I >= drawn_1) and (drawn_1 >= 2 or drawn_1 < 1 or I < drawn_1 or drawn_1 >= 1 and drawn_1 <= ite(I >= 2, 1, I)) and (drawn_1 < 2 or I < drawn_1 or drawn_1 >= 2 and drawn_1 >= 1 and I >= drawn_1) and (drawn_1 < 2 or drawn_1 < 1 or I < drawn_1 or drawn_1 >= 2 and I >= drawn_1);
      def fact_13 = drawn_1 < 2 and drawn_1 >= 1 and I >= drawn_1 and (drawn_1 < 1 or drawn_1 > ite(I >= 2, 1, I));
      def term_5 = [drawn_1 = 1] + [drawn_1 >= 2];
      def term_6 = witness[k](not (1 <= k <= I -> ite(k = 1, fact_7, fact_8)));
      def term_7 = ite(I < 100, value_1([Taken = 0 and I > 37], term_4, I), [[Taken = 0 and I > 37] = 1]);
      def term_8 = max(min(I, 1), 0) * term_7 + max(I - 1, 0) * term_2;
      def term_9 = (max(min(I + 1, 1), 0) * ite(I + 1 < 100, value_1([Taken = 0 and I + 1 > 37], term_3, I + 1), [[Taken = 0 and I + 1 > 37] = 1]) + max(I, 0) * ite(I + 1 < 100, value_1(Won, Taken, I + 1), [Won = 1])) / (I + 1);
      def term_10 = (1 - [drawn_1 <= 1]) * term_2;
      def fact_14 = ite([drawn_1 <= 1] > 0, [drawn_1 <= 1] * term_7 = term_7, [drawn_1 <= 1] * term_7 = 0) and ite(1 - [drawn_1 <= 1] > 0, term_10 = term_2, term_10 = 0) and ite([drawn_1 <= 1] > 0, term_7, term_2) = [drawn_1 <= 1] * term_7 + term_10;
      def fact_15 = ite(case_1 > 0, case_1 * term_7 = term_7, case_1 * term_7 = 0) and ite(1 - case_1 > 0, (1 - case_1) * term_2 = term_2, (1 - case_1) * term_2 = 0) and ite(case_1 > 0, term_7, term_2) = case_1 * term_7 + (1 - case_1) * term_2;
      def fact_16 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_17 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_11 = (max(min(I + 1, 1), 0) * ite(I + 1 < 100, rank_1([Taken = 0 and I + 1 > 37], term_3, I + 1), 0) + max(I, 0) * ite(I + 1 < 100, rank_1(Won, Taken, I + 1), 0)) / (I + 1);
      def term_12 = ite(I < 100, rank_1([Taken = 0 and I > 37], term_4, I), 0);
      def term_13 = max(min(I, 1), 0) * term_12 + max(I - 1, 0) * ite(I < 100, rank_1(Won, Taken, I), 0);
      def term_14 = sum[k = 1 .. I](ite(k = 1, term_12, ite(I < 100, rank_1(Won, Taken, I), 0)));
      def term_15 = sum[k = 1 .. I](ite(k <= 1, term_12, ite(I < 100, rank_1(Won, Taken, I), 0)));
      def term_16 = (1 - [drawn_1 <= 1]) * ite(I < 100, rank_1(Won, Taken, I), 0);
      def fact_18 = ite([drawn_1 <= 1] > 0, [drawn_1 <= 1] * term_12 = term_12, [drawn_1 <= 1] * term_12 = 0) and ite(1 - [drawn_1 <= 1] > 0, term_16 = ite(I < 100, rank_1(Won, Taken, I), 0), term_16 = 0) and ite([drawn_1 <= 1] > 0, term_12, ite(I < 100, rank_1(Won, Taken, I), 0)) = [drawn_1 <= 1] * term_12 + term_16;
      def term_17 = (1 - case_1) * ite(I < 100, rank_1(Won, Taken, I), 0);
      def fact_19 = ite(case_1 > 0, case_1 * term_12 = term_12, case_1 * term_12 = 0) and ite(1 - case_1 > 0, term_17 = ite(I < 100, rank_1(Won, Taken, I), 0), term_17 = 0) and ite(case_1 > 0, term_12, ite(I < 100, rank_1(Won, Taken, I), 0)) = case_1 * term_12 + term_17;
      def term_18 = sum[k = 1 .. I]([not (k <= 1)] * ite(I < 100, rank_1(Won, Taken, I), 0));
      def term_19 = sum[k = 2 .. I](ite(I < 100, rank_1(Won, Taken, I), 0));
      def term_20 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def term_21 = 13983373923308456694625973177420433229969/37686689313358095764612869694763407328000;
      def term_22 = 13983373923308456694625973177420433229969 * P(true);
      def term_23 = 37686689313358095764612869694763407328000;
    steps:
      - {name: s1, rule: AS, PHL: '{ fact_1 } I <- 0 { fact_2 }'}
      - {name: s2, rule: AS, PHL: '{ fact_2 } Taken <- 0 { fact_3 }'}
      - {name: s3, rule: AS, PHL: '{ fact_3 } Won <- 0 { fact_4 }'}
      - {name: s4, rule: WHILE, PHL: '{ fact_4 } while I < 100 do { code_3 } { fact_5 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ fact_3 } code_4 { fact_5 }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ fact_2 } Taken <- 0; code_4 { fact_5 }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ fact_1 } I <- 0; Taken <- 0; code_4 { fact_5 }'}
      - {name: s8, rule: pt-assign, pt: '|- pt[I <- 0](ite(I < 100, value_1(0, 0, I), 0)) = value_1(0, 0, 0)'}
      - {name: s9, rule: pt-assign, pt: '|- pt[Taken <- 0](ite(I < 100, value_1(0, Taken, I), 0)) = ite(I < 100, value_1(0, 0, I), 0)'}
      - {name: s10, rule: pt-assign, pt: '|- pt[Won <- 0](term_2) = ite(I < 100, value_1(0, Taken, I), 0)'}
      - {name: s11, rule: AS, PHL_d: '{ fact_6 } I <- I + 1 { fact_9 }'}
      - {name: s12, rule: PAS, PHL_d: '{ fact_10 } Rank <-$ uniform(1, I) { ite(Rank = 1, fact_7, fact_8) }'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '1'], valid: 'drawn_1 <= ite(I >= 2, 1, I), drawn_1 >= 1 |- ite(I >= 2, 1, I) >= 1'}
      - {name: s14, rule: resolution, uses: [s13], valid: '1 <= drawn_1 <= min(I, 1) |- 1 <= min(I, 1)'}
      - {name: s15, rule: resolution, uses: [s14], valid: '1 <= min(I, 1) -> fact_7, 1 <= drawn_1 <= min(I, 1) |- fact_7'}
      - {name: s16, rule: arithmetic, with: ['1', '1', '1'], valid: 'drawn_1 >= 2, I <= 1 |- I + 1 <= drawn_1'}
      - {name: s17, rule: definition, with: ['ite(I >= 2, 1, I)'], valid: 'I >= 2 |- ite(I >= 2, 1, I) = 1'}
      - {name: s18, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(I >= 2, 1, I) = 1, drawn_1 <= ite(I >= 2, 1, I) |- drawn_1 <= 1'}
      - {name: s19, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(I >= 2, 1, I) = 1, I >= 2, drawn_1 <= ite(I >= 2, 1, I) |- I >= drawn_1'}
      - {name: s20, rule: definition, with: ['ite(I >= 2, 1, I)'], valid: 'I < 2 |- ite(I >= 2, 1, I) = I'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '1'], valid: 'drawn_1 <= ite(I >= 2, 1, I), I = ite(I >= 2, 1, I) |- I >= drawn_1'}
      - {name: s22, rule: resolution, uses: [s19, s17, s20, s21], valid: '|- drawn_1 > ite(I >= 2, 1, I), I >= drawn_1'}
      - {name: s23, rule: resolution, uses: [s16, s17, s18, s22], valid: 'fact_11 |-'}
      - {name: s24, rule: arithmetic, with: ['1', '1'], valid: 'drawn_1 <= 0 |- drawn_1 <= 1'}
      - {name: s25, rule: resolution, valid: '|- fact_12, fact_11, drawn_1 >= 2, fact_13'}
      - {name: s26, rule: resolution, valid: 'fact_13 |- drawn_1 > ite(I >= 2, 1, I)'}
      - {name: s27, rule: resolution, uses: [s24, s25, s26], valid: '|- fact_11, fact_12, drawn_1 > ite(I >= 2, 1, I)'}
      - {name: s28, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(I >= 2, 1, I) = 1, drawn_1 >= ite(I >= 2, 1, I) + 1 |- drawn_1 >= 2'}
      - {name: s29, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = ite(I >= 2, 1, I), drawn_1 >= ite(I >= 2, 1, I) + 1 |- I + 1 <= drawn_1'}
      - {name: s30, rule: resolution, uses: [s28, s17, s20, s29, s25], valid: 'drawn_1 > ite(I >= 2, 1, I) |- fact_12, fact_11, drawn_1 >= 2'}
      - {name: s31, rule: resolution, valid: 'drawn_1 >= 2, drawn_1 >= 1, I >= drawn_1 |- fact_12, fact_11, fact_13'}
      - {name: s32, rule: resolution, uses: [s23, s27, s30, s24, s31], valid: '|- (1 <= drawn_1 <= min(I, 1) <-> 1 <= drawn_1 <= I and drawn_1 <= 1) and (2 <= drawn_1 <= I <-> 1 <= drawn_1 <= I and not (drawn_1 <= 1))'}
      - {name: s33, rule: congruence, uses: [s15, s32], with: ['ite(case_1 > 0, fact_7, fact_8)', 'case_1', '[drawn_1 <= 1]', '1'], valid: 'fact_9, 1 <= drawn_1 <= I, drawn_1 <= 1 |- ite(drawn_1 <= 1, fact_7, fact_8)'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '1'], valid: 'drawn_1 >= 2, I >= drawn_1 |- I >= 2'}
      - {name: s35, rule: resolution, uses: [s34], valid: '2 <= drawn_1 <= I |- 2 <= I'}
      - {name: s36, rule: resolution, uses: [s35], valid: '2 <= I -> fact_8, 2 <= drawn_1 <= I |- fact_8'}
      - {name: s37, rule: congruence, uses: [s33, s36, s32], with: ['ite(case_1 > 0, fact_7, fact_8)', 'case_1', '[drawn_1 <= 1]', '0'], valid: 'fact_9, 1 <= drawn_1 <= I |- ite(drawn_1 <= 1, fact_7, fact_8)'}
      - {name: s38, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_5 >= 2, [drawn_1 = 1] <= 1 |- [drawn_1 >= 2] >= 1'}
      - {name: s39, rule: trichotomy, with: ['term_5', '1'], valid: '|- term_5 < 1, term_5 = 1, term_5 > 1'}
      - {name: s40, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_5 <= 0, [drawn_1 >= 2] >= 0 |- [drawn_1 = 1] <= 0'}
      - {name: s41, rule: arithmetic, with: ['-1', '1'], valid: 'drawn_1 = 1 |- drawn_1 <= 1'}
      - {name: s42, rule: resolution, uses: [s38, s39, s40, s41], valid: 'drawn_1 = 1 |- term_5 = 1'}
      - {name: s43, rule: trichotomy, with: ['drawn_1', '1'], valid: '|- drawn_1 < 1, drawn_1 = 1, drawn_1 > 1'}
      - {name: s44, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_5 <= 0, [drawn_1 = 1] >= 0 |- [drawn_1 >= 2] <= 0'}
      - {name: s45, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_5 >= 2, [drawn_1 >= 2] <= 1 |- [drawn_1 = 1] >= 1'}
      - {name: s46, rule: resolution, uses: [s42, s43, s44, s39, s45], valid: '1 <= drawn_1 <= I |- [drawn_1 = 1] = [drawn_1 <= 1]'}
      - {name: s47, rule: congruence, uses: [s46], with: ['ite(case_1 > 0, fact_7, fact_8)', 'case_1', '[drawn_1 = 1]', '[drawn_1 <= 1]'], valid: '1 <= drawn_1 <= I |- ite(drawn_1 = 1, fact_7, fact_8) <-> ite(drawn_1 <= 1, fact_7, fact_8)'}
      - {name: s48, rule: resolution, uses: [s37, s47], valid: 'fact_9, 1 <= drawn_1 <= I |- ite(drawn_1 = 1, fact_7, fact_8)'}
      - {name: s49, rule: instance, uses: [s48], with: ['drawn_1', 'term_6'], valid: 'fact_9 |- 1 <= term_6 <= I -> ite(term_6 = 1, fact_7, fact_8)'}
      - {name: s50, rule: quantifier, uses: [s49], with: ['fact_10'], valid: 'fact_9 |- fact_10'}
      - {name: s51, rule: CONS, uses: [s12, s50], PHL_d: '{ fact_9 } Rank <-$ uniform(1, I) { ite(Rank = 1, fact_7, fact_8) }'}
      - {name: s52, rule: AS, PHL_d: '{ fact_7 } code_1 { ite(I < 100, reached_1(Won, max(Taken, Won), I), [Won = 1] >= 0) }'}
      - {name: s53, rule: AS, PHL_d: '{ ite(I < 100, reached_1(Won, max(Taken, Won), I), [Won = 1] >= 0) } Taken <- max(Taken, Won) { fact_8 }'}
      - {name: s54, rule: SEQ, uses: [s52, s53], PHL_d: '{ fact_7 } code_1; Taken <- max(Taken, Won) { fact_8 }'}
      - {name: s55, rule: CONS, uses: [s54], PHL_d: '{ ite(Rank = 1, fact_7, fact_8) and Rank = 1 } code_1; Taken <- max(Taken, Won) { fact_8 }'}
      - {name: s56, rule: SKIP, PHL_d: '{ fact_8 } skip { fact_8 }'}
      - {name: s57, rule: CONS, uses: [s56], PHL_d: '{ ite(Rank = 1, fact_7, fact_8) and Rank != 1 } skip { fact_8 }'}
      - {name: s58, rule: IF, uses: [s55, s57], PHL_d: '{ ite(Rank = 1, fact_7, fact_8) } code_2 { fact_8 }'}
      - {name: s59, rule: SEQ, uses: [s51, s58], PHL_d: '{ fact_9 } Rank <-$ uniform(1, I); code_2 { fact_8 }'}
      - {name: s60, rule: SEQ, uses: [s11, s59], PHL_d: '{ fact_6 } code_3 { fact_8 }'}
      - {name: s61, rule: evaluation, valid: 'reached_1(Won, Taken, I) |- fact_6'}
      - {name: s62, rule: CONS, uses: [s60, s61], PHL_d: '{ fact_8 and I < 100 } code_3 { fact_8 }'}
      - {name: s63, rule: pt-assign, pt: '|- pt[I <- I + 1](term_8 / I) = term_9'}
      - {name: s64, rule: congruence, uses: [s46], with: ['ite(case_1 > 0, term_7, term_2)', 'case_1', '[drawn_1 = 1]', '[drawn_1 <= 1]'], valid: '1 <= drawn_1 <= I |- ite(drawn_1 = 1, term_7, term_2) = ite(drawn_1 <= 1, term_7, term_2)'}
      - {name: s65, rule: arithmetic, with: ['1', '1'], valid: 'I >= 1 |- I >= 0'}
      - {name: s66, rule: resolution, uses: [s65], valid: '|- 1 <= I + 1 or 1 >= I + 1'}
      - {name: s67, rule: sum, uses: [s64, s66], with: ['drawn_1', '0', '1', 'sum[k = 1 .. I](ite(k = 1, term_7, term_2))', '-1', 'sum[k = 1 .. I](ite(k <= 1, term_7, term_2))'], valid: '|- sum[k = 1 .. I](ite(k = 1, term_7, term_2)) = sum[k = 1 .. I](ite(k <= 1, term_7, term_2))'}
      - {name: s68, rule: congruence, with: ['fact_15', 'case_1', '[drawn_1 <= 1]', '1'], valid: 'drawn_1 <= 1 |- fact_14'}
      - {name: s69, rule: congruence, uses: [s68], with: ['fact_15', 'case_1', '[drawn_1 <= 1]', '0'], valid: '|- fact_14'}
      - {name: s70, rule: reindex, uses: [s69, s32], with: ['drawn_1', 'sum[k = 1 .. I]([k <= 1] * term_7)', 'sum[k = 1 .. min(I, 1)](term_7)', 'drawn_1', 'drawn_1'], valid: '|- sum[k = 1 .. I]([k <= 1] * term_7) = sum[k = 1 .. min(I, 1)](term_7)'}
      - {name: s71, rule: reindex, uses: [s69, s32], with: ['drawn_1', 'sum[k = 1 .. I]([not (k <= 1)] * term_2)', 'sum[k = 2 .. I](term_2)', 'drawn_1', 'drawn_1'], valid: '|- sum[k = 1 .. I]([not (k <= 1)] * term_2) = sum[k = 2 .. I](term_2)'}
      - {name: s72, rule: sum, uses: [s69, s66], with: ['drawn_1', '0', '1', 'sum[k = 1 .. I](ite(k <= 1, term_7, term_2))', '-1', 'sum[k = 1 .. I]([k <= 1] * term_7)', '-1', 'sum[k = 1 .. I]([not (k <= 1)] * term_2)'], valid: '|- sum[k = 1 .. I](ite(k <= 1, term_7, term_2)) = sum[k = 1 .. I]([k <= 1] * term_7) + sum[k = 1 .. I]([not (k <= 1)] * term_2)'}
      - {name: s73, rule: congruence, uses: [s70, s71, s72], with: ['sum[k = 1 .. I](ite(k <= 1, term_7, term_2)) = part_1 + part_2', 'part_1', 'sum[k = 1 .. I]([k <= 1] * term_7)', 'sum[k = 1 .. min(I, 1)](term_7)', 'part_2', 'sum[k = 1 .. I]([not (k <= 1)] * term_2)', 'sum[k = 2 .. I](term_2)'], valid: '|- sum[k = 1 .. I](ite(k <= 1, term_7, term_2)) = sum[k = 1 .. min(I, 1)](term_7) + sum[k = 2 .. I](term_2)'}
      - {name: s74, rule: congruence, uses: [s73], with: ['sum[k = 1 .. I](ite(k <= 1, term_7, term_2)) = part_1 + part_2', 'part_1', 'sum[k = 1 .. min(I, 1)](term_7)', 'max(min(I, 1), 0) * term_7', 'part_2', 'sum[k = 2 .. I](term_2)', 'max(I - 1, 0) * term_2'], valid: '|- sum[k = 1 .. I](ite(k <= 1, term_7, term_2)) = term_8'}
      - {name: s75, rule: congruence, uses: [s67, s74], with: ['sum[k = 1 .. I](ite(k = 1, term_7, term_2)) = part_1 + part_2', 'part_1', 'sum[k = 1 .. I](ite(k <= 1, term_7, term_2))', 'term_8', 'part_2', '0', '0'], valid: '|- sum[k = 1 .. I](ite(k = 1, term_7, term_2)) = term_8'}
      - {name: s76, rule: congruence, uses: [s75], with: ['part_1 / I', 'part_1', 'sum[k = 1 .. I](ite(k = 1, term_7, term_2))', 'term_8'], valid: '|- sum[k = 1 .. I](ite(k = 1, term_7, term_2)) / I = term_8 / I'}
      - {name: s77, rule: pt-sample, uses: [s76], pt: '|- pt[Rank <-$ uniform(1, I)](ite(Rank = 1, term_7, term_2)) = term_8 / I'}
      - {name: s78, rule: pt-assign, pt: '|- pt[code_1](ite(I < 100, value_1(Won, max(Taken, Won), I), [Won = 1])) = term_7'}
      - {name: s79, rule: pt-assign, pt: '|- pt[Taken <- max(Taken, Won)](term_2) = ite(I < 100, value_1(Won, max(Taken, Won), I), [Won = 1])'}
      - {name: s80, rule: pt-seq, uses: [s78, s79], pt: '|- pt[code_1; Taken <- max(Taken, Won)](term_2) = term_7'}
      - {name: s81, rule: pt-skip, pt: '|- pt[skip](term_2) = term_2'}
      - {name: s82, rule: pt-if, uses: [s80, s81], pt: '|- pt[code_2](term_2) = ite(Rank = 1, term_7, term_2)'}
      - {name: s83, rule: pt-seq, uses: [s77, s82], pt: '|- pt[Rank <-$ uniform(1, I); code_2](term_2) = term_8 / I'}
      - {name: s84, rule: pt-seq, uses: [s63, s83], pt: '|- pt[code_3](term_2) = term_9'}
      - {name: s85, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s86, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s87, rule: resolution, uses: [s85, s86], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_16, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s88, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s89, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s90, rule: resolution, uses: [s88, s89], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s91, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s92, rule: resolution, uses: [s91], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s93, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s94, rule: resolution, uses: [s87, s90, s92, s93], valid: 'fact_17 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s95, rule: evaluation, valid: 'reached_1(Won, Taken, I) |- value_1(Won, Taken, I) = term_9'}
      - {name: s96, rule: evaluation, valid: 'reached_1(Won, Taken, I) |- rank_1(Won, Taken, I) >= 1 + term_11'}
      - {name: s97, rule: evaluation, valid: 'reached_1(Won, Taken, I) |- value_1(Won, Taken, I) >= 0'}
      - {name: s98, rule: evaluation, valid: 'reached_1(Won, Taken, I) |- rank_1(Won, Taken, I) >= 0'}
      - {name: s99, rule: evaluation, valid: 'reached_1(Won, Taken, I) |- value_1(Won, Taken, I) <= 1'}
      - {name: s100, rule: resolution, uses: [s95, s96, s97, s98, s99], valid: '|- reached_1(Won, Taken, I) -> value_1(Won, Taken, I) = term_9 and rank_1(Won, Taken, I) >= 1 + term_11 and value_1(Won, Taken, I) >= 0 and rank_1(Won, Taken, I) >= 0 and value_1(Won, Taken, I) <= 1'}
      - {name: s101, rule: instance, uses: [s94, s100], with: ['guard_1', '[I < 100]', 'in_table_1', '[reached_1(Won, Taken, I)]', 'after_1', '1', 'cell_1', 'value_1(Won, Taken, I)', 'at_exit_1', '[Won = 1]', 'next_1', 'term_9', 'rank_cell_1', 'rank_1(Won, Taken, I)', 'next_rank_1', 'term_11'], valid: 'ite(I < 100, reached_1(Won, Taken, I), true and [Won = 1] >= 0) |- term_2 >= 0 and (not (I < 100) -> [Won = 1] <= term_2) and (I < 100 -> term_9 <= term_2)'}
      - {name: s102, rule: upper, uses: [s62, s84, s101], pt: 'fact_8 |- pt[while I < 100 do { code_3 }]([Won = 1]) <= term_2'}
      - {name: s103, rule: pt-assign, pt: '|- pt[I <- I + 1](term_13 / I) = term_11'}
      - {name: s104, rule: congruence, uses: [s46], with: ['ite(case_1 > 0, term_12, ite(I < 100, rank_1(Won, Taken, I), 0))', 'case_1', '[drawn_1 = 1]', '[drawn_1 <= 1]'], valid: '1 <= drawn_1 <= I |- ite(drawn_1 = 1, term_12, ite(I < 100, rank_1(Won, Taken, I), 0)) = ite(drawn_1 <= 1, term_12, ite(I < 100, rank_1(Won, Taken, I), 0))'}
      - {name: s105, rule: sum, uses: [s104, s66], with: ['drawn_1', '0', '1', 'term_14', '-1', 'term_15'], valid: '|- term_14 = term_15'}
      - {name: s106, rule: congruence, with: ['fact_19', 'case_1', '[drawn_1 <= 1]', '1'], valid: 'drawn_1 <= 1 |- fact_18'}
      - {name: s107, rule: congruence, uses: [s106], with: ['fact_19', 'case_1', '[drawn_1 <= 1]', '0'], valid: '|- fact_18'}
      - {name: s108, rule: reindex, uses: [s107, s32], with: ['drawn_1', 'sum[k = 1 .. I]([k <= 1] * term_12)', 'sum[k = 1 .. min(I, 1)](term_12)', 'drawn_1', 'drawn_1'], valid: '|- sum[k = 1 .. I]([k <= 1] * term_12) = sum[k = 1 .. min(I, 1)](term_12)'}
      - {name: s109, rule: reindex, uses: [s107, s32], with: ['drawn_1', 'term_18', 'term_19', 'drawn_1', 'drawn_1'], valid: '|- term_18 = term_19'}
      - {name: s110, rule: sum, uses: [s107, s66], with: ['drawn_1', '0', '1', 'term_15', '-1', 'sum[k = 1 .. I]([k <= 1] * term_12)', '-1', 'term_18'], valid: '|- term_15 = sum[k = 1 .. I]([k <= 1] * term_12) + term_18'}
      - {name: s111, rule: congruence, uses: [s108, s109, s110], with: ['term_15 = part_1 + part_2', 'part_1', 'sum[k = 1 .. I]([k <= 1] * term_12)', 'sum[k = 1 .. min(I, 1)](term_12)', 'part_2', 'term_18', 'term_19'], valid: '|- term_15 = sum[k = 1 .. min(I, 1)](term_12) + term_19'}
      - {name: s112, rule: congruence, uses: [s111], with: ['term_15 = part_1 + part_2', 'part_1', 'sum[k = 1 .. min(I, 1)](term_12)', 'max(min(I, 1), 0) * term_12', 'part_2', 'term_19', 'max(I - 1, 0) * ite(I < 100, rank_1(Won, Taken, I), 0)'], valid: '|- term_15 = term_13'}
      - {name: s113, rule: congruence, uses: [s105, s112], with: ['term_14 = part_1 + part_2', 'part_1', 'term_15', 'term_13', 'part_2', '0', '0'], valid: '|- term_14 = term_13'}
      - {name: s114, rule: congruence, uses: [s113], with: ['part_1 / I', 'part_1', 'term_14', 'term_13'], valid: '|- term_14 / I = term_13 / I'}
      - {name: s115, rule: pt-sample, uses: [s114], pt: '|- pt[Rank <-$ uniform(1, I)](ite(Rank = 1, term_12, ite(I < 100, rank_1(Won, Taken, I), 0))) = term_13 / I'}
      - {name: s116, rule: pt-assign, pt: '|- pt[code_1](ite(I < 100, rank_1(Won, max(Taken, Won), I), 0)) = term_12'}
      - {name: s117, rule: pt-assign, pt: '|- pt[Taken <- max(Taken, Won)](ite(I < 100, rank_1(Won, Taken, I), 0)) = ite(I < 100, rank_1(Won, max(Taken, Won), I), 0)'}
      - {name: s118, rule: pt-seq, uses: [s116, s117], pt: '|- pt[code_1; Taken <- max(Taken, Won)](ite(I < 100, rank_1(Won, Taken, I), 0)) = term_12'}
      - {name: s119, rule: pt-skip, pt: '|- pt[skip](ite(I < 100, rank_1(Won, Taken, I), 0)) = ite(I < 100, rank_1(Won, Taken, I), 0)'}
      - {name: s120, rule: pt-if, uses: [s118, s119], pt: '|- pt[code_2](ite(I < 100, rank_1(Won, Taken, I), 0)) = ite(Rank = 1, term_12, ite(I < 100, rank_1(Won, Taken, I), 0))'}
      - {name: s121, rule: pt-seq, uses: [s115, s120], pt: '|- pt[Rank <-$ uniform(1, I); code_2](ite(I < 100, rank_1(Won, Taken, I), 0)) = term_13 / I'}
      - {name: s122, rule: pt-seq, uses: [s103, s121], pt: '|- pt[code_3](ite(I < 100, rank_1(Won, Taken, I), 0)) = term_11'}
      - {name: s123, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s124, rule: resolution, uses: [s123, s89], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s125, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s126, rule: resolution, uses: [s125, s86], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_16, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s127, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_20) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_20)'}
      - {name: s128, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_20)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_20) = rank_cell_1'}
      - {name: s129, rule: resolution, uses: [s127, s128], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_20) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_16, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s130, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_20, rank_at_exit_1 > 0, term_20 = ite(guard_1 >= 1, rank_cell_1, term_20) |- ite(guard_1 >= 1, rank_cell_1, term_20) >= 0'}
      - {name: s131, rule: definition, with: ['term_20'], valid: 'rank_at_exit_1 > 0 |- term_20 = rank_at_exit_1'}
      - {name: s132, rule: definition, with: ['term_20'], valid: 'rank_at_exit_1 <= 0 |- term_20 = 0'}
      - {name: s133, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_20 = 0, term_20 = ite(guard_1 >= 1, rank_cell_1, term_20) |- ite(guard_1 >= 1, rank_cell_1, term_20) >= 0'}
      - {name: s134, rule: resolution, uses: [s130, s131, s132, s133], valid: 'term_20 = ite(guard_1 >= 1, rank_cell_1, term_20) |- ite(guard_1 >= 1, rank_cell_1, term_20) >= 0'}
      - {name: s135, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_20)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_20) = term_20'}
      - {name: s136, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_20), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_20) >= 0'}
      - {name: s137, rule: resolution, uses: [s124, s126, s129, s134, s135, s128, s136], valid: 'fact_17 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s138, rule: instance, uses: [s137, s100], with: ['guard_1', '[I < 100]', 'in_table_1', '[reached_1(Won, Taken, I)]', 'after_1', '1', 'cell_1', 'value_1(Won, Taken, I)', 'at_exit_1', '[Won = 1]', 'next_1', 'term_9', 'rank_cell_1', 'rank_1(Won, Taken, I)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_11'], valid: 'ite(I < 100, reached_1(Won, Taken, I), true and [Won = 1] >= 0) |- ite(I < 100, rank_1(Won, Taken, I), 0) >= 0 and ((I < 100 -> term_9 >= term_2) and (I < 100 -> term_11 <= ite(I < 100, rank_1(Won, Taken, I), 0) - term_2)) and ((not (I < 100) and I < 100 -> term_2 <= 0) and (not (I < 100) -> term_2 <= [Won = 1]))'}
      - {name: s139, rule: lower, uses: [s62, s84, s122, s138], with: ['I < 100', 'ite(I < 100, rank_1(Won, Taken, I), 0)'], pt: 'fact_8 |- pt[while I < 100 do { code_3 }]([Won = 1]) >= term_2'}
      - {name: s140, rule: pt-both, uses: [s102, s139], pt: 'fact_8 |- pt[while I < 100 do { code_3 }]([Won = 1]) = term_2'}
      - {name: s141, rule: AS, PHL_d: '{ ite(I < 100, reached_1(0, Taken, I), true) } Won <- 0 { fact_8 }'}
      - {name: s142, rule: pt-seq, uses: [s10, s140, s141], pt: 'ite(I < 100, reached_1(0, Taken, I), true) |- pt[code_4]([Won = 1]) = ite(I < 100, value_1(0, Taken, I), 0)'}
      - {name: s143, rule: AS, PHL_d: '{ ite(I < 100, reached_1(0, 0, I), true) } Taken <- 0 { ite(I < 100, reached_1(0, Taken, I), true) }'}
      - {name: s144, rule: pt-seq, uses: [s9, s142, s143], pt: 'ite(I < 100, reached_1(0, 0, I), true) |- pt[Taken <- 0; code_4]([Won = 1]) = ite(I < 100, value_1(0, 0, I), 0)'}
      - {name: s145, rule: AS, PHL_d: '{ reached_1(0, 0, 0) } I <- 0 { ite(I < 100, reached_1(0, 0, I), true) }'}
      - {name: s146, rule: pt-seq, uses: [s8, s144, s145], pt: 'reached_1(0, 0, 0) |- pt[I <- 0; Taken <- 0; code_4]([Won = 1]) = value_1(0, 0, 0)'}
      - {name: s147, rule: evaluation, valid: '|- reached_1(0, 0, 0) and value_1(0, 0, 0) = term_21'}
      - {name: s148, rule: pt-rewrite, uses: [s146, s147], pt: '|- pt[I <- 0; Taken <- 0; code_4]([Won = 1]) = term_21'}
      - {name: s149, rule: preterm, uses: [s148], with: ['pt[I <- 0; Taken <- 0; code_4]([Won = 1])'], valid: '|- pt[I <- 0; Taken <- 0; code_4]([Won = 1]) = term_21'}
      - {name: s150, rule: expectation, uses: [s149], with: ['true', '1', 'term_1', '-13983373923308456694625973177420433229969/37686689313358095764612869694763407328000', 'P(true)'], valid: '|- term_1 - term_22 / term_23 = 0'}
      - {name: s151, rule: arithmetic, with: ['term_21', '-1/37686689313358095764612869694763407328000', '1'], valid: 'P(true) = 1, term_22 = term_23 * term_1 |- term_1 > 371/1000'}
      - {name: s152, rule: resolution, uses: [s150, s151], valid: 'P(true) = 1 |- 371/1000 < term_1'}
      - {name: s153, rule: arithmetic, with: ['1', '-13983373923308456694625973177420433229969', 'term_23'], valid: 'term_22 = term_23 * term_1, P(true) = 1 |- term_1 < 93/250'}
      - {name: s154, rule: resolution, uses: [s150, s153], valid: 'P(true) = 1 |- term_1 < 93/250'}
      - {name: s155, rule: resolution, uses: [s152, s154], valid: 'P(true) = 1 |- fact_1'}
      - {name: s156, rule: CONS, uses: [s7, s155], PHL: '{ P(true) = 1 } I <- 0; Taken <- 0; code_4 { fact_5 }'}
  - name: slow_convergence
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {X: '300'}}
    tables:
      - name: reached_1
        keys: [X]
        columns:
          - {name: value_1, sort: real, formula: 'ite(X = 300, (7 * value_1(299) + 3 * value_1(301)) / 10, ite(X < 300, (ite(0 < X - 1 < 600, value_1(X - 1), [X - 1 = 0]) + value_1(300)) / 2, (ite(0 < X + 1 < 600, value_1(X + 1), [X + 1 = 0]) + value_1(300)) / 2))'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + ite(X = 300, (7 * rank_1(299) + 3 * rank_1(301)) / 10, ite(X < 300, (ite(0 < X - 1 < 600, rank_1(X - 1), 0) + rank_1(300)) / 2, (ite(0 < X + 1 < 600, rank_1(X + 1), 0) + rank_1(300)) / 2))'}
        rows: |
          1 _ 4583330946752593694104002798921100862365803885748356563931316011047357924467507588912644097
          2 _ 6874996420128890541156004198381651293548705828622534845896974016571036886701261383368966145
          3 _ 8020829156817038964682004898111926509140156800059623986879803019332876367818138280597127169
          4 _ 8593745525161113176445005247977064116935882285778168557371217520713796108376576729211207681
          5 _ 8880203709333150282326505422909632920833745028637440842616924771404255978655795953518247937
          6 _ 9023432801419168835267255510375917322782676400067076985239778396749485913795405565671768065
          7 _ 9095047347462178111737630554109059523757142085781895056551205209422100881365210371748528129
          8 _ 9130854620483682749972818075975630624244374928639304092206918615758408365150112774786908161
          9 _ 9148758256994435069090411836908916174487991350068008610034775318926562107042563976306098177
          10 _ 9157710075249811228649208717375558949609799560782360868948703670510638977988789577065693185
          11 _ 9162185984377499308428607157608880337170703666139536998405667846302677413461902377445490689
          12 _ 9164423938941343348318306377725541030951155718818125063134149934198696631198458777635389441
          13 _ 9165542916223265368263155987783871377841381745157419095498390978146706240066736977730338817
          14 _ 9166102404864226378235580792813036551286494758327066111680511500120711044500876077777813505
          15 _ 9166382149184706883221793195327619138009051264911889619771571761107713446717945627801550849
          16 _ 9166522021344947135714899396584910431370329518204301373817101891601214647826480402813419521
          17 _ 9166591957425067261961452497213556078050968644850507250839866956847965248380747790319353857
          18 _ 9166626925465127325084729047527878901391288208173610189351249489471340548657881484072321025
          19 _ 9166644409485157356646367322685040313061447989835161658606940755783028198796448330948804609
          20 _ 9166653151495172372427186460263621018896527880665937393234786388938872023865731754387046401
          21 _ 9166657522500179880317596029052911371814067826081325260548709205516793936400373466106167297
          22 _ 9166659708002683634262800813447556548272837798789019194205670613805754892667694321965727745
          23 _ 9166660800753935511235403205644879136502222785142866161034151317950235370801354749895507969
          24 _ 9166661347129561449721704401743540430616915278319789644448391670022475609868184963860398081
          25 _ 9166661620317374418964854999792871077674261524908251386155511846058595729401600070842843137
          26 _ 9166661756911280903586430298817536401202934648202482257009071934076655789168307624334065665
          27 _ 9166661825208234145897217948329869062967271209849597692435851978085685819051661401079676929
          28 _ 9166661859356710767052611773086035393849439490673155410149242000090200833993338289452482561
          29 _ 9166661876430949077630308685464118559290523631084934269005937011092458341464176733638885377
          30 _ 9166661884968068232919157141653160142011065701290823698434284516593587095199595955732086785
          31 _ 9166661889236627810563581369747680933371336736393768413148458269344151472067305566778687489
          32 _ 9166661891370907599385793483794941329051472253945240770505545145719433660501160372301987841
          33 _ 9166661892438047493796899540818571526891540012720976949184088583907074754718087775063638017
          34 _ 9166661892971617441002452569330386625811573892108845038523360303000895301826551476444463105
          35 _ 9166661893238402414605229083586294175271590831802779083192996162547805575380783327134875649
          36 _ 9166661893371794901406617340714247950001599301649746105527814092321260712157899252480081921
          37 _ 9166661893438491144807311469278224837366603536573229616695223057207988280546457215152685057
          38 _ 9166661893471839266507658533560213281049105654034971372278927539651352064740736196488986625
          39 _ 9166661893488513327357832065701207502890356712765842250070779780873033956837875687157137409
          40 _ 9166661893496850357782918831771704613810982242131277688966705901483874902886445432491212801
          41 _ 9166661893501018872995462214806953169271295006813995408414668961789295375910730305158250497
          42 _ 9166661893503103130601733906324577447001451389155354268138650491942005612422872741491769345
          43 _ 9166661893504145259404869752083389585866529580326033698000641257018360730678943959658528769
          44 _ 9166661893504666323806437674962795655299068675911373412931636639556538289806979568741908481
          45 _ 9166661893504926856007221636402498690015338223704043270397134330825627069370997373283598337
          46 _ 9166661893505057122107613617122350207373472997600378199129883176460171459153006275554443265
          47 _ 9166661893505122255157809607482275966052540384548545663496257599277443654044010726689865729
          48 _ 9166661893505154821682907602662238845392074078022629395679444810686079751489512952257576961
          49 _ 9166661893505171104945456600252220285061840924759671261771038416390397800212264065041432577
          50 _ 9166661893505179246576731099047211004896724348128192194816835219242556824573639621433360385
          51 _ 9166661893505183317392368348444706364814166059812452661339733620668636336754327399629324289
          52 _ 9166661893505185352800186973143454044772886915654582894601182821381676092844671288727306241
          53 _ 9166661893505186370504096285492827884752247343575648011231907421738195970889843233276297217
          54 _ 9166661893505186879356050941667514804741927557536180569547269721916455909912429205550792705
          55 _ 9166661893505187133782028269754858264736767664516446848704950872005585879423722191688040449
          56 _ 9166661893505187260995016933798529994734187718006579988283791447050150864179368684756664321
          57 _ 9166661893505187324601511265820365859732897744751646558073211734572433356557191931290976257
          58 _ 9166661893505187356404758431831283792232252758124179842967921878333574602746103554558132225
          59 _ 9166661893505187372306382014836742758481930264810446485415276950214145225840559366191710209
          60 _ 9166661893505187380257193806339472241606769018153579806638954486154430537387787272008499201
          61 _ 9166661893505187384232599702090836983169188394825146467250793254124573193161401224916893697
          62 _ 9166661893505187386220302649966519353950398083160929797556712638109644521048208201371090945
          63 _ 9166661893505187387214154123904360539341002927328821462709672330102180184991611689598189569
          64 _ 9166661893505187387711079860873281132036305349412767295286152176098448016963313433711738881
          65 _ 9166661893505187387959542729357741428383956560454740211574392099096581932949164305768513537
          66 _ 9166661893505187388083774163599971576557782165975726669718512060595648890942089741796900865
          67 _ 9166661893505187388145889880721086650644694968736219898790572041345182369938552459811094529
          68 _ 9166661893505187388176947739281644187688151370116466513326602031719949109436783818818191361
          69 _ 9166661893505187388192476668561922956209879570806589820594617026907332479185899498321739777
          70 _ 9166661893505187388200241133202062340470743671151651474228624524501024164060457338073513985
          71 _ 9166661893505187388204123365522132032601175721324182301045628273297870006497736257949401089
          72 _ 9166661893505187388206064481682166878666391746410447714454130147696292927716375717887344641
          73 _ 9166661893505187388207035039762184301698999758953580421158381084895504388325695447856316417
          74 _ 9166661893505187388207520318802193013215303765225146774510506553495110118630355312840802305
          75 _ 9166661893505187388207762958322197368973455768360929951186569287794912983782685245333045249
          76 _ 9166661893505187388207884278082199546852531769928821539524600654944814416358850211579166721
          77 _ 9166661893505187388207944937962200635792069770712767333693616338519765132646932694702227457
          78 _ 9166661893505187388207975267902201180261838771104740230778124180307240490790973936263757825
          79 _ 9166661893505187388207990432872201452496723271300726679320378101200978169862994557044523009
          80 _ 9166661893505187388207998015357201588614165521398719903591505061647847009399004867434905601
          81 _ 9166661893505187388208001806599701656672886646447716515727068541871281429167010022630096897
          82 _ 9166661893505187388208003702220951690702247208972214821794850281982998639051012600227692545
          83 _ 9166661893505187388208004650031576707716927490234463974828741152038857243993013889026490369
          84 _ 9166661893505187388208005123936889216224267630865588551345686587066786546464014533425889281
          85 _ 9166661893505187388208005360889545470477937701181150839604159304580751197699514855625588737
          86 _ 9166661893505187388208005479365873597604772736338931983733395663337733523317265016725438465
          87 _ 9166661893505187388208005538604037661168190253917822555798013842716224686126140097275363329
          88 _ 9166661893505187388208005568223119692949899012707267841830322932405470267530577637550325761
          89 _ 9166661893505187388208005583032660708840753392101990484846477477250093058232796407687806977
          90 _ 9166661893505187388208005590437431216786180581799351806354554749672404453583905792756547585
          91 _ 9166661893505187388208005594139816470758894176648032467108593385883560151259460485290917889
          92 _ 9166661893505187388208005595991009097745250974072372797485612703989138000097237831558103041
          93 _ 9166661893505187388208005596916605411238429372784542962674122363041926924516126504691695617
          94 _ 9166661893505187388208005597379403567985018572140628045268377192568321386725570841258491905
          95 _ 9166661893505187388208005597610802646358313171818670586565504607331518617830293009541890049
          96 _ 9166661893505187388208005597726502185544960471657691857214068314713117233382654093683589121
          97 _ 9166661893505187388208005597784351955138284121577202492538350168403916541158834635754438657
          98 _ 9166661893505187388208005597813276839934945946536957810200491095249316195046924906789863425
          99 _ 9166661893505187388208005597827739282333276859016835469031561558672016021990970042307575809
          100 _ 9166661893505187388208005597834970503532442315256774298447096790383365935462992610066432001
          101 _ 9166661893505187388208005597838586114132025043376743713154864406239040892199003893945860097
          102 _ 9166661893505187388208005597840393919431816407436728420508748214166878370567009535885574145
          103 _ 9166661893505187388208005597841297822081712089466720774185690118130797109751012356855431169
          104 _ 9166661893505187388208005597841749773406659930481716951024161070112756479343013767340359681
          105 _ 9166661893505187388208005597841975749069133850989215039443396546103736164139014472582823937
          106 _ 9166661893505187388208005597842088736900370811242964083653014284099226006537014825204056065
          107 _ 9166661893505187388208005597842145230815989291369838605757823153096970927736015001514672129
          108 _ 9166661893505187388208005597842173477773798531433275866810227587595843388335515089669980161
          109 _ 9166661893505187388208005597842187601252703151464994497336429804845279618635265133747634177
          110 _ 9166661893505187388208005597842194662992155461480853812599530913469997733785140155786461185
          111 _ 9166661893505187388208005597842198193861881616488783470231081467782356791360077666805874689
          112 _ 9166661893505187388208005597842199959296744693992748299046856744938536320147546422315581441
          113 _ 9166661893505187388208005597842200842014176232744730713454744383516626084541280800070434817
          114 _ 9166661893505187388208005597842201283372892002120721920658688202805670966738147988947861505
          115 _ 9166661893505187388208005597842201504052249886808717524260660112450193407836581583386574849
          116 _ 9166661893505187388208005597842201614391928829152715326061646067272454628385798380605931521
          117 _ 9166661893505187388208005597842201669561768300324714226962139044683585238660406779215609857
          118 _ 9166661893505187388208005597842201697146688035910713677412385533389150543797710978520449025
          119 _ 9166661893505187388208005597842201710939147903703713402637508777741933196366363078172868609
          120 _ 9166661893505187388208005597842201717835377837600213265250070399918324522650689127999078401
          121 _ 9166661893505187388208005597842201721283492804548463196556351211006520185792852152912183297
          122 _ 9166661893505187388208005597842201723007550288022588162209491616550618017363933665368735745
          123 _ 9166661893505187388208005597842201723869579029759650645036061819322666933149474421597011969
          124 _ 9166661893505187388208005597842201724300593400628181886449346920708691391042244799711150081
          125 _ 9166661893505187388208005597842201724516100586062447507155989471401703619988629988768219137
          126 _ 9166661893505187388208005597842201724623854178779580317509310746748209734461822583296753665
          127 _ 9166661893505187388208005597842201724677730975138146722685971384421462791698418880561020929
          128 _ 9166661893505187388208005597842201724704669373317429925274301703258089320316717029193154561
          129 _ 9166661893505187388208005597842201724718138572407071526568466862676402584625866103509221377
          130 _ 9166661893505187388208005597842201724724873171951892327215549442385559216780440640667254785
          131 _ 9166661893505187388208005597842201724728240471724302727539090732240137532857727909246271489
          132 _ 9166661893505187388208005597842201724729924121610507927700861377167426690896371543535779841
          133 _ 9166661893505187388208005597842201724730765946553610527781746699631071269915693360680534017
          134 _ 9166661893505187388208005597842201724731186859025161827822189360862893559425354269252911105
          135 _ 9166661893505187388208005597842201724731397315260937477842410691478804704180184723539099649
          136 _ 9166661893505187388208005597842201724731502543378825302852521356786760276557599950682193921
          137 _ 9166661893505187388208005597842201724731555157437769215357576689440738062746307564253741057
          138 _ 9166661893505187388208005597842201724731581464467241171610104355767726955840661371039514625
          139 _ 9166661893505187388208005597842201724731594617981977149736368188931221402387838274432401409
          140 _ 9166661893505187388208005597842201724731601194739345138799500105512968625661426726128844801
          141 _ 9166661893505187388208005597842201724731604483118029133331066063803842237298220951977066497
          142 _ 9166661893505187388208005597842201724731606127307371130596849042949279043116618064901177345
          143 _ 9166661893505187388208005597842201724731606949402042129229740532521997446025816621363232769
          144 _ 9166661893505187388208005597842201724731607360449377628546186277308356647480415899594260481
          145 _ 9166661893505187388208005597842201724731607565973045378204409149701536248207715538709774337
          146 _ 9166661893505187388208005597842201724731607668734879253033520585898126048571365358267531265
          147 _ 9166661893505187388208005597842201724731607720115796190448076303996420948753190268046409729
          148 _ 9166661893505187388208005597842201724731607745806254659155354163045568398844102722935848961
          149 _ 9166661893505187388208005597842201724731607758651483893508993092570142123889558950380568577
          150 _ 9166661893505187388208005597842201724731607765074098510685812557332428986412287064102928385
          151 _ 9166661893505187388208005597842201724731607768285405819274222289713572417673651120964108289
          152 _ 9166661893505187388208005597842201724731607769891059473568427155904144133304333149394698241
          153 _ 9166661893505187388208005597842201724731607770693886300715529588999429991119674163609993217
          154 _ 9166661893505187388208005597842201724731607771095299714289080805547072920027344670717640705
          155 _ 9166661893505187388208005597842201724731607771296006421075856413820894384481179924271464449
          156 _ 9166661893505187388208005597842201724731607771396359774469244217957805116708097551048376321
          157 _ 9166661893505187388208005597842201724731607771446536451165938120026260482821556364436832257
          158 _ 9166661893505187388208005597842201724731607771471624789514285071060488165878285771131060225
          159 _ 9166661893505187388208005597842201724731607771484168958688458546577602007406650474478174209
          160 _ 9166661893505187388208005597842201724731607771490441043275545284336158928170832826151731201
          161 _ 9166661893505187388208005597842201724731607771493577085569088653215437388552924001988509697
          162 _ 9166661893505187388208005597842201724731607771495145106715860337655076618743969589906898945
          163 _ 9166661893505187388208005597842201724731607771495929117289246179874896233839492383866093569
          164 _ 9166661893505187388208005597842201724731607771496321122575939100984806041387253780845690881
          165 _ 9166661893505187388208005597842201724731607771496517125219285561539760945161134479335489537
          166 _ 9166661893505187388208005597842201724731607771496615126540958791817238397048074828580388865
          167 _ 9166661893505187388208005597842201724731607771496664127201795406955977122991545003202838529
          168 _ 9166661893505187388208005597842201724731607771496688627532213714525346485963280090514063361
          169 _ 9166661893505187388208005597842201724731607771496700877697422868310031167449147634169675777
          170 _ 9166661893505187388208005597842201724731607771496707002780027445202373508192081405997481985
          171 _ 9166661893505187388208005597842201724731607771496710065321329733648544678563548291911385089
          172 _ 9166661893505187388208005597842201724731607771496711596591980877871630263749281734868336641
          173 _ 9166661893505187388208005597842201724731607771496712362227306449983173056342148456346812417
          174 _ 9166661893505187388208005597842201724731607771496712745044969236038944452638581817086050305
          175 _ 9166661893505187388208005597842201724731607771496712936453800629066830150786798497455669249
          176 _ 9166661893505187388208005597842201724731607771496713032158216325580772999860906837640478721
          177 _ 9166661893505187388208005597842201724731607771496713080010424173837744424397961007732883457
          178 _ 9166661893505187388208005597842201724731607771496713103936528097966230136666488092779085825
          179 _ 9166661893505187388208005597842201724731607771496713115899580060030472992800751635302187009
          180 _ 9166661893505187388208005597842201724731607771496713121881106041062594420867883406563737601
          181 _ 9166661893505187388208005597842201724731607771496713124871869031578655134901449292194512897
          182 _ 9166661893505187388208005597842201724731607771496713126367250526836685491918232235009900545
          183 _ 9166661893505187388208005597842201724731607771496713127114941274465700670426623706417594369
          184 _ 9166661893505187388208005597842201724731607771496713127488786648280208259680819442121441281
          185 _ 9166661893505187388208005597842201724731607771496713127675709335187462054307917309973364737
          186 _ 9166661893505187388208005597842201724731607771496713127769170678641088951621466243899326465
          187 _ 9166661893505187388208005597842201724731607771496713127815901350367902400278240710862307329
          188 _ 9166661893505187388208005597842201724731607771496713127839266686231309124606627944343797761
          189 _ 9166661893505187388208005597842201724731607771496713127850949354163012486770821561084542977
          190 _ 9166661893505187388208005597842201724731607771496713127856790688128864167852918369454915585
          191 _ 9166661893505187388208005597842201724731607771496713127859711355111790008393966773640101889
          192 _ 9166661893505187388208005597842201724731607771496713127861171688603252928664490975732695041
          193 _ 9166661893505187388208005597842201724731607771496713127861901855348984388799753076778991617
          194 _ 9166661893505187388208005597842201724731607771496713127862266938721850118867384127302139905
          195 _ 9166661893505187388208005597842201724731607771496713127862449480408282983901199652563714049
          196 _ 9166661893505187388208005597842201724731607771496713127862540751251499416418107415194501121
          197 _ 9166661893505187388208005597842201724731607771496713127862586386673107632676561296509894657
          198 _ 9166661893505187388208005597842201724731607771496713127862609204383911740805788237167591425
          199 _ 9166661893505187388208005597842201724731607771496713127862620613239313794870401707496439809
          200 _ 9166661893505187388208005597842201724731607771496713127862626317667014821902708442660864001
          201 _ 9166661893505187388208005597842201724731607771496713127862629169880865335418861810243076097
          202 _ 9166661893505187388208005597842201724731607771496713127862630595987790592176938494034182145
          203 _ 9166661893505187388208005597842201724731607771496713127862631309041253220555976835929735169
          204 _ 9166661893505187388208005597842201724731607771496713127862631665567984534745496006877511681
          205 _ 9166661893505187388208005597842201724731607771496713127862631843831350191840255592351399937
          206 _ 9166661893505187388208005597842201724731607771496713127862631932963033020387635385088344065
          207 _ 9166661893505187388208005597842201724731607771496713127862631977528874434661325281456816129
          208 _ 9166661893505187388208005597842201724731607771496713127862631999811795141798170229641052161
          209 _ 9166661893505187388208005597842201724731607771496713127862632010953255495366592703733170177
          210 _ 9166661893505187388208005597842201724731607771496713127862632016523985672150803940779229185
          211 _ 9166661893505187388208005597842201724731607771496713127862632019309350760542909559302258689
          212 _ 9166661893505187388208005597842201724731607771496713127862632020702033304738962368563773441
          213 _ 9166661893505187388208005597842201724731607771496713127862632021398374576836988773194530817
          214 _ 9166661893505187388208005597842201724731607771496713127862632021746545212886001975509909505
          215 _ 9166661893505187388208005597842201724731607771496713127862632021920630530910508576667598849
          216 _ 9166661893505187388208005597842201724731607771496713127862632022007673189922761877246443521
          217 _ 9166661893505187388208005597842201724731607771496713127862632022051194519428888527535865857
          218 _ 9166661893505187388208005597842201724731607771496713127862632022072955184181951852680577025
          219 _ 9166661893505187388208005597842201724731607771496713127862632022083835516558483515252932609
          220 _ 9166661893505187388208005597842201724731607771496713127862632022089275682746749346539110401
          221 _ 9166661893505187388208005597842201724731607771496713127862632022091995765840882262182199297
          222 _ 9166661893505187388208005597842201724731607771496713127862632022093355807387948720003743745
          223 _ 9166661893505187388208005597842201724731607771496713127862632022094035828161481948914515969
          224 _ 9166661893505187388208005597842201724731607771496713127862632022094375838548248563369902081
          225 _ 9166661893505187388208005597842201724731607771496713127862632022094545843741631870597595137
          226 _ 9166661893505187388208005597842201724731607771496713127862632022094630846338323524211441665
          227 _ 9166661893505187388208005597842201724731607771496713127862632022094673347636669351018364929
          228 _ 9166661893505187388208005597842201724731607771496713127862632022094694598285842264421826561
          229 _ 9166661893505187388208005597842201724731607771496713127862632022094705223610428721123557377
          230 _ 9166661893505187388208005597842201724731607771496713127862632022094710536272721949474422785
          231 _ 9166661893505187388208005597842201724731607771496713127862632022094713192603868563649855489
          232 _ 9166661893505187388208005597842201724731607771496713127862632022094714520769441870737571841
          233 _ 9166661893505187388208005597842201724731607771496713127862632022094715184852228524281430017
          234 _ 9166661893505187388208005597842201724731607771496713127862632022094715516893621851053359105
          235 _ 9166661893505187388208005597842201724731607771496713127862632022094715682914318514439323649
          236 _ 9166661893505187388208005597842201724731607771496713127862632022094715765924666846132305921
          237 _ 9166661893505187388208005597842201724731607771496713127862632022094715807429841011978797057
          238 _ 9166661893505187388208005597842201724731607771496713127862632022094715828182428094902042625
          239 _ 9166661893505187388208005597842201724731607771496713127862632022094715838558721636363665409
          240 _ 9166661893505187388208005597842201724731607771496713127862632022094715843746868407094476801
          241 _ 9166661893505187388208005597842201724731607771496713127862632022094715846340941792459882497
          242 _ 9166661893505187388208005597842201724731607771496713127862632022094715847637978485142585345
          243 _ 9166661893505187388208005597842201724731607771496713127862632022094715848286496831483936769
          244 _ 9166661893505187388208005597842201724731607771496713127862632022094715848610756004654612481
          245 _ 9166661893505187388208005597842201724731607771496713127862632022094715848772885591239950337
          246 _ 9166661893505187388208005597842201724731607771496713127862632022094715848853950384532619265
          247 _ 9166661893505187388208005597842201724731607771496713127862632022094715848894482781178953729
          248 _ 9166661893505187388208005597842201724731607771496713127862632022094715848914748979502120961
          249 _ 9166661893505187388208005597842201724731607771496713127862632022094715848924882078663704577
          250 _ 9166661893505187388208005597842201724731607771496713127862632022094715848929948628244496385
          251 _ 9166661893505187388208005597842201724731607771496713127862632022094715848932481903034892289
          252 _ 9166661893505187388208005597842201724731607771496713127862632022094715848933748540430090241
          253 _ 9166661893505187388208005597842201724731607771496713127862632022094715848934381859127689217
          254 _ 9166661893505187388208005597842201724731607771496713127862632022094715848934698518476488705
          255 _ 9166661893505187388208005597842201724731607771496713127862632022094715848934856848150888449
          256 _ 9166661893505187388208005597842201724731607771496713127862632022094715848934936012988088321
          257 _ 9166661893505187388208005597842201724731607771496713127862632022094715848934975595406688257
          258 _ 9166661893505187388208005597842201724731607771496713127862632022094715848934995386615988225
          259 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935005282220638209
          260 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935010230022963201
          261 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935012703924125697
          262 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935013940874706945
          263 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935014559349997569
          264 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935014868587642881
          265 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015023206465537
          266 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015100515876865
          267 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015139170582529
          268 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015158497935361
          269 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015168161611777
          270 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015172993449985
          271 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015175409369089
          272 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015176617328641
          273 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177221308417
          274 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177523298305
          275 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177674293249
          276 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177749790721
          277 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177787539457
          278 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177806413825
          279 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177815851009
          280 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177820569601
          281 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177822928897
          282 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177824108545
          283 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177824698369
          284 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177824993281
          285 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825140737
          286 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825214465
          287 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825251329
          288 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825269761
          289 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825278977
          290 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825283585
          291 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825285889
          292 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825287041
          293 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825287617
          294 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825287905
          295 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825288049
          296 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825288121
          297 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825288157
          298 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825288175
          299 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825288184
          300 7129625917170701301939559909432823563680139377830776877226491572740334549171678471641890816/10185179881672430431342228442046890805257341968329681253180702246771906498816683530916986880 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825288187
          301 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825288184
          302 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825288175
          303 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825288157
          304 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825288121
          305 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825288049
          306 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825287905
          307 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825287617
          308 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825287041
          309 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825285889
          310 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825283585
          311 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825278977
          312 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825269761
          313 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825251329
          314 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825214465
          315 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177825140737
          316 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177824993281
          317 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177824698369
          318 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177824108545
          319 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177822928897
          320 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177820569601
          321 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177815851009
          322 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177806413825
          323 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177787539457
          324 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177749790721
          325 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177674293249
          326 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177523298305
          327 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015177221308417
          328 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015176617328641
          329 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015175409369089
          330 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015172993449985
          331 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015168161611777
          332 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015158497935361
          333 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015139170582529
          334 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015100515876865
          335 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935015023206465537
          336 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935014868587642881
          337 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935014559349997569
          338 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935013940874706945
          339 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935012703924125697
          340 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935010230022963201
          341 _ 9166661893505187388208005597842201724731607771496713127862632022094715848935005282220638209
          342 _ 9166661893505187388208005597842201724731607771496713127862632022094715848934995386615988225
          343 _ 9166661893505187388208005597842201724731607771496713127862632022094715848934975595406688257
          344 _ 9166661893505187388208005597842201724731607771496713127862632022094715848934936012988088321
          345 _ 9166661893505187388208005597842201724731607771496713127862632022094715848934856848150888449
          346 _ 9166661893505187388208005597842201724731607771496713127862632022094715848934698518476488705
          347 _ 9166661893505187388208005597842201724731607771496713127862632022094715848934381859127689217
          348 _ 9166661893505187388208005597842201724731607771496713127862632022094715848933748540430090241
          349 _ 9166661893505187388208005597842201724731607771496713127862632022094715848932481903034892289
          350 _ 9166661893505187388208005597842201724731607771496713127862632022094715848929948628244496385
          351 _ 9166661893505187388208005597842201724731607771496713127862632022094715848924882078663704577
          352 _ 9166661893505187388208005597842201724731607771496713127862632022094715848914748979502120961
          353 _ 9166661893505187388208005597842201724731607771496713127862632022094715848894482781178953729
          354 _ 9166661893505187388208005597842201724731607771496713127862632022094715848853950384532619265
          355 _ 9166661893505187388208005597842201724731607771496713127862632022094715848772885591239950337
          356 _ 9166661893505187388208005597842201724731607771496713127862632022094715848610756004654612481
          357 _ 9166661893505187388208005597842201724731607771496713127862632022094715848286496831483936769
          358 _ 9166661893505187388208005597842201724731607771496713127862632022094715847637978485142585345
          359 _ 9166661893505187388208005597842201724731607771496713127862632022094715846340941792459882497
          360 _ 9166661893505187388208005597842201724731607771496713127862632022094715843746868407094476801
          361 _ 9166661893505187388208005597842201724731607771496713127862632022094715838558721636363665409
          362 _ 9166661893505187388208005597842201724731607771496713127862632022094715828182428094902042625
          363 _ 9166661893505187388208005597842201724731607771496713127862632022094715807429841011978797057
          364 _ 9166661893505187388208005597842201724731607771496713127862632022094715765924666846132305921
          365 _ 9166661893505187388208005597842201724731607771496713127862632022094715682914318514439323649
          366 _ 9166661893505187388208005597842201724731607771496713127862632022094715516893621851053359105
          367 _ 9166661893505187388208005597842201724731607771496713127862632022094715184852228524281430017
          368 _ 9166661893505187388208005597842201724731607771496713127862632022094714520769441870737571841
          369 _ 9166661893505187388208005597842201724731607771496713127862632022094713192603868563649855489
          370 _ 9166661893505187388208005597842201724731607771496713127862632022094710536272721949474422785
          371 _ 9166661893505187388208005597842201724731607771496713127862632022094705223610428721123557377
          372 _ 9166661893505187388208005597842201724731607771496713127862632022094694598285842264421826561
          373 _ 9166661893505187388208005597842201724731607771496713127862632022094673347636669351018364929
          374 _ 9166661893505187388208005597842201724731607771496713127862632022094630846338323524211441665
          375 _ 9166661893505187388208005597842201724731607771496713127862632022094545843741631870597595137
          376 _ 9166661893505187388208005597842201724731607771496713127862632022094375838548248563369902081
          377 _ 9166661893505187388208005597842201724731607771496713127862632022094035828161481948914515969
          378 _ 9166661893505187388208005597842201724731607771496713127862632022093355807387948720003743745
          379 _ 9166661893505187388208005597842201724731607771496713127862632022091995765840882262182199297
          380 _ 9166661893505187388208005597842201724731607771496713127862632022089275682746749346539110401
          381 _ 9166661893505187388208005597842201724731607771496713127862632022083835516558483515252932609
          382 _ 9166661893505187388208005597842201724731607771496713127862632022072955184181951852680577025
          383 _ 9166661893505187388208005597842201724731607771496713127862632022051194519428888527535865857
          384 _ 9166661893505187388208005597842201724731607771496713127862632022007673189922761877246443521
          385 _ 9166661893505187388208005597842201724731607771496713127862632021920630530910508576667598849
          386 _ 9166661893505187388208005597842201724731607771496713127862632021746545212886001975509909505
          387 _ 9166661893505187388208005597842201724731607771496713127862632021398374576836988773194530817
          388 _ 9166661893505187388208005597842201724731607771496713127862632020702033304738962368563773441
          389 _ 9166661893505187388208005597842201724731607771496713127862632019309350760542909559302258689
          390 _ 9166661893505187388208005597842201724731607771496713127862632016523985672150803940779229185
          391 _ 9166661893505187388208005597842201724731607771496713127862632010953255495366592703733170177
          392 _ 9166661893505187388208005597842201724731607771496713127862631999811795141798170229641052161
          393 _ 9166661893505187388208005597842201724731607771496713127862631977528874434661325281456816129
          394 _ 9166661893505187388208005597842201724731607771496713127862631932963033020387635385088344065
          395 _ 9166661893505187388208005597842201724731607771496713127862631843831350191840255592351399937
          396 _ 9166661893505187388208005597842201724731607771496713127862631665567984534745496006877511681
          397 _ 9166661893505187388208005597842201724731607771496713127862631309041253220555976835929735169
          398 _ 9166661893505187388208005597842201724731607771496713127862630595987790592176938494034182145
          399 _ 9166661893505187388208005597842201724731607771496713127862629169880865335418861810243076097
          400 _ 9166661893505187388208005597842201724731607771496713127862626317667014821902708442660864001
          401 _ 9166661893505187388208005597842201724731607771496713127862620613239313794870401707496439809
          402 _ 9166661893505187388208005597842201724731607771496713127862609204383911740805788237167591425
          403 _ 9166661893505187388208005597842201724731607771496713127862586386673107632676561296509894657
          404 _ 9166661893505187388208005597842201724731607771496713127862540751251499416418107415194501121
          405 _ 9166661893505187388208005597842201724731607771496713127862449480408282983901199652563714049
          406 _ 9166661893505187388208005597842201724731607771496713127862266938721850118867384127302139905
          407 _ 9166661893505187388208005597842201724731607771496713127861901855348984388799753076778991617
          408 _ 9166661893505187388208005597842201724731607771496713127861171688603252928664490975732695041
          409 _ 9166661893505187388208005597842201724731607771496713127859711355111790008393966773640101889
          410 _ 9166661893505187388208005597842201724731607771496713127856790688128864167852918369454915585
          411 _ 9166661893505187388208005597842201724731607771496713127850949354163012486770821561084542977
          412 _ 9166661893505187388208005597842201724731607771496713127839266686231309124606627944343797761
          413 _ 9166661893505187388208005597842201724731607771496713127815901350367902400278240710862307329
          414 _ 9166661893505187388208005597842201724731607771496713127769170678641088951621466243899326465
          415 _ 9166661893505187388208005597842201724731607771496713127675709335187462054307917309973364737
          416 _ 9166661893505187388208005597842201724731607771496713127488786648280208259680819442121441281
          417 _ 9166661893505187388208005597842201724731607771496713127114941274465700670426623706417594369
          418 _ 9166661893505187388208005597842201724731607771496713126367250526836685491918232235009900545
          419 _ 9166661893505187388208005597842201724731607771496713124871869031578655134901449292194512897
          420 _ 9166661893505187388208005597842201724731607771496713121881106041062594420867883406563737601
          421 _ 9166661893505187388208005597842201724731607771496713115899580060030472992800751635302187009
          422 _ 9166661893505187388208005597842201724731607771496713103936528097966230136666488092779085825
          423 _ 9166661893505187388208005597842201724731607771496713080010424173837744424397961007732883457
          424 _ 9166661893505187388208005597842201724731607771496713032158216325580772999860906837640478721
          425 _ 9166661893505187388208005597842201724731607771496712936453800629066830150786798497455669249
          426 _ 9166661893505187388208005597842201724731607771496712745044969236038944452638581817086050305
          427 _ 9166661893505187388208005597842201724731607771496712362227306449983173056342148456346812417
          428 _ 9166661893505187388208005597842201724731607771496711596591980877871630263749281734868336641
          429 _ 9166661893505187388208005597842201724731607771496710065321329733648544678563548291911385089
          430 _ 9166661893505187388208005597842201724731607771496707002780027445202373508192081405997481985
          431 _ 9166661893505187388208005597842201724731607771496700877697422868310031167449147634169675777
          432 _ 9166661893505187388208005597842201724731607771496688627532213714525346485963280090514063361
          433 _ 9166661893505187388208005597842201724731607771496664127201795406955977122991545003202838529
          434 _ 9166661893505187388208005597842201724731607771496615126540958791817238397048074828580388865
          435 _ 9166661893505187388208005597842201724731607771496517125219285561539760945161134479335489537
          436 _ 9166661893505187388208005597842201724731607771496321122575939100984806041387253780845690881
          437 _ 9166661893505187388208005597842201724731607771495929117289246179874896233839492383866093569
          438 _ 9166661893505187388208005597842201724731607771495145106715860337655076618743969589906898945
          439 _ 9166661893505187388208005597842201724731607771493577085569088653215437388552924001988509697
          440 _ 9166661893505187388208005597842201724731607771490441043275545284336158928170832826151731201
          441 _ 9166661893505187388208005597842201724731607771484168958688458546577602007406650474478174209
          442 _ 9166661893505187388208005597842201724731607771471624789514285071060488165878285771131060225
          443 _ 9166661893505187388208005597842201724731607771446536451165938120026260482821556364436832257
          444 _ 9166661893505187388208005597842201724731607771396359774469244217957805116708097551048376321
          445 _ 9166661893505187388208005597842201724731607771296006421075856413820894384481179924271464449
          446 _ 9166661893505187388208005597842201724731607771095299714289080805547072920027344670717640705
          447 _ 9166661893505187388208005597842201724731607770693886300715529588999429991119674163609993217
          448 _ 9166661893505187388208005597842201724731607769891059473568427155904144133304333149394698241
          449 _ 9166661893505187388208005597842201724731607768285405819274222289713572417673651120964108289
          450 _ 9166661893505187388208005597842201724731607765074098510685812557332428986412287064102928385
          451 _ 9166661893505187388208005597842201724731607758651483893508993092570142123889558950380568577
          452 _ 9166661893505187388208005597842201724731607745806254659155354163045568398844102722935848961
          453 _ 9166661893505187388208005597842201724731607720115796190448076303996420948753190268046409729
          454 _ 9166661893505187388208005597842201724731607668734879253033520585898126048571365358267531265
          455 _ 9166661893505187388208005597842201724731607565973045378204409149701536248207715538709774337
          456 _ 9166661893505187388208005597842201724731607360449377628546186277308356647480415899594260481
          457 _ 9166661893505187388208005597842201724731606949402042129229740532521997446025816621363232769
          458 _ 9166661893505187388208005597842201724731606127307371130596849042949279043116618064901177345
          459 _ 9166661893505187388208005597842201724731604483118029133331066063803842237298220951977066497
          460 _ 9166661893505187388208005597842201724731601194739345138799500105512968625661426726128844801
          461 _ 9166661893505187388208005597842201724731594617981977149736368188931221402387838274432401409
          462 _ 9166661893505187388208005597842201724731581464467241171610104355767726955840661371039514625
          463 _ 9166661893505187388208005597842201724731555157437769215357576689440738062746307564253741057
          464 _ 9166661893505187388208005597842201724731502543378825302852521356786760276557599950682193921
          465 _ 9166661893505187388208005597842201724731397315260937477842410691478804704180184723539099649
          466 _ 9166661893505187388208005597842201724731186859025161827822189360862893559425354269252911105
          467 _ 9166661893505187388208005597842201724730765946553610527781746699631071269915693360680534017
          468 _ 9166661893505187388208005597842201724729924121610507927700861377167426690896371543535779841
          469 _ 9166661893505187388208005597842201724728240471724302727539090732240137532857727909246271489
          470 _ 9166661893505187388208005597842201724724873171951892327215549442385559216780440640667254785
          471 _ 9166661893505187388208005597842201724718138572407071526568466862676402584625866103509221377
          472 _ 9166661893505187388208005597842201724704669373317429925274301703258089320316717029193154561
          473 _ 9166661893505187388208005597842201724677730975138146722685971384421462791698418880561020929
          474 _ 9166661893505187388208005597842201724623854178779580317509310746748209734461822583296753665
          475 _ 9166661893505187388208005597842201724516100586062447507155989471401703619988629988768219137
          476 _ 9166661893505187388208005597842201724300593400628181886449346920708691391042244799711150081
          477 _ 9166661893505187388208005597842201723869579029759650645036061819322666933149474421597011969
          478 _ 9166661893505187388208005597842201723007550288022588162209491616550618017363933665368735745
          479 _ 9166661893505187388208005597842201721283492804548463196556351211006520185792852152912183297
          480 _ 9166661893505187388208005597842201717835377837600213265250070399918324522650689127999078401
          481 _ 9166661893505187388208005597842201710939147903703713402637508777741933196366363078172868609
          482 _ 9166661893505187388208005597842201697146688035910713677412385533389150543797710978520449025
          483 _ 9166661893505187388208005597842201669561768300324714226962139044683585238660406779215609857
          484 _ 9166661893505187388208005597842201614391928829152715326061646067272454628385798380605931521
          485 _ 9166661893505187388208005597842201504052249886808717524260660112450193407836581583386574849
          486 _ 9166661893505187388208005597842201283372892002120721920658688202805670966738147988947861505
          487 _ 9166661893505187388208005597842200842014176232744730713454744383516626084541280800070434817
          488 _ 9166661893505187388208005597842199959296744693992748299046856744938536320147546422315581441
          489 _ 9166661893505187388208005597842198193861881616488783470231081467782356791360077666805874689
          490 _ 9166661893505187388208005597842194662992155461480853812599530913469997733785140155786461185
          491 _ 9166661893505187388208005597842187601252703151464994497336429804845279618635265133747634177
          492 _ 9166661893505187388208005597842173477773798531433275866810227587595843388335515089669980161
          493 _ 9166661893505187388208005597842145230815989291369838605757823153096970927736015001514672129
          494 _ 9166661893505187388208005597842088736900370811242964083653014284099226006537014825204056065
          495 _ 9166661893505187388208005597841975749069133850989215039443396546103736164139014472582823937
          496 _ 9166661893505187388208005597841749773406659930481716951024161070112756479343013767340359681
          497 _ 9166661893505187388208005597841297822081712089466720774185690118130797109751012356855431169
          498 _ 9166661893505187388208005597840393919431816407436728420508748214166878370567009535885574145
          499 _ 9166661893505187388208005597838586114132025043376743713154864406239040892199003893945860097
          500 _ 9166661893505187388208005597834970503532442315256774298447096790383365935462992610066432001
          501 _ 9166661893505187388208005597827739282333276859016835469031561558672016021990970042307575809
          502 _ 9166661893505187388208005597813276839934945946536957810200491095249316195046924906789863425
          503 _ 9166661893505187388208005597784351955138284121577202492538350168403916541158834635754438657
          504 _ 9166661893505187388208005597726502185544960471657691857214068314713117233382654093683589121
          505 _ 9166661893505187388208005597610802646358313171818670586565504607331518617830293009541890049
          506 _ 9166661893505187388208005597379403567985018572140628045268377192568321386725570841258491905
          507 _ 9166661893505187388208005596916605411238429372784542962674122363041926924516126504691695617
          508 _ 9166661893505187388208005595991009097745250974072372797485612703989138000097237831558103041
          509 _ 9166661893505187388208005594139816470758894176648032467108593385883560151259460485290917889
          510 _ 9166661893505187388208005590437431216786180581799351806354554749672404453583905792756547585
          511 _ 9166661893505187388208005583032660708840753392101990484846477477250093058232796407687806977
          512 _ 9166661893505187388208005568223119692949899012707267841830322932405470267530577637550325761
          513 _ 9166661893505187388208005538604037661168190253917822555798013842716224686126140097275363329
          514 _ 9166661893505187388208005479365873597604772736338931983733395663337733523317265016725438465
          515 _ 9166661893505187388208005360889545470477937701181150839604159304580751197699514855625588737
          516 _ 9166661893505187388208005123936889216224267630865588551345686587066786546464014533425889281
          517 _ 9166661893505187388208004650031576707716927490234463974828741152038857243993013889026490369
          518 _ 9166661893505187388208003702220951690702247208972214821794850281982998639051012600227692545
          519 _ 9166661893505187388208001806599701656672886646447716515727068541871281429167010022630096897
          520 _ 9166661893505187388207998015357201588614165521398719903591505061647847009399004867434905601
          521 _ 9166661893505187388207990432872201452496723271300726679320378101200978169862994557044523009
          522 _ 9166661893505187388207975267902201180261838771104740230778124180307240490790973936263757825
          523 _ 9166661893505187388207944937962200635792069770712767333693616338519765132646932694702227457
          524 _ 9166661893505187388207884278082199546852531769928821539524600654944814416358850211579166721
          525 _ 9166661893505187388207762958322197368973455768360929951186569287794912983782685245333045249
          526 _ 9166661893505187388207520318802193013215303765225146774510506553495110118630355312840802305
          527 _ 9166661893505187388207035039762184301698999758953580421158381084895504388325695447856316417
          528 _ 9166661893505187388206064481682166878666391746410447714454130147696292927716375717887344641
          529 _ 9166661893505187388204123365522132032601175721324182301045628273297870006497736257949401089
          530 _ 9166661893505187388200241133202062340470743671151651474228624524501024164060457338073513985
          531 _ 9166661893505187388192476668561922956209879570806589820594617026907332479185899498321739777
          532 _ 9166661893505187388176947739281644187688151370116466513326602031719949109436783818818191361
          533 _ 9166661893505187388145889880721086650644694968736219898790572041345182369938552459811094529
          534 _ 9166661893505187388083774163599971576557782165975726669718512060595648890942089741796900865
          535 _ 9166661893505187387959542729357741428383956560454740211574392099096581932949164305768513537
          536 _ 9166661893505187387711079860873281132036305349412767295286152176098448016963313433711738881
          537 _ 9166661893505187387214154123904360539341002927328821462709672330102180184991611689598189569
          538 _ 9166661893505187386220302649966519353950398083160929797556712638109644521048208201371090945
          539 _ 9166661893505187384232599702090836983169188394825146467250793254124573193161401224916893697
          540 _ 9166661893505187380257193806339472241606769018153579806638954486154430537387787272008499201
          541 _ 9166661893505187372306382014836742758481930264810446485415276950214145225840559366191710209
          542 _ 9166661893505187356404758431831283792232252758124179842967921878333574602746103554558132225
          543 _ 9166661893505187324601511265820365859732897744751646558073211734572433356557191931290976257
          544 _ 9166661893505187260995016933798529994734187718006579988283791447050150864179368684756664321
          545 _ 9166661893505187133782028269754858264736767664516446848704950872005585879423722191688040449
          546 _ 9166661893505186879356050941667514804741927557536180569547269721916455909912429205550792705
          547 _ 9166661893505186370504096285492827884752247343575648011231907421738195970889843233276297217
          548 _ 9166661893505185352800186973143454044772886915654582894601182821381676092844671288727306241
          549 _ 9166661893505183317392368348444706364814166059812452661339733620668636336754327399629324289
          550 _ 9166661893505179246576731099047211004896724348128192194816835219242556824573639621433360385
          551 _ 9166661893505171104945456600252220285061840924759671261771038416390397800212264065041432577
          552 _ 9166661893505154821682907602662238845392074078022629395679444810686079751489512952257576961
          553 _ 9166661893505122255157809607482275966052540384548545663496257599277443654044010726689865729
          554 _ 9166661893505057122107613617122350207373472997600378199129883176460171459153006275554443265
          555 _ 9166661893504926856007221636402498690015338223704043270397134330825627069370997373283598337
          556 _ 9166661893504666323806437674962795655299068675911373412931636639556538289806979568741908481
          557 _ 9166661893504145259404869752083389585866529580326033698000641257018360730678943959658528769
          558 _ 9166661893503103130601733906324577447001451389155354268138650491942005612422872741491769345
          559 _ 9166661893501018872995462214806953169271295006813995408414668961789295375910730305158250497
          560 _ 9166661893496850357782918831771704613810982242131277688966705901483874902886445432491212801
          561 _ 9166661893488513327357832065701207502890356712765842250070779780873033956837875687157137409
          562 _ 9166661893471839266507658533560213281049105654034971372278927539651352064740736196488986625
          563 _ 9166661893438491144807311469278224837366603536573229616695223057207988280546457215152685057
          564 _ 9166661893371794901406617340714247950001599301649746105527814092321260712157899252480081921
          565 _ 9166661893238402414605229083586294175271590831802779083192996162547805575380783327134875649
          566 _ 9166661892971617441002452569330386625811573892108845038523360303000895301826551476444463105
          567 _ 9166661892438047493796899540818571526891540012720976949184088583907074754718087775063638017
          568 _ 9166661891370907599385793483794941329051472253945240770505545145719433660501160372301987841
          569 _ 9166661889236627810563581369747680933371336736393768413148458269344151472067305566778687489
          570 _ 9166661884968068232919157141653160142011065701290823698434284516593587095199595955732086785
          571 _ 9166661876430949077630308685464118559290523631084934269005937011092458341464176733638885377
          572 _ 9166661859356710767052611773086035393849439490673155410149242000090200833993338289452482561
          573 _ 9166661825208234145897217948329869062967271209849597692435851978085685819051661401079676929
          574 _ 9166661756911280903586430298817536401202934648202482257009071934076655789168307624334065665
          575 _ 9166661620317374418964854999792871077674261524908251386155511846058595729401600070842843137
          576 _ 9166661347129561449721704401743540430616915278319789644448391670022475609868184963860398081
          577 _ 9166660800753935511235403205644879136502222785142866161034151317950235370801354749895507969
          578 _ 9166659708002683634262800813447556548272837798789019194205670613805754892667694321965727745
          579 _ 9166657522500179880317596029052911371814067826081325260548709205516793936400373466106167297
          580 _ 9166653151495172372427186460263621018896527880665937393234786388938872023865731754387046401
          581 _ 9166644409485157356646367322685040313061447989835161658606940755783028198796448330948804609
          582 _ 9166626925465127325084729047527878901391288208173610189351249489471340548657881484072321025
          583 _ 9166591957425067261961452497213556078050968644850507250839866956847965248380747790319353857
          584 _ 9166522021344947135714899396584910431370329518204301373817101891601214647826480402813419521
          585 _ 9166382149184706883221793195327619138009051264911889619771571761107713446717945627801550849
          586 _ 9166102404864226378235580792813036551286494758327066111680511500120711044500876077777813505
          587 _ 9165542916223265368263155987783871377841381745157419095498390978146706240066736977730338817
          588 _ 9164423938941343348318306377725541030951155718818125063134149934198696631198458777635389441
          589 _ 9162185984377499308428607157608880337170703666139536998405667846302677413461902377445490689
          590 _ 9157710075249811228649208717375558949609799560782360868948703670510638977988789577065693185
          591 _ 9148758256994435069090411836908916174487991350068008610034775318926562107042563976306098177
          592 _ 9130854620483682749972818075975630624244374928639304092206918615758408365150112774786908161
          593 _ 9095047347462178111737630554109059523757142085781895056551205209422100881365210371748528129
          594 _ 9023432801419168835267255510375917322782676400067076985239778396749485913795405565671768065
          595 _ 8880203709333150282326505422909632920833745028637440842616924771404255978655795953518247937
          596 _ 8593745525161113176445005247977064116935882285778168557371217520713796108376576729211207681
          597 _ 8020829156817038964682004898111926509140156800059623986879803019332876367818138280597127169
          598 _ 6874996420128890541156004198381651293548705828622534845896974016571036886701261383368966145
          599 _ 4583330946752593694104002798921100862365803885748356563931316011047357924467507588912644097
    definitions: |
      logical guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      program code_1 { if X < 300 then { X <-$ {1/2: X - 1, 1/2: 300} } else { X <-$ {1/2: X + 1, 1/2: 300} } }
      program code_2 { if X = 300 then { X <-$ {7/10: 299, 3/10: 301} } else { code_1 } }
      program code_3 { while 0 < X < 600 do { code_2 } }
      def fact_1 = ite(0 < X < 600, reached_1(X), [X = 0] >= 0);
      def fact_2 = ite(0 < X - 1 < 600, reached_1(X - 1), [X - 1 = 0] >= 0) and reached_1(300);
      def fact_3 = ite(0 < X + 1 < 600, reached_1(X + 1), [X + 1 = 0] >= 0) and reached_1(300);
      def fact_4 = ite(X = 300, reached_1(299) and reached_1(301), ite(X < 300, fact_2, fact_3));
      def term_1 = ite(0 < X < 600, value_1(X), [X = 0]);
      def term_2 = (ite(0 < X - 1 < 600, value_1(X - 1), [X - 1 = 0]) + value_1(300)) / 2;
      def term_3 = (ite(0 < X + 1 < 600, value_1(X + 1), [X + 1 = 0]) + value_1(300)) / 2;
      def term_4 = ite(X = 300, (7 * value_1(299) + 3 * value_1(301)) / 10, ite(X < 300, term_2, term_3));
      def fact_5 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_6 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_5 = (ite(0 < X - 1 < 600, rank_1(X - 1), 0) + rank_1(300)) / 2;
      def term_6 = ite(X < 300, term_5, (ite(0 < X + 1 < 600, rank_1(X + 1), 0) + rank_1(300)) / 2);
      def term_7 = ite(X = 300, (7 * rank_1(299) + 3 * rank_1(301)) / 10, term_6);
      def term_8 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
    steps:
      - {name: s1, rule: WHILE, PHL: '{ pt[code_3](P(X = 0)) = 7/10 } code_3 { P(X = 0) = 7/10 }'}
      - {name: s2, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s3, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(X = 300)'], valid: '|- P(true) >= P(X = 300)'}
      - {name: s4, rule: expectation-bound, with: ['true', '1', 'P(X != 300)'], valid: '|- P(X != 300) >= 0'}
      - {name: s5, rule: trichotomy, with: ['P(X != 300)', '0'], valid: '|- P(X != 300) < 0, P(X != 300) = 0, P(X != 300) > 0'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(X != 300)', '-1', 'P(X = 300)'], valid: '|- P(true) = P(X = 300) + P(X != 300)'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(X = 300) = 1, P(true) = P(X = 300) + P(X != 300) |- P(X != 300) <= 0'}
      - {name: s8, rule: resolution, uses: [s2, s4, s5, s6, s7], valid: 'P(X = 300) = 1 |- P(X != 300) = 0'}
      - {name: s9, rule: PAS, PHL_d: '{ reached_1(299) and reached_1(301) } X <-$ {7/10: 299, 3/10: 301} { fact_1 }'}
      - {name: s10, rule: CONS, uses: [s9], PHL_d: '{ fact_4 and X = 300 } X <-$ {7/10: 299, 3/10: 301} { fact_1 }'}
      - {name: s11, rule: PAS, PHL_d: '{ fact_2 } X <-$ {1/2: X - 1, 1/2: 300} { fact_1 }'}
      - {name: s12, rule: CONS, uses: [s11], PHL_d: '{ ite(X < 300, fact_2, fact_3) and X < 300 } X <-$ {1/2: X - 1, 1/2: 300} { fact_1 }'}
      - {name: s13, rule: PAS, PHL_d: '{ fact_3 } X <-$ {1/2: X + 1, 1/2: 300} { fact_1 }'}
      - {name: s14, rule: CONS, uses: [s13], PHL_d: '{ ite(X < 300, fact_2, fact_3) and not (X < 300) } X <-$ {1/2: X + 1, 1/2: 300} { fact_1 }'}
      - {name: s15, rule: IF, uses: [s12, s14], PHL_d: '{ ite(X < 300, fact_2, fact_3) } code_1 { fact_1 }'}
      - {name: s16, rule: CONS, uses: [s15], PHL_d: '{ fact_4 and X != 300 } code_1 { fact_1 }'}
      - {name: s17, rule: IF, uses: [s10, s16], PHL_d: '{ fact_4 } code_2 { fact_1 }'}
      - {name: s18, rule: evaluation, valid: 'reached_1(X) |- fact_4'}
      - {name: s19, rule: CONS, uses: [s17, s18], PHL_d: '{ fact_1 and 0 < X < 600 } code_2 { fact_1 }'}
      - {name: s20, rule: pt-sample, pt: '|- pt[X <-$ {7/10: 299, 3/10: 301}](term_1) = (7 * value_1(299) + 3 * value_1(301)) / 10'}
      - {name: s21, rule: pt-sample, pt: '|- pt[X <-$ {1/2: X - 1, 1/2: 300}](term_1) = term_2'}
      - {name: s22, rule: pt-sample, pt: '|- pt[X <-$ {1/2: X + 1, 1/2: 300}](term_1) = term_3'}
      - {name: s23, rule: pt-if, uses: [s21, s22], pt: '|- pt[code_1](term_1) = ite(X < 300, term_2, term_3)'}
      - {name: s24, rule: pt-if, uses: [s20, s23], pt: '|- pt[code_2](term_1) = term_4'}
      - {name: s25, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s26, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s27, rule: resolution, uses: [s25, s26], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_5, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s28, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s29, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s30, rule: resolution, uses: [s28, s29], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s31, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s32, rule: resolution, uses: [s31], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s33, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s34, rule: resolution, uses: [s27, s30, s32, s33], valid: 'fact_6 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s35, rule: evaluation, valid: 'reached_1(X) |- value_1(X) = term_4'}
      - {name: s36, rule: evaluation, valid: 'reached_1(X) |- rank_1(X) >= 1 + term_7'}
      - {name: s37, rule: evaluation, valid: 'reached_1(X) |- value_1(X) >= 0'}
      - {name: s38, rule: evaluation, valid: 'reached_1(X) |- rank_1(X) >= 0'}
      - {name: s39, rule: evaluation, valid: 'reached_1(X) |- value_1(X) <= 1'}
      - {name: s40, rule: resolution, uses: [s35, s36, s37, s38, s39], valid: '|- reached_1(X) -> value_1(X) = term_4 and rank_1(X) >= 1 + term_7 and value_1(X) >= 0 and rank_1(X) >= 0 and value_1(X) <= 1'}
      - {name: s41, rule: instance, uses: [s34, s40], with: ['guard_1', '[0 < X < 600]', 'in_table_1', '[reached_1(X)]', 'after_1', '1', 'cell_1', 'value_1(X)', 'at_exit_1', '[X = 0]', 'next_1', 'term_4', 'rank_cell_1', 'rank_1(X)', 'next_rank_1', 'term_7'], valid: 'ite(0 < X < 600, reached_1(X), true and [X = 0] >= 0) |- term_1 >= 0 and (not (0 < X < 600) -> [X = 0] <= term_1) and (0 < X < 600 -> term_4 <= term_1)'}
      - {name: s42, rule: upper, uses: [s19, s24, s41], pt: 'fact_1 |- pt[code_3]([X = 0]) <= term_1'}
      - {name: s43, rule: pt-sample, pt: '|- pt[X <-$ {7/10: 299, 3/10: 301}](ite(0 < X < 600, rank_1(X), 0)) = (7 * rank_1(299) + 3 * rank_1(301)) / 10'}
      - {name: s44, rule: pt-sample, pt: '|- pt[X <-$ {1/2: X - 1, 1/2: 300}](ite(0 < X < 600, rank_1(X), 0)) = term_5'}
      - {name: s45, rule: pt-sample, pt: '|- pt[X <-$ {1/2: X + 1, 1/2: 300}](ite(0 < X < 600, rank_1(X), 0)) = (ite(0 < X + 1 < 600, rank_1(X + 1), 0) + rank_1(300)) / 2'}
      - {name: s46, rule: pt-if, uses: [s44, s45], pt: '|- pt[code_1](ite(0 < X < 600, rank_1(X), 0)) = term_6'}
      - {name: s47, rule: pt-if, uses: [s43, s46], pt: '|- pt[code_2](ite(0 < X < 600, rank_1(X), 0)) = term_7'}
      - {name: s48, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s49, rule: resolution, uses: [s48, s29], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s50, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s51, rule: resolution, uses: [s50, s26], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_5, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s52, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_8) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_8)'}
      - {name: s53, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_8)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_8) = rank_cell_1'}
      - {name: s54, rule: resolution, uses: [s52, s53], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_8) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_5, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s55, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_8, rank_at_exit_1 > 0, term_8 = ite(guard_1 >= 1, rank_cell_1, term_8) |- ite(guard_1 >= 1, rank_cell_1, term_8) >= 0'}
      - {name: s56, rule: definition, with: ['term_8'], valid: 'rank_at_exit_1 > 0 |- term_8 = rank_at_exit_1'}
      - {name: s57, rule: definition, with: ['term_8'], valid: 'rank_at_exit_1 <= 0 |- term_8 = 0'}
      - {name: s58, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_8 = 0, term_8 = ite(guard_1 >= 1, rank_cell_1, term_8) |- ite(guard_1 >= 1, rank_cell_1, term_8) >= 0'}
      - {name: s59, rule: resolution, uses: [s55, s56, s57, s58], valid: 'term_8 = ite(guard_1 >= 1, rank_cell_1, term_8) |- ite(guard_1 >= 1, rank_cell_1, term_8) >= 0'}
      - {name: s60, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_8)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_8) = term_8'}
      - {name: s61, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_8), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_8) >= 0'}
      - {name: s62, rule: resolution, uses: [s49, s51, s54, s59, s60, s53, s61], valid: 'fact_6 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s63, rule: instance, uses: [s62, s40], with: ['guard_1', '[0 < X < 600]', 'in_table_1', '[reached_1(X)]', 'after_1', '1', 'cell_1', 'value_1(X)', 'at_exit_1', '[X = 0]', 'next_1', 'term_4', 'rank_cell_1', 'rank_1(X)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_7'], valid: 'ite(0 < X < 600, reached_1(X), true and [X = 0] >= 0) |- ite(0 < X < 600, rank_1(X), 0) >= 0 and ((0 < X < 600 -> term_4 >= term_1) and (0 < X < 600 -> term_7 <= ite(0 < X < 600, rank_1(X), 0) - term_1)) and ((not (0 < X < 600) and 0 < X < 600 -> term_1 <= 0) and (not (0 < X < 600) -> term_1 <= [X = 0]))'}
      - {name: s64, rule: lower, uses: [s19, s24, s47, s63], with: ['0 < X < 600', 'ite(0 < X < 600, rank_1(X), 0)'], pt: 'fact_1 |- pt[code_3]([X = 0]) >= term_1'}
      - {name: s65, rule: pt-both, uses: [s42, s64], pt: 'fact_1 |- pt[code_3]([X = 0]) = term_1'}
      - {name: s66, rule: resolution, valid: 'X = 300 |- X = 300'}
      - {name: s67, rule: evaluation, valid: 'X = 300 |- fact_1 and term_1 = 7/10'}
      - {name: s68, rule: pt-rewrite, uses: [s65, s66, s67], pt: 'X = 300 |- pt[code_3]([X = 0]) = 7/10'}
      - {name: s69, rule: preterm, uses: [s68], with: ['pt[code_3]([X = 0])'], valid: 'X = 300 |- pt[code_3]([X = 0]) = 7/10'}
      - {name: s70, rule: expectation, uses: [s69], with: ['X = 300', '1', 'pt[code_3](P(X = 0))', '-7/10', 'P(true)'], valid: 'P(X != 300) = 0 |- pt[code_3](P(X = 0)) - 7 * P(true) / 10 = 0'}
      - {name: s71, rule: arithmetic, with: ['7/10', '7/10', '-1/10', '1'], valid: 'P(X = 300) = 1, P(true) >= P(X = 300), 7 * P(true) = 10 * pt[code_3](P(X = 0)) |- pt[code_3](P(X = 0)) >= 7/10'}
      - {name: s72, rule: trichotomy, with: ['pt[code_3](P(X = 0))', '7/10'], valid: '|- pt[code_3](P(X = 0)) < 7/10, pt[code_3](P(X = 0)) = 7/10, pt[code_3](P(X = 0)) > 7/10'}
      - {name: s73, rule: arithmetic, with: ['1', '1/7', '10/7'], valid: 'P(true) <= 1, 7 * P(true) = 10 * pt[code_3](P(X = 0)) |- pt[code_3](P(X = 0)) <= 7/10'}
      - {name: s74, rule: resolution, uses: [s2, s3, s8, s70, s71, s72, s73], valid: 'P(X = 300) = 1 |- pt[code_3](P(X = 0)) = 7/10'}
      - {name: s75, rule: CONS, uses: [s1, s74], PHL: '{ P(X = 300) = 1 } code_3 { P(X = 0) = 7/10 }'}
