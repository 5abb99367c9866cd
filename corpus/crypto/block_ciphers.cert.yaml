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

  # The switching lemma for two queries: a random function against a random permutation.
  theorem switching:
    { P(true) = 1 }
    First <-$ uniform(0, N - 1); Any <-$ uniform(0, N - 1);
    Other <- Any; while Other = First do Other <-$ uniform(0, N - 1)
    { abs(P(view(First, Any) = 1) - P(view(First, Other) = 1)) <= 1/N }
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
      - {name: s26, rule: division, with: ['f1(index_1)', '2^128'], valid: '|- f1(index_1) mod 2^128 >= 0 and f1(index_1) mod 2^128 < 2^128'}
      - {name: s27, rule: xor-size, with: ['c', 'f1(index_1) mod 2^128'], valid: 'c >= 0 and f1(index_1) mod 2^128 >= 0 |- c - (f1(index_1) mod 2^128) <= c xor (f1(index_1) mod 2^128) and c xor (f1(index_1) mod 2^128) <= c + (f1(index_1) mod 2^128) and (f1(index_1) mod 2^128) - c <= c xor (f1(index_1) mod 2^128)'}
      - {name: s28, rule: arithmetic, with: ['1', '1', '2'], valid: 'c + (c xor (f1(index_1) mod 2^128)) >= f1(index_1) mod 2^128, c <= (f1(index_1) mod 2^128) + (c xor (f1(index_1) mod 2^128)) |- c xor (f1(index_1) mod 2^128) >= 0'}
      - {name: s29, rule: resolution, uses: [s26, s27, s28], valid: 'fact_1 |- c xor (f1(index_1) mod 2^128) >= 0'}
      - {name: s30, rule: xor-range, with: ['c', 'f1(index_1) mod 2^128', '128'], valid: 'true and (c >= 0 and c < 2^128) and (f1(index_1) mod 2^128 >= 0 and f1(index_1) mod 2^128 < 2^128) |- c xor (f1(index_1) mod 2^128) >= 0 and c xor (f1(index_1) mod 2^128) < 2^128'}
      - {name: s31, rule: resolution, uses: [s26, s30], valid: 'fact_1 |- c xor (f1(index_1) mod 2^128) < 2^128'}
      - {name: s32, rule: congruence, uses: [s29, s31], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[c xor (f1(index_1) mod 2^128) >= 0]', '1', 'part_3', '[c xor (f1(index_1) mod 2^128) >= 2^128]', '0'], valid: 'fact_1 |- term_14 = 1'}
      - {name: s33, rule: congruence, uses: [s25, s32], with: ['term_13 = part_2', 'part_2', 'term_14', '1'], valid: 'fact_1 |- term_13 = 1'}
      - {name: s34, rule: congruence, uses: [s20, s33], with: ['sum[k = 0 .. 2^128 - 1]([c = k xor (f1(index_1) mod 2^128)]) = part_2', 'part_2', 'term_13', '1'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1]([c = k xor (f1(index_1) mod 2^128)]) = 1'}
      - {name: s35, rule: sum, uses: [s34], with: ['index_1', '0', '1', 'term_16', '-1', 'sum[k = 0 .. 2^128 - 1](1)'], valid: 'c >= 0 and c < 2^128 |- sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([c = k1 xor (f1(k) mod 2^128)])) = 2^128'}
      - {name: s36, rule: congruence, uses: [s7, s35], with: ['term_3 = part_2', 'part_2', 'term_16', '2^128'], valid: 'c >= 0 and c < 2^128 |- term_3 = 2^128'}
      - {name: s37, rule: congruence, uses: [s36], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([c + -1 * (k xor (f1(k1) mod 2^128)) = 0]))', '2^128'], valid: 'c >= 0 and c < 2^128 |- term_3 / 2^128 = 1'}
      - {name: s38, rule: congruence, uses: [s6, s37], with: ['term_2 = part_2', 'part_2', '1/2^128 * term_3', '1'], valid: 'c >= 0 and c < 2^128 |- term_2 = 1'}
      - {name: s39, rule: congruence, uses: [s38], with: ['1/2^128 * part_2', 'part_2', 'term_4', '1'], valid: 'c >= 0 and c < 2^128 |- term_2 / 2^128 = 1/2^128'}
      - {name: s40, rule: pt-sample, uses: [s39], pt: 'c >= 0 and c < 2^128 |- pt[L <-$ uniform(0, 2^128 - 1)](term_17) = 1/2^128'}
      - {name: s41, rule: pt-sample, pt: '|- pt[R <-$ uniform(0, 2^128 - 1)]([c = L xor (f1(R) mod 2^128)]) = term_17'}
      - {name: s42, rule: pt-assign, pt: '|- pt[Y <- (f1(R) mod 2^128) xor L]([c = Y]) = [c = L xor (f1(R) mod 2^128)]'}
      - {name: s43, rule: pt-seq, uses: [s41, s42], pt: '|- pt[code_1]([c = Y]) = term_17'}
      - {name: s44, rule: pt-seq, uses: [s40, s43], pt: 'c >= 0 and c < 2^128 |- pt[L <-$ uniform(0, 2^128 - 1); code_1]([c = Y]) = 1/2^128'}
      - {name: s45, rule: preterm, uses: [s44], with: ['term_18'], valid: 'c >= 0 and c < 2^128 |- term_18 = 1/2^128'}
      - {name: s46, rule: where, valid: '|- 0 <= c < 2^128'}
      - {name: s47, rule: resolution, uses: [s45, s46], valid: '|- term_18 - 1/2^128 = 0'}
      - {name: s48, rule: expectation, uses: [s47], with: ['true', '1', 'term_19', '-1/2^128', 'P(true)'], valid: '|- term_19 - P(true) / 2^128 = 0'}
      - {name: s49, rule: arithmetic, with: ['1/2^128', '-1/2^128', '1'], valid: 'P(true) = 1, P(true) = 2^128 * term_19 |- term_19 >= 1/2^128'}
      - {name: s50, rule: trichotomy, with: ['term_19', '1/2^128'], valid: '|- term_19 < 1/2^128, term_19 = 1/2^128, term_19 > 1/2^128'}
      - {name: s51, rule: arithmetic, with: ['-1/2^128', '1/2^128', '1'], valid: 'P(true) = 1, P(true) = 2^128 * term_19 |- term_19 <= 1/2^128'}
      - {name: s52, rule: resolution, uses: [s48, s49, s50, s51], valid: 'P(true) = 1 |- term_1 = 1'}
      - {name: s53, rule: CONS, uses: [s5, s52], PHL: '{ P(true) = 1 } L <-$ uniform(0, 2^128 - 1); code_1 { P(Y = c) * 2^128 = 1 }'}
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
      def fact_2 = (f1(index_1) mod 2^128) xor index_2 >= 0 and (f1(index_1) mod 2^128) xor index_2 < 2^128;
      def fact_3 = 0 <= (f1(index_1) mod 2^128) xor index_2 <= 2^128 - 1;
      def term_7 = (f1(index_1) mod 2^128) xor ((f1(index_1) mod 2^128) xor index_2);
      def term_8 = [0 <= index_2 <= 2^128 - 1 and true and (f1(index_1) mod 2^128) xor index_2 = (f1(index_1) mod 2^128) xor index_2];
      def term_9 = [fact_3 and true and term_7 = index_2];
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
      def fact_4 = index_2 xor (f2(index_1) mod 2^128) >= 0 and index_2 xor (f2(index_1) mod 2^128) < 2^128;
      def fact_5 = 0 <= index_2 xor (f2(index_1) mod 2^128) <= 2^128 - 1;
      def term_21 = (index_2 xor (f2(index_1) mod 2^128)) xor (f2(index_1) mod 2^128);
      def term_22 = [0 <= index_2 <= 2^128 - 1 and true and index_2 xor (f2(index_1) mod 2^128) = index_2 xor (f2(index_1) mod 2^128)];
      def term_23 = [fact_5 and true and term_21 = index_2];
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
      - {name: s11, rule: division, with: ['f1(index_1)', '2^128'], valid: '|- f1(index_1) mod 2^128 >= 0 and f1(index_1) mod 2^128 < 2^128'}
      - {name: s12, rule: xor-size, with: ['f1(index_1) mod 2^128', 'index_2'], valid: 'f1(index_1) mod 2^128 >= 0 and index_2 >= 0 |- (f1(index_1) mod 2^128) - index_2 <= (f1(index_1) mod 2^128) xor index_2 and (f1(index_1) mod 2^128) xor index_2 <= (f1(index_1) mod 2^128) + index_2 and index_2 - (f1(index_1) mod 2^128) <= (f1(index_1) mod 2^128) xor index_2'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '2'], valid: '(f1(index_1) mod 2^128) + ((f1(index_1) mod 2^128) xor index_2) >= index_2, f1(index_1) mod 2^128 <= index_2 + ((f1(index_1) mod 2^128) xor index_2) |- (f1(index_1) mod 2^128) xor index_2 >= 0'}
      - {name: s14, rule: resolution, uses: [s11, s12, s13], valid: 'fact_1 |- (f1(index_1) mod 2^128) xor index_2 >= 0'}
      - {name: s15, rule: xor-range, with: ['f1(index_1) mod 2^128', 'index_2', '128'], valid: 'true and (f1(index_1) mod 2^128 >= 0 and f1(index_1) mod 2^128 < 2^128) and (index_2 >= 0 and index_2 < 2^128) |- fact_2'}
      - {name: s16, rule: resolution, uses: [s11, s15], valid: 'fact_1 |- (f1(index_1) mod 2^128) xor index_2 < 2^128'}
      - {name: s17, rule: congruence, uses: [s14, s16], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[(f1(index_1) mod 2^128) xor index_2 >= 0]', '1', 'part_2', '[(f1(index_1) mod 2^128) xor index_2 >= 2^128]', '0'], valid: 'fact_1 |- [fact_2] = 1'}
      - {name: s18, rule: resolution, valid: '|- true'}
      - {name: s19, rule: congruence, uses: [s17, s18], with: ['[fact_3] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- fact_3'}
      - {name: s20, rule: resolution, valid: 'fact_1 and (f1(index_1) mod 2^128) xor index_2 = index_3 |- (f1(index_1) mod 2^128) xor index_2 = index_3'}
      - {name: s21, rule: congruence, uses: [s20], with: ['(f1(index_1) mod 2^128) xor part_1', 'part_1', '(f1(index_1) mod 2^128) xor index_2', 'index_3'], valid: 'fact_1 and (f1(index_1) mod 2^128) xor index_2 = index_3 |- term_7 = (f1(index_1) mod 2^128) xor index_3'}
      - {name: s22, rule: instance, uses: [s21], with: ['index_3', '(f1(index_1) mod 2^128) xor index_2'], valid: 'fact_1 |- term_7 = index_2'}
      - {name: s23, rule: congruence, with: ['part_1 * term_6', 'part_1', 'term_8', '1'], valid: 'fact_1 |- term_8 * term_6 = term_6'}
      - {name: s24, rule: congruence, with: ['part_1 * [view(term_7, index_1 xor (f2(term_7) mod 2^128)) = 1]', 'part_1', 'term_9', '0'], valid: 'fact_1 and ((f1(index_1) mod 2^128) xor index_2 < 0 or (f1(index_1) mod 2^128) xor index_2 >= 2^128) |- term_9 * [view(term_7, index_1 xor (f2(term_7) mod 2^128)) = 1] = 0'}
      - {name: s25, rule: congruence, with: ['part_1 * [view(term_7, index_1 xor (f2(term_7) mod 2^128)) = 1]', 'part_1', 'term_9', '1'], valid: 'fact_1 and fact_2 |- term_9 * [view(term_7, index_1 xor (f2(term_7) mod 2^128)) = 1] = term_10'}
      - {name: s26, rule: reindex, uses: [s10, s19, s22, s23, s24, s25], with: ['index_2', 'term_11', 'sum[k = 0 .. 2^128 - 1]([0 <= (f1(index_1) mod 2^128) xor k <= 2^128 - 1 and true and term_14(k) = k] * [view(term_14(k), index_1 xor (f2(term_14(k)) mod 2^128)) = 1])', '(f1(index_1) mod 2^128) xor index_2', '(f1(index_1) mod 2^128) xor index_2'], valid: '0 <= index_1 <= 2^128 - 1 |- term_11 = term_13'}
      - {name: s27, rule: congruence, uses: [s14, s16], with: ['[part_1 = 1 and part_2 != 1] * term_10', 'part_1', '[(f1(index_1) mod 2^128) xor index_2 >= 0]', '1', 'part_2', '[(f1(index_1) mod 2^128) xor index_2 >= 2^128]', '0'], valid: 'fact_1 |- [fact_2] * term_10 = term_10'}
      - {name: s28, rule: sum, uses: [s27], with: ['index_2', '0', '1', 'term_15', '-1', 'sum[k = 0 .. 2^128 - 1](term_12(k))'], valid: '0 <= index_1 <= 2^128 - 1 |- term_13 = sum[k = 0 .. 2^128 - 1](term_12(k))'}
      - {name: s29, rule: congruence, uses: [s26, s28], with: ['term_16 = part_3', 'part_3', 'term_15', 'sum[k = 0 .. 2^128 - 1](term_12(k))'], valid: '0 <= index_1 <= 2^128 - 1 |- term_16 = sum[k = 0 .. 2^128 - 1](term_12(k))'}
      - {name: s30, rule: sum, uses: [s29], with: ['index_1', '0', '1', 'term_5', '-1', 'term_17'], valid: '|- term_5 = term_17'}
      - {name: s31, rule: exchange, with: ['term_18'], valid: '|- term_18 = term_19'}
      - {name: s32, rule: congruence, with: ['part_1 * term_20', 'part_1', '1', '0'], valid: 'fact_1 and false |- 1 * term_20 = 0'}
      - {name: s33, rule: division, with: ['f2(index_1)', '2^128'], valid: '|- f2(index_1) mod 2^128 >= 0 and f2(index_1) mod 2^128 < 2^128'}
      - {name: s34, rule: xor-size, with: ['index_2', 'f2(index_1) mod 2^128'], valid: 'index_2 >= 0 and f2(index_1) mod 2^128 >= 0 |- index_2 - (f2(index_1) mod 2^128) <= index_2 xor (f2(index_1) mod 2^128) and index_2 xor (f2(index_1) mod 2^128) <= index_2 + (f2(index_1) mod 2^128) and (f2(index_1) mod 2^128) - index_2 <= index_2 xor (f2(index_1) mod 2^128)'}
      - {name: s35, rule: arithmetic, with: ['1', '1', '2'], valid: 'index_2 + (index_2 xor (f2(index_1) mod 2^128)) >= f2(index_1) mod 2^128, index_2 <= (f2(index_1) mod 2^128) + (index_2 xor (f2(index_1) mod 2^128)) |- index_2 xor (f2(index_1) mod 2^128) >= 0'}
      - {name: s36, rule: resolution, uses: [s33, s34, s35], valid: 'fact_1 |- index_2 xor (f2(index_1) mod 2^128) >= 0'}
      - {name: s37, rule: xor-range, with: ['index_2', 'f2(index_1) mod 2^128', '128'], valid: 'true and (index_2 >= 0 and index_2 < 2^128) and (f2(index_1) mod 2^128 >= 0 and f2(index_1) mod 2^128 < 2^128) |- fact_4'}
      - {name: s38, rule: resolution, uses: [s33, s37], valid: 'fact_1 |- index_2 xor (f2(index_1) mod 2^128) < 2^128'}
      - {name: s39, rule: congruence, uses: [s36, s38], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[index_2 xor (f2(index_1) mod 2^128) >= 0]', '1', 'part_2', '[index_2 xor (f2(index_1) mod 2^128) >= 2^128]', '0'], valid: 'fact_1 |- [fact_4] = 1'}
      - {name: s40, rule: congruence, uses: [s39, s18], with: ['[fact_5] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- fact_5'}
      - {name: s41, rule: resolution, valid: 'fact_1 and index_3 = index_2 xor (f2(index_1) mod 2^128) |- index_3 = index_2 xor (f2(index_1) mod 2^128)'}
      - {name: s42, rule: congruence, uses: [s41], with: ['(f2(index_1) mod 2^128) xor part_1', 'part_1', 'index_2 xor (f2(index_1) mod 2^128)', 'index_3'], valid: 'fact_1 and index_3 = index_2 xor (f2(index_1) mod 2^128) |- (f2(index_1) mod 2^128) xor (index_2 xor (f2(index_1) mod 2^128)) = index_3 xor (f2(index_1) mod 2^128)'}
      - {name: s43, rule: instance, uses: [s42], with: ['index_3', 'index_2 xor (f2(index_1) mod 2^128)'], valid: 'fact_1 |- term_21 = index_2'}
      - {name: s44, rule: congruence, with: ['part_1 * term_20', 'part_1', 'term_22', '1'], valid: 'fact_1 |- term_22 * term_20 = term_20'}
      - {name: s45, rule: congruence, with: ['part_1 * [view(index_1, term_21) = 1]', 'part_1', 'term_23', '0'], valid: 'fact_1 and (index_2 xor (f2(index_1) mod 2^128) < 0 or index_2 xor (f2(index_1) mod 2^128) >= 2^128) |- term_23 * [view(index_1, term_21) = 1] = 0'}
      - {name: s46, rule: congruence, with: ['part_1 * [view(index_1, term_21) = 1]', 'part_1', 'term_23', '1'], valid: 'fact_1 and fact_4 |- term_23 * [view(index_1, term_21) = 1] = [view(index_1, index_2) = 1]'}
      - {name: s47, rule: reindex, uses: [s32, s40, s43, s44, s45, s46], with: ['index_2', 'sum[k = 0 .. 2^128 - 1](1 * [view(index_1, k xor (f2(index_1) mod 2^128)) = 1])', 'sum[k = 0 .. 2^128 - 1]([0 <= k xor (f2(index_1) mod 2^128) <= 2^128 - 1 and true and (k xor (f2(index_1) mod 2^128)) xor (f2(index_1) mod 2^128) = k] * [view(index_1, (k xor (f2(index_1) mod 2^128)) xor (f2(index_1) mod 2^128)) = 1])', 'index_2 xor (f2(index_1) mod 2^128)', 'index_2 xor (f2(index_1) mod 2^128)'], valid: '0 <= index_1 <= 2^128 - 1 |- sum[k = 0 .. 2^128 - 1](1 * [view(index_1, k xor (f2(index_1) mod 2^128)) = 1]) = term_24'}
      - {name: s48, rule: congruence, uses: [s36, s38], with: ['[part_1 = 1 and part_2 != 1] * [view(index_1, index_2) = 1]', 'part_1', '[index_2 xor (f2(index_1) mod 2^128) >= 0]', '1', 'part_2', '[index_2 xor (f2(index_1) mod 2^128) >= 2^128]', '0'], valid: 'fact_1 |- [fact_4] * [view(index_1, index_2) = 1] = [view(index_1, index_2) = 1]'}
      - {name: s49, rule: sum, uses: [s48], with: ['index_2', '0', '1', 'term_26', '-1', 'term_25'], valid: '0 <= index_1 <= 2^128 - 1 |- term_24 = term_25'}
      - {name: s50, rule: congruence, uses: [s47, s49], with: ['sum[k = 0 .. 2^128 - 1]([view(index_1, k xor (f2(index_1) mod 2^128)) = 1]) = part_3', 'part_3', 'term_26', 'term_25'], valid: '0 <= index_1 <= 2^128 - 1 |- sum[k = 0 .. 2^128 - 1]([view(index_1, k xor (f2(index_1) mod 2^128)) = 1]) = term_25'}
      - {name: s51, rule: sum, uses: [s50], with: ['index_1', '0', '1', 'term_19', '-1', 'term_27'], valid: '|- term_19 = term_27'}
      - {name: s52, rule: congruence, uses: [s31, s51], with: ['term_17 = part_3', 'part_3', 'term_19', 'term_27'], valid: '|- term_17 = term_27'}
      - {name: s53, rule: congruence, uses: [s30, s52], with: ['term_5 = part_3', 'part_3', 'term_17', 'term_27'], valid: '|- term_5 = term_27'}
      - {name: s54, rule: congruence, uses: [s9, s53], with: ['sum[k = 0 .. 2^128 - 1](term_3(k)) = part_3', 'part_3', 'term_5', 'term_27'], valid: '|- sum[k = 0 .. 2^128 - 1](term_3(k)) = term_27'}
      - {name: s55, rule: congruence, uses: [s54], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1](term_3(k))', 'term_27'], valid: '|- sum[k = 0 .. 2^128 - 1](term_3(k)) / 2^128 = term_27 / 2^128'}
      - {name: s56, rule: congruence, uses: [s8, s55], with: ['sum[k = 0 .. 2^128 - 1](term_3(k) / 2^128) = part_3', 'part_3', '1/2^128 * sum[k = 0 .. 2^128 - 1](term_3(k))', '1/2^128 * term_27'], valid: '|- sum[k = 0 .. 2^128 - 1](term_3(k) / 2^128) = term_27 / 2^128'}
      - {name: s57, rule: congruence, uses: [s56], with: ['1/2^128 * part_3', 'part_3', 'sum[k = 0 .. 2^128 - 1](1/2^128 * term_3(k))', '1/2^128 * term_27'], valid: '|- sum[k = 0 .. 2^128 - 1](term_3(k) / 2^128) / 2^128 = term_27 / 2^256'}
      - {name: s58, rule: pt-sample, uses: [s57], pt: '|- pt[L <-$ uniform(0, 2^128 - 1)](term_28) = term_27 / 2^256'}
      - {name: s59, rule: pt-sample, pt: '|- pt[R <-$ uniform(0, 2^128 - 1)](term_29) = term_28'}
      - {name: s60, rule: pt-assign, pt: '|- pt[L2 <- L xor (f1(R) mod 2^128)]([view(L2, R xor (f2(L2) mod 2^128)) = 1]) = term_29'}
      - {name: s61, rule: pt-assign, pt: '|- pt[R2 <- R xor (f2(L2) mod 2^128)]([view(L2, R2) = 1]) = [view(L2, R xor (f2(L2) mod 2^128)) = 1]'}
      - {name: s62, rule: pt-seq, uses: [s60, s61], pt: '|- pt[code_1]([view(L2, R2) = 1]) = term_29'}
      - {name: s63, rule: pt-seq, uses: [s59, s62], pt: '|- pt[R <-$ uniform(0, 2^128 - 1); code_1]([view(L2, R2) = 1]) = term_28'}
      - {name: s64, rule: pt-seq, uses: [s58, s63], pt: '|- pt[code_2]([view(L2, R2) = 1]) = term_27 / 2^256'}
      - {name: s65, rule: preterm, uses: [s64], with: ['pt[code_2]([view(L2, R2) = 1])'], valid: '|- pt[code_2]([view(L2, R2) = 1]) = term_27 / 2^256'}
      - {name: s66, rule: expectation, uses: [s65], with: ['true', '1', 'pt[code_2](P(view(L2, R2) = 1))', '-1/2^256 * term_27', 'P(true)'], valid: '|- pt[code_2](P(view(L2, R2) = 1)) - P(true) * term_27 / 2^256 = 0'}
      - {name: s67, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](1/2^128 * sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]))', '-1/2^128', 'term_27'], valid: '|- sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]) / 2^128) = term_27 / 2^128'}
      - {name: s68, rule: congruence, uses: [s67], with: ['1/2^128 * part_3', 'part_3', 'sum[k = 0 .. 2^128 - 1](1/2^128 * sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]))', '1/2^128 * term_27'], valid: '|- sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]) / 2^128) / 2^128 = term_27 / 2^256'}
      - {name: s69, rule: pt-sample, uses: [s68], pt: '|- pt[L <-$ uniform(0, 2^128 - 1)](term_30) = term_27 / 2^256'}
      - {name: s70, rule: pt-sample, pt: '|- pt[R <-$ uniform(0, 2^128 - 1)]([view(L, R) = 1]) = term_30'}
      - {name: s71, rule: pt-assign, pt: '|- pt[L2 <- L xor (f1(R) mod 2^128)]([view(L, R) = 1]) = [view(L, R) = 1]'}
      - {name: s72, rule: pt-assign, pt: '|- pt[R2 <- R xor (f2(L2) mod 2^128)]([view(L, R) = 1]) = [view(L, R) = 1]'}
      - {name: s73, rule: pt-seq, uses: [s71, s72], pt: '|- pt[code_1]([view(L, R) = 1]) = [view(L, R) = 1]'}
      - {name: s74, rule: pt-seq, uses: [s70, s73], pt: '|- pt[R <-$ uniform(0, 2^128 - 1); code_1]([view(L, R) = 1]) = term_30'}
      - {name: s75, rule: pt-seq, uses: [s69, s74], pt: '|- pt[code_2]([view(L, R) = 1]) = term_27 / 2^256'}
      - {name: s76, rule: preterm, uses: [s75], with: ['pt[code_2]([view(L, R) = 1])'], valid: '|- pt[code_2]([view(L, R) = 1]) = term_27 / 2^256'}
      - {name: s77, rule: expectation, uses: [s76], with: ['true', '1', 'pt[code_2](P(view(L, R) = 1))', '-1/2^256 * term_27', 'P(true)'], valid: '|- pt[code_2](P(view(L, R) = 1)) - P(true) * term_27 / 2^256 = 0'}
      - {name: s78, rule: arithmetic, with: ['1', '-1', '2^256'], valid: '2^256 * pt[code_2](P(view(L2, R2) = 1)) = P(true) * term_27, 2^256 * pt[code_2](P(view(L, R) = 1)) = P(true) * term_27 |- pt[code_2](P(view(L2, R2) = 1)) >= pt[code_2](P(view(L, R) = 1))'}
      - {name: s79, rule: trichotomy, with: ['term_31', '0'], valid: '|- term_31 < 0, pt[code_2](P(view(L2, R2) = 1)) = pt[code_2](P(view(L, R) = 1)), term_31 > 0'}
      - {name: s80, rule: arithmetic, with: ['-1', '1', '2^256'], valid: '2^256 * pt[code_2](P(view(L2, R2) = 1)) = P(true) * term_27, 2^256 * pt[code_2](P(view(L, R) = 1)) = P(true) * term_27 |- pt[code_2](P(view(L2, R2) = 1)) <= pt[code_2](P(view(L, R) = 1))'}
      - {name: s81, rule: resolution, uses: [s66, s77, s78, s79, s80], valid: 'P(true) = 1 |- pt[code_2](P(view(L2, R2) = 1)) = pt[code_2](P(view(L, R) = 1))'}
      - {name: s82, rule: CONS, uses: [s7, s81], PHL: '{ P(true) = 1 } code_2 { P(view(L2, R2) = 1) = P(view(L, R) = 1) }'}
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
      - {name: s119, rule: arithmetic, with: ['1', '-1', '2^257'], valid: 'term_7 + term_8 <= 2^256, 2^257 * term_55 = term_7 + term_8 |- term_55 <= 1/2'}
      - {name: s120, rule: resolution, uses: [s19, s118, s119], valid: '|- 1/2 - term_55 >= 0'}
      - {name: s121, rule: expectation-bound, uses: [s120], with: ['true', '1/2', 'P(true)', '-1', 'term_56'], valid: '|- P(true) / 2 - term_56 >= 0'}
      - {name: s122, rule: arithmetic, with: ['1', '-1', '2'], valid: 'P(true) >= 2 * term_56, P(true) = 1 |- term_56 <= 1/2'}
      - {name: s123, rule: resolution, uses: [s121, s122], valid: 'P(true) = 1 |- term_1 <= 1/2'}
      - {name: s124, rule: CONS, uses: [s7, s123], PHL: '{ P(true) = 1 } K <-$ uniform(0, 2^128 - 1); code_2 { P(G = B) <= 1/2 }'}
  - name: switching
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, level_1, part_1, part_3, hole_1, index_2, index_3;
      real part_2, part_4;
      program code_1 { while Other = First do { Other <-$ uniform(0, 2^128 - 1) } }
      program code_2 { Any <-$ uniform(0, 2^128 - 1); Other <- Any; code_1 }
      def term_1 = pt[First <-$ uniform(0, 2^128 - 1); code_2](P(view(First, Any) = 1));
      def term_2 = pt[First <-$ uniform(0, 2^128 - 1); code_2](P(view(First, Other) = 1));
      def term_3 = abs(pt[code_2](P(view(First, Any) = 1)) - pt[code_2](P(view(First, Other) = 1)));
      def term_4 = abs(pt[Other <- Any; code_1](P(view(First, Any) = 1)) - pt[Other <- Any; code_1](P(view(First, Other) = 1)));
      def term_5 = abs(pt[code_1](P(view(First, Any) = 1)) - pt[code_1](P(view(First, Other) = 1)));
      def term_6 = abs(P(view(First, Any) = 1) - P(view(First, Other) = 1));
      def term_7 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]));
      def term_8 = sum[k = 0 .. 2^128 - 1]([view(First, k) = 1]);
      def term_9 = ite(Other = First, [view(First, Any) = 1], [view(First, Any) = 1]);
      def fact_1 = forall k. 0 <= k <= 2^128 - 1 -> First >= 0 and First < 2^128 and Any >= 0 and Any < 2^128 and k >= 0 and k < 2^128;
      def fact_2 = First >= 0 and First < 2^128 and Any >= 0 and Any < 2^128 and Other >= 0 and Other < 2^128;
      def fact_3(k) = not (k >= 0 and not (k >= 2^128) and not (First >= 0 and First < 2^128 and k >= 0 and not (k >= 2^128) and Any >= 0 and Any < 2^128));
      def fact_4 = First >= 0 and First < 2^128 and Any >= 0 and Any < 2^128;
      def fact_5 = (fact_2 and Other = First) and 0 = level_1;
      def fact_6 = fact_5 and 0 <= index_1 <= 2^128 - 1;
      def term_10 = sum[k = 0 .. 2^128 - 1](1 - [k = First and level_1 < 1]);
      def term_11 = sum[k = 0 .. 2^128 - 1](1 - [k = First]);
      def term_12 = 2^128 - sum[k = 0 .. 2^128 - 1]([k = First]);
      def term_13 = [0 <= First <= 2^128 - 1 and First - First = 0 and true];
      def term_14 = [First = index_1 and index_1 >= 0 and index_1 < 2^128];
      def term_15 = [0 <= part_1 <= 2^128 - 1 and First = part_1 and true];
      def term_16 = [0 <= index_1 <= 2^128 - 1 and First = index_1 and true];
      def fact_7 = First < 0 or First >= 2^128 or index_1 != 0;
      def term_17 = [0 <= First <= 2^128 - 1 and First - First = 0 and 0 = index_1];
      def fact_8 = First >= 0 and First < 2^128 and index_1 = 0;
      def term_18 = sum[k = 0 .. 2^128 - 1]([First + -1 * k = 0] * 1);
      def term_19(k) = [First >= 0 and First < 2^128 and k = 0];
      def term_20(k) = [0 <= First <= 2^128 - 1 and First - First = 0 and 0 = k];
      def term_21 = [index_1 + 1 > 0] * [First >= 0 and First < 2^128] - [index_1 > 0] * [First >= 0 and First < 2^128];
      def fact_9 = forall k. 0 <= k <= 2^128 - 1 -> First >= 0 and First < 2^128 and k >= 0 and k < 2^128;
      def fact_10(k) = not (k >= 0 and not (k >= 2^128) and not (First >= 0 and First < 2^128 and k >= 0 and not (k >= 2^128)));
      def term_22 = witness[k](not (not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))));
      def term_23 = pt[First <-$ uniform(0, 2^128 - 1); code_2]([view(First, Any) = 1]);
      def term_24 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]) / (2^128 - 1) - [view(k, k) = 1] / (2^128 - 1));
      def term_25 = sum[k = 0 .. 2^128 - 1]([view(k, k) = 1]);
      def term_26 = sum[k = 0 .. 2^128 - 1](1/(2^128 - 1) * sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]) + -1/(2^128 - 1) * [view(k, k) = 1]);
      def term_27 = 115792089237316195423570985008687907852929702298719625575994209400481361428480;
      def term_28 = term_7 / term_27 - term_25 / term_27;
      def term_29 = [view(First, First) = 1] / (2^128 - 1);
      def fact_11 = (First >= 0 and First < 2^128) and 0 <= index_1 <= 2^128 - 1;
      def term_30 = ite(First = index_1, term_8 / (2^128 - 1) - term_29, [view(First, index_1) = 1]);
      def term_31 = ite(part_1 = 1, term_8 / (2^128 - 1) - term_29, [view(First, index_1) = 1]);
      def term_32 = term_8 / (2^128 - 1) - [view(First, index_1) = 1] - term_29;
      def term_33 = [view(First, index_1) = 1] + [First = index_1] * term_32;
      def term_34 = [view(First, index_1) = 1] + part_1 * term_32;
      def term_35 = sum[k = 0 .. 2^128 - 1](ite(k = First, term_8 / (2^128 - 1) - term_29, [view(First, k) = 1]));
      def term_36 = term_8 + sum[k = 0 .. 2^128 - 1]([k = First] * term_8 / (2^128 - 1) - [k = First] * [view(First, k) = 1] - [k = First] * [view(First, First) = 1] / (2^128 - 1));
      def term_37 = sum[k = 0 .. 2^128 - 1](ite(k - First = 0, term_8 / (2^128 - 1) - term_29, [view(First, k) = 1]));
      def term_38 = sum[k = 0 .. 2^128 - 1]([First + -1 * k = 0] * (term_8 / (2^128 - 1) + -1 * [view(First, k) = 1] - term_29));
      def term_39 = term_8 / (2^128 - 1) - [view(First, First) = 1] - term_29;
      def term_40 = term_14 * term_8 / (2^128 - 1) - term_14 * [view(First, index_1) = 1] - term_14 * [view(First, First) = 1] / (2^128 - 1);
      def term_41 = term_15 * (term_8 / (2^128 - 1) - [view(First, part_1) = 1] - term_29);
      def term_42 = -(term_14 * [view(First, index_1) = 1]) + term_14 * term_8 / (2^128 - 1) - term_14 * [view(First, First) = 1] / (2^128 - 1);
      def term_43 = [First = index_1] * term_8 / (2^128 - 1) - [First = index_1] * [view(First, index_1) = 1] - [First = index_1] * [view(First, First) = 1] / (2^128 - 1);
      def term_44 = -([First = index_1] * [view(First, index_1) = 1]) + [First = index_1] * term_8 / (2^128 - 1) - [First = index_1] * [view(First, First) = 1] / (2^128 - 1);
      def term_45 = 2^128 * [view(First, First) = 1];
      def term_46 = term_8 / (2^128 - 1) - term_45 / (2^128 - 1);
      def term_47 = sum[k = 0 .. 0](term_19(k) * term_8 / (2^128 - 1) - 2^128 * term_19(k) * [view(First, First) = 1] / (2^128 - 1));
      def term_48 = sum[k = 0 .. 0](-2^128/(2^128 - 1) * term_19(k) * [view(First, First) = 1] + 1/(2^128 - 1) * term_19(k) * term_8);
      def term_49 = [fact_8] * term_8 / (2^128 - 1) - 2^128 * [fact_8] * [view(First, First) = 1] / (2^128 - 1);
      def term_50 = 2^128 * [First >= 0 and First < 2^128] * [view(First, First) = 1];
      def term_51 = [First >= 0 and First < 2^128] * term_8 / (2^128 - 1) - term_50 / (2^128 - 1);
      def term_52 = [index_1 + 1 > 0] * term_51 - [index_1 > 0] * term_51;
      def term_53 = 2^128 * [part_1 = 1 and part_3 != 1] * [view(First, First) = 1];
      def term_54 = -(term_53 / (2^128 - 1)) + [part_1 = 1 and part_3 != 1] * term_8 / (2^128 - 1);
      def term_55 = -(term_50 / (2^128 - 1)) + [First >= 0 and First < 2^128] * term_8 / (2^128 - 1);
      def term_56 = 2^128 * term_8 / (2^128 - 1) - term_45 / (2^128 - 1);
      def term_57 = ite(First = Any, term_8 / (2^128 - 1) - term_29, [view(First, Any) = 1]);
      def term_58 = ite(Other = First, term_8 / (2^128 - 1) - term_29, [view(First, Other) = 1]);
      def term_59 = ite(First = Other, term_8 / (2^128 - 1) - term_29, [view(First, Other) = 1]);
      def fact_12 = (fact_2 and Other = First) and 0 <= index_1 <= 2^128 - 1;
      def term_60 = [ite(part_1 = 1, term_8 / (2^128 - 1) - term_29, [view(First, Other) = 1]) >= 0];
      def term_61 = [term_8 >= [view(First, First) = 1]];
      def term_62 = sum[k = 0 .. 2^128 - 1]([not (k >= First)] * [view(First, k) = 1]);
      def term_63 = sum[k = 0 .. 2^128 - 1]([k >= First] * [view(First, k) = 1]);
      def fact_13 = ((fact_2 and First = Other) and 0 <= index_1 <= 2^128 - 1) and First > index_1;
      def fact_14 = 0 <= index_1 <= First - 1;
      def fact_15 = ((fact_2 and First = Other) and 0 <= index_1 <= 2^128 - 1) and First <= index_1;
      def term_64 = part_1 * [view(First, index_1) = 1];
      def term_65 = sum[k = 0 .. First - 1]([view(First, k) = 1]);
      def fact_16 = (fact_2 and First = Other) and First <= index_1 <= 2^128 - 1;
      def term_66 = sum[k = First .. 2^128 - 1]([view(First, k) = 1]);
      def term_67 = sum[k = First .. 2^128 - 1]([not (k >= First + 1)] * [view(First, k) = 1]);
      def term_68 = sum[k = First .. 2^128 - 1]([k >= First + 1] * [view(First, k) = 1]);
      def term_69 = sum[k = First .. First]([view(First, k) = 1]);
      def fact_17 = First + 1 <= index_1 <= 2^128 - 1;
      def term_70 = sum[k = First + 1 .. 2^128 - 1]([view(First, k) = 1]);
      def term_71 = [[view(First, First) = 1] <= term_65 + term_69 + term_70];
      def term_72 = [index_1 + 1 > First] * [view(First, First) = 1] - [index_1 > First] * [view(First, First) = 1];
      def fact_18 = (fact_2 and First = Other) and First < 1;
      def term_73 = First * [view(First, index_1) = 1];
      def term_74 = (2^128 - 1) * [view(First, index_1) = 1];
      def fact_19 = (fact_2 and First = Other) and First >= 1;
      def fact_20 = (fact_19 and fact_14) and First < 2^128 - 1;
      def term_75 = First * [view(First, index_2) = 1];
      def term_76 = (2^128 - 1) * [view(First, index_2) = 1] + term_73;
      def fact_21 = (fact_19 and fact_14) and First >= 2^128 - 1;
      def term_77 = 115792089237316195423570985008687907852589419931798687112530834793049593217025;
      def term_78 = 2^128 * term_8 / term_77 - term_45 / term_77;
      def term_79 = [ite(First = Other, term_78, 0) >= 0];
      def term_80 = 0 + [First = index_1] * term_78;
      def term_81 = sum[k = 0 .. 2^128 - 1](ite(k = First, term_78, 0));
      def term_82 = sum[k = 0 .. 2^128 - 1]([First + -1 * k = 0] * term_78);
      def term_83 = 2^128 * term_14 * term_8 / term_77 - 2^128 * term_14 * [view(First, First) = 1] / term_77;
      def term_84 = 2^128 * [First = index_1] * term_8 / term_77 - 2^128 * [First = index_1] * [view(First, First) = 1] / term_77;
      def term_85 = sum[k = 0 .. 0](2^128 * term_19(k) * term_8 / term_77 - 2^128 * term_19(k) * [view(First, First) = 1] / term_77);
      def term_86 = -2^128/115792089237316195423570985008687907852589419931798687112530834793049593217025;
      def term_87 = 2^128/115792089237316195423570985008687907852589419931798687112530834793049593217025;
      def term_88 = sum[k = 0 .. 0](term_86 * term_19(k) * [view(First, First) = 1] + term_87 * term_19(k) * term_8);
      def term_89 = 2^128 * [fact_8] * term_8 / term_77 - 2^128 * [fact_8] * [view(First, First) = 1] / term_77;
      def term_90 = 2^128 * [First >= 0 and First < 2^128] * term_8 / term_77 - term_50 / term_77;
      def term_91 = [index_1 + 1 > 0] * term_90 - [index_1 > 0] * term_90;
      def term_92 = term_8 / term_77 - [view(First, First) = 1] / term_77;
      def term_93 = pt[First <-$ uniform(0, 2^128 - 1); code_2]([view(First, Other) = 1]);
      def term_94 = sum[k = 0 .. 2^128 - 1]([view(index_1, k) = 1]);
      def term_95 = sum[k = 0 .. 2^128 - 1]([not (k >= index_1)] * [view(index_1, k) = 1]);
      def term_96 = sum[k = 0 .. 2^128 - 1]([k >= index_1] * [view(index_1, k) = 1]);
      def fact_22 = 0 <= index_1 <= 2^128 - 1 and 0 <= index_2 <= 2^128 - 1;
      def fact_23 = 0 <= index_2 <= index_1 - 1;
      def term_97 = part_1 * [view(index_1, index_2) = 1];
      def term_98 = sum[k = 0 .. index_1 - 1]([view(index_1, k) = 1]);
      def fact_24 = 0 <= index_1 <= 2^128 - 1 and index_1 <= index_2 <= 2^128 - 1;
      def term_99 = sum[k = index_1 .. 2^128 - 1]([view(index_1, k) = 1]);
      def term_100 = sum[k = index_1 .. 2^128 - 1]([not (k >= index_1 + 1)] * [view(index_1, k) = 1]);
      def term_101 = sum[k = index_1 .. 2^128 - 1]([k >= index_1 + 1] * [view(index_1, k) = 1]);
      def fact_25 = index_1 <= index_2 <= index_1;
      def term_102 = sum[k = index_1 .. index_1]([view(index_1, k) = 1]);
      def fact_26 = index_1 + 1 <= index_2 <= 2^128 - 1;
      def term_103 = sum[k = index_1 + 1 .. 2^128 - 1]([view(index_1, k) = 1]);
      def term_104 = 2^128 * [view(index_1, index_1) = 1];
      def term_105 = [term_104 + (2^128 - 1) >= term_98 + term_102 + term_103];
      def term_106 = [index_2 + 1 > index_1] * [view(index_1, index_1) = 1] - [index_2 > index_1] * [view(index_1, index_1) = 1];
      def term_107 = (2^128 - 1) * [view(index_1, index_1) = 1];
      def term_108 = [term_107 + (2^128 - 1) >= term_98 + term_103];
      def fact_27 = 0 <= index_1 <= 2^128 - 1 and index_1 < 1;
      def term_109 = index_1 * [view(index_1, index_2) = 1];
      def term_110 = (2^128 - 1) * [view(index_1, index_2) = 1];
      def term_111 = (index_1 - (2^128 - 1)) * [view(index_1, index_2) = 1] + (term_107 + (2^128 - 1));
      def term_112 = term_77 * [view(index_1, index_1) = 1];
      def term_113 = (2^128 - 1) * index_1 * [view(index_1, index_1) = 1];
      def term_114 = (2^128 - 1) * index_2 * [view(index_1, index_1) = 1];
      def fact_28 = 0 <= index_1 <= 2^128 - 1 and index_1 >= 1;
      def fact_29 = (fact_28 and fact_23) and index_1 < 2^128 - 1;
      def term_115 = index_1 * [view(index_1, index_3) = 1];
      def term_116 = (2^128 - 1) * [view(index_1, index_3) = 1];
      def fact_30 = fact_29 and index_1 + 1 <= index_3 <= 2^128 - 1;
      def term_117 = (index_1 - (2^128 - 1)) * [view(index_1, index_3) = 1] + (term_107 + (2^128 - 1) - term_109);
      def fact_31 = (fact_28 and fact_23) and index_1 >= 2^128 - 1;
      def term_118 = [term_107 + (2^128 - 1) >= term_103 + term_109];
      def term_119 = 39402006196394479212279040100143613804963947181228130472524722419237033863643940626748625690845458056798714860666880;
      def term_120 = -115792089237316195423570985008687907852929702298719625575994209400481361428480;
      def term_121 = [term_104 < term_98 + term_102 + term_103 + 2^128];
      def term_122 = [term_107 < term_98 + term_103 + 2^128];
      def term_123 = ((2^128 - 1) - index_1) * [view(index_1, index_2) = 1] + ((2^128 - 1) - term_107);
      def term_124 = ((2^128 - 1) - index_1) * [view(index_1, index_3) = 1] + (term_109 + (2^128 - 1) - term_107);
      def term_125 = [term_107 < term_103 + term_109 + 2^128];
      def term_126 = ite(term_1 >= term_2, term_1 - term_2, term_2 - term_1);
    steps:
      - {name: s1, rule: PAS, PHL: '{ abs(term_1 - term_2) <= 1/2^128 } First <-$ uniform(0, 2^128 - 1) { term_3 <= 1/2^128 }'}
      - {name: s2, rule: PAS, PHL: '{ term_3 <= 1/2^128 } Any <-$ uniform(0, 2^128 - 1) { term_4 <= 1/2^128 }'}
      - {name: s3, rule: AS, PHL: '{ term_4 <= 1/2^128 } Other <- Any { term_5 <= 1/2^128 }'}
      - {name: s4, rule: WHILE, PHL: '{ term_5 <= 1/2^128 } code_1 { term_6 <= 1/2^128 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ term_4 <= 1/2^128 } Other <- Any; code_1 { term_6 <= 1/2^128 }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ term_3 <= 1/2^128 } code_2 { term_6 <= 1/2^128 }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ abs(term_1 - term_2) <= 1/2^128 } First <-$ uniform(0, 2^128 - 1); code_2 { term_6 <= 1/2^128 }'}
      - {name: s8, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](1/2^128 * sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]))', '-1/2^128', 'term_7'], valid: '|- sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]) / 2^128) = term_7 / 2^128'}
      - {name: s9, rule: congruence, uses: [s8], with: ['1/2^128 * part_2', 'part_2', 'sum[k = 0 .. 2^128 - 1](1/2^128 * sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]))', '1/2^128 * term_7'], valid: '|- sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([view(k, k1) = 1]) / 2^128) / 2^128 = term_7 / 2^256'}
      - {name: s10, rule: pt-sample, uses: [s9], pt: '|- pt[First <-$ uniform(0, 2^128 - 1)](term_8 / 2^128) = term_7 / 2^256'}
      - {name: s11, rule: pt-sample, pt: '|- pt[Any <-$ uniform(0, 2^128 - 1)]([view(First, Any) = 1]) = term_8 / 2^128'}
      - {name: s12, rule: pt-assign, pt: '|- pt[Other <- Any](term_9) = [view(First, Any) = 1]'}
      - {name: s13, rule: PAS, PHL_d: '{ fact_1 } Other <-$ uniform(0, 2^128 - 1) { fact_2 }'}
      - {name: s14, rule: quantifier, with: ['forall k. fact_3(k)'], valid: 'not (witness[k](not fact_3(k)) >= 0 and not (witness[k](not fact_3(k)) >= 2^128) and not (First >= 0 and First < 2^128 and witness[k](not fact_3(k)) >= 0 and not (witness[k](not fact_3(k)) >= 2^128) and Any >= 0 and Any < 2^128)) |- forall k. k < 0 or k >= 2^128 or First >= 0 and First < 2^128 and k >= 0 and k < 2^128 and Any >= 0 and Any < 2^128'}
      - {name: s15, rule: resolution, uses: [s14], valid: 'fact_4 |- fact_1'}
      - {name: s16, rule: CONS, uses: [s13, s15], PHL_d: '{ fact_4 } Other <-$ uniform(0, 2^128 - 1) { fact_2 }'}
      - {name: s17, rule: CONS, uses: [s16], PHL_d: '{ fact_2 and Other = First } Other <-$ uniform(0, 2^128 - 1) { fact_2 }'}
      - {name: s18, rule: pt-sample, pt: '|- pt[Other <-$ uniform(0, 2^128 - 1)](term_9) = [view(First, Any) = 1]'}
      - {name: s19, rule: pt-rewrite, uses: [s18], pt: 'fact_2 and Other = First |- pt[Other <-$ uniform(0, 2^128 - 1)](term_9) = term_9'}
      - {name: s20, rule: upper, uses: [s17, s19], pt: 'fact_2 |- pt[code_1]([view(First, Any) = 1]) <= term_9'}
      - {name: s21, rule: resolution, valid: 'fact_6 |- level_1 = 0'}
      - {name: s22, rule: congruence, uses: [s21], with: ['1 - [First = index_1 and part_1 < 1]', 'part_1', 'level_1', '0'], valid: 'fact_6 |- 1 - [First = index_1 and level_1 < 1] = 1 - [First = index_1]'}
      - {name: s23, rule: sum, uses: [s22], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [k - First = 0 and level_1 < 1])', '-1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [First + -1 * k = 0])'], valid: 'fact_5 |- term_10 = term_11'}
      - {name: s24, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [k - First = 0])', '-1', 'sum[k = 0 .. 2^128 - 1](1)', '1', 'sum[k = 0 .. 2^128 - 1]([First + -1 * k = 0])'], valid: 'fact_5 |- term_11 = term_12'}
      - {name: s25, rule: congruence, with: ['part_1 * 1', 'part_1', '[First = index_1]', '0'], valid: 'fact_6 and First != index_1 |- [First = index_1] * 1 = 0'}
      - {name: s26, rule: resolution, valid: '|- true'}
      - {name: s27, rule: resolution, valid: 'fact_6 and First = index_1 |- First = index_1'}
      - {name: s28, rule: congruence, uses: [s27], with: ['term_15 * 1', 'part_1', 'First', 'index_1'], valid: 'fact_6 and First = index_1 |- term_13 * 1 = term_14'}
      - {name: s29, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_16', '1'], valid: 'fact_6 and First = index_1 |- term_16 * 1 = 1'}
      - {name: s30, rule: congruence, uses: [s28, s29], with: ['term_13 * 1 = part_2', 'part_2', 'term_14', '1'], valid: 'fact_6 and First = index_1 |- term_13 * 1 = 1'}
      - {name: s31, rule: congruence, with: ['part_1 * 1', 'part_1', '[First = index_1]', '1'], valid: 'fact_6 and First = index_1 |- [First = index_1] * 1 = 1'}
      - {name: s32, rule: congruence, uses: [s30, s31], with: ['term_13 * 1 = part_2', 'part_2', '1', '[First = index_1]'], valid: 'fact_6 and First = index_1 |- term_13 * 1 = [First = index_1]'}
      - {name: s33, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_17', '0'], valid: '(fact_5 and 0 <= index_1 <= 0) and fact_7 |- term_17 * 1 = 0'}
      - {name: s34, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_17', '1'], valid: '(fact_5 and 0 <= index_1 <= 0) and fact_8 |- term_17 * 1 = 1'}
      - {name: s35, rule: reindex, uses: [s25, s26, s27, s32, s33, s34], with: ['index_1', 'term_18', 'sum[k = 0 .. 0](term_20(k) * 1)', '0', 'First'], valid: 'fact_5 |- term_18 = sum[k = 0 .. 0](term_19(k))'}
      - {name: s36, rule: congruence, uses: [s35], with: ['sum[k = 0 .. 2^128 - 1](0) + part_2', 'part_2', 'term_18', 'sum[k = 0 .. 0](term_19(k))'], valid: 'fact_5 |- sum[k = 0 .. 2^128 - 1](0) + term_18 = sum[k = 0 .. 0](term_19(k))'}
      - {name: s37, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s38, rule: resolution, uses: [s37], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s39, rule: congruence, with: ['[fact_8] = term_21', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- [fact_8] = term_21'}
      - {name: s40, rule: resolution, uses: [s38, s39], valid: '0 <= index_1 <= 0 |- [fact_8] = term_21'}
      - {name: s41, rule: sum, uses: [s40, s26], with: ['index_1', '[index_1 > 0] * [First >= 0 and First < 2^128]', '1', 'sum[k = 0 .. 0](term_19(k))'], valid: 'fact_5 |- sum[k = 0 .. 0](term_19(k)) = [First >= 0 and First < 2^128]'}
      - {name: s42, rule: resolution, valid: 'fact_5 |- First >= 0'}
      - {name: s43, rule: resolution, valid: 'fact_5 |- First < 2^128'}
      - {name: s44, rule: congruence, uses: [s42, s43], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[First >= 0]', '1', 'part_3', '[First >= 2^128]', '0'], valid: 'fact_5 |- [First >= 0 and First < 2^128] = 1'}
      - {name: s45, rule: congruence, uses: [s41, s44], with: ['sum[k = 0 .. 0](term_19(k)) = part_2', 'part_2', '[First >= 0 and First < 2^128]', '1'], valid: 'fact_5 |- sum[k = 0 .. 0](term_19(k)) = 1'}
      - {name: s46, rule: congruence, uses: [s36, s45], with: ['sum[k = 0 .. 2^128 - 1]([k = First]) = part_2', 'part_2', 'sum[k = 0 .. 0](term_19(k))', '1'], valid: 'fact_5 |- sum[k = 0 .. 2^128 - 1]([k = First]) = 1'}
      - {name: s47, rule: congruence, uses: [s46], with: ['2^128 - part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1]([k - First = 0])', '1'], valid: 'fact_5 |- term_12 = 2^128 - 1'}
      - {name: s48, rule: congruence, uses: [s24, s47], with: ['term_11 = part_2', 'part_2', 'term_12', '2^128 - 1'], valid: 'fact_5 |- term_11 = 2^128 - 1'}
      - {name: s49, rule: congruence, uses: [s23, s48], with: ['term_10 = part_2', 'part_2', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [k - First = 0])', '2^128 - 1'], valid: 'fact_5 |- term_10 = 2^128 - 1'}
      - {name: s50, rule: congruence, uses: [s49], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [k - First = 0 and level_1 < 1])', '2^128 - 1'], valid: 'fact_5 |- term_10 / 2^128 = (2^128 - 1)/2^128'}
      - {name: s51, rule: pt-sample, uses: [s50], pt: 'fact_5 |- pt[Other <-$ uniform(0, 2^128 - 1)]([not (Other = First) or 0 <= level_1 - 1]) = (2^128 - 1)/2^128'}
      - {name: s52, rule: recurrent, uses: [s17, s19, s51], with: ['Other = First', '0', '1', '(2^128 - 1)/2^128', 'level_1'], pt: 'fact_2 |- pt[code_1]([view(First, Any) = 1]) >= term_9'}
      - {name: s53, rule: pt-both, uses: [s20, s52], pt: 'fact_2 |- pt[code_1]([view(First, Any) = 1]) = term_9'}
      - {name: s54, rule: AS, PHL_d: '{ fact_4 } Other <- Any { First >= 0 and First < 2^128 and Any >= 0 and Any < 2^128 and Any = Other and Other >= 0 and Other < 2^128 }'}
      - {name: s55, rule: pt-seq, uses: [s12, s53, s54], pt: 'fact_4 |- pt[Other <- Any; code_1]([view(First, Any) = 1]) = [view(First, Any) = 1]'}
      - {name: s56, rule: PAS, PHL_d: '{ fact_9 } Any <-$ uniform(0, 2^128 - 1) { fact_4 }'}
      - {name: s57, rule: quantifier, with: ['forall k. fact_10(k)'], valid: 'not (witness[k](not fact_10(k)) >= 0 and not (witness[k](not fact_10(k)) >= 2^128) and not (First >= 0 and First < 2^128 and witness[k](not fact_10(k)) >= 0 and not (witness[k](not fact_10(k)) >= 2^128))) |- forall k. k < 0 or k >= 2^128 or First >= 0 and First < 2^128 and k >= 0 and k < 2^128'}
      - {name: s58, rule: resolution, uses: [s57], valid: 'First >= 0 and First < 2^128 |- fact_9'}
      - {name: s59, rule: CONS, uses: [s56, s58], PHL_d: '{ First >= 0 and First < 2^128 } Any <-$ uniform(0, 2^128 - 1) { fact_4 }'}
      - {name: s60, rule: pt-seq, uses: [s11, s55, s59], pt: 'First >= 0 and First < 2^128 |- pt[code_2]([view(First, Any) = 1]) = term_8 / 2^128'}
      - {name: s61, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128 } First <-$ uniform(0, 2^128 - 1) { First >= 0 and First < 2^128 }'}
      - {name: s62, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))'], valid: 'not (term_22 >= 0 and not (term_22 >= 2^128) and not (term_22 >= 0 and not (term_22 >= 2^128))) |- forall k. k < 0 or k >= 2^128 or k >= 0 and k < 2^128'}
      - {name: s63, rule: resolution, uses: [s62], valid: '|- forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128'}
      - {name: s64, rule: CONS, uses: [s61, s63], PHL_d: '{ true } First <-$ uniform(0, 2^128 - 1) { First >= 0 and First < 2^128 }'}
      - {name: s65, rule: pt-seq, uses: [s10, s60, s64], pt: '|- pt[First <-$ uniform(0, 2^128 - 1); code_2]([view(First, Any) = 1]) = term_7 / 2^256'}
      - {name: s66, rule: preterm, uses: [s65], with: ['term_23'], valid: '|- term_23 = term_7 / 2^256'}
      - {name: s67, rule: sum, with: ['index_1', '0', '1', 'term_26', '-1/(2^128 - 1)', 'term_7', '1/(2^128 - 1)', 'term_25'], valid: '|- term_24 = term_7 / (2^128 - 1) - term_25 / (2^128 - 1)'}
      - {name: s68, rule: congruence, uses: [s67], with: ['1/2^128 * part_2', 'part_2', 'term_26', 'term_7 / (2^128 - 1) - term_25 / (2^128 - 1)'], valid: '|- term_24 / 2^128 = term_28'}
      - {name: s69, rule: pt-sample, uses: [s68], pt: '|- pt[First <-$ uniform(0, 2^128 - 1)](term_8 / (2^128 - 1) - term_29) = term_28'}
      - {name: s70, rule: congruence, with: ['term_31', 'part_1', '[First = index_1]', '0'], valid: 'fact_11 and First != index_1 |- term_30 = [view(First, index_1) = 1]'}
      - {name: s71, rule: congruence, uses: [s70], with: ['term_30 = term_34', 'part_1', '[First = index_1]', '0'], valid: 'fact_11 and First != index_1 |- term_30 = term_33'}
      - {name: s72, rule: congruence, with: ['term_31', 'part_1', '[First = index_1]', '1'], valid: 'fact_11 and First = index_1 |- term_30 = term_8 / (2^128 - 1) - term_29'}
      - {name: s73, rule: congruence, uses: [s72], with: ['term_30 = term_34', 'part_1', '[First = index_1]', '1'], valid: 'fact_11 and First = index_1 |- term_30 = term_33'}
      - {name: s74, rule: resolution, uses: [s71, s73], valid: 'fact_11 |- term_30 = term_33'}
      - {name: s75, rule: sum, uses: [s74], with: ['index_1', '0', '1', 'term_37', '-1', 'term_8', '-1', 'term_38'], valid: 'First >= 0 and First < 2^128 |- term_35 = term_36'}
      - {name: s76, rule: congruence, with: ['part_1 * term_32', 'part_1', '[First = index_1]', '0'], valid: 'fact_11 and First != index_1 |- [First = index_1] * term_32 = 0'}
      - {name: s77, rule: resolution, valid: 'fact_11 and First = index_1 |- First = index_1'}
      - {name: s78, rule: congruence, uses: [s77], with: ['term_41', 'part_1', 'First', 'index_1'], valid: 'fact_11 and First = index_1 |- term_13 * term_39 = term_40'}
      - {name: s79, rule: congruence, with: ['part_1 * term_32', 'part_1', 'term_16', '1'], valid: 'fact_11 and First = index_1 |- term_16 * term_32 = term_32'}
      - {name: s80, rule: congruence, uses: [s78, s79], with: ['term_13 * term_39 = part_2', 'part_2', 'term_42', 'term_32'], valid: 'fact_11 and First = index_1 |- term_13 * term_39 = term_32'}
      - {name: s81, rule: congruence, with: ['part_1 * term_32', 'part_1', '[First = index_1]', '1'], valid: 'fact_11 and First = index_1 |- [First = index_1] * term_32 = term_32'}
      - {name: s82, rule: congruence, uses: [s80, s81], with: ['term_13 * term_39 = part_2', 'part_2', 'term_32', 'term_44'], valid: 'fact_11 and First = index_1 |- term_13 * term_39 = term_43'}
      - {name: s83, rule: congruence, with: ['part_1 * term_39', 'part_1', 'term_17', '0'], valid: '((First >= 0 and First < 2^128) and 0 <= index_1 <= 0) and fact_7 |- term_17 * term_39 = 0'}
      - {name: s84, rule: congruence, with: ['part_1 * term_39', 'part_1', 'term_17', '1'], valid: '((First >= 0 and First < 2^128) and 0 <= index_1 <= 0) and fact_8 |- term_17 * term_39 = term_46'}
      - {name: s85, rule: reindex, uses: [s76, s26, s77, s82, s83, s84], with: ['index_1', 'term_38', 'sum[k = 0 .. 0](term_20(k) * term_39)', '0', 'First'], valid: 'First >= 0 and First < 2^128 |- term_38 = term_47'}
      - {name: s86, rule: congruence, uses: [s85], with: ['term_8 + part_2', 'part_2', 'term_38', 'term_48'], valid: 'First >= 0 and First < 2^128 |- term_8 + term_38 = term_8 + term_47'}
      - {name: s87, rule: congruence, uses: [s75, s86], with: ['term_35 = part_2', 'part_2', 'term_36', 'term_8 + term_47'], valid: 'First >= 0 and First < 2^128 |- term_35 = term_8 + term_47'}
      - {name: s88, rule: congruence, with: ['term_49 = term_52', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_49 = term_52'}
      - {name: s89, rule: resolution, uses: [s38, s88], valid: '0 <= index_1 <= 0 |- term_49 = term_52'}
      - {name: s90, rule: sum, uses: [s89, s26], with: ['index_1', '[index_1 > 0] * term_51', '1', 'term_48'], valid: 'First >= 0 and First < 2^128 |- term_47 = term_51'}
      - {name: s91, rule: resolution, valid: 'First >= 0 and First < 2^128 |- First >= 0'}
      - {name: s92, rule: resolution, valid: 'First >= 0 and First < 2^128 |- First < 2^128'}
      - {name: s93, rule: congruence, uses: [s91, s92], with: ['term_54', 'part_1', '[First >= 0]', '1', 'part_3', '[First >= 2^128]', '0'], valid: 'First >= 0 and First < 2^128 |- term_51 = term_46'}
      - {name: s94, rule: congruence, uses: [s90, s93], with: ['term_47 = part_2', 'part_2', 'term_55', 'term_46'], valid: 'First >= 0 and First < 2^128 |- term_47 = term_46'}
      - {name: s95, rule: congruence, uses: [s94], with: ['term_8 + part_2', 'part_2', 'term_48', 'term_46'], valid: 'First >= 0 and First < 2^128 |- term_8 + term_47 = term_56'}
      - {name: s96, rule: congruence, uses: [s87, s95], with: ['term_35 = part_2', 'part_2', 'term_8 + term_47', 'term_56'], valid: 'First >= 0 and First < 2^128 |- term_35 = term_56'}
      - {name: s97, rule: congruence, uses: [s96], with: ['1/2^128 * part_2', 'part_2', 'term_37', 'term_56'], valid: 'First >= 0 and First < 2^128 |- term_35 / 2^128 = term_8 / (2^128 - 1) - term_29'}
      - {name: s98, rule: pt-sample, uses: [s97], pt: 'First >= 0 and First < 2^128 |- pt[Any <-$ uniform(0, 2^128 - 1)](term_57) = term_8 / (2^128 - 1) - term_29'}
      - {name: s99, rule: pt-assign, pt: '|- pt[Other <- Any](term_58) = term_57'}
      - {name: s100, rule: definition, with: ['term_59'], valid: 'First != Other |- term_59 = [view(First, Other) = 1]'}
      - {name: s101, rule: arithmetic, with: ['-1', '1'], valid: '[view(First, Other) = 1] = term_59 |- [view(First, Other) = 1] <= term_59'}
      - {name: s102, rule: resolution, uses: [s100, s101], valid: 'fact_2 and not (Other = First) |- [view(First, Other) = 1] <= term_58'}
      - {name: s103, rule: congruence, with: ['term_31', 'part_1', '[First = index_1]', '0'], valid: 'fact_12 and First != index_1 |- term_30 = [view(First, index_1) = 1]'}
      - {name: s104, rule: congruence, uses: [s103], with: ['term_30 = term_34', 'part_1', '[First = index_1]', '0'], valid: 'fact_12 and First != index_1 |- term_30 = term_33'}
      - {name: s105, rule: congruence, with: ['term_31', 'part_1', '[First = index_1]', '1'], valid: 'fact_12 and First = index_1 |- term_30 = term_8 / (2^128 - 1) - term_29'}
      - {name: s106, rule: congruence, uses: [s105], with: ['term_30 = term_34', 'part_1', '[First = index_1]', '1'], valid: 'fact_12 and First = index_1 |- term_30 = term_33'}
      - {name: s107, rule: resolution, uses: [s104, s106], valid: 'fact_12 |- term_30 = term_33'}
      - {name: s108, rule: sum, uses: [s107], with: ['index_1', '0', '1', 'term_37', '-1', 'term_8', '-1', 'term_38'], valid: 'fact_2 and Other = First |- term_35 = term_36'}
      - {name: s109, rule: congruence, with: ['part_1 * term_32', 'part_1', '[First = index_1]', '0'], valid: 'fact_12 and First != index_1 |- [First = index_1] * term_32 = 0'}
      - {name: s110, rule: resolution, valid: 'fact_12 and First = index_1 |- First = index_1'}
      - {name: s111, rule: congruence, uses: [s110], with: ['term_41', 'part_1', 'First', 'index_1'], valid: 'fact_12 and First = index_1 |- term_13 * term_39 = term_40'}
      - {name: s112, rule: congruence, with: ['part_1 * term_32', 'part_1', 'term_16', '1'], valid: 'fact_12 and First = index_1 |- term_16 * term_32 = term_32'}
      - {name: s113, rule: congruence, uses: [s111, s112], with: ['term_13 * term_39 = part_2', 'part_2', 'term_42', 'term_32'], valid: 'fact_12 and First = index_1 |- term_13 * term_39 = term_32'}
      - {name: s114, rule: congruence, with: ['part_1 * term_32', 'part_1', '[First = index_1]', '1'], valid: 'fact_12 and First = index_1 |- [First = index_1] * term_32 = term_32'}
      - {name: s115, rule: congruence, uses: [s113, s114], with: ['term_13 * term_39 = part_2', 'part_2', 'term_32', 'term_44'], valid: 'fact_12 and First = index_1 |- term_13 * term_39 = term_43'}
      - {name: s116, rule: congruence, with: ['part_1 * term_39', 'part_1', 'term_17', '0'], valid: '((fact_2 and Other = First) and 0 <= index_1 <= 0) and fact_7 |- term_17 * term_39 = 0'}
      - {name: s117, rule: congruence, with: ['part_1 * term_39', 'part_1', 'term_17', '1'], valid: '((fact_2 and Other = First) and 0 <= index_1 <= 0) and fact_8 |- term_17 * term_39 = term_46'}
      - {name: s118, rule: reindex, uses: [s109, s26, s110, s115, s116, s117], with: ['index_1', 'term_38', 'sum[k = 0 .. 0](term_20(k) * term_39)', '0', 'First'], valid: 'fact_2 and Other = First |- term_38 = term_47'}
      - {name: s119, rule: congruence, uses: [s118], with: ['term_8 + part_2', 'part_2', 'term_38', 'term_48'], valid: 'fact_2 and Other = First |- term_8 + term_38 = term_8 + term_47'}
      - {name: s120, rule: congruence, uses: [s108, s119], with: ['term_35 = part_2', 'part_2', 'term_36', 'term_8 + term_47'], valid: 'fact_2 and Other = First |- term_35 = term_8 + term_47'}
      - {name: s121, rule: sum, uses: [s89, s26], with: ['index_1', '[index_1 > 0] * term_51', '1', 'term_48'], valid: 'fact_2 and Other = First |- term_47 = term_51'}
      - {name: s122, rule: resolution, valid: 'fact_2 and Other = First |- First >= 0'}
      - {name: s123, rule: resolution, valid: 'fact_2 and Other = First |- First < 2^128'}
      - {name: s124, rule: congruence, uses: [s122, s123], with: ['term_54', 'part_1', '[First >= 0]', '1', 'part_3', '[First >= 2^128]', '0'], valid: 'fact_2 and Other = First |- term_51 = term_46'}
      - {name: s125, rule: congruence, uses: [s121, s124], with: ['term_47 = part_2', 'part_2', 'term_55', 'term_46'], valid: 'fact_2 and Other = First |- term_47 = term_46'}
      - {name: s126, rule: congruence, uses: [s125], with: ['term_8 + part_2', 'part_2', 'term_48', 'term_46'], valid: 'fact_2 and Other = First |- term_8 + term_47 = term_56'}
      - {name: s127, rule: congruence, uses: [s120, s126], with: ['term_35 = part_2', 'part_2', 'term_8 + term_47', 'term_56'], valid: 'fact_2 and Other = First |- term_35 = term_56'}
      - {name: s128, rule: congruence, uses: [s127], with: ['1/2^128 * part_2', 'part_2', 'term_37', 'term_56'], valid: 'fact_2 and Other = First |- term_35 / 2^128 = term_8 / (2^128 - 1) - term_29'}
      - {name: s129, rule: pt-sample, uses: [s128], pt: 'fact_2 and Other = First |- pt[Other <-$ uniform(0, 2^128 - 1)](term_58) = term_8 / (2^128 - 1) - term_29'}
      - {name: s130, rule: definition, with: ['term_59'], valid: 'First = Other |- term_59 = term_8 / (2^128 - 1) - term_29'}
      - {name: s131, rule: resolution, uses: [s130], valid: 'fact_2 and Other = First |- term_8 / (2^128 - 1) - term_29 = term_58'}
      - {name: s132, rule: pt-rewrite, uses: [s129, s131], pt: 'fact_2 and Other = First |- pt[Other <-$ uniform(0, 2^128 - 1)](term_58) = term_58'}
      - {name: s133, rule: congruence, with: ['term_60', 'part_1', '[First = Other]', '0'], valid: 'fact_2 and First != Other |- [term_59 >= 0] = 1'}
      - {name: s134, rule: congruence, uses: [s133, s26], with: ['[term_59 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_2 and First != Other |- term_59 >= 0'}
      - {name: s135, rule: congruence, with: ['term_60', 'part_1', '[First = Other]', '1'], valid: 'fact_2 and First = Other |- [term_59 >= 0] = term_61'}
      - {name: s136, rule: sum, with: ['index_1', '0', '1', 'term_8', '-1', 'term_62', '-1', 'term_63'], valid: 'fact_2 and First = Other |- term_8 = sum[k = 0 .. 2^128 - 1]([view(First, k) = 1] - [view(First, k) = 1] * [k >= First]) + sum[k = 0 .. 2^128 - 1]([view(First, k) = 1] * [k >= First])'}
      - {name: s137, rule: resolution, valid: 'fact_13 |- fact_14'}
      - {name: s138, rule: arithmetic, with: ['1', '1', '1'], valid: 'First <= 2^128 - 1, First >= index_1 + 1 |- index_1 <= 2^128 - 1'}
      - {name: s139, rule: resolution, uses: [s138], valid: '(fact_2 and First = Other) and fact_14 |- index_1 >= 0 and index_1 < 2^128 and First > index_1'}
      - {name: s140, rule: congruence, with: ['term_64', 'part_1', '[not (index_1 >= First)]', '0'], valid: 'fact_15 |- [not (index_1 >= First)] * [view(First, index_1) = 1] = 0'}
      - {name: s141, rule: congruence, with: ['term_64', 'part_1', '[not (index_1 >= First)]', '1'], valid: 'fact_13 |- [not (index_1 >= First)] * [view(First, index_1) = 1] = [view(First, index_1) = 1]'}
      - {name: s142, rule: reindex, uses: [s137, s139, s140, s141], with: ['index_1', 'term_62', 'term_65', 'index_1', 'index_1'], valid: 'fact_2 and First = Other |- term_62 = term_65'}
      - {name: s143, rule: resolution, valid: 'fact_15 |- First <= index_1 <= 2^128 - 1'}
      - {name: s144, rule: arithmetic, with: ['1', '1', '1'], valid: 'First <= index_1, First >= 0 |- index_1 >= 0'}
      - {name: s145, rule: resolution, uses: [s144], valid: 'fact_16 |- index_1 >= 0 and index_1 < 2^128 and First <= index_1'}
      - {name: s146, rule: congruence, with: ['term_64', 'part_1', '[index_1 >= First]', '0'], valid: 'fact_13 |- [index_1 >= First] * [view(First, index_1) = 1] = 0'}
      - {name: s147, rule: congruence, with: ['term_64', 'part_1', '[index_1 >= First]', '1'], valid: 'fact_15 |- [index_1 >= First] * [view(First, index_1) = 1] = [view(First, index_1) = 1]'}
      - {name: s148, rule: reindex, uses: [s143, s145, s146, s147], with: ['index_1', 'term_63', 'term_66', 'index_1', 'index_1'], valid: 'fact_2 and First = Other |- term_63 = term_66'}
      - {name: s149, rule: congruence, uses: [s136, s142, s148], with: ['term_8 = part_2 + part_4', 'part_2', 'term_62', 'term_65', 'part_4', 'term_63', 'term_66'], valid: 'fact_2 and First = Other |- term_8 = term_66 + term_65'}
      - {name: s150, rule: arithmetic, with: ['1', '1'], valid: '|- First <= 2^128, First >= 2^128'}
      - {name: s151, rule: sum, uses: [s150], with: ['index_1', '0', '1', 'term_66', '-1', 'term_67', '-1', 'term_68'], valid: 'fact_2 and First = Other |- term_66 = sum[k = First .. 2^128 - 1]([view(First, k) = 1] - [view(First, k) = 1] * [k > First]) + sum[k = First .. 2^128 - 1]([view(First, k) = 1] * [k > First])'}
      - {name: s152, rule: resolution, valid: 'fact_16 and First >= index_1 |- First <= index_1 <= First'}
      - {name: s153, rule: arithmetic, with: ['1', '1', '1'], valid: 'First <= 2^128 - 1, First >= index_1 |- index_1 <= 2^128 - 1'}
      - {name: s154, rule: resolution, uses: [s153], valid: '(fact_2 and First = Other) and First <= index_1 <= First |- index_1 < 2^128 and First >= index_1 and First <= index_1'}
      - {name: s155, rule: congruence, with: ['term_64', 'part_1', '[not (index_1 >= First + 1)]', '0'], valid: 'fact_16 and First < index_1 |- [not (index_1 >= First + 1)] * [view(First, index_1) = 1] = 0'}
      - {name: s156, rule: congruence, with: ['term_64', 'part_1', '[not (index_1 >= First + 1)]', '1'], valid: 'fact_16 and First >= index_1 |- [not (index_1 >= First + 1)] * [view(First, index_1) = 1] = [view(First, index_1) = 1]'}
      - {name: s157, rule: reindex, uses: [s152, s154, s155, s156], with: ['index_1', 'term_67', 'term_69', 'index_1', 'index_1'], valid: 'fact_2 and First = Other |- term_67 = term_69'}
      - {name: s158, rule: resolution, valid: 'fact_16 and First < index_1 |- fact_17'}
      - {name: s159, rule: arithmetic, with: ['1', '1'], valid: 'First + 1 <= index_1 |- First <= index_1'}
      - {name: s160, rule: resolution, uses: [s159], valid: '(fact_2 and First = Other) and fact_17 |- index_1 < 2^128 and First < index_1 and First <= index_1'}
      - {name: s161, rule: congruence, with: ['term_64', 'part_1', '[index_1 >= First + 1]', '0'], valid: 'fact_16 and First >= index_1 |- [index_1 >= First + 1] * [view(First, index_1) = 1] = 0'}
      - {name: s162, rule: congruence, with: ['term_64', 'part_1', '[index_1 >= First + 1]', '1'], valid: 'fact_16 and First < index_1 |- [index_1 >= First + 1] * [view(First, index_1) = 1] = [view(First, index_1) = 1]'}
      - {name: s163, rule: reindex, uses: [s158, s160, s161, s162], with: ['index_1', 'term_68', 'term_70', 'index_1', 'index_1'], valid: 'fact_2 and First = Other |- term_68 = term_70'}
      - {name: s164, rule: congruence, uses: [s151, s157, s163], with: ['term_66 = part_2 + part_4', 'part_2', 'term_67', 'term_69', 'part_4', 'term_68', 'term_70'], valid: 'fact_2 and First = Other |- term_66 = term_69 + term_70'}
      - {name: s165, rule: congruence, uses: [s164], with: ['part_1 + term_65', 'part_1', 'term_66', 'term_69 + term_70'], valid: 'fact_2 and First = Other |- term_66 + term_65 = term_65 + term_69 + term_70'}
      - {name: s166, rule: congruence, uses: [s149, s165], with: ['term_8 = part_2', 'part_2', 'term_66 + term_65', 'term_65 + term_69 + term_70'], valid: 'fact_2 and First = Other |- term_8 = term_65 + term_69 + term_70'}
      - {name: s167, rule: congruence, uses: [s166], with: ['[part_1 >= [view(First, First) = 1]]', 'part_1', 'term_8', 'term_65 + term_69 + term_70'], valid: 'fact_2 and First = Other |- term_61 = term_71'}
      - {name: s168, rule: trichotomy, with: ['First - index_1', '0'], valid: '|- First - index_1 < 0, First = index_1, First - index_1 > 0'}
      - {name: s169, rule: resolution, uses: [s168], valid: 'First <= index_1 <= First |- First = index_1'}
      - {name: s170, rule: congruence, with: ['[view(First, index_1) = 1] = term_72', 'index_1', 'index_1', 'First'], valid: 'index_1 = First |- [view(First, index_1) = 1] = term_72'}
      - {name: s171, rule: resolution, uses: [s169, s170], valid: 'First <= index_1 <= First |- [view(First, index_1) = 1] = term_72'}
      - {name: s172, rule: sum, uses: [s171, s26], with: ['index_1', '[index_1 > First] * [view(First, First) = 1]', '1', 'term_69'], valid: 'fact_2 and First = Other |- term_69 = [view(First, First) = 1]'}
      - {name: s173, rule: congruence, uses: [s172], with: ['[not ([view(First, First) = 1] - term_65 - part_1 - term_70 >= 1)]', 'part_1', 'term_69', '[view(First, First) = 1]'], valid: 'fact_2 and First = Other |- term_71 = [term_65 + term_70 >= 0]'}
      - {name: s174, rule: arithmetic, with: ['1', '1', '1'], valid: 'First <= 0, index_1 >= 0 |- First <= index_1'}
      - {name: s175, rule: resolution, uses: [s174], valid: 'fact_18 and fact_14 |- false'}
      - {name: s176, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= First, 0 >= First'}
      - {name: s177, rule: sum, uses: [s175, s176], with: ['index_1', '0', '1', 'term_65', '-1', 'sum[k = 0 .. First - 1](0)'], valid: 'fact_18 |- term_65 = 0'}
      - {name: s178, rule: congruence, uses: [s177], with: ['[part_1 + term_70 >= 0]', 'part_1', 'term_65', '0'], valid: 'fact_18 |- [term_65 + term_70 >= 0] = [term_70 >= 0]'}
      - {name: s179, rule: arithmetic, with: ['1', '1'], valid: 'First <= 0 |- First <= 2^128 - 2'}
      - {name: s180, rule: resolution, uses: [s179], valid: 'fact_18 |- First < 2^128 - 1'}
      - {name: s181, rule: arithmetic, with: ['-1', '2^128 - 1', '1'], valid: 'term_73 = 0, [view(First, index_1) = 1] >= 0 |- term_74 >= term_73'}
      - {name: s182, rule: congruence, with: ['First * hole_1', 'hole_1', '[view(First, index_1) = 1]', '0'], valid: '[view(First, index_1) = 1] = 0 |- term_73 = First * 0'}
      - {name: s183, rule: congruence, with: ['First * hole_1', 'hole_1', '[view(First, index_1) = 1]', '1'], valid: '[view(First, index_1) = 1] = 1 |- term_73 = First * 1'}
      - {name: s184, rule: arithmetic, with: ['1', '1', '2^128 - 1', '1'], valid: 'First = term_73, First <= 0, [view(First, index_1) = 1] >= 1 |- term_74 >= term_73'}
      - {name: s185, rule: resolution, uses: [s181, s182, s183, s184], valid: 'fact_18 and fact_17 |- term_74 >= term_73'}
      - {name: s186, rule: congruence, uses: [s185, s26], with: ['[((2^128 - 1) - First) * [view(First, index_1) = 1] + 0 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_18 and fact_17 |- ((2^128 - 1) - First) * [view(First, index_1) = 1] + 0 >= 0'}
      - {name: s187, rule: resolution, valid: 'fact_2 and First = Other |- First < 2^128'}
      - {name: s188, rule: sum-bound, uses: [s186, s187], with: ['index_1', '0', '(2^128 - 1) - First', 'term_70'], valid: 'fact_18 |- (2^128 - 1) * term_70 >= First * term_70'}
      - {name: s189, rule: product, uses: [s180, s188], with: ['(2^128 - 1) - First', '-1 * term_70'], valid: 'fact_18 |- term_70 >= 0'}
      - {name: s190, rule: congruence, uses: [s178, s189], with: ['[term_65 + term_70 >= 0] = part_1', 'part_1', '[term_70 >= 0]', '1'], valid: 'fact_18 |- term_65 + term_70 >= 0'}
      - {name: s191, rule: resolution, valid: 'fact_19 |- 0 <= First - 1'}
      - {name: s192, rule: resolution, valid: 'fact_20 |- First + 1 <= 2^128 - 1'}
      - {name: s193, rule: arithmetic, with: ['-1', '1', '2^128 - 1', '-1', '1'], valid: 'First = term_73, First >= 1, [view(First, index_2) = 1] >= 0, term_75 = 0 |- term_76 >= term_75'}
      - {name: s194, rule: arithmetic, with: ['1', '2^128 - 1', '-1', '1'], valid: 'term_73 = 0, [view(First, index_2) = 1] >= 0, term_75 = 0 |- term_76 >= term_75'}
      - {name: s195, rule: resolution, uses: [s193, s183, s182, s194], valid: 'First >= 1, term_75 = 0 |- term_76 >= term_75'}
      - {name: s196, rule: congruence, with: ['First * hole_1', 'hole_1', '[view(First, index_2) = 1]', '0'], valid: '[view(First, index_2) = 1] = 0 |- term_75 = First * 0'}
      - {name: s197, rule: congruence, with: ['First * hole_1', 'hole_1', '[view(First, index_2) = 1]', '1'], valid: '[view(First, index_2) = 1] = 1 |- term_75 = First * 1'}
      - {name: s198, rule: arithmetic, with: ['-1', '2^128 - 1', '1', '1'], valid: 'First = term_73, [view(First, index_2) = 1] >= 1, First = term_75 |- term_76 >= term_75'}
      - {name: s199, rule: arithmetic, with: ['1', '2^128 - 1', '1', '1', '1'], valid: 'First <= 2^128 - 2, [view(First, index_2) = 1] >= 1, term_73 = 0, First = term_75 |- term_76 >= term_75'}
      - {name: s200, rule: resolution, uses: [s195, s196, s197, s198, s183, s182, s199], valid: 'fact_20 and First + 1 <= index_2 <= 2^128 - 1 |- term_76 >= term_75'}
      - {name: s201, rule: congruence, uses: [s200, s26], with: ['[((2^128 - 1) - First) * [view(First, index_2) = 1] + term_73 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_20 and First + 1 <= index_2 <= 2^128 - 1 |- ((2^128 - 1) - First) * [view(First, index_2) = 1] + term_73 >= 0'}
      - {name: s202, rule: sum-bound, uses: [s201, s187], with: ['index_2', '-1 * First * [view(First, index_1) = 1] * index_2', '(2^128 - 1) - First', 'term_70'], valid: 'fact_20 |- (2^128 - 1) * term_70 + (2^128 - 1) * First * [view(First, index_1) = 1] >= First * term_70 + First * First * [view(First, index_1) = 1]'}
      - {name: s203, rule: product, uses: [s192, s202], with: ['(2^128 - 1) - First', '-term_70 - term_73'], valid: 'fact_20 |- term_70 + term_73 >= 0'}
      - {name: s204, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_2 <= 2^128 - 1, First >= 2^128 - 1 |- First >= index_2'}
      - {name: s205, rule: resolution, uses: [s204], valid: 'fact_21 and First + 1 <= index_2 <= 2^128 - 1 |- false'}
      - {name: s206, rule: arithmetic, with: ['1', '1'], valid: '|- First + 1 <= 2^128, First + 1 >= 2^128'}
      - {name: s207, rule: sum, uses: [s205, s206], with: ['index_2', '0', '1', 'term_70', '-1', 'sum[k = First + 1 .. 2^128 - 1](0)'], valid: 'fact_21 |- term_70 = 0'}
      - {name: s208, rule: congruence, uses: [s207], with: ['[part_1 + term_73 >= 0]', 'part_1', 'term_70', '0'], valid: 'fact_21 |- [term_70 + term_73 >= 0] = [term_73 >= 0]'}
      - {name: s209, rule: arithmetic, with: ['1', '1'], valid: 'term_73 = 0 |- term_73 >= 0'}
      - {name: s210, rule: arithmetic, with: ['-1', '1', '1'], valid: 'First = term_73, First >= 2^128 - 1 |- term_73 >= 0'}
      - {name: s211, rule: resolution, uses: [s209, s182, s183, s210], valid: 'fact_21 |- term_73 >= 0'}
      - {name: s212, rule: congruence, uses: [s208, s211], with: ['[term_70 + term_73 >= 0] = part_2', 'part_2', '[term_73 >= 0]', '1'], valid: 'fact_21 |- [term_70 + term_73 >= 0] = 1'}
      - {name: s213, rule: congruence, uses: [s212, s26], with: ['[term_70 + term_73 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_21 |- term_70 + term_73 >= 0'}
      - {name: s214, rule: resolution, uses: [s203, s213], valid: 'fact_19 and fact_14 |- term_70 + term_73 >= 0'}
      - {name: s215, rule: resolution, valid: 'fact_2 and First = Other |- First >= 0'}
      - {name: s216, rule: sum-bound, uses: [s214, s215], with: ['index_1', '-1 * index_1 * term_70', 'First', 'term_65'], valid: 'fact_19 |- First * term_70 + First * term_65 >= 0'}
      - {name: s217, rule: product, uses: [s191, s216], with: ['First', '-term_65 - term_70'], valid: 'fact_19 |- term_65 + term_70 >= 0'}
      - {name: s218, rule: resolution, uses: [s190, s217], valid: 'fact_2 and First = Other |- term_65 + term_70 >= 0'}
      - {name: s219, rule: congruence, uses: [s173, s218], with: ['term_71 = part_1', 'part_1', '[term_65 + term_70 >= 0]', '1'], valid: 'fact_2 and First = Other |- [view(First, First) = 1] <= term_65 + term_69 + term_70'}
      - {name: s220, rule: congruence, uses: [s167, s219], with: ['term_61 = part_1', 'part_1', 'term_71', '1'], valid: 'fact_2 and First = Other |- term_8 >= [view(First, First) = 1]'}
      - {name: s221, rule: congruence, uses: [s135, s220], with: ['[term_59 >= 0] = part_1', 'part_1', 'term_61', '1'], valid: 'fact_2 and First = Other |- term_59 >= 0'}
      - {name: s222, rule: resolution, uses: [s134, s221], valid: 'fact_2 |- term_59 >= 0'}
      - {name: s223, rule: resolution, uses: [s222], valid: 'fact_2 |- term_58 >= 0'}
      - {name: s224, rule: upper, uses: [s17, s102, s132, s223], pt: 'fact_2 |- pt[code_1]([view(First, Other) = 1]) <= term_58'}
      - {name: s225, rule: congruence, with: ['[ite(part_1 = 1, term_78, 0) >= 0]', 'part_1', '[First = Other]', '0'], valid: 'fact_2 and First != Other |- term_79 = 1'}
      - {name: s226, rule: congruence, uses: [s225, s26], with: ['term_79 = part_1', 'part_1', '1', '1'], valid: 'fact_2 and First != Other |- ite(First = Other, term_78, 0) >= 0'}
      - {name: s227, rule: congruence, with: ['[ite(part_1 = 1, term_78, 0) >= 0]', 'part_1', '[First = Other]', '1'], valid: 'fact_2 and First = Other |- term_79 = term_61'}
      - {name: s228, rule: congruence, uses: [s227, s220], with: ['term_79 = part_1', 'part_1', 'term_61', '1'], valid: 'fact_2 and First = Other |- ite(First = Other, term_78, 0) >= 0'}
      - {name: s229, rule: resolution, uses: [s226, s228], valid: 'fact_2 |- ite(First = Other, term_78, 0) >= 0'}
      - {name: s230, rule: resolution, uses: [s229], valid: 'fact_2 |- ite(Other = First, term_78, 0) >= 0'}
      - {name: s231, rule: arithmetic, with: ['1', '1'], valid: '[view(First, Other) = 1] = term_59 |- [view(First, Other) = 1] >= term_59'}
      - {name: s232, rule: resolution, uses: [s100, s231], valid: 'fact_2 and not (Other = First) |- term_58 <= [view(First, Other) = 1]'}
      - {name: s233, rule: congruence, with: ['ite(part_1 = 1, term_78, 0)', 'part_1', '[First = index_1]', '0'], valid: 'fact_12 and First != index_1 |- ite(First = index_1, term_78, 0) = 0'}
      - {name: s234, rule: congruence, uses: [s233], with: ['ite(First = index_1, term_78, 0) = 0 + part_1 * term_78', 'part_1', '[First = index_1]', '0'], valid: 'fact_12 and First != index_1 |- ite(First = index_1, term_78, 0) = term_80'}
      - {name: s235, rule: congruence, with: ['ite(part_1 = 1, term_78, 0)', 'part_1', '[First = index_1]', '1'], valid: 'fact_12 and First = index_1 |- ite(First = index_1, term_78, 0) = term_78'}
      - {name: s236, rule: congruence, uses: [s235], with: ['ite(First = index_1, term_78, 0) = 0 + part_1 * term_78', 'part_1', '[First = index_1]', '1'], valid: 'fact_12 and First = index_1 |- ite(First = index_1, term_78, 0) = term_80'}
      - {name: s237, rule: resolution, uses: [s234, s236], valid: 'fact_12 |- ite(First = index_1, term_78, 0) = term_80'}
      - {name: s238, rule: sum, uses: [s237], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](ite(k - First = 0, term_78, 0))', '-1', 'sum[k = 0 .. 2^128 - 1](0)', '-1', 'term_82'], valid: 'fact_2 and Other = First |- term_81 = sum[k = 0 .. 2^128 - 1](2^128 * [k = First] * term_8 / term_77 - 2^128 * [k = First] * [view(First, First) = 1] / term_77)'}
      - {name: s239, rule: congruence, with: ['part_1 * term_78', 'part_1', '[First = index_1]', '0'], valid: 'fact_12 and First != index_1 |- [First = index_1] * term_78 = 0'}
      - {name: s240, rule: congruence, uses: [s110], with: ['term_15 * term_78', 'part_1', 'First', 'index_1'], valid: 'fact_12 and First = index_1 |- term_13 * term_78 = term_83'}
      - {name: s241, rule: congruence, with: ['part_1 * term_78', 'part_1', 'term_16', '1'], valid: 'fact_12 and First = index_1 |- term_16 * term_78 = term_78'}
      - {name: s242, rule: congruence, uses: [s240, s241], with: ['term_13 * term_78 = part_2', 'part_2', 'term_83', 'term_78'], valid: 'fact_12 and First = index_1 |- term_13 * term_78 = term_78'}
      - {name: s243, rule: congruence, with: ['part_1 * term_78', 'part_1', '[First = index_1]', '1'], valid: 'fact_12 and First = index_1 |- [First = index_1] * term_78 = term_78'}
      - {name: s244, rule: congruence, uses: [s242, s243], with: ['term_13 * term_78 = part_2', 'part_2', 'term_78', 'term_84'], valid: 'fact_12 and First = index_1 |- term_13 * term_78 = term_84'}
      - {name: s245, rule: congruence, with: ['part_1 * term_78', 'part_1', 'term_17', '0'], valid: '((fact_2 and Other = First) and 0 <= index_1 <= 0) and fact_7 |- term_17 * term_78 = 0'}
      - {name: s246, rule: congruence, with: ['part_1 * term_78', 'part_1', 'term_17', '1'], valid: '((fact_2 and Other = First) and 0 <= index_1 <= 0) and fact_8 |- term_17 * term_78 = term_78'}
      - {name: s247, rule: reindex, uses: [s239, s26, s110, s244, s245, s246], with: ['index_1', 'term_82', 'sum[k = 0 .. 0](term_20(k) * term_78)', '0', 'First'], valid: 'fact_2 and Other = First |- term_82 = term_85'}
      - {name: s248, rule: congruence, uses: [s247], with: ['sum[k = 0 .. 2^128 - 1](0) + part_2', 'part_2', 'term_82', 'term_88'], valid: 'fact_2 and Other = First |- sum[k = 0 .. 2^128 - 1](0) + term_82 = term_85'}
      - {name: s249, rule: congruence, uses: [s238, s248], with: ['term_81 = part_2', 'part_2', 'sum[k = 0 .. 2^128 - 1](term_87 * [k - First = 0] * term_8 + term_86 * [k - First = 0] * [view(First, First) = 1])', 'term_88'], valid: 'fact_2 and Other = First |- term_81 = term_85'}
      - {name: s250, rule: congruence, with: ['term_89 = term_91', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_89 = term_91'}
      - {name: s251, rule: resolution, uses: [s38, s250], valid: '0 <= index_1 <= 0 |- term_89 = term_91'}
      - {name: s252, rule: sum, uses: [s251, s26], with: ['index_1', '[index_1 > 0] * term_90', '1', 'term_88'], valid: 'fact_2 and Other = First |- term_85 = term_90'}
      - {name: s253, rule: congruence, uses: [s122, s123], with: ['-(term_53 / term_77) + 2^128 * [part_1 = 1 and part_3 != 1] * term_8 / term_77', 'part_1', '[First >= 0]', '1', 'part_3', '[First >= 2^128]', '0'], valid: 'fact_2 and Other = First |- term_90 = term_78'}
      - {name: s254, rule: congruence, uses: [s252, s253], with: ['term_85 = part_2', 'part_2', '-(term_50 / term_77) + 2^128 * [First >= 0 and First < 2^128] * term_8 / term_77', 'term_78'], valid: 'fact_2 and Other = First |- term_85 = term_78'}
      - {name: s255, rule: congruence, uses: [s249, s254], with: ['term_81 = part_2', 'part_2', 'term_88', 'term_78'], valid: 'fact_2 and Other = First |- term_81 = term_78'}
      - {name: s256, rule: congruence, uses: [s255], with: ['1/2^128 * part_2', 'part_2', 'sum[k = 0 .. 2^128 - 1](ite(k - First = 0, term_78, 0))', 'term_78'], valid: 'fact_2 and Other = First |- term_81 / 2^128 = term_92'}
      - {name: s257, rule: pt-sample, uses: [s256], pt: 'fact_2 and Other = First |- pt[Other <-$ uniform(0, 2^128 - 1)](ite(Other = First, term_78, 0)) = term_92'}
      - {name: s258, rule: definition, with: ['ite(First = Other, term_78, 0)'], valid: 'First = Other |- ite(First = Other, term_78, 0) = term_78'}
      - {name: s259, rule: arithmetic, with: ['1', '-1/(2^128 - 1)', '1/(2^128 - 1)'], valid: 'term_8 = [view(First, First) = 1] + (2^128 - 1) * term_59, 2^128 * term_8 = term_45 + term_77 * ite(First = Other, term_78, 0) |- term_8 + term_77 * term_59 <= [view(First, First) = 1] + term_77 * ite(First = Other, term_78, 0)'}
      - {name: s260, rule: resolution, uses: [s130, s258, s259], valid: 'fact_2 and Other = First |- term_92 <= ite(Other = First, term_78, 0) - term_58'}
      - {name: s261, rule: lower, uses: [s17, s230, s232, s132, s257, s260], with: ['Other = First', 'ite(Other = First, term_78, 0)'], pt: 'fact_2 |- pt[code_1]([view(First, Other) = 1]) >= term_58'}
      - {name: s262, rule: pt-both, uses: [s224, s261], pt: 'fact_2 |- pt[code_1]([view(First, Other) = 1]) = term_58'}
      - {name: s263, rule: pt-seq, uses: [s99, s262, s54], pt: 'fact_4 |- pt[Other <- Any; code_1]([view(First, Other) = 1]) = term_57'}
      - {name: s264, rule: pt-seq, uses: [s98, s263, s59], pt: 'First >= 0 and First < 2^128 |- pt[code_2]([view(First, Other) = 1]) = term_8 / (2^128 - 1) - term_29'}
      - {name: s265, rule: pt-seq, uses: [s69, s264, s64], pt: '|- pt[First <-$ uniform(0, 2^128 - 1); code_2]([view(First, Other) = 1]) = term_28'}
      - {name: s266, rule: preterm, uses: [s265], with: ['term_93'], valid: '|- term_93 = term_28'}
      - {name: s267, rule: sum, with: ['index_2', '0', '1', 'term_94', '-1', 'term_95', '-1', 'term_96'], valid: '0 <= index_1 <= 2^128 - 1 |- term_94 = sum[k = 0 .. 2^128 - 1]([view(index_1, k) = 1] - [view(index_1, k) = 1] * [k >= index_1]) + sum[k = 0 .. 2^128 - 1]([view(index_1, k) = 1] * [k >= index_1])'}
      - {name: s268, rule: resolution, valid: 'fact_22 and index_1 > index_2 |- fact_23'}
      - {name: s269, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 <= 2^128 - 1, index_1 >= index_2 + 1 |- index_2 <= 2^128 - 1'}
      - {name: s270, rule: resolution, uses: [s269], valid: '0 <= index_1 <= 2^128 - 1 and fact_23 |- index_2 >= 0 and index_2 < 2^128 and index_1 > index_2'}
      - {name: s271, rule: congruence, with: ['term_97', 'part_1', '[not (index_2 >= index_1)]', '0'], valid: 'fact_22 and index_1 <= index_2 |- [not (index_2 >= index_1)] * [view(index_1, index_2) = 1] = 0'}
      - {name: s272, rule: congruence, with: ['term_97', 'part_1', '[not (index_2 >= index_1)]', '1'], valid: 'fact_22 and index_1 > index_2 |- [not (index_2 >= index_1)] * [view(index_1, index_2) = 1] = [view(index_1, index_2) = 1]'}
      - {name: s273, rule: reindex, uses: [s268, s270, s271, s272], with: ['index_2', 'term_95', 'term_98', 'index_2', 'index_2'], valid: '0 <= index_1 <= 2^128 - 1 |- term_95 = term_98'}
      - {name: s274, rule: resolution, valid: 'fact_22 and index_1 <= index_2 |- index_1 <= index_2 <= 2^128 - 1'}
      - {name: s275, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 <= index_2, index_1 >= 0 |- index_2 >= 0'}
      - {name: s276, rule: resolution, uses: [s275], valid: 'fact_24 |- index_2 >= 0 and index_2 < 2^128 and index_1 <= index_2'}
      - {name: s277, rule: congruence, with: ['term_97', 'part_1', '[index_2 >= index_1]', '0'], valid: 'fact_22 and index_1 > index_2 |- [index_2 >= index_1] * [view(index_1, index_2) = 1] = 0'}
      - {name: s278, rule: congruence, with: ['term_97', 'part_1', '[index_2 >= index_1]', '1'], valid: 'fact_22 and index_1 <= index_2 |- [index_2 >= index_1] * [view(index_1, index_2) = 1] = [view(index_1, index_2) = 1]'}
      - {name: s279, rule: reindex, uses: [s274, s276, s277, s278], with: ['index_2', 'term_96', 'term_99', 'index_2', 'index_2'], valid: '0 <= index_1 <= 2^128 - 1 |- term_96 = term_99'}
      - {name: s280, rule: congruence, uses: [s267, s273, s279], with: ['term_94 = part_2 + part_4', 'part_2', 'term_95', 'term_98', 'part_4', 'term_96', 'term_99'], valid: '0 <= index_1 <= 2^128 - 1 |- term_94 = term_99 + term_98'}
      - {name: s281, rule: arithmetic, with: ['1', '1'], valid: '|- index_1 <= 2^128, index_1 >= 2^128'}
      - {name: s282, rule: sum, uses: [s281], with: ['index_2', '0', '1', 'term_99', '-1', 'term_100', '-1', 'term_101'], valid: '0 <= index_1 <= 2^128 - 1 |- term_99 = sum[k = index_1 .. 2^128 - 1]([view(index_1, k) = 1] - [view(index_1, k) = 1] * [k > index_1]) + sum[k = index_1 .. 2^128 - 1]([view(index_1, k) = 1] * [k > index_1])'}
      - {name: s283, rule: resolution, valid: 'fact_24 and index_1 >= index_2 |- fact_25'}
      - {name: s284, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 <= 2^128 - 1, index_1 >= index_2 |- index_2 <= 2^128 - 1'}
      - {name: s285, rule: resolution, uses: [s284], valid: '0 <= index_1 <= 2^128 - 1 and fact_25 |- index_2 < 2^128 and index_1 >= index_2 and index_1 <= index_2'}
      - {name: s286, rule: congruence, with: ['term_97', 'part_1', '[not (index_2 >= index_1 + 1)]', '0'], valid: 'fact_24 and index_1 < index_2 |- [not (index_2 >= index_1 + 1)] * [view(index_1, index_2) = 1] = 0'}
      - {name: s287, rule: congruence, with: ['term_97', 'part_1', '[not (index_2 >= index_1 + 1)]', '1'], valid: 'fact_24 and index_1 >= index_2 |- [not (index_2 >= index_1 + 1)] * [view(index_1, index_2) = 1] = [view(index_1, index_2) = 1]'}
      - {name: s288, rule: reindex, uses: [s283, s285, s286, s287], with: ['index_2', 'term_100', 'term_102', 'index_2', 'index_2'], valid: '0 <= index_1 <= 2^128 - 1 |- term_100 = term_102'}
      - {name: s289, rule: resolution, valid: 'fact_24 and index_1 < index_2 |- fact_26'}
      - {name: s290, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= index_2 |- index_1 <= index_2'}
      - {name: s291, rule: resolution, uses: [s290], valid: '0 <= index_1 <= 2^128 - 1 and fact_26 |- index_2 < 2^128 and index_1 < index_2 and index_1 <= index_2'}
      - {name: s292, rule: congruence, with: ['term_97', 'part_1', '[index_2 >= index_1 + 1]', '0'], valid: 'fact_24 and index_1 >= index_2 |- [index_2 >= index_1 + 1] * [view(index_1, index_2) = 1] = 0'}
      - {name: s293, rule: congruence, with: ['term_97', 'part_1', '[index_2 >= index_1 + 1]', '1'], valid: 'fact_24 and index_1 < index_2 |- [index_2 >= index_1 + 1] * [view(index_1, index_2) = 1] = [view(index_1, index_2) = 1]'}
      - {name: s294, rule: reindex, uses: [s289, s291, s292, s293], with: ['index_2', 'term_101', 'term_103', 'index_2', 'index_2'], valid: '0 <= index_1 <= 2^128 - 1 |- term_101 = term_103'}
      - {name: s295, rule: congruence, uses: [s282, s288, s294], with: ['term_99 = part_2 + part_4', 'part_2', 'term_100', 'term_102', 'part_4', 'term_101', 'term_103'], valid: '0 <= index_1 <= 2^128 - 1 |- term_99 = term_102 + term_103'}
      - {name: s296, rule: congruence, uses: [s295], with: ['part_1 + term_98', 'part_1', 'term_99', 'term_102 + term_103'], valid: '0 <= index_1 <= 2^128 - 1 |- term_99 + term_98 = term_98 + term_102 + term_103'}
      - {name: s297, rule: congruence, uses: [s280, s296], with: ['term_94 = part_2', 'part_2', 'term_99 + term_98', 'term_98 + term_102 + term_103'], valid: '0 <= index_1 <= 2^128 - 1 |- term_94 = term_98 + term_102 + term_103'}
      - {name: s298, rule: congruence, uses: [s297], with: ['[part_1 < term_104 + 2^128]', 'part_1', 'term_94', 'term_98 + term_102 + term_103'], valid: '0 <= index_1 <= 2^128 - 1 |- [term_94 < term_104 + 2^128] = term_105'}
      - {name: s299, rule: trichotomy, with: ['index_1 - index_2', '0'], valid: '|- index_1 - index_2 < 0, index_1 = index_2, index_1 - index_2 > 0'}
      - {name: s300, rule: resolution, uses: [s299], valid: 'fact_25 |- index_1 = index_2'}
      - {name: s301, rule: congruence, with: ['[view(index_1, index_2) = 1] = term_106', 'index_2', 'index_2', 'index_1'], valid: 'index_2 = index_1 |- [view(index_1, index_2) = 1] = term_106'}
      - {name: s302, rule: resolution, uses: [s300, s301], valid: 'fact_25 |- [view(index_1, index_2) = 1] = term_106'}
      - {name: s303, rule: sum, uses: [s302, s26], with: ['index_2', '[index_2 > index_1] * [view(index_1, index_1) = 1]', '1', 'term_102'], valid: '0 <= index_1 <= 2^128 - 1 |- term_102 = [view(index_1, index_1) = 1]'}
      - {name: s304, rule: congruence, uses: [s303], with: ['[term_104 - term_98 - part_1 - term_103 >= -(2^128 - 1)]', 'part_1', 'term_102', '[view(index_1, index_1) = 1]'], valid: '0 <= index_1 <= 2^128 - 1 |- term_105 = term_108'}
      - {name: s305, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 <= 0, index_2 >= 0 |- index_1 <= index_2'}
      - {name: s306, rule: resolution, uses: [s305], valid: 'fact_27 and fact_23 |- false'}
      - {name: s307, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= index_1, 0 >= index_1'}
      - {name: s308, rule: sum, uses: [s306, s307], with: ['index_2', '0', '1', 'term_98', '-1', 'sum[k = 0 .. index_1 - 1](0)'], valid: 'fact_27 |- term_98 = 0'}
      - {name: s309, rule: congruence, uses: [s308], with: ['[term_107 - part_1 - term_103 >= -(2^128 - 1)]', 'part_1', 'term_98', '0'], valid: 'fact_27 |- term_108 = [term_107 + (2^128 - 1) >= term_103]'}
      - {name: s310, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 0 |- index_1 <= 2^128 - 2'}
      - {name: s311, rule: resolution, uses: [s310], valid: 'fact_27 |- index_1 < 2^128 - 1'}
      - {name: s312, rule: arithmetic, with: ['1', '2^128 - 1', '2^128 - 1', '1'], valid: 'term_109 = 0, [view(index_1, index_2) = 1] <= 0, [view(index_1, index_1) = 1] >= 0 |- term_110 <= term_107 + term_109 + (2^128 - 1)'}
      - {name: s313, rule: congruence, with: ['index_1 * hole_1', 'hole_1', '[view(index_1, index_2) = 1]', '0'], valid: '[view(index_1, index_2) = 1] = 0 |- term_109 = index_1 * 0'}
      - {name: s314, rule: resolution, uses: [s312, s313], valid: 'term_110 >= term_107 + term_109 + 2^128 |- view(index_1, index_2) = 1'}
      - {name: s315, rule: congruence, with: ['index_1 * hole_1', 'hole_1', '[view(index_1, index_2) = 1]', '1'], valid: '[view(index_1, index_2) = 1] = 1 |- term_109 = index_1 * 1'}
      - {name: s316, rule: arithmetic, with: ['-1', '1', '2^128 - 1', '2^128 - 1', '1'], valid: 'index_1 = term_109, index_1 >= 0, [view(index_1, index_2) = 1] <= 1, [view(index_1, index_1) = 1] >= 0 |- term_110 <= term_107 + term_109 + (2^128 - 1)'}
      - {name: s317, rule: resolution, uses: [s314, s315, s316], valid: 'fact_27 and fact_26 |- term_110 < term_107 + term_109 + 2^128'}
      - {name: s318, rule: congruence, uses: [s317], with: ['[part_1 != 1]', 'part_1', '[term_110 >= term_107 + term_109 + 2^128]', '0'], valid: 'fact_27 and fact_26 |- [term_110 < term_107 + term_109 + 2^128] = 1'}
      - {name: s319, rule: congruence, uses: [s318, s26], with: ['[term_111 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_27 and fact_26 |- term_111 >= 0'}
      - {name: s320, rule: resolution, valid: '0 <= index_1 <= 2^128 - 1 |- index_1 < 2^128'}
      - {name: s321, rule: sum-bound, uses: [s319, s320], with: ['index_2', '-((2^128 - 1) * index_2) - term_114', '-(2^128 - 1) + index_1', 'term_103'], valid: 'fact_27 |- term_112 + index_1 * term_103 + term_77 - (2^128 - 1) * index_1 - (2^128 - 1) * term_103 - term_113 >= 0'}
      - {name: s322, rule: product, uses: [s311, s321], with: ['(2^128 - 1) - index_1', '-(2^128 - 1) - term_107 + term_103'], valid: 'fact_27 |- term_107 + (2^128 - 1) - term_103 >= 0'}
      - {name: s323, rule: congruence, uses: [s309, s322], with: ['term_108 = part_1', 'part_1', '[term_107 + (2^128 - 1) >= term_103]', '1'], valid: 'fact_27 |- term_107 + (2^128 - 1) >= term_98 + term_103'}
      - {name: s324, rule: resolution, valid: 'fact_28 |- 0 <= index_1 - 1'}
      - {name: s325, rule: resolution, valid: 'fact_29 |- index_1 + 1 <= 2^128 - 1'}
      - {name: s326, rule: arithmetic, with: ['-1', '1', '2^128 - 1', '-1', '2^128 - 1', '1'], valid: 'index_1 = term_115, index_1 >= 1, [view(index_1, index_1) = 1] >= 0, term_109 = 0, [view(index_1, index_3) = 1] <= 1 |- term_107 + term_115 + (2^128 - 1) >= term_109 + term_116'}
      - {name: s327, rule: congruence, with: ['index_1 * hole_1', 'hole_1', '[view(index_1, index_3) = 1]', '1'], valid: '[view(index_1, index_3) = 1] = 1 |- term_115 = index_1 * 1'}
      - {name: s328, rule: arithmetic, with: ['1', '2^128 - 1', '-1', '2^128 - 1', '1'], valid: 'term_115 = 0, [view(index_1, index_1) = 1] >= 0, term_109 = 0, [view(index_1, index_3) = 1] <= 0 |- term_107 + term_115 + (2^128 - 1) >= term_109 + term_116'}
      - {name: s329, rule: congruence, with: ['index_1 * hole_1', 'hole_1', '[view(index_1, index_3) = 1]', '0'], valid: '[view(index_1, index_3) = 1] = 0 |- term_115 = index_1 * 0'}
      - {name: s330, rule: resolution, uses: [s328, s329], valid: 'term_109 = 0 |- term_107 + term_115 + (2^128 - 1) >= term_109 + term_116, view(index_1, index_3) = 1'}
      - {name: s331, rule: resolution, uses: [s326, s327, s330], valid: 'index_1 >= 1, term_109 = 0 |- term_107 + term_115 + (2^128 - 1) >= term_109 + term_116'}
      - {name: s332, rule: arithmetic, with: ['-1', '2^128 - 1', '2^128 - 1', '1', '1'], valid: 'index_1 = term_115, [view(index_1, index_1) = 1] >= 0, [view(index_1, index_3) = 1] <= 1, index_1 = term_109 |- term_107 + term_115 + (2^128 - 1) >= term_109 + term_116'}
      - {name: s333, rule: arithmetic, with: ['1', '2^128 - 1', '2^128 - 1', '1', '1', '1'], valid: 'index_1 <= 2^128 - 2, [view(index_1, index_1) = 1] >= 0, [view(index_1, index_3) = 1] <= 0, term_115 = 0, index_1 = term_109 |- term_107 + term_115 + (2^128 - 1) >= term_109 + term_116'}
      - {name: s334, rule: resolution, uses: [s331, s313, s315, s332, s327, s329, s333], valid: 'fact_30 |- term_107 + term_115 + (2^128 - 1) >= term_109 + term_116'}
      - {name: s335, rule: congruence, uses: [s334, s26], with: ['[term_117 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_30 |- term_117 >= 0'}
      - {name: s336, rule: sum-bound, uses: [s335, s320], with: ['index_3', '-((2^128 - 1) * index_3) - (2^128 - 1) * [view(index_1, index_1) = 1] * index_3 + index_1 * [view(index_1, index_2) = 1] * index_3', '-(2^128 - 1) + index_1', 'term_103'], valid: 'fact_29 |- term_112 + index_1 * term_103 + index_1 * index_1 * [view(index_1, index_2) = 1] + term_77 - (2^128 - 1) * index_1 - (2^128 - 1) * term_103 - (2^128 - 1) * index_1 * [view(index_1, index_2) = 1] - term_113 >= 0'}
      - {name: s337, rule: product, uses: [s325, s336], with: ['(2^128 - 1) - index_1', '-(2^128 - 1) - term_107 + term_103 + term_109'], valid: 'fact_29 |- term_107 + (2^128 - 1) - term_103 - term_109 >= 0'}
      - {name: s338, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 >= 2^128 - 1, index_1 + 1 <= index_3 |- index_3 >= 2^128'}
      - {name: s339, rule: resolution, uses: [s338], valid: 'fact_31 and index_1 + 1 <= index_3 <= 2^128 - 1 |- false'}
      - {name: s340, rule: arithmetic, with: ['1', '1'], valid: '|- index_1 + 1 <= 2^128, index_1 + 1 >= 2^128'}
      - {name: s341, rule: sum, uses: [s339, s340], with: ['index_3', '0', '1', 'term_103', '-1', 'sum[k = index_1 + 1 .. 2^128 - 1](0)'], valid: 'fact_31 |- term_103 = 0'}
      - {name: s342, rule: congruence, uses: [s341], with: ['[term_107 - part_1 - term_109 >= -(2^128 - 1)]', 'part_1', 'term_103', '0'], valid: 'fact_31 |- term_118 = [term_107 + (2^128 - 1) >= term_109]'}
      - {name: s343, rule: arithmetic, with: ['-1', '2^128 - 1', '1'], valid: 'term_109 = 0, [view(index_1, index_1) = 1] >= 0 |- term_107 + (2^128 - 1) >= term_109'}
      - {name: s344, rule: arithmetic, with: ['1', '1', '2^128 - 1', '1'], valid: 'index_1 = term_109, index_1 <= 2^128 - 1, [view(index_1, index_1) = 1] >= 0 |- term_107 + (2^128 - 1) >= term_109'}
      - {name: s345, rule: resolution, uses: [s343, s313, s315, s344], valid: 'fact_31 |- term_107 + (2^128 - 1) >= term_109'}
      - {name: s346, rule: congruence, uses: [s342, s345], with: ['term_118 = part_2', 'part_2', '[term_107 + (2^128 - 1) >= term_109]', '1'], valid: 'fact_31 |- term_118 = 1'}
      - {name: s347, rule: congruence, uses: [s346, s26], with: ['term_118 = part_1', 'part_1', '1', '1'], valid: 'fact_31 |- term_107 + (2^128 - 1) >= term_103 + term_109'}
      - {name: s348, rule: resolution, uses: [s337, s347], valid: 'fact_28 and fact_23 |- term_107 + (2^128 - 1) - term_103 - term_109 >= 0'}
      - {name: s349, rule: resolution, valid: '0 <= index_1 <= 2^128 - 1 |- index_1 >= 0'}
      - {name: s350, rule: sum-bound, uses: [s348, s349], with: ['index_2', '-((2^128 - 1) * index_2) - term_114 + index_2 * term_103', '-1 * index_1', 'term_98'], valid: 'fact_28 |- (2^128 - 1) * index_1 + term_113 >= index_1 * term_103 + index_1 * term_98'}
      - {name: s351, rule: product, uses: [s324, s350], with: ['index_1', '-(2^128 - 1) - term_107 + term_98 + term_103'], valid: 'fact_28 |- term_107 + (2^128 - 1) - term_98 - term_103 >= 0'}
      - {name: s352, rule: resolution, uses: [s323, s351], valid: '0 <= index_1 <= 2^128 - 1 |- term_107 + (2^128 - 1) - term_98 - term_103 >= 0'}
      - {name: s353, rule: congruence, uses: [s304, s352], with: ['term_105 = part_1', 'part_1', 'term_108', '1'], valid: '0 <= index_1 <= 2^128 - 1 |- term_104 + (2^128 - 1) >= term_98 + term_102 + term_103'}
      - {name: s354, rule: congruence, uses: [s298, s353], with: ['[term_94 < term_104 + 2^128] = part_1', 'part_1', 'term_105', '1'], valid: '0 <= index_1 <= 2^128 - 1 |- term_94 < term_104 + 2^128'}
      - {name: s355, rule: sum-bound, uses: [s354, s26], with: ['index_1', 'term_120 * index_1', '-2^128', 'term_7', '2^256', 'term_25'], valid: '|- 2^256 * term_25 + term_119 - 2^128 * term_7 >= 0'}
      - {name: s356, rule: product, uses: [s26, s355], with: ['2^128', 'term_120 + term_7 - 2^128 * term_25'], valid: '|- 2^128 * term_25 + term_27 - term_7 >= 0'}
      - {name: s357, rule: resolution, uses: [s356], valid: '|- term_25 / term_27 + 1/2^128 - term_7 / term_119 >= 0'}
      - {name: s358, rule: arithmetic, with: ['1', '2^128/(2^128 - 1)', '1/(2^128 - 1)', '2^256'], valid: '2^256 * term_23 = term_7, term_7 = term_27 * term_93 + term_25, term_7 <= 2^128 * term_25 + term_27 |- term_23 + 1/2^128 >= term_93'}
      - {name: s359, rule: resolution, uses: [s66, s266, s357, s358], valid: '|- term_23 + 1/2^128 - term_93 >= 0'}
      - {name: s360, rule: expectation-bound, uses: [s359], with: ['true', '1/2^128', 'P(true)', '1', 'term_1', '-1', 'term_2'], valid: '|- P(true) / 2^128 + term_1 - term_2 >= 0'}
      - {name: s361, rule: arithmetic, with: ['1', '-1', '2^128'], valid: 'P(true) + 2^128 * term_1 >= 2^128 * term_2, P(true) = 1 |- term_1 + 1/2^128 >= term_2'}
      - {name: s362, rule: resolution, uses: [s360, s361], valid: 'P(true) = 1 |- -(term_1 - term_2) <= 1/2^128'}
      - {name: s363, rule: congruence, uses: [s297], with: ['[part_1 + (2^128 - 1) >= term_104]', 'part_1', 'term_94', 'term_98 + term_102 + term_103'], valid: '0 <= index_1 <= 2^128 - 1 |- [term_94 + (2^128 - 1) >= term_104] = term_121'}
      - {name: s364, rule: congruence, uses: [s303], with: ['[not (term_104 - term_98 - part_1 - term_103 >= 2^128)]', 'part_1', 'term_102', '[view(index_1, index_1) = 1]'], valid: '0 <= index_1 <= 2^128 - 1 |- term_121 = term_122'}
      - {name: s365, rule: congruence, uses: [s308], with: ['[not (term_107 - part_1 - term_103 >= 2^128)]', 'part_1', 'term_98', '0'], valid: 'fact_27 |- term_122 = [term_107 < term_103 + 2^128]'}
      - {name: s366, rule: arithmetic, with: ['1', '1', '-1/(2^128 - 1)', '1/(2^128 - 1)'], valid: '[view(index_1, index_1) = 1] <= 1, [view(index_1, index_2) = 1] >= 0, term_109 = 0 |- term_110 + (2^128 - 1) >= term_107 + term_109'}
      - {name: s367, rule: arithmetic, with: ['1', '1', '2^128 - 1', '2^128 - 1', '1'], valid: 'index_1 = term_109, index_1 <= 0, [view(index_1, index_2) = 1] >= 1, [view(index_1, index_1) = 1] <= 1 |- term_110 + (2^128 - 1) >= term_107 + term_109'}
      - {name: s368, rule: resolution, uses: [s366, s313, s315, s367], valid: 'fact_27 and fact_26 |- term_110 + (2^128 - 1) >= term_107 + term_109'}
      - {name: s369, rule: congruence, uses: [s368, s26], with: ['[term_123 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_27 and fact_26 |- term_123 >= 0'}
      - {name: s370, rule: sum-bound, uses: [s369, s320], with: ['index_2', '-((2^128 - 1) * index_2) + term_114', '(2^128 - 1) - index_1', 'term_103'], valid: 'fact_27 |- (2^128 - 1) * term_103 + term_113 + term_77 - (2^128 - 1) * index_1 - term_112 - index_1 * term_103 >= 0'}
      - {name: s371, rule: product, uses: [s311, s370], with: ['(2^128 - 1) - index_1', '-(2^128 - 1) + term_107 - term_103'], valid: 'fact_27 |- term_103 + (2^128 - 1) - term_107 >= 0'}
      - {name: s372, rule: congruence, uses: [s365, s371], with: ['term_122 = part_1', 'part_1', '[term_107 < term_103 + 2^128]', '1'], valid: 'fact_27 |- term_107 < term_98 + term_103 + 2^128'}
      - {name: s373, rule: arithmetic, with: ['-1', '1', '2^128 - 1', '2^128 - 1', '-1', '1'], valid: 'term_115 = 0, index_1 >= 1, [view(index_1, index_1) = 1] <= 1, [view(index_1, index_3) = 1] >= 0, index_1 = term_109 |- term_107 + term_115 <= term_109 + term_116 + (2^128 - 1)'}
      - {name: s374, rule: arithmetic, with: ['1', '2^128 - 1', '2^128 - 1', '-1', '1'], valid: 'index_1 = term_115, [view(index_1, index_1) = 1] <= 1, [view(index_1, index_3) = 1] >= 1, index_1 = term_109 |- term_107 + term_115 <= term_109 + term_116 + (2^128 - 1)'}
      - {name: s375, rule: resolution, uses: [s374, s327], valid: 'term_107 + term_115 >= term_109 + term_116 + 2^128, index_1 = term_109, view(index_1, index_3) = 1 |-'}
      - {name: s376, rule: resolution, uses: [s373, s329, s375], valid: 'index_1 >= 1, term_107 + term_115 >= term_109 + term_116 + 2^128, index_1 = term_109 |-'}
      - {name: s377, rule: arithmetic, with: ['1', '2^128 - 1', '1', '2^128 - 1', '1', '1'], valid: 'index_1 <= 2^128 - 2, [view(index_1, index_1) = 1] <= 1, term_109 = 0, [view(index_1, index_3) = 1] >= 1, index_1 = term_115 |- term_107 + term_115 <= term_109 + term_116 + (2^128 - 1)'}
      - {name: s378, rule: resolution, uses: [s377, s327], valid: 'term_109 = 0, term_107 + term_115 >= term_109 + term_116 + 2^128, view(index_1, index_3) = 1 |- index_1 >= 2^128 - 1'}
      - {name: s379, rule: arithmetic, with: ['-1', '2^128 - 1', '1', '2^128 - 1', '1'], valid: 'term_115 = 0, [view(index_1, index_1) = 1] <= 1, term_109 = 0, [view(index_1, index_3) = 1] >= 0 |- term_107 + term_115 <= term_109 + term_116 + (2^128 - 1)'}
      - {name: s380, rule: resolution, uses: [s376, s315, s313, s378, s329, s379], valid: 'fact_30 |- term_107 + term_115 < term_109 + term_116 + 2^128'}
      - {name: s381, rule: congruence, uses: [s380], with: ['[part_1 != 1]', 'part_1', '[term_107 + term_115 >= term_109 + term_116 + 2^128]', '0'], valid: 'fact_30 |- [term_107 + term_115 < term_109 + term_116 + 2^128] = 1'}
      - {name: s382, rule: congruence, uses: [s381, s26], with: ['[term_124 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_30 |- term_124 >= 0'}
      - {name: s383, rule: sum-bound, uses: [s382, s320], with: ['index_3', '-((2^128 - 1) * index_3) + (2^128 - 1) * [view(index_1, index_1) = 1] * index_3 - index_1 * [view(index_1, index_2) = 1] * index_3', '(2^128 - 1) - index_1', 'term_103'], valid: 'fact_29 |- (2^128 - 1) * term_103 + (2^128 - 1) * index_1 * [view(index_1, index_2) = 1] + term_113 + term_77 - (2^128 - 1) * index_1 - term_112 - index_1 * term_103 - index_1 * index_1 * [view(index_1, index_2) = 1] >= 0'}
      - {name: s384, rule: product, uses: [s325, s383], with: ['(2^128 - 1) - index_1', '-(2^128 - 1) + term_107 - term_103 - term_109'], valid: 'fact_29 |- term_103 + term_109 + (2^128 - 1) - term_107 >= 0'}
      - {name: s385, rule: congruence, uses: [s341], with: ['[not (term_107 - part_1 - term_109 >= 2^128)]', 'part_1', 'term_103', '0'], valid: 'fact_31 |- term_125 = [term_107 < term_109 + 2^128]'}
      - {name: s386, rule: arithmetic, with: ['-1', '1', '2^128 - 1', '1'], valid: 'index_1 = term_109, index_1 >= 2^128 - 1, [view(index_1, index_1) = 1] <= 1 |- term_107 <= term_109 + (2^128 - 1)'}
      - {name: s387, rule: arithmetic, with: ['1', '2^128 - 1', '1'], valid: 'term_109 = 0, [view(index_1, index_1) = 1] <= 1 |- term_107 <= term_109 + (2^128 - 1)'}
      - {name: s388, rule: resolution, uses: [s386, s315, s313, s387], valid: 'fact_31 |- term_107 < term_109 + 2^128'}
      - {name: s389, rule: congruence, uses: [s388], with: ['[part_1 != 1]', 'part_1', '[term_107 >= term_109 + 2^128]', '0'], valid: 'fact_31 |- [term_107 < term_109 + 2^128] = 1'}
      - {name: s390, rule: congruence, uses: [s385, s389], with: ['term_125 = part_2', 'part_2', '[term_107 < term_109 + 2^128]', '1'], valid: 'fact_31 |- term_125 = 1'}
      - {name: s391, rule: congruence, uses: [s390, s26], with: ['term_125 = part_1', 'part_1', '1', '1'], valid: 'fact_31 |- term_107 < term_103 + term_109 + 2^128'}
      - {name: s392, rule: resolution, uses: [s384, s391], valid: 'fact_28 and fact_23 |- term_103 + term_109 + (2^128 - 1) - term_107 >= 0'}
      - {name: s393, rule: sum-bound, uses: [s392, s349], with: ['index_2', '-((2^128 - 1) * index_2) + term_114 - index_2 * term_103', 'index_1', 'term_98'], valid: 'fact_28 |- (2^128 - 1) * index_1 + index_1 * term_103 + index_1 * term_98 >= term_113'}
      - {name: s394, rule: product, uses: [s324, s393], with: ['index_1', '-(2^128 - 1) + term_107 - term_98 - term_103'], valid: 'fact_28 |- term_98 + term_103 + (2^128 - 1) - term_107 >= 0'}
      - {name: s395, rule: resolution, uses: [s372, s394], valid: '0 <= index_1 <= 2^128 - 1 |- term_98 + term_103 + (2^128 - 1) - term_107 >= 0'}
      - {name: s396, rule: congruence, uses: [s364, s395], with: ['term_121 = part_1', 'part_1', 'term_122', '1'], valid: '0 <= index_1 <= 2^128 - 1 |- term_104 < term_98 + term_102 + term_103 + 2^128'}
      - {name: s397, rule: congruence, uses: [s363, s396], with: ['[term_94 + (2^128 - 1) >= term_104] = part_1', 'part_1', 'term_121', '1'], valid: '0 <= index_1 <= 2^128 - 1 |- term_94 + (2^128 - 1) >= term_104'}
      - {name: s398, rule: sum-bound, uses: [s397, s26], with: ['index_1', 'term_120 * index_1', '2^128', 'term_7', '-2^256', 'term_25'], valid: '|- 2^128 * term_7 + term_119 - 2^256 * term_25 >= 0'}
      - {name: s399, rule: product, uses: [s26, s398], with: ['2^128', 'term_120 - term_7 + 2^128 * term_25'], valid: '|- term_7 + term_27 - 2^128 * term_25 >= 0'}
      - {name: s400, rule: resolution, uses: [s399], valid: '|- term_7 / term_119 + 1/2^128 - term_25 / term_27 >= 0'}
      - {name: s401, rule: arithmetic, with: ['1', '-(2^128 - 1)', '-2^128', 'term_119'], valid: 'term_7 + term_27 >= 2^128 * term_25, 2^256 * term_23 = term_7, term_7 = term_27 * term_93 + term_25 |- term_23 <= term_93 + 1/2^128'}
      - {name: s402, rule: resolution, uses: [s400, s66, s266, s401], valid: '|- term_93 + 1/2^128 - term_23 >= 0'}
      - {name: s403, rule: expectation-bound, uses: [s402], with: ['true', '1/2^128', 'P(true)', '-1', 'term_1', '1', 'term_2'], valid: '|- P(true) / 2^128 + term_2 - term_1 >= 0'}
      - {name: s404, rule: arithmetic, with: ['1', '-1', '2^128'], valid: 'P(true) + 2^128 * term_2 >= 2^128 * term_1, P(true) = 1 |- term_1 <= term_2 + 1/2^128'}
      - {name: s405, rule: resolution, uses: [s403, s404], valid: 'P(true) = 1 |- term_1 - term_2 <= 1/2^128'}
      - {name: s406, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_1 <= term_2 + 1/2^128, term_1 = term_2 + term_126 |- term_126 <= 1/2^128'}
      - {name: s407, rule: definition, with: ['term_126'], valid: 'term_1 >= term_2 |- term_126 = term_1 - term_2'}
      - {name: s408, rule: definition, with: ['term_126'], valid: 'term_1 < term_2 |- term_126 = term_2 - term_1'}
      - {name: s409, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_1 + 1/2^128 >= term_2, term_1 + term_126 = term_2 |- term_126 <= 1/2^128'}
      - {name: s410, rule: resolution, uses: [s362, s405, s406, s407, s408, s409], valid: 'true and P(true) = 1 |- abs(term_1 - term_2) <= 1/2^128'}
      - {name: s411, rule: resolution, uses: [s410], valid: 'P(true) = 1 |- abs(term_1 - term_2) <= 1/2^128'}
      - {name: s412, rule: CONS, uses: [s7, s411], PHL: '{ P(true) = 1 } First <-$ uniform(0, 2^128 - 1); code_2 { term_6 <= 1/2^128 }'}
