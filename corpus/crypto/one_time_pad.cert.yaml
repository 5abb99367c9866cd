format: phl-certificate/1
source: |
  # Vernam's cipher, and Shannon's notions of secrecy. An adversary is a `function` parameter, so a
  # theorem about `guess` holds for every strategy.
  const N = 2^128;
  logical c, m, m0, m1, n;
  function guess(1), attack(2), first(1), second(1);
  def block(x) = 0 <= x < N;

  program encrypt { K <-$ uniform(0, N - 1); C <- M xor K }

  theorem decrypts: { block(M) } encrypt { C xor K = M and block(C) }

  theorem uniform_ciphertext where block(c): { P(block(M)) = 1 } encrypt { P(C = c) = 1/N }

  # Whatever the distribution of messages, the ciphertext is independent of the message.
  theorem perfect_secrecy:
    { P(block(M)) = 1 } encrypt { P(M = m and C = c) = P(M = m) * P(C = c) }

  theorem posterior_is_prior where block(c):
    { P(block(M)) = 1 } encrypt { P(M = m given C = c) = P(M = m) }

  theorem indistinguishable where block(m0) and block(m1):
    { P(true) = 1 }
    B <-$ {0, 1}; M <- ite(B = 0, m0, m1); encrypt; G <- guess(C)
    { P(G = B) <= 1/2 }

  # The adversary has coins of its own, and chooses both messages.
  theorem chosen_messages:
    { P(true) = 1 }
    Coins <-$ uniform(0, N - 1);
    B <-$ {0, 1}; M <- ite(B = 0, first(Coins), second(Coins)) mod N; encrypt;
    G <- attack(Coins, C)
    { P(G = B) <= 1/2 }

  # With two likely messages, nothing beats betting on the likelier one.
  theorem best_guess_is_the_prior:
    { P(M = 5) = 1/3 and P(M = 9) = 2/3 } encrypt; G <- guess(C) { P(G = M) <= 2/3 }

  theorem any_length where n >= 0 and 0 <= m0 < 2^n and 0 <= m1 < 2^n:
    { P(true) = 1 }
    B <-$ {0, 1}; K <-$ uniform(0, 2^n - 1); G <- guess(ite(B = 0, m0, m1) xor K)
    { P(G = B) <= 1/2 }

  # A cascade of two pads hides the message from one who knows the outer key.
  theorem cascade where block(m0) and block(m1):
    { P(true) = 1 }
    Inner <-$ uniform(0, N - 1); Outer <-$ uniform(0, N - 1); B <-$ {0, 1};
    G <- attack(Outer, (Inner xor ite(B = 1, m1, m0)) xor Outer)
    { abs(P(G = 1 and B = 1) - P(G = 1 and B = 0)) = 0 }
theorems:
  - name: decrypts
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {M: '0'}}
    definitions: |
      def fact_1 = forall k. k < 0 or k >= 2^128 or k xor M >= 0 and k xor M < 2^128;
      def fact_2 = C xor K = M and 0 <= C < 2^128;
      def term_1 = witness[k](not (not (k >= 0 and not (k >= 2^128) and not (k xor M >= 0 and not (k xor M >= 2^128)))));
      def term_2 = witness[k](k >= 0 and k < 2^128 and (k xor M < 0 or k xor M >= 2^128));
    steps:
      - {name: s1, rule: PAS, PHL_d: '{ fact_1 } K <-$ uniform(0, 2^128 - 1) { K xor M >= 0 and K xor M < 2^128 }'}
      - {name: s2, rule: AS, PHL_d: '{ K xor M >= 0 and K xor M < 2^128 } C <- M xor K { fact_2 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL_d: '{ fact_1 } encrypt { fact_2 }'}
      - {name: s4, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^128) and not (k xor M >= 0 and not (k xor M >= 2^128)))'], valid: 'not (term_1 >= 0 and not (term_1 >= 2^128) and not (term_1 xor M >= 0 and not (term_1 xor M >= 2^128))) |- fact_1'}
      - {name: s5, rule: xor-range, with: ['M', 'witness[k](k >= 0 and not (k >= 2^128) and not (k xor M >= 0 and not (k xor M >= 2^128)))', '128'], valid: 'true and (M >= 0 and M < 2^128) and (term_2 >= 0 and term_2 < 2^128) |- M xor term_2 >= 0 and M xor term_2 < 2^128'}
      - {name: s6, rule: resolution, uses: [s4, s5], valid: '0 <= M < 2^128 |- fact_1'}
      - {name: s7, rule: CONS, uses: [s3, s6], PHL_d: '{ 0 <= M < 2^128 } encrypt { fact_2 }'}
  - name: uniform_ciphertext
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
      - {name: s37, rule: congruence, uses: [s24, s36], with: ['sum[k = 0 .. 2^128 - 1]([c = k xor M]) = part_2', 'part_2', 'term_4', '1'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1]([c = k xor M]) = 1'}
      - {name: s38, rule: congruence, uses: [s37], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1]([c + -1 * (k xor M) = 0])', '1'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1]([c = k xor M]) / 2^128 = 1/2^128'}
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
  - name: perfect_secrecy
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {M: '0'}}
    definitions: |
      logical index_1, part_1, part_3;
      real part_2;
      def term_1 = pt[encrypt](P(M = m)) * pt[encrypt](P(C = c));
      def term_2 = P(M >= 0 and M < 2^128) + P(M < 0 or M >= 2^128);
      def fact_1 = (M >= 0 and M < 2^128) and 0 <= index_1 <= 2^128 - 1;
      def term_3 = [0 <= c xor M <= 2^128 - 1 and c + -1 * (M xor (c xor M)) = 0 and true];
      def term_4 = [c = M xor index_1 and index_1 >= 0 and index_1 < 2^128];
      def term_5 = [0 <= index_1 <= 2^128 - 1 and c = M xor index_1 and true];
      def fact_2 = ((M >= 0 and M < 2^128) and 0 <= index_1 <= 0) and (c xor M < 0 or c xor M >= 2^128 or index_1 != 0);
      def term_6 = [0 <= c xor M <= 2^128 - 1 and c + -1 * (M xor (c xor M)) = 0 and 0 = index_1];
      def fact_3 = ((M >= 0 and M < 2^128) and 0 <= index_1 <= 0) and (c xor M >= 0 and c xor M < 2^128 and index_1 = 0);
      def term_7 = sum[k = 0 .. 2^128 - 1]([c + -1 * (M xor k) = 0] * 1);
      def term_8 = sum[k = 0 .. 0]([c xor M >= 0 and c xor M < 2^128 and k = 0]);
      def term_9(k) = [0 <= c xor M <= 2^128 - 1 and c + -1 * (M xor (c xor M)) = 0 and 0 = k];
      def term_10 = [c xor M >= 0 and c xor M < 2^128 and index_1 = 0];
      def term_11 = [c xor M >= 0 and c xor M < 2^128];
      def term_12 = [index_1 + 1 > 0] * term_11 - [index_1 > 0] * term_11;
      def term_13 = [c >= 0 and c < 2^128] / 2^128;
      def term_14 = P(true) * [c >= 0 and c < 2^128];
      def term_15 = [c = M xor index_1] * [m = M];
      def term_16 = sum[k = 0 .. 2^128 - 1]([m = M and c = k xor M]);
      def term_17 = sum[k = 0 .. 2^128 - 1]([c + -1 * (M xor k) = 0] * [m = M]);
      def term_18 = sum[k = 0 .. 0]([m = M] * [c xor M >= 0 and c xor M < 2^128 and k = 0]);
      def term_19 = [index_1 + 1 > 0] * ([m = M] * term_11) - [index_1 > 0] * ([m = M] * term_11);
      def term_20 = [m = M] * [c >= 0 and c < 2^128];
      def term_21 = P(m = M) * [c >= 0 and c < 2^128];
      def term_22 = pt[encrypt](P(m = M)) * pt[encrypt](P(c = C));
      def term_23 = term_22 - pt[encrypt](P(m = M and c = C));
      def term_24 = 2^128 * pt[encrypt](P(m = M and c = C));
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[encrypt](P(M = m and C = c)) = term_1 } K <-$ uniform(0, 2^128 - 1) { pt[C <- M xor K](P(M = m and C = c)) = pt[C <- M xor K](P(M = m)) * pt[C <- M xor K](P(C = c)) }'}
      - {name: s2, rule: AS, PHL: '{ pt[C <- M xor K](P(M = m and C = c)) = pt[C <- M xor K](P(M = m)) * pt[C <- M xor K](P(C = c)) } C <- M xor K { P(M = m and C = c) = P(M = m) * P(C = c) }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[encrypt](P(M = m and C = c)) = term_1 } encrypt { P(M = m and C = c) = P(M = m) * P(C = c) }'}
      - {name: s4, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s5, rule: expectation-bound, with: ['true', '1', 'P(M < 0 or M >= 2^128)'], valid: '|- P(M < 0 or M >= 2^128) >= 0'}
      - {name: s6, rule: trichotomy, with: ['P(M < 0 or M >= 2^128)', '0'], valid: '|- P(M < 0 or M >= 2^128) < 0, P(M < 0 or M >= 2^128) = 0, P(M < 0 or M >= 2^128) > 0'}
      - {name: s7, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(M < 0 or M >= 2^128)', '-1', 'P(M >= 0 and M < 2^128)'], valid: '|- P(true) = term_2'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(M >= 0 and M < 2^128) = 1, P(true) = term_2 |- P(M < 0 or M >= 2^128) <= 0'}
      - {name: s9, rule: resolution, uses: [s4, s5, s6, s7, s8], valid: 'P(0 <= M < 2^128) = 1 |- P(M < 0 or M >= 2^128) = 0'}
      - {name: s10, rule: pt-sample, pt: '|- pt[K <-$ uniform(0, 2^128 - 1)]([m = M]) = [m = M]'}
      - {name: s11, rule: pt-assign, pt: '|- pt[C <- M xor K]([m = M]) = [m = M]'}
      - {name: s12, rule: pt-seq, uses: [s10, s11], pt: '|- pt[encrypt]([m = M]) = [m = M]'}
      - {name: s13, rule: preterm, uses: [s12], with: ['pt[encrypt]([m = M])'], valid: '|- pt[encrypt]([m = M]) = [m = M]'}
      - {name: s14, rule: expectation, uses: [s13], with: ['M >= 0 and M < 2^128', '1', 'pt[encrypt](P(m = M))', '-1', 'P(m = M)'], valid: 'P(M < 0 or M >= 2^128) = 0 |- pt[encrypt](P(m = M)) - P(m = M) = 0'}
      - {name: s15, rule: congruence, with: ['part_1 * 1', 'part_1', '[c = M xor index_1]', '0'], valid: 'fact_1 and c != M xor index_1 |- [c = M xor index_1] * 1 = 0'}
      - {name: s16, rule: resolution, valid: '|- true'}
      - {name: s17, rule: resolution, valid: 'fact_1 and c = M xor index_1 |- c = M xor index_1'}
      - {name: s18, rule: congruence, uses: [s17], with: ['M xor part_1', 'part_1', 'M xor index_1', 'c'], valid: 'fact_1 and c = M xor index_1 |- M xor (M xor index_1) = c xor M'}
      - {name: s19, rule: congruence, uses: [s18], with: ['[0 <= part_1 <= 2^128 - 1 and c = M xor part_1 and true] * 1', 'part_1', 'c xor M', 'index_1'], valid: 'fact_1 and c = M xor index_1 |- term_3 * 1 = term_4'}
      - {name: s20, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_5', '1'], valid: 'fact_1 and c = M xor index_1 |- term_5 * 1 = 1'}
      - {name: s21, rule: congruence, uses: [s19, s20], with: ['term_3 * 1 = part_2', 'part_2', 'term_4', '1'], valid: 'fact_1 and c = M xor index_1 |- term_3 * 1 = 1'}
      - {name: s22, rule: congruence, with: ['part_1 * 1', 'part_1', '[c = M xor index_1]', '1'], valid: 'fact_1 and c = M xor index_1 |- [c = M xor index_1] * 1 = 1'}
      - {name: s23, rule: congruence, uses: [s21, s22], with: ['term_3 * 1 = part_2', 'part_2', '1', '[c = M xor index_1]'], valid: 'fact_1 and c = M xor index_1 |- term_3 * 1 = [c = M xor index_1]'}
      - {name: s24, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_6', '0'], valid: 'fact_2 |- term_6 * 1 = 0'}
      - {name: s25, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_6', '1'], valid: 'fact_3 |- term_6 * 1 = 1'}
      - {name: s26, rule: reindex, uses: [s15, s16, s18, s23, s24, s25], with: ['index_1', 'term_7', 'sum[k = 0 .. 0](term_9(k) * 1)', '0', 'c xor M'], valid: 'M >= 0 and M < 2^128 |- term_7 = term_8'}
      - {name: s27, rule: congruence, uses: [s26], with: ['sum[k = 0 .. 2^128 - 1](0) + part_2', 'part_2', 'term_7', 'term_8'], valid: 'M >= 0 and M < 2^128 |- sum[k = 0 .. 2^128 - 1](0) + term_7 = term_8'}
      - {name: s28, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s29, rule: resolution, uses: [s28], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s30, rule: congruence, with: ['term_10 = term_12', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_10 = term_12'}
      - {name: s31, rule: resolution, uses: [s29, s30], valid: '0 <= index_1 <= 0 |- term_10 = term_12'}
      - {name: s32, rule: sum, uses: [s31, s16], with: ['index_1', '[index_1 > 0] * term_11', '1', 'term_8'], valid: 'M >= 0 and M < 2^128 |- term_8 = term_11'}
      - {name: s33, rule: xor-range, with: ['M', 'c xor M', '128'], valid: 'true, M >= 0 and M < 2^128, c xor M >= 0 and c xor M < 2^128 |- M xor (c xor M) >= 0 and M xor (c xor M) < 2^128'}
      - {name: s34, rule: resolution, uses: [s33], valid: 'M >= 0 and M < 2^128, c xor M >= 0 and c xor M < 2^128 and (c < 0 or c >= 2^128) |-'}
      - {name: s35, rule: xor-range, with: ['M', 'c', '128'], valid: 'true, M >= 0 and M < 2^128, c >= 0 and c < 2^128 |- M xor c >= 0 and M xor c < 2^128'}
      - {name: s36, rule: resolution, uses: [s34, s35], valid: 'M >= 0 and M < 2^128 |- (c xor M < 0 or c xor M >= 2^128 or c >= 0 and c < 2^128) and (c < 0 or c >= 2^128 or c xor M >= 0 and c xor M < 2^128)'}
      - {name: s37, rule: resolution, uses: [s36], valid: '(M >= 0 and M < 2^128) and (c >= 0 and c < 2^128) |- c xor M >= 0 and c xor M < 2^128'}
      - {name: s38, rule: congruence, uses: [s37], with: ['part_1 = part_3', 'part_1', 'term_11', '0', 'part_3', '[c >= 0 and c < 2^128]', '0'], valid: '(M >= 0 and M < 2^128) and (c xor M < 0 or c xor M >= 2^128) |- term_11 = [c >= 0 and c < 2^128]'}
      - {name: s39, rule: resolution, uses: [s36], valid: '(M >= 0 and M < 2^128) and (c xor M >= 0 and c xor M < 2^128) |- c >= 0 and c < 2^128'}
      - {name: s40, rule: congruence, uses: [s39], with: ['part_1 = part_3', 'part_1', 'term_11', '1', 'part_3', '[c >= 0 and c < 2^128]', '1'], valid: '(M >= 0 and M < 2^128) and (c xor M >= 0 and c xor M < 2^128) |- term_11 = [c >= 0 and c < 2^128]'}
      - {name: s41, rule: resolution, uses: [s38, s40], valid: 'M >= 0 and M < 2^128 |- term_11 = [c >= 0 and c < 2^128]'}
      - {name: s42, rule: congruence, uses: [s32, s41], with: ['term_8 = part_2', 'part_2', 'term_11', '[c >= 0 and c < 2^128]'], valid: 'M >= 0 and M < 2^128 |- term_8 = [c >= 0 and c < 2^128]'}
      - {name: s43, rule: congruence, uses: [s27, s42], with: ['sum[k = 0 .. 2^128 - 1]([c = k xor M]) = part_2', 'part_2', 'term_8', '[c >= 0 and c < 2^128]'], valid: 'M >= 0 and M < 2^128 |- sum[k = 0 .. 2^128 - 1]([c = k xor M]) = [c >= 0 and c < 2^128]'}
      - {name: s44, rule: congruence, uses: [s43], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1]([c + -1 * (k xor M) = 0])', '[c >= 0 and c < 2^128]'], valid: 'M >= 0 and M < 2^128 |- sum[k = 0 .. 2^128 - 1]([c = k xor M]) / 2^128 = term_13'}
      - {name: s45, rule: pt-sample, uses: [s44], pt: 'M >= 0 and M < 2^128 |- pt[K <-$ uniform(0, 2^128 - 1)]([c = K xor M]) = term_13'}
      - {name: s46, rule: pt-assign, pt: '|- pt[C <- M xor K]([c = C]) = [c = K xor M]'}
      - {name: s47, rule: pt-seq, uses: [s45, s46], pt: 'M >= 0 and M < 2^128 |- pt[encrypt]([c = C]) = term_13'}
      - {name: s48, rule: preterm, uses: [s47], with: ['pt[encrypt]([c = C])'], valid: 'M >= 0 and M < 2^128 |- pt[encrypt]([c = C]) = term_13'}
      - {name: s49, rule: expectation, uses: [s48], with: ['M >= 0 and M < 2^128', '1', 'pt[encrypt](P(c = C))', '-1/2^128 * [c >= 0 and c < 2^128]', 'P(true)'], valid: 'P(M < 0 or M >= 2^128) = 0 |- pt[encrypt](P(c = C)) - term_14 / 2^128 = 0'}
      - {name: s50, rule: congruence, with: ['[m = M and part_1 = 1]', 'part_1', '[c = M xor index_1]', '0'], valid: 'fact_1 and c != M xor index_1 |- [m = M and c = M xor index_1] = 0'}
      - {name: s51, rule: congruence, uses: [s50], with: ['[m = M and c = M xor index_1] = 0 + part_1 * [m = M]', 'part_1', '[c = M xor index_1]', '0'], valid: 'fact_1 and c != M xor index_1 |- [m = M and c = M xor index_1] = 0 + term_15'}
      - {name: s52, rule: congruence, with: ['[m = M and part_1 = 1]', 'part_1', '[c = M xor index_1]', '1'], valid: 'fact_1 and c = M xor index_1 |- [m = M and c = M xor index_1] = [m = M]'}
      - {name: s53, rule: congruence, uses: [s52], with: ['[m = M and c = M xor index_1] = 0 + part_1 * [m = M]', 'part_1', '[c = M xor index_1]', '1'], valid: 'fact_1 and c = M xor index_1 |- [m = M and c = M xor index_1] = 0 + term_15'}
      - {name: s54, rule: resolution, uses: [s51, s53], valid: 'fact_1 |- [m = M and c = M xor index_1] = 0 + term_15'}
      - {name: s55, rule: sum, uses: [s54], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1]([m = M and c + -1 * (k xor M) = 0])', '-1', 'sum[k = 0 .. 2^128 - 1](0)', '-1', 'term_17'], valid: 'M >= 0 and M < 2^128 |- term_16 = sum[k = 0 .. 2^128 - 1]([m = M] * [c = k xor M])'}
      - {name: s56, rule: congruence, with: ['part_1 * [m = M]', 'part_1', '[c = M xor index_1]', '0'], valid: 'fact_1 and c != M xor index_1 |- term_15 = 0'}
      - {name: s57, rule: congruence, uses: [s18], with: ['[0 <= part_1 <= 2^128 - 1 and c = M xor part_1 and true] * [m = M]', 'part_1', 'c xor M', 'index_1'], valid: 'fact_1 and c = M xor index_1 |- term_3 * [m = M] = [m = M] * term_4'}
      - {name: s58, rule: congruence, with: ['part_1 * [m = M]', 'part_1', 'term_5', '1'], valid: 'fact_1 and c = M xor index_1 |- term_5 * [m = M] = [m = M]'}
      - {name: s59, rule: congruence, uses: [s57, s58], with: ['term_3 * [m = M] = part_2', 'part_2', '[m = M] * term_4', '[m = M]'], valid: 'fact_1 and c = M xor index_1 |- term_3 * [m = M] = [m = M]'}
      - {name: s60, rule: congruence, with: ['part_1 * [m = M]', 'part_1', '[c = M xor index_1]', '1'], valid: 'fact_1 and c = M xor index_1 |- term_15 = [m = M]'}
      - {name: s61, rule: congruence, uses: [s59, s60], with: ['term_3 * [m = M] = part_2', 'part_2', '[m = M]', '[m = M] * [c = M xor index_1]'], valid: 'fact_1 and c = M xor index_1 |- term_3 * [m = M] = [m = M] * [c = M xor index_1]'}
      - {name: s62, rule: congruence, with: ['part_1 * [m = M]', 'part_1', 'term_6', '0'], valid: 'fact_2 |- term_6 * [m = M] = 0'}
      - {name: s63, rule: congruence, with: ['part_1 * [m = M]', 'part_1', 'term_6', '1'], valid: 'fact_3 |- term_6 * [m = M] = [m = M]'}
      - {name: s64, rule: reindex, uses: [s56, s16, s18, s61, s62, s63], with: ['index_1', 'term_17', 'sum[k = 0 .. 0](term_9(k) * [m = M])', '0', 'c xor M'], valid: 'M >= 0 and M < 2^128 |- term_17 = term_18'}
      - {name: s65, rule: congruence, uses: [s64], with: ['sum[k = 0 .. 2^128 - 1](0) + part_2', 'part_2', 'term_17', 'term_18'], valid: 'M >= 0 and M < 2^128 |- sum[k = 0 .. 2^128 - 1](0) + term_17 = term_18'}
      - {name: s66, rule: congruence, uses: [s55, s65], with: ['term_16 = part_2', 'part_2', 'sum[k = 0 .. 2^128 - 1]([m = M] * [c + -1 * (k xor M) = 0])', 'term_18'], valid: 'M >= 0 and M < 2^128 |- term_16 = term_18'}
      - {name: s67, rule: congruence, with: ['[m = M] * term_10 = term_19', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- [m = M] * term_10 = term_19'}
      - {name: s68, rule: resolution, uses: [s29, s67], valid: '0 <= index_1 <= 0 |- [m = M] * term_10 = term_19'}
      - {name: s69, rule: sum, uses: [s68, s16], with: ['index_1', '[index_1 > 0] * ([m = M] * term_11)', '1', 'term_18'], valid: 'M >= 0 and M < 2^128 |- term_18 = [m = M] * term_11'}
      - {name: s70, rule: congruence, uses: [s41], with: ['[m = M] * [part_1 = 1]', 'part_1', 'term_11', '[c >= 0 and c < 2^128]'], valid: 'M >= 0 and M < 2^128 |- [m = M] * term_11 = term_20'}
      - {name: s71, rule: congruence, uses: [s69, s70], with: ['term_18 = part_2', 'part_2', '[m = M] * term_11', 'term_20'], valid: 'M >= 0 and M < 2^128 |- term_18 = term_20'}
      - {name: s72, rule: congruence, uses: [s66, s71], with: ['term_16 = part_2', 'part_2', 'term_18', 'term_20'], valid: 'M >= 0 and M < 2^128 |- term_16 = term_20'}
      - {name: s73, rule: congruence, uses: [s72], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1]([m = M and c + -1 * (k xor M) = 0])', 'term_20'], valid: 'M >= 0 and M < 2^128 |- term_16 / 2^128 = term_20 / 2^128'}
      - {name: s74, rule: pt-sample, uses: [s73], pt: 'M >= 0 and M < 2^128 |- pt[K <-$ uniform(0, 2^128 - 1)]([m = M and c = K xor M]) = term_20 / 2^128'}
      - {name: s75, rule: pt-assign, pt: '|- pt[C <- M xor K]([m = M and c = C]) = [m = M and c = K xor M]'}
      - {name: s76, rule: pt-seq, uses: [s74, s75], pt: 'M >= 0 and M < 2^128 |- pt[encrypt]([m = M and c = C]) = term_20 / 2^128'}
      - {name: s77, rule: preterm, uses: [s76], with: ['pt[encrypt]([m = M and c = C])'], valid: 'M >= 0 and M < 2^128 |- pt[encrypt]([m = M and c = C]) = term_20 / 2^128'}
      - {name: s78, rule: expectation, uses: [s77], with: ['M >= 0 and M < 2^128', '1', 'pt[encrypt](P(m = M and c = C))', '-1/2^128 * [c >= 0 and c < 2^128]', 'P(m = M)'], valid: 'P(M < 0 or M >= 2^128) = 0 |- pt[encrypt](P(m = M and c = C)) - term_21 / 2^128 = 0'}
      - {name: s79, rule: trichotomy, with: ['term_23', '0'], valid: '|- term_23 < 0, term_22 = pt[encrypt](P(m = M and c = C)), term_23 > 0'}
      - {name: s80, rule: arithmetic, with: ['1', '-1/2^128 * pt[encrypt](P(m = M))', '-(P(m = M) / 2^128) + P(true) * pt[encrypt](P(m = M)) / 2^128', '1/2^128'], valid: 'term_22 > pt[encrypt](P(m = M and c = C)), 2^128 * pt[encrypt](P(c = C)) = term_14, 0 = [c >= 0 and c < 2^128], term_24 = term_21 |-'}
      - {name: s81, rule: arithmetic, with: ['1', '1/2^128 * pt[encrypt](P(m = M))', 'P(m = M) / 2^128 - P(true) * pt[encrypt](P(m = M)) / 2^128', '-1/2^128'], valid: 'pt[encrypt](P(m = M and c = C)) > term_22, 2^128 * pt[encrypt](P(c = C)) = term_14, 0 = [c >= 0 and c < 2^128], term_24 = term_21 |-'}
      - {name: s82, rule: resolution, uses: [s79, s80, s81], valid: '2^128 * pt[encrypt](P(c = C)) = term_14, term_24 = term_21 |- term_22 = pt[encrypt](P(m = M and c = C)), c >= 0 and c < 2^128'}
      - {name: s83, rule: arithmetic, with: ['1', 'pt[encrypt](P(c = C))', '-1/2^128 * P(m = M)', 'P(m = M) / 2^128 - P(true) * P(m = M) / 2^128', '1/2^128', '-1/2^128 * P(m = M)', '-1/2^128 * P(m = M)', '1/2^128 * P(m = M)'], valid: 'term_22 > pt[encrypt](P(m = M and c = C)), P(m = M) = pt[encrypt](P(m = M)), 2^128 * pt[encrypt](P(c = C)) = term_14, [c >= 0 and c < 2^128] = 1, term_24 = term_21, P(M >= 0 and M < 2^128) = 1, P(true) = term_2, 0 = P(M < 0 or M >= 2^128) |-'}
      - {name: s84, rule: arithmetic, with: ['1', '-1 * pt[encrypt](P(c = C))', '1/2^128 * P(m = M)', '-(P(m = M) / 2^128) + P(true) * P(m = M) / 2^128', '-1/2^128', '1/2^128 * P(m = M)', '1/2^128 * P(m = M)', '-1/2^128 * P(m = M)'], valid: 'pt[encrypt](P(m = M and c = C)) > term_22, P(m = M) = pt[encrypt](P(m = M)), 2^128 * pt[encrypt](P(c = C)) = term_14, [c >= 0 and c < 2^128] = 1, term_24 = term_21, P(M >= 0 and M < 2^128) = 1, P(true) = term_2, 0 = P(M < 0 or M >= 2^128) |-'}
      - {name: s85, rule: resolution, uses: [s9, s14, s49, s78, s82, s7, s83, s79, s84], valid: 'P(0 <= M < 2^128) = 1 |- pt[encrypt](P(M = m and C = c)) = term_1'}
      - {name: s86, rule: CONS, uses: [s3, s85], PHL: '{ P(0 <= M < 2^128) = 1 } encrypt { P(M = m and C = c) = P(M = m) * P(C = c) }'}
  - name: posterior_is_prior
    witness:
      parameters: {c: '0'}
      states:
        - {weight: '1', values: {M: '0'}}
    definitions: |
      logical index_1, part_1, part_3;
      real part_2;
      def term_1 = pt[encrypt](P(M = m and C = c)) / pt[encrypt](P(C = c));
      def term_2 = P(M >= 0 and M < 2^128) + P(M < 0 or M >= 2^128);
      def fact_1 = M >= 0 and M < 2^128 and c >= 0 and c < 2^128;
      def fact_2 = fact_1 and 0 <= index_1 <= 2^128 - 1;
      def term_3 = [c = M xor index_1] * [m = M];
      def term_4 = sum[k = 0 .. 2^128 - 1]([c = k xor M and m = M]);
      def term_5 = sum[k = 0 .. 2^128 - 1]([c + -1 * (M xor k) = 0] * [m = M]);
      def term_6 = [0 <= c xor M <= 2^128 - 1 and c + -1 * (M xor (c xor M)) = 0 and true];
      def term_7 = [c = M xor index_1 and index_1 >= 0 and index_1 < 2^128];
      def term_8 = [0 <= index_1 <= 2^128 - 1 and c = M xor index_1 and true];
      def fact_3 = (fact_1 and 0 <= index_1 <= 0) and (c xor M < 0 or c xor M >= 2^128 or index_1 != 0);
      def term_9 = [0 <= c xor M <= 2^128 - 1 and c + -1 * (M xor (c xor M)) = 0 and 0 = index_1];
      def fact_4 = (fact_1 and 0 <= index_1 <= 0) and (c xor M >= 0 and c xor M < 2^128 and index_1 = 0);
      def term_10 = sum[k = 0 .. 0]([m = M] * [c xor M >= 0 and c xor M < 2^128 and k = 0]);
      def term_11(k) = [0 <= c xor M <= 2^128 - 1 and c + -1 * (M xor (c xor M)) = 0 and 0 = k];
      def term_12 = [c xor M >= 0 and c xor M < 2^128 and index_1 = 0];
      def term_13 = [c xor M >= 0 and c xor M < 2^128];
      def term_14 = [index_1 + 1 > 0] * ([m = M] * term_13) - [index_1 > 0] * ([m = M] * term_13);
      def term_15 = sum[k = 0 .. 2^128 - 1]([c + -1 * (M xor k) = 0] * 1);
      def term_16 = sum[k = 0 .. 0]([c xor M >= 0 and c xor M < 2^128 and k = 0]);
      def term_17 = [index_1 + 1 > 0] * term_13 - [index_1 > 0] * term_13;
      def term_18 = pt[encrypt](P(c = C)) / pt[encrypt](P(c = C));
      def term_19 = pt[encrypt](P(m = M and c = C)) / pt[encrypt](P(c = C));
      def term_20 = -1/2^128 * pt[encrypt](P(m = M)) * (1 / pt[encrypt](P(c = C)));
      def term_21 = 1/2^128 * pt[encrypt](P(m = M)) * (1 / pt[encrypt](P(c = C)));
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 = pt[encrypt](P(M = m)) } K <-$ uniform(0, 2^128 - 1) { pt[C <- M xor K](P(M = m and C = c)) / pt[C <- M xor K](P(C = c)) = pt[C <- M xor K](P(M = m)) }'}
      - {name: s2, rule: AS, PHL: '{ pt[C <- M xor K](P(M = m and C = c)) / pt[C <- M xor K](P(C = c)) = pt[C <- M xor K](P(M = m)) } C <- M xor K { P(M = m and C = c) / P(C = c) = P(M = m) }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ term_1 = pt[encrypt](P(M = m)) } encrypt { P(M = m and C = c) / P(C = c) = P(M = m) }'}
      - {name: s4, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s5, rule: expectation-bound, with: ['true', '1', 'P(M < 0 or M >= 2^128)'], valid: '|- P(M < 0 or M >= 2^128) >= 0'}
      - {name: s6, rule: trichotomy, with: ['P(M < 0 or M >= 2^128)', '0'], valid: '|- P(M < 0 or M >= 2^128) < 0, P(M < 0 or M >= 2^128) = 0, P(M < 0 or M >= 2^128) > 0'}
      - {name: s7, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(M < 0 or M >= 2^128)', '-1', 'P(M >= 0 and M < 2^128)'], valid: '|- P(true) = term_2'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(M >= 0 and M < 2^128) = 1, P(true) = term_2 |- P(M < 0 or M >= 2^128) <= 0'}
      - {name: s9, rule: resolution, uses: [s4, s5, s6, s7, s8], valid: 'P(0 <= M < 2^128) = 1 |- P(M < 0 or M >= 2^128) = 0'}
      - {name: s10, rule: pt-sample, pt: '|- pt[K <-$ uniform(0, 2^128 - 1)]([m = M]) = [m = M]'}
      - {name: s11, rule: pt-assign, pt: '|- pt[C <- M xor K]([m = M]) = [m = M]'}
      - {name: s12, rule: pt-seq, uses: [s10, s11], pt: '|- pt[encrypt]([m = M]) = [m = M]'}
      - {name: s13, rule: preterm, uses: [s12], with: ['pt[encrypt]([m = M])'], valid: '|- pt[encrypt]([m = M]) = [m = M]'}
      - {name: s14, rule: expectation, uses: [s13], with: ['M >= 0 and M < 2^128', '1', 'pt[encrypt](P(m = M))', '-1', 'P(m = M)'], valid: 'P(M < 0 or M >= 2^128) = 0 |- pt[encrypt](P(m = M)) - P(m = M) = 0'}
      - {name: s15, rule: where, valid: '|- 0 <= c < 2^128'}
      - {name: s16, rule: congruence, with: ['[m = M and part_1 = 1]', 'part_1', '[c = M xor index_1]', '0'], valid: 'fact_2 and c != M xor index_1 |- [m = M and c = M xor index_1] = 0'}
      - {name: s17, rule: congruence, uses: [s16], with: ['[m = M and c = M xor index_1] = 0 + part_1 * [m = M]', 'part_1', '[c = M xor index_1]', '0'], valid: 'fact_2 and c != M xor index_1 |- [m = M and c = M xor index_1] = 0 + term_3'}
      - {name: s18, rule: congruence, with: ['[m = M and part_1 = 1]', 'part_1', '[c = M xor index_1]', '1'], valid: 'fact_2 and c = M xor index_1 |- [m = M and c = M xor index_1] = [m = M]'}
      - {name: s19, rule: congruence, uses: [s18], with: ['[m = M and c = M xor index_1] = 0 + part_1 * [m = M]', 'part_1', '[c = M xor index_1]', '1'], valid: 'fact_2 and c = M xor index_1 |- [m = M and c = M xor index_1] = 0 + term_3'}
      - {name: s20, rule: resolution, uses: [s17, s19], valid: 'fact_2 |- [m = M and c = M xor index_1] = 0 + term_3'}
      - {name: s21, rule: sum, uses: [s20], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1]([c + -1 * (k xor M) = 0 and m = M])', '-1', 'sum[k = 0 .. 2^128 - 1](0)', '-1', 'term_5'], valid: 'fact_1 |- term_4 = sum[k = 0 .. 2^128 - 1]([m = M] * [c = k xor M])'}
      - {name: s22, rule: congruence, with: ['part_1 * [m = M]', 'part_1', '[c = M xor index_1]', '0'], valid: 'fact_2 and c != M xor index_1 |- term_3 = 0'}
      - {name: s23, rule: resolution, valid: '|- true'}
      - {name: s24, rule: resolution, valid: 'fact_2 and c = M xor index_1 |- c = M xor index_1'}
      - {name: s25, rule: congruence, uses: [s24], with: ['M xor part_1', 'part_1', 'M xor index_1', 'c'], valid: 'fact_2 and c = M xor index_1 |- M xor (M xor index_1) = c xor M'}
      - {name: s26, rule: congruence, uses: [s25], with: ['[0 <= part_1 <= 2^128 - 1 and c = M xor part_1 and true] * [m = M]', 'part_1', 'c xor M', 'index_1'], valid: 'fact_2 and c = M xor index_1 |- term_6 * [m = M] = [m = M] * term_7'}
      - {name: s27, rule: congruence, with: ['part_1 * [m = M]', 'part_1', 'term_8', '1'], valid: 'fact_2 and c = M xor index_1 |- term_8 * [m = M] = [m = M]'}
      - {name: s28, rule: congruence, uses: [s26, s27], with: ['term_6 * [m = M] = part_2', 'part_2', '[m = M] * term_7', '[m = M]'], valid: 'fact_2 and c = M xor index_1 |- term_6 * [m = M] = [m = M]'}
      - {name: s29, rule: congruence, with: ['part_1 * [m = M]', 'part_1', '[c = M xor index_1]', '1'], valid: 'fact_2 and c = M xor index_1 |- term_3 = [m = M]'}
      - {name: s30, rule: congruence, uses: [s28, s29], with: ['term_6 * [m = M] = part_2', 'part_2', '[m = M]', '[m = M] * [c = M xor index_1]'], valid: 'fact_2 and c = M xor index_1 |- term_6 * [m = M] = [m = M] * [c = M xor index_1]'}
      - {name: s31, rule: congruence, with: ['part_1 * [m = M]', 'part_1', 'term_9', '0'], valid: 'fact_3 |- term_9 * [m = M] = 0'}
      - {name: s32, rule: congruence, with: ['part_1 * [m = M]', 'part_1', 'term_9', '1'], valid: 'fact_4 |- term_9 * [m = M] = [m = M]'}
      - {name: s33, rule: reindex, uses: [s22, s23, s25, s30, s31, s32], with: ['index_1', 'term_5', 'sum[k = 0 .. 0](term_11(k) * [m = M])', '0', 'c xor M'], valid: 'fact_1 |- term_5 = term_10'}
      - {name: s34, rule: congruence, uses: [s33], with: ['sum[k = 0 .. 2^128 - 1](0) + part_2', 'part_2', 'term_5', 'term_10'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](0) + term_5 = term_10'}
      - {name: s35, rule: congruence, uses: [s21, s34], with: ['term_4 = part_2', 'part_2', 'sum[k = 0 .. 2^128 - 1]([m = M] * [c + -1 * (k xor M) = 0])', 'term_10'], valid: 'fact_1 |- term_4 = term_10'}
      - {name: s36, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s37, rule: resolution, uses: [s36], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s38, rule: congruence, with: ['[m = M] * term_12 = term_14', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- [m = M] * term_12 = term_14'}
      - {name: s39, rule: resolution, uses: [s37, s38], valid: '0 <= index_1 <= 0 |- [m = M] * term_12 = term_14'}
      - {name: s40, rule: sum, uses: [s39, s23], with: ['index_1', '[index_1 > 0] * ([m = M] * term_13)', '1', 'term_10'], valid: 'fact_1 |- term_10 = [m = M] * term_13'}
      - {name: s41, rule: xor-size, with: ['c', 'M'], valid: 'c >= 0 and M >= 0 |- c - M <= c xor M and c xor M <= c + M and M - c <= c xor M'}
      - {name: s42, rule: arithmetic, with: ['1', '1', '2'], valid: 'c + (c xor M) >= M, c <= M + (c xor M) |- c xor M >= 0'}
      - {name: s43, rule: resolution, uses: [s41, s42], valid: 'fact_1 |- c xor M >= 0'}
      - {name: s44, rule: xor-range, with: ['c', 'M', '128'], valid: 'true and (c >= 0 and c < 2^128) and (M >= 0 and M < 2^128) |- c xor M >= 0 and c xor M < 2^128'}
      - {name: s45, rule: resolution, uses: [s44], valid: 'fact_1 |- c xor M < 2^128'}
      - {name: s46, rule: congruence, uses: [s43, s45], with: ['[m = M] * [part_1 = 1 and part_3 != 1]', 'part_1', '[c xor M >= 0]', '1', 'part_3', '[c xor M >= 2^128]', '0'], valid: 'fact_1 |- [m = M] * term_13 = [m = M]'}
      - {name: s47, rule: congruence, uses: [s40, s46], with: ['term_10 = part_2', 'part_2', '[m = M] * term_13', '[m = M]'], valid: 'fact_1 |- term_10 = [m = M]'}
      - {name: s48, rule: congruence, uses: [s35, s47], with: ['term_4 = part_2', 'part_2', 'term_10', '[m = M]'], valid: 'fact_1 |- term_4 = [m = M]'}
      - {name: s49, rule: congruence, uses: [s48], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1]([c + -1 * (k xor M) = 0 and m = M])', '[m = M]'], valid: 'fact_1 |- term_4 / 2^128 = [m = M] / 2^128'}
      - {name: s50, rule: pt-sample, uses: [s49], pt: 'fact_1 |- pt[K <-$ uniform(0, 2^128 - 1)]([c = K xor M and m = M]) = [m = M] / 2^128'}
      - {name: s51, rule: pt-assign, pt: '|- pt[C <- M xor K]([m = M and c = C]) = [c = K xor M and m = M]'}
      - {name: s52, rule: pt-seq, uses: [s50, s51], pt: 'fact_1 |- pt[encrypt]([m = M and c = C]) = [m = M] / 2^128'}
      - {name: s53, rule: preterm, uses: [s52], with: ['pt[encrypt]([m = M and c = C])'], valid: 'fact_1 |- pt[encrypt]([m = M and c = C]) = [m = M] / 2^128'}
      - {name: s54, rule: resolution, uses: [s15, s53], valid: 'M >= 0 and M < 2^128 |- pt[encrypt]([m = M and c = C]) - [m = M] / 2^128 = 0'}
      - {name: s55, rule: expectation, uses: [s54], with: ['M >= 0 and M < 2^128', '1', 'pt[encrypt](P(m = M and c = C))', '-1/2^128', 'P(m = M)'], valid: 'P(M < 0 or M >= 2^128) = 0 |- pt[encrypt](P(m = M and c = C)) - P(m = M) / 2^128 = 0'}
      - {name: s56, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(M >= 0 and M < 2^128)'], valid: '|- P(true) >= P(M >= 0 and M < 2^128)'}
      - {name: s57, rule: congruence, with: ['part_1 * 1', 'part_1', '[c = M xor index_1]', '0'], valid: 'fact_2 and c != M xor index_1 |- [c = M xor index_1] * 1 = 0'}
      - {name: s58, rule: congruence, uses: [s25], with: ['[0 <= part_1 <= 2^128 - 1 and c = M xor part_1 and true] * 1', 'part_1', 'c xor M', 'index_1'], valid: 'fact_2 and c = M xor index_1 |- term_6 * 1 = term_7'}
      - {name: s59, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_8', '1'], valid: 'fact_2 and c = M xor index_1 |- term_8 * 1 = 1'}
      - {name: s60, rule: congruence, uses: [s58, s59], with: ['term_6 * 1 = part_2', 'part_2', 'term_7', '1'], valid: 'fact_2 and c = M xor index_1 |- term_6 * 1 = 1'}
      - {name: s61, rule: congruence, with: ['part_1 * 1', 'part_1', '[c = M xor index_1]', '1'], valid: 'fact_2 and c = M xor index_1 |- [c = M xor index_1] * 1 = 1'}
      - {name: s62, rule: congruence, uses: [s60, s61], with: ['term_6 * 1 = part_2', 'part_2', '1', '[c = M xor index_1]'], valid: 'fact_2 and c = M xor index_1 |- term_6 * 1 = [c = M xor index_1]'}
      - {name: s63, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_9', '0'], valid: 'fact_3 |- term_9 * 1 = 0'}
      - {name: s64, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_9', '1'], valid: 'fact_4 |- term_9 * 1 = 1'}
      - {name: s65, rule: reindex, uses: [s57, s23, s25, s62, s63, s64], with: ['index_1', 'term_15', 'sum[k = 0 .. 0](term_11(k) * 1)', '0', 'c xor M'], valid: 'fact_1 |- term_15 = term_16'}
      - {name: s66, rule: congruence, uses: [s65], with: ['sum[k = 0 .. 2^128 - 1](0) + part_2', 'part_2', 'term_15', 'term_16'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](0) + term_15 = term_16'}
      - {name: s67, rule: congruence, with: ['term_12 = term_17', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_12 = term_17'}
      - {name: s68, rule: resolution, uses: [s37, s67], valid: '0 <= index_1 <= 0 |- term_12 = term_17'}
      - {name: s69, rule: sum, uses: [s68, s23], with: ['index_1', '[index_1 > 0] * term_13', '1', 'term_16'], valid: 'fact_1 |- term_16 = term_13'}
      - {name: s70, rule: congruence, uses: [s43, s45], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[c xor M >= 0]', '1', 'part_3', '[c xor M >= 2^128]', '0'], valid: 'fact_1 |- term_13 = 1'}
      - {name: s71, rule: congruence, uses: [s69, s70], with: ['term_16 = part_2', 'part_2', 'term_13', '1'], valid: 'fact_1 |- term_16 = 1'}
      - {name: s72, rule: congruence, uses: [s66, s71], with: ['sum[k = 0 .. 2^128 - 1]([c = k xor M]) = part_2', 'part_2', 'term_16', '1'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1]([c = k xor M]) = 1'}
      - {name: s73, rule: congruence, uses: [s72], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1]([c + -1 * (k xor M) = 0])', '1'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1]([c = k xor M]) / 2^128 = 1/2^128'}
      - {name: s74, rule: pt-sample, uses: [s73], pt: 'fact_1 |- pt[K <-$ uniform(0, 2^128 - 1)]([c = K xor M]) = 1/2^128'}
      - {name: s75, rule: pt-assign, pt: '|- pt[C <- M xor K]([c = C]) = [c = K xor M]'}
      - {name: s76, rule: pt-seq, uses: [s74, s75], pt: 'fact_1 |- pt[encrypt]([c = C]) = 1/2^128'}
      - {name: s77, rule: preterm, uses: [s76], with: ['pt[encrypt]([c = C])'], valid: 'fact_1 |- pt[encrypt]([c = C]) = 1/2^128'}
      - {name: s78, rule: resolution, uses: [s15, s77], valid: 'M >= 0 and M < 2^128 |- pt[encrypt]([c = C]) - 1/2^128 = 0'}
      - {name: s79, rule: expectation, uses: [s78], with: ['M >= 0 and M < 2^128', '1', 'pt[encrypt](P(c = C))', '-1/2^128', 'P(true)'], valid: 'P(M < 0 or M >= 2^128) = 0 |- pt[encrypt](P(c = C)) - P(true) / 2^128 = 0'}
      - {name: s80, rule: arithmetic, with: ['-1', '1/2^128', '-1/2^128', '1/2^128'], valid: 'pt[encrypt](P(c = C)) = 0, P(M >= 0 and M < 2^128) = 1, P(true) = 2^128 * pt[encrypt](P(c = C)) |- P(true) < P(M >= 0 and M < 2^128)'}
      - {name: s81, rule: inverse, with: ['pt[encrypt](P(c = C))'], valid: 'pt[encrypt](P(c = C)) != 0 |- term_18 = 1'}
      - {name: s82, rule: arithmetic, with: ['1', '-1/2^128 * (1 / pt[encrypt](P(c = C)))', '1/2^128 * (1 / pt[encrypt](P(c = C)))', '-1 * pt[encrypt](P(m = M))', 'term_20', 'term_21', 'term_21', 'term_20'], valid: 'term_19 > pt[encrypt](P(m = M)), P(m = M) = pt[encrypt](P(m = M)), P(m = M) = 2^128 * pt[encrypt](P(m = M and c = C)), term_18 = 1, P(true) = 2^128 * pt[encrypt](P(c = C)), P(M >= 0 and M < 2^128) = 1, P(true) = term_2, 0 = P(M < 0 or M >= 2^128) |-'}
      - {name: s83, rule: trichotomy, with: ['pt[encrypt](P(m = M)) - term_19', '0'], valid: '|- pt[encrypt](P(m = M)) - term_19 < 0, pt[encrypt](P(m = M)) = term_19, pt[encrypt](P(m = M)) - term_19 > 0'}
      - {name: s84, rule: arithmetic, with: ['1', '1/2^128 * (1 / pt[encrypt](P(c = C)))', '-1/2^128 * (1 / pt[encrypt](P(c = C)))', 'pt[encrypt](P(m = M))', 'term_21', 'term_20', 'term_20', 'term_21'], valid: 'pt[encrypt](P(m = M)) > term_19, P(m = M) = pt[encrypt](P(m = M)), P(m = M) = 2^128 * pt[encrypt](P(m = M and c = C)), term_18 = 1, P(true) = 2^128 * pt[encrypt](P(c = C)), P(M >= 0 and M < 2^128) = 1, P(true) = term_2, 0 = P(M < 0 or M >= 2^128) |-'}
      - {name: s85, rule: resolution, uses: [s9, s14, s55, s56, s79, s80, s81, s7, s82, s83, s84], valid: 'P(0 <= M < 2^128) = 1 |- term_1 = pt[encrypt](P(M = m))'}
      - {name: s86, rule: CONS, uses: [s3, s85], PHL: '{ P(0 <= M < 2^128) = 1 } encrypt { P(M = m and C = c) / P(C = c) = P(M = m) }'}
  - name: indistinguishable
    witness:
      parameters: {m0: '0', m1: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_2, index_2;
      real part_3;
      program code_1 { K <-$ uniform(0, 2^128 - 1); C <- M xor K; G <- guess(C) }
      program code_2 { B <-$ {1/2: 0, 1/2: 1}; M <- ite(B = 0, m0, m1); code_1 }
      def term_1 = pt[M <- ite(B = 0, m0, m1); code_1](P(G = B));
      def term_2 = pt[C <- M xor K; G <- guess(C)](P(G = B));
      def term_3 = [guess(index_1) = 0] + [guess(index_1) = 1];
      def term_4 = -(2^128 * [guess(index_1) = 0]) - 2^128 * [guess(index_1) = 1] + 2^128;
      def term_5 = sum[k = 0 .. 2^128 - 1]([B = guess(k)]) / 2^128;
      def term_6 = sum[k = 0 .. 2^128 - 1]([guess(k) = 0]) / 2^129 + sum[k = 0 .. 2^128 - 1]([guess(k) = 1]) / 2^129;
      def fact_1 = B >= 0 and B < 2 and M >= 0 and M < 2^128 and M = ite(B = 0, m0, m1);
      def fact_2 = fact_1 and 0 <= index_1 <= 2^128 - 1;
      def fact_3 = M xor index_1 >= 0 and M xor index_1 < 2^128;
      def fact_4 = 0 <= M xor index_1 <= 2^128 - 1;
      def term_7 = [0 <= index_1 <= 2^128 - 1 and true and M xor index_1 = M xor index_1];
      def term_8 = [fact_4 and true and M xor (M xor index_1) = index_1];
      def term_9 = sum[k = 0 .. 2^128 - 1]([k xor M >= 0 and k xor M < 2^128] * [B = guess(k)]);
      def term_10 = sum[k = 0 .. 2^128 - 1]([k xor M >= 0 and not (k xor M >= 2^128)] * [B + -1 * guess(k) = 0]);
      def term_11 = sum[k = 0 .. 2^128 - 1]([B + -1 * guess(k) = 0]);
      def term_12 = sum[k = 0 .. 2^128 - 1]([B = guess(k xor M)]);
      def fact_5 = m0 >= 0 and m0 < 2^128 and m1 >= 0 and m1 < 2^128;
      def term_13 = sum[k = 0 .. 2^128 - 1]([guess(k) = 0]) + sum[k = 0 .. 2^128 - 1]([guess(k) = 1]);
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_2](P(G = B)) <= 1/2 } B <-$ {1/2: 0, 1/2: 1} { term_1 <= 1/2 }'}
      - {name: s2, rule: AS, PHL: '{ term_1 <= 1/2 } M <- ite(B = 0, m0, m1) { pt[code_1](P(G = B)) <= 1/2 }'}
      - {name: s3, rule: PAS, PHL: '{ pt[code_1](P(G = B)) <= 1/2 } K <-$ uniform(0, 2^128 - 1) { term_2 <= 1/2 }'}
      - {name: s4, rule: AS, PHL: '{ term_2 <= 1/2 } C <- M xor K { pt[G <- guess(C)](P(G = B)) <= 1/2 }'}
      - {name: s5, rule: AS, PHL: '{ pt[G <- guess(C)](P(G = B)) <= 1/2 } G <- guess(C) { P(G = B) <= 1/2 }'}
      - {name: s6, rule: SEQ, uses: [s4, s5], PHL: '{ term_2 <= 1/2 } C <- M xor K; G <- guess(C) { P(G = B) <= 1/2 }'}
      - {name: s7, rule: SEQ, uses: [s3, s6], PHL: '{ pt[code_1](P(G = B)) <= 1/2 } code_1 { P(G = B) <= 1/2 }'}
      - {name: s8, rule: SEQ, uses: [s2, s7], PHL: '{ term_1 <= 1/2 } M <- ite(B = 0, m0, m1); code_1 { P(G = B) <= 1/2 }'}
      - {name: s9, rule: SEQ, uses: [s1, s8], PHL: '{ pt[code_2](P(G = B)) <= 1/2 } code_2 { P(G = B) <= 1/2 }'}
      - {name: s10, rule: resolution, valid: '|- true'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '1'], valid: '[guess(index_1) = 1] <= 0, [guess(index_1) = 0] <= 1 |- term_3 <= 1'}
      - {name: s12, rule: arithmetic, with: ['1', '-1'], valid: 'guess(index_1) = 1, guess(index_1) = 0 |-'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '1'], valid: '[guess(index_1) = 1] <= 1, [guess(index_1) = 0] <= 0 |- term_3 <= 1'}
      - {name: s14, rule: resolution, uses: [s11, s12, s13], valid: '0 <= index_1 <= 2^128 - 1 |- term_3 < 2'}
      - {name: s15, rule: congruence, uses: [s14], with: ['[part_1 != 1]', 'part_1', '[term_3 >= 2]', '0'], valid: '0 <= index_1 <= 2^128 - 1 |- [term_3 < 2] = 1'}
      - {name: s16, rule: congruence, uses: [s15, s10], with: ['[term_4 >= 0] = part_1', 'part_1', '1', '1'], valid: '0 <= index_1 <= 2^128 - 1 |- term_4 >= 0'}
      - {name: s17, rule: sum-bound, uses: [s16, s10], with: ['index_1', '-2^128 * index_1', '-2^128', 'sum[k = 0 .. 2^128 - 1]([guess(k) = 0])', '-2^128', 'sum[k = 0 .. 2^128 - 1]([guess(k) = 1])'], valid: '|- 2^256 - 2^128 * sum[k = 0 .. 2^128 - 1]([guess(k) = 0]) - 2^128 * sum[k = 0 .. 2^128 - 1]([guess(k) = 1]) >= 0'}
      - {name: s18, rule: product, uses: [s10, s17], with: ['2^128', '-2^128 + sum[k = 0 .. 2^128 - 1]([guess(k) = 0]) + sum[k = 0 .. 2^128 - 1]([guess(k) = 1])'], valid: '|- 2^128 - sum[k = 0 .. 2^128 - 1]([guess(k) = 0]) - sum[k = 0 .. 2^128 - 1]([guess(k) = 1]) >= 0'}
      - {name: s19, rule: resolution, uses: [s18], valid: '|- 1/2 - sum[k = 0 .. 2^128 - 1]([guess(k) = 0]) / 2^129 - sum[k = 0 .. 2^128 - 1]([guess(k) = 1]) / 2^129 >= 0'}
      - {name: s20, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_5) = term_6'}
      - {name: s21, rule: pt-assign, pt: '|- pt[M <- ite(B = 0, m0, m1)](term_5) = term_5'}
      - {name: s22, rule: congruence, with: ['part_1 * [B = guess(M xor index_1)]', 'part_1', '1', '0'], valid: 'fact_2 and false |- 1 * [B = guess(M xor index_1)] = 0'}
      - {name: s23, rule: xor-size, with: ['M', 'index_1'], valid: 'M >= 0 and index_1 >= 0 |- M - index_1 <= M xor index_1 and M xor index_1 <= M + index_1 and index_1 - M <= M xor index_1'}
      - {name: s24, rule: arithmetic, with: ['1', '1', '2'], valid: 'M + (M xor index_1) >= index_1, M <= index_1 + (M xor index_1) |- M xor index_1 >= 0'}
      - {name: s25, rule: resolution, uses: [s23, s24], valid: 'fact_2 |- M xor index_1 >= 0'}
      - {name: s26, rule: xor-range, with: ['M', 'index_1', '128'], valid: 'true and (M >= 0 and M < 2^128) and (index_1 >= 0 and index_1 < 2^128) |- fact_3'}
      - {name: s27, rule: resolution, uses: [s26], valid: 'fact_2 |- M xor index_1 < 2^128'}
      - {name: s28, rule: congruence, uses: [s25, s27], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[M xor index_1 >= 0]', '1', 'part_2', '[M xor index_1 >= 2^128]', '0'], valid: 'fact_2 |- [fact_3] = 1'}
      - {name: s29, rule: congruence, uses: [s28, s10], with: ['[fact_4] = part_1', 'part_1', '1', '1'], valid: 'fact_2 |- fact_4'}
      - {name: s30, rule: resolution, valid: 'fact_2 and M xor index_1 = index_2 |- M xor index_1 = index_2'}
      - {name: s31, rule: congruence, uses: [s30], with: ['M xor part_1', 'part_1', 'M xor index_1', 'index_2'], valid: 'fact_2 and M xor index_1 = index_2 |- M xor (M xor index_1) = M xor index_2'}
      - {name: s32, rule: instance, uses: [s31], with: ['index_2', 'M xor index_1'], valid: 'fact_2 |- M xor (M xor index_1) = index_1'}
      - {name: s33, rule: congruence, with: ['part_1 * [B = guess(M xor index_1)]', 'part_1', 'term_7', '1'], valid: 'fact_2 |- term_7 * [B = guess(M xor index_1)] = [B = guess(M xor index_1)]'}
      - {name: s34, rule: congruence, with: ['part_1 * [B + -1 * guess(M xor (M xor index_1)) = 0]', 'part_1', 'term_8', '0'], valid: 'fact_2 and (M xor index_1 < 0 or M xor index_1 >= 2^128) |- term_8 * [B + -1 * guess(M xor (M xor index_1)) = 0] = 0'}
      - {name: s35, rule: congruence, with: ['part_1 * [B + -1 * guess(M xor (M xor index_1)) = 0]', 'part_1', 'term_8', '1'], valid: 'fact_2 and fact_3 |- term_8 * [B + -1 * guess(M xor (M xor index_1)) = 0] = [B = guess(index_1)]'}
      - {name: s36, rule: reindex, uses: [s22, s29, s32, s33, s34, s35], with: ['index_1', 'sum[k = 0 .. 2^128 - 1](1 * [B + -1 * guess(M xor k) = 0])', 'sum[k = 0 .. 2^128 - 1]([0 <= M xor k <= 2^128 - 1 and true and M xor (M xor k) = k] * [B + -1 * guess(M xor (M xor k)) = 0])', 'M xor index_1', 'M xor index_1'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](1 * [B + -1 * guess(M xor k) = 0]) = term_9'}
      - {name: s37, rule: congruence, uses: [s25, s27], with: ['[part_1 = 1 and part_2 != 1] * [B = guess(index_1)]', 'part_1', '[M xor index_1 >= 0]', '1', 'part_2', '[M xor index_1 >= 2^128]', '0'], valid: 'fact_2 |- [fact_3] * [B = guess(index_1)] = [B = guess(index_1)]'}
      - {name: s38, rule: sum, uses: [s37], with: ['index_1', '0', '1', 'term_10', '-1', 'term_11'], valid: 'fact_1 |- term_9 = sum[k = 0 .. 2^128 - 1]([B = guess(k)])'}
      - {name: s39, rule: congruence, uses: [s36, s38], with: ['term_12 = part_3', 'part_3', 'term_10', 'term_11'], valid: 'fact_1 |- term_12 = sum[k = 0 .. 2^128 - 1]([B = guess(k)])'}
      - {name: s40, rule: congruence, uses: [s39], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1]([B + -1 * guess(k xor M) = 0])', 'term_11'], valid: 'fact_1 |- term_12 / 2^128 = term_5'}
      - {name: s41, rule: pt-sample, uses: [s40], pt: 'fact_1 |- pt[K <-$ uniform(0, 2^128 - 1)]([B = guess(K xor M)]) = term_5'}
      - {name: s42, rule: pt-assign, pt: '|- pt[C <- M xor K]([B = guess(C)]) = [B = guess(K xor M)]'}
      - {name: s43, rule: pt-assign, pt: '|- pt[G <- guess(C)]([B = G]) = [B = guess(C)]'}
      - {name: s44, rule: pt-seq, uses: [s42, s43], pt: '|- pt[C <- M xor K; G <- guess(C)]([B = G]) = [B = guess(K xor M)]'}
      - {name: s45, rule: pt-seq, uses: [s41, s44], pt: 'fact_1 |- pt[code_1]([B = G]) = term_5'}
      - {name: s46, rule: AS, PHL_d: '{ B >= 0 and B < 2 and ite(B = 0, m0, m1) >= 0 and ite(B = 0, m0, m1) < 2^128 } M <- ite(B = 0, m0, m1) { fact_1 }'}
      - {name: s47, rule: where, valid: '|- 0 <= m0 < 2^128 and 0 <= m1 < 2^128'}
      - {name: s48, rule: arithmetic, with: ['-1', '1', '1'], valid: 'm1 = ite(B = 0, m0, m1), m1 >= 0 |- ite(B = 0, m0, m1) >= 0'}
      - {name: s49, rule: definition, with: ['ite(B = 0, m0, m1)'], valid: 'B != 0 |- ite(B = 0, m0, m1) = m1'}
      - {name: s50, rule: definition, with: ['ite(B = 0, m0, m1)'], valid: 'B = 0 |- ite(B = 0, m0, m1) = m0'}
      - {name: s51, rule: arithmetic, with: ['-1', '1', '1'], valid: 'm0 = ite(B = 0, m0, m1), m0 >= 0 |- ite(B = 0, m0, m1) >= 0'}
      - {name: s52, rule: resolution, uses: [s48, s49, s50, s51], valid: 'm1 >= 0, m0 >= 0 |- ite(B = 0, m0, m1) >= 0'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '1'], valid: 'm0 <= 2^128 - 1, m0 = ite(B = 0, m0, m1) |- ite(B = 0, m0, m1) <= 2^128 - 1'}
      - {name: s54, rule: arithmetic, with: ['1', '1', '1'], valid: 'm1 <= 2^128 - 1, m1 = ite(B = 0, m0, m1) |- ite(B = 0, m0, m1) <= 2^128 - 1'}
      - {name: s55, rule: resolution, uses: [s47, s52, s53, s50, s49, s54], valid: 'B >= 0 and B < 2 |- B >= 0 and B < 2 and ite(B = 0, m0, m1) >= 0 and ite(B = 0, m0, m1) < 2^128'}
      - {name: s56, rule: CONS, uses: [s46, s55], PHL_d: '{ B >= 0 and B < 2 } M <- ite(B = 0, m0, m1) { fact_1 }'}
      - {name: s57, rule: pt-seq, uses: [s21, s45, s56], pt: 'B >= 0 and B < 2 |- pt[M <- ite(B = 0, m0, m1); code_1]([B = G]) = term_5'}
      - {name: s58, rule: PAS, PHL_d: '{ true } B <-$ {1/2: 0, 1/2: 1} { B >= 0 and B < 2 }'}
      - {name: s59, rule: CONS, uses: [s58], PHL_d: '{ fact_5 } B <-$ {1/2: 0, 1/2: 1} { B >= 0 and B < 2 }'}
      - {name: s60, rule: pt-seq, uses: [s20, s57, s59], pt: 'fact_5 |- pt[code_2]([B = G]) = term_6'}
      - {name: s61, rule: preterm, uses: [s60], with: ['pt[code_2]([B = G])'], valid: 'fact_5 |- pt[code_2]([B = G]) = term_6'}
      - {name: s62, rule: resolution, uses: [s61, s47], valid: '|- pt[code_2]([B = G]) = term_6'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '2^129'], valid: 'term_13 <= 2^128, term_13 = 2^129 * pt[code_2]([B = G]) |- pt[code_2]([B = G]) <= 1/2'}
      - {name: s64, rule: resolution, uses: [s19, s62, s63], valid: '|- 1/2 - pt[code_2]([B = G]) >= 0'}
      - {name: s65, rule: expectation-bound, uses: [s64], with: ['true', '1/2', 'P(true)', '-1', 'pt[code_2](P(B = G))'], valid: '|- P(true) / 2 - pt[code_2](P(B = G)) >= 0'}
      - {name: s66, rule: arithmetic, with: ['1', '-1', '2'], valid: 'P(true) >= 2 * pt[code_2](P(B = G)), P(true) = 1 |- pt[code_2](P(B = G)) <= 1/2'}
      - {name: s67, rule: resolution, uses: [s65, s66], valid: 'P(true) = 1 |- pt[code_2](P(G = B)) <= 1/2'}
      - {name: s68, rule: CONS, uses: [s9, s67], PHL: '{ P(true) = 1 } code_2 { P(G = B) <= 1/2 }'}
  - name: chosen_messages
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, index_2, part_1, part_2;
      real part_3;
      def term_1 = ite(B = 0, first(Coins), second(Coins)) mod 2^128;
      program code_1 { K <-$ uniform(0, 2^128 - 1); C <- M xor K; G <- attack(Coins, C) }
      program code_2 { B <-$ {1/2: 0, 1/2: 1}; M <- term_1; code_1 }
      def term_2 = pt[Coins <-$ uniform(0, 2^128 - 1); code_2](P(G = B));
      def term_3 = pt[C <- M xor K; G <- attack(Coins, C)](P(G = B));
      def term_4 = [attack(index_1, index_2) = 0] + [attack(index_1, index_2) = 1];
      def fact_1 = 0 <= index_1 <= 2^128 - 1 and 0 <= index_2 <= 2^128 - 1;
      def term_5 = -(2^128 * [attack(index_1, index_2) = 0]) - 2^128 * [attack(index_1, index_2) = 1] + 2^128;
      def term_6 = sum[k = 0 .. 2^128 - 1]([attack(index_1, k) = 0]);
      def term_7 = sum[k = 0 .. 2^128 - 1]([attack(index_1, k) = 1]);
      def term_8 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([attack(k, k1) = 0]));
      def term_9 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([attack(k, k1) = 1]));
      def term_10 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([attack(k, k1) = 0]) / 2^129 + sum[k1 = 0 .. 2^128 - 1]([attack(k, k1) = 1]) / 2^129);
      def term_11 = sum[k = 0 .. 2^128 - 1](1/2^129 * sum[k1 = 0 .. 2^128 - 1]([attack(k, k1) = 0]) + 1/2^129 * sum[k1 = 0 .. 2^128 - 1]([attack(k, k1) = 1]));
      def term_12 = sum[k = 0 .. 2^128 - 1]([attack(Coins, k) = 0]) / 2^129 + sum[k = 0 .. 2^128 - 1]([attack(Coins, k) = 1]) / 2^129;
      def term_13 = sum[k = 0 .. 2^128 - 1]([B = attack(Coins, k)]);
      def fact_2 = Coins >= 0 and Coins < 2^128 and B >= 0 and B < 2 and M >= 0 and M < 2^128 and M = term_1;
      def fact_3 = fact_2 and 0 <= index_1 <= 2^128 - 1;
      def term_14 = [B = attack(Coins, M xor index_1)];
      def fact_4 = M xor index_1 >= 0 and M xor index_1 < 2^128;
      def fact_5 = 0 <= M xor index_1 <= 2^128 - 1;
      def term_15 = [0 <= index_1 <= 2^128 - 1 and true and M xor index_1 = M xor index_1];
      def term_16 = [fact_5 and true and M xor (M xor index_1) = index_1];
      def term_17 = sum[k = 0 .. 2^128 - 1]([k xor M >= 0 and k xor M < 2^128] * [B = attack(Coins, k)]);
      def term_18 = sum[k = 0 .. 2^128 - 1]([k xor M >= 0 and not (k xor M >= 2^128)] * [B + -1 * attack(Coins, k) = 0]);
      def term_19 = sum[k = 0 .. 2^128 - 1]([B + -1 * attack(Coins, k) = 0]);
      def term_20 = sum[k = 0 .. 2^128 - 1]([B = attack(Coins, k xor M)]);
      def fact_6 = Coins >= 0 and Coins < 2^128 and B >= 0 and B < 2 and term_1 >= 0 and term_1 < 2^128;
      def fact_7 = Coins >= 0 and Coins < 2^128 and B >= 0 and B < 2;
      def term_21 = witness[k](not (not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))));
      def term_22 = pt[Coins <-$ uniform(0, 2^128 - 1); code_2]([B = G]);
      def term_23 = pt[Coins <-$ uniform(0, 2^128 - 1); code_2](P(B = G));
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_2 <= 1/2 } Coins <-$ uniform(0, 2^128 - 1) { pt[code_2](P(G = B)) <= 1/2 }'}
      - {name: s2, rule: PAS, PHL: '{ pt[code_2](P(G = B)) <= 1/2 } B <-$ {1/2: 0, 1/2: 1} { pt[M <- term_1; code_1](P(G = B)) <= 1/2 }'}
      - {name: s3, rule: AS, PHL: '{ pt[M <- term_1; code_1](P(G = B)) <= 1/2 } M <- term_1 { pt[code_1](P(G = B)) <= 1/2 }'}
      - {name: s4, rule: PAS, PHL: '{ pt[code_1](P(G = B)) <= 1/2 } K <-$ uniform(0, 2^128 - 1) { term_3 <= 1/2 }'}
      - {name: s5, rule: AS, PHL: '{ term_3 <= 1/2 } C <- M xor K { pt[G <- attack(Coins, C)](P(G = B)) <= 1/2 }'}
      - {name: s6, rule: AS, PHL: '{ pt[G <- attack(Coins, C)](P(G = B)) <= 1/2 } G <- attack(Coins, C) { P(G = B) <= 1/2 }'}
      - {name: s7, rule: SEQ, uses: [s5, s6], PHL: '{ term_3 <= 1/2 } C <- M xor K; G <- attack(Coins, C) { P(G = B) <= 1/2 }'}
      - {name: s8, rule: SEQ, uses: [s4, s7], PHL: '{ pt[code_1](P(G = B)) <= 1/2 } code_1 { P(G = B) <= 1/2 }'}
      - {name: s9, rule: SEQ, uses: [s3, s8], PHL: '{ pt[M <- term_1; code_1](P(G = B)) <= 1/2 } M <- term_1; code_1 { P(G = B) <= 1/2 }'}
      - {name: s10, rule: SEQ, uses: [s2, s9], PHL: '{ pt[code_2](P(G = B)) <= 1/2 } code_2 { P(G = B) <= 1/2 }'}
      - {name: s11, rule: SEQ, uses: [s1, s10], PHL: '{ term_2 <= 1/2 } Coins <-$ uniform(0, 2^128 - 1); code_2 { P(G = B) <= 1/2 }'}
      - {name: s12, rule: resolution, valid: '|- true'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '1'], valid: '[attack(index_1, index_2) = 1] <= 0, [attack(index_1, index_2) = 0] <= 1 |- term_4 <= 1'}
      - {name: s14, rule: arithmetic, with: ['1', '-1'], valid: 'attack(index_1, index_2) = 1, attack(index_1, index_2) = 0 |-'}
      - {name: s15, rule: arithmetic, with: ['1', '1', '1'], valid: '[attack(index_1, index_2) = 1] <= 1, [attack(index_1, index_2) = 0] <= 0 |- term_4 <= 1'}
      - {name: s16, rule: resolution, uses: [s13, s14, s15], valid: 'fact_1 |- term_4 < 2'}
      - {name: s17, rule: congruence, uses: [s16], with: ['[part_1 != 1]', 'part_1', '[term_4 >= 2]', '0'], valid: 'fact_1 |- [term_4 < 2] = 1'}
      - {name: s18, rule: congruence, uses: [s17, s12], with: ['[term_5 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- term_5 >= 0'}
      - {name: s19, rule: sum-bound, uses: [s18, s12], with: ['index_2', '-2^128 * index_2', '-2^128', 'term_6', '-2^128', 'term_7'], valid: '0 <= index_1 <= 2^128 - 1 |- 2^256 - 2^128 * term_6 - 2^128 * term_7 >= 0'}
      - {name: s20, rule: product, uses: [s12, s19], with: ['2^128', '-2^128 + term_6 + term_7'], valid: '0 <= index_1 <= 2^128 - 1 |- 2^128 - term_6 - term_7 >= 0'}
      - {name: s21, rule: sum-bound, uses: [s20, s12], with: ['index_1', '-2^256 * index_1', '-2^128', 'term_8', '-2^128', 'term_9'], valid: '|- 2^384 - 2^128 * term_8 - 2^128 * term_9 >= 0'}
      - {name: s22, rule: product, uses: [s12, s21], with: ['2^128', '-2^256 + term_8 + term_9'], valid: '|- 2^256 - term_8 - term_9 >= 0'}
      - {name: s23, rule: resolution, uses: [s22], valid: '|- 1/2 - term_8 / 2^257 - term_9 / 2^257 >= 0'}
      - {name: s24, rule: sum, with: ['index_1', '0', '1', 'term_11', '-1/2^129', 'term_8', '-1/2^129', 'term_9'], valid: '|- term_10 = term_8 / 2^129 + term_9 / 2^129'}
      - {name: s25, rule: congruence, uses: [s24], with: ['1/2^128 * part_3', 'part_3', 'term_11', 'term_8 / 2^129 + term_9 / 2^129'], valid: '|- term_10 / 2^128 = term_8 / 2^257 + term_9 / 2^257'}
      - {name: s26, rule: pt-sample, uses: [s25], pt: '|- pt[Coins <-$ uniform(0, 2^128 - 1)](term_12) = term_8 / 2^257 + term_9 / 2^257'}
      - {name: s27, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_13 / 2^128) = term_12'}
      - {name: s28, rule: pt-assign, pt: '|- pt[M <- term_1](term_13 / 2^128) = term_13 / 2^128'}
      - {name: s29, rule: congruence, with: ['part_1 * term_14', 'part_1', '1', '0'], valid: 'fact_3 and false |- 1 * term_14 = 0'}
      - {name: s30, rule: xor-size, with: ['M', 'index_1'], valid: 'M >= 0 and index_1 >= 0 |- M - index_1 <= M xor index_1 and M xor index_1 <= M + index_1 and index_1 - M <= M xor index_1'}
      - {name: s31, rule: arithmetic, with: ['1', '1', '2'], valid: 'M + (M xor index_1) >= index_1, M <= index_1 + (M xor index_1) |- M xor index_1 >= 0'}
      - {name: s32, rule: resolution, uses: [s30, s31], valid: 'fact_3 |- M xor index_1 >= 0'}
      - {name: s33, rule: xor-range, with: ['M', 'index_1', '128'], valid: 'true and (M >= 0 and M < 2^128) and (index_1 >= 0 and index_1 < 2^128) |- fact_4'}
      - {name: s34, rule: resolution, uses: [s33], valid: 'fact_3 |- M xor index_1 < 2^128'}
      - {name: s35, rule: congruence, uses: [s32, s34], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[M xor index_1 >= 0]', '1', 'part_2', '[M xor index_1 >= 2^128]', '0'], valid: 'fact_3 |- [fact_4] = 1'}
      - {name: s36, rule: congruence, uses: [s35, s12], with: ['[fact_5] = part_1', 'part_1', '1', '1'], valid: 'fact_3 |- fact_5'}
      - {name: s37, rule: resolution, valid: 'fact_3 and M xor index_1 = index_2 |- M xor index_1 = index_2'}
      - {name: s38, rule: congruence, uses: [s37], with: ['M xor part_1', 'part_1', 'M xor index_1', 'index_2'], valid: 'fact_3 and M xor index_1 = index_2 |- M xor (M xor index_1) = M xor index_2'}
      - {name: s39, rule: instance, uses: [s38], with: ['index_2', 'M xor index_1'], valid: 'fact_3 |- M xor (M xor index_1) = index_1'}
      - {name: s40, rule: congruence, with: ['part_1 * term_14', 'part_1', 'term_15', '1'], valid: 'fact_3 |- term_15 * term_14 = term_14'}
      - {name: s41, rule: congruence, with: ['part_1 * [B + -1 * attack(Coins, M xor (M xor index_1)) = 0]', 'part_1', 'term_16', '0'], valid: 'fact_3 and (M xor index_1 < 0 or M xor index_1 >= 2^128) |- term_16 * [B + -1 * attack(Coins, M xor (M xor index_1)) = 0] = 0'}
      - {name: s42, rule: congruence, with: ['part_1 * [B + -1 * attack(Coins, M xor (M xor index_1)) = 0]', 'part_1', 'term_16', '1'], valid: 'fact_3 and fact_4 |- term_16 * [B + -1 * attack(Coins, M xor (M xor index_1)) = 0] = [B = attack(Coins, index_1)]'}
      - {name: s43, rule: reindex, uses: [s29, s36, s39, s40, s41, s42], with: ['index_1', 'sum[k = 0 .. 2^128 - 1](1 * [B + -1 * attack(Coins, M xor k) = 0])', 'sum[k = 0 .. 2^128 - 1]([0 <= M xor k <= 2^128 - 1 and true and M xor (M xor k) = k] * [B + -1 * attack(Coins, M xor (M xor k)) = 0])', 'M xor index_1', 'M xor index_1'], valid: 'fact_2 |- sum[k = 0 .. 2^128 - 1](1 * [B + -1 * attack(Coins, M xor k) = 0]) = term_17'}
      - {name: s44, rule: congruence, uses: [s32, s34], with: ['[part_1 = 1 and part_2 != 1] * [B = attack(Coins, index_1)]', 'part_1', '[M xor index_1 >= 0]', '1', 'part_2', '[M xor index_1 >= 2^128]', '0'], valid: 'fact_3 |- [fact_4] * [B = attack(Coins, index_1)] = [B = attack(Coins, index_1)]'}
      - {name: s45, rule: sum, uses: [s44], with: ['index_1', '0', '1', 'term_18', '-1', 'term_19'], valid: 'fact_2 |- term_17 = term_13'}
      - {name: s46, rule: congruence, uses: [s43, s45], with: ['term_20 = part_3', 'part_3', 'term_18', 'term_19'], valid: 'fact_2 |- term_20 = term_13'}
      - {name: s47, rule: congruence, uses: [s46], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1]([B + -1 * attack(Coins, k xor M) = 0])', 'term_19'], valid: 'fact_2 |- term_20 / 2^128 = term_13 / 2^128'}
      - {name: s48, rule: pt-sample, uses: [s47], pt: 'fact_2 |- pt[K <-$ uniform(0, 2^128 - 1)]([B = attack(Coins, K xor M)]) = term_13 / 2^128'}
      - {name: s49, rule: pt-assign, pt: '|- pt[C <- M xor K]([B = attack(Coins, C)]) = [B = attack(Coins, K xor M)]'}
      - {name: s50, rule: pt-assign, pt: '|- pt[G <- attack(Coins, C)]([B = G]) = [B = attack(Coins, C)]'}
      - {name: s51, rule: pt-seq, uses: [s49, s50], pt: '|- pt[C <- M xor K; G <- attack(Coins, C)]([B = G]) = [B = attack(Coins, K xor M)]'}
      - {name: s52, rule: pt-seq, uses: [s48, s51], pt: 'fact_2 |- pt[code_1]([B = G]) = term_13 / 2^128'}
      - {name: s53, rule: AS, PHL_d: '{ fact_6 } M <- term_1 { fact_2 }'}
      - {name: s54, rule: division, with: ['ite(B = 0, first(Coins), second(Coins))', '2^128'], valid: '|- term_1 >= 0 and term_1 < 2^128'}
      - {name: s55, rule: resolution, uses: [s54], valid: 'fact_7 |- fact_6'}
      - {name: s56, rule: CONS, uses: [s53, s55], PHL_d: '{ fact_7 } M <- term_1 { fact_2 }'}
      - {name: s57, rule: pt-seq, uses: [s28, s52, s56], pt: 'fact_7 |- pt[M <- term_1; code_1]([B = G]) = term_13 / 2^128'}
      - {name: s58, rule: PAS, PHL_d: '{ Coins >= 0 and Coins < 2^128 } B <-$ {1/2: 0, 1/2: 1} { fact_7 }'}
      - {name: s59, rule: pt-seq, uses: [s27, s57, s58], pt: 'Coins >= 0 and Coins < 2^128 |- pt[code_2]([B = G]) = term_12'}
      - {name: s60, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128 } Coins <-$ uniform(0, 2^128 - 1) { Coins >= 0 and Coins < 2^128 }'}
      - {name: s61, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))'], valid: 'not (term_21 >= 0 and not (term_21 >= 2^128) and not (term_21 >= 0 and not (term_21 >= 2^128))) |- forall k. k < 0 or k >= 2^128 or k >= 0 and k < 2^128'}
      - {name: s62, rule: resolution, uses: [s61], valid: '|- forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128'}
      - {name: s63, rule: CONS, uses: [s60, s62], PHL_d: '{ true } Coins <-$ uniform(0, 2^128 - 1) { Coins >= 0 and Coins < 2^128 }'}
      - {name: s64, rule: pt-seq, uses: [s26, s59, s63], pt: '|- pt[Coins <-$ uniform(0, 2^128 - 1); code_2]([B = G]) = term_8 / 2^257 + term_9 / 2^257'}
      - {name: s65, rule: preterm, uses: [s64], with: ['term_22'], valid: '|- term_22 = term_8 / 2^257 + term_9 / 2^257'}
      - {name: s66, rule: arithmetic, with: ['1', '1', '2^257'], valid: 'term_8 + term_9 <= 2^256, term_8 + term_9 = 2^257 * term_22 |- term_22 <= 1/2'}
      - {name: s67, rule: resolution, uses: [s23, s65, s66], valid: '|- 1/2 - term_22 >= 0'}
      - {name: s68, rule: expectation-bound, uses: [s67], with: ['true', '1/2', 'P(true)', '-1', 'term_23'], valid: '|- P(true) / 2 - term_23 >= 0'}
      - {name: s69, rule: arithmetic, with: ['1', '-1', '2'], valid: 'P(true) >= 2 * term_23, P(true) = 1 |- term_23 <= 1/2'}
      - {name: s70, rule: resolution, uses: [s68, s69], valid: 'P(true) = 1 |- term_2 <= 1/2'}
      - {name: s71, rule: CONS, uses: [s11, s70], PHL: '{ P(true) = 1 } Coins <-$ uniform(0, 2^128 - 1); code_2 { P(G = B) <= 1/2 }'}
  - name: best_guess_is_the_prior
    witness:
      parameters: {}
      states:
        - {weight: '2/3', values: {M: '9'}}
        - {weight: '1/3', values: {M: '5'}}
    definitions: |
      logical hole_1, index_1, part_1, part_2, index_2;
      real part_3;
      program code_1 { K <-$ uniform(0, 2^128 - 1); C <- M xor K; G <- guess(C) }
      def term_1 = pt[C <- M xor K; G <- guess(C)](P(G = M));
      def term_2 = [M = 5] + [M = 9] + [M != 5 and M != 9];
      def term_3 = P(M = 5) + P(M = 9) + P(M != 5 and M != 9);
      def fact_1 = P(M = 5) = 1/3 and P(M = 9) = 2/3;
      def term_4 = [M = 5] + 2 * [M = 9 and M != 5];
      def term_5 = P(M = 5) + 2 * P(M = 9 and M != 5);
      def term_6 = P(true) + P(M = 9) + P(M != 5 and M != 9);
      def term_7 = sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) * [M = 9 and M != 5];
      def term_8 = [M = 5] * sum[k = 0 .. 2^128 - 1]([guess(k) = 5]);
      def term_9 = sum[k = 0 .. 2^128 - 1]([M = guess(k)]) - term_8 - term_7;
      def term_10 = sum[k = 0 .. 2^128 - 1]([M = guess(k)]) / 2^128;
      def fact_2 = (M = 5 or M = 9) and 0 <= index_1 <= 2^128 - 1;
      def fact_3 = M xor index_1 >= 0 and M xor index_1 < 2^128;
      def fact_4 = 0 <= M xor index_1 <= 2^128 - 1;
      def term_11 = [0 <= index_1 <= 2^128 - 1 and true and M xor index_1 = M xor index_1];
      def term_12 = [fact_4 and true and M xor (M xor index_1) = index_1];
      def term_13 = sum[k = 0 .. 2^128 - 1]([k xor M >= 0 and k xor M < 2^128] * [M = guess(k)]);
      def term_14 = sum[k = 0 .. 2^128 - 1]([k xor M >= 0 and not (k xor M >= 2^128)] * [M + -1 * guess(k) = 0]);
      def term_15 = sum[k = 0 .. 2^128 - 1]([M + -1 * guess(k) = 0]);
      def term_16 = sum[k = 0 .. 2^128 - 1]([M = guess(k xor M)]);
      def term_17 = 2^128 * pt[code_1]([M = G]) - term_8 - term_7;
      def term_18 = [guess(index_1) = 5] + 2 * [guess(index_1) = 9];
      def term_19 = -(2^128 * [guess(index_1) = 5]) - 2^129 * [guess(index_1) = 9] + 2^129;
      def term_20 = 2 * sum[k = 0 .. 2^128 - 1]([guess(k) = 9]);
      def term_21 = (-sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) - 1) * (2 * P(M = 9 and M != 5) - 4/3);
      def term_22 = P(M = 5) * sum[k = 0 .. 2^128 - 1]([guess(k) = 5]) + sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) * P(M = 9 and M != 5);
      def term_23 = sum[k = 0 .. 2^128 - 1]([guess(k) = 5]) + term_20;
      def term_24 = [M = 5] + 2 * [M = 9];
      def term_25 = P(true) + P(M != 5 and M != 9) + P(M = 9 and M != 5);
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_1](P(G = M)) <= 2/3 } K <-$ uniform(0, 2^128 - 1) { term_1 <= 2/3 }'}
      - {name: s2, rule: AS, PHL: '{ term_1 <= 2/3 } C <- M xor K { pt[G <- guess(C)](P(G = M)) <= 2/3 }'}
      - {name: s3, rule: AS, PHL: '{ pt[G <- guess(C)](P(G = M)) <= 2/3 } G <- guess(C) { P(G = M) <= 2/3 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ term_1 <= 2/3 } C <- M xor K; G <- guess(C) { P(G = M) <= 2/3 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[code_1](P(G = M)) <= 2/3 } code_1 { P(G = M) <= 2/3 }'}
      - {name: s6, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s7, rule: expectation-bound, with: ['true', '1', 'P(M != 5 and M != 9)'], valid: '|- P(M != 5 and M != 9) >= 0'}
      - {name: s8, rule: trichotomy, with: ['P(M != 5 and M != 9)', '0'], valid: '|- P(M != 5 and M != 9) < 0, P(M != 5 and M != 9) = 0, P(M != 5 and M != 9) > 0'}
      - {name: s9, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_2 >= 2, [M = 5] <= 0, [M = 9] <= 1 |- [M != 5 and M != 9] >= 1'}
      - {name: s10, rule: trichotomy, with: ['term_2', '1'], valid: '|- term_2 < 1, term_2 = 1, term_2 > 1'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_2 <= 0, [M = 5] >= 0, [M != 5 and M != 9] >= 0 |- [M = 9] <= 0'}
      - {name: s12, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_2 >= 2, [M = 5] <= 0, [M != 5 and M != 9] <= 1 |- [M = 9] >= 1'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_2 <= 0, [M = 5] >= 0, [M = 9] >= 0 |- [M != 5 and M != 9] <= 0'}
      - {name: s14, rule: resolution, uses: [s12, s10, s13], valid: '|- term_2 = 1, M = 5, M = 9'}
      - {name: s15, rule: resolution, uses: [s9, s10, s11, s14], valid: '|- term_2 = 1, M = 5'}
      - {name: s16, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_2 <= 0, [M = 9] >= 0, [M != 5 and M != 9] >= 0 |- [M = 5] <= 0'}
      - {name: s17, rule: arithmetic, with: ['-1', '1'], valid: 'M = 5, M = 9 |-'}
      - {name: s18, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_2 >= 2, [M = 5] <= 1, [M = 9] <= 0 |- [M != 5 and M != 9] >= 1'}
      - {name: s19, rule: resolution, uses: [s15, s16, s10, s17, s18], valid: '|- 1 - [M = 5] - [M = 9] - [M != 5 and M != 9] = 0'}
      - {name: s20, rule: expectation, uses: [s19], with: ['true', '1', 'P(true)', '-1', 'P(M != 5 and M != 9)', '-1', 'P(M = 5)', '-1', 'P(M = 9)'], valid: '|- P(true) = term_3'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'P(true) <= 1, P(M = 5) = 1/3, P(M = 9) = 2/3, P(true) = term_3 |- P(M != 5 and M != 9) <= 0'}
      - {name: s22, rule: resolution, uses: [s6, s7, s8, s20, s21], valid: 'fact_1 |- P(M != 5 and M != 9) = 0'}
      - {name: s23, rule: arithmetic, with: ['1', '1', '1', '2', '1'], valid: '[M = 5] >= 1, [M = 9] <= 0, [M != 5 and M != 9] <= 0, [M = 9 and M != 5] >= 0 |- term_4 >= [M = 9] + [M != 5 and M != 9] + 1'}
      - {name: s24, rule: resolution, uses: [s23, s17], valid: 'M = 5 |- term_4 > [M = 9] + [M != 5 and M != 9], M != 5 and M != 9'}
      - {name: s25, rule: arithmetic, with: ['1', '1', '1', '2', '1'], valid: '[M = 5] >= 0, [M = 9] <= 1, [M != 5 and M != 9] <= 0, [M = 9 and M != 5] >= 1 |- term_4 >= [M = 9] + [M != 5 and M != 9] + 1'}
      - {name: s26, rule: resolution, uses: [s24, s25], valid: 'M = 5 or M = 9 |- [M = 5] + 2 * [M = 9 and M != 5] - [M = 9] - [M != 5 and M != 9] - 1 >= 0'}
      - {name: s27, rule: expectation-bound, uses: [s26], with: ['not (M != 5 and M != 9)', '1', 'P(M = 5)', '-1', 'P(M = 9)', '-1', 'P(true)', '-1', 'P(M != 5 and M != 9)', '2', 'P(M = 9 and M != 5)'], valid: 'P(not (M = 5 or M = 9)) = 0 |- term_5 >= term_6'}
      - {name: s28, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_7 = 0, sum[k = 0 .. 2^128 - 1]([guess(k) = 5]) = term_8, sum[k = 0 .. 2^128 - 1]([M = guess(k)]) = sum[k = 0 .. 2^128 - 1]([guess(k) = 5]) |- sum[k = 0 .. 2^128 - 1]([M = guess(k)]) <= term_8 + term_7'}
      - {name: s29, rule: trichotomy, with: ['term_9', '0'], valid: '|- term_9 < 0, sum[k = 0 .. 2^128 - 1]([M = guess(k)]) = term_8 + term_7, term_9 > 0'}
      - {name: s30, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_7 = 0, sum[k = 0 .. 2^128 - 1]([guess(k) = 5]) = term_8, sum[k = 0 .. 2^128 - 1]([M = guess(k)]) = sum[k = 0 .. 2^128 - 1]([guess(k) = 5]) |- sum[k = 0 .. 2^128 - 1]([M = guess(k)]) >= term_8 + term_7'}
      - {name: s31, rule: congruence, with: ['sum[k = 0 .. 2^128 - 1]([hole_1 + -1 * guess(k) = 0])', 'hole_1', 'M', '5'], valid: 'M = 5 |- sum[k = 0 .. 2^128 - 1]([M = guess(k)]) = sum[k = 0 .. 2^128 - 1]([5 + -1 * guess(k) = 0])'}
      - {name: s32, rule: congruence, with: ['sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) * hole_1', 'hole_1', '[M = 9 and M != 5]', '0'], valid: '[M = 9 and M != 5] = 0 |- term_7 = sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) * 0'}
      - {name: s33, rule: congruence, with: ['hole_1 * sum[k = 0 .. 2^128 - 1]([guess(k) = 5])', 'hole_1', '[M = 5]', '1'], valid: '[M = 5] = 1 |- term_8 = 1 * sum[k = 0 .. 2^128 - 1]([guess(k) = 5])'}
      - {name: s34, rule: resolution, uses: [s28, s29, s30, s31, s32, s33], valid: 'M = 5 |- sum[k = 0 .. 2^128 - 1]([M = guess(k)]) = term_8 + term_7'}
      - {name: s35, rule: congruence, with: ['hole_1 * sum[k = 0 .. 2^128 - 1]([guess(k) = 5])', 'hole_1', '[M = 5]', '0'], valid: '[M = 5] = 0 |- term_8 = 0 * sum[k = 0 .. 2^128 - 1]([guess(k) = 5])'}
      - {name: s36, rule: congruence, with: ['sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) * hole_1', 'hole_1', '[M = 9 and M != 5]', '1'], valid: '[M = 9 and M != 5] = 1 |- term_7 = sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) * 1'}
      - {name: s37, rule: congruence, with: ['sum[k = 0 .. 2^128 - 1]([hole_1 + -1 * guess(k) = 0])', 'hole_1', 'M', '9'], valid: 'M = 9 |- sum[k = 0 .. 2^128 - 1]([M = guess(k)]) = sum[k = 0 .. 2^128 - 1]([9 + -1 * guess(k) = 0])'}
      - {name: s38, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_8 = 0, sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) = term_7, sum[k = 0 .. 2^128 - 1]([M = guess(k)]) = sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) |- sum[k = 0 .. 2^128 - 1]([M = guess(k)]) <= term_8 + term_7'}
      - {name: s39, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_8 = 0, sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) = term_7, sum[k = 0 .. 2^128 - 1]([M = guess(k)]) = sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) |- sum[k = 0 .. 2^128 - 1]([M = guess(k)]) >= term_8 + term_7'}
      - {name: s40, rule: resolution, uses: [s34, s35, s36, s37, s38, s29, s39], valid: 'M = 5 or M = 9 |- term_10 = term_8 / 2^128 + term_7 / 2^128'}
      - {name: s41, rule: congruence, with: ['part_1 * [M = guess(M xor index_1)]', 'part_1', '1', '0'], valid: 'fact_2 and false |- 1 * [M = guess(M xor index_1)] = 0'}
      - {name: s42, rule: xor-size, with: ['index_1', '5'], valid: 'index_1 >= 0 and true |- index_1 - 5 <= index_1 xor 5 and index_1 xor 5 <= index_1 + 5 and 5 - index_1 <= index_1 xor 5'}
      - {name: s43, rule: arithmetic, with: ['1', '2', '1', '2'], valid: 'index_1 <= (index_1 xor 5) + 5, M xor index_1 = index_1 xor 5, index_1 + (index_1 xor 5) >= 5 |- M xor index_1 >= 0'}
      - {name: s44, rule: congruence, with: ['hole_1 xor index_1', 'hole_1', 'M', '5'], valid: 'M = 5 |- M xor index_1 = 5 xor index_1'}
      - {name: s45, rule: arithmetic, with: ['1', '1'], valid: 'M = 9 |- M >= 0'}
      - {name: s46, rule: xor-size, with: ['M', 'index_1'], valid: 'M >= 0 and index_1 >= 0 |- M - index_1 <= M xor index_1 and M xor index_1 <= M + index_1 and index_1 - M <= M xor index_1'}
      - {name: s47, rule: arithmetic, with: ['1', '1', '2'], valid: 'M + (M xor index_1) >= index_1, M <= index_1 + (M xor index_1) |- M xor index_1 >= 0'}
      - {name: s48, rule: resolution, uses: [s42, s43, s44, s45, s46, s47], valid: 'fact_2 |- M xor index_1 >= 0'}
      - {name: s49, rule: xor-range, with: ['M', 'index_1', '128'], valid: 'true and (M >= 0 and M < 2^128) and (index_1 >= 0 and index_1 < 2^128) |- fact_3'}
      - {name: s50, rule: arithmetic, with: ['-1', '1'], valid: 'M = 5 |- M <= 2^128 - 1'}
      - {name: s51, rule: arithmetic, with: ['1', '1'], valid: 'M = 5 |- M >= 0'}
      - {name: s52, rule: resolution, uses: [s50, s51], valid: 'index_1 >= 0, M = 5 |- index_1 >= 2^128, index_1 >= 0 and index_1 < 2^128 and M >= 0 and M < 2^128'}
      - {name: s53, rule: arithmetic, with: ['-1', '1'], valid: 'M = 9 |- M <= 2^128 - 1'}
      - {name: s54, rule: resolution, uses: [s49, s52, s53, s45], valid: 'fact_2 |- M xor index_1 < 2^128'}
      - {name: s55, rule: congruence, uses: [s48, s54], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[M xor index_1 >= 0]', '1', 'part_2', '[M xor index_1 >= 2^128]', '0'], valid: 'fact_2 |- [fact_3] = 1'}
      - {name: s56, rule: resolution, valid: '|- true'}
      - {name: s57, rule: congruence, uses: [s55, s56], with: ['[fact_4] = part_1', 'part_1', '1', '1'], valid: 'fact_2 |- fact_4'}
      - {name: s58, rule: resolution, valid: 'fact_2 and M xor index_1 = index_2 |- M xor index_1 = index_2'}
      - {name: s59, rule: congruence, uses: [s58], with: ['M xor part_1', 'part_1', 'M xor index_1', 'index_2'], valid: 'fact_2 and M xor index_1 = index_2 |- M xor (M xor index_1) = M xor index_2'}
      - {name: s60, rule: instance, uses: [s59], with: ['index_2', 'M xor index_1'], valid: 'fact_2 |- M xor (M xor index_1) = index_1'}
      - {name: s61, rule: congruence, with: ['part_1 * [M = guess(M xor index_1)]', 'part_1', 'term_11', '1'], valid: 'fact_2 |- term_11 * [M = guess(M xor index_1)] = [M = guess(M xor index_1)]'}
      - {name: s62, rule: congruence, with: ['part_1 * [M + -1 * guess(M xor (M xor index_1)) = 0]', 'part_1', 'term_12', '0'], valid: 'fact_2 and (M xor index_1 < 0 or M xor index_1 >= 2^128) |- term_12 * [M + -1 * guess(M xor (M xor index_1)) = 0] = 0'}
      - {name: s63, rule: congruence, with: ['part_1 * [M + -1 * guess(M xor (M xor index_1)) = 0]', 'part_1', 'term_12', '1'], valid: 'fact_2 and fact_3 |- term_12 * [M + -1 * guess(M xor (M xor index_1)) = 0] = [M = guess(index_1)]'}
      - {name: s64, rule: reindex, uses: [s41, s57, s60, s61, s62, s63], with: ['index_1', 'sum[k = 0 .. 2^128 - 1](1 * [M + -1 * guess(M xor k) = 0])', 'sum[k = 0 .. 2^128 - 1]([0 <= M xor k <= 2^128 - 1 and true and M xor (M xor k) = k] * [M + -1 * guess(M xor (M xor k)) = 0])', 'M xor index_1', 'M xor index_1'], valid: 'M = 5 or M = 9 |- sum[k = 0 .. 2^128 - 1](1 * [M + -1 * guess(M xor k) = 0]) = term_13'}
      - {name: s65, rule: congruence, uses: [s48, s54], with: ['[part_1 = 1 and part_2 != 1] * [M = guess(index_1)]', 'part_1', '[M xor index_1 >= 0]', '1', 'part_2', '[M xor index_1 >= 2^128]', '0'], valid: 'fact_2 |- [fact_3] * [M = guess(index_1)] = [M = guess(index_1)]'}
      - {name: s66, rule: sum, uses: [s65], with: ['index_1', '0', '1', 'term_14', '-1', 'term_15'], valid: 'M = 5 or M = 9 |- term_13 = sum[k = 0 .. 2^128 - 1]([M = guess(k)])'}
      - {name: s67, rule: congruence, uses: [s64, s66], with: ['term_16 = part_3', 'part_3', 'term_14', 'term_15'], valid: 'M = 5 or M = 9 |- term_16 = sum[k = 0 .. 2^128 - 1]([M = guess(k)])'}
      - {name: s68, rule: congruence, uses: [s67], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1]([M + -1 * guess(k xor M) = 0])', 'term_15'], valid: 'M = 5 or M = 9 |- term_16 / 2^128 = term_10'}
      - {name: s69, rule: pt-sample, uses: [s68], pt: 'M = 5 or M = 9 |- pt[K <-$ uniform(0, 2^128 - 1)]([M = guess(K xor M)]) = term_10'}
      - {name: s70, rule: pt-assign, pt: '|- pt[C <- M xor K]([M = guess(C)]) = [M = guess(K xor M)]'}
      - {name: s71, rule: pt-assign, pt: '|- pt[G <- guess(C)]([M = G]) = [M = guess(C)]'}
      - {name: s72, rule: pt-seq, uses: [s70, s71], pt: '|- pt[C <- M xor K; G <- guess(C)]([M = G]) = [M = guess(K xor M)]'}
      - {name: s73, rule: pt-seq, uses: [s69, s72], pt: 'M = 5 or M = 9 |- pt[code_1]([M = G]) = term_10'}
      - {name: s74, rule: preterm, uses: [s73], with: ['pt[code_1]([M = G])'], valid: 'M = 5 or M = 9 |- pt[code_1]([M = G]) = term_10'}
      - {name: s75, rule: arithmetic, with: ['1', '-1', '1'], valid: 'sum[k = 0 .. 2^128 - 1]([M = guess(k)]) = term_8 + term_7, sum[k = 0 .. 2^128 - 1]([M = guess(k)]) = 2^128 * pt[code_1]([M = G]) |- 2^128 * pt[code_1]([M = G]) >= term_8 + term_7'}
      - {name: s76, rule: trichotomy, with: ['term_17', '0'], valid: '|- term_17 < 0, 2^128 * pt[code_1]([M = G]) = term_8 + term_7, term_17 > 0'}
      - {name: s77, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sum[k = 0 .. 2^128 - 1]([M = guess(k)]) = term_8 + term_7, sum[k = 0 .. 2^128 - 1]([M = guess(k)]) = 2^128 * pt[code_1]([M = G]) |- 2^128 * pt[code_1]([M = G]) <= term_8 + term_7'}
      - {name: s78, rule: resolution, uses: [s40, s74, s75, s76, s77], valid: 'M = 5 or M = 9 |- pt[code_1]([M = G]) - term_8 / 2^128 - term_7 / 2^128 = 0'}
      - {name: s79, rule: expectation, uses: [s78], with: ['not (M != 5 and M != 9)', '1', 'pt[code_1](P(M = G))', '-1/2^128 * sum[k = 0 .. 2^128 - 1]([guess(k) = 5])', 'P(M = 5)', '-1/2^128 * sum[k = 0 .. 2^128 - 1]([guess(k) = 9])', 'P(M = 9 and M != 5)'], valid: 'P(not (M = 5 or M = 9)) = 0 |- pt[code_1](P(M = G)) - P(M = 5) * sum[k = 0 .. 2^128 - 1]([guess(k) = 5]) / 2^128 - sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) * P(M = 9 and M != 5) / 2^128 = 0'}
      - {name: s80, rule: arithmetic, with: ['1', '1/2', '1/2'], valid: '[guess(index_1) = 9] <= 1, [guess(index_1) = 5] <= 0 |- term_18 <= 2'}
      - {name: s81, rule: arithmetic, with: ['-1', '1'], valid: 'guess(index_1) = 5, guess(index_1) = 9 |-'}
      - {name: s82, rule: arithmetic, with: ['1', '1/2', '1/2'], valid: '[guess(index_1) = 9] <= 0, [guess(index_1) = 5] <= 1 |- term_18 <= 2'}
      - {name: s83, rule: resolution, uses: [s80, s81, s82], valid: '0 <= index_1 <= 2^128 - 1 |- term_18 < 3'}
      - {name: s84, rule: congruence, uses: [s83], with: ['[part_1 != 1]', 'part_1', '[term_18 >= 3]', '0'], valid: '0 <= index_1 <= 2^128 - 1 |- [term_18 < 3] = 1'}
      - {name: s85, rule: congruence, uses: [s84, s56], with: ['[term_19 >= 0] = part_1', 'part_1', '1', '1'], valid: '0 <= index_1 <= 2^128 - 1 |- term_19 >= 0'}
      - {name: s86, rule: sum-bound, uses: [s85, s56], with: ['index_1', '-2^129 * index_1', '-2^128', 'sum[k = 0 .. 2^128 - 1]([guess(k) = 5])', '-2^129', 'sum[k = 0 .. 2^128 - 1]([guess(k) = 9])'], valid: '|- 2^257 - 2^128 * sum[k = 0 .. 2^128 - 1]([guess(k) = 5]) - 2^129 * sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) >= 0'}
      - {name: s87, rule: product, uses: [s56, s86], with: ['2^128', '-2^129 + sum[k = 0 .. 2^128 - 1]([guess(k) = 5]) + term_20'], valid: '|- 2^129 - sum[k = 0 .. 2^128 - 1]([guess(k) = 5]) - term_20 >= 0'}
      - {name: s88, rule: resolution, uses: [s87], valid: '|- 2/3 - sum[k = 0 .. 2^128 - 1]([guess(k) = 5]) / 1020847100762815390390123822295304634368 - sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) / 510423550381407695195061911147652317184 >= 0'}
      - {name: s89, rule: arithmetic, with: ['1', '-2', '2', '1', '1'], valid: 'term_5 >= term_6, 0 = P(M != 5 and M != 9), P(M = 9) = 2/3, P(true) = term_3 |- 2 * P(M = 9 and M != 5) >= 4/3'}
      - {name: s90, rule: product, with: ['-1 - sum[k = 0 .. 2^128 - 1]([guess(k) = 9])', '-4/3 + 2 * P(M = 9 and M != 5)'], valid: '0 >= sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) + 1, 2 * P(M = 9 and M != 5) >= 4/3 |- term_21 >= 0'}
      - {name: s91, rule: arithmetic, with: ['1', '1', '-2', '-2 * sum[k = 0 .. 2^128 - 1]([guess(k) = 5])', '2', '1', '2^129', '-2', '2/3'], valid: 'term_21 >= 0, term_5 >= term_6, 0 = P(M != 5 and M != 9), P(M = 5) = 1/3, P(M = 9) = 2/3, P(true) = term_3, pt[code_1](P(M = G)) > 2/3, 2^128 * pt[code_1](P(M = G)) = term_22, 2^129 >= term_23 |-'}
      - {name: s92, rule: resolution, uses: [s89, s90, s91], valid: '0 >= sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) + 1, term_5 >= term_6, 0 = P(M != 5 and M != 9), P(M = 9) = 2/3, P(true) = term_3, P(M = 5) = 1/3, pt[code_1](P(M = G)) > 2/3, 2^128 * pt[code_1](P(M = G)) = term_22, 2^129 >= term_23 |-'}
      - {name: s93, rule: arithmetic, with: ['1', '2', '1', '1', '1'], valid: '[M = 5] >= 1, [M = 9] >= 0, [M != 5 and M != 9] <= 0, [M = 9 and M != 5] <= 0 |- term_24 >= [M != 5 and M != 9] + [M = 9 and M != 5] + 1'}
      - {name: s94, rule: resolution, uses: [s93], valid: 'M = 5 |- term_24 > [M != 5 and M != 9] + [M = 9 and M != 5], M != 5 and M != 9'}
      - {name: s95, rule: arithmetic, with: ['1', '2', '1', '1', '1'], valid: '[M = 5] >= 0, [M = 9] >= 1, [M != 5 and M != 9] <= 0, [M = 9 and M != 5] <= 1 |- term_24 >= [M != 5 and M != 9] + [M = 9 and M != 5] + 1'}
      - {name: s96, rule: resolution, uses: [s94, s95], valid: 'M = 5 or M = 9 |- [M = 5] + 2 * [M = 9] - [M != 5 and M != 9] - [M = 9 and M != 5] - 1 >= 0'}
      - {name: s97, rule: expectation-bound, uses: [s96], with: ['not (M != 5 and M != 9)', '1', 'P(M = 5)', '2', 'P(M = 9)', '-1', 'P(true)', '-1', 'P(M != 5 and M != 9)', '-1', 'P(M = 9 and M != 5)'], valid: 'P(not (M = 5 or M = 9)) = 0 |- P(M = 5) + 2 * P(M = 9) >= term_25'}
      - {name: s98, rule: arithmetic, with: ['1', '-2', '-1', '1', '1'], valid: 'P(M = 5) + 2 * P(M = 9) >= term_25, 0 = P(M != 5 and M != 9), P(M = 9) = 2/3, P(true) = term_3 |- 2/3 >= P(M = 9 and M != 5)'}
      - {name: s99, rule: product, with: ['sum[k = 0 .. 2^128 - 1]([guess(k) = 9])', '2/3 - P(M = 9 and M != 5)'], valid: 'sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) >= 0, 2/3 >= P(M = 9 and M != 5) |- sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) * (2/3 - P(M = 9 and M != 5)) >= 0'}
      - {name: s100, rule: arithmetic, with: ['1', '2^128', '-1', '-1 * sum[k = 0 .. 2^128 - 1]([guess(k) = 5])', '1/3'], valid: 'sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) * (2/3 - P(M = 9 and M != 5)) >= 0, pt[code_1](P(M = G)) > 2/3, 2^128 * pt[code_1](P(M = G)) = term_22, P(M = 5) = 1/3, 2^129 >= term_23 |-'}
      - {name: s101, rule: resolution, uses: [s98, s99, s100], valid: 'sum[k = 0 .. 2^128 - 1]([guess(k) = 9]) >= 0, P(M = 5) + 2 * P(M = 9) >= term_25, 0 = P(M != 5 and M != 9), P(M = 9) = 2/3, P(true) = term_3, pt[code_1](P(M = G)) > 2/3, 2^128 * pt[code_1](P(M = G)) = term_22, P(M = 5) = 1/3, 2^129 >= term_23 |-'}
      - {name: s102, rule: resolution, uses: [s22, s27, s20, s79, s88, s92, s97, s101], valid: 'fact_1 |- pt[code_1](P(G = M)) <= 2/3'}
      - {name: s103, rule: CONS, uses: [s5, s102], PHL: '{ fact_1 } code_1 { P(G = M) <= 2/3 }'}
  - name: any_length
    witness:
      parameters: {'n': '0', m0: '0', m1: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_2, index_2;
      real part_3, part_4;
      program code_1 { K <-$ uniform(0, 2^n - 1); G <- guess(ite(B = 0, m0, m1) xor K) }
      def term_1 = pt[B <-$ {1/2: 0, 1/2: 1}; code_1](P(G = B));
      def term_2 = sum[k = 0 .. 2^n - 1]([guess(k) = 0]);
      def term_3 = sum[k = 0 .. 2^n - 1]([guess(k) = 1]);
      def term_4 = 1 - [guess(index_1) = 0] - [guess(index_1) = 1];
      def term_5 = power[2](n) * [guess(index_1) = 0] + power[2](n) * [guess(index_1) = 1];
      def term_6 = [guess(index_1) = 0] + [guess(index_1) = 1];
      def fact_1 = 0 <= index_1 <= power[2](n) - 1;
      def term_7 = -power[2](n) * [guess(index_1) = 0] + -power[2](n) * [guess(index_1) = 1] + power[2](n);
      def term_8 = sum[k = 0 .. 2^n - 1]([B = guess(k)]);
      def term_9 = term_2 / power[2](n) / 2 + term_3 / power[2](n) / 2;
      def term_10 = [B = guess(ite(B = 0, m0, m1) xor index_1)];
      def fact_2 = ite(B = 0, m0, m1) xor index_1 >= 0 and power[2](n) > ite(B = 0, m0, m1) xor index_1;
      def fact_3 = 0 <= ite(B = 0, m0, m1) xor index_1 <= power[2](n) - 1;
      def term_11 = ite(B = 0, m0, m1) xor (ite(B = 0, m0, m1) xor index_1);
      def term_12 = [fact_1 and true and ite(B = 0, m0, m1) xor index_1 = ite(B = 0, m0, m1) xor index_1];
      def term_13 = [fact_3 and true and term_11 = index_1];
      def term_14 = sum[k = 0 .. 2^n - 1](1 * [B + -1 * guess(ite(B = 0, m0, m1) xor k) = 0]);
      def term_15 = sum[k = 0 .. 2^n - 1]([k xor ite(B = 0, m0, m1) >= 0 and power[2](n) > k xor ite(B = 0, m0, m1)] * [B = guess(k)]);
      def term_16 = sum[k = 0 .. 2^n - 1]([k xor ite(B = 0, m0, m1) >= 0 and power[2](n) + -1 * (k xor ite(B = 0, m0, m1)) >= 1] * [B + -1 * guess(k) = 0]);
      def term_17 = sum[k = 0 .. 2^n - 1]([B + -1 * guess(k) = 0]);
      def term_18 = sum[k = 0 .. 2^n - 1]([B = guess(k xor ite(B = 0, m0, m1))]);
      def fact_4 = n >= 0 and m0 >= 0 and m0 < 2^n and m1 >= 0 and m1 < 2^n;
      def term_19 = pt[B <-$ {1/2: 0, 1/2: 1}; code_1]([B = G]);
      def term_20 = pt[B <-$ {1/2: 0, 1/2: 1}; code_1](P(B = G));
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 <= 1/2 } B <-$ {1/2: 0, 1/2: 1} { pt[code_1](P(G = B)) <= 1/2 }'}
      - {name: s2, rule: PAS, PHL: '{ pt[code_1](P(G = B)) <= 1/2 } K <-$ uniform(0, 2^n - 1) { pt[G <- guess(ite(B = 0, m0, m1) xor K)](P(G = B)) <= 1/2 }'}
      - {name: s3, rule: AS, PHL: '{ pt[G <- guess(ite(B = 0, m0, m1) xor K)](P(G = B)) <= 1/2 } G <- guess(ite(B = 0, m0, m1) xor K) { P(G = B) <= 1/2 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_1](P(G = B)) <= 1/2 } code_1 { P(G = B) <= 1/2 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 <= 1/2 } B <-$ {1/2: 0, 1/2: 1}; code_1 { P(G = B) <= 1/2 }'}
      - {name: s6, rule: power-sign, with: ['2', 'n'], valid: '|- 2^n > 0'}
      - {name: s7, rule: where, valid: '|- n >= 0 and 0 <= m0 < 2^n and 0 <= m1 < 2^n'}
      - {name: s8, rule: integer-power, with: ['2', 'n'], valid: 'n >= 0 |- power[2](n) = 2^n'}
      - {name: s9, rule: arithmetic, with: ['1', '-1', '1'], valid: '2^n > 0, 2^n = power[2](n) |- power[2](n) >= 1'}
      - {name: s10, rule: resolution, uses: [s6, s7, s8, s9], valid: '|- power[2](n) >= 1'}
      - {name: s11, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'power[2](n) = 0, 2^n = power[2](n) |- 2^n <= 0'}
      - {name: s12, rule: resolution, uses: [s6, s7, s8, s11], valid: '|- power[2](n) != 0'}
      - {name: s13, rule: inverse, uses: [s12], with: ['power[2](n)'], valid: '|- power[2](n) / power[2](n) = 1'}
      - {name: s14, rule: congruence, uses: [s13], with: ['0 + -term_2 * part_3', 'part_3', 'power[2](n) * (1 / power[2](n))', '1'], valid: '|- 0 + -term_2 * (power[2](n) / power[2](n)) = -term_2'}
      - {name: s15, rule: congruence, uses: [s13], with: ['0 + -term_3 * part_3', 'part_3', 'power[2](n) * (1 / power[2](n))', '1'], valid: '|- 0 + -term_3 * (power[2](n) / power[2](n)) = -term_3'}
      - {name: s16, rule: congruence, uses: [s14, s15], with: ['[power[2](n) + part_3 + part_4 >= 0]', 'part_3', '-1 * power[2](n) * (1 / power[2](n)) * term_2', '-1 * term_2', 'part_4', '-1 * power[2](n) * (1 / power[2](n)) * term_3', '-1 * term_3'], valid: '|- [power[2](n) >= power[2](n) * term_2 / power[2](n) + power[2](n) * term_3 / power[2](n)] = [power[2](n) >= term_2 + term_3]'}
      - {name: s17, rule: product, with: ['power[2](n)', '-term_4'], valid: '|- (power[2](n) >= 0 and -term_4 >= 0 -> power[2](n) * -term_4 >= 0) and (power[2](n) > 0 and -term_4 > 0 -> power[2](n) * -term_4 > 0)'}
      - {name: s18, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 >= 0, power[2](n) >= index_1 + 1 |- power[2](n) >= 1'}
      - {name: s19, rule: resolution, valid: 'power[2](n) >= 1, power[2](n) >= term_5 and term_6 >= 2 |- power[2](n) >= 1 and power[2](n) >= term_5 and term_6 >= 2'}
      - {name: s20, rule: product, with: ['power[2](n)', 'term_4'], valid: '|- (power[2](n) >= 0 and term_4 >= 0 -> power[2](n) * term_4 >= 0) and (power[2](n) > 0 and term_4 > 0 -> power[2](n) * term_4 > 0)'}
      - {name: s21, rule: arithmetic, with: ['1', '1'], valid: 'power[2](n) <= -1 |- power[2](n) <= 0'}
      - {name: s22, rule: resolution, uses: [s17, s18, s19, s20, s21], valid: 'fact_1 |- (power[2](n) < term_5 or term_6 < 2) and (power[2](n) >= term_5 or term_6 >= 2)'}
      - {name: s23, rule: resolution, uses: [s22], valid: 'fact_1 and term_6 < 2 |- power[2](n) >= term_5'}
      - {name: s24, rule: congruence, uses: [s23], with: ['part_1 = part_2', 'part_1', '[power[2](n) >= term_5]', '0', 'part_2', '[term_6 < 2]', '0'], valid: 'fact_1 and power[2](n) < term_5 |- [power[2](n) >= term_5] = [term_6 < 2]'}
      - {name: s25, rule: resolution, uses: [s22], valid: 'fact_1 and power[2](n) >= term_5 |- term_6 < 2'}
      - {name: s26, rule: congruence, uses: [s25], with: ['part_1 = part_2', 'part_1', '[power[2](n) >= term_5]', '1', 'part_2', '[term_6 < 2]', '1'], valid: 'fact_1 and power[2](n) >= term_5 |- [power[2](n) >= term_5] = [term_6 < 2]'}
      - {name: s27, rule: resolution, uses: [s24, s26], valid: 'fact_1 |- [power[2](n) >= term_5] = [term_6 < 2]'}
      - {name: s28, rule: arithmetic, with: ['1', '1', '1'], valid: '[guess(index_1) = 1] <= 0, [guess(index_1) = 0] <= 1 |- term_6 <= 1'}
      - {name: s29, rule: arithmetic, with: ['1', '-1'], valid: 'guess(index_1) = 1, guess(index_1) = 0 |-'}
      - {name: s30, rule: arithmetic, with: ['1', '1', '1'], valid: '[guess(index_1) = 1] <= 1, [guess(index_1) = 0] <= 0 |- term_6 <= 1'}
      - {name: s31, rule: resolution, uses: [s28, s29, s30], valid: 'fact_1 |- term_6 < 2'}
      - {name: s32, rule: congruence, uses: [s31], with: ['[part_1 != 1]', 'part_1', '[term_6 >= 2]', '0'], valid: 'fact_1 |- [term_6 < 2] = 1'}
      - {name: s33, rule: congruence, uses: [s27, s32], with: ['[term_7 >= 0] = part_3', 'part_3', '[term_6 < 2]', '1'], valid: 'fact_1 |- [term_7 >= 0] = 1'}
      - {name: s34, rule: resolution, valid: '|- true'}
      - {name: s35, rule: congruence, uses: [s33, s34], with: ['[term_7 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- term_7 >= 0'}
      - {name: s36, rule: arithmetic, with: ['1', '-1', '1'], valid: '2^n > 0, 2^n = power[2](n) |- power[2](n) >= 0'}
      - {name: s37, rule: resolution, uses: [s6, s7, s8, s36], valid: '|- power[2](n) >= 0'}
      - {name: s38, rule: sum-bound, uses: [s35, s37], with: ['index_1', '-1 * power[2](n) * index_1', '-1 * power[2](n)', 'term_2', '-1 * power[2](n)', 'term_3'], valid: '|- power[2](n) * power[2](n) >= power[2](n) * term_2 + power[2](n) * term_3'}
      - {name: s39, rule: product, uses: [s10, s38], with: ['power[2](n)', '-power[2](n) + term_2 + term_3'], valid: '|- power[2](n) >= term_2 + term_3'}
      - {name: s40, rule: congruence, uses: [s16, s39], with: ['[power[2](n) * (1 - term_2 / power[2](n) - term_3 / power[2](n)) >= 0] = part_1', 'part_1', '[power[2](n) >= term_2 + term_3]', '1'], valid: '|- power[2](n) * (1 - term_2 / power[2](n) - term_3 / power[2](n)) >= 0'}
      - {name: s41, rule: product, uses: [s10, s40], with: ['power[2](n)', '-1 + term_2 / power[2](n) + term_3 / power[2](n)'], valid: '|- 1 - term_2 / power[2](n) - term_3 / power[2](n) >= 0'}
      - {name: s42, rule: resolution, uses: [s41], valid: '|- 1/2 - term_2 / power[2](n) / 2 - term_3 / power[2](n) / 2 >= 0'}
      - {name: s43, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_8 / power[2](n)) = term_9'}
      - {name: s44, rule: congruence, with: ['part_1 * term_10', 'part_1', '1', '0'], valid: '((B >= 0 and B < 2) and fact_1) and false |- 1 * term_10 = 0'}
      - {name: s45, rule: arithmetic, with: ['1', '-1', '1'], valid: 'm1 >= 0, m1 = ite(B = 0, m0, m1) |- ite(B = 0, m0, m1) >= 0'}
      - {name: s46, rule: definition, with: ['ite(B = 0, m0, m1)'], valid: 'B != 0 |- ite(B = 0, m0, m1) = m1'}
      - {name: s47, rule: definition, with: ['ite(B = 0, m0, m1)'], valid: 'B = 0 |- ite(B = 0, m0, m1) = m0'}
      - {name: s48, rule: arithmetic, with: ['-1', '1', '1'], valid: 'm0 = ite(B = 0, m0, m1), m0 >= 0 |- ite(B = 0, m0, m1) >= 0'}
      - {name: s49, rule: resolution, uses: [s45, s46, s47, s48], valid: 'm1 >= 0, m0 >= 0 |- ite(B = 0, m0, m1) >= 0'}
      - {name: s50, rule: xor-size, with: ['ite(B = 0, m0, m1)', 'index_1'], valid: 'ite(B = 0, m0, m1) >= 0 and index_1 >= 0 |- ite(B = 0, m0, m1) - index_1 <= ite(B = 0, m0, m1) xor index_1 and ite(B = 0, m0, m1) xor index_1 <= ite(B = 0, m0, m1) + index_1 and index_1 - ite(B = 0, m0, m1) <= ite(B = 0, m0, m1) xor index_1'}
      - {name: s51, rule: arithmetic, with: ['1', '1', '2'], valid: 'ite(B = 0, m0, m1) + (ite(B = 0, m0, m1) xor index_1) >= index_1, ite(B = 0, m0, m1) <= index_1 + (ite(B = 0, m0, m1) xor index_1) |- ite(B = 0, m0, m1) xor index_1 >= 0'}
      - {name: s52, rule: resolution, uses: [s7, s49, s50, s51], valid: '(B >= 0 and B < 2) and fact_1 |- ite(B = 0, m0, m1) xor index_1 >= 0'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '1'], valid: 'power[2](n) >= index_1 + 1, 2^n = power[2](n) |- 2^n > index_1'}
      - {name: s54, rule: arithmetic, with: ['1', '-1', '1'], valid: '2^n > ite(B = 0, m0, m1) xor index_1, 2^n = power[2](n) |- power[2](n) >= (ite(B = 0, m0, m1) xor index_1) + 1'}
      - {name: s55, rule: xor-range, with: ['ite(B = 0, m0, m1)', 'index_1', 'n'], valid: 'n >= 0 and (ite(B = 0, m0, m1) >= 0 and ite(B = 0, m0, m1) < 2^n) and (index_1 >= 0 and index_1 < 2^n) |- ite(B = 0, m0, m1) xor index_1 >= 0 and ite(B = 0, m0, m1) xor index_1 < 2^n'}
      - {name: s56, rule: arithmetic, with: ['1', '1', '1'], valid: 'm0 < 2^n, m0 = ite(B = 0, m0, m1) |- ite(B = 0, m0, m1) < 2^n'}
      - {name: s57, rule: arithmetic, with: ['1', '-1', '1'], valid: 'm0 >= 0, m0 = ite(B = 0, m0, m1) |- ite(B = 0, m0, m1) >= 0'}
      - {name: s58, rule: resolution, uses: [s56, s57], valid: 'index_1 >= 0, n >= 0, m0 >= 0, m0 = ite(B = 0, m0, m1) |- index_1 >= 2^n, n >= 0 and index_1 >= 0 and ite(B = 0, m0, m1) >= 0 and ite(B = 0, m0, m1) < 2^n and index_1 < 2^n, m0 >= 2^n'}
      - {name: s59, rule: arithmetic, with: ['1', '1', '1'], valid: 'm1 < 2^n, m1 = ite(B = 0, m0, m1) |- ite(B = 0, m0, m1) < 2^n'}
      - {name: s60, rule: resolution, uses: [s7, s8, s53, s54, s55, s58, s47, s46, s59, s45], valid: '(B >= 0 and B < 2) and fact_1 |- power[2](n) > ite(B = 0, m0, m1) xor index_1'}
      - {name: s61, rule: congruence, uses: [s52, s60], with: ['[part_1 = 1 and part_2 = 1]', 'part_1', '[ite(B = 0, m0, m1) xor index_1 >= 0]', '1', 'part_2', '[power[2](n) > ite(B = 0, m0, m1) xor index_1]', '1'], valid: '(B >= 0 and B < 2) and fact_1 |- [fact_2] = 1'}
      - {name: s62, rule: resolution, valid: '|- (power[2](n) - 1) + 0 = (power[2](n) - 1) + 0'}
      - {name: s63, rule: congruence, uses: [s61, s62], with: ['[fact_3] = part_1', 'part_1', '1', '1'], valid: '(B >= 0 and B < 2) and fact_1 |- fact_3'}
      - {name: s64, rule: resolution, valid: '((B >= 0 and B < 2) and fact_1) and ite(B = 0, m0, m1) xor index_1 = index_2 |- ite(B = 0, m0, m1) xor index_1 = index_2'}
      - {name: s65, rule: congruence, uses: [s64], with: ['ite(B = 0, m0, m1) xor part_1', 'part_1', 'ite(B = 0, m0, m1) xor index_1', 'index_2'], valid: '((B >= 0 and B < 2) and fact_1) and ite(B = 0, m0, m1) xor index_1 = index_2 |- term_11 = ite(B = 0, m0, m1) xor index_2'}
      - {name: s66, rule: instance, uses: [s65], with: ['index_2', 'ite(B = 0, m0, m1) xor index_1'], valid: '(B >= 0 and B < 2) and fact_1 |- term_11 = index_1'}
      - {name: s67, rule: congruence, with: ['part_1 * term_10', 'part_1', 'term_12', '1'], valid: '(B >= 0 and B < 2) and fact_1 |- term_12 * term_10 = term_10'}
      - {name: s68, rule: congruence, with: ['part_1 * [B + -1 * guess(term_11) = 0]', 'part_1', 'term_13', '0'], valid: '((B >= 0 and B < 2) and fact_1) and (ite(B = 0, m0, m1) xor index_1 < 0 or power[2](n) <= ite(B = 0, m0, m1) xor index_1) |- term_13 * [B + -1 * guess(term_11) = 0] = 0'}
      - {name: s69, rule: congruence, with: ['part_1 * [B + -1 * guess(term_11) = 0]', 'part_1', 'term_13', '1'], valid: '((B >= 0 and B < 2) and fact_1) and fact_2 |- term_13 * [B + -1 * guess(term_11) = 0] = [B = guess(index_1)]'}
      - {name: s70, rule: reindex, uses: [s44, s63, s66, s67, s68, s69], with: ['index_1', 'term_14', 'sum[k = 0 .. 2^n - 1]([0 <= ite(B = 0, m0, m1) xor k <= power[2](n) - 1 and true and ite(B = 0, m0, m1) xor (ite(B = 0, m0, m1) xor k) = k] * [B + -1 * guess(ite(B = 0, m0, m1) xor (ite(B = 0, m0, m1) xor k)) = 0])', 'ite(B = 0, m0, m1) xor index_1', 'ite(B = 0, m0, m1) xor index_1'], valid: 'B >= 0 and B < 2 |- term_14 = term_15'}
      - {name: s71, rule: congruence, uses: [s52, s60], with: ['[part_1 = 1 and part_2 = 1] * [B = guess(index_1)]', 'part_1', '[ite(B = 0, m0, m1) xor index_1 >= 0]', '1', 'part_2', '[power[2](n) > ite(B = 0, m0, m1) xor index_1]', '1'], valid: '(B >= 0 and B < 2) and fact_1 |- [fact_2] * [B = guess(index_1)] = [B = guess(index_1)]'}
      - {name: s72, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= power[2](n), 0 >= power[2](n)'}
      - {name: s73, rule: sum, uses: [s71, s72], with: ['index_1', '0', '1', 'term_16', '-1', 'term_17'], valid: 'B >= 0 and B < 2 |- term_15 = term_8'}
      - {name: s74, rule: congruence, uses: [s70, s73], with: ['term_18 = part_3', 'part_3', 'term_16', 'term_17'], valid: 'B >= 0 and B < 2 |- term_18 = term_8'}
      - {name: s75, rule: congruence, uses: [s74], with: ['1 / power[2](n) * part_1', 'part_1', 'sum[k = 0 .. 2^n - 1]([B + -1 * guess(k xor ite(B = 0, m0, m1)) = 0])', 'term_17'], valid: 'B >= 0 and B < 2 |- term_18 / power[2](n) = term_8 / power[2](n)'}
      - {name: s76, rule: pt-sample, uses: [s75], pt: 'B >= 0 and B < 2 |- pt[K <-$ uniform(0, 2^n - 1)]([B = guess(K xor ite(B = 0, m0, m1))]) = term_8 / power[2](n)'}
      - {name: s77, rule: pt-assign, pt: '|- pt[G <- guess(ite(B = 0, m0, m1) xor K)]([B = G]) = [B = guess(K xor ite(B = 0, m0, m1))]'}
      - {name: s78, rule: pt-seq, uses: [s76, s77], pt: 'B >= 0 and B < 2 |- pt[code_1]([B = G]) = term_8 / power[2](n)'}
      - {name: s79, rule: PAS, PHL_d: '{ true } B <-$ {1/2: 0, 1/2: 1} { B >= 0 and B < 2 }'}
      - {name: s80, rule: CONS, uses: [s79], PHL_d: '{ fact_4 } B <-$ {1/2: 0, 1/2: 1} { B >= 0 and B < 2 }'}
      - {name: s81, rule: pt-seq, uses: [s43, s78, s80], pt: 'fact_4 |- pt[B <-$ {1/2: 0, 1/2: 1}; code_1]([B = G]) = term_9'}
      - {name: s82, rule: preterm, uses: [s81], with: ['term_19'], valid: 'fact_4 |- term_19 = term_9'}
      - {name: s83, rule: resolution, uses: [s82, s7], valid: '|- term_19 = term_9'}
      - {name: s84, rule: arithmetic, with: ['1', '1', '2'], valid: 'term_2 / power[2](n) + term_3 / power[2](n) <= 1, term_2 / power[2](n) + term_3 / power[2](n) = 2 * term_19 |- term_19 <= 1/2'}
      - {name: s85, rule: resolution, uses: [s42, s83, s84], valid: '|- 1/2 - term_19 >= 0'}
      - {name: s86, rule: expectation-bound, uses: [s85], with: ['true', '1/2', 'P(true)', '-1', 'term_20'], valid: '|- P(true) / 2 - term_20 >= 0'}
      - {name: s87, rule: arithmetic, with: ['1', '-1', '2'], valid: 'P(true) >= 2 * term_20, P(true) = 1 |- term_20 <= 1/2'}
      - {name: s88, rule: resolution, uses: [s86, s87], valid: 'P(true) = 1 |- term_1 <= 1/2'}
      - {name: s89, rule: CONS, uses: [s5, s88], PHL: '{ P(true) = 1 } B <-$ {1/2: 0, 1/2: 1}; code_1 { P(G = B) <= 1/2 }'}
  - name: cascade
    witness:
      parameters: {m0: '0', m1: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, index_2, part_1, part_3, index_3;
      real part_2;
      program code_1 { G <- attack(Outer, (Inner xor ite(B = 1, m1, m0)) xor Outer) }
      program code_2 { Outer <-$ uniform(0, 2^128 - 1); B <-$ {1/2: 0, 1/2: 1}; code_1 }
      def term_1 = abs(pt[Inner <-$ uniform(0, 2^128 - 1); code_2](P(G = 1 and B = 1)) - pt[Inner <-$ uniform(0, 2^128 - 1); code_2](P(G = 1 and B = 0)));
      def term_2 = abs(pt[code_2](P(G = 1 and B = 1)) - pt[code_2](P(G = 1 and B = 0)));
      def term_3 = abs(pt[B <-$ {1/2: 0, 1/2: 1}; code_1](P(G = 1 and B = 1)) - pt[B <-$ {1/2: 0, 1/2: 1}; code_1](P(G = 1 and B = 0)));
      def term_4 = abs(P(G = 1 and B = 1) - P(G = 1 and B = 0));
      def fact_1 = m0 >= 0 and m0 < 2^128 and m1 >= 0 and m1 < 2^128;
      def term_5(k) = sum[k1 = 0 .. 2^128 - 1]([attack(k1, m0 xor k1 xor k) = 1]);
      def term_6 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([attack(k, m0 xor k1 xor k) = 1]));
      def fact_2 = fact_1 and 0 <= index_1 <= 2^128 - 1;
      def fact_3 = fact_2 and 0 <= index_2 <= 2^128 - 1;
      def term_7 = [attack(index_1, m0 xor index_1 xor index_2) = 1];
      def fact_4 = 0 <= m0 xor index_1 xor index_2 <= 2^128 - 1;
      def term_8 = [0 <= index_2 <= 2^128 - 1 and true and m0 xor index_1 xor index_2 = m0 xor index_1 xor index_2];
      def term_9 = [fact_4 and true and m0 xor index_1 xor (m0 xor index_1 xor index_2) = index_2];
      def term_10 = term_9 * [attack(index_1, m0 xor index_1 xor (m0 xor index_1 xor index_2)) = 1];
      def term_11 = part_1 * [attack(index_1, m0 xor index_1 xor (m0 xor index_1 xor index_2)) = 1];
      def term_12 = sum[k = 0 .. 2^128 - 1]([attack(index_1, k) = 1] * [m0 xor k xor index_1 >= 0 and m0 xor k xor index_1 < 2^128]);
      def term_13 = sum[k = 0 .. 2^128 - 1]([attack(index_1, k) = 1]);
      def term_14 = sum[k = 0 .. 2^128 - 1]([attack(index_1, k) = 1] * [m0 xor k xor index_1 >= 0 and not (m0 xor k xor index_1 >= 2^128)]);
      def term_15 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([attack(k, k1) = 1]));
      def term_16 = sum[k = 0 .. 2^128 - 1]([attack(k, m0 xor k xor Inner) = 1]);
      def term_17 = [attack(Outer, m0 xor Inner xor Outer) = 1] / 2;
      def term_18 = witness[k](not (not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))));
      def term_19 = pt[Inner <-$ uniform(0, 2^128 - 1); code_2]([B = 0 and G = 1]);
      def term_20 = pt[Inner <-$ uniform(0, 2^128 - 1); code_2](P(B = 0 and G = 1));
      def term_21(k) = sum[k1 = 0 .. 2^128 - 1]([attack(k1, m1 xor k1 xor k) = 1]);
      def term_22 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1]([attack(k, m1 xor k1 xor k) = 1]));
      def term_23 = [attack(index_1, m1 xor index_1 xor index_2) = 1];
      def fact_5 = 0 <= m1 xor index_1 xor index_2 <= 2^128 - 1;
      def term_24 = [0 <= index_2 <= 2^128 - 1 and true and m1 xor index_1 xor index_2 = m1 xor index_1 xor index_2];
      def term_25 = [fact_5 and true and m1 xor index_1 xor (m1 xor index_1 xor index_2) = index_2];
      def term_26 = term_25 * [attack(index_1, m1 xor index_1 xor (m1 xor index_1 xor index_2)) = 1];
      def term_27 = part_1 * [attack(index_1, m1 xor index_1 xor (m1 xor index_1 xor index_2)) = 1];
      def term_28 = sum[k = 0 .. 2^128 - 1]([m1 xor k xor index_1 >= 0 and m1 xor k xor index_1 < 2^128] * [attack(index_1, k) = 1]);
      def term_29 = sum[k = 0 .. 2^128 - 1]([m1 xor k xor index_1 >= 0 and not (m1 xor k xor index_1 >= 2^128)] * [attack(index_1, k) = 1]);
      def term_30 = sum[k = 0 .. 2^128 - 1]([attack(k, m1 xor k xor Inner) = 1]);
      def term_31 = [attack(Outer, m1 xor Inner xor Outer) = 1] / 2;
      def term_32 = pt[Inner <-$ uniform(0, 2^128 - 1); code_2]([B = 1 and G = 1]);
      def term_33 = pt[Inner <-$ uniform(0, 2^128 - 1); code_2](P(B = 1 and G = 1));
      def term_34 = ite(term_33 >= term_20, term_33 - term_20, term_20 - term_33);
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 = 0 } Inner <-$ uniform(0, 2^128 - 1) { term_2 = 0 }'}
      - {name: s2, rule: PAS, PHL: '{ term_2 = 0 } Outer <-$ uniform(0, 2^128 - 1) { term_3 = 0 }'}
      - {name: s3, rule: PAS, PHL: '{ term_3 = 0 } B <-$ {1/2: 0, 1/2: 1} { abs(pt[code_1](P(G = 1 and B = 1)) - pt[code_1](P(G = 1 and B = 0))) = 0 }'}
      - {name: s4, rule: AS, PHL: '{ abs(pt[code_1](P(G = 1 and B = 1)) - pt[code_1](P(G = 1 and B = 0))) = 0 } code_1 { term_4 = 0 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ term_3 = 0 } B <-$ {1/2: 0, 1/2: 1}; code_1 { term_4 = 0 }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ term_2 = 0 } code_2 { term_4 = 0 }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ term_1 = 0 } Inner <-$ uniform(0, 2^128 - 1); code_2 { term_4 = 0 }'}
      - {name: s8, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](1/2^129 * term_5(k))', '-1/2^129', 'sum[k = 0 .. 2^128 - 1](term_5(k))'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](term_5(k) / 2^129) = sum[k = 0 .. 2^128 - 1](term_5(k)) / 2^129'}
      - {name: s9, rule: exchange, with: ['sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1](1 * [attack(k1, m0 xor k xor k1) = 1]))'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1](1 * [attack(k1, m0 xor k xor k1) = 1])) = term_6'}
      - {name: s10, rule: congruence, with: ['part_1 * term_7', 'part_1', '1', '0'], valid: 'fact_3 and false |- 1 * term_7 = 0'}
      - {name: s11, rule: xor-size, with: ['m0', 'index_1'], valid: 'm0 >= 0 and index_1 >= 0 |- m0 - index_1 <= m0 xor index_1 and m0 xor index_1 <= m0 + index_1 and index_1 - m0 <= m0 xor index_1'}
      - {name: s12, rule: arithmetic, with: ['1', '1', '2'], valid: 'm0 + (m0 xor index_1) >= index_1, m0 <= index_1 + (m0 xor index_1) |- m0 xor index_1 >= 0'}
      - {name: s13, rule: xor-size, with: ['m0 xor index_1', 'index_2'], valid: 'm0 xor index_1 >= 0 and index_2 >= 0 |- (m0 xor index_1) - index_2 <= (m0 xor index_1) xor index_2 and (m0 xor index_1) xor index_2 <= (m0 xor index_1) + index_2 and index_2 - (m0 xor index_1) <= (m0 xor index_1) xor index_2'}
      - {name: s14, rule: arithmetic, with: ['1', '1', '2'], valid: 'index_2 <= (m0 xor index_1 xor index_2) + (m0 xor index_1), index_2 + (m0 xor index_1 xor index_2) >= m0 xor index_1 |- m0 xor index_1 xor index_2 >= 0'}
      - {name: s15, rule: resolution, uses: [s11, s12, s13, s14], valid: 'fact_3 |- m0 xor index_1 xor index_2 >= 0'}
      - {name: s16, rule: xor-range, with: ['m0', 'index_1', '128'], valid: 'true and (m0 >= 0 and m0 < 2^128) and (index_1 >= 0 and index_1 < 2^128) |- m0 xor index_1 >= 0 and m0 xor index_1 < 2^128'}
      - {name: s17, rule: xor-range, with: ['m0 xor index_1', 'index_2', '128'], valid: 'true and (m0 xor index_1 >= 0 and m0 xor index_1 < 2^128) and (index_2 >= 0 and index_2 < 2^128) |- (m0 xor index_1) xor index_2 >= 0 and (m0 xor index_1) xor index_2 < 2^128'}
      - {name: s18, rule: resolution, uses: [s16, s17], valid: 'fact_3 |- m0 xor index_1 xor index_2 < 2^128'}
      - {name: s19, rule: congruence, uses: [s15, s18], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[m0 xor index_1 xor index_2 >= 0]', '1', 'part_3', '[m0 xor index_1 xor index_2 >= 2^128]', '0'], valid: 'fact_3 |- [m0 xor index_1 xor index_2 >= 0 and m0 xor index_1 xor index_2 < 2^128] = 1'}
      - {name: s20, rule: resolution, valid: '|- true'}
      - {name: s21, rule: congruence, uses: [s19, s20], with: ['[fact_4] = part_1', 'part_1', '1', '1'], valid: 'fact_3 |- fact_4'}
      - {name: s22, rule: resolution, valid: 'fact_3 and index_3 = m0 xor index_1 xor index_2 |- index_3 = m0 xor index_1 xor index_2'}
      - {name: s23, rule: congruence, uses: [s22], with: ['m0 xor index_1 xor part_1', 'part_1', 'm0 xor index_1 xor index_2', 'index_3'], valid: 'fact_3 and index_3 = m0 xor index_1 xor index_2 |- m0 xor index_1 xor (m0 xor index_1 xor index_2) = m0 xor index_1 xor index_3'}
      - {name: s24, rule: instance, uses: [s23], with: ['index_3', 'm0 xor index_1 xor index_2'], valid: 'fact_3 |- m0 xor index_1 xor (m0 xor index_1 xor index_2) = index_2'}
      - {name: s25, rule: congruence, with: ['part_1 * term_7', 'part_1', 'term_8', '1'], valid: 'fact_3 |- term_8 * term_7 = term_7'}
      - {name: s26, rule: congruence, with: ['term_11', 'part_1', 'term_9', '0'], valid: 'fact_3 and (m0 xor index_1 xor index_2 < 0 or m0 xor index_1 xor index_2 >= 2^128) |- term_10 = 0'}
      - {name: s27, rule: congruence, with: ['term_11', 'part_1', 'term_9', '1'], valid: 'fact_3 and (m0 xor index_1 xor index_2 >= 0 and m0 xor index_1 xor index_2 < 2^128) |- term_10 = [attack(index_1, index_2) = 1]'}
      - {name: s28, rule: reindex, uses: [s10, s21, s24, s25, s26, s27], with: ['index_2', 'sum[k = 0 .. 2^128 - 1](1 * [attack(index_1, m0 xor index_1 xor k) = 1])', 'sum[k = 0 .. 2^128 - 1]([0 <= m0 xor index_1 xor k <= 2^128 - 1 and true and m0 xor index_1 xor (m0 xor index_1 xor k) = k] * [attack(index_1, m0 xor index_1 xor (m0 xor index_1 xor k)) = 1])', 'm0 xor index_1 xor index_2', 'm0 xor index_1 xor index_2'], valid: 'fact_2 |- sum[k = 0 .. 2^128 - 1](1 * [attack(index_1, m0 xor index_1 xor k) = 1]) = term_12'}
      - {name: s29, rule: congruence, uses: [s15, s18], with: ['[attack(index_1, index_2) = 1] * [part_1 = 1 and part_3 != 1]', 'part_1', '[m0 xor index_1 xor index_2 >= 0]', '1', 'part_3', '[m0 xor index_1 xor index_2 >= 2^128]', '0'], valid: 'fact_3 |- [attack(index_1, index_2) = 1] * [m0 xor index_1 xor index_2 >= 0 and m0 xor index_1 xor index_2 < 2^128] = [attack(index_1, index_2) = 1]'}
      - {name: s30, rule: sum, uses: [s29], with: ['index_2', '0', '1', 'term_14', '-1', 'term_13'], valid: 'fact_2 |- term_12 = term_13'}
      - {name: s31, rule: congruence, uses: [s28, s30], with: ['sum[k = 0 .. 2^128 - 1]([attack(index_1, m0 xor k xor index_1) = 1]) = part_2', 'part_2', 'term_14', 'term_13'], valid: 'fact_2 |- sum[k = 0 .. 2^128 - 1]([attack(index_1, m0 xor k xor index_1) = 1]) = term_13'}
      - {name: s32, rule: sum, uses: [s31], with: ['index_1', '0', '1', 'term_6', '-1', 'term_15'], valid: 'fact_1 |- term_6 = term_15'}
      - {name: s33, rule: congruence, uses: [s9, s32], with: ['sum[k = 0 .. 2^128 - 1](term_5(k)) = part_2', 'part_2', 'term_6', 'term_15'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](term_5(k)) = term_15'}
      - {name: s34, rule: congruence, uses: [s33], with: ['1/2^129 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1](term_5(k))', 'term_15'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](term_5(k)) / 2^129 = term_15 / 2^129'}
      - {name: s35, rule: congruence, uses: [s8, s34], with: ['sum[k = 0 .. 2^128 - 1](term_5(k) / 2^129) = part_2', 'part_2', '1/2^129 * sum[k = 0 .. 2^128 - 1](term_5(k))', '1/2^129 * term_15'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](term_5(k) / 2^129) = term_15 / 2^129'}
      - {name: s36, rule: congruence, uses: [s35], with: ['1/2^128 * part_2', 'part_2', 'sum[k = 0 .. 2^128 - 1](1/2^129 * term_5(k))', '1/2^129 * term_15'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](term_5(k) / 2^129) / 2^128 = term_15 / 2^257'}
      - {name: s37, rule: pt-sample, uses: [s36], pt: 'fact_1 |- pt[Inner <-$ uniform(0, 2^128 - 1)](term_16 / 2^129) = term_15 / 2^257'}
      - {name: s38, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](1/2 * [attack(k, m0 xor k xor Inner) = 1])', '-1/2', 'sum[k = 0 .. 2^128 - 1]([attack(k, m0 xor Inner xor k) = 1])'], valid: 'Inner >= 0 and Inner < 2^128 |- sum[k = 0 .. 2^128 - 1]([attack(k, m0 xor k xor Inner) = 1] / 2) = term_16 / 2'}
      - {name: s39, rule: congruence, uses: [s38], with: ['1/2^128 * part_2', 'part_2', 'sum[k = 0 .. 2^128 - 1](1/2 * [attack(k, m0 xor k xor Inner) = 1])', '1/2 * term_16'], valid: 'Inner >= 0 and Inner < 2^128 |- sum[k = 0 .. 2^128 - 1]([attack(k, m0 xor k xor Inner) = 1] / 2) / 2^128 = term_16 / 2^129'}
      - {name: s40, rule: pt-sample, uses: [s39], pt: 'Inner >= 0 and Inner < 2^128 |- pt[Outer <-$ uniform(0, 2^128 - 1)](term_17) = term_16 / 2^129'}
      - {name: s41, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}]([B = 0 and attack(Outer, Inner xor Outer xor ite(B = 1, m1, m0)) = 1]) = term_17'}
      - {name: s42, rule: pt-assign, pt: '|- pt[code_1]([B = 0 and G = 1]) = [B = 0 and attack(Outer, Inner xor Outer xor ite(B = 1, m1, m0)) = 1]'}
      - {name: s43, rule: pt-seq, uses: [s41, s42], pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}; code_1]([B = 0 and G = 1]) = term_17'}
      - {name: s44, rule: pt-seq, uses: [s40, s43], pt: 'Inner >= 0 and Inner < 2^128 |- pt[code_2]([B = 0 and G = 1]) = term_16 / 2^129'}
      - {name: s45, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128 } Inner <-$ uniform(0, 2^128 - 1) { Inner >= 0 and Inner < 2^128 }'}
      - {name: s46, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))'], valid: 'not (term_18 >= 0 and not (term_18 >= 2^128) and not (term_18 >= 0 and not (term_18 >= 2^128))) |- forall k. k < 0 or k >= 2^128 or k >= 0 and k < 2^128'}
      - {name: s47, rule: resolution, uses: [s46], valid: '|- forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128'}
      - {name: s48, rule: CONS, uses: [s45, s47], PHL_d: '{ true } Inner <-$ uniform(0, 2^128 - 1) { Inner >= 0 and Inner < 2^128 }'}
      - {name: s49, rule: CONS, uses: [s48], PHL_d: '{ fact_1 } Inner <-$ uniform(0, 2^128 - 1) { Inner >= 0 and Inner < 2^128 }'}
      - {name: s50, rule: pt-seq, uses: [s37, s44, s49], pt: 'fact_1 |- pt[Inner <-$ uniform(0, 2^128 - 1); code_2]([B = 0 and G = 1]) = term_15 / 2^257'}
      - {name: s51, rule: preterm, uses: [s50], with: ['term_19'], valid: 'fact_1 |- term_19 = term_15 / 2^257'}
      - {name: s52, rule: where, valid: '|- 0 <= m0 < 2^128 and 0 <= m1 < 2^128'}
      - {name: s53, rule: resolution, uses: [s51, s52], valid: '|- term_19 - term_15 / 2^257 = 0'}
      - {name: s54, rule: expectation, uses: [s53], with: ['true', '1', 'term_20', '-1/2^257 * term_15', 'P(true)'], valid: '|- term_20 - P(true) * term_15 / 2^257 = 0'}
      - {name: s55, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](1/2^129 * term_21(k))', '-1/2^129', 'sum[k = 0 .. 2^128 - 1](term_21(k))'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](term_21(k) / 2^129) = sum[k = 0 .. 2^128 - 1](term_21(k)) / 2^129'}
      - {name: s56, rule: exchange, with: ['sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1](1 * [attack(k1, m1 xor k xor k1) = 1]))'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 2^128 - 1](1 * [attack(k1, m1 xor k xor k1) = 1])) = term_22'}
      - {name: s57, rule: congruence, with: ['part_1 * term_23', 'part_1', '1', '0'], valid: 'fact_3 and false |- 1 * term_23 = 0'}
      - {name: s58, rule: xor-size, with: ['m1', 'index_1'], valid: 'm1 >= 0 and index_1 >= 0 |- m1 - index_1 <= m1 xor index_1 and m1 xor index_1 <= m1 + index_1 and index_1 - m1 <= m1 xor index_1'}
      - {name: s59, rule: arithmetic, with: ['1', '1', '2'], valid: 'm1 + (m1 xor index_1) >= index_1, m1 <= index_1 + (m1 xor index_1) |- m1 xor index_1 >= 0'}
      - {name: s60, rule: xor-size, with: ['m1 xor index_1', 'index_2'], valid: 'm1 xor index_1 >= 0 and index_2 >= 0 |- (m1 xor index_1) - index_2 <= (m1 xor index_1) xor index_2 and (m1 xor index_1) xor index_2 <= (m1 xor index_1) + index_2 and index_2 - (m1 xor index_1) <= (m1 xor index_1) xor index_2'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '2'], valid: 'index_2 <= (m1 xor index_1 xor index_2) + (m1 xor index_1), index_2 + (m1 xor index_1 xor index_2) >= m1 xor index_1 |- m1 xor index_1 xor index_2 >= 0'}
      - {name: s62, rule: resolution, uses: [s58, s59, s60, s61], valid: 'fact_3 |- m1 xor index_1 xor index_2 >= 0'}
      - {name: s63, rule: xor-range, with: ['m1', 'index_1', '128'], valid: 'true and (m1 >= 0 and m1 < 2^128) and (index_1 >= 0 and index_1 < 2^128) |- m1 xor index_1 >= 0 and m1 xor index_1 < 2^128'}
      - {name: s64, rule: xor-range, with: ['m1 xor index_1', 'index_2', '128'], valid: 'true and (m1 xor index_1 >= 0 and m1 xor index_1 < 2^128) and (index_2 >= 0 and index_2 < 2^128) |- (m1 xor index_1) xor index_2 >= 0 and (m1 xor index_1) xor index_2 < 2^128'}
      - {name: s65, rule: resolution, uses: [s63, s64], valid: 'fact_3 |- m1 xor index_1 xor index_2 < 2^128'}
      - {name: s66, rule: congruence, uses: [s62, s65], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[m1 xor index_1 xor index_2 >= 0]', '1', 'part_3', '[m1 xor index_1 xor index_2 >= 2^128]', '0'], valid: 'fact_3 |- [m1 xor index_1 xor index_2 >= 0 and m1 xor index_1 xor index_2 < 2^128] = 1'}
      - {name: s67, rule: congruence, uses: [s66, s20], with: ['[fact_5] = part_1', 'part_1', '1', '1'], valid: 'fact_3 |- fact_5'}
      - {name: s68, rule: resolution, valid: 'fact_3 and m1 xor index_1 xor index_2 = index_3 |- m1 xor index_1 xor index_2 = index_3'}
      - {name: s69, rule: congruence, uses: [s68], with: ['m1 xor index_1 xor part_1', 'part_1', 'm1 xor index_1 xor index_2', 'index_3'], valid: 'fact_3 and m1 xor index_1 xor index_2 = index_3 |- m1 xor index_1 xor (m1 xor index_1 xor index_2) = m1 xor index_1 xor index_3'}
      - {name: s70, rule: instance, uses: [s69], with: ['index_3', 'm1 xor index_1 xor index_2'], valid: 'fact_3 |- m1 xor index_1 xor (m1 xor index_1 xor index_2) = index_2'}
      - {name: s71, rule: congruence, with: ['part_1 * term_23', 'part_1', 'term_24', '1'], valid: 'fact_3 |- term_24 * term_23 = term_23'}
      - {name: s72, rule: congruence, with: ['term_27', 'part_1', 'term_25', '0'], valid: 'fact_3 and (m1 xor index_1 xor index_2 < 0 or m1 xor index_1 xor index_2 >= 2^128) |- term_26 = 0'}
      - {name: s73, rule: congruence, with: ['term_27', 'part_1', 'term_25', '1'], valid: 'fact_3 and (m1 xor index_1 xor index_2 >= 0 and m1 xor index_1 xor index_2 < 2^128) |- term_26 = [attack(index_1, index_2) = 1]'}
      - {name: s74, rule: reindex, uses: [s57, s67, s70, s71, s72, s73], with: ['index_2', 'sum[k = 0 .. 2^128 - 1](1 * [attack(index_1, m1 xor index_1 xor k) = 1])', 'sum[k = 0 .. 2^128 - 1]([0 <= m1 xor index_1 xor k <= 2^128 - 1 and true and m1 xor index_1 xor (m1 xor index_1 xor k) = k] * [attack(index_1, m1 xor index_1 xor (m1 xor index_1 xor k)) = 1])', 'm1 xor index_1 xor index_2', 'm1 xor index_1 xor index_2'], valid: 'fact_2 |- sum[k = 0 .. 2^128 - 1](1 * [attack(index_1, m1 xor index_1 xor k) = 1]) = term_28'}
      - {name: s75, rule: congruence, uses: [s62, s65], with: ['[part_1 = 1 and part_3 != 1] * [attack(index_1, index_2) = 1]', 'part_1', '[m1 xor index_1 xor index_2 >= 0]', '1', 'part_3', '[m1 xor index_1 xor index_2 >= 2^128]', '0'], valid: 'fact_3 |- [m1 xor index_1 xor index_2 >= 0 and m1 xor index_1 xor index_2 < 2^128] * [attack(index_1, index_2) = 1] = [attack(index_1, index_2) = 1]'}
      - {name: s76, rule: sum, uses: [s75], with: ['index_2', '0', '1', 'term_29', '-1', 'term_13'], valid: 'fact_2 |- term_28 = term_13'}
      - {name: s77, rule: congruence, uses: [s74, s76], with: ['sum[k = 0 .. 2^128 - 1]([attack(index_1, m1 xor k xor index_1) = 1]) = part_2', 'part_2', 'term_29', 'term_13'], valid: 'fact_2 |- sum[k = 0 .. 2^128 - 1]([attack(index_1, m1 xor k xor index_1) = 1]) = term_13'}
      - {name: s78, rule: sum, uses: [s77], with: ['index_1', '0', '1', 'term_22', '-1', 'term_15'], valid: 'fact_1 |- term_22 = term_15'}
      - {name: s79, rule: congruence, uses: [s56, s78], with: ['sum[k = 0 .. 2^128 - 1](term_21(k)) = part_2', 'part_2', 'term_22', 'term_15'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](term_21(k)) = term_15'}
      - {name: s80, rule: congruence, uses: [s79], with: ['1/2^129 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1](term_21(k))', 'term_15'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](term_21(k)) / 2^129 = term_15 / 2^129'}
      - {name: s81, rule: congruence, uses: [s55, s80], with: ['sum[k = 0 .. 2^128 - 1](term_21(k) / 2^129) = part_2', 'part_2', '1/2^129 * sum[k = 0 .. 2^128 - 1](term_21(k))', '1/2^129 * term_15'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](term_21(k) / 2^129) = term_15 / 2^129'}
      - {name: s82, rule: congruence, uses: [s81], with: ['1/2^128 * part_2', 'part_2', 'sum[k = 0 .. 2^128 - 1](1/2^129 * term_21(k))', '1/2^129 * term_15'], valid: 'fact_1 |- sum[k = 0 .. 2^128 - 1](term_21(k) / 2^129) / 2^128 = term_15 / 2^257'}
      - {name: s83, rule: pt-sample, uses: [s82], pt: 'fact_1 |- pt[Inner <-$ uniform(0, 2^128 - 1)](term_30 / 2^129) = term_15 / 2^257'}
      - {name: s84, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](1/2 * [attack(k, m1 xor k xor Inner) = 1])', '-1/2', 'sum[k = 0 .. 2^128 - 1]([attack(k, m1 xor Inner xor k) = 1])'], valid: 'Inner >= 0 and Inner < 2^128 |- sum[k = 0 .. 2^128 - 1]([attack(k, m1 xor k xor Inner) = 1] / 2) = term_30 / 2'}
      - {name: s85, rule: congruence, uses: [s84], with: ['1/2^128 * part_2', 'part_2', 'sum[k = 0 .. 2^128 - 1](1/2 * [attack(k, m1 xor k xor Inner) = 1])', '1/2 * term_30'], valid: 'Inner >= 0 and Inner < 2^128 |- sum[k = 0 .. 2^128 - 1]([attack(k, m1 xor k xor Inner) = 1] / 2) / 2^128 = term_30 / 2^129'}
      - {name: s86, rule: pt-sample, uses: [s85], pt: 'Inner >= 0 and Inner < 2^128 |- pt[Outer <-$ uniform(0, 2^128 - 1)](term_31) = term_30 / 2^129'}
      - {name: s87, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}]([B = 1 and attack(Outer, Inner xor Outer xor ite(B = 1, m1, m0)) = 1]) = term_31'}
      - {name: s88, rule: pt-assign, pt: '|- pt[code_1]([B = 1 and G = 1]) = [B = 1 and attack(Outer, Inner xor Outer xor ite(B = 1, m1, m0)) = 1]'}
      - {name: s89, rule: pt-seq, uses: [s87, s88], pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}; code_1]([B = 1 and G = 1]) = term_31'}
      - {name: s90, rule: pt-seq, uses: [s86, s89], pt: 'Inner >= 0 and Inner < 2^128 |- pt[code_2]([B = 1 and G = 1]) = term_30 / 2^129'}
      - {name: s91, rule: pt-seq, uses: [s83, s90, s49], pt: 'fact_1 |- pt[Inner <-$ uniform(0, 2^128 - 1); code_2]([B = 1 and G = 1]) = term_15 / 2^257'}
      - {name: s92, rule: preterm, uses: [s91], with: ['term_32'], valid: 'fact_1 |- term_32 = term_15 / 2^257'}
      - {name: s93, rule: resolution, uses: [s92, s52], valid: '|- term_32 - term_15 / 2^257 = 0'}
      - {name: s94, rule: expectation, uses: [s93], with: ['true', '1', 'term_33', '-1/2^257 * term_15', 'P(true)'], valid: '|- term_33 - P(true) * term_15 / 2^257 = 0'}
      - {name: s95, rule: arithmetic, with: ['1', '-1', '2^257', '2^257'], valid: '2^257 * term_20 = P(true) * term_15, 2^257 * term_33 = P(true) * term_15, term_33 = term_20 + term_34 |- term_34 <= 0'}
      - {name: s96, rule: trichotomy, with: ['term_34', '0'], valid: '|- term_34 < 0, term_34 = 0, term_34 > 0'}
      - {name: s97, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_34 < 0, term_33 = term_20 + term_34 |- term_33 < term_20'}
      - {name: s98, rule: definition, with: ['term_34'], valid: 'term_33 >= term_20 |- term_34 = term_33 - term_20'}
      - {name: s99, rule: resolution, uses: [s95, s96, s97, s98], valid: '2^257 * term_20 = P(true) * term_15, 2^257 * term_33 = P(true) * term_15, term_33 >= term_20 |- term_34 = 0'}
      - {name: s100, rule: arithmetic, with: ['-1', '1', '2^257'], valid: '2^257 * term_20 = P(true) * term_15, 2^257 * term_33 = P(true) * term_15 |- term_33 >= term_20'}
      - {name: s101, rule: resolution, uses: [s54, s94, s99, s100], valid: 'P(true) = 1 |- term_1 = 0'}
      - {name: s102, rule: CONS, uses: [s7, s101], PHL: '{ P(true) = 1 } Inner <-$ uniform(0, 2^128 - 1); code_2 { term_4 = 0 }'}
