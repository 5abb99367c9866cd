format: phl-certificate/1
source: |
  # Protocols in a cyclic group. An element g^x is written as x, modulo the order of g, so these
  # adversaries can take discrete logarithms.
  const ORDER = 2^252 + 27742317777372353535851937790883648493;
  logical q, x, c, z, m0, m1;
  function guess(1), attack(3), view(3);

  # ElGamal, after the Diffie-Hellman value has been replaced by a random element.
  theorem elgamal_ideal where q >= 1:
    { P(true) = 1 }
    X <-$ uniform(0, q - 1); Y <-$ uniform(0, q - 1); Z <-$ uniform(0, q - 1); B <-$ {0, 1};
    G <- attack(X, Y, (Z + ite(B = 0, m0, m1)) mod q)
    { P(G = B) <= 1/2 }

  # Schnorr's identification with an honest verifier. The secret key is x.
  program schnorr { R <-$ uniform(0, q - 1); C <-$ uniform(0, q - 1); Z <- (R + C * x) mod q }
  program simulator { C2 <-$ uniform(0, q - 1); Z2 <-$ uniform(0, q - 1); R2 <- (Z2 - C2 * x) mod q }

  theorem schnorr_complete where q >= 1: { true } schnorr { (Z - C * x) mod q = R }

  theorem schnorr_transcript where 0 <= c < q and 0 <= z < q:
    { P(true) = 1 } schnorr { P(C = c and Z = z) = 1 / q^2 }

  theorem schnorr_zero_knowledge where q >= 1:
    { P(true) = 1 } schnorr; simulator { P(view(R, C, Z) = 1) = P(view(R2, C2, Z2) = 1) }

  # Pedersen's commitment hides its message. The second generator is g^7.
  theorem pedersen_hides:
    { P(true) = 1 }
    R <-$ uniform(1, ORDER); B <-$ {0, 1};
    if B = 1 then M <- m1 else M <- m0;
    G <- guess((7 * R + M) mod ORDER)
    { P(G != B) >= 1/2 }
theorems:
  - name: elgamal_ideal
    witness:
      parameters: {q: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, index_2, index_3, part_1, part_3, part_4;
      real part_2, part_5;
      program code_1 { G <- attack(X, Y, (Z + ite(B = 0, m0, m1)) mod q) }
      program code_2 { Z <-$ uniform(0, q - 1); B <-$ {1/2: 0, 1/2: 1}; code_1 }
      program code_3 { X <-$ uniform(0, q - 1); Y <-$ uniform(0, q - 1); code_2 }
      def term_1 = pt[Y <-$ uniform(0, q - 1); code_2](P(G = B));
      def term_2 = pt[B <-$ {1/2: 0, 1/2: 1}; code_1](P(G = B));
      def term_3(k) = sum[k1 = 0 .. q - 1](sum[k2 = 0 .. q - 1]([attack(k, k1, k2) = 0]));
      def term_4(k) = sum[k1 = 0 .. q - 1](sum[k2 = 0 .. q - 1]([attack(k, k1, k2) = 1]));
      def term_5 = sum[k = 0 .. q - 1](term_3(k)) / q / q + sum[k = 0 .. q - 1](term_4(k)) / q / q;
      def term_6 = [q * q >= sum[k = 0 .. q - 1](term_3(k)) / q + sum[k = 0 .. q - 1](term_4(k)) / q];
      def term_7 = [attack(index_1, index_2, index_3) = 0];
      def term_8 = [attack(index_1, index_2, index_3) = 1];
      def term_9 = q * q - q * q * term_7 - q * q * term_8;
      def term_10 = q^3 * term_7 + q^3 * term_8;
      def fact_1 = 0 <= index_1 <= q - 1 and 0 <= index_2 <= q - 1;
      def fact_2 = fact_1 and 0 <= index_3 <= q - 1;
      def fact_3 = fact_2 and q * q >= q * q * term_7 + q * q * term_8;
      def term_11 = [q * q >= q * q * term_7 + q * q * term_8];
      def fact_4 = fact_2 and q >= q * term_7 + q * term_8;
      def term_12 = [q >= q * term_7 + q * term_8];
      def term_13 = [-q^3 * term_7 + -q^3 * term_8 + q^3 >= 0];
      def term_14 = sum[k = 0 .. q - 1]([attack(index_1, index_2, k) = 0]);
      def term_15 = sum[k = 0 .. q - 1]([attack(index_1, index_2, k) = 1]);
      def term_16 = sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1]([attack(index_1, k, k1) = 0]));
      def term_17 = sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1]([attack(index_1, k, k1) = 1]));
      def term_18 = q * (q * q - sum[k = 0 .. q - 1](term_3(k)) / q - sum[k = 0 .. q - 1](term_4(k)) / q);
      def term_19 = q * (q - sum[k = 0 .. q - 1](term_3(k)) / q / q - sum[k = 0 .. q - 1](term_4(k)) / q / q);
      def term_20 = 1 - sum[k = 0 .. q - 1](term_3(k)) / q^3 - sum[k = 0 .. q - 1](term_4(k)) / q^3;
      def term_21 = sum[k = 0 .. q - 1](term_3(k)) / q / q / 2 + sum[k = 0 .. q - 1](term_4(k)) / q / q / 2;
      def term_22 = sum[k = 0 .. q - 1](1/2 * (1 / q) * (1 / q) * term_3(k) + 1/2 * (1 / q) * (1 / q) * term_4(k));
      def term_23 = sum[k = 0 .. q - 1](term_3(k)) / q^3 / 2 + sum[k = 0 .. q - 1](term_4(k)) / q^3 / 2;
      def term_24(k) = sum[k1 = 0 .. q - 1]([attack(X, k, k1) = 0]);
      def term_25(k) = sum[k1 = 0 .. q - 1]([attack(X, k, k1) = 1]);
      def term_26 = sum[k = 0 .. q - 1](term_24(k)) / q / q / 2 + sum[k = 0 .. q - 1](term_25(k)) / q / q / 2;
      def term_27 = sum[k = 0 .. q - 1](term_24(k)) / q / 2 + sum[k = 0 .. q - 1](term_25(k)) / q / 2;
      def term_28 = sum[k = 0 .. q - 1]([attack(X, Y, k) = 0]);
      def term_29 = sum[k = 0 .. q - 1]([attack(X, Y, k) = 1]);
      def term_30 = term_28 / q / 2 + term_29 / q / 2;
      def term_31 = sum[k = 0 .. q - 1]([attack(X, Y, (m0 + k) mod q) = 0] / 2 + [attack(X, Y, (m1 + k) mod q) = 1] / 2);
      def term_32 = sum[k = 0 .. q - 1]([attack(X, Y, (m0 + k) mod q) = 0]);
      def term_33 = sum[k = 0 .. q - 1]([attack(X, Y, (m1 + k) mod q) = 1]);
      def term_34 = sum[k = 0 .. q - 1](1/2 * [attack(X, Y, (m0 + k) mod q) = 0] + 1/2 * [attack(X, Y, (m1 + k) mod q) = 1]);
      def fact_5 = (X >= 0 and q > X and Y >= 0 and q > Y) and 0 <= index_1 <= q - 1;
      def term_35 = [attack(X, Y, (m0 + index_1) mod q) = 0];
      def fact_6 = fact_5 and (m0 + index_1) mod q = index_2;
      def term_36 = [0 <= (((m0 + index_1) mod q) - m0) mod q <= q - 1 and true and (m0 + ((((m0 + index_1) mod q) - m0) mod q)) mod q = (m0 + index_1) mod q] * [attack(X, Y, (m0 + ((((m0 + index_1) mod q) - m0) mod q)) mod q) = 0];
      def term_37 = [0 <= index_1 <= q - 1 and true and (m0 + index_1) mod q = (m0 + index_1) mod q];
      def term_38 = [0 <= (index_1 - m0) mod q <= q - 1 and true and (m0 + ((index_1 - m0) mod q)) mod q = index_1];
      def fact_7 = (index_1 - m0) mod q >= 0 and q > (index_1 - m0) mod q and index_1 = index_1 mod q;
      def term_39 = sum[k = 0 .. q - 1]([(k - m0) mod q >= 0 and q > (k - m0) mod q and k = k mod q] * [attack(X, Y, k mod q) = 0]);
      def term_40 = sum[k = 0 .. q - 1]([(-m0 + k) mod q >= 0 and q + -1 * ((-m0 + k) mod q) >= 1 and k + -1 * (k mod q) = 0] * [attack(X, Y, k mod q) = 0]);
      def term_41 = [attack(X, Y, (m1 + index_1) mod q) = 1];
      def fact_8 = fact_5 and (m1 + index_1) mod q = index_2;
      def term_42 = [0 <= (((m1 + index_1) mod q) - m1) mod q <= q - 1 and true and (m1 + ((((m1 + index_1) mod q) - m1) mod q)) mod q = (m1 + index_1) mod q] * [attack(X, Y, (m1 + ((((m1 + index_1) mod q) - m1) mod q)) mod q) = 1];
      def term_43 = [0 <= index_1 <= q - 1 and true and (m1 + index_1) mod q = (m1 + index_1) mod q];
      def term_44 = [0 <= (index_1 - m1) mod q <= q - 1 and true and (m1 + ((index_1 - m1) mod q)) mod q = index_1];
      def fact_9 = index_1 = index_1 mod q and (index_1 - m1) mod q >= 0 and q > (index_1 - m1) mod q;
      def term_45 = sum[k = 0 .. q - 1]([k = k mod q and (k - m1) mod q >= 0 and q > (k - m1) mod q] * [attack(X, Y, k mod q) = 1]);
      def term_46 = sum[k = 0 .. q - 1]([k + -1 * (k mod q) = 0 and (-m1 + k) mod q >= 0 and q + -1 * ((-m1 + k) mod q) >= 1] * [attack(X, Y, k mod q) = 1]);
      def term_47 = [attack(X, Y, (m0 + Z) mod q) = 0] / 2 + [attack(X, Y, (m1 + Z) mod q) = 1] / 2;
      def fact_10(k) = not (k >= 0 and q + -1 * k >= 1 and not (X >= 0 and q > X and k >= 0 and q + -1 * k >= 1));
      def term_48 = witness[k](not (not (k >= 0 and q + -1 * k >= 1 and not (k >= 0 and q + -1 * k >= 1))));
      def term_49 = sum[k = 0 .. q - 1](term_3(k)) / q^3 + sum[k = 0 .. q - 1](term_4(k)) / q^3;
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_3](P(G = B)) <= 1/2 } X <-$ uniform(0, q - 1) { term_1 <= 1/2 }'}
      - {name: s2, rule: PAS, PHL: '{ term_1 <= 1/2 } Y <-$ uniform(0, q - 1) { pt[code_2](P(G = B)) <= 1/2 }'}
      - {name: s3, rule: PAS, PHL: '{ pt[code_2](P(G = B)) <= 1/2 } Z <-$ uniform(0, q - 1) { term_2 <= 1/2 }'}
      - {name: s4, rule: PAS, PHL: '{ term_2 <= 1/2 } B <-$ {1/2: 0, 1/2: 1} { pt[code_1](P(G = B)) <= 1/2 }'}
      - {name: s5, rule: AS, PHL: '{ pt[code_1](P(G = B)) <= 1/2 } code_1 { P(G = B) <= 1/2 }'}
      - {name: s6, rule: SEQ, uses: [s4, s5], PHL: '{ term_2 <= 1/2 } B <-$ {1/2: 0, 1/2: 1}; code_1 { P(G = B) <= 1/2 }'}
      - {name: s7, rule: SEQ, uses: [s3, s6], PHL: '{ pt[code_2](P(G = B)) <= 1/2 } code_2 { P(G = B) <= 1/2 }'}
      - {name: s8, rule: SEQ, uses: [s2, s7], PHL: '{ term_1 <= 1/2 } Y <-$ uniform(0, q - 1); code_2 { P(G = B) <= 1/2 }'}
      - {name: s9, rule: SEQ, uses: [s1, s8], PHL: '{ pt[code_3](P(G = B)) <= 1/2 } code_3 { P(G = B) <= 1/2 }'}
      - {name: s10, rule: where, valid: '|- q >= 1'}
      - {name: s11, rule: arithmetic, with: ['-1', '1'], valid: 'q = 0 |- q <= 0'}
      - {name: s12, rule: resolution, uses: [s10, s11], valid: '|- q != 0'}
      - {name: s13, rule: inverse, uses: [s12], with: ['q'], valid: '|- q / q = 1'}
      - {name: s14, rule: congruence, uses: [s13], with: ['0 + -(sum[k = 0 .. q - 1](term_3(k)) / q / q) * part_2', 'part_2', 'q * (1 / q)', '1'], valid: '|- 0 + -(sum[k = 0 .. q - 1](term_3(k)) / q / q) * (q / q) = -(sum[k = 0 .. q - 1](term_3(k)) / q / q)'}
      - {name: s15, rule: congruence, uses: [s13], with: ['0 + -(sum[k = 0 .. q - 1](term_4(k)) / q / q) * part_2', 'part_2', 'q * (1 / q)', '1'], valid: '|- 0 + -(sum[k = 0 .. q - 1](term_4(k)) / q / q) * (q / q) = -(sum[k = 0 .. q - 1](term_4(k)) / q / q)'}
      - {name: s16, rule: congruence, uses: [s14, s15], with: ['[q + part_2 + part_5 >= 0]', 'part_2', '-1 * q * (1 / q) * (1 / q) * (1 / q) * sum[k = 0 .. q - 1](term_3(k))', '-1 * (1 / q) * (1 / q) * sum[k = 0 .. q - 1](term_3(k))', 'part_5', '-1 * q * (1 / q) * (1 / q) * (1 / q) * sum[k = 0 .. q - 1](term_4(k))', '-1 * (1 / q) * (1 / q) * sum[k = 0 .. q - 1](term_4(k))'], valid: '|- [q >= q * sum[k = 0 .. q - 1](term_3(k)) / q^3 + q * sum[k = 0 .. q - 1](term_4(k)) / q^3] = [q >= term_5]'}
      - {name: s17, rule: congruence, uses: [s13], with: ['0 + -(sum[k = 0 .. q - 1](term_3(k)) / q) * part_2', 'part_2', 'q * (1 / q)', '1'], valid: '|- 0 + -(sum[k = 0 .. q - 1](term_3(k)) / q) * (q / q) = -(sum[k = 0 .. q - 1](term_3(k)) / q)'}
      - {name: s18, rule: congruence, uses: [s13], with: ['0 + -(sum[k = 0 .. q - 1](term_4(k)) / q) * part_2', 'part_2', 'q * (1 / q)', '1'], valid: '|- 0 + -(sum[k = 0 .. q - 1](term_4(k)) / q) * (q / q) = -(sum[k = 0 .. q - 1](term_4(k)) / q)'}
      - {name: s19, rule: congruence, uses: [s17, s18], with: ['[q * q + part_2 + part_5 >= 0]', 'part_2', '-1 * q * (1 / q) * (1 / q) * sum[k = 0 .. q - 1](term_3(k))', '-1 * (1 / q) * sum[k = 0 .. q - 1](term_3(k))', 'part_5', '-1 * q * (1 / q) * (1 / q) * sum[k = 0 .. q - 1](term_4(k))', '-1 * (1 / q) * sum[k = 0 .. q - 1](term_4(k))'], valid: '|- [q * q >= q * sum[k = 0 .. q - 1](term_3(k)) / q / q + q * sum[k = 0 .. q - 1](term_4(k)) / q / q] = term_6'}
      - {name: s20, rule: congruence, uses: [s13], with: ['0 + -sum[k = 0 .. q - 1](term_3(k)) * part_2', 'part_2', 'q * (1 / q)', '1'], valid: '|- 0 + -sum[k = 0 .. q - 1](term_3(k)) * (q / q) = -sum[k = 0 .. q - 1](term_3(k))'}
      - {name: s21, rule: congruence, uses: [s13], with: ['0 + -sum[k = 0 .. q - 1](term_4(k)) * part_2', 'part_2', 'q * (1 / q)', '1'], valid: '|- 0 + -sum[k = 0 .. q - 1](term_4(k)) * (q / q) = -sum[k = 0 .. q - 1](term_4(k))'}
      - {name: s22, rule: congruence, uses: [s20, s21], with: ['[q^3 + part_2 + part_5 >= 0]', 'part_2', '-1 * q * (1 / q) * sum[k = 0 .. q - 1](term_3(k))', '-1 * sum[k = 0 .. q - 1](term_3(k))', 'part_5', '-1 * q * (1 / q) * sum[k = 0 .. q - 1](term_4(k))', '-1 * sum[k = 0 .. q - 1](term_4(k))'], valid: '|- [q^3 >= q * sum[k = 0 .. q - 1](term_3(k)) / q + q * sum[k = 0 .. q - 1](term_4(k)) / q] = [sum[k = 0 .. q - 1](term_3(k)) + sum[k = 0 .. q - 1](term_4(k)) <= q^3]'}
      - {name: s23, rule: product, with: ['q', '-term_9'], valid: '|- (q >= 0 and -term_9 >= 0 -> q * -term_9 >= 0) and (q > 0 and -term_9 > 0 -> q * -term_9 > 0)'}
      - {name: s24, rule: resolution, valid: 'q >= 1, q^3 >= term_10 and q * q < q * q * term_7 + q * q * term_8 |- q >= 1 and q^3 >= term_10 and q * q < q * q * term_7 + q * q * term_8'}
      - {name: s25, rule: product, with: ['q', 'term_9'], valid: '|- (q >= 0 and q * q >= q * q * term_7 + q * q * term_8 -> q * term_9 >= 0) and (q > 0 and term_9 > 0 -> q * term_9 > 0)'}
      - {name: s26, rule: arithmetic, with: ['1', '1'], valid: 'q <= -1 |- q <= 0'}
      - {name: s27, rule: resolution, uses: [s10, s23, s24, s25, s26], valid: 'fact_2 |- (q^3 < term_10 or q * q >= q * q * term_7 + q * q * term_8) and (q * q < q * q * term_7 + q * q * term_8 or q^3 >= term_10)'}
      - {name: s28, rule: resolution, uses: [s27], valid: 'fact_3 |- q^3 >= term_10'}
      - {name: s29, rule: congruence, uses: [s28], with: ['part_1 = part_3', 'part_1', '[q^3 >= term_10]', '0', 'part_3', 'term_11', '0'], valid: 'fact_2 and q^3 < term_10 |- [q^3 >= term_10] = term_11'}
      - {name: s30, rule: resolution, uses: [s27], valid: 'fact_2 and q^3 >= term_10 |- q * q >= q * q * term_7 + q * q * term_8'}
      - {name: s31, rule: congruence, uses: [s30], with: ['part_1 = part_3', 'part_1', '[q^3 >= term_10]', '1', 'part_3', 'term_11', '1'], valid: 'fact_2 and q^3 >= term_10 |- [q^3 >= term_10] = term_11'}
      - {name: s32, rule: resolution, uses: [s29, s31], valid: 'fact_2 |- [q^3 >= term_10] = term_11'}
      - {name: s33, rule: product, with: ['q', '-(q - q * term_7 - q * term_8)'], valid: '|- (q >= 0 and -(q - q * term_7 - q * term_8) >= 0 -> q * -(q - q * term_7 - q * term_8) >= 0) and (q > 0 and -(q - q * term_7 - q * term_8) > 0 -> q * -(q - q * term_7 - q * term_8) > 0)'}
      - {name: s34, rule: resolution, valid: 'q >= 1, q * q >= q * q * term_7 + q * q * term_8 and q < q * term_7 + q * term_8 |- q >= 1 and q * q >= q * q * term_7 + q * q * term_8 and q < q * term_7 + q * term_8'}
      - {name: s35, rule: product, with: ['q', 'q - q * term_7 - q * term_8'], valid: '|- (q >= 0 and q >= q * term_7 + q * term_8 -> q * (q - q * term_7 - q * term_8) >= 0) and (q > 0 and q - q * term_7 - q * term_8 > 0 -> q * (q - q * term_7 - q * term_8) > 0)'}
      - {name: s36, rule: resolution, uses: [s10, s33, s34, s35, s26], valid: 'fact_2 |- (q * q < q * q * term_7 + q * q * term_8 or q >= q * term_7 + q * term_8) and (q * q >= q * q * term_7 + q * q * term_8 or q < q * term_7 + q * term_8)'}
      - {name: s37, rule: resolution, uses: [s36], valid: 'fact_4 |- q * q >= q * q * term_7 + q * q * term_8'}
      - {name: s38, rule: congruence, uses: [s37], with: ['part_1 = part_3', 'part_1', 'term_11', '0', 'part_3', 'term_12', '0'], valid: 'fact_2 and q * q < q * q * term_7 + q * q * term_8 |- term_11 = term_12'}
      - {name: s39, rule: resolution, uses: [s36], valid: 'fact_3 |- q >= q * term_7 + q * term_8'}
      - {name: s40, rule: congruence, uses: [s39], with: ['part_1 = part_3', 'part_1', 'term_11', '1', 'part_3', 'term_12', '1'], valid: 'fact_3 |- term_11 = term_12'}
      - {name: s41, rule: resolution, uses: [s38, s40], valid: 'fact_2 |- term_11 = term_12'}
      - {name: s42, rule: congruence, uses: [s32, s41], with: ['term_13 = part_2', 'part_2', 'term_11', 'term_12'], valid: 'fact_2 |- term_13 = term_12'}
      - {name: s43, rule: product, with: ['q', '-(1 - term_7 - term_8)'], valid: '|- (q >= 0 and -(1 - term_7 - term_8) >= 0 -> q * -(1 - term_7 - term_8) >= 0) and (q > 0 and -(1 - term_7 - term_8) > 0 -> q * -(1 - term_7 - term_8) > 0)'}
      - {name: s44, rule: resolution, valid: 'q >= 1, q >= q * term_7 + q * term_8 and term_7 + term_8 >= 2 |- q >= 1 and q >= q * term_7 + q * term_8 and term_7 + term_8 >= 2'}
      - {name: s45, rule: product, with: ['q', '1 - term_7 - term_8'], valid: '|- (q >= 0 and 1 - term_7 - term_8 >= 0 -> q * (1 - term_7 - term_8) >= 0) and (q > 0 and 1 - term_7 - term_8 > 0 -> q * (1 - term_7 - term_8) > 0)'}
      - {name: s46, rule: resolution, uses: [s10, s43, s44, s45, s26], valid: 'fact_2 |- (q < q * term_7 + q * term_8 or term_7 + term_8 < 2) and (q >= q * term_7 + q * term_8 or term_7 + term_8 >= 2)'}
      - {name: s47, rule: resolution, uses: [s46], valid: 'fact_2 and term_7 + term_8 < 2 |- q >= q * term_7 + q * term_8'}
      - {name: s48, rule: congruence, uses: [s47], with: ['part_1 = part_3', 'part_1', 'term_12', '0', 'part_3', '[term_7 + term_8 < 2]', '0'], valid: 'fact_2 and q < q * term_7 + q * term_8 |- term_12 = [term_7 + term_8 < 2]'}
      - {name: s49, rule: resolution, uses: [s46], valid: 'fact_4 |- term_7 + term_8 < 2'}
      - {name: s50, rule: congruence, uses: [s49], with: ['part_1 = part_3', 'part_1', 'term_12', '1', 'part_3', '[term_7 + term_8 < 2]', '1'], valid: 'fact_4 |- term_12 = [term_7 + term_8 < 2]'}
      - {name: s51, rule: resolution, uses: [s48, s50], valid: 'fact_2 |- term_12 = [term_7 + term_8 < 2]'}
      - {name: s52, rule: congruence, uses: [s42, s51], with: ['term_13 = part_2', 'part_2', 'term_12', '[term_7 + term_8 < 2]'], valid: 'fact_2 |- term_13 = [term_7 + term_8 < 2]'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_8 <= 0, term_7 <= 1 |- term_7 + term_8 <= 1'}
      - {name: s54, rule: arithmetic, with: ['1', '-1'], valid: 'attack(index_1, index_2, index_3) = 1, attack(index_1, index_2, index_3) = 0 |-'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_8 <= 1, term_7 <= 0 |- term_7 + term_8 <= 1'}
      - {name: s56, rule: resolution, uses: [s53, s54, s55], valid: 'fact_2 |- term_7 + term_8 < 2'}
      - {name: s57, rule: congruence, uses: [s56], with: ['[part_1 != 1]', 'part_1', '[term_7 + term_8 >= 2]', '0'], valid: 'fact_2 |- [term_7 + term_8 < 2] = 1'}
      - {name: s58, rule: congruence, uses: [s52, s57], with: ['term_13 = part_2', 'part_2', '[term_7 + term_8 < 2]', '1'], valid: 'fact_2 |- term_13 = 1'}
      - {name: s59, rule: resolution, valid: '|- true'}
      - {name: s60, rule: congruence, uses: [s58, s59], with: ['term_13 = part_1', 'part_1', '1', '1'], valid: 'fact_2 |- -q^3 * term_7 + -q^3 * term_8 + q^3 >= 0'}
      - {name: s61, rule: arithmetic, with: ['1', '1'], valid: 'q >= 1 |- q >= 0'}
      - {name: s62, rule: resolution, uses: [s10, s61], valid: 'fact_1 |- q >= 0'}
      - {name: s63, rule: sum-bound, uses: [s60, s62], with: ['index_3', '-1 * q * q * q * index_3', '-1 * q * q * q', 'term_14', '-1 * q * q * q', 'term_15'], valid: 'fact_1 |- q^4 >= q^3 * term_14 + q^3 * term_15'}
      - {name: s64, rule: product, uses: [s10, s63], with: ['q', '-q^3 + q * q * term_14 + q * q * term_15'], valid: 'fact_1 |- q^3 >= q * q * term_14 + q * q * term_15'}
      - {name: s65, rule: resolution, uses: [s10, s61], valid: '0 <= index_1 <= q - 1 |- q >= 0'}
      - {name: s66, rule: sum-bound, uses: [s64, s65], with: ['index_2', '-1 * q * q * q * index_2', '-1 * q * q', 'term_16', '-1 * q * q', 'term_17'], valid: '0 <= index_1 <= q - 1 |- q^4 >= q * q * term_16 + q * q * term_17'}
      - {name: s67, rule: product, uses: [s10, s66], with: ['q', '-q^3 + q * term_16 + q * term_17'], valid: '0 <= index_1 <= q - 1 |- q^3 >= q * term_16 + q * term_17'}
      - {name: s68, rule: resolution, uses: [s10, s61], valid: '|- q >= 0'}
      - {name: s69, rule: sum-bound, uses: [s67, s68], with: ['index_1', '-1 * q * q * q * index_1', '-1 * q', 'sum[k = 0 .. q - 1](term_3(k))', '-1 * q', 'sum[k = 0 .. q - 1](term_4(k))'], valid: '|- q^4 >= q * sum[k = 0 .. q - 1](term_3(k)) + q * sum[k = 0 .. q - 1](term_4(k))'}
      - {name: s70, rule: product, uses: [s10, s69], with: ['q', 'sum[k = 0 .. q - 1](term_3(k)) + sum[k = 0 .. q - 1](term_4(k)) - q^3'], valid: '|- q^3 - sum[k = 0 .. q - 1](term_3(k)) - sum[k = 0 .. q - 1](term_4(k)) >= 0'}
      - {name: s71, rule: congruence, uses: [s22, s70], with: ['[term_18 >= 0] = part_1', 'part_1', '[sum[k = 0 .. q - 1](term_3(k)) + sum[k = 0 .. q - 1](term_4(k)) <= q^3]', '1'], valid: '|- term_18 >= 0'}
      - {name: s72, rule: product, uses: [s10, s71], with: ['q', '-(q * q) + sum[k = 0 .. q - 1](term_3(k)) / q + sum[k = 0 .. q - 1](term_4(k)) / q'], valid: '|- q * q >= sum[k = 0 .. q - 1](term_3(k)) / q + sum[k = 0 .. q - 1](term_4(k)) / q'}
      - {name: s73, rule: congruence, uses: [s19, s72], with: ['[term_19 >= 0] = part_1', 'part_1', 'term_6', '1'], valid: '|- term_19 >= 0'}
      - {name: s74, rule: product, uses: [s10, s73], with: ['q', '-q + sum[k = 0 .. q - 1](term_3(k)) / q / q + sum[k = 0 .. q - 1](term_4(k)) / q / q'], valid: '|- q >= term_5'}
      - {name: s75, rule: congruence, uses: [s16, s74], with: ['[q * term_20 >= 0] = part_1', 'part_1', '[q >= term_5]', '1'], valid: '|- q * term_20 >= 0'}
      - {name: s76, rule: product, uses: [s10, s75], with: ['q', '-1 + sum[k = 0 .. q - 1](term_3(k)) / q^3 + sum[k = 0 .. q - 1](term_4(k)) / q^3'], valid: '|- term_20 >= 0'}
      - {name: s77, rule: resolution, uses: [s76], valid: '|- 1/2 - sum[k = 0 .. q - 1](term_3(k)) / q^3 / 2 - sum[k = 0 .. q - 1](term_4(k)) / q^3 / 2 >= 0'}
      - {name: s78, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= q, 0 >= q'}
      - {name: s79, rule: sum, uses: [s78], with: ['index_1', '0', '1', 'term_22', '-1/2 * (1 / q) * (1 / q)', 'sum[k = 0 .. q - 1](term_3(k))', '-1/2 * (1 / q) * (1 / q)', 'sum[k = 0 .. q - 1](term_4(k))'], valid: 'q >= 1 |- sum[k = 0 .. q - 1](term_3(k) / q / q / 2 + term_4(k) / q / q / 2) = term_21'}
      - {name: s80, rule: congruence, uses: [s79], with: ['1 / q * part_2', 'part_2', 'term_22', 'term_21'], valid: 'q >= 1 |- sum[k = 0 .. q - 1](term_3(k) / q / q / 2 + term_4(k) / q / q / 2) / q = term_23'}
      - {name: s81, rule: pt-sample, uses: [s80], pt: 'q >= 1 |- pt[X <-$ uniform(0, q - 1)](term_26) = term_23'}
      - {name: s82, rule: sum, uses: [s78], with: ['index_1', '0', '1', 'sum[k = 0 .. q - 1](1/2 * (1 / q) * term_24(k) + 1/2 * (1 / q) * term_25(k))', '-1/2 * (1 / q)', 'sum[k = 0 .. q - 1](term_24(k))', '-1/2 * (1 / q)', 'sum[k = 0 .. q - 1](term_25(k))'], valid: 'X >= 0 and q > X |- sum[k = 0 .. q - 1](term_24(k) / q / 2 + term_25(k) / q / 2) = term_27'}
      - {name: s83, rule: congruence, uses: [s82], with: ['1 / q * part_2', 'part_2', 'sum[k = 0 .. q - 1](1/2 * (1 / q) * term_24(k) + 1/2 * (1 / q) * term_25(k))', 'term_27'], valid: 'X >= 0 and q > X |- sum[k = 0 .. q - 1](term_24(k) / q / 2 + term_25(k) / q / 2) / q = term_26'}
      - {name: s84, rule: pt-sample, uses: [s83], pt: 'X >= 0 and q > X |- pt[Y <-$ uniform(0, q - 1)](term_30) = term_26'}
      - {name: s85, rule: sum, uses: [s78], with: ['index_1', '0', '1', 'term_34', '-1/2', 'term_32', '-1/2', 'term_33'], valid: 'X >= 0 and q > X and Y >= 0 and q > Y |- term_31 = term_32 / 2 + term_33 / 2'}
      - {name: s86, rule: congruence, with: ['part_1 * term_35', 'part_1', '1', '0'], valid: 'fact_5 and false |- 1 * term_35 = 0'}
      - {name: s87, rule: division, with: ['m0 + index_1', 'q'], valid: 'q > 0 |- (m0 + index_1) mod q >= 0 and (m0 + index_1) mod q < q'}
      - {name: s88, rule: resolution, uses: [s10, s87], valid: 'fact_5 |- (m0 + index_1) mod q >= 0'}
      - {name: s89, rule: resolution, uses: [s10, s87], valid: 'fact_5 |- q > (m0 + index_1) mod q'}
      - {name: s90, rule: congruence, uses: [s88, s89], with: ['[part_1 = 1 and part_3 = 1]', 'part_1', '[(m0 + index_1) mod q >= 0]', '1', 'part_3', '[q > (m0 + index_1) mod q]', '1'], valid: 'fact_5 |- [(m0 + index_1) mod q >= 0 and q > (m0 + index_1) mod q] = 1'}
      - {name: s91, rule: resolution, valid: '|- (q - 1) + 0 = (q - 1) + 0'}
      - {name: s92, rule: congruence, uses: [s90, s91], with: ['[0 <= (m0 + index_1) mod q <= q - 1] = part_1', 'part_1', '1', '1'], valid: 'fact_5 |- 0 <= (m0 + index_1) mod q <= q - 1'}
      - {name: s93, rule: resolution, valid: 'fact_5 |- 0 <= index_1 <= q - 1'}
      - {name: s94, rule: quotient, uses: [s93], with: ['index_1', 'q', '0'], valid: 'fact_6 |- index_1 = index_1 mod q'}
      - {name: s95, rule: resolution, valid: 'fact_6 |- (m0 + index_1) mod q = index_2'}
      - {name: s96, rule: congruence, uses: [s95], with: ['1 * part_1 mod q', 'part_1', '((m0 + index_1) mod q) - index_2', '0'], valid: 'fact_6 |- 1 * (((m0 + index_1) mod q) - index_2) mod q = 0'}
      - {name: s97, rule: residue, uses: [s96], with: ['index_1', '-m0 + index_2', 'q'], valid: 'fact_6 |- index_1 mod q = (index_2 - m0) mod q'}
      - {name: s98, rule: congruence, uses: [s94, s97], with: ['index_1 = part_2', 'part_2', 'index_1 mod q', '(index_2 - m0) mod q'], valid: 'fact_6 |- index_1 = (index_2 - m0) mod q'}
      - {name: s99, rule: instance, uses: [s98], with: ['index_2', '(m0 + index_1) mod q'], valid: 'fact_5 |- (((m0 + index_1) mod q) - m0) mod q = index_1'}
      - {name: s100, rule: congruence, uses: [s99], with: ['[0 <= part_1 <= q - 1 and true and (m0 + part_1) mod q = (m0 + index_1) mod q] * [attack(X, Y, (m0 + part_1) mod q) = 0]', 'part_1', '(((m0 + index_1) mod q) - m0) mod q', 'index_1'], valid: 'fact_5 |- term_36 = term_35 * [index_1 >= 0 and q > index_1]'}
      - {name: s101, rule: congruence, with: ['part_1 * term_35', 'part_1', 'term_37', '1'], valid: 'fact_5 |- term_37 * term_35 = term_35'}
      - {name: s102, rule: congruence, uses: [s100, s101], with: ['term_36 = part_2', 'part_2', 'term_35 * [index_1 >= 0 and q > index_1]', 'term_35'], valid: 'fact_5 |- term_36 = term_35'}
      - {name: s103, rule: congruence, with: ['part_1 * [attack(X, Y, (m0 + ((index_1 - m0) mod q)) mod q) = 0]', 'part_1', 'term_38', '0'], valid: 'fact_5 and ((index_1 - m0) mod q < 0 or q <= (index_1 - m0) mod q or index_1 != index_1 mod q) |- term_38 * [attack(X, Y, (m0 + ((index_1 - m0) mod q)) mod q) = 0] = 0'}
      - {name: s104, rule: congruence, with: ['part_1 * [attack(X, Y, (m0 + ((index_1 - m0) mod q)) mod q) = 0]', 'part_1', 'term_38', '1'], valid: 'fact_5 and fact_7 |- term_38 * [attack(X, Y, (m0 + ((index_1 - m0) mod q)) mod q) = 0] = [attack(X, Y, index_1 mod q) = 0]'}
      - {name: s105, rule: reindex, uses: [s86, s92, s99, s102, s103, s104], with: ['index_1', 'sum[k = 0 .. q - 1](1 * [attack(X, Y, (m0 + k) mod q) = 0])', 'sum[k = 0 .. q - 1]([0 <= (-m0 + k) mod q <= q - 1 and true and (m0 + ((-m0 + k) mod q)) mod q = k] * [attack(X, Y, (m0 + ((-m0 + k) mod q)) mod q) = 0])', '(m0 + index_1) mod q', '(index_1 - m0) mod q'], valid: 'X >= 0 and q > X and Y >= 0 and q > Y |- sum[k = 0 .. q - 1](1 * [attack(X, Y, (m0 + k) mod q) = 0]) = term_39'}
      - {name: s106, rule: division, with: ['-m0 + index_1', 'q'], valid: 'q > 0 |- (index_1 - m0) mod q >= 0 and (index_1 - m0) mod q < q'}
      - {name: s107, rule: resolution, uses: [s10, s106], valid: 'fact_5 |- (index_1 - m0) mod q >= 0'}
      - {name: s108, rule: resolution, uses: [s10, s106], valid: 'fact_5 |- q > (index_1 - m0) mod q'}
      - {name: s109, rule: quotient, uses: [s93], with: ['index_1', 'q', '0'], valid: 'fact_5 |- index_1 mod q = index_1'}
      - {name: s110, rule: congruence, uses: [s107, s108, s109], with: ['[part_1 = 1 and part_3 = 1 and index_1 = part_4] * [attack(X, Y, part_4) = 0]', 'part_1', '[(index_1 - m0) mod q >= 0]', '1', 'part_3', '[q > (index_1 - m0) mod q]', '1', 'part_4', 'index_1 mod q', 'index_1'], valid: 'fact_5 |- [fact_7] * [attack(X, Y, index_1 mod q) = 0] = [attack(X, Y, index_1) = 0]'}
      - {name: s111, rule: sum, uses: [s110, s78], with: ['index_1', '0', '1', 'term_40', '-1', 'term_28'], valid: 'X >= 0 and q > X and Y >= 0 and q > Y |- term_39 = term_28'}
      - {name: s112, rule: congruence, uses: [s105, s111], with: ['term_32 = part_2', 'part_2', 'term_40', 'term_28'], valid: 'X >= 0 and q > X and Y >= 0 and q > Y |- term_32 = term_28'}
      - {name: s113, rule: congruence, with: ['part_1 * term_41', 'part_1', '1', '0'], valid: 'fact_5 and false |- 1 * term_41 = 0'}
      - {name: s114, rule: division, with: ['m1 + index_1', 'q'], valid: 'q > 0 |- (m1 + index_1) mod q >= 0 and (m1 + index_1) mod q < q'}
      - {name: s115, rule: resolution, uses: [s10, s114], valid: 'fact_5 |- (m1 + index_1) mod q >= 0'}
      - {name: s116, rule: resolution, uses: [s10, s114], valid: 'fact_5 |- q > (m1 + index_1) mod q'}
      - {name: s117, rule: congruence, uses: [s115, s116], with: ['[part_1 = 1 and part_3 = 1]', 'part_1', '[(m1 + index_1) mod q >= 0]', '1', 'part_3', '[q > (m1 + index_1) mod q]', '1'], valid: 'fact_5 |- [(m1 + index_1) mod q >= 0 and q > (m1 + index_1) mod q] = 1'}
      - {name: s118, rule: congruence, uses: [s117, s91], with: ['[0 <= (m1 + index_1) mod q <= q - 1] = part_1', 'part_1', '1', '1'], valid: 'fact_5 |- 0 <= (m1 + index_1) mod q <= q - 1'}
      - {name: s119, rule: quotient, uses: [s93], with: ['index_1', 'q', '0'], valid: 'fact_8 |- index_1 = index_1 mod q'}
      - {name: s120, rule: resolution, valid: 'fact_8 |- (m1 + index_1) mod q = index_2'}
      - {name: s121, rule: congruence, uses: [s120], with: ['1 * part_1 mod q', 'part_1', '((m1 + index_1) mod q) - index_2', '0'], valid: 'fact_8 |- 1 * (((m1 + index_1) mod q) - index_2) mod q = 0'}
      - {name: s122, rule: residue, uses: [s121], with: ['index_1', '-m1 + index_2', 'q'], valid: 'fact_8 |- index_1 mod q = (index_2 - m1) mod q'}
      - {name: s123, rule: congruence, uses: [s119, s122], with: ['index_1 = part_2', 'part_2', 'index_1 mod q', '(index_2 - m1) mod q'], valid: 'fact_8 |- index_1 = (index_2 - m1) mod q'}
      - {name: s124, rule: instance, uses: [s123], with: ['index_2', '(m1 + index_1) mod q'], valid: 'fact_5 |- (((m1 + index_1) mod q) - m1) mod q = index_1'}
      - {name: s125, rule: congruence, uses: [s124], with: ['[0 <= part_1 <= q - 1 and true and (m1 + part_1) mod q = (m1 + index_1) mod q] * [attack(X, Y, (m1 + part_1) mod q) = 1]', 'part_1', '(((m1 + index_1) mod q) - m1) mod q', 'index_1'], valid: 'fact_5 |- term_42 = term_41 * [index_1 >= 0 and q > index_1]'}
      - {name: s126, rule: congruence, with: ['part_1 * term_41', 'part_1', 'term_43', '1'], valid: 'fact_5 |- term_43 * term_41 = term_41'}
      - {name: s127, rule: congruence, uses: [s125, s126], with: ['term_42 = part_2', 'part_2', 'term_41 * [index_1 >= 0 and q > index_1]', 'term_41'], valid: 'fact_5 |- term_42 = term_41'}
      - {name: s128, rule: congruence, with: ['part_1 * [attack(X, Y, (m1 + ((index_1 - m1) mod q)) mod q) = 1]', 'part_1', 'term_44', '0'], valid: 'fact_5 and (index_1 != index_1 mod q or (index_1 - m1) mod q < 0 or q <= (index_1 - m1) mod q) |- term_44 * [attack(X, Y, (m1 + ((index_1 - m1) mod q)) mod q) = 1] = 0'}
      - {name: s129, rule: congruence, with: ['part_1 * [attack(X, Y, (m1 + ((index_1 - m1) mod q)) mod q) = 1]', 'part_1', 'term_44', '1'], valid: 'fact_5 and fact_9 |- term_44 * [attack(X, Y, (m1 + ((index_1 - m1) mod q)) mod q) = 1] = [attack(X, Y, index_1 mod q) = 1]'}
      - {name: s130, rule: reindex, uses: [s113, s118, s124, s127, s128, s129], with: ['index_1', 'sum[k = 0 .. q - 1](1 * [attack(X, Y, (m1 + k) mod q) = 1])', 'sum[k = 0 .. q - 1]([0 <= (-m1 + k) mod q <= q - 1 and true and (m1 + ((-m1 + k) mod q)) mod q = k] * [attack(X, Y, (m1 + ((-m1 + k) mod q)) mod q) = 1])', '(m1 + index_1) mod q', '(index_1 - m1) mod q'], valid: 'X >= 0 and q > X and Y >= 0 and q > Y |- sum[k = 0 .. q - 1](1 * [attack(X, Y, (m1 + k) mod q) = 1]) = term_45'}
      - {name: s131, rule: division, with: ['-m1 + index_1', 'q'], valid: 'q > 0 |- (index_1 - m1) mod q >= 0 and (index_1 - m1) mod q < q'}
      - {name: s132, rule: resolution, uses: [s10, s131], valid: 'fact_5 |- (index_1 - m1) mod q >= 0'}
      - {name: s133, rule: resolution, uses: [s10, s131], valid: 'fact_5 |- q > (index_1 - m1) mod q'}
      - {name: s134, rule: congruence, uses: [s109, s132, s133], with: ['[index_1 = part_1 and part_3 = 1 and part_4 = 1] * [attack(X, Y, part_1) = 1]', 'part_1', 'index_1 mod q', 'index_1', 'part_3', '[(index_1 - m1) mod q >= 0]', '1', 'part_4', '[q > (index_1 - m1) mod q]', '1'], valid: 'fact_5 |- [fact_9] * [attack(X, Y, index_1 mod q) = 1] = [attack(X, Y, index_1) = 1]'}
      - {name: s135, rule: sum, uses: [s134, s78], with: ['index_1', '0', '1', 'term_46', '-1', 'term_29'], valid: 'X >= 0 and q > X and Y >= 0 and q > Y |- term_45 = term_29'}
      - {name: s136, rule: congruence, uses: [s130, s135], with: ['term_33 = part_2', 'part_2', 'term_46', 'term_29'], valid: 'X >= 0 and q > X and Y >= 0 and q > Y |- term_33 = term_29'}
      - {name: s137, rule: congruence, uses: [s112, s136], with: ['part_1 / 2 + part_3 / 2', 'part_1', 'term_32', 'term_28', 'part_3', 'term_33', 'term_29'], valid: 'X >= 0 and q > X and Y >= 0 and q > Y |- term_32 / 2 + term_33 / 2 = term_28 / 2 + term_29 / 2'}
      - {name: s138, rule: congruence, uses: [s85, s137], with: ['term_31 = part_2', 'part_2', 'term_32 / 2 + term_33 / 2', 'term_28 / 2 + term_29 / 2'], valid: 'X >= 0 and q > X and Y >= 0 and q > Y |- term_31 = term_28 / 2 + term_29 / 2'}
      - {name: s139, rule: congruence, uses: [s138], with: ['1 / q * part_2', 'part_2', 'term_34', 'term_28 / 2 + term_29 / 2'], valid: 'X >= 0 and q > X and Y >= 0 and q > Y |- term_31 / q = term_30'}
      - {name: s140, rule: pt-sample, uses: [s139], pt: 'X >= 0 and q > X and Y >= 0 and q > Y |- pt[Z <-$ uniform(0, q - 1)](term_47) = term_30'}
      - {name: s141, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}]([B = attack(X, Y, (Z + ite(B = 0, m0, m1)) mod q)]) = term_47'}
      - {name: s142, rule: pt-assign, pt: '|- pt[code_1]([B = G]) = [B = attack(X, Y, (Z + ite(B = 0, m0, m1)) mod q)]'}
      - {name: s143, rule: pt-seq, uses: [s141, s142], pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}; code_1]([B = G]) = term_47'}
      - {name: s144, rule: pt-seq, uses: [s140, s143], pt: 'X >= 0 and q > X and Y >= 0 and q > Y |- pt[code_2]([B = G]) = term_30'}
      - {name: s145, rule: PAS, PHL_d: '{ forall k. 0 <= k <= q - 1 -> X >= 0 and q > X and k >= 0 and q > k } Y <-$ uniform(0, q - 1) { X >= 0 and q > X and Y >= 0 and q > Y }'}
      - {name: s146, rule: quantifier, with: ['forall k. fact_10(k)'], valid: 'not (witness[k](not fact_10(k)) >= 0 and q + -1 * witness[k](not fact_10(k)) >= 1 and not (X >= 0 and q > X and witness[k](not fact_10(k)) >= 0 and q + -1 * witness[k](not fact_10(k)) >= 1)) |- forall k. k < 0 or q <= k or X >= 0 and q > X and k >= 0 and q > k'}
      - {name: s147, rule: resolution, uses: [s146, s10], valid: 'q < 1 or X >= 0 and q > X |- forall k. 0 <= k <= q - 1 -> X >= 0 and q > X and k >= 0 and q > k'}
      - {name: s148, rule: CONS, uses: [s145, s147], PHL_d: '{ q < 1 or X >= 0 and q > X } Y <-$ uniform(0, q - 1) { X >= 0 and q > X and Y >= 0 and q > Y }'}
      - {name: s149, rule: resolution, valid: 'X >= 0 and q > X |- q < 1 or X >= 0 and q > X'}
      - {name: s150, rule: CONS, uses: [s148, s149], PHL_d: '{ X >= 0 and q > X } Y <-$ uniform(0, q - 1) { X >= 0 and q > X and Y >= 0 and q > Y }'}
      - {name: s151, rule: pt-seq, uses: [s84, s144, s150], pt: 'X >= 0 and q > X |- pt[Y <-$ uniform(0, q - 1); code_2]([B = G]) = term_26'}
      - {name: s152, rule: PAS, PHL_d: '{ forall k. 0 <= k <= q - 1 -> k >= 0 and q > k } X <-$ uniform(0, q - 1) { X >= 0 and q > X }'}
      - {name: s153, rule: quantifier, with: ['forall k. not (k >= 0 and q + -1 * k >= 1 and not (k >= 0 and q + -1 * k >= 1))'], valid: 'not (term_48 >= 0 and q + -1 * term_48 >= 1 and not (term_48 >= 0 and q + -1 * term_48 >= 1)) |- forall k. k < 0 or q <= k or k >= 0 and q > k'}
      - {name: s154, rule: resolution, uses: [s153], valid: '|- forall k. 0 <= k <= q - 1 -> k >= 0 and q > k'}
      - {name: s155, rule: CONS, uses: [s152, s154], PHL_d: '{ true } X <-$ uniform(0, q - 1) { X >= 0 and q > X }'}
      - {name: s156, rule: CONS, uses: [s155], PHL_d: '{ q >= 1 } X <-$ uniform(0, q - 1) { X >= 0 and q > X }'}
      - {name: s157, rule: pt-seq, uses: [s81, s151, s156], pt: 'q >= 1 |- pt[code_3]([B = G]) = term_23'}
      - {name: s158, rule: preterm, uses: [s157], with: ['pt[code_3]([B = G])'], valid: 'q >= 1 |- pt[code_3]([B = G]) = term_23'}
      - {name: s159, rule: resolution, uses: [s158, s10], valid: '|- pt[code_3]([B = G]) = term_23'}
      - {name: s160, rule: arithmetic, with: ['1', '1', '2'], valid: 'term_49 <= 1, term_49 = 2 * pt[code_3]([B = G]) |- pt[code_3]([B = G]) <= 1/2'}
      - {name: s161, rule: resolution, uses: [s77, s159, s160], valid: '|- 1/2 - pt[code_3]([B = G]) >= 0'}
      - {name: s162, rule: expectation-bound, uses: [s161], with: ['true', '1/2', 'P(true)', '-1', 'pt[code_3](P(B = G))'], valid: '|- P(true) / 2 - pt[code_3](P(B = G)) >= 0'}
      - {name: s163, rule: arithmetic, with: ['1', '-1', '2'], valid: 'P(true) >= 2 * pt[code_3](P(B = G)), P(true) = 1 |- pt[code_3](P(B = G)) <= 1/2'}
      - {name: s164, rule: resolution, uses: [s162, s163], valid: 'P(true) = 1 |- pt[code_3](P(G = B)) <= 1/2'}
      - {name: s165, rule: CONS, uses: [s9, s164], PHL: '{ P(true) = 1 } code_3 { P(G = B) <= 1/2 }'}
  - name: schnorr_complete
    witness:
      parameters: {q: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      def fact_1 = forall k. q < 1 or k = k mod q or k < 0 or q <= k;
      def term_1 = witness[k](q >= 1 and k != k mod q and k >= 0 and q > k);
      def term_2 = witness[k](not (not (q >= 1 and not (k + -1 * (k mod q) = 0) and k >= 0 and q + -1 * k >= 1)));
    steps:
      - {name: s1, rule: PAS, PHL_d: '{ fact_1 } R <-$ uniform(0, q - 1) { q < 1 or R = R mod q }'}
      - {name: s2, rule: PAS, PHL_d: '{ forall k. 0 <= k <= q - 1 -> R = R mod q } C <-$ uniform(0, q - 1) { R = R mod q }'}
      - {name: s3, rule: where, valid: '|- q >= 1'}
      - {name: s4, rule: quantifier, with: ['forall k. not (R != R mod q and k >= 0 and q + -1 * k >= 1)'], valid: 'not (R != R mod q and witness[k](not (not (R != R mod q and k >= 0 and q + -1 * k >= 1))) >= 0 and q + -1 * witness[k](not (not (R != R mod q and k >= 0 and q + -1 * k >= 1))) >= 1) |- forall k. R = R mod q or k < 0 or q <= k'}
      - {name: s5, rule: resolution, uses: [s3, s4], valid: 'q < 1 or R = R mod q |- forall k. 0 <= k <= q - 1 -> R = R mod q'}
      - {name: s6, rule: CONS, uses: [s2, s5], PHL_d: '{ q < 1 or R = R mod q } C <-$ uniform(0, q - 1) { R = R mod q }'}
      - {name: s7, rule: AS, PHL_d: '{ R = R mod q } Z <- (R + C * x) mod q { (Z - C * x) mod q = R }'}
      - {name: s8, rule: SEQ, uses: [s6, s7], PHL_d: '{ q < 1 or R = R mod q } C <-$ uniform(0, q - 1); Z <- (R + C * x) mod q { (Z - C * x) mod q = R }'}
      - {name: s9, rule: SEQ, uses: [s1, s8], PHL_d: '{ fact_1 } schnorr { (Z - C * x) mod q = R }'}
      - {name: s10, rule: division, with: ['witness[k](q >= 1 and not (k + -1 * (k mod q) = 0) and k >= 0 and q + -1 * k >= 1)', 'q'], valid: '|- term_1 = q * (term_1 div q) + (term_1 mod q)'}
      - {name: s11, rule: division, with: ['witness[k](q >= 1 and not (k + -1 * (k mod q) = 0) and k >= 0 and q + -1 * k >= 1)', 'q'], valid: 'q > 0 |- term_1 mod q >= 0 and term_1 mod q < q'}
      - {name: s12, rule: quantifier, with: ['forall k. not (q >= 1 and not (k + -1 * (k mod q) = 0) and k >= 0 and q + -1 * k >= 1)'], valid: 'not (q >= 1 and not (term_2 + -1 * (term_2 mod q) = 0) and term_2 >= 0 and q + -1 * term_2 >= 1) |- fact_1'}
      - {name: s13, rule: product, with: ['q - 1', '-1 - term_1 div q'], valid: 'q >= 1, 0 >= term_1 div q + 1 |- (q - 1) * (-(term_1 div q) - 1) >= 0'}
      - {name: s14, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: '(q - 1) * (-(term_1 div q) - 1) >= 0, 0 >= term_1 div q + 1, q >= (term_1 mod q) + 1, term_1 = (term_1 mod q) + q * (term_1 div q), term_1 >= 0 |-'}
      - {name: s15, rule: resolution, uses: [s13, s14], valid: 'q >= 1, 0 >= term_1 div q + 1, q >= (term_1 mod q) + 1, term_1 = (term_1 mod q) + q * (term_1 div q), term_1 >= 0 |-'}
      - {name: s16, rule: trichotomy, with: ['term_1 div q', '0'], valid: 'term_1 div q >= 0, 0 >= term_1 div q |- term_1 div q = 0'}
      - {name: s17, rule: arithmetic, with: ['1', '1', 'q'], valid: 'term_1 mod q >= term_1 + 1, term_1 = (term_1 mod q) + q * (term_1 div q), term_1 div q = 0 |-'}
      - {name: s18, rule: resolution, uses: [s16, s17], valid: 'term_1 mod q >= term_1 + 1, term_1 = (term_1 mod q) + q * (term_1 div q), term_1 div q >= 0, 0 >= term_1 div q |-'}
      - {name: s19, rule: product, with: ['q - 1', '-1 + term_1 div q'], valid: 'q >= 1, term_1 div q >= 1 |- (q - 1) * (term_1 div q - 1) >= 0'}
      - {name: s20, rule: arithmetic, with: ['1', '1', '1', '1', '2', '1'], valid: '(q - 1) * (term_1 div q - 1) >= 0, term_1 div q >= 1, q >= (term_1 mod q) + 1, term_1 = (term_1 mod q) + q * (term_1 div q), term_1 mod q >= term_1 + 1, term_1 >= 0 |-'}
      - {name: s21, rule: resolution, uses: [s19, s20], valid: 'q >= 1, term_1 div q >= 1, q >= (term_1 mod q) + 1, term_1 = (term_1 mod q) + q * (term_1 div q), term_1 mod q >= term_1 + 1, term_1 >= 0 |-'}
      - {name: s22, rule: resolution, uses: [s18, s21], valid: 'term_1 = (term_1 mod q) + q * (term_1 div q), term_1 div q >= 0, q > term_1 mod q, q >= 1, term_1 >= 0 |- term_1 >= term_1 mod q'}
      - {name: s23, rule: trichotomy, with: ['term_1 - (term_1 mod q)', '0'], valid: '|- term_1 - (term_1 mod q) < 0, term_1 = term_1 mod q, term_1 - (term_1 mod q) > 0'}
      - {name: s24, rule: arithmetic, with: ['1', '-1', '-1 * q'], valid: 'term_1 >= (term_1 mod q) + 1, term_1 = (term_1 mod q) + q * (term_1 div q), term_1 div q = 0 |-'}
      - {name: s25, rule: resolution, uses: [s16, s24], valid: 'term_1 >= (term_1 mod q) + 1, term_1 = (term_1 mod q) + q * (term_1 div q), term_1 div q >= 0, 0 >= term_1 div q |-'}
      - {name: s26, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '(q - 1) * (term_1 div q - 1) >= 0, q >= term_1 + 1, term_1 div q >= 1, term_1 mod q >= 0, term_1 = (term_1 mod q) + q * (term_1 div q) |-'}
      - {name: s27, rule: resolution, uses: [s19, s26], valid: 'q >= 1, term_1 div q >= 1, q >= term_1 + 1, term_1 mod q >= 0, term_1 = (term_1 mod q) + q * (term_1 div q) |-'}
      - {name: s28, rule: resolution, uses: [s3, s10, s11, s12, s15, s22, s23, s25, s27], valid: '|- fact_1'}
      - {name: s29, rule: CONS, uses: [s9, s28], PHL_d: '{ true } schnorr { (Z - C * x) mod q = R }'}
  - name: schnorr_transcript
    witness:
      parameters: {c: '0', q: '1', z: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_3, part_4;
      real part_2;
      program code_1 { C <-$ uniform(0, q - 1); Z <- (R + C * x) mod q }
      def term_1 = sum[k = 0 .. q - 1]([z = (k + x * c) mod q] / q);
      def term_2 = sum[k = 0 .. q - 1]([z = (k + x * c) mod q]);
      def term_3(k) = [z + -1 * ((k + x * c) mod q) = 0];
      def fact_1 = (c >= 0 and q > c and z >= 0 and q > z) and 0 <= index_1 <= q - 1;
      def fact_2 = fact_1 and z = (index_1 + x * c) mod q;
      def fact_3 = 0 <= (z - x * c) mod q <= q - 1;
      def term_4 = z + -1 * ((((z - x * c) mod q) + x * c) mod q);
      def term_5 = [fact_3 and term_4 = 0 and true] * 1;
      def term_6 = [0 <= index_1 <= q - 1 and z = (index_1 + x * c) mod q and true];
      def term_7 = [fact_3 and term_4 = 0 and 0 = index_1];
      def fact_4 = index_1 = 0 and (z - x * c) mod q >= 0 and q > (z - x * c) mod q and z = z mod q;
      def fact_5 = ((c >= 0 and q > c and z >= 0 and q > z) and 0 <= index_1 <= 0) and fact_4;
      def term_8 = sum[k = 0 .. 0]([k = 0 and (z - x * c) mod q >= 0 and q > (z - x * c) mod q and z = z mod q]);
      def term_9 = [(z - x * c) mod q >= 0 and q > (z - x * c) mod q and z = z mod q];
      def term_10 = [index_1 + 1 > 0] * term_9 - [index_1 > 0] * term_9;
      def fact_6 = (R >= 0 and q > R) and 0 <= index_1 <= q - 1;
      def term_11 = [c = index_1 and z = (R + x * index_1) mod q];
      def term_12 = [c = index_1] * [z = (R + x * index_1) mod q];
      def term_13 = part_1 * [z = (R + x * index_1) mod q];
      def term_14 = sum[k = 0 .. q - 1]([c = k and z = (R + x * k) mod q]);
      def term_15 = sum[k = 0 .. q - 1]([c = k] * [z = (R + x * k) mod q]);
      def term_16 = sum[k = 0 .. q - 1]([c + -1 * k = 0 and z + -1 * ((R + x * k) mod q) = 0]);
      def term_17 = sum[k = 0 .. q - 1]([c + -1 * k = 0] * [z + -1 * ((R + x * k) mod q) = 0]);
      def term_18 = [0 <= c <= q - 1 and c - c = 0 and true] * [z = (R + x * c) mod q];
      def term_19 = [z = (R + x * index_1) mod q] * [c = index_1 and index_1 >= 0 and q > index_1];
      def term_20 = [0 <= c <= q - 1 and c - c = 0 and 0 = index_1];
      def term_21 = sum[k = 0 .. 0]([z = (R + x * c) mod q] * [c >= 0 and q > c and k = 0]);
      def term_22 = [z = (R + x * c) mod q] * [c >= 0 and q > c and index_1 = 0];
      def term_23 = [z = (R + x * c) mod q] * [c >= 0 and q > c];
      def term_24 = [index_1 + 1 > 0] * term_23 - [index_1 > 0] * term_23;
      def term_25 = witness[k](not (not (k >= 0 and q + -1 * k >= 1 and not (k >= 0 and q + -1 * k >= 1))));
      def term_26 = 1 / q / q - pt[schnorr](P(c = C and z = Z));
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[schnorr](P(C = c and Z = z)) = 1 / q^2 } R <-$ uniform(0, q - 1) { pt[code_1](P(C = c and Z = z)) = 1 / q^2 }'}
      - {name: s2, rule: PAS, PHL: '{ pt[code_1](P(C = c and Z = z)) = 1 / q^2 } C <-$ uniform(0, q - 1) { pt[Z <- (R + C * x) mod q](P(C = c and Z = z)) = 1 / q^2 }'}
      - {name: s3, rule: AS, PHL: '{ pt[Z <- (R + C * x) mod q](P(C = c and Z = z)) = 1 / q^2 } Z <- (R + C * x) mod q { P(C = c and Z = z) = 1 / q^2 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_1](P(C = c and Z = z)) = 1 / q^2 } code_1 { P(C = c and Z = z) = 1 / q^2 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[schnorr](P(C = c and Z = z)) = 1 / q^2 } schnorr { P(C = c and Z = z) = 1 / q^2 }'}
      - {name: s6, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= q, 0 >= q'}
      - {name: s7, rule: sum, uses: [s6], with: ['index_1', '0', '1', 'sum[k = 0 .. q - 1](1 / q * term_3(k))', '-1 * (1 / q)', 'sum[k = 0 .. q - 1](term_3(k))'], valid: 'c >= 0 and q > c and z >= 0 and q > z |- term_1 = term_2 / q'}
      - {name: s8, rule: congruence, with: ['part_1 * 1', 'part_1', '[z = (index_1 + x * c) mod q]', '0'], valid: 'fact_1 and z != (index_1 + x * c) mod q |- [z = (index_1 + x * c) mod q] * 1 = 0'}
      - {name: s9, rule: resolution, valid: '|- true'}
      - {name: s10, rule: resolution, valid: 'fact_1 |- 0 <= index_1 <= q - 1'}
      - {name: s11, rule: quotient, uses: [s10], with: ['index_1', 'q', '0'], valid: 'fact_2 |- index_1 = index_1 mod q'}
      - {name: s12, rule: resolution, valid: 'fact_2 |- z = (index_1 + x * c) mod q'}
      - {name: s13, rule: congruence, uses: [s12], with: ['1 * part_1 mod q', 'part_1', '-z + ((index_1 + x * c) mod q)', '0'], valid: 'fact_2 |- 1 * (((index_1 + x * c) mod q) - z) mod q = 0'}
      - {name: s14, rule: residue, uses: [s13], with: ['index_1', 'z - x * c', 'q'], valid: 'fact_2 |- index_1 mod q = (z - x * c) mod q'}
      - {name: s15, rule: congruence, uses: [s11, s14], with: ['index_1 = part_2', 'part_2', 'index_1 mod q', '(z - x * c) mod q'], valid: 'fact_2 |- index_1 = (z - x * c) mod q'}
      - {name: s16, rule: congruence, uses: [s15], with: ['[0 <= part_1 <= q - 1 and z + -1 * ((part_1 + x * c) mod q) = 0 and true] * 1', 'part_1', '(z - x * c) mod q', 'index_1'], valid: 'fact_2 |- term_5 = [index_1 >= 0 and q > index_1 and z = (index_1 + x * c) mod q]'}
      - {name: s17, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_6', '1'], valid: 'fact_2 |- term_6 * 1 = 1'}
      - {name: s18, rule: congruence, uses: [s16, s17], with: ['term_5 = part_2', 'part_2', '[index_1 >= 0 and q > index_1 and z = (index_1 + x * c) mod q]', '1'], valid: 'fact_2 |- term_5 = 1'}
      - {name: s19, rule: congruence, with: ['part_1 * 1', 'part_1', '[z = (index_1 + x * c) mod q]', '1'], valid: 'fact_2 |- [z = (index_1 + x * c) mod q] * 1 = 1'}
      - {name: s20, rule: congruence, uses: [s18, s19], with: ['term_5 = part_2', 'part_2', '1', '[z = (index_1 + x * c) mod q]'], valid: 'fact_2 |- term_5 = [z = (index_1 + x * c) mod q]'}
      - {name: s21, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_7', '0'], valid: '((c >= 0 and q > c and z >= 0 and q > z) and 0 <= index_1 <= 0) and (index_1 != 0 or (z - x * c) mod q < 0 or q <= (z - x * c) mod q or z != z mod q) |- term_7 * 1 = 0'}
      - {name: s22, rule: congruence, with: ['part_1 * 1', 'part_1', '[term_4 = 0]', '1'], valid: 'fact_5 |- [term_4 = 0] * 1 = 1'}
      - {name: s23, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_7', '1'], valid: 'fact_5 |- term_7 * 1 = 1'}
      - {name: s24, rule: congruence, uses: [s22, s23], with: ['[term_4 = 0] * 1 = part_2', 'part_2', '1', '[fact_4]'], valid: 'fact_5 |- [term_4 = 0] * 1 = [fact_4]'}
      - {name: s25, rule: reindex, uses: [s8, s9, s15, s20, s21, s24], with: ['index_1', 'sum[k = 0 .. q - 1](term_3(k) * 1)', 'sum[k = 0 .. 0]([fact_3 and term_4 = 0 and 0 = k] * 1)', '0', '(z - x * c) mod q'], valid: 'c >= 0 and q > c and z >= 0 and q > z |- sum[k = 0 .. q - 1](term_3(k) * 1) = term_8'}
      - {name: s26, rule: congruence, uses: [s25], with: ['sum[k = 0 .. q - 1](0) + part_2', 'part_2', 'sum[k = 0 .. q - 1](term_3(k) * 1)', 'term_8'], valid: 'c >= 0 and q > c and z >= 0 and q > z |- sum[k = 0 .. q - 1](0) + sum[k = 0 .. q - 1](term_3(k) * 1) = term_8'}
      - {name: s27, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s28, rule: resolution, uses: [s27], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s29, rule: congruence, with: ['[fact_4] = term_10', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- [fact_4] = term_10'}
      - {name: s30, rule: resolution, uses: [s28, s29], valid: '0 <= index_1 <= 0 |- [fact_4] = term_10'}
      - {name: s31, rule: sum, uses: [s30, s9], with: ['index_1', '[index_1 > 0] * term_9', '1', 'term_8'], valid: 'c >= 0 and q > c and z >= 0 and q > z |- term_8 = term_9'}
      - {name: s32, rule: division, with: ['z - x * c', 'q'], valid: 'q > 0 |- (z - x * c) mod q >= 0 and (z - x * c) mod q < q'}
      - {name: s33, rule: arithmetic, with: ['1', '1', '1'], valid: 'c >= 0, q >= c + 1 |- q >= 1'}
      - {name: s34, rule: resolution, uses: [s32, s33], valid: 'c >= 0 and q > c and z >= 0 and q > z |- (z - x * c) mod q >= 0'}
      - {name: s35, rule: resolution, uses: [s32, s33], valid: 'c >= 0 and q > c and z >= 0 and q > z |- q > (z - x * c) mod q'}
      - {name: s36, rule: resolution, valid: 'c >= 0 and q > c and z >= 0 and q > z |- 0 <= z - 0 * q <= q - 1'}
      - {name: s37, rule: quotient, uses: [s36], with: ['z', 'q', '0'], valid: 'c >= 0 and q > c and z >= 0 and q > z |- z mod q = z'}
      - {name: s38, rule: congruence, uses: [s34, s35, s37], with: ['[part_1 = 1 and part_3 = 1 and z = part_4]', 'part_1', '[(z - x * c) mod q >= 0]', '1', 'part_3', '[q > (z - x * c) mod q]', '1', 'part_4', 'z mod q', 'z'], valid: 'c >= 0 and q > c and z >= 0 and q > z |- term_9 = 1'}
      - {name: s39, rule: congruence, uses: [s31, s38], with: ['term_8 = part_2', 'part_2', 'term_9', '1'], valid: 'c >= 0 and q > c and z >= 0 and q > z |- term_8 = 1'}
      - {name: s40, rule: congruence, uses: [s26, s39], with: ['term_2 = part_2', 'part_2', 'term_8', '1'], valid: 'c >= 0 and q > c and z >= 0 and q > z |- term_2 = 1'}
      - {name: s41, rule: congruence, uses: [s40], with: ['1 / q * part_1', 'part_1', 'sum[k = 0 .. q - 1](term_3(k))', '1'], valid: 'c >= 0 and q > c and z >= 0 and q > z |- term_2 / q = 1 / q'}
      - {name: s42, rule: congruence, uses: [s7, s41], with: ['term_1 = part_2', 'part_2', '1 / q * term_2', '1 / q'], valid: 'c >= 0 and q > c and z >= 0 and q > z |- term_1 = 1 / q'}
      - {name: s43, rule: congruence, uses: [s42], with: ['1 / q * part_2', 'part_2', 'sum[k = 0 .. q - 1](1 / q * term_3(k))', '1 / q'], valid: 'c >= 0 and q > c and z >= 0 and q > z |- term_1 / q = 1 / q / q'}
      - {name: s44, rule: pt-sample, uses: [s43], pt: 'c >= 0 and q > c and z >= 0 and q > z |- pt[R <-$ uniform(0, q - 1)]([z = (R + x * c) mod q] / q) = 1 / q / q'}
      - {name: s45, rule: congruence, with: ['[part_1 = 1 and z = (R + x * index_1) mod q]', 'part_1', '[c = index_1]', '0'], valid: 'fact_6 and c != index_1 |- term_11 = 0'}
      - {name: s46, rule: congruence, uses: [s45], with: ['term_11 = 0 + term_13', 'part_1', '[c = index_1]', '0'], valid: 'fact_6 and c != index_1 |- term_11 = 0 + term_12'}
      - {name: s47, rule: congruence, with: ['[part_1 = 1 and z = (R + x * index_1) mod q]', 'part_1', '[c = index_1]', '1'], valid: 'fact_6 and c = index_1 |- term_11 = [z = (R + x * index_1) mod q]'}
      - {name: s48, rule: congruence, uses: [s47], with: ['term_11 = 0 + term_13', 'part_1', '[c = index_1]', '1'], valid: 'fact_6 and c = index_1 |- term_11 = 0 + term_12'}
      - {name: s49, rule: resolution, uses: [s46, s48], valid: 'fact_6 |- term_11 = 0 + term_12'}
      - {name: s50, rule: sum, uses: [s49, s6], with: ['index_1', '0', '1', 'term_16', '-1', 'sum[k = 0 .. q - 1](0)', '-1', 'term_17'], valid: 'R >= 0 and q > R |- term_14 = term_15'}
      - {name: s51, rule: congruence, with: ['term_13', 'part_1', '[c = index_1]', '0'], valid: 'fact_6 and c != index_1 |- term_12 = 0'}
      - {name: s52, rule: resolution, valid: 'fact_6 and c = index_1 |- c = index_1'}
      - {name: s53, rule: congruence, uses: [s52], with: ['[0 <= part_1 <= q - 1 and c = part_1 and true] * [z = (R + x * part_1) mod q]', 'part_1', 'c', 'index_1'], valid: 'fact_6 and c = index_1 |- term_18 = term_19'}
      - {name: s54, rule: congruence, with: ['term_13', 'part_1', '[0 <= index_1 <= q - 1 and c = index_1 and true]', '1'], valid: 'fact_6 and c = index_1 |- [0 <= index_1 <= q - 1 and c = index_1 and true] * [z = (R + x * index_1) mod q] = [z = (R + x * index_1) mod q]'}
      - {name: s55, rule: congruence, uses: [s53, s54], with: ['term_18 = part_2', 'part_2', 'term_19', '[z = (R + x * index_1) mod q]'], valid: 'fact_6 and c = index_1 |- term_18 = [z = (R + x * index_1) mod q]'}
      - {name: s56, rule: congruence, with: ['term_13', 'part_1', '[c = index_1]', '1'], valid: 'fact_6 and c = index_1 |- term_12 = [z = (R + x * index_1) mod q]'}
      - {name: s57, rule: congruence, uses: [s55, s56], with: ['term_18 = part_2', 'part_2', '[z = (R + x * index_1) mod q]', 'term_12'], valid: 'fact_6 and c = index_1 |- term_18 = term_12'}
      - {name: s58, rule: congruence, with: ['part_1 * [z = (R + x * c) mod q]', 'part_1', 'term_20', '0'], valid: '((R >= 0 and q > R) and 0 <= index_1 <= 0) and (c < 0 or q <= c or index_1 != 0) |- term_20 * [z = (R + x * c) mod q] = 0'}
      - {name: s59, rule: congruence, with: ['part_1 * [z = (R + x * c) mod q]', 'part_1', 'term_20', '1'], valid: '((R >= 0 and q > R) and 0 <= index_1 <= 0) and (c >= 0 and q > c and index_1 = 0) |- term_20 * [z = (R + x * c) mod q] = [z = (R + x * c) mod q]'}
      - {name: s60, rule: reindex, uses: [s51, s9, s52, s57, s58, s59], with: ['index_1', 'term_17', 'sum[k = 0 .. 0]([0 <= c <= q - 1 and c - c = 0 and 0 = k] * [z = (R + x * c) mod q])', '0', 'c'], valid: 'R >= 0 and q > R |- term_15 = term_21'}
      - {name: s61, rule: congruence, uses: [s60], with: ['sum[k = 0 .. q - 1](0) + part_2', 'part_2', 'term_17', 'term_21'], valid: 'R >= 0 and q > R |- sum[k = 0 .. q - 1](0) + term_15 = term_21'}
      - {name: s62, rule: congruence, uses: [s50, s61], with: ['term_14 = part_2', 'part_2', 'term_17', 'term_21'], valid: 'R >= 0 and q > R |- term_14 = term_21'}
      - {name: s63, rule: congruence, with: ['term_22 = term_24', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_22 = term_24'}
      - {name: s64, rule: resolution, uses: [s28, s63], valid: '0 <= index_1 <= 0 |- term_22 = term_24'}
      - {name: s65, rule: sum, uses: [s64, s9], with: ['index_1', '[index_1 > 0] * term_23', '1', 'term_21'], valid: 'R >= 0 and q > R |- term_21 = term_23'}
      - {name: s66, rule: where, valid: '|- 0 <= c < q and 0 <= z < q'}
      - {name: s67, rule: resolution, uses: [s66], valid: 'R >= 0 and q > R |- c >= 0'}
      - {name: s68, rule: resolution, uses: [s66], valid: 'R >= 0 and q > R |- q > c'}
      - {name: s69, rule: congruence, uses: [s67, s68], with: ['[z = (R + x * c) mod q] * [part_1 = 1 and part_3 = 1]', 'part_1', '[c >= 0]', '1', 'part_3', '[q > c]', '1'], valid: 'R >= 0 and q > R |- term_23 = [z = (R + x * c) mod q]'}
      - {name: s70, rule: congruence, uses: [s65, s69], with: ['term_21 = part_2', 'part_2', 'term_23', '[z = (R + x * c) mod q]'], valid: 'R >= 0 and q > R |- term_21 = [z = (R + x * c) mod q]'}
      - {name: s71, rule: congruence, uses: [s62, s70], with: ['term_14 = part_2', 'part_2', 'term_21', '[z = (R + x * c) mod q]'], valid: 'R >= 0 and q > R |- term_14 = [z = (R + x * c) mod q]'}
      - {name: s72, rule: congruence, uses: [s71], with: ['1 / q * part_1', 'part_1', 'term_16', '[z = (R + x * c) mod q]'], valid: 'R >= 0 and q > R |- term_14 / q = [z = (R + x * c) mod q] / q'}
      - {name: s73, rule: pt-sample, uses: [s72], pt: 'R >= 0 and q > R |- pt[C <-$ uniform(0, q - 1)]([c = C and z = (R + x * C) mod q]) = [z = (R + x * c) mod q] / q'}
      - {name: s74, rule: pt-assign, pt: '|- pt[Z <- (R + C * x) mod q]([c = C and z = Z]) = [c = C and z = (R + x * C) mod q]'}
      - {name: s75, rule: pt-seq, uses: [s73, s74], pt: 'R >= 0 and q > R |- pt[code_1]([c = C and z = Z]) = [z = (R + x * c) mod q] / q'}
      - {name: s76, rule: PAS, PHL_d: '{ forall k. 0 <= k <= q - 1 -> k >= 0 and q > k } R <-$ uniform(0, q - 1) { R >= 0 and q > R }'}
      - {name: s77, rule: quantifier, with: ['forall k. not (k >= 0 and q + -1 * k >= 1 and not (k >= 0 and q + -1 * k >= 1))'], valid: 'not (term_25 >= 0 and q + -1 * term_25 >= 1 and not (term_25 >= 0 and q + -1 * term_25 >= 1)) |- forall k. k < 0 or q <= k or k >= 0 and q > k'}
      - {name: s78, rule: resolution, uses: [s77], valid: '|- forall k. 0 <= k <= q - 1 -> k >= 0 and q > k'}
      - {name: s79, rule: CONS, uses: [s76, s78], PHL_d: '{ true } R <-$ uniform(0, q - 1) { R >= 0 and q > R }'}
      - {name: s80, rule: CONS, uses: [s79], PHL_d: '{ c >= 0 and q > c and z >= 0 and q > z } R <-$ uniform(0, q - 1) { R >= 0 and q > R }'}
      - {name: s81, rule: pt-seq, uses: [s44, s75, s80], pt: 'c >= 0 and q > c and z >= 0 and q > z |- pt[schnorr]([c = C and z = Z]) = 1 / q / q'}
      - {name: s82, rule: preterm, uses: [s81], with: ['pt[schnorr]([c = C and z = Z])'], valid: 'c >= 0 and q > c and z >= 0 and q > z |- pt[schnorr]([c = C and z = Z]) = 1 / q / q'}
      - {name: s83, rule: resolution, uses: [s82, s66], valid: '|- pt[schnorr]([c = C and z = Z]) - 1 / q / q = 0'}
      - {name: s84, rule: expectation, uses: [s83], with: ['true', '1', 'pt[schnorr](P(c = C and z = Z))', '-1 * (1 / q) * (1 / q)', 'P(true)'], valid: '|- pt[schnorr](P(c = C and z = Z)) = P(true) / q / q'}
      - {name: s85, rule: arithmetic, with: ['1', '-1', '-1 * (1 / q) * (1 / q)'], valid: 'pt[schnorr](P(c = C and z = Z)) > 1 / q / q, pt[schnorr](P(c = C and z = Z)) = P(true) / q / q, P(true) = 1 |-'}
      - {name: s86, rule: trichotomy, with: ['term_26', '0'], valid: '|- term_26 < 0, 1 / q / q = pt[schnorr](P(c = C and z = Z)), term_26 > 0'}
      - {name: s87, rule: arithmetic, with: ['1', '1', '1 / q * (1 / q)'], valid: '1 / q / q > pt[schnorr](P(c = C and z = Z)), pt[schnorr](P(c = C and z = Z)) = P(true) / q / q, P(true) = 1 |-'}
      - {name: s88, rule: resolution, uses: [s84, s85, s86, s87], valid: 'P(true) = 1 |- pt[schnorr](P(C = c and Z = z)) = 1 / q^2'}
      - {name: s89, rule: CONS, uses: [s5, s88], PHL: '{ P(true) = 1 } schnorr { P(C = c and Z = z) = 1 / q^2 }'}
  - name: schnorr_zero_knowledge
    witness:
      parameters: {q: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_3, index_2, part_4;
      real part_2;
      program code_1 { C <-$ uniform(0, q - 1); Z <- (R + C * x) mod q; simulator }
      def term_1 = pt[R <-$ uniform(0, q - 1); code_1](P(view(R, C, Z) = 1));
      def term_2 = pt[R <-$ uniform(0, q - 1); code_1](P(view(R2, C2, Z2) = 1));
      def term_3 = pt[Z <- (R + C * x) mod q; simulator](P(view(R, C, Z) = 1));
      def term_4 = pt[Z <- (R + C * x) mod q; simulator](P(view(R2, C2, Z2) = 1));
      program code_2 { Z2 <-$ uniform(0, q - 1); R2 <- (Z2 - C2 * x) mod q }
      def term_5(k) = sum[k1 = 0 .. q - 1]([view(k, k1, (x * k1 + k) mod q) = 1]);
      def term_6 = sum[k = 0 .. q - 1]([view(R, k, (R + x * k) mod q) = 1]) / q;
      def term_7 = [view(R, C, (R + x * C) mod q) = 1];
      def fact_1 = R >= 0 and q > R and C >= 0 and q > C and Z = (R + x * C) mod q and Z >= 0 and q > Z;
      def term_8 = [view(R, C, Z) = 1] * ite(q >= 1, q, 0) / q;
      def fact_2 = R >= 0 and q > R and C >= 0 and q > C and Z = (R + x * C) mod q and Z >= 0 and q > Z and C2 >= 0 and q > C2;
      def fact_3 = forall k. 0 <= k <= q - 1 -> R >= 0 and q > R and C >= 0 and q > C and Z = (R + x * C) mod q and Z >= 0 and q > Z and k >= 0 and q > k;
      def fact_4(k) = not (k >= 0 and q + -1 * k >= 1 and not (R >= 0 and q > R and k >= 0 and q + -1 * k >= 1 and C >= 0 and q > C and Z = (R + x * C) mod q and Z >= 0 and q > Z));
      def fact_5 = R >= 0 and q > R and C >= 0 and q > C and (R + x * C) mod q >= 0 and q > (R + x * C) mod q;
      def fact_6(k) = not (k >= 0 and q + -1 * k >= 1 and not (R >= 0 and q > R and k >= 0 and q + -1 * k >= 1));
      def term_9 = witness[k](not (not (k >= 0 and q + -1 * k >= 1 and not (k >= 0 and q + -1 * k >= 1))));
      def term_10 = pt[R <-$ uniform(0, q - 1); code_1]([view(R, C, Z) = 1]);
      def term_11 = P(true) * sum[k = 0 .. q - 1](term_5(k)) / q / q;
      def term_12 = ite(q >= 1, q, 0) * sum[k = 0 .. q - 1](term_5(k)) / q^3;
      def term_13(k) = sum[k1 = 0 .. q - 1]([view(k1, k, (k1 + x * k) mod q) = 1]);
      def term_14 = sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1](1 * [view(k1, k, (x * k + k1) mod q) = 1]));
      def term_15 = sum[k = 0 .. q - 1]([view(k, C2, (k + x * C2) mod q) = 1]);
      def fact_7 = fact_2 and 0 <= index_1 <= q - 1;
      def term_16 = [view((index_1 - x * C2) mod q, C2, index_1) = 1];
      def fact_8 = 0 <= (index_1 - x * C2) mod q <= q - 1;
      def fact_9 = fact_7 and index_2 = (index_1 - x * C2) mod q;
      def term_17 = (((index_1 - x * C2) mod q) + x * C2) mod q;
      def term_18 = [0 <= term_17 <= q - 1 and true and (term_17 - x * C2) mod q = (index_1 - x * C2) mod q] * [view((term_17 - x * C2) mod q, C2, term_17) = 1];
      def term_19 = [0 <= index_1 <= q - 1 and true and (index_1 - x * C2) mod q = (index_1 - x * C2) mod q];
      def term_20 = [0 <= (index_1 + x * C2) mod q <= q - 1 and true and (((index_1 + x * C2) mod q) - x * C2) mod q = index_1];
      def term_21 = [view((((index_1 + x * C2) mod q) - x * C2) mod q, C2, (index_1 + x * C2) mod q) = 1];
      def fact_10 = (index_1 + x * C2) mod q >= 0 and q > (index_1 + x * C2) mod q and index_1 = index_1 mod q;
      def term_22 = sum[k = 0 .. q - 1]([(k + x * C2) mod q >= 0 and q > (k + x * C2) mod q and k = k mod q] * [view(k mod q, C2, (k + x * C2) mod q) = 1]);
      def term_23 = sum[k = 0 .. q - 1]([(k + x * C2) mod q >= 0 and q + -1 * ((k + x * C2) mod q) >= 1 and k + -1 * (k mod q) = 0] * [view(k mod q, C2, (k + x * C2) mod q) = 1]);
      def term_24 = sum[k = 0 .. q - 1]([view((k - x * C2) mod q, C2, k) = 1]);
      def term_25 = pt[R <-$ uniform(0, q - 1); code_1]([view(R2, C2, Z2) = 1]);
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 = term_2 } R <-$ uniform(0, q - 1) { pt[code_1](P(view(R, C, Z) = 1)) = pt[code_1](P(view(R2, C2, Z2) = 1)) }'}
      - {name: s2, rule: PAS, PHL: '{ pt[code_1](P(view(R, C, Z) = 1)) = pt[code_1](P(view(R2, C2, Z2) = 1)) } C <-$ uniform(0, q - 1) { term_3 = term_4 }'}
      - {name: s3, rule: AS, PHL: '{ term_3 = term_4 } Z <- (R + C * x) mod q { pt[simulator](P(view(R, C, Z) = 1)) = pt[simulator](P(view(R2, C2, Z2) = 1)) }'}
      - {name: s4, rule: PAS, PHL: '{ pt[simulator](P(view(R, C, Z) = 1)) = pt[simulator](P(view(R2, C2, Z2) = 1)) } C2 <-$ uniform(0, q - 1) { pt[code_2](P(view(R, C, Z) = 1)) = pt[code_2](P(view(R2, C2, Z2) = 1)) }'}
      - {name: s5, rule: PAS, PHL: '{ pt[code_2](P(view(R, C, Z) = 1)) = pt[code_2](P(view(R2, C2, Z2) = 1)) } Z2 <-$ uniform(0, q - 1) { pt[R2 <- (Z2 - C2 * x) mod q](P(view(R, C, Z) = 1)) = pt[R2 <- (Z2 - C2 * x) mod q](P(view(R2, C2, Z2) = 1)) }'}
      - {name: s6, rule: AS, PHL: '{ pt[R2 <- (Z2 - C2 * x) mod q](P(view(R, C, Z) = 1)) = pt[R2 <- (Z2 - C2 * x) mod q](P(view(R2, C2, Z2) = 1)) } R2 <- (Z2 - C2 * x) mod q { P(view(R, C, Z) = 1) = P(view(R2, C2, Z2) = 1) }'}
      - {name: s7, rule: SEQ, uses: [s5, s6], PHL: '{ pt[code_2](P(view(R, C, Z) = 1)) = pt[code_2](P(view(R2, C2, Z2) = 1)) } code_2 { P(view(R, C, Z) = 1) = P(view(R2, C2, Z2) = 1) }'}
      - {name: s8, rule: SEQ, uses: [s4, s7], PHL: '{ pt[simulator](P(view(R, C, Z) = 1)) = pt[simulator](P(view(R2, C2, Z2) = 1)) } simulator { P(view(R, C, Z) = 1) = P(view(R2, C2, Z2) = 1) }'}
      - {name: s9, rule: SEQ, uses: [s3, s8], PHL: '{ term_3 = term_4 } Z <- (R + C * x) mod q; simulator { P(view(R, C, Z) = 1) = P(view(R2, C2, Z2) = 1) }'}
      - {name: s10, rule: SEQ, uses: [s2, s9], PHL: '{ pt[code_1](P(view(R, C, Z) = 1)) = pt[code_1](P(view(R2, C2, Z2) = 1)) } code_1 { P(view(R, C, Z) = 1) = P(view(R2, C2, Z2) = 1) }'}
      - {name: s11, rule: SEQ, uses: [s1, s10], PHL: '{ term_1 = term_2 } R <-$ uniform(0, q - 1); code_1 { P(view(R, C, Z) = 1) = P(view(R2, C2, Z2) = 1) }'}
      - {name: s12, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= q, 0 >= q'}
      - {name: s13, rule: sum, uses: [s12], with: ['index_1', '0', '1', 'sum[k = 0 .. q - 1](1 / q * term_5(k))', '-1 * (1 / q)', 'sum[k = 0 .. q - 1](term_5(k))'], valid: 'q >= 1 |- sum[k = 0 .. q - 1](term_5(k) / q) = sum[k = 0 .. q - 1](term_5(k)) / q'}
      - {name: s14, rule: congruence, uses: [s13], with: ['1 / q * part_2', 'part_2', 'sum[k = 0 .. q - 1](1 / q * term_5(k))', '1 / q * sum[k = 0 .. q - 1](term_5(k))'], valid: 'q >= 1 |- sum[k = 0 .. q - 1](term_5(k) / q) / q = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s15, rule: pt-sample, uses: [s14], pt: 'q >= 1 |- pt[R <-$ uniform(0, q - 1)](term_6) = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s16, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, q - 1)](term_7) = term_6'}
      - {name: s17, rule: pt-assign, pt: '|- pt[Z <- (R + C * x) mod q]([view(R, C, Z) = 1]) = term_7'}
      - {name: s18, rule: where, valid: '|- q >= 1'}
      - {name: s19, rule: resolution, uses: [s18], valid: 'fact_1 |- q >= 1'}
      - {name: s20, rule: congruence, uses: [s19], with: ['[view(R, C, Z) = 1] * (1 / q) * ite(part_1 = 1, q, 0)', 'part_1', '[q >= 1]', '1'], valid: 'fact_1 |- term_8 = q * [view(R, C, Z) = 1] / q'}
      - {name: s21, rule: arithmetic, with: ['-1', '1'], valid: 'q = 0 |- q <= 0'}
      - {name: s22, rule: resolution, uses: [s18, s21], valid: 'fact_1 |- q != 0'}
      - {name: s23, rule: inverse, uses: [s22], with: ['q'], valid: 'fact_1 |- q / q = 1'}
      - {name: s24, rule: congruence, uses: [s23], with: ['0 + [view(R, C, Z) = 1] * part_2', 'part_2', 'q * (1 / q)', '1'], valid: 'fact_1 |- 0 + [view(R, C, Z) = 1] * (q / q) = [view(R, C, Z) = 1]'}
      - {name: s25, rule: congruence, uses: [s20, s24], with: ['term_8 = part_2', 'part_2', 'q * [view(R, C, Z) = 1] * (1 / q)', '[view(R, C, Z) = 1]'], valid: 'fact_1 |- term_8 = [view(R, C, Z) = 1]'}
      - {name: s26, rule: pt-sample, uses: [s25], pt: 'fact_1 |- pt[C2 <-$ uniform(0, q - 1)]([view(R, C, Z) = 1]) = [view(R, C, Z) = 1]'}
      - {name: s27, rule: resolution, uses: [s18], valid: 'fact_2 |- q >= 1'}
      - {name: s28, rule: congruence, uses: [s27], with: ['[view(R, C, Z) = 1] * (1 / q) * ite(part_1 = 1, q, 0)', 'part_1', '[q >= 1]', '1'], valid: 'fact_2 |- term_8 = q * [view(R, C, Z) = 1] / q'}
      - {name: s29, rule: resolution, uses: [s18, s21], valid: 'fact_2 |- q != 0'}
      - {name: s30, rule: inverse, uses: [s29], with: ['q'], valid: 'fact_2 |- q / q = 1'}
      - {name: s31, rule: congruence, uses: [s30], with: ['0 + [view(R, C, Z) = 1] * part_2', 'part_2', 'q * (1 / q)', '1'], valid: 'fact_2 |- 0 + [view(R, C, Z) = 1] * (q / q) = [view(R, C, Z) = 1]'}
      - {name: s32, rule: congruence, uses: [s28, s31], with: ['term_8 = part_2', 'part_2', 'q * [view(R, C, Z) = 1] * (1 / q)', '[view(R, C, Z) = 1]'], valid: 'fact_2 |- term_8 = [view(R, C, Z) = 1]'}
      - {name: s33, rule: pt-sample, uses: [s32], pt: 'fact_2 |- pt[Z2 <-$ uniform(0, q - 1)]([view(R, C, Z) = 1]) = [view(R, C, Z) = 1]'}
      - {name: s34, rule: pt-assign, pt: '|- pt[R2 <- (Z2 - C2 * x) mod q]([view(R, C, Z) = 1]) = [view(R, C, Z) = 1]'}
      - {name: s35, rule: pt-seq, uses: [s33, s34], pt: 'fact_2 |- pt[code_2]([view(R, C, Z) = 1]) = [view(R, C, Z) = 1]'}
      - {name: s36, rule: PAS, PHL_d: '{ fact_3 } C2 <-$ uniform(0, q - 1) { fact_2 }'}
      - {name: s37, rule: quantifier, with: ['forall k. fact_4(k)'], valid: 'not (witness[k](not fact_4(k)) >= 0 and q + -1 * witness[k](not fact_4(k)) >= 1 and not (R >= 0 and q > R and witness[k](not fact_4(k)) >= 0 and q + -1 * witness[k](not fact_4(k)) >= 1 and C >= 0 and q > C and Z = (R + x * C) mod q and Z >= 0 and q > Z)) |- forall k. k < 0 or q <= k or R >= 0 and q > R and k >= 0 and q > k and C >= 0 and q > C and Z = (R + x * C) mod q and Z >= 0 and q > Z'}
      - {name: s38, rule: resolution, uses: [s37, s18], valid: 'q < 1 or fact_1 |- fact_3'}
      - {name: s39, rule: CONS, uses: [s36, s38], PHL_d: '{ q < 1 or fact_1 } C2 <-$ uniform(0, q - 1) { fact_2 }'}
      - {name: s40, rule: resolution, valid: 'fact_1 |- q < 1 or fact_1'}
      - {name: s41, rule: CONS, uses: [s39, s40], PHL_d: '{ fact_1 } C2 <-$ uniform(0, q - 1) { fact_2 }'}
      - {name: s42, rule: pt-seq, uses: [s26, s35, s41], pt: 'fact_1 |- pt[simulator]([view(R, C, Z) = 1]) = [view(R, C, Z) = 1]'}
      - {name: s43, rule: AS, PHL_d: '{ fact_5 } Z <- (R + C * x) mod q { fact_1 }'}
      - {name: s44, rule: division, with: ['R + x * C', 'q'], valid: 'q > 0 |- (R + x * C) mod q >= 0 and (R + x * C) mod q < q'}
      - {name: s45, rule: resolution, uses: [s18, s44], valid: 'R >= 0 and q > R and C >= 0 and q > C |- fact_5'}
      - {name: s46, rule: CONS, uses: [s43, s45], PHL_d: '{ R >= 0 and q > R and C >= 0 and q > C } Z <- (R + C * x) mod q { fact_1 }'}
      - {name: s47, rule: pt-seq, uses: [s17, s42, s46], pt: 'R >= 0 and q > R and C >= 0 and q > C |- pt[Z <- (R + C * x) mod q; simulator]([view(R, C, Z) = 1]) = term_7'}
      - {name: s48, rule: PAS, PHL_d: '{ forall k. 0 <= k <= q - 1 -> R >= 0 and q > R and k >= 0 and q > k } C <-$ uniform(0, q - 1) { R >= 0 and q > R and C >= 0 and q > C }'}
      - {name: s49, rule: quantifier, with: ['forall k. fact_6(k)'], valid: 'not (witness[k](not fact_6(k)) >= 0 and q + -1 * witness[k](not fact_6(k)) >= 1 and not (R >= 0 and q > R and witness[k](not fact_6(k)) >= 0 and q + -1 * witness[k](not fact_6(k)) >= 1)) |- forall k. k < 0 or q <= k or R >= 0 and q > R and k >= 0 and q > k'}
      - {name: s50, rule: resolution, uses: [s49, s18], valid: 'q < 1 or R >= 0 and q > R |- forall k. 0 <= k <= q - 1 -> R >= 0 and q > R and k >= 0 and q > k'}
      - {name: s51, rule: CONS, uses: [s48, s50], PHL_d: '{ q < 1 or R >= 0 and q > R } C <-$ uniform(0, q - 1) { R >= 0 and q > R and C >= 0 and q > C }'}
      - {name: s52, rule: resolution, valid: 'R >= 0 and q > R |- q < 1 or R >= 0 and q > R'}
      - {name: s53, rule: CONS, uses: [s51, s52], PHL_d: '{ R >= 0 and q > R } C <-$ uniform(0, q - 1) { R >= 0 and q > R and C >= 0 and q > C }'}
      - {name: s54, rule: pt-seq, uses: [s16, s47, s53], pt: 'R >= 0 and q > R |- pt[code_1]([view(R, C, Z) = 1]) = term_6'}
      - {name: s55, rule: PAS, PHL_d: '{ forall k. 0 <= k <= q - 1 -> k >= 0 and q > k } R <-$ uniform(0, q - 1) { R >= 0 and q > R }'}
      - {name: s56, rule: quantifier, with: ['forall k. not (k >= 0 and q + -1 * k >= 1 and not (k >= 0 and q + -1 * k >= 1))'], valid: 'not (term_9 >= 0 and q + -1 * term_9 >= 1 and not (term_9 >= 0 and q + -1 * term_9 >= 1)) |- forall k. k < 0 or q <= k or k >= 0 and q > k'}
      - {name: s57, rule: resolution, uses: [s56], valid: '|- forall k. 0 <= k <= q - 1 -> k >= 0 and q > k'}
      - {name: s58, rule: CONS, uses: [s55, s57], PHL_d: '{ true } R <-$ uniform(0, q - 1) { R >= 0 and q > R }'}
      - {name: s59, rule: CONS, uses: [s58], PHL_d: '{ q >= 1 } R <-$ uniform(0, q - 1) { R >= 0 and q > R }'}
      - {name: s60, rule: pt-seq, uses: [s15, s54, s59], pt: 'q >= 1 |- pt[R <-$ uniform(0, q - 1); code_1]([view(R, C, Z) = 1]) = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s61, rule: preterm, uses: [s60], with: ['term_10'], valid: 'q >= 1 |- term_10 = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s62, rule: resolution, uses: [s61, s18], valid: '|- term_10 - sum[k = 0 .. q - 1](term_5(k)) / q / q = 0'}
      - {name: s63, rule: expectation, uses: [s62], with: ['true', '1', 'term_1', '-1 * (1 / q) * (1 / q) * sum[k = 0 .. q - 1](term_5(k))', 'P(true)'], valid: '|- term_1 = term_11'}
      - {name: s64, rule: resolution, valid: 'q >= 1 |- q >= 1'}
      - {name: s65, rule: congruence, uses: [s64], with: ['1 / q * (1 / q) * (1 / q) * ite(part_1 = 1, q, 0) * sum[k = 0 .. q - 1](term_5(k))', 'part_1', '[q >= 1]', '1'], valid: 'q >= 1 |- term_12 = q * sum[k = 0 .. q - 1](term_5(k)) / q^3'}
      - {name: s66, rule: resolution, uses: [s21], valid: 'q >= 1 |- q != 0'}
      - {name: s67, rule: inverse, uses: [s66], with: ['q'], valid: 'q >= 1 |- q / q = 1'}
      - {name: s68, rule: congruence, uses: [s67], with: ['0 + sum[k = 0 .. q - 1](term_5(k)) / q / q * part_2', 'part_2', 'q * (1 / q)', '1'], valid: 'q >= 1 |- 0 + sum[k = 0 .. q - 1](term_5(k)) / q / q * (q / q) = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s69, rule: congruence, uses: [s65, s68], with: ['term_12 = part_2', 'part_2', 'q * (1 / q) * (1 / q) * (1 / q) * sum[k = 0 .. q - 1](term_5(k))', '1 / q * (1 / q) * sum[k = 0 .. q - 1](term_5(k))'], valid: 'q >= 1 |- term_12 = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s70, rule: pt-sample, uses: [s69], pt: 'q >= 1 |- pt[R <-$ uniform(0, q - 1)](sum[k = 0 .. q - 1](term_5(k)) / q / q) = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s71, rule: resolution, uses: [s18], valid: 'R >= 0 and q > R |- q >= 1'}
      - {name: s72, rule: congruence, uses: [s71], with: ['1 / q * (1 / q) * (1 / q) * ite(part_1 = 1, q, 0) * sum[k = 0 .. q - 1](term_5(k))', 'part_1', '[q >= 1]', '1'], valid: 'R >= 0 and q > R |- term_12 = q * sum[k = 0 .. q - 1](term_5(k)) / q^3'}
      - {name: s73, rule: resolution, uses: [s18, s21], valid: 'R >= 0 and q > R |- q != 0'}
      - {name: s74, rule: inverse, uses: [s73], with: ['q'], valid: 'R >= 0 and q > R |- q / q = 1'}
      - {name: s75, rule: congruence, uses: [s74], with: ['0 + sum[k = 0 .. q - 1](term_5(k)) / q / q * part_2', 'part_2', 'q * (1 / q)', '1'], valid: 'R >= 0 and q > R |- 0 + sum[k = 0 .. q - 1](term_5(k)) / q / q * (q / q) = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s76, rule: congruence, uses: [s72, s75], with: ['term_12 = part_2', 'part_2', 'q * (1 / q) * (1 / q) * (1 / q) * sum[k = 0 .. q - 1](term_5(k))', '1 / q * (1 / q) * sum[k = 0 .. q - 1](term_5(k))'], valid: 'R >= 0 and q > R |- term_12 = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s77, rule: pt-sample, uses: [s76], pt: 'R >= 0 and q > R |- pt[C <-$ uniform(0, q - 1)](sum[k = 0 .. q - 1](term_5(k)) / q / q) = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s78, rule: pt-assign, pt: '|- pt[Z <- (R + C * x) mod q](sum[k = 0 .. q - 1](term_5(k)) / q / q) = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s79, rule: sum, uses: [s12], with: ['index_1', '0', '1', 'sum[k = 0 .. q - 1](1 / q * term_13(k))', '-1 * (1 / q)', 'sum[k = 0 .. q - 1](term_13(k))'], valid: 'fact_1 |- sum[k = 0 .. q - 1](term_13(k) / q) = sum[k = 0 .. q - 1](term_13(k)) / q'}
      - {name: s80, rule: exchange, with: ['term_14'], valid: 'fact_1 |- term_14 = sum[k = 0 .. q - 1](term_5(k))'}
      - {name: s81, rule: congruence, uses: [s80], with: ['1 / q * part_1', 'part_1', 'sum[k = 0 .. q - 1](term_13(k))', 'sum[k = 0 .. q - 1](term_5(k))'], valid: 'fact_1 |- sum[k = 0 .. q - 1](term_13(k)) / q = sum[k = 0 .. q - 1](term_5(k)) / q'}
      - {name: s82, rule: congruence, uses: [s79, s81], with: ['sum[k = 0 .. q - 1](term_13(k) / q) = part_2', 'part_2', '1 / q * sum[k = 0 .. q - 1](term_13(k))', '1 / q * sum[k = 0 .. q - 1](term_5(k))'], valid: 'fact_1 |- sum[k = 0 .. q - 1](term_13(k) / q) = sum[k = 0 .. q - 1](term_5(k)) / q'}
      - {name: s83, rule: congruence, uses: [s82], with: ['1 / q * part_2', 'part_2', 'sum[k = 0 .. q - 1](1 / q * term_13(k))', '1 / q * sum[k = 0 .. q - 1](term_5(k))'], valid: 'fact_1 |- sum[k = 0 .. q - 1](term_13(k) / q) / q = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s84, rule: pt-sample, uses: [s83], pt: 'fact_1 |- pt[C2 <-$ uniform(0, q - 1)](term_15 / q) = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s85, rule: congruence, with: ['part_1 * term_16', 'part_1', '1', '0'], valid: 'fact_7 and false |- 1 * term_16 = 0'}
      - {name: s86, rule: division, with: ['index_1 - x * C2', 'q'], valid: 'q > 0 |- (index_1 - x * C2) mod q >= 0 and (index_1 - x * C2) mod q < q'}
      - {name: s87, rule: resolution, uses: [s18, s86], valid: 'fact_7 |- (index_1 - x * C2) mod q >= 0'}
      - {name: s88, rule: resolution, uses: [s18, s86], valid: 'fact_7 |- q > (index_1 - x * C2) mod q'}
      - {name: s89, rule: congruence, uses: [s87, s88], with: ['[part_1 = 1 and part_3 = 1]', 'part_1', '[(index_1 - x * C2) mod q >= 0]', '1', 'part_3', '[q > (index_1 - x * C2) mod q]', '1'], valid: 'fact_7 |- [(index_1 - x * C2) mod q >= 0 and q > (index_1 - x * C2) mod q] = 1'}
      - {name: s90, rule: resolution, valid: '|- (q - 1) + 0 = (q - 1) + 0'}
      - {name: s91, rule: congruence, uses: [s89, s90], with: ['[fact_8] = part_1', 'part_1', '1', '1'], valid: 'fact_7 |- fact_8'}
      - {name: s92, rule: resolution, valid: 'fact_7 |- 0 <= index_1 <= q - 1'}
      - {name: s93, rule: quotient, uses: [s92], with: ['index_1', 'q', '0'], valid: 'fact_9 |- index_1 = index_1 mod q'}
      - {name: s94, rule: resolution, valid: 'fact_9 |- index_2 = (index_1 - x * C2) mod q'}
      - {name: s95, rule: congruence, uses: [s94], with: ['1 * part_1 mod q', 'part_1', '-index_2 + ((index_1 - x * C2) mod q)', '0'], valid: 'fact_9 |- 1 * (((index_1 - x * C2) mod q) - index_2) mod q = 0'}
      - {name: s96, rule: residue, uses: [s95], with: ['index_1', 'index_2 + x * C2', 'q'], valid: 'fact_9 |- index_1 mod q = (index_2 + x * C2) mod q'}
      - {name: s97, rule: congruence, uses: [s93, s96], with: ['index_1 = part_2', 'part_2', 'index_1 mod q', '(index_2 + x * C2) mod q'], valid: 'fact_9 |- index_1 = (index_2 + x * C2) mod q'}
      - {name: s98, rule: instance, uses: [s97], with: ['index_2', '(index_1 - x * C2) mod q'], valid: 'fact_7 |- term_17 = index_1'}
      - {name: s99, rule: congruence, uses: [s98], with: ['[0 <= part_1 <= q - 1 and true and (part_1 - x * C2) mod q = (index_1 - x * C2) mod q] * [view((part_1 - x * C2) mod q, C2, part_1) = 1]', 'part_1', 'term_17', 'index_1'], valid: 'fact_7 |- term_18 = term_16 * [index_1 >= 0 and q > index_1]'}
      - {name: s100, rule: congruence, with: ['part_1 * term_16', 'part_1', 'term_19', '1'], valid: 'fact_7 |- term_19 * term_16 = term_16'}
      - {name: s101, rule: congruence, uses: [s99, s100], with: ['term_18 = part_2', 'part_2', 'term_16 * [index_1 >= 0 and q > index_1]', 'term_16'], valid: 'fact_7 |- term_18 = term_16'}
      - {name: s102, rule: congruence, with: ['part_1 * term_21', 'part_1', 'term_20', '0'], valid: 'fact_7 and ((index_1 + x * C2) mod q < 0 or q <= (index_1 + x * C2) mod q or index_1 != index_1 mod q) |- term_20 * term_21 = 0'}
      - {name: s103, rule: congruence, with: ['part_1 * term_21', 'part_1', 'term_20', '1'], valid: 'fact_7 and fact_10 |- term_20 * term_21 = [view(index_1 mod q, C2, (index_1 + x * C2) mod q) = 1]'}
      - {name: s104, rule: reindex, uses: [s85, s91, s98, s101, s102, s103], with: ['index_1', 'sum[k = 0 .. q - 1](1 * [view((k - x * C2) mod q, C2, k) = 1])', 'sum[k = 0 .. q - 1]([0 <= (k + x * C2) mod q <= q - 1 and true and (((k + x * C2) mod q) - x * C2) mod q = k] * [view((((k + x * C2) mod q) - x * C2) mod q, C2, (k + x * C2) mod q) = 1])', '(index_1 - x * C2) mod q', '(index_1 + x * C2) mod q'], valid: 'fact_2 |- sum[k = 0 .. q - 1](1 * [view((k - x * C2) mod q, C2, k) = 1]) = term_22'}
      - {name: s105, rule: division, with: ['index_1 + x * C2', 'q'], valid: 'q > 0 |- (index_1 + x * C2) mod q >= 0 and (index_1 + x * C2) mod q < q'}
      - {name: s106, rule: resolution, uses: [s18, s105], valid: 'fact_7 |- (index_1 + x * C2) mod q >= 0'}
      - {name: s107, rule: resolution, uses: [s18, s105], valid: 'fact_7 |- q > (index_1 + x * C2) mod q'}
      - {name: s108, rule: quotient, uses: [s92], with: ['index_1', 'q', '0'], valid: 'fact_7 |- index_1 mod q = index_1'}
      - {name: s109, rule: congruence, uses: [s106, s107, s108], with: ['[part_1 = 1 and part_3 = 1 and index_1 = part_4] * [view(part_4, C2, (index_1 + x * C2) mod q) = 1]', 'part_1', '[(index_1 + x * C2) mod q >= 0]', '1', 'part_3', '[q > (index_1 + x * C2) mod q]', '1', 'part_4', 'index_1 mod q', 'index_1'], valid: 'fact_7 |- [fact_10] * [view(index_1 mod q, C2, (index_1 + x * C2) mod q) = 1] = [view(index_1, C2, (index_1 + x * C2) mod q) = 1]'}
      - {name: s110, rule: sum, uses: [s109, s12], with: ['index_1', '0', '1', 'term_23', '-1', 'term_15'], valid: 'fact_2 |- term_22 = term_15'}
      - {name: s111, rule: congruence, uses: [s104, s110], with: ['term_24 = part_2', 'part_2', 'term_23', 'term_15'], valid: 'fact_2 |- term_24 = term_15'}
      - {name: s112, rule: congruence, uses: [s111], with: ['1 / q * part_1', 'part_1', 'term_24', 'term_15'], valid: 'fact_2 |- term_24 / q = term_15 / q'}
      - {name: s113, rule: pt-sample, uses: [s112], pt: 'fact_2 |- pt[Z2 <-$ uniform(0, q - 1)]([view((Z2 - x * C2) mod q, C2, Z2) = 1]) = term_15 / q'}
      - {name: s114, rule: pt-assign, pt: '|- pt[R2 <- (Z2 - C2 * x) mod q]([view(R2, C2, Z2) = 1]) = [view((Z2 - x * C2) mod q, C2, Z2) = 1]'}
      - {name: s115, rule: pt-seq, uses: [s113, s114], pt: 'fact_2 |- pt[code_2]([view(R2, C2, Z2) = 1]) = term_15 / q'}
      - {name: s116, rule: pt-seq, uses: [s84, s115, s41], pt: 'fact_1 |- pt[simulator]([view(R2, C2, Z2) = 1]) = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s117, rule: pt-seq, uses: [s78, s116, s46], pt: 'R >= 0 and q > R and C >= 0 and q > C |- pt[Z <- (R + C * x) mod q; simulator]([view(R2, C2, Z2) = 1]) = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s118, rule: pt-seq, uses: [s77, s117, s53], pt: 'R >= 0 and q > R |- pt[code_1]([view(R2, C2, Z2) = 1]) = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s119, rule: pt-seq, uses: [s70, s118, s59], pt: 'q >= 1 |- pt[R <-$ uniform(0, q - 1); code_1]([view(R2, C2, Z2) = 1]) = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s120, rule: preterm, uses: [s119], with: ['term_25'], valid: 'q >= 1 |- term_25 = sum[k = 0 .. q - 1](term_5(k)) / q / q'}
      - {name: s121, rule: resolution, uses: [s120, s18], valid: '|- term_25 - sum[k = 0 .. q - 1](term_5(k)) / q / q = 0'}
      - {name: s122, rule: expectation, uses: [s121], with: ['true', '1', 'term_2', '-1 * (1 / q) * (1 / q) * sum[k = 0 .. q - 1](term_5(k))', 'P(true)'], valid: '|- term_2 = term_11'}
      - {name: s123, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_1 = term_11, term_2 = term_11 |- term_1 >= term_2'}
      - {name: s124, rule: trichotomy, with: ['term_1 - term_2', '0'], valid: '|- term_1 - term_2 < 0, term_1 = term_2, term_1 - term_2 > 0'}
      - {name: s125, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_1 = term_11, term_2 = term_11 |- term_1 <= term_2'}
      - {name: s126, rule: resolution, uses: [s63, s122, s123, s124, s125], valid: 'P(true) = 1 |- term_1 = term_2'}
      - {name: s127, rule: CONS, uses: [s11, s126], PHL: '{ P(true) = 1 } R <-$ uniform(0, q - 1); code_1 { P(view(R, C, Z) = 1) = P(view(R2, C2, Z2) = 1) }'}
  - name: pedersen_hides
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_3, index_2, part_4;
      real part_2;
      def term_1 = 7237005577332262213973186563042994240857116359379907606001950938285454250989;
      program code_1 { if B = 1 then { M <- m1 } else { M <- m0 } }
      program code_2 { code_1; G <- guess((7 * R + M) mod term_1) }
      program code_3 { R <-$ uniform(1, term_1); B <-$ {1/2: 0, 1/2: 1}; code_2 }
      def term_2 = pt[B <-$ {1/2: 0, 1/2: 1}; code_2](P(G != B));
      def term_3(k) = [guess((m0 + 7 * k) mod term_1) = 0];
      def term_4(k) = [guess((m1 + 7 * k) mod term_1) = 1];
      def term_5 = sum[k = 1 .. term_1](1 - term_3(k) / 2 - term_4(k) / 2);
      def term_6 = term_1 - sum[k = 1 .. term_1](term_3(k)) / 2 - sum[k = 1 .. term_1](term_4(k)) / 2;
      def term_7 = [guess((m0 + 7 * index_1) mod term_1) = 0];
      def fact_1 = (m0 + 7 * index_1) mod term_1 >= 0 and (m0 + 7 * index_1) mod term_1 < term_1;
      def term_8 = 7237005577332262213973186563042994240857116359379907606001950938285454250988;
      def fact_2 = 0 <= (m0 + 7 * index_1) mod term_1 <= term_8;
      def fact_3 = 1 <= index_1 <= term_1 and (m0 + 7 * index_1) mod term_1 = index_2;
      def term_9 = 1033857939618894601996169509006142034408159479911415372285992991183636321570;
      def term_10 = (term_9 * index_2 - term_9 * m0 - 1) mod term_1;
      def term_11 = 1 + ((term_9 * ((m0 + 7 * index_1) mod term_1) - term_9 * m0 - 1) mod term_1);
      def term_12 = [1 <= term_11 <= term_1 and true and (m0 + 7 * term_11) mod term_1 = (m0 + 7 * index_1) mod term_1] * [guess((m0 + 7 * term_11) mod term_1) = 0];
      def term_13 = [index_1 >= 1 and index_1 < 7237005577332262213973186563042994240857116359379907606001950938285454250990];
      def term_14 = [1 <= index_1 <= term_1 and true and (m0 + 7 * index_1) mod term_1 = (m0 + 7 * index_1) mod term_1];
      def term_15 = (term_9 * index_1 - term_9 * m0 - 1) mod term_1;
      def term_16 = [1 <= term_15 + 1 <= term_1 and true and (m0 + 7 * (term_15 + 1)) mod term_1 = index_1];
      def term_17 = sum[k = 0 .. term_8]([(term_9 * k - term_9 * m0 - 1) mod term_1 >= 0 and (term_9 * k - term_9 * m0 - 1) mod term_1 < term_1 and k = k mod term_1] * [guess(k mod term_1) = 0]);
      def term_18(k) = (-1 - term_9 * m0 + term_9 * k) mod term_1;
      def term_19 = sum[k = 0 .. term_8]([term_18(k) >= 0 and not (term_18(k) >= term_1) and k + -1 * (k mod term_1) = 0] * [guess(k mod term_1) = 0]);
      def term_20 = [guess((m1 + 7 * index_1) mod term_1) = 1];
      def fact_4 = (m1 + 7 * index_1) mod term_1 >= 0 and (m1 + 7 * index_1) mod term_1 < term_1;
      def fact_5 = 0 <= (m1 + 7 * index_1) mod term_1 <= term_8;
      def fact_6 = 1 <= index_1 <= term_1 and (m1 + 7 * index_1) mod term_1 = index_2;
      def term_21 = (term_9 * index_2 - term_9 * m1 - 1) mod term_1;
      def term_22 = 1 + ((term_9 * ((m1 + 7 * index_1) mod term_1) - term_9 * m1 - 1) mod term_1);
      def term_23 = [1 <= term_22 <= term_1 and true and (m1 + 7 * term_22) mod term_1 = (m1 + 7 * index_1) mod term_1] * [guess((m1 + 7 * term_22) mod term_1) = 1];
      def term_24 = [1 <= index_1 <= term_1 and true and (m1 + 7 * index_1) mod term_1 = (m1 + 7 * index_1) mod term_1];
      def term_25 = (term_9 * index_1 - term_9 * m1 - 1) mod term_1;
      def term_26 = [1 <= term_25 + 1 <= term_1 and true and (m1 + 7 * (term_25 + 1)) mod term_1 = index_1];
      def term_27 = sum[k = 0 .. term_8]([k = k mod term_1 and (term_9 * k - term_9 * m1 - 1) mod term_1 >= 0 and (term_9 * k - term_9 * m1 - 1) mod term_1 < term_1] * [guess(k mod term_1) = 1]);
      def term_28(k) = (-1 - term_9 * m1 + term_9 * k) mod term_1;
      def term_29 = sum[k = 0 .. term_8]([k + -1 * (k mod term_1) = 0 and term_28(k) >= 0 and not (term_28(k) >= term_1)] * [guess(k mod term_1) = 1]);
      def term_30 = term_1 - sum[k = 0 .. term_8]([guess(k) = 0]) / 2 - sum[k = 0 .. term_8]([guess(k) = 1]) / 2;
      def term_31 = 14474011154664524427946373126085988481714232718759815212003901876570908501978;
      def term_32 = 1 - sum[k = 0 .. term_8]([guess(k) = 0]) / term_31 - sum[k = 0 .. term_8]([guess(k) = 1]) / term_31;
      def term_33 = 1 - [guess((m0 + 7 * R) mod term_1) = 0] / 2 - [guess((m1 + 7 * R) mod term_1) = 1] / 2;
      def term_34 = [B = guess((m0 + 7 * R) mod term_1)];
      def term_35 = term_34 * [B = 1] + 1 - term_34 - [B = guess((m1 + 7 * R) mod term_1)] * [B = 1];
      def term_36 = 1 - [B = guess((7 * R + M) mod term_1)];
      def term_37 = [guess(index_1) = 0] + [guess(index_1) = 1];
      def term_38 = -(term_1 * [guess(index_1) = 0]) - term_1 * [guess(index_1) = 1] + term_1;
      def term_39 = -7237005577332262213973186563042994240857116359379907606001950938285454250989;
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_3](P(G != B)) >= 1/2 } R <-$ uniform(1, term_1) { term_2 >= 1/2 }'}
      - {name: s2, rule: PAS, PHL: '{ term_2 >= 1/2 } B <-$ {1/2: 0, 1/2: 1} { pt[code_2](P(G != B)) >= 1/2 }'}
      - {name: s3, rule: IF, PHL: '{ pt[code_2](P(G != B)) >= 1/2 } code_1 { pt[G <- guess((7 * R + M) mod term_1)](P(G != B)) >= 1/2 }'}
      - {name: s4, rule: AS, PHL: '{ pt[G <- guess((7 * R + M) mod term_1)](P(G != B)) >= 1/2 } G <- guess((7 * R + M) mod term_1) { P(G != B) >= 1/2 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ pt[code_2](P(G != B)) >= 1/2 } code_2 { P(G != B) >= 1/2 }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ term_2 >= 1/2 } B <-$ {1/2: 0, 1/2: 1}; code_2 { P(G != B) >= 1/2 }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ pt[code_3](P(G != B)) >= 1/2 } code_3 { P(G != B) >= 1/2 }'}
      - {name: s8, rule: sum, with: ['index_1', '0', '1', 'sum[k = 1 .. term_1](1 + -1/2 * term_3(k) + -1/2 * term_4(k))', '-1', 'sum[k = 1 .. term_1](1)', '1/2', 'sum[k = 1 .. term_1](term_3(k))', '1/2', 'sum[k = 1 .. term_1](term_4(k))'], valid: '|- term_5 = term_6'}
      - {name: s9, rule: congruence, with: ['part_1 * term_7', 'part_1', '1', '0'], valid: '1 <= index_1 <= term_1 and false |- 1 * term_7 = 0'}
      - {name: s10, rule: division, with: ['m0 + 7 * index_1', 'term_1'], valid: '|- fact_1'}
      - {name: s11, rule: resolution, uses: [s10], valid: '1 <= index_1 <= term_1 |- (m0 + 7 * index_1) mod term_1 >= 0'}
      - {name: s12, rule: resolution, uses: [s10], valid: '1 <= index_1 <= term_1 |- (m0 + 7 * index_1) mod term_1 < term_1'}
      - {name: s13, rule: congruence, uses: [s11, s12], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[(m0 + 7 * index_1) mod term_1 >= 0]', '1', 'part_3', '[(m0 + 7 * index_1) mod term_1 >= term_1]', '0'], valid: '1 <= index_1 <= term_1 |- [fact_1] = 1'}
      - {name: s14, rule: resolution, valid: '|- true'}
      - {name: s15, rule: congruence, uses: [s13, s14], with: ['[fact_2] = part_1', 'part_1', '1', '1'], valid: '1 <= index_1 <= term_1 |- fact_2'}
      - {name: s16, rule: resolution, valid: '1 <= index_1 <= term_1 |- 0 <= index_1 - 1 <= term_8'}
      - {name: s17, rule: quotient, uses: [s16], with: ['-1 + index_1', 'term_1', '0'], valid: 'fact_3 |- index_1 - 1 = (index_1 - 1) mod term_1'}
      - {name: s18, rule: resolution, valid: 'fact_3 |- (m0 + 7 * index_1) mod term_1 = index_2'}
      - {name: s19, rule: congruence, uses: [s18], with: ['term_9 * part_1 mod term_1', 'part_1', '((m0 + 7 * index_1) mod term_1) - index_2', '0'], valid: 'fact_3 |- term_9 * (((m0 + 7 * index_1) mod term_1) - index_2) mod term_1 = 0'}
      - {name: s20, rule: residue, uses: [s19], with: ['-1 + index_1', '-1 - term_9 * m0 + term_9 * index_2', 'term_1'], valid: 'fact_3 |- (index_1 - 1) mod term_1 = term_10'}
      - {name: s21, rule: congruence, uses: [s17, s20], with: ['index_1 - 1 = part_2', 'part_2', '(index_1 - 1) mod term_1', 'term_10'], valid: 'fact_3 |- index_1 - 1 = term_10'}
      - {name: s22, rule: instance, uses: [s21], with: ['index_2', '(m0 + 7 * index_1) mod term_1'], valid: '1 <= index_1 <= term_1 |- term_11 = index_1'}
      - {name: s23, rule: congruence, uses: [s22], with: ['[1 <= part_1 <= term_1 and true and (m0 + 7 * part_1) mod term_1 = (m0 + 7 * index_1) mod term_1] * [guess((m0 + 7 * part_1) mod term_1) = 0]', 'part_1', 'term_11', 'index_1'], valid: '1 <= index_1 <= term_1 |- term_12 = term_7 * term_13'}
      - {name: s24, rule: congruence, with: ['part_1 * term_7', 'part_1', 'term_14', '1'], valid: '1 <= index_1 <= term_1 |- term_14 * term_7 = term_7'}
      - {name: s25, rule: congruence, uses: [s23, s24], with: ['term_12 = part_2', 'part_2', 'term_7 * term_13', 'term_7'], valid: '1 <= index_1 <= term_1 |- term_12 = term_7'}
      - {name: s26, rule: congruence, with: ['part_1 * [guess((m0 + 7 * (term_15 + 1)) mod term_1) = 0]', 'part_1', 'term_16', '0'], valid: '0 <= index_1 <= term_8 and (term_15 < 0 or term_15 >= term_1 or index_1 != index_1 mod term_1) |- term_16 * [guess((m0 + 7 * (term_15 + 1)) mod term_1) = 0] = 0'}
      - {name: s27, rule: congruence, with: ['part_1 * [guess((m0 + 7 * (term_15 + 1)) mod term_1) = 0]', 'part_1', 'term_16', '1'], valid: '0 <= index_1 <= term_8 and (term_15 >= 0 and term_15 < term_1 and index_1 = index_1 mod term_1) |- term_16 * [guess((m0 + 7 * (term_15 + 1)) mod term_1) = 0] = [guess(index_1 mod term_1) = 0]'}
      - {name: s28, rule: reindex, uses: [s9, s15, s22, s25, s26, s27], with: ['index_1', 'sum[k = 1 .. term_1](1 * term_3(k))', 'sum[k = 0 .. term_8]([1 <= 1 + term_18(k) <= term_1 and true and (m0 + 7 * (1 + term_18(k))) mod term_1 = k] * [guess((m0 + 7 * (1 + term_18(k))) mod term_1) = 0])', '(m0 + 7 * index_1) mod term_1', '1 + term_15'], valid: '|- sum[k = 1 .. term_1](1 * term_3(k)) = term_17'}
      - {name: s29, rule: division, with: ['-1 - term_9 * m0 + term_9 * index_1', 'term_1'], valid: '|- term_15 >= 0 and term_15 < term_1'}
      - {name: s30, rule: resolution, uses: [s29], valid: '0 <= index_1 <= term_8 |- term_15 >= 0'}
      - {name: s31, rule: resolution, uses: [s29], valid: '0 <= index_1 <= term_8 |- term_15 < term_1'}
      - {name: s32, rule: resolution, valid: '0 <= index_1 <= term_8 |- 0 <= index_1 + 0 <= term_8'}
      - {name: s33, rule: quotient, uses: [s32], with: ['index_1', 'term_1', '0'], valid: '0 <= index_1 <= term_8 |- index_1 mod term_1 = index_1'}
      - {name: s34, rule: congruence, uses: [s30, s31, s33], with: ['[part_1 = 1 and part_3 != 1 and index_1 = part_4] * [guess(part_4) = 0]', 'part_1', '[term_15 >= 0]', '1', 'part_3', '[term_15 >= term_1]', '0', 'part_4', 'index_1 mod term_1', 'index_1'], valid: '0 <= index_1 <= term_8 |- [term_15 >= 0 and term_15 < term_1 and index_1 = index_1 mod term_1] * [guess(index_1 mod term_1) = 0] = [guess(index_1) = 0]'}
      - {name: s35, rule: sum, uses: [s34], with: ['index_1', '0', '1', 'term_19', '-1', 'sum[k = 0 .. term_8]([guess(k) = 0])'], valid: '|- term_17 = sum[k = 0 .. term_8]([guess(k) = 0])'}
      - {name: s36, rule: congruence, uses: [s28, s35], with: ['sum[k = 1 .. term_1](term_3(k)) = part_2', 'part_2', 'term_19', 'sum[k = 0 .. term_8]([guess(k) = 0])'], valid: '|- sum[k = 1 .. term_1](term_3(k)) = sum[k = 0 .. term_8]([guess(k) = 0])'}
      - {name: s37, rule: congruence, with: ['part_1 * term_20', 'part_1', '1', '0'], valid: '1 <= index_1 <= term_1 and false |- 1 * term_20 = 0'}
      - {name: s38, rule: division, with: ['m1 + 7 * index_1', 'term_1'], valid: '|- fact_4'}
      - {name: s39, rule: resolution, uses: [s38], valid: '1 <= index_1 <= term_1 |- (m1 + 7 * index_1) mod term_1 >= 0'}
      - {name: s40, rule: resolution, uses: [s38], valid: '1 <= index_1 <= term_1 |- (m1 + 7 * index_1) mod term_1 < term_1'}
      - {name: s41, rule: congruence, uses: [s39, s40], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[(m1 + 7 * index_1) mod term_1 >= 0]', '1', 'part_3', '[(m1 + 7 * index_1) mod term_1 >= term_1]', '0'], valid: '1 <= index_1 <= term_1 |- [fact_4] = 1'}
      - {name: s42, rule: congruence, uses: [s41, s14], with: ['[fact_5] = part_1', 'part_1', '1', '1'], valid: '1 <= index_1 <= term_1 |- fact_5'}
      - {name: s43, rule: quotient, uses: [s16], with: ['-1 + index_1', 'term_1', '0'], valid: 'fact_6 |- index_1 - 1 = (index_1 - 1) mod term_1'}
      - {name: s44, rule: resolution, valid: 'fact_6 |- (m1 + 7 * index_1) mod term_1 = index_2'}
      - {name: s45, rule: congruence, uses: [s44], with: ['term_9 * part_1 mod term_1', 'part_1', '((m1 + 7 * index_1) mod term_1) - index_2', '0'], valid: 'fact_6 |- term_9 * (((m1 + 7 * index_1) mod term_1) - index_2) mod term_1 = 0'}
      - {name: s46, rule: residue, uses: [s45], with: ['-1 + index_1', '-1 - term_9 * m1 + term_9 * index_2', 'term_1'], valid: 'fact_6 |- (index_1 - 1) mod term_1 = term_21'}
      - {name: s47, rule: congruence, uses: [s43, s46], with: ['index_1 - 1 = part_2', 'part_2', '(index_1 - 1) mod term_1', 'term_21'], valid: 'fact_6 |- index_1 - 1 = term_21'}
      - {name: s48, rule: instance, uses: [s47], with: ['index_2', '(m1 + 7 * index_1) mod term_1'], valid: '1 <= index_1 <= term_1 |- term_22 = index_1'}
      - {name: s49, rule: congruence, uses: [s48], with: ['[1 <= part_1 <= term_1 and true and (m1 + 7 * part_1) mod term_1 = (m1 + 7 * index_1) mod term_1] * [guess((m1 + 7 * part_1) mod term_1) = 1]', 'part_1', 'term_22', 'index_1'], valid: '1 <= index_1 <= term_1 |- term_23 = term_20 * term_13'}
      - {name: s50, rule: congruence, with: ['part_1 * term_20', 'part_1', 'term_24', '1'], valid: '1 <= index_1 <= term_1 |- term_24 * term_20 = term_20'}
      - {name: s51, rule: congruence, uses: [s49, s50], with: ['term_23 = part_2', 'part_2', 'term_20 * term_13', 'term_20'], valid: '1 <= index_1 <= term_1 |- term_23 = term_20'}
      - {name: s52, rule: congruence, with: ['part_1 * [guess((m1 + 7 * (term_25 + 1)) mod term_1) = 1]', 'part_1', 'term_26', '0'], valid: '0 <= index_1 <= term_8 and (index_1 != index_1 mod term_1 or term_25 < 0 or term_25 >= term_1) |- term_26 * [guess((m1 + 7 * (term_25 + 1)) mod term_1) = 1] = 0'}
      - {name: s53, rule: congruence, with: ['part_1 * [guess((m1 + 7 * (term_25 + 1)) mod term_1) = 1]', 'part_1', 'term_26', '1'], valid: '0 <= index_1 <= term_8 and (index_1 = index_1 mod term_1 and term_25 >= 0 and term_25 < term_1) |- term_26 * [guess((m1 + 7 * (term_25 + 1)) mod term_1) = 1] = [guess(index_1 mod term_1) = 1]'}
      - {name: s54, rule: reindex, uses: [s37, s42, s48, s51, s52, s53], with: ['index_1', 'sum[k = 1 .. term_1](1 * term_4(k))', 'sum[k = 0 .. term_8]([1 <= 1 + term_28(k) <= term_1 and true and (m1 + 7 * (1 + term_28(k))) mod term_1 = k] * [guess((m1 + 7 * (1 + term_28(k))) mod term_1) = 1])', '(m1 + 7 * index_1) mod term_1', '1 + term_25'], valid: '|- sum[k = 1 .. term_1](1 * term_4(k)) = term_27'}
      - {name: s55, rule: division, with: ['-1 - term_9 * m1 + term_9 * index_1', 'term_1'], valid: '|- term_25 >= 0 and term_25 < term_1'}
      - {name: s56, rule: resolution, uses: [s55], valid: '0 <= index_1 <= term_8 |- term_25 >= 0'}
      - {name: s57, rule: resolution, uses: [s55], valid: '0 <= index_1 <= term_8 |- term_25 < term_1'}
      - {name: s58, rule: congruence, uses: [s33, s56, s57], with: ['[index_1 = part_1 and part_3 = 1 and part_4 != 1] * [guess(part_1) = 1]', 'part_1', 'index_1 mod term_1', 'index_1', 'part_3', '[term_25 >= 0]', '1', 'part_4', '[term_25 >= term_1]', '0'], valid: '0 <= index_1 <= term_8 |- [index_1 = index_1 mod term_1 and term_25 >= 0 and term_25 < term_1] * [guess(index_1 mod term_1) = 1] = [guess(index_1) = 1]'}
      - {name: s59, rule: sum, uses: [s58], with: ['index_1', '0', '1', 'term_29', '-1', 'sum[k = 0 .. term_8]([guess(k) = 1])'], valid: '|- term_27 = sum[k = 0 .. term_8]([guess(k) = 1])'}
      - {name: s60, rule: congruence, uses: [s54, s59], with: ['sum[k = 1 .. term_1](term_4(k)) = part_2', 'part_2', 'term_29', 'sum[k = 0 .. term_8]([guess(k) = 1])'], valid: '|- sum[k = 1 .. term_1](term_4(k)) = sum[k = 0 .. term_8]([guess(k) = 1])'}
      - {name: s61, rule: congruence, uses: [s36, s60], with: ['term_1 - part_1 / 2 - part_3 / 2', 'part_1', 'sum[k = 1 .. term_1](term_3(k))', 'sum[k = 0 .. term_8]([guess(k) = 0])', 'part_3', 'sum[k = 1 .. term_1](term_4(k))', 'sum[k = 0 .. term_8]([guess(k) = 1])'], valid: '|- term_6 = term_30'}
      - {name: s62, rule: congruence, uses: [s8, s61], with: ['term_5 = part_2', 'part_2', 'term_6', 'term_30'], valid: '|- term_5 = term_30'}
      - {name: s63, rule: congruence, uses: [s62], with: ['1/7237005577332262213973186563042994240857116359379907606001950938285454250989 * part_2', 'part_2', 'sum[k = 1 .. term_1](1 + -1/2 * term_3(k) + -1/2 * term_4(k))', 'term_30'], valid: '|- term_5 / term_1 = term_32'}
      - {name: s64, rule: pt-sample, uses: [s63], pt: '|- pt[R <-$ uniform(1, term_1)](term_33) = term_32'}
      - {name: s65, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_35) = term_33'}
      - {name: s66, rule: pt-assign, pt: '|- pt[M <- m1](term_36) = 1 - [B = guess((m1 + 7 * R) mod term_1)]'}
      - {name: s67, rule: pt-assign, pt: '|- pt[M <- m0](term_36) = 1 - term_34'}
      - {name: s68, rule: pt-if, uses: [s66, s67], pt: '|- pt[code_1](term_36) = term_35'}
      - {name: s69, rule: pt-assign, pt: '|- pt[G <- guess((7 * R + M) mod term_1)](1 - [B = G]) = term_36'}
      - {name: s70, rule: pt-seq, uses: [s68, s69], pt: '|- pt[code_2](1 - [B = G]) = term_35'}
      - {name: s71, rule: pt-seq, uses: [s65, s70], pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}; code_2](1 - [B = G]) = term_33'}
      - {name: s72, rule: pt-seq, uses: [s64, s71], pt: '|- pt[code_3](1 - [B = G]) = term_32'}
      - {name: s73, rule: preterm, uses: [s72], with: ['pt[code_3]([B != G])'], valid: '|- pt[code_3]([B != G]) = term_32'}
      - {name: s74, rule: arithmetic, with: ['1', '1', '1'], valid: '[guess(index_1) = 1] <= 0, [guess(index_1) = 0] <= 1 |- term_37 <= 1'}
      - {name: s75, rule: arithmetic, with: ['1', '-1'], valid: 'guess(index_1) = 1, guess(index_1) = 0 |-'}
      - {name: s76, rule: arithmetic, with: ['1', '1', '1'], valid: '[guess(index_1) = 1] <= 1, [guess(index_1) = 0] <= 0 |- term_37 <= 1'}
      - {name: s77, rule: resolution, uses: [s74, s75, s76], valid: '0 <= index_1 <= term_8 |- term_37 < 2'}
      - {name: s78, rule: congruence, uses: [s77], with: ['[part_1 != 1]', 'part_1', '[term_37 >= 2]', '0'], valid: '0 <= index_1 <= term_8 |- [term_37 < 2] = 1'}
      - {name: s79, rule: congruence, uses: [s78, s14], with: ['[term_38 >= 0] = part_1', 'part_1', '1', '1'], valid: '0 <= index_1 <= term_8 |- term_38 >= 0'}
      - {name: s80, rule: sum-bound, uses: [s79, s14], with: ['index_1', 'term_39 * index_1', 'term_39', 'sum[k = 0 .. term_8]([guess(k) = 0])', 'term_39', 'sum[k = 0 .. term_8]([guess(k) = 1])'], valid: '|- 52374249726338269920211035149241586435867815353654972013472729036814800989261858502540231395529115798103940695844492802493701895840516084771691007478121 - term_1 * sum[k = 0 .. term_8]([guess(k) = 0]) - term_1 * sum[k = 0 .. term_8]([guess(k) = 1]) >= 0'}
      - {name: s81, rule: product, uses: [s14, s80], with: ['term_1', 'term_39 + sum[k = 0 .. term_8]([guess(k) = 0]) + sum[k = 0 .. term_8]([guess(k) = 1])'], valid: '|- term_1 - sum[k = 0 .. term_8]([guess(k) = 0]) - sum[k = 0 .. term_8]([guess(k) = 1]) >= 0'}
      - {name: s82, rule: resolution, uses: [s81], valid: '|- 1/2 - sum[k = 0 .. term_8]([guess(k) = 0]) / term_31 - sum[k = 0 .. term_8]([guess(k) = 1]) / term_31 >= 0'}
      - {name: s83, rule: arithmetic, with: ['1/14474011154664524427946373126085988481714232718759815212003901876570908501978', '1/14474011154664524427946373126085988481714232718759815212003901876570908501978', '1'], valid: 'sum[k = 0 .. term_8]([guess(k) = 0]) + sum[k = 0 .. term_8]([guess(k) = 1]) + term_31 * pt[code_3]([B != G]) = term_31, sum[k = 0 .. term_8]([guess(k) = 0]) + sum[k = 0 .. term_8]([guess(k) = 1]) <= term_1 |- pt[code_3]([B != G]) >= 1/2'}
      - {name: s84, rule: resolution, uses: [s73, s82, s83], valid: '|- pt[code_3]([B != G]) - 1/2 >= 0'}
      - {name: s85, rule: expectation-bound, uses: [s84], with: ['true', '-1/2', 'P(true)', '1', 'pt[code_3](P(B != G))'], valid: '|- pt[code_3](P(B != G)) - P(true) / 2 >= 0'}
      - {name: s86, rule: arithmetic, with: ['1/2', '1/2', '1'], valid: 'P(true) = 1, P(true) <= 2 * pt[code_3](P(B != G)) |- pt[code_3](P(B != G)) >= 1/2'}
      - {name: s87, rule: resolution, uses: [s85, s86], valid: 'P(true) = 1 |- pt[code_3](P(G != B)) >= 1/2'}
      - {name: s88, rule: CONS, uses: [s7, s87], PHL: '{ P(true) = 1 } code_3 { P(G != B) >= 1/2 }'}
