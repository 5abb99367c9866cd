format: phl-certificate/1
source: |
  # dice.phl
  program roll { A <-$ uniform(1, 6); B <-$ uniform(1, 6); Sum <- A + B }

  theorem in_range: { true } roll { 2 <= Sum <= 12 }

  theorem seven: { P(true) = 1 } roll { P(Sum = 7) = ? }
theorems:
  - name: in_range
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      def term_1 = witness[k](not (not (k >= 1 and not (k >= 7) and not (k >= 1 and not (k >= 7)))));
      def term_2 = witness[k](not (not (k >= 1 and not (k >= 7) and not (A + k >= 2 and not (A + k >= 13)))));
      def term_3 = witness[k](k >= 1 and k < 7 and (A + k < 2 or A + k >= 13));
    steps:
      - {name: s1, rule: PAS, PHL_d: '{ forall k. 1 <= k <= 6 -> k >= 1 and k < 7 } A <-$ uniform(1, 6) { A >= 1 and A < 7 }'}
      - {name: s2, rule: quantifier, with: ['forall k. not (k >= 1 and not (k >= 7) and not (k >= 1 and not (k >= 7)))'], valid: 'not (term_1 >= 1 and not (term_1 >= 7) and not (term_1 >= 1 and not (term_1 >= 7))) |- forall k. k < 1 or k >= 7 or k >= 1 and k < 7'}
      - {name: s3, rule: resolution, uses: [s2], valid: '|- forall k. 1 <= k <= 6 -> k >= 1 and k < 7'}
      - {name: s4, rule: CONS, uses: [s1, s3], PHL_d: '{ true } A <-$ uniform(1, 6) { A >= 1 and A < 7 }'}
      - {name: s5, rule: PAS, PHL_d: '{ forall k. 1 <= k <= 6 -> 2 <= A + k <= 12 } B <-$ uniform(1, 6) { 2 <= A + B <= 12 }'}
      - {name: s6, rule: quantifier, with: ['forall k. not (k >= 1 and not (k >= 7) and not (A + k >= 2 and not (A + k >= 13)))'], valid: 'not (term_2 >= 1 and not (term_2 >= 7) and not (A + term_2 >= 2 and not (A + term_2 >= 13))) |- forall k. k < 1 or k >= 7 or A + k >= 2 and A + k < 13'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '1'], valid: 'A >= 1, term_3 >= 1 |- A + term_3 >= 2'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_3 <= 6, A <= 6 |- A + term_3 <= 12'}
      - {name: s9, rule: resolution, uses: [s6, s7, s8], valid: 'A >= 1 and A < 7 |- forall k. 1 <= k <= 6 -> 2 <= A + k <= 12'}
      - {name: s10, rule: CONS, uses: [s5, s9], PHL_d: '{ A >= 1 and A < 7 } B <-$ uniform(1, 6) { 2 <= A + B <= 12 }'}
      - {name: s11, rule: AS, PHL_d: '{ 2 <= A + B <= 12 } Sum <- A + B { 2 <= Sum <= 12 }'}
      - {name: s12, rule: SEQ, uses: [s10, s11], PHL_d: '{ A >= 1 and A < 7 } B <-$ uniform(1, 6); Sum <- A + B { 2 <= Sum <= 12 }'}
      - {name: s13, rule: SEQ, uses: [s4, s12], PHL_d: '{ true } roll { 2 <= Sum <= 12 }'}
  - name: seven
    values: ['1/6']
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1;
      real part_2;
      def term_1 = pt[B <-$ uniform(1, 6); Sum <- A + B](P(Sum = 7));
      def term_2 = sum[k = 1 .. 6](1/6 * [k = 6] + 1/6 * [k = 5] + 1/6 * [k = 4] + 1/6 * [k = 3] + 1/6 * [k = 2] + 1/6 * [k = 1]);
      def term_3 = [A = 6] / 6 + [A = 5] / 6 + [A = 4] / 6 + [A = 3] / 6 + [A = 2] / 6 + [A = 1] / 6;
      def term_4 = [index_1 > 1] * [A = 6] + [index_1 > 2] * [A = 5] + [index_1 > 3] * [A = 4] + [index_1 > 4] * [A = 3] + [index_1 > 5] * [A = 2] + [index_1 > 6] * [A = 1];
      def term_5 = ([index_1 + 1 > 1] * [A = 6] + [index_1 + 1 > 2] * [A = 5] + [index_1 + 1 > 3] * [A = 4] + [index_1 + 1 > 4] * [A = 3] + [index_1 + 1 > 5] * [A = 2] + [index_1 + 1 > 6] * [A = 1]) - term_4;
      def term_6 = [A = 6] + [A = 5] + [A = 4] + [A = 3] + [A = 2] + [A = 1];
      def term_7 = witness[k](not (not (k >= 1 and not (k >= 7) and not (k >= 1 and not (k >= 7)))));
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[roll](P(Sum = 7)) = 1/6 } A <-$ uniform(1, 6) { term_1 = 1/6 }'}
      - {name: s2, rule: PAS, PHL: '{ term_1 = 1/6 } B <-$ uniform(1, 6) { pt[Sum <- A + B](P(Sum = 7)) = 1/6 }'}
      - {name: s3, rule: AS, PHL: '{ pt[Sum <- A + B](P(Sum = 7)) = 1/6 } Sum <- A + B { P(Sum = 7) = 1/6 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ term_1 = 1/6 } B <-$ uniform(1, 6); Sum <- A + B { P(Sum = 7) = 1/6 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[roll](P(Sum = 7)) = 1/6 } roll { P(Sum = 7) = 1/6 }'}
      - {name: s6, rule: evaluation, valid: '|- term_2 = 1'}
      - {name: s7, rule: congruence, uses: [s6], with: ['1/6 * part_2', 'part_2', 'term_2', '1'], valid: '|- sum[k = 1 .. 6]([k = 6] / 6 + [k = 5] / 6 + [k = 4] / 6 + [k = 3] / 6 + [k = 2] / 6 + [k = 1] / 6) / 6 = 1/6'}
      - {name: s8, rule: pt-sample, uses: [s7], pt: '|- pt[A <-$ uniform(1, 6)](term_3) = 1/6'}
      - {name: s9, rule: trichotomy, with: ['index_1', '1'], valid: '|- index_1 < 1, index_1 = 1, index_1 > 1'}
      - {name: s10, rule: trichotomy, with: ['index_1', '2'], valid: '|- index_1 < 2, index_1 = 2, index_1 > 2'}
      - {name: s11, rule: trichotomy, with: ['index_1', '3'], valid: '|- index_1 < 3, index_1 = 3, index_1 > 3'}
      - {name: s12, rule: trichotomy, with: ['index_1', '4'], valid: '|- index_1 < 4, index_1 = 4, index_1 > 4'}
      - {name: s13, rule: trichotomy, with: ['index_1', '5'], valid: '|- index_1 < 5, index_1 = 5, index_1 > 5'}
      - {name: s14, rule: trichotomy, with: ['index_1', '6'], valid: '|- index_1 < 6, index_1 = 6, index_1 > 6'}
      - {name: s15, rule: resolution, uses: [s9, s10, s11, s12, s13, s14], valid: '1 <= index_1 <= 6 |- index_1 = 1 or index_1 = 2 or index_1 = 3 or index_1 = 4 or index_1 = 5 or index_1 = 6'}
      - {name: s16, rule: congruence, with: ['[A + index_1 = 7] = term_5', 'index_1', 'index_1', '1'], valid: 'index_1 = 1 |- [A + index_1 = 7] = term_5'}
      - {name: s17, rule: congruence, with: ['[A + index_1 = 7] = term_5', 'index_1', 'index_1', '2'], valid: 'index_1 = 2 |- [A + index_1 = 7] = term_5'}
      - {name: s18, rule: congruence, with: ['[A + index_1 = 7] = term_5', 'index_1', 'index_1', '3'], valid: 'index_1 = 3 |- [A + index_1 = 7] = term_5'}
      - {name: s19, rule: congruence, with: ['[A + index_1 = 7] = term_5', 'index_1', 'index_1', '4'], valid: 'index_1 = 4 |- [A + index_1 = 7] = term_5'}
      - {name: s20, rule: congruence, with: ['[A + index_1 = 7] = term_5', 'index_1', 'index_1', '5'], valid: 'index_1 = 5 |- [A + index_1 = 7] = term_5'}
      - {name: s21, rule: congruence, with: ['[A + index_1 = 7] = term_5', 'index_1', 'index_1', '6'], valid: 'index_1 = 6 |- [A + index_1 = 7] = term_5'}
      - {name: s22, rule: resolution, uses: [s15, s16, s17, s18, s19, s20, s21], valid: '1 <= index_1 <= 6 |- [A + index_1 = 7] = term_5'}
      - {name: s23, rule: resolution, valid: '|- true'}
      - {name: s24, rule: sum, uses: [s22, s23], with: ['index_1', 'term_4', '1', 'sum[k = 1 .. 6]([A + k = 7])'], valid: 'A >= 1 and A < 7 |- sum[k = 1 .. 6]([A + k = 7]) = term_6'}
      - {name: s25, rule: congruence, uses: [s24], with: ['1/6 * part_1', 'part_1', 'sum[k = 1 .. 6]([A + k = 7])', 'term_6'], valid: 'A >= 1 and A < 7 |- sum[k = 1 .. 6]([A + k = 7]) / 6 = term_3'}
      - {name: s26, rule: pt-sample, uses: [s25], pt: 'A >= 1 and A < 7 |- pt[B <-$ uniform(1, 6)]([A + B = 7]) = term_3'}
      - {name: s27, rule: pt-assign, pt: '|- pt[Sum <- A + B]([Sum = 7]) = [A + B = 7]'}
      - {name: s28, rule: pt-seq, uses: [s26, s27], pt: 'A >= 1 and A < 7 |- pt[B <-$ uniform(1, 6); Sum <- A + B]([Sum = 7]) = term_3'}
      - {name: s29, rule: PAS, PHL_d: '{ forall k. 1 <= k <= 6 -> k >= 1 and k < 7 } A <-$ uniform(1, 6) { A >= 1 and A < 7 }'}
      - {name: s30, rule: quantifier, with: ['forall k. not (k >= 1 and not (k >= 7) and not (k >= 1 and not (k >= 7)))'], valid: 'not (term_7 >= 1 and not (term_7 >= 7) and not (term_7 >= 1 and not (term_7 >= 7))) |- forall k. k < 1 or k >= 7 or k >= 1 and k < 7'}
      - {name: s31, rule: resolution, uses: [s30], valid: '|- forall k. 1 <= k <= 6 -> k >= 1 and k < 7'}
      - {name: s32, rule: CONS, uses: [s29, s31], PHL_d: '{ true } A <-$ uniform(1, 6) { A >= 1 and A < 7 }'}
      - {name: s33, rule: pt-seq, uses: [s8, s28, s32], pt: '|- pt[roll]([Sum = 7]) = 1/6'}
      - {name: s34, rule: preterm, uses: [s33], with: ['pt[roll]([Sum = 7])'], valid: '|- pt[roll]([Sum = 7]) = 1/6'}
      - {name: s35, rule: expectation, uses: [s34], with: ['true', '1', 'pt[roll](P(Sum = 7))', '-1/6', 'P(true)'], valid: '|- pt[roll](P(Sum = 7)) - P(true) / 6 = 0'}
      - {name: s36, rule: arithmetic, with: ['1/6', '-1/6', '1'], valid: 'P(true) = 1, P(true) = 6 * pt[roll](P(Sum = 7)) |- pt[roll](P(Sum = 7)) >= 1/6'}
      - {name: s37, rule: trichotomy, with: ['pt[roll](P(Sum = 7))', '1/6'], valid: '|- pt[roll](P(Sum = 7)) < 1/6, pt[roll](P(Sum = 7)) = 1/6, pt[roll](P(Sum = 7)) > 1/6'}
      - {name: s38, rule: arithmetic, with: ['-1/6', '1/6', '1'], valid: 'P(true) = 1, P(true) = 6 * pt[roll](P(Sum = 7)) |- pt[roll](P(Sum = 7)) <= 1/6'}
      - {name: s39, rule: resolution, uses: [s35, s36, s37, s38], valid: 'P(true) = 1 |- pt[roll](P(Sum = 7)) = 1/6'}
      - {name: s40, rule: CONS, uses: [s5, s39], PHL: '{ P(true) = 1 } roll { P(Sum = 7) = 1/6 }'}
