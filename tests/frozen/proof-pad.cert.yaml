format: phl-certificate/1
source: |
  # pad.phl
  const N = 2^128;
  logical c;

  program encrypt { K <-$ uniform(0, N - 1); C <- M xor K }

  theorem hides where 0 <= c < N:
    { P(0 <= M < N) = 1 } encrypt { P(C = c) = 1/N }
theorems:
  - name: hides
    witness:
      parameters: {c: '0'}
      states:
        - {weight: '1', values: {M: '0'}}
    definitions: |
      logical index_1, part_1, part_3;
      real part_2;
      def fact_1 = M >= 0 and M < 2^128 and c >= 0 and c < 2^128;
      def fact_2 = (fact_1 and 0 <= index_1 <= 2^128 - 1) and c = M xor index_1;
      def term_1 = [0 <= c xor M <= 2^128 - 1 and c + -1 * (M xor (c xor M)) = 0 and true] * 1;
      def term_2 = [0 <= c xor M <= 2^128 - 1 and c + -1 * (M xor (c xor M)) = 0 and 0 = index_1];
      def term_3 = sum[k = 0 .. 2^128 - 1]([c + -1 * (M xor k) = 0] * 1);
      def term_4 = sum[k = 0 .. 0]([c xor M >= 0 and c xor M < 2^128 and k = 0]);
      def term_5 = [c xor M >= 0 and c xor M < 2^128 and index_1 = 0];
      def term_6 = [c xor M >= 0 and c xor M < 2^128];
      def term_7 = [index_1 + 1 > 0] * term_6 - [index_1 > 0] * term_6;
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[encrypt](P(C = c)) = 1/2^128 } K <-$ uniform(0, 2^128 - 1) { pt[C <- M xor K](P(C = c)) = 1/2^128 }'}
      - {name: s2, rule: AS, PHL: '{ pt[C <- M xor K](P(C = c)) = 1/2^128 } C <- M xor K { P(C = c) = 1/2^128 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[encrypt](P(C = c)) = 1/2^128 } encrypt { P(C = c) = 1/2^128 }'}
      - {name: s4, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s5, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(M >= 0 and M < 2^128)'], valid: '|- P(true) >= P(M >= 0 and M < 2^128)'}
      - {name: s6, rule: expectation-bound, with: ['true', '1', 'P(M < 0 or M >= 2^128)'], valid: '|- P(M < 0 or M >= 2^128) >= 0'}
      - {name: s7, rule: trichotomy, with: ['P(M < 0 or M >= 2^128)', '0'], valid: '|- P(M < 0 or M >= 2^128) < 0, P(M < 0 or M >= 2^128) = 0, P(M < 0 or M >= 2^128) > 0'}
      - {name: s8, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(M < 0 or M >= 2^128)', '-1', 'P(M >= 0 and M < 2^128)'], valid: '|- P(true) = P(M >= 0 and M < 2^128) + P(M < 0 or M >= 2^128)'}
      - {name: s9, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(M >= 0 and M < 2^128) = 1, P(true) = P(M >= 0 and M < 2^128) + P(M < 0 or M >= 2^128) |- P(M < 0 or M >= 2^128) <= 0'}
      - {name: s10, rule: resolution, uses: [s4, s6, s7, s8, s9], valid: 'P(0 <= M < 2^128) = 1 |- P(M < 0 or M >= 2^128) = 0'}
      - {name: s11, rule: where, valid: '|- 0 <= c < 2^128'}
      - {name: s12, rule: congruence, with: ['part_1 * 1', 'part_1', '[c = M xor index_1]', '0'], valid: '(fact_1 and 0 <= index_1 <= 2^128 - 1) and c != M xor index_1 |- [c = M xor index_1] * 1 = 0'}
      - {name: s13, rule: resolution, valid: '|- true'}
      - {name: s14, rule: resolution, valid: 'fact_2 |- c = M xor index_1'}
      - {name: s15, rule: congruence, uses: [s14], with: ['M xor part_1', 'part_1', 'M xor index_1', 'c'], valid: 'fact_2 |- M xor (M xor index_1) = c xor M'}
      - {name: s16, rule: congruence, uses: [s15], with: ['[0 <= part_1 <= 2^128 - 1 and c = M xor part_1 and true] * 1', 'part_1', 'c xor M', 'index_1'], valid: 'fact_2 |- term_1 = [c = M xor index_1 and index_1 >= 0 and index_1 < 2^128]'}
      - {name: s17, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^128 - 1 and c = M xor index_1 and true]', '1'], valid: 'fact_2 |- [0 <= index_1 <= 2^128 - 1 and c = M xor index_1 and true] * 1 = 1'}
      - {name: s18, rule: congruence, uses: [s16, s17], with: ['term_1 = part_2', 'part_2', '[c = M xor index_1 and index_1 >= 0 and index_1 < 2^128]', '1'], valid: 'fact_2 |- term_1 = 1'}
      - {name: s19, rule: congruence, with: ['part_1 * 1', 'part_1', '[c = M xor index_1]', '1'], valid: 'fact_2 |- [c = M xor index_1] * 1 = 1'}
      - {name: s20, rule: congruence, uses: [s18, s19], with: ['term_1 = part_2', 'part_2', '1', '[c = M xor index_1]'], valid: 'fact_2 |- term_1 = [c = M xor index_1]'}
      - {name: s21, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_2', '0'], valid: '(fact_1 and 0 <= index_1 <= 0) and (c xor M < 0 or c xor M >= 2^128 or index_1 != 0) |- term_2 * 1 = 0'}
      - {name: s22, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_2', '1'], valid: '(fact_1 and 0 <= index_1 <= 0) and (c xor M >= 0 and c xor M < 2^128 and index_1 = 0) |- term_2 * 1 = 1'}
      - {name: s23, rule: reindex, uses: [s12, s13, s15, s20, s21, s22], with: ['index_1', 'term_3', 'sum[k = 0 .. 0]([0 <= c xor M <= 2^128 - 1 and c + -1 * (M xor (c xor M)) = 0 and 0 = k] * 1)', '0', 'c xor M'], valid: 'fact_1 |- term_3 = term_4'}
      - {name: s24, rule: congruence, uses: [s23], with: ['sum[k = 0 .. 2^128 - 1](0) + part_2', 'part_2', 'term_3', 'term_4'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](0) + term_3 = term_4'}
      - {name: s25, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s26, rule: resolution, uses: [s25], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s27, rule: congruence, with: ['term_5 = term_7', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_5 = term_7'}
      - {name: s28, rule: resolution, uses: [s26, s27], valid: '0 <= index_1 <= 0 |- term_5 = term_7'}
      - {name: s29, rule: sum, uses: [s28, s13], with: ['index_1', '[index_1 > 0] * term_6', '1', 'term_4'], valid: 'fact_1 |- term_4 = term_6'}
      - {name: s30, rule: xor-size, with: ['c', 'M'], valid: 'c >= 0 and M >= 0 |- c - M <= c xor M and c xor M <= c + M and M - c <= c xor M'}
      - {name: s31, rule: arithmetic, with: ['1', '1', '2'], valid: 'c + (c xor M) >= M, c <= M + (c xor M) |- c xor M >= 0'}
      - {name: s32, rule: resolution, uses: [s30, s31], valid: 'fact_1 |- c xor M >= 0'}
      - {name: s33, rule: xor-range, with: ['c', 'M', '128'], valid: 'true and (c >= 0 and c < 2^128) and (M >= 0 and M < 2^128) |- c xor M >= 0 and c xor M < 2^128'}
      - {name: s34, rule: resolution, uses: [s33], valid: 'fact_1 |- c xor M < 2^128'}
      - {name: s35, rule: congruence, uses: [s32, s34], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[c xor M >= 0]', '1', 'part_3', '[c xor M >= 2^128]', '0'], valid: 'fact_1 |- term_6 = 1'}
      - {name: s36, rule: congruence, uses: [s29, s35], with: ['term_4 = part_2', 'part_2', 'term_6', '1'], valid: 'fact_1 |- term_4 = 1'}
      - {name: s37, rule: congruence, uses: [s24, s36], with: ['sum[k = 0 .. 2^128 - 1]([c = M xor k]) = part_2', 'part_2', 'term_4', '1'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1]([c = M xor k]) = 1'}
      - {name: s38, rule: congruence, uses: [s37], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1]([c + -1 * (M xor k) = 0])', '1'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1]([c = M xor k]) / 2^128 = 1/2^128'}
      - {name: s39, rule: pt-sample, uses: [s38], pt: 'fact_1 |- pt[K <-$ uniform(0, 2^128 - 1)]([c = K xor M]) = 1/2^128'}
      - {name: s40, rule: pt-assign, pt: '|- pt[C <- M xor K]([c = C]) = [c = K xor M]'}
      - {name: s41, rule: pt-seq, uses: [s39, s40], pt: 'fact_1 |- pt[encrypt]([c = C]) = 1/2^128'}
      - {name: s42, rule: preterm, uses: [s41], with: ['pt[encrypt]([c = C])'], valid: 'fact_1 |- pt[encrypt]([c = C]) = 1/2^128'}
      - {name: s43, rule: resolution, uses: [s11, s42], valid: 'M >= 0 and M < 2^128 |- pt[encrypt]([c = C]) - 1/2^128 = 0'}
      - {name: s44, rule: expectation, uses: [s43], with: ['M >= 0 and M < 2^128', '1', 'pt[encrypt](P(c = C))', '-1/2^128', 'P(true)'], valid: 'P(M < 0 or M >= 2^128) = 0 |- pt[encrypt](P(c = C)) - P(true) / 2^128 = 0'}
      - {name: s45, rule: arithmetic, with: ['1/2^128', '1/2^128', '-1/2^128', '1'], valid: 'P(M >= 0 and M < 2^128) = 1, P(true) >= P(M >= 0 and M < 2^128), P(true) = 2^128 * pt[encrypt](P(c = C)) |- pt[encrypt](P(c = C)) >= 1/2^128'}
      - {name: s46, rule: trichotomy, with: ['pt[encrypt](P(c = C))', '1/2^128'], valid: '|- pt[encrypt](P(c = C)) < 1/2^128, pt[encrypt](P(c = C)) = 1/2^128, pt[encrypt](P(c = C)) > 1/2^128'}
      - {name: s47, rule: arithmetic, with: ['1', '1', '2^128'], valid: 'P(true) <= 1, P(true) = 2^128 * pt[encrypt](P(c = C)) |- pt[encrypt](P(c = C)) <= 1/2^128'}
      - {name: s48, rule: resolution, uses: [s4, s5, s10, s44, s45, s46, s47], valid: 'P(0 <= M < 2^128) = 1 |- pt[encrypt](P(C = c)) = 1/2^128'}
      - {name: s49, rule: CONS, uses: [s3, s48], PHL: '{ P(0 <= M < 2^128) = 1 } encrypt { P(C = c) = 1/2^128 }'}
