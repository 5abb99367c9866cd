format: phl-certificate/1
source: |
  # Protocols whose states can be listed.

  # Rabin's election: in each round, every candidate that is left withdraws with chance 1/2.
  theorem election:
    { P(2 <= Left <= 20) = 1 }
    while Left > 1 do {
      N <- Left;
      while N > 0 do { B <-$ {0, 1}; Left <- Left - B; N <- N - 1 }
    }
    { P(Left = 1) >= 2/3 }

  # Cut and choose: 75 of 125 circuits are opened, and none of the Bad ones is among them.
  theorem cut_and_choose:
    { P(26 <= Bad <= 125) = 1 }
    Left <- 125; Caught <- 0;
    while Left > 50 and Caught = 0 do {
      Pick <-$ uniform(1, Left);
      if Pick <= Bad then Caught <- 1;
      Left <- Left - 1
    }
    { P(Caught = 0) <= 2^-40 }

  # Crowds, with twenty honest members: how often do corrupt ones see the true sender more than once?
  # value: ~0.12047637088459826
  theorem crowds:
    { P(true) = 1 }
    Seen <- 0; Runs <- 0;
    while Runs < 6 do {
      Last <- 0; Moving <- 1;
      while Moving = 1 do {
        Corrupt <-$ {0.091: 1, 0.909: 0};
        if Corrupt = 1 then { Seen <- Seen + [Last = 0]; Moving <- 0 }
        else { Last <-$ uniform(0, 19); Moving <-$ {0.8: 1, 0.2: 0} }
      };
      Runs <- Runs + 1
    }
    { P(Seen > 1) = ? }

  # A file of 64 chunks over a lossy channel, with five more tries for each chunk.
  # value: ~4.482058790996953e-08
  theorem retransmission:
    { P(true) = 1 }
    Sent <- 0; Tries <- 0;
    while Sent < 64 and Tries <= 5 do {
      Arrived <-$ {0.98: 1, 0.02: 0};
      if Arrived = 1 then Arrived <-$ {0.99: 1, 0.01: 0};
      if Arrived = 1 then { Sent <- Sent + 1; Tries <- 0 } else Tries <- Tries + 1
    }
    { P(Sent < 64) = ? }
theorems:
  - name: election
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {Left: '2'}}
    tables:
      - name: reached_2
        keys: [Left, 'N']
        columns:
          - {name: value_2, sort: real, formula: '(ite(N - 1 > 0, value_2(Left, N - 1), ite(Left > 1, value_1(Left), [Left = 1])) + ite(N - 1 > 0, value_2(Left - 1, N - 1), ite(Left - 1 > 1, value_1(Left - 1), [Left - 1 = 1]))) / 2'}
          - {name: rank_2, sort: integer, round: up, formula: '1 + (ite(N - 1 > 0, rank_2(Left, N - 1), max(ite(Left > 1, rank_1(Left), 0), 0)) + ite(N - 1 > 0, rank_2(Left - 1, N - 1), max(ite(Left - 1 > 1, rank_1(Left - 1), 0), 0))) / 2'}
        rows: |
          2 1 _ 10
          2 2 _ 9
          3 1 _ 19
          3 2..3 _ 18
          4 1 _ 28
          4 2..4 _ 27
          5 1 _ 37
          5 2..5 _ 36
          6 1 _ 47
          6 2 _ 46
          6 3..6 _ 45
          7 1 _ 56
          7 2 _ 55
          7 3..7 _ 54
          8 1 _ 65
          8 2 _ 64
          8 3..8 _ 63
          9 1 _ 74
          9 2 _ 73
          9 3..9 _ 72
          10 1 _ 83
          10 2 _ 82
          10 3..10 _ 81
          11 1 _ 92
          11 2 _ 91
          11 3..11 _ 90
          12 1 _ 101
          12 2 _ 100
          12 3..12 _ 99
          13 1 _ 110
          13 2 _ 109
          13 3..13 _ 108
          14 1 _ 119
          14 2 _ 118
          14 3..14 _ 117
          15 1 _ 128
          15 2 _ 127
          15 3..15 _ 126
          16 1 _ 137
          16 2 _ 136
          16 3..16 _ 135
          17 1 _ 146
          17 2 _ 145
          17 3..17 _ 144
          18 1 _ 155
          18 2 _ 154
          18 3..18 _ 153
          19 1 _ 164
          19 2 _ 163
          19 3..19 _ 162
          20 1 _ 173
          20 2 _ 172
          20 3..20 _ 171
          1 1
      - name: reached_1
        keys: [Left]
        columns:
          - {name: value_1, sort: real, formula: 'ite(Left > 0, value_2(Left, Left), ite(Left > 1, value_1(Left), [Left = 1]))'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + ite(Left > 0, rank_2(Left, Left), max(ite(Left > 1, rank_1(Left), 0), 0))'}
        rows: |
          2 2/3 12
          3 5/7 21
          4 76/105 30
          5 157/217 39
          6 9400/13020 48
          7 1192380/1653540 57
          8 20265056/28110180 66
          9 1479617700/2052043140 75
          10 16280299240/22572474540 84
          11 33332662669020/46205855383380 93
          12 433366680356368/600676119983940 102
          13 3549732342536840460/4920138098788452540 111
          14 152631568239644133640/211565938247903459220 120
          15 23045884164069431370420/31946456675433422342220 129
          16 5922435013920625431353408/8210239365586389541950540 138
          17 776225176239380907041545420020/1076124283886773663652999228340 147
          18 14747919498338826592208895101480/20446361393848699609406985338460 156
          19 7732095739229441273190529715145322860/10719761476096753172117160122145178020 165
          20 317018452973823122011838187570423098224/439510220519966880056803565007952298820 174
    definitions: |
      logical guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      program code_1 { Left <- Left - B; N <- N - 1 }
      program code_2 { while N > 0 do { B <-$ {1/2: 0, 1/2: 1}; code_1 } }
      program code_3 { while Left > 1 do { N <- Left; code_2 } }
      def fact_1 = ite(Left > 1, reached_1(Left), [Left = 1] >= 0);
      def term_1 = ite(Left > 1, value_1(Left), [Left = 1]);
      def fact_2 = ite(Left > 0, reached_2(Left, Left), fact_1 and term_1 >= 0);
      def fact_3 = ite(N > 0, reached_2(Left, N), fact_1 and term_1 >= 0);
      def fact_4 = ite(N - 1 > 0, reached_2(Left, N - 1), fact_1 and term_1 >= 0);
      def fact_5 = fact_4 and ite(N - 1 > 0, reached_2(Left - 1, N - 1), ite(Left - 1 > 1, reached_1(Left - 1), [Left - 1 = 1] >= 0) and ite(Left - 1 > 1, value_1(Left - 1), [Left - 1 = 1]) >= 0);
      def fact_6 = ite(N - 1 > 0, reached_2(Left - B, N - 1), ite(Left - B > 1, reached_1(Left - B), [Left - B = 1] >= 0) and ite(Left - B > 1, value_1(Left - B), [Left - B = 1]) >= 0);
      def term_2 = ite(Left > 0, value_2(Left, Left), term_1);
      def term_3 = ite(N - 1 > 0, value_2(Left - B, N - 1), ite(Left - B > 1, value_1(Left - B), [Left - B = 1]));
      def term_4 = ite(N - 1 > 0, value_2(Left, N - 1), term_1);
      def term_5 = (term_4 + ite(N - 1 > 0, value_2(Left - 1, N - 1), ite(Left - 1 > 1, value_1(Left - 1), [Left - 1 = 1]))) / 2;
      def fact_7 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_8 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_6 = ite(N - 1 > 0, rank_2(Left, N - 1), max(ite(Left > 1, rank_1(Left), 0), 0));
      def term_7 = (term_6 + ite(N - 1 > 0, rank_2(Left - 1, N - 1), max(ite(Left - 1 > 1, rank_1(Left - 1), 0), 0))) / 2;
      def term_8 = ite(N - 1 > 0, rank_2(Left - B, N - 1), max(ite(Left - B > 1, rank_1(Left - B), 0), 0));
      def term_9 = ite(N > 0, rank_2(Left, N), max(ite(Left > 1, rank_1(Left), 0), 0));
      def term_10 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def term_11 = ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0));
      def term_12 = ite(Left > 0, rank_2(Left, Left), max(ite(Left > 1, rank_1(Left), 0), 0));
    steps:
      - {name: s1, rule: WHILE, PHL: '{ pt[code_3](P(Left = 1)) >= 2/3 } code_3 { P(Left = 1) >= 2/3 }'}
      - {name: s2, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(Left >= 2 and Left < 21)'], valid: '|- P(true) >= P(Left >= 2 and Left < 21)'}
      - {name: s3, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s4, rule: expectation-bound, with: ['true', '1', 'P(Left < 2 or Left >= 21)'], valid: '|- P(Left < 2 or Left >= 21) >= 0'}
      - {name: s5, rule: trichotomy, with: ['P(Left < 2 or Left >= 21)', '0'], valid: '|- P(Left < 2 or Left >= 21) < 0, P(Left < 2 or Left >= 21) = 0, P(Left < 2 or Left >= 21) > 0'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(Left < 2 or Left >= 21)', '-1', 'P(Left >= 2 and Left < 21)'], valid: '|- P(true) = P(Left >= 2 and Left < 21) + P(Left < 2 or Left >= 21)'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(Left >= 2 and Left < 21) = 1, P(true) = P(Left >= 2 and Left < 21) + P(Left < 2 or Left >= 21) |- P(Left < 2 or Left >= 21) <= 0'}
      - {name: s8, rule: resolution, uses: [s3, s4, s5, s6, s7], valid: 'P(2 <= Left <= 20) = 1 |- P(Left < 2 or Left >= 21) = 0'}
      - {name: s9, rule: AS, PHL_d: '{ fact_2 } N <- Left { fact_3 }'}
      - {name: s10, rule: PAS, PHL_d: '{ fact_5 } B <-$ {1/2: 0, 1/2: 1} { fact_6 }'}
      - {name: s11, rule: AS, PHL_d: '{ fact_6 } Left <- Left - B { fact_4 }'}
      - {name: s12, rule: AS, PHL_d: '{ fact_4 } N <- N - 1 { fact_3 }'}
      - {name: s13, rule: SEQ, uses: [s11, s12], PHL_d: '{ fact_6 } code_1 { fact_3 }'}
      - {name: s14, rule: SEQ, uses: [s10, s13], PHL_d: '{ fact_5 } B <-$ {1/2: 0, 1/2: 1}; code_1 { fact_3 }'}
      - {name: s15, rule: evaluation, valid: 'reached_2(Left, N) |- fact_5'}
      - {name: s16, rule: CONS, uses: [s14, s15], PHL_d: '{ fact_3 and N > 0 } B <-$ {1/2: 0, 1/2: 1}; code_1 { fact_3 }'}
      - {name: s17, rule: WHILE, uses: [s16], PHL_d: '{ fact_3 } code_2 { fact_3 and not (N > 0) }'}
      - {name: s18, rule: CONS, uses: [s17], PHL_d: '{ fact_3 } code_2 { fact_1 }'}
      - {name: s19, rule: SEQ, uses: [s9, s18], PHL_d: '{ fact_2 } N <- Left; code_2 { fact_1 }'}
      - {name: s20, rule: evaluation, valid: 'reached_1(Left) |- fact_2'}
      - {name: s21, rule: CONS, uses: [s19, s20], PHL_d: '{ fact_1 and Left > 1 } N <- Left; code_2 { fact_1 }'}
      - {name: s22, rule: pt-assign, pt: '|- pt[N <- Left](ite(N > 0, value_2(Left, N), term_1)) = term_2'}
      - {name: s23, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_3) = term_5'}
      - {name: s24, rule: pt-assign, pt: '|- pt[Left <- Left - B](term_4) = term_3'}
      - {name: s25, rule: pt-assign, pt: '|- pt[N <- N - 1](ite(N > 0, value_2(Left, N), term_1)) = term_4'}
      - {name: s26, rule: pt-seq, uses: [s24, s25], pt: '|- pt[code_1](ite(N > 0, value_2(Left, N), term_1)) = term_3'}
      - {name: s27, rule: pt-seq, uses: [s23, s26], pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}; code_1](ite(N > 0, value_2(Left, N), term_1)) = term_5'}
      - {name: s28, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s29, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s30, rule: resolution, uses: [s28, s29], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_7, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s31, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s32, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s33, rule: resolution, uses: [s31, s32], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s35, rule: resolution, uses: [s34], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s36, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s37, rule: resolution, uses: [s30, s33, s35, s36], valid: 'fact_8 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s38, rule: evaluation, valid: 'reached_2(Left, N) |- value_2(Left, N) = term_5'}
      - {name: s39, rule: evaluation, valid: 'reached_2(Left, N) |- rank_2(Left, N) >= 1 + term_7'}
      - {name: s40, rule: evaluation, valid: 'reached_2(Left, N) |- value_2(Left, N) >= 0'}
      - {name: s41, rule: evaluation, valid: 'reached_2(Left, N) |- rank_2(Left, N) >= 0'}
      - {name: s42, rule: evaluation, valid: 'reached_2(Left, N) |- value_2(Left, N) <= 1'}
      - {name: s43, rule: resolution, uses: [s38, s39, s40, s41, s42], valid: '|- reached_2(Left, N) -> value_2(Left, N) = term_5 and rank_2(Left, N) >= 1 + term_7 and value_2(Left, N) >= 0 and rank_2(Left, N) >= 0 and value_2(Left, N) <= 1'}
      - {name: s44, rule: instance, uses: [s37, s43], with: ['guard_1', '[N > 0]', 'in_table_1', '[reached_2(Left, N)]', 'after_1', '[fact_1]', 'cell_1', 'value_2(Left, N)', 'at_exit_1', 'term_1', 'next_1', 'term_5', 'rank_cell_1', 'rank_2(Left, N)', 'next_rank_1', 'term_7'], valid: 'fact_3 |- ite(N > 0, value_2(Left, N), term_1) >= 0 and (not (N > 0) -> term_1 <= ite(N > 0, value_2(Left, N), term_1)) and (N > 0 -> term_5 <= ite(N > 0, value_2(Left, N), term_1))'}
      - {name: s45, rule: upper, uses: [s16, s27, s44], pt: 'fact_3 |- pt[code_2](term_1) <= ite(N > 0, value_2(Left, N), term_1)'}
      - {name: s46, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_8) = term_7'}
      - {name: s47, rule: pt-assign, pt: '|- pt[Left <- Left - B](term_6) = term_8'}
      - {name: s48, rule: pt-assign, pt: '|- pt[N <- N - 1](term_9) = term_6'}
      - {name: s49, rule: pt-seq, uses: [s47, s48], pt: '|- pt[code_1](term_9) = term_8'}
      - {name: s50, rule: pt-seq, uses: [s46, s49], pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}; code_1](term_9) = term_7'}
      - {name: s51, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s52, rule: resolution, uses: [s51, s32], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s53, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s54, rule: resolution, uses: [s53, s29], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_7, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_10) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_10)'}
      - {name: s56, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_10)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_10) = rank_cell_1'}
      - {name: s57, rule: resolution, uses: [s55, s56], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_10) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_7, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s58, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_10, rank_at_exit_1 > 0, term_10 = ite(guard_1 >= 1, rank_cell_1, term_10) |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s59, rule: definition, with: ['term_10'], valid: 'rank_at_exit_1 > 0 |- term_10 = rank_at_exit_1'}
      - {name: s60, rule: definition, with: ['term_10'], valid: 'rank_at_exit_1 <= 0 |- term_10 = 0'}
      - {name: s61, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_10 = 0, term_10 = ite(guard_1 >= 1, rank_cell_1, term_10) |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s62, rule: resolution, uses: [s58, s59, s60, s61], valid: 'term_10 = ite(guard_1 >= 1, rank_cell_1, term_10) |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s63, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_10)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_10) = term_10'}
      - {name: s64, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_10), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s65, rule: resolution, uses: [s52, s54, s57, s62, s63, s56, s64], valid: 'fact_8 |- term_11 >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= term_11 - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s66, rule: instance, uses: [s65, s43], with: ['guard_1', '[N > 0]', 'in_table_1', '[reached_2(Left, N)]', 'after_1', '[fact_1]', 'cell_1', 'value_2(Left, N)', 'at_exit_1', 'term_1', 'next_1', 'term_5', 'rank_cell_1', 'rank_2(Left, N)', 'rank_at_exit_1', 'ite(Left > 1, rank_1(Left), 0)', 'next_rank_1', 'term_7'], valid: 'fact_3 |- term_9 >= 0 and ((N > 0 -> term_5 >= ite(N > 0, value_2(Left, N), term_1)) and (N > 0 -> term_7 <= term_9 - ite(N > 0, value_2(Left, N), term_1))) and ((not (N > 0) and N > 0 -> ite(N > 0, value_2(Left, N), term_1) <= 0) and (not (N > 0) -> ite(N > 0, value_2(Left, N), term_1) <= term_1))'}
      - {name: s67, rule: lower, uses: [s16, s27, s50, s66], with: ['N > 0', 'term_9'], pt: 'fact_3 |- pt[code_2](term_1) >= ite(N > 0, value_2(Left, N), term_1)'}
      - {name: s68, rule: pt-both, uses: [s45, s67], pt: 'fact_3 |- pt[code_2](term_1) = ite(N > 0, value_2(Left, N), term_1)'}
      - {name: s69, rule: pt-seq, uses: [s22, s68, s9], pt: 'fact_2 |- pt[N <- Left; code_2](term_1) = term_2'}
      - {name: s70, rule: evaluation, valid: 'reached_1(Left) |- value_1(Left) = term_2'}
      - {name: s71, rule: evaluation, valid: 'reached_1(Left) |- rank_1(Left) >= 1 + term_12'}
      - {name: s72, rule: evaluation, valid: 'reached_1(Left) |- value_1(Left) >= 0'}
      - {name: s73, rule: evaluation, valid: 'reached_1(Left) |- rank_1(Left) >= 0'}
      - {name: s74, rule: evaluation, valid: 'reached_1(Left) |- value_1(Left) <= 1'}
      - {name: s75, rule: resolution, uses: [s70, s71, s72, s73, s74], valid: '|- reached_1(Left) -> value_1(Left) = term_2 and rank_1(Left) >= 1 + term_12 and value_1(Left) >= 0 and rank_1(Left) >= 0 and value_1(Left) <= 1'}
      - {name: s76, rule: instance, uses: [s37, s75], with: ['guard_1', '[Left > 1]', 'in_table_1', '[reached_1(Left)]', 'after_1', '1', 'cell_1', 'value_1(Left)', 'at_exit_1', '[Left = 1]', 'next_1', 'term_2', 'rank_cell_1', 'rank_1(Left)', 'next_rank_1', 'term_12'], valid: 'ite(Left > 1, reached_1(Left), true and [Left = 1] >= 0) |- term_1 >= 0 and (not (Left > 1) -> [Left = 1] <= term_1) and (Left > 1 -> term_2 <= term_1)'}
      - {name: s77, rule: upper, uses: [s21, s69, s76, s20], pt: 'fact_1 |- pt[code_3]([Left = 1]) <= term_1'}
      - {name: s78, rule: pt-assign, pt: '|- pt[N <- Left](term_9) = term_12'}
      - {name: s79, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_10), rank_cell_1 >= next_rank_1 + 1 |- next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, term_10)'}
      - {name: s80, rule: resolution, uses: [s79, s56], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_10) < next_rank_1 |- fact_7, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s81, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_10 = 0, rank_at_exit_1 <= 0, term_10 = ite(guard_1 >= 1, rank_cell_1, term_10) |- rank_at_exit_1 <= ite(guard_1 >= 1, rank_cell_1, term_10)'}
      - {name: s82, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_10 = ite(guard_1 >= 1, rank_cell_1, term_10), rank_at_exit_1 = term_10 |- rank_at_exit_1 <= ite(guard_1 >= 1, rank_cell_1, term_10)'}
      - {name: s83, rule: resolution, uses: [s81, s60, s59, s82, s63], valid: 'guard_1 < 1 and ite(guard_1 >= 1, rank_cell_1, term_10) < rank_at_exit_1 |-'}
      - {name: s84, rule: arithmetic, with: ['1', '-1', '1'], valid: 'rank_cell_1 >= 0, rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_10) |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s85, rule: resolution, uses: [s84, s56], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0, fact_7, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s86, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_10 = ite(guard_1 >= 1, rank_cell_1, term_10), term_10 = 0 |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s87, rule: resolution, uses: [s64, s56, s63, s86], valid: 'term_10 = 0 |- fact_7, guard_1 >= 1 and in_table_1 < 1, ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s88, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, rank_cell_1, term_10) < 0, rank_at_exit_1 > 0 |- rank_at_exit_1 > ite(guard_1 >= 1, rank_cell_1, term_10)'}
      - {name: s89, rule: resolution, uses: [s80, s83, s85, s87, s60, s88], valid: 'fact_8 |- term_11 >= 0 and (guard_1 < 1 -> rank_at_exit_1 <= term_11) and (guard_1 >= 1 -> next_rank_1 <= term_11)'}
      - {name: s90, rule: instance, uses: [s89, s43], with: ['guard_1', '[N > 0]', 'in_table_1', '[reached_2(Left, N)]', 'after_1', '[fact_1]', 'cell_1', 'value_2(Left, N)', 'at_exit_1', 'term_1', 'next_1', 'term_5', 'rank_cell_1', 'rank_2(Left, N)', 'rank_at_exit_1', 'ite(Left > 1, rank_1(Left), 0)', 'next_rank_1', 'term_7'], valid: 'fact_3 |- term_9 >= 0 and (not (N > 0) -> ite(Left > 1, rank_1(Left), 0) <= term_9) and (N > 0 -> term_7 <= term_9)'}
      - {name: s91, rule: upper, uses: [s16, s50, s90], pt: 'fact_3 |- pt[code_2](ite(Left > 1, rank_1(Left), 0)) <= term_9'}
      - {name: s92, rule: pt-seq, uses: [s78, s91, s9], pt: 'fact_2 |- pt[N <- Left; code_2](ite(Left > 1, rank_1(Left), 0)) <= term_12'}
      - {name: s93, rule: instance, uses: [s65, s75], with: ['guard_1', '[Left > 1]', 'in_table_1', '[reached_1(Left)]', 'after_1', '1', 'cell_1', 'value_1(Left)', 'at_exit_1', '[Left = 1]', 'next_1', 'term_2', 'rank_cell_1', 'rank_1(Left)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_12'], valid: 'ite(Left > 1, reached_1(Left), true and [Left = 1] >= 0) |- ite(Left > 1, rank_1(Left), 0) >= 0 and ((Left > 1 -> term_2 >= term_1) and (Left > 1 -> term_12 <= ite(Left > 1, rank_1(Left), 0) - term_1)) and ((not (Left > 1) and Left > 1 -> term_1 <= 0) and (not (Left > 1) -> term_1 <= [Left = 1]))'}
      - {name: s94, rule: lower, uses: [s21, s69, s92, s93, s20], with: ['Left > 1', 'ite(Left > 1, rank_1(Left), 0)'], pt: 'fact_1 |- pt[code_3]([Left = 1]) >= term_1'}
      - {name: s95, rule: pt-both, uses: [s77, s94], pt: 'fact_1 |- pt[code_3]([Left = 1]) = term_1'}
      - {name: s96, rule: resolution, valid: 'Left >= 2 and Left < 21 |- 2 <= Left <= 20'}
      - {name: s97, rule: evaluation, valid: '2 <= Left <= 20 |- fact_1 and term_1 >= 2/3'}
      - {name: s98, rule: pt-rewrite, uses: [s95, s96, s97], pt: 'Left >= 2 and Left < 21 |- pt[code_3]([Left = 1]) >= 2/3'}
      - {name: s99, rule: preterm, uses: [s98], with: ['pt[code_3]([Left = 1])'], valid: 'Left >= 2 and Left < 21 |- pt[code_3]([Left = 1]) >= 2/3'}
      - {name: s100, rule: expectation-bound, uses: [s99], with: ['Left >= 2 and Left < 21', '1', 'pt[code_3](P(Left = 1))', '-2/3', 'P(true)'], valid: 'P(Left < 2 or Left >= 21) = 0 |- pt[code_3](P(Left = 1)) - 2 * P(true) / 3 >= 0'}
      - {name: s101, rule: arithmetic, with: ['2/3', '2/3', '1/3', '1'], valid: 'P(Left >= 2 and Left < 21) = 1, P(true) >= P(Left >= 2 and Left < 21), 2 * P(true) <= 3 * pt[code_3](P(Left = 1)) |- pt[code_3](P(Left = 1)) >= 2/3'}
      - {name: s102, rule: resolution, uses: [s2, s8, s100, s101], valid: 'P(2 <= Left <= 20) = 1 |- pt[code_3](P(Left = 1)) >= 2/3'}
      - {name: s103, rule: CONS, uses: [s1, s102], PHL: '{ P(2 <= Left <= 20) = 1 } code_3 { P(Left = 1) >= 2/3 }'}
  - name: cut_and_choose
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {Bad: '26'}}
    tables:
      - name: reached_1
        keys: [Caught, Left, Bad]
        columns:
          - {name: value_1, sort: real, formula: 'max(Left - max(1, Bad + 1) + 1, 0) * ite(Left - 1 > 50 and Caught = 0, value_1(Caught, Left - 1, Bad), [Caught = 0]) / Left'}
        rows: |
          0 125 26..125
          0 124 26..124
          0 123 26..123
          0 122 26..122
          0 121 26..121
          0 120 26..120
          0 119 26..119
          0 118 26..118
          0 117 26..117
          0 116 26..116
          0 115 26..115
          0 114 26..114
          0 113 26..113
          0 112 26..112
          0 111 26..111
          0 110 26..110
          0 109 26..109
          0 108 26..108
          0 107 26..107
          0 106 26..106
          0 105 26..105
          0 104 26..104
          0 103 26..103
          0 102 26..102
          0 101 26..101
          0 100 26..100
          0 99 26..99
          0 98 26..98
          0 97 26..97
          0 96 26..96
          0 95 26..95
          0 94 26..94
          0 93 26..93
          0 92 26..92
          0 91 26..91
          0 90 26..90
          0 89 26..89
          0 88 26..88
          0 87 26..87
          0 86 26..86
          0 85 26..85
          0 84 26..84
          0 83 26..83
          0 82 26..82
          0 81 26..81
          0 80 26..80
          0 79 26..79
          0 78 26..78
          0 77 26..77
          0 76 26..76
          0 75 26..75
          0 74 26..74
          0 73 26..73
          0 72 26..72
          0 71 26..71
          0 70 26..70
          0 69 26..69
          0 68 26..68
          0 67 26..67
          0 66 26..66
          0 65 26..65
          0 64 26..64
          0 63 26..63
          0 62 26..62
          0 61 26..61
          0 60 26..60
          0 59 26..59
          0 58 26..58
          0 57 26..57
          0 56 26..56
          0 55 26..55
          0 54 26..54
          0 53 26..53
          0 52 26..52
          0 51 26..51
    definitions: |
      logical drawn_1, case_1, guard_1, in_table_1, after_1;
      real part_1, part_2, cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1;
      program code_1 { if Pick <= Bad then { Caught <- 1 } }
      program code_2 { Pick <-$ uniform(1, Left); code_1; Left <- Left - 1 }
      program code_3 { while Left > 50 and Caught = 0 do { code_2 } }
      def term_1 = pt[Left <- 125; Caught <- 0; code_3](P(Caught = 0));
      def term_2 = pt[Caught <- 0; code_3](P(Caught = 0));
      def term_3 = ite(Left > 50 and Caught = 0, value_1(Caught, Left, Bad), [Caught = 0]);
      def fact_1 = ite(Left - 1 > 50 and Caught = 0, reached_1(Caught, Left - 1, Bad), [Caught = 0] >= 0);
      def fact_2 = forall k. 1 <= k <= Left -> ite(k <= Bad, true, fact_1);
      def fact_3 = 1 <= drawn_1 <= min(Left, Bad);
      def fact_4 = drawn_1 >= 1 and drawn_1 <= ite(Left > Bad, Bad, Left) and (Bad < drawn_1 or drawn_1 < 1 or Left < drawn_1);
      def fact_5 = (drawn_1 < 1 or drawn_1 > ite(Left > Bad, Bad, Left) or Bad >= drawn_1 and drawn_1 >= 1 and Left >= drawn_1) and (Bad < drawn_1 or drawn_1 < 1 or drawn_1 >= 1 and drawn_1 <= ite(Left > Bad, Bad, Left) or Left < drawn_1) and (Left < drawn_1 or drawn_1 < ite(Bad >= 0, Bad + 1, 1) or drawn_1 >= 1 and Left >= drawn_1 and Bad < drawn_1) and (drawn_1 < 1 or Left < drawn_1 or Left >= drawn_1 >= ite(Bad >= 0, Bad + 1, 1) or Bad >= drawn_1);
      def fact_6 = max(1, Bad + 1) <= drawn_1 <= Left;
      def fact_7 = (1 <= min(Left, Bad) -> true) and (max(1, Bad + 1) <= Left -> fact_1);
      def term_4 = witness[k](not (1 <= k <= Left -> ite(k <= Bad, true, fact_1)));
      def fact_8 = ite(Left > 50 and Caught = 0, reached_1(Caught, Left, Bad), [Caught = 0] >= 0);
      def term_5 = ite(Left - 1 > 50 and Caught = 0, value_1(Caught, Left - 1, Bad), [Caught = 0]);
      def term_6 = (1 - [drawn_1 <= Bad]) * term_5;
      def fact_9 = ite([drawn_1 <= Bad] > 0, [drawn_1 <= Bad] * 0 = 0, [drawn_1 <= Bad] * 0 = 0) and ite(1 - [drawn_1 <= Bad] > 0, term_6 = term_5, term_6 = 0) and ite([drawn_1 <= Bad] > 0, 0, term_5) = [drawn_1 <= Bad] * 0 + term_6;
      def fact_10 = ite(case_1 > 0, case_1 * 0 = 0, case_1 * 0 = 0) and ite(1 - case_1 > 0, (1 - case_1) * term_5 = term_5, (1 - case_1) * term_5 = 0) and ite(case_1 > 0, 0, term_5) = case_1 * 0 + (1 - case_1) * term_5;
      def term_7 = sum[k = 1 .. Left]([not (k <= Bad)] * term_5);
      def term_8 = max(Left - max(1, Bad + 1) + 1, 0) * term_5;
      def fact_11 = in_table_1 >= 1 and (cell_1 < 0 or cell_1 != next_1 or cell_1 > 1);
      def fact_12 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and cell_1 >= 0 and cell_1 <= 1) and (guard_1 >= 1 -> rank_cell_1 >= 0 and rank_cell_1 >= next_rank_1 + 1);
      def term_9 = ite(Left >= -1048523, 2^32 * Left + 4503376289071104, 0);
      def term_10 = -(2^32 * Left) - 4503380584038399 + 4503376289071104 * Left / Left + 2^32 * Left * Left / Left;
      def term_11 = max(2^32 * (Left - 1) + 4503380584038400, 0);
      def fact_13 = Left > 50 and Caught = 0 -> 2^32 * Left + 4503380584038400 >= 0 and 2^32 * Left + 4503380584038400 >= 1 + max(Left, 0) * term_11 / Left;
      def fact_14 = ite(Left > 50 and Caught = 0, reached_1(Caught, Left, Bad), true and [Caught = 0] >= 0);
      def term_12 = next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1);
      def fact_15 = ite(Left > 50, reached_1(0, Left, Bad), true);
    steps:
      - {name: s1, rule: AS, PHL: '{ term_1 <= 1/2^40 } Left <- 125 { term_2 <= 1/2^40 }'}
      - {name: s2, rule: AS, PHL: '{ term_2 <= 1/2^40 } Caught <- 0 { pt[code_3](P(Caught = 0)) <= 1/2^40 }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[code_3](P(Caught = 0)) <= 1/2^40 } code_3 { P(Caught = 0) <= 1/2^40 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ term_2 <= 1/2^40 } Caught <- 0; code_3 { P(Caught = 0) <= 1/2^40 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 <= 1/2^40 } Left <- 125; Caught <- 0; code_3 { P(Caught = 0) <= 1/2^40 }'}
      - {name: s6, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s7, rule: expectation-bound, with: ['true', '1', 'P(Bad < 26 or Bad >= 126)'], valid: '|- P(Bad < 26 or Bad >= 126) >= 0'}
      - {name: s8, rule: trichotomy, with: ['P(Bad < 26 or Bad >= 126)', '0'], valid: '|- P(Bad < 26 or Bad >= 126) < 0, P(Bad < 26 or Bad >= 126) = 0, P(Bad < 26 or Bad >= 126) > 0'}
      - {name: s9, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(Bad < 26 or Bad >= 126)', '-1', 'P(Bad >= 26 and Bad < 126)'], valid: '|- P(true) = P(Bad >= 26 and Bad < 126) + P(Bad < 26 or Bad >= 126)'}
      - {name: s10, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(Bad >= 26 and Bad < 126) = 1, P(true) = P(Bad >= 26 and Bad < 126) + P(Bad < 26 or Bad >= 126) |- P(Bad < 26 or Bad >= 126) <= 0'}
      - {name: s11, rule: resolution, uses: [s6, s7, s8, s9, s10], valid: 'P(26 <= Bad <= 125) = 1 |- P(Bad < 26 or Bad >= 126) = 0'}
      - {name: s12, rule: pt-assign, pt: '|- pt[Left <- 125](ite(Left > 50, value_1(0, Left, Bad), 1)) = value_1(0, 125, Bad)'}
      - {name: s13, rule: pt-assign, pt: '|- pt[Caught <- 0](term_3) = ite(Left > 50, value_1(0, Left, Bad), 1)'}
      - {name: s14, rule: PAS, PHL_d: '{ fact_2 } Pick <-$ uniform(1, Left) { ite(Pick <= Bad, true, fact_1) }'}
      - {name: s15, rule: arithmetic, with: ['1', '1', '1'], valid: 'drawn_1 <= ite(Left > Bad, Bad, Left), drawn_1 >= 1 |- ite(Left > Bad, Bad, Left) >= 1'}
      - {name: s16, rule: resolution, uses: [s15], valid: 'fact_3 |- 1 <= min(Left, Bad)'}
      - {name: s17, rule: resolution, uses: [s16], valid: '1 <= min(Left, Bad) -> true, fact_3 |- true'}
      - {name: s18, rule: arithmetic, with: ['1', '1', '1'], valid: 'Left >= Bad + 1, Bad >= drawn_1 |- Left >= drawn_1'}
      - {name: s19, rule: definition, with: ['ite(Left > Bad, Bad, Left)'], valid: 'Left <= Bad |- ite(Left > Bad, Bad, Left) = Left'}
      - {name: s20, rule: arithmetic, with: ['1', '1', '1'], valid: 'Left = ite(Left > Bad, Bad, Left), drawn_1 <= ite(Left > Bad, Bad, Left) |- Left >= drawn_1'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '1'], valid: 'drawn_1 <= ite(Left > Bad, Bad, Left), Bad = ite(Left > Bad, Bad, Left) |- Bad >= drawn_1'}
      - {name: s22, rule: definition, with: ['ite(Left > Bad, Bad, Left)'], valid: 'Left > Bad |- ite(Left > Bad, Bad, Left) = Bad'}
      - {name: s23, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'Left <= Bad, drawn_1 <= ite(Left > Bad, Bad, Left), Left = ite(Left > Bad, Bad, Left) |- Bad >= drawn_1'}
      - {name: s24, rule: resolution, uses: [s23, s19], valid: '|- Left > Bad, drawn_1 > ite(Left > Bad, Bad, Left), Bad >= drawn_1'}
      - {name: s25, rule: resolution, uses: [s21, s22, s24], valid: '|- drawn_1 > ite(Left > Bad, Bad, Left), Bad >= drawn_1'}
      - {name: s26, rule: resolution, uses: [s18, s19, s20, s25], valid: 'fact_4 |-'}
      - {name: s27, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(Bad >= 0, Bad + 1, 1) = 1, Bad <= -1, Bad >= drawn_1 |- drawn_1 + 1 <= ite(Bad >= 0, Bad + 1, 1)'}
      - {name: s28, rule: definition, with: ['ite(Bad >= 0, Bad + 1, 1)'], valid: 'Bad < 0 |- ite(Bad >= 0, Bad + 1, 1) = 1'}
      - {name: s29, rule: definition, with: ['ite(Bad >= 0, Bad + 1, 1)'], valid: 'Bad >= 0 |- ite(Bad >= 0, Bad + 1, 1) = Bad + 1'}
      - {name: s30, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Bad >= drawn_1, Bad + 1 = ite(Bad >= 0, Bad + 1, 1) |- drawn_1 + 1 <= ite(Bad >= 0, Bad + 1, 1)'}
      - {name: s31, rule: resolution, valid: 'Bad >= drawn_1 and drawn_1 >= 1 and (drawn_1 < 1 or drawn_1 > ite(Left > Bad, Bad, Left)) and Left >= drawn_1 |- drawn_1 > ite(Left > Bad, Bad, Left)'}
      - {name: s32, rule: resolution, uses: [s27, s28, s29, s30, s31, s25], valid: '|- fact_5, fact_4, drawn_1 > ite(Left > Bad, Bad, Left)'}
      - {name: s33, rule: arithmetic, with: ['1', '-1', '1'], valid: 'drawn_1 >= ite(Left > Bad, Bad, Left) + 1, Left = ite(Left > Bad, Bad, Left) |- Left + 1 <= drawn_1'}
      - {name: s34, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Bad = ite(Left > Bad, Bad, Left), drawn_1 >= ite(Left > Bad, Bad, Left) + 1 |- Bad + 1 <= drawn_1'}
      - {name: s35, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'Bad <= -1, Bad >= drawn_1, ite(Bad >= 0, Bad + 1, 1) = 1 |- drawn_1 + 1 <= ite(Bad >= 0, Bad + 1, 1)'}
      - {name: s36, rule: arithmetic, with: ['1', '1', '1'], valid: 'drawn_1 >= 1, Bad >= drawn_1 |- Bad >= 0'}
      - {name: s37, rule: resolution, uses: [s35, s36, s28], valid: 'Bad >= drawn_1 |- fact_5, fact_4, Bad >= 0, drawn_1 >= 1 and Left >= drawn_1 and (Left < drawn_1 or drawn_1 < ite(Bad >= 0, Bad + 1, 1)) and Bad < drawn_1'}
      - {name: s38, rule: resolution, uses: [s33, s19, s22, s34, s30, s29, s37], valid: 'drawn_1 > ite(Left > Bad, Bad, Left), Bad >= drawn_1 |- fact_5, fact_4'}
      - {name: s39, rule: arithmetic, with: ['1', '1', '1'], valid: 'drawn_1 <= 0, Bad + 1 <= drawn_1 |- Bad <= -1'}
      - {name: s40, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(Bad >= 0, Bad + 1, 1) = 1, drawn_1 <= 0 |- drawn_1 + 1 <= ite(Bad >= 0, Bad + 1, 1)'}
      - {name: s41, rule: resolution, uses: [s39, s28, s40], valid: 'Left >= drawn_1 and drawn_1 >= ite(Bad >= 0, Bad + 1, 1) and (drawn_1 < 1 or Left < drawn_1 or Bad >= drawn_1) |- Bad >= drawn_1'}
      - {name: s42, rule: arithmetic, with: ['1', '1', '1'], valid: 'Bad + 1 = ite(Bad >= 0, Bad + 1, 1), Bad + 1 <= drawn_1 |- drawn_1 >= ite(Bad >= 0, Bad + 1, 1)'}
      - {name: s43, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(Bad >= 0, Bad + 1, 1) = 1, drawn_1 >= 1 |- drawn_1 >= ite(Bad >= 0, Bad + 1, 1)'}
      - {name: s44, rule: resolution, uses: [s26, s32, s38, s41, s42, s29, s28, s43], valid: '|- (fact_3 <-> 1 <= drawn_1 <= Left and drawn_1 <= Bad) and (fact_6 <-> 1 <= drawn_1 <= Left and not (drawn_1 <= Bad))'}
      - {name: s45, rule: congruence, uses: [s17, s44], with: ['ite(case_1 > 0, true, fact_1)', 'case_1', '[drawn_1 <= Bad]', '1'], valid: 'fact_7, 1 <= drawn_1 <= Left, drawn_1 <= Bad |- ite(drawn_1 <= Bad, true, fact_1)'}
      - {name: s46, rule: arithmetic, with: ['1', '1', '1'], valid: 'drawn_1 >= ite(Bad >= 0, Bad + 1, 1), Left >= drawn_1 |- Left >= ite(Bad >= 0, Bad + 1, 1)'}
      - {name: s47, rule: resolution, uses: [s46], valid: 'fact_6 |- max(1, Bad + 1) <= Left'}
      - {name: s48, rule: resolution, uses: [s47], valid: 'max(1, Bad + 1) <= Left -> fact_1, fact_6 |- fact_1'}
      - {name: s49, rule: congruence, uses: [s45, s48, s44], with: ['ite(case_1 > 0, true, fact_1)', 'case_1', '[drawn_1 <= Bad]', '0'], valid: 'fact_7, 1 <= drawn_1 <= Left |- ite(drawn_1 <= Bad, true, fact_1)'}
      - {name: s50, rule: instance, uses: [s49], with: ['drawn_1', 'term_4'], valid: 'fact_7 |- 1 <= term_4 <= Left -> ite(term_4 <= Bad, true, fact_1)'}
      - {name: s51, rule: quantifier, uses: [s50], with: ['fact_2'], valid: 'fact_7 |- fact_2'}
      - {name: s52, rule: CONS, uses: [s14, s51], PHL_d: '{ fact_7 } Pick <-$ uniform(1, Left) { ite(Pick <= Bad, true, fact_1) }'}
      - {name: s53, rule: AS, PHL_d: '{ true } Caught <- 1 { fact_1 }'}
      - {name: s54, rule: CONS, uses: [s53], PHL_d: '{ ite(Pick <= Bad, true, fact_1) and Pick <= Bad } Caught <- 1 { fact_1 }'}
      - {name: s55, rule: SKIP, PHL_d: '{ fact_1 } skip { fact_1 }'}
      - {name: s56, rule: CONS, uses: [s55], PHL_d: '{ ite(Pick <= Bad, true, fact_1) and not (Pick <= Bad) } skip { fact_1 }'}
      - {name: s57, rule: IF, uses: [s54, s56], PHL_d: '{ ite(Pick <= Bad, true, fact_1) } code_1 { fact_1 }'}
      - {name: s58, rule: AS, PHL_d: '{ fact_1 } Left <- Left - 1 { fact_8 }'}
      - {name: s59, rule: SEQ, uses: [s57, s58], PHL_d: '{ ite(Pick <= Bad, true, fact_1) } code_1; Left <- Left - 1 { fact_8 }'}
      - {name: s60, rule: SEQ, uses: [s52, s59], PHL_d: '{ fact_7 } code_2 { fact_8 }'}
      - {name: s61, rule: evaluation, valid: 'reached_1(Caught, Left, Bad) |- fact_7'}
      - {name: s62, rule: CONS, uses: [s60, s61], PHL_d: '{ fact_8 and (Left > 50 and Caught = 0) } code_2 { fact_8 }'}
      - {name: s63, rule: congruence, with: ['fact_10', 'case_1', '[drawn_1 <= Bad]', '1'], valid: 'drawn_1 <= Bad |- fact_9'}
      - {name: s64, rule: congruence, uses: [s63], with: ['fact_10', 'case_1', '[drawn_1 <= Bad]', '0'], valid: '|- fact_9'}
      - {name: s65, rule: reindex, uses: [s64, s44], with: ['drawn_1', 'sum[k = 1 .. Left]([k <= Bad] * 0)', 'sum[k = 1 .. min(Left, Bad)](0)', 'drawn_1', 'drawn_1'], valid: '|- sum[k = 1 .. Left]([k <= Bad] * 0) = sum[k = 1 .. min(Left, Bad)](0)'}
      - {name: s66, rule: reindex, uses: [s64, s44], with: ['drawn_1', 'term_7', 'sum[k = max(1, Bad + 1) .. Left](term_5)', 'drawn_1', 'drawn_1'], valid: '|- term_7 = sum[k = max(1, Bad + 1) .. Left](term_5)'}
      - {name: s67, rule: arithmetic, with: ['1', '1'], valid: 'Left >= 1 |- Left >= 0'}
      - {name: s68, rule: resolution, uses: [s67], valid: '|- 1 <= Left + 1 or 1 >= Left + 1'}
      - {name: s69, rule: sum, uses: [s64, s68], with: ['drawn_1', '0', '1', 'sum[k = 1 .. Left](ite(k <= Bad, 0, term_5))', '-1', 'sum[k = 1 .. Left]([k <= Bad] * 0)', '-1', 'term_7'], valid: '|- sum[k = 1 .. Left](ite(k <= Bad, 0, term_5)) = sum[k = 1 .. Left]([k <= Bad] * 0) + term_7'}
      - {name: s70, rule: congruence, uses: [s65, s66, s69], with: ['sum[k = 1 .. Left](ite(k <= Bad, 0, term_5)) = part_1 + part_2', 'part_1', 'sum[k = 1 .. Left]([k <= Bad] * 0)', 'sum[k = 1 .. min(Left, Bad)](0)', 'part_2', 'term_7', 'sum[k = max(1, Bad + 1) .. Left](term_5)'], valid: '|- sum[k = 1 .. Left](ite(k <= Bad, 0, term_5)) = sum[k = 1 .. min(Left, Bad)](0) + sum[k = max(1, Bad + 1) .. Left](term_5)'}
      - {name: s71, rule: congruence, uses: [s70], with: ['sum[k = 1 .. Left](ite(k <= Bad, 0, term_5)) = part_1 + part_2', 'part_1', 'sum[k = 1 .. min(Left, Bad)](0)', '0', 'part_2', 'sum[k = max(1, Bad + 1) .. Left](term_5)', 'term_8'], valid: '|- sum[k = 1 .. Left](ite(k <= Bad, 0, term_5)) = term_8'}
      - {name: s72, rule: congruence, uses: [s71], with: ['part_1 / Left', 'part_1', 'sum[k = 1 .. Left](ite(k <= Bad, 0, term_5))', 'term_8'], valid: '|- sum[k = 1 .. Left](ite(k <= Bad, 0, term_5)) / Left = term_8 / Left'}
      - {name: s73, rule: pt-sample, uses: [s72], pt: '|- pt[Pick <-$ uniform(1, Left)](ite(Pick <= Bad, 0, term_5)) = term_8 / Left'}
      - {name: s74, rule: pt-assign, pt: '|- pt[Caught <- 1](term_5) = 0'}
      - {name: s75, rule: pt-skip, pt: '|- pt[skip](term_5) = term_5'}
      - {name: s76, rule: pt-if, uses: [s74, s75], pt: '|- pt[code_1](term_5) = ite(Pick <= Bad, 0, term_5)'}
      - {name: s77, rule: pt-assign, pt: '|- pt[Left <- Left - 1](term_3) = term_5'}
      - {name: s78, rule: pt-seq, uses: [s76, s77], pt: '|- pt[code_1; Left <- Left - 1](term_3) = ite(Pick <= Bad, 0, term_5)'}
      - {name: s79, rule: pt-seq, uses: [s73, s78], pt: '|- pt[code_2](term_3) = term_8 / Left'}
      - {name: s80, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s81, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s82, rule: resolution, uses: [s80, s81], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_11, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s83, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s84, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s85, rule: resolution, uses: [s83, s84], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s86, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s87, rule: resolution, uses: [s86], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s88, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s89, rule: resolution, uses: [s82, s85, s87, s88], valid: 'fact_12 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s90, rule: arithmetic, with: ['1', '1'], valid: 'Left >= 51 |- Left >= 1'}
      - {name: s91, rule: arithmetic, with: ['1', '1'], valid: 'Left >= 1 |- Left >= -1048523'}
      - {name: s92, rule: arithmetic, with: ['1', '1'], valid: 'Left <= -1048526 |- Left <= -1048524'}
      - {name: s93, rule: definition, with: ['ite(Left >= 1, Left, 0)'], valid: 'Left >= 1 |- ite(Left >= 1, Left, 0) = Left'}
      - {name: s94, rule: definition, with: ['term_9'], valid: 'Left >= -1048523 |- term_9 = 2^32 * Left + 4503376289071104'}
      - {name: s95, rule: arithmetic, with: ['-1', '1'], valid: 'Left = 0 |- Left <= 50'}
      - {name: s96, rule: inverse, with: ['Left'], valid: 'Left != 0 |- Left / Left = 1'}
      - {name: s97, rule: arithmetic, with: ['1', '1 / Left * term_9', 'Left * (1 / Left)', '1'], valid: 'ite(Left >= 1, Left, 0) * term_9 / Left > 2^32 * Left + 4503380584038399, Left = ite(Left >= 1, Left, 0), 2^32 * Left + 4503376289071104 = term_9 |- 4503376289071104 * Left / Left + 2^32 * Left * Left / Left > 2^32 * Left + 4503380584038399'}
      - {name: s98, rule: product, with: ['term_10', 'Left'], valid: '4503376289071104 * Left / Left + 2^32 * Left * Left / Left > 2^32 * Left + 4503380584038399, Left > 0 |- term_10 * Left > 0'}
      - {name: s99, rule: arithmetic, with: ['1', '-(4503376289071104 * Left) - 2^32 * Left * Left', '2^32 - 1'], valid: 'term_10 * Left > 0, Left / Left = 1, Left >= 51 |-'}
      - {name: s100, rule: resolution, uses: [s97, s98, s99], valid: 'ite(Left >= 1, Left, 0) * term_9 / Left > 2^32 * Left + 4503380584038399, Left = ite(Left >= 1, Left, 0), 2^32 * Left + 4503376289071104 = term_9, Left > 0, Left / Left = 1, Left >= 51 |-'}
      - {name: s101, rule: resolution, uses: [s90, s91, s92, s93, s94, s95, s96, s100], valid: '|- fact_13'}
      - {name: s102, rule: evaluation, valid: 'reached_1(Caught, Left, Bad) |- value_1(Caught, Left, Bad) = term_8 / Left'}
      - {name: s103, rule: evaluation, valid: 'reached_1(Caught, Left, Bad) |- value_1(Caught, Left, Bad) >= 0'}
      - {name: s104, rule: evaluation, valid: 'reached_1(Caught, Left, Bad) |- value_1(Caught, Left, Bad) <= 1'}
      - {name: s105, rule: resolution, uses: [s101, s102, s103, s104], valid: '|- (reached_1(Caught, Left, Bad) -> value_1(Caught, Left, Bad) = term_8 / Left and value_1(Caught, Left, Bad) >= 0 and value_1(Caught, Left, Bad) <= 1) and fact_13'}
      - {name: s106, rule: instance, uses: [s89, s105], with: ['guard_1', '[Left > 50 and Caught = 0]', 'in_table_1', '[reached_1(Caught, Left, Bad)]', 'after_1', '1', 'cell_1', 'value_1(Caught, Left, Bad)', 'at_exit_1', '[Caught = 0]', 'next_1', 'term_8 / Left', 'rank_cell_1', '4503380584038400 + 2^32 * Left', 'next_rank_1', 'max(Left, 0) * term_11 / Left'], valid: 'fact_14 |- term_3 >= 0 and (not (Left > 50 and Caught = 0) -> [Caught = 0] <= term_3) and (Left > 50 and Caught = 0 -> term_8 / Left <= term_3)'}
      - {name: s107, rule: upper, uses: [s62, s79, s106], pt: 'fact_8 |- pt[code_3]([Caught = 0]) <= term_3'}
      - {name: s108, rule: congruence, with: ['part_1 / Left', 'part_1', 'sum[k = 1 .. Left](term_11)', 'max(Left, 0) * term_11'], valid: '|- sum[k = 1 .. Left](term_11) / Left = max(Left, 0) * term_11 / Left'}
      - {name: s109, rule: pt-sample, uses: [s108], pt: '|- pt[Pick <-$ uniform(1, Left)](term_11) = max(Left, 0) * term_11 / Left'}
      - {name: s110, rule: pt-assign, pt: '|- pt[Caught <- 1](term_11) = term_11'}
      - {name: s111, rule: pt-skip, pt: '|- pt[skip](term_11) = term_11'}
      - {name: s112, rule: pt-if, uses: [s110, s111], pt: '|- pt[code_1](term_11) = term_11'}
      - {name: s113, rule: pt-assign, pt: '|- pt[Left <- Left - 1](max(2^32 * Left + 4503380584038400, 0)) = term_11'}
      - {name: s114, rule: pt-seq, uses: [s112, s113], pt: '|- pt[code_1; Left <- Left - 1](max(2^32 * Left + 4503380584038400, 0)) = term_11'}
      - {name: s115, rule: pt-seq, uses: [s109, s114], pt: '|- pt[code_2](max(2^32 * Left + 4503380584038400, 0)) = max(Left, 0) * term_11 / Left'}
      - {name: s116, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s117, rule: resolution, uses: [s116, s84], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s118, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s119, rule: resolution, uses: [s118, s81], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_11, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s120, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1', '1'], valid: 'ite(rank_cell_1 <= 0, 0, rank_cell_1) = 0, cell_1 <= 1, cell_1 = next_1, rank_cell_1 <= 0, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1) |- term_12 <= ite(rank_cell_1 <= 0, 0, rank_cell_1)'}
      - {name: s121, rule: definition, with: ['ite(rank_cell_1 <= 0, 0, rank_cell_1)'], valid: 'rank_cell_1 <= 0 |- ite(rank_cell_1 <= 0, 0, rank_cell_1) = 0'}
      - {name: s122, rule: definition, with: ['ite(rank_cell_1 <= 0, 0, rank_cell_1)'], valid: 'rank_cell_1 > 0 |- ite(rank_cell_1 <= 0, 0, rank_cell_1) = rank_cell_1'}
      - {name: s123, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(rank_cell_1 <= 0, 0, rank_cell_1) |- term_12 <= ite(rank_cell_1 <= 0, 0, rank_cell_1)'}
      - {name: s124, rule: resolution, uses: [s120, s121, s122, s123], valid: 'guard_1 >= 1 and ite(rank_cell_1 <= 0, 0, rank_cell_1) < term_12 |- fact_11, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and (rank_cell_1 < 0 or rank_cell_1 < next_rank_1 + 1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s125, rule: arithmetic, with: ['1', '1'], valid: 'ite(rank_cell_1 <= 0, 0, rank_cell_1) = 0 |- ite(rank_cell_1 <= 0, 0, rank_cell_1) >= 0'}
      - {name: s126, rule: arithmetic, with: ['1', '-1', '1'], valid: 'rank_cell_1 > 0, rank_cell_1 = ite(rank_cell_1 <= 0, 0, rank_cell_1) |- ite(rank_cell_1 <= 0, 0, rank_cell_1) >= 0'}
      - {name: s127, rule: resolution, uses: [s117, s119, s124, s125, s121, s122, s126], valid: 'fact_12 |- max(rank_cell_1, 0) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= max(rank_cell_1, 0) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s128, rule: instance, uses: [s127, s105], with: ['guard_1', '[Left > 50 and Caught = 0]', 'in_table_1', '[reached_1(Caught, Left, Bad)]', 'after_1', '1', 'cell_1', 'value_1(Caught, Left, Bad)', 'at_exit_1', '[Caught = 0]', 'next_1', 'term_8 / Left', 'rank_cell_1', '4503380584038400 + 2^32 * Left', 'next_rank_1', 'max(Left, 0) * term_11 / Left'], valid: 'fact_14 |- max(2^32 * Left + 4503380584038400, 0) >= 0 and ((Left > 50 and Caught = 0 -> term_8 / Left >= term_3) and (Left > 50 and Caught = 0 -> max(Left, 0) * term_11 / Left <= max(2^32 * Left + 4503380584038400, 0) - term_3)) and ((not (Left > 50 and Caught = 0) and (Left > 50 and Caught = 0) -> term_3 <= 0) and (not (Left > 50 and Caught = 0) -> term_3 <= [Caught = 0]))'}
      - {name: s129, rule: lower, uses: [s62, s79, s115, s128], with: ['Left > 50 and Caught = 0', 'max(2^32 * Left + 4503380584038400, 0)'], pt: 'fact_8 |- pt[code_3]([Caught = 0]) >= term_3'}
      - {name: s130, rule: pt-both, uses: [s107, s129], pt: 'fact_8 |- pt[code_3]([Caught = 0]) = term_3'}
      - {name: s131, rule: AS, PHL_d: '{ fact_15 } Caught <- 0 { fact_8 }'}
      - {name: s132, rule: pt-seq, uses: [s13, s130, s131], pt: 'fact_15 |- pt[Caught <- 0; code_3]([Caught = 0]) = ite(Left > 50, value_1(0, Left, Bad), 1)'}
      - {name: s133, rule: AS, PHL_d: '{ reached_1(0, 125, Bad) } Left <- 125 { fact_15 }'}
      - {name: s134, rule: pt-seq, uses: [s12, s132, s133], pt: 'reached_1(0, 125, Bad) |- pt[Left <- 125; Caught <- 0; code_3]([Caught = 0]) = value_1(0, 125, Bad)'}
      - {name: s135, rule: resolution, valid: 'Bad >= 26 and Bad < 126 |- 26 <= Bad <= 125'}
      - {name: s136, rule: evaluation, valid: '26 <= Bad <= 125 |- reached_1(0, 125, Bad) and value_1(0, 125, Bad) <= 594174/2445212710986789865'}
      - {name: s137, rule: pt-rewrite, uses: [s134, s135, s136], pt: 'Bad >= 26 and Bad < 126 |- pt[Left <- 125; Caught <- 0; code_3]([Caught = 0]) <= 594174/2445212710986789865'}
      - {name: s138, rule: preterm, uses: [s137], with: ['pt[Left <- 125; Caught <- 0; code_3]([Caught = 0])'], valid: 'Bad >= 26 and Bad < 126 |- pt[Left <- 125; Caught <- 0; code_3]([Caught = 0]) <= 594174/2445212710986789865'}
      - {name: s139, rule: expectation-bound, uses: [s138], with: ['Bad >= 26 and Bad < 126', '-1', 'term_1', '594174/2445212710986789865', 'P(true)'], valid: 'P(Bad < 26 or Bad >= 126) = 0 |- 594174 * P(true) / 2445212710986789865 - term_1 >= 0'}
      - {name: s140, rule: arithmetic, with: ['1', '1/594174', '2445212710986789865/594174'], valid: 'P(true) <= 1, 594174 * P(true) >= 2445212710986789865 * term_1 |- term_1 <= 1/2^40'}
      - {name: s141, rule: resolution, uses: [s6, s11, s139, s140], valid: 'P(26 <= Bad <= 125) = 1 |- term_1 <= 1/2^40'}
      - {name: s142, rule: CONS, uses: [s5, s141], PHL: '{ P(26 <= Bad <= 125) = 1 } Left <- 125; Caught <- 0; code_3 { P(Caught = 0) <= 1/2^40 }'}
  - name: crowds
    values: ['2424588943513688408580233534610158569961/20125016430285324800000000000000000000000']
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_2
        keys: [Seen, Runs, Moving, Last]
        columns:
          - {name: value_2, sort: real, formula: '(91 * expected_1(Runs, Seen + [Last = 0]) + 909 * expected_2(Seen, Runs)) / 1000'}
          - {name: rank_2, sort: integer, round: up, formula: '1 + (91 * max(expected_3(Runs, Seen + [Last = 0]), 0) + 909 * expected_4(Seen, Runs)) / 1000'}
        rows: |
          0 0 1 0 12122944717568442042901167673050792849805/100625082151426624000000000000000000000000 192
          0 0 1 1..19 9067896162588888871962773485984251782905/100625082151426624000000000000000000000000 192
          1 1 1 0 30962366434019007171490097982503495/73772054363216000000000000000000000 160
          1 1 1 1..19 26618730498887366282902383968256395/73772054363216000000000000000000000 160
          0 1 1 0 1587372740720211391865478744871505/18443013590804000000000000000000000 160
          0 1 1 1..19 1087909298986305724878474857118605/18443013590804000000000000000000000 160
          2 2 1 0..19 1000/1000 128
          1 2 1 0 3818151222843310095408278795/10817016768800000000000000000 128
          1 2 1 1..19 3108019349402614119517557695/10817016768800000000000000000 128
          0 2 1 0 599025563122993850446763615/10817016768800000000000000000 128
          0 2 1 1..19 354056890639474328772926915/10817016768800000000000000000 128
          3 3 1 0..19 1000/1000 96
          2 3 1 0..19 1000/1000 96
          1 3 1 0 441843080339183436095/1586072840000000000000 96
          1 3 1 1..19 325745118813982680995/1586072840000000000000 96
          0 3 1 0 23563517157507413905/793036420000000000000 96
          0 3 1 1..19 10213713373846169005/793036420000000000000 96
          4 4 1 0..19 1000/1000 64
          3 4 1 0..19 1000/1000 64
          2 4 1 0..19 1000/1000 64
          1 4 1 0 45494291055395/232562000000000 64
          1 4 1 1..19 26513680306295/232562000000000 64
          0 4 1 0 2473428744605/232562000000000 64
          0 4 1 1..19 290897493705/232562000000000 64
          5 5 1 0..19 1000/1000 32
          4 5 1 0..19 1000/1000 32
          3 5 1 0..19 1000/1000 32
          2 5 1 0..19 1000/1000 32
          1 5 1 0 3516695/34100000 32
          1 5 1 1..19 413595/34100000 32
          0 5 1 0..19 0 1
      - name: reached_1
        keys: [Seen, Runs]
        columns:
          - {name: value_1, sort: real, formula: 'value_2(Seen, Runs, 1, 0)'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + rank_2(Seen, Runs, 1, 0)'}
        rows: |
          0 0..5
          1 1..5
          2 2..5
          3 3..5
          4 4..5
          5 5
    definitions: |
      logical guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      program code_1 { Seen <- Seen + [Last = 0]; Moving <- 0 }
      program code_2 { Last <-$ uniform(0, 19); Moving <-$ {4/5: 1, 1/5: 0} }
      program code_3 { if Corrupt = 1 then { code_1 } else { code_2 } }
      program code_4 { Corrupt <-$ {91/1000: 1, 909/1000: 0}; code_3 }
      program code_5 { while Moving = 1 do { code_4 }; Runs <- Runs + 1 }
      program code_6 { while Runs < 6 do { Last <- 0; Moving <- 1; code_5 } }
      def term_1 = pt[Seen <- 0; Runs <- 0; code_6](P(Seen > 1));
      def term_2 = 2424588943513688408580233534610158569961/20125016430285324800000000000000000000000;
      def term_3 = ite(Runs < 6, value_1(Seen, Runs), [Seen >= 2]);
      fun safe_1(Runs, Seen) = ite(Runs + 1 < 6, reached_1(Seen, Runs + 1), [Seen >= 2] >= 0);
      fun expected_1(Runs, Seen) = ite(Runs + 1 < 6, value_1(Seen, Runs + 1), [Seen >= 2]);
      def fact_1 = safe_1(Runs, Seen) and expected_1(Runs, Seen) >= 0;
      def fact_2 = ite(Moving = 1, reached_2(Seen, Runs, Moving, Last), fact_1);
      def term_4 = expected_1(Runs, Seen + [Last = 0]);
      fun safe_2(Seen, Runs) = forall k. 0 <= k <= 19 -> reached_2(Seen, Runs, 1, k) and safe_1(Runs, Seen) and expected_1(Runs, Seen) >= 0;
      def fact_3 = safe_1(Runs, Seen + [Last = 0]) and term_4 >= 0 and safe_2(Seen, Runs);
      def fact_4 = safe_1(Runs, Seen + [Last = 0]) and term_4 >= 0;
      def fact_5 = ite(Corrupt = 1, fact_4, safe_2(Seen, Runs));
      def fact_6 = reached_2(Seen, Runs, 1, Last) and safe_1(Runs, Seen) and expected_1(Runs, Seen) >= 0;
      def fact_7 = ite(Runs < 6, reached_1(Seen, Runs), [Seen >= 2] >= 0);
      def term_5 = ite(Moving = 1, value_2(Seen, Runs, Moving, Last), expected_1(Runs, Seen));
      fun expected_2(Seen, Runs) = sum[k = 0 .. 19]((4 * value_2(Seen, Runs, 1, k) + expected_1(Runs, Seen)) / 5) / 20;
      def term_6 = (91 * term_4 + 909 * expected_2(Seen, Runs)) / 1000;
      def fact_8 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < cell_1 + next_rank_1);
      def fact_9 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and cell_1 >= 0 and rank_cell_1 >= 0 and rank_cell_1 >= cell_1 + next_rank_1);
      fun expected_3(Runs, Seen) = ite(Runs + 1 < 6, rank_1(Seen, Runs + 1), 0);
      def term_7 = max(expected_3(Runs, Seen + [Last = 0]), 0);
      fun expected_4(Seen, Runs) = sum[k = 0 .. 19]((4 * rank_2(Seen, Runs, 1, k) + max(expected_3(Runs, Seen), 0)) / 5) / 20;
      def term_8 = (91 * term_7 + 909 * expected_4(Seen, Runs)) / 1000;
      def term_9 = [reached_2(Seen, Runs, Moving, Last)];
      def term_10 = ite(Moving = 1, rank_2(Seen, Runs, Moving, Last), max(expected_3(Runs, Seen), 0));
      def term_11 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def term_12 = ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0));
      def term_13 = pt[Seen <- 0; Runs <- 0; code_6](P(Seen >= 2));
      def term_14 = 2424588943513688408580233534610158569961 * P(true);
      def term_15 = -2424588943513688408580233534610158569961/20125016430285324800000000000000000000000;
    steps:
      - {name: s1, rule: AS, PHL: '{ term_1 = term_2 } Seen <- 0 { pt[Runs <- 0; code_6](P(Seen > 1)) = term_2 }'}
      - {name: s2, rule: AS, PHL: '{ pt[Runs <- 0; code_6](P(Seen > 1)) = term_2 } Runs <- 0 { pt[code_6](P(Seen > 1)) = term_2 }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[code_6](P(Seen > 1)) = term_2 } code_6 { P(Seen > 1) = term_2 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[Runs <- 0; code_6](P(Seen > 1)) = term_2 } Runs <- 0; code_6 { P(Seen > 1) = term_2 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 = term_2 } Seen <- 0; Runs <- 0; code_6 { P(Seen > 1) = term_2 }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[Seen <- 0](value_1(Seen, 0)) = value_1(0, 0)'}
      - {name: s7, rule: pt-assign, pt: '|- pt[Runs <- 0](term_3) = value_1(Seen, 0)'}
      - {name: s8, rule: AS, PHL_d: '{ reached_2(Seen, Runs, 1, 0) } Last <- 0 { reached_2(Seen, Runs, 1, Last) }'}
      - {name: s9, rule: AS, PHL_d: '{ reached_2(Seen, Runs, 1, Last) } Moving <- 1 { fact_2 }'}
      - {name: s10, rule: PAS, PHL_d: '{ fact_3 } Corrupt <-$ {91/1000: 1, 909/1000: 0} { fact_5 }'}
      - {name: s11, rule: AS, PHL_d: '{ fact_4 } Seen <- Seen + [Last = 0] { fact_1 }'}
      - {name: s12, rule: AS, PHL_d: '{ fact_1 } Moving <- 0 { fact_2 }'}
      - {name: s13, rule: SEQ, uses: [s11, s12], PHL_d: '{ fact_4 } code_1 { fact_2 }'}
      - {name: s14, rule: CONS, uses: [s13], PHL_d: '{ fact_5 and Corrupt = 1 } code_1 { fact_2 }'}
      - {name: s15, rule: PAS, PHL_d: '{ safe_2(Seen, Runs) } Last <-$ uniform(0, 19) { fact_6 }'}
      - {name: s16, rule: PAS, PHL_d: '{ fact_6 } Moving <-$ {4/5: 1, 1/5: 0} { fact_2 }'}
      - {name: s17, rule: SEQ, uses: [s15, s16], PHL_d: '{ safe_2(Seen, Runs) } code_2 { fact_2 }'}
      - {name: s18, rule: CONS, uses: [s17], PHL_d: '{ fact_5 and Corrupt != 1 } code_2 { fact_2 }'}
      - {name: s19, rule: IF, uses: [s14, s18], PHL_d: '{ fact_5 } code_3 { fact_2 }'}
      - {name: s20, rule: SEQ, uses: [s10, s19], PHL_d: '{ fact_3 } code_4 { fact_2 }'}
      - {name: s21, rule: evaluation, valid: 'reached_2(Seen, Runs, Moving, Last) |- fact_3'}
      - {name: s22, rule: CONS, uses: [s20, s21], PHL_d: '{ fact_2 and Moving = 1 } code_4 { fact_2 }'}
      - {name: s23, rule: WHILE, uses: [s22], PHL_d: '{ fact_2 } while Moving = 1 do { code_4 } { fact_2 and Moving != 1 }'}
      - {name: s24, rule: CONS, uses: [s23], PHL_d: '{ fact_2 } while Moving = 1 do { code_4 } { safe_1(Runs, Seen) }'}
      - {name: s25, rule: AS, PHL_d: '{ ite(Runs + 1 < 6, reached_1(Seen, Runs + 1), [Seen >= 2] >= 0) } Runs <- Runs + 1 { fact_7 }'}
      - {name: s26, rule: SEQ, uses: [s24, s25], PHL_d: '{ fact_2 } code_5 { fact_7 }'}
      - {name: s27, rule: SEQ, uses: [s9, s26], PHL_d: '{ reached_2(Seen, Runs, 1, Last) } Moving <- 1; code_5 { fact_7 }'}
      - {name: s28, rule: SEQ, uses: [s8, s27], PHL_d: '{ reached_2(Seen, Runs, 1, 0) } Last <- 0; Moving <- 1; code_5 { fact_7 }'}
      - {name: s29, rule: evaluation, valid: 'reached_1(Seen, Runs) |- reached_2(Seen, Runs, 1, 0)'}
      - {name: s30, rule: CONS, uses: [s28, s29], PHL_d: '{ fact_7 and Runs < 6 } Last <- 0; Moving <- 1; code_5 { fact_7 }'}
      - {name: s31, rule: pt-assign, pt: '|- pt[Last <- 0](value_2(Seen, Runs, 1, Last)) = value_2(Seen, Runs, 1, 0)'}
      - {name: s32, rule: pt-assign, pt: '|- pt[Moving <- 1](term_5) = value_2(Seen, Runs, 1, Last)'}
      - {name: s33, rule: pt-sample, pt: '|- pt[Corrupt <-$ {91/1000: 1, 909/1000: 0}](ite(Corrupt = 1, term_4, expected_2(Seen, Runs))) = term_6'}
      - {name: s34, rule: pt-assign, pt: '|- pt[Seen <- Seen + [Last = 0]](expected_1(Runs, Seen)) = term_4'}
      - {name: s35, rule: pt-assign, pt: '|- pt[Moving <- 0](term_5) = expected_1(Runs, Seen)'}
      - {name: s36, rule: pt-seq, uses: [s34, s35], pt: '|- pt[code_1](term_5) = term_4'}
      - {name: s37, rule: pt-sample, pt: '|- pt[Last <-$ uniform(0, 19)]((4 * value_2(Seen, Runs, 1, Last) + expected_1(Runs, Seen)) / 5) = expected_2(Seen, Runs)'}
      - {name: s38, rule: pt-sample, pt: '|- pt[Moving <-$ {4/5: 1, 1/5: 0}](term_5) = (4 * value_2(Seen, Runs, 1, Last) + expected_1(Runs, Seen)) / 5'}
      - {name: s39, rule: pt-seq, uses: [s37, s38], pt: '|- pt[code_2](term_5) = expected_2(Seen, Runs)'}
      - {name: s40, rule: pt-if, uses: [s36, s39], pt: '|- pt[code_3](term_5) = ite(Corrupt = 1, term_4, expected_2(Seen, Runs))'}
      - {name: s41, rule: pt-seq, uses: [s33, s40], pt: '|- pt[code_4](term_5) = term_6'}
      - {name: s42, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s43, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s44, rule: resolution, uses: [s42, s43], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_8, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s45, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s46, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s47, rule: resolution, uses: [s45, s46], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s48, rule: arithmetic, with: ['1', '1', '1'], valid: 'at_exit_1 >= 0, ite(guard_1 >= 1, cell_1, at_exit_1) < 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s49, rule: resolution, uses: [s48], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s50, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'cell_1 >= 0, cell_1 = next_1, ite(guard_1 >= 1, cell_1, at_exit_1) < 0 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s51, rule: resolution, uses: [s44, s47, s49, s50], valid: 'fact_9 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s52, rule: evaluation, valid: 'reached_2(Seen, Runs, Moving, Last) |- value_2(Seen, Runs, Moving, Last) = term_6'}
      - {name: s53, rule: evaluation, valid: 'reached_2(Seen, Runs, Moving, Last) |- value_2(Seen, Runs, Moving, Last) >= 0'}
      - {name: s54, rule: evaluation, valid: 'reached_2(Seen, Runs, Moving, Last) |- rank_2(Seen, Runs, Moving, Last) >= 0'}
      - {name: s55, rule: evaluation, valid: 'reached_2(Seen, Runs, Moving, Last) |- rank_2(Seen, Runs, Moving, Last) >= value_2(Seen, Runs, Moving, Last) + term_8'}
      - {name: s56, rule: resolution, uses: [s52, s53, s54, s55], valid: '|- reached_2(Seen, Runs, Moving, Last) -> value_2(Seen, Runs, Moving, Last) = term_6 and value_2(Seen, Runs, Moving, Last) >= 0 and rank_2(Seen, Runs, Moving, Last) >= 0 and rank_2(Seen, Runs, Moving, Last) >= value_2(Seen, Runs, Moving, Last) + term_8'}
      - {name: s57, rule: instance, uses: [s51, s56], with: ['guard_1', '[Moving = 1]', 'in_table_1', 'term_9', 'after_1', '[safe_1(Runs, Seen)]', 'cell_1', 'value_2(Seen, Runs, Moving, Last)', 'at_exit_1', 'expected_1(Runs, Seen)', 'next_1', 'term_6', 'rank_cell_1', 'rank_2(Seen, Runs, Moving, Last)', 'next_rank_1', 'term_8'], valid: 'fact_2 |- term_5 >= 0 and (Moving != 1 -> expected_1(Runs, Seen) <= term_5) and (Moving = 1 -> term_6 <= term_5)'}
      - {name: s58, rule: upper, uses: [s22, s41, s57], pt: 'fact_2 |- pt[while Moving = 1 do { code_4 }](expected_1(Runs, Seen)) <= term_5'}
      - {name: s59, rule: pt-sample, pt: '|- pt[Corrupt <-$ {91/1000: 1, 909/1000: 0}](ite(Corrupt = 1, term_7, expected_4(Seen, Runs))) = term_8'}
      - {name: s60, rule: pt-assign, pt: '|- pt[Seen <- Seen + [Last = 0]](max(expected_3(Runs, Seen), 0)) = term_7'}
      - {name: s61, rule: pt-assign, pt: '|- pt[Moving <- 0](term_10) = max(expected_3(Runs, Seen), 0)'}
      - {name: s62, rule: pt-seq, uses: [s60, s61], pt: '|- pt[code_1](term_10) = term_7'}
      - {name: s63, rule: pt-sample, pt: '|- pt[Last <-$ uniform(0, 19)]((4 * rank_2(Seen, Runs, 1, Last) + max(expected_3(Runs, Seen), 0)) / 5) = expected_4(Seen, Runs)'}
      - {name: s64, rule: pt-sample, pt: '|- pt[Moving <-$ {4/5: 1, 1/5: 0}](term_10) = (4 * rank_2(Seen, Runs, 1, Last) + max(expected_3(Runs, Seen), 0)) / 5'}
      - {name: s65, rule: pt-seq, uses: [s63, s64], pt: '|- pt[code_2](term_10) = expected_4(Seen, Runs)'}
      - {name: s66, rule: pt-if, uses: [s62, s65], pt: '|- pt[code_3](term_10) = ite(Corrupt = 1, term_7, expected_4(Seen, Runs))'}
      - {name: s67, rule: pt-seq, uses: [s59, s66], pt: '|- pt[code_4](term_10) = term_8'}
      - {name: s68, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s69, rule: resolution, uses: [s68, s46], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s70, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s71, rule: resolution, uses: [s70, s43], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_8, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s72, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_11), cell_1 = next_1, cell_1 + next_rank_1 <= rank_cell_1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_11)'}
      - {name: s73, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_11)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_11) = rank_cell_1'}
      - {name: s74, rule: resolution, uses: [s72, s73], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_11) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_8, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s75, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_11, rank_at_exit_1 > 0, term_11 = ite(guard_1 >= 1, rank_cell_1, term_11) |- ite(guard_1 >= 1, rank_cell_1, term_11) >= 0'}
      - {name: s76, rule: definition, with: ['term_11'], valid: 'rank_at_exit_1 > 0 |- term_11 = rank_at_exit_1'}
      - {name: s77, rule: definition, with: ['term_11'], valid: 'rank_at_exit_1 <= 0 |- term_11 = 0'}
      - {name: s78, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_11 = 0, term_11 = ite(guard_1 >= 1, rank_cell_1, term_11) |- ite(guard_1 >= 1, rank_cell_1, term_11) >= 0'}
      - {name: s79, rule: resolution, uses: [s75, s76, s77, s78], valid: 'term_11 = ite(guard_1 >= 1, rank_cell_1, term_11) |- ite(guard_1 >= 1, rank_cell_1, term_11) >= 0'}
      - {name: s80, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_11)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_11) = term_11'}
      - {name: s81, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_11), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_11) >= 0'}
      - {name: s82, rule: resolution, uses: [s69, s71, s74, s79, s80, s73, s81], valid: 'fact_9 |- term_12 >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= term_12 - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s83, rule: instance, uses: [s82, s56], with: ['guard_1', '[Moving = 1]', 'in_table_1', 'term_9', 'after_1', '[safe_1(Runs, Seen)]', 'cell_1', 'value_2(Seen, Runs, Moving, Last)', 'at_exit_1', 'expected_1(Runs, Seen)', 'next_1', 'term_6', 'rank_cell_1', 'rank_2(Seen, Runs, Moving, Last)', 'rank_at_exit_1', 'expected_3(Runs, Seen)', 'next_rank_1', 'term_8'], valid: 'fact_2 |- term_10 >= 0 and ((Moving = 1 -> term_6 >= term_5) and (Moving = 1 -> term_8 <= term_10 - term_5)) and ((Moving != 1 and Moving = 1 -> term_5 <= 0) and (Moving != 1 -> term_5 <= expected_1(Runs, Seen)))'}
      - {name: s84, rule: lower, uses: [s22, s41, s67, s83], with: ['Moving = 1', 'term_10'], pt: 'fact_2 |- pt[while Moving = 1 do { code_4 }](expected_1(Runs, Seen)) >= term_5'}
      - {name: s85, rule: pt-both, uses: [s58, s84], pt: 'fact_2 |- pt[while Moving = 1 do { code_4 }](expected_1(Runs, Seen)) = term_5'}
      - {name: s86, rule: pt-assign, pt: '|- pt[Runs <- Runs + 1](term_3) = ite(Runs + 1 < 6, value_1(Seen, Runs + 1), [Seen >= 2])'}
      - {name: s87, rule: pt-seq, uses: [s85, s86], pt: 'fact_2 |- pt[code_5](term_3) = term_5'}
      - {name: s88, rule: pt-seq, uses: [s32, s87, s9], pt: 'reached_2(Seen, Runs, 1, Last) |- pt[Moving <- 1; code_5](term_3) = value_2(Seen, Runs, 1, Last)'}
      - {name: s89, rule: pt-seq, uses: [s31, s88, s8], pt: 'reached_2(Seen, Runs, 1, 0) |- pt[Last <- 0; Moving <- 1; code_5](term_3) = value_2(Seen, Runs, 1, 0)'}
      - {name: s90, rule: evaluation, valid: 'reached_1(Seen, Runs) |- value_1(Seen, Runs) = value_2(Seen, Runs, 1, 0)'}
      - {name: s91, rule: evaluation, valid: 'reached_1(Seen, Runs) |- value_1(Seen, Runs) >= 0'}
      - {name: s92, rule: evaluation, valid: 'reached_1(Seen, Runs) |- rank_1(Seen, Runs) >= 0'}
      - {name: s93, rule: evaluation, valid: 'reached_1(Seen, Runs) |- rank_1(Seen, Runs) >= value_1(Seen, Runs) + rank_2(Seen, Runs, 1, 0)'}
      - {name: s94, rule: resolution, uses: [s90, s91, s92, s93], valid: '|- reached_1(Seen, Runs) -> value_1(Seen, Runs) = value_2(Seen, Runs, 1, 0) and value_1(Seen, Runs) >= 0 and rank_1(Seen, Runs) >= 0 and rank_1(Seen, Runs) >= value_1(Seen, Runs) + rank_2(Seen, Runs, 1, 0)'}
      - {name: s95, rule: instance, uses: [s51, s94], with: ['guard_1', '[Runs < 6]', 'in_table_1', '[reached_1(Seen, Runs)]', 'after_1', '1', 'cell_1', 'value_1(Seen, Runs)', 'at_exit_1', '[Seen >= 2]', 'next_1', 'value_2(Seen, Runs, 1, 0)', 'rank_cell_1', 'rank_1(Seen, Runs)', 'next_rank_1', 'rank_2(Seen, Runs, 1, 0)'], valid: 'ite(Runs < 6, reached_1(Seen, Runs), true and [Seen >= 2] >= 0) |- term_3 >= 0 and (not (Runs < 6) -> [Seen >= 2] <= term_3) and (Runs < 6 -> value_2(Seen, Runs, 1, 0) <= term_3)'}
      - {name: s96, rule: upper, uses: [s30, s89, s95, s29], pt: 'fact_7 |- pt[code_6]([Seen >= 2]) <= term_3'}
      - {name: s97, rule: pt-assign, pt: '|- pt[Last <- 0](rank_2(Seen, Runs, 1, Last)) = rank_2(Seen, Runs, 1, 0)'}
      - {name: s98, rule: pt-assign, pt: '|- pt[Moving <- 1](term_10) = rank_2(Seen, Runs, 1, Last)'}
      - {name: s99, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_11), cell_1 >= 0, cell_1 + next_rank_1 <= rank_cell_1 |- next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, term_11)'}
      - {name: s100, rule: resolution, uses: [s99, s73], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_11) < next_rank_1 |- fact_8, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s101, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_11 = 0, rank_at_exit_1 <= 0, term_11 = ite(guard_1 >= 1, rank_cell_1, term_11) |- rank_at_exit_1 <= ite(guard_1 >= 1, rank_cell_1, term_11)'}
      - {name: s102, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_11 = ite(guard_1 >= 1, rank_cell_1, term_11), rank_at_exit_1 = term_11 |- rank_at_exit_1 <= ite(guard_1 >= 1, rank_cell_1, term_11)'}
      - {name: s103, rule: resolution, uses: [s101, s77, s76, s102, s80], valid: 'guard_1 < 1 and ite(guard_1 >= 1, rank_cell_1, term_11) < rank_at_exit_1 |-'}
      - {name: s104, rule: resolution, uses: [s81, s73], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_11) >= 0, fact_8, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s105, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_11 = ite(guard_1 >= 1, rank_cell_1, term_11), term_11 = 0 |- ite(guard_1 >= 1, rank_cell_1, term_11) >= 0'}
      - {name: s106, rule: resolution, uses: [s81, s73, s80, s105], valid: 'term_11 = 0 |- fact_8, guard_1 >= 1 and in_table_1 < 1, ite(guard_1 >= 1, rank_cell_1, term_11) >= 0'}
      - {name: s107, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, rank_cell_1, term_11) < 0, rank_at_exit_1 > 0 |- rank_at_exit_1 > ite(guard_1 >= 1, rank_cell_1, term_11)'}
      - {name: s108, rule: resolution, uses: [s100, s103, s104, s106, s77, s107], valid: 'fact_9 |- term_12 >= 0 and (guard_1 < 1 -> rank_at_exit_1 <= term_12) and (guard_1 >= 1 -> next_rank_1 <= term_12)'}
      - {name: s109, rule: instance, uses: [s108, s56], with: ['guard_1', '[Moving = 1]', 'in_table_1', 'term_9', 'after_1', '[safe_1(Runs, Seen)]', 'cell_1', 'value_2(Seen, Runs, Moving, Last)', 'at_exit_1', 'expected_1(Runs, Seen)', 'next_1', 'term_6', 'rank_cell_1', 'rank_2(Seen, Runs, Moving, Last)', 'rank_at_exit_1', 'expected_3(Runs, Seen)', 'next_rank_1', 'term_8'], valid: 'fact_2 |- term_10 >= 0 and (Moving != 1 -> expected_3(Runs, Seen) <= term_10) and (Moving = 1 -> term_8 <= term_10)'}
      - {name: s110, rule: upper, uses: [s22, s67, s109], pt: 'fact_2 |- pt[while Moving = 1 do { code_4 }](expected_3(Runs, Seen)) <= term_10'}
      - {name: s111, rule: pt-assign, pt: '|- pt[Runs <- Runs + 1](ite(Runs < 6, rank_1(Seen, Runs), 0)) = ite(Runs + 1 < 6, rank_1(Seen, Runs + 1), 0)'}
      - {name: s112, rule: pt-seq, uses: [s110, s111], pt: 'fact_2 |- pt[code_5](ite(Runs < 6, rank_1(Seen, Runs), 0)) <= term_10'}
      - {name: s113, rule: pt-seq, uses: [s98, s112, s9], pt: 'reached_2(Seen, Runs, 1, Last) |- pt[Moving <- 1; code_5](ite(Runs < 6, rank_1(Seen, Runs), 0)) <= rank_2(Seen, Runs, 1, Last)'}
      - {name: s114, rule: pt-seq, uses: [s97, s113, s8], pt: 'reached_2(Seen, Runs, 1, 0) |- pt[Last <- 0; Moving <- 1; code_5](ite(Runs < 6, rank_1(Seen, Runs), 0)) <= rank_2(Seen, Runs, 1, 0)'}
      - {name: s115, rule: instance, uses: [s82, s94], with: ['guard_1', '[Runs < 6]', 'in_table_1', '[reached_1(Seen, Runs)]', 'after_1', '1', 'cell_1', 'value_1(Seen, Runs)', 'at_exit_1', '[Seen >= 2]', 'next_1', 'value_2(Seen, Runs, 1, 0)', 'rank_cell_1', 'rank_1(Seen, Runs)', 'rank_at_exit_1', '0', 'next_rank_1', 'rank_2(Seen, Runs, 1, 0)'], valid: 'ite(Runs < 6, reached_1(Seen, Runs), true and [Seen >= 2] >= 0) |- ite(Runs < 6, rank_1(Seen, Runs), 0) >= 0 and ((Runs < 6 -> value_2(Seen, Runs, 1, 0) >= term_3) and (Runs < 6 -> rank_2(Seen, Runs, 1, 0) <= ite(Runs < 6, rank_1(Seen, Runs), 0) - term_3)) and ((not (Runs < 6) and Runs < 6 -> term_3 <= 0) and (not (Runs < 6) -> term_3 <= [Seen >= 2]))'}
      - {name: s116, rule: lower, uses: [s30, s89, s114, s115, s29], with: ['Runs < 6', 'ite(Runs < 6, rank_1(Seen, Runs), 0)'], pt: 'fact_7 |- pt[code_6]([Seen >= 2]) >= term_3'}
      - {name: s117, rule: pt-both, uses: [s96, s116], pt: 'fact_7 |- pt[code_6]([Seen >= 2]) = term_3'}
      - {name: s118, rule: AS, PHL_d: '{ reached_1(Seen, 0) } Runs <- 0 { fact_7 }'}
      - {name: s119, rule: pt-seq, uses: [s7, s117, s118], pt: 'reached_1(Seen, 0) |- pt[Runs <- 0; code_6]([Seen >= 2]) = value_1(Seen, 0)'}
      - {name: s120, rule: AS, PHL_d: '{ reached_1(0, 0) } Seen <- 0 { reached_1(Seen, 0) }'}
      - {name: s121, rule: pt-seq, uses: [s6, s119, s120], pt: 'reached_1(0, 0) |- pt[Seen <- 0; Runs <- 0; code_6]([Seen >= 2]) = value_1(0, 0)'}
      - {name: s122, rule: evaluation, valid: '|- reached_1(0, 0) and value_1(0, 0) = term_2'}
      - {name: s123, rule: pt-rewrite, uses: [s121, s122], pt: '|- pt[Seen <- 0; Runs <- 0; code_6]([Seen >= 2]) = term_2'}
      - {name: s124, rule: preterm, uses: [s123], with: ['pt[Seen <- 0; Runs <- 0; code_6]([Seen >= 2])'], valid: '|- pt[Seen <- 0; Runs <- 0; code_6]([Seen >= 2]) = term_2'}
      - {name: s125, rule: expectation, uses: [s124], with: ['true', '1', 'term_13', 'term_15', 'P(true)'], valid: '|- term_13 - term_14 / 20125016430285324800000000000000000000000 = 0'}
      - {name: s126, rule: arithmetic, with: ['term_2', '-1/20125016430285324800000000000000000000000', '1'], valid: 'P(true) = 1, term_14 = 20125016430285324800000000000000000000000 * term_13 |- term_13 >= term_2'}
      - {name: s127, rule: trichotomy, with: ['term_13', 'term_2'], valid: '|- term_13 < term_2, term_13 = term_2, term_13 > term_2'}
      - {name: s128, rule: arithmetic, with: ['term_15', '1/20125016430285324800000000000000000000000', '1'], valid: 'P(true) = 1, term_14 = 20125016430285324800000000000000000000000 * term_13 |- term_13 <= term_2'}
      - {name: s129, rule: resolution, uses: [s125, s126, s127, s128], valid: 'P(true) = 1 |- term_1 = term_2'}
      - {name: s130, rule: CONS, uses: [s5, s129], PHL: '{ P(true) = 1 } Seen <- 0; Runs <- 0; code_6 { P(Seen > 1) = term_2 }'}
  - name: retransmission
    values: ['1137520452297956464830882968813042681709338303013192208244681893463470011511153113938612392643898648290063235804978679424683535788294952453260292024258852201876167824935089882553027690636929806265877156505139362856816143085852103940492295866761097174270743450658300887837697796011211267176674556318751484102760047860421107514097128569224042812322022008808956108483043582732391996124748826369905049124915258992533742594335920287325988728847529706256172479182782765398426411190463875262378818222986321343356994978876538916180775339888041070059971660796008052811441840535532566730178927628948091473789977081230338957026918167799996154216059054712768051127907721968916630412052335603772542317790729062559786728511134585096265340085361502618258325452008421468295116800422652552895219027430594392011412952080086102162001541741774792495590617811697620485443682315451363673619294485281146082832876711533828347013655215381533377892741013282122519177543969430263377952915516289185389722375038939689160222927290737459298500927465521330615478988400261316004386924474583236946182408104377309922615127079780992881932370271225630021897749292287579026599897110175267825743807061961290237605780672104279642438354578117447083528802346862306657227597171558275116625886276202772433522320993571611222453378576792773856409043535024689958263868731346044291862271972856439743589666666504781815668874441359511133787727060935683893841497599/25379418373156492232740245558305435468236188497010955816060603212394766978892994739324074290557842862296645910577508958466020713424436267027807063576761797784387164997356950668826588206682438068409528271807807110513827972137477530234495048944154405035078525543212890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000']
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_1
        keys: [Tries, Sent]
        columns:
          - {name: value_1, sort: real, formula: '(4851 * ite(Sent + 1 < 64, value_1(0, Sent + 1), [Sent + 1 < 64]) + 149 * ite(Sent < 64 and Tries + 1 <= 5, value_1(Tries + 1, Sent), [Sent < 64])) / 5000'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + (4851 * ite(Sent + 1 < 64, rank_1(0, Sent + 1), 0) + 149 * ite(Sent < 64 and Tries + 1 <= 5, rank_1(Tries + 1, Sent), 0)) / 5000'}
        rows: |
          0 0..63
          1 0..63
          2 0..63
          3 0..63
          4 0..63
          5 0..63
    definitions: |
      logical guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      program code_1 { if Arrived = 1 then { Arrived <-$ {99/100: 1, 1/100: 0} } }
      program code_2 { if Arrived = 1 then { Sent <- Sent + 1; Tries <- 0 } else { Tries <- Tries + 1 } }
      program code_3 { Arrived <-$ {49/50: 1, 1/50: 0}; code_1; code_2 }
      program code_4 { while Sent < 64 and Tries <= 5 do { code_3 } }
      def term_1 = pt[Sent <- 0; Tries <- 0; code_4](P(Sent < 64));
      def term_2 = 1137520452297956464830882968813042681709338303013192208244681893463470011511153113938612392643898648290063235804978679424683535788294952453260292024258852201876167824935089882553027690636929806265877156505139362856816143085852103940492295866761097174270743450658300887837697796011211267176674556318751484102760047860421107514097128569224042812322022008808956108483043582732391996124748826369905049124915258992533742594335920287325988728847529706256172479182782765398426411190463875262378818222986321343356994978876538916180775339888041070059971660796008052811441840535532566730178927628948091473789977081230338957026918167799996154216059054712768051127907721968916630412052335603772542317790729062559786728511134585096265340085361502618258325452008421468295116800422652552895219027430594392011412952080086102162001541741774792495590617811697620485443682315451363673619294485281146082832876711533828347013655215381533377892741013282122519177543969430263377952915516289185389722375038939689160222927290737459298500927465521330615478988400261316004386924474583236946182408104377309922615127079780992881932370271225630021897749292287579026599897110175267825743807061961290237605780672104279642438354578117447083528802346862306657227597171558275116625886276202772433522320993571611222453378576792773856409043535024689958263868731346044291862271972856439743589666666504781815668874441359511133787727060935683893841497599/25379418373156492232740245558305435468236188497010955816060603212394766978892994739324074290557842862296645910577508958466020713424436267027807063576761797784387164997356950668826588206682438068409528271807807110513827972137477530234495048944154405035078525543212890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_3 = pt[Tries <- 0; code_4](P(Sent < 64));
      def term_4 = ite(Sent < 64, value_1(0, Sent), [Sent < 64]);
      def term_5 = ite(Sent < 64 and Tries <= 5, value_1(Tries, Sent), [Sent < 64]);
      def fact_1 = ite(Sent + 1 < 64, reached_1(0, Sent + 1), [Sent + 1 < 64] >= 0);
      def fact_2 = ite(Sent < 64 and Tries + 1 <= 5, reached_1(Tries + 1, Sent), [Sent < 64] >= 0);
      def fact_3 = ite(Arrived = 1, fact_1 and fact_2, ite(Arrived = 1, fact_1, fact_2));
      def fact_4 = ite(Sent < 64, reached_1(0, Sent), [Sent < 64] >= 0);
      def fact_5 = ite(Sent < 64 and Tries <= 5, reached_1(Tries, Sent), [Sent < 64] >= 0);
      def term_6 = ite(Sent + 1 < 64, value_1(0, Sent + 1), [Sent + 1 < 64]);
      def term_7 = ite(Sent < 64 and Tries + 1 <= 5, value_1(Tries + 1, Sent), [Sent < 64]);
      def term_8 = ite(Arrived = 1, (99 * term_6 + term_7) / 100, ite(Arrived = 1, term_6, term_7));
      def term_9 = (4851 * term_6 + 149 * term_7) / 5000;
      def fact_6 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_7 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_10 = ite(Sent + 1 < 64, rank_1(0, Sent + 1), 0);
      def term_11 = ite(Sent < 64 and Tries + 1 <= 5, rank_1(Tries + 1, Sent), 0);
      def term_12 = (4851 * term_10 + 149 * term_11) / 5000;
      def fact_8 = ite(Sent < 64 and Tries <= 5, reached_1(Tries, Sent), true and [Sent < 64] >= 0);
      def term_13 = ite(Arrived = 1, (99 * term_10 + term_11) / 100, ite(Arrived = 1, term_10, term_11));
      def term_14 = ite(Sent < 64 and Tries <= 5, rank_1(Tries, Sent), 0);
      def term_15 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def term_16 = 1137520452297956464830882968813042681709338303013192208244681893463470011511153113938612392643898648290063235804978679424683535788294952453260292024258852201876167824935089882553027690636929806265877156505139362856816143085852103940492295866761097174270743450658300887837697796011211267176674556318751484102760047860421107514097128569224042812322022008808956108483043582732391996124748826369905049124915258992533742594335920287325988728847529706256172479182782765398426411190463875262378818222986321343356994978876538916180775339888041070059971660796008052811441840535532566730178927628948091473789977081230338957026918167799996154216059054712768051127907721968916630412052335603772542317790729062559786728511134585096265340085361502618258325452008421468295116800422652552895219027430594392011412952080086102162001541741774792495590617811697620485443682315451363673619294485281146082832876711533828347013655215381533377892741013282122519177543969430263377952915516289185389722375038939689160222927290737459298500927465521330615478988400261316004386924474583236946182408104377309922615127079780992881932370271225630021897749292287579026599897110175267825743807061961290237605780672104279642438354578117447083528802346862306657227597171558275116625886276202772433522320993571611222453378576792773856409043535024689958263868731346044291862271972856439743589666666504781815668874441359511133787727060935683893841497599 * P(true);
      def term_17 = 25379418373156492232740245558305435468236188497010955816060603212394766978892994739324074290557842862296645910577508958466020713424436267027807063576761797784387164997356950668826588206682438068409528271807807110513827972137477530234495048944154405035078525543212890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_18 = -1137520452297956464830882968813042681709338303013192208244681893463470011511153113938612392643898648290063235804978679424683535788294952453260292024258852201876167824935089882553027690636929806265877156505139362856816143085852103940492295866761097174270743450658300887837697796011211267176674556318751484102760047860421107514097128569224042812322022008808956108483043582732391996124748826369905049124915258992533742594335920287325988728847529706256172479182782765398426411190463875262378818222986321343356994978876538916180775339888041070059971660796008052811441840535532566730178927628948091473789977081230338957026918167799996154216059054712768051127907721968916630412052335603772542317790729062559786728511134585096265340085361502618258325452008421468295116800422652552895219027430594392011412952080086102162001541741774792495590617811697620485443682315451363673619294485281146082832876711533828347013655215381533377892741013282122519177543969430263377952915516289185389722375038939689160222927290737459298500927465521330615478988400261316004386924474583236946182408104377309922615127079780992881932370271225630021897749292287579026599897110175267825743807061961290237605780672104279642438354578117447083528802346862306657227597171558275116625886276202772433522320993571611222453378576792773856409043535024689958263868731346044291862271972856439743589666666504781815668874441359511133787727060935683893841497599/25379418373156492232740245558305435468236188497010955816060603212394766978892994739324074290557842862296645910577508958466020713424436267027807063576761797784387164997356950668826588206682438068409528271807807110513827972137477530234495048944154405035078525543212890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
    steps:
      - {name: s1, rule: AS, PHL: '{ term_1 = term_2 } Sent <- 0 { term_3 = term_2 }'}
      - {name: s2, rule: AS, PHL: '{ term_3 = term_2 } Tries <- 0 { pt[code_4](P(Sent < 64)) = term_2 }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[code_4](P(Sent < 64)) = term_2 } code_4 { P(Sent < 64) = term_2 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ term_3 = term_2 } Tries <- 0; code_4 { P(Sent < 64) = term_2 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 = term_2 } Sent <- 0; Tries <- 0; code_4 { P(Sent < 64) = term_2 }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[Sent <- 0](term_4) = value_1(0, 0)'}
      - {name: s7, rule: pt-assign, pt: '|- pt[Tries <- 0](term_5) = term_4'}
      - {name: s8, rule: PAS, PHL_d: '{ fact_1 and fact_2 } Arrived <-$ {49/50: 1, 1/50: 0} { fact_3 }'}
      - {name: s9, rule: PAS, PHL_d: '{ fact_1 and fact_2 } Arrived <-$ {99/100: 1, 1/100: 0} { ite(Arrived = 1, fact_1, fact_2) }'}
      - {name: s10, rule: CONS, uses: [s9], PHL_d: '{ fact_3 and Arrived = 1 } Arrived <-$ {99/100: 1, 1/100: 0} { ite(Arrived = 1, fact_1, fact_2) }'}
      - {name: s11, rule: SKIP, PHL_d: '{ ite(Arrived = 1, fact_1, fact_2) } skip { ite(Arrived = 1, fact_1, fact_2) }'}
      - {name: s12, rule: CONS, uses: [s11], PHL_d: '{ fact_3 and Arrived != 1 } skip { ite(Arrived = 1, fact_1, fact_2) }'}
      - {name: s13, rule: IF, uses: [s10, s12], PHL_d: '{ fact_3 } code_1 { ite(Arrived = 1, fact_1, fact_2) }'}
      - {name: s14, rule: AS, PHL_d: '{ fact_1 } Sent <- Sent + 1 { fact_4 }'}
      - {name: s15, rule: AS, PHL_d: '{ fact_4 } Tries <- 0 { fact_5 }'}
      - {name: s16, rule: SEQ, uses: [s14, s15], PHL_d: '{ fact_1 } Sent <- Sent + 1; Tries <- 0 { fact_5 }'}
      - {name: s17, rule: CONS, uses: [s16], PHL_d: '{ ite(Arrived = 1, fact_1, fact_2) and Arrived = 1 } Sent <- Sent + 1; Tries <- 0 { fact_5 }'}
      - {name: s18, rule: AS, PHL_d: '{ fact_2 } Tries <- Tries + 1 { fact_5 }'}
      - {name: s19, rule: CONS, uses: [s18], PHL_d: '{ ite(Arrived = 1, fact_1, fact_2) and Arrived != 1 } Tries <- Tries + 1 { fact_5 }'}
      - {name: s20, rule: IF, uses: [s17, s19], PHL_d: '{ ite(Arrived = 1, fact_1, fact_2) } code_2 { fact_5 }'}
      - {name: s21, rule: SEQ, uses: [s13, s20], PHL_d: '{ fact_3 } code_1; code_2 { fact_5 }'}
      - {name: s22, rule: SEQ, uses: [s8, s21], PHL_d: '{ fact_1 and fact_2 } code_3 { fact_5 }'}
      - {name: s23, rule: evaluation, valid: 'reached_1(Tries, Sent) |- fact_1 and fact_2'}
      - {name: s24, rule: CONS, uses: [s22, s23], PHL_d: '{ fact_5 and (Sent < 64 and Tries <= 5) } code_3 { fact_5 }'}
      - {name: s25, rule: pt-sample, pt: '|- pt[Arrived <-$ {49/50: 1, 1/50: 0}](term_8) = term_9'}
      - {name: s26, rule: pt-sample, pt: '|- pt[Arrived <-$ {99/100: 1, 1/100: 0}](ite(Arrived = 1, term_6, term_7)) = (99 * term_6 + term_7) / 100'}
      - {name: s27, rule: pt-skip, pt: '|- pt[skip](ite(Arrived = 1, term_6, term_7)) = ite(Arrived = 1, term_6, term_7)'}
      - {name: s28, rule: pt-if, uses: [s26, s27], pt: '|- pt[code_1](ite(Arrived = 1, term_6, term_7)) = term_8'}
      - {name: s29, rule: pt-assign, pt: '|- pt[Sent <- Sent + 1](term_4) = term_6'}
      - {name: s30, rule: pt-seq, uses: [s29, s7], pt: '|- pt[Sent <- Sent + 1; Tries <- 0](term_5) = term_6'}
      - {name: s31, rule: pt-assign, pt: '|- pt[Tries <- Tries + 1](term_5) = term_7'}
      - {name: s32, rule: pt-if, uses: [s30, s31], pt: '|- pt[code_2](term_5) = ite(Arrived = 1, term_6, term_7)'}
      - {name: s33, rule: pt-seq, uses: [s28, s32], pt: '|- pt[code_1; code_2](term_5) = term_8'}
      - {name: s34, rule: pt-seq, uses: [s25, s33], pt: '|- pt[code_3](term_5) = term_9'}
      - {name: s35, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s36, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s37, rule: resolution, uses: [s35, s36], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_6, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s38, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s39, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s40, rule: resolution, uses: [s38, s39], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s41, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s42, rule: resolution, uses: [s41], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s43, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s44, rule: resolution, uses: [s37, s40, s42, s43], valid: 'fact_7 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s45, rule: evaluation, valid: 'reached_1(Tries, Sent) |- value_1(Tries, Sent) = term_9'}
      - {name: s46, rule: evaluation, valid: 'reached_1(Tries, Sent) |- rank_1(Tries, Sent) >= 1 + term_12'}
      - {name: s47, rule: evaluation, valid: 'reached_1(Tries, Sent) |- value_1(Tries, Sent) >= 0'}
      - {name: s48, rule: evaluation, valid: 'reached_1(Tries, Sent) |- rank_1(Tries, Sent) >= 0'}
      - {name: s49, rule: evaluation, valid: 'reached_1(Tries, Sent) |- value_1(Tries, Sent) <= 1'}
      - {name: s50, rule: resolution, uses: [s45, s46, s47, s48, s49], valid: '|- reached_1(Tries, Sent) -> value_1(Tries, Sent) = term_9 and rank_1(Tries, Sent) >= 1 + term_12 and value_1(Tries, Sent) >= 0 and rank_1(Tries, Sent) >= 0 and value_1(Tries, Sent) <= 1'}
      - {name: s51, rule: instance, uses: [s44, s50], with: ['guard_1', '[Sent < 64 and Tries <= 5]', 'in_table_1', '[reached_1(Tries, Sent)]', 'after_1', '1', 'cell_1', 'value_1(Tries, Sent)', 'at_exit_1', '[Sent < 64]', 'next_1', 'term_9', 'rank_cell_1', 'rank_1(Tries, Sent)', 'next_rank_1', 'term_12'], valid: 'fact_8 |- term_5 >= 0 and (not (Sent < 64 and Tries <= 5) -> [Sent < 64] <= term_5) and (Sent < 64 and Tries <= 5 -> term_9 <= term_5)'}
      - {name: s52, rule: upper, uses: [s24, s34, s51], pt: 'fact_5 |- pt[code_4]([Sent < 64]) <= term_5'}
      - {name: s53, rule: pt-sample, pt: '|- pt[Arrived <-$ {49/50: 1, 1/50: 0}](term_13) = term_12'}
      - {name: s54, rule: pt-sample, pt: '|- pt[Arrived <-$ {99/100: 1, 1/100: 0}](ite(Arrived = 1, term_10, term_11)) = (99 * term_10 + term_11) / 100'}
      - {name: s55, rule: pt-skip, pt: '|- pt[skip](ite(Arrived = 1, term_10, term_11)) = ite(Arrived = 1, term_10, term_11)'}
      - {name: s56, rule: pt-if, uses: [s54, s55], pt: '|- pt[code_1](ite(Arrived = 1, term_10, term_11)) = term_13'}
      - {name: s57, rule: pt-assign, pt: '|- pt[Sent <- Sent + 1](ite(Sent < 64, rank_1(0, Sent), 0)) = term_10'}
      - {name: s58, rule: pt-assign, pt: '|- pt[Tries <- 0](term_14) = ite(Sent < 64, rank_1(0, Sent), 0)'}
      - {name: s59, rule: pt-seq, uses: [s57, s58], pt: '|- pt[Sent <- Sent + 1; Tries <- 0](term_14) = term_10'}
      - {name: s60, rule: pt-assign, pt: '|- pt[Tries <- Tries + 1](term_14) = term_11'}
      - {name: s61, rule: pt-if, uses: [s59, s60], pt: '|- pt[code_2](term_14) = ite(Arrived = 1, term_10, term_11)'}
      - {name: s62, rule: pt-seq, uses: [s56, s61], pt: '|- pt[code_1; code_2](term_14) = term_13'}
      - {name: s63, rule: pt-seq, uses: [s53, s62], pt: '|- pt[code_3](term_14) = term_12'}
      - {name: s64, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s65, rule: resolution, uses: [s64, s39], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s66, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s67, rule: resolution, uses: [s66, s36], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_6, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s68, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_15) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_15)'}
      - {name: s69, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_15)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_15) = rank_cell_1'}
      - {name: s70, rule: resolution, uses: [s68, s69], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_15) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_6, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s71, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_15, rank_at_exit_1 > 0, term_15 = ite(guard_1 >= 1, rank_cell_1, term_15) |- ite(guard_1 >= 1, rank_cell_1, term_15) >= 0'}
      - {name: s72, rule: definition, with: ['term_15'], valid: 'rank_at_exit_1 > 0 |- term_15 = rank_at_exit_1'}
      - {name: s73, rule: definition, with: ['term_15'], valid: 'rank_at_exit_1 <= 0 |- term_15 = 0'}
      - {name: s74, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_15 = 0, term_15 = ite(guard_1 >= 1, rank_cell_1, term_15) |- ite(guard_1 >= 1, rank_cell_1, term_15) >= 0'}
      - {name: s75, rule: resolution, uses: [s71, s72, s73, s74], valid: 'term_15 = ite(guard_1 >= 1, rank_cell_1, term_15) |- ite(guard_1 >= 1, rank_cell_1, term_15) >= 0'}
      - {name: s76, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_15)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_15) = term_15'}
      - {name: s77, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_15), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_15) >= 0'}
      - {name: s78, rule: resolution, uses: [s65, s67, s70, s75, s76, s69, s77], valid: 'fact_7 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s79, rule: instance, uses: [s78, s50], with: ['guard_1', '[Sent < 64 and Tries <= 5]', 'in_table_1', '[reached_1(Tries, Sent)]', 'after_1', '1', 'cell_1', 'value_1(Tries, Sent)', 'at_exit_1', '[Sent < 64]', 'next_1', 'term_9', 'rank_cell_1', 'rank_1(Tries, Sent)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_12'], valid: 'fact_8 |- term_14 >= 0 and ((Sent < 64 and Tries <= 5 -> term_9 >= term_5) and (Sent < 64 and Tries <= 5 -> term_12 <= term_14 - term_5)) and ((not (Sent < 64 and Tries <= 5) and (Sent < 64 and Tries <= 5) -> term_5 <= 0) and (not (Sent < 64 and Tries <= 5) -> term_5 <= [Sent < 64]))'}
      - {name: s80, rule: lower, uses: [s24, s34, s63, s79], with: ['Sent < 64 and Tries <= 5', 'term_14'], pt: 'fact_5 |- pt[code_4]([Sent < 64]) >= term_5'}
      - {name: s81, rule: pt-both, uses: [s52, s80], pt: 'fact_5 |- pt[code_4]([Sent < 64]) = term_5'}
      - {name: s82, rule: pt-seq, uses: [s7, s81, s15], pt: 'fact_4 |- pt[Tries <- 0; code_4]([Sent < 64]) = term_4'}
      - {name: s83, rule: AS, PHL_d: '{ reached_1(0, 0) } Sent <- 0 { fact_4 }'}
      - {name: s84, rule: pt-seq, uses: [s6, s82, s83], pt: 'reached_1(0, 0) |- pt[Sent <- 0; Tries <- 0; code_4]([Sent < 64]) = value_1(0, 0)'}
      - {name: s85, rule: evaluation, valid: '|- reached_1(0, 0) and value_1(0, 0) = term_2'}
      - {name: s86, rule: pt-rewrite, uses: [s84, s85], pt: '|- pt[Sent <- 0; Tries <- 0; code_4](1 - [Sent >= 64]) = term_2'}
      - {name: s87, rule: preterm, uses: [s86], with: ['pt[Sent <- 0; Tries <- 0; code_4]([Sent < 64])'], valid: '|- pt[Sent <- 0; Tries <- 0; code_4]([Sent < 64]) = term_2'}
      - {name: s88, rule: expectation, uses: [s87], with: ['true', '1', 'term_1', 'term_18', 'P(true)'], valid: '|- term_1 - term_16 / term_17 = 0'}
      - {name: s89, rule: arithmetic, with: ['term_2', '-1/25379418373156492232740245558305435468236188497010955816060603212394766978892994739324074290557842862296645910577508958466020713424436267027807063576761797784387164997356950668826588206682438068409528271807807110513827972137477530234495048944154405035078525543212890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000', '1'], valid: 'P(true) = 1, term_16 = term_17 * term_1 |- term_1 >= term_2'}
      - {name: s90, rule: trichotomy, with: ['term_1', 'term_2'], valid: '|- term_1 < term_2, term_1 = term_2, term_1 > term_2'}
      - {name: s91, rule: arithmetic, with: ['term_18', '1/25379418373156492232740245558305435468236188497010955816060603212394766978892994739324074290557842862296645910577508958466020713424436267027807063576761797784387164997356950668826588206682438068409528271807807110513827972137477530234495048944154405035078525543212890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000', '1'], valid: 'P(true) = 1, term_16 = term_17 * term_1 |- term_1 <= term_2'}
      - {name: s92, rule: resolution, uses: [s88, s89, s90, s91], valid: 'P(true) = 1 |- term_1 = term_2'}
      - {name: s93, rule: CONS, uses: [s5, s92], PHL: '{ P(true) = 1 } Sent <- 0; Tries <- 0; code_4 { P(Sent < 64) = term_2 }'}
