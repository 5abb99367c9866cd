format: phl-certificate/2
source: |
  # Known mistakes. Each `disprove` states what the design was meant to achieve, and its certificate
  # holds an input at which that fails.
  const N = 2^128;
  logical c, m0, m1;
  array Deck;

  # A byte that is reduced modulo 6 is no fair die, since 256 = 42 * 6 + 4.
  program die { Byte <-$ uniform(0, 255); Face <- Byte mod 6 }
  disprove reduced_byte_is_uniform where 0 <= c < 6: { P(true) = 1 } die { P(Face = c) = 1/6 }
  theorem the_bias: { P(true) = 1 } die { P(Face = 0) = 43/256 and P(Face = 5) = 42/256 }

  # With one pad for two messages, the xor of the ciphertexts is that of the messages.
  program two_time_pad { K <-$ uniform(0, N - 1); C0 <- m0 xor K; C1 <- m1 xor K }
  disprove reused_pad_hides where 0 <= m0 < N and 0 <= m1 < N and 0 <= c < N:
    { P(true) = 1 } two_time_pad { P(C0 xor C1 = c) = 1/N }
  theorem the_leak: { true } two_time_pad { C0 xor C1 = m0 xor m1 }

  # Swapping each card with any of the three gives 27 runs, which 6 orders cannot share evenly.
  program naive_shuffle {
    for I in 0 .. 2 do Deck[I] <- I;
    for I in 0 .. 2 { J <-$ uniform(0, 2); T <- Deck[I]; Deck[I] <- Deck[J]; Deck[J] <- T }
  }
  disprove naive_shuffle_is_fair: { P(true) = 1 } naive_shuffle { P(Deck[0] = 0 and Deck[1] = 1) = 1/6 }
theorems:
  # needs phl-certificate/2 for a witness with steps
  - name: reduced_byte_is_uniform
    witness:
      definitions: |
        logical index_2, part_5, part_6;
        real part_7;
        def fact_1 = ((Byte = 0 and Face = 0) and 0 <= index_2 <= 255) and index_2 mod 6 = 0;
        def term_1 = [0 <= 6 * (index_2 div 6) + 0 <= 255 and (6 * (index_2 div 6) + 0) mod 6 = 0 and (6 * (index_2 div 6) + 0) div 6 = index_2 div 6] * 1;
        def term_2 = [0 <= index_2 <= 255 and index_2 mod 6 = 0 and index_2 div 6 = index_2 div 6];
        def term_3 = [0 <= 6 * index_2 + 0 <= 255 and (6 * index_2 + 0) mod 6 = 0 and (6 * index_2 + 0) div 6 = index_2];
        def term_4 = sum[k = 0 .. 42]([k + -1 * (6 * k div 6) = 0 and k >= 0 and not (k >= 43)]);
        def term_5 = pt[Byte <- 0; Face <- 0; die](P(Face = 0));
      parameters: {c: '0'}
      states:
        - {weight: '1', values: {Byte: '0', Face: '0'}}
      steps:
        - {name: s1, rule: pt-assign, pt: '|- pt[Byte <- 0](43/256) = 43/256'}
        - {name: s2, rule: pt-assign, pt: '|- pt[Face <- 0](43/256) = 43/256'}
        - {name: s3, rule: congruence, with: ['part_5 * 1', 'part_5', '[index_2 mod 6 = 0]', '0'], valid: '((Byte = 0 and Face = 0) and 0 <= index_2 <= 255) and index_2 mod 6 != 0 |- [index_2 mod 6 = 0] * 1 = 0'}
        - {name: s4, rule: division, with: ['index_2', '6'], valid: '|- index_2 = 6 * (index_2 div 6) + (index_2 mod 6)'}
        - {name: s5, rule: arithmetic, with: ['-1', '1', '-1', '6'], valid: 'index_2 = (index_2 mod 6) + 6 * (index_2 div 6), index_2 >= 0, index_2 mod 6 = 0 |- index_2 div 6 >= 0'}
        - {name: s6, rule: resolution, uses: [s4, s5], valid: 'fact_1 |- index_2 div 6 >= 0'}
        - {name: s7, rule: arithmetic, with: ['1', '1', '1', '6'], valid: 'index_2 <= 255, index_2 mod 6 = 0, index_2 = (index_2 mod 6) + 6 * (index_2 div 6) |- index_2 div 6 <= 42'}
        - {name: s8, rule: resolution, uses: [s4, s7], valid: 'fact_1 |- index_2 div 6 < 43'}
        - {name: s9, rule: congruence, uses: [s6, s8], with: ['[part_5 = 1 and part_6 != 1]', 'part_5', '[index_2 div 6 >= 0]', '1', 'part_6', '[index_2 div 6 >= 43]', '0'], valid: 'fact_1 |- [index_2 div 6 >= 0 and index_2 div 6 < 43] = 1'}
        - {name: s10, rule: resolution, valid: '|- true'}
        - {name: s11, rule: congruence, uses: [s9, s10], with: ['[0 <= index_2 div 6 <= 42] = part_5', 'part_5', '1', '1'], valid: 'fact_1 |- 0 <= index_2 div 6 <= 42'}
        - {name: s12, rule: division, with: ['index_2', '6'], valid: '|- index_2 = 6 * (index_2 div 6) + (index_2 mod 6) and (true -> 0 <= index_2 mod 6 < 6)'}
        - {name: s13, rule: resolution, valid: 'fact_1 |- index_2 mod 6 = 0'}
        - {name: s14, rule: congruence, uses: [s13], with: ['1 * part_5 mod 6', 'part_5', 'index_2 mod 6', '0'], valid: 'fact_1 |- 1 * (index_2 mod 6) mod 6 = 0'}
        - {name: s15, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_2 = (index_2 mod 6) + 6 * (index_2 div 6), index_2 mod 6 = 0 |- index_2 >= 6 * (index_2 div 6)'}
        - {name: s16, rule: trichotomy, with: ['index_2 - 6 * (index_2 div 6)', '0'], valid: '|- index_2 - 6 * (index_2 div 6) < 0, index_2 = 6 * (index_2 div 6), index_2 - 6 * (index_2 div 6) > 0'}
        - {name: s17, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'index_2 = (index_2 mod 6) + 6 * (index_2 div 6), index_2 mod 6 = 0 |- index_2 <= 6 * (index_2 div 6)'}
        - {name: s18, rule: resolution, uses: [s12, s14, s15, s16, s17], valid: 'fact_1 |- index_2 = 6 * (index_2 div 6)'}
        - {name: s19, rule: congruence, uses: [s18], with: ['[0 <= part_5 <= 255 and part_5 mod 6 = 0 and part_5 div 6 = index_2 div 6] * 1', 'part_5', '6 * (index_2 div 6) + 0', 'index_2'], valid: 'fact_1 |- term_1 = [index_2 mod 6 = 0 and index_2 >= 0 and index_2 < 256]'}
        - {name: s20, rule: congruence, with: ['part_5 * 1', 'part_5', 'term_2', '1'], valid: 'fact_1 |- term_2 * 1 = 1'}
        - {name: s21, rule: congruence, uses: [s19, s20], with: ['term_1 = part_7', 'part_7', '[index_2 mod 6 = 0 and index_2 >= 0 and index_2 < 256]', '1'], valid: 'fact_1 |- term_1 = 1'}
        - {name: s22, rule: congruence, with: ['part_5 * 1', 'part_5', '[index_2 mod 6 = 0]', '1'], valid: 'fact_1 |- [index_2 mod 6 = 0] * 1 = 1'}
        - {name: s23, rule: congruence, uses: [s21, s22], with: ['term_1 = part_7', 'part_7', '1', '[index_2 mod 6 = 0]'], valid: 'fact_1 |- term_1 = [index_2 mod 6 = 0]'}
        - {name: s24, rule: congruence, with: ['part_5 * 1', 'part_5', 'term_3', '0'], valid: '((Byte = 0 and Face = 0) and 0 <= index_2 <= 42) and (index_2 < 0 or index_2 >= 43 or index_2 != 6 * index_2 div 6) |- term_3 * 1 = 0'}
        - {name: s25, rule: congruence, with: ['part_5 * 1', 'part_5', 'term_3', '1'], valid: '((Byte = 0 and Face = 0) and 0 <= index_2 <= 42) and (index_2 >= 0 and index_2 < 43 and index_2 = 6 * index_2 div 6) |- term_3 * 1 = 1'}
        - {name: s26, rule: reindex, uses: [s3, s11, s18, s23, s24, s25], with: ['index_2', 'sum[k = 0 .. 255]([k mod 6 = 0] * 1)', 'sum[k = 0 .. 42]([0 <= 6 * k + 0 <= 255 and (6 * k + 0) mod 6 = 0 and (6 * k + 0) div 6 = k] * 1)', 'index_2 div 6', '6 * index_2 + 0'], valid: 'Byte = 0 and Face = 0 |- sum[k = 0 .. 255]([k mod 6 = 0] * 1) = sum[k = 0 .. 42]([k = 6 * k div 6 and k >= 0 and k < 43])'}
        - {name: s27, rule: congruence, uses: [s26], with: ['sum[k = 0 .. 255](0) + part_7', 'part_7', 'sum[k = 0 .. 255]([k mod 6 = 0] * 1)', 'term_4'], valid: 'Byte = 0 and Face = 0 |- sum[k = 0 .. 255](0) + sum[k = 0 .. 255]([k mod 6 = 0] * 1) = sum[k = 0 .. 42]([k = 6 * k div 6 and k >= 0 and k < 43])'}
        - {name: s28, rule: evaluation, valid: '|- term_4 = 43'}
        - {name: s29, rule: congruence, uses: [s27, s28], with: ['sum[k = 0 .. 255]([k mod 6 = 0]) = part_7', 'part_7', 'term_4', '43'], valid: 'Byte = 0 and Face = 0 |- sum[k = 0 .. 255]([k mod 6 = 0]) = 43'}
        - {name: s30, rule: congruence, uses: [s29], with: ['1/256 * part_5', 'part_5', 'sum[k = 0 .. 255]([k mod 6 = 0])', '43'], valid: 'Byte = 0 and Face = 0 |- sum[k = 0 .. 255]([k mod 6 = 0]) / 256 = 43/256'}
        - {name: s31, rule: pt-sample, uses: [s30], pt: 'Byte = 0 and Face = 0 |- pt[Byte <-$ uniform(0, 255)]([Byte mod 6 = 0]) = 43/256'}
        - {name: s32, rule: pt-assign, pt: '|- pt[Face <- Byte mod 6]([Face = 0]) = [Byte mod 6 = 0]'}
        - {name: s33, rule: pt-seq, uses: [s31, s32], pt: 'Byte = 0 and Face = 0 |- pt[die]([Face = 0]) = 43/256'}
        - {name: s34, rule: AS, PHL_d: '{ Byte = 0 } Face <- 0 { Byte = 0 and Face = 0 }'}
        - {name: s35, rule: pt-seq, uses: [s2, s33, s34], pt: 'Byte = 0 |- pt[Face <- 0; die]([Face = 0]) = 43/256'}
        - {name: s36, rule: AS, PHL_d: '{ true } Byte <- 0 { Byte = 0 }'}
        - {name: s37, rule: pt-seq, uses: [s1, s35, s36], pt: '|- pt[Byte <- 0; Face <- 0; die]([Face = 0]) = 43/256'}
        - {name: s38, rule: preterm, uses: [s37], with: ['pt[Byte <- 0; Face <- 0; die]([Face = 0])'], valid: '|- pt[Byte <- 0; Face <- 0; die]([Face = 0]) = 43/256'}
        - {name: s39, rule: expectation, uses: [s38], with: ['true', '1', 'term_5', '-43/256', 'P(true)'], valid: '|- term_5 - 43 * P(true) / 256 = 0'}
        - {name: s40, rule: arithmetic, with: ['43/256', '-1/256', '1'], valid: 'P(true) = 1, 43 * P(true) = 256 * term_5 |- term_5 > 1/6'}
        - {name: s41, rule: resolution, uses: [s39, s40], valid: 'P(true) = 1 |- 1 * term_5 > 1/6'}
        - {name: s42, rule: arithmetic, with: ['-1', '1'], valid: 'term_5 = 1/6 |- term_5 <= 1/6'}
        - {name: s43, rule: resolution, uses: [s41, s42], valid: 'P(true) = 1 |- true and (false or true and not (1 * term_5 = 1/6))'}
        - {name: s44, rule: resolution, uses: [s43], valid: 'P(true) = 1 |- true and (false or true and not (1 * term_5 = 1/6))'}
  - name: the_bias
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_2;
      real part_3;
      def fact_1 = pt[die](P(Face = 0)) = 43/256 and pt[die](P(Face = 5)) = 21/128;
      def fact_2 = pt[Face <- Byte mod 6](P(Face = 0)) = 43/256 and pt[Face <- Byte mod 6](P(Face = 5)) = 21/128;
      def fact_3 = P(Face = 0) = 43/256 and P(Face = 5) = 21/128;
      def fact_4 = 0 <= index_1 <= 255 and index_1 mod 6 = 0;
      def term_1 = [0 <= 6 * (index_1 div 6) + 0 <= 255 and (6 * (index_1 div 6) + 0) mod 6 = 0 and (6 * (index_1 div 6) + 0) div 6 = index_1 div 6] * 1;
      def term_2 = [0 <= index_1 <= 255 and index_1 mod 6 = 0 and index_1 div 6 = index_1 div 6];
      def term_3 = [0 <= 6 * index_1 + 0 <= 255 and (6 * index_1 + 0) mod 6 = 0 and (6 * index_1 + 0) div 6 = index_1];
      def term_4 = sum[k = 0 .. 42]([k >= 0 and not (k >= 43) and k + -1 * (6 * k div 6) = 0]);
      def term_5 = ((index_1 + 1) mod 6) + 6 * ((index_1 + 1) div 6);
      def term_6 = index_1 + 1 - 6 * ((index_1 + 1) div 6);
      def fact_5 = 0 <= index_1 <= 255 and index_1 mod 6 = 5;
      def term_7 = [(index_1 + 1) div 6 >= 1 and (index_1 + 1) div 6 < 43];
      def term_8 = [0 <= (index_1 - 5) div 6 <= 41];
      def term_9 = index_1 - 6 * ((index_1 - 5) div 6);
      def term_10 = [0 <= 6 * ((index_1 - 5) div 6) + 5 <= 255 and (6 * ((index_1 - 5) div 6) + 5) mod 6 = 5 and (-5 + (6 * ((index_1 - 5) div 6) + 5)) div 6 = (index_1 - 5) div 6] * 1;
      def term_11 = [0 <= index_1 <= 255 and index_1 mod 6 = 5 and (index_1 - 5) div 6 = (index_1 - 5) div 6];
      def term_12 = [0 <= 6 * index_1 + 5 <= 255 and (6 * index_1 + 5) mod 6 = 5 and (-5 + (6 * index_1 + 5)) div 6 = index_1];
      def term_13 = sum[k = 0 .. 41]([k >= 0 and k + -1 * (6 * k div 6) = 0 and not (k >= 42)]);
    steps:
      - {name: s1, rule: PAS, PHL: '{ fact_1 } Byte <-$ uniform(0, 255) { fact_2 }'}
      - {name: s2, rule: AS, PHL: '{ fact_2 } Face <- Byte mod 6 { fact_3 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ fact_1 } die { fact_3 }'}
      - {name: s4, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 mod 6 = 0]', '0'], valid: '0 <= index_1 <= 255 and index_1 mod 6 != 0 |- [index_1 mod 6 = 0] * 1 = 0'}
      - {name: s5, rule: division, with: ['index_1', '6'], valid: '|- index_1 = 6 * (index_1 div 6) + (index_1 mod 6)'}
      - {name: s6, rule: arithmetic, with: ['-1', '1', '-1', '6'], valid: 'index_1 = (index_1 mod 6) + 6 * (index_1 div 6), index_1 >= 0, index_1 mod 6 = 0 |- index_1 div 6 >= 0'}
      - {name: s7, rule: resolution, uses: [s5, s6], valid: 'fact_4 |- index_1 div 6 >= 0'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1', '6'], valid: 'index_1 <= 255, index_1 mod 6 = 0, index_1 = (index_1 mod 6) + 6 * (index_1 div 6) |- index_1 div 6 <= 42'}
      - {name: s9, rule: resolution, uses: [s5, s8], valid: 'fact_4 |- index_1 div 6 < 43'}
      - {name: s10, rule: congruence, uses: [s7, s9], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[index_1 div 6 >= 0]', '1', 'part_2', '[index_1 div 6 >= 43]', '0'], valid: 'fact_4 |- [index_1 div 6 >= 0 and index_1 div 6 < 43] = 1'}
      - {name: s11, rule: resolution, valid: '|- true'}
      - {name: s12, rule: congruence, uses: [s10, s11], with: ['[0 <= index_1 div 6 <= 42] = part_1', 'part_1', '1', '1'], valid: 'fact_4 |- 0 <= index_1 div 6 <= 42'}
      - {name: s13, rule: division, with: ['index_1', '6'], valid: '|- index_1 = 6 * (index_1 div 6) + (index_1 mod 6) and (true -> 0 <= index_1 mod 6 < 6)'}
      - {name: s14, rule: resolution, valid: 'fact_4 |- index_1 mod 6 = 0'}
      - {name: s15, rule: congruence, uses: [s14], with: ['1 * part_1 mod 6', 'part_1', 'index_1 mod 6', '0'], valid: 'fact_4 |- 1 * (index_1 mod 6) mod 6 = 0'}
      - {name: s16, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 = (index_1 mod 6) + 6 * (index_1 div 6), index_1 mod 6 = 0 |- index_1 >= 6 * (index_1 div 6)'}
      - {name: s17, rule: trichotomy, with: ['index_1 - 6 * (index_1 div 6)', '0'], valid: '|- index_1 - 6 * (index_1 div 6) < 0, index_1 = 6 * (index_1 div 6), index_1 - 6 * (index_1 div 6) > 0'}
      - {name: s18, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'index_1 = (index_1 mod 6) + 6 * (index_1 div 6), index_1 mod 6 = 0 |- index_1 <= 6 * (index_1 div 6)'}
      - {name: s19, rule: resolution, uses: [s13, s15, s16, s17, s18], valid: 'fact_4 |- index_1 = 6 * (index_1 div 6)'}
      - {name: s20, rule: congruence, uses: [s19], with: ['[0 <= part_1 <= 255 and part_1 mod 6 = 0 and part_1 div 6 = index_1 div 6] * 1', 'part_1', '6 * (index_1 div 6) + 0', 'index_1'], valid: 'fact_4 |- term_1 = [index_1 mod 6 = 0 and index_1 >= 0 and index_1 < 256]'}
      - {name: s21, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_2', '1'], valid: 'fact_4 |- term_2 * 1 = 1'}
      - {name: s22, rule: congruence, uses: [s20, s21], with: ['term_1 = part_3', 'part_3', '[index_1 mod 6 = 0 and index_1 >= 0 and index_1 < 256]', '1'], valid: 'fact_4 |- term_1 = 1'}
      - {name: s23, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 mod 6 = 0]', '1'], valid: 'fact_4 |- [index_1 mod 6 = 0] * 1 = 1'}
      - {name: s24, rule: congruence, uses: [s22, s23], with: ['term_1 = part_3', 'part_3', '1', '[index_1 mod 6 = 0]'], valid: 'fact_4 |- term_1 = [index_1 mod 6 = 0]'}
      - {name: s25, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_3', '0'], valid: '0 <= index_1 <= 42 and (index_1 < 0 or index_1 >= 43 or index_1 != 6 * index_1 div 6) |- term_3 * 1 = 0'}
      - {name: s26, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_3', '1'], valid: '0 <= index_1 <= 42 and (index_1 >= 0 and index_1 < 43 and index_1 = 6 * index_1 div 6) |- term_3 * 1 = 1'}
      - {name: s27, rule: reindex, uses: [s4, s12, s19, s24, s25, s26], with: ['index_1', 'sum[k = 0 .. 255]([k mod 6 = 0] * 1)', 'sum[k = 0 .. 42]([0 <= 6 * k + 0 <= 255 and (6 * k + 0) mod 6 = 0 and (6 * k + 0) div 6 = k] * 1)', 'index_1 div 6', '6 * index_1 + 0'], valid: '|- sum[k = 0 .. 255]([k mod 6 = 0] * 1) = sum[k = 0 .. 42]([k >= 0 and k < 43 and k = 6 * k div 6])'}
      - {name: s28, rule: congruence, uses: [s27], with: ['sum[k = 0 .. 255](0) + part_3', 'part_3', 'sum[k = 0 .. 255]([k mod 6 = 0] * 1)', 'term_4'], valid: '|- sum[k = 0 .. 255](0) + sum[k = 0 .. 255]([k mod 6 = 0] * 1) = sum[k = 0 .. 42]([k >= 0 and k < 43 and k = 6 * k div 6])'}
      - {name: s29, rule: evaluation, valid: '|- term_4 = 43'}
      - {name: s30, rule: congruence, uses: [s28, s29], with: ['sum[k = 0 .. 255]([k mod 6 = 0]) = part_3', 'part_3', 'term_4', '43'], valid: '|- sum[k = 0 .. 255]([k mod 6 = 0]) = 43'}
      - {name: s31, rule: congruence, uses: [s30], with: ['1/256 * part_1', 'part_1', 'sum[k = 0 .. 255]([k mod 6 = 0])', '43'], valid: '|- sum[k = 0 .. 255]([k mod 6 = 0]) / 256 = 43/256'}
      - {name: s32, rule: pt-sample, uses: [s31], pt: '|- pt[Byte <-$ uniform(0, 255)]([Byte mod 6 = 0]) = 43/256'}
      - {name: s33, rule: pt-assign, pt: '|- pt[Face <- Byte mod 6]([Face = 0]) = [Byte mod 6 = 0]'}
      - {name: s34, rule: pt-seq, uses: [s32, s33], pt: '|- pt[die]([Face = 0]) = 43/256'}
      - {name: s35, rule: preterm, uses: [s34], with: ['pt[die]([Face = 0])'], valid: '|- pt[die]([Face = 0]) = 43/256'}
      - {name: s36, rule: expectation, uses: [s35], with: ['true', '1', 'pt[die](P(Face = 0))', '-43/256', 'P(true)'], valid: '|- pt[die](P(Face = 0)) - 43 * P(true) / 256 = 0'}
      - {name: s37, rule: arithmetic, with: ['43/256', '-1/256', '1'], valid: 'P(true) = 1, 43 * P(true) = 256 * pt[die](P(Face = 0)) |- pt[die](P(Face = 0)) >= 43/256'}
      - {name: s38, rule: trichotomy, with: ['pt[die](P(Face = 0))', '43/256'], valid: '|- pt[die](P(Face = 0)) < 43/256, pt[die](P(Face = 0)) = 43/256, pt[die](P(Face = 0)) > 43/256'}
      - {name: s39, rule: arithmetic, with: ['-43/256', '1/256', '1'], valid: 'P(true) = 1, 43 * P(true) = 256 * pt[die](P(Face = 0)) |- pt[die](P(Face = 0)) <= 43/256'}
      - {name: s40, rule: resolution, uses: [s36, s37, s38, s39], valid: 'P(true) = 1 |- pt[die](P(Face = 0)) = 43/256'}
      - {name: s41, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 mod 6 = 5]', '0'], valid: '0 <= index_1 <= 255 and index_1 mod 6 != 5 |- [index_1 mod 6 = 5] * 1 = 0'}
      - {name: s42, rule: division, with: ['1 + index_1', '6'], valid: '|- index_1 + 1 = 6 * ((index_1 + 1) div 6) + ((index_1 + 1) mod 6) and (true -> 0 <= (index_1 + 1) mod 6 < 6)'}
      - {name: s43, rule: arithmetic, with: ['1', '1', '1'], valid: '(index_1 + 1) mod 6 >= 0, index_1 + 1 = term_5 |- index_1 + 1 >= 6 * ((index_1 + 1) div 6)'}
      - {name: s44, rule: quotient, with: ['-5 + index_1', '6', '-1 + (index_1 + 1) div 6'], valid: '0 <= term_6 < 6 |- (index_1 - 5) div 6 = (index_1 + 1) div 6 - 1 and (index_1 - 5) mod 6 = term_6'}
      - {name: s45, rule: arithmetic, with: ['1', '-1', '1'], valid: '(index_1 + 1) mod 6 <= 5, index_1 + 1 = term_5 |- index_1 <= 6 * ((index_1 + 1) div 6) + 4'}
      - {name: s46, rule: resolution, uses: [s42, s43, s44, s45], valid: 'fact_5 |- (index_1 - 5) div 6 + 1 = (index_1 + 1) div 6'}
      - {name: s47, rule: congruence, uses: [s46], with: ['[part_1 >= 0 and part_1 < 42]', 'part_1', '(index_1 - 5) div 6', '-1 + (index_1 + 1) div 6'], valid: 'fact_5 |- [(index_1 - 5) div 6 >= 0 and (index_1 - 5) div 6 < 42] = term_7'}
      - {name: s48, rule: division, with: ['1 + index_1', '6'], valid: '|- (index_1 + 1) mod 6 >= 0 and (index_1 + 1) mod 6 < 6'}
      - {name: s49, rule: division, with: ['1 + index_1', '6'], valid: '|- index_1 + 1 = 6 * ((index_1 + 1) div 6) + ((index_1 + 1) mod 6)'}
      - {name: s50, rule: arithmetic, with: ['1', '1/6', '-1/6', '-1/6', '1'], valid: 'index_1 div 6 + 1 <= (index_1 + 1) div 6, index_1 >= 0, index_1 mod 6 = 5, index_1 = (index_1 mod 6) + 6 * (index_1 div 6) |- (index_1 + 1) div 6 >= 1'}
      - {name: s51, rule: arithmetic, with: ['1', '1', '1', '-1', '6'], valid: '(index_1 + 1) mod 6 <= 5, index_1 mod 6 = 5, index_1 = (index_1 mod 6) + 6 * (index_1 div 6), index_1 + 1 = term_5 |- index_1 div 6 + 1 <= (index_1 + 1) div 6'}
      - {name: s52, rule: resolution, uses: [s48, s5, s49, s50, s51], valid: 'fact_5 |- (index_1 + 1) div 6 >= 1'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '1', '6'], valid: 'index_1 <= 255, (index_1 + 1) mod 6 >= 0, index_1 + 1 = term_5 |- (index_1 + 1) div 6 <= 42'}
      - {name: s54, rule: resolution, uses: [s48, s49, s53], valid: 'fact_5 |- (index_1 + 1) div 6 < 43'}
      - {name: s55, rule: congruence, uses: [s52, s54], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[(index_1 + 1) div 6 >= 1]', '1', 'part_2', '[(index_1 + 1) div 6 >= 43]', '0'], valid: 'fact_5 |- term_7 = 1'}
      - {name: s56, rule: congruence, uses: [s47, s55], with: ['term_8 = part_3', 'part_3', 'term_7', '1'], valid: 'fact_5 |- term_8 = 1'}
      - {name: s57, rule: congruence, uses: [s56, s11], with: ['term_8 = part_1', 'part_1', '1', '1'], valid: 'fact_5 |- 0 <= (index_1 - 5) div 6 <= 41'}
      - {name: s58, rule: resolution, valid: 'fact_5 |- index_1 mod 6 = 5'}
      - {name: s59, rule: congruence, uses: [s58], with: ['1 * part_1 mod 6', 'part_1', '-5 + (index_1 mod 6)', '0'], valid: 'fact_5 |- 1 * ((index_1 mod 6) - 5) mod 6 = 0'}
      - {name: s60, rule: division, with: ['-5 + index_1', '6'], valid: '|- index_1 - 5 = 6 * ((index_1 - 5) div 6) + ((index_1 - 5) mod 6) and (true -> 0 <= (index_1 - 5) mod 6 < 6)'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1'], valid: '(index_1 + 1) mod 6 = 0, index_1 = ((index_1 + 1) mod 6) + 6 * ((index_1 - 5) div 6) + 5 |- index_1 >= 6 * ((index_1 - 5) div 6) + 5'}
      - {name: s62, rule: trichotomy, with: ['term_9', '5'], valid: '|- term_9 < 5, index_1 = 6 * ((index_1 - 5) div 6) + 5, term_9 > 5'}
      - {name: s63, rule: arithmetic, with: ['-1', '-1', '1'], valid: '(index_1 + 1) mod 6 = 0, index_1 = ((index_1 + 1) mod 6) + 6 * ((index_1 - 5) div 6) + 5 |- index_1 <= 6 * ((index_1 - 5) div 6) + 5'}
      - {name: s64, rule: resolution, uses: [s59, s60, s61, s62, s63], valid: 'fact_5 |- index_1 = 6 * ((index_1 - 5) div 6) + 5'}
      - {name: s65, rule: congruence, uses: [s64], with: ['[0 <= part_1 <= 255 and part_1 mod 6 = 5 and (part_1 - 5) div 6 = (index_1 - 5) div 6] * 1', 'part_1', '6 * ((index_1 - 5) div 6) + 5', 'index_1'], valid: 'fact_5 |- term_10 = [index_1 >= 0 and index_1 < 256 and index_1 mod 6 = 5]'}
      - {name: s66, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_11', '1'], valid: 'fact_5 |- term_11 * 1 = 1'}
      - {name: s67, rule: congruence, uses: [s65, s66], with: ['term_10 = part_3', 'part_3', '[index_1 >= 0 and index_1 < 256 and index_1 mod 6 = 5]', '1'], valid: 'fact_5 |- term_10 = 1'}
      - {name: s68, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 mod 6 = 5]', '1'], valid: 'fact_5 |- [index_1 mod 6 = 5] * 1 = 1'}
      - {name: s69, rule: congruence, uses: [s67, s68], with: ['term_10 = part_3', 'part_3', '1', '[index_1 mod 6 = 5]'], valid: 'fact_5 |- term_10 = [index_1 mod 6 = 5]'}
      - {name: s70, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_12', '0'], valid: '0 <= index_1 <= 41 and (index_1 < 0 or index_1 != 6 * index_1 div 6 or index_1 >= 42) |- term_12 * 1 = 0'}
      - {name: s71, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_12', '1'], valid: '0 <= index_1 <= 41 and (index_1 >= 0 and index_1 = 6 * index_1 div 6 and index_1 < 42) |- term_12 * 1 = 1'}
      - {name: s72, rule: reindex, uses: [s41, s57, s64, s69, s70, s71], with: ['index_1', 'sum[k = 0 .. 255]([k mod 6 = 5] * 1)', 'sum[k = 0 .. 41]([0 <= 6 * k + 5 <= 255 and (6 * k + 5) mod 6 = 5 and (-5 + (6 * k + 5)) div 6 = k] * 1)', '(index_1 - 5) div 6', '6 * index_1 + 5'], valid: '|- sum[k = 0 .. 255]([k mod 6 = 5] * 1) = sum[k = 0 .. 41]([k >= 0 and k = 6 * k div 6 and k < 42])'}
      - {name: s73, rule: congruence, uses: [s72], with: ['sum[k = 0 .. 255](0) + part_3', 'part_3', 'sum[k = 0 .. 255]([k mod 6 = 5] * 1)', 'term_13'], valid: '|- sum[k = 0 .. 255](0) + sum[k = 0 .. 255]([k mod 6 = 5] * 1) = sum[k = 0 .. 41]([k >= 0 and k = 6 * k div 6 and k < 42])'}
      - {name: s74, rule: evaluation, valid: '|- term_13 = 42'}
      - {name: s75, rule: congruence, uses: [s73, s74], with: ['sum[k = 0 .. 255]([k mod 6 = 5]) = part_3', 'part_3', 'term_13', '42'], valid: '|- sum[k = 0 .. 255]([k mod 6 = 5]) = 42'}
      - {name: s76, rule: congruence, uses: [s75], with: ['1/256 * part_1', 'part_1', 'sum[k = 0 .. 255]([k mod 6 = 5])', '42'], valid: '|- sum[k = 0 .. 255]([k mod 6 = 5]) / 256 = 21/128'}
      - {name: s77, rule: pt-sample, uses: [s76], pt: '|- pt[Byte <-$ uniform(0, 255)]([Byte mod 6 = 5]) = 21/128'}
      - {name: s78, rule: pt-assign, pt: '|- pt[Face <- Byte mod 6]([Face = 5]) = [Byte mod 6 = 5]'}
      - {name: s79, rule: pt-seq, uses: [s77, s78], pt: '|- pt[die]([Face = 5]) = 21/128'}
      - {name: s80, rule: preterm, uses: [s79], with: ['pt[die]([Face = 5])'], valid: '|- pt[die]([Face = 5]) = 21/128'}
      - {name: s81, rule: expectation, uses: [s80], with: ['true', '1', 'pt[die](P(Face = 5))', '-21/128', 'P(true)'], valid: '|- pt[die](P(Face = 5)) - 21 * P(true) / 128 = 0'}
      - {name: s82, rule: arithmetic, with: ['21/128', '-1/128', '1'], valid: 'P(true) = 1, 21 * P(true) = 128 * pt[die](P(Face = 5)) |- pt[die](P(Face = 5)) >= 21/128'}
      - {name: s83, rule: trichotomy, with: ['pt[die](P(Face = 5))', '21/128'], valid: '|- pt[die](P(Face = 5)) < 21/128, pt[die](P(Face = 5)) = 21/128, pt[die](P(Face = 5)) > 21/128'}
      - {name: s84, rule: arithmetic, with: ['-21/128', '1/128', '1'], valid: 'P(true) = 1, 21 * P(true) = 128 * pt[die](P(Face = 5)) |- pt[die](P(Face = 5)) <= 21/128'}
      - {name: s85, rule: resolution, uses: [s81, s82, s83, s84], valid: 'P(true) = 1 |- pt[die](P(Face = 5)) = 21/128'}
      - {name: s86, rule: resolution, uses: [s40, s85], valid: 'P(true) = 1 |- fact_1'}
      - {name: s87, rule: CONS, uses: [s3, s86], PHL: '{ P(true) = 1 } die { fact_3 }'}
  # needs phl-certificate/2 for a witness with steps
  - name: reused_pad_hides
    witness:
      definitions: |
        program code_1 { C0 <- 0; C1 <- 0; K <-$ uniform(0, 2^128 - 1); C0 <- 0 xor K; C1 <- 0 xor K }
        def term_1 = pt[K <- 0; code_1](P(C0 xor C1 = 0));
      parameters: {m0: '0', m1: '0', c: '0'}
      states:
        - {weight: '1', values: {K: '0', C0: '0', C1: '0'}}
      steps:
        - {name: s1, rule: pt-assign, pt: '|- pt[K <- 0](1) = 1'}
        - {name: s2, rule: pt-assign, pt: '|- pt[C0 <- 0](1) = 1'}
        - {name: s3, rule: pt-assign, pt: '|- pt[C1 <- 0](1) = 1'}
        - {name: s4, rule: pt-sample, pt: '|- pt[K <-$ uniform(0, 2^128 - 1)](1) = 1'}
        - {name: s5, rule: pt-assign, pt: '|- pt[C0 <- 0 xor K]([K xor C0 = 0]) = 1'}
        - {name: s6, rule: pt-assign, pt: '|- pt[C1 <- 0 xor K]([C0 xor C1 = 0]) = [K xor C0 = 0]'}
        - {name: s7, rule: pt-seq, uses: [s5, s6], pt: '|- pt[C0 <- 0 xor K; C1 <- 0 xor K]([C0 xor C1 = 0]) = 1'}
        - {name: s8, rule: pt-seq, uses: [s4, s7], pt: '|- pt[K <-$ uniform(0, 2^128 - 1); C0 <- 0 xor K; C1 <- 0 xor K]([C0 xor C1 = 0]) = 1'}
        - {name: s9, rule: pt-seq, uses: [s3, s8], pt: '|- pt[C1 <- 0; K <-$ uniform(0, 2^128 - 1); C0 <- 0 xor K; C1 <- 0 xor K]([C0 xor C1 = 0]) = 1'}
        - {name: s10, rule: pt-seq, uses: [s2, s9], pt: '|- pt[code_1]([C0 xor C1 = 0]) = 1'}
        - {name: s11, rule: pt-seq, uses: [s1, s10], pt: '|- pt[K <- 0; code_1]([C0 xor C1 = 0]) = 1'}
        - {name: s12, rule: preterm, uses: [s11], with: ['pt[K <- 0; code_1]([C0 xor C1 = 0])'], valid: '|- pt[K <- 0; code_1]([C0 xor C1 = 0]) = 1'}
        - {name: s13, rule: expectation, uses: [s12], with: ['true', '1', 'term_1', '-1', 'P(true)'], valid: '|- term_1 - P(true) = 0'}
        - {name: s14, rule: arithmetic, with: ['1', '-1', '1'], valid: 'P(true) = 1, P(true) = term_1 |- term_1 > 1/2^128'}
        - {name: s15, rule: resolution, uses: [s13, s14], valid: 'P(true) = 1 |- 1 * term_1 > 1/2^128'}
        - {name: s16, rule: arithmetic, with: ['-1', '1'], valid: 'term_1 = 1/2^128 |- term_1 <= 1/2^128'}
        - {name: s17, rule: resolution, uses: [s15, s16], valid: 'P(true) = 1 |- true and (false or true and not (1 * term_1 = 1/2^128))'}
        - {name: s18, rule: resolution, uses: [s17], valid: 'P(true) = 1 |- true and (false or true and not (1 * term_1 = 1/2^128))'}
  - name: the_leak
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    steps:
      - {name: s1, rule: PAS, PHL_d: '{ true } K <-$ uniform(0, 2^128 - 1) { true }'}
      - {name: s2, rule: AS, PHL_d: '{ true } C0 <- m0 xor K { m0 xor m1 = m1 xor K xor C0 }'}
      - {name: s3, rule: AS, PHL_d: '{ m0 xor m1 = m1 xor K xor C0 } C1 <- m1 xor K { C0 xor C1 = m0 xor m1 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL_d: '{ true } C0 <- m0 xor K; C1 <- m1 xor K { C0 xor C1 = m0 xor m1 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL_d: '{ true } two_time_pad { C0 xor C1 = m0 xor m1 }'}
  # needs phl-certificate/2 for a witness with steps
  - name: naive_shuffle_is_fair
    witness:
      tables:
        - name: reached_6
          keys: [cell_99, cell_100, cell_101, I]
          columns:
            - {name: value_6, sort: real, formula: 'term_32(cell_99, cell_100, cell_101, I)'}
            - {name: rank_6, sort: integer, round: up, formula: '1 + sum[k = 0 .. 2](ite(I + 1 <= 2, rank_6(ite(0 = k, ite(I = 2, cell_101, ite(I = 1, cell_100, ite(I = 0, cell_99, 0))), ite(0 = I, ite(k = 2, cell_101, ite(k = 1, cell_100, ite(k = 0, cell_99, 0))), cell_99)), ite(1 = k, ite(I = 2, cell_101, ite(I = 1, cell_100, ite(I = 0, cell_99, 0))), ite(1 = I, ite(k = 2, cell_101, ite(k = 1, cell_100, ite(k = 0, cell_99, 0))), cell_100)), ite(2 = k, ite(I = 2, cell_101, ite(I = 1, cell_100, ite(I = 0, cell_99, 0))), ite(2 = I, ite(k = 2, cell_101, ite(k = 1, cell_100, ite(k = 0, cell_99, 0))), cell_101)), I + 1), 0)) / 3'}
          rows: |
            0 1 2 0..2
            1 0 2 1..2
            2 1 0 1..2
            0 2 1 2
            1 2 0 2
            2 0 1 2
        - name: reached_5
          keys: [cell_99, cell_100, cell_101, I]
          columns:
            - {name: value_5, sort: real, formula: 'ite(I + 1 <= 2, value_5(ite(0 = I, I, cell_99), ite(1 = I, I, cell_100), ite(2 = I, I, cell_101), I + 1), value_6(ite(0 = I, I, cell_99), ite(1 = I, I, cell_100), ite(2 = I, I, cell_101), 0))'}
            - {name: rank_5, sort: integer, round: up, formula: '1 + ite(I + 1 <= 2, rank_5(ite(0 = I, I, cell_99), ite(1 = I, I, cell_100), ite(2 = I, I, cell_101), I + 1), 0)'}
          rows: |
            0 0 0 0..1
            0 1 0 2
      definitions: |
        logical guard_2, in_table_2, after_2, cell_99, cell_100, cell_101;
        real cell_102, at_exit_2, next_2, rank_cell_2, next_rank_2, rank_at_exit_2;
        def term_1 = value_5(Deck[0], Deck[1], Deck[2], 0);
        def term_2 = value_5(Deck[0], Deck[1], Deck[2], I);
        def term_3 = value_6(Deck[0], Deck[1], Deck[2], 0);
        def term_4 = value_6(ite(0 = I, I, Deck[0]), ite(1 = I, I, Deck[1]), ite(2 = I, I, Deck[2]), 0);
        def fact_1 = ite(I + 1 <= 2, reached_5(ite(0 = I, I, Deck[0]), ite(1 = I, I, Deck[1]), ite(2 = I, I, Deck[2]), I + 1), reached_6(ite(0 = I, I, Deck[0]), ite(1 = I, I, Deck[1]), ite(2 = I, I, Deck[2]), 0) and term_4 >= 0);
        def fact_2 = reached_6(Deck[0], Deck[1], Deck[2], 0);
        def fact_3 = ite(I + 1 <= 2, reached_5(Deck[0], Deck[1], Deck[2], I + 1), fact_2 and term_3 >= 0);
        def fact_4 = reached_5(Deck[0], Deck[1], Deck[2], I);
        def fact_5 = ite(I <= 2, fact_4, fact_2 and term_3 >= 0);
        def term_5 = ite(I + 1 <= 2, value_5(ite(0 = I, I, Deck[0]), ite(1 = I, I, Deck[1]), ite(2 = I, I, Deck[2]), I + 1), term_4);
        def fact_6 = in_table_2 >= 1 and (cell_102 < 0 or rank_cell_2 < 0 or cell_102 != next_2 or rank_cell_2 < next_rank_2 + 1 or cell_102 > 1);
        def fact_7 = ite(guard_2 >= 1, in_table_2 >= 1, after_2 >= 1 and at_exit_2 >= 0) and (in_table_2 >= 1 -> cell_102 = next_2 and rank_cell_2 >= next_rank_2 + 1 and cell_102 >= 0 and rank_cell_2 >= 0 and cell_102 <= 1);
        def term_6 = rank_5(Deck[0], Deck[1], Deck[2], I);
        def term_7 = ite(I + 1 <= 2, rank_5(ite(0 = I, I, Deck[0]), ite(1 = I, I, Deck[1]), ite(2 = I, I, Deck[2]), I + 1), 0);
        program code_1 { while I <= 2 do { Deck[I] <- I; I <- I + 1 } }
        def term_8 = ite(rank_at_exit_2 <= 0, 0, rank_at_exit_2);
        def term_9 = value_6(Deck[0], Deck[1], Deck[2], I);
        def term_10 = [Deck[0] = 0 and Deck[1] = 1];
        def term_11(k) = ite(0 = k, Deck[I], ite(0 = I, Deck[k], Deck[0]));
        def term_12(k) = ite(1 = k, Deck[I], ite(1 = I, Deck[k], Deck[1]));
        def term_13(k) = ite(2 = k, Deck[I], ite(2 = I, Deck[k], Deck[2]));
        def fact_8 = forall k. 0 <= k <= 2 -> ite(I + 1 <= 2, reached_6(term_11(k), term_12(k), term_13(k), I + 1), [term_11(k) = 0 and term_12(k) = 1] >= 0);
        def term_14 = ite(0 = J, Deck[I], ite(0 = I, Deck[J], Deck[0]));
        def term_15 = ite(1 = J, Deck[I], ite(1 = I, Deck[J], Deck[1]));
        def term_16 = ite(2 = J, Deck[I], ite(2 = I, Deck[J], Deck[2]));
        def fact_9 = ite(I + 1 <= 2, reached_6(term_14, term_15, term_16, I + 1), [term_14 = 0 and term_15 = 1] >= 0);
        def term_17 = ite(0 = J, T, ite(0 = I, Deck[J], Deck[0]));
        def term_18 = ite(1 = J, T, ite(1 = I, Deck[J], Deck[1]));
        def term_19 = ite(2 = J, T, ite(2 = I, Deck[J], Deck[2]));
        def fact_10 = ite(I + 1 <= 2, reached_6(term_17, term_18, term_19, I + 1), [term_17 = 0 and term_18 = 1] >= 0);
        def fact_11 = ite(I + 1 <= 2, reached_6(ite(0 = J, T, Deck[0]), ite(1 = J, T, Deck[1]), ite(2 = J, T, Deck[2]), I + 1), [ite(0 = J, T, Deck[0]) = 0 and ite(1 = J, T, Deck[1]) = 1] >= 0);
        def fact_12 = ite(I + 1 <= 2, reached_6(Deck[0], Deck[1], Deck[2], I + 1), term_10 >= 0);
        def fact_13 = reached_6(Deck[0], Deck[1], Deck[2], I);
        program code_2 { Deck[I] <- Deck[J]; Deck[J] <- T; I <- I + 1 }
        program code_3 { J <-$ uniform(0, 2); T <- Deck[I]; code_2 }
        def term_20 = ite(I + 1 <= 2, value_6(term_14, term_15, term_16, I + 1), [term_14 = 0 and term_15 = 1]);
        def term_21 = sum[k = 0 .. 2](ite(I + 1 <= 2, value_6(term_11(k), term_12(k), term_13(k), I + 1), [term_11(k) = 0 and term_12(k) = 1])) / 3;
        def term_22 = ite(I + 1 <= 2, value_6(term_17, term_18, term_19, I + 1), [term_17 = 0 and term_18 = 1]);
        def term_23 = ite(I + 1 <= 2, value_6(ite(0 = J, T, Deck[0]), ite(1 = J, T, Deck[1]), ite(2 = J, T, Deck[2]), I + 1), [ite(0 = J, T, Deck[0]) = 0 and ite(1 = J, T, Deck[1]) = 1]);
        def term_24 = rank_6(Deck[0], Deck[1], Deck[2], I);
        def term_25 = sum[k = 0 .. 2](ite(I + 1 <= 2, rank_6(term_11(k), term_12(k), term_13(k), I + 1), 0)) / 3;
        def term_26 = ite(I + 1 <= 2, rank_6(term_14, term_15, term_16, I + 1), 0);
        def term_27 = ite(I + 1 <= 2, rank_6(term_17, term_18, term_19, I + 1), 0);
        def term_28 = ite(I + 1 <= 2, rank_6(ite(0 = J, T, Deck[0]), ite(1 = J, T, Deck[1]), ite(2 = J, T, Deck[2]), I + 1), 0);
        def fact_14 = reached_5(Deck[0], Deck[1], Deck[2], 0);
        program code_4 { I <- 0; Deck[*] <- 0; J <- 0; T <- 0; naive_shuffle }
        def term_29 = pt[code_4](P(Deck[0] = 0 and Deck[1] = 1));
        def term_30(k, k1, k2, k3, k4) = ite(0 = k4, ite(k3 = 2, k2, ite(k3 = 1, k1, ite(k3 = 0, k, 0))), ite(0 = k3, ite(k4 = 2, k2, ite(k4 = 1, k1, ite(k4 = 0, k, 0))), k));
        def term_31(k, k1, k2, k3, k4) = ite(1 = k4, ite(k3 = 2, k2, ite(k3 = 1, k1, ite(k3 = 0, k, 0))), ite(1 = k3, ite(k4 = 2, k2, ite(k4 = 1, k1, ite(k4 = 0, k, 0))), k1));
        def term_32(k, k1, k2, k3) = sum[k4 = 0 .. 2](ite(k3 + 1 <= 2, value_6(term_30(k, k1, k2, k3, k4), term_31(k, k1, k2, k3, k4), ite(2 = k4, ite(k3 = 2, k2, ite(k3 = 1, k1, ite(k3 = 0, k, 0))), ite(2 = k3, ite(k4 = 2, k2, ite(k4 = 1, k1, ite(k4 = 0, k, 0))), k2)), k3 + 1), [term_30(k, k1, k2, k3, k4) = 0 and term_31(k, k1, k2, k3, k4) = 1])) / 3;
        def term_33 = ite(I = 2, cell_101, ite(I = 1, cell_100, ite(I = 0, cell_99, 0)));
        def term_34(k) = ite(k = 2, cell_101, ite(k = 1, cell_100, ite(k = 0, cell_99, 0)));
      parameters: {}
      states:
        - {weight: '1', values: {I: '0', Deck: '[* := 0]', J: '0', T: '0'}}
      steps:
        - {name: s1, rule: pt-assign, pt: '|- pt[I <- 0](value_5(0, 0, 0, 0)) = value_5(0, 0, 0, 0)'}
        - {name: s2, rule: pt-assign, pt: '|- pt[Deck[*] <- 0](term_1) = value_5(0, 0, 0, 0)'}
        - {name: s3, rule: pt-assign, pt: '|- pt[J <- 0](term_1) = term_1'}
        - {name: s4, rule: pt-assign, pt: '|- pt[T <- 0](term_1) = term_1'}
        - {name: s5, rule: pt-assign, pt: '|- pt[I <- 0](ite(I <= 2, term_2, term_3)) = term_1'}
        - {name: s6, rule: AS, PHL_d: '{ fact_1 } Deck[I] <- I { fact_3 }'}
        - {name: s7, rule: AS, PHL_d: '{ fact_3 } I <- I + 1 { fact_5 }'}
        - {name: s8, rule: SEQ, uses: [s6, s7], PHL_d: '{ fact_1 } Deck[I] <- I; I <- I + 1 { fact_5 }'}
        - {name: s9, rule: evaluation, valid: 'fact_4 |- fact_1'}
        - {name: s10, rule: CONS, uses: [s8, s9], PHL_d: '{ fact_5 and I <= 2 } Deck[I] <- I; I <- I + 1 { fact_5 }'}
        - {name: s11, rule: pt-assign, pt: '|- pt[Deck[I] <- I](ite(I + 1 <= 2, value_5(Deck[0], Deck[1], Deck[2], I + 1), term_3)) = term_5'}
        - {name: s12, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I <= 2, term_2, term_3)) = ite(I + 1 <= 2, value_5(Deck[0], Deck[1], Deck[2], I + 1), term_3)'}
        - {name: s13, rule: pt-seq, uses: [s11, s12], pt: '|- pt[Deck[I] <- I; I <- I + 1](ite(I <= 2, term_2, term_3)) = term_5'}
        - {name: s14, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_102 = ite(guard_2 >= 1, cell_102, at_exit_2), cell_102 = next_2 |- next_2 <= ite(guard_2 >= 1, cell_102, at_exit_2)'}
        - {name: s15, rule: definition, with: ['ite(guard_2 >= 1, cell_102, at_exit_2)'], valid: 'guard_2 >= 1 |- ite(guard_2 >= 1, cell_102, at_exit_2) = cell_102'}
        - {name: s16, rule: resolution, uses: [s14, s15], valid: 'guard_2 >= 1 and ite(guard_2 >= 1, cell_102, at_exit_2) < next_2 |- fact_6, guard_2 >= 1 and in_table_2 < 1'}
        - {name: s17, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_2 = ite(guard_2 >= 1, cell_102, at_exit_2) |- at_exit_2 <= ite(guard_2 >= 1, cell_102, at_exit_2)'}
        - {name: s18, rule: definition, with: ['ite(guard_2 >= 1, cell_102, at_exit_2)'], valid: 'guard_2 < 1 |- ite(guard_2 >= 1, cell_102, at_exit_2) = at_exit_2'}
        - {name: s19, rule: resolution, uses: [s17, s18], valid: 'guard_2 < 1 and ite(guard_2 >= 1, cell_102, at_exit_2) < at_exit_2 |-'}
        - {name: s20, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_2 >= 1, cell_102, at_exit_2) < 0, at_exit_2 >= 0 |- at_exit_2 > ite(guard_2 >= 1, cell_102, at_exit_2)'}
        - {name: s21, rule: resolution, uses: [s20], valid: '|- ite(guard_2 >= 1, cell_102, at_exit_2) >= 0, guard_2 < 1 and ite(guard_2 >= 1, cell_102, at_exit_2) < at_exit_2, guard_2 < 1 and (after_2 < 1 or at_exit_2 < 0), guard_2 >= 1'}
        - {name: s22, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_2 >= 1, cell_102, at_exit_2) < 0, cell_102 >= 0, cell_102 = next_2 |- next_2 > ite(guard_2 >= 1, cell_102, at_exit_2)'}
        - {name: s23, rule: resolution, uses: [s16, s19, s21, s22], valid: 'fact_7 |- ite(guard_2 >= 1, cell_102, at_exit_2) >= 0 and (guard_2 < 1 -> at_exit_2 <= ite(guard_2 >= 1, cell_102, at_exit_2)) and (guard_2 >= 1 -> next_2 <= ite(guard_2 >= 1, cell_102, at_exit_2))'}
        - {name: s24, rule: evaluation, valid: 'fact_4 |- term_2 = term_5'}
        - {name: s25, rule: evaluation, valid: 'fact_4 |- term_6 >= 1 + term_7'}
        - {name: s26, rule: evaluation, valid: 'fact_4 |- term_2 >= 0'}
        - {name: s27, rule: evaluation, valid: 'fact_4 |- term_6 >= 0'}
        - {name: s28, rule: evaluation, valid: 'fact_4 |- term_2 <= 1'}
        - {name: s29, rule: resolution, uses: [s24, s25, s26, s27, s28], valid: '|- fact_4 -> term_2 = term_5 and term_6 >= 1 + term_7 and term_2 >= 0 and term_6 >= 0 and term_2 <= 1'}
        - {name: s30, rule: instance, uses: [s23, s29], with: ['guard_2', '[I <= 2]', 'in_table_2', '[fact_4]', 'after_2', '[fact_2]', 'cell_102', 'term_2', 'at_exit_2', 'term_3', 'next_2', 'term_5', 'rank_cell_2', 'term_6', 'next_rank_2', 'term_7'], valid: 'fact_5 |- ite(I <= 2, term_2, term_3) >= 0 and (not (I <= 2) -> term_3 <= ite(I <= 2, term_2, term_3)) and (I <= 2 -> term_5 <= ite(I <= 2, term_2, term_3))'}
        - {name: s31, rule: upper, uses: [s10, s13, s30], pt: 'fact_5 |- pt[code_1](term_3) <= ite(I <= 2, term_2, term_3)'}
        - {name: s32, rule: pt-assign, pt: '|- pt[Deck[I] <- I](ite(I + 1 <= 2, rank_5(Deck[0], Deck[1], Deck[2], I + 1), 0)) = term_7'}
        - {name: s33, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I <= 2, term_6, 0)) = ite(I + 1 <= 2, rank_5(Deck[0], Deck[1], Deck[2], I + 1), 0)'}
        - {name: s34, rule: pt-seq, uses: [s32, s33], pt: '|- pt[Deck[I] <- I; I <- I + 1](ite(I <= 2, term_6, 0)) = term_7'}
        - {name: s35, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_2 = ite(guard_2 >= 1, cell_102, at_exit_2) |- at_exit_2 >= ite(guard_2 >= 1, cell_102, at_exit_2)'}
        - {name: s36, rule: resolution, uses: [s35, s18], valid: 'guard_2 < 1 and at_exit_2 < ite(guard_2 >= 1, cell_102, at_exit_2) |-'}
        - {name: s37, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_102 = ite(guard_2 >= 1, cell_102, at_exit_2), cell_102 = next_2 |- next_2 >= ite(guard_2 >= 1, cell_102, at_exit_2)'}
        - {name: s38, rule: resolution, uses: [s37, s15], valid: 'guard_2 >= 1 and next_2 < ite(guard_2 >= 1, cell_102, at_exit_2) |- fact_6, guard_2 >= 1 and in_table_2 < 1'}
        - {name: s39, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_102 <= 1, cell_102 = next_2, rank_cell_2 >= next_rank_2 + 1, next_2 >= ite(guard_2 >= 1, cell_102, at_exit_2), rank_cell_2 = ite(guard_2 >= 1, rank_cell_2, term_8) |- next_rank_2 + ite(guard_2 >= 1, cell_102, at_exit_2) <= ite(guard_2 >= 1, rank_cell_2, term_8)'}
        - {name: s40, rule: definition, with: ['ite(guard_2 >= 1, rank_cell_2, term_8)'], valid: 'guard_2 >= 1 |- ite(guard_2 >= 1, rank_cell_2, term_8) = rank_cell_2'}
        - {name: s41, rule: resolution, uses: [s39, s40], valid: 'guard_2 >= 1 and ite(guard_2 >= 1, rank_cell_2, term_8) < next_rank_2 + ite(guard_2 >= 1, cell_102, at_exit_2) |- fact_6, guard_2 >= 1 and next_2 < ite(guard_2 >= 1, cell_102, at_exit_2), guard_2 >= 1 and in_table_2 < 1'}
        - {name: s42, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_2 = term_8, rank_at_exit_2 > 0, term_8 = ite(guard_2 >= 1, rank_cell_2, term_8) |- ite(guard_2 >= 1, rank_cell_2, term_8) >= 0'}
        - {name: s43, rule: definition, with: ['term_8'], valid: 'rank_at_exit_2 > 0 |- term_8 = rank_at_exit_2'}
        - {name: s44, rule: definition, with: ['term_8'], valid: 'rank_at_exit_2 <= 0 |- term_8 = 0'}
        - {name: s45, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_8 = 0, term_8 = ite(guard_2 >= 1, rank_cell_2, term_8) |- ite(guard_2 >= 1, rank_cell_2, term_8) >= 0'}
        - {name: s46, rule: resolution, uses: [s42, s43, s44, s45], valid: 'term_8 = ite(guard_2 >= 1, rank_cell_2, term_8) |- ite(guard_2 >= 1, rank_cell_2, term_8) >= 0'}
        - {name: s47, rule: definition, with: ['ite(guard_2 >= 1, rank_cell_2, term_8)'], valid: 'guard_2 < 1 |- ite(guard_2 >= 1, rank_cell_2, term_8) = term_8'}
        - {name: s48, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_2 = ite(guard_2 >= 1, rank_cell_2, term_8), rank_cell_2 >= 0 |- ite(guard_2 >= 1, rank_cell_2, term_8) >= 0'}
        - {name: s49, rule: resolution, uses: [s36, s38, s41, s46, s47, s40, s48], valid: 'fact_7 |- ite(guard_2 >= 1, rank_cell_2, max(rank_at_exit_2, 0)) >= 0 and ((guard_2 >= 1 -> next_2 >= ite(guard_2 >= 1, cell_102, at_exit_2)) and (guard_2 >= 1 -> next_rank_2 <= ite(guard_2 >= 1, rank_cell_2, max(rank_at_exit_2, 0)) - ite(guard_2 >= 1, cell_102, at_exit_2))) and ((guard_2 < 1 and guard_2 >= 1 -> ite(guard_2 >= 1, cell_102, at_exit_2) <= 0) and (guard_2 < 1 -> ite(guard_2 >= 1, cell_102, at_exit_2) <= at_exit_2))'}
        - {name: s50, rule: instance, uses: [s49, s29], with: ['guard_2', '[I <= 2]', 'in_table_2', '[fact_4]', 'after_2', '[fact_2]', 'cell_102', 'term_2', 'at_exit_2', 'term_3', 'next_2', 'term_5', 'rank_cell_2', 'term_6', 'rank_at_exit_2', '0', 'next_rank_2', 'term_7'], valid: 'fact_5 |- ite(I <= 2, term_6, 0) >= 0 and ((I <= 2 -> term_5 >= ite(I <= 2, term_2, term_3)) and (I <= 2 -> term_7 <= ite(I <= 2, term_6, 0) - ite(I <= 2, term_2, term_3))) and ((not (I <= 2) and I <= 2 -> ite(I <= 2, term_2, term_3) <= 0) and (not (I <= 2) -> ite(I <= 2, term_2, term_3) <= term_3))'}
        - {name: s51, rule: lower, uses: [s10, s13, s34, s50], with: ['I <= 2', 'ite(I <= 2, term_6, 0)'], pt: 'fact_5 |- pt[code_1](term_3) >= ite(I <= 2, term_2, term_3)'}
        - {name: s52, rule: pt-both, uses: [s31, s51], pt: 'fact_5 |- pt[code_1](term_3) = ite(I <= 2, term_2, term_3)'}
        - {name: s53, rule: pt-assign, pt: '|- pt[I <- 0](ite(I <= 2, term_9, term_10)) = term_3'}
        - {name: s54, rule: PAS, PHL_d: '{ fact_8 } J <-$ uniform(0, 2) { fact_9 }'}
        - {name: s55, rule: AS, PHL_d: '{ fact_9 } T <- Deck[I] { fact_10 }'}
        - {name: s56, rule: AS, PHL_d: '{ fact_10 } Deck[I] <- Deck[J] { fact_11 }'}
        - {name: s57, rule: AS, PHL_d: '{ fact_11 } Deck[J] <- T { fact_12 }'}
        - {name: s58, rule: AS, PHL_d: '{ fact_12 } I <- I + 1 { ite(I <= 2, fact_13, term_10 >= 0) }'}
        - {name: s59, rule: SEQ, uses: [s57, s58], PHL_d: '{ fact_11 } Deck[J] <- T; I <- I + 1 { ite(I <= 2, fact_13, term_10 >= 0) }'}
        - {name: s60, rule: SEQ, uses: [s56, s59], PHL_d: '{ fact_10 } code_2 { ite(I <= 2, fact_13, term_10 >= 0) }'}
        - {name: s61, rule: SEQ, uses: [s55, s60], PHL_d: '{ fact_9 } T <- Deck[I]; code_2 { ite(I <= 2, fact_13, term_10 >= 0) }'}
        - {name: s62, rule: SEQ, uses: [s54, s61], PHL_d: '{ fact_8 } code_3 { ite(I <= 2, fact_13, term_10 >= 0) }'}
        - {name: s63, rule: evaluation, valid: 'fact_13 |- fact_8'}
        - {name: s64, rule: CONS, uses: [s62, s63], PHL_d: '{ ite(I <= 2, fact_13, term_10 >= 0) and I <= 2 } code_3 { ite(I <= 2, fact_13, term_10 >= 0) }'}
        - {name: s65, rule: pt-sample, pt: '|- pt[J <-$ uniform(0, 2)](term_20) = term_21'}
        - {name: s66, rule: pt-assign, pt: '|- pt[T <- Deck[I]](term_22) = term_20'}
        - {name: s67, rule: pt-assign, pt: '|- pt[Deck[I] <- Deck[J]](term_23) = term_22'}
        - {name: s68, rule: pt-assign, pt: '|- pt[Deck[J] <- T](ite(I + 1 <= 2, value_6(Deck[0], Deck[1], Deck[2], I + 1), term_10)) = term_23'}
        - {name: s69, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I <= 2, term_9, term_10)) = ite(I + 1 <= 2, value_6(Deck[0], Deck[1], Deck[2], I + 1), term_10)'}
        - {name: s70, rule: pt-seq, uses: [s68, s69], pt: '|- pt[Deck[J] <- T; I <- I + 1](ite(I <= 2, term_9, term_10)) = term_23'}
        - {name: s71, rule: pt-seq, uses: [s67, s70], pt: '|- pt[code_2](ite(I <= 2, term_9, term_10)) = term_22'}
        - {name: s72, rule: pt-seq, uses: [s66, s71], pt: '|- pt[T <- Deck[I]; code_2](ite(I <= 2, term_9, term_10)) = term_20'}
        - {name: s73, rule: pt-seq, uses: [s65, s72], pt: '|- pt[code_3](ite(I <= 2, term_9, term_10)) = term_21'}
        - {name: s74, rule: evaluation, valid: 'fact_13 |- term_9 = term_21'}
        - {name: s75, rule: evaluation, valid: 'fact_13 |- term_24 >= 1 + term_25'}
        - {name: s76, rule: evaluation, valid: 'fact_13 |- term_9 >= 0'}
        - {name: s77, rule: evaluation, valid: 'fact_13 |- term_24 >= 0'}
        - {name: s78, rule: evaluation, valid: 'fact_13 |- term_9 <= 1'}
        - {name: s79, rule: resolution, uses: [s74, s75, s76, s77, s78], valid: '|- fact_13 -> term_9 = term_21 and term_24 >= 1 + term_25 and term_9 >= 0 and term_24 >= 0 and term_9 <= 1'}
        - {name: s80, rule: instance, uses: [s23, s79], with: ['guard_2', '[I <= 2]', 'in_table_2', '[fact_13]', 'after_2', '1', 'cell_102', 'term_9', 'at_exit_2', 'term_10', 'next_2', 'term_21', 'rank_cell_2', 'term_24', 'next_rank_2', 'term_25'], valid: 'ite(I <= 2, fact_13, true and term_10 >= 0) |- ite(I <= 2, term_9, term_10) >= 0 and (not (I <= 2) -> term_10 <= ite(I <= 2, term_9, term_10)) and (I <= 2 -> term_21 <= ite(I <= 2, term_9, term_10))'}
        - {name: s81, rule: upper, uses: [s64, s73, s80], pt: 'ite(I <= 2, fact_13, term_10 >= 0) |- pt[while I <= 2 do { code_3 }](term_10) <= ite(I <= 2, term_9, term_10)'}
        - {name: s82, rule: pt-sample, pt: '|- pt[J <-$ uniform(0, 2)](term_26) = term_25'}
        - {name: s83, rule: pt-assign, pt: '|- pt[T <- Deck[I]](term_27) = term_26'}
        - {name: s84, rule: pt-assign, pt: '|- pt[Deck[I] <- Deck[J]](term_28) = term_27'}
        - {name: s85, rule: pt-assign, pt: '|- pt[Deck[J] <- T](ite(I + 1 <= 2, rank_6(Deck[0], Deck[1], Deck[2], I + 1), 0)) = term_28'}
        - {name: s86, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I <= 2, term_24, 0)) = ite(I + 1 <= 2, rank_6(Deck[0], Deck[1], Deck[2], I + 1), 0)'}
        - {name: s87, rule: pt-seq, uses: [s85, s86], pt: '|- pt[Deck[J] <- T; I <- I + 1](ite(I <= 2, term_24, 0)) = term_28'}
        - {name: s88, rule: pt-seq, uses: [s84, s87], pt: '|- pt[code_2](ite(I <= 2, term_24, 0)) = term_27'}
        - {name: s89, rule: pt-seq, uses: [s83, s88], pt: '|- pt[T <- Deck[I]; code_2](ite(I <= 2, term_24, 0)) = term_26'}
        - {name: s90, rule: pt-seq, uses: [s82, s89], pt: '|- pt[code_3](ite(I <= 2, term_24, 0)) = term_25'}
        - {name: s91, rule: instance, uses: [s49, s79], with: ['guard_2', '[I <= 2]', 'in_table_2', '[fact_13]', 'after_2', '1', 'cell_102', 'term_9', 'at_exit_2', 'term_10', 'next_2', 'term_21', 'rank_cell_2', 'term_24', 'rank_at_exit_2', '0', 'next_rank_2', 'term_25'], valid: 'ite(I <= 2, fact_13, true and term_10 >= 0) |- ite(I <= 2, term_24, 0) >= 0 and ((I <= 2 -> term_21 >= ite(I <= 2, term_9, term_10)) and (I <= 2 -> term_25 <= ite(I <= 2, term_24, 0) - ite(I <= 2, term_9, term_10))) and ((not (I <= 2) and I <= 2 -> ite(I <= 2, term_9, term_10) <= 0) and (not (I <= 2) -> ite(I <= 2, term_9, term_10) <= term_10))'}
        - {name: s92, rule: lower, uses: [s64, s73, s90, s91], with: ['I <= 2', 'ite(I <= 2, term_24, 0)'], pt: 'ite(I <= 2, fact_13, term_10 >= 0) |- pt[while I <= 2 do { code_3 }](term_10) >= ite(I <= 2, term_9, term_10)'}
        - {name: s93, rule: pt-both, uses: [s81, s92], pt: 'ite(I <= 2, fact_13, term_10 >= 0) |- pt[while I <= 2 do { code_3 }](term_10) = ite(I <= 2, term_9, term_10)'}
        - {name: s94, rule: AS, PHL_d: '{ fact_2 } I <- 0 { ite(I <= 2, fact_13, term_10 >= 0) }'}
        - {name: s95, rule: pt-seq, uses: [s53, s93, s94], pt: 'fact_2 |- pt[I <- 0; while I <= 2 do { code_3 }](term_10) = term_3'}
        - {name: s96, rule: WHILE, uses: [s10], PHL_d: '{ fact_5 } code_1 { fact_5 and not (I <= 2) }'}
        - {name: s97, rule: CONS, uses: [s96], PHL_d: '{ fact_5 } code_1 { fact_2 }'}
        - {name: s98, rule: pt-seq, uses: [s52, s95, s97], pt: 'fact_5 |- pt[code_1; I <- 0; while I <= 2 do { code_3 }](term_10) = ite(I <= 2, term_2, term_3)'}
        - {name: s99, rule: AS, PHL_d: '{ fact_14 } I <- 0 { fact_5 }'}
        - {name: s100, rule: pt-seq, uses: [s5, s98, s99], pt: 'fact_14 |- pt[naive_shuffle](term_10) = term_1'}
        - {name: s101, rule: AS, PHL_d: '{ fact_14 } T <- 0 { fact_14 }'}
        - {name: s102, rule: pt-seq, uses: [s4, s100, s101], pt: 'fact_14 |- pt[T <- 0; naive_shuffle](term_10) = term_1'}
        - {name: s103, rule: AS, PHL_d: '{ fact_14 } J <- 0 { fact_14 }'}
        - {name: s104, rule: pt-seq, uses: [s3, s102, s103], pt: 'fact_14 |- pt[J <- 0; T <- 0; naive_shuffle](term_10) = term_1'}
        - {name: s105, rule: AS, PHL_d: '{ reached_5(0, 0, 0, 0) } Deck[*] <- 0 { fact_14 }'}
        - {name: s106, rule: pt-seq, uses: [s2, s104, s105], pt: 'reached_5(0, 0, 0, 0) |- pt[Deck[*] <- 0; J <- 0; T <- 0; naive_shuffle](term_10) = value_5(0, 0, 0, 0)'}
        - {name: s107, rule: AS, PHL_d: '{ reached_5(0, 0, 0, 0) } I <- 0 { reached_5(0, 0, 0, 0) }'}
        - {name: s108, rule: pt-seq, uses: [s1, s106, s107], pt: 'reached_5(0, 0, 0, 0) |- pt[code_4](term_10) = value_5(0, 0, 0, 0)'}
        - {name: s109, rule: evaluation, valid: '|- reached_5(0, 0, 0, 0) and value_5(0, 0, 0, 0) = 4/27'}
        - {name: s110, rule: pt-rewrite, uses: [s108, s109], pt: '|- pt[code_4](term_10) = 4/27'}
        - {name: s111, rule: preterm, uses: [s110], with: ['pt[code_4](term_10)'], valid: '|- pt[code_4](term_10) = 4/27'}
        - {name: s112, rule: expectation, uses: [s111], with: ['true', '1', 'term_29', '-4/27', 'P(true)'], valid: '|- term_29 - 4 * P(true) / 27 = 0'}
        - {name: s113, rule: arithmetic, with: ['1', '-4', '27'], valid: '4 * P(true) = 27 * term_29, P(true) = 1 |- term_29 < 1/6'}
        - {name: s114, rule: resolution, uses: [s112, s113], valid: 'P(true) = 1 |- 1 * term_29 < 1/6'}
        - {name: s115, rule: arithmetic, with: ['1', '1'], valid: 'term_29 = 1/6 |- term_29 >= 1/6'}
        - {name: s116, rule: resolution, uses: [s114, s115], valid: 'P(true) = 1 |- true and (false or true and not (1 * term_29 = 1/6))'}
        - {name: s117, rule: resolution, uses: [s116], valid: 'P(true) = 1 |- true and (false or true and not (1 * term_29 = 1/6))'}
