format: phl-certificate/2
source: |
  # Union bounds and birthday bounds.
  const KEYS = 2^128;
  logical n, tries;
  function try(1), leak(1);
  array Seen;

  theorem three_guesses:
    { P(true) = 1 } K <-$ uniform(0, KEYS - 1)
    { P(K = try(1) or K = try(2) or K = try(3)) <= 3 / KEYS }

  # Any number of guesses at one key. Before the first hit, the answers tell the adversary nothing.
  theorem key_search where tries >= 0:
    { P(true) = 1 }
    K <-$ uniform(0, KEYS - 1); I <- 0; Win <- 0;
    while I < tries do { if K = try(I) then Win <- 1; I <- I + 1 }
    { P(Win = 1) <= tries / KEYS }

  # Any 20 bits about the key help by a factor of at most 2^20.
  theorem bounded_leakage:
    { P(true) = 1 } K <-$ uniform(0, KEYS - 1); G <- try(leak(K) mod 2^20)
    { P(G = K) <= 2^20 / KEYS }

  theorem three_nonces where n >= 0:
    { P(true) = 1 } A <-$ uniform(1, 2^n); B <-$ uniform(1, 2^n); C <-$ uniform(1, 2^n)
    { P(A = B or B = C or C = A) <= 3 / 2^n }

  # Any number of random nonces, each looked up among the earlier ones.
  theorem birthday where tries >= 0:
    { P(true) = 1 }
    Seen[*] <- 0; Hit <- 0;
    for I in 1 .. tries { R <-$ uniform(0, KEYS - 1); if Seen[R] = 1 then Hit <- 1; Seen[R] <- 1 }
    { P(Hit = 1) <= tries * (tries - 1) / (2 * KEYS) }

  # Two messages of n blocks in counter mode, from random starts, rarely share a counter.
  theorem counters_overlap where 1 <= n <= KEYS:
    { P(true) = 1 } A <-$ uniform(0, KEYS - 1); B <-$ uniform(0, KEYS - 1)
    { P((A - B) mod KEYS < n or (B - A) mod KEYS < n) <= (2 * n - 1) / KEYS }
theorems:
  - name: three_guesses
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_3, hole_3;
      real part_2, hole_1;
      def term_1 = P(K = try(1) or K = try(2) or K = try(3));
      def term_2 = sum[k = 0 .. 2^128 - 1](1 - [try(1) != k and try(2) != k and try(3) != k]);
      def term_3 = sum[k = 0 .. 2^128 - 1]([try(1) != k and try(2) != k and try(3) != k]);
      def term_4(k) = [not (try(1) + -1 * k = 0) and not (try(2) + -1 * k = 0) and not (try(3) + -1 * k = 0)];
      def fact_1 = 0 <= index_1 <= 2^128 - 1 and try(1) != index_1;
      def term_5 = [try(1) != index_1 and try(2) != index_1 and try(3) != index_1];
      def term_6 = [try(2) != index_1 and try(3) != index_1];
      def term_7 = [try(1) = index_1] * -term_6;
      def fact_2 = 0 <= index_1 <= 2^128 - 1 and try(1) = index_1;
      def term_8 = sum[k = 0 .. 2^128 - 1]([try(2) != k and try(3) != k]);
      def term_9 = sum[k = 0 .. 2^128 - 1](-([try(1) = k] * [try(2) != k and try(3) != k])) + term_8;
      def term_10 = sum[k = 0 .. 2^128 - 1]([not (try(2) + -1 * k = 0) and not (try(3) + -1 * k = 0)]);
      def term_11 = sum[k = 0 .. 2^128 - 1]([try(1) + -1 * k = 0] * (-1 * [not (try(2) + -1 * k = 0) and not (try(3) + -1 * k = 0)]));
      def term_12 = -1 * [not (try(2) - try(1) = 0) and not (try(3) - try(1) = 0)];
      def term_13 = [0 <= try(1) <= 2^128 - 1 and try(1) - try(1) = 0 and true] * term_12;
      def term_14 = [0 <= try(1) <= 2^128 - 1 and try(1) - try(1) = 0 and 0 = index_1];
      def term_15 = [try(1) != try(2) and try(1) != try(3)];
      def term_16 = sum[k = 0 .. 0](-(term_15 * [try(1) >= 0 and try(1) < 2^128 and k = 0]));
      def term_17 = sum[k = 0 .. 0](-1 * term_15 * [try(1) >= 0 and try(1) < 2^128 and k = 0]);
      def term_18 = term_15 * [try(1) >= 0 and try(1) < 2^128 and index_1 = 0];
      def term_19 = [try(1) >= 0 and try(1) < 2^128];
      def term_20 = [index_1 + 1 > 0] * -(term_19 * term_15) - [index_1 > 0] * -(term_19 * term_15);
      def fact_3 = 0 <= index_1 <= 2^128 - 1 and try(2) != index_1;
      def term_21 = [try(2) = index_1] * ([try(3) = index_1] - 1);
      def term_22 = (1 - [try(3) = index_1]) + term_21;
      def term_23 = part_1 * ([try(3) = index_1] - 1);
      def fact_4 = 0 <= index_1 <= 2^128 - 1 and try(2) = index_1;
      def term_24 = sum[k = 0 .. 2^128 - 1](1 - [try(3) = k]);
      def term_25 = sum[k = 0 .. 2^128 - 1]([try(2) = k] * [try(3) = k] - [try(2) = k]) + term_24;
      def term_26 = sum[k = 0 .. 2^128 - 1](1 + -1 * [try(3) + -1 * k = 0]);
      def term_27 = sum[k = 0 .. 2^128 - 1]([try(2) + -1 * k = 0] * (-1 + [try(3) + -1 * k = 0]));
      def term_28 = -1 + [try(3) - try(2) = 0];
      def term_29 = [0 <= try(2) <= 2^128 - 1 and try(2) - try(2) = 0 and true] * term_28;
      def term_30 = [try(2) = index_1 and index_1 >= 0 and index_1 < 2^128];
      def term_31 = [0 <= try(2) <= 2^128 - 1 and try(2) - try(2) = 0 and 0 = index_1];
      def term_32(k) = [k = 0 and try(2) >= 0 and try(2) < 2^128];
      def term_33 = sum[k = 0 .. 0]([try(2) = try(3)] * term_32(k) - term_32(k));
      def term_34 = sum[k = 0 .. 0](-1 * term_32(k) + [try(2) = try(3)] * term_32(k));
      def term_35 = [try(2) = try(3)] * [index_1 = 0 and try(2) >= 0 and try(2) < 2^128] - [index_1 = 0 and try(2) >= 0 and try(2) < 2^128];
      def term_36 = [try(2) >= 0 and try(2) < 2^128];
      def term_37 = term_36 * [try(2) = try(3)] - term_36;
      def term_38 = [index_1 + 1 > 0] * term_37 - [index_1 > 0] * term_37;
      def term_39 = 2^128 - sum[k = 0 .. 2^128 - 1]([try(3) = k]);
      def fact_5 = 0 <= index_1 <= 2^128 - 1 and try(3) = index_1;
      def term_40 = [0 <= try(3) <= 2^128 - 1 and try(3) - try(3) = 0 and true] * 1;
      def term_41 = [0 <= try(3) <= 2^128 - 1 and try(3) - try(3) = 0 and 0 = index_1];
      def term_42 = sum[k = 0 .. 2^128 - 1]([try(3) + -1 * k = 0] * 1);
      def term_43 = sum[k = 0 .. 0]([k = 0 and try(3) >= 0 and try(3) < 2^128]);
      def term_44 = [index_1 = 0 and try(3) >= 0 and try(3) < 2^128];
      def term_45 = [try(3) >= 0 and try(3) < 2^128];
      def term_46 = [index_1 + 1 > 0] * term_45 - [index_1 > 0] * term_45;
      def term_47 = term_36 * [try(2) = try(3)] + 2^128 - term_19 * term_15 - term_36 - term_45;
      def term_48 = 2^128 - term_19 * term_15 - term_36 + term_36 * [try(2) = try(3)] - term_45;
      def term_49 = term_19 * term_15 + term_36 + term_45 - term_36 * [try(2) = try(3)];
      def term_50 = term_19 * term_15 + term_36 - term_36 * [try(2) = try(3)] + term_45;
      def term_51 = term_19 * term_15 / 2^128 + term_36 / 2^128 + term_45 / 2^128 - term_36 * [try(2) = try(3)] / 2^128;
      def term_52 = P(true) * term_36 * [try(2) = try(3)];
      def term_53 = 2^128 * pt[K <-$ uniform(0, 2^128 - 1)](term_1) + term_52;
      def term_54 = P(true) * term_19 * term_15 + P(true) * term_36 + P(true) * term_45;
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128 } K <-$ uniform(0, 2^128 - 1) { term_1 <= 3/2^128 }'}
      - {name: s2, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * term_4(k))', '-1', 'sum[k = 0 .. 2^128 - 1](1)', '1', 'sum[k = 0 .. 2^128 - 1](term_4(k))'], valid: '|- term_2 = 2^128 - term_3'}
      - {name: s3, rule: congruence, with: ['[part_1 != 1 and try(2) != index_1 and try(3) != index_1]', 'part_1', '[try(1) = index_1]', '0'], valid: 'fact_1 |- term_5 = term_6'}
      - {name: s4, rule: congruence, uses: [s3], with: ['term_5 = term_6 + part_1 * -term_6', 'part_1', '[try(1) = index_1]', '0'], valid: 'fact_1 |- term_5 = term_6 + term_7'}
      - {name: s5, rule: congruence, with: ['[part_1 != 1 and try(2) != index_1 and try(3) != index_1]', 'part_1', '[try(1) = index_1]', '1'], valid: 'fact_2 |- term_5 = 0'}
      - {name: s6, rule: congruence, uses: [s5], with: ['term_5 = term_6 + part_1 * -term_6', 'part_1', '[try(1) = index_1]', '1'], valid: 'fact_2 |- term_5 = term_6 + term_7'}
      - {name: s7, rule: resolution, uses: [s4, s6], valid: '0 <= index_1 <= 2^128 - 1 |- term_5 = term_6 + term_7'}
      - {name: s8, rule: sum, uses: [s7], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](term_4(k))', '-1', 'term_10', '-1', 'term_11'], valid: '|- term_3 = term_9'}
      - {name: s9, rule: congruence, with: ['part_1 * -term_6', 'part_1', '[try(1) = index_1]', '0'], valid: 'fact_1 |- term_7 = 0'}
      - {name: s10, rule: resolution, valid: '|- true'}
      - {name: s11, rule: resolution, valid: 'fact_2 |- try(1) = index_1'}
      - {name: s12, rule: congruence, uses: [s11], with: ['[0 <= part_1 <= 2^128 - 1 and try(1) = part_1 and true] * -[try(2) != part_1 and try(3) != part_1]', 'part_1', 'try(1)', 'index_1'], valid: 'fact_2 |- term_13 = -(term_6 * [try(1) = index_1 and index_1 >= 0 and index_1 < 2^128])'}
      - {name: s13, rule: congruence, with: ['part_1 * -term_6', 'part_1', '[0 <= index_1 <= 2^128 - 1 and try(1) = index_1 and true]', '1'], valid: 'fact_2 |- [0 <= index_1 <= 2^128 - 1 and try(1) = index_1 and true] * -term_6 = -term_6'}
      - {name: s14, rule: congruence, uses: [s12, s13], with: ['term_13 = part_2', 'part_2', '-1 * term_6 * [try(1) = index_1 and index_1 >= 0 and index_1 < 2^128]', '-1 * term_6'], valid: 'fact_2 |- term_13 = -term_6'}
      - {name: s15, rule: congruence, with: ['part_1 * -term_6', 'part_1', '[try(1) = index_1]', '1'], valid: 'fact_2 |- term_7 = -term_6'}
      - {name: s16, rule: congruence, uses: [s14, s15], with: ['term_13 = part_2', 'part_2', '-1 * term_6', '-1 * [try(1) = index_1] * term_6'], valid: 'fact_2 |- term_13 = -([try(1) = index_1] * term_6)'}
      - {name: s17, rule: congruence, with: ['part_1 * term_12', 'part_1', 'term_14', '0'], valid: '0 <= index_1 <= 0 and (try(1) < 0 or try(1) >= 2^128 or index_1 != 0) |- term_14 * term_12 = 0'}
      - {name: s18, rule: congruence, with: ['part_1 * term_12', 'part_1', 'term_14', '1'], valid: '0 <= index_1 <= 0 and (try(1) >= 0 and try(1) < 2^128 and index_1 = 0) |- term_14 * term_12 = -term_15'}
      - {name: s19, rule: reindex, uses: [s9, s10, s11, s16, s17, s18], with: ['index_1', 'term_11', 'sum[k = 0 .. 0]([0 <= try(1) <= 2^128 - 1 and try(1) - try(1) = 0 and 0 = k] * term_12)', '0', 'try(1)'], valid: '|- term_11 = term_16'}
      - {name: s20, rule: congruence, uses: [s19], with: ['term_8 + part_2', 'part_2', 'term_11', 'term_17'], valid: '|- term_8 + term_11 = term_16 + term_8'}
      - {name: s21, rule: congruence, uses: [s8, s20], with: ['term_3 = part_2', 'part_2', 'term_9', 'term_16 + term_8'], valid: '|- term_3 = term_16 + term_8'}
      - {name: s22, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s23, rule: resolution, uses: [s22], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s24, rule: congruence, with: ['-term_18 = term_20', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- -term_18 = term_20'}
      - {name: s25, rule: resolution, uses: [s23, s24], valid: '0 <= index_1 <= 0 |- -term_18 = term_20'}
      - {name: s26, rule: sum, uses: [s25, s10], with: ['index_1', '[index_1 > 0] * -(term_19 * term_15)', '1', 'term_17'], valid: '|- term_16 = -(term_19 * term_15)'}
      - {name: s27, rule: congruence, with: ['[part_1 != 1 and try(3) != index_1]', 'part_1', '[try(2) = index_1]', '0'], valid: 'fact_3 |- term_6 = 1 - [try(3) = index_1]'}
      - {name: s28, rule: congruence, uses: [s27], with: ['term_6 = (1 - [try(3) = index_1]) + term_23', 'part_1', '[try(2) = index_1]', '0'], valid: 'fact_3 |- term_6 = term_22'}
      - {name: s29, rule: congruence, with: ['[part_1 != 1 and try(3) != index_1]', 'part_1', '[try(2) = index_1]', '1'], valid: 'fact_4 |- term_6 = 0'}
      - {name: s30, rule: congruence, uses: [s29], with: ['term_6 = (1 - [try(3) = index_1]) + term_23', 'part_1', '[try(2) = index_1]', '1'], valid: 'fact_4 |- term_6 = term_22'}
      - {name: s31, rule: resolution, uses: [s28, s30], valid: '0 <= index_1 <= 2^128 - 1 |- term_6 = term_22'}
      - {name: s32, rule: sum, uses: [s31], with: ['index_1', '0', '1', 'term_10', '-1', 'term_26', '-1', 'term_27'], valid: '|- term_8 = term_25'}
      - {name: s33, rule: congruence, with: ['term_23', 'part_1', '[try(2) = index_1]', '0'], valid: 'fact_3 |- term_21 = 0'}
      - {name: s34, rule: resolution, valid: 'fact_4 |- try(2) = index_1'}
      - {name: s35, rule: congruence, uses: [s34], with: ['[0 <= part_1 <= 2^128 - 1 and try(2) = part_1 and true] * ([try(3) = part_1] - 1)', 'part_1', 'try(2)', 'index_1'], valid: 'fact_4 |- term_29 = [try(3) = index_1] * term_30 - term_30'}
      - {name: s36, rule: congruence, with: ['term_23', 'part_1', '[0 <= index_1 <= 2^128 - 1 and try(2) = index_1 and true]', '1'], valid: 'fact_4 |- [0 <= index_1 <= 2^128 - 1 and try(2) = index_1 and true] * ([try(3) = index_1] - 1) = [try(3) = index_1] - 1'}
      - {name: s37, rule: congruence, uses: [s35, s36], with: ['term_29 = part_2', 'part_2', '-term_30 + [try(3) = index_1] * term_30', '-1 + [try(3) = index_1]'], valid: 'fact_4 |- term_29 = [try(3) = index_1] - 1'}
      - {name: s38, rule: congruence, with: ['term_23', 'part_1', '[try(2) = index_1]', '1'], valid: 'fact_4 |- term_21 = [try(3) = index_1] - 1'}
      - {name: s39, rule: congruence, uses: [s37, s38], with: ['term_29 = part_2', 'part_2', '-1 + [try(3) = index_1]', '-[try(2) = index_1] + [try(2) = index_1] * [try(3) = index_1]'], valid: 'fact_4 |- term_29 = [try(2) = index_1] * [try(3) = index_1] - [try(2) = index_1]'}
      - {name: s40, rule: congruence, with: ['part_1 * term_28', 'part_1', 'term_31', '0'], valid: '0 <= index_1 <= 0 and (index_1 != 0 or try(2) < 0 or try(2) >= 2^128) |- term_31 * term_28 = 0'}
      - {name: s41, rule: congruence, with: ['part_1 * term_28', 'part_1', 'term_31', '1'], valid: '0 <= index_1 <= 0 and (index_1 = 0 and try(2) >= 0 and try(2) < 2^128) |- term_31 * term_28 = [try(2) = try(3)] - 1'}
      - {name: s42, rule: reindex, uses: [s33, s10, s34, s39, s40, s41], with: ['index_1', 'term_27', 'sum[k = 0 .. 0]([0 <= try(2) <= 2^128 - 1 and try(2) - try(2) = 0 and 0 = k] * term_28)', '0', 'try(2)'], valid: '|- term_27 = term_33'}
      - {name: s43, rule: congruence, uses: [s42], with: ['term_24 + part_2', 'part_2', 'term_27', 'term_34'], valid: '|- term_24 + term_27 = term_33 + term_24'}
      - {name: s44, rule: congruence, uses: [s32, s43], with: ['term_8 = part_2', 'part_2', 'term_25', 'term_33 + term_24'], valid: '|- term_8 = term_33 + term_24'}
      - {name: s45, rule: congruence, with: ['term_35 = term_38', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_35 = term_38'}
      - {name: s46, rule: resolution, uses: [s23, s45], valid: '0 <= index_1 <= 0 |- term_35 = term_38'}
      - {name: s47, rule: sum, uses: [s46, s10], with: ['index_1', '[index_1 > 0] * term_37', '1', 'term_34'], valid: '|- term_33 = term_37'}
      - {name: s48, rule: sum, with: ['index_1', '0', '1', 'term_26', '-1', 'sum[k = 0 .. 2^128 - 1](1)', '1', 'sum[k = 0 .. 2^128 - 1]([try(3) + -1 * k = 0])'], valid: '|- term_24 = term_39'}
      - {name: s49, rule: congruence, with: ['part_1 * 1', 'part_1', '[try(3) = index_1]', '0'], valid: '0 <= index_1 <= 2^128 - 1 and try(3) != index_1 |- [try(3) = index_1] * 1 = 0'}
      - {name: s50, rule: resolution, valid: 'fact_5 |- try(3) = index_1'}
      - {name: s51, rule: congruence, uses: [s50], with: ['[0 <= part_1 <= 2^128 - 1 and try(3) = part_1 and true] * 1', 'part_1', 'try(3)', 'index_1'], valid: 'fact_5 |- term_40 = [try(3) = index_1 and index_1 >= 0 and index_1 < 2^128]'}
      - {name: s52, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^128 - 1 and try(3) = index_1 and true]', '1'], valid: 'fact_5 |- [0 <= index_1 <= 2^128 - 1 and try(3) = index_1 and true] * 1 = 1'}
      - {name: s53, rule: congruence, uses: [s51, s52], with: ['term_40 = part_2', 'part_2', '[try(3) = index_1 and index_1 >= 0 and index_1 < 2^128]', '1'], valid: 'fact_5 |- term_40 = 1'}
      - {name: s54, rule: congruence, with: ['part_1 * 1', 'part_1', '[try(3) = index_1]', '1'], valid: 'fact_5 |- [try(3) = index_1] * 1 = 1'}
      - {name: s55, rule: congruence, uses: [s53, s54], with: ['term_40 = part_2', 'part_2', '1', '[try(3) = index_1]'], valid: 'fact_5 |- term_40 = [try(3) = index_1]'}
      - {name: s56, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_41', '0'], valid: '0 <= index_1 <= 0 and (index_1 != 0 or try(3) < 0 or try(3) >= 2^128) |- term_41 * 1 = 0'}
      - {name: s57, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_41', '1'], valid: '0 <= index_1 <= 0 and (index_1 = 0 and try(3) >= 0 and try(3) < 2^128) |- term_41 * 1 = 1'}
      - {name: s58, rule: reindex, uses: [s49, s10, s50, s55, s56, s57], with: ['index_1', 'term_42', 'sum[k = 0 .. 0]([0 <= try(3) <= 2^128 - 1 and try(3) - try(3) = 0 and 0 = k] * 1)', '0', 'try(3)'], valid: '|- term_42 = term_43'}
      - {name: s59, rule: congruence, uses: [s58], with: ['sum[k = 0 .. 2^128 - 1](0) + part_2', 'part_2', 'term_42', 'term_43'], valid: '|- sum[k = 0 .. 2^128 - 1](0) + term_42 = term_43'}
      - {name: s60, rule: congruence, with: ['term_44 = term_46', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_44 = term_46'}
      - {name: s61, rule: resolution, uses: [s23, s60], valid: '0 <= index_1 <= 0 |- term_44 = term_46'}
      - {name: s62, rule: sum, uses: [s61, s10], with: ['index_1', '[index_1 > 0] * term_45', '1', 'term_43'], valid: '|- term_43 = term_45'}
      - {name: s63, rule: congruence, uses: [s59, s62], with: ['sum[k = 0 .. 2^128 - 1]([try(3) = k]) = part_2', 'part_2', 'term_43', 'term_45'], valid: '|- sum[k = 0 .. 2^128 - 1]([try(3) = k]) = term_45'}
      - {name: s64, rule: congruence, uses: [s63], with: ['2^128 - part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1]([try(3) + -1 * k = 0])', 'term_45'], valid: '|- term_39 = 2^128 - term_45'}
      - {name: s65, rule: congruence, uses: [s48, s64], with: ['term_24 = part_2', 'part_2', 'term_39', '2^128 - term_45'], valid: '|- term_24 = 2^128 - term_45'}
      - {name: s66, rule: congruence, uses: [s47, s65], with: ['part_1 + part_3', 'part_1', 'term_34', '-term_36 + term_36 * [try(2) = try(3)]', 'part_3', 'term_26', '2^128 - term_45'], valid: '|- term_33 + term_24 = term_36 * [try(2) = try(3)] + 2^128 - term_36 - term_45'}
      - {name: s67, rule: congruence, uses: [s44, s66], with: ['term_8 = part_2', 'part_2', 'term_33 + term_24', '2^128 - term_36 + term_36 * [try(2) = try(3)] - term_45'], valid: '|- term_8 = term_36 * [try(2) = try(3)] + 2^128 - term_36 - term_45'}
      - {name: s68, rule: congruence, uses: [s26, s67], with: ['part_1 + part_3', 'part_1', 'term_17', '-1 * term_19 * term_15', 'part_3', 'term_10', '2^128 - term_36 + term_36 * [try(2) = try(3)] - term_45'], valid: '|- term_16 + term_8 = term_47'}
      - {name: s69, rule: congruence, uses: [s21, s68], with: ['term_3 = part_2', 'part_2', 'term_16 + term_8', 'term_48'], valid: '|- term_3 = term_47'}
      - {name: s70, rule: congruence, uses: [s69], with: ['2^128 - part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1](term_4(k))', 'term_48'], valid: '|- 2^128 - term_3 = term_49'}
      - {name: s71, rule: congruence, uses: [s2, s70], with: ['term_2 = part_2', 'part_2', '2^128 - term_3', 'term_50'], valid: '|- term_2 = term_49'}
      - {name: s72, rule: congruence, uses: [s71], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * term_4(k))', 'term_50'], valid: '|- term_2 / 2^128 = term_51'}
      - {name: s73, rule: pt-sample, uses: [s72], pt: '|- pt[K <-$ uniform(0, 2^128 - 1)](1 - [K != try(1) and K != try(2) and K != try(3)]) = term_51'}
      - {name: s74, rule: preterm, uses: [s73], with: ['pt[K <-$ uniform(0, 2^128 - 1)]([K = try(1) or K = try(2) or K = try(3)])'], valid: '|- pt[K <-$ uniform(0, 2^128 - 1)]([K = try(1) or K = try(2) or K = try(3)]) = term_51'}
      - {name: s75, rule: expectation, uses: [s74], with: ['true', '1', 'pt[K <-$ uniform(0, 2^128 - 1)](term_1)', '-(term_19 * term_15 / 2^128) - term_36 / 2^128 + term_36 * [try(2) = try(3)] / 2^128 - term_45 / 2^128', 'P(true)'], valid: '|- pt[K <-$ uniform(0, 2^128 - 1)](term_1) + term_52 / 2^128 - P(true) * term_19 * term_15 / 2^128 - P(true) * term_36 / 2^128 - P(true) * term_45 / 2^128 = 0'}
      - {name: s76, rule: arithmetic, with: ['-1', '-1', '-1', '-1', '1', '1', '2^128'], valid: 'P(true) = P(true) * [try(2) = try(3)], P(true) * term_19 * term_15 = 0, P(true) * term_45 = 0, term_53 = term_54, P(true) = P(true) * term_36, term_52 = P(true) * [try(2) = try(3)] |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s77, rule: congruence, with: ['hole_1 * hole_3', 'hole_1', 'P(true)', 'P(true)', 'hole_3', '[try(2) = try(3)]', '1'], valid: '[try(2) = try(3)] = 1 |- P(true) * [try(2) = try(3)] = P(true) * 1'}
      - {name: s78, rule: congruence, with: ['hole_1 * hole_3', 'hole_1', 'P(true)', 'P(true)', 'hole_3', '[try(2) = try(3)]', '0'], valid: '[try(2) = try(3)] = 0 |- P(true) * [try(2) = try(3)] = P(true) * 0'}
      - {name: s79, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '1', '1', '2^128'], valid: 'P(true) * [try(2) = try(3)] = 0, P(true) = 1, P(true) * term_19 * term_15 = 0, P(true) * term_45 = 0, term_53 = term_54, P(true) = P(true) * term_36, term_52 = P(true) * [try(2) = try(3)] |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s80, rule: congruence, with: ['hole_1 * hole_3', 'hole_1', 'P(true)', 'P(true)', 'hole_3', 'term_45', '0'], valid: 'term_45 = 0 |- P(true) * term_45 = P(true) * 0'}
      - {name: s81, rule: congruence, with: ['hole_1 * hole_3', 'hole_1', 'P(true)', 'P(true)', 'hole_3', 'term_45', '1'], valid: 'term_45 = 1 |- P(true) * term_45 = P(true) * 1'}
      - {name: s82, rule: arithmetic, with: ['1', '-2', '-1', '-1', '1', '1', '1', '2^128'], valid: 'P(true) * [try(2) = try(3)] = 0, P(true) = 1, P(true) * term_19 * term_15 = 0, term_53 = term_54, P(true) = P(true) * term_36, term_52 = P(true) * [try(2) = try(3)], P(true) = P(true) * term_45 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s83, rule: arithmetic, with: ['-1', '-1', '-1', '-1', '1', '1', '1', '2^128'], valid: 'P(true) = P(true) * [try(2) = try(3)], P(true) = 1, P(true) * term_19 * term_15 = 0, term_53 = term_54, P(true) = P(true) * term_36, term_52 = P(true) * [try(2) = try(3)], P(true) = P(true) * term_45 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s84, rule: resolution, uses: [s82, s78, s77, s83], valid: 'P(true) = 1, term_53 = term_54, P(true) * term_19 * term_15 = 0, P(true) = P(true) * term_45, term_52 = P(true) * [try(2) = try(3)], P(true) = P(true) * term_36 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s85, rule: congruence, with: ['hole_1 * hole_3 * [try(2) = try(3)]', 'hole_1', 'P(true)', 'P(true)', 'hole_3', 'term_36', '1'], valid: 'term_36 = 1 |- term_52 = P(true) * 1 * [try(2) = try(3)]'}
      - {name: s86, rule: congruence, with: ['hole_1 * hole_3', 'hole_1', 'P(true)', 'P(true)', 'hole_3', 'term_36', '1'], valid: 'term_36 = 1 |- P(true) * term_36 = P(true) * 1'}
      - {name: s87, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1', '-1', '2^128'], valid: 'P(true) = P(true) * term_45, P(true) = 1, P(true) * term_19 * term_15 = 0, P(true) * term_36 = 0, term_52 = 0, term_53 = term_54 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s88, rule: arithmetic, with: ['-1', '-1', '-1', '1', '-1', '2^128'], valid: 'P(true) * term_45 = 0, P(true) * term_19 * term_15 = 0, P(true) * term_36 = 0, term_52 = 0, term_53 = term_54 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s89, rule: congruence, with: ['hole_1 * hole_3 * [try(2) = try(3)]', 'hole_1', 'P(true)', 'P(true)', 'hole_3', 'term_36', '0'], valid: 'term_36 = 0 |- term_52 = P(true) * 0 * [try(2) = try(3)]'}
      - {name: s90, rule: congruence, with: ['hole_1 * hole_3', 'hole_1', 'P(true)', 'P(true)', 'hole_3', 'term_36', '0'], valid: 'term_36 = 0 |- P(true) * term_36 = P(true) * 0'}
      - {name: s91, rule: resolution, uses: [s87, s81, s80, s88, s89, s90], valid: 'P(true) = 1, term_53 = term_54, P(true) * term_19 * term_15 = 0 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128, try(2) >= 0 and try(2) < 2^128'}
      - {name: s92, rule: resolution, uses: [s76, s77, s78, s79, s80, s81, s84, s85, s86, s91], valid: 'term_53 = term_54, P(true) = 1, P(true) * term_19 * term_15 = 0 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s93, rule: congruence, with: ['hole_1 * hole_3 * term_15', 'hole_1', 'P(true)', 'P(true)', 'hole_3', 'term_19', '0'], valid: 'term_19 = 0 |- P(true) * term_19 * term_15 = P(true) * 0 * term_15'}
      - {name: s94, rule: congruence, with: ['hole_1 * hole_3 * term_15', 'hole_1', 'P(true)', 'P(true)', 'hole_3', 'term_19', '1'], valid: 'term_19 = 1 |- P(true) * term_19 * term_15 = P(true) * 1 * term_15'}
      - {name: s95, rule: arithmetic, with: ['1', '-2', '-1', '1', '-1', '-1', '1', '2^128'], valid: 'P(true) = P(true) * term_45, P(true) = 1, P(true) * term_36 = 0, term_52 = 0, term_53 = term_54, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_15 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s96, rule: arithmetic, with: ['-1', '-1', '-1', '1', '-1', '-1', '1', '2^128'], valid: 'P(true) * term_45 = 0, P(true) = 1, P(true) * term_36 = 0, term_52 = 0, term_53 = term_54, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_15 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s97, rule: arithmetic, with: ['-1', '-2', '-1', '-1', '1', '1', '1', '1', '2^128'], valid: 'P(true) * term_45 = 0, P(true) = 1, term_53 = term_54, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_36, P(true) * [try(2) = try(3)] = 0, term_52 = P(true) * [try(2) = try(3)], P(true) = P(true) * term_15 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s98, rule: arithmetic, with: ['1', '-3', '-1', '-1', '1', '1', '1', '1', '2^128'], valid: 'P(true) = P(true) * term_45, P(true) = 1, term_53 = term_54, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_36, P(true) * [try(2) = try(3)] = 0, term_52 = P(true) * [try(2) = try(3)], P(true) = P(true) * term_15 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s99, rule: arithmetic, with: ['1', '-2', '-1', '-1', '1', '1', '1', '-1', '2^128'], valid: 'P(true) = P(true) * term_45, P(true) = 1, term_53 = term_54, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_36, term_52 = P(true) * [try(2) = try(3)], P(true) = P(true) * term_15, P(true) = P(true) * [try(2) = try(3)] |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s100, rule: arithmetic, with: ['-1', '-1', '-1', '-1', '1', '1', '1', '-1', '2^128'], valid: 'P(true) * term_45 = 0, P(true) = 1, term_53 = term_54, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_36, term_52 = P(true) * [try(2) = try(3)], P(true) = P(true) * term_15, P(true) = P(true) * [try(2) = try(3)] |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s101, rule: resolution, uses: [s99, s81, s80, s100], valid: 'P(true) = 1, term_53 = term_54, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_15, term_52 = P(true) * [try(2) = try(3)], P(true) = P(true) * term_36, P(true) = P(true) * [try(2) = try(3)] |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s102, rule: resolution, uses: [s97, s80, s81, s98, s78, s77, s101, s85, s86], valid: 'P(true) = 1, term_53 = term_54, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_15, try(2) >= 0 and try(2) < 2^128 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s103, rule: resolution, uses: [s95, s81, s80, s96, s89, s90, s102], valid: 'P(true) = 1, term_53 = term_54, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_15 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s104, rule: congruence, with: ['hole_1 * hole_3', 'hole_1', 'P(true)', 'P(true)', 'hole_3', 'term_15', '1'], valid: 'term_15 = 1 |- P(true) * term_15 = P(true) * 1'}
      - {name: s105, rule: congruence, with: ['hole_1 * hole_3', 'hole_1', 'P(true)', 'P(true)', 'hole_3', 'term_15', '0'], valid: 'term_15 = 0 |- P(true) * term_15 = P(true) * 0'}
      - {name: s106, rule: arithmetic, with: ['-1', '-1', '1', '-1', '-1', '-1', '2^128'], valid: 'P(true) * term_45 = 0, P(true) * term_36 = 0, term_52 = 0, term_53 = term_54, P(true) * term_15 = 0, P(true) * term_19 * term_15 = P(true) * term_15 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s107, rule: arithmetic, with: ['1', '-1', '-1', '1', '-1', '-1', '-1', '2^128'], valid: 'P(true) = P(true) * term_45, P(true) = 1, P(true) * term_36 = 0, term_52 = 0, term_53 = term_54, P(true) * term_15 = 0, P(true) * term_19 * term_15 = P(true) * term_15 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s108, rule: resolution, uses: [s106, s80, s81, s107, s89, s90], valid: 'term_53 = term_54, P(true) * term_15 = 0, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = 1 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128, try(2) >= 0 and try(2) < 2^128'}
      - {name: s109, rule: arithmetic, with: ['-1', '-1', '-1', '-1', '-1', '1', '1', '2^128'], valid: 'P(true) = P(true) * [try(2) = try(3)], P(true) * term_45 = 0, term_53 = term_54, P(true) * term_15 = 0, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_36, term_52 = P(true) * [try(2) = try(3)] |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s110, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '-1', '1', '1', '2^128'], valid: 'P(true) * [try(2) = try(3)] = 0, P(true) = 1, P(true) * term_45 = 0, term_53 = term_54, P(true) * term_15 = 0, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_36, term_52 = P(true) * [try(2) = try(3)] |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s111, rule: resolution, uses: [s109, s77, s78, s110], valid: 'term_53 = term_54, P(true) * term_15 = 0, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_36, term_52 = P(true) * [try(2) = try(3)], P(true) = 1, P(true) * term_45 = 0 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s112, rule: arithmetic, with: ['-1', '-1', '-1', '-1', '-1', '1', '1', '1', '2^128'], valid: 'P(true) = P(true) * [try(2) = try(3)], P(true) = 1, term_53 = term_54, P(true) * term_15 = 0, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_36, term_52 = P(true) * [try(2) = try(3)], P(true) = P(true) * term_45 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s113, rule: arithmetic, with: ['1', '-2', '-1', '-1', '-1', '1', '1', '1', '2^128'], valid: 'P(true) * [try(2) = try(3)] = 0, P(true) = 1, term_53 = term_54, P(true) * term_15 = 0, P(true) * term_19 * term_15 = P(true) * term_15, P(true) = P(true) * term_36, term_52 = P(true) * [try(2) = try(3)], P(true) = P(true) * term_45 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s114, rule: resolution, uses: [s75, s92, s93, s94, s103, s104, s105, s108, s86, s85, s111, s80, s81, s112, s77, s78, s113], valid: 'P(true) = 1 |- pt[K <-$ uniform(0, 2^128 - 1)](term_1) <= 3/2^128'}
      - {name: s115, rule: CONS, uses: [s1, s114], PHL: '{ P(true) = 1 } K <-$ uniform(0, 2^128 - 1) { term_1 <= 3/2^128 }'}
  - name: key_search
    witness:
      parameters: {tries: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, any_1, part_1, some_3, sample_1, hole_1;
      real part_2;
      program code_1 { if K = try(I) then { Win <- 1 } }
      program code_2 { while I < tries do { code_1; I <- I + 1 } }
      program code_3 { K <-$ uniform(0, 2^128 - 1); I <- 0; Win <- 0; code_2 }
      def term_1 = pt[I <- 0; Win <- 0; code_2](P(Win = 1));
      def term_2 = [false or (exists k. K + -1 * try(k) = 0 and not (0 + -1 * k >= 1) and tries + -1 * k >= 1)];
      def term_3 = sum[k = 0 .. 2^128 - 1]([false or (exists k1. k + -1 * try(k1) = 0 and not (0 + -1 * k1 >= 1) and tries + -1 * k1 >= 1)]);
      def fact_1 = exists k. K + -1 * try(k) = 0 and not (I + -1 * k >= 1) and tries + -1 * k >= 1;
      def fact_2 = tries > I and K >= 0 and K < 2^128 and Win >= 0 and Win < 2 and I >= -1;
      def fact_3 = tries > I and K >= 0 and K < 2^128 and I >= -1 and (K = try(I) or Win >= 0 and Win < 2);
      def fact_4 = K >= 0 and K < 2^128 and Win >= 0 and Win < 2 and tries >= I and I >= 0;
      def term_4 = [Win != 1 and (forall k. K != try(k) or I > k or tries <= k)];
      def fact_5 = exists k. K + -1 * try(k) = 0 and not ((I + 1) + -1 * k >= 1) and tries + -1 * k >= 1;
      def term_5 = ite(K = try(I), [true or fact_5], [Win = 1 or fact_5]);
      def term_6 = [Win != 1 and (forall k. K != try(k) or tries <= k or I >= k)];
      def fact_6 = forall k. not (K + -1 * try(k) = 0 and not (I + -1 * k >= 1) and tries + -1 * k >= 1);
      def term_7 = witness[k](not (not (K + -1 * try(k) = 0 and tries + -1 * k >= 1 and not (I + -1 * k >= 0))));
      def term_8 = witness[k](not (not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))));
      def fact_7 = (tries >= 0 and 0 <= index_1 <= 2^128 - 1) and any_1 + index_1 = 0;
      def fact_8 = 0 <= -any_1 <= 2^128 - 1;
      def term_9 = [fact_8 and any_1 - any_1 = 0 and true] * 1;
      def term_10 = [fact_8 and any_1 - any_1 = 0 and 0 = index_1];
      def term_11 = sum[k = 0 .. 2^128 - 1]([any_1 + k = 0] * 1);
      def term_12 = sum[k = 0 .. 0]([any_1 < 1 and any_1 >= -(2^128 - 1) and k = 0]);
      def term_13 = [any_1 < 1 and any_1 >= -(2^128 - 1) and index_1 = 0];
      def term_14 = [any_1 < 1 and any_1 >= -(2^128 - 1)];
      def term_15 = [index_1 + 1 > 0] * term_14 - [index_1 > 0] * term_14;
      def term_16 = sum[k = 0 .. 2^128 - 1]([k + any_1 = 0]);
      def term_17 = sum[k = 0 .. tries - 1](sum[k1 = 0 .. 2^128 - 1]([k1 = try(k)]));
      def term_18 = sum[k = 0 .. tries - 1]([sample_1 + -1 * try(k) = 0]);
      def term_19 = [forall k. k < 0 or tries <= k or try(k) != sample_1];
      def term_20 = sum[k = 0 .. tries - 1]([try(k) = sample_1]);
      def fact_9(k) = 0 <= k <= tries - 1 and sample_1 + -1 * try(k) = 0;
      def fact_10 = 0 <= witness[k](fact_9(k)) <= tries - 1 and sample_1 + -1 * try(witness[k](fact_9(k))) = 0;
      def term_21 = witness[k](k >= 0 and tries > k and try(k) = sample_1);
      def term_22 = [sample_1 = try(some_3)] + [some_3 > term_21];
      def term_23 = sum[k = 0 .. 2^128 - 1]([exists k1. 0 <= k1 <= tries - 1 and k + -1 * try(k1) = 0]);
      def term_24 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. tries - 1]([k + -1 * try(k1) = 0]));
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_3](P(Win = 1)) <= tries / 2^128 } K <-$ uniform(0, 2^128 - 1) { term_1 <= tries / 2^128 }'}
      - {name: s2, rule: AS, PHL: '{ term_1 <= tries / 2^128 } I <- 0 { pt[Win <- 0; code_2](P(Win = 1)) <= tries / 2^128 }'}
      - {name: s3, rule: AS, PHL: '{ pt[Win <- 0; code_2](P(Win = 1)) <= tries / 2^128 } Win <- 0 { pt[code_2](P(Win = 1)) <= tries / 2^128 }'}
      - {name: s4, rule: WHILE, PHL: '{ pt[code_2](P(Win = 1)) <= tries / 2^128 } code_2 { P(Win = 1) <= tries / 2^128 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ pt[Win <- 0; code_2](P(Win = 1)) <= tries / 2^128 } Win <- 0; code_2 { P(Win = 1) <= tries / 2^128 }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ term_1 <= tries / 2^128 } I <- 0; Win <- 0; code_2 { P(Win = 1) <= tries / 2^128 }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ pt[code_3](P(Win = 1)) <= tries / 2^128 } code_3 { P(Win = 1) <= tries / 2^128 }'}
      - {name: s8, rule: pt-sample, pt: '|- pt[K <-$ uniform(0, 2^128 - 1)](term_2) = term_3 / 2^128'}
      - {name: s9, rule: pt-assign, pt: '|- pt[I <- 0]([false or fact_1]) = term_2'}
      - {name: s10, rule: pt-assign, pt: '|- pt[Win <- 0]([Win = 1 or fact_1]) = [false or fact_1]'}
      - {name: s11, rule: AS, PHL_d: '{ tries > I and K >= 0 and K < 2^128 and I >= -1 } Win <- 1 { fact_2 }'}
      - {name: s12, rule: CONS, uses: [s11], PHL_d: '{ fact_3 and K = try(I) } Win <- 1 { fact_2 }'}
      - {name: s13, rule: SKIP, PHL_d: '{ fact_2 } skip { fact_2 }'}
      - {name: s14, rule: resolution, valid: 'fact_3 and not (K = try(I)) |- fact_2'}
      - {name: s15, rule: CONS, uses: [s13, s14], PHL_d: '{ fact_3 and not (K = try(I)) } skip { fact_2 }'}
      - {name: s16, rule: IF, uses: [s12, s15], PHL_d: '{ fact_3 } code_1 { fact_2 }'}
      - {name: s17, rule: AS, PHL_d: '{ fact_2 } I <- I + 1 { fact_4 }'}
      - {name: s18, rule: SEQ, uses: [s16, s17], PHL_d: '{ fact_3 } code_1; I <- I + 1 { fact_4 }'}
      - {name: s19, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s20, rule: resolution, uses: [s19], valid: 'fact_4 and I < tries |- fact_3'}
      - {name: s21, rule: CONS, uses: [s18, s20], PHL_d: '{ fact_4 and I < tries } code_1; I <- I + 1 { fact_4 }'}
      - {name: s22, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_4 <= 1, [Win = 1] <= 0 |- [Win = 1] + term_4 <= 1'}
      - {name: s23, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_4 <= 0, [Win = 1] <= 1 |- [Win = 1] + term_4 <= 1'}
      - {name: s24, rule: resolution, uses: [s22, s23], valid: 'fact_4 and not (I < tries) |- [Win = 1] <= [Win = 1 or fact_1]'}
      - {name: s25, rule: pt-assign, pt: '|- pt[Win <- 1]([Win = 1 or fact_5]) = [true or fact_5]'}
      - {name: s26, rule: pt-skip, pt: '|- pt[skip]([Win = 1 or fact_5]) = [Win = 1 or fact_5]'}
      - {name: s27, rule: pt-if, uses: [s25, s26], pt: '|- pt[code_1]([Win = 1 or fact_5]) = term_5'}
      - {name: s28, rule: pt-assign, pt: '|- pt[I <- I + 1]([Win = 1 or fact_1]) = [Win = 1 or fact_5]'}
      - {name: s29, rule: pt-seq, uses: [s27, s28], pt: '|- pt[code_1; I <- I + 1]([Win = 1 or fact_1]) = term_5'}
      - {name: s30, rule: arithmetic, with: ['-1', '1'], valid: 'ite(K = try(I), 1, 1 - term_6) = 1 |- ite(K = try(I), 1, 1 - term_6) <= 1'}
      - {name: s31, rule: definition, with: ['ite(K = try(I), 1, 1 - term_6)'], valid: 'K = try(I) |- ite(K = try(I), 1, 1 - term_6) = 1'}
      - {name: s32, rule: definition, with: ['ite(K = try(I), 1, 1 - term_6)'], valid: 'K != try(I) |- ite(K = try(I), 1, 1 - term_6) = 1 - term_6'}
      - {name: s33, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_6 + ite(K = try(I), 1, 1 - term_6) = 1, term_6 >= 0 |- ite(K = try(I), 1, 1 - term_6) <= 1'}
      - {name: s34, rule: resolution, uses: [s30, s31, s32, s33], valid: '|- term_5 <= 1'}
      - {name: s35, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(K = try(I), 1, 1 - term_6) <= 1, term_4 <= 0 |- term_4 + ite(K = try(I), 1, 1 - term_6) <= 1'}
      - {name: s36, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(K = try(I), 1, 1 - term_6) <= 0, term_4 <= 1 |- term_4 + ite(K = try(I), 1, 1 - term_6) <= 1'}
      - {name: s37, rule: quantifier, with: ['fact_6', 'I'], valid: 'forall k. K != try(k) or I > k or tries <= k |- not (K = try(I) and not (I - I >= 1) and tries > I)'}
      - {name: s38, rule: resolution, uses: [s37], valid: '((fact_4 and I < tries) and K = try(I)) and not (Win = 1 or fact_1) |- false'}
      - {name: s39, rule: quantifier, with: ['forall k. not (K + -1 * try(k) = 0 and tries + -1 * k >= 1 and not (I + -1 * k >= 0))'], valid: 'not (K + -1 * try(term_7) = 0 and tries + -1 * term_7 >= 1 and not (I + -1 * term_7 >= 0)) |- forall k. K != try(k) or tries <= k or I >= k'}
      - {name: s40, rule: quantifier, with: ['fact_6', 'witness[k](K + -1 * try(k) = 0 and tries + -1 * k >= 1 and not (I + -1 * k >= 0))'], valid: 'forall k. K != try(k) or I > k or tries <= k |- not (K = try(witness[k](K = try(k) and tries > k and I < k)) and I <= witness[k](K = try(k) and tries > k and I < k) and tries > witness[k](K = try(k) and tries > k and I < k))'}
      - {name: s41, rule: arithmetic, with: ['1', '1'], valid: 'I + 1 <= witness[k](K = try(k) and tries > k and I < k) |- I <= witness[k](K = try(k) and tries > k and I < k)'}
      - {name: s42, rule: resolution, uses: [s39, s40, s41], valid: '((fact_4 and I < tries) and (Win = 1 or fact_5)) and not (Win = 1 or fact_1) |- false'}
      - {name: s43, rule: resolution, uses: [s42], valid: '(fact_4 and I < tries) and not (Win = 1 or fact_1) |- [Win = 1 or fact_5] <= 0'}
      - {name: s44, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_6 + ite(K = try(I), 1, 1 - term_6) = 1, term_6 >= 1 |- ite(K = try(I), 1, 1 - term_6) <= 0'}
      - {name: s45, rule: resolution, uses: [s38, s32, s43, s44], valid: '(fact_4 and I < tries) and not (Win = 1 or fact_1) |- term_5 <= 0'}
      - {name: s46, rule: resolution, uses: [s34, s35, s36, s45], valid: 'fact_4 and I < tries |- term_5 <= [Win = 1 or fact_1]'}
      - {name: s47, rule: upper, uses: [s21, s24, s29, s46], pt: 'fact_4 |- pt[code_2]([Win = 1]) <= [Win = 1 or fact_1]'}
      - {name: s48, rule: AS, PHL_d: '{ K >= 0 and K < 2^128 and I = 0 } Win <- 0 { K >= 0 and K < 2^128 and I = 0 and Win = 0 }'}
      - {name: s49, rule: arithmetic, with: ['-1', '1'], valid: 'Win = 0 |- Win <= 1'}
      - {name: s50, rule: arithmetic, with: ['1', '1'], valid: 'Win = 0 |- Win >= 0'}
      - {name: s51, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s52, rule: where, valid: '|- tries >= 0'}
      - {name: s53, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 0, tries >= 0 |- tries >= I'}
      - {name: s54, rule: resolution, uses: [s49, s50, s51, s52, s53], valid: 'K >= 0 and K < 2^128 and I = 0 and Win = 0 |- fact_4'}
      - {name: s55, rule: pt-seq, uses: [s10, s47, s48, s54], pt: 'K >= 0 and K < 2^128 and I = 0 |- pt[Win <- 0; code_2]([Win = 1]) <= [false or fact_1]'}
      - {name: s56, rule: AS, PHL_d: '{ K >= 0 and K < 2^128 } I <- 0 { K >= 0 and K < 2^128 and I = 0 }'}
      - {name: s57, rule: pt-seq, uses: [s9, s55, s56], pt: 'K >= 0 and K < 2^128 |- pt[I <- 0; Win <- 0; code_2]([Win = 1]) <= term_2'}
      - {name: s58, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128 } K <-$ uniform(0, 2^128 - 1) { K >= 0 and K < 2^128 }'}
      - {name: s59, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))'], valid: 'not (term_8 >= 0 and not (term_8 >= 2^128) and not (term_8 >= 0 and not (term_8 >= 2^128))) |- forall k. k < 0 or k >= 2^128 or k >= 0 and k < 2^128'}
      - {name: s60, rule: resolution, uses: [s59], valid: '|- forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128'}
      - {name: s61, rule: CONS, uses: [s58, s60], PHL_d: '{ true } K <-$ uniform(0, 2^128 - 1) { K >= 0 and K < 2^128 }'}
      - {name: s62, rule: CONS, uses: [s61], PHL_d: '{ tries >= 0 } K <-$ uniform(0, 2^128 - 1) { K >= 0 and K < 2^128 }'}
      - {name: s63, rule: pt-seq, uses: [s8, s57, s62], pt: 'tries >= 0 |- pt[code_3]([Win = 1]) <= term_3 / 2^128'}
      - {name: s64, rule: congruence, with: ['part_1 * 1', 'part_1', '[any_1 + index_1 = 0]', '0'], valid: '(tries >= 0 and 0 <= index_1 <= 2^128 - 1) and any_1 + index_1 != 0 |- [any_1 + index_1 = 0] * 1 = 0'}
      - {name: s65, rule: resolution, valid: '|- true'}
      - {name: s66, rule: resolution, valid: 'fact_7 |- any_1 + index_1 = 0'}
      - {name: s67, rule: congruence, uses: [s66], with: ['[0 <= part_1 <= 2^128 - 1 and any_1 + part_1 = 0 and true] * 1', 'part_1', '-1 * any_1', 'index_1'], valid: 'fact_7 |- term_9 = [any_1 + index_1 = 0 and index_1 >= 0 and index_1 < 2^128]'}
      - {name: s68, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^128 - 1 and any_1 + index_1 = 0 and true]', '1'], valid: 'fact_7 |- [0 <= index_1 <= 2^128 - 1 and any_1 + index_1 = 0 and true] * 1 = 1'}
      - {name: s69, rule: congruence, uses: [s67, s68], with: ['term_9 = part_2', 'part_2', '[any_1 + index_1 = 0 and index_1 >= 0 and index_1 < 2^128]', '1'], valid: 'fact_7 |- term_9 = 1'}
      - {name: s70, rule: congruence, with: ['part_1 * 1', 'part_1', '[any_1 + index_1 = 0]', '1'], valid: 'fact_7 |- [any_1 + index_1 = 0] * 1 = 1'}
      - {name: s71, rule: congruence, uses: [s69, s70], with: ['term_9 = part_2', 'part_2', '1', '[any_1 + index_1 = 0]'], valid: 'fact_7 |- term_9 = [any_1 + index_1 = 0]'}
      - {name: s72, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_10', '0'], valid: '(tries >= 0 and 0 <= index_1 <= 0) and (any_1 >= 1 or any_1 < -(2^128 - 1) or index_1 != 0) |- term_10 * 1 = 0'}
      - {name: s73, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_10', '1'], valid: '(tries >= 0 and 0 <= index_1 <= 0) and (any_1 < 1 and any_1 >= -(2^128 - 1) and index_1 = 0) |- term_10 * 1 = 1'}
      - {name: s74, rule: reindex, uses: [s64, s65, s66, s71, s72, s73], with: ['index_1', 'term_11', 'sum[k = 0 .. 0]([fact_8 and any_1 - any_1 = 0 and 0 = k] * 1)', '0', '-1 * any_1'], valid: 'tries >= 0 |- term_11 = term_12'}
      - {name: s75, rule: congruence, uses: [s74], with: ['sum[k = 0 .. 2^128 - 1](0) + part_2', 'part_2', 'term_11', 'term_12'], valid: 'tries >= 0 |- sum[k = 0 .. 2^128 - 1](0) + term_11 = term_12'}
      - {name: s76, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s77, rule: resolution, uses: [s76], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s78, rule: congruence, with: ['term_13 = term_15', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_13 = term_15'}
      - {name: s79, rule: resolution, uses: [s77, s78], valid: '0 <= index_1 <= 0 |- term_13 = term_15'}
      - {name: s80, rule: sum, uses: [s79, s65], with: ['index_1', '[index_1 > 0] * term_14', '1', 'term_12'], valid: 'tries >= 0 |- term_12 = term_14'}
      - {name: s81, rule: congruence, uses: [s75, s80], with: ['term_16 = part_2', 'part_2', 'term_12', 'term_14'], valid: 'tries >= 0 |- term_16 = term_14'}
      - {name: s82, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_14 <= 1, term_16 = term_14 |- term_16 <= 1'}
      - {name: s83, rule: resolution, uses: [s81, s82], valid: 'tries >= 0 |- term_16 <= 1'}
      - {name: s84, rule: instance, uses: [s83], with: ['any_1', '-1 * try(some_3)'], valid: 'tries >= 0 |- sum[k = 0 .. 2^128 - 1]([k = try(some_3)]) <= 1'}
      - {name: s85, rule: sum-bound, uses: [s84], with: ['some_3', '-(1 * some_3)', '-1', 'sum[k = 0 .. tries - 1](sum[k1 = 0 .. 2^128 - 1]([k1 + -1 * try(k) = 0]))'], valid: 'tries >= 0 |- (0 <= tries -> -term_17 >= -(1 * tries) + 0) and (0 >= tries -> -term_17 = 0)'}
      - {name: s86, rule: resolution, valid: '|- [sample_1 = try(some_3)] >= 0'}
      - {name: s87, rule: sum-bound, uses: [s86], with: ['some_3', '0', '1', 'term_18'], valid: '|- (0 <= tries -> 1 * term_18 >= 0) and (0 >= tries -> 1 * term_18 = 0)'}
      - {name: s88, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_19 >= 1, term_20 >= 0 |- term_19 + term_20 >= 1'}
      - {name: s89, rule: quantifier, with: ['forall k. not fact_9(k)'], valid: 'exists k. fact_9(k) |- fact_10'}
      - {name: s90, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[some_3 >= term_21] <= 1, [sample_1 = try(some_3)] >= 0, [some_3 > term_21] >= 1 |- term_22 >= [some_3 >= term_21]'}
      - {name: s91, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[some_3 >= term_21] <= 1, [sample_1 = try(some_3)] >= 1, [some_3 > term_21] >= 0 |- term_22 >= [some_3 >= term_21]'}
      - {name: s92, rule: arithmetic, with: ['1', '-1', '1'], valid: 'try(some_3) = try(term_21), sample_1 = try(term_21) |- sample_1 <= try(some_3)'}
      - {name: s93, rule: trichotomy, with: ['sample_1 - try(some_3)', '0'], valid: '|- sample_1 - try(some_3) < 0, sample_1 = try(some_3), sample_1 - try(some_3) > 0'}
      - {name: s94, rule: arithmetic, with: ['1', '-1', '1'], valid: 'sample_1 = try(term_21), try(some_3) = try(term_21) |- sample_1 >= try(some_3)'}
      - {name: s95, rule: resolution, uses: [s92, s93, s94], valid: 'sample_1 = try(term_21), try(some_3) = try(term_21) |- sample_1 = try(some_3)'}
      - {name: s96, rule: congruence, with: ['try(hole_1)', 'hole_1', 'some_3', 'witness[k](k >= 0 and tries + -1 * k >= 1 and try(k) - sample_1 = 0)'], valid: 'some_3 = term_21 |- try(some_3) = try(term_21)'}
      - {name: s97, rule: trichotomy, with: ['some_3 - term_21', '0'], valid: '|- some_3 - term_21 < 0, some_3 = term_21, some_3 - term_21 > 0'}
      - {name: s98, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[some_3 >= term_21] <= 0, [sample_1 = try(some_3)] >= 0, [some_3 > term_21] >= 0 |- term_22 >= [some_3 >= term_21]'}
      - {name: s99, rule: resolution, uses: [s90, s91, s95, s96, s97, s98], valid: 'fact_10 |- [sample_1 = try(some_3)] >= [some_3 + 1 > witness[k](fact_9(k))] - [some_3 > witness[k](fact_9(k))]'}
      - {name: s100, rule: sum-bound, uses: [s99], with: ['some_3', '[some_3 > witness[k](fact_9(k))]', '1', 'term_18'], valid: 'fact_10 |- (0 <= tries -> 1 * term_18 >= [tries > witness[k](fact_9(k))] - [0 > witness[k](fact_9(k))]) and (0 >= tries -> 1 * term_18 = 0)'}
      - {name: s101, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_19 >= 0, [tries > term_21] >= 1, [term_21 >= 0] >= 1, term_20 + 1 >= [tries > term_21] + [term_21 >= 0] |- term_19 + term_20 >= 1'}
      - {name: s102, rule: resolution, uses: [s87, s52, s88, s89, s100, s101], valid: '|- [exists k. fact_9(k)] <= term_18'}
      - {name: s103, rule: sum-bound, uses: [s102], with: ['sample_1', '-(0 * sample_1)', '-1', 'term_23', '1', 'term_24'], valid: '|- (true -> -1 * term_23 + 1 * term_24 >= 0) and (false -> -1 * term_23 + 1 * term_24 = 0)'}
      - {name: s104, rule: exchange, with: ['term_24'], valid: '|- term_24 = term_17'}
      - {name: s105, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'tries >= term_17, sum[k = 0 .. 2^128 - 1](1 - [forall k1. k1 < 0 or tries <= k1 or try(k1) != k]) <= sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. tries - 1]([try(k1) = k])), term_17 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. tries - 1]([try(k1) = k])) |- tries >= sum[k = 0 .. 2^128 - 1](1 - [forall k1. k1 < 0 or tries <= k1 or try(k1) != k])'}
      - {name: s106, rule: resolution, uses: [s85, s103, s104, s105], valid: 'tries >= 0 |- term_23 <= tries * 1'}
      - {name: s107, rule: resolution, uses: [s106], valid: 'tries >= 0 |- term_3 <= 0 + tries * 1'}
      - {name: s108, rule: resolution, uses: [s107], valid: 'tries >= 0 |- term_3 / 2^128 <= 0 + tries * 1 / 2^128'}
      - {name: s109, rule: pt-rewrite, uses: [s63, s108], pt: 'tries >= 0 |- pt[code_3]([Win = 1]) <= tries / 2^128'}
      - {name: s110, rule: preterm, uses: [s109], with: ['pt[code_3]([Win = 1])'], valid: 'tries >= 0 |- pt[code_3]([Win = 1]) <= tries / 2^128'}
      - {name: s111, rule: resolution, uses: [s110, s52], valid: '|- tries / 2^128 - pt[code_3]([Win = 1]) >= 0'}
      - {name: s112, rule: expectation-bound, uses: [s111], with: ['true', '-1', 'pt[code_3](P(Win = 1))', '1/2^128 * tries', 'P(true)'], valid: '|- tries * P(true) / 2^128 - pt[code_3](P(Win = 1)) >= 0'}
      - {name: s113, rule: arithmetic, with: ['1', '-1 * tries', '1'], valid: 'tries * P(true) >= 2^128 * pt[code_3](P(Win = 1)), P(true) = 1, 2^128 * pt[code_3](P(Win = 1)) > tries |-'}
      - {name: s114, rule: resolution, uses: [s112, s113], valid: 'P(true) = 1 |- pt[code_3](P(Win = 1)) <= tries / 2^128'}
      - {name: s115, rule: CONS, uses: [s7, s114], PHL: '{ P(true) = 1 } code_3 { P(Win = 1) <= tries / 2^128 }'}
  - name: bounded_leakage
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, hole_1, part_1, index_2, part_3;
      real part_2;
      program code_1 { K <-$ uniform(0, 2^128 - 1); G <- try(leak(K) mod 1048576) }
      def term_1 = [index_1 = leak(try(index_1)) mod 1048576];
      def term_2 = [try(index_1) >= 0 and try(index_1) < 2^128];
      def term_3 = sum[k = 0 .. 1048575]([k = leak(try(k)) mod 1048576] * [try(k) >= 0 and try(k) < 2^128]);
      def term_4 = sum[k = 0 .. 1048575]([k + -1 * (leak(try(k)) mod 1048576) = 0] * [try(k) >= 0 and not (try(k) >= 2^128)]);
      def fact_1 = 0 <= index_1 <= 2^128 - 1 and 0 <= index_2 <= 1048575;
      def term_5 = [leak(index_1) mod 1048576 = index_2];
      def term_6 = part_1 * [index_1 = try(index_2)];
      def fact_2 = fact_1 and leak(index_1) mod 1048576 = index_2;
      def fact_3 = 0 <= leak(index_1) mod 1048576 <= 1048575;
      def term_7 = (leak(index_1) mod 1048576) - (leak(index_1) mod 1048576);
      def term_8 = [index_1 = try(leak(index_1) mod 1048576)];
      def term_9 = [fact_3 and term_7 = 0 and true] * term_8;
      def term_10 = [index_1 = try(index_2)] * [leak(index_1) mod 1048576 = index_2 and index_2 >= 0 and index_2 < 1048576];
      def term_11 = [0 <= index_2 <= 1048575 and leak(index_1) mod 1048576 = index_2 and true];
      def term_12 = [fact_3 and term_7 = 0 and 0 = index_2];
      def fact_4 = leak(index_1) mod 1048576 >= 0 and leak(index_1) mod 1048576 < 1048576 and index_2 = 0;
      def term_13 = sum[k = 0 .. 1048575]([(leak(index_1) mod 1048576) + -1 * k = 0] * [index_1 + -1 * try(k) = 0]);
      def term_14 = sum[k = 0 .. 0](term_8 * [leak(index_1) mod 1048576 >= 0 and leak(index_1) mod 1048576 < 1048576 and k = 0]);
      def term_15 = term_8 * [leak(index_1) mod 1048576 >= 0 and leak(index_1) mod 1048576 < 1048576];
      def term_16 = [index_2 + 1 > 0] * term_15 - [index_2 > 0] * term_15;
      def term_17 = sum[k = 0 .. 1048575]([index_1 = try(k)] * [k = leak(index_1) mod 1048576]);
      def term_18 = sum[k = 0 .. 2^128 - 1]([k = try(leak(k) mod 1048576)]);
      def term_19 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 1048575](1 * ([k + -1 * try(k1) = 0] * [(leak(k) mod 1048576) + -1 * k1 = 0])));
      def term_20 = sum[k = 0 .. 1048575](sum[k1 = 0 .. 2^128 - 1]([k1 = try(k)] * [leak(k1) mod 1048576 = k]));
      def term_21 = sum[k = 0 .. 1048575](sum[k1 = 0 .. 2^128 - 1]([k1 + -1 * try(k) = 0] * [(leak(k1) mod 1048576) + -1 * k = 0]));
      def fact_5 = 0 <= index_1 <= 1048575 and 0 <= index_2 <= 2^128 - 1;
      def term_22 = [index_1 = leak(index_2) mod 1048576];
      def term_23 = [index_2 = try(index_1)] * term_22;
      def fact_6 = 0 <= try(index_1) <= 2^128 - 1;
      def term_24 = [fact_6 and try(index_1) - try(index_1) = 0 and true] * term_1;
      def term_25 = term_22 * [index_2 >= 0 and index_2 = try(index_1) and index_2 < 2^128];
      def term_26 = [fact_6 and try(index_1) - try(index_1) = 0 and 0 = index_2];
      def term_27 = sum[k = 0 .. 2^128 - 1]([k - try(index_1) = 0] * [index_1 + -1 * (leak(k) mod 1048576) = 0]);
      def term_28 = sum[k = 0 .. 0](term_1 * [k = 0 and try(index_1) >= 0 and try(index_1) < 2^128]);
      def term_29 = term_1 * [index_2 = 0 and try(index_1) >= 0 and try(index_1) < 2^128];
      def term_30 = [index_2 + 1 > 0] * (term_1 * term_2) - [index_2 > 0] * (term_1 * term_2);
      def term_31 = sum[k = 0 .. 2^128 - 1]([k = try(index_1)] * [leak(k) mod 1048576 = index_1]);
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_1](P(G = K)) <= 1/2^108 } K <-$ uniform(0, 2^128 - 1) { pt[G <- try(leak(K) mod 1048576)](P(G = K)) <= 1/2^108 }'}
      - {name: s2, rule: AS, PHL: '{ pt[G <- try(leak(K) mod 1048576)](P(G = K)) <= 1/2^108 } G <- try(leak(K) mod 1048576) { P(G = K) <= 1/2^108 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[code_1](P(G = K)) <= 1/2^108 } code_1 { P(G = K) <= 1/2^108 }'}
      - {name: s4, rule: resolution, valid: '|- true'}
      - {name: s5, rule: arithmetic, with: ['-1', '1'], valid: 'term_1 * term_2 = 0 |- term_1 * term_2 <= 1'}
      - {name: s6, rule: congruence, with: ['hole_1 * term_2', 'hole_1', 'term_1', '0'], valid: 'term_1 = 0 |- term_1 * term_2 = 0 * term_2'}
      - {name: s7, rule: congruence, with: ['hole_1 * term_2', 'hole_1', 'term_1', '1'], valid: 'term_1 = 1 |- term_1 * term_2 = 1 * term_2'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_2 <= 1, term_2 = term_1 * term_2 |- term_1 * term_2 <= 1'}
      - {name: s9, rule: resolution, uses: [s5, s6, s7, s8], valid: '0 <= index_1 <= 1048575 |- term_1 * term_2 < 2'}
      - {name: s10, rule: congruence, uses: [s9], with: ['[part_1 != 1]', 'part_1', '[term_1 * term_2 >= 2]', '0'], valid: '0 <= index_1 <= 1048575 |- [term_1 * term_2 < 2] = 1'}
      - {name: s11, rule: congruence, uses: [s10, s4], with: ['[-1048576 * (term_1 * term_2) + 1048576 >= 0] = part_1', 'part_1', '1', '1'], valid: '0 <= index_1 <= 1048575 |- -1048576 * (term_1 * term_2) + 1048576 >= 0'}
      - {name: s12, rule: sum-bound, uses: [s11, s4], with: ['index_1', '-1048576 * index_1', '-1048576', 'term_4'], valid: '|- 2^40 - 1048576 * term_3 >= 0'}
      - {name: s13, rule: product, uses: [s4, s12], with: ['1048576', '-1048576 + term_3'], valid: '|- 1048576 - term_3 >= 0'}
      - {name: s14, rule: resolution, uses: [s13], valid: '|- 1/2^108 - term_3 / 2^128 >= 0'}
      - {name: s15, rule: congruence, with: ['term_6', 'part_1', 'term_5', '0'], valid: 'fact_1 and leak(index_1) mod 1048576 != index_2 |- term_5 * [index_1 = try(index_2)] = 0'}
      - {name: s16, rule: resolution, valid: 'fact_2 |- leak(index_1) mod 1048576 = index_2'}
      - {name: s17, rule: congruence, uses: [s16], with: ['[0 <= part_1 <= 1048575 and leak(index_1) mod 1048576 = part_1 and true] * [index_1 = try(part_1)]', 'part_1', 'leak(index_1) mod 1048576', 'index_2'], valid: 'fact_2 |- term_9 = term_10'}
      - {name: s18, rule: congruence, with: ['term_6', 'part_1', 'term_11', '1'], valid: 'fact_2 |- term_11 * [index_1 = try(index_2)] = [index_1 = try(index_2)]'}
      - {name: s19, rule: congruence, uses: [s17, s18], with: ['term_9 = part_2', 'part_2', 'term_10', '[index_1 = try(index_2)]'], valid: 'fact_2 |- term_9 = [index_1 = try(index_2)]'}
      - {name: s20, rule: congruence, with: ['term_6', 'part_1', 'term_5', '1'], valid: 'fact_2 |- term_5 * [index_1 = try(index_2)] = [index_1 = try(index_2)]'}
      - {name: s21, rule: congruence, uses: [s19, s20], with: ['term_9 = part_2', 'part_2', '[index_1 = try(index_2)]', '[index_1 = try(index_2)] * term_5'], valid: 'fact_2 |- term_9 = [index_1 = try(index_2)] * term_5'}
      - {name: s22, rule: congruence, with: ['part_1 * term_8', 'part_1', 'term_12', '0'], valid: '(0 <= index_1 <= 2^128 - 1 and 0 <= index_2 <= 0) and (leak(index_1) mod 1048576 < 0 or leak(index_1) mod 1048576 >= 1048576 or index_2 != 0) |- term_12 * term_8 = 0'}
      - {name: s23, rule: congruence, with: ['part_1 * term_8', 'part_1', 'term_12', '1'], valid: '(0 <= index_1 <= 2^128 - 1 and 0 <= index_2 <= 0) and fact_4 |- term_12 * term_8 = term_8'}
      - {name: s24, rule: reindex, uses: [s15, s4, s16, s21, s22, s23], with: ['index_2', 'term_13', 'sum[k = 0 .. 0]([fact_3 and term_7 = 0 and 0 = k] * term_8)', '0', 'leak(index_1) mod 1048576'], valid: '0 <= index_1 <= 2^128 - 1 |- term_13 = term_14'}
      - {name: s25, rule: congruence, uses: [s24], with: ['sum[k = 0 .. 1048575](0) + part_2', 'part_2', 'term_13', 'term_14'], valid: '0 <= index_1 <= 2^128 - 1 |- sum[k = 0 .. 1048575](0) + term_13 = term_14'}
      - {name: s26, rule: trichotomy, with: ['index_2', '0'], valid: '|- index_2 < 0, index_2 = 0, index_2 > 0'}
      - {name: s27, rule: resolution, uses: [s26], valid: '0 <= index_2 <= 0 |- index_2 = 0'}
      - {name: s28, rule: congruence, with: ['term_8 * [fact_4] = term_16', 'index_2', 'index_2', '0'], valid: 'index_2 = 0 |- term_8 * [fact_4] = term_16'}
      - {name: s29, rule: resolution, uses: [s27, s28], valid: '0 <= index_2 <= 0 |- term_8 * [fact_4] = term_16'}
      - {name: s30, rule: sum, uses: [s29, s4], with: ['index_2', '[index_2 > 0] * term_15', '1', 'term_14'], valid: '0 <= index_1 <= 2^128 - 1 |- term_14 = term_15'}
      - {name: s31, rule: division, with: ['leak(index_1)', '1048576'], valid: '|- leak(index_1) mod 1048576 >= 0 and leak(index_1) mod 1048576 < 1048576'}
      - {name: s32, rule: resolution, uses: [s31], valid: '0 <= index_1 <= 2^128 - 1 |- leak(index_1) mod 1048576 >= 0'}
      - {name: s33, rule: resolution, uses: [s31], valid: '0 <= index_1 <= 2^128 - 1 |- leak(index_1) mod 1048576 < 1048576'}
      - {name: s34, rule: congruence, uses: [s32, s33], with: ['term_8 * [part_1 = 1 and part_3 != 1]', 'part_1', '[leak(index_1) mod 1048576 >= 0]', '1', 'part_3', '[leak(index_1) mod 1048576 >= 1048576]', '0'], valid: '0 <= index_1 <= 2^128 - 1 |- term_15 = term_8'}
      - {name: s35, rule: congruence, uses: [s30, s34], with: ['term_14 = part_2', 'part_2', 'term_15', 'term_8'], valid: '0 <= index_1 <= 2^128 - 1 |- term_14 = term_8'}
      - {name: s36, rule: congruence, uses: [s25, s35], with: ['term_17 = part_2', 'part_2', 'term_14', 'term_8'], valid: '0 <= index_1 <= 2^128 - 1 |- term_17 = term_8'}
      - {name: s37, rule: sum, uses: [s36], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1]([k + -1 * try(leak(k) mod 1048576) = 0])', '-1', 'sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 1048575]([k + -1 * try(k1) = 0] * [k1 + -1 * (leak(k) mod 1048576) = 0]))'], valid: '|- term_18 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 1048575]([k1 = leak(k) mod 1048576] * [try(k1) = k]))'}
      - {name: s38, rule: exchange, with: ['term_19'], valid: '|- term_19 = term_20'}
      - {name: s39, rule: congruence, uses: [s37, s38], with: ['term_18 = part_2', 'part_2', 'sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 1048575]([k1 + -1 * (leak(k) mod 1048576) = 0] * [try(k1) + -1 * k = 0]))', 'term_21'], valid: '|- term_18 = term_20'}
      - {name: s40, rule: congruence, with: ['part_1 * term_22', 'part_1', '[index_2 = try(index_1)]', '0'], valid: 'fact_5 and index_2 != try(index_1) |- term_23 = 0'}
      - {name: s41, rule: resolution, valid: 'fact_5 and index_2 = try(index_1) |- index_2 = try(index_1)'}
      - {name: s42, rule: congruence, uses: [s41], with: ['[0 <= part_1 <= 2^128 - 1 and part_1 = try(index_1) and true] * [index_1 = leak(part_1) mod 1048576]', 'part_1', 'try(index_1)', 'index_2'], valid: 'fact_5 and index_2 = try(index_1) |- term_24 = term_25'}
      - {name: s43, rule: congruence, with: ['part_1 * term_22', 'part_1', '[0 <= index_2 <= 2^128 - 1 and index_2 = try(index_1) and true]', '1'], valid: 'fact_5 and index_2 = try(index_1) |- [0 <= index_2 <= 2^128 - 1 and index_2 = try(index_1) and true] * term_22 = term_22'}
      - {name: s44, rule: congruence, uses: [s42, s43], with: ['term_24 = part_2', 'part_2', 'term_25', 'term_22'], valid: 'fact_5 and index_2 = try(index_1) |- term_24 = term_22'}
      - {name: s45, rule: congruence, with: ['part_1 * term_22', 'part_1', '[index_2 = try(index_1)]', '1'], valid: 'fact_5 and index_2 = try(index_1) |- term_23 = term_22'}
      - {name: s46, rule: congruence, uses: [s44, s45], with: ['term_24 = part_2', 'part_2', 'term_22', 'term_23'], valid: 'fact_5 and index_2 = try(index_1) |- term_24 = term_23'}
      - {name: s47, rule: congruence, with: ['part_1 * term_1', 'part_1', 'term_26', '0'], valid: '(0 <= index_1 <= 1048575 and 0 <= index_2 <= 0) and (index_2 != 0 or try(index_1) < 0 or try(index_1) >= 2^128) |- term_26 * term_1 = 0'}
      - {name: s48, rule: congruence, with: ['part_1 * term_1', 'part_1', 'term_26', '1'], valid: '(0 <= index_1 <= 1048575 and 0 <= index_2 <= 0) and (index_2 = 0 and try(index_1) >= 0 and try(index_1) < 2^128) |- term_26 * term_1 = term_1'}
      - {name: s49, rule: reindex, uses: [s40, s4, s41, s46, s47, s48], with: ['index_2', 'term_27', 'sum[k = 0 .. 0]([fact_6 and try(index_1) - try(index_1) = 0 and 0 = k] * term_1)', '0', 'try(index_1)'], valid: '0 <= index_1 <= 1048575 |- term_27 = term_28'}
      - {name: s50, rule: congruence, uses: [s49], with: ['sum[k = 0 .. 2^128 - 1](0) + part_2', 'part_2', 'term_27', 'term_28'], valid: '0 <= index_1 <= 1048575 |- sum[k = 0 .. 2^128 - 1](0) + term_27 = term_28'}
      - {name: s51, rule: congruence, with: ['term_29 = term_30', 'index_2', 'index_2', '0'], valid: 'index_2 = 0 |- term_29 = term_30'}
      - {name: s52, rule: resolution, uses: [s27, s51], valid: '0 <= index_2 <= 0 |- term_29 = term_30'}
      - {name: s53, rule: sum, uses: [s52, s4], with: ['index_2', '[index_2 > 0] * (term_1 * term_2)', '1', 'term_28'], valid: '0 <= index_1 <= 1048575 |- term_28 = term_1 * term_2'}
      - {name: s54, rule: congruence, uses: [s50, s53], with: ['term_31 = part_2', 'part_2', 'term_28', 'term_1 * term_2'], valid: '0 <= index_1 <= 1048575 |- term_31 = term_1 * term_2'}
      - {name: s55, rule: sum, uses: [s54], with: ['index_1', '0', '1', 'term_21', '-1', 'term_4'], valid: '|- term_20 = term_3'}
      - {name: s56, rule: congruence, uses: [s39, s55], with: ['term_18 = part_2', 'part_2', 'term_21', 'term_4'], valid: '|- term_18 = term_3'}
      - {name: s57, rule: congruence, uses: [s56], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1]([k + -1 * try(leak(k) mod 1048576) = 0])', 'term_4'], valid: '|- term_18 / 2^128 = term_3 / 2^128'}
      - {name: s58, rule: pt-sample, uses: [s57], pt: '|- pt[K <-$ uniform(0, 2^128 - 1)]([K = try(leak(K) mod 1048576)]) = term_3 / 2^128'}
      - {name: s59, rule: pt-assign, pt: '|- pt[G <- try(leak(K) mod 1048576)]([K = G]) = [K = try(leak(K) mod 1048576)]'}
      - {name: s60, rule: pt-seq, uses: [s58, s59], pt: '|- pt[code_1]([K = G]) = term_3 / 2^128'}
      - {name: s61, rule: preterm, uses: [s60], with: ['pt[code_1]([K = G])'], valid: '|- pt[code_1]([K = G]) = term_3 / 2^128'}
      - {name: s62, rule: arithmetic, with: ['1', '1', '2^128'], valid: 'term_3 <= 1048576, term_3 = 2^128 * pt[code_1]([K = G]) |- pt[code_1]([K = G]) <= 1/2^108'}
      - {name: s63, rule: resolution, uses: [s14, s61, s62], valid: '|- 1/2^108 - pt[code_1]([K = G]) >= 0'}
      - {name: s64, rule: expectation-bound, uses: [s63], with: ['true', '1/2^108', 'P(true)', '-1', 'pt[code_1](P(K = G))'], valid: '|- P(true) / 2^108 - pt[code_1](P(K = G)) >= 0'}
      - {name: s65, rule: arithmetic, with: ['1', '-1', '2^108'], valid: 'P(true) >= 2^108 * pt[code_1](P(K = G)), P(true) = 1 |- pt[code_1](P(K = G)) <= 1/2^108'}
      - {name: s66, rule: resolution, uses: [s64, s65], valid: 'P(true) = 1 |- pt[code_1](P(G = K)) <= 1/2^108'}
      - {name: s67, rule: CONS, uses: [s3, s66], PHL: '{ P(true) = 1 } code_1 { P(G = K) <= 1/2^108 }'}
  - name: three_nonces
    witness:
      parameters: {'n': '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical part_1, index_1, part_3;
      real part_2, part_4;
      program code_1 { A <-$ uniform(1, 2^n); B <-$ uniform(1, 2^n); C <-$ uniform(1, 2^n) }
      def term_1 = pt[code_1](P(A = B or B = C or C = A));
      def term_2 = pt[B <-$ uniform(1, 2^n); C <-$ uniform(1, 2^n)](P(A = B or B = C or C = A));
      def term_3 = 3 * ite(power[2](n) >= 1, power[2](n), 0) / power[2](n) / power[2](n) - 2 * ite(power[2](n) >= 1, power[2](n), 0) / power[2](n)^3;
      def term_4 = 3 * power[2](n) / power[2](n) / power[2](n) - 2 * power[2](n) / power[2](n)^3;
      def term_5 = 3 / power[2](n) - 2 / power[2](n) / power[2](n);
      def term_6 = sum[k = 1 .. 2^n](2 / power[2](n) + [A = k] - 2 * [A = k] / power[2](n));
      def term_7 = sum[k = 1 .. 2^n]([A = k]) + 2 * ite(power[2](n) >= 1, power[2](n), 0) / power[2](n) - 2 * sum[k = 1 .. 2^n]([A = k]) / power[2](n);
      def term_8 = sum[k = 1 .. 2^n](2 / power[2](n) + [A + -1 * k = 0] + -2 * (1 / power[2](n)) * [A + -1 * k = 0]);
      def fact_1 = ((A >= 1 and A <= power[2](n)) and 1 <= index_1 <= power[2](n)) and A = index_1;
      def term_9 = [1 <= A <= power[2](n) and A - A = 0 and true] * 1;
      def term_10 = [A = index_1 and index_1 >= 1 and power[2](n) >= index_1];
      def term_11 = [1 <= index_1 <= power[2](n) and A = index_1 and true];
      def term_12 = [1 <= A <= power[2](n) and A - A = 0 and 0 = index_1];
      def term_13 = sum[k = 1 .. 2^n]([A + -1 * k = 0] * 1);
      def term_14 = sum[k = 0 .. 0]([A >= 1 and A <= power[2](n) and k = 0]);
      def term_15 = [A >= 1 and A <= power[2](n) and index_1 = 0];
      def term_16 = [index_1 + 1 > 0] * [A >= 1 and A <= power[2](n)] - [index_1 > 0] * [A >= 1 and A <= power[2](n)];
      def term_17 = 2 / power[2](n) + [A = B] - 2 * [A = B] / power[2](n);
      def fact_2 = A >= 1 and A <= power[2](n) and B >= 1 and power[2](n) >= B;
      def term_18 = sum[k = 1 .. 2^n](1 - [A != B and B != k and A != k]);
      def term_19 = sum[k = 1 .. 2^n]([A != B and B != k and A != k]);
      def term_20 = sum[k = 1 .. 2^n](1 + -1 * [A != B and not (B + -1 * k = 0) and not (A + -1 * k = 0)]);
      def term_21 = sum[k = 1 .. 2^n]([A != B and not (B + -1 * k = 0) and not (A + -1 * k = 0)]);
      def fact_3 = fact_2 and 1 <= index_1 <= power[2](n);
      def term_22 = [A != B and B != index_1 and A != index_1];
      def term_23 = [B = index_1] * -[A != B and A != index_1];
      def term_24 = [A != B and A != index_1] + term_23;
      def term_25 = part_1 * -[A != B and A != index_1];
      def term_26 = sum[k = 1 .. 2^n]([A != B and A != k]);
      def term_27 = sum[k = 1 .. 2^n]([A != B and not (A + -1 * k = 0)]);
      def term_28 = sum[k = 1 .. 2^n]([B + -1 * k = 0] * (-1 * [A != B and not (A + -1 * k = 0)]));
      def term_29 = [1 <= B <= power[2](n) and B - B = 0 and true] * (-1 * [A != B and A != B]);
      def fact_4 = fact_2 and 0 <= index_1 <= 0;
      def term_30 = [1 <= B <= power[2](n) and B - B = 0 and 0 = index_1];
      def term_31 = sum[k = 0 .. 0]([A = B] * [B >= 1 and power[2](n) >= B and k = 0] - [B >= 1 and power[2](n) >= B and k = 0]);
      def term_32 = sum[k = 0 .. 0](-1 * [B >= 1 and power[2](n) >= B and k = 0] + [A = B] * [B >= 1 and power[2](n) >= B and k = 0]);
      def term_33 = [A = B] * [B >= 1 and power[2](n) >= B and index_1 = 0] - [B >= 1 and power[2](n) >= B and index_1 = 0];
      def term_34 = [B >= 1 and power[2](n) >= B] * [A = B] - [B >= 1 and power[2](n) >= B];
      def term_35 = [index_1 + 1 > 0] * term_34 - [index_1 > 0] * term_34;
      def term_36 = [A = index_1] * ([A = B] - 1);
      def term_37 = ite(power[2](n) >= 1, power[2](n), 0) + sum[k = 1 .. 2^n]([A = B] * [A = k] - [A = k]) - ite(power[2](n) >= 1, power[2](n), 0) * [A = B];
      def term_38 = sum[k = 1 .. 2^n]([A + -1 * k = 0] * ([A = B] - 1));
      def term_39 = [1 <= A <= power[2](n) and A - A = 0 and true] * ([A = B] - 1);
      def term_40 = sum[k = 0 .. 0]([A = B] * [A >= 1 and A <= power[2](n) and k = 0] - [A >= 1 and A <= power[2](n) and k = 0]);
      def term_41 = ite(power[2](n) >= 1, power[2](n), 0) + term_40 - ite(power[2](n) >= 1, power[2](n), 0) * [A = B];
      def term_42 = sum[k = 0 .. 0](-1 * [A >= 1 and A <= power[2](n) and k = 0] + [A = B] * [A >= 1 and A <= power[2](n) and k = 0]);
      def term_43 = [A = B] * term_15 - term_15;
      def term_44 = [A = B] * [A >= 1 and A <= power[2](n)] - [A >= 1 and A <= power[2](n)];
      def term_45 = [index_1 + 1 > 0] * term_44 - [index_1 > 0] * term_44;
      def term_46 = 2 / power[2](n) + power[2](n) * [A = B] / power[2](n) - 2 * [A = B] / power[2](n);
      def term_47 = 1 - [A != B and B != C and A != C];
      def fact_5 = forall k. 1 <= k <= power[2](n) -> A >= 1 and A <= power[2](n) and k >= 1 and power[2](n) >= k;
      def fact_6(k) = not (k >= 1 and power[2](n) + -1 * k >= 0 and not (A >= 1 and A <= power[2](n) and k >= 1 and power[2](n) + -1 * k >= 0));
      def term_48 = witness[k](k >= 1 and power[2](n) >= k and (A < 1 or A > power[2](n) or k < 1 or power[2](n) < k));
      def fact_7 = power[2](n) < 1 or A >= 1 and A <= power[2](n);
      def term_49 = witness[k](not (not (k >= 1 and power[2](n) + -1 * k >= 0 and not (k >= 1 and power[2](n) + -1 * k >= 0))));
      def term_50 = pt[code_1]([A = B or B = C or A = C]);
      def term_51 = pt[code_1](P(A = B or B = C or A = C));
      def term_52 = term_51 + 2 * P(true) / power[2](n) / power[2](n);
      def term_53 = -(3 / power[2](n)) + 2 / power[2](n) / power[2](n);
    steps:
      - {name: s1, rule: PAS, PHL: '{ term_1 <= 3 / 2^n } A <-$ uniform(1, 2^n) { term_2 <= 3 / 2^n }'}
      - {name: s2, rule: PAS, PHL: '{ term_2 <= 3 / 2^n } B <-$ uniform(1, 2^n) { pt[C <-$ uniform(1, 2^n)](P(A = B or B = C or C = A)) <= 3 / 2^n }'}
      - {name: s3, rule: PAS, PHL: '{ pt[C <-$ uniform(1, 2^n)](P(A = B or B = C or C = A)) <= 3 / 2^n } C <-$ uniform(1, 2^n) { P(A = B or B = C or C = A) <= 3 / 2^n }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ term_2 <= 3 / 2^n } B <-$ uniform(1, 2^n); C <-$ uniform(1, 2^n) { P(A = B or B = C or C = A) <= 3 / 2^n }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 <= 3 / 2^n } code_1 { P(A = B or B = C or C = A) <= 3 / 2^n }'}
      - {name: s6, rule: integer-power, with: ['2', 'n'], valid: 'n >= 0 |- power[2](n) = 2^n'}
      - {name: s7, rule: power-sign, with: ['2', 'n'], valid: '|- 2^n > 0'}
      - {name: s8, rule: arithmetic, with: ['-1', '1', '1'], valid: '2^n = power[2](n), 2^n > 0 |- power[2](n) >= 1'}
      - {name: s9, rule: resolution, uses: [s6, s7, s8], valid: 'n >= 0 |- power[2](n) >= 1'}
      - {name: s10, rule: congruence, uses: [s9], with: ['3 * ite(part_1 = 1, power[2](n), 0) / power[2](n) / power[2](n) - 2 * ite(part_1 = 1, power[2](n), 0) / power[2](n)^3', 'part_1', '[power[2](n) >= 1]', '1'], valid: 'n >= 0 |- term_3 = term_4'}
      - {name: s11, rule: arithmetic, with: ['-1', '-1', '1'], valid: '2^n = power[2](n), power[2](n) = 0 |- 2^n <= 0'}
      - {name: s12, rule: resolution, uses: [s6, s7, s11], valid: 'n >= 0 |- power[2](n) != 0'}
      - {name: s13, rule: inverse, uses: [s12], with: ['power[2](n)'], valid: 'n >= 0 |- power[2](n) / power[2](n) = 1'}
      - {name: s14, rule: congruence, uses: [s13], with: ['0 + 3 / power[2](n) * part_2', 'part_2', 'power[2](n) * (1 / power[2](n))', '1'], valid: 'n >= 0 |- 0 + 3 / power[2](n) * (power[2](n) / power[2](n)) = 3 / power[2](n)'}
      - {name: s15, rule: congruence, uses: [s13], with: ['0 + -(2 / power[2](n) / power[2](n)) * part_2', 'part_2', 'power[2](n) * (1 / power[2](n))', '1'], valid: 'n >= 0 |- 0 + -(2 / power[2](n) / power[2](n)) * (power[2](n) / power[2](n)) = -(2 / power[2](n) / power[2](n))'}
      - {name: s16, rule: congruence, uses: [s14, s15], with: ['part_2 + part_4', 'part_2', '3 * power[2](n) * (1 / power[2](n)) * (1 / power[2](n))', '3 * (1 / power[2](n))', 'part_4', '-2 * power[2](n) * (1 / power[2](n)) * (1 / power[2](n)) * (1 / power[2](n))', '-2 * (1 / power[2](n)) * (1 / power[2](n))'], valid: 'n >= 0 |- term_4 = term_5'}
      - {name: s17, rule: congruence, uses: [s10, s16], with: ['term_3 = part_2', 'part_2', 'term_4', 'term_5'], valid: 'n >= 0 |- term_3 = term_5'}
      - {name: s18, rule: pt-sample, uses: [s17], pt: 'n >= 0 |- pt[A <-$ uniform(1, 2^n)](term_5) = term_5'}
      - {name: s19, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= power[2](n) + 1, 1 >= power[2](n) + 1'}
      - {name: s20, rule: sum, uses: [s19], with: ['index_1', '0', '1', 'term_8', '-2 * (1 / power[2](n))', 'sum[k = 1 .. 2^n](1)', '-1 + 2 / power[2](n)', 'sum[k = 1 .. 2^n]([A + -1 * k = 0])'], valid: 'A >= 1 and A <= power[2](n) |- term_6 = term_7'}
      - {name: s21, rule: congruence, with: ['part_1 * 1', 'part_1', '[A = index_1]', '0'], valid: '((A >= 1 and A <= power[2](n)) and 1 <= index_1 <= power[2](n)) and A != index_1 |- [A = index_1] * 1 = 0'}
      - {name: s22, rule: resolution, valid: '|- true'}
      - {name: s23, rule: resolution, valid: 'fact_1 |- A = index_1'}
      - {name: s24, rule: congruence, uses: [s23], with: ['[1 <= part_1 <= power[2](n) and A = part_1 and true] * 1', 'part_1', 'A', 'index_1'], valid: 'fact_1 |- term_9 = term_10'}
      - {name: s25, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_11', '1'], valid: 'fact_1 |- term_11 * 1 = 1'}
      - {name: s26, rule: congruence, uses: [s24, s25], with: ['term_9 = part_2', 'part_2', 'term_10', '1'], valid: 'fact_1 |- term_9 = 1'}
      - {name: s27, rule: congruence, with: ['part_1 * 1', 'part_1', '[A = index_1]', '1'], valid: 'fact_1 |- [A = index_1] * 1 = 1'}
      - {name: s28, rule: congruence, uses: [s26, s27], with: ['term_9 = part_2', 'part_2', '1', '[A = index_1]'], valid: 'fact_1 |- term_9 = [A = index_1]'}
      - {name: s29, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_12', '0'], valid: '((A >= 1 and A <= power[2](n)) and 0 <= index_1 <= 0) and (A < 1 or A > power[2](n) or index_1 != 0) |- term_12 * 1 = 0'}
      - {name: s30, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_12', '1'], valid: '((A >= 1 and A <= power[2](n)) and 0 <= index_1 <= 0) and (A >= 1 and A <= power[2](n) and index_1 = 0) |- term_12 * 1 = 1'}
      - {name: s31, rule: reindex, uses: [s21, s22, s23, s28, s29, s30], with: ['index_1', 'term_13', 'sum[k = 0 .. 0]([1 <= A <= power[2](n) and A - A = 0 and 0 = k] * 1)', '0', 'A'], valid: 'A >= 1 and A <= power[2](n) |- term_13 = term_14'}
      - {name: s32, rule: congruence, uses: [s31], with: ['sum[k = 1 .. 2^n](0) + part_2', 'part_2', 'term_13', 'term_14'], valid: 'A >= 1 and A <= power[2](n) |- sum[k = 1 .. 2^n](0) + term_13 = term_14'}
      - {name: s33, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s34, rule: resolution, uses: [s33], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s35, rule: congruence, with: ['term_15 = term_16', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_15 = term_16'}
      - {name: s36, rule: resolution, uses: [s34, s35], valid: '0 <= index_1 <= 0 |- term_15 = term_16'}
      - {name: s37, rule: sum, uses: [s36, s22], with: ['index_1', '[index_1 > 0] * [A >= 1 and A <= power[2](n)]', '1', 'term_14'], valid: 'A >= 1 and A <= power[2](n) |- term_14 = [A >= 1 and A <= power[2](n)]'}
      - {name: s38, rule: resolution, valid: 'A >= 1 and A <= power[2](n) |- A >= 1'}
      - {name: s39, rule: resolution, valid: 'A >= 1 and A <= power[2](n) |- A <= power[2](n)'}
      - {name: s40, rule: congruence, uses: [s38, s39], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[A >= 1]', '1', 'part_3', '[A > power[2](n)]', '0'], valid: 'A >= 1 and A <= power[2](n) |- [A >= 1 and A <= power[2](n)] = 1'}
      - {name: s41, rule: congruence, uses: [s37, s40], with: ['term_14 = part_2', 'part_2', '[A >= 1 and A <= power[2](n)]', '1'], valid: 'A >= 1 and A <= power[2](n) |- term_14 = 1'}
      - {name: s42, rule: congruence, uses: [s32, s41], with: ['sum[k = 1 .. 2^n]([A = k]) = part_2', 'part_2', 'term_14', '1'], valid: 'A >= 1 and A <= power[2](n) |- sum[k = 1 .. 2^n]([A = k]) = 1'}
      - {name: s43, rule: arithmetic, with: ['1', '1', '1'], valid: 'A <= power[2](n), A >= 1 |- power[2](n) >= 1'}
      - {name: s44, rule: resolution, uses: [s43], valid: 'A >= 1 and A <= power[2](n) |- power[2](n) >= 1'}
      - {name: s45, rule: congruence, uses: [s42, s44], with: ['part_1 + 2 * ite(part_3 = 1, power[2](n), 0) / power[2](n) - 2 * part_1 / power[2](n)', 'part_1', 'sum[k = 1 .. 2^n]([A + -1 * k = 0])', '1', 'part_3', '[power[2](n) >= 1]', '1'], valid: 'A >= 1 and A <= power[2](n) |- term_7 = 2 * power[2](n) / power[2](n) + 1 - 2 / power[2](n)'}
      - {name: s46, rule: arithmetic, with: ['1', '-1', '1'], valid: 'A >= 1, power[2](n) = 0 |- A >= power[2](n) + 1'}
      - {name: s47, rule: resolution, uses: [s46], valid: 'A >= 1 and A <= power[2](n) |- power[2](n) != 0'}
      - {name: s48, rule: inverse, uses: [s47], with: ['power[2](n)'], valid: 'A >= 1 and A <= power[2](n) |- power[2](n) / power[2](n) = 1'}
      - {name: s49, rule: congruence, uses: [s48], with: ['0 + 2 * part_2', 'part_2', 'power[2](n) * (1 / power[2](n))', '1'], valid: 'A >= 1 and A <= power[2](n) |- 0 + 2 * (power[2](n) / power[2](n)) = 2'}
      - {name: s50, rule: congruence, uses: [s49], with: ['1 - 2 / power[2](n) + part_2', 'part_2', '2 * power[2](n) * (1 / power[2](n))', '2'], valid: 'A >= 1 and A <= power[2](n) |- 2 * power[2](n) / power[2](n) + 1 - 2 / power[2](n) = 3 - 2 / power[2](n)'}
      - {name: s51, rule: congruence, uses: [s45, s50], with: ['term_7 = part_2', 'part_2', '1 - 2 / power[2](n) + 2 * power[2](n) / power[2](n)', '3 - 2 / power[2](n)'], valid: 'A >= 1 and A <= power[2](n) |- term_7 = 3 - 2 / power[2](n)'}
      - {name: s52, rule: congruence, uses: [s20, s51], with: ['term_6 = part_2', 'part_2', 'term_7', '3 - 2 / power[2](n)'], valid: 'A >= 1 and A <= power[2](n) |- term_6 = 3 - 2 / power[2](n)'}
      - {name: s53, rule: congruence, uses: [s52], with: ['1 / power[2](n) * part_2', 'part_2', 'term_8', '3 - 2 / power[2](n)'], valid: 'A >= 1 and A <= power[2](n) |- term_6 / power[2](n) = term_5'}
      - {name: s54, rule: pt-sample, uses: [s53], pt: 'A >= 1 and A <= power[2](n) |- pt[B <-$ uniform(1, 2^n)](term_17) = term_5'}
      - {name: s55, rule: sum, uses: [s19], with: ['index_1', '0', '1', 'term_20', '-1', 'sum[k = 1 .. 2^n](1)', '1', 'term_21'], valid: 'fact_2 |- term_18 = ite(power[2](n) >= 1, power[2](n), 0) - term_19'}
      - {name: s56, rule: congruence, with: ['[A != B and part_1 != 1 and A != index_1]', 'part_1', '[B = index_1]', '0'], valid: 'fact_3 and B != index_1 |- term_22 = [A != B and A != index_1]'}
      - {name: s57, rule: congruence, uses: [s56], with: ['term_22 = [A != B and A != index_1] + term_25', 'part_1', '[B = index_1]', '0'], valid: 'fact_3 and B != index_1 |- term_22 = term_24'}
      - {name: s58, rule: congruence, with: ['[A != B and part_1 != 1 and A != index_1]', 'part_1', '[B = index_1]', '1'], valid: 'fact_3 and B = index_1 |- term_22 = 0'}
      - {name: s59, rule: congruence, uses: [s58], with: ['term_22 = [A != B and A != index_1] + term_25', 'part_1', '[B = index_1]', '1'], valid: 'fact_3 and B = index_1 |- term_22 = term_24'}
      - {name: s60, rule: resolution, uses: [s57, s59], valid: 'fact_3 |- term_22 = term_24'}
      - {name: s61, rule: sum, uses: [s60, s19], with: ['index_1', '0', '1', 'term_21', '-1', 'term_27', '-1', 'term_28'], valid: 'fact_2 |- term_19 = sum[k = 1 .. 2^n](-([B = k] * [A != B and A != k])) + term_26'}
      - {name: s62, rule: congruence, with: ['term_25', 'part_1', '[B = index_1]', '0'], valid: 'fact_3 and B != index_1 |- term_23 = 0'}
      - {name: s63, rule: resolution, valid: 'fact_3 and B = index_1 |- B = index_1'}
      - {name: s64, rule: congruence, uses: [s63], with: ['[1 <= part_1 <= power[2](n) and B = part_1 and true] * -[A != B and A != part_1]', 'part_1', 'B', 'index_1'], valid: 'fact_3 and B = index_1 |- term_29 = -([A != B and A != index_1] * [B = index_1 and index_1 >= 1 and power[2](n) >= index_1])'}
      - {name: s65, rule: congruence, with: ['term_25', 'part_1', '[1 <= index_1 <= power[2](n) and B = index_1 and true]', '1'], valid: 'fact_3 and B = index_1 |- [1 <= index_1 <= power[2](n) and B = index_1 and true] * -[A != B and A != index_1] = -[A != B and A != index_1]'}
      - {name: s66, rule: congruence, uses: [s64, s65], with: ['term_29 = part_2', 'part_2', '-1 * [A != B and A != index_1] * [B = index_1 and index_1 >= 1 and power[2](n) >= index_1]', '-1 * [A != B and A != index_1]'], valid: 'fact_3 and B = index_1 |- term_29 = -[A != B and A != index_1]'}
      - {name: s67, rule: congruence, with: ['term_25', 'part_1', '[B = index_1]', '1'], valid: 'fact_3 and B = index_1 |- term_23 = -[A != B and A != index_1]'}
      - {name: s68, rule: congruence, uses: [s66, s67], with: ['term_29 = part_2', 'part_2', '-1 * [A != B and A != index_1]', '-1 * [B = index_1] * [A != B and A != index_1]'], valid: 'fact_3 and B = index_1 |- term_29 = -([B = index_1] * [A != B and A != index_1])'}
      - {name: s69, rule: congruence, with: ['part_1 * (-1 * [A != B and A != B])', 'part_1', 'term_30', '0'], valid: 'fact_4 and (B < 1 or power[2](n) < B or index_1 != 0) |- term_30 * (-1 * [A != B and A != B]) = 0'}
      - {name: s70, rule: congruence, with: ['part_1 * (-1 * [A != B and A != B])', 'part_1', 'term_30', '1'], valid: 'fact_4 and (B >= 1 and power[2](n) >= B and index_1 = 0) |- term_30 * (-1 * [A != B and A != B]) = [A = B] - 1'}
      - {name: s71, rule: reindex, uses: [s62, s22, s63, s68, s69, s70], with: ['index_1', 'term_28', 'sum[k = 0 .. 0]([1 <= B <= power[2](n) and B - B = 0 and 0 = k] * (-1 * [A != B and A != B]))', '0', 'B'], valid: 'fact_2 |- term_28 = term_31'}
      - {name: s72, rule: congruence, uses: [s71], with: ['term_26 + part_2', 'part_2', 'term_28', 'term_32'], valid: 'fact_2 |- term_26 + term_28 = term_31 + term_26'}
      - {name: s73, rule: congruence, uses: [s61, s72], with: ['term_19 = part_2', 'part_2', 'sum[k = 1 .. 2^n](-([B = k] * [A != B and A != k])) + term_26', 'term_31 + term_26'], valid: 'fact_2 |- term_19 = term_31 + term_26'}
      - {name: s74, rule: congruence, with: ['term_33 = term_35', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_33 = term_35'}
      - {name: s75, rule: resolution, uses: [s34, s74], valid: '0 <= index_1 <= 0 |- term_33 = term_35'}
      - {name: s76, rule: sum, uses: [s75, s22], with: ['index_1', '[index_1 > 0] * term_34', '1', 'term_32'], valid: 'fact_2 |- term_31 = term_34'}
      - {name: s77, rule: resolution, valid: 'fact_2 |- B >= 1'}
      - {name: s78, rule: resolution, valid: 'fact_2 |- power[2](n) >= B'}
      - {name: s79, rule: congruence, uses: [s77, s78], with: ['-[part_1 = 1 and part_3 = 1] + [part_1 = 1 and part_3 = 1] * [A = B]', 'part_1', '[B >= 1]', '1', 'part_3', '[power[2](n) >= B]', '1'], valid: 'fact_2 |- term_34 = [A = B] - 1'}
      - {name: s80, rule: congruence, uses: [s76, s79], with: ['term_31 = part_2', 'part_2', '-[B >= 1 and power[2](n) >= B] + [B >= 1 and power[2](n) >= B] * [A = B]', '-1 + [A = B]'], valid: 'fact_2 |- term_31 = [A = B] - 1'}
      - {name: s81, rule: congruence, with: ['[A != B and part_1 != 1]', 'part_1', '[A = index_1]', '0'], valid: 'fact_3 and A != index_1 |- [A != B and A != index_1] = 1 - [A = B]'}
      - {name: s82, rule: congruence, uses: [s81], with: ['[A != B and A != index_1] = (1 - [A = B]) + part_1 * ([A = B] - 1)', 'part_1', '[A = index_1]', '0'], valid: 'fact_3 and A != index_1 |- [A != B and A != index_1] = (1 - [A = B]) + term_36'}
      - {name: s83, rule: congruence, with: ['[A != B and part_1 != 1]', 'part_1', '[A = index_1]', '1'], valid: 'fact_3 and A = index_1 |- [A != B and A != index_1] = 0'}
      - {name: s84, rule: congruence, uses: [s83], with: ['[A != B and A != index_1] = (1 - [A = B]) + part_1 * ([A = B] - 1)', 'part_1', '[A = index_1]', '1'], valid: 'fact_3 and A = index_1 |- [A != B and A != index_1] = (1 - [A = B]) + term_36'}
      - {name: s85, rule: resolution, uses: [s82, s84], valid: 'fact_3 |- [A != B and A != index_1] = (1 - [A = B]) + term_36'}
      - {name: s86, rule: sum, uses: [s85, s19], with: ['index_1', '0', '1', 'term_27', '-1', 'sum[k = 1 .. 2^n](1 - [A = B])', '-1', 'term_38'], valid: 'fact_2 |- term_26 = term_37'}
      - {name: s87, rule: congruence, with: ['part_1 * ([A = B] - 1)', 'part_1', '[A = index_1]', '0'], valid: 'fact_3 and A != index_1 |- term_36 = 0'}
      - {name: s88, rule: resolution, valid: 'fact_3 and A = index_1 |- A = index_1'}
      - {name: s89, rule: congruence, uses: [s88], with: ['[1 <= part_1 <= power[2](n) and A = part_1 and true] * ([A = B] - 1)', 'part_1', 'A', 'index_1'], valid: 'fact_3 and A = index_1 |- term_39 = [A = B] * term_10 - term_10'}
      - {name: s90, rule: congruence, with: ['part_1 * ([A = B] - 1)', 'part_1', 'term_11', '1'], valid: 'fact_3 and A = index_1 |- term_11 * ([A = B] - 1) = [A = B] - 1'}
      - {name: s91, rule: congruence, uses: [s89, s90], with: ['term_39 = part_2', 'part_2', '-term_10 + [A = B] * term_10', '-1 + [A = B]'], valid: 'fact_3 and A = index_1 |- term_39 = [A = B] - 1'}
      - {name: s92, rule: congruence, with: ['part_1 * ([A = B] - 1)', 'part_1', '[A = index_1]', '1'], valid: 'fact_3 and A = index_1 |- term_36 = [A = B] - 1'}
      - {name: s93, rule: congruence, uses: [s91, s92], with: ['term_39 = part_2', 'part_2', '-1 + [A = B]', '-[A = index_1] + [A = B] * [A = index_1]'], valid: 'fact_3 and A = index_1 |- term_39 = [A = B] * [A = index_1] - [A = index_1]'}
      - {name: s94, rule: congruence, with: ['part_1 * ([A = B] - 1)', 'part_1', 'term_12', '0'], valid: 'fact_4 and (A < 1 or A > power[2](n) or index_1 != 0) |- term_12 * ([A = B] - 1) = 0'}
      - {name: s95, rule: congruence, with: ['part_1 * ([A = B] - 1)', 'part_1', 'term_12', '1'], valid: 'fact_4 and (A >= 1 and A <= power[2](n) and index_1 = 0) |- term_12 * ([A = B] - 1) = [A = B] - 1'}
      - {name: s96, rule: reindex, uses: [s87, s22, s88, s93, s94, s95], with: ['index_1', 'term_38', 'sum[k = 0 .. 0]([1 <= A <= power[2](n) and A - A = 0 and 0 = k] * ([A = B] - 1))', '0', 'A'], valid: 'fact_2 |- term_38 = term_40'}
      - {name: s97, rule: congruence, uses: [s96], with: ['sum[k = 1 .. 2^n](1 - [A = B]) + part_2', 'part_2', 'term_38', 'term_42'], valid: 'fact_2 |- sum[k = 1 .. 2^n](1 - [A = B]) + term_38 = term_41'}
      - {name: s98, rule: congruence, uses: [s86, s97], with: ['term_26 = part_2', 'part_2', 'term_37', 'term_41'], valid: 'fact_2 |- term_26 = term_41'}
      - {name: s99, rule: resolution, uses: [s43], valid: 'fact_2 |- power[2](n) >= 1'}
      - {name: s100, rule: congruence, with: ['term_43 = term_45', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_43 = term_45'}
      - {name: s101, rule: resolution, uses: [s34, s100], valid: '0 <= index_1 <= 0 |- term_43 = term_45'}
      - {name: s102, rule: sum, uses: [s101, s22], with: ['index_1', '[index_1 > 0] * term_44', '1', 'term_42'], valid: 'fact_2 |- term_40 = term_44'}
      - {name: s103, rule: resolution, valid: 'fact_2 |- A >= 1'}
      - {name: s104, rule: resolution, valid: 'fact_2 |- A <= power[2](n)'}
      - {name: s105, rule: congruence, uses: [s103, s104], with: ['-[part_1 = 1 and part_3 != 1] + [A = B] * [part_1 = 1 and part_3 != 1]', 'part_1', '[A >= 1]', '1', 'part_3', '[A > power[2](n)]', '0'], valid: 'fact_2 |- term_44 = [A = B] - 1'}
      - {name: s106, rule: congruence, uses: [s102, s105], with: ['term_40 = part_2', 'part_2', '-[A >= 1 and A <= power[2](n)] + [A = B] * [A >= 1 and A <= power[2](n)]', '-1 + [A = B]'], valid: 'fact_2 |- term_40 = [A = B] - 1'}
      - {name: s107, rule: congruence, uses: [s99, s106], with: ['ite(part_1 = 1, power[2](n), 0) + part_3 + -1 * ite(part_1 = 1, power[2](n), 0) * [A = B]', 'part_1', '[power[2](n) >= 1]', '1', 'part_3', 'term_42', '-1 + [A = B]'], valid: 'fact_2 |- term_41 = power[2](n) + [A = B] - power[2](n) * [A = B] - 1'}
      - {name: s108, rule: congruence, uses: [s98, s107], with: ['term_26 = part_2', 'part_2', 'term_41', '-1 + power[2](n) + [A = B] - power[2](n) * [A = B]'], valid: 'fact_2 |- term_26 = power[2](n) + [A = B] - power[2](n) * [A = B] - 1'}
      - {name: s109, rule: congruence, uses: [s80, s108], with: ['part_1 + part_3', 'part_1', 'term_32', '-1 + [A = B]', 'part_3', 'term_27', '-1 + power[2](n) + [A = B] - power[2](n) * [A = B]'], valid: 'fact_2 |- term_31 + term_26 = power[2](n) + 2 * [A = B] - power[2](n) * [A = B] - 2'}
      - {name: s110, rule: congruence, uses: [s73, s109], with: ['term_19 = part_2', 'part_2', 'term_31 + term_26', '-2 + power[2](n) + 2 * [A = B] - power[2](n) * [A = B]'], valid: 'fact_2 |- term_19 = power[2](n) + 2 * [A = B] - power[2](n) * [A = B] - 2'}
      - {name: s111, rule: congruence, uses: [s110, s99], with: ['-part_1 + ite(part_3 = 1, power[2](n), 0)', 'part_1', 'term_21', '-2 + power[2](n) + 2 * [A = B] - power[2](n) * [A = B]', 'part_3', '[power[2](n) >= 1]', '1'], valid: 'fact_2 |- ite(power[2](n) >= 1, power[2](n), 0) - term_19 = power[2](n) * [A = B] + 2 - 2 * [A = B]'}
      - {name: s112, rule: congruence, uses: [s55, s111], with: ['term_18 = part_2', 'part_2', '-term_19 + ite(power[2](n) >= 1, power[2](n), 0)', '2 - 2 * [A = B] + power[2](n) * [A = B]'], valid: 'fact_2 |- term_18 = power[2](n) * [A = B] + 2 - 2 * [A = B]'}
      - {name: s113, rule: congruence, uses: [s112], with: ['part_1 * (1 / power[2](n))', 'part_1', 'term_20', '2 - 2 * [A = B] + power[2](n) * [A = B]'], valid: 'fact_2 |- term_18 / power[2](n) = term_46'}
      - {name: s114, rule: resolution, uses: [s46], valid: 'fact_2 |- power[2](n) != 0'}
      - {name: s115, rule: inverse, uses: [s114], with: ['power[2](n)'], valid: 'fact_2 |- power[2](n) / power[2](n) = 1'}
      - {name: s116, rule: congruence, uses: [s115], with: ['0 + [A = B] * part_2', 'part_2', 'power[2](n) * (1 / power[2](n))', '1'], valid: 'fact_2 |- 0 + [A = B] * (power[2](n) / power[2](n)) = [A = B]'}
      - {name: s117, rule: congruence, uses: [s116], with: ['2 / power[2](n) - 2 * [A = B] / power[2](n) + part_2', 'part_2', 'power[2](n) * (1 / power[2](n)) * [A = B]', '[A = B]'], valid: 'fact_2 |- term_46 = term_17'}
      - {name: s118, rule: congruence, uses: [s113, s117], with: ['term_18 / power[2](n) = part_2', 'part_2', '2 / power[2](n) - 2 * [A = B] / power[2](n) + power[2](n) * [A = B] / power[2](n)', 'term_17'], valid: 'fact_2 |- term_18 / power[2](n) = term_17'}
      - {name: s119, rule: pt-sample, uses: [s118], pt: 'fact_2 |- pt[C <-$ uniform(1, 2^n)](term_47) = term_17'}
      - {name: s120, rule: PAS, PHL_d: '{ fact_5 } B <-$ uniform(1, 2^n) { fact_2 }'}
      - {name: s121, rule: quantifier, with: ['forall k. fact_6(k)'], valid: 'not (witness[k](not fact_6(k)) >= 1 and power[2](n) + -1 * witness[k](not fact_6(k)) >= 0 and not (A >= 1 and A <= power[2](n) and witness[k](not fact_6(k)) >= 1 and power[2](n) + -1 * witness[k](not fact_6(k)) >= 0)) |- forall k. k < 1 or power[2](n) < k or A >= 1 and A <= power[2](n) and k >= 1 and power[2](n) >= k'}
      - {name: s122, rule: resolution, valid: 'term_48 >= 1, power[2](n) >= term_48, A >= 1 and A <= power[2](n) |- A >= 1 and A <= power[2](n) and term_48 >= 1 and power[2](n) >= term_48'}
      - {name: s123, rule: arithmetic, with: ['1', '1', '1'], valid: 'power[2](n) <= 0, term_48 >= 1 |- power[2](n) + 1 <= term_48'}
      - {name: s124, rule: resolution, uses: [s121, s122, s123], valid: 'fact_7 |- fact_5'}
      - {name: s125, rule: CONS, uses: [s120, s124], PHL_d: '{ fact_7 } B <-$ uniform(1, 2^n) { fact_2 }'}
      - {name: s126, rule: resolution, valid: 'A >= 1 and A <= power[2](n) |- fact_7'}
      - {name: s127, rule: CONS, uses: [s125, s126], PHL_d: '{ A >= 1 and A <= power[2](n) } B <-$ uniform(1, 2^n) { fact_2 }'}
      - {name: s128, rule: pt-seq, uses: [s54, s119, s127], pt: 'A >= 1 and A <= power[2](n) |- pt[B <-$ uniform(1, 2^n); C <-$ uniform(1, 2^n)](term_47) = term_5'}
      - {name: s129, rule: PAS, PHL_d: '{ forall k. 1 <= k <= power[2](n) -> k >= 1 and k <= power[2](n) } A <-$ uniform(1, 2^n) { A >= 1 and A <= power[2](n) }'}
      - {name: s130, rule: quantifier, with: ['forall k. not (k >= 1 and power[2](n) + -1 * k >= 0 and not (k >= 1 and power[2](n) + -1 * k >= 0))'], valid: 'not (term_49 >= 1 and power[2](n) + -1 * term_49 >= 0 and not (term_49 >= 1 and power[2](n) + -1 * term_49 >= 0)) |- forall k. k < 1 or power[2](n) < k or k >= 1 and power[2](n) >= k'}
      - {name: s131, rule: resolution, uses: [s130], valid: '|- forall k. 1 <= k <= power[2](n) -> k >= 1 and k <= power[2](n)'}
      - {name: s132, rule: CONS, uses: [s129, s131], PHL_d: '{ true } A <-$ uniform(1, 2^n) { A >= 1 and A <= power[2](n) }'}
      - {name: s133, rule: CONS, uses: [s132], PHL_d: '{ n >= 0 } A <-$ uniform(1, 2^n) { A >= 1 and A <= power[2](n) }'}
      - {name: s134, rule: pt-seq, uses: [s18, s128, s133], pt: 'n >= 0 |- pt[code_1](term_47) = term_5'}
      - {name: s135, rule: preterm, uses: [s134], with: ['term_50'], valid: 'n >= 0 |- term_50 = term_5'}
      - {name: s136, rule: where, valid: '|- n >= 0'}
      - {name: s137, rule: resolution, uses: [s135, s136], valid: '|- 2 / power[2](n) / power[2](n) + term_50 - 3 / power[2](n) = 0'}
      - {name: s138, rule: expectation, uses: [s137], with: ['true', '1', 'term_51', 'term_53', 'P(true)'], valid: '|- term_52 = 3 * P(true) / power[2](n)'}
      - {name: s139, rule: arithmetic, with: ['1', '-1', '1'], valid: 'power[2](n) <= -1, 2^n = power[2](n) |- 2^n <= 0'}
      - {name: s140, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'power[2](n) = 0, 2^n = power[2](n) |- 2^n <= 0'}
      - {name: s141, rule: trichotomy, with: ['power[2](n)', '0'], valid: '|- power[2](n) < 0, power[2](n) = 0, power[2](n) > 0'}
      - {name: s142, rule: inverse, with: ['power[2](n)'], valid: 'power[2](n) != 0 |- power[2](n) / power[2](n) = 1'}
      - {name: s143, rule: arithmetic, with: ['1', '-1', 'term_53', '1'], valid: 'term_51 > 3 * (1/2)^n, term_52 = 3 * P(true) / power[2](n), P(true) = 1 |- 3 / power[2](n) > 3 * (1/2)^n + 2 / power[2](n) / power[2](n)'}
      - {name: s144, rule: arithmetic, with: ['1', '1', '1'], valid: 'power[2](n) > 0, 2^n = power[2](n) |- 2^n > 0'}
      - {name: s145, rule: product, with: ['-(3 * (1/2)^n) + 3 / power[2](n) - 2 / power[2](n) / power[2](n)', '2^n'], valid: '3 / power[2](n) > 3 * (1/2)^n + 2 / power[2](n) / power[2](n), 2^n > 0 |- (3 / power[2](n) - 3 * (1/2)^n - 2 / power[2](n) / power[2](n)) * 2^n > 0'}
      - {name: s146, rule: arithmetic, with: ['1', '-3 + 2 / power[2](n)', 'term_53', '1'], valid: '(3 / power[2](n) - 3 * (1/2)^n - 2 / power[2](n) / power[2](n)) * 2^n > 0, power[2](n) / power[2](n) = 1, 2^n = power[2](n) |- 0 > 2 / power[2](n)'}
      - {name: s147, rule: product, with: ['-2 * (1 / power[2](n))', '2^n'], valid: '0 > 2 / power[2](n), 2^n > 0 |- -(2 / power[2](n)) * 2^n > 0'}
      - {name: s148, rule: arithmetic, with: ['1', '2', '2 * (1 / power[2](n))'], valid: '-(2 / power[2](n)) * 2^n > 0, power[2](n) / power[2](n) = 1, 2^n = power[2](n) |-'}
      - {name: s149, rule: resolution, uses: [s143, s144, s145, s146, s147, s148], valid: 'term_51 > 3 * (1/2)^n, term_52 = 3 * P(true) / power[2](n), P(true) = 1, power[2](n) > 0, 2^n = power[2](n), power[2](n) / power[2](n) = 1 |-'}
      - {name: s150, rule: resolution, uses: [s138, s7, s136, s6, s139, s140, s141, s142, s149], valid: 'P(true) = 1 |- term_1 <= 3 / 2^n'}
      - {name: s151, rule: CONS, uses: [s5, s150], PHL: '{ P(true) = 1 } code_1 { P(A = B or B = C or C = A) <= 3 / 2^n }'}
  # needs phl-certificate/2 for a newer kind of term
  - name: birthday
    witness:
      parameters: {tries: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical sample_4, index_1, part_3, part_1, sample_3, any_4, value_2;
      real part_2, part_4;
      program code_1 { if Seen[R] = 1 then { Hit <- 1 } }
      program code_2 { code_1; Seen[R] <- 1; I <- I + 1 }
      program code_3 { while I <= tries do { R <-$ uniform(0, 2^128 - 1); code_2 } }
      program code_4 { Seen[*] <- 0; Hit <- 0; I <- 1; code_3 }
      def term_1 = pt[Hit <- 0; I <- 1; code_3](P(Hit = 1));
      def term_2 = sum[k = 0 .. 2^128 - 1]([Seen[k] = 1]);
      def term_3 = 0 + max(0, sum[k = 1 .. tries](k / 2^128 - 1/2^128));
      def term_4 = ite(false, 1, ite(term_2 <= 0, min(1, term_3), 1));
      def term_5 = ite(false, 1, ite(sum[k = 0 .. 2^128 - 1](0) <= 0, min(1, term_3), 1));
      def term_6 = ite(Hit = 1, 1, ite(term_2 <= 0, min(1, term_3), 1));
      def term_7 = 0 + max(0, sum[k = I .. tries](k / 2^128 - 1/2^128));
      def term_8 = ite(Hit = 1, 1, ite(term_2 <= I - 1, min(1, term_7), 1));
      def fact_1 = forall k. 0 <= k <= 2^128 - 1 -> tries >= I and I >= 0 and (Seen[k] = 1 or Hit >= 0 and Hit < 2);
      def fact_2 = tries >= I and I >= 0 and (Seen[R] = 1 or Hit >= 0 and Hit < 2);
      def fact_3(k) = k >= 0 and not (k >= 2^128) and not (tries >= I and I >= 0 and not ((Hit < 0 or Hit >= 2) and not (Seen[k] = 1)));
      def fact_4 = forall k. Hit >= 0 and Hit < 2 or Seen[k] = 1 or k < 0 or k >= 2^128;
      def term_9 = witness[k](k >= 0 and k < 2^128 and (tries < I or I < 0 or (Hit < 0 or Hit >= 2) and Seen[k] != 1));
      def fact_5 = tries >= I and Hit >= 0 and Hit < 2 and I >= 0;
      def fact_6 = Hit >= 0 and Hit < 2 and tries + 1 >= I + 1 and I + 1 >= 1 and (I + 1 = 1 or tries + 1 >= I + 1);
      def fact_7 = Hit >= 0 and Hit < 2 and tries + 1 >= I and I >= 1 and (I = 1 or tries + 1 >= I);
      def term_10 = witness[k](not (not ((Hit < 0 or Hit >= 2) and not (Seen[k] = 1) and k >= 0 and not (k >= 2^128))));
      def term_11 = ite(sum[k = I .. tries](k / 2^128 - 1/2^128) >= 0, sum[k = I .. tries](k / 2^128 - 1/2^128), 0);
      def term_12 = ite(I > term_2, ite(term_11 >= 1, 1, term_11), 1);
      def term_13 = sum[k = I + 1 .. tries](-1/2^128 + 1/2^128 * k);
      def term_14 = ite(sum[k = 0 .. 2^128 - 1]([ite(k = R, 1, Seen[k]) = 1]) <= -1 + (I + 1), min(1, 0 + max(0, term_13)), 1);
      def term_15 = ite(Seen[R] = 1, ite(true, 1, term_14), ite(Hit = 1, 1, term_14));
      def term_16(k) = ite(sum[k1 = 0 .. 2^128 - 1]([ite(k1 = k, 1, Seen[k1]) = 1]) <= -1 + (I + 1), min(1, 0 + max(0, term_13)), 1);
      def term_17 = sum[k = 0 .. 2^128 - 1](ite(Seen[k] = 1, ite(true, 1, term_16(k)), ite(Hit = 1, 1, term_16(k))));
      def term_18 = sum[k = 0 .. 2^128 - 1]([ite(k = sample_4, 1, Seen[k]) = 1]);
      def term_19 = sum[k = I + 1 .. tries](k / 2^128 - 1/2^128);
      def term_20 = ite(ite(term_19 >= 0, term_19, 0) >= 1, 1, ite(term_19 >= 0, term_19, 0));
      def term_21 = ite(Hit = 1, 1, ite(I >= term_18, term_20, 1));
      def term_22 = sum[k = I .. tries](k) / 2^128 - ite(tries >= I, tries + 1 - I, 0) / 2^128;
      def term_23 = (index_1 * index_1 / 2 - index_1 / 2) * 1;
      def term_24 = 3 * I / 2^129 + tries * tries / 2^129 - tries / 2^129 - I * I / 2^129 - 1/2^128;
      def term_25 = -1/2^128 - tries / 2^129 + 3 * I / 2^129 + tries * tries / 2^129 - I * I / 2^129;
      def term_26 = sum[k = I + 1 .. tries](k) / 2^128 - ite(tries > I, tries - I, 0) / 2^128;
      def fact_8 = ((fact_7 and I <= tries) and I <= tries) and tries <= I;
      def term_27 = I / 2^129 + tries * tries / 2^129 - tries / 2^129 - I * I / 2^129;
      def term_28 = -(tries / 2^129) + I / 2^129 + tries * tries / 2^129 - I * I / 2^129;
      def term_29 = 2^128 * sum[k = I .. tries](k / 2^128 - 1/2^128) + 1;
      def term_30 = [tries + I * I <= I + tries * tries];
      def term_31 = I + 2^128 * ite(term_19 >= 0, term_19, 0);
      def term_32 = sum[k = 0 .. 2^128 - 1](ite(Seen[k] = 1, 1, ite(Hit = 1, 1, ite(I >= sum[k1 = 0 .. 2^128 - 1]([ite(k1 = k, 1, Seen[k1]) = 1]), term_20, 1))));
      def term_33 = sum[k = 0 .. 2^128 - 1]([ite(k = sample_3, 1, Seen[k]) = 1]);
      def term_34 = ite(Hit = 1, 1, ite(I >= term_33, term_20, 1));
      def term_35 = ite(term_33 <= -1 + (I + 1), min(1, 0 + max(0, term_13)), 1);
      def term_36 = ite(Seen[sample_3] = 1, ite(true, 1, term_35), ite(Hit = 1, 1, term_35));
      def fact_9 = ((fact_7 and I <= tries) and 0 <= index_1 <= 2^128 - 1) and index_1 = any_4;
      def term_37 = [0 <= any_4 <= 2^128 - 1 and any_4 - any_4 = 0 and true] * 1;
      def term_38 = [0 <= any_4 <= 2^128 - 1 and any_4 - any_4 = 0 and 0 = index_1];
      def term_39 = sum[k = 0 .. 2^128 - 1]([k - any_4 = 0] * 1);
      def term_40 = sum[k = 0 .. 0]([k = 0 and any_4 >= 0 and any_4 < 2^128]);
      def term_41 = [index_1 = 0 and any_4 >= 0 and any_4 < 2^128];
      def term_42 = [index_1 + 1 > 0] * [any_4 >= 0 and any_4 < 2^128] - [index_1 > 0] * [any_4 >= 0 and any_4 < 2^128];
      def term_43 = sum[k = 0 .. 2^128 - 1]([sample_3 + -1 * k = 0]);
      def term_44 = ite(sample_3 = value_2, 1, Seen[value_2]);
      def term_45 = [sample_3 = value_2] + [Seen[value_2] = 1];
      def fact_10 = ((fact_7 and I <= tries) and 0 <= sample_3 <= 2^128 - 1) and ((Hit != 1 and Seen[sample_3] != 1) and term_2 <= I - 1);
      def fact_11 = (fact_7 and I <= tries) and (Hit != 1 and term_2 <= I - 1);
      def fact_12 = 2^128 * ite(Hit = 1, 1, term_12) < term_32 and 2^128 * term_11 + 1 >= term_31 and term_32 <= 2^128 and tries >= I and Hit >= 0 and Hit < 2 and tries + 1 >= I and I >= 1 and (I = 1 or tries + 1 >= I);
      def term_46 = ite(sum[k = 1 .. tries](k / 2^128 - 1/2^128) >= 0, sum[k = 1 .. tries](k / 2^128 - 1/2^128), 0);
      def term_47 = sum[k = 1 .. tries](k) / 2^128 - ite(tries >= 1, tries, 0) / 2^128;
      def term_48 = tries * tries / 2^129 - tries / 2^129;
      def term_49 = -(tries / 2^129) + tries * tries / 2^129;
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[code_4](P(Hit = 1)) <= tries * (tries - 1) / 2^129 } Seen[*] <- 0 { term_1 <= tries * (tries - 1) / 2^129 }'}
      - {name: s2, rule: AS, PHL: '{ term_1 <= tries * (tries - 1) / 2^129 } Hit <- 0 { pt[I <- 1; code_3](P(Hit = 1)) <= tries * (tries - 1) / 2^129 }'}
      - {name: s3, rule: AS, PHL: '{ pt[I <- 1; code_3](P(Hit = 1)) <= tries * (tries - 1) / 2^129 } I <- 1 { pt[code_3](P(Hit = 1)) <= tries * (tries - 1) / 2^129 }'}
      - {name: s4, rule: WHILE, PHL: '{ pt[code_3](P(Hit = 1)) <= tries * (tries - 1) / 2^129 } code_3 { P(Hit = 1) <= tries * (tries - 1) / 2^129 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ pt[I <- 1; code_3](P(Hit = 1)) <= tries * (tries - 1) / 2^129 } I <- 1; code_3 { P(Hit = 1) <= tries * (tries - 1) / 2^129 }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ term_1 <= tries * (tries - 1) / 2^129 } Hit <- 0; I <- 1; code_3 { P(Hit = 1) <= tries * (tries - 1) / 2^129 }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ pt[code_4](P(Hit = 1)) <= tries * (tries - 1) / 2^129 } code_4 { P(Hit = 1) <= tries * (tries - 1) / 2^129 }'}
      - {name: s8, rule: pt-assign, pt: '|- pt[Seen[*] <- 0](term_4) = term_5'}
      - {name: s9, rule: pt-assign, pt: '|- pt[Hit <- 0](term_6) = term_4'}
      - {name: s10, rule: pt-assign, pt: '|- pt[I <- 1](term_8) = term_6'}
      - {name: s11, rule: PAS, PHL_d: '{ fact_1 } R <-$ uniform(0, 2^128 - 1) { fact_2 }'}
      - {name: s12, rule: quantifier, with: ['forall k. not fact_3(k)'], valid: 'not (witness[k](not (not fact_3(k))) >= 0 and not (witness[k](not (not fact_3(k))) >= 2^128) and not (tries >= I and I >= 0 and not ((Hit < 0 or Hit >= 2) and not (Seen[witness[k](not (not fact_3(k)))] = 1)))) |- forall k. k < 0 or k >= 2^128 or tries >= I and I >= 0 and (Hit >= 0 and Hit < 2 or Seen[k] = 1)'}
      - {name: s13, rule: quantifier, with: ['forall k. not ((Hit < 0 or Hit >= 2) and not (Seen[k] = 1) and k >= 0 and not (k >= 2^128))', 'witness[k](fact_3(k))'], valid: 'fact_4 |- not ((Hit < 0 or Hit >= 2) and Seen[term_9] != 1 and term_9 >= 0 and term_9 < 2^128)'}
      - {name: s14, rule: resolution, uses: [s12, s13], valid: 'tries >= I and I >= 0 and fact_4 |- fact_1'}
      - {name: s15, rule: CONS, uses: [s11, s14], PHL_d: '{ tries >= I and I >= 0 and fact_4 } R <-$ uniform(0, 2^128 - 1) { fact_2 }'}
      - {name: s16, rule: AS, PHL_d: '{ tries >= I >= 0 } Hit <- 1 { fact_5 }'}
      - {name: s17, rule: CONS, uses: [s16], PHL_d: '{ fact_2 and Seen[R] = 1 } Hit <- 1 { fact_5 }'}
      - {name: s18, rule: SKIP, PHL_d: '{ fact_5 } skip { fact_5 }'}
      - {name: s19, rule: resolution, valid: 'fact_2 and Seen[R] != 1 |- fact_5'}
      - {name: s20, rule: CONS, uses: [s18, s19], PHL_d: '{ fact_2 and Seen[R] != 1 } skip { fact_5 }'}
      - {name: s21, rule: IF, uses: [s17, s20], PHL_d: '{ fact_2 } code_1 { fact_5 }'}
      - {name: s22, rule: AS, PHL_d: '{ fact_5 } Seen[R] <- 1 { fact_5 }'}
      - {name: s23, rule: AS, PHL_d: '{ fact_6 } I <- I + 1 { fact_7 }'}
      - {name: s24, rule: resolution, valid: 'fact_5 |- fact_6'}
      - {name: s25, rule: CONS, uses: [s23, s24], PHL_d: '{ fact_5 } I <- I + 1 { fact_7 }'}
      - {name: s26, rule: SEQ, uses: [s22, s25], PHL_d: '{ fact_5 } Seen[R] <- 1; I <- I + 1 { fact_7 }'}
      - {name: s27, rule: SEQ, uses: [s21, s26], PHL_d: '{ fact_2 } code_2 { fact_7 }'}
      - {name: s28, rule: SEQ, uses: [s15, s27], PHL_d: '{ tries >= I and I >= 0 and fact_4 } R <-$ uniform(0, 2^128 - 1); code_2 { fact_7 }'}
      - {name: s29, rule: arithmetic, with: ['1', '1'], valid: 'I >= 1 |- I >= 0'}
      - {name: s30, rule: quantifier, with: ['forall k. not ((Hit < 0 or Hit >= 2) and not (Seen[k] = 1) and k >= 0 and not (k >= 2^128))'], valid: 'not ((Hit < 0 or Hit >= 2) and not (Seen[term_10] = 1) and term_10 >= 0 and not (term_10 >= 2^128)) |- fact_4'}
      - {name: s31, rule: resolution, uses: [s29, s30], valid: 'fact_7 and I <= tries |- tries >= I and I >= 0 and fact_4'}
      - {name: s32, rule: CONS, uses: [s28, s31], PHL_d: '{ fact_7 and I <= tries } R <-$ uniform(0, 2^128 - 1); code_2 { fact_7 }'}
      - {name: s33, rule: arithmetic, with: ['1', '1'], valid: 'term_11 = 0 |- term_11 >= 0'}
      - {name: s34, rule: definition, with: ['term_11'], valid: 'sum[k = I .. tries](k / 2^128 - 1/2^128) < 0 |- term_11 = 0'}
      - {name: s35, rule: definition, with: ['term_11'], valid: 'sum[k = I .. tries](k / 2^128 - 1/2^128) >= 0 |- term_11 = sum[k = I .. tries](k / 2^128 - 1/2^128)'}
      - {name: s36, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sum[k = I .. tries](k / 2^128 - 1/2^128) = term_11, sum[k = I .. tries](k / 2^128 - 1/2^128) >= 0 |- term_11 >= 0'}
      - {name: s37, rule: resolution, uses: [s33, s34, s35, s36], valid: 'fact_7 and not (I <= tries) |- 0 <= term_7'}
      - {name: s38, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_12 = 1, [Hit = 1] <= 0, term_12 = ite(Hit = 1, 1, term_12) |- [Hit = 1] <= ite(Hit = 1, 1, term_12)'}
      - {name: s39, rule: definition, with: ['term_12'], valid: 'I <= term_2 |- term_12 = 1'}
      - {name: s40, rule: definition, with: ['term_12'], valid: 'I > term_2 |- term_12 = ite(term_11 >= 1, 1, term_11)'}
      - {name: s41, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'ite(term_11 >= 1, 1, term_11) = 1, [Hit = 1] <= 0, term_12 = ite(Hit = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12 |- [Hit = 1] <= ite(Hit = 1, 1, term_12)'}
      - {name: s42, rule: definition, with: ['ite(term_11 >= 1, 1, term_11)'], valid: 'term_11 >= 1 |- ite(term_11 >= 1, 1, term_11) = 1'}
      - {name: s43, rule: definition, with: ['ite(term_11 >= 1, 1, term_11)'], valid: 'term_11 < 1 |- ite(term_11 >= 1, 1, term_11) = term_11'}
      - {name: s44, rule: arithmetic, with: ['-1', '1', '1', '-1', '-1', '1'], valid: 'term_11 = ite(term_11 >= 1, 1, term_11), [Hit = 1] <= 0, term_11 >= 0, term_12 = ite(Hit = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12 |- [Hit = 1] <= ite(Hit = 1, 1, term_12)'}
      - {name: s45, rule: resolution, uses: [s41, s42, s43, s44], valid: 'term_11 >= 0, ite(term_11 >= 1, 1, term_11) = term_12, term_12 = ite(Hit = 1, 1, term_12) |- ite(Hit = 1, 1, term_12) >= [Hit = 1], Hit = 1'}
      - {name: s46, rule: definition, with: ['ite(Hit = 1, 1, term_12)'], valid: 'Hit != 1 |- ite(Hit = 1, 1, term_12) = term_12'}
      - {name: s47, rule: resolution, uses: [s38, s39, s40, s45, s46], valid: 'term_11 >= 0 |- ite(Hit = 1, 1, term_12) >= [Hit = 1], Hit = 1'}
      - {name: s48, rule: definition, with: ['ite(Hit = 1, 1, term_12)'], valid: 'Hit = 1 |- ite(Hit = 1, 1, term_12) = 1'}
      - {name: s49, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(Hit = 1, 1, term_12) = 1, [Hit = 1] <= 1 |- [Hit = 1] <= ite(Hit = 1, 1, term_12)'}
      - {name: s50, rule: resolution, uses: [s37, s47, s48, s49], valid: 'fact_7 and not (I <= tries) |- [Hit = 1] <= term_8'}
      - {name: s51, rule: pt-sample, pt: '|- pt[R <-$ uniform(0, 2^128 - 1)](term_15) = term_17 / 2^128'}
      - {name: s52, rule: pt-assign, pt: '|- pt[Hit <- 1](ite(Hit = 1, 1, term_14)) = ite(true, 1, term_14)'}
      - {name: s53, rule: pt-skip, pt: '|- pt[skip](ite(Hit = 1, 1, term_14)) = ite(Hit = 1, 1, term_14)'}
      - {name: s54, rule: pt-if, uses: [s52, s53], pt: '|- pt[code_1](ite(Hit = 1, 1, term_14)) = term_15'}
      - {name: s55, rule: pt-assign, pt: '|- pt[Seen[R] <- 1](ite(Hit = 1, 1, ite(term_2 <= -1 + (I + 1), min(1, 0 + max(0, term_13)), 1))) = ite(Hit = 1, 1, term_14)'}
      - {name: s56, rule: pt-assign, pt: '|- pt[I <- I + 1](term_8) = ite(Hit = 1, 1, ite(term_2 <= -1 + (I + 1), min(1, 0 + max(0, term_13)), 1))'}
      - {name: s57, rule: pt-seq, uses: [s55, s56], pt: '|- pt[Seen[R] <- 1; I <- I + 1](term_8) = ite(Hit = 1, 1, term_14)'}
      - {name: s58, rule: pt-seq, uses: [s54, s57], pt: '|- pt[code_2](term_8) = term_15'}
      - {name: s59, rule: pt-seq, uses: [s51, s58], pt: '|- pt[R <-$ uniform(0, 2^128 - 1); code_2](term_8) = term_17 / 2^128'}
      - {name: s60, rule: arithmetic, with: ['-1', '1'], valid: 'ite(Seen[sample_4] = 1, 1, term_21) = 1 |- ite(Seen[sample_4] = 1, 1, term_21) <= 1'}
      - {name: s61, rule: definition, with: ['ite(Seen[sample_4] = 1, 1, term_21)'], valid: 'Seen[sample_4] = 1 |- ite(Seen[sample_4] = 1, 1, term_21) = 1'}
      - {name: s62, rule: definition, with: ['ite(Seen[sample_4] = 1, 1, term_21)'], valid: 'Seen[sample_4] != 1 |- ite(Seen[sample_4] = 1, 1, term_21) = term_21'}
      - {name: s63, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(I >= term_18, term_20, 1) = 1, term_21 = ite(Seen[sample_4] = 1, 1, term_21), ite(I >= term_18, term_20, 1) = term_21 |- ite(Seen[sample_4] = 1, 1, term_21) <= 1'}
      - {name: s64, rule: definition, with: ['ite(I >= term_18, term_20, 1)'], valid: 'I < term_18 |- ite(I >= term_18, term_20, 1) = 1'}
      - {name: s65, rule: definition, with: ['ite(I >= term_18, term_20, 1)'], valid: 'I >= term_18 |- ite(I >= term_18, term_20, 1) = term_20'}
      - {name: s66, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_20 = 1, term_21 = ite(Seen[sample_4] = 1, 1, term_21), ite(I >= term_18, term_20, 1) = term_21, term_20 = ite(I >= term_18, term_20, 1) |- ite(Seen[sample_4] = 1, 1, term_21) <= 1'}
      - {name: s67, rule: definition, with: ['term_20'], valid: 'ite(term_19 >= 0, term_19, 0) >= 1 |- term_20 = 1'}
      - {name: s68, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'ite(term_19 >= 0, term_19, 0) < 1, term_21 = ite(Seen[sample_4] = 1, 1, term_21), ite(I >= term_18, term_20, 1) = term_21, term_20 = ite(I >= term_18, term_20, 1), ite(term_19 >= 0, term_19, 0) = term_20 |- ite(Seen[sample_4] = 1, 1, term_21) <= 1'}
      - {name: s69, rule: definition, with: ['term_20'], valid: 'ite(term_19 >= 0, term_19, 0) < 1 |- term_20 = ite(term_19 >= 0, term_19, 0)'}
      - {name: s70, rule: resolution, uses: [s68, s69], valid: 'term_21 = ite(Seen[sample_4] = 1, 1, term_21), term_20 = ite(I >= term_18, term_20, 1), ite(I >= term_18, term_20, 1) = term_21 |- ite(Seen[sample_4] = 1, 1, term_21) <= 1, ite(term_19 >= 0, term_19, 0) >= 1'}
      - {name: s71, rule: resolution, uses: [s66, s67, s70], valid: 'term_21 = ite(Seen[sample_4] = 1, 1, term_21), term_20 = ite(I >= term_18, term_20, 1), ite(I >= term_18, term_20, 1) = term_21 |- ite(Seen[sample_4] = 1, 1, term_21) <= 1'}
      - {name: s72, rule: resolution, uses: [s63, s64, s65, s71], valid: 'term_21 = ite(Seen[sample_4] = 1, 1, term_21), ite(I >= term_18, term_20, 1) = term_21 |- ite(Seen[sample_4] = 1, 1, term_21) <= 1'}
      - {name: s73, rule: definition, with: ['term_21'], valid: 'Hit != 1 |- term_21 = ite(I >= term_18, term_20, 1)'}
      - {name: s74, rule: definition, with: ['term_21'], valid: 'Hit = 1 |- term_21 = 1'}
      - {name: s75, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_21 = 1, term_21 = ite(Seen[sample_4] = 1, 1, term_21) |- ite(Seen[sample_4] = 1, 1, term_21) <= 1'}
      - {name: s76, rule: resolution, uses: [s60, s61, s62, s72, s73, s74, s75], valid: '|- ite(Seen[sample_4] = 1, ite(true, 1, ite(term_18 <= -1 + (I + 1), min(1, 0 + max(0, term_13)), 1)), ite(Hit = 1, 1, ite(term_18 <= -1 + (I + 1), min(1, 0 + max(0, term_13)), 1))) <= 1'}
      - {name: s77, rule: sum-bound, uses: [s76], with: ['sample_4', '-(1 * sample_4)', '-1', 'term_17'], valid: '|- (true -> -1 * term_17 >= -2^128) and (false -> -1 * term_17 = 0)'}
      - {name: s78, rule: resolution, uses: [s77], valid: '|- 1 * term_17 / 2^128 <= 1'}
      - {name: s79, rule: resolution, uses: [s78], valid: '|- term_17 / 2^128 <= 1'}
      - {name: s80, rule: arithmetic, with: ['1', '1'], valid: '|- I <= tries + 1, I >= tries + 1'}
      - {name: s81, rule: sum, uses: [s80], with: ['index_1', '0', '1', 'sum[k = I .. tries](-1/2^128 + 1/2^128 * k)', '1/2^128', 'sum[k = I .. tries](1)', '-1/2^128', 'sum[k = I .. tries](k)'], valid: '(fact_7 and I <= tries) and I <= tries |- sum[k = I .. tries](k / 2^128 - 1/2^128) = term_22'}
      - {name: s82, rule: resolution, valid: '(fact_7 and I <= tries) and I <= tries |- I <= tries + 1'}
      - {name: s83, rule: sum, uses: [s82], with: ['index_1', 'term_23', '1', 'sum[k = I .. tries](k)'], valid: '(fact_7 and I <= tries) and I <= tries |- sum[k = I .. tries](k) = tries / 2 + I / 2 + tries * tries / 2 - I * I / 2'}
      - {name: s84, rule: resolution, valid: '(fact_7 and I <= tries) and I <= tries |- tries >= I'}
      - {name: s85, rule: congruence, uses: [s83, s84], with: ['part_2 / 2^128 - ite(part_3 = 1, tries + 1 - I, 0) / 2^128', 'part_2', 'sum[k = I .. tries](k)', 'tries / 2 + I / 2 + tries * tries / 2 - I * I / 2', 'part_3', '[tries >= I]', '1'], valid: '(fact_7 and I <= tries) and I <= tries |- term_22 = term_24'}
      - {name: s86, rule: congruence, uses: [s81, s85], with: ['sum[k = I .. tries](k / 2^128 - 1/2^128) = part_2', 'part_2', 'term_22', 'term_25'], valid: '(fact_7 and I <= tries) and I <= tries |- sum[k = I .. tries](k / 2^128 - 1/2^128) = term_24'}
      - {name: s87, rule: arithmetic, with: ['1', '1'], valid: '|- I + 1 <= tries + 1, I + 1 >= tries + 1'}
      - {name: s88, rule: sum, uses: [s87], with: ['index_1', '0', '1', 'term_13', '1/2^128', 'sum[k = I + 1 .. tries](1)', '-1/2^128', 'sum[k = I + 1 .. tries](k)'], valid: '(fact_7 and I <= tries) and I <= tries |- term_19 = term_26'}
      - {name: s89, rule: sum, uses: [s84], with: ['index_1', 'term_23', '1', 'sum[k = I + 1 .. tries](k)'], valid: '(fact_7 and I <= tries) and I <= tries |- sum[k = I + 1 .. tries](k) = tries / 2 + tries * tries / 2 - I / 2 - I * I / 2'}
      - {name: s90, rule: definition, with: ['ite(tries > I, tries - I, 0)'], valid: 'fact_8 |- ite(tries > I, tries - I, 0) = 0'}
      - {name: s91, rule: trichotomy, with: ['tries - I', '0'], valid: '|- tries - I < 0, tries = I, tries - I > 0'}
      - {name: s92, rule: resolution, uses: [s91], valid: 'fact_8 |- tries = I'}
      - {name: s93, rule: congruence, uses: [s90, s92], with: ['ite(tries > I, tries - I, 0) = part_2', 'part_2', '0', 'tries - I'], valid: 'fact_8 |- ite(tries > I, tries - I, 0) = tries - I'}
      - {name: s94, rule: definition, with: ['ite(tries > I, tries - I, 0)'], valid: '((fact_7 and I <= tries) and I <= tries) and tries > I |- ite(tries > I, tries - I, 0) = tries - I'}
      - {name: s95, rule: resolution, uses: [s93, s94], valid: '(fact_7 and I <= tries) and I <= tries |- ite(tries > I, tries - I, 0) = tries - I'}
      - {name: s96, rule: congruence, uses: [s89, s95], with: ['part_2 / 2^128 - part_3 / 2^128', 'part_2', 'sum[k = I + 1 .. tries](k)', 'tries / 2 - I / 2 + tries * tries / 2 - I * I / 2', 'part_3', 'ite(tries > I, tries - I, 0)', 'tries - I'], valid: '(fact_7 and I <= tries) and I <= tries |- term_26 = term_27'}
      - {name: s97, rule: congruence, uses: [s88, s96], with: ['term_19 = part_2', 'part_2', 'term_26', 'term_28'], valid: '(fact_7 and I <= tries) and I <= tries |- term_19 = term_27'}
      - {name: s98, rule: congruence, uses: [s86, s97], with: ['[I + 2^128 * part_4 = 2^128 * part_2 + 1]', 'part_2', 'sum[k = I .. tries](-1/2^128 + 1/2^128 * k)', 'term_25', 'part_4', 'term_13', 'term_28'], valid: '(fact_7 and I <= tries) and I <= tries |- [I + 2^128 * term_19 = term_29] = 1'}
      - {name: s99, rule: resolution, valid: '|- true'}
      - {name: s100, rule: congruence, uses: [s98, s99], with: ['[sum[k = I .. tries](k / 2^128 - 1/2^128) = (I / 2^128 - 1/2^128) + term_19] = part_1', 'part_1', '1', '1'], valid: '(fact_7 and I <= tries) and I <= tries |- sum[k = I .. tries](k / 2^128 - 1/2^128) = (I / 2^128 - 1/2^128) + term_19'}
      - {name: s101, rule: congruence, uses: [s97], with: ['[part_2 >= 0]', 'part_2', 'term_13', 'term_28'], valid: '(fact_7 and I <= tries) and I <= tries |- [term_19 >= 0] = term_30'}
      - {name: s102, rule: where, valid: '|- tries >= 0'}
      - {name: s103, rule: product, with: ['tries', 'tries - I'], valid: 'tries >= 0, tries >= I |- tries * (tries - I) >= 0'}
      - {name: s104, rule: product, with: ['-1 + I', 'tries - I'], valid: 'I >= 1, tries >= I |- (I - 1) * (tries - I) >= 0'}
      - {name: s105, rule: arithmetic, with: ['1', '1', '1'], valid: 'tries * (tries - I) >= 0, tries + I * I >= I + tries * tries + 1, (I - 1) * (tries - I) >= 0 |-'}
      - {name: s106, rule: resolution, uses: [s103, s104, s105], valid: 'tries >= 0, tries >= I, tries + I * I >= I + tries * tries + 1, I >= 1 |-'}
      - {name: s107, rule: resolution, uses: [s102, s106], valid: '(fact_7 and I <= tries) and I <= tries |- tries + I * I <= I + tries * tries'}
      - {name: s108, rule: congruence, uses: [s107], with: ['[part_1 != 1]', 'part_1', '[tries + I * I > I + tries * tries]', '0'], valid: '(fact_7 and I <= tries) and I <= tries |- term_30 = 1'}
      - {name: s109, rule: congruence, uses: [s101, s108], with: ['[term_19 >= 0] = part_2', 'part_2', 'term_30', '1'], valid: '(fact_7 and I <= tries) and I <= tries |- [term_19 >= 0] = 1'}
      - {name: s110, rule: congruence, uses: [s109, s99], with: ['[term_19 >= 0] = part_1', 'part_1', '1', '1'], valid: '(fact_7 and I <= tries) and I <= tries |- term_19 >= 0'}
      - {name: s111, rule: definition, with: ['ite(term_19 >= 0, term_19, 0)'], valid: 'term_19 >= 0 |- ite(term_19 >= 0, term_19, 0) = term_19'}
      - {name: s112, rule: arithmetic, with: ['-1', '-2^128', '2^128', '1'], valid: 'I + 2^128 * term_19 = term_29, sum[k = I .. tries](k / 2^128 - 1/2^128) = term_11, term_19 = ite(term_19 >= 0, term_19, 0) |- term_31 <= 2^128 * term_11 + 1'}
      - {name: s113, rule: arithmetic, with: ['-1', '2^128', '2^128', '2^128', '1'], valid: 'I + 2^128 * term_19 = term_29, sum[k = I .. tries](k / 2^128 - 1/2^128) < 0, term_11 = 0, term_19 = ite(term_19 >= 0, term_19, 0) |- term_31 <= 2^128 * term_11 + 1'}
      - {name: s114, rule: resolution, uses: [s100, s110, s111, s112, s35, s34, s113], valid: 'fact_7 and I <= tries |- I / 2^128 + ite(term_19 >= 0, term_19, 0) - 1/2^128 <= term_7'}
      - {name: s115, rule: arithmetic, with: ['1', '1/2^128', '-1', '1/2^128'], valid: 'term_12 = 1, term_32 <= 2^128, term_12 = ite(Hit = 1, 1, term_12) |- 2^128 * ite(Hit = 1, 1, term_12) >= term_32'}
      - {name: s116, rule: arithmetic, with: ['1', '-2^128', '2^128', '-2^128', '1'], valid: 'term_32 <= 2^128, term_12 = ite(Hit = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = 1, ite(term_11 >= 1, 1, term_11) = term_12 |- 2^128 * ite(Hit = 1, 1, term_12) >= term_32'}
      - {name: s117, rule: arithmetic, with: ['1', '1', '-2^128', '-2^128', '-2^128', '1'], valid: 'term_31 <= 2^128 * term_11 + 1, term_31 >= term_32 + 1, term_12 = ite(Hit = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12, term_11 = ite(term_11 >= 1, 1, term_11) |- 2^128 * ite(Hit = 1, 1, term_12) >= term_32'}
      - {name: s118, rule: arithmetic, with: ['-1', '1'], valid: 'ite(Seen[sample_3] = 1, 1, term_34) = 1 |- ite(Seen[sample_3] = 1, 1, term_34) <= 1'}
      - {name: s119, rule: definition, with: ['ite(Seen[sample_3] = 1, 1, term_34)'], valid: 'Seen[sample_3] = 1 |- ite(Seen[sample_3] = 1, 1, term_34) = 1'}
      - {name: s120, rule: definition, with: ['ite(Seen[sample_3] = 1, 1, term_34)'], valid: 'Seen[sample_3] != 1 |- ite(Seen[sample_3] = 1, 1, term_34) = term_34'}
      - {name: s121, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(I >= term_33, term_20, 1) = 1, term_34 = ite(Seen[sample_3] = 1, 1, term_34), ite(I >= term_33, term_20, 1) = term_34 |- ite(Seen[sample_3] = 1, 1, term_34) <= 1'}
      - {name: s122, rule: definition, with: ['ite(I >= term_33, term_20, 1)'], valid: 'I < term_33 |- ite(I >= term_33, term_20, 1) = 1'}
      - {name: s123, rule: definition, with: ['ite(I >= term_33, term_20, 1)'], valid: 'I >= term_33 |- ite(I >= term_33, term_20, 1) = term_20'}
      - {name: s124, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_20 = 1, term_34 = ite(Seen[sample_3] = 1, 1, term_34), ite(I >= term_33, term_20, 1) = term_34, term_20 = ite(I >= term_33, term_20, 1) |- ite(Seen[sample_3] = 1, 1, term_34) <= 1'}
      - {name: s125, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'ite(term_19 >= 0, term_19, 0) < 1, term_34 = ite(Seen[sample_3] = 1, 1, term_34), ite(I >= term_33, term_20, 1) = term_34, term_20 = ite(I >= term_33, term_20, 1), ite(term_19 >= 0, term_19, 0) = term_20 |- ite(Seen[sample_3] = 1, 1, term_34) <= 1'}
      - {name: s126, rule: resolution, uses: [s125, s69], valid: 'term_34 = ite(Seen[sample_3] = 1, 1, term_34), term_20 = ite(I >= term_33, term_20, 1), ite(I >= term_33, term_20, 1) = term_34 |- ite(Seen[sample_3] = 1, 1, term_34) <= 1, ite(term_19 >= 0, term_19, 0) >= 1'}
      - {name: s127, rule: resolution, uses: [s124, s67, s126], valid: 'term_34 = ite(Seen[sample_3] = 1, 1, term_34), term_20 = ite(I >= term_33, term_20, 1), ite(I >= term_33, term_20, 1) = term_34 |- ite(Seen[sample_3] = 1, 1, term_34) <= 1'}
      - {name: s128, rule: resolution, uses: [s121, s122, s123, s127], valid: 'term_34 = ite(Seen[sample_3] = 1, 1, term_34), ite(I >= term_33, term_20, 1) = term_34 |- ite(Seen[sample_3] = 1, 1, term_34) <= 1'}
      - {name: s129, rule: definition, with: ['term_34'], valid: 'Hit != 1 |- term_34 = ite(I >= term_33, term_20, 1)'}
      - {name: s130, rule: definition, with: ['term_34'], valid: 'Hit = 1 |- term_34 = 1'}
      - {name: s131, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_34 = 1, term_34 = ite(Seen[sample_3] = 1, 1, term_34) |- ite(Seen[sample_3] = 1, 1, term_34) <= 1'}
      - {name: s132, rule: resolution, uses: [s118, s119, s120, s128, s129, s130, s131], valid: '|- term_36 <= 1'}
      - {name: s133, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_19 >= 0, term_19, 0) >= ite(Seen[sample_3] = 1, 1, term_34), [Seen[sample_3] = 1] >= 0 |- [Seen[sample_3] = 1] + ite(term_19 >= 0, term_19, 0) >= ite(Seen[sample_3] = 1, 1, term_34)'}
      - {name: s134, rule: arithmetic, with: ['1', '1'], valid: 'ite(term_19 >= 0, term_19, 0) = term_20 |- ite(term_19 >= 0, term_19, 0) >= term_20'}
      - {name: s135, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(term_19 >= 0, term_19, 0) >= 1, term_20 = 1 |- ite(term_19 >= 0, term_19, 0) >= term_20'}
      - {name: s136, rule: resolution, uses: [s134, s69, s67, s135], valid: '|- min(1, 0 + max(0, term_13)) <= 0 + max(0, term_13)'}
      - {name: s137, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_4]', '0'], valid: '((fact_7 and I <= tries) and 0 <= index_1 <= 2^128 - 1) and index_1 != any_4 |- [index_1 = any_4] * 1 = 0'}
      - {name: s138, rule: resolution, valid: 'fact_9 |- index_1 = any_4'}
      - {name: s139, rule: congruence, uses: [s138], with: ['[0 <= part_1 <= 2^128 - 1 and part_1 = any_4 and true] * 1', 'part_1', 'any_4', 'index_1'], valid: 'fact_9 |- term_37 = [index_1 >= 0 and index_1 < 2^128 and index_1 = any_4]'}
      - {name: s140, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^128 - 1 and index_1 = any_4 and true]', '1'], valid: 'fact_9 |- [0 <= index_1 <= 2^128 - 1 and index_1 = any_4 and true] * 1 = 1'}
      - {name: s141, rule: congruence, uses: [s139, s140], with: ['term_37 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^128 and index_1 = any_4]', '1'], valid: 'fact_9 |- term_37 = 1'}
      - {name: s142, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_4]', '1'], valid: 'fact_9 |- [index_1 = any_4] * 1 = 1'}
      - {name: s143, rule: congruence, uses: [s141, s142], with: ['term_37 = part_2', 'part_2', '1', '[index_1 = any_4]'], valid: 'fact_9 |- term_37 = [index_1 = any_4]'}
      - {name: s144, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_38', '0'], valid: '((fact_7 and I <= tries) and 0 <= index_1 <= 0) and (index_1 != 0 or any_4 < 0 or any_4 >= 2^128) |- term_38 * 1 = 0'}
      - {name: s145, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_38', '1'], valid: '((fact_7 and I <= tries) and 0 <= index_1 <= 0) and (index_1 = 0 and any_4 >= 0 and any_4 < 2^128) |- term_38 * 1 = 1'}
      - {name: s146, rule: reindex, uses: [s137, s99, s138, s143, s144, s145], with: ['index_1', 'term_39', 'sum[k = 0 .. 0]([0 <= any_4 <= 2^128 - 1 and any_4 - any_4 = 0 and 0 = k] * 1)', '0', 'any_4'], valid: 'fact_7 and I <= tries |- term_39 = term_40'}
      - {name: s147, rule: congruence, uses: [s146], with: ['sum[k = 0 .. 2^128 - 1](0) + part_2', 'part_2', 'term_39', 'term_40'], valid: 'fact_7 and I <= tries |- sum[k = 0 .. 2^128 - 1](0) + term_39 = term_40'}
      - {name: s148, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s149, rule: resolution, uses: [s148], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s150, rule: congruence, with: ['term_41 = term_42', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_41 = term_42'}
      - {name: s151, rule: resolution, uses: [s149, s150], valid: '0 <= index_1 <= 0 |- term_41 = term_42'}
      - {name: s152, rule: sum, uses: [s151, s99], with: ['index_1', '[index_1 > 0] * [any_4 >= 0 and any_4 < 2^128]', '1', 'term_40'], valid: 'fact_7 and I <= tries |- term_40 = [any_4 >= 0 and any_4 < 2^128]'}
      - {name: s153, rule: congruence, uses: [s147, s152], with: ['sum[k = 0 .. 2^128 - 1]([k = any_4]) = part_2', 'part_2', 'term_40', '[any_4 >= 0 and any_4 < 2^128]'], valid: 'fact_7 and I <= tries |- sum[k = 0 .. 2^128 - 1]([k = any_4]) = [any_4 >= 0 and any_4 < 2^128]'}
      - {name: s154, rule: resolution, uses: [s153], valid: 'fact_7 and I <= tries |- sum[k = 0 .. 2^128 - 1]([any_4 + -1 * k = 0]) = [any_4 >= 0 and any_4 < 2^128]'}
      - {name: s155, rule: arithmetic, with: ['1', '-1', '1'], valid: '[any_4 >= 0 and any_4 < 2^128] <= 1, sum[k = 0 .. 2^128 - 1]([k = any_4]) = [any_4 >= 0 and any_4 < 2^128] |- sum[k = 0 .. 2^128 - 1]([k = any_4]) <= 1'}
      - {name: s156, rule: resolution, uses: [s154, s155], valid: 'fact_7 and I <= tries |- sum[k = 0 .. 2^128 - 1]([any_4 + -1 * k = 0]) <= 1'}
      - {name: s157, rule: instance, uses: [s156], with: ['any_4', 'sample_3'], valid: 'fact_7 and I <= tries |- term_43 <= 1'}
      - {name: s158, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_44 = 1] <= 1, [sample_3 = value_2] >= 0, [Seen[value_2] = 1] >= 1 |- term_45 >= [term_44 = 1]'}
      - {name: s159, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_44 = 1] <= 1, [sample_3 = value_2] >= 1, [Seen[value_2] = 1] >= 0 |- term_45 >= [term_44 = 1]'}
      - {name: s160, rule: definition, with: ['term_44'], valid: 'sample_3 != value_2 |- term_44 = Seen[value_2]'}
      - {name: s161, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_44 = 1, Seen[value_2] = term_44 |- Seen[value_2] >= 1'}
      - {name: s162, rule: trichotomy, with: ['Seen[value_2]', '1'], valid: '|- Seen[value_2] < 1, Seen[value_2] = 1, Seen[value_2] > 1'}
      - {name: s163, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_44 = 1, Seen[value_2] = term_44 |- Seen[value_2] <= 1'}
      - {name: s164, rule: resolution, uses: [s160, s161, s162, s163], valid: '((fact_7 and I <= tries) and 0 <= sample_3 <= 2^128 - 1) and (Hit != 1 and Seen[sample_3] != 1) and (Seen[value_2] != 1 and sample_3 != value_2) |- not (ite(value_2 = sample_3, 1, Seen[value_2]) = 1)'}
      - {name: s165, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_44 = 1] <= 0, [sample_3 = value_2] >= 0, [Seen[value_2] = 1] >= 0 |- term_45 >= [term_44 = 1]'}
      - {name: s166, rule: resolution, uses: [s158, s159, s164, s165], valid: 'fact_10 and 0 <= value_2 <= 2^128 - 1 |- [ite(value_2 = sample_3, 1, Seen[value_2]) = 1] <= 0 + ([Seen[value_2] = 1] + [sample_3 = value_2])'}
      - {name: s167, rule: sum-bound, uses: [s166], with: ['value_2', '-(0 * value_2)', '-1', 'term_33', '1', 'term_2', '1', 'term_43'], valid: 'fact_10 |- (true -> -1 * term_33 + 1 * term_2 + 1 * term_43 >= 0) and (false -> -1 * term_33 + 1 * term_2 + 1 * term_43 = 0)'}
      - {name: s168, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'sum[k = 0 .. 2^128 - 1]([k = sample_3]) <= 1, I >= term_2 + 1, term_2 + sum[k = 0 .. 2^128 - 1]([k = sample_3]) >= term_33 |- I >= term_33'}
      - {name: s169, rule: resolution, uses: [s157, s167, s168], valid: 'fact_10 |- term_33 <= 0 + ((I - 1) + 1)'}
      - {name: s170, rule: resolution, uses: [s169], valid: 'fact_10 |- term_33 <= -1 + (I + 1)'}
      - {name: s171, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_19 >= 0, term_19, 0) >= term_20, term_20 = ite(I >= term_33, term_20, 1) |- ite(term_19 >= 0, term_19, 0) >= ite(I >= term_33, term_20, 1)'}
      - {name: s172, rule: resolution, uses: [s136, s170, s123, s171], valid: 'fact_10 |- term_35 <= 0 + max(0, term_13)'}
      - {name: s173, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_19 >= 0, term_19, 0) >= ite(I >= term_33, term_20, 1), ite(I >= term_33, term_20, 1) = term_34 |- ite(term_19 >= 0, term_19, 0) >= term_34'}
      - {name: s174, rule: resolution, uses: [s172, s129, s173], valid: 'fact_10 |- ite(Hit = 1, 1, term_35) <= 0 + max(0, term_13)'}
      - {name: s175, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_19 >= 0, term_19, 0) >= term_34, term_34 = ite(Seen[sample_3] = 1, 1, term_34) |- ite(term_19 >= 0, term_19, 0) >= ite(Seen[sample_3] = 1, 1, term_34)'}
      - {name: s176, rule: resolution, uses: [s174, s120, s175], valid: 'fact_10 |- term_36 <= 0 + max(0, term_13)'}
      - {name: s177, rule: arithmetic, with: ['1', '1'], valid: 'ite(term_19 >= 0, term_19, 0) = 0 |- ite(term_19 >= 0, term_19, 0) >= 0'}
      - {name: s178, rule: definition, with: ['ite(term_19 >= 0, term_19, 0)'], valid: 'term_19 < 0 |- ite(term_19 >= 0, term_19, 0) = 0'}
      - {name: s179, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_19 = ite(term_19 >= 0, term_19, 0), term_19 >= 0 |- ite(term_19 >= 0, term_19, 0) >= 0'}
      - {name: s180, rule: resolution, uses: [s177, s178, s111, s179], valid: 'fact_7 and I <= tries |- 0 + max(0, term_13) >= 0'}
      - {name: s181, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(Seen[sample_3] = 1, 1, term_34) <= 1, [Seen[sample_3] = 1] >= 1, ite(term_19 >= 0, term_19, 0) >= 0 |- [Seen[sample_3] = 1] + ite(term_19 >= 0, term_19, 0) >= ite(Seen[sample_3] = 1, 1, term_34)'}
      - {name: s182, rule: resolution, uses: [s132, s133, s176, s180, s181], valid: 'fact_11 and 0 <= sample_3 <= 2^128 - 1 |- term_36 <= (0 + max(0, term_13)) + [Seen[sample_3] = 1]'}
      - {name: s183, rule: sum-bound, uses: [s182], with: ['sample_3', '-((0 + max(0, term_13)) * sample_3)', '-1', 'term_17', '1', 'term_2'], valid: 'fact_11 |- (true -> -1 * term_17 + 1 * term_2 >= -((0 + max(0, term_13)) * 2^128) - -((0 + max(0, term_13)) * 0)) and (false -> -1 * term_17 + 1 * term_2 = 0)'}
      - {name: s184, rule: arithmetic, with: ['1', '1', '1'], valid: 'I >= term_2 + 1, term_2 + 2^128 * ite(term_19 >= 0, term_19, 0) >= term_32 |- term_31 >= term_32 + 1'}
      - {name: s185, rule: resolution, uses: [s183, s184], valid: 'fact_11 |- term_17 <= 2^128 * (0 + max(0, term_13)) + (I - 1)'}
      - {name: s186, rule: resolution, uses: [s185], valid: 'fact_11 |- term_17 / 2^128 <= (0 + max(0, term_13)) + (I - 1) / 2^128'}
      - {name: s187, rule: resolution, uses: [s116, s42, s43, s117, s186, s40], valid: 'fact_12, I > term_2, term_12 = ite(Hit = 1, 1, term_12) |- Hit = 1'}
      - {name: s188, rule: resolution, uses: [s115, s39, s187, s46], valid: 'fact_12 |- Hit = 1'}
      - {name: s189, rule: arithmetic, with: ['1', '1/2^128', '1/2^128'], valid: 'ite(Hit = 1, 1, term_12) = 1, term_32 <= 2^128 |- 2^128 * ite(Hit = 1, 1, term_12) >= term_32'}
      - {name: s190, rule: resolution, uses: [s79, s114, s188, s48, s189], valid: 'fact_7 and I <= tries |- term_17 / 2^128 <= term_8'}
      - {name: s191, rule: arithmetic, with: ['1', '1'], valid: 'ite(Hit = 1, 1, term_12) = 1 |- ite(Hit = 1, 1, term_12) >= 0'}
      - {name: s192, rule: arithmetic, with: ['-1', '-1', '1', '-1', '-1', '1'], valid: 'sum[k = I .. tries](k / 2^128 - 1/2^128) = term_11, term_12 = ite(Hit = 1, 1, term_12), sum[k = I .. tries](k / 2^128 - 1/2^128) >= 0, ite(term_11 >= 1, 1, term_11) = term_12, term_11 = ite(term_11 >= 1, 1, term_11) |- ite(Hit = 1, 1, term_12) >= 0'}
      - {name: s193, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1'], valid: 'term_11 = 0, term_12 = ite(Hit = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12, term_11 = ite(term_11 >= 1, 1, term_11) |- ite(Hit = 1, 1, term_12) >= 0'}
      - {name: s194, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'ite(term_11 >= 1, 1, term_11) = 1, term_12 = ite(Hit = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12 |- ite(Hit = 1, 1, term_12) >= 0'}
      - {name: s195, rule: resolution, uses: [s192, s35, s34, s193, s43, s42, s194], valid: 'term_12 = ite(Hit = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12 |- ite(Hit = 1, 1, term_12) >= 0'}
      - {name: s196, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_12 = 1, term_12 = ite(Hit = 1, 1, term_12) |- ite(Hit = 1, 1, term_12) >= 0'}
      - {name: s197, rule: resolution, uses: [s191, s48, s46, s195, s40, s39, s196], valid: 'fact_7 |- term_8 >= 0'}
      - {name: s198, rule: upper, uses: [s32, s50, s59, s190, s197], pt: 'fact_7 |- pt[code_3]([Hit = 1]) <= term_8'}
      - {name: s199, rule: AS, PHL_d: '{ Hit = 0 and (forall k. Seen[k] = 0) } I <- 1 { Hit = 0 and I = 1 and (forall k. Seen[k] = 0) }'}
      - {name: s200, rule: arithmetic, with: ['1', '1'], valid: 'I = 1 |- I >= 1'}
      - {name: s201, rule: arithmetic, with: ['1', '1'], valid: 'Hit = 0 |- Hit >= 0'}
      - {name: s202, rule: arithmetic, with: ['-1', '1'], valid: 'Hit = 0 |- Hit <= 1'}
      - {name: s203, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 1, tries >= 0 |- tries + 1 >= I'}
      - {name: s204, rule: resolution, uses: [s200, s201, s202, s102, s203], valid: 'Hit = 0 and I = 1 and (forall k. Seen[k] = 0) |- fact_7'}
      - {name: s205, rule: pt-seq, uses: [s10, s198, s199, s204], pt: 'Hit = 0 and (forall k. Seen[k] = 0) |- pt[I <- 1; code_3]([Hit = 1]) <= term_6'}
      - {name: s206, rule: AS, PHL_d: '{ forall k. Seen[k] = 0 } Hit <- 0 { Hit = 0 and (forall k. Seen[k] = 0) }'}
      - {name: s207, rule: pt-seq, uses: [s9, s205, s206], pt: 'forall k. Seen[k] = 0 |- pt[Hit <- 0; I <- 1; code_3]([Hit = 1]) <= term_4'}
      - {name: s208, rule: AS, PHL_d: '{ true } Seen[*] <- 0 { forall k. Seen[k] = 0 }'}
      - {name: s209, rule: CONS, uses: [s208], PHL_d: '{ tries >= 0 } Seen[*] <- 0 { forall k. Seen[k] = 0 }'}
      - {name: s210, rule: pt-seq, uses: [s8, s207, s209], pt: 'tries >= 0 |- pt[code_4]([Hit = 1]) <= term_5'}
      - {name: s211, rule: arithmetic, with: ['1', '1'], valid: 'term_46 = ite(term_46 >= 1, 1, term_46) |- term_46 >= ite(term_46 >= 1, 1, term_46)'}
      - {name: s212, rule: definition, with: ['ite(term_46 >= 1, 1, term_46)'], valid: 'term_46 < 1 |- ite(term_46 >= 1, 1, term_46) = term_46'}
      - {name: s213, rule: definition, with: ['ite(term_46 >= 1, 1, term_46)'], valid: 'term_46 >= 1 |- ite(term_46 >= 1, 1, term_46) = 1'}
      - {name: s214, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_46 >= 1, ite(term_46 >= 1, 1, term_46) = 1 |- term_46 >= ite(term_46 >= 1, 1, term_46)'}
      - {name: s215, rule: resolution, uses: [s211, s212, s213, s214], valid: '|- min(1, term_3) <= term_3'}
      - {name: s216, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= tries + 1, 1 >= tries + 1'}
      - {name: s217, rule: sum, uses: [s216], with: ['index_1', '0', '1', 'sum[k = 1 .. tries](-1/2^128 + 1/2^128 * k)', '1/2^128', 'sum[k = 1 .. tries](1)', '-1/2^128', 'sum[k = 1 .. tries](k)'], valid: 'tries >= 0 |- sum[k = 1 .. tries](k / 2^128 - 1/2^128) = term_47'}
      - {name: s218, rule: resolution, valid: 'tries >= 0 |- 1 <= tries + 1'}
      - {name: s219, rule: sum, uses: [s218], with: ['index_1', 'term_23', '1', 'sum[k = 1 .. tries](k)'], valid: 'tries >= 0 |- sum[k = 1 .. tries](k) = tries / 2 + tries * tries / 2'}
      - {name: s220, rule: definition, with: ['ite(tries >= 1, tries, 0)'], valid: 'tries >= 0 and tries < 1 |- ite(tries >= 1, tries, 0) = 0'}
      - {name: s221, rule: trichotomy, with: ['tries', '0'], valid: '|- tries < 0, tries = 0, tries > 0'}
      - {name: s222, rule: resolution, uses: [s102, s221], valid: 'tries >= 0 and tries < 1 |- tries = 0'}
      - {name: s223, rule: congruence, uses: [s220, s222], with: ['ite(tries >= 1, tries, 0) = part_2', 'part_2', '0', 'tries'], valid: 'tries >= 0 and tries < 1 |- ite(tries >= 1, tries, 0) = tries'}
      - {name: s224, rule: definition, with: ['ite(tries >= 1, tries, 0)'], valid: 'tries >= 0 and tries >= 1 |- ite(tries >= 1, tries, 0) = tries'}
      - {name: s225, rule: resolution, uses: [s223, s224], valid: 'tries >= 0 |- ite(tries >= 1, tries, 0) = tries'}
      - {name: s226, rule: congruence, uses: [s219, s225], with: ['part_2 / 2^128 - part_3 / 2^128', 'part_2', 'sum[k = 1 .. tries](k)', 'tries / 2 + tries * tries / 2', 'part_3', 'ite(tries >= 1, tries, 0)', 'tries'], valid: 'tries >= 0 |- term_47 = term_48'}
      - {name: s227, rule: congruence, uses: [s217, s226], with: ['sum[k = 1 .. tries](k / 2^128 - 1/2^128) = part_2', 'part_2', 'term_47', 'term_49'], valid: 'tries >= 0 |- sum[k = 1 .. tries](k / 2^128 - 1/2^128) = term_48'}
      - {name: s228, rule: congruence, uses: [s227], with: ['ite(part_2 >= 0, part_2, 0)', 'part_2', 'sum[k = 1 .. tries](-1/2^128 + 1/2^128 * k)', 'term_49'], valid: 'tries >= 0 |- term_46 = ite(tries > tries * tries, 0, term_48)'}
      - {name: s229, rule: square, with: ['-(2 * tries) + 1'], valid: '|- (-(2 * tries) + 1)^2 >= 0'}
      - {name: s230, rule: arithmetic, with: ['1', '4'], valid: '(-(2 * tries) + 1)^2 >= 0, tries >= tries * tries + 1 |-'}
      - {name: s231, rule: resolution, uses: [s229, s230], valid: 'tries >= tries * tries + 1 |-'}
      - {name: s232, rule: resolution, uses: [s231], valid: 'tries >= 0 |- tries <= tries * tries'}
      - {name: s233, rule: congruence, uses: [s232], with: ['ite(part_1 = 1, 0, term_48)', 'part_1', '[tries > tries * tries]', '0'], valid: 'tries >= 0 |- ite(tries > tries * tries, 0, term_48) = term_48'}
      - {name: s234, rule: congruence, uses: [s228, s233], with: ['term_3 = part_2', 'part_2', 'ite(tries > tries * tries, 0, term_48)', 'term_49'], valid: 'tries >= 0 |- term_3 = term_48'}
      - {name: s235, rule: arithmetic, with: ['1', '-1/2^129', '1/2^129'], valid: 'term_46 >= ite(term_46 >= 1, 1, term_46), tries + 2^129 * term_46 = tries * tries |- tries + 2^129 * ite(term_46 >= 1, 1, term_46) <= tries * tries'}
      - {name: s236, rule: resolution, uses: [s215, s234, s235], valid: 'tries >= 0 |- term_5 <= term_48'}
      - {name: s237, rule: pt-rewrite, uses: [s210, s236], pt: 'tries >= 0 |- pt[code_4]([Hit = 1]) <= term_48'}
      - {name: s238, rule: preterm, uses: [s237], with: ['pt[code_4]([Hit = 1])'], valid: 'tries >= 0 |- pt[code_4]([Hit = 1]) <= term_48'}
      - {name: s239, rule: resolution, uses: [s238, s102], valid: '|- tries * tries / 2^129 - tries / 2^129 - pt[code_4]([Hit = 1]) >= 0'}
      - {name: s240, rule: expectation-bound, uses: [s239], with: ['true', '-1', 'pt[code_4](P(Hit = 1))', 'term_49', 'P(true)'], valid: '|- tries * tries * P(true) / 2^129 - pt[code_4](P(Hit = 1)) - tries * P(true) / 2^129 >= 0'}
      - {name: s241, rule: arithmetic, with: ['1', 'tries - tries * tries', '1'], valid: 'tries * tries * P(true) >= 2^129 * pt[code_4](P(Hit = 1)) + tries * P(true), P(true) = 1, tries + 2^129 * pt[code_4](P(Hit = 1)) > tries * tries |-'}
      - {name: s242, rule: resolution, uses: [s240, s241], valid: 'P(true) = 1 |- pt[code_4](P(Hit = 1)) <= tries * (tries - 1) / 2^129'}
      - {name: s243, rule: CONS, uses: [s7, s242], PHL: '{ P(true) = 1 } code_4 { P(Hit = 1) <= tries * (tries - 1) / 2^129 }'}
  - name: counters_overlap
    witness:
      parameters: {'n': '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_3, index_2, part_4;
      real part_2, part_5;
      program code_1 { A <-$ uniform(0, 2^128 - 1); B <-$ uniform(0, 2^128 - 1) }
      def term_1 = P((A - B) mod 2^128 < n or (B - A) mod 2^128 < n);
      def term_2 = ite(n >= 2^127 + 1, 2^128 - n, n - 1);
      def term_3 = sum[k = 0 .. 2^128 - 1](1 - [n <= (A - k) mod 2^128 and n <= (k - A) mod 2^128]);
      def term_4 = sum[k = 0 .. 2^128 - 1]([n <= (A - k) mod 2^128 and n <= (k - A) mod 2^128]);
      def term_5(k) = [not (n + -1 * ((A + -1 * k) mod 2^128) >= 1) and not (n + -1 * ((-A + k) mod 2^128) >= 1)];
      def fact_1 = (A >= 0 and A < 2^128) and 0 <= index_1 <= 2^128 - 1;
      def term_6 = [n <= (A - index_1) mod 2^128 and n <= (index_1 - A) mod 2^128];
      def fact_2 = 0 <= (A - index_1) mod 2^128 <= 2^128 - 1;
      def fact_3 = fact_1 and (A - index_1) mod 2^128 = index_2;
      def term_7 = (A - ((A - index_1) mod 2^128)) mod 2^128;
      def term_8 = [0 <= term_7 <= 2^128 - 1 and true and (A + -1 * term_7) mod 2^128 = (A - index_1) mod 2^128] * [not (n + -1 * ((A + -1 * term_7) mod 2^128) >= 1) and not (n + -1 * ((-A + term_7) mod 2^128) >= 1)];
      def term_9 = [0 <= index_1 <= 2^128 - 1 and true and (A - index_1) mod 2^128 = (A - index_1) mod 2^128];
      def term_10 = [fact_2 and true and term_7 = index_1];
      def term_11 = [not (n + -1 * term_7 >= 1) and not (n + -1 * ((((A - index_1) mod 2^128) - A) mod 2^128) >= 1)];
      def fact_4 = (A - index_1) mod 2^128 >= 0 and (A - index_1) mod 2^128 < 2^128 and index_1 = index_1 mod 2^128;
      def term_12 = sum[k = 0 .. 2^128 - 1]([(A - k) mod 2^128 >= 0 and (A - k) mod 2^128 < 2^128 and k = k mod 2^128] * [n <= k mod 2^128 and n <= -k mod 2^128]);
      def term_13 = [n <= -index_1 mod 2^128 and n <= index_1];
      def term_14 = sum[k = 0 .. 2^128 - 1]([n <= -k mod 2^128 and n <= k]);
      def term_15 = sum[k = 0 .. 2^128 - 1]([(A + -1 * k) mod 2^128 >= 0 and not ((A + -1 * k) mod 2^128 >= 2^128) and k + -1 * (k mod 2^128) = 0] * [not (n + -1 * (k mod 2^128) >= 1) and not (n + -1 * (-1 * k mod 2^128) >= 1)]);
      def term_16(k) = [not (n + -1 * (-1 * k mod 2^128) >= 1) and not (n + -1 * k >= 1)];
      def term_17 = sum[k = 0 .. 2^128 - 1]([not (k >= n)] * term_16(k));
      def term_18 = sum[k = 0 .. 2^128 - 1]([k >= n] * term_16(k));
      def fact_5 = (A >= 0 and A < 2^128) and 0 <= index_1 <= n - 1;
      def term_19 = sum[k = 0 .. n - 1]([n <= -k mod 2^128 and n <= k]);
      def fact_6 = (A >= 0 and A < 2^128) and n <= index_1 <= 2^128 - 1;
      def term_20 = sum[k = n .. 2^128 - 1]([n <= -k mod 2^128 and n <= k]);
      def term_21 = sum[k = n .. 2^128 - 1](1 - [n + k >= 2^128 + 1]);
      def term_22 = sum[k = n .. 2^128 - 1](1 + -1 * [n + k >= 2^128 + 1]);
      def term_23 = sum[k = n .. 2^128 - 1]([n + k >= 2^128 + 1]);
      def fact_7 = (A >= 0 and A < 2^128) and n >= 2^127 + 1;
      def fact_8 = (A >= 0 and A < 2^128) and n < 2^127 + 1;
      def fact_9 = (fact_8 and n <= index_1 <= 2^128 - 1) and n + index_1 < 2^128 + 1;
      def fact_10 = fact_8 and n <= index_1 <= 2^128 - n;
      def term_24 = sum[k = n .. 2^128 - 1]([not (k >= (2^128 + 1) - n)] * [n + k >= 2^128 + 1]);
      def term_25 = sum[k = n .. 2^128 - n]([n + k >= 2^128 + 1]);
      def fact_11 = fact_8 and (2^128 + 1) - n <= index_1 <= 2^128 - 1;
      def term_26 = sum[k = n .. 2^128 - 1]([k >= (2^128 + 1) - n] * [n + k >= 2^128 + 1]);
      def term_27 = sum[k = (2^128 + 1) - n .. 2^128 - 1]([n + k >= 2^128 + 1]);
      def term_28 = witness[k](not (not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))));
      def term_29 = pt[code_1]([n > (A - B) mod 2^128 or n > (B - A) mod 2^128]);
      def term_30 = pt[code_1](P(n > (A - B) mod 2^128 or n > (B - A) mod 2^128));
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_1](term_1) <= (2 * n - 1) / 2^128 } A <-$ uniform(0, 2^128 - 1) { pt[B <-$ uniform(0, 2^128 - 1)](term_1) <= (2 * n - 1) / 2^128 }'}
      - {name: s2, rule: PAS, PHL: '{ pt[B <-$ uniform(0, 2^128 - 1)](term_1) <= (2 * n - 1) / 2^128 } B <-$ uniform(0, 2^128 - 1) { term_1 <= (2 * n - 1) / 2^128 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[code_1](term_1) <= (2 * n - 1) / 2^128 } code_1 { term_1 <= (2 * n - 1) / 2^128 }'}
      - {name: s4, rule: pt-sample, pt: '|- pt[A <-$ uniform(0, 2^128 - 1)](n / 2^128 + term_2 / 2^128) = n / 2^128 + term_2 / 2^128'}
      - {name: s5, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * term_5(k))', '-1', 'sum[k = 0 .. 2^128 - 1](1)', '1', 'sum[k = 0 .. 2^128 - 1](term_5(k))'], valid: 'A >= 0 and A < 2^128 |- term_3 = 2^128 - term_4'}
      - {name: s6, rule: congruence, with: ['part_1 * term_6', 'part_1', '1', '0'], valid: 'fact_1 and false |- 1 * term_6 = 0'}
      - {name: s7, rule: division, with: ['A - index_1', '2^128'], valid: '|- (A - index_1) mod 2^128 >= 0 and (A - index_1) mod 2^128 < 2^128'}
      - {name: s8, rule: resolution, uses: [s7], valid: 'fact_1 |- (A - index_1) mod 2^128 >= 0'}
      - {name: s9, rule: resolution, uses: [s7], valid: 'fact_1 |- (A - index_1) mod 2^128 < 2^128'}
      - {name: s10, rule: congruence, uses: [s8, s9], with: ['[part_1 = 1 and part_3 != 1]', 'part_1', '[(A - index_1) mod 2^128 >= 0]', '1', 'part_3', '[(A - index_1) mod 2^128 >= 2^128]', '0'], valid: 'fact_1 |- [(A - index_1) mod 2^128 >= 0 and (A - index_1) mod 2^128 < 2^128] = 1'}
      - {name: s11, rule: resolution, valid: '|- true'}
      - {name: s12, rule: congruence, uses: [s10, s11], with: ['[fact_2] = part_1', 'part_1', '1', '1'], valid: 'fact_1 |- fact_2'}
      - {name: s13, rule: resolution, valid: 'fact_1 |- 0 <= index_1 <= 2^128 - 1'}
      - {name: s14, rule: quotient, uses: [s13], with: ['index_1', '2^128', '0'], valid: 'fact_3 |- index_1 = index_1 mod 2^128'}
      - {name: s15, rule: resolution, valid: 'fact_3 |- (A - index_1) mod 2^128 = index_2'}
      - {name: s16, rule: congruence, uses: [s15], with: ['-part_1 mod 2^128', 'part_1', '((A - index_1) mod 2^128) - index_2', '0'], valid: 'fact_3 |- -1 * (((A - index_1) mod 2^128) - index_2) mod 2^128 = 0'}
      - {name: s17, rule: residue, uses: [s16], with: ['index_1', 'A - index_2', '2^128'], valid: 'fact_3 |- index_1 mod 2^128 = (A - index_2) mod 2^128'}
      - {name: s18, rule: congruence, uses: [s14, s17], with: ['index_1 = part_2', 'part_2', 'index_1 mod 2^128', '(A - index_2) mod 2^128'], valid: 'fact_3 |- index_1 = (A - index_2) mod 2^128'}
      - {name: s19, rule: instance, uses: [s18], with: ['index_2', '(A - index_1) mod 2^128'], valid: 'fact_1 |- term_7 = index_1'}
      - {name: s20, rule: congruence, uses: [s19], with: ['[0 <= part_1 <= 2^128 - 1 and true and (A - part_1) mod 2^128 = (A - index_1) mod 2^128] * [n <= (A - part_1) mod 2^128 and n <= (part_1 - A) mod 2^128]', 'part_1', 'term_7', 'index_1'], valid: 'fact_1 |- term_8 = term_6 * [index_1 >= 0 and index_1 < 2^128]'}
      - {name: s21, rule: congruence, with: ['part_1 * term_6', 'part_1', 'term_9', '1'], valid: 'fact_1 |- term_9 * term_6 = term_6'}
      - {name: s22, rule: congruence, uses: [s20, s21], with: ['term_8 = part_2', 'part_2', 'term_6 * [index_1 >= 0 and index_1 < 2^128]', 'term_6'], valid: 'fact_1 |- term_8 = term_6'}
      - {name: s23, rule: congruence, with: ['part_1 * term_11', 'part_1', 'term_10', '0'], valid: 'fact_1 and ((A - index_1) mod 2^128 < 0 or (A - index_1) mod 2^128 >= 2^128 or index_1 != index_1 mod 2^128) |- term_10 * term_11 = 0'}
      - {name: s24, rule: congruence, with: ['part_1 * term_11', 'part_1', 'term_10', '1'], valid: 'fact_1 and fact_4 |- term_10 * term_11 = [n <= index_1 mod 2^128 and n <= -index_1 mod 2^128]'}
      - {name: s25, rule: reindex, uses: [s6, s12, s19, s22, s23, s24], with: ['index_1', 'sum[k = 0 .. 2^128 - 1](1 * term_5(k))', 'sum[k = 0 .. 2^128 - 1]([0 <= (A + -1 * k) mod 2^128 <= 2^128 - 1 and true and (A + -1 * ((A + -1 * k) mod 2^128)) mod 2^128 = k] * [not (n + -1 * ((A + -1 * ((A + -1 * k) mod 2^128)) mod 2^128) >= 1) and not (n + -1 * ((-A + ((A + -1 * k) mod 2^128)) mod 2^128) >= 1)])', '(A - index_1) mod 2^128', '(A - index_1) mod 2^128'], valid: 'A >= 0 and A < 2^128 |- sum[k = 0 .. 2^128 - 1](1 * term_5(k)) = term_12'}
      - {name: s26, rule: quotient, uses: [s13], with: ['index_1', '2^128', '0'], valid: 'fact_1 |- index_1 mod 2^128 = index_1'}
      - {name: s27, rule: congruence, uses: [s8, s9, s26], with: ['[part_1 = 1 and part_3 != 1 and index_1 = part_4] * [n <= part_4 and n <= -index_1 mod 2^128]', 'part_1', '[(A - index_1) mod 2^128 >= 0]', '1', 'part_3', '[(A - index_1) mod 2^128 >= 2^128]', '0', 'part_4', 'index_1 mod 2^128', 'index_1'], valid: 'fact_1 |- [fact_4] * [n <= index_1 mod 2^128 and n <= -index_1 mod 2^128] = term_13'}
      - {name: s28, rule: sum, uses: [s27], with: ['index_1', '0', '1', 'term_15', '-1', 'sum[k = 0 .. 2^128 - 1](term_16(k))'], valid: 'A >= 0 and A < 2^128 |- term_12 = term_14'}
      - {name: s29, rule: congruence, uses: [s25, s28], with: ['sum[k = 0 .. 2^128 - 1](1 * term_5(k)) = part_2', 'part_2', 'term_15', 'sum[k = 0 .. 2^128 - 1](term_16(k))'], valid: 'A >= 0 and A < 2^128 |- sum[k = 0 .. 2^128 - 1](1 * term_5(k)) = term_14'}
      - {name: s30, rule: sum, with: ['index_1', '0', '1', 'sum[k = 0 .. 2^128 - 1](term_16(k))', '-1', 'term_17', '-1', 'term_18'], valid: 'A >= 0 and A < 2^128 |- term_14 = sum[k = 0 .. 2^128 - 1]([n <= -k mod 2^128 and n <= k] * [n > k]) + sum[k = 0 .. 2^128 - 1]([n <= -k mod 2^128 and n <= k] - [n <= -k mod 2^128 and n <= k] * [n > k])'}
      - {name: s31, rule: resolution, valid: 'fact_1 and n > index_1 |- 0 <= index_1 <= n - 1'}
      - {name: s32, rule: where, valid: '|- 1 <= n <= 2^128'}
      - {name: s33, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= 2^128, n >= index_1 + 1 |- index_1 <= 2^128 - 1'}
      - {name: s34, rule: resolution, uses: [s32, s33], valid: 'fact_5 |- index_1 >= 0 and index_1 < 2^128 and n > index_1'}
      - {name: s35, rule: congruence, with: ['part_1 * term_13', 'part_1', '[not (index_1 >= n)]', '0'], valid: 'fact_1 and n <= index_1 |- [not (index_1 >= n)] * term_13 = 0'}
      - {name: s36, rule: congruence, with: ['part_1 * term_13', 'part_1', '[not (index_1 >= n)]', '1'], valid: 'fact_1 and n > index_1 |- [not (index_1 >= n)] * term_13 = term_13'}
      - {name: s37, rule: reindex, uses: [s31, s34, s35, s36], with: ['index_1', 'term_17', 'sum[k = 0 .. n - 1](term_16(k))', 'index_1', 'index_1'], valid: 'A >= 0 and A < 2^128 |- term_17 = term_19'}
      - {name: s38, rule: resolution, valid: 'fact_1 and n <= index_1 |- n <= index_1 <= 2^128 - 1'}
      - {name: s39, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= index_1, n >= 1 |- index_1 >= 0'}
      - {name: s40, rule: resolution, uses: [s32, s39], valid: 'fact_6 |- index_1 >= 0 and index_1 < 2^128 and n <= index_1'}
      - {name: s41, rule: congruence, with: ['part_1 * term_13', 'part_1', '[index_1 >= n]', '0'], valid: 'fact_1 and n > index_1 |- [index_1 >= n] * term_13 = 0'}
      - {name: s42, rule: congruence, with: ['part_1 * term_13', 'part_1', '[index_1 >= n]', '1'], valid: 'fact_1 and n <= index_1 |- [index_1 >= n] * term_13 = term_13'}
      - {name: s43, rule: reindex, uses: [s38, s40, s41, s42], with: ['index_1', 'term_18', 'sum[k = n .. 2^128 - 1](term_16(k))', 'index_1', 'index_1'], valid: 'A >= 0 and A < 2^128 |- term_18 = term_20'}
      - {name: s44, rule: congruence, uses: [s30, s37, s43], with: ['term_14 = part_2 + part_5', 'part_2', 'term_17', 'sum[k = 0 .. n - 1](term_16(k))', 'part_5', 'term_18', 'sum[k = n .. 2^128 - 1](term_16(k))'], valid: 'A >= 0 and A < 2^128 |- term_14 = term_19 + term_20'}
      - {name: s45, rule: resolution, valid: 'fact_5 |- n > index_1'}
      - {name: s46, rule: congruence, uses: [s45], with: ['[n <= -index_1 mod 2^128 and part_1 != 1]', 'part_1', '[n > index_1]', '1'], valid: 'fact_5 |- term_13 = 0'}
      - {name: s47, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= n, 0 >= n'}
      - {name: s48, rule: sum, uses: [s46, s47], with: ['index_1', '0', '1', 'sum[k = 0 .. n - 1](term_16(k))', '-1', 'sum[k = 0 .. n - 1](0)'], valid: 'A >= 0 and A < 2^128 |- term_19 = 0'}
      - {name: s49, rule: arithmetic, with: ['1', '1'], valid: 'index_1 <= 2^128 - 1 |- index_1 <= 2^128'}
      - {name: s50, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= index_1, n >= 1 |- index_1 >= 1'}
      - {name: s51, rule: resolution, uses: [s49, s32, s50], valid: 'fact_6 |- index_1 >= 1 and index_1 < 2^128 + 1'}
      - {name: s52, rule: quotient, uses: [s51], with: ['-1 * index_1', '2^128', '-1'], valid: 'fact_6 |- -index_1 mod 2^128 = 2^128 - index_1'}
      - {name: s53, rule: resolution, valid: 'fact_6 |- n <= index_1'}
      - {name: s54, rule: congruence, uses: [s52, s53], with: ['[n <= part_1 and part_3 != 1]', 'part_1', '-index_1 mod 2^128', '2^128 - index_1', 'part_3', '[n > index_1]', '0'], valid: 'fact_6 |- term_13 = 1 - [n + index_1 >= 2^128 + 1]'}
      - {name: s55, rule: arithmetic, with: ['1', '1'], valid: '|- n <= 2^128, n >= 2^128'}
      - {name: s56, rule: sum, uses: [s54, s55], with: ['index_1', '0', '1', 'sum[k = n .. 2^128 - 1](term_16(k))', '-1', 'term_22'], valid: 'A >= 0 and A < 2^128 |- term_20 = term_21'}
      - {name: s57, rule: sum, uses: [s55], with: ['index_1', '0', '1', 'term_22', '-1', 'sum[k = n .. 2^128 - 1](1)', '1', 'term_23'], valid: 'A >= 0 and A < 2^128 |- term_21 = ite(n >= 2^128, 0, 2^128 - n) - term_23'}
      - {name: s58, rule: arithmetic, with: ['2', '1', '1'], valid: 'n >= 2^127 + 1, n <= index_1 |- n + index_1 >= 2^128 + 1'}
      - {name: s59, rule: resolution, uses: [s58], valid: 'fact_7 and n <= index_1 <= 2^128 - 1 |- n + index_1 >= 2^128 + 1'}
      - {name: s60, rule: congruence, uses: [s59], with: ['[part_1 = 1]', 'part_1', '[n + index_1 >= 2^128 + 1]', '1'], valid: 'fact_7 and n <= index_1 <= 2^128 - 1 |- [n + index_1 >= 2^128 + 1] = 1'}
      - {name: s61, rule: sum, uses: [s60, s55], with: ['index_1', '0', '1', 'term_23', '-1', 'sum[k = n .. 2^128 - 1](1)'], valid: 'fact_7 |- term_23 = ite(n >= 2^128, 0, 2^128 - n)'}
      - {name: s62, rule: definition, with: ['ite(n >= 2^128, 0, 2^128 - n)'], valid: 'fact_7 and n < 2^128 |- ite(n >= 2^128, 0, 2^128 - n) = 2^128 - n'}
      - {name: s63, rule: definition, with: ['ite(n >= 2^128, 0, 2^128 - n)'], valid: 'fact_7 and n >= 2^128 |- ite(n >= 2^128, 0, 2^128 - n) = 0'}
      - {name: s64, rule: trichotomy, with: ['n', '2^128'], valid: '|- n < 2^128, n = 2^128, n > 2^128'}
      - {name: s65, rule: resolution, uses: [s32, s64], valid: 'fact_7 and n >= 2^128 |- n = 2^128'}
      - {name: s66, rule: congruence, uses: [s63, s65], with: ['ite(n >= 2^128, 0, 2^128 - n) = part_2', 'part_2', '0', '2^128 - n'], valid: 'fact_7 and n >= 2^128 |- ite(n >= 2^128, 0, 2^128 - n) = 2^128 - n'}
      - {name: s67, rule: resolution, uses: [s62, s66], valid: 'fact_7 |- ite(n >= 2^128, 0, 2^128 - n) = 2^128 - n'}
      - {name: s68, rule: congruence, uses: [s61, s67], with: ['term_23 = part_2', 'part_2', 'ite(n >= 2^128, 0, 2^128 - n)', '2^128 - n'], valid: 'fact_7 |- term_23 = 2^128 - n'}
      - {name: s69, rule: congruence, uses: [s68], with: ['term_23 = ite(part_1 = 1, n - 1, 2^128 - n)', 'part_1', '[(2^128 + 1) - n > n]', '0'], valid: 'fact_7 |- term_23 = term_2'}
      - {name: s70, rule: resolution, valid: 'fact_9 |- n <= index_1 <= 2^128 - n'}
      - {name: s71, rule: arithmetic, with: ['1', '1', '1'], valid: 'n + index_1 <= 2^128, n >= 1 |- index_1 <= 2^128 - 1'}
      - {name: s72, rule: resolution, uses: [s32, s71], valid: 'fact_10 |- index_1 < 2^128 and n <= index_1 and n + index_1 < 2^128 + 1'}
      - {name: s73, rule: congruence, with: ['part_1 * [n + index_1 >= 2^128 + 1]', 'part_1', '[not (index_1 >= (2^128 + 1) - n)]', '1'], valid: 'fact_9 |- [not (index_1 >= (2^128 + 1) - n)] * [n + index_1 >= 2^128 + 1] = [n + index_1 >= 2^128 + 1]'}
      - {name: s74, rule: reindex, uses: [s70, s72, s73], with: ['index_1', 'term_24', 'term_25', 'index_1', 'index_1'], valid: 'fact_8 |- term_24 = term_25'}
      - {name: s75, rule: resolution, valid: '(fact_8 and n <= index_1 <= 2^128 - 1) and n + index_1 >= 2^128 + 1 |- (2^128 + 1) - n <= index_1 <= 2^128 - 1'}
      - {name: s76, rule: arithmetic, with: ['1', '1/2', '1/2'], valid: 'n <= 2^127, n + index_1 >= 2^128 + 1 |- n <= index_1'}
      - {name: s77, rule: resolution, uses: [s76], valid: 'fact_11 |- index_1 < 2^128 and n <= index_1 and n + index_1 >= 2^128 + 1'}
      - {name: s78, rule: congruence, with: ['part_1 * [n + index_1 >= 2^128 + 1]', 'part_1', '[index_1 >= (2^128 + 1) - n]', '0'], valid: 'fact_9 |- [index_1 >= (2^128 + 1) - n] * [n + index_1 >= 2^128 + 1] = 0'}
      - {name: s79, rule: reindex, uses: [s75, s77, s78], with: ['index_1', 'term_26', 'term_27', 'index_1', 'index_1'], valid: 'fact_8 |- term_26 = term_27'}
      - {name: s80, rule: congruence, uses: [s74, s79], with: ['term_23 = part_2 + part_5', 'part_2', 'term_24', 'term_25', 'part_5', 'term_26', 'term_27'], valid: 'fact_8 |- term_23 = term_25 + term_27'}
      - {name: s81, rule: resolution, valid: 'fact_10 |- n + index_1 < 2^128 + 1'}
      - {name: s82, rule: congruence, uses: [s81], with: ['[part_1 = 1]', 'part_1', '[n + index_1 >= 2^128 + 1]', '0'], valid: 'fact_10 |- [n + index_1 >= 2^128 + 1] = 0'}
      - {name: s83, rule: arithmetic, with: ['1', '1'], valid: '|- n <= (2^128 + 1) - n, n >= (2^128 + 1) - n'}
      - {name: s84, rule: sum, uses: [s82, s83], with: ['index_1', '0', '1', 'term_25', '-1', 'sum[k = n .. 2^128 - n](0)'], valid: 'fact_8 |- term_25 = 0'}
      - {name: s85, rule: resolution, valid: 'fact_11 |- n + index_1 >= 2^128 + 1'}
      - {name: s86, rule: congruence, uses: [s85], with: ['[part_1 = 1]', 'part_1', '[n + index_1 >= 2^128 + 1]', '1'], valid: 'fact_11 |- [n + index_1 >= 2^128 + 1] = 1'}
      - {name: s87, rule: arithmetic, with: ['1', '1'], valid: '|- (2^128 + 1) - n <= 2^128, (2^128 + 1) - n >= 2^128'}
      - {name: s88, rule: sum, uses: [s86, s87], with: ['index_1', '0', '1', 'term_27', '-1', 'sum[k = (2^128 + 1) - n .. 2^128 - 1](1)'], valid: 'fact_8 |- term_27 = ite(n >= 2, n - 1, 0)'}
      - {name: s89, rule: definition, with: ['ite(n >= 2, n - 1, 0)'], valid: 'fact_8 and n < 2 |- ite(n >= 2, n - 1, 0) = 0'}
      - {name: s90, rule: trichotomy, with: ['n', '1'], valid: '|- n < 1, n = 1, n > 1'}
      - {name: s91, rule: resolution, uses: [s32, s90], valid: 'fact_8 and n < 2 |- n = 1'}
      - {name: s92, rule: congruence, uses: [s89, s91], with: ['ite(n >= 2, n - 1, 0) = part_2', 'part_2', '0', '-1 + n'], valid: 'fact_8 and n < 2 |- ite(n >= 2, n - 1, 0) = n - 1'}
      - {name: s93, rule: definition, with: ['ite(n >= 2, n - 1, 0)'], valid: 'fact_8 and n >= 2 |- ite(n >= 2, n - 1, 0) = n - 1'}
      - {name: s94, rule: resolution, uses: [s92, s93], valid: 'fact_8 |- ite(n >= 2, n - 1, 0) = n - 1'}
      - {name: s95, rule: congruence, uses: [s88, s94], with: ['term_27 = part_2', 'part_2', 'ite(n >= 2, n - 1, 0)', '-1 + n'], valid: 'fact_8 |- term_27 = n - 1'}
      - {name: s96, rule: congruence, uses: [s84, s95], with: ['part_1 + part_3', 'part_1', 'term_25', '0', 'part_3', 'term_27', '-1 + n'], valid: 'fact_8 |- term_25 + term_27 = n - 1'}
      - {name: s97, rule: congruence, uses: [s80, s96], with: ['term_23 = part_2', 'part_2', 'term_25 + term_27', '-1 + n'], valid: 'fact_8 |- term_23 = n - 1'}
      - {name: s98, rule: congruence, uses: [s97], with: ['term_23 = ite(part_1 = 1, n - 1, 2^128 - n)', 'part_1', '[(2^128 + 1) - n > n]', '1'], valid: 'fact_8 |- term_23 = term_2'}
      - {name: s99, rule: resolution, uses: [s69, s98], valid: 'A >= 0 and A < 2^128 |- term_23 = term_2'}
      - {name: s100, rule: definition, with: ['ite(n >= 2^128, 0, 2^128 - n)'], valid: '(A >= 0 and A < 2^128) and n < 2^128 |- ite(n >= 2^128, 0, 2^128 - n) = 2^128 - n'}
      - {name: s101, rule: definition, with: ['ite(n >= 2^128, 0, 2^128 - n)'], valid: '(A >= 0 and A < 2^128) and n >= 2^128 |- ite(n >= 2^128, 0, 2^128 - n) = 0'}
      - {name: s102, rule: resolution, uses: [s32, s64], valid: '(A >= 0 and A < 2^128) and n >= 2^128 |- n = 2^128'}
      - {name: s103, rule: congruence, uses: [s101, s102], with: ['ite(n >= 2^128, 0, 2^128 - n) = part_2', 'part_2', '0', '2^128 - n'], valid: '(A >= 0 and A < 2^128) and n >= 2^128 |- ite(n >= 2^128, 0, 2^128 - n) = 2^128 - n'}
      - {name: s104, rule: resolution, uses: [s100, s103], valid: 'A >= 0 and A < 2^128 |- ite(n >= 2^128, 0, 2^128 - n) = 2^128 - n'}
      - {name: s105, rule: congruence, uses: [s99, s104], with: ['-part_1 + part_3', 'part_1', 'term_23', 'term_2', 'part_3', 'ite(n >= 2^128, 0, 2^128 - n)', '2^128 - n'], valid: 'A >= 0 and A < 2^128 |- ite(n >= 2^128, 0, 2^128 - n) - term_23 = 2^128 - n - term_2'}
      - {name: s106, rule: congruence, uses: [s57, s105], with: ['term_21 = part_2', 'part_2', '-term_23 + ite(n >= 2^128, 0, 2^128 - n)', '2^128 - n - term_2'], valid: 'A >= 0 and A < 2^128 |- term_21 = 2^128 - n - term_2'}
      - {name: s107, rule: congruence, uses: [s56, s106], with: ['term_20 = part_2', 'part_2', 'term_22', '2^128 - n - term_2'], valid: 'A >= 0 and A < 2^128 |- term_20 = 2^128 - n - term_2'}
      - {name: s108, rule: congruence, uses: [s48, s107], with: ['part_1 + part_3', 'part_1', 'sum[k = 0 .. n - 1](term_16(k))', '0', 'part_3', 'sum[k = n .. 2^128 - 1](term_16(k))', '2^128 - n - term_2'], valid: 'A >= 0 and A < 2^128 |- term_19 + term_20 = 2^128 - n - term_2'}
      - {name: s109, rule: congruence, uses: [s44, s108], with: ['term_14 = part_2', 'part_2', 'term_19 + term_20', '2^128 - n - term_2'], valid: 'A >= 0 and A < 2^128 |- term_14 = 2^128 - n - term_2'}
      - {name: s110, rule: congruence, uses: [s29, s109], with: ['term_4 = part_2', 'part_2', 'sum[k = 0 .. 2^128 - 1](term_16(k))', '2^128 - n - term_2'], valid: 'A >= 0 and A < 2^128 |- term_4 = 2^128 - n - term_2'}
      - {name: s111, rule: congruence, uses: [s110], with: ['2^128 - part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1](term_5(k))', '2^128 - n - term_2'], valid: 'A >= 0 and A < 2^128 |- 2^128 - term_4 = n + term_2'}
      - {name: s112, rule: congruence, uses: [s5, s111], with: ['term_3 = part_2', 'part_2', '2^128 - term_4', 'n + term_2'], valid: 'A >= 0 and A < 2^128 |- term_3 = n + term_2'}
      - {name: s113, rule: congruence, uses: [s112], with: ['1/2^128 * part_1', 'part_1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * term_5(k))', 'n + term_2'], valid: 'A >= 0 and A < 2^128 |- term_3 / 2^128 = n / 2^128 + term_2 / 2^128'}
      - {name: s114, rule: pt-sample, uses: [s113], pt: 'A >= 0 and A < 2^128 |- pt[B <-$ uniform(0, 2^128 - 1)](1 - [n <= (A - B) mod 2^128 and n <= (B - A) mod 2^128]) = n / 2^128 + term_2 / 2^128'}
      - {name: s115, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128 } A <-$ uniform(0, 2^128 - 1) { A >= 0 and A < 2^128 }'}
      - {name: s116, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))'], valid: 'not (term_28 >= 0 and not (term_28 >= 2^128) and not (term_28 >= 0 and not (term_28 >= 2^128))) |- forall k. k < 0 or k >= 2^128 or k >= 0 and k < 2^128'}
      - {name: s117, rule: resolution, uses: [s116], valid: '|- forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128'}
      - {name: s118, rule: CONS, uses: [s115, s117], PHL_d: '{ true } A <-$ uniform(0, 2^128 - 1) { A >= 0 and A < 2^128 }'}
      - {name: s119, rule: CONS, uses: [s118], PHL_d: '{ n >= 1 and n < 2^128 + 1 } A <-$ uniform(0, 2^128 - 1) { A >= 0 and A < 2^128 }'}
      - {name: s120, rule: pt-seq, uses: [s4, s114, s119], pt: 'n >= 1 and n < 2^128 + 1 |- pt[code_1](1 - [n <= (A - B) mod 2^128 and n <= (B - A) mod 2^128]) = n / 2^128 + term_2 / 2^128'}
      - {name: s121, rule: preterm, uses: [s120], with: ['term_29'], valid: 'n >= 1 and n < 2^128 + 1 |- term_29 = n / 2^128 + term_2 / 2^128'}
      - {name: s122, rule: resolution, uses: [s121, s32], valid: '|- term_29 - n / 2^128 - term_2 / 2^128 = 0'}
      - {name: s123, rule: expectation, uses: [s122], with: ['true', '1', 'term_30', '-(n / 2^128) - term_2 / 2^128', 'P(true)'], valid: '|- term_30 - n * P(true) / 2^128 - P(true) * term_2 / 2^128 = 0'}
      - {name: s124, rule: arithmetic, with: ['1', '-1/2', '-(n / 2) - term_2 / 2', '1/2'], valid: '2^127 * term_30 + 1/2 > n, 2^128 * term_30 = n * P(true) + P(true) * term_2, P(true) = 1, n = term_2 + 1 |-'}
      - {name: s125, rule: definition, with: ['term_2'], valid: 'n < 2^127 + 1 |- term_2 = n - 1'}
      - {name: s126, rule: preterm, with: ['term_29'], valid: '|- 0 <= term_29 <= 1'}
      - {name: s127, rule: expectation-bound, uses: [s126], with: ['true', '1', 'P(true)', '-1', 'term_30'], valid: '|- P(true) >= term_30'}
      - {name: s128, rule: arithmetic, with: ['-2^127', '1', '2^127', '1'], valid: 'P(true) = 1, n >= 2^127 + 1, P(true) >= term_30 |- n >= 2^127 * term_30 + 1/2'}
      - {name: s129, rule: resolution, uses: [s123, s124, s125, s127, s128], valid: 'P(true) = 1 |- pt[code_1](term_1) <= (2 * n - 1) / 2^128'}
      - {name: s130, rule: CONS, uses: [s3, s129], PHL: '{ P(true) = 1 } code_1 { term_1 <= (2 * n - 1) / 2^128 }'}
