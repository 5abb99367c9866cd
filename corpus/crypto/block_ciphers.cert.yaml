format: phl-certificate/2
source: |
  # Constructions around a round function or a block cipher, which are `function` parameters.
  const N = 2^128;
  logical c, m0, m1;
  function f1(1), f2(1), view(2), encipher(2), decipher(2);
  def block(x) = 0 <= x < N;

  # A Feistel round with a fresh left half has a uniform output, whatever the round function.
  theorem feistel_half where block(c):
    { P(true) = 1 }
    L <-$ uniform(0, N - 1); R <-$ uniform(0, N - 1); Y <- (f1(R) mod N) xor L
    { P(Y = c) * N = 1 }

  theorem feistel_permutes:
    { P(true) = 1 }
    L <-$ uniform(0, N - 1); R <-$ uniform(0, N - 1);
    L2 <- L xor (f1(R) mod N); R2 <- R xor (f2(L2) mod N)
    { P(view(L2, R2) = 1) = P(view(L, R) = 1) }

  def permutes = forall k. forall x. block(x) ->
    block(encipher(k, x)) and decipher(k, encipher(k, x)) = x and
    block(decipher(k, x)) and encipher(k, decipher(k, x)) = x;

  # The first block of CBC hides its message while the initial value is secret, even if the key leaks.
  theorem cbc_first_block where permutes and block(m0) and block(m1):
    { P(true) = 1 }
    K <-$ uniform(0, N - 1); Initial <-$ uniform(0, N - 1); B <-$ {0, 1};
    G <- view(K, encipher(K, Initial xor ite(B = 0, m0, m1)))
    { P(G = B) <= 1/2 }
theorems:
  - name: feistel_half
    witness:
      parameters: {c: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, index_2, part_1, part_3;
      real part_2;
      program code_1 { R <-$ uniform(0, 2^128 - 1); Y <- (f1(R) mod 2^128) xor L }
      def term_1 = pt[L <-$ uniform(0, 2^128 - 1); code_1](P(Y = c)) * 2^128;
      def term_2 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([c = k xor (f1(k1) mod 2^128)]) / 2^128);
      def term_3 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([c = k xor (f1(k1) mod 2^128)]));
      def term_4 = sum[k = 0 .. 2^128 - 1](1/2^128 * sum[k1 = 0 .. 2^128 - 1]([c + -1 * (k xor (f1(k1) mod 2^128)) = 0]));
      def term_5 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1](1 * [c + -1 * (k xor (f1(k1) mod 2^128)) = 0]));
      def fact_1 = (c >= 0 and c < 2^128) and 0 <= index_1 <= 2^128 - 1;
      def term_6 = [c = (f1(index_1) mod 2^128) xor index_2];
      def fact_2 = (fact_1 and 0 <= index_2 <= 2^128 - 1) and c = (f1(index_1) mod 2^128) xor index_2;
      def fact_3 = 0 <= c xor (f1(index_1) mod 2^128) <= 2^128 - 1;
      def term_7 = c + -1 * ((f1(index_1) mod 2^128) xor (c xor (f1(index_1) mod 2^128)));
      def term_8 = [fact_3 and term_7 = 0 and true] * 1;
      def term_9 = [index_2 >= 0 and index_2 < 2^128 and c = (f1(index_1) mod 2^128) xor index_2];
      def term_10 = [0 <= index_2 <= 2^128 - 1 and c = (f1(index_1) mod 2^128) xor index_2 and true];
      def term_11 = [fact_3 and term_7 = 0 and 0 = index_2];
      def fact_4 = c xor (f1(index_1) mod 2^128) >= 0 and c xor (f1(index_1) mod 2^128) < 2^128 and index_2 = 0;
      def term_12 = sum[k = 0 .. 2^128 - 1]([c + -1 * ((f1(index_1) mod 2^128) xor k) = 0] * 1);
      def term_13 = sum[k = 0 .. 0]([c xor (f1(index_1) mod 2^128) >= 0 and c xor (f1(index_1) mod 2^128) < 2^128 and k = 0]);
      def term_14 = [c xor (f1(index_1) mod 2^128) >= 0 and c xor (f1(index_1) mod 2^128) < 2^128];
      def term_15 = [index_2 + 1 > 0] * term_14 - [index_2 > 0] * term_14;
      def term_16 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([c + -1 * (k1 xor (f1(k) mod 2^128)) = 0]));
      def term_17 = sum[k = 0 .. 2^128 - 1]([c = L xor (f1(k) mod 2^128)]) / 2^128;
      def term_18 = pt[L <-$ uniform(0, 2^128 - 1); code_1]([c = Y]);
      def term_19 = pt[L <-$ uniform(0, 2^128 - 1); code_1](P(c = Y));
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 = 1 } L <-$ uniform(0, 2^128 - 1) { pt[code_1](P(Y = c)) * 2^128 = 1 }'}
      - {name: s2, rule: PAS, PHL: '{ pt[code_1](P(Y = c)) * 2^128 = 1 } R <-$ uniform(0, 2^128 - 1) { pt[Y <- (f1(R) mod 2^128) xor L](P(Y = c)) * 2^128 = 1 }'}
      - {name: s3, rule: AS, PHL: '{ pt[Y <- (f1(R) mod 2^128) xor L](P(Y = c)) * 2^128 = 1 } Y <- (f1(R) mod 2^128) xor L { P(Y = c) * 2^128 = 1 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_1](P(Y = c)) * 2^128 = 1 } code_1 { P(Y = c) * 2^128 = 1 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 = 1 } L <-$ uniform(0, 2^128 - 1); code_1 { P(Y = c) * 2^128 = 1 }'}
      - {name: s6, rule: sum, with: ['index_1', '0', '1', 'term_4', '-1/2^128', 'sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([c + -1 * ((f1(k1) mod 2^128) xor k) = 0]))'], valid: 'c >= 0 and c < 2^128 |- term_2 = term_3 / 2^128'}
      - {name: s7, rule: exchange, with: ['term_5'], valid: 'c >= 0 and c < 2^128 |- term_5 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([c = k1 xor (f1(k) mod 2^128)]))'}
      - {name: s8, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_6', '0'], valid: '(fact_1 and 0 <= index_2 <= 2^128 - 1) and c != (f1(index_1) mod 2^128) xor index_2 |- term_6 * 1 = 0'}
      - {name: s9, rule: resolution, valid: '|- true'}
      - {name: s10, rule: resolution, valid: 'fact_2 |- c = (f1(index_1) mod 2^128) xor index_2'}
      - {name: s11, rule: congruence, uses: [s10], with: ['(f1(index_1) mod 2^128) xor part_1', 'part_1', '(f1(index_1) mod 2^128) xor index_2', 'c'], valid: 'fact_2 |- (f1(index_1) mod 2^128) xor ((f1(index_1) mod 2^128) xor index_2) = c xor (f1(index_1) mod 2^128)'}
      - {name: s12, rule: congruence, uses: [s11], with: ['[0 <= part_1 <= 2^128 - 1 and c = (f1(index_1) mod 2^128) xor part_1 and true] * 1', 'part_1', 'c xor (f1(index_1) mod 2^128)', 'index_2'], valid: 'fact_2 |- term_8 = term_9'}
      - {name: s13, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_10', '1'], valid: 'fact_2 |- term_10 * 1 = 1'}
      - {name: s14, rule: congruence, uses: [s12, s13], with: ['term_8 = part_2', 'part_2', 'term_9', '1'], valid: 'fact_2 |- term_8 = 1'}
      - {name: s15, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_6', '1'], valid: 'fact_2 |- term_6 * 1 = 1'}
      - {name: s16, rule: congruence, uses: [s14, s15], with: ['term_8 = part_2', 'part_2', '1', 'term_6'], valid: 'fact_2 |- term_8 = term_6'}
      - {name: s17, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_11', '0'], valid: '(fact_1 and 0 <= index_2 <= 0) and (c xor (f1(index_1) mod 2^128) < 0 or c xor (f1(index_1) mod 2^128) >= 2^128 or index_2 != 0) |- term_11 * 1 = 0'}
      - {name: s18, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_11', '1'], valid: '(fact_1 and 0 <= index_2 <= 0) and fact_4 |- term_11 * 1 = 1'}
      - {name: s19, rule: reindex, uses: [s8, s9, s11, s16, s17, s18], with: ['index_2', 'term_12', 'sum[k = 0 .. 0]([fact_3 and term_7 = 0 and 0 = k] * 1)', '0', 'c xor (f1(index_1) mod 2^128)'], valid: 'fact_1 |- term_12 = term_13'}
      - {name: s20, rule: congruence, uses: [s19], with: ['sum[k = 0 .. 2^128 - 1](0) + part_2', 'part_2', 'term_12', 'term_13'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](0) + term_12 = term_13'}
      - {name: s21, rule: trichotomy, with: ['index_2', '0'], valid: '|- index_2 < 0, index_2 = 0, index_2 > 0'}
      - {name: s22, rule: resolution, uses: [s21], valid: '0 <= index_2 <= 0 |- index_2 = 0'}
      - {name: s23, rule: congruence, with: ['[fact_4] = term_15', 'index_2', 'index_2', '0'], valid: 'index_2 = 0 |- [fact_4] = term_15'}
      - {name: s24, rule: resolution, uses: [s22, s23], valid: '0 <= index_2 <= 0 |- [fact_4] = term_15'}
      - {name: s25, rule: sum, uses: [s24, s9], with: ['index_2', '[index_2 > 0] * term_14', '1', 'term_13'], valid: 'fact_1 |- term_13 = term_14'}
      - {name: s26, rule: where, valid: '|- 0 <= c < 2^128'}
      - {name: s27, rule: division, with: ['f1(index_1)', '2^128'], valid: '0 <= c <= 2^128 - 1 |- 0 <= f1(index_1) mod 2^128 <= 2^128 - 1'}
      - {name: s28, rule: xor-range, uses: [s27], with: ['c', 'f1(index_1) mod 2^128', '128'], valid: '0 <= c <= 2^128 - 1 |- fact_3'}
      - {name: s29, rule: resolution, uses: [s26, s28], valid: 'fact_1 |- c xor (f1(index_1) mod 2^128) >= 0'}
      - {name: s30, rule: resolution, uses: [s26, s28], valid: 'fact_1 |- c xor (f1(index_1) mod 2^128) < 2^128'}
      - {name: s31, rule: congruence, uses: [s29, s30], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[c xor (f1(index_1) mod 2^128) >= 0]', '1', 'part_3', '[c xor (f1(index_1) mod 2^128) >= 2^128]', '0'], valid: 'fact_1 |- term_14 = 1'}
      - {name: s32, rule: congruence, uses: [s25, s31], with: ['term_13 = part_2', 'part_2', 'term_14', '1'], valid: 'fact_1 |- term_13 = 1'}
      - {name: s33, rule: congruence, uses: [s20, s32], with: ['sum[k = 0 .. 2^128 - 1]([c = k xor (f1(index_1) mod 2^128)]) = part_2', 'part_2', 'term_13', '1'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1]([c = k xor (f1(index_1) mod 2^128)]) = 1'}
      - {name: s34, rule: sum, uses: [s33], with: ['index_1', '0', '1', 'term_16', '-1', 'sum[k = 0 .. 2^128 - 1](1)'], valid: 'c >= 0 and c < 2^128 |- sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([c = k1 xor (f1(k) mod 2^128)])) = 2^128'}
      - {name: s35, rule: congruence, uses: [s7, s34], with: ['term_3 = part_2', 'part_2', 'term_16', '2^128'], valid: 'c >= 0 and c < 2^128 |- term_3 = 2^128'}
      - {name: s36, rule: congruence, uses: [s35], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([c + -1 * (k xor (f1(k1) mod 2^128)) = 0]))', '2^128'], valid: 'c >= 0 and c < 2^128 |- term_3 / 2^128 = 1'}
      - {name: s37, rule: congruence, uses: [s6, s36], with: ['term_2 = part_2', 'part_2', '1/2^128 * term_3', '1'], valid: 'c >= 0 and c < 2^128 |- term_2 = 1'}
      - {name: s38, rule: congruence, uses: [s37], with: ['1/2^128 * part_2', 'part_2', 'term_4', '1'], valid: 'c >= 0 and c < 2^128 |- term_2 / 2^128 = 1/2^128'}
      - {name: s39, rule: pt-sample, uses: [s38], pt: 'c >= 0 and c < 2^128 |- pt[L <-$ uniform(0, 2^128 - 1)](term_17) = 1/2^128'}
      - {name: s40, rule: pt-sample, pt: '|- pt[R <-$ uniform(0, 2^128 - 1)]([c = L xor (f1(R) mod 2^128)]) = term_17'}
      - {name: s41, rule: pt-assign, pt: '|- pt[Y <- (f1(R) mod 2^128) xor L]([c = Y]) = [c = L xor (f1(R) mod 2^128)]'}
      - {name: s42, rule: pt-seq, uses: [s40, s41], pt: '|- pt[code_1]([c = Y]) = term_17'}
      - {name: s43, rule: pt-seq, uses: [s39, s42], pt: 'c >= 0 and c < 2^128 |- pt[L <-$ uniform(0, 2^128 - 1); code_1]([c = Y]) = 1/2^128'}
      - {name: s44, rule: preterm, uses: [s43], with: ['term_18'], valid: 'c >= 0 and c < 2^128 |- term_18 = 1/2^128'}
      - {name: s45, rule: resolution, uses: [s44, s26], valid: '|- term_18 - 1/2^128 = 0'}
      - {name: s46, rule: expectation, uses: [s45], with: ['true', '1', 'term_19', '-1/2^128', 'P(true)'], valid: '|- term_19 - P(true) / 2^128 = 0'}
      - {name: s47, rule: arithmetic, with: ['1/2^128', '-1/2^128', '1'], valid: 'P(true) = 1, P(true) = 2^128 * term_19 |- term_19 >= 1/2^128'}
      - {name: s48, rule: trichotomy, with: ['term_19', '1/2^128'], valid: '|- term_19 < 1/2^128, term_19 = 1/2^128, term_19 > 1/2^128'}
      - {name: s49, rule: arithmetic, with: ['-1/2^128', '1/2^128', '1'], valid: 'P(true) = 1, P(true) = 2^128 * term_19 |- term_19 <= 1/2^128'}
      - {name: s50, rule: resolution, uses: [s46, s47, s48, s49], valid: 'P(true) = 1 |- term_1 = 1'}
      - {name: s51, rule: CONS, uses: [s5, s50], PHL: '{ P(true) = 1 } L <-$ uniform(0, 2^128 - 1); code_1 { P(Y = c) * 2^128 = 1 }'}
  - name: feistel_permutes
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, index_2, part_1, part_2, index_3;
      real part_3;
      program code_1 { L2 <- L xor (f1(R) mod 2^128); R2 <- R xor (f2(L2) mod 2^128) }
      program code_2 { L <-$ uniform(0, 2^128 - 1); R <-$ uniform(0, 2^128 - 1); code_1 }
      def term_1 = pt[R <-$ uniform(0, 2^128 - 1); code_1](P(view(L2, R2) = 1));
      def term_2 = pt[R <-$ uniform(0, 2^128 - 1); code_1](P(view(L, R) = 1));
      def term_3(k) = sum[k1 = 0 .. 2^128 - 1]([view(k xor (f1(k1) mod 2^128), k1 xor (f2(k xor (f1(k1) mod 2^128)) mod 2^128)) = 1]);
      def term_4 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1](1 * [view(k xor (f1(k1) mod 2^128), k1 xor (f2(k xor (f1(k1) mod 2^128)) mod 2^128)) = 1]));
      def term_5 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k1 xor (f1(k) mod 2^128), k xor (f2(k1 xor (f1(k) mod 2^128)) mod 2^128)) = 1]));
      def fact_1 = 0 <= index_1 <= 2^128 - 1 and 0 <= index_2 <= 2^128 - 1;
      def term_6 = [view((f1(index_1) mod 2^128) xor index_2, index_1 xor (f2((f1(index_1) mod 2^128) xor index_2) mod 2^128)) = 1];
      def fact_2 = 0 <= (f1(index_1) mod 2^128) xor index_2 <= 2^128 - 1;
      def fact_3 = (f1(index_1) mod 2^128) xor index_2 >= 0 and (f1(index_1) mod 2^128) xor index_2 < 2^128;
      def term_7 = (f1(index_1) mod 2^128) xor ((f1(index_1) mod 2^128) xor index_2);
      def term_8 = [0 <= index_2 <= 2^128 - 1 and true and (f1(index_1) mod 2^128) xor index_2 = (f1(index_1) mod 2^128) xor index_2];
      def term_9 = [fact_2 and true and term_7 = index_2];
      def term_10 = [view(index_2, index_1 xor (f2(index_2) mod 2^128)) = 1];
      def term_11 = sum[k = 0 .. 2^128 - 1](1 * [view((f1(index_1) mod 2^128) xor k, index_1 xor (f2((f1(index_1) mod 2^128) xor k) mod 2^128)) = 1]);
      def term_12(k) = [view(k, index_1 xor (f2(k) mod 2^128)) = 1];
      def term_13 = sum[k = 0 .. 2^128 - 1]([k xor (f1(index_1) mod 2^128) >= 0 and k xor (f1(index_1) mod 2^128) < 2^128] * term_12(k));
      def term_14(k) = (f1(index_1) mod 2^128) xor ((f1(index_1) mod 2^128) xor k);
      def term_15 = sum[k = 0 .. 2^128 - 1]([k xor (f1(index_1) mod 2^128) >= 0 and not (k xor (f1(index_1) mod 2^128) >= 2^128)] * term_12(k));
      def term_16 = sum[k = 0 .. 2^128 - 1]([view(k xor (f1(index_1) mod 2^128), index_1 xor (f2(k xor (f1(index_1) mod 2^128)) mod 2^128)) = 1]);
      def term_17 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k1, k xor (f2(k1) mod 2^128)) = 1]));
      def term_18 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1](1 * [view(k1, k xor (f2(k1) mod 2^128)) = 1]));
      def term_19 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k, k1 xor (f2(k) mod 2^128)) = 1]));
      def term_20 = [view(index_1, index_2 xor (f2(index_1) mod 2^128)) = 1];
      def fact_4 = 0 <= index_2 xor (f2(index_1) mod 2^128) <= 2^128 - 1;
      def fact_5 = index_2 xor (f2(index_1) mod 2^128) >= 0 and index_2 xor (f2(index_1) mod 2^128) < 2^128;
      def term_21 = (index_2 xor (f2(index_1) mod 2^128)) xor (f2(index_1) mod 2^128);
      def term_22 = [0 <= index_2 <= 2^128 - 1 and true and index_2 xor (f2(index_1) mod 2^128) = index_2 xor (f2(index_1) mod 2^128)];
      def term_23 = [fact_4 and true and term_21 = index_2];
      def term_24 = sum[k = 0 .. 2^128 - 1]([k xor (f2(index_1) mod 2^128) >= 0 and k xor (f2(index_1) mod 2^128) < 2^128] * [view(index_1, k) = 1]);
      def term_25 = sum[k = 0 .. 2^128 - 1]([view(index_1, k) = 1]);
      def term_26 = sum[k = 0 .. 2^128 - 1]([k xor (f2(index_1) mod 2^128) >= 0 and not (k xor (f2(index_1) mod 2^128) >= 2^128)] * [view(index_1, k) = 1]);
      def term_27 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]));
      def term_28 = sum[k = 0 .. 2^128 - 1]([view(L xor (f1(k) mod 2^128), k xor (f2(L xor (f1(k) mod 2^128)) mod 2^128)) = 1]) / 2^128;
      def term_29 = [view(L xor (f1(R) mod 2^128), R xor (f2(L xor (f1(R) mod 2^128)) mod 2^128)) = 1];
      def term_30 = sum[k = 0 .. 2^128 - 1]([view(L, k) = 1]) / 2^128;
      def term_31 = pt[code_2](P(view(L2, R2) = 1)) - pt[code_2](P(view(L, R) = 1));
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_2](P(view(L2, R2) = 1)) = pt[code_2](P(view(L, R) = 1)) } L <-$ uniform(0, 2^128 - 1) { term_1 = term_2 }'}
      - {name: s2, rule: PAS, PHL: '{ term_1 = term_2 } R <-$ uniform(0, 2^128 - 1) { pt[code_1](P(view(L2, R2) = 1)) = pt[code_1](P(view(L, R) = 1)) }'}
      - {name: s3, rule: AS, PHL: '{ pt[code_1](P(view(L2, R2) = 1)) = pt[code_1](P(view(L, R) = 1)) } L2 <- L xor (f1(R) mod 2^128) { pt[R2 <- R xor (f2(L2) mod 2^128)](P(view(L2, R2) = 1)) = pt[R2 <- R xor (f2(L2) mod 2^128)](P(view(L, R) = 1)) }'}
      - {name: s4, rule: AS, PHL: '{ pt[R2 <- R xor (f2(L2) mod 2^128)](P(view(L2, R2) = 1)) = pt[R2 <- R xor (f2(L2) mod 2^128)](P(view(L, R) = 1)) } R2 <- R xor (f2(L2) mod 2^128) { P(view(L2, R2) = 1) = P(view(L, R) = 1) }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ pt[code_1](P(view(L2, R2) = 1)) = pt[code_1](P(view(L, R) = 1)) } code_1 { P(view(L2, R2) = 1) = P(view(L, R) = 1) }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ term_1 = term_2 } R <-$ uniform(0, 2^128 - 1); code_1 { P(view(L2, R2) = 1) = P(view(L, R) = 1) }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ pt[code_2](P(view(L2, R2) = 1)) = pt[code_2](P(view(L, R) = 1)) } code_2 { P(view(L2, R2) = 1) = P(view(L, R) = 1) }'}
      - {name: s8, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](1/2^128 * term_3(k))', '-1/2^128', 'sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view((f1(k1) mod 2^128) xor k, k1 xor (f2((f1(k1) mod 2^128) xor k) mod 2^128)) = 1]))'], valid: '|- sum[k = 0 .. 2^128 - 1](term_3(k) / 2^128) = sum[k = 0 .. 2^128 - 1](term_3(k)) / 2^128'}
      - {name: s9, rule: exchange, with: ['term_4'], valid: '|- term_4 = term_5'}
      - {name: s10, rule: congruence, with: ['part_1 * term_6', 'part_1', '1', '0'], valid: 'fact_1 and false |- 1 * term_6 = 0'}
      - {name: s11, rule: division, with: ['f1(index_1)', '2^128'], valid: '0 <= index_2 <= 2^128 - 1 |- 0 <= f1(index_1) mod 2^128 <= 2^128 - 1'}
      - {name: s12, rule: xor-range, uses: [s11], with: ['f1(index_1) mod 2^128', 'index_2', '128'], valid: '0 <= index_2 <= 2^128 - 1 |- fact_2'}
      - {name: s13, rule: resolution, uses: [s12], valid: 'fact_1 |- (f1(index_1) mod 2^128) xor index_2 >= 0'}
      - {name: s14, rule: resolution, uses: [s12], valid: 'fact_1 |- (f1(index_1) mod 2^128) xor index_2 < 2^128'}
      - {name: s15, rule: congruence, uses: [s13, s14], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[(f1(index_1) mod 2^128) xor index_2 >= 0]', '1', 'part_2', '[(f1(index_1) mod 2^128) xor index_2 >= 2^128]', '0'], valid: 'fact_1 |- [fact_3] = 1'}
      - {name: s16, rule: resolution, valid: '|- true'}
      - {name: s17, rule: congruence, uses: [s15, s16], with: ['[fact_2] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- fact_2'}
      - {name: s18, rule: resolution, valid: 'fact_1 and (f1(index_1) mod 2^128) xor index_2 = index_3 |- (f1(index_1) mod 2^128) xor index_2 = index_3'}
      - {name: s19, rule: congruence, uses: [s18], with: ['(f1(index_1) mod 2^128) xor part_1', 'part_1', '(f1(index_1) mod 2^128) xor index_2', 'index_3'], valid: 'fact_1 and (f1(index_1) mod 2^128) xor index_2 = index_3 |- term_7 = (f1(index_1) mod 2^128) xor index_3'}
      - {name: s20, rule: instance, uses: [s19], with: ['index_3', '(f1(index_1) mod 2^128) xor index_2'], valid: 'fact_1 |- term_7 = index_2'}
      - {name: s21, rule: congruence, with: ['part_1 * term_6', 'part_1', 'term_8', '1'], valid: 'fact_1 |- term_8 * term_6 = term_6'}
      - {name: s22, rule: congruence, with: ['part_1 * [view(term_7, index_1 xor (f2(term_7) mod 2^128)) = 1]', 'part_1', 'term_9', '0'], valid: 'fact_1 and ((f1(index_1) mod 2^128) xor index_2 < 0 or (f1(index_1) mod 2^128) xor index_2 >= 2^128) |- term_9 * [view(term_7, index_1 xor (f2(term_7) mod 2^128)) = 1] = 0'}
      - {name: s23, rule: congruence, with: ['part_1 * [view(term_7, index_1 xor (f2(term_7) mod 2^128)) = 1]', 'part_1', 'term_9', '1'], valid: 'fact_1 and fact_3 |- term_9 * [view(term_7, index_1 xor (f2(term_7) mod 2^128)) = 1] = term_10'}
      - {name: s24, rule: reindex, uses: [s10, s17, s20, s21, s22, s23], with: ['index_2', 'term_11', 'sum[k = 0 .. 2^128 - 1]([0 <= (f1(index_1) mod 2^128) xor k <= 2^128 - 1 and true and term_14(k) = k] * [view(term_14(k), index_1 xor (f2(term_14(k)) mod 2^128)) = 1])', '(f1(index_1) mod 2^128) xor index_2', '(f1(index_1) mod 2^128) xor index_2'], valid: '0 <= index_1 <= 2^128 - 1 |- term_11 = term_13'}
      - {name: s25, rule: congruence, uses: [s13, s14], with: ['[part_1 = 1 and part_2 != 1] * term_10', 'part_1', '[(f1(index_1) mod 2^128) xor index_2 >= 0]', '1', 'part_2', '[(f1(index_1) mod 2^128) xor index_2 >= 2^128]', '0'], valid: 'fact_1 |- [fact_3] * term_10 = term_10'}
      - {name: s26, rule: sum, uses: [s25], with: ['index_2', '0', '1', 'term_15', '-1', 'sum[k = 0 .. 2^128 - 1](term_12(k))'], valid: '0 <= index_1 <= 2^128 - 1 |- term_13 = sum[k = 0 .. 2^128 - 1](term_12(k))'}
      - {name: s27, rule: congruence, uses: [s24, s26], with: ['term_16 = part_3', 'part_3', 'term_15', 'sum[k = 0 .. 2^128 - 1](term_12(k))'], valid: '0 <= index_1 <= 2^128 - 1 |- term_16 = sum[k = 0 .. 2^128 - 1](term_12(k))'}
      - {name: s28, rule: sum, uses: [s27], with: ['index_1', '0', '1', 'term_5', '-1', 'term_17'], valid: '|- term_5 = term_17'}
      - {name: s29, rule: exchange, with: ['term_18'], valid: '|- term_18 = term_19'}
      - {name: s30, rule: congruence, with: ['part_1 * term_20', 'part_1', '1', '0'], valid: 'fact_1 and false |- 1 * term_20 = 0'}
      - {name: s31, rule: division, with: ['f2(index_1)', '2^128'], valid: '0 <= index_2 <= 2^128 - 1 |- 0 <= f2(index_1) mod 2^128 <= 2^128 - 1'}
      - {name: s32, rule: xor-range, uses: [s31], with: ['index_2', 'f2(index_1) mod 2^128', '128'], valid: '0 <= index_2 <= 2^128 - 1 |- fact_4'}
      - {name: s33, rule: resolution, uses: [s32], valid: 'fact_1 |- index_2 xor (f2(index_1) mod 2^128) >= 0'}
      - {name: s34, rule: resolution, uses: [s32], valid: 'fact_1 |- index_2 xor (f2(index_1) mod 2^128) < 2^128'}
      - {name: s35, rule: congruence, uses: [s33, s34], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[index_2 xor (f2(index_1) mod 2^128) >= 0]', '1', 'part_2', '[index_2 xor (f2(index_1) mod 2^128) >= 2^128]', '0'], valid: 'fact_1 |- [fact_5] = 1'}
      - {name: s36, rule: congruence, uses: [s35, s16], with: ['[fact_4] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- fact_4'}
      - {name: s37, rule: resolution, valid: 'fact_1 and index_3 = index_2 xor (f2(index_1) mod 2^128) |- index_3 = index_2 xor (f2(index_1) mod 2^128)'}
      - {name: s38, rule: congruence, uses: [s37], with: ['(f2(index_1) mod 2^128) xor part_1', 'part_1', 'index_2 xor (f2(index_1) mod 2^128)', 'index_3'], valid: 'fact_1 and index_3 = index_2 xor (f2(index_1) mod 2^128) |- (f2(index_1) mod 2^128) xor (index_2 xor (f2(index_1) mod 2^128)) = index_3 xor (f2(index_1) mod 2^128)'}
      - {name: s39, rule: instance, uses: [s38], with: ['index_3', 'index_2 xor (f2(index_1) mod 2^128)'], valid: 'fact_1 |- term_21 = index_2'}
      - {name: s40, rule: congruence, with: ['part_1 * term_20', 'part_1', 'term_22', '1'], valid: 'fact_1 |- term_22 * term_20 = term_20'}
      - {name: s41, rule: congruence, with: ['part_1 * [view(index_1, term_21) = 1]', 'part_1', 'term_23', '0'], valid: 'fact_1 and (index_2 xor (f2(index_1) mod 2^128) < 0 or index_2 xor (f2(index_1) mod 2^128) >= 2^128) |- term_23 * [view(index_1, term_21) = 1] = 0'}
      - {name: s42, rule: congruence, with: ['part_1 * [view(index_1, term_21) = 1]', 'part_1', 'term_23', '1'], valid: 'fact_1 and fact_5 |- term_23 * [view(index_1, term_21) = 1] = [view(index_1, index_2) = 1]'}
      - {name: s43, rule: reindex, uses: [s30, s36, s39, s40, s41, s42], with: ['index_2', 'sum[k = 0 .. 2^128 - 1](1 * [view(index_1, k xor (f2(index_1) mod 2^128)) = 1])', 'sum[k = 0 .. 2^128 - 1]([0 <= k xor (f2(index_1) mod 2^128) <= 2^128 - 1 and true and (k xor (f2(index_1) mod 2^128)) xor (f2(index_1) mod 2^128) = k] * [view(index_1, (k xor (f2(index_1) mod 2^128)) xor (f2(index_1) mod 2^128)) = 1])', 'index_2 xor (f2(index_1) mod 2^128)', 'index_2 xor (f2(index_1) mod 2^128)'], valid: '0 <= index_1 <= 2^128 - 1 |- sum[k = 0 .. 2^128 - 1](1 * [view(index_1, k xor (f2(index_1) mod 2^128)) = 1]) = term_24'}
      - {name: s44, rule: congruence, uses: [s33, s34], with: ['[part_1 = 1 and part_2 != 1] * [view(index_1, index_2) = 1]', 'part_1', '[index_2 xor (f2(index_1) mod 2^128) >= 0]', '1', 'part_2', '[index_2 xor (f2(index_1) mod 2^128) >= 2^128]', '0'], valid: 'fact_1 |- [fact_5] * [view(index_1, index_2) = 1] = [view(index_1, index_2) = 1]'}
      - {name: s45, rule: sum, uses: [s44], with: ['index_2', '0', '1', 'term_26', '-1', 'term_25'], valid: '0 <= index_1 <= 2^128 - 1 |- term_24 = term_25'}
      - {name: s46, rule: congruence, uses: [s43, s45], with: ['sum[k = 0 .. 2^128 - 1]([view(index_1, k xor (f2(index_1) mod 2^128)) = 1]) = part_3', 'part_3', 'term_26', 'term_25'], valid: '0 <= index_1 <= 2^128 - 1 |- sum[k = 0 .. 2^128 - 1]([view(index_1, k xor (f2(index_1) mod 2^128)) = 1]) = term_25'}
      - {name: s47, rule: sum, uses: [s46], with: ['index_1', '0', '1', 'term_19', '-1', 'term_27'], valid: '|- term_19 = term_27'}
      - {name: s48, rule: congruence, uses: [s29, s47], with: ['term_17 = part_3', 'part_3', 'term_19', 'term_27'], valid: '|- term_17 = term_27'}
      - {name: s49, rule: congruence, uses: [s28, s48], with: ['term_5 = part_3', 'part_3', 'term_17', 'term_27'], valid: '|- term_5 = term_27'}
      - {name: s50, rule: congruence, uses: [s9, s49], with: ['sum[k = 0 .. 2^128 - 1](term_3(k)) = part_3', 'part_3', 'term_5', 'term_27'], valid: '|- sum[k = 0 .. 2^128 - 1](term_3(k)) = term_27'}
      - {name: s51, rule: congruence, uses: [s50], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1](term_3(k))', 'term_27'], valid: '|- sum[k = 0 .. 2^128 - 1](term_3(k)) / 2^128 = term_27 / 2^128'}
      - {name: s52, rule: congruence, uses: [s8, s51], with: ['sum[k = 0 .. 2^128 - 1](term_3(k) / 2^128) = part_3', 'part_3', '1/2^128 * sum[k = 0 .. 2^128 - 1](term_3(k))', '1/2^128 * term_27'], valid: '|- sum[k = 0 .. 2^128 - 1](term_3(k) / 2^128) = term_27 / 2^128'}
      - {name: s53, rule: congruence, uses: [s52], with: ['1/2^128 * part_3', 'part_3', 'sum[k = 0 .. 2^128 - 1](1/2^128 * term_3(k))', '1/2^128 * term_27'], valid: '|- sum[k = 0 .. 2^128 - 1](term_3(k) / 2^128) / 2^128 = term_27 / 2^256'}
      - {name: s54, rule: pt-sample, uses: [s53], pt: '|- pt[L <-$ uniform(0, 2^128 - 1)](term_28) = term_27 / 2^256'}
      - {name: s55, rule: pt-sample, pt: '|- pt[R <-$ uniform(0, 2^128 - 1)](term_29) = term_28'}
      - {name: s56, rule: pt-assign, pt: '|- pt[L2 <- L xor (f1(R) mod 2^128)]([view(L2, R xor (f2(L2) mod 2^128)) = 1]) = term_29'}
      - {name: s57, rule: pt-assign, pt: '|- pt[R2 <- R xor (f2(L2) mod 2^128)]([view(L2, R2) = 1]) = [view(L2, R xor (f2(L2) mod 2^128)) = 1]'}
      - {name: s58, rule: pt-seq, uses: [s56, s57], pt: '|- pt[code_1]([view(L2, R2) = 1]) = term_29'}
      - {name: s59, rule: pt-seq, uses: [s55, s58], pt: '|- pt[R <-$ uniform(0, 2^128 - 1); code_1]([view(L2, R2) = 1]) = term_28'}
      - {name: s60, rule: pt-seq, uses: [s54, s59], pt: '|- pt[code_2]([view(L2, R2) = 1]) = term_27 / 2^256'}
      - {name: s61, rule: preterm, uses: [s60], with: ['pt[code_2]([view(L2, R2) = 1])'], valid: '|- pt[code_2]([view(L2, R2) = 1]) = term_27 / 2^256'}
      - {name: s62, rule: expectation, uses: [s61], with: ['true', '1', 'pt[code_2](P(view(L2, R2) = 1))', '-1/2^256 * term_27', 'P(true)'], valid: '|- pt[code_2](P(view(L2, R2) = 1)) - P(true) * term_27 / 2^256 = 0'}
      - {name: s63, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](1/2^128 * sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]))', '-1/2^128', 'term_27'], valid: '|- sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]) / 2^128) = term_27 / 2^128'}
      - {name: s64, rule: congruence, uses: [s63], with: ['1/2^128 * part_3', 'part_3', 'sum[k = 0 .. 2^128 - 1](1/2^128 * sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]))', '1/2^128 * term_27'], valid: '|- sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]) / 2^128) / 2^128 = term_27 / 2^256'}
      - {name: s65, rule: pt-sample, uses: [s64], pt: '|- pt[L <-$ uniform(0, 2^128 - 1)](term_30) = term_27 / 2^256'}
      - {name: s66, rule: pt-sample, pt: '|- pt[R <-$ uniform(0, 2^128 - 1)]([view(L, R) = 1]) = term_30'}
      - {name: s67, rule: pt-assign, pt: '|- pt[L2 <- L xor (f1(R) mod 2^128)]([view(L, R) = 1]) = [view(L, R) = 1]'}
      - {name: s68, rule: pt-assign, pt: '|- pt[R2 <- R xor (f2(L2) mod 2^128)]([view(L, R) = 1]) = [view(L, R) = 1]'}
      - {name: s69, rule: pt-seq, uses: [s67, s68], pt: '|- pt[code_1]([view(L, R) = 1]) = [view(L, R) = 1]'}
      - {name: s70, rule: pt-seq, uses: [s66, s69], pt: '|- pt[R <-$ uniform(0, 2^128 - 1); code_1]([view(L, R) = 1]) = term_30'}
      - {name: s71, rule: pt-seq, uses: [s65, s70], pt: '|- pt[code_2]([view(L, R) = 1]) = term_27 / 2^256'}
      - {name: s72, rule: preterm, uses: [s71], with: ['pt[code_2]([view(L, R) = 1])'], valid: '|- pt[code_2]([view(L, R) = 1]) = term_27 / 2^256'}
      - {name: s73, rule: expectation, uses: [s72], with: ['true', '1', 'pt[code_2](P(view(L, R) = 1))', '-1/2^256 * term_27', 'P(true)'], valid: '|- pt[code_2](P(view(L, R) = 1)) - P(true) * term_27 / 2^256 = 0'}
      - {name: s74, rule: arithmetic, with: ['1', '-1', '2^256'], valid: '2^256 * pt[code_2](P(view(L2, R2) = 1)) = P(true) * term_27, 2^256 * pt[code_2](P(view(L, R) = 1)) = P(true) * term_27 |- pt[code_2](P(view(L2, R2) = 1)) >= pt[code_2](P(view(L, R) = 1))'}
      - {name: s75, rule: trichotomy, with: ['term_31', '0'], valid: '|- term_31 < 0, pt[code_2](P(view(L2, R2) = 1)) = pt[code_2](P(view(L, R) = 1)), term_31 > 0'}
      - {name: s76, rule: arithmetic, with: ['-1', '1', '2^256'], valid: '2^256 * pt[code_2](P(view(L2, R2) = 1)) = P(true) * term_27, 2^256 * pt[code_2](P(view(L, R) = 1)) = P(true) * term_27 |- pt[code_2](P(view(L2, R2) = 1)) <= pt[code_2](P(view(L, R) = 1))'}
      - {name: s77, rule: resolution, uses: [s62, s73, s74, s75, s76], valid: 'P(true) = 1 |- pt[code_2](P(view(L2, R2) = 1)) = pt[code_2](P(view(L, R) = 1))'}
      - {name: s78, rule: CONS, uses: [s7, s77], PHL: '{ P(true) = 1 } code_2 { P(view(L2, R2) = 1) = P(view(L, R) = 1) }'}
  # needs phl-certificate/2 for a witness with functions
  - name: cbc_first_block
    witness:
      definitions: |
        fun encipher_1(x_1, x_2) = x_2;
        fun decipher_1(x_3, x_4) = x_4;
        def term_57 = witness[k](exists k1. k1 >= 0 and k1 < 2^128 and (encipher_1(k, k1) < 0 or encipher_1(k, k1) >= 2^128 or k1 != decipher_1(k, encipher_1(k, k1)) or decipher_1(k, k1) < 0 or decipher_1(k, k1) >= 2^128 or k1 != encipher_1(k, decipher_1(k, k1))));
        def term_58 = witness[k](k >= 0 and k < 2^128 and (encipher_1(term_57, k) < 0 or encipher_1(term_57, k) >= 2^128 or k != decipher_1(term_57, encipher_1(term_57, k)) or decipher_1(term_57, k) < 0 or decipher_1(term_57, k) >= 2^128 or k != encipher_1(term_57, decipher_1(term_57, k))));
        def term_59 = encipher_1(term_57, decipher_1(term_57, term_58));
        def term_60 = decipher_1(term_57, encipher_1(term_57, term_58));
        def fact_13 = forall k. k < 0 or k >= 2^128 or encipher_1(term_57, k) >= 0 and encipher_1(term_57, k) < 2^128 and k = decipher_1(term_57, encipher_1(term_57, k)) and decipher_1(term_57, k) >= 0 and decipher_1(term_57, k) < 2^128 and k = encipher_1(term_57, decipher_1(term_57, k));
        def fact_14(k) = not (k >= 0 and not (k >= 2^128) and not (encipher_1(term_57, k) >= 0 and not (encipher_1(term_57, k) >= 2^128) and k + -1 * decipher_1(term_57, encipher_1(term_57, k)) = 0 and decipher_1(term_57, k) >= 0 and not (decipher_1(term_57, k) >= 2^128) and k + -1 * encipher_1(term_57, decipher_1(term_57, k)) = 0));
        def fact_15 = forall k. forall k1. 0 <= k1 < 2^128 -> 0 <= encipher_1(k, k1) < 2^128 and decipher_1(k, encipher_1(k, k1)) = k1 and 0 <= decipher_1(k, k1) < 2^128 and encipher_1(k, decipher_1(k, k1)) = k1;
      parameters: {m0: '0', m1: '0', encipher: 'encipher_1', decipher: 'decipher_1'}
      states:
        - {weight: '1', values: {}}
      steps:
        - {name: s1, rule: definition, with: ['decipher_1(term_57, term_58)'], valid: '|- decipher_1(term_57, term_58) = term_58'}
        - {name: s2, rule: definition, with: ['term_59'], valid: '|- term_59 = decipher_1(term_57, term_58)'}
        - {name: s3, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_58 = decipher_1(term_57, term_58), decipher_1(term_57, term_58) = term_59 |- term_58 >= term_59'}
        - {name: s4, rule: definition, with: ['encipher_1(term_57, term_58)'], valid: '|- encipher_1(term_57, term_58) = term_58'}
        - {name: s5, rule: definition, with: ['term_60'], valid: '|- term_60 = encipher_1(term_57, term_58)'}
        - {name: s6, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_58 = encipher_1(term_57, term_58), encipher_1(term_57, term_58) = term_60 |- term_58 <= term_60'}
        - {name: s7, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_58 = encipher_1(term_57, term_58), encipher_1(term_57, term_58) = term_60 |- term_58 >= term_60'}
        - {name: s8, rule: trichotomy, with: ['term_58 - term_60', '0'], valid: '|- term_58 - term_60 < 0, term_58 = term_60, term_58 - term_60 > 0'}
        - {name: s9, rule: quantifier, with: ['forall k. forall k1. not (k1 >= 0 and not (k1 >= 2^128) and not (encipher_1(k, k1) >= 0 and not (encipher_1(k, k1) >= 2^128) and k1 + -1 * decipher_1(k, encipher_1(k, k1)) = 0 and decipher_1(k, k1) >= 0 and not (decipher_1(k, k1) >= 2^128) and k1 + -1 * encipher_1(k, decipher_1(k, k1)) = 0))'], valid: 'fact_13 |- forall k. forall k1. k1 < 0 or k1 >= 2^128 or encipher_1(k, k1) >= 0 and encipher_1(k, k1) < 2^128 and k1 = decipher_1(k, encipher_1(k, k1)) and decipher_1(k, k1) >= 0 and decipher_1(k, k1) < 2^128 and k1 = encipher_1(k, decipher_1(k, k1))'}
        - {name: s10, rule: quantifier, with: ['forall k. fact_14(k)'], valid: 'not (witness[k](not fact_14(k)) >= 0 and not (witness[k](not fact_14(k)) >= 2^128) and not (encipher_1(term_57, witness[k](not fact_14(k))) >= 0 and not (encipher_1(term_57, witness[k](not fact_14(k))) >= 2^128) and witness[k](not fact_14(k)) + -1 * decipher_1(term_57, encipher_1(term_57, witness[k](not fact_14(k)))) = 0 and decipher_1(term_57, witness[k](not fact_14(k))) >= 0 and not (decipher_1(term_57, witness[k](not fact_14(k))) >= 2^128) and witness[k](not fact_14(k)) + -1 * encipher_1(term_57, decipher_1(term_57, witness[k](not fact_14(k)))) = 0)) |- fact_13'}
        - {name: s11, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_58 >= 0, term_58 = encipher_1(term_57, term_58) |- encipher_1(term_57, term_58) >= 0'}
        - {name: s12, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_58 <= 2^128 - 1, term_58 = encipher_1(term_57, term_58) |- encipher_1(term_57, term_58) <= 2^128 - 1'}
        - {name: s13, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_58 >= 0, term_58 = decipher_1(term_57, term_58) |- decipher_1(term_57, term_58) >= 0'}
        - {name: s14, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_58 <= 2^128 - 1, term_58 = decipher_1(term_57, term_58) |- decipher_1(term_57, term_58) <= 2^128 - 1'}
        - {name: s15, rule: trichotomy, with: ['term_58 - term_59', '0'], valid: '|- term_58 - term_59 < 0, term_58 = term_59, term_58 - term_59 > 0'}
        - {name: s16, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_58 = decipher_1(term_57, term_58), decipher_1(term_57, term_58) = term_59 |- term_58 <= term_59'}
        - {name: s17, rule: resolution, uses: [s1, s2, s3, s4, s5, s6, s7, s8, s9, s10, s11, s12, s13, s14, s15, s16], valid: '|- fact_15'}
        - {name: s18, rule: resolution, uses: [s17], valid: '|- (fact_15 and true and true) and true'}
    definitions: |
      logical index_1, index_2, part_1, part_2;
      real part_3;
      program code_1 { G <- view(K, encipher(K, Initial xor ite(B = 0, m0, m1))) }
      program code_2 { Initial <-$ uniform(0, 2^128 - 1); B <-$ {1/2: 0, 1/2: 1}; code_1 }
      def term_1 = pt[K <-$ uniform(0, 2^128 - 1); code_2](P(G = B));
      def term_2 = pt[B <-$ {1/2: 0, 1/2: 1}; code_1](P(G = B));
      def term_3 = [view(index_1, index_2) = 0] + [view(index_1, index_2) = 1];
      def fact_1 = 0 <= index_1 <= 2^128 - 1 and 0 <= index_2 <= 2^128 - 1;
      def term_4 = -(2^128 * [view(index_1, index_2) = 0]) - 2^128 * [view(index_1, index_2) = 1] + 2^128;
      def term_5 = sum[k = 0 .. 2^128 - 1]([view(index_1, k) = 0]);
      def term_6 = sum[k = 0 .. 2^128 - 1]([view(index_1, k) = 1]);
      def term_7 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 0]));
      def term_8 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]));
      def fact_2 = forall k. forall k1. k1 < 0 or k1 >= 2^128 or encipher(k, k1) >= 0 and encipher(k, k1) < 2^128 and k1 = decipher(k, encipher(k, k1)) and decipher(k, k1) >= 0 and decipher(k, k1) < 2^128 and k1 = encipher(k, decipher(k, k1));
      def fact_3 = fact_2 and m0 >= 0 and m0 < 2^128 and m1 >= 0 and m1 < 2^128;
      def term_9 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 0]) / 2^129 + sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]) / 2^129);
      def term_10 = sum[k = 0 .. 2^128 - 1](1/2^129 * sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 0]) + 1/2^129 * sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]));
      def term_11 = sum[k = 0 .. 2^128 - 1]([view(K, k) = 0]);
      def term_12 = sum[k = 0 .. 2^128 - 1]([view(K, k) = 1]);
      def term_13(k) = [view(K, encipher(K, m0 xor k)) = 0];
      def term_14(k) = [view(K, encipher(K, m1 xor k)) = 1];
      def term_15 = sum[k = 0 .. 2^128 - 1](term_13(k) / 2 + term_14(k) / 2);
      def term_16 = sum[k = 0 .. 2^128 - 1](term_13(k)) / 2 + sum[k = 0 .. 2^128 - 1](term_14(k)) / 2;
      def fact_4 = (K >= 0 and K < 2^128) and 0 <= index_1 <= 2^128 - 1;
      def term_17 = [view(K, encipher(K, m0 xor index_1)) = 0];
      def fact_5 = m0 xor index_1 >= 0 and m0 xor index_1 < 2^128;
      def fact_6 = 0 <= m0 xor index_1 <= 2^128 - 1;
      def term_18 = [0 <= index_1 <= 2^128 - 1 and true and m0 xor index_1 = m0 xor index_1];
      def term_19 = [fact_6 and true and m0 xor (m0 xor index_1) = index_1];
      def term_20 = [view(K, encipher(K, index_1)) = 0];
      def term_21 = sum[k = 0 .. 2^128 - 1]([m0 xor k >= 0 and m0 xor k < 2^128] * [view(K, encipher(K, k)) = 0]);
      def term_22 = sum[k = 0 .. 2^128 - 1]([view(K, encipher(K, k)) = 0]);
      def term_23 = sum[k = 0 .. 2^128 - 1]([m0 xor k >= 0 and not (m0 xor k >= 2^128)] * [view(K, encipher(K, k)) = 0]);
      def fact_7 = forall k. k < 0 or k >= 2^128 or encipher(K, k) >= 0 and encipher(K, k) < 2^128 and k = decipher(K, encipher(K, k)) and decipher(K, k) >= 0 and decipher(K, k) < 2^128 and k = encipher(K, decipher(K, k));
      def fact_8 = fact_4 and index_2 = encipher(K, index_1);
      def term_24 = [0 <= decipher(K, encipher(K, index_1)) <= 2^128 - 1 and true and encipher(K, decipher(K, encipher(K, index_1))) = encipher(K, index_1)];
      def term_25 = term_24 * [view(K, encipher(K, decipher(K, encipher(K, index_1)))) = 0];
      def term_26 = [0 <= part_1 <= 2^128 - 1 and true and encipher(K, part_1) = encipher(K, index_1)];
      def term_27 = [0 <= index_1 <= 2^128 - 1 and true and encipher(K, index_1) = encipher(K, index_1)];
      def fact_9 = fact_4 and (decipher(K, index_1) < 0 or decipher(K, index_1) >= 2^128 or index_1 != encipher(K, decipher(K, index_1)));
      def term_28 = [0 <= decipher(K, index_1) <= 2^128 - 1 and true and encipher(K, decipher(K, index_1)) = index_1];
      def term_29 = [view(K, encipher(K, decipher(K, index_1))) = 0];
      def fact_10 = decipher(K, index_1) >= 0 and decipher(K, index_1) < 2^128 and index_1 = encipher(K, decipher(K, index_1));
      def term_30 = sum[k = 0 .. 2^128 - 1](1 * [view(K, encipher(K, k)) = 0]);
      def term_31(k) = [view(K, encipher(K, decipher(K, k))) = 0];
      def term_32(k) = [decipher(K, k) >= 0 and decipher(K, k) < 2^128 and k = encipher(K, decipher(K, k))];
      def term_33(k) = [0 <= decipher(K, k) <= 2^128 - 1 and true and encipher(K, decipher(K, k)) = k];
      def term_34 = [view(K, index_1) = 0] * [decipher(K, index_1) >= 0 and decipher(K, index_1) < 2^128];
      def term_35 = [decipher(K, index_1) >= 0 and decipher(K, index_1) < 2^128 and index_1 = part_1];
      def term_36 = sum[k = 0 .. 2^128 - 1]([view(K, k) = 0] * [decipher(K, k) >= 0 and decipher(K, k) < 2^128]);
      def term_37(k) = [decipher(K, k) >= 0 and not (decipher(K, k) >= 2^128) and k + -1 * encipher(K, decipher(K, k)) = 0];
      def term_38 = sum[k = 0 .. 2^128 - 1]([view(K, k) = 0] * [decipher(K, k) >= 0 and not (decipher(K, k) >= 2^128)]);
      def term_39 = [view(K, encipher(K, m1 xor index_1)) = 1];
      def fact_11 = m1 xor index_1 >= 0 and m1 xor index_1 < 2^128;
      def fact_12 = 0 <= m1 xor index_1 <= 2^128 - 1;
      def term_40 = [0 <= index_1 <= 2^128 - 1 and true and m1 xor index_1 = m1 xor index_1];
      def term_41 = [fact_12 and true and m1 xor (m1 xor index_1) = index_1];
      def term_42 = [view(K, encipher(K, index_1)) = 1];
      def term_43 = sum[k = 0 .. 2^128 - 1]([m1 xor k >= 0 and m1 xor k < 2^128] * [view(K, encipher(K, k)) = 1]);
      def term_44 = sum[k = 0 .. 2^128 - 1]([view(K, encipher(K, k)) = 1]);
      def term_45 = sum[k = 0 .. 2^128 - 1]([m1 xor k >= 0 and not (m1 xor k >= 2^128)] * [view(K, encipher(K, k)) = 1]);
      def term_46 = term_24 * [view(K, encipher(K, decipher(K, encipher(K, index_1)))) = 1];
      def term_47 = [view(K, encipher(K, decipher(K, index_1))) = 1];
      def term_48 = sum[k = 0 .. 2^128 - 1](1 * [view(K, encipher(K, k)) = 1]);
      def term_49(k) = [view(K, encipher(K, decipher(K, k))) = 1];
      def term_50 = [decipher(K, index_1) >= 0 and decipher(K, index_1) < 2^128] * [view(K, index_1) = 1];
      def term_51 = sum[k = 0 .. 2^128 - 1]([decipher(K, k) >= 0 and decipher(K, k) < 2^128] * [view(K, k) = 1]);
      def term_52 = sum[k = 0 .. 2^128 - 1]([decipher(K, k) >= 0 and not (decipher(K, k) >= 2^128)] * [view(K, k) = 1]);
      def term_53 = [view(K, encipher(K, m0 xor Initial)) = 0] / 2 + [view(K, encipher(K, m1 xor Initial)) = 1] / 2;
      def term_54 = witness[k](not (not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))));
      def term_55 = pt[K <-$ uniform(0, 2^128 - 1); code_2]([B = G]);
      def term_56 = pt[K <-$ uniform(0, 2^128 - 1); code_2](P(B = G));
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 <= 1/2 } K <-$ uniform(0, 2^128 - 1) { pt[code_2](P(G = B)) <= 1/2 }'}
      - {name: s2, rule: PAS, PHL: '{ pt[code_2](P(G = B)) <= 1/2 } Initial <-$ uniform(0, 2^128 - 1) { term_2 <= 1/2 }'}
      - {name: s3, rule: PAS, PHL: '{ term_2 <= 1/2 } B <-$ {1/2: 0, 1/2: 1} { pt[code_1](P(G = B)) <= 1/2 }'}
      - {name: s4, rule: AS, PHL: '{ pt[code_1](P(G = B)) <= 1/2 } code_1 { P(G = B) <= 1/2 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ term_2 <= 1/2 } B <-$ {1/2: 0, 1/2: 1}; code_1 { P(G = B) <= 1/2 }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ pt[code_2](P(G = B)) <= 1/2 } code_2 { P(G = B) <= 1/2 }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ term_1 <= 1/2 } K <-$ uniform(0, 2^128 - 1); code_2 { P(G = B) <= 1/2 }'}
      - {name: s8, rule: resolution, valid: '|- true'}
      - {name: s9, rule: arithmetic, with: ['1', '1', '1'], valid: '[view(index_1, index_2) = 1] <= 0, [view(index_1, index_2) = 0] <= 1 |- term_3 <= 1'}
      - {name: s10, rule: arithmetic, with: ['1', '-1'], valid: 'view(index_1, index_2) = 1, view(index_1, index_2) = 0 |-'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '1'], valid: '[view(index_1, index_2) = 1] <= 1, [view(index_1, index_2) = 0] <= 0 |- term_3 <= 1'}
      - {name: s12, rule: resolution, uses: [s9, s10, s11], valid: 'fact_1 |- term_3 < 2'}
      - {name: s13, rule: congruence, uses: [s12], with: ['[part_1 != 1]', 'part_1', '[term_3 >= 2]', '0'], valid: 'fact_1 |- [term_3 < 2] = 1'}
      - {name: s14, rule: congruence, uses: [s13, s8], with: ['[term_4 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- term_4 >= 0'}
      - {name: s15, rule: sum-bound, uses: [s14, s8], with: ['index_2', '-2^128 * index_2', '-2^128', 'term_5', '-2^128', 'term_6'], valid: '0 <= index_1 <= 2^128 - 1 |- 2^256 - 2^128 * term_5 - 2^128 * term_6 >= 0'}
      - {name: s16, rule: product, uses: [s8, s15], with: ['2^128', '-2^128 + term_5 + term_6'], valid: '0 <= index_1 <= 2^128 - 1 |- 2^128 - term_5 - term_6 >= 0'}
      - {name: s17, rule: sum-bound, uses: [s16, s8], with: ['index_1', '-2^256 * index_1', '-2^128', 'term_7', '-2^128', 'term_8'], valid: '|- 2^384 - 2^128 * term_7 - 2^128 * term_8 >= 0'}
      - {name: s18, rule: product, uses: [s8, s17], with: ['2^128', '-2^256 + term_7 + term_8'], valid: '|- 2^256 - term_7 - term_8 >= 0'}
      - {name: s19, rule: resolution, uses: [s18], valid: '|- 1/2 - term_7 / 2^257 - term_8 / 2^257 >= 0'}
      - {name: s20, rule: sum, with: ['index_1', '0', '1', 'term_10', '-1/2^129', 'term_7', '-1/2^129', 'term_8'], valid: 'fact_3 |- term_9 = term_7 / 2^129 + term_8 / 2^129'}
      - {name: s21, rule: congruence, uses: [s20], with: ['1/2^128 * part_3', 'part_3', 'term_10', 'term_7 / 2^129 + term_8 / 2^129'], valid: 'fact_3 |- term_9 / 2^128 = term_7 / 2^257 + term_8 / 2^257'}
      - {name: s22, rule: pt-sample, uses: [s21], pt: 'fact_3 |- pt[K <-$ uniform(0, 2^128 - 1)](term_11 / 2^129 + term_12 / 2^129) = term_7 / 2^257 + term_8 / 2^257'}
      - {name: s23, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](1/2 * term_13(k) + 1/2 * term_14(k))', '-1/2', 'sum[k = 0 .. 2^128 - 1](term_13(k))', '-1/2', 'sum[k = 0 .. 2^128 - 1](term_14(k))'], valid: 'K >= 0 and K < 2^128 |- term_15 = term_16'}
      - {name: s24, rule: congruence, with: ['part_1 * term_17', 'part_1', '1', '0'], valid: 'fact_4 and false |- 1 * term_17 = 0'}
      - {name: s25, rule: where, valid: '|- permutes and 0 <= m0 < 2^128 and 0 <= m1 < 2^128'}
      - {name: s26, rule: xor-size, with: ['m0', 'index_1'], valid: 'm0 >= 0 and index_1 >= 0 |- m0 - index_1 <= m0 xor index_1 and m0 xor index_1 <= m0 + index_1 and index_1 - m0 <= m0 xor index_1'}
      - {name: s27, rule: arithmetic, with: ['1', '1', '2'], valid: 'm0 + (m0 xor index_1) >= index_1, m0 <= index_1 + (m0 xor index_1) |- m0 xor index_1 >= 0'}
      - {name: s28, rule: resolution, uses: [s25, s26, s27], valid: 'fact_4 |- m0 xor index_1 >= 0'}
      - {name: s29, rule: xor-range, with: ['m0', 'index_1', '128'], valid: 'true and (m0 >= 0 and m0 < 2^128) and (index_1 >= 0 and index_1 < 2^128) |- fact_5'}
      - {name: s30, rule: resolution, uses: [s25, s29], valid: 'fact_4 |- m0 xor index_1 < 2^128'}
      - {name: s31, rule: congruence, uses: [s28, s30], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[m0 xor index_1 >= 0]', '1', 'part_2', '[m0 xor index_1 >= 2^128]', '0'], valid: 'fact_4 |- [fact_5] = 1'}
      - {name: s32, rule: congruence, uses: [s31, s8], with: ['[fact_6] = part_1', 'part_1', '1', '1'], valid: 'fact_4 |- fact_6'}
      - {name: s33, rule: resolution, valid: 'fact_4 and m0 xor index_1 = index_2 |- m0 xor index_1 = index_2'}
      - {name: s34, rule: congruence, uses: [s33], with: ['m0 xor part_1', 'part_1', 'm0 xor index_1', 'index_2'], valid: 'fact_4 and m0 xor index_1 = index_2 |- m0 xor (m0 xor index_1) = m0 xor index_2'}
      - {name: s35, rule: instance, uses: [s34], with: ['index_2', 'm0 xor index_1'], valid: 'fact_4 |- m0 xor (m0 xor index_1) = index_1'}
      - {name: s36, rule: congruence, with: ['part_1 * term_17', 'part_1', 'term_18', '1'], valid: 'fact_4 |- term_18 * term_17 = term_17'}
      - {name: s37, rule: congruence, with: ['part_1 * [view(K, encipher(K, m0 xor (m0 xor index_1))) = 0]', 'part_1', 'term_19', '0'], valid: 'fact_4 and (m0 xor index_1 < 0 or m0 xor index_1 >= 2^128) |- term_19 * [view(K, encipher(K, m0 xor (m0 xor index_1))) = 0] = 0'}
      - {name: s38, rule: congruence, with: ['part_1 * [view(K, encipher(K, m0 xor (m0 xor index_1))) = 0]', 'part_1', 'term_19', '1'], valid: 'fact_4 and fact_5 |- term_19 * [view(K, encipher(K, m0 xor (m0 xor index_1))) = 0] = term_20'}
      - {name: s39, rule: reindex, uses: [s24, s32, s35, s36, s37, s38], with: ['index_1', 'sum[k = 0 .. 2^128 - 1](1 * term_13(k))', 'sum[k = 0 .. 2^128 - 1]([0 <= m0 xor k <= 2^128 - 1 and true and m0 xor (m0 xor k) = k] * [view(K, encipher(K, m0 xor (m0 xor k))) = 0])', 'm0 xor index_1', 'm0 xor index_1'], valid: 'K >= 0 and K < 2^128 |- sum[k = 0 .. 2^128 - 1](1 * term_13(k)) = term_21'}
      - {name: s40, rule: congruence, uses: [s28, s30], with: ['[part_1 = 1 and part_2 != 1] * term_20', 'part_1', '[m0 xor index_1 >= 0]', '1', 'part_2', '[m0 xor index_1 >= 2^128]', '0'], valid: 'fact_4 |- [fact_5] * term_20 = term_20'}
      - {name: s41, rule: sum, uses: [s40], with: ['index_1', '0', '1', 'term_23', '-1', 'term_22'], valid: 'K >= 0 and K < 2^128 |- term_21 = term_22'}
      - {name: s42, rule: congruence, with: ['part_1 * term_20', 'part_1', '1', '0'], valid: 'fact_4 and false |- 1 * term_20 = 0'}
      - {name: s43, rule: quantifier, with: ['forall k. forall k1. not (k1 >= 0 and not (k1 >= 2^128) and not (encipher(k, k1) >= 0 and not (encipher(k, k1) >= 2^128) and k1 + -1 * decipher(k, encipher(k, k1)) = 0 and decipher(k, k1) >= 0 and not (decipher(k, k1) >= 2^128) and k1 + -1 * encipher(k, decipher(k, k1)) = 0))', 'K'], valid: 'fact_2 |- fact_7'}
      - {name: s44, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^128) and not (encipher(K, k) >= 0 and not (encipher(K, k) >= 2^128) and k + -1 * decipher(K, encipher(K, k)) = 0 and decipher(K, k) >= 0 and not (decipher(K, k) >= 2^128) and k + -1 * encipher(K, decipher(K, k)) = 0))', 'index_1'], valid: 'fact_7 |- index_1 < 0 or index_1 >= 2^128 or encipher(K, index_1) >= 0 and encipher(K, index_1) < 2^128 and index_1 = decipher(K, encipher(K, index_1)) and decipher(K, index_1) >= 0 and decipher(K, index_1) < 2^128 and index_1 = encipher(K, decipher(K, index_1))'}
      - {name: s45, rule: resolution, uses: [s25, s43, s44], valid: 'fact_4 |- encipher(K, index_1) >= 0'}
      - {name: s46, rule: resolution, uses: [s25, s43, s44], valid: 'fact_4 |- encipher(K, index_1) < 2^128'}
      - {name: s47, rule: congruence, uses: [s45, s46], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[encipher(K, index_1) >= 0]', '1', 'part_2', '[encipher(K, index_1) >= 2^128]', '0'], valid: 'fact_4 |- [encipher(K, index_1) >= 0 and encipher(K, index_1) < 2^128] = 1'}
      - {name: s48, rule: congruence, uses: [s47, s8], with: ['[0 <= encipher(K, index_1) <= 2^128 - 1] = part_1', 'part_1', '1', '1'], valid: 'fact_4 |- 0 <= encipher(K, index_1) <= 2^128 - 1'}
      - {name: s49, rule: resolution, uses: [s25, s43, s44], valid: 'fact_4 |- index_1 = decipher(K, encipher(K, index_1))'}
      - {name: s50, rule: resolution, valid: 'fact_8 |- index_2 = encipher(K, index_1)'}
      - {name: s51, rule: congruence, uses: [s50], with: ['decipher(K, part_1)', 'part_1', 'encipher(K, index_1)', 'index_2'], valid: 'fact_8 |- decipher(K, encipher(K, index_1)) = decipher(K, index_2)'}
      - {name: s52, rule: congruence, uses: [s49, s51], with: ['index_1 = part_3', 'part_3', 'decipher(K, encipher(K, index_1))', 'decipher(K, index_2)'], valid: 'fact_8 |- index_1 = decipher(K, index_2)'}
      - {name: s53, rule: instance, uses: [s52], with: ['index_2', 'encipher(K, index_1)'], valid: 'fact_4 |- decipher(K, encipher(K, index_1)) = index_1'}
      - {name: s54, rule: congruence, uses: [s53], with: ['term_26 * [view(K, encipher(K, part_1)) = 0]', 'part_1', 'decipher(K, encipher(K, index_1))', 'index_1'], valid: 'fact_4 |- term_25 = [index_1 >= 0 and index_1 < 2^128] * term_20'}
      - {name: s55, rule: congruence, with: ['part_1 * term_20', 'part_1', 'term_27', '1'], valid: 'fact_4 |- term_27 * term_20 = term_20'}
      - {name: s56, rule: congruence, uses: [s54, s55], with: ['term_25 = part_3', 'part_3', '[index_1 >= 0 and index_1 < 2^128] * term_20', 'term_20'], valid: 'fact_4 |- term_25 = term_20'}
      - {name: s57, rule: congruence, with: ['part_1 * term_29', 'part_1', 'term_28', '0'], valid: 'fact_9 |- term_28 * term_29 = 0'}
      - {name: s58, rule: congruence, with: ['part_1 * term_29', 'part_1', 'term_28', '1'], valid: 'fact_4 and fact_10 |- term_28 * term_29 = term_29'}
      - {name: s59, rule: reindex, uses: [s42, s48, s53, s56, s57, s58], with: ['index_1', 'term_30', 'sum[k = 0 .. 2^128 - 1](term_33(k) * term_31(k))', 'encipher(K, index_1)', 'decipher(K, index_1)'], valid: 'K >= 0 and K < 2^128 |- term_30 = sum[k = 0 .. 2^128 - 1](term_31(k) * term_32(k))'}
      - {name: s60, rule: resolution, uses: [s25, s43, s44], valid: 'fact_4 |- index_1 = encipher(K, decipher(K, index_1))'}
      - {name: s61, rule: congruence, uses: [s60], with: ['term_35 * [view(K, part_1) = 0]', 'part_1', 'encipher(K, decipher(K, index_1))', 'index_1'], valid: 'fact_4 |- [fact_10] * term_29 = term_34'}
      - {name: s62, rule: sum, uses: [s61], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](term_31(k) * term_37(k))', '-1', 'term_38'], valid: 'K >= 0 and K < 2^128 |- sum[k = 0 .. 2^128 - 1](term_31(k) * term_32(k)) = term_36'}
      - {name: s63, rule: congruence, uses: [s59, s62], with: ['term_30 = part_3', 'part_3', 'sum[k = 0 .. 2^128 - 1](term_31(k) * term_37(k))', 'term_38'], valid: 'K >= 0 and K < 2^128 |- term_30 = term_36'}
      - {name: s64, rule: resolution, uses: [s25, s43, s44], valid: 'fact_4 |- decipher(K, index_1) >= 0'}
      - {name: s65, rule: resolution, uses: [s25, s43, s44], valid: 'fact_4 |- decipher(K, index_1) < 2^128'}
      - {name: s66, rule: congruence, uses: [s64, s65], with: ['[view(K, index_1) = 0] * [part_1 = 1 and part_2 != 1]', 'part_1', '[decipher(K, index_1) >= 0]', '1', 'part_2', '[decipher(K, index_1) >= 2^128]', '0'], valid: 'fact_4 |- term_34 = [view(K, index_1) = 0]'}
      - {name: s67, rule: sum, uses: [s66], with: ['index_1', '0', '1', 'term_38', '-1', 'term_11'], valid: 'K >= 0 and K < 2^128 |- term_36 = term_11'}
      - {name: s68, rule: congruence, uses: [s63, s67], with: ['term_22 = part_3', 'part_3', 'term_38', 'term_11'], valid: 'K >= 0 and K < 2^128 |- term_22 = term_11'}
      - {name: s69, rule: congruence, uses: [s41, s68], with: ['term_21 = part_3', 'part_3', 'term_22', 'term_11'], valid: 'K >= 0 and K < 2^128 |- term_21 = term_11'}
      - {name: s70, rule: congruence, uses: [s39, s69], with: ['sum[k = 0 .. 2^128 - 1](term_13(k)) = part_3', 'part_3', 'term_23', 'term_11'], valid: 'K >= 0 and K < 2^128 |- sum[k = 0 .. 2^128 - 1](term_13(k)) = term_11'}
      - {name: s71, rule: congruence, with: ['part_1 * term_39', 'part_1', '1', '0'], valid: 'fact_4 and false |- 1 * term_39 = 0'}
      - {name: s72, rule: xor-size, with: ['m1', 'index_1'], valid: 'm1 >= 0 and index_1 >= 0 |- m1 - index_1 <= m1 xor index_1 and m1 xor index_1 <= m1 + index_1 and index_1 - m1 <= m1 xor index_1'}
      - {name: s73, rule: arithmetic, with: ['1', '1', '2'], valid: 'm1 + (m1 xor index_1) >= index_1, m1 <= index_1 + (m1 xor index_1) |- m1 xor index_1 >= 0'}
      - {name: s74, rule: resolution, uses: [s25, s72, s73], valid: 'fact_4 |- m1 xor index_1 >= 0'}
      - {name: s75, rule: xor-range, with: ['m1', 'index_1', '128'], valid: 'true and (m1 >= 0 and m1 < 2^128) and (index_1 >= 0 and index_1 < 2^128) |- fact_11'}
      - {name: s76, rule: resolution, uses: [s25, s75], valid: 'fact_4 |- m1 xor index_1 < 2^128'}
      - {name: s77, rule: congruence, uses: [s74, s76], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[m1 xor index_1 >= 0]', '1', 'part_2', '[m1 xor index_1 >= 2^128]', '0'], valid: 'fact_4 |- [fact_11] = 1'}
      - {name: s78, rule: congruence, uses: [s77, s8], with: ['[fact_12] = part_1', 'part_1', '1', '1'], valid: 'fact_4 |- fact_12'}
      - {name: s79, rule: resolution, valid: 'fact_4 and m1 xor index_1 = index_2 |- m1 xor index_1 = index_2'}
      - {name: s80, rule: congruence, uses: [s79], with: ['m1 xor part_1', 'part_1', 'm1 xor index_1', 'index_2'], valid: 'fact_4 and m1 xor index_1 = index_2 |- m1 xor (m1 xor index_1) = m1 xor index_2'}
      - {name: s81, rule: instance, uses: [s80], with: ['index_2', 'm1 xor index_1'], valid: 'fact_4 |- m1 xor (m1 xor index_1) = index_1'}
      - {name: s82, rule: congruence, with: ['part_1 * term_39', 'part_1', 'term_40', '1'], valid: 'fact_4 |- term_40 * term_39 = term_39'}
      - {name: s83, rule: congruence, with: ['part_1 * [view(K, encipher(K, m1 xor (m1 xor index_1))) = 1]', 'part_1', 'term_41', '0'], valid: 'fact_4 and (m1 xor index_1 < 0 or m1 xor index_1 >= 2^128) |- term_41 * [view(K, encipher(K, m1 xor (m1 xor index_1))) = 1] = 0'}
      - {name: s84, rule: congruence, with: ['part_1 * [view(K, encipher(K, m1 xor (m1 xor index_1))) = 1]', 'part_1', 'term_41', '1'], valid: 'fact_4 and fact_11 |- term_41 * [view(K, encipher(K, m1 xor (m1 xor index_1))) = 1] = term_42'}
      - {name: s85, rule: reindex, uses: [s71, s78, s81, s82, s83, s84], with: ['index_1', 'sum[k = 0 .. 2^128 - 1](1 * term_14(k))', 'sum[k = 0 .. 2^128 - 1]([0 <= m1 xor k <= 2^128 - 1 and true and m1 xor (m1 xor k) = k] * [view(K, encipher(K, m1 xor (m1 xor k))) = 1])', 'm1 xor index_1', 'm1 xor index_1'], valid: 'K >= 0 and K < 2^128 |- sum[k = 0 .. 2^128 - 1](1 * term_14(k)) = term_43'}
      - {name: s86, rule: congruence, uses: [s74, s76], with: ['[part_1 = 1 and part_2 != 1] * term_42', 'part_1', '[m1 xor index_1 >= 0]', '1', 'part_2', '[m1 xor index_1 >= 2^128]', '0'], valid: 'fact_4 |- [fact_11] * term_42 = term_42'}
      - {name: s87, rule: sum, uses: [s86], with: ['index_1', '0', '1', 'term_45', '-1', 'term_44'], valid: 'K >= 0 and K < 2^128 |- term_43 = term_44'}
      - {name: s88, rule: congruence, with: ['part_1 * term_42', 'part_1', '1', '0'], valid: 'fact_4 and false |- 1 * term_42 = 0'}
      - {name: s89, rule: congruence, uses: [s53], with: ['term_26 * [view(K, encipher(K, part_1)) = 1]', 'part_1', 'decipher(K, encipher(K, index_1))', 'index_1'], valid: 'fact_4 |- term_46 = [index_1 >= 0 and index_1 < 2^128] * term_42'}
      - {name: s90, rule: congruence, with: ['part_1 * term_42', 'part_1', 'term_27', '1'], valid: 'fact_4 |- term_27 * term_42 = term_42'}
      - {name: s91, rule: congruence, uses: [s89, s90], with: ['term_46 = part_3', 'part_3', '[index_1 >= 0 and index_1 < 2^128] * term_42', 'term_42'], valid: 'fact_4 |- term_46 = term_42'}
      - {name: s92, rule: congruence, with: ['part_1 * term_47', 'part_1', 'term_28', '0'], valid: 'fact_9 |- term_28 * term_47 = 0'}
      - {name: s93, rule: congruence, with: ['part_1 * term_47', 'part_1', 'term_28', '1'], valid: 'fact_4 and fact_10 |- term_28 * term_47 = term_47'}
      - {name: s94, rule: reindex, uses: [s88, s48, s53, s91, s92, s93], with: ['index_1', 'term_48', 'sum[k = 0 .. 2^128 - 1](term_33(k) * term_49(k))', 'encipher(K, index_1)', 'decipher(K, index_1)'], valid: 'K >= 0 and K < 2^128 |- term_48 = sum[k = 0 .. 2^128 - 1](term_32(k) * term_49(k))'}
      - {name: s95, rule: congruence, uses: [s60], with: ['term_35 * [view(K, part_1) = 1]', 'part_1', 'encipher(K, decipher(K, index_1))', 'index_1'], valid: 'fact_4 |- [fact_10] * term_47 = term_50'}
      - {name: s96, rule: sum, uses: [s95], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](term_37(k) * term_49(k))', '-1', 'term_52'], valid: 'K >= 0 and K < 2^128 |- sum[k = 0 .. 2^128 - 1](term_32(k) * term_49(k)) = term_51'}
      - {name: s97, rule: congruence, uses: [s94, s96], with: ['term_48 = part_3', 'part_3', 'sum[k = 0 .. 2^128 - 1](term_37(k) * term_49(k))', 'term_52'], valid: 'K >= 0 and K < 2^128 |- term_48 = term_51'}
      - {name: s98, rule: congruence, uses: [s64, s65], with: ['[part_1 = 1 and part_2 != 1] * [view(K, index_1) = 1]', 'part_1', '[decipher(K, index_1) >= 0]', '1', 'part_2', '[decipher(K, index_1) >= 2^128]', '0'], valid: 'fact_4 |- term_50 = [view(K, index_1) = 1]'}
      - {name: s99, rule: sum, uses: [s98], with: ['index_1', '0', '1', 'term_52', '-1', 'term_12'], valid: 'K >= 0 and K < 2^128 |- term_51 = term_12'}
      - {name: s100, rule: congruence, uses: [s97, s99], with: ['term_44 = part_3', 'part_3', 'term_52', 'term_12'], valid: 'K >= 0 and K < 2^128 |- term_44 = term_12'}
      - {name: s101, rule: congruence, uses: [s87, s100], with: ['term_43 = part_3', 'part_3', 'term_44', 'term_12'], valid: 'K >= 0 and K < 2^128 |- term_43 = term_12'}
      - {name: s102, rule: congruence, uses: [s85, s101], with: ['sum[k = 0 .. 2^128 - 1](term_14(k)) = part_3', 'part_3', 'term_45', 'term_12'], valid: 'K >= 0 and K < 2^128 |- sum[k = 0 .. 2^128 - 1](term_14(k)) = term_12'}
      - {name: s103, rule: congruence, uses: [s70, s102], with: ['part_1 / 2 + part_2 / 2', 'part_1', 'sum[k = 0 .. 2^128 - 1](term_13(k))', 'term_11', 'part_2', 'sum[k = 0 .. 2^128 - 1](term_14(k))', 'term_12'], valid: 'K >= 0 and K < 2^128 |- term_16 = term_11 / 2 + term_12 / 2'}
      - {name: s104, rule: congruence, uses: [s23, s103], with: ['term_15 = part_3', 'part_3', 'term_16', 'term_11 / 2 + term_12 / 2'], valid: 'K >= 0 and K < 2^128 |- term_15 = term_11 / 2 + term_12 / 2'}
      - {name: s105, rule: congruence, uses: [s104], with: ['1/2^128 * part_3', 'part_3', 'sum[k = 0 .. 2^128 - 1](1/2 * term_13(k) + 1/2 * term_14(k))', 'term_11 / 2 + term_12 / 2'], valid: 'K >= 0 and K < 2^128 |- term_15 / 2^128 = term_11 / 2^129 + term_12 / 2^129'}
      - {name: s106, rule: pt-sample, uses: [s105], pt: 'K >= 0 and K < 2^128 |- pt[Initial <-$ uniform(0, 2^128 - 1)](term_53) = term_11 / 2^129 + term_12 / 2^129'}
      - {name: s107, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}]([B = view(K, encipher(K, Initial xor ite(B = 0, m0, m1)))]) = term_53'}
      - {name: s108, rule: pt-assign, pt: '|- pt[code_1]([B = G]) = [B = view(K, encipher(K, Initial xor ite(B = 0, m0, m1)))]'}
      - {name: s109, rule: pt-seq, uses: [s107, s108], pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}; code_1]([B = G]) = term_53'}
      - {name: s110, rule: pt-seq, uses: [s106, s109], pt: 'K >= 0 and K < 2^128 |- pt[code_2]([B = G]) = term_11 / 2^129 + term_12 / 2^129'}
      - {name: s111, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128 } K <-$ uniform(0, 2^128 - 1) { K >= 0 and K < 2^128 }'}
      - {name: s112, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))'], valid: 'not (term_54 >= 0 and not (term_54 >= 2^128) and not (term_54 >= 0 and not (term_54 >= 2^128))) |- forall k. k < 0 or k >= 2^128 or k >= 0 and k < 2^128'}
      - {name: s113, rule: resolution, uses: [s112], valid: '|- forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128'}
      - {name: s114, rule: CONS, uses: [s111, s113], PHL_d: '{ true } K <-$ uniform(0, 2^128 - 1) { K >= 0 and K < 2^128 }'}
      - {name: s115, rule: CONS, uses: [s114], PHL_d: '{ fact_3 } K <-$ uniform(0, 2^128 - 1) { K >= 0 and K < 2^128 }'}
      - {name: s116, rule: pt-seq, uses: [s22, s110, s115], pt: 'fact_3 |- pt[K <-$ uniform(0, 2^128 - 1); code_2]([B = G]) = term_7 / 2^257 + term_8 / 2^257'}
      - {name: s117, rule: preterm, uses: [s116], with: ['term_55'], valid: 'fact_3 |- term_55 = term_7 / 2^257 + term_8 / 2^257'}
      - {name: s118, rule: resolution, uses: [s117, s25], valid: '|- term_55 = term_7 / 2^257 + term_8 / 2^257'}
      - {name: s119, rule: arithmetic, with: ['1', '1', '2^257'], valid: 'term_7 + term_8 <= 2^256, term_7 + term_8 = 2^257 * term_55 |- term_55 <= 1/2'}
      - {name: s120, rule: resolution, uses: [s19, s118, s119], valid: '|- 1/2 - term_55 >= 0'}
      - {name: s121, rule: expectation-bound, uses: [s120], with: ['true', '1/2', 'P(true)', '-1', 'term_56'], valid: '|- P(true) / 2 - term_56 >= 0'}
      - {name: s122, rule: arithmetic, with: ['1', '-1', '2'], valid: 'P(true) >= 2 * term_56, P(true) = 1 |- term_56 <= 1/2'}
      - {name: s123, rule: resolution, uses: [s121, s122], valid: 'P(true) = 1 |- term_1 <= 1/2'}
      - {name: s124, rule: CONS, uses: [s7, s123], PHL: '{ P(true) = 1 } K <-$ uniform(0, 2^128 - 1); code_2 { P(G = B) <= 1/2 }'}
