format: phl-certificate/1
source: |
  # Samplers that reach finitely many states. None needs a hint.
  logical c;

  # Knuth and Yao's die from a fair coin. S is the node of their tree.
  program die {
    S <- 0; Flips <- 0;
    while S < 7 do {
      B <-$ {0, 1}; Flips <- Flips + 1;
      if S <= 2 then S <- 2 * S + 1 + B
      else if S = 3 and B = 0 then S <- 1
      else if S = 6 and B = 1 then S <- 2
      else { D <- 2 * S + B - 6; S <- 7 }
    }
  }

  theorem die_is_fair: { P(true) = 1 } die { P(D = c) = [1 <= c <= 6] / 6 }

  # The number of flips has no bound, but only whether it passes 21 matters.
  theorem die_is_quick: { P(true) = 1 } die { P(Flips > 21) = 2^-20 }

  # Lumbroso's fast dice roller, for a card of a deck. C is uniform below V throughout.
  theorem fast_dice_roller where 0 <= c < 52:
    { P(true) = 1 }
    V <- 1; C <- 0; Done <- 0;
    while Done = 0 do {
      B <-$ {0, 1}; V <- 2 * V; C <- 2 * C + B;
      if V >= 52 then { if C < 52 then Done <- 1 else { V <- V - 52; C <- C - 52 } }
    }
    { P(C = c) = 1/52 }

  # A mask modulo 3329 whose rejection bound is one too high, so that 0 is favoured.
  # value: 5/15813
  theorem inclusive_bound:
    { P(true) = 1 }
    X <-$ uniform(0, 65535);
    while X > 19 * 3329 do X <-$ uniform(0, 65535)
    { P(X mod 3329 = 0) = ? }

  # Where the shuffle of Fisher and Yates takes the top card of thirteen.
  theorem shuffle where 0 <= c < 13:
    { P(Card = 0) = 1 }
    I <- 12;
    while I > 0 do {
      J <-$ uniform(0, I);
      if Card = I then Card <- J else if Card = J then Card <- I;
      I <- I - 1
    }
    { P(Card = c) = 1/13 }

  # Drawing below I instead, as Sattolo does, leaves no card in its place.
  theorem cyclic_shuffle:
    { Card = c and 0 <= c < 13 }
    I <- 12;
    while I > 0 do {
      J <-$ uniform(0, I - 1);
      if Card = I then Card <- J else if Card = J then Card <- I;
      I <- I - 1
    }
    { Card != c }
theorems:
  - name: die_is_fair
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_1
        keys: [S, c]
        columns:
          - {name: value_1, sort: real, formula: '(ite(S <= 2, ite(2 * S + 1 < 7, value_1(2 * S + 1, min(max(c, 0), 7)), [min(max(c, 0), 7) = 0]), ite(S = 3, value_1(1, min(max(c, 0), 7)), [min(max(c, 0), 7) = 2 * S - 6])) + ite(S <= 2, ite(2 * S + 2 < 7, value_1(2 * S + 2, min(max(c, 0), 7)), [min(max(c, 0), 7) = 0]), ite(S = 6, value_1(2, min(max(c, 0), 7)), [min(max(c, 0), 7) = 2 * S - 5]))) / 2'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + (ite(S <= 2, ite(2 * S + 1 < 7, rank_1(2 * S + 1, min(max(c, 0), 7)), 0), ite(S = 3, rank_1(1, min(max(c, 0), 7)), 0)) + ite(S <= 2, ite(2 * S + 2 < 7, rank_1(2 * S + 2, min(max(c, 0), 7)), 0), ite(S = 6, rank_1(2, min(max(c, 0), 7)), 0))) / 2'}
        rows: |
          0 0..7
          1 0 0 2
          1 1..3 1/3 8
          1 4..7 0 2
          2 0..3 0 2
          2 4..6 1/3 8
          2 7 0 2
          3 0 _ 2
          3 1..3 _ 8
          3 4..7 _ 2
          4 0..7
          5 0..7
          6 0..3 _ 2
          6 4..6 _ 8
          6 7 _ 2
      - name: reached_2
        keys: [S]
        rows: |
          0..6
    definitions: |
      logical c_1, count_1, count_2, count_3, count_4, guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      program code_1 { if S = 6 and B = 1 then { S <- 2 } else { D <- 2 * S + B - 6; S <- 7 } }
      program code_2 { if S = 3 and B = 0 then { S <- 1 } else { code_1 } }
      program code_3 { if S <= 2 then { S <- 2 * S + 1 + B } else { code_2 } }
      program code_4 { B <-$ {1/2: 0, 1/2: 1}; Flips <- Flips + 1; code_3 }
      program code_5 { Flips <- 0; while S < 7 do { code_4 } }
      def term_1 = ite(S < 7, value_1(S, min(max(c, 0), 7)), [min(max(c, 0), 7) = D]);
      def term_2 = [min(max(c, 0), 7) = 2 * S - 6];
      def term_3 = [min(max(c, 0), 7) = 2 * S - 5];
      def fact_1 = ite(S <= 2, ite(2 * S + 1 < 7, reached_1(2 * S + 1, min(max(c, 0), 7)), [min(max(c, 0), 7) = D] >= 0), ite(S = 3, reached_1(1, min(max(c, 0), 7)), term_2 >= 0)) and ite(S <= 2, ite(2 * S + 2 < 7, reached_1(2 * S + 2, min(max(c, 0), 7)), [min(max(c, 0), 7) = D] >= 0), ite(S = 6, reached_1(2, min(max(c, 0), 7)), term_3 >= 0));
      def fact_2 = ite(2 * S + B + 1 < 7, reached_1(2 * S + B + 1, min(max(c, 0), 7)), [min(max(c, 0), 7) = D] >= 0);
      def term_4 = [min(max(c, 0), 7) = 2 * S + B - 6];
      def fact_3 = ite(S = 6 and B = 1, reached_1(2, min(max(c, 0), 7)), term_4 >= 0);
      def fact_4 = ite(S = 3 and B = 0, reached_1(1, min(max(c, 0), 7)), fact_3);
      def fact_5 = ite(S < 7, reached_1(S, min(max(c, 0), 7)), [min(max(c, 0), 7) = D] >= 0);
      def term_5 = [min(max(min(max(c, 0), 7), 0), 7) = 2 * S - 6];
      def term_6 = [min(max(min(max(c, 0), 7), 0), 7) = 2 * S - 5];
      def term_7 = ite(ite(c >= 1, c, 0) >= 8, 7, ite(c >= 1, c, 0));
      def term_8 = ite(ite(term_7 >= 1, term_7, 0) >= 8, 7, ite(term_7 >= 1, term_7, 0));
      def term_9 = [D = term_7] - [D = term_8];
      def term_10 = [2 * S = term_7 + 6] - [2 * S = term_8 + 6];
      def term_11 = [2 * S = term_7 + 5] - [2 * S = term_8 + 5];
      def term_12 = ite(2 * S + B + 1 < 7, value_1(2 * S + B + 1, min(max(c, 0), 7)), [min(max(c, 0), 7) = D]);
      def term_13 = ite(S = 3 and B = 0, value_1(1, min(max(c, 0), 7)), ite(S = 6 and B = 1, value_1(2, min(max(c, 0), 7)), term_4));
      def term_14 = (ite(S <= 2, ite(2 * S + 1 < 7, value_1(2 * S + 1, min(max(c, 0), 7)), [min(max(c, 0), 7) = D]), ite(S = 3, value_1(1, min(max(c, 0), 7)), term_2)) + ite(S <= 2, ite(2 * S + 2 < 7, value_1(2 * S + 2, min(max(c, 0), 7)), [min(max(c, 0), 7) = D]), ite(S = 6, value_1(2, min(max(c, 0), 7)), term_3))) / 2;
      def fact_6 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < cell_1 + next_rank_1);
      def fact_7 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and cell_1 >= 0 and rank_cell_1 >= 0 and rank_cell_1 >= cell_1 + next_rank_1);
      def term_15 = (ite(S <= 2, ite(2 * S + 1 < 7, rank_1(2 * S + 1, min(max(c, 0), 7)), 0), ite(S = 3, rank_1(1, min(max(c, 0), 7)), 0)) + ite(S <= 2, ite(2 * S + 2 < 7, rank_1(2 * S + 2, min(max(c, 0), 7)), 0), ite(S = 6, rank_1(2, min(max(c, 0), 7)), 0))) / 2;
      def fact_8 = ite(S < 7, reached_1(S, min(max(c, 0), 7)), true and [min(max(c, 0), 7) = D] >= 0);
      def term_16 = ite(S = 3 and B = 0, rank_1(1, min(max(c, 0), 7)), ite(S = 6 and B = 1, rank_1(2, min(max(c, 0), 7)), 0));
      def term_17 = ite(S <= 2, ite(2 * S + B + 1 < 7, rank_1(2 * S + B + 1, min(max(c, 0), 7)), 0), term_16);
      def term_18 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def fact_9 = 0 <= min(max(c, 0), 7) <= 7;
      def term_19 = [term_7 >= 1] - [term_8 >= 1];
      def term_20 = [term_7 >= 7] - [term_8 >= 7];
      def term_21 = ite(min(max(c, 0), 7) <= 0, 0, ite(min(max(c, 0), 7) <= 6, 1/6, 0));
      def fact_10 = ite(S < 7, reached_2(S), 1 <= D <= 6);
      def fact_11 = ite(S <= 2, ite(2 * S + 1 < 7, reached_2(2 * S + 1), 1 <= D <= 6), ite(S = 3, reached_2(1), 1 <= 2 * S - 6 <= 6)) and ite(S <= 2, ite(2 * S + 2 < 7, reached_2(2 * S + 2), 1 <= D <= 6), ite(S = 6, reached_2(2), 1 <= 2 * S - 5 <= 6));
      def fact_12 = 1 <= 2 * S + B - 6 <= 6;
      def fact_13 = ite(S = 6 and B = 1, reached_2(2), fact_12);
      def fact_14 = ite(S = 3 and B = 0, reached_2(1), fact_13);
      def fact_15 = ite(S <= 2, ite(2 * S + B + 1 < 7, reached_2(2 * S + B + 1), 1 <= D <= 6), fact_14);
      def term_22 = [c = D] - [D = term_7];
      def term_23 = ite(term_7 >= 1, 1/6 - [term_7 >= 7] / 6, 0);
      def term_24 = [c >= 1 and c < 7] - 6 * pt[die](P(c = D));
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[die](P(D = c)) = [1 <= c <= 6] / 6 } S <- 0 { pt[code_5](P(D = c)) = [1 <= c <= 6] / 6 }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_5](P(D = c)) = [1 <= c <= 6] / 6 } Flips <- 0 { pt[while S < 7 do { code_4 }](P(D = c)) = [1 <= c <= 6] / 6 }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[while S < 7 do { code_4 }](P(D = c)) = [1 <= c <= 6] / 6 } while S < 7 do { code_4 } { P(D = c) = [1 <= c <= 6] / 6 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_5](P(D = c)) = [1 <= c <= 6] / 6 } code_5 { P(D = c) = [1 <= c <= 6] / 6 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[die](P(D = c)) = [1 <= c <= 6] / 6 } die { P(D = c) = [1 <= c <= 6] / 6 }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[S <- 0](term_1) = value_1(0, min(max(c, 0), 7))'}
      - {name: s7, rule: pt-assign, pt: '|- pt[Flips <- 0](term_1) = term_1'}
      - {name: s8, rule: PAS, PHL_d: '{ fact_1 } B <-$ {1/2: 0, 1/2: 1} { ite(S <= 2, fact_2, fact_4) }'}
      - {name: s9, rule: AS, PHL_d: '{ ite(S <= 2, fact_2, fact_4) } Flips <- Flips + 1 { ite(S <= 2, fact_2, fact_4) }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_2 } S <- 2 * S + 1 + B { fact_5 }'}
      - {name: s11, rule: CONS, uses: [s10], PHL_d: '{ ite(S <= 2, fact_2, fact_4) and S <= 2 } S <- 2 * S + 1 + B { fact_5 }'}
      - {name: s12, rule: AS, PHL_d: '{ reached_1(1, min(max(c, 0), 7)) } S <- 1 { fact_5 }'}
      - {name: s13, rule: CONS, uses: [s12], PHL_d: '{ fact_4 and (S = 3 and B = 0) } S <- 1 { fact_5 }'}
      - {name: s14, rule: AS, PHL_d: '{ reached_1(2, min(max(c, 0), 7)) } S <- 2 { fact_5 }'}
      - {name: s15, rule: CONS, uses: [s14], PHL_d: '{ fact_3 and (S = 6 and B = 1) } S <- 2 { fact_5 }'}
      - {name: s16, rule: AS, PHL_d: '{ term_4 >= 0 } D <- 2 * S + B - 6 { [min(max(c, 0), 7) = D] >= 0 }'}
      - {name: s17, rule: AS, PHL_d: '{ [min(max(c, 0), 7) = D] >= 0 } S <- 7 { fact_5 }'}
      - {name: s18, rule: SEQ, uses: [s16, s17], PHL_d: '{ term_4 >= 0 } D <- 2 * S + B - 6; S <- 7 { fact_5 }'}
      - {name: s19, rule: CONS, uses: [s18], PHL_d: '{ fact_3 and (S != 6 or B != 1) } D <- 2 * S + B - 6; S <- 7 { fact_5 }'}
      - {name: s20, rule: IF, uses: [s15, s19], PHL_d: '{ fact_3 } code_1 { fact_5 }'}
      - {name: s21, rule: CONS, uses: [s20], PHL_d: '{ fact_4 and (S != 3 or B != 0) } code_1 { fact_5 }'}
      - {name: s22, rule: IF, uses: [s13, s21], PHL_d: '{ fact_4 } code_2 { fact_5 }'}
      - {name: s23, rule: CONS, uses: [s22], PHL_d: '{ ite(S <= 2, fact_2, fact_4) and not (S <= 2) } code_2 { fact_5 }'}
      - {name: s24, rule: IF, uses: [s11, s23], PHL_d: '{ ite(S <= 2, fact_2, fact_4) } code_3 { fact_5 }'}
      - {name: s25, rule: SEQ, uses: [s9, s24], PHL_d: '{ ite(S <= 2, fact_2, fact_4) } Flips <- Flips + 1; code_3 { fact_5 }'}
      - {name: s26, rule: SEQ, uses: [s8, s25], PHL_d: '{ fact_1 } code_4 { fact_5 }'}
      - {name: s27, rule: evaluation, valid: 'reached_1(S, c_1) |- ite(S <= 2, ite(2 * S + 1 < 7, reached_1(2 * S + 1, min(max(c_1, 0), 7)), [min(max(c_1, 0), 7) = D] >= 0), ite(S = 3, reached_1(1, min(max(c_1, 0), 7)), [min(max(c_1, 0), 7) = 2 * S - 6] >= 0)) and ite(S <= 2, ite(2 * S + 2 < 7, reached_1(2 * S + 2, min(max(c_1, 0), 7)), [min(max(c_1, 0), 7) = D] >= 0), ite(S = 6, reached_1(2, min(max(c_1, 0), 7)), [min(max(c_1, 0), 7) = 2 * S - 5] >= 0))'}
      - {name: s28, rule: instance, uses: [s27], with: ['c_1', 'min(max(c, 0), 7)'], valid: 'reached_1(S, min(max(c, 0), 7)) |- ite(S <= 2, ite(2 * S + 1 < 7, reached_1(2 * S + 1, min(max(min(max(c, 0), 7), 0), 7)), [min(max(min(max(c, 0), 7), 0), 7) = D] >= 0), ite(S = 3, reached_1(1, min(max(min(max(c, 0), 7), 0), 7)), term_5 >= 0)) and ite(S <= 2, ite(2 * S + 2 < 7, reached_1(2 * S + 2, min(max(min(max(c, 0), 7), 0), 7)), [min(max(min(max(c, 0), 7), 0), 7) = D] >= 0), ite(S = 6, reached_1(2, min(max(min(max(c, 0), 7), 0), 7)), term_6 >= 0))'}
      - {name: s29, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(c >= 1, c, 0) = term_7, ite(c >= 1, c, 0) = 0 |- term_7 <= 0'}
      - {name: s30, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = 0, term_7 >= term_8 + 1, ite(term_7 >= 1, term_7, 0) = term_8 |- term_7 >= 1'}
      - {name: s31, rule: trichotomy, with: ['term_7 - term_8', '0'], valid: '|- term_7 - term_8 < 0, term_7 = term_8, term_7 - term_8 > 0'}
      - {name: s32, rule: arithmetic, with: ['-1', '1', '-1', '1', '1'], valid: 'ite(c >= 1, c, 0) = term_7, ite(c >= 1, c, 0) = 0, ite(term_7 >= 1, term_7, 0) = 0, ite(term_7 >= 1, term_7, 0) = term_8 |- term_7 >= term_8'}
      - {name: s33, rule: definition, with: ['term_8'], valid: 'ite(term_7 >= 1, term_7, 0) < 8 |- term_8 = ite(term_7 >= 1, term_7, 0)'}
      - {name: s34, rule: arithmetic, with: ['-1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = 0 |- ite(term_7 >= 1, term_7, 0) <= 7'}
      - {name: s35, rule: definition, with: ['ite(term_7 >= 1, term_7, 0)'], valid: 'term_7 < 1 |- ite(term_7 >= 1, term_7, 0) = 0'}
      - {name: s36, rule: resolution, uses: [s30, s31, s32, s33, s34, s35], valid: 'ite(c >= 1, c, 0) = 0, ite(c >= 1, c, 0) = term_7 |- term_7 = term_8, term_7 >= 1'}
      - {name: s37, rule: definition, with: ['term_7'], valid: 'ite(c >= 1, c, 0) < 8 |- term_7 = ite(c >= 1, c, 0)'}
      - {name: s38, rule: arithmetic, with: ['-1', '1'], valid: 'ite(c >= 1, c, 0) = 0 |- ite(c >= 1, c, 0) <= 7'}
      - {name: s39, rule: resolution, uses: [s29, s36, s37, s38], valid: 'ite(c >= 1, c, 0) = 0 |- term_7 = term_8'}
      - {name: s40, rule: definition, with: ['ite(c >= 1, c, 0)'], valid: 'c < 1 |- ite(c >= 1, c, 0) = 0'}
      - {name: s41, rule: definition, with: ['ite(c >= 1, c, 0)'], valid: 'c >= 1 |- ite(c >= 1, c, 0) = c'}
      - {name: s42, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'c >= 1, c = ite(c >= 1, c, 0), ite(c >= 1, c, 0) = term_7 |- term_7 >= 1'}
      - {name: s43, rule: definition, with: ['ite(term_7 >= 1, term_7, 0)'], valid: 'term_7 >= 1 |- ite(term_7 >= 1, term_7, 0) = term_7'}
      - {name: s44, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(c >= 1, c, 0) <= 7, ite(c >= 1, c, 0) = term_7, term_7 = ite(term_7 >= 1, term_7, 0) |- ite(term_7 >= 1, term_7, 0) <= 7'}
      - {name: s45, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_7 = ite(term_7 >= 1, term_7, 0), ite(term_7 >= 1, term_7, 0) = term_8 |- term_7 <= term_8'}
      - {name: s46, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_7 = ite(term_7 >= 1, term_7, 0), ite(term_7 >= 1, term_7, 0) = term_8 |- term_7 >= term_8'}
      - {name: s47, rule: resolution, uses: [s45, s31, s46], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, term_7 = ite(term_7 >= 1, term_7, 0) |- term_7 = term_8'}
      - {name: s48, rule: resolution, uses: [s44, s33, s47], valid: 'ite(c >= 1, c, 0) = term_7, term_7 = ite(term_7 >= 1, term_7, 0) |- term_7 = term_8, ite(c >= 1, c, 0) >= 8'}
      - {name: s49, rule: resolution, uses: [s42, s43, s48, s37], valid: 'c >= 1, c = ite(c >= 1, c, 0) |- term_7 = term_8, ite(c >= 1, c, 0) >= 8'}
      - {name: s50, rule: definition, with: ['term_7'], valid: 'ite(c >= 1, c, 0) >= 8 |- term_7 = 7'}
      - {name: s51, rule: arithmetic, with: ['1', '1'], valid: 'term_7 = 7 |- term_7 >= 1'}
      - {name: s52, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_7 = ite(term_7 >= 1, term_7, 0), term_7 = 7 |- ite(term_7 >= 1, term_7, 0) <= 7'}
      - {name: s53, rule: resolution, uses: [s39, s40, s41, s49, s50, s51, s43, s47, s33, s52], valid: '|- min(max(min(max(c, 0), 7), 0), 7) = min(max(c, 0), 7)'}
      - {name: s54, rule: arithmetic, with: ['1', '1', '1'], valid: '[D = term_7] + 1 <= [D = term_8], [D = term_7] >= 0 |- [D = term_8] >= 1'}
      - {name: s55, rule: trichotomy, with: ['term_9', '0'], valid: '|- term_9 < 0, [D = term_7] = [D = term_8], term_9 > 0'}
      - {name: s56, rule: arithmetic, with: ['1', '1', '1'], valid: '[D = term_7] >= [D = term_8] + 1, [D = term_8] >= 0 |- [D = term_7] >= 1'}
      - {name: s57, rule: arithmetic, with: ['-1', '1', '-1', '-1', '1', '1'], valid: 'D = term_8, ite(c >= 1, c, 0) = 0, ite(term_7 >= 1, term_7, 0) = 0, ite(c >= 1, c, 0) = term_7, ite(term_7 >= 1, term_7, 0) = term_8 |- D <= term_7'}
      - {name: s58, rule: trichotomy, with: ['D - term_7', '0'], valid: '|- D - term_7 < 0, D = term_7, D - term_7 > 0'}
      - {name: s59, rule: arithmetic, with: ['1', '-1', '1', '1', '-1', '1'], valid: 'D = term_8, ite(c >= 1, c, 0) = 0, ite(term_7 >= 1, term_7, 0) = 0, ite(c >= 1, c, 0) = term_7, ite(term_7 >= 1, term_7, 0) = term_8 |- D >= term_7'}
      - {name: s60, rule: resolution, uses: [s57, s58, s59], valid: 'ite(c >= 1, c, 0) = 0, ite(term_7 >= 1, term_7, 0) = 0, D = term_8, ite(c >= 1, c, 0) = term_7, ite(term_7 >= 1, term_7, 0) = term_8 |- D = term_7'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1'], valid: '[D = term_7] <= 1, [D = term_7] >= [D = term_8] + 1 |- [D = term_8] <= 0'}
      - {name: s62, rule: arithmetic, with: ['-1', '-1', '-1', '1', '1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, ite(c >= 1, c, 0) = 0, D = term_7, ite(term_7 >= 1, term_7, 0) = 0, ite(c >= 1, c, 0) = term_7 |- D <= term_8'}
      - {name: s63, rule: trichotomy, with: ['D - term_8', '0'], valid: '|- D - term_8 < 0, D = term_8, D - term_8 > 0'}
      - {name: s64, rule: arithmetic, with: ['1', '1', '1', '-1', '-1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, ite(c >= 1, c, 0) = 0, D = term_7, ite(term_7 >= 1, term_7, 0) = 0, ite(c >= 1, c, 0) = term_7 |- D >= term_8'}
      - {name: s65, rule: resolution, uses: [s62, s63, s64, s33, s34], valid: 'ite(c >= 1, c, 0) = 0, ite(c >= 1, c, 0) = term_7, D = term_7, ite(term_7 >= 1, term_7, 0) = 0 |- D = term_8'}
      - {name: s66, rule: arithmetic, with: ['1', '1', '1'], valid: '[D = term_7] + 1 <= [D = term_8], [D = term_8] <= 1 |- [D = term_7] <= 0'}
      - {name: s67, rule: resolution, uses: [s61, s55, s65, s66], valid: 'ite(c >= 1, c, 0) = 0, D = term_7, ite(term_7 >= 1, term_7, 0) = 0, ite(c >= 1, c, 0) = term_7 |- [D = term_7] = [D = term_8]'}
      - {name: s68, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(c >= 1, c, 0) = 0, ite(c >= 1, c, 0) = term_7 |- term_7 <= 0'}
      - {name: s69, rule: resolution, uses: [s54, s55, s56, s60, s67, s33, s34, s35, s68, s37, s38], valid: 'ite(c >= 1, c, 0) = 0 |- [D = term_7] = [D = term_8]'}
      - {name: s70, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'D = term_8, term_7 = ite(term_7 >= 1, term_7, 0), ite(term_7 >= 1, term_7, 0) = term_8 |- D <= term_7'}
      - {name: s71, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'D = term_8, term_7 = ite(term_7 >= 1, term_7, 0), ite(term_7 >= 1, term_7, 0) = term_8 |- D >= term_7'}
      - {name: s72, rule: resolution, uses: [s70, s58, s71], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, term_7 = ite(term_7 >= 1, term_7, 0), D = term_8 |- D = term_7'}
      - {name: s73, rule: resolution, uses: [s44, s33, s72], valid: 'ite(c >= 1, c, 0) = term_7, D = term_8, term_7 = ite(term_7 >= 1, term_7, 0) |- D = term_7, ite(c >= 1, c, 0) >= 8'}
      - {name: s74, rule: resolution, uses: [s42, s43, s73, s37], valid: 'c >= 1, c = ite(c >= 1, c, 0), D = term_8 |- ite(c >= 1, c, 0) >= 8, D = term_7'}
      - {name: s75, rule: arithmetic, with: ['1', '1', '1'], valid: '[D = term_7] >= 0, [D = term_7] + 1 <= [D = term_8] |- [D = term_8] >= 1'}
      - {name: s76, rule: resolution, uses: [s52, s33, s72, s43, s51, s50, s74, s75, s55, s56], valid: 'c >= 1, c = ite(c >= 1, c, 0) |- [D = term_7] = [D = term_8], D = term_7'}
      - {name: s77, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_7 = 7, term_7 = ite(term_7 >= 1, term_7, 0) |- ite(term_7 >= 1, term_7, 0) <= 7'}
      - {name: s78, rule: arithmetic, with: ['-1', '-1', '-1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, D = term_7, term_7 = ite(term_7 >= 1, term_7, 0) |- D <= term_8'}
      - {name: s79, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, D = term_7, term_7 = ite(term_7 >= 1, term_7, 0) |- D >= term_8'}
      - {name: s80, rule: resolution, uses: [s78, s63, s79], valid: 'D = term_7, term_7 = ite(term_7 >= 1, term_7, 0), ite(term_7 >= 1, term_7, 0) = term_8 |- D = term_8'}
      - {name: s81, rule: resolution, uses: [s77, s33, s80, s43, s51], valid: 'D = term_7, term_7 = 7 |- D = term_8'}
      - {name: s82, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(c >= 1, c, 0) = term_7, ite(c >= 1, c, 0) <= 7, term_7 = ite(term_7 >= 1, term_7, 0) |- ite(term_7 >= 1, term_7, 0) <= 7'}
      - {name: s83, rule: resolution, uses: [s82, s43, s35, s34], valid: 'ite(c >= 1, c, 0) = term_7, ite(term_7 >= 1, term_7, 0) >= 8 |- ite(c >= 1, c, 0) >= 8'}
      - {name: s84, rule: resolution, uses: [s69, s40, s41, s76, s66, s55, s61, s81, s50, s37, s83, s33, s80, s43, s42], valid: '|- [min(max(min(max(c, 0), 7), 0), 7) = D] = [min(max(c, 0), 7) = D]'}
      - {name: s85, rule: arithmetic, with: ['-1', '-1', '1', '1', '-1', '1'], valid: '2 * S = term_7 + 6, ite(c >= 1, c, 0) = 0, ite(term_7 >= 1, term_7, 0) = 0, ite(c >= 1, c, 0) = term_7, ite(term_7 >= 1, term_7, 0) = term_8 |- 2 * S <= term_8 + 6'}
      - {name: s86, rule: trichotomy, with: ['2 * S - term_8', '6'], valid: '|- 2 * S - term_8 < 6, 2 * S = term_8 + 6, 2 * S - term_8 > 6'}
      - {name: s87, rule: arithmetic, with: ['1', '1', '-1', '-1', '1', '1'], valid: '2 * S = term_7 + 6, ite(c >= 1, c, 0) = 0, ite(term_7 >= 1, term_7, 0) = 0, ite(c >= 1, c, 0) = term_7, ite(term_7 >= 1, term_7, 0) = term_8 |- 2 * S >= term_8 + 6'}
      - {name: s88, rule: arithmetic, with: ['1', '1', '1'], valid: '[2 * S = term_7 + 6] >= [2 * S = term_8 + 6] + 1, [2 * S = term_8 + 6] >= 0 |- [2 * S = term_7 + 6] >= 1'}
      - {name: s89, rule: trichotomy, with: ['term_10', '0'], valid: '|- term_10 < 0, [2 * S = term_7 + 6] = [2 * S = term_8 + 6], term_10 > 0'}
      - {name: s90, rule: arithmetic, with: ['1', '1', '1'], valid: '[2 * S = term_7 + 6] + 1 <= [2 * S = term_8 + 6], [2 * S = term_7 + 6] >= 0 |- [2 * S = term_8 + 6] >= 1'}
      - {name: s91, rule: arithmetic, with: ['1', '1', '1'], valid: '[2 * S = term_7 + 6] + 1 <= [2 * S = term_8 + 6], [2 * S = term_8 + 6] <= 1 |- [2 * S = term_7 + 6] <= 0'}
      - {name: s92, rule: arithmetic, with: ['1', '1', '1'], valid: '[2 * S = term_7 + 6] >= [2 * S = term_8 + 6] + 1, [2 * S = term_7 + 6] <= 1 |- [2 * S = term_8 + 6] <= 0'}
      - {name: s93, rule: arithmetic, with: ['-1', '1', '-1', '-1', '1', '1'], valid: 'ite(c >= 1, c, 0) = term_7, ite(c >= 1, c, 0) = 0, ite(term_7 >= 1, term_7, 0) = 0, 2 * S = term_8 + 6, ite(term_7 >= 1, term_7, 0) = term_8 |- 2 * S <= term_7 + 6'}
      - {name: s94, rule: trichotomy, with: ['2 * S - term_7', '6'], valid: '|- 2 * S - term_7 < 6, 2 * S = term_7 + 6, 2 * S - term_7 > 6'}
      - {name: s95, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, 2 * S <= term_7 + 5, ite(term_7 >= 1, term_7, 0) = 0, 2 * S = term_8 + 6 |- term_7 >= 1'}
      - {name: s96, rule: resolution, uses: [s93, s94, s95, s33, s34, s35], valid: 'ite(c >= 1, c, 0) = 0, 2 * S = term_8 + 6, ite(c >= 1, c, 0) = term_7 |- 2 * S = term_7 + 6, term_7 >= 1'}
      - {name: s97, rule: resolution, uses: [s91, s89, s92, s96], valid: 'ite(c >= 1, c, 0) = 0, 2 * S = term_8 + 6, ite(c >= 1, c, 0) = term_7 |- [2 * S = term_7 + 6] = [2 * S = term_8 + 6], term_7 >= 1'}
      - {name: s98, rule: resolution, uses: [s85, s86, s87, s88, s89, s90, s97, s33, s34, s35, s29, s37, s38], valid: 'ite(c >= 1, c, 0) = 0 |- [2 * S = term_7 + 6] = [2 * S = term_8 + 6]'}
      - {name: s99, rule: resolution, uses: [s82, s37, s50, s77, s43, s35, s34], valid: 'ite(term_7 >= 1, term_7, 0) >= 8 |-'}
      - {name: s100, rule: arithmetic, with: ['-1', '-1', '-1', '1'], valid: '2 * S = term_7 + 6, term_7 = ite(term_7 >= 1, term_7, 0), ite(term_7 >= 1, term_7, 0) = term_8 |- 2 * S <= term_8 + 6'}
      - {name: s101, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '2 * S = term_7 + 6, term_7 = ite(term_7 >= 1, term_7, 0), ite(term_7 >= 1, term_7, 0) = term_8 |- 2 * S >= term_8 + 6'}
      - {name: s102, rule: resolution, uses: [s100, s86, s101], valid: 'term_7 = ite(term_7 >= 1, term_7, 0), ite(term_7 >= 1, term_7, 0) = term_8, 2 * S = term_7 + 6 |- 2 * S = term_8 + 6'}
      - {name: s103, rule: resolution, uses: [s44, s33, s102], valid: 'ite(c >= 1, c, 0) = term_7, 2 * S = term_7 + 6, term_7 = ite(term_7 >= 1, term_7, 0) |- 2 * S = term_8 + 6, ite(c >= 1, c, 0) >= 8'}
      - {name: s104, rule: resolution, uses: [s42, s43, s103, s37], valid: 'c >= 1, c = ite(c >= 1, c, 0), 2 * S = term_7 + 6 |- 2 * S = term_8 + 6, ite(c >= 1, c, 0) >= 8'}
      - {name: s105, rule: resolution, uses: [s52, s33, s102, s43, s51, s50, s104, s88, s89, s90], valid: 'c >= 1, c = ite(c >= 1, c, 0) |- [2 * S = term_7 + 6] = [2 * S = term_8 + 6], 2 * S = term_8 + 6'}
      - {name: s106, rule: arithmetic, with: ['1', '1', '1'], valid: '[2 * S = term_8 + 6] <= 1, [2 * S = term_7 + 6] + 1 <= [2 * S = term_8 + 6] |- [2 * S = term_7 + 6] <= 0'}
      - {name: s107, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, 2 * S = term_8 + 6, term_7 = ite(term_7 >= 1, term_7, 0) |- 2 * S <= term_7 + 6'}
      - {name: s108, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, 2 * S = term_8 + 6, term_7 = ite(term_7 >= 1, term_7, 0) |- 2 * S >= term_7 + 6'}
      - {name: s109, rule: resolution, uses: [s107, s94, s108], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, 2 * S = term_8 + 6, term_7 = ite(term_7 >= 1, term_7, 0) |- 2 * S = term_7 + 6'}
      - {name: s110, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '1', '1'], valid: '2 * S >= term_7 + 7, ite(term_7 >= 1, term_7, 0) = 0, 2 * S = term_8 + 6, c = ite(c >= 1, c, 0), ite(c >= 1, c, 0) = term_7, ite(term_7 >= 1, term_7, 0) = term_8 |- c <= 0'}
      - {name: s111, rule: resolution, uses: [s98, s40, s99, s33, s41, s105, s92, s89, s106, s109, s43, s35, s95, s94, s51, s50, s37, s110], valid: '|- term_5 = term_2'}
      - {name: s112, rule: arithmetic, with: ['-1', '-1', '1', '1', '-1', '1'], valid: '2 * S = term_7 + 5, ite(c >= 1, c, 0) = 0, ite(term_7 >= 1, term_7, 0) = 0, ite(c >= 1, c, 0) = term_7, ite(term_7 >= 1, term_7, 0) = term_8 |- 2 * S <= term_8 + 5'}
      - {name: s113, rule: trichotomy, with: ['2 * S - term_8', '5'], valid: '|- 2 * S - term_8 < 5, 2 * S = term_8 + 5, 2 * S - term_8 > 5'}
      - {name: s114, rule: arithmetic, with: ['1', '1', '-1', '-1', '1', '1'], valid: '2 * S = term_7 + 5, ite(c >= 1, c, 0) = 0, ite(term_7 >= 1, term_7, 0) = 0, ite(c >= 1, c, 0) = term_7, ite(term_7 >= 1, term_7, 0) = term_8 |- 2 * S >= term_8 + 5'}
      - {name: s115, rule: arithmetic, with: ['1', '1', '1'], valid: '[2 * S = term_7 + 5] >= [2 * S = term_8 + 5] + 1, [2 * S = term_8 + 5] >= 0 |- [2 * S = term_7 + 5] >= 1'}
      - {name: s116, rule: trichotomy, with: ['term_11', '0'], valid: '|- term_11 < 0, [2 * S = term_7 + 5] = [2 * S = term_8 + 5], term_11 > 0'}
      - {name: s117, rule: arithmetic, with: ['1', '1', '1'], valid: '[2 * S = term_7 + 5] + 1 <= [2 * S = term_8 + 5], [2 * S = term_7 + 5] >= 0 |- [2 * S = term_8 + 5] >= 1'}
      - {name: s118, rule: arithmetic, with: ['1', '1', '1'], valid: '[2 * S = term_7 + 5] + 1 <= [2 * S = term_8 + 5], [2 * S = term_8 + 5] <= 1 |- [2 * S = term_7 + 5] <= 0'}
      - {name: s119, rule: arithmetic, with: ['1', '1', '1'], valid: '[2 * S = term_7 + 5] >= [2 * S = term_8 + 5] + 1, [2 * S = term_7 + 5] <= 1 |- [2 * S = term_8 + 5] <= 0'}
      - {name: s120, rule: arithmetic, with: ['-1', '1', '-1', '-1', '1', '1'], valid: 'ite(c >= 1, c, 0) = term_7, ite(c >= 1, c, 0) = 0, ite(term_7 >= 1, term_7, 0) = 0, 2 * S = term_8 + 5, ite(term_7 >= 1, term_7, 0) = term_8 |- 2 * S <= term_7 + 5'}
      - {name: s121, rule: trichotomy, with: ['2 * S - term_7', '5'], valid: '|- 2 * S - term_7 < 5, 2 * S = term_7 + 5, 2 * S - term_7 > 5'}
      - {name: s122, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, 2 * S <= term_7 + 4, ite(term_7 >= 1, term_7, 0) = 0, 2 * S = term_8 + 5 |- term_7 >= 1'}
      - {name: s123, rule: resolution, uses: [s120, s121, s122, s33, s34, s35], valid: 'ite(c >= 1, c, 0) = 0, 2 * S = term_8 + 5, ite(c >= 1, c, 0) = term_7 |- 2 * S = term_7 + 5, term_7 >= 1'}
      - {name: s124, rule: resolution, uses: [s118, s116, s119, s123], valid: 'ite(c >= 1, c, 0) = 0, 2 * S = term_8 + 5, ite(c >= 1, c, 0) = term_7 |- [2 * S = term_7 + 5] = [2 * S = term_8 + 5], term_7 >= 1'}
      - {name: s125, rule: resolution, uses: [s112, s113, s114, s115, s116, s117, s124, s33, s34, s35, s29, s37, s38], valid: 'ite(c >= 1, c, 0) = 0 |- [2 * S = term_7 + 5] = [2 * S = term_8 + 5]'}
      - {name: s126, rule: arithmetic, with: ['-1', '-1', '-1', '1'], valid: '2 * S = term_7 + 5, term_7 = ite(term_7 >= 1, term_7, 0), ite(term_7 >= 1, term_7, 0) = term_8 |- 2 * S <= term_8 + 5'}
      - {name: s127, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '2 * S = term_7 + 5, term_7 = ite(term_7 >= 1, term_7, 0), ite(term_7 >= 1, term_7, 0) = term_8 |- 2 * S >= term_8 + 5'}
      - {name: s128, rule: resolution, uses: [s126, s113, s127], valid: 'term_7 = ite(term_7 >= 1, term_7, 0), ite(term_7 >= 1, term_7, 0) = term_8, 2 * S = term_7 + 5 |- 2 * S = term_8 + 5'}
      - {name: s129, rule: resolution, uses: [s44, s33, s128], valid: 'ite(c >= 1, c, 0) = term_7, 2 * S = term_7 + 5, term_7 = ite(term_7 >= 1, term_7, 0) |- 2 * S = term_8 + 5, ite(c >= 1, c, 0) >= 8'}
      - {name: s130, rule: resolution, uses: [s42, s43, s129, s37], valid: 'c >= 1, c = ite(c >= 1, c, 0), 2 * S = term_7 + 5 |- 2 * S = term_8 + 5, ite(c >= 1, c, 0) >= 8'}
      - {name: s131, rule: resolution, uses: [s52, s33, s128, s43, s51, s50, s130, s115, s116, s117], valid: 'c >= 1, c = ite(c >= 1, c, 0) |- [2 * S = term_7 + 5] = [2 * S = term_8 + 5], 2 * S = term_8 + 5'}
      - {name: s132, rule: arithmetic, with: ['1', '1', '1'], valid: '[2 * S = term_8 + 5] <= 1, [2 * S = term_7 + 5] + 1 <= [2 * S = term_8 + 5] |- [2 * S = term_7 + 5] <= 0'}
      - {name: s133, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, 2 * S = term_8 + 5, term_7 = ite(term_7 >= 1, term_7, 0) |- 2 * S <= term_7 + 5'}
      - {name: s134, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, 2 * S = term_8 + 5, term_7 = ite(term_7 >= 1, term_7, 0) |- 2 * S >= term_7 + 5'}
      - {name: s135, rule: resolution, uses: [s133, s121, s134], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, 2 * S = term_8 + 5, term_7 = ite(term_7 >= 1, term_7, 0) |- 2 * S = term_7 + 5'}
      - {name: s136, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '1', '1'], valid: '2 * S >= term_7 + 6, ite(term_7 >= 1, term_7, 0) = 0, 2 * S = term_8 + 5, c = ite(c >= 1, c, 0), ite(c >= 1, c, 0) = term_7, ite(term_7 >= 1, term_7, 0) = term_8 |- c <= 0'}
      - {name: s137, rule: resolution, uses: [s125, s40, s99, s33, s41, s131, s119, s116, s132, s135, s43, s35, s122, s121, s51, s50, s37, s136], valid: '|- term_6 = term_3'}
      - {name: s138, rule: congruence, uses: [s28, s53, s84, s111, s137], with: ['ite(S <= 2, ite(2 * S + 1 < 7, reached_1(2 * S + 1, count_1), [count_2 > 0] >= 0), ite(S = 3, reached_1(1, count_1), [count_3 > 0] >= 0)) and ite(S <= 2, ite(2 * S + 2 < 7, reached_1(2 * S + 2, count_1), [count_2 > 0] >= 0), ite(S = 6, reached_1(2, count_1), [count_4 > 0] >= 0))', 'count_1', 'min(max(min(max(c, 0), 7), 0), 7)', 'min(max(c, 0), 7)', 'count_2', '[min(max(min(max(c, 0), 7), 0), 7) = D]', '[min(max(c, 0), 7) = D]', 'count_3', 'term_5', 'term_2', 'count_4', 'term_6', 'term_3'], valid: 'reached_1(S, min(max(c, 0), 7)) |- fact_1'}
      - {name: s139, rule: CONS, uses: [s26, s138], PHL_d: '{ fact_5 and S < 7 } code_4 { fact_5 }'}
      - {name: s140, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](ite(S <= 2, term_12, term_13)) = term_14'}
      - {name: s141, rule: pt-assign, pt: '|- pt[Flips <- Flips + 1](ite(S <= 2, term_12, term_13)) = ite(S <= 2, term_12, term_13)'}
      - {name: s142, rule: pt-assign, pt: '|- pt[S <- 2 * S + 1 + B](term_1) = term_12'}
      - {name: s143, rule: pt-assign, pt: '|- pt[S <- 1](term_1) = value_1(1, min(max(c, 0), 7))'}
      - {name: s144, rule: pt-assign, pt: '|- pt[S <- 2](term_1) = value_1(2, min(max(c, 0), 7))'}
      - {name: s145, rule: pt-assign, pt: '|- pt[D <- 2 * S + B - 6]([min(max(c, 0), 7) = D]) = term_4'}
      - {name: s146, rule: pt-assign, pt: '|- pt[S <- 7](term_1) = [min(max(c, 0), 7) = D]'}
      - {name: s147, rule: pt-seq, uses: [s145, s146], pt: '|- pt[D <- 2 * S + B - 6; S <- 7](term_1) = term_4'}
      - {name: s148, rule: pt-if, uses: [s144, s147], pt: '|- pt[code_1](term_1) = ite(S = 6 and B = 1, value_1(2, min(max(c, 0), 7)), term_4)'}
      - {name: s149, rule: pt-if, uses: [s143, s148], pt: '|- pt[code_2](term_1) = term_13'}
      - {name: s150, rule: pt-if, uses: [s142, s149], pt: '|- pt[code_3](term_1) = ite(S <= 2, term_12, term_13)'}
      - {name: s151, rule: pt-seq, uses: [s141, s150], pt: '|- pt[Flips <- Flips + 1; code_3](term_1) = ite(S <= 2, term_12, term_13)'}
      - {name: s152, rule: pt-seq, uses: [s140, s151], pt: '|- pt[code_4](term_1) = term_14'}
      - {name: s153, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s154, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s155, rule: resolution, uses: [s153, s154], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_6, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s156, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s157, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s158, rule: resolution, uses: [s156, s157], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s159, rule: arithmetic, with: ['1', '1', '1'], valid: 'at_exit_1 >= 0, ite(guard_1 >= 1, cell_1, at_exit_1) < 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s160, rule: resolution, uses: [s159], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s161, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'cell_1 >= 0, cell_1 = next_1, ite(guard_1 >= 1, cell_1, at_exit_1) < 0 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s162, rule: resolution, uses: [s155, s158, s160, s161], valid: 'fact_7 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s163, rule: evaluation, valid: 'reached_1(S, c_1) |- value_1(S, c_1) = (ite(S <= 2, ite(2 * S + 1 < 7, value_1(2 * S + 1, min(max(c_1, 0), 7)), [min(max(c_1, 0), 7) = D]), ite(S = 3, value_1(1, min(max(c_1, 0), 7)), [min(max(c_1, 0), 7) = 2 * S - 6])) + ite(S <= 2, ite(2 * S + 2 < 7, value_1(2 * S + 2, min(max(c_1, 0), 7)), [min(max(c_1, 0), 7) = D]), ite(S = 6, value_1(2, min(max(c_1, 0), 7)), [min(max(c_1, 0), 7) = 2 * S - 5]))) / 2'}
      - {name: s164, rule: instance, uses: [s163], with: ['c_1', 'min(max(c, 0), 7)'], valid: 'reached_1(S, min(max(c, 0), 7)) |- value_1(S, min(max(c, 0), 7)) = (ite(S <= 2, ite(2 * S + 1 < 7, value_1(2 * S + 1, min(max(min(max(c, 0), 7), 0), 7)), [min(max(min(max(c, 0), 7), 0), 7) = D]), ite(S = 3, value_1(1, min(max(min(max(c, 0), 7), 0), 7)), term_5)) + ite(S <= 2, ite(2 * S + 2 < 7, value_1(2 * S + 2, min(max(min(max(c, 0), 7), 0), 7)), [min(max(min(max(c, 0), 7), 0), 7) = D]), ite(S = 6, value_1(2, min(max(min(max(c, 0), 7), 0), 7)), term_6))) / 2'}
      - {name: s165, rule: congruence, uses: [s164, s53, s84, s111, s137], with: ['value_1(S, min(max(c, 0), 7)) = (ite(S <= 2, ite(2 * S + 1 < 7, value_1(2 * S + 1, count_1), [count_2 > 0]), ite(S = 3, value_1(1, count_1), [count_3 > 0])) + ite(S <= 2, ite(2 * S + 2 < 7, value_1(2 * S + 2, count_1), [count_2 > 0]), ite(S = 6, value_1(2, count_1), [count_4 > 0]))) / 2', 'count_1', 'min(max(min(max(c, 0), 7), 0), 7)', 'min(max(c, 0), 7)', 'count_2', '[min(max(min(max(c, 0), 7), 0), 7) = D]', '[min(max(c, 0), 7) = D]', 'count_3', 'term_5', 'term_2', 'count_4', 'term_6', 'term_3'], valid: 'reached_1(S, min(max(c, 0), 7)) |- value_1(S, min(max(c, 0), 7)) = term_14'}
      - {name: s166, rule: evaluation, valid: 'reached_1(S, c_1) |- value_1(S, c_1) >= 0'}
      - {name: s167, rule: instance, uses: [s166], with: ['c_1', 'min(max(c, 0), 7)'], valid: 'reached_1(S, min(max(c, 0), 7)) |- value_1(S, min(max(c, 0), 7)) >= 0'}
      - {name: s168, rule: evaluation, valid: 'reached_1(S, c_1) |- rank_1(S, c_1) >= 0'}
      - {name: s169, rule: instance, uses: [s168], with: ['c_1', 'min(max(c, 0), 7)'], valid: 'reached_1(S, min(max(c, 0), 7)) |- rank_1(S, min(max(c, 0), 7)) >= 0'}
      - {name: s170, rule: evaluation, valid: 'reached_1(S, c_1) |- rank_1(S, c_1) >= value_1(S, c_1) + (ite(S <= 2, ite(2 * S + 1 < 7, rank_1(2 * S + 1, min(max(c_1, 0), 7)), 0), ite(S = 3, rank_1(1, min(max(c_1, 0), 7)), 0)) + ite(S <= 2, ite(2 * S + 2 < 7, rank_1(2 * S + 2, min(max(c_1, 0), 7)), 0), ite(S = 6, rank_1(2, min(max(c_1, 0), 7)), 0))) / 2'}
      - {name: s171, rule: instance, uses: [s170], with: ['c_1', 'min(max(c, 0), 7)'], valid: 'reached_1(S, min(max(c, 0), 7)) |- rank_1(S, min(max(c, 0), 7)) >= value_1(S, min(max(c, 0), 7)) + (ite(S <= 2, ite(2 * S + 1 < 7, rank_1(2 * S + 1, min(max(min(max(c, 0), 7), 0), 7)), 0), ite(S = 3, rank_1(1, min(max(min(max(c, 0), 7), 0), 7)), 0)) + ite(S <= 2, ite(2 * S + 2 < 7, rank_1(2 * S + 2, min(max(min(max(c, 0), 7), 0), 7)), 0), ite(S = 6, rank_1(2, min(max(min(max(c, 0), 7), 0), 7)), 0))) / 2'}
      - {name: s172, rule: congruence, uses: [s171, s53], with: ['rank_1(S, min(max(c, 0), 7)) >= value_1(S, min(max(c, 0), 7)) + (ite(S <= 2, ite(2 * S + 1 < 7, rank_1(2 * S + 1, count_1), 0), ite(S = 3, rank_1(1, count_1), 0)) + ite(S <= 2, ite(2 * S + 2 < 7, rank_1(2 * S + 2, count_1), 0), ite(S = 6, rank_1(2, count_1), 0))) / 2', 'count_1', 'min(max(min(max(c, 0), 7), 0), 7)', 'min(max(c, 0), 7)'], valid: 'reached_1(S, min(max(c, 0), 7)) |- rank_1(S, min(max(c, 0), 7)) >= value_1(S, min(max(c, 0), 7)) + term_15'}
      - {name: s173, rule: resolution, uses: [s165, s167, s169, s172], valid: '|- reached_1(S, min(max(c, 0), 7)) -> value_1(S, min(max(c, 0), 7)) = term_14 and value_1(S, min(max(c, 0), 7)) >= 0 and rank_1(S, min(max(c, 0), 7)) >= 0 and rank_1(S, min(max(c, 0), 7)) >= value_1(S, min(max(c, 0), 7)) + term_15'}
      - {name: s174, rule: instance, uses: [s162, s173], with: ['guard_1', '[S < 7]', 'in_table_1', '[reached_1(S, min(max(c, 0), 7))]', 'after_1', '1', 'cell_1', 'value_1(S, min(max(c, 0), 7))', 'at_exit_1', '[min(max(c, 0), 7) = D]', 'next_1', 'term_14', 'rank_cell_1', 'rank_1(S, min(max(c, 0), 7))', 'next_rank_1', 'term_15'], valid: 'fact_8 |- term_1 >= 0 and (not (S < 7) -> [min(max(c, 0), 7) = D] <= term_1) and (S < 7 -> term_14 <= term_1)'}
      - {name: s175, rule: upper, uses: [s139, s152, s174], pt: 'fact_5 |- pt[while S < 7 do { code_4 }]([min(max(c, 0), 7) = D]) <= term_1'}
      - {name: s176, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_17) = term_15'}
      - {name: s177, rule: pt-assign, pt: '|- pt[Flips <- Flips + 1](term_17) = term_17'}
      - {name: s178, rule: pt-assign, pt: '|- pt[S <- 2 * S + 1 + B](ite(S < 7, rank_1(S, min(max(c, 0), 7)), 0)) = ite(2 * S + B + 1 < 7, rank_1(2 * S + B + 1, min(max(c, 0), 7)), 0)'}
      - {name: s179, rule: pt-assign, pt: '|- pt[S <- 1](ite(S < 7, rank_1(S, min(max(c, 0), 7)), 0)) = rank_1(1, min(max(c, 0), 7))'}
      - {name: s180, rule: pt-assign, pt: '|- pt[S <- 2](ite(S < 7, rank_1(S, min(max(c, 0), 7)), 0)) = rank_1(2, min(max(c, 0), 7))'}
      - {name: s181, rule: pt-assign, pt: '|- pt[D <- 2 * S + B - 6](0) = 0'}
      - {name: s182, rule: pt-assign, pt: '|- pt[S <- 7](ite(S < 7, rank_1(S, min(max(c, 0), 7)), 0)) = 0'}
      - {name: s183, rule: pt-seq, uses: [s181, s182], pt: '|- pt[D <- 2 * S + B - 6; S <- 7](ite(S < 7, rank_1(S, min(max(c, 0), 7)), 0)) = 0'}
      - {name: s184, rule: pt-if, uses: [s180, s183], pt: '|- pt[code_1](ite(S < 7, rank_1(S, min(max(c, 0), 7)), 0)) = ite(S = 6 and B = 1, rank_1(2, min(max(c, 0), 7)), 0)'}
      - {name: s185, rule: pt-if, uses: [s179, s184], pt: '|- pt[code_2](ite(S < 7, rank_1(S, min(max(c, 0), 7)), 0)) = term_16'}
      - {name: s186, rule: pt-if, uses: [s178, s185], pt: '|- pt[code_3](ite(S < 7, rank_1(S, min(max(c, 0), 7)), 0)) = term_17'}
      - {name: s187, rule: pt-seq, uses: [s177, s186], pt: '|- pt[Flips <- Flips + 1; code_3](ite(S < 7, rank_1(S, min(max(c, 0), 7)), 0)) = term_17'}
      - {name: s188, rule: pt-seq, uses: [s176, s187], pt: '|- pt[code_4](ite(S < 7, rank_1(S, min(max(c, 0), 7)), 0)) = term_15'}
      - {name: s189, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s190, rule: resolution, uses: [s189, s157], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s191, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s192, rule: resolution, uses: [s191, s154], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_6, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s193, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_18), cell_1 = next_1, cell_1 + next_rank_1 <= rank_cell_1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_18)'}
      - {name: s194, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_18)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_18) = rank_cell_1'}
      - {name: s195, rule: resolution, uses: [s193, s194], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_18) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_6, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s196, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_18, rank_at_exit_1 > 0, term_18 = ite(guard_1 >= 1, rank_cell_1, term_18) |- ite(guard_1 >= 1, rank_cell_1, term_18) >= 0'}
      - {name: s197, rule: definition, with: ['term_18'], valid: 'rank_at_exit_1 > 0 |- term_18 = rank_at_exit_1'}
      - {name: s198, rule: definition, with: ['term_18'], valid: 'rank_at_exit_1 <= 0 |- term_18 = 0'}
      - {name: s199, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_18 = 0, term_18 = ite(guard_1 >= 1, rank_cell_1, term_18) |- ite(guard_1 >= 1, rank_cell_1, term_18) >= 0'}
      - {name: s200, rule: resolution, uses: [s196, s197, s198, s199], valid: 'term_18 = ite(guard_1 >= 1, rank_cell_1, term_18) |- ite(guard_1 >= 1, rank_cell_1, term_18) >= 0'}
      - {name: s201, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_18)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_18) = term_18'}
      - {name: s202, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_18), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_18) >= 0'}
      - {name: s203, rule: resolution, uses: [s190, s192, s195, s200, s201, s194, s202], valid: 'fact_7 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s204, rule: instance, uses: [s203, s173], with: ['guard_1', '[S < 7]', 'in_table_1', '[reached_1(S, min(max(c, 0), 7))]', 'after_1', '1', 'cell_1', 'value_1(S, min(max(c, 0), 7))', 'at_exit_1', '[min(max(c, 0), 7) = D]', 'next_1', 'term_14', 'rank_cell_1', 'rank_1(S, min(max(c, 0), 7))', 'rank_at_exit_1', '0', 'next_rank_1', 'term_15'], valid: 'fact_8 |- ite(S < 7, rank_1(S, min(max(c, 0), 7)), 0) >= 0 and ((S < 7 -> term_14 >= term_1) and (S < 7 -> term_15 <= ite(S < 7, rank_1(S, min(max(c, 0), 7)), 0) - term_1)) and ((not (S < 7) and S < 7 -> term_1 <= 0) and (not (S < 7) -> term_1 <= [min(max(c, 0), 7) = D]))'}
      - {name: s205, rule: lower, uses: [s139, s152, s188, s204], with: ['S < 7', 'ite(S < 7, rank_1(S, min(max(c, 0), 7)), 0)'], pt: 'fact_5 |- pt[while S < 7 do { code_4 }]([min(max(c, 0), 7) = D]) >= term_1'}
      - {name: s206, rule: pt-both, uses: [s175, s205], pt: 'fact_5 |- pt[while S < 7 do { code_4 }]([min(max(c, 0), 7) = D]) = term_1'}
      - {name: s207, rule: AS, PHL_d: '{ fact_5 } Flips <- 0 { fact_5 }'}
      - {name: s208, rule: pt-seq, uses: [s7, s206, s207], pt: 'fact_5 |- pt[code_5]([min(max(c, 0), 7) = D]) = term_1'}
      - {name: s209, rule: AS, PHL_d: '{ reached_1(0, min(max(c, 0), 7)) } S <- 0 { fact_5 }'}
      - {name: s210, rule: pt-seq, uses: [s6, s208, s209], pt: 'reached_1(0, min(max(c, 0), 7)) |- pt[die]([min(max(c, 0), 7) = D]) = value_1(0, min(max(c, 0), 7))'}
      - {name: s211, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'c = ite(c >= 1, c, 0), c >= 1, ite(c >= 1, c, 0) = term_7 |- term_7 >= 0'}
      - {name: s212, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(c >= 1, c, 0) = 0, ite(c >= 1, c, 0) = term_7 |- term_7 >= 0'}
      - {name: s213, rule: arithmetic, with: ['1', '1'], valid: 'term_7 = 7 |- term_7 >= 0'}
      - {name: s214, rule: resolution, uses: [s211, s41, s40, s212, s37, s50, s213], valid: '|- term_7 >= 0'}
      - {name: s215, rule: arithmetic, with: ['-1', '1'], valid: 'term_7 = 7 |- term_7 <= 7'}
      - {name: s216, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(c >= 1, c, 0) <= 7, ite(c >= 1, c, 0) = term_7 |- term_7 <= 7'}
      - {name: s217, rule: resolution, uses: [s214, s215, s50, s37, s216], valid: '|- fact_9'}
      - {name: s218, rule: evaluation, valid: '0 <= c_1 <= 7 |- reached_1(0, min(max(c_1, 0), 7)) and value_1(0, min(max(c_1, 0), 7)) = ite(min(max(c_1, 0), 7) <= 0, 0, ite(min(max(c_1, 0), 7) <= 6, 1/6, 0))'}
      - {name: s219, rule: instance, uses: [s218], with: ['c_1', 'min(max(c, 0), 7)'], valid: 'fact_9 |- reached_1(0, min(max(min(max(c, 0), 7), 0), 7)) and value_1(0, min(max(min(max(c, 0), 7), 0), 7)) = ite(min(max(min(max(c, 0), 7), 0), 7) <= 0, 0, ite(min(max(min(max(c, 0), 7), 0), 7) <= 6, 1/6, 0))'}
      - {name: s220, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, ite(term_7 >= 1, term_7, 0) = 0 |- term_8 <= 0'}
      - {name: s221, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_7 >= 1] + 1 <= [term_8 >= 1], [term_7 >= 1] >= 0 |- [term_8 >= 1] >= 1'}
      - {name: s222, rule: trichotomy, with: ['term_19', '0'], valid: '|- term_19 < 0, [term_7 >= 1] = [term_8 >= 1], term_19 > 0'}
      - {name: s223, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_7 >= 1] >= [term_8 >= 1] + 1, [term_8 >= 1] >= 0 |- [term_7 >= 1] >= 1'}
      - {name: s224, rule: resolution, uses: [s220, s221, s222, s223, s33, s34, s35], valid: '|- [term_7 >= 1] = [term_8 >= 1], term_7 >= 1'}
      - {name: s225, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_7 >= 1] + 1 <= [term_8 >= 1], [term_8 >= 1] <= 1 |- [term_7 >= 1] <= 0'}
      - {name: s226, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_7 >= 1] >= [term_8 >= 1] + 1, [term_7 >= 1] <= 1 |- [term_8 >= 1] <= 0'}
      - {name: s227, rule: arithmetic, with: ['1', '1'], valid: 'term_8 = 7 |- term_8 >= 1'}
      - {name: s228, rule: definition, with: ['term_8'], valid: 'ite(term_7 >= 1, term_7, 0) >= 8 |- term_8 = 7'}
      - {name: s229, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, term_7 >= 1, term_7 = ite(term_7 >= 1, term_7, 0) |- term_8 >= 1'}
      - {name: s230, rule: resolution, uses: [s224, s225, s222, s226, s227, s228, s33, s43, s229], valid: '|- [min(max(min(max(c, 0), 7), 0), 7) <= 0] = [min(max(c, 0), 7) <= 0]'}
      - {name: s231, rule: arithmetic, with: ['1', '1'], valid: 'term_7 >= 7 |- term_7 >= 1'}
      - {name: s232, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_7 >= 7] >= [term_8 >= 7] + 1, [term_8 >= 7] >= 0 |- [term_7 >= 7] >= 1'}
      - {name: s233, rule: trichotomy, with: ['term_20', '0'], valid: '|- term_20 < 0, [term_7 >= 7] = [term_8 >= 7], term_20 > 0'}
      - {name: s234, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_7 >= 7] + 1 <= [term_8 >= 7], [term_7 >= 7] >= 0 |- [term_8 >= 7] >= 1'}
      - {name: s235, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, ite(term_7 >= 1, term_7, 0) = 0 |- term_8 <= 6'}
      - {name: s236, rule: resolution, uses: [s235, s33, s34], valid: 'ite(term_7 >= 1, term_7, 0) = 0, term_8 >= 7 |-'}
      - {name: s237, rule: resolution, uses: [s231, s232, s233, s234, s236, s35], valid: '|- [term_7 >= 7] = [term_8 >= 7], term_7 >= 1'}
      - {name: s238, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_7 <= 6, term_7 = ite(term_7 >= 1, term_7, 0) |- ite(term_7 >= 1, term_7, 0) <= 7'}
      - {name: s239, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, term_7 <= 6, term_7 = ite(term_7 >= 1, term_7, 0) |- term_8 <= 6'}
      - {name: s240, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_8 >= 7] <= 1, [term_7 >= 7] + 1 <= [term_8 >= 7] |- [term_7 >= 7] <= 0'}
      - {name: s241, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_7 >= 7] >= [term_8 >= 7] + 1, [term_7 >= 7] <= 1 |- [term_8 >= 7] <= 0'}
      - {name: s242, rule: resolution, uses: [s238, s33, s239, s240, s233, s241], valid: 'term_7 = ite(term_7 >= 1, term_7, 0), term_8 >= 7 |- [term_7 >= 7] = [term_8 >= 7]'}
      - {name: s243, rule: arithmetic, with: ['1', '1'], valid: 'term_8 = 7 |- term_8 >= 7'}
      - {name: s244, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(term_7 >= 1, term_7, 0) = term_8, term_7 >= 7, term_7 = ite(term_7 >= 1, term_7, 0) |- term_8 >= 7'}
      - {name: s245, rule: resolution, uses: [s237, s43, s242, s243, s228, s33, s234, s233, s232, s244], valid: '|- [min(max(min(max(c, 0), 7), 0), 7) <= 6] = [min(max(c, 0), 7) <= 6]'}
      - {name: s246, rule: congruence, uses: [s219, s53, s230, s245], with: ['reached_1(0, count_1) and value_1(0, count_1) = ite(count_2 > 0, 0, ite(count_3 > 0, 1/6, 0))', 'count_1', 'min(max(min(max(c, 0), 7), 0), 7)', 'min(max(c, 0), 7)', 'count_2', '[min(max(min(max(c, 0), 7), 0), 7) <= 0]', '[min(max(c, 0), 7) <= 0]', 'count_3', '[min(max(min(max(c, 0), 7), 0), 7) <= 6]', '[min(max(c, 0), 7) <= 6]'], valid: 'fact_9 |- reached_1(0, min(max(c, 0), 7)) and value_1(0, min(max(c, 0), 7)) = term_21'}
      - {name: s247, rule: pt-rewrite, uses: [s210, s217, s246], pt: '|- pt[die]([min(max(c, 0), 7) = D]) = term_21'}
      - {name: s248, rule: AS, PHL_d: '{ reached_2(0) } S <- 0 { fact_10 }'}
      - {name: s249, rule: AS, PHL_d: '{ fact_10 } Flips <- 0 { fact_10 }'}
      - {name: s250, rule: PAS, PHL_d: '{ fact_11 } B <-$ {1/2: 0, 1/2: 1} { fact_15 }'}
      - {name: s251, rule: AS, PHL_d: '{ fact_15 } Flips <- Flips + 1 { fact_15 }'}
      - {name: s252, rule: AS, PHL_d: '{ ite(2 * S + B + 1 < 7, reached_2(2 * S + B + 1), 1 <= D <= 6) } S <- 2 * S + 1 + B { fact_10 }'}
      - {name: s253, rule: CONS, uses: [s252], PHL_d: '{ fact_15 and S <= 2 } S <- 2 * S + 1 + B { fact_10 }'}
      - {name: s254, rule: AS, PHL_d: '{ reached_2(1) } S <- 1 { fact_10 }'}
      - {name: s255, rule: CONS, uses: [s254], PHL_d: '{ fact_14 and (S = 3 and B = 0) } S <- 1 { fact_10 }'}
      - {name: s256, rule: AS, PHL_d: '{ reached_2(2) } S <- 2 { fact_10 }'}
      - {name: s257, rule: CONS, uses: [s256], PHL_d: '{ fact_13 and (S = 6 and B = 1) } S <- 2 { fact_10 }'}
      - {name: s258, rule: AS, PHL_d: '{ fact_12 } D <- 2 * S + B - 6 { 1 <= D <= 6 }'}
      - {name: s259, rule: AS, PHL_d: '{ 1 <= D <= 6 } S <- 7 { fact_10 }'}
      - {name: s260, rule: SEQ, uses: [s258, s259], PHL_d: '{ fact_12 } D <- 2 * S + B - 6; S <- 7 { fact_10 }'}
      - {name: s261, rule: CONS, uses: [s260], PHL_d: '{ fact_13 and (S != 6 or B != 1) } D <- 2 * S + B - 6; S <- 7 { fact_10 }'}
      - {name: s262, rule: IF, uses: [s257, s261], PHL_d: '{ fact_13 } code_1 { fact_10 }'}
      - {name: s263, rule: CONS, uses: [s262], PHL_d: '{ fact_14 and (S != 3 or B != 0) } code_1 { fact_10 }'}
      - {name: s264, rule: IF, uses: [s255, s263], PHL_d: '{ fact_14 } code_2 { fact_10 }'}
      - {name: s265, rule: CONS, uses: [s264], PHL_d: '{ fact_15 and not (S <= 2) } code_2 { fact_10 }'}
      - {name: s266, rule: IF, uses: [s253, s265], PHL_d: '{ fact_15 } code_3 { fact_10 }'}
      - {name: s267, rule: SEQ, uses: [s251, s266], PHL_d: '{ fact_15 } Flips <- Flips + 1; code_3 { fact_10 }'}
      - {name: s268, rule: SEQ, uses: [s250, s267], PHL_d: '{ fact_11 } code_4 { fact_10 }'}
      - {name: s269, rule: evaluation, valid: 'reached_2(S) |- fact_11'}
      - {name: s270, rule: CONS, uses: [s268, s269], PHL_d: '{ fact_10 and S < 7 } code_4 { fact_10 }'}
      - {name: s271, rule: WHILE, uses: [s270], PHL_d: '{ fact_10 } while S < 7 do { code_4 } { fact_10 and not (S < 7) }'}
      - {name: s272, rule: CONS, uses: [s271], PHL_d: '{ fact_10 } while S < 7 do { code_4 } { 1 <= D <= 6 }'}
      - {name: s273, rule: SEQ, uses: [s249, s272], PHL_d: '{ fact_10 } code_5 { 1 <= D <= 6 }'}
      - {name: s274, rule: SEQ, uses: [s248, s273], PHL_d: '{ reached_2(0) } die { 1 <= D <= 6 }'}
      - {name: s275, rule: evaluation, valid: '|- reached_2(0)'}
      - {name: s276, rule: CONS, uses: [s274, s275], PHL_d: '{ true } die { 1 <= D <= 6 }'}
      - {name: s277, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_7 = 7, D = term_7 |- D >= 7'}
      - {name: s278, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(c >= 1, c, 0) = term_7, D = term_7, c = ite(c >= 1, c, 0) |- c <= D'}
      - {name: s279, rule: trichotomy, with: ['c - D', '0'], valid: '|- c - D < 0, c = D, c - D > 0'}
      - {name: s280, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'ite(c >= 1, c, 0) = term_7, D = term_7, c = ite(c >= 1, c, 0) |- c >= D'}
      - {name: s281, rule: resolution, uses: [s278, s279, s280], valid: 'ite(c >= 1, c, 0) = term_7, c = ite(c >= 1, c, 0), D = term_7 |- c = D'}
      - {name: s282, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'ite(c >= 1, c, 0) = term_7, ite(c >= 1, c, 0) = 0, D = term_7 |- D <= 0'}
      - {name: s283, rule: resolution, uses: [s282, s37, s38], valid: 'D >= 1, D = term_7, ite(c >= 1, c, 0) = 0 |-'}
      - {name: s284, rule: arithmetic, with: ['1', '1', '1'], valid: '[c = D] + 1 <= [D = term_7], [c = D] >= 0 |- [D = term_7] >= 1'}
      - {name: s285, rule: trichotomy, with: ['term_22', '0'], valid: '|- term_22 < 0, [c = D] = [D = term_7], term_22 > 0'}
      - {name: s286, rule: arithmetic, with: ['1', '1', '1'], valid: '[c = D] >= [D = term_7] + 1, [D = term_7] >= 0 |- [c = D] >= 1'}
      - {name: s287, rule: resolution, uses: [s277, s50, s37, s281, s41, s40, s283, s284, s285, s286], valid: 'D >= 1 |- D >= 7, [c = D] = [D = term_7], c = D'}
      - {name: s288, rule: arithmetic, with: ['1', '1', '1'], valid: '[c = D] + 1 <= [D = term_7], [D = term_7] <= 1 |- [c = D] <= 0'}
      - {name: s289, rule: arithmetic, with: ['1', '1', '1'], valid: '[c = D] >= [D = term_7] + 1, [c = D] <= 1 |- [D = term_7] <= 0'}
      - {name: s290, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'D <= 6, c = D, c = ite(c >= 1, c, 0) |- ite(c >= 1, c, 0) <= 7'}
      - {name: s291, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(c >= 1, c, 0) = term_7, c = D, c = ite(c >= 1, c, 0) |- D <= term_7'}
      - {name: s292, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'ite(c >= 1, c, 0) = term_7, c = D, c = ite(c >= 1, c, 0) |- D >= term_7'}
      - {name: s293, rule: resolution, uses: [s291, s58, s292], valid: 'c = D, c = ite(c >= 1, c, 0), ite(c >= 1, c, 0) = term_7 |- D = term_7'}
      - {name: s294, rule: resolution, uses: [s290, s37, s293], valid: 'c = D, c = ite(c >= 1, c, 0) |- D >= 7, D = term_7'}
      - {name: s295, rule: arithmetic, with: ['1', '1', '1'], valid: 'D >= 1, c = D |- c >= 1'}
      - {name: s296, rule: resolution, uses: [s287, s288, s285, s289, s294, s41, s295], valid: '1 <= D <= 6 |- [c = D] = [min(max(c, 0), 7) = D]'}
      - {name: s297, rule: pt-rewrite, uses: [s247, s276, s296], pt: '|- pt[die]([c = D]) = term_21'}
      - {name: s298, rule: preterm, uses: [s297], with: ['pt[die]([c = D])'], valid: '|- pt[die]([c = D]) = term_21'}
      - {name: s299, rule: expectation, uses: [s298], with: ['true', '1', 'pt[die](P(c = D))', '-1 * term_23', 'P(true)'], valid: '|- pt[die](P(c = D)) = P(true) * term_23'}
      - {name: s300, rule: preterm, with: ['pt[die]([c = D])'], valid: '|- 0 <= pt[die]([c = D]) <= 1'}
      - {name: s301, rule: expectation-bound, uses: [s300], with: ['true', '1', 'pt[die](P(c = D))'], valid: '|- pt[die](P(c = D)) >= 0'}
      - {name: s302, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_7 <= 6, c = ite(c >= 1, c, 0), ite(c >= 1, c, 0) = term_7 |- c <= 6'}
      - {name: s303, rule: arithmetic, with: ['1', '1'], valid: 'term_7 = 7 |- term_7 >= 7'}
      - {name: s304, rule: arithmetic, with: ['1', '-1', '6'], valid: '[term_7 >= 7] >= 1, [term_7 >= 7] + 6 * term_23 = 1 |- term_23 <= 0'}
      - {name: s305, rule: trichotomy, with: ['term_23', '0'], valid: '|- term_23 < 0, term_23 = 0, term_23 > 0'}
      - {name: s306, rule: arithmetic, with: ['1/6', '1/6', '1'], valid: '[term_7 >= 7] <= 1, [term_7 >= 7] + 6 * term_23 = 1 |- term_23 >= 0'}
      - {name: s307, rule: resolution, uses: [s29, s37, s38], valid: 'ite(c >= 1, c, 0) = 0, term_7 >= 1 |-'}
      - {name: s308, rule: definition, with: ['term_23'], valid: 'term_7 >= 1 |- term_23 = 1/6 - [term_7 >= 7] / 6'}
      - {name: s309, rule: definition, with: ['term_23'], valid: 'term_7 < 1 |- term_23 = 0'}
      - {name: s310, rule: arithmetic, with: ['1', '-6', '-6 * P(true)', '-1'], valid: '6 * pt[die](P(c = D)) > [c >= 1 and c < 7], pt[die](P(c = D)) = P(true) * term_23, term_23 = 0, 0 = [c >= 1 and c < 7] |-'}
      - {name: s311, rule: trichotomy, with: ['term_24', '0'], valid: '|- term_24 < 0, [c >= 1 and c < 7] = 6 * pt[die](P(c = D)), term_24 > 0'}
      - {name: s312, rule: arithmetic, with: ['1', '1/6', '1/6'], valid: 'pt[die](P(c = D)) >= 0, [c >= 1 and c < 7] > 6 * pt[die](P(c = D)) |- [c >= 1 and c < 7] >= 1'}
      - {name: s313, rule: resolution, uses: [s302, s37, s50, s303, s304, s305, s306, s41, s40, s307, s308, s309, s310, s311, s312], valid: 'pt[die](P(c = D)) = P(true) * term_23, pt[die](P(c = D)) >= 0 |- [c >= 1 and c < 7] = 6 * pt[die](P(c = D)), c >= 1 and c < 7'}
      - {name: s314, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(c >= 1, c, 0) >= 8, c = ite(c >= 1, c, 0) |- c >= 7'}
      - {name: s315, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(c >= 1, c, 0) = term_7, term_7 >= 7, c = ite(c >= 1, c, 0) |- c >= 7'}
      - {name: s316, rule: arithmetic, with: ['1', '1', '1', '6', '6 * term_23', '-1'], valid: '[c >= 1 and c < 7] > 6 * pt[die](P(c = D)), [term_7 >= 7] + 6 * term_23 = 1, 0 = [term_7 >= 7], pt[die](P(c = D)) = P(true) * term_23, P(true) = 1, [c >= 1 and c < 7] = 1 |-'}
      - {name: s317, rule: arithmetic, with: ['1', '-1', '-1', '-6', '-6 * term_23', '1'], valid: '6 * pt[die](P(c = D)) > [c >= 1 and c < 7], [term_7 >= 7] + 6 * term_23 = 1, 0 = [term_7 >= 7], pt[die](P(c = D)) = P(true) * term_23, P(true) = 1, [c >= 1 and c < 7] = 1 |-'}
      - {name: s318, rule: resolution, uses: [s311, s316, s317], valid: 'pt[die](P(c = D)) = P(true) * term_23, P(true) = 1, c >= 1 and c < 7, [term_7 >= 7] + 6 * term_23 = 1 |- [c >= 1 and c < 7] = 6 * pt[die](P(c = D)), term_7 >= 7'}
      - {name: s319, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_7 <= 0, c = ite(c >= 1, c, 0), ite(c >= 1, c, 0) = term_7 |- c <= 0'}
      - {name: s320, rule: resolution, uses: [s299, s301, s313, s41, s314, s37, s315, s318, s308, s319], valid: 'P(true) = 1 |- pt[die](P(D = c)) = [1 <= c <= 6] / 6'}
      - {name: s321, rule: CONS, uses: [s5, s320], PHL: '{ P(true) = 1 } die { P(D = c) = [1 <= c <= 6] / 6 }'}
  - name: die_is_quick
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_1
        keys: [Flips, S]
        columns:
          - {name: value_1, sort: real, formula: '(ite(S <= 2, ite(2 * S + 1 < 7, value_1(min(Flips + 1, 22), 2 * S + 1), [Flips + 1 >= 22]), ite(S = 3, value_1(min(Flips + 1, 22), 1), [Flips + 1 >= 22])) + ite(S <= 2, ite(2 * S + 2 < 7, value_1(min(Flips + 1, 22), 2 * S + 2), [Flips + 1 >= 22]), ite(S = 6, value_1(min(Flips + 1, 22), 2), [Flips + 1 >= 22]))) / 2'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + (ite(S <= 2, ite(2 * S + 1 < 7, rank_1(min(Flips + 1, 22), 2 * S + 1), 0), ite(S = 3, rank_1(min(Flips + 1, 22), 1), 0)) + ite(S <= 2, ite(2 * S + 2 < 7, rank_1(min(Flips + 1, 22), 2 * S + 2), 0), ite(S = 6, rank_1(min(Flips + 1, 22), 2), 0))) / 2'}
        rows: |
          0 0
          1 1..2
          2 3..6
          3 1..2
          4 3..6
          5 1..2
          6 3..6
          7 1..2
          8 3..6
          9 1..2
          10 3..6
          11 1..2
          12 3..6
          13 1..2
          14 3..6
          15 1..2
          16 3..6
          17 1..2
          18 3..6
          19 1..2
          20 3..6
          21 1..2
          22 1..2 _ 8
          22 3 1 8
          22 4..5
          22 6 1 8
    definitions: |
      logical count_1, count_2, guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      program code_1 { if S = 6 and B = 1 then { S <- 2 } else { D <- 2 * S + B - 6; S <- 7 } }
      program code_2 { if S = 3 and B = 0 then { S <- 1 } else { code_1 } }
      program code_3 { if S <= 2 then { S <- 2 * S + 1 + B } else { code_2 } }
      program code_4 { B <-$ {1/2: 0, 1/2: 1}; Flips <- Flips + 1; code_3 }
      program code_5 { Flips <- 0; while S < 7 do { code_4 } }
      def term_1 = ite(S < 7, value_1(min(Flips, 22), S), [Flips >= 22]);
      def fact_1 = ite(S <= 2, ite(2 * S + 1 < 7, reached_1(min(Flips + 1, 22), 2 * S + 1), [Flips + 1 >= 22] >= 0), ite(S = 3, reached_1(min(Flips + 1, 22), 1), [Flips + 1 >= 22] >= 0)) and ite(S <= 2, ite(2 * S + 2 < 7, reached_1(min(Flips + 1, 22), 2 * S + 2), [Flips + 1 >= 22] >= 0), ite(S = 6, reached_1(min(Flips + 1, 22), 2), [Flips + 1 >= 22] >= 0));
      def fact_2 = ite(S <= 2, ite(2 * S + B + 1 < 7, reached_1(min(Flips + 1, 22), 2 * S + B + 1), [Flips + 1 >= 22] >= 0), ite(S = 3 and B = 0, reached_1(min(Flips + 1, 22), 1), ite(S = 6 and B = 1, reached_1(min(Flips + 1, 22), 2), [Flips + 1 >= 22] >= 0)));
      def fact_3 = ite(2 * S + B + 1 < 7, reached_1(min(Flips, 22), 2 * S + B + 1), [Flips >= 22] >= 0);
      def fact_4 = ite(S = 6 and B = 1, reached_1(min(Flips, 22), 2), [Flips >= 22] >= 0);
      def fact_5 = ite(S = 3 and B = 0, reached_1(min(Flips, 22), 1), fact_4);
      def fact_6 = ite(S < 7, reached_1(min(Flips, 22), S), [Flips >= 22] >= 0);
      def term_2 = ite(ite(Flips >= 23, 22, Flips) >= 22, 22, ite(Flips >= 23, 22, Flips) + 1);
      def term_3 = ite(Flips >= 22, 22, Flips + 1) - term_2;
      def term_4 = [ite(Flips >= 23, 22, Flips) >= 21];
      def term_5 = ite(S <= 2, ite(2 * S + B + 1 < 7, value_1(min(Flips + 1, 22), 2 * S + B + 1), [Flips + 1 >= 22]), ite(S = 3 and B = 0, value_1(min(Flips + 1, 22), 1), ite(S = 6 and B = 1, value_1(min(Flips + 1, 22), 2), [Flips + 1 >= 22])));
      def term_6 = (ite(S <= 2, ite(2 * S + 1 < 7, value_1(min(Flips + 1, 22), 2 * S + 1), [Flips + 1 >= 22]), ite(S = 3, value_1(min(Flips + 1, 22), 1), [Flips + 1 >= 22])) + ite(S <= 2, ite(2 * S + 2 < 7, value_1(min(Flips + 1, 22), 2 * S + 2), [Flips + 1 >= 22]), ite(S = 6, value_1(min(Flips + 1, 22), 2), [Flips + 1 >= 22]))) / 2;
      def term_7 = ite(2 * S + B + 1 < 7, value_1(min(Flips, 22), 2 * S + B + 1), [Flips >= 22]);
      def term_8 = ite(S = 3 and B = 0, value_1(min(Flips, 22), 1), ite(S = 6 and B = 1, value_1(min(Flips, 22), 2), [Flips >= 22]));
      def fact_7 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_8 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_9 = (ite(S <= 2, ite(2 * S + 1 < 7, rank_1(min(Flips + 1, 22), 2 * S + 1), 0), ite(S = 3, rank_1(min(Flips + 1, 22), 1), 0)) + ite(S <= 2, ite(2 * S + 2 < 7, rank_1(min(Flips + 1, 22), 2 * S + 2), 0), ite(S = 6, rank_1(min(Flips + 1, 22), 2), 0))) / 2;
      def term_10 = ite(S <= 2, ite(2 * S + B + 1 < 7, rank_1(min(Flips + 1, 22), 2 * S + B + 1), 0), ite(S = 3 and B = 0, rank_1(min(Flips + 1, 22), 1), ite(S = 6 and B = 1, rank_1(min(Flips + 1, 22), 2), 0)));
      def term_11 = ite(S = 3 and B = 0, rank_1(min(Flips, 22), 1), ite(S = 6 and B = 1, rank_1(min(Flips, 22), 2), 0));
      def term_12 = ite(S <= 2, ite(2 * S + B + 1 < 7, rank_1(min(Flips, 22), 2 * S + B + 1), 0), term_11);
      def term_13 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[die](P(Flips > 21)) = 1/1048576 } S <- 0 { pt[code_5](P(Flips > 21)) = 1/1048576 }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_5](P(Flips > 21)) = 1/1048576 } Flips <- 0 { pt[while S < 7 do { code_4 }](P(Flips > 21)) = 1/1048576 }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[while S < 7 do { code_4 }](P(Flips > 21)) = 1/1048576 } while S < 7 do { code_4 } { P(Flips > 21) = 1/1048576 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_5](P(Flips > 21)) = 1/1048576 } code_5 { P(Flips > 21) = 1/1048576 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[die](P(Flips > 21)) = 1/1048576 } die { P(Flips > 21) = 1/1048576 }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[S <- 0](ite(S < 7, value_1(0, S), 0)) = value_1(0, 0)'}
      - {name: s7, rule: pt-assign, pt: '|- pt[Flips <- 0](term_1) = ite(S < 7, value_1(0, S), 0)'}
      - {name: s8, rule: PAS, PHL_d: '{ fact_1 } B <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s9, rule: AS, PHL_d: '{ fact_2 } Flips <- Flips + 1 { ite(S <= 2, fact_3, fact_5) }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_3 } S <- 2 * S + 1 + B { fact_6 }'}
      - {name: s11, rule: CONS, uses: [s10], PHL_d: '{ ite(S <= 2, fact_3, fact_5) and S <= 2 } S <- 2 * S + 1 + B { fact_6 }'}
      - {name: s12, rule: AS, PHL_d: '{ reached_1(min(Flips, 22), 1) } S <- 1 { fact_6 }'}
      - {name: s13, rule: CONS, uses: [s12], PHL_d: '{ fact_5 and (S = 3 and B = 0) } S <- 1 { fact_6 }'}
      - {name: s14, rule: AS, PHL_d: '{ reached_1(min(Flips, 22), 2) } S <- 2 { fact_6 }'}
      - {name: s15, rule: CONS, uses: [s14], PHL_d: '{ fact_4 and (S = 6 and B = 1) } S <- 2 { fact_6 }'}
      - {name: s16, rule: AS, PHL_d: '{ [Flips >= 22] >= 0 } D <- 2 * S + B - 6 { [Flips >= 22] >= 0 }'}
      - {name: s17, rule: AS, PHL_d: '{ [Flips >= 22] >= 0 } S <- 7 { fact_6 }'}
      - {name: s18, rule: SEQ, uses: [s16, s17], PHL_d: '{ [Flips >= 22] >= 0 } D <- 2 * S + B - 6; S <- 7 { fact_6 }'}
      - {name: s19, rule: CONS, uses: [s18], PHL_d: '{ fact_4 and (S != 6 or B != 1) } D <- 2 * S + B - 6; S <- 7 { fact_6 }'}
      - {name: s20, rule: IF, uses: [s15, s19], PHL_d: '{ fact_4 } code_1 { fact_6 }'}
      - {name: s21, rule: CONS, uses: [s20], PHL_d: '{ fact_5 and (S != 3 or B != 0) } code_1 { fact_6 }'}
      - {name: s22, rule: IF, uses: [s13, s21], PHL_d: '{ fact_5 } code_2 { fact_6 }'}
      - {name: s23, rule: CONS, uses: [s22], PHL_d: '{ ite(S <= 2, fact_3, fact_5) and not (S <= 2) } code_2 { fact_6 }'}
      - {name: s24, rule: IF, uses: [s11, s23], PHL_d: '{ ite(S <= 2, fact_3, fact_5) } code_3 { fact_6 }'}
      - {name: s25, rule: SEQ, uses: [s9, s24], PHL_d: '{ fact_2 } Flips <- Flips + 1; code_3 { fact_6 }'}
      - {name: s26, rule: SEQ, uses: [s8, s25], PHL_d: '{ fact_1 } code_4 { fact_6 }'}
      - {name: s27, rule: evaluation, valid: 'reached_1(Flips, S) |- fact_1'}
      - {name: s28, rule: instance, uses: [s27], with: ['Flips', 'min(Flips, 22)'], valid: 'reached_1(min(Flips, 22), S) |- ite(S <= 2, ite(2 * S + 1 < 7, reached_1(min(min(Flips, 22) + 1, 22), 2 * S + 1), [min(Flips, 22) + 1 >= 22] >= 0), ite(S = 3, reached_1(min(min(Flips, 22) + 1, 22), 1), [min(Flips, 22) + 1 >= 22] >= 0)) and ite(S <= 2, ite(2 * S + 2 < 7, reached_1(min(min(Flips, 22) + 1, 22), 2 * S + 2), [min(Flips, 22) + 1 >= 22] >= 0), ite(S = 6, reached_1(min(min(Flips, 22) + 1, 22), 2), [min(Flips, 22) + 1 >= 22] >= 0))'}
      - {name: s29, rule: arithmetic, with: ['1', '1', '1'], valid: 'Flips <= 21, Flips = ite(Flips >= 23, 22, Flips) |- ite(Flips >= 23, 22, Flips) <= 21'}
      - {name: s30, rule: definition, with: ['term_2'], valid: 'ite(Flips >= 23, 22, Flips) < 22 |- term_2 = ite(Flips >= 23, 22, Flips) + 1'}
      - {name: s31, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(Flips >= 23, 22, Flips) + 1 = term_2, Flips + 1 = ite(Flips >= 22, 22, Flips + 1), Flips = ite(Flips >= 23, 22, Flips) |- ite(Flips >= 22, 22, Flips + 1) <= term_2'}
      - {name: s32, rule: trichotomy, with: ['term_3', '0'], valid: '|- term_3 < 0, ite(Flips >= 22, 22, Flips + 1) = term_2, term_3 > 0'}
      - {name: s33, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'ite(Flips >= 23, 22, Flips) + 1 = term_2, Flips + 1 = ite(Flips >= 22, 22, Flips + 1), Flips = ite(Flips >= 23, 22, Flips) |- ite(Flips >= 22, 22, Flips + 1) >= term_2'}
      - {name: s34, rule: resolution, uses: [s31, s32, s33], valid: 'Flips + 1 = ite(Flips >= 22, 22, Flips + 1), Flips = ite(Flips >= 23, 22, Flips), ite(Flips >= 23, 22, Flips) + 1 = term_2 |- ite(Flips >= 22, 22, Flips + 1) = term_2'}
      - {name: s35, rule: definition, with: ['ite(Flips >= 23, 22, Flips)'], valid: 'Flips < 23 |- ite(Flips >= 23, 22, Flips) = Flips'}
      - {name: s36, rule: arithmetic, with: ['1', '1'], valid: 'Flips <= 21 |- Flips <= 22'}
      - {name: s37, rule: definition, with: ['ite(Flips >= 22, 22, Flips + 1)'], valid: 'Flips < 22 |- ite(Flips >= 22, 22, Flips + 1) = Flips + 1'}
      - {name: s38, rule: resolution, uses: [s29, s30, s34, s35, s36, s37], valid: '|- ite(Flips >= 22, 22, Flips + 1) = term_2, Flips >= 22'}
      - {name: s39, rule: definition, with: ['ite(Flips >= 22, 22, Flips + 1)'], valid: 'Flips >= 22 |- ite(Flips >= 22, 22, Flips + 1) = 22'}
      - {name: s40, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(Flips >= 22, 22, Flips + 1) = 22, term_2 = 22 |- ite(Flips >= 22, 22, Flips + 1) <= term_2'}
      - {name: s41, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(Flips >= 22, 22, Flips + 1) = 22, term_2 = 22 |- ite(Flips >= 22, 22, Flips + 1) >= term_2'}
      - {name: s42, rule: resolution, uses: [s40, s32, s41], valid: 'ite(Flips >= 22, 22, Flips + 1) = 22, term_2 = 22 |- ite(Flips >= 22, 22, Flips + 1) = term_2'}
      - {name: s43, rule: definition, with: ['term_2'], valid: 'ite(Flips >= 23, 22, Flips) >= 22 |- term_2 = 22'}
      - {name: s44, rule: arithmetic, with: ['1', '1'], valid: 'ite(Flips >= 23, 22, Flips) = 22 |- ite(Flips >= 23, 22, Flips) >= 22'}
      - {name: s45, rule: definition, with: ['ite(Flips >= 23, 22, Flips)'], valid: 'Flips >= 23 |- ite(Flips >= 23, 22, Flips) = 22'}
      - {name: s46, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Flips >= 22, Flips = ite(Flips >= 23, 22, Flips) |- ite(Flips >= 23, 22, Flips) >= 22'}
      - {name: s47, rule: resolution, uses: [s38, s39, s42, s43, s44, s45, s35, s46], valid: '|- min(min(Flips, 22) + 1, 22) = min(Flips + 1, 22)'}
      - {name: s48, rule: arithmetic, with: ['1', '1', '1'], valid: 'Flips <= 20, Flips = ite(Flips >= 23, 22, Flips) |- ite(Flips >= 23, 22, Flips) <= 20'}
      - {name: s49, rule: arithmetic, with: ['1', '1', '1'], valid: '[Flips >= 21] + 1 <= term_4, [Flips >= 21] >= 0 |- term_4 >= 1'}
      - {name: s50, rule: trichotomy, with: ['[Flips >= 21] - term_4', '0'], valid: '|- [Flips >= 21] - term_4 < 0, [Flips >= 21] = term_4, [Flips >= 21] - term_4 > 0'}
      - {name: s51, rule: arithmetic, with: ['1', '1', '1'], valid: '[Flips >= 21] >= term_4 + 1, term_4 >= 0 |- [Flips >= 21] >= 1'}
      - {name: s52, rule: arithmetic, with: ['1', '1'], valid: 'Flips <= 20 |- Flips <= 22'}
      - {name: s53, rule: resolution, uses: [s48, s49, s50, s51, s35, s52], valid: '|- [Flips >= 21] = term_4, Flips >= 21'}
      - {name: s54, rule: arithmetic, with: ['1', '1', '1'], valid: '[Flips >= 21] + 1 <= term_4, term_4 <= 1 |- [Flips >= 21] <= 0'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '1'], valid: '[Flips >= 21] >= term_4 + 1, [Flips >= 21] <= 1 |- term_4 <= 0'}
      - {name: s56, rule: arithmetic, with: ['1', '1'], valid: 'ite(Flips >= 23, 22, Flips) = 22 |- ite(Flips >= 23, 22, Flips) >= 21'}
      - {name: s57, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Flips >= 21, Flips = ite(Flips >= 23, 22, Flips) |- ite(Flips >= 23, 22, Flips) >= 21'}
      - {name: s58, rule: resolution, uses: [s53, s54, s50, s55, s56, s45, s35, s57], valid: '|- [min(Flips, 22) + 1 >= 22] = [Flips + 1 >= 22]'}
      - {name: s59, rule: congruence, uses: [s28, s47, s58], with: ['ite(S <= 2, ite(2 * S + 1 < 7, reached_1(count_1, 2 * S + 1), [count_2 > 0] >= 0), ite(S = 3, reached_1(count_1, 1), [count_2 > 0] >= 0)) and ite(S <= 2, ite(2 * S + 2 < 7, reached_1(count_1, 2 * S + 2), [count_2 > 0] >= 0), ite(S = 6, reached_1(count_1, 2), [count_2 > 0] >= 0))', 'count_1', 'min(min(Flips, 22) + 1, 22)', 'min(Flips + 1, 22)', 'count_2', '[min(Flips, 22) + 1 >= 22]', '[Flips + 1 >= 22]'], valid: 'reached_1(min(Flips, 22), S) |- fact_1'}
      - {name: s60, rule: CONS, uses: [s26, s59], PHL_d: '{ fact_6 and S < 7 } code_4 { fact_6 }'}
      - {name: s61, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_5) = term_6'}
      - {name: s62, rule: pt-assign, pt: '|- pt[Flips <- Flips + 1](ite(S <= 2, term_7, term_8)) = term_5'}
      - {name: s63, rule: pt-assign, pt: '|- pt[S <- 2 * S + 1 + B](term_1) = term_7'}
      - {name: s64, rule: pt-assign, pt: '|- pt[S <- 1](term_1) = value_1(min(Flips, 22), 1)'}
      - {name: s65, rule: pt-assign, pt: '|- pt[S <- 2](term_1) = value_1(min(Flips, 22), 2)'}
      - {name: s66, rule: pt-assign, pt: '|- pt[D <- 2 * S + B - 6]([Flips >= 22]) = [Flips >= 22]'}
      - {name: s67, rule: pt-assign, pt: '|- pt[S <- 7](term_1) = [Flips >= 22]'}
      - {name: s68, rule: pt-seq, uses: [s66, s67], pt: '|- pt[D <- 2 * S + B - 6; S <- 7](term_1) = [Flips >= 22]'}
      - {name: s69, rule: pt-if, uses: [s65, s68], pt: '|- pt[code_1](term_1) = ite(S = 6 and B = 1, value_1(min(Flips, 22), 2), [Flips >= 22])'}
      - {name: s70, rule: pt-if, uses: [s64, s69], pt: '|- pt[code_2](term_1) = term_8'}
      - {name: s71, rule: pt-if, uses: [s63, s70], pt: '|- pt[code_3](term_1) = ite(S <= 2, term_7, term_8)'}
      - {name: s72, rule: pt-seq, uses: [s62, s71], pt: '|- pt[Flips <- Flips + 1; code_3](term_1) = term_5'}
      - {name: s73, rule: pt-seq, uses: [s61, s72], pt: '|- pt[code_4](term_1) = term_6'}
      - {name: s74, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s75, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s76, rule: resolution, uses: [s74, s75], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_7, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s77, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s78, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s79, rule: resolution, uses: [s77, s78], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s80, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s81, rule: resolution, uses: [s80], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s82, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s83, rule: resolution, uses: [s76, s79, s81, s82], valid: 'fact_8 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s84, rule: evaluation, valid: 'reached_1(Flips, S) |- value_1(Flips, S) = term_6'}
      - {name: s85, rule: instance, uses: [s84], with: ['Flips', 'min(Flips, 22)'], valid: 'reached_1(min(Flips, 22), S) |- value_1(min(Flips, 22), S) = (ite(S <= 2, ite(2 * S + 1 < 7, value_1(min(min(Flips, 22) + 1, 22), 2 * S + 1), [min(Flips, 22) + 1 >= 22]), ite(S = 3, value_1(min(min(Flips, 22) + 1, 22), 1), [min(Flips, 22) + 1 >= 22])) + ite(S <= 2, ite(2 * S + 2 < 7, value_1(min(min(Flips, 22) + 1, 22), 2 * S + 2), [min(Flips, 22) + 1 >= 22]), ite(S = 6, value_1(min(min(Flips, 22) + 1, 22), 2), [min(Flips, 22) + 1 >= 22]))) / 2'}
      - {name: s86, rule: congruence, uses: [s85, s47, s58], with: ['value_1(min(Flips, 22), S) = (ite(S <= 2, ite(2 * S + 1 < 7, value_1(count_1, 2 * S + 1), [count_2 > 0]), ite(S = 3, value_1(count_1, 1), [count_2 > 0])) + ite(S <= 2, ite(2 * S + 2 < 7, value_1(count_1, 2 * S + 2), [count_2 > 0]), ite(S = 6, value_1(count_1, 2), [count_2 > 0]))) / 2', 'count_1', 'min(min(Flips, 22) + 1, 22)', 'min(Flips + 1, 22)', 'count_2', '[min(Flips, 22) + 1 >= 22]', '[Flips + 1 >= 22]'], valid: 'reached_1(min(Flips, 22), S) |- value_1(min(Flips, 22), S) = term_6'}
      - {name: s87, rule: evaluation, valid: 'reached_1(Flips, S) |- rank_1(Flips, S) >= 1 + term_9'}
      - {name: s88, rule: instance, uses: [s87], with: ['Flips', 'min(Flips, 22)'], valid: 'reached_1(min(Flips, 22), S) |- rank_1(min(Flips, 22), S) >= 1 + (ite(S <= 2, ite(2 * S + 1 < 7, rank_1(min(min(Flips, 22) + 1, 22), 2 * S + 1), 0), ite(S = 3, rank_1(min(min(Flips, 22) + 1, 22), 1), 0)) + ite(S <= 2, ite(2 * S + 2 < 7, rank_1(min(min(Flips, 22) + 1, 22), 2 * S + 2), 0), ite(S = 6, rank_1(min(min(Flips, 22) + 1, 22), 2), 0))) / 2'}
      - {name: s89, rule: congruence, uses: [s88, s47], with: ['rank_1(min(Flips, 22), S) >= 1 + (ite(S <= 2, ite(2 * S + 1 < 7, rank_1(count_1, 2 * S + 1), 0), ite(S = 3, rank_1(count_1, 1), 0)) + ite(S <= 2, ite(2 * S + 2 < 7, rank_1(count_1, 2 * S + 2), 0), ite(S = 6, rank_1(count_1, 2), 0))) / 2', 'count_1', 'min(min(Flips, 22) + 1, 22)', 'min(Flips + 1, 22)'], valid: 'reached_1(min(Flips, 22), S) |- rank_1(min(Flips, 22), S) >= 1 + term_9'}
      - {name: s90, rule: evaluation, valid: 'reached_1(Flips, S) |- value_1(Flips, S) >= 0'}
      - {name: s91, rule: instance, uses: [s90], with: ['Flips', 'min(Flips, 22)'], valid: 'reached_1(min(Flips, 22), S) |- value_1(min(Flips, 22), S) >= 0'}
      - {name: s92, rule: evaluation, valid: 'reached_1(Flips, S) |- rank_1(Flips, S) >= 0'}
      - {name: s93, rule: instance, uses: [s92], with: ['Flips', 'min(Flips, 22)'], valid: 'reached_1(min(Flips, 22), S) |- rank_1(min(Flips, 22), S) >= 0'}
      - {name: s94, rule: evaluation, valid: 'reached_1(Flips, S) |- value_1(Flips, S) <= 1'}
      - {name: s95, rule: instance, uses: [s94], with: ['Flips', 'min(Flips, 22)'], valid: 'reached_1(min(Flips, 22), S) |- value_1(min(Flips, 22), S) <= 1'}
      - {name: s96, rule: resolution, uses: [s86, s89, s91, s93, s95], valid: '|- reached_1(min(Flips, 22), S) -> value_1(min(Flips, 22), S) = term_6 and rank_1(min(Flips, 22), S) >= 1 + term_9 and value_1(min(Flips, 22), S) >= 0 and rank_1(min(Flips, 22), S) >= 0 and value_1(min(Flips, 22), S) <= 1'}
      - {name: s97, rule: instance, uses: [s83, s96], with: ['guard_1', '[S < 7]', 'in_table_1', '[reached_1(min(Flips, 22), S)]', 'after_1', '1', 'cell_1', 'value_1(min(Flips, 22), S)', 'at_exit_1', '[Flips >= 22]', 'next_1', 'term_6', 'rank_cell_1', 'rank_1(min(Flips, 22), S)', 'next_rank_1', 'term_9'], valid: 'ite(S < 7, reached_1(min(Flips, 22), S), true and [Flips >= 22] >= 0) |- term_1 >= 0 and (not (S < 7) -> [Flips >= 22] <= term_1) and (S < 7 -> term_6 <= term_1)'}
      - {name: s98, rule: upper, uses: [s60, s73, s97], pt: 'fact_6 |- pt[while S < 7 do { code_4 }]([Flips >= 22]) <= term_1'}
      - {name: s99, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_10) = term_9'}
      - {name: s100, rule: pt-assign, pt: '|- pt[Flips <- Flips + 1](term_12) = term_10'}
      - {name: s101, rule: pt-assign, pt: '|- pt[S <- 2 * S + 1 + B](ite(S < 7, rank_1(min(Flips, 22), S), 0)) = ite(2 * S + B + 1 < 7, rank_1(min(Flips, 22), 2 * S + B + 1), 0)'}
      - {name: s102, rule: pt-assign, pt: '|- pt[S <- 1](ite(S < 7, rank_1(min(Flips, 22), S), 0)) = rank_1(min(Flips, 22), 1)'}
      - {name: s103, rule: pt-assign, pt: '|- pt[S <- 2](ite(S < 7, rank_1(min(Flips, 22), S), 0)) = rank_1(min(Flips, 22), 2)'}
      - {name: s104, rule: pt-assign, pt: '|- pt[D <- 2 * S + B - 6](0) = 0'}
      - {name: s105, rule: pt-assign, pt: '|- pt[S <- 7](ite(S < 7, rank_1(min(Flips, 22), S), 0)) = 0'}
      - {name: s106, rule: pt-seq, uses: [s104, s105], pt: '|- pt[D <- 2 * S + B - 6; S <- 7](ite(S < 7, rank_1(min(Flips, 22), S), 0)) = 0'}
      - {name: s107, rule: pt-if, uses: [s103, s106], pt: '|- pt[code_1](ite(S < 7, rank_1(min(Flips, 22), S), 0)) = ite(S = 6 and B = 1, rank_1(min(Flips, 22), 2), 0)'}
      - {name: s108, rule: pt-if, uses: [s102, s107], pt: '|- pt[code_2](ite(S < 7, rank_1(min(Flips, 22), S), 0)) = term_11'}
      - {name: s109, rule: pt-if, uses: [s101, s108], pt: '|- pt[code_3](ite(S < 7, rank_1(min(Flips, 22), S), 0)) = term_12'}
      - {name: s110, rule: pt-seq, uses: [s100, s109], pt: '|- pt[Flips <- Flips + 1; code_3](ite(S < 7, rank_1(min(Flips, 22), S), 0)) = term_10'}
      - {name: s111, rule: pt-seq, uses: [s99, s110], pt: '|- pt[code_4](ite(S < 7, rank_1(min(Flips, 22), S), 0)) = term_9'}
      - {name: s112, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s113, rule: resolution, uses: [s112, s78], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s114, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s115, rule: resolution, uses: [s114, s75], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_7, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s116, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_13) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_13)'}
      - {name: s117, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_13)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_13) = rank_cell_1'}
      - {name: s118, rule: resolution, uses: [s116, s117], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_13) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_7, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s119, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_13, rank_at_exit_1 > 0, term_13 = ite(guard_1 >= 1, rank_cell_1, term_13) |- ite(guard_1 >= 1, rank_cell_1, term_13) >= 0'}
      - {name: s120, rule: definition, with: ['term_13'], valid: 'rank_at_exit_1 > 0 |- term_13 = rank_at_exit_1'}
      - {name: s121, rule: definition, with: ['term_13'], valid: 'rank_at_exit_1 <= 0 |- term_13 = 0'}
      - {name: s122, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_13 = 0, term_13 = ite(guard_1 >= 1, rank_cell_1, term_13) |- ite(guard_1 >= 1, rank_cell_1, term_13) >= 0'}
      - {name: s123, rule: resolution, uses: [s119, s120, s121, s122], valid: 'term_13 = ite(guard_1 >= 1, rank_cell_1, term_13) |- ite(guard_1 >= 1, rank_cell_1, term_13) >= 0'}
      - {name: s124, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_13)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_13) = term_13'}
      - {name: s125, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_13), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_13) >= 0'}
      - {name: s126, rule: resolution, uses: [s113, s115, s118, s123, s124, s117, s125], valid: 'fact_8 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s127, rule: instance, uses: [s126, s96], with: ['guard_1', '[S < 7]', 'in_table_1', '[reached_1(min(Flips, 22), S)]', 'after_1', '1', 'cell_1', 'value_1(min(Flips, 22), S)', 'at_exit_1', '[Flips >= 22]', 'next_1', 'term_6', 'rank_cell_1', 'rank_1(min(Flips, 22), S)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_9'], valid: 'ite(S < 7, reached_1(min(Flips, 22), S), true and [Flips >= 22] >= 0) |- ite(S < 7, rank_1(min(Flips, 22), S), 0) >= 0 and ((S < 7 -> term_6 >= term_1) and (S < 7 -> term_9 <= ite(S < 7, rank_1(min(Flips, 22), S), 0) - term_1)) and ((not (S < 7) and S < 7 -> term_1 <= 0) and (not (S < 7) -> term_1 <= [Flips >= 22]))'}
      - {name: s128, rule: lower, uses: [s60, s73, s111, s127], with: ['S < 7', 'ite(S < 7, rank_1(min(Flips, 22), S), 0)'], pt: 'fact_6 |- pt[while S < 7 do { code_4 }]([Flips >= 22]) >= term_1'}
      - {name: s129, rule: pt-both, uses: [s98, s128], pt: 'fact_6 |- pt[while S < 7 do { code_4 }]([Flips >= 22]) = term_1'}
      - {name: s130, rule: AS, PHL_d: '{ ite(S < 7, reached_1(0, S), true) } Flips <- 0 { fact_6 }'}
      - {name: s131, rule: pt-seq, uses: [s7, s129, s130], pt: 'ite(S < 7, reached_1(0, S), true) |- pt[code_5]([Flips >= 22]) = ite(S < 7, value_1(0, S), 0)'}
      - {name: s132, rule: AS, PHL_d: '{ reached_1(0, 0) } S <- 0 { ite(S < 7, reached_1(0, S), true) }'}
      - {name: s133, rule: pt-seq, uses: [s6, s131, s132], pt: 'reached_1(0, 0) |- pt[die]([Flips >= 22]) = value_1(0, 0)'}
      - {name: s134, rule: evaluation, valid: '|- reached_1(0, 0) and value_1(0, 0) = 1/1048576'}
      - {name: s135, rule: pt-rewrite, uses: [s133, s134], pt: '|- pt[die]([Flips >= 22]) = 1/1048576'}
      - {name: s136, rule: preterm, uses: [s135], with: ['pt[die]([Flips >= 22])'], valid: '|- pt[die]([Flips >= 22]) = 1/1048576'}
      - {name: s137, rule: expectation, uses: [s136], with: ['true', '1', 'pt[die](P(Flips >= 22))', '-1/1048576', 'P(true)'], valid: '|- pt[die](P(Flips >= 22)) - P(true) / 1048576 = 0'}
      - {name: s138, rule: arithmetic, with: ['1/1048576', '-1/1048576', '1'], valid: 'P(true) = 1, P(true) = 1048576 * pt[die](P(Flips >= 22)) |- pt[die](P(Flips >= 22)) >= 1/1048576'}
      - {name: s139, rule: trichotomy, with: ['pt[die](P(Flips >= 22))', '1/1048576'], valid: '|- pt[die](P(Flips >= 22)) < 1/1048576, pt[die](P(Flips >= 22)) = 1/1048576, pt[die](P(Flips >= 22)) > 1/1048576'}
      - {name: s140, rule: arithmetic, with: ['-1/1048576', '1/1048576', '1'], valid: 'P(true) = 1, P(true) = 1048576 * pt[die](P(Flips >= 22)) |- pt[die](P(Flips >= 22)) <= 1/1048576'}
      - {name: s141, rule: resolution, uses: [s137, s138, s139, s140], valid: 'P(true) = 1 |- pt[die](P(Flips > 21)) = 1/1048576'}
      - {name: s142, rule: CONS, uses: [s5, s141], PHL: '{ P(true) = 1 } die { P(Flips > 21) = 1/1048576 }'}
  - name: fast_dice_roller
    witness:
      parameters: {c: '0'}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_1
        keys: [C, Done, V, c]
        columns:
          - {name: value_1, sort: real, formula: '(ite(2 * V >= 52, ite(2 * C < 52, [c = 2 * C], ite(Done = 0, value_1(2 * C - 52, Done, 2 * V - 52, c), [c = 2 * C - 52])), ite(Done = 0, value_1(2 * C, Done, 2 * V, c), [c = 2 * C])) + ite(2 * V >= 52, ite(2 * C + 1 < 52, [c = 2 * C + 1], ite(Done = 0, value_1(2 * C - 51, Done, 2 * V - 52, c), [c = 2 * C - 51])), ite(Done = 0, value_1(2 * C + 1, Done, 2 * V, c), [c = 2 * C + 1]))) / 2'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + (ite(2 * V >= 52, ite(2 * C < 52, 0, ite(Done = 0, rank_1(2 * C - 52, Done, 2 * V - 52, c), 0)), ite(Done = 0, rank_1(2 * C, Done, 2 * V, c), 0)) + ite(2 * V >= 52, ite(2 * C + 1 < 52, 0, ite(Done = 0, rank_1(2 * C - 51, Done, 2 * V - 52, c), 0)), ite(Done = 0, rank_1(2 * C + 1, Done, 2 * V, c), 0))) / 2'}
        rows: |
          0 0 1 0..51
          0 0 2 0..51
          1 0 2 0..51
          0 0 4 0..51
          1 0 4 0..51
          2 0 4 0..51
          3 0 4 0..31 24/1664 13
          3 0 4 32..47 12/832 13
          3 0 4 48..51 64/832 13
          0 0 8 0..51
          1 0 8 0..51
          2 0 8 0..51
          3 0 8 0..51
          4 0 8 0..51
          5 0 8 0..51
          6 0 8 0..51
          7 0 8 0..51 _ 13
          0 0 16 0..51
          1 0 16 0..51
          2 0 16 0..51
          3 0 16 0..51
          4 0 16 0..51
          5 0 16 0..51
          6 0 16 0..51
          7 0 16 0..51
          8 0 16 0..51
          9 0 16 0..51
          10 0 16 0..51
          11 0 16 0..51
          12 0 16 0..51
          13 0 16 0..51
          14 0 16 0..51
          15 0 16 0..51 _ 13
          0 0 32 0..51
          1 0 32 0..51
          2 0 32 0..51
          3 0 32 0..51
          4 0 32 0..51
          5 0 32 0..51
          6 0 32 0..51
          7 0 32 0..51
          8 0 32 0..51
          9 0 32 0..51
          10 0 32 0..51
          11 0 32 0..51
          12 0 32 0..51
          13 0 32 0..51
          14 0 32 0..51
          15 0 32 0..51
          16 0 32 0..51
          17 0 32 0..51
          18 0 32 0..51
          19 0 32 0..51
          20 0 32 0..51
          21 0 32 0..51
          22 0 32 0..51
          23 0 32 0..51
          24 0 32 0..51
          25 0 32 0..51
          26 0 32 0..51
          27 0 32 0..51
          28 0 32 0..51
          29 0 32 0..51
          30 0 32 0..51
          31 0 32 0..51 _ 13
          0 0 12 0..51
          1 0 12 0..51
          2 0 12 0..51
          3 0 12 0..51
          4 0 12 0..51
          5 0 12 0..51
          6 0 12 0..51
          7 0 12 0..51
          8 0 12 0..51
          9 0 12 0..51
          10 0 12 0..51
          11 0 12 0..51 _ 13
          0 0 24 0..51
          1 0 24 0..51
          2 0 24 0..51
          3 0 24 0..51
          4 0 24 0..51
          5 0 24 0..51
          6 0 24 0..51
          7 0 24 0..51
          8 0 24 0..51
          9 0 24 0..51
          10 0 24 0..51
          11 0 24 0..51
          12 0 24 0..51
          13 0 24 0..51
          14 0 24 0..51
          15 0 24 0..51
          16 0 24 0..51
          17 0 24 0..51
          18 0 24 0..51
          19 0 24 0..51
          20 0 24 0..51
          21 0 24 0..51
          22 0 24 0..51
          23 0 24 0..51 _ 13
          0 0 48 0..51
          1 0 48 0..51
          2 0 48 0..51
          3 0 48 0..51
          4 0 48 0..51
          5 0 48 0..51
          6 0 48 0..51
          7 0 48 0..51
          8 0 48 0..51
          9 0 48 0..51
          10 0 48 0..51
          11 0 48 0..51
          12 0 48 0..51
          13 0 48 0..51
          14 0 48 0..51
          15 0 48 0..51
          16 0 48 0..51
          17 0 48 0..51
          18 0 48 0..51
          19 0 48 0..51
          20 0 48 0..51
          21 0 48 0..51
          22 0 48 0..51
          23 0 48 0..51
          24 0 48 0..51
          25 0 48 0..51
          26 0 48 0..51
          27 0 48 0..51
          28 0 48 0..51
          29 0 48 0..51
          30 0 48 0..51
          31 0 48 0..51
          32 0 48 0..51
          33 0 48 0..51
          34 0 48 0..51
          35 0 48 0..51
          36 0 48 0..51
          37 0 48 0..51
          38 0 48 0..51
          39 0 48 0..51
          40 0 48 0..51
          41 0 48 0..51
          42 0 48 0..51
          43 0 48 0..51
          44 0 48 0..51
          45 0 48 0..51
          46 0 48 0..51
          47 0 48 0..51 _ 13
          0 0 44 0..51
          1 0 44 0..51
          2 0 44 0..51
          3 0 44 0..51
          4 0 44 0..51
          5 0 44 0..51
          6 0 44 0..51
          7 0 44 0..51
          8 0 44 0..51
          9 0 44 0..51
          10 0 44 0..51
          11 0 44 0..51
          12 0 44 0..51
          13 0 44 0..51
          14 0 44 0..51
          15 0 44 0..51
          16 0 44 0..51
          17 0 44 0..51
          18 0 44 0..51
          19 0 44 0..51
          20 0 44 0..51
          21 0 44 0..51
          22 0 44 0..51
          23 0 44 0..51
          24 0 44 0..51
          25 0 44 0..51
          26 0 44 0..51
          27 0 44 0..51
          28 0 44 0..51
          29 0 44 0..51
          30 0 44 0..51
          31 0 44 0..51
          32 0 44 0..51
          33 0 44 0..51
          34 0 44 0..51
          35 0 44 0..51
          36 0 44 0..51
          37 0 44 0..51
          38 0 44 0..51
          39 0 44 0..51
          40 0 44 0..51
          41 0 44 0..51
          42 0 44 0..51
          43 0 44 0..51 _ 13
          0 0 36 0..51
          1 0 36 0..51
          2 0 36 0..51
          3 0 36 0..51
          4 0 36 0..51
          5 0 36 0..51
          6 0 36 0..51
          7 0 36 0..51
          8 0 36 0..51
          9 0 36 0..51
          10 0 36 0..51
          11 0 36 0..51
          12 0 36 0..51
          13 0 36 0..51
          14 0 36 0..51
          15 0 36 0..51
          16 0 36 0..51
          17 0 36 0..51
          18 0 36 0..51
          19 0 36 0..51
          20 0 36 0..51
          21 0 36 0..51
          22 0 36 0..51
          23 0 36 0..51
          24 0 36 0..51
          25 0 36 0..51
          26 0 36 0..51
          27 0 36 0..51
          28 0 36 0..51
          29 0 36 0..51
          30 0 36 0..51
          31 0 36 0..51
          32 0 36 0..51
          33 0 36 0..51
          34 0 36 0..51
          35 0 36 0..51 _ 13
          0 0 20 0..51
          1 0 20 0..51
          2 0 20 0..51
          3 0 20 0..51
          4 0 20 0..51
          5 0 20 0..51
          6 0 20 0..51
          7 0 20 0..51
          8 0 20 0..51
          9 0 20 0..51
          10 0 20 0..51
          11 0 20 0..51
          12 0 20 0..51
          13 0 20 0..51
          14 0 20 0..51
          15 0 20 0..51
          16 0 20 0..51
          17 0 20 0..51
          18 0 20 0..51
          19 0 20 0..51 _ 13
          0 0 40 0..51
          1 0 40 0..51
          2 0 40 0..51
          3 0 40 0..51
          4 0 40 0..51
          5 0 40 0..51
          6 0 40 0..51
          7 0 40 0..51
          8 0 40 0..51
          9 0 40 0..51
          10 0 40 0..51
          11 0 40 0..51
          12 0 40 0..51
          13 0 40 0..51
          14 0 40 0..51
          15 0 40 0..51
          16 0 40 0..51
          17 0 40 0..51
          18 0 40 0..51
          19 0 40 0..51
          20 0 40 0..51
          21 0 40 0..51
          22 0 40 0..51
          23 0 40 0..51
          24 0 40 0..51
          25 0 40 0..51
          26 0 40 0..51
          27 0 40 0..51
          28 0 40 0..51
          29 0 40 0..51
          30 0 40 0..51
          31 0 40 0..51
          32 0 40 0..51
          33 0 40 0..51
          34 0 40 0..51
          35 0 40 0..51
          36 0 40 0..51
          37 0 40 0..51
          38 0 40 0..51
          39 0 40 0..51 _ 13
          0 0 28 0..51
          1 0 28 0..51
          2 0 28 0..51
          3 0 28 0..51
          4 0 28 0..51
          5 0 28 0..51
          6 0 28 0..51
          7 0 28 0..51
          8 0 28 0..51
          9 0 28 0..51
          10 0 28 0..51
          11 0 28 0..51
          12 0 28 0..51
          13 0 28 0..51
          14 0 28 0..51
          15 0 28 0..51
          16 0 28 0..51
          17 0 28 0..51
          18 0 28 0..51
          19 0 28 0..51
          20 0 28 0..51
          21 0 28 0..51
          22 0 28 0..51
          23 0 28 0..51
          24 0 28 0..51
          25 0 28 0..51
          26 0 28 0..51
          27 0 28 0..51 _ 13
    definitions: |
      logical guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      program code_1 { if C < 52 then { Done <- 1 } else { V <- V - 52; C <- C - 52 } }
      program code_2 { C <- 2 * C + B; if V >= 52 then { code_1 } }
      program code_3 { B <-$ {1/2: 0, 1/2: 1}; V <- 2 * V; code_2 }
      program code_4 { Done <- 0; while Done = 0 do { code_3 } }
      def term_1 = pt[V <- 1; C <- 0; code_4](P(C = c));
      def term_2 = ite(Done = 0, value_1(C, Done, V, c), [c = C]);
      def fact_1 = ite(2 * V >= 52, ite(2 * C < 52, [c = 2 * C] >= 0, ite(Done = 0, reached_1(2 * C - 52, Done, 2 * V - 52, c), [c = 2 * C - 52] >= 0)), ite(Done = 0, reached_1(2 * C, Done, 2 * V, c), [c = 2 * C] >= 0)) and ite(2 * V >= 52, ite(2 * C + 1 < 52, [c = 2 * C + 1] >= 0, ite(Done = 0, reached_1(2 * C - 51, Done, 2 * V - 52, c), [c = 2 * C - 51] >= 0)), ite(Done = 0, reached_1(2 * C + 1, Done, 2 * V, c), [c = 2 * C + 1] >= 0));
      def fact_2 = ite(2 * V >= 52, ite(2 * C + B < 52, [c = 2 * C + B] >= 0, ite(Done = 0, reached_1(2 * C + B - 52, Done, 2 * V - 52, c), [c = 2 * C + B - 52] >= 0)), ite(Done = 0, reached_1(2 * C + B, Done, 2 * V, c), [c = 2 * C + B] >= 0));
      def fact_3 = ite(V >= 52, ite(2 * C + B < 52, [c = 2 * C + B] >= 0, ite(Done = 0, reached_1(2 * C + B - 52, Done, V - 52, c), [c = 2 * C + B - 52] >= 0)), ite(Done = 0, reached_1(2 * C + B, Done, V, c), [c = 2 * C + B] >= 0));
      def fact_4 = ite(Done = 0, reached_1(C - 52, Done, V - 52, c), [c = C - 52] >= 0);
      def fact_5 = ite(C < 52, [c = C] >= 0, fact_4);
      def fact_6 = ite(Done = 0, reached_1(C, Done, V, c), [c = C] >= 0);
      def term_3 = ite(2 * V >= 52, ite(2 * C + B < 52, [c = 2 * C + B], ite(Done = 0, value_1(2 * C + B - 52, Done, 2 * V - 52, c), [c = 2 * C + B - 52])), ite(Done = 0, value_1(2 * C + B, Done, 2 * V, c), [c = 2 * C + B]));
      def term_4 = (ite(2 * V >= 52, ite(2 * C < 52, [c = 2 * C], ite(Done = 0, value_1(2 * C - 52, Done, 2 * V - 52, c), [c = 2 * C - 52])), ite(Done = 0, value_1(2 * C, Done, 2 * V, c), [c = 2 * C])) + ite(2 * V >= 52, ite(2 * C + 1 < 52, [c = 2 * C + 1], ite(Done = 0, value_1(2 * C - 51, Done, 2 * V - 52, c), [c = 2 * C - 51])), ite(Done = 0, value_1(2 * C + 1, Done, 2 * V, c), [c = 2 * C + 1]))) / 2;
      def term_5 = ite(V >= 52, ite(2 * C + B < 52, [c = 2 * C + B], ite(Done = 0, value_1(2 * C + B - 52, Done, V - 52, c), [c = 2 * C + B - 52])), ite(Done = 0, value_1(2 * C + B, Done, V, c), [c = 2 * C + B]));
      def term_6 = ite(Done = 0, value_1(C - 52, Done, V - 52, c), [c = C - 52]);
      def fact_7 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_8 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_7 = (ite(2 * V >= 52, ite(2 * C < 52, 0, ite(Done = 0, rank_1(2 * C - 52, Done, 2 * V - 52, c), 0)), ite(Done = 0, rank_1(2 * C, Done, 2 * V, c), 0)) + ite(2 * V >= 52, ite(2 * C + 1 < 52, 0, ite(Done = 0, rank_1(2 * C - 51, Done, 2 * V - 52, c), 0)), ite(Done = 0, rank_1(2 * C + 1, Done, 2 * V, c), 0))) / 2;
      def term_8 = ite(2 * V >= 52, ite(2 * C + B < 52, 0, ite(Done = 0, rank_1(2 * C + B - 52, Done, 2 * V - 52, c), 0)), ite(Done = 0, rank_1(2 * C + B, Done, 2 * V, c), 0));
      def term_9 = ite(V >= 52, ite(2 * C + B < 52, 0, ite(Done = 0, rank_1(2 * C + B - 52, Done, V - 52, c), 0)), ite(Done = 0, rank_1(2 * C + B, Done, V, c), 0));
      def term_10 = ite(Done = 0, rank_1(C - 52, Done, V - 52, c), 0);
      def term_11 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def term_12 = pt[V <- 1; C <- 0; code_4]([c = C]);
      def term_13 = pt[V <- 1; C <- 0; code_4](P(c = C));
    steps:
      - {name: s1, rule: AS, PHL: '{ term_1 = 1/52 } V <- 1 { pt[C <- 0; code_4](P(C = c)) = 1/52 }'}
      - {name: s2, rule: AS, PHL: '{ pt[C <- 0; code_4](P(C = c)) = 1/52 } C <- 0 { pt[code_4](P(C = c)) = 1/52 }'}
      - {name: s3, rule: AS, PHL: '{ pt[code_4](P(C = c)) = 1/52 } Done <- 0 { pt[while Done = 0 do { code_3 }](P(C = c)) = 1/52 }'}
      - {name: s4, rule: WHILE, PHL: '{ pt[while Done = 0 do { code_3 }](P(C = c)) = 1/52 } while Done = 0 do { code_3 } { P(C = c) = 1/52 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ pt[code_4](P(C = c)) = 1/52 } code_4 { P(C = c) = 1/52 }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ pt[C <- 0; code_4](P(C = c)) = 1/52 } C <- 0; code_4 { P(C = c) = 1/52 }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ term_1 = 1/52 } V <- 1; C <- 0; code_4 { P(C = c) = 1/52 }'}
      - {name: s8, rule: pt-assign, pt: '|- pt[V <- 1](value_1(0, 0, V, c)) = value_1(0, 0, 1, c)'}
      - {name: s9, rule: pt-assign, pt: '|- pt[C <- 0](value_1(C, 0, V, c)) = value_1(0, 0, V, c)'}
      - {name: s10, rule: pt-assign, pt: '|- pt[Done <- 0](term_2) = value_1(C, 0, V, c)'}
      - {name: s11, rule: PAS, PHL_d: '{ fact_1 } B <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s12, rule: AS, PHL_d: '{ fact_2 } V <- 2 * V { fact_3 }'}
      - {name: s13, rule: AS, PHL_d: '{ fact_3 } C <- 2 * C + B { ite(V >= 52, fact_5, fact_6) }'}
      - {name: s14, rule: AS, PHL_d: '{ [c = C] >= 0 } Done <- 1 { fact_6 }'}
      - {name: s15, rule: CONS, uses: [s14], PHL_d: '{ fact_5 and C < 52 } Done <- 1 { fact_6 }'}
      - {name: s16, rule: AS, PHL_d: '{ fact_4 } V <- V - 52 { ite(Done = 0, reached_1(C - 52, Done, V, c), [c = C - 52] >= 0) }'}
      - {name: s17, rule: AS, PHL_d: '{ ite(Done = 0, reached_1(C - 52, Done, V, c), [c = C - 52] >= 0) } C <- C - 52 { fact_6 }'}
      - {name: s18, rule: SEQ, uses: [s16, s17], PHL_d: '{ fact_4 } V <- V - 52; C <- C - 52 { fact_6 }'}
      - {name: s19, rule: CONS, uses: [s18], PHL_d: '{ fact_5 and not (C < 52) } V <- V - 52; C <- C - 52 { fact_6 }'}
      - {name: s20, rule: IF, uses: [s15, s19], PHL_d: '{ fact_5 } code_1 { fact_6 }'}
      - {name: s21, rule: CONS, uses: [s20], PHL_d: '{ ite(V >= 52, fact_5, fact_6) and V >= 52 } code_1 { fact_6 }'}
      - {name: s22, rule: SKIP, PHL_d: '{ fact_6 } skip { fact_6 }'}
      - {name: s23, rule: CONS, uses: [s22], PHL_d: '{ ite(V >= 52, fact_5, fact_6) and V < 52 } skip { fact_6 }'}
      - {name: s24, rule: IF, uses: [s21, s23], PHL_d: '{ ite(V >= 52, fact_5, fact_6) } if V >= 52 then { code_1 } { fact_6 }'}
      - {name: s25, rule: SEQ, uses: [s13, s24], PHL_d: '{ fact_3 } code_2 { fact_6 }'}
      - {name: s26, rule: SEQ, uses: [s12, s25], PHL_d: '{ fact_2 } V <- 2 * V; code_2 { fact_6 }'}
      - {name: s27, rule: SEQ, uses: [s11, s26], PHL_d: '{ fact_1 } code_3 { fact_6 }'}
      - {name: s28, rule: evaluation, valid: 'reached_1(C, Done, V, c) |- fact_1'}
      - {name: s29, rule: CONS, uses: [s27, s28], PHL_d: '{ fact_6 and Done = 0 } code_3 { fact_6 }'}
      - {name: s30, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_3) = term_4'}
      - {name: s31, rule: pt-assign, pt: '|- pt[V <- 2 * V](term_5) = term_3'}
      - {name: s32, rule: pt-assign, pt: '|- pt[C <- 2 * C + B](ite(V >= 52, ite(C < 52, [c = C], term_6), term_2)) = term_5'}
      - {name: s33, rule: pt-assign, pt: '|- pt[Done <- 1](term_2) = [c = C]'}
      - {name: s34, rule: pt-assign, pt: '|- pt[V <- V - 52](ite(Done = 0, value_1(C - 52, Done, V, c), [c = C - 52])) = term_6'}
      - {name: s35, rule: pt-assign, pt: '|- pt[C <- C - 52](term_2) = ite(Done = 0, value_1(C - 52, Done, V, c), [c = C - 52])'}
      - {name: s36, rule: pt-seq, uses: [s34, s35], pt: '|- pt[V <- V - 52; C <- C - 52](term_2) = term_6'}
      - {name: s37, rule: pt-if, uses: [s33, s36], pt: '|- pt[code_1](term_2) = ite(C < 52, [c = C], term_6)'}
      - {name: s38, rule: pt-skip, pt: '|- pt[skip](term_2) = term_2'}
      - {name: s39, rule: pt-if, uses: [s37, s38], pt: '|- pt[if V >= 52 then { code_1 }](term_2) = ite(V >= 52, ite(C < 52, [c = C], term_6), term_2)'}
      - {name: s40, rule: pt-seq, uses: [s32, s39], pt: '|- pt[code_2](term_2) = term_5'}
      - {name: s41, rule: pt-seq, uses: [s31, s40], pt: '|- pt[V <- 2 * V; code_2](term_2) = term_3'}
      - {name: s42, rule: pt-seq, uses: [s30, s41], pt: '|- pt[code_3](term_2) = term_4'}
      - {name: s43, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s44, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s45, rule: resolution, uses: [s43, s44], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_7, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s46, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s47, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s48, rule: resolution, uses: [s46, s47], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s49, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s50, rule: resolution, uses: [s49], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s51, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s52, rule: resolution, uses: [s45, s48, s50, s51], valid: 'fact_8 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s53, rule: evaluation, valid: 'reached_1(C, Done, V, c) |- value_1(C, Done, V, c) = term_4'}
      - {name: s54, rule: evaluation, valid: 'reached_1(C, Done, V, c) |- rank_1(C, Done, V, c) >= 1 + term_7'}
      - {name: s55, rule: evaluation, valid: 'reached_1(C, Done, V, c) |- value_1(C, Done, V, c) >= 0'}
      - {name: s56, rule: evaluation, valid: 'reached_1(C, Done, V, c) |- rank_1(C, Done, V, c) >= 0'}
      - {name: s57, rule: evaluation, valid: 'reached_1(C, Done, V, c) |- value_1(C, Done, V, c) <= 1'}
      - {name: s58, rule: resolution, uses: [s53, s54, s55, s56, s57], valid: '|- reached_1(C, Done, V, c) -> value_1(C, Done, V, c) = term_4 and rank_1(C, Done, V, c) >= 1 + term_7 and value_1(C, Done, V, c) >= 0 and rank_1(C, Done, V, c) >= 0 and value_1(C, Done, V, c) <= 1'}
      - {name: s59, rule: instance, uses: [s52, s58], with: ['guard_1', '[Done = 0]', 'in_table_1', '[reached_1(C, Done, V, c)]', 'after_1', '1', 'cell_1', 'value_1(C, Done, V, c)', 'at_exit_1', '[c = C]', 'next_1', 'term_4', 'rank_cell_1', 'rank_1(C, Done, V, c)', 'next_rank_1', 'term_7'], valid: 'ite(Done = 0, reached_1(C, Done, V, c), true and [c = C] >= 0) |- term_2 >= 0 and (Done != 0 -> [c = C] <= term_2) and (Done = 0 -> term_4 <= term_2)'}
      - {name: s60, rule: upper, uses: [s29, s42, s59], pt: 'fact_6 |- pt[while Done = 0 do { code_3 }]([c = C]) <= term_2'}
      - {name: s61, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_8) = term_7'}
      - {name: s62, rule: pt-assign, pt: '|- pt[V <- 2 * V](term_9) = term_8'}
      - {name: s63, rule: pt-assign, pt: '|- pt[C <- 2 * C + B](ite(V >= 52, ite(C < 52, 0, term_10), ite(Done = 0, rank_1(C, Done, V, c), 0))) = term_9'}
      - {name: s64, rule: pt-assign, pt: '|- pt[Done <- 1](ite(Done = 0, rank_1(C, Done, V, c), 0)) = 0'}
      - {name: s65, rule: pt-assign, pt: '|- pt[V <- V - 52](ite(Done = 0, rank_1(C - 52, Done, V, c), 0)) = term_10'}
      - {name: s66, rule: pt-assign, pt: '|- pt[C <- C - 52](ite(Done = 0, rank_1(C, Done, V, c), 0)) = ite(Done = 0, rank_1(C - 52, Done, V, c), 0)'}
      - {name: s67, rule: pt-seq, uses: [s65, s66], pt: '|- pt[V <- V - 52; C <- C - 52](ite(Done = 0, rank_1(C, Done, V, c), 0)) = term_10'}
      - {name: s68, rule: pt-if, uses: [s64, s67], pt: '|- pt[code_1](ite(Done = 0, rank_1(C, Done, V, c), 0)) = ite(C < 52, 0, term_10)'}
      - {name: s69, rule: pt-skip, pt: '|- pt[skip](ite(Done = 0, rank_1(C, Done, V, c), 0)) = ite(Done = 0, rank_1(C, Done, V, c), 0)'}
      - {name: s70, rule: pt-if, uses: [s68, s69], pt: '|- pt[if V >= 52 then { code_1 }](ite(Done = 0, rank_1(C, Done, V, c), 0)) = ite(V >= 52, ite(C < 52, 0, term_10), ite(Done = 0, rank_1(C, Done, V, c), 0))'}
      - {name: s71, rule: pt-seq, uses: [s63, s70], pt: '|- pt[code_2](ite(Done = 0, rank_1(C, Done, V, c), 0)) = term_9'}
      - {name: s72, rule: pt-seq, uses: [s62, s71], pt: '|- pt[V <- 2 * V; code_2](ite(Done = 0, rank_1(C, Done, V, c), 0)) = term_8'}
      - {name: s73, rule: pt-seq, uses: [s61, s72], pt: '|- pt[code_3](ite(Done = 0, rank_1(C, Done, V, c), 0)) = term_7'}
      - {name: s74, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s75, rule: resolution, uses: [s74, s47], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s76, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s77, rule: resolution, uses: [s76, s44], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_7, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s78, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_11) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_11)'}
      - {name: s79, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_11)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_11) = rank_cell_1'}
      - {name: s80, rule: resolution, uses: [s78, s79], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_11) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_7, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s81, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_11, rank_at_exit_1 > 0, term_11 = ite(guard_1 >= 1, rank_cell_1, term_11) |- ite(guard_1 >= 1, rank_cell_1, term_11) >= 0'}
      - {name: s82, rule: definition, with: ['term_11'], valid: 'rank_at_exit_1 > 0 |- term_11 = rank_at_exit_1'}
      - {name: s83, rule: definition, with: ['term_11'], valid: 'rank_at_exit_1 <= 0 |- term_11 = 0'}
      - {name: s84, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_11 = 0, term_11 = ite(guard_1 >= 1, rank_cell_1, term_11) |- ite(guard_1 >= 1, rank_cell_1, term_11) >= 0'}
      - {name: s85, rule: resolution, uses: [s81, s82, s83, s84], valid: 'term_11 = ite(guard_1 >= 1, rank_cell_1, term_11) |- ite(guard_1 >= 1, rank_cell_1, term_11) >= 0'}
      - {name: s86, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_11)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_11) = term_11'}
      - {name: s87, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_11), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_11) >= 0'}
      - {name: s88, rule: resolution, uses: [s75, s77, s80, s85, s86, s79, s87], valid: 'fact_8 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s89, rule: instance, uses: [s88, s58], with: ['guard_1', '[Done = 0]', 'in_table_1', '[reached_1(C, Done, V, c)]', 'after_1', '1', 'cell_1', 'value_1(C, Done, V, c)', 'at_exit_1', '[c = C]', 'next_1', 'term_4', 'rank_cell_1', 'rank_1(C, Done, V, c)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_7'], valid: 'ite(Done = 0, reached_1(C, Done, V, c), true and [c = C] >= 0) |- ite(Done = 0, rank_1(C, Done, V, c), 0) >= 0 and ((Done = 0 -> term_4 >= term_2) and (Done = 0 -> term_7 <= ite(Done = 0, rank_1(C, Done, V, c), 0) - term_2)) and ((Done != 0 and Done = 0 -> term_2 <= 0) and (Done != 0 -> term_2 <= [c = C]))'}
      - {name: s90, rule: lower, uses: [s29, s42, s73, s89], with: ['Done = 0', 'ite(Done = 0, rank_1(C, Done, V, c), 0)'], pt: 'fact_6 |- pt[while Done = 0 do { code_3 }]([c = C]) >= term_2'}
      - {name: s91, rule: pt-both, uses: [s60, s90], pt: 'fact_6 |- pt[while Done = 0 do { code_3 }]([c = C]) = term_2'}
      - {name: s92, rule: AS, PHL_d: '{ reached_1(C, 0, V, c) } Done <- 0 { fact_6 }'}
      - {name: s93, rule: pt-seq, uses: [s10, s91, s92], pt: 'reached_1(C, 0, V, c) |- pt[code_4]([c = C]) = value_1(C, 0, V, c)'}
      - {name: s94, rule: AS, PHL_d: '{ reached_1(0, 0, V, c) } C <- 0 { reached_1(C, 0, V, c) }'}
      - {name: s95, rule: pt-seq, uses: [s9, s93, s94], pt: 'reached_1(0, 0, V, c) |- pt[C <- 0; code_4]([c = C]) = value_1(0, 0, V, c)'}
      - {name: s96, rule: AS, PHL_d: '{ reached_1(0, 0, 1, c) } V <- 1 { reached_1(0, 0, V, c) }'}
      - {name: s97, rule: pt-seq, uses: [s8, s95, s96], pt: 'reached_1(0, 0, 1, c) |- pt[V <- 1; C <- 0; code_4]([c = C]) = value_1(0, 0, 1, c)'}
      - {name: s98, rule: resolution, valid: 'c >= 0 and c < 52 |- 0 <= c <= 51'}
      - {name: s99, rule: evaluation, valid: '0 <= c <= 51 |- reached_1(0, 0, 1, c) and value_1(0, 0, 1, c) = 1/52'}
      - {name: s100, rule: pt-rewrite, uses: [s97, s98, s99], pt: 'c >= 0 and c < 52 |- pt[V <- 1; C <- 0; code_4]([c = C]) = 1/52'}
      - {name: s101, rule: preterm, uses: [s100], with: ['term_12'], valid: 'c >= 0 and c < 52 |- term_12 = 1/52'}
      - {name: s102, rule: where, valid: '|- 0 <= c < 52'}
      - {name: s103, rule: resolution, uses: [s101, s102], valid: '|- term_12 - 1/52 = 0'}
      - {name: s104, rule: expectation, uses: [s103], with: ['true', '1', 'term_13', '-1/52', 'P(true)'], valid: '|- term_13 - P(true) / 52 = 0'}
      - {name: s105, rule: arithmetic, with: ['1/52', '-1/52', '1'], valid: 'P(true) = 1, P(true) = 52 * term_13 |- term_13 >= 1/52'}
      - {name: s106, rule: trichotomy, with: ['term_13', '1/52'], valid: '|- term_13 < 1/52, term_13 = 1/52, term_13 > 1/52'}
      - {name: s107, rule: arithmetic, with: ['-1/52', '1/52', '1'], valid: 'P(true) = 1, P(true) = 52 * term_13 |- term_13 <= 1/52'}
      - {name: s108, rule: resolution, uses: [s104, s105, s106, s107], valid: 'P(true) = 1 |- term_1 = 1/52'}
      - {name: s109, rule: CONS, uses: [s7, s108], PHL: '{ P(true) = 1 } V <- 1; C <- 0; code_4 { P(C = c) = 1/52 }'}
  - name: inclusive_bound
    values: ['5/15813']
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_2, part_3, level_1;
      real part_1, part_4;
      program code_1 { while X > 63251 do { X <-$ uniform(0, 65535) } }
      def term_1 = pt[X <-$ uniform(0, 65535); code_1](P(X mod 3329 = 0));
      def term_2(k) = ite(k >= 63252, 5/15813, [k mod 3329 = 0]);
      def term_3 = sum[k = 0 .. 65535]([k >= 63252] * term_2(k));
      def term_4 = sum[k = 0 .. 65535]([not (k >= 63252)] * term_2(k));
      def fact_1 = 0 <= index_1 <= 65535 and index_1 < 63252;
      def fact_2 = index_1 >= 0 and index_1 < 65536 and index_1 < 63252;
      def fact_3 = 0 <= index_1 <= 65535 and index_1 >= 63252;
      def term_5 = ite(index_1 >= 63252, 5/15813, [index_1 mod 3329 = 0]);
      def fact_4 = index_1 >= 63252 and index_1 >= 0 and index_1 < 65536;
      def term_6 = sum[k = 0 .. 63251](term_2(k)) + sum[k = 63252 .. 65535](term_2(k));
      def term_7 = (index_1 mod 3329) + 3329 * (index_1 div 3329);
      def fact_5 = 0 <= index_1 <= 63251 and index_1 mod 3329 = 0;
      def fact_6 = 0 <= index_1 div 3329 <= 19;
      def term_8 = [0 <= 3329 * (index_1 div 3329) + 0 <= 63251 and (3329 * (index_1 div 3329) + 0) mod 3329 = 0 and (3329 * (index_1 div 3329) + 0) div 3329 = index_1 div 3329] * 1;
      def term_9 = [index_1 mod 3329 = 0 and index_1 >= 0 and index_1 < 63252];
      def term_10 = [0 <= part_2 <= 63251 and part_2 mod 3329 = 0 and part_2 div 3329 = index_1 div 3329] * 1;
      def term_11 = [0 <= index_1 <= 63251 and index_1 mod 3329 = 0 and index_1 div 3329 = index_1 div 3329];
      def term_12 = [0 <= 3329 * index_1 + 0 <= 63251 and (3329 * index_1 + 0) mod 3329 = 0 and (3329 * index_1 + 0) div 3329 = index_1];
      def term_13 = sum[k = 0 .. 63251]([k mod 3329 = 0] * 1);
      def term_14 = sum[k = 0 .. 19]([k >= 0 and k < 20 and k = 3329 * k div 3329]);
      def term_15 = sum[k = 0 .. 19]([0 <= 3329 * k + 0 <= 63251 and (3329 * k + 0) mod 3329 = 0 and (3329 * k + 0) div 3329 = k] * 1);
      def term_16 = sum[k = 0 .. 19]([k >= 0 and not (k >= 20) and k + -1 * (3329 * k div 3329) = 0]);
      def term_17 = ite(X > 63251, 5/15813, [X mod 3329 = 0]);
      def term_18 = witness[k](not (not (k >= 0 and not (k >= 65536) and not (k >= 0 and not (k >= 65536)))));
      def term_19 = ite(X >= 63252, 5/15813, [X mod 3329 = 0]);
      def fact_7 = (((X >= 0 and X < 65536) and X > 63251) and 0 <= index_1 <= 65535) and index_1 < 63252;
      def fact_8 = ((X >= 0 and X < 65536) and X > 63251) and 0 <= index_1 <= 63251;
      def fact_9 = (((X >= 0 and X < 65536) and X > 63251) and 0 <= index_1 <= 65535) and index_1 >= 63252;
      def fact_10 = ((X >= 0 and X < 65536) and X > 63251) and 63252 <= index_1 <= 65535;
      def fact_11 = ((X >= 0 and X < 65536) and X > 63251) and 0 = level_1;
      def fact_12 = fact_11 and 0 <= index_1 <= 65535;
      def term_20 = sum[k = 0 .. 65535](1 - [k >= 63252 and level_1 < 1]);
      def term_21 = sum[k = 0 .. 65535](1 - [k >= 63252]);
      def term_22 = sum[k = 0 .. 65535](1 + -1 * [k >= 63252]);
      def term_23 = 65536 - sum[k = 0 .. 65535]([k >= 63252]);
      def fact_13 = fact_11 and 0 <= index_1 <= 63251;
      def term_24 = sum[k = 0 .. 65535]([not (k >= 63252)] * [k >= 63252]);
      def fact_14 = fact_11 and 63252 <= index_1 <= 65535;
      def term_25 = sum[k = 0 .. 65535]([k >= 63252] * [k >= 63252]);
      def term_26 = sum[k = 0 .. 63251]([k >= 63252]) + sum[k = 63252 .. 65535]([k >= 63252]);
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 = 5/15813 } X <-$ uniform(0, 65535) { pt[code_1](P(X mod 3329 = 0)) = 5/15813 }'}
      - {name: s2, rule: WHILE, PHL: '{ pt[code_1](P(X mod 3329 = 0)) = 5/15813 } code_1 { P(X mod 3329 = 0) = 5/15813 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ term_1 = 5/15813 } X <-$ uniform(0, 65535); code_1 { P(X mod 3329 = 0) = 5/15813 }'}
      - {name: s4, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 65535](term_2(k))', '-1', 'term_4', '-1', 'term_3'], valid: '|- sum[k = 0 .. 65535](term_2(k)) = sum[k = 0 .. 65535](term_2(k) - [k >= 63252] * term_2(k)) + term_3'}
      - {name: s5, rule: resolution, valid: 'fact_1 |- 0 <= index_1 <= 63251'}
      - {name: s6, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 63251 |- index_1 <= 65535'}
      - {name: s7, rule: resolution, uses: [s6], valid: '0 <= index_1 <= 63251 |- fact_2'}
      - {name: s8, rule: congruence, with: ['part_2 * term_5', 'part_2', '[index_1 < 63252]', '0'], valid: 'fact_3 |- [index_1 < 63252] * term_5 = 0'}
      - {name: s9, rule: congruence, with: ['part_2 * term_5', 'part_2', '[index_1 < 63252]', '1'], valid: 'fact_1 |- [index_1 < 63252] * term_5 = term_5'}
      - {name: s10, rule: reindex, uses: [s5, s7, s8, s9], with: ['index_1', 'term_4', 'sum[k = 0 .. 63251](term_2(k))', 'index_1', 'index_1'], valid: '|- term_4 = sum[k = 0 .. 63251](term_2(k))'}
      - {name: s11, rule: resolution, valid: 'fact_3 |- 63252 <= index_1 <= 65535'}
      - {name: s12, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 63252 |- index_1 >= 0'}
      - {name: s13, rule: resolution, uses: [s12], valid: '63252 <= index_1 <= 65535 |- fact_4'}
      - {name: s14, rule: congruence, with: ['part_2 * term_5', 'part_2', '[index_1 >= 63252]', '0'], valid: 'fact_1 |- [index_1 >= 63252] * term_5 = 0'}
      - {name: s15, rule: congruence, with: ['part_2 * term_5', 'part_2', '[index_1 >= 63252]', '1'], valid: 'fact_3 |- [index_1 >= 63252] * term_5 = term_5'}
      - {name: s16, rule: reindex, uses: [s11, s13, s14, s15], with: ['index_1', 'term_3', 'sum[k = 63252 .. 65535](term_2(k))', 'index_1', 'index_1'], valid: '|- term_3 = sum[k = 63252 .. 65535](term_2(k))'}
      - {name: s17, rule: congruence, uses: [s4, s10, s16], with: ['sum[k = 0 .. 65535](term_2(k)) = part_1 + part_4', 'part_1', 'term_4', 'sum[k = 0 .. 63251](term_2(k))', 'part_4', 'term_3', 'sum[k = 63252 .. 65535](term_2(k))'], valid: '|- sum[k = 0 .. 65535](term_2(k)) = term_6'}
      - {name: s18, rule: resolution, valid: '0 <= index_1 <= 63251 |- index_1 < 63252'}
      - {name: s19, rule: congruence, uses: [s18], with: ['ite(part_2 = 1, 5/15813, [index_1 mod 3329 = 0])', 'part_2', '[index_1 >= 63252]', '0'], valid: '0 <= index_1 <= 63251 |- term_5 = [index_1 mod 3329 = 0]'}
      - {name: s20, rule: sum, uses: [s19], with: ['index_1', '0', '1', 'sum[k = 0 .. 63251](term_2(k))', '-1', 'sum[k = 0 .. 63251]([k mod 3329 = 0])'], valid: '|- sum[k = 0 .. 63251](term_2(k)) = sum[k = 0 .. 63251]([k mod 3329 = 0])'}
      - {name: s21, rule: congruence, with: ['part_2 * 1', 'part_2', '[index_1 mod 3329 = 0]', '0'], valid: '0 <= index_1 <= 63251 and index_1 mod 3329 != 0 |- [index_1 mod 3329 = 0] * 1 = 0'}
      - {name: s22, rule: division, with: ['index_1', '3329'], valid: '|- index_1 = 3329 * (index_1 div 3329) + (index_1 mod 3329)'}
      - {name: s23, rule: arithmetic, with: ['1', '1', '1', '3329'], valid: 'index_1 <= 63251, index_1 mod 3329 = 0, index_1 = term_7 |- index_1 div 3329 <= 19'}
      - {name: s24, rule: resolution, uses: [s22, s23], valid: 'fact_5 |- index_1 div 3329 < 20'}
      - {name: s25, rule: arithmetic, with: ['-1', '1', '-1', '3329'], valid: 'index_1 = term_7, index_1 >= 0, index_1 mod 3329 = 0 |- index_1 div 3329 >= 0'}
      - {name: s26, rule: resolution, uses: [s22, s25], valid: 'fact_5 |- index_1 div 3329 >= 0'}
      - {name: s27, rule: congruence, uses: [s24, s26], with: ['[part_2 != 1 and part_3 = 1]', 'part_2', '[index_1 div 3329 >= 20]', '0', 'part_3', '[index_1 div 3329 >= 0]', '1'], valid: 'fact_5 |- [index_1 div 3329 < 20 and index_1 div 3329 >= 0] = 1'}
      - {name: s28, rule: resolution, valid: '|- true'}
      - {name: s29, rule: congruence, uses: [s27, s28], with: ['[fact_6] = part_2', 'part_2', '1', '1'], valid: 'fact_5 |- fact_6'}
      - {name: s30, rule: division, with: ['index_1', '3329'], valid: '|- index_1 = 3329 * (index_1 div 3329) + (index_1 mod 3329) and (true -> 0 <= index_1 mod 3329 < 3329)'}
      - {name: s31, rule: resolution, valid: 'fact_5 |- index_1 mod 3329 = 0'}
      - {name: s32, rule: congruence, uses: [s31], with: ['1 * part_2 mod 3329', 'part_2', 'index_1 mod 3329', '0'], valid: 'fact_5 |- 1 * (index_1 mod 3329) mod 3329 = 0'}
      - {name: s33, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 = term_7, index_1 mod 3329 = 0 |- index_1 >= 3329 * (index_1 div 3329)'}
      - {name: s34, rule: trichotomy, with: ['index_1 - 3329 * (index_1 div 3329)', '0'], valid: '|- index_1 - 3329 * (index_1 div 3329) < 0, index_1 = 3329 * (index_1 div 3329), index_1 - 3329 * (index_1 div 3329) > 0'}
      - {name: s35, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'index_1 = term_7, index_1 mod 3329 = 0 |- index_1 <= 3329 * (index_1 div 3329)'}
      - {name: s36, rule: resolution, uses: [s30, s32, s33, s34, s35], valid: 'fact_5 |- index_1 = 3329 * (index_1 div 3329)'}
      - {name: s37, rule: congruence, uses: [s36], with: ['term_10', 'part_2', '3329 * (index_1 div 3329) + 0', 'index_1'], valid: 'fact_5 |- term_8 = term_9'}
      - {name: s38, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_11', '1'], valid: 'fact_5 |- term_11 * 1 = 1'}
      - {name: s39, rule: congruence, uses: [s37, s38], with: ['term_8 = part_1', 'part_1', 'term_9', '1'], valid: 'fact_5 |- term_8 = 1'}
      - {name: s40, rule: congruence, with: ['part_2 * 1', 'part_2', '[index_1 mod 3329 = 0]', '1'], valid: 'fact_5 |- [index_1 mod 3329 = 0] * 1 = 1'}
      - {name: s41, rule: congruence, uses: [s39, s40], with: ['term_8 = part_1', 'part_1', '1', '[index_1 mod 3329 = 0]'], valid: 'fact_5 |- term_8 = [index_1 mod 3329 = 0]'}
      - {name: s42, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_12', '0'], valid: '0 <= index_1 <= 19 and (index_1 < 0 or index_1 >= 20 or index_1 != 3329 * index_1 div 3329) |- term_12 * 1 = 0'}
      - {name: s43, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_12', '1'], valid: '0 <= index_1 <= 19 and (index_1 >= 0 and index_1 < 20 and index_1 = 3329 * index_1 div 3329) |- term_12 * 1 = 1'}
      - {name: s44, rule: reindex, uses: [s21, s29, s36, s41, s42, s43], with: ['index_1', 'term_13', 'term_15', 'index_1 div 3329', '3329 * index_1 + 0'], valid: '|- term_13 = term_14'}
      - {name: s45, rule: congruence, uses: [s44], with: ['sum[k = 0 .. 63251](0) + part_1', 'part_1', 'term_13', 'term_16'], valid: '|- sum[k = 0 .. 63251](0) + term_13 = term_14'}
      - {name: s46, rule: evaluation, valid: '|- term_16 = 20'}
      - {name: s47, rule: congruence, uses: [s45, s46], with: ['sum[k = 0 .. 63251]([k mod 3329 = 0]) = part_1', 'part_1', 'term_16', '20'], valid: '|- sum[k = 0 .. 63251]([k mod 3329 = 0]) = 20'}
      - {name: s48, rule: congruence, uses: [s20, s47], with: ['sum[k = 0 .. 63251](term_2(k)) = part_1', 'part_1', 'sum[k = 0 .. 63251]([k mod 3329 = 0])', '20'], valid: '|- sum[k = 0 .. 63251](term_2(k)) = 20'}
      - {name: s49, rule: resolution, valid: '63252 <= index_1 <= 65535 |- index_1 >= 63252'}
      - {name: s50, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 63252 |- index_1 >= 63251'}
      - {name: s51, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 65535 |- index_1 <= 66579'}
      - {name: s52, rule: resolution, uses: [s50, s51], valid: '63252 <= index_1 <= 65535 |- index_1 >= 63251 and index_1 < 66580'}
      - {name: s53, rule: quotient, uses: [s52], with: ['index_1', '3329', '19'], valid: '63252 <= index_1 <= 65535 |- index_1 mod 3329 = index_1 - 63251'}
      - {name: s54, rule: congruence, uses: [s49, s53], with: ['ite(part_2 = 1, 5/15813, [part_3 = 0])', 'part_2', '[index_1 >= 63252]', '1', 'part_3', 'index_1 mod 3329', '-63251 + index_1'], valid: '63252 <= index_1 <= 65535 |- term_5 = 5/15813'}
      - {name: s55, rule: sum, uses: [s54], with: ['index_1', '0', '1', 'sum[k = 63252 .. 65535](term_2(k))', '-1', 'sum[k = 63252 .. 65535](5/15813)'], valid: '|- sum[k = 63252 .. 65535](term_2(k)) = 11420/15813'}
      - {name: s56, rule: congruence, uses: [s48, s55], with: ['part_1 + part_4', 'part_1', 'sum[k = 0 .. 63251](term_2(k))', '20', 'part_4', 'sum[k = 63252 .. 65535](term_2(k))', '11420/15813'], valid: '|- term_6 = 327680/15813'}
      - {name: s57, rule: congruence, uses: [s17, s56], with: ['sum[k = 0 .. 65535](term_2(k)) = part_1', 'part_1', 'term_6', '327680/15813'], valid: '|- sum[k = 0 .. 65535](term_2(k)) = 327680/15813'}
      - {name: s58, rule: congruence, uses: [s57], with: ['1/65536 * part_1', 'part_1', 'sum[k = 0 .. 65535](term_2(k))', '327680/15813'], valid: '|- sum[k = 0 .. 65535](term_2(k)) / 65536 = 5/15813'}
      - {name: s59, rule: pt-sample, uses: [s58], pt: '|- pt[X <-$ uniform(0, 65535)](term_17) = 5/15813'}
      - {name: s60, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 65535 -> k >= 0 and k < 65536 } X <-$ uniform(0, 65535) { X >= 0 and X < 65536 }'}
      - {name: s61, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 65536) and not (k >= 0 and not (k >= 65536)))'], valid: 'not (term_18 >= 0 and not (term_18 >= 65536) and not (term_18 >= 0 and not (term_18 >= 65536))) |- forall k. k < 0 or k >= 65536 or k >= 0 and k < 65536'}
      - {name: s62, rule: resolution, uses: [s61], valid: '|- forall k. 0 <= k <= 65535 -> k >= 0 and k < 65536'}
      - {name: s63, rule: CONS, uses: [s60, s62], PHL_d: '{ true } X <-$ uniform(0, 65535) { X >= 0 and X < 65536 }'}
      - {name: s64, rule: CONS, uses: [s63], PHL_d: '{ (X >= 0 and X < 65536) and X > 63251 } X <-$ uniform(0, 65535) { X >= 0 and X < 65536 }'}
      - {name: s65, rule: definition, with: ['term_19'], valid: 'X < 63252 |- term_19 = [X mod 3329 = 0]'}
      - {name: s66, rule: arithmetic, with: ['-1', '1'], valid: '[X mod 3329 = 0] = term_19 |- [X mod 3329 = 0] <= term_19'}
      - {name: s67, rule: resolution, uses: [s65, s66], valid: '(X >= 0 and X < 65536) and not (X > 63251) |- [X mod 3329 = 0] <= term_17'}
      - {name: s68, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 65535](term_2(k))', '-1', 'term_4', '-1', 'term_3'], valid: '(X >= 0 and X < 65536) and X > 63251 |- sum[k = 0 .. 65535](term_2(k)) = sum[k = 0 .. 65535](term_2(k) - [k >= 63252] * term_2(k)) + term_3'}
      - {name: s69, rule: resolution, valid: 'fact_7 |- 0 <= index_1 <= 63251'}
      - {name: s70, rule: resolution, uses: [s6], valid: 'fact_8 |- fact_2'}
      - {name: s71, rule: congruence, with: ['part_2 * term_5', 'part_2', '[index_1 < 63252]', '0'], valid: 'fact_9 |- [index_1 < 63252] * term_5 = 0'}
      - {name: s72, rule: congruence, with: ['part_2 * term_5', 'part_2', '[index_1 < 63252]', '1'], valid: 'fact_7 |- [index_1 < 63252] * term_5 = term_5'}
      - {name: s73, rule: reindex, uses: [s69, s70, s71, s72], with: ['index_1', 'term_4', 'sum[k = 0 .. 63251](term_2(k))', 'index_1', 'index_1'], valid: '(X >= 0 and X < 65536) and X > 63251 |- term_4 = sum[k = 0 .. 63251](term_2(k))'}
      - {name: s74, rule: resolution, valid: 'fact_9 |- 63252 <= index_1 <= 65535'}
      - {name: s75, rule: resolution, uses: [s12], valid: 'fact_10 |- fact_4'}
      - {name: s76, rule: congruence, with: ['part_2 * term_5', 'part_2', '[index_1 >= 63252]', '0'], valid: 'fact_7 |- [index_1 >= 63252] * term_5 = 0'}
      - {name: s77, rule: congruence, with: ['part_2 * term_5', 'part_2', '[index_1 >= 63252]', '1'], valid: 'fact_9 |- [index_1 >= 63252] * term_5 = term_5'}
      - {name: s78, rule: reindex, uses: [s74, s75, s76, s77], with: ['index_1', 'term_3', 'sum[k = 63252 .. 65535](term_2(k))', 'index_1', 'index_1'], valid: '(X >= 0 and X < 65536) and X > 63251 |- term_3 = sum[k = 63252 .. 65535](term_2(k))'}
      - {name: s79, rule: congruence, uses: [s68, s73, s78], with: ['sum[k = 0 .. 65535](term_2(k)) = part_1 + part_4', 'part_1', 'term_4', 'sum[k = 0 .. 63251](term_2(k))', 'part_4', 'term_3', 'sum[k = 63252 .. 65535](term_2(k))'], valid: '(X >= 0 and X < 65536) and X > 63251 |- sum[k = 0 .. 65535](term_2(k)) = term_6'}
      - {name: s80, rule: resolution, valid: 'fact_8 |- index_1 < 63252'}
      - {name: s81, rule: congruence, uses: [s80], with: ['ite(part_2 = 1, 5/15813, [index_1 mod 3329 = 0])', 'part_2', '[index_1 >= 63252]', '0'], valid: 'fact_8 |- term_5 = [index_1 mod 3329 = 0]'}
      - {name: s82, rule: sum, uses: [s81], with: ['index_1', '0', '1', 'sum[k = 0 .. 63251](term_2(k))', '-1', 'sum[k = 0 .. 63251]([k mod 3329 = 0])'], valid: '(X >= 0 and X < 65536) and X > 63251 |- sum[k = 0 .. 63251](term_2(k)) = sum[k = 0 .. 63251]([k mod 3329 = 0])'}
      - {name: s83, rule: congruence, with: ['part_2 * 1', 'part_2', '[index_1 mod 3329 = 0]', '0'], valid: 'fact_8 and index_1 mod 3329 != 0 |- [index_1 mod 3329 = 0] * 1 = 0'}
      - {name: s84, rule: resolution, uses: [s22, s23], valid: 'fact_8 and index_1 mod 3329 = 0 |- index_1 div 3329 < 20'}
      - {name: s85, rule: resolution, uses: [s22, s25], valid: 'fact_8 and index_1 mod 3329 = 0 |- index_1 div 3329 >= 0'}
      - {name: s86, rule: congruence, uses: [s84, s85], with: ['[part_2 != 1 and part_3 = 1]', 'part_2', '[index_1 div 3329 >= 20]', '0', 'part_3', '[index_1 div 3329 >= 0]', '1'], valid: 'fact_8 and index_1 mod 3329 = 0 |- [index_1 div 3329 < 20 and index_1 div 3329 >= 0] = 1'}
      - {name: s87, rule: congruence, uses: [s86, s28], with: ['[fact_6] = part_2', 'part_2', '1', '1'], valid: 'fact_8 and index_1 mod 3329 = 0 |- fact_6'}
      - {name: s88, rule: resolution, valid: 'fact_8 and index_1 mod 3329 = 0 |- index_1 mod 3329 = 0'}
      - {name: s89, rule: congruence, uses: [s88], with: ['1 * part_2 mod 3329', 'part_2', 'index_1 mod 3329', '0'], valid: 'fact_8 and index_1 mod 3329 = 0 |- 1 * (index_1 mod 3329) mod 3329 = 0'}
      - {name: s90, rule: resolution, uses: [s30, s89, s33, s34, s35], valid: 'fact_8 and index_1 mod 3329 = 0 |- index_1 = 3329 * (index_1 div 3329)'}
      - {name: s91, rule: congruence, uses: [s90], with: ['term_10', 'part_2', '3329 * (index_1 div 3329) + 0', 'index_1'], valid: 'fact_8 and index_1 mod 3329 = 0 |- term_8 = term_9'}
      - {name: s92, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_11', '1'], valid: 'fact_8 and index_1 mod 3329 = 0 |- term_11 * 1 = 1'}
      - {name: s93, rule: congruence, uses: [s91, s92], with: ['term_8 = part_1', 'part_1', 'term_9', '1'], valid: 'fact_8 and index_1 mod 3329 = 0 |- term_8 = 1'}
      - {name: s94, rule: congruence, with: ['part_2 * 1', 'part_2', '[index_1 mod 3329 = 0]', '1'], valid: 'fact_8 and index_1 mod 3329 = 0 |- [index_1 mod 3329 = 0] * 1 = 1'}
      - {name: s95, rule: congruence, uses: [s93, s94], with: ['term_8 = part_1', 'part_1', '1', '[index_1 mod 3329 = 0]'], valid: 'fact_8 and index_1 mod 3329 = 0 |- term_8 = [index_1 mod 3329 = 0]'}
      - {name: s96, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_12', '0'], valid: '(((X >= 0 and X < 65536) and X > 63251) and 0 <= index_1 <= 19) and (index_1 < 0 or index_1 >= 20 or index_1 != 3329 * index_1 div 3329) |- term_12 * 1 = 0'}
      - {name: s97, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_12', '1'], valid: '(((X >= 0 and X < 65536) and X > 63251) and 0 <= index_1 <= 19) and (index_1 >= 0 and index_1 < 20 and index_1 = 3329 * index_1 div 3329) |- term_12 * 1 = 1'}
      - {name: s98, rule: reindex, uses: [s83, s87, s90, s95, s96, s97], with: ['index_1', 'term_13', 'term_15', 'index_1 div 3329', '3329 * index_1 + 0'], valid: '(X >= 0 and X < 65536) and X > 63251 |- term_13 = term_14'}
      - {name: s99, rule: congruence, uses: [s98], with: ['sum[k = 0 .. 63251](0) + part_1', 'part_1', 'term_13', 'term_16'], valid: '(X >= 0 and X < 65536) and X > 63251 |- sum[k = 0 .. 63251](0) + term_13 = term_14'}
      - {name: s100, rule: congruence, uses: [s99, s46], with: ['sum[k = 0 .. 63251]([k mod 3329 = 0]) = part_1', 'part_1', 'term_16', '20'], valid: '(X >= 0 and X < 65536) and X > 63251 |- sum[k = 0 .. 63251]([k mod 3329 = 0]) = 20'}
      - {name: s101, rule: congruence, uses: [s82, s100], with: ['sum[k = 0 .. 63251](term_2(k)) = part_1', 'part_1', 'sum[k = 0 .. 63251]([k mod 3329 = 0])', '20'], valid: '(X >= 0 and X < 65536) and X > 63251 |- sum[k = 0 .. 63251](term_2(k)) = 20'}
      - {name: s102, rule: resolution, valid: 'fact_10 |- index_1 >= 63252'}
      - {name: s103, rule: resolution, uses: [s50, s51], valid: 'fact_10 |- index_1 >= 63251 and index_1 < 66580'}
      - {name: s104, rule: quotient, uses: [s103], with: ['index_1', '3329', '19'], valid: 'fact_10 |- index_1 mod 3329 = index_1 - 63251'}
      - {name: s105, rule: congruence, uses: [s102, s104], with: ['ite(part_2 = 1, 5/15813, [part_3 = 0])', 'part_2', '[index_1 >= 63252]', '1', 'part_3', 'index_1 mod 3329', '-63251 + index_1'], valid: 'fact_10 |- term_5 = 5/15813'}
      - {name: s106, rule: sum, uses: [s105], with: ['index_1', '0', '1', 'sum[k = 63252 .. 65535](term_2(k))', '-1', 'sum[k = 63252 .. 65535](5/15813)'], valid: '(X >= 0 and X < 65536) and X > 63251 |- sum[k = 63252 .. 65535](term_2(k)) = 11420/15813'}
      - {name: s107, rule: congruence, uses: [s101, s106], with: ['part_1 + part_4', 'part_1', 'sum[k = 0 .. 63251](term_2(k))', '20', 'part_4', 'sum[k = 63252 .. 65535](term_2(k))', '11420/15813'], valid: '(X >= 0 and X < 65536) and X > 63251 |- term_6 = 327680/15813'}
      - {name: s108, rule: congruence, uses: [s79, s107], with: ['sum[k = 0 .. 65535](term_2(k)) = part_1', 'part_1', 'term_6', '327680/15813'], valid: '(X >= 0 and X < 65536) and X > 63251 |- sum[k = 0 .. 65535](term_2(k)) = 327680/15813'}
      - {name: s109, rule: congruence, uses: [s108], with: ['1/65536 * part_1', 'part_1', 'sum[k = 0 .. 65535](term_2(k))', '327680/15813'], valid: '(X >= 0 and X < 65536) and X > 63251 |- sum[k = 0 .. 65535](term_2(k)) / 65536 = 5/15813'}
      - {name: s110, rule: pt-sample, uses: [s109], pt: '(X >= 0 and X < 65536) and X > 63251 |- pt[X <-$ uniform(0, 65535)](term_17) = 5/15813'}
      - {name: s111, rule: definition, with: ['term_19'], valid: 'X >= 63252 |- term_19 = 5/15813'}
      - {name: s112, rule: resolution, uses: [s111], valid: '(X >= 0 and X < 65536) and X > 63251 |- 5/15813 = term_17'}
      - {name: s113, rule: pt-rewrite, uses: [s110, s112], pt: '(X >= 0 and X < 65536) and X > 63251 |- pt[X <-$ uniform(0, 65535)](term_17) = term_17'}
      - {name: s114, rule: arithmetic, with: ['1', '1'], valid: 'term_19 = 5/15813 |- term_19 >= 0'}
      - {name: s115, rule: arithmetic, with: ['-1', '1', '1'], valid: '[X mod 3329 = 0] = term_19, [X mod 3329 = 0] >= 0 |- term_19 >= 0'}
      - {name: s116, rule: resolution, uses: [s114, s111, s65, s115], valid: 'X >= 0 and X < 65536 |- term_17 >= 0'}
      - {name: s117, rule: upper, uses: [s64, s67, s113, s116], pt: 'X >= 0 and X < 65536 |- pt[code_1]([X mod 3329 = 0]) <= term_17'}
      - {name: s118, rule: arithmetic, with: ['1', '1'], valid: '[X mod 3329 = 0] = term_19 |- [X mod 3329 = 0] >= term_19'}
      - {name: s119, rule: resolution, uses: [s65, s118], valid: '(X >= 0 and X < 65536) and not (X > 63251) |- term_17 <= [X mod 3329 = 0]'}
      - {name: s120, rule: arithmetic, with: ['-1', '1'], valid: 'term_19 = 5/15813 |- term_19 <= 1'}
      - {name: s121, rule: resolution, uses: [s111, s120], valid: '(X >= 0 and X < 65536) and X > 63251 |- term_17 <= 1'}
      - {name: s122, rule: resolution, valid: 'fact_12 |- level_1 = 0'}
      - {name: s123, rule: congruence, uses: [s122], with: ['1 - [index_1 >= 63252 and part_2 < 1]', 'part_2', 'level_1', '0'], valid: 'fact_12 |- 1 - [index_1 >= 63252 and level_1 < 1] = 1 - [index_1 >= 63252]'}
      - {name: s124, rule: sum, uses: [s123], with: ['index_1', '0', '1', 'sum[k = 0 .. 65535](1 + -1 * [k >= 63252 and level_1 < 1])', '-1', 'term_22'], valid: 'fact_11 |- term_20 = term_21'}
      - {name: s125, rule: sum, with: ['index_1', '0', '1', 'term_22', '-1', 'sum[k = 0 .. 65535](1)', '1', 'sum[k = 0 .. 65535]([k >= 63252])'], valid: 'fact_11 |- term_21 = term_23'}
      - {name: s126, rule: resolution, valid: 'fact_12 and index_1 < 63252 |- 0 <= index_1 <= 63251'}
      - {name: s127, rule: resolution, uses: [s6], valid: 'fact_13 |- fact_2'}
      - {name: s128, rule: congruence, with: ['part_2 * [index_1 >= 63252]', 'part_2', '[index_1 < 63252]', '1'], valid: 'fact_12 and index_1 < 63252 |- [index_1 < 63252] * [index_1 >= 63252] = [index_1 >= 63252]'}
      - {name: s129, rule: reindex, uses: [s126, s127, s128], with: ['index_1', 'term_24', 'sum[k = 0 .. 63251]([k >= 63252])', 'index_1', 'index_1'], valid: 'fact_11 |- term_24 = sum[k = 0 .. 63251]([k >= 63252])'}
      - {name: s130, rule: resolution, valid: 'fact_12 and index_1 >= 63252 |- 63252 <= index_1 <= 65535'}
      - {name: s131, rule: resolution, uses: [s12], valid: 'fact_14 |- fact_4'}
      - {name: s132, rule: congruence, with: ['part_2 * [index_1 >= 63252]', 'part_2', '[index_1 >= 63252]', '0'], valid: 'fact_12 and index_1 < 63252 |- [index_1 >= 63252] * [index_1 >= 63252] = 0'}
      - {name: s133, rule: reindex, uses: [s130, s131, s132], with: ['index_1', 'term_25', 'sum[k = 63252 .. 65535]([k >= 63252])', 'index_1', 'index_1'], valid: 'fact_11 |- term_25 = sum[k = 63252 .. 65535]([k >= 63252])'}
      - {name: s134, rule: congruence, uses: [s129, s133], with: ['sum[k = 0 .. 65535]([k >= 63252]) = part_1 + part_4', 'part_1', 'term_24', 'sum[k = 0 .. 63251]([k >= 63252])', 'part_4', 'term_25', 'sum[k = 63252 .. 65535]([k >= 63252])'], valid: 'fact_11 |- sum[k = 0 .. 65535]([k >= 63252]) = term_26'}
      - {name: s135, rule: resolution, valid: 'fact_13 |- index_1 < 63252'}
      - {name: s136, rule: congruence, uses: [s135], with: ['[part_2 = 1]', 'part_2', '[index_1 >= 63252]', '0'], valid: 'fact_13 |- [index_1 >= 63252] = 0'}
      - {name: s137, rule: sum, uses: [s136], with: ['index_1', '0', '1', 'sum[k = 0 .. 63251]([k >= 63252])', '-1', 'sum[k = 0 .. 63251](0)'], valid: 'fact_11 |- sum[k = 0 .. 63251]([k >= 63252]) = 0'}
      - {name: s138, rule: resolution, valid: 'fact_14 |- index_1 >= 63252'}
      - {name: s139, rule: congruence, uses: [s138], with: ['[part_2 = 1]', 'part_2', '[index_1 >= 63252]', '1'], valid: 'fact_14 |- [index_1 >= 63252] = 1'}
      - {name: s140, rule: sum, uses: [s139], with: ['index_1', '0', '1', 'sum[k = 63252 .. 65535]([k >= 63252])', '-1', 'sum[k = 63252 .. 65535](1)'], valid: 'fact_11 |- sum[k = 63252 .. 65535]([k >= 63252]) = 2284'}
      - {name: s141, rule: congruence, uses: [s137, s140], with: ['part_2 + part_3', 'part_2', 'sum[k = 0 .. 63251]([k >= 63252])', '0', 'part_3', 'sum[k = 63252 .. 65535]([k >= 63252])', '2284'], valid: 'fact_11 |- term_26 = 2284'}
      - {name: s142, rule: congruence, uses: [s134, s141], with: ['sum[k = 0 .. 65535]([k >= 63252]) = part_1', 'part_1', 'term_26', '2284'], valid: 'fact_11 |- sum[k = 0 .. 65535]([k >= 63252]) = 2284'}
      - {name: s143, rule: congruence, uses: [s142], with: ['65536 - part_2', 'part_2', 'sum[k = 0 .. 65535]([k >= 63252])', '2284'], valid: 'fact_11 |- term_23 = 63252'}
      - {name: s144, rule: congruence, uses: [s125, s143], with: ['term_21 = part_1', 'part_1', 'term_23', '63252'], valid: 'fact_11 |- term_21 = 63252'}
      - {name: s145, rule: congruence, uses: [s124, s144], with: ['term_20 = part_1', 'part_1', 'term_22', '63252'], valid: 'fact_11 |- term_20 = 63252'}
      - {name: s146, rule: congruence, uses: [s145], with: ['1/65536 * part_2', 'part_2', 'sum[k = 0 .. 65535](1 + -1 * [k >= 63252 and level_1 < 1])', '63252'], valid: 'fact_11 |- term_20 / 65536 = 15813/16384'}
      - {name: s147, rule: pt-sample, uses: [s146], pt: 'fact_11 |- pt[X <-$ uniform(0, 65535)]([not (X > 63251) or 0 <= level_1 - 1]) = 15813/16384'}
      - {name: s148, rule: recurrent, uses: [s64, s119, s113, s121, s147], with: ['X > 63251', '0', '1', '15813/16384', 'level_1'], pt: 'X >= 0 and X < 65536 |- pt[code_1]([X mod 3329 = 0]) >= term_17'}
      - {name: s149, rule: pt-both, uses: [s117, s148], pt: 'X >= 0 and X < 65536 |- pt[code_1]([X mod 3329 = 0]) = term_17'}
      - {name: s150, rule: pt-seq, uses: [s59, s149, s63], pt: '|- pt[X <-$ uniform(0, 65535); code_1]([X mod 3329 = 0]) = 5/15813'}
      - {name: s151, rule: preterm, uses: [s150], with: ['pt[X <-$ uniform(0, 65535); code_1]([X mod 3329 = 0])'], valid: '|- pt[X <-$ uniform(0, 65535); code_1]([X mod 3329 = 0]) = 5/15813'}
      - {name: s152, rule: expectation, uses: [s151], with: ['true', '1', 'term_1', '-5/15813', 'P(true)'], valid: '|- term_1 - 5 * P(true) / 15813 = 0'}
      - {name: s153, rule: arithmetic, with: ['5/15813', '-1/15813', '1'], valid: 'P(true) = 1, 5 * P(true) = 15813 * term_1 |- term_1 >= 5/15813'}
      - {name: s154, rule: trichotomy, with: ['term_1', '5/15813'], valid: '|- term_1 < 5/15813, term_1 = 5/15813, term_1 > 5/15813'}
      - {name: s155, rule: arithmetic, with: ['-5/15813', '1/15813', '1'], valid: 'P(true) = 1, 5 * P(true) = 15813 * term_1 |- term_1 <= 5/15813'}
      - {name: s156, rule: resolution, uses: [s152, s153, s154, s155], valid: 'P(true) = 1 |- term_1 = 5/15813'}
      - {name: s157, rule: CONS, uses: [s3, s156], PHL: '{ P(true) = 1 } X <-$ uniform(0, 65535); code_1 { P(X mod 3329 = 0) = 5/15813 }'}
  - name: shuffle
    witness:
      parameters: {c: '0'}
      states:
        - {weight: '1', values: {Card: '0'}}
    tables:
      - name: reached_1
        keys: [Card, I, c]
        columns:
          - {name: value_1, sort: real, formula: 'sum[k = 0 .. I](ite(Card = I, ite(I - 1 > 0, value_1(k, I - 1, c), [c = k]), ite(Card = k, ite(I - 1 > 0, value_1(I, I - 1, c), [c = I]), ite(I - 1 > 0, value_1(Card, I - 1, c), [c = Card])))) / (I + 1)'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + sum[k = 0 .. I](ite(Card = I, ite(I - 1 > 0, rank_1(k, I - 1, c), 0), ite(Card = k, ite(I - 1 > 0, rank_1(I, I - 1, c), 0), ite(I - 1 > 0, rank_1(Card, I - 1, c), 0)))) / (I + 1)'}
        rows: |
          0 12 0..12
          12 11 0..12
          0 11 0..12
          12 10 0..12
          11 10 0..12
          0 10 0..12
          12 9 0..12
          11 9 0..12
          10 9 0..12
          0 9 0..12
          12 8 0..12
          11 8 0..12
          10 8 0..12
          9 8 0..12
          0 8 0..12
          12 7 0..12
          11 7 0..12
          10 7 0..12
          9 7 0..12
          8 7 0..12
          0 7 0..12
          12 6 0..12
          11 6 0..12
          10 6 0..12
          9 6 0..12
          8 6 0..12
          7 6 0..12
          0 6 0..12
          12 5 0..12
          11 5 0..12
          10 5 0..12
          9 5 0..12
          8 5 0..12
          7 5 0..12
          6 5 0..12
          0 5 0..12
          12 4 0..12
          11 4 0..12
          10 4 0..12
          9 4 0..12
          8 4 0..12
          7 4 0..12
          6 4 0..12
          5 4 0..12
          0 4 0..12
          12 3 0..12
          11 3 0..12
          10 3 0..12
          9 3 0..12
          8 3 0..12
          7 3 0..12
          6 3 0..12
          5 3 0..12
          4 3 0..12
          0 3 0..12
          12 2 0..12
          11 2 0..12
          10 2 0..12
          9 2 0..12
          8 2 0..12
          7 2 0..12
          6 2 0..12
          5 2 0..12
          4 2 0..12
          3 2 0..12
          0 2 0..12
          12 1 0..12
          11 1 0..12
          10 1 0..12
          9 1 0..12
          8 1 0..12
          7 1 0..12
          6 1 0..12
          5 1 0..12
          4 1 0..12
          3 1 0..12
          2 1 0..12
          0 1 0..12
    definitions: |
      logical guard_1, in_table_1, after_1;
      real cell_1, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      program code_1 { if Card = J then { Card <- I } }
      program code_2 { if Card = I then { Card <- J } else { code_1 } }
      program code_3 { while I > 0 do { J <-$ uniform(0, I); code_2; I <- I - 1 } }
      def term_1 = ite(I > 0, value_1(Card, I, c), [c = Card]);
      def fact_1 = ite(I - 1 > 0, reached_1(I, I - 1, c), [c = I] >= 0);
      def fact_2 = ite(I - 1 > 0, reached_1(Card, I - 1, c), [c = Card] >= 0);
      def fact_3 = forall k. 0 <= k <= I -> ite(Card = I, ite(I - 1 > 0, reached_1(k, I - 1, c), [c = k] >= 0), ite(Card = k, fact_1, fact_2));
      def fact_4 = ite(Card = I, ite(I - 1 > 0, reached_1(J, I - 1, c), [c = J] >= 0), ite(Card = J, fact_1, fact_2));
      def fact_5 = ite(I > 0, reached_1(Card, I, c), [c = Card] >= 0);
      def term_2 = ite(I - 1 > 0, value_1(I, I - 1, c), [c = I]);
      def term_3 = ite(I - 1 > 0, value_1(Card, I - 1, c), [c = Card]);
      def term_4 = ite(Card = I, ite(I - 1 > 0, value_1(J, I - 1, c), [c = J]), ite(Card = J, term_2, term_3));
      def term_5 = sum[k = 0 .. I](ite(Card = I, ite(I - 1 > 0, value_1(k, I - 1, c), [c = k]), ite(Card = k, term_2, term_3))) / (I + 1);
      def fact_6 = in_table_1 >= 1 and (cell_1 < 0 or rank_cell_1 < 0 or cell_1 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_1 > 1);
      def fact_7 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_1 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_1 >= 0 and rank_cell_1 >= 0 and cell_1 <= 1);
      def term_6 = ite(I - 1 > 0, rank_1(I, I - 1, c), 0);
      def term_7 = ite(I - 1 > 0, rank_1(Card, I - 1, c), 0);
      def term_8 = sum[k = 0 .. I](ite(Card = I, ite(I - 1 > 0, rank_1(k, I - 1, c), 0), ite(Card = k, term_6, term_7))) / (I + 1);
      def term_9 = ite(Card = I, ite(I - 1 > 0, rank_1(J, I - 1, c), 0), ite(Card = J, term_6, term_7));
      def term_10 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def term_11 = pt[I <- 12; code_3]([c = Card]);
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[I <- 12; code_3](P(Card = c)) = 1/13 } I <- 12 { pt[code_3](P(Card = c)) = 1/13 }'}
      - {name: s2, rule: WHILE, PHL: '{ pt[code_3](P(Card = c)) = 1/13 } code_3 { P(Card = c) = 1/13 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[I <- 12; code_3](P(Card = c)) = 1/13 } I <- 12; code_3 { P(Card = c) = 1/13 }'}
      - {name: s4, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s5, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(Card = 0)'], valid: '|- P(true) >= P(Card = 0)'}
      - {name: s6, rule: expectation-bound, with: ['true', '1', 'P(Card != 0)'], valid: '|- P(Card != 0) >= 0'}
      - {name: s7, rule: trichotomy, with: ['P(Card != 0)', '0'], valid: '|- P(Card != 0) < 0, P(Card != 0) = 0, P(Card != 0) > 0'}
      - {name: s8, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(Card != 0)', '-1', 'P(Card = 0)'], valid: '|- P(true) = P(Card = 0) + P(Card != 0)'}
      - {name: s9, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(Card = 0) = 1, P(true) = P(Card = 0) + P(Card != 0) |- P(Card != 0) <= 0'}
      - {name: s10, rule: resolution, uses: [s4, s6, s7, s8, s9], valid: 'P(Card = 0) = 1 |- P(Card != 0) = 0'}
      - {name: s11, rule: where, valid: '|- 0 <= c < 13'}
      - {name: s12, rule: pt-assign, pt: '|- pt[I <- 12](term_1) = value_1(Card, 12, c)'}
      - {name: s13, rule: PAS, PHL_d: '{ fact_3 } J <-$ uniform(0, I) { fact_4 }'}
      - {name: s14, rule: AS, PHL_d: '{ ite(I - 1 > 0, reached_1(J, I - 1, c), [c = J] >= 0) } Card <- J { fact_2 }'}
      - {name: s15, rule: CONS, uses: [s14], PHL_d: '{ fact_4 and Card = I } Card <- J { fact_2 }'}
      - {name: s16, rule: AS, PHL_d: '{ fact_1 } Card <- I { fact_2 }'}
      - {name: s17, rule: CONS, uses: [s16], PHL_d: '{ ite(Card = J, fact_1, fact_2) and Card = J } Card <- I { fact_2 }'}
      - {name: s18, rule: SKIP, PHL_d: '{ fact_2 } skip { fact_2 }'}
      - {name: s19, rule: CONS, uses: [s18], PHL_d: '{ ite(Card = J, fact_1, fact_2) and not (Card = J) } skip { fact_2 }'}
      - {name: s20, rule: IF, uses: [s17, s19], PHL_d: '{ ite(Card = J, fact_1, fact_2) } code_1 { fact_2 }'}
      - {name: s21, rule: CONS, uses: [s20], PHL_d: '{ fact_4 and not (Card = I) } code_1 { fact_2 }'}
      - {name: s22, rule: IF, uses: [s15, s21], PHL_d: '{ fact_4 } code_2 { fact_2 }'}
      - {name: s23, rule: AS, PHL_d: '{ fact_2 } I <- I - 1 { fact_5 }'}
      - {name: s24, rule: SEQ, uses: [s22, s23], PHL_d: '{ fact_4 } code_2; I <- I - 1 { fact_5 }'}
      - {name: s25, rule: SEQ, uses: [s13, s24], PHL_d: '{ fact_3 } J <-$ uniform(0, I); code_2; I <- I - 1 { fact_5 }'}
      - {name: s26, rule: evaluation, valid: 'reached_1(Card, I, c) |- fact_3'}
      - {name: s27, rule: CONS, uses: [s25, s26], PHL_d: '{ fact_5 and I > 0 } J <-$ uniform(0, I); code_2; I <- I - 1 { fact_5 }'}
      - {name: s28, rule: pt-sample, pt: '|- pt[J <-$ uniform(0, I)](term_4) = term_5'}
      - {name: s29, rule: pt-assign, pt: '|- pt[Card <- J](term_3) = ite(I - 1 > 0, value_1(J, I - 1, c), [c = J])'}
      - {name: s30, rule: pt-assign, pt: '|- pt[Card <- I](term_3) = term_2'}
      - {name: s31, rule: pt-skip, pt: '|- pt[skip](term_3) = term_3'}
      - {name: s32, rule: pt-if, uses: [s30, s31], pt: '|- pt[code_1](term_3) = ite(Card = J, term_2, term_3)'}
      - {name: s33, rule: pt-if, uses: [s29, s32], pt: '|- pt[code_2](term_3) = term_4'}
      - {name: s34, rule: pt-assign, pt: '|- pt[I <- I - 1](term_1) = term_3'}
      - {name: s35, rule: pt-seq, uses: [s33, s34], pt: '|- pt[code_2; I <- I - 1](term_1) = term_4'}
      - {name: s36, rule: pt-seq, uses: [s28, s35], pt: '|- pt[J <-$ uniform(0, I); code_2; I <- I - 1](term_1) = term_5'}
      - {name: s37, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s38, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = cell_1'}
      - {name: s39, rule: resolution, uses: [s37, s38], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < next_1 |- fact_6, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s40, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s41, rule: definition, with: ['ite(guard_1 >= 1, cell_1, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_1, at_exit_1) = at_exit_1'}
      - {name: s42, rule: resolution, uses: [s40, s41], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1 |-'}
      - {name: s43, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s44, rule: resolution, uses: [s43], valid: '|- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_1, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s45, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_1, at_exit_1) < 0, cell_1 >= 0, cell_1 = next_1 |- next_1 > ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s46, rule: resolution, uses: [s39, s42, s44, s45], valid: 'fact_7 |- ite(guard_1 >= 1, cell_1, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_1, at_exit_1))'}
      - {name: s47, rule: evaluation, valid: 'reached_1(Card, I, c) |- value_1(Card, I, c) = term_5'}
      - {name: s48, rule: evaluation, valid: 'reached_1(Card, I, c) |- rank_1(Card, I, c) >= 1 + term_8'}
      - {name: s49, rule: evaluation, valid: 'reached_1(Card, I, c) |- value_1(Card, I, c) >= 0'}
      - {name: s50, rule: evaluation, valid: 'reached_1(Card, I, c) |- rank_1(Card, I, c) >= 0'}
      - {name: s51, rule: evaluation, valid: 'reached_1(Card, I, c) |- value_1(Card, I, c) <= 1'}
      - {name: s52, rule: resolution, uses: [s47, s48, s49, s50, s51], valid: '|- reached_1(Card, I, c) -> value_1(Card, I, c) = term_5 and rank_1(Card, I, c) >= 1 + term_8 and value_1(Card, I, c) >= 0 and rank_1(Card, I, c) >= 0 and value_1(Card, I, c) <= 1'}
      - {name: s53, rule: instance, uses: [s46, s52], with: ['guard_1', '[I > 0]', 'in_table_1', '[reached_1(Card, I, c)]', 'after_1', '1', 'cell_1', 'value_1(Card, I, c)', 'at_exit_1', '[c = Card]', 'next_1', 'term_5', 'rank_cell_1', 'rank_1(Card, I, c)', 'next_rank_1', 'term_8'], valid: 'ite(I > 0, reached_1(Card, I, c), true and [c = Card] >= 0) |- term_1 >= 0 and (not (I > 0) -> [c = Card] <= term_1) and (I > 0 -> term_5 <= term_1)'}
      - {name: s54, rule: upper, uses: [s27, s36, s53], pt: 'fact_5 |- pt[code_3]([c = Card]) <= term_1'}
      - {name: s55, rule: pt-sample, pt: '|- pt[J <-$ uniform(0, I)](term_9) = term_8'}
      - {name: s56, rule: pt-assign, pt: '|- pt[Card <- J](term_7) = ite(I - 1 > 0, rank_1(J, I - 1, c), 0)'}
      - {name: s57, rule: pt-assign, pt: '|- pt[Card <- I](term_7) = term_6'}
      - {name: s58, rule: pt-skip, pt: '|- pt[skip](term_7) = term_7'}
      - {name: s59, rule: pt-if, uses: [s57, s58], pt: '|- pt[code_1](term_7) = ite(Card = J, term_6, term_7)'}
      - {name: s60, rule: pt-if, uses: [s56, s59], pt: '|- pt[code_2](term_7) = term_9'}
      - {name: s61, rule: pt-assign, pt: '|- pt[I <- I - 1](ite(I > 0, rank_1(Card, I, c), 0)) = term_7'}
      - {name: s62, rule: pt-seq, uses: [s60, s61], pt: '|- pt[code_2; I <- I - 1](ite(I > 0, rank_1(Card, I, c), 0)) = term_9'}
      - {name: s63, rule: pt-seq, uses: [s55, s62], pt: '|- pt[J <-$ uniform(0, I); code_2; I <- I - 1](ite(I > 0, rank_1(Card, I, c), 0)) = term_8'}
      - {name: s64, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_1, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s65, rule: resolution, uses: [s64, s41], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |-'}
      - {name: s66, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_1 = ite(guard_1 >= 1, cell_1, at_exit_1), cell_1 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)'}
      - {name: s67, rule: resolution, uses: [s66, s38], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_6, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s68, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_1 <= 1, cell_1 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_10) |- next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_10)'}
      - {name: s69, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_10)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_10) = rank_cell_1'}
      - {name: s70, rule: resolution, uses: [s68, s69], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_10) < next_rank_1 + ite(guard_1 >= 1, cell_1, at_exit_1) |- fact_6, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_1, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s71, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_10, rank_at_exit_1 > 0, term_10 = ite(guard_1 >= 1, rank_cell_1, term_10) |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s72, rule: definition, with: ['term_10'], valid: 'rank_at_exit_1 > 0 |- term_10 = rank_at_exit_1'}
      - {name: s73, rule: definition, with: ['term_10'], valid: 'rank_at_exit_1 <= 0 |- term_10 = 0'}
      - {name: s74, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_10 = 0, term_10 = ite(guard_1 >= 1, rank_cell_1, term_10) |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s75, rule: resolution, uses: [s71, s72, s73, s74], valid: 'term_10 = ite(guard_1 >= 1, rank_cell_1, term_10) |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s76, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_10)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_10) = term_10'}
      - {name: s77, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_10), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_10) >= 0'}
      - {name: s78, rule: resolution, uses: [s65, s67, s70, s75, s76, s69, s77], valid: 'fact_7 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_1, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_1, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_1, at_exit_1) <= at_exit_1))'}
      - {name: s79, rule: instance, uses: [s78, s52], with: ['guard_1', '[I > 0]', 'in_table_1', '[reached_1(Card, I, c)]', 'after_1', '1', 'cell_1', 'value_1(Card, I, c)', 'at_exit_1', '[c = Card]', 'next_1', 'term_5', 'rank_cell_1', 'rank_1(Card, I, c)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_8'], valid: 'ite(I > 0, reached_1(Card, I, c), true and [c = Card] >= 0) |- ite(I > 0, rank_1(Card, I, c), 0) >= 0 and ((I > 0 -> term_5 >= term_1) and (I > 0 -> term_8 <= ite(I > 0, rank_1(Card, I, c), 0) - term_1)) and ((not (I > 0) and I > 0 -> term_1 <= 0) and (not (I > 0) -> term_1 <= [c = Card]))'}
      - {name: s80, rule: lower, uses: [s27, s36, s63, s79], with: ['I > 0', 'ite(I > 0, rank_1(Card, I, c), 0)'], pt: 'fact_5 |- pt[code_3]([c = Card]) >= term_1'}
      - {name: s81, rule: pt-both, uses: [s54, s80], pt: 'fact_5 |- pt[code_3]([c = Card]) = term_1'}
      - {name: s82, rule: AS, PHL_d: '{ reached_1(Card, 12, c) } I <- 12 { fact_5 }'}
      - {name: s83, rule: pt-seq, uses: [s12, s81, s82], pt: 'reached_1(Card, 12, c) |- pt[I <- 12; code_3]([c = Card]) = value_1(Card, 12, c)'}
      - {name: s84, rule: resolution, valid: 'Card = 0 and c >= 0 and c < 13 |- Card = 0 <= c <= 12'}
      - {name: s85, rule: evaluation, valid: 'Card = 0 <= c <= 12 |- reached_1(Card, 12, c) and value_1(Card, 12, c) = 1/13'}
      - {name: s86, rule: pt-rewrite, uses: [s83, s84, s85], pt: 'Card = 0 and c >= 0 and c < 13 |- pt[I <- 12; code_3]([c = Card]) = 1/13'}
      - {name: s87, rule: preterm, uses: [s86], with: ['term_11'], valid: 'Card = 0 and c >= 0 and c < 13 |- term_11 = 1/13'}
      - {name: s88, rule: resolution, uses: [s11, s87], valid: 'Card = 0 |- term_11 - 1/13 = 0'}
      - {name: s89, rule: expectation, uses: [s88], with: ['Card = 0', '1', 'pt[I <- 12; code_3](P(c = Card))', '-1/13', 'P(true)'], valid: 'P(Card != 0) = 0 |- pt[I <- 12; code_3](P(c = Card)) - P(true) / 13 = 0'}
      - {name: s90, rule: arithmetic, with: ['1/13', '1/13', '-1/13', '1'], valid: 'P(Card = 0) = 1, P(true) >= P(Card = 0), P(true) = 13 * pt[I <- 12; code_3](P(c = Card)) |- pt[I <- 12; code_3](P(c = Card)) >= 1/13'}
      - {name: s91, rule: trichotomy, with: ['pt[I <- 12; code_3](P(c = Card))', '1/13'], valid: '|- pt[I <- 12; code_3](P(c = Card)) < 1/13, pt[I <- 12; code_3](P(c = Card)) = 1/13, pt[I <- 12; code_3](P(c = Card)) > 1/13'}
      - {name: s92, rule: arithmetic, with: ['1', '1', '13'], valid: 'P(true) <= 1, P(true) = 13 * pt[I <- 12; code_3](P(c = Card)) |- pt[I <- 12; code_3](P(c = Card)) <= 1/13'}
      - {name: s93, rule: resolution, uses: [s4, s5, s10, s89, s90, s91, s92], valid: 'P(Card = 0) = 1 |- pt[I <- 12; code_3](P(Card = c)) = 1/13'}
      - {name: s94, rule: CONS, uses: [s3, s93], PHL: '{ P(Card = 0) = 1 } I <- 12; code_3 { P(Card = c) = 1/13 }'}
  - name: cyclic_shuffle
    witness:
      parameters: {c: '0'}
      states:
        - {weight: '1', values: {Card: '0'}}
    tables:
      - name: reached_1
        keys: [Card, c, I]
        rows: |
          0 0 1..12
          1 1 1..12
          2 2 2..12
          3 3 3..12
          4 4 4..12
          5 5 5..12
          6 6 6..12
          7 7 7..12
          8 8 8..12
          9 9 9..12
          10 10 10..12
          11 11 11..12
          12 12 12
          12 0 1..11
          12 1 1..11
          12 2 1..11
          12 3 1..11
          12 4 1..11
          12 5 1..11
          12 6 1..11
          12 7 1..11
          12 8 1..11
          12 9 1..11
          12 10 1..11
          12 11 1..11
          0 12 1..11
          1 12 1..11
          2 12 1..11
          3 12 1..11
          4 12 1..11
          5 12 1..11
          6 12 1..11
          7 12 1..11
          8 12 1..11
          9 12 1..11
          10 12 1..11
          11 12 1..11
          11 0 1..10
          11 1 1..10
          11 2 1..10
          11 3 1..10
          11 4 1..10
          11 5 1..10
          11 6 1..10
          11 7 1..10
          11 8 1..10
          11 9 1..10
          11 10 1..10
          0 11 1..10
          1 11 1..10
          2 11 1..10
          3 11 1..10
          4 11 1..10
          5 11 1..10
          6 11 1..10
          7 11 1..10
          8 11 1..10
          9 11 1..10
          10 11 1..10
          10 0 1..9
          10 1 1..9
          10 2 1..9
          10 3 1..9
          10 4 1..9
          10 5 1..9
          10 6 1..9
          10 7 1..9
          10 8 1..9
          10 9 1..9
          0 10 1..9
          1 10 1..9
          2 10 1..9
          3 10 1..9
          4 10 1..9
          5 10 1..9
          6 10 1..9
          7 10 1..9
          8 10 1..9
          9 10 1..9
          9 0 1..8
          9 1 1..8
          9 2 1..8
          9 3 1..8
          9 4 1..8
          9 5 1..8
          9 6 1..8
          9 7 1..8
          9 8 1..8
          0 9 1..8
          1 9 1..8
          2 9 1..8
          3 9 1..8
          4 9 1..8
          5 9 1..8
          6 9 1..8
          7 9 1..8
          8 9 1..8
          8 0 1..7
          8 1 1..7
          8 2 1..7
          8 3 1..7
          8 4 1..7
          8 5 1..7
          8 6 1..7
          8 7 1..7
          0 8 1..7
          1 8 1..7
          2 8 1..7
          3 8 1..7
          4 8 1..7
          5 8 1..7
          6 8 1..7
          7 8 1..7
          7 0 1..6
          7 1 1..6
          7 2 1..6
          7 3 1..6
          7 4 1..6
          7 5 1..6
          7 6 1..6
          0 7 1..6
          1 7 1..6
          2 7 1..6
          3 7 1..6
          4 7 1..6
          5 7 1..6
          6 7 1..6
          6 0 1..5
          6 1 1..5
          6 2 1..5
          6 3 1..5
          6 4 1..5
          6 5 1..5
          0 6 1..5
          1 6 1..5
          2 6 1..5
          3 6 1..5
          4 6 1..5
          5 6 1..5
          5 0 1..4
          5 1 1..4
          5 2 1..4
          5 3 1..4
          5 4 1..4
          0 5 1..4
          1 5 1..4
          2 5 1..4
          3 5 1..4
          4 5 1..4
          4 0 1..3
          4 1 1..3
          4 2 1..3
          4 3 1..3
          0 4 1..3
          1 4 1..3
          2 4 1..3
          3 4 1..3
          3 0 1..2
          3 1 1..2
          3 2 1..2
          0 3 1..2
          1 3 1..2
          2 3 1..2
          2 0 1
          2 1 1
          0 2 1
          1 2 1
    definitions: |
      def fact_1 = ite(I > 0, reached_1(Card, c, I), Card != c);
      def fact_2 = ite(I - 1 > 0, reached_1(I, c, I - 1), I != c);
      def fact_3 = ite(I - 1 > 0, reached_1(Card, c, I - 1), Card != c);
      def fact_4 = forall k. 0 <= k <= I - 1 -> ite(Card = I, ite(I - 1 > 0, reached_1(k, c, I - 1), k != c), ite(Card = k, fact_2, fact_3));
      def fact_5 = ite(Card = I, ite(I - 1 > 0, reached_1(J, c, I - 1), J != c), ite(Card = J, fact_2, fact_3));
      program code_1 { if Card = J then { Card <- I } }
      program code_2 { J <-$ uniform(0, I - 1); if Card = I then { Card <- J } else { code_1 }; I <- I - 1 }
    steps:
      - {name: s1, rule: AS, PHL_d: '{ reached_1(Card, c, 12) } I <- 12 { fact_1 }'}
      - {name: s2, rule: PAS, PHL_d: '{ fact_4 } J <-$ uniform(0, I - 1) { fact_5 }'}
      - {name: s3, rule: AS, PHL_d: '{ ite(I - 1 > 0, reached_1(J, c, I - 1), J != c) } Card <- J { fact_3 }'}
      - {name: s4, rule: CONS, uses: [s3], PHL_d: '{ fact_5 and Card = I } Card <- J { fact_3 }'}
      - {name: s5, rule: AS, PHL_d: '{ fact_2 } Card <- I { fact_3 }'}
      - {name: s6, rule: CONS, uses: [s5], PHL_d: '{ ite(Card = J, fact_2, fact_3) and Card = J } Card <- I { fact_3 }'}
      - {name: s7, rule: SKIP, PHL_d: '{ fact_3 } skip { fact_3 }'}
      - {name: s8, rule: CONS, uses: [s7], PHL_d: '{ ite(Card = J, fact_2, fact_3) and not (Card = J) } skip { fact_3 }'}
      - {name: s9, rule: IF, uses: [s6, s8], PHL_d: '{ ite(Card = J, fact_2, fact_3) } code_1 { fact_3 }'}
      - {name: s10, rule: CONS, uses: [s9], PHL_d: '{ fact_5 and not (Card = I) } code_1 { fact_3 }'}
      - {name: s11, rule: IF, uses: [s4, s10], PHL_d: '{ fact_5 } if Card = I then { Card <- J } else { code_1 } { fact_3 }'}
      - {name: s12, rule: AS, PHL_d: '{ fact_3 } I <- I - 1 { fact_1 }'}
      - {name: s13, rule: SEQ, uses: [s11, s12], PHL_d: '{ fact_5 } if Card = I then { Card <- J } else { code_1 }; I <- I - 1 { fact_1 }'}
      - {name: s14, rule: SEQ, uses: [s2, s13], PHL_d: '{ fact_4 } code_2 { fact_1 }'}
      - {name: s15, rule: evaluation, valid: 'reached_1(Card, c, I) |- fact_4'}
      - {name: s16, rule: CONS, uses: [s14, s15], PHL_d: '{ fact_1 and I > 0 } code_2 { fact_1 }'}
      - {name: s17, rule: WHILE, uses: [s16], PHL_d: '{ fact_1 } while I > 0 do { code_2 } { fact_1 and not (I > 0) }'}
      - {name: s18, rule: CONS, uses: [s17], PHL_d: '{ fact_1 } while I > 0 do { code_2 } { Card != c }'}
      - {name: s19, rule: SEQ, uses: [s1, s18], PHL_d: '{ reached_1(Card, c, 12) } I <- 12; while I > 0 do { code_2 } { Card != c }'}
      - {name: s20, rule: resolution, valid: 'Card = c and 0 <= c < 13 |- 0 <= c and c <= 12 and Card = c'}
      - {name: s21, rule: evaluation, valid: '0 <= c and c <= 12 and Card = c |- reached_1(Card, c, 12)'}
      - {name: s22, rule: CONS, uses: [s19, s20, s21], PHL_d: '{ Card = c and 0 <= c < 13 } I <- 12; while I > 0 do { code_2 } { Card != c }'}
