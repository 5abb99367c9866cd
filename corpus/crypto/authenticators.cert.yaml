format: phl-certificate/2
source: |
  # Universal hashing and one-time authenticators, after Carter and Wegman.
  const p = 2^130 - 5;
  const WORD = 2^32;
  logical c, d, m0, m1, q;
  function forge(1);

  program keygen { A <-$ uniform(0, p - 1); B <-$ uniform(0, p - 1) }
  def tag(m) = (A * m + B) mod p;

  theorem pairwise_independent where 0 <= c < p and 0 <= d < p:
    { P(true) = 1 } keygen { P(tag(1000) = c given tag(3) = d) = 1/p }

  # The tag of message 17 does not help to forge the tag of 42.
  theorem one_time_mac: { P(true) = 1 } keygen; T <- forge(tag(17)) { P(T = tag(42)) <= 1/p }

  # For any two messages, in any prime field. The hypothesis says that q is prime.
  def field(n) = n > 1 and forall x. 0 < x < n -> exists y. (x * y) mod n = 1;

  theorem one_time_mac_in_a_field where field(q) and 0 <= m0 < m1 < q:
    { P(true) = 1 }
    A <-$ uniform(0, q - 1); B <-$ uniform(0, q - 1); T <- forge((A * m0 + B) mod q)
    { P(T = (A * m1 + B) mod q) <= 1/q }

  # The low 32 bits of a random tag are guessed no better by one who sees the other 96.
  theorem truncated_tag:
    { P(true) = 1 }
    T <-$ uniform(0, 2^128 - 1); G <- forge(T div WORD)
    { P(T mod WORD = G) <= 1 / WORD }
theorems:
  - name: pairwise_independent
    witness:
      parameters: {c: '0', d: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_3, part_4;
      real part_2;
      def term_1 = P((A * 1000 + B) mod (2^130 - 5) = c and (A * 3 + B) mod (2^130 - 5) = d);
      def term_2 = pt[keygen](term_1) / pt[keygen](P((A * 3 + B) mod (2^130 - 5) = d));
      def term_3 = pt[B <-$ uniform(0, 2^130 - 6)](term_1) / pt[B <-$ uniform(0, 2^130 - 6)](P((A * 3 + B) mod (2^130 - 5) = d));
      def term_4 = term_1 / P((A * 3 + B) mod (2^130 - 5) = d);
      def fact_1 = c >= 0 and c < 2^130 - 5 and d >= 0 and d < 2^130 - 5;
      def term_5 = sum[k = 0 .. 2^130 - 6]([c = (d + 997 * k) mod (2^130 - 5)] / (2^130 - 5));
      def term_6 = sum[k = 0 .. 2^130 - 6]([c = (d + 997 * k) mod (2^130 - 5)]);
      def term_7(k) = [c + -1 * ((d + 997 * k) mod (2^130 - 5)) = 0];
      def fact_2 = fact_1 and 0 <= index_1 <= 2^130 - 6;
      def term_8 = [c = (d + 997 * index_1) mod (2^130 - 5)];
      def fact_3 = fact_2 and c = (d + 997 * index_1) mod (2^130 - 5);
      def term_9 = (554281408103915812100822830962077808829 * d - 554281408103915812100822830962077808829 * c) mod (2^130 - 5);
      def term_10 = c + -1 * ((d + 997 * term_9) mod (2^130 - 5));
      def term_11 = [0 <= term_9 <= 2^130 - 6 and term_10 = 0 and true] * 1;
      def term_12 = [index_1 >= 0 and index_1 < 2^130 - 5 and c = (d + 997 * index_1) mod (2^130 - 5)];
      def term_13 = [0 <= index_1 <= 2^130 - 6 and c = (d + 997 * index_1) mod (2^130 - 5) and true];
      def term_14 = [0 <= term_9 <= 2^130 - 6 and term_10 = 0 and 0 = index_1];
      def fact_4 = (fact_1 and 0 <= index_1 <= 0) and (index_1 = 0 and term_9 >= 0 and term_9 < 2^130 - 5 and c = c mod (2^130 - 5));
      def term_15 = [index_1 = 0 and term_9 >= 0 and term_9 < 2^130 - 5 and c = c mod (2^130 - 5)];
      def term_16 = sum[k = 0 .. 0]([k = 0 and term_9 >= 0 and term_9 < 2^130 - 5 and c = c mod (2^130 - 5)]);
      def term_17 = [term_9 >= 0 and term_9 < 2^130 - 5 and c = c mod (2^130 - 5)];
      def term_18 = [index_1 + 1 > 0] * term_17 - [index_1 > 0] * term_17;
      def term_19 = 1/1852673427797059126777135760139006525638708459973411486092786359829339345780761;
      def term_20 = [c = (d + 997 * A) mod (2^130 - 5)];
      def fact_5 = (A >= 0 and A < 2^130 - 5) and 0 <= index_1 <= 2^130 - 6;
      def fact_6 = fact_5 and d != (3 * A + index_1) mod (2^130 - 5);
      def term_21 = [d = (3 * A + index_1) mod (2^130 - 5) and c = (1000 * A + index_1) mod (2^130 - 5)];
      def term_22 = [d = (3 * A + index_1) mod (2^130 - 5)];
      def term_23 = [c = (1000 * A + index_1) mod (2^130 - 5)];
      def fact_7 = fact_5 and d = (3 * A + index_1) mod (2^130 - 5);
      def term_24 = sum[k = 0 .. 2^130 - 6]([d = (3 * A + k) mod (2^130 - 5) and c = (1000 * A + k) mod (2^130 - 5)]);
      def term_25 = sum[k = 0 .. 2^130 - 6]([d = (3 * A + k) mod (2^130 - 5)] * [c = (1000 * A + k) mod (2^130 - 5)]);
      def term_26 = sum[k = 0 .. 2^130 - 6]([d + -1 * ((3 * A + k) mod (2^130 - 5)) = 0 and c + -1 * ((1000 * A + k) mod (2^130 - 5)) = 0]);
      def term_27(k) = [d + -1 * ((3 * A + k) mod (2^130 - 5)) = 0];
      def term_28 = sum[k = 0 .. 2^130 - 6](term_27(k) * [c + -1 * ((1000 * A + k) mod (2^130 - 5)) = 0]);
      def fact_8 = 0 <= (d - 3 * A) mod (2^130 - 5) <= 2^130 - 6;
      def term_29 = d + -1 * ((3 * A + ((d - 3 * A) mod (2^130 - 5))) mod (2^130 - 5));
      def term_30 = [c + -1 * ((1000 * A + ((d - 3 * A) mod (2^130 - 5))) mod (2^130 - 5)) = 0];
      def term_31 = [fact_8 and term_29 = 0 and true] * term_30;
      def term_32 = [d = (3 * A + index_1) mod (2^130 - 5) and index_1 >= 0 and index_1 < 2^130 - 5];
      def term_33 = [0 <= part_1 <= 2^130 - 6 and d = (3 * A + part_1) mod (2^130 - 5) and true];
      def term_34 = [0 <= index_1 <= 2^130 - 6 and d = (3 * A + index_1) mod (2^130 - 5) and true];
      def fact_9 = ((A >= 0 and A < 2^130 - 5) and 0 <= index_1 <= 0) and (d != d mod (2^130 - 5) or (d - 3 * A) mod (2^130 - 5) < 0 or (d - 3 * A) mod (2^130 - 5) >= 2^130 - 5 or index_1 != 0);
      def term_35 = [fact_8 and term_29 = 0 and 0 = index_1];
      def fact_10 = d = d mod (2^130 - 5) and (d - 3 * A) mod (2^130 - 5) >= 0 and (d - 3 * A) mod (2^130 - 5) < 2^130 - 5 and index_1 = 0;
      def fact_11 = ((A >= 0 and A < 2^130 - 5) and 0 <= index_1 <= 0) and fact_10;
      def term_36(k) = [d = d mod (2^130 - 5) and (d - 3 * A) mod (2^130 - 5) >= 0 and (d - 3 * A) mod (2^130 - 5) < 2^130 - 5 and k = 0];
      def term_37 = [d = d mod (2^130 - 5) and (d - 3 * A) mod (2^130 - 5) >= 0 and (d - 3 * A) mod (2^130 - 5) < 2^130 - 5];
      def term_38 = [index_1 + 1 > 0] * (term_37 * term_20) - [index_1 > 0] * (term_37 * term_20);
      def term_39 = [d = (3 * A + B) mod (2^130 - 5) and c = (1000 * A + B) mod (2^130 - 5)];
      def term_40 = witness[k](not (not (k >= 0 and not (k >= 2^130 - 5) and not (k >= 0 and not (k >= 2^130 - 5)))));
      def term_41 = -1/1852673427797059126777135760139006525638708459973411486092786359829339345780761;
      def term_42 = pt[keygen](P(d = (3 * A + B) mod (2^130 - 5) and c = (1000 * A + B) mod (2^130 - 5)));
      def term_43 = [fact_8 and term_29 = 0 and true] * 1;
      def term_44 = [index_1 + 1 > 0] * term_37 - [index_1 > 0] * term_37;
      def term_45 = sum[k = 0 .. 2^130 - 6]([d = (3 * A + k) mod (2^130 - 5)]);
      def term_46 = [d = (3 * A + B) mod (2^130 - 5)];
      def term_47 = pt[keygen](P(d = (3 * A + B) mod (2^130 - 5)));
      def term_48 = 1852673427797059126777135760139006525638708459973411486092786359829339345780761 * term_42;
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_2 = 1/(2^130 - 5) } A <-$ uniform(0, 2^130 - 6) { term_3 = 1/(2^130 - 5) }'}
      - {name: s2, rule: PAS, PHL: '{ term_3 = 1/(2^130 - 5) } B <-$ uniform(0, 2^130 - 6) { term_4 = 1/(2^130 - 5) }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ term_2 = 1/(2^130 - 5) } keygen { term_4 = 1/(2^130 - 5) }'}
      - {name: s4, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^130 - 6](1/(2^130 - 5) * term_7(k))', '-1/(2^130 - 5)', 'sum[k = 0 .. 2^130 - 6](term_7(k))'], valid: 'fact_1 |- term_5 = term_6 / (2^130 - 5)'}
      - {name: s5, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_8', '0'], valid: 'fact_2 and c != (d + 997 * index_1) mod (2^130 - 5) |- term_8 * 1 = 0'}
      - {name: s6, rule: resolution, valid: '|- true'}
      - {name: s7, rule: resolution, valid: 'fact_2 |- 0 <= index_1 <= 2^130 - 6'}
      - {name: s8, rule: quotient, uses: [s7], with: ['index_1', '2^130 - 5', '0'], valid: 'fact_3 |- index_1 = index_1 mod (2^130 - 5)'}
      - {name: s9, rule: resolution, valid: 'fact_3 |- c = (d + 997 * index_1) mod (2^130 - 5)'}
      - {name: s10, rule: congruence, uses: [s9], with: ['806848059579838041752675598764995036990 * part_1 mod (2^130 - 5)', 'part_1', '-c + ((d + 997 * index_1) mod (2^130 - 5))', '0'], valid: 'fact_3 |- 806848059579838041752675598764995036990 * (((d + 997 * index_1) mod (2^130 - 5)) - c) mod (2^130 - 5) = 0'}
      - {name: s11, rule: residue, uses: [s10], with: ['index_1', '806848059579838041752675598764995036990 * c - 806848059579838041752675598764995036990 * d', '2^130 - 5'], valid: 'fact_3 |- index_1 mod (2^130 - 5) = term_9'}
      - {name: s12, rule: congruence, uses: [s8, s11], with: ['index_1 = part_2', 'part_2', 'index_1 mod (2^130 - 5)', 'term_9'], valid: 'fact_3 |- index_1 = term_9'}
      - {name: s13, rule: congruence, uses: [s12], with: ['[0 <= part_1 <= 2^130 - 6 and c = (d + 997 * part_1) mod (2^130 - 5) and true] * 1', 'part_1', 'term_9', 'index_1'], valid: 'fact_3 |- term_11 = term_12'}
      - {name: s14, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_13', '1'], valid: 'fact_3 |- term_13 * 1 = 1'}
      - {name: s15, rule: congruence, uses: [s13, s14], with: ['term_11 = part_2', 'part_2', 'term_12', '1'], valid: 'fact_3 |- term_11 = 1'}
      - {name: s16, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_8', '1'], valid: 'fact_3 |- term_8 * 1 = 1'}
      - {name: s17, rule: congruence, uses: [s15, s16], with: ['term_11 = part_2', 'part_2', '1', 'term_8'], valid: 'fact_3 |- term_11 = term_8'}
      - {name: s18, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_14', '0'], valid: '(fact_1 and 0 <= index_1 <= 0) and (index_1 != 0 or term_9 < 0 or term_9 >= 2^130 - 5 or c != c mod (2^130 - 5)) |- term_14 * 1 = 0'}
      - {name: s19, rule: congruence, with: ['part_1 * 1', 'part_1', '[term_10 = 0]', '1'], valid: 'fact_4 |- [term_10 = 0] * 1 = 1'}
      - {name: s20, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_14', '1'], valid: 'fact_4 |- term_14 * 1 = 1'}
      - {name: s21, rule: congruence, uses: [s19, s20], with: ['[term_10 = 0] * 1 = part_2', 'part_2', '1', 'term_15'], valid: 'fact_4 |- [term_10 = 0] * 1 = term_15'}
      - {name: s22, rule: reindex, uses: [s5, s6, s12, s17, s18, s21], with: ['index_1', 'sum[k = 0 .. 2^130 - 6](term_7(k) * 1)', 'sum[k = 0 .. 0]([0 <= term_9 <= 2^130 - 6 and term_10 = 0 and 0 = k] * 1)', '0', 'term_9'], valid: 'fact_1 |- sum[k = 0 .. 2^130 - 6](term_7(k) * 1) = term_16'}
      - {name: s23, rule: congruence, uses: [s22], with: ['sum[k = 0 .. 2^130 - 6](0) + part_2', 'part_2', 'sum[k = 0 .. 2^130 - 6](term_7(k) * 1)', 'term_16'], valid: 'fact_1 |- sum[k = 0 .. 2^130 - 6](0) + sum[k = 0 .. 2^130 - 6](term_7(k) * 1) = term_16'}
      - {name: s24, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s25, rule: resolution, uses: [s24], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s26, rule: congruence, with: ['term_15 = term_18', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_15 = term_18'}
      - {name: s27, rule: resolution, uses: [s25, s26], valid: '0 <= index_1 <= 0 |- term_15 = term_18'}
      - {name: s28, rule: sum, uses: [s27, s6], with: ['index_1', '[index_1 > 0] * term_17', '1', 'term_16'], valid: 'fact_1 |- term_16 = term_17'}
      - {name: s29, rule: division, with: ['-(554281408103915812100822830962077808829 * c) + 554281408103915812100822830962077808829 * d', '2^130 - 5'], valid: '|- term_9 >= 0 and term_9 < 2^130 - 5'}
      - {name: s30, rule: resolution, uses: [s29], valid: 'fact_1 |- term_9 >= 0'}
      - {name: s31, rule: resolution, uses: [s29], valid: 'fact_1 |- term_9 < 2^130 - 5'}
      - {name: s32, rule: resolution, valid: 'fact_1 |- 0 <= c + 0 <= 2^130 - 6'}
      - {name: s33, rule: quotient, uses: [s32], with: ['c', '2^130 - 5', '0'], valid: 'fact_1 |- c mod (2^130 - 5) = c'}
      - {name: s34, rule: congruence, uses: [s30, s31, s33], with: ['[part_1 = 1 and part_3 != 1 and c = part_4]', 'part_1', '[term_9 >= 0]', '1', 'part_3', '[term_9 >= 2^130 - 5]', '0', 'part_4', 'c mod (2^130 - 5)', 'c'], valid: 'fact_1 |- term_17 = 1'}
      - {name: s35, rule: congruence, uses: [s28, s34], with: ['term_16 = part_2', 'part_2', 'term_17', '1'], valid: 'fact_1 |- term_16 = 1'}
      - {name: s36, rule: congruence, uses: [s23, s35], with: ['term_6 = part_2', 'part_2', 'term_16', '1'], valid: 'fact_1 |- term_6 = 1'}
      - {name: s37, rule: congruence, uses: [s36], with: ['1/(2^130 - 5) * part_1', 'part_1', 'sum[k = 0 .. 2^130 - 6](term_7(k))', '1'], valid: 'fact_1 |- term_6 / (2^130 - 5) = 1/(2^130 - 5)'}
      - {name: s38, rule: congruence, uses: [s4, s37], with: ['term_5 = part_2', 'part_2', '1/(2^130 - 5) * term_6', '1/(2^130 - 5)'], valid: 'fact_1 |- term_5 = 1/(2^130 - 5)'}
      - {name: s39, rule: congruence, uses: [s38], with: ['1/(2^130 - 5) * part_2', 'part_2', 'sum[k = 0 .. 2^130 - 6](1/(2^130 - 5) * term_7(k))', '1/(2^130 - 5)'], valid: 'fact_1 |- term_5 / (2^130 - 5) = term_19'}
      - {name: s40, rule: pt-sample, uses: [s39], pt: 'fact_1 |- pt[A <-$ uniform(0, 2^130 - 6)](term_20 / (2^130 - 5)) = term_19'}
      - {name: s41, rule: congruence, with: ['[part_1 = 1 and c = (1000 * A + index_1) mod (2^130 - 5)]', 'part_1', 'term_22', '0'], valid: 'fact_6 |- term_21 = 0'}
      - {name: s42, rule: congruence, uses: [s41], with: ['term_21 = 0 + part_1 * term_23', 'part_1', 'term_22', '0'], valid: 'fact_6 |- term_21 = 0 + term_22 * term_23'}
      - {name: s43, rule: congruence, with: ['[part_1 = 1 and c = (1000 * A + index_1) mod (2^130 - 5)]', 'part_1', 'term_22', '1'], valid: 'fact_7 |- term_21 = term_23'}
      - {name: s44, rule: congruence, uses: [s43], with: ['term_21 = 0 + part_1 * term_23', 'part_1', 'term_22', '1'], valid: 'fact_7 |- term_21 = 0 + term_22 * term_23'}
      - {name: s45, rule: resolution, uses: [s42, s44], valid: 'fact_5 |- term_21 = 0 + term_22 * term_23'}
      - {name: s46, rule: sum, uses: [s45], with: ['index_1', '0', '1', 'term_26', '-1', 'sum[k = 0 .. 2^130 - 6](0)', '-1', 'term_28'], valid: 'A >= 0 and A < 2^130 - 5 |- term_24 = term_25'}
      - {name: s47, rule: congruence, with: ['part_1 * term_23', 'part_1', 'term_22', '0'], valid: 'fact_6 |- term_22 * term_23 = 0'}
      - {name: s48, rule: resolution, valid: 'fact_5 |- 0 <= index_1 <= 2^130 - 6'}
      - {name: s49, rule: quotient, uses: [s48], with: ['index_1', '2^130 - 5', '0'], valid: 'fact_7 |- index_1 = index_1 mod (2^130 - 5)'}
      - {name: s50, rule: resolution, valid: 'fact_7 |- d = (3 * A + index_1) mod (2^130 - 5)'}
      - {name: s51, rule: congruence, uses: [s50], with: ['1 * part_1 mod (2^130 - 5)', 'part_1', '-d + ((3 * A + index_1) mod (2^130 - 5))', '0'], valid: 'fact_7 |- 1 * (((3 * A + index_1) mod (2^130 - 5)) - d) mod (2^130 - 5) = 0'}
      - {name: s52, rule: residue, uses: [s51], with: ['index_1', 'd - 3 * A', '2^130 - 5'], valid: 'fact_7 |- index_1 mod (2^130 - 5) = (d - 3 * A) mod (2^130 - 5)'}
      - {name: s53, rule: congruence, uses: [s49, s52], with: ['index_1 = part_2', 'part_2', 'index_1 mod (2^130 - 5)', '(d - 3 * A) mod (2^130 - 5)'], valid: 'fact_7 |- index_1 = (d - 3 * A) mod (2^130 - 5)'}
      - {name: s54, rule: congruence, uses: [s53], with: ['term_33 * [c = (1000 * A + part_1) mod (2^130 - 5)]', 'part_1', '(d - 3 * A) mod (2^130 - 5)', 'index_1'], valid: 'fact_7 |- term_31 = term_32 * term_23'}
      - {name: s55, rule: congruence, with: ['part_1 * term_23', 'part_1', 'term_34', '1'], valid: 'fact_7 |- term_34 * term_23 = term_23'}
      - {name: s56, rule: congruence, uses: [s54, s55], with: ['term_31 = part_2', 'part_2', 'term_32 * term_23', 'term_23'], valid: 'fact_7 |- term_31 = term_23'}
      - {name: s57, rule: congruence, with: ['part_1 * term_23', 'part_1', 'term_22', '1'], valid: 'fact_7 |- term_22 * term_23 = term_23'}
      - {name: s58, rule: congruence, uses: [s56, s57], with: ['term_31 = part_2', 'part_2', 'term_23', 'term_22 * term_23'], valid: 'fact_7 |- term_31 = term_22 * term_23'}
      - {name: s59, rule: congruence, with: ['part_1 * term_30', 'part_1', 'term_35', '0'], valid: 'fact_9 |- term_35 * term_30 = 0'}
      - {name: s60, rule: congruence, with: ['part_1 * term_30', 'part_1', '[term_29 = 0]', '1'], valid: 'fact_11 |- [term_29 = 0] * term_30 = term_20'}
      - {name: s61, rule: congruence, with: ['part_1 * term_30', 'part_1', 'term_35', '1'], valid: 'fact_11 |- term_35 * term_30 = term_20'}
      - {name: s62, rule: congruence, uses: [s60, s61], with: ['[term_29 = 0] * term_30 = part_2', 'part_2', 'term_20', '[fact_10] * term_20'], valid: 'fact_11 |- [term_29 = 0] * term_30 = [fact_10] * term_20'}
      - {name: s63, rule: reindex, uses: [s47, s6, s53, s58, s59, s62], with: ['index_1', 'term_28', 'sum[k = 0 .. 0]([fact_8 and term_29 = 0 and 0 = k] * term_30)', '0', '(d - 3 * A) mod (2^130 - 5)'], valid: 'A >= 0 and A < 2^130 - 5 |- term_25 = sum[k = 0 .. 0](term_36(k) * term_20)'}
      - {name: s64, rule: congruence, uses: [s63], with: ['sum[k = 0 .. 2^130 - 6](0) + part_2', 'part_2', 'term_28', 'sum[k = 0 .. 0](term_36(k) * term_20)'], valid: 'A >= 0 and A < 2^130 - 5 |- sum[k = 0 .. 2^130 - 6](0) + term_25 = sum[k = 0 .. 0](term_36(k) * term_20)'}
      - {name: s65, rule: congruence, uses: [s46, s64], with: ['term_24 = part_2', 'part_2', 'term_28', 'sum[k = 0 .. 0](term_36(k) * term_20)'], valid: 'A >= 0 and A < 2^130 - 5 |- term_24 = sum[k = 0 .. 0](term_36(k) * term_20)'}
      - {name: s66, rule: congruence, with: ['[fact_10] * term_20 = term_38', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- [fact_10] * term_20 = term_38'}
      - {name: s67, rule: resolution, uses: [s25, s66], valid: '0 <= index_1 <= 0 |- [fact_10] * term_20 = term_38'}
      - {name: s68, rule: sum, uses: [s67, s6], with: ['index_1', '[index_1 > 0] * (term_37 * term_20)', '1', 'sum[k = 0 .. 0](term_36(k) * term_20)'], valid: 'A >= 0 and A < 2^130 - 5 |- sum[k = 0 .. 0](term_36(k) * term_20) = term_37 * term_20'}
      - {name: s69, rule: where, valid: '|- 0 <= c < 2^130 - 5 and 0 <= d < 2^130 - 5'}
      - {name: s70, rule: resolution, uses: [s69], valid: 'A >= 0 and A < 2^130 - 5 |- d >= 0 and d < 2^130 - 5'}
      - {name: s71, rule: quotient, uses: [s70], with: ['d', '2^130 - 5', '0'], valid: 'A >= 0 and A < 2^130 - 5 |- d mod (2^130 - 5) = d'}
      - {name: s72, rule: division, with: ['d - 3 * A', '2^130 - 5'], valid: '|- (d - 3 * A) mod (2^130 - 5) >= 0 and (d - 3 * A) mod (2^130 - 5) < 2^130 - 5'}
      - {name: s73, rule: resolution, uses: [s72], valid: 'A >= 0 and A < 2^130 - 5 |- (d - 3 * A) mod (2^130 - 5) >= 0'}
      - {name: s74, rule: resolution, uses: [s72], valid: 'A >= 0 and A < 2^130 - 5 |- (d - 3 * A) mod (2^130 - 5) < 2^130 - 5'}
      - {name: s75, rule: congruence, uses: [s71, s73, s74], with: ['[d = part_1 and part_3 = 1 and part_4 != 1] * term_20', 'part_1', 'd mod (2^130 - 5)', 'd', 'part_3', '[(d - 3 * A) mod (2^130 - 5) >= 0]', '1', 'part_4', '[(d - 3 * A) mod (2^130 - 5) >= 2^130 - 5]', '0'], valid: 'A >= 0 and A < 2^130 - 5 |- term_37 * term_20 = term_20'}
      - {name: s76, rule: congruence, uses: [s68, s75], with: ['sum[k = 0 .. 0](term_36(k) * term_20) = part_2', 'part_2', 'term_37 * term_20', 'term_20'], valid: 'A >= 0 and A < 2^130 - 5 |- sum[k = 0 .. 0](term_36(k) * term_20) = term_20'}
      - {name: s77, rule: congruence, uses: [s65, s76], with: ['term_24 = part_2', 'part_2', 'sum[k = 0 .. 0](term_36(k) * term_20)', 'term_20'], valid: 'A >= 0 and A < 2^130 - 5 |- term_24 = term_20'}
      - {name: s78, rule: congruence, uses: [s77], with: ['1/(2^130 - 5) * part_1', 'part_1', 'term_26', 'term_20'], valid: 'A >= 0 and A < 2^130 - 5 |- term_24 / (2^130 - 5) = term_20 / (2^130 - 5)'}
      - {name: s79, rule: pt-sample, uses: [s78], pt: 'A >= 0 and A < 2^130 - 5 |- pt[B <-$ uniform(0, 2^130 - 6)](term_39) = term_20 / (2^130 - 5)'}
      - {name: s80, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^130 - 6 -> k >= 0 and k < 2^130 - 5 } A <-$ uniform(0, 2^130 - 6) { A >= 0 and A < 2^130 - 5 }'}
      - {name: s81, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^130 - 5) and not (k >= 0 and not (k >= 2^130 - 5)))'], valid: 'not (term_40 >= 0 and not (term_40 >= 2^130 - 5) and not (term_40 >= 0 and not (term_40 >= 2^130 - 5))) |- forall k. k < 0 or k >= 2^130 - 5 or k >= 0 and k < 2^130 - 5'}
      - {name: s82, rule: resolution, uses: [s81], valid: '|- forall k. 0 <= k <= 2^130 - 6 -> k >= 0 and k < 2^130 - 5'}
      - {name: s83, rule: CONS, uses: [s80, s82], PHL_d: '{ true } A <-$ uniform(0, 2^130 - 6) { A >= 0 and A < 2^130 - 5 }'}
      - {name: s84, rule: CONS, uses: [s83], PHL_d: '{ fact_1 } A <-$ uniform(0, 2^130 - 6) { A >= 0 and A < 2^130 - 5 }'}
      - {name: s85, rule: pt-seq, uses: [s40, s79, s84], pt: 'fact_1 |- pt[keygen](term_39) = term_19'}
      - {name: s86, rule: preterm, uses: [s85], with: ['pt[keygen](term_39)'], valid: 'fact_1 |- pt[keygen](term_39) = term_19'}
      - {name: s87, rule: resolution, uses: [s86, s69], valid: '|- pt[keygen](term_39) - term_19 = 0'}
      - {name: s88, rule: expectation, uses: [s87], with: ['true', '1', 'term_42', 'term_41', 'P(true)'], valid: '|- term_42 - P(true) / 1852673427797059126777135760139006525638708459973411486092786359829339345780761 = 0'}
      - {name: s89, rule: pt-sample, pt: '|- pt[A <-$ uniform(0, 2^130 - 6)](1/(2^130 - 5)) = 1/(2^130 - 5)'}
      - {name: s90, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_22', '0'], valid: 'fact_6 |- term_22 * 1 = 0'}
      - {name: s91, rule: congruence, uses: [s53], with: ['term_33 * 1', 'part_1', '(d - 3 * A) mod (2^130 - 5)', 'index_1'], valid: 'fact_7 |- term_43 = term_32'}
      - {name: s92, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_34', '1'], valid: 'fact_7 |- term_34 * 1 = 1'}
      - {name: s93, rule: congruence, uses: [s91, s92], with: ['term_43 = part_2', 'part_2', 'term_32', '1'], valid: 'fact_7 |- term_43 = 1'}
      - {name: s94, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_22', '1'], valid: 'fact_7 |- term_22 * 1 = 1'}
      - {name: s95, rule: congruence, uses: [s93, s94], with: ['term_43 = part_2', 'part_2', '1', 'term_22'], valid: 'fact_7 |- term_43 = term_22'}
      - {name: s96, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_35', '0'], valid: 'fact_9 |- term_35 * 1 = 0'}
      - {name: s97, rule: congruence, with: ['part_1 * 1', 'part_1', '[term_29 = 0]', '1'], valid: 'fact_11 |- [term_29 = 0] * 1 = 1'}
      - {name: s98, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_35', '1'], valid: 'fact_11 |- term_35 * 1 = 1'}
      - {name: s99, rule: congruence, uses: [s97, s98], with: ['[term_29 = 0] * 1 = part_2', 'part_2', '1', '[fact_10]'], valid: 'fact_11 |- [term_29 = 0] * 1 = [fact_10]'}
      - {name: s100, rule: reindex, uses: [s90, s6, s53, s95, s96, s99], with: ['index_1', 'sum[k = 0 .. 2^130 - 6](term_27(k) * 1)', 'sum[k = 0 .. 0]([fact_8 and term_29 = 0 and 0 = k] * 1)', '0', '(d - 3 * A) mod (2^130 - 5)'], valid: 'A >= 0 and A < 2^130 - 5 |- sum[k = 0 .. 2^130 - 6](term_27(k) * 1) = sum[k = 0 .. 0](term_36(k))'}
      - {name: s101, rule: congruence, uses: [s100], with: ['sum[k = 0 .. 2^130 - 6](0) + part_2', 'part_2', 'sum[k = 0 .. 2^130 - 6](term_27(k) * 1)', 'sum[k = 0 .. 0](term_36(k))'], valid: 'A >= 0 and A < 2^130 - 5 |- sum[k = 0 .. 2^130 - 6](0) + sum[k = 0 .. 2^130 - 6](term_27(k) * 1) = sum[k = 0 .. 0](term_36(k))'}
      - {name: s102, rule: congruence, with: ['[fact_10] = term_44', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- [fact_10] = term_44'}
      - {name: s103, rule: resolution, uses: [s25, s102], valid: '0 <= index_1 <= 0 |- [fact_10] = term_44'}
      - {name: s104, rule: sum, uses: [s103, s6], with: ['index_1', '[index_1 > 0] * term_37', '1', 'sum[k = 0 .. 0](term_36(k))'], valid: 'A >= 0 and A < 2^130 - 5 |- sum[k = 0 .. 0](term_36(k)) = term_37'}
      - {name: s105, rule: congruence, uses: [s71, s73, s74], with: ['[d = part_1 and part_3 = 1 and part_4 != 1]', 'part_1', 'd mod (2^130 - 5)', 'd', 'part_3', '[(d - 3 * A) mod (2^130 - 5) >= 0]', '1', 'part_4', '[(d - 3 * A) mod (2^130 - 5) >= 2^130 - 5]', '0'], valid: 'A >= 0 and A < 2^130 - 5 |- term_37 = 1'}
      - {name: s106, rule: congruence, uses: [s104, s105], with: ['sum[k = 0 .. 0](term_36(k)) = part_2', 'part_2', 'term_37', '1'], valid: 'A >= 0 and A < 2^130 - 5 |- sum[k = 0 .. 0](term_36(k)) = 1'}
      - {name: s107, rule: congruence, uses: [s101, s106], with: ['term_45 = part_2', 'part_2', 'sum[k = 0 .. 0](term_36(k))', '1'], valid: 'A >= 0 and A < 2^130 - 5 |- term_45 = 1'}
      - {name: s108, rule: congruence, uses: [s107], with: ['1/(2^130 - 5) * part_1', 'part_1', 'sum[k = 0 .. 2^130 - 6](term_27(k))', '1'], valid: 'A >= 0 and A < 2^130 - 5 |- term_45 / (2^130 - 5) = 1/(2^130 - 5)'}
      - {name: s109, rule: pt-sample, uses: [s108], pt: 'A >= 0 and A < 2^130 - 5 |- pt[B <-$ uniform(0, 2^130 - 6)](term_46) = 1/(2^130 - 5)'}
      - {name: s110, rule: pt-seq, uses: [s89, s109, s84], pt: 'fact_1 |- pt[keygen](term_46) = 1/(2^130 - 5)'}
      - {name: s111, rule: preterm, uses: [s110], with: ['pt[keygen](term_46)'], valid: 'fact_1 |- pt[keygen](term_46) = 1/(2^130 - 5)'}
      - {name: s112, rule: resolution, uses: [s111, s69], valid: '|- pt[keygen](term_46) - 1/(2^130 - 5) = 0'}
      - {name: s113, rule: expectation, uses: [s112], with: ['true', '1', 'term_47', '-1/(2^130 - 5)', 'P(true)'], valid: '|- term_47 - P(true) / (2^130 - 5) = 0'}
      - {name: s114, rule: arithmetic, with: ['-1', '1/(2^130 - 5)', '-1/(2^130 - 5)'], valid: 'term_47 = 0, P(true) = 1, P(true) = (2^130 - 5) * term_47 |-'}
      - {name: s115, rule: inverse, with: ['term_47'], valid: 'term_47 != 0 |- term_47 / term_47 = 1'}
      - {name: s116, rule: arithmetic, with: ['1', 'term_41 * (1 / term_47)', '1/(2^130 - 5)', 'term_19 * (1 / term_47)'], valid: '1/(2^130 - 5) > term_42 / term_47, P(true) = term_48, term_47 / term_47 = 1, P(true) = (2^130 - 5) * term_47 |-'}
      - {name: s117, rule: trichotomy, with: ['1 / term_47 * term_42', '1/(2^130 - 5)'], valid: '|- term_42 / term_47 < 1/(2^130 - 5), term_42 / term_47 = 1/(2^130 - 5), term_42 / term_47 > 1/(2^130 - 5)'}
      - {name: s118, rule: arithmetic, with: ['1', 'term_19 * (1 / term_47)', '-1/(2^130 - 5)', 'term_41 * (1 / term_47)'], valid: 'term_42 / term_47 > 1/(2^130 - 5), P(true) = term_48, term_47 / term_47 = 1, P(true) = (2^130 - 5) * term_47 |-'}
      - {name: s119, rule: resolution, uses: [s88, s113, s114, s115, s116, s117, s118], valid: 'P(true) = 1 |- term_2 = 1/(2^130 - 5)'}
      - {name: s120, rule: CONS, uses: [s3, s119], PHL: '{ P(true) = 1 } keygen { term_4 = 1/(2^130 - 5) }'}
  - name: one_time_mac
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, index_2, part_1, part_3, part_4;
      real part_2;
      program code_1 { T <- forge((A * 17 + B) mod (2^130 - 5)) }
      program code_2 { A <-$ uniform(0, 2^130 - 6); B <-$ uniform(0, 2^130 - 6); code_1 }
      def term_1 = pt[code_2](P(T = (A * 42 + B) mod (2^130 - 5)));
      def term_2 = pt[B <-$ uniform(0, 2^130 - 6); code_1](P(T = (A * 42 + B) mod (2^130 - 5)));
      def term_3 = 1852673427797059126777135760139006525638708459973411486092786359829339345780761;
      def term_4 = sum[k = 0 .. 2^130 - 6]([forge(k) >= 0 and forge(k) < 2^130 - 5]);
      def term_5 = sum[k = 0 .. 2^130 - 6]([forge(k) >= 0 and not (forge(k) >= 2^130 - 5)]);
      def term_6 = sum[k = 0 .. 2^130 - 6](sum[k1 = 0 .. 2^130 - 6]([forge(k1) = (k1 + 25 * k) mod (2^130 - 5)]) / (2^130 - 5));
      def term_7 = sum[k = 0 .. 2^130 - 6](sum[k1 = 0 .. 2^130 - 6]([forge(k1) = (k1 + 25 * k) mod (2^130 - 5)]));
      def term_8 = sum[k = 0 .. 2^130 - 6](1/(2^130 - 5) * sum[k1 = 0 .. 2^130 - 6]([forge(k1) + -1 * ((k1 + 25 * k) mod (2^130 - 5)) = 0]));
      def term_9 = sum[k = 0 .. 2^130 - 6](sum[k1 = 0 .. 2^130 - 6]([forge(k1) + -1 * ((k1 + 25 * k) mod (2^130 - 5)) = 0]));
      def term_10 = sum[k = 0 .. 2^130 - 6](sum[k1 = 0 .. 2^130 - 6](1 * [forge(k1) + -1 * ((25 * k + k1) mod (2^130 - 5)) = 0]));
      def term_11 = sum[k = 0 .. 2^130 - 6](sum[k1 = 0 .. 2^130 - 6]([forge(k) = (25 * k1 + k) mod (2^130 - 5)]));
      def fact_1 = 0 <= index_1 <= 2^130 - 6 and 0 <= index_2 <= 2^130 - 6;
      def term_12 = [forge(index_1) = (index_1 + 25 * index_2) mod (2^130 - 5)];
      def fact_2 = fact_1 and forge(index_1) = (index_1 + 25 * index_2) mod (2^130 - 5);
      def term_13 = 217780714829400616616559748756331655331 * index_1 - 217780714829400616616559748756331655331 * forge(index_1);
      def fact_3 = 0 <= term_13 mod (2^130 - 5) <= 2^130 - 6;
      def term_14 = forge(index_1) + -1 * ((index_1 + 25 * (term_13 mod (2^130 - 5))) mod (2^130 - 5));
      def term_15 = [fact_3 and term_14 = 0 and true] * 1;
      def term_16 = [index_2 >= 0 and index_2 < 2^130 - 5 and forge(index_1) = (index_1 + 25 * index_2) mod (2^130 - 5)];
      def term_17 = [0 <= index_2 <= 2^130 - 6 and forge(index_1) = (index_1 + 25 * index_2) mod (2^130 - 5) and true];
      def term_18 = [fact_3 and term_14 = 0 and 0 = index_2];
      def fact_4 = term_13 mod (2^130 - 5) >= 0 and term_13 mod (2^130 - 5) < 2^130 - 5 and forge(index_1) = forge(index_1) mod (2^130 - 5) and index_2 = 0;
      def fact_5 = (0 <= index_1 <= 2^130 - 6 and 0 <= index_2 <= 0) and fact_4;
      def term_19 = sum[k = 0 .. 2^130 - 6]([forge(index_1) + -1 * ((index_1 + 25 * k) mod (2^130 - 5)) = 0] * 1);
      def term_20 = sum[k = 0 .. 0]([term_13 mod (2^130 - 5) >= 0 and term_13 mod (2^130 - 5) < 2^130 - 5 and forge(index_1) = forge(index_1) mod (2^130 - 5) and k = 0]);
      def term_21 = [term_13 mod (2^130 - 5) >= 0 and term_13 mod (2^130 - 5) < 2^130 - 5 and forge(index_1) = forge(index_1) mod (2^130 - 5)];
      def term_22 = [index_2 + 1 > 0] * term_21 - [index_2 > 0] * term_21;
      def fact_6 = forge(index_1) >= 0 and forge(index_1) < 2^130 - 5;
      def term_23 = [forge(index_1) = forge(index_1) mod (2^130 - 5)];
      def fact_7 = 0 <= index_1 <= 2^130 - 6 and forge(index_1) = forge(index_1) mod (2^130 - 5);
      def term_24 = sum[k = 0 .. 2^130 - 6](sum[k1 = 0 .. 2^130 - 6]([forge(k) + -1 * ((25 * k1 + k) mod (2^130 - 5)) = 0]));
      def term_25 = sum[k = 0 .. 2^130 - 6]([(25 * A + k) mod (2^130 - 5) = forge(k)]);
      def fact_8 = (A >= 0 and A < 2^130 - 5) and 0 <= index_1 <= 2^130 - 6;
      def term_26 = [(42 * A + index_1) mod (2^130 - 5) = forge((17 * A + index_1) mod (2^130 - 5))];
      def fact_9 = (17 * A + index_1) mod (2^130 - 5) >= 0 and (17 * A + index_1) mod (2^130 - 5) < 2^130 - 5;
      def fact_10 = 0 <= (17 * A + index_1) mod (2^130 - 5) <= 2^130 - 6;
      def fact_11 = fact_8 and (17 * A + index_1) mod (2^130 - 5) = index_2;
      def term_27 = (((17 * A + index_1) mod (2^130 - 5)) - 17 * A) mod (2^130 - 5);
      def term_28 = [0 <= term_27 <= 2^130 - 6 and true and (17 * A + term_27) mod (2^130 - 5) = (17 * A + index_1) mod (2^130 - 5)] * [((42 * A + term_27) mod (2^130 - 5)) + -1 * forge((17 * A + term_27) mod (2^130 - 5)) = 0];
      def term_29 = [0 <= index_1 <= 2^130 - 6 and true and (17 * A + index_1) mod (2^130 - 5) = (17 * A + index_1) mod (2^130 - 5)];
      def term_30 = [0 <= (index_1 - 17 * A) mod (2^130 - 5) <= 2^130 - 6 and true and (17 * A + ((index_1 - 17 * A) mod (2^130 - 5))) mod (2^130 - 5) = index_1];
      def term_31 = [((42 * A + ((index_1 - 17 * A) mod (2^130 - 5))) mod (2^130 - 5)) + -1 * forge((17 * A + ((index_1 - 17 * A) mod (2^130 - 5))) mod (2^130 - 5)) = 0];
      def fact_12 = (index_1 - 17 * A) mod (2^130 - 5) >= 0 and (index_1 - 17 * A) mod (2^130 - 5) < 2^130 - 5 and index_1 = index_1 mod (2^130 - 5);
      def term_32(k) = [((42 * A + k) mod (2^130 - 5)) + -1 * forge((17 * A + k) mod (2^130 - 5)) = 0];
      def term_33 = sum[k = 0 .. 2^130 - 6]([(k - 17 * A) mod (2^130 - 5) >= 0 and (k - 17 * A) mod (2^130 - 5) < 2^130 - 5 and k = k mod (2^130 - 5)] * [(25 * A + k) mod (2^130 - 5) = forge(k mod (2^130 - 5))]);
      def term_34 = sum[k = 0 .. 2^130 - 6]([(-(17 * A) + k) mod (2^130 - 5) >= 0 and not ((-(17 * A) + k) mod (2^130 - 5) >= 2^130 - 5) and k + -1 * (k mod (2^130 - 5)) = 0] * [((25 * A + k) mod (2^130 - 5)) + -1 * forge(k mod (2^130 - 5)) = 0]);
      def term_35 = sum[k = 0 .. 2^130 - 6]([((25 * A + k) mod (2^130 - 5)) + -1 * forge(k) = 0]);
      def term_36 = sum[k = 0 .. 2^130 - 6]([(42 * A + k) mod (2^130 - 5) = forge((17 * A + k) mod (2^130 - 5))]);
      def term_37 = [T = (42 * A + B) mod (2^130 - 5)];
      def term_38 = witness[k](not (not (k >= 0 and not (k >= 2^130 - 5) and not (k >= 0 and not (k >= 2^130 - 5)))));
      def term_39 = pt[code_2](P(T = (42 * A + B) mod (2^130 - 5)));
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 <= 1/(2^130 - 5) } A <-$ uniform(0, 2^130 - 6) { term_2 <= 1/(2^130 - 5) }'}
      - {name: s2, rule: PAS, PHL: '{ term_2 <= 1/(2^130 - 5) } B <-$ uniform(0, 2^130 - 6) { pt[code_1](P(T = (A * 42 + B) mod (2^130 - 5))) <= 1/(2^130 - 5) }'}
      - {name: s3, rule: AS, PHL: '{ pt[code_1](P(T = (A * 42 + B) mod (2^130 - 5))) <= 1/(2^130 - 5) } code_1 { P(T = (A * 42 + B) mod (2^130 - 5)) <= 1/(2^130 - 5) }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ term_2 <= 1/(2^130 - 5) } B <-$ uniform(0, 2^130 - 6); code_1 { P(T = (A * 42 + B) mod (2^130 - 5)) <= 1/(2^130 - 5) }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 <= 1/(2^130 - 5) } code_2 { P(T = (A * 42 + B) mod (2^130 - 5)) <= 1/(2^130 - 5) }'}
      - {name: s6, rule: resolution, valid: '|- true'}
      - {name: s7, rule: sum-bound, uses: [s6, s6], with: ['index_1', '-(2^130 - 5) * index_1', '-(2^130 - 5)', 'term_5'], valid: '|- term_3 - (2^130 - 5) * term_4 >= 0'}
      - {name: s8, rule: product, uses: [s6, s7], with: ['2^130 - 5', '-(2^130 - 5) + term_4'], valid: '|- (2^130 - 5) - term_4 >= 0'}
      - {name: s9, rule: resolution, uses: [s8], valid: '|- 1/(2^130 - 5) - term_4 / term_3 >= 0'}
      - {name: s10, rule: sum, with: ['index_1', '0', '1', 'term_8', '-1/(2^130 - 5)', 'term_9'], valid: '|- term_6 = term_7 / (2^130 - 5)'}
      - {name: s11, rule: exchange, with: ['term_10'], valid: '|- term_10 = term_11'}
      - {name: s12, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_12', '0'], valid: 'fact_1 and forge(index_1) != (index_1 + 25 * index_2) mod (2^130 - 5) |- term_12 * 1 = 0'}
      - {name: s13, rule: resolution, valid: 'fact_1 |- 0 <= index_2 <= 2^130 - 6'}
      - {name: s14, rule: quotient, uses: [s13], with: ['index_2', '2^130 - 5', '0'], valid: 'fact_2 |- index_2 = index_2 mod (2^130 - 5)'}
      - {name: s15, rule: resolution, valid: 'fact_2 |- forge(index_1) = (index_1 + 25 * index_2) mod (2^130 - 5)'}
      - {name: s16, rule: congruence, uses: [s15], with: ['1143348752854353237236938680970741190488 * part_1 mod (2^130 - 5)', 'part_1', '-forge(index_1) + ((index_1 + 25 * index_2) mod (2^130 - 5))', '0'], valid: 'fact_2 |- 1143348752854353237236938680970741190488 * (((index_1 + 25 * index_2) mod (2^130 - 5)) - forge(index_1)) mod (2^130 - 5) = 0'}
      - {name: s17, rule: residue, uses: [s16], with: ['index_2', '-(1143348752854353237236938680970741190488 * index_1) + 1143348752854353237236938680970741190488 * forge(index_1)', '2^130 - 5'], valid: 'fact_2 |- index_2 mod (2^130 - 5) = term_13 mod (2^130 - 5)'}
      - {name: s18, rule: congruence, uses: [s14, s17], with: ['index_2 = part_2', 'part_2', 'index_2 mod (2^130 - 5)', 'term_13 mod (2^130 - 5)'], valid: 'fact_2 |- index_2 = term_13 mod (2^130 - 5)'}
      - {name: s19, rule: congruence, uses: [s18], with: ['[0 <= part_1 <= 2^130 - 6 and forge(index_1) = (index_1 + 25 * part_1) mod (2^130 - 5) and true] * 1', 'part_1', 'term_13 mod (2^130 - 5)', 'index_2'], valid: 'fact_2 |- term_15 = term_16'}
      - {name: s20, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_17', '1'], valid: 'fact_2 |- term_17 * 1 = 1'}
      - {name: s21, rule: congruence, uses: [s19, s20], with: ['term_15 = part_2', 'part_2', 'term_16', '1'], valid: 'fact_2 |- term_15 = 1'}
      - {name: s22, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_12', '1'], valid: 'fact_2 |- term_12 * 1 = 1'}
      - {name: s23, rule: congruence, uses: [s21, s22], with: ['term_15 = part_2', 'part_2', '1', 'term_12'], valid: 'fact_2 |- term_15 = term_12'}
      - {name: s24, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_18', '0'], valid: '(0 <= index_1 <= 2^130 - 6 and 0 <= index_2 <= 0) and (term_13 mod (2^130 - 5) < 0 or term_13 mod (2^130 - 5) >= 2^130 - 5 or forge(index_1) != forge(index_1) mod (2^130 - 5) or index_2 != 0) |- term_18 * 1 = 0'}
      - {name: s25, rule: congruence, with: ['part_1 * 1', 'part_1', '[term_14 = 0]', '1'], valid: 'fact_5 |- [term_14 = 0] * 1 = 1'}
      - {name: s26, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_18', '1'], valid: 'fact_5 |- term_18 * 1 = 1'}
      - {name: s27, rule: congruence, uses: [s25, s26], with: ['[term_14 = 0] * 1 = part_2', 'part_2', '1', '[fact_4]'], valid: 'fact_5 |- [term_14 = 0] * 1 = [fact_4]'}
      - {name: s28, rule: reindex, uses: [s12, s6, s18, s23, s24, s27], with: ['index_2', 'term_19', 'sum[k = 0 .. 0]([fact_3 and term_14 = 0 and 0 = k] * 1)', '0', 'term_13 mod (2^130 - 5)'], valid: '0 <= index_1 <= 2^130 - 6 |- term_19 = term_20'}
      - {name: s29, rule: congruence, uses: [s28], with: ['sum[k = 0 .. 2^130 - 6](0) + part_2', 'part_2', 'term_19', 'term_20'], valid: '0 <= index_1 <= 2^130 - 6 |- sum[k = 0 .. 2^130 - 6](0) + term_19 = term_20'}
      - {name: s30, rule: trichotomy, with: ['index_2', '0'], valid: '|- index_2 < 0, index_2 = 0, index_2 > 0'}
      - {name: s31, rule: resolution, uses: [s30], valid: '0 <= index_2 <= 0 |- index_2 = 0'}
      - {name: s32, rule: congruence, with: ['[fact_4] = term_22', 'index_2', 'index_2', '0'], valid: 'index_2 = 0 |- [fact_4] = term_22'}
      - {name: s33, rule: resolution, uses: [s31, s32], valid: '0 <= index_2 <= 0 |- [fact_4] = term_22'}
      - {name: s34, rule: sum, uses: [s33, s6], with: ['index_2', '[index_2 > 0] * term_21', '1', 'term_20'], valid: '0 <= index_1 <= 2^130 - 6 |- term_20 = term_21'}
      - {name: s35, rule: division, with: ['term_13', '2^130 - 5'], valid: '|- term_13 mod (2^130 - 5) >= 0 and term_13 mod (2^130 - 5) < 2^130 - 5'}
      - {name: s36, rule: resolution, uses: [s35], valid: '0 <= index_1 <= 2^130 - 6 |- term_13 mod (2^130 - 5) >= 0'}
      - {name: s37, rule: resolution, uses: [s35], valid: '0 <= index_1 <= 2^130 - 6 |- term_13 mod (2^130 - 5) < 2^130 - 5'}
      - {name: s38, rule: division, with: ['forge(index_1)', '2^130 - 5'], valid: '|- forge(index_1) = (2^130 - 5) * (forge(index_1) div (2^130 - 5)) + (forge(index_1) mod (2^130 - 5)) and (true -> 0 <= forge(index_1) mod (2^130 - 5) < 2^130 - 5)'}
      - {name: s39, rule: arithmetic, with: ['1', '-1', '1'], valid: 'forge(index_1) mod (2^130 - 5) <= 2^130 - 6, forge(index_1) = forge(index_1) mod (2^130 - 5) |- forge(index_1) <= 2^130 - 6'}
      - {name: s40, rule: arithmetic, with: ['1', '1', '1'], valid: 'forge(index_1) = forge(index_1) mod (2^130 - 5), forge(index_1) mod (2^130 - 5) >= 0 |- forge(index_1) >= 0'}
      - {name: s41, rule: resolution, uses: [s39, s40], valid: 'forge(index_1) mod (2^130 - 5) >= 0, forge(index_1) = forge(index_1) mod (2^130 - 5) and (forge(index_1) < 0 or forge(index_1) >= 2^130 - 5) |- forge(index_1) mod (2^130 - 5) >= 2^130 - 5'}
      - {name: s42, rule: quotient, with: ['forge(index_1)', '2^130 - 5', '0'], valid: '0 <= forge(index_1) < 2^130 - 5 |- forge(index_1) div (2^130 - 5) = 0 and forge(index_1) mod (2^130 - 5) = forge(index_1)'}
      - {name: s43, rule: resolution, uses: [s38, s41, s42], valid: '0 <= index_1 <= 2^130 - 6 |- (forge(index_1) != forge(index_1) mod (2^130 - 5) or fact_6) and (forge(index_1) = forge(index_1) mod (2^130 - 5) or forge(index_1) < 0 or forge(index_1) >= 2^130 - 5)'}
      - {name: s44, rule: resolution, uses: [s43], valid: '0 <= index_1 <= 2^130 - 6 and fact_6 |- forge(index_1) = forge(index_1) mod (2^130 - 5)'}
      - {name: s45, rule: congruence, uses: [s44], with: ['part_1 = part_3', 'part_1', 'term_23', '0', 'part_3', '[fact_6]', '0'], valid: '0 <= index_1 <= 2^130 - 6 and forge(index_1) != forge(index_1) mod (2^130 - 5) |- term_23 = [fact_6]'}
      - {name: s46, rule: resolution, uses: [s43], valid: 'fact_7 |- fact_6'}
      - {name: s47, rule: congruence, uses: [s46], with: ['part_1 = part_3', 'part_1', 'term_23', '1', 'part_3', '[fact_6]', '1'], valid: 'fact_7 |- term_23 = [fact_6]'}
      - {name: s48, rule: resolution, uses: [s45, s47], valid: '0 <= index_1 <= 2^130 - 6 |- term_23 = [fact_6]'}
      - {name: s49, rule: congruence, uses: [s36, s37, s48], with: ['[part_1 = 1 and part_3 != 1 and part_4 = 1]', 'part_1', '[term_13 mod (2^130 - 5) >= 0]', '1', 'part_3', '[term_13 mod (2^130 - 5) >= 2^130 - 5]', '0', 'part_4', 'term_23', '[fact_6]'], valid: '0 <= index_1 <= 2^130 - 6 |- term_21 = [fact_6]'}
      - {name: s50, rule: congruence, uses: [s34, s49], with: ['term_20 = part_2', 'part_2', 'term_21', '[fact_6]'], valid: '0 <= index_1 <= 2^130 - 6 |- term_20 = [fact_6]'}
      - {name: s51, rule: congruence, uses: [s29, s50], with: ['sum[k = 0 .. 2^130 - 6]([forge(index_1) = (25 * k + index_1) mod (2^130 - 5)]) = part_2', 'part_2', 'term_20', '[fact_6]'], valid: '0 <= index_1 <= 2^130 - 6 |- sum[k = 0 .. 2^130 - 6]([forge(index_1) = (25 * k + index_1) mod (2^130 - 5)]) = [fact_6]'}
      - {name: s52, rule: sum, uses: [s51], with: ['index_1', '0', '1', 'term_24', '-1', 'term_5'], valid: '|- term_11 = term_4'}
      - {name: s53, rule: congruence, uses: [s11, s52], with: ['term_7 = part_2', 'part_2', 'term_24', 'term_5'], valid: '|- term_7 = term_4'}
      - {name: s54, rule: congruence, uses: [s53], with: ['1/(2^130 - 5) * part_1', 'part_1', 'term_9', 'term_5'], valid: '|- term_7 / (2^130 - 5) = term_4 / (2^130 - 5)'}
      - {name: s55, rule: congruence, uses: [s10, s54], with: ['term_6 = part_2', 'part_2', '1/(2^130 - 5) * term_7', '1/(2^130 - 5) * term_4'], valid: '|- term_6 = term_4 / (2^130 - 5)'}
      - {name: s56, rule: congruence, uses: [s55], with: ['1/(2^130 - 5) * part_2', 'part_2', 'term_8', '1/(2^130 - 5) * term_4'], valid: '|- term_6 / (2^130 - 5) = term_4 / term_3'}
      - {name: s57, rule: pt-sample, uses: [s56], pt: '|- pt[A <-$ uniform(0, 2^130 - 6)](term_25 / (2^130 - 5)) = term_4 / term_3'}
      - {name: s58, rule: congruence, with: ['part_1 * term_26', 'part_1', '1', '0'], valid: 'fact_8 and false |- 1 * term_26 = 0'}
      - {name: s59, rule: division, with: ['17 * A + index_1', '2^130 - 5'], valid: '|- fact_9'}
      - {name: s60, rule: resolution, uses: [s59], valid: 'fact_8 |- (17 * A + index_1) mod (2^130 - 5) >= 0'}
      - {name: s61, rule: resolution, uses: [s59], valid: 'fact_8 |- (17 * A + index_1) mod (2^130 - 5) < 2^130 - 5'}
      - {name: s62, rule: congruence, uses: [s60, s61], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[(17 * A + index_1) mod (2^130 - 5) >= 0]', '1', 'part_3', '[(17 * A + index_1) mod (2^130 - 5) >= 2^130 - 5]', '0'], valid: 'fact_8 |- [fact_9] = 1'}
      - {name: s63, rule: congruence, uses: [s62, s6], with: ['[fact_10] = part_1', 'part_1', '1', '1'], valid: 'fact_8 |- fact_10'}
      - {name: s64, rule: resolution, valid: 'fact_8 |- 0 <= index_1 <= 2^130 - 6'}
      - {name: s65, rule: quotient, uses: [s64], with: ['index_1', '2^130 - 5', '0'], valid: 'fact_11 |- index_1 = index_1 mod (2^130 - 5)'}
      - {name: s66, rule: resolution, valid: 'fact_11 |- (17 * A + index_1) mod (2^130 - 5) = index_2'}
      - {name: s67, rule: congruence, uses: [s66], with: ['1 * part_1 mod (2^130 - 5)', 'part_1', '((17 * A + index_1) mod (2^130 - 5)) - index_2', '0'], valid: 'fact_11 |- 1 * (((17 * A + index_1) mod (2^130 - 5)) - index_2) mod (2^130 - 5) = 0'}
      - {name: s68, rule: residue, uses: [s67], with: ['index_1', '-(17 * A) + index_2', '2^130 - 5'], valid: 'fact_11 |- index_1 mod (2^130 - 5) = (index_2 - 17 * A) mod (2^130 - 5)'}
      - {name: s69, rule: congruence, uses: [s65, s68], with: ['index_1 = part_2', 'part_2', 'index_1 mod (2^130 - 5)', '(index_2 - 17 * A) mod (2^130 - 5)'], valid: 'fact_11 |- index_1 = (index_2 - 17 * A) mod (2^130 - 5)'}
      - {name: s70, rule: instance, uses: [s69], with: ['index_2', '(17 * A + index_1) mod (2^130 - 5)'], valid: 'fact_8 |- term_27 = index_1'}
      - {name: s71, rule: congruence, uses: [s70], with: ['[0 <= part_1 <= 2^130 - 6 and true and (17 * A + part_1) mod (2^130 - 5) = (17 * A + index_1) mod (2^130 - 5)] * [(42 * A + part_1) mod (2^130 - 5) = forge((17 * A + part_1) mod (2^130 - 5))]', 'part_1', 'term_27', 'index_1'], valid: 'fact_8 |- term_28 = term_26 * [index_1 >= 0 and index_1 < 2^130 - 5]'}
      - {name: s72, rule: congruence, with: ['part_1 * term_26', 'part_1', 'term_29', '1'], valid: 'fact_8 |- term_29 * term_26 = term_26'}
      - {name: s73, rule: congruence, uses: [s71, s72], with: ['term_28 = part_2', 'part_2', 'term_26 * [index_1 >= 0 and index_1 < 2^130 - 5]', 'term_26'], valid: 'fact_8 |- term_28 = term_26'}
      - {name: s74, rule: congruence, with: ['part_1 * term_31', 'part_1', 'term_30', '0'], valid: 'fact_8 and ((index_1 - 17 * A) mod (2^130 - 5) < 0 or (index_1 - 17 * A) mod (2^130 - 5) >= 2^130 - 5 or index_1 != index_1 mod (2^130 - 5)) |- term_30 * term_31 = 0'}
      - {name: s75, rule: congruence, with: ['part_1 * term_31', 'part_1', 'term_30', '1'], valid: 'fact_8 and fact_12 |- term_30 * term_31 = [(25 * A + index_1) mod (2^130 - 5) = forge(index_1 mod (2^130 - 5))]'}
      - {name: s76, rule: reindex, uses: [s58, s63, s70, s73, s74, s75], with: ['index_1', 'sum[k = 0 .. 2^130 - 6](1 * term_32(k))', 'sum[k = 0 .. 2^130 - 6]([0 <= (-(17 * A) + k) mod (2^130 - 5) <= 2^130 - 6 and true and (17 * A + ((-(17 * A) + k) mod (2^130 - 5))) mod (2^130 - 5) = k] * [((42 * A + ((-(17 * A) + k) mod (2^130 - 5))) mod (2^130 - 5)) + -1 * forge((17 * A + ((-(17 * A) + k) mod (2^130 - 5))) mod (2^130 - 5)) = 0])', '(17 * A + index_1) mod (2^130 - 5)', '(index_1 - 17 * A) mod (2^130 - 5)'], valid: 'A >= 0 and A < 2^130 - 5 |- sum[k = 0 .. 2^130 - 6](1 * term_32(k)) = term_33'}
      - {name: s77, rule: division, with: ['-(17 * A) + index_1', '2^130 - 5'], valid: '|- (index_1 - 17 * A) mod (2^130 - 5) >= 0 and (index_1 - 17 * A) mod (2^130 - 5) < 2^130 - 5'}
      - {name: s78, rule: resolution, uses: [s77], valid: 'fact_8 |- (index_1 - 17 * A) mod (2^130 - 5) >= 0'}
      - {name: s79, rule: resolution, uses: [s77], valid: 'fact_8 |- (index_1 - 17 * A) mod (2^130 - 5) < 2^130 - 5'}
      - {name: s80, rule: quotient, uses: [s64], with: ['index_1', '2^130 - 5', '0'], valid: 'fact_8 |- index_1 mod (2^130 - 5) = index_1'}
      - {name: s81, rule: congruence, uses: [s78, s79, s80], with: ['[part_1 = 1 and part_3 != 1 and index_1 = part_4] * [(25 * A + index_1) mod (2^130 - 5) = forge(part_4)]', 'part_1', '[(index_1 - 17 * A) mod (2^130 - 5) >= 0]', '1', 'part_3', '[(index_1 - 17 * A) mod (2^130 - 5) >= 2^130 - 5]', '0', 'part_4', 'index_1 mod (2^130 - 5)', 'index_1'], valid: 'fact_8 |- [fact_12] * [(25 * A + index_1) mod (2^130 - 5) = forge(index_1 mod (2^130 - 5))] = [(25 * A + index_1) mod (2^130 - 5) = forge(index_1)]'}
      - {name: s82, rule: sum, uses: [s81], with: ['index_1', '0', '1', 'term_34', '-1', 'term_35'], valid: 'A >= 0 and A < 2^130 - 5 |- term_33 = term_25'}
      - {name: s83, rule: congruence, uses: [s76, s82], with: ['term_36 = part_2', 'part_2', 'term_34', 'term_35'], valid: 'A >= 0 and A < 2^130 - 5 |- term_36 = term_25'}
      - {name: s84, rule: congruence, uses: [s83], with: ['1/(2^130 - 5) * part_1', 'part_1', 'sum[k = 0 .. 2^130 - 6](term_32(k))', 'term_35'], valid: 'A >= 0 and A < 2^130 - 5 |- term_36 / (2^130 - 5) = term_25 / (2^130 - 5)'}
      - {name: s85, rule: pt-sample, uses: [s84], pt: 'A >= 0 and A < 2^130 - 5 |- pt[B <-$ uniform(0, 2^130 - 6)]([(42 * A + B) mod (2^130 - 5) = forge((17 * A + B) mod (2^130 - 5))]) = term_25 / (2^130 - 5)'}
      - {name: s86, rule: pt-assign, pt: '|- pt[code_1](term_37) = [(42 * A + B) mod (2^130 - 5) = forge((17 * A + B) mod (2^130 - 5))]'}
      - {name: s87, rule: pt-seq, uses: [s85, s86], pt: 'A >= 0 and A < 2^130 - 5 |- pt[B <-$ uniform(0, 2^130 - 6); code_1](term_37) = term_25 / (2^130 - 5)'}
      - {name: s88, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^130 - 6 -> k >= 0 and k < 2^130 - 5 } A <-$ uniform(0, 2^130 - 6) { A >= 0 and A < 2^130 - 5 }'}
      - {name: s89, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^130 - 5) and not (k >= 0 and not (k >= 2^130 - 5)))'], valid: 'not (term_38 >= 0 and not (term_38 >= 2^130 - 5) and not (term_38 >= 0 and not (term_38 >= 2^130 - 5))) |- forall k. k < 0 or k >= 2^130 - 5 or k >= 0 and k < 2^130 - 5'}
      - {name: s90, rule: resolution, uses: [s89], valid: '|- forall k. 0 <= k <= 2^130 - 6 -> k >= 0 and k < 2^130 - 5'}
      - {name: s91, rule: CONS, uses: [s88, s90], PHL_d: '{ true } A <-$ uniform(0, 2^130 - 6) { A >= 0 and A < 2^130 - 5 }'}
      - {name: s92, rule: pt-seq, uses: [s57, s87, s91], pt: '|- pt[code_2](term_37) = term_4 / term_3'}
      - {name: s93, rule: preterm, uses: [s92], with: ['pt[code_2](term_37)'], valid: '|- pt[code_2](term_37) = term_4 / term_3'}
      - {name: s94, rule: arithmetic, with: ['1', '1', 'term_3'], valid: 'term_4 <= 2^130 - 5, term_4 = term_3 * pt[code_2](term_37) |- pt[code_2](term_37) <= 1/(2^130 - 5)'}
      - {name: s95, rule: resolution, uses: [s9, s93, s94], valid: '|- 1/(2^130 - 5) - pt[code_2](term_37) >= 0'}
      - {name: s96, rule: expectation-bound, uses: [s95], with: ['true', '1/(2^130 - 5)', 'P(true)', '-1', 'term_39'], valid: '|- P(true) / (2^130 - 5) - term_39 >= 0'}
      - {name: s97, rule: arithmetic, with: ['1', '-1', '2^130 - 5'], valid: 'P(true) >= (2^130 - 5) * term_39, P(true) = 1 |- term_39 <= 1/(2^130 - 5)'}
      - {name: s98, rule: resolution, uses: [s96, s97], valid: 'P(true) = 1 |- term_1 <= 1/(2^130 - 5)'}
      - {name: s99, rule: CONS, uses: [s5, s98], PHL: '{ P(true) = 1 } code_2 { P(T = (A * 42 + B) mod (2^130 - 5)) <= 1/(2^130 - 5) }'}
  # needs phl-certificate/2 for a witness with steps
  - name: one_time_mac_in_a_field
    witness:
      definitions: |
        logical hole_9;
        def term_41 = witness[k](not (not (k >= 1 and (forall k1. not (k1 * k mod 2 = 1)) and not (k >= 2))));
        def term_42 = witness[k](k >= 1 and (forall k1. k1 * k mod 2 != 1) and k < 2);
        def term_43 = witness[k](k >= 1 and (forall k1. not (k1 * k mod 2 = 1)) and not (k >= 2));
      parameters: {q: '2', m0: '0', m1: '1'}
      states:
        - {weight: '1', values: {}}
      steps:
        - {name: s1, rule: quantifier, with: ['forall k. not (k >= 1 and (forall k1. not (k1 * k mod 2 = 1)) and not (k >= 2))'], valid: 'not (term_41 >= 1 and (forall k. not (k * term_41 mod 2 = 1)) and not (term_41 >= 2)) |- forall k. k < 1 or (exists k1. k1 * k mod 2 = 1) or k >= 2'}
        - {name: s2, rule: division, with: ['term_43', '2'], valid: '|- term_42 mod 2 >= 0 and term_42 mod 2 < 2'}
        - {name: s3, rule: division, with: ['term_43', '2'], valid: '|- term_42 = 2 * (term_42 div 2) + (term_42 mod 2)'}
        - {name: s4, rule: arithmetic, with: ['1/2', '1/2', '1/2', '1'], valid: 'term_42 <= 1, term_42 mod 2 >= 0, term_42 = (term_42 mod 2) + 2 * (term_42 div 2) |- term_42 div 2 <= 0'}
        - {name: s5, rule: quantifier, with: ['forall k. not (k * term_42 mod 2 = 1)', 'term_43'], valid: 'forall k. k * term_42 mod 2 != 1 |- term_42 * term_42 mod 2 != 1'}
        - {name: s6, rule: congruence, with: ['hole_9 * hole_9 * 1 * 1 mod 2', 'hole_9', 'term_42 mod 2', '1'], valid: 'term_42 mod 2 = 1 |- (term_42 mod 2) * (term_42 mod 2) * 1 * 1 mod 2 = 1'}
        - {name: s7, rule: trichotomy, with: ['term_42 mod 2', '1'], valid: '|- term_42 mod 2 < 1, term_42 mod 2 = 1, term_42 mod 2 > 1'}
        - {name: s8, rule: arithmetic, with: ['1/2', '1/2', '-1/2', '1'], valid: 'term_42 >= 1, term_42 mod 2 <= 0, term_42 = (term_42 mod 2) + 2 * (term_42 div 2) |- term_42 div 2 >= 1'}
        - {name: s9, rule: resolution, uses: [s1, s2, s3, s4, s5, s6, s7, s8], valid: '|- forall k. 0 < k < 2 -> (exists k1. k * k1 mod 2 = 1)'}
        - {name: s10, rule: resolution, uses: [s9], valid: '|- ((true and (forall k. 0 < k < 2 -> (exists k1. k * k1 mod 2 = 1))) and true) and true'}
    definitions: |
      logical index_1, index_2, part_1, any_2, any_3, any_1, any_4, any_5, any_6, hole_5;
      logical part_3, part_4;
      real part_2, part_5;
      program code_1 { B <-$ uniform(0, q - 1); T <- forge((A * m0 + B) mod q) }
      def term_1 = pt[A <-$ uniform(0, q - 1); code_1](P(T = (A * m1 + B) mod q));
      def fact_1 = q >= 2 and (forall k. k < 1 or q <= k or (exists k1. k1 * k mod q = 1)) and m0 >= 0 and m0 < m1 and m1 < q;
      def term_2 = sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1]([forge(k1) = (k1 + m1 * k - m0 * k) mod q]) / q);
      def term_3 = sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1]([forge(k1) = (k1 + m1 * k - m0 * k) mod q]));
      def term_4(k) = sum[k1 = 0 .. q - 1]([forge(k1) + -1 * ((k1 + m1 * k + -1 * m0 * k) mod q) = 0]);
      def term_5 = sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1](1 * [forge(k1) + -1 * ((-1 * m0 * k + m1 * k + k1) mod q) = 0]));
      def term_6 = sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1]([forge(k) = (k + m1 * k1 - m0 * k1) mod q]));
      def fact_2 = fact_1 and 0 <= index_1 <= q - 1;
      def fact_3 = fact_2 and 0 <= index_2 <= q - 1;
      def term_7 = (index_1 + m1 * index_2 - m0 * index_2) mod q;
      def term_8 = m1 * witness[k]((m1 * k - m0 * k) mod q = 1);
      def term_9 = m0 * witness[k]((m1 * k - m0 * k) mod q = 1);
      def term_10 = (m1 - m0) * witness[k]((m1 * k - m0 * k) mod q = 1) mod q;
      def term_11 = index_1 * witness[k]((m1 * k - m0 * k) mod q = 1);
      def term_12 = forge(index_1) * witness[k]((m1 * k - m0 * k) mod q = 1);
      def fact_4 = 0 <= (term_12 - term_11) mod q <= q - 1;
      def term_13 = forge(index_1) + -1 * ((index_1 + m1 * ((term_12 - term_11) mod q) - m0 * ((term_12 - term_11) mod q)) mod q);
      def term_14 = [fact_4 and term_13 = 0 and true] * 1;
      def term_15 = (index_1 + m1 * forge(index_1) * witness[k]((m1 * k - m0 * k) mod q = 1) + m0 * index_1 * witness[k]((m1 * k - m0 * k) mod q = 1) - m1 * index_1 * witness[k]((m1 * k - m0 * k) mod q = 1) - m0 * forge(index_1) * witness[k]((m1 * k - m0 * k) mod q = 1)) mod q;
      def term_16 = [fact_4 and term_13 = 0 and 0 = index_2];
      def fact_5 = (term_12 - term_11) mod q >= 0 and q > (term_12 - term_11) mod q and forge(index_1) = term_15 and index_2 = 0;
      def fact_6 = (fact_2 and 0 <= index_2 <= 0) and fact_5;
      def term_17 = sum[k = 0 .. q - 1]([forge(index_1) + -1 * ((index_1 + m1 * k + -1 * m0 * k) mod q) = 0] * 1);
      def term_18 = sum[k = 0 .. 0]([(term_12 - term_11) mod q >= 0 and q > (term_12 - term_11) mod q and forge(index_1) = term_15 and k = 0]);
      def term_19 = [(term_12 - term_11) mod q >= 0 and q > (term_12 - term_11) mod q and forge(index_1) = term_15];
      def term_20 = [index_2 + 1 > 0] * term_19 - [index_2 > 0] * term_19;
      def term_21 = [forge(index_1) = forge(index_1) mod q];
      def fact_7 = q > forge(index_1) >= 0;
      def term_22 = sum[k = 0 .. q - 1]([forge(index_1) = (m1 * k + index_1 - m0 * k) mod q]);
      def term_23 = sum[k = 0 .. q - 1]([q > forge(k) >= 0]);
      def term_24 = sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1]([forge(k) + -1 * ((k + -1 * m0 * k1 + m1 * k1) mod q) = 0]));
      def term_25 = sum[k = 0 .. q - 1]([q + -1 * forge(k) >= 1 and forge(k) >= 0]);
      def term_26 = sum[k = 0 .. q - 1]([(k + m1 * A - m0 * A) mod q = forge(k)]);
      def fact_8 = (A >= 0 and q > A) and 0 <= index_1 <= q - 1;
      def term_27 = [(m1 * A + index_1) mod q = forge((m0 * A + index_1) mod q)];
      def fact_9 = fact_8 and (m0 * A + index_1) mod q = index_2;
      def term_28 = (((m0 * A + index_1) mod q) - m0 * A) mod q;
      def term_29 = [0 <= term_28 <= q - 1 and true and (m0 * A + term_28) mod q = (m0 * A + index_1) mod q] * [((m1 * A + term_28) mod q) + -1 * forge((m0 * A + term_28) mod q) = 0];
      def term_30 = [0 <= index_1 <= q - 1 and true and (m0 * A + index_1) mod q = (m0 * A + index_1) mod q];
      def term_31 = [0 <= (index_1 - m0 * A) mod q <= q - 1 and true and (m0 * A + ((index_1 - m0 * A) mod q)) mod q = index_1];
      def term_32 = [((m1 * A + ((index_1 - m0 * A) mod q)) mod q) + -1 * forge((m0 * A + ((index_1 - m0 * A) mod q)) mod q) = 0];
      def fact_10 = (index_1 - m0 * A) mod q >= 0 and q > (index_1 - m0 * A) mod q and index_1 = index_1 mod q;
      def term_33 = sum[k = 0 .. q - 1](1 * [((m1 * A + k) mod q) + -1 * forge((m0 * A + k) mod q) = 0]);
      def term_34 = sum[k = 0 .. q - 1]([(k - m0 * A) mod q >= 0 and q > (k - m0 * A) mod q and k = k mod q] * [(k + m1 * A - m0 * A) mod q = forge(k mod q)]);
      def term_35 = sum[k = 0 .. q - 1]([(k - m0 * A) mod q >= 0 and q + -1 * ((k - m0 * A) mod q) >= 1 and k + -1 * (k mod q) = 0] * [((k + m1 * A - m0 * A) mod q) + -1 * forge(k mod q) = 0]);
      def term_36 = sum[k = 0 .. q - 1]([(k + m1 * A) mod q = forge((k + m0 * A) mod q)]);
      def term_37 = sum[k = 0 .. q - 1]([((k + m1 * A - m0 * A) mod q) + -1 * forge(k) = 0]);
      def term_38 = witness[k](not (not (k >= 0 and q + -1 * k >= 1 and not (k >= 0 and q + -1 * k >= 1))));
      def term_39 = pt[A <-$ uniform(0, q - 1); code_1]([T = (B + m1 * A) mod q]);
      def term_40 = pt[A <-$ uniform(0, q - 1); code_1](P(T = (B + m1 * A) mod q));
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 <= 1 / q } A <-$ uniform(0, q - 1) { pt[code_1](P(T = (A * m1 + B) mod q)) <= 1 / q }'}
      - {name: s2, rule: PAS, PHL: '{ pt[code_1](P(T = (A * m1 + B) mod q)) <= 1 / q } B <-$ uniform(0, q - 1) { pt[T <- forge((A * m0 + B) mod q)](P(T = (A * m1 + B) mod q)) <= 1 / q }'}
      - {name: s3, rule: AS, PHL: '{ pt[T <- forge((A * m0 + B) mod q)](P(T = (A * m1 + B) mod q)) <= 1 / q } T <- forge((A * m0 + B) mod q) { P(T = (A * m1 + B) mod q) <= 1 / q }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_1](P(T = (A * m1 + B) mod q)) <= 1 / q } code_1 { P(T = (A * m1 + B) mod q) <= 1 / q }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 <= 1 / q } A <-$ uniform(0, q - 1); code_1 { P(T = (A * m1 + B) mod q) <= 1 / q }'}
      - {name: s6, rule: where, valid: '|- (q > 1 and (forall k. 0 < k < q -> (exists k1. k * k1 mod q = 1))) and 0 <= m0 < m1 < q'}
      - {name: s7, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= q, 0 >= q'}
      - {name: s8, rule: sum, uses: [s7], with: ['index_1', '0', '1', 'sum[k = 0 .. q - 1](1 / q * term_4(k))', '-1 * (1 / q)', 'sum[k = 0 .. q - 1](sum[k1 = 0 .. q - 1]([forge(k1) + -1 * ((k1 + -1 * m0 * k + m1 * k) mod q) = 0]))'], valid: 'fact_1 |- term_2 = term_3 / q'}
      - {name: s9, rule: exchange, with: ['term_5'], valid: 'fact_1 |- term_5 = term_6'}
      - {name: s10, rule: congruence, with: ['part_1 * 1', 'part_1', '[forge(index_1) = term_7]', '0'], valid: 'fact_3 and forge(index_1) != term_7 |- [forge(index_1) = term_7] * 1 = 0'}
      - {name: s11, rule: resolution, valid: '|- q <= q'}
      - {name: s12, rule: resolution, valid: 'fact_3 |- 0 <= index_2 <= q - 1'}
      - {name: s13, rule: quotient, uses: [s12], with: ['index_2', 'q', '0'], valid: 'fact_3 and forge(index_1) = term_7 |- index_2 = index_2 mod q'}
      - {name: s14, rule: residue, with: ['any_2', 'any_3', 'any_1'], valid: '(any_2 - any_3) mod any_1 = 0 |- any_2 mod any_1 = any_3 mod any_1'}
      - {name: s15, rule: congruence, with: ['(any_4 * any_6 + any_5 * hole_5) mod any_1', 'any_6', 'any_2 mod any_1', '0', 'hole_5', 'any_3 mod any_1', '0'], valid: 'any_2 mod any_1 = 0, any_3 mod any_1 = 0 |- (any_4 * any_2 + any_5 * any_3) mod any_1 = 0'}
      - {name: s16, rule: congruence, with: ['any_6 mod any_1', 'any_6', 'any_2', '0'], valid: 'any_2 = 0 |- any_2 mod any_1 = 0'}
      - {name: s17, rule: instance, uses: [s16], with: ['any_1', 'q', 'any_2', '-1 + ((term_8 - term_9) mod q)'], valid: '((term_8 - term_9) mod q) - 1 = 0 |- (((term_8 - term_9) mod q) - 1) mod q = 0'}
      - {name: s18, rule: instance, uses: [s15, s17], with: ['any_1', 'q', 'any_2', '0', 'any_3', '-1 - term_9 + term_8', 'any_4', '1', 'any_5', '-1'], valid: '((term_8 - term_9) mod q) - 1 = 0 |- (0 + -1 * (term_8 - term_9 - 1)) mod q = 0'}
      - {name: s19, rule: instance, uses: [s14, s18], with: ['any_1', 'q', 'any_2', '1', 'any_3', '-term_9 + term_8'], valid: '((term_8 - term_9) mod q) - 1 = 0 |- 1 mod q = (term_8 - term_9) mod q'}
      - {name: s20, rule: quantifier, with: ['forall k. not ((-1 * m0 * k + m1 * k) mod q = 1)'], valid: 'not ((-1 * m0 * witness[k](not (not ((-1 * m0 * k + m1 * k) mod q = 1))) + m1 * witness[k](not (not ((-1 * m0 * k + m1 * k) mod q = 1)))) mod q = 1) |- forall k. (m1 * k - m0 * k) mod q != 1'}
      - {name: s21, rule: quantifier, with: ['forall k. not (k >= 1 and q + -1 * k >= 1 and (forall k1. not (k1 * k mod q = 1)))', '-m0 + m1'], valid: 'forall k. k < 1 or q <= k or (exists k1. k1 * k mod q = 1) |- not (m1 - m0 >= 1 and q + -1 * (m1 - m0) >= 1 and (forall k. not (k * (m1 - m0) mod q = 1)))'}
      - {name: s22, rule: arithmetic, with: ['1', '1', '1'], valid: 'm1 + 1 <= q, m0 >= 0 |- m0 + q >= m1 + 1'}
      - {name: s23, rule: resolution, uses: [s19, s20, s21, s22], valid: 'fact_2 |- (term_8 - term_9) mod q = 1 mod q'}
      - {name: s24, rule: congruence, uses: [s23], with: ['(witness[k]((m1 * k - m0 * k) mod q = 1) * (index_1 - forge(index_1)) + index_2 * part_1) mod q', 'part_1', 'term_10', '1 mod q'], valid: 'fact_2 |- (witness[k]((m1 * k - m0 * k) mod q = 1) * (index_1 - forge(index_1)) + index_2 * term_10) mod q = (index_2 + term_11 - term_12) mod q'}
      - {name: s25, rule: resolution, valid: 'fact_3 and forge(index_1) = term_7 |- forge(index_1) = term_7'}
      - {name: s26, rule: congruence, uses: [s25], with: ['witness[k]((m1 * k - m0 * k) mod q = 1) * part_1 mod q', 'part_1', '-forge(index_1) + term_7', '0'], valid: 'fact_3 and forge(index_1) = term_7 |- witness[k]((m1 * k - m0 * k) mod q = 1) * (term_7 - forge(index_1)) mod q = 0'}
      - {name: s27, rule: congruence, uses: [s24, s26], with: ['(index_2 + term_11 - term_12) mod q = part_2', 'part_2', '(term_11 + m1 * index_2 * witness[k]((m1 * k - m0 * k) mod q = 1) - term_12 - m0 * index_2 * witness[k]((m1 * k - m0 * k) mod q = 1)) mod q', '0'], valid: 'fact_3 and forge(index_1) = term_7 |- (index_2 + term_11 - term_12) mod q = 0'}
      - {name: s28, rule: residue, uses: [s27], with: ['index_2', 'term_12 - term_11', 'q'], valid: 'fact_3 and forge(index_1) = term_7 |- index_2 mod q = (term_12 - term_11) mod q'}
      - {name: s29, rule: congruence, uses: [s13, s28], with: ['index_2 = part_2', 'part_2', 'index_2 mod q', '(term_12 - term_11) mod q'], valid: 'fact_3 and forge(index_1) = term_7 |- index_2 = (term_12 - term_11) mod q'}
      - {name: s30, rule: congruence, uses: [s29], with: ['[0 <= part_1 <= q - 1 and forge(index_1) = (index_1 + m1 * part_1 - m0 * part_1) mod q and true] * 1', 'part_1', '(term_12 - term_11) mod q', 'index_2'], valid: 'fact_3 and forge(index_1) = term_7 |- term_14 = [index_2 >= 0 and q > index_2 and forge(index_1) = term_7]'}
      - {name: s31, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_2 <= q - 1 and forge(index_1) = term_7 and true]', '1'], valid: 'fact_3 and forge(index_1) = term_7 |- [0 <= index_2 <= q - 1 and forge(index_1) = term_7 and true] * 1 = 1'}
      - {name: s32, rule: congruence, uses: [s30, s31], with: ['term_14 = part_2', 'part_2', '[index_2 >= 0 and q > index_2 and forge(index_1) = term_7]', '1'], valid: 'fact_3 and forge(index_1) = term_7 |- term_14 = 1'}
      - {name: s33, rule: congruence, with: ['part_1 * 1', 'part_1', '[forge(index_1) = term_7]', '1'], valid: 'fact_3 and forge(index_1) = term_7 |- [forge(index_1) = term_7] * 1 = 1'}
      - {name: s34, rule: congruence, uses: [s32, s33], with: ['term_14 = part_2', 'part_2', '1', '[forge(index_1) = term_7]'], valid: 'fact_3 and forge(index_1) = term_7 |- term_14 = [forge(index_1) = term_7]'}
      - {name: s35, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_16', '0'], valid: '(fact_2 and 0 <= index_2 <= 0) and ((term_12 - term_11) mod q < 0 or q <= (term_12 - term_11) mod q or forge(index_1) != term_15 or index_2 != 0) |- term_16 * 1 = 0'}
      - {name: s36, rule: congruence, with: ['part_1 * 1', 'part_1', '[term_13 = 0]', '1'], valid: 'fact_6 |- [term_13 = 0] * 1 = 1'}
      - {name: s37, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_16', '1'], valid: 'fact_6 |- term_16 * 1 = 1'}
      - {name: s38, rule: congruence, uses: [s36, s37], with: ['[term_13 = 0] * 1 = part_2', 'part_2', '1', '[fact_5]'], valid: 'fact_6 |- [term_13 = 0] * 1 = [fact_5]'}
      - {name: s39, rule: reindex, uses: [s10, s11, s29, s34, s35, s38], with: ['index_2', 'term_17', 'sum[k = 0 .. 0]([fact_4 and term_13 = 0 and 0 = k] * 1)', '0', '(term_12 - term_11) mod q'], valid: 'fact_2 |- term_17 = term_18'}
      - {name: s40, rule: congruence, uses: [s39], with: ['sum[k = 0 .. q - 1](0) + part_2', 'part_2', 'term_17', 'term_18'], valid: 'fact_2 |- sum[k = 0 .. q - 1](0) + term_17 = term_18'}
      - {name: s41, rule: trichotomy, with: ['index_2', '0'], valid: '|- index_2 < 0, index_2 = 0, index_2 > 0'}
      - {name: s42, rule: resolution, uses: [s41], valid: '0 <= index_2 <= 0 |- index_2 = 0'}
      - {name: s43, rule: congruence, with: ['[fact_5] = term_20', 'index_2', 'index_2', '0'], valid: 'index_2 = 0 |- [fact_5] = term_20'}
      - {name: s44, rule: resolution, uses: [s42, s43], valid: '0 <= index_2 <= 0 |- [fact_5] = term_20'}
      - {name: s45, rule: sum, uses: [s44, s11], with: ['index_2', '[index_2 > 0] * term_19', '1', 'term_18'], valid: 'fact_2 |- term_18 = term_19'}
      - {name: s46, rule: division, with: ['term_12 - term_11', 'q'], valid: 'q > 0 |- (term_12 - term_11) mod q >= 0 and (term_12 - term_11) mod q < q'}
      - {name: s47, rule: arithmetic, with: ['1', '1'], valid: 'q >= 2 |- q >= 1'}
      - {name: s48, rule: resolution, uses: [s46, s47], valid: 'fact_2 |- (term_12 - term_11) mod q >= 0'}
      - {name: s49, rule: resolution, uses: [s46, s47], valid: 'fact_2 |- q > (term_12 - term_11) mod q'}
      - {name: s50, rule: congruence, uses: [s23], with: ['(index_1 + (forge(index_1) - index_1) * part_1) mod q', 'part_1', 'term_10', '1 mod q'], valid: 'fact_2 |- (index_1 + (forge(index_1) - index_1) * term_10) mod q = forge(index_1) mod q'}
      - {name: s51, rule: congruence, uses: [s48, s49, s50], with: ['[part_1 = 1 and part_3 = 1 and forge(index_1) - part_4 = 0]', 'part_1', '[(term_12 - term_11) mod q >= 0]', '1', 'part_3', '[q > (term_12 - term_11) mod q]', '1', 'part_4', 'term_15', 'forge(index_1) mod q'], valid: 'fact_2 |- term_19 = term_21'}
      - {name: s52, rule: division, with: ['forge(index_1)', 'q'], valid: '|- forge(index_1) = q * (forge(index_1) div q) + (forge(index_1) mod q) and (q > 0 -> 0 <= forge(index_1) mod q < q)'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '1'], valid: 'forge(index_1) mod q >= 0, forge(index_1) = forge(index_1) mod q |- forge(index_1) >= 0'}
      - {name: s54, rule: arithmetic, with: ['1', '-1', '1'], valid: 'q >= (forge(index_1) mod q) + 1, forge(index_1) = forge(index_1) mod q |- q >= forge(index_1) + 1'}
      - {name: s55, rule: resolution, uses: [s53, s54], valid: 'forge(index_1) mod q >= 0, q > forge(index_1) mod q, forge(index_1) = forge(index_1) mod q and (q <= forge(index_1) or forge(index_1) < 0) |-'}
      - {name: s56, rule: quotient, with: ['forge(index_1)', 'q', '0'], valid: '0 <= forge(index_1) < q |- forge(index_1) div q = 0 and forge(index_1) mod q = forge(index_1)'}
      - {name: s57, rule: resolution, uses: [s47, s52, s55, s56], valid: 'fact_2 |- (forge(index_1) != forge(index_1) mod q or fact_7) and (q <= forge(index_1) or forge(index_1) < 0 or forge(index_1) = forge(index_1) mod q)'}
      - {name: s58, rule: resolution, uses: [s57], valid: 'fact_2 and fact_7 |- forge(index_1) = forge(index_1) mod q'}
      - {name: s59, rule: congruence, uses: [s58], with: ['part_1 = part_3', 'part_1', 'term_21', '0', 'part_3', '[fact_7]', '0'], valid: 'fact_2 and forge(index_1) != forge(index_1) mod q |- term_21 = [fact_7]'}
      - {name: s60, rule: resolution, uses: [s57], valid: 'fact_2 and forge(index_1) = forge(index_1) mod q |- fact_7'}
      - {name: s61, rule: congruence, uses: [s60], with: ['part_1 = part_3', 'part_1', 'term_21', '1', 'part_3', '[fact_7]', '1'], valid: 'fact_2 and forge(index_1) = forge(index_1) mod q |- term_21 = [fact_7]'}
      - {name: s62, rule: resolution, uses: [s59, s61], valid: 'fact_2 |- term_21 = [fact_7]'}
      - {name: s63, rule: congruence, uses: [s51, s62], with: ['term_19 = part_2', 'part_2', 'term_21', '[fact_7]'], valid: 'fact_2 |- term_19 = [fact_7]'}
      - {name: s64, rule: congruence, uses: [s45, s63], with: ['term_18 = part_2', 'part_2', 'term_19', '[fact_7]'], valid: 'fact_2 |- term_18 = [fact_7]'}
      - {name: s65, rule: congruence, uses: [s40, s64], with: ['term_22 = part_2', 'part_2', 'term_18', '[fact_7]'], valid: 'fact_2 |- term_22 = [fact_7]'}
      - {name: s66, rule: sum, uses: [s65, s7], with: ['index_1', '0', '1', 'term_24', '-1', 'term_25'], valid: 'fact_1 |- term_6 = term_23'}
      - {name: s67, rule: congruence, uses: [s9, s66], with: ['term_3 = part_2', 'part_2', 'term_24', 'term_25'], valid: 'fact_1 |- term_3 = term_23'}
      - {name: s68, rule: congruence, uses: [s67], with: ['1 / q * part_1', 'part_1', 'sum[k = 0 .. q - 1](term_4(k))', 'term_25'], valid: 'fact_1 |- term_3 / q = term_23 / q'}
      - {name: s69, rule: congruence, uses: [s8, s68], with: ['term_2 = part_2', 'part_2', '1 / q * term_3', '1 / q * term_23'], valid: 'fact_1 |- term_2 = term_23 / q'}
      - {name: s70, rule: congruence, uses: [s69], with: ['1 / q * part_2', 'part_2', 'sum[k = 0 .. q - 1](1 / q * term_4(k))', '1 / q * term_23'], valid: 'fact_1 |- term_2 / q = term_23 / q / q'}
      - {name: s71, rule: pt-sample, uses: [s70], pt: 'fact_1 |- pt[A <-$ uniform(0, q - 1)](term_26 / q) = term_23 / q / q'}
      - {name: s72, rule: congruence, with: ['part_1 * term_27', 'part_1', '1', '0'], valid: 'fact_8 and false |- 1 * term_27 = 0'}
      - {name: s73, rule: division, with: ['m0 * A + index_1', 'q'], valid: 'q > 0 |- (m0 * A + index_1) mod q >= 0 and (m0 * A + index_1) mod q < q'}
      - {name: s74, rule: resolution, uses: [s6, s73, s47], valid: 'fact_8 |- (m0 * A + index_1) mod q >= 0'}
      - {name: s75, rule: resolution, uses: [s6, s73, s47], valid: 'fact_8 |- q > (m0 * A + index_1) mod q'}
      - {name: s76, rule: congruence, uses: [s74, s75], with: ['[part_1 = 1 and part_3 = 1]', 'part_1', '[(m0 * A + index_1) mod q >= 0]', '1', 'part_3', '[q > (m0 * A + index_1) mod q]', '1'], valid: 'fact_8 |- [(m0 * A + index_1) mod q >= 0 and q > (m0 * A + index_1) mod q] = 1'}
      - {name: s77, rule: resolution, valid: '|- (q - 1) + 0 = (q - 1) + 0'}
      - {name: s78, rule: congruence, uses: [s76, s77], with: ['[0 <= (m0 * A + index_1) mod q <= q - 1] = part_1', 'part_1', '1', '1'], valid: 'fact_8 |- 0 <= (m0 * A + index_1) mod q <= q - 1'}
      - {name: s79, rule: resolution, valid: 'fact_8 |- 0 <= index_1 <= q - 1'}
      - {name: s80, rule: quotient, uses: [s79], with: ['index_1', 'q', '0'], valid: 'fact_9 |- index_1 = index_1 mod q'}
      - {name: s81, rule: resolution, valid: 'fact_9 |- (m0 * A + index_1) mod q = index_2'}
      - {name: s82, rule: congruence, uses: [s81], with: ['1 * part_1 mod q', 'part_1', '((m0 * A + index_1) mod q) - index_2', '0'], valid: 'fact_9 |- 1 * (((m0 * A + index_1) mod q) - index_2) mod q = 0'}
      - {name: s83, rule: residue, uses: [s82], with: ['index_1', '-(m0 * A) + index_2', 'q'], valid: 'fact_9 |- index_1 mod q = (index_2 - m0 * A) mod q'}
      - {name: s84, rule: congruence, uses: [s80, s83], with: ['index_1 = part_2', 'part_2', 'index_1 mod q', '(index_2 - m0 * A) mod q'], valid: 'fact_9 |- index_1 = (index_2 - m0 * A) mod q'}
      - {name: s85, rule: instance, uses: [s84], with: ['index_2', '(m0 * A + index_1) mod q'], valid: 'fact_8 |- term_28 = index_1'}
      - {name: s86, rule: congruence, uses: [s85], with: ['[0 <= part_1 <= q - 1 and true and (m0 * A + part_1) mod q = (m0 * A + index_1) mod q] * [(m1 * A + part_1) mod q = forge((m0 * A + part_1) mod q)]', 'part_1', 'term_28', 'index_1'], valid: 'fact_8 |- term_29 = term_27 * [index_1 >= 0 and q > index_1]'}
      - {name: s87, rule: congruence, with: ['part_1 * term_27', 'part_1', 'term_30', '1'], valid: 'fact_8 |- term_30 * term_27 = term_27'}
      - {name: s88, rule: congruence, uses: [s86, s87], with: ['term_29 = part_2', 'part_2', 'term_27 * [index_1 >= 0 and q > index_1]', 'term_27'], valid: 'fact_8 |- term_29 = term_27'}
      - {name: s89, rule: congruence, with: ['part_1 * term_32', 'part_1', 'term_31', '0'], valid: 'fact_8 and ((index_1 - m0 * A) mod q < 0 or q <= (index_1 - m0 * A) mod q or index_1 != index_1 mod q) |- term_31 * term_32 = 0'}
      - {name: s90, rule: congruence, with: ['part_1 * term_32', 'part_1', 'term_31', '1'], valid: 'fact_8 and fact_10 |- term_31 * term_32 = [(m1 * A + index_1 - m0 * A) mod q = forge(index_1 mod q)]'}
      - {name: s91, rule: reindex, uses: [s72, s78, s85, s88, s89, s90], with: ['index_1', 'term_33', 'sum[k = 0 .. q - 1]([0 <= (-(m0 * A) + k) mod q <= q - 1 and true and (m0 * A + ((-(m0 * A) + k) mod q)) mod q = k] * [((m1 * A + ((-(m0 * A) + k) mod q)) mod q) + -1 * forge((m0 * A + ((-(m0 * A) + k) mod q)) mod q) = 0])', '(m0 * A + index_1) mod q', '(index_1 - m0 * A) mod q'], valid: 'A >= 0 and q > A |- term_33 = term_34'}
      - {name: s92, rule: division, with: ['-(m0 * A) + index_1', 'q'], valid: 'q > 0 |- (index_1 - m0 * A) mod q >= 0 and (index_1 - m0 * A) mod q < q'}
      - {name: s93, rule: resolution, uses: [s6, s92, s47], valid: 'fact_8 |- (index_1 - m0 * A) mod q >= 0'}
      - {name: s94, rule: resolution, uses: [s6, s92, s47], valid: 'fact_8 |- q > (index_1 - m0 * A) mod q'}
      - {name: s95, rule: quotient, uses: [s79], with: ['index_1', 'q', '0'], valid: 'fact_8 |- index_1 mod q = index_1'}
      - {name: s96, rule: congruence, uses: [s93, s94, s95], with: ['[part_1 = 1 and part_3 = 1 and index_1 = part_4] * [(m1 * A + index_1 - m0 * A) mod q = forge(part_4)]', 'part_1', '[(index_1 - m0 * A) mod q >= 0]', '1', 'part_3', '[q > (index_1 - m0 * A) mod q]', '1', 'part_4', 'index_1 mod q', 'index_1'], valid: 'fact_8 |- [fact_10] * [(m1 * A + index_1 - m0 * A) mod q = forge(index_1 mod q)] = [(m1 * A + index_1 - m0 * A) mod q = forge(index_1)]'}
      - {name: s97, rule: sum, uses: [s96, s7], with: ['index_1', '0', '1', 'term_35', '-1', 'sum[k = 0 .. q - 1]([((m1 * A - m0 * A + k) mod q) + -1 * forge(k) = 0])'], valid: 'A >= 0 and q > A |- term_34 = term_26'}
      - {name: s98, rule: congruence, uses: [s91, s97], with: ['term_36 = part_2', 'part_2', 'term_35', 'term_37'], valid: 'A >= 0 and q > A |- term_36 = term_26'}
      - {name: s99, rule: congruence, uses: [s98], with: ['1 / q * part_1', 'part_1', 'sum[k = 0 .. q - 1]([((k + m1 * A) mod q) + -1 * forge((k + m0 * A) mod q) = 0])', 'term_37'], valid: 'A >= 0 and q > A |- term_36 / q = term_26 / q'}
      - {name: s100, rule: pt-sample, uses: [s99], pt: 'A >= 0 and q > A |- pt[B <-$ uniform(0, q - 1)]([(B + m1 * A) mod q = forge((B + m0 * A) mod q)]) = term_26 / q'}
      - {name: s101, rule: pt-assign, pt: '|- pt[T <- forge((A * m0 + B) mod q)]([T = (B + m1 * A) mod q]) = [(B + m1 * A) mod q = forge((B + m0 * A) mod q)]'}
      - {name: s102, rule: pt-seq, uses: [s100, s101], pt: 'A >= 0 and q > A |- pt[code_1]([T = (B + m1 * A) mod q]) = term_26 / q'}
      - {name: s103, rule: PAS, PHL_d: '{ forall k. 0 <= k <= q - 1 -> k >= 0 and q > k } A <-$ uniform(0, q - 1) { A >= 0 and q > A }'}
      - {name: s104, rule: quantifier, with: ['forall k. not (k >= 0 and q + -1 * k >= 1 and not (k >= 0 and q + -1 * k >= 1))'], valid: 'not (term_38 >= 0 and q + -1 * term_38 >= 1 and not (term_38 >= 0 and q + -1 * term_38 >= 1)) |- forall k. k < 0 or q <= k or k >= 0 and q > k'}
      - {name: s105, rule: resolution, uses: [s104], valid: '|- forall k. 0 <= k <= q - 1 -> k >= 0 and q > k'}
      - {name: s106, rule: CONS, uses: [s103, s105], PHL_d: '{ true } A <-$ uniform(0, q - 1) { A >= 0 and q > A }'}
      - {name: s107, rule: CONS, uses: [s106], PHL_d: '{ fact_1 } A <-$ uniform(0, q - 1) { A >= 0 and q > A }'}
      - {name: s108, rule: pt-seq, uses: [s71, s102, s107], pt: 'fact_1 |- pt[A <-$ uniform(0, q - 1); code_1]([T = (B + m1 * A) mod q]) = term_23 / q / q'}
      - {name: s109, rule: preterm, uses: [s108], with: ['term_39'], valid: 'fact_1 |- term_39 = term_23 / q / q'}
      - {name: s110, rule: resolution, uses: [s109, s6], valid: '|- term_39 - term_23 / q / q = 0'}
      - {name: s111, rule: expectation, uses: [s110], with: ['true', '1', 'term_40', '-1 * (1 / q) * (1 / q) * term_23', 'P(true)'], valid: '|- term_40 = P(true) * term_23 / q / q'}
      - {name: s112, rule: resolution, uses: [s109, s6], valid: '|- term_39 = term_23 / q / q'}
      - {name: s113, rule: resolution, uses: [s6, s47], valid: '|- q >= 1'}
      - {name: s114, rule: arithmetic, with: ['-1', '1'], valid: 'q = 0 |- q <= 1'}
      - {name: s115, rule: resolution, uses: [s6, s114], valid: '|- q != 0'}
      - {name: s116, rule: inverse, uses: [s115], with: ['q'], valid: '|- q / q = 1'}
      - {name: s117, rule: congruence, uses: [s116], with: ['0 + 1 * part_2', 'part_2', 'q * (1 / q)', '1'], valid: '|- 0 + 1 * (q / q) = 1'}
      - {name: s118, rule: congruence, uses: [s116], with: ['0 + -(term_23 / q) * part_2', 'part_2', 'q * (1 / q)', '1'], valid: '|- 0 + -(term_23 / q) * (q / q) = -(term_23 / q)'}
      - {name: s119, rule: congruence, uses: [s117, s118], with: ['[part_2 + part_5 >= 0]', 'part_2', 'q * (1 / q)', '1', 'part_5', '-1 * q * (1 / q) * (1 / q) * term_23', '-1 * (1 / q) * term_23'], valid: '|- [q / q >= q * term_23 / q / q] = [term_23 / q <= 1]'}
      - {name: s120, rule: congruence, uses: [s116], with: ['0 + -term_23 * part_2', 'part_2', 'q * (1 / q)', '1'], valid: '|- 0 + -term_23 * (q / q) = -term_23'}
      - {name: s121, rule: congruence, uses: [s120], with: ['[q + part_2 >= 0]', 'part_2', '-1 * q * (1 / q) * term_23', '-1 * term_23'], valid: '|- [q >= q * term_23 / q] = [q >= term_23]'}
      - {name: s122, rule: product, with: ['q', '1 - [fact_7]'], valid: '|- (q >= 0 and 1 - [fact_7] >= 0 -> q * (1 - [fact_7]) >= 0) and (q > 0 and 1 - [fact_7] > 0 -> q * (1 - [fact_7]) > 0)'}
      - {name: s123, rule: arithmetic, with: ['1', '1'], valid: 'q <= -1 |- q <= 1'}
      - {name: s124, rule: resolution, uses: [s6, s122, s123], valid: '0 <= index_1 <= q - 1 |- q >= q * [fact_7]'}
      - {name: s125, rule: resolution, valid: '|- true'}
      - {name: s126, rule: congruence, uses: [s124, s125], with: ['[-q * [fact_7] + q >= 0] = part_1', 'part_1', '1', '1'], valid: '0 <= index_1 <= q - 1 |- -q * [fact_7] + q >= 0'}
      - {name: s127, rule: arithmetic, with: ['1', '1'], valid: 'q >= 2 |- q >= 0'}
      - {name: s128, rule: resolution, uses: [s6, s127], valid: '|- q >= 0'}
      - {name: s129, rule: sum-bound, uses: [s126, s128], with: ['index_1', '-1 * q * index_1', '-1 * q', 'term_25'], valid: '|- q * q >= q * term_23'}
      - {name: s130, rule: product, uses: [s113, s129], with: ['q', '-q + term_23'], valid: '|- q >= term_23'}
      - {name: s131, rule: congruence, uses: [s121, s130], with: ['[q * (1 - term_23 / q) >= 0] = part_1', 'part_1', '[q >= term_23]', '1'], valid: '|- q * (1 - term_23 / q) >= 0'}
      - {name: s132, rule: product, uses: [s113, s131], with: ['q', '-1 + term_23 / q'], valid: '|- 1 - term_23 / q >= 0'}
      - {name: s133, rule: congruence, uses: [s119, s132], with: ['[q * (1 / q - term_23 / q / q) >= 0] = part_1', 'part_1', '[term_23 / q <= 1]', '1'], valid: '|- q * (1 / q - term_23 / q / q) >= 0'}
      - {name: s134, rule: product, uses: [s113, s133], with: ['q', '-(1 / q) + term_23 / q / q'], valid: '|- 1 / q >= term_23 / q / q'}
      - {name: s135, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_23 / q / q = term_39, 1 / q >= term_23 / q / q |- 1 / q >= term_39'}
      - {name: s136, rule: resolution, uses: [s112, s134, s135], valid: '|- 1 / q >= term_39'}
      - {name: s137, rule: expectation-bound, uses: [s136], with: ['true', '1 / q', 'P(true)', '-1', 'term_40'], valid: '|- P(true) / q >= term_40'}
      - {name: s138, rule: inverse, with: ['q'], valid: 'q != 0 |- q / q = 1'}
      - {name: s139, rule: arithmetic, with: ['1', '-(1 / q) + term_23 / q / q', '1', '1'], valid: 'P(true) / q >= term_40, P(true) = 1, term_40 = P(true) * term_23 / q / q |- 1 / q >= term_23 / q / q'}
      - {name: s140, rule: arithmetic, with: ['1', '1'], valid: 'q > 0 |- q >= 0'}
      - {name: s141, rule: product, with: ['1 / q - term_23 / q / q', 'q'], valid: '1 / q >= term_23 / q / q, q >= 0 |- (1 / q - term_23 / q / q) * q >= 0'}
      - {name: s142, rule: arithmetic, with: ['1', '-1 + term_23 / q', '1'], valid: '(1 / q - term_23 / q / q) * q >= 0, q / q = 1 |- 1 >= term_23 / q'}
      - {name: s143, rule: product, with: ['1 - term_23 / q', 'q'], valid: '1 >= term_23 / q, q >= 0 |- (1 - term_23 / q) * q >= 0'}
      - {name: s144, rule: arithmetic, with: ['1', '-1', '-1 * (1 / q) * (1 / q) * term_23', '1'], valid: 'term_40 > 1 / q, term_40 = P(true) * term_23 / q / q, P(true) = 1 |- term_23 / q / q > 1 / q'}
      - {name: s145, rule: product, with: ['-(1 / q) + term_23 / q / q', 'q'], valid: 'term_23 / q / q > 1 / q, q > 0 |- (term_23 / q / q - 1 / q) * q > 0'}
      - {name: s146, rule: arithmetic, with: ['1', '1 - term_23 / q', '1'], valid: '(term_23 / q / q - 1 / q) * q > 0, q / q = 1 |- term_23 / q > 1'}
      - {name: s147, rule: product, with: ['-1 + term_23 / q', 'q'], valid: 'term_23 / q > 1, q > 0 |- (term_23 / q - 1) * q > 0'}
      - {name: s148, rule: arithmetic, with: ['1', '1'], valid: '(1 - term_23 / q) * q >= 0, (term_23 / q - 1) * q > 0 |-'}
      - {name: s149, rule: resolution, uses: [s139, s140, s141, s142, s143, s144, s145, s146, s147, s148], valid: 'P(true) / q >= term_40, P(true) = 1, term_40 = P(true) * term_23 / q / q, q > 0, q / q = 1, term_40 > 1 / q |-'}
      - {name: s150, rule: resolution, uses: [s6, s111, s137, s114, s138, s149, s47], valid: 'P(true) = 1 |- term_1 <= 1 / q'}
      - {name: s151, rule: CONS, uses: [s5, s150], PHL: '{ P(true) = 1 } A <-$ uniform(0, q - 1); code_1 { P(T = (A * m1 + B) mod q) <= 1 / q }'}
  - name: truncated_tag
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, index_2, part_1, word_1, part_4;
      real part_2, part_3;
      program code_1 { T <-$ uniform(0, 2^128 - 1); G <- forge(T div 2^32) }
      def term_1 = sum[k = 0 .. 2^96 - 1]([forge(k) >= 0 and forge(k) < 2^32]);
      def term_2 = sum[k = 0 .. 2^96 - 1]([forge(k) >= 0 and not (forge(k) >= 2^32)]);
      def term_3 = sum[k = 0 .. 2^32 * index_2 + (2^32 - 1)]([forge(k div 2^32) = k mod 2^32]);
      def term_4(k) = [forge(k div 2^32) + -1 * (k mod 2^32) = 0];
      def term_5 = sum[k = 0 .. 2^32 * index_2 + (2^32 - 1)]([not (k >= 2^32 * index_2)] * term_4(k));
      def term_6 = sum[k = 0 .. 2^32 * index_2 + (2^32 - 1)]([k >= 2^32 * index_2] * term_4(k));
      def fact_1 = 0 <= index_2 <= 2^96 - 1 and 0 <= index_1 <= 2^32 * index_2 + (2^32 - 1);
      def term_7 = [forge(index_1 div 2^32) = index_1 mod 2^32];
      def term_8 = sum[k = 0 .. 2^32 * index_2 - 1]([forge(k div 2^32) = k mod 2^32]);
      def term_9 = sum[k = 0 .. 2^32 * index_2 - 1](term_4(k));
      def term_10 = sum[k = 2^32 * index_2 .. 2^32 * index_2 + (2^32 - 1)]([forge(k div 2^32) = k mod 2^32]);
      def term_11 = sum[k = 2^32 * index_2 .. 2^32 * index_2 + (2^32 - 1)](term_4(k));
      def fact_2 = 0 <= index_2 <= 2^96 - 1 and 0 <= index_1 <= 2^32 - 1;
      def term_12 = forge((index_1 + 2^32 * index_2) div 2^32);
      def term_13 = sum[k = 0 .. 2^32 - 1]([k = forge((k + 2^32 * index_2) div 2^32)]);
      def term_14 = sum[k = 0 .. 2^32 - 1]([(k mod 2^32) + -1 * forge((k + 2^32 * index_2) div 2^32) = 0]);
      def term_15 = sum[k = 0 .. 2^32 - 1]([k + -1 * forge((k + 2^32 * index_2) div 2^32) = 0]);
      def term_16 = sum[k = 0 .. 2^96 - 1](sum[k1 = 0 .. 2^32 - 1]([k1 = forge((k1 + 2^32 * k) div 2^32)]));
      def term_17 = sum[k = 0 .. 2^128 - 1]([forge(k div 2^32) = k mod 2^32]);
      def term_18 = sum[k = 0 .. -1]([forge(k div 2^32) = k mod 2^32]);
      def term_19 = sum[k = 0 .. 2^96 - 1](sum[k1 = 0 .. 2^32 - 1]([k1 + -1 * forge((k1 + 2^32 * k) div 2^32) = 0]));
      def term_20 = 2^32 * (index_2 div 2^32) + (index_2 mod 2^32);
      def fact_3 = 0 <= index_1 <= 2^96 - 1 and 0 <= index_2 <= 2^32 - 1;
      def term_21 = [index_2 = forge((2^32 * index_1 + index_2) div 2^32)];
      def term_22 = [index_2 = forge(index_1 + index_2 div 2^32)];
      def term_23 = sum[k = 0 .. 2^32 - 1]([k = forge((k + 2^32 * index_1) div 2^32)]);
      def term_24 = sum[k = 0 .. 2^32 - 1]([k = forge(index_1)]);
      def fact_4 = 0 <= forge(index_1) <= 2^32 - 1;
      def term_25 = [fact_4 and forge(index_1) - forge(index_1) = 0 and true] * 1;
      def term_26 = [0 <= index_2 <= 2^32 - 1 and index_2 = forge(index_1) and true];
      def term_27 = [fact_4 and forge(index_1) - forge(index_1) = 0 and 0 = index_2];
      def term_28 = sum[k = 0 .. 2^32 - 1]([k - forge(index_1) = 0] * 1);
      def term_29 = sum[k = 0 .. 0]([forge(index_1) >= 0 and forge(index_1) < 2^32 and k = 0]);
      def term_30 = [forge(index_1) >= 0 and forge(index_1) < 2^32 and index_2 = 0];
      def term_31 = [forge(index_1) >= 0 and forge(index_1) < 2^32];
      def term_32 = [index_2 + 1 > 0] * term_31 - [index_2 > 0] * term_31;
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_1](P(T mod 2^32 = G)) <= 1/2^32 } T <-$ uniform(0, 2^128 - 1) { pt[G <- forge(T div 2^32)](P(T mod 2^32 = G)) <= 1/2^32 }'}
      - {name: s2, rule: AS, PHL: '{ pt[G <- forge(T div 2^32)](P(T mod 2^32 = G)) <= 1/2^32 } G <- forge(T div 2^32) { P(T mod 2^32 = G) <= 1/2^32 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[code_1](P(T mod 2^32 = G)) <= 1/2^32 } code_1 { P(T mod 2^32 = G) <= 1/2^32 }'}
      - {name: s4, rule: resolution, valid: '|- true'}
      - {name: s5, rule: sum-bound, uses: [s4, s4], with: ['index_1', '-2^96 * index_1', '-2^96', 'term_2'], valid: '|- 2^192 - 2^96 * term_1 >= 0'}
      - {name: s6, rule: product, uses: [s4, s5], with: ['2^96', '-2^96 + term_1'], valid: '|- 2^96 - term_1 >= 0'}
      - {name: s7, rule: resolution, uses: [s6], valid: '|- 1/2^32 - term_1 / 2^128 >= 0'}
      - {name: s8, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= 2^32 * index_2 + 2^32, 0 >= 2^32 * index_2 + 2^32'}
      - {name: s9, rule: sum, uses: [s8], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^32 * index_2 + (2^32 - 1)](term_4(k))', '-1', 'term_5', '-1', 'term_6'], valid: '0 <= index_2 <= 2^96 - 1 |- term_3 = sum[k = 0 .. 2^32 * index_2 + (2^32 - 1)]([forge(k div 2^32) = k mod 2^32] - [forge(k div 2^32) = k mod 2^32] * [k >= 2^32 * index_2]) + sum[k = 0 .. 2^32 * index_2 + (2^32 - 1)]([forge(k div 2^32) = k mod 2^32] * [k >= 2^32 * index_2])'}
      - {name: s10, rule: resolution, valid: 'fact_1 and index_1 < 2^32 * index_2 |- 0 <= index_1 <= 2^32 * index_2 - 1'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= 2^32 * index_2 |- index_1 <= 2^32 * index_2 + (2^32 - 1)'}
      - {name: s12, rule: resolution, uses: [s11], valid: '0 <= index_2 <= 2^96 - 1 and 0 <= index_1 <= 2^32 * index_2 - 1 |- index_1 >= 0 and index_1 < 2^32 * index_2 and index_1 < 2^32 * index_2 + 2^32'}
      - {name: s13, rule: congruence, with: ['part_1 * term_7', 'part_1', '[not (index_1 >= 2^32 * index_2)]', '0'], valid: 'fact_1 and index_1 >= 2^32 * index_2 |- [not (index_1 >= 2^32 * index_2)] * term_7 = 0'}
      - {name: s14, rule: congruence, with: ['part_1 * term_7', 'part_1', '[not (index_1 >= 2^32 * index_2)]', '1'], valid: 'fact_1 and index_1 < 2^32 * index_2 |- [not (index_1 >= 2^32 * index_2)] * term_7 = term_7'}
      - {name: s15, rule: reindex, uses: [s10, s12, s13, s14], with: ['index_1', 'term_5', 'term_9', 'index_1', 'index_1'], valid: '0 <= index_2 <= 2^96 - 1 |- term_5 = term_8'}
      - {name: s16, rule: resolution, valid: 'fact_1 and index_1 >= 2^32 * index_2 |- 2^32 * index_2 <= index_1 <= 2^32 * index_2 + (2^32 - 1)'}
      - {name: s17, rule: arithmetic, with: ['1', '2^32', '1'], valid: 'index_1 >= 2^32 * index_2, index_2 >= 0 |- index_1 >= 0'}
      - {name: s18, rule: resolution, uses: [s17], valid: '0 <= index_2 <= 2^96 - 1 and 2^32 * index_2 <= index_1 <= 2^32 * index_2 + (2^32 - 1) |- index_1 >= 0 and index_1 >= 2^32 * index_2 and index_1 < 2^32 * index_2 + 2^32'}
      - {name: s19, rule: congruence, with: ['part_1 * term_7', 'part_1', '[index_1 >= 2^32 * index_2]', '0'], valid: 'fact_1 and index_1 < 2^32 * index_2 |- [index_1 >= 2^32 * index_2] * term_7 = 0'}
      - {name: s20, rule: congruence, with: ['part_1 * term_7', 'part_1', '[index_1 >= 2^32 * index_2]', '1'], valid: 'fact_1 and index_1 >= 2^32 * index_2 |- [index_1 >= 2^32 * index_2] * term_7 = term_7'}
      - {name: s21, rule: reindex, uses: [s16, s18, s19, s20], with: ['index_1', 'term_6', 'term_11', 'index_1', 'index_1'], valid: '0 <= index_2 <= 2^96 - 1 |- term_6 = term_10'}
      - {name: s22, rule: congruence, uses: [s9, s15, s21], with: ['term_3 = part_2 + part_3', 'part_2', 'term_5', 'term_9', 'part_3', 'term_6', 'term_11'], valid: '0 <= index_2 <= 2^96 - 1 |- term_3 = term_8 + term_10'}
      - {name: s23, rule: reindex, with: ['index_1', 'term_11', 'sum[k = 0 .. 2^32 - 1]([forge((2^32 * index_2 + k) div 2^32) + -1 * ((2^32 * index_2 + k) mod 2^32) = 0])', 'index_1 - 2^32 * index_2', '2^32 * index_2 + index_1'], valid: '0 <= index_2 <= 2^96 - 1 |- term_11 = sum[k = 0 .. 2^32 - 1]([k mod 2^32 = forge((k + 2^32 * index_2) div 2^32)])'}
      - {name: s24, rule: resolution, valid: 'fact_2 |- 0 <= index_1 <= 2^32 - 1'}
      - {name: s25, rule: quotient, with: ['index_1', '2^32', '0'], valid: '0 <= index_1 <= 2^32 - 1 |- index_1 div 2^32 = 0 and index_1 mod 2^32 = index_1 + 0'}
      - {name: s26, rule: congruence, uses: [s25], with: ['(index_1 mod 2^32) - term_12 = word_1 - term_12', 'word_1', 'index_1 mod 2^32', 'index_1'], valid: '0 <= index_1 <= 2^32 - 1 |- (index_1 mod 2^32) - term_12 = index_1 - term_12'}
      - {name: s27, rule: congruence, uses: [s26], with: ['[index_1 mod 2^32 = term_12] = [word_1 = 0]', 'word_1', '(index_1 mod 2^32) - term_12', 'index_1 - term_12'], valid: '0 <= index_1 <= 2^32 - 1 |- [index_1 mod 2^32 = term_12] = [index_1 = term_12]'}
      - {name: s28, rule: resolution, uses: [s24, s27], valid: 'fact_2 |- [index_1 mod 2^32 = term_12] = [index_1 = term_12]'}
      - {name: s29, rule: sum, uses: [s28], with: ['index_1', '0', '1', 'term_14', '-1', 'term_15'], valid: '0 <= index_2 <= 2^96 - 1 |- sum[k = 0 .. 2^32 - 1]([k mod 2^32 = forge((k + 2^32 * index_2) div 2^32)]) = term_13'}
      - {name: s30, rule: congruence, uses: [s23, s29], with: ['term_11 = part_2', 'part_2', 'term_14', 'term_15'], valid: '0 <= index_2 <= 2^96 - 1 |- term_11 = term_13'}
      - {name: s31, rule: congruence, uses: [s30], with: ['term_8 + part_2', 'part_2', 'term_11', 'term_15'], valid: '0 <= index_2 <= 2^96 - 1 |- term_8 + term_11 = term_8 + term_13'}
      - {name: s32, rule: congruence, uses: [s22, s31], with: ['term_3 = part_2', 'part_2', 'term_8 + term_10', 'term_8 + term_13'], valid: '0 <= index_2 <= 2^96 - 1 |- term_3 = term_8 + term_13'}
      - {name: s33, rule: sum, uses: [s32, s4], with: ['index_2', 'term_9', '1', 'term_19'], valid: '|- term_16 = term_17 - term_18'}
      - {name: s34, rule: division, with: ['index_2', '2^32'], valid: '|- index_2 = term_20 and (true -> 0 <= index_2 mod 2^32 < 2^32)'}
      - {name: s35, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_2 = term_20, index_2 mod 2^32 >= 0 |- index_2 >= 2^32 * (index_2 div 2^32)'}
      - {name: s36, rule: quotient, with: ['2^32 * index_1 + index_2', '2^32', 'index_1 + index_2 div 2^32'], valid: '0 <= index_2 - 2^32 * (index_2 div 2^32) < 2^32 |- (2^32 * index_1 + index_2) div 2^32 = index_1 + index_2 div 2^32 and (2^32 * index_1 + index_2) mod 2^32 = index_2 - 2^32 * (index_2 div 2^32)'}
      - {name: s37, rule: arithmetic, with: ['1', '-1', '1'], valid: 'index_2 mod 2^32 <= 2^32 - 1, index_2 = term_20 |- index_2 <= 2^32 * (index_2 div 2^32) + (2^32 - 1)'}
      - {name: s38, rule: resolution, uses: [s34, s35, s36, s37], valid: 'fact_3 |- index_1 + index_2 div 2^32 = (2^32 * index_1 + index_2) div 2^32'}
      - {name: s39, rule: congruence, uses: [s38], with: ['[index_2 = forge(part_1)]', 'part_1', '(2^32 * index_1 + index_2) div 2^32', 'index_1 + index_2 div 2^32'], valid: 'fact_3 |- term_21 = term_22'}
      - {name: s40, rule: resolution, valid: 'fact_3 |- 0 <= index_2 + 0 <= 2^32 - 1'}
      - {name: s41, rule: quotient, uses: [s40], with: ['index_2', '2^32', '0'], valid: 'fact_3 |- index_2 div 2^32 = 0'}
      - {name: s42, rule: congruence, uses: [s41], with: ['[index_2 = forge(index_1 + part_1)]', 'part_1', 'index_2 div 2^32', '0'], valid: 'fact_3 |- term_22 = [index_2 = forge(index_1)]'}
      - {name: s43, rule: congruence, uses: [s39, s42], with: ['term_21 = part_2', 'part_2', 'term_22', '[index_2 = forge(index_1)]'], valid: 'fact_3 |- term_21 = [index_2 = forge(index_1)]'}
      - {name: s44, rule: sum, uses: [s43], with: ['index_2', '0', '1', 'sum[k = 0 .. 2^32 - 1]([k + -1 * forge((k + 2^32 * index_1) div 2^32) = 0])', '-1', 'sum[k = 0 .. 2^32 - 1]([k - forge(index_1) = 0])'], valid: '0 <= index_1 <= 2^96 - 1 |- term_23 = term_24'}
      - {name: s45, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_2 = forge(index_1)]', '0'], valid: 'fact_3 and index_2 != forge(index_1) |- [index_2 = forge(index_1)] * 1 = 0'}
      - {name: s46, rule: resolution, valid: 'fact_3 and index_2 = forge(index_1) |- index_2 = forge(index_1)'}
      - {name: s47, rule: congruence, uses: [s46], with: ['[0 <= part_1 <= 2^32 - 1 and part_1 = forge(index_1) and true] * 1', 'part_1', 'forge(index_1)', 'index_2'], valid: 'fact_3 and index_2 = forge(index_1) |- term_25 = [index_2 >= 0 and index_2 < 2^32 and index_2 = forge(index_1)]'}
      - {name: s48, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_26', '1'], valid: 'fact_3 and index_2 = forge(index_1) |- term_26 * 1 = 1'}
      - {name: s49, rule: congruence, uses: [s47, s48], with: ['term_25 = part_2', 'part_2', '[index_2 >= 0 and index_2 < 2^32 and index_2 = forge(index_1)]', '1'], valid: 'fact_3 and index_2 = forge(index_1) |- term_25 = 1'}
      - {name: s50, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_2 = forge(index_1)]', '1'], valid: 'fact_3 and index_2 = forge(index_1) |- [index_2 = forge(index_1)] * 1 = 1'}
      - {name: s51, rule: congruence, uses: [s49, s50], with: ['term_25 = part_2', 'part_2', '1', '[index_2 = forge(index_1)]'], valid: 'fact_3 and index_2 = forge(index_1) |- term_25 = [index_2 = forge(index_1)]'}
      - {name: s52, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_27', '0'], valid: '(0 <= index_1 <= 2^96 - 1 and 0 <= index_2 <= 0) and (forge(index_1) < 0 or forge(index_1) >= 2^32 or index_2 != 0) |- term_27 * 1 = 0'}
      - {name: s53, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_27', '1'], valid: '(0 <= index_1 <= 2^96 - 1 and 0 <= index_2 <= 0) and (forge(index_1) >= 0 and forge(index_1) < 2^32 and index_2 = 0) |- term_27 * 1 = 1'}
      - {name: s54, rule: reindex, uses: [s45, s4, s46, s51, s52, s53], with: ['index_2', 'term_28', 'sum[k = 0 .. 0]([fact_4 and forge(index_1) - forge(index_1) = 0 and 0 = k] * 1)', '0', 'forge(index_1)'], valid: '0 <= index_1 <= 2^96 - 1 |- term_28 = term_29'}
      - {name: s55, rule: congruence, uses: [s54], with: ['sum[k = 0 .. 2^32 - 1](0) + part_2', 'part_2', 'term_28', 'term_29'], valid: '0 <= index_1 <= 2^96 - 1 |- sum[k = 0 .. 2^32 - 1](0) + term_28 = term_29'}
      - {name: s56, rule: trichotomy, with: ['index_2', '0'], valid: '|- index_2 < 0, index_2 = 0, index_2 > 0'}
      - {name: s57, rule: resolution, uses: [s56], valid: '0 <= index_2 <= 0 |- index_2 = 0'}
      - {name: s58, rule: congruence, with: ['term_30 = term_32', 'index_2', 'index_2', '0'], valid: 'index_2 = 0 |- term_30 = term_32'}
      - {name: s59, rule: resolution, uses: [s57, s58], valid: '0 <= index_2 <= 0 |- term_30 = term_32'}
      - {name: s60, rule: sum, uses: [s59, s4], with: ['index_2', '[index_2 > 0] * term_31', '1', 'term_29'], valid: '0 <= index_1 <= 2^96 - 1 |- term_29 = term_31'}
      - {name: s61, rule: congruence, uses: [s55, s60], with: ['term_24 = part_2', 'part_2', 'term_29', 'term_31'], valid: '0 <= index_1 <= 2^96 - 1 |- term_24 = term_31'}
      - {name: s62, rule: congruence, uses: [s44, s61], with: ['term_23 = part_2', 'part_2', 'sum[k = 0 .. 2^32 - 1]([k - forge(index_1) = 0])', 'term_31'], valid: '0 <= index_1 <= 2^96 - 1 |- term_23 = term_31'}
      - {name: s63, rule: sum, uses: [s62], with: ['index_1', '0', '1', 'term_19', '-1', 'term_2'], valid: '|- term_16 = term_1'}
      - {name: s64, rule: resolution, valid: '0 <= index_1 <= -1 |- false'}
      - {name: s65, rule: sum, uses: [s64], with: ['index_1', '0', '1', 'sum[k = 0 .. -1](term_4(k))', '-1', 'sum[k = 0 .. -1](0)'], valid: '|- term_18 = 0'}
      - {name: s66, rule: congruence, uses: [s63, s65], with: ['part_1 + part_4', 'part_1', 'term_19', 'term_2', 'part_4', 'sum[k = 0 .. -1](term_4(k))', '0'], valid: '|- term_16 + term_18 = term_1'}
      - {name: s67, rule: congruence, uses: [s33, s66], with: ['term_17 = part_2', 'part_2', 'term_16 + term_18', 'term_2'], valid: '|- term_17 = term_1'}
      - {name: s68, rule: congruence, uses: [s67], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1](term_4(k))', 'term_2'], valid: '|- term_17 / 2^128 = term_1 / 2^128'}
      - {name: s69, rule: pt-sample, uses: [s68], pt: '|- pt[T <-$ uniform(0, 2^128 - 1)]([forge(T div 2^32) = T mod 2^32]) = term_1 / 2^128'}
      - {name: s70, rule: pt-assign, pt: '|- pt[G <- forge(T div 2^32)]([G = T mod 2^32]) = [forge(T div 2^32) = T mod 2^32]'}
      - {name: s71, rule: pt-seq, uses: [s69, s70], pt: '|- pt[code_1]([G = T mod 2^32]) = term_1 / 2^128'}
      - {name: s72, rule: preterm, uses: [s71], with: ['pt[code_1]([G = T mod 2^32])'], valid: '|- pt[code_1]([G = T mod 2^32]) = term_1 / 2^128'}
      - {name: s73, rule: arithmetic, with: ['1', '1', '2^128'], valid: 'term_1 <= 2^96, term_1 = 2^128 * pt[code_1]([G = T mod 2^32]) |- pt[code_1]([G = T mod 2^32]) <= 1/2^32'}
      - {name: s74, rule: resolution, uses: [s7, s72, s73], valid: '|- 1/2^32 - pt[code_1]([G = T mod 2^32]) >= 0'}
      - {name: s75, rule: expectation-bound, uses: [s74], with: ['true', '1/2^32', 'P(true)', '-1', 'pt[code_1](P(G = T mod 2^32))'], valid: '|- P(true) / 2^32 - pt[code_1](P(G = T mod 2^32)) >= 0'}
      - {name: s76, rule: arithmetic, with: ['1', '-1', '2^32'], valid: 'P(true) >= 2^32 * pt[code_1](P(G = T mod 2^32)), P(true) = 1 |- pt[code_1](P(G = T mod 2^32)) <= 1/2^32'}
      - {name: s77, rule: resolution, uses: [s75, s76], valid: 'P(true) = 1 |- pt[code_1](P(T mod 2^32 = G)) <= 1/2^32'}
      - {name: s78, rule: CONS, uses: [s3, s77], PHL: '{ P(true) = 1 } code_1 { P(T mod 2^32 = G) <= 1/2^32 }'}
