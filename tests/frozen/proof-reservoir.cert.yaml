format: phl-certificate/1
source: |
  # reservoir.phl
  logical i, n;

  theorem uniform_choice where 1 <= i <= n:
    { P(true) = 1 }
    K <- 0; Kept <- 0;
    while K < n
      invariant 0 <= Kept <= K <= n
      preterm ite(K < i, 1, [Kept = i] * K) / n
      rank n - K
    do { K <- K + 1; J <-$ uniform(1, K); if J = 1 then Kept <- K }
    { P(Kept = i) = 1/n }
theorems:
  - name: uniform_choice
    witness:
      parameters: {i: '1', 'n': '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_3, hole_1;
      real part_2, part_4;
      program code_1 { if J = 1 then { Kept <- K } }
      program code_2 { while K < n do { K <- K + 1; J <-$ uniform(1, K); code_1 } }
      def term_1 = pt[K <- 0; Kept <- 0; code_2](P(Kept = i));
      def term_2 = ite(i > K, 1, K * [i = 0]) / n;
      def term_3 = ite(K < i, 1, [Kept = i] * K) / n;
      def fact_1 = (forall k. k = 1 or k < 1 or Kept >= 0 and K + 1 >= Kept or K + 1 < k) and (K < 0 or n >= 1 and n > K);
      def fact_2 = (forall k. Kept >= 0 and K >= Kept or k = 1 or k < 1 or K < k) and (K < 1 or n >= 1 and n >= K);
      def fact_3 = forall k. 1 <= k <= K -> n >= 1 and n >= K and K >= 0 and (k = 1 or Kept >= 0 and K >= Kept);
      def fact_4 = n >= 1 and n >= K and K >= 0 and (J = 1 or Kept >= 0 and K >= Kept);
      def fact_5(k) = k >= 1 and K + -1 * k >= 0 and not (n >= 1 and n >= K and K >= 0 and not ((Kept < 0 or K < Kept) and not (k = 1)));
      def term_4 = witness[k](k >= 1 and K >= k and (n < 1 or n < K or K < 0 or (Kept < 0 or K < Kept) and k != 1));
      def fact_6 = 0 <= Kept and Kept <= K and K <= n and n >= 1 and K >= 0;
      def term_5 = witness[k](not (not (not (k = 1) and k >= 1 and (Kept < 0 or K + 1 < Kept) and K + -1 * k >= -1)));
      def term_6 = ite(i > K, 1, K * [i = Kept]) / n;
      def term_7 = ite(i > K, 1, K * [i = K]) / n;
      def term_8 = [i = Kept] + K * [i = Kept];
      def term_9 = [i = K + 1] + K * [i = K + 1];
      def term_10 = ite(i >= K + 2, 1, term_9) / n / (K + 1);
      def term_11 = ite(i >= K + 2, 1, term_8) / n / (K + 1);
      def term_12 = ite(i >= K + 2, 1, term_8) / n + term_10 - term_11;
      def fact_7 = n >= 1 and Kept >= 0 and K > Kept and n >= K and K >= 1;
      def term_13 = sum[k = 1 .. K](term_6 + [k = 1] * ite(i > K, 1, K * [i = K]) / n - ite(i > K, 1, K * [i = Kept]) * [k = 1] / n);
      def term_14 = ite(i > K, 1, K * [i = Kept]) * ite(K >= 1, K, 0) / n + ite(i > K, 1, K * [i = K]) * sum[k = 1 .. K]([k = 1]) / n - ite(i > K, 1, K * [i = Kept]) * sum[k = 1 .. K]([k = 1]) / n;
      def term_15 = sum[k = 1 .. K](term_6 + -1 * (1 / n) * ite(i > K, 1, K * [i = Kept]) * [k = 1] + 1 / n * [k = 1] * ite(i > K, 1, K * [i = K]));
      def fact_8 = (fact_7 and 1 <= index_1 <= K) and index_1 = 1;
      def term_16 = [(true and 1 <= K) and true and 0 = index_1];
      def term_17 = [index_1 + 1 > 0] * [K >= 1] - [index_1 > 0] * [K >= 1];
      def term_18 = K * ite(i > K, 1, K * [i = Kept]) / n;
      def term_19 = term_6 + ite(i > K, 1, K * [i = K]) * [J = 1] / n - ite(i > K, 1, K * [i = Kept]) * [J = 1] / n;
      def term_20 = ite(i >= K + 2, 1, term_8) / n + term_10;
      def term_21 = 1 / n / (K + 1) + K / n / (K + 1);
      def term_22 = -(1 / n / (K + 1)) - K / n / (K + 1);
      def term_23 = -(1 / n) + 1 / n / (K + 1) + K / n / (K + 1);
      def term_24 = 1 / n - 1 / n / (K + 1) - K / n / (K + 1);
      def term_25 = ite(K >= 1, K, 0) * ite(n > K, n - K, 0) / K;
      def term_26 = pt[K <- 0; Kept <- 0; code_2]([i = Kept]);
      def term_27 = pt[K <- 0; Kept <- 0; code_2](P(i = Kept));
    steps:
      - {name: s1, rule: AS, PHL: '{ term_1 = 1 / n } K <- 0 { pt[Kept <- 0; code_2](P(Kept = i)) = 1 / n }'}
      - {name: s2, rule: AS, PHL: '{ pt[Kept <- 0; code_2](P(Kept = i)) = 1 / n } Kept <- 0 { pt[code_2](P(Kept = i)) = 1 / n }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[code_2](P(Kept = i)) = 1 / n } code_2 { P(Kept = i) = 1 / n }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[Kept <- 0; code_2](P(Kept = i)) = 1 / n } Kept <- 0; code_2 { P(Kept = i) = 1 / n }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 = 1 / n } K <- 0; Kept <- 0; code_2 { P(Kept = i) = 1 / n }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[K <- 0](term_2) = [i >= 1] / n'}
      - {name: s7, rule: pt-assign, pt: '|- pt[Kept <- 0](term_3) = term_2'}
      - {name: s8, rule: AS, PHL_d: '{ fact_1 } K <- K + 1 { fact_2 }'}
      - {name: s9, rule: PAS, PHL_d: '{ fact_3 } J <-$ uniform(1, K) { fact_4 }'}
      - {name: s10, rule: quantifier, with: ['forall k. not fact_5(k)'], valid: 'not (witness[k](not (not fact_5(k))) >= 1 and K + -1 * witness[k](not (not fact_5(k))) >= 0 and not (n >= 1 and n >= K and K >= 0 and not ((Kept < 0 or K < Kept) and not (witness[k](not (not fact_5(k))) = 1)))) |- forall k. k < 1 or K < k or n >= 1 and n >= K and K >= 0 and (Kept >= 0 and K >= Kept or k = 1)'}
      - {name: s11, rule: quantifier, with: ['forall k. not ((Kept < 0 or K < Kept) and not (k = 1) and k >= 1 and K + -1 * k >= 0)', '2'], valid: 'forall k. Kept >= 0 and K >= Kept or k = 1 or k < 1 or K < k |- not ((Kept < 0 or K < Kept) and true and true and K - 2 >= 0)'}
      - {name: s12, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_4 >= 2, K >= term_4 |- K >= 2'}
      - {name: s13, rule: trichotomy, with: ['witness[k](fact_5(k))', '1'], valid: '|- term_4 < 1, term_4 = 1, term_4 > 1'}
      - {name: s14, rule: resolution, uses: [s12, s13], valid: 'K >= term_4, term_4 >= 1, (Kept < 0 or K < Kept) and term_4 != 1 |- (Kept < 0 or K < Kept) and K >= 2'}
      - {name: s15, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_4 >= 1, K >= term_4 |- K >= 0'}
      - {name: s16, rule: resolution, valid: 'K >= 0, n >= 1 and n >= K |- n >= 1 and n >= K and K >= 0 and (Kept >= 0 and K >= Kept or term_4 = 1), (Kept < 0 or K < Kept) and term_4 != 1'}
      - {name: s17, rule: arithmetic, with: ['1', '1', '1'], valid: 'K <= 0, term_4 >= 1 |- K + 1 <= term_4'}
      - {name: s18, rule: resolution, uses: [s10, s11, s14, s15, s16, s17], valid: 'fact_2 |- fact_3'}
      - {name: s19, rule: CONS, uses: [s9, s18], PHL_d: '{ fact_2 } J <-$ uniform(1, K) { fact_4 }'}
      - {name: s20, rule: AS, PHL_d: '{ n >= 1 and n >= K and K >= 0 } Kept <- K { fact_6 }'}
      - {name: s21, rule: CONS, uses: [s20], PHL_d: '{ fact_4 and J = 1 } Kept <- K { fact_6 }'}
      - {name: s22, rule: SKIP, PHL_d: '{ fact_6 } skip { fact_6 }'}
      - {name: s23, rule: resolution, valid: 'fact_4 and J != 1 |- fact_6'}
      - {name: s24, rule: CONS, uses: [s22, s23], PHL_d: '{ fact_4 and J != 1 } skip { fact_6 }'}
      - {name: s25, rule: IF, uses: [s21, s24], PHL_d: '{ fact_4 } code_1 { fact_6 }'}
      - {name: s26, rule: SEQ, uses: [s19, s25], PHL_d: '{ fact_2 } J <-$ uniform(1, K); code_1 { fact_6 }'}
      - {name: s27, rule: SEQ, uses: [s8, s26], PHL_d: '{ fact_1 } K <- K + 1; J <-$ uniform(1, K); code_1 { fact_6 }'}
      - {name: s28, rule: quantifier, with: ['forall k. not (not (k = 1) and k >= 1 and (Kept < 0 or K + 1 < Kept) and K + -1 * k >= -1)'], valid: 'not (not (term_5 = 1) and term_5 >= 1 and (Kept < 0 or K + 1 < Kept) and K + -1 * term_5 >= -1) |- forall k. k = 1 or k < 1 or Kept >= 0 and K + 1 >= Kept or K + 1 < k'}
      - {name: s29, rule: arithmetic, with: ['1', '1'], valid: 'K >= Kept |- K + 1 >= Kept'}
      - {name: s30, rule: resolution, uses: [s28, s29], valid: 'fact_6 and K < n |- fact_1'}
      - {name: s31, rule: CONS, uses: [s27, s30], PHL_d: '{ fact_6 and K < n } K <- K + 1; J <-$ uniform(1, K); code_1 { fact_6 }'}
      - {name: s32, rule: where, valid: '|- 1 <= i <= n'}
      - {name: s33, rule: arithmetic, with: ['1', '1', '1'], valid: 'i <= n, n <= K |- i <= K'}
      - {name: s34, rule: definition, with: ['ite(i > K, 1, K * [i = Kept])'], valid: 'i <= K |- ite(i > K, 1, K * [i = Kept]) = K * [i = Kept]'}
      - {name: s35, rule: arithmetic, with: ['1', '1 - K / n', '-1 * (1 / n)'], valid: '[i = Kept] > term_6, 0 = [i = Kept], K * [i = Kept] = ite(i > K, 1, K * [i = Kept]) |-'}
      - {name: s36, rule: arithmetic, with: ['-1', '1'], valid: 'n = 0 |- n <= 0'}
      - {name: s37, rule: inverse, with: ['n'], valid: 'n != 0 |- n / n = 1'}
      - {name: s38, rule: trichotomy, with: ['n - K', '0'], valid: 'n >= K, K >= n |- n = K'}
      - {name: s39, rule: arithmetic, with: ['1', '-1 * (1 / n)', '-1 * (1 / n) * [i = Kept]', '-1 + n / n', '1'], valid: '[i = Kept] > term_6, K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), n = K, [i = Kept] = 1 |- 1 > n / n'}
      - {name: s40, rule: product, with: ['1 - n / n', 'n'], valid: '1 > n / n, n > 0 |- (1 - n / n) * n > 0'}
      - {name: s41, rule: arithmetic, with: ['1', 'n'], valid: '(1 - n / n) * n > 0, n / n = 1 |-'}
      - {name: s42, rule: resolution, uses: [s38, s39, s40, s41], valid: '[i = Kept] > term_6, K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), n >= K, K >= n, [i = Kept] = 1, n > 0, n / n = 1 |-'}
      - {name: s43, rule: resolution, uses: [s32, s33, s34, s35, s36, s37, s42], valid: 'fact_6 and not (K < n) |- [i = Kept] <= term_3'}
      - {name: s44, rule: pt-assign, pt: '|- pt[K <- K + 1](term_6 + term_7 / K - term_6 / K) = term_12'}
      - {name: s45, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= K + 1, 1 >= K + 1'}
      - {name: s46, rule: sum, uses: [s45], with: ['index_1', '0', '1', 'term_15', '-1 * (1 / n) * ite(i > K, 1, K * [i = Kept])', 'sum[k = 1 .. K](1)', 'term_6 - term_7', 'sum[k = 1 .. K]([k = 1])'], valid: 'fact_7 |- term_13 = term_14'}
      - {name: s47, rule: resolution, valid: 'fact_7 |- K >= 1'}
      - {name: s48, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = 1]', '0'], valid: '(fact_7 and 1 <= index_1 <= K) and index_1 != 1 |- [index_1 = 1] * 1 = 0'}
      - {name: s49, rule: resolution, valid: '|- true'}
      - {name: s50, rule: resolution, valid: 'fact_8 |- index_1 = 1'}
      - {name: s51, rule: congruence, uses: [s50], with: ['[1 <= part_1 <= K and part_1 = 1 and true] * 1', 'part_1', '1', 'index_1'], valid: 'fact_8 |- [(true and 1 <= K) and true and true] * 1 = [index_1 = 1 and index_1 >= 1 and K >= index_1]'}
      - {name: s52, rule: congruence, with: ['part_1 * 1', 'part_1', '[1 <= index_1 <= K and index_1 = 1 and true]', '1'], valid: 'fact_8 |- [1 <= index_1 <= K and index_1 = 1 and true] * 1 = 1'}
      - {name: s53, rule: congruence, uses: [s51, s52], with: ['[(true and 1 <= K) and true and true] * 1 = part_2', 'part_2', '[index_1 = 1 and index_1 >= 1 and K >= index_1]', '1'], valid: 'fact_8 |- [(true and 1 <= K) and true and true] * 1 = 1'}
      - {name: s54, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = 1]', '1'], valid: 'fact_8 |- [index_1 = 1] * 1 = 1'}
      - {name: s55, rule: congruence, uses: [s53, s54], with: ['[(true and 1 <= K) and true and true] * 1 = part_2', 'part_2', '1', '[index_1 = 1]'], valid: 'fact_8 |- [(true and 1 <= K) and true and true] * 1 = [index_1 = 1]'}
      - {name: s56, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_16', '0'], valid: '(fact_7 and 0 <= index_1 <= 0) and (K < 1 or index_1 != 0) |- term_16 * 1 = 0'}
      - {name: s57, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_16', '1'], valid: '(fact_7 and 0 <= index_1 <= 0) and (K >= 1 and index_1 = 0) |- term_16 * 1 = 1'}
      - {name: s58, rule: reindex, uses: [s48, s49, s50, s55, s56, s57], with: ['index_1', 'sum[k = 1 .. K]([k = 1] * 1)', 'sum[k = 0 .. 0]([(true and 1 <= K) and true and 0 = k] * 1)', '0', '1'], valid: 'fact_7 |- sum[k = 1 .. K]([k = 1] * 1) = sum[k = 0 .. 0]([K >= 1 and k = 0])'}
      - {name: s59, rule: congruence, uses: [s58], with: ['sum[k = 1 .. K](0) + part_2', 'part_2', 'sum[k = 1 .. K]([k = 1] * 1)', 'sum[k = 0 .. 0]([K >= 1 and k = 0])'], valid: 'fact_7 |- sum[k = 1 .. K](0) + sum[k = 1 .. K]([k = 1] * 1) = sum[k = 0 .. 0]([K >= 1 and k = 0])'}
      - {name: s60, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s61, rule: resolution, uses: [s60], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s62, rule: congruence, with: ['[K >= 1 and index_1 = 0] = term_17', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- [K >= 1 and index_1 = 0] = term_17'}
      - {name: s63, rule: resolution, uses: [s61, s62], valid: '0 <= index_1 <= 0 |- [K >= 1 and index_1 = 0] = term_17'}
      - {name: s64, rule: sum, uses: [s63, s49], with: ['index_1', '[index_1 > 0] * [K >= 1]', '1', 'sum[k = 0 .. 0]([K >= 1 and k = 0])'], valid: 'fact_7 |- sum[k = 0 .. 0]([K >= 1 and k = 0]) = [K >= 1]'}
      - {name: s65, rule: congruence, uses: [s47], with: ['[part_1 = 1]', 'part_1', '[K >= 1]', '1'], valid: 'fact_7 |- [K >= 1] = 1'}
      - {name: s66, rule: congruence, uses: [s64, s65], with: ['sum[k = 0 .. 0]([K >= 1 and k = 0]) = part_2', 'part_2', '[K >= 1]', '1'], valid: 'fact_7 |- sum[k = 0 .. 0]([K >= 1 and k = 0]) = 1'}
      - {name: s67, rule: congruence, uses: [s59, s66], with: ['sum[k = 1 .. K]([k = 1]) = part_2', 'part_2', 'sum[k = 0 .. 0]([K >= 1 and k = 0])', '1'], valid: 'fact_7 |- sum[k = 1 .. K]([k = 1]) = 1'}
      - {name: s68, rule: congruence, uses: [s47, s67], with: ['ite(i > K, 1, K * [i = Kept]) * ite(part_1 = 1, K, 0) / n - ite(i > K, 1, K * [i = Kept]) * part_3 / n + 1 / n * ite(i > K, 1, K * [i = K]) * part_3', 'part_1', '[K >= 1]', '1', 'part_3', 'sum[k = 1 .. K]([k = 1])', '1'], valid: 'fact_7 |- term_14 = term_7 + term_18 - term_6'}
      - {name: s69, rule: congruence, uses: [s46, s68], with: ['term_13 = part_2', 'part_2', 'ite(i > K, 1, K * [i = Kept]) * ite(K >= 1, K, 0) / n - ite(i > K, 1, K * [i = Kept]) * sum[k = 1 .. K]([k = 1]) / n + ite(i > K, 1, K * [i = K]) * sum[k = 1 .. K]([k = 1]) / n', '-term_6 + term_7 + term_18'], valid: 'fact_7 |- term_13 = term_7 + term_18 - term_6'}
      - {name: s70, rule: congruence, uses: [s69], with: ['1 / K * part_2', 'part_2', 'term_15', '-term_6 + term_7 + term_18'], valid: 'fact_7 |- term_13 / K = term_7 / K + term_18 / K - term_6 / K'}
      - {name: s71, rule: arithmetic, with: ['-1', '1'], valid: 'K = 0 |- K <= 0'}
      - {name: s72, rule: resolution, uses: [s71], valid: 'fact_7 |- K != 0'}
      - {name: s73, rule: inverse, uses: [s72], with: ['K'], valid: 'fact_7 |- K / K = 1'}
      - {name: s74, rule: congruence, uses: [s73], with: ['0 + term_6 * part_2', 'part_2', 'K * (1 / K)', '1'], valid: 'fact_7 |- 0 + term_6 * (K / K) = term_6'}
      - {name: s75, rule: congruence, uses: [s74], with: ['-(term_6 / K) + term_7 / K + part_2', 'part_2', 'K * (1 / n) * ite(i > K, 1, K * [i = Kept]) * (1 / K)', '1 / n * ite(i > K, 1, K * [i = Kept])'], valid: 'fact_7 |- term_7 / K + term_18 / K - term_6 / K = term_6 + term_7 / K - term_6 / K'}
      - {name: s76, rule: congruence, uses: [s70, s75], with: ['term_13 / K = part_2', 'part_2', '-(term_6 / K) + term_7 / K + term_18 / K', 'term_6 - term_6 / K + term_7 / K'], valid: 'fact_7 |- term_13 / K = term_6 + term_7 / K - term_6 / K'}
      - {name: s77, rule: pt-sample, uses: [s76], pt: 'fact_7 |- pt[J <-$ uniform(1, K)](term_19) = term_6 + term_7 / K - term_6 / K'}
      - {name: s78, rule: pt-assign, pt: '|- pt[Kept <- K](term_3) = term_7'}
      - {name: s79, rule: pt-skip, pt: '|- pt[skip](term_3) = term_6'}
      - {name: s80, rule: pt-if, uses: [s78, s79], pt: '|- pt[code_1](term_3) = term_19'}
      - {name: s81, rule: pt-seq, uses: [s77, s80], pt: 'fact_7 |- pt[J <-$ uniform(1, K); code_1](term_3) = term_6 + term_7 / K - term_6 / K'}
      - {name: s82, rule: AS, PHL_d: '{ n >= 1 and Kept >= 0 and K >= Kept and n > K and K >= 0 } K <- K + 1 { fact_7 }'}
      - {name: s83, rule: CONS, uses: [s82], PHL_d: '{ fact_6 and K < n } K <- K + 1 { fact_7 }'}
      - {name: s84, rule: pt-seq, uses: [s44, s81, s83], pt: 'fact_6 and K < n |- pt[K <- K + 1; J <-$ uniform(1, K); code_1](term_3) = term_12'}
      - {name: s85, rule: arithmetic, with: ['-1', '1'], valid: 'K = -1 |- K <= -1'}
      - {name: s86, rule: inverse, with: ['1 + K'], valid: 'K + 1 != 0 |- (K + 1) * (1 / (K + 1)) = 1'}
      - {name: s87, rule: arithmetic, with: ['1', '1'], valid: 'i = K + 1 |- i >= K + 1'}
      - {name: s88, rule: definition, with: ['ite(i > K, 1, K * [i = Kept])'], valid: 'i > K |- ite(i > K, 1, K * [i = Kept]) = 1'}
      - {name: s89, rule: trichotomy, with: ['term_6 - ite(i >= K + 2, 1, term_8) / n + term_11 - term_10', '0'], valid: '|- term_6 + term_11 - ite(i >= K + 2, 1, term_8) / n - term_10 < 0, term_6 + term_11 = term_20, term_6 + term_11 - ite(i >= K + 2, 1, term_8) / n - term_10 > 0'}
      - {name: s90, rule: arithmetic, with: ['1', '-(1 / n) + 1 / n / (K + 1)', '-(1 / n) - K / n + 1 / n / (K + 1) + K / n / (K + 1)', '-1 * (1 / n)', '-1 * (1 / n) * (1 / (K + 1))', 'term_21', '1 / n * (1 / (K + 1))', '1'], valid: 'term_6 + term_11 > term_20, term_8 = ite(i >= K + 2, 1, term_8), 0 = [i = Kept], ite(i > K, 1, K * [i = Kept]) = 1, term_9 = ite(i >= K + 2, 1, term_9), [i = K + 1] = 1, K + 1 = i |- 1 / n > i / n / (K + 1)'}
      - {name: s91, rule: product, with: ['1 / n - i / n / (K + 1)', 'n'], valid: '1 / n > i / n / (K + 1), n > 0 |- (1 / n - i / n / (K + 1)) * n > 0'}
      - {name: s92, rule: arithmetic, with: ['1', '-1 + i / (K + 1)', '1'], valid: '(1 / n - i / n / (K + 1)) * n > 0, n / n = 1 |- 1 > i / (K + 1)'}
      - {name: s93, rule: arithmetic, with: ['1', '-1', '1'], valid: 'K + 1 > 0, K + 1 = i |- i > 0'}
      - {name: s94, rule: product, with: ['1 - i / (K + 1)', 'i'], valid: '1 > i / (K + 1), i > 0 |- (1 - i / (K + 1)) * i > 0'}
      - {name: s95, rule: arithmetic, with: ['1', 'i', '-1 * i * (1 / (K + 1))'], valid: '(1 - i / (K + 1)) * i > 0, 1 / (K + 1) + K / (K + 1) = 1, K + 1 = i |-'}
      - {name: s96, rule: resolution, uses: [s90, s91, s92, s93, s94, s95], valid: 'term_6 + term_11 > term_20, term_8 = ite(i >= K + 2, 1, term_8), 0 = [i = Kept], ite(i > K, 1, K * [i = Kept]) = 1, term_9 = ite(i >= K + 2, 1, term_9), [i = K + 1] = 1, K + 1 = i, n > 0, n / n = 1, K + 1 > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s97, rule: arithmetic, with: ['1', '1 / n - 1 / n / (K + 1)', '1 / n + K / n - 1 / n / (K + 1) - K / n / (K + 1)', '1 / n', '1 / n * (1 / (K + 1))', 'term_22', '-1 * (1 / n) * (1 / (K + 1))', '1'], valid: 'term_20 > term_6 + term_11, term_8 = ite(i >= K + 2, 1, term_8), 0 = [i = Kept], ite(i > K, 1, K * [i = Kept]) = 1, term_9 = ite(i >= K + 2, 1, term_9), [i = K + 1] = 1, K + 1 = i |- i / n / (K + 1) > 1 / n'}
      - {name: s98, rule: product, with: ['-(1 / n) + i / n / (K + 1)', 'n'], valid: 'i / n / (K + 1) > 1 / n, n > 0 |- (i / n / (K + 1) - 1 / n) * n > 0'}
      - {name: s99, rule: arithmetic, with: ['1', '1 - i / (K + 1)', '1'], valid: '(i / n / (K + 1) - 1 / n) * n > 0, n / n = 1 |- i / (K + 1) > 1'}
      - {name: s100, rule: product, with: ['-1 + i / (K + 1)', 'i'], valid: 'i / (K + 1) > 1, i > 0 |- (i / (K + 1) - 1) * i > 0'}
      - {name: s101, rule: arithmetic, with: ['1', '-1 * i', 'i * (1 / (K + 1))'], valid: '(i / (K + 1) - 1) * i > 0, 1 / (K + 1) + K / (K + 1) = 1, K + 1 = i |-'}
      - {name: s102, rule: resolution, uses: [s97, s98, s99, s93, s100, s101], valid: 'term_20 > term_6 + term_11, term_8 = ite(i >= K + 2, 1, term_8), 0 = [i = Kept], ite(i > K, 1, K * [i = Kept]) = 1, term_9 = ite(i >= K + 2, 1, term_9), [i = K + 1] = 1, K + 1 = i, n > 0, n / n = 1, K + 1 > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s103, rule: resolution, uses: [s89, s96, s102], valid: 'n >= 1, n / n = 1, K >= 0, 1 / (K + 1) + K / (K + 1) = 1, ite(i > K, 1, K * [i = Kept]) = 1, i = K + 1, term_8 = ite(i >= K + 2, 1, term_8), term_9 = ite(i >= K + 2, 1, term_9) |- term_6 + term_11 = term_20, i = Kept'}
      - {name: s104, rule: definition, with: ['ite(i >= K + 2, 1, term_9)'], valid: 'i < K + 2 |- ite(i >= K + 2, 1, term_9) = term_9'}
      - {name: s105, rule: definition, with: ['ite(i >= K + 2, 1, term_8)'], valid: 'i < K + 2 |- ite(i >= K + 2, 1, term_8) = term_8'}
      - {name: s106, rule: arithmetic, with: ['-1', '1'], valid: 'i = K + 1 |- i <= K + 1'}
      - {name: s107, rule: resolution, uses: [s103, s104, s105, s106], valid: 'n >= 1, n / n = 1, K >= 0, 1 / (K + 1) + K / (K + 1) = 1, ite(i > K, 1, K * [i = Kept]) = 1, i = K + 1 |- term_6 + term_11 = term_20, i = Kept'}
      - {name: s108, rule: arithmetic, with: ['1', '1 / n', 'term_23', '-(1 / n) + 1 / n / (K + 1)', '-1 * (1 / n) * (1 / (K + 1))', 'term_22'], valid: 'term_6 + term_11 > term_20, K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), 0 = [i = Kept], term_8 = ite(i >= K + 2, 1, term_8), term_9 = ite(i >= K + 2, 1, term_9), 0 = [i = K + 1] |-'}
      - {name: s109, rule: arithmetic, with: ['1', '-1 * (1 / n)', 'term_24', '1 / n - 1 / n / (K + 1)', '1 / n * (1 / (K + 1))', 'term_21'], valid: 'term_20 > term_6 + term_11, K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), 0 = [i = Kept], term_8 = ite(i >= K + 2, 1, term_8), term_9 = ite(i >= K + 2, 1, term_9), 0 = [i = K + 1] |-'}
      - {name: s110, rule: arithmetic, with: ['1', '1'], valid: 'i <= K |- i <= K + 1'}
      - {name: s111, rule: arithmetic, with: ['1', '1 / n', '-(1 / n) + 1 / n / (K + 1)', '-1 * (1 / n) * (1 / (K + 1))'], valid: 'term_20 > term_6 + term_11, ite(i > K, 1, K * [i = Kept]) = 1, ite(i >= K + 2, 1, term_8) = 1, ite(i >= K + 2, 1, term_9) = 1 |-'}
      - {name: s112, rule: arithmetic, with: ['1', '-1 * (1 / n)', '1 / n - 1 / n / (K + 1)', '1 / n * (1 / (K + 1))'], valid: 'term_6 + term_11 > term_20, ite(i > K, 1, K * [i = Kept]) = 1, ite(i >= K + 2, 1, term_8) = 1, ite(i >= K + 2, 1, term_9) = 1 |-'}
      - {name: s113, rule: definition, with: ['ite(i >= K + 2, 1, term_9)'], valid: 'i >= K + 2 |- ite(i >= K + 2, 1, term_9) = 1'}
      - {name: s114, rule: definition, with: ['ite(i >= K + 2, 1, term_8)'], valid: 'i >= K + 2 |- ite(i >= K + 2, 1, term_8) = 1'}
      - {name: s115, rule: trichotomy, with: ['i - K', '1'], valid: '|- i - K < 1, i = K + 1, i - K > 1'}
      - {name: s116, rule: resolution, uses: [s89, s111, s112, s113, s114, s115, s88], valid: 'i > K |- term_6 + term_11 = term_20, i = K + 1'}
      - {name: s117, rule: resolution, uses: [s89, s108, s109, s104, s105, s110, s34, s116], valid: '|- term_6 + term_11 = term_20, i = Kept, i = K + 1'}
      - {name: s118, rule: resolution, uses: [s87, s88, s107, s117], valid: 'n >= 1, n / n = 1, K >= 0, 1 / (K + 1) + K / (K + 1) = 1 |- term_6 + term_11 = term_20, i = Kept'}
      - {name: s119, rule: arithmetic, with: ['1', '-1', '1'], valid: 'K >= Kept, i = Kept |- i <= K'}
      - {name: s120, rule: arithmetic, with: ['1', '-1 * (1 / n) * (1 / (K + 1))', 'term_22', '1 / n', 'term_24', '-(1 / n) + 1 / n / (K + 1)', '1'], valid: 'term_6 + term_11 > term_20, term_9 = ite(i >= K + 2, 1, term_9), 0 = [i = K + 1], K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), [i = Kept] = 1, term_8 = ite(i >= K + 2, 1, term_8) |- term_21 > 1 / n'}
      - {name: s121, rule: product, with: ['term_23', 'n'], valid: 'term_21 > 1 / n, n > 0 |- (1 / n / (K + 1) + K / n / (K + 1) - 1 / n) * n > 0'}
      - {name: s122, rule: arithmetic, with: ['1', '1 - 1 / (K + 1) - K / (K + 1)', '1'], valid: '(1 / n / (K + 1) + K / n / (K + 1) - 1 / n) * n > 0, n / n = 1 |- 1 / (K + 1) + K / (K + 1) > 1'}
      - {name: s123, rule: product, with: ['-1 + 1 / (K + 1) + K / (K + 1)', '1 + K'], valid: '1 / (K + 1) + K / (K + 1) > 1, K + 1 > 0 |- (1 / (K + 1) + K / (K + 1) - 1) * (K + 1) > 0'}
      - {name: s124, rule: arithmetic, with: ['1', '-1 - K'], valid: '(1 / (K + 1) + K / (K + 1) - 1) * (K + 1) > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s125, rule: resolution, uses: [s120, s121, s122, s123, s124], valid: 'term_6 + term_11 > term_20, term_9 = ite(i >= K + 2, 1, term_9), 0 = [i = K + 1], K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), [i = Kept] = 1, term_8 = ite(i >= K + 2, 1, term_8), n > 0, n / n = 1, K + 1 > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s126, rule: arithmetic, with: ['1', '1 / n * (1 / (K + 1))', 'term_21', '-1 * (1 / n)', 'term_23', '1 / n - 1 / n / (K + 1)', '1'], valid: 'term_20 > term_6 + term_11, term_9 = ite(i >= K + 2, 1, term_9), 0 = [i = K + 1], K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), [i = Kept] = 1, term_8 = ite(i >= K + 2, 1, term_8) |- 1 / n > term_21'}
      - {name: s127, rule: product, with: ['term_24', 'n'], valid: '1 / n > term_21, n > 0 |- term_24 * n > 0'}
      - {name: s128, rule: arithmetic, with: ['1', '-1 + 1 / (K + 1) + K / (K + 1)', '1'], valid: 'term_24 * n > 0, n / n = 1 |- 1 > 1 / (K + 1) + K / (K + 1)'}
      - {name: s129, rule: product, with: ['1 - 1 / (K + 1) - K / (K + 1)', '1 + K'], valid: '1 > 1 / (K + 1) + K / (K + 1), K + 1 > 0 |- (1 - 1 / (K + 1) - K / (K + 1)) * (K + 1) > 0'}
      - {name: s130, rule: arithmetic, with: ['1', '1 + K'], valid: '(1 - 1 / (K + 1) - K / (K + 1)) * (K + 1) > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s131, rule: resolution, uses: [s126, s127, s128, s129, s130], valid: 'term_20 > term_6 + term_11, term_9 = ite(i >= K + 2, 1, term_9), 0 = [i = K + 1], K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), [i = Kept] = 1, term_8 = ite(i >= K + 2, 1, term_8), n > 0, n / n = 1, K + 1 > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s132, rule: resolution, uses: [s36, s37, s85, s86, s118, s119, s110, s104, s87, s34, s105, s125, s89, s131], valid: 'fact_6 and K < n |- term_12 = term_3'}
      - {name: s133, rule: pt-rewrite, uses: [s84, s132], pt: 'fact_6 and K < n |- pt[K <- K + 1; J <-$ uniform(1, K); code_1](term_3) = term_3'}
      - {name: s134, rule: arithmetic, with: ['1', '1 / n', '1'], valid: '0 > term_6, ite(i > K, 1, K * [i = Kept]) = 1 |- 0 > 1 / n'}
      - {name: s135, rule: product, with: ['-1 * (1 / n)', 'n'], valid: '0 > 1 / n, n > 0 |- -(1 / n) * n > 0'}
      - {name: s136, rule: arithmetic, with: ['1', '1'], valid: '-(1 / n) * n > 0, n / n = 1 |-'}
      - {name: s137, rule: resolution, uses: [s134, s135, s136], valid: '0 > term_6, ite(i > K, 1, K * [i = Kept]) = 1, n > 0, n / n = 1 |-'}
      - {name: s138, rule: arithmetic, with: ['1', '-1 * (1 / n)', '-1 * K * (1 / n)'], valid: '0 > term_6, K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), 0 = [i = Kept] |-'}
      - {name: s139, rule: congruence, with: ['K * hole_1', 'hole_1', '[i = Kept]', '1'], valid: '[i = Kept] = 1 |- K * [i = Kept] = K * 1'}
      - {name: s140, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'ite(i > K, 1, K * [i = Kept]) <= 0, i >= 1, K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), K = K * [i = Kept] |- i >= K + 1'}
      - {name: s141, rule: trichotomy, with: ['ite(i > K, 1, K * [i = Kept])', '1'], valid: '|- ite(i > K, 1, K * [i = Kept]) < 1, ite(i > K, 1, K * [i = Kept]) = 1, ite(i > K, 1, K * [i = Kept]) > 1'}
      - {name: s142, rule: arithmetic, with: ['1', '-1 * (1 / n)', 'K * (1 / n)', '1'], valid: '0 > term_6, K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), [i = Kept] = 1 |- 0 > K / n'}
      - {name: s143, rule: product, with: ['-1 * K * (1 / n)', 'n'], valid: '0 > K / n, n > 0 |- -(K / n) * n > 0'}
      - {name: s144, rule: arithmetic, with: ['1', 'K', '1', '1', '-1 * K'], valid: '-(K / n) * n > 0, n / n = 1, ite(i > K, 1, K * [i = Kept]) >= 2, K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), [i = Kept] = 1 |-'}
      - {name: s145, rule: resolution, uses: [s142, s143, s144], valid: '0 > term_6, K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), [i = Kept] = 1, n > 0, n / n = 1, ite(i > K, 1, K * [i = Kept]) >= 2 |-'}
      - {name: s146, rule: resolution, uses: [s36, s37, s137, s88, s34, s138, s32, s139, s140, s141, s145], valid: 'fact_6 |- term_3 >= 0'}
      - {name: s147, rule: upper, uses: [s31, s43, s133, s146], pt: 'fact_6 |- pt[code_2]([i = Kept]) <= term_3'}
      - {name: s148, rule: arithmetic, with: ['1', '1'], valid: 'ite(n > K, n - K, 0) = 0 |- ite(n > K, n - K, 0) >= 0'}
      - {name: s149, rule: definition, with: ['ite(n > K, n - K, 0)'], valid: 'n <= K |- ite(n > K, n - K, 0) = 0'}
      - {name: s150, rule: definition, with: ['ite(n > K, n - K, 0)'], valid: 'n > K |- ite(n > K, n - K, 0) = n - K'}
      - {name: s151, rule: arithmetic, with: ['1', '-1', '1'], valid: 'n >= K + 1, n = K + ite(n > K, n - K, 0) |- ite(n > K, n - K, 0) >= 0'}
      - {name: s152, rule: resolution, uses: [s148, s149, s150, s151], valid: 'fact_6 |- ite(K < n, n - K, 0) >= 0'}
      - {name: s153, rule: arithmetic, with: ['1', '-1 + K / n', '1 / n'], valid: 'term_6 > [i = Kept], 0 = [i = Kept], K * [i = Kept] = ite(i > K, 1, K * [i = Kept]) |-'}
      - {name: s154, rule: arithmetic, with: ['1', '1 / n', '1 / n * [i = Kept]', '1 - n / n', '1'], valid: 'term_6 > [i = Kept], K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), n = K, [i = Kept] = 1 |- n / n > 1'}
      - {name: s155, rule: product, with: ['-1 + n / n', 'n'], valid: 'n / n > 1, n > 0 |- (n / n - 1) * n > 0'}
      - {name: s156, rule: arithmetic, with: ['1', '-1 * n'], valid: '(n / n - 1) * n > 0, n / n = 1 |-'}
      - {name: s157, rule: resolution, uses: [s38, s154, s155, s156], valid: 'term_6 > [i = Kept], K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), n >= K, K >= n, [i = Kept] = 1, n > 0, n / n = 1 |-'}
      - {name: s158, rule: resolution, uses: [s32, s33, s34, s153, s36, s37, s157], valid: 'fact_6 and not (K < n) |- term_3 <= [i = Kept]'}
      - {name: s159, rule: pt-assign, pt: '|- pt[K <- K + 1](n - K) = n - K - 1'}
      - {name: s160, rule: definition, with: ['ite(n > K, n - K, 0)'], valid: 'fact_7 and n <= K |- ite(n > K, n - K, 0) = 0'}
      - {name: s161, rule: trichotomy, with: ['n - K', '0'], valid: '|- n - K < 0, n = K, n - K > 0'}
      - {name: s162, rule: resolution, uses: [s161], valid: 'fact_7 and n <= K |- n = K'}
      - {name: s163, rule: congruence, uses: [s160, s162], with: ['ite(n > K, n - K, 0) = part_2', 'part_2', '0', 'n - K'], valid: 'fact_7 and n <= K |- ite(n > K, n - K, 0) = n - K'}
      - {name: s164, rule: definition, with: ['ite(n > K, n - K, 0)'], valid: 'fact_7 and n > K |- ite(n > K, n - K, 0) = n - K'}
      - {name: s165, rule: resolution, uses: [s163, s164], valid: 'fact_7 |- ite(n > K, n - K, 0) = n - K'}
      - {name: s166, rule: congruence, uses: [s47, s165], with: ['1 / K * ite(part_1 = 1, K, 0) * part_3', 'part_1', '[K >= 1]', '1', 'part_3', 'ite(n > K, n - K, 0)', 'n - K'], valid: 'fact_7 |- term_25 = n * K / K - K * K / K'}
      - {name: s167, rule: congruence, uses: [s73], with: ['0 + n * part_2', 'part_2', 'K * (1 / K)', '1'], valid: 'fact_7 |- 0 + n * (K / K) = n'}
      - {name: s168, rule: congruence, uses: [s73], with: ['0 + -K * part_2', 'part_2', 'K * (1 / K)', '1'], valid: 'fact_7 |- 0 + -K * (K / K) = -K'}
      - {name: s169, rule: congruence, uses: [s167, s168], with: ['part_2 + part_4', 'part_2', 'n * K * (1 / K)', 'n', 'part_4', '-1 * K * K * (1 / K)', '-1 * K'], valid: 'fact_7 |- n * K / K - K * K / K = n - K'}
      - {name: s170, rule: congruence, uses: [s166, s169], with: ['term_25 = part_2', 'part_2', 'n * K / K - K * K / K', 'n - K'], valid: 'fact_7 |- term_25 = n - K'}
      - {name: s171, rule: pt-sample, uses: [s170], pt: 'fact_7 |- pt[J <-$ uniform(1, K)](ite(n > K, n - K, 0)) = n - K'}
      - {name: s172, rule: pt-assign, pt: '|- pt[Kept <- K](ite(K < n, n - K, 0)) = ite(n > K, n - K, 0)'}
      - {name: s173, rule: pt-skip, pt: '|- pt[skip](ite(K < n, n - K, 0)) = ite(n > K, n - K, 0)'}
      - {name: s174, rule: pt-if, uses: [s172, s173], pt: '|- pt[code_1](ite(K < n, n - K, 0)) = ite(n > K, n - K, 0)'}
      - {name: s175, rule: pt-seq, uses: [s171, s174], pt: 'fact_7 |- pt[J <-$ uniform(1, K); code_1](ite(K < n, n - K, 0)) = n - K'}
      - {name: s176, rule: pt-seq, uses: [s159, s175, s83], pt: 'fact_6 and K < n |- pt[K <- K + 1; J <-$ uniform(1, K); code_1](ite(K < n, n - K, 0)) = n - K - 1'}
      - {name: s177, rule: arithmetic, with: ['1', '-1 * (1 / n)', '1'], valid: 'term_6 > 1, ite(i > K, 1, K * [i = Kept]) = 1 |- 1 / n > 1'}
      - {name: s178, rule: product, with: ['-1 + 1 / n', 'n'], valid: '1 / n > 1, n > 0 |- (1 / n - 1) * n > 0'}
      - {name: s179, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1 / n - 1) * n > 0, n / n = 1, n >= 1 |-'}
      - {name: s180, rule: resolution, uses: [s177, s178, s179], valid: 'term_6 > 1, ite(i > K, 1, K * [i = Kept]) = 1, n > 0, n / n = 1, n >= 1 |-'}
      - {name: s181, rule: arithmetic, with: ['1', '1 / n', 'K * (1 / n)'], valid: 'term_6 > 1, K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), 0 = [i = Kept] |-'}
      - {name: s182, rule: arithmetic, with: ['1', '1 / n', '-1 * K * (1 / n)', '1'], valid: 'term_6 > 1, K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), [i = Kept] = 1 |- K / n > 1'}
      - {name: s183, rule: product, with: ['-1 + K / n', 'n'], valid: 'K / n > 1, n > 0 |- (K / n - 1) * n > 0'}
      - {name: s184, rule: arithmetic, with: ['1', '-1 * K', '1'], valid: '(K / n - 1) * n > 0, n / n = 1, n >= K + 1 |-'}
      - {name: s185, rule: resolution, uses: [s182, s183, s184], valid: 'term_6 > 1, K * [i = Kept] = ite(i > K, 1, K * [i = Kept]), [i = Kept] = 1, n > 0, n / n = 1, n >= K + 1 |-'}
      - {name: s186, rule: resolution, uses: [s36, s37, s180, s88, s34, s181, s185], valid: 'fact_6 and K < n |- term_3 <= 1'}
      - {name: s187, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_6 <= 1, n = K + ite(n > K, n - K, 0) |- n + term_6 <= K + ite(n > K, n - K, 0) + 1'}
      - {name: s188, rule: resolution, uses: [s186, s150, s187], valid: 'fact_6 and K < n |- n - K - 1 <= ite(K < n, n - K, 0) - term_3'}
      - {name: s189, rule: lower, uses: [s31, s152, s158, s133, s176, s188], with: ['K < n', 'ite(K < n, n - K, 0)'], pt: 'fact_6 |- pt[code_2]([i = Kept]) >= term_3'}
      - {name: s190, rule: pt-both, uses: [s147, s189], pt: 'fact_6 |- pt[code_2]([i = Kept]) = term_3'}
      - {name: s191, rule: AS, PHL_d: '{ K = 0 } Kept <- 0 { K = 0 and Kept = 0 }'}
      - {name: s192, rule: arithmetic, with: ['1', '-1', '1'], valid: 'K = 0, Kept = 0 |- K >= Kept'}
      - {name: s193, rule: arithmetic, with: ['1', '1'], valid: 'Kept = 0 |- Kept >= 0'}
      - {name: s194, rule: arithmetic, with: ['1', '1', '1'], valid: 'i >= 1, i <= n |- n >= 1'}
      - {name: s195, rule: arithmetic, with: ['1', '1'], valid: 'K = 0 |- K >= 0'}
      - {name: s196, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'K = 0, i >= 1, i <= n |- n >= K'}
      - {name: s197, rule: resolution, uses: [s192, s193, s32, s194, s195, s196], valid: 'K = 0 and Kept = 0 |- fact_6'}
      - {name: s198, rule: pt-seq, uses: [s7, s190, s191, s197], pt: 'K = 0 |- pt[Kept <- 0; code_2]([i = Kept]) = term_2'}
      - {name: s199, rule: AS, PHL_d: '{ true } K <- 0 { K = 0 }'}
      - {name: s200, rule: CONS, uses: [s199], PHL_d: '{ i >= 1 and i <= n } K <- 0 { K = 0 }'}
      - {name: s201, rule: pt-seq, uses: [s6, s198, s200], pt: 'i >= 1 and i <= n |- pt[K <- 0; Kept <- 0; code_2]([i = Kept]) = [i >= 1] / n'}
      - {name: s202, rule: preterm, uses: [s201], with: ['term_26'], valid: 'i >= 1 and i <= n |- term_26 = [i >= 1] / n'}
      - {name: s203, rule: resolution, uses: [s202, s32], valid: '|- term_26 = [i >= 1] / n'}
      - {name: s204, rule: expectation, uses: [s203], with: ['true', '1', 'term_27', '-1 * (1 / n) * [i >= 1]', 'P(true)'], valid: '|- term_27 = P(true) * [i >= 1] / n'}
      - {name: s205, rule: arithmetic, with: ['1', '-1', '-1 * (1 / n) * [i >= 1]', '-1 * (1 / n)'], valid: 'term_27 > 1 / n, term_27 = P(true) * [i >= 1] / n, P(true) = 1, [i >= 1] = 1 |-'}
      - {name: s206, rule: trichotomy, with: ['1 / n - term_27', '0'], valid: '|- 1 / n - term_27 < 0, 1 / n = term_27, 1 / n - term_27 > 0'}
      - {name: s207, rule: arithmetic, with: ['1', '1', '1 / n * [i >= 1]', '1 / n'], valid: '1 / n > term_27, term_27 = P(true) * [i >= 1] / n, P(true) = 1, [i >= 1] = 1 |-'}
      - {name: s208, rule: resolution, uses: [s204, s32, s205, s206, s207], valid: 'P(true) = 1 |- term_1 = 1 / n'}
      - {name: s209, rule: CONS, uses: [s5, s208], PHL: '{ P(true) = 1 } K <- 0; Kept <- 0; code_2 { P(Kept = i) = 1 / n }'}
