format: phl-certificate/1
source: |
  # Samplers at their real sizes: reduction, rejection, tables and masks.
  const WORD = 2^32;
  const p = 2^255 - 19;
  const GAMMA = 2^17;
  const BETA = 78;
  logical c, n, q, s;
  function test(1);

  # value: 214748365/2147483648
  theorem modulo_bias: { P(true) = 1 } X <-$ uniform(0, WORD - 1) { P(X mod 10 = 0) = ? }

  # Redraw below 2^32 mod q, then reduce, as arc4random_uniform does.
  theorem redraw_then_reduce where 0 <= c < q and q <= WORD:
    { P(true) = 1 }
    X <-$ uniform(0, WORD - 1);
    while X < WORD mod q do X <-$ uniform(0, WORD - 1);
    X <- X mod q
    { P(X = c) = 1/q }

  # Lemire's sampler multiplies, and keeps the high word. Here it rolls a die.
  theorem lemire where 0 <= c < 6:
    { P(true) = 1 }
    W <-$ uniform(0, WORD - 1);
    while (6 * W) mod WORD < WORD mod 6 do W <-$ uniform(0, WORD - 1);
    D <- (6 * W) div WORD
    { P(D = c) = 1/6 }

  # Reducing 48 bytes, as RFC 9380 does, leaves every residue very close to uniform.
  theorem hash_to_field where 0 <= c < p:
    { P(true) = 1 } X <-$ uniform(0, 2^384 - 1) { abs(P(X mod p = c) - 1/p) <= 2^-384 }

  # The statistical distance of any such reduction: no test tells it from uniform by more than q / n.
  theorem reduction_is_close where 1 <= q <= n:
    { P(true) = 1 } X <-$ uniform(0, n - 1); Y <-$ uniform(0, q - 1)
    { abs(P(test(X mod q) = 1) - P(test(Y) = 1)) <= q / n }

  # Noise flooding: a mask 2^40 times as wide as the secret rarely leaves its own range.
  theorem flooding where n >= 1:
    { P(0 <= S <= n) = 1 } Y <-$ uniform(0, 2^40 * n - 1); Z <- S + Y
    { P(Z >= 2^40 * n) <= 2^-40 }

  # One coefficient of an ML-DSA response. After rejection it says nothing about the secret S.
  program respond {
    Z <- GAMMA;
    while abs(Z) >= GAMMA - BETA do { Y <-$ uniform(1 - GAMMA, GAMMA); Z <- Y + S }
  }

  theorem response_is_uniform where abs(c) < GAMMA - BETA:
    { P(abs(S) <= BETA) = 1 } respond { P(Z = c) = 1 / (2 * (GAMMA - BETA) - 1) }

  theorem response_is_independent:
    { P(abs(S) <= BETA) = 1 } respond { P(Z = c and S = s) = P(Z = c) * P(S = s) }

  # The first entries of Falcon's base sampler: count the thresholds above a 72-bit draw.
  # value: 928488355018011056515/4722366482869645213696
  theorem falcon_base:
    { P(true) = 1 }
    U <-$ uniform(0, 2^72 - 1);
    Z <- [U < 3024686241123004913666] + [U < 1564742784480091954050] + [U < 636254429462080897535]
       + [U < 199560484645026482916] + [U < 47667343854657281903] + [U < 8595902006365044063]
    { P(Z = 2) = ? }
theorems:
  - name: modulo_bias
    values: ['214748365/2^31']
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_2, part_4;
      real part_3;
      def fact_1 = 0 <= index_1 <= 2^32 - 1 and index_1 mod 10 = 0;
      def term_1 = [0 <= 10 * (index_1 div 10) + 0 <= 2^32 - 1 and (10 * (index_1 div 10) + 0) mod 10 = 0 and (10 * (index_1 div 10) + 0) div 10 = index_1 div 10] * 1;
      def term_2 = [0 <= index_1 <= 2^32 - 1 and index_1 mod 10 = 0 and index_1 div 10 = index_1 div 10];
      def term_3 = [0 <= 10 * index_1 + 0 <= 2^32 - 1 and (10 * index_1 + 0) mod 10 = 0 and (10 * index_1 + 0) div 10 = index_1];
      def term_4 = sum[k = 0 .. 2^32 - 1]([k mod 10 = 0] * 1);
      def term_5 = sum[k = 0 .. 429496729]([k >= 0 and k < 429496730 and k = 10 * k div 10]);
      def term_6 = sum[k = 0 .. 429496729]([k >= 0 and not (k >= 429496730) and k + -1 * (10 * k div 10) = 0]);
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[X <-$ uniform(0, 2^32 - 1)](P(X mod 10 = 0)) = 214748365/2^31 } X <-$ uniform(0, 2^32 - 1) { P(X mod 10 = 0) = 214748365/2^31 }'}
      - {name: s2, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 mod 10 = 0]', '0'], valid: '0 <= index_1 <= 2^32 - 1 and index_1 mod 10 != 0 |- [index_1 mod 10 = 0] * 1 = 0'}
      - {name: s3, rule: division, with: ['index_1', '10'], valid: '|- index_1 = 10 * (index_1 div 10) + (index_1 mod 10)'}
      - {name: s4, rule: arithmetic, with: ['-1', '1', '-1', '10'], valid: 'index_1 = (index_1 mod 10) + 10 * (index_1 div 10), index_1 >= 0, index_1 mod 10 = 0 |- index_1 div 10 >= 0'}
      - {name: s5, rule: resolution, uses: [s3, s4], valid: 'fact_1 |- index_1 div 10 >= 0'}
      - {name: s6, rule: arithmetic, with: ['1', '1', '1', '10'], valid: 'index_1 <= 2^32 - 1, index_1 mod 10 = 0, index_1 = (index_1 mod 10) + 10 * (index_1 div 10) |- index_1 div 10 <= 429496729'}
      - {name: s7, rule: resolution, uses: [s3, s6], valid: 'fact_1 |- index_1 div 10 < 429496730'}
      - {name: s8, rule: congruence, uses: [s5, s7], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[index_1 div 10 >= 0]', '1', 'part_2', '[index_1 div 10 >= 429496730]', '0'], valid: 'fact_1 |- [index_1 div 10 >= 0 and index_1 div 10 < 429496730] = 1'}
      - {name: s9, rule: resolution, valid: '|- true'}
      - {name: s10, rule: congruence, uses: [s8, s9], with: ['[0 <= index_1 div 10 <= 429496729] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- 0 <= index_1 div 10 <= 429496729'}
      - {name: s11, rule: division, with: ['index_1', '10'], valid: '|- index_1 = 10 * (index_1 div 10) + (index_1 mod 10) and (true -> 0 <= index_1 mod 10 < 10)'}
      - {name: s12, rule: resolution, valid: 'fact_1 |- index_1 mod 10 = 0'}
      - {name: s13, rule: congruence, uses: [s12], with: ['1 * part_1 mod 10', 'part_1', 'index_1 mod 10', '0'], valid: 'fact_1 |- 1 * (index_1 mod 10) mod 10 = 0'}
      - {name: s14, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 = (index_1 mod 10) + 10 * (index_1 div 10), index_1 mod 10 = 0 |- index_1 >= 10 * (index_1 div 10)'}
      - {name: s15, rule: trichotomy, with: ['index_1 - 10 * (index_1 div 10)', '0'], valid: '|- index_1 - 10 * (index_1 div 10) < 0, index_1 = 10 * (index_1 div 10), index_1 - 10 * (index_1 div 10) > 0'}
      - {name: s16, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'index_1 = (index_1 mod 10) + 10 * (index_1 div 10), index_1 mod 10 = 0 |- index_1 <= 10 * (index_1 div 10)'}
      - {name: s17, rule: resolution, uses: [s11, s13, s14, s15, s16], valid: 'fact_1 |- index_1 = 10 * (index_1 div 10)'}
      - {name: s18, rule: congruence, uses: [s17], with: ['[0 <= part_1 <= 2^32 - 1 and part_1 mod 10 = 0 and part_1 div 10 = index_1 div 10] * 1', 'part_1', '10 * (index_1 div 10) + 0', 'index_1'], valid: 'fact_1 |- term_1 = [index_1 mod 10 = 0 and index_1 >= 0 and index_1 < 2^32]'}
      - {name: s19, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_2', '1'], valid: 'fact_1 |- term_2 * 1 = 1'}
      - {name: s20, rule: congruence, uses: [s18, s19], with: ['term_1 = part_3', 'part_3', '[index_1 mod 10 = 0 and index_1 >= 0 and index_1 < 2^32]', '1'], valid: 'fact_1 |- term_1 = 1'}
      - {name: s21, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 mod 10 = 0]', '1'], valid: 'fact_1 |- [index_1 mod 10 = 0] * 1 = 1'}
      - {name: s22, rule: congruence, uses: [s20, s21], with: ['term_1 = part_3', 'part_3', '1', '[index_1 mod 10 = 0]'], valid: 'fact_1 |- term_1 = [index_1 mod 10 = 0]'}
      - {name: s23, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_3', '0'], valid: '0 <= index_1 <= 429496729 and (index_1 < 0 or index_1 >= 429496730 or index_1 != 10 * index_1 div 10) |- term_3 * 1 = 0'}
      - {name: s24, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_3', '1'], valid: '0 <= index_1 <= 429496729 and (index_1 >= 0 and index_1 < 429496730 and index_1 = 10 * index_1 div 10) |- term_3 * 1 = 1'}
      - {name: s25, rule: reindex, uses: [s2, s10, s17, s22, s23, s24], with: ['index_1', 'term_4', 'sum[k = 0 .. 429496729]([0 <= 10 * k + 0 <= 2^32 - 1 and (10 * k + 0) mod 10 = 0 and (10 * k + 0) div 10 = k] * 1)', 'index_1 div 10', '10 * index_1 + 0'], valid: '|- term_4 = term_5'}
      - {name: s26, rule: congruence, uses: [s25], with: ['sum[k = 0 .. 2^32 - 1](0) + part_3', 'part_3', 'term_4', 'term_6'], valid: '|- sum[k = 0 .. 2^32 - 1](0) + term_4 = term_5'}
      - {name: s27, rule: resolution, valid: '0 <= index_1 <= 429496729 |- index_1 >= 0'}
      - {name: s28, rule: resolution, valid: '0 <= index_1 <= 429496729 |- index_1 < 429496730'}
      - {name: s29, rule: quotient, with: ['10 * index_1', '10', 'index_1 + 0'], valid: '|- 10 * index_1 div 10 = index_1 + 0 and 10 * index_1 mod 10 = 0'}
      - {name: s30, rule: resolution, uses: [s29], valid: '0 <= index_1 <= 429496729 |- index_1 = 10 * index_1 div 10'}
      - {name: s31, rule: congruence, uses: [s27, s28, s30], with: ['[part_1 = 1 and part_2 != 1 and index_1 = part_4]', 'part_1', '[index_1 >= 0]', '1', 'part_2', '[index_1 >= 429496730]', '0', 'part_4', '10 * index_1 div 10', 'index_1'], valid: '0 <= index_1 <= 429496729 |- [index_1 >= 0 and index_1 < 429496730 and index_1 = 10 * index_1 div 10] = 1'}
      - {name: s32, rule: sum, uses: [s31], with: ['index_1', '0', '1', 'term_6', '-1', 'sum[k = 0 .. 429496729](1)'], valid: '|- term_5 = 429496730'}
      - {name: s33, rule: congruence, uses: [s26, s32], with: ['sum[k = 0 .. 2^32 - 1]([k mod 10 = 0]) = part_3', 'part_3', 'term_6', '429496730'], valid: '|- sum[k = 0 .. 2^32 - 1]([k mod 10 = 0]) = 429496730'}
      - {name: s34, rule: congruence, uses: [s33], with: ['1/2^32 * part_1', 'part_1', 'sum[k = 0 .. 2^32 - 1]([k mod 10 = 0])', '429496730'], valid: '|- sum[k = 0 .. 2^32 - 1]([k mod 10 = 0]) / 2^32 = 214748365/2^31'}
      - {name: s35, rule: pt-sample, uses: [s34], pt: '|- pt[X <-$ uniform(0, 2^32 - 1)]([X mod 10 = 0]) = 214748365/2^31'}
      - {name: s36, rule: preterm, uses: [s35], with: ['pt[X <-$ uniform(0, 2^32 - 1)]([X mod 10 = 0])'], valid: '|- pt[X <-$ uniform(0, 2^32 - 1)]([X mod 10 = 0]) = 214748365/2^31'}
      - {name: s37, rule: expectation, uses: [s36], with: ['true', '1', 'pt[X <-$ uniform(0, 2^32 - 1)](P(X mod 10 = 0))', '-214748365/2^31', 'P(true)'], valid: '|- pt[X <-$ uniform(0, 2^32 - 1)](P(X mod 10 = 0)) - 214748365 * P(true) / 2^31 = 0'}
      - {name: s38, rule: arithmetic, with: ['214748365/2^31', '-1/2^31', '1'], valid: 'P(true) = 1, 214748365 * P(true) = 2^31 * pt[X <-$ uniform(0, 2^32 - 1)](P(X mod 10 = 0)) |- pt[X <-$ uniform(0, 2^32 - 1)](P(X mod 10 = 0)) >= 214748365/2^31'}
      - {name: s39, rule: trichotomy, with: ['pt[X <-$ uniform(0, 2^32 - 1)](P(X mod 10 = 0))', '214748365/2^31'], valid: '|- pt[X <-$ uniform(0, 2^32 - 1)](P(X mod 10 = 0)) < 214748365/2^31, pt[X <-$ uniform(0, 2^32 - 1)](P(X mod 10 = 0)) = 214748365/2^31, pt[X <-$ uniform(0, 2^32 - 1)](P(X mod 10 = 0)) > 214748365/2^31'}
      - {name: s40, rule: arithmetic, with: ['-214748365/2^31', '1/2^31', '1'], valid: 'P(true) = 1, 214748365 * P(true) = 2^31 * pt[X <-$ uniform(0, 2^32 - 1)](P(X mod 10 = 0)) |- pt[X <-$ uniform(0, 2^32 - 1)](P(X mod 10 = 0)) <= 214748365/2^31'}
      - {name: s41, rule: resolution, uses: [s37, s38, s39, s40], valid: 'P(true) = 1 |- pt[X <-$ uniform(0, 2^32 - 1)](P(X mod 10 = 0)) = 214748365/2^31'}
      - {name: s42, rule: CONS, uses: [s1, s41], PHL: '{ P(true) = 1 } X <-$ uniform(0, 2^32 - 1) { P(X mod 10 = 0) = 214748365/2^31 }'}
  - name: redraw_then_reduce
    witness:
      parameters: {c: '0', q: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_4, hole_3, part_5, level_1;
      real part_2, part_3;
      program code_1 { while X < 2^32 mod q do { X <-$ uniform(0, 2^32 - 1) } }
      program code_2 { X <-$ uniform(0, 2^32 - 1); code_1; X <- X mod q }
      def term_1(k) = ite(2^32 mod q > k, -((2^32 div q) / ((2^32 mod q) - 2^32)), [c = k mod q]);
      def term_2 = sum[k = 0 .. 2^32 - 1]([2^32 mod q > k] * term_1(k)) + sum[k = 0 .. 2^32 - 1](term_1(k) - [2^32 mod q > k] * term_1(k));
      def term_3(k) = ite((2^32 mod q) + -1 * k >= 1, -((2^32 div q) / ((2^32 mod q) - 2^32)), [c + -1 * (k mod q) = 0]);
      def term_4 = sum[k = 0 .. 2^32 - 1]([not (k >= 2^32 mod q)] * term_3(k));
      def term_5 = sum[k = 0 .. 2^32 - 1]([k >= 2^32 mod q] * term_3(k));
      def fact_1 = ((c >= 0 and c < q and q < 2^32 + 1) and 0 <= index_1 <= 2^32 - 1) and 2^32 mod q > index_1;
      def fact_2 = 0 <= index_1 <= (2^32 mod q) - 1;
      def fact_3 = (c >= 0 and c < q and q < 2^32 + 1) and fact_2;
      def fact_4 = 2^32 mod q > index_1 and index_1 >= 0 and index_1 < 2^32;
      def fact_5 = ((c >= 0 and c < q and q < 2^32 + 1) and 0 <= index_1 <= 2^32 - 1) and 2^32 mod q <= index_1;
      def term_6 = ite(2^32 mod q > index_1, -((2^32 div q) / ((2^32 mod q) - 2^32)), [c = index_1 mod q]);
      def term_7 = [not (index_1 >= 2^32 mod q)] * term_6;
      def fact_6 = 2^32 mod q <= index_1 <= 2^32 - 1;
      def fact_7 = (c >= 0 and c < q and q < 2^32 + 1) and fact_6;
      def fact_8 = index_1 >= 0 and index_1 < 2^32 and 2^32 mod q <= index_1;
      def term_8 = [index_1 >= 2^32 mod q] * term_6;
      def term_9 = sum[k = 0 .. (2^32 mod q) - 1](term_1(k)) + sum[k = 2^32 mod q .. 2^32 - 1](term_1(k));
      def term_10 = (2^32 div q) * ite(2^32 mod q >= 1, 2^32 mod q, 0) / ((2^32 mod q) - 2^32);
      def fact_9 = (c >= 0 and c < q and q < 2^32 + 1) and 2^32 mod q < 1;
      def term_11 = 2^32 * (2^32 div q) / ((2^32 mod q) - 2^32);
      def term_12 = -term_11 + -(2^32 div q) * ((2^32 mod q) / ((2^32 mod q) - 2^32) - 2^32 / ((2^32 mod q) - 2^32));
      def term_13 = -1 * (2^32 div q) * ite(2^32 mod q >= 1, 2^32 mod q, 0) * (1 / ((2^32 mod q) - 2^32));
      def term_14 = ite(part_1 = 1, -((2^32 div q) / ((2^32 mod q) - 2^32)), [c = index_1 mod q]);
      def term_15 = sum[k = 2^32 mod q .. 2^32 - 1]([c = k mod q]);
      def term_16 = sum[k = 2^32 mod q .. 2^32 - 1]([c + -1 * (k mod q) = 0]);
      def term_17 = [(index_1 - (c mod q)) div q > ((2^32 mod q) - (c mod q) - 1) div q and (index_1 - (c mod q)) div q <= ((2^32 - 1) - (c mod q)) div q];
      def term_18 = [(index_1 - c) div q > ((2^32 mod q) - c - 1) div q and (index_1 - c) div q <= ((2^32 - 1) - c) div q];
      def term_19 = [(index_1 - part_1) div q > ((2^32 mod q) - part_1 - 1) div q and (index_1 - part_1) div q <= ((2^32 - 1) - part_1) div q];
      def term_20 = ((2^32 mod q) - c - 1) div q + [c >= 2^32 mod q];
      def term_21 = (q - 1) * ((index_1 - c) div q - ((2^32 - 1) - c) div q - 1);
      def term_22 = c + (((2^32 - 1) - c) mod q) + q * (((2^32 - 1) - c) div q);
      def term_23 = c + ((index_1 - c) mod q) + q * ((index_1 - c) div q);
      def term_24 = (index_1 - c) div q + [c >= 2^32 mod q];
      def term_25 = ((2^32 mod q) - (c mod q) - 1) div q + 1;
      def fact_10 = term_25 <= (index_1 - (c mod q)) div q <= ((2^32 - 1) - (c mod q)) div q;
      def term_26 = (q - 1) * (-((index_1 - c) div q) - 1);
      def term_27 = (c mod q) + ((index_1 - c) mod q) + q * ((index_1 - (c mod q)) div q);
      def term_28 = (c mod q) + q * ((index_1 - (c mod q)) div q);
      def term_29 = index_1 - (c mod q) - q * ((index_1 - (c mod q)) div q);
      def term_30 = q * ((index_1 - (c mod q)) div q) + (c mod q);
      def term_31 = [2^32 mod q <= term_30 <= 2^32 - 1 and c + -1 * (term_30 mod q) = 0 and (term_30 - (c mod q)) div q = (index_1 - (c mod q)) div q] * 1;
      def term_32 = [c = index_1 mod q and index_1 < 2^32 and 2^32 mod q <= index_1];
      def term_33 = [2^32 mod q <= part_1 <= 2^32 - 1 and c = part_1 mod q and (part_1 - (c mod q)) div q = (index_1 - (c mod q)) div q] * 1;
      def term_34 = [fact_6 and c = index_1 mod q and (index_1 - (c mod q)) div q = (index_1 - (c mod q)) div q];
      def fact_11 = (c >= 0 and c < q and q < 2^32 + 1) and term_25 <= index_1 <= ((2^32 - 1) - (c mod q)) div q;
      def fact_12 = c != c mod q or 2^32 mod q > (c mod q) + q * index_1 or (c mod q) + q * index_1 >= 2^32 or index_1 != q * index_1 div q;
      def term_35 = [2^32 mod q <= q * index_1 + (c mod q) <= 2^32 - 1 and c + -1 * ((q * index_1 + (c mod q)) mod q) = 0 and ((q * index_1 + (c mod q)) - (c mod q)) div q = index_1];
      def fact_13 = c = c mod q and 2^32 mod q <= (c mod q) + q * index_1 and (c mod q) + q * index_1 < 2^32 and index_1 = q * index_1 div q;
      def term_36 = [c + -1 * ((q * index_1 + (c mod q)) mod q) = 0];
      def term_37 = sum[k = 2^32 mod q .. 2^32 - 1]([c + -1 * (k mod q) = 0] * 1);
      def term_38(k) = [c = c mod q and 2^32 mod q <= (c mod q) + q * k and (c mod q) + q * k < 2^32 and k = q * k div q];
      def term_39 = sum[k = term_25 .. ((2^32 - 1) - (c mod q)) div q](term_38(k));
      def term_40 = sum[k = term_25 .. ((2^32 - 1) - (c mod q)) div q]([2^32 mod q <= q * k + (c mod q) <= 2^32 - 1 and c + -1 * ((q * k + (c mod q)) mod q) = 0 and ((q * k + (c mod q)) - (c mod q)) div q = k] * 1);
      def term_41(k) = [c = c mod q and not ((2^32 mod q) - (c mod q) + -1 * q * k >= 1) and not ((c mod q) + q * k >= 2^32) and k + -1 * (q * k div q) = 0];
      def term_42 = sum[k = term_25 .. ((2^32 - 1) - (c mod q)) div q](term_41(k));
      def term_43 = q + (2^32 mod q) - (c mod q) - q * ((2^32 mod q) div q) - 1;
      def term_44 = (2^32 mod q) div q + [2^32 mod q > c mod q];
      def term_45 = ((2^32 mod q) - (c mod q) - 1) div q - (2^32 mod q) div q - [2^32 mod q > c mod q];
      def term_46 = (2^32 mod q) - (c mod q) - q * ((2^32 mod q) div q) - 1;
      def term_47 = sum[k = term_44 .. ((2^32 - 1) - (c mod q)) div q](term_38(k));
      def term_48 = sum[k = term_44 .. ((2^32 - 1) - (c mod q)) div q](term_41(k));
      def term_49 = 2^32 div q + [2^32 mod q > c mod q];
      def term_50 = (2^32 - 1) - q * (2^32 div q) - (c mod q);
      def term_51 = q + (2^32 - 1) - q * (2^32 div q) - (c mod q);
      def term_52 = sum[k = term_44 .. 2^32 div q + [2^32 mod q > c mod q] - 1](term_38(k));
      def term_53 = sum[k = term_44 .. 2^32 div q + [2^32 mod q > c mod q] - 1](term_41(k));
      def term_54(k) = [k = q * k div q and c + q * k < 2^32 and c + q * k >= 2^32 mod q];
      def term_55 = sum[k = 1 - [c >= 2^32 mod q] .. 2^32 div q - [c >= 2^32 mod q]](term_54(k));
      def term_56 = sum[k = part_1 + [2^32 mod q > part_4] .. 2^32 div q + [2^32 mod q > part_4] - 1]([c = part_4 and not ((2^32 mod q) - part_4 + -1 * q * k >= 1) and not (part_4 + q * k >= 2^32) and k + -1 * (q * k div q) = 0]);
      def fact_14 = (c >= 0 and c < q and q < 2^32 + 1) and c < 2^32 mod q;
      def term_57(k) = [k + -1 * (q * k div q) = 0 and not (c + q * k >= 2^32) and c - (2^32 mod q) + q * k >= 0];
      def term_58 = sum[k = 1 - [part_1 = 1] .. 2^32 div q - [part_1 = 1]](term_57(k));
      def fact_15 = fact_14 and 1 <= index_1 <= 2^32 div q;
      def term_59 = [index_1 = q * index_1 div q and c + q * index_1 < 2^32 and c + q * index_1 >= 2^32 mod q];
      def term_60 = [index_1 = part_1 and part_4 != 1 and part_5 = 1];
      def term_61 = [c + q * index_1 >= 2^32 mod q];
      def fact_16 = (c >= 0 and c < q and q < 2^32 + 1) and c >= 2^32 mod q;
      def fact_17 = fact_16 and 0 <= index_1 <= 2^32 div q - 1;
      def term_62 = (q - 1) * (2^32 div q - index_1 - 1);
      def term_63 = sum[k = 1 - [c >= 2^32 mod q] .. 2^32 div q - [c >= 2^32 mod q]](term_57(k));
      def term_64 = -2^32 * (2^32 div q) * (1 / ((2^32 mod q) - 2^32));
      def term_65 = ite(X < 2^32 mod q, -((2^32 div q) / ((2^32 mod q) - 2^32)), [c = X mod q]);
      def term_66 = witness[k](not (not (k >= 0 and not (k >= 2^32) and not (k >= 0 and not (k >= 2^32)))));
      def fact_18 = (X >= 0 and X < 2^32) and X < 2^32 mod q;
      def term_67 = ite(X >= 2^32 mod q, [c = X mod q], -((2^32 div q) / ((2^32 mod q) - 2^32)));
      def fact_19 = (fact_18 and 0 <= index_1 <= 2^32 - 1) and 2^32 mod q > index_1;
      def fact_20 = (fact_18 and 0 <= index_1 <= 2^32 - 1) and 2^32 mod q <= index_1;
      def fact_21 = (fact_18 and fact_6) and c = index_1 mod q;
      def fact_22 = (fact_18 and term_25 <= index_1 <= ((2^32 - 1) - (c mod q)) div q) and fact_13;
      def fact_23 = (fact_18 and c < 2^32 mod q) and 1 <= index_1 <= 2^32 div q;
      def fact_24 = (fact_18 and c >= 2^32 mod q) and 0 <= index_1 <= 2^32 div q - 1;
      def term_68 = (2^32 div q) / ((2^32 mod q) - 2^32) + term_67;
      def term_69 = (2^32 div q) / ((2^32 mod q) - 2^32) * (q * (2^32 div q));
      def term_70 = (2^32 div q) * (1 / ((2^32 mod q) - 2^32));
      def fact_25 = (fact_18 and 0 = level_1) and 0 <= index_1 <= 2^32 - 1;
      def term_71 = sum[k = 0 .. 2^32 - 1](1 - [2^32 mod q > k and level_1 < 1]);
      def term_72 = sum[k = 0 .. 2^32 - 1](1 - [2^32 mod q > k]);
      def term_73 = sum[k = 0 .. 2^32 - 1](1 + -1 * [(2^32 mod q) + -1 * k >= 1 and level_1 < 1]);
      def term_74 = sum[k = 0 .. 2^32 - 1](1 + -1 * [(2^32 mod q) + -1 * k >= 1]);
      def term_75 = sum[k = 0 .. 2^32 - 1]([2^32 mod q > k]);
      def term_76 = sum[k = 0 .. 2^32 - 1]([not (k >= 2^32 mod q)] * [(2^32 mod q) + -1 * k >= 1]);
      def term_77 = sum[k = 0 .. (2^32 mod q) - 1]([2^32 mod q > k]);
      def term_78 = sum[k = 0 .. (2^32 mod q) - 1]([(2^32 mod q) + -1 * k >= 1]);
      def term_79 = sum[k = 0 .. 2^32 - 1]([k >= 2^32 mod q] * [(2^32 mod q) + -1 * k >= 1]);
      def term_80 = sum[k = 2^32 mod q .. 2^32 - 1]([2^32 mod q > k]);
      def term_81 = sum[k = 2^32 mod q .. 2^32 - 1]([(2^32 mod q) + -1 * k >= 1]);
      def term_82 = pt[code_2](P(c = X)) + P(true) * (2^32 div q) / ((2^32 mod q) - 2^32);
      def term_83 = 1 / q + (2^32 div q) / ((2^32 mod q) - 2^32);
      def term_84 = q * (2^32 div q) / ((2^32 mod q) - 2^32);
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_2](P(X = c)) = 1 / q } X <-$ uniform(0, 2^32 - 1) { pt[code_1; X <- X mod q](P(X = c)) = 1 / q }'}
      - {name: s2, rule: WHILE, PHL: '{ pt[code_1; X <- X mod q](P(X = c)) = 1 / q } code_1 { pt[X <- X mod q](P(X = c)) = 1 / q }'}
      - {name: s3, rule: AS, PHL: '{ pt[X <- X mod q](P(X = c)) = 1 / q } X <- X mod q { P(X = c) = 1 / q }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_1; X <- X mod q](P(X = c)) = 1 / q } code_1; X <- X mod q { P(X = c) = 1 / q }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[code_2](P(X = c)) = 1 / q } code_2 { P(X = c) = 1 / q }'}
      - {name: s6, rule: where, valid: '|- 0 <= c < q and q <= 2^32'}
      - {name: s7, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^32 - 1](term_3(k))', '-1', 'term_4', '-1', 'term_5'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- sum[k = 0 .. 2^32 - 1](term_1(k)) = term_2'}
      - {name: s8, rule: resolution, valid: 'fact_1 |- fact_2'}
      - {name: s9, rule: arithmetic, with: ['1', '1', '1'], valid: 'q <= 2^32, q >= (2^32 mod q) + 1 |- 2^32 mod q <= 2^32'}
      - {name: s10, rule: division, with: ['2^32', 'q'], valid: 'q > 0 |- 2^32 mod q >= 0 and 2^32 mod q < q'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '1'], valid: 'c + 1 <= q, c >= 0 |- q >= 1'}
      - {name: s12, rule: resolution, uses: [s9, s10, s11], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- 2^32 mod q < 2^32 + 1'}
      - {name: s13, rule: congruence, uses: [s12], with: ['[part_1 != 1]', 'part_1', '[2^32 mod q >= 2^32 + 1]', '0'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- [2^32 mod q < 2^32 + 1] = 1'}
      - {name: s14, rule: resolution, valid: '|- true'}
      - {name: s15, rule: congruence, uses: [s13, s14], with: ['[2^32 mod q <= 2^32] = part_1', 'part_1', '1', '1'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- 2^32 mod q <= 2^32'}
      - {name: s16, rule: arithmetic, with: ['1', '1', '1'], valid: '2^32 mod q <= 2^32, 2^32 mod q >= index_1 + 1 |- index_1 <= 2^32 - 1'}
      - {name: s17, rule: resolution, uses: [s6, s15, s16], valid: 'fact_3 |- fact_4'}
      - {name: s18, rule: congruence, with: ['part_1 * term_6', 'part_1', '[not (index_1 >= 2^32 mod q)]', '0'], valid: 'fact_5 |- term_7 = 0'}
      - {name: s19, rule: congruence, with: ['part_1 * term_6', 'part_1', '[not (index_1 >= 2^32 mod q)]', '1'], valid: 'fact_1 |- term_7 = term_6'}
      - {name: s20, rule: reindex, uses: [s8, s17, s18, s19], with: ['index_1', 'term_4', 'sum[k = 0 .. (2^32 mod q) - 1](term_3(k))', 'index_1', 'index_1'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_4 = sum[k = 0 .. (2^32 mod q) - 1](term_1(k))'}
      - {name: s21, rule: resolution, valid: 'fact_5 |- fact_6'}
      - {name: s22, rule: arithmetic, with: ['1', '1', '1'], valid: 'c >= 0, c + 1 <= q |- q >= 1'}
      - {name: s23, rule: resolution, uses: [s10, s22], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- 2^32 mod q >= 0'}
      - {name: s24, rule: congruence, uses: [s23, s14], with: ['[0 <= 2^32 mod q] = part_1', 'part_1', '1', '1'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- 0 <= 2^32 mod q'}
      - {name: s25, rule: arithmetic, with: ['1', '1', '1'], valid: '2^32 mod q <= index_1, 2^32 mod q >= 0 |- index_1 >= 0'}
      - {name: s26, rule: resolution, uses: [s6, s24, s25], valid: 'fact_7 |- fact_8'}
      - {name: s27, rule: congruence, with: ['part_1 * term_6', 'part_1', '[index_1 >= 2^32 mod q]', '0'], valid: 'fact_1 |- term_8 = 0'}
      - {name: s28, rule: congruence, with: ['part_1 * term_6', 'part_1', '[index_1 >= 2^32 mod q]', '1'], valid: 'fact_5 |- term_8 = term_6'}
      - {name: s29, rule: reindex, uses: [s21, s26, s27, s28], with: ['index_1', 'term_5', 'sum[k = 2^32 mod q .. 2^32 - 1](term_3(k))', 'index_1', 'index_1'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_5 = sum[k = 2^32 mod q .. 2^32 - 1](term_1(k))'}
      - {name: s30, rule: congruence, uses: [s7, s20, s29], with: ['sum[k = 0 .. 2^32 - 1](term_1(k)) = part_2 + part_3', 'part_2', 'term_4', 'sum[k = 0 .. (2^32 mod q) - 1](term_3(k))', 'part_3', 'term_5', 'sum[k = 2^32 mod q .. 2^32 - 1](term_3(k))'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- sum[k = 0 .. 2^32 - 1](term_1(k)) = term_9'}
      - {name: s31, rule: resolution, valid: 'fact_3 |- 2^32 mod q > index_1'}
      - {name: s32, rule: arithmetic, with: ['1', '1', '1'], valid: 'q >= (2^32 mod q) + 1, 2^32 mod q >= index_1 + 1 |- q >= index_1 + 1'}
      - {name: s33, rule: resolution, uses: [s32, s10, s22], valid: 'fact_3 |- index_1 >= 0 and q > index_1'}
      - {name: s34, rule: quotient, uses: [s33], with: ['index_1', 'q', '0'], valid: 'fact_3 |- index_1 mod q = index_1'}
      - {name: s35, rule: congruence, uses: [s31, s34], with: ['ite(part_1 = 1, -((2^32 div q) / ((2^32 mod q) - 2^32)), [c = part_4])', 'part_1', '[2^32 mod q > index_1]', '1', 'part_4', 'index_1 mod q', 'index_1'], valid: 'fact_3 |- term_6 = -((2^32 div q) / ((2^32 mod q) - 2^32))'}
      - {name: s36, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= 2^32 mod q, 0 >= 2^32 mod q'}
      - {name: s37, rule: sum, uses: [s35, s36], with: ['index_1', '0', '1', 'sum[k = 0 .. (2^32 mod q) - 1](term_3(k))', '-1', 'sum[k = 0 .. (2^32 mod q) - 1](-((2^32 div q) / ((2^32 mod q) - 2^32)))'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- sum[k = 0 .. (2^32 mod q) - 1](term_1(k)) = -term_10'}
      - {name: s38, rule: definition, with: ['ite(2^32 mod q >= 1, 2^32 mod q, 0)'], valid: 'fact_9 |- ite(2^32 mod q >= 1, 2^32 mod q, 0) = 0'}
      - {name: s39, rule: trichotomy, with: ['2^32 mod q', '0'], valid: '|- 2^32 mod q < 0, 2^32 mod q = 0, 2^32 mod q > 0'}
      - {name: s40, rule: resolution, uses: [s39, s10, s22], valid: 'fact_9 |- 2^32 mod q = 0'}
      - {name: s41, rule: congruence, uses: [s38, s40], with: ['ite(2^32 mod q >= 1, 2^32 mod q, 0) = part_2', 'part_2', '0', '2^32 mod q'], valid: 'fact_9 |- ite(2^32 mod q >= 1, 2^32 mod q, 0) = 2^32 mod q'}
      - {name: s42, rule: definition, with: ['ite(2^32 mod q >= 1, 2^32 mod q, 0)'], valid: '(c >= 0 and c < q and q < 2^32 + 1) and 2^32 mod q >= 1 |- ite(2^32 mod q >= 1, 2^32 mod q, 0) = 2^32 mod q'}
      - {name: s43, rule: resolution, uses: [s41, s42], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- ite(2^32 mod q >= 1, 2^32 mod q, 0) = 2^32 mod q'}
      - {name: s44, rule: congruence, uses: [s43], with: ['-1 * (2^32 div q) * part_1 * (1 / ((2^32 mod q) - 2^32))', 'part_1', 'ite(2^32 mod q >= 1, 2^32 mod q, 0)', '2^32 mod q'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- -term_10 = -((2^32 mod q) * (2^32 div q) / ((2^32 mod q) - 2^32))'}
      - {name: s45, rule: arithmetic, with: ['1', '1', '1'], valid: 'q <= 2^32, 2^32 mod q = 2^32 |- q <= 2^32 mod q'}
      - {name: s46, rule: resolution, uses: [s45, s10, s11], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- 2^32 mod q != 2^32'}
      - {name: s47, rule: inverse, uses: [s46], with: ['-2^32 + (2^32 mod q)'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- ((2^32 mod q) - 2^32) / ((2^32 mod q) - 2^32) = 1'}
      - {name: s48, rule: congruence, uses: [s47], with: ['-term_11 + -(2^32 div q) * part_2', 'part_2', '-(2^32 / ((2^32 mod q) - 2^32)) + (2^32 mod q) / ((2^32 mod q) - 2^32)', '1'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_12 = -(2^32 div q) - term_11'}
      - {name: s49, rule: congruence, uses: [s44, s48], with: ['-term_10 = part_2', 'part_2', '-1 * (2^32 mod q) * (2^32 div q) * (1 / ((2^32 mod q) - 2^32))', '-(2^32 div q) - term_11'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- -term_10 = -(2^32 div q) - term_11'}
      - {name: s50, rule: congruence, uses: [s37, s49], with: ['sum[k = 0 .. (2^32 mod q) - 1](term_1(k)) = part_2', 'part_2', 'term_13', '-(2^32 div q) - term_11'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- sum[k = 0 .. (2^32 mod q) - 1](term_1(k)) = -(2^32 div q) - term_11'}
      - {name: s51, rule: resolution, valid: 'fact_7 |- 2^32 mod q <= index_1'}
      - {name: s52, rule: congruence, uses: [s51], with: ['term_14', 'part_1', '[2^32 mod q > index_1]', '0'], valid: 'fact_7 |- term_6 = [c = index_1 mod q]'}
      - {name: s53, rule: arithmetic, with: ['1', '1'], valid: '|- 2^32 mod q <= 2^32, 2^32 mod q >= 2^32'}
      - {name: s54, rule: sum, uses: [s52, s53], with: ['index_1', '0', '1', 'sum[k = 2^32 mod q .. 2^32 - 1](term_3(k))', '-1', 'term_16'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- sum[k = 2^32 mod q .. 2^32 - 1](term_1(k)) = term_15'}
      - {name: s55, rule: congruence, with: ['part_1 * 1', 'part_1', '[c = index_1 mod q]', '0'], valid: 'fact_7 and c != index_1 mod q |- [c = index_1 mod q] * 1 = 0'}
      - {name: s56, rule: resolution, valid: 'fact_7 and c = index_1 mod q |- 0 <= c - 0 * q <= q - 1'}
      - {name: s57, rule: quotient, uses: [s56], with: ['c', 'q', '0'], valid: 'fact_7 and c = index_1 mod q |- c mod q = c'}
      - {name: s58, rule: congruence, uses: [s57], with: ['term_19', 'part_1', 'c mod q', 'c'], valid: 'fact_7 and c = index_1 mod q |- term_17 = term_18'}
      - {name: s59, rule: arithmetic, with: ['1', '1', '1'], valid: '2^32 mod q >= 0, c + 1 <= q |- c + 1 <= q + (2^32 mod q)'}
      - {name: s60, rule: arithmetic, with: ['1', '1', '1'], valid: 'q >= (2^32 mod q) + 1, c >= 0 |- c + q >= 2^32 mod q'}
      - {name: s61, rule: resolution, uses: [s22, s10, s59, s60], valid: 'fact_7 and c = index_1 mod q |- c < q + (2^32 mod q) and c + q >= 2^32 mod q'}
      - {name: s62, rule: arithmetic, with: ['-1', '1', '1'], valid: '((2^32 mod q) - c - 1) div q = -1, [c >= 2^32 mod q] <= 1 |- term_20 <= 0'}
      - {name: s63, rule: trichotomy, with: ['term_20', '0'], valid: '|- term_20 < 0, term_20 = 0, term_20 > 0'}
      - {name: s64, rule: arithmetic, with: ['1', '1', '1'], valid: '((2^32 mod q) - c - 1) div q + [c >= 2^32 mod q] + 1 <= 0, ((2^32 mod q) - c - 1) div q = -1 |- [c >= 2^32 mod q] <= 0'}
      - {name: s65, rule: quotient, with: ['-1 - c + (2^32 mod q)', 'q', '-1'], valid: '0 <= q + (2^32 mod q) - c - 1 < q |- ((2^32 mod q) - c - 1) div q = -1 and ((2^32 mod q) - c - 1) mod q = q + (2^32 mod q) - c - 1'}
      - {name: s66, rule: resolution, uses: [s62, s63, s64, s65], valid: 'c >= 2^32 mod q |- term_20 = 0, c >= q + (2^32 mod q)'}
      - {name: s67, rule: quotient, with: ['-1 - c + (2^32 mod q)', 'q', '0'], valid: '0 <= (2^32 mod q) - c - 1 < q |- ((2^32 mod q) - c - 1) div q = 0 and ((2^32 mod q) - c - 1) mod q = (2^32 mod q) - c - 1'}
      - {name: s68, rule: arithmetic, with: ['1', '1', '1'], valid: '((2^32 mod q) - c - 1) div q = 0, [c >= 2^32 mod q] >= 0 |- term_20 >= 0'}
      - {name: s69, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_20 >= 1, ((2^32 mod q) - c - 1) div q = 0 |- [c >= 2^32 mod q] >= 1'}
      - {name: s70, rule: resolution, uses: [s61, s66, s67, s68, s63, s69], valid: 'fact_7 and c = index_1 mod q |- term_20 = 0'}
      - {name: s71, rule: division, with: ['(2^32 - 1) - c', 'q'], valid: '|- (2^32 - 1) - c = q * (((2^32 - 1) - c) div q) + (((2^32 - 1) - c) mod q)'}
      - {name: s72, rule: division, with: ['-c + index_1', 'q'], valid: '|- index_1 - c = q * ((index_1 - c) div q) + ((index_1 - c) mod q)'}
      - {name: s73, rule: congruence, with: ['(hole_3 * 1 * -1 + index_1 * 1) mod q', 'hole_3', 'c', 'index_1 mod q'], valid: 'c = index_1 mod q |- (c * 1 * -1 + index_1 * 1) mod q = ((index_1 mod q) * 1 * -1 + index_1 * 1) mod q'}
      - {name: s74, rule: product, with: ['q - 1', '-1 + (index_1 - c) div q - ((2^32 - 1) - c) div q'], valid: 'q >= 1, (index_1 - c) div q >= ((2^32 - 1) - c) div q + 1 |- term_21 >= 0'}
      - {name: s75, rule: arithmetic, with: ['1', '1', '1', '1', '1', '-1', '1'], valid: '2^32 - 1 >= index_1, (index_1 - c) div q >= ((2^32 - 1) - c) div q + 1, q >= (((2^32 - 1) - c) mod q) + 1, term_22 = 2^32 - 1, term_21 >= 0, term_23 = index_1, (index_1 - c) mod q = 0 |-'}
      - {name: s76, rule: resolution, uses: [s74, s75], valid: '2^32 - 1 >= index_1, (index_1 - c) div q >= ((2^32 - 1) - c) div q + 1, q >= (((2^32 - 1) - c) mod q) + 1, term_22 = 2^32 - 1, q >= 1, term_23 = index_1, (index_1 - c) mod q = 0 |-'}
      - {name: s77, rule: division, with: ['(2^32 - 1) - c', 'q'], valid: 'q > 0 |- ((2^32 - 1) - c) mod q >= 0 and ((2^32 - 1) - c) mod q < q'}
      - {name: s78, rule: resolution, uses: [s76, s77], valid: 'term_22 = 2^32 - 1, (index_1 - c) div q > ((2^32 - 1) - c) div q, term_23 = index_1, (index_1 - c) mod q = 0, q >= 1 |- index_1 >= 2^32'}
      - {name: s79, rule: resolution, uses: [s71, s72, s73, s78, s22], valid: 'fact_7 and c = index_1 mod q |- (index_1 - c) div q <= ((2^32 - 1) - c) div q'}
      - {name: s80, rule: congruence, uses: [s70, s79], with: ['[(index_1 - c) div q - part_1 >= 1 and part_4 != 1]', 'part_1', '((2^32 mod q) - c - 1) div q', '-1 * [c >= 2^32 mod q]', 'part_4', '[(index_1 - c) div q > ((2^32 - 1) - c) div q]', '0'], valid: 'fact_7 and c = index_1 mod q |- term_18 = [term_24 >= 1]'}
      - {name: s81, rule: congruence, uses: [s58, s80], with: ['[fact_10] = part_2', 'part_2', 'term_18', '[term_24 >= 1]'], valid: 'fact_7 and c = index_1 mod q |- [fact_10] = [term_24 >= 1]'}
      - {name: s82, rule: arithmetic, with: ['1', '1', '1'], valid: '0 >= term_24, [c >= 2^32 mod q] = 1 |- 0 >= (index_1 - c) div q + 1'}
      - {name: s83, rule: product, with: ['q - 1', '-1 - (index_1 - c) div q'], valid: 'q >= 1, 0 >= (index_1 - c) div q + 1 |- term_26 >= 0'}
      - {name: s84, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1', '1', '-1'], valid: '2^32 mod q >= 0, q >= c + 1, 0 >= term_24, [c >= 2^32 mod q] = 1, index_1 >= 2^32 mod q, term_26 >= 0, term_23 = index_1, (index_1 - c) mod q = 0 |-'}
      - {name: s85, rule: resolution, uses: [s82, s83, s84], valid: '2^32 mod q >= 0, q >= c + 1, 0 >= term_24, [c >= 2^32 mod q] = 1, index_1 >= 2^32 mod q, q >= 1, term_23 = index_1, (index_1 - c) mod q = 0 |-'}
      - {name: s86, rule: resolution, uses: [s85, s10], valid: 'term_23 = index_1, (index_1 - c) mod q = 0, c >= 2^32 mod q, q >= 1 |- term_24 >= 1, c >= q, 2^32 mod q > index_1'}
      - {name: s87, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 >= term_24, 0 = [c >= 2^32 mod q] |- 0 >= (index_1 - c) div q'}
      - {name: s88, rule: product, with: ['q - 1', '-1 * ((index_1 - c) div q)'], valid: 'q >= 1, 0 >= (index_1 - c) div q |- (q - 1) * -((index_1 - c) div q) >= 0'}
      - {name: s89, rule: arithmetic, with: ['1', '-1', '1', '1', '1', '-1', '1'], valid: '0 >= term_24, 0 = [c >= 2^32 mod q], index_1 >= 2^32 mod q, 2^32 mod q >= c + 1, term_23 = index_1, (index_1 - c) mod q = 0, (q - 1) * -((index_1 - c) div q) >= 0 |-'}
      - {name: s90, rule: resolution, uses: [s87, s88, s89], valid: '0 >= term_24, 0 = [c >= 2^32 mod q], index_1 >= 2^32 mod q, 2^32 mod q >= c + 1, term_23 = index_1, (index_1 - c) mod q = 0, q >= 1 |-'}
      - {name: s91, rule: resolution, uses: [s72, s73, s22, s86, s90], valid: 'fact_7 and c = index_1 mod q |- term_24 >= 1'}
      - {name: s92, rule: congruence, uses: [s81, s91], with: ['[fact_10] = part_2', 'part_2', '[term_24 >= 1]', '1'], valid: 'fact_7 and c = index_1 mod q |- [fact_10] = 1'}
      - {name: s93, rule: congruence, uses: [s92, s14], with: ['[fact_10] = part_1', 'part_1', '1', '1'], valid: 'fact_7 and c = index_1 mod q |- fact_10'}
      - {name: s94, rule: division, with: ['index_1 - (c mod q)', 'q'], valid: '|- index_1 - (c mod q) = q * ((index_1 - (c mod q)) div q) + ((index_1 - (c mod q)) mod q) and (q > 0 -> 0 <= (index_1 - (c mod q)) mod q < q)'}
      - {name: s95, rule: resolution, valid: 'fact_7 and c = index_1 mod q |- c = index_1 mod q'}
      - {name: s96, rule: congruence, uses: [s95], with: ['1 * part_1 mod q', 'part_1', '-c + (index_1 mod q)', '0'], valid: 'fact_7 and c = index_1 mod q |- 1 * ((index_1 mod q) - c) mod q = 0'}
      - {name: s97, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 = term_27, (index_1 - c) mod q = 0 |- index_1 >= term_28'}
      - {name: s98, rule: trichotomy, with: ['term_29', '0'], valid: '|- term_29 < 0, index_1 = term_28, term_29 > 0'}
      - {name: s99, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'index_1 = term_27, (index_1 - c) mod q = 0 |- index_1 <= term_28'}
      - {name: s100, rule: resolution, uses: [s94, s96, s97, s98, s99], valid: 'fact_7 and c = index_1 mod q |- index_1 = term_28'}
      - {name: s101, rule: congruence, uses: [s100], with: ['term_33', 'part_1', 'term_30', 'index_1'], valid: 'fact_7 and c = index_1 mod q |- term_31 = term_32'}
      - {name: s102, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_34', '1'], valid: 'fact_7 and c = index_1 mod q |- term_34 * 1 = 1'}
      - {name: s103, rule: congruence, uses: [s101, s102], with: ['term_31 = part_2', 'part_2', 'term_32', '1'], valid: 'fact_7 and c = index_1 mod q |- term_31 = 1'}
      - {name: s104, rule: congruence, with: ['part_1 * 1', 'part_1', '[c = index_1 mod q]', '1'], valid: 'fact_7 and c = index_1 mod q |- [c = index_1 mod q] * 1 = 1'}
      - {name: s105, rule: congruence, uses: [s103, s104], with: ['term_31 = part_2', 'part_2', '1', '[c = index_1 mod q]'], valid: 'fact_7 and c = index_1 mod q |- term_31 = [c = index_1 mod q]'}
      - {name: s106, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_35', '0'], valid: 'fact_11 and fact_12 |- term_35 * 1 = 0'}
      - {name: s107, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_36', '1'], valid: 'fact_11 and fact_13 |- term_36 * 1 = 1'}
      - {name: s108, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_35', '1'], valid: 'fact_11 and fact_13 |- term_35 * 1 = 1'}
      - {name: s109, rule: congruence, uses: [s107, s108], with: ['term_36 * 1 = part_2', 'part_2', '1', '[fact_13]'], valid: 'fact_11 and fact_13 |- term_36 * 1 = [fact_13]'}
      - {name: s110, rule: reindex, uses: [s55, s93, s100, s105, s106, s109], with: ['index_1', 'term_37', 'term_40', '(index_1 - (c mod q)) div q', 'q * index_1 + (c mod q)'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_37 = term_39'}
      - {name: s111, rule: congruence, uses: [s110], with: ['sum[k = 2^32 mod q .. 2^32 - 1](0) + part_2', 'part_2', 'term_37', 'term_42'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- sum[k = 2^32 mod q .. 2^32 - 1](0) + term_37 = term_39'}
      - {name: s112, rule: division, with: ['2^32 mod q', 'q'], valid: '|- 2^32 mod q = q * ((2^32 mod q) div q) + ((2^32 mod q) mod q) and (q > 0 -> 0 <= (2^32 mod q) mod q < q)'}
      - {name: s113, rule: division, with: ['c', 'q'], valid: 'q > 0 |- c mod q >= 0 and c mod q < q'}
      - {name: s114, rule: resolution, uses: [s113, s22], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- c mod q >= 0 and q > c mod q'}
      - {name: s115, rule: arithmetic, with: ['1', '1', '1'], valid: 'c mod q >= 0, q >= (c mod q) + 1 |- q >= 1'}
      - {name: s116, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'q >= (c mod q) + 1, 2^32 mod q >= 0, q * ((2^32 mod q) div q) = 0 |- q + (2^32 mod q) >= (c mod q) + q * ((2^32 mod q) div q) + 1'}
      - {name: s117, rule: arithmetic, with: ['1', '1', '1'], valid: 'q * ((2^32 mod q) div q) = 0, 2^32 mod q >= (c mod q) + q * ((2^32 mod q) div q) + 1 |- 2^32 mod q >= (c mod q) + 1'}
      - {name: s118, rule: quotient, with: ['-1 + (2^32 mod q) - (c mod q)', 'q', '-1 + (2^32 mod q) div q'], valid: '0 <= term_43 < q |- ((2^32 mod q) - (c mod q) - 1) div q = (2^32 mod q) div q - 1 and ((2^32 mod q) - (c mod q) - 1) mod q = term_43'}
      - {name: s119, rule: arithmetic, with: ['1', '-1', '1'], valid: '[2^32 mod q > c mod q] >= 0, term_25 = (2^32 mod q) div q |- term_25 <= term_44'}
      - {name: s120, rule: trichotomy, with: ['term_45', '-1'], valid: '|- term_45 < -1, term_25 = term_44, term_45 > -1'}
      - {name: s121, rule: arithmetic, with: ['1', '1', '1'], valid: '((2^32 mod q) - (c mod q) - 1) div q + 2 <= term_44, term_25 = (2^32 mod q) div q |- [2^32 mod q > c mod q] >= 1'}
      - {name: s122, rule: resolution, uses: [s119, s120, s121], valid: 'term_25 = (2^32 mod q) div q |- term_25 = term_44, 2^32 mod q > c mod q'}
      - {name: s123, rule: resolution, uses: [s117, s118, s122], valid: 'q * ((2^32 mod q) div q) = 0, q + (2^32 mod q) > (c mod q) + q * ((2^32 mod q) div q) |- term_25 = term_44, 2^32 mod q > c mod q'}
      - {name: s124, rule: arithmetic, with: ['1', '-1', '1'], valid: '((2^32 mod q) - (c mod q) - 1) div q >= term_44, ((2^32 mod q) - (c mod q) - 1) div q = (2^32 mod q) div q |- [2^32 mod q > c mod q] <= 0'}
      - {name: s125, rule: arithmetic, with: ['1', '1', '1'], valid: '[2^32 mod q > c mod q] <= 1, ((2^32 mod q) - (c mod q) - 1) div q = (2^32 mod q) div q |- term_25 >= term_44'}
      - {name: s126, rule: resolution, uses: [s124, s120, s125], valid: '((2^32 mod q) - (c mod q) - 1) div q = (2^32 mod q) div q, 2^32 mod q > c mod q |- term_25 = term_44'}
      - {name: s127, rule: arithmetic, with: ['1', '-1', '1'], valid: '2^32 mod q <= (c mod q) + q * ((2^32 mod q) div q), q * ((2^32 mod q) div q) = 0 |- 2^32 mod q <= c mod q'}
      - {name: s128, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'c mod q >= 0, q * ((2^32 mod q) div q) = 0, q >= (2^32 mod q) + 1 |- q + (c mod q) + q * ((2^32 mod q) div q) >= 2^32 mod q'}
      - {name: s129, rule: quotient, with: ['-1 + (2^32 mod q) - (c mod q)', 'q', '(2^32 mod q) div q'], valid: '0 <= term_46 < q |- ((2^32 mod q) - (c mod q) - 1) div q = (2^32 mod q) div q and ((2^32 mod q) - (c mod q) - 1) mod q = term_46'}
      - {name: s130, rule: resolution, uses: [s112, s114, s115, s116, s123, s126, s127, s128, s129], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_25 = term_44'}
      - {name: s131, rule: congruence, uses: [s130], with: ['sum[k = part_1 + 1 .. ((2^32 - 1) - (c mod q)) div q](term_41(k))', 'part_1', '((2^32 mod q) - (c mod q) - 1) div q', '-1 + (2^32 mod q) div q + [2^32 mod q > c mod q]'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_39 = term_47'}
      - {name: s132, rule: congruence, uses: [s111, s131], with: ['term_15 = part_2', 'part_2', 'term_42', 'term_48'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_15 = term_47'}
      - {name: s133, rule: division, with: ['2^32', 'q'], valid: '|- 2^32 = q * (2^32 div q) + (2^32 mod q) and (q > 0 -> 0 <= 2^32 mod q < q)'}
      - {name: s134, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'c mod q >= 0, (2^32 mod q) + q * (2^32 div q) = 2^32, q >= (2^32 mod q) + 1 |- q + q * (2^32 div q) + (c mod q) >= 2^32'}
      - {name: s135, rule: arithmetic, with: ['1', '1', '1'], valid: 'q * (2^32 div q) + (c mod q) <= 2^32 - 1, (2^32 mod q) + q * (2^32 div q) = 2^32 |- 2^32 mod q >= (c mod q) + 1'}
      - {name: s136, rule: arithmetic, with: ['1', '1', '1'], valid: '2^32 div q = ((2^32 - 1) - (c mod q)) div q, term_49 <= ((2^32 - 1) - (c mod q)) div q |- [2^32 mod q > c mod q] <= 0'}
      - {name: s137, rule: trichotomy, with: ['2^32 div q - ((2^32 - 1) - (c mod q)) div q + [2^32 mod q > c mod q]', '1'], valid: '|- 2^32 div q + [2^32 mod q > c mod q] - ((2^32 - 1) - (c mod q)) div q < 1, term_49 = ((2^32 - 1) - (c mod q)) div q + 1, 2^32 div q + [2^32 mod q > c mod q] - ((2^32 - 1) - (c mod q)) div q > 1'}
      - {name: s138, rule: arithmetic, with: ['-1', '1', '1'], valid: '2^32 div q = ((2^32 - 1) - (c mod q)) div q, [2^32 mod q > c mod q] <= 1 |- term_49 <= ((2^32 - 1) - (c mod q)) div q + 1'}
      - {name: s139, rule: quotient, with: ['(2^32 - 1) - (c mod q)', 'q', '2^32 div q'], valid: '0 <= term_50 < q |- ((2^32 - 1) - (c mod q)) div q = 2^32 div q and ((2^32 - 1) - (c mod q)) mod q = term_50'}
      - {name: s140, rule: resolution, uses: [s135, s136, s137, s138, s139], valid: '(2^32 mod q) + q * (2^32 div q) = 2^32, q + q * (2^32 div q) + (c mod q) >= 2^32 |- term_49 = ((2^32 - 1) - (c mod q)) div q + 1, q * (2^32 div q) + (c mod q) >= 2^32'}
      - {name: s141, rule: arithmetic, with: ['-1', '1', '1'], valid: '(2^32 mod q) + q * (2^32 div q) = 2^32, q * (2^32 div q) + (c mod q) >= 2^32 |- 2^32 mod q <= c mod q'}
      - {name: s142, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: '2^32 mod q >= 0, q >= (c mod q) + 1, (2^32 mod q) + q * (2^32 div q) = 2^32 |- q + (2^32 - 1) >= q * (2^32 div q) + (c mod q)'}
      - {name: s143, rule: quotient, with: ['(2^32 - 1) - (c mod q)', 'q', '-1 + 2^32 div q'], valid: '0 <= term_51 < q |- ((2^32 - 1) - (c mod q)) div q = 2^32 div q - 1 and ((2^32 - 1) - (c mod q)) mod q = term_51'}
      - {name: s144, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_49 >= ((2^32 - 1) - (c mod q)) div q + 2, 2^32 div q = ((2^32 - 1) - (c mod q)) div q + 1 |- [2^32 mod q > c mod q] >= 1'}
      - {name: s145, rule: arithmetic, with: ['1', '1', '1'], valid: '[2^32 mod q > c mod q] >= 0, 2^32 div q = ((2^32 - 1) - (c mod q)) div q + 1 |- term_49 >= ((2^32 - 1) - (c mod q)) div q + 1'}
      - {name: s146, rule: resolution, uses: [s133, s114, s11, s134, s140, s141, s142, s143, s144, s137, s145], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_49 = ((2^32 - 1) - (c mod q)) div q + 1'}
      - {name: s147, rule: congruence, uses: [s146], with: ['sum[k = term_44 .. part_1](term_41(k))', 'part_1', '((2^32 - 1) - (c mod q)) div q', '-1 + 2^32 div q + [2^32 mod q > c mod q]'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_47 = term_52'}
      - {name: s148, rule: congruence, uses: [s132, s147], with: ['term_15 = part_2', 'part_2', 'term_48', 'term_53'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_15 = term_52'}
      - {name: s149, rule: resolution, uses: [s10, s22], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- 2^32 mod q >= 0 and q > 2^32 mod q'}
      - {name: s150, rule: quotient, uses: [s149], with: ['2^32 mod q', 'q', '0'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- (2^32 mod q) div q = 0'}
      - {name: s151, rule: resolution, valid: 'c >= 0 and c < q and q < 2^32 + 1 |- 0 <= c - 0 * q <= q - 1'}
      - {name: s152, rule: quotient, uses: [s151], with: ['c', 'q', '0'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- c mod q = c'}
      - {name: s153, rule: congruence, uses: [s150, s152], with: ['term_56', 'part_1', '(2^32 mod q) div q', '0', 'part_4', 'c mod q', 'c'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_52 = term_55'}
      - {name: s154, rule: resolution, valid: 'fact_14 |- c < 2^32 mod q'}
      - {name: s155, rule: congruence, uses: [s154], with: ['term_58', 'part_1', '[c >= 2^32 mod q]', '0'], valid: 'fact_14 |- term_55 = sum[k = 1 .. 2^32 div q](term_54(k))'}
      - {name: s156, rule: division, with: ['0', 'q'], valid: '|- 0 = q * (0 div q) + (0 mod q) and (q > 0 -> 0 <= 0 mod q < q)'}
      - {name: s157, rule: arithmetic, with: ['-1', '1'], valid: 'q * (0 div q) = 0 |- q * (0 div q) <= 0'}
      - {name: s158, rule: quotient, with: ['q * index_1', 'q', 'index_1 + 0 div q'], valid: '0 <= -(q * (0 div q)) < q |- q * index_1 div q = index_1 + 0 div q and q * index_1 mod q = -(q * (0 div q))'}
      - {name: s159, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'c >= 0, c + 1 <= q, q * (0 div q) = 0 |- q + q * (0 div q) >= 1'}
      - {name: s160, rule: resolution, uses: [s156, s157, s158, s159], valid: 'fact_15 |- index_1 + 0 div q = q * index_1 div q'}
      - {name: s161, rule: division, with: ['2^32', 'q'], valid: '|- 2^32 = q * (2^32 div q) + (2^32 mod q)'}
      - {name: s162, rule: product, with: ['q - 1', '2^32 div q - index_1'], valid: 'q >= 1, 2^32 div q >= index_1 |- (q - 1) * (2^32 div q - index_1) >= 0'}
      - {name: s163, rule: arithmetic, with: ['1', '1', '1', '1', '-1'], valid: '(q - 1) * (2^32 div q - index_1) >= 0, c + q * index_1 >= 2^32, 2^32 div q >= index_1, 2^32 mod q >= c + 1, (2^32 mod q) + q * (2^32 div q) = 2^32 |-'}
      - {name: s164, rule: resolution, uses: [s162, s163], valid: 'q >= 1, 2^32 div q >= index_1, c + q * index_1 >= 2^32, 2^32 mod q >= c + 1, (2^32 mod q) + q * (2^32 div q) = 2^32 |-'}
      - {name: s165, rule: resolution, uses: [s161, s164, s11], valid: 'fact_15 |- c + q * index_1 < 2^32'}
      - {name: s166, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'q <= 0, c >= 0, c + 1 <= 2^32 mod q |- q <= 2^32 mod q'}
      - {name: s167, rule: product, with: ['q - 1', '-1 + index_1'], valid: 'q >= 1, index_1 >= 1 |- (q - 1) * (index_1 - 1) >= 0'}
      - {name: s168, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '2^32 mod q >= c + 1 + q * index_1, index_1 >= 1, q >= (2^32 mod q) + 1, c >= 0, (q - 1) * (index_1 - 1) >= 0 |-'}
      - {name: s169, rule: resolution, uses: [s167, s168], valid: '2^32 mod q >= c + 1 + q * index_1, index_1 >= 1, q >= (2^32 mod q) + 1, c >= 0, q >= 1 |-'}
      - {name: s170, rule: resolution, uses: [s166, s169], valid: 'c >= 0, index_1 >= 1, q > 2^32 mod q |- c >= 2^32 mod q, c + q * index_1 >= 2^32 mod q'}
      - {name: s171, rule: resolution, uses: [s170, s10, s11], valid: 'fact_15 |- c + q * index_1 >= 2^32 mod q'}
      - {name: s172, rule: congruence, uses: [s160, s165, s171], with: ['term_60', 'part_1', 'q * index_1 div q', 'index_1 + 0 div q', 'part_4', '[c + q * index_1 >= 2^32]', '0', 'part_5', 'term_61', '1'], valid: 'fact_15 |- term_59 = [0 div q = 0]'}
      - {name: s173, rule: resolution, uses: [s11], valid: 'fact_15 |- q >= 1'}
      - {name: s174, rule: quotient, uses: [s173], with: ['0', 'q', '0'], valid: 'fact_15 |- 0 div q = 0'}
      - {name: s175, rule: congruence, uses: [s174], with: ['[part_1 = 0]', 'part_1', '0 div q', '0'], valid: 'fact_15 |- [0 div q = 0] = 1'}
      - {name: s176, rule: congruence, uses: [s172, s175], with: ['term_59 = part_2', 'part_2', '[0 div q = 0]', '1'], valid: 'fact_15 |- term_59 = 1'}
      - {name: s177, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= 2^32 div q + 1, 1 >= 2^32 div q + 1'}
      - {name: s178, rule: sum, uses: [s176, s177], with: ['index_1', '0', '1', 'sum[k = 1 .. 2^32 div q](term_57(k))', '-1', 'sum[k = 1 .. 2^32 div q](1)'], valid: 'fact_14 |- sum[k = 1 .. 2^32 div q](term_54(k)) = ite(2^32 div q >= 1, 2^32 div q, 0)'}
      - {name: s179, rule: product, with: ['q - 1', '-1 * (2^32 div q)'], valid: 'q >= 1, 0 >= 2^32 div q |- (q - 1) * -(2^32 div q) >= 0'}
      - {name: s180, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '2^32 >= q, q >= (2^32 mod q) + 1, (2^32 mod q) + q * (2^32 div q) = 2^32, (q - 1) * -(2^32 div q) >= 0, 0 >= 2^32 div q |-'}
      - {name: s181, rule: resolution, uses: [s179, s180], valid: '2^32 >= q, q >= (2^32 mod q) + 1, (2^32 mod q) + q * (2^32 div q) = 2^32, q >= 1, 0 >= 2^32 div q |-'}
      - {name: s182, rule: resolution, uses: [s166, s181], valid: 'c >= 0, (2^32 mod q) + q * (2^32 div q) = 2^32, q > 2^32 mod q |- c >= 2^32 mod q, q >= 2^32 + 1, 2^32 div q >= 1'}
      - {name: s183, rule: resolution, uses: [s161, s182, s10, s11], valid: 'fact_14 |- 2^32 div q >= 1'}
      - {name: s184, rule: congruence, uses: [s183], with: ['ite(part_1 = 1, 2^32 div q, 0)', 'part_1', '[2^32 div q >= 1]', '1'], valid: 'fact_14 |- ite(2^32 div q >= 1, 2^32 div q, 0) = 2^32 div q'}
      - {name: s185, rule: congruence, uses: [s178, s184], with: ['sum[k = 1 .. 2^32 div q](term_54(k)) = part_2', 'part_2', 'ite(2^32 div q >= 1, 2^32 div q, 0)', '2^32 div q'], valid: 'fact_14 |- sum[k = 1 .. 2^32 div q](term_54(k)) = 2^32 div q'}
      - {name: s186, rule: congruence, uses: [s155, s185], with: ['term_55 = part_2', 'part_2', 'sum[k = 1 .. 2^32 div q](term_57(k))', '2^32 div q'], valid: 'fact_14 |- term_55 = 2^32 div q'}
      - {name: s187, rule: resolution, valid: 'fact_16 |- c >= 2^32 mod q'}
      - {name: s188, rule: congruence, uses: [s187], with: ['term_58', 'part_1', '[c >= 2^32 mod q]', '1'], valid: 'fact_16 |- term_55 = sum[k = 0 .. 2^32 div q - 1](term_54(k))'}
      - {name: s189, rule: resolution, uses: [s156, s157, s158, s159], valid: 'fact_17 |- index_1 + 0 div q = q * index_1 div q'}
      - {name: s190, rule: product, with: ['q - 1', '-1 + 2^32 div q - index_1'], valid: 'q >= 1, 2^32 div q >= index_1 + 1 |- term_62 >= 0'}
      - {name: s191, rule: arithmetic, with: ['1', '1', '1', '1', '1', '-1'], valid: 'q >= c + 1, 2^32 div q >= index_1 + 1, c + q * index_1 >= 2^32, term_62 >= 0, 2^32 mod q >= 0, (2^32 mod q) + q * (2^32 div q) = 2^32 |-'}
      - {name: s192, rule: resolution, uses: [s190, s191], valid: 'q >= c + 1, 2^32 div q >= index_1 + 1, c + q * index_1 >= 2^32, q >= 1, 2^32 mod q >= 0, (2^32 mod q) + q * (2^32 div q) = 2^32 |-'}
      - {name: s193, rule: resolution, uses: [s22, s161, s192, s10], valid: 'fact_17 |- c + q * index_1 < 2^32'}
      - {name: s194, rule: product, with: ['q - 1', 'index_1'], valid: 'q >= 1, index_1 >= 0 |- (q - 1) * index_1 >= 0'}
      - {name: s195, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'c >= 2^32 mod q, 2^32 mod q >= c + 1 + q * index_1, (q - 1) * index_1 >= 0, index_1 >= 0 |-'}
      - {name: s196, rule: resolution, uses: [s194, s195], valid: 'c >= 2^32 mod q, 2^32 mod q >= c + 1 + q * index_1, q >= 1, index_1 >= 0 |-'}
      - {name: s197, rule: resolution, uses: [s196, s22], valid: 'fact_17 |- c + q * index_1 >= 2^32 mod q'}
      - {name: s198, rule: congruence, uses: [s189, s193, s197], with: ['term_60', 'part_1', 'q * index_1 div q', 'index_1 + 0 div q', 'part_4', '[c + q * index_1 >= 2^32]', '0', 'part_5', 'term_61', '1'], valid: 'fact_17 |- term_59 = [0 div q = 0]'}
      - {name: s199, rule: resolution, uses: [s11], valid: 'fact_17 |- q >= 1'}
      - {name: s200, rule: quotient, uses: [s199], with: ['0', 'q', '0'], valid: 'fact_17 |- 0 div q = 0'}
      - {name: s201, rule: congruence, uses: [s200], with: ['[part_1 = 0]', 'part_1', '0 div q', '0'], valid: 'fact_17 |- [0 div q = 0] = 1'}
      - {name: s202, rule: congruence, uses: [s198, s201], with: ['term_59 = part_2', 'part_2', '[0 div q = 0]', '1'], valid: 'fact_17 |- term_59 = 1'}
      - {name: s203, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= 2^32 div q, 0 >= 2^32 div q'}
      - {name: s204, rule: sum, uses: [s202, s203], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^32 div q - 1](term_57(k))', '-1', 'sum[k = 0 .. 2^32 div q - 1](1)'], valid: 'fact_16 |- sum[k = 0 .. 2^32 div q - 1](term_54(k)) = ite(2^32 div q >= 1, 2^32 div q, 0)'}
      - {name: s205, rule: resolution, uses: [s22, s161, s181, s10], valid: 'fact_16 |- 2^32 div q >= 1'}
      - {name: s206, rule: congruence, uses: [s205], with: ['ite(part_1 = 1, 2^32 div q, 0)', 'part_1', '[2^32 div q >= 1]', '1'], valid: 'fact_16 |- ite(2^32 div q >= 1, 2^32 div q, 0) = 2^32 div q'}
      - {name: s207, rule: congruence, uses: [s204, s206], with: ['sum[k = 0 .. 2^32 div q - 1](term_54(k)) = part_2', 'part_2', 'ite(2^32 div q >= 1, 2^32 div q, 0)', '2^32 div q'], valid: 'fact_16 |- sum[k = 0 .. 2^32 div q - 1](term_54(k)) = 2^32 div q'}
      - {name: s208, rule: congruence, uses: [s188, s207], with: ['term_55 = part_2', 'part_2', 'sum[k = 0 .. 2^32 div q - 1](term_57(k))', '2^32 div q'], valid: 'fact_16 |- term_55 = 2^32 div q'}
      - {name: s209, rule: resolution, uses: [s186, s208], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_55 = 2^32 div q'}
      - {name: s210, rule: congruence, uses: [s153, s209], with: ['term_52 = part_2', 'part_2', 'term_63', '2^32 div q'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_52 = 2^32 div q'}
      - {name: s211, rule: congruence, uses: [s148, s210], with: ['term_15 = part_2', 'part_2', 'term_53', '2^32 div q'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_15 = 2^32 div q'}
      - {name: s212, rule: congruence, uses: [s54, s211], with: ['sum[k = 2^32 mod q .. 2^32 - 1](term_1(k)) = part_2', 'part_2', 'term_16', '2^32 div q'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- sum[k = 2^32 mod q .. 2^32 - 1](term_1(k)) = 2^32 div q'}
      - {name: s213, rule: congruence, uses: [s50, s212], with: ['part_2 + part_3', 'part_2', 'sum[k = 0 .. (2^32 mod q) - 1](term_3(k))', '-(2^32 div q) - term_11', 'part_3', 'sum[k = 2^32 mod q .. 2^32 - 1](term_3(k))', '2^32 div q'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- term_9 = -term_11'}
      - {name: s214, rule: congruence, uses: [s30, s213], with: ['sum[k = 0 .. 2^32 - 1](term_1(k)) = part_2', 'part_2', 'term_9', 'term_64'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- sum[k = 0 .. 2^32 - 1](term_1(k)) = -term_11'}
      - {name: s215, rule: congruence, uses: [s214], with: ['1/2^32 * part_2', 'part_2', 'sum[k = 0 .. 2^32 - 1](term_3(k))', 'term_64'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- sum[k = 0 .. 2^32 - 1](term_1(k)) / 2^32 = -((2^32 div q) / ((2^32 mod q) - 2^32))'}
      - {name: s216, rule: pt-sample, uses: [s215], pt: 'c >= 0 and c < q and q < 2^32 + 1 |- pt[X <-$ uniform(0, 2^32 - 1)](term_65) = -((2^32 div q) / ((2^32 mod q) - 2^32))'}
      - {name: s217, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^32 - 1 -> k >= 0 and k < 2^32 } X <-$ uniform(0, 2^32 - 1) { X >= 0 and X < 2^32 }'}
      - {name: s218, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^32) and not (k >= 0 and not (k >= 2^32)))'], valid: 'not (term_66 >= 0 and not (term_66 >= 2^32) and not (term_66 >= 0 and not (term_66 >= 2^32))) |- forall k. k < 0 or k >= 2^32 or k >= 0 and k < 2^32'}
      - {name: s219, rule: resolution, uses: [s218], valid: '|- forall k. 0 <= k <= 2^32 - 1 -> k >= 0 and k < 2^32'}
      - {name: s220, rule: CONS, uses: [s217, s219], PHL_d: '{ true } X <-$ uniform(0, 2^32 - 1) { X >= 0 and X < 2^32 }'}
      - {name: s221, rule: CONS, uses: [s220], PHL_d: '{ fact_18 } X <-$ uniform(0, 2^32 - 1) { X >= 0 and X < 2^32 }'}
      - {name: s222, rule: definition, with: ['term_67'], valid: 'X >= 2^32 mod q |- term_67 = [c = X mod q]'}
      - {name: s223, rule: arithmetic, with: ['-1', '1'], valid: '[c = X mod q] = term_67 |- [c = X mod q] <= term_67'}
      - {name: s224, rule: resolution, uses: [s222, s223], valid: '(X >= 0 and X < 2^32) and not (X < 2^32 mod q) |- [c = X mod q] <= term_65'}
      - {name: s225, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^32 - 1](term_3(k))', '-1', 'term_4', '-1', 'term_5'], valid: 'fact_18 |- sum[k = 0 .. 2^32 - 1](term_1(k)) = term_2'}
      - {name: s226, rule: resolution, valid: 'fact_19 |- fact_2'}
      - {name: s227, rule: resolution, uses: [s6, s9, s10, s11], valid: 'fact_18 |- 2^32 mod q < 2^32 + 1'}
      - {name: s228, rule: congruence, uses: [s227], with: ['[part_1 != 1]', 'part_1', '[2^32 mod q >= 2^32 + 1]', '0'], valid: 'fact_18 |- [2^32 mod q < 2^32 + 1] = 1'}
      - {name: s229, rule: congruence, uses: [s228, s14], with: ['[2^32 mod q <= 2^32] = part_1', 'part_1', '1', '1'], valid: 'fact_18 |- 2^32 mod q <= 2^32'}
      - {name: s230, rule: resolution, uses: [s229, s16], valid: 'fact_18 and fact_2 |- fact_4'}
      - {name: s231, rule: congruence, with: ['part_1 * term_6', 'part_1', '[not (index_1 >= 2^32 mod q)]', '0'], valid: 'fact_20 |- term_7 = 0'}
      - {name: s232, rule: congruence, with: ['part_1 * term_6', 'part_1', '[not (index_1 >= 2^32 mod q)]', '1'], valid: 'fact_19 |- term_7 = term_6'}
      - {name: s233, rule: reindex, uses: [s226, s230, s231, s232], with: ['index_1', 'term_4', 'sum[k = 0 .. (2^32 mod q) - 1](term_3(k))', 'index_1', 'index_1'], valid: 'fact_18 |- term_4 = sum[k = 0 .. (2^32 mod q) - 1](term_1(k))'}
      - {name: s234, rule: resolution, valid: 'fact_20 |- fact_6'}
      - {name: s235, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '2^32 mod q <= index_1, X >= 0, X + 1 <= 2^32 mod q |- index_1 >= 0'}
      - {name: s236, rule: resolution, uses: [s235], valid: 'fact_18 and fact_6 |- fact_8'}
      - {name: s237, rule: congruence, with: ['part_1 * term_6', 'part_1', '[index_1 >= 2^32 mod q]', '0'], valid: 'fact_19 |- term_8 = 0'}
      - {name: s238, rule: congruence, with: ['part_1 * term_6', 'part_1', '[index_1 >= 2^32 mod q]', '1'], valid: 'fact_20 |- term_8 = term_6'}
      - {name: s239, rule: reindex, uses: [s234, s236, s237, s238], with: ['index_1', 'term_5', 'sum[k = 2^32 mod q .. 2^32 - 1](term_3(k))', 'index_1', 'index_1'], valid: 'fact_18 |- term_5 = sum[k = 2^32 mod q .. 2^32 - 1](term_1(k))'}
      - {name: s240, rule: congruence, uses: [s225, s233, s239], with: ['sum[k = 0 .. 2^32 - 1](term_1(k)) = part_2 + part_3', 'part_2', 'term_4', 'sum[k = 0 .. (2^32 mod q) - 1](term_3(k))', 'part_3', 'term_5', 'sum[k = 2^32 mod q .. 2^32 - 1](term_3(k))'], valid: 'fact_18 |- sum[k = 0 .. 2^32 - 1](term_1(k)) = term_9'}
      - {name: s241, rule: resolution, valid: 'fact_18 and fact_2 |- 2^32 mod q > index_1'}
      - {name: s242, rule: resolution, uses: [s32, s10, s6, s22], valid: 'fact_18 and fact_2 |- index_1 >= 0 and q > index_1'}
      - {name: s243, rule: quotient, uses: [s242], with: ['index_1', 'q', '0'], valid: 'fact_18 and fact_2 |- index_1 mod q = index_1'}
      - {name: s244, rule: congruence, uses: [s241, s243], with: ['ite(part_1 = 1, -((2^32 div q) / ((2^32 mod q) - 2^32)), [c = part_4])', 'part_1', '[2^32 mod q > index_1]', '1', 'part_4', 'index_1 mod q', 'index_1'], valid: 'fact_18 and fact_2 |- term_6 = -((2^32 div q) / ((2^32 mod q) - 2^32))'}
      - {name: s245, rule: sum, uses: [s244, s36], with: ['index_1', '0', '1', 'sum[k = 0 .. (2^32 mod q) - 1](term_3(k))', '-1', 'sum[k = 0 .. (2^32 mod q) - 1](-((2^32 div q) / ((2^32 mod q) - 2^32)))'], valid: 'fact_18 |- sum[k = 0 .. (2^32 mod q) - 1](term_1(k)) = -term_10'}
      - {name: s246, rule: arithmetic, with: ['1', '1', '1'], valid: 'X + 1 <= 2^32 mod q, X >= 0 |- 2^32 mod q >= 1'}
      - {name: s247, rule: resolution, uses: [s246], valid: 'fact_18 |- 2^32 mod q >= 1'}
      - {name: s248, rule: congruence, uses: [s247], with: ['-1 * (2^32 div q) * ite(part_1 = 1, 2^32 mod q, 0) * (1 / ((2^32 mod q) - 2^32))', 'part_1', '[2^32 mod q >= 1]', '1'], valid: 'fact_18 |- -term_10 = -((2^32 mod q) * (2^32 div q) / ((2^32 mod q) - 2^32))'}
      - {name: s249, rule: resolution, uses: [s6, s45, s10, s11], valid: 'fact_18 |- 2^32 mod q != 2^32'}
      - {name: s250, rule: inverse, uses: [s249], with: ['-2^32 + (2^32 mod q)'], valid: 'fact_18 |- ((2^32 mod q) - 2^32) / ((2^32 mod q) - 2^32) = 1'}
      - {name: s251, rule: congruence, uses: [s250], with: ['-term_11 + -(2^32 div q) * part_2', 'part_2', '-(2^32 / ((2^32 mod q) - 2^32)) + (2^32 mod q) / ((2^32 mod q) - 2^32)', '1'], valid: 'fact_18 |- term_12 = -(2^32 div q) - term_11'}
      - {name: s252, rule: congruence, uses: [s248, s251], with: ['-term_10 = part_2', 'part_2', '-1 * (2^32 mod q) * (2^32 div q) * (1 / ((2^32 mod q) - 2^32))', '-(2^32 div q) - term_11'], valid: 'fact_18 |- -term_10 = -(2^32 div q) - term_11'}
      - {name: s253, rule: congruence, uses: [s245, s252], with: ['sum[k = 0 .. (2^32 mod q) - 1](term_1(k)) = part_2', 'part_2', 'term_13', '-(2^32 div q) - term_11'], valid: 'fact_18 |- sum[k = 0 .. (2^32 mod q) - 1](term_1(k)) = -(2^32 div q) - term_11'}
      - {name: s254, rule: resolution, valid: 'fact_18 and fact_6 |- 2^32 mod q <= index_1'}
      - {name: s255, rule: congruence, uses: [s254], with: ['term_14', 'part_1', '[2^32 mod q > index_1]', '0'], valid: 'fact_18 and fact_6 |- term_6 = [c = index_1 mod q]'}
      - {name: s256, rule: sum, uses: [s255, s53], with: ['index_1', '0', '1', 'sum[k = 2^32 mod q .. 2^32 - 1](term_3(k))', '-1', 'term_16'], valid: 'fact_18 |- sum[k = 2^32 mod q .. 2^32 - 1](term_1(k)) = term_15'}
      - {name: s257, rule: congruence, with: ['part_1 * 1', 'part_1', '[c = index_1 mod q]', '0'], valid: '(fact_18 and fact_6) and c != index_1 mod q |- [c = index_1 mod q] * 1 = 0'}
      - {name: s258, rule: resolution, uses: [s6], valid: 'fact_21 |- c >= 0 and c < q'}
      - {name: s259, rule: quotient, uses: [s258], with: ['c', 'q', '0'], valid: 'fact_21 |- c mod q = c'}
      - {name: s260, rule: congruence, uses: [s259], with: ['term_19', 'part_1', 'c mod q', 'c'], valid: 'fact_21 |- term_17 = term_18'}
      - {name: s261, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'X >= 0, X + 1 <= 2^32 mod q, c + 1 <= q |- c + 1 <= q + (2^32 mod q)'}
      - {name: s262, rule: resolution, uses: [s6, s261, s60, s10, s22], valid: 'fact_21 |- c < q + (2^32 mod q) and c + q >= 2^32 mod q'}
      - {name: s263, rule: resolution, uses: [s69, s63, s68, s67], valid: 'c + q >= 2^32 mod q |- term_20 = 0, c >= 2^32 mod q'}
      - {name: s264, rule: resolution, uses: [s262, s263, s65, s64, s63, s62], valid: 'fact_21 |- term_20 = 0'}
      - {name: s265, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1', '1'], valid: '2^32 - 1 >= index_1, (index_1 - c) div q >= ((2^32 - 1) - c) div q + 1, q >= (((2^32 - 1) - c) mod q) + 1, term_22 = 2^32 - 1, term_23 = index_1, (index_1 - c) mod q = 0, term_21 >= 0 |-'}
      - {name: s266, rule: resolution, uses: [s74, s265], valid: '2^32 - 1 >= index_1, (index_1 - c) div q >= ((2^32 - 1) - c) div q + 1, q >= (((2^32 - 1) - c) mod q) + 1, term_22 = 2^32 - 1, term_23 = index_1, (index_1 - c) mod q = 0, q >= 1 |-'}
      - {name: s267, rule: resolution, uses: [s266, s77], valid: 'term_22 = 2^32 - 1, term_23 = index_1, (index_1 - c) mod q = 0, (index_1 - c) div q > ((2^32 - 1) - c) div q, q >= 1 |- index_1 >= 2^32'}
      - {name: s268, rule: resolution, uses: [s6, s71, s72, s73, s267, s11], valid: 'fact_21 |- (index_1 - c) div q <= ((2^32 - 1) - c) div q'}
      - {name: s269, rule: congruence, uses: [s264, s268], with: ['[(index_1 - c) div q - part_1 >= 1 and part_4 != 1]', 'part_1', '((2^32 mod q) - c - 1) div q', '-1 * [c >= 2^32 mod q]', 'part_4', '[(index_1 - c) div q > ((2^32 - 1) - c) div q]', '0'], valid: 'fact_21 |- term_18 = [term_24 >= 1]'}
      - {name: s270, rule: congruence, uses: [s260, s269], with: ['[fact_10] = part_2', 'part_2', 'term_18', '[term_24 >= 1]'], valid: 'fact_21 |- [fact_10] = [term_24 >= 1]'}
      - {name: s271, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1', '1', '-1'], valid: '2^32 mod q >= 0, 0 >= term_24, [c >= 2^32 mod q] = 1, q >= c + 1, index_1 >= 2^32 mod q, term_26 >= 0, term_23 = index_1, (index_1 - c) mod q = 0 |-'}
      - {name: s272, rule: resolution, uses: [s82, s83, s271], valid: '2^32 mod q >= 0, 0 >= term_24, [c >= 2^32 mod q] = 1, q >= c + 1, index_1 >= 2^32 mod q, q >= 1, term_23 = index_1, (index_1 - c) mod q = 0 |-'}
      - {name: s273, rule: resolution, uses: [s6, s11, s10, s72, s73, s90, s272], valid: 'fact_21 |- term_24 >= 1'}
      - {name: s274, rule: congruence, uses: [s270, s273], with: ['[fact_10] = part_2', 'part_2', '[term_24 >= 1]', '1'], valid: 'fact_21 |- [fact_10] = 1'}
      - {name: s275, rule: congruence, uses: [s274, s14], with: ['[fact_10] = part_1', 'part_1', '1', '1'], valid: 'fact_21 |- fact_10'}
      - {name: s276, rule: resolution, valid: 'fact_21 |- c = index_1 mod q'}
      - {name: s277, rule: congruence, uses: [s276], with: ['1 * part_1 mod q', 'part_1', '-c + (index_1 mod q)', '0'], valid: 'fact_21 |- 1 * ((index_1 mod q) - c) mod q = 0'}
      - {name: s278, rule: arithmetic, with: ['1', '1', '1'], valid: '(index_1 - c) mod q = 0, index_1 = term_27 |- index_1 >= term_28'}
      - {name: s279, rule: arithmetic, with: ['-1', '-1', '1'], valid: '(index_1 - c) mod q = 0, index_1 = term_27 |- index_1 <= term_28'}
      - {name: s280, rule: resolution, uses: [s277, s94, s278, s98, s279], valid: 'fact_21 |- index_1 = term_28'}
      - {name: s281, rule: congruence, uses: [s280], with: ['term_33', 'part_1', 'term_30', 'index_1'], valid: 'fact_21 |- term_31 = term_32'}
      - {name: s282, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_34', '1'], valid: 'fact_21 |- term_34 * 1 = 1'}
      - {name: s283, rule: congruence, uses: [s281, s282], with: ['term_31 = part_2', 'part_2', 'term_32', '1'], valid: 'fact_21 |- term_31 = 1'}
      - {name: s284, rule: congruence, with: ['part_1 * 1', 'part_1', '[c = index_1 mod q]', '1'], valid: 'fact_21 |- [c = index_1 mod q] * 1 = 1'}
      - {name: s285, rule: congruence, uses: [s283, s284], with: ['term_31 = part_2', 'part_2', '1', '[c = index_1 mod q]'], valid: 'fact_21 |- term_31 = [c = index_1 mod q]'}
      - {name: s286, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_35', '0'], valid: '(fact_18 and term_25 <= index_1 <= ((2^32 - 1) - (c mod q)) div q) and fact_12 |- term_35 * 1 = 0'}
      - {name: s287, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_36', '1'], valid: 'fact_22 |- term_36 * 1 = 1'}
      - {name: s288, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_35', '1'], valid: 'fact_22 |- term_35 * 1 = 1'}
      - {name: s289, rule: congruence, uses: [s287, s288], with: ['term_36 * 1 = part_2', 'part_2', '1', '[fact_13]'], valid: 'fact_22 |- term_36 * 1 = [fact_13]'}
      - {name: s290, rule: reindex, uses: [s257, s275, s280, s285, s286, s289], with: ['index_1', 'term_37', 'term_40', '(index_1 - (c mod q)) div q', 'q * index_1 + (c mod q)'], valid: 'fact_18 |- term_37 = term_39'}
      - {name: s291, rule: congruence, uses: [s290], with: ['sum[k = 2^32 mod q .. 2^32 - 1](0) + part_2', 'part_2', 'term_37', 'term_42'], valid: 'fact_18 |- sum[k = 2^32 mod q .. 2^32 - 1](0) + term_37 = term_39'}
      - {name: s292, rule: resolution, uses: [s113, s6, s22], valid: 'fact_18 |- c mod q >= 0 and q > c mod q'}
      - {name: s293, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'q >= (c mod q) + 1, X >= 0, X + 1 <= 2^32 mod q, q * ((2^32 mod q) div q) = 0 |- q + (2^32 mod q) >= (c mod q) + q * ((2^32 mod q) div q) + 1'}
      - {name: s294, rule: arithmetic, with: ['-1', '1', '1'], valid: 'q * ((2^32 mod q) div q) = 0, 2^32 mod q <= (c mod q) + q * ((2^32 mod q) div q) |- 2^32 mod q <= c mod q'}
      - {name: s295, rule: resolution, uses: [s121, s120, s119, s118, s294], valid: 'q + (2^32 mod q) > (c mod q) + q * ((2^32 mod q) div q), q * ((2^32 mod q) div q) = 0 |- term_25 = term_44, 2^32 mod q > (c mod q) + q * ((2^32 mod q) div q)'}
      - {name: s296, rule: arithmetic, with: ['1', '1', '1'], valid: '2^32 mod q >= (c mod q) + q * ((2^32 mod q) div q) + 1, q * ((2^32 mod q) div q) = 0 |- 2^32 mod q >= (c mod q) + 1'}
      - {name: s297, rule: arithmetic, with: ['1', '1', '1'], valid: '((2^32 mod q) - (c mod q) - 1) div q = (2^32 mod q) div q, [2^32 mod q > c mod q] <= 1 |- term_25 >= term_44'}
      - {name: s298, rule: resolution, uses: [s296, s124, s120, s297, s129], valid: 'q * ((2^32 mod q) div q) = 0, q + (c mod q) + q * ((2^32 mod q) div q) >= 2^32 mod q, 2^32 mod q > (c mod q) + q * ((2^32 mod q) div q) |- term_25 = term_44'}
      - {name: s299, rule: arithmetic, with: ['1', '1', '1'], valid: 'q <= 0, c >= 0 |- c >= q'}
      - {name: s300, rule: resolution, uses: [s6, s292, s112, s293, s295, s298, s128, s299], valid: 'fact_18 |- term_25 = term_44'}
      - {name: s301, rule: congruence, uses: [s300], with: ['sum[k = part_1 + 1 .. ((2^32 - 1) - (c mod q)) div q](term_41(k))', 'part_1', '((2^32 mod q) - (c mod q) - 1) div q', '-1 + (2^32 mod q) div q + [2^32 mod q > c mod q]'], valid: 'fact_18 |- term_39 = term_47'}
      - {name: s302, rule: congruence, uses: [s291, s301], with: ['term_15 = part_2', 'part_2', 'term_42', 'term_48'], valid: 'fact_18 |- term_15 = term_47'}
      - {name: s303, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'q >= (c mod q) + 1, X >= 0, X + 1 <= 2^32 mod q, (2^32 mod q) + q * (2^32 div q) = 2^32 |- q + (2^32 - 1) >= q * (2^32 div q) + (c mod q)'}
      - {name: s304, rule: resolution, uses: [s145, s137, s144, s143, s141], valid: 'q + (2^32 - 1) >= q * (2^32 div q) + (c mod q), (2^32 mod q) + q * (2^32 div q) = 2^32, q * (2^32 div q) + (c mod q) >= 2^32 |- term_49 = ((2^32 - 1) - (c mod q)) div q + 1'}
      - {name: s305, rule: resolution, uses: [s292, s133, s303, s304, s140, s134, s115], valid: 'fact_18 |- term_49 = ((2^32 - 1) - (c mod q)) div q + 1'}
      - {name: s306, rule: congruence, uses: [s305], with: ['sum[k = term_44 .. part_1](term_41(k))', 'part_1', '((2^32 - 1) - (c mod q)) div q', '-1 + 2^32 div q + [2^32 mod q > c mod q]'], valid: 'fact_18 |- term_47 = term_52'}
      - {name: s307, rule: congruence, uses: [s302, s306], with: ['term_15 = part_2', 'part_2', 'term_48', 'term_53'], valid: 'fact_18 |- term_15 = term_52'}
      - {name: s308, rule: resolution, uses: [s10, s6, s22], valid: 'fact_18 |- 2^32 mod q >= 0 and q > 2^32 mod q'}
      - {name: s309, rule: quotient, uses: [s308], with: ['2^32 mod q', 'q', '0'], valid: 'fact_18 |- (2^32 mod q) div q = 0'}
      - {name: s310, rule: resolution, uses: [s6], valid: 'fact_18 |- c >= 0 and c < q'}
      - {name: s311, rule: quotient, uses: [s310], with: ['c', 'q', '0'], valid: 'fact_18 |- c mod q = c'}
      - {name: s312, rule: congruence, uses: [s309, s311], with: ['term_56', 'part_1', '(2^32 mod q) div q', '0', 'part_4', 'c mod q', 'c'], valid: 'fact_18 |- term_52 = term_55'}
      - {name: s313, rule: resolution, valid: 'fact_18 and c < 2^32 mod q |- c < 2^32 mod q'}
      - {name: s314, rule: congruence, uses: [s313], with: ['term_58', 'part_1', '[c >= 2^32 mod q]', '0'], valid: 'fact_18 and c < 2^32 mod q |- term_55 = sum[k = 1 .. 2^32 div q](term_54(k))'}
      - {name: s315, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'q + q * (0 div q) <= 0, c >= 0, q * (0 div q) = 0 |- c >= q'}
      - {name: s316, rule: resolution, uses: [s156, s157, s158, s6, s315], valid: 'fact_23 |- index_1 + 0 div q = q * index_1 div q'}
      - {name: s317, rule: resolution, uses: [s6, s161, s164, s11], valid: 'fact_23 |- c + q * index_1 < 2^32'}
      - {name: s318, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'q <= 0, X >= 0, X + 1 <= 2^32 mod q |- q <= 2^32 mod q'}
      - {name: s319, rule: resolution, uses: [s318, s169], valid: 'X >= 0, c >= 0, index_1 >= 1, q > 2^32 mod q |- X >= 2^32 mod q, c + q * index_1 >= 2^32 mod q'}
      - {name: s320, rule: resolution, uses: [s6, s319, s10, s11], valid: 'fact_23 |- c + q * index_1 >= 2^32 mod q'}
      - {name: s321, rule: congruence, uses: [s316, s317, s320], with: ['term_60', 'part_1', 'q * index_1 div q', 'index_1 + 0 div q', 'part_4', '[c + q * index_1 >= 2^32]', '0', 'part_5', 'term_61', '1'], valid: 'fact_23 |- term_59 = [0 div q = 0]'}
      - {name: s322, rule: resolution, uses: [s6, s11], valid: 'fact_23 |- q >= 1'}
      - {name: s323, rule: quotient, uses: [s322], with: ['0', 'q', '0'], valid: 'fact_23 |- 0 div q = 0'}
      - {name: s324, rule: congruence, uses: [s323], with: ['[part_1 = 0]', 'part_1', '0 div q', '0'], valid: 'fact_23 |- [0 div q = 0] = 1'}
      - {name: s325, rule: congruence, uses: [s321, s324], with: ['term_59 = part_2', 'part_2', '[0 div q = 0]', '1'], valid: 'fact_23 |- term_59 = 1'}
      - {name: s326, rule: sum, uses: [s325, s177], with: ['index_1', '0', '1', 'sum[k = 1 .. 2^32 div q](term_57(k))', '-1', 'sum[k = 1 .. 2^32 div q](1)'], valid: 'fact_18 and c < 2^32 mod q |- sum[k = 1 .. 2^32 div q](term_54(k)) = ite(2^32 div q >= 1, 2^32 div q, 0)'}
      - {name: s327, rule: resolution, uses: [s318, s181], valid: 'X >= 0, (2^32 mod q) + q * (2^32 div q) = 2^32, q > 2^32 mod q |- X >= 2^32 mod q, q >= 2^32 + 1, 2^32 div q >= 1'}
      - {name: s328, rule: resolution, uses: [s6, s161, s327, s10, s11], valid: 'fact_18 and c < 2^32 mod q |- 2^32 div q >= 1'}
      - {name: s329, rule: congruence, uses: [s328], with: ['ite(part_1 = 1, 2^32 div q, 0)', 'part_1', '[2^32 div q >= 1]', '1'], valid: 'fact_18 and c < 2^32 mod q |- ite(2^32 div q >= 1, 2^32 div q, 0) = 2^32 div q'}
      - {name: s330, rule: congruence, uses: [s326, s329], with: ['sum[k = 1 .. 2^32 div q](term_54(k)) = part_2', 'part_2', 'ite(2^32 div q >= 1, 2^32 div q, 0)', '2^32 div q'], valid: 'fact_18 and c < 2^32 mod q |- sum[k = 1 .. 2^32 div q](term_54(k)) = 2^32 div q'}
      - {name: s331, rule: congruence, uses: [s314, s330], with: ['term_55 = part_2', 'part_2', 'sum[k = 1 .. 2^32 div q](term_57(k))', '2^32 div q'], valid: 'fact_18 and c < 2^32 mod q |- term_55 = 2^32 div q'}
      - {name: s332, rule: resolution, valid: 'fact_18 and c >= 2^32 mod q |- c >= 2^32 mod q'}
      - {name: s333, rule: congruence, uses: [s332], with: ['term_58', 'part_1', '[c >= 2^32 mod q]', '1'], valid: 'fact_18 and c >= 2^32 mod q |- term_55 = sum[k = 0 .. 2^32 div q - 1](term_54(k))'}
      - {name: s334, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'q + q * (0 div q) <= 0, X >= 0, X + 1 <= 2^32 mod q, c >= 2^32 mod q, q * (0 div q) = 0 |- c >= q'}
      - {name: s335, rule: resolution, uses: [s156, s157, s158, s6, s334], valid: 'fact_24 |- index_1 + 0 div q = q * index_1 div q'}
      - {name: s336, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1', '1'], valid: 'q >= c + 1, 2^32 div q >= index_1 + 1, c + q * index_1 >= 2^32, 2^32 mod q >= X + 1, (2^32 mod q) + q * (2^32 div q) = 2^32, X >= 0, term_62 >= 0 |-'}
      - {name: s337, rule: resolution, uses: [s190, s336], valid: 'q >= c + 1, 2^32 div q >= index_1 + 1, c + q * index_1 >= 2^32, 2^32 mod q >= X + 1, (2^32 mod q) + q * (2^32 div q) = 2^32, X >= 0, q >= 1 |-'}
      - {name: s338, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'X >= 0, X + 1 <= 2^32 mod q, c >= 2^32 mod q, c + 1 <= q |- q >= 1'}
      - {name: s339, rule: resolution, uses: [s161, s6, s337, s338], valid: 'fact_24 |- c + q * index_1 < 2^32'}
      - {name: s340, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 >= 0, c >= 2^32 mod q, 2^32 mod q >= c + 1 + q * index_1, (q - 1) * index_1 >= 0 |-'}
      - {name: s341, rule: resolution, uses: [s194, s340], valid: 'index_1 >= 0, c >= 2^32 mod q, 2^32 mod q >= c + 1 + q * index_1, q >= 1 |-'}
      - {name: s342, rule: resolution, uses: [s341, s6, s338], valid: 'fact_24 |- c + q * index_1 >= 2^32 mod q'}
      - {name: s343, rule: congruence, uses: [s335, s339, s342], with: ['term_60', 'part_1', 'q * index_1 div q', 'index_1 + 0 div q', 'part_4', '[c + q * index_1 >= 2^32]', '0', 'part_5', 'term_61', '1'], valid: 'fact_24 |- term_59 = [0 div q = 0]'}
      - {name: s344, rule: resolution, uses: [s6, s11], valid: 'fact_24 |- q >= 1'}
      - {name: s345, rule: quotient, uses: [s344], with: ['0', 'q', '0'], valid: 'fact_24 |- 0 div q = 0'}
      - {name: s346, rule: congruence, uses: [s345], with: ['[part_1 = 0]', 'part_1', '0 div q', '0'], valid: 'fact_24 |- [0 div q = 0] = 1'}
      - {name: s347, rule: congruence, uses: [s343, s346], with: ['term_59 = part_2', 'part_2', '[0 div q = 0]', '1'], valid: 'fact_24 |- term_59 = 1'}
      - {name: s348, rule: sum, uses: [s347, s203], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^32 div q - 1](term_57(k))', '-1', 'sum[k = 0 .. 2^32 div q - 1](1)'], valid: 'fact_18 and c >= 2^32 mod q |- sum[k = 0 .. 2^32 div q - 1](term_54(k)) = ite(2^32 div q >= 1, 2^32 div q, 0)'}
      - {name: s349, rule: resolution, uses: [s6, s338, s161, s181, s10], valid: 'fact_18 and c >= 2^32 mod q |- 2^32 div q >= 1'}
      - {name: s350, rule: congruence, uses: [s349], with: ['ite(part_1 = 1, 2^32 div q, 0)', 'part_1', '[2^32 div q >= 1]', '1'], valid: 'fact_18 and c >= 2^32 mod q |- ite(2^32 div q >= 1, 2^32 div q, 0) = 2^32 div q'}
      - {name: s351, rule: congruence, uses: [s348, s350], with: ['sum[k = 0 .. 2^32 div q - 1](term_54(k)) = part_2', 'part_2', 'ite(2^32 div q >= 1, 2^32 div q, 0)', '2^32 div q'], valid: 'fact_18 and c >= 2^32 mod q |- sum[k = 0 .. 2^32 div q - 1](term_54(k)) = 2^32 div q'}
      - {name: s352, rule: congruence, uses: [s333, s351], with: ['term_55 = part_2', 'part_2', 'sum[k = 0 .. 2^32 div q - 1](term_57(k))', '2^32 div q'], valid: 'fact_18 and c >= 2^32 mod q |- term_55 = 2^32 div q'}
      - {name: s353, rule: resolution, uses: [s331, s352], valid: 'fact_18 |- term_55 = 2^32 div q'}
      - {name: s354, rule: congruence, uses: [s312, s353], with: ['term_52 = part_2', 'part_2', 'term_63', '2^32 div q'], valid: 'fact_18 |- term_52 = 2^32 div q'}
      - {name: s355, rule: congruence, uses: [s307, s354], with: ['term_15 = part_2', 'part_2', 'term_53', '2^32 div q'], valid: 'fact_18 |- term_15 = 2^32 div q'}
      - {name: s356, rule: congruence, uses: [s256, s355], with: ['sum[k = 2^32 mod q .. 2^32 - 1](term_1(k)) = part_2', 'part_2', 'term_16', '2^32 div q'], valid: 'fact_18 |- sum[k = 2^32 mod q .. 2^32 - 1](term_1(k)) = 2^32 div q'}
      - {name: s357, rule: congruence, uses: [s253, s356], with: ['part_2 + part_3', 'part_2', 'sum[k = 0 .. (2^32 mod q) - 1](term_3(k))', '-(2^32 div q) - term_11', 'part_3', 'sum[k = 2^32 mod q .. 2^32 - 1](term_3(k))', '2^32 div q'], valid: 'fact_18 |- term_9 = -term_11'}
      - {name: s358, rule: congruence, uses: [s240, s357], with: ['sum[k = 0 .. 2^32 - 1](term_1(k)) = part_2', 'part_2', 'term_9', 'term_64'], valid: 'fact_18 |- sum[k = 0 .. 2^32 - 1](term_1(k)) = -term_11'}
      - {name: s359, rule: congruence, uses: [s358], with: ['1/2^32 * part_2', 'part_2', 'sum[k = 0 .. 2^32 - 1](term_3(k))', 'term_64'], valid: 'fact_18 |- sum[k = 0 .. 2^32 - 1](term_1(k)) / 2^32 = -((2^32 div q) / ((2^32 mod q) - 2^32))'}
      - {name: s360, rule: pt-sample, uses: [s359], pt: 'fact_18 |- pt[X <-$ uniform(0, 2^32 - 1)](term_65) = -((2^32 div q) / ((2^32 mod q) - 2^32))'}
      - {name: s361, rule: definition, with: ['term_67'], valid: 'X < 2^32 mod q |- term_67 = -((2^32 div q) / ((2^32 mod q) - 2^32))'}
      - {name: s362, rule: resolution, uses: [s361], valid: 'fact_18 |- -((2^32 div q) / ((2^32 mod q) - 2^32)) = term_65'}
      - {name: s363, rule: pt-rewrite, uses: [s360, s362], pt: 'fact_18 |- pt[X <-$ uniform(0, 2^32 - 1)](term_65) = term_65'}
      - {name: s364, rule: arithmetic, with: ['-1', '1', '1'], valid: '[c = X mod q] = term_67, [c = X mod q] >= 0 |- term_67 >= 0'}
      - {name: s365, rule: arithmetic, with: ['1', '1', '1'], valid: '2^32 mod q >= 0, q <= 0 |- q <= 2^32 mod q'}
      - {name: s366, rule: arithmetic, with: ['1', '1', '1'], valid: '0 > term_67, term_68 = 0 |- (2^32 div q) / ((2^32 mod q) - 2^32) > 0'}
      - {name: s367, rule: arithmetic, with: ['1', '1', '1'], valid: '2^32 > 2^32 mod q, (2^32 mod q) + q * (2^32 div q) = 2^32 |- q * (2^32 div q) > 0'}
      - {name: s368, rule: product, with: ['term_70', 'q * (2^32 div q)'], valid: '(2^32 div q) / ((2^32 mod q) - 2^32) > 0, q * (2^32 div q) > 0 |- term_69 > 0'}
      - {name: s369, rule: arithmetic, with: ['1', '2^32 div q', '-1 * (2^32 div q) * (1 / ((2^32 mod q) - 2^32))', '1'], valid: 'term_69 > 0, (2^32 mod q) / ((2^32 mod q) - 2^32) = 2^32 / ((2^32 mod q) - 2^32) + 1, (2^32 mod q) + q * (2^32 div q) = 2^32 |- 0 >= 2^32 div q'}
      - {name: s370, rule: arithmetic, with: ['1', '1', '1 - (2^32 div q) / ((2^32 mod q) - 2^32)', '1', '2^32 div q'], valid: '(q - 1) * -(2^32 div q) >= 0, 2^32 - 1 >= 2^32 mod q, (2^32 mod q) + q * (2^32 div q) = 2^32, term_69 > 0, (2^32 mod q) / ((2^32 mod q) - 2^32) = 2^32 / ((2^32 mod q) - 2^32) + 1 |-'}
      - {name: s371, rule: resolution, uses: [s366, s367, s368, s369, s179, s370], valid: 'q >= 1, 0 > term_67, term_68 = 0, 2^32 > 2^32 mod q, (2^32 mod q) + q * (2^32 div q) = 2^32, (2^32 mod q) / ((2^32 mod q) - 2^32) = 2^32 / ((2^32 mod q) - 2^32) + 1, 2^32 - 1 >= 2^32 mod q |-'}
      - {name: s372, rule: trichotomy, with: ['-2^32 + (2^32 mod q)', '0'], valid: '|- (2^32 mod q) - 2^32 < 0, (2^32 mod q) - 2^32 = 0, (2^32 mod q) - 2^32 > 0'}
      - {name: s373, rule: inverse, with: ['-2^32 + (2^32 mod q)'], valid: '(2^32 mod q) - 2^32 != 0 |- ((2^32 mod q) - 2^32) * (1 / ((2^32 mod q) - 2^32)) = 1'}
      - {name: s374, rule: resolution, uses: [s365, s371, s372, s9, s373, s45], valid: 'term_68 = 0, (2^32 mod q) + q * (2^32 div q) = 2^32, 2^32 mod q >= 0 and q > 2^32 mod q |- term_67 >= 0, q >= 2^32 + 1'}
      - {name: s375, rule: resolution, uses: [s6, s364, s222, s361, s161, s374, s10, s11], valid: 'X >= 0 and X < 2^32 |- term_65 >= 0'}
      - {name: s376, rule: upper, uses: [s221, s224, s363, s375], pt: 'X >= 0 and X < 2^32 |- pt[code_1]([c = X mod q]) <= term_65'}
      - {name: s377, rule: arithmetic, with: ['1', '1'], valid: '[c = X mod q] = term_67 |- [c = X mod q] >= term_67'}
      - {name: s378, rule: resolution, uses: [s222, s377], valid: '(X >= 0 and X < 2^32) and not (X < 2^32 mod q) |- term_65 <= [c = X mod q]'}
      - {name: s379, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_67 > 1, term_68 = 0 |- 0 >= (2^32 div q) / ((2^32 mod q) - 2^32) + 1'}
      - {name: s380, rule: product, with: ['q - 1', '-1 - (2^32 div q) / ((2^32 mod q) - 2^32)'], valid: 'q >= 1, 0 >= (2^32 div q) / ((2^32 mod q) - 2^32) + 1 |- (q - 1) * (-((2^32 div q) / ((2^32 mod q) - 2^32)) - 1) >= 0'}
      - {name: s381, rule: arithmetic, with: ['1', '1', '-1', '-1', '1 / ((2^32 mod q) - 2^32)', '1'], valid: 'q >= 1, term_67 > 1, term_68 = 0, (2^32 mod q) / ((2^32 mod q) - 2^32) = 2^32 / ((2^32 mod q) - 2^32) + 1, (2^32 mod q) + q * (2^32 div q) = 2^32, (q - 1) * (-((2^32 div q) / ((2^32 mod q) - 2^32)) - 1) >= 0 |-'}
      - {name: s382, rule: resolution, uses: [s379, s380, s381], valid: 'q >= 1, term_67 > 1, term_68 = 0, (2^32 mod q) / ((2^32 mod q) - 2^32) = 2^32 / ((2^32 mod q) - 2^32) + 1, (2^32 mod q) + q * (2^32 div q) = 2^32 |-'}
      - {name: s383, rule: resolution, uses: [s6, s11, s361, s161, s382, s373, s10, s45], valid: 'fact_18 |- term_65 <= 1'}
      - {name: s384, rule: arithmetic, with: ['1', '1', '1'], valid: 'q <= 2^32, q >= (2^32 mod q) + 1 |- 2^32 mod q <= 2^32 - 1'}
      - {name: s385, rule: resolution, uses: [s6, s384, s10, s11], valid: '(X >= 0 and X < 2^32) and (X < 2^32 mod q and 0 = level_1) |- 1 - (2^32 mod q) / 2^32 > 0'}
      - {name: s386, rule: resolution, valid: 'fact_25 |- level_1 = 0'}
      - {name: s387, rule: congruence, uses: [s386], with: ['1 - [2^32 mod q > index_1 and part_1 < 1]', 'part_1', 'level_1', '0'], valid: 'fact_25 |- 1 - [2^32 mod q > index_1 and level_1 < 1] = 1 - [2^32 mod q > index_1]'}
      - {name: s388, rule: sum, uses: [s387], with: ['index_1', '0', '1', 'term_73', '-1', 'term_74'], valid: 'fact_18 and 0 = level_1 |- term_71 = term_72'}
      - {name: s389, rule: sum, with: ['index_1', '0', '1', 'term_74', '-1', 'sum[k = 0 .. 2^32 - 1](1)', '1', 'sum[k = 0 .. 2^32 - 1]([(2^32 mod q) + -1 * k >= 1])'], valid: 'fact_18 and 0 = level_1 |- term_72 = 2^32 - term_75'}
      - {name: s390, rule: resolution, valid: 'fact_25 and 2^32 mod q > index_1 |- fact_2'}
      - {name: s391, rule: resolution, uses: [s6, s9, s10, s11], valid: 'fact_18 and 0 = level_1 |- 2^32 mod q < 2^32 + 1'}
      - {name: s392, rule: congruence, uses: [s391], with: ['[part_1 != 1]', 'part_1', '[2^32 mod q >= 2^32 + 1]', '0'], valid: 'fact_18 and 0 = level_1 |- [2^32 mod q < 2^32 + 1] = 1'}
      - {name: s393, rule: congruence, uses: [s392, s14], with: ['[2^32 mod q <= 2^32] = part_1', 'part_1', '1', '1'], valid: 'fact_18 and 0 = level_1 |- 2^32 mod q <= 2^32'}
      - {name: s394, rule: resolution, uses: [s393, s16], valid: '(fact_18 and 0 = level_1) and fact_2 |- fact_4'}
      - {name: s395, rule: congruence, with: ['part_1 * [2^32 mod q > index_1]', 'part_1', '[not (index_1 >= 2^32 mod q)]', '0'], valid: 'fact_25 and 2^32 mod q <= index_1 |- [not (index_1 >= 2^32 mod q)] * [2^32 mod q > index_1] = 0'}
      - {name: s396, rule: reindex, uses: [s390, s394, s395], with: ['index_1', 'term_76', 'term_78', 'index_1', 'index_1'], valid: 'fact_18 and 0 = level_1 |- term_76 = term_77'}
      - {name: s397, rule: resolution, valid: 'fact_25 and 2^32 mod q <= index_1 |- fact_6'}
      - {name: s398, rule: resolution, uses: [s235], valid: '(fact_18 and 0 = level_1) and fact_6 |- fact_8'}
      - {name: s399, rule: congruence, with: ['part_1 * [2^32 mod q > index_1]', 'part_1', '[index_1 >= 2^32 mod q]', '1'], valid: 'fact_25 and 2^32 mod q <= index_1 |- [index_1 >= 2^32 mod q] * [2^32 mod q > index_1] = [2^32 mod q > index_1]'}
      - {name: s400, rule: reindex, uses: [s397, s398, s399], with: ['index_1', 'term_79', 'term_81', 'index_1', 'index_1'], valid: 'fact_18 and 0 = level_1 |- term_79 = term_80'}
      - {name: s401, rule: congruence, uses: [s396, s400], with: ['term_75 = part_2 + part_3', 'part_2', 'term_76', 'term_78', 'part_3', 'term_79', 'term_81'], valid: 'fact_18 and 0 = level_1 |- term_75 = term_77 + term_80'}
      - {name: s402, rule: resolution, valid: '(fact_18 and 0 = level_1) and fact_2 |- 2^32 mod q > index_1'}
      - {name: s403, rule: congruence, uses: [s402], with: ['[part_1 = 1]', 'part_1', '[2^32 mod q > index_1]', '1'], valid: '(fact_18 and 0 = level_1) and fact_2 |- [2^32 mod q > index_1] = 1'}
      - {name: s404, rule: sum, uses: [s403, s36], with: ['index_1', '0', '1', 'term_78', '-1', 'sum[k = 0 .. (2^32 mod q) - 1](1)'], valid: 'fact_18 and 0 = level_1 |- term_77 = ite(2^32 mod q >= 1, 2^32 mod q, 0)'}
      - {name: s405, rule: resolution, uses: [s246], valid: 'fact_18 and 0 = level_1 |- 2^32 mod q >= 1'}
      - {name: s406, rule: congruence, uses: [s405], with: ['ite(part_1 = 1, 2^32 mod q, 0)', 'part_1', '[2^32 mod q >= 1]', '1'], valid: 'fact_18 and 0 = level_1 |- ite(2^32 mod q >= 1, 2^32 mod q, 0) = 2^32 mod q'}
      - {name: s407, rule: congruence, uses: [s404, s406], with: ['term_77 = part_2', 'part_2', 'ite(2^32 mod q >= 1, 2^32 mod q, 0)', '2^32 mod q'], valid: 'fact_18 and 0 = level_1 |- term_77 = 2^32 mod q'}
      - {name: s408, rule: resolution, valid: '(fact_18 and 0 = level_1) and fact_6 |- 2^32 mod q <= index_1'}
      - {name: s409, rule: congruence, uses: [s408], with: ['[part_1 = 1]', 'part_1', '[2^32 mod q > index_1]', '0'], valid: '(fact_18 and 0 = level_1) and fact_6 |- [2^32 mod q > index_1] = 0'}
      - {name: s410, rule: sum, uses: [s409, s53], with: ['index_1', '0', '1', 'term_81', '-1', 'sum[k = 2^32 mod q .. 2^32 - 1](0)'], valid: 'fact_18 and 0 = level_1 |- term_80 = 0'}
      - {name: s411, rule: congruence, uses: [s407, s410], with: ['part_1 + part_4', 'part_1', 'term_78', '2^32 mod q', 'part_4', 'term_81', '0'], valid: 'fact_18 and 0 = level_1 |- term_77 + term_80 = 2^32 mod q'}
      - {name: s412, rule: congruence, uses: [s401, s411], with: ['term_75 = part_2', 'part_2', 'term_77 + term_80', '2^32 mod q'], valid: 'fact_18 and 0 = level_1 |- term_75 = 2^32 mod q'}
      - {name: s413, rule: congruence, uses: [s412], with: ['2^32 - part_1', 'part_1', 'sum[k = 0 .. 2^32 - 1]([(2^32 mod q) + -1 * k >= 1])', '2^32 mod q'], valid: 'fact_18 and 0 = level_1 |- 2^32 - term_75 = 2^32 - (2^32 mod q)'}
      - {name: s414, rule: congruence, uses: [s389, s413], with: ['term_72 = part_2', 'part_2', '2^32 - term_75', '2^32 - (2^32 mod q)'], valid: 'fact_18 and 0 = level_1 |- term_72 = 2^32 - (2^32 mod q)'}
      - {name: s415, rule: congruence, uses: [s388, s414], with: ['term_71 = part_2', 'part_2', 'term_74', '2^32 - (2^32 mod q)'], valid: 'fact_18 and 0 = level_1 |- term_71 = 2^32 - (2^32 mod q)'}
      - {name: s416, rule: congruence, uses: [s415], with: ['1/2^32 * part_1', 'part_1', 'term_73', '2^32 - (2^32 mod q)'], valid: 'fact_18 and 0 = level_1 |- term_71 / 2^32 = 1 - (2^32 mod q) / 2^32'}
      - {name: s417, rule: pt-sample, uses: [s416], pt: 'fact_18 and 0 = level_1 |- pt[X <-$ uniform(0, 2^32 - 1)]([not (X < 2^32 mod q) or 0 <= level_1 - 1]) = 1 - (2^32 mod q) / 2^32'}
      - {name: s418, rule: recurrent, uses: [s221, s378, s363, s383, s385, s417], with: ['X < 2^32 mod q', '0', '1', '1 - (2^32 mod q) / 2^32', 'level_1'], pt: 'X >= 0 and X < 2^32 |- pt[code_1]([c = X mod q]) >= term_65'}
      - {name: s419, rule: pt-both, uses: [s376, s418], pt: 'X >= 0 and X < 2^32 |- pt[code_1]([c = X mod q]) = term_65'}
      - {name: s420, rule: pt-assign, pt: '|- pt[X <- X mod q]([c = X]) = [c = X mod q]'}
      - {name: s421, rule: pt-seq, uses: [s419, s420], pt: 'X >= 0 and X < 2^32 |- pt[code_1; X <- X mod q]([c = X]) = term_65'}
      - {name: s422, rule: CONS, uses: [s220], PHL_d: '{ c >= 0 and c < q and q < 2^32 + 1 } X <-$ uniform(0, 2^32 - 1) { X >= 0 and X < 2^32 }'}
      - {name: s423, rule: pt-seq, uses: [s216, s421, s422], pt: 'c >= 0 and c < q and q < 2^32 + 1 |- pt[code_2]([c = X]) = -((2^32 div q) / ((2^32 mod q) - 2^32))'}
      - {name: s424, rule: preterm, uses: [s423], with: ['pt[code_2]([c = X])'], valid: 'c >= 0 and c < q and q < 2^32 + 1 |- pt[code_2]([c = X]) = -((2^32 div q) / ((2^32 mod q) - 2^32))'}
      - {name: s425, rule: resolution, uses: [s424, s6], valid: '|- (2^32 div q) / ((2^32 mod q) - 2^32) + pt[code_2]([c = X]) = 0'}
      - {name: s426, rule: expectation, uses: [s425], with: ['true', '1', 'pt[code_2](P(c = X))', 'term_70', 'P(true)'], valid: '|- term_82 = 0'}
      - {name: s427, rule: arithmetic, with: ['1', '1', '1'], valid: 'c + 1 <= q, c >= 0 |- q >= 0'}
      - {name: s428, rule: arithmetic, with: ['-1', '1', '1'], valid: 'q = 0, c >= 0 |- c >= q'}
      - {name: s429, rule: trichotomy, with: ['q', '0'], valid: '|- q < 0, q = 0, q > 0'}
      - {name: s430, rule: inverse, with: ['q'], valid: 'q != 0 |- q / q = 1'}
      - {name: s431, rule: arithmetic, with: ['1', '-1', 'term_70', '1'], valid: 'pt[code_2](P(c = X)) > 1 / q, term_82 = 0, P(true) = 1 |- 0 > term_83'}
      - {name: s432, rule: product, with: ['-(1 / q) - (2^32 div q) / ((2^32 mod q) - 2^32)', 'q'], valid: '0 > term_83, q > 0 |- (-(1 / q) - (2^32 div q) / ((2^32 mod q) - 2^32)) * q > 0'}
      - {name: s433, rule: arithmetic, with: ['1', '1', '1'], valid: '(-(1 / q) - (2^32 div q) / ((2^32 mod q) - 2^32)) * q > 0, q / q = 1 |- 0 > term_84 + 1'}
      - {name: s434, rule: product, with: ['-1 - term_84', 'q * (2^32 div q)'], valid: '0 > term_84 + 1, q * (2^32 div q) > 0 |- (-term_84 - 1) * (q * (2^32 div q)) > 0'}
      - {name: s435, rule: arithmetic, with: ['1', '-1 * q * (2^32 div q)', 'q * (2^32 div q) * (1 / ((2^32 mod q) - 2^32))'], valid: '(-term_84 - 1) * (q * (2^32 div q)) > 0, (2^32 mod q) / ((2^32 mod q) - 2^32) = 2^32 / ((2^32 mod q) - 2^32) + 1, (2^32 mod q) + q * (2^32 div q) = 2^32 |-'}
      - {name: s436, rule: resolution, uses: [s431, s432, s433, s367, s434, s435], valid: 'pt[code_2](P(c = X)) > 1 / q, term_82 = 0, P(true) = 1, q > 0, q / q = 1, 2^32 > 2^32 mod q, (2^32 mod q) + q * (2^32 div q) = 2^32, (2^32 mod q) / ((2^32 mod q) - 2^32) = 2^32 / ((2^32 mod q) - 2^32) + 1 |-'}
      - {name: s437, rule: resolution, uses: [s9, s372, s436, s373, s45, s10], valid: 'P(true) = 1, term_82 = 0, q / q = 1, (2^32 mod q) + q * (2^32 div q) = 2^32, q >= 1 |- q >= 2^32 + 1, 1 / q >= pt[code_2](P(c = X))'}
      - {name: s438, rule: trichotomy, with: ['1 / q - pt[code_2](P(c = X))', '0'], valid: '|- 1 / q - pt[code_2](P(c = X)) < 0, 1 / q = pt[code_2](P(c = X)), 1 / q - pt[code_2](P(c = X)) > 0'}
      - {name: s439, rule: arithmetic, with: ['1', '1', '-1 * (2^32 div q) * (1 / ((2^32 mod q) - 2^32))', '1'], valid: '1 / q > pt[code_2](P(c = X)), term_82 = 0, P(true) = 1 |- term_83 > 0'}
      - {name: s440, rule: product, with: ['term_83', 'q'], valid: 'term_83 > 0, q > 0 |- term_83 * q > 0'}
      - {name: s441, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_83 * q > 0, q / q = 1 |- term_84 + 1 > 0'}
      - {name: s442, rule: product, with: ['1 + term_84', 'q * (2^32 div q)'], valid: 'term_84 + 1 > 0, q * (2^32 div q) > 0 |- (term_84 + 1) * (q * (2^32 div q)) > 0'}
      - {name: s443, rule: arithmetic, with: ['1', 'q * (2^32 div q)', '-1 * q * (2^32 div q) * (1 / ((2^32 mod q) - 2^32))'], valid: '(term_84 + 1) * (q * (2^32 div q)) > 0, (2^32 mod q) / ((2^32 mod q) - 2^32) = 2^32 / ((2^32 mod q) - 2^32) + 1, (2^32 mod q) + q * (2^32 div q) = 2^32 |-'}
      - {name: s444, rule: resolution, uses: [s439, s440, s441, s367, s442, s443], valid: '1 / q > pt[code_2](P(c = X)), term_82 = 0, P(true) = 1, q > 0, q / q = 1, 2^32 > 2^32 mod q, (2^32 mod q) + q * (2^32 div q) = 2^32, (2^32 mod q) / ((2^32 mod q) - 2^32) = 2^32 / ((2^32 mod q) - 2^32) + 1 |-'}
      - {name: s445, rule: resolution, uses: [s6, s426, s427, s428, s429, s430, s161, s437, s438, s10, s45, s373, s444, s372, s9], valid: 'P(true) = 1 |- pt[code_2](P(X = c)) = 1 / q'}
      - {name: s446, rule: CONS, uses: [s5, s445], PHL: '{ P(true) = 1 } code_2 { P(X = c) = 1 / q }'}
  - name: lemire
    witness:
      parameters: {c: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_2, part_5, level_1;
      real part_3, part_4;
      program code_1 { while 6 * W mod 2^32 < 4 do { W <-$ uniform(0, 2^32 - 1) } }
      program code_2 { W <-$ uniform(0, 2^32 - 1); code_1; D <- 6 * W div 2^32 }
      def term_1 = pt[code_1; D <- 6 * W div 2^32](P(D = c));
      def term_2 = (3 * index_1 mod 2^31) + 2^31 * (3 * index_1 div 2^31);
      def term_3 = 6 * index_1 - 2^32 * (3 * index_1 div 2^31);
      def fact_1 = (c >= 0 and c < 6) and 0 <= index_1 <= 2^32 - 1;
      def term_4 = ite(6 * index_1 mod 2^32 >= 4, [c = 3 * index_1 div 2^31], 1/6);
      def term_5 = sum[k = 0 .. 2^32 - 1](ite(6 * k mod 2^32 >= 4, [c = 6 * k div 2^32], 1/6));
      def term_6 = sum[k = 0 .. 2^32 - 1](ite(6 * k mod 2^32 >= 4, [c = 3 * k div 2^31], 1/6));
      def term_7 = sum[k = 0 .. 2^32 - 1](ite(6 * k mod 2^32 >= 4, [c + -1 * (6 * k div 2^32) = 0], 1/6));
      def term_8 = sum[k = 0 .. 2^32 - 1](ite(6 * k mod 2^32 >= 4, [c + -1 * (3 * k div 2^31) = 0], 1/6));
      def term_9 = [6 * index_1 mod 2^32 >= 4] / 6;
      def term_10 = [2^31 * c + 1 >= 3 * index_1];
      def term_11 = ite(c = 3 * index_1 div 2^31, 1 - term_10, 0);
      def term_12 = (6 * index_1 mod 2^32) + 2^32 * (3 * index_1 div 2^31);
      def term_13 = -1/6 + [part_2 >= 4] / 6 + ite(part_2 >= 4, [part_1 = 1], 1/6);
      def term_14(k) = 1 - [2^31 * c + 1 >= 3 * k];
      def term_15 = sum[k = 0 .. 2^32 - 1](ite(c = 3 * k div 2^31, term_14(k), 0) + 1/6 - [6 * k mod 2^32 >= 4] / 6);
      def term_16(k) = 1 + -1 * [2^31 * c + -3 * k >= -1];
      def term_17(k) = ite(c + -1 * (3 * k div 2^31) = 0, term_16(k), 0);
      def term_18 = sum[k = 0 .. 2^32 - 1](ite(c = 3 * k div 2^31, term_14(k), 0));
      def term_19 = sum[k = 0 .. 2^32 - 1]([6 * k mod 2^32 >= 4]);
      def term_20 = sum[k = 0 .. 2^32 - 1](1/6 + term_17(k) + -1/6 * [6 * k mod 2^32 >= 4]);
      def term_21 = 2^31 * c + 3 * (-(2^31 * c) div 3) + (c mod 3);
      def term_22 = index_1 + (-(2^31 * c) - 2^31) div 3;
      def fact_2 = c = 3 * index_1 div 2^31 and (term_22 >= 0 or index_1 + -(2^31 * c) div 3 < 0);
      def fact_3 = term_22 < 0 and index_1 + -(2^31 * c) div 3 >= 0;
      def fact_4 = (c != 3 * index_1 div 2^31 or fact_3) and (c = 3 * index_1 div 2^31 or term_22 >= 0 or index_1 + -(2^31 * c) div 3 < 0);
      def term_23 = sum[k = 0 .. 2^32 - 1](ite(k + (-(2^31 * c) - 2^31) div 3 < 0 and k + -(2^31 * c) div 3 >= 0, term_14(k), 0));
      def term_24 = sum[k = 0 .. 2^32 - 1](ite(not (k + (-(2^31 * c) - 2^31) div 3 >= 0) and k + -(2^31 * c) div 3 >= 0, term_16(k), 0));
      def term_25 = 1 - 2^31 * c - 3 * ((1 - 2^31 * c) div 3);
      def term_26 = 3 * ((2^31 * c + 2) div 3) + ((-c - 1) mod 3);
      def term_27 = 3 * ((2^31 * c + 2) div 3) - 2^31 * c;
      def term_28 = ite(index_1 >= (2^31 * c + 2) div 3 and index_1 + (1 - 2^31 * c) div 3 < 715827883, 1 - term_10, 0);
      def term_29 = 3 * ((2^31 * c + 1) div 3) + ((1 - c) mod 3);
      def term_30 = 3 * ((2^31 * c + 1) div 3) + 1 - 2^31 * c;
      def fact_5 = index_1 >= (2^31 * c + 2) div 3 and index_1 < (2^31 * c + 1) div 3 + 715827883;
      def term_31 = ite(index_1 >= (2^31 * c + 2) div 3 and index_1 + part_1 < 715827883, 1 - term_10, 0);
      def fact_6(k) = k >= (2^31 * c + 2) div 3 and k < (2^31 * c + 1) div 3 + 715827883;
      def term_32 = sum[k = 0 .. 2^32 - 1](ite(fact_6(k), term_14(k), 0));
      def fact_7(k) = k - (2^31 * c + 2) div 3 >= 0 and not (k - (2^31 * c + 1) div 3 >= 715827883);
      def term_33 = sum[k = 0 .. 2^32 - 1](ite(fact_7(k), term_16(k), 0));
      def fact_8 = (2^31 * c + 1 < 3 * index_1 or index_1 + (-(2^31 * c) - 2) div 3 < 0) and (2^31 * c + 1 >= 3 * index_1 or index_1 + (-(2^31 * c) - 2) div 3 >= 0);
      def term_34 = [index_1 + (-(2^31 * c) - 2) div 3 < 0];
      def term_35 = ite(fact_5, [index_1 + (-(2^31 * c) - 2) div 3 >= 0], 0);
      def term_36 = sum[k = 0 .. 2^32 - 1](ite(fact_6(k), [k + (-(2^31 * c) - 2) div 3 >= 0], 0));
      def term_37 = sum[k = 0 .. 2^32 - 1](ite(fact_7(k), [k + (-(2^31 * c) - 2) div 3 >= 0], 0));
      def term_38 = ite(fact_5, [index_1 + (1 - 2^31 * c) div 3 >= 1], 0);
      def term_39 = [index_1 > (2^31 * c + 1) div 3];
      def term_40(k) = ite(fact_6(k), [k > (2^31 * c + 1) div 3], 0);
      def term_41(k) = [k - (2^31 * c + 1) div 3 >= 1];
      def term_42 = sum[k = 0 .. 2^32 - 1](ite(fact_7(k), term_41(k), 0));
      def term_43 = sum[k = 0 .. 2^32 - 1](term_40(k) - term_40(k) * [k >= (2^31 * c + 2) div 3]) + sum[k = 0 .. 2^32 - 1](term_40(k) * [k >= (2^31 * c + 2) div 3]);
      def term_44 = sum[k = 0 .. 2^32 - 1]([not (k >= (2^31 * c + 2) div 3)] * ite(fact_7(k), term_41(k), 0));
      def term_45 = sum[k = 0 .. 2^32 - 1]([k >= (2^31 * c + 2) div 3] * ite(fact_7(k), term_41(k), 0));
      def fact_9 = fact_1 and index_1 < (2^31 * c + 2) div 3;
      def fact_10 = 0 <= index_1 <= (2^31 * c + 2) div 3 - 1;
      def fact_11 = fact_1 and index_1 >= (2^31 * c + 2) div 3;
      def term_46 = [not (index_1 >= (2^31 * c + 2) div 3)];
      def term_47 = sum[k = 0 .. (2^31 * c + 2) div 3 - 1](term_40(k));
      def term_48 = sum[k = 0 .. (2^31 * c + 2) div 3 - 1](ite(fact_7(k), term_41(k), 0));
      def fact_12 = (2^31 * c + 2) div 3 <= index_1 <= 2^32 - 1;
      def term_49 = [index_1 >= (2^31 * c + 2) div 3];
      def term_50 = sum[k = (2^31 * c + 2) div 3 .. 2^32 - 1](term_40(k));
      def term_51 = sum[k = (2^31 * c + 2) div 3 .. 2^32 - 1](ite(fact_7(k), term_41(k), 0));
      def term_52 = [index_1 >= (2^31 * c + 1) div 3 + 715827883];
      def term_53 = ite(index_1 >= (2^31 * c + 1) div 3 + 715827883, 0, term_39);
      def term_54(k) = ite(k >= (2^31 * c + 1) div 3 + 715827883, 0, [k > (2^31 * c + 1) div 3]);
      def term_55 = sum[k = (2^31 * c + 2) div 3 .. 2^32 - 1](term_54(k));
      def term_56(k) = ite(k - (2^31 * c + 1) div 3 >= 715827883, 0, term_41(k));
      def term_57 = sum[k = (2^31 * c + 2) div 3 .. 2^32 - 1](term_56(k));
      def term_58 = sum[k = (2^31 * c + 2) div 3 .. 2^32 - 1](term_54(k) - term_54(k) * [k >= (2^31 * c + 1) div 3 + 715827883]) + sum[k = (2^31 * c + 2) div 3 .. 2^32 - 1](term_54(k) * [k >= (2^31 * c + 1) div 3 + 715827883]);
      def term_59 = sum[k = (2^31 * c + 2) div 3 .. 2^32 - 1]([not (k >= (2^31 * c + 1) div 3 + 715827883)] * term_56(k));
      def term_60 = sum[k = (2^31 * c + 2) div 3 .. 2^32 - 1]([k >= (2^31 * c + 1) div 3 + 715827883] * term_56(k));
      def fact_13 = ((c >= 0 and c < 6) and fact_12) and index_1 < (2^31 * c + 1) div 3 + 715827883;
      def fact_14 = (2^31 * c + 2) div 3 <= index_1 <= (2^31 * c + 1) div 3 + 715827882;
      def fact_15 = index_1 < 2^32 and index_1 >= (2^31 * c + 2) div 3 and index_1 < (2^31 * c + 1) div 3 + 715827883;
      def fact_16 = ((c >= 0 and c < 6) and fact_12) and index_1 >= (2^31 * c + 1) div 3 + 715827883;
      def term_61 = [not (index_1 >= (2^31 * c + 1) div 3 + 715827883)];
      def term_62 = sum[k = (2^31 * c + 2) div 3 .. (2^31 * c + 1) div 3 + 715827882](term_54(k));
      def term_63 = sum[k = (2^31 * c + 2) div 3 .. (2^31 * c + 1) div 3 + 715827882](term_56(k));
      def fact_17 = (2^31 * c + 1) div 3 + 715827883 <= index_1 <= 2^32 - 1;
      def fact_18 = index_1 < 2^32 and index_1 >= (2^31 * c + 2) div 3 and index_1 >= (2^31 * c + 1) div 3 + 715827883;
      def term_64 = sum[k = (2^31 * c + 1) div 3 + 715827883 .. 2^32 - 1](term_54(k));
      def term_65 = sum[k = (2^31 * c + 1) div 3 + 715827883 .. 2^32 - 1](term_56(k));
      def term_66 = sum[k = (2^31 * c + 2) div 3 .. (2^31 * c + 1) div 3 + 715827882]([k > (2^31 * c + 1) div 3]);
      def term_67 = sum[k = (2^31 * c + 2) div 3 .. (2^31 * c + 1) div 3 + 715827882](term_41(k));
      def fact_19 = ((c >= 0 and c < 6) and fact_14) and index_1 <= (2^31 * c + 1) div 3;
      def fact_20 = (2^31 * c + 2) div 3 <= index_1 <= (2^31 * c + 1) div 3;
      def fact_21 = index_1 >= (2^31 * c + 2) div 3 and index_1 < (2^31 * c + 1) div 3 + 715827883 and index_1 <= (2^31 * c + 1) div 3;
      def term_68 = [not (index_1 >= (2^31 * c + 1) div 3 + 1)];
      def term_69 = sum[k = (2^31 * c + 2) div 3 .. (2^31 * c + 1) div 3 + 715827882]([not (k >= (2^31 * c + 1) div 3 + 1)] * term_41(k));
      def term_70 = sum[k = (2^31 * c + 2) div 3 .. (2^31 * c + 1) div 3]([k > (2^31 * c + 1) div 3]);
      def term_71 = sum[k = (2^31 * c + 2) div 3 .. (2^31 * c + 1) div 3](term_41(k));
      def fact_22 = (2^31 * c + 1) div 3 + 1 <= index_1 <= (2^31 * c + 1) div 3 + 715827882;
      def fact_23 = index_1 >= (2^31 * c + 2) div 3 and index_1 < (2^31 * c + 1) div 3 + 715827883 and index_1 > (2^31 * c + 1) div 3;
      def term_72 = [index_1 >= (2^31 * c + 1) div 3 + 1];
      def term_73 = sum[k = (2^31 * c + 2) div 3 .. (2^31 * c + 1) div 3 + 715827882]([k >= (2^31 * c + 1) div 3 + 1] * term_41(k));
      def term_74 = sum[k = (2^31 * c + 1) div 3 + 1 .. (2^31 * c + 1) div 3 + 715827882]([k > (2^31 * c + 1) div 3]);
      def term_75 = sum[k = (2^31 * c + 1) div 3 + 1 .. (2^31 * c + 1) div 3 + 715827882](term_41(k));
      def term_76 = (6 * index_1 mod 2^32) - 2 * (3 * index_1 mod 2^31);
      def term_77 = sum[k = 0 .. 2^32 - 1]([3 * k mod 2^31 >= 2]);
      def term_78 = (3 * index_1 mod 2^31) + 2^31 * [index_1 >= 715827883] + 2^31 * [index_1 >= 1431655766] + 2^31 * [index_1 >= 2^31] + 2^31 * [index_1 >= 2863311531] + 2^31 * [index_1 >= 3579139414] + 2^31 * [index_1 >= 2^32];
      def term_79 = 3 * index_1 - (3 * index_1 mod 2^31) - 2^31 * [index_1 >= 715827883] - 2^31 * [index_1 >= 1431655766] - 2^31 * [index_1 >= 2^31] - 2^31 * [index_1 >= 2863311531] - 2^31 * [index_1 >= 3579139414] - 2^31 * [index_1 >= 2^32];
      def term_80 = (3 * index_1 mod 2^31) + 2^31 * [index_1 >= 715827883] + 2^31 * [index_1 >= 1431655766] + 2^31 * [index_1 >= 2^31] + 2^31 * [index_1 >= 2863311531] + 2^31 * [index_1 >= 3579139414] + 2^31 * [index_1 >= 2^32] + 1;
      def term_81 = [3 * index_1 >= 2^31 * [index_1 >= 715827883] + 2^31 * [index_1 >= 1431655766] + 2^31 * [index_1 >= 2^31] + 2^31 * [index_1 >= 2863311531] + 2^31 * [index_1 >= 3579139414] + 2^31 * [index_1 >= 2^32] + 2];
      def term_82 = 3 * index_1 - 2^31 * [index_1 >= 715827883] - 2^31 * [index_1 >= 1431655766] - 2^31 * [index_1 >= 2^31] - 2^31 * [index_1 >= 2863311531] - 2^31 * [index_1 >= 3579139414] - 2^31 * [index_1 >= 2^32];
      def term_83 = sum[k = 0 .. 2^32 - 1]([3 * k >= 2^31 * [k >= 715827883] + 2^31 * [k >= 1431655766] + 2^31 * [k >= 2^31] + 2^31 * [k >= 2863311531] + 2^31 * [k >= 3579139414] + 2^31 * [k >= 2^32] + 2]);
      def term_84 = sum[k = 0 .. 2^32 - 1]([3 * k + -2^31 * [k >= 715827883] + -2^31 * [k >= 1431655766] + -2^31 * [k >= 2^31] + -2^31 * [k >= 2863311531] + -2^31 * [k >= 3579139414] + -2^31 * [k >= 2^32] >= 2]);
      def term_85 = [3 * index_1 >= 2^31 * [index_1 >= 715827883] + 2^31 * [index_1 >= 1431655766] + 2^31 * [index_1 >= 2^31] + 2^31 * [index_1 >= 2863311531] + 2^31 * [index_1 >= 3579139414] + 2];
      def term_86 = [3 * index_1 - 2^31 * [index_1 >= 715827883] - 2^31 * [index_1 >= 1431655766] - 2^31 * [index_1 >= 2^31] - 2^31 * [index_1 >= 2863311531] - 2^31 * [index_1 >= 3579139414] - 2^31 * [part_1 = 1] >= 2];
      def term_87(k) = [3 * k >= 2^31 * [k >= 715827883] + 2^31 * [k >= 1431655766] + 2^31 * [k >= 2^31] + 2^31 * [k >= 2863311531] + 2^31 * [k >= 3579139414] + 2];
      def term_88(k) = [3 * k + -2^31 * [k >= 715827883] + -2^31 * [k >= 1431655766] + -2^31 * [k >= 2^31] + -2^31 * [k >= 2863311531] + -2^31 * [k >= 3579139414] >= 2];
      def term_89 = sum[k = 0 .. 2^32 - 1]([k >= 2^31] * term_87(k));
      def term_90 = sum[k = 0 .. 2^32 - 1](term_87(k) - [k >= 2^31] * term_87(k)) + term_89;
      def term_91 = sum[k = 0 .. 2^32 - 1]([not (k >= 2^31)] * term_88(k));
      def term_92 = sum[k = 0 .. 2^32 - 1]([k >= 2^31] * term_88(k));
      def fact_24 = (c >= 0 and c < 6) and 0 <= index_1 <= 2147483647;
      def fact_25 = index_1 >= 0 and index_1 < 2^32 and index_1 < 2^31;
      def fact_26 = 2^31 <= index_1 <= 2^32 - 1;
      def fact_27 = index_1 >= 0 and index_1 < 2^32 and index_1 >= 2^31;
      def term_93 = sum[k = 0 .. 2147483647](term_87(k)) + sum[k = 2^31 .. 2^32 - 1](term_87(k));
      def term_94 = [3 * index_1 >= 2^31 * [index_1 >= 715827883] + 2^31 * [index_1 >= 1431655766] + 2];
      def term_95 = [3 * index_1 - 2^31 * [index_1 >= 715827883] - 2^31 * [index_1 >= 1431655766] - 2^31 * [part_1 = 1] - 2^31 * [part_2 = 1] - 2^31 * [part_5 = 1] >= 2];
      def term_96(k) = [3 * k >= 2^31 * [k >= 715827883] + 2^31 * [k >= 1431655766] + 2];
      def term_97(k) = [3 * k + -2^31 * [k >= 715827883] + -2^31 * [k >= 1431655766] >= 2];
      def term_98 = sum[k = 0 .. 2147483647]([k >= 1431655766] * term_96(k));
      def term_99 = sum[k = 0 .. 2147483647](term_96(k) - [k >= 1431655766] * term_96(k)) + term_98;
      def term_100 = sum[k = 0 .. 2147483647]([not (k >= 1431655766)] * term_97(k));
      def term_101 = sum[k = 0 .. 2147483647]([k >= 1431655766] * term_97(k));
      def fact_28 = (c >= 0 and c < 6) and 0 <= index_1 <= 1431655765;
      def fact_29 = index_1 >= 0 and index_1 < 1431655766 and index_1 < 2^31;
      def term_102 = [index_1 < 1431655766] * term_94;
      def fact_30 = 1431655766 <= index_1 <= 2147483647;
      def fact_31 = index_1 >= 0 and index_1 >= 1431655766 and index_1 < 2^31;
      def term_103 = [index_1 >= 1431655766] * term_94;
      def term_104 = sum[k = 0 .. 1431655765](term_96(k)) + sum[k = 1431655766 .. 2147483647](term_96(k));
      def term_105 = [3 * index_1 >= 2^31 * [index_1 >= 715827883] + 2];
      def term_106 = [3 * index_1 - 2^31 * [index_1 >= 715827883] - 2^31 * [part_1 = 1] >= 2];
      def term_107(k) = [3 * k >= 2^31 * [k >= 715827883] + 2];
      def term_108(k) = [3 * k + -2^31 * [k >= 715827883] >= 2];
      def term_109 = sum[k = 0 .. 1431655765]([k >= 715827883] * term_107(k));
      def term_110 = sum[k = 0 .. 1431655765](term_107(k) - [k >= 715827883] * term_107(k)) + term_109;
      def term_111 = sum[k = 0 .. 1431655765]([not (k >= 715827883)] * term_108(k));
      def term_112 = sum[k = 0 .. 1431655765]([k >= 715827883] * term_108(k));
      def fact_32 = (c >= 0 and c < 6) and 0 <= index_1 <= 715827882;
      def fact_33 = index_1 >= 0 and index_1 < 715827883 and index_1 < 1431655766;
      def term_113 = [index_1 < 715827883] * term_105;
      def fact_34 = 715827883 <= index_1 <= 1431655765;
      def fact_35 = index_1 >= 0 and index_1 >= 715827883 and index_1 < 1431655766;
      def term_114 = [index_1 >= 715827883] * term_105;
      def term_115 = sum[k = 0 .. 715827882](term_107(k)) + sum[k = 715827883 .. 1431655765](term_107(k));
      def term_116 = [3 * index_1 >= 2^31 * [part_1 = 1] + 2];
      def fact_36 = index_1 >= 0 and index_1 < 715827883 and index_1 < 1;
      def term_117 = [index_1 < 1] * [index_1 >= 1];
      def term_118 = sum[k = 0 .. 715827882]([not (k >= 1)] * [k >= 1]);
      def fact_37 = (c >= 0 and c < 6) and 1 <= index_1 <= 715827882;
      def fact_38 = index_1 >= 0 and index_1 < 715827883 and index_1 >= 1;
      def term_119 = [index_1 >= 1] * [index_1 >= 1];
      def term_120 = sum[k = 0 .. 715827882]([k >= 1] * [k >= 1]);
      def term_121 = sum[k = 0 .. 0]([k >= 1]) + sum[k = 1 .. 715827882]([k >= 1]);
      def term_122 = sum[k = 715827883 .. 1431655765]([k >= 715827884]);
      def fact_39 = ((c >= 0 and c < 6) and fact_34) and index_1 < 715827884;
      def fact_40 = 715827883 <= index_1 <= 715827883;
      def fact_41 = index_1 >= 715827883 and index_1 < 1431655766 and index_1 < 715827884;
      def term_123 = [index_1 < 715827884] * [index_1 >= 715827884];
      def term_124 = part_1 * [index_1 >= 715827884];
      def term_125 = sum[k = 715827883 .. 1431655765]([not (k >= 715827884)] * [k >= 715827884]);
      def term_126 = sum[k = 715827883 .. 715827883]([k >= 715827884]);
      def fact_42 = 715827884 <= index_1 <= 1431655765;
      def fact_43 = index_1 >= 715827883 and index_1 < 1431655766 and index_1 >= 715827884;
      def term_127 = [index_1 >= 715827884] * [index_1 >= 715827884];
      def term_128 = sum[k = 715827883 .. 1431655765]([k >= 715827884] * [k >= 715827884]);
      def term_129 = sum[k = 715827884 .. 1431655765]([k >= 715827884]);
      def term_130 = [3 * index_1 >= 2^31 * [part_1 = 1] + 2^31 * [part_2 = 1] + 2];
      def term_131 = [3 * index_1 >= 2^31 * [index_1 >= 2863311531] + 2^31 * [index_1 >= 3579139414] + 6442450946];
      def term_132 = [3 * index_1 - 2^31 * [part_1 = 1] - 2^31 * [part_2 = 1] - 2^31 * [part_5 = 1] - 2^31 * [index_1 >= 2863311531] - 2^31 * [index_1 >= 3579139414] >= 2];
      def term_133(k) = [3 * k >= 2^31 * [k >= 2863311531] + 2^31 * [k >= 3579139414] + 6442450946];
      def term_134(k) = [3 * k + -2^31 * [k >= 2863311531] + -2^31 * [k >= 3579139414] >= 6442450946];
      def term_135 = sum[k = 2^31 .. 2^32 - 1]([k >= 3579139414] * term_133(k));
      def term_136 = sum[k = 2^31 .. 2^32 - 1](term_133(k) - [k >= 3579139414] * term_133(k)) + term_135;
      def term_137 = sum[k = 2^31 .. 2^32 - 1]([not (k >= 3579139414)] * term_134(k));
      def term_138 = sum[k = 2^31 .. 2^32 - 1]([k >= 3579139414] * term_134(k));
      def fact_44 = ((c >= 0 and c < 6) and fact_26) and index_1 < 3579139414;
      def fact_45 = 2^31 <= index_1 <= 3579139413;
      def fact_46 = index_1 < 2^32 and index_1 >= 2^31 and index_1 < 3579139414;
      def fact_47 = ((c >= 0 and c < 6) and fact_26) and index_1 >= 3579139414;
      def term_139 = [index_1 < 3579139414] * term_131;
      def fact_48 = 3579139414 <= index_1 <= 2^32 - 1;
      def fact_49 = index_1 < 2^32 and index_1 >= 3579139414 and index_1 >= 2^31;
      def term_140 = [index_1 >= 3579139414] * term_131;
      def term_141 = sum[k = 2^31 .. 3579139413](term_133(k)) + sum[k = 3579139414 .. 2^32 - 1](term_133(k));
      def term_142 = [3 * index_1 >= 2^31 * [index_1 >= 2863311531] + 6442450946];
      def term_143 = [3 * index_1 - 2^31 * [index_1 >= 2863311531] - 2^31 * [part_1 = 1] >= 6442450946];
      def term_144(k) = [3 * k >= 2^31 * [k >= 2863311531] + 6442450946];
      def term_145(k) = [3 * k + -2^31 * [k >= 2863311531] >= 6442450946];
      def term_146 = sum[k = 2^31 .. 3579139413]([k >= 2863311531] * term_144(k));
      def term_147 = sum[k = 2^31 .. 3579139413](term_144(k) - [k >= 2863311531] * term_144(k)) + term_146;
      def term_148 = sum[k = 2^31 .. 3579139413]([not (k >= 2863311531)] * term_145(k));
      def term_149 = sum[k = 2^31 .. 3579139413]([k >= 2863311531] * term_145(k));
      def fact_50 = ((c >= 0 and c < 6) and fact_45) and index_1 < 2863311531;
      def fact_51 = 2^31 <= index_1 <= 2863311530;
      def fact_52 = index_1 >= 2^31 and index_1 < 2863311531 and index_1 < 3579139414;
      def fact_53 = ((c >= 0 and c < 6) and fact_45) and index_1 >= 2863311531;
      def term_150 = [index_1 < 2863311531] * term_142;
      def fact_54 = 2863311531 <= index_1 <= 3579139413;
      def fact_55 = index_1 >= 2863311531 and index_1 >= 2^31 and index_1 < 3579139414;
      def term_151 = [index_1 >= 2863311531] * term_142;
      def term_152 = sum[k = 2^31 .. 2863311530](term_144(k)) + sum[k = 2863311531 .. 3579139413](term_144(k));
      def term_153 = [3 * index_1 >= 2^31 * [part_1 = 1] + 6442450946];
      def term_154 = sum[k = 2^31 .. 2863311530]([k >= 2^31 + 1]);
      def fact_56 = ((c >= 0 and c < 6) and fact_51) and index_1 < 2^31 + 1;
      def fact_57 = index_1 >= 2^31 and index_1 < 2863311531 and index_1 < 2^31 + 1;
      def term_155 = [index_1 < 2^31 + 1] * [index_1 >= 2^31 + 1];
      def term_156 = sum[k = 2^31 .. 2863311530]([not (k >= 2^31 + 1)] * [k >= 2^31 + 1]);
      def fact_58 = 2^31 + 1 <= index_1 <= 2863311530;
      def fact_59 = index_1 >= 2^31 and index_1 < 2863311531 and index_1 >= 2^31 + 1;
      def term_157 = [index_1 >= 2^31 + 1] * [index_1 >= 2^31 + 1];
      def term_158 = sum[k = 2^31 .. 2863311530]([k >= 2^31 + 1] * [k >= 2^31 + 1]);
      def term_159 = sum[k = 2^31 + 1 .. 2863311530]([k >= 2^31 + 1]);
      def term_160 = sum[k = 2^31 .. 2^31]([k >= 2^31 + 1]) + term_159;
      def term_161 = sum[k = 2863311531 .. 3579139413]([k >= 2863311532]);
      def fact_60 = ((c >= 0 and c < 6) and fact_54) and index_1 < 2863311532;
      def fact_61 = 2863311531 <= index_1 <= 2863311531;
      def fact_62 = index_1 >= 2863311531 and index_1 < 3579139414 and index_1 < 2863311532;
      def term_162 = [index_1 < 2863311532] * [index_1 >= 2863311532];
      def term_163 = part_1 * [index_1 >= 2863311532];
      def term_164 = sum[k = 2863311531 .. 3579139413]([not (k >= 2863311532)] * [k >= 2863311532]);
      def term_165 = sum[k = 2863311531 .. 2863311531]([k >= 2863311532]);
      def fact_63 = 2863311532 <= index_1 <= 3579139413;
      def fact_64 = index_1 >= 2863311531 and index_1 < 3579139414 and index_1 >= 2863311532;
      def term_166 = [index_1 >= 2863311532] * [index_1 >= 2863311532];
      def term_167 = sum[k = 2863311531 .. 3579139413]([k >= 2863311532] * [k >= 2863311532]);
      def term_168 = sum[k = 2863311532 .. 3579139413]([k >= 2863311532]);
      def term_169 = [3 * index_1 >= 2^31 * [part_1 = 1] + 2^31 * [part_2 = 1] + 6442450946];
      def term_170 = ite(6 * W mod 2^32 < 4, 1/6, [c = 6 * W div 2^32]);
      def term_171 = witness[k](not (not (k >= 0 and not (k >= 2^32) and not (k >= 0 and not (k >= 2^32)))));
      def fact_65 = (W >= 0 and W < 2^32) and 6 * W mod 2^32 < 4;
      def term_172 = ite(6 * W mod 2^32 >= 4, [c = 6 * W div 2^32], 1/6);
      def fact_66 = fact_65 and 0 <= index_1 <= 2^32 - 1;
      def fact_67 = fact_66 and index_1 < (2^31 * c + 2) div 3;
      def fact_68 = fact_66 and index_1 >= (2^31 * c + 2) div 3;
      def fact_69 = (fact_65 and fact_12) and index_1 < (2^31 * c + 1) div 3 + 715827883;
      def fact_70 = (fact_65 and fact_12) and index_1 >= (2^31 * c + 1) div 3 + 715827883;
      def fact_71 = (fact_65 and fact_14) and index_1 <= (2^31 * c + 1) div 3;
      def fact_72 = fact_65 and 0 <= index_1 <= 2147483647;
      def fact_73 = fact_65 and 0 <= index_1 <= 1431655765;
      def fact_74 = fact_65 and 0 <= index_1 <= 715827882;
      def fact_75 = fact_65 and 1 <= index_1 <= 715827882;
      def fact_76 = (fact_65 and fact_34) and index_1 < 715827884;
      def fact_77 = (fact_65 and fact_26) and index_1 < 3579139414;
      def fact_78 = (fact_65 and fact_26) and index_1 >= 3579139414;
      def fact_79 = (fact_65 and fact_45) and index_1 < 2863311531;
      def fact_80 = (fact_65 and fact_45) and index_1 >= 2863311531;
      def fact_81 = (fact_65 and fact_51) and index_1 < 2^31 + 1;
      def fact_82 = (fact_65 and fact_54) and index_1 < 2863311532;
      def fact_83 = (fact_65 and 0 = level_1) and 0 <= index_1 <= 2^32 - 1;
      def term_173 = sum[k = 0 .. 2^32 - 1](1 - [6 * k mod 2^32 < 4 and level_1 < 1]);
      def term_174 = sum[k = 0 .. 2^32 - 1](1 + -1 * [not (6 * k mod 2^32 >= 4) and level_1 < 1]);
      def fact_84 = (fact_65 and 0 = level_1) and 0 <= index_1 <= 2147483647;
      def fact_85 = (fact_65 and 0 = level_1) and 0 <= index_1 <= 1431655765;
      def fact_86 = (fact_65 and 0 = level_1) and 0 <= index_1 <= 715827882;
      def fact_87 = (fact_65 and 0 = level_1) and 1 <= index_1 <= 715827882;
      def fact_88 = ((fact_65 and 0 = level_1) and fact_34) and index_1 < 715827884;
      def fact_89 = ((fact_65 and 0 = level_1) and fact_26) and index_1 < 3579139414;
      def fact_90 = ((fact_65 and 0 = level_1) and fact_26) and index_1 >= 3579139414;
      def fact_91 = ((fact_65 and 0 = level_1) and fact_45) and index_1 < 2863311531;
      def fact_92 = ((fact_65 and 0 = level_1) and fact_45) and index_1 >= 2863311531;
      def fact_93 = ((fact_65 and 0 = level_1) and fact_51) and index_1 < 2^31 + 1;
      def fact_94 = ((fact_65 and 0 = level_1) and fact_54) and index_1 < 2863311532;
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_2](P(D = c)) = 1/6 } W <-$ uniform(0, 2^32 - 1) { term_1 = 1/6 }'}
      - {name: s2, rule: WHILE, PHL: '{ term_1 = 1/6 } code_1 { pt[D <- 6 * W div 2^32](P(D = c)) = 1/6 }'}
      - {name: s3, rule: AS, PHL: '{ pt[D <- 6 * W div 2^32](P(D = c)) = 1/6 } D <- 6 * W div 2^32 { P(D = c) = 1/6 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ term_1 = 1/6 } code_1; D <- 6 * W div 2^32 { P(D = c) = 1/6 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[code_2](P(D = c)) = 1/6 } code_2 { P(D = c) = 1/6 }'}
      - {name: s6, rule: division, with: ['3 * index_1', '2^31'], valid: '|- 3 * index_1 = 2^31 * (3 * index_1 div 2^31) + (3 * index_1 mod 2^31) and (true -> 0 <= 3 * index_1 mod 2^31 < 2^31)'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '1'], valid: '3 * index_1 = term_2, 3 * index_1 mod 2^31 >= 0 |- 3 * index_1 >= 2^31 * (3 * index_1 div 2^31)'}
      - {name: s8, rule: quotient, with: ['6 * index_1', '2^32', '3 * index_1 div 2^31'], valid: '0 <= term_3 < 2^32 |- 6 * index_1 div 2^32 = 3 * index_1 div 2^31 and 6 * index_1 mod 2^32 = term_3'}
      - {name: s9, rule: arithmetic, with: ['1', '-1', '1'], valid: '3 * index_1 mod 2^31 <= 2147483647, 3 * index_1 = term_2 |- 3 * index_1 <= 2^31 * (3 * index_1 div 2^31) + 2147483647'}
      - {name: s10, rule: resolution, uses: [s6, s7, s8, s9], valid: 'fact_1 |- 6 * index_1 div 2^32 = 3 * index_1 div 2^31'}
      - {name: s11, rule: congruence, uses: [s10], with: ['ite(6 * index_1 mod 2^32 >= 4, [c = part_1], 1/6)', 'part_1', '6 * index_1 div 2^32', '3 * index_1 div 2^31'], valid: 'fact_1 |- ite(6 * index_1 mod 2^32 >= 4, [c = 6 * index_1 div 2^32], 1/6) = term_4'}
      - {name: s12, rule: sum, uses: [s11], with: ['index_1', '0', '1', 'term_7', '-1', 'term_8'], valid: 'c >= 0 and c < 6 |- term_5 = term_6'}
      - {name: s13, rule: congruence, with: ['-1/6 + term_9 + ite(6 * index_1 mod 2^32 >= 4, [part_1 = 1], 1/6)', 'part_1', '[c = 3 * index_1 div 2^31]', '0'], valid: 'fact_1 and c != 3 * index_1 div 2^31 |- term_9 + term_4 - 1/6 = 0'}
      - {name: s14, rule: congruence, uses: [s13], with: ['term_9 + term_4 - 1/6 = ite(part_1 = 1, 1 - term_10, 0)', 'part_1', '[c = 3 * index_1 div 2^31]', '0'], valid: 'fact_1 and c != 3 * index_1 div 2^31 |- term_9 + term_4 - 1/6 = term_11'}
      - {name: s15, rule: quotient, with: ['2 * (3 * index_1)', '2^32', '3 * index_1 div 2^31'], valid: '0 <= term_3 < 2^32 |- 2 * (3 * index_1) div 2^32 = 3 * index_1 div 2^31 and 2 * (3 * index_1) mod 2^32 = term_3'}
      - {name: s16, rule: arithmetic, with: ['2^32', '-1', '1'], valid: 'c = 3 * index_1 div 2^31, 6 * index_1 = term_12 |- 2^32 * c + (6 * index_1 mod 2^32) >= 6 * index_1'}
      - {name: s17, rule: trichotomy, with: ['2^32 * c - 6 * index_1 + (6 * index_1 mod 2^32)', '0'], valid: '|- 2^32 * c + (6 * index_1 mod 2^32) - 6 * index_1 < 0, 2^32 * c + (6 * index_1 mod 2^32) = 6 * index_1, 2^32 * c + (6 * index_1 mod 2^32) - 6 * index_1 > 0'}
      - {name: s18, rule: arithmetic, with: ['-2^32', '1', '1'], valid: 'c = 3 * index_1 div 2^31, 6 * index_1 = term_12 |- 2^32 * c + (6 * index_1 mod 2^32) <= 6 * index_1'}
      - {name: s19, rule: resolution, uses: [s6, s9, s7, s15, s16, s17, s18], valid: 'fact_1 and c = 3 * index_1 div 2^31 |- 2^32 * c + (6 * index_1 mod 2^32) = 6 * index_1'}
      - {name: s20, rule: congruence, uses: [s19], with: ['term_13', 'part_1', '[c = 3 * index_1 div 2^31]', '1', 'part_2', '6 * index_1 mod 2^32', '-(2^32 * c) + 6 * index_1'], valid: 'fact_1 and c = 3 * index_1 div 2^31 |- term_9 + term_4 - 1/6 = 1 - term_10'}
      - {name: s21, rule: congruence, uses: [s20], with: ['term_9 + term_4 - 1/6 = ite(part_1 = 1, 1 - term_10, 0)', 'part_1', '[c = 3 * index_1 div 2^31]', '1'], valid: 'fact_1 and c = 3 * index_1 div 2^31 |- term_9 + term_4 - 1/6 = term_11'}
      - {name: s22, rule: resolution, uses: [s14, s21], valid: 'fact_1 |- term_9 + term_4 - 1/6 = term_11'}
      - {name: s23, rule: congruence, uses: [s22], with: ['(1/6 - term_9) + part_3', 'part_3', '-1/6 + term_9 + term_4', 'term_11'], valid: 'fact_1 |- (1/6 - term_9) + (term_9 + term_4 - 1/6) = term_11 + 1/6 - term_9'}
      - {name: s24, rule: sum, uses: [s23], with: ['index_1', '0', '1', 'term_8', '-1', 'sum[k = 0 .. 2^32 - 1](1/6 + -1/6 * [6 * k mod 2^32 >= 4] + term_17(k))'], valid: 'c >= 0 and c < 6 |- term_6 = term_15'}
      - {name: s25, rule: sum, with: ['index_1', '0', '1', 'term_20', '-1/6', 'sum[k = 0 .. 2^32 - 1](1)', '1/6', 'term_19', '-1', 'sum[k = 0 .. 2^32 - 1](term_17(k))'], valid: 'c >= 0 and c < 6 |- term_15 = term_18 + 2^31/3 - term_19 / 6'}
      - {name: s26, rule: division, with: ['c', '3'], valid: '|- c mod 3 >= 0 and c mod 3 < 3'}
      - {name: s27, rule: division, with: ['3 * index_1', '2^31'], valid: '|- 3 * index_1 mod 2^31 >= 0 and 3 * index_1 mod 2^31 < 2^31'}
      - {name: s28, rule: division, with: ['3 * index_1', '2^31'], valid: '|- 3 * index_1 = 2^31 * (3 * index_1 div 2^31) + (3 * index_1 mod 2^31)'}
      - {name: s29, rule: division, with: ['-2^31 * c', '3'], valid: '|- -(2^31 * c) = 3 * (-(2^31 * c) div 3) + (-(2^31 * c) mod 3)'}
      - {name: s30, rule: division, with: ['1 + c', '3'], valid: '|- (c + 1) mod 3 >= 0 and (c + 1) mod 3 < 3'}
      - {name: s31, rule: division, with: ['-2^31 - 2^31 * c', '3'], valid: '|- -(2^31 * c) - 2^31 = 3 * ((-(2^31 * c) - 2^31) div 3) + ((-(2^31 * c) - 2^31) mod 3)'}
      - {name: s32, rule: arithmetic, with: ['1', '2^31', '1', '-1', '-1', '3'], valid: 'c mod 3 >= 0, c >= 3 * index_1 div 2^31 + 1, 3 * index_1 mod 2^31 <= 2147483647, 3 * index_1 = term_2, term_21 = 0 |- index_1 + -(2^31 * c) div 3 + 1 <= 0'}
      - {name: s33, rule: trichotomy, with: ['c - 3 * index_1 div 2^31', '0'], valid: '|- c - 3 * index_1 div 2^31 < 0, c = 3 * index_1 div 2^31, c - 3 * index_1 div 2^31 > 0'}
      - {name: s34, rule: arithmetic, with: ['1', '2^31', '1', '1', '1', '3'], valid: '(c + 1) mod 3 <= 2, c + 1 <= 3 * index_1 div 2^31, 3 * index_1 mod 2^31 >= 0, 3 * index_1 = term_2, 2^31 * c + 2^31 + 3 * ((-(2^31 * c) - 2^31) div 3) + ((c + 1) mod 3) = 0 |- term_22 >= 0'}
      - {name: s35, rule: arithmetic, with: ['1', '-2^31', '1', '1', '1', '3'], valid: '3 * index_1 mod 2^31 >= 0, c = 3 * index_1 div 2^31, 3 * index_1 = term_2, c mod 3 <= 2, term_21 = 0 |- index_1 + -(2^31 * c) div 3 >= 0'}
      - {name: s36, rule: resolution, uses: [s35], valid: '3 * index_1 mod 2^31 >= 0, 3 * index_1 = term_2, term_21 = 0, fact_2 |- c mod 3 >= 3, term_22 >= 0'}
      - {name: s37, rule: resolution, uses: [s32, s33, s34, s36], valid: '(fact_2 or c != 3 * index_1 div 2^31 and term_22 < 0 and index_1 + -(2^31 * c) div 3 >= 0) and 3 * index_1 = term_2 and 2^31 * c + 3 * ((-(2^31 * c) - 2^31) div 3) + ((c + 1) mod 3) = -2^31 and 3 * index_1 mod 2^31 >= 0 and 3 * index_1 mod 2^31 < 2^31 and (c + 1) mod 3 >= 0 and (c + 1) mod 3 < 3 and term_21 = 0 and c mod 3 >= 0 and c mod 3 < 3 |- term_22 >= 0'}
      - {name: s38, rule: arithmetic, with: ['1', '2^31', '-1', '1', '-1', '3'], valid: '3 * index_1 mod 2^31 <= 2147483647, c = 3 * index_1 div 2^31, 3 * index_1 = term_2, (c + 1) mod 3 >= 0, 2^31 * c + 2^31 + 3 * ((-(2^31 * c) - 2^31) div 3) + ((c + 1) mod 3) = 0 |- index_1 + (-(2^31 * c) - 2^31) div 3 + 1 <= 0'}
      - {name: s39, rule: resolution, uses: [s26, s27, s28, s29, s30, s31, s37, s38], valid: 'fact_1 |- fact_4'}
      - {name: s40, rule: resolution, uses: [s39], valid: 'fact_1 and fact_3 |- c = 3 * index_1 div 2^31'}
      - {name: s41, rule: congruence, uses: [s40], with: ['part_1 = part_2', 'part_1', '[c = 3 * index_1 div 2^31]', '0', 'part_2', '[fact_3]', '0'], valid: 'fact_1 and c != 3 * index_1 div 2^31 |- [c = 3 * index_1 div 2^31] = [fact_3]'}
      - {name: s42, rule: resolution, uses: [s39], valid: 'fact_1 and c = 3 * index_1 div 2^31 |- fact_3'}
      - {name: s43, rule: congruence, uses: [s42], with: ['part_1 = part_2', 'part_1', '[c = 3 * index_1 div 2^31]', '1', 'part_2', '[fact_3]', '1'], valid: 'fact_1 and c = 3 * index_1 div 2^31 |- [c = 3 * index_1 div 2^31] = [fact_3]'}
      - {name: s44, rule: resolution, uses: [s41, s43], valid: 'fact_1 |- [c = 3 * index_1 div 2^31] = [fact_3]'}
      - {name: s45, rule: congruence, uses: [s44], with: ['ite(part_1 = 1, 1 - term_10, 0)', 'part_1', '[c = 3 * index_1 div 2^31]', '[fact_3]'], valid: 'fact_1 |- term_11 = ite(fact_3, 1 - term_10, 0)'}
      - {name: s46, rule: sum, uses: [s45], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^32 - 1](term_17(k))', '-1', 'term_24'], valid: 'c >= 0 and c < 6 |- term_18 = term_23'}
      - {name: s47, rule: division, with: ['1 - 2^31 * c', '3'], valid: '|- 1 - 2^31 * c = 3 * ((1 - 2^31 * c) div 3) + ((1 - 2^31 * c) mod 3) and (true -> 0 <= (1 - 2^31 * c) mod 3 < 3)'}
      - {name: s48, rule: arithmetic, with: ['1', '-1', '1'], valid: '(c + 1) mod 3 >= 0, 2^31 * c + ((c + 1) mod 3) + 3 * ((1 - 2^31 * c) div 3) = 1 |- 2^31 * c + 3 * ((1 - 2^31 * c) div 3) <= 1'}
      - {name: s49, rule: quotient, with: ['-2^31 - 2^31 * c', '3', '-715827883 + (1 - 2^31 * c) div 3'], valid: '0 <= term_25 < 3 |- (-(2^31 * c) - 2^31) div 3 = (1 - 2^31 * c) div 3 - 715827883 and (-(2^31 * c) - 2^31) mod 3 = term_25'}
      - {name: s50, rule: arithmetic, with: ['1', '1', '1'], valid: '(c + 1) mod 3 <= 2, 2^31 * c + ((c + 1) mod 3) + 3 * ((1 - 2^31 * c) div 3) = 1 |- 2^31 * c + 1 + 3 * ((1 - 2^31 * c) div 3) >= 0'}
      - {name: s51, rule: resolution, uses: [s47, s48, s49, s50], valid: 'fact_1 |- (-(2^31 * c) - 2^31) div 3 + 715827883 = (1 - 2^31 * c) div 3'}
      - {name: s52, rule: division, with: ['2 + 2^31 * c', '3'], valid: '|- 2^31 * c + 2 = 3 * ((2^31 * c + 2) div 3) + ((2^31 * c + 2) mod 3) and (true -> 0 <= (2^31 * c + 2) mod 3 < 3)'}
      - {name: s53, rule: arithmetic, with: ['1', '-1', '1'], valid: '(-c - 1) mod 3 <= 2, 2^31 * c + 2 = term_26 |- 2^31 * c <= 3 * ((2^31 * c + 2) div 3)'}
      - {name: s54, rule: quotient, with: ['-2^31 * c', '3', '-((2^31 * c + 2) div 3)'], valid: '0 <= term_27 < 3 |- -(2^31 * c) div 3 = -((2^31 * c + 2) div 3) and -(2^31 * c) mod 3 = term_27'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '1'], valid: '(-c - 1) mod 3 >= 0, 2^31 * c + 2 = term_26 |- 2^31 * c + 2 >= 3 * ((2^31 * c + 2) div 3)'}
      - {name: s56, rule: resolution, uses: [s52, s53, s54, s55], valid: 'fact_1 |- -(2^31 * c) div 3 + (2^31 * c + 2) div 3 = 0'}
      - {name: s57, rule: congruence, uses: [s51, s56], with: ['ite(index_1 + part_1 < 0 and index_1 + part_2 >= 0, 1 - term_10, 0)', 'part_1', '(-(2^31 * c) - 2^31) div 3', '-715827883 + (1 - 2^31 * c) div 3', 'part_2', '-(2^31 * c) div 3', '-1 * ((2^31 * c + 2) div 3)'], valid: 'fact_1 |- ite(fact_3, 1 - term_10, 0) = term_28'}
      - {name: s58, rule: division, with: ['1 + 2^31 * c', '3'], valid: '|- 2^31 * c + 1 = 3 * ((2^31 * c + 1) div 3) + ((2^31 * c + 1) mod 3) and (true -> 0 <= (2^31 * c + 1) mod 3 < 3)'}
      - {name: s59, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1 - c) mod 3 <= 2, 2^31 * c + 1 = term_29 |- 2^31 * c <= 3 * ((2^31 * c + 1) div 3) + 1'}
      - {name: s60, rule: quotient, with: ['1 - 2^31 * c', '3', '-((2^31 * c + 1) div 3)'], valid: '0 <= term_30 < 3 |- (1 - 2^31 * c) div 3 = -((2^31 * c + 1) div 3) and (1 - 2^31 * c) mod 3 = term_30'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1'], valid: '(1 - c) mod 3 >= 0, 2^31 * c + 1 = term_29 |- 2^31 * c + 1 >= 3 * ((2^31 * c + 1) div 3)'}
      - {name: s62, rule: resolution, uses: [s58, s59, s60, s61], valid: 'fact_1 |- (1 - 2^31 * c) div 3 + (2^31 * c + 1) div 3 = 0'}
      - {name: s63, rule: congruence, uses: [s62], with: ['term_31', 'part_1', '(1 - 2^31 * c) div 3', '-1 * ((2^31 * c + 1) div 3)'], valid: 'fact_1 |- term_28 = ite(fact_5, 1 - term_10, 0)'}
      - {name: s64, rule: congruence, uses: [s57, s63], with: ['ite(fact_3, 1 - term_10, 0) = part_3', 'part_3', 'term_28', 'ite(fact_5, 1 - term_10, 0)'], valid: 'fact_1 |- ite(fact_3, 1 - term_10, 0) = ite(fact_5, 1 - term_10, 0)'}
      - {name: s65, rule: sum, uses: [s64], with: ['index_1', '0', '1', 'term_24', '-1', 'term_33'], valid: 'c >= 0 and c < 6 |- term_23 = term_32'}
      - {name: s66, rule: division, with: ['-2 - 2^31 * c', '3'], valid: '|- -(2^31 * c) - 2 = 3 * ((-(2^31 * c) - 2) div 3) + ((-(2^31 * c) - 2) mod 3)'}
      - {name: s67, rule: arithmetic, with: ['1', '1', '-1', '3'], valid: '2^31 * c + 1 >= 3 * index_1, (c + 1) mod 3 >= 0, 2^31 * c + 2 + ((c + 1) mod 3) + 3 * ((-(2^31 * c) - 2) div 3) = 0 |- index_1 + (-(2^31 * c) - 2) div 3 + 1 <= 0'}
      - {name: s68, rule: resolution, uses: [s67], valid: '(c + 1) mod 3 >= 0, 2^31 * c + ((c + 1) mod 3) + 3 * ((-(2^31 * c) - 2) div 3) = -2, 2^31 * c + 1 >= 3 * index_1 and index_1 + (-(2^31 * c) - 2) div 3 >= 0 |-'}
      - {name: s69, rule: arithmetic, with: ['1', '1', '1', '3'], valid: '(c + 1) mod 3 <= 2, 2^31 * c + 2 <= 3 * index_1, 2^31 * c + 2 + ((c + 1) mod 3) + 3 * ((-(2^31 * c) - 2) div 3) = 0 |- index_1 + (-(2^31 * c) - 2) div 3 >= 0'}
      - {name: s70, rule: resolution, uses: [s30, s66, s68, s69], valid: 'fact_1 |- fact_8'}
      - {name: s71, rule: resolution, uses: [s70], valid: 'fact_1 and index_1 + (-(2^31 * c) - 2) div 3 < 0 |- 2^31 * c + 1 >= 3 * index_1'}
      - {name: s72, rule: congruence, uses: [s71], with: ['part_1 = part_2', 'part_1', 'term_10', '0', 'part_2', 'term_34', '0'], valid: 'fact_1 and 2^31 * c + 1 < 3 * index_1 |- term_10 = term_34'}
      - {name: s73, rule: resolution, uses: [s70], valid: 'fact_1 and 2^31 * c + 1 >= 3 * index_1 |- index_1 + (-(2^31 * c) - 2) div 3 < 0'}
      - {name: s74, rule: congruence, uses: [s73], with: ['part_1 = part_2', 'part_1', 'term_10', '1', 'part_2', 'term_34', '1'], valid: 'fact_1 and 2^31 * c + 1 >= 3 * index_1 |- term_10 = term_34'}
      - {name: s75, rule: resolution, uses: [s72, s74], valid: 'fact_1 |- term_10 = term_34'}
      - {name: s76, rule: congruence, uses: [s75], with: ['ite(fact_5, 1 - [part_1 = 1], 0)', 'part_1', 'term_10', 'term_34'], valid: 'fact_1 |- ite(fact_5, 1 - term_10, 0) = term_35'}
      - {name: s77, rule: sum, uses: [s76], with: ['index_1', '0', '1', 'term_33', '-1', 'term_37'], valid: 'c >= 0 and c < 6 |- term_32 = term_36'}
      - {name: s78, rule: quotient, with: ['-2 - 2^31 * c', '3', '-1 + (1 - 2^31 * c) div 3'], valid: '0 <= term_25 < 3 |- (-(2^31 * c) - 2) div 3 = (1 - 2^31 * c) div 3 - 1 and (-(2^31 * c) - 2) mod 3 = term_25'}
      - {name: s79, rule: resolution, uses: [s47, s48, s78, s50], valid: 'fact_1 |- (1 - 2^31 * c) div 3 = (-(2^31 * c) - 2) div 3 + 1'}
      - {name: s80, rule: congruence, uses: [s79], with: ['ite(fact_5, [index_1 + part_1 >= 0], 0)', 'part_1', '(-(2^31 * c) - 2) div 3', '-1 + (1 - 2^31 * c) div 3'], valid: 'fact_1 |- term_35 = term_38'}
      - {name: s81, rule: congruence, uses: [s62], with: ['ite(fact_5, [index_1 + part_1 >= 1], 0)', 'part_1', '(1 - 2^31 * c) div 3', '-1 * ((2^31 * c + 1) div 3)'], valid: 'fact_1 |- term_38 = ite(fact_5, term_39, 0)'}
      - {name: s82, rule: congruence, uses: [s80, s81], with: ['term_35 = part_3', 'part_3', 'term_38', 'ite(fact_5, term_39, 0)'], valid: 'fact_1 |- term_35 = ite(fact_5, term_39, 0)'}
      - {name: s83, rule: sum, uses: [s82], with: ['index_1', '0', '1', 'term_37', '-1', 'term_42'], valid: 'c >= 0 and c < 6 |- term_36 = sum[k = 0 .. 2^32 - 1](term_40(k))'}
      - {name: s84, rule: sum, with: ['index_1', '0', '1', 'term_42', '-1', 'term_44', '-1', 'term_45'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 2^32 - 1](term_40(k)) = term_43'}
      - {name: s85, rule: resolution, valid: 'fact_9 |- fact_10'}
      - {name: s86, rule: where, valid: '|- 0 <= c < 6'}
      - {name: s87, rule: division, with: ['-1 - c', '3'], valid: '|- (-c - 1) mod 3 >= 0 and (-c - 1) mod 3 < 3'}
      - {name: s88, rule: division, with: ['2 + 2^31 * c', '3'], valid: '|- 2^31 * c + 2 = 3 * ((2^31 * c + 2) div 3) + ((2^31 * c + 2) mod 3)'}
      - {name: s89, rule: arithmetic, with: ['1', '1/2^31', '1/2^31', '3/2^31'], valid: 'c <= 5, (-c - 1) mod 3 >= 0, 2^31 * c + 2 = term_26 |- (2^31 * c + 2) div 3 <= 2^32'}
      - {name: s90, rule: resolution, uses: [s87, s88, s89], valid: 'c >= 0 and c < 6 |- (2^31 * c + 2) div 3 < 2^32 + 1'}
      - {name: s91, rule: congruence, uses: [s90], with: ['[part_1 != 1]', 'part_1', '[(2^31 * c + 2) div 3 >= 2^32 + 1]', '0'], valid: 'c >= 0 and c < 6 |- [(2^31 * c + 2) div 3 < 2^32 + 1] = 1'}
      - {name: s92, rule: resolution, valid: '|- true'}
      - {name: s93, rule: congruence, uses: [s91, s92], with: ['[(2^31 * c + 2) div 3 <= 2^32] = part_1', 'part_1', '1', '1'], valid: 'c >= 0 and c < 6 |- (2^31 * c + 2) div 3 <= 2^32'}
      - {name: s94, rule: arithmetic, with: ['1', '1', '1'], valid: '(2^31 * c + 2) div 3 <= 2^32, index_1 + 1 <= (2^31 * c + 2) div 3 |- index_1 <= 2^32 - 1'}
      - {name: s95, rule: resolution, uses: [s86, s93, s94], valid: '(c >= 0 and c < 6) and fact_10 |- index_1 >= 0 and index_1 < 2^32 and index_1 < (2^31 * c + 2) div 3'}
      - {name: s96, rule: congruence, with: ['part_1 * ite(fact_5, term_39, 0)', 'part_1', 'term_46', '0'], valid: 'fact_11 |- term_46 * ite(fact_5, term_39, 0) = 0'}
      - {name: s97, rule: congruence, with: ['part_1 * ite(fact_5, term_39, 0)', 'part_1', 'term_46', '1'], valid: 'fact_9 |- term_46 * ite(fact_5, term_39, 0) = ite(fact_5, term_39, 0)'}
      - {name: s98, rule: reindex, uses: [s85, s95, s96, s97], with: ['index_1', 'term_44', 'term_48', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_44 = term_47'}
      - {name: s99, rule: resolution, valid: 'fact_11 |- fact_12'}
      - {name: s100, rule: arithmetic, with: ['1', '2^31', '-1', '3'], valid: '(-c - 1) mod 3 <= 2, c >= 0, 2^31 * c + 2 = term_26 |- (2^31 * c + 2) div 3 >= 0'}
      - {name: s101, rule: resolution, uses: [s87, s88, s100], valid: 'c >= 0 and c < 6 |- (2^31 * c + 2) div 3 >= 0'}
      - {name: s102, rule: congruence, uses: [s101, s92], with: ['[0 <= (2^31 * c + 2) div 3] = part_1', 'part_1', '1', '1'], valid: 'c >= 0 and c < 6 |- 0 <= (2^31 * c + 2) div 3'}
      - {name: s103, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 >= (2^31 * c + 2) div 3, (2^31 * c + 2) div 3 >= 0 |- index_1 >= 0'}
      - {name: s104, rule: resolution, uses: [s86, s102, s103], valid: '(c >= 0 and c < 6) and fact_12 |- index_1 >= 0 and index_1 < 2^32 and index_1 >= (2^31 * c + 2) div 3'}
      - {name: s105, rule: congruence, with: ['part_1 * ite(fact_5, term_39, 0)', 'part_1', 'term_49', '0'], valid: 'fact_9 |- term_49 * ite(fact_5, term_39, 0) = 0'}
      - {name: s106, rule: congruence, with: ['part_1 * ite(fact_5, term_39, 0)', 'part_1', 'term_49', '1'], valid: 'fact_11 |- term_49 * ite(fact_5, term_39, 0) = ite(fact_5, term_39, 0)'}
      - {name: s107, rule: reindex, uses: [s99, s104, s105, s106], with: ['index_1', 'term_45', 'term_51', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_45 = term_50'}
      - {name: s108, rule: congruence, uses: [s84, s98, s107], with: ['sum[k = 0 .. 2^32 - 1](term_40(k)) = part_3 + part_4', 'part_3', 'term_44', 'term_48', 'part_4', 'term_45', 'term_51'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 2^32 - 1](term_40(k)) = term_47 + term_50'}
      - {name: s109, rule: resolution, valid: '(c >= 0 and c < 6) and fact_10 |- index_1 < (2^31 * c + 2) div 3'}
      - {name: s110, rule: division, with: ['1 - c', '3'], valid: '|- (1 - c) mod 3 >= 0 and (1 - c) mod 3 < 3'}
      - {name: s111, rule: division, with: ['1 + 2^31 * c', '3'], valid: '|- 2^31 * c + 1 = 3 * ((2^31 * c + 1) div 3) + ((2^31 * c + 1) mod 3)'}
      - {name: s112, rule: arithmetic, with: ['1', '3', '1', '1', '-1', '3'], valid: '(1 - c) mod 3 <= 2, index_1 + 1 <= (2^31 * c + 2) div 3, (-c - 1) mod 3 >= 0, 2^31 * c + 2 = term_26, 2^31 * c + 1 = term_29 |- index_1 <= (2^31 * c + 1) div 3 + 715827882'}
      - {name: s113, rule: resolution, uses: [s110, s87, s88, s111, s112], valid: '(c >= 0 and c < 6) and fact_10 |- index_1 < (2^31 * c + 1) div 3 + 715827883'}
      - {name: s114, rule: arithmetic, with: ['1', '3', '1', '1', '-1', '3'], valid: '(1 - c) mod 3 <= 2, index_1 + 1 <= (2^31 * c + 2) div 3, (-c - 1) mod 3 >= 0, 2^31 * c + 2 = term_26, 2^31 * c + 1 = term_29 |- index_1 <= (2^31 * c + 1) div 3'}
      - {name: s115, rule: resolution, uses: [s110, s87, s88, s111, s114], valid: '(c >= 0 and c < 6) and fact_10 |- index_1 <= (2^31 * c + 1) div 3'}
      - {name: s116, rule: congruence, uses: [s109, s113, s115], with: ['ite(part_1 = 1 and part_2 != 1, [part_5 = 1], 0)', 'part_1', 'term_49', '0', 'part_2', 'term_52', '0', 'part_5', 'term_39', '0'], valid: '(c >= 0 and c < 6) and fact_10 |- ite(fact_5, term_39, 0) = 0'}
      - {name: s117, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= (2^31 * c + 2) div 3, 0 >= (2^31 * c + 2) div 3'}
      - {name: s118, rule: sum, uses: [s116, s117], with: ['index_1', '0', '1', 'term_48', '-1', 'sum[k = 0 .. (2^31 * c + 2) div 3 - 1](0)'], valid: 'c >= 0 and c < 6 |- term_47 = 0'}
      - {name: s119, rule: resolution, valid: '(c >= 0 and c < 6) and fact_12 |- index_1 >= (2^31 * c + 2) div 3'}
      - {name: s120, rule: congruence, uses: [s119], with: ['ite(part_1 = 1 and index_1 < (2^31 * c + 1) div 3 + 715827883, term_39, 0)', 'part_1', 'term_49', '1'], valid: '(c >= 0 and c < 6) and fact_12 |- ite(fact_5, term_39, 0) = term_53'}
      - {name: s121, rule: arithmetic, with: ['1', '1'], valid: '|- (2^31 * c + 2) div 3 <= 2^32, (2^31 * c + 2) div 3 >= 2^32'}
      - {name: s122, rule: sum, uses: [s120, s121], with: ['index_1', '0', '1', 'term_51', '-1', 'term_57'], valid: 'c >= 0 and c < 6 |- term_50 = term_55'}
      - {name: s123, rule: sum, uses: [s121], with: ['index_1', '0', '1', 'term_57', '-1', 'term_59', '-1', 'term_60'], valid: 'c >= 0 and c < 6 |- term_55 = term_58'}
      - {name: s124, rule: resolution, valid: 'fact_13 |- fact_14'}
      - {name: s125, rule: arithmetic, with: ['1', '1/2^31', '1/2^31', '3/2^31'], valid: 'c <= 5, (1 - c) mod 3 >= 0, 2^31 * c + 1 = term_29 |- (2^31 * c + 1) div 3 <= 3579139413'}
      - {name: s126, rule: resolution, uses: [s110, s111, s125], valid: 'c >= 0 and c < 6 |- (2^31 * c + 1) div 3 < 3579139414'}
      - {name: s127, rule: congruence, uses: [s126], with: ['[part_1 != 1]', 'part_1', '[(2^31 * c + 1) div 3 >= 3579139414]', '0'], valid: 'c >= 0 and c < 6 |- [(2^31 * c + 1) div 3 < 3579139414] = 1'}
      - {name: s128, rule: congruence, uses: [s127, s92], with: ['[(2^31 * c + 1) div 3 + 715827883 <= 2^32] = part_1', 'part_1', '1', '1'], valid: 'c >= 0 and c < 6 |- (2^31 * c + 1) div 3 + 715827883 <= 2^32'}
      - {name: s129, rule: arithmetic, with: ['1', '1', '1'], valid: '(2^31 * c + 1) div 3 <= 3579139413, index_1 <= (2^31 * c + 1) div 3 + 715827882 |- index_1 <= 2^32 - 1'}
      - {name: s130, rule: resolution, uses: [s86, s128, s129], valid: '(c >= 0 and c < 6) and fact_14 |- fact_15'}
      - {name: s131, rule: congruence, with: ['part_1 * term_53', 'part_1', 'term_61', '0'], valid: 'fact_16 |- term_61 * term_53 = 0'}
      - {name: s132, rule: congruence, with: ['part_1 * term_53', 'part_1', 'term_61', '1'], valid: 'fact_13 |- term_61 * term_53 = term_53'}
      - {name: s133, rule: reindex, uses: [s124, s130, s131, s132], with: ['index_1', 'term_59', 'term_63', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_59 = term_62'}
      - {name: s134, rule: resolution, valid: 'fact_16 |- fact_17'}
      - {name: s135, rule: arithmetic, with: ['1', '1', '1', '-1', '3'], valid: '(1 - c) mod 3 <= 2, (-c - 1) mod 3 >= 0, 2^31 * c + 2 = term_26, 2^31 * c + 1 = term_29 |- (2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 715827883'}
      - {name: s136, rule: resolution, uses: [s110, s87, s88, s111, s135], valid: 'c >= 0 and c < 6 |- (2^31 * c + 2) div 3 < (2^31 * c + 1) div 3 + 715827884'}
      - {name: s137, rule: congruence, uses: [s136], with: ['[part_1 != 1]', 'part_1', '[(2^31 * c + 2) div 3 >= (2^31 * c + 1) div 3 + 715827884]', '0'], valid: 'c >= 0 and c < 6 |- [(2^31 * c + 2) div 3 < (2^31 * c + 1) div 3 + 715827884] = 1'}
      - {name: s138, rule: congruence, uses: [s137, s92], with: ['[(2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 715827883] = part_1', 'part_1', '1', '1'], valid: 'c >= 0 and c < 6 |- (2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 715827883'}
      - {name: s139, rule: arithmetic, with: ['1', '1', '1'], valid: '(2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 715827883, index_1 >= (2^31 * c + 1) div 3 + 715827883 |- index_1 >= (2^31 * c + 2) div 3'}
      - {name: s140, rule: resolution, uses: [s86, s138, s139], valid: '(c >= 0 and c < 6) and fact_17 |- fact_18'}
      - {name: s141, rule: congruence, with: ['part_1 * term_53', 'part_1', 'term_52', '0'], valid: 'fact_13 |- term_52 * term_53 = 0'}
      - {name: s142, rule: congruence, with: ['part_1 * term_53', 'part_1', 'term_52', '1'], valid: 'fact_16 |- term_52 * term_53 = term_53'}
      - {name: s143, rule: reindex, uses: [s134, s140, s141, s142], with: ['index_1', 'term_60', 'term_65', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_60 = term_64'}
      - {name: s144, rule: congruence, uses: [s123, s133, s143], with: ['term_55 = part_3 + part_4', 'part_3', 'term_59', 'term_63', 'part_4', 'term_60', 'term_65'], valid: 'c >= 0 and c < 6 |- term_55 = term_62 + term_64'}
      - {name: s145, rule: resolution, valid: '(c >= 0 and c < 6) and fact_14 |- index_1 < (2^31 * c + 1) div 3 + 715827883'}
      - {name: s146, rule: congruence, uses: [s145], with: ['ite(part_1 = 1, 0, term_39)', 'part_1', 'term_52', '0'], valid: '(c >= 0 and c < 6) and fact_14 |- term_53 = term_39'}
      - {name: s147, rule: arithmetic, with: ['1', '1'], valid: '|- (2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 715827883, (2^31 * c + 2) div 3 >= (2^31 * c + 1) div 3 + 715827883'}
      - {name: s148, rule: sum, uses: [s146, s147], with: ['index_1', '0', '1', 'term_63', '-1', 'term_67'], valid: 'c >= 0 and c < 6 |- term_62 = term_66'}
      - {name: s149, rule: resolution, valid: 'fact_19 |- fact_20'}
      - {name: s150, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= (2^31 * c + 1) div 3 |- index_1 <= (2^31 * c + 1) div 3 + 715827882'}
      - {name: s151, rule: resolution, uses: [s150], valid: '(c >= 0 and c < 6) and fact_20 |- fact_21'}
      - {name: s152, rule: congruence, with: ['part_1 * term_39', 'part_1', 'term_68', '1'], valid: 'fact_19 |- term_68 * term_39 = term_39'}
      - {name: s153, rule: reindex, uses: [s149, s151, s152], with: ['index_1', 'term_69', 'term_71', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_69 = term_70'}
      - {name: s154, rule: resolution, valid: '((c >= 0 and c < 6) and fact_14) and index_1 > (2^31 * c + 1) div 3 |- fact_22'}
      - {name: s155, rule: arithmetic, with: ['1', '1', '1', '-1', '3'], valid: '(1 - c) mod 3 <= 2, (-c - 1) mod 3 >= 0, 2^31 * c + 2 = term_26, 2^31 * c + 1 = term_29 |- (2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 1'}
      - {name: s156, rule: resolution, uses: [s110, s87, s88, s111, s155], valid: 'c >= 0 and c < 6 |- (2^31 * c + 2) div 3 < (2^31 * c + 1) div 3 + 2'}
      - {name: s157, rule: congruence, uses: [s156], with: ['[part_1 != 1]', 'part_1', '[(2^31 * c + 2) div 3 >= (2^31 * c + 1) div 3 + 2]', '0'], valid: 'c >= 0 and c < 6 |- [(2^31 * c + 2) div 3 < (2^31 * c + 1) div 3 + 2] = 1'}
      - {name: s158, rule: congruence, uses: [s157, s92], with: ['[(2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 1] = part_1', 'part_1', '1', '1'], valid: 'c >= 0 and c < 6 |- (2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 1'}
      - {name: s159, rule: arithmetic, with: ['1', '1', '1'], valid: '(2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 1, index_1 >= (2^31 * c + 1) div 3 + 1 |- index_1 >= (2^31 * c + 2) div 3'}
      - {name: s160, rule: resolution, uses: [s86, s158, s159], valid: '(c >= 0 and c < 6) and fact_22 |- fact_23'}
      - {name: s161, rule: congruence, with: ['part_1 * term_39', 'part_1', 'term_72', '0'], valid: 'fact_19 |- term_72 * term_39 = 0'}
      - {name: s162, rule: reindex, uses: [s154, s160, s161], with: ['index_1', 'term_73', 'term_75', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_73 = term_74'}
      - {name: s163, rule: congruence, uses: [s153, s162], with: ['term_66 = part_3 + part_4', 'part_3', 'term_69', 'term_71', 'part_4', 'term_73', 'term_75'], valid: 'c >= 0 and c < 6 |- term_66 = term_70 + term_74'}
      - {name: s164, rule: resolution, valid: '(c >= 0 and c < 6) and fact_20 |- index_1 <= (2^31 * c + 1) div 3'}
      - {name: s165, rule: congruence, uses: [s164], with: ['[part_1 = 1]', 'part_1', 'term_39', '0'], valid: '(c >= 0 and c < 6) and fact_20 |- term_39 = 0'}
      - {name: s166, rule: arithmetic, with: ['1', '1'], valid: '|- (2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 1, (2^31 * c + 2) div 3 >= (2^31 * c + 1) div 3 + 1'}
      - {name: s167, rule: sum, uses: [s165, s166], with: ['index_1', '0', '1', 'term_71', '-1', 'sum[k = (2^31 * c + 2) div 3 .. (2^31 * c + 1) div 3](0)'], valid: 'c >= 0 and c < 6 |- term_70 = 0'}
      - {name: s168, rule: resolution, valid: '(c >= 0 and c < 6) and fact_22 |- index_1 > (2^31 * c + 1) div 3'}
      - {name: s169, rule: congruence, uses: [s168], with: ['[part_1 = 1]', 'part_1', 'term_39', '1'], valid: '(c >= 0 and c < 6) and fact_22 |- term_39 = 1'}
      - {name: s170, rule: sum, uses: [s169], with: ['index_1', '0', '1', 'term_75', '-1', 'sum[k = (2^31 * c + 1) div 3 + 1 .. (2^31 * c + 1) div 3 + 715827882](1)'], valid: 'c >= 0 and c < 6 |- term_74 = 715827882'}
      - {name: s171, rule: congruence, uses: [s167, s170], with: ['part_1 + part_2', 'part_1', 'term_71', '0', 'part_2', 'term_75', '715827882'], valid: 'c >= 0 and c < 6 |- term_70 + term_74 = 715827882'}
      - {name: s172, rule: congruence, uses: [s163, s171], with: ['term_66 = part_3', 'part_3', 'term_70 + term_74', '715827882'], valid: 'c >= 0 and c < 6 |- term_66 = 715827882'}
      - {name: s173, rule: congruence, uses: [s148, s172], with: ['term_62 = part_3', 'part_3', 'term_67', '715827882'], valid: 'c >= 0 and c < 6 |- term_62 = 715827882'}
      - {name: s174, rule: resolution, valid: '(c >= 0 and c < 6) and fact_17 |- index_1 >= (2^31 * c + 1) div 3 + 715827883'}
      - {name: s175, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= (2^31 * c + 1) div 3 + 715827883 |- index_1 >= (2^31 * c + 1) div 3 + 1'}
      - {name: s176, rule: resolution, uses: [s175], valid: '(c >= 0 and c < 6) and fact_17 |- index_1 > (2^31 * c + 1) div 3'}
      - {name: s177, rule: congruence, uses: [s174, s176], with: ['ite(part_1 = 1, 0, [part_2 = 1])', 'part_1', 'term_52', '1', 'part_2', 'term_39', '1'], valid: '(c >= 0 and c < 6) and fact_17 |- term_53 = 0'}
      - {name: s178, rule: arithmetic, with: ['1', '1'], valid: '|- (2^31 * c + 1) div 3 + 715827883 <= 2^32, (2^31 * c + 1) div 3 + 715827883 >= 2^32'}
      - {name: s179, rule: sum, uses: [s177, s178], with: ['index_1', '0', '1', 'term_65', '-1', 'sum[k = (2^31 * c + 1) div 3 + 715827883 .. 2^32 - 1](0)'], valid: 'c >= 0 and c < 6 |- term_64 = 0'}
      - {name: s180, rule: congruence, uses: [s173, s179], with: ['part_1 + part_2', 'part_1', 'term_63', '715827882', 'part_2', 'term_65', '0'], valid: 'c >= 0 and c < 6 |- term_62 + term_64 = 715827882'}
      - {name: s181, rule: congruence, uses: [s144, s180], with: ['term_55 = part_3', 'part_3', 'term_62 + term_64', '715827882'], valid: 'c >= 0 and c < 6 |- term_55 = 715827882'}
      - {name: s182, rule: congruence, uses: [s122, s181], with: ['term_50 = part_3', 'part_3', 'term_57', '715827882'], valid: 'c >= 0 and c < 6 |- term_50 = 715827882'}
      - {name: s183, rule: congruence, uses: [s118, s182], with: ['part_1 + part_2', 'part_1', 'term_48', '0', 'part_2', 'term_51', '715827882'], valid: 'c >= 0 and c < 6 |- term_47 + term_50 = 715827882'}
      - {name: s184, rule: congruence, uses: [s108, s183], with: ['sum[k = 0 .. 2^32 - 1](term_40(k)) = part_3', 'part_3', 'term_47 + term_50', '715827882'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 2^32 - 1](term_40(k)) = 715827882'}
      - {name: s185, rule: congruence, uses: [s83, s184], with: ['term_36 = part_3', 'part_3', 'term_42', '715827882'], valid: 'c >= 0 and c < 6 |- term_36 = 715827882'}
      - {name: s186, rule: congruence, uses: [s77, s185], with: ['term_32 = part_3', 'part_3', 'term_37', '715827882'], valid: 'c >= 0 and c < 6 |- term_32 = 715827882'}
      - {name: s187, rule: congruence, uses: [s65, s186], with: ['term_23 = part_3', 'part_3', 'term_33', '715827882'], valid: 'c >= 0 and c < 6 |- term_23 = 715827882'}
      - {name: s188, rule: congruence, uses: [s46, s187], with: ['term_18 = part_3', 'part_3', 'term_24', '715827882'], valid: 'c >= 0 and c < 6 |- term_18 = 715827882'}
      - {name: s189, rule: arithmetic, with: ['2', '-1', '1'], valid: '3 * index_1 = term_2, 6 * index_1 = term_12 |- 6 * index_1 mod 2^32 >= 2 * (3 * index_1 mod 2^31)'}
      - {name: s190, rule: trichotomy, with: ['term_76', '0'], valid: '|- term_76 < 0, 6 * index_1 mod 2^32 = 2 * (3 * index_1 mod 2^31), term_76 > 0'}
      - {name: s191, rule: arithmetic, with: ['-2', '1', '1'], valid: '3 * index_1 = term_2, 6 * index_1 = term_12 |- 6 * index_1 mod 2^32 <= 2 * (3 * index_1 mod 2^31)'}
      - {name: s192, rule: resolution, uses: [s6, s9, s7, s8, s189, s190, s191], valid: 'fact_1 |- 6 * index_1 mod 2^32 = 2 * (3 * index_1 mod 2^31)'}
      - {name: s193, rule: congruence, uses: [s192], with: ['[part_1 >= 4]', 'part_1', '6 * index_1 mod 2^32', '2 * (3 * index_1 mod 2^31)'], valid: 'fact_1 |- [6 * index_1 mod 2^32 >= 4] = [3 * index_1 mod 2^31 >= 2]'}
      - {name: s194, rule: sum, uses: [s193], with: ['index_1', '0', '1', 'term_19', '-1', 'term_77'], valid: 'c >= 0 and c < 6 |- term_19 = term_77'}
      - {name: s195, rule: arithmetic, with: ['-1', '2^31', '2^31', '2^31', '2^31', '2^31', '2^31', '1'], valid: '3 * index_1 = 3 * index_1 mod 2^31, [index_1 >= 715827883] >= 0, [index_1 >= 1431655766] >= 0, [index_1 >= 2^31] >= 0, [index_1 >= 2863311531] >= 0, [index_1 >= 3579139414] >= 0, [index_1 >= 2^32] >= 0 |- 3 * index_1 <= term_78'}
      - {name: s196, rule: trichotomy, with: ['term_79', '0'], valid: '|- term_79 < 0, 3 * index_1 = term_78, term_79 > 0'}
      - {name: s197, rule: arithmetic, with: ['1', '2^31', '2^31', '2^31', '2^31', '2^31', '1', '2^31'], valid: '3 * index_1 = 3 * index_1 mod 2^31, [index_1 >= 715827883] <= 0, [index_1 >= 1431655766] <= 0, [index_1 >= 2^31] <= 0, [index_1 >= 2863311531] <= 0, [index_1 >= 2^32] <= 0, 3 * index_1 + 1 <= term_78 |- [index_1 >= 3579139414] >= 1'}
      - {name: s198, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 2863311530 |- index_1 <= 3579139413'}
      - {name: s199, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 2147483647 |- index_1 <= 2863311530'}
      - {name: s200, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 1431655765 |- index_1 <= 2147483647'}
      - {name: s201, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 715827882 |- index_1 <= 1431655765'}
      - {name: s202, rule: quotient, with: ['3 * index_1', '2^31', '0'], valid: '0 <= 3 * index_1 < 2^31 |- 3 * index_1 div 2^31 = 0 and 3 * index_1 mod 2^31 = 3 * index_1'}
      - {name: s203, rule: resolution, uses: [s195, s196, s197, s198, s199, s200, s201, s202], valid: 'index_1 >= 0 |- 3 * index_1 = term_78, index_1 >= 2^32, index_1 >= 715827883'}
      - {name: s204, rule: arithmetic, with: ['1', '2^31', '2^31', '2^31', '2^31', '2^31', '-1', '2^31'], valid: '3 * index_1 >= term_80, [index_1 >= 1431655766] >= 0, [index_1 >= 2^31] >= 0, [index_1 >= 2863311531] >= 0, [index_1 >= 3579139414] >= 0, [index_1 >= 2^32] >= 0, 3 * index_1 = (3 * index_1 mod 2^31) + 2^31 |- [index_1 >= 715827883] <= 0'}
      - {name: s205, rule: arithmetic, with: ['1', '2^31', '2^31', '2^31', '2^31', '2^31', '1', '2^31'], valid: '3 * index_1 + 1 <= term_78, [index_1 >= 715827883] <= 1, [index_1 >= 1431655766] <= 0, [index_1 >= 2^31] <= 0, [index_1 >= 2863311531] <= 0, [index_1 >= 2^32] <= 0, 3 * index_1 = (3 * index_1 mod 2^31) + 2^31 |- [index_1 >= 3579139414] >= 1'}
      - {name: s206, rule: quotient, with: ['3 * index_1', '2^31', '1'], valid: '0 <= 3 * index_1 - 2^31 < 2^31 |- 3 * index_1 div 2^31 = 1 and 3 * index_1 mod 2^31 = 3 * index_1 - 2^31'}
      - {name: s207, rule: resolution, uses: [s204, s196, s205, s198, s199, s200, s206], valid: 'index_1 >= 715827883 |- 3 * index_1 = term_78, index_1 >= 2^32, index_1 >= 1431655766'}
      - {name: s208, rule: arithmetic, with: ['1', '2^31', '2^31', '2^31', '2^31', '2^31', '-1', '2^31'], valid: '3 * index_1 >= term_80, [index_1 >= 715827883] >= 1, [index_1 >= 2^31] >= 0, [index_1 >= 2863311531] >= 0, [index_1 >= 3579139414] >= 0, [index_1 >= 2^32] >= 0, 3 * index_1 = (3 * index_1 mod 2^31) + 2^32 |- [index_1 >= 1431655766] <= 0'}
      - {name: s209, rule: arithmetic, with: ['1', '2^31', '2^31', '2^31', '2^31', '2^31', '1', '2^31'], valid: '3 * index_1 + 1 <= term_78, [index_1 >= 715827883] <= 1, [index_1 >= 1431655766] <= 1, [index_1 >= 2^31] <= 0, [index_1 >= 2863311531] <= 0, [index_1 >= 2^32] <= 0, 3 * index_1 = (3 * index_1 mod 2^31) + 2^32 |- [index_1 >= 3579139414] >= 1'}
      - {name: s210, rule: quotient, with: ['3 * index_1', '2^31', '2'], valid: '0 <= 3 * index_1 - 2^32 < 2^31 |- 3 * index_1 div 2^31 = 2 and 3 * index_1 mod 2^31 = 3 * index_1 - 2^32'}
      - {name: s211, rule: resolution, uses: [s208, s196, s209, s198, s199, s210], valid: 'index_1 >= 715827883, index_1 >= 1431655766 |- 3 * index_1 = term_78, index_1 >= 2^32, index_1 >= 2^31'}
      - {name: s212, rule: arithmetic, with: ['1', '2^31', '2^31', '2^31', '2^31', '2^31', '-1', '2^31'], valid: '3 * index_1 >= term_80, [index_1 >= 715827883] >= 1, [index_1 >= 1431655766] >= 1, [index_1 >= 2863311531] >= 0, [index_1 >= 3579139414] >= 0, [index_1 >= 2^32] >= 0, 3 * index_1 = (3 * index_1 mod 2^31) + 6442450944 |- [index_1 >= 2^31] <= 0'}
      - {name: s213, rule: arithmetic, with: ['1', '2^31', '2^31', '2^31', '2^31', '2^31', '1', '2^31'], valid: '3 * index_1 + 1 <= term_78, [index_1 >= 715827883] <= 1, [index_1 >= 1431655766] <= 1, [index_1 >= 2^31] <= 1, [index_1 >= 2863311531] <= 0, [index_1 >= 2^32] <= 0, 3 * index_1 = (3 * index_1 mod 2^31) + 6442450944 |- [index_1 >= 3579139414] >= 1'}
      - {name: s214, rule: quotient, with: ['3 * index_1', '2^31', '3'], valid: '0 <= 3 * index_1 - 6442450944 < 2^31 |- 3 * index_1 div 2^31 = 3 and 3 * index_1 mod 2^31 = 3 * index_1 - 6442450944'}
      - {name: s215, rule: resolution, uses: [s212, s196, s213, s198, s214], valid: 'index_1 >= 715827883, index_1 >= 1431655766, index_1 >= 2^31 |- 3 * index_1 = term_78, index_1 >= 2^32, index_1 >= 2863311531'}
      - {name: s216, rule: arithmetic, with: ['1', '2^31', '2^31', '2^31', '2^31', '2^31', '-1', '2^31'], valid: '3 * index_1 >= term_80, [index_1 >= 715827883] >= 1, [index_1 >= 1431655766] >= 1, [index_1 >= 2^31] >= 1, [index_1 >= 3579139414] >= 0, [index_1 >= 2^32] >= 0, 3 * index_1 = (3 * index_1 mod 2^31) + 2^33 |- [index_1 >= 2863311531] <= 0'}
      - {name: s217, rule: arithmetic, with: ['1', '2^31', '2^31', '2^31', '2^31', '2^31', '1', '2^31'], valid: '3 * index_1 + 1 <= term_78, [index_1 >= 715827883] <= 1, [index_1 >= 1431655766] <= 1, [index_1 >= 2^31] <= 1, [index_1 >= 2863311531] <= 1, [index_1 >= 2^32] <= 0, 3 * index_1 = (3 * index_1 mod 2^31) + 2^33 |- [index_1 >= 3579139414] >= 1'}
      - {name: s218, rule: quotient, with: ['3 * index_1', '2^31', '4'], valid: '0 <= 3 * index_1 - 2^33 < 2^31 |- 3 * index_1 div 2^31 = 4 and 3 * index_1 mod 2^31 = 3 * index_1 - 2^33'}
      - {name: s219, rule: resolution, uses: [s216, s196, s217, s218], valid: 'index_1 >= 715827883, index_1 >= 1431655766, index_1 >= 2^31, index_1 >= 2863311531 |- 3 * index_1 = term_78, index_1 >= 2^32, index_1 >= 3579139414'}
      - {name: s220, rule: quotient, with: ['3 * index_1', '2^31', '5'], valid: '0 <= 3 * index_1 - 10737418240 < 2^31 |- 3 * index_1 div 2^31 = 5 and 3 * index_1 mod 2^31 = 3 * index_1 - 10737418240'}
      - {name: s221, rule: arithmetic, with: ['2^31', '2^31', '2^31', '2^31', '2^31', '2^31', '1', '1'], valid: '[index_1 >= 715827883] <= 1, [index_1 >= 1431655766] <= 1, [index_1 >= 2^31] <= 1, [index_1 >= 2863311531] <= 1, [index_1 >= 3579139414] <= 1, [index_1 >= 2^32] <= 0, 3 * index_1 = (3 * index_1 mod 2^31) + 10737418240 |- 3 * index_1 >= term_78'}
      - {name: s222, rule: arithmetic, with: ['1', '2^31', '2^31', '2^31', '2^31', '2^31', '-1', '2^31'], valid: '3 * index_1 >= term_80, [index_1 >= 715827883] >= 1, [index_1 >= 1431655766] >= 1, [index_1 >= 2^31] >= 1, [index_1 >= 2863311531] >= 1, [index_1 >= 2^32] >= 0, 3 * index_1 = (3 * index_1 mod 2^31) + 10737418240 |- [index_1 >= 3579139414] <= 0'}
      - {name: s223, rule: resolution, uses: [s203, s207, s211, s215, s219, s220, s221, s196, s222], valid: 'fact_1 |- 3 * index_1 = term_78'}
      - {name: s224, rule: congruence, uses: [s223], with: ['[part_1 >= 2]', 'part_1', '3 * index_1 mod 2^31', 'term_82'], valid: 'fact_1 |- [3 * index_1 mod 2^31 >= 2] = term_81'}
      - {name: s225, rule: sum, uses: [s224], with: ['index_1', '0', '1', 'term_77', '-1', 'term_84'], valid: 'c >= 0 and c < 6 |- term_77 = term_83'}
      - {name: s226, rule: resolution, valid: 'fact_1 |- index_1 < 2^32'}
      - {name: s227, rule: congruence, uses: [s226], with: ['term_86', 'part_1', '[index_1 >= 2^32]', '0'], valid: 'fact_1 |- term_81 = term_85'}
      - {name: s228, rule: sum, uses: [s227], with: ['index_1', '0', '1', 'term_84', '-1', 'sum[k = 0 .. 2^32 - 1](term_88(k))'], valid: 'c >= 0 and c < 6 |- term_83 = sum[k = 0 .. 2^32 - 1](term_87(k))'}
      - {name: s229, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^32 - 1](term_88(k))', '-1', 'term_91', '-1', 'term_92'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 2^32 - 1](term_87(k)) = term_90'}
      - {name: s230, rule: resolution, valid: 'fact_1 and index_1 < 2^31 |- 0 <= index_1 <= 2147483647'}
      - {name: s231, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 2147483647 |- index_1 <= 2^32 - 1'}
      - {name: s232, rule: resolution, uses: [s231], valid: 'fact_24 |- fact_25'}
      - {name: s233, rule: congruence, with: ['part_1 * term_85', 'part_1', '[index_1 < 2^31]', '0'], valid: 'fact_1 and index_1 >= 2^31 |- [index_1 < 2^31] * term_85 = 0'}
      - {name: s234, rule: congruence, with: ['part_1 * term_85', 'part_1', '[index_1 < 2^31]', '1'], valid: 'fact_1 and index_1 < 2^31 |- [index_1 < 2^31] * term_85 = term_85'}
      - {name: s235, rule: reindex, uses: [s230, s232, s233, s234], with: ['index_1', 'term_91', 'sum[k = 0 .. 2147483647](term_88(k))', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_91 = sum[k = 0 .. 2147483647](term_87(k))'}
      - {name: s236, rule: resolution, valid: 'fact_1 and index_1 >= 2^31 |- fact_26'}
      - {name: s237, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 2^31 |- index_1 >= 0'}
      - {name: s238, rule: resolution, uses: [s237], valid: '(c >= 0 and c < 6) and fact_26 |- fact_27'}
      - {name: s239, rule: congruence, with: ['part_1 * term_85', 'part_1', '[index_1 >= 2^31]', '0'], valid: 'fact_1 and index_1 < 2^31 |- [index_1 >= 2^31] * term_85 = 0'}
      - {name: s240, rule: congruence, with: ['part_1 * term_85', 'part_1', '[index_1 >= 2^31]', '1'], valid: 'fact_1 and index_1 >= 2^31 |- [index_1 >= 2^31] * term_85 = term_85'}
      - {name: s241, rule: reindex, uses: [s236, s238, s239, s240], with: ['index_1', 'term_92', 'sum[k = 2^31 .. 2^32 - 1](term_88(k))', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_89 = sum[k = 2^31 .. 2^32 - 1](term_87(k))'}
      - {name: s242, rule: congruence, uses: [s229, s235, s241], with: ['sum[k = 0 .. 2^32 - 1](term_87(k)) = part_3 + part_4', 'part_3', 'term_91', 'sum[k = 0 .. 2147483647](term_88(k))', 'part_4', 'term_92', 'sum[k = 2^31 .. 2^32 - 1](term_88(k))'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 2^32 - 1](term_87(k)) = term_93'}
      - {name: s243, rule: resolution, valid: 'fact_24 |- index_1 < 2^31'}
      - {name: s244, rule: resolution, uses: [s199], valid: 'fact_24 |- index_1 < 2863311531'}
      - {name: s245, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 2147483647 |- index_1 <= 3579139413'}
      - {name: s246, rule: resolution, uses: [s245], valid: 'fact_24 |- index_1 < 3579139414'}
      - {name: s247, rule: congruence, uses: [s243, s244, s246], with: ['term_95', 'part_1', '[index_1 >= 2^31]', '0', 'part_2', '[index_1 >= 2863311531]', '0', 'part_5', '[index_1 >= 3579139414]', '0'], valid: 'fact_24 |- term_85 = term_94'}
      - {name: s248, rule: sum, uses: [s247], with: ['index_1', '0', '1', 'sum[k = 0 .. 2147483647](term_88(k))', '-1', 'sum[k = 0 .. 2147483647](term_97(k))'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 2147483647](term_87(k)) = sum[k = 0 .. 2147483647](term_96(k))'}
      - {name: s249, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2147483647](term_97(k))', '-1', 'term_100', '-1', 'term_101'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 2147483647](term_96(k)) = term_99'}
      - {name: s250, rule: resolution, valid: 'fact_24 and index_1 < 1431655766 |- 0 <= index_1 <= 1431655765'}
      - {name: s251, rule: resolution, uses: [s200], valid: 'fact_28 |- fact_29'}
      - {name: s252, rule: congruence, with: ['part_1 * term_94', 'part_1', '[index_1 < 1431655766]', '0'], valid: 'fact_24 and index_1 >= 1431655766 |- term_102 = 0'}
      - {name: s253, rule: congruence, with: ['part_1 * term_94', 'part_1', '[index_1 < 1431655766]', '1'], valid: 'fact_24 and index_1 < 1431655766 |- term_102 = term_94'}
      - {name: s254, rule: reindex, uses: [s250, s251, s252, s253], with: ['index_1', 'term_100', 'sum[k = 0 .. 1431655765](term_97(k))', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_100 = sum[k = 0 .. 1431655765](term_96(k))'}
      - {name: s255, rule: resolution, valid: 'fact_24 and index_1 >= 1431655766 |- fact_30'}
      - {name: s256, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 1431655766 |- index_1 >= 0'}
      - {name: s257, rule: resolution, uses: [s256], valid: '(c >= 0 and c < 6) and fact_30 |- fact_31'}
      - {name: s258, rule: congruence, with: ['part_1 * term_94', 'part_1', '[index_1 >= 1431655766]', '0'], valid: 'fact_24 and index_1 < 1431655766 |- term_103 = 0'}
      - {name: s259, rule: congruence, with: ['part_1 * term_94', 'part_1', '[index_1 >= 1431655766]', '1'], valid: 'fact_24 and index_1 >= 1431655766 |- term_103 = term_94'}
      - {name: s260, rule: reindex, uses: [s255, s257, s258, s259], with: ['index_1', 'term_101', 'sum[k = 1431655766 .. 2147483647](term_97(k))', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_98 = sum[k = 1431655766 .. 2147483647](term_96(k))'}
      - {name: s261, rule: congruence, uses: [s249, s254, s260], with: ['sum[k = 0 .. 2147483647](term_96(k)) = part_3 + part_4', 'part_3', 'term_100', 'sum[k = 0 .. 1431655765](term_97(k))', 'part_4', 'term_101', 'sum[k = 1431655766 .. 2147483647](term_97(k))'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 2147483647](term_96(k)) = term_104'}
      - {name: s262, rule: resolution, valid: 'fact_28 |- index_1 < 1431655766'}
      - {name: s263, rule: congruence, uses: [s262], with: ['term_106', 'part_1', '[index_1 >= 1431655766]', '0'], valid: 'fact_28 |- term_94 = term_105'}
      - {name: s264, rule: sum, uses: [s263], with: ['index_1', '0', '1', 'sum[k = 0 .. 1431655765](term_97(k))', '-1', 'sum[k = 0 .. 1431655765](term_108(k))'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 1431655765](term_96(k)) = sum[k = 0 .. 1431655765](term_107(k))'}
      - {name: s265, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 1431655765](term_108(k))', '-1', 'term_111', '-1', 'term_112'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 1431655765](term_107(k)) = term_110'}
      - {name: s266, rule: resolution, valid: 'fact_28 and index_1 < 715827883 |- 0 <= index_1 <= 715827882'}
      - {name: s267, rule: resolution, uses: [s201], valid: 'fact_32 |- fact_33'}
      - {name: s268, rule: congruence, with: ['part_1 * term_105', 'part_1', '[index_1 < 715827883]', '0'], valid: 'fact_28 and index_1 >= 715827883 |- term_113 = 0'}
      - {name: s269, rule: congruence, with: ['part_1 * term_105', 'part_1', '[index_1 < 715827883]', '1'], valid: 'fact_28 and index_1 < 715827883 |- term_113 = term_105'}
      - {name: s270, rule: reindex, uses: [s266, s267, s268, s269], with: ['index_1', 'term_111', 'sum[k = 0 .. 715827882](term_108(k))', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_111 = sum[k = 0 .. 715827882](term_107(k))'}
      - {name: s271, rule: resolution, valid: 'fact_28 and index_1 >= 715827883 |- fact_34'}
      - {name: s272, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 715827883 |- index_1 >= 0'}
      - {name: s273, rule: resolution, uses: [s272], valid: '(c >= 0 and c < 6) and fact_34 |- fact_35'}
      - {name: s274, rule: congruence, with: ['part_1 * term_105', 'part_1', '[index_1 >= 715827883]', '0'], valid: 'fact_28 and index_1 < 715827883 |- term_114 = 0'}
      - {name: s275, rule: congruence, with: ['part_1 * term_105', 'part_1', '[index_1 >= 715827883]', '1'], valid: 'fact_28 and index_1 >= 715827883 |- term_114 = term_105'}
      - {name: s276, rule: reindex, uses: [s271, s273, s274, s275], with: ['index_1', 'term_112', 'sum[k = 715827883 .. 1431655765](term_108(k))', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_109 = sum[k = 715827883 .. 1431655765](term_107(k))'}
      - {name: s277, rule: congruence, uses: [s265, s270, s276], with: ['sum[k = 0 .. 1431655765](term_107(k)) = part_3 + part_4', 'part_3', 'term_111', 'sum[k = 0 .. 715827882](term_108(k))', 'part_4', 'term_112', 'sum[k = 715827883 .. 1431655765](term_108(k))'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 1431655765](term_107(k)) = term_115'}
      - {name: s278, rule: resolution, valid: 'fact_32 |- index_1 < 715827883'}
      - {name: s279, rule: congruence, uses: [s278], with: ['term_116', 'part_1', '[index_1 >= 715827883]', '0'], valid: 'fact_32 |- term_105 = [index_1 >= 1]'}
      - {name: s280, rule: sum, uses: [s279], with: ['index_1', '0', '1', 'sum[k = 0 .. 715827882](term_108(k))', '-1', 'sum[k = 0 .. 715827882]([k >= 1])'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 715827882](term_107(k)) = sum[k = 0 .. 715827882]([k >= 1])'}
      - {name: s281, rule: resolution, valid: 'fact_32 and index_1 < 1 |- 0 <= index_1 <= 0'}
      - {name: s282, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 0 |- index_1 <= 715827882'}
      - {name: s283, rule: resolution, uses: [s282], valid: '(c >= 0 and c < 6) and 0 <= index_1 <= 0 |- fact_36'}
      - {name: s284, rule: congruence, with: ['part_1 * [index_1 >= 1]', 'part_1', '[index_1 < 1]', '1'], valid: 'fact_32 and index_1 < 1 |- term_117 = [index_1 >= 1]'}
      - {name: s285, rule: reindex, uses: [s281, s283, s284], with: ['index_1', 'term_118', 'sum[k = 0 .. 0]([k >= 1])', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_118 = sum[k = 0 .. 0]([k >= 1])'}
      - {name: s286, rule: resolution, valid: 'fact_32 and index_1 >= 1 |- 1 <= index_1 <= 715827882'}
      - {name: s287, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 1 |- index_1 >= 0'}
      - {name: s288, rule: resolution, uses: [s287], valid: 'fact_37 |- fact_38'}
      - {name: s289, rule: congruence, with: ['part_1 * [index_1 >= 1]', 'part_1', '[index_1 >= 1]', '0'], valid: 'fact_32 and index_1 < 1 |- term_119 = 0'}
      - {name: s290, rule: reindex, uses: [s286, s288, s289], with: ['index_1', 'term_120', 'sum[k = 1 .. 715827882]([k >= 1])', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_120 = sum[k = 1 .. 715827882]([k >= 1])'}
      - {name: s291, rule: congruence, uses: [s285, s290], with: ['sum[k = 0 .. 715827882]([k >= 1]) = part_3 + part_4', 'part_3', 'term_118', 'sum[k = 0 .. 0]([k >= 1])', 'part_4', 'term_120', 'sum[k = 1 .. 715827882]([k >= 1])'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 715827882]([k >= 1]) = term_121'}
      - {name: s292, rule: evaluation, valid: '|- sum[k = 0 .. 0]([k >= 1]) = 0'}
      - {name: s293, rule: resolution, valid: 'fact_37 |- index_1 >= 1'}
      - {name: s294, rule: congruence, uses: [s293], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 1]', '1'], valid: 'fact_37 |- [index_1 >= 1] = 1'}
      - {name: s295, rule: sum, uses: [s294], with: ['index_1', '0', '1', 'sum[k = 1 .. 715827882]([k >= 1])', '-1', 'sum[k = 1 .. 715827882](1)'], valid: 'c >= 0 and c < 6 |- sum[k = 1 .. 715827882]([k >= 1]) = 715827882'}
      - {name: s296, rule: congruence, uses: [s292, s295], with: ['part_1 + part_2', 'part_1', 'sum[k = 0 .. 0]([k >= 1])', '0', 'part_2', 'sum[k = 1 .. 715827882]([k >= 1])', '715827882'], valid: 'c >= 0 and c < 6 |- term_121 = 715827882'}
      - {name: s297, rule: congruence, uses: [s291, s296], with: ['sum[k = 0 .. 715827882]([k >= 1]) = part_3', 'part_3', 'term_121', '715827882'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 715827882]([k >= 1]) = 715827882'}
      - {name: s298, rule: congruence, uses: [s280, s297], with: ['sum[k = 0 .. 715827882](term_107(k)) = part_3', 'part_3', 'sum[k = 0 .. 715827882]([k >= 1])', '715827882'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 715827882](term_107(k)) = 715827882'}
      - {name: s299, rule: resolution, valid: '(c >= 0 and c < 6) and fact_34 |- index_1 >= 715827883'}
      - {name: s300, rule: congruence, uses: [s299], with: ['term_116', 'part_1', '[index_1 >= 715827883]', '1'], valid: '(c >= 0 and c < 6) and fact_34 |- term_105 = [index_1 >= 715827884]'}
      - {name: s301, rule: sum, uses: [s300], with: ['index_1', '0', '1', 'sum[k = 715827883 .. 1431655765](term_108(k))', '-1', 'term_122'], valid: 'c >= 0 and c < 6 |- sum[k = 715827883 .. 1431655765](term_107(k)) = term_122'}
      - {name: s302, rule: resolution, valid: 'fact_39 |- fact_40'}
      - {name: s303, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 715827883 |- index_1 <= 1431655765'}
      - {name: s304, rule: resolution, uses: [s303], valid: '(c >= 0 and c < 6) and fact_40 |- fact_41'}
      - {name: s305, rule: congruence, with: ['term_124', 'part_1', '[index_1 < 715827884]', '1'], valid: 'fact_39 |- term_123 = [index_1 >= 715827884]'}
      - {name: s306, rule: reindex, uses: [s302, s304, s305], with: ['index_1', 'term_125', 'term_126', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_125 = term_126'}
      - {name: s307, rule: resolution, valid: '((c >= 0 and c < 6) and fact_34) and index_1 >= 715827884 |- fact_42'}
      - {name: s308, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 715827884 |- index_1 >= 715827883'}
      - {name: s309, rule: resolution, uses: [s308], valid: '(c >= 0 and c < 6) and fact_42 |- fact_43'}
      - {name: s310, rule: congruence, with: ['term_124', 'part_1', '[index_1 >= 715827884]', '0'], valid: 'fact_39 |- term_127 = 0'}
      - {name: s311, rule: reindex, uses: [s307, s309, s310], with: ['index_1', 'term_128', 'term_129', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_128 = term_129'}
      - {name: s312, rule: congruence, uses: [s306, s311], with: ['term_122 = part_3 + part_4', 'part_3', 'term_125', 'term_126', 'part_4', 'term_128', 'term_129'], valid: 'c >= 0 and c < 6 |- term_122 = term_126 + term_129'}
      - {name: s313, rule: evaluation, valid: '|- term_126 = 0'}
      - {name: s314, rule: resolution, valid: '(c >= 0 and c < 6) and fact_42 |- index_1 >= 715827884'}
      - {name: s315, rule: congruence, uses: [s314], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 715827884]', '1'], valid: '(c >= 0 and c < 6) and fact_42 |- [index_1 >= 715827884] = 1'}
      - {name: s316, rule: sum, uses: [s315], with: ['index_1', '0', '1', 'term_129', '-1', 'sum[k = 715827884 .. 1431655765](1)'], valid: 'c >= 0 and c < 6 |- term_129 = 715827882'}
      - {name: s317, rule: congruence, uses: [s313, s316], with: ['part_1 + part_2', 'part_1', 'term_126', '0', 'part_2', 'term_129', '715827882'], valid: 'c >= 0 and c < 6 |- term_126 + term_129 = 715827882'}
      - {name: s318, rule: congruence, uses: [s312, s317], with: ['term_122 = part_3', 'part_3', 'term_126 + term_129', '715827882'], valid: 'c >= 0 and c < 6 |- term_122 = 715827882'}
      - {name: s319, rule: congruence, uses: [s301, s318], with: ['sum[k = 715827883 .. 1431655765](term_107(k)) = part_3', 'part_3', 'term_122', '715827882'], valid: 'c >= 0 and c < 6 |- sum[k = 715827883 .. 1431655765](term_107(k)) = 715827882'}
      - {name: s320, rule: congruence, uses: [s298, s319], with: ['part_1 + part_2', 'part_1', 'sum[k = 0 .. 715827882](term_108(k))', '715827882', 'part_2', 'sum[k = 715827883 .. 1431655765](term_108(k))', '715827882'], valid: 'c >= 0 and c < 6 |- term_115 = 1431655764'}
      - {name: s321, rule: congruence, uses: [s277, s320], with: ['sum[k = 0 .. 1431655765](term_107(k)) = part_3', 'part_3', 'term_115', '1431655764'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 1431655765](term_107(k)) = 1431655764'}
      - {name: s322, rule: congruence, uses: [s264, s321], with: ['sum[k = 0 .. 1431655765](term_96(k)) = part_3', 'part_3', 'sum[k = 0 .. 1431655765](term_108(k))', '1431655764'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 1431655765](term_96(k)) = 1431655764'}
      - {name: s323, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 1431655766 |- index_1 >= 715827883'}
      - {name: s324, rule: resolution, uses: [s323], valid: '(c >= 0 and c < 6) and fact_30 |- index_1 >= 715827883'}
      - {name: s325, rule: resolution, valid: '(c >= 0 and c < 6) and fact_30 |- index_1 >= 1431655766'}
      - {name: s326, rule: congruence, uses: [s324, s325], with: ['term_130', 'part_1', '[index_1 >= 715827883]', '1', 'part_2', '[index_1 >= 1431655766]', '1'], valid: '(c >= 0 and c < 6) and fact_30 |- term_94 = [index_1 >= 1431655766]'}
      - {name: s327, rule: congruence, uses: [s325], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 1431655766]', '1'], valid: '(c >= 0 and c < 6) and fact_30 |- [index_1 >= 1431655766] = 1'}
      - {name: s328, rule: congruence, uses: [s326, s327], with: ['term_94 = part_3', 'part_3', '[index_1 >= 1431655766]', '1'], valid: '(c >= 0 and c < 6) and fact_30 |- term_94 = 1'}
      - {name: s329, rule: sum, uses: [s328], with: ['index_1', '0', '1', 'sum[k = 1431655766 .. 2147483647](term_97(k))', '-1', 'sum[k = 1431655766 .. 2147483647](1)'], valid: 'c >= 0 and c < 6 |- sum[k = 1431655766 .. 2147483647](term_96(k)) = 715827882'}
      - {name: s330, rule: congruence, uses: [s322, s329], with: ['part_1 + part_2', 'part_1', 'sum[k = 0 .. 1431655765](term_97(k))', '1431655764', 'part_2', 'sum[k = 1431655766 .. 2147483647](term_97(k))', '715827882'], valid: 'c >= 0 and c < 6 |- term_104 = 2147483646'}
      - {name: s331, rule: congruence, uses: [s261, s330], with: ['sum[k = 0 .. 2147483647](term_96(k)) = part_3', 'part_3', 'term_104', '2147483646'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 2147483647](term_96(k)) = 2147483646'}
      - {name: s332, rule: congruence, uses: [s248, s331], with: ['sum[k = 0 .. 2147483647](term_87(k)) = part_3', 'part_3', 'sum[k = 0 .. 2147483647](term_97(k))', '2147483646'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 2147483647](term_87(k)) = 2147483646'}
      - {name: s333, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 2^31 |- index_1 >= 715827883'}
      - {name: s334, rule: resolution, uses: [s333], valid: '(c >= 0 and c < 6) and fact_26 |- index_1 >= 715827883'}
      - {name: s335, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 2^31 |- index_1 >= 1431655766'}
      - {name: s336, rule: resolution, uses: [s335], valid: '(c >= 0 and c < 6) and fact_26 |- index_1 >= 1431655766'}
      - {name: s337, rule: resolution, valid: '(c >= 0 and c < 6) and fact_26 |- index_1 >= 2^31'}
      - {name: s338, rule: congruence, uses: [s334, s336, s337], with: ['term_132', 'part_1', '[index_1 >= 715827883]', '1', 'part_2', '[index_1 >= 1431655766]', '1', 'part_5', '[index_1 >= 2^31]', '1'], valid: '(c >= 0 and c < 6) and fact_26 |- term_85 = term_131'}
      - {name: s339, rule: sum, uses: [s338], with: ['index_1', '0', '1', 'sum[k = 2^31 .. 2^32 - 1](term_88(k))', '-1', 'sum[k = 2^31 .. 2^32 - 1](term_134(k))'], valid: 'c >= 0 and c < 6 |- sum[k = 2^31 .. 2^32 - 1](term_87(k)) = sum[k = 2^31 .. 2^32 - 1](term_133(k))'}
      - {name: s340, rule: sum, with: ['index_1', '0', '1', 'sum[k = 2^31 .. 2^32 - 1](term_134(k))', '-1', 'term_137', '-1', 'term_138'], valid: 'c >= 0 and c < 6 |- sum[k = 2^31 .. 2^32 - 1](term_133(k)) = term_136'}
      - {name: s341, rule: resolution, valid: 'fact_44 |- fact_45'}
      - {name: s342, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 3579139413 |- index_1 <= 2^32 - 1'}
      - {name: s343, rule: resolution, uses: [s342], valid: '(c >= 0 and c < 6) and fact_45 |- fact_46'}
      - {name: s344, rule: congruence, with: ['part_1 * term_131', 'part_1', '[index_1 < 3579139414]', '0'], valid: 'fact_47 |- term_139 = 0'}
      - {name: s345, rule: congruence, with: ['part_1 * term_131', 'part_1', '[index_1 < 3579139414]', '1'], valid: 'fact_44 |- term_139 = term_131'}
      - {name: s346, rule: reindex, uses: [s341, s343, s344, s345], with: ['index_1', 'term_137', 'sum[k = 2^31 .. 3579139413](term_134(k))', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_137 = sum[k = 2^31 .. 3579139413](term_133(k))'}
      - {name: s347, rule: resolution, valid: 'fact_47 |- fact_48'}
      - {name: s348, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 3579139414 |- index_1 >= 2^31'}
      - {name: s349, rule: resolution, uses: [s348], valid: '(c >= 0 and c < 6) and fact_48 |- fact_49'}
      - {name: s350, rule: congruence, with: ['part_1 * term_131', 'part_1', '[index_1 >= 3579139414]', '0'], valid: 'fact_44 |- term_140 = 0'}
      - {name: s351, rule: congruence, with: ['part_1 * term_131', 'part_1', '[index_1 >= 3579139414]', '1'], valid: 'fact_47 |- term_140 = term_131'}
      - {name: s352, rule: reindex, uses: [s347, s349, s350, s351], with: ['index_1', 'term_138', 'sum[k = 3579139414 .. 2^32 - 1](term_134(k))', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_135 = sum[k = 3579139414 .. 2^32 - 1](term_133(k))'}
      - {name: s353, rule: congruence, uses: [s340, s346, s352], with: ['sum[k = 2^31 .. 2^32 - 1](term_133(k)) = part_3 + part_4', 'part_3', 'term_137', 'sum[k = 2^31 .. 3579139413](term_134(k))', 'part_4', 'term_138', 'sum[k = 3579139414 .. 2^32 - 1](term_134(k))'], valid: 'c >= 0 and c < 6 |- sum[k = 2^31 .. 2^32 - 1](term_133(k)) = term_141'}
      - {name: s354, rule: resolution, valid: '(c >= 0 and c < 6) and fact_45 |- index_1 < 3579139414'}
      - {name: s355, rule: congruence, uses: [s354], with: ['term_143', 'part_1', '[index_1 >= 3579139414]', '0'], valid: '(c >= 0 and c < 6) and fact_45 |- term_131 = term_142'}
      - {name: s356, rule: sum, uses: [s355], with: ['index_1', '0', '1', 'sum[k = 2^31 .. 3579139413](term_134(k))', '-1', 'sum[k = 2^31 .. 3579139413](term_145(k))'], valid: 'c >= 0 and c < 6 |- sum[k = 2^31 .. 3579139413](term_133(k)) = sum[k = 2^31 .. 3579139413](term_144(k))'}
      - {name: s357, rule: sum, with: ['index_1', '0', '1', 'sum[k = 2^31 .. 3579139413](term_145(k))', '-1', 'term_148', '-1', 'term_149'], valid: 'c >= 0 and c < 6 |- sum[k = 2^31 .. 3579139413](term_144(k)) = term_147'}
      - {name: s358, rule: resolution, valid: 'fact_50 |- fact_51'}
      - {name: s359, rule: resolution, uses: [s198], valid: '(c >= 0 and c < 6) and fact_51 |- fact_52'}
      - {name: s360, rule: congruence, with: ['part_1 * term_142', 'part_1', '[index_1 < 2863311531]', '0'], valid: 'fact_53 |- term_150 = 0'}
      - {name: s361, rule: congruence, with: ['part_1 * term_142', 'part_1', '[index_1 < 2863311531]', '1'], valid: 'fact_50 |- term_150 = term_142'}
      - {name: s362, rule: reindex, uses: [s358, s359, s360, s361], with: ['index_1', 'term_148', 'sum[k = 2^31 .. 2863311530](term_145(k))', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_148 = sum[k = 2^31 .. 2863311530](term_144(k))'}
      - {name: s363, rule: resolution, valid: 'fact_53 |- fact_54'}
      - {name: s364, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 2863311531 |- index_1 >= 2^31'}
      - {name: s365, rule: resolution, uses: [s364], valid: '(c >= 0 and c < 6) and fact_54 |- fact_55'}
      - {name: s366, rule: congruence, with: ['part_1 * term_142', 'part_1', '[index_1 >= 2863311531]', '0'], valid: 'fact_50 |- term_151 = 0'}
      - {name: s367, rule: congruence, with: ['part_1 * term_142', 'part_1', '[index_1 >= 2863311531]', '1'], valid: 'fact_53 |- term_151 = term_142'}
      - {name: s368, rule: reindex, uses: [s363, s365, s366, s367], with: ['index_1', 'term_149', 'sum[k = 2863311531 .. 3579139413](term_145(k))', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_146 = sum[k = 2863311531 .. 3579139413](term_144(k))'}
      - {name: s369, rule: congruence, uses: [s357, s362, s368], with: ['sum[k = 2^31 .. 3579139413](term_144(k)) = part_3 + part_4', 'part_3', 'term_148', 'sum[k = 2^31 .. 2863311530](term_145(k))', 'part_4', 'term_149', 'sum[k = 2863311531 .. 3579139413](term_145(k))'], valid: 'c >= 0 and c < 6 |- sum[k = 2^31 .. 3579139413](term_144(k)) = term_152'}
      - {name: s370, rule: resolution, valid: '(c >= 0 and c < 6) and fact_51 |- index_1 < 2863311531'}
      - {name: s371, rule: congruence, uses: [s370], with: ['term_153', 'part_1', '[index_1 >= 2863311531]', '0'], valid: '(c >= 0 and c < 6) and fact_51 |- term_142 = [index_1 >= 2^31 + 1]'}
      - {name: s372, rule: sum, uses: [s371], with: ['index_1', '0', '1', 'sum[k = 2^31 .. 2863311530](term_145(k))', '-1', 'term_154'], valid: 'c >= 0 and c < 6 |- sum[k = 2^31 .. 2863311530](term_144(k)) = term_154'}
      - {name: s373, rule: resolution, valid: 'fact_56 |- 2^31 <= index_1 <= 2^31'}
      - {name: s374, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 2^31 |- index_1 <= 2863311530'}
      - {name: s375, rule: resolution, uses: [s374], valid: '(c >= 0 and c < 6) and 2^31 <= index_1 <= 2^31 |- fact_57'}
      - {name: s376, rule: congruence, with: ['part_1 * [index_1 >= 2^31 + 1]', 'part_1', '[index_1 < 2^31 + 1]', '1'], valid: 'fact_56 |- term_155 = [index_1 >= 2^31 + 1]'}
      - {name: s377, rule: reindex, uses: [s373, s375, s376], with: ['index_1', 'term_156', 'sum[k = 2^31 .. 2^31]([k >= 2^31 + 1])', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_156 = sum[k = 2^31 .. 2^31]([k >= 2^31 + 1])'}
      - {name: s378, rule: resolution, valid: '((c >= 0 and c < 6) and fact_51) and index_1 >= 2^31 + 1 |- fact_58'}
      - {name: s379, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 2^31 + 1 |- index_1 >= 2^31'}
      - {name: s380, rule: resolution, uses: [s379], valid: '(c >= 0 and c < 6) and fact_58 |- fact_59'}
      - {name: s381, rule: congruence, with: ['part_1 * [index_1 >= 2^31 + 1]', 'part_1', '[index_1 >= 2^31 + 1]', '0'], valid: 'fact_56 |- term_157 = 0'}
      - {name: s382, rule: reindex, uses: [s378, s380, s381], with: ['index_1', 'term_158', 'term_159', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_158 = term_159'}
      - {name: s383, rule: congruence, uses: [s377, s382], with: ['term_154 = part_3 + part_4', 'part_3', 'term_156', 'sum[k = 2^31 .. 2^31]([k >= 2^31 + 1])', 'part_4', 'term_158', 'term_159'], valid: 'c >= 0 and c < 6 |- term_154 = term_160'}
      - {name: s384, rule: evaluation, valid: '|- sum[k = 2^31 .. 2^31]([k >= 2^31 + 1]) = 0'}
      - {name: s385, rule: resolution, valid: '(c >= 0 and c < 6) and fact_58 |- index_1 >= 2^31 + 1'}
      - {name: s386, rule: congruence, uses: [s385], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 2^31 + 1]', '1'], valid: '(c >= 0 and c < 6) and fact_58 |- [index_1 >= 2^31 + 1] = 1'}
      - {name: s387, rule: sum, uses: [s386], with: ['index_1', '0', '1', 'term_159', '-1', 'sum[k = 2^31 + 1 .. 2863311530](1)'], valid: 'c >= 0 and c < 6 |- term_159 = 715827882'}
      - {name: s388, rule: congruence, uses: [s384, s387], with: ['part_1 + part_2', 'part_1', 'sum[k = 2^31 .. 2^31]([k >= 2^31 + 1])', '0', 'part_2', 'term_159', '715827882'], valid: 'c >= 0 and c < 6 |- term_160 = 715827882'}
      - {name: s389, rule: congruence, uses: [s383, s388], with: ['term_154 = part_3', 'part_3', 'term_160', '715827882'], valid: 'c >= 0 and c < 6 |- term_154 = 715827882'}
      - {name: s390, rule: congruence, uses: [s372, s389], with: ['sum[k = 2^31 .. 2863311530](term_144(k)) = part_3', 'part_3', 'term_154', '715827882'], valid: 'c >= 0 and c < 6 |- sum[k = 2^31 .. 2863311530](term_144(k)) = 715827882'}
      - {name: s391, rule: resolution, valid: '(c >= 0 and c < 6) and fact_54 |- index_1 >= 2863311531'}
      - {name: s392, rule: congruence, uses: [s391], with: ['term_153', 'part_1', '[index_1 >= 2863311531]', '1'], valid: '(c >= 0 and c < 6) and fact_54 |- term_142 = [index_1 >= 2863311532]'}
      - {name: s393, rule: sum, uses: [s392], with: ['index_1', '0', '1', 'sum[k = 2863311531 .. 3579139413](term_145(k))', '-1', 'term_161'], valid: 'c >= 0 and c < 6 |- sum[k = 2863311531 .. 3579139413](term_144(k)) = term_161'}
      - {name: s394, rule: resolution, valid: 'fact_60 |- fact_61'}
      - {name: s395, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 2863311531 |- index_1 <= 3579139413'}
      - {name: s396, rule: resolution, uses: [s395], valid: '(c >= 0 and c < 6) and fact_61 |- fact_62'}
      - {name: s397, rule: congruence, with: ['term_163', 'part_1', '[index_1 < 2863311532]', '1'], valid: 'fact_60 |- term_162 = [index_1 >= 2863311532]'}
      - {name: s398, rule: reindex, uses: [s394, s396, s397], with: ['index_1', 'term_164', 'term_165', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_164 = term_165'}
      - {name: s399, rule: resolution, valid: '((c >= 0 and c < 6) and fact_54) and index_1 >= 2863311532 |- fact_63'}
      - {name: s400, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 2863311532 |- index_1 >= 2863311531'}
      - {name: s401, rule: resolution, uses: [s400], valid: '(c >= 0 and c < 6) and fact_63 |- fact_64'}
      - {name: s402, rule: congruence, with: ['term_163', 'part_1', '[index_1 >= 2863311532]', '0'], valid: 'fact_60 |- term_166 = 0'}
      - {name: s403, rule: reindex, uses: [s399, s401, s402], with: ['index_1', 'term_167', 'term_168', 'index_1', 'index_1'], valid: 'c >= 0 and c < 6 |- term_167 = term_168'}
      - {name: s404, rule: congruence, uses: [s398, s403], with: ['term_161 = part_3 + part_4', 'part_3', 'term_164', 'term_165', 'part_4', 'term_167', 'term_168'], valid: 'c >= 0 and c < 6 |- term_161 = term_165 + term_168'}
      - {name: s405, rule: evaluation, valid: '|- term_165 = 0'}
      - {name: s406, rule: resolution, valid: '(c >= 0 and c < 6) and fact_63 |- index_1 >= 2863311532'}
      - {name: s407, rule: congruence, uses: [s406], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 2863311532]', '1'], valid: '(c >= 0 and c < 6) and fact_63 |- [index_1 >= 2863311532] = 1'}
      - {name: s408, rule: sum, uses: [s407], with: ['index_1', '0', '1', 'term_168', '-1', 'sum[k = 2863311532 .. 3579139413](1)'], valid: 'c >= 0 and c < 6 |- term_168 = 715827882'}
      - {name: s409, rule: congruence, uses: [s405, s408], with: ['part_1 + part_2', 'part_1', 'term_165', '0', 'part_2', 'term_168', '715827882'], valid: 'c >= 0 and c < 6 |- term_165 + term_168 = 715827882'}
      - {name: s410, rule: congruence, uses: [s404, s409], with: ['term_161 = part_3', 'part_3', 'term_165 + term_168', '715827882'], valid: 'c >= 0 and c < 6 |- term_161 = 715827882'}
      - {name: s411, rule: congruence, uses: [s393, s410], with: ['sum[k = 2863311531 .. 3579139413](term_144(k)) = part_3', 'part_3', 'term_161', '715827882'], valid: 'c >= 0 and c < 6 |- sum[k = 2863311531 .. 3579139413](term_144(k)) = 715827882'}
      - {name: s412, rule: congruence, uses: [s390, s411], with: ['part_1 + part_2', 'part_1', 'sum[k = 2^31 .. 2863311530](term_145(k))', '715827882', 'part_2', 'sum[k = 2863311531 .. 3579139413](term_145(k))', '715827882'], valid: 'c >= 0 and c < 6 |- term_152 = 1431655764'}
      - {name: s413, rule: congruence, uses: [s369, s412], with: ['sum[k = 2^31 .. 3579139413](term_144(k)) = part_3', 'part_3', 'term_152', '1431655764'], valid: 'c >= 0 and c < 6 |- sum[k = 2^31 .. 3579139413](term_144(k)) = 1431655764'}
      - {name: s414, rule: congruence, uses: [s356, s413], with: ['sum[k = 2^31 .. 3579139413](term_133(k)) = part_3', 'part_3', 'sum[k = 2^31 .. 3579139413](term_145(k))', '1431655764'], valid: 'c >= 0 and c < 6 |- sum[k = 2^31 .. 3579139413](term_133(k)) = 1431655764'}
      - {name: s415, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 3579139414 |- index_1 >= 2863311531'}
      - {name: s416, rule: resolution, uses: [s415], valid: '(c >= 0 and c < 6) and fact_48 |- index_1 >= 2863311531'}
      - {name: s417, rule: resolution, valid: '(c >= 0 and c < 6) and fact_48 |- index_1 >= 3579139414'}
      - {name: s418, rule: congruence, uses: [s416, s417], with: ['term_169', 'part_1', '[index_1 >= 2863311531]', '1', 'part_2', '[index_1 >= 3579139414]', '1'], valid: '(c >= 0 and c < 6) and fact_48 |- term_131 = [index_1 >= 3579139414]'}
      - {name: s419, rule: congruence, uses: [s417], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 3579139414]', '1'], valid: '(c >= 0 and c < 6) and fact_48 |- [index_1 >= 3579139414] = 1'}
      - {name: s420, rule: congruence, uses: [s418, s419], with: ['term_131 = part_3', 'part_3', '[index_1 >= 3579139414]', '1'], valid: '(c >= 0 and c < 6) and fact_48 |- term_131 = 1'}
      - {name: s421, rule: sum, uses: [s420], with: ['index_1', '0', '1', 'sum[k = 3579139414 .. 2^32 - 1](term_134(k))', '-1', 'sum[k = 3579139414 .. 2^32 - 1](1)'], valid: 'c >= 0 and c < 6 |- sum[k = 3579139414 .. 2^32 - 1](term_133(k)) = 715827882'}
      - {name: s422, rule: congruence, uses: [s414, s421], with: ['part_1 + part_2', 'part_1', 'sum[k = 2^31 .. 3579139413](term_134(k))', '1431655764', 'part_2', 'sum[k = 3579139414 .. 2^32 - 1](term_134(k))', '715827882'], valid: 'c >= 0 and c < 6 |- term_141 = 2147483646'}
      - {name: s423, rule: congruence, uses: [s353, s422], with: ['sum[k = 2^31 .. 2^32 - 1](term_133(k)) = part_3', 'part_3', 'term_141', '2147483646'], valid: 'c >= 0 and c < 6 |- sum[k = 2^31 .. 2^32 - 1](term_133(k)) = 2147483646'}
      - {name: s424, rule: congruence, uses: [s339, s423], with: ['sum[k = 2^31 .. 2^32 - 1](term_87(k)) = part_3', 'part_3', 'sum[k = 2^31 .. 2^32 - 1](term_134(k))', '2147483646'], valid: 'c >= 0 and c < 6 |- sum[k = 2^31 .. 2^32 - 1](term_87(k)) = 2147483646'}
      - {name: s425, rule: congruence, uses: [s332, s424], with: ['part_1 + part_2', 'part_1', 'sum[k = 0 .. 2147483647](term_88(k))', '2147483646', 'part_2', 'sum[k = 2^31 .. 2^32 - 1](term_88(k))', '2147483646'], valid: 'c >= 0 and c < 6 |- term_93 = 2^32 - 4'}
      - {name: s426, rule: congruence, uses: [s242, s425], with: ['sum[k = 0 .. 2^32 - 1](term_87(k)) = part_3', 'part_3', 'term_93', '2^32 - 4'], valid: 'c >= 0 and c < 6 |- sum[k = 0 .. 2^32 - 1](term_87(k)) = 2^32 - 4'}
      - {name: s427, rule: congruence, uses: [s228, s426], with: ['term_83 = part_3', 'part_3', 'sum[k = 0 .. 2^32 - 1](term_88(k))', '2^32 - 4'], valid: 'c >= 0 and c < 6 |- term_83 = 2^32 - 4'}
      - {name: s428, rule: congruence, uses: [s225, s427], with: ['term_77 = part_3', 'part_3', 'term_84', '2^32 - 4'], valid: 'c >= 0 and c < 6 |- term_77 = 2^32 - 4'}
      - {name: s429, rule: congruence, uses: [s194, s428], with: ['term_19 = part_3', 'part_3', 'term_77', '2^32 - 4'], valid: 'c >= 0 and c < 6 |- term_19 = 2^32 - 4'}
      - {name: s430, rule: congruence, uses: [s188, s429], with: ['2^31/3 + part_1 - part_2 / 6', 'part_1', 'sum[k = 0 .. 2^32 - 1](term_17(k))', '715827882', 'part_2', 'term_19', '2^32 - 4'], valid: 'c >= 0 and c < 6 |- term_18 + 2^31/3 - term_19 / 6 = 2^31/3'}
      - {name: s431, rule: congruence, uses: [s25, s430], with: ['term_15 = part_3', 'part_3', '2^31/3 + term_18 - term_19 / 6', '2^31/3'], valid: 'c >= 0 and c < 6 |- term_15 = 2^31/3'}
      - {name: s432, rule: congruence, uses: [s24, s431], with: ['term_6 = part_3', 'part_3', 'term_20', '2^31/3'], valid: 'c >= 0 and c < 6 |- term_6 = 2^31/3'}
      - {name: s433, rule: congruence, uses: [s12, s432], with: ['term_5 = part_3', 'part_3', 'term_8', '2^31/3'], valid: 'c >= 0 and c < 6 |- term_5 = 2^31/3'}
      - {name: s434, rule: congruence, uses: [s433], with: ['1/2^32 * part_3', 'part_3', 'term_7', '2^31/3'], valid: 'c >= 0 and c < 6 |- term_5 / 2^32 = 1/6'}
      - {name: s435, rule: pt-sample, uses: [s434], pt: 'c >= 0 and c < 6 |- pt[W <-$ uniform(0, 2^32 - 1)](term_170) = 1/6'}
      - {name: s436, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^32 - 1 -> k >= 0 and k < 2^32 } W <-$ uniform(0, 2^32 - 1) { W >= 0 and W < 2^32 }'}
      - {name: s437, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^32) and not (k >= 0 and not (k >= 2^32)))'], valid: 'not (term_171 >= 0 and not (term_171 >= 2^32) and not (term_171 >= 0 and not (term_171 >= 2^32))) |- forall k. k < 0 or k >= 2^32 or k >= 0 and k < 2^32'}
      - {name: s438, rule: resolution, uses: [s437], valid: '|- forall k. 0 <= k <= 2^32 - 1 -> k >= 0 and k < 2^32'}
      - {name: s439, rule: CONS, uses: [s436, s438], PHL_d: '{ true } W <-$ uniform(0, 2^32 - 1) { W >= 0 and W < 2^32 }'}
      - {name: s440, rule: CONS, uses: [s439], PHL_d: '{ fact_65 } W <-$ uniform(0, 2^32 - 1) { W >= 0 and W < 2^32 }'}
      - {name: s441, rule: definition, with: ['term_172'], valid: '6 * W mod 2^32 >= 4 |- term_172 = [c = 6 * W div 2^32]'}
      - {name: s442, rule: arithmetic, with: ['-1', '1'], valid: '[c = 6 * W div 2^32] = term_172 |- [c = 6 * W div 2^32] <= term_172'}
      - {name: s443, rule: resolution, uses: [s441, s442], valid: '(W >= 0 and W < 2^32) and not (6 * W mod 2^32 < 4) |- [c = 6 * W div 2^32] <= term_170'}
      - {name: s444, rule: resolution, uses: [s6, s7, s8, s9], valid: 'fact_66 |- 6 * index_1 div 2^32 = 3 * index_1 div 2^31'}
      - {name: s445, rule: congruence, uses: [s444], with: ['ite(6 * index_1 mod 2^32 >= 4, [c = part_1], 1/6)', 'part_1', '6 * index_1 div 2^32', '3 * index_1 div 2^31'], valid: 'fact_66 |- ite(6 * index_1 mod 2^32 >= 4, [c = 6 * index_1 div 2^32], 1/6) = term_4'}
      - {name: s446, rule: sum, uses: [s445], with: ['index_1', '0', '1', 'term_7', '-1', 'term_8'], valid: 'fact_65 |- term_5 = term_6'}
      - {name: s447, rule: congruence, with: ['-1/6 + term_9 + ite(6 * index_1 mod 2^32 >= 4, [part_1 = 1], 1/6)', 'part_1', '[c = 3 * index_1 div 2^31]', '0'], valid: 'fact_66 and c != 3 * index_1 div 2^31 |- term_9 + term_4 - 1/6 = 0'}
      - {name: s448, rule: congruence, uses: [s447], with: ['term_9 + term_4 - 1/6 = ite(part_1 = 1, 1 - term_10, 0)', 'part_1', '[c = 3 * index_1 div 2^31]', '0'], valid: 'fact_66 and c != 3 * index_1 div 2^31 |- term_9 + term_4 - 1/6 = term_11'}
      - {name: s449, rule: resolution, uses: [s6, s9, s7, s15, s16, s17, s18], valid: 'fact_66 and c = 3 * index_1 div 2^31 |- 2^32 * c + (6 * index_1 mod 2^32) = 6 * index_1'}
      - {name: s450, rule: congruence, uses: [s449], with: ['term_13', 'part_1', '[c = 3 * index_1 div 2^31]', '1', 'part_2', '6 * index_1 mod 2^32', '-(2^32 * c) + 6 * index_1'], valid: 'fact_66 and c = 3 * index_1 div 2^31 |- term_9 + term_4 - 1/6 = 1 - term_10'}
      - {name: s451, rule: congruence, uses: [s450], with: ['term_9 + term_4 - 1/6 = ite(part_1 = 1, 1 - term_10, 0)', 'part_1', '[c = 3 * index_1 div 2^31]', '1'], valid: 'fact_66 and c = 3 * index_1 div 2^31 |- term_9 + term_4 - 1/6 = term_11'}
      - {name: s452, rule: resolution, uses: [s448, s451], valid: 'fact_66 |- term_9 + term_4 - 1/6 = term_11'}
      - {name: s453, rule: congruence, uses: [s452], with: ['(1/6 - term_9) + part_3', 'part_3', '-1/6 + term_9 + term_4', 'term_11'], valid: 'fact_66 |- (1/6 - term_9) + (term_9 + term_4 - 1/6) = term_11 + 1/6 - term_9'}
      - {name: s454, rule: sum, uses: [s453], with: ['index_1', '0', '1', 'term_8', '-1', 'sum[k = 0 .. 2^32 - 1](1/6 + -1/6 * [6 * k mod 2^32 >= 4] + term_17(k))'], valid: 'fact_65 |- term_6 = term_15'}
      - {name: s455, rule: sum, with: ['index_1', '0', '1', 'term_20', '-1/6', 'sum[k = 0 .. 2^32 - 1](1)', '1/6', 'term_19', '-1', 'sum[k = 0 .. 2^32 - 1](term_17(k))'], valid: 'fact_65 |- term_15 = term_18 + 2^31/3 - term_19 / 6'}
      - {name: s456, rule: resolution, uses: [s26, s27, s28, s29, s30, s31, s37, s38], valid: 'fact_66 |- fact_4'}
      - {name: s457, rule: resolution, uses: [s456], valid: 'fact_66 and fact_3 |- c = 3 * index_1 div 2^31'}
      - {name: s458, rule: congruence, uses: [s457], with: ['part_1 = part_2', 'part_1', '[c = 3 * index_1 div 2^31]', '0', 'part_2', '[fact_3]', '0'], valid: 'fact_66 and c != 3 * index_1 div 2^31 |- [c = 3 * index_1 div 2^31] = [fact_3]'}
      - {name: s459, rule: resolution, uses: [s456], valid: 'fact_66 and c = 3 * index_1 div 2^31 |- fact_3'}
      - {name: s460, rule: congruence, uses: [s459], with: ['part_1 = part_2', 'part_1', '[c = 3 * index_1 div 2^31]', '1', 'part_2', '[fact_3]', '1'], valid: 'fact_66 and c = 3 * index_1 div 2^31 |- [c = 3 * index_1 div 2^31] = [fact_3]'}
      - {name: s461, rule: resolution, uses: [s458, s460], valid: 'fact_66 |- [c = 3 * index_1 div 2^31] = [fact_3]'}
      - {name: s462, rule: congruence, uses: [s461], with: ['ite(part_1 = 1, 1 - term_10, 0)', 'part_1', '[c = 3 * index_1 div 2^31]', '[fact_3]'], valid: 'fact_66 |- term_11 = ite(fact_3, 1 - term_10, 0)'}
      - {name: s463, rule: sum, uses: [s462], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^32 - 1](term_17(k))', '-1', 'term_24'], valid: 'fact_65 |- term_18 = term_23'}
      - {name: s464, rule: resolution, uses: [s47, s48, s49, s50], valid: 'fact_66 |- (-(2^31 * c) - 2^31) div 3 + 715827883 = (1 - 2^31 * c) div 3'}
      - {name: s465, rule: resolution, uses: [s52, s53, s54, s55], valid: 'fact_66 |- -(2^31 * c) div 3 + (2^31 * c + 2) div 3 = 0'}
      - {name: s466, rule: congruence, uses: [s464, s465], with: ['ite(index_1 + part_1 < 0 and index_1 + part_2 >= 0, 1 - term_10, 0)', 'part_1', '(-(2^31 * c) - 2^31) div 3', '-715827883 + (1 - 2^31 * c) div 3', 'part_2', '-(2^31 * c) div 3', '-1 * ((2^31 * c + 2) div 3)'], valid: 'fact_66 |- ite(fact_3, 1 - term_10, 0) = term_28'}
      - {name: s467, rule: resolution, uses: [s58, s59, s60, s61], valid: 'fact_66 |- (1 - 2^31 * c) div 3 + (2^31 * c + 1) div 3 = 0'}
      - {name: s468, rule: congruence, uses: [s467], with: ['term_31', 'part_1', '(1 - 2^31 * c) div 3', '-1 * ((2^31 * c + 1) div 3)'], valid: 'fact_66 |- term_28 = ite(fact_5, 1 - term_10, 0)'}
      - {name: s469, rule: congruence, uses: [s466, s468], with: ['ite(fact_3, 1 - term_10, 0) = part_3', 'part_3', 'term_28', 'ite(fact_5, 1 - term_10, 0)'], valid: 'fact_66 |- ite(fact_3, 1 - term_10, 0) = ite(fact_5, 1 - term_10, 0)'}
      - {name: s470, rule: sum, uses: [s469], with: ['index_1', '0', '1', 'term_24', '-1', 'term_33'], valid: 'fact_65 |- term_23 = term_32'}
      - {name: s471, rule: resolution, uses: [s30, s66, s68, s69], valid: 'fact_66 |- fact_8'}
      - {name: s472, rule: resolution, uses: [s471], valid: 'fact_66 and index_1 + (-(2^31 * c) - 2) div 3 < 0 |- 2^31 * c + 1 >= 3 * index_1'}
      - {name: s473, rule: congruence, uses: [s472], with: ['part_1 = part_2', 'part_1', 'term_10', '0', 'part_2', 'term_34', '0'], valid: 'fact_66 and 2^31 * c + 1 < 3 * index_1 |- term_10 = term_34'}
      - {name: s474, rule: resolution, uses: [s471], valid: 'fact_66 and 2^31 * c + 1 >= 3 * index_1 |- index_1 + (-(2^31 * c) - 2) div 3 < 0'}
      - {name: s475, rule: congruence, uses: [s474], with: ['part_1 = part_2', 'part_1', 'term_10', '1', 'part_2', 'term_34', '1'], valid: 'fact_66 and 2^31 * c + 1 >= 3 * index_1 |- term_10 = term_34'}
      - {name: s476, rule: resolution, uses: [s473, s475], valid: 'fact_66 |- term_10 = term_34'}
      - {name: s477, rule: congruence, uses: [s476], with: ['ite(fact_5, 1 - [part_1 = 1], 0)', 'part_1', 'term_10', 'term_34'], valid: 'fact_66 |- ite(fact_5, 1 - term_10, 0) = term_35'}
      - {name: s478, rule: sum, uses: [s477], with: ['index_1', '0', '1', 'term_33', '-1', 'term_37'], valid: 'fact_65 |- term_32 = term_36'}
      - {name: s479, rule: resolution, uses: [s47, s48, s78, s50], valid: 'fact_66 |- (1 - 2^31 * c) div 3 = (-(2^31 * c) - 2) div 3 + 1'}
      - {name: s480, rule: congruence, uses: [s479], with: ['ite(fact_5, [index_1 + part_1 >= 0], 0)', 'part_1', '(-(2^31 * c) - 2) div 3', '-1 + (1 - 2^31 * c) div 3'], valid: 'fact_66 |- term_35 = term_38'}
      - {name: s481, rule: congruence, uses: [s467], with: ['ite(fact_5, [index_1 + part_1 >= 1], 0)', 'part_1', '(1 - 2^31 * c) div 3', '-1 * ((2^31 * c + 1) div 3)'], valid: 'fact_66 |- term_38 = ite(fact_5, term_39, 0)'}
      - {name: s482, rule: congruence, uses: [s480, s481], with: ['term_35 = part_3', 'part_3', 'term_38', 'ite(fact_5, term_39, 0)'], valid: 'fact_66 |- term_35 = ite(fact_5, term_39, 0)'}
      - {name: s483, rule: sum, uses: [s482], with: ['index_1', '0', '1', 'term_37', '-1', 'term_42'], valid: 'fact_65 |- term_36 = sum[k = 0 .. 2^32 - 1](term_40(k))'}
      - {name: s484, rule: sum, with: ['index_1', '0', '1', 'term_42', '-1', 'term_44', '-1', 'term_45'], valid: 'fact_65 |- sum[k = 0 .. 2^32 - 1](term_40(k)) = term_43'}
      - {name: s485, rule: resolution, valid: 'fact_67 |- fact_10'}
      - {name: s486, rule: resolution, uses: [s86, s87, s88, s89], valid: 'fact_65 |- (2^31 * c + 2) div 3 < 2^32 + 1'}
      - {name: s487, rule: congruence, uses: [s486], with: ['[part_1 != 1]', 'part_1', '[(2^31 * c + 2) div 3 >= 2^32 + 1]', '0'], valid: 'fact_65 |- [(2^31 * c + 2) div 3 < 2^32 + 1] = 1'}
      - {name: s488, rule: congruence, uses: [s487, s92], with: ['[(2^31 * c + 2) div 3 <= 2^32] = part_1', 'part_1', '1', '1'], valid: 'fact_65 |- (2^31 * c + 2) div 3 <= 2^32'}
      - {name: s489, rule: resolution, uses: [s488, s94], valid: 'fact_65 and fact_10 |- index_1 >= 0 and index_1 < 2^32 and index_1 < (2^31 * c + 2) div 3'}
      - {name: s490, rule: congruence, with: ['part_1 * ite(fact_5, term_39, 0)', 'part_1', 'term_46', '0'], valid: 'fact_68 |- term_46 * ite(fact_5, term_39, 0) = 0'}
      - {name: s491, rule: congruence, with: ['part_1 * ite(fact_5, term_39, 0)', 'part_1', 'term_46', '1'], valid: 'fact_67 |- term_46 * ite(fact_5, term_39, 0) = ite(fact_5, term_39, 0)'}
      - {name: s492, rule: reindex, uses: [s485, s489, s490, s491], with: ['index_1', 'term_44', 'term_48', 'index_1', 'index_1'], valid: 'fact_65 |- term_44 = term_47'}
      - {name: s493, rule: resolution, valid: 'fact_68 |- fact_12'}
      - {name: s494, rule: resolution, uses: [s87, s86, s88, s100], valid: 'fact_65 |- (2^31 * c + 2) div 3 >= 0'}
      - {name: s495, rule: congruence, uses: [s494, s92], with: ['[0 <= (2^31 * c + 2) div 3] = part_1', 'part_1', '1', '1'], valid: 'fact_65 |- 0 <= (2^31 * c + 2) div 3'}
      - {name: s496, rule: resolution, uses: [s495, s103], valid: 'fact_65 and fact_12 |- index_1 >= 0 and index_1 < 2^32 and index_1 >= (2^31 * c + 2) div 3'}
      - {name: s497, rule: congruence, with: ['part_1 * ite(fact_5, term_39, 0)', 'part_1', 'term_49', '0'], valid: 'fact_67 |- term_49 * ite(fact_5, term_39, 0) = 0'}
      - {name: s498, rule: congruence, with: ['part_1 * ite(fact_5, term_39, 0)', 'part_1', 'term_49', '1'], valid: 'fact_68 |- term_49 * ite(fact_5, term_39, 0) = ite(fact_5, term_39, 0)'}
      - {name: s499, rule: reindex, uses: [s493, s496, s497, s498], with: ['index_1', 'term_45', 'term_51', 'index_1', 'index_1'], valid: 'fact_65 |- term_45 = term_50'}
      - {name: s500, rule: congruence, uses: [s484, s492, s499], with: ['sum[k = 0 .. 2^32 - 1](term_40(k)) = part_3 + part_4', 'part_3', 'term_44', 'term_48', 'part_4', 'term_45', 'term_51'], valid: 'fact_65 |- sum[k = 0 .. 2^32 - 1](term_40(k)) = term_47 + term_50'}
      - {name: s501, rule: resolution, valid: 'fact_65 and fact_10 |- index_1 < (2^31 * c + 2) div 3'}
      - {name: s502, rule: resolution, uses: [s110, s87, s88, s111, s112], valid: 'fact_65 and fact_10 |- index_1 < (2^31 * c + 1) div 3 + 715827883'}
      - {name: s503, rule: resolution, uses: [s110, s87, s88, s111, s114], valid: 'fact_65 and fact_10 |- index_1 <= (2^31 * c + 1) div 3'}
      - {name: s504, rule: congruence, uses: [s501, s502, s503], with: ['ite(part_1 = 1 and part_2 != 1, [part_5 = 1], 0)', 'part_1', 'term_49', '0', 'part_2', 'term_52', '0', 'part_5', 'term_39', '0'], valid: 'fact_65 and fact_10 |- ite(fact_5, term_39, 0) = 0'}
      - {name: s505, rule: sum, uses: [s504, s117], with: ['index_1', '0', '1', 'term_48', '-1', 'sum[k = 0 .. (2^31 * c + 2) div 3 - 1](0)'], valid: 'fact_65 |- term_47 = 0'}
      - {name: s506, rule: resolution, valid: 'fact_65 and fact_12 |- index_1 >= (2^31 * c + 2) div 3'}
      - {name: s507, rule: congruence, uses: [s506], with: ['ite(part_1 = 1 and index_1 < (2^31 * c + 1) div 3 + 715827883, term_39, 0)', 'part_1', 'term_49', '1'], valid: 'fact_65 and fact_12 |- ite(fact_5, term_39, 0) = term_53'}
      - {name: s508, rule: sum, uses: [s507, s121], with: ['index_1', '0', '1', 'term_51', '-1', 'term_57'], valid: 'fact_65 |- term_50 = term_55'}
      - {name: s509, rule: sum, uses: [s121], with: ['index_1', '0', '1', 'term_57', '-1', 'term_59', '-1', 'term_60'], valid: 'fact_65 |- term_55 = term_58'}
      - {name: s510, rule: resolution, valid: 'fact_69 |- fact_14'}
      - {name: s511, rule: resolution, uses: [s86, s110, s111, s125], valid: 'fact_65 |- (2^31 * c + 1) div 3 < 3579139414'}
      - {name: s512, rule: congruence, uses: [s511], with: ['[part_1 != 1]', 'part_1', '[(2^31 * c + 1) div 3 >= 3579139414]', '0'], valid: 'fact_65 |- [(2^31 * c + 1) div 3 < 3579139414] = 1'}
      - {name: s513, rule: congruence, uses: [s512, s92], with: ['[(2^31 * c + 1) div 3 + 715827883 <= 2^32] = part_1', 'part_1', '1', '1'], valid: 'fact_65 |- (2^31 * c + 1) div 3 + 715827883 <= 2^32'}
      - {name: s514, rule: resolution, uses: [s513, s129], valid: 'fact_65 and fact_14 |- fact_15'}
      - {name: s515, rule: congruence, with: ['part_1 * term_53', 'part_1', 'term_61', '0'], valid: 'fact_70 |- term_61 * term_53 = 0'}
      - {name: s516, rule: congruence, with: ['part_1 * term_53', 'part_1', 'term_61', '1'], valid: 'fact_69 |- term_61 * term_53 = term_53'}
      - {name: s517, rule: reindex, uses: [s510, s514, s515, s516], with: ['index_1', 'term_59', 'term_63', 'index_1', 'index_1'], valid: 'fact_65 |- term_59 = term_62'}
      - {name: s518, rule: resolution, valid: 'fact_70 |- fact_17'}
      - {name: s519, rule: resolution, uses: [s110, s87, s88, s111, s135], valid: 'fact_65 |- (2^31 * c + 2) div 3 < (2^31 * c + 1) div 3 + 715827884'}
      - {name: s520, rule: congruence, uses: [s519], with: ['[part_1 != 1]', 'part_1', '[(2^31 * c + 2) div 3 >= (2^31 * c + 1) div 3 + 715827884]', '0'], valid: 'fact_65 |- [(2^31 * c + 2) div 3 < (2^31 * c + 1) div 3 + 715827884] = 1'}
      - {name: s521, rule: congruence, uses: [s520, s92], with: ['[(2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 715827883] = part_1', 'part_1', '1', '1'], valid: 'fact_65 |- (2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 715827883'}
      - {name: s522, rule: resolution, uses: [s521, s139], valid: 'fact_65 and fact_17 |- fact_18'}
      - {name: s523, rule: congruence, with: ['part_1 * term_53', 'part_1', 'term_52', '0'], valid: 'fact_69 |- term_52 * term_53 = 0'}
      - {name: s524, rule: congruence, with: ['part_1 * term_53', 'part_1', 'term_52', '1'], valid: 'fact_70 |- term_52 * term_53 = term_53'}
      - {name: s525, rule: reindex, uses: [s518, s522, s523, s524], with: ['index_1', 'term_60', 'term_65', 'index_1', 'index_1'], valid: 'fact_65 |- term_60 = term_64'}
      - {name: s526, rule: congruence, uses: [s509, s517, s525], with: ['term_55 = part_3 + part_4', 'part_3', 'term_59', 'term_63', 'part_4', 'term_60', 'term_65'], valid: 'fact_65 |- term_55 = term_62 + term_64'}
      - {name: s527, rule: resolution, valid: 'fact_65 and fact_14 |- index_1 < (2^31 * c + 1) div 3 + 715827883'}
      - {name: s528, rule: congruence, uses: [s527], with: ['ite(part_1 = 1, 0, term_39)', 'part_1', 'term_52', '0'], valid: 'fact_65 and fact_14 |- term_53 = term_39'}
      - {name: s529, rule: sum, uses: [s528, s147], with: ['index_1', '0', '1', 'term_63', '-1', 'term_67'], valid: 'fact_65 |- term_62 = term_66'}
      - {name: s530, rule: resolution, valid: 'fact_71 |- fact_20'}
      - {name: s531, rule: resolution, uses: [s150], valid: 'fact_65 and fact_20 |- fact_21'}
      - {name: s532, rule: congruence, with: ['part_1 * term_39', 'part_1', 'term_68', '1'], valid: 'fact_71 |- term_68 * term_39 = term_39'}
      - {name: s533, rule: reindex, uses: [s530, s531, s532], with: ['index_1', 'term_69', 'term_71', 'index_1', 'index_1'], valid: 'fact_65 |- term_69 = term_70'}
      - {name: s534, rule: resolution, valid: '(fact_65 and fact_14) and index_1 > (2^31 * c + 1) div 3 |- fact_22'}
      - {name: s535, rule: resolution, uses: [s110, s87, s88, s111, s155], valid: 'fact_65 |- (2^31 * c + 2) div 3 < (2^31 * c + 1) div 3 + 2'}
      - {name: s536, rule: congruence, uses: [s535], with: ['[part_1 != 1]', 'part_1', '[(2^31 * c + 2) div 3 >= (2^31 * c + 1) div 3 + 2]', '0'], valid: 'fact_65 |- [(2^31 * c + 2) div 3 < (2^31 * c + 1) div 3 + 2] = 1'}
      - {name: s537, rule: congruence, uses: [s536, s92], with: ['[(2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 1] = part_1', 'part_1', '1', '1'], valid: 'fact_65 |- (2^31 * c + 2) div 3 <= (2^31 * c + 1) div 3 + 1'}
      - {name: s538, rule: resolution, uses: [s537, s159], valid: 'fact_65 and fact_22 |- fact_23'}
      - {name: s539, rule: congruence, with: ['part_1 * term_39', 'part_1', 'term_72', '0'], valid: 'fact_71 |- term_72 * term_39 = 0'}
      - {name: s540, rule: reindex, uses: [s534, s538, s539], with: ['index_1', 'term_73', 'term_75', 'index_1', 'index_1'], valid: 'fact_65 |- term_73 = term_74'}
      - {name: s541, rule: congruence, uses: [s533, s540], with: ['term_66 = part_3 + part_4', 'part_3', 'term_69', 'term_71', 'part_4', 'term_73', 'term_75'], valid: 'fact_65 |- term_66 = term_70 + term_74'}
      - {name: s542, rule: resolution, valid: 'fact_65 and fact_20 |- index_1 <= (2^31 * c + 1) div 3'}
      - {name: s543, rule: congruence, uses: [s542], with: ['[part_1 = 1]', 'part_1', 'term_39', '0'], valid: 'fact_65 and fact_20 |- term_39 = 0'}
      - {name: s544, rule: sum, uses: [s543, s166], with: ['index_1', '0', '1', 'term_71', '-1', 'sum[k = (2^31 * c + 2) div 3 .. (2^31 * c + 1) div 3](0)'], valid: 'fact_65 |- term_70 = 0'}
      - {name: s545, rule: resolution, valid: 'fact_65 and fact_22 |- index_1 > (2^31 * c + 1) div 3'}
      - {name: s546, rule: congruence, uses: [s545], with: ['[part_1 = 1]', 'part_1', 'term_39', '1'], valid: 'fact_65 and fact_22 |- term_39 = 1'}
      - {name: s547, rule: sum, uses: [s546], with: ['index_1', '0', '1', 'term_75', '-1', 'sum[k = (2^31 * c + 1) div 3 + 1 .. (2^31 * c + 1) div 3 + 715827882](1)'], valid: 'fact_65 |- term_74 = 715827882'}
      - {name: s548, rule: congruence, uses: [s544, s547], with: ['part_1 + part_2', 'part_1', 'term_71', '0', 'part_2', 'term_75', '715827882'], valid: 'fact_65 |- term_70 + term_74 = 715827882'}
      - {name: s549, rule: congruence, uses: [s541, s548], with: ['term_66 = part_3', 'part_3', 'term_70 + term_74', '715827882'], valid: 'fact_65 |- term_66 = 715827882'}
      - {name: s550, rule: congruence, uses: [s529, s549], with: ['term_62 = part_3', 'part_3', 'term_67', '715827882'], valid: 'fact_65 |- term_62 = 715827882'}
      - {name: s551, rule: resolution, valid: 'fact_65 and fact_17 |- index_1 >= (2^31 * c + 1) div 3 + 715827883'}
      - {name: s552, rule: resolution, uses: [s175], valid: 'fact_65 and fact_17 |- index_1 > (2^31 * c + 1) div 3'}
      - {name: s553, rule: congruence, uses: [s551, s552], with: ['ite(part_1 = 1, 0, [part_2 = 1])', 'part_1', 'term_52', '1', 'part_2', 'term_39', '1'], valid: 'fact_65 and fact_17 |- term_53 = 0'}
      - {name: s554, rule: sum, uses: [s553, s178], with: ['index_1', '0', '1', 'term_65', '-1', 'sum[k = (2^31 * c + 1) div 3 + 715827883 .. 2^32 - 1](0)'], valid: 'fact_65 |- term_64 = 0'}
      - {name: s555, rule: congruence, uses: [s550, s554], with: ['part_1 + part_2', 'part_1', 'term_63', '715827882', 'part_2', 'term_65', '0'], valid: 'fact_65 |- term_62 + term_64 = 715827882'}
      - {name: s556, rule: congruence, uses: [s526, s555], with: ['term_55 = part_3', 'part_3', 'term_62 + term_64', '715827882'], valid: 'fact_65 |- term_55 = 715827882'}
      - {name: s557, rule: congruence, uses: [s508, s556], with: ['term_50 = part_3', 'part_3', 'term_57', '715827882'], valid: 'fact_65 |- term_50 = 715827882'}
      - {name: s558, rule: congruence, uses: [s505, s557], with: ['part_1 + part_2', 'part_1', 'term_48', '0', 'part_2', 'term_51', '715827882'], valid: 'fact_65 |- term_47 + term_50 = 715827882'}
      - {name: s559, rule: congruence, uses: [s500, s558], with: ['sum[k = 0 .. 2^32 - 1](term_40(k)) = part_3', 'part_3', 'term_47 + term_50', '715827882'], valid: 'fact_65 |- sum[k = 0 .. 2^32 - 1](term_40(k)) = 715827882'}
      - {name: s560, rule: congruence, uses: [s483, s559], with: ['term_36 = part_3', 'part_3', 'term_42', '715827882'], valid: 'fact_65 |- term_36 = 715827882'}
      - {name: s561, rule: congruence, uses: [s478, s560], with: ['term_32 = part_3', 'part_3', 'term_37', '715827882'], valid: 'fact_65 |- term_32 = 715827882'}
      - {name: s562, rule: congruence, uses: [s470, s561], with: ['term_23 = part_3', 'part_3', 'term_33', '715827882'], valid: 'fact_65 |- term_23 = 715827882'}
      - {name: s563, rule: congruence, uses: [s463, s562], with: ['term_18 = part_3', 'part_3', 'term_24', '715827882'], valid: 'fact_65 |- term_18 = 715827882'}
      - {name: s564, rule: resolution, uses: [s6, s9, s7, s8, s189, s190, s191], valid: 'fact_66 |- 6 * index_1 mod 2^32 = 2 * (3 * index_1 mod 2^31)'}
      - {name: s565, rule: congruence, uses: [s564], with: ['[part_1 >= 4]', 'part_1', '6 * index_1 mod 2^32', '2 * (3 * index_1 mod 2^31)'], valid: 'fact_66 |- [6 * index_1 mod 2^32 >= 4] = [3 * index_1 mod 2^31 >= 2]'}
      - {name: s566, rule: sum, uses: [s565], with: ['index_1', '0', '1', 'term_19', '-1', 'term_77'], valid: 'fact_65 |- term_19 = term_77'}
      - {name: s567, rule: resolution, uses: [s203, s207, s211, s215, s219, s220, s221, s196, s222], valid: 'fact_66 |- 3 * index_1 = term_78'}
      - {name: s568, rule: congruence, uses: [s567], with: ['[part_1 >= 2]', 'part_1', '3 * index_1 mod 2^31', 'term_82'], valid: 'fact_66 |- [3 * index_1 mod 2^31 >= 2] = term_81'}
      - {name: s569, rule: sum, uses: [s568], with: ['index_1', '0', '1', 'term_77', '-1', 'term_84'], valid: 'fact_65 |- term_77 = term_83'}
      - {name: s570, rule: resolution, valid: 'fact_66 |- index_1 < 2^32'}
      - {name: s571, rule: congruence, uses: [s570], with: ['term_86', 'part_1', '[index_1 >= 2^32]', '0'], valid: 'fact_66 |- term_81 = term_85'}
      - {name: s572, rule: sum, uses: [s571], with: ['index_1', '0', '1', 'term_84', '-1', 'sum[k = 0 .. 2^32 - 1](term_88(k))'], valid: 'fact_65 |- term_83 = sum[k = 0 .. 2^32 - 1](term_87(k))'}
      - {name: s573, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^32 - 1](term_88(k))', '-1', 'term_91', '-1', 'term_92'], valid: 'fact_65 |- sum[k = 0 .. 2^32 - 1](term_87(k)) = term_90'}
      - {name: s574, rule: resolution, valid: 'fact_66 and index_1 < 2^31 |- 0 <= index_1 <= 2147483647'}
      - {name: s575, rule: resolution, uses: [s231], valid: 'fact_72 |- fact_25'}
      - {name: s576, rule: congruence, with: ['part_1 * term_85', 'part_1', '[index_1 < 2^31]', '0'], valid: 'fact_66 and index_1 >= 2^31 |- [index_1 < 2^31] * term_85 = 0'}
      - {name: s577, rule: congruence, with: ['part_1 * term_85', 'part_1', '[index_1 < 2^31]', '1'], valid: 'fact_66 and index_1 < 2^31 |- [index_1 < 2^31] * term_85 = term_85'}
      - {name: s578, rule: reindex, uses: [s574, s575, s576, s577], with: ['index_1', 'term_91', 'sum[k = 0 .. 2147483647](term_88(k))', 'index_1', 'index_1'], valid: 'fact_65 |- term_91 = sum[k = 0 .. 2147483647](term_87(k))'}
      - {name: s579, rule: resolution, valid: 'fact_66 and index_1 >= 2^31 |- fact_26'}
      - {name: s580, rule: resolution, uses: [s237], valid: 'fact_65 and fact_26 |- fact_27'}
      - {name: s581, rule: congruence, with: ['part_1 * term_85', 'part_1', '[index_1 >= 2^31]', '0'], valid: 'fact_66 and index_1 < 2^31 |- [index_1 >= 2^31] * term_85 = 0'}
      - {name: s582, rule: congruence, with: ['part_1 * term_85', 'part_1', '[index_1 >= 2^31]', '1'], valid: 'fact_66 and index_1 >= 2^31 |- [index_1 >= 2^31] * term_85 = term_85'}
      - {name: s583, rule: reindex, uses: [s579, s580, s581, s582], with: ['index_1', 'term_92', 'sum[k = 2^31 .. 2^32 - 1](term_88(k))', 'index_1', 'index_1'], valid: 'fact_65 |- term_89 = sum[k = 2^31 .. 2^32 - 1](term_87(k))'}
      - {name: s584, rule: congruence, uses: [s573, s578, s583], with: ['sum[k = 0 .. 2^32 - 1](term_87(k)) = part_3 + part_4', 'part_3', 'term_91', 'sum[k = 0 .. 2147483647](term_88(k))', 'part_4', 'term_92', 'sum[k = 2^31 .. 2^32 - 1](term_88(k))'], valid: 'fact_65 |- sum[k = 0 .. 2^32 - 1](term_87(k)) = term_93'}
      - {name: s585, rule: resolution, valid: 'fact_72 |- index_1 < 2^31'}
      - {name: s586, rule: resolution, uses: [s199], valid: 'fact_72 |- index_1 < 2863311531'}
      - {name: s587, rule: resolution, uses: [s245], valid: 'fact_72 |- index_1 < 3579139414'}
      - {name: s588, rule: congruence, uses: [s585, s586, s587], with: ['term_95', 'part_1', '[index_1 >= 2^31]', '0', 'part_2', '[index_1 >= 2863311531]', '0', 'part_5', '[index_1 >= 3579139414]', '0'], valid: 'fact_72 |- term_85 = term_94'}
      - {name: s589, rule: sum, uses: [s588], with: ['index_1', '0', '1', 'sum[k = 0 .. 2147483647](term_88(k))', '-1', 'sum[k = 0 .. 2147483647](term_97(k))'], valid: 'fact_65 |- sum[k = 0 .. 2147483647](term_87(k)) = sum[k = 0 .. 2147483647](term_96(k))'}
      - {name: s590, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2147483647](term_97(k))', '-1', 'term_100', '-1', 'term_101'], valid: 'fact_65 |- sum[k = 0 .. 2147483647](term_96(k)) = term_99'}
      - {name: s591, rule: resolution, valid: 'fact_72 and index_1 < 1431655766 |- 0 <= index_1 <= 1431655765'}
      - {name: s592, rule: resolution, uses: [s200], valid: 'fact_73 |- fact_29'}
      - {name: s593, rule: congruence, with: ['part_1 * term_94', 'part_1', '[index_1 < 1431655766]', '0'], valid: 'fact_72 and index_1 >= 1431655766 |- term_102 = 0'}
      - {name: s594, rule: congruence, with: ['part_1 * term_94', 'part_1', '[index_1 < 1431655766]', '1'], valid: 'fact_72 and index_1 < 1431655766 |- term_102 = term_94'}
      - {name: s595, rule: reindex, uses: [s591, s592, s593, s594], with: ['index_1', 'term_100', 'sum[k = 0 .. 1431655765](term_97(k))', 'index_1', 'index_1'], valid: 'fact_65 |- term_100 = sum[k = 0 .. 1431655765](term_96(k))'}
      - {name: s596, rule: resolution, valid: 'fact_72 and index_1 >= 1431655766 |- fact_30'}
      - {name: s597, rule: resolution, uses: [s256], valid: 'fact_65 and fact_30 |- fact_31'}
      - {name: s598, rule: congruence, with: ['part_1 * term_94', 'part_1', '[index_1 >= 1431655766]', '0'], valid: 'fact_72 and index_1 < 1431655766 |- term_103 = 0'}
      - {name: s599, rule: congruence, with: ['part_1 * term_94', 'part_1', '[index_1 >= 1431655766]', '1'], valid: 'fact_72 and index_1 >= 1431655766 |- term_103 = term_94'}
      - {name: s600, rule: reindex, uses: [s596, s597, s598, s599], with: ['index_1', 'term_101', 'sum[k = 1431655766 .. 2147483647](term_97(k))', 'index_1', 'index_1'], valid: 'fact_65 |- term_98 = sum[k = 1431655766 .. 2147483647](term_96(k))'}
      - {name: s601, rule: congruence, uses: [s590, s595, s600], with: ['sum[k = 0 .. 2147483647](term_96(k)) = part_3 + part_4', 'part_3', 'term_100', 'sum[k = 0 .. 1431655765](term_97(k))', 'part_4', 'term_101', 'sum[k = 1431655766 .. 2147483647](term_97(k))'], valid: 'fact_65 |- sum[k = 0 .. 2147483647](term_96(k)) = term_104'}
      - {name: s602, rule: resolution, valid: 'fact_73 |- index_1 < 1431655766'}
      - {name: s603, rule: congruence, uses: [s602], with: ['term_106', 'part_1', '[index_1 >= 1431655766]', '0'], valid: 'fact_73 |- term_94 = term_105'}
      - {name: s604, rule: sum, uses: [s603], with: ['index_1', '0', '1', 'sum[k = 0 .. 1431655765](term_97(k))', '-1', 'sum[k = 0 .. 1431655765](term_108(k))'], valid: 'fact_65 |- sum[k = 0 .. 1431655765](term_96(k)) = sum[k = 0 .. 1431655765](term_107(k))'}
      - {name: s605, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 1431655765](term_108(k))', '-1', 'term_111', '-1', 'term_112'], valid: 'fact_65 |- sum[k = 0 .. 1431655765](term_107(k)) = term_110'}
      - {name: s606, rule: resolution, valid: 'fact_73 and index_1 < 715827883 |- 0 <= index_1 <= 715827882'}
      - {name: s607, rule: resolution, uses: [s201], valid: 'fact_74 |- fact_33'}
      - {name: s608, rule: congruence, with: ['part_1 * term_105', 'part_1', '[index_1 < 715827883]', '0'], valid: 'fact_73 and index_1 >= 715827883 |- term_113 = 0'}
      - {name: s609, rule: congruence, with: ['part_1 * term_105', 'part_1', '[index_1 < 715827883]', '1'], valid: 'fact_73 and index_1 < 715827883 |- term_113 = term_105'}
      - {name: s610, rule: reindex, uses: [s606, s607, s608, s609], with: ['index_1', 'term_111', 'sum[k = 0 .. 715827882](term_108(k))', 'index_1', 'index_1'], valid: 'fact_65 |- term_111 = sum[k = 0 .. 715827882](term_107(k))'}
      - {name: s611, rule: resolution, valid: 'fact_73 and index_1 >= 715827883 |- fact_34'}
      - {name: s612, rule: resolution, uses: [s272], valid: 'fact_65 and fact_34 |- fact_35'}
      - {name: s613, rule: congruence, with: ['part_1 * term_105', 'part_1', '[index_1 >= 715827883]', '0'], valid: 'fact_73 and index_1 < 715827883 |- term_114 = 0'}
      - {name: s614, rule: congruence, with: ['part_1 * term_105', 'part_1', '[index_1 >= 715827883]', '1'], valid: 'fact_73 and index_1 >= 715827883 |- term_114 = term_105'}
      - {name: s615, rule: reindex, uses: [s611, s612, s613, s614], with: ['index_1', 'term_112', 'sum[k = 715827883 .. 1431655765](term_108(k))', 'index_1', 'index_1'], valid: 'fact_65 |- term_109 = sum[k = 715827883 .. 1431655765](term_107(k))'}
      - {name: s616, rule: congruence, uses: [s605, s610, s615], with: ['sum[k = 0 .. 1431655765](term_107(k)) = part_3 + part_4', 'part_3', 'term_111', 'sum[k = 0 .. 715827882](term_108(k))', 'part_4', 'term_112', 'sum[k = 715827883 .. 1431655765](term_108(k))'], valid: 'fact_65 |- sum[k = 0 .. 1431655765](term_107(k)) = term_115'}
      - {name: s617, rule: resolution, valid: 'fact_74 |- index_1 < 715827883'}
      - {name: s618, rule: congruence, uses: [s617], with: ['term_116', 'part_1', '[index_1 >= 715827883]', '0'], valid: 'fact_74 |- term_105 = [index_1 >= 1]'}
      - {name: s619, rule: sum, uses: [s618], with: ['index_1', '0', '1', 'sum[k = 0 .. 715827882](term_108(k))', '-1', 'sum[k = 0 .. 715827882]([k >= 1])'], valid: 'fact_65 |- sum[k = 0 .. 715827882](term_107(k)) = sum[k = 0 .. 715827882]([k >= 1])'}
      - {name: s620, rule: resolution, valid: 'fact_74 and index_1 < 1 |- 0 <= index_1 <= 0'}
      - {name: s621, rule: resolution, uses: [s282], valid: 'fact_65 and 0 <= index_1 <= 0 |- fact_36'}
      - {name: s622, rule: congruence, with: ['part_1 * [index_1 >= 1]', 'part_1', '[index_1 < 1]', '1'], valid: 'fact_74 and index_1 < 1 |- term_117 = [index_1 >= 1]'}
      - {name: s623, rule: reindex, uses: [s620, s621, s622], with: ['index_1', 'term_118', 'sum[k = 0 .. 0]([k >= 1])', 'index_1', 'index_1'], valid: 'fact_65 |- term_118 = sum[k = 0 .. 0]([k >= 1])'}
      - {name: s624, rule: resolution, valid: 'fact_74 and index_1 >= 1 |- 1 <= index_1 <= 715827882'}
      - {name: s625, rule: resolution, uses: [s287], valid: 'fact_75 |- fact_38'}
      - {name: s626, rule: congruence, with: ['part_1 * [index_1 >= 1]', 'part_1', '[index_1 >= 1]', '0'], valid: 'fact_74 and index_1 < 1 |- term_119 = 0'}
      - {name: s627, rule: reindex, uses: [s624, s625, s626], with: ['index_1', 'term_120', 'sum[k = 1 .. 715827882]([k >= 1])', 'index_1', 'index_1'], valid: 'fact_65 |- term_120 = sum[k = 1 .. 715827882]([k >= 1])'}
      - {name: s628, rule: congruence, uses: [s623, s627], with: ['sum[k = 0 .. 715827882]([k >= 1]) = part_3 + part_4', 'part_3', 'term_118', 'sum[k = 0 .. 0]([k >= 1])', 'part_4', 'term_120', 'sum[k = 1 .. 715827882]([k >= 1])'], valid: 'fact_65 |- sum[k = 0 .. 715827882]([k >= 1]) = term_121'}
      - {name: s629, rule: resolution, valid: 'fact_75 |- index_1 >= 1'}
      - {name: s630, rule: congruence, uses: [s629], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 1]', '1'], valid: 'fact_75 |- [index_1 >= 1] = 1'}
      - {name: s631, rule: sum, uses: [s630], with: ['index_1', '0', '1', 'sum[k = 1 .. 715827882]([k >= 1])', '-1', 'sum[k = 1 .. 715827882](1)'], valid: 'fact_65 |- sum[k = 1 .. 715827882]([k >= 1]) = 715827882'}
      - {name: s632, rule: congruence, uses: [s292, s631], with: ['part_1 + part_2', 'part_1', 'sum[k = 0 .. 0]([k >= 1])', '0', 'part_2', 'sum[k = 1 .. 715827882]([k >= 1])', '715827882'], valid: 'fact_65 |- term_121 = 715827882'}
      - {name: s633, rule: congruence, uses: [s628, s632], with: ['sum[k = 0 .. 715827882]([k >= 1]) = part_3', 'part_3', 'term_121', '715827882'], valid: 'fact_65 |- sum[k = 0 .. 715827882]([k >= 1]) = 715827882'}
      - {name: s634, rule: congruence, uses: [s619, s633], with: ['sum[k = 0 .. 715827882](term_107(k)) = part_3', 'part_3', 'sum[k = 0 .. 715827882]([k >= 1])', '715827882'], valid: 'fact_65 |- sum[k = 0 .. 715827882](term_107(k)) = 715827882'}
      - {name: s635, rule: resolution, valid: 'fact_65 and fact_34 |- index_1 >= 715827883'}
      - {name: s636, rule: congruence, uses: [s635], with: ['term_116', 'part_1', '[index_1 >= 715827883]', '1'], valid: 'fact_65 and fact_34 |- term_105 = [index_1 >= 715827884]'}
      - {name: s637, rule: sum, uses: [s636], with: ['index_1', '0', '1', 'sum[k = 715827883 .. 1431655765](term_108(k))', '-1', 'term_122'], valid: 'fact_65 |- sum[k = 715827883 .. 1431655765](term_107(k)) = term_122'}
      - {name: s638, rule: resolution, valid: 'fact_76 |- fact_40'}
      - {name: s639, rule: resolution, uses: [s303], valid: 'fact_65 and fact_40 |- fact_41'}
      - {name: s640, rule: congruence, with: ['term_124', 'part_1', '[index_1 < 715827884]', '1'], valid: 'fact_76 |- term_123 = [index_1 >= 715827884]'}
      - {name: s641, rule: reindex, uses: [s638, s639, s640], with: ['index_1', 'term_125', 'term_126', 'index_1', 'index_1'], valid: 'fact_65 |- term_125 = term_126'}
      - {name: s642, rule: resolution, valid: '(fact_65 and fact_34) and index_1 >= 715827884 |- fact_42'}
      - {name: s643, rule: resolution, uses: [s308], valid: 'fact_65 and fact_42 |- fact_43'}
      - {name: s644, rule: congruence, with: ['term_124', 'part_1', '[index_1 >= 715827884]', '0'], valid: 'fact_76 |- term_127 = 0'}
      - {name: s645, rule: reindex, uses: [s642, s643, s644], with: ['index_1', 'term_128', 'term_129', 'index_1', 'index_1'], valid: 'fact_65 |- term_128 = term_129'}
      - {name: s646, rule: congruence, uses: [s641, s645], with: ['term_122 = part_3 + part_4', 'part_3', 'term_125', 'term_126', 'part_4', 'term_128', 'term_129'], valid: 'fact_65 |- term_122 = term_126 + term_129'}
      - {name: s647, rule: resolution, valid: 'fact_65 and fact_42 |- index_1 >= 715827884'}
      - {name: s648, rule: congruence, uses: [s647], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 715827884]', '1'], valid: 'fact_65 and fact_42 |- [index_1 >= 715827884] = 1'}
      - {name: s649, rule: sum, uses: [s648], with: ['index_1', '0', '1', 'term_129', '-1', 'sum[k = 715827884 .. 1431655765](1)'], valid: 'fact_65 |- term_129 = 715827882'}
      - {name: s650, rule: congruence, uses: [s313, s649], with: ['part_1 + part_2', 'part_1', 'term_126', '0', 'part_2', 'term_129', '715827882'], valid: 'fact_65 |- term_126 + term_129 = 715827882'}
      - {name: s651, rule: congruence, uses: [s646, s650], with: ['term_122 = part_3', 'part_3', 'term_126 + term_129', '715827882'], valid: 'fact_65 |- term_122 = 715827882'}
      - {name: s652, rule: congruence, uses: [s637, s651], with: ['sum[k = 715827883 .. 1431655765](term_107(k)) = part_3', 'part_3', 'term_122', '715827882'], valid: 'fact_65 |- sum[k = 715827883 .. 1431655765](term_107(k)) = 715827882'}
      - {name: s653, rule: congruence, uses: [s634, s652], with: ['part_1 + part_2', 'part_1', 'sum[k = 0 .. 715827882](term_108(k))', '715827882', 'part_2', 'sum[k = 715827883 .. 1431655765](term_108(k))', '715827882'], valid: 'fact_65 |- term_115 = 1431655764'}
      - {name: s654, rule: congruence, uses: [s616, s653], with: ['sum[k = 0 .. 1431655765](term_107(k)) = part_3', 'part_3', 'term_115', '1431655764'], valid: 'fact_65 |- sum[k = 0 .. 1431655765](term_107(k)) = 1431655764'}
      - {name: s655, rule: congruence, uses: [s604, s654], with: ['sum[k = 0 .. 1431655765](term_96(k)) = part_3', 'part_3', 'sum[k = 0 .. 1431655765](term_108(k))', '1431655764'], valid: 'fact_65 |- sum[k = 0 .. 1431655765](term_96(k)) = 1431655764'}
      - {name: s656, rule: resolution, uses: [s323], valid: 'fact_65 and fact_30 |- index_1 >= 715827883'}
      - {name: s657, rule: resolution, valid: 'fact_65 and fact_30 |- index_1 >= 1431655766'}
      - {name: s658, rule: congruence, uses: [s656, s657], with: ['term_130', 'part_1', '[index_1 >= 715827883]', '1', 'part_2', '[index_1 >= 1431655766]', '1'], valid: 'fact_65 and fact_30 |- term_94 = [index_1 >= 1431655766]'}
      - {name: s659, rule: congruence, uses: [s657], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 1431655766]', '1'], valid: 'fact_65 and fact_30 |- [index_1 >= 1431655766] = 1'}
      - {name: s660, rule: congruence, uses: [s658, s659], with: ['term_94 = part_3', 'part_3', '[index_1 >= 1431655766]', '1'], valid: 'fact_65 and fact_30 |- term_94 = 1'}
      - {name: s661, rule: sum, uses: [s660], with: ['index_1', '0', '1', 'sum[k = 1431655766 .. 2147483647](term_97(k))', '-1', 'sum[k = 1431655766 .. 2147483647](1)'], valid: 'fact_65 |- sum[k = 1431655766 .. 2147483647](term_96(k)) = 715827882'}
      - {name: s662, rule: congruence, uses: [s655, s661], with: ['part_1 + part_2', 'part_1', 'sum[k = 0 .. 1431655765](term_97(k))', '1431655764', 'part_2', 'sum[k = 1431655766 .. 2147483647](term_97(k))', '715827882'], valid: 'fact_65 |- term_104 = 2147483646'}
      - {name: s663, rule: congruence, uses: [s601, s662], with: ['sum[k = 0 .. 2147483647](term_96(k)) = part_3', 'part_3', 'term_104', '2147483646'], valid: 'fact_65 |- sum[k = 0 .. 2147483647](term_96(k)) = 2147483646'}
      - {name: s664, rule: congruence, uses: [s589, s663], with: ['sum[k = 0 .. 2147483647](term_87(k)) = part_3', 'part_3', 'sum[k = 0 .. 2147483647](term_97(k))', '2147483646'], valid: 'fact_65 |- sum[k = 0 .. 2147483647](term_87(k)) = 2147483646'}
      - {name: s665, rule: resolution, uses: [s333], valid: 'fact_65 and fact_26 |- index_1 >= 715827883'}
      - {name: s666, rule: resolution, uses: [s335], valid: 'fact_65 and fact_26 |- index_1 >= 1431655766'}
      - {name: s667, rule: resolution, valid: 'fact_65 and fact_26 |- index_1 >= 2^31'}
      - {name: s668, rule: congruence, uses: [s665, s666, s667], with: ['term_132', 'part_1', '[index_1 >= 715827883]', '1', 'part_2', '[index_1 >= 1431655766]', '1', 'part_5', '[index_1 >= 2^31]', '1'], valid: 'fact_65 and fact_26 |- term_85 = term_131'}
      - {name: s669, rule: sum, uses: [s668], with: ['index_1', '0', '1', 'sum[k = 2^31 .. 2^32 - 1](term_88(k))', '-1', 'sum[k = 2^31 .. 2^32 - 1](term_134(k))'], valid: 'fact_65 |- sum[k = 2^31 .. 2^32 - 1](term_87(k)) = sum[k = 2^31 .. 2^32 - 1](term_133(k))'}
      - {name: s670, rule: sum, with: ['index_1', '0', '1', 'sum[k = 2^31 .. 2^32 - 1](term_134(k))', '-1', 'term_137', '-1', 'term_138'], valid: 'fact_65 |- sum[k = 2^31 .. 2^32 - 1](term_133(k)) = term_136'}
      - {name: s671, rule: resolution, valid: 'fact_77 |- fact_45'}
      - {name: s672, rule: resolution, uses: [s342], valid: 'fact_65 and fact_45 |- fact_46'}
      - {name: s673, rule: congruence, with: ['part_1 * term_131', 'part_1', '[index_1 < 3579139414]', '0'], valid: 'fact_78 |- term_139 = 0'}
      - {name: s674, rule: congruence, with: ['part_1 * term_131', 'part_1', '[index_1 < 3579139414]', '1'], valid: 'fact_77 |- term_139 = term_131'}
      - {name: s675, rule: reindex, uses: [s671, s672, s673, s674], with: ['index_1', 'term_137', 'sum[k = 2^31 .. 3579139413](term_134(k))', 'index_1', 'index_1'], valid: 'fact_65 |- term_137 = sum[k = 2^31 .. 3579139413](term_133(k))'}
      - {name: s676, rule: resolution, valid: 'fact_78 |- fact_48'}
      - {name: s677, rule: resolution, uses: [s348], valid: 'fact_65 and fact_48 |- fact_49'}
      - {name: s678, rule: congruence, with: ['part_1 * term_131', 'part_1', '[index_1 >= 3579139414]', '0'], valid: 'fact_77 |- term_140 = 0'}
      - {name: s679, rule: congruence, with: ['part_1 * term_131', 'part_1', '[index_1 >= 3579139414]', '1'], valid: 'fact_78 |- term_140 = term_131'}
      - {name: s680, rule: reindex, uses: [s676, s677, s678, s679], with: ['index_1', 'term_138', 'sum[k = 3579139414 .. 2^32 - 1](term_134(k))', 'index_1', 'index_1'], valid: 'fact_65 |- term_135 = sum[k = 3579139414 .. 2^32 - 1](term_133(k))'}
      - {name: s681, rule: congruence, uses: [s670, s675, s680], with: ['sum[k = 2^31 .. 2^32 - 1](term_133(k)) = part_3 + part_4', 'part_3', 'term_137', 'sum[k = 2^31 .. 3579139413](term_134(k))', 'part_4', 'term_138', 'sum[k = 3579139414 .. 2^32 - 1](term_134(k))'], valid: 'fact_65 |- sum[k = 2^31 .. 2^32 - 1](term_133(k)) = term_141'}
      - {name: s682, rule: resolution, valid: 'fact_65 and fact_45 |- index_1 < 3579139414'}
      - {name: s683, rule: congruence, uses: [s682], with: ['term_143', 'part_1', '[index_1 >= 3579139414]', '0'], valid: 'fact_65 and fact_45 |- term_131 = term_142'}
      - {name: s684, rule: sum, uses: [s683], with: ['index_1', '0', '1', 'sum[k = 2^31 .. 3579139413](term_134(k))', '-1', 'sum[k = 2^31 .. 3579139413](term_145(k))'], valid: 'fact_65 |- sum[k = 2^31 .. 3579139413](term_133(k)) = sum[k = 2^31 .. 3579139413](term_144(k))'}
      - {name: s685, rule: sum, with: ['index_1', '0', '1', 'sum[k = 2^31 .. 3579139413](term_145(k))', '-1', 'term_148', '-1', 'term_149'], valid: 'fact_65 |- sum[k = 2^31 .. 3579139413](term_144(k)) = term_147'}
      - {name: s686, rule: resolution, valid: 'fact_79 |- fact_51'}
      - {name: s687, rule: resolution, uses: [s198], valid: 'fact_65 and fact_51 |- fact_52'}
      - {name: s688, rule: congruence, with: ['part_1 * term_142', 'part_1', '[index_1 < 2863311531]', '0'], valid: 'fact_80 |- term_150 = 0'}
      - {name: s689, rule: congruence, with: ['part_1 * term_142', 'part_1', '[index_1 < 2863311531]', '1'], valid: 'fact_79 |- term_150 = term_142'}
      - {name: s690, rule: reindex, uses: [s686, s687, s688, s689], with: ['index_1', 'term_148', 'sum[k = 2^31 .. 2863311530](term_145(k))', 'index_1', 'index_1'], valid: 'fact_65 |- term_148 = sum[k = 2^31 .. 2863311530](term_144(k))'}
      - {name: s691, rule: resolution, valid: 'fact_80 |- fact_54'}
      - {name: s692, rule: resolution, uses: [s364], valid: 'fact_65 and fact_54 |- fact_55'}
      - {name: s693, rule: congruence, with: ['part_1 * term_142', 'part_1', '[index_1 >= 2863311531]', '0'], valid: 'fact_79 |- term_151 = 0'}
      - {name: s694, rule: congruence, with: ['part_1 * term_142', 'part_1', '[index_1 >= 2863311531]', '1'], valid: 'fact_80 |- term_151 = term_142'}
      - {name: s695, rule: reindex, uses: [s691, s692, s693, s694], with: ['index_1', 'term_149', 'sum[k = 2863311531 .. 3579139413](term_145(k))', 'index_1', 'index_1'], valid: 'fact_65 |- term_146 = sum[k = 2863311531 .. 3579139413](term_144(k))'}
      - {name: s696, rule: congruence, uses: [s685, s690, s695], with: ['sum[k = 2^31 .. 3579139413](term_144(k)) = part_3 + part_4', 'part_3', 'term_148', 'sum[k = 2^31 .. 2863311530](term_145(k))', 'part_4', 'term_149', 'sum[k = 2863311531 .. 3579139413](term_145(k))'], valid: 'fact_65 |- sum[k = 2^31 .. 3579139413](term_144(k)) = term_152'}
      - {name: s697, rule: resolution, valid: 'fact_65 and fact_51 |- index_1 < 2863311531'}
      - {name: s698, rule: congruence, uses: [s697], with: ['term_153', 'part_1', '[index_1 >= 2863311531]', '0'], valid: 'fact_65 and fact_51 |- term_142 = [index_1 >= 2^31 + 1]'}
      - {name: s699, rule: sum, uses: [s698], with: ['index_1', '0', '1', 'sum[k = 2^31 .. 2863311530](term_145(k))', '-1', 'term_154'], valid: 'fact_65 |- sum[k = 2^31 .. 2863311530](term_144(k)) = term_154'}
      - {name: s700, rule: resolution, valid: 'fact_81 |- 2^31 <= index_1 <= 2^31'}
      - {name: s701, rule: resolution, uses: [s374], valid: 'fact_65 and 2^31 <= index_1 <= 2^31 |- fact_57'}
      - {name: s702, rule: congruence, with: ['part_1 * [index_1 >= 2^31 + 1]', 'part_1', '[index_1 < 2^31 + 1]', '1'], valid: 'fact_81 |- term_155 = [index_1 >= 2^31 + 1]'}
      - {name: s703, rule: reindex, uses: [s700, s701, s702], with: ['index_1', 'term_156', 'sum[k = 2^31 .. 2^31]([k >= 2^31 + 1])', 'index_1', 'index_1'], valid: 'fact_65 |- term_156 = sum[k = 2^31 .. 2^31]([k >= 2^31 + 1])'}
      - {name: s704, rule: resolution, valid: '(fact_65 and fact_51) and index_1 >= 2^31 + 1 |- fact_58'}
      - {name: s705, rule: resolution, uses: [s379], valid: 'fact_65 and fact_58 |- fact_59'}
      - {name: s706, rule: congruence, with: ['part_1 * [index_1 >= 2^31 + 1]', 'part_1', '[index_1 >= 2^31 + 1]', '0'], valid: 'fact_81 |- term_157 = 0'}
      - {name: s707, rule: reindex, uses: [s704, s705, s706], with: ['index_1', 'term_158', 'term_159', 'index_1', 'index_1'], valid: 'fact_65 |- term_158 = term_159'}
      - {name: s708, rule: congruence, uses: [s703, s707], with: ['term_154 = part_3 + part_4', 'part_3', 'term_156', 'sum[k = 2^31 .. 2^31]([k >= 2^31 + 1])', 'part_4', 'term_158', 'term_159'], valid: 'fact_65 |- term_154 = term_160'}
      - {name: s709, rule: resolution, valid: 'fact_65 and fact_58 |- index_1 >= 2^31 + 1'}
      - {name: s710, rule: congruence, uses: [s709], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 2^31 + 1]', '1'], valid: 'fact_65 and fact_58 |- [index_1 >= 2^31 + 1] = 1'}
      - {name: s711, rule: sum, uses: [s710], with: ['index_1', '0', '1', 'term_159', '-1', 'sum[k = 2^31 + 1 .. 2863311530](1)'], valid: 'fact_65 |- term_159 = 715827882'}
      - {name: s712, rule: congruence, uses: [s384, s711], with: ['part_1 + part_2', 'part_1', 'sum[k = 2^31 .. 2^31]([k >= 2^31 + 1])', '0', 'part_2', 'term_159', '715827882'], valid: 'fact_65 |- term_160 = 715827882'}
      - {name: s713, rule: congruence, uses: [s708, s712], with: ['term_154 = part_3', 'part_3', 'term_160', '715827882'], valid: 'fact_65 |- term_154 = 715827882'}
      - {name: s714, rule: congruence, uses: [s699, s713], with: ['sum[k = 2^31 .. 2863311530](term_144(k)) = part_3', 'part_3', 'term_154', '715827882'], valid: 'fact_65 |- sum[k = 2^31 .. 2863311530](term_144(k)) = 715827882'}
      - {name: s715, rule: resolution, valid: 'fact_65 and fact_54 |- index_1 >= 2863311531'}
      - {name: s716, rule: congruence, uses: [s715], with: ['term_153', 'part_1', '[index_1 >= 2863311531]', '1'], valid: 'fact_65 and fact_54 |- term_142 = [index_1 >= 2863311532]'}
      - {name: s717, rule: sum, uses: [s716], with: ['index_1', '0', '1', 'sum[k = 2863311531 .. 3579139413](term_145(k))', '-1', 'term_161'], valid: 'fact_65 |- sum[k = 2863311531 .. 3579139413](term_144(k)) = term_161'}
      - {name: s718, rule: resolution, valid: 'fact_82 |- fact_61'}
      - {name: s719, rule: resolution, uses: [s395], valid: 'fact_65 and fact_61 |- fact_62'}
      - {name: s720, rule: congruence, with: ['term_163', 'part_1', '[index_1 < 2863311532]', '1'], valid: 'fact_82 |- term_162 = [index_1 >= 2863311532]'}
      - {name: s721, rule: reindex, uses: [s718, s719, s720], with: ['index_1', 'term_164', 'term_165', 'index_1', 'index_1'], valid: 'fact_65 |- term_164 = term_165'}
      - {name: s722, rule: resolution, valid: '(fact_65 and fact_54) and index_1 >= 2863311532 |- fact_63'}
      - {name: s723, rule: resolution, uses: [s400], valid: 'fact_65 and fact_63 |- fact_64'}
      - {name: s724, rule: congruence, with: ['term_163', 'part_1', '[index_1 >= 2863311532]', '0'], valid: 'fact_82 |- term_166 = 0'}
      - {name: s725, rule: reindex, uses: [s722, s723, s724], with: ['index_1', 'term_167', 'term_168', 'index_1', 'index_1'], valid: 'fact_65 |- term_167 = term_168'}
      - {name: s726, rule: congruence, uses: [s721, s725], with: ['term_161 = part_3 + part_4', 'part_3', 'term_164', 'term_165', 'part_4', 'term_167', 'term_168'], valid: 'fact_65 |- term_161 = term_165 + term_168'}
      - {name: s727, rule: resolution, valid: 'fact_65 and fact_63 |- index_1 >= 2863311532'}
      - {name: s728, rule: congruence, uses: [s727], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 2863311532]', '1'], valid: 'fact_65 and fact_63 |- [index_1 >= 2863311532] = 1'}
      - {name: s729, rule: sum, uses: [s728], with: ['index_1', '0', '1', 'term_168', '-1', 'sum[k = 2863311532 .. 3579139413](1)'], valid: 'fact_65 |- term_168 = 715827882'}
      - {name: s730, rule: congruence, uses: [s405, s729], with: ['part_1 + part_2', 'part_1', 'term_165', '0', 'part_2', 'term_168', '715827882'], valid: 'fact_65 |- term_165 + term_168 = 715827882'}
      - {name: s731, rule: congruence, uses: [s726, s730], with: ['term_161 = part_3', 'part_3', 'term_165 + term_168', '715827882'], valid: 'fact_65 |- term_161 = 715827882'}
      - {name: s732, rule: congruence, uses: [s717, s731], with: ['sum[k = 2863311531 .. 3579139413](term_144(k)) = part_3', 'part_3', 'term_161', '715827882'], valid: 'fact_65 |- sum[k = 2863311531 .. 3579139413](term_144(k)) = 715827882'}
      - {name: s733, rule: congruence, uses: [s714, s732], with: ['part_1 + part_2', 'part_1', 'sum[k = 2^31 .. 2863311530](term_145(k))', '715827882', 'part_2', 'sum[k = 2863311531 .. 3579139413](term_145(k))', '715827882'], valid: 'fact_65 |- term_152 = 1431655764'}
      - {name: s734, rule: congruence, uses: [s696, s733], with: ['sum[k = 2^31 .. 3579139413](term_144(k)) = part_3', 'part_3', 'term_152', '1431655764'], valid: 'fact_65 |- sum[k = 2^31 .. 3579139413](term_144(k)) = 1431655764'}
      - {name: s735, rule: congruence, uses: [s684, s734], with: ['sum[k = 2^31 .. 3579139413](term_133(k)) = part_3', 'part_3', 'sum[k = 2^31 .. 3579139413](term_145(k))', '1431655764'], valid: 'fact_65 |- sum[k = 2^31 .. 3579139413](term_133(k)) = 1431655764'}
      - {name: s736, rule: resolution, uses: [s415], valid: 'fact_65 and fact_48 |- index_1 >= 2863311531'}
      - {name: s737, rule: resolution, valid: 'fact_65 and fact_48 |- index_1 >= 3579139414'}
      - {name: s738, rule: congruence, uses: [s736, s737], with: ['term_169', 'part_1', '[index_1 >= 2863311531]', '1', 'part_2', '[index_1 >= 3579139414]', '1'], valid: 'fact_65 and fact_48 |- term_131 = [index_1 >= 3579139414]'}
      - {name: s739, rule: congruence, uses: [s737], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 3579139414]', '1'], valid: 'fact_65 and fact_48 |- [index_1 >= 3579139414] = 1'}
      - {name: s740, rule: congruence, uses: [s738, s739], with: ['term_131 = part_3', 'part_3', '[index_1 >= 3579139414]', '1'], valid: 'fact_65 and fact_48 |- term_131 = 1'}
      - {name: s741, rule: sum, uses: [s740], with: ['index_1', '0', '1', 'sum[k = 3579139414 .. 2^32 - 1](term_134(k))', '-1', 'sum[k = 3579139414 .. 2^32 - 1](1)'], valid: 'fact_65 |- sum[k = 3579139414 .. 2^32 - 1](term_133(k)) = 715827882'}
      - {name: s742, rule: congruence, uses: [s735, s741], with: ['part_1 + part_2', 'part_1', 'sum[k = 2^31 .. 3579139413](term_134(k))', '1431655764', 'part_2', 'sum[k = 3579139414 .. 2^32 - 1](term_134(k))', '715827882'], valid: 'fact_65 |- term_141 = 2147483646'}
      - {name: s743, rule: congruence, uses: [s681, s742], with: ['sum[k = 2^31 .. 2^32 - 1](term_133(k)) = part_3', 'part_3', 'term_141', '2147483646'], valid: 'fact_65 |- sum[k = 2^31 .. 2^32 - 1](term_133(k)) = 2147483646'}
      - {name: s744, rule: congruence, uses: [s669, s743], with: ['sum[k = 2^31 .. 2^32 - 1](term_87(k)) = part_3', 'part_3', 'sum[k = 2^31 .. 2^32 - 1](term_134(k))', '2147483646'], valid: 'fact_65 |- sum[k = 2^31 .. 2^32 - 1](term_87(k)) = 2147483646'}
      - {name: s745, rule: congruence, uses: [s664, s744], with: ['part_1 + part_2', 'part_1', 'sum[k = 0 .. 2147483647](term_88(k))', '2147483646', 'part_2', 'sum[k = 2^31 .. 2^32 - 1](term_88(k))', '2147483646'], valid: 'fact_65 |- term_93 = 2^32 - 4'}
      - {name: s746, rule: congruence, uses: [s584, s745], with: ['sum[k = 0 .. 2^32 - 1](term_87(k)) = part_3', 'part_3', 'term_93', '2^32 - 4'], valid: 'fact_65 |- sum[k = 0 .. 2^32 - 1](term_87(k)) = 2^32 - 4'}
      - {name: s747, rule: congruence, uses: [s572, s746], with: ['term_83 = part_3', 'part_3', 'sum[k = 0 .. 2^32 - 1](term_88(k))', '2^32 - 4'], valid: 'fact_65 |- term_83 = 2^32 - 4'}
      - {name: s748, rule: congruence, uses: [s569, s747], with: ['term_77 = part_3', 'part_3', 'term_84', '2^32 - 4'], valid: 'fact_65 |- term_77 = 2^32 - 4'}
      - {name: s749, rule: congruence, uses: [s566, s748], with: ['term_19 = part_3', 'part_3', 'term_77', '2^32 - 4'], valid: 'fact_65 |- term_19 = 2^32 - 4'}
      - {name: s750, rule: congruence, uses: [s563, s749], with: ['2^31/3 + part_1 - part_2 / 6', 'part_1', 'sum[k = 0 .. 2^32 - 1](term_17(k))', '715827882', 'part_2', 'term_19', '2^32 - 4'], valid: 'fact_65 |- term_18 + 2^31/3 - term_19 / 6 = 2^31/3'}
      - {name: s751, rule: congruence, uses: [s455, s750], with: ['term_15 = part_3', 'part_3', '2^31/3 + term_18 - term_19 / 6', '2^31/3'], valid: 'fact_65 |- term_15 = 2^31/3'}
      - {name: s752, rule: congruence, uses: [s454, s751], with: ['term_6 = part_3', 'part_3', 'term_20', '2^31/3'], valid: 'fact_65 |- term_6 = 2^31/3'}
      - {name: s753, rule: congruence, uses: [s446, s752], with: ['term_5 = part_3', 'part_3', 'term_8', '2^31/3'], valid: 'fact_65 |- term_5 = 2^31/3'}
      - {name: s754, rule: congruence, uses: [s753], with: ['1/2^32 * part_3', 'part_3', 'term_7', '2^31/3'], valid: 'fact_65 |- term_5 / 2^32 = 1/6'}
      - {name: s755, rule: pt-sample, uses: [s754], pt: 'fact_65 |- pt[W <-$ uniform(0, 2^32 - 1)](term_170) = 1/6'}
      - {name: s756, rule: definition, with: ['term_172'], valid: '6 * W mod 2^32 < 4 |- term_172 = 1/6'}
      - {name: s757, rule: resolution, uses: [s756], valid: 'fact_65 |- 1/6 = term_170'}
      - {name: s758, rule: pt-rewrite, uses: [s755, s757], pt: 'fact_65 |- pt[W <-$ uniform(0, 2^32 - 1)](term_170) = term_170'}
      - {name: s759, rule: arithmetic, with: ['1', '1'], valid: 'term_172 = 1/6 |- term_172 >= 0'}
      - {name: s760, rule: arithmetic, with: ['-1', '1', '1'], valid: '[c = 6 * W div 2^32] = term_172, [c = 6 * W div 2^32] >= 0 |- term_172 >= 0'}
      - {name: s761, rule: resolution, uses: [s759, s756, s441, s760], valid: 'W >= 0 and W < 2^32 |- term_170 >= 0'}
      - {name: s762, rule: upper, uses: [s440, s443, s758, s761], pt: 'W >= 0 and W < 2^32 |- pt[code_1]([c = 6 * W div 2^32]) <= term_170'}
      - {name: s763, rule: arithmetic, with: ['1', '1'], valid: '[c = 6 * W div 2^32] = term_172 |- [c = 6 * W div 2^32] >= term_172'}
      - {name: s764, rule: resolution, uses: [s441, s763], valid: '(W >= 0 and W < 2^32) and not (6 * W mod 2^32 < 4) |- term_170 <= [c = 6 * W div 2^32]'}
      - {name: s765, rule: arithmetic, with: ['-1', '1'], valid: 'term_172 = 1/6 |- term_172 <= 1'}
      - {name: s766, rule: resolution, uses: [s756, s765], valid: 'fact_65 |- term_170 <= 1'}
      - {name: s767, rule: resolution, valid: 'fact_83 |- level_1 = 0'}
      - {name: s768, rule: congruence, uses: [s767], with: ['1 - [6 * index_1 mod 2^32 < 4 and part_1 < 1]', 'part_1', 'level_1', '0'], valid: 'fact_83 |- 1 - [6 * index_1 mod 2^32 < 4 and level_1 < 1] = [6 * index_1 mod 2^32 >= 4]'}
      - {name: s769, rule: sum, uses: [s768], with: ['index_1', '0', '1', 'term_174', '-1', 'term_19'], valid: 'fact_65 and 0 = level_1 |- term_173 = term_19'}
      - {name: s770, rule: resolution, uses: [s6, s9, s7, s8, s189, s190, s191], valid: 'fact_83 |- 6 * index_1 mod 2^32 = 2 * (3 * index_1 mod 2^31)'}
      - {name: s771, rule: congruence, uses: [s770], with: ['[part_1 >= 4]', 'part_1', '6 * index_1 mod 2^32', '2 * (3 * index_1 mod 2^31)'], valid: 'fact_83 |- [6 * index_1 mod 2^32 >= 4] = [3 * index_1 mod 2^31 >= 2]'}
      - {name: s772, rule: sum, uses: [s771], with: ['index_1', '0', '1', 'term_19', '-1', 'term_77'], valid: 'fact_65 and 0 = level_1 |- term_19 = term_77'}
      - {name: s773, rule: resolution, uses: [s203, s207, s211, s215, s219, s220, s221, s196, s222], valid: 'fact_83 |- 3 * index_1 = term_78'}
      - {name: s774, rule: congruence, uses: [s773], with: ['[part_1 >= 2]', 'part_1', '3 * index_1 mod 2^31', 'term_82'], valid: 'fact_83 |- [3 * index_1 mod 2^31 >= 2] = term_81'}
      - {name: s775, rule: sum, uses: [s774], with: ['index_1', '0', '1', 'term_77', '-1', 'term_84'], valid: 'fact_65 and 0 = level_1 |- term_77 = term_83'}
      - {name: s776, rule: resolution, valid: 'fact_83 |- index_1 < 2^32'}
      - {name: s777, rule: congruence, uses: [s776], with: ['term_86', 'part_1', '[index_1 >= 2^32]', '0'], valid: 'fact_83 |- term_81 = term_85'}
      - {name: s778, rule: sum, uses: [s777], with: ['index_1', '0', '1', 'term_84', '-1', 'sum[k = 0 .. 2^32 - 1](term_88(k))'], valid: 'fact_65 and 0 = level_1 |- term_83 = sum[k = 0 .. 2^32 - 1](term_87(k))'}
      - {name: s779, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^32 - 1](term_88(k))', '-1', 'term_91', '-1', 'term_92'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 2^32 - 1](term_87(k)) = term_90'}
      - {name: s780, rule: resolution, valid: 'fact_83 and index_1 < 2^31 |- 0 <= index_1 <= 2147483647'}
      - {name: s781, rule: resolution, uses: [s231], valid: 'fact_84 |- fact_25'}
      - {name: s782, rule: congruence, with: ['part_1 * term_85', 'part_1', '[index_1 < 2^31]', '0'], valid: 'fact_83 and index_1 >= 2^31 |- [index_1 < 2^31] * term_85 = 0'}
      - {name: s783, rule: congruence, with: ['part_1 * term_85', 'part_1', '[index_1 < 2^31]', '1'], valid: 'fact_83 and index_1 < 2^31 |- [index_1 < 2^31] * term_85 = term_85'}
      - {name: s784, rule: reindex, uses: [s780, s781, s782, s783], with: ['index_1', 'term_91', 'sum[k = 0 .. 2147483647](term_88(k))', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_91 = sum[k = 0 .. 2147483647](term_87(k))'}
      - {name: s785, rule: resolution, valid: 'fact_83 and index_1 >= 2^31 |- fact_26'}
      - {name: s786, rule: resolution, uses: [s237], valid: '(fact_65 and 0 = level_1) and fact_26 |- fact_27'}
      - {name: s787, rule: congruence, with: ['part_1 * term_85', 'part_1', '[index_1 >= 2^31]', '0'], valid: 'fact_83 and index_1 < 2^31 |- [index_1 >= 2^31] * term_85 = 0'}
      - {name: s788, rule: congruence, with: ['part_1 * term_85', 'part_1', '[index_1 >= 2^31]', '1'], valid: 'fact_83 and index_1 >= 2^31 |- [index_1 >= 2^31] * term_85 = term_85'}
      - {name: s789, rule: reindex, uses: [s785, s786, s787, s788], with: ['index_1', 'term_92', 'sum[k = 2^31 .. 2^32 - 1](term_88(k))', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_89 = sum[k = 2^31 .. 2^32 - 1](term_87(k))'}
      - {name: s790, rule: congruence, uses: [s779, s784, s789], with: ['sum[k = 0 .. 2^32 - 1](term_87(k)) = part_3 + part_4', 'part_3', 'term_91', 'sum[k = 0 .. 2147483647](term_88(k))', 'part_4', 'term_92', 'sum[k = 2^31 .. 2^32 - 1](term_88(k))'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 2^32 - 1](term_87(k)) = term_93'}
      - {name: s791, rule: resolution, valid: 'fact_84 |- index_1 < 2^31'}
      - {name: s792, rule: resolution, uses: [s199], valid: 'fact_84 |- index_1 < 2863311531'}
      - {name: s793, rule: resolution, uses: [s245], valid: 'fact_84 |- index_1 < 3579139414'}
      - {name: s794, rule: congruence, uses: [s791, s792, s793], with: ['term_95', 'part_1', '[index_1 >= 2^31]', '0', 'part_2', '[index_1 >= 2863311531]', '0', 'part_5', '[index_1 >= 3579139414]', '0'], valid: 'fact_84 |- term_85 = term_94'}
      - {name: s795, rule: sum, uses: [s794], with: ['index_1', '0', '1', 'sum[k = 0 .. 2147483647](term_88(k))', '-1', 'sum[k = 0 .. 2147483647](term_97(k))'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 2147483647](term_87(k)) = sum[k = 0 .. 2147483647](term_96(k))'}
      - {name: s796, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2147483647](term_97(k))', '-1', 'term_100', '-1', 'term_101'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 2147483647](term_96(k)) = term_99'}
      - {name: s797, rule: resolution, valid: 'fact_84 and index_1 < 1431655766 |- 0 <= index_1 <= 1431655765'}
      - {name: s798, rule: resolution, uses: [s200], valid: 'fact_85 |- fact_29'}
      - {name: s799, rule: congruence, with: ['part_1 * term_94', 'part_1', '[index_1 < 1431655766]', '0'], valid: 'fact_84 and index_1 >= 1431655766 |- term_102 = 0'}
      - {name: s800, rule: congruence, with: ['part_1 * term_94', 'part_1', '[index_1 < 1431655766]', '1'], valid: 'fact_84 and index_1 < 1431655766 |- term_102 = term_94'}
      - {name: s801, rule: reindex, uses: [s797, s798, s799, s800], with: ['index_1', 'term_100', 'sum[k = 0 .. 1431655765](term_97(k))', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_100 = sum[k = 0 .. 1431655765](term_96(k))'}
      - {name: s802, rule: resolution, valid: 'fact_84 and index_1 >= 1431655766 |- fact_30'}
      - {name: s803, rule: resolution, uses: [s256], valid: '(fact_65 and 0 = level_1) and fact_30 |- fact_31'}
      - {name: s804, rule: congruence, with: ['part_1 * term_94', 'part_1', '[index_1 >= 1431655766]', '0'], valid: 'fact_84 and index_1 < 1431655766 |- term_103 = 0'}
      - {name: s805, rule: congruence, with: ['part_1 * term_94', 'part_1', '[index_1 >= 1431655766]', '1'], valid: 'fact_84 and index_1 >= 1431655766 |- term_103 = term_94'}
      - {name: s806, rule: reindex, uses: [s802, s803, s804, s805], with: ['index_1', 'term_101', 'sum[k = 1431655766 .. 2147483647](term_97(k))', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_98 = sum[k = 1431655766 .. 2147483647](term_96(k))'}
      - {name: s807, rule: congruence, uses: [s796, s801, s806], with: ['sum[k = 0 .. 2147483647](term_96(k)) = part_3 + part_4', 'part_3', 'term_100', 'sum[k = 0 .. 1431655765](term_97(k))', 'part_4', 'term_101', 'sum[k = 1431655766 .. 2147483647](term_97(k))'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 2147483647](term_96(k)) = term_104'}
      - {name: s808, rule: resolution, valid: 'fact_85 |- index_1 < 1431655766'}
      - {name: s809, rule: congruence, uses: [s808], with: ['term_106', 'part_1', '[index_1 >= 1431655766]', '0'], valid: 'fact_85 |- term_94 = term_105'}
      - {name: s810, rule: sum, uses: [s809], with: ['index_1', '0', '1', 'sum[k = 0 .. 1431655765](term_97(k))', '-1', 'sum[k = 0 .. 1431655765](term_108(k))'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 1431655765](term_96(k)) = sum[k = 0 .. 1431655765](term_107(k))'}
      - {name: s811, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 1431655765](term_108(k))', '-1', 'term_111', '-1', 'term_112'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 1431655765](term_107(k)) = term_110'}
      - {name: s812, rule: resolution, valid: 'fact_85 and index_1 < 715827883 |- 0 <= index_1 <= 715827882'}
      - {name: s813, rule: resolution, uses: [s201], valid: 'fact_86 |- fact_33'}
      - {name: s814, rule: congruence, with: ['part_1 * term_105', 'part_1', '[index_1 < 715827883]', '0'], valid: 'fact_85 and index_1 >= 715827883 |- term_113 = 0'}
      - {name: s815, rule: congruence, with: ['part_1 * term_105', 'part_1', '[index_1 < 715827883]', '1'], valid: 'fact_85 and index_1 < 715827883 |- term_113 = term_105'}
      - {name: s816, rule: reindex, uses: [s812, s813, s814, s815], with: ['index_1', 'term_111', 'sum[k = 0 .. 715827882](term_108(k))', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_111 = sum[k = 0 .. 715827882](term_107(k))'}
      - {name: s817, rule: resolution, valid: 'fact_85 and index_1 >= 715827883 |- fact_34'}
      - {name: s818, rule: resolution, uses: [s272], valid: '(fact_65 and 0 = level_1) and fact_34 |- fact_35'}
      - {name: s819, rule: congruence, with: ['part_1 * term_105', 'part_1', '[index_1 >= 715827883]', '0'], valid: 'fact_85 and index_1 < 715827883 |- term_114 = 0'}
      - {name: s820, rule: congruence, with: ['part_1 * term_105', 'part_1', '[index_1 >= 715827883]', '1'], valid: 'fact_85 and index_1 >= 715827883 |- term_114 = term_105'}
      - {name: s821, rule: reindex, uses: [s817, s818, s819, s820], with: ['index_1', 'term_112', 'sum[k = 715827883 .. 1431655765](term_108(k))', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_109 = sum[k = 715827883 .. 1431655765](term_107(k))'}
      - {name: s822, rule: congruence, uses: [s811, s816, s821], with: ['sum[k = 0 .. 1431655765](term_107(k)) = part_3 + part_4', 'part_3', 'term_111', 'sum[k = 0 .. 715827882](term_108(k))', 'part_4', 'term_112', 'sum[k = 715827883 .. 1431655765](term_108(k))'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 1431655765](term_107(k)) = term_115'}
      - {name: s823, rule: resolution, valid: 'fact_86 |- index_1 < 715827883'}
      - {name: s824, rule: congruence, uses: [s823], with: ['term_116', 'part_1', '[index_1 >= 715827883]', '0'], valid: 'fact_86 |- term_105 = [index_1 >= 1]'}
      - {name: s825, rule: sum, uses: [s824], with: ['index_1', '0', '1', 'sum[k = 0 .. 715827882](term_108(k))', '-1', 'sum[k = 0 .. 715827882]([k >= 1])'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 715827882](term_107(k)) = sum[k = 0 .. 715827882]([k >= 1])'}
      - {name: s826, rule: resolution, valid: 'fact_86 and index_1 < 1 |- 0 <= index_1 <= 0'}
      - {name: s827, rule: resolution, uses: [s282], valid: '(fact_65 and 0 = level_1) and 0 <= index_1 <= 0 |- fact_36'}
      - {name: s828, rule: congruence, with: ['part_1 * [index_1 >= 1]', 'part_1', '[index_1 < 1]', '1'], valid: 'fact_86 and index_1 < 1 |- term_117 = [index_1 >= 1]'}
      - {name: s829, rule: reindex, uses: [s826, s827, s828], with: ['index_1', 'term_118', 'sum[k = 0 .. 0]([k >= 1])', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_118 = sum[k = 0 .. 0]([k >= 1])'}
      - {name: s830, rule: resolution, valid: 'fact_86 and index_1 >= 1 |- 1 <= index_1 <= 715827882'}
      - {name: s831, rule: resolution, uses: [s287], valid: 'fact_87 |- fact_38'}
      - {name: s832, rule: congruence, with: ['part_1 * [index_1 >= 1]', 'part_1', '[index_1 >= 1]', '0'], valid: 'fact_86 and index_1 < 1 |- term_119 = 0'}
      - {name: s833, rule: reindex, uses: [s830, s831, s832], with: ['index_1', 'term_120', 'sum[k = 1 .. 715827882]([k >= 1])', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_120 = sum[k = 1 .. 715827882]([k >= 1])'}
      - {name: s834, rule: congruence, uses: [s829, s833], with: ['sum[k = 0 .. 715827882]([k >= 1]) = part_3 + part_4', 'part_3', 'term_118', 'sum[k = 0 .. 0]([k >= 1])', 'part_4', 'term_120', 'sum[k = 1 .. 715827882]([k >= 1])'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 715827882]([k >= 1]) = term_121'}
      - {name: s835, rule: resolution, valid: 'fact_87 |- index_1 >= 1'}
      - {name: s836, rule: congruence, uses: [s835], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 1]', '1'], valid: 'fact_87 |- [index_1 >= 1] = 1'}
      - {name: s837, rule: sum, uses: [s836], with: ['index_1', '0', '1', 'sum[k = 1 .. 715827882]([k >= 1])', '-1', 'sum[k = 1 .. 715827882](1)'], valid: 'fact_65 and 0 = level_1 |- sum[k = 1 .. 715827882]([k >= 1]) = 715827882'}
      - {name: s838, rule: congruence, uses: [s292, s837], with: ['part_1 + part_2', 'part_1', 'sum[k = 0 .. 0]([k >= 1])', '0', 'part_2', 'sum[k = 1 .. 715827882]([k >= 1])', '715827882'], valid: 'fact_65 and 0 = level_1 |- term_121 = 715827882'}
      - {name: s839, rule: congruence, uses: [s834, s838], with: ['sum[k = 0 .. 715827882]([k >= 1]) = part_3', 'part_3', 'term_121', '715827882'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 715827882]([k >= 1]) = 715827882'}
      - {name: s840, rule: congruence, uses: [s825, s839], with: ['sum[k = 0 .. 715827882](term_107(k)) = part_3', 'part_3', 'sum[k = 0 .. 715827882]([k >= 1])', '715827882'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 715827882](term_107(k)) = 715827882'}
      - {name: s841, rule: resolution, valid: '(fact_65 and 0 = level_1) and fact_34 |- index_1 >= 715827883'}
      - {name: s842, rule: congruence, uses: [s841], with: ['term_116', 'part_1', '[index_1 >= 715827883]', '1'], valid: '(fact_65 and 0 = level_1) and fact_34 |- term_105 = [index_1 >= 715827884]'}
      - {name: s843, rule: sum, uses: [s842], with: ['index_1', '0', '1', 'sum[k = 715827883 .. 1431655765](term_108(k))', '-1', 'term_122'], valid: 'fact_65 and 0 = level_1 |- sum[k = 715827883 .. 1431655765](term_107(k)) = term_122'}
      - {name: s844, rule: resolution, valid: 'fact_88 |- fact_40'}
      - {name: s845, rule: resolution, uses: [s303], valid: '(fact_65 and 0 = level_1) and fact_40 |- fact_41'}
      - {name: s846, rule: congruence, with: ['term_124', 'part_1', '[index_1 < 715827884]', '1'], valid: 'fact_88 |- term_123 = [index_1 >= 715827884]'}
      - {name: s847, rule: reindex, uses: [s844, s845, s846], with: ['index_1', 'term_125', 'term_126', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_125 = term_126'}
      - {name: s848, rule: resolution, valid: '((fact_65 and 0 = level_1) and fact_34) and index_1 >= 715827884 |- fact_42'}
      - {name: s849, rule: resolution, uses: [s308], valid: '(fact_65 and 0 = level_1) and fact_42 |- fact_43'}
      - {name: s850, rule: congruence, with: ['term_124', 'part_1', '[index_1 >= 715827884]', '0'], valid: 'fact_88 |- term_127 = 0'}
      - {name: s851, rule: reindex, uses: [s848, s849, s850], with: ['index_1', 'term_128', 'term_129', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_128 = term_129'}
      - {name: s852, rule: congruence, uses: [s847, s851], with: ['term_122 = part_3 + part_4', 'part_3', 'term_125', 'term_126', 'part_4', 'term_128', 'term_129'], valid: 'fact_65 and 0 = level_1 |- term_122 = term_126 + term_129'}
      - {name: s853, rule: resolution, valid: '(fact_65 and 0 = level_1) and fact_42 |- index_1 >= 715827884'}
      - {name: s854, rule: congruence, uses: [s853], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 715827884]', '1'], valid: '(fact_65 and 0 = level_1) and fact_42 |- [index_1 >= 715827884] = 1'}
      - {name: s855, rule: sum, uses: [s854], with: ['index_1', '0', '1', 'term_129', '-1', 'sum[k = 715827884 .. 1431655765](1)'], valid: 'fact_65 and 0 = level_1 |- term_129 = 715827882'}
      - {name: s856, rule: congruence, uses: [s313, s855], with: ['part_1 + part_2', 'part_1', 'term_126', '0', 'part_2', 'term_129', '715827882'], valid: 'fact_65 and 0 = level_1 |- term_126 + term_129 = 715827882'}
      - {name: s857, rule: congruence, uses: [s852, s856], with: ['term_122 = part_3', 'part_3', 'term_126 + term_129', '715827882'], valid: 'fact_65 and 0 = level_1 |- term_122 = 715827882'}
      - {name: s858, rule: congruence, uses: [s843, s857], with: ['sum[k = 715827883 .. 1431655765](term_107(k)) = part_3', 'part_3', 'term_122', '715827882'], valid: 'fact_65 and 0 = level_1 |- sum[k = 715827883 .. 1431655765](term_107(k)) = 715827882'}
      - {name: s859, rule: congruence, uses: [s840, s858], with: ['part_1 + part_2', 'part_1', 'sum[k = 0 .. 715827882](term_108(k))', '715827882', 'part_2', 'sum[k = 715827883 .. 1431655765](term_108(k))', '715827882'], valid: 'fact_65 and 0 = level_1 |- term_115 = 1431655764'}
      - {name: s860, rule: congruence, uses: [s822, s859], with: ['sum[k = 0 .. 1431655765](term_107(k)) = part_3', 'part_3', 'term_115', '1431655764'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 1431655765](term_107(k)) = 1431655764'}
      - {name: s861, rule: congruence, uses: [s810, s860], with: ['sum[k = 0 .. 1431655765](term_96(k)) = part_3', 'part_3', 'sum[k = 0 .. 1431655765](term_108(k))', '1431655764'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 1431655765](term_96(k)) = 1431655764'}
      - {name: s862, rule: resolution, uses: [s323], valid: '(fact_65 and 0 = level_1) and fact_30 |- index_1 >= 715827883'}
      - {name: s863, rule: resolution, valid: '(fact_65 and 0 = level_1) and fact_30 |- index_1 >= 1431655766'}
      - {name: s864, rule: congruence, uses: [s862, s863], with: ['term_130', 'part_1', '[index_1 >= 715827883]', '1', 'part_2', '[index_1 >= 1431655766]', '1'], valid: '(fact_65 and 0 = level_1) and fact_30 |- term_94 = [index_1 >= 1431655766]'}
      - {name: s865, rule: congruence, uses: [s863], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 1431655766]', '1'], valid: '(fact_65 and 0 = level_1) and fact_30 |- [index_1 >= 1431655766] = 1'}
      - {name: s866, rule: congruence, uses: [s864, s865], with: ['term_94 = part_3', 'part_3', '[index_1 >= 1431655766]', '1'], valid: '(fact_65 and 0 = level_1) and fact_30 |- term_94 = 1'}
      - {name: s867, rule: sum, uses: [s866], with: ['index_1', '0', '1', 'sum[k = 1431655766 .. 2147483647](term_97(k))', '-1', 'sum[k = 1431655766 .. 2147483647](1)'], valid: 'fact_65 and 0 = level_1 |- sum[k = 1431655766 .. 2147483647](term_96(k)) = 715827882'}
      - {name: s868, rule: congruence, uses: [s861, s867], with: ['part_1 + part_2', 'part_1', 'sum[k = 0 .. 1431655765](term_97(k))', '1431655764', 'part_2', 'sum[k = 1431655766 .. 2147483647](term_97(k))', '715827882'], valid: 'fact_65 and 0 = level_1 |- term_104 = 2147483646'}
      - {name: s869, rule: congruence, uses: [s807, s868], with: ['sum[k = 0 .. 2147483647](term_96(k)) = part_3', 'part_3', 'term_104', '2147483646'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 2147483647](term_96(k)) = 2147483646'}
      - {name: s870, rule: congruence, uses: [s795, s869], with: ['sum[k = 0 .. 2147483647](term_87(k)) = part_3', 'part_3', 'sum[k = 0 .. 2147483647](term_97(k))', '2147483646'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 2147483647](term_87(k)) = 2147483646'}
      - {name: s871, rule: resolution, uses: [s333], valid: '(fact_65 and 0 = level_1) and fact_26 |- index_1 >= 715827883'}
      - {name: s872, rule: resolution, uses: [s335], valid: '(fact_65 and 0 = level_1) and fact_26 |- index_1 >= 1431655766'}
      - {name: s873, rule: resolution, valid: '(fact_65 and 0 = level_1) and fact_26 |- index_1 >= 2^31'}
      - {name: s874, rule: congruence, uses: [s871, s872, s873], with: ['term_132', 'part_1', '[index_1 >= 715827883]', '1', 'part_2', '[index_1 >= 1431655766]', '1', 'part_5', '[index_1 >= 2^31]', '1'], valid: '(fact_65 and 0 = level_1) and fact_26 |- term_85 = term_131'}
      - {name: s875, rule: sum, uses: [s874], with: ['index_1', '0', '1', 'sum[k = 2^31 .. 2^32 - 1](term_88(k))', '-1', 'sum[k = 2^31 .. 2^32 - 1](term_134(k))'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2^31 .. 2^32 - 1](term_87(k)) = sum[k = 2^31 .. 2^32 - 1](term_133(k))'}
      - {name: s876, rule: sum, with: ['index_1', '0', '1', 'sum[k = 2^31 .. 2^32 - 1](term_134(k))', '-1', 'term_137', '-1', 'term_138'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2^31 .. 2^32 - 1](term_133(k)) = term_136'}
      - {name: s877, rule: resolution, valid: 'fact_89 |- fact_45'}
      - {name: s878, rule: resolution, uses: [s342], valid: '(fact_65 and 0 = level_1) and fact_45 |- fact_46'}
      - {name: s879, rule: congruence, with: ['part_1 * term_131', 'part_1', '[index_1 < 3579139414]', '0'], valid: 'fact_90 |- term_139 = 0'}
      - {name: s880, rule: congruence, with: ['part_1 * term_131', 'part_1', '[index_1 < 3579139414]', '1'], valid: 'fact_89 |- term_139 = term_131'}
      - {name: s881, rule: reindex, uses: [s877, s878, s879, s880], with: ['index_1', 'term_137', 'sum[k = 2^31 .. 3579139413](term_134(k))', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_137 = sum[k = 2^31 .. 3579139413](term_133(k))'}
      - {name: s882, rule: resolution, valid: 'fact_90 |- fact_48'}
      - {name: s883, rule: resolution, uses: [s348], valid: '(fact_65 and 0 = level_1) and fact_48 |- fact_49'}
      - {name: s884, rule: congruence, with: ['part_1 * term_131', 'part_1', '[index_1 >= 3579139414]', '0'], valid: 'fact_89 |- term_140 = 0'}
      - {name: s885, rule: congruence, with: ['part_1 * term_131', 'part_1', '[index_1 >= 3579139414]', '1'], valid: 'fact_90 |- term_140 = term_131'}
      - {name: s886, rule: reindex, uses: [s882, s883, s884, s885], with: ['index_1', 'term_138', 'sum[k = 3579139414 .. 2^32 - 1](term_134(k))', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_135 = sum[k = 3579139414 .. 2^32 - 1](term_133(k))'}
      - {name: s887, rule: congruence, uses: [s876, s881, s886], with: ['sum[k = 2^31 .. 2^32 - 1](term_133(k)) = part_3 + part_4', 'part_3', 'term_137', 'sum[k = 2^31 .. 3579139413](term_134(k))', 'part_4', 'term_138', 'sum[k = 3579139414 .. 2^32 - 1](term_134(k))'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2^31 .. 2^32 - 1](term_133(k)) = term_141'}
      - {name: s888, rule: resolution, valid: '(fact_65 and 0 = level_1) and fact_45 |- index_1 < 3579139414'}
      - {name: s889, rule: congruence, uses: [s888], with: ['term_143', 'part_1', '[index_1 >= 3579139414]', '0'], valid: '(fact_65 and 0 = level_1) and fact_45 |- term_131 = term_142'}
      - {name: s890, rule: sum, uses: [s889], with: ['index_1', '0', '1', 'sum[k = 2^31 .. 3579139413](term_134(k))', '-1', 'sum[k = 2^31 .. 3579139413](term_145(k))'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2^31 .. 3579139413](term_133(k)) = sum[k = 2^31 .. 3579139413](term_144(k))'}
      - {name: s891, rule: sum, with: ['index_1', '0', '1', 'sum[k = 2^31 .. 3579139413](term_145(k))', '-1', 'term_148', '-1', 'term_149'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2^31 .. 3579139413](term_144(k)) = term_147'}
      - {name: s892, rule: resolution, valid: 'fact_91 |- fact_51'}
      - {name: s893, rule: resolution, uses: [s198], valid: '(fact_65 and 0 = level_1) and fact_51 |- fact_52'}
      - {name: s894, rule: congruence, with: ['part_1 * term_142', 'part_1', '[index_1 < 2863311531]', '0'], valid: 'fact_92 |- term_150 = 0'}
      - {name: s895, rule: congruence, with: ['part_1 * term_142', 'part_1', '[index_1 < 2863311531]', '1'], valid: 'fact_91 |- term_150 = term_142'}
      - {name: s896, rule: reindex, uses: [s892, s893, s894, s895], with: ['index_1', 'term_148', 'sum[k = 2^31 .. 2863311530](term_145(k))', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_148 = sum[k = 2^31 .. 2863311530](term_144(k))'}
      - {name: s897, rule: resolution, valid: 'fact_92 |- fact_54'}
      - {name: s898, rule: resolution, uses: [s364], valid: '(fact_65 and 0 = level_1) and fact_54 |- fact_55'}
      - {name: s899, rule: congruence, with: ['part_1 * term_142', 'part_1', '[index_1 >= 2863311531]', '0'], valid: 'fact_91 |- term_151 = 0'}
      - {name: s900, rule: congruence, with: ['part_1 * term_142', 'part_1', '[index_1 >= 2863311531]', '1'], valid: 'fact_92 |- term_151 = term_142'}
      - {name: s901, rule: reindex, uses: [s897, s898, s899, s900], with: ['index_1', 'term_149', 'sum[k = 2863311531 .. 3579139413](term_145(k))', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_146 = sum[k = 2863311531 .. 3579139413](term_144(k))'}
      - {name: s902, rule: congruence, uses: [s891, s896, s901], with: ['sum[k = 2^31 .. 3579139413](term_144(k)) = part_3 + part_4', 'part_3', 'term_148', 'sum[k = 2^31 .. 2863311530](term_145(k))', 'part_4', 'term_149', 'sum[k = 2863311531 .. 3579139413](term_145(k))'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2^31 .. 3579139413](term_144(k)) = term_152'}
      - {name: s903, rule: resolution, valid: '(fact_65 and 0 = level_1) and fact_51 |- index_1 < 2863311531'}
      - {name: s904, rule: congruence, uses: [s903], with: ['term_153', 'part_1', '[index_1 >= 2863311531]', '0'], valid: '(fact_65 and 0 = level_1) and fact_51 |- term_142 = [index_1 >= 2^31 + 1]'}
      - {name: s905, rule: sum, uses: [s904], with: ['index_1', '0', '1', 'sum[k = 2^31 .. 2863311530](term_145(k))', '-1', 'term_154'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2^31 .. 2863311530](term_144(k)) = term_154'}
      - {name: s906, rule: resolution, valid: 'fact_93 |- 2^31 <= index_1 <= 2^31'}
      - {name: s907, rule: resolution, uses: [s374], valid: '(fact_65 and 0 = level_1) and 2^31 <= index_1 <= 2^31 |- fact_57'}
      - {name: s908, rule: congruence, with: ['part_1 * [index_1 >= 2^31 + 1]', 'part_1', '[index_1 < 2^31 + 1]', '1'], valid: 'fact_93 |- term_155 = [index_1 >= 2^31 + 1]'}
      - {name: s909, rule: reindex, uses: [s906, s907, s908], with: ['index_1', 'term_156', 'sum[k = 2^31 .. 2^31]([k >= 2^31 + 1])', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_156 = sum[k = 2^31 .. 2^31]([k >= 2^31 + 1])'}
      - {name: s910, rule: resolution, valid: '((fact_65 and 0 = level_1) and fact_51) and index_1 >= 2^31 + 1 |- fact_58'}
      - {name: s911, rule: resolution, uses: [s379], valid: '(fact_65 and 0 = level_1) and fact_58 |- fact_59'}
      - {name: s912, rule: congruence, with: ['part_1 * [index_1 >= 2^31 + 1]', 'part_1', '[index_1 >= 2^31 + 1]', '0'], valid: 'fact_93 |- term_157 = 0'}
      - {name: s913, rule: reindex, uses: [s910, s911, s912], with: ['index_1', 'term_158', 'term_159', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_158 = term_159'}
      - {name: s914, rule: congruence, uses: [s909, s913], with: ['term_154 = part_3 + part_4', 'part_3', 'term_156', 'sum[k = 2^31 .. 2^31]([k >= 2^31 + 1])', 'part_4', 'term_158', 'term_159'], valid: 'fact_65 and 0 = level_1 |- term_154 = term_160'}
      - {name: s915, rule: resolution, valid: '(fact_65 and 0 = level_1) and fact_58 |- index_1 >= 2^31 + 1'}
      - {name: s916, rule: congruence, uses: [s915], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 2^31 + 1]', '1'], valid: '(fact_65 and 0 = level_1) and fact_58 |- [index_1 >= 2^31 + 1] = 1'}
      - {name: s917, rule: sum, uses: [s916], with: ['index_1', '0', '1', 'term_159', '-1', 'sum[k = 2^31 + 1 .. 2863311530](1)'], valid: 'fact_65 and 0 = level_1 |- term_159 = 715827882'}
      - {name: s918, rule: congruence, uses: [s384, s917], with: ['part_1 + part_2', 'part_1', 'sum[k = 2^31 .. 2^31]([k >= 2^31 + 1])', '0', 'part_2', 'term_159', '715827882'], valid: 'fact_65 and 0 = level_1 |- term_160 = 715827882'}
      - {name: s919, rule: congruence, uses: [s914, s918], with: ['term_154 = part_3', 'part_3', 'term_160', '715827882'], valid: 'fact_65 and 0 = level_1 |- term_154 = 715827882'}
      - {name: s920, rule: congruence, uses: [s905, s919], with: ['sum[k = 2^31 .. 2863311530](term_144(k)) = part_3', 'part_3', 'term_154', '715827882'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2^31 .. 2863311530](term_144(k)) = 715827882'}
      - {name: s921, rule: resolution, valid: '(fact_65 and 0 = level_1) and fact_54 |- index_1 >= 2863311531'}
      - {name: s922, rule: congruence, uses: [s921], with: ['term_153', 'part_1', '[index_1 >= 2863311531]', '1'], valid: '(fact_65 and 0 = level_1) and fact_54 |- term_142 = [index_1 >= 2863311532]'}
      - {name: s923, rule: sum, uses: [s922], with: ['index_1', '0', '1', 'sum[k = 2863311531 .. 3579139413](term_145(k))', '-1', 'term_161'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2863311531 .. 3579139413](term_144(k)) = term_161'}
      - {name: s924, rule: resolution, valid: 'fact_94 |- fact_61'}
      - {name: s925, rule: resolution, uses: [s395], valid: '(fact_65 and 0 = level_1) and fact_61 |- fact_62'}
      - {name: s926, rule: congruence, with: ['term_163', 'part_1', '[index_1 < 2863311532]', '1'], valid: 'fact_94 |- term_162 = [index_1 >= 2863311532]'}
      - {name: s927, rule: reindex, uses: [s924, s925, s926], with: ['index_1', 'term_164', 'term_165', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_164 = term_165'}
      - {name: s928, rule: resolution, valid: '((fact_65 and 0 = level_1) and fact_54) and index_1 >= 2863311532 |- fact_63'}
      - {name: s929, rule: resolution, uses: [s400], valid: '(fact_65 and 0 = level_1) and fact_63 |- fact_64'}
      - {name: s930, rule: congruence, with: ['term_163', 'part_1', '[index_1 >= 2863311532]', '0'], valid: 'fact_94 |- term_166 = 0'}
      - {name: s931, rule: reindex, uses: [s928, s929, s930], with: ['index_1', 'term_167', 'term_168', 'index_1', 'index_1'], valid: 'fact_65 and 0 = level_1 |- term_167 = term_168'}
      - {name: s932, rule: congruence, uses: [s927, s931], with: ['term_161 = part_3 + part_4', 'part_3', 'term_164', 'term_165', 'part_4', 'term_167', 'term_168'], valid: 'fact_65 and 0 = level_1 |- term_161 = term_165 + term_168'}
      - {name: s933, rule: resolution, valid: '(fact_65 and 0 = level_1) and fact_63 |- index_1 >= 2863311532'}
      - {name: s934, rule: congruence, uses: [s933], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 2863311532]', '1'], valid: '(fact_65 and 0 = level_1) and fact_63 |- [index_1 >= 2863311532] = 1'}
      - {name: s935, rule: sum, uses: [s934], with: ['index_1', '0', '1', 'term_168', '-1', 'sum[k = 2863311532 .. 3579139413](1)'], valid: 'fact_65 and 0 = level_1 |- term_168 = 715827882'}
      - {name: s936, rule: congruence, uses: [s405, s935], with: ['part_1 + part_2', 'part_1', 'term_165', '0', 'part_2', 'term_168', '715827882'], valid: 'fact_65 and 0 = level_1 |- term_165 + term_168 = 715827882'}
      - {name: s937, rule: congruence, uses: [s932, s936], with: ['term_161 = part_3', 'part_3', 'term_165 + term_168', '715827882'], valid: 'fact_65 and 0 = level_1 |- term_161 = 715827882'}
      - {name: s938, rule: congruence, uses: [s923, s937], with: ['sum[k = 2863311531 .. 3579139413](term_144(k)) = part_3', 'part_3', 'term_161', '715827882'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2863311531 .. 3579139413](term_144(k)) = 715827882'}
      - {name: s939, rule: congruence, uses: [s920, s938], with: ['part_1 + part_2', 'part_1', 'sum[k = 2^31 .. 2863311530](term_145(k))', '715827882', 'part_2', 'sum[k = 2863311531 .. 3579139413](term_145(k))', '715827882'], valid: 'fact_65 and 0 = level_1 |- term_152 = 1431655764'}
      - {name: s940, rule: congruence, uses: [s902, s939], with: ['sum[k = 2^31 .. 3579139413](term_144(k)) = part_3', 'part_3', 'term_152', '1431655764'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2^31 .. 3579139413](term_144(k)) = 1431655764'}
      - {name: s941, rule: congruence, uses: [s890, s940], with: ['sum[k = 2^31 .. 3579139413](term_133(k)) = part_3', 'part_3', 'sum[k = 2^31 .. 3579139413](term_145(k))', '1431655764'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2^31 .. 3579139413](term_133(k)) = 1431655764'}
      - {name: s942, rule: resolution, uses: [s415], valid: '(fact_65 and 0 = level_1) and fact_48 |- index_1 >= 2863311531'}
      - {name: s943, rule: resolution, valid: '(fact_65 and 0 = level_1) and fact_48 |- index_1 >= 3579139414'}
      - {name: s944, rule: congruence, uses: [s942, s943], with: ['term_169', 'part_1', '[index_1 >= 2863311531]', '1', 'part_2', '[index_1 >= 3579139414]', '1'], valid: '(fact_65 and 0 = level_1) and fact_48 |- term_131 = [index_1 >= 3579139414]'}
      - {name: s945, rule: congruence, uses: [s943], with: ['[part_1 = 1]', 'part_1', '[index_1 >= 3579139414]', '1'], valid: '(fact_65 and 0 = level_1) and fact_48 |- [index_1 >= 3579139414] = 1'}
      - {name: s946, rule: congruence, uses: [s944, s945], with: ['term_131 = part_3', 'part_3', '[index_1 >= 3579139414]', '1'], valid: '(fact_65 and 0 = level_1) and fact_48 |- term_131 = 1'}
      - {name: s947, rule: sum, uses: [s946], with: ['index_1', '0', '1', 'sum[k = 3579139414 .. 2^32 - 1](term_134(k))', '-1', 'sum[k = 3579139414 .. 2^32 - 1](1)'], valid: 'fact_65 and 0 = level_1 |- sum[k = 3579139414 .. 2^32 - 1](term_133(k)) = 715827882'}
      - {name: s948, rule: congruence, uses: [s941, s947], with: ['part_1 + part_2', 'part_1', 'sum[k = 2^31 .. 3579139413](term_134(k))', '1431655764', 'part_2', 'sum[k = 3579139414 .. 2^32 - 1](term_134(k))', '715827882'], valid: 'fact_65 and 0 = level_1 |- term_141 = 2147483646'}
      - {name: s949, rule: congruence, uses: [s887, s948], with: ['sum[k = 2^31 .. 2^32 - 1](term_133(k)) = part_3', 'part_3', 'term_141', '2147483646'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2^31 .. 2^32 - 1](term_133(k)) = 2147483646'}
      - {name: s950, rule: congruence, uses: [s875, s949], with: ['sum[k = 2^31 .. 2^32 - 1](term_87(k)) = part_3', 'part_3', 'sum[k = 2^31 .. 2^32 - 1](term_134(k))', '2147483646'], valid: 'fact_65 and 0 = level_1 |- sum[k = 2^31 .. 2^32 - 1](term_87(k)) = 2147483646'}
      - {name: s951, rule: congruence, uses: [s870, s950], with: ['part_1 + part_2', 'part_1', 'sum[k = 0 .. 2147483647](term_88(k))', '2147483646', 'part_2', 'sum[k = 2^31 .. 2^32 - 1](term_88(k))', '2147483646'], valid: 'fact_65 and 0 = level_1 |- term_93 = 2^32 - 4'}
      - {name: s952, rule: congruence, uses: [s790, s951], with: ['sum[k = 0 .. 2^32 - 1](term_87(k)) = part_3', 'part_3', 'term_93', '2^32 - 4'], valid: 'fact_65 and 0 = level_1 |- sum[k = 0 .. 2^32 - 1](term_87(k)) = 2^32 - 4'}
      - {name: s953, rule: congruence, uses: [s778, s952], with: ['term_83 = part_3', 'part_3', 'sum[k = 0 .. 2^32 - 1](term_88(k))', '2^32 - 4'], valid: 'fact_65 and 0 = level_1 |- term_83 = 2^32 - 4'}
      - {name: s954, rule: congruence, uses: [s775, s953], with: ['term_77 = part_3', 'part_3', 'term_84', '2^32 - 4'], valid: 'fact_65 and 0 = level_1 |- term_77 = 2^32 - 4'}
      - {name: s955, rule: congruence, uses: [s772, s954], with: ['term_19 = part_3', 'part_3', 'term_77', '2^32 - 4'], valid: 'fact_65 and 0 = level_1 |- term_19 = 2^32 - 4'}
      - {name: s956, rule: congruence, uses: [s769, s955], with: ['term_173 = part_3', 'part_3', 'term_19', '2^32 - 4'], valid: 'fact_65 and 0 = level_1 |- term_173 = 2^32 - 4'}
      - {name: s957, rule: congruence, uses: [s956], with: ['1/2^32 * part_1', 'part_1', 'term_174', '2^32 - 4'], valid: 'fact_65 and 0 = level_1 |- term_173 / 2^32 = 1073741823/1073741824'}
      - {name: s958, rule: pt-sample, uses: [s957], pt: 'fact_65 and 0 = level_1 |- pt[W <-$ uniform(0, 2^32 - 1)]([not (6 * W mod 2^32 < 4) or 0 <= level_1 - 1]) = 1073741823/1073741824'}
      - {name: s959, rule: recurrent, uses: [s440, s764, s758, s766, s958], with: ['6 * W mod 2^32 < 4', '0', '1', '1073741823/1073741824', 'level_1'], pt: 'W >= 0 and W < 2^32 |- pt[code_1]([c = 6 * W div 2^32]) >= term_170'}
      - {name: s960, rule: pt-both, uses: [s762, s959], pt: 'W >= 0 and W < 2^32 |- pt[code_1]([c = 6 * W div 2^32]) = term_170'}
      - {name: s961, rule: pt-assign, pt: '|- pt[D <- 6 * W div 2^32]([c = D]) = [c = 6 * W div 2^32]'}
      - {name: s962, rule: pt-seq, uses: [s960, s961], pt: 'W >= 0 and W < 2^32 |- pt[code_1; D <- 6 * W div 2^32]([c = D]) = term_170'}
      - {name: s963, rule: CONS, uses: [s439], PHL_d: '{ c >= 0 and c < 6 } W <-$ uniform(0, 2^32 - 1) { W >= 0 and W < 2^32 }'}
      - {name: s964, rule: pt-seq, uses: [s435, s962, s963], pt: 'c >= 0 and c < 6 |- pt[code_2]([c = D]) = 1/6'}
      - {name: s965, rule: preterm, uses: [s964], with: ['pt[code_2]([c = D])'], valid: 'c >= 0 and c < 6 |- pt[code_2]([c = D]) = 1/6'}
      - {name: s966, rule: resolution, uses: [s965, s86], valid: '|- pt[code_2]([c = D]) - 1/6 = 0'}
      - {name: s967, rule: expectation, uses: [s966], with: ['true', '1', 'pt[code_2](P(c = D))', '-1/6', 'P(true)'], valid: '|- pt[code_2](P(c = D)) - P(true) / 6 = 0'}
      - {name: s968, rule: arithmetic, with: ['1/6', '-1/6', '1'], valid: 'P(true) = 1, P(true) = 6 * pt[code_2](P(c = D)) |- pt[code_2](P(c = D)) >= 1/6'}
      - {name: s969, rule: trichotomy, with: ['pt[code_2](P(c = D))', '1/6'], valid: '|- pt[code_2](P(c = D)) < 1/6, pt[code_2](P(c = D)) = 1/6, pt[code_2](P(c = D)) > 1/6'}
      - {name: s970, rule: arithmetic, with: ['-1/6', '1/6', '1'], valid: 'P(true) = 1, P(true) = 6 * pt[code_2](P(c = D)) |- pt[code_2](P(c = D)) <= 1/6'}
      - {name: s971, rule: resolution, uses: [s967, s968, s969, s970], valid: 'P(true) = 1 |- pt[code_2](P(D = c)) = 1/6'}
      - {name: s972, rule: CONS, uses: [s5, s971], PHL: '{ P(true) = 1 } code_2 { P(D = c) = 1/6 }'}
  - name: hash_to_field
    witness:
      parameters: {c: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_2, hole_1, part_4, hole_3;
      real part_3, hole_2;
      def term_1 = pt[X <-$ uniform(0, 2^384 - 1)](P(X mod (2^255 - 19) = c)) - 1/(2^255 - 19);
      def fact_1 = ((c >= 0 and c < 2^255 - 19) and 0 <= index_1 <= 2^384 - 1) and c = index_1 mod (2^255 - 19);
      def term_2 = (index_1 - (c mod (2^255 - 19))) div (2^255 - 19);
      def term_3 = ((2^384 - 1) - (c mod (2^255 - 19))) div (2^255 - 19);
      def term_4 = [(index_1 - c) div (2^255 - 19) > (-c - 1) div (2^255 - 19) and (index_1 - c) div (2^255 - 19) <= ((2^384 - 1) - c) div (2^255 - 19)];
      def term_5 = (2^255 - 19) * (((2^255 - 20) - c) div (2^255 - 19));
      def term_6 = -1 + ((2^255 - 20) - c) div (2^255 - 19);
      def term_7 = 12930729942995661611608235082407192035327;
      def term_8 = (2^255 - 19) * ((term_7 - c) div (2^255 - 19));
      def term_9 = 57896044618658097711785492504343953913704262389824620408120556921549372784621;
      def term_10 = [(index_1 - c) div (2^255 - 19) >= ((2^255 - 20) - c) div (2^255 - 19) and (index_1 - c) div (2^255 - 19) < (term_7 - c) div (2^255 - 19) + (2^129 + 1)];
      def term_11 = (-(c mod (2^255 - 19)) - 1) div (2^255 - 19) + 1;
      def term_12 = [term_11 <= term_2 <= term_3];
      def term_13 = (2^255 - 19) * (c div (2^255 - 19)) + (2^255 - 20) - c;
      def term_14 = (2^255 - 19) * ((c + term_9) div (2^255 - 19));
      def term_15 = c - 12930729942995661611608235082407192035328;
      def term_16 = [c div (2^255 - 19) + (index_1 - c) div (2^255 - 19) >= 0 and (index_1 - c) div (2^255 - 19) + (c + term_9) div (2^255 - 19) < 2^129 + 1];
      def term_17 = -57896044618658097711785492504343953913704262389824620408120556921549372784621;
      def fact_2 = c >= term_17 and c < 57896044618658097711785492504343953939565722275815943631337027086363756855277;
      def term_18 = 12930729942995661611608235082407192035328;
      def term_19 = (c + term_9) div (2^255 - 19) - [c >= term_18];
      def term_20 = (index_1 - c) div (2^255 - 19) + [c >= term_18];
      def term_21 = [term_20 < 2^129 + 1 and (index_1 - c) div (2^255 - 19) >= 0];
      def term_22 = c + ((index_1 - c) mod (2^255 - 19)) + (2^255 - 19) * ((index_1 - c) div (2^255 - 19));
      def term_23 = (index_1 - (c mod (2^255 - 19))) mod (2^255 - 19);
      def term_24 = (c mod (2^255 - 19)) + (2^255 - 19) * term_2;
      def term_25 = index_1 - (c mod (2^255 - 19)) - (2^255 - 19) * term_2;
      def term_26 = (2^255 - 19) * term_2 + (c mod (2^255 - 19));
      def term_27 = [0 <= term_26 <= 2^384 - 1 and c + -1 * (term_26 mod (2^255 - 19)) = 0 and (term_26 - (c mod (2^255 - 19))) div (2^255 - 19) = term_2] * 1;
      def term_28 = [0 <= index_1 <= 2^384 - 1 and c = index_1 mod (2^255 - 19) and term_2 = term_2];
      def term_29 = (2^255 - 19) * index_1 + (c mod (2^255 - 19));
      def term_30 = [0 <= term_29 <= 2^384 - 1 and c + -1 * (term_29 mod (2^255 - 19)) = 0 and (term_29 - (c mod (2^255 - 19))) div (2^255 - 19) = index_1];
      def fact_3 = c = c mod (2^255 - 19) and term_29 >= 0 and term_29 < 2^384 and index_1 = (2^255 - 19) * index_1 div (2^255 - 19);
      def fact_4 = ((c >= 0 and c < 2^255 - 19) and term_11 <= index_1 <= term_3) and fact_3;
      def term_31 = [c + -1 * (term_29 mod (2^255 - 19)) = 0] * 1;
      def term_32 = sum[k = 0 .. 2^384 - 1]([c + -1 * (k mod (2^255 - 19)) = 0] * 1);
      def term_33 = sum[k = term_11 .. term_3]([c = c mod (2^255 - 19) and (2^255 - 19) * k + (c mod (2^255 - 19)) >= 0 and (2^255 - 19) * k + (c mod (2^255 - 19)) < 2^384 and k = (2^255 - 19) * k div (2^255 - 19)]);
      def term_34 = sum[k = term_11 .. term_3]([c = c mod (2^255 - 19) and (2^255 - 19) * k + (c mod (2^255 - 19)) >= 0 and not ((2^255 - 19) * k + (c mod (2^255 - 19)) >= 2^384) and k + -1 * ((2^255 - 19) * k div (2^255 - 19)) = 0]);
      def term_35(k) = [k = (2^255 - 19) * k div (2^255 - 19) and c + (2^255 - 19) * k >= 0 and c + (2^255 - 19) * k < 2^384];
      def term_36 = sum[k = (-c - 1) div (2^255 - 19) + 1 .. ((2^384 - 1) - c) div (2^255 - 19)](term_35(k));
      def term_37 = sum[k = ((2^255 - 20) - c) div (2^255 - 19) .. (term_7 - c) div (2^255 - 19) + 2^129](term_35(k));
      def term_38(k) = [k + -1 * ((2^255 - 19) * k div (2^255 - 19)) = 0 and c + (2^255 - 19) * k >= 0 and not (c + (2^255 - 19) * k >= 2^384)];
      def term_39 = sum[k = ((2^255 - 20) - c) div (2^255 - 19) .. (term_7 - c) div (2^255 - 19) + 2^129](term_38(k));
      def term_40 = sum[k = -(c div (2^255 - 19)) .. 2^129 - (c + term_9) div (2^255 - 19)](term_35(k));
      def term_41 = sum[k = 0 .. 2^129 - [c >= term_18]](term_35(k));
      def fact_5 = (c >= 0 and c < 2^255 - 19) and c < term_18;
      def fact_6 = fact_5 and 0 <= index_1 <= 2^129;
      def term_42 = [index_1 = (2^255 - 19) * index_1 div (2^255 - 19) and c + (2^255 - 19) * index_1 >= 0 and c + (2^255 - 19) * index_1 < 2^384];
      def fact_7 = (c >= 0 and c < 2^255 - 19) and c >= term_18;
      def fact_8 = fact_7 and 0 <= index_1 <= 2^129 - 1;
      def term_43 = sum[k = 0 .. 2^384 - 1]([c = k mod (2^255 - 19)]);
      def term_44 = (2^129 + 1)/2^384 - [c >= term_18] / 2^384;
      def term_45 = pt[X <-$ uniform(0, 2^384 - 1)]([c = X mod (2^255 - 19)]);
      def term_46 = pt[X <-$ uniform(0, 2^384 - 1)](P(c = X mod (2^255 - 19)));
      def term_47 = 2^384 * term_46 + P(true) * [c >= term_18];
      def term_48 = 39402006196394479212279040100143613805137635315084104765660078896750065725423845603747086536904644432810584555126765/2281220308811097609320585802850145662446614253624279965289596258949637583603590055135224910553652398127418426124500688609205508873996701424445661946202660092509126278337319077866111164307472384;
      def term_49 = 39402006196394479212279040100143613805021843225846788570236507911741377817570575619081445972865186848802671425486867/2281220308811097609320585802850145662446614253624279965289596258949637583603590055135224910553652398127418426124500688609205508873996701424445661946202660092509126278337319077866111164307472384;
      def term_50 = ite(term_46 >= 1/(2^255 - 19), term_46 - 1/(2^255 - 19), 1/(2^255 - 19) - term_46);
    steps:
      - {name: s1, rule: PAS, PHL: '{ abs(term_1) <= 1/2^384 } X <-$ uniform(0, 2^384 - 1) { abs(P(X mod (2^255 - 19) = c) - 1/(2^255 - 19)) <= 1/2^384 }'}
      - {name: s2, rule: congruence, with: ['part_1 * 1', 'part_1', '[c = index_1 mod (2^255 - 19)]', '0'], valid: '((c >= 0 and c < 2^255 - 19) and 0 <= index_1 <= 2^384 - 1) and c != index_1 mod (2^255 - 19) |- [c = index_1 mod (2^255 - 19)] * 1 = 0'}
      - {name: s3, rule: resolution, valid: 'fact_1 |- 0 <= c + 0 <= 2^255 - 20'}
      - {name: s4, rule: quotient, uses: [s3], with: ['c', '2^255 - 19', '0'], valid: 'fact_1 |- c mod (2^255 - 19) = c'}
      - {name: s5, rule: congruence, uses: [s4], with: ['[(index_1 - part_1) div (2^255 - 19) > (-part_1 - 1) div (2^255 - 19) and (index_1 - part_1) div (2^255 - 19) <= ((2^384 - 1) - part_1) div (2^255 - 19)]', 'part_1', 'c mod (2^255 - 19)', 'c'], valid: 'fact_1 |- [term_2 > (-(c mod (2^255 - 19)) - 1) div (2^255 - 19) and term_2 <= term_3] = term_4'}
      - {name: s6, rule: division, with: ['(2^255 - 20) - c', '2^255 - 19'], valid: '|- (2^255 - 20) - c = term_5 + (((2^255 - 20) - c) mod (2^255 - 19)) and (true -> 0 <= ((2^255 - 20) - c) mod (2^255 - 19) < 2^255 - 19)'}
      - {name: s7, rule: arithmetic, with: ['1', '-1', '1'], valid: '(-c - 1) mod (2^255 - 19) >= 0, c + term_5 + ((-c - 1) mod (2^255 - 19)) = 2^255 - 20 |- c + term_5 <= 2^255 - 20'}
      - {name: s8, rule: quotient, with: ['-1 - c', '2^255 - 19', 'term_6'], valid: '0 <= (2^255 - 20) - c - term_5 < 2^255 - 19 |- (-c - 1) div (2^255 - 19) = ((2^255 - 20) - c) div (2^255 - 19) - 1 and (-c - 1) mod (2^255 - 19) = (2^255 - 20) - c - term_5'}
      - {name: s9, rule: arithmetic, with: ['1', '1', '1'], valid: '(-c - 1) mod (2^255 - 19) <= 2^255 - 20, c + term_5 + ((-c - 1) mod (2^255 - 19)) = 2^255 - 20 |- c + term_5 >= 0'}
      - {name: s10, rule: resolution, uses: [s6, s7, s8, s9], valid: 'fact_1 |- (-c - 1) div (2^255 - 19) + 1 = ((2^255 - 20) - c) div (2^255 - 19)'}
      - {name: s11, rule: division, with: ['term_7 - c', '2^255 - 19'], valid: '|- term_7 - c = term_8 + ((term_7 - c) mod (2^255 - 19)) and (true -> 0 <= (term_7 - c) mod (2^255 - 19) < 2^255 - 19)'}
      - {name: s12, rule: arithmetic, with: ['1', '-1', '1'], valid: '(term_7 - c) mod (2^255 - 19) >= 0, c + term_8 + ((term_7 - c) mod (2^255 - 19)) = term_7 |- c + term_8 <= term_7'}
      - {name: s13, rule: quotient, with: ['(2^384 - 1) - c', '2^255 - 19', '2^129 + (term_7 - c) div (2^255 - 19)'], valid: '0 <= term_7 - c - term_8 < 2^255 - 19 |- ((2^384 - 1) - c) div (2^255 - 19) = (term_7 - c) div (2^255 - 19) + 2^129 and ((2^384 - 1) - c) mod (2^255 - 19) = term_7 - c - term_8'}
      - {name: s14, rule: arithmetic, with: ['1', '1', '1'], valid: '(term_7 - c) mod (2^255 - 19) <= 2^255 - 20, c + term_8 + ((term_7 - c) mod (2^255 - 19)) = term_7 |- c + term_9 + term_8 >= 0'}
      - {name: s15, rule: resolution, uses: [s11, s12, s13, s14], valid: 'fact_1 |- ((2^384 - 1) - c) div (2^255 - 19) = (term_7 - c) div (2^255 - 19) + 2^129'}
      - {name: s16, rule: congruence, uses: [s10, s15], with: ['[(index_1 - c) div (2^255 - 19) - part_1 >= 1 and (index_1 - c) div (2^255 - 19) <= part_2]', 'part_1', '(-c - 1) div (2^255 - 19)', 'term_6', 'part_2', '((2^384 - 1) - c) div (2^255 - 19)', '2^129 + (term_7 - c) div (2^255 - 19)'], valid: 'fact_1 |- term_4 = term_10'}
      - {name: s17, rule: congruence, uses: [s5, s16], with: ['term_12 = part_3', 'part_3', 'term_4', 'term_10'], valid: 'fact_1 |- term_12 = term_10'}
      - {name: s18, rule: division, with: ['c', '2^255 - 19'], valid: '|- c = (2^255 - 19) * (c div (2^255 - 19)) + (c mod (2^255 - 19)) and (true -> 0 <= c mod (2^255 - 19) < 2^255 - 19)'}
      - {name: s19, rule: arithmetic, with: ['1', '-1', '1'], valid: 'c mod (2^255 - 19) <= 2^255 - 20, c = (c mod (2^255 - 19)) + (2^255 - 19) * (c div (2^255 - 19)) |- c <= (2^255 - 19) * (c div (2^255 - 19)) + (2^255 - 20)'}
      - {name: s20, rule: quotient, with: ['(2^255 - 20) - c', '2^255 - 19', '-(c div (2^255 - 19))'], valid: '0 <= term_13 < 2^255 - 19 |- ((2^255 - 20) - c) div (2^255 - 19) = -(c div (2^255 - 19)) and ((2^255 - 20) - c) mod (2^255 - 19) = term_13'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '1'], valid: 'c mod (2^255 - 19) >= 0, c = (c mod (2^255 - 19)) + (2^255 - 19) * (c div (2^255 - 19)) |- c >= (2^255 - 19) * (c div (2^255 - 19))'}
      - {name: s22, rule: resolution, uses: [s18, s19, s20, s21], valid: 'fact_1 |- c div (2^255 - 19) + ((2^255 - 20) - c) div (2^255 - 19) = 0'}
      - {name: s23, rule: division, with: ['term_9 + c', '2^255 - 19'], valid: '|- c + term_9 = term_14 + ((c + term_9) mod (2^255 - 19)) and (true -> 0 <= (c + term_9) mod (2^255 - 19) < 2^255 - 19)'}
      - {name: s24, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_15 mod (2^255 - 19) <= 2^255 - 20, c + term_9 = term_14 + (term_15 mod (2^255 - 19)) |- c <= term_14 + term_7'}
      - {name: s25, rule: quotient, with: ['term_7 - c', '2^255 - 19', '-((c + term_9) div (2^255 - 19))'], valid: '0 <= term_14 + term_7 - c < 2^255 - 19 |- (term_7 - c) div (2^255 - 19) = -((c + term_9) div (2^255 - 19)) and (term_7 - c) mod (2^255 - 19) = term_14 + term_7 - c'}
      - {name: s26, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_15 mod (2^255 - 19) >= 0, c + term_9 = term_14 + (term_15 mod (2^255 - 19)) |- c + term_9 >= term_14'}
      - {name: s27, rule: resolution, uses: [s23, s24, s25, s26], valid: 'fact_1 |- (term_7 - c) div (2^255 - 19) + (c + term_9) div (2^255 - 19) = 0'}
      - {name: s28, rule: congruence, uses: [s22, s27], with: ['[(index_1 - c) div (2^255 - 19) - part_1 >= 0 and (index_1 - c) div (2^255 - 19) < part_2 + (2^129 + 1)]', 'part_1', '((2^255 - 20) - c) div (2^255 - 19)', '-1 * (c div (2^255 - 19))', 'part_2', '(term_7 - c) div (2^255 - 19)', '-1 * ((c + term_9) div (2^255 - 19))'], valid: 'fact_1 |- term_10 = term_16'}
      - {name: s29, rule: congruence, uses: [s17, s28], with: ['term_12 = part_3', 'part_3', 'term_10', 'term_16'], valid: 'fact_1 |- term_12 = term_16'}
      - {name: s30, rule: quotient, uses: [s3], with: ['c', '2^255 - 19', '0'], valid: 'fact_1 |- c div (2^255 - 19) = 0'}
      - {name: s31, rule: arithmetic, with: ['1', '1'], valid: 'c >= 0 |- c >= term_17'}
      - {name: s32, rule: arithmetic, with: ['1', '1'], valid: 'c <= 2^255 - 20 |- c <= 57896044618658097711785492504343953939565722275815943631337027086363756855276'}
      - {name: s33, rule: resolution, uses: [s31, s32], valid: 'fact_1 |- fact_2'}
      - {name: s34, rule: arithmetic, with: ['-1', '1', '1'], valid: '(c + term_9) div (2^255 - 19) = 0, [c >= term_18] >= 0 |- (c + term_9) div (2^255 - 19) <= [c >= term_18]'}
      - {name: s35, rule: trichotomy, with: ['term_19', '0'], valid: '|- term_19 < 0, (c + term_9) div (2^255 - 19) = [c >= term_18], term_19 > 0'}
      - {name: s36, rule: arithmetic, with: ['1', '1', '1'], valid: '(c + term_9) div (2^255 - 19) + 1 <= [c >= term_18], (c + term_9) div (2^255 - 19) = 0 |- [c >= term_18] >= 1'}
      - {name: s37, rule: quotient, with: ['term_9 + c', '2^255 - 19', '0'], valid: '0 <= c + term_9 < 2^255 - 19 |- (c + term_9) div (2^255 - 19) = 0 and (c + term_9) mod (2^255 - 19) = c + term_9'}
      - {name: s38, rule: resolution, uses: [s34, s35, s36, s37], valid: 'c >= term_17 |- (c + term_9) div (2^255 - 19) = [c >= term_18], c >= term_18'}
      - {name: s39, rule: quotient, with: ['term_9 + c', '2^255 - 19', '1'], valid: '0 <= term_15 < 2^255 - 19 |- (c + term_9) div (2^255 - 19) = 1 and (c + term_9) mod (2^255 - 19) = term_15'}
      - {name: s40, rule: arithmetic, with: ['1', '1', '1'], valid: '(c + term_9) div (2^255 - 19) = 1, [c >= term_18] <= 1 |- (c + term_9) div (2^255 - 19) >= [c >= term_18]'}
      - {name: s41, rule: arithmetic, with: ['1', '-1', '1'], valid: '(c + term_9) div (2^255 - 19) >= [c >= term_18] + 1, (c + term_9) div (2^255 - 19) = 1 |- [c >= term_18] <= 0'}
      - {name: s42, rule: resolution, uses: [s33, s38, s39, s40, s35, s41], valid: 'fact_1 |- (c + term_9) div (2^255 - 19) = [c >= term_18]'}
      - {name: s43, rule: congruence, uses: [s30, s42], with: ['[part_1 + (index_1 - c) div (2^255 - 19) >= 0 and (index_1 - c) div (2^255 - 19) + part_2 < 2^129 + 1]', 'part_1', 'c div (2^255 - 19)', '0', 'part_2', '(c + term_9) div (2^255 - 19)', '[c >= term_18]'], valid: 'fact_1 |- term_16 = term_21'}
      - {name: s44, rule: congruence, uses: [s29, s43], with: ['term_12 = part_3', 'part_3', 'term_16', 'term_21'], valid: 'fact_1 |- term_12 = term_21'}
      - {name: s45, rule: congruence, with: ['(hole_1 * 1 * -1 + index_1 * 1) mod (2^255 - 19)', 'hole_1', 'c', 'index_1 mod (2^255 - 19)'], valid: 'c = index_1 mod (2^255 - 19) |- (c * 1 * -1 + index_1 * 1) mod (2^255 - 19) = ((index_1 mod (2^255 - 19)) * 1 * -1 + index_1 * 1) mod (2^255 - 19)'}
      - {name: s46, rule: division, with: ['-c + index_1', '2^255 - 19'], valid: '|- index_1 - c = (2^255 - 19) * ((index_1 - c) div (2^255 - 19)) + ((index_1 - c) mod (2^255 - 19))'}
      - {name: s47, rule: arithmetic, with: ['1', '1/(2^255 - 19)', '1/(2^255 - 19)', '1/(2^255 - 19)', '-1/(2^255 - 19)', '1'], valid: '[c >= term_18] <= 0, c >= 0, index_1 <= 2^384 - 1, (index_1 - c) mod (2^255 - 19) = 0, term_22 = index_1 |- term_20 <= 2^129'}
      - {name: s48, rule: arithmetic, with: ['1', '1/(2^255 - 19)', '1/(2^255 - 19)', '1/(2^255 - 19)', '-1/(2^255 - 19)', '1'], valid: '[c >= term_18] <= 1, c >= term_18, index_1 <= 2^384 - 1, (index_1 - c) mod (2^255 - 19) = 0, term_22 = index_1 |- term_20 <= 2^129'}
      - {name: s49, rule: resolution, uses: [s45, s46, s47, s48], valid: 'fact_1 |- term_20 < 2^129 + 1'}
      - {name: s50, rule: arithmetic, with: ['1', '1', '-1', '1', '2^255 - 19'], valid: 'c <= 2^255 - 20, index_1 >= 0, (index_1 - c) mod (2^255 - 19) = 0, term_22 = index_1 |- (index_1 - c) div (2^255 - 19) >= 0'}
      - {name: s51, rule: resolution, uses: [s45, s46, s50], valid: 'fact_1 |- (index_1 - c) div (2^255 - 19) >= 0'}
      - {name: s52, rule: congruence, uses: [s49, s51], with: ['[part_1 != 1 and part_2 = 1]', 'part_1', '[term_20 >= 2^129 + 1]', '0', 'part_2', '[(index_1 - c) div (2^255 - 19) >= 0]', '1'], valid: 'fact_1 |- term_21 = 1'}
      - {name: s53, rule: congruence, uses: [s44, s52], with: ['term_12 = part_3', 'part_3', 'term_21', '1'], valid: 'fact_1 |- term_12 = 1'}
      - {name: s54, rule: resolution, valid: '|- true'}
      - {name: s55, rule: congruence, uses: [s53, s54], with: ['term_12 = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- term_11 <= term_2 <= term_3'}
      - {name: s56, rule: division, with: ['index_1 - (c mod (2^255 - 19))', '2^255 - 19'], valid: '|- index_1 - (c mod (2^255 - 19)) = (2^255 - 19) * term_2 + term_23 and (true -> 0 <= term_23 < 2^255 - 19)'}
      - {name: s57, rule: resolution, valid: 'fact_1 |- c = index_1 mod (2^255 - 19)'}
      - {name: s58, rule: congruence, uses: [s57], with: ['1 * part_1 mod (2^255 - 19)', 'part_1', '-c + (index_1 mod (2^255 - 19))', '0'], valid: 'fact_1 |- 1 * ((index_1 mod (2^255 - 19)) - c) mod (2^255 - 19) = 0'}
      - {name: s59, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 = (c mod (2^255 - 19)) + ((index_1 - c) mod (2^255 - 19)) + (2^255 - 19) * term_2, (index_1 - c) mod (2^255 - 19) = 0 |- index_1 >= term_24'}
      - {name: s60, rule: trichotomy, with: ['term_25', '0'], valid: '|- term_25 < 0, index_1 = term_24, term_25 > 0'}
      - {name: s61, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'index_1 = (c mod (2^255 - 19)) + ((index_1 - c) mod (2^255 - 19)) + (2^255 - 19) * term_2, (index_1 - c) mod (2^255 - 19) = 0 |- index_1 <= term_24'}
      - {name: s62, rule: resolution, uses: [s56, s58, s59, s60, s61], valid: 'fact_1 |- index_1 = term_24'}
      - {name: s63, rule: congruence, uses: [s62], with: ['[0 <= part_1 <= 2^384 - 1 and c = part_1 mod (2^255 - 19) and (part_1 - (c mod (2^255 - 19))) div (2^255 - 19) = term_2] * 1', 'part_1', 'term_26', 'index_1'], valid: 'fact_1 |- term_27 = [c = index_1 mod (2^255 - 19) and index_1 >= 0 and index_1 < 2^384]'}
      - {name: s64, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_28', '1'], valid: 'fact_1 |- term_28 * 1 = 1'}
      - {name: s65, rule: congruence, uses: [s63, s64], with: ['term_27 = part_3', 'part_3', '[c = index_1 mod (2^255 - 19) and index_1 >= 0 and index_1 < 2^384]', '1'], valid: 'fact_1 |- term_27 = 1'}
      - {name: s66, rule: congruence, with: ['part_1 * 1', 'part_1', '[c = index_1 mod (2^255 - 19)]', '1'], valid: 'fact_1 |- [c = index_1 mod (2^255 - 19)] * 1 = 1'}
      - {name: s67, rule: congruence, uses: [s65, s66], with: ['term_27 = part_3', 'part_3', '1', '[c = index_1 mod (2^255 - 19)]'], valid: 'fact_1 |- term_27 = [c = index_1 mod (2^255 - 19)]'}
      - {name: s68, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_30', '0'], valid: '((c >= 0 and c < 2^255 - 19) and term_11 <= index_1 <= term_3) and (c != c mod (2^255 - 19) or term_29 < 0 or term_29 >= 2^384 or index_1 != (2^255 - 19) * index_1 div (2^255 - 19)) |- term_30 * 1 = 0'}
      - {name: s69, rule: congruence, with: ['part_1 * 1', 'part_1', '[c + -1 * (term_29 mod (2^255 - 19)) = 0]', '1'], valid: 'fact_4 |- term_31 = 1'}
      - {name: s70, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_30', '1'], valid: 'fact_4 |- term_30 * 1 = 1'}
      - {name: s71, rule: congruence, uses: [s69, s70], with: ['term_31 = part_3', 'part_3', '1', '[fact_3]'], valid: 'fact_4 |- term_31 = [fact_3]'}
      - {name: s72, rule: reindex, uses: [s2, s55, s62, s67, s68, s71], with: ['index_1', 'term_32', 'sum[k = term_11 .. term_3]([0 <= (2^255 - 19) * k + (c mod (2^255 - 19)) <= 2^384 - 1 and c + -1 * (((2^255 - 19) * k + (c mod (2^255 - 19))) mod (2^255 - 19)) = 0 and (((2^255 - 19) * k + (c mod (2^255 - 19))) - (c mod (2^255 - 19))) div (2^255 - 19) = k] * 1)', 'term_2', 'term_29'], valid: 'c >= 0 and c < 2^255 - 19 |- term_32 = term_33'}
      - {name: s73, rule: congruence, uses: [s72], with: ['sum[k = 0 .. 2^384 - 1](0) + part_3', 'part_3', 'term_32', 'term_34'], valid: 'c >= 0 and c < 2^255 - 19 |- sum[k = 0 .. 2^384 - 1](0) + term_32 = term_33'}
      - {name: s74, rule: resolution, valid: 'c >= 0 and c < 2^255 - 19 |- 0 <= c + 0 <= 2^255 - 20'}
      - {name: s75, rule: quotient, uses: [s74], with: ['c', '2^255 - 19', '0'], valid: 'c >= 0 and c < 2^255 - 19 |- c mod (2^255 - 19) = c'}
      - {name: s76, rule: congruence, uses: [s75], with: ['sum[k = (-part_1 - 1) div (2^255 - 19) + 1 .. ((2^384 - 1) - part_1) div (2^255 - 19)]([c = part_1 and (2^255 - 19) * k + part_1 >= 0 and not ((2^255 - 19) * k + part_1 >= 2^384) and k + -1 * ((2^255 - 19) * k div (2^255 - 19)) = 0])', 'part_1', 'c mod (2^255 - 19)', 'c'], valid: 'c >= 0 and c < 2^255 - 19 |- term_33 = term_36'}
      - {name: s77, rule: resolution, uses: [s6, s7, s8, s9], valid: 'c >= 0 and c < 2^255 - 19 |- (-c - 1) div (2^255 - 19) + 1 = ((2^255 - 20) - c) div (2^255 - 19)'}
      - {name: s78, rule: resolution, uses: [s11, s12, s13, s14], valid: 'c >= 0 and c < 2^255 - 19 |- ((2^384 - 1) - c) div (2^255 - 19) = (term_7 - c) div (2^255 - 19) + 2^129'}
      - {name: s79, rule: congruence, uses: [s77, s78], with: ['sum[k = part_1 + 1 .. part_2](term_38(k))', 'part_1', '(-c - 1) div (2^255 - 19)', 'term_6', 'part_2', '((2^384 - 1) - c) div (2^255 - 19)', '2^129 + (term_7 - c) div (2^255 - 19)'], valid: 'c >= 0 and c < 2^255 - 19 |- term_36 = term_37'}
      - {name: s80, rule: congruence, uses: [s76, s79], with: ['term_33 = part_3', 'part_3', 'sum[k = (-c - 1) div (2^255 - 19) + 1 .. ((2^384 - 1) - c) div (2^255 - 19)](term_38(k))', 'term_39'], valid: 'c >= 0 and c < 2^255 - 19 |- term_33 = term_37'}
      - {name: s81, rule: resolution, uses: [s18, s19, s20, s21], valid: 'c >= 0 and c < 2^255 - 19 |- c div (2^255 - 19) + ((2^255 - 20) - c) div (2^255 - 19) = 0'}
      - {name: s82, rule: resolution, uses: [s23, s24, s25, s26], valid: 'c >= 0 and c < 2^255 - 19 |- (term_7 - c) div (2^255 - 19) + (c + term_9) div (2^255 - 19) = 0'}
      - {name: s83, rule: congruence, uses: [s81, s82], with: ['sum[k = part_1 .. part_2 + 2^129](term_38(k))', 'part_1', '((2^255 - 20) - c) div (2^255 - 19)', '-1 * (c div (2^255 - 19))', 'part_2', '(term_7 - c) div (2^255 - 19)', '-1 * ((c + term_9) div (2^255 - 19))'], valid: 'c >= 0 and c < 2^255 - 19 |- term_37 = term_40'}
      - {name: s84, rule: congruence, uses: [s80, s83], with: ['term_33 = part_3', 'part_3', 'term_39', 'sum[k = -(c div (2^255 - 19)) .. 2^129 - (c + term_9) div (2^255 - 19)](term_38(k))'], valid: 'c >= 0 and c < 2^255 - 19 |- term_33 = term_40'}
      - {name: s85, rule: quotient, uses: [s74], with: ['c', '2^255 - 19', '0'], valid: 'c >= 0 and c < 2^255 - 19 |- c div (2^255 - 19) = 0'}
      - {name: s86, rule: resolution, uses: [s31, s32], valid: 'c >= 0 and c < 2^255 - 19 |- fact_2'}
      - {name: s87, rule: resolution, uses: [s86, s38, s39, s40, s35, s41], valid: 'c >= 0 and c < 2^255 - 19 |- (c + term_9) div (2^255 - 19) = [c >= term_18]'}
      - {name: s88, rule: congruence, uses: [s85, s87], with: ['sum[k = -part_1 .. 2^129 - part_2](term_38(k))', 'part_1', 'c div (2^255 - 19)', '0', 'part_2', '(c + term_9) div (2^255 - 19)', '[c >= term_18]'], valid: 'c >= 0 and c < 2^255 - 19 |- term_40 = term_41'}
      - {name: s89, rule: congruence, uses: [s84, s88], with: ['term_33 = part_3', 'part_3', 'sum[k = -(c div (2^255 - 19)) .. 2^129 - (c + term_9) div (2^255 - 19)](term_38(k))', 'sum[k = 0 .. 2^129 - [c >= term_18]](term_38(k))'], valid: 'c >= 0 and c < 2^255 - 19 |- term_33 = term_41'}
      - {name: s90, rule: resolution, valid: 'fact_5 |- c < term_18'}
      - {name: s91, rule: congruence, uses: [s90], with: ['sum[k = 0 .. 2^129 - [part_1 = 1]](term_38(k))', 'part_1', '[c >= term_18]', '0'], valid: 'fact_5 |- term_41 = sum[k = 0 .. 2^129](term_35(k))'}
      - {name: s92, rule: quotient, with: ['(2^255 - 19) * index_1', '2^255 - 19', 'index_1 + 0'], valid: '|- (2^255 - 19) * index_1 div (2^255 - 19) = index_1 + 0 and (2^255 - 19) * index_1 mod (2^255 - 19) = 0'}
      - {name: s93, rule: resolution, uses: [s92], valid: 'fact_6 |- index_1 = (2^255 - 19) * index_1 div (2^255 - 19)'}
      - {name: s94, rule: arithmetic, with: ['1', '2^255 - 19', '1'], valid: 'c >= 0, index_1 >= 0 |- c + (2^255 - 19) * index_1 >= 0'}
      - {name: s95, rule: resolution, uses: [s94], valid: 'fact_6 |- c + (2^255 - 19) * index_1 >= 0'}
      - {name: s96, rule: arithmetic, with: ['1', '1/(2^255 - 19)', '1/(2^255 - 19)'], valid: 'index_1 <= 2^129, c <= term_7 |- c + (2^255 - 19) * index_1 <= 2^384 - 1'}
      - {name: s97, rule: resolution, uses: [s96], valid: 'fact_6 |- c + (2^255 - 19) * index_1 < 2^384'}
      - {name: s98, rule: congruence, uses: [s93, s95, s97], with: ['[index_1 = part_1 and part_2 = 1 and part_4 != 1]', 'part_1', '(2^255 - 19) * index_1 div (2^255 - 19)', 'index_1', 'part_2', '[c + (2^255 - 19) * index_1 >= 0]', '1', 'part_4', '[c + (2^255 - 19) * index_1 >= 2^384]', '0'], valid: 'fact_6 |- term_42 = 1'}
      - {name: s99, rule: sum, uses: [s98], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^129](term_38(k))', '-1', 'sum[k = 0 .. 2^129](1)'], valid: 'fact_5 |- sum[k = 0 .. 2^129](term_35(k)) = 2^129 + 1'}
      - {name: s100, rule: congruence, uses: [s91, s99], with: ['term_41 = part_3', 'part_3', 'sum[k = 0 .. 2^129](term_38(k))', '2^129 + 1'], valid: 'fact_5 |- term_41 = 2^129 + 1'}
      - {name: s101, rule: congruence, uses: [s100], with: ['term_41 = ite(part_1 = 1, 2^129, 2^129 + 1)', 'part_1', '[c >= term_18]', '0'], valid: 'fact_5 |- term_41 = (2^129 + 1) - [c >= term_18]'}
      - {name: s102, rule: resolution, valid: 'fact_7 |- c >= term_18'}
      - {name: s103, rule: congruence, uses: [s102], with: ['sum[k = 0 .. 2^129 - [part_1 = 1]](term_38(k))', 'part_1', '[c >= term_18]', '1'], valid: 'fact_7 |- term_41 = sum[k = 0 .. 2^129 - 1](term_35(k))'}
      - {name: s104, rule: resolution, uses: [s92], valid: 'fact_8 |- index_1 = (2^255 - 19) * index_1 div (2^255 - 19)'}
      - {name: s105, rule: arithmetic, with: ['1', '2^255 - 19', '1'], valid: 'c >= term_18, index_1 >= 0 |- c + (2^255 - 19) * index_1 >= 0'}
      - {name: s106, rule: resolution, uses: [s105], valid: 'fact_8 |- c + (2^255 - 19) * index_1 >= 0'}
      - {name: s107, rule: arithmetic, with: ['1', '1/(2^255 - 19)', '1/(2^255 - 19)'], valid: 'index_1 <= 2^129 - 1, c <= 2^255 - 20 |- c + (2^255 - 19) * index_1 <= 2^384 - 1'}
      - {name: s108, rule: resolution, uses: [s107], valid: 'fact_8 |- c + (2^255 - 19) * index_1 < 2^384'}
      - {name: s109, rule: congruence, uses: [s104, s106, s108], with: ['[index_1 = part_1 and part_2 = 1 and part_4 != 1]', 'part_1', '(2^255 - 19) * index_1 div (2^255 - 19)', 'index_1', 'part_2', '[c + (2^255 - 19) * index_1 >= 0]', '1', 'part_4', '[c + (2^255 - 19) * index_1 >= 2^384]', '0'], valid: 'fact_8 |- term_42 = 1'}
      - {name: s110, rule: sum, uses: [s109], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^129 - 1](term_38(k))', '-1', 'sum[k = 0 .. 2^129 - 1](1)'], valid: 'fact_7 |- sum[k = 0 .. 2^129 - 1](term_35(k)) = 2^129'}
      - {name: s111, rule: congruence, uses: [s103, s110], with: ['term_41 = part_3', 'part_3', 'sum[k = 0 .. 2^129 - 1](term_38(k))', '2^129'], valid: 'fact_7 |- term_41 = 2^129'}
      - {name: s112, rule: congruence, uses: [s111], with: ['term_41 = ite(part_1 = 1, 2^129, 2^129 + 1)', 'part_1', '[c >= term_18]', '1'], valid: 'fact_7 |- term_41 = (2^129 + 1) - [c >= term_18]'}
      - {name: s113, rule: resolution, uses: [s101, s112], valid: 'c >= 0 and c < 2^255 - 19 |- term_41 = (2^129 + 1) - [c >= term_18]'}
      - {name: s114, rule: congruence, uses: [s89, s113], with: ['term_33 = part_3', 'part_3', 'sum[k = 0 .. 2^129 - [c >= term_18]](term_38(k))', '(2^129 + 1) - [c >= term_18]'], valid: 'c >= 0 and c < 2^255 - 19 |- term_33 = (2^129 + 1) - [c >= term_18]'}
      - {name: s115, rule: congruence, uses: [s73, s114], with: ['term_43 = part_3', 'part_3', 'term_34', '(2^129 + 1) - [c >= term_18]'], valid: 'c >= 0 and c < 2^255 - 19 |- term_43 = (2^129 + 1) - [c >= term_18]'}
      - {name: s116, rule: congruence, uses: [s115], with: ['1/2^384 * part_1', 'part_1', 'sum[k = 0 .. 2^384 - 1]([c + -1 * (k mod (2^255 - 19)) = 0])', '(2^129 + 1) - [c >= term_18]'], valid: 'c >= 0 and c < 2^255 - 19 |- term_43 / 2^384 = term_44'}
      - {name: s117, rule: pt-sample, uses: [s116], pt: 'c >= 0 and c < 2^255 - 19 |- pt[X <-$ uniform(0, 2^384 - 1)]([c = X mod (2^255 - 19)]) = term_44'}
      - {name: s118, rule: preterm, uses: [s117], with: ['term_45'], valid: 'c >= 0 and c < 2^255 - 19 |- term_45 = term_44'}
      - {name: s119, rule: where, valid: '|- 0 <= c < 2^255 - 19'}
      - {name: s120, rule: resolution, uses: [s118, s119], valid: '|- [c >= term_18] / 2^384 + term_45 - (2^129 + 1)/2^384 = 0'}
      - {name: s121, rule: expectation, uses: [s120], with: ['true', '1', 'term_46', '-(2^129 + 1)/2^384 + [c >= term_18] / 2^384', 'P(true)'], valid: '|- term_46 + P(true) * [c >= term_18] / 2^384 - (2^129 + 1) * P(true) / 2^384 = 0'}
      - {name: s122, rule: arithmetic, with: ['1', '-(2^129 + 1)', '1', '2^384'], valid: 'P(true) * [c >= term_18] = 0, P(true) = 1, (2^129 + 1) * P(true) = term_47 |- term_46 <= term_48'}
      - {name: s123, rule: congruence, with: ['hole_2 * hole_3', 'hole_2', 'P(true)', 'P(true)', 'hole_3', '[c >= term_18]', '0'], valid: '[c >= term_18] = 0 |- P(true) * [c >= term_18] = P(true) * 0'}
      - {name: s124, rule: congruence, with: ['hole_2 * hole_3', 'hole_2', 'P(true)', 'P(true)', 'hole_3', '[c >= term_18]', '1'], valid: '[c >= term_18] = 1 |- P(true) * [c >= term_18] = P(true) * 1'}
      - {name: s125, rule: arithmetic, with: ['-1', '-2^129', '1', '2^384'], valid: 'P(true) = P(true) * [c >= term_18], P(true) = 1, (2^129 + 1) * P(true) = term_47 |- term_46 <= term_48'}
      - {name: s126, rule: resolution, uses: [s121, s122, s123, s124, s125], valid: 'P(true) = 1 |- term_1 <= 1/2^384'}
      - {name: s127, rule: arithmetic, with: ['(2^129 + 1)/2^384', '-1/2^384', '-1/2^384', '1'], valid: 'P(true) = 1, P(true) * [c >= term_18] = 0, (2^129 + 1) * P(true) = term_47 |- term_46 >= term_49'}
      - {name: s128, rule: arithmetic, with: ['1/2^255', '-1/2^384', '1/2^384', '1'], valid: 'P(true) = 1, (2^129 + 1) * P(true) = term_47, P(true) = P(true) * [c >= term_18] |- term_46 >= term_49'}
      - {name: s129, rule: resolution, uses: [s121, s127, s123, s124, s128], valid: 'P(true) = 1 |- -term_1 <= 1/2^384'}
      - {name: s130, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_46 + term_50 = 1/(2^255 - 19), term_46 >= term_49 |- term_50 <= 1/2^384'}
      - {name: s131, rule: definition, with: ['term_50'], valid: 'term_46 < 1/(2^255 - 19) |- term_50 = 1/(2^255 - 19) - term_46'}
      - {name: s132, rule: definition, with: ['term_50'], valid: 'term_46 >= 1/(2^255 - 19) |- term_50 = term_46 - 1/(2^255 - 19)'}
      - {name: s133, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_46 <= term_48, term_46 = term_50 + 1/(2^255 - 19) |- term_50 <= 1/2^384'}
      - {name: s134, rule: resolution, uses: [s126, s129, s130, s131, s132, s133], valid: 'true and P(true) = 1 |- abs(term_1) <= 1/2^384'}
      - {name: s135, rule: resolution, uses: [s134], valid: 'P(true) = 1 |- abs(term_1) <= 1/2^384'}
      - {name: s136, rule: CONS, uses: [s1, s135], PHL: '{ P(true) = 1 } X <-$ uniform(0, 2^384 - 1) { abs(P(X mod (2^255 - 19) = c) - 1/(2^255 - 19)) <= 1/2^384 }'}
  - name: reduction_is_close
    witness:
      parameters: {q: '1', 'n': '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical part_1, index_1, index_2, part_3, hole_3, part_4;
      real part_2, part_5, part_6, part_7;
      def term_1 = pt[X <-$ uniform(0, n - 1); Y <-$ uniform(0, q - 1)](P(test(X mod q) = 1));
      def term_2 = pt[X <-$ uniform(0, n - 1); Y <-$ uniform(0, q - 1)](P(test(Y) = 1));
      def term_3 = abs(pt[Y <-$ uniform(0, q - 1)](P(test(X mod q) = 1)) - pt[Y <-$ uniform(0, q - 1)](P(test(Y) = 1)));
      def term_4 = abs(P(test(X mod q) = 1) - P(test(Y) = 1));
      def term_5 = ite(n >= 1, n, 0) * sum[k = 0 .. q - 1]([test(k) = 1]) / q / n;
      def term_6 = n * sum[k = 0 .. q - 1]([test(k) = 1]);
      def term_7 = sum[k = 0 .. q - 1]([test(k) = 1]) / q;
      def term_8 = pt[X <-$ uniform(0, n - 1); Y <-$ uniform(0, q - 1)]([test(Y) = 1]);
      def term_9 = P(true) * sum[k = 0 .. q - 1]([test(k) = 1]) / q;
      def fact_1 = (q >= 1 and n >= q) and 0 <= index_1 <= n - 1;
      def fact_2 = (fact_1 and 0 <= index_2 <= q - 1) and index_1 mod q = index_2;
      def fact_3 = 0 <= index_1 mod q <= q - 1;
      def term_10 = [fact_3 and (index_1 mod q) - (index_1 mod q) = 0 and true] * [test(index_1 mod q) = 1];
      def term_11 = [test(index_2) = 1] * [index_1 mod q = index_2 and index_2 >= 0 and q > index_2];
      def term_12 = [fact_3 and (index_1 mod q) - (index_1 mod q) = 0 and 0 = index_2];
      def term_13 = sum[k = 0 .. q - 1]([(index_1 mod q) + -1 * k = 0] * [test(k) = 1]);
      def term_14 = sum[k = 0 .. 0]([test(index_1 mod q) = 1] * [index_1 mod q >= 0 and q > index_1 mod q and k = 0]);
      def term_15 = [test(index_1 mod q) = 1] * [index_1 mod q >= 0 and q > index_1 mod q and index_2 = 0];
      def term_16 = [test(index_1 mod q) = 1] * [index_1 mod q >= 0 and q > index_1 mod q];
      def term_17 = [index_2 + 1 > 0] * term_16 - [index_2 > 0] * term_16;
      def term_18 = sum[k = 0 .. n - 1]([test(k mod q) = 1]);
      def term_19 = sum[k = 0 .. n - 1](sum[k1 = 0 .. q - 1]([test(k1) = 1] * [k1 + -1 * (k mod q) = 0]));
      def term_20 = sum[k = 0 .. n - 1](sum[k1 = 0 .. q - 1](1 * ([test(k1) = 1] * [(k mod q) + -1 * k1 = 0])));
      def term_21 = sum[k = 0 .. q - 1](sum[k1 = 0 .. n - 1]([test(k) = 1] * [k1 mod q = k]));
      def term_22 = sum[k = 0 .. q - 1](sum[k1 = 0 .. n - 1]([test(k) = 1] * [(k1 mod q) + -1 * k = 0]));
      def fact_4 = (q >= 1 and n >= q) and 0 <= index_1 <= q - 1;
      def term_23 = sum[k = 0 .. n - 1]([test(index_1) = 1] * [k mod q = index_1]);
      def term_24 = sum[k = 0 .. n - 1]([k mod q = index_1]);
      def fact_5 = (fact_4 and 0 <= index_2 <= n - 1) and index_1 = index_2 mod q;
      def term_25 = [(index_2 - index_1) div q > (-index_1 - 1) div q and (index_2 - index_1) div q <= (n - index_1 - 1) div q];
      def term_26 = index_1 + ((index_2 - index_1) mod q) + q * ((index_2 - index_1) div q);
      def term_27 = [(index_2 - index_1) div q >= 0];
      def fact_6 = (-(index_1 mod q) - 1) div q + 1 <= (index_2 - (index_1 mod q)) div q <= (n - (index_1 mod q) - 1) div q;
      def term_28 = (index_1 mod q) + ((index_2 - index_1) mod q) + q * ((index_2 - (index_1 mod q)) div q);
      def term_29 = (index_1 mod q) + q * ((index_2 - (index_1 mod q)) div q);
      def term_30 = q * ((index_2 - (index_1 mod q)) div q) + (index_1 mod q);
      def term_31 = [0 <= term_30 <= n - 1 and index_1 + -1 * (term_30 mod q) = 0 and (-(index_1 mod q) + term_30) div q = (index_2 - (index_1 mod q)) div q] * 1;
      def term_32 = [0 <= index_2 <= n - 1 and index_1 = index_2 mod q and (index_2 - (index_1 mod q)) div q = (index_2 - (index_1 mod q)) div q];
      def fact_7 = fact_4 and (-(index_1 mod q) - 1) div q + 1 <= index_2 <= (n - (index_1 mod q) - 1) div q;
      def term_33 = [0 <= q * index_2 + (index_1 mod q) <= n - 1 and index_1 + -1 * ((q * index_2 + (index_1 mod q)) mod q) = 0 and (-(index_1 mod q) + (q * index_2 + (index_1 mod q))) div q = index_2];
      def fact_8 = index_1 = index_1 mod q and (index_1 mod q) + q * index_2 >= 0 and n > (index_1 mod q) + q * index_2 and index_2 = q * index_2 div q;
      def term_34 = [index_1 + -1 * ((q * index_2 + (index_1 mod q)) mod q) = 0] * 1;
      def term_35 = sum[k = 0 .. n - 1]([index_1 + -1 * (k mod q) = 0] * 1);
      def term_36(k) = [index_1 = index_1 mod q and (index_1 mod q) + q * k >= 0 and n > (index_1 mod q) + q * k and k = q * k div q];
      def term_37 = sum[k = (-(index_1 mod q) - 1) div q + 1 .. (n - (index_1 mod q) - 1) div q](term_36(k));
      def term_38(k) = [index_1 = index_1 mod q and (index_1 mod q) + q * k >= 0 and n - (index_1 mod q) + -1 * q * k >= 1 and k + -1 * (q * k div q) = 0];
      def term_39 = sum[k = (-(index_1 mod q) - 1) div q + 1 .. (n - (index_1 mod q) - 1) div q](term_38(k));
      def term_40 = [index_1 mod q >= 0] + (-(index_1 mod q) - 1) div q;
      def term_41 = [index_1 mod q >= 0] + (-(index_1 mod q) - 1) div q - 0 div q;
      def term_42 = q - (index_1 mod q) - q * (0 div q) - 1;
      def term_43 = 0 div q + 1 - [index_1 mod q >= 0];
      def term_44 = sum[k = term_43 .. (n - (index_1 mod q) - 1) div q](term_36(k));
      def term_45 = n + q - (index_1 mod q) - q * (n div q) - 1;
      def term_46 = (n - (index_1 mod q) - 1) div q + [index_1 mod q >= n mod q];
      def term_47 = (n - (index_1 mod q) - 1) div q + [index_1 mod q >= n mod q] - n div q;
      def term_48 = n - (index_1 mod q) - q * (n div q) - 1;
      def term_49 = n div q - [index_1 mod q >= n mod q];
      def term_50 = n div q - [index_1 >= n mod q];
      def term_51(k) = [k = q * k div q and index_1 + q * k >= 0 and n > index_1 + q * k];
      def term_52(k) = [k + -1 * (q * k div q) = 0 and index_1 + q * k >= 0 and n - index_1 + -1 * q * k >= 1];
      def fact_9 = (fact_4 and index_1 < n mod q) and 0 <= index_2 <= n div q;
      def term_53 = [index_2 = q * index_2 div q and index_1 + q * index_2 >= 0 and n > index_1 + q * index_2];
      def term_54 = n div q + 1 - [index_1 >= n mod q];
      def fact_10 = (fact_4 and index_1 >= n mod q) and 0 <= index_2 <= n div q - 1;
      def term_55 = 1 + n div q - [index_1 >= n mod q];
      def term_56 = [test(index_1) = 1] * [index_1 >= n mod q];
      def term_57 = [test(index_1) = 1] + [test(index_1) = 1] * (n div q) - term_56;
      def term_58(k) = [test(k) = 1] * [k >= n mod q];
      def term_59 = sum[k = 0 .. q - 1]([test(k) = 1] + [test(k) = 1] * (n div q) - term_58(k));
      def term_60 = sum[k = 0 .. q - 1]([test(k) = 1] + [test(k) = 1] * (n div q) + -1 * [test(k) = 1] * [k - (n mod q) >= 0]);
      def term_61 = (n div q) * sum[k = 0 .. q - 1]([test(k) = 1]);
      def term_62 = sum[k = 0 .. q - 1]([test(k) = 1]) + term_61 - sum[k = 0 .. q - 1](term_58(k));
      def term_63(k) = [test(k) = 1] * [k - (n mod q) >= 0];
      def fact_11 = 0 <= index_1 <= (n mod q) - 1;
      def term_64 = sum[k = 0 .. q - 1]([not (k >= n mod q)] * term_63(k));
      def fact_12 = n mod q <= index_1 <= q - 1;
      def term_65 = sum[k = 0 .. q - 1]([k >= n mod q] * term_63(k));
      def term_66 = sum[k = 0 .. (n mod q) - 1](term_58(k)) + sum[k = n mod q .. q - 1](term_58(k));
      def term_67 = sum[k = n mod q .. q - 1]([test(k) = 1]);
      def term_68 = sum[k = 0 .. q - 1]([test(k) = 1]) + term_61 - term_67;
      def term_69 = sum[k = 0 .. q - 1]([test(k) = 1]) / n;
      def term_70 = term_69 + term_61 / n - term_67 / n;
      def term_71 = [test(X mod q) = 1] * ite(q >= 1, q, 0) / q;
      def term_72 = witness[k](not (not (k >= 0 and n + -1 * k >= 1 and not (k >= 0 and n + -1 * k >= 1))));
      def term_73 = pt[X <-$ uniform(0, n - 1); Y <-$ uniform(0, q - 1)]([test(X mod q) = 1]);
      def term_74 = P(true) * sum[k = 0 .. q - 1]([test(k) = 1]) / n + P(true) * (n div q) * sum[k = 0 .. q - 1]([test(k) = 1]) / n;
      def term_75 = sum[k = 0 .. q - 1]([test(k) = 1]) + term_61;
      def term_76 = q * sum[k = 0 .. q - 1]([test(k) = 1]);
      def term_77 = q * (n div q) * sum[k = 0 .. q - 1]([test(k) = 1]);
      def term_78 = [q * q + q * term_67 + term_6 >= term_76 + term_77];
      def term_79 = sum[k = 0 .. q - 1]([not (k >= n mod q)] * [test(k) = 1]);
      def term_80 = sum[k = 0 .. q - 1]([k >= n mod q] * [test(k) = 1]);
      def fact_13 = 0 <= index_1 <= q - 1 and index_1 < n mod q;
      def fact_14 = 0 <= index_1 <= q - 1 and index_1 >= n mod q;
      def term_81 = sum[k = 0 .. (n mod q) - 1]([test(k) = 1]);
      def term_82 = q * term_81 + q * (n div q) * term_67 + q * (n div q) * term_81;
      def term_83 = [q * q + n * term_67 + n * term_81 >= term_82];
      def term_84 = q * q * [test(index_1) = 1] * (n div q);
      def term_85 = n * [test(index_1) = 1] * (n mod q);
      def term_86 = q * [test(index_1) = 1] * (n div q) * (n mod q);
      def term_87 = q * q + term_86 + n * q * [test(index_1) = 1] + 1;
      def term_88 = q * [test(index_1) = 1] * (n div q);
      def term_89 = (q * (n div q) * (n mod q) - q * q * (n div q)) * [test(index_1) = 1] + (n * q - n * (n mod q)) * [test(index_1) = 1] + q * q;
      def term_90 = (n - 1 - q * (n div q)) * (-n + q - 1 + q * (n div q));
      def term_91 = q * [test(index_1) = 1] * (n mod q);
      def term_92 = q * q * [test(index_2) = 1] * (n div q);
      def term_93 = n * [test(index_2) = 1] * (n mod q);
      def term_94 = q * [test(index_2) = 1] * (n div q) * (n mod q);
      def term_95 = q * q + term_85 + term_94 + n * q * [test(index_2) = 1] + 1;
      def term_96 = q * (n div q) * (n mod q) - n * (n mod q) + q * (n mod q);
      def term_97 = n * q - q * q * (n div q) + q * (n div q) * (n mod q) - n * (n mod q);
      def term_98 = -(4 * n * q / 3) + 4 * q * q * (n div q) / 3 - 4 * q * (n div q) * (n mod q) / 3 + 4 * n * (n mod q) / 3;
      def term_99 = -(4 * q * (n div q) * (n mod q) / 3) + 4 * n * (n mod q) / 3 - 4 * q * (n mod q) / 3;
      def fact_15 = (n mod q >= 1 and fact_11) and n mod q <= index_2 <= q - 1;
      def term_100 = (q * (n div q) * (n mod q) - q * q * (n div q)) * [test(index_2) = 1] + (n * q - n * (n mod q)) * [test(index_2) = 1] + (q * q + term_85 - term_86 - term_91);
      def term_101 = q + term_67 + term_6 / q - sum[k = 0 .. q - 1]([test(k) = 1]) - term_61;
      def term_102 = -q + sum[k = 0 .. q - 1]([test(k) = 1]) + term_61 - term_67 - term_6 / q;
      def term_103 = -(q / n) + term_69 + term_61 / n - term_67 / n - term_7;
      def term_104 = (sum[k = 0 .. q - 1]([test(k) = 1]) + term_61 - q - term_67 - term_6 / q) * q;
      def term_105 = ite(term_1 >= term_2, term_1 - term_2, term_2 - term_1);
      def term_106 = q + sum[k = 0 .. q - 1]([test(k) = 1]) + term_61;
      def term_107 = [q * q + term_76 + term_77 >= q * term_67 + term_6];
      def term_108 = q * q + q * term_81 + q * (n div q) * term_67 + q * (n div q) * term_81;
      def term_109 = [term_108 >= n * term_67 + n * term_81];
      def term_110 = term_86 + n * q * [test(index_1) = 1];
      def term_111 = q * q * (n div q) - q * (n div q) * (n mod q);
      def term_112 = term_111 * [test(index_1) = 1] + (n * (n mod q) - n * q) * [test(index_1) = 1] + q * q;
      def term_113 = term_85 + term_94 + n * q * [test(index_2) = 1];
      def term_114 = q * q + term_86 + term_91 + term_92 + term_93 + 1;
      def term_115 = term_111 * [test(index_2) = 1] + (n * (n mod q) - n * q) * [test(index_2) = 1] + (q * q + term_86 + term_91 - term_85);
      def term_116 = q + sum[k = 0 .. q - 1]([test(k) = 1]) + term_61 - term_67 - term_6 / q;
      def term_117 = -q - sum[k = 0 .. q - 1]([test(k) = 1]) - term_61 + term_67 + term_6 / q;
      def term_118 = q / n + term_69 + term_61 / n - term_67 / n - term_7;
      def term_119 = -(q / n) - term_69 - term_61 / n + term_67 / n + term_7;
      def term_120 = (term_67 + term_6 / q - q - sum[k = 0 .. q - 1]([test(k) = 1]) - term_61) * q;
    steps:
      - {name: s1, rule: PAS, PHL: '{ abs(term_1 - term_2) <= q / n } X <-$ uniform(0, n - 1) { term_3 <= q / n }'}
      - {name: s2, rule: PAS, PHL: '{ term_3 <= q / n } Y <-$ uniform(0, q - 1) { term_4 <= q / n }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ abs(term_1 - term_2) <= q / n } X <-$ uniform(0, n - 1); Y <-$ uniform(0, q - 1) { term_4 <= q / n }'}
      - {name: s4, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= q, q >= 1 |- n >= 1'}
      - {name: s5, rule: resolution, uses: [s4], valid: 'q >= 1 and n >= q |- n >= 1'}
      - {name: s6, rule: congruence, uses: [s5], with: ['1 / q * (1 / n) * ite(part_1 = 1, n, 0) * sum[k = 0 .. q - 1]([test(k) = 1])', 'part_1', '[n >= 1]', '1'], valid: 'q >= 1 and n >= q |- term_5 = term_6 / q / n'}
      - {name: s7, rule: arithmetic, with: ['1', '-1', '1'], valid: 'q >= 1, n = 0 |- n + 1 <= q'}
      - {name: s8, rule: resolution, uses: [s7], valid: 'q >= 1 and n >= q |- n != 0'}
      - {name: s9, rule: inverse, uses: [s8], with: ['n'], valid: 'q >= 1 and n >= q |- n / n = 1'}
      - {name: s10, rule: congruence, uses: [s9], with: ['0 + term_7 * part_2', 'part_2', 'n * (1 / n)', '1'], valid: 'q >= 1 and n >= q |- 0 + term_7 * (n / n) = term_7'}
      - {name: s11, rule: congruence, uses: [s6, s10], with: ['term_5 = part_2', 'part_2', 'n * (1 / q) * (1 / n) * sum[k = 0 .. q - 1]([test(k) = 1])', '1 / q * sum[k = 0 .. q - 1]([test(k) = 1])'], valid: 'q >= 1 and n >= q |- term_5 = term_7'}
      - {name: s12, rule: pt-sample, uses: [s11], pt: 'q >= 1 and n >= q |- pt[X <-$ uniform(0, n - 1)](term_7) = term_7'}
      - {name: s13, rule: pt-sample, pt: '|- pt[Y <-$ uniform(0, q - 1)]([test(Y) = 1]) = term_7'}
      - {name: s14, rule: pt-seq, uses: [s12, s13], pt: 'q >= 1 and n >= q |- pt[X <-$ uniform(0, n - 1); Y <-$ uniform(0, q - 1)]([test(Y) = 1]) = term_7'}
      - {name: s15, rule: preterm, uses: [s14], with: ['term_8'], valid: 'q >= 1 and n >= q |- term_8 = term_7'}
      - {name: s16, rule: where, valid: '|- 1 <= q <= n'}
      - {name: s17, rule: resolution, uses: [s15, s16], valid: '|- term_8 - term_7 = 0'}
      - {name: s18, rule: expectation, uses: [s17], with: ['true', '1', 'term_2', '-1 * (1 / q) * sum[k = 0 .. q - 1]([test(k) = 1])', 'P(true)'], valid: '|- term_2 = term_9'}
      - {name: s19, rule: congruence, with: ['part_1 * [test(index_2) = 1]', 'part_1', '[index_1 mod q = index_2]', '0'], valid: '(fact_1 and 0 <= index_2 <= q - 1) and index_1 mod q != index_2 |- [index_1 mod q = index_2] * [test(index_2) = 1] = 0'}
      - {name: s20, rule: resolution, valid: '|- true'}
      - {name: s21, rule: resolution, valid: 'fact_2 |- index_1 mod q = index_2'}
      - {name: s22, rule: congruence, uses: [s21], with: ['[0 <= part_1 <= q - 1 and (index_1 mod q) - part_1 = 0 and true] * [test(part_1) = 1]', 'part_1', 'index_1 mod q', 'index_2'], valid: 'fact_2 |- term_10 = term_11'}
      - {name: s23, rule: congruence, with: ['part_1 * [test(index_2) = 1]', 'part_1', '[0 <= index_2 <= q - 1 and index_1 mod q = index_2 and true]', '1'], valid: 'fact_2 |- [0 <= index_2 <= q - 1 and index_1 mod q = index_2 and true] * [test(index_2) = 1] = [test(index_2) = 1]'}
      - {name: s24, rule: congruence, uses: [s22, s23], with: ['term_10 = part_2', 'part_2', 'term_11', '[test(index_2) = 1]'], valid: 'fact_2 |- term_10 = [test(index_2) = 1]'}
      - {name: s25, rule: congruence, with: ['part_1 * [test(index_2) = 1]', 'part_1', '[index_1 mod q = index_2]', '1'], valid: 'fact_2 |- [index_1 mod q = index_2] * [test(index_2) = 1] = [test(index_2) = 1]'}
      - {name: s26, rule: congruence, uses: [s24, s25], with: ['term_10 = part_2', 'part_2', '[test(index_2) = 1]', '[test(index_2) = 1] * [index_1 mod q = index_2]'], valid: 'fact_2 |- term_10 = [test(index_2) = 1] * [index_1 mod q = index_2]'}
      - {name: s27, rule: congruence, with: ['part_1 * [test(index_1 mod q) = 1]', 'part_1', 'term_12', '0'], valid: '(fact_1 and 0 <= index_2 <= 0) and (index_1 mod q < 0 or q <= index_1 mod q or index_2 != 0) |- term_12 * [test(index_1 mod q) = 1] = 0'}
      - {name: s28, rule: congruence, with: ['part_1 * [test(index_1 mod q) = 1]', 'part_1', 'term_12', '1'], valid: '(fact_1 and 0 <= index_2 <= 0) and (index_1 mod q >= 0 and q > index_1 mod q and index_2 = 0) |- term_12 * [test(index_1 mod q) = 1] = [test(index_1 mod q) = 1]'}
      - {name: s29, rule: reindex, uses: [s19, s20, s21, s26, s27, s28], with: ['index_2', 'term_13', 'sum[k = 0 .. 0]([fact_3 and (index_1 mod q) - (index_1 mod q) = 0 and 0 = k] * [test(index_1 mod q) = 1])', '0', 'index_1 mod q'], valid: 'fact_1 |- term_13 = term_14'}
      - {name: s30, rule: congruence, uses: [s29], with: ['sum[k = 0 .. q - 1](0) + part_2', 'part_2', 'term_13', 'term_14'], valid: 'fact_1 |- sum[k = 0 .. q - 1](0) + term_13 = term_14'}
      - {name: s31, rule: trichotomy, with: ['index_2', '0'], valid: '|- index_2 < 0, index_2 = 0, index_2 > 0'}
      - {name: s32, rule: resolution, uses: [s31], valid: '0 <= index_2 <= 0 |- index_2 = 0'}
      - {name: s33, rule: congruence, with: ['term_15 = term_17', 'index_2', 'index_2', '0'], valid: 'index_2 = 0 |- term_15 = term_17'}
      - {name: s34, rule: resolution, uses: [s32, s33], valid: '0 <= index_2 <= 0 |- term_15 = term_17'}
      - {name: s35, rule: sum, uses: [s34, s20], with: ['index_2', '[index_2 > 0] * term_16', '1', 'term_14'], valid: 'fact_1 |- term_14 = term_16'}
      - {name: s36, rule: division, with: ['index_1', 'q'], valid: 'q > 0 |- index_1 mod q >= 0 and index_1 mod q < q'}
      - {name: s37, rule: resolution, uses: [s36], valid: 'fact_1 |- index_1 mod q >= 0'}
      - {name: s38, rule: resolution, uses: [s36], valid: 'fact_1 |- q > index_1 mod q'}
      - {name: s39, rule: congruence, uses: [s37, s38], with: ['[test(index_1 mod q) = 1] * [part_1 = 1 and part_3 = 1]', 'part_1', '[index_1 mod q >= 0]', '1', 'part_3', '[q > index_1 mod q]', '1'], valid: 'fact_1 |- term_16 = [test(index_1 mod q) = 1]'}
      - {name: s40, rule: congruence, uses: [s35, s39], with: ['term_14 = part_2', 'part_2', 'term_16', '[test(index_1 mod q) = 1]'], valid: 'fact_1 |- term_14 = [test(index_1 mod q) = 1]'}
      - {name: s41, rule: congruence, uses: [s30, s40], with: ['sum[k = 0 .. q - 1]([test(k) = 1] * [k = index_1 mod q]) = part_2', 'part_2', 'term_14', '[test(index_1 mod q) = 1]'], valid: 'fact_1 |- sum[k = 0 .. q - 1]([test(k) = 1] * [k = index_1 mod q]) = [test(index_1 mod q) = 1]'}
      - {name: s42, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= n, 0 >= n'}
      - {name: s43, rule: sum, uses: [s41, s42], with: ['index_1', '0', '1', 'term_18', '-1', 'term_19'], valid: 'q >= 1 and n >= q |- term_18 = sum[k = 0 .. n - 1](sum[k1 = 0 .. q - 1]([test(k1) = 1] * [k1 = k mod q]))'}
      - {name: s44, rule: exchange, with: ['term_20'], valid: 'q >= 1 and n >= q |- term_20 = term_21'}
      - {name: s45, rule: congruence, uses: [s43, s44], with: ['term_18 = part_2', 'part_2', 'term_19', 'term_22'], valid: 'q >= 1 and n >= q |- term_18 = term_21'}
      - {name: s46, rule: sum, uses: [s42], with: ['index_2', '0', '1', 'sum[k = 0 .. n - 1]([test(index_1) = 1] * [(k mod q) - index_1 = 0])', '-1 * [test(index_1) = 1]', 'sum[k = 0 .. n - 1]([index_1 + -1 * (k mod q) = 0])'], valid: 'fact_4 |- term_23 = [test(index_1) = 1] * term_24'}
      - {name: s47, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = index_2 mod q]', '0'], valid: '(fact_4 and 0 <= index_2 <= n - 1) and index_1 != index_2 mod q |- [index_1 = index_2 mod q] * 1 = 0'}
      - {name: s48, rule: resolution, valid: 'fact_5 |- 0 <= index_1 - 0 * q <= q - 1'}
      - {name: s49, rule: quotient, uses: [s48], with: ['index_1', 'q', '0'], valid: 'fact_5 |- index_1 mod q = index_1'}
      - {name: s50, rule: congruence, uses: [s49], with: ['[(index_2 - part_1) div q > (-part_1 - 1) div q and (index_2 - part_1) div q <= (n - part_1 - 1) div q]', 'part_1', 'index_1 mod q', 'index_1'], valid: 'fact_5 |- [(index_2 - (index_1 mod q)) div q > (-(index_1 mod q) - 1) div q and (index_2 - (index_1 mod q)) div q <= (n - (index_1 mod q) - 1) div q] = term_25'}
      - {name: s51, rule: quotient, uses: [s48], with: ['-1 - index_1', 'q', '-1'], valid: 'fact_5 |- (-index_1 - 1) div q = -1'}
      - {name: s52, rule: division, with: ['-index_1 + index_2', 'q'], valid: '|- index_2 - index_1 = q * ((index_2 - index_1) div q) + ((index_2 - index_1) mod q)'}
      - {name: s53, rule: congruence, with: ['(hole_3 * 1 * -1 + index_2 * 1) mod q', 'hole_3', 'index_1', 'index_2 mod q'], valid: 'index_1 = index_2 mod q |- (index_1 * 1 * -1 + index_2 * 1) mod q = ((index_2 mod q) * 1 * -1 + index_2 * 1) mod q'}
      - {name: s54, rule: division, with: ['-1 + n - index_1', 'q'], valid: 'q > 0 |- (n - index_1 - 1) mod q >= 0 and (n - index_1 - 1) mod q < q'}
      - {name: s55, rule: division, with: ['-1 + n - index_1', 'q'], valid: '|- n - index_1 - 1 = q * ((n - index_1 - 1) div q) + ((n - index_1 - 1) mod q)'}
      - {name: s56, rule: product, with: ['q - 1', '-1 + (index_2 - index_1) div q - (n - index_1 - 1) div q'], valid: 'q >= 1, (index_2 - index_1) div q >= (n - index_1 - 1) div q + 1 |- (q - 1) * ((index_2 - index_1) div q - (n - index_1 - 1) div q - 1) >= 0'}
      - {name: s57, rule: arithmetic, with: ['-1', '1', '1', '1', '1', '1', '-1'], valid: 'term_26 = index_2, (index_2 - index_1) mod q = 0, (index_2 - index_1) div q >= (n - index_1 - 1) div q + 1, n >= index_2 + 1, (q - 1) * ((index_2 - index_1) div q - (n - index_1 - 1) div q - 1) >= 0, q >= ((n - index_1 - 1) mod q) + 1, n = index_1 + ((n - index_1 - 1) mod q) + q * ((n - index_1 - 1) div q) + 1 |-'}
      - {name: s58, rule: resolution, uses: [s56, s57], valid: 'term_26 = index_2, (index_2 - index_1) mod q = 0, (index_2 - index_1) div q >= (n - index_1 - 1) div q + 1, n >= index_2 + 1, q >= 1, q >= ((n - index_1 - 1) mod q) + 1, n = index_1 + ((n - index_1 - 1) mod q) + q * ((n - index_1 - 1) div q) + 1 |-'}
      - {name: s59, rule: resolution, uses: [s52, s53, s54, s55, s58], valid: 'fact_5 |- (index_2 - index_1) div q <= (n - index_1 - 1) div q'}
      - {name: s60, rule: congruence, uses: [s51, s59], with: ['[(index_2 - index_1) div q - part_1 >= 1 and part_3 != 1]', 'part_1', '(-index_1 - 1) div q', '-1', 'part_3', '[(index_2 - index_1) div q > (n - index_1 - 1) div q]', '0'], valid: 'fact_5 |- term_25 = term_27'}
      - {name: s61, rule: congruence, uses: [s50, s60], with: ['[fact_6] = part_2', 'part_2', 'term_25', 'term_27'], valid: 'fact_5 |- [fact_6] = term_27'}
      - {name: s62, rule: product, with: ['q - 1', '-1 - (index_2 - index_1) div q'], valid: 'q >= 1, 0 >= (index_2 - index_1) div q + 1 |- (q - 1) * (-((index_2 - index_1) div q) - 1) >= 0'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'q >= index_1 + 1, 0 >= (index_2 - index_1) div q + 1, (q - 1) * (-((index_2 - index_1) div q) - 1) >= 0, term_26 = index_2, (index_2 - index_1) mod q = 0, index_2 >= 0 |-'}
      - {name: s64, rule: resolution, uses: [s62, s63], valid: 'q >= index_1 + 1, 0 >= (index_2 - index_1) div q + 1, q >= 1, term_26 = index_2, (index_2 - index_1) mod q = 0, index_2 >= 0 |-'}
      - {name: s65, rule: resolution, uses: [s52, s53, s64], valid: 'fact_5 |- (index_2 - index_1) div q >= 0'}
      - {name: s66, rule: congruence, uses: [s61, s65], with: ['[fact_6] = part_2', 'part_2', 'term_27', '1'], valid: 'fact_5 |- [fact_6] = 1'}
      - {name: s67, rule: congruence, uses: [s66, s20], with: ['[fact_6] = part_1', 'part_1', '1', '1'], valid: 'fact_5 |- fact_6'}
      - {name: s68, rule: division, with: ['-(index_1 mod q) + index_2', 'q'], valid: '|- index_2 - (index_1 mod q) = q * ((index_2 - (index_1 mod q)) div q) + ((index_2 - (index_1 mod q)) mod q) and (q > 0 -> 0 <= (index_2 - (index_1 mod q)) mod q < q)'}
      - {name: s69, rule: resolution, valid: 'fact_5 |- index_1 = index_2 mod q'}
      - {name: s70, rule: congruence, uses: [s69], with: ['1 * part_1 mod q', 'part_1', '-index_1 + (index_2 mod q)', '0'], valid: 'fact_5 |- 1 * ((index_2 mod q) - index_1) mod q = 0'}
      - {name: s71, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_28 = index_2, (index_2 - index_1) mod q = 0 |- term_29 >= index_2'}
      - {name: s72, rule: trichotomy, with: ['(index_1 mod q) - index_2 + q * ((index_2 - (index_1 mod q)) div q)', '0'], valid: '|- (index_1 mod q) + q * ((index_2 - (index_1 mod q)) div q) - index_2 < 0, term_29 = index_2, (index_1 mod q) + q * ((index_2 - (index_1 mod q)) div q) - index_2 > 0'}
      - {name: s73, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_28 = index_2, (index_2 - index_1) mod q = 0 |- term_29 <= index_2'}
      - {name: s74, rule: resolution, uses: [s68, s70, s71, s72, s73], valid: 'fact_5 |- term_29 = index_2'}
      - {name: s75, rule: congruence, uses: [s74], with: ['[0 <= part_1 <= n - 1 and index_1 = part_1 mod q and (-(index_1 mod q) + part_1) div q = (index_2 - (index_1 mod q)) div q] * 1', 'part_1', 'term_30', 'index_2'], valid: 'fact_5 |- term_31 = [index_2 >= 0 and index_1 = index_2 mod q and n > index_2]'}
      - {name: s76, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_32', '1'], valid: 'fact_5 |- term_32 * 1 = 1'}
      - {name: s77, rule: congruence, uses: [s75, s76], with: ['term_31 = part_2', 'part_2', '[index_2 >= 0 and index_1 = index_2 mod q and n > index_2]', '1'], valid: 'fact_5 |- term_31 = 1'}
      - {name: s78, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = index_2 mod q]', '1'], valid: 'fact_5 |- [index_1 = index_2 mod q] * 1 = 1'}
      - {name: s79, rule: congruence, uses: [s77, s78], with: ['term_31 = part_2', 'part_2', '1', '[index_1 = index_2 mod q]'], valid: 'fact_5 |- term_31 = [index_1 = index_2 mod q]'}
      - {name: s80, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_33', '0'], valid: 'fact_7 and (index_1 != index_1 mod q or (index_1 mod q) + q * index_2 < 0 or n <= (index_1 mod q) + q * index_2 or index_2 != q * index_2 div q) |- term_33 * 1 = 0'}
      - {name: s81, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 + -1 * ((q * index_2 + (index_1 mod q)) mod q) = 0]', '1'], valid: 'fact_7 and fact_8 |- term_34 = 1'}
      - {name: s82, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_33', '1'], valid: 'fact_7 and fact_8 |- term_33 * 1 = 1'}
      - {name: s83, rule: congruence, uses: [s81, s82], with: ['term_34 = part_2', 'part_2', '1', '[fact_8]'], valid: 'fact_7 and fact_8 |- term_34 = [fact_8]'}
      - {name: s84, rule: reindex, uses: [s47, s67, s74, s79, s80, s83], with: ['index_2', 'term_35', 'sum[k = (-(index_1 mod q) - 1) div q + 1 .. (n - (index_1 mod q) - 1) div q]([0 <= q * k + (index_1 mod q) <= n - 1 and index_1 + -1 * ((q * k + (index_1 mod q)) mod q) = 0 and (-(index_1 mod q) + (q * k + (index_1 mod q))) div q = k] * 1)', '(index_2 - (index_1 mod q)) div q', 'q * index_2 + (index_1 mod q)'], valid: 'fact_4 |- term_35 = term_37'}
      - {name: s85, rule: congruence, uses: [s84], with: ['sum[k = 0 .. n - 1](0) + part_2', 'part_2', 'term_35', 'term_39'], valid: 'fact_4 |- sum[k = 0 .. n - 1](0) + term_35 = term_37'}
      - {name: s86, rule: resolution, uses: [s36], valid: 'fact_4 |- index_1 mod q >= 0 and q > index_1 mod q'}
      - {name: s87, rule: division, with: ['0', 'q'], valid: '|- 0 = q * (0 div q) + (0 mod q) and (q > 0 -> 0 <= 0 mod q < q)'}
      - {name: s88, rule: arithmetic, with: ['1', '-1', '1'], valid: '[index_1 mod q >= 0] <= 1, (-(index_1 mod q) - 1) div q + 1 = 0 div q |- term_40 <= 0 div q'}
      - {name: s89, rule: trichotomy, with: ['term_41', '0'], valid: '|- term_41 < 0, term_40 = 0 div q, term_41 > 0'}
      - {name: s90, rule: arithmetic, with: ['1', '1', '1'], valid: '[index_1 mod q >= 0] + (-(index_1 mod q) - 1) div q + 1 <= 0 div q, (-(index_1 mod q) - 1) div q + 1 = 0 div q |- [index_1 mod q >= 0] <= 0'}
      - {name: s91, rule: resolution, uses: [s88, s89, s90], valid: 'index_1 mod q >= 0, (-(index_1 mod q) - 1) div q + 1 = 0 div q |- term_40 = 0 div q'}
      - {name: s92, rule: quotient, with: ['-1 - (index_1 mod q)', 'q', '-1 + 0 div q'], valid: '0 <= term_42 < q |- (-(index_1 mod q) - 1) div q = 0 div q - 1 and (-(index_1 mod q) - 1) mod q = term_42'}
      - {name: s93, rule: arithmetic, with: ['1', '-1', '1'], valid: 'q >= (index_1 mod q) + 1, q * (0 div q) = 0 |- q >= (index_1 mod q) + q * (0 div q) + 1'}
      - {name: s94, rule: arithmetic, with: ['1', '1', '1'], valid: 'q * (0 div q) = 0, (index_1 mod q) + q * (0 div q) + 1 <= 0 |- index_1 mod q <= -1'}
      - {name: s95, rule: resolution, uses: [s86, s87, s91, s92, s93, s94], valid: 'fact_4 |- term_40 = 0 div q'}
      - {name: s96, rule: congruence, uses: [s95], with: ['sum[k = part_1 + 1 .. (n - (index_1 mod q) - 1) div q](term_38(k))', 'part_1', '(-(index_1 mod q) - 1) div q', '-[index_1 mod q >= 0] + 0 div q'], valid: 'fact_4 |- term_37 = term_44'}
      - {name: s97, rule: congruence, uses: [s85, s96], with: ['term_24 = part_2', 'part_2', 'term_39', 'sum[k = term_43 .. (n - (index_1 mod q) - 1) div q](term_38(k))'], valid: 'fact_4 |- term_24 = term_44'}
      - {name: s98, rule: division, with: ['n', 'q'], valid: '|- n = q * (n div q) + (n mod q) and (q > 0 -> 0 <= n mod q < q)'}
      - {name: s99, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'index_1 mod q >= 0, n = (n mod q) + q * (n div q), q >= (n mod q) + 1 |- n <= q + (index_1 mod q) + q * (n div q)'}
      - {name: s100, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'n mod q >= 0, q >= (index_1 mod q) + 1, n = (n mod q) + q * (n div q) |- n + q >= (index_1 mod q) + q * (n div q) + 1'}
      - {name: s101, rule: arithmetic, with: ['-1', '1', '1'], valid: 'n = (n mod q) + q * (n div q), n >= (index_1 mod q) + q * (n div q) + 1 |- (index_1 mod q) + 1 <= n mod q'}
      - {name: s102, rule: quotient, with: ['-1 + n - (index_1 mod q)', 'q', '-1 + n div q'], valid: '0 <= term_45 < q |- (n - (index_1 mod q) - 1) div q = n div q - 1 and (n - (index_1 mod q) - 1) mod q = term_45'}
      - {name: s103, rule: arithmetic, with: ['1', '-1', '1'], valid: '[index_1 mod q >= n mod q] <= 1, (n - (index_1 mod q) - 1) div q + 1 = n div q |- term_46 <= n div q'}
      - {name: s104, rule: trichotomy, with: ['(n - (index_1 mod q) - 1) div q - n div q + [index_1 mod q >= n mod q]', '0'], valid: '|- term_47 < 0, term_46 = n div q, term_47 > 0'}
      - {name: s105, rule: arithmetic, with: ['1', '1', '1'], valid: '(n - (index_1 mod q) - 1) div q + [index_1 mod q >= n mod q] + 1 <= n div q, (n - (index_1 mod q) - 1) div q + 1 = n div q |- [index_1 mod q >= n mod q] <= 0'}
      - {name: s106, rule: resolution, uses: [s103, s104, s105], valid: 'index_1 mod q >= n mod q, (n - (index_1 mod q) - 1) div q + 1 = n div q |- term_46 = n div q'}
      - {name: s107, rule: resolution, uses: [s101, s102, s106], valid: 'n = (n mod q) + q * (n div q), n + q > (index_1 mod q) + q * (n div q), index_1 mod q >= n mod q |- term_46 = n div q'}
      - {name: s108, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= (index_1 mod q) + q * (n div q), n = (n mod q) + q * (n div q) |- index_1 mod q >= n mod q'}
      - {name: s109, rule: quotient, with: ['-1 + n - (index_1 mod q)', 'q', 'n div q'], valid: '0 <= term_48 < q |- (n - (index_1 mod q) - 1) div q = n div q and (n - (index_1 mod q) - 1) mod q = term_48'}
      - {name: s110, rule: arithmetic, with: ['1', '1', '1'], valid: '[index_1 mod q >= n mod q] >= 0, (n - (index_1 mod q) - 1) div q = n div q |- term_46 >= n div q'}
      - {name: s111, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_46 >= n div q + 1, (n - (index_1 mod q) - 1) div q = n div q |- [index_1 mod q >= n mod q] >= 1'}
      - {name: s112, rule: resolution, uses: [s86, s98, s99, s100, s107, s108, s109, s110, s104, s111], valid: 'fact_4 |- term_46 = n div q'}
      - {name: s113, rule: congruence, uses: [s112], with: ['sum[k = term_43 .. part_1](term_38(k))', 'part_1', '(n - (index_1 mod q) - 1) div q', 'term_49'], valid: 'fact_4 |- term_44 = sum[k = term_43 .. term_49](term_36(k))'}
      - {name: s114, rule: congruence, uses: [s97, s113], with: ['term_24 = part_2', 'part_2', 'sum[k = term_43 .. (n - (index_1 mod q) - 1) div q](term_38(k))', 'sum[k = term_43 .. term_49](term_38(k))'], valid: 'fact_4 |- term_24 = sum[k = term_43 .. term_49](term_36(k))'}
      - {name: s115, rule: resolution, valid: 'fact_4 |- 0 <= index_1 - 0 * q <= q - 1'}
      - {name: s116, rule: quotient, uses: [s115], with: ['index_1', 'q', '0'], valid: 'fact_4 |- index_1 mod q = index_1'}
      - {name: s117, rule: resolution, valid: 'q >= 1 and n >= q |- q > 0'}
      - {name: s118, rule: quotient, uses: [s117], with: ['0', 'q', '0'], valid: 'fact_4 |- 0 div q = 0'}
      - {name: s119, rule: congruence, uses: [s116, s118], with: ['sum[k = 1 - [part_1 >= 0] + part_3 .. n div q - [part_1 >= n mod q]]([index_1 - part_1 = 0 and part_1 + q * k >= 0 and n - part_1 + -1 * q * k >= 1 and k + -1 * (q * k div q) = 0])', 'part_1', 'index_1 mod q', 'index_1', 'part_3', '0 div q', '0'], valid: 'fact_4 |- sum[k = term_43 .. term_49](term_36(k)) = sum[k = 1 - [index_1 >= 0] .. term_50](term_51(k))'}
      - {name: s120, rule: resolution, valid: 'fact_4 |- index_1 >= 0'}
      - {name: s121, rule: congruence, uses: [s120], with: ['sum[k = 1 - [part_1 = 1] .. term_50](term_52(k))', 'part_1', '[index_1 >= 0]', '1'], valid: 'fact_4 |- sum[k = 1 - [index_1 >= 0] .. term_50](term_51(k)) = sum[k = 0 .. term_50](term_51(k))'}
      - {name: s122, rule: congruence, uses: [s119, s121], with: ['sum[k = term_43 .. term_49](term_36(k)) = part_2', 'part_2', 'sum[k = 1 - [index_1 >= 0] .. term_50](term_52(k))', 'sum[k = 0 .. term_50](term_52(k))'], valid: 'fact_4 |- sum[k = term_43 .. term_49](term_36(k)) = sum[k = 0 .. term_50](term_51(k))'}
      - {name: s123, rule: resolution, valid: 'fact_4 and index_1 < n mod q |- index_1 < n mod q'}
      - {name: s124, rule: congruence, uses: [s123], with: ['sum[k = 0 .. n div q - [part_1 = 1]](term_52(k))', 'part_1', '[index_1 >= n mod q]', '0'], valid: 'fact_4 and index_1 < n mod q |- sum[k = 0 .. term_50](term_51(k)) = sum[k = 0 .. n div q](term_51(k))'}
      - {name: s125, rule: arithmetic, with: ['-1', '1'], valid: 'q * (0 div q) = 0 |- q * (0 div q) <= 0'}
      - {name: s126, rule: quotient, with: ['q * index_2', 'q', 'index_2 + 0 div q'], valid: '0 <= -(q * (0 div q)) < q |- q * index_2 div q = index_2 + 0 div q and q * index_2 mod q = -(q * (0 div q))'}
      - {name: s127, rule: arithmetic, with: ['1', '1', '1'], valid: 'q >= 1, q * (0 div q) = 0 |- q + q * (0 div q) >= 1'}
      - {name: s128, rule: resolution, uses: [s87, s125, s126, s127], valid: 'fact_9 |- index_2 + 0 div q = q * index_2 div q'}
      - {name: s129, rule: product, with: ['q - 1', 'index_2'], valid: 'q >= 1, index_2 >= 0 |- (q - 1) * index_2 >= 0'}
      - {name: s130, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 >= 0, 0 >= index_1 + q * index_2 + 1, (q - 1) * index_2 >= 0, index_2 >= 0 |-'}
      - {name: s131, rule: resolution, uses: [s129, s130], valid: 'index_1 >= 0, 0 >= index_1 + q * index_2 + 1, q >= 1, index_2 >= 0 |-'}
      - {name: s132, rule: resolution, uses: [s131], valid: 'fact_9 |- index_1 + q * index_2 >= 0'}
      - {name: s133, rule: division, with: ['n', 'q'], valid: '|- n = q * (n div q) + (n mod q)'}
      - {name: s134, rule: product, with: ['q - 1', '-index_2 + n div q'], valid: 'q >= 1, n div q >= index_2 |- (q - 1) * (n div q - index_2) >= 0'}
      - {name: s135, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'n div q >= index_2, n mod q >= index_1 + 1, n = (n mod q) + q * (n div q), index_1 + q * index_2 >= n, (q - 1) * (n div q - index_2) >= 0 |-'}
      - {name: s136, rule: resolution, uses: [s134, s135], valid: 'n div q >= index_2, n mod q >= index_1 + 1, n = (n mod q) + q * (n div q), index_1 + q * index_2 >= n, q >= 1 |-'}
      - {name: s137, rule: resolution, uses: [s133, s136], valid: 'fact_9 |- n > index_1 + q * index_2'}
      - {name: s138, rule: congruence, uses: [s128, s132, s137], with: ['[index_2 - part_1 = 0 and part_3 = 1 and part_4 = 1]', 'part_1', 'q * index_2 div q', 'index_2 + 0 div q', 'part_3', '[index_1 + q * index_2 >= 0]', '1', 'part_4', '[n > index_1 + q * index_2]', '1'], valid: 'fact_9 |- term_53 = [0 div q = 0]'}
      - {name: s139, rule: quotient, uses: [s117], with: ['0', 'q', '0'], valid: 'fact_9 |- 0 div q = 0'}
      - {name: s140, rule: congruence, uses: [s139], with: ['[part_1 = 0]', 'part_1', '0 div q', '0'], valid: 'fact_9 |- [0 div q = 0] = 1'}
      - {name: s141, rule: congruence, uses: [s138, s140], with: ['term_53 = part_2', 'part_2', '[0 div q = 0]', '1'], valid: 'fact_9 |- term_53 = 1'}
      - {name: s142, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= n div q + 1, 0 >= n div q + 1'}
      - {name: s143, rule: sum, uses: [s141, s142], with: ['index_2', '0', '1', 'sum[k = 0 .. n div q](term_52(k))', '-1', 'sum[k = 0 .. n div q](1)'], valid: 'fact_4 and index_1 < n mod q |- sum[k = 0 .. n div q](term_51(k)) = ite(n div q >= 0, n div q + 1, 0)'}
      - {name: s144, rule: division, with: ['n', 'q'], valid: 'q > 0 |- n mod q >= 0 and n mod q < q'}
      - {name: s145, rule: product, with: ['q - 1', '-1 - n div q'], valid: 'q >= 1, 0 >= n div q + 1 |- (q - 1) * (-(n div q) - 1) >= 0'}
      - {name: s146, rule: arithmetic, with: ['1', '1', '2', '-1', '1', '1', '1'], valid: '(q - 1) * (-(n div q) - 1) >= 0, 0 >= n div q + 1, q >= (n mod q) + 1, n = (n mod q) + q * (n div q), n mod q >= index_1 + 1, n >= q, index_1 >= 0 |-'}
      - {name: s147, rule: resolution, uses: [s145, s146], valid: 'q >= 1, 0 >= n div q + 1, q >= (n mod q) + 1, n = (n mod q) + q * (n div q), n mod q >= index_1 + 1, n >= q, index_1 >= 0 |-'}
      - {name: s148, rule: resolution, uses: [s144, s133, s147], valid: 'fact_4 and index_1 < n mod q |- n div q >= 0'}
      - {name: s149, rule: congruence, uses: [s148], with: ['ite(part_1 = 1, n div q + 1, 0)', 'part_1', '[n div q >= 0]', '1'], valid: 'fact_4 and index_1 < n mod q |- ite(n div q >= 0, n div q + 1, 0) = n div q + 1'}
      - {name: s150, rule: congruence, uses: [s143, s149], with: ['sum[k = 0 .. n div q](term_51(k)) = part_2', 'part_2', 'ite(n div q >= 0, n div q + 1, 0)', '1 + n div q'], valid: 'fact_4 and index_1 < n mod q |- sum[k = 0 .. n div q](term_51(k)) = n div q + 1'}
      - {name: s151, rule: congruence, uses: [s124, s150], with: ['sum[k = 0 .. term_50](term_51(k)) = part_2', 'part_2', 'sum[k = 0 .. n div q](term_52(k))', '1 + n div q'], valid: 'fact_4 and index_1 < n mod q |- sum[k = 0 .. term_50](term_51(k)) = n div q + 1'}
      - {name: s152, rule: congruence, uses: [s151], with: ['sum[k = 0 .. term_50](term_51(k)) = ite(part_1 = 1, n div q, n div q + 1)', 'part_1', '[index_1 >= n mod q]', '0'], valid: 'fact_4 and index_1 < n mod q |- sum[k = 0 .. term_50](term_51(k)) = term_54'}
      - {name: s153, rule: resolution, valid: 'fact_4 and index_1 >= n mod q |- index_1 >= n mod q'}
      - {name: s154, rule: congruence, uses: [s153], with: ['sum[k = 0 .. n div q - [part_1 = 1]](term_52(k))', 'part_1', '[index_1 >= n mod q]', '1'], valid: 'fact_4 and index_1 >= n mod q |- sum[k = 0 .. term_50](term_51(k)) = sum[k = 0 .. n div q - 1](term_51(k))'}
      - {name: s155, rule: resolution, uses: [s87, s125, s126, s127], valid: 'fact_10 |- index_2 + 0 div q = q * index_2 div q'}
      - {name: s156, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 >= 0, 0 >= index_1 + q * index_2 + 1, index_2 >= 0, (q - 1) * index_2 >= 0 |-'}
      - {name: s157, rule: resolution, uses: [s129, s156], valid: 'index_1 >= 0, 0 >= index_1 + q * index_2 + 1, index_2 >= 0, q >= 1 |-'}
      - {name: s158, rule: resolution, uses: [s157], valid: 'fact_10 |- index_1 + q * index_2 >= 0'}
      - {name: s159, rule: product, with: ['q - 1', '-1 - index_2 + n div q'], valid: 'q >= 1, n div q >= index_2 + 1 |- (q - 1) * (n div q - index_2 - 1) >= 0'}
      - {name: s160, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'q >= index_1 + 1, n div q >= index_2 + 1, index_1 + q * index_2 >= n, (q - 1) * (n div q - index_2 - 1) >= 0, n mod q >= 0, n = (n mod q) + q * (n div q) |-'}
      - {name: s161, rule: resolution, uses: [s159, s160], valid: 'q >= index_1 + 1, n div q >= index_2 + 1, index_1 + q * index_2 >= n, q >= 1, n mod q >= 0, n = (n mod q) + q * (n div q) |-'}
      - {name: s162, rule: resolution, uses: [s144, s133, s161], valid: 'fact_10 |- n > index_1 + q * index_2'}
      - {name: s163, rule: congruence, uses: [s155, s158, s162], with: ['[index_2 - part_1 = 0 and part_3 = 1 and part_4 = 1]', 'part_1', 'q * index_2 div q', 'index_2 + 0 div q', 'part_3', '[index_1 + q * index_2 >= 0]', '1', 'part_4', '[n > index_1 + q * index_2]', '1'], valid: 'fact_10 |- term_53 = [0 div q = 0]'}
      - {name: s164, rule: quotient, uses: [s117], with: ['0', 'q', '0'], valid: 'fact_10 |- 0 div q = 0'}
      - {name: s165, rule: congruence, uses: [s164], with: ['[part_1 = 0]', 'part_1', '0 div q', '0'], valid: 'fact_10 |- [0 div q = 0] = 1'}
      - {name: s166, rule: congruence, uses: [s163, s165], with: ['term_53 = part_2', 'part_2', '[0 div q = 0]', '1'], valid: 'fact_10 |- term_53 = 1'}
      - {name: s167, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= n div q, 0 >= n div q'}
      - {name: s168, rule: sum, uses: [s166, s167], with: ['index_2', '0', '1', 'sum[k = 0 .. n div q - 1](term_52(k))', '-1', 'sum[k = 0 .. n div q - 1](1)'], valid: 'fact_4 and index_1 >= n mod q |- sum[k = 0 .. n div q - 1](term_51(k)) = ite(n div q >= 1, n div q, 0)'}
      - {name: s169, rule: product, with: ['q - 1', '-1 * (n div q)'], valid: 'q >= 1, 0 >= n div q |- (q - 1) * -(n div q) >= 0'}
      - {name: s170, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: '0 >= n div q, q >= (n mod q) + 1, n = (n mod q) + q * (n div q), n >= q, (q - 1) * -(n div q) >= 0 |-'}
      - {name: s171, rule: resolution, uses: [s169, s170], valid: '0 >= n div q, q >= (n mod q) + 1, n = (n mod q) + q * (n div q), n >= q, q >= 1 |-'}
      - {name: s172, rule: resolution, uses: [s144, s133, s171], valid: 'fact_4 and index_1 >= n mod q |- n div q >= 1'}
      - {name: s173, rule: congruence, uses: [s172], with: ['ite(part_1 = 1, n div q, 0)', 'part_1', '[n div q >= 1]', '1'], valid: 'fact_4 and index_1 >= n mod q |- ite(n div q >= 1, n div q, 0) = n div q'}
      - {name: s174, rule: congruence, uses: [s168, s173], with: ['sum[k = 0 .. n div q - 1](term_51(k)) = part_2', 'part_2', 'ite(n div q >= 1, n div q, 0)', 'n div q'], valid: 'fact_4 and index_1 >= n mod q |- sum[k = 0 .. n div q - 1](term_51(k)) = n div q'}
      - {name: s175, rule: congruence, uses: [s154, s174], with: ['sum[k = 0 .. term_50](term_51(k)) = part_2', 'part_2', 'sum[k = 0 .. n div q - 1](term_52(k))', 'n div q'], valid: 'fact_4 and index_1 >= n mod q |- sum[k = 0 .. term_50](term_51(k)) = n div q'}
      - {name: s176, rule: congruence, uses: [s175], with: ['sum[k = 0 .. term_50](term_51(k)) = ite(part_1 = 1, n div q, n div q + 1)', 'part_1', '[index_1 >= n mod q]', '1'], valid: 'fact_4 and index_1 >= n mod q |- sum[k = 0 .. term_50](term_51(k)) = term_54'}
      - {name: s177, rule: resolution, uses: [s152, s176], valid: 'fact_4 |- sum[k = 0 .. term_50](term_51(k)) = term_54'}
      - {name: s178, rule: congruence, uses: [s122, s177], with: ['sum[k = term_43 .. term_49](term_36(k)) = part_2', 'part_2', 'sum[k = 0 .. term_50](term_52(k))', 'term_55'], valid: 'fact_4 |- sum[k = term_43 .. term_49](term_36(k)) = term_54'}
      - {name: s179, rule: congruence, uses: [s114, s178], with: ['term_24 = part_2', 'part_2', 'sum[k = term_43 .. term_49](term_38(k))', 'term_55'], valid: 'fact_4 |- term_24 = term_54'}
      - {name: s180, rule: congruence, uses: [s179], with: ['[test(index_1) = 1] * part_1', 'part_1', 'sum[k = 0 .. n - 1]([(k mod q) - index_1 = 0])', 'term_55'], valid: 'fact_4 |- [test(index_1) = 1] * term_24 = term_57'}
      - {name: s181, rule: congruence, uses: [s46, s180], with: ['term_23 = part_2', 'part_2', '[test(index_1) = 1] * term_24', 'term_57'], valid: 'fact_4 |- term_23 = term_57'}
      - {name: s182, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= q, 0 >= q'}
      - {name: s183, rule: sum, uses: [s181, s182], with: ['index_1', '0', '1', 'term_22', '-1', 'term_60'], valid: 'q >= 1 and n >= q |- term_21 = term_59'}
      - {name: s184, rule: sum, uses: [s182], with: ['index_1', '0', '1', 'term_60', '-1 - n div q', 'sum[k = 0 .. q - 1]([test(k) = 1])', '1', 'sum[k = 0 .. q - 1](term_63(k))'], valid: 'q >= 1 and n >= q |- term_59 = term_62'}
      - {name: s185, rule: resolution, valid: 'fact_4 and index_1 < n mod q |- fact_11'}
      - {name: s186, rule: arithmetic, with: ['1', '1'], valid: 'q >= (n mod q) + 1 |- q >= n mod q'}
      - {name: s187, rule: resolution, uses: [s144, s186], valid: 'q >= 1 and n >= q |- q >= n mod q'}
      - {name: s188, rule: congruence, uses: [s187, s20], with: ['[n mod q <= q] = part_1', 'part_1', '1', '1'], valid: 'q >= 1 and n >= q |- n mod q <= q'}
      - {name: s189, rule: arithmetic, with: ['1', '1', '1'], valid: 'q >= n mod q, index_1 + 1 <= n mod q |- q >= index_1 + 1'}
      - {name: s190, rule: resolution, uses: [s16, s188, s189], valid: '(q >= 1 and n >= q) and fact_11 |- index_1 >= 0 and q > index_1 and index_1 < n mod q'}
      - {name: s191, rule: congruence, with: ['part_1 * term_56', 'part_1', '[not (index_1 >= n mod q)]', '1'], valid: 'fact_4 and index_1 < n mod q |- [not (index_1 >= n mod q)] * term_56 = term_56'}
      - {name: s192, rule: reindex, uses: [s185, s190, s191], with: ['index_1', 'term_64', 'sum[k = 0 .. (n mod q) - 1](term_63(k))', 'index_1', 'index_1'], valid: 'q >= 1 and n >= q |- term_64 = sum[k = 0 .. (n mod q) - 1](term_58(k))'}
      - {name: s193, rule: resolution, valid: 'fact_4 and index_1 >= n mod q |- fact_12'}
      - {name: s194, rule: resolution, uses: [s144], valid: 'q >= 1 and n >= q |- n mod q >= 0'}
      - {name: s195, rule: congruence, uses: [s194, s20], with: ['[0 <= n mod q] = part_1', 'part_1', '1', '1'], valid: 'q >= 1 and n >= q |- 0 <= n mod q'}
      - {name: s196, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 >= n mod q, n mod q >= 0 |- index_1 >= 0'}
      - {name: s197, rule: resolution, uses: [s16, s195, s196], valid: '(q >= 1 and n >= q) and fact_12 |- index_1 >= 0 and q > index_1 and index_1 >= n mod q'}
      - {name: s198, rule: congruence, with: ['part_1 * term_56', 'part_1', '[index_1 >= n mod q]', '0'], valid: 'fact_4 and index_1 < n mod q |- [index_1 >= n mod q] * term_56 = 0'}
      - {name: s199, rule: reindex, uses: [s193, s197, s198], with: ['index_1', 'term_65', 'sum[k = n mod q .. q - 1](term_63(k))', 'index_1', 'index_1'], valid: 'q >= 1 and n >= q |- term_65 = sum[k = n mod q .. q - 1](term_58(k))'}
      - {name: s200, rule: congruence, uses: [s192, s199], with: ['sum[k = 0 .. q - 1](term_58(k)) = part_2 + part_5', 'part_2', 'term_64', 'sum[k = 0 .. (n mod q) - 1](term_63(k))', 'part_5', 'term_65', 'sum[k = n mod q .. q - 1](term_63(k))'], valid: 'q >= 1 and n >= q |- sum[k = 0 .. q - 1](term_58(k)) = term_66'}
      - {name: s201, rule: resolution, valid: '(q >= 1 and n >= q) and fact_11 |- index_1 < n mod q'}
      - {name: s202, rule: congruence, uses: [s201], with: ['[test(index_1) = 1] * [part_1 = 1]', 'part_1', '[index_1 >= n mod q]', '0'], valid: '(q >= 1 and n >= q) and fact_11 |- term_56 = 0'}
      - {name: s203, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= n mod q, 0 >= n mod q'}
      - {name: s204, rule: sum, uses: [s202, s203], with: ['index_1', '0', '1', 'sum[k = 0 .. (n mod q) - 1](term_63(k))', '-1', 'sum[k = 0 .. (n mod q) - 1](0)'], valid: 'q >= 1 and n >= q |- sum[k = 0 .. (n mod q) - 1](term_58(k)) = 0'}
      - {name: s205, rule: resolution, valid: '(q >= 1 and n >= q) and fact_12 |- index_1 >= n mod q'}
      - {name: s206, rule: congruence, uses: [s205], with: ['[test(index_1) = 1] * [part_1 = 1]', 'part_1', '[index_1 >= n mod q]', '1'], valid: '(q >= 1 and n >= q) and fact_12 |- term_56 = [test(index_1) = 1]'}
      - {name: s207, rule: arithmetic, with: ['1', '1'], valid: '|- n mod q <= q, n mod q >= q'}
      - {name: s208, rule: sum, uses: [s206, s207], with: ['index_1', '0', '1', 'sum[k = n mod q .. q - 1](term_63(k))', '-1', 'term_67'], valid: 'q >= 1 and n >= q |- sum[k = n mod q .. q - 1](term_58(k)) = term_67'}
      - {name: s209, rule: congruence, uses: [s204, s208], with: ['part_1 + part_3', 'part_1', 'sum[k = 0 .. (n mod q) - 1](term_63(k))', '0', 'part_3', 'sum[k = n mod q .. q - 1](term_63(k))', 'term_67'], valid: 'q >= 1 and n >= q |- term_66 = term_67'}
      - {name: s210, rule: congruence, uses: [s200, s209], with: ['sum[k = 0 .. q - 1](term_58(k)) = part_2', 'part_2', 'term_66', 'term_67'], valid: 'q >= 1 and n >= q |- sum[k = 0 .. q - 1](term_58(k)) = term_67'}
      - {name: s211, rule: congruence, uses: [s210], with: ['sum[k = 0 .. q - 1]([test(k) = 1]) - part_1 + term_61', 'part_1', 'sum[k = 0 .. q - 1](term_63(k))', 'term_67'], valid: 'q >= 1 and n >= q |- term_62 = term_68'}
      - {name: s212, rule: congruence, uses: [s184, s211], with: ['term_59 = part_2', 'part_2', 'sum[k = 0 .. q - 1]([test(k) = 1]) - sum[k = 0 .. q - 1](term_58(k)) + term_61', 'term_68'], valid: 'q >= 1 and n >= q |- term_59 = term_68'}
      - {name: s213, rule: congruence, uses: [s183, s212], with: ['term_21 = part_2', 'part_2', 'term_60', 'term_68'], valid: 'q >= 1 and n >= q |- term_21 = term_68'}
      - {name: s214, rule: congruence, uses: [s45, s213], with: ['term_18 = part_2', 'part_2', 'term_22', 'term_68'], valid: 'q >= 1 and n >= q |- term_18 = term_68'}
      - {name: s215, rule: congruence, uses: [s214], with: ['1 / n * part_1', 'part_1', 'term_18', 'term_68'], valid: 'q >= 1 and n >= q |- term_18 / n = term_70'}
      - {name: s216, rule: pt-sample, uses: [s215], pt: 'q >= 1 and n >= q |- pt[X <-$ uniform(0, n - 1)]([test(X mod q) = 1]) = term_70'}
      - {name: s217, rule: resolution, uses: [s16], valid: 'X >= 0 and n > X |- q >= 1'}
      - {name: s218, rule: congruence, uses: [s217], with: ['1 / q * [test(X mod q) = 1] * ite(part_1 = 1, q, 0)', 'part_1', '[q >= 1]', '1'], valid: 'X >= 0 and n > X |- term_71 = q * [test(X mod q) = 1] / q'}
      - {name: s219, rule: arithmetic, with: ['-1', '1'], valid: 'q = 0 |- q <= 0'}
      - {name: s220, rule: resolution, uses: [s16, s219], valid: 'X >= 0 and n > X |- q != 0'}
      - {name: s221, rule: inverse, uses: [s220], with: ['q'], valid: 'X >= 0 and n > X |- q / q = 1'}
      - {name: s222, rule: congruence, uses: [s221], with: ['0 + [test(X mod q) = 1] * part_2', 'part_2', 'q * (1 / q)', '1'], valid: 'X >= 0 and n > X |- 0 + [test(X mod q) = 1] * (q / q) = [test(X mod q) = 1]'}
      - {name: s223, rule: congruence, uses: [s218, s222], with: ['term_71 = part_2', 'part_2', 'q * (1 / q) * [test(X mod q) = 1]', '[test(X mod q) = 1]'], valid: 'X >= 0 and n > X |- term_71 = [test(X mod q) = 1]'}
      - {name: s224, rule: pt-sample, uses: [s223], pt: 'X >= 0 and n > X |- pt[Y <-$ uniform(0, q - 1)]([test(X mod q) = 1]) = [test(X mod q) = 1]'}
      - {name: s225, rule: PAS, PHL_d: '{ forall k. 0 <= k <= n - 1 -> k >= 0 and n > k } X <-$ uniform(0, n - 1) { X >= 0 and n > X }'}
      - {name: s226, rule: quantifier, with: ['forall k. not (k >= 0 and n + -1 * k >= 1 and not (k >= 0 and n + -1 * k >= 1))'], valid: 'not (term_72 >= 0 and n + -1 * term_72 >= 1 and not (term_72 >= 0 and n + -1 * term_72 >= 1)) |- forall k. k < 0 or n <= k or k >= 0 and n > k'}
      - {name: s227, rule: resolution, uses: [s226], valid: '|- forall k. 0 <= k <= n - 1 -> k >= 0 and n > k'}
      - {name: s228, rule: CONS, uses: [s225, s227], PHL_d: '{ true } X <-$ uniform(0, n - 1) { X >= 0 and n > X }'}
      - {name: s229, rule: CONS, uses: [s228], PHL_d: '{ q >= 1 and n >= q } X <-$ uniform(0, n - 1) { X >= 0 and n > X }'}
      - {name: s230, rule: pt-seq, uses: [s216, s224, s229], pt: 'q >= 1 and n >= q |- pt[X <-$ uniform(0, n - 1); Y <-$ uniform(0, q - 1)]([test(X mod q) = 1]) = term_70'}
      - {name: s231, rule: preterm, uses: [s230], with: ['term_73'], valid: 'q >= 1 and n >= q |- term_73 = term_70'}
      - {name: s232, rule: resolution, uses: [s231, s16], valid: '|- term_67 / n + term_73 - term_69 - term_61 / n = 0'}
      - {name: s233, rule: expectation, uses: [s232], with: ['true', '1', 'term_1', '-term_69 - term_61 / n + term_67 / n', 'P(true)'], valid: '|- term_1 + P(true) * term_67 / n = term_74'}
      - {name: s234, rule: resolution, uses: [s15, s16], valid: '|- term_8 = term_7'}
      - {name: s235, rule: resolution, uses: [s231, s16], valid: '|- term_73 = term_70'}
      - {name: s236, rule: resolution, uses: [s16, s4], valid: '|- n >= 1'}
      - {name: s237, rule: arithmetic, with: ['-1', '1', '1'], valid: 'n = 0, q >= 1 |- n + 1 <= q'}
      - {name: s238, rule: resolution, uses: [s16, s237], valid: '|- n != 0'}
      - {name: s239, rule: inverse, uses: [s238], with: ['n'], valid: '|- n / n = 1'}
      - {name: s240, rule: congruence, uses: [s239], with: ['0 + q * part_2', 'part_2', 'n * (1 / n)', '1'], valid: '|- 0 + q * (n / n) = q'}
      - {name: s241, rule: congruence, uses: [s239], with: ['0 + -sum[k = 0 .. q - 1]([test(k) = 1]) * part_2', 'part_2', 'n * (1 / n)', '1'], valid: '|- 0 + -sum[k = 0 .. q - 1]([test(k) = 1]) * (n / n) = -sum[k = 0 .. q - 1]([test(k) = 1])'}
      - {name: s242, rule: congruence, uses: [s239], with: ['0 + -term_61 * part_2', 'part_2', 'n * (1 / n)', '1'], valid: '|- 0 + -term_61 * (n / n) = -term_61'}
      - {name: s243, rule: congruence, uses: [s239], with: ['0 + term_67 * part_2', 'part_2', 'n * (1 / n)', '1'], valid: '|- 0 + term_67 * (n / n) = term_67'}
      - {name: s244, rule: congruence, uses: [s240, s241, s242, s243], with: ['[part_2 + part_5 + part_6 + part_7 + term_6 / q >= 0]', 'part_2', 'n * q * (1 / n)', 'q', 'part_5', '-1 * n * (1 / n) * sum[k = 0 .. q - 1]([test(k) = 1])', '-1 * sum[k = 0 .. q - 1]([test(k) = 1])', 'part_6', '-1 * n * (1 / n) * (n div q) * sum[k = 0 .. q - 1]([test(k) = 1])', '-1 * (n div q) * sum[k = 0 .. q - 1]([test(k) = 1])', 'part_7', 'n * (1 / n) * term_67', 'term_67'], valid: '|- [n * q / n + n * term_67 / n + term_6 / q >= term_6 / n + n * (n div q) * sum[k = 0 .. q - 1]([test(k) = 1]) / n] = [q + term_67 + term_6 / q >= term_75]'}
      - {name: s245, rule: resolution, uses: [s16], valid: '|- q >= 1'}
      - {name: s246, rule: resolution, uses: [s16, s219], valid: '|- q != 0'}
      - {name: s247, rule: inverse, uses: [s246], with: ['q'], valid: '|- q / q = 1'}
      - {name: s248, rule: congruence, uses: [s247], with: ['0 + term_6 * part_2', 'part_2', 'q * (1 / q)', '1'], valid: '|- 0 + term_6 * (q / q) = term_6'}
      - {name: s249, rule: congruence, uses: [s248], with: ['[q * q - term_76 - term_77 + q * term_67 + part_2 >= 0]', 'part_2', 'n * q * (1 / q) * sum[k = 0 .. q - 1]([test(k) = 1])', 'term_6'], valid: '|- [q * q + q * term_67 + n * q * sum[k = 0 .. q - 1]([test(k) = 1]) / q >= term_76 + term_77] = term_78'}
      - {name: s250, rule: sum, uses: [s182], with: ['index_1', '0', '1', 'sum[k = 0 .. q - 1]([test(k) = 1])', '-1', 'term_79', '-1', 'term_80'], valid: '|- sum[k = 0 .. q - 1]([test(k) = 1]) = sum[k = 0 .. q - 1](term_58(k)) + sum[k = 0 .. q - 1]([test(k) = 1] - term_58(k))'}
      - {name: s251, rule: resolution, valid: 'fact_13 |- fact_11'}
      - {name: s252, rule: resolution, uses: [s16, s144, s186], valid: '|- q >= n mod q'}
      - {name: s253, rule: congruence, uses: [s252, s20], with: ['[n mod q <= q] = part_1', 'part_1', '1', '1'], valid: '|- n mod q <= q'}
      - {name: s254, rule: resolution, uses: [s253, s189], valid: 'fact_11 |- index_1 >= 0 and q > index_1 and index_1 < n mod q'}
      - {name: s255, rule: congruence, with: ['part_1 * [test(index_1) = 1]', 'part_1', '[not (index_1 >= n mod q)]', '0'], valid: 'fact_14 |- [not (index_1 >= n mod q)] * [test(index_1) = 1] = 0'}
      - {name: s256, rule: congruence, with: ['part_1 * [test(index_1) = 1]', 'part_1', '[not (index_1 >= n mod q)]', '1'], valid: 'fact_13 |- [not (index_1 >= n mod q)] * [test(index_1) = 1] = [test(index_1) = 1]'}
      - {name: s257, rule: reindex, uses: [s251, s254, s255, s256], with: ['index_1', 'term_79', 'term_81', 'index_1', 'index_1'], valid: '|- term_79 = term_81'}
      - {name: s258, rule: resolution, valid: 'fact_14 |- fact_12'}
      - {name: s259, rule: resolution, uses: [s16, s144], valid: '|- n mod q >= 0'}
      - {name: s260, rule: congruence, uses: [s259, s20], with: ['[0 <= n mod q] = part_1', 'part_1', '1', '1'], valid: '|- 0 <= n mod q'}
      - {name: s261, rule: resolution, uses: [s260, s196], valid: 'fact_12 |- index_1 >= 0 and q > index_1 and index_1 >= n mod q'}
      - {name: s262, rule: congruence, with: ['part_1 * [test(index_1) = 1]', 'part_1', '[index_1 >= n mod q]', '0'], valid: 'fact_13 |- [index_1 >= n mod q] * [test(index_1) = 1] = 0'}
      - {name: s263, rule: congruence, with: ['part_1 * [test(index_1) = 1]', 'part_1', '[index_1 >= n mod q]', '1'], valid: 'fact_14 |- [index_1 >= n mod q] * [test(index_1) = 1] = [test(index_1) = 1]'}
      - {name: s264, rule: reindex, uses: [s258, s261, s262, s263], with: ['index_1', 'term_80', 'term_67', 'index_1', 'index_1'], valid: '|- term_80 = term_67'}
      - {name: s265, rule: congruence, uses: [s250, s257, s264], with: ['sum[k = 0 .. q - 1]([test(k) = 1]) = part_2 + part_5', 'part_2', 'term_79', 'term_81', 'part_5', 'term_80', 'term_67'], valid: '|- sum[k = 0 .. q - 1]([test(k) = 1]) = term_67 + term_81'}
      - {name: s266, rule: congruence, uses: [s265], with: ['[q * q - q * part_1 + -1 * q * (n div q) * part_1 + q * term_67 + n * part_1 >= 0]', 'part_1', 'sum[k = 0 .. q - 1]([test(k) = 1])', 'term_67 + term_81'], valid: '|- term_78 = term_83'}
      - {name: s267, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 + 1 <= n mod q, index_1 >= 0 |- n mod q >= 1'}
      - {name: s268, rule: resolution, uses: [s267], valid: 'n mod q < 1 and fact_11 |- false'}
      - {name: s269, rule: sum, uses: [s268, s203], with: ['index_1', '0', '1', 'term_81', '-1', 'sum[k = 0 .. (n mod q) - 1](0)'], valid: 'n mod q < 1 |- term_81 = 0'}
      - {name: s270, rule: congruence, uses: [s269], with: ['[q * q - q * part_1 - q * (n div q) * term_67 + -1 * q * (n div q) * part_1 + n * term_67 + n * part_1 >= 0]', 'part_1', 'term_81', '0'], valid: 'n mod q < 1 |- term_83 = [q * q + n * term_67 >= q * (n div q) * term_67]'}
      - {name: s271, rule: arithmetic, with: ['1', '1', '1'], valid: 'q >= 1, n mod q <= 0 |- q >= (n mod q) + 1'}
      - {name: s272, rule: resolution, uses: [s16, s271], valid: 'n mod q < 1 |- q > n mod q'}
      - {name: s273, rule: square, with: ['q'], valid: '|- q^2 >= 0'}
      - {name: s274, rule: trichotomy, with: ['n mod q', '0'], valid: 'n mod q >= 0, 0 >= n mod q |- n mod q = 0'}
      - {name: s275, rule: arithmetic, with: ['1', '1', 'term_88 - n * [test(index_1) = 1]', '-(n * q) + q * q * (n div q)'], valid: 'q^2 >= 0, term_84 + term_85 >= term_87, n mod q = 0, 0 = [test(index_1) = 1] |-'}
      - {name: s276, rule: resolution, uses: [s273, s274, s275], valid: 'term_84 + term_85 >= term_87, n mod q >= 0, 0 >= n mod q, 0 = [test(index_1) = 1] |-'}
      - {name: s277, rule: arithmetic, with: ['1', '1', 'q + term_88 - n * [test(index_1) = 1]', 'n * q - q * q * (n div q)', 'q'], valid: 'q^2 >= 0, term_84 + term_85 >= term_87, n mod q = 0, [test(index_1) = 1] = 1, n = (n mod q) + q * (n div q) |-'}
      - {name: s278, rule: resolution, uses: [s273, s274, s277], valid: 'term_84 + term_85 >= term_87, n mod q >= 0, 0 >= n mod q, [test(index_1) = 1] = 1, n = (n mod q) + q * (n div q) |-'}
      - {name: s279, rule: resolution, uses: [s16, s144, s276, s133, s278], valid: 'n mod q < 1 and fact_12 |- q * q + term_86 + n * q * [test(index_1) = 1] >= term_84 + term_85'}
      - {name: s280, rule: congruence, uses: [s279, s20], with: ['[term_89 >= 0] = part_1', 'part_1', '1', '1'], valid: 'n mod q < 1 and fact_12 |- term_89 >= 0'}
      - {name: s281, rule: sum-bound, uses: [s280, s252], with: ['index_1', '-1 * q * q * index_1', '-(q * q * (n div q)) + q * (n div q) * (n mod q)', 'term_67', 'n * q - n * (n mod q)', 'term_67'], valid: 'n mod q < 1 |- q^3 + n * q * term_67 + q * (n div q) * (n mod q) * term_67 >= q * q * (n div q) * term_67 + q * q * (n mod q) + n * (n mod q) * term_67'}
      - {name: s282, rule: product, uses: [s272, s281], with: ['q - (n mod q)', '-(q * q) + q * (n div q) * term_67 - n * term_67'], valid: 'n mod q < 1 |- q * q + n * term_67 >= q * (n div q) * term_67'}
      - {name: s283, rule: congruence, uses: [s270, s282], with: ['term_83 = part_1', 'part_1', '[q * q + n * term_67 >= q * (n div q) * term_67]', '1'], valid: 'n mod q < 1 |- q * q + n * term_67 + n * term_81 >= term_82'}
      - {name: s284, rule: resolution, valid: 'n mod q >= 1 |- 0 <= (n mod q) - 1'}
      - {name: s285, rule: resolution, uses: [s16, s144], valid: 'n mod q >= 1 and fact_11 |- q > n mod q'}
      - {name: s286, rule: arithmetic, with: ['1', '1', '1'], valid: 'n mod q >= 1, n = (n mod q) + q * (n div q) |- n >= q * (n div q) + 1'}
      - {name: s287, rule: arithmetic, with: ['1', '-1', '1'], valid: 'q >= (n mod q) + 1, n = (n mod q) + q * (n div q) |- q + q * (n div q) >= n + 1'}
      - {name: s288, rule: product, with: ['n - 1 - q * (n div q)', '-n + q - 1 + q * (n div q)'], valid: 'n >= q * (n div q) + 1, q + q * (n div q) >= n + 1 |- term_90 >= 0'}
      - {name: s289, rule: product, with: ['q - 1', 'q - 1'], valid: 'q >= 1, q >= 1 |- (q - 1) * (q - 1) >= 0'}
      - {name: s290, rule: arithmetic, with: ['1', '3', 'n - q * (n div q)', '1', 'term_96', 'term_97', '3', '1'], valid: 'term_90 >= 0, n mod q >= 1, n = (n mod q) + q * (n div q), term_86 + term_91 + term_92 + term_93 >= term_95, 0 = [test(index_1) = 1], [test(index_2) = 1] = 1, q >= (n mod q) + 1, (q - 1) * (q - 1) >= 0 |-'}
      - {name: s291, rule: resolution, uses: [s286, s287, s288, s289, s290], valid: 'n mod q >= 1, n = (n mod q) + q * (n div q), q >= (n mod q) + 1, term_86 + term_91 + term_92 + term_93 >= term_95, 0 = [test(index_1) = 1], [test(index_2) = 1] = 1, q >= 1 |-'}
      - {name: s292, rule: arithmetic, with: ['1', '1', 'term_96', '-(n * q) + q * q * (n div q) - q * (n div q) * (n mod q) + n * (n mod q)'], valid: 'q^2 >= 0, term_86 + term_91 + term_92 + term_93 >= term_95, 0 = [test(index_1) = 1], 0 = [test(index_2) = 1] |-'}
      - {name: s293, rule: resolution, uses: [s273, s292], valid: 'term_86 + term_91 + term_92 + term_93 >= term_95, 0 = [test(index_1) = 1], 0 = [test(index_2) = 1] |-'}
      - {name: s294, rule: resolution, uses: [s291, s293], valid: 'q > n mod q, n mod q >= 1, n = (n mod q) + q * (n div q), q >= 1 |- q * q + term_85 + term_94 + n * q * [test(index_2) = 1] >= term_86 + term_91 + term_92 + term_93, test(index_1) = 1'}
      - {name: s295, rule: arithmetic, with: ['1', '1', '-(q * (n div q) * (n mod q)) + n * (n mod q) - q * (n mod q)', 'term_97', 'q'], valid: 'q^2 >= 0, term_86 + term_91 + term_92 + term_93 >= term_95, [test(index_1) = 1] = 1, [test(index_2) = 1] = 1, n = (n mod q) + q * (n div q) |-'}
      - {name: s296, rule: resolution, uses: [s273, s295], valid: 'term_86 + term_91 + term_92 + term_93 >= term_95, [test(index_1) = 1] = 1, [test(index_2) = 1] = 1, n = (n mod q) + q * (n div q) |-'}
      - {name: s297, rule: square, with: ['-n + q / 2 + q * (n div q)'], valid: '|- (q / 2 + q * (n div q) - n)^2 >= 0'}
      - {name: s298, rule: arithmetic, with: ['1', '4/3', 'term_98', 'term_99', '-(4 * n / 3) + 4 * q / 3 + 4 * q * (n div q) / 3', '4/3'], valid: 'q^2 >= 0, term_86 + term_91 + term_92 + term_93 >= term_95, 0 = [test(index_2) = 1], [test(index_1) = 1] = 1, n = (n mod q) + q * (n div q), (q / 2 + q * (n div q) - n)^2 >= 0 |-'}
      - {name: s299, rule: resolution, uses: [s273, s297, s298], valid: 'term_86 + term_91 + term_92 + term_93 >= term_95, 0 = [test(index_2) = 1], [test(index_1) = 1] = 1, n = (n mod q) + q * (n div q) |-'}
      - {name: s300, rule: resolution, uses: [s16, s144, s133, s294, s296, s299], valid: 'fact_15 |- q * q + term_85 + term_94 + n * q * [test(index_2) = 1] >= term_86 + term_91 + term_92 + term_93'}
      - {name: s301, rule: congruence, uses: [s300, s20], with: ['[term_100 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_15 |- term_100 >= 0'}
      - {name: s302, rule: sum-bound, uses: [s301, s252], with: ['index_2', '-(q * q * index_2) + q * index_2 * [test(index_1) = 1] * (n div q) * (n mod q) - n * index_2 * [test(index_1) = 1] * (n mod q) + q * index_2 * [test(index_1) = 1] * (n mod q)', '-(q * q * (n div q)) + q * (n div q) * (n mod q)', 'term_67', 'n * q - n * (n mod q)', 'term_67'], valid: 'n mod q >= 1 and fact_11 |- q^3 + n * q * term_67 + q * (n div q) * (n mod q) * term_67 + n * q * [test(index_1) = 1] * (n mod q) + q * [test(index_1) = 1] * (n div q) * (n mod q) * (n mod q) + q * [test(index_1) = 1] * (n mod q) * (n mod q) >= q * q * (n div q) * term_67 + q * q * (n mod q) + n * (n mod q) * term_67 + q * q * [test(index_1) = 1] * (n div q) * (n mod q) + q * q * [test(index_1) = 1] * (n mod q) + n * [test(index_1) = 1] * (n mod q) * (n mod q)'}
      - {name: s303, rule: product, uses: [s285, s302], with: ['q - (n mod q)', '-(q * q) + q * (n div q) * term_67 - n * term_67 + term_86 - term_85 + term_91'], valid: 'n mod q >= 1 and fact_11 |- q * q + n * term_67 + term_85 >= q * (n div q) * term_67 + term_86 + term_91'}
      - {name: s304, rule: sum-bound, uses: [s303, s259], with: ['index_1', '-(q * q * index_1) + q * index_1 * (n div q) * term_67 - n * index_1 * term_67', '-1 * q * (n mod q)', 'term_81', '-1 * q * (n div q) * (n mod q)', 'term_81', 'n * (n mod q)', 'term_81'], valid: 'n mod q >= 1 |- q * q * (n mod q) + n * (n mod q) * term_67 + n * (n mod q) * term_81 >= q * (n div q) * (n mod q) * term_67 + q * (n mod q) * term_81 + q * (n div q) * (n mod q) * term_81'}
      - {name: s305, rule: product, uses: [s284, s304], with: ['n mod q', '-(q * q) + q * term_81 + q * (n div q) * term_67 + q * (n div q) * term_81 - n * term_67 - n * term_81'], valid: 'n mod q >= 1 |- q * q + n * term_67 + n * term_81 >= term_82'}
      - {name: s306, rule: resolution, uses: [s283, s305], valid: '|- q * q + n * term_67 + n * term_81 >= term_82'}
      - {name: s307, rule: congruence, uses: [s266, s306], with: ['term_78 = part_1', 'part_1', 'term_83', '1'], valid: '|- q * q + q * term_67 + term_6 >= term_76 + term_77'}
      - {name: s308, rule: congruence, uses: [s249, s307], with: ['[q * term_101 >= 0] = part_1', 'part_1', 'term_78', '1'], valid: '|- q * term_101 >= 0'}
      - {name: s309, rule: product, uses: [s245, s308], with: ['q', 'term_102'], valid: '|- q + term_67 + term_6 / q >= term_75'}
      - {name: s310, rule: congruence, uses: [s244, s309], with: ['[n * (q / n + term_67 / n + term_7 - term_69 - term_61 / n) >= 0] = part_1', 'part_1', '[q + term_67 + term_6 / q >= term_75]', '1'], valid: '|- n * (q / n + term_67 / n + term_7 - term_69 - term_61 / n) >= 0'}
      - {name: s311, rule: product, uses: [s236, s310], with: ['n', 'term_103'], valid: '|- q / n + term_67 / n + term_7 >= term_69 + term_61 / n'}
      - {name: s312, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_7 = term_8, term_69 + term_61 / n = term_67 / n + term_73, q / n + term_67 / n + term_7 >= term_69 + term_61 / n |- q / n + term_8 >= term_73'}
      - {name: s313, rule: resolution, uses: [s234, s235, s311, s312], valid: '|- q / n + term_8 >= term_73'}
      - {name: s314, rule: expectation-bound, uses: [s313], with: ['true', '-1', 'term_1', '1', 'term_2', 'q * (1 / n)', 'P(true)'], valid: '|- term_2 + q * P(true) / n >= term_1'}
      - {name: s315, rule: inverse, with: ['n'], valid: 'n != 0 |- n / n = 1'}
      - {name: s316, rule: arithmetic, with: ['1', 'term_103', '-1', '1', '1'], valid: 'term_2 + q * P(true) / n >= term_1, P(true) = 1, term_2 = term_9, term_1 + P(true) * term_67 / n = term_74 |- q / n + term_67 / n + term_7 >= term_69 + term_61 / n'}
      - {name: s317, rule: arithmetic, with: ['1', '1'], valid: 'n > 0 |- n >= 0'}
      - {name: s318, rule: product, with: ['q / n - term_69 - term_61 / n + term_67 / n + term_7', 'n'], valid: 'q / n + term_67 / n + term_7 >= term_69 + term_61 / n, n >= 0 |- (q / n + term_67 / n + term_7 - term_69 - term_61 / n) * n >= 0'}
      - {name: s319, rule: arithmetic, with: ['1', '-q + sum[k = 0 .. q - 1]([test(k) = 1]) + term_61 - term_67', '1'], valid: '(q / n + term_67 / n + term_7 - term_69 - term_61 / n) * n >= 0, n / n = 1 |- q + term_67 + term_6 / q >= term_75'}
      - {name: s320, rule: arithmetic, with: ['1', '1'], valid: 'q > 0 |- q >= 0'}
      - {name: s321, rule: product, with: ['q - sum[k = 0 .. q - 1]([test(k) = 1]) - term_61 + term_67 + term_6 / q', 'q'], valid: 'q + term_67 + term_6 / q >= term_75, q >= 0 |- term_101 * q >= 0'}
      - {name: s322, rule: arithmetic, with: ['1', '1', '-term_69 - term_61 / n + term_67 / n + term_7', '-1', '1'], valid: 'term_1 > term_2 + q / n, term_2 = term_9, P(true) = 1, term_1 + P(true) * term_67 / n = term_74 |- term_69 + term_61 / n > q / n + term_67 / n + term_7'}
      - {name: s323, rule: product, with: ['term_103', 'n'], valid: 'term_69 + term_61 / n > q / n + term_67 / n + term_7, n > 0 |- (term_69 + term_61 / n - q / n - term_67 / n - term_7) * n > 0'}
      - {name: s324, rule: arithmetic, with: ['1', 'q - sum[k = 0 .. q - 1]([test(k) = 1]) - term_61 + term_67', '1'], valid: '(term_69 + term_61 / n - q / n - term_67 / n - term_7) * n > 0, n / n = 1 |- term_75 > q + term_67 + term_6 / q'}
      - {name: s325, rule: product, with: ['term_102', 'q'], valid: 'term_75 > q + term_67 + term_6 / q, q > 0 |- term_104 > 0'}
      - {name: s326, rule: arithmetic, with: ['1', '1'], valid: 'term_101 * q >= 0, term_104 > 0 |-'}
      - {name: s327, rule: resolution, uses: [s316, s317, s318, s319, s320, s321, s322, s323, s324, s325, s326], valid: 'term_2 + q * P(true) / n >= term_1, P(true) = 1, term_2 = term_9, term_1 + P(true) * term_67 / n = term_74, n > 0, n / n = 1, q > 0, term_1 > term_2 + q / n |-'}
      - {name: s328, rule: trichotomy, with: ['n', '0'], valid: '|- n < 0, n = 0, n > 0'}
      - {name: s329, rule: arithmetic, with: ['1', '1', '1'], valid: 'q >= 1, n >= q |- n >= 0'}
      - {name: s330, rule: resolution, uses: [s18, s233, s314, s16, s237, s315, s327, s328, s329], valid: 'P(true) = 1 |- term_1 - term_2 <= q / n'}
      - {name: s331, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_1 = term_2 + term_105, term_1 <= term_2 + q / n |- q / n >= term_105'}
      - {name: s332, rule: definition, with: ['term_105'], valid: 'term_1 >= term_2 |- term_105 = term_1 - term_2'}
      - {name: s333, rule: definition, with: ['term_105'], valid: 'term_1 < term_2 |- term_105 = term_2 - term_1'}
      - {name: s334, rule: congruence, uses: [s239], with: ['0 + sum[k = 0 .. q - 1]([test(k) = 1]) * part_2', 'part_2', 'n * (1 / n)', '1'], valid: '|- 0 + sum[k = 0 .. q - 1]([test(k) = 1]) * (n / n) = sum[k = 0 .. q - 1]([test(k) = 1])'}
      - {name: s335, rule: congruence, uses: [s239], with: ['0 + term_61 * part_2', 'part_2', 'n * (1 / n)', '1'], valid: '|- 0 + term_61 * (n / n) = term_61'}
      - {name: s336, rule: congruence, uses: [s239], with: ['0 + -term_67 * part_2', 'part_2', 'n * (1 / n)', '1'], valid: '|- 0 + -term_67 * (n / n) = -term_67'}
      - {name: s337, rule: congruence, uses: [s240, s334, s335, s336], with: ['[part_2 + part_5 + part_6 + part_7 - term_6 / q >= 0]', 'part_2', 'n * q * (1 / n)', 'q', 'part_5', 'n * (1 / n) * sum[k = 0 .. q - 1]([test(k) = 1])', 'sum[k = 0 .. q - 1]([test(k) = 1])', 'part_6', 'n * (1 / n) * (n div q) * sum[k = 0 .. q - 1]([test(k) = 1])', 'term_61', 'part_7', '-1 * n * (1 / n) * term_67', '-1 * term_67'], valid: '|- [n * q / n + term_6 / n + n * (n div q) * sum[k = 0 .. q - 1]([test(k) = 1]) / n >= n * term_67 / n + term_6 / q] = [term_106 >= term_67 + term_6 / q]'}
      - {name: s338, rule: congruence, uses: [s247], with: ['0 + -term_6 * part_2', 'part_2', 'q * (1 / q)', '1'], valid: '|- 0 + -term_6 * (q / q) = -term_6'}
      - {name: s339, rule: congruence, uses: [s338], with: ['[q * q + term_76 + term_77 - q * term_67 + part_2 >= 0]', 'part_2', '-1 * n * q * (1 / q) * sum[k = 0 .. q - 1]([test(k) = 1])', '-1 * n * sum[k = 0 .. q - 1]([test(k) = 1])'], valid: '|- [q * q + term_76 + term_77 >= q * term_67 + n * q * sum[k = 0 .. q - 1]([test(k) = 1]) / q] = term_107'}
      - {name: s340, rule: congruence, uses: [s265], with: ['[q * q + q * part_1 + q * (n div q) * part_1 - q * term_67 - n * part_1 >= 0]', 'part_1', 'sum[k = 0 .. q - 1]([test(k) = 1])', 'term_67 + term_81'], valid: '|- term_107 = term_109'}
      - {name: s341, rule: congruence, uses: [s269], with: ['[q * q + q * part_1 + q * (n div q) * term_67 + q * (n div q) * part_1 - n * term_67 - n * part_1 >= 0]', 'part_1', 'term_81', '0'], valid: 'n mod q < 1 |- term_109 = [q * q + q * (n div q) * term_67 >= n * term_67]'}
      - {name: s342, rule: arithmetic, with: ['1', '1', '-term_88 + n * [test(index_1) = 1]', 'n * q - q * q * (n div q)'], valid: 'q^2 >= 0, term_110 >= q * q + term_84 + term_85 + 1, n mod q = 0, 0 = [test(index_1) = 1] |-'}
      - {name: s343, rule: resolution, uses: [s273, s274, s342], valid: 'term_110 >= q * q + term_84 + term_85 + 1, n mod q >= 0, 0 >= n mod q, 0 = [test(index_1) = 1] |-'}
      - {name: s344, rule: arithmetic, with: ['1', '1', '-q - term_88 + n * [test(index_1) = 1]', '-(n * q) + q * q * (n div q)', '-1 * q'], valid: 'q^2 >= 0, term_110 >= q * q + term_84 + term_85 + 1, n mod q = 0, [test(index_1) = 1] = 1, n = (n mod q) + q * (n div q) |-'}
      - {name: s345, rule: resolution, uses: [s273, s274, s344], valid: 'term_110 >= q * q + term_84 + term_85 + 1, n mod q >= 0, 0 >= n mod q, [test(index_1) = 1] = 1, n = (n mod q) + q * (n div q) |-'}
      - {name: s346, rule: resolution, uses: [s16, s144, s343, s133, s345], valid: 'n mod q < 1 and fact_12 |- q * q + term_84 + term_85 >= term_110'}
      - {name: s347, rule: congruence, uses: [s346, s20], with: ['[term_112 >= 0] = part_1', 'part_1', '1', '1'], valid: 'n mod q < 1 and fact_12 |- term_112 >= 0'}
      - {name: s348, rule: sum-bound, uses: [s347, s252], with: ['index_1', '-1 * q * q * index_1', 'term_111', 'term_67', '-(n * q) + n * (n mod q)', 'term_67'], valid: 'n mod q < 1 |- q^3 + q * q * (n div q) * term_67 + n * (n mod q) * term_67 >= n * q * term_67 + q * q * (n mod q) + q * (n div q) * (n mod q) * term_67'}
      - {name: s349, rule: product, uses: [s272, s348], with: ['q - (n mod q)', '-(q * q) - q * (n div q) * term_67 + n * term_67'], valid: 'n mod q < 1 |- q * q + q * (n div q) * term_67 >= n * term_67'}
      - {name: s350, rule: congruence, uses: [s341, s349], with: ['term_109 = part_1', 'part_1', '[q * q + q * (n div q) * term_67 >= n * term_67]', '1'], valid: 'n mod q < 1 |- term_108 >= n * term_67 + n * term_81'}
      - {name: s351, rule: arithmetic, with: ['1', '4/3', 'term_99', 'term_98', '-(4 * n / 3) + 4 * q * (n div q) / 3', '4/3'], valid: 'q^2 >= 0, term_113 >= term_114, 0 = [test(index_1) = 1], [test(index_2) = 1] = 1, n = (n mod q) + q * (n div q), (q / 2 + q * (n div q) - n)^2 >= 0 |-'}
      - {name: s352, rule: resolution, uses: [s273, s297, s351], valid: 'term_113 >= term_114, 0 = [test(index_1) = 1], [test(index_2) = 1] = 1, n = (n mod q) + q * (n div q) |-'}
      - {name: s353, rule: arithmetic, with: ['1', '1', '-(q * (n div q) * (n mod q)) + n * (n mod q) - q * (n mod q)', 'term_97'], valid: 'q^2 >= 0, term_113 >= term_114, 0 = [test(index_1) = 1], 0 = [test(index_2) = 1] |-'}
      - {name: s354, rule: resolution, uses: [s273, s353], valid: 'term_113 >= term_114, 0 = [test(index_1) = 1], 0 = [test(index_2) = 1] |-'}
      - {name: s355, rule: resolution, uses: [s352, s354], valid: 'n = (n mod q) + q * (n div q) |- q * q + term_86 + term_91 + term_92 + term_93 >= term_113, test(index_1) = 1'}
      - {name: s356, rule: arithmetic, with: ['1', '1', 'term_96', '-(n * q) + q * q * (n div q) - q * (n div q) * (n mod q) + n * (n mod q)', '-1 * q'], valid: 'q^2 >= 0, term_113 >= term_114, [test(index_1) = 1] = 1, [test(index_2) = 1] = 1, n = (n mod q) + q * (n div q) |-'}
      - {name: s357, rule: resolution, uses: [s273, s356], valid: 'term_113 >= term_114, [test(index_1) = 1] = 1, [test(index_2) = 1] = 1, n = (n mod q) + q * (n div q) |-'}
      - {name: s358, rule: arithmetic, with: ['1', '3', 'n - q - q * (n div q)', '1', 'term_97', 'term_96', '3', '1'], valid: 'term_90 >= 0, n mod q >= 1, n = (n mod q) + q * (n div q), term_113 >= term_114, 0 = [test(index_2) = 1], [test(index_1) = 1] = 1, q >= (n mod q) + 1, (q - 1) * (q - 1) >= 0 |-'}
      - {name: s359, rule: resolution, uses: [s286, s287, s288, s289, s358], valid: 'n mod q >= 1, n = (n mod q) + q * (n div q), q >= (n mod q) + 1, term_113 >= term_114, 0 = [test(index_2) = 1], [test(index_1) = 1] = 1, q >= 1 |-'}
      - {name: s360, rule: resolution, uses: [s133, s16, s144, s355, s357, s359], valid: 'fact_15 |- q * q + term_86 + term_91 + term_92 + term_93 >= term_113'}
      - {name: s361, rule: congruence, uses: [s360, s20], with: ['[term_115 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_15 |- term_115 >= 0'}
      - {name: s362, rule: sum-bound, uses: [s361, s252], with: ['index_2', '-(q * q * index_2) - q * index_2 * [test(index_1) = 1] * (n div q) * (n mod q) + n * index_2 * [test(index_1) = 1] * (n mod q) - q * index_2 * [test(index_1) = 1] * (n mod q)', 'term_111', 'term_67', '-(n * q) + n * (n mod q)', 'term_67'], valid: 'n mod q >= 1 and fact_11 |- q^3 + q * q * (n div q) * term_67 + n * (n mod q) * term_67 + q * q * [test(index_1) = 1] * (n div q) * (n mod q) + q * q * [test(index_1) = 1] * (n mod q) + n * [test(index_1) = 1] * (n mod q) * (n mod q) >= n * q * term_67 + q * q * (n mod q) + q * (n div q) * (n mod q) * term_67 + n * q * [test(index_1) = 1] * (n mod q) + q * [test(index_1) = 1] * (n div q) * (n mod q) * (n mod q) + q * [test(index_1) = 1] * (n mod q) * (n mod q)'}
      - {name: s363, rule: product, uses: [s285, s362], with: ['q - (n mod q)', '-(q * q) - q * (n div q) * term_67 + n * term_67 - term_86 + term_85 - term_91'], valid: 'n mod q >= 1 and fact_11 |- q * q + q * (n div q) * term_67 + term_86 + term_91 >= n * term_67 + term_85'}
      - {name: s364, rule: sum-bound, uses: [s363, s259], with: ['index_1', '-(q * q * index_1) - q * index_1 * (n div q) * term_67 + n * index_1 * term_67', 'q * (n mod q)', 'term_81', 'q * (n div q) * (n mod q)', 'term_81', '-1 * n * (n mod q)', 'term_81'], valid: 'n mod q >= 1 |- q * q * (n mod q) + q * (n div q) * (n mod q) * term_67 + q * (n mod q) * term_81 + q * (n div q) * (n mod q) * term_81 >= n * (n mod q) * term_67 + n * (n mod q) * term_81'}
      - {name: s365, rule: product, uses: [s284, s364], with: ['n mod q', '-(q * q) - q * term_81 - q * (n div q) * term_67 - q * (n div q) * term_81 + n * term_67 + n * term_81'], valid: 'n mod q >= 1 |- term_108 >= n * term_67 + n * term_81'}
      - {name: s366, rule: resolution, uses: [s350, s365], valid: '|- term_108 >= n * term_67 + n * term_81'}
      - {name: s367, rule: congruence, uses: [s340, s366], with: ['term_107 = part_1', 'part_1', 'term_109', '1'], valid: '|- q * q + term_76 + term_77 >= q * term_67 + term_6'}
      - {name: s368, rule: congruence, uses: [s339, s367], with: ['[q * term_116 >= 0] = part_1', 'part_1', 'term_107', '1'], valid: '|- q * term_116 >= 0'}
      - {name: s369, rule: product, uses: [s245, s368], with: ['q', 'term_117'], valid: '|- term_106 >= term_67 + term_6 / q'}
      - {name: s370, rule: congruence, uses: [s337, s369], with: ['[n * term_118 >= 0] = part_1', 'part_1', '[term_106 >= term_67 + term_6 / q]', '1'], valid: '|- n * term_118 >= 0'}
      - {name: s371, rule: product, uses: [s236, s370], with: ['n', 'term_119'], valid: '|- q / n + term_69 + term_61 / n >= term_67 / n + term_7'}
      - {name: s372, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'term_7 = term_8, term_69 + term_61 / n = term_67 / n + term_73, q / n + term_69 + term_61 / n >= term_67 / n + term_7 |- q / n + term_73 >= term_8'}
      - {name: s373, rule: resolution, uses: [s234, s235, s371, s372], valid: '|- q / n + term_73 >= term_8'}
      - {name: s374, rule: expectation-bound, uses: [s373], with: ['true', '1', 'term_1', '-1', 'term_2', 'q * (1 / n)', 'P(true)'], valid: '|- term_1 + q * P(true) / n >= term_2'}
      - {name: s375, rule: arithmetic, with: ['1', 'term_119', '1', '-1', '1'], valid: 'term_1 + q * P(true) / n >= term_2, P(true) = 1, term_2 = term_9, term_1 + P(true) * term_67 / n = term_74 |- q / n + term_69 + term_61 / n >= term_67 / n + term_7'}
      - {name: s376, rule: product, with: ['term_118', 'n'], valid: 'q / n + term_69 + term_61 / n >= term_67 / n + term_7, n >= 0 |- term_118 * n >= 0'}
      - {name: s377, rule: arithmetic, with: ['1', '-q - sum[k = 0 .. q - 1]([test(k) = 1]) - term_61 + term_67', '1'], valid: 'term_118 * n >= 0, n / n = 1 |- term_106 >= term_67 + term_6 / q'}
      - {name: s378, rule: product, with: ['term_116', 'q'], valid: 'term_106 >= term_67 + term_6 / q, q >= 0 |- term_116 * q >= 0'}
      - {name: s379, rule: arithmetic, with: ['1', '-1', 'term_69 + term_61 / n - term_67 / n - term_7', '1', '1'], valid: 'term_2 > term_1 + q / n, term_2 = term_9, P(true) = 1, term_1 + P(true) * term_67 / n = term_74 |- term_67 / n + term_7 > q / n + term_69 + term_61 / n'}
      - {name: s380, rule: product, with: ['term_119', 'n'], valid: 'term_67 / n + term_7 > q / n + term_69 + term_61 / n, n > 0 |- (term_67 / n + term_7 - q / n - term_69 - term_61 / n) * n > 0'}
      - {name: s381, rule: arithmetic, with: ['1', 'q + sum[k = 0 .. q - 1]([test(k) = 1]) + term_61 - term_67', '1'], valid: '(term_67 / n + term_7 - q / n - term_69 - term_61 / n) * n > 0, n / n = 1 |- term_67 + term_6 / q > term_106'}
      - {name: s382, rule: product, with: ['term_117', 'q'], valid: 'term_67 + term_6 / q > term_106, q > 0 |- term_120 > 0'}
      - {name: s383, rule: arithmetic, with: ['1', '1'], valid: 'term_116 * q >= 0, term_120 > 0 |-'}
      - {name: s384, rule: resolution, uses: [s375, s317, s376, s377, s320, s378, s379, s380, s381, s382, s383], valid: 'term_1 + q * P(true) / n >= term_2, P(true) = 1, term_2 = term_9, term_1 + P(true) * term_67 / n = term_74, n > 0, n / n = 1, q > 0, term_2 > term_1 + q / n |-'}
      - {name: s385, rule: resolution, uses: [s18, s233, s374, s16, s237, s315, s384, s328, s329], valid: 'P(true) = 1 |- -(term_1 - term_2) <= q / n'}
      - {name: s386, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_1 + term_105 = term_2, term_1 + q / n >= term_2 |- q / n >= term_105'}
      - {name: s387, rule: resolution, uses: [s330, s331, s332, s333, s385, s386], valid: 'true and P(true) = 1 |- abs(term_1 - term_2) <= q / n'}
      - {name: s388, rule: resolution, uses: [s387], valid: 'P(true) = 1 |- abs(term_1 - term_2) <= q / n'}
      - {name: s389, rule: CONS, uses: [s3, s388], PHL: '{ P(true) = 1 } X <-$ uniform(0, n - 1); Y <-$ uniform(0, q - 1) { term_4 <= q / n }'}
  - name: flooding
    witness:
      parameters: {'n': '1'}
      states:
        - {weight: '1', values: {S: '0'}}
    definitions: |
      logical index_1, part_1, part_4;
      real part_2, part_3;
      program code_1 { Y <-$ uniform(0, 2^40 * n - 1); Z <- S + Y }
      def term_1 = sum[k = 0 .. 2^40 * n - 1](1 - [2^40 * n > S + k]);
      def term_2 = sum[k = 0 .. 2^40 * n - 1]([2^40 * n > S + k]);
      def term_3 = sum[k = 0 .. 2^40 * n - 1](1 + -1 * [2^40 * n - S + -1 * k >= 1]);
      def fact_1 = (n >= 1 and S >= 0 and n >= S) and 0 <= index_1 <= 2^40 * n - S - 1;
      def fact_2 = ((n >= 1 and S >= 0 and n >= S) and 0 <= index_1 <= 2^40 * n - 1) and 2^40 * n <= S + index_1;
      def term_4 = sum[k = 0 .. 2^40 * n - 1]([not (k >= 2^40 * n - S)] * [2^40 * n - S + -1 * k >= 1]);
      def term_5 = sum[k = 0 .. 2^40 * n - S - 1]([2^40 * n > S + k]);
      def term_6 = sum[k = 0 .. 2^40 * n - S - 1]([2^40 * n - S + -1 * k >= 1]);
      def fact_3 = (n >= 1 and S >= 0 and n >= S) and 2^40 * n - S <= index_1 <= 2^40 * n - 1;
      def term_7 = sum[k = 0 .. 2^40 * n - 1]([k >= 2^40 * n - S] * [2^40 * n - S + -1 * k >= 1]);
      def term_8 = sum[k = 2^40 * n - S .. 2^40 * n - 1]([2^40 * n > S + k]);
      def term_9 = sum[k = 2^40 * n - S .. 2^40 * n - 1]([2^40 * n - S + -1 * k >= 1]);
      def term_10 = ite(2^40 * n > S, 2^40 * n - S, 0);
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_1](P(Z >= 2^40 * n)) <= 1/2^40 } Y <-$ uniform(0, 2^40 * n - 1) { pt[Z <- S + Y](P(Z >= 2^40 * n)) <= 1/2^40 }'}
      - {name: s2, rule: AS, PHL: '{ pt[Z <- S + Y](P(Z >= 2^40 * n)) <= 1/2^40 } Z <- S + Y { P(Z >= 2^40 * n) <= 1/2^40 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[code_1](P(Z >= 2^40 * n)) <= 1/2^40 } code_1 { P(Z >= 2^40 * n) <= 1/2^40 }'}
      - {name: s4, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s5, rule: expectation-bound, with: ['true', '1', 'P(S < 0 or n < S)'], valid: '|- P(S < 0 or n < S) >= 0'}
      - {name: s6, rule: trichotomy, with: ['P(S < 0 or n < S)', '0'], valid: '|- P(S < 0 or n < S) < 0, P(S < 0 or n < S) = 0, P(S < 0 or n < S) > 0'}
      - {name: s7, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(S < 0 or n < S)', '-1', 'P(S >= 0 and n >= S)'], valid: '|- P(true) = P(S >= 0 and n >= S) + P(S < 0 or n < S)'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(S >= 0 and n >= S) = 1, P(true) = P(S >= 0 and n >= S) + P(S < 0 or n < S) |- P(S < 0 or n < S) <= 0'}
      - {name: s9, rule: resolution, uses: [s4, s5, s6, s7, s8], valid: 'P(0 <= S <= n) = 1 |- P(S < 0 or n < S) = 0'}
      - {name: s10, rule: where, valid: '|- n >= 1'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= 2^40 * n, 0 >= 2^40 * n'}
      - {name: s12, rule: sum, uses: [s11], with: ['index_1', '0', '1', 'term_3', '-1', 'sum[k = 0 .. 2^40 * n - 1](1)', '1', 'sum[k = 0 .. 2^40 * n - 1]([2^40 * n - S + -1 * k >= 1])'], valid: 'n >= 1 and S >= 0 and n >= S |- term_1 = ite(n >= 1, 2^40 * n, 0) - term_2'}
      - {name: s13, rule: resolution, valid: '((n >= 1 and S >= 0 and n >= S) and 0 <= index_1 <= 2^40 * n - 1) and 2^40 * n > S + index_1 |- 0 <= index_1 <= 2^40 * n - S - 1'}
      - {name: s14, rule: arithmetic, with: ['1', '1', '1'], valid: '2^40 * n >= S + index_1 + 1, S >= 0 |- 2^40 * n >= index_1 + 1'}
      - {name: s15, rule: resolution, uses: [s14], valid: 'fact_1 |- 2^40 * n > S + index_1 and index_1 >= 0 and 2^40 * n > index_1'}
      - {name: s16, rule: congruence, with: ['part_1 * [2^40 * n > S + index_1]', 'part_1', '[not (index_1 >= 2^40 * n - S)]', '0'], valid: 'fact_2 |- [not (index_1 >= 2^40 * n - S)] * [2^40 * n > S + index_1] = 0'}
      - {name: s17, rule: reindex, uses: [s13, s15, s16], with: ['index_1', 'term_4', 'term_6', 'index_1', 'index_1'], valid: 'n >= 1 and S >= 0 and n >= S |- term_4 = term_5'}
      - {name: s18, rule: resolution, valid: 'fact_2 |- 2^40 * n - S <= index_1 <= 2^40 * n - 1'}
      - {name: s19, rule: arithmetic, with: ['1', '2^40 - 1', '1'], valid: 'n >= S, n >= 1 |- 2^40 * n >= S'}
      - {name: s20, rule: resolution, uses: [s10, s19], valid: 'n >= 1 and S >= 0 and n >= S |- 2^40 * n >= S'}
      - {name: s21, rule: resolution, valid: '|- true'}
      - {name: s22, rule: congruence, uses: [s20, s21], with: ['[0 <= 2^40 * n - S] = part_1', 'part_1', '1', '1'], valid: 'n >= 1 and S >= 0 and n >= S |- 0 <= 2^40 * n - S'}
      - {name: s23, rule: arithmetic, with: ['1', '1', '1'], valid: '2^40 * n >= S, 2^40 * n <= S + index_1 |- index_1 >= 0'}
      - {name: s24, rule: resolution, uses: [s10, s22, s23], valid: 'fact_3 |- index_1 >= 0 and 2^40 * n > index_1 and 2^40 * n <= S + index_1'}
      - {name: s25, rule: congruence, with: ['part_1 * [2^40 * n > S + index_1]', 'part_1', '[index_1 >= 2^40 * n - S]', '1'], valid: 'fact_2 |- [index_1 >= 2^40 * n - S] * [2^40 * n > S + index_1] = [2^40 * n > S + index_1]'}
      - {name: s26, rule: reindex, uses: [s18, s24, s25], with: ['index_1', 'term_7', 'term_9', 'index_1', 'index_1'], valid: 'n >= 1 and S >= 0 and n >= S |- term_7 = term_8'}
      - {name: s27, rule: congruence, uses: [s17, s26], with: ['term_2 = part_2 + part_3', 'part_2', 'term_4', 'term_6', 'part_3', 'term_7', 'term_9'], valid: 'n >= 1 and S >= 0 and n >= S |- term_2 = term_5 + term_8'}
      - {name: s28, rule: resolution, valid: 'fact_1 |- 2^40 * n > S + index_1'}
      - {name: s29, rule: congruence, uses: [s28], with: ['[part_1 = 1]', 'part_1', '[2^40 * n > S + index_1]', '1'], valid: 'fact_1 |- [2^40 * n > S + index_1] = 1'}
      - {name: s30, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= 2^40 * n - S, 0 >= 2^40 * n - S'}
      - {name: s31, rule: sum, uses: [s29, s30], with: ['index_1', '0', '1', 'term_6', '-1', 'sum[k = 0 .. 2^40 * n - S - 1](1)'], valid: 'n >= 1 and S >= 0 and n >= S |- term_5 = term_10'}
      - {name: s32, rule: arithmetic, with: ['1', '2^40 - 1', '1'], valid: 'n >= S, n >= 1 |- 2^40 * n >= S + 1'}
      - {name: s33, rule: resolution, uses: [s10, s32], valid: 'n >= 1 and S >= 0 and n >= S |- 2^40 * n > S'}
      - {name: s34, rule: congruence, uses: [s33], with: ['ite(part_1 = 1, 2^40 * n - S, 0)', 'part_1', '[2^40 * n > S]', '1'], valid: 'n >= 1 and S >= 0 and n >= S |- term_10 = 2^40 * n - S'}
      - {name: s35, rule: congruence, uses: [s31, s34], with: ['term_5 = part_2', 'part_2', 'term_10', '2^40 * n - S'], valid: 'n >= 1 and S >= 0 and n >= S |- term_5 = 2^40 * n - S'}
      - {name: s36, rule: resolution, valid: 'fact_3 |- 2^40 * n <= S + index_1'}
      - {name: s37, rule: congruence, uses: [s36], with: ['[part_1 = 1]', 'part_1', '[2^40 * n > S + index_1]', '0'], valid: 'fact_3 |- [2^40 * n > S + index_1] = 0'}
      - {name: s38, rule: arithmetic, with: ['1', '1'], valid: '|- 2^40 * n - S <= 2^40 * n, 2^40 * n - S >= 2^40 * n'}
      - {name: s39, rule: sum, uses: [s37, s38], with: ['index_1', '0', '1', 'term_9', '-1', 'sum[k = 2^40 * n - S .. 2^40 * n - 1](0)'], valid: 'n >= 1 and S >= 0 and n >= S |- term_8 = 0'}
      - {name: s40, rule: congruence, uses: [s35, s39], with: ['part_1 + part_4', 'part_1', 'term_6', '2^40 * n - S', 'part_4', 'term_9', '0'], valid: 'n >= 1 and S >= 0 and n >= S |- term_5 + term_8 = 2^40 * n - S'}
      - {name: s41, rule: congruence, uses: [s27, s40], with: ['term_2 = part_2', 'part_2', 'term_5 + term_8', '2^40 * n - S'], valid: 'n >= 1 and S >= 0 and n >= S |- term_2 = 2^40 * n - S'}
      - {name: s42, rule: resolution, valid: 'n >= 1 and S >= 0 and n >= S |- n >= 1'}
      - {name: s43, rule: congruence, uses: [s41, s42], with: ['-part_1 + ite(part_4 = 1, 2^40 * n, 0)', 'part_1', 'sum[k = 0 .. 2^40 * n - 1]([2^40 * n - S + -1 * k >= 1])', '2^40 * n - S', 'part_4', '[n >= 1]', '1'], valid: 'n >= 1 and S >= 0 and n >= S |- ite(n >= 1, 2^40 * n, 0) - term_2 = S'}
      - {name: s44, rule: congruence, uses: [s12, s43], with: ['term_1 = part_2', 'part_2', '-term_2 + ite(n >= 1, 2^40 * n, 0)', 'S'], valid: 'n >= 1 and S >= 0 and n >= S |- term_1 = S'}
      - {name: s45, rule: congruence, uses: [s44], with: ['1/2^40 * (1 / n) * part_1', 'part_1', 'term_3', 'S'], valid: 'n >= 1 and S >= 0 and n >= S |- term_1 / n / 2^40 = S / n / 2^40'}
      - {name: s46, rule: pt-sample, uses: [s45], pt: 'n >= 1 and S >= 0 and n >= S |- pt[Y <-$ uniform(0, 2^40 * n - 1)](1 - [2^40 * n > Y + S]) = S / n / 2^40'}
      - {name: s47, rule: pt-assign, pt: '|- pt[Z <- S + Y](1 - [2^40 * n > Z]) = 1 - [2^40 * n > Y + S]'}
      - {name: s48, rule: pt-seq, uses: [s46, s47], pt: 'n >= 1 and S >= 0 and n >= S |- pt[code_1](1 - [2^40 * n > Z]) = S / n / 2^40'}
      - {name: s49, rule: preterm, uses: [s48], with: ['pt[code_1]([2^40 * n <= Z])'], valid: 'n >= 1 and S >= 0 and n >= S |- pt[code_1]([2^40 * n <= Z]) = S / n / 2^40'}
      - {name: s50, rule: resolution, uses: [s10, s49], valid: 'S >= 0 and n >= S |- pt[code_1]([2^40 * n <= Z]) = S / n / 2^40'}
      - {name: s51, rule: arithmetic, with: ['-1', '1'], valid: 'n = 0 |- n <= 0'}
      - {name: s52, rule: inverse, with: ['n'], valid: 'n != 0 |- n / n = 1'}
      - {name: s53, rule: arithmetic, with: ['1', '1/2^40', '1'], valid: 'pt[code_1]([2^40 * n <= Z]) > 1/2^40, S / n = 2^40 * pt[code_1]([2^40 * n <= Z]) |- S / n / 2^40 > 1/2^40'}
      - {name: s54, rule: product, with: ['-1/2^40 + S / n / 2^40', 'n'], valid: 'S / n / 2^40 > 1/2^40, n > 0 |- (S / n / 2^40 - 1/2^40) * n > 0'}
      - {name: s55, rule: arithmetic, with: ['1', '2^40', '-1 * S'], valid: 'n >= S, (S / n / 2^40 - 1/2^40) * n > 0, n / n = 1 |-'}
      - {name: s56, rule: resolution, uses: [s53, s54, s55], valid: 'n >= S, pt[code_1]([2^40 * n <= Z]) > 1/2^40, S / n = 2^40 * pt[code_1]([2^40 * n <= Z]), n > 0, n / n = 1 |-'}
      - {name: s57, rule: resolution, uses: [s50, s10, s51, s52, s56], valid: 'S >= 0 and n >= S |- 1/2^40 - pt[code_1]([2^40 * n <= Z]) >= 0'}
      - {name: s58, rule: expectation-bound, uses: [s57], with: ['S >= 0 and n >= S', '1/2^40', 'P(true)', '-1', 'pt[code_1](P(2^40 * n <= Z))'], valid: 'P(S < 0 or n < S) = 0 |- P(true) / 2^40 - pt[code_1](P(2^40 * n <= Z)) >= 0'}
      - {name: s59, rule: arithmetic, with: ['1', '1', '2^40'], valid: 'P(true) <= 1, P(true) >= 2^40 * pt[code_1](P(2^40 * n <= Z)) |- pt[code_1](P(2^40 * n <= Z)) <= 1/2^40'}
      - {name: s60, rule: resolution, uses: [s4, s9, s58, s59], valid: 'P(0 <= S <= n) = 1 |- pt[code_1](P(Z >= 2^40 * n)) <= 1/2^40'}
      - {name: s61, rule: CONS, uses: [s3, s60], PHL: '{ P(0 <= S <= n) = 1 } code_1 { P(Z >= 2^40 * n) <= 1/2^40 }'}
  - name: response_is_uniform
    witness:
      parameters: {c: '0'}
      states:
        - {weight: '1', values: {S: '0'}}
    definitions: |
      logical index_1, part_2, part_3, part_5, level_1;
      real part_1, part_4;
      program code_1 { while abs(Z) >= 130994 do { Y <-$ uniform(-131071, 131072); Z <- Y + S } }
      def term_1 = ite(abs(Z) >= 130994, 1/261987, [c = Z]);
      def fact_1 = ite(S >= 0, S, -S) < 79 and abs(Z) >= 130994;
      def term_2 = ite(ite(Z >= 0, Z, -Z) >= 130994, 1/261987, [c = Z]);
      def fact_2 = -131071 <= index_1 <= 131072;
      def fact_3 = (fact_1 and fact_2) and c != S + index_1;
      def term_3 = ite(S + index_1 >= 0, S + index_1, -S - index_1);
      def term_4 = ite(term_3 >= 130994, 1/261987, [c = S + index_1]);
      def term_5 = [c = S + index_1] * (1 - [term_3 >= 130994]);
      def term_6 = [term_3 >= 130994] / 261987 + term_5;
      def term_7 = part_2 * (1 - [term_3 >= 130994]);
      def fact_4 = (fact_1 and fact_2) and c = S + index_1;
      def term_8 = sum[k = -131071 .. 131072](ite(ite(S + k >= 0, S + k, -S - k) >= 130994, 1/261987, [c = S + k]));
      def term_9(k) = [ite(S + k >= 0, S + k, -S - k) >= 130994];
      def term_10 = sum[k = -131071 .. 131072](term_9(k) / 261987);
      def term_11 = sum[k = -131071 .. 131072]([c = S + k] - [c = S + k] * term_9(k)) + term_10;
      def term_12 = sum[k = -131071 .. 131072](ite(ite(S + k >= 0, S + k, -S + -1 * k) >= 130994, 1/261987, [c - S + -1 * k = 0]));
      def term_13(k) = [ite(S + k >= 0, S + k, -S + -1 * k) >= 130994];
      def term_14 = sum[k = -131071 .. 131072](1/261987 * term_13(k));
      def term_15 = sum[k = -131071 .. 131072]([c - S + -1 * k = 0] * (1 + -1 * term_13(k)));
      def fact_5 = -131071 <= c - S <= 131072;
      def term_16 = 1 + -1 * [ite(S + (c - S) >= 0, S + (c - S), -S + -1 * (c - S)) >= 130994];
      def term_17 = [fact_5 and c - S + -1 * (c - S) = 0 and true] * term_16;
      def term_18 = [c = S + index_1 and index_1 >= -131071 and index_1 < 131073] - [term_3 >= 130994] * [c = S + index_1 and index_1 >= -131071 and index_1 < 131073];
      def term_19 = [c = S + index_1] - [c = S + index_1] * [term_3 >= 130994];
      def term_20 = [fact_5 and c - S + -1 * (c - S) = 0 and 0 = index_1];
      def term_21(k) = [c + 131071 >= S and c < S + 131073 and k = 0];
      def term_22 = sum[k = 0 .. 0](term_21(k) - term_21(k) * [ite(c >= 0, c, -c) >= 130994]);
      def term_23 = sum[k = 0 .. 0](term_21(k) + -1 * term_21(k) * [ite(c >= 0, c, -c) >= 130994]);
      def term_24 = [c + 131071 >= S and c < S + 131073 and index_1 = 0] - [c + 131071 >= S and c < S + 131073 and index_1 = 0] * [ite(c >= 0, c, -c) >= 130994];
      def term_25 = [c + 131071 >= S and c < S + 131073];
      def term_26 = term_25 - term_25 * [ite(c >= 0, c, -c) >= 130994];
      def term_27 = [index_1 + 1 > 0] * term_26 - [index_1 > 0] * term_26;
      def term_28 = sum[k = -131071 .. 131072](term_9(k) - term_9(k) * [S + k >= 0]) + sum[k = -131071 .. 131072](term_9(k) * [S + k >= 0]);
      def term_29 = sum[k = -131071 .. 131072]([not (k >= -S)] * term_13(k));
      def term_30 = sum[k = -131071 .. 131072]([k >= -S] * term_13(k));
      def fact_6 = (fact_1 and fact_2) and S + index_1 < 0;
      def fact_7 = -131071 <= index_1 <= -S - 1;
      def fact_8 = (fact_1 and fact_2) and S + index_1 >= 0;
      def term_31 = [not (index_1 >= -S)] * [term_3 >= 130994];
      def fact_9 = fact_1 and -S <= index_1 <= 131072;
      def term_32 = [index_1 >= -S] * [term_3 >= 130994];
      def term_33 = sum[k = -131071 .. -S - 1](term_9(k)) + sum[k = -S .. 131072](term_9(k));
      def term_34 = [ite(part_2 = 1, S + index_1, -S - index_1) >= 130994];
      def term_35 = sum[k = -131071 .. -S - 1](1 - [S + k >= -130993]);
      def term_36 = sum[k = -131071 .. -S - 1](1 + -1 * [S + k >= -130993]);
      def term_37 = sum[k = -131071 .. -S - 1]([S + k >= -130993]);
      def term_38 = ite(S >= 131071, 0, 131071 - S) - term_37;
      def fact_10 = (fact_1 and fact_7) and S + index_1 < -130993;
      def fact_11 = -131071 <= index_1 <= -S - 130994;
      def term_39 = part_2 * [S + index_1 >= -130993];
      def term_40 = sum[k = -131071 .. -S - 1]([not (k >= -S - 130993)] * [S + k >= -130993]);
      def term_41 = sum[k = -131071 .. -S - 130994]([S + k >= -130993]);
      def fact_12 = -S - 130993 <= index_1 <= -S - 1;
      def term_42 = sum[k = -131071 .. -S - 1]([k >= -S - 130993] * [S + k >= -130993]);
      def term_43 = sum[k = -S - 130993 .. -S - 1]([S + k >= -130993]);
      def term_44 = sum[k = -S .. 131072]([S + k >= 130994]);
      def fact_13 = -S <= index_1 <= 130993 - S;
      def term_45 = part_2 * [S + index_1 >= 130994];
      def term_46 = sum[k = -S .. 131072]([not (k >= 130994 - S)] * [S + k >= 130994]);
      def term_47 = sum[k = -S .. 130993 - S]([S + k >= 130994]);
      def fact_14 = 130994 - S <= index_1 <= 131072;
      def term_48 = sum[k = -S .. 131072]([k >= 130994 - S] * [S + k >= 130994]);
      def term_49 = sum[k = 130994 - S .. 131072]([S + k >= 130994]);
      def term_50 = ite(ite(Y + S >= 0, Y + S, -Y - S) >= 130994, 1/261987, [c = Y + S]);
      def term_51 = sum[k = -131071 .. 131072](1 - [ite(S + k >= 0, S + k, -S - k) >= 130994 and level_1 < 1]);
      def term_52 = sum[k = -131071 .. 131072](1 + -1 * [ite(S + k >= 0, S + k, -S + -1 * k) >= 130994 and level_1 < 1]);
      def term_53 = sum[k = -131071 .. 131072](1 + -1 * term_13(k));
      def term_54 = 262144 - sum[k = -131071 .. 131072](term_9(k));
      def fact_15 = ((fact_1 and 0 = level_1) and fact_2) and S + index_1 < 0;
      def fact_16 = ((fact_1 and 0 = level_1) and fact_2) and S + index_1 >= 0;
      def fact_17 = (fact_1 and 0 = level_1) and -S <= index_1 <= 131072;
      def fact_18 = ((fact_1 and 0 = level_1) and fact_7) and S + index_1 < -130993;
      def term_55 = 1 - [ite(Y + S >= 0, Y + S, -Y - S) >= 130994 and level_1 < 1];
      def fact_19 = ite(c >= 0, c, -c) < 130994 and ite(S >= 0, S, -S) < 79;
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[respond](P(Z = c)) = 1/261987 } Z <- 131072 { pt[code_1](P(Z = c)) = 1/261987 }'}
      - {name: s2, rule: WHILE, PHL: '{ pt[code_1](P(Z = c)) = 1/261987 } code_1 { P(Z = c) = 1/261987 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[respond](P(Z = c)) = 1/261987 } respond { P(Z = c) = 1/261987 }'}
      - {name: s4, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s5, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(ite(S >= 0, S, -S) < 79)'], valid: '|- P(true) >= P(ite(S >= 0, S, -S) < 79)'}
      - {name: s6, rule: expectation-bound, with: ['true', '1', 'P(ite(S >= 0, S, -S) >= 79)'], valid: '|- P(ite(S >= 0, S, -S) >= 79) >= 0'}
      - {name: s7, rule: trichotomy, with: ['P(ite(S >= 0, S, -S) >= 79)', '0'], valid: '|- P(ite(S >= 0, S, -S) >= 79) < 0, P(ite(S >= 0, S, -S) >= 79) = 0, P(ite(S >= 0, S, -S) >= 79) > 0'}
      - {name: s8, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(ite(S >= 0, S, -S) >= 79)', '-1', 'P(ite(S >= 0, S, -S) < 79)'], valid: '|- P(true) = P(ite(S >= 0, S, -S) < 79) + P(ite(S >= 0, S, -S) >= 79)'}
      - {name: s9, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(ite(S >= 0, S, -S) < 79) = 1, P(true) = P(ite(S >= 0, S, -S) < 79) + P(ite(S >= 0, S, -S) >= 79) |- P(ite(S >= 0, S, -S) >= 79) <= 0'}
      - {name: s10, rule: resolution, uses: [s4, s6, s7, s8, s9], valid: 'P(abs(S) <= 78) = 1 |- P(ite(S >= 0, S, -S) >= 79) = 0'}
      - {name: s11, rule: where, valid: '|- abs(c) < 130994'}
      - {name: s12, rule: pt-assign, pt: '|- pt[Z <- 131072](term_1) = 1/261987'}
      - {name: s13, rule: PAS, PHL_d: '{ forall k. -131071 <= k <= 131072 -> ite(S >= 0, S, -S) < 79 } Y <-$ uniform(-131071, 131072) { ite(S >= 0, S, -S) < 79 }'}
      - {name: s14, rule: quantifier, with: ['forall k. not (k >= -131071 and not (k >= 131073) and ite(S >= 0, S, -S) >= 79)'], valid: 'not (witness[k](not (not (k >= -131071 and not (k >= 131073) and ite(S >= 0, S, -S) >= 79))) >= -131071 and not (witness[k](not (not (k >= -131071 and not (k >= 131073) and ite(S >= 0, S, -S) >= 79))) >= 131073) and ite(S >= 0, S, -S) >= 79) |- forall k. k < -131071 or k >= 131073 or ite(S >= 0, S, -S) < 79'}
      - {name: s15, rule: resolution, uses: [s14], valid: 'ite(S >= 0, S, -S) < 79 |- forall k. -131071 <= k <= 131072 -> ite(S >= 0, S, -S) < 79'}
      - {name: s16, rule: CONS, uses: [s13, s15], PHL_d: '{ ite(S >= 0, S, -S) < 79 } Y <-$ uniform(-131071, 131072) { ite(S >= 0, S, -S) < 79 }'}
      - {name: s17, rule: AS, PHL_d: '{ ite(S >= 0, S, -S) < 79 } Z <- Y + S { ite(S >= 0, S, -S) < 79 }'}
      - {name: s18, rule: SEQ, uses: [s16, s17], PHL_d: '{ ite(S >= 0, S, -S) < 79 } Y <-$ uniform(-131071, 131072); Z <- Y + S { ite(S >= 0, S, -S) < 79 }'}
      - {name: s19, rule: CONS, uses: [s18], PHL_d: '{ fact_1 } Y <-$ uniform(-131071, 131072); Z <- Y + S { ite(S >= 0, S, -S) < 79 }'}
      - {name: s20, rule: definition, with: ['term_2'], valid: 'ite(Z >= 0, Z, -Z) < 130994 |- term_2 = [c = Z]'}
      - {name: s21, rule: arithmetic, with: ['-1', '1'], valid: '[c = Z] = term_2 |- [c = Z] <= term_2'}
      - {name: s22, rule: resolution, uses: [s20, s21], valid: 'ite(S >= 0, S, -S) < 79 and not (abs(Z) >= 130994) |- [c = Z] <= term_1'}
      - {name: s23, rule: congruence, with: ['ite(term_3 >= 130994, 1/261987, [part_2 = 1])', 'part_2', '[c = S + index_1]', '0'], valid: 'fact_3 |- term_4 = [term_3 >= 130994] / 261987'}
      - {name: s24, rule: congruence, uses: [s23], with: ['term_4 = [term_3 >= 130994] / 261987 + term_7', 'part_2', '[c = S + index_1]', '0'], valid: 'fact_3 |- term_4 = term_6'}
      - {name: s25, rule: congruence, with: ['ite(term_3 >= 130994, 1/261987, [part_2 = 1])', 'part_2', '[c = S + index_1]', '1'], valid: 'fact_4 |- term_4 = 1 - 261986 * [term_3 >= 130994] / 261987'}
      - {name: s26, rule: congruence, uses: [s25], with: ['term_4 = [term_3 >= 130994] / 261987 + term_7', 'part_2', '[c = S + index_1]', '1'], valid: 'fact_4 |- term_4 = term_6'}
      - {name: s27, rule: resolution, uses: [s24, s26], valid: 'fact_1 and fact_2 |- term_4 = term_6'}
      - {name: s28, rule: sum, uses: [s27], with: ['index_1', '0', '1', 'term_12', '-1', 'term_14', '-1', 'term_15'], valid: 'fact_1 |- term_8 = term_11'}
      - {name: s29, rule: congruence, with: ['term_7', 'part_2', '[c = S + index_1]', '0'], valid: 'fact_3 |- term_5 = 0'}
      - {name: s30, rule: resolution, valid: '|- true'}
      - {name: s31, rule: resolution, valid: 'fact_4 |- c = S + index_1'}
      - {name: s32, rule: congruence, uses: [s31], with: ['[-131071 <= part_2 <= 131072 and c = S + part_2 and true] * (1 - [ite(S + part_2 >= 0, S + part_2, -S - part_2) >= 130994])', 'part_2', 'c - S', 'index_1'], valid: 'fact_4 |- term_17 = term_18'}
      - {name: s33, rule: congruence, with: ['term_7', 'part_2', '[fact_2 and c = S + index_1 and true]', '1'], valid: 'fact_4 |- [fact_2 and c = S + index_1 and true] * (1 - [term_3 >= 130994]) = 1 - [term_3 >= 130994]'}
      - {name: s34, rule: congruence, uses: [s32, s33], with: ['term_17 = part_1', 'part_1', 'term_18', '1 - [term_3 >= 130994]'], valid: 'fact_4 |- term_17 = 1 - [term_3 >= 130994]'}
      - {name: s35, rule: congruence, with: ['term_7', 'part_2', '[c = S + index_1]', '1'], valid: 'fact_4 |- term_5 = 1 - [term_3 >= 130994]'}
      - {name: s36, rule: congruence, uses: [s34, s35], with: ['term_17 = part_1', 'part_1', '1 - [term_3 >= 130994]', 'term_19'], valid: 'fact_4 |- term_17 = term_19'}
      - {name: s37, rule: congruence, with: ['part_2 * term_16', 'part_2', 'term_20', '0'], valid: '(fact_1 and 0 <= index_1 <= 0) and (c + 131071 < S or c >= S + 131073 or index_1 != 0) |- term_20 * term_16 = 0'}
      - {name: s38, rule: congruence, with: ['part_2 * term_16', 'part_2', 'term_20', '1'], valid: '(fact_1 and 0 <= index_1 <= 0) and (c + 131071 >= S and c < S + 131073 and index_1 = 0) |- term_20 * term_16 = 1 - [ite(c >= 0, c, -c) >= 130994]'}
      - {name: s39, rule: reindex, uses: [s29, s30, s31, s36, s37, s38], with: ['index_1', 'term_15', 'sum[k = 0 .. 0]([fact_5 and c - S + -1 * (c - S) = 0 and 0 = k] * term_16)', '0', 'c - S'], valid: 'fact_1 |- term_15 = term_22'}
      - {name: s40, rule: congruence, uses: [s39], with: ['term_10 + part_1', 'part_1', 'term_15', 'term_23'], valid: 'fact_1 |- term_10 + term_15 = term_22 + term_10'}
      - {name: s41, rule: congruence, uses: [s28, s40], with: ['term_8 = part_1', 'part_1', 'term_11', 'term_22 + term_10'], valid: 'fact_1 |- term_8 = term_22 + term_10'}
      - {name: s42, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s43, rule: resolution, uses: [s42], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s44, rule: congruence, with: ['term_24 = term_27', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_24 = term_27'}
      - {name: s45, rule: resolution, uses: [s43, s44], valid: '0 <= index_1 <= 0 |- term_24 = term_27'}
      - {name: s46, rule: sum, uses: [s45, s30], with: ['index_1', '[index_1 > 0] * term_26', '1', 'term_23'], valid: 'fact_1 |- term_22 = term_26'}
      - {name: s47, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, c >= 0, S = ite(S >= 0, S, -S) |- c + 131071 >= S'}
      - {name: s48, rule: definition, with: ['ite(c >= 0, c, -c)'], valid: 'c < 0 |- ite(c >= 0, c, -c) = -c'}
      - {name: s49, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, ite(c >= 0, c, -c) <= 130993, S = ite(S >= 0, S, -S), c + ite(c >= 0, c, -c) = 0 |- c + 131071 >= S'}
      - {name: s50, rule: resolution, uses: [s47, s48, s49], valid: 'S = ite(S >= 0, S, -S) |- ite(S >= 0, S, -S) >= 79, c + 131071 >= S, ite(c >= 0, c, -c) >= 130994'}
      - {name: s51, rule: definition, with: ['ite(S >= 0, S, -S)'], valid: 'S >= 0 |- ite(S >= 0, S, -S) = S'}
      - {name: s52, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'c + ite(c >= 0, c, -c) = 0, S <= -1, ite(c >= 0, c, -c) <= 130993 |- c + 131071 >= S'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '1'], valid: 'c >= 0, S <= -1 |- c + 131071 >= S'}
      - {name: s54, rule: resolution, uses: [s11, s50, s51, s52, s48, s53], valid: 'fact_1 |- c + 131071 >= S'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'c <= -1, ite(S >= 0, S, -S) <= 78, S + ite(S >= 0, S, -S) = 0 |- c <= S + 131072'}
      - {name: s56, rule: definition, with: ['ite(c >= 0, c, -c)'], valid: 'c >= 0 |- ite(c >= 0, c, -c) = c'}
      - {name: s57, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'ite(c >= 0, c, -c) <= 130993, ite(S >= 0, S, -S) <= 78, S + ite(S >= 0, S, -S) = 0, c = ite(c >= 0, c, -c) |- c <= S + 131072'}
      - {name: s58, rule: resolution, uses: [s55, s56, s57], valid: 'c >= S + 131073, S + ite(S >= 0, S, -S) = 0 |- ite(S >= 0, S, -S) >= 79, ite(c >= 0, c, -c) >= 130994'}
      - {name: s59, rule: definition, with: ['ite(S >= 0, S, -S)'], valid: 'S < 0 |- ite(S >= 0, S, -S) = -S'}
      - {name: s60, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'c = ite(c >= 0, c, -c), S >= 0, ite(c >= 0, c, -c) <= 130993 |- c <= S + 131072'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1'], valid: 'c <= -1, S >= 0 |- c <= S + 131072'}
      - {name: s62, rule: resolution, uses: [s11, s58, s59, s60, s56, s61], valid: 'fact_1 |- c < S + 131073'}
      - {name: s63, rule: resolution, uses: [s11], valid: 'fact_1 |- ite(c >= 0, c, -c) < 130994'}
      - {name: s64, rule: congruence, uses: [s54, s62, s63], with: ['[part_2 = 1 and part_3 != 1] - [part_2 = 1 and part_3 != 1] * [part_5 = 1]', 'part_2', '[c + 131071 >= S]', '1', 'part_3', '[c >= S + 131073]', '0', 'part_5', '[ite(c >= 0, c, -c) >= 130994]', '0'], valid: 'fact_1 |- term_25 = term_25 * [ite(c >= 0, c, -c) >= 130994] + 1'}
      - {name: s65, rule: congruence, uses: [s46, s64], with: ['term_22 = part_1', 'part_1', 'term_26', '1'], valid: 'fact_1 |- term_22 = 1'}
      - {name: s66, rule: sum, with: ['index_1', '0', '1', 'term_14', '-1/261987', 'sum[k = -131071 .. 131072](term_13(k))'], valid: 'fact_1 |- term_10 = sum[k = -131071 .. 131072](term_9(k)) / 261987'}
      - {name: s67, rule: sum, with: ['index_1', '0', '1', 'sum[k = -131071 .. 131072](term_13(k))', '-1', 'term_29', '-1', 'term_30'], valid: 'fact_1 |- sum[k = -131071 .. 131072](term_9(k)) = term_28'}
      - {name: s68, rule: resolution, valid: 'fact_6 |- fact_7'}
      - {name: s69, rule: arithmetic, with: ['1', '1'], valid: 'S >= 0 |- S >= -131073'}
      - {name: s70, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, S + ite(S >= 0, S, -S) = 0 |- S >= -131073'}
      - {name: s71, rule: resolution, uses: [s69, s59, s70], valid: 'fact_1 |- S >= -131073'}
      - {name: s72, rule: congruence, uses: [s71, s30], with: ['[-S <= 131073] = part_2', 'part_2', '1', '1'], valid: 'fact_1 |- -S <= 131073'}
      - {name: s73, rule: arithmetic, with: ['1', '1', '1'], valid: 'S >= -131073, S + index_1 + 1 <= 0 |- index_1 <= 131072'}
      - {name: s74, rule: resolution, uses: [s72, s73], valid: 'fact_1 and fact_7 |- index_1 >= -131071 and index_1 < 131073 and S + index_1 < 0'}
      - {name: s75, rule: congruence, with: ['part_2 * [term_3 >= 130994]', 'part_2', '[not (index_1 >= -S)]', '0'], valid: 'fact_8 |- term_31 = 0'}
      - {name: s76, rule: congruence, with: ['part_2 * [term_3 >= 130994]', 'part_2', '[not (index_1 >= -S)]', '1'], valid: 'fact_6 |- term_31 = [term_3 >= 130994]'}
      - {name: s77, rule: reindex, uses: [s68, s74, s75, s76], with: ['index_1', 'term_29', 'sum[k = -131071 .. -S - 1](term_13(k))', 'index_1', 'index_1'], valid: 'fact_1 |- term_29 = sum[k = -131071 .. -S - 1](term_9(k))'}
      - {name: s78, rule: resolution, valid: 'fact_8 |- -S <= index_1 <= 131072'}
      - {name: s79, rule: arithmetic, with: ['1', '1'], valid: 'S <= -1 |- S <= 131071'}
      - {name: s80, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, S = ite(S >= 0, S, -S) |- S <= 131071'}
      - {name: s81, rule: resolution, uses: [s79, s51, s80], valid: 'fact_1 |- S < 131072'}
      - {name: s82, rule: congruence, uses: [s81], with: ['[part_2 != 1]', 'part_2', '[S >= 131072]', '0'], valid: 'fact_1 |- [S < 131072] = 1'}
      - {name: s83, rule: congruence, uses: [s82, s30], with: ['[-131071 <= -S] = part_2', 'part_2', '1', '1'], valid: 'fact_1 |- -131071 <= -S'}
      - {name: s84, rule: arithmetic, with: ['1', '1', '1'], valid: 'S <= 131071, S + index_1 >= 0 |- index_1 >= -131071'}
      - {name: s85, rule: resolution, uses: [s83, s84], valid: 'fact_9 |- S + index_1 >= 0 and index_1 >= -131071 and index_1 < 131073'}
      - {name: s86, rule: congruence, with: ['part_2 * [term_3 >= 130994]', 'part_2', '[index_1 >= -S]', '0'], valid: 'fact_6 |- term_32 = 0'}
      - {name: s87, rule: congruence, with: ['part_2 * [term_3 >= 130994]', 'part_2', '[index_1 >= -S]', '1'], valid: 'fact_8 |- term_32 = [term_3 >= 130994]'}
      - {name: s88, rule: reindex, uses: [s78, s85, s86, s87], with: ['index_1', 'term_30', 'sum[k = -S .. 131072](term_13(k))', 'index_1', 'index_1'], valid: 'fact_1 |- term_30 = sum[k = -S .. 131072](term_9(k))'}
      - {name: s89, rule: congruence, uses: [s67, s77, s88], with: ['sum[k = -131071 .. 131072](term_9(k)) = part_1 + part_4', 'part_1', 'term_29', 'sum[k = -131071 .. -S - 1](term_13(k))', 'part_4', 'term_30', 'sum[k = -S .. 131072](term_13(k))'], valid: 'fact_1 |- sum[k = -131071 .. 131072](term_9(k)) = term_33'}
      - {name: s90, rule: resolution, valid: 'fact_1 and fact_7 |- S + index_1 < 0'}
      - {name: s91, rule: congruence, uses: [s90], with: ['term_34', 'part_2', '[S + index_1 >= 0]', '0'], valid: 'fact_1 and fact_7 |- [term_3 >= 130994] = 1 - [S + index_1 >= -130993]'}
      - {name: s92, rule: arithmetic, with: ['1', '1'], valid: '|- -131071 <= -S, -131071 >= -S'}
      - {name: s93, rule: sum, uses: [s91, s92], with: ['index_1', '0', '1', 'sum[k = -131071 .. -S - 1](term_13(k))', '-1', 'term_36'], valid: 'fact_1 |- sum[k = -131071 .. -S - 1](term_9(k)) = term_35'}
      - {name: s94, rule: sum, uses: [s92], with: ['index_1', '0', '1', 'term_36', '-1', 'sum[k = -131071 .. -S - 1](1)', '1', 'term_37'], valid: 'fact_1 |- term_35 = term_38'}
      - {name: s95, rule: resolution, valid: 'fact_10 |- fact_11'}
      - {name: s96, rule: arithmetic, with: ['1', '1'], valid: 'S + index_1 + 130994 <= 0 |- S + index_1 + 1 <= 0'}
      - {name: s97, rule: resolution, uses: [s96], valid: 'fact_1 and fact_11 |- index_1 >= -131071 and S + index_1 < 0 and S + index_1 < -130993'}
      - {name: s98, rule: congruence, with: ['term_39', 'part_2', '[not (index_1 >= -S - 130993)]', '1'], valid: 'fact_10 |- [not (index_1 >= -S - 130993)] * [S + index_1 >= -130993] = [S + index_1 >= -130993]'}
      - {name: s99, rule: reindex, uses: [s95, s97, s98], with: ['index_1', 'term_40', 'term_41', 'index_1', 'index_1'], valid: 'fact_1 |- term_40 = term_41'}
      - {name: s100, rule: resolution, valid: '(fact_1 and fact_7) and S + index_1 >= -130993 |- fact_12'}
      - {name: s101, rule: arithmetic, with: ['1', '1'], valid: 'S <= -1 |- S <= 78'}
      - {name: s102, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, S = ite(S >= 0, S, -S) |- S <= 78'}
      - {name: s103, rule: resolution, uses: [s101, s51, s102], valid: 'fact_1 |- S < 79'}
      - {name: s104, rule: congruence, uses: [s103], with: ['[part_2 != 1]', 'part_2', '[S >= 79]', '0'], valid: 'fact_1 |- [S < 79] = 1'}
      - {name: s105, rule: congruence, uses: [s104, s30], with: ['[-131071 <= -S - 130993] = part_2', 'part_2', '1', '1'], valid: 'fact_1 |- -131071 <= -S - 130993'}
      - {name: s106, rule: arithmetic, with: ['1', '1', '1'], valid: 'S <= 78, S + index_1 + 130993 >= 0 |- index_1 >= -131071'}
      - {name: s107, rule: resolution, uses: [s105, s106], valid: 'fact_1 and fact_12 |- index_1 >= -131071 and S + index_1 < 0 and S + index_1 >= -130993'}
      - {name: s108, rule: congruence, with: ['term_39', 'part_2', '[index_1 >= -S - 130993]', '0'], valid: 'fact_10 |- [index_1 >= -S - 130993] * [S + index_1 >= -130993] = 0'}
      - {name: s109, rule: reindex, uses: [s100, s107, s108], with: ['index_1', 'term_42', 'term_43', 'index_1', 'index_1'], valid: 'fact_1 |- term_42 = term_43'}
      - {name: s110, rule: congruence, uses: [s99, s109], with: ['term_37 = part_1 + part_4', 'part_1', 'term_40', 'term_41', 'part_4', 'term_42', 'term_43'], valid: 'fact_1 |- term_37 = term_41 + term_43'}
      - {name: s111, rule: resolution, valid: 'fact_1 and fact_11 |- S + index_1 < -130993'}
      - {name: s112, rule: congruence, uses: [s111], with: ['[part_2 = 1]', 'part_2', '[S + index_1 >= -130993]', '0'], valid: 'fact_1 and fact_11 |- [S + index_1 >= -130993] = 0'}
      - {name: s113, rule: arithmetic, with: ['1', '1'], valid: '|- -131071 <= -S - 130993, -131071 >= -S - 130993'}
      - {name: s114, rule: sum, uses: [s112, s113], with: ['index_1', '0', '1', 'term_41', '-1', 'sum[k = -131071 .. -S - 130994](0)'], valid: 'fact_1 |- term_41 = 0'}
      - {name: s115, rule: resolution, valid: 'fact_1 and fact_12 |- S + index_1 >= -130993'}
      - {name: s116, rule: congruence, uses: [s115], with: ['[part_2 = 1]', 'part_2', '[S + index_1 >= -130993]', '1'], valid: 'fact_1 and fact_12 |- [S + index_1 >= -130993] = 1'}
      - {name: s117, rule: sum, uses: [s116], with: ['index_1', '0', '1', 'term_43', '-1', 'sum[k = -S - 130993 .. -S - 1](1)'], valid: 'fact_1 |- term_43 = 130993'}
      - {name: s118, rule: congruence, uses: [s114, s117], with: ['part_2 + part_3', 'part_2', 'term_41', '0', 'part_3', 'term_43', '130993'], valid: 'fact_1 |- term_41 + term_43 = 130993'}
      - {name: s119, rule: congruence, uses: [s110, s118], with: ['term_37 = part_1', 'part_1', 'term_41 + term_43', '130993'], valid: 'fact_1 |- term_37 = 130993'}
      - {name: s120, rule: arithmetic, with: ['1', '1'], valid: 'S <= -1 |- S <= 131070'}
      - {name: s121, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, S = ite(S >= 0, S, -S) |- S <= 131070'}
      - {name: s122, rule: resolution, uses: [s120, s51, s121], valid: 'fact_1 |- S < 131071'}
      - {name: s123, rule: congruence, uses: [s119, s122], with: ['-part_2 + ite(part_3 = 1, 0, 131071 - S)', 'part_2', 'term_37', '130993', 'part_3', '[S >= 131071]', '0'], valid: 'fact_1 |- term_38 = 78 - S'}
      - {name: s124, rule: congruence, uses: [s94, s123], with: ['term_35 = part_1', 'part_1', '-term_37 + ite(S >= 131071, 0, 131071 - S)', '78 - S'], valid: 'fact_1 |- term_35 = 78 - S'}
      - {name: s125, rule: congruence, uses: [s93, s124], with: ['sum[k = -131071 .. -S - 1](term_9(k)) = part_1', 'part_1', 'term_36', '78 - S'], valid: 'fact_1 |- sum[k = -131071 .. -S - 1](term_9(k)) = 78 - S'}
      - {name: s126, rule: resolution, valid: 'fact_9 |- S + index_1 >= 0'}
      - {name: s127, rule: congruence, uses: [s126], with: ['term_34', 'part_2', '[S + index_1 >= 0]', '1'], valid: 'fact_9 |- [term_3 >= 130994] = [S + index_1 >= 130994]'}
      - {name: s128, rule: arithmetic, with: ['1', '1'], valid: '|- -S <= 131073, -S >= 131073'}
      - {name: s129, rule: sum, uses: [s127, s128], with: ['index_1', '0', '1', 'sum[k = -S .. 131072](term_13(k))', '-1', 'term_44'], valid: 'fact_1 |- sum[k = -S .. 131072](term_9(k)) = term_44'}
      - {name: s130, rule: resolution, valid: 'fact_9 and S + index_1 < 130994 |- fact_13'}
      - {name: s131, rule: arithmetic, with: ['1', '1'], valid: 'S >= 0 |- S >= -79'}
      - {name: s132, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, S + ite(S >= 0, S, -S) = 0 |- S >= -79'}
      - {name: s133, rule: resolution, uses: [s131, s59, s132], valid: 'fact_1 |- S >= -79'}
      - {name: s134, rule: congruence, uses: [s133, s30], with: ['[130994 - S <= 131073] = part_2', 'part_2', '1', '1'], valid: 'fact_1 |- 130994 - S <= 131073'}
      - {name: s135, rule: arithmetic, with: ['1', '1', '1'], valid: 'S >= -79, S + index_1 <= 130993 |- index_1 <= 131072'}
      - {name: s136, rule: resolution, uses: [s134, s135], valid: 'fact_1 and fact_13 |- S + index_1 >= 0 and index_1 < 131073 and S + index_1 < 130994'}
      - {name: s137, rule: congruence, with: ['term_45', 'part_2', '[not (index_1 >= 130994 - S)]', '1'], valid: 'fact_9 and S + index_1 < 130994 |- [not (index_1 >= 130994 - S)] * [S + index_1 >= 130994] = [S + index_1 >= 130994]'}
      - {name: s138, rule: reindex, uses: [s130, s136, s137], with: ['index_1', 'term_46', 'term_47', 'index_1', 'index_1'], valid: 'fact_1 |- term_46 = term_47'}
      - {name: s139, rule: resolution, valid: 'fact_9 and S + index_1 >= 130994 |- fact_14'}
      - {name: s140, rule: arithmetic, with: ['1', '1'], valid: 'S + index_1 >= 130994 |- S + index_1 >= 0'}
      - {name: s141, rule: resolution, uses: [s140], valid: 'fact_1 and fact_14 |- S + index_1 >= 0 and index_1 < 131073 and S + index_1 >= 130994'}
      - {name: s142, rule: congruence, with: ['term_45', 'part_2', '[index_1 >= 130994 - S]', '0'], valid: 'fact_9 and S + index_1 < 130994 |- [index_1 >= 130994 - S] * [S + index_1 >= 130994] = 0'}
      - {name: s143, rule: reindex, uses: [s139, s141, s142], with: ['index_1', 'term_48', 'term_49', 'index_1', 'index_1'], valid: 'fact_1 |- term_48 = term_49'}
      - {name: s144, rule: congruence, uses: [s138, s143], with: ['term_44 = part_1 + part_4', 'part_1', 'term_46', 'term_47', 'part_4', 'term_48', 'term_49'], valid: 'fact_1 |- term_44 = term_47 + term_49'}
      - {name: s145, rule: resolution, valid: 'fact_1 and fact_13 |- S + index_1 < 130994'}
      - {name: s146, rule: congruence, uses: [s145], with: ['[part_2 = 1]', 'part_2', '[S + index_1 >= 130994]', '0'], valid: 'fact_1 and fact_13 |- [S + index_1 >= 130994] = 0'}
      - {name: s147, rule: sum, uses: [s146], with: ['index_1', '0', '1', 'term_47', '-1', 'sum[k = -S .. 130993 - S](0)'], valid: 'fact_1 |- term_47 = 0'}
      - {name: s148, rule: resolution, valid: 'fact_1 and fact_14 |- S + index_1 >= 130994'}
      - {name: s149, rule: congruence, uses: [s148], with: ['[part_2 = 1]', 'part_2', '[S + index_1 >= 130994]', '1'], valid: 'fact_1 and fact_14 |- [S + index_1 >= 130994] = 1'}
      - {name: s150, rule: arithmetic, with: ['1', '1'], valid: '|- 130994 - S <= 131073, 130994 - S >= 131073'}
      - {name: s151, rule: sum, uses: [s149, s150], with: ['index_1', '0', '1', 'term_49', '-1', 'sum[k = 130994 - S .. 131072](1)'], valid: 'fact_1 |- term_49 = ite(S >= -78, S + 79, 0)'}
      - {name: s152, rule: arithmetic, with: ['1', '1'], valid: 'S >= 0 |- S >= -78'}
      - {name: s153, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, S + ite(S >= 0, S, -S) = 0 |- S >= -78'}
      - {name: s154, rule: resolution, uses: [s152, s59, s153], valid: 'fact_1 |- S >= -78'}
      - {name: s155, rule: congruence, uses: [s154], with: ['ite(part_2 = 1, S + 79, 0)', 'part_2', '[S >= -78]', '1'], valid: 'fact_1 |- ite(S >= -78, S + 79, 0) = S + 79'}
      - {name: s156, rule: congruence, uses: [s151, s155], with: ['term_49 = part_1', 'part_1', 'ite(S >= -78, S + 79, 0)', '79 + S'], valid: 'fact_1 |- term_49 = S + 79'}
      - {name: s157, rule: congruence, uses: [s147, s156], with: ['part_2 + part_3', 'part_2', 'term_47', '0', 'part_3', 'term_49', '79 + S'], valid: 'fact_1 |- term_47 + term_49 = S + 79'}
      - {name: s158, rule: congruence, uses: [s144, s157], with: ['term_44 = part_1', 'part_1', 'term_47 + term_49', '79 + S'], valid: 'fact_1 |- term_44 = S + 79'}
      - {name: s159, rule: congruence, uses: [s129, s158], with: ['sum[k = -S .. 131072](term_9(k)) = part_1', 'part_1', 'term_44', '79 + S'], valid: 'fact_1 |- sum[k = -S .. 131072](term_9(k)) = S + 79'}
      - {name: s160, rule: congruence, uses: [s125, s159], with: ['part_2 + part_3', 'part_2', 'sum[k = -131071 .. -S - 1](term_13(k))', '78 - S', 'part_3', 'sum[k = -S .. 131072](term_13(k))', '79 + S'], valid: 'fact_1 |- term_33 = 157'}
      - {name: s161, rule: congruence, uses: [s89, s160], with: ['sum[k = -131071 .. 131072](term_9(k)) = part_1', 'part_1', 'term_33', '157'], valid: 'fact_1 |- sum[k = -131071 .. 131072](term_9(k)) = 157'}
      - {name: s162, rule: congruence, uses: [s161], with: ['1/261987 * part_2', 'part_2', 'sum[k = -131071 .. 131072](term_13(k))', '157'], valid: 'fact_1 |- sum[k = -131071 .. 131072](term_9(k)) / 261987 = 157/261987'}
      - {name: s163, rule: congruence, uses: [s66, s162], with: ['term_10 = part_1', 'part_1', '1/261987 * sum[k = -131071 .. 131072](term_9(k))', '157/261987'], valid: 'fact_1 |- term_10 = 157/261987'}
      - {name: s164, rule: congruence, uses: [s65, s163], with: ['part_2 + part_4', 'part_2', 'term_23', '1', 'part_4', 'term_14', '157/261987'], valid: 'fact_1 |- term_22 + term_10 = 262144/261987'}
      - {name: s165, rule: congruence, uses: [s41, s164], with: ['term_8 = part_1', 'part_1', 'term_22 + term_10', '262144/261987'], valid: 'fact_1 |- term_8 = 262144/261987'}
      - {name: s166, rule: congruence, uses: [s165], with: ['1/262144 * part_1', 'part_1', 'term_12', '262144/261987'], valid: 'fact_1 |- term_8 / 262144 = 1/261987'}
      - {name: s167, rule: pt-sample, uses: [s166], pt: 'fact_1 |- pt[Y <-$ uniform(-131071, 131072)](term_50) = 1/261987'}
      - {name: s168, rule: pt-assign, pt: '|- pt[Z <- Y + S](term_1) = term_50'}
      - {name: s169, rule: pt-seq, uses: [s167, s168], pt: 'fact_1 |- pt[Y <-$ uniform(-131071, 131072); Z <- Y + S](term_1) = 1/261987'}
      - {name: s170, rule: definition, with: ['term_2'], valid: 'ite(Z >= 0, Z, -Z) >= 130994 |- term_2 = 1/261987'}
      - {name: s171, rule: resolution, uses: [s170], valid: 'fact_1 |- 1/261987 = term_1'}
      - {name: s172, rule: pt-rewrite, uses: [s169, s171], pt: 'fact_1 |- pt[Y <-$ uniform(-131071, 131072); Z <- Y + S](term_1) = term_1'}
      - {name: s173, rule: arithmetic, with: ['1', '1'], valid: 'term_2 = 1/261987 |- term_2 >= 0'}
      - {name: s174, rule: arithmetic, with: ['-1', '1', '1'], valid: '[c = Z] = term_2, [c = Z] >= 0 |- term_2 >= 0'}
      - {name: s175, rule: resolution, uses: [s173, s170, s20, s174], valid: 'ite(S >= 0, S, -S) < 79 |- term_1 >= 0'}
      - {name: s176, rule: upper, uses: [s19, s22, s172, s175], pt: 'ite(S >= 0, S, -S) < 79 |- pt[code_1]([c = Z]) <= term_1'}
      - {name: s177, rule: arithmetic, with: ['1', '1'], valid: '[c = Z] = term_2 |- [c = Z] >= term_2'}
      - {name: s178, rule: resolution, uses: [s20, s177], valid: 'ite(S >= 0, S, -S) < 79 and not (abs(Z) >= 130994) |- term_1 <= [c = Z]'}
      - {name: s179, rule: arithmetic, with: ['-1', '1'], valid: 'term_2 = 1/261987 |- term_2 <= 1'}
      - {name: s180, rule: resolution, uses: [s170, s179], valid: 'fact_1 |- term_1 <= 1'}
      - {name: s181, rule: resolution, valid: '(fact_1 and 0 = level_1) and fact_2 |- level_1 = 0'}
      - {name: s182, rule: congruence, uses: [s181], with: ['1 - [term_3 >= 130994 and part_2 < 1]', 'part_2', 'level_1', '0'], valid: '(fact_1 and 0 = level_1) and fact_2 |- 1 - [term_3 >= 130994 and level_1 < 1] = 1 - [term_3 >= 130994]'}
      - {name: s183, rule: sum, uses: [s182], with: ['index_1', '0', '1', 'term_52', '-1', 'term_53'], valid: 'fact_1 and 0 = level_1 |- term_51 = sum[k = -131071 .. 131072](1 - term_9(k))'}
      - {name: s184, rule: sum, with: ['index_1', '0', '1', 'term_53', '-1', 'sum[k = -131071 .. 131072](1)', '1', 'sum[k = -131071 .. 131072](term_13(k))'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. 131072](1 - term_9(k)) = term_54'}
      - {name: s185, rule: sum, with: ['index_1', '0', '1', 'sum[k = -131071 .. 131072](term_13(k))', '-1', 'term_29', '-1', 'term_30'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. 131072](term_9(k)) = term_28'}
      - {name: s186, rule: resolution, valid: 'fact_15 |- fact_7'}
      - {name: s187, rule: resolution, uses: [s69, s59, s70], valid: 'fact_1 and 0 = level_1 |- S >= -131073'}
      - {name: s188, rule: congruence, uses: [s187, s30], with: ['[-S <= 131073] = part_2', 'part_2', '1', '1'], valid: 'fact_1 and 0 = level_1 |- -S <= 131073'}
      - {name: s189, rule: resolution, uses: [s188, s73], valid: '(fact_1 and 0 = level_1) and fact_7 |- index_1 >= -131071 and index_1 < 131073 and S + index_1 < 0'}
      - {name: s190, rule: congruence, with: ['part_2 * [term_3 >= 130994]', 'part_2', '[not (index_1 >= -S)]', '0'], valid: 'fact_16 |- term_31 = 0'}
      - {name: s191, rule: congruence, with: ['part_2 * [term_3 >= 130994]', 'part_2', '[not (index_1 >= -S)]', '1'], valid: 'fact_15 |- term_31 = [term_3 >= 130994]'}
      - {name: s192, rule: reindex, uses: [s186, s189, s190, s191], with: ['index_1', 'term_29', 'sum[k = -131071 .. -S - 1](term_13(k))', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_29 = sum[k = -131071 .. -S - 1](term_9(k))'}
      - {name: s193, rule: resolution, valid: 'fact_16 |- -S <= index_1 <= 131072'}
      - {name: s194, rule: resolution, uses: [s79, s51, s80], valid: 'fact_1 and 0 = level_1 |- S < 131072'}
      - {name: s195, rule: congruence, uses: [s194], with: ['[part_2 != 1]', 'part_2', '[S >= 131072]', '0'], valid: 'fact_1 and 0 = level_1 |- [S < 131072] = 1'}
      - {name: s196, rule: congruence, uses: [s195, s30], with: ['[-131071 <= -S] = part_2', 'part_2', '1', '1'], valid: 'fact_1 and 0 = level_1 |- -131071 <= -S'}
      - {name: s197, rule: resolution, uses: [s196, s84], valid: 'fact_17 |- S + index_1 >= 0 and index_1 >= -131071 and index_1 < 131073'}
      - {name: s198, rule: congruence, with: ['part_2 * [term_3 >= 130994]', 'part_2', '[index_1 >= -S]', '0'], valid: 'fact_15 |- term_32 = 0'}
      - {name: s199, rule: congruence, with: ['part_2 * [term_3 >= 130994]', 'part_2', '[index_1 >= -S]', '1'], valid: 'fact_16 |- term_32 = [term_3 >= 130994]'}
      - {name: s200, rule: reindex, uses: [s193, s197, s198, s199], with: ['index_1', 'term_30', 'sum[k = -S .. 131072](term_13(k))', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_30 = sum[k = -S .. 131072](term_9(k))'}
      - {name: s201, rule: congruence, uses: [s185, s192, s200], with: ['sum[k = -131071 .. 131072](term_9(k)) = part_1 + part_4', 'part_1', 'term_29', 'sum[k = -131071 .. -S - 1](term_13(k))', 'part_4', 'term_30', 'sum[k = -S .. 131072](term_13(k))'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. 131072](term_9(k)) = term_33'}
      - {name: s202, rule: resolution, valid: '(fact_1 and 0 = level_1) and fact_7 |- S + index_1 < 0'}
      - {name: s203, rule: congruence, uses: [s202], with: ['term_34', 'part_2', '[S + index_1 >= 0]', '0'], valid: '(fact_1 and 0 = level_1) and fact_7 |- [term_3 >= 130994] = 1 - [S + index_1 >= -130993]'}
      - {name: s204, rule: sum, uses: [s203, s92], with: ['index_1', '0', '1', 'sum[k = -131071 .. -S - 1](term_13(k))', '-1', 'term_36'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. -S - 1](term_9(k)) = term_35'}
      - {name: s205, rule: sum, uses: [s92], with: ['index_1', '0', '1', 'term_36', '-1', 'sum[k = -131071 .. -S - 1](1)', '1', 'term_37'], valid: 'fact_1 and 0 = level_1 |- term_35 = term_38'}
      - {name: s206, rule: resolution, valid: 'fact_18 |- fact_11'}
      - {name: s207, rule: resolution, uses: [s96], valid: '(fact_1 and 0 = level_1) and fact_11 |- index_1 >= -131071 and S + index_1 < 0 and S + index_1 < -130993'}
      - {name: s208, rule: congruence, with: ['term_39', 'part_2', '[not (index_1 >= -S - 130993)]', '1'], valid: 'fact_18 |- [not (index_1 >= -S - 130993)] * [S + index_1 >= -130993] = [S + index_1 >= -130993]'}
      - {name: s209, rule: reindex, uses: [s206, s207, s208], with: ['index_1', 'term_40', 'term_41', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_40 = term_41'}
      - {name: s210, rule: resolution, valid: '((fact_1 and 0 = level_1) and fact_7) and S + index_1 >= -130993 |- fact_12'}
      - {name: s211, rule: resolution, uses: [s101, s51, s102], valid: 'fact_1 and 0 = level_1 |- S < 79'}
      - {name: s212, rule: congruence, uses: [s211], with: ['[part_2 != 1]', 'part_2', '[S >= 79]', '0'], valid: 'fact_1 and 0 = level_1 |- [S < 79] = 1'}
      - {name: s213, rule: congruence, uses: [s212, s30], with: ['[-131071 <= -S - 130993] = part_2', 'part_2', '1', '1'], valid: 'fact_1 and 0 = level_1 |- -131071 <= -S - 130993'}
      - {name: s214, rule: resolution, uses: [s213, s106], valid: '(fact_1 and 0 = level_1) and fact_12 |- index_1 >= -131071 and S + index_1 < 0 and S + index_1 >= -130993'}
      - {name: s215, rule: congruence, with: ['term_39', 'part_2', '[index_1 >= -S - 130993]', '0'], valid: 'fact_18 |- [index_1 >= -S - 130993] * [S + index_1 >= -130993] = 0'}
      - {name: s216, rule: reindex, uses: [s210, s214, s215], with: ['index_1', 'term_42', 'term_43', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_42 = term_43'}
      - {name: s217, rule: congruence, uses: [s209, s216], with: ['term_37 = part_1 + part_4', 'part_1', 'term_40', 'term_41', 'part_4', 'term_42', 'term_43'], valid: 'fact_1 and 0 = level_1 |- term_37 = term_41 + term_43'}
      - {name: s218, rule: resolution, valid: '(fact_1 and 0 = level_1) and fact_11 |- S + index_1 < -130993'}
      - {name: s219, rule: congruence, uses: [s218], with: ['[part_2 = 1]', 'part_2', '[S + index_1 >= -130993]', '0'], valid: '(fact_1 and 0 = level_1) and fact_11 |- [S + index_1 >= -130993] = 0'}
      - {name: s220, rule: sum, uses: [s219, s113], with: ['index_1', '0', '1', 'term_41', '-1', 'sum[k = -131071 .. -S - 130994](0)'], valid: 'fact_1 and 0 = level_1 |- term_41 = 0'}
      - {name: s221, rule: resolution, valid: '(fact_1 and 0 = level_1) and fact_12 |- S + index_1 >= -130993'}
      - {name: s222, rule: congruence, uses: [s221], with: ['[part_2 = 1]', 'part_2', '[S + index_1 >= -130993]', '1'], valid: '(fact_1 and 0 = level_1) and fact_12 |- [S + index_1 >= -130993] = 1'}
      - {name: s223, rule: sum, uses: [s222], with: ['index_1', '0', '1', 'term_43', '-1', 'sum[k = -S - 130993 .. -S - 1](1)'], valid: 'fact_1 and 0 = level_1 |- term_43 = 130993'}
      - {name: s224, rule: congruence, uses: [s220, s223], with: ['part_2 + part_3', 'part_2', 'term_41', '0', 'part_3', 'term_43', '130993'], valid: 'fact_1 and 0 = level_1 |- term_41 + term_43 = 130993'}
      - {name: s225, rule: congruence, uses: [s217, s224], with: ['term_37 = part_1', 'part_1', 'term_41 + term_43', '130993'], valid: 'fact_1 and 0 = level_1 |- term_37 = 130993'}
      - {name: s226, rule: resolution, uses: [s120, s51, s121], valid: 'fact_1 and 0 = level_1 |- S < 131071'}
      - {name: s227, rule: congruence, uses: [s225, s226], with: ['-part_2 + ite(part_3 = 1, 0, 131071 - S)', 'part_2', 'term_37', '130993', 'part_3', '[S >= 131071]', '0'], valid: 'fact_1 and 0 = level_1 |- term_38 = 78 - S'}
      - {name: s228, rule: congruence, uses: [s205, s227], with: ['term_35 = part_1', 'part_1', '-term_37 + ite(S >= 131071, 0, 131071 - S)', '78 - S'], valid: 'fact_1 and 0 = level_1 |- term_35 = 78 - S'}
      - {name: s229, rule: congruence, uses: [s204, s228], with: ['sum[k = -131071 .. -S - 1](term_9(k)) = part_1', 'part_1', 'term_36', '78 - S'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. -S - 1](term_9(k)) = 78 - S'}
      - {name: s230, rule: resolution, valid: 'fact_17 |- S + index_1 >= 0'}
      - {name: s231, rule: congruence, uses: [s230], with: ['term_34', 'part_2', '[S + index_1 >= 0]', '1'], valid: 'fact_17 |- [term_3 >= 130994] = [S + index_1 >= 130994]'}
      - {name: s232, rule: sum, uses: [s231, s128], with: ['index_1', '0', '1', 'sum[k = -S .. 131072](term_13(k))', '-1', 'term_44'], valid: 'fact_1 and 0 = level_1 |- sum[k = -S .. 131072](term_9(k)) = term_44'}
      - {name: s233, rule: resolution, valid: 'fact_17 and S + index_1 < 130994 |- fact_13'}
      - {name: s234, rule: resolution, uses: [s131, s59, s132], valid: 'fact_1 and 0 = level_1 |- S >= -79'}
      - {name: s235, rule: congruence, uses: [s234, s30], with: ['[130994 - S <= 131073] = part_2', 'part_2', '1', '1'], valid: 'fact_1 and 0 = level_1 |- 130994 - S <= 131073'}
      - {name: s236, rule: resolution, uses: [s235, s135], valid: '(fact_1 and 0 = level_1) and fact_13 |- S + index_1 >= 0 and index_1 < 131073 and S + index_1 < 130994'}
      - {name: s237, rule: congruence, with: ['term_45', 'part_2', '[not (index_1 >= 130994 - S)]', '1'], valid: 'fact_17 and S + index_1 < 130994 |- [not (index_1 >= 130994 - S)] * [S + index_1 >= 130994] = [S + index_1 >= 130994]'}
      - {name: s238, rule: reindex, uses: [s233, s236, s237], with: ['index_1', 'term_46', 'term_47', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_46 = term_47'}
      - {name: s239, rule: resolution, valid: 'fact_17 and S + index_1 >= 130994 |- fact_14'}
      - {name: s240, rule: resolution, uses: [s140], valid: '(fact_1 and 0 = level_1) and fact_14 |- S + index_1 >= 0 and index_1 < 131073 and S + index_1 >= 130994'}
      - {name: s241, rule: congruence, with: ['term_45', 'part_2', '[index_1 >= 130994 - S]', '0'], valid: 'fact_17 and S + index_1 < 130994 |- [index_1 >= 130994 - S] * [S + index_1 >= 130994] = 0'}
      - {name: s242, rule: reindex, uses: [s239, s240, s241], with: ['index_1', 'term_48', 'term_49', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_48 = term_49'}
      - {name: s243, rule: congruence, uses: [s238, s242], with: ['term_44 = part_1 + part_4', 'part_1', 'term_46', 'term_47', 'part_4', 'term_48', 'term_49'], valid: 'fact_1 and 0 = level_1 |- term_44 = term_47 + term_49'}
      - {name: s244, rule: resolution, valid: '(fact_1 and 0 = level_1) and fact_13 |- S + index_1 < 130994'}
      - {name: s245, rule: congruence, uses: [s244], with: ['[part_2 = 1]', 'part_2', '[S + index_1 >= 130994]', '0'], valid: '(fact_1 and 0 = level_1) and fact_13 |- [S + index_1 >= 130994] = 0'}
      - {name: s246, rule: sum, uses: [s245], with: ['index_1', '0', '1', 'term_47', '-1', 'sum[k = -S .. 130993 - S](0)'], valid: 'fact_1 and 0 = level_1 |- term_47 = 0'}
      - {name: s247, rule: resolution, valid: '(fact_1 and 0 = level_1) and fact_14 |- S + index_1 >= 130994'}
      - {name: s248, rule: congruence, uses: [s247], with: ['[part_2 = 1]', 'part_2', '[S + index_1 >= 130994]', '1'], valid: '(fact_1 and 0 = level_1) and fact_14 |- [S + index_1 >= 130994] = 1'}
      - {name: s249, rule: sum, uses: [s248, s150], with: ['index_1', '0', '1', 'term_49', '-1', 'sum[k = 130994 - S .. 131072](1)'], valid: 'fact_1 and 0 = level_1 |- term_49 = ite(S >= -78, S + 79, 0)'}
      - {name: s250, rule: resolution, uses: [s152, s59, s153], valid: 'fact_1 and 0 = level_1 |- S >= -78'}
      - {name: s251, rule: congruence, uses: [s250], with: ['ite(part_2 = 1, S + 79, 0)', 'part_2', '[S >= -78]', '1'], valid: 'fact_1 and 0 = level_1 |- ite(S >= -78, S + 79, 0) = S + 79'}
      - {name: s252, rule: congruence, uses: [s249, s251], with: ['term_49 = part_1', 'part_1', 'ite(S >= -78, S + 79, 0)', '79 + S'], valid: 'fact_1 and 0 = level_1 |- term_49 = S + 79'}
      - {name: s253, rule: congruence, uses: [s246, s252], with: ['part_2 + part_3', 'part_2', 'term_47', '0', 'part_3', 'term_49', '79 + S'], valid: 'fact_1 and 0 = level_1 |- term_47 + term_49 = S + 79'}
      - {name: s254, rule: congruence, uses: [s243, s253], with: ['term_44 = part_1', 'part_1', 'term_47 + term_49', '79 + S'], valid: 'fact_1 and 0 = level_1 |- term_44 = S + 79'}
      - {name: s255, rule: congruence, uses: [s232, s254], with: ['sum[k = -S .. 131072](term_9(k)) = part_1', 'part_1', 'term_44', '79 + S'], valid: 'fact_1 and 0 = level_1 |- sum[k = -S .. 131072](term_9(k)) = S + 79'}
      - {name: s256, rule: congruence, uses: [s229, s255], with: ['part_2 + part_3', 'part_2', 'sum[k = -131071 .. -S - 1](term_13(k))', '78 - S', 'part_3', 'sum[k = -S .. 131072](term_13(k))', '79 + S'], valid: 'fact_1 and 0 = level_1 |- term_33 = 157'}
      - {name: s257, rule: congruence, uses: [s201, s256], with: ['sum[k = -131071 .. 131072](term_9(k)) = part_1', 'part_1', 'term_33', '157'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. 131072](term_9(k)) = 157'}
      - {name: s258, rule: congruence, uses: [s257], with: ['262144 - part_2', 'part_2', 'sum[k = -131071 .. 131072](term_13(k))', '157'], valid: 'fact_1 and 0 = level_1 |- term_54 = 261987'}
      - {name: s259, rule: congruence, uses: [s184, s258], with: ['sum[k = -131071 .. 131072](1 - term_9(k)) = part_1', 'part_1', 'term_54', '261987'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. 131072](1 - term_9(k)) = 261987'}
      - {name: s260, rule: congruence, uses: [s183, s259], with: ['term_51 = part_1', 'part_1', 'term_53', '261987'], valid: 'fact_1 and 0 = level_1 |- term_51 = 261987'}
      - {name: s261, rule: congruence, uses: [s260], with: ['1/262144 * part_2', 'part_2', 'term_52', '261987'], valid: 'fact_1 and 0 = level_1 |- term_51 / 262144 = 261987/262144'}
      - {name: s262, rule: pt-sample, uses: [s261], pt: 'fact_1 and 0 = level_1 |- pt[Y <-$ uniform(-131071, 131072)](term_55) = 261987/262144'}
      - {name: s263, rule: pt-assign, pt: '|- pt[Z <- Y + S]([not (abs(Z) >= 130994) or 0 <= level_1 - 1]) = term_55'}
      - {name: s264, rule: pt-seq, uses: [s262, s263], pt: 'fact_1 and 0 = level_1 |- pt[Y <-$ uniform(-131071, 131072); Z <- Y + S]([not (abs(Z) >= 130994) or 0 <= level_1 - 1]) = 261987/262144'}
      - {name: s265, rule: recurrent, uses: [s19, s178, s172, s180, s264], with: ['abs(Z) >= 130994', '0', '1', '261987/262144', 'level_1'], pt: 'ite(S >= 0, S, -S) < 79 |- pt[code_1]([c = Z]) >= term_1'}
      - {name: s266, rule: pt-both, uses: [s176, s265], pt: 'ite(S >= 0, S, -S) < 79 |- pt[code_1]([c = Z]) = term_1'}
      - {name: s267, rule: AS, PHL_d: '{ ite(S >= 0, S, -S) < 79 } Z <- 131072 { ite(S >= 0, S, -S) < 79 and Z = 131072 }'}
      - {name: s268, rule: CONS, uses: [s267], PHL_d: '{ fact_19 } Z <- 131072 { ite(S >= 0, S, -S) < 79 and Z = 131072 }'}
      - {name: s269, rule: pt-seq, uses: [s12, s266, s268], pt: 'fact_19 |- pt[respond]([c = Z]) = 1/261987'}
      - {name: s270, rule: preterm, uses: [s269], with: ['pt[respond]([c = Z])'], valid: 'fact_19 |- pt[respond]([c = Z]) = 1/261987'}
      - {name: s271, rule: resolution, uses: [s11, s270], valid: 'ite(S >= 0, S, -S) < 79 |- pt[respond]([c = Z]) - 1/261987 = 0'}
      - {name: s272, rule: expectation, uses: [s271], with: ['not (ite(S >= 0, S, -S) >= 79)', '1', 'pt[respond](P(c = Z))', '-1/261987', 'P(true)'], valid: 'P(not (ite(S >= 0, S, -S) < 79)) = 0 |- pt[respond](P(c = Z)) - P(true) / 261987 = 0'}
      - {name: s273, rule: arithmetic, with: ['1/261987', '1/261987', '-1/261987', '1'], valid: 'P(ite(S >= 0, S, -S) < 79) = 1, P(true) >= P(ite(S >= 0, S, -S) < 79), P(true) = 261987 * pt[respond](P(c = Z)) |- pt[respond](P(c = Z)) >= 1/261987'}
      - {name: s274, rule: trichotomy, with: ['pt[respond](P(c = Z))', '1/261987'], valid: '|- pt[respond](P(c = Z)) < 1/261987, pt[respond](P(c = Z)) = 1/261987, pt[respond](P(c = Z)) > 1/261987'}
      - {name: s275, rule: arithmetic, with: ['1', '1', '261987'], valid: 'P(true) <= 1, P(true) = 261987 * pt[respond](P(c = Z)) |- pt[respond](P(c = Z)) <= 1/261987'}
      - {name: s276, rule: resolution, uses: [s4, s5, s10, s272, s273, s274, s275], valid: 'P(abs(S) <= 78) = 1 |- pt[respond](P(Z = c)) = 1/261987'}
      - {name: s277, rule: CONS, uses: [s3, s276], PHL: '{ P(abs(S) <= 78) = 1 } respond { P(Z = c) = 1/261987 }'}
  - name: response_is_independent
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {S: '0'}}
    definitions: |
      logical level_2, index_1, part_1, part_3, part_4, level_1, hole_3, level_3;
      real part_2, part_5;
      def term_1 = pt[respond](P(Z = c)) * pt[respond](P(S = s));
      program code_1 { while abs(Z) >= 130994 do { Y <-$ uniform(-131071, 131072); Z <- Y + S } }
      def term_2 = P(ite(S >= 0, S, -S) < 79) + P(ite(S >= 0, S, -S) >= 79);
      def term_3 = ite(abs(Z) >= 130994, [s = S], [s = S]);
      def fact_1 = ite(S >= 0, S, -S) < 79 and abs(Z) >= 130994;
      def fact_2 = -131071 <= index_1 <= 131072;
      def term_4 = ite(S + index_1 >= 0, S + index_1, -S - index_1);
      def term_5 = 1 - [term_4 >= 130994 and part_1 < 1];
      def term_6 = sum[k = -131071 .. 131072](1 - [ite(S + k >= 0, S + k, -S - k) >= 130994 and level_2 < 1]);
      def term_7(k) = [ite(S + k >= 0, S + k, -S - k) >= 130994];
      def term_8 = sum[k = -131071 .. 131072](1 + -1 * [ite(S + k >= 0, S + k, -S + -1 * k) >= 130994 and level_2 < 1]);
      def term_9(k) = [ite(S + k >= 0, S + k, -S + -1 * k) >= 130994];
      def term_10 = sum[k = -131071 .. 131072](1 + -1 * term_9(k));
      def term_11 = 262144 - sum[k = -131071 .. 131072](term_7(k));
      def term_12 = sum[k = -131071 .. 131072](term_7(k) - term_7(k) * [S + k >= 0]) + sum[k = -131071 .. 131072](term_7(k) * [S + k >= 0]);
      def term_13 = sum[k = -131071 .. 131072]([not (k >= -S)] * term_9(k));
      def term_14 = sum[k = -131071 .. 131072]([k >= -S] * term_9(k));
      def fact_3 = ((fact_1 and 0 = level_2) and fact_2) and S + index_1 < 0;
      def fact_4 = -131071 <= index_1 <= -S - 1;
      def fact_5 = index_1 >= -131071 and index_1 < 131073 and S + index_1 < 0;
      def fact_6 = ((fact_1 and 0 = level_2) and fact_2) and S + index_1 >= 0;
      def term_15 = [not (index_1 >= -S)] * [term_4 >= 130994];
      def fact_7 = (fact_1 and 0 = level_2) and -S <= index_1 <= 131072;
      def fact_8 = S + index_1 >= 0 and index_1 >= -131071 and index_1 < 131073;
      def term_16 = [index_1 >= -S] * [term_4 >= 130994];
      def term_17 = sum[k = -131071 .. -S - 1](term_7(k)) + sum[k = -S .. 131072](term_7(k));
      def term_18 = 1 - [S + index_1 >= -130993];
      def term_19 = ite(part_1 = 1, S + index_1, -S - index_1);
      def term_20 = sum[k = -131071 .. -S - 1](1 - [S + k >= -130993]);
      def term_21 = sum[k = -131071 .. -S - 1](1 + -1 * [S + k >= -130993]);
      def term_22 = sum[k = -131071 .. -S - 1]([S + k >= -130993]);
      def term_23 = ite(S >= 131071, 0, 131071 - S) - term_22;
      def fact_9 = ((fact_1 and 0 = level_2) and fact_4) and S + index_1 < -130993;
      def fact_10 = -131071 <= index_1 <= -S - 130994;
      def fact_11 = index_1 >= -131071 and S + index_1 < 0 and S + index_1 < -130993;
      def term_24 = [not (index_1 >= -S - 130993)] * [S + index_1 >= -130993];
      def term_25 = part_1 * [S + index_1 >= -130993];
      def term_26 = sum[k = -131071 .. -S - 1]([not (k >= -S - 130993)] * [S + k >= -130993]);
      def term_27 = sum[k = -131071 .. -S - 130994]([S + k >= -130993]);
      def fact_12 = -S - 130993 <= index_1 <= -S - 1;
      def fact_13 = index_1 >= -131071 and S + index_1 < 0 and S + index_1 >= -130993;
      def term_28 = [index_1 >= -S - 130993] * [S + index_1 >= -130993];
      def term_29 = sum[k = -131071 .. -S - 1]([k >= -S - 130993] * [S + k >= -130993]);
      def term_30 = sum[k = -S - 130993 .. -S - 1]([S + k >= -130993]);
      def term_31 = -part_1 + ite(part_3 = 1, 0, 131071 - S);
      def term_32 = -term_22 + ite(S >= 131071, 0, 131071 - S);
      def term_33 = sum[k = -S .. 131072]([S + k >= 130994]);
      def fact_14 = -S <= index_1 <= 130993 - S;
      def fact_15 = S + index_1 >= 0 and index_1 < 131073 and S + index_1 < 130994;
      def term_34 = [not (index_1 >= 130994 - S)] * [S + index_1 >= 130994];
      def term_35 = part_1 * [S + index_1 >= 130994];
      def term_36 = sum[k = -S .. 131072]([not (k >= 130994 - S)] * [S + k >= 130994]);
      def term_37 = sum[k = -S .. 130993 - S]([S + k >= 130994]);
      def fact_16 = 130994 - S <= index_1 <= 131072;
      def fact_17 = S + index_1 >= 0 and index_1 < 131073 and S + index_1 >= 130994;
      def term_38 = [index_1 >= 130994 - S] * [S + index_1 >= 130994];
      def term_39 = sum[k = -S .. 131072]([k >= 130994 - S] * [S + k >= 130994]);
      def term_40 = sum[k = 130994 - S .. 131072]([S + k >= 130994]);
      def term_41 = 1 - [ite(Y + S >= 0, Y + S, -Y - S) >= 130994 and level_2 < 1];
      def term_42 = 1/261987 - [ite(c >= 0, c, -c) >= 130994] / 261987;
      def term_43 = ite(abs(Z) >= 130994, term_42, [c = Z]);
      def term_44 = ite(ite(Z >= 0, Z, -Z) >= 130994, term_42, [c = Z]);
      def fact_18 = ite(S >= 0, S, -S) < 79 and not (abs(Z) >= 130994);
      def fact_19 = (fact_1 and fact_2) and c != S + index_1;
      def term_45 = ite(term_4 >= 130994, term_42, [c = S + index_1]);
      def term_46 = ite(term_4 >= 130994, term_42, 1) - ite(term_4 >= 130994, term_42, 0);
      def term_47 = ite(term_4 >= 130994, term_42, 0) + [c = S + index_1] * term_46;
      def fact_20 = (fact_1 and fact_2) and c = S + index_1;
      def term_48 = sum[k = -131071 .. 131072](ite(ite(S + k >= 0, S + k, -S - k) >= 130994, term_42, [c = S + k]));
      def term_49(k) = ite(ite(S + k >= 0, S + k, -S - k) >= 130994, term_42, 0);
      def term_50 = sum[k = -131071 .. 131072]([c = S + k] * ite(ite(S + k >= 0, S + k, -S - k) >= 130994, term_42, 1) - [c = S + k] * term_49(k)) + sum[k = -131071 .. 131072](term_49(k));
      def term_51 = sum[k = -131071 .. 131072](ite(ite(S + k >= 0, S + k, -S + -1 * k) >= 130994, term_42, [c - S + -1 * k = 0]));
      def term_52(k) = ite(ite(S + k >= 0, S + k, -S + -1 * k) >= 130994, term_42, 0);
      def term_53 = sum[k = -131071 .. 131072]([c - S + -1 * k = 0] * (ite(ite(S + k >= 0, S + k, -S + -1 * k) >= 130994, term_42, 1) + -1 * term_52(k)));
      def fact_21 = -131071 <= c - S <= 131072;
      def term_54 = ite(S + (c - S) >= 0, S + (c - S), -S + -1 * (c - S));
      def term_55 = ite(term_54 >= 130994, term_42, 1) + -1 * ite(term_54 >= 130994, term_42, 0);
      def term_56 = [fact_21 and c - S + -1 * (c - S) = 0 and true] * term_55;
      def term_57 = [c = S + index_1 and index_1 >= -131071 and index_1 < 131073];
      def term_58 = term_57 * ite(term_4 >= 130994, term_42, 1) - term_57 * ite(term_4 >= 130994, term_42, 0);
      def term_59 = ite(S + part_1 >= 0, S + part_1, -S - part_1);
      def term_60 = [fact_2 and c = S + index_1 and true];
      def term_61 = [c = S + index_1] * ite(term_4 >= 130994, term_42, 1) - [c = S + index_1] * ite(term_4 >= 130994, term_42, 0);
      def fact_22 = (fact_1 and 0 <= index_1 <= 0) and (c + 131071 < S or c >= S + 131073 or index_1 != 0);
      def term_62 = [fact_21 and c - S + -1 * (c - S) = 0 and 0 = index_1];
      def fact_23 = (fact_1 and 0 <= index_1 <= 0) and (c + 131071 >= S and c < S + 131073 and index_1 = 0);
      def term_63 = ite(ite(c >= 0, c, -c) >= 130994, term_42, 1);
      def term_64 = ite(ite(c >= 0, c, -c) >= 130994, term_42, 0);
      def term_65(k) = [c + 131071 >= S and c < S + 131073 and k = 0];
      def term_66 = sum[k = 0 .. 0](term_65(k) * term_63 - term_65(k) * term_64);
      def term_67 = term_66 + sum[k = -131071 .. 131072](term_49(k));
      def term_68 = sum[k = 0 .. 0](term_65(k) * term_63 + -1 * term_65(k) * term_64);
      def term_69 = [c + 131071 >= S and c < S + 131073 and index_1 = 0];
      def term_70 = term_69 * term_63 - term_69 * term_64;
      def term_71 = [c + 131071 >= S and c < S + 131073];
      def term_72 = term_71 * term_63 - term_71 * term_64;
      def term_73 = [index_1 + 1 > 0] * term_72 - [index_1 > 0] * term_72;
      def fact_24 = fact_1 and ite(c >= 0, c, -c) < 130994;
      def term_74 = 1 - [ite(c >= 0, c, -c) >= 130994];
      def fact_25 = fact_1 and ite(c >= 0, c, -c) >= 130994;
      def term_75 = term_71 * [ite(c >= 0, c, -c) >= 130994];
      def term_76 = [part_1 = 1 and part_3 != 1] - [part_1 = 1 and part_3 != 1] * [part_4 = 1];
      def term_77 = sum[k = -131071 .. 131072]([not (k >= -S)] * term_52(k));
      def term_78 = sum[k = -131071 .. 131072]([k >= -S] * term_52(k));
      def fact_26 = (fact_1 and fact_2) and S + index_1 < 0;
      def fact_27 = (fact_1 and fact_2) and S + index_1 >= 0;
      def term_79 = part_1 * ite(term_4 >= 130994, term_42, 0);
      def fact_28 = fact_1 and -S <= index_1 <= 131072;
      def term_80 = sum[k = -131071 .. -S - 1](term_49(k)) + sum[k = -S .. 131072](term_49(k));
      def term_81 = sum[k = -131071 .. -S - 1](ite(S + k >= -130993, 0, term_42));
      def term_82 = sum[k = -131071 .. -S - 1]([not (k >= -S - 130993)] * ite(S + k >= -130993, 0, term_42));
      def term_83 = sum[k = -131071 .. -S - 1]([k >= -S - 130993] * ite(S + k >= -130993, 0, term_42));
      def fact_29 = (fact_1 and fact_4) and S + index_1 < -130993;
      def fact_30 = (fact_1 and fact_4) and S + index_1 >= -130993;
      def term_84 = [not (index_1 >= -S - 130993)] * ite(S + index_1 >= -130993, 0, term_42);
      def term_85 = part_1 * ite(S + index_1 >= -130993, 0, term_42);
      def term_86 = sum[k = -131071 .. -S - 130994](ite(S + k >= -130993, 0, term_42));
      def term_87 = [index_1 >= -S - 130993] * ite(S + index_1 >= -130993, 0, term_42);
      def term_88 = sum[k = -S - 130993 .. -S - 1](ite(S + k >= -130993, 0, term_42));
      def term_89 = ite(S >= 78, 0, 78 - S) / 261987 - [ite(c >= 0, c, -c) >= 130994] * ite(S >= 78, 0, 78 - S) / 261987;
      def term_90 = S * [ite(c >= 0, c, -c) >= 130994] / 261987;
      def term_91 = term_90 + 26/87329 - S / 261987 - 26 * [ite(c >= 0, c, -c) >= 130994] / 87329;
      def term_92 = 26/87329 - S / 261987 - 26 * [ite(c >= 0, c, -c) >= 130994] / 87329 + term_90;
      def term_93 = sum[k = -S .. 131072](ite(S + k >= 130994, term_42, 0));
      def term_94 = sum[k = -S .. 131072]([not (k >= 130994 - S)] * ite(S + k >= 130994, term_42, 0));
      def term_95 = sum[k = -S .. 131072]([k >= 130994 - S] * ite(S + k >= 130994, term_42, 0));
      def term_96 = [not (index_1 >= 130994 - S)] * ite(S + index_1 >= 130994, term_42, 0);
      def term_97 = part_1 * ite(S + index_1 >= 130994, term_42, 0);
      def term_98 = sum[k = -S .. 130993 - S](ite(S + k >= 130994, term_42, 0));
      def term_99 = sum[k = 130994 - S .. 131072](ite(S + k >= 130994, term_42, 0));
      def term_100 = ite(S >= -78, S + 79, 0) / 261987 - [ite(c >= 0, c, -c) >= 130994] * ite(S >= -78, S + 79, 0) / 261987;
      def term_101 = S / 261987 + 79/261987 - 79 * [ite(c >= 0, c, -c) >= 130994] / 261987 - term_90;
      def term_102 = 79/261987 + S / 261987 - 79 * [ite(c >= 0, c, -c) >= 130994] / 261987 - term_90;
      def term_103 = 157/261987 - 157 * [ite(c >= 0, c, -c) >= 130994] / 261987;
      def term_104 = 262144/261987 - 262144 * [ite(c >= 0, c, -c) >= 130994] / 261987;
      def term_105 = ite(ite(Y + S >= 0, Y + S, -Y - S) >= 130994, term_42, [c = Y + S]);
      def term_106 = sum[k = -131071 .. 131072](1 - [ite(S + k >= 0, S + k, -S - k) >= 130994 and level_1 < 1]);
      def term_107 = sum[k = -131071 .. 131072](1 + -1 * [ite(S + k >= 0, S + k, -S + -1 * k) >= 130994 and level_1 < 1]);
      def fact_31 = ((fact_1 and 0 = level_1) and fact_2) and S + index_1 < 0;
      def fact_32 = ((fact_1 and 0 = level_1) and fact_2) and S + index_1 >= 0;
      def fact_33 = (fact_1 and 0 = level_1) and -S <= index_1 <= 131072;
      def fact_34 = ((fact_1 and 0 = level_1) and fact_4) and S + index_1 < -130993;
      def term_108 = 1 - [ite(Y + S >= 0, Y + S, -Y - S) >= 130994 and level_1 < 1];
      def term_109 = [s = S] * [ite(c >= 0, c, -c) >= 130994];
      def term_110 = [s = S] / 261987 - term_109 / 261987;
      def term_111 = ite(abs(Z) >= 130994, term_110, [c = Z and s = S]);
      def term_112 = ite(ite(Z >= 0, Z, -Z) >= 130994, term_110, [c = Z and s = S]);
      def term_113 = ite(term_4 >= 130994, term_110, [s = S and c = S + index_1]);
      def term_114 = ite(term_4 >= 130994, term_110, [s = S]);
      def term_115 = term_114 - ite(term_4 >= 130994, term_110, 0);
      def term_116 = [c = S + index_1] * term_115;
      def term_117 = ite(term_4 >= 130994, term_110, 0) + term_116;
      def term_118 = sum[k = -131071 .. 131072](ite(ite(S + k >= 0, S + k, -S - k) >= 130994, term_110, [s = S and c = S + k]));
      def term_119(k) = ite(ite(S + k >= 0, S + k, -S - k) >= 130994, term_110, 0);
      def term_120 = sum[k = -131071 .. 131072]([c = S + k] * ite(ite(S + k >= 0, S + k, -S - k) >= 130994, term_110, [s = S]) - [c = S + k] * term_119(k)) + sum[k = -131071 .. 131072](term_119(k));
      def term_121 = sum[k = -131071 .. 131072](ite(ite(S + k >= 0, S + k, -S + -1 * k) >= 130994, term_110, [s = S and c - S + -1 * k = 0]));
      def term_122(k) = ite(ite(S + k >= 0, S + k, -S + -1 * k) >= 130994, term_110, 0);
      def term_123 = sum[k = -131071 .. 131072]([c - S + -1 * k = 0] * (ite(ite(S + k >= 0, S + k, -S + -1 * k) >= 130994, term_110, [s = S]) + -1 * term_122(k)));
      def term_124 = ite(term_54 >= 130994, term_110, [s = S]) + -1 * ite(term_54 >= 130994, term_110, 0);
      def term_125 = [fact_21 and c - S + -1 * (c - S) = 0 and true] * term_124;
      def term_126 = [c = S + index_1] * term_114 - [c = S + index_1] * ite(term_4 >= 130994, term_110, 0);
      def term_127 = ite(ite(c >= 0, c, -c) >= 130994, term_110, [s = S]);
      def term_128 = ite(ite(c >= 0, c, -c) >= 130994, term_110, 0);
      def term_129 = sum[k = 0 .. 0](term_65(k) * term_127 - term_65(k) * term_128);
      def term_130 = term_129 + sum[k = -131071 .. 131072](term_119(k));
      def term_131 = sum[k = 0 .. 0](term_65(k) * term_127 + -1 * term_65(k) * term_128);
      def term_132 = term_69 * term_127 - term_69 * term_128;
      def term_133 = term_71 * term_127 - term_71 * term_128;
      def term_134 = [index_1 + 1 > 0] * term_133 - [index_1 > 0] * term_133;
      def term_135 = [s = S] * term_71 - [s = S] * term_71 * [ite(c >= 0, c, -c) >= 130994];
      def term_136 = [part_1 = 1] * term_71 - [part_1 = 1] * term_71 * [ite(c >= 0, c, -c) >= 130994];
      def fact_35 = (fact_1 and s = S) and ite(c >= 0, c, -c) < 130994;
      def fact_36 = (fact_1 and s = S) and ite(c >= 0, c, -c) >= 130994;
      def term_137 = sum[k = -131071 .. 131072]([not (k >= -S)] * term_122(k));
      def term_138 = sum[k = -131071 .. 131072]([k >= -S] * term_122(k));
      def term_139 = part_1 * ite(term_4 >= 130994, term_110, 0);
      def term_140 = sum[k = -131071 .. -S - 1](term_119(k)) + sum[k = -S .. 131072](term_119(k));
      def term_141 = ite(S + index_1 >= -130993, 0, term_110);
      def term_142 = sum[k = -131071 .. -S - 1](ite(S + k >= -130993, 0, term_110));
      def term_143 = sum[k = -131071 .. -S - 1]([not (k >= -S - 130993)] * ite(S + k >= -130993, 0, term_110));
      def term_144 = sum[k = -131071 .. -S - 1]([k >= -S - 130993] * ite(S + k >= -130993, 0, term_110));
      def term_145 = sum[k = -131071 .. -S - 130994](ite(S + k >= -130993, 0, term_110));
      def term_146 = sum[k = -S - 130993 .. -S - 1](ite(S + k >= -130993, 0, term_110));
      def term_147 = [s = S] * ite(S >= 78, 0, 78 - S) / 261987 - [s = S] * [ite(c >= 0, c, -c) >= 130994] * ite(S >= 78, 0, 78 - S) / 261987;
      def term_148 = S * [s = S] * [ite(c >= 0, c, -c) >= 130994] / 261987;
      def term_149 = 26 * [s = S] / 87329 + term_148 - 26 * [s = S] * [ite(c >= 0, c, -c) >= 130994] / 87329 - S * [s = S] / 261987;
      def term_150 = 26 * [s = S] / 87329 - 26 * [s = S] * [ite(c >= 0, c, -c) >= 130994] / 87329 - S * [s = S] / 261987 + term_148;
      def term_151 = sum[k = -S .. 131072](ite(S + k >= 130994, term_110, 0));
      def term_152 = sum[k = -S .. 131072]([not (k >= 130994 - S)] * ite(S + k >= 130994, term_110, 0));
      def term_153 = sum[k = -S .. 131072]([k >= 130994 - S] * ite(S + k >= 130994, term_110, 0));
      def term_154 = [not (index_1 >= 130994 - S)] * ite(S + index_1 >= 130994, term_110, 0);
      def term_155 = part_1 * ite(S + index_1 >= 130994, term_110, 0);
      def term_156 = sum[k = -S .. 130993 - S](ite(S + k >= 130994, term_110, 0));
      def term_157 = [index_1 >= 130994 - S] * ite(S + index_1 >= 130994, term_110, 0);
      def term_158 = sum[k = 130994 - S .. 131072](ite(S + k >= 130994, term_110, 0));
      def term_159 = [s = S] * ite(S >= -78, S + 79, 0) / 261987 - [s = S] * [ite(c >= 0, c, -c) >= 130994] * ite(S >= -78, S + 79, 0) / 261987;
      def term_160 = 79 * [s = S] / 261987 + S * [s = S] / 261987 - 79 * [s = S] * [ite(c >= 0, c, -c) >= 130994] / 261987 - term_148;
      def term_161 = 79 * [s = S] / 261987 - 79 * [s = S] * [ite(c >= 0, c, -c) >= 130994] / 261987 + S * [s = S] / 261987 - term_148;
      def term_162 = 157 * [s = S] * [ite(c >= 0, c, -c) >= 130994];
      def term_163 = 157 * [s = S] / 261987 - term_162 / 261987;
      def term_164 = 157 * [s = S] / 261987 + ite(s = S, term_74, 0) - term_162 / 261987;
      def term_165 = 157 * [s = S] / 261987 - term_162 / 261987 + ite(s = S, term_74, 0);
      def term_166 = 157 * [s = S] / 68678320128 + ite(s = S, term_74, 0) / 262144 - term_162 / 68678320128;
      def term_167 = ite(ite(Y + S >= 0, Y + S, -Y - S) >= 130994, term_110, [s = S and c = Y + S]);
      def term_168 = 157 * [s = S] + 261987 * ite(s = S, term_74, 0);
      def term_169 = 157 * [s = S] + 261987 * ite(s = S, term_74, 0) - term_162 - 68678320128 * term_112;
      def term_170 = sum[k = -131071 .. 131072](1 - [ite(S + k >= 0, S + k, -S - k) >= 130994 and level_3 < 1]);
      def term_171 = sum[k = -131071 .. 131072](1 + -1 * [ite(S + k >= 0, S + k, -S + -1 * k) >= 130994 and level_3 < 1]);
      def fact_37 = ((fact_1 and 0 = level_3) and fact_2) and S + index_1 < 0;
      def fact_38 = ((fact_1 and 0 = level_3) and fact_2) and S + index_1 >= 0;
      def fact_39 = (fact_1 and 0 = level_3) and -S <= index_1 <= 131072;
      def fact_40 = ((fact_1 and 0 = level_3) and fact_4) and S + index_1 < -130993;
      def term_172 = 1 - [ite(Y + S >= 0, Y + S, -Y - S) >= 130994 and level_3 < 1];
      def term_173 = pt[respond](P(c = Z)) * pt[respond](P(s = S));
      def term_174 = term_173 - pt[respond](P(c = Z and s = S));
      def term_175 = 261987 * pt[respond](P(c = Z)) + P(true) * [ite(c >= 0, c, -c) >= 130994];
      def term_176 = 261987 * pt[respond](P(c = Z and s = S)) + P(s = S) * [ite(c >= 0, c, -c) >= 130994];
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[respond](P(Z = c and S = s)) = term_1 } Z <- 131072 { pt[code_1](P(Z = c and S = s)) = pt[code_1](P(Z = c)) * pt[code_1](P(S = s)) }'}
      - {name: s2, rule: WHILE, PHL: '{ pt[code_1](P(Z = c and S = s)) = pt[code_1](P(Z = c)) * pt[code_1](P(S = s)) } code_1 { P(Z = c and S = s) = P(Z = c) * P(S = s) }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[respond](P(Z = c and S = s)) = term_1 } respond { P(Z = c and S = s) = P(Z = c) * P(S = s) }'}
      - {name: s4, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s5, rule: expectation-bound, with: ['true', '1', 'P(ite(S >= 0, S, -S) >= 79)'], valid: '|- P(ite(S >= 0, S, -S) >= 79) >= 0'}
      - {name: s6, rule: trichotomy, with: ['P(ite(S >= 0, S, -S) >= 79)', '0'], valid: '|- P(ite(S >= 0, S, -S) >= 79) < 0, P(ite(S >= 0, S, -S) >= 79) = 0, P(ite(S >= 0, S, -S) >= 79) > 0'}
      - {name: s7, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(ite(S >= 0, S, -S) >= 79)', '-1', 'P(ite(S >= 0, S, -S) < 79)'], valid: '|- P(true) = term_2'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(ite(S >= 0, S, -S) < 79) = 1, P(true) = term_2 |- P(ite(S >= 0, S, -S) >= 79) <= 0'}
      - {name: s9, rule: resolution, uses: [s4, s5, s6, s7, s8], valid: 'P(abs(S) <= 78) = 1 |- P(ite(S >= 0, S, -S) >= 79) = 0'}
      - {name: s10, rule: pt-assign, pt: '|- pt[Z <- 131072](term_3) = [s = S]'}
      - {name: s11, rule: PAS, PHL_d: '{ forall k. -131071 <= k <= 131072 -> ite(S >= 0, S, -S) < 79 } Y <-$ uniform(-131071, 131072) { ite(S >= 0, S, -S) < 79 }'}
      - {name: s12, rule: quantifier, with: ['forall k. not (k >= -131071 and not (k >= 131073) and ite(S >= 0, S, -S) >= 79)'], valid: 'not (witness[k](not (not (k >= -131071 and not (k >= 131073) and ite(S >= 0, S, -S) >= 79))) >= -131071 and not (witness[k](not (not (k >= -131071 and not (k >= 131073) and ite(S >= 0, S, -S) >= 79))) >= 131073) and ite(S >= 0, S, -S) >= 79) |- forall k. k < -131071 or k >= 131073 or ite(S >= 0, S, -S) < 79'}
      - {name: s13, rule: resolution, uses: [s12], valid: 'ite(S >= 0, S, -S) < 79 |- forall k. -131071 <= k <= 131072 -> ite(S >= 0, S, -S) < 79'}
      - {name: s14, rule: CONS, uses: [s11, s13], PHL_d: '{ ite(S >= 0, S, -S) < 79 } Y <-$ uniform(-131071, 131072) { ite(S >= 0, S, -S) < 79 }'}
      - {name: s15, rule: AS, PHL_d: '{ ite(S >= 0, S, -S) < 79 } Z <- Y + S { ite(S >= 0, S, -S) < 79 }'}
      - {name: s16, rule: SEQ, uses: [s14, s15], PHL_d: '{ ite(S >= 0, S, -S) < 79 } Y <-$ uniform(-131071, 131072); Z <- Y + S { ite(S >= 0, S, -S) < 79 }'}
      - {name: s17, rule: CONS, uses: [s16], PHL_d: '{ fact_1 } Y <-$ uniform(-131071, 131072); Z <- Y + S { ite(S >= 0, S, -S) < 79 }'}
      - {name: s18, rule: pt-sample, pt: '|- pt[Y <-$ uniform(-131071, 131072)]([s = S]) = [s = S]'}
      - {name: s19, rule: pt-assign, pt: '|- pt[Z <- Y + S](term_3) = [s = S]'}
      - {name: s20, rule: pt-seq, uses: [s18, s19], pt: '|- pt[Y <-$ uniform(-131071, 131072); Z <- Y + S](term_3) = [s = S]'}
      - {name: s21, rule: pt-rewrite, uses: [s20], pt: 'fact_1 |- pt[Y <-$ uniform(-131071, 131072); Z <- Y + S](term_3) = term_3'}
      - {name: s22, rule: upper, uses: [s17, s21], pt: 'ite(S >= 0, S, -S) < 79 |- pt[code_1]([s = S]) <= term_3'}
      - {name: s23, rule: resolution, valid: '(fact_1 and 0 = level_2) and fact_2 |- level_2 = 0'}
      - {name: s24, rule: congruence, uses: [s23], with: ['term_5', 'part_1', 'level_2', '0'], valid: '(fact_1 and 0 = level_2) and fact_2 |- 1 - [term_4 >= 130994 and level_2 < 1] = 1 - [term_4 >= 130994]'}
      - {name: s25, rule: sum, uses: [s24], with: ['index_1', '0', '1', 'term_8', '-1', 'term_10'], valid: 'fact_1 and 0 = level_2 |- term_6 = sum[k = -131071 .. 131072](1 - term_7(k))'}
      - {name: s26, rule: sum, with: ['index_1', '0', '1', 'term_10', '-1', 'sum[k = -131071 .. 131072](1)', '1', 'sum[k = -131071 .. 131072](term_9(k))'], valid: 'fact_1 and 0 = level_2 |- sum[k = -131071 .. 131072](1 - term_7(k)) = term_11'}
      - {name: s27, rule: sum, with: ['index_1', '0', '1', 'sum[k = -131071 .. 131072](term_9(k))', '-1', 'term_13', '-1', 'term_14'], valid: 'fact_1 and 0 = level_2 |- sum[k = -131071 .. 131072](term_7(k)) = term_12'}
      - {name: s28, rule: resolution, valid: 'fact_3 |- fact_4'}
      - {name: s29, rule: arithmetic, with: ['1', '1'], valid: 'S >= 0 |- S >= -131073'}
      - {name: s30, rule: definition, with: ['ite(S >= 0, S, -S)'], valid: 'S < 0 |- ite(S >= 0, S, -S) = -S'}
      - {name: s31, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, S + ite(S >= 0, S, -S) = 0 |- S >= -131073'}
      - {name: s32, rule: resolution, uses: [s29, s30, s31], valid: 'fact_1 and 0 = level_2 |- S >= -131073'}
      - {name: s33, rule: resolution, valid: '|- true'}
      - {name: s34, rule: congruence, uses: [s32, s33], with: ['[-S <= 131073] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and 0 = level_2 |- -S <= 131073'}
      - {name: s35, rule: arithmetic, with: ['1', '1', '1'], valid: 'S >= -131073, S + index_1 + 1 <= 0 |- index_1 <= 131072'}
      - {name: s36, rule: resolution, uses: [s34, s35], valid: '(fact_1 and 0 = level_2) and fact_4 |- fact_5'}
      - {name: s37, rule: congruence, with: ['part_1 * [term_4 >= 130994]', 'part_1', '[not (index_1 >= -S)]', '0'], valid: 'fact_6 |- term_15 = 0'}
      - {name: s38, rule: congruence, with: ['part_1 * [term_4 >= 130994]', 'part_1', '[not (index_1 >= -S)]', '1'], valid: 'fact_3 |- term_15 = [term_4 >= 130994]'}
      - {name: s39, rule: reindex, uses: [s28, s36, s37, s38], with: ['index_1', 'term_13', 'sum[k = -131071 .. -S - 1](term_9(k))', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_2 |- term_13 = sum[k = -131071 .. -S - 1](term_7(k))'}
      - {name: s40, rule: resolution, valid: 'fact_6 |- -S <= index_1 <= 131072'}
      - {name: s41, rule: arithmetic, with: ['1', '1'], valid: 'S <= -1 |- S <= 131071'}
      - {name: s42, rule: definition, with: ['ite(S >= 0, S, -S)'], valid: 'S >= 0 |- ite(S >= 0, S, -S) = S'}
      - {name: s43, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, S = ite(S >= 0, S, -S) |- S <= 131071'}
      - {name: s44, rule: resolution, uses: [s41, s42, s43], valid: 'fact_1 and 0 = level_2 |- S < 131072'}
      - {name: s45, rule: congruence, uses: [s44], with: ['[part_1 != 1]', 'part_1', '[S >= 131072]', '0'], valid: 'fact_1 and 0 = level_2 |- [S < 131072] = 1'}
      - {name: s46, rule: congruence, uses: [s45, s33], with: ['[-131071 <= -S] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and 0 = level_2 |- -131071 <= -S'}
      - {name: s47, rule: arithmetic, with: ['1', '1', '1'], valid: 'S <= 131071, S + index_1 >= 0 |- index_1 >= -131071'}
      - {name: s48, rule: resolution, uses: [s46, s47], valid: 'fact_7 |- fact_8'}
      - {name: s49, rule: congruence, with: ['part_1 * [term_4 >= 130994]', 'part_1', '[index_1 >= -S]', '0'], valid: 'fact_3 |- term_16 = 0'}
      - {name: s50, rule: congruence, with: ['part_1 * [term_4 >= 130994]', 'part_1', '[index_1 >= -S]', '1'], valid: 'fact_6 |- term_16 = [term_4 >= 130994]'}
      - {name: s51, rule: reindex, uses: [s40, s48, s49, s50], with: ['index_1', 'term_14', 'sum[k = -S .. 131072](term_9(k))', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_2 |- term_14 = sum[k = -S .. 131072](term_7(k))'}
      - {name: s52, rule: congruence, uses: [s27, s39, s51], with: ['sum[k = -131071 .. 131072](term_7(k)) = part_2 + part_5', 'part_2', 'term_13', 'sum[k = -131071 .. -S - 1](term_9(k))', 'part_5', 'term_14', 'sum[k = -S .. 131072](term_9(k))'], valid: 'fact_1 and 0 = level_2 |- sum[k = -131071 .. 131072](term_7(k)) = term_17'}
      - {name: s53, rule: resolution, valid: '(fact_1 and 0 = level_2) and fact_4 |- S + index_1 < 0'}
      - {name: s54, rule: congruence, uses: [s53], with: ['[term_19 >= 130994]', 'part_1', '[S + index_1 >= 0]', '0'], valid: '(fact_1 and 0 = level_2) and fact_4 |- [term_4 >= 130994] = term_18'}
      - {name: s55, rule: arithmetic, with: ['1', '1'], valid: '|- -131071 <= -S, -131071 >= -S'}
      - {name: s56, rule: sum, uses: [s54, s55], with: ['index_1', '0', '1', 'sum[k = -131071 .. -S - 1](term_9(k))', '-1', 'term_21'], valid: 'fact_1 and 0 = level_2 |- sum[k = -131071 .. -S - 1](term_7(k)) = term_20'}
      - {name: s57, rule: sum, uses: [s55], with: ['index_1', '0', '1', 'term_21', '-1', 'sum[k = -131071 .. -S - 1](1)', '1', 'term_22'], valid: 'fact_1 and 0 = level_2 |- term_20 = term_23'}
      - {name: s58, rule: resolution, valid: 'fact_9 |- fact_10'}
      - {name: s59, rule: arithmetic, with: ['1', '1'], valid: 'S + index_1 + 130994 <= 0 |- S + index_1 + 1 <= 0'}
      - {name: s60, rule: resolution, uses: [s59], valid: '(fact_1 and 0 = level_2) and fact_10 |- fact_11'}
      - {name: s61, rule: congruence, with: ['term_25', 'part_1', '[not (index_1 >= -S - 130993)]', '1'], valid: 'fact_9 |- term_24 = [S + index_1 >= -130993]'}
      - {name: s62, rule: reindex, uses: [s58, s60, s61], with: ['index_1', 'term_26', 'term_27', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_2 |- term_26 = term_27'}
      - {name: s63, rule: resolution, valid: '((fact_1 and 0 = level_2) and fact_4) and S + index_1 >= -130993 |- fact_12'}
      - {name: s64, rule: arithmetic, with: ['1', '1'], valid: 'S <= -1 |- S <= 78'}
      - {name: s65, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, S = ite(S >= 0, S, -S) |- S <= 78'}
      - {name: s66, rule: resolution, uses: [s64, s42, s65], valid: 'fact_1 and 0 = level_2 |- S < 79'}
      - {name: s67, rule: congruence, uses: [s66], with: ['[part_1 != 1]', 'part_1', '[S >= 79]', '0'], valid: 'fact_1 and 0 = level_2 |- [S < 79] = 1'}
      - {name: s68, rule: congruence, uses: [s67, s33], with: ['[-131071 <= -S - 130993] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and 0 = level_2 |- -131071 <= -S - 130993'}
      - {name: s69, rule: arithmetic, with: ['1', '1', '1'], valid: 'S <= 78, S + index_1 + 130993 >= 0 |- index_1 >= -131071'}
      - {name: s70, rule: resolution, uses: [s68, s69], valid: '(fact_1 and 0 = level_2) and fact_12 |- fact_13'}
      - {name: s71, rule: congruence, with: ['term_25', 'part_1', '[index_1 >= -S - 130993]', '0'], valid: 'fact_9 |- term_28 = 0'}
      - {name: s72, rule: reindex, uses: [s63, s70, s71], with: ['index_1', 'term_29', 'term_30', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_2 |- term_29 = term_30'}
      - {name: s73, rule: congruence, uses: [s62, s72], with: ['term_22 = part_2 + part_5', 'part_2', 'term_26', 'term_27', 'part_5', 'term_29', 'term_30'], valid: 'fact_1 and 0 = level_2 |- term_22 = term_27 + term_30'}
      - {name: s74, rule: resolution, valid: '(fact_1 and 0 = level_2) and fact_10 |- S + index_1 < -130993'}
      - {name: s75, rule: congruence, uses: [s74], with: ['[part_1 = 1]', 'part_1', '[S + index_1 >= -130993]', '0'], valid: '(fact_1 and 0 = level_2) and fact_10 |- [S + index_1 >= -130993] = 0'}
      - {name: s76, rule: arithmetic, with: ['1', '1'], valid: '|- -131071 <= -S - 130993, -131071 >= -S - 130993'}
      - {name: s77, rule: sum, uses: [s75, s76], with: ['index_1', '0', '1', 'term_27', '-1', 'sum[k = -131071 .. -S - 130994](0)'], valid: 'fact_1 and 0 = level_2 |- term_27 = 0'}
      - {name: s78, rule: resolution, valid: '(fact_1 and 0 = level_2) and fact_12 |- S + index_1 >= -130993'}
      - {name: s79, rule: congruence, uses: [s78], with: ['[part_1 = 1]', 'part_1', '[S + index_1 >= -130993]', '1'], valid: '(fact_1 and 0 = level_2) and fact_12 |- [S + index_1 >= -130993] = 1'}
      - {name: s80, rule: sum, uses: [s79], with: ['index_1', '0', '1', 'term_30', '-1', 'sum[k = -S - 130993 .. -S - 1](1)'], valid: 'fact_1 and 0 = level_2 |- term_30 = 130993'}
      - {name: s81, rule: congruence, uses: [s77, s80], with: ['part_1 + part_3', 'part_1', 'term_27', '0', 'part_3', 'term_30', '130993'], valid: 'fact_1 and 0 = level_2 |- term_27 + term_30 = 130993'}
      - {name: s82, rule: congruence, uses: [s73, s81], with: ['term_22 = part_2', 'part_2', 'term_27 + term_30', '130993'], valid: 'fact_1 and 0 = level_2 |- term_22 = 130993'}
      - {name: s83, rule: arithmetic, with: ['1', '1'], valid: 'S <= -1 |- S <= 131070'}
      - {name: s84, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, S = ite(S >= 0, S, -S) |- S <= 131070'}
      - {name: s85, rule: resolution, uses: [s83, s42, s84], valid: 'fact_1 and 0 = level_2 |- S < 131071'}
      - {name: s86, rule: congruence, uses: [s82, s85], with: ['term_31', 'part_1', 'term_22', '130993', 'part_3', '[S >= 131071]', '0'], valid: 'fact_1 and 0 = level_2 |- term_23 = 78 - S'}
      - {name: s87, rule: congruence, uses: [s57, s86], with: ['term_20 = part_2', 'part_2', 'term_32', '78 - S'], valid: 'fact_1 and 0 = level_2 |- term_20 = 78 - S'}
      - {name: s88, rule: congruence, uses: [s56, s87], with: ['sum[k = -131071 .. -S - 1](term_7(k)) = part_2', 'part_2', 'term_21', '78 - S'], valid: 'fact_1 and 0 = level_2 |- sum[k = -131071 .. -S - 1](term_7(k)) = 78 - S'}
      - {name: s89, rule: resolution, valid: 'fact_7 |- S + index_1 >= 0'}
      - {name: s90, rule: congruence, uses: [s89], with: ['[term_19 >= 130994]', 'part_1', '[S + index_1 >= 0]', '1'], valid: 'fact_7 |- [term_4 >= 130994] = [S + index_1 >= 130994]'}
      - {name: s91, rule: arithmetic, with: ['1', '1'], valid: '|- -S <= 131073, -S >= 131073'}
      - {name: s92, rule: sum, uses: [s90, s91], with: ['index_1', '0', '1', 'sum[k = -S .. 131072](term_9(k))', '-1', 'term_33'], valid: 'fact_1 and 0 = level_2 |- sum[k = -S .. 131072](term_7(k)) = term_33'}
      - {name: s93, rule: resolution, valid: 'fact_7 and S + index_1 < 130994 |- fact_14'}
      - {name: s94, rule: arithmetic, with: ['1', '1'], valid: 'S >= 0 |- S >= -79'}
      - {name: s95, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, S + ite(S >= 0, S, -S) = 0 |- S >= -79'}
      - {name: s96, rule: resolution, uses: [s94, s30, s95], valid: 'fact_1 and 0 = level_2 |- S >= -79'}
      - {name: s97, rule: congruence, uses: [s96, s33], with: ['[130994 - S <= 131073] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and 0 = level_2 |- 130994 - S <= 131073'}
      - {name: s98, rule: arithmetic, with: ['1', '1', '1'], valid: 'S >= -79, S + index_1 <= 130993 |- index_1 <= 131072'}
      - {name: s99, rule: resolution, uses: [s97, s98], valid: '(fact_1 and 0 = level_2) and fact_14 |- fact_15'}
      - {name: s100, rule: congruence, with: ['term_35', 'part_1', '[not (index_1 >= 130994 - S)]', '1'], valid: 'fact_7 and S + index_1 < 130994 |- term_34 = [S + index_1 >= 130994]'}
      - {name: s101, rule: reindex, uses: [s93, s99, s100], with: ['index_1', 'term_36', 'term_37', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_2 |- term_36 = term_37'}
      - {name: s102, rule: resolution, valid: 'fact_7 and S + index_1 >= 130994 |- fact_16'}
      - {name: s103, rule: arithmetic, with: ['1', '1'], valid: 'S + index_1 >= 130994 |- S + index_1 >= 0'}
      - {name: s104, rule: resolution, uses: [s103], valid: '(fact_1 and 0 = level_2) and fact_16 |- fact_17'}
      - {name: s105, rule: congruence, with: ['term_35', 'part_1', '[index_1 >= 130994 - S]', '0'], valid: 'fact_7 and S + index_1 < 130994 |- term_38 = 0'}
      - {name: s106, rule: reindex, uses: [s102, s104, s105], with: ['index_1', 'term_39', 'term_40', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_2 |- term_39 = term_40'}
      - {name: s107, rule: congruence, uses: [s101, s106], with: ['term_33 = part_2 + part_5', 'part_2', 'term_36', 'term_37', 'part_5', 'term_39', 'term_40'], valid: 'fact_1 and 0 = level_2 |- term_33 = term_37 + term_40'}
      - {name: s108, rule: resolution, valid: '(fact_1 and 0 = level_2) and fact_14 |- S + index_1 < 130994'}
      - {name: s109, rule: congruence, uses: [s108], with: ['[part_1 = 1]', 'part_1', '[S + index_1 >= 130994]', '0'], valid: '(fact_1 and 0 = level_2) and fact_14 |- [S + index_1 >= 130994] = 0'}
      - {name: s110, rule: sum, uses: [s109], with: ['index_1', '0', '1', 'term_37', '-1', 'sum[k = -S .. 130993 - S](0)'], valid: 'fact_1 and 0 = level_2 |- term_37 = 0'}
      - {name: s111, rule: resolution, valid: '(fact_1 and 0 = level_2) and fact_16 |- S + index_1 >= 130994'}
      - {name: s112, rule: congruence, uses: [s111], with: ['[part_1 = 1]', 'part_1', '[S + index_1 >= 130994]', '1'], valid: '(fact_1 and 0 = level_2) and fact_16 |- [S + index_1 >= 130994] = 1'}
      - {name: s113, rule: arithmetic, with: ['1', '1'], valid: '|- 130994 - S <= 131073, 130994 - S >= 131073'}
      - {name: s114, rule: sum, uses: [s112, s113], with: ['index_1', '0', '1', 'term_40', '-1', 'sum[k = 130994 - S .. 131072](1)'], valid: 'fact_1 and 0 = level_2 |- term_40 = ite(S >= -78, S + 79, 0)'}
      - {name: s115, rule: arithmetic, with: ['1', '1'], valid: 'S >= 0 |- S >= -78'}
      - {name: s116, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, S + ite(S >= 0, S, -S) = 0 |- S >= -78'}
      - {name: s117, rule: resolution, uses: [s115, s30, s116], valid: 'fact_1 and 0 = level_2 |- S >= -78'}
      - {name: s118, rule: congruence, uses: [s117], with: ['ite(part_1 = 1, S + 79, 0)', 'part_1', '[S >= -78]', '1'], valid: 'fact_1 and 0 = level_2 |- ite(S >= -78, S + 79, 0) = S + 79'}
      - {name: s119, rule: congruence, uses: [s114, s118], with: ['term_40 = part_2', 'part_2', 'ite(S >= -78, S + 79, 0)', '79 + S'], valid: 'fact_1 and 0 = level_2 |- term_40 = S + 79'}
      - {name: s120, rule: congruence, uses: [s110, s119], with: ['part_1 + part_3', 'part_1', 'term_37', '0', 'part_3', 'term_40', '79 + S'], valid: 'fact_1 and 0 = level_2 |- term_37 + term_40 = S + 79'}
      - {name: s121, rule: congruence, uses: [s107, s120], with: ['term_33 = part_2', 'part_2', 'term_37 + term_40', '79 + S'], valid: 'fact_1 and 0 = level_2 |- term_33 = S + 79'}
      - {name: s122, rule: congruence, uses: [s92, s121], with: ['sum[k = -S .. 131072](term_7(k)) = part_2', 'part_2', 'term_33', '79 + S'], valid: 'fact_1 and 0 = level_2 |- sum[k = -S .. 131072](term_7(k)) = S + 79'}
      - {name: s123, rule: congruence, uses: [s88, s122], with: ['part_1 + part_3', 'part_1', 'sum[k = -131071 .. -S - 1](term_9(k))', '78 - S', 'part_3', 'sum[k = -S .. 131072](term_9(k))', '79 + S'], valid: 'fact_1 and 0 = level_2 |- term_17 = 157'}
      - {name: s124, rule: congruence, uses: [s52, s123], with: ['sum[k = -131071 .. 131072](term_7(k)) = part_2', 'part_2', 'term_17', '157'], valid: 'fact_1 and 0 = level_2 |- sum[k = -131071 .. 131072](term_7(k)) = 157'}
      - {name: s125, rule: congruence, uses: [s124], with: ['262144 - part_1', 'part_1', 'sum[k = -131071 .. 131072](term_9(k))', '157'], valid: 'fact_1 and 0 = level_2 |- term_11 = 261987'}
      - {name: s126, rule: congruence, uses: [s26, s125], with: ['sum[k = -131071 .. 131072](1 - term_7(k)) = part_2', 'part_2', 'term_11', '261987'], valid: 'fact_1 and 0 = level_2 |- sum[k = -131071 .. 131072](1 - term_7(k)) = 261987'}
      - {name: s127, rule: congruence, uses: [s25, s126], with: ['term_6 = part_2', 'part_2', 'term_10', '261987'], valid: 'fact_1 and 0 = level_2 |- term_6 = 261987'}
      - {name: s128, rule: congruence, uses: [s127], with: ['1/262144 * part_1', 'part_1', 'term_8', '261987'], valid: 'fact_1 and 0 = level_2 |- term_6 / 262144 = 261987/262144'}
      - {name: s129, rule: pt-sample, uses: [s128], pt: 'fact_1 and 0 = level_2 |- pt[Y <-$ uniform(-131071, 131072)](term_41) = 261987/262144'}
      - {name: s130, rule: pt-assign, pt: '|- pt[Z <- Y + S]([not (abs(Z) >= 130994) or 0 <= level_2 - 1]) = term_41'}
      - {name: s131, rule: pt-seq, uses: [s129, s130], pt: 'fact_1 and 0 = level_2 |- pt[Y <-$ uniform(-131071, 131072); Z <- Y + S]([not (abs(Z) >= 130994) or 0 <= level_2 - 1]) = 261987/262144'}
      - {name: s132, rule: recurrent, uses: [s17, s21, s131], with: ['abs(Z) >= 130994', '0', '1', '261987/262144', 'level_2'], pt: 'ite(S >= 0, S, -S) < 79 |- pt[code_1]([s = S]) >= term_3'}
      - {name: s133, rule: pt-both, uses: [s22, s132], pt: 'ite(S >= 0, S, -S) < 79 |- pt[code_1]([s = S]) = term_3'}
      - {name: s134, rule: AS, PHL_d: '{ ite(S >= 0, S, -S) < 79 } Z <- 131072 { ite(S >= 0, S, -S) < 79 and Z = 131072 }'}
      - {name: s135, rule: CONS, uses: [s134], PHL_d: '{ ite(S >= 0, S, -S) < 79 } Z <- 131072 { ite(S >= 0, S, -S) < 79 and Z = 131072 }'}
      - {name: s136, rule: pt-seq, uses: [s10, s133, s135], pt: 'ite(S >= 0, S, -S) < 79 |- pt[respond]([s = S]) = [s = S]'}
      - {name: s137, rule: preterm, uses: [s136], with: ['pt[respond]([s = S])'], valid: 'ite(S >= 0, S, -S) < 79 |- pt[respond]([s = S]) = [s = S]'}
      - {name: s138, rule: expectation, uses: [s137], with: ['not (ite(S >= 0, S, -S) >= 79)', '1', 'pt[respond](P(s = S))', '-1', 'P(s = S)'], valid: 'P(not (ite(S >= 0, S, -S) < 79)) = 0 |- pt[respond](P(s = S)) - P(s = S) = 0'}
      - {name: s139, rule: pt-assign, pt: '|- pt[Z <- 131072](term_43) = term_42'}
      - {name: s140, rule: definition, with: ['term_44'], valid: 'ite(Z >= 0, Z, -Z) < 130994 |- term_44 = [c = Z]'}
      - {name: s141, rule: arithmetic, with: ['-1', '1'], valid: '[c = Z] = term_44 |- [c = Z] <= term_44'}
      - {name: s142, rule: resolution, uses: [s140, s141], valid: 'fact_18 |- [c = Z] <= term_43'}
      - {name: s143, rule: congruence, with: ['ite(term_4 >= 130994, term_42, [part_1 = 1])', 'part_1', '[c = S + index_1]', '0'], valid: 'fact_19 |- term_45 = ite(term_4 >= 130994, term_42, 0)'}
      - {name: s144, rule: congruence, uses: [s143], with: ['term_45 = ite(term_4 >= 130994, term_42, 0) + part_1 * term_46', 'part_1', '[c = S + index_1]', '0'], valid: 'fact_19 |- term_45 = term_47'}
      - {name: s145, rule: congruence, with: ['ite(term_4 >= 130994, term_42, [part_1 = 1])', 'part_1', '[c = S + index_1]', '1'], valid: 'fact_20 |- term_45 = ite(term_4 >= 130994, term_42, 1)'}
      - {name: s146, rule: congruence, uses: [s145], with: ['term_45 = ite(term_4 >= 130994, term_42, 0) + part_1 * term_46', 'part_1', '[c = S + index_1]', '1'], valid: 'fact_20 |- term_45 = term_47'}
      - {name: s147, rule: resolution, uses: [s144, s146], valid: 'fact_1 and fact_2 |- term_45 = term_47'}
      - {name: s148, rule: sum, uses: [s147], with: ['index_1', '0', '1', 'term_51', '-1', 'sum[k = -131071 .. 131072](term_52(k))', '-1', 'term_53'], valid: 'fact_1 |- term_48 = term_50'}
      - {name: s149, rule: congruence, with: ['part_1 * term_46', 'part_1', '[c = S + index_1]', '0'], valid: 'fact_19 |- [c = S + index_1] * term_46 = 0'}
      - {name: s150, rule: resolution, valid: 'fact_20 |- c = S + index_1'}
      - {name: s151, rule: congruence, uses: [s150], with: ['[-131071 <= part_1 <= 131072 and c = S + part_1 and true] * (ite(term_59 >= 130994, term_42, 1) - ite(term_59 >= 130994, term_42, 0))', 'part_1', 'c - S', 'index_1'], valid: 'fact_20 |- term_56 = term_58'}
      - {name: s152, rule: congruence, with: ['part_1 * term_46', 'part_1', 'term_60', '1'], valid: 'fact_20 |- term_60 * term_46 = term_46'}
      - {name: s153, rule: congruence, uses: [s151, s152], with: ['term_56 = part_2', 'part_2', 'term_58', 'term_46'], valid: 'fact_20 |- term_56 = term_46'}
      - {name: s154, rule: congruence, with: ['part_1 * term_46', 'part_1', '[c = S + index_1]', '1'], valid: 'fact_20 |- [c = S + index_1] * term_46 = term_46'}
      - {name: s155, rule: congruence, uses: [s153, s154], with: ['term_56 = part_2', 'part_2', 'term_46', 'term_61'], valid: 'fact_20 |- term_56 = term_61'}
      - {name: s156, rule: congruence, with: ['part_1 * term_55', 'part_1', 'term_62', '0'], valid: 'fact_22 |- term_62 * term_55 = 0'}
      - {name: s157, rule: congruence, with: ['part_1 * term_55', 'part_1', 'term_62', '1'], valid: 'fact_23 |- term_62 * term_55 = term_63 - term_64'}
      - {name: s158, rule: reindex, uses: [s149, s33, s150, s155, s156, s157], with: ['index_1', 'term_53', 'sum[k = 0 .. 0]([fact_21 and c - S + -1 * (c - S) = 0 and 0 = k] * term_55)', '0', 'c - S'], valid: 'fact_1 |- term_53 = term_66'}
      - {name: s159, rule: congruence, uses: [s158], with: ['sum[k = -131071 .. 131072](term_49(k)) + part_2', 'part_2', 'term_53', 'term_68'], valid: 'fact_1 |- sum[k = -131071 .. 131072](term_49(k)) + term_53 = term_67'}
      - {name: s160, rule: congruence, uses: [s148, s159], with: ['term_48 = part_2', 'part_2', 'term_50', 'term_67'], valid: 'fact_1 |- term_48 = term_67'}
      - {name: s161, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s162, rule: resolution, uses: [s161], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s163, rule: congruence, with: ['term_70 = term_73', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_70 = term_73'}
      - {name: s164, rule: resolution, uses: [s162, s163], valid: '0 <= index_1 <= 0 |- term_70 = term_73'}
      - {name: s165, rule: sum, uses: [s164, s33], with: ['index_1', '[index_1 > 0] * term_72', '1', 'term_68'], valid: 'fact_1 |- term_66 = term_72'}
      - {name: s166, rule: definition, with: ['term_63'], valid: 'fact_24 |- term_63 = 1'}
      - {name: s167, rule: congruence, uses: [s166], with: ['term_63 = 1 + part_1 * -1', 'part_1', '[ite(c >= 0, c, -c) >= 130994]', '0'], valid: 'fact_24 |- term_63 = term_74'}
      - {name: s168, rule: definition, with: ['term_63'], valid: 'fact_25 |- term_63 = term_42'}
      - {name: s169, rule: resolution, valid: 'fact_25 |- ite(c >= 0, c, -c) >= 130994'}
      - {name: s170, rule: congruence, uses: [s169], with: ['1/261987 - [part_1 = 1] / 261987', 'part_1', '[ite(c >= 0, c, -c) >= 130994]', '1'], valid: 'fact_25 |- term_42 = 0'}
      - {name: s171, rule: congruence, uses: [s168, s170], with: ['term_63 = part_2', 'part_2', 'term_42', '0'], valid: 'fact_25 |- term_63 = 0'}
      - {name: s172, rule: congruence, uses: [s171], with: ['term_63 = 1 + part_1 * -1', 'part_1', '[ite(c >= 0, c, -c) >= 130994]', '1'], valid: 'fact_25 |- term_63 = term_74'}
      - {name: s173, rule: resolution, uses: [s167, s172], valid: 'fact_1 |- term_63 = term_74'}
      - {name: s174, rule: definition, with: ['term_64'], valid: 'fact_24 |- term_64 = 0'}
      - {name: s175, rule: definition, with: ['term_64'], valid: 'fact_25 |- term_64 = term_42'}
      - {name: s176, rule: congruence, uses: [s175, s170], with: ['term_64 = part_2', 'part_2', 'term_42', '0'], valid: 'fact_25 |- term_64 = 0'}
      - {name: s177, rule: resolution, uses: [s174, s176], valid: 'fact_1 |- term_64 = 0'}
      - {name: s178, rule: congruence, uses: [s173, s177], with: ['term_71 * part_2 - term_71 * part_5', 'part_2', 'term_63', 'term_74', 'part_5', 'term_64', '0'], valid: 'fact_1 |- term_72 = term_71 - term_75'}
      - {name: s179, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, c >= 0, S = ite(S >= 0, S, -S) |- c + 131071 >= S'}
      - {name: s180, rule: definition, with: ['ite(c >= 0, c, -c)'], valid: 'c < 0 |- ite(c >= 0, c, -c) = -c'}
      - {name: s181, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, ite(c >= 0, c, -c) <= 130993, S = ite(S >= 0, S, -S), c + ite(c >= 0, c, -c) = 0 |- c + 131071 >= S'}
      - {name: s182, rule: resolution, uses: [s179, s180, s181], valid: 'S = ite(S >= 0, S, -S) |- ite(S >= 0, S, -S) >= 79, c + 131071 >= S, ite(c >= 0, c, -c) >= 130994'}
      - {name: s183, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'c + ite(c >= 0, c, -c) = 0, S <= -1, ite(c >= 0, c, -c) <= 130993 |- c + 131071 >= S'}
      - {name: s184, rule: arithmetic, with: ['1', '1', '1'], valid: 'c >= 0, S <= -1 |- c + 131071 >= S'}
      - {name: s185, rule: resolution, uses: [s182, s42, s183, s180, s184], valid: 'fact_24 |- c + 131071 >= S'}
      - {name: s186, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'c <= -1, ite(S >= 0, S, -S) <= 78, S + ite(S >= 0, S, -S) = 0 |- c <= S + 131072'}
      - {name: s187, rule: definition, with: ['ite(c >= 0, c, -c)'], valid: 'c >= 0 |- ite(c >= 0, c, -c) = c'}
      - {name: s188, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'ite(c >= 0, c, -c) <= 130993, ite(S >= 0, S, -S) <= 78, S + ite(S >= 0, S, -S) = 0, c = ite(c >= 0, c, -c) |- c <= S + 131072'}
      - {name: s189, rule: resolution, uses: [s186, s187, s188], valid: 'c >= S + 131073, S + ite(S >= 0, S, -S) = 0 |- ite(S >= 0, S, -S) >= 79, ite(c >= 0, c, -c) >= 130994'}
      - {name: s190, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'c = ite(c >= 0, c, -c), S >= 0, ite(c >= 0, c, -c) <= 130993 |- c <= S + 131072'}
      - {name: s191, rule: arithmetic, with: ['1', '1', '1'], valid: 'c <= -1, S >= 0 |- c <= S + 131072'}
      - {name: s192, rule: resolution, uses: [s189, s30, s190, s187, s191], valid: 'fact_24 |- c < S + 131073'}
      - {name: s193, rule: resolution, valid: 'fact_24 |- ite(c >= 0, c, -c) < 130994'}
      - {name: s194, rule: congruence, uses: [s185, s192, s193], with: ['term_76', 'part_1', '[c + 131071 >= S]', '1', 'part_3', '[c >= S + 131073]', '0', 'part_4', '[ite(c >= 0, c, -c) >= 130994]', '0'], valid: 'fact_24 |- term_71 = term_75 + 1'}
      - {name: s195, rule: congruence, uses: [s194], with: ['term_71 - term_75 = 1 + part_1 * -1', 'part_1', '[ite(c >= 0, c, -c) >= 130994]', '0'], valid: 'fact_24 |- term_71 - term_75 = term_74'}
      - {name: s196, rule: congruence, uses: [s169], with: ['term_71 + -1 * term_71 * [part_1 = 1]', 'part_1', '[ite(c >= 0, c, -c) >= 130994]', '1'], valid: 'fact_25 |- term_71 = term_75'}
      - {name: s197, rule: congruence, uses: [s196], with: ['term_71 - term_75 = 1 + part_1 * -1', 'part_1', '[ite(c >= 0, c, -c) >= 130994]', '1'], valid: 'fact_25 |- term_71 - term_75 = term_74'}
      - {name: s198, rule: resolution, uses: [s195, s197], valid: 'fact_1 |- term_71 - term_75 = term_74'}
      - {name: s199, rule: congruence, uses: [s178, s198], with: ['term_72 = part_2', 'part_2', 'term_71 - term_75', 'term_74'], valid: 'fact_1 |- term_72 = term_74'}
      - {name: s200, rule: congruence, uses: [s165, s199], with: ['term_66 = part_2', 'part_2', 'term_72', 'term_74'], valid: 'fact_1 |- term_66 = term_74'}
      - {name: s201, rule: sum, with: ['index_1', '0', '1', 'sum[k = -131071 .. 131072](term_52(k))', '-1', 'term_77', '-1', 'term_78'], valid: 'fact_1 |- sum[k = -131071 .. 131072](term_49(k)) = sum[k = -131071 .. 131072](term_49(k) - [S + k >= 0] * term_49(k)) + sum[k = -131071 .. 131072]([S + k >= 0] * term_49(k))'}
      - {name: s202, rule: resolution, valid: 'fact_26 |- fact_4'}
      - {name: s203, rule: resolution, uses: [s29, s30, s31], valid: 'fact_1 |- S >= -131073'}
      - {name: s204, rule: congruence, uses: [s203, s33], with: ['[-S <= 131073] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- -S <= 131073'}
      - {name: s205, rule: resolution, uses: [s204, s35], valid: 'fact_1 and fact_4 |- fact_5'}
      - {name: s206, rule: congruence, with: ['term_79', 'part_1', '[not (index_1 >= -S)]', '0'], valid: 'fact_27 |- [not (index_1 >= -S)] * ite(term_4 >= 130994, term_42, 0) = 0'}
      - {name: s207, rule: congruence, with: ['term_79', 'part_1', '[not (index_1 >= -S)]', '1'], valid: 'fact_26 |- [not (index_1 >= -S)] * ite(term_4 >= 130994, term_42, 0) = ite(term_4 >= 130994, term_42, 0)'}
      - {name: s208, rule: reindex, uses: [s202, s205, s206, s207], with: ['index_1', 'term_77', 'sum[k = -131071 .. -S - 1](term_52(k))', 'index_1', 'index_1'], valid: 'fact_1 |- term_77 = sum[k = -131071 .. -S - 1](term_49(k))'}
      - {name: s209, rule: resolution, valid: 'fact_27 |- -S <= index_1 <= 131072'}
      - {name: s210, rule: resolution, uses: [s41, s42, s43], valid: 'fact_1 |- S < 131072'}
      - {name: s211, rule: congruence, uses: [s210], with: ['[part_1 != 1]', 'part_1', '[S >= 131072]', '0'], valid: 'fact_1 |- [S < 131072] = 1'}
      - {name: s212, rule: congruence, uses: [s211, s33], with: ['[-131071 <= -S] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- -131071 <= -S'}
      - {name: s213, rule: resolution, uses: [s212, s47], valid: 'fact_28 |- fact_8'}
      - {name: s214, rule: congruence, with: ['term_79', 'part_1', '[index_1 >= -S]', '0'], valid: 'fact_26 |- [index_1 >= -S] * ite(term_4 >= 130994, term_42, 0) = 0'}
      - {name: s215, rule: congruence, with: ['term_79', 'part_1', '[index_1 >= -S]', '1'], valid: 'fact_27 |- [index_1 >= -S] * ite(term_4 >= 130994, term_42, 0) = ite(term_4 >= 130994, term_42, 0)'}
      - {name: s216, rule: reindex, uses: [s209, s213, s214, s215], with: ['index_1', 'term_78', 'sum[k = -S .. 131072](term_52(k))', 'index_1', 'index_1'], valid: 'fact_1 |- term_78 = sum[k = -S .. 131072](term_49(k))'}
      - {name: s217, rule: congruence, uses: [s201, s208, s216], with: ['sum[k = -131071 .. 131072](term_49(k)) = part_2 + part_5', 'part_2', 'term_77', 'sum[k = -131071 .. -S - 1](term_52(k))', 'part_5', 'term_78', 'sum[k = -S .. 131072](term_52(k))'], valid: 'fact_1 |- sum[k = -131071 .. 131072](term_49(k)) = term_80'}
      - {name: s218, rule: resolution, valid: 'fact_1 and fact_4 |- S + index_1 < 0'}
      - {name: s219, rule: congruence, uses: [s218], with: ['ite(term_19 >= 130994, term_42, 0)', 'part_1', '[S + index_1 >= 0]', '0'], valid: 'fact_1 and fact_4 |- ite(term_4 >= 130994, term_42, 0) = ite(S + index_1 >= -130993, 0, term_42)'}
      - {name: s220, rule: sum, uses: [s219, s55], with: ['index_1', '0', '1', 'sum[k = -131071 .. -S - 1](term_52(k))', '-1', 'term_81'], valid: 'fact_1 |- sum[k = -131071 .. -S - 1](term_49(k)) = term_81'}
      - {name: s221, rule: sum, uses: [s55], with: ['index_1', '0', '1', 'term_81', '-1', 'term_82', '-1', 'term_83'], valid: 'fact_1 |- term_81 = sum[k = -131071 .. -S - 1](ite(S + k >= -130993, 0, term_42) - [S + k >= -130993] * ite(S + k >= -130993, 0, term_42)) + sum[k = -131071 .. -S - 1]([S + k >= -130993] * ite(S + k >= -130993, 0, term_42))'}
      - {name: s222, rule: resolution, valid: 'fact_29 |- fact_10'}
      - {name: s223, rule: resolution, uses: [s59], valid: 'fact_1 and fact_10 |- fact_11'}
      - {name: s224, rule: congruence, with: ['term_85', 'part_1', '[not (index_1 >= -S - 130993)]', '0'], valid: 'fact_30 |- term_84 = 0'}
      - {name: s225, rule: congruence, with: ['term_85', 'part_1', '[not (index_1 >= -S - 130993)]', '1'], valid: 'fact_29 |- term_84 = ite(S + index_1 >= -130993, 0, term_42)'}
      - {name: s226, rule: reindex, uses: [s222, s223, s224, s225], with: ['index_1', 'term_82', 'term_86', 'index_1', 'index_1'], valid: 'fact_1 |- term_82 = term_86'}
      - {name: s227, rule: resolution, valid: 'fact_30 |- fact_12'}
      - {name: s228, rule: resolution, uses: [s64, s42, s65], valid: 'fact_1 |- S < 79'}
      - {name: s229, rule: congruence, uses: [s228], with: ['[part_1 != 1]', 'part_1', '[S >= 79]', '0'], valid: 'fact_1 |- [S < 79] = 1'}
      - {name: s230, rule: congruence, uses: [s229, s33], with: ['[-131071 <= -S - 130993] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- -131071 <= -S - 130993'}
      - {name: s231, rule: resolution, uses: [s230, s69], valid: 'fact_1 and fact_12 |- fact_13'}
      - {name: s232, rule: congruence, with: ['term_85', 'part_1', '[index_1 >= -S - 130993]', '0'], valid: 'fact_29 |- term_87 = 0'}
      - {name: s233, rule: congruence, with: ['term_85', 'part_1', '[index_1 >= -S - 130993]', '1'], valid: 'fact_30 |- term_87 = ite(S + index_1 >= -130993, 0, term_42)'}
      - {name: s234, rule: reindex, uses: [s227, s231, s232, s233], with: ['index_1', 'term_83', 'term_88', 'index_1', 'index_1'], valid: 'fact_1 |- term_83 = term_88'}
      - {name: s235, rule: congruence, uses: [s221, s226, s234], with: ['term_81 = part_2 + part_5', 'part_2', 'term_82', 'term_86', 'part_5', 'term_83', 'term_88'], valid: 'fact_1 |- term_81 = term_86 + term_88'}
      - {name: s236, rule: resolution, valid: 'fact_1 and fact_10 |- S + index_1 < -130993'}
      - {name: s237, rule: congruence, uses: [s236], with: ['ite(part_1 = 1, 0, term_42)', 'part_1', '[S + index_1 >= -130993]', '0'], valid: 'fact_1 and fact_10 |- ite(S + index_1 >= -130993, 0, term_42) = term_42'}
      - {name: s238, rule: sum, uses: [s237, s76], with: ['index_1', '0', '1', 'term_86', '-1', 'sum[k = -131071 .. -S - 130994](term_42)'], valid: 'fact_1 |- term_86 = term_89'}
      - {name: s239, rule: definition, with: ['ite(S >= 78, 0, 78 - S)'], valid: 'fact_1 and S < 78 |- ite(S >= 78, 0, 78 - S) = 78 - S'}
      - {name: s240, rule: definition, with: ['ite(S >= 78, 0, 78 - S)'], valid: 'fact_1 and S >= 78 |- ite(S >= 78, 0, 78 - S) = 0'}
      - {name: s241, rule: trichotomy, with: ['S', '78'], valid: '|- S < 78, S = 78, S > 78'}
      - {name: s242, rule: arithmetic, with: ['1', '1'], valid: 'S <= -1 |- S <= 77'}
      - {name: s243, rule: resolution, uses: [s241, s242, s42, s65], valid: 'fact_1 and S >= 78 |- S = 78'}
      - {name: s244, rule: congruence, uses: [s240, s243], with: ['ite(S >= 78, 0, 78 - S) = part_2', 'part_2', '0', '78 - S'], valid: 'fact_1 and S >= 78 |- ite(S >= 78, 0, 78 - S) = 78 - S'}
      - {name: s245, rule: resolution, uses: [s239, s244], valid: 'fact_1 |- ite(S >= 78, 0, 78 - S) = 78 - S'}
      - {name: s246, rule: congruence, uses: [s245], with: ['part_1 / 261987 + -1/261987 * [ite(c >= 0, c, -c) >= 130994] * part_1', 'part_1', 'ite(S >= 78, 0, 78 - S)', '78 - S'], valid: 'fact_1 |- term_89 = term_91'}
      - {name: s247, rule: congruence, uses: [s238, s246], with: ['term_86 = part_2', 'part_2', 'term_89', 'term_92'], valid: 'fact_1 |- term_86 = term_91'}
      - {name: s248, rule: resolution, valid: 'fact_1 and fact_12 |- S + index_1 >= -130993'}
      - {name: s249, rule: congruence, uses: [s248], with: ['ite(part_1 = 1, 0, term_42)', 'part_1', '[S + index_1 >= -130993]', '1'], valid: 'fact_1 and fact_12 |- ite(S + index_1 >= -130993, 0, term_42) = 0'}
      - {name: s250, rule: sum, uses: [s249], with: ['index_1', '0', '1', 'term_88', '-1', 'sum[k = -S - 130993 .. -S - 1](0)'], valid: 'fact_1 |- term_88 = 0'}
      - {name: s251, rule: congruence, uses: [s247, s250], with: ['part_2 + part_5', 'part_2', 'term_86', 'term_92', 'part_5', 'term_88', '0'], valid: 'fact_1 |- term_86 + term_88 = term_91'}
      - {name: s252, rule: congruence, uses: [s235, s251], with: ['term_81 = part_2', 'part_2', 'term_86 + term_88', 'term_92'], valid: 'fact_1 |- term_81 = term_91'}
      - {name: s253, rule: congruence, uses: [s220, s252], with: ['sum[k = -131071 .. -S - 1](term_49(k)) = part_2', 'part_2', 'term_81', 'term_92'], valid: 'fact_1 |- sum[k = -131071 .. -S - 1](term_49(k)) = term_91'}
      - {name: s254, rule: resolution, valid: 'fact_28 |- S + index_1 >= 0'}
      - {name: s255, rule: congruence, uses: [s254], with: ['ite(term_19 >= 130994, term_42, 0)', 'part_1', '[S + index_1 >= 0]', '1'], valid: 'fact_28 |- ite(term_4 >= 130994, term_42, 0) = ite(S + index_1 >= 130994, term_42, 0)'}
      - {name: s256, rule: sum, uses: [s255, s91], with: ['index_1', '0', '1', 'sum[k = -S .. 131072](term_52(k))', '-1', 'term_93'], valid: 'fact_1 |- sum[k = -S .. 131072](term_49(k)) = term_93'}
      - {name: s257, rule: sum, uses: [s91], with: ['index_1', '0', '1', 'term_93', '-1', 'term_94', '-1', 'term_95'], valid: 'fact_1 |- term_93 = sum[k = -S .. 131072](ite(S + k >= 130994, term_42, 0) - [S + k >= 130994] * ite(S + k >= 130994, term_42, 0)) + sum[k = -S .. 131072]([S + k >= 130994] * ite(S + k >= 130994, term_42, 0))'}
      - {name: s258, rule: resolution, valid: 'fact_28 and S + index_1 < 130994 |- fact_14'}
      - {name: s259, rule: resolution, uses: [s94, s30, s95], valid: 'fact_1 |- S >= -79'}
      - {name: s260, rule: congruence, uses: [s259, s33], with: ['[130994 - S <= 131073] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- 130994 - S <= 131073'}
      - {name: s261, rule: resolution, uses: [s260, s98], valid: 'fact_1 and fact_14 |- fact_15'}
      - {name: s262, rule: congruence, with: ['term_97', 'part_1', '[not (index_1 >= 130994 - S)]', '0'], valid: 'fact_28 and S + index_1 >= 130994 |- term_96 = 0'}
      - {name: s263, rule: congruence, with: ['term_97', 'part_1', '[not (index_1 >= 130994 - S)]', '1'], valid: 'fact_28 and S + index_1 < 130994 |- term_96 = ite(S + index_1 >= 130994, term_42, 0)'}
      - {name: s264, rule: reindex, uses: [s258, s261, s262, s263], with: ['index_1', 'term_94', 'term_98', 'index_1', 'index_1'], valid: 'fact_1 |- term_94 = term_98'}
      - {name: s265, rule: resolution, valid: 'fact_28 and S + index_1 >= 130994 |- fact_16'}
      - {name: s266, rule: resolution, uses: [s103], valid: 'fact_1 and fact_16 |- fact_17'}
      - {name: s267, rule: congruence, with: ['term_97', 'part_1', '[index_1 >= 130994 - S]', '0'], valid: 'fact_28 and S + index_1 < 130994 |- [index_1 >= 130994 - S] * ite(S + index_1 >= 130994, term_42, 0) = 0'}
      - {name: s268, rule: congruence, with: ['term_97', 'part_1', '[index_1 >= 130994 - S]', '1'], valid: 'fact_28 and S + index_1 >= 130994 |- [index_1 >= 130994 - S] * ite(S + index_1 >= 130994, term_42, 0) = ite(S + index_1 >= 130994, term_42, 0)'}
      - {name: s269, rule: reindex, uses: [s265, s266, s267, s268], with: ['index_1', 'term_95', 'term_99', 'index_1', 'index_1'], valid: 'fact_1 |- term_95 = term_99'}
      - {name: s270, rule: congruence, uses: [s257, s264, s269], with: ['term_93 = part_2 + part_5', 'part_2', 'term_94', 'term_98', 'part_5', 'term_95', 'term_99'], valid: 'fact_1 |- term_93 = term_98 + term_99'}
      - {name: s271, rule: resolution, valid: 'fact_1 and fact_14 |- S + index_1 < 130994'}
      - {name: s272, rule: congruence, uses: [s271], with: ['ite(part_1 = 1, term_42, 0)', 'part_1', '[S + index_1 >= 130994]', '0'], valid: 'fact_1 and fact_14 |- ite(S + index_1 >= 130994, term_42, 0) = 0'}
      - {name: s273, rule: sum, uses: [s272], with: ['index_1', '0', '1', 'term_98', '-1', 'sum[k = -S .. 130993 - S](0)'], valid: 'fact_1 |- term_98 = 0'}
      - {name: s274, rule: resolution, valid: 'fact_1 and fact_16 |- S + index_1 >= 130994'}
      - {name: s275, rule: congruence, uses: [s274], with: ['ite(part_1 = 1, term_42, 0)', 'part_1', '[S + index_1 >= 130994]', '1'], valid: 'fact_1 and fact_16 |- ite(S + index_1 >= 130994, term_42, 0) = term_42'}
      - {name: s276, rule: sum, uses: [s275, s113], with: ['index_1', '0', '1', 'term_99', '-1', 'sum[k = 130994 - S .. 131072](term_42)'], valid: 'fact_1 |- term_99 = term_100'}
      - {name: s277, rule: resolution, uses: [s115, s30, s116], valid: 'fact_1 |- S >= -78'}
      - {name: s278, rule: congruence, uses: [s277], with: ['ite(part_1 = 1, S + 79, 0) / 261987 - [ite(c >= 0, c, -c) >= 130994] * ite(part_1 = 1, S + 79, 0) / 261987', 'part_1', '[S >= -78]', '1'], valid: 'fact_1 |- term_100 = term_101'}
      - {name: s279, rule: congruence, uses: [s276, s278], with: ['term_99 = part_2', 'part_2', 'term_100', 'term_102'], valid: 'fact_1 |- term_99 = term_101'}
      - {name: s280, rule: congruence, uses: [s273, s279], with: ['part_2 + part_5', 'part_2', 'term_98', '0', 'part_5', 'term_99', 'term_102'], valid: 'fact_1 |- term_98 + term_99 = term_101'}
      - {name: s281, rule: congruence, uses: [s270, s280], with: ['term_93 = part_2', 'part_2', 'term_98 + term_99', 'term_102'], valid: 'fact_1 |- term_93 = term_101'}
      - {name: s282, rule: congruence, uses: [s256, s281], with: ['sum[k = -S .. 131072](term_49(k)) = part_2', 'part_2', 'term_93', 'term_102'], valid: 'fact_1 |- sum[k = -S .. 131072](term_49(k)) = term_101'}
      - {name: s283, rule: congruence, uses: [s253, s282], with: ['part_2 + part_5', 'part_2', 'sum[k = -131071 .. -S - 1](term_52(k))', 'term_92', 'part_5', 'sum[k = -S .. 131072](term_52(k))', 'term_102'], valid: 'fact_1 |- term_80 = term_103'}
      - {name: s284, rule: congruence, uses: [s217, s283], with: ['sum[k = -131071 .. 131072](term_49(k)) = part_2', 'part_2', 'term_80', 'term_103'], valid: 'fact_1 |- sum[k = -131071 .. 131072](term_49(k)) = term_103'}
      - {name: s285, rule: congruence, uses: [s200, s284], with: ['part_2 + part_5', 'part_2', 'term_68', 'term_74', 'part_5', 'sum[k = -131071 .. 131072](term_52(k))', 'term_103'], valid: 'fact_1 |- term_67 = term_104'}
      - {name: s286, rule: congruence, uses: [s160, s285], with: ['term_48 = part_2', 'part_2', 'term_67', 'term_104'], valid: 'fact_1 |- term_48 = term_104'}
      - {name: s287, rule: congruence, uses: [s286], with: ['1/262144 * part_2', 'part_2', 'term_51', 'term_104'], valid: 'fact_1 |- term_48 / 262144 = term_42'}
      - {name: s288, rule: pt-sample, uses: [s287], pt: 'fact_1 |- pt[Y <-$ uniform(-131071, 131072)](term_105) = term_42'}
      - {name: s289, rule: pt-assign, pt: '|- pt[Z <- Y + S](term_43) = term_105'}
      - {name: s290, rule: pt-seq, uses: [s288, s289], pt: 'fact_1 |- pt[Y <-$ uniform(-131071, 131072); Z <- Y + S](term_43) = term_42'}
      - {name: s291, rule: definition, with: ['term_44'], valid: 'ite(Z >= 0, Z, -Z) >= 130994 |- term_44 = term_42'}
      - {name: s292, rule: resolution, uses: [s291], valid: 'fact_1 |- term_42 = term_43'}
      - {name: s293, rule: pt-rewrite, uses: [s290, s292], pt: 'fact_1 |- pt[Y <-$ uniform(-131071, 131072); Z <- Y + S](term_43) = term_43'}
      - {name: s294, rule: arithmetic, with: ['-1', '1', '1'], valid: '[c = Z] = term_44, [c = Z] >= 0 |- term_44 >= 0'}
      - {name: s295, rule: arithmetic, with: ['1', '1', '261987'], valid: '[ite(c >= 0, c, -c) >= 130994] <= 1, [ite(c >= 0, c, -c) >= 130994] + 261987 * term_44 = 1 |- term_44 >= 0'}
      - {name: s296, rule: resolution, uses: [s294, s140, s291, s295], valid: 'ite(S >= 0, S, -S) < 79 |- term_43 >= 0'}
      - {name: s297, rule: upper, uses: [s17, s142, s293, s296], pt: 'ite(S >= 0, S, -S) < 79 |- pt[code_1]([c = Z]) <= term_43'}
      - {name: s298, rule: arithmetic, with: ['1', '1'], valid: '[c = Z] = term_44 |- [c = Z] >= term_44'}
      - {name: s299, rule: resolution, uses: [s140, s298], valid: 'fact_18 |- term_43 <= [c = Z]'}
      - {name: s300, rule: arithmetic, with: ['-1', '1', '261987'], valid: '[ite(c >= 0, c, -c) >= 130994] + 261987 * term_44 = 1, [ite(c >= 0, c, -c) >= 130994] >= 0 |- term_44 <= 1'}
      - {name: s301, rule: resolution, uses: [s291, s300], valid: 'fact_1 |- term_43 <= 1'}
      - {name: s302, rule: resolution, valid: '(fact_1 and 0 = level_1) and fact_2 |- level_1 = 0'}
      - {name: s303, rule: congruence, uses: [s302], with: ['term_5', 'part_1', 'level_1', '0'], valid: '(fact_1 and 0 = level_1) and fact_2 |- 1 - [term_4 >= 130994 and level_1 < 1] = 1 - [term_4 >= 130994]'}
      - {name: s304, rule: sum, uses: [s303], with: ['index_1', '0', '1', 'term_107', '-1', 'term_10'], valid: 'fact_1 and 0 = level_1 |- term_106 = sum[k = -131071 .. 131072](1 - term_7(k))'}
      - {name: s305, rule: sum, with: ['index_1', '0', '1', 'term_10', '-1', 'sum[k = -131071 .. 131072](1)', '1', 'sum[k = -131071 .. 131072](term_9(k))'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. 131072](1 - term_7(k)) = term_11'}
      - {name: s306, rule: sum, with: ['index_1', '0', '1', 'sum[k = -131071 .. 131072](term_9(k))', '-1', 'term_13', '-1', 'term_14'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. 131072](term_7(k)) = term_12'}
      - {name: s307, rule: resolution, valid: 'fact_31 |- fact_4'}
      - {name: s308, rule: resolution, uses: [s29, s30, s31], valid: 'fact_1 and 0 = level_1 |- S >= -131073'}
      - {name: s309, rule: congruence, uses: [s308, s33], with: ['[-S <= 131073] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and 0 = level_1 |- -S <= 131073'}
      - {name: s310, rule: resolution, uses: [s309, s35], valid: '(fact_1 and 0 = level_1) and fact_4 |- fact_5'}
      - {name: s311, rule: congruence, with: ['part_1 * [term_4 >= 130994]', 'part_1', '[not (index_1 >= -S)]', '0'], valid: 'fact_32 |- term_15 = 0'}
      - {name: s312, rule: congruence, with: ['part_1 * [term_4 >= 130994]', 'part_1', '[not (index_1 >= -S)]', '1'], valid: 'fact_31 |- term_15 = [term_4 >= 130994]'}
      - {name: s313, rule: reindex, uses: [s307, s310, s311, s312], with: ['index_1', 'term_13', 'sum[k = -131071 .. -S - 1](term_9(k))', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_13 = sum[k = -131071 .. -S - 1](term_7(k))'}
      - {name: s314, rule: resolution, valid: 'fact_32 |- -S <= index_1 <= 131072'}
      - {name: s315, rule: resolution, uses: [s41, s42, s43], valid: 'fact_1 and 0 = level_1 |- S < 131072'}
      - {name: s316, rule: congruence, uses: [s315], with: ['[part_1 != 1]', 'part_1', '[S >= 131072]', '0'], valid: 'fact_1 and 0 = level_1 |- [S < 131072] = 1'}
      - {name: s317, rule: congruence, uses: [s316, s33], with: ['[-131071 <= -S] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and 0 = level_1 |- -131071 <= -S'}
      - {name: s318, rule: resolution, uses: [s317, s47], valid: 'fact_33 |- fact_8'}
      - {name: s319, rule: congruence, with: ['part_1 * [term_4 >= 130994]', 'part_1', '[index_1 >= -S]', '0'], valid: 'fact_31 |- term_16 = 0'}
      - {name: s320, rule: congruence, with: ['part_1 * [term_4 >= 130994]', 'part_1', '[index_1 >= -S]', '1'], valid: 'fact_32 |- term_16 = [term_4 >= 130994]'}
      - {name: s321, rule: reindex, uses: [s314, s318, s319, s320], with: ['index_1', 'term_14', 'sum[k = -S .. 131072](term_9(k))', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_14 = sum[k = -S .. 131072](term_7(k))'}
      - {name: s322, rule: congruence, uses: [s306, s313, s321], with: ['sum[k = -131071 .. 131072](term_7(k)) = part_2 + part_5', 'part_2', 'term_13', 'sum[k = -131071 .. -S - 1](term_9(k))', 'part_5', 'term_14', 'sum[k = -S .. 131072](term_9(k))'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. 131072](term_7(k)) = term_17'}
      - {name: s323, rule: resolution, valid: '(fact_1 and 0 = level_1) and fact_4 |- S + index_1 < 0'}
      - {name: s324, rule: congruence, uses: [s323], with: ['[term_19 >= 130994]', 'part_1', '[S + index_1 >= 0]', '0'], valid: '(fact_1 and 0 = level_1) and fact_4 |- [term_4 >= 130994] = term_18'}
      - {name: s325, rule: sum, uses: [s324, s55], with: ['index_1', '0', '1', 'sum[k = -131071 .. -S - 1](term_9(k))', '-1', 'term_21'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. -S - 1](term_7(k)) = term_20'}
      - {name: s326, rule: sum, uses: [s55], with: ['index_1', '0', '1', 'term_21', '-1', 'sum[k = -131071 .. -S - 1](1)', '1', 'term_22'], valid: 'fact_1 and 0 = level_1 |- term_20 = term_23'}
      - {name: s327, rule: resolution, valid: 'fact_34 |- fact_10'}
      - {name: s328, rule: resolution, uses: [s59], valid: '(fact_1 and 0 = level_1) and fact_10 |- fact_11'}
      - {name: s329, rule: congruence, with: ['term_25', 'part_1', '[not (index_1 >= -S - 130993)]', '1'], valid: 'fact_34 |- term_24 = [S + index_1 >= -130993]'}
      - {name: s330, rule: reindex, uses: [s327, s328, s329], with: ['index_1', 'term_26', 'term_27', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_26 = term_27'}
      - {name: s331, rule: resolution, valid: '((fact_1 and 0 = level_1) and fact_4) and S + index_1 >= -130993 |- fact_12'}
      - {name: s332, rule: resolution, uses: [s64, s42, s65], valid: 'fact_1 and 0 = level_1 |- S < 79'}
      - {name: s333, rule: congruence, uses: [s332], with: ['[part_1 != 1]', 'part_1', '[S >= 79]', '0'], valid: 'fact_1 and 0 = level_1 |- [S < 79] = 1'}
      - {name: s334, rule: congruence, uses: [s333, s33], with: ['[-131071 <= -S - 130993] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and 0 = level_1 |- -131071 <= -S - 130993'}
      - {name: s335, rule: resolution, uses: [s334, s69], valid: '(fact_1 and 0 = level_1) and fact_12 |- fact_13'}
      - {name: s336, rule: congruence, with: ['term_25', 'part_1', '[index_1 >= -S - 130993]', '0'], valid: 'fact_34 |- term_28 = 0'}
      - {name: s337, rule: reindex, uses: [s331, s335, s336], with: ['index_1', 'term_29', 'term_30', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_29 = term_30'}
      - {name: s338, rule: congruence, uses: [s330, s337], with: ['term_22 = part_2 + part_5', 'part_2', 'term_26', 'term_27', 'part_5', 'term_29', 'term_30'], valid: 'fact_1 and 0 = level_1 |- term_22 = term_27 + term_30'}
      - {name: s339, rule: resolution, valid: '(fact_1 and 0 = level_1) and fact_10 |- S + index_1 < -130993'}
      - {name: s340, rule: congruence, uses: [s339], with: ['[part_1 = 1]', 'part_1', '[S + index_1 >= -130993]', '0'], valid: '(fact_1 and 0 = level_1) and fact_10 |- [S + index_1 >= -130993] = 0'}
      - {name: s341, rule: sum, uses: [s340, s76], with: ['index_1', '0', '1', 'term_27', '-1', 'sum[k = -131071 .. -S - 130994](0)'], valid: 'fact_1 and 0 = level_1 |- term_27 = 0'}
      - {name: s342, rule: resolution, valid: '(fact_1 and 0 = level_1) and fact_12 |- S + index_1 >= -130993'}
      - {name: s343, rule: congruence, uses: [s342], with: ['[part_1 = 1]', 'part_1', '[S + index_1 >= -130993]', '1'], valid: '(fact_1 and 0 = level_1) and fact_12 |- [S + index_1 >= -130993] = 1'}
      - {name: s344, rule: sum, uses: [s343], with: ['index_1', '0', '1', 'term_30', '-1', 'sum[k = -S - 130993 .. -S - 1](1)'], valid: 'fact_1 and 0 = level_1 |- term_30 = 130993'}
      - {name: s345, rule: congruence, uses: [s341, s344], with: ['part_1 + part_3', 'part_1', 'term_27', '0', 'part_3', 'term_30', '130993'], valid: 'fact_1 and 0 = level_1 |- term_27 + term_30 = 130993'}
      - {name: s346, rule: congruence, uses: [s338, s345], with: ['term_22 = part_2', 'part_2', 'term_27 + term_30', '130993'], valid: 'fact_1 and 0 = level_1 |- term_22 = 130993'}
      - {name: s347, rule: resolution, uses: [s83, s42, s84], valid: 'fact_1 and 0 = level_1 |- S < 131071'}
      - {name: s348, rule: congruence, uses: [s346, s347], with: ['term_31', 'part_1', 'term_22', '130993', 'part_3', '[S >= 131071]', '0'], valid: 'fact_1 and 0 = level_1 |- term_23 = 78 - S'}
      - {name: s349, rule: congruence, uses: [s326, s348], with: ['term_20 = part_2', 'part_2', 'term_32', '78 - S'], valid: 'fact_1 and 0 = level_1 |- term_20 = 78 - S'}
      - {name: s350, rule: congruence, uses: [s325, s349], with: ['sum[k = -131071 .. -S - 1](term_7(k)) = part_2', 'part_2', 'term_21', '78 - S'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. -S - 1](term_7(k)) = 78 - S'}
      - {name: s351, rule: resolution, valid: 'fact_33 |- S + index_1 >= 0'}
      - {name: s352, rule: congruence, uses: [s351], with: ['[term_19 >= 130994]', 'part_1', '[S + index_1 >= 0]', '1'], valid: 'fact_33 |- [term_4 >= 130994] = [S + index_1 >= 130994]'}
      - {name: s353, rule: sum, uses: [s352, s91], with: ['index_1', '0', '1', 'sum[k = -S .. 131072](term_9(k))', '-1', 'term_33'], valid: 'fact_1 and 0 = level_1 |- sum[k = -S .. 131072](term_7(k)) = term_33'}
      - {name: s354, rule: resolution, valid: 'fact_33 and S + index_1 < 130994 |- fact_14'}
      - {name: s355, rule: resolution, uses: [s94, s30, s95], valid: 'fact_1 and 0 = level_1 |- S >= -79'}
      - {name: s356, rule: congruence, uses: [s355, s33], with: ['[130994 - S <= 131073] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and 0 = level_1 |- 130994 - S <= 131073'}
      - {name: s357, rule: resolution, uses: [s356, s98], valid: '(fact_1 and 0 = level_1) and fact_14 |- fact_15'}
      - {name: s358, rule: congruence, with: ['term_35', 'part_1', '[not (index_1 >= 130994 - S)]', '1'], valid: 'fact_33 and S + index_1 < 130994 |- term_34 = [S + index_1 >= 130994]'}
      - {name: s359, rule: reindex, uses: [s354, s357, s358], with: ['index_1', 'term_36', 'term_37', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_36 = term_37'}
      - {name: s360, rule: resolution, valid: 'fact_33 and S + index_1 >= 130994 |- fact_16'}
      - {name: s361, rule: resolution, uses: [s103], valid: '(fact_1 and 0 = level_1) and fact_16 |- fact_17'}
      - {name: s362, rule: congruence, with: ['term_35', 'part_1', '[index_1 >= 130994 - S]', '0'], valid: 'fact_33 and S + index_1 < 130994 |- term_38 = 0'}
      - {name: s363, rule: reindex, uses: [s360, s361, s362], with: ['index_1', 'term_39', 'term_40', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_1 |- term_39 = term_40'}
      - {name: s364, rule: congruence, uses: [s359, s363], with: ['term_33 = part_2 + part_5', 'part_2', 'term_36', 'term_37', 'part_5', 'term_39', 'term_40'], valid: 'fact_1 and 0 = level_1 |- term_33 = term_37 + term_40'}
      - {name: s365, rule: resolution, valid: '(fact_1 and 0 = level_1) and fact_14 |- S + index_1 < 130994'}
      - {name: s366, rule: congruence, uses: [s365], with: ['[part_1 = 1]', 'part_1', '[S + index_1 >= 130994]', '0'], valid: '(fact_1 and 0 = level_1) and fact_14 |- [S + index_1 >= 130994] = 0'}
      - {name: s367, rule: sum, uses: [s366], with: ['index_1', '0', '1', 'term_37', '-1', 'sum[k = -S .. 130993 - S](0)'], valid: 'fact_1 and 0 = level_1 |- term_37 = 0'}
      - {name: s368, rule: resolution, valid: '(fact_1 and 0 = level_1) and fact_16 |- S + index_1 >= 130994'}
      - {name: s369, rule: congruence, uses: [s368], with: ['[part_1 = 1]', 'part_1', '[S + index_1 >= 130994]', '1'], valid: '(fact_1 and 0 = level_1) and fact_16 |- [S + index_1 >= 130994] = 1'}
      - {name: s370, rule: sum, uses: [s369, s113], with: ['index_1', '0', '1', 'term_40', '-1', 'sum[k = 130994 - S .. 131072](1)'], valid: 'fact_1 and 0 = level_1 |- term_40 = ite(S >= -78, S + 79, 0)'}
      - {name: s371, rule: resolution, uses: [s115, s30, s116], valid: 'fact_1 and 0 = level_1 |- S >= -78'}
      - {name: s372, rule: congruence, uses: [s371], with: ['ite(part_1 = 1, S + 79, 0)', 'part_1', '[S >= -78]', '1'], valid: 'fact_1 and 0 = level_1 |- ite(S >= -78, S + 79, 0) = S + 79'}
      - {name: s373, rule: congruence, uses: [s370, s372], with: ['term_40 = part_2', 'part_2', 'ite(S >= -78, S + 79, 0)', '79 + S'], valid: 'fact_1 and 0 = level_1 |- term_40 = S + 79'}
      - {name: s374, rule: congruence, uses: [s367, s373], with: ['part_1 + part_3', 'part_1', 'term_37', '0', 'part_3', 'term_40', '79 + S'], valid: 'fact_1 and 0 = level_1 |- term_37 + term_40 = S + 79'}
      - {name: s375, rule: congruence, uses: [s364, s374], with: ['term_33 = part_2', 'part_2', 'term_37 + term_40', '79 + S'], valid: 'fact_1 and 0 = level_1 |- term_33 = S + 79'}
      - {name: s376, rule: congruence, uses: [s353, s375], with: ['sum[k = -S .. 131072](term_7(k)) = part_2', 'part_2', 'term_33', '79 + S'], valid: 'fact_1 and 0 = level_1 |- sum[k = -S .. 131072](term_7(k)) = S + 79'}
      - {name: s377, rule: congruence, uses: [s350, s376], with: ['part_1 + part_3', 'part_1', 'sum[k = -131071 .. -S - 1](term_9(k))', '78 - S', 'part_3', 'sum[k = -S .. 131072](term_9(k))', '79 + S'], valid: 'fact_1 and 0 = level_1 |- term_17 = 157'}
      - {name: s378, rule: congruence, uses: [s322, s377], with: ['sum[k = -131071 .. 131072](term_7(k)) = part_2', 'part_2', 'term_17', '157'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. 131072](term_7(k)) = 157'}
      - {name: s379, rule: congruence, uses: [s378], with: ['262144 - part_1', 'part_1', 'sum[k = -131071 .. 131072](term_9(k))', '157'], valid: 'fact_1 and 0 = level_1 |- term_11 = 261987'}
      - {name: s380, rule: congruence, uses: [s305, s379], with: ['sum[k = -131071 .. 131072](1 - term_7(k)) = part_2', 'part_2', 'term_11', '261987'], valid: 'fact_1 and 0 = level_1 |- sum[k = -131071 .. 131072](1 - term_7(k)) = 261987'}
      - {name: s381, rule: congruence, uses: [s304, s380], with: ['term_106 = part_2', 'part_2', 'term_10', '261987'], valid: 'fact_1 and 0 = level_1 |- term_106 = 261987'}
      - {name: s382, rule: congruence, uses: [s381], with: ['1/262144 * part_1', 'part_1', 'term_107', '261987'], valid: 'fact_1 and 0 = level_1 |- term_106 / 262144 = 261987/262144'}
      - {name: s383, rule: pt-sample, uses: [s382], pt: 'fact_1 and 0 = level_1 |- pt[Y <-$ uniform(-131071, 131072)](term_108) = 261987/262144'}
      - {name: s384, rule: pt-assign, pt: '|- pt[Z <- Y + S]([not (abs(Z) >= 130994) or 0 <= level_1 - 1]) = term_108'}
      - {name: s385, rule: pt-seq, uses: [s383, s384], pt: 'fact_1 and 0 = level_1 |- pt[Y <-$ uniform(-131071, 131072); Z <- Y + S]([not (abs(Z) >= 130994) or 0 <= level_1 - 1]) = 261987/262144'}
      - {name: s386, rule: recurrent, uses: [s17, s299, s293, s301, s385], with: ['abs(Z) >= 130994', '0', '1', '261987/262144', 'level_1'], pt: 'ite(S >= 0, S, -S) < 79 |- pt[code_1]([c = Z]) >= term_43'}
      - {name: s387, rule: pt-both, uses: [s297, s386], pt: 'ite(S >= 0, S, -S) < 79 |- pt[code_1]([c = Z]) = term_43'}
      - {name: s388, rule: pt-seq, uses: [s139, s387, s135], pt: 'ite(S >= 0, S, -S) < 79 |- pt[respond]([c = Z]) = term_42'}
      - {name: s389, rule: preterm, uses: [s388], with: ['pt[respond]([c = Z])'], valid: 'ite(S >= 0, S, -S) < 79 |- pt[respond]([c = Z]) = term_42'}
      - {name: s390, rule: expectation, uses: [s389], with: ['not (ite(S >= 0, S, -S) >= 79)', '1', 'pt[respond](P(c = Z))', '-1/261987 + [ite(c >= 0, c, -c) >= 130994] / 261987', 'P(true)'], valid: 'P(not (ite(S >= 0, S, -S) < 79)) = 0 |- pt[respond](P(c = Z)) + P(true) * [ite(c >= 0, c, -c) >= 130994] / 261987 - P(true) / 261987 = 0'}
      - {name: s391, rule: pt-assign, pt: '|- pt[Z <- 131072](term_111) = term_110'}
      - {name: s392, rule: definition, with: ['term_112'], valid: 'ite(Z >= 0, Z, -Z) < 130994 |- term_112 = [c = Z and s = S]'}
      - {name: s393, rule: arithmetic, with: ['-1', '1'], valid: '[c = Z and s = S] = term_112 |- [c = Z and s = S] <= term_112'}
      - {name: s394, rule: resolution, uses: [s392, s393], valid: 'fact_18 |- [c = Z and s = S] <= term_111'}
      - {name: s395, rule: congruence, with: ['ite(term_4 >= 130994, term_110, [s = S and part_1 = 1])', 'part_1', '[c = S + index_1]', '0'], valid: 'fact_19 |- term_113 = ite(term_4 >= 130994, term_110, 0)'}
      - {name: s396, rule: congruence, uses: [s395], with: ['term_113 = ite(term_4 >= 130994, term_110, 0) + part_1 * term_115', 'part_1', '[c = S + index_1]', '0'], valid: 'fact_19 |- term_113 = term_117'}
      - {name: s397, rule: congruence, with: ['ite(term_4 >= 130994, term_110, [s = S and part_1 = 1])', 'part_1', '[c = S + index_1]', '1'], valid: 'fact_20 |- term_113 = term_114'}
      - {name: s398, rule: congruence, uses: [s397], with: ['term_113 = ite(term_4 >= 130994, term_110, 0) + part_1 * term_115', 'part_1', '[c = S + index_1]', '1'], valid: 'fact_20 |- term_113 = term_117'}
      - {name: s399, rule: resolution, uses: [s396, s398], valid: 'fact_1 and fact_2 |- term_113 = term_117'}
      - {name: s400, rule: sum, uses: [s399], with: ['index_1', '0', '1', 'term_121', '-1', 'sum[k = -131071 .. 131072](term_122(k))', '-1', 'term_123'], valid: 'fact_1 |- term_118 = term_120'}
      - {name: s401, rule: congruence, with: ['part_1 * term_115', 'part_1', '[c = S + index_1]', '0'], valid: 'fact_19 |- term_116 = 0'}
      - {name: s402, rule: congruence, uses: [s150], with: ['[-131071 <= part_1 <= 131072 and c = S + part_1 and true] * (ite(term_59 >= 130994, term_110, [s = S]) - ite(term_59 >= 130994, term_110, 0))', 'part_1', 'c - S', 'index_1'], valid: 'fact_20 |- term_125 = term_57 * term_114 - term_57 * ite(term_4 >= 130994, term_110, 0)'}
      - {name: s403, rule: congruence, with: ['part_1 * term_115', 'part_1', 'term_60', '1'], valid: 'fact_20 |- term_60 * term_115 = term_115'}
      - {name: s404, rule: congruence, uses: [s402, s403], with: ['term_125 = part_2', 'part_2', 'term_57 * term_114 - term_57 * ite(term_4 >= 130994, term_110, 0)', 'term_115'], valid: 'fact_20 |- term_125 = term_115'}
      - {name: s405, rule: congruence, with: ['part_1 * term_115', 'part_1', '[c = S + index_1]', '1'], valid: 'fact_20 |- term_116 = term_115'}
      - {name: s406, rule: congruence, uses: [s404, s405], with: ['term_125 = part_2', 'part_2', 'term_115', 'term_126'], valid: 'fact_20 |- term_125 = term_126'}
      - {name: s407, rule: congruence, with: ['part_1 * term_124', 'part_1', 'term_62', '0'], valid: 'fact_22 |- term_62 * term_124 = 0'}
      - {name: s408, rule: congruence, with: ['part_1 * term_124', 'part_1', 'term_62', '1'], valid: 'fact_23 |- term_62 * term_124 = term_127 - term_128'}
      - {name: s409, rule: reindex, uses: [s401, s33, s150, s406, s407, s408], with: ['index_1', 'term_123', 'sum[k = 0 .. 0]([fact_21 and c - S + -1 * (c - S) = 0 and 0 = k] * term_124)', '0', 'c - S'], valid: 'fact_1 |- term_123 = term_129'}
      - {name: s410, rule: congruence, uses: [s409], with: ['sum[k = -131071 .. 131072](term_119(k)) + part_2', 'part_2', 'term_123', 'term_131'], valid: 'fact_1 |- sum[k = -131071 .. 131072](term_119(k)) + term_123 = term_130'}
      - {name: s411, rule: congruence, uses: [s400, s410], with: ['term_118 = part_2', 'part_2', 'term_120', 'term_130'], valid: 'fact_1 |- term_118 = term_130'}
      - {name: s412, rule: congruence, with: ['term_132 = term_134', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_132 = term_134'}
      - {name: s413, rule: resolution, uses: [s162, s412], valid: '0 <= index_1 <= 0 |- term_132 = term_134'}
      - {name: s414, rule: sum, uses: [s413, s33], with: ['index_1', '[index_1 > 0] * term_133', '1', 'term_131'], valid: 'fact_1 |- term_129 = term_133'}
      - {name: s415, rule: definition, with: ['term_127'], valid: 'fact_24 |- term_127 = [s = S]'}
      - {name: s416, rule: congruence, uses: [s415], with: ['term_127 = [s = S] + part_1 * (0 - [s = S])', 'part_1', '[ite(c >= 0, c, -c) >= 130994]', '0'], valid: 'fact_24 |- term_127 = [s = S] - term_109'}
      - {name: s417, rule: definition, with: ['term_127'], valid: 'fact_25 |- term_127 = term_110'}
      - {name: s418, rule: congruence, uses: [s169], with: ['[s = S] / 261987 - [s = S] * [part_1 = 1] / 261987', 'part_1', '[ite(c >= 0, c, -c) >= 130994]', '1'], valid: 'fact_25 |- term_110 = 0'}
      - {name: s419, rule: congruence, uses: [s417, s418], with: ['term_127 = part_2', 'part_2', 'term_110', '0'], valid: 'fact_25 |- term_127 = 0'}
      - {name: s420, rule: congruence, uses: [s419], with: ['term_127 = [s = S] + part_1 * (0 - [s = S])', 'part_1', '[ite(c >= 0, c, -c) >= 130994]', '1'], valid: 'fact_25 |- term_127 = [s = S] - term_109'}
      - {name: s421, rule: resolution, uses: [s416, s420], valid: 'fact_1 |- term_127 = [s = S] - term_109'}
      - {name: s422, rule: definition, with: ['term_128'], valid: 'fact_24 |- term_128 = 0'}
      - {name: s423, rule: definition, with: ['term_128'], valid: 'fact_25 |- term_128 = term_110'}
      - {name: s424, rule: congruence, uses: [s423, s418], with: ['term_128 = part_2', 'part_2', 'term_110', '0'], valid: 'fact_25 |- term_128 = 0'}
      - {name: s425, rule: resolution, uses: [s422, s424], valid: 'fact_1 |- term_128 = 0'}
      - {name: s426, rule: congruence, uses: [s421, s425], with: ['term_71 * part_2 - term_71 * part_5', 'part_2', 'term_127', '[s = S] - term_109', 'part_5', 'term_128', '0'], valid: 'fact_1 |- term_133 = term_135'}
      - {name: s427, rule: resolution, valid: 'fact_1 and s != S |- s != S'}
      - {name: s428, rule: congruence, uses: [s427], with: ['term_136', 'part_1', '[s = S]', '0'], valid: 'fact_1 and s != S |- [s = S] * term_71 = [s = S] * term_71 * [ite(c >= 0, c, -c) >= 130994]'}
      - {name: s429, rule: congruence, uses: [s428], with: ['term_135 = ite(part_1 = 1, term_74, 0)', 'part_1', '[s = S]', '0'], valid: 'fact_1 and s != S |- term_135 = ite(s = S, term_74, 0)'}
      - {name: s430, rule: resolution, valid: 'fact_1 and s = S |- s = S'}
      - {name: s431, rule: congruence, uses: [s430], with: ['term_136', 'part_1', '[s = S]', '1'], valid: 'fact_1 and s = S |- term_135 = term_71 - term_75'}
      - {name: s432, rule: resolution, uses: [s182, s42, s183, s180, s184], valid: 'fact_35 |- c + 131071 >= S'}
      - {name: s433, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(c >= 0, c, -c) <= 130993, S >= 0, c = ite(c >= 0, c, -c) |- c <= S + 131072'}
      - {name: s434, rule: resolution, uses: [s191, s187, s433], valid: 'c >= S + 131073, S >= 0 |- ite(c >= 0, c, -c) >= 130994'}
      - {name: s435, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'ite(S >= 0, S, -S) <= 78, ite(c >= 0, c, -c) <= 130993, S + ite(S >= 0, S, -S) = 0, c = ite(c >= 0, c, -c) |- c <= S + 131072'}
      - {name: s436, rule: resolution, uses: [s434, s30, s435, s187, s186], valid: 'fact_35 |- c < S + 131073'}
      - {name: s437, rule: resolution, valid: 'fact_35 |- ite(c >= 0, c, -c) < 130994'}
      - {name: s438, rule: congruence, uses: [s432, s436, s437], with: ['term_76', 'part_1', '[c + 131071 >= S]', '1', 'part_3', '[c >= S + 131073]', '0', 'part_4', '[ite(c >= 0, c, -c) >= 130994]', '0'], valid: 'fact_35 |- term_71 = term_75 + 1'}
      - {name: s439, rule: congruence, uses: [s438], with: ['term_71 - term_75 = 1 + part_1 * -1', 'part_1', '[ite(c >= 0, c, -c) >= 130994]', '0'], valid: 'fact_35 |- term_71 - term_75 = term_74'}
      - {name: s440, rule: resolution, valid: 'fact_36 |- ite(c >= 0, c, -c) >= 130994'}
      - {name: s441, rule: congruence, uses: [s440], with: ['term_71 + -1 * term_71 * [part_1 = 1]', 'part_1', '[ite(c >= 0, c, -c) >= 130994]', '1'], valid: 'fact_36 |- term_71 = term_75'}
      - {name: s442, rule: congruence, uses: [s441], with: ['term_71 - term_75 = 1 + part_1 * -1', 'part_1', '[ite(c >= 0, c, -c) >= 130994]', '1'], valid: 'fact_36 |- term_71 - term_75 = term_74'}
      - {name: s443, rule: resolution, uses: [s439, s442], valid: 'fact_1 and s = S |- term_71 - term_75 = term_74'}
      - {name: s444, rule: congruence, uses: [s431, s443], with: ['term_135 = part_2', 'part_2', 'term_71 - term_75', 'term_74'], valid: 'fact_1 and s = S |- term_135 = term_74'}
      - {name: s445, rule: congruence, uses: [s444], with: ['term_135 = ite(part_1 = 1, term_74, 0)', 'part_1', '[s = S]', '1'], valid: 'fact_1 and s = S |- term_135 = ite(s = S, term_74, 0)'}
      - {name: s446, rule: resolution, uses: [s429, s445], valid: 'fact_1 |- term_135 = ite(s = S, term_74, 0)'}
      - {name: s447, rule: congruence, uses: [s426, s446], with: ['term_133 = part_2', 'part_2', 'term_135', 'ite(s = S, term_74, 0)'], valid: 'fact_1 |- term_133 = ite(s = S, term_74, 0)'}
      - {name: s448, rule: congruence, uses: [s414, s447], with: ['term_129 = part_2', 'part_2', 'term_133', 'ite(s = S, term_74, 0)'], valid: 'fact_1 |- term_129 = ite(s = S, term_74, 0)'}
      - {name: s449, rule: sum, with: ['index_1', '0', '1', 'sum[k = -131071 .. 131072](term_122(k))', '-1', 'term_137', '-1', 'term_138'], valid: 'fact_1 |- sum[k = -131071 .. 131072](term_119(k)) = sum[k = -131071 .. 131072](term_119(k) - [S + k >= 0] * term_119(k)) + sum[k = -131071 .. 131072]([S + k >= 0] * term_119(k))'}
      - {name: s450, rule: congruence, with: ['term_139', 'part_1', '[not (index_1 >= -S)]', '0'], valid: 'fact_27 |- [not (index_1 >= -S)] * ite(term_4 >= 130994, term_110, 0) = 0'}
      - {name: s451, rule: congruence, with: ['term_139', 'part_1', '[not (index_1 >= -S)]', '1'], valid: 'fact_26 |- [not (index_1 >= -S)] * ite(term_4 >= 130994, term_110, 0) = ite(term_4 >= 130994, term_110, 0)'}
      - {name: s452, rule: reindex, uses: [s202, s205, s450, s451], with: ['index_1', 'term_137', 'sum[k = -131071 .. -S - 1](term_122(k))', 'index_1', 'index_1'], valid: 'fact_1 |- term_137 = sum[k = -131071 .. -S - 1](term_119(k))'}
      - {name: s453, rule: congruence, with: ['term_139', 'part_1', '[index_1 >= -S]', '0'], valid: 'fact_26 |- [index_1 >= -S] * ite(term_4 >= 130994, term_110, 0) = 0'}
      - {name: s454, rule: congruence, with: ['term_139', 'part_1', '[index_1 >= -S]', '1'], valid: 'fact_27 |- [index_1 >= -S] * ite(term_4 >= 130994, term_110, 0) = ite(term_4 >= 130994, term_110, 0)'}
      - {name: s455, rule: reindex, uses: [s209, s213, s453, s454], with: ['index_1', 'term_138', 'sum[k = -S .. 131072](term_122(k))', 'index_1', 'index_1'], valid: 'fact_1 |- term_138 = sum[k = -S .. 131072](term_119(k))'}
      - {name: s456, rule: congruence, uses: [s449, s452, s455], with: ['sum[k = -131071 .. 131072](term_119(k)) = part_2 + part_5', 'part_2', 'term_137', 'sum[k = -131071 .. -S - 1](term_122(k))', 'part_5', 'term_138', 'sum[k = -S .. 131072](term_122(k))'], valid: 'fact_1 |- sum[k = -131071 .. 131072](term_119(k)) = term_140'}
      - {name: s457, rule: congruence, uses: [s218], with: ['ite(term_19 >= 130994, term_110, 0)', 'part_1', '[S + index_1 >= 0]', '0'], valid: 'fact_1 and fact_4 |- ite(term_4 >= 130994, term_110, 0) = term_141'}
      - {name: s458, rule: sum, uses: [s457, s55], with: ['index_1', '0', '1', 'sum[k = -131071 .. -S - 1](term_122(k))', '-1', 'term_142'], valid: 'fact_1 |- sum[k = -131071 .. -S - 1](term_119(k)) = term_142'}
      - {name: s459, rule: sum, uses: [s55], with: ['index_1', '0', '1', 'term_142', '-1', 'term_143', '-1', 'term_144'], valid: 'fact_1 |- term_142 = sum[k = -131071 .. -S - 1](ite(S + k >= -130993, 0, term_110) - [S + k >= -130993] * ite(S + k >= -130993, 0, term_110)) + sum[k = -131071 .. -S - 1]([S + k >= -130993] * ite(S + k >= -130993, 0, term_110))'}
      - {name: s460, rule: congruence, with: ['part_1 * term_141', 'part_1', '[not (index_1 >= -S - 130993)]', '0'], valid: 'fact_30 |- [not (index_1 >= -S - 130993)] * term_141 = 0'}
      - {name: s461, rule: congruence, with: ['part_1 * term_141', 'part_1', '[not (index_1 >= -S - 130993)]', '1'], valid: 'fact_29 |- [not (index_1 >= -S - 130993)] * term_141 = term_141'}
      - {name: s462, rule: reindex, uses: [s222, s223, s460, s461], with: ['index_1', 'term_143', 'term_145', 'index_1', 'index_1'], valid: 'fact_1 |- term_143 = term_145'}
      - {name: s463, rule: congruence, with: ['part_1 * term_141', 'part_1', '[index_1 >= -S - 130993]', '0'], valid: 'fact_29 |- [index_1 >= -S - 130993] * term_141 = 0'}
      - {name: s464, rule: congruence, with: ['part_1 * term_141', 'part_1', '[index_1 >= -S - 130993]', '1'], valid: 'fact_30 |- [index_1 >= -S - 130993] * term_141 = term_141'}
      - {name: s465, rule: reindex, uses: [s227, s231, s463, s464], with: ['index_1', 'term_144', 'term_146', 'index_1', 'index_1'], valid: 'fact_1 |- term_144 = term_146'}
      - {name: s466, rule: congruence, uses: [s459, s462, s465], with: ['term_142 = part_2 + part_5', 'part_2', 'term_143', 'term_145', 'part_5', 'term_144', 'term_146'], valid: 'fact_1 |- term_142 = term_145 + term_146'}
      - {name: s467, rule: congruence, uses: [s236], with: ['ite(part_1 = 1, 0, term_110)', 'part_1', '[S + index_1 >= -130993]', '0'], valid: 'fact_1 and fact_10 |- term_141 = term_110'}
      - {name: s468, rule: sum, uses: [s467, s76], with: ['index_1', '0', '1', 'term_145', '-1', 'sum[k = -131071 .. -S - 130994](term_110)'], valid: 'fact_1 |- term_145 = term_147'}
      - {name: s469, rule: congruence, uses: [s245], with: ['[s = S] * part_1 / 261987 + -1/261987 * [s = S] * [ite(c >= 0, c, -c) >= 130994] * part_1', 'part_1', 'ite(S >= 78, 0, 78 - S)', '78 - S'], valid: 'fact_1 |- term_147 = term_149'}
      - {name: s470, rule: congruence, uses: [s468, s469], with: ['term_145 = part_2', 'part_2', 'term_147', 'term_150'], valid: 'fact_1 |- term_145 = term_149'}
      - {name: s471, rule: congruence, uses: [s248], with: ['ite(part_1 = 1, 0, term_110)', 'part_1', '[S + index_1 >= -130993]', '1'], valid: 'fact_1 and fact_12 |- term_141 = 0'}
      - {name: s472, rule: sum, uses: [s471], with: ['index_1', '0', '1', 'term_146', '-1', 'sum[k = -S - 130993 .. -S - 1](0)'], valid: 'fact_1 |- term_146 = 0'}
      - {name: s473, rule: congruence, uses: [s470, s472], with: ['part_2 + part_5', 'part_2', 'term_145', 'term_150', 'part_5', 'term_146', '0'], valid: 'fact_1 |- term_145 + term_146 = term_149'}
      - {name: s474, rule: congruence, uses: [s466, s473], with: ['term_142 = part_2', 'part_2', 'term_145 + term_146', 'term_150'], valid: 'fact_1 |- term_142 = term_149'}
      - {name: s475, rule: congruence, uses: [s458, s474], with: ['sum[k = -131071 .. -S - 1](term_119(k)) = part_2', 'part_2', 'term_142', 'term_150'], valid: 'fact_1 |- sum[k = -131071 .. -S - 1](term_119(k)) = term_149'}
      - {name: s476, rule: congruence, uses: [s254], with: ['ite(term_19 >= 130994, term_110, 0)', 'part_1', '[S + index_1 >= 0]', '1'], valid: 'fact_28 |- ite(term_4 >= 130994, term_110, 0) = ite(S + index_1 >= 130994, term_110, 0)'}
      - {name: s477, rule: sum, uses: [s476, s91], with: ['index_1', '0', '1', 'sum[k = -S .. 131072](term_122(k))', '-1', 'term_151'], valid: 'fact_1 |- sum[k = -S .. 131072](term_119(k)) = term_151'}
      - {name: s478, rule: sum, uses: [s91], with: ['index_1', '0', '1', 'term_151', '-1', 'term_152', '-1', 'term_153'], valid: 'fact_1 |- term_151 = sum[k = -S .. 131072](ite(S + k >= 130994, term_110, 0) - [S + k >= 130994] * ite(S + k >= 130994, term_110, 0)) + sum[k = -S .. 131072]([S + k >= 130994] * ite(S + k >= 130994, term_110, 0))'}
      - {name: s479, rule: congruence, with: ['term_155', 'part_1', '[not (index_1 >= 130994 - S)]', '0'], valid: 'fact_28 and S + index_1 >= 130994 |- term_154 = 0'}
      - {name: s480, rule: congruence, with: ['term_155', 'part_1', '[not (index_1 >= 130994 - S)]', '1'], valid: 'fact_28 and S + index_1 < 130994 |- term_154 = ite(S + index_1 >= 130994, term_110, 0)'}
      - {name: s481, rule: reindex, uses: [s258, s261, s479, s480], with: ['index_1', 'term_152', 'term_156', 'index_1', 'index_1'], valid: 'fact_1 |- term_152 = term_156'}
      - {name: s482, rule: congruence, with: ['term_155', 'part_1', '[index_1 >= 130994 - S]', '0'], valid: 'fact_28 and S + index_1 < 130994 |- term_157 = 0'}
      - {name: s483, rule: congruence, with: ['term_155', 'part_1', '[index_1 >= 130994 - S]', '1'], valid: 'fact_28 and S + index_1 >= 130994 |- term_157 = ite(S + index_1 >= 130994, term_110, 0)'}
      - {name: s484, rule: reindex, uses: [s265, s266, s482, s483], with: ['index_1', 'term_153', 'term_158', 'index_1', 'index_1'], valid: 'fact_1 |- term_153 = term_158'}
      - {name: s485, rule: congruence, uses: [s478, s481, s484], with: ['term_151 = part_2 + part_5', 'part_2', 'term_152', 'term_156', 'part_5', 'term_153', 'term_158'], valid: 'fact_1 |- term_151 = term_156 + term_158'}
      - {name: s486, rule: congruence, uses: [s271], with: ['ite(part_1 = 1, term_110, 0)', 'part_1', '[S + index_1 >= 130994]', '0'], valid: 'fact_1 and fact_14 |- ite(S + index_1 >= 130994, term_110, 0) = 0'}
      - {name: s487, rule: sum, uses: [s486], with: ['index_1', '0', '1', 'term_156', '-1', 'sum[k = -S .. 130993 - S](0)'], valid: 'fact_1 |- term_156 = 0'}
      - {name: s488, rule: congruence, uses: [s274], with: ['ite(part_1 = 1, term_110, 0)', 'part_1', '[S + index_1 >= 130994]', '1'], valid: 'fact_1 and fact_16 |- ite(S + index_1 >= 130994, term_110, 0) = term_110'}
      - {name: s489, rule: sum, uses: [s488, s113], with: ['index_1', '0', '1', 'term_158', '-1', 'sum[k = 130994 - S .. 131072](term_110)'], valid: 'fact_1 |- term_158 = term_159'}
      - {name: s490, rule: congruence, uses: [s277], with: ['[s = S] * ite(part_1 = 1, S + 79, 0) / 261987 - [s = S] * [ite(c >= 0, c, -c) >= 130994] * ite(part_1 = 1, S + 79, 0) / 261987', 'part_1', '[S >= -78]', '1'], valid: 'fact_1 |- term_159 = term_160'}
      - {name: s491, rule: congruence, uses: [s489, s490], with: ['term_158 = part_2', 'part_2', 'term_159', 'term_161'], valid: 'fact_1 |- term_158 = term_160'}
      - {name: s492, rule: congruence, uses: [s487, s491], with: ['part_2 + part_5', 'part_2', 'term_156', '0', 'part_5', 'term_158', 'term_161'], valid: 'fact_1 |- term_156 + term_158 = term_160'}
      - {name: s493, rule: congruence, uses: [s485, s492], with: ['term_151 = part_2', 'part_2', 'term_156 + term_158', 'term_161'], valid: 'fact_1 |- term_151 = term_160'}
      - {name: s494, rule: congruence, uses: [s477, s493], with: ['sum[k = -S .. 131072](term_119(k)) = part_2', 'part_2', 'term_151', 'term_161'], valid: 'fact_1 |- sum[k = -S .. 131072](term_119(k)) = term_160'}
      - {name: s495, rule: congruence, uses: [s475, s494], with: ['part_2 + part_5', 'part_2', 'sum[k = -131071 .. -S - 1](term_122(k))', 'term_150', 'part_5', 'sum[k = -S .. 131072](term_122(k))', 'term_161'], valid: 'fact_1 |- term_140 = term_163'}
      - {name: s496, rule: congruence, uses: [s456, s495], with: ['sum[k = -131071 .. 131072](term_119(k)) = part_2', 'part_2', 'term_140', 'term_163'], valid: 'fact_1 |- sum[k = -131071 .. 131072](term_119(k)) = term_163'}
      - {name: s497, rule: congruence, uses: [s448, s496], with: ['part_2 + part_5', 'part_2', 'term_131', 'ite(s = S, term_74, 0)', 'part_5', 'sum[k = -131071 .. 131072](term_122(k))', 'term_163'], valid: 'fact_1 |- term_130 = term_164'}
      - {name: s498, rule: congruence, uses: [s411, s497], with: ['term_118 = part_2', 'part_2', 'term_130', 'term_165'], valid: 'fact_1 |- term_118 = term_164'}
      - {name: s499, rule: congruence, uses: [s498], with: ['1/262144 * part_2', 'part_2', 'term_121', 'term_165'], valid: 'fact_1 |- term_118 / 262144 = term_166'}
      - {name: s500, rule: pt-sample, uses: [s499], pt: 'fact_1 |- pt[Y <-$ uniform(-131071, 131072)](term_167) = term_166'}
      - {name: s501, rule: pt-assign, pt: '|- pt[Z <- Y + S](term_111) = term_167'}
      - {name: s502, rule: pt-seq, uses: [s500, s501], pt: 'fact_1 |- pt[Y <-$ uniform(-131071, 131072); Z <- Y + S](term_111) = term_166'}
      - {name: s503, rule: definition, with: ['term_112'], valid: 'ite(Z >= 0, Z, -Z) >= 130994 |- term_112 = term_110'}
      - {name: s504, rule: arithmetic, with: ['1', '261987', '-261987', '-262144', '261987'], valid: 'term_168 > term_162 + 68678320128 * term_112, [ite(c >= 0, c, -c) >= 130994] = term_109, [ite(c >= 0, c, -c) >= 130994] + ite(s = S, term_74, 0) = 1, [s = S] = term_109 + 261987 * term_112 |- [s = S] <= 0'}
      - {name: s505, rule: trichotomy, with: ['157 * [s = S] - term_162 + 261987 * ite(s = S, term_74, 0) - 68678320128 * term_112', '0'], valid: '|- term_169 < 0, term_168 = term_162 + 68678320128 * term_112, term_169 > 0'}
      - {name: s506, rule: arithmetic, with: ['261987', '-261987', '261987', '262144', '1'], valid: '[s = S] <= 1, [ite(c >= 0, c, -c) >= 130994] = term_109, [ite(c >= 0, c, -c) >= 130994] + ite(s = S, term_74, 0) = 1, [s = S] = term_109 + 261987 * term_112 |- term_168 >= term_162 + 68678320128 * term_112'}
      - {name: s507, rule: definition, with: ['ite(s = S, term_74, 0)'], valid: 's = S |- ite(s = S, term_74, 0) = term_74'}
      - {name: s508, rule: congruence, with: ['hole_3 * [ite(c >= 0, c, -c) >= 130994]', 'hole_3', '[s = S]', '1'], valid: '[s = S] = 1 |- term_109 = 1 * [ite(c >= 0, c, -c) >= 130994]'}
      - {name: s509, rule: resolution, uses: [s504, s505, s506, s507, s508], valid: '[s = S] = term_109 + 261987 * term_112, s = S |- term_168 = term_162 + 68678320128 * term_112'}
      - {name: s510, rule: congruence, with: ['hole_3 * [ite(c >= 0, c, -c) >= 130994]', 'hole_3', '[s = S]', '0'], valid: '[s = S] = 0 |- term_109 = 0 * [ite(c >= 0, c, -c) >= 130994]'}
      - {name: s511, rule: definition, with: ['ite(s = S, term_74, 0)'], valid: 's != S |- ite(s = S, term_74, 0) = 0'}
      - {name: s512, rule: arithmetic, with: ['-1', '1', '-1', '-262144/261987', '1/261987'], valid: 'term_109 = 0, [s = S] >= 0, ite(s = S, term_74, 0) = 0, [s = S] = term_109 + 261987 * term_112 |- term_168 <= term_162 + 68678320128 * term_112'}
      - {name: s513, rule: arithmetic, with: ['1', '1', '1/261987', '262144/261987', '1'], valid: 'term_109 = 0, ite(s = S, term_74, 0) = 0, term_168 < term_162 + 68678320128 * term_112, [s = S] = term_109 + 261987 * term_112 |- [s = S] >= 1'}
      - {name: s514, rule: resolution, uses: [s503, s509, s510, s511, s512, s505, s513], valid: 'fact_1 |- term_166 = term_111'}
      - {name: s515, rule: pt-rewrite, uses: [s502, s514], pt: 'fact_1 |- pt[Y <-$ uniform(-131071, 131072); Z <- Y + S](term_111) = term_111'}
      - {name: s516, rule: arithmetic, with: ['-1', '1', '1'], valid: '[c = Z and s = S] = term_112, [c = Z and s = S] >= 0 |- term_112 >= 0'}
      - {name: s517, rule: arithmetic, with: ['1', '1', '-1', '1', '261987'], valid: '[ite(c >= 0, c, -c) >= 130994] <= 1, [s = S] >= 1, [s = S] = term_109 + 261987 * term_112, [ite(c >= 0, c, -c) >= 130994] = term_109 |- term_112 >= 0'}
      - {name: s518, rule: resolution, uses: [s517, s508], valid: '[s = S] = term_109 + 261987 * term_112, s = S |- term_112 >= 0'}
      - {name: s519, rule: arithmetic, with: ['-1', '1', '-1', '261987'], valid: 'term_109 = 0, [s = S] >= 0, [s = S] = term_109 + 261987 * term_112 |- term_112 >= 0'}
      - {name: s520, rule: resolution, uses: [s516, s392, s503, s518, s510, s519], valid: 'ite(S >= 0, S, -S) < 79 |- term_111 >= 0'}
      - {name: s521, rule: upper, uses: [s17, s394, s515, s520], pt: 'ite(S >= 0, S, -S) < 79 |- pt[code_1]([c = Z and s = S]) <= term_111'}
      - {name: s522, rule: arithmetic, with: ['1', '1'], valid: '[c = Z and s = S] = term_112 |- [c = Z and s = S] >= term_112'}
      - {name: s523, rule: resolution, uses: [s392, s522], valid: 'fact_18 |- term_111 <= [c = Z and s = S]'}
      - {name: s524, rule: arithmetic, with: ['-1', '1', '1', '1', '261987'], valid: '[ite(c >= 0, c, -c) >= 130994] = term_109, [s = S] <= 1, [ite(c >= 0, c, -c) >= 130994] >= 0, [s = S] = term_109 + 261987 * term_112 |- term_112 <= 1'}
      - {name: s525, rule: arithmetic, with: ['1', '1', '1', '261987'], valid: 'term_109 = 0, [s = S] <= 0, [s = S] = term_109 + 261987 * term_112 |- term_112 <= 1'}
      - {name: s526, rule: resolution, uses: [s503, s524, s508, s510, s525], valid: 'fact_1 |- term_111 <= 1'}
      - {name: s527, rule: resolution, valid: '(fact_1 and 0 = level_3) and fact_2 |- level_3 = 0'}
      - {name: s528, rule: congruence, uses: [s527], with: ['term_5', 'part_1', 'level_3', '0'], valid: '(fact_1 and 0 = level_3) and fact_2 |- 1 - [term_4 >= 130994 and level_3 < 1] = 1 - [term_4 >= 130994]'}
      - {name: s529, rule: sum, uses: [s528], with: ['index_1', '0', '1', 'term_171', '-1', 'term_10'], valid: 'fact_1 and 0 = level_3 |- term_170 = sum[k = -131071 .. 131072](1 - term_7(k))'}
      - {name: s530, rule: sum, with: ['index_1', '0', '1', 'term_10', '-1', 'sum[k = -131071 .. 131072](1)', '1', 'sum[k = -131071 .. 131072](term_9(k))'], valid: 'fact_1 and 0 = level_3 |- sum[k = -131071 .. 131072](1 - term_7(k)) = term_11'}
      - {name: s531, rule: sum, with: ['index_1', '0', '1', 'sum[k = -131071 .. 131072](term_9(k))', '-1', 'term_13', '-1', 'term_14'], valid: 'fact_1 and 0 = level_3 |- sum[k = -131071 .. 131072](term_7(k)) = term_12'}
      - {name: s532, rule: resolution, valid: 'fact_37 |- fact_4'}
      - {name: s533, rule: resolution, uses: [s29, s30, s31], valid: 'fact_1 and 0 = level_3 |- S >= -131073'}
      - {name: s534, rule: congruence, uses: [s533, s33], with: ['[-S <= 131073] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and 0 = level_3 |- -S <= 131073'}
      - {name: s535, rule: resolution, uses: [s534, s35], valid: '(fact_1 and 0 = level_3) and fact_4 |- fact_5'}
      - {name: s536, rule: congruence, with: ['part_1 * [term_4 >= 130994]', 'part_1', '[not (index_1 >= -S)]', '0'], valid: 'fact_38 |- term_15 = 0'}
      - {name: s537, rule: congruence, with: ['part_1 * [term_4 >= 130994]', 'part_1', '[not (index_1 >= -S)]', '1'], valid: 'fact_37 |- term_15 = [term_4 >= 130994]'}
      - {name: s538, rule: reindex, uses: [s532, s535, s536, s537], with: ['index_1', 'term_13', 'sum[k = -131071 .. -S - 1](term_9(k))', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_3 |- term_13 = sum[k = -131071 .. -S - 1](term_7(k))'}
      - {name: s539, rule: resolution, valid: 'fact_38 |- -S <= index_1 <= 131072'}
      - {name: s540, rule: resolution, uses: [s41, s42, s43], valid: 'fact_1 and 0 = level_3 |- S < 131072'}
      - {name: s541, rule: congruence, uses: [s540], with: ['[part_1 != 1]', 'part_1', '[S >= 131072]', '0'], valid: 'fact_1 and 0 = level_3 |- [S < 131072] = 1'}
      - {name: s542, rule: congruence, uses: [s541, s33], with: ['[-131071 <= -S] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and 0 = level_3 |- -131071 <= -S'}
      - {name: s543, rule: resolution, uses: [s542, s47], valid: 'fact_39 |- fact_8'}
      - {name: s544, rule: congruence, with: ['part_1 * [term_4 >= 130994]', 'part_1', '[index_1 >= -S]', '0'], valid: 'fact_37 |- term_16 = 0'}
      - {name: s545, rule: congruence, with: ['part_1 * [term_4 >= 130994]', 'part_1', '[index_1 >= -S]', '1'], valid: 'fact_38 |- term_16 = [term_4 >= 130994]'}
      - {name: s546, rule: reindex, uses: [s539, s543, s544, s545], with: ['index_1', 'term_14', 'sum[k = -S .. 131072](term_9(k))', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_3 |- term_14 = sum[k = -S .. 131072](term_7(k))'}
      - {name: s547, rule: congruence, uses: [s531, s538, s546], with: ['sum[k = -131071 .. 131072](term_7(k)) = part_2 + part_5', 'part_2', 'term_13', 'sum[k = -131071 .. -S - 1](term_9(k))', 'part_5', 'term_14', 'sum[k = -S .. 131072](term_9(k))'], valid: 'fact_1 and 0 = level_3 |- sum[k = -131071 .. 131072](term_7(k)) = term_17'}
      - {name: s548, rule: resolution, valid: '(fact_1 and 0 = level_3) and fact_4 |- S + index_1 < 0'}
      - {name: s549, rule: congruence, uses: [s548], with: ['[term_19 >= 130994]', 'part_1', '[S + index_1 >= 0]', '0'], valid: '(fact_1 and 0 = level_3) and fact_4 |- [term_4 >= 130994] = term_18'}
      - {name: s550, rule: sum, uses: [s549, s55], with: ['index_1', '0', '1', 'sum[k = -131071 .. -S - 1](term_9(k))', '-1', 'term_21'], valid: 'fact_1 and 0 = level_3 |- sum[k = -131071 .. -S - 1](term_7(k)) = term_20'}
      - {name: s551, rule: sum, uses: [s55], with: ['index_1', '0', '1', 'term_21', '-1', 'sum[k = -131071 .. -S - 1](1)', '1', 'term_22'], valid: 'fact_1 and 0 = level_3 |- term_20 = term_23'}
      - {name: s552, rule: resolution, valid: 'fact_40 |- fact_10'}
      - {name: s553, rule: resolution, uses: [s59], valid: '(fact_1 and 0 = level_3) and fact_10 |- fact_11'}
      - {name: s554, rule: congruence, with: ['term_25', 'part_1', '[not (index_1 >= -S - 130993)]', '1'], valid: 'fact_40 |- term_24 = [S + index_1 >= -130993]'}
      - {name: s555, rule: reindex, uses: [s552, s553, s554], with: ['index_1', 'term_26', 'term_27', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_3 |- term_26 = term_27'}
      - {name: s556, rule: resolution, valid: '((fact_1 and 0 = level_3) and fact_4) and S + index_1 >= -130993 |- fact_12'}
      - {name: s557, rule: resolution, uses: [s64, s42, s65], valid: 'fact_1 and 0 = level_3 |- S < 79'}
      - {name: s558, rule: congruence, uses: [s557], with: ['[part_1 != 1]', 'part_1', '[S >= 79]', '0'], valid: 'fact_1 and 0 = level_3 |- [S < 79] = 1'}
      - {name: s559, rule: congruence, uses: [s558, s33], with: ['[-131071 <= -S - 130993] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and 0 = level_3 |- -131071 <= -S - 130993'}
      - {name: s560, rule: resolution, uses: [s559, s69], valid: '(fact_1 and 0 = level_3) and fact_12 |- fact_13'}
      - {name: s561, rule: congruence, with: ['term_25', 'part_1', '[index_1 >= -S - 130993]', '0'], valid: 'fact_40 |- term_28 = 0'}
      - {name: s562, rule: reindex, uses: [s556, s560, s561], with: ['index_1', 'term_29', 'term_30', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_3 |- term_29 = term_30'}
      - {name: s563, rule: congruence, uses: [s555, s562], with: ['term_22 = part_2 + part_5', 'part_2', 'term_26', 'term_27', 'part_5', 'term_29', 'term_30'], valid: 'fact_1 and 0 = level_3 |- term_22 = term_27 + term_30'}
      - {name: s564, rule: resolution, valid: '(fact_1 and 0 = level_3) and fact_10 |- S + index_1 < -130993'}
      - {name: s565, rule: congruence, uses: [s564], with: ['[part_1 = 1]', 'part_1', '[S + index_1 >= -130993]', '0'], valid: '(fact_1 and 0 = level_3) and fact_10 |- [S + index_1 >= -130993] = 0'}
      - {name: s566, rule: sum, uses: [s565, s76], with: ['index_1', '0', '1', 'term_27', '-1', 'sum[k = -131071 .. -S - 130994](0)'], valid: 'fact_1 and 0 = level_3 |- term_27 = 0'}
      - {name: s567, rule: resolution, valid: '(fact_1 and 0 = level_3) and fact_12 |- S + index_1 >= -130993'}
      - {name: s568, rule: congruence, uses: [s567], with: ['[part_1 = 1]', 'part_1', '[S + index_1 >= -130993]', '1'], valid: '(fact_1 and 0 = level_3) and fact_12 |- [S + index_1 >= -130993] = 1'}
      - {name: s569, rule: sum, uses: [s568], with: ['index_1', '0', '1', 'term_30', '-1', 'sum[k = -S - 130993 .. -S - 1](1)'], valid: 'fact_1 and 0 = level_3 |- term_30 = 130993'}
      - {name: s570, rule: congruence, uses: [s566, s569], with: ['part_1 + part_3', 'part_1', 'term_27', '0', 'part_3', 'term_30', '130993'], valid: 'fact_1 and 0 = level_3 |- term_27 + term_30 = 130993'}
      - {name: s571, rule: congruence, uses: [s563, s570], with: ['term_22 = part_2', 'part_2', 'term_27 + term_30', '130993'], valid: 'fact_1 and 0 = level_3 |- term_22 = 130993'}
      - {name: s572, rule: resolution, uses: [s83, s42, s84], valid: 'fact_1 and 0 = level_3 |- S < 131071'}
      - {name: s573, rule: congruence, uses: [s571, s572], with: ['term_31', 'part_1', 'term_22', '130993', 'part_3', '[S >= 131071]', '0'], valid: 'fact_1 and 0 = level_3 |- term_23 = 78 - S'}
      - {name: s574, rule: congruence, uses: [s551, s573], with: ['term_20 = part_2', 'part_2', 'term_32', '78 - S'], valid: 'fact_1 and 0 = level_3 |- term_20 = 78 - S'}
      - {name: s575, rule: congruence, uses: [s550, s574], with: ['sum[k = -131071 .. -S - 1](term_7(k)) = part_2', 'part_2', 'term_21', '78 - S'], valid: 'fact_1 and 0 = level_3 |- sum[k = -131071 .. -S - 1](term_7(k)) = 78 - S'}
      - {name: s576, rule: resolution, valid: 'fact_39 |- S + index_1 >= 0'}
      - {name: s577, rule: congruence, uses: [s576], with: ['[term_19 >= 130994]', 'part_1', '[S + index_1 >= 0]', '1'], valid: 'fact_39 |- [term_4 >= 130994] = [S + index_1 >= 130994]'}
      - {name: s578, rule: sum, uses: [s577, s91], with: ['index_1', '0', '1', 'sum[k = -S .. 131072](term_9(k))', '-1', 'term_33'], valid: 'fact_1 and 0 = level_3 |- sum[k = -S .. 131072](term_7(k)) = term_33'}
      - {name: s579, rule: resolution, valid: 'fact_39 and S + index_1 < 130994 |- fact_14'}
      - {name: s580, rule: resolution, uses: [s94, s30, s95], valid: 'fact_1 and 0 = level_3 |- S >= -79'}
      - {name: s581, rule: congruence, uses: [s580, s33], with: ['[130994 - S <= 131073] = part_1', 'part_1', '1', '1'], valid: 'fact_1 and 0 = level_3 |- 130994 - S <= 131073'}
      - {name: s582, rule: resolution, uses: [s581, s98], valid: '(fact_1 and 0 = level_3) and fact_14 |- fact_15'}
      - {name: s583, rule: congruence, with: ['term_35', 'part_1', '[not (index_1 >= 130994 - S)]', '1'], valid: 'fact_39 and S + index_1 < 130994 |- term_34 = [S + index_1 >= 130994]'}
      - {name: s584, rule: reindex, uses: [s579, s582, s583], with: ['index_1', 'term_36', 'term_37', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_3 |- term_36 = term_37'}
      - {name: s585, rule: resolution, valid: 'fact_39 and S + index_1 >= 130994 |- fact_16'}
      - {name: s586, rule: resolution, uses: [s103], valid: '(fact_1 and 0 = level_3) and fact_16 |- fact_17'}
      - {name: s587, rule: congruence, with: ['term_35', 'part_1', '[index_1 >= 130994 - S]', '0'], valid: 'fact_39 and S + index_1 < 130994 |- term_38 = 0'}
      - {name: s588, rule: reindex, uses: [s585, s586, s587], with: ['index_1', 'term_39', 'term_40', 'index_1', 'index_1'], valid: 'fact_1 and 0 = level_3 |- term_39 = term_40'}
      - {name: s589, rule: congruence, uses: [s584, s588], with: ['term_33 = part_2 + part_5', 'part_2', 'term_36', 'term_37', 'part_5', 'term_39', 'term_40'], valid: 'fact_1 and 0 = level_3 |- term_33 = term_37 + term_40'}
      - {name: s590, rule: resolution, valid: '(fact_1 and 0 = level_3) and fact_14 |- S + index_1 < 130994'}
      - {name: s591, rule: congruence, uses: [s590], with: ['[part_1 = 1]', 'part_1', '[S + index_1 >= 130994]', '0'], valid: '(fact_1 and 0 = level_3) and fact_14 |- [S + index_1 >= 130994] = 0'}
      - {name: s592, rule: sum, uses: [s591], with: ['index_1', '0', '1', 'term_37', '-1', 'sum[k = -S .. 130993 - S](0)'], valid: 'fact_1 and 0 = level_3 |- term_37 = 0'}
      - {name: s593, rule: resolution, valid: '(fact_1 and 0 = level_3) and fact_16 |- S + index_1 >= 130994'}
      - {name: s594, rule: congruence, uses: [s593], with: ['[part_1 = 1]', 'part_1', '[S + index_1 >= 130994]', '1'], valid: '(fact_1 and 0 = level_3) and fact_16 |- [S + index_1 >= 130994] = 1'}
      - {name: s595, rule: sum, uses: [s594, s113], with: ['index_1', '0', '1', 'term_40', '-1', 'sum[k = 130994 - S .. 131072](1)'], valid: 'fact_1 and 0 = level_3 |- term_40 = ite(S >= -78, S + 79, 0)'}
      - {name: s596, rule: resolution, uses: [s115, s30, s116], valid: 'fact_1 and 0 = level_3 |- S >= -78'}
      - {name: s597, rule: congruence, uses: [s596], with: ['ite(part_1 = 1, S + 79, 0)', 'part_1', '[S >= -78]', '1'], valid: 'fact_1 and 0 = level_3 |- ite(S >= -78, S + 79, 0) = S + 79'}
      - {name: s598, rule: congruence, uses: [s595, s597], with: ['term_40 = part_2', 'part_2', 'ite(S >= -78, S + 79, 0)', '79 + S'], valid: 'fact_1 and 0 = level_3 |- term_40 = S + 79'}
      - {name: s599, rule: congruence, uses: [s592, s598], with: ['part_1 + part_3', 'part_1', 'term_37', '0', 'part_3', 'term_40', '79 + S'], valid: 'fact_1 and 0 = level_3 |- term_37 + term_40 = S + 79'}
      - {name: s600, rule: congruence, uses: [s589, s599], with: ['term_33 = part_2', 'part_2', 'term_37 + term_40', '79 + S'], valid: 'fact_1 and 0 = level_3 |- term_33 = S + 79'}
      - {name: s601, rule: congruence, uses: [s578, s600], with: ['sum[k = -S .. 131072](term_7(k)) = part_2', 'part_2', 'term_33', '79 + S'], valid: 'fact_1 and 0 = level_3 |- sum[k = -S .. 131072](term_7(k)) = S + 79'}
      - {name: s602, rule: congruence, uses: [s575, s601], with: ['part_1 + part_3', 'part_1', 'sum[k = -131071 .. -S - 1](term_9(k))', '78 - S', 'part_3', 'sum[k = -S .. 131072](term_9(k))', '79 + S'], valid: 'fact_1 and 0 = level_3 |- term_17 = 157'}
      - {name: s603, rule: congruence, uses: [s547, s602], with: ['sum[k = -131071 .. 131072](term_7(k)) = part_2', 'part_2', 'term_17', '157'], valid: 'fact_1 and 0 = level_3 |- sum[k = -131071 .. 131072](term_7(k)) = 157'}
      - {name: s604, rule: congruence, uses: [s603], with: ['262144 - part_1', 'part_1', 'sum[k = -131071 .. 131072](term_9(k))', '157'], valid: 'fact_1 and 0 = level_3 |- term_11 = 261987'}
      - {name: s605, rule: congruence, uses: [s530, s604], with: ['sum[k = -131071 .. 131072](1 - term_7(k)) = part_2', 'part_2', 'term_11', '261987'], valid: 'fact_1 and 0 = level_3 |- sum[k = -131071 .. 131072](1 - term_7(k)) = 261987'}
      - {name: s606, rule: congruence, uses: [s529, s605], with: ['term_170 = part_2', 'part_2', 'term_10', '261987'], valid: 'fact_1 and 0 = level_3 |- term_170 = 261987'}
      - {name: s607, rule: congruence, uses: [s606], with: ['1/262144 * part_1', 'part_1', 'term_171', '261987'], valid: 'fact_1 and 0 = level_3 |- term_170 / 262144 = 261987/262144'}
      - {name: s608, rule: pt-sample, uses: [s607], pt: 'fact_1 and 0 = level_3 |- pt[Y <-$ uniform(-131071, 131072)](term_172) = 261987/262144'}
      - {name: s609, rule: pt-assign, pt: '|- pt[Z <- Y + S]([not (abs(Z) >= 130994) or 0 <= level_3 - 1]) = term_172'}
      - {name: s610, rule: pt-seq, uses: [s608, s609], pt: 'fact_1 and 0 = level_3 |- pt[Y <-$ uniform(-131071, 131072); Z <- Y + S]([not (abs(Z) >= 130994) or 0 <= level_3 - 1]) = 261987/262144'}
      - {name: s611, rule: recurrent, uses: [s17, s523, s515, s526, s610], with: ['abs(Z) >= 130994', '0', '1', '261987/262144', 'level_3'], pt: 'ite(S >= 0, S, -S) < 79 |- pt[code_1]([c = Z and s = S]) >= term_111'}
      - {name: s612, rule: pt-both, uses: [s521, s611], pt: 'ite(S >= 0, S, -S) < 79 |- pt[code_1]([c = Z and s = S]) = term_111'}
      - {name: s613, rule: pt-seq, uses: [s391, s612, s135], pt: 'ite(S >= 0, S, -S) < 79 |- pt[respond]([c = Z and s = S]) = term_110'}
      - {name: s614, rule: preterm, uses: [s613], with: ['pt[respond]([c = Z and s = S])'], valid: 'ite(S >= 0, S, -S) < 79 |- pt[respond]([c = Z and s = S]) = term_110'}
      - {name: s615, rule: expectation, uses: [s614], with: ['not (ite(S >= 0, S, -S) >= 79)', '1', 'pt[respond](P(c = Z and s = S))', '-1/261987 + [ite(c >= 0, c, -c) >= 130994] / 261987', 'P(s = S)'], valid: 'P(not (ite(S >= 0, S, -S) < 79)) = 0 |- pt[respond](P(c = Z and s = S)) + P(s = S) * [ite(c >= 0, c, -c) >= 130994] / 261987 - P(s = S) / 261987 = 0'}
      - {name: s616, rule: trichotomy, with: ['term_174', '0'], valid: '|- term_174 < 0, term_173 = pt[respond](P(c = Z and s = S)), term_174 > 0'}
      - {name: s617, rule: arithmetic, with: ['1', '1/261987 * pt[respond](P(s = S))', 'P(s = S) / 261987 - P(true) * pt[respond](P(s = S)) / 261987', '-1/261987', '1/261987', '-1/261987 * pt[respond](P(s = S))', '-1/261987 * pt[respond](P(s = S))', '1/261987 * pt[respond](P(s = S))'], valid: 'term_173 > pt[respond](P(c = Z and s = S)), P(true) = term_175, 0 = [ite(c >= 0, c, -c) >= 130994], P(s = S) = term_176, P(s = S) = pt[respond](P(s = S)), P(ite(S >= 0, S, -S) < 79) = 1, P(true) = term_2, 0 = P(ite(S >= 0, S, -S) >= 79) |-'}
      - {name: s618, rule: arithmetic, with: ['1', '-1/261987 * pt[respond](P(s = S))', '-(P(s = S) / 261987) + P(true) * pt[respond](P(s = S)) / 261987', '1/261987', '-1/261987', '1/261987 * pt[respond](P(s = S))', '1/261987 * pt[respond](P(s = S))', '-1/261987 * pt[respond](P(s = S))'], valid: 'pt[respond](P(c = Z and s = S)) > term_173, P(true) = term_175, 0 = [ite(c >= 0, c, -c) >= 130994], P(s = S) = term_176, P(s = S) = pt[respond](P(s = S)), P(ite(S >= 0, S, -S) < 79) = 1, P(true) = term_2, 0 = P(ite(S >= 0, S, -S) >= 79) |-'}
      - {name: s619, rule: resolution, uses: [s616, s617, s618], valid: 'P(true) = term_175, P(s = S) = term_176, P(s = S) = pt[respond](P(s = S)), P(ite(S >= 0, S, -S) < 79) = 1, P(true) = term_2, P(ite(S >= 0, S, -S) >= 79) = 0 |- term_173 = pt[respond](P(c = Z and s = S)), ite(c >= 0, c, -c) >= 130994'}
      - {name: s620, rule: arithmetic, with: ['1', 'pt[respond](P(c = Z))', '1/261987 * P(s = S)', '-(P(s = S) / 261987) + P(true) * P(s = S) / 261987', '-1/261987'], valid: 'term_173 > pt[respond](P(c = Z and s = S)), P(s = S) = pt[respond](P(s = S)), P(true) = term_175, [ite(c >= 0, c, -c) >= 130994] = 1, P(s = S) = term_176 |-'}
      - {name: s621, rule: arithmetic, with: ['1', '-1 * pt[respond](P(c = Z))', '-1/261987 * P(s = S)', 'P(s = S) / 261987 - P(true) * P(s = S) / 261987', '1/261987'], valid: 'pt[respond](P(c = Z and s = S)) > term_173, P(s = S) = pt[respond](P(s = S)), P(true) = term_175, [ite(c >= 0, c, -c) >= 130994] = 1, P(s = S) = term_176 |-'}
      - {name: s622, rule: resolution, uses: [s9, s138, s390, s615, s7, s619, s620, s616, s621], valid: 'P(abs(S) <= 78) = 1 |- pt[respond](P(Z = c and S = s)) = term_1'}
      - {name: s623, rule: CONS, uses: [s3, s622], PHL: '{ P(abs(S) <= 78) = 1 } respond { P(Z = c and S = s) = P(Z = c) * P(S = s) }'}
  - name: falcon_base
    values: ['928488355018011056515/2^72']
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_4, part_5, part_6;
      real part_2, part_3;
      program code_1 { Z <- [U < 3024686241123004913666] + [U < 1564742784480091954050] + [U < 636254429462080897535] + [U < 199560484645026482916] + [U < 47667343854657281903] + [U < 8595902006365044063] }
      def term_1 = pt[U <-$ uniform(0, 2^72 - 1); code_1](P(Z = 2));
      def term_2(k) = [[k >= 3024686241123004913666] + [k >= 1564742784480091954050] + [k >= 636254429462080897535] + [k >= 199560484645026482916] + [k >= 47667343854657281903] + [k >= 8595902006365044063] = 4];
      def term_3 = sum[k = 0 .. 2^72 - 1]([k >= 636254429462080897535] * term_2(k));
      def term_4 = sum[k = 0 .. 2^72 - 1]([not (k >= 636254429462080897535)] * term_2(k));
      def fact_1 = 0 <= index_1 <= 2^72 - 1 and index_1 < 636254429462080897535;
      def fact_2 = 0 <= index_1 <= 636254429462080897534;
      def fact_3 = 0 <= index_1 <= 2^72 - 1 and index_1 >= 636254429462080897535;
      def term_5 = [index_1 < 636254429462080897535];
      def term_6 = [index_1 >= 3024686241123004913666];
      def term_7 = [index_1 >= 1564742784480091954050];
      def term_8 = [index_1 >= 636254429462080897535];
      def term_9 = [index_1 >= 199560484645026482916];
      def term_10 = [index_1 >= 47667343854657281903];
      def term_11 = [term_6 + term_7 + term_8 + term_9 + term_10 + [index_1 >= 8595902006365044063] = 4];
      def fact_4 = 636254429462080897535 <= index_1 <= 2^72 - 1;
      def term_12 = sum[k = 636254429462080897535 .. 2^72 - 1](term_2(k));
      def term_13 = sum[k = 0 .. 636254429462080897534](term_2(k)) + term_12;
      def term_14 = term_9 + term_10 + [index_1 >= 8595902006365044063];
      def term_15(k) = [[k >= 3024686241123004913666] + [k >= 1564742784480091954050] = 0];
      def term_16 = sum[k = 636254429462080897535 .. 2^72 - 1](term_15(k));
      def term_17 = sum[k = 636254429462080897535 .. 2^72 - 1]([k >= 3024686241123004913666] * term_15(k));
      def term_18 = sum[k = 636254429462080897535 .. 2^72 - 1]([not (k >= 3024686241123004913666)] * term_15(k));
      def fact_5 = fact_4 and index_1 < 3024686241123004913666;
      def fact_6 = 636254429462080897535 <= index_1 <= 3024686241123004913665;
      def fact_7 = fact_4 and index_1 >= 3024686241123004913666;
      def term_19 = [index_1 < 3024686241123004913666];
      def term_20 = part_1 * [term_6 + term_7 = 0];
      def term_21 = sum[k = 636254429462080897535 .. 3024686241123004913665](term_15(k));
      def fact_8 = 3024686241123004913666 <= index_1 <= 2^72 - 1;
      def term_22 = sum[k = 3024686241123004913666 .. 2^72 - 1](term_15(k));
      def term_23 = sum[k = 636254429462080897535 .. 3024686241123004913665](1 - [k >= 1564742784480091954050]);
      def term_24 = sum[k = 636254429462080897535 .. 3024686241123004913665](1 + -1 * [k >= 1564742784480091954050]);
      def term_25 = sum[k = 636254429462080897535 .. 3024686241123004913665]([k >= 1564742784480091954050]);
      def fact_9 = fact_6 and index_1 < 1564742784480091954050;
      def fact_10 = 636254429462080897535 <= index_1 <= 1564742784480091954049;
      def term_26 = sum[k = 636254429462080897535 .. 3024686241123004913665]([not (k >= 1564742784480091954050)] * [k >= 1564742784480091954050]);
      def term_27 = sum[k = 636254429462080897535 .. 1564742784480091954049]([k >= 1564742784480091954050]);
      def fact_11 = 1564742784480091954050 <= index_1 <= 3024686241123004913665;
      def term_28 = sum[k = 636254429462080897535 .. 3024686241123004913665]([k >= 1564742784480091954050] * [k >= 1564742784480091954050]);
      def term_29 = sum[k = 1564742784480091954050 .. 3024686241123004913665]([k >= 1564742784480091954050]);
      def term_30 = [[U >= 3024686241123004913666] + [U >= 1564742784480091954050] + [U >= 636254429462080897535] + [U >= 199560484645026482916] + [U >= 47667343854657281903] + [U >= 8595902006365044063] = 4];
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 = 928488355018011056515/2^72 } U <-$ uniform(0, 2^72 - 1) { pt[code_1](P(Z = 2)) = 928488355018011056515/2^72 }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_1](P(Z = 2)) = 928488355018011056515/2^72 } code_1 { P(Z = 2) = 928488355018011056515/2^72 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ term_1 = 928488355018011056515/2^72 } U <-$ uniform(0, 2^72 - 1); code_1 { P(Z = 2) = 928488355018011056515/2^72 }'}
      - {name: s4, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^72 - 1](term_2(k))', '-1', 'term_4', '-1', 'term_3'], valid: '|- sum[k = 0 .. 2^72 - 1](term_2(k)) = sum[k = 0 .. 2^72 - 1](term_2(k) - [k >= 636254429462080897535] * term_2(k)) + term_3'}
      - {name: s5, rule: resolution, valid: 'fact_1 |- fact_2'}
      - {name: s6, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 636254429462080897534 |- index_1 <= 2^72 - 1'}
      - {name: s7, rule: resolution, uses: [s6], valid: 'fact_2 |- index_1 >= 0 and index_1 < 2^72 and index_1 < 636254429462080897535'}
      - {name: s8, rule: congruence, with: ['part_1 * term_11', 'part_1', 'term_5', '0'], valid: 'fact_3 |- term_5 * term_11 = 0'}
      - {name: s9, rule: congruence, with: ['part_1 * term_11', 'part_1', 'term_5', '1'], valid: 'fact_1 |- term_5 * term_11 = term_11'}
      - {name: s10, rule: reindex, uses: [s5, s7, s8, s9], with: ['index_1', 'term_4', 'sum[k = 0 .. 636254429462080897534](term_2(k))', 'index_1', 'index_1'], valid: '|- term_4 = sum[k = 0 .. 636254429462080897534](term_2(k))'}
      - {name: s11, rule: resolution, valid: 'fact_3 |- fact_4'}
      - {name: s12, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 636254429462080897535 |- index_1 >= 0'}
      - {name: s13, rule: resolution, uses: [s12], valid: 'fact_4 |- index_1 >= 636254429462080897535 and index_1 >= 0 and index_1 < 2^72'}
      - {name: s14, rule: congruence, with: ['part_1 * term_11', 'part_1', 'term_8', '0'], valid: 'fact_1 |- term_8 * term_11 = 0'}
      - {name: s15, rule: congruence, with: ['part_1 * term_11', 'part_1', 'term_8', '1'], valid: 'fact_3 |- term_8 * term_11 = term_11'}
      - {name: s16, rule: reindex, uses: [s11, s13, s14, s15], with: ['index_1', 'term_3', 'term_12', 'index_1', 'index_1'], valid: '|- term_3 = term_12'}
      - {name: s17, rule: congruence, uses: [s4, s10, s16], with: ['sum[k = 0 .. 2^72 - 1](term_2(k)) = part_2 + part_3', 'part_2', 'term_4', 'sum[k = 0 .. 636254429462080897534](term_2(k))', 'part_3', 'term_3', 'term_12'], valid: '|- sum[k = 0 .. 2^72 - 1](term_2(k)) = term_13'}
      - {name: s18, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 636254429462080897534 |- index_1 <= 3024686241123004913665'}
      - {name: s19, rule: resolution, uses: [s18], valid: 'fact_2 |- index_1 < 3024686241123004913666'}
      - {name: s20, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 636254429462080897534 |- index_1 <= 1564742784480091954049'}
      - {name: s21, rule: resolution, uses: [s20], valid: 'fact_2 |- index_1 < 1564742784480091954050'}
      - {name: s22, rule: resolution, valid: 'fact_2 |- index_1 < 636254429462080897535'}
      - {name: s23, rule: congruence, uses: [s19, s21, s22], with: ['[[part_1 = 1] + [part_4 = 1] + [part_5 = 1] + term_9 + term_10 + [index_1 >= 8595902006365044063] = 4]', 'part_1', 'term_6', '0', 'part_4', 'term_7', '0', 'part_5', 'term_8', '0'], valid: 'fact_2 |- term_11 = [term_14 = 4]'}
      - {name: s24, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[index_1 >= 8595902006365044063] <= 1, term_9 <= 1, term_10 <= 1, term_14 = 4 |-'}
      - {name: s25, rule: resolution, uses: [s24], valid: 'fact_2 |- term_14 != 4'}
      - {name: s26, rule: congruence, uses: [s25], with: ['[part_1 = 1]', 'part_1', '[term_14 = 4]', '0'], valid: 'fact_2 |- [term_14 = 4] = 0'}
      - {name: s27, rule: congruence, uses: [s23, s26], with: ['term_11 = part_2', 'part_2', '[term_14 = 4]', '0'], valid: 'fact_2 |- term_11 = 0'}
      - {name: s28, rule: sum, uses: [s27], with: ['index_1', '0', '1', 'sum[k = 0 .. 636254429462080897534](term_2(k))', '-1', 'sum[k = 0 .. 636254429462080897534](0)'], valid: '|- sum[k = 0 .. 636254429462080897534](term_2(k)) = 0'}
      - {name: s29, rule: resolution, valid: 'fact_4 |- index_1 >= 636254429462080897535'}
      - {name: s30, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 636254429462080897535 |- index_1 >= 199560484645026482916'}
      - {name: s31, rule: resolution, uses: [s30], valid: 'fact_4 |- index_1 >= 199560484645026482916'}
      - {name: s32, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 636254429462080897535 |- index_1 >= 47667343854657281903'}
      - {name: s33, rule: resolution, uses: [s32], valid: 'fact_4 |- index_1 >= 47667343854657281903'}
      - {name: s34, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 636254429462080897535 |- index_1 >= 8595902006365044063'}
      - {name: s35, rule: resolution, uses: [s34], valid: 'fact_4 |- index_1 >= 8595902006365044063'}
      - {name: s36, rule: congruence, uses: [s29, s31, s33, s35], with: ['[term_6 + term_7 + [part_1 = 1] + [part_4 = 1] + [part_5 = 1] + [part_6 = 1] = 4]', 'part_1', 'term_8', '1', 'part_4', 'term_9', '1', 'part_5', 'term_10', '1', 'part_6', '[index_1 >= 8595902006365044063]', '1'], valid: 'fact_4 |- term_11 = [term_6 + term_7 = 0]'}
      - {name: s37, rule: sum, uses: [s36], with: ['index_1', '0', '1', 'term_12', '-1', 'term_16'], valid: '|- term_12 = term_16'}
      - {name: s38, rule: sum, with: ['index_1', '0', '1', 'term_16', '-1', 'term_18', '-1', 'term_17'], valid: '|- term_16 = sum[k = 636254429462080897535 .. 2^72 - 1](term_15(k) - [k >= 3024686241123004913666] * term_15(k)) + term_17'}
      - {name: s39, rule: resolution, valid: 'fact_5 |- fact_6'}
      - {name: s40, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 3024686241123004913665 |- index_1 <= 2^72 - 1'}
      - {name: s41, rule: resolution, uses: [s40], valid: 'fact_6 |- index_1 >= 636254429462080897535 and index_1 < 2^72 and index_1 < 3024686241123004913666'}
      - {name: s42, rule: congruence, with: ['term_20', 'part_1', 'term_19', '0'], valid: 'fact_7 |- term_19 * [term_6 + term_7 = 0] = 0'}
      - {name: s43, rule: congruence, with: ['term_20', 'part_1', 'term_19', '1'], valid: 'fact_5 |- term_19 * [term_6 + term_7 = 0] = [term_6 + term_7 = 0]'}
      - {name: s44, rule: reindex, uses: [s39, s41, s42, s43], with: ['index_1', 'term_18', 'term_21', 'index_1', 'index_1'], valid: '|- term_18 = term_21'}
      - {name: s45, rule: resolution, valid: 'fact_7 |- fact_8'}
      - {name: s46, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 3024686241123004913666 |- index_1 >= 636254429462080897535'}
      - {name: s47, rule: resolution, uses: [s46], valid: 'fact_8 |- index_1 >= 3024686241123004913666 and index_1 >= 636254429462080897535 and index_1 < 2^72'}
      - {name: s48, rule: congruence, with: ['term_20', 'part_1', 'term_6', '0'], valid: 'fact_5 |- term_6 * [term_6 + term_7 = 0] = 0'}
      - {name: s49, rule: congruence, with: ['term_20', 'part_1', 'term_6', '1'], valid: 'fact_7 |- term_6 * [term_6 + term_7 = 0] = [term_6 + term_7 = 0]'}
      - {name: s50, rule: reindex, uses: [s45, s47, s48, s49], with: ['index_1', 'term_17', 'term_22', 'index_1', 'index_1'], valid: '|- term_17 = term_22'}
      - {name: s51, rule: congruence, uses: [s38, s44, s50], with: ['term_16 = part_2 + part_3', 'part_2', 'term_18', 'term_21', 'part_3', 'term_17', 'term_22'], valid: '|- term_16 = term_21 + term_22'}
      - {name: s52, rule: resolution, valid: 'fact_6 |- index_1 < 3024686241123004913666'}
      - {name: s53, rule: congruence, uses: [s52], with: ['[[part_1 = 1] + term_7 = 0]', 'part_1', 'term_6', '0'], valid: 'fact_6 |- [term_6 + term_7 = 0] = 1 - term_7'}
      - {name: s54, rule: sum, uses: [s53], with: ['index_1', '0', '1', 'term_21', '-1', 'term_24'], valid: '|- term_21 = term_23'}
      - {name: s55, rule: sum, with: ['index_1', '0', '1', 'term_24', '-1', 'sum[k = 636254429462080897535 .. 3024686241123004913665](1)', '1', 'term_25'], valid: '|- term_23 = 2388431811660924016131 - term_25'}
      - {name: s56, rule: resolution, valid: 'fact_9 |- fact_10'}
      - {name: s57, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 1564742784480091954049 |- index_1 <= 3024686241123004913665'}
      - {name: s58, rule: resolution, uses: [s57], valid: 'fact_10 |- index_1 >= 636254429462080897535 and index_1 < 3024686241123004913666 and index_1 < 1564742784480091954050'}
      - {name: s59, rule: congruence, with: ['part_1 * term_7', 'part_1', '[index_1 < 1564742784480091954050]', '1'], valid: 'fact_9 |- [index_1 < 1564742784480091954050] * term_7 = term_7'}
      - {name: s60, rule: reindex, uses: [s56, s58, s59], with: ['index_1', 'term_26', 'term_27', 'index_1', 'index_1'], valid: '|- term_26 = term_27'}
      - {name: s61, rule: resolution, valid: 'fact_6 and index_1 >= 1564742784480091954050 |- fact_11'}
      - {name: s62, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 1564742784480091954050 |- index_1 >= 636254429462080897535'}
      - {name: s63, rule: resolution, uses: [s62], valid: 'fact_11 |- index_1 >= 1564742784480091954050 and index_1 >= 636254429462080897535 and index_1 < 3024686241123004913666'}
      - {name: s64, rule: congruence, with: ['part_1 * term_7', 'part_1', 'term_7', '0'], valid: 'fact_9 |- term_7 * term_7 = 0'}
      - {name: s65, rule: reindex, uses: [s61, s63, s64], with: ['index_1', 'term_28', 'term_29', 'index_1', 'index_1'], valid: '|- term_28 = term_29'}
      - {name: s66, rule: congruence, uses: [s60, s65], with: ['term_25 = part_2 + part_3', 'part_2', 'term_26', 'term_27', 'part_3', 'term_28', 'term_29'], valid: '|- term_25 = term_27 + term_29'}
      - {name: s67, rule: resolution, valid: 'fact_10 |- index_1 < 1564742784480091954050'}
      - {name: s68, rule: congruence, uses: [s67], with: ['[part_1 = 1]', 'part_1', 'term_7', '0'], valid: 'fact_10 |- term_7 = 0'}
      - {name: s69, rule: sum, uses: [s68], with: ['index_1', '0', '1', 'term_27', '-1', 'sum[k = 636254429462080897535 .. 1564742784480091954049](0)'], valid: '|- term_27 = 0'}
      - {name: s70, rule: resolution, valid: 'fact_11 |- index_1 >= 1564742784480091954050'}
      - {name: s71, rule: congruence, uses: [s70], with: ['[part_1 = 1]', 'part_1', 'term_7', '1'], valid: 'fact_11 |- term_7 = 1'}
      - {name: s72, rule: sum, uses: [s71], with: ['index_1', '0', '1', 'term_29', '-1', 'sum[k = 1564742784480091954050 .. 3024686241123004913665](1)'], valid: '|- term_29 = 1459943456642912959616'}
      - {name: s73, rule: congruence, uses: [s69, s72], with: ['part_1 + part_4', 'part_1', 'term_27', '0', 'part_4', 'term_29', '1459943456642912959616'], valid: '|- term_27 + term_29 = 1459943456642912959616'}
      - {name: s74, rule: congruence, uses: [s66, s73], with: ['term_25 = part_2', 'part_2', 'term_27 + term_29', '1459943456642912959616'], valid: '|- term_25 = 1459943456642912959616'}
      - {name: s75, rule: congruence, uses: [s74], with: ['2388431811660924016131 - part_1', 'part_1', 'term_25', '1459943456642912959616'], valid: '|- 2388431811660924016131 - term_25 = 928488355018011056515'}
      - {name: s76, rule: congruence, uses: [s55, s75], with: ['term_23 = part_2', 'part_2', '2388431811660924016131 - term_25', '928488355018011056515'], valid: '|- term_23 = 928488355018011056515'}
      - {name: s77, rule: congruence, uses: [s54, s76], with: ['term_21 = part_2', 'part_2', 'term_24', '928488355018011056515'], valid: '|- term_21 = 928488355018011056515'}
      - {name: s78, rule: resolution, valid: 'fact_8 |- index_1 >= 3024686241123004913666'}
      - {name: s79, rule: arithmetic, with: ['1', '1'], valid: 'index_1 >= 3024686241123004913666 |- index_1 >= 1564742784480091954050'}
      - {name: s80, rule: resolution, uses: [s79], valid: 'fact_8 |- index_1 >= 1564742784480091954050'}
      - {name: s81, rule: congruence, uses: [s78, s80], with: ['[[part_1 = 1] + [part_4 = 1] = 0]', 'part_1', 'term_6', '1', 'part_4', 'term_7', '1'], valid: 'fact_8 |- [term_6 + term_7 = 0] = 0'}
      - {name: s82, rule: sum, uses: [s81], with: ['index_1', '0', '1', 'term_22', '-1', 'sum[k = 3024686241123004913666 .. 2^72 - 1](0)'], valid: '|- term_22 = 0'}
      - {name: s83, rule: congruence, uses: [s77, s82], with: ['part_1 + part_4', 'part_1', 'term_21', '928488355018011056515', 'part_4', 'term_22', '0'], valid: '|- term_21 + term_22 = 928488355018011056515'}
      - {name: s84, rule: congruence, uses: [s51, s83], with: ['term_16 = part_2', 'part_2', 'term_21 + term_22', '928488355018011056515'], valid: '|- term_16 = 928488355018011056515'}
      - {name: s85, rule: congruence, uses: [s37, s84], with: ['term_12 = part_2', 'part_2', 'term_16', '928488355018011056515'], valid: '|- term_12 = 928488355018011056515'}
      - {name: s86, rule: congruence, uses: [s28, s85], with: ['part_1 + part_4', 'part_1', 'sum[k = 0 .. 636254429462080897534](term_2(k))', '0', 'part_4', 'term_12', '928488355018011056515'], valid: '|- term_13 = 928488355018011056515'}
      - {name: s87, rule: congruence, uses: [s17, s86], with: ['sum[k = 0 .. 2^72 - 1](term_2(k)) = part_2', 'part_2', 'term_13', '928488355018011056515'], valid: '|- sum[k = 0 .. 2^72 - 1](term_2(k)) = 928488355018011056515'}
      - {name: s88, rule: congruence, uses: [s87], with: ['1/2^72 * part_1', 'part_1', 'sum[k = 0 .. 2^72 - 1](term_2(k))', '928488355018011056515'], valid: '|- sum[k = 0 .. 2^72 - 1](term_2(k)) / 2^72 = 928488355018011056515/2^72'}
      - {name: s89, rule: pt-sample, uses: [s88], pt: '|- pt[U <-$ uniform(0, 2^72 - 1)](term_30) = 928488355018011056515/2^72'}
      - {name: s90, rule: pt-assign, pt: '|- pt[code_1]([Z = 2]) = term_30'}
      - {name: s91, rule: pt-seq, uses: [s89, s90], pt: '|- pt[U <-$ uniform(0, 2^72 - 1); code_1]([Z = 2]) = 928488355018011056515/2^72'}
      - {name: s92, rule: preterm, uses: [s91], with: ['pt[U <-$ uniform(0, 2^72 - 1); code_1]([Z = 2])'], valid: '|- pt[U <-$ uniform(0, 2^72 - 1); code_1]([Z = 2]) = 928488355018011056515/2^72'}
      - {name: s93, rule: expectation, uses: [s92], with: ['true', '1', 'term_1', '-928488355018011056515/2^72', 'P(true)'], valid: '|- term_1 - 928488355018011056515 * P(true) / 2^72 = 0'}
      - {name: s94, rule: arithmetic, with: ['928488355018011056515/2^72', '-1/2^72', '1'], valid: 'P(true) = 1, 928488355018011056515 * P(true) = 2^72 * term_1 |- term_1 >= 928488355018011056515/2^72'}
      - {name: s95, rule: trichotomy, with: ['term_1', '928488355018011056515/2^72'], valid: '|- term_1 < 928488355018011056515/2^72, term_1 = 928488355018011056515/2^72, term_1 > 928488355018011056515/2^72'}
      - {name: s96, rule: arithmetic, with: ['-928488355018011056515/2^72', '1/2^72', '1'], valid: 'P(true) = 1, 928488355018011056515 * P(true) = 2^72 * term_1 |- term_1 <= 928488355018011056515/2^72'}
      - {name: s97, rule: resolution, uses: [s93, s94, s95, s96], valid: 'P(true) = 1 |- term_1 = 928488355018011056515/2^72'}
      - {name: s98, rule: CONS, uses: [s3, s97], PHL: '{ P(true) = 1 } U <-$ uniform(0, 2^72 - 1); code_1 { P(Z = 2) = 928488355018011056515/2^72 }'}
