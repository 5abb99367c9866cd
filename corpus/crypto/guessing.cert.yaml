format: phl-certificate/1
source: |
  # Union bounds and birthday bounds.
  const KEYS = 2^128;
  logical n, tries;
  function try(1), leak(1);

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

  # Until there is a collision, the earlier nonces are I different values, here named 0 to I - 1.
  theorem birthday where tries >= 0:
    { P(true) = 1 }
    I <- 0; Hit <- 0;
    while I < tries
      invariant 0 <= I <= tries
      preterm [Hit = 1] + (tries * (tries - 1) - I * (I - 1)) / (2 * KEYS)
    do {
      R <-$ uniform(0, KEYS - 1);
      if R < I then Hit <- 1;
      I <- I + 1
    }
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
      logical part_1, index_1, index_2, part_4, hole_1;
      real part_2, part_3;
      program code_1 { if K = try(I) then { Win <- 1 } }
      program code_2 { while I < tries do { code_1; I <- I + 1 } }
      program code_3 { K <-$ uniform(0, 2^128 - 1); I <- 0; Win <- 0; code_2 }
      def term_1 = pt[I <- 0; Win <- 0; code_2](P(Win = 1));
      def term_2 = sum[k = 0 .. tries - 1]([try(k) >= 0 and try(k) < 2^128]);
      def term_3 = [tries >= [tries >= 1] * term_2];
      def term_4 = [try(index_1) >= 0 and try(index_1) < 2^128];
      def term_5 = sum[k = 0 .. tries - 1]([try(k) >= 0 and not (try(k) >= 2^128)]);
      def fact_1 = (tries >= 0 and tries < 1) and 0 <= index_1 <= 2^128 - 1;
      def term_6 = sum[k = 0 .. tries - 1]([try(k) = index_1]);
      def term_7 = sum[k = 0 .. 2^128 - 1](ite(tries >= 1, sum[k1 = 0 .. tries - 1]([try(k1) = k]), 0));
      def term_8 = sum[k = 0 .. 2^128 - 1](ite(tries >= 1, sum[k1 = 0 .. tries - 1]([try(k1) + -1 * k = 0]), 0));
      def term_9 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. tries - 1]([try(k1) = k]));
      def fact_2 = (tries >= 0 and tries >= 1) and 0 <= index_1 <= tries - 1;
      def fact_3 = (fact_2 and 0 <= index_2 <= 2^128 - 1) and try(index_1) = index_2;
      def fact_4 = 0 <= try(index_1) <= 2^128 - 1;
      def term_10 = [fact_4 and try(index_1) - try(index_1) = 0 and true] * 1;
      def term_11 = [fact_4 and try(index_1) - try(index_1) = 0 and 0 = index_2];
      def term_12 = sum[k = 0 .. 2^128 - 1]([try(index_1) + -1 * k = 0] * 1);
      def term_13 = sum[k = 0 .. 0]([try(index_1) >= 0 and try(index_1) < 2^128 and k = 0]);
      def term_14 = [try(index_1) >= 0 and try(index_1) < 2^128 and index_2 = 0];
      def term_15 = [index_2 + 1 > 0] * term_4 - [index_2 > 0] * term_4;
      def term_16 = [tries >= 1] * term_2 / 2^128;
      def term_17 = ite(tries >= 1, sum[k = 0 .. tries - 1]([K = try(k)]), 0);
      def term_18 = sum[k = I .. tries - 1]([K = try(k)]);
      def term_19 = ite(I < tries, ite(Win = 1, 1, term_18), [Win = 1]);
      def fact_5 = tries > I and K >= 0 and K < 2^128 and Win >= 0 and Win < 2 and I >= -1;
      def fact_6 = tries > I and K >= 0 and K < 2^128 and I >= -1 and (K = try(I) or Win >= 0 and Win < 2);
      def fact_7 = K >= 0 and K < 2^128 and Win >= 0 and Win < 2 and tries >= I and I >= 0;
      def term_20 = ite(tries > I, ite(Win = 1, 1, term_18), [Win = 1]);
      def term_21 = sum[k = I + 1 .. tries - 1]([K = try(k)]);
      def term_22 = ite(tries >= I + 2, ite(Win = 1, 1, term_21), [Win = 1]);
      def term_23 = [K = try(I)] + term_22 - [K = try(I)] * term_22;
      def fact_8 = (fact_7 and I < tries) and tries < I + 2;
      def fact_9 = I + 1 <= index_1 <= tries - 1;
      def term_24 = sum[k = I + 1 .. tries - 1]([K + -1 * try(k) = 0]);
      def fact_10 = (fact_7 and I < tries) and tries >= I + 2;
      def term_25 = [K = try(index_1)] + I * [K = try(index_1)];
      def term_26 = sum[k = I .. tries - 1]([K + -1 * try(k) = 0]);
      def term_27 = sum[k = I .. tries - 1]([not (k >= I + 1)] * [K + -1 * try(k) = 0]);
      def term_28 = sum[k = I .. tries - 1]([k >= I + 1] * [K + -1 * try(k) = 0]);
      def fact_11 = ((fact_7 and I < tries) and I <= index_1 <= tries - 1) and I >= index_1;
      def fact_12 = ((fact_7 and I < tries) and I <= index_1 <= tries - 1) and I < index_1;
      def term_29 = sum[k = I .. I]([K + -1 * try(k) = 0]);
      def term_30 = term_21 + sum[k = I .. I]([K = try(k)]);
      def term_31 = [[K = try(I)] >= sum[k = I .. I]([K = try(k)])];
      def term_32 = [index_1 + 1 > I] * [K = try(I)] - [index_1 > I] * [K = try(I)];
      def term_33 = [[K = try(I)] <= sum[k = I .. I]([K = try(k)])];
      def term_34 = [K = try(I)] * term_22 + term_20;
      def fact_13 = ((fact_7 and tries > I) and Win != 1) and I <= index_1 <= tries - 1;
      def term_35 = witness[k](not (not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))));
    steps:
      - {name: s1, rule: PAS, PHL: '{ pt[code_3](P(Win = 1)) <= tries / 2^128 } K <-$ uniform(0, 2^128 - 1) { term_1 <= tries / 2^128 }'}
      - {name: s2, rule: AS, PHL: '{ term_1 <= tries / 2^128 } I <- 0 { pt[Win <- 0; code_2](P(Win = 1)) <= tries / 2^128 }'}
      - {name: s3, rule: AS, PHL: '{ pt[Win <- 0; code_2](P(Win = 1)) <= tries / 2^128 } Win <- 0 { pt[code_2](P(Win = 1)) <= tries / 2^128 }'}
      - {name: s4, rule: WHILE, PHL: '{ pt[code_2](P(Win = 1)) <= tries / 2^128 } code_2 { P(Win = 1) <= tries / 2^128 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ pt[Win <- 0; code_2](P(Win = 1)) <= tries / 2^128 } Win <- 0; code_2 { P(Win = 1) <= tries / 2^128 }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ term_1 <= tries / 2^128 } I <- 0; Win <- 0; code_2 { P(Win = 1) <= tries / 2^128 }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ pt[code_3](P(Win = 1)) <= tries / 2^128 } code_3 { P(Win = 1) <= tries / 2^128 }'}
      - {name: s8, rule: congruence, with: ['[tries >= [part_1 = 1] * term_2]', 'part_1', '[tries >= 1]', '0'], valid: 'tries < 1 |- term_3 = [tries >= 0]'}
      - {name: s9, rule: where, valid: '|- tries >= 0'}
      - {name: s10, rule: resolution, uses: [s9], valid: 'tries < 1 |- tries >= 0'}
      - {name: s11, rule: congruence, uses: [s8, s10], with: ['term_3 = part_1', 'part_1', '[tries >= 0]', '1'], valid: 'tries < 1 |- tries >= [tries >= 1] * term_2'}
      - {name: s12, rule: congruence, with: ['[tries >= [part_1 = 1] * term_2]', 'part_1', '[tries >= 1]', '1'], valid: 'tries >= 1 |- term_3 = [tries >= term_2]'}
      - {name: s13, rule: resolution, valid: 'tries >= 1 |- 0 <= tries - 1'}
      - {name: s14, rule: product, with: ['tries', '1 - term_4'], valid: '|- (tries >= 0 and 1 - term_4 >= 0 -> tries * (1 - term_4) >= 0) and (tries > 0 and 1 - term_4 > 0 -> tries * (1 - term_4) > 0)'}
      - {name: s15, rule: resolution, uses: [s14, s9], valid: 'tries >= 1 and 0 <= index_1 <= tries - 1 |- tries >= tries * term_4'}
      - {name: s16, rule: resolution, valid: '|- true'}
      - {name: s17, rule: congruence, uses: [s15, s16], with: ['[-tries * term_4 + tries >= 0] = part_1', 'part_1', '1', '1'], valid: 'tries >= 1 and 0 <= index_1 <= tries - 1 |- -tries * term_4 + tries >= 0'}
      - {name: s18, rule: resolution, uses: [s9], valid: 'tries >= 1 |- tries >= 0'}
      - {name: s19, rule: sum-bound, uses: [s17, s18], with: ['index_1', '-1 * tries * index_1', '-1 * tries', 'term_5'], valid: 'tries >= 1 |- tries * tries >= tries * term_2'}
      - {name: s20, rule: product, uses: [s13, s19], with: ['tries', '-tries + term_2'], valid: 'tries >= 1 |- tries >= term_2'}
      - {name: s21, rule: congruence, uses: [s12, s20], with: ['term_3 = part_1', 'part_1', '[tries >= term_2]', '1'], valid: 'tries >= 1 |- tries >= [tries >= 1] * term_2'}
      - {name: s22, rule: resolution, uses: [s11, s21], valid: '|- tries >= [tries >= 1] * term_2'}
      - {name: s23, rule: resolution, valid: 'fact_1 |- tries < 1'}
      - {name: s24, rule: arithmetic, with: ['1', '1', '1'], valid: 'tries <= 0, index_2 >= 0 |- tries <= index_2'}
      - {name: s25, rule: resolution, uses: [s24], valid: 'fact_1 and 0 <= index_2 <= tries - 1 |- false'}
      - {name: s26, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= tries, 0 >= tries'}
      - {name: s27, rule: sum, uses: [s25, s26], with: ['index_2', '0', '1', 'sum[k = 0 .. tries - 1]([try(k) - index_1 = 0])', '-1', 'sum[k = 0 .. tries - 1](0)'], valid: 'fact_1 |- term_6 = 0'}
      - {name: s28, rule: congruence, uses: [s23, s27], with: ['ite(part_1 = 1, part_4, 0)', 'part_1', '[tries >= 1]', '0', 'part_4', 'sum[k = 0 .. tries - 1]([try(k) - index_1 = 0])', '0'], valid: 'fact_1 |- ite(tries >= 1, term_6, 0) = 0'}
      - {name: s29, rule: sum, uses: [s28], with: ['index_1', '0', '1', 'term_8', '-1', 'sum[k = 0 .. 2^128 - 1](0)'], valid: 'tries >= 0 and tries < 1 |- term_7 = 0'}
      - {name: s30, rule: congruence, uses: [s29], with: ['term_7 = 0 + part_1 * (term_2 + 0)', 'part_1', '[tries >= 1]', '0'], valid: 'tries >= 0 and tries < 1 |- term_7 = [tries >= 1] * term_2'}
      - {name: s31, rule: resolution, valid: '(tries >= 0 and tries >= 1) and 0 <= index_1 <= 2^128 - 1 |- tries >= 1'}
      - {name: s32, rule: congruence, uses: [s31], with: ['ite(part_1 = 1, term_6, 0)', 'part_1', '[tries >= 1]', '1'], valid: '(tries >= 0 and tries >= 1) and 0 <= index_1 <= 2^128 - 1 |- ite(tries >= 1, term_6, 0) = term_6'}
      - {name: s33, rule: sum, uses: [s32], with: ['index_1', '0', '1', 'term_8', '-1', 'sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. tries - 1]([try(k1) + -1 * k = 0]))'], valid: 'tries >= 0 and tries >= 1 |- term_7 = term_9'}
      - {name: s34, rule: exchange, with: ['sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. tries - 1](1 * [k + -1 * try(k1) = 0]))'], valid: 'tries >= 0 and tries >= 1 |- sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. tries - 1](1 * [k + -1 * try(k1) = 0])) = sum[k = 0 .. tries - 1](sum[k1 = 0 .. 2^128 - 1]([k1 = try(k)]))'}
      - {name: s35, rule: congruence, with: ['part_1 * 1', 'part_1', '[try(index_1) = index_2]', '0'], valid: '(fact_2 and 0 <= index_2 <= 2^128 - 1) and try(index_1) != index_2 |- [try(index_1) = index_2] * 1 = 0'}
      - {name: s36, rule: resolution, valid: 'fact_3 |- try(index_1) = index_2'}
      - {name: s37, rule: congruence, uses: [s36], with: ['[0 <= part_1 <= 2^128 - 1 and try(index_1) = part_1 and true] * 1', 'part_1', 'try(index_1)', 'index_2'], valid: 'fact_3 |- term_10 = [index_2 >= 0 and try(index_1) = index_2 and index_2 < 2^128]'}
      - {name: s38, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_2 <= 2^128 - 1 and try(index_1) = index_2 and true]', '1'], valid: 'fact_3 |- [0 <= index_2 <= 2^128 - 1 and try(index_1) = index_2 and true] * 1 = 1'}
      - {name: s39, rule: congruence, uses: [s37, s38], with: ['term_10 = part_2', 'part_2', '[index_2 >= 0 and try(index_1) = index_2 and index_2 < 2^128]', '1'], valid: 'fact_3 |- term_10 = 1'}
      - {name: s40, rule: congruence, with: ['part_1 * 1', 'part_1', '[try(index_1) = index_2]', '1'], valid: 'fact_3 |- [try(index_1) = index_2] * 1 = 1'}
      - {name: s41, rule: congruence, uses: [s39, s40], with: ['term_10 = part_2', 'part_2', '1', '[try(index_1) = index_2]'], valid: 'fact_3 |- term_10 = [try(index_1) = index_2]'}
      - {name: s42, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_11', '0'], valid: '(fact_2 and 0 <= index_2 <= 0) and (try(index_1) < 0 or try(index_1) >= 2^128 or index_2 != 0) |- term_11 * 1 = 0'}
      - {name: s43, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_11', '1'], valid: '(fact_2 and 0 <= index_2 <= 0) and (try(index_1) >= 0 and try(index_1) < 2^128 and index_2 = 0) |- term_11 * 1 = 1'}
      - {name: s44, rule: reindex, uses: [s35, s16, s36, s41, s42, s43], with: ['index_2', 'term_12', 'sum[k = 0 .. 0]([fact_4 and try(index_1) - try(index_1) = 0 and 0 = k] * 1)', '0', 'try(index_1)'], valid: 'fact_2 |- term_12 = term_13'}
      - {name: s45, rule: congruence, uses: [s44], with: ['sum[k = 0 .. 2^128 - 1](0) + part_2', 'part_2', 'term_12', 'term_13'], valid: 'fact_2 |- sum[k = 0 .. 2^128 - 1](0) + term_12 = term_13'}
      - {name: s46, rule: trichotomy, with: ['index_2', '0'], valid: '|- index_2 < 0, index_2 = 0, index_2 > 0'}
      - {name: s47, rule: resolution, uses: [s46], valid: '0 <= index_2 <= 0 |- index_2 = 0'}
      - {name: s48, rule: congruence, with: ['term_14 = term_15', 'index_2', 'index_2', '0'], valid: 'index_2 = 0 |- term_14 = term_15'}
      - {name: s49, rule: resolution, uses: [s47, s48], valid: '0 <= index_2 <= 0 |- term_14 = term_15'}
      - {name: s50, rule: sum, uses: [s49, s16], with: ['index_2', '[index_2 > 0] * term_4', '1', 'term_13'], valid: 'fact_2 |- term_13 = term_4'}
      - {name: s51, rule: congruence, uses: [s45, s50], with: ['sum[k = 0 .. 2^128 - 1]([k = try(index_1)]) = part_2', 'part_2', 'term_13', 'term_4'], valid: 'fact_2 |- sum[k = 0 .. 2^128 - 1]([k = try(index_1)]) = term_4'}
      - {name: s52, rule: sum, uses: [s51, s26], with: ['index_1', '0', '1', 'sum[k = 0 .. tries - 1](sum[k1 = 0 .. 2^128 - 1]([k1 + -1 * try(k) = 0]))', '-1', 'term_5'], valid: 'tries >= 0 and tries >= 1 |- sum[k = 0 .. tries - 1](sum[k1 = 0 .. 2^128 - 1]([k1 = try(k)])) = term_2'}
      - {name: s53, rule: congruence, uses: [s34, s52], with: ['term_9 = part_2', 'part_2', 'sum[k = 0 .. tries - 1](sum[k1 = 0 .. 2^128 - 1]([k1 + -1 * try(k) = 0]))', 'term_5'], valid: 'tries >= 0 and tries >= 1 |- term_9 = term_2'}
      - {name: s54, rule: congruence, uses: [s33, s53], with: ['term_7 = part_2', 'part_2', 'sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. tries - 1]([try(k1) + -1 * k = 0]))', 'term_5'], valid: 'tries >= 0 and tries >= 1 |- term_7 = term_2'}
      - {name: s55, rule: congruence, uses: [s54], with: ['term_7 = 0 + part_1 * (term_2 + 0)', 'part_1', '[tries >= 1]', '1'], valid: 'tries >= 0 and tries >= 1 |- term_7 = [tries >= 1] * term_2'}
      - {name: s56, rule: resolution, uses: [s30, s55], valid: 'tries >= 0 |- term_7 = [tries >= 1] * term_2'}
      - {name: s57, rule: congruence, uses: [s56], with: ['1/2^128 * part_1', 'part_1', 'term_8', '[tries >= 1] * term_2'], valid: 'tries >= 0 |- term_7 / 2^128 = term_16'}
      - {name: s58, rule: pt-sample, uses: [s57], pt: 'tries >= 0 |- pt[K <-$ uniform(0, 2^128 - 1)](term_17) = term_16'}
      - {name: s59, rule: pt-assign, pt: '|- pt[I <- 0](term_17) = term_17'}
      - {name: s60, rule: resolution, valid: 'K >= 0 and K < 2^128 and I = 0 |- I = 0'}
      - {name: s61, rule: congruence, uses: [s60], with: ['ite(tries > part_1, sum[k = part_1 .. tries - 1]([K = try(k)]), 0)', 'part_1', 'I', '0'], valid: 'K >= 0 and K < 2^128 and I = 0 |- ite(tries > I, term_18, 0) = term_17'}
      - {name: s62, rule: pt-assign, uses: [s61], pt: 'K >= 0 and K < 2^128 and I = 0 |- pt[Win <- 0](term_19) = term_17'}
      - {name: s63, rule: AS, PHL_d: '{ tries > I and K >= 0 and K < 2^128 and I >= -1 } Win <- 1 { fact_5 }'}
      - {name: s64, rule: CONS, uses: [s63], PHL_d: '{ fact_6 and K = try(I) } Win <- 1 { fact_5 }'}
      - {name: s65, rule: SKIP, PHL_d: '{ fact_5 } skip { fact_5 }'}
      - {name: s66, rule: resolution, valid: 'fact_6 and not (K = try(I)) |- fact_5'}
      - {name: s67, rule: CONS, uses: [s65, s66], PHL_d: '{ fact_6 and not (K = try(I)) } skip { fact_5 }'}
      - {name: s68, rule: IF, uses: [s64, s67], PHL_d: '{ fact_6 } code_1 { fact_5 }'}
      - {name: s69, rule: AS, PHL_d: '{ fact_5 } I <- I + 1 { fact_7 }'}
      - {name: s70, rule: SEQ, uses: [s68, s69], PHL_d: '{ fact_6 } code_1; I <- I + 1 { fact_7 }'}
      - {name: s71, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s72, rule: resolution, uses: [s71], valid: 'fact_7 and I < tries |- fact_6'}
      - {name: s73, rule: CONS, uses: [s70, s72], PHL_d: '{ fact_7 and I < tries } code_1; I <- I + 1 { fact_7 }'}
      - {name: s74, rule: definition, with: ['term_20'], valid: 'tries <= I |- term_20 = [Win = 1]'}
      - {name: s75, rule: arithmetic, with: ['-1', '1'], valid: '[Win = 1] = term_20 |- [Win = 1] <= term_20'}
      - {name: s76, rule: resolution, uses: [s74, s75], valid: 'fact_7 and not (I < tries) |- [Win = 1] <= term_19'}
      - {name: s77, rule: pt-assign, pt: '|- pt[Win <- 1](term_22) = 1'}
      - {name: s78, rule: pt-skip, pt: '|- pt[skip](term_22) = term_22'}
      - {name: s79, rule: pt-if, uses: [s77, s78], pt: '|- pt[code_1](term_22) = term_23'}
      - {name: s80, rule: pt-assign, pt: '|- pt[I <- I + 1](term_19) = term_22'}
      - {name: s81, rule: pt-seq, uses: [s79, s80], pt: '|- pt[code_1; I <- I + 1](term_19) = term_23'}
      - {name: s82, rule: definition, with: ['term_20'], valid: 'tries > I |- term_20 = ite(Win = 1, 1, term_18)'}
      - {name: s83, rule: arithmetic, with: ['1', '1', '1'], valid: 'tries >= index_1 + 1, tries <= I + 1 |- I >= index_1'}
      - {name: s84, rule: resolution, uses: [s83], valid: 'fact_8 and fact_9 |- false'}
      - {name: s85, rule: arithmetic, with: ['1', '1'], valid: '|- I + 1 <= tries, I + 1 >= tries'}
      - {name: s86, rule: sum, uses: [s84, s85], with: ['index_1', '0', '1', 'term_24', '-1', 'sum[k = I + 1 .. tries - 1](0)'], valid: 'fact_8 |- term_21 = 0'}
      - {name: s87, rule: congruence, uses: [s86], with: ['[part_1 >= 0]', 'part_1', 'term_24', '0'], valid: 'fact_8 |- [term_21 >= 0] = 1'}
      - {name: s88, rule: resolution, valid: '|- not (I > I)'}
      - {name: s89, rule: congruence, uses: [s87, s88], with: ['[term_21 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_8 |- term_21 >= 0'}
      - {name: s90, rule: resolution, valid: 'fact_10 |- I + 1 <= tries - 1'}
      - {name: s91, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'I = I * [K = try(index_1)], tries >= I + 2, [K = try(index_1)] <= 1, tries = tries * [K = try(index_1)] |- term_25 <= tries * [K = try(index_1)]'}
      - {name: s92, rule: congruence, with: ['I * hole_1', 'hole_1', '[K = try(index_1)]', '1'], valid: '[K = try(index_1)] = 1 |- I * [K = try(index_1)] = I * 1'}
      - {name: s93, rule: congruence, with: ['tries * hole_1', 'hole_1', '[K = try(index_1)]', '1'], valid: '[K = try(index_1)] = 1 |- tries * [K = try(index_1)] = tries * 1'}
      - {name: s94, rule: resolution, uses: [s91, s92, s93], valid: 'tries >= I + 2, term_25 > tries * [K = try(index_1)], K = try(index_1) |-'}
      - {name: s95, rule: congruence, with: ['I * hole_1', 'hole_1', '[K = try(index_1)]', '0'], valid: '[K = try(index_1)] = 0 |- I * [K = try(index_1)] = I * 0'}
      - {name: s96, rule: congruence, with: ['tries * hole_1', 'hole_1', '[K = try(index_1)]', '0'], valid: '[K = try(index_1)] = 0 |- tries * [K = try(index_1)] = tries * 0'}
      - {name: s97, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'I * [K = try(index_1)] = 0, [K = try(index_1)] <= 0, tries * [K = try(index_1)] = 0 |- term_25 <= tries * [K = try(index_1)]'}
      - {name: s98, rule: resolution, uses: [s94, s95, s96, s97], valid: 'fact_10 and fact_9 |- term_25 <= tries * [K = try(index_1)]'}
      - {name: s99, rule: congruence, uses: [s98], with: ['[part_1 != 1]', 'part_1', '[term_25 > tries * [K = try(index_1)]]', '0'], valid: 'fact_10 and fact_9 |- [term_25 <= tries * [K = try(index_1)]] = 1'}
      - {name: s100, rule: congruence, uses: [s99, s88], with: ['[(tries - I - 1) * [K = try(index_1)] + 0 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_10 and fact_9 |- (tries - I - 1) * [K = try(index_1)] + 0 >= 0'}
      - {name: s101, rule: resolution, valid: 'fact_7 and I < tries |- I <= I + 1 <= tries'}
      - {name: s102, rule: sum-bound, uses: [s100, s101], with: ['index_1', '0', '-1 + tries - I', 'term_24'], valid: 'fact_10 |- tries * term_21 - term_21 - I * term_21 >= 0'}
      - {name: s103, rule: product, uses: [s90, s102], with: ['-1 + tries - I', '-1 * term_21'], valid: 'fact_10 |- term_21 >= 0'}
      - {name: s104, rule: resolution, uses: [s89, s103], valid: 'fact_7 and I < tries |- term_21 >= 0'}
      - {name: s105, rule: arithmetic, with: ['1', '1'], valid: '|- I <= tries, I >= tries'}
      - {name: s106, rule: sum, uses: [s105], with: ['index_1', '0', '1', 'term_26', '-1', 'term_27', '-1', 'term_28'], valid: 'fact_7 and I < tries |- term_18 = sum[k = I .. tries - 1]([K = try(k)] * [I >= k]) + sum[k = I .. tries - 1]([K = try(k)] - [K = try(k)] * [I >= k])'}
      - {name: s107, rule: resolution, valid: 'fact_11 |- I <= index_1 <= I'}
      - {name: s108, rule: arithmetic, with: ['1', '1', '1'], valid: 'I >= index_1, tries >= I + 1 |- tries >= index_1 + 1'}
      - {name: s109, rule: resolution, uses: [s108], valid: '(fact_7 and I < tries) and I <= index_1 <= I |- I <= index_1 and tries > index_1 and I >= index_1'}
      - {name: s110, rule: congruence, with: ['part_1 * [K = try(index_1)]', 'part_1', '[not (index_1 >= I + 1)]', '0'], valid: 'fact_12 |- [not (index_1 >= I + 1)] * [K = try(index_1)] = 0'}
      - {name: s111, rule: congruence, with: ['part_1 * [K = try(index_1)]', 'part_1', '[not (index_1 >= I + 1)]', '1'], valid: 'fact_11 |- [not (index_1 >= I + 1)] * [K = try(index_1)] = [K = try(index_1)]'}
      - {name: s112, rule: reindex, uses: [s107, s109, s110, s111], with: ['index_1', 'term_27', 'term_29', 'index_1', 'index_1'], valid: 'fact_7 and I < tries |- term_27 = sum[k = I .. I]([K = try(k)])'}
      - {name: s113, rule: resolution, valid: 'fact_12 |- fact_9'}
      - {name: s114, rule: arithmetic, with: ['1', '1'], valid: 'I + 1 <= index_1 |- I <= index_1'}
      - {name: s115, rule: resolution, uses: [s114], valid: '(fact_7 and I < tries) and fact_9 |- I <= index_1 and tries > index_1 and I < index_1'}
      - {name: s116, rule: congruence, with: ['part_1 * [K = try(index_1)]', 'part_1', '[index_1 >= I + 1]', '0'], valid: 'fact_11 |- [index_1 >= I + 1] * [K = try(index_1)] = 0'}
      - {name: s117, rule: congruence, with: ['part_1 * [K = try(index_1)]', 'part_1', '[index_1 >= I + 1]', '1'], valid: 'fact_12 |- [index_1 >= I + 1] * [K = try(index_1)] = [K = try(index_1)]'}
      - {name: s118, rule: reindex, uses: [s113, s115, s116, s117], with: ['index_1', 'term_28', 'term_24', 'index_1', 'index_1'], valid: 'fact_7 and I < tries |- term_28 = term_21'}
      - {name: s119, rule: congruence, uses: [s106, s112, s118], with: ['term_18 = part_2 + part_3', 'part_2', 'term_27', 'term_29', 'part_3', 'term_28', 'term_24'], valid: 'fact_7 and I < tries |- term_18 = term_30'}
      - {name: s120, rule: congruence, uses: [s119], with: ['[[K = try(I)] + term_21 >= part_1]', 'part_1', 'term_26', 'term_30'], valid: 'fact_7 and I < tries |- [[K = try(I)] + term_21 >= term_18] = term_31'}
      - {name: s121, rule: trichotomy, with: ['I - index_1', '0'], valid: '|- I - index_1 < 0, I = index_1, I - index_1 > 0'}
      - {name: s122, rule: resolution, uses: [s121], valid: 'I <= index_1 <= I |- I = index_1'}
      - {name: s123, rule: congruence, with: ['[K = try(index_1)] = term_32', 'index_1', 'index_1', 'I'], valid: 'index_1 = I |- [K = try(index_1)] = term_32'}
      - {name: s124, rule: resolution, uses: [s122, s123], valid: 'I <= index_1 <= I |- [K = try(index_1)] = term_32'}
      - {name: s125, rule: sum, uses: [s124, s88], with: ['index_1', '[index_1 > I] * [K = try(I)]', '1', 'term_29'], valid: 'fact_7 and I < tries |- sum[k = I .. I]([K = try(k)]) = [K = try(I)]'}
      - {name: s126, rule: congruence, uses: [s125], with: ['[[K = try(I)] >= part_1]', 'part_1', 'term_29', '[K = try(I)]'], valid: 'fact_7 and I < tries |- term_31 = 1'}
      - {name: s127, rule: congruence, uses: [s126, s88], with: ['term_31 = part_1', 'part_1', '1', '1'], valid: 'fact_7 and I < tries |- [K = try(I)] >= sum[k = I .. I]([K = try(k)])'}
      - {name: s128, rule: congruence, uses: [s120, s127], with: ['[[K = try(I)] + term_21 >= term_18] = part_1', 'part_1', 'term_31', '1'], valid: 'fact_7 and I < tries |- [K = try(I)] + term_21 >= term_18'}
      - {name: s129, rule: congruence, uses: [s119], with: ['[[K = try(I)] + term_21 <= part_1]', 'part_1', 'term_26', 'term_30'], valid: 'fact_7 and I < tries |- [[K = try(I)] + term_21 <= term_18] = term_33'}
      - {name: s130, rule: congruence, uses: [s125], with: ['[[K = try(I)] <= part_1]', 'part_1', 'term_29', '[K = try(I)]'], valid: 'fact_7 and I < tries |- term_33 = 1'}
      - {name: s131, rule: congruence, uses: [s130, s88], with: ['term_33 = part_1', 'part_1', '1', '1'], valid: 'fact_7 and I < tries |- [K = try(I)] <= sum[k = I .. I]([K = try(k)])'}
      - {name: s132, rule: congruence, uses: [s129, s131], with: ['[[K = try(I)] + term_21 <= term_18] = part_1', 'part_1', 'term_33', '1'], valid: 'fact_7 and I < tries |- [K = try(I)] + term_21 <= term_18'}
      - {name: s133, rule: trichotomy, uses: [s128, s132], with: ['[K = try(I)] - term_18 + term_21', '0'], valid: 'fact_7 and I < tries |- [K = try(I)] + term_21 = term_18'}
      - {name: s134, rule: resolution, uses: [s133], valid: 'fact_7 and I < tries |- term_18 = [K = try(I)] + term_21'}
      - {name: s135, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'ite(Win = 1, 1, term_18) = 1, [K = try(I)] <= 1, term_22 = [K = try(I)] * term_22, ite(Win = 1, 1, term_18) = term_20 |- [K = try(I)] + term_22 <= term_34'}
      - {name: s136, rule: definition, with: ['ite(Win = 1, 1, term_18)'], valid: 'Win = 1 |- ite(Win = 1, 1, term_18) = 1'}
      - {name: s137, rule: definition, with: ['ite(Win = 1, 1, term_18)'], valid: 'Win != 1 |- ite(Win = 1, 1, term_18) = term_18'}
      - {name: s138, rule: arithmetic, with: ['-1', '1', '-1', '-1', '-1', '1'], valid: 'term_22 = [K = try(I)] * term_22, term_21 >= 0, [K = try(I)] + term_21 = term_18, ite(Win = 1, 1, term_18) = term_20, term_18 = ite(Win = 1, 1, term_18) |- [K = try(I)] + term_22 <= term_34'}
      - {name: s139, rule: resolution, uses: [s135, s136, s137, s138], valid: '[K = try(I)] + term_22 > term_34, ite(Win = 1, 1, term_18) = term_20, term_21 >= 0, [K = try(I)] + term_21 = term_18, term_22 = [K = try(I)] * term_22 |-'}
      - {name: s140, rule: congruence, with: ['hole_1 * term_22', 'hole_1', '[K = try(I)]', '1'], valid: '[K = try(I)] = 1 |- [K = try(I)] * term_22 = 1 * term_22'}
      - {name: s141, rule: congruence, with: ['hole_1 * term_22', 'hole_1', '[K = try(I)]', '0'], valid: '[K = try(I)] = 0 |- [K = try(I)] * term_22 = 0 * term_22'}
      - {name: s142, rule: arithmetic, with: ['-1', '1', '1', '-1', '1', '1', '-1', '1'], valid: 'term_18 = ite(Win = 1, 1, term_18), [K = try(I)] * term_22 = 0, term_21 >= 0, [K = try(I)] + term_21 = term_18, [Win = 1] <= 0, [Win = 1] = term_22, ite(Win = 1, 1, term_18) = term_20 |- [K = try(I)] + term_22 <= term_34'}
      - {name: s143, rule: arithmetic, with: ['1', '1', '1', '1', '1', '-1', '1'], valid: 'ite(Win = 1, 1, term_18) = 1, [K = try(I)] <= 0, [K = try(I)] * term_22 = 0, [Win = 1] <= 1, [Win = 1] = term_22, ite(Win = 1, 1, term_18) = term_20 |- [K = try(I)] + term_22 <= term_34'}
      - {name: s144, rule: resolution, uses: [s142, s137, s136, s143], valid: '[K = try(I)] * term_22 = 0, [K = try(I)] + term_22 > term_34, term_21 >= 0, [K = try(I)] + term_21 = term_18, ite(Win = 1, 1, term_18) = term_20, [Win = 1] = term_22 |- K = try(I)'}
      - {name: s145, rule: definition, with: ['term_22'], valid: 'tries < I + 2 |- term_22 = [Win = 1]'}
      - {name: s146, rule: definition, with: ['term_22'], valid: 'tries >= I + 2 |- term_22 = ite(Win = 1, 1, term_21)'}
      - {name: s147, rule: arithmetic, with: ['1', '1', '1', '-1', '1', '-1', '1'], valid: 'ite(Win = 1, 1, term_21) = term_22, [K = try(I)] <= 0, [K = try(I)] * term_22 = 0, ite(Win = 1, 1, term_21) = 1, ite(Win = 1, 1, term_18) = 1, ite(Win = 1, 1, term_18) = term_20 |- [K = try(I)] + term_22 <= term_34'}
      - {name: s148, rule: definition, with: ['ite(Win = 1, 1, term_21)'], valid: 'Win = 1 |- ite(Win = 1, 1, term_21) = 1'}
      - {name: s149, rule: resolution, uses: [s147, s136, s148], valid: 'ite(Win = 1, 1, term_21) = term_22, [K = try(I)] * term_22 = 0, [K = try(I)] + term_22 > term_34, ite(Win = 1, 1, term_18) = term_20, Win = 1 |- K = try(I)'}
      - {name: s150, rule: definition, with: ['ite(Win = 1, 1, term_21)'], valid: 'Win != 1 |- ite(Win = 1, 1, term_21) = term_21'}
      - {name: s151, rule: arithmetic, with: ['1', '1', '-1', '-1', '1', '-1', '1'], valid: 'ite(Win = 1, 1, term_21) = term_22, [K = try(I)] * term_22 = 0, [K = try(I)] + term_21 = term_18, ite(Win = 1, 1, term_18) = term_20, term_21 = ite(Win = 1, 1, term_21), term_18 = ite(Win = 1, 1, term_18) |- [K = try(I)] + term_22 <= term_34'}
      - {name: s152, rule: resolution, uses: [s82, s104, s134, s139, s140, s141, s144, s145, s146, s149, s150, s137, s151], valid: 'fact_7 and I < tries |- term_23 <= term_19'}
      - {name: s153, rule: pt-rewrite, uses: [s81, s152], pt: 'fact_7 and I < tries |- pt[code_1; I <- I + 1](term_19) <= term_19'}
      - {name: s154, rule: congruence, with: ['[ite(part_1 = 1, ite(Win = 1, 1, term_18), [Win = 1]) >= 0]', 'part_1', '[tries > I]', '0'], valid: 'fact_7 and tries <= I |- [term_20 >= 0] = 1'}
      - {name: s155, rule: congruence, uses: [s154, s16], with: ['[term_20 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_7 and tries <= I |- term_20 >= 0'}
      - {name: s156, rule: congruence, with: ['[ite(part_1 = 1, ite(Win = 1, 1, term_18), [Win = 1]) >= 0]', 'part_1', '[tries > I]', '1'], valid: 'fact_7 and tries > I |- [term_20 >= 0] = [ite(Win = 1, 1, term_18) >= 0]'}
      - {name: s157, rule: congruence, with: ['[ite(part_1 = 1, 1, term_18) >= 0]', 'part_1', '[Win = 1]', '0'], valid: '(fact_7 and tries > I) and Win != 1 |- [ite(Win = 1, 1, term_18) >= 0] = [term_18 >= 0]'}
      - {name: s158, rule: resolution, valid: '(fact_7 and tries > I) and Win != 1 |- I <= tries - 1'}
      - {name: s159, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'I = I * [K = try(index_1)], tries >= I + 1, tries = tries * [K = try(index_1)] |- tries * [K = try(index_1)] >= I * [K = try(index_1)]'}
      - {name: s160, rule: resolution, uses: [s159, s92, s93], valid: 'tries > I, K = try(index_1) |- tries * [K = try(index_1)] >= I * [K = try(index_1)]'}
      - {name: s161, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I * [K = try(index_1)] = 0, tries * [K = try(index_1)] = 0 |- tries * [K = try(index_1)] >= I * [K = try(index_1)]'}
      - {name: s162, rule: resolution, uses: [s160, s95, s96, s161], valid: 'fact_13 |- tries * [K = try(index_1)] >= I * [K = try(index_1)]'}
      - {name: s163, rule: congruence, uses: [s162, s88], with: ['[(tries - I) * [K = try(index_1)] + 0 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_13 |- (tries - I) * [K = try(index_1)] + 0 >= 0'}
      - {name: s164, rule: resolution, valid: '(fact_7 and tries > I) and Win != 1 |- I <= tries'}
      - {name: s165, rule: sum-bound, uses: [s163, s164], with: ['index_1', '0', 'tries - I', 'term_26'], valid: '(fact_7 and tries > I) and Win != 1 |- tries * term_18 >= I * term_18'}
      - {name: s166, rule: product, uses: [s158, s165], with: ['tries - I', '-1 * term_18'], valid: '(fact_7 and tries > I) and Win != 1 |- term_18 >= 0'}
      - {name: s167, rule: congruence, uses: [s157, s166], with: ['[ite(Win = 1, 1, term_18) >= 0] = part_1', 'part_1', '[term_18 >= 0]', '1'], valid: '(fact_7 and tries > I) and Win != 1 |- ite(Win = 1, 1, term_18) >= 0'}
      - {name: s168, rule: congruence, with: ['[ite(part_1 = 1, 1, term_18) >= 0]', 'part_1', '[Win = 1]', '1'], valid: '(fact_7 and tries > I) and Win = 1 |- [ite(Win = 1, 1, term_18) >= 0] = 1'}
      - {name: s169, rule: congruence, uses: [s168, s16], with: ['[ite(Win = 1, 1, term_18) >= 0] = part_1', 'part_1', '1', '1'], valid: '(fact_7 and tries > I) and Win = 1 |- ite(Win = 1, 1, term_18) >= 0'}
      - {name: s170, rule: resolution, uses: [s167, s169], valid: 'fact_7 and tries > I |- ite(Win = 1, 1, term_18) >= 0'}
      - {name: s171, rule: congruence, uses: [s156, s170], with: ['[term_20 >= 0] = part_1', 'part_1', '[ite(Win = 1, 1, term_18) >= 0]', '1'], valid: 'fact_7 and tries > I |- term_20 >= 0'}
      - {name: s172, rule: resolution, uses: [s155, s171], valid: 'fact_7 |- term_20 >= 0'}
      - {name: s173, rule: resolution, uses: [s172], valid: 'fact_7 |- term_19 >= 0'}
      - {name: s174, rule: upper, uses: [s73, s76, s153, s173], pt: 'fact_7 |- pt[code_2]([Win = 1]) <= term_19'}
      - {name: s175, rule: AS, PHL_d: '{ K >= 0 and K < 2^128 and I = 0 } Win <- 0 { K >= 0 and K < 2^128 and I = 0 and Win = 0 }'}
      - {name: s176, rule: arithmetic, with: ['-1', '1'], valid: 'Win = 0 |- Win <= 1'}
      - {name: s177, rule: arithmetic, with: ['1', '1'], valid: 'Win = 0 |- Win >= 0'}
      - {name: s178, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s179, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 0, tries >= 0 |- tries >= I'}
      - {name: s180, rule: resolution, uses: [s176, s177, s178, s9, s179], valid: 'K >= 0 and K < 2^128 and I = 0 and Win = 0 |- fact_7'}
      - {name: s181, rule: pt-seq, uses: [s62, s174, s175, s180], pt: 'K >= 0 and K < 2^128 and I = 0 |- pt[Win <- 0; code_2]([Win = 1]) <= term_17'}
      - {name: s182, rule: AS, PHL_d: '{ K >= 0 and K < 2^128 } I <- 0 { K >= 0 and K < 2^128 and I = 0 }'}
      - {name: s183, rule: pt-seq, uses: [s59, s181, s182], pt: 'K >= 0 and K < 2^128 |- pt[I <- 0; Win <- 0; code_2]([Win = 1]) <= term_17'}
      - {name: s184, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128 } K <-$ uniform(0, 2^128 - 1) { K >= 0 and K < 2^128 }'}
      - {name: s185, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^128) and not (k >= 0 and not (k >= 2^128)))'], valid: 'not (term_35 >= 0 and not (term_35 >= 2^128) and not (term_35 >= 0 and not (term_35 >= 2^128))) |- forall k. k < 0 or k >= 2^128 or k >= 0 and k < 2^128'}
      - {name: s186, rule: resolution, uses: [s185], valid: '|- forall k. 0 <= k <= 2^128 - 1 -> k >= 0 and k < 2^128'}
      - {name: s187, rule: CONS, uses: [s184, s186], PHL_d: '{ true } K <-$ uniform(0, 2^128 - 1) { K >= 0 and K < 2^128 }'}
      - {name: s188, rule: CONS, uses: [s187], PHL_d: '{ tries >= 0 } K <-$ uniform(0, 2^128 - 1) { K >= 0 and K < 2^128 }'}
      - {name: s189, rule: pt-seq, uses: [s58, s183, s188], pt: 'tries >= 0 |- pt[code_3]([Win = 1]) <= term_16'}
      - {name: s190, rule: preterm, uses: [s189], with: ['pt[code_3]([Win = 1])'], valid: 'tries >= 0 |- pt[code_3]([Win = 1]) <= term_16'}
      - {name: s191, rule: resolution, uses: [s190, s9], valid: '|- pt[code_3]([Win = 1]) <= term_16'}
      - {name: s192, rule: arithmetic, with: ['1', '1', '1'], valid: 'tries >= [tries >= 1] * term_2, 2^128 * pt[code_3]([Win = 1]) <= [tries >= 1] * term_2 |- tries >= 2^128 * pt[code_3]([Win = 1])'}
      - {name: s193, rule: resolution, uses: [s22, s191, s192], valid: '|- tries >= 2^128 * pt[code_3]([Win = 1])'}
      - {name: s194, rule: expectation-bound, uses: [s193], with: ['true', 'tries', 'P(true)', '-2^128', 'pt[code_3](P(Win = 1))'], valid: '|- tries * P(true) >= 2^128 * pt[code_3](P(Win = 1))'}
      - {name: s195, rule: arithmetic, with: ['1', '-1 * tries', '1'], valid: 'tries * P(true) >= 2^128 * pt[code_3](P(Win = 1)), P(true) = 1, 2^128 * pt[code_3](P(Win = 1)) > tries |-'}
      - {name: s196, rule: resolution, uses: [s194, s195], valid: 'P(true) = 1 |- pt[code_3](P(Win = 1)) <= tries / 2^128'}
      - {name: s197, rule: CONS, uses: [s7, s196], PHL: '{ P(true) = 1 } code_3 { P(Win = 1) <= tries / 2^128 }'}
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
      def term_7 = leak(index_1) mod 1048576 - leak(index_1) mod 1048576;
      def term_8 = [index_1 = try(leak(index_1) mod 1048576)];
      def term_9 = [fact_3 and term_7 = 0 and true] * term_8;
      def term_10 = [index_1 = try(index_2)] * [leak(index_1) mod 1048576 = index_2 and index_2 >= 0 and index_2 < 1048576];
      def term_11 = [0 <= index_2 <= 1048575 and leak(index_1) mod 1048576 = index_2 and true];
      def term_12 = [fact_3 and term_7 = 0 and 0 = index_2];
      def fact_4 = leak(index_1) mod 1048576 >= 0 and leak(index_1) mod 1048576 < 1048576 and index_2 = 0;
      def term_13 = sum[k = 0 .. 1048575]([leak(index_1) mod 1048576 + -1 * k = 0] * [index_1 + -1 * try(k) = 0]);
      def term_14 = sum[k = 0 .. 0](term_8 * [leak(index_1) mod 1048576 >= 0 and leak(index_1) mod 1048576 < 1048576 and k = 0]);
      def term_15 = term_8 * [leak(index_1) mod 1048576 >= 0 and leak(index_1) mod 1048576 < 1048576];
      def term_16 = [index_2 + 1 > 0] * term_15 - [index_2 > 0] * term_15;
      def term_17 = sum[k = 0 .. 1048575]([index_1 = try(k)] * [k = leak(index_1) mod 1048576]);
      def term_18 = sum[k = 0 .. 2^128 - 1]([k = try(leak(k) mod 1048576)]);
      def term_19 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. 1048575](1 * ([k + -1 * try(k1) = 0] * [leak(k) mod 1048576 + -1 * k1 = 0])));
      def term_20 = sum[k = 0 .. 1048575](sum[k1 = 0 .. 2^128 - 1]([k1 = try(k)] * [leak(k1) mod 1048576 = k]));
      def term_21 = sum[k = 0 .. 1048575](sum[k1 = 0 .. 2^128 - 1]([k1 + -1 * try(k) = 0] * [leak(k1) mod 1048576 + -1 * k = 0]));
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
      - {name: s62, rule: arithmetic, with: ['1', '-1', '2^128'], valid: 'term_3 <= 1048576, 2^128 * pt[code_1]([K = G]) = term_3 |- pt[code_1]([K = G]) <= 1/2^108'}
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
      - {name: s137, rule: resolution, uses: [s135, s136], valid: '|- term_50 + 2 / power[2](n) / power[2](n) = 3 / power[2](n)'}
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
  - name: birthday
    witness:
      parameters: {tries: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_4, hole_3;
      real part_2, part_3;
      program code_1 { if R < I then { Hit <- 1 } }
      program code_2 { R <-$ uniform(0, 2^128 - 1); code_1; I <- I + 1 }
      program code_3 { Hit <- 0; while I < tries do { code_2 } }
      def term_1 = I / 2^129 + tries * tries / 2^129 - tries / 2^129 - I * I / 2^129;
      def term_2 = tries * tries / 2^129 - tries / 2^129;
      def term_3 = [Hit = 1] + (tries * (tries - 1) - I * (I - 1)) / 2^129;
      def fact_1 = forall k. 0 <= k <= 2^128 - 1 -> tries > I and I >= -1 and (I > k or Hit >= 0);
      def fact_2 = tries > I and I >= -1 and (I > R or Hit >= 0);
      def fact_3(k) = not (k >= 0 and not (k >= 2^128) and not (tries > I and I >= -1 and not (Hit < 0 and not (I + -1 * k >= 1))));
      def fact_4 = forall k. Hit >= 0 or I > k or k < 0 or k >= 2^128;
      def fact_5 = forall k. not (Hit < 0 and not (I + -1 * k >= 1) and k >= 0 and not (k >= 2^128));
      def term_4 = witness[k](not (not (Hit < 0 and not (I + -1 * k >= 1) and k >= 0 and not (k >= 2^128))));
      def fact_6 = (0 <= I and I <= tries and Hit >= 0) and I < tries;
      def term_5 = sum[k = 0 .. 2^128 - 1]([Hit = 1] + tries * tries / 2^129 + [I > k] - tries / 2^129 - I / 2^129 - I * I / 2^129 - [Hit = 1] * [I > k]);
      def term_6 = 2^128 * [Hit = 1] + tries * tries / 2 + sum[k = 0 .. 2^128 - 1]([I > k]) - tries / 2 - I / 2 - I * I / 2 - [Hit = 1] * sum[k = 0 .. 2^128 - 1]([I > k]);
      def term_7 = sum[k = 0 .. 2^128 - 1](-(tries / 2^129) - I / 2^129 + [Hit = 1] + tries * tries / 2^129 - I * I / 2^129 + [I + -1 * k >= 1] + -1 * [Hit = 1] * [I + -1 * k >= 1]);
      def term_8 = sum[k = 0 .. 2^128 - 1]([I + -1 * k >= 1]);
      def fact_7 = (fact_6 and I < 2^128) and 0 <= index_1 <= I - 1;
      def fact_8 = ((fact_6 and I < 2^128) and 0 <= index_1 <= 2^128 - 1) and I <= index_1;
      def term_9 = sum[k = 0 .. 2^128 - 1]([not (k >= I)] * [I + -1 * k >= 1]);
      def term_10 = sum[k = 0 .. I - 1]([I + -1 * k >= 1]);
      def fact_9 = (fact_6 and I < 2^128) and I <= index_1 <= 2^128 - 1;
      def term_11 = sum[k = 0 .. 2^128 - 1]([k >= I] * [I + -1 * k >= 1]);
      def term_12 = sum[k = I .. 2^128 - 1]([I + -1 * k >= 1]);
      def term_13 = sum[k = 0 .. I - 1]([I > k]) + sum[k = I .. 2^128 - 1]([I > k]);
      def term_14 = [Hit = 1] * ite(I >= 2^128, 2^128, I);
      def term_15 = 2^128 * [Hit = 1] + tries * tries / 2 + ite(I >= 2^128, 2^128, I) - tries / 2 - I / 2 - I * I / 2 - term_14;
      def term_16 = -(tries / 2) - I / 2 + 2^128 * [Hit = 1] + tries * tries / 2 - I * I / 2 + ite(I >= 2^128, 2^128, I) - term_14;
      def term_17 = [Hit = 1] + tries * tries / 2^129 + ite(I >= 2^128, 2^128, I) / 2^128 - tries / 2^129 - I / 2^129 - I * I / 2^129 - term_14 / 2^128;
      def term_18 = [Hit = 1] + tries * tries / 2^129 + [I > R] - tries / 2^129 - I / 2^129 - I * I / 2^129 - [Hit = 1] * [I > R];
      def term_19 = [Hit = 1] + tries * tries / 2^129 - tries / 2^129 - I / 2^129 - I * I / 2^129;
      def term_20 = I + 2^129 * [Hit = 1] + tries * tries + 1;
      def term_21 = pt[I <- 0; code_3]([Hit = 1]);
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[I <- 0; code_3](P(Hit = 1)) <= tries * (tries - 1) / 2^129 } I <- 0 { pt[code_3](P(Hit = 1)) <= tries * (tries - 1) / 2^129 }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_3](P(Hit = 1)) <= tries * (tries - 1) / 2^129 } Hit <- 0 { pt[while I < tries do { code_2 }](P(Hit = 1)) <= tries * (tries - 1) / 2^129 }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[while I < tries do { code_2 }](P(Hit = 1)) <= tries * (tries - 1) / 2^129 } while I < tries do { code_2 } { P(Hit = 1) <= tries * (tries - 1) / 2^129 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_3](P(Hit = 1)) <= tries * (tries - 1) / 2^129 } code_3 { P(Hit = 1) <= tries * (tries - 1) / 2^129 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[I <- 0; code_3](P(Hit = 1)) <= tries * (tries - 1) / 2^129 } I <- 0; code_3 { P(Hit = 1) <= tries * (tries - 1) / 2^129 }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[I <- 0](term_1) = term_2'}
      - {name: s7, rule: pt-assign, pt: '|- pt[Hit <- 0](term_3) = term_1'}
      - {name: s8, rule: PAS, PHL_d: '{ fact_1 } R <-$ uniform(0, 2^128 - 1) { fact_2 }'}
      - {name: s9, rule: quantifier, with: ['forall k. fact_3(k)'], valid: 'not (witness[k](not fact_3(k)) >= 0 and not (witness[k](not fact_3(k)) >= 2^128) and not (tries > I and I >= -1 and not (Hit < 0 and not (I + -1 * witness[k](not fact_3(k)) >= 1)))) |- forall k. k < 0 or k >= 2^128 or tries > I and I >= -1 and (Hit >= 0 or I > k)'}
      - {name: s10, rule: quantifier, with: ['fact_5', '0'], valid: 'fact_4 |- not (Hit < 0 and not (I + 0 >= 1) and true and true)'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'I <= -1 |- I <= 0'}
      - {name: s12, rule: quantifier, with: ['fact_5', 'I'], valid: 'fact_4 |- not (Hit < 0 and not (I - I >= 1) and I >= 0 and I < 2^128)'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '1'], valid: 'witness[k](k >= 0 and k < 2^128 and (tries <= I or I < -1 or Hit < 0 and I <= k)) <= 2^128 - 1, I <= witness[k](k >= 0 and k < 2^128 and (tries <= I or I < -1 or Hit < 0 and I <= k)) |- I <= 2^128 - 1'}
      - {name: s14, rule: resolution, uses: [s9, s10, s11, s12, s13], valid: 'tries > I and I >= -1 and fact_4 |- fact_1'}
      - {name: s15, rule: CONS, uses: [s8, s14], PHL_d: '{ tries > I and I >= -1 and fact_4 } R <-$ uniform(0, 2^128 - 1) { fact_2 }'}
      - {name: s16, rule: AS, PHL_d: '{ tries > I >= -1 } Hit <- 1 { tries > I and Hit >= 0 and I >= -1 }'}
      - {name: s17, rule: CONS, uses: [s16], PHL_d: '{ fact_2 and R < I } Hit <- 1 { tries > I and Hit >= 0 and I >= -1 }'}
      - {name: s18, rule: SKIP, PHL_d: '{ tries > I and Hit >= 0 and I >= -1 } skip { tries > I and Hit >= 0 and I >= -1 }'}
      - {name: s19, rule: resolution, valid: 'fact_2 and not (R < I) |- tries > I and Hit >= 0 and I >= -1'}
      - {name: s20, rule: CONS, uses: [s18, s19], PHL_d: '{ fact_2 and not (R < I) } skip { tries > I and Hit >= 0 and I >= -1 }'}
      - {name: s21, rule: IF, uses: [s17, s20], PHL_d: '{ fact_2 } code_1 { tries > I and Hit >= 0 and I >= -1 }'}
      - {name: s22, rule: AS, PHL_d: '{ tries > I and Hit >= 0 and I >= -1 } I <- I + 1 { 0 <= I and I <= tries and Hit >= 0 }'}
      - {name: s23, rule: SEQ, uses: [s21, s22], PHL_d: '{ fact_2 } code_1; I <- I + 1 { 0 <= I and I <= tries and Hit >= 0 }'}
      - {name: s24, rule: SEQ, uses: [s15, s23], PHL_d: '{ tries > I and I >= -1 and fact_4 } code_2 { 0 <= I and I <= tries and Hit >= 0 }'}
      - {name: s25, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s26, rule: quantifier, with: ['fact_5'], valid: 'not (Hit < 0 and not (I + -1 * term_4 >= 1) and term_4 >= 0 and not (term_4 >= 2^128)) |- fact_4'}
      - {name: s27, rule: resolution, uses: [s25, s26], valid: 'fact_6 |- tries > I and I >= -1 and fact_4'}
      - {name: s28, rule: CONS, uses: [s24, s27], PHL_d: '{ fact_6 } code_2 { 0 <= I and I <= tries and Hit >= 0 }'}
      - {name: s29, rule: trichotomy, with: ['tries - I', '0'], valid: 'tries >= I, I >= tries |- tries = I'}
      - {name: s30, rule: arithmetic, with: ['1', 'tries - 1 + I'], valid: 'tries + I * I >= I + tries * tries + 1, tries = I |-'}
      - {name: s31, rule: resolution, uses: [s29, s30], valid: 'tries + I * I >= I + tries * tries + 1, tries >= I, I >= tries |-'}
      - {name: s32, rule: resolution, uses: [s31], valid: '(0 <= I and I <= tries and Hit >= 0) and not (I < tries) |- [Hit = 1] <= term_3'}
      - {name: s33, rule: sum, with: ['index_1', '0', '1', 'term_7', 'tries / 2^129 + I / 2^129 - [Hit = 1] - tries * tries / 2^129 + I * I / 2^129', 'sum[k = 0 .. 2^128 - 1](1)', '-1 + [Hit = 1]', 'term_8'], valid: 'fact_6 |- term_5 = term_6'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 <= 2^128 - 1, I >= 2^128 |- I >= index_1 + 1'}
      - {name: s35, rule: resolution, uses: [s34], valid: '(fact_6 and I >= 2^128) and 0 <= index_1 <= 2^128 - 1 |- I > index_1'}
      - {name: s36, rule: congruence, uses: [s35], with: ['[part_1 = 1]', 'part_1', '[I > index_1]', '1'], valid: '(fact_6 and I >= 2^128) and 0 <= index_1 <= 2^128 - 1 |- [I > index_1] = 1'}
      - {name: s37, rule: sum, uses: [s36], with: ['index_1', '0', '1', 'term_8', '-1', 'sum[k = 0 .. 2^128 - 1](1)'], valid: 'fact_6 and I >= 2^128 |- sum[k = 0 .. 2^128 - 1]([I > k]) = 2^128'}
      - {name: s38, rule: congruence, uses: [s37], with: ['sum[k = 0 .. 2^128 - 1]([I > k]) = ite(part_1 = 1, I, 2^128)', 'part_1', '[I <= 2^128 - 1]', '0'], valid: 'fact_6 and I >= 2^128 |- sum[k = 0 .. 2^128 - 1]([I > k]) = ite(I >= 2^128, 2^128, I)'}
      - {name: s39, rule: resolution, valid: '((fact_6 and I < 2^128) and 0 <= index_1 <= 2^128 - 1) and I > index_1 |- 0 <= index_1 <= I - 1'}
      - {name: s40, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= 2^128 - 1, I >= index_1 + 1 |- index_1 <= 2^128 - 1'}
      - {name: s41, rule: resolution, uses: [s40], valid: 'fact_7 |- I > index_1 and index_1 >= 0 and index_1 < 2^128'}
      - {name: s42, rule: congruence, with: ['part_1 * [I > index_1]', 'part_1', '[not (index_1 >= I)]', '0'], valid: 'fact_8 |- [not (index_1 >= I)] * [I > index_1] = 0'}
      - {name: s43, rule: reindex, uses: [s39, s41, s42], with: ['index_1', 'term_9', 'term_10', 'index_1', 'index_1'], valid: 'fact_6 and I < 2^128 |- term_9 = sum[k = 0 .. I - 1]([I > k])'}
      - {name: s44, rule: resolution, valid: 'fact_8 |- I <= index_1 <= 2^128 - 1'}
      - {name: s45, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= index_1, I >= 0 |- index_1 >= 0'}
      - {name: s46, rule: resolution, uses: [s45], valid: 'fact_9 |- index_1 >= 0 and index_1 < 2^128 and I <= index_1'}
      - {name: s47, rule: congruence, with: ['part_1 * [I > index_1]', 'part_1', '[index_1 >= I]', '1'], valid: 'fact_8 |- [index_1 >= I] * [I > index_1] = [I > index_1]'}
      - {name: s48, rule: reindex, uses: [s44, s46, s47], with: ['index_1', 'term_11', 'term_12', 'index_1', 'index_1'], valid: 'fact_6 and I < 2^128 |- term_11 = sum[k = I .. 2^128 - 1]([I > k])'}
      - {name: s49, rule: congruence, uses: [s43, s48], with: ['sum[k = 0 .. 2^128 - 1]([I > k]) = part_2 + part_3', 'part_2', 'term_9', 'term_10', 'part_3', 'term_11', 'term_12'], valid: 'fact_6 and I < 2^128 |- sum[k = 0 .. 2^128 - 1]([I > k]) = term_13'}
      - {name: s50, rule: resolution, valid: 'fact_7 |- I > index_1'}
      - {name: s51, rule: congruence, uses: [s50], with: ['[part_1 = 1]', 'part_1', '[I > index_1]', '1'], valid: 'fact_7 |- [I > index_1] = 1'}
      - {name: s52, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= I, 0 >= I'}
      - {name: s53, rule: sum, uses: [s51, s52], with: ['index_1', '0', '1', 'term_10', '-1', 'sum[k = 0 .. I - 1](1)'], valid: 'fact_6 and I < 2^128 |- sum[k = 0 .. I - 1]([I > k]) = ite(I >= 1, I, 0)'}
      - {name: s54, rule: definition, with: ['ite(I >= 1, I, 0)'], valid: '(fact_6 and I < 2^128) and I < 1 |- ite(I >= 1, I, 0) = 0'}
      - {name: s55, rule: trichotomy, with: ['I', '0'], valid: '|- I < 0, I = 0, I > 0'}
      - {name: s56, rule: resolution, uses: [s55], valid: '(fact_6 and I < 2^128) and I < 1 |- I = 0'}
      - {name: s57, rule: congruence, uses: [s54, s56], with: ['ite(I >= 1, I, 0) = part_2', 'part_2', '0', 'I'], valid: '(fact_6 and I < 2^128) and I < 1 |- ite(I >= 1, I, 0) = I'}
      - {name: s58, rule: definition, with: ['ite(I >= 1, I, 0)'], valid: '(fact_6 and I < 2^128) and I >= 1 |- ite(I >= 1, I, 0) = I'}
      - {name: s59, rule: resolution, uses: [s57, s58], valid: 'fact_6 and I < 2^128 |- ite(I >= 1, I, 0) = I'}
      - {name: s60, rule: congruence, uses: [s53, s59], with: ['sum[k = 0 .. I - 1]([I > k]) = part_2', 'part_2', 'ite(I >= 1, I, 0)', 'I'], valid: 'fact_6 and I < 2^128 |- sum[k = 0 .. I - 1]([I > k]) = I'}
      - {name: s61, rule: resolution, valid: 'fact_9 |- I <= index_1'}
      - {name: s62, rule: congruence, uses: [s61], with: ['[part_1 = 1]', 'part_1', '[I > index_1]', '0'], valid: 'fact_9 |- [I > index_1] = 0'}
      - {name: s63, rule: arithmetic, with: ['1', '1'], valid: '|- I <= 2^128, I >= 2^128'}
      - {name: s64, rule: sum, uses: [s62, s63], with: ['index_1', '0', '1', 'term_12', '-1', 'sum[k = I .. 2^128 - 1](0)'], valid: 'fact_6 and I < 2^128 |- sum[k = I .. 2^128 - 1]([I > k]) = 0'}
      - {name: s65, rule: congruence, uses: [s60, s64], with: ['part_1 + part_4', 'part_1', 'term_10', 'I', 'part_4', 'term_12', '0'], valid: 'fact_6 and I < 2^128 |- term_13 = I'}
      - {name: s66, rule: congruence, uses: [s49, s65], with: ['sum[k = 0 .. 2^128 - 1]([I > k]) = part_2', 'part_2', 'term_13', 'I'], valid: 'fact_6 and I < 2^128 |- sum[k = 0 .. 2^128 - 1]([I > k]) = I'}
      - {name: s67, rule: congruence, uses: [s66], with: ['sum[k = 0 .. 2^128 - 1]([I > k]) = ite(part_1 = 1, I, 2^128)', 'part_1', '[I <= 2^128 - 1]', '1'], valid: 'fact_6 and I < 2^128 |- sum[k = 0 .. 2^128 - 1]([I > k]) = ite(I >= 2^128, 2^128, I)'}
      - {name: s68, rule: resolution, uses: [s38, s67], valid: 'fact_6 |- sum[k = 0 .. 2^128 - 1]([I > k]) = ite(I >= 2^128, 2^128, I)'}
      - {name: s69, rule: congruence, uses: [s68], with: ['-(tries / 2) - I / 2 + 2^128 * [Hit = 1] + tries * tries / 2 - I * I / 2 + part_1 - [Hit = 1] * part_1', 'part_1', 'term_8', 'ite(I >= 2^128, 2^128, I)'], valid: 'fact_6 |- term_6 = term_15'}
      - {name: s70, rule: congruence, uses: [s33, s69], with: ['term_5 = part_2', 'part_2', '-(tries / 2) - I / 2 + 2^128 * [Hit = 1] + tries * tries / 2 - I * I / 2 + sum[k = 0 .. 2^128 - 1]([I > k]) - [Hit = 1] * sum[k = 0 .. 2^128 - 1]([I > k])', 'term_16'], valid: 'fact_6 |- term_5 = term_15'}
      - {name: s71, rule: congruence, uses: [s70], with: ['1/2^128 * part_2', 'part_2', 'term_7', 'term_16'], valid: 'fact_6 |- term_5 / 2^128 = term_17'}
      - {name: s72, rule: pt-sample, uses: [s71], pt: 'fact_6 |- pt[R <-$ uniform(0, 2^128 - 1)](term_18) = term_17'}
      - {name: s73, rule: pt-assign, pt: '|- pt[Hit <- 1](term_19) = tries * tries / 2^129 + 1 - tries / 2^129 - I / 2^129 - I * I / 2^129'}
      - {name: s74, rule: pt-skip, pt: '|- pt[skip](term_19) = term_19'}
      - {name: s75, rule: pt-if, uses: [s73, s74], pt: '|- pt[code_1](term_19) = term_18'}
      - {name: s76, rule: pt-assign, pt: '|- pt[I <- I + 1](term_3) = term_19'}
      - {name: s77, rule: pt-seq, uses: [s75, s76], pt: '|- pt[code_1; I <- I + 1](term_3) = term_18'}
      - {name: s78, rule: pt-seq, uses: [s72, s77], pt: 'fact_6 |- pt[code_2](term_3) = term_17'}
      - {name: s79, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(I >= 2^128, 2^128, I) = term_14, I >= 0 |- I + term_14 >= ite(I >= 2^128, 2^128, I)'}
      - {name: s80, rule: congruence, with: ['hole_3 * ite(I >= 2^128, 2^128, I)', 'hole_3', '[Hit = 1]', '1'], valid: '[Hit = 1] = 1 |- term_14 = 1 * ite(I >= 2^128, 2^128, I)'}
      - {name: s81, rule: congruence, with: ['hole_3 * ite(I >= 2^128, 2^128, I)', 'hole_3', '[Hit = 1]', '0'], valid: '[Hit = 1] = 0 |- term_14 = 0 * ite(I >= 2^128, 2^128, I)'}
      - {name: s82, rule: arithmetic, with: ['1', '1', '1'], valid: 'I = ite(I >= 2^128, 2^128, I), term_14 = 0 |- I + term_14 >= ite(I >= 2^128, 2^128, I)'}
      - {name: s83, rule: definition, with: ['ite(I >= 2^128, 2^128, I)'], valid: 'I < 2^128 |- ite(I >= 2^128, 2^128, I) = I'}
      - {name: s84, rule: definition, with: ['ite(I >= 2^128, 2^128, I)'], valid: 'I >= 2^128 |- ite(I >= 2^128, 2^128, I) = 2^128'}
      - {name: s85, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(I >= 2^128, 2^128, I) = 2^128, I >= 2^128, term_14 = 0 |- I + term_14 >= ite(I >= 2^128, 2^128, I)'}
      - {name: s86, rule: resolution, uses: [s79, s80, s81, s82, s83, s84, s85], valid: 'fact_6 |- term_17 <= term_3'}
      - {name: s87, rule: pt-rewrite, uses: [s78, s86], pt: 'fact_6 |- pt[code_2](term_3) <= term_3'}
      - {name: s88, rule: product, with: ['tries - 1', 'tries - I'], valid: 'tries >= 1, tries >= I |- (tries - 1) * (tries - I) >= 0'}
      - {name: s89, rule: product, with: ['I', 'tries - I'], valid: 'I >= 0, tries >= I |- I * (tries - I) >= 0'}
      - {name: s90, rule: arithmetic, with: ['1', '1', '2^129', '1'], valid: '(tries - 1) * (tries - I) >= 0, tries + I * I >= term_20, [Hit = 1] = 1, I * (tries - I) >= 0 |-'}
      - {name: s91, rule: resolution, uses: [s88, s89, s90], valid: 'tries >= 1, tries >= I, tries + I * I >= term_20, [Hit = 1] = 1, I >= 0 |-'}
      - {name: s92, rule: arithmetic, with: ['1', '1', '-2^129', '1'], valid: '(tries - 1) * (tries - I) >= 0, tries + I * I >= term_20, 0 = [Hit = 1], I * (tries - I) >= 0 |-'}
      - {name: s93, rule: resolution, uses: [s88, s89, s92], valid: 'tries >= 1, tries >= I, tries + I * I >= term_20, 0 = [Hit = 1], I >= 0 |-'}
      - {name: s94, rule: resolution, uses: [s91, s93], valid: 'tries + I * I > I + 2^129 * [Hit = 1] + tries * tries, tries >= I, I >= 0, tries >= 1 |-'}
      - {name: s95, rule: where, valid: '|- tries >= 0'}
      - {name: s96, rule: arithmetic, with: ['1', '1', '1'], valid: 'tries >= I, I >= 1 |- tries >= 1'}
      - {name: s97, rule: trichotomy, with: ['tries', '0'], valid: 'tries >= 0, 0 >= tries |- tries = 0'}
      - {name: s98, rule: trichotomy, with: ['I', '0'], valid: 'I >= 0, 0 >= I |- I = 0'}
      - {name: s99, rule: arithmetic, with: ['1', 'tries - 1', '1 - I', '-2^129'], valid: 'tries + I * I >= term_20, tries = 0, I = 0, 0 = [Hit = 1] |-'}
      - {name: s100, rule: resolution, uses: [s97, s98, s99], valid: 'tries + I * I >= term_20, tries >= 0, 0 >= tries, I >= 0, 0 >= I, 0 = [Hit = 1] |-'}
      - {name: s101, rule: resolution, uses: [s96, s100], valid: 'tries >= I, tries + I * I > I + 2^129 * [Hit = 1] + tries * tries, I >= 0, tries >= 0 |- Hit = 1, tries >= 1'}
      - {name: s102, rule: arithmetic, with: ['1', '1', '1'], valid: 'tries >= I, 0 >= tries |- 0 >= I'}
      - {name: s103, rule: product, with: ['-1 * I', 'I'], valid: '0 >= I, I >= 0 |- -I * I >= 0'}
      - {name: s104, rule: arithmetic, with: ['1', '1', 'tries - 1', '2^129', '1'], valid: '-I * I >= 0, tries + I * I >= term_20, tries = 0, [Hit = 1] = 1, I >= 0 |-'}
      - {name: s105, rule: resolution, uses: [s102, s103, s97, s104], valid: 'tries >= I, 0 >= tries, I >= 0, tries + I * I >= term_20, tries >= 0, [Hit = 1] = 1 |-'}
      - {name: s106, rule: resolution, uses: [s94, s95, s101, s105], valid: '0 <= I and I <= tries and Hit >= 0 |- term_3 >= 0'}
      - {name: s107, rule: upper, uses: [s28, s32, s87, s106], pt: '0 <= I and I <= tries and Hit >= 0 |- pt[while I < tries do { code_2 }]([Hit = 1]) <= term_3'}
      - {name: s108, rule: AS, PHL_d: '{ I = 0 } Hit <- 0 { I = 0 and Hit = 0 }'}
      - {name: s109, rule: arithmetic, with: ['1', '1'], valid: 'Hit = 0 |- Hit >= 0'}
      - {name: s110, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s111, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 0, tries >= 0 |- tries >= I'}
      - {name: s112, rule: resolution, uses: [s109, s110, s95, s111], valid: 'I = 0 and Hit = 0 |- 0 <= I and I <= tries and Hit >= 0'}
      - {name: s113, rule: pt-seq, uses: [s7, s107, s108, s112], pt: 'I = 0 |- pt[code_3]([Hit = 1]) <= term_1'}
      - {name: s114, rule: AS, PHL_d: '{ true } I <- 0 { I = 0 }'}
      - {name: s115, rule: CONS, uses: [s114], PHL_d: '{ tries >= 0 } I <- 0 { I = 0 }'}
      - {name: s116, rule: pt-seq, uses: [s6, s113, s115], pt: 'tries >= 0 |- pt[I <- 0; code_3]([Hit = 1]) <= term_2'}
      - {name: s117, rule: preterm, uses: [s116], with: ['term_21'], valid: 'tries >= 0 |- term_21 <= term_2'}
      - {name: s118, rule: resolution, uses: [s117, s95], valid: '|- tries * tries / 2^129 - tries / 2^129 - term_21 >= 0'}
      - {name: s119, rule: expectation-bound, uses: [s118], with: ['true', '-1', 'pt[I <- 0; code_3](P(Hit = 1))', '-(tries / 2^129) + tries * tries / 2^129', 'P(true)'], valid: '|- tries * tries * P(true) / 2^129 - pt[I <- 0; code_3](P(Hit = 1)) - tries * P(true) / 2^129 >= 0'}
      - {name: s120, rule: arithmetic, with: ['1', 'tries - tries * tries', '1'], valid: 'tries * tries * P(true) >= 2^129 * pt[I <- 0; code_3](P(Hit = 1)) + tries * P(true), P(true) = 1, tries + 2^129 * pt[I <- 0; code_3](P(Hit = 1)) > tries * tries |-'}
      - {name: s121, rule: resolution, uses: [s119, s120], valid: 'P(true) = 1 |- pt[I <- 0; code_3](P(Hit = 1)) <= tries * (tries - 1) / 2^129'}
      - {name: s122, rule: CONS, uses: [s5, s121], PHL: '{ P(true) = 1 } I <- 0; code_3 { P(Hit = 1) <= tries * (tries - 1) / 2^129 }'}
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
      def term_7 = (A - (A - index_1) mod 2^128) mod 2^128;
      def term_8 = [0 <= term_7 <= 2^128 - 1 and true and (A + -1 * term_7) mod 2^128 = (A - index_1) mod 2^128] * [not (n + -1 * ((A + -1 * term_7) mod 2^128) >= 1) and not (n + -1 * ((-A + term_7) mod 2^128) >= 1)];
      def term_9 = [0 <= index_1 <= 2^128 - 1 and true and (A - index_1) mod 2^128 = (A - index_1) mod 2^128];
      def term_10 = [fact_2 and true and term_7 = index_1];
      def term_11 = [not (n + -1 * term_7 >= 1) and not (n + -1 * (((A - index_1) mod 2^128 - A) mod 2^128) >= 1)];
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
      - {name: s16, rule: congruence, uses: [s15], with: ['-part_1 mod 2^128', 'part_1', '(A - index_1) mod 2^128 - index_2', '0'], valid: 'fact_3 |- -1 * ((A - index_1) mod 2^128 - index_2) mod 2^128 = 0'}
      - {name: s17, rule: residue, uses: [s16], with: ['index_1', 'A - index_2', '2^128'], valid: 'fact_3 |- index_1 mod 2^128 = (A - index_2) mod 2^128'}
      - {name: s18, rule: congruence, uses: [s14, s17], with: ['index_1 = part_2', 'part_2', 'index_1 mod 2^128', '(A - index_2) mod 2^128'], valid: 'fact_3 |- index_1 = (A - index_2) mod 2^128'}
      - {name: s19, rule: instance, uses: [s18], with: ['index_2', '(A - index_1) mod 2^128'], valid: 'fact_1 |- term_7 = index_1'}
      - {name: s20, rule: congruence, uses: [s19], with: ['[0 <= part_1 <= 2^128 - 1 and true and (A - part_1) mod 2^128 = (A - index_1) mod 2^128] * [n <= (A - part_1) mod 2^128 and n <= (part_1 - A) mod 2^128]', 'part_1', 'term_7', 'index_1'], valid: 'fact_1 |- term_8 = term_6 * [index_1 >= 0 and index_1 < 2^128]'}
      - {name: s21, rule: congruence, with: ['part_1 * term_6', 'part_1', 'term_9', '1'], valid: 'fact_1 |- term_9 * term_6 = term_6'}
      - {name: s22, rule: congruence, uses: [s20, s21], with: ['term_8 = part_2', 'part_2', 'term_6 * [index_1 >= 0 and index_1 < 2^128]', 'term_6'], valid: 'fact_1 |- term_8 = term_6'}
      - {name: s23, rule: congruence, with: ['part_1 * term_11', 'part_1', 'term_10', '0'], valid: 'fact_1 and ((A - index_1) mod 2^128 < 0 or (A - index_1) mod 2^128 >= 2^128 or index_1 != index_1 mod 2^128) |- term_10 * term_11 = 0'}
      - {name: s24, rule: congruence, with: ['part_1 * term_11', 'part_1', 'term_10', '1'], valid: 'fact_1 and fact_4 |- term_10 * term_11 = [n <= index_1 mod 2^128 and n <= -index_1 mod 2^128]'}
      - {name: s25, rule: reindex, uses: [s6, s12, s19, s22, s23, s24], with: ['index_1', 'sum[k = 0 .. 2^128 - 1](1 * term_5(k))', 'sum[k = 0 .. 2^128 - 1]([0 <= (A + -1 * k) mod 2^128 <= 2^128 - 1 and true and (A + -1 * ((A + -1 * k) mod 2^128)) mod 2^128 = k] * [not (n + -1 * ((A + -1 * ((A + -1 * k) mod 2^128)) mod 2^128) >= 1) and not (n + -1 * ((-A + (A + -1 * k) mod 2^128) mod 2^128) >= 1)])', '(A - index_1) mod 2^128', '(A - index_1) mod 2^128'], valid: 'A >= 0 and A < 2^128 |- sum[k = 0 .. 2^128 - 1](1 * term_5(k)) = term_12'}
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
