format: phl-certificate/1
source: |
  # Loops that count, to a parameter or to a number too large for a table.
  logical i, k, m, n;
  real p;

  theorem miller_rabin where k >= 0:
    { P(true) = 1 }
    Prime <- 1; K <- k; while K > 0 and Prime = 1 do { Prime <-$ {1/4: 1, 3/4: 0}; K <- K - 1 }
    { P(Prime = 1) <= 2^(-2 * k) }

  theorem one_head where n >= 0:
    { P(true) = 1 }
    H <- 0; I <- 0; while I < n do { B <-$ {0, 1}; H <- H + B; I <- I + 1 }
    { P(H = 1) = n / 2^n }

  theorem two_state_chain where n >= 0:
    { P(S = 0) = 1 }
    I <- 0;
    while I < n do { if S = 0 then S <-$ {2/3: 0, 1/3: 1} else S <-$ {1/2: 0, 1/2: 1}; I <- I + 1 }
    { P(S = 0) = 3/5 + 2/5 * (1/6)^n }

  theorem reservoir where 1 <= i <= n:
    { P(true) = 1 }
    K <- 0; Kept <- 0; while K < n do { K <- K + 1; J <-$ uniform(1, K); if J = 1 then Kept <- K }
    { P(Kept = i) = 1/n }

  theorem retransmission_succeeds where n >= 0 and 0 <= p <= 1:
    { P(true) = 1 }
    S <- 0; F <- 0;
    while S < n and F < 3 do {
      L <-$ {p: 1, 1 - p: 0}; if L = 1 then F <- F + 1 else { F <- 0; S <- S + 1 }
    }
    { P(S = n) = (1 - p^3)^n }

  theorem retransmission_fails_rarely where n >= 0 and k >= 1:
    { P(true) = 1 }
    S <- 0; F <- 0;
    while S < n and F < k do { L <-$ {0, 1}; if L = 1 then F <- F + 1 else { F <- 0; S <- S + 1 } }
    { P(F = k) <= n / 2^k }

  theorem brute_force:
    { P(true) = 1 }
    F <- 0; I <- 0;
    while F = 0 and I < 2^64 do { H <-$ uniform(0, 2^128 - 1); F <- [H = 0]; I <- I + 1 }
    { 2^-65 < P(F = 1) < 2^-64 }

  theorem birthday where n >= 0 and m >= 1:
    { P(true) = 1 }
    I <- 0; Hit <- 0; while I < n do { R <-$ uniform(0, m - 1); if R < I then Hit <- 1; I <- I + 1 }
    { P(Hit = 1) <= n^2 / (2 * m) }

  theorem poisson_limit:
    { P(true) = 1 }
    I <- 0; H <- 0; while I < 10^9 do { B <-$ {1e-9: 1, 1 - 1e-9: 0}; H <- H + B; I <- I + 1 }
    { 0.1839 <= P(H = 2) <= 0.184 }

  theorem chernoff:
    { P(true) = 1 }
    H <- 0; I <- 0; while I < 10^9 do { B <-$ {0, 1}; H <- H + B; I <- I + 1 }
    { P(H >= 500200000) <= 2^-100 }

  theorem chernoff_for_any_length where n >= 0:
    { P(true) = 1 }
    H <- 0; I <- 0; while I < n do { B <-$ {0, 1}; H <- H + B; I <- I + 1 }
    { P(4 * H >= 3 * n) <= 0.9^n }

  program flips { I <- 0; H <- 0; while I < 10^6 do { B <-$ {0, 1}; H <- H + B; I <- I + 1 } }

  theorem both_tails: { P(true) = 1 } flips { P(abs(H - 500000) >= 5000) <= 2^-70 }

  # This preterm is neither a polynomial nor a power in X, so it needs a hint.
  theorem bit_by_bit where n >= 0 and 0 <= k < 2^n:
    { P(true) = 1 }
    X <- 0; I <- 0;
    while I < n invariant 0 <= I <= n preterm [X = k div 2^(n - I)] / 2^(n - I) do {
      B <-$ {0, 1}; X <- 2 * X + B; I <- I + 1
    }
    { P(X = k) = 2^-n }
theorems:
  - name: miller_rabin
    witness:
      parameters: {k: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1, level_1;
      program code_1 { Prime <-$ {1/4: 1, 3/4: 0}; K <- K - 1 }
      program code_2 { while K > 0 and Prime = 1 do { code_1 } }
      def term_1 = pt[Prime <- 1; K <- k; code_2](P(Prime = 1));
      def term_2 = pt[Prime <- 1; K <- k; code_2]([Prime = 1]);
      def term_3 = ite(Prime = 1 and k >= 1, (1/4)^k, [Prime = 1]);
      def term_4 = ite(K > 0 and Prime = 1, (1/4)^K, [Prime = 1]);
      def fact_1 = K >= 0 and Prime >= 0 and Prime < 2 and k >= K;
      def term_5 = ite(Prime = 1 and K >= 1, (1/4)^K, [Prime = 1]);
      def term_6 = ite(K >= 2, 4 * (1/4)^K, 1) - 4 * term_5;
    steps:
      - {name: s1, rule: AS, PHL: '{ term_1 <= 2^-(2 * k) } Prime <- 1 { pt[K <- k; code_2](P(Prime = 1)) <= 2^-(2 * k) }'}
      - {name: s2, rule: AS, PHL: '{ pt[K <- k; code_2](P(Prime = 1)) <= 2^-(2 * k) } K <- k { pt[code_2](P(Prime = 1)) <= 2^-(2 * k) }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[code_2](P(Prime = 1)) <= 2^-(2 * k) } code_2 { P(Prime = 1) <= 2^-(2 * k) }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[K <- k; code_2](P(Prime = 1)) <= 2^-(2 * k) } K <- k; code_2 { P(Prime = 1) <= 2^-(2 * k) }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 <= 2^-(2 * k) } Prime <- 1; K <- k; code_2 { P(Prime = 1) <= 2^-(2 * k) }'}
      - {name: s6, rule: preterm, with: ['term_2'], valid: '|- 0 <= term_2 <= 1'}
      - {name: s7, rule: expectation-bound, uses: [s6], with: ['true', '1', 'P(true)', '-1', 'term_1'], valid: '|- P(true) >= term_1'}
      - {name: s8, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'P(true) = 1, (1/4)^k >= 1, P(true) >= term_1 |- term_1 <= (1/4)^k'}
      - {name: s9, rule: power-order, with: ['1/2', '1', '0 - 2 * k'], valid: '2 * k <= 0 |- 0 <= 1 - (1/2)^(0 - 2 * k)'}
      - {name: s10, rule: power-sign, with: ['1/2', '2 * k'], valid: '2 * k <= 0 |- 0 <= (1/2)^(2 * k)'}
      - {name: s11, rule: product, uses: [s9, s10], with: ['1 - (1/2)^(0 - 2 * k)', '(1/2)^(2 * k)'], valid: '2 * k <= 0 |- 0 <= (1 - (1/2)^(0 - 2 * k)) * (1/2)^(2 * k)'}
      - {name: s12, rule: power-sum, with: ['1/2', '2 * k', '0 - 2 * k'], valid: '|- (1/2)^(2 * k + (0 - 2 * k)) = (1/2)^(2 * k) * (1/2)^(0 - 2 * k)'}
      - {name: s13, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (1/2)^(0 - 2 * k)) * (1/2)^(2 * k), (1/2)^(2 * k + (0 - 2 * k)) = (1/2)^(2 * k) * (1/2)^(0 - 2 * k) |- 1 <= (1/2)^(2 * k)'}
      - {name: s14, rule: resolution, uses: [s11, s12, s13], valid: '2 * k <= 0 |- 1 <= (1/2)^(2 * k)'}
      - {name: s15, rule: definition, with: ['ite(k >= 1, (1/4)^k, 1)'], valid: 'k >= 1 |- ite(k >= 1, (1/4)^k, 1) = (1/4)^k'}
      - {name: s16, rule: pt-assign, pt: '|- pt[Prime <- 1](term_3) = ite(k >= 1, (1/4)^k, 1)'}
      - {name: s17, rule: pt-assign, pt: '|- pt[K <- k](term_4) = term_3'}
      - {name: s18, rule: PAS, PHL_d: '{ K >= 1 and k + 1 >= K } Prime <-$ {1/4: 1, 3/4: 0} { K >= 1 and Prime >= 0 and Prime < 2 and k + 1 >= K }'}
      - {name: s19, rule: AS, PHL_d: '{ K >= 1 and Prime >= 0 and Prime < 2 and k + 1 >= K } K <- K - 1 { fact_1 }'}
      - {name: s20, rule: SEQ, uses: [s18, s19], PHL_d: '{ K >= 1 and k + 1 >= K } code_1 { fact_1 }'}
      - {name: s21, rule: arithmetic, with: ['1', '1'], valid: 'k >= K |- k + 1 >= K'}
      - {name: s22, rule: resolution, uses: [s21], valid: 'fact_1 and (K > 0 and Prime = 1) |- K >= 1 and k + 1 >= K'}
      - {name: s23, rule: CONS, uses: [s20, s22], PHL_d: '{ fact_1 and (K > 0 and Prime = 1) } code_1 { fact_1 }'}
      - {name: s24, rule: definition, with: ['term_5'], valid: 'Prime != 1 or K < 1 |- term_5 = [Prime = 1]'}
      - {name: s25, rule: arithmetic, with: ['-1', '1'], valid: '[Prime = 1] = term_5 |- [Prime = 1] <= term_5'}
      - {name: s26, rule: resolution, uses: [s24, s25], valid: 'fact_1 and not (K > 0 and Prime = 1) |- [Prime = 1] <= term_4'}
      - {name: s27, rule: pt-sample, pt: '|- pt[Prime <-$ {1/4: 1, 3/4: 0}](ite(Prime = 1 and K >= 2, 4 * (1/4)^K, [Prime = 1])) = ite(K >= 2, 4 * (1/4)^K, 1) / 4'}
      - {name: s28, rule: pt-assign, pt: '|- pt[K <- K - 1](term_4) = ite(Prime = 1 and K >= 2, 4 * (1/4)^K, [Prime = 1])'}
      - {name: s29, rule: pt-seq, uses: [s27, s28], pt: '|- pt[code_1](term_4) = ite(K >= 2, 4 * (1/4)^K, 1) / 4'}
      - {name: s30, rule: definition, with: ['term_5'], valid: 'Prime = 1 and K >= 1 |- term_5 = (1/4)^K'}
      - {name: s31, rule: arithmetic, with: ['1', '-4', '1'], valid: '4 * (1/4)^K = ite(K >= 2, 4 * (1/4)^K, 1), (1/4)^K = term_5 |- ite(K >= 2, 4 * (1/4)^K, 1) <= 4 * term_5'}
      - {name: s32, rule: trichotomy, with: ['term_6', '0'], valid: '|- term_6 < 0, ite(K >= 2, 4 * (1/4)^K, 1) = 4 * term_5, term_6 > 0'}
      - {name: s33, rule: arithmetic, with: ['-1', '4', '1'], valid: '4 * (1/4)^K = ite(K >= 2, 4 * (1/4)^K, 1), (1/4)^K = term_5 |- ite(K >= 2, 4 * (1/4)^K, 1) >= 4 * term_5'}
      - {name: s34, rule: resolution, uses: [s31, s32, s33], valid: '(1/4)^K = term_5, 4 * (1/4)^K = ite(K >= 2, 4 * (1/4)^K, 1) |- ite(K >= 2, 4 * (1/4)^K, 1) = 4 * term_5'}
      - {name: s35, rule: definition, with: ['ite(K >= 2, 4 * (1/4)^K, 1)'], valid: 'K >= 2 |- ite(K >= 2, 4 * (1/4)^K, 1) = 4 * (1/4)^K'}
      - {name: s36, rule: definition, with: ['ite(K >= 2, 4 * (1/4)^K, 1)'], valid: 'K < 2 |- ite(K >= 2, 4 * (1/4)^K, 1) = 1'}
      - {name: s37, rule: arithmetic, with: ['-1', '4', '-4', '1'], valid: 'ite(K >= 2, 4 * (1/4)^K, 1) = 1, (1/4)^K = 1/4, (1/4)^K = term_5 |- ite(K >= 2, 4 * (1/4)^K, 1) <= 4 * term_5'}
      - {name: s38, rule: arithmetic, with: ['1', '-4', '4', '1'], valid: 'ite(K >= 2, 4 * (1/4)^K, 1) = 1, (1/4)^K = 1/4, (1/4)^K = term_5 |- ite(K >= 2, 4 * (1/4)^K, 1) >= 4 * term_5'}
      - {name: s39, rule: resolution, uses: [s37, s32, s38], valid: '(1/4)^K = term_5, (1/4)^K = 1/4, ite(K >= 2, 4 * (1/4)^K, 1) = 1 |- ite(K >= 2, 4 * (1/4)^K, 1) = 4 * term_5'}
      - {name: s40, rule: trichotomy, with: ['K', '1'], valid: '|- K < 1, K = 1, K > 1'}
      - {name: s41, rule: congruence, with: ['1 * (1/2)^hole_1', 'hole_1', '2 * K', '2'], valid: '2 * K = 2 |- 1 * (1/2)^(2 * K) = 1/4'}
      - {name: s42, rule: resolution, uses: [s30, s34, s35, s36, s39, s40, s41], valid: 'fact_1 and (K > 0 and Prime = 1) |- ite(K >= 2, 4 * (1/4)^K, 1) / 4 = term_4'}
      - {name: s43, rule: pt-rewrite, uses: [s29, s42], pt: 'fact_1 and (K > 0 and Prime = 1) |- pt[code_1](term_4) = term_4'}
      - {name: s44, rule: power-sign, with: ['1/4', 'K'], valid: '|- (1/4)^K > 0'}
      - {name: s45, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1/4)^K > 0, (1/4)^K = term_5 |- term_5 >= 0'}
      - {name: s46, rule: arithmetic, with: ['1', '-1', '1'], valid: '[Prime = 1] >= 0, [Prime = 1] = term_5 |- term_5 >= 0'}
      - {name: s47, rule: resolution, uses: [s44, s45, s30, s24, s46], valid: 'fact_1 |- term_4 >= 0'}
      - {name: s48, rule: upper, uses: [s23, s26, s43, s47], pt: 'fact_1 |- pt[code_2]([Prime = 1]) <= term_4'}
      - {name: s49, rule: resolution, valid: 'fact_1 and (not (K > 0 and Prime = 1) and (K > 0 and Prime = 1)) |- term_4 <= 0'}
      - {name: s50, rule: arithmetic, with: ['1', '1'], valid: '[Prime = 1] = term_5 |- [Prime = 1] >= term_5'}
      - {name: s51, rule: resolution, uses: [s24, s50], valid: 'fact_1 and not (K > 0 and Prime = 1) |- term_4 <= [Prime = 1]'}
      - {name: s52, rule: power-order, with: ['1/2', '1', '2 * K + 0'], valid: '0 <= 2 * K |- 0 <= 1 - (1/2)^(2 * K + 0)'}
      - {name: s53, rule: power-sign, with: ['1/2', '0'], valid: '0 <= 2 * K |- true'}
      - {name: s54, rule: product, uses: [s52, s53], with: ['1 - (1/2)^(2 * K + 0)', '1'], valid: '0 <= 2 * K |- 0 <= (1 - (1/2)^(2 * K + 0)) * 1'}
      - {name: s55, rule: power-sum, with: ['1/2', '0', '2 * K + 0'], valid: '|- (1/2)^(0 + (2 * K + 0)) = 1 * (1/2)^(2 * K + 0)'}
      - {name: s56, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (1/2)^(2 * K + 0)) * 1, (1/2)^(0 + (2 * K + 0)) = 1 * (1/2)^(2 * K + 0) |- (1/2)^(2 * K) <= 1'}
      - {name: s57, rule: resolution, uses: [s54, s55, s56], valid: '0 <= 2 * K |- (1/2)^(2 * K) <= 1'}
      - {name: s58, rule: arithmetic, with: ['1', '1', '1'], valid: '(1/4)^K <= 1, (1/4)^K = term_5 |- term_5 <= 1'}
      - {name: s59, rule: resolution, uses: [s57, s30, s58], valid: 'fact_1 and (K > 0 and Prime = 1) |- term_4 <= 1'}
      - {name: s60, rule: pt-sample, pt: '|- pt[Prime <-$ {1/4: 1, 3/4: 0}](1 - [Prime = 1 and K >= 2 and level_1 < 1]) = 1 - [K >= 2 and level_1 < 1] / 4'}
      - {name: s61, rule: pt-assign, pt: '|- pt[K <- K - 1]([not (K > 0 and Prime = 1) or 0 <= level_1 - 1]) = 1 - [Prime = 1 and K >= 2 and level_1 < 1]'}
      - {name: s62, rule: pt-seq, uses: [s60, s61], pt: '|- pt[code_1]([not (K > 0 and Prime = 1) or 0 <= level_1 - 1]) = 1 - [K >= 2 and level_1 < 1] / 4'}
      - {name: s63, rule: recurrent, uses: [s23, s49, s51, s43, s59, s62], with: ['K > 0 and Prime = 1', '0', '1', '3/4', 'level_1'], pt: 'fact_1 |- pt[code_2]([Prime = 1]) >= term_4'}
      - {name: s64, rule: pt-both, uses: [s48, s63], pt: 'fact_1 |- pt[code_2]([Prime = 1]) = term_4'}
      - {name: s65, rule: AS, PHL_d: '{ k >= 0 and Prime = 1 } K <- k { Prime = 1 and k = K and K >= 0 }'}
      - {name: s66, rule: where, valid: '|- k >= 0'}
      - {name: s67, rule: resolution, uses: [s66], valid: 'Prime = 1 |- k >= 0 and Prime = 1'}
      - {name: s68, rule: CONS, uses: [s65, s67], PHL_d: '{ Prime = 1 } K <- k { Prime = 1 and k = K and K >= 0 }'}
      - {name: s69, rule: arithmetic, with: ['-1', '1'], valid: 'Prime = 1 |- Prime <= 1'}
      - {name: s70, rule: arithmetic, with: ['1', '1'], valid: 'Prime = 1 |- Prime >= 0'}
      - {name: s71, rule: arithmetic, with: ['1', '1'], valid: 'k = K |- k >= K'}
      - {name: s72, rule: resolution, uses: [s69, s70, s71], valid: 'Prime = 1 and k = K and K >= 0 |- fact_1'}
      - {name: s73, rule: pt-seq, uses: [s17, s64, s68, s72], pt: 'Prime = 1 |- pt[K <- k; code_2]([Prime = 1]) = term_3'}
      - {name: s74, rule: AS, PHL_d: '{ true } Prime <- 1 { Prime = 1 }'}
      - {name: s75, rule: CONS, uses: [s74], PHL_d: '{ k >= 0 } Prime <- 1 { Prime = 1 }'}
      - {name: s76, rule: pt-seq, uses: [s16, s73, s75], pt: 'k >= 0 |- pt[Prime <- 1; K <- k; code_2]([Prime = 1]) = ite(k >= 1, (1/4)^k, 1)'}
      - {name: s77, rule: preterm, uses: [s76], with: ['term_2'], valid: 'k >= 0 |- term_2 = ite(k >= 1, (1/4)^k, 1)'}
      - {name: s78, rule: resolution, uses: [s77, s66], valid: '|- term_2 - ite(k >= 1, (1/4)^k, 1) = 0'}
      - {name: s79, rule: expectation, uses: [s78], with: ['true', '1', 'term_1', '-1 * ite(k >= 1, (1/4)^k, 1)', 'P(true)'], valid: '|- term_1 = P(true) * ite(k >= 1, (1/4)^k, 1)'}
      - {name: s80, rule: arithmetic, with: ['1', '1', '-1', '-1 * ite(k >= 1, (1/4)^k, 1)'], valid: 'term_1 > (1/4)^k, (1/4)^k = ite(k >= 1, (1/4)^k, 1), term_1 = P(true) * ite(k >= 1, (1/4)^k, 1), P(true) = 1 |-'}
      - {name: s81, rule: resolution, uses: [s7, s8, s14, s15, s79, s80], valid: 'P(true) = 1 |- term_1 <= 2^-(2 * k)'}
      - {name: s82, rule: CONS, uses: [s5, s81], PHL: '{ P(true) = 1 } Prime <- 1; K <- k; code_2 { P(Prime = 1) <= 2^(-2 * k) }'}
  - name: one_head
    witness:
      parameters: {'n': '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1;
      program code_1 { B <-$ {1/2: 0, 1/2: 1}; H <- H + B; I <- I + 1 }
      program code_2 { I <- 0; while I < n do { code_1 } }
      def term_1 = ite(n >= 1, ite(H >= 1, ite(H >= 2, 0, (1/2)^n), n * (1/2)^n), [H = 1]);
      def term_2 = ite(H >= 1, ite(H >= 2, 0, (1/2)^n * 2^I), n * (1/2)^n * 2^I - I * (1/2)^n * 2^I);
      def fact_1 = (n > I and H + 0 >= 0 and I >= -1 and H + 0 < I + 2) and (n > I and H + 1 >= 0 and I >= -1 and H + 1 < I + 2);
      def fact_2 = n > I and H + B >= 0 and I >= -1 and H + B < I + 2;
      def fact_3 = (n >= I and H >= 0 and I >= 0 and H <= I) and I < n;
      def term_3 = 2 * n * (1/2)^n * 2^I - 2 * (1/2)^n * 2^I - 2 * I * (1/2)^n * 2^I;
      def term_4 = ite(H + B >= 1, ite(H + B >= 2, 0, 2 * (1/2)^n * 2^I), term_3);
      def term_5 = ite(n >= I + 2, term_4, [H + B = 1]);
      def term_6 = ite(H >= 1, ite(H >= 2, 0, 2 * (1/2)^n * 2^I), term_3);
      def term_7 = ite(n >= I + 2, term_6, [H = 1]);
      def term_8 = ite(H >= 0, ite(H >= 1, 0, 2 * (1/2)^n * 2^I), term_3);
      def term_9 = ite(n >= I + 2, term_8, [H = 0]);
      def term_10 = 2 * ite(n > I, term_2, [H = 1]);
      def term_11 = 2 * (1/2)^n * 2^I + 2 * I * (1/2)^n * 2^I + term_6;
      def term_12 = ite(n > I, n * term_2 - I * term_2, 0);
      def term_13 = ite(I < n, (1 * (n - I)) * term_2, 0);
      def term_14 = ite(n >= I + 2, n * term_4 - term_4 - I * term_4, 0);
      def term_15 = ite(n >= I + 2, n * term_6 - term_6 - I * term_6, 0);
      def term_16 = ite(n >= I + 2, n * term_8 - term_8 - I * term_8, 0);
      def term_17 = pt[H <- 0; code_2](P(H = 1)) - n * (1/2)^n;
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[H <- 0; code_2](P(H = 1)) = n / 2^n } H <- 0 { pt[code_2](P(H = 1)) = n / 2^n }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_2](P(H = 1)) = n / 2^n } I <- 0 { pt[while I < n do { code_1 }](P(H = 1)) = n / 2^n }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[while I < n do { code_1 }](P(H = 1)) = n / 2^n } while I < n do { code_1 } { P(H = 1) = n / 2^n }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_2](P(H = 1)) = n / 2^n } code_2 { P(H = 1) = n / 2^n }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[H <- 0; code_2](P(H = 1)) = n / 2^n } H <- 0; code_2 { P(H = 1) = n / 2^n }'}
      - {name: s6, rule: where, valid: '|- n >= 0'}
      - {name: s7, rule: pt-assign, pt: '|- pt[H <- 0](term_1) = ite(n >= 1, n * (1/2)^n, 0)'}
      - {name: s8, rule: pt-assign, pt: '|- pt[I <- 0](ite(I < n, term_2, [H = 1])) = term_1'}
      - {name: s9, rule: PAS, PHL_d: '{ fact_1 } B <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s10, rule: arithmetic, with: ['1', '1'], valid: 'H >= 0 |- H >= -1'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'H <= I |- H <= I + 1'}
      - {name: s12, rule: resolution, uses: [s10, s11], valid: 'n > I and H >= 0 and H <= I and I >= -1 |- fact_1'}
      - {name: s13, rule: CONS, uses: [s9, s12], PHL_d: '{ n > I and H >= 0 and H <= I and I >= -1 } B <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s14, rule: AS, PHL_d: '{ fact_2 } H <- H + B { n > I and H >= 0 and I >= -1 and H < I + 2 }'}
      - {name: s15, rule: AS, PHL_d: '{ n > I and H >= 0 and I >= -1 and H < I + 2 } I <- I + 1 { n >= I and H >= 0 and I >= 0 and H <= I }'}
      - {name: s16, rule: SEQ, uses: [s14, s15], PHL_d: '{ fact_2 } H <- H + B; I <- I + 1 { n >= I and H >= 0 and I >= 0 and H <= I }'}
      - {name: s17, rule: SEQ, uses: [s13, s16], PHL_d: '{ n > I and H >= 0 and H <= I and I >= -1 } code_1 { n >= I and H >= 0 and I >= 0 and H <= I }'}
      - {name: s18, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s19, rule: resolution, uses: [s18], valid: 'fact_3 |- n > I and H >= 0 and H <= I and I >= -1'}
      - {name: s20, rule: CONS, uses: [s17, s19], PHL_d: '{ fact_3 } code_1 { n >= I and H >= 0 and I >= 0 and H <= I }'}
      - {name: s21, rule: definition, with: ['ite(n > I, term_2, [H = 1])'], valid: 'n <= I |- ite(n > I, term_2, [H = 1]) = [H = 1]'}
      - {name: s22, rule: arithmetic, with: ['-1', '1'], valid: '[H = 1] = ite(n > I, term_2, [H = 1]) |- [H = 1] <= ite(n > I, term_2, [H = 1])'}
      - {name: s23, rule: resolution, uses: [s21, s22], valid: '(n >= I and H >= 0 and I >= 0 and H <= I) and not (I < n) |- [H = 1] <= ite(I < n, term_2, [H = 1])'}
      - {name: s24, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_5) = term_7 / 2 + term_9 / 2'}
      - {name: s25, rule: pt-assign, pt: '|- pt[H <- H + B](term_7) = term_5'}
      - {name: s26, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I < n, term_2, [H = 1])) = term_7'}
      - {name: s27, rule: pt-seq, uses: [s25, s26], pt: '|- pt[H <- H + B; I <- I + 1](ite(I < n, term_2, [H = 1])) = term_5'}
      - {name: s28, rule: pt-seq, uses: [s24, s27], pt: '|- pt[code_1](ite(I < n, term_2, [H = 1])) = term_7 / 2 + term_9 / 2'}
      - {name: s29, rule: definition, with: ['ite(n > I, term_2, [H = 1])'], valid: 'n > I |- ite(n > I, term_2, [H = 1]) = term_2'}
      - {name: s30, rule: definition, with: ['term_8'], valid: 'H >= 0 |- term_8 = ite(H >= 1, 0, 2 * (1/2)^n * 2^I)'}
      - {name: s31, rule: power-sign, with: ['1/2', 'n - I'], valid: '|- (1/2)^(n - I) > 0'}
      - {name: s32, rule: arithmetic, with: ['-1', '1', '1', '1', '-2', '1', '2', '-2', '1'], valid: 'ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = 0, term_6 = term_7, [H = 0] <= 0, [H = 0] = term_9, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6, ite(H >= 2, 0, (1/2)^n * 2^I) = 0, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2 |- term_7 + term_9 <= term_10'}
      - {name: s33, rule: trichotomy, with: ['term_7 + term_9 - term_10', '0'], valid: '|- term_7 + term_9 - term_10 < 0, term_7 + term_9 = term_10, term_7 + term_9 - term_10 > 0'}
      - {name: s34, rule: arithmetic, with: ['1', '-1', '1', '-1', '2', '-1', '-2', '2', '1'], valid: 'ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = 0, term_6 = term_7, [H = 0] >= 0, [H = 0] = term_9, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6, ite(H >= 2, 0, (1/2)^n * 2^I) = 0, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2 |- term_7 + term_9 >= term_10'}
      - {name: s35, rule: definition, with: ['ite(H >= 2, 0, (1/2)^n * 2^I)'], valid: 'H >= 2 |- ite(H >= 2, 0, (1/2)^n * 2^I) = 0'}
      - {name: s36, rule: definition, with: ['ite(H >= 2, 0, 2 * (1/2)^n * 2^I)'], valid: 'H >= 2 |- ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = 0'}
      - {name: s37, rule: arithmetic, with: ['-1', '1', '-1', '2', '-1', '2', '-1', '2', '1'], valid: 'term_6 = term_7, [H = 0] >= 0, [H = 0] = term_9, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2, 2 * (1/2)^n * 2^I = ite(H >= 2, 0, 2 * (1/2)^n * 2^I), (1/2)^n * 2^I = ite(H >= 2, 0, (1/2)^n * 2^I) |- term_7 + term_9 >= term_10'}
      - {name: s38, rule: arithmetic, with: ['1', '1', '1', '-2', '1', '-2', '1', '-2', '1'], valid: 'term_6 = term_7, [H = 0] <= 0, [H = 0] = term_9, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2, 2 * (1/2)^n * 2^I = ite(H >= 2, 0, 2 * (1/2)^n * 2^I), (1/2)^n * 2^I = ite(H >= 2, 0, (1/2)^n * 2^I) |- term_7 + term_9 <= term_10'}
      - {name: s39, rule: definition, with: ['ite(H >= 2, 0, (1/2)^n * 2^I)'], valid: 'H < 2 |- ite(H >= 2, 0, (1/2)^n * 2^I) = (1/2)^n * 2^I'}
      - {name: s40, rule: definition, with: ['ite(H >= 2, 0, 2 * (1/2)^n * 2^I)'], valid: 'H < 2 |- ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = 2 * (1/2)^n * 2^I'}
      - {name: s41, rule: resolution, uses: [s37, s33, s38, s39, s40], valid: 'term_2 = ite(n > I, term_2, [H = 1]), [H = 0] = term_9, ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2, term_6 = term_7 |- term_7 + term_9 = term_10, H >= 2, H = 0'}
      - {name: s42, rule: arithmetic, with: ['-1', '1'], valid: 'H = 0 |- H <= 0'}
      - {name: s43, rule: definition, with: ['term_2'], valid: 'H >= 1 |- term_2 = ite(H >= 2, 0, (1/2)^n * 2^I)'}
      - {name: s44, rule: definition, with: ['term_6'], valid: 'H >= 1 |- term_6 = ite(H >= 2, 0, 2 * (1/2)^n * 2^I)'}
      - {name: s45, rule: definition, with: ['ite(H >= 1, 0, 2 * (1/2)^n * 2^I)'], valid: 'H < 1 |- ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = 2 * (1/2)^n * 2^I'}
      - {name: s46, rule: arithmetic, with: ['-1', '-1', '2', '1', '-1', '-2', '-1', '1'], valid: 'term_6 = term_7, term_8 = term_9, term_2 = ite(n > I, term_2, [H = 1]), term_11 = 2 * n * (1/2)^n * 2^I, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, I * (1/2)^n * 2^I + term_2 = n * (1/2)^n * 2^I, 2 * (1/2)^n * 2^I = ite(H >= 1, 0, 2 * (1/2)^n * 2^I) |- term_7 + term_9 >= term_10'}
      - {name: s47, rule: arithmetic, with: ['1', '1', '-2', '-1', '1', '2', '1', '1'], valid: 'term_6 = term_7, term_8 = term_9, term_2 = ite(n > I, term_2, [H = 1]), term_11 = 2 * n * (1/2)^n * 2^I, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, I * (1/2)^n * 2^I + term_2 = n * (1/2)^n * 2^I, 2 * (1/2)^n * 2^I = ite(H >= 1, 0, 2 * (1/2)^n * 2^I) |- term_7 + term_9 <= term_10'}
      - {name: s48, rule: definition, with: ['term_9'], valid: 'n >= I + 2 |- term_9 = term_8'}
      - {name: s49, rule: definition, with: ['term_7'], valid: 'n >= I + 2 |- term_7 = term_6'}
      - {name: s50, rule: resolution, uses: [s46, s33, s47, s48, s49], valid: 'term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, I * (1/2)^n * 2^I + term_2 = n * (1/2)^n * 2^I, term_11 = 2 * n * (1/2)^n * 2^I, n >= I + 2, 2 * (1/2)^n * 2^I = ite(H >= 1, 0, 2 * (1/2)^n * 2^I) |- term_7 + term_9 = term_10'}
      - {name: s51, rule: definition, with: ['term_2'], valid: 'H < 1 |- term_2 = n * (1/2)^n * 2^I - I * (1/2)^n * 2^I'}
      - {name: s52, rule: definition, with: ['term_6'], valid: 'H < 1 |- term_6 = term_3'}
      - {name: s53, rule: arithmetic, with: ['-1/2', '1/2', '1/2', '-1/2', '-1/2', '1'], valid: 'term_8 = term_9, [H = 0] <= 0, [H = 0] = term_9, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, 2 * (1/2)^n * 2^I = ite(H >= 1, 0, 2 * (1/2)^n * 2^I) |- (1/2)^n * 2^I <= 0'}
      - {name: s54, rule: resolution, uses: [s50, s51, s52, s42, s53], valid: 'term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, 2 * (1/2)^n * 2^I = ite(H >= 1, 0, 2 * (1/2)^n * 2^I), [H = 0] = term_9, term_8 = term_9, n >= I + 2 |- term_7 + term_9 = term_10, (1/2)^n * 2^I <= 0'}
      - {name: s55, rule: definition, with: ['term_7'], valid: 'n < I + 2 |- term_7 = [H = 1]'}
      - {name: s56, rule: congruence, with: ['n * (1/2)^hole_1', 'hole_1', 'n - I', '1'], valid: 'n = I + 1 |- n * (1/2)^(n - I) = n * (1/2)'}
      - {name: s57, rule: arithmetic, with: ['1', '1', '1', '1', '-2', '2', '-2', '1'], valid: '[H = 1] <= 0, [H = 1] = term_7, [H = 0] <= 0, [H = 0] = term_9, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 2, 0, (1/2)^n * 2^I) = 0, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2 |- term_7 + term_9 <= term_10'}
      - {name: s58, rule: arithmetic, with: ['1', '-1', '1', '-1', '2', '-2', '2', '1'], valid: '[H = 1] >= 0, [H = 1] = term_7, [H = 0] >= 0, [H = 0] = term_9, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 2, 0, (1/2)^n * 2^I) = 0, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2 |- term_7 + term_9 >= term_10'}
      - {name: s59, rule: trichotomy, with: ['H', '1'], valid: '|- H < 1, H = 1, H > 1'}
      - {name: s60, rule: trichotomy, with: ['H', '0'], valid: '|- H < 0, H = 0, H > 0'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1'], valid: 'I >= 0, n >= I + 1 |- n >= 1'}
      - {name: s62, rule: product, with: ['n - 1', '-1/2 + (1/2)^n * 2^I'], valid: 'n >= 1, (1/2)^n * 2^I >= 1/2 |- (n - 1) * ((1/2)^n * 2^I - 1/2) >= 0'}
      - {name: s63, rule: trichotomy, with: ['n - 1 - I', '0'], valid: 'n >= I + 1, I + 1 >= n |- n = I + 1'}
      - {name: s64, rule: arithmetic, with: ['1', '1/2', '-1/2', '-1/2', '-1/2', '1/2', '-1', '1', '-1 * (1/2)^n * 2^I', '1/2'], valid: '(n - 1) * ((1/2)^n * 2^I - 1/2) >= 0, term_10 > term_7 + term_9, [H = 1] = term_7, 0 = [H = 1], [H = 0] = term_9, [H = 0] = 1, I * (1/2)^n * 2^I + term_2 = n * (1/2)^n * 2^I, term_2 = ite(n > I, term_2, [H = 1]), n = I + 1, n = 2 * n * (1/2)^n * 2^I |-'}
      - {name: s65, rule: resolution, uses: [s61, s62, s63, s64], valid: 'I >= 0, n >= I + 1, (1/2)^n * 2^I >= 1/2, term_10 > term_7 + term_9, [H = 1] = term_7, 0 = [H = 1], [H = 0] = term_9, [H = 0] = 1, I * (1/2)^n * 2^I + term_2 = n * (1/2)^n * 2^I, term_2 = ite(n > I, term_2, [H = 1]), I + 1 >= n, n = 2 * n * (1/2)^n * 2^I |-'}
      - {name: s66, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '2', '-2', '2 * (1/2)^n * 2^I', '2'], valid: 'term_7 + term_9 > term_10, [H = 1] = term_7, 0 = [H = 1], [H = 0] = term_9, [H = 0] = 1, I * (1/2)^n * 2^I + term_2 = n * (1/2)^n * 2^I, term_2 = ite(n > I, term_2, [H = 1]), n = I + 1, (1/2)^n * 2^I >= 1/2 |-'}
      - {name: s67, rule: resolution, uses: [s63, s66], valid: 'term_7 + term_9 > term_10, [H = 1] = term_7, 0 = [H = 1], [H = 0] = term_9, [H = 0] = 1, I * (1/2)^n * 2^I + term_2 = n * (1/2)^n * 2^I, term_2 = ite(n > I, term_2, [H = 1]), n >= I + 1, I + 1 >= n, (1/2)^n * 2^I >= 1/2 |-'}
      - {name: s68, rule: resolution, uses: [s33, s65, s67], valid: 'I >= 0, n > I, term_2 = ite(n > I, term_2, [H = 1]), n = 2 * n * (1/2)^n * 2^I, [H = 0] = term_9, H = 0, [H = 1] = term_7, I * (1/2)^n * 2^I + term_2 = n * (1/2)^n * 2^I, (1/2)^n * 2^I >= 1/2 |- term_7 + term_9 = term_10, n >= I + 2, H = 1'}
      - {name: s69, rule: resolution, uses: [s42, s51, s68], valid: 'I >= 0, n > I, term_2 = ite(n > I, term_2, [H = 1]), n = 2 * n * (1/2)^n * 2^I, [H = 1] = term_7, H = 0, [H = 0] = term_9, (1/2)^n * 2^I >= 1/2 |- term_7 + term_9 = term_10, n >= I + 2, H = 1'}
      - {name: s70, rule: resolution, uses: [s57, s33, s58, s35, s59, s43, s60, s69], valid: 'term_2 = ite(n > I, term_2, [H = 1]), H >= 0, I >= 0, n > I, n = 2 * n * (1/2)^n * 2^I, [H = 0] = term_9, (1/2)^n * 2^I >= 1/2, [H = 1] = term_7 |- term_7 + term_9 = term_10, n >= I + 2, H = 1'}
      - {name: s71, rule: trichotomy, with: ['n - I', '1'], valid: '|- n - I < 1, n = I + 1, n - I > 1'}
      - {name: s72, rule: arithmetic, with: ['1', '1', '-1', '1', '1', '2'], valid: 'term_8 = term_9, [H = 0] >= 1, [H = 0] = term_9, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, 2 * (1/2)^n * 2^I = ite(H >= 1, 0, 2 * (1/2)^n * 2^I) |- (1/2)^n * 2^I >= 1/2'}
      - {name: s73, rule: power-order, with: ['1/2', '1', '1 - (n - I)'], valid: 'n - I <= 1 |- 0 <= 1 - (1/2)^(1 - (n - I))'}
      - {name: s74, rule: power-sign, with: ['1/2', 'n - I'], valid: 'n - I <= 1 |- 0 <= (1/2)^(n - I)'}
      - {name: s75, rule: product, uses: [s73, s74], with: ['1 - (1/2)^(1 - (n - I))', '(1/2)^(n - I)'], valid: 'n - I <= 1 |- 0 <= (1 - (1/2)^(1 - (n - I))) * (1/2)^(n - I)'}
      - {name: s76, rule: power-sum, with: ['1/2', 'n - I', '1 - (n - I)'], valid: '|- (1/2)^((n - I) + (1 - (n - I))) = (1/2)^(n - I) * (1/2)^(1 - (n - I))'}
      - {name: s77, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (1/2)^(1 - (n - I))) * (1/2)^(n - I), (1/2)^((n - I) + (1 - (n - I))) = (1/2)^(n - I) * (1/2)^(1 - (n - I)) |- 1/2 <= (1/2)^(n - I)'}
      - {name: s78, rule: resolution, uses: [s75, s76, s77], valid: 'n - I <= 1 |- 1/2 <= (1/2)^(n - I)'}
      - {name: s79, rule: resolution, uses: [s72, s48, s78], valid: 'ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, H = 0, [H = 0] = term_9, 2 * (1/2)^n * 2^I = ite(H >= 1, 0, 2 * (1/2)^n * 2^I) |- (1/2)^n * 2^I >= 1/2'}
      - {name: s80, rule: arithmetic, with: ['-1', '1'], valid: 'H = 0, H = 1 |-'}
      - {name: s81, rule: arithmetic, with: ['1', '1', '1', '-1', '1', '2'], valid: '2 * (1/2)^n * 2^I = ite(H >= 2, 0, 2 * (1/2)^n * 2^I), term_6 = term_7, [H = 1] >= 1, [H = 1] = term_7, ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6 |- (1/2)^n * 2^I >= 1/2'}
      - {name: s82, rule: arithmetic, with: ['-1', '1'], valid: 'H = 1 |- H <= 1'}
      - {name: s83, rule: resolution, uses: [s81, s40, s82], valid: '[H = 1] = term_7, ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6, H = 1, term_6 = term_7 |- (1/2)^n * 2^I >= 1/2'}
      - {name: s84, rule: arithmetic, with: ['1', '1', '1', '1', '1', '-2', '-2', '-2', '2'], valid: 'term_7 + term_9 > term_10, [H = 1] <= 1, [H = 1] = term_7, [H = 0] <= 0, [H = 0] = term_9, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 2, 0, (1/2)^n * 2^I) = term_2, (1/2)^n * 2^I = ite(H >= 2, 0, (1/2)^n * 2^I) |- (1/2)^n * 2^I < 1/2'}
      - {name: s85, rule: resolution, uses: [s57, s35, s59], valid: 'term_2 = ite(n > I, term_2, [H = 1]), [H = 1] = term_7, [H = 0] = term_9, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2, H >= 1 |- H = 1, H = 0, term_10 >= term_7 + term_9'}
      - {name: s86, rule: congruence, with: ['1 * (1/2)^hole_1', 'hole_1', 'n - I', '1'], valid: 'n = I + 1 |- 1 * (1/2)^(n - I) = 1/2'}
      - {name: s87, rule: arithmetic, with: ['1', '-1', '1', '-1', '2', '-2', '2', '2', '1'], valid: '[H = 1] >= 1, [H = 1] = term_7, [H = 0] >= 0, [H = 0] = term_9, term_2 = ite(n > I, term_2, [H = 1]), (1/2)^n * 2^I = 1/2, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2, (1/2)^n * 2^I = ite(H >= 2, 0, (1/2)^n * 2^I) |- term_7 + term_9 >= term_10'}
      - {name: s88, rule: resolution, uses: [s37, s49, s71, s86, s87, s59, s39, s40, s35, s58], valid: 'term_2 = ite(n > I, term_2, [H = 1]), n > I, [H = 1] = term_7, [H = 0] = term_9, H >= 1, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2, ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6 |- term_7 + term_9 >= term_10'}
      - {name: s89, rule: resolution, uses: [s49, s83, s78, s84, s39, s82, s85, s33, s88, s43, s44, s60], valid: 'H >= 0, term_2 = ite(n > I, term_2, [H = 1]), n > I, [H = 1] = term_7, [H = 0] = term_9 |- term_7 + term_9 = term_10, H = 0'}
      - {name: s90, rule: resolution, uses: [s56, s70, s71, s50, s79, s45, s51, s52, s80, s42, s89], valid: 'n > I, term_2 = ite(n > I, term_2, [H = 1]), H >= 0, I >= 0, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, [H = 1] = term_7, [H = 0] = term_9 |- term_7 + term_9 = term_10'}
      - {name: s91, rule: resolution, uses: [s32, s33, s34, s35, s36, s41, s42, s43, s44, s45, s54, s48, s49, s55, s90], valid: 'term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, n > I, H >= 0, I >= 0, [H = 0] = term_9 |- term_7 + term_9 = term_10, (1/2)^n * 2^I <= 0'}
      - {name: s92, rule: definition, with: ['term_9'], valid: 'n < I + 2 |- term_9 = [H = 0]'}
      - {name: s93, rule: arithmetic, with: ['1', '1', '-2', '1', '-1', '1', '-2', '1', '-2', '1'], valid: 'term_6 = term_7, term_8 = term_9, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = 0, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2, 2 * (1/2)^n * 2^I = ite(H >= 2, 0, 2 * (1/2)^n * 2^I), (1/2)^n * 2^I = ite(H >= 2, 0, (1/2)^n * 2^I) |- term_7 + term_9 <= term_10'}
      - {name: s94, rule: arithmetic, with: ['-1', '-1', '2', '-1', '1', '-1', '2', '-1', '2', '1'], valid: 'term_6 = term_7, term_8 = term_9, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = 0, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2, 2 * (1/2)^n * 2^I = ite(H >= 2, 0, 2 * (1/2)^n * 2^I), (1/2)^n * 2^I = ite(H >= 2, 0, (1/2)^n * 2^I) |- term_7 + term_9 >= term_10'}
      - {name: s95, rule: arithmetic, with: ['1', '-1', '-1', '2', '1', '-1', '-1', '-2', '2', '1'], valid: 'ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = 0, term_6 = term_7, term_8 = term_9, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = 0, ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, ite(H >= 2, 0, (1/2)^n * 2^I) = 0, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2 |- term_7 + term_9 >= term_10'}
      - {name: s96, rule: arithmetic, with: ['-1', '1', '1', '-2', '-1', '1', '1', '2', '-2', '1'], valid: 'ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = 0, term_6 = term_7, term_8 = term_9, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = 0, ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, ite(H >= 2, 0, (1/2)^n * 2^I) = 0, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2 |- term_7 + term_9 <= term_10'}
      - {name: s97, rule: resolution, uses: [s95, s33, s96, s35, s36], valid: 'term_6 = term_7, term_8 = term_9, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, H >= 2, ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = 0 |- term_7 + term_9 = term_10'}
      - {name: s98, rule: definition, with: ['ite(H >= 1, 0, 2 * (1/2)^n * 2^I)'], valid: 'H >= 1 |- ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = 0'}
      - {name: s99, rule: resolution, uses: [s93, s33, s94, s39, s40, s97, s98, s43, s44], valid: 'term_6 = term_7, term_8 = term_9, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, H >= 1 |- term_7 + term_9 = term_10'}
      - {name: s100, rule: resolution, uses: [s29, s30, s31, s91, s92, s49, s48, s99, s51, s52, s45, s50], valid: 'fact_3 |- term_7 / 2 + term_9 / 2 = ite(I < n, term_2, [H = 1])'}
      - {name: s101, rule: pt-rewrite, uses: [s28, s100], pt: 'fact_3 |- pt[code_1](ite(I < n, term_2, [H = 1])) = ite(I < n, term_2, [H = 1])'}
      - {name: s102, rule: arithmetic, with: ['-1', '1', '1'], valid: '[H = 1] = ite(n > I, term_2, [H = 1]), [H = 1] >= 0 |- ite(n > I, term_2, [H = 1]) >= 0'}
      - {name: s103, rule: power-sign, with: ['1/2', 'n'], valid: '|- (1/2)^n > 0'}
      - {name: s104, rule: power-sign, with: ['2', 'I'], valid: '|- 2^I > 0'}
      - {name: s105, rule: arithmetic, with: ['1', '1'], valid: '(1/2)^n > 0 |- (1/2)^n >= 0'}
      - {name: s106, rule: product, with: ['n - 1 - I', '(1/2)^n'], valid: 'n >= I + 1, (1/2)^n >= 0 |- (n - 1 - I) * (1/2)^n >= 0'}
      - {name: s107, rule: arithmetic, with: ['1', '1'], valid: '2^I > 0 |- 2^I >= 0'}
      - {name: s108, rule: product, with: ['(n - 1 - I) * (1/2)^n', '2^I'], valid: '(n - 1 - I) * (1/2)^n >= 0, 2^I >= 0 |- ((n - 1 - I) * (1/2)^n) * 2^I >= 0'}
      - {name: s109, rule: product, with: ['(1/2)^n', '2^I'], valid: '(1/2)^n > 0, 2^I > 0 |- (1/2)^n * 2^I > 0'}
      - {name: s110, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: '((n - 1 - I) * (1/2)^n) * 2^I >= 0, 0 > ite(n > I, term_2, [H = 1]), I * (1/2)^n * 2^I + term_2 = n * (1/2)^n * 2^I, term_2 = ite(n > I, term_2, [H = 1]), (1/2)^n * 2^I > 0 |-'}
      - {name: s111, rule: resolution, uses: [s105, s106, s107, s108, s109, s110], valid: 'n >= I + 1, (1/2)^n > 0, 2^I > 0, 0 > ite(n > I, term_2, [H = 1]), I * (1/2)^n * 2^I + term_2 = n * (1/2)^n * 2^I, term_2 = ite(n > I, term_2, [H = 1]) |-'}
      - {name: s112, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1'], valid: 'term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 2, 0, (1/2)^n * 2^I) = term_2, (1/2)^n * 2^I > 0, (1/2)^n * 2^I = ite(H >= 2, 0, (1/2)^n * 2^I) |- ite(n > I, term_2, [H = 1]) >= 0'}
      - {name: s113, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 2, 0, (1/2)^n * 2^I) = 0, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2 |- ite(n > I, term_2, [H = 1]) >= 0'}
      - {name: s114, rule: resolution, uses: [s102, s21, s29, s103, s104, s111, s51, s43, s31, s112, s39, s35, s113], valid: 'n >= I and H >= 0 and I >= 0 and H <= I |- ite(I < n, term_2, [H = 1]) >= 0'}
      - {name: s115, rule: upper, uses: [s20, s23, s101, s114], pt: 'n >= I and H >= 0 and I >= 0 and H <= I |- pt[while I < n do { code_1 }]([H = 1]) <= ite(I < n, term_2, [H = 1])'}
      - {name: s116, rule: arithmetic, with: ['1', '1'], valid: 'term_12 = 0 |- term_12 >= 0'}
      - {name: s117, rule: definition, with: ['term_12'], valid: 'n <= I |- term_12 = 0'}
      - {name: s118, rule: resolution, uses: [s29, s103, s104, s111, s51, s43, s31, s112, s39, s35, s113], valid: 'fact_3 |- ite(I < n, term_2, [H = 1]) >= 0'}
      - {name: s119, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_2 = ite(n > I, term_2, [H = 1]), ite(n > I, term_2, [H = 1]) >= 0 |- term_2 >= 0'}
      - {name: s120, rule: product, with: ['1 * (n - I)', 'term_2'], valid: '1 * (n - I) >= 0, term_2 >= 0 |- (1 * (n - I)) * term_2 >= 0'}
      - {name: s121, rule: definition, with: ['term_12'], valid: 'n > I |- term_12 = n * term_2 - I * term_2'}
      - {name: s122, rule: arithmetic, with: ['1', '-1', '1'], valid: 'n * term_2 >= I * term_2, n * term_2 = I * term_2 + term_12 |- term_12 >= 0'}
      - {name: s123, rule: resolution, uses: [s116, s117, s29, s118, s119, s120, s121, s122], valid: 'n >= I and H >= 0 and I >= 0 and H <= I |- term_13 >= 0'}
      - {name: s124, rule: arithmetic, with: ['1', '1'], valid: '[H = 1] = ite(n > I, term_2, [H = 1]) |- [H = 1] >= ite(n > I, term_2, [H = 1])'}
      - {name: s125, rule: resolution, uses: [s21, s124], valid: '(n >= I and H >= 0 and I >= 0 and H <= I) and not (I < n) |- ite(I < n, term_2, [H = 1]) <= [H = 1]'}
      - {name: s126, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_14) = term_15 / 2 + term_16 / 2'}
      - {name: s127, rule: pt-assign, pt: '|- pt[H <- H + B](term_15) = term_14'}
      - {name: s128, rule: pt-assign, pt: '|- pt[I <- I + 1](term_13) = term_15'}
      - {name: s129, rule: pt-seq, uses: [s127, s128], pt: '|- pt[H <- H + B; I <- I + 1](term_13) = term_14'}
      - {name: s130, rule: pt-seq, uses: [s126, s129], pt: '|- pt[code_1](term_13) = term_15 / 2 + term_16 / 2'}
      - {name: s131, rule: arithmetic, with: ['1', '-1', '-1', '2', '-2', '2 * term_2'], valid: 'term_10 + term_15 + term_16 > 2 * term_12, term_15 = 0, term_16 = 0, term_2 = ite(n > I, term_2, [H = 1]), n * term_2 = I * term_2 + term_12, n = I + 1 |-'}
      - {name: s132, rule: resolution, uses: [s63, s131], valid: 'term_10 + term_15 + term_16 > 2 * term_12, term_15 = 0, term_16 = 0, term_2 = ite(n > I, term_2, [H = 1]), n * term_2 = I * term_2 + term_12, n >= I + 1, I + 1 >= n |-'}
      - {name: s133, rule: definition, with: ['term_16'], valid: 'n < I + 2 |- term_16 = 0'}
      - {name: s134, rule: definition, with: ['term_15'], valid: 'n < I + 2 |- term_15 = 0'}
      - {name: s135, rule: resolution, uses: [s132, s133, s134], valid: 'term_2 = ite(n > I, term_2, [H = 1]), n * term_2 = I * term_2 + term_12, n > I |- 2 * term_12 >= term_10 + term_15 + term_16, n >= I + 2'}
      - {name: s136, rule: definition, with: ['term_15'], valid: 'n >= I + 2 |- term_15 = n * term_6 - term_6 - I * term_6'}
      - {name: s137, rule: definition, with: ['term_16'], valid: 'n >= I + 2 |- term_16 = n * term_8 - term_8 - I * term_8'}
      - {name: s138, rule: arithmetic, with: ['1', '2', '-2', '2 * n - 2 - 2 * I', '-1', '-1', 'n - 1 - I', 'n - 1 - I', '-n + 1 + I'], valid: 'term_10 + term_15 + term_16 > 2 * term_12, term_2 = ite(n > I, term_2, [H = 1]), n * term_2 = I * term_2 + term_12, I * (1/2)^n * 2^I + term_2 = n * (1/2)^n * 2^I, term_6 + I * term_6 + term_15 = n * term_6, term_8 + I * term_8 + term_16 = n * term_8, 2 * (1/2)^n * 2^I = ite(H >= 1, 0, 2 * (1/2)^n * 2^I), ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, term_11 = 2 * n * (1/2)^n * 2^I |-'}
      - {name: s139, rule: resolution, uses: [s138, s45, s52, s51], valid: 'n * term_2 = I * term_2 + term_12, term_6 + I * term_6 + term_15 = n * term_6, term_8 + I * term_8 + term_16 = n * term_8, term_2 = ite(n > I, term_2, [H = 1]), ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8 |- 2 * term_12 >= term_10 + term_15 + term_16, H >= 1'}
      - {name: s140, rule: arithmetic, with: ['1', '-1', 'n - 1 - I', '-n + 1 + I', '2', '-(2 * n) + 2 + 2 * I', '-(2 * n) + 2 + 2 * I', '-2', '-1', 'n - 1 - I', 'n - 1 - I'], valid: 'term_10 + term_15 + term_16 > 2 * term_12, term_8 + I * term_8 + term_16 = n * term_8, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = 0, term_2 = ite(n > I, term_2, [H = 1]), (1/2)^n * 2^I = ite(H >= 2, 0, (1/2)^n * 2^I), ite(H >= 2, 0, (1/2)^n * 2^I) = term_2, n * term_2 = I * term_2 + term_12, term_6 + I * term_6 + term_15 = n * term_6, 2 * (1/2)^n * 2^I = ite(H >= 2, 0, 2 * (1/2)^n * 2^I), ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6 |-'}
      - {name: s141, rule: resolution, uses: [s140, s40, s39], valid: '2 * term_12 < term_10 + term_15 + term_16 and n > I and term_2 = ite(n > I, term_2, [H = 1]) and n * term_2 = I * term_2 + term_12 and ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8 and term_6 + I * term_6 + term_15 = n * term_6 and term_8 + I * term_8 + term_16 = n * term_8 and ite(H >= 2, 0, (1/2)^n * 2^I) = term_2 and ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6 and ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = 0 |- H >= 2'}
      - {name: s142, rule: arithmetic, with: ['1', '-1', 'n - 1 - I', '-n + 1 + I', '-2', '-(2 * n) + 2 + 2 * I', '2 * n - 2 - 2 * I', '2', '-1', 'n - 1 - I', '-n + 1 + I'], valid: 'term_10 + term_15 + term_16 > 2 * term_12, term_6 + I * term_6 + term_15 = n * term_6, ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = term_6, ite(H >= 2, 0, 2 * (1/2)^n * 2^I) = 0, n * term_2 = I * term_2 + term_12, ite(H >= 2, 0, (1/2)^n * 2^I) = term_2, ite(H >= 2, 0, (1/2)^n * 2^I) = 0, term_2 = ite(n > I, term_2, [H = 1]), term_8 + I * term_8 + term_16 = n * term_8, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = term_8, ite(H >= 1, 0, 2 * (1/2)^n * 2^I) = 0 |-'}
      - {name: s143, rule: resolution, uses: [s29, s121, s135, s136, s137, s30, s139, s44, s98, s43, s141, s36, s35, s142], valid: 'fact_3 |- term_15 / 2 + term_16 / 2 <= term_13 - ite(I < n, term_2, [H = 1])'}
      - {name: s144, rule: lower, uses: [s20, s123, s125, s101, s130, s143], with: ['I < n', 'term_13'], pt: 'n >= I and H >= 0 and I >= 0 and H <= I |- pt[while I < n do { code_1 }]([H = 1]) >= ite(I < n, term_2, [H = 1])'}
      - {name: s145, rule: pt-both, uses: [s115, s144], pt: 'n >= I and H >= 0 and I >= 0 and H <= I |- pt[while I < n do { code_1 }]([H = 1]) = ite(I < n, term_2, [H = 1])'}
      - {name: s146, rule: AS, PHL_d: '{ H = 0 } I <- 0 { H = 0 and I = 0 }'}
      - {name: s147, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 0, n >= 0 |- n >= I'}
      - {name: s148, rule: arithmetic, with: ['1', '1'], valid: 'H = 0 |- H >= 0'}
      - {name: s149, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s150, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H = 0, I = 0 |- H <= I'}
      - {name: s151, rule: resolution, uses: [s6, s147, s148, s149, s150], valid: 'H = 0 and I = 0 |- n >= I and H >= 0 and I >= 0 and H <= I'}
      - {name: s152, rule: pt-seq, uses: [s8, s145, s146, s151], pt: 'H = 0 |- pt[code_2]([H = 1]) = term_1'}
      - {name: s153, rule: AS, PHL_d: '{ true } H <- 0 { H = 0 }'}
      - {name: s154, rule: CONS, uses: [s153], PHL_d: '{ n >= 0 } H <- 0 { H = 0 }'}
      - {name: s155, rule: pt-seq, uses: [s7, s152, s154], pt: 'n >= 0 |- pt[H <- 0; code_2]([H = 1]) = ite(n >= 1, n * (1/2)^n, 0)'}
      - {name: s156, rule: preterm, uses: [s155], with: ['pt[H <- 0; code_2]([H = 1])'], valid: 'n >= 0 |- pt[H <- 0; code_2]([H = 1]) = ite(n >= 1, n * (1/2)^n, 0)'}
      - {name: s157, rule: resolution, uses: [s156, s6], valid: '|- pt[H <- 0; code_2]([H = 1]) - ite(n >= 1, n * (1/2)^n, 0) = 0'}
      - {name: s158, rule: expectation, uses: [s157], with: ['true', '1', 'pt[H <- 0; code_2](P(H = 1))', '-1 * ite(n >= 1, n * (1/2)^n, 0)', 'P(true)'], valid: '|- pt[H <- 0; code_2](P(H = 1)) = P(true) * ite(n >= 1, n * (1/2)^n, 0)'}
      - {name: s159, rule: trichotomy, with: ['term_17', '0'], valid: '|- term_17 < 0, pt[H <- 0; code_2](P(H = 1)) = n * (1/2)^n, term_17 > 0'}
      - {name: s160, rule: trichotomy, with: ['n', '0'], valid: 'n >= 0, 0 >= n |- n = 0'}
      - {name: s161, rule: arithmetic, with: ['1', '(1/2)^n', '-1', '-1 * P(true)'], valid: 'pt[H <- 0; code_2](P(H = 1)) > n * (1/2)^n, n = 0, pt[H <- 0; code_2](P(H = 1)) = P(true) * ite(n >= 1, n * (1/2)^n, 0), ite(n >= 1, n * (1/2)^n, 0) = 0 |-'}
      - {name: s162, rule: resolution, uses: [s160, s161], valid: 'pt[H <- 0; code_2](P(H = 1)) > n * (1/2)^n, n >= 0, 0 >= n, pt[H <- 0; code_2](P(H = 1)) = P(true) * ite(n >= 1, n * (1/2)^n, 0), ite(n >= 1, n * (1/2)^n, 0) = 0 |-'}
      - {name: s163, rule: arithmetic, with: ['1', '-1 * (1/2)^n', '1', 'P(true)'], valid: 'n * (1/2)^n > pt[H <- 0; code_2](P(H = 1)), n = 0, pt[H <- 0; code_2](P(H = 1)) = P(true) * ite(n >= 1, n * (1/2)^n, 0), ite(n >= 1, n * (1/2)^n, 0) = 0 |-'}
      - {name: s164, rule: resolution, uses: [s160, s163], valid: 'n * (1/2)^n > pt[H <- 0; code_2](P(H = 1)), n >= 0, 0 >= n, pt[H <- 0; code_2](P(H = 1)) = P(true) * ite(n >= 1, n * (1/2)^n, 0), ite(n >= 1, n * (1/2)^n, 0) = 0 |-'}
      - {name: s165, rule: definition, with: ['ite(n >= 1, n * (1/2)^n, 0)'], valid: 'n < 1 |- ite(n >= 1, n * (1/2)^n, 0) = 0'}
      - {name: s166, rule: resolution, uses: [s159, s162, s164, s165], valid: 'n >= 0, pt[H <- 0; code_2](P(H = 1)) = P(true) * ite(n >= 1, n * (1/2)^n, 0) |- pt[H <- 0; code_2](P(H = 1)) = n * (1/2)^n, n >= 1'}
      - {name: s167, rule: definition, with: ['ite(n >= 1, n * (1/2)^n, 0)'], valid: 'n >= 1 |- ite(n >= 1, n * (1/2)^n, 0) = n * (1/2)^n'}
      - {name: s168, rule: arithmetic, with: ['1', '1', '-1', '-1 * ite(n >= 1, n * (1/2)^n, 0)'], valid: 'pt[H <- 0; code_2](P(H = 1)) > n * (1/2)^n, n * (1/2)^n = ite(n >= 1, n * (1/2)^n, 0), pt[H <- 0; code_2](P(H = 1)) = P(true) * ite(n >= 1, n * (1/2)^n, 0), P(true) = 1 |-'}
      - {name: s169, rule: arithmetic, with: ['1', '-1', '1', 'ite(n >= 1, n * (1/2)^n, 0)'], valid: 'n * (1/2)^n > pt[H <- 0; code_2](P(H = 1)), n * (1/2)^n = ite(n >= 1, n * (1/2)^n, 0), pt[H <- 0; code_2](P(H = 1)) = P(true) * ite(n >= 1, n * (1/2)^n, 0), P(true) = 1 |-'}
      - {name: s170, rule: resolution, uses: [s6, s158, s166, s167, s168, s159, s169], valid: 'P(true) = 1 |- pt[H <- 0; code_2](P(H = 1)) = n / 2^n'}
      - {name: s171, rule: CONS, uses: [s5, s170], PHL: '{ P(true) = 1 } H <- 0; code_2 { P(H = 1) = n / 2^n }'}
  - name: two_state_chain
    witness:
      parameters: {'n': '0'}
      states:
        - {weight: '1', values: {S: '0'}}
    definitions: |
      logical hole_1, level_1;
      program code_1 { if S = 0 then { S <-$ {2/3: 0, 1/3: 1} } else { S <-$ {1/2: 0, 1/2: 1} } }
      program code_2 { while I < n do { code_1; I <- I + 1 } }
      def term_1 = ite(n >= 1, ite(S >= 1, 3/5 - 3 * (1/6)^n / 5, 2 * (1/6)^n / 5 + 3/5), [S = 0]);
      def term_2 = ite(n >= 1, 2 * (1/6)^n / 5 + 3/5, 1);
      def term_3 = ite(S >= 1, 3/5 - 3 * (1/6)^n * 6^I / 5, 2 * (1/6)^n * 6^I / 5 + 3/5);
      def fact_1 = (S >= 0 and S < 2 and n >= I and I >= 0) and I < n;
      def term_4 = 3/5 - 18 * (1/6)^n * 6^I / 5;
      def term_5 = ite(n >= I + 2, ite(S >= 1, term_4, 12 * (1/6)^n * 6^I / 5 + 3/5), [S = 0]);
      def term_6 = ite(n >= I + 2, 12 * (1/6)^n * 6^I / 5 + 3/5, 1);
      def term_7 = [S = 0] * ite(n >= I + 2, term_4, 0);
      def term_8 = term_6 / 2 + ite(n >= I + 2, term_4, 0) / 2 + [S = 0] * term_6 / 6 - term_7 / 6;
      def term_9 = 3 * term_6 + 3 * ite(n >= I + 2, term_4, 0) + [S = 0] * term_6;
      def term_10 = term_7 + 6 * ite(n > I, term_3, [S = 0]);
      def term_11 = 3 * term_6 + 3 * ite(n >= I + 2, term_4, 0) + [S = 0] * term_6 - term_7 - 6 * ite(n > I, term_3, [S = 0]);
      def term_12 = 3 * (1/6)^n * 6^I + 5 * term_3;
      def term_13 = 18 * (1/6)^n * 6^I + 5 * ite(n >= I + 2, term_4, 0);
      def term_14 = 1 - [n >= I + 2 and level_1 <= ite(n >= I + 2, n - I - 1, 0)];
      def term_15 = pt[I <- 0; code_2]([S = 0]) - term_2;
      def term_16 = 2 * (1/6)^n - 5 * pt[I <- 0; code_2](P(S = 0));
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[I <- 0; code_2](P(S = 0)) = 2 * (1/6)^n / 5 + 3/5 } I <- 0 { pt[code_2](P(S = 0)) = 2 * (1/6)^n / 5 + 3/5 }'}
      - {name: s2, rule: WHILE, PHL: '{ pt[code_2](P(S = 0)) = 2 * (1/6)^n / 5 + 3/5 } code_2 { P(S = 0) = 2 * (1/6)^n / 5 + 3/5 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[I <- 0; code_2](P(S = 0)) = 2 * (1/6)^n / 5 + 3/5 } I <- 0; code_2 { P(S = 0) = 2 * (1/6)^n / 5 + 3/5 }'}
      - {name: s4, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s5, rule: expectation-bound, with: ['true', '1', 'P(S != 0)'], valid: '|- P(S != 0) >= 0'}
      - {name: s6, rule: trichotomy, with: ['P(S != 0)', '0'], valid: '|- P(S != 0) < 0, P(S != 0) = 0, P(S != 0) > 0'}
      - {name: s7, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(S != 0)', '-1', 'P(S = 0)'], valid: '|- P(true) = P(S = 0) + P(S != 0)'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(S = 0) = 1, P(true) = P(S = 0) + P(S != 0) |- P(S != 0) <= 0'}
      - {name: s9, rule: resolution, uses: [s4, s5, s6, s7, s8], valid: 'P(S = 0) = 1 |- P(S != 0) = 0'}
      - {name: s10, rule: congruence, with: ['term_1', 'S', 'S', '0'], valid: 'S = 0 |- term_1 = term_2'}
      - {name: s11, rule: where, valid: '|- n >= 0'}
      - {name: s12, rule: pt-assign, pt: '|- pt[I <- 0](ite(I < n, term_3, [S = 0])) = term_1'}
      - {name: s13, rule: PAS, PHL_d: '{ n > I >= -1 } S <-$ {2/3: 0, 1/3: 1} { n > I and S >= 0 and S < 2 and I >= -1 }'}
      - {name: s14, rule: CONS, uses: [s13], PHL_d: '{ n > I >= -1 and S = 0 } S <-$ {2/3: 0, 1/3: 1} { n > I and S >= 0 and S < 2 and I >= -1 }'}
      - {name: s15, rule: PAS, PHL_d: '{ n > I >= -1 } S <-$ {1/2: 0, 1/2: 1} { n > I and S >= 0 and S < 2 and I >= -1 }'}
      - {name: s16, rule: CONS, uses: [s15], PHL_d: '{ n > I >= -1 and S != 0 } S <-$ {1/2: 0, 1/2: 1} { n > I and S >= 0 and S < 2 and I >= -1 }'}
      - {name: s17, rule: IF, uses: [s14, s16], PHL_d: '{ n > I >= -1 } code_1 { n > I and S >= 0 and S < 2 and I >= -1 }'}
      - {name: s18, rule: AS, PHL_d: '{ n > I and S >= 0 and S < 2 and I >= -1 } I <- I + 1 { S >= 0 and S < 2 and n >= I and I >= 0 }'}
      - {name: s19, rule: SEQ, uses: [s17, s18], PHL_d: '{ n > I >= -1 } code_1; I <- I + 1 { S >= 0 and S < 2 and n >= I and I >= 0 }'}
      - {name: s20, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s21, rule: resolution, uses: [s20], valid: 'fact_1 |- n > I >= -1'}
      - {name: s22, rule: CONS, uses: [s19, s21], PHL_d: '{ fact_1 } code_1; I <- I + 1 { S >= 0 and S < 2 and n >= I and I >= 0 }'}
      - {name: s23, rule: definition, with: ['ite(n > I, term_3, [S = 0])'], valid: 'n <= I |- ite(n > I, term_3, [S = 0]) = [S = 0]'}
      - {name: s24, rule: arithmetic, with: ['-1', '1'], valid: '[S = 0] = ite(n > I, term_3, [S = 0]) |- [S = 0] <= ite(n > I, term_3, [S = 0])'}
      - {name: s25, rule: resolution, uses: [s23, s24], valid: '(S >= 0 and S < 2 and n >= I and I >= 0) and not (I < n) |- [S = 0] <= ite(I < n, term_3, [S = 0])'}
      - {name: s26, rule: pt-sample, pt: '|- pt[S <-$ {2/3: 0, 1/3: 1}](term_5) = 2 * term_6 / 3 + ite(n >= I + 2, term_4, 0) / 3'}
      - {name: s27, rule: pt-sample, pt: '|- pt[S <-$ {1/2: 0, 1/2: 1}](term_5) = term_6 / 2 + ite(n >= I + 2, term_4, 0) / 2'}
      - {name: s28, rule: pt-if, uses: [s26, s27], pt: '|- pt[code_1](term_5) = term_8'}
      - {name: s29, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I < n, term_3, [S = 0])) = term_5'}
      - {name: s30, rule: pt-seq, uses: [s28, s29], pt: '|- pt[code_1; I <- I + 1](ite(I < n, term_3, [S = 0])) = term_8'}
      - {name: s31, rule: definition, with: ['ite(n > I, term_3, [S = 0])'], valid: 'n > I |- ite(n > I, term_3, [S = 0]) = term_3'}
      - {name: s32, rule: arithmetic, with: ['1', '4', '2', '-12/5', '-1', '6', '6/5', '1'], valid: 'ite(n >= I + 2, term_4, 0) = term_7, term_6 = 1, ite(n >= I + 2, term_4, 0) = 0, (1/6)^n * 6^I = 1/6, term_6 = [S = 0] * term_6, term_3 = ite(n > I, term_3, [S = 0]), 2 * (1/6)^n * 6^I + 3 = 5 * term_3 |- term_9 >= term_10'}
      - {name: s33, rule: trichotomy, with: ['term_11', '0'], valid: '|- term_11 < 0, term_9 = term_10, term_11 > 0'}
      - {name: s34, rule: arithmetic, with: ['-1', '-4', '-2', '12/5', '1', '-6', '-6/5', '1'], valid: 'ite(n >= I + 2, term_4, 0) = term_7, term_6 = 1, ite(n >= I + 2, term_4, 0) = 0, (1/6)^n * 6^I = 1/6, term_6 = [S = 0] * term_6, term_3 = ite(n > I, term_3, [S = 0]), 2 * (1/6)^n * 6^I + 3 = 5 * term_3 |- term_9 <= term_10'}
      - {name: s35, rule: definition, with: ['term_3'], valid: 'S < 1 |- term_3 = 2 * (1/6)^n * 6^I / 5 + 3/5'}
      - {name: s36, rule: arithmetic, with: ['-1', '1'], valid: 'S = 0 |- S <= 0'}
      - {name: s37, rule: congruence, with: ['hole_1 * ite(n >= I + 2, term_4, 0)', 'hole_1', '[S = 0]', '1'], valid: '[S = 0] = 1 |- term_7 = 1 * ite(n >= I + 2, term_4, 0)'}
      - {name: s38, rule: congruence, with: ['hole_1 * term_6', 'hole_1', '[S = 0]', '1'], valid: '[S = 0] = 1 |- [S = 0] * term_6 = 1 * term_6'}
      - {name: s39, rule: arithmetic, with: ['3', '3', '1', '-1', '18/5', '6', '-6/5', '1'], valid: 'term_6 = 1, ite(n >= I + 2, term_4, 0) = 0, [S = 0] * term_6 = 0, term_7 = 0, (1/6)^n * 6^I = 1/6, term_3 = ite(n > I, term_3, [S = 0]), term_12 = 3 |- term_9 >= term_10'}
      - {name: s40, rule: arithmetic, with: ['-3', '-3', '-1', '1', '-18/5', '-6', '6/5', '1'], valid: 'term_6 = 1, ite(n >= I + 2, term_4, 0) = 0, [S = 0] * term_6 = 0, term_7 = 0, (1/6)^n * 6^I = 1/6, term_3 = ite(n > I, term_3, [S = 0]), term_12 = 3 |- term_9 <= term_10'}
      - {name: s41, rule: definition, with: ['term_3'], valid: 'S >= 1 |- term_3 = 3/5 - 3 * (1/6)^n * 6^I / 5'}
      - {name: s42, rule: trichotomy, with: ['S', '0'], valid: '|- S < 0, S = 0, S > 0'}
      - {name: s43, rule: congruence, with: ['hole_1 * ite(n >= I + 2, term_4, 0)', 'hole_1', '[S = 0]', '0'], valid: '[S = 0] = 0 |- term_7 = 0 * ite(n >= I + 2, term_4, 0)'}
      - {name: s44, rule: congruence, with: ['hole_1 * term_6', 'hole_1', '[S = 0]', '0'], valid: '[S = 0] = 0 |- [S = 0] * term_6 = 0 * term_6'}
      - {name: s45, rule: resolution, uses: [s39, s33, s40, s41, s42, s43, s44], valid: 'term_3 = ite(n > I, term_3, [S = 0]), S >= 0, term_6 = 1, (1/6)^n * 6^I = 1/6, ite(n >= I + 2, term_4, 0) = 0 |- term_9 = term_10, S = 0'}
      - {name: s46, rule: congruence, with: ['1 * (1/6)^hole_1', 'hole_1', 'n - I', '1'], valid: 'n = I + 1 |- 1 * (1/6)^(n - I) = 1/6'}
      - {name: s47, rule: trichotomy, with: ['n - I', '1'], valid: '|- n - I < 1, n = I + 1, n - I > 1'}
      - {name: s48, rule: definition, with: ['ite(n >= I + 2, term_4, 0)'], valid: 'n < I + 2 |- ite(n >= I + 2, term_4, 0) = 0'}
      - {name: s49, rule: definition, with: ['term_6'], valid: 'n < I + 2 |- term_6 = 1'}
      - {name: s50, rule: resolution, uses: [s32, s33, s34, s35, s36, s37, s38, s45, s46, s47, s48, s49], valid: 'term_3 = ite(n > I, term_3, [S = 0]), n > I, S >= 0 |- term_9 = term_10, n >= I + 2'}
      - {name: s51, rule: definition, with: ['ite(n >= I + 2, term_4, 0)'], valid: 'n >= I + 2 |- ite(n >= I + 2, term_4, 0) = term_4'}
      - {name: s52, rule: definition, with: ['term_6'], valid: 'n >= I + 2 |- term_6 = 12 * (1/6)^n * 6^I / 5 + 3/5'}
      - {name: s53, rule: arithmetic, with: ['1', '5/3', '-5/3', '-1', '10', '-2', '5/3'], valid: 'term_13 = 3, [S = 0] * term_6 = 0, term_7 = 0, 12 * (1/6)^n * 6^I + 3 = 5 * term_6, term_3 = ite(n > I, term_3, [S = 0]), term_12 = 3 |- term_9 >= term_10'}
      - {name: s54, rule: arithmetic, with: ['-1', '-5/3', '5/3', '1', '-10', '2', '5/3'], valid: 'term_13 = 3, [S = 0] * term_6 = 0, term_7 = 0, 12 * (1/6)^n * 6^I + 3 = 5 * term_6, term_3 = ite(n > I, term_3, [S = 0]), term_12 = 3 |- term_9 <= term_10'}
      - {name: s55, rule: resolution, uses: [s53, s33, s54, s41, s42, s43, s44], valid: 'term_13 = 3, 12 * (1/6)^n * 6^I + 3 = 5 * term_6, term_3 = ite(n > I, term_3, [S = 0]), S >= 0 |- term_9 = term_10, S = 0'}
      - {name: s56, rule: arithmetic, with: ['1', '-4/5', '2/5', '-1', '6', '6/5', '1'], valid: 'ite(n >= I + 2, term_4, 0) = term_7, 12 * (1/6)^n * 6^I + 3 = 5 * term_6, term_13 = 3, term_6 = [S = 0] * term_6, term_3 = ite(n > I, term_3, [S = 0]), 2 * (1/6)^n * 6^I + 3 = 5 * term_3 |- term_9 >= term_10'}
      - {name: s57, rule: arithmetic, with: ['-1', '4/5', '-2/5', '1', '-6', '-6/5', '1'], valid: 'ite(n >= I + 2, term_4, 0) = term_7, 12 * (1/6)^n * 6^I + 3 = 5 * term_6, term_13 = 3, term_6 = [S = 0] * term_6, term_3 = ite(n > I, term_3, [S = 0]), 2 * (1/6)^n * 6^I + 3 = 5 * term_3 |- term_9 <= term_10'}
      - {name: s58, rule: resolution, uses: [s31, s50, s51, s52, s55, s37, s38, s36, s35, s56, s33, s57], valid: 'fact_1 |- term_8 = ite(I < n, term_3, [S = 0])'}
      - {name: s59, rule: pt-rewrite, uses: [s30, s58], pt: 'fact_1 |- pt[code_1; I <- I + 1](ite(I < n, term_3, [S = 0])) = ite(I < n, term_3, [S = 0])'}
      - {name: s60, rule: arithmetic, with: ['-1', '1', '1'], valid: '[S = 0] = ite(n > I, term_3, [S = 0]), [S = 0] >= 0 |- ite(n > I, term_3, [S = 0]) >= 0'}
      - {name: s61, rule: power-order, with: ['1/6', '1', '(n - I) + 0'], valid: '0 <= n - I |- 0 <= 1 - (1/6)^((n - I) + 0)'}
      - {name: s62, rule: power-sign, with: ['1/6', '0'], valid: '0 <= n - I |- true'}
      - {name: s63, rule: product, uses: [s61, s62], with: ['1 - (1/6)^((n - I) + 0)', '1'], valid: '0 <= n - I |- 0 <= (1 - (1/6)^((n - I) + 0)) * 1'}
      - {name: s64, rule: power-sum, with: ['1/6', '0', '(n - I) + 0'], valid: '|- (1/6)^(0 + ((n - I) + 0)) = 1 * (1/6)^((n - I) + 0)'}
      - {name: s65, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (1/6)^((n - I) + 0)) * 1, (1/6)^(0 + ((n - I) + 0)) = 1 * (1/6)^((n - I) + 0) |- (1/6)^(n - I) <= 1'}
      - {name: s66, rule: resolution, uses: [s63, s64, s65], valid: '0 <= n - I |- (1/6)^(n - I) <= 1'}
      - {name: s67, rule: power-sign, with: ['1/6', 'n - I'], valid: '|- (1/6)^(n - I) > 0'}
      - {name: s68, rule: arithmetic, with: ['-1', '2/5', '-1/5', '1'], valid: 'term_3 = ite(n > I, term_3, [S = 0]), (1/6)^n * 6^I > 0, 2 * (1/6)^n * 6^I + 3 = 5 * term_3 |- ite(n > I, term_3, [S = 0]) >= 0'}
      - {name: s69, rule: arithmetic, with: ['-1', '3/5', '1/5', '1'], valid: 'term_3 = ite(n > I, term_3, [S = 0]), (1/6)^n * 6^I <= 1, term_12 = 3 |- ite(n > I, term_3, [S = 0]) >= 0'}
      - {name: s70, rule: resolution, uses: [s60, s23, s31, s66, s67, s68, s35, s41, s69], valid: 'S >= 0 and S < 2 and n >= I and I >= 0 |- ite(I < n, term_3, [S = 0]) >= 0'}
      - {name: s71, rule: upper, uses: [s22, s25, s59, s70], pt: 'S >= 0 and S < 2 and n >= I and I >= 0 |- pt[code_2]([S = 0]) <= ite(I < n, term_3, [S = 0])'}
      - {name: s72, rule: arithmetic, with: ['1', '1'], valid: 'ite(n > I, n - I, 0) = 0 |- ite(n > I, n - I, 0) >= 0'}
      - {name: s73, rule: definition, with: ['ite(n > I, n - I, 0)'], valid: 'n <= I |- ite(n > I, n - I, 0) = 0'}
      - {name: s74, rule: definition, with: ['ite(n > I, n - I, 0)'], valid: 'n > I |- ite(n > I, n - I, 0) = n - I'}
      - {name: s75, rule: arithmetic, with: ['-1', '1', '1'], valid: 'n = I + ite(n > I, n - I, 0), n >= I + 1 |- ite(n > I, n - I, 0) >= 0'}
      - {name: s76, rule: resolution, uses: [s72, s73, s74, s75], valid: 'S >= 0 and S < 2 and n >= I and I >= 0 |- ite(I < n, n - I, 0) >= 0'}
      - {name: s77, rule: arithmetic, with: ['1', '1'], valid: '[S = 0] = ite(n > I, term_3, [S = 0]) |- [S = 0] >= ite(n > I, term_3, [S = 0])'}
      - {name: s78, rule: resolution, uses: [s23, s77], valid: '(S >= 0 and S < 2 and n >= I and I >= 0) and not (I < n) |- ite(I < n, term_3, [S = 0]) <= [S = 0]'}
      - {name: s79, rule: arithmetic, with: ['1', '2/5', '1/5', '1'], valid: 'term_3 = ite(n > I, term_3, [S = 0]), (1/6)^n * 6^I <= 1, 2 * (1/6)^n * 6^I + 3 = 5 * term_3 |- ite(n > I, term_3, [S = 0]) <= 1'}
      - {name: s80, rule: arithmetic, with: ['1', '5/3', '-1/3', '5/3'], valid: '(1/6)^n * 6^I > 0, term_3 = ite(n > I, term_3, [S = 0]), term_12 = 3 |- ite(n > I, term_3, [S = 0]) <= 1'}
      - {name: s81, rule: resolution, uses: [s67, s31, s66, s79, s35, s41, s80], valid: 'fact_1 |- ite(I < n, term_3, [S = 0]) <= 1'}
      - {name: s82, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(n > I, term_3, [S = 0]) <= 1, I >= 0, n >= I + 1 |- n + 1 >= ite(n > I, term_3, [S = 0])'}
      - {name: s83, rule: resolution, uses: [s81, s82], valid: 'fact_1 |- ite(I < n, term_3, [S = 0]) <= n + 1'}
      - {name: s84, rule: pt-sample, pt: '|- pt[S <-$ {2/3: 0, 1/3: 1}](term_14) = term_14'}
      - {name: s85, rule: pt-sample, pt: '|- pt[S <-$ {1/2: 0, 1/2: 1}](term_14) = term_14'}
      - {name: s86, rule: pt-if, uses: [s84, s85], pt: '|- pt[code_1](term_14) = term_14'}
      - {name: s87, rule: pt-assign, pt: '|- pt[I <- I + 1]([not (I < n) or ite(I < n, n - I, 0) <= level_1 - 1]) = term_14'}
      - {name: s88, rule: pt-seq, uses: [s86, s87], pt: '|- pt[code_1; I <- I + 1]([not (I < n) or ite(I < n, n - I, 0) <= level_1 - 1]) = term_14'}
      - {name: s89, rule: definition, with: ['ite(n >= I + 2, n - I - 1, 0)'], valid: 'n >= I + 2 |- ite(n >= I + 2, n - I - 1, 0) = n - I - 1'}
      - {name: s90, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'level_1 = ite(n > I, n - I, 0), n = I + ite(n > I, n - I, 0), n = I + ite(n >= I + 2, n - I - 1, 0) + 1 |- level_1 >= ite(n >= I + 2, n - I - 1, 0) + 1'}
      - {name: s91, rule: resolution, uses: [s74, s89, s90], valid: '(S >= 0 and S < 2 and n >= I and I >= 0) and (I < n and ite(I < n, n - I, 0) = level_1) |- term_14 >= 1'}
      - {name: s92, rule: arithmetic, with: ['1', '1', '1'], valid: 'n = I + ite(n > I, n - I, 0), I >= 0 |- n + 1 >= ite(n > I, n - I, 0)'}
      - {name: s93, rule: resolution, uses: [s74, s92], valid: 'fact_1 |- ite(I < n, n - I, 0) <= n + 1'}
      - {name: s94, rule: recurrent, uses: [s22, s76, s78, s59, s83, s88, s91, s93], with: ['I < n', 'ite(I < n, n - I, 0)', '1 + n', '1', 'level_1'], pt: 'S >= 0 and S < 2 and n >= I and I >= 0 |- pt[code_2]([S = 0]) >= ite(I < n, term_3, [S = 0])'}
      - {name: s95, rule: pt-both, uses: [s71, s94], pt: 'S >= 0 and S < 2 and n >= I and I >= 0 |- pt[code_2]([S = 0]) = ite(I < n, term_3, [S = 0])'}
      - {name: s96, rule: AS, PHL_d: '{ S = 0 } I <- 0 { S = 0 and I = 0 }'}
      - {name: s97, rule: CONS, uses: [s96], PHL_d: '{ n >= 0 and S = 0 } I <- 0 { S = 0 and I = 0 }'}
      - {name: s98, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s99, rule: arithmetic, with: ['1', '1'], valid: 'S = 0 |- S >= 0'}
      - {name: s100, rule: arithmetic, with: ['-1', '1'], valid: 'S = 0 |- S <= 1'}
      - {name: s101, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 0, n >= 0 |- n >= I'}
      - {name: s102, rule: resolution, uses: [s98, s99, s100, s11, s101], valid: 'S = 0 and I = 0 |- S >= 0 and S < 2 and n >= I and I >= 0'}
      - {name: s103, rule: pt-seq, uses: [s12, s95, s97, s102], pt: 'n >= 0 and S = 0 |- pt[I <- 0; code_2]([S = 0]) = term_1'}
      - {name: s104, rule: preterm, uses: [s103], with: ['pt[I <- 0; code_2]([S = 0])'], valid: 'n >= 0 and S = 0 |- pt[I <- 0; code_2]([S = 0]) = term_1'}
      - {name: s105, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_1 = term_2, term_1 = pt[I <- 0; code_2]([S = 0]) |- pt[I <- 0; code_2]([S = 0]) >= term_2'}
      - {name: s106, rule: trichotomy, with: ['term_15', '0'], valid: '|- term_15 < 0, pt[I <- 0; code_2]([S = 0]) = term_2, term_15 > 0'}
      - {name: s107, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_1 = term_2, term_1 = pt[I <- 0; code_2]([S = 0]) |- pt[I <- 0; code_2]([S = 0]) <= term_2'}
      - {name: s108, rule: resolution, uses: [s10, s11, s104, s105, s106, s107], valid: 'S = 0 |- pt[I <- 0; code_2]([S = 0]) = term_2'}
      - {name: s109, rule: expectation, uses: [s108], with: ['S = 0', '1', 'pt[I <- 0; code_2](P(S = 0))', '-1 * term_2', 'P(true)'], valid: 'P(S != 0) = 0 |- pt[I <- 0; code_2](P(S = 0)) = P(true) * term_2'}
      - {name: s110, rule: preterm, with: ['pt[I <- 0; code_2]([S = 0])'], valid: '|- 0 <= pt[I <- 0; code_2]([S = 0]) <= 1'}
      - {name: s111, rule: expectation-bound, uses: [s110], with: ['true', '1', 'P(true)', '-1', 'pt[I <- 0; code_2](P(S = 0))'], valid: '|- P(true) >= pt[I <- 0; code_2](P(S = 0))'}
      - {name: s112, rule: arithmetic, with: ['1', '1/5', '1', '2/5'], valid: 'P(true) <= 1, 2 * (1/6)^n + 3 < 5 * pt[I <- 0; code_2](P(S = 0)), P(true) >= pt[I <- 0; code_2](P(S = 0)) |- (1/6)^n < 1'}
      - {name: s113, rule: trichotomy, with: ['term_16', '-3'], valid: '|- term_16 < -3, 2 * (1/6)^n + 3 = 5 * pt[I <- 0; code_2](P(S = 0)), term_16 > -3'}
      - {name: s114, rule: arithmetic, with: ['1', '5', '5 * P(true)', '5', '5', '-5', '-2'], valid: '2 * (1/6)^n + 3 > 5 * pt[I <- 0; code_2](P(S = 0)), pt[I <- 0; code_2](P(S = 0)) = P(true) * term_2, term_2 = 1, P(S = 0) = 1, P(true) = P(S = 0) + P(S != 0), 0 = P(S != 0), (1/6)^n = 1 |-'}
      - {name: s115, rule: congruence, with: ['1 * (1/6)^hole_1', 'hole_1', 'n', '0'], valid: 'n = 0 |- 1 * (1/6)^n = 1'}
      - {name: s116, rule: trichotomy, with: ['n', '0'], valid: '|- n < 0, n = 0, n > 0'}
      - {name: s117, rule: power-order, with: ['1/6', '1', '0 - n'], valid: 'n <= 0 |- 0 <= 1 - (1/6)^(0 - n)'}
      - {name: s118, rule: power-sign, with: ['1/6', 'n'], valid: 'n <= 0 |- 0 <= (1/6)^n'}
      - {name: s119, rule: product, uses: [s117, s118], with: ['1 - (1/6)^(0 - n)', '(1/6)^n'], valid: 'n <= 0 |- 0 <= (1 - (1/6)^(0 - n)) * (1/6)^n'}
      - {name: s120, rule: power-sum, with: ['1/6', 'n', '0 - n'], valid: '|- (1/6)^(n + (0 - n)) = (1/6)^n * (1/6)^(0 - n)'}
      - {name: s121, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (1/6)^(0 - n)) * (1/6)^n, (1/6)^(n + (0 - n)) = (1/6)^n * (1/6)^(0 - n) |- 1 <= (1/6)^n'}
      - {name: s122, rule: resolution, uses: [s119, s120, s121], valid: 'n <= 0 |- 1 <= (1/6)^n'}
      - {name: s123, rule: definition, with: ['term_2'], valid: 'n < 1 |- term_2 = 1'}
      - {name: s124, rule: resolution, uses: [s112, s113, s114, s115, s116, s122, s123], valid: 'P(true) <= 1, P(true) >= pt[I <- 0; code_2](P(S = 0)), pt[I <- 0; code_2](P(S = 0)) = P(true) * term_2, P(S = 0) = 1, P(true) = P(S = 0) + P(S != 0), P(S != 0) = 0, n >= 0 |- 2 * (1/6)^n + 3 = 5 * pt[I <- 0; code_2](P(S = 0)), n >= 1'}
      - {name: s125, rule: definition, with: ['term_2'], valid: 'n >= 1 |- term_2 = 2 * (1/6)^n / 5 + 3/5'}
      - {name: s126, rule: arithmetic, with: ['1', '-5', '-5 * term_2', '-5 * term_2', '5 * term_2', '1'], valid: '5 * pt[I <- 0; code_2](P(S = 0)) > 2 * (1/6)^n + 3, pt[I <- 0; code_2](P(S = 0)) = P(true) * term_2, P(S = 0) = 1, P(true) = P(S = 0) + P(S != 0), 0 = P(S != 0), 2 * (1/6)^n + 3 = 5 * term_2 |-'}
      - {name: s127, rule: arithmetic, with: ['1', '5', '5 * term_2', '5 * term_2', '-5 * term_2', '-1'], valid: '2 * (1/6)^n + 3 > 5 * pt[I <- 0; code_2](P(S = 0)), pt[I <- 0; code_2](P(S = 0)) = P(true) * term_2, P(S = 0) = 1, P(true) = P(S = 0) + P(S != 0), 0 = P(S != 0), 2 * (1/6)^n + 3 = 5 * term_2 |-'}
      - {name: s128, rule: resolution, uses: [s9, s109, s7, s4, s111, s11, s124, s125, s126, s113, s127], valid: 'P(S = 0) = 1 |- pt[I <- 0; code_2](P(S = 0)) = 2 * (1/6)^n / 5 + 3/5'}
      - {name: s129, rule: CONS, uses: [s3, s128], PHL: '{ P(S = 0) = 1 } I <- 0; code_2 { P(S = 0) = 3/5 + 2/5 * (1/6)^n }'}
  - name: reservoir
    witness:
      parameters: {i: '1', 'n': '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_3, level_1;
      real part_2, part_4;
      program code_1 { if J = 1 then { Kept <- K } }
      program code_2 { while K < n do { K <- K + 1; J <-$ uniform(1, K); code_1 } }
      def term_1 = pt[K <- 0; Kept <- 0; code_2](P(Kept = i));
      def term_2 = ite(i >= 0, ite(i >= 1, ite(i >= 1, 1 / n, 0), 0), 0);
      def term_3 = ite(n > K, ite(i >= 0, ite(i >= 1, ite(i > K, 1 / n, 0), K / n), 0), [i = 0]);
      def term_4 = ite(K < n, ite(i < Kept, 0, ite(i <= Kept, K / n, ite(i <= K, 0, 1 / n))), [i = Kept]);
      def fact_1 = (forall k_. k_ = 1 or k_ < 1 or Kept >= 0 and K + 1 >= Kept or K + 1 < k_) and (K < 0 or n > K and n >= 1);
      def fact_2 = (forall k_. Kept >= 0 and K >= Kept or k_ = 1 or k_ < 1 or K < k_) and (K < 1 or n >= 1 and n >= K);
      def fact_3 = forall k_. 1 <= k_ <= K -> K >= 0 and n >= 1 and n >= K and (k_ = 1 or Kept >= 0 and K >= Kept);
      def fact_4 = K >= 0 and n >= 1 and n >= K and (J = 1 or Kept >= 0 and K >= Kept);
      def fact_5(k_) = k_ >= 1 and K + -1 * k_ >= 0 and not (K >= 0 and n >= 1 and n >= K and not ((Kept < 0 or K < Kept) and not (k_ = 1)));
      def term_5 = witness[k_](k_ >= 1 and K >= k_ and (K < 0 or n < 1 or n < K or (Kept < 0 or K < Kept) and k_ != 1));
      def fact_6 = n >= 1 and K >= Kept and n >= K and K >= 0 and Kept >= 0;
      def term_6 = witness[k_](not (not (not (k_ = 1) and k_ >= 1 and (Kept < 0 or K + 1 < Kept) and K + -1 * k_ >= -1)));
      def term_7 = ite(i > Kept, ite(i > K, 1 / n, 0), K / n);
      def term_8 = ite(n > K, ite(i >= Kept, term_7, 0), [i = Kept]);
      def term_9 = ite(i >= K, ite(i > K, 1 / n, K / n), 0);
      def term_10 = ite(i >= Kept, term_7, 0) + term_9 / K - ite(i >= Kept, term_7, 0) / K;
      def term_11 = ite(i > Kept, ite(i >= K + 2, 1 / n, 0), 1 / n + K / n);
      def term_12 = ite(i >= K + 2, 1 / n, 1 / n + K / n);
      def term_13 = ite(i >= Kept, term_11, 0) + ite(i > K, term_12, 0) / (K + 1) - ite(i >= Kept, term_11, 0) / (K + 1);
      def fact_7 = n >= 1 and Kept >= 0 and n >= K and K >= 1 and K > Kept;
      def fact_8 = fact_7 and 1 <= index_1 <= K;
      def term_14 = [i = Kept] - ite(i >= Kept, term_7, 0);
      def term_15 = ite(i > K, ite(i > K, 1 / n, 0), K / n);
      def term_16 = ite(n > K, ite(i >= K, term_15, 0), [i = K]);
      def term_17 = term_8 + [index_1 = 1] * term_16 - [index_1 = 1] * term_8;
      def term_18 = [index_1 = 1] * ite(i >= Kept, term_7, 0);
      def term_19 = ite(i >= Kept, term_7, 0) + [index_1 = 1] * ite(n > K, term_9, [i = K]) - term_18;
      def term_20 = sum[k_ = 1 .. K](term_8 + [k_ = 1] * term_16 - [k_ = 1] * term_8);
      def term_21 = sum[k_ = 1 .. K](ite(i >= Kept, term_7, 0) + [k_ = 1] * term_9 - [k_ = 1] * ite(i >= Kept, term_7, 0));
      def term_22 = sum[k_ = 1 .. K](term_8 + [k_ = 1] * term_16 + -1 * [k_ = 1] * term_8);
      def term_23 = ite(K >= 1, K, 0) * ite(i >= Kept, term_7, 0) + term_9 * sum[k_ = 1 .. K]([k_ = 1]) - ite(i >= Kept, term_7, 0) * sum[k_ = 1 .. K]([k_ = 1]);
      def term_24 = sum[k_ = 1 .. K](ite(i >= Kept, term_7, 0) + [k_ = 1] * term_9 + -1 * [k_ = 1] * ite(i >= Kept, term_7, 0));
      def term_25 = [(true and 1 <= K) and true and 0 = index_1];
      def term_26 = [index_1 + 1 > 0] * [K >= 1] - [index_1 > 0] * [K >= 1];
      def term_27 = term_9 + K * ite(i >= Kept, term_7, 0) - ite(i >= Kept, term_7, 0);
      def term_28 = -ite(i >= Kept, term_7, 0) + term_9 + K * ite(i >= Kept, term_7, 0);
      def term_29 = term_9 / K + K * ite(i >= Kept, term_7, 0) / K - ite(i >= Kept, term_7, 0) / K;
      def term_30 = term_8 + ite(i >= Kept, term_11, 0) / (K + 1) - ite(i >= Kept, term_11, 0) - ite(i > K, term_12, 0) / (K + 1);
      def term_31 = term_8 + ite(i >= Kept, term_11, 0) / (K + 1);
      def term_32 = ite(i >= Kept, term_11, 0) + ite(i > K, term_12, 0) / (K + 1);
      def term_33 = 1 / n / (K + 1) + K / n / (K + 1);
      def fact_9 = n >= 1 and Kept >= 0 and n >= K and K >= 1 and K > Kept and level_1 = ite(n >= K, n + 1 - K, 0);
      def term_34 = ite(K >= 1, K, 0) * [n > K and level_1 <= ite(n > K, n - K, 0)] / K;
      def term_35 = 1 - [n > K and level_1 <= ite(n > K, n - K, 0)];
      def term_36 = [not (K < n) or ite(K < n, n - K, 0) <= level_1 - 1];
      def term_37 = pt[K <- 0; Kept <- 0; code_2]([i = Kept]);
      def term_38 = pt[K <- 0; Kept <- 0; code_2](P(i = Kept));
      def term_39 = P(true) * ite(n >= 1, term_2, [i = 0]);
    steps:
      - {name: s1, rule: AS, PHL: '{ term_1 = 1 / n } K <- 0 { pt[Kept <- 0; code_2](P(Kept = i)) = 1 / n }'}
      - {name: s2, rule: AS, PHL: '{ pt[Kept <- 0; code_2](P(Kept = i)) = 1 / n } Kept <- 0 { pt[code_2](P(Kept = i)) = 1 / n }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[code_2](P(Kept = i)) = 1 / n } code_2 { P(Kept = i) = 1 / n }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[Kept <- 0; code_2](P(Kept = i)) = 1 / n } Kept <- 0; code_2 { P(Kept = i) = 1 / n }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 = 1 / n } K <- 0; Kept <- 0; code_2 { P(Kept = i) = 1 / n }'}
      - {name: s6, rule: where, valid: '|- 1 <= i <= n'}
      - {name: s7, rule: definition, with: ['ite(i >= 1, 1 / n, 0)'], valid: 'i >= 1 |- ite(i >= 1, 1 / n, 0) = 1 / n'}
      - {name: s8, rule: arithmetic, with: ['1', '1'], valid: 'i >= 1 |- i >= 0'}
      - {name: s9, rule: definition, with: ['term_2'], valid: 'i >= 0 |- term_2 = ite(i >= 1, ite(i >= 1, 1 / n, 0), 0)'}
      - {name: s10, rule: definition, with: ['ite(i >= 1, ite(i >= 1, 1 / n, 0), 0)'], valid: 'i >= 1 |- ite(i >= 1, ite(i >= 1, 1 / n, 0), 0) = ite(i >= 1, 1 / n, 0)'}
      - {name: s11, rule: pt-assign, pt: '|- pt[K <- 0](term_3) = ite(n >= 1, term_2, [i = 0])'}
      - {name: s12, rule: pt-assign, pt: '|- pt[Kept <- 0](term_4) = term_3'}
      - {name: s13, rule: AS, PHL_d: '{ fact_1 } K <- K + 1 { fact_2 }'}
      - {name: s14, rule: PAS, PHL_d: '{ fact_3 } J <-$ uniform(1, K) { fact_4 }'}
      - {name: s15, rule: quantifier, with: ['forall k_. not fact_5(k_)'], valid: 'not (witness[k_](not (not fact_5(k_))) >= 1 and K + -1 * witness[k_](not (not fact_5(k_))) >= 0 and not (K >= 0 and n >= 1 and n >= K and not ((Kept < 0 or K < Kept) and not (witness[k_](not (not fact_5(k_))) = 1)))) |- forall k_. k_ < 1 or K < k_ or K >= 0 and n >= 1 and n >= K and (Kept >= 0 and K >= Kept or k_ = 1)'}
      - {name: s16, rule: quantifier, with: ['forall k_. not ((Kept < 0 or K < Kept) and not (k_ = 1) and k_ >= 1 and K + -1 * k_ >= 0)', '2'], valid: 'forall k_. Kept >= 0 and K >= Kept or k_ = 1 or k_ < 1 or K < k_ |- not ((Kept < 0 or K < Kept) and true and true and K - 2 >= 0)'}
      - {name: s17, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_5 >= 2, K >= term_5 |- K >= 2'}
      - {name: s18, rule: trichotomy, with: ['witness[k_](fact_5(k_))', '1'], valid: '|- term_5 < 1, term_5 = 1, term_5 > 1'}
      - {name: s19, rule: resolution, uses: [s17, s18], valid: 'K >= term_5, term_5 >= 1, (Kept < 0 or K < Kept) and term_5 != 1 |- (Kept < 0 or K < Kept) and K >= 2'}
      - {name: s20, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_5 >= 1, K >= term_5 |- K >= 0'}
      - {name: s21, rule: resolution, valid: 'K >= 0, n >= 1 and n >= K |- K >= 0 and n >= 1 and n >= K and (Kept >= 0 and K >= Kept or term_5 = 1), (Kept < 0 or K < Kept) and term_5 != 1'}
      - {name: s22, rule: arithmetic, with: ['1', '1', '1'], valid: 'K <= 0, term_5 >= 1 |- K + 1 <= term_5'}
      - {name: s23, rule: resolution, uses: [s15, s16, s19, s20, s21, s22], valid: 'fact_2 |- fact_3'}
      - {name: s24, rule: CONS, uses: [s14, s23], PHL_d: '{ fact_2 } J <-$ uniform(1, K) { fact_4 }'}
      - {name: s25, rule: AS, PHL_d: '{ K >= 0 and n >= 1 and n >= K } Kept <- K { fact_6 }'}
      - {name: s26, rule: CONS, uses: [s25], PHL_d: '{ fact_4 and J = 1 } Kept <- K { fact_6 }'}
      - {name: s27, rule: SKIP, PHL_d: '{ fact_6 } skip { fact_6 }'}
      - {name: s28, rule: resolution, valid: 'fact_4 and J != 1 |- fact_6'}
      - {name: s29, rule: CONS, uses: [s27, s28], PHL_d: '{ fact_4 and J != 1 } skip { fact_6 }'}
      - {name: s30, rule: IF, uses: [s26, s29], PHL_d: '{ fact_4 } code_1 { fact_6 }'}
      - {name: s31, rule: SEQ, uses: [s24, s30], PHL_d: '{ fact_2 } J <-$ uniform(1, K); code_1 { fact_6 }'}
      - {name: s32, rule: SEQ, uses: [s13, s31], PHL_d: '{ fact_1 } K <- K + 1; J <-$ uniform(1, K); code_1 { fact_6 }'}
      - {name: s33, rule: quantifier, with: ['forall k_. not (not (k_ = 1) and k_ >= 1 and (Kept < 0 or K + 1 < Kept) and K + -1 * k_ >= -1)'], valid: 'not (not (term_6 = 1) and term_6 >= 1 and (Kept < 0 or K + 1 < Kept) and K + -1 * term_6 >= -1) |- forall k_. k_ = 1 or k_ < 1 or Kept >= 0 and K + 1 >= Kept or K + 1 < k_'}
      - {name: s34, rule: arithmetic, with: ['1', '1'], valid: 'K >= Kept |- K + 1 >= Kept'}
      - {name: s35, rule: resolution, uses: [s33, s34], valid: 'fact_6 and K < n |- fact_1'}
      - {name: s36, rule: CONS, uses: [s32, s35], PHL_d: '{ fact_6 and K < n } K <- K + 1; J <-$ uniform(1, K); code_1 { fact_6 }'}
      - {name: s37, rule: definition, with: ['term_8'], valid: 'n <= K |- term_8 = [i = Kept]'}
      - {name: s38, rule: arithmetic, with: ['-1', '1'], valid: '[i = Kept] = term_8 |- [i = Kept] <= term_8'}
      - {name: s39, rule: resolution, uses: [s37, s38], valid: 'fact_6 and not (K < n) |- [i = Kept] <= term_4'}
      - {name: s40, rule: pt-assign, pt: '|- pt[K <- K + 1](term_10) = term_13'}
      - {name: s41, rule: definition, with: ['term_8'], valid: 'fact_8 and n <= K |- term_8 = [i = Kept]'}
      - {name: s42, rule: arithmetic, with: ['-1', '1'], valid: 'n = 0 |- n <= 0'}
      - {name: s43, rule: inverse, with: ['n'], valid: 'n != 0 |- n / n = 1'}
      - {name: s44, rule: arithmetic, with: ['1', '1', '1'], valid: '[i = Kept] > ite(i >= Kept, term_7, 0), ite(i >= Kept, term_7, 0) = 0 |- [i = Kept] >= 1'}
      - {name: s45, rule: trichotomy, with: ['term_14', '0'], valid: '|- term_14 < 0, [i = Kept] = ite(i >= Kept, term_7, 0), term_14 > 0'}
      - {name: s46, rule: arithmetic, with: ['1', '-1', '1'], valid: '[i = Kept] >= 0, ite(i >= Kept, term_7, 0) = 0 |- [i = Kept] >= ite(i >= Kept, term_7, 0)'}
      - {name: s47, rule: definition, with: ['ite(i >= Kept, term_7, 0)'], valid: 'i < Kept |- ite(i >= Kept, term_7, 0) = 0'}
      - {name: s48, rule: trichotomy, with: ['i - Kept', '0'], valid: '|- i - Kept < 0, i = Kept, i - Kept > 0'}
      - {name: s49, rule: trichotomy, with: ['n - K', '0'], valid: 'n >= K, K >= n |- n = K'}
      - {name: s50, rule: arithmetic, with: ['1', '1', '1', '1 / n', '1', '1'], valid: 'ite(i >= Kept, term_7, 0) > [i = Kept], term_7 = ite(i >= Kept, term_7, 0), K / n = term_7, n = K, [i = Kept] = 1 |- n / n > 1'}
      - {name: s51, rule: product, with: ['-1 + n / n', 'n'], valid: 'n / n > 1, n > 0 |- (n / n - 1) * n > 0'}
      - {name: s52, rule: arithmetic, with: ['1', '-1 * n'], valid: '(n / n - 1) * n > 0, n / n = 1 |-'}
      - {name: s53, rule: resolution, uses: [s49, s50, s51, s52], valid: 'ite(i >= Kept, term_7, 0) > [i = Kept], term_7 = ite(i >= Kept, term_7, 0), K / n = term_7, n >= K, K >= n, [i = Kept] = 1, n > 0, n / n = 1 |-'}
      - {name: s54, rule: arithmetic, with: ['1', '-1', '-1', '-1 * (1 / n)', '-1', '1'], valid: '[i = Kept] > ite(i >= Kept, term_7, 0), term_7 = ite(i >= Kept, term_7, 0), K / n = term_7, n = K, [i = Kept] = 1 |- 1 > n / n'}
      - {name: s55, rule: product, with: ['1 - n / n', 'n'], valid: '1 > n / n, n > 0 |- (1 - n / n) * n > 0'}
      - {name: s56, rule: arithmetic, with: ['1', 'n'], valid: '(1 - n / n) * n > 0, n / n = 1 |-'}
      - {name: s57, rule: resolution, uses: [s49, s54, s55, s56], valid: '[i = Kept] > ite(i >= Kept, term_7, 0), term_7 = ite(i >= Kept, term_7, 0), K / n = term_7, n >= K, K >= n, [i = Kept] = 1, n > 0, n / n = 1 |-'}
      - {name: s58, rule: definition, with: ['ite(i >= Kept, term_7, 0)'], valid: 'i >= Kept |- ite(i >= Kept, term_7, 0) = term_7'}
      - {name: s59, rule: arithmetic, with: ['1', '1'], valid: 'i = Kept |- i >= Kept'}
      - {name: s60, rule: resolution, uses: [s45, s53, s57, s58, s59], valid: 'n >= K, n >= 1, n / n = 1, K / n = term_7, i = Kept |- [i = Kept] = ite(i >= Kept, term_7, 0), n > K'}
      - {name: s61, rule: definition, with: ['term_7'], valid: 'i <= Kept |- term_7 = K / n'}
      - {name: s62, rule: resolution, uses: [s44, s45, s46, s47, s48, s60, s61], valid: 'n >= K, n >= 1, n / n = 1 |- [i = Kept] = ite(i >= Kept, term_7, 0), n > K, i > Kept'}
      - {name: s63, rule: arithmetic, with: ['1', '1'], valid: 'i >= Kept + 1 |- i >= Kept'}
      - {name: s64, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= K, i <= n |- i <= K'}
      - {name: s65, rule: definition, with: ['ite(i > K, 1 / n, 0)'], valid: 'i <= K |- ite(i > K, 1 / n, 0) = 0'}
      - {name: s66, rule: definition, with: ['term_7'], valid: 'i > Kept |- term_7 = ite(i > K, 1 / n, 0)'}
      - {name: s67, rule: arithmetic, with: ['-1', '1', '-1', '1', '1'], valid: 'ite(i > K, 1 / n, 0) = term_7, [i = Kept] > ite(i >= Kept, term_7, 0), term_7 = ite(i >= Kept, term_7, 0), ite(i > K, 1 / n, 0) = 0 |- [i = Kept] >= 1'}
      - {name: s68, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'ite(i > K, 1 / n, 0) = term_7, [i = Kept] >= 0, term_7 = ite(i >= Kept, term_7, 0), ite(i > K, 1 / n, 0) = 0 |- [i = Kept] >= ite(i >= Kept, term_7, 0)'}
      - {name: s69, rule: resolution, uses: [s67, s45, s68], valid: 'term_7 = ite(i >= Kept, term_7, 0), ite(i > K, 1 / n, 0) = 0, ite(i > K, 1 / n, 0) = term_7 |- [i = Kept] = ite(i >= Kept, term_7, 0), i = Kept'}
      - {name: s70, rule: arithmetic, with: ['-1', '1'], valid: 'i = Kept |- i <= Kept'}
      - {name: s71, rule: resolution, uses: [s42, s43, s62, s63, s58, s6, s64, s65, s66, s69, s70], valid: 'fact_8 and n <= K |- [i = Kept] = ite(i >= Kept, term_7, 0)'}
      - {name: s72, rule: congruence, uses: [s41, s71], with: ['term_8 = part_2', 'part_2', '[i = Kept]', 'ite(i >= Kept, term_7, 0)'], valid: 'fact_8 and n <= K |- term_8 = ite(i >= Kept, term_7, 0)'}
      - {name: s73, rule: definition, with: ['term_8'], valid: 'fact_8 and n > K |- term_8 = ite(i >= Kept, term_7, 0)'}
      - {name: s74, rule: resolution, uses: [s72, s73], valid: 'fact_8 |- term_8 = ite(i >= Kept, term_7, 0)'}
      - {name: s75, rule: definition, with: ['term_15'], valid: 'fact_8 and i <= K |- term_15 = K / n'}
      - {name: s76, rule: congruence, uses: [s75], with: ['term_15 = ite(part_1 = 1, 1 / n, K / n)', 'part_1', '[i > K]', '0'], valid: 'fact_8 and i <= K |- term_15 = ite(i > K, 1 / n, K / n)'}
      - {name: s77, rule: definition, with: ['term_15'], valid: 'fact_8 and i > K |- term_15 = ite(i > K, 1 / n, 0)'}
      - {name: s78, rule: resolution, valid: 'fact_8 and i > K |- i > K'}
      - {name: s79, rule: congruence, uses: [s78], with: ['ite(part_1 = 1, 1 / n, 0)', 'part_1', '[i > K]', '1'], valid: 'fact_8 and i > K |- ite(i > K, 1 / n, 0) = 1 / n'}
      - {name: s80, rule: congruence, uses: [s77, s79], with: ['term_15 = part_2', 'part_2', 'ite(i > K, 1 / n, 0)', '1 / n'], valid: 'fact_8 and i > K |- term_15 = 1 / n'}
      - {name: s81, rule: congruence, uses: [s80], with: ['term_15 = ite(part_1 = 1, 1 / n, K / n)', 'part_1', '[i > K]', '1'], valid: 'fact_8 and i > K |- term_15 = ite(i > K, 1 / n, K / n)'}
      - {name: s82, rule: resolution, uses: [s76, s81], valid: 'fact_8 |- term_15 = ite(i > K, 1 / n, K / n)'}
      - {name: s83, rule: congruence, uses: [s74, s82], with: ['part_2 + [index_1 = 1] * ite(n > K, ite(i >= K, part_4, 0), [i = K]) - [index_1 = 1] * part_2', 'part_2', 'term_8', 'ite(i >= Kept, term_7, 0)', 'part_4', 'term_15', 'ite(i > K, 1 / n, K / n)'], valid: 'fact_8 |- term_17 = term_19'}
      - {name: s84, rule: definition, with: ['ite(n > K, term_9, [i = K])'], valid: 'fact_8 and n <= K |- ite(n > K, term_9, [i = K]) = [i = K]'}
      - {name: s85, rule: trichotomy, with: ['[i = K] - term_9', '0'], valid: '|- [i = K] - term_9 < 0, [i = K] = term_9, [i = K] - term_9 > 0'}
      - {name: s86, rule: arithmetic, with: ['1', '1', '1', '1 / n', '1', '1'], valid: 'term_9 > [i = K], ite(i > K, 1 / n, K / n) = term_9, K / n = ite(i > K, 1 / n, K / n), i = K, [i = K] = 1 |- i / n > 1'}
      - {name: s87, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'n > 0, i = K, K >= n |- i > 0'}
      - {name: s88, rule: product, with: ['-1 + i / n', 'i'], valid: 'i / n > 1, i > 0 |- (i / n - 1) * i > 0'}
      - {name: s89, rule: arithmetic, with: ['1', '-1 * i', '-1 * i * (1 / n)', 'i * (1 / n)'], valid: '(i / n - 1) * i > 0, n / n = 1, i = K, n = K |-'}
      - {name: s90, rule: resolution, uses: [s86, s87, s88, s49, s89], valid: 'term_9 > [i = K], ite(i > K, 1 / n, K / n) = term_9, K / n = ite(i > K, 1 / n, K / n), i = K, [i = K] = 1, n > 0, K >= n, n / n = 1, n >= K |-'}
      - {name: s91, rule: arithmetic, with: ['1', '-1', '-1', '-1 * (1 / n)', '-1', '1'], valid: '[i = K] > term_9, ite(i > K, 1 / n, K / n) = term_9, K / n = ite(i > K, 1 / n, K / n), i = K, [i = K] = 1 |- 1 > i / n'}
      - {name: s92, rule: product, with: ['1 - i / n', 'i'], valid: '1 > i / n, i > 0 |- (1 - i / n) * i > 0'}
      - {name: s93, rule: arithmetic, with: ['1', 'i', 'i * (1 / n)', '-1 * i * (1 / n)'], valid: '(1 - i / n) * i > 0, n / n = 1, i = K, n = K |-'}
      - {name: s94, rule: resolution, uses: [s91, s87, s92, s49, s93], valid: '[i = K] > term_9, ite(i > K, 1 / n, K / n) = term_9, K / n = ite(i > K, 1 / n, K / n), i = K, [i = K] = 1, n > 0, K >= n, n / n = 1, n >= K |-'}
      - {name: s95, rule: definition, with: ['ite(i > K, 1 / n, K / n)'], valid: 'i <= K |- ite(i > K, 1 / n, K / n) = K / n'}
      - {name: s96, rule: definition, with: ['term_9'], valid: 'i >= K |- term_9 = ite(i > K, 1 / n, K / n)'}
      - {name: s97, rule: arithmetic, with: ['-1', '1'], valid: 'i = K |- i <= K'}
      - {name: s98, rule: arithmetic, with: ['1', '1'], valid: 'i = K |- i >= K'}
      - {name: s99, rule: resolution, uses: [s85, s90, s94, s95, s96, s97, s98], valid: 'n >= 1, n / n = 1, n >= K, i = K |- [i = K] = term_9, n > K'}
      - {name: s100, rule: trichotomy, with: ['i - K', '0'], valid: '|- i - K < 0, i = K, i - K > 0'}
      - {name: s101, rule: definition, with: ['term_9'], valid: 'i < K |- term_9 = 0'}
      - {name: s102, rule: arithmetic, with: ['1', '-1', '1'], valid: '[i = K] >= 0, term_9 = 0 |- [i = K] >= term_9'}
      - {name: s103, rule: arithmetic, with: ['1', '1', '1'], valid: '[i = K] > term_9, term_9 = 0 |- [i = K] >= 1'}
      - {name: s104, rule: resolution, uses: [s6, s64, s42, s43, s99, s100, s101, s102, s85, s103], valid: 'fact_8 and n <= K |- [i = K] = term_9'}
      - {name: s105, rule: congruence, uses: [s84, s104], with: ['ite(n > K, term_9, [i = K]) = part_2', 'part_2', '[i = K]', 'term_9'], valid: 'fact_8 and n <= K |- ite(n > K, term_9, [i = K]) = term_9'}
      - {name: s106, rule: definition, with: ['ite(n > K, term_9, [i = K])'], valid: 'fact_8 and n > K |- ite(n > K, term_9, [i = K]) = term_9'}
      - {name: s107, rule: resolution, uses: [s105, s106], valid: 'fact_8 |- ite(n > K, term_9, [i = K]) = term_9'}
      - {name: s108, rule: congruence, uses: [s107], with: ['ite(i >= Kept, term_7, 0) + [index_1 = 1] * part_2 - term_18', 'part_2', 'ite(n > K, term_9, [i = K])', 'term_9'], valid: 'fact_8 |- term_19 = ite(i >= Kept, term_7, 0) + [index_1 = 1] * term_9 - term_18'}
      - {name: s109, rule: congruence, uses: [s83, s108], with: ['term_17 = part_2', 'part_2', 'term_19', 'ite(i >= Kept, term_7, 0) - term_18 + [index_1 = 1] * term_9'], valid: 'fact_8 |- term_17 = ite(i >= Kept, term_7, 0) + [index_1 = 1] * term_9 - term_18'}
      - {name: s110, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= K + 1, 1 >= K + 1'}
      - {name: s111, rule: sum, uses: [s109, s110], with: ['index_1', '0', '1', 'term_22', '-1', 'sum[k_ = 1 .. K](ite(i >= Kept, term_7, 0) + -1 * [k_ = 1] * ite(i >= Kept, term_7, 0) + [k_ = 1] * term_9)'], valid: 'fact_7 |- term_20 = term_21'}
      - {name: s112, rule: sum, uses: [s110], with: ['index_1', '0', '1', 'term_24', '-1 * ite(i >= Kept, term_7, 0)', 'sum[k_ = 1 .. K](1)', 'ite(i >= Kept, term_7, 0) - term_9', 'sum[k_ = 1 .. K]([k_ = 1])'], valid: 'fact_7 |- term_21 = term_23'}
      - {name: s113, rule: resolution, valid: 'fact_7 |- K >= 1'}
      - {name: s114, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = 1]', '0'], valid: 'fact_8 and index_1 != 1 |- [index_1 = 1] * 1 = 0'}
      - {name: s115, rule: resolution, valid: '|- true'}
      - {name: s116, rule: resolution, valid: 'fact_8 and index_1 = 1 |- index_1 = 1'}
      - {name: s117, rule: congruence, uses: [s116], with: ['[1 <= part_1 <= K and part_1 = 1 and true] * 1', 'part_1', '1', 'index_1'], valid: 'fact_8 and index_1 = 1 |- [(true and 1 <= K) and true and true] * 1 = [index_1 = 1 and index_1 >= 1 and K >= index_1]'}
      - {name: s118, rule: congruence, with: ['part_1 * 1', 'part_1', '[1 <= index_1 <= K and index_1 = 1 and true]', '1'], valid: 'fact_8 and index_1 = 1 |- [1 <= index_1 <= K and index_1 = 1 and true] * 1 = 1'}
      - {name: s119, rule: congruence, uses: [s117, s118], with: ['[(true and 1 <= K) and true and true] * 1 = part_2', 'part_2', '[index_1 = 1 and index_1 >= 1 and K >= index_1]', '1'], valid: 'fact_8 and index_1 = 1 |- [(true and 1 <= K) and true and true] * 1 = 1'}
      - {name: s120, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = 1]', '1'], valid: 'fact_8 and index_1 = 1 |- [index_1 = 1] * 1 = 1'}
      - {name: s121, rule: congruence, uses: [s119, s120], with: ['[(true and 1 <= K) and true and true] * 1 = part_2', 'part_2', '1', '[index_1 = 1]'], valid: 'fact_8 and index_1 = 1 |- [(true and 1 <= K) and true and true] * 1 = [index_1 = 1]'}
      - {name: s122, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_25', '0'], valid: '(fact_7 and 0 <= index_1 <= 0) and (K < 1 or index_1 != 0) |- term_25 * 1 = 0'}
      - {name: s123, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_25', '1'], valid: '(fact_7 and 0 <= index_1 <= 0) and (K >= 1 and index_1 = 0) |- term_25 * 1 = 1'}
      - {name: s124, rule: reindex, uses: [s114, s115, s116, s121, s122, s123], with: ['index_1', 'sum[k_ = 1 .. K]([k_ = 1] * 1)', 'sum[k_ = 0 .. 0]([(true and 1 <= K) and true and 0 = k_] * 1)', '0', '1'], valid: 'fact_7 |- sum[k_ = 1 .. K]([k_ = 1] * 1) = sum[k_ = 0 .. 0]([K >= 1 and k_ = 0])'}
      - {name: s125, rule: congruence, uses: [s124], with: ['sum[k_ = 1 .. K](0) + part_2', 'part_2', 'sum[k_ = 1 .. K]([k_ = 1] * 1)', 'sum[k_ = 0 .. 0]([K >= 1 and k_ = 0])'], valid: 'fact_7 |- sum[k_ = 1 .. K](0) + sum[k_ = 1 .. K]([k_ = 1] * 1) = sum[k_ = 0 .. 0]([K >= 1 and k_ = 0])'}
      - {name: s126, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s127, rule: resolution, uses: [s126], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s128, rule: congruence, with: ['[K >= 1 and index_1 = 0] = term_26', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- [K >= 1 and index_1 = 0] = term_26'}
      - {name: s129, rule: resolution, uses: [s127, s128], valid: '0 <= index_1 <= 0 |- [K >= 1 and index_1 = 0] = term_26'}
      - {name: s130, rule: sum, uses: [s129, s115], with: ['index_1', '[index_1 > 0] * [K >= 1]', '1', 'sum[k_ = 0 .. 0]([K >= 1 and k_ = 0])'], valid: 'fact_7 |- sum[k_ = 0 .. 0]([K >= 1 and k_ = 0]) = [K >= 1]'}
      - {name: s131, rule: congruence, uses: [s113], with: ['[part_1 = 1]', 'part_1', '[K >= 1]', '1'], valid: 'fact_7 |- [K >= 1] = 1'}
      - {name: s132, rule: congruence, uses: [s130, s131], with: ['sum[k_ = 0 .. 0]([K >= 1 and k_ = 0]) = part_2', 'part_2', '[K >= 1]', '1'], valid: 'fact_7 |- sum[k_ = 0 .. 0]([K >= 1 and k_ = 0]) = 1'}
      - {name: s133, rule: congruence, uses: [s125, s132], with: ['sum[k_ = 1 .. K]([k_ = 1]) = part_2', 'part_2', 'sum[k_ = 0 .. 0]([K >= 1 and k_ = 0])', '1'], valid: 'fact_7 |- sum[k_ = 1 .. K]([k_ = 1]) = 1'}
      - {name: s134, rule: congruence, uses: [s113, s133], with: ['ite(part_1 = 1, K, 0) * ite(i >= Kept, term_7, 0) + -1 * ite(i >= Kept, term_7, 0) * part_3 + term_9 * part_3', 'part_1', '[K >= 1]', '1', 'part_3', 'sum[k_ = 1 .. K]([k_ = 1])', '1'], valid: 'fact_7 |- term_23 = term_27'}
      - {name: s135, rule: congruence, uses: [s112, s134], with: ['term_21 = part_2', 'part_2', 'ite(K >= 1, K, 0) * ite(i >= Kept, term_7, 0) - ite(i >= Kept, term_7, 0) * sum[k_ = 1 .. K]([k_ = 1]) + term_9 * sum[k_ = 1 .. K]([k_ = 1])', 'term_28'], valid: 'fact_7 |- term_21 = term_27'}
      - {name: s136, rule: congruence, uses: [s111, s135], with: ['term_20 = part_2', 'part_2', 'term_24', 'term_28'], valid: 'fact_7 |- term_20 = term_27'}
      - {name: s137, rule: congruence, uses: [s136], with: ['1 / K * part_2', 'part_2', 'term_22', 'term_28'], valid: 'fact_7 |- term_20 / K = term_29'}
      - {name: s138, rule: arithmetic, with: ['-1', '1'], valid: 'K = 0 |- K <= 0'}
      - {name: s139, rule: resolution, uses: [s138], valid: 'fact_7 |- K != 0'}
      - {name: s140, rule: inverse, uses: [s139], with: ['K'], valid: 'fact_7 |- K / K = 1'}
      - {name: s141, rule: congruence, uses: [s140], with: ['0 + ite(i >= Kept, term_7, 0) * part_2', 'part_2', 'K * (1 / K)', '1'], valid: 'fact_7 |- 0 + ite(i >= Kept, term_7, 0) * (K / K) = ite(i >= Kept, term_7, 0)'}
      - {name: s142, rule: congruence, uses: [s141], with: ['-(ite(i >= Kept, term_7, 0) / K) + term_9 / K + part_2', 'part_2', 'K * (1 / K) * ite(i >= Kept, term_7, 0)', 'ite(i >= Kept, term_7, 0)'], valid: 'fact_7 |- term_29 = term_10'}
      - {name: s143, rule: congruence, uses: [s137, s142], with: ['term_20 / K = part_2', 'part_2', '-(ite(i >= Kept, term_7, 0) / K) + term_9 / K + K * ite(i >= Kept, term_7, 0) / K', 'ite(i >= Kept, term_7, 0) - ite(i >= Kept, term_7, 0) / K + term_9 / K'], valid: 'fact_7 |- term_20 / K = term_10'}
      - {name: s144, rule: pt-sample, uses: [s143], pt: 'fact_7 |- pt[J <-$ uniform(1, K)](term_8 + [J = 1] * term_16 - [J = 1] * term_8) = term_10'}
      - {name: s145, rule: pt-assign, pt: '|- pt[Kept <- K](term_4) = term_16'}
      - {name: s146, rule: pt-skip, pt: '|- pt[skip](term_4) = term_8'}
      - {name: s147, rule: pt-if, uses: [s145, s146], pt: '|- pt[code_1](term_4) = term_8 + [J = 1] * term_16 - [J = 1] * term_8'}
      - {name: s148, rule: pt-seq, uses: [s144, s147], pt: 'fact_7 |- pt[J <-$ uniform(1, K); code_1](term_4) = term_10'}
      - {name: s149, rule: AS, PHL_d: '{ n > K and K >= 0 and n >= 1 and Kept >= 0 and K >= Kept } K <- K + 1 { fact_7 }'}
      - {name: s150, rule: CONS, uses: [s149], PHL_d: '{ fact_6 and K < n } K <- K + 1 { fact_7 }'}
      - {name: s151, rule: pt-seq, uses: [s40, s148, s150], pt: 'fact_6 and K < n |- pt[K <- K + 1; J <-$ uniform(1, K); code_1](term_4) = term_13'}
      - {name: s152, rule: definition, with: ['term_8'], valid: 'n > K |- term_8 = ite(i >= Kept, term_7, 0)'}
      - {name: s153, rule: arithmetic, with: ['-1', '1'], valid: 'K = -1 |- K <= -1'}
      - {name: s154, rule: inverse, with: ['1 + K'], valid: 'K + 1 != 0 |- (K + 1) * (1 / (K + 1)) = 1'}
      - {name: s155, rule: trichotomy, with: ['term_8 - ite(i >= Kept, term_11, 0) + ite(i >= Kept, term_11, 0) / (K + 1) - ite(i > K, term_12, 0) / (K + 1)', '0'], valid: '|- term_30 < 0, term_31 = term_32, term_30 > 0'}
      - {name: s156, rule: arithmetic, with: ['1', '1 / (K + 1)', '-1 + 1 / (K + 1)', '-1 + 1 / (K + 1)', '1 - 1 / (K + 1)', '1', '1', '1', '-1'], valid: 'term_31 > term_32, ite(i > K, term_12, 0) = 0, term_11 = ite(i >= Kept, term_11, 0), ite(i >= K + 2, 1 / n, 0) = term_11, ite(i >= K + 2, 1 / n, 0) = 0, ite(i >= Kept, term_7, 0) = term_8, term_7 = ite(i >= Kept, term_7, 0), ite(i > K, 1 / n, 0) = term_7, ite(i > K, 1 / n, 0) = 0 |-'}
      - {name: s157, rule: arithmetic, with: ['1', '-1 * (1 / (K + 1))', '1 - 1 / (K + 1)', '1 - 1 / (K + 1)', '-1 + 1 / (K + 1)', '-1', '-1', '-1', '1'], valid: 'term_32 > term_31, ite(i > K, term_12, 0) = 0, term_11 = ite(i >= Kept, term_11, 0), ite(i >= K + 2, 1 / n, 0) = term_11, ite(i >= K + 2, 1 / n, 0) = 0, ite(i >= Kept, term_7, 0) = term_8, term_7 = ite(i >= Kept, term_7, 0), ite(i > K, 1 / n, 0) = term_7, ite(i > K, 1 / n, 0) = 0 |-'}
      - {name: s158, rule: definition, with: ['ite(i >= K + 2, 1 / n, 0)'], valid: 'i < K + 2 |- ite(i >= K + 2, 1 / n, 0) = 0'}
      - {name: s159, rule: arithmetic, with: ['1', '1'], valid: 'i >= K + 2 |- i >= K + 1'}
      - {name: s160, rule: definition, with: ['ite(i > K, term_12, 0)'], valid: 'i <= K |- ite(i > K, term_12, 0) = 0'}
      - {name: s161, rule: trichotomy, with: ['i - 1 - K', '0'], valid: 'i >= K + 1, K + 1 >= i |- i = K + 1'}
      - {name: s162, rule: arithmetic, with: ['1', '1 - 1 / (K + 1)', '1 - 1 / (K + 1)', '-1 + 1 / (K + 1)', '-1', '-1', '-1', '-1', '1 / (K + 1)', '1 / (K + 1)', '1 / n * (1 / (K + 1))', '1'], valid: 'term_32 > term_31, term_11 = ite(i >= Kept, term_11, 0), ite(i >= K + 2, 1 / n, 0) = term_11, ite(i >= K + 2, 1 / n, 0) = 0, term_7 = ite(i >= Kept, term_7, 0), ite(i >= Kept, term_7, 0) = term_8, ite(i > K, 1 / n, 0) = term_7, 1 / n = ite(i > K, 1 / n, 0), 1 / n + K / n = term_12, term_12 = ite(i > K, term_12, 0), i = K + 1 |- i / n / (K + 1) > 1 / n'}
      - {name: s163, rule: product, with: ['-(1 / n) + i / n / (K + 1)', 'n'], valid: 'i / n / (K + 1) > 1 / n, n > 0 |- (i / n / (K + 1) - 1 / n) * n > 0'}
      - {name: s164, rule: arithmetic, with: ['1', '1 - i / (K + 1)', '1'], valid: '(i / n / (K + 1) - 1 / n) * n > 0, n / n = 1 |- i / (K + 1) > 1'}
      - {name: s165, rule: arithmetic, with: ['1', '1', '1'], valid: 'K + 1 > 0, i >= K + 1 |- i > 0'}
      - {name: s166, rule: product, with: ['-1 + i / (K + 1)', 'i'], valid: 'i / (K + 1) > 1, i > 0 |- (i / (K + 1) - 1) * i > 0'}
      - {name: s167, rule: arithmetic, with: ['1', '-1 * i', '-1 * i * (1 / (K + 1))'], valid: '(i / (K + 1) - 1) * i > 0, 1 / (K + 1) + K / (K + 1) = 1, i = K + 1 |-'}
      - {name: s168, rule: resolution, uses: [s161, s162, s163, s164, s165, s166, s167], valid: 'term_32 > term_31, term_11 = ite(i >= Kept, term_11, 0), ite(i >= K + 2, 1 / n, 0) = term_11, ite(i >= K + 2, 1 / n, 0) = 0, term_7 = ite(i >= Kept, term_7, 0), ite(i >= Kept, term_7, 0) = term_8, ite(i > K, 1 / n, 0) = term_7, 1 / n = ite(i > K, 1 / n, 0), 1 / n + K / n = term_12, term_12 = ite(i > K, term_12, 0), i >= K + 1, K + 1 >= i, n > 0, n / n = 1, K + 1 > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s169, rule: arithmetic, with: ['1', '-1 + 1 / (K + 1)', '-1 + 1 / (K + 1)', '1 - 1 / (K + 1)', '1', '1', '1', '1', '-1 * (1 / (K + 1))', '-1 * (1 / (K + 1))', '-1 * (1 / n) * (1 / (K + 1))', '1'], valid: 'term_31 > term_32, term_11 = ite(i >= Kept, term_11, 0), ite(i >= K + 2, 1 / n, 0) = term_11, ite(i >= K + 2, 1 / n, 0) = 0, term_7 = ite(i >= Kept, term_7, 0), ite(i >= Kept, term_7, 0) = term_8, ite(i > K, 1 / n, 0) = term_7, 1 / n = ite(i > K, 1 / n, 0), 1 / n + K / n = term_12, term_12 = ite(i > K, term_12, 0), i = K + 1 |- 1 / n > i / n / (K + 1)'}
      - {name: s170, rule: product, with: ['1 / n - i / n / (K + 1)', 'n'], valid: '1 / n > i / n / (K + 1), n > 0 |- (1 / n - i / n / (K + 1)) * n > 0'}
      - {name: s171, rule: arithmetic, with: ['1', '-1 + i / (K + 1)', '1'], valid: '(1 / n - i / n / (K + 1)) * n > 0, n / n = 1 |- 1 > i / (K + 1)'}
      - {name: s172, rule: product, with: ['1 - i / (K + 1)', 'i'], valid: '1 > i / (K + 1), i > 0 |- (1 - i / (K + 1)) * i > 0'}
      - {name: s173, rule: arithmetic, with: ['1', 'i', 'i * (1 / (K + 1))'], valid: '(1 - i / (K + 1)) * i > 0, 1 / (K + 1) + K / (K + 1) = 1, i = K + 1 |-'}
      - {name: s174, rule: resolution, uses: [s161, s169, s170, s171, s165, s172, s173], valid: 'term_31 > term_32, term_11 = ite(i >= Kept, term_11, 0), ite(i >= K + 2, 1 / n, 0) = term_11, ite(i >= K + 2, 1 / n, 0) = 0, term_7 = ite(i >= Kept, term_7, 0), ite(i >= Kept, term_7, 0) = term_8, ite(i > K, 1 / n, 0) = term_7, 1 / n = ite(i > K, 1 / n, 0), 1 / n + K / n = term_12, term_12 = ite(i > K, term_12, 0), i >= K + 1, K + 1 >= i, n > 0, n / n = 1, K + 1 > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s175, rule: definition, with: ['term_12'], valid: 'i < K + 2 |- term_12 = 1 / n + K / n'}
      - {name: s176, rule: resolution, uses: [s155, s168, s174, s158, s175], valid: 'ite(i >= Kept, term_7, 0) = term_8, n >= 1, n / n = 1, K >= 0, 1 / (K + 1) + K / (K + 1) = 1, 1 / n = ite(i > K, 1 / n, 0), term_12 = ite(i > K, term_12, 0), term_7 = ite(i >= Kept, term_7, 0), term_11 = ite(i >= Kept, term_11, 0), ite(i >= K + 2, 1 / n, 0) = term_11, ite(i > K, 1 / n, 0) = term_7, i > K |- term_31 = term_32, i >= K + 2'}
      - {name: s177, rule: definition, with: ['term_11'], valid: 'i > Kept |- term_11 = ite(i >= K + 2, 1 / n, 0)'}
      - {name: s178, rule: arithmetic, with: ['1', '1', '1'], valid: 'i <= Kept, K >= Kept |- i <= K'}
      - {name: s179, rule: arithmetic, with: ['1', '1', '1'], valid: 'K >= Kept, i <= Kept |- i <= K + 1'}
      - {name: s180, rule: arithmetic, with: ['1', '-1 * (1 / (K + 1))', '-1 * (1 / (K + 1))', '-1 + 1 / (K + 1)', '-1 + 1 / (K + 1)', '-1 + 1 / (K + 1)', '1', '1', '1', '1'], valid: 'term_31 > term_32, 1 / n = term_12, term_12 = ite(i > K, term_12, 0), 1 / n = ite(i >= K + 2, 1 / n, 0), ite(i >= K + 2, 1 / n, 0) = term_11, term_11 = ite(i >= Kept, term_11, 0), ite(i > K, 1 / n, 0) = term_7, term_7 = ite(i >= Kept, term_7, 0), ite(i >= Kept, term_7, 0) = term_8, 1 / n = ite(i > K, 1 / n, 0) |-'}
      - {name: s181, rule: arithmetic, with: ['1', '1 / (K + 1)', '1 / (K + 1)', '1 - 1 / (K + 1)', '1 - 1 / (K + 1)', '1 - 1 / (K + 1)', '-1', '-1', '-1', '-1'], valid: 'term_32 > term_31, 1 / n = term_12, term_12 = ite(i > K, term_12, 0), 1 / n = ite(i >= K + 2, 1 / n, 0), ite(i >= K + 2, 1 / n, 0) = term_11, term_11 = ite(i >= Kept, term_11, 0), ite(i > K, 1 / n, 0) = term_7, term_7 = ite(i >= Kept, term_7, 0), ite(i >= Kept, term_7, 0) = term_8, 1 / n = ite(i > K, 1 / n, 0) |-'}
      - {name: s182, rule: resolution, uses: [s155, s180, s181, s66, s177], valid: 'ite(i >= Kept, term_7, 0) = term_8, 1 / n = term_12, 1 / n = ite(i >= K + 2, 1 / n, 0), term_12 = ite(i > K, term_12, 0), term_11 = ite(i >= Kept, term_11, 0), term_7 = ite(i >= Kept, term_7, 0), 1 / n = ite(i > K, 1 / n, 0), i > Kept |- term_31 = term_32'}
      - {name: s183, rule: definition, with: ['ite(i >= K + 2, 1 / n, 0)'], valid: 'i >= K + 2 |- ite(i >= K + 2, 1 / n, 0) = 1 / n'}
      - {name: s184, rule: definition, with: ['term_12'], valid: 'i >= K + 2 |- term_12 = 1 / n'}
      - {name: s185, rule: resolution, uses: [s179, s182, s183, s184], valid: 'K >= Kept, ite(i >= Kept, term_7, 0) = term_8, i >= K + 2, 1 / n = ite(i > K, 1 / n, 0), term_7 = ite(i >= Kept, term_7, 0), term_11 = ite(i >= Kept, term_11, 0), term_12 = ite(i > K, term_12, 0) |- term_31 = term_32'}
      - {name: s186, rule: definition, with: ['ite(i > K, 1 / n, 0)'], valid: 'i > K |- ite(i > K, 1 / n, 0) = 1 / n'}
      - {name: s187, rule: definition, with: ['ite(i > K, term_12, 0)'], valid: 'i > K |- ite(i > K, term_12, 0) = term_12'}
      - {name: s188, rule: resolution, uses: [s176, s66, s177, s178, s185, s186, s187], valid: 'ite(i >= Kept, term_7, 0) = term_8, n >= 1, n / n = 1, K >= 0, 1 / (K + 1) + K / (K + 1) = 1, K >= Kept, i > K, term_11 = ite(i >= Kept, term_11, 0), term_7 = ite(i >= Kept, term_7, 0) |- term_31 = term_32'}
      - {name: s189, rule: definition, with: ['ite(i >= Kept, term_11, 0)'], valid: 'i >= Kept |- ite(i >= Kept, term_11, 0) = term_11'}
      - {name: s190, rule: resolution, uses: [s155, s156, s157, s158, s159, s65, s160, s188, s58, s189, s63, s66, s177], valid: 'ite(i >= Kept, term_7, 0) = term_8, n >= 1, n / n = 1, K >= 0, 1 / (K + 1) + K / (K + 1) = 1, K >= Kept, i > Kept |- term_31 = term_32'}
      - {name: s191, rule: arithmetic, with: ['1', '-1 + 1 / (K + 1)', '-1 * (1 / (K + 1))', '-1', '1'], valid: 'term_32 > term_31, ite(i >= Kept, term_11, 0) = 0, ite(i > K, term_12, 0) = 0, ite(i >= Kept, term_7, 0) = term_8, ite(i >= Kept, term_7, 0) = 0 |-'}
      - {name: s192, rule: arithmetic, with: ['1', '1 - 1 / (K + 1)', '1 / (K + 1)', '1', '-1'], valid: 'term_31 > term_32, ite(i >= Kept, term_11, 0) = 0, ite(i > K, term_12, 0) = 0, ite(i >= Kept, term_7, 0) = term_8, ite(i >= Kept, term_7, 0) = 0 |-'}
      - {name: s193, rule: definition, with: ['ite(i >= Kept, term_11, 0)'], valid: 'i < Kept |- ite(i >= Kept, term_11, 0) = 0'}
      - {name: s194, rule: resolution, uses: [s155, s191, s192, s47, s193], valid: 'ite(i > K, term_12, 0) = 0, ite(i >= Kept, term_7, 0) = term_8 |- term_31 = term_32, i >= Kept'}
      - {name: s195, rule: arithmetic, with: ['1', '-1 * (1 / (K + 1))', '-1', '-1', '-1', '1 - 1 / (K + 1)', '1 - 1 / (K + 1)', '1'], valid: 'term_32 > term_31, ite(i > K, term_12, 0) = 0, term_7 = ite(i >= Kept, term_7, 0), K / n = term_7, ite(i >= Kept, term_7, 0) = term_8, 1 / n + K / n = term_11, term_11 = ite(i >= Kept, term_11, 0) |- 1 / n > term_33'}
      - {name: s196, rule: product, with: ['1 / n - 1 / n / (K + 1) - K / n / (K + 1)', 'n'], valid: '1 / n > term_33, n > 0 |- (1 / n - 1 / n / (K + 1) - K / n / (K + 1)) * n > 0'}
      - {name: s197, rule: arithmetic, with: ['1', '-1 + 1 / (K + 1) + K / (K + 1)', '1'], valid: '(1 / n - 1 / n / (K + 1) - K / n / (K + 1)) * n > 0, n / n = 1 |- 1 > 1 / (K + 1) + K / (K + 1)'}
      - {name: s198, rule: product, with: ['1 - 1 / (K + 1) - K / (K + 1)', '1 + K'], valid: '1 > 1 / (K + 1) + K / (K + 1), K + 1 > 0 |- (1 - 1 / (K + 1) - K / (K + 1)) * (K + 1) > 0'}
      - {name: s199, rule: arithmetic, with: ['1', '1 + K'], valid: '(1 - 1 / (K + 1) - K / (K + 1)) * (K + 1) > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s200, rule: resolution, uses: [s195, s196, s197, s198, s199], valid: 'term_32 > term_31, ite(i > K, term_12, 0) = 0, term_7 = ite(i >= Kept, term_7, 0), K / n = term_7, ite(i >= Kept, term_7, 0) = term_8, 1 / n + K / n = term_11, term_11 = ite(i >= Kept, term_11, 0), n > 0, n / n = 1, K + 1 > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s201, rule: arithmetic, with: ['1', '1 / (K + 1)', '1', '1', '1', '-1 + 1 / (K + 1)', '-1 + 1 / (K + 1)', '1'], valid: 'term_31 > term_32, ite(i > K, term_12, 0) = 0, term_7 = ite(i >= Kept, term_7, 0), K / n = term_7, ite(i >= Kept, term_7, 0) = term_8, 1 / n + K / n = term_11, term_11 = ite(i >= Kept, term_11, 0) |- term_33 > 1 / n'}
      - {name: s202, rule: product, with: ['-(1 / n) + 1 / n / (K + 1) + K / n / (K + 1)', 'n'], valid: 'term_33 > 1 / n, n > 0 |- (1 / n / (K + 1) + K / n / (K + 1) - 1 / n) * n > 0'}
      - {name: s203, rule: arithmetic, with: ['1', '1 - 1 / (K + 1) - K / (K + 1)', '1'], valid: '(1 / n / (K + 1) + K / n / (K + 1) - 1 / n) * n > 0, n / n = 1 |- 1 / (K + 1) + K / (K + 1) > 1'}
      - {name: s204, rule: product, with: ['-1 + 1 / (K + 1) + K / (K + 1)', '1 + K'], valid: '1 / (K + 1) + K / (K + 1) > 1, K + 1 > 0 |- (1 / (K + 1) + K / (K + 1) - 1) * (K + 1) > 0'}
      - {name: s205, rule: arithmetic, with: ['1', '-1 - K'], valid: '(1 / (K + 1) + K / (K + 1) - 1) * (K + 1) > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s206, rule: resolution, uses: [s201, s202, s203, s204, s205], valid: 'term_31 > term_32, ite(i > K, term_12, 0) = 0, term_7 = ite(i >= Kept, term_7, 0), K / n = term_7, ite(i >= Kept, term_7, 0) = term_8, 1 / n + K / n = term_11, term_11 = ite(i >= Kept, term_11, 0), n > 0, n / n = 1, K + 1 > 0, 1 / (K + 1) + K / (K + 1) = 1 |-'}
      - {name: s207, rule: definition, with: ['term_11'], valid: 'i <= Kept |- term_11 = 1 / n + K / n'}
      - {name: s208, rule: resolution, uses: [s155, s200, s206, s61, s207], valid: 'ite(i >= Kept, term_7, 0) = term_8, n >= 1, n / n = 1, K >= 0, 1 / (K + 1) + K / (K + 1) = 1, term_7 = ite(i >= Kept, term_7, 0), term_11 = ite(i >= Kept, term_11, 0), ite(i > K, term_12, 0) = 0 |- term_31 = term_32, i > Kept'}
      - {name: s209, rule: resolution, uses: [s152, s42, s43, s153, s154, s190, s178, s160, s194, s58, s189, s208], valid: 'fact_6 and K < n |- term_13 = term_4'}
      - {name: s210, rule: pt-rewrite, uses: [s151, s209], pt: 'fact_6 and K < n |- pt[K <- K + 1; J <-$ uniform(1, K); code_1](term_4) = term_4'}
      - {name: s211, rule: arithmetic, with: ['-1', '1', '1'], valid: '[i = Kept] = term_8, [i = Kept] >= 0 |- term_8 >= 0'}
      - {name: s212, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(i >= Kept, term_7, 0) = 0, ite(i >= Kept, term_7, 0) = term_8 |- term_8 >= 0'}
      - {name: s213, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1'], valid: '0 > term_8, ite(i >= Kept, term_7, 0) = term_8, term_7 = ite(i >= Kept, term_7, 0), K / n = term_7 |- 0 > K / n'}
      - {name: s214, rule: product, with: ['-1 * K * (1 / n)', 'n'], valid: '0 > K / n, n > 0 |- -(K / n) * n > 0'}
      - {name: s215, rule: arithmetic, with: ['1', '1', 'K'], valid: 'K >= 0, -(K / n) * n > 0, n / n = 1 |-'}
      - {name: s216, rule: resolution, uses: [s213, s214, s215], valid: 'K >= 0, 0 > term_8, ite(i >= Kept, term_7, 0) = term_8, term_7 = ite(i >= Kept, term_7, 0), K / n = term_7, n > 0, n / n = 1 |-'}
      - {name: s217, rule: resolution, uses: [s212, s47, s58, s216], valid: 'K >= 0, n >= 1, n / n = 1, K / n = term_7, ite(i >= Kept, term_7, 0) = term_8 |- term_8 >= 0'}
      - {name: s218, rule: arithmetic, with: ['1', '1'], valid: 'n > 0 |- n >= 0'}
      - {name: s219, rule: arithmetic, with: ['1', '-1'], valid: 'n > 0, n = 0 |-'}
      - {name: s220, rule: product, with: ['1 * n', '-1 * (1 / n)'], valid: 'n >= 0 |- 1 / n > 0, n / n <= 0'}
      - {name: s221, rule: arithmetic, with: ['1', '1'], valid: 'n / n = 1, n / n <= 0 |-'}
      - {name: s222, rule: resolution, uses: [s43, s218, s219, s220, s221], valid: 'n > 0 |- 1 / n > 0'}
      - {name: s223, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1'], valid: 'ite(i >= Kept, term_7, 0) = term_8, term_7 = ite(i >= Kept, term_7, 0), ite(i > K, 1 / n, 0) = 0, ite(i > K, 1 / n, 0) = term_7 |- term_8 >= 0'}
      - {name: s224, rule: arithmetic, with: ['-1', '-1', '-1', '1', '-1', '1'], valid: 'ite(i >= Kept, term_7, 0) = term_8, term_7 = ite(i >= Kept, term_7, 0), ite(i > K, 1 / n, 0) = term_7, 1 / n > 0, 1 / n = ite(i > K, 1 / n, 0) |- term_8 >= 0'}
      - {name: s225, rule: resolution, uses: [s223, s65, s186, s224], valid: 'term_7 = ite(i >= Kept, term_7, 0), ite(i > K, 1 / n, 0) = term_7, ite(i >= Kept, term_7, 0) = term_8 |- term_8 >= 0, 1 / n <= 0'}
      - {name: s226, rule: arithmetic, with: ['1', '1'], valid: 'i + 1 <= Kept |- i <= Kept'}
      - {name: s227, rule: resolution, uses: [s42, s43, s211, s37, s152, s217, s61, s222, s66, s225, s58, s226], valid: 'fact_6 |- term_4 >= 0'}
      - {name: s228, rule: upper, uses: [s36, s39, s210, s227], pt: 'fact_6 |- pt[code_2]([i = Kept]) <= term_4'}
      - {name: s229, rule: arithmetic, with: ['1', '1'], valid: 'ite(n > K, n - K, 0) = 0 |- ite(n > K, n - K, 0) >= 0'}
      - {name: s230, rule: definition, with: ['ite(n > K, n - K, 0)'], valid: 'n <= K |- ite(n > K, n - K, 0) = 0'}
      - {name: s231, rule: definition, with: ['ite(n > K, n - K, 0)'], valid: 'n > K |- ite(n > K, n - K, 0) = n - K'}
      - {name: s232, rule: arithmetic, with: ['1', '-1', '1'], valid: 'n >= K + 1, n = K + ite(n > K, n - K, 0) |- ite(n > K, n - K, 0) >= 0'}
      - {name: s233, rule: resolution, uses: [s229, s230, s231, s232], valid: 'fact_6 |- ite(K < n, n - K, 0) >= 0'}
      - {name: s234, rule: arithmetic, with: ['1', '1'], valid: '[i = Kept] = term_8 |- [i = Kept] >= term_8'}
      - {name: s235, rule: resolution, uses: [s37, s234], valid: 'fact_6 and not (K < n) |- term_4 <= [i = Kept]'}
      - {name: s236, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(i >= Kept, term_7, 0) = 0, ite(i >= Kept, term_7, 0) = term_8 |- term_8 <= 1'}
      - {name: s237, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'ite(i >= Kept, term_7, 0) = term_8, term_7 = ite(i >= Kept, term_7, 0), ite(i > K, 1 / n, 0) = 0, ite(i > K, 1 / n, 0) = term_7 |- term_8 <= 1'}
      - {name: s238, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'term_8 > 1, ite(i >= Kept, term_7, 0) = term_8, term_7 = ite(i >= Kept, term_7, 0), ite(i > K, 1 / n, 0) = term_7, 1 / n = ite(i > K, 1 / n, 0) |- 1 / n > 1'}
      - {name: s239, rule: product, with: ['-1 + 1 / n', 'n'], valid: '1 / n > 1, n > 0 |- (1 / n - 1) * n > 0'}
      - {name: s240, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1 / n - 1) * n > 0, n / n = 1, n >= 1 |-'}
      - {name: s241, rule: resolution, uses: [s238, s239, s240], valid: 'term_8 > 1, ite(i >= Kept, term_7, 0) = term_8, term_7 = ite(i >= Kept, term_7, 0), ite(i > K, 1 / n, 0) = term_7, 1 / n = ite(i > K, 1 / n, 0), n > 0, n / n = 1, n >= 1 |-'}
      - {name: s242, rule: resolution, uses: [s237, s65, s186, s241], valid: 'ite(i >= Kept, term_7, 0) = term_8, n >= 1, n / n = 1, ite(i > K, 1 / n, 0) = term_7, term_7 = ite(i >= Kept, term_7, 0) |- term_8 <= 1'}
      - {name: s243, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_8 > 1, ite(i >= Kept, term_7, 0) = term_8, term_7 = ite(i >= Kept, term_7, 0), K / n = term_7 |- K / n > 1'}
      - {name: s244, rule: product, with: ['-1 + K / n', 'n'], valid: 'K / n > 1, n > 0 |- (K / n - 1) * n > 0'}
      - {name: s245, rule: arithmetic, with: ['1', '1', '-1 * K'], valid: 'n >= K + 1, (K / n - 1) * n > 0, n / n = 1 |-'}
      - {name: s246, rule: resolution, uses: [s243, s244, s245], valid: 'n >= K + 1, term_8 > 1, ite(i >= Kept, term_7, 0) = term_8, term_7 = ite(i >= Kept, term_7, 0), K / n = term_7, n > 0, n / n = 1 |-'}
      - {name: s247, rule: resolution, uses: [s152, s42, s43, s236, s47, s58, s242, s66, s246, s61], valid: 'fact_6 and K < n |- term_4 <= 1'}
      - {name: s248, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_8 <= 1, n >= 1 |- n + 1 >= term_8'}
      - {name: s249, rule: resolution, uses: [s247, s248], valid: 'fact_6 and K < n |- term_4 <= n + 1'}
      - {name: s250, rule: pt-assign, pt: '|- pt[K <- K + 1](1) = 1'}
      - {name: s251, rule: resolution, valid: 'fact_9 |- K >= 1'}
      - {name: s252, rule: definition, with: ['ite(n > K, n - K, 0)'], valid: 'fact_9 and n <= K |- ite(n > K, n - K, 0) = 0'}
      - {name: s253, rule: trichotomy, with: ['n - K', '0'], valid: '|- n - K < 0, n = K, n - K > 0'}
      - {name: s254, rule: resolution, uses: [s253], valid: 'fact_9 and n <= K |- n = K'}
      - {name: s255, rule: congruence, uses: [s252, s254], with: ['ite(n > K, n - K, 0) = part_2', 'part_2', '0', 'n - K'], valid: 'fact_9 and n <= K |- ite(n > K, n - K, 0) = n - K'}
      - {name: s256, rule: definition, with: ['ite(n > K, n - K, 0)'], valid: 'fact_9 and n > K |- ite(n > K, n - K, 0) = n - K'}
      - {name: s257, rule: resolution, uses: [s255, s256], valid: 'fact_9 |- ite(n > K, n - K, 0) = n - K'}
      - {name: s258, rule: congruence, uses: [s251, s257], with: ['ite(part_1 = 1, K, 0) / K + -1 * (1 / K) * ite(part_1 = 1, K, 0) * [n > K and not (level_1 - part_3 >= 1)]', 'part_1', '[K >= 1]', '1', 'part_3', 'ite(n > K, n - K, 0)', 'n - K'], valid: 'fact_9 |- ite(K >= 1, K, 0) / K - term_34 = K / K - K * [n > K and n >= K + level_1] / K'}
      - {name: s259, rule: resolution, uses: [s138], valid: 'fact_9 |- K != 0'}
      - {name: s260, rule: inverse, uses: [s259], with: ['K'], valid: 'fact_9 |- K / K = 1'}
      - {name: s261, rule: congruence, uses: [s260], with: ['0 + 1 * part_2', 'part_2', 'K * (1 / K)', '1'], valid: 'fact_9 |- 0 + 1 * (K / K) = 1'}
      - {name: s262, rule: definition, with: ['ite(n >= K, n + 1 - K, 0)'], valid: 'n >= K |- ite(n >= K, n + 1 - K, 0) = n + 1 - K'}
      - {name: s263, rule: arithmetic, with: ['1', '-1', '1'], valid: 'level_1 = ite(n >= K, n + 1 - K, 0), n + 1 = K + ite(n >= K, n + 1 - K, 0) |- n + 1 <= K + level_1'}
      - {name: s264, rule: resolution, uses: [s262, s263], valid: 'fact_9 |- n < K + level_1'}
      - {name: s265, rule: congruence, uses: [s261, s264], with: ['part_2 - K * [n > K and part_3 = 1] / K', 'part_2', 'K * (1 / K)', '1', 'part_3', '[n >= K + level_1]', '0'], valid: 'fact_9 |- K / K = K * [n > K and n >= K + level_1] / K + 1'}
      - {name: s266, rule: congruence, uses: [s258, s265], with: ['ite(K >= 1, K, 0) / K - term_34 = part_2', 'part_2', 'K / K - K * [n > K and n >= K + level_1] / K', '1'], valid: 'fact_9 |- ite(K >= 1, K, 0) / K = term_34 + 1'}
      - {name: s267, rule: pt-sample, uses: [s266], pt: 'fact_9 |- pt[J <-$ uniform(1, K)](term_35) = 1'}
      - {name: s268, rule: pt-assign, pt: '|- pt[Kept <- K](term_36) = term_35'}
      - {name: s269, rule: pt-skip, pt: '|- pt[skip](term_36) = term_35'}
      - {name: s270, rule: pt-if, uses: [s268, s269], pt: '|- pt[code_1](term_36) = term_35'}
      - {name: s271, rule: pt-seq, uses: [s267, s270], pt: 'fact_9 |- pt[J <-$ uniform(1, K); code_1](term_36) = 1'}
      - {name: s272, rule: AS, PHL_d: '{ n > K and K >= 0 and n >= 1 and Kept >= 0 and K >= Kept and level_1 = ite(n > K, n - K, 0) } K <- K + 1 { fact_9 }'}
      - {name: s273, rule: CONS, uses: [s272], PHL_d: '{ (fact_6 and K < n) and ite(K < n, n - K, 0) = level_1 } K <- K + 1 { fact_9 }'}
      - {name: s274, rule: pt-seq, uses: [s250, s271, s273], pt: '(fact_6 and K < n) and ite(K < n, n - K, 0) = level_1 |- pt[K <- K + 1; J <-$ uniform(1, K); code_1](term_36) = 1'}
      - {name: s275, rule: arithmetic, with: ['1', '1', '1'], valid: 'n = K + ite(n > K, n - K, 0), K >= 0 |- n + 1 >= ite(n > K, n - K, 0)'}
      - {name: s276, rule: resolution, uses: [s231, s275], valid: 'fact_6 and K < n |- ite(K < n, n - K, 0) <= n + 1'}
      - {name: s277, rule: recurrent, uses: [s36, s233, s235, s210, s249, s274, s276], with: ['K < n', 'ite(K < n, n - K, 0)', '1 + n', '1', 'level_1'], pt: 'fact_6 |- pt[code_2]([i = Kept]) >= term_4'}
      - {name: s278, rule: pt-both, uses: [s228, s277], pt: 'fact_6 |- pt[code_2]([i = Kept]) = term_4'}
      - {name: s279, rule: AS, PHL_d: '{ K = 0 } Kept <- 0 { K = 0 and Kept = 0 }'}
      - {name: s280, rule: arithmetic, with: ['1', '-1', '1'], valid: 'K = 0, Kept = 0 |- K >= Kept'}
      - {name: s281, rule: arithmetic, with: ['1', '1'], valid: 'K = 0 |- K >= 0'}
      - {name: s282, rule: arithmetic, with: ['1', '1'], valid: 'Kept = 0 |- Kept >= 0'}
      - {name: s283, rule: arithmetic, with: ['1', '1', '1'], valid: 'i >= 1, i <= n |- n >= 1'}
      - {name: s284, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'K = 0, i >= 1, i <= n |- n >= K'}
      - {name: s285, rule: resolution, uses: [s280, s281, s282, s6, s283, s284], valid: 'K = 0 and Kept = 0 |- fact_6'}
      - {name: s286, rule: pt-seq, uses: [s12, s278, s279, s285], pt: 'K = 0 |- pt[Kept <- 0; code_2]([i = Kept]) = term_3'}
      - {name: s287, rule: AS, PHL_d: '{ true } K <- 0 { K = 0 }'}
      - {name: s288, rule: CONS, uses: [s287], PHL_d: '{ i >= 1 and i <= n } K <- 0 { K = 0 }'}
      - {name: s289, rule: pt-seq, uses: [s11, s286, s288], pt: 'i >= 1 and i <= n |- pt[K <- 0; Kept <- 0; code_2]([i = Kept]) = ite(n >= 1, term_2, [i = 0])'}
      - {name: s290, rule: preterm, uses: [s289], with: ['term_37'], valid: 'i >= 1 and i <= n |- term_37 = ite(n >= 1, term_2, [i = 0])'}
      - {name: s291, rule: resolution, uses: [s290, s6], valid: '|- term_37 - ite(n >= 1, term_2, [i = 0]) = 0'}
      - {name: s292, rule: expectation, uses: [s291], with: ['true', '1', 'term_38', '-1 * ite(n >= 1, term_2, [i = 0])', 'P(true)'], valid: '|- term_38 = term_39'}
      - {name: s293, rule: trichotomy, with: ['1 / n - term_38', '0'], valid: '|- 1 / n - term_38 < 0, 1 / n = term_38, 1 / n - term_38 > 0'}
      - {name: s294, rule: arithmetic, with: ['1', '1', '1', '1', '1', '-1', '-1 * ite(n >= 1, term_2, [i = 0])'], valid: 'term_38 > 1 / n, ite(i >= 1, 1 / n, 0) = ite(i >= 1, ite(i >= 1, 1 / n, 0), 0), 1 / n = ite(i >= 1, 1 / n, 0), ite(i >= 1, ite(i >= 1, 1 / n, 0), 0) = term_2, term_2 = ite(n >= 1, term_2, [i = 0]), term_38 = term_39, P(true) = 1 |-'}
      - {name: s295, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '1', 'ite(n >= 1, term_2, [i = 0])'], valid: '1 / n > term_38, 1 / n = ite(i >= 1, 1 / n, 0), ite(i >= 1, 1 / n, 0) = ite(i >= 1, ite(i >= 1, 1 / n, 0), 0), ite(i >= 1, ite(i >= 1, 1 / n, 0), 0) = term_2, term_2 = ite(n >= 1, term_2, [i = 0]), term_38 = term_39, P(true) = 1 |-'}
      - {name: s296, rule: resolution, uses: [s293, s294, s295], valid: '1 / n = ite(i >= 1, 1 / n, 0), ite(i >= 1, ite(i >= 1, 1 / n, 0), 0) = term_2, ite(i >= 1, 1 / n, 0) = ite(i >= 1, ite(i >= 1, 1 / n, 0), 0), term_38 = term_39, P(true) = 1, term_2 = ite(n >= 1, term_2, [i = 0]) |- 1 / n = term_38'}
      - {name: s297, rule: definition, with: ['ite(n >= 1, term_2, [i = 0])'], valid: 'n >= 1 |- ite(n >= 1, term_2, [i = 0]) = term_2'}
      - {name: s298, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= 0, i >= 1 |- i >= n + 1'}
      - {name: s299, rule: resolution, uses: [s6, s7, s8, s9, s10, s292, s296, s297, s298], valid: 'P(true) = 1 |- term_1 = 1 / n'}
      - {name: s300, rule: CONS, uses: [s5, s299], PHL: '{ P(true) = 1 } K <- 0; Kept <- 0; code_2 { P(Kept = i) = 1 / n }'}
  - name: retransmission_succeeds
    witness:
      parameters: {'n': '0', p: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_2;
      real hole_1, hole_4;
      program code_1 { if L = 1 then { F <- F + 1 } else { F <- 0; S <- S + 1 } }
      program code_2 { while S < n and F < 3 do { L <-$ {p: 1, 1 - p: 0}; code_1 } }
      def term_1 = pt[S <- 0; F <- 0; code_2](P(S = n));
      def term_2 = pt[S <- 0; F <- 0; code_2]([n = S]);
      def term_3 = pt[S <- 0; F <- 0; code_2](P(n = S));
      def term_4 = ite(n > S, (1 - p^3)^(n - S), [n = S]);
      def term_5 = ite(n >= 1, (1 - p^3)^n, [n = 0]);
      def term_6 = (1 - p^3)^(n - S - 1);
      def term_7 = ite(F >= 2, term_6 - p * term_6, term_6 - p * p * term_6);
      def term_8 = ite(F >= 1, term_7, (1 - p^3)^(n - S));
      def term_9 = ite(S < n and F < 3, term_8, [n = S]);
      def fact_1 = (p <= 0 or F < 3 and S >= 0 and n >= S and F >= -1) and (p >= 1 or n > S >= -1);
      def fact_2 = (L != 1 or F < 3 and S >= 0 and n >= S and F >= -1) and (L = 1 or n > S >= -1);
      def fact_3 = (n >= S and S >= 0 and F >= 0 and F < 4) and (S < n and F < 3);
      def term_10 = ite(n > S and F < 3, term_8, [n = S]);
      def term_11 = ite(n >= S + 2, term_6, [n = S + 1]);
      def term_12 = ite(F >= 1, term_6 - p * term_6, term_6 - p * p * term_6);
      def term_13 = ite(F >= 0, term_12, (1 - p^3)^(n - S));
      def term_14 = ite(n > S and F < 2, term_13, [n = S]);
      def term_15 = term_11 + p * term_14 - p * term_11;
      def term_16 = ite(n >= S + 2 and F < 3, ite(F >= 1, ite(F >= 2, (1 - p^3)^(n - S - 2) - p * (1 - p^3)^(n - S - 2), (1 - p^3)^(n - S - 2) - p * p * (1 - p^3)^(n - S - 2)), term_6), [n = S + 1]);
      def term_17 = term_11 + p * term_14 - p * term_11 - term_10;
      def term_18 = (1 - p^3)^(n - S) + p^3 * term_6;
      def term_19 = ite(n > S and F < 3, S / (p - 1) - n / (p - 1), 0);
      def term_20 = ite(S < n and F < 3, (n - S) / (1 - p), 0);
      def term_21 = 1 / (p - 1) + S / (p - 1) - n / (p - 1);
      def term_22 = ite(n > S and F < 2, S / (p - 1) - n / (p - 1), 0);
      def term_23 = ite(n >= S + 2, term_21, 0) + [L = 1] * term_22 - [L = 1] * ite(n >= S + 2, term_21, 0);
      def term_24 = ite(n >= S + 2, term_21, 0) + p * term_22 - p * ite(n >= S + 2, term_21, 0);
      def term_25 = 1 - (1 - p^3)^((n - S) + 0);
      def term_26 = 1 - (1 - p^3)^((n - S - 1) + 0);
      def term_27 = n / (p - 1) + ite(n >= S + 2, term_21, 0);
      def term_28 = term_10 + ite(n >= S + 2, term_21, 0) + p * term_22;
      def term_29 = p * ite(n >= S + 2, term_21, 0) + term_19;
      def term_30 = (1 / (p - 1) + (1 - p^3)^(n - S) - p / (p - 1)) * (-p + 1);
      def term_31 = (1 / (p - 1) + term_6 + n * p / (p - 1) - p * term_6 - p / (p - 1) - p * S / (p - 1)) * (-p + 1);
      def term_32 = (-p + 1) * (p * term_6 + 1 - term_6);
      def term_33 = 1 - (1 - p^3)^((n - S) - 3);
      def term_34 = p^3 + (1 - p^3)^(n - S);
      def fact_4 = term_29 < term_28 and term_10 <= 1 and n > S and p >= 0 and p <= 1 and term_8 = term_10 and n / (p - 1) + term_19 = S / (p - 1) and n != S and p^3 <= 1 and p^3 >= 0;
      def term_35 = 1 / (p - 1) + S / (p - 1) - n / (p - 1) - ite(n >= S + 2, term_21, 0);
      def fact_5 = fact_4 and term_7 = term_8 and 1 / (p - 1) + S / (p - 1) != term_27 and n < S + 2 and ite(n >= S + 2, term_21, 0) = 0 and term_6 = 1;
    steps:
      - {name: s1, rule: where, valid: '|- n >= 0 and 0 <= p <= 1'}
      - {name: s2, rule: resolution, uses: [s1], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s3, rule: AS, PHL: '{ term_1 = (1 - p^3)^n } S <- 0 { pt[F <- 0; code_2](P(S = n)) = (1 - p^3)^n }'}
      - {name: s4, rule: AS, PHL: '{ pt[F <- 0; code_2](P(S = n)) = (1 - p^3)^n } F <- 0 { pt[code_2](P(S = n)) = (1 - p^3)^n }'}
      - {name: s5, rule: WHILE, PHL: '{ pt[code_2](P(S = n)) = (1 - p^3)^n } code_2 { P(S = n) = (1 - p^3)^n }'}
      - {name: s6, rule: SEQ, uses: [s4, s5], PHL: '{ pt[F <- 0; code_2](P(S = n)) = (1 - p^3)^n } F <- 0; code_2 { P(S = n) = (1 - p^3)^n }'}
      - {name: s7, rule: SEQ, uses: [s3, s6], PHL: '{ term_1 = (1 - p^3)^n } S <- 0; F <- 0; code_2 { P(S = n) = (1 - p^3)^n }'}
      - {name: s8, rule: preterm, with: ['term_2'], valid: '|- 0 <= term_2 <= 1'}
      - {name: s9, rule: expectation-bound, uses: [s8], with: ['true', '1', 'P(true)', '-1', 'term_3'], valid: '|- P(true) >= term_3'}
      - {name: s10, rule: pt-assign, pt: '|- pt[S <- 0](term_4) = term_5'}
      - {name: s11, rule: pt-assign, pt: '|- pt[F <- 0](term_9) = term_4'}
      - {name: s12, rule: PAS, PHL_d: '{ fact_1 } L <-$ {p: 1, 1 - p: 0} { fact_2 }'}
      - {name: s13, rule: AS, PHL_d: '{ F < 3 and S >= 0 and n >= S and F >= -1 } F <- F + 1 { n >= S and S >= 0 and F >= 0 and F < 4 }'}
      - {name: s14, rule: resolution, valid: 'fact_2 and L = 1 |- F < 3 and S >= 0 and n >= S and F >= -1'}
      - {name: s15, rule: CONS, uses: [s13, s14], PHL_d: '{ fact_2 and L = 1 } F <- F + 1 { n >= S and S >= 0 and F >= 0 and F < 4 }'}
      - {name: s16, rule: AS, PHL_d: '{ n > S >= -1 } F <- 0 { n > S and F >= 0 and F < 4 and S >= -1 }'}
      - {name: s17, rule: AS, PHL_d: '{ n > S and F >= 0 and F < 4 and S >= -1 } S <- S + 1 { n >= S and S >= 0 and F >= 0 and F < 4 }'}
      - {name: s18, rule: SEQ, uses: [s16, s17], PHL_d: '{ n > S >= -1 } F <- 0; S <- S + 1 { n >= S and S >= 0 and F >= 0 and F < 4 }'}
      - {name: s19, rule: resolution, valid: 'fact_2 and L != 1 |- n > S >= -1'}
      - {name: s20, rule: CONS, uses: [s18, s19], PHL_d: '{ fact_2 and L != 1 } F <- 0; S <- S + 1 { n >= S and S >= 0 and F >= 0 and F < 4 }'}
      - {name: s21, rule: IF, uses: [s15, s20], PHL_d: '{ fact_2 } code_1 { n >= S and S >= 0 and F >= 0 and F < 4 }'}
      - {name: s22, rule: SEQ, uses: [s12, s21], PHL_d: '{ fact_1 } L <-$ {p: 1, 1 - p: 0}; code_1 { n >= S and S >= 0 and F >= 0 and F < 4 }'}
      - {name: s23, rule: arithmetic, with: ['1', '1'], valid: 'S >= 0 |- S >= -1'}
      - {name: s24, rule: arithmetic, with: ['1', '1'], valid: 'F >= 0 |- F >= -1'}
      - {name: s25, rule: resolution, uses: [s23, s24], valid: 'fact_3 |- fact_1'}
      - {name: s26, rule: CONS, uses: [s22, s25], PHL_d: '{ fact_3 } L <-$ {p: 1, 1 - p: 0}; code_1 { n >= S and S >= 0 and F >= 0 and F < 4 }'}
      - {name: s27, rule: definition, with: ['term_10'], valid: 'n <= S or F >= 3 |- term_10 = [n = S]'}
      - {name: s28, rule: arithmetic, with: ['-1', '1'], valid: '[n = S] = term_10 |- [n = S] <= term_10'}
      - {name: s29, rule: resolution, uses: [s27, s28], valid: '(n >= S and S >= 0 and F >= 0 and F < 4) and not (S < n and F < 3) |- [n = S] <= term_9'}
      - {name: s30, rule: pt-sample, pt: '|- pt[L <-$ {p: 1, 1 - p: 0}](term_11 + [L = 1] * term_14 - [L = 1] * term_11) = term_15'}
      - {name: s31, rule: pt-assign, pt: '|- pt[F <- F + 1](term_9) = term_14'}
      - {name: s32, rule: pt-assign, pt: '|- pt[F <- 0](term_16) = term_11'}
      - {name: s33, rule: pt-assign, pt: '|- pt[S <- S + 1](term_9) = term_16'}
      - {name: s34, rule: pt-seq, uses: [s32, s33], pt: '|- pt[F <- 0; S <- S + 1](term_9) = term_11'}
      - {name: s35, rule: pt-if, uses: [s31, s34], pt: '|- pt[code_1](term_9) = term_11 + [L = 1] * term_14 - [L = 1] * term_11'}
      - {name: s36, rule: pt-seq, uses: [s30, s35], pt: '|- pt[L <-$ {p: 1, 1 - p: 0}; code_1](term_9) = term_15'}
      - {name: s37, rule: arithmetic, with: ['-1', '1'], valid: 'n = S |- n <= S'}
      - {name: s38, rule: definition, with: ['term_10'], valid: 'n > S and F < 3 |- term_10 = term_8'}
      - {name: s39, rule: definition, with: ['term_13'], valid: 'F >= 0 |- term_13 = term_12'}
      - {name: s40, rule: power-sum, with: ['1 - p^3', '-1 + n - S', '1'], valid: 'n - S - 1 >= 0 |- (1 - p^3)^((n - S - 1) + 1) = term_6 * (1 - p^3)^1'}
      - {name: s41, rule: trichotomy, with: ['term_17', '0'], valid: '|- term_17 < 0, term_11 + p * term_14 = p * term_11 + term_10, term_17 > 0'}
      - {name: s42, rule: arithmetic, with: ['1', '-1 * p', '-1 * p', 'p - 1', '-p + 1', '1', 'p - 1', '1', '1'], valid: 'p * term_11 + term_10 > term_11 + p * term_14, [n = S] = term_14, 0 = [n = S], [n = S + 1] = term_11, [n = S + 1] = 1, term_6 = p * term_6 + term_7, term_6 = 1, term_7 = term_8, term_8 = term_10 |-'}
      - {name: s43, rule: arithmetic, with: ['1', 'p', 'p', '-p + 1', 'p - 1', '-1', '-p + 1', '-1', '-1'], valid: 'term_11 + p * term_14 > p * term_11 + term_10, [n = S] = term_14, 0 = [n = S], [n = S + 1] = term_11, [n = S + 1] = 1, term_6 = p * term_6 + term_7, term_6 = 1, term_7 = term_8, term_8 = term_10 |-'}
      - {name: s44, rule: definition, with: ['term_8'], valid: 'F >= 1 |- term_8 = term_7'}
      - {name: s45, rule: arithmetic, with: ['1', '1'], valid: 'F <= 0 |- F <= 1'}
      - {name: s46, rule: definition, with: ['term_7'], valid: 'F >= 2 |- term_7 = term_6 - p * term_6'}
      - {name: s47, rule: definition, with: ['term_14'], valid: 'n <= S or F >= 2 |- term_14 = [n = S]'}
      - {name: s48, rule: definition, with: ['term_14'], valid: 'n > S and F < 2 |- term_14 = term_13'}
      - {name: s49, rule: definition, with: ['term_7'], valid: 'F < 2 |- term_7 = term_6 - p * p * term_6'}
      - {name: s50, rule: arithmetic, with: ['1', '-p + 1', 'p - 1', 'p', '-p + 1', 'p', 'p', '-1', '-1', '-1'], valid: 'term_11 + p * term_14 > p * term_11 + term_10, [n = S + 1] = term_11, [n = S + 1] = 1, term_6 = p * term_6 + term_12, term_6 = 1, term_12 = term_13, term_13 = term_14, term_6 = p * p * term_6 + term_7, term_7 = term_8, term_8 = term_10 |-'}
      - {name: s51, rule: arithmetic, with: ['1', 'p - 1', '-p + 1', '-1 * p', 'p - 1', '-1 * p', '-1 * p', '1', '1', '1'], valid: 'p * term_11 + term_10 > term_11 + p * term_14, [n = S + 1] = term_11, [n = S + 1] = 1, term_6 = p * term_6 + term_12, term_6 = 1, term_12 = term_13, term_13 = term_14, term_6 = p * p * term_6 + term_7, term_7 = term_8, term_8 = term_10 |-'}
      - {name: s52, rule: power-small, with: ['1 - p^3', '-1 + n - S'], valid: 'n - S - 1 = 0 |- term_6 = 1'}
      - {name: s53, rule: resolution, uses: [s41, s50, s51, s52], valid: 'term_12 = term_13, term_8 = term_10, [n = S + 1] = term_11, n = S + 1, term_13 = term_14, term_6 = p * p * term_6 + term_7, term_7 = term_8, term_6 = p * term_6 + term_12 |- term_11 + p * term_14 = p * term_11 + term_10'}
      - {name: s54, rule: definition, with: ['term_12'], valid: 'F >= 1 |- term_12 = term_6 - p * term_6'}
      - {name: s55, rule: arithmetic, with: ['1', 'p - 1', '1', '1', '-p + 1', '-1 * p', 'p - 1', '-1 * p', '-1 * p', '1'], valid: 'p * term_11 + term_10 > term_11 + p * term_14, [n = S + 1] = term_11, (1 - p^3)^(n - S) = term_8, term_8 = term_10, [n = S + 1] = 1, term_6 = p * p * term_6 + term_12, term_6 = 1, term_12 = term_13, term_13 = term_14, term_6 = term_18 |-'}
      - {name: s56, rule: arithmetic, with: ['1', '-p + 1', '-1', '-1', 'p - 1', 'p', '-p + 1', 'p', 'p', '-1'], valid: 'term_11 + p * term_14 > p * term_11 + term_10, [n = S + 1] = term_11, (1 - p^3)^(n - S) = term_8, term_8 = term_10, [n = S + 1] = 1, term_6 = p * p * term_6 + term_12, term_6 = 1, term_12 = term_13, term_13 = term_14, term_6 = term_18 |-'}
      - {name: s57, rule: definition, with: ['term_12'], valid: 'F < 1 |- term_12 = term_6 - p * p * term_6'}
      - {name: s58, rule: definition, with: ['term_8'], valid: 'F < 1 |- term_8 = (1 - p^3)^(n - S)'}
      - {name: s59, rule: resolution, uses: [s41, s55, s56, s57, s58], valid: 'term_8 = term_10, term_12 = term_13, term_6 = term_18, [n = S + 1] = term_11, term_6 = 1, term_13 = term_14, n = S + 1 |- term_11 + p * term_14 = p * term_11 + term_10, F >= 1'}
      - {name: s60, rule: resolution, uses: [s41, s42, s43, s47, s46, s49, s53, s54, s44, s59], valid: 'term_8 = term_10, term_12 = term_13, term_6 = term_18, n = S + 1, term_13 = term_14, term_6 = 1, [n = S + 1] = term_11 |- term_11 + p * term_14 = p * term_11 + term_10, n = S'}
      - {name: s61, rule: trichotomy, with: ['n - S', '1'], valid: '|- n - S < 1, n = S + 1, n - S > 1'}
      - {name: s62, rule: definition, with: ['term_11'], valid: 'n < S + 2 |- term_11 = [n = S + 1]'}
      - {name: s63, rule: resolution, uses: [s41, s42, s43, s44, s45, s46, s47, s48, s60, s52, s61, s62], valid: 'term_8 = term_10, n > S, term_12 = term_13, term_6 = term_18 |- term_11 + p * term_14 = p * term_11 + term_10, n = S, n >= S + 2'}
      - {name: s64, rule: definition, with: ['term_11'], valid: 'n >= S + 2 |- term_11 = term_6'}
      - {name: s65, rule: arithmetic, with: ['1', 'p', 'p', '-p + 1', '-1', '-1', '-1'], valid: 'term_11 + p * term_14 > p * term_11 + term_10, [n = S] = term_14, 0 = [n = S], term_6 = term_11, term_6 = p * term_6 + term_7, term_7 = term_8, term_8 = term_10 |-'}
      - {name: s66, rule: arithmetic, with: ['1', '-1 * p', '-1 * p', 'p - 1', '1', '1', '1'], valid: 'p * term_11 + term_10 > term_11 + p * term_14, [n = S] = term_14, 0 = [n = S], term_6 = term_11, term_6 = p * term_6 + term_7, term_7 = term_8, term_8 = term_10 |-'}
      - {name: s67, rule: arithmetic, with: ['1', '-p + 1', 'p', 'p', 'p', '-1', '-1', '-1'], valid: 'term_11 + p * term_14 > p * term_11 + term_10, term_6 = term_11, term_6 = p * term_6 + term_12, term_12 = term_13, term_13 = term_14, term_6 = p * p * term_6 + term_7, term_7 = term_8, term_8 = term_10 |-'}
      - {name: s68, rule: arithmetic, with: ['1', 'p - 1', '-1 * p', '-1 * p', '-1 * p', '1', '1', '1'], valid: 'p * term_11 + term_10 > term_11 + p * term_14, term_6 = term_11, term_6 = p * term_6 + term_12, term_12 = term_13, term_13 = term_14, term_6 = p * p * term_6 + term_7, term_7 = term_8, term_8 = term_10 |-'}
      - {name: s69, rule: resolution, uses: [s41, s67, s68, s54, s44], valid: 'term_6 = term_11, term_12 = term_13, term_8 = term_10, term_6 = p * p * term_6 + term_7, term_13 = term_14, F >= 1 |- term_11 + p * term_14 = p * term_11 + term_10'}
      - {name: s70, rule: arithmetic, with: ['1', 'p - 1', '1', '1', '-1 * p', '-1 * p', '-1 * p', '1'], valid: 'p * term_11 + term_10 > term_11 + p * term_14, term_6 = term_11, (1 - p^3)^(n - S) = term_8, term_8 = term_10, term_6 = p * p * term_6 + term_12, term_12 = term_13, term_13 = term_14, term_6 = term_18 |-'}
      - {name: s71, rule: arithmetic, with: ['1', '-p + 1', '-1', '-1', 'p', 'p', 'p', '-1'], valid: 'term_11 + p * term_14 > p * term_11 + term_10, term_6 = term_11, (1 - p^3)^(n - S) = term_8, term_8 = term_10, term_6 = p * p * term_6 + term_12, term_12 = term_13, term_13 = term_14, term_6 = term_18 |-'}
      - {name: s72, rule: resolution, uses: [s41, s70, s71, s57, s58], valid: 'term_6 = term_11, term_8 = term_10, term_12 = term_13, term_6 = term_18, term_13 = term_14 |- term_11 + p * term_14 = p * term_11 + term_10, F >= 1'}
      - {name: s73, rule: resolution, uses: [s41, s65, s66, s47, s46, s49, s69, s44, s72], valid: 'term_6 = term_11, term_8 = term_10, term_12 = term_13, term_6 = term_18, term_13 = term_14 |- term_11 + p * term_14 = p * term_11 + term_10, n = S'}
      - {name: s74, rule: resolution, uses: [s37, s38, s39, s40, s63, s64, s73, s48, s45, s44, s46, s47, s65, s66, s41], valid: 'fact_3 |- term_15 = term_9'}
      - {name: s75, rule: pt-rewrite, uses: [s36, s74], pt: 'fact_3 |- pt[L <-$ {p: 1, 1 - p: 0}; code_1](term_9) = term_9'}
      - {name: s76, rule: square, with: ['p'], valid: '|- p^2 >= 0'}
      - {name: s77, rule: product, with: ['-p + 1', 'p^2'], valid: '1 >= p, p^2 >= 0 |- (-p + 1) * p^2 >= 0'}
      - {name: s78, rule: product, with: ['p', '-p + 1'], valid: 'p >= 0, 1 >= p |- p * (-p + 1) >= 0'}
      - {name: s79, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '1 >= p, p^3 > 1, (-p + 1) * p^2 >= 0, p * (-p + 1) >= 0 |-'}
      - {name: s80, rule: resolution, uses: [s76, s77, s78, s79], valid: '1 >= p, p^3 > 1, p >= 0 |-'}
      - {name: s81, rule: resolution, uses: [s1, s80], valid: '|- 1 - p^3 >= 0'}
      - {name: s82, rule: power-sign, with: ['1 - p^3', 'n - S'], valid: '1 - p^3 >= 0 |- (1 - p^3)^(n - S) >= 0'}
      - {name: s83, rule: arithmetic, with: ['1', '-1', '1'], valid: '[n = S] >= 0, [n = S] = term_10 |- term_10 >= 0'}
      - {name: s84, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'term_8 = term_10, (1 - p^3)^(n - S) >= 0, (1 - p^3)^(n - S) = term_8 |- term_10 >= 0'}
      - {name: s85, rule: power-sign, with: ['1 - p^3', '-1 + n - S'], valid: '1 - p^3 >= 0 |- term_6 >= 0'}
      - {name: s86, rule: product, with: ['-p + 1', 'term_6'], valid: '1 >= p, term_6 >= 0 |- (-p + 1) * term_6 >= 0'}
      - {name: s87, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1'], valid: '(-p + 1) * term_6 >= 0, 0 > term_10, term_6 = p * term_6 + term_7, term_8 = term_10, term_7 = term_8 |-'}
      - {name: s88, rule: resolution, uses: [s86, s87], valid: '1 >= p, term_6 >= 0, 0 > term_10, term_6 = p * term_6 + term_7, term_8 = term_10, term_7 = term_8 |-'}
      - {name: s89, rule: product, with: ['p * (-p + 1)', 'term_6'], valid: 'p * (-p + 1) >= 0, term_6 >= 0 |- (p * (-p + 1)) * term_6 >= 0'}
      - {name: s90, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1', '1'], valid: '(-p + 1) * term_6 >= 0, 0 > term_10, term_6 = p * p * term_6 + term_7, term_8 = term_10, term_7 = term_8, (p * (-p + 1)) * term_6 >= 0 |-'}
      - {name: s91, rule: resolution, uses: [s86, s78, s89, s90], valid: '1 >= p, term_6 >= 0, 0 > term_10, term_6 = p * p * term_6 + term_7, term_8 = term_10, term_7 = term_8, p >= 0 |-'}
      - {name: s92, rule: resolution, uses: [s46, s49, s88, s91], valid: 'p <= 1, term_6 >= 0, p >= 0, term_7 = term_8, term_8 = term_10 |- term_10 >= 0'}
      - {name: s93, rule: resolution, uses: [s81, s82, s83, s27, s38, s84, s58, s1, s85, s92, s44], valid: 'n >= S and S >= 0 and F >= 0 and F < 4 |- term_9 >= 0'}
      - {name: s94, rule: upper, uses: [s26, s29, s75, s93], pt: 'n >= S and S >= 0 and F >= 0 and F < 4 |- pt[code_2]([n = S]) <= term_9'}
      - {name: s95, rule: arithmetic, with: ['1', '1'], valid: 'term_19 = 0 |- term_19 >= 0'}
      - {name: s96, rule: definition, with: ['term_19'], valid: 'n <= S or F >= 3 |- term_19 = 0'}
      - {name: s97, rule: definition, with: ['term_19'], valid: 'n > S and F < 3 |- term_19 = S / (p - 1) - n / (p - 1)'}
      - {name: s98, rule: arithmetic, with: ['1', '1', '-n + S'], valid: '0 > term_19, n / (p - 1) + term_19 = S / (p - 1), 1 / (p - 1) = 0 |-'}
      - {name: s99, rule: inverse, with: ['-1 + p'], valid: 'p - 1 = 0 |- 1 / (p - 1) = 0'}
      - {name: s100, rule: trichotomy, with: ['-1 + p', '0'], valid: '|- p - 1 < 0, p - 1 = 0, p - 1 > 0'}
      - {name: s101, rule: inverse, with: ['-1 + p'], valid: 'p - 1 != 0 |- (p - 1) * (1 / (p - 1)) = 1'}
      - {name: s102, rule: arithmetic, with: ['1', '1', '1'], valid: '0 > term_19, n / (p - 1) + term_19 = S / (p - 1) |- n / (p - 1) > S / (p - 1)'}
      - {name: s103, rule: product, with: ['n / (p - 1) - S / (p - 1)', '-p + 1'], valid: 'n / (p - 1) > S / (p - 1), 1 > p |- (n / (p - 1) - S / (p - 1)) * (-p + 1) > 0'}
      - {name: s104, rule: arithmetic, with: ['1', 'n - S', '1'], valid: '(n / (p - 1) - S / (p - 1)) * (-p + 1) > 0, p / (p - 1) = 1 / (p - 1) + 1, n >= S + 1 |-'}
      - {name: s105, rule: resolution, uses: [s102, s103, s104], valid: '0 > term_19, n / (p - 1) + term_19 = S / (p - 1), 1 > p, p / (p - 1) = 1 / (p - 1) + 1, n >= S + 1 |-'}
      - {name: s106, rule: resolution, uses: [s95, s96, s97, s98, s99, s1, s100, s101, s105], valid: 'n >= S and S >= 0 and F >= 0 and F < 4 |- term_20 >= 0'}
      - {name: s107, rule: resolution, valid: '(n >= S and S >= 0 and F >= 0 and F < 4) and (not (S < n and F < 3) and (S < n and F < 3)) |- term_9 <= 0'}
      - {name: s108, rule: arithmetic, with: ['1', '1'], valid: '[n = S] = term_10 |- [n = S] >= term_10'}
      - {name: s109, rule: resolution, uses: [s27, s108], valid: '(n >= S and S >= 0 and F >= 0 and F < 4) and not (S < n and F < 3) |- term_9 <= [n = S]'}
      - {name: s110, rule: pt-sample, pt: '|- pt[L <-$ {p: 1, 1 - p: 0}](term_23) = term_24'}
      - {name: s111, rule: pt-assign, pt: '|- pt[F <- F + 1](term_20) = term_22'}
      - {name: s112, rule: pt-assign, pt: '|- pt[F <- 0](ite(n >= S + 2 and F < 3, term_21, 0)) = ite(n >= S + 2, term_21, 0)'}
      - {name: s113, rule: pt-assign, pt: '|- pt[S <- S + 1](term_20) = ite(n >= S + 2 and F < 3, term_21, 0)'}
      - {name: s114, rule: pt-seq, uses: [s112, s113], pt: '|- pt[F <- 0; S <- S + 1](term_20) = ite(n >= S + 2, term_21, 0)'}
      - {name: s115, rule: pt-if, uses: [s111, s114], pt: '|- pt[code_1](term_20) = term_23'}
      - {name: s116, rule: pt-seq, uses: [s110, s115], pt: '|- pt[L <-$ {p: 1, 1 - p: 0}; code_1](term_20) = term_24'}
      - {name: s117, rule: product, with: ['p', 'p^2'], valid: 'p >= 0, p^2 >= 0 |- p * p^2 >= 0'}
      - {name: s118, rule: arithmetic, with: ['1', '1'], valid: 'p * p^2 >= 0, 0 > p^3 |-'}
      - {name: s119, rule: resolution, uses: [s76, s117, s118], valid: 'p >= 0, 0 > p^3 |-'}
      - {name: s120, rule: resolution, uses: [s1, s119], valid: '|- 1 - p^3 <= 1'}
      - {name: s121, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_8 = term_10, (1 - p^3)^(n - S) <= 1, (1 - p^3)^(n - S) = term_8 |- term_10 <= 1'}
      - {name: s122, rule: power-order, with: ['1 - p^3', '1', '(n - S) + 0'], valid: '0 <= n - S, 1 - p^3 <= 1, 1 - p^3 > 0, 1 - p^3 >= 0, 1 - p^3 != 0 |- 0 <= term_25'}
      - {name: s123, rule: power-sign, with: ['1 - p^3', '0'], valid: '0 <= n - S, 1 - p^3 <= 1, 1 - p^3 > 0, 1 - p^3 >= 0, 1 - p^3 != 0 |- 0 <= (1 - p^3)^0'}
      - {name: s124, rule: product, uses: [s122, s123], with: ['term_25', '(1 - p^3)^0'], valid: '0 <= n - S, 1 - p^3 <= 1, 1 - p^3 > 0, 1 - p^3 >= 0, 1 - p^3 != 0 |- 0 <= term_25 * (1 - p^3)^0'}
      - {name: s125, rule: power-sum, with: ['1 - p^3', '0', '(n - S) + 0'], valid: '1 - p^3 != 0 |- (1 - p^3)^(0 + ((n - S) + 0)) = (1 - p^3)^0 * (1 - p^3)^((n - S) + 0)'}
      - {name: s126, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_25 * (1 - p^3)^0, (1 - p^3)^(0 + ((n - S) + 0)) = (1 - p^3)^0 * (1 - p^3)^((n - S) + 0) |- (1 - p^3)^(n - S) <= (1 - p^3)^0'}
      - {name: s127, rule: resolution, uses: [s124, s125, s126], valid: '0 <= n - S, 1 - p^3 <= 1, 1 - p^3 > 0, 1 - p^3 >= 0, 1 - p^3 != 0 |- (1 - p^3)^(n - S) <= (1 - p^3)^0'}
      - {name: s128, rule: trichotomy, with: ['p * p * p', '1'], valid: '|- p^3 < 1, p^3 = 1, p^3 > 1'}
      - {name: s129, rule: power-sign, with: ['1 - p^3', 'n - S'], valid: '1 - p^3 = 0, n - S != 0 |- (1 - p^3)^(n - S) = 0'}
      - {name: s130, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: '(1 - p^3)^(n - S) = 0, term_8 = term_10, (1 - p^3)^(n - S) = term_8 |- term_10 <= 1'}
      - {name: s131, rule: resolution, uses: [s121, s127, s128, s129, s130], valid: 'term_8 = term_10, n >= S, p^3 <= 1, p^3 >= 0, (1 - p^3)^(n - S) = term_8 |- term_10 <= 1, n = S'}
      - {name: s132, rule: arithmetic, with: ['-1', '1'], valid: 'term_6 = 1 |- term_6 <= 1'}
      - {name: s133, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'term_8 = term_10, term_7 = term_8, term_6 <= 1, p * p * term_6 >= 0, term_6 = p * p * term_6 + term_7 |- term_10 <= 1'}
      - {name: s134, rule: product, with: ['p + 0', 'p * term_6 + 0'], valid: 'p + 0 >= 0, p * term_6 + 0 >= 0 |- (p + 0) * (p * term_6 + 0) >= 0'}
      - {name: s135, rule: arithmetic, with: ['1', '1'], valid: 'p * term_6 > 0 |- p * term_6 >= 0'}
      - {name: s136, rule: power-sign, with: ['1 - p^3', '-1 + n - S'], valid: '1 - p^3 = 0, n - S - 1 != 0 |- term_6 = 0'}
      - {name: s137, rule: arithmetic, with: ['-1', '1'], valid: 'term_6 = 0 |- term_6 <= 0'}
      - {name: s138, rule: product, with: ['p + 0', 'term_6 + 0'], valid: 'p + 0 > 0, term_6 + 0 > 0 |- (p + 0) * (term_6 + 0) > 0'}
      - {name: s139, rule: arithmetic, with: ['1', '1', '1'], valid: 'p^3 <= 1, term_6 <= 0 |- p^3 + term_6 <= 1'}
      - {name: s140, rule: trichotomy, with: ['p^3 + term_6', '1'], valid: '|- p^3 + term_6 < 1, p^3 + term_6 = 1, p^3 + term_6 > 1'}
      - {name: s141, rule: arithmetic, with: ['1', '1', '1'], valid: 'p^3 = 1, term_6 >= 0 |- p^3 + term_6 >= 1'}
      - {name: s142, rule: trichotomy, with: ['p', '0'], valid: 'p >= 0, 0 >= p |- p = 0'}
      - {name: s143, rule: congruence, with: ['-(p * p) * hole_1', 'hole_1', 'p + 0', '0'], valid: 'p = 0 |- 0 = p^3'}
      - {name: s144, rule: resolution, uses: [s142, s143], valid: 'p >= 0, 0 >= p |- 0 = p^3'}
      - {name: s145, rule: arithmetic, with: ['-1', '1'], valid: 'p^3 = 0 |- p^3 <= 0'}
      - {name: s146, rule: arithmetic, with: ['1', '1'], valid: 'p^3 = 1 |- p^3 > 0'}
      - {name: s147, rule: congruence, with: ['-(p * term_6) * hole_1', 'hole_1', 'p + 0', '0'], valid: 'p = 0 |- 0 = p * p * term_6'}
      - {name: s148, rule: resolution, uses: [s142, s147], valid: 'p >= 0, 0 >= p |- 0 = p * p * term_6'}
      - {name: s149, rule: arithmetic, with: ['1', '1'], valid: 'p * p * term_6 = 0 |- p * p * term_6 >= 0'}
      - {name: s150, rule: power-order, with: ['1 - p^3', '1', '(n - S - 1) + 0'], valid: '0 <= n - S - 1, 1 - p^3 <= 1, 1 - p^3 > 0, 1 - p^3 >= 0, 1 - p^3 != 0 |- 0 <= term_26'}
      - {name: s151, rule: power-sign, with: ['1 - p^3', '0'], valid: '0 <= n - S - 1, 1 - p^3 <= 1, 1 - p^3 > 0, 1 - p^3 >= 0, 1 - p^3 != 0 |- 0 <= (1 - p^3)^0'}
      - {name: s152, rule: product, uses: [s150, s151], with: ['term_26', '(1 - p^3)^0'], valid: '0 <= n - S - 1, 1 - p^3 <= 1, 1 - p^3 > 0, 1 - p^3 >= 0, 1 - p^3 != 0 |- 0 <= term_26 * (1 - p^3)^0'}
      - {name: s153, rule: power-sum, with: ['1 - p^3', '0', '(n - S - 1) + 0'], valid: '1 - p^3 != 0 |- (1 - p^3)^(0 + ((n - S - 1) + 0)) = (1 - p^3)^0 * (1 - p^3)^((n - S - 1) + 0)'}
      - {name: s154, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_26 * (1 - p^3)^0, (1 - p^3)^(0 + ((n - S - 1) + 0)) = (1 - p^3)^0 * (1 - p^3)^((n - S - 1) + 0) |- term_6 <= (1 - p^3)^0'}
      - {name: s155, rule: resolution, uses: [s152, s153, s154], valid: '0 <= n - S - 1, 1 - p^3 <= 1, 1 - p^3 > 0, 1 - p^3 >= 0, 1 - p^3 != 0 |- term_6 <= (1 - p^3)^0'}
      - {name: s156, rule: power-sign, with: ['1 - p^3', '-1 + n - S'], valid: '1 - p^3 > 0 |- term_6 > 0'}
      - {name: s157, rule: resolution, uses: [s135, s138, s148, s149, s134, s133, s155, s156, s128], valid: 'p >= 0, n > S, p^3 <= 1, p^3 >= 0, term_8 = term_10, term_7 = term_8, term_6 = p * p * term_6 + term_7 |- term_10 <= 1, p^3 = 1'}
      - {name: s158, rule: product, with: ['p', 'p'], valid: 'p >= 0, p >= 0 |- p * p >= 0'}
      - {name: s159, rule: product, with: ['-p + 1', '-p + 1'], valid: '1 >= p, 1 >= p |- (-p + 1) * (-p + 1) >= 0'}
      - {name: s160, rule: product, with: ['(-p + 1) * (-p + 1)', '-p + 1'], valid: '(-p + 1) * (-p + 1) >= 0, 1 >= p |- ((-p + 1) * (-p + 1)) * (-p + 1) >= 0'}
      - {name: s161, rule: product, with: ['p * p', '((-p + 1) * (-p + 1)) * (-p + 1)'], valid: 'p * p >= 0, ((-p + 1) * (-p + 1)) * (-p + 1) >= 0 |- (p * p) * (((-p + 1) * (-p + 1)) * (-p + 1)) >= 0'}
      - {name: s162, rule: product, with: ['p * p', 'p'], valid: 'p * p >= 0, p >= 0 |- (p * p) * p >= 0'}
      - {name: s163, rule: product, with: ['(p * p) * p', '(-p + 1) * (-p + 1)'], valid: '(p * p) * p >= 0, (-p + 1) * (-p + 1) >= 0 |- ((p * p) * p) * ((-p + 1) * (-p + 1)) >= 0'}
      - {name: s164, rule: product, with: ['(p * p) * p', 'p'], valid: '(p * p) * p >= 0, p >= 0 |- ((p * p) * p) * p >= 0'}
      - {name: s165, rule: product, with: ['((p * p) * p) * p', '-p + 1'], valid: '((p * p) * p) * p >= 0, 1 >= p |- (((p * p) * p) * p) * (-p + 1) >= 0'}
      - {name: s166, rule: product, with: ['((p * p) * p) * p', 'p'], valid: '((p * p) * p) * p >= 0, p >= 0 |- (((p * p) * p) * p) * p >= 0'}
      - {name: s167, rule: arithmetic, with: ['1', '1', '1', '1', '-1 + p * p', '1', '4', '5', '1'], valid: 'term_10 > 1, term_6 = p * p * term_6 + term_7, term_8 = term_10, term_7 = term_8, p^3 + term_6 = 1, (p * p) * (((-p + 1) * (-p + 1)) * (-p + 1)) >= 0, ((p * p) * p) * ((-p + 1) * (-p + 1)) >= 0, (((p * p) * p) * p) * (-p + 1) >= 0, (((p * p) * p) * p) * p >= 0 |-'}
      - {name: s168, rule: resolution, uses: [s158, s159, s160, s161, s162, s163, s164, s165, s166, s167], valid: 'term_10 > 1, term_6 = p * p * term_6 + term_7, term_8 = term_10, term_7 = term_8, p^3 + term_6 = 1, p >= 0, 1 >= p |-'}
      - {name: s169, rule: resolution, uses: [s132, s133, s134, s135, s52, s136, s137, s138, s139, s140, s141, s144, s145, s146, s157, s168], valid: 'term_10 > 1 and n > S and n >= S and p >= 0 and p <= 1 and term_8 = term_10 and n != S and p^3 <= 1 and p^3 >= 0 and term_7 = term_8 and term_6 >= 0, term_6 = p * p * term_6 + term_7 |-'}
      - {name: s170, rule: product, with: ['p', '((-p + 1) * (-p + 1)) * (-p + 1)'], valid: 'p >= 0, ((-p + 1) * (-p + 1)) * (-p + 1) >= 0 |- p * (((-p + 1) * (-p + 1)) * (-p + 1)) >= 0'}
      - {name: s171, rule: product, with: ['p * p', '(-p + 1) * (-p + 1)'], valid: 'p * p >= 0, (-p + 1) * (-p + 1) >= 0 |- (p * p) * ((-p + 1) * (-p + 1)) >= 0'}
      - {name: s172, rule: product, with: ['(p * p) * p', '-p + 1'], valid: '(p * p) * p >= 0, 1 >= p |- ((p * p) * p) * (-p + 1) >= 0'}
      - {name: s173, rule: arithmetic, with: ['1', '1', '1', '1', 'p - 1', '1', '3', '4', '1'], valid: 'term_10 > 1, term_6 = p * term_6 + term_7, term_8 = term_10, term_7 = term_8, p^3 + term_6 = 1, p * (((-p + 1) * (-p + 1)) * (-p + 1)) >= 0, (p * p) * ((-p + 1) * (-p + 1)) >= 0, ((p * p) * p) * (-p + 1) >= 0, ((p * p) * p) * p >= 0 |-'}
      - {name: s174, rule: resolution, uses: [s159, s160, s170, s158, s171, s162, s172, s164, s173], valid: 'term_10 > 1, term_6 = p * term_6 + term_7, term_8 = term_10, term_7 = term_8, p^3 + term_6 = 1, p >= 0, 1 >= p |-'}
      - {name: s175, rule: arithmetic, with: ['1', '-1'], valid: 'p^3 = 1, p^3 = 0 |-'}
      - {name: s176, rule: arithmetic, with: ['1', '1', '1', '-1', '1', '1'], valid: 'p * term_6 > 0, term_8 = term_10, term_7 = term_8, term_6 = 1, term_6 = p * term_6 + term_7 |- term_10 <= 1'}
      - {name: s177, rule: resolution, uses: [s176, s52, s136, s137, s138], valid: 'term_8 = term_10, term_7 = term_8, term_6 = p * term_6 + term_7, p^3 = 1 |- term_10 <= 1, p <= 0, term_6 <= 0'}
      - {name: s178, rule: resolution, uses: [s175, s144, s177, s139, s140, s141], valid: 'p >= 0, term_8 = term_10, term_7 = term_8, term_6 = p * term_6 + term_7, p^3 <= 1, term_6 >= 0, p^3 = 1 |- p^3 + term_6 = 1, term_10 <= 1'}
      - {name: s179, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'term_6 <= 1, term_8 = term_10, term_7 = term_8, p * term_6 > 0, term_6 = p * term_6 + term_7 |- term_10 <= 1'}
      - {name: s180, rule: arithmetic, with: ['1', '1', '1', '1', '1', 'term_6'], valid: '1 >= term_6, term_10 > 1, term_8 = term_10, term_7 = term_8, term_6 = p * term_6 + term_7, p = 0 |-'}
      - {name: s181, rule: resolution, uses: [s142, s180], valid: '1 >= term_6, term_10 > 1, term_8 = term_10, term_7 = term_8, term_6 = p * term_6 + term_7, p >= 0, 0 >= p |-'}
      - {name: s182, rule: resolution, uses: [s1, s38, s81, s120, s37, s131, s58, s44, s85, s169, s49, s46, s174, s178, s128, s155, s179, s156, s138, s181], valid: 'fact_3 |- term_9 <= 1'}
      - {name: s183, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: '1 / (p - 1) = 0, n / (p - 1) = 0, S / (p - 1) = 0, 1 / (p - 1) + S / (p - 1) = term_27 |- ite(n >= S + 2, term_21, 0) >= 0'}
      - {name: s184, rule: trichotomy, with: ['ite(n >= S + 2, term_21, 0)', '0'], valid: '|- ite(n >= S + 2, term_21, 0) < 0, ite(n >= S + 2, term_21, 0) = 0, ite(n >= S + 2, term_21, 0) > 0'}
      - {name: s185, rule: arithmetic, with: ['-1', '1', '-1', '1', '1'], valid: '1 / (p - 1) = 0, n / (p - 1) = 0, S / (p - 1) = 0, 1 / (p - 1) + S / (p - 1) = term_27 |- ite(n >= S + 2, term_21, 0) <= 0'}
      - {name: s186, rule: congruence, with: ['-S * hole_1', 'hole_1', '1 / (p - 1) + 0', '0'], valid: '1 / (p - 1) = 0 |- 0 = S / (p - 1)'}
      - {name: s187, rule: congruence, with: ['-n * hole_1', 'hole_1', '1 / (p - 1) + 0', '0'], valid: '1 / (p - 1) = 0 |- 0 = n / (p - 1)'}
      - {name: s188, rule: arithmetic, with: ['1', '1'], valid: '1 > p |- 1 >= p'}
      - {name: s189, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: '1 >= term_10, (1 - p^3)^(n - S) = term_8, term_8 = term_10 |- 1 >= (1 - p^3)^(n - S)'}
      - {name: s190, rule: product, with: ['-p + 1', '1 - (1 - p^3)^(n - S)'], valid: '1 >= p, 1 >= (1 - p^3)^(n - S) |- (-p + 1) * (1 - (1 - p^3)^(n - S)) >= 0'}
      - {name: s191, rule: arithmetic, with: ['1', '1', '1', '-1 * p', '1', '-p + 1', '1'], valid: 'term_28 > term_29, (1 - p^3)^(n - S) = term_8, term_8 = term_10, n / (p - 1) + term_22 = S / (p - 1), n / (p - 1) + term_19 = S / (p - 1), 1 / (p - 1) + S / (p - 1) = term_27 |- 1 / (p - 1) + (1 - p^3)^(n - S) > p / (p - 1)'}
      - {name: s192, rule: product, with: ['1 / (p - 1) + (1 - p^3)^(n - S) - p / (p - 1)', '-p + 1'], valid: '1 / (p - 1) + (1 - p^3)^(n - S) > p / (p - 1), 1 > p |- term_30 > 0'}
      - {name: s193, rule: arithmetic, with: ['1', '1', '-p + 1'], valid: '(-p + 1) * (1 - (1 - p^3)^(n - S)) >= 0, term_30 > 0, p / (p - 1) = 1 / (p - 1) + 1 |-'}
      - {name: s194, rule: resolution, uses: [s188, s189, s190, s191, s192, s193], valid: '1 > p, 1 >= term_10, (1 - p^3)^(n - S) = term_8, term_8 = term_10, term_28 > term_29, n / (p - 1) + term_22 = S / (p - 1), n / (p - 1) + term_19 = S / (p - 1), 1 / (p - 1) + S / (p - 1) = term_27, p / (p - 1) = 1 / (p - 1) + 1 |-'}
      - {name: s195, rule: resolution, uses: [s194, s100, s101], valid: 'term_10 <= 1, term_8 = term_10, n / (p - 1) + term_19 = S / (p - 1), p <= 1, (1 - p^3)^(n - S) = term_8, n / (p - 1) + term_22 = S / (p - 1), 1 / (p - 1) + S / (p - 1) = term_27 |- term_29 >= term_28, p = 1'}
      - {name: s196, rule: definition, with: ['term_22'], valid: 'n > S and F < 2 |- term_22 = S / (p - 1) - n / (p - 1)'}
      - {name: s197, rule: definition, with: ['term_22'], valid: 'n <= S or F >= 2 |- term_22 = 0'}
      - {name: s198, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'S / (p - 1) = 0, term_22 = 0, n / (p - 1) = 0 |- n / (p - 1) + term_22 >= S / (p - 1)'}
      - {name: s199, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'S / (p - 1) = 0, 1 / (p - 1) = 0, n / (p - 1) = 0, 1 / (p - 1) + S / (p - 1) = term_27 |- ite(n >= S + 2, term_21, 0) >= 0'}
      - {name: s200, rule: arithmetic, with: ['1', '-1', '-1', '1', '1'], valid: 'n / (p - 1) + term_22 >= S / (p - 1), term_22 = 0, 1 / (p - 1) = 0, 1 / (p - 1) + S / (p - 1) = term_27 |- ite(n >= S + 2, term_21, 0) <= 0'}
      - {name: s201, rule: resolution, uses: [s199, s184, s200, s186, s187], valid: '1 / (p - 1) = 0, 1 / (p - 1) + S / (p - 1) = term_27, term_22 = 0, n / (p - 1) + term_22 >= S / (p - 1) |- ite(n >= S + 2, term_21, 0) = 0'}
      - {name: s202, rule: arithmetic, with: ['1', '-1 * p', '1', '1', '1', '1', '-p + 1', '1'], valid: 'term_28 > term_29, term_22 = 0, n / (p - 1) + term_19 = S / (p - 1), term_6 = p * term_6 + term_7, term_7 = term_8, term_8 = term_10, 1 / (p - 1) + S / (p - 1) = term_27 |- 1 / (p - 1) + term_6 + n * p / (p - 1) > p * term_6 + p / (p - 1) + p * S / (p - 1)'}
      - {name: s203, rule: product, with: ['1 / (p - 1) + term_6 - p * term_6 - p / (p - 1) + n * p / (p - 1) - p * S / (p - 1)', '-p + 1'], valid: '1 / (p - 1) + term_6 + n * p / (p - 1) > p * term_6 + p / (p - 1) + p * S / (p - 1), 1 > p |- term_31 > 0'}
      - {name: s204, rule: product, with: ['n - 2 - S', 'p'], valid: 'n >= S + 2, p >= 0 |- (n - 2 - S) * p >= 0'}
      - {name: s205, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1'], valid: '1 >= term_10, term_6 = p * term_6 + term_7, term_7 = term_8, term_8 = term_10 |- p * term_6 + 1 >= term_6'}
      - {name: s206, rule: product, with: ['-p + 1', '1 - term_6 + p * term_6'], valid: '1 >= p, p * term_6 + 1 >= term_6 |- term_32 >= 0'}
      - {name: s207, rule: arithmetic, with: ['1', '1/2', '-(p / 2) + 1/2 - p * S / 2 + n * p / 2', '1/2', '1/2'], valid: 'p >= 0, term_31 > 0, p / (p - 1) = 1 / (p - 1) + 1, (n - 2 - S) * p >= 0, term_32 >= 0 |-'}
      - {name: s208, rule: resolution, uses: [s202, s203, s204, s188, s205, s206, s207], valid: 'p >= 0, term_28 > term_29, term_22 = 0, n / (p - 1) + term_19 = S / (p - 1), term_6 = p * term_6 + term_7, term_7 = term_8, term_8 = term_10, 1 / (p - 1) + S / (p - 1) = term_27, 1 > p, p / (p - 1) = 1 / (p - 1) + 1, n >= S + 2, 1 >= term_10 |-'}
      - {name: s209, rule: resolution, uses: [s45, s44, s208, s46, s196, s195, s100, s101], valid: 'p >= 0, n / (p - 1) + term_19 = S / (p - 1), term_8 = term_10, term_10 <= 1, n > S, p <= 1, (1 - p^3)^(n - S) = term_8, term_22 = 0, 1 / (p - 1) + S / (p - 1) = term_27, n >= S + 2 |- term_29 >= term_28, p = 1'}
      - {name: s210, rule: resolution, uses: [s198, s201, s186, s187, s99, s209], valid: 'p >= 0, n / (p - 1) + term_19 = S / (p - 1), term_8 = term_10, term_10 <= 1, n > S, p <= 1, (1 - p^3)^(n - S) = term_8, term_22 = 0, n >= S + 2, 1 / (p - 1) + S / (p - 1) = term_27 |- term_29 >= term_28, ite(n >= S + 2, term_21, 0) = 0'}
      - {name: s211, rule: definition, with: ['ite(n >= S + 2, term_21, 0)'], valid: 'n >= S + 2 |- ite(n >= S + 2, term_21, 0) = term_21'}
      - {name: s212, rule: definition, with: ['ite(n >= S + 2, term_21, 0)'], valid: 'n < S + 2 |- ite(n >= S + 2, term_21, 0) = 0'}
      - {name: s213, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'S / (p - 1) = 0, term_22 = 0, n / (p - 1) = 0 |- n / (p - 1) + term_22 <= S / (p - 1)'}
      - {name: s214, rule: trichotomy, with: ['n / (p - 1) - S / (p - 1) + term_22', '0'], valid: '|- n / (p - 1) + term_22 - S / (p - 1) < 0, n / (p - 1) + term_22 = S / (p - 1), n / (p - 1) + term_22 - S / (p - 1) > 0'}
      - {name: s215, rule: trichotomy, with: ['n - 1 - S', '0'], valid: 'n >= S + 1, S + 1 >= n |- n = S + 1'}
      - {name: s216, rule: arithmetic, with: ['1', 'p - 1', '-1 * p', '1', '-1 * (1 / (p - 1))', '1', '1', '1', '1'], valid: 'term_28 > term_29, ite(n >= S + 2, term_21, 0) = 0, term_22 = 0, n / (p - 1) + term_19 = S / (p - 1), n = S + 1, term_6 = p * term_6 + term_7, term_7 = term_8, term_8 = term_10 |- 1 / (p - 1) + term_6 > p * term_6'}
      - {name: s217, rule: product, with: ['1 / (p - 1) + term_6 - p * term_6', '-p + 1'], valid: '1 / (p - 1) + term_6 > p * term_6, 1 > p |- (1 / (p - 1) + term_6 - p * term_6) * (-p + 1) > 0'}
      - {name: s218, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'p >= 0, (1 / (p - 1) + term_6 - p * term_6) * (-p + 1) > 0, p / (p - 1) = 1 / (p - 1) + 1, term_32 >= 0 |-'}
      - {name: s219, rule: resolution, uses: [s215, s216, s217, s188, s205, s206, s218], valid: 'p >= 0, term_28 > term_29, ite(n >= S + 2, term_21, 0) = 0, term_22 = 0, n / (p - 1) + term_19 = S / (p - 1), n >= S + 1, S + 1 >= n, term_6 = p * term_6 + term_7, term_7 = term_8, term_8 = term_10, 1 > p, p / (p - 1) = 1 / (p - 1) + 1, 1 >= term_10 |-'}
      - {name: s220, rule: arithmetic, with: ['1', 'p - 1'], valid: '1 / (p - 1) + 1 = p / (p - 1), 1 / (p - 1) = 0 |-'}
      - {name: s221, rule: resolution, uses: [s100, s99, s219, s220], valid: 'p <= 1, p >= 0, n / (p - 1) + term_19 = S / (p - 1), n > S, term_8 = term_10, term_10 <= 1, term_6 = p * term_6 + term_7, term_22 = 0, term_7 = term_8, ite(n >= S + 2, term_21, 0) = 0, 1 / (p - 1) + 1 = p / (p - 1) |- term_29 >= term_28, n >= S + 2'}
      - {name: s222, rule: arithmetic, with: ['-1', '1', '-1', '1', '1'], valid: 'term_22 = 0, ite(n >= S + 2, term_21, 0) = 0, 1 / (p - 1) = 0, 1 / (p - 1) + S / (p - 1) = term_27 |- n / (p - 1) + term_22 <= S / (p - 1)'}
      - {name: s223, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: 'term_22 = 0, ite(n >= S + 2, term_21, 0) = 0, 1 / (p - 1) = 0, 1 / (p - 1) + S / (p - 1) = term_27 |- n / (p - 1) + term_22 >= S / (p - 1)'}
      - {name: s224, rule: resolution, uses: [s222, s214, s223], valid: '1 / (p - 1) + S / (p - 1) = term_27, ite(n >= S + 2, term_21, 0) = 0, term_22 = 0, 1 / (p - 1) = 0 |- n / (p - 1) + term_22 = S / (p - 1)'}
      - {name: s225, rule: resolution, uses: [s219, s208, s100, s101, s99, s224], valid: 'p >= 0, n / (p - 1) + term_19 = S / (p - 1), n > S, term_8 = term_10, term_10 <= 1, p <= 1, 1 / (p - 1) + S / (p - 1) = term_27, term_7 = term_8, ite(n >= S + 2, term_21, 0) = 0, term_22 = 0, term_6 = p * term_6 + term_7 |- term_29 >= term_28, n / (p - 1) + term_22 = S / (p - 1)'}
      - {name: s226, rule: trichotomy, with: ['n - S', '2'], valid: '|- n - S < 2, n = S + 2, n - S > 2'}
      - {name: s227, rule: congruence, with: ['1 * (1 - p^3)^hole_2', 'hole_2', 'n - S', '2'], valid: 'n = S + 2 |- 1 * (1 - p^3)^(n - S) = 1 * (1 - p^3)^2'}
      - {name: s228, rule: power-order, with: ['1 - p^3', '1', '(n - S) - 3'], valid: '3 <= n - S, 1 - p^3 <= 1, 1 - p^3 > 0, 1 - p^3 >= 0, 1 - p^3 != 0 |- 0 <= term_33'}
      - {name: s229, rule: power-sign, with: ['1 - p^3', '3'], valid: '3 <= n - S, 1 - p^3 <= 1, 1 - p^3 > 0, 1 - p^3 >= 0, 1 - p^3 != 0 |- 0 <= (1 - p^3)^3'}
      - {name: s230, rule: product, uses: [s228, s229], with: ['term_33', '(1 - p^3)^3'], valid: '3 <= n - S, 1 - p^3 <= 1, 1 - p^3 > 0, 1 - p^3 >= 0, 1 - p^3 != 0 |- 0 <= term_33 * (1 - p^3)^3'}
      - {name: s231, rule: power-sum, with: ['1 - p^3', '3', '(n - S) - 3'], valid: '1 - p^3 != 0 |- (1 - p^3)^(3 + ((n - S) - 3)) = (1 - p^3)^3 * (1 - p^3)^((n - S) - 3)'}
      - {name: s232, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_33 * (1 - p^3)^3, (1 - p^3)^(3 + ((n - S) - 3)) = (1 - p^3)^3 * (1 - p^3)^((n - S) - 3) |- (1 - p^3)^(n - S) <= (1 - p^3)^3'}
      - {name: s233, rule: resolution, uses: [s230, s231, s232], valid: '3 <= n - S, 1 - p^3 <= 1, 1 - p^3 > 0, 1 - p^3 >= 0, 1 - p^3 != 0 |- (1 - p^3)^(n - S) <= (1 - p^3)^3'}
      - {name: s234, rule: arithmetic, with: ['1', '-p + 1', 'p - 1', '-1 * p', '1', '1', '1', '-1', 'p + 1 + p * p - p^3 - p^4 - p^5'], valid: 'term_28 > term_29, 1 / (p - 1) + S / (p - 1) = term_27, 1 / (p - 1) = 0, n / (p - 1) + term_22 = S / (p - 1), n / (p - 1) + term_19 = S / (p - 1), term_8 = term_10, (1 - p^3)^(n - S) = term_8, 2 * p^3 + (1 - p^3)^(n - S) = p^6 + 1, p = 1 |-'}
      - {name: s235, rule: arithmetic, with: ['1', 'p + 1 + p * p - 2 * p^3 - 2 * p^4 - 2 * p^5 + p^6 + p^8 + p^7', '1', '-p + 1', 'p - 1', '-1 * p', '1', '1', '1'], valid: '3 * p^6 + 1 >= 3 * p^3 + (1 - p^3)^(n - S) + p^9, p = 1, term_28 > term_29, 1 / (p - 1) + S / (p - 1) = term_27, 1 / (p - 1) = 0, n / (p - 1) + term_22 = S / (p - 1), n / (p - 1) + term_19 = S / (p - 1), (1 - p^3)^(n - S) = term_8, term_8 = term_10 |-'}
      - {name: s236, rule: resolution, uses: [s226, s227, s233, s234, s235, s99], valid: 'p^3 >= 0, p^3 <= 1, n / (p - 1) + term_19 = S / (p - 1), term_8 = term_10, (1 - p^3)^(n - S) = term_8, n >= S + 2, n / (p - 1) + term_22 = S / (p - 1), 1 / (p - 1) + S / (p - 1) = term_27, p = 1 |- term_29 >= term_28, p^3 = 1, p^3 >= 1'}
      - {name: s237, rule: arithmetic, with: ['-1', '-1', '-1', '1', '1', '-1', '1', '1', '1', '1'], valid: '(1 - p^3)^(n - S) = 0, ite(n >= S + 2, term_21, 0) = 0, p * term_22 = 0, p * ite(n >= S + 2, term_21, 0) = 0, term_8 = term_10, n / (p - 1) = 0, S / (p - 1) = 0, n / (p - 1) + term_19 = S / (p - 1), (1 - p^3)^(n - S) = term_8 |- term_28 <= term_29'}
      - {name: s238, rule: congruence, with: ['-p * hole_1 + (n * p - p * S) * hole_4', 'hole_1', '(n / (p - 1) + term_22) - S / (p - 1)', '0', 'hole_4', '1 / (p - 1) + 0', '0'], valid: 'n / (p - 1) + term_22 = S / (p - 1), 1 / (p - 1) = 0 |- 0 = p * term_22'}
      - {name: s239, rule: congruence, with: ['1 * (1 - p^3)^hole_2', 'hole_2', 'n - S', '1'], valid: 'n = S + 1 |- 1 * (1 - p^3)^(n - S) = 1 * (1 - p^3)^1'}
      - {name: s240, rule: arithmetic, with: ['1', '1', '1', '-1 * p', '1', '-1', '-p + 1', '1'], valid: 'term_28 > term_29, (1 - p^3)^(n - S) = term_8, term_8 = term_10, n / (p - 1) + term_22 = S / (p - 1), n / (p - 1) + term_19 = S / (p - 1), term_34 = 1, 1 / (p - 1) + S / (p - 1) = term_27 |- 1 / (p - 1) + 1 > p^3 + p / (p - 1)'}
      - {name: s241, rule: product, with: ['1 - p^3 + 1 / (p - 1) - p / (p - 1)', '-p + 1'], valid: '1 / (p - 1) + 1 > p^3 + p / (p - 1), 1 > p |- (1 / (p - 1) + 1 - p^3 - p / (p - 1)) * (-p + 1) > 0'}
      - {name: s242, rule: arithmetic, with: ['1', '-p + 1', '1'], valid: '(1 / (p - 1) + 1 - p^3 - p / (p - 1)) * (-p + 1) > 0, p / (p - 1) = 1 / (p - 1) + 1, ((p * p) * p) * (-p + 1) >= 0 |-'}
      - {name: s243, rule: resolution, uses: [s240, s241, s158, s162, s188, s172, s242], valid: 'term_28 > term_29, (1 - p^3)^(n - S) = term_8, term_8 = term_10, n / (p - 1) + term_22 = S / (p - 1), n / (p - 1) + term_19 = S / (p - 1), term_34 = 1, 1 / (p - 1) + S / (p - 1) = term_27, 1 > p, p / (p - 1) = 1 / (p - 1) + 1, p >= 0 |-'}
      - {name: s244, rule: arithmetic, with: ['1', 'p - 1', '-1 * p', '-n + S - p * S + n * p', '1', '1', '1', '-1', 'p + 1 + p * p'], valid: 'term_28 > term_29, ite(n >= S + 2, term_21, 0) = 0, n / (p - 1) + term_22 = S / (p - 1), 1 / (p - 1) = 0, n / (p - 1) + term_19 = S / (p - 1), term_8 = term_10, (1 - p^3)^(n - S) = term_8, term_34 = 1, p = 1 |-'}
      - {name: s245, rule: resolution, uses: [s244, s99], valid: 'n / (p - 1) + term_19 = S / (p - 1), term_8 = term_10, (1 - p^3)^(n - S) = term_8, term_34 = 1, ite(n >= S + 2, term_21, 0) = 0, n / (p - 1) + term_22 = S / (p - 1), p = 1 |- term_29 >= term_28'}
      - {name: s246, rule: arithmetic, with: ['1', 'p - 1', '1', '1', '-1 * p', '-(1 / (p - 1)) + p / (p - 1)', '1', '-1', '1'], valid: 'term_28 > term_29, ite(n >= S + 2, term_21, 0) = 0, (1 - p^3)^(n - S) = term_8, term_8 = term_10, n / (p - 1) + term_22 = S / (p - 1), n = S + 1, n / (p - 1) + term_19 = S / (p - 1), term_34 = 1 |- 1 / (p - 1) + 1 > p^3 + p / (p - 1)'}
      - {name: s247, rule: resolution, uses: [s215, s246, s241, s158, s162, s188, s172, s242], valid: 'term_28 > term_29, ite(n >= S + 2, term_21, 0) = 0, (1 - p^3)^(n - S) = term_8, term_8 = term_10, n / (p - 1) + term_22 = S / (p - 1), n >= S + 1, S + 1 >= n, n / (p - 1) + term_19 = S / (p - 1), term_34 = 1, 1 > p, p / (p - 1) = 1 / (p - 1) + 1, p >= 0 |-'}
      - {name: s248, rule: resolution, uses: [s247, s100, s101, s245], valid: 'term_8 = term_10, n > S, n / (p - 1) + term_19 = S / (p - 1), p >= 0, p <= 1, (1 - p^3)^(n - S) = term_8, term_34 = 1, ite(n >= S + 2, term_21, 0) = 0, n / (p - 1) + term_22 = S / (p - 1) |- term_29 >= term_28, n >= S + 2'}
      - {name: s249, rule: resolution, uses: [s243, s100, s101, s211, s245, s248], valid: 'term_8 = term_10, n / (p - 1) + term_19 = S / (p - 1), p >= 0, p <= 1, n > S, (1 - p^3)^(n - S) = term_8, term_34 = 1, ite(n >= S + 2, term_21, 0) = 0, n / (p - 1) + term_22 = S / (p - 1) |- term_29 >= term_28'}
      - {name: s250, rule: resolution, uses: [s236, s128, s129, s237, s186, s187, s238, s99, s195, s211, s61, s239, s249], valid: 'fact_4, (1 - p^3)^(n - S) = term_8, n / (p - 1) + term_22 = S / (p - 1), ite(n >= S + 2, term_21, 0) = 0, p * ite(n >= S + 2, term_21, 0) = 0 |-'}
      - {name: s251, rule: congruence, with: ['-p * hole_1', 'hole_1', 'ite(n >= S + 2, term_21, 0) + 0', '0'], valid: 'ite(n >= S + 2, term_21, 0) = 0 |- 0 = p * ite(n >= S + 2, term_21, 0)'}
      - {name: s252, rule: resolution, uses: [s213, s214, s198, s186, s187, s99, s101, s221, s211, s225, s44, s45, s46, s197, s196, s250, s251], valid: 'fact_4, (1 - p^3)^(n - S) = term_8, ite(n >= S + 2, term_21, 0) = 0 |-'}
      - {name: s253, rule: resolution, uses: [s183, s184, s185, s186, s187, s99, s195, s196, s197, s210, s211, s212, s252], valid: 'fact_4, (1 - p^3)^(n - S) = term_8 |-'}
      - {name: s254, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1'], valid: '1 >= term_10, term_6 = p * p * term_6 + term_7, term_7 = term_8, term_8 = term_10 |- p * p * term_6 + 1 >= term_6'}
      - {name: s255, rule: product, with: ['-p + 1', '1 - term_6 + p * p * term_6'], valid: '1 >= p, p * p * term_6 + 1 >= term_6 |- (-p + 1) * (p * p * term_6 + 1 - term_6) >= 0'}
      - {name: s256, rule: arithmetic, with: ['1', '-1 * p', '1', '1', '1', '1', '-p + 1', '1'], valid: 'term_28 > term_29, n / (p - 1) + term_22 = S / (p - 1), n / (p - 1) + term_19 = S / (p - 1), term_6 = p * p * term_6 + term_7, term_7 = term_8, term_8 = term_10, 1 / (p - 1) + S / (p - 1) = term_27 |- 1 / (p - 1) + term_6 > p * p * term_6 + p / (p - 1)'}
      - {name: s257, rule: product, with: ['1 / (p - 1) + term_6 - p * p * term_6 - p / (p - 1)', '-p + 1'], valid: '1 / (p - 1) + term_6 > p * p * term_6 + p / (p - 1), 1 > p |- (1 / (p - 1) + term_6 - p * p * term_6 - p / (p - 1)) * (-p + 1) > 0'}
      - {name: s258, rule: arithmetic, with: ['1', '1', '-p + 1'], valid: '(-p + 1) * (p * p * term_6 + 1 - term_6) >= 0, (1 / (p - 1) + term_6 - p * p * term_6 - p / (p - 1)) * (-p + 1) > 0, p / (p - 1) = 1 / (p - 1) + 1 |-'}
      - {name: s259, rule: resolution, uses: [s188, s254, s255, s256, s257, s258], valid: '1 > p, 1 >= term_10, term_6 = p * p * term_6 + term_7, term_7 = term_8, term_8 = term_10, term_28 > term_29, n / (p - 1) + term_22 = S / (p - 1), n / (p - 1) + term_19 = S / (p - 1), 1 / (p - 1) + S / (p - 1) = term_27, p / (p - 1) = 1 / (p - 1) + 1 |-'}
      - {name: s260, rule: resolution, uses: [s196, s259, s49], valid: 'term_10 <= 1, term_7 = term_8, term_8 = term_10, n / (p - 1) + term_19 = S / (p - 1), n > S, 1 / (p - 1) + S / (p - 1) = term_27, 1 / (p - 1) + 1 = p / (p - 1) |- term_29 >= term_28, F >= 2, p >= 1'}
      - {name: s261, rule: arithmetic, with: ['1', '-p + 1', 'p - 1', '-1 * p', '1', '1', '1', '1', 'term_6 + p * term_6'], valid: 'term_28 > term_29, 1 / (p - 1) + S / (p - 1) = term_27, 1 / (p - 1) = 0, n / (p - 1) + term_22 = S / (p - 1), n / (p - 1) + term_19 = S / (p - 1), term_8 = term_10, term_7 = term_8, term_6 = p * p * term_6 + term_7, p = 1 |-'}
      - {name: s262, rule: arithmetic, with: ['1', '-1 * p', '-p + 1', 'p - 1 + p * S - n * p', '1', '1', '1', '1', 'term_6'], valid: 'term_28 > term_29, term_22 = 0, 1 / (p - 1) + S / (p - 1) = term_27, 1 / (p - 1) = 0, n / (p - 1) + term_19 = S / (p - 1), term_8 = term_10, term_7 = term_8, term_6 = p * term_6 + term_7, p = 1 |-'}
      - {name: s263, rule: resolution, uses: [s261, s49, s224, s46, s201, s262, s198], valid: 'n / (p - 1) + term_19 = S / (p - 1), term_8 = term_10, term_7 = term_8, 1 / (p - 1) + S / (p - 1) = term_27, p = 1, term_22 = 0, n / (p - 1) = 0, S / (p - 1) = 0, 1 / (p - 1) = 0 |- term_29 >= term_28'}
      - {name: s264, rule: resolution, uses: [s261, s49, s196, s197, s263, s101, s220, s186, s187], valid: 'n / (p - 1) + term_19 = S / (p - 1), term_8 = term_10, term_7 = term_8, 1 / (p - 1) + S / (p - 1) = term_27, 1 / (p - 1) = 0 |- term_29 >= term_28'}
      - {name: s265, rule: resolution, uses: [s212, s219, s208, s197, s46, s260, s100, s101, s99, s264], valid: 'p >= 0, n / (p - 1) + term_19 = S / (p - 1), n > S, term_7 = term_8, term_8 = term_10, term_10 <= 1, p <= 1, 1 / (p - 1) + S / (p - 1) = term_27 |- term_29 >= term_28'}
      - {name: s266, rule: arithmetic, with: ['-1', '-1', '1', '1', '1'], valid: 'n / (p - 1) = 0, ite(n >= S + 2, term_21, 0) = 0, 1 / (p - 1) = 0, S / (p - 1) = 0 |- 1 / (p - 1) + S / (p - 1) >= term_27'}
      - {name: s267, rule: trichotomy, with: ['1 / (p - 1) - n / (p - 1) + S / (p - 1) - ite(n >= S + 2, term_21, 0)', '0'], valid: '|- term_35 < 0, 1 / (p - 1) + S / (p - 1) = term_27, term_35 > 0'}
      - {name: s268, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'n / (p - 1) = 0, ite(n >= S + 2, term_21, 0) = 0, 1 / (p - 1) = 0, S / (p - 1) = 0 |- 1 / (p - 1) + S / (p - 1) <= term_27'}
      - {name: s269, rule: resolution, uses: [s266, s267, s268, s186, s187], valid: 'ite(n >= S + 2, term_21, 0) = 0, 1 / (p - 1) = 0 |- 1 / (p - 1) + S / (p - 1) = term_27'}
      - {name: s270, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'n / (p - 1) = 0, term_22 = 0, S / (p - 1) = 0 |- n / (p - 1) + term_22 <= S / (p - 1)'}
      - {name: s271, rule: arithmetic, with: ['-1', '1', '1', '-1', '1'], valid: 'ite(n >= S + 2, term_21, 0) = 0, term_22 = 0, 1 / (p - 1) = 0, n / (p - 1) + term_22 = S / (p - 1) |- 1 / (p - 1) + S / (p - 1) >= term_27'}
      - {name: s272, rule: arithmetic, with: ['1', '-1', '-1', '1', '1'], valid: 'ite(n >= S + 2, term_21, 0) = 0, term_22 = 0, 1 / (p - 1) = 0, n / (p - 1) + term_22 >= S / (p - 1) |- 1 / (p - 1) + S / (p - 1) <= term_27'}
      - {name: s273, rule: arithmetic, with: ['1', '-1', '1 - p * p', '-1', '-1', '1'], valid: '1 >= term_10, term_6 = p * p * term_6 + term_7, term_6 = 1, term_7 = term_8, term_8 = term_10 |- p * p >= 0'}
      - {name: s274, rule: product, with: ['-p + 1', 'p * p'], valid: '1 >= p, p * p >= 0 |- (-p + 1) * (p * p) >= 0'}
      - {name: s275, rule: arithmetic, with: ['1', 'p - 1', '-1 * p', '-(1 / (p - 1)) + p / (p - 1)', '1', '1', '-1 + p * p', '1', '1', '1'], valid: 'term_28 > term_29, ite(n >= S + 2, term_21, 0) = 0, n / (p - 1) + term_22 = S / (p - 1), n = S + 1, n / (p - 1) + term_19 = S / (p - 1), term_6 = p * p * term_6 + term_7, term_6 = 1, term_7 = term_8, term_8 = term_10 |- 1 / (p - 1) + 1 > p * p + p / (p - 1)'}
      - {name: s276, rule: product, with: ['1 - p * p + 1 / (p - 1) - p / (p - 1)', '-p + 1'], valid: '1 / (p - 1) + 1 > p * p + p / (p - 1), 1 > p |- (1 / (p - 1) + 1 - p * p - p / (p - 1)) * (-p + 1) > 0'}
      - {name: s277, rule: arithmetic, with: ['1', '1', '-p + 1'], valid: '(-p + 1) * (p * p) >= 0, (1 / (p - 1) + 1 - p * p - p / (p - 1)) * (-p + 1) > 0, p / (p - 1) = 1 / (p - 1) + 1 |-'}
      - {name: s278, rule: resolution, uses: [s188, s273, s274, s215, s275, s276, s277], valid: '1 > p, 1 >= term_10, term_6 = p * p * term_6 + term_7, term_6 = 1, term_7 = term_8, term_8 = term_10, term_28 > term_29, ite(n >= S + 2, term_21, 0) = 0, n / (p - 1) + term_22 = S / (p - 1), n >= S + 1, S + 1 >= n, n / (p - 1) + term_19 = S / (p - 1), p / (p - 1) = 1 / (p - 1) + 1 |-'}
      - {name: s279, rule: resolution, uses: [s196, s278, s49, s46, s221, s100, s101], valid: 'fact_5, term_22 = 0 |- p = 1'}
      - {name: s280, rule: resolution, uses: [s270, s214, s271, s267, s272, s198, s186, s187, s99, s279], valid: 'fact_5, term_22 = 0 |-'}
      - {name: s281, rule: resolution, uses: [s1, s97, s182, s38, s81, s37, s120, s253, s58, s44, s265, s211, s212, s269, s99, s100, s101, s61, s52, s280, s197, s196, s49, s278], valid: 'fact_3 |- term_24 <= term_20 - term_9'}
      - {name: s282, rule: lower, uses: [s26, s106, s107, s109, s75, s116, s281], with: ['S < n and F < 3', 'term_20'], pt: 'n >= S and S >= 0 and F >= 0 and F < 4 |- pt[code_2]([n = S]) >= term_9'}
      - {name: s283, rule: pt-both, uses: [s94, s282], pt: 'n >= S and S >= 0 and F >= 0 and F < 4 |- pt[code_2]([n = S]) = term_9'}
      - {name: s284, rule: AS, PHL_d: '{ S = 0 } F <- 0 { S = 0 and F = 0 }'}
      - {name: s285, rule: arithmetic, with: ['-1', '1'], valid: 'F = 0 |- F <= 3'}
      - {name: s286, rule: arithmetic, with: ['1', '1'], valid: 'S = 0 |- S >= 0'}
      - {name: s287, rule: arithmetic, with: ['1', '1'], valid: 'F = 0 |- F >= 0'}
      - {name: s288, rule: arithmetic, with: ['-1', '1', '1'], valid: 'S = 0, n >= 0 |- n >= S'}
      - {name: s289, rule: resolution, uses: [s285, s286, s287, s1, s288], valid: 'S = 0 and F = 0 |- n >= S and S >= 0 and F >= 0 and F < 4'}
      - {name: s290, rule: pt-seq, uses: [s11, s283, s284, s289], pt: 'S = 0 |- pt[F <- 0; code_2]([n = S]) = term_4'}
      - {name: s291, rule: AS, PHL_d: '{ true } S <- 0 { S = 0 }'}
      - {name: s292, rule: CONS, uses: [s291], PHL_d: '{ n >= 0 and p >= 0 and p <= 1 } S <- 0 { S = 0 }'}
      - {name: s293, rule: pt-seq, uses: [s10, s290, s292], pt: 'n >= 0 and p >= 0 and p <= 1 |- pt[S <- 0; F <- 0; code_2]([n = S]) = term_5'}
      - {name: s294, rule: preterm, uses: [s293], with: ['term_2'], valid: 'n >= 0 and p >= 0 and p <= 1 |- term_2 = term_5'}
      - {name: s295, rule: resolution, uses: [s294, s1], valid: '|- term_2 - term_5 = 0'}
      - {name: s296, rule: expectation, uses: [s295], with: ['true', '1', 'term_3', '-1 * term_5', 'P(true)'], valid: '|- term_3 = P(true) * term_5'}
      - {name: s297, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'P(true) >= term_3, P(true) = 1, (1 - p^3)^n = 1 |- (1 - p^3)^n >= term_3'}
      - {name: s298, rule: trichotomy, with: ['(1 - p^3)^n - term_3', '0'], valid: '|- (1 - p^3)^n - term_3 < 0, (1 - p^3)^n = term_3, (1 - p^3)^n - term_3 > 0'}
      - {name: s299, rule: arithmetic, with: ['1', '-1', '1', 'term_5', '1', '-1'], valid: '(1 - p^3)^n > term_3, [n = 0] = term_5, term_3 = P(true) * term_5, P(true) = 1, [n = 0] = 1, (1 - p^3)^n = 1 |-'}
      - {name: s300, rule: power-small, with: ['1 - p^3', 'n'], valid: 'n = 0 |- (1 - p^3)^n = 1'}
      - {name: s301, rule: resolution, uses: [s297, s298, s299, s300], valid: 'P(true) >= term_3, P(true) = 1, term_3 = P(true) * term_5, n = 0, [n = 0] = term_5 |- (1 - p^3)^n = term_3'}
      - {name: s302, rule: trichotomy, with: ['n', '0'], valid: '|- n < 0, n = 0, n > 0'}
      - {name: s303, rule: definition, with: ['term_5'], valid: 'n < 1 |- term_5 = [n = 0]'}
      - {name: s304, rule: resolution, uses: [s301, s302, s303], valid: 'n >= 0, P(true) >= term_3, P(true) = 1, term_3 = P(true) * term_5 |- (1 - p^3)^n = term_3, n >= 1'}
      - {name: s305, rule: definition, with: ['term_5'], valid: 'n >= 1 |- term_5 = (1 - p^3)^n'}
      - {name: s306, rule: arithmetic, with: ['1', '-1', '1', 'term_5'], valid: '(1 - p^3)^n > term_3, (1 - p^3)^n = term_5, term_3 = P(true) * term_5, P(true) = 1 |-'}
      - {name: s307, rule: arithmetic, with: ['1', '1', '-1', '-1 * term_5'], valid: 'term_3 > (1 - p^3)^n, (1 - p^3)^n = term_5, term_3 = P(true) * term_5, P(true) = 1 |-'}
      - {name: s308, rule: resolution, uses: [s1, s9, s296, s304, s305, s306, s307, s298], valid: 'P(true) = 1 |- term_1 = (1 - p^3)^n'}
      - {name: s309, rule: CONS, uses: [s7, s308], PHL: '{ P(true) = 1 } S <- 0; F <- 0; code_2 { P(S = n) = (1 - p^3)^n }'}
  - name: retransmission_fails_rarely
    witness:
      parameters: {'n': '0', k: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1;
      program code_1 { if L = 1 then { F <- F + 1 } else { F <- 0; S <- S + 1 } }
      program code_2 { while S < n and F < k do { L <-$ {1/2: 0, 1/2: 1}; code_1 } }
      def term_1 = pt[S <- 0; F <- 0; code_2](P(F = k));
      def term_2 = ite(k >= 1 and n > S, n * (1/2)^k - S * (1/2)^k, [k = 0]);
      def term_3 = ite(k >= 1 and n >= 1, n * (1/2)^k, [k = 0]);
      def term_4 = n * (1/2)^k + (1/2)^k * 2^F - (1/2)^k - S * (1/2)^k;
      def term_5 = ite(S < n and F < k, term_4, [k = F]);
      def fact_1 = ((true or k > F and S >= 0 and n >= S and F >= -1) and (false or k >= 0 and n > S and S >= -1)) and ((false or k > F and S >= 0 and n >= S and F >= -1) and (true or k >= 0 and n > S and S >= -1));
      def fact_2 = (L != 1 or k > F and S >= 0 and n >= S and F >= -1) and (L = 1 or k >= 0 and n > S and S >= -1);
      def fact_3 = k >= 0 and n > S and k > F and S >= 0 and F >= -1;
      def fact_4 = (n >= S and S >= 0 and F >= 0 and k >= F) and (S < n and F < k);
      def term_6 = ite(n > S and k > F, term_4, [k = F]);
      def term_7 = ite(k >= 1 and n >= S + 2, n * (1/2)^k - (1/2)^k - S * (1/2)^k, [k = 0]);
      def term_8 = ite(n > S and k >= F + 2, n * (1/2)^k + 2 * (1/2)^k * 2^F - (1/2)^k - S * (1/2)^k, [k = F + 1]);
      def term_9 = ite(n >= S + 2 and k > F, n * (1/2)^k + (1/2)^k * 2^F - 2 * (1/2)^k - S * (1/2)^k, [k = F]);
      def term_10 = 2 * (1/2)^k + [k = F + 1] + [k = 0] + 2 * S * (1/2)^k;
      def term_11 = 2 * n * (1/2)^k + 2 * (1/2)^k * 2^F;
      def term_12 = n * (1/2)^k + (1/2)^k * 2^F;
      def term_13 = n * (1/2)^k + 2 * (1/2)^k * 2^F;
      def term_14 = pt[S <- 0; F <- 0; code_2]([k = F]);
      def term_15 = pt[S <- 0; F <- 0; code_2](P(k = F));
    steps:
      - {name: s1, rule: AS, PHL: '{ term_1 <= n / 2^k } S <- 0 { pt[F <- 0; code_2](P(F = k)) <= n / 2^k }'}
      - {name: s2, rule: AS, PHL: '{ pt[F <- 0; code_2](P(F = k)) <= n / 2^k } F <- 0 { pt[code_2](P(F = k)) <= n / 2^k }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[code_2](P(F = k)) <= n / 2^k } code_2 { P(F = k) <= n / 2^k }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[F <- 0; code_2](P(F = k)) <= n / 2^k } F <- 0; code_2 { P(F = k) <= n / 2^k }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 <= n / 2^k } S <- 0; F <- 0; code_2 { P(F = k) <= n / 2^k }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[S <- 0](term_2) = term_3'}
      - {name: s7, rule: pt-assign, pt: '|- pt[F <- 0](term_5) = term_2'}
      - {name: s8, rule: PAS, PHL_d: '{ fact_1 } L <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s9, rule: arithmetic, with: ['1', '1'], valid: 'n >= S + 1 |- n >= S'}
      - {name: s10, rule: arithmetic, with: ['1', '1'], valid: 'S >= 0 |- S >= -1'}
      - {name: s11, rule: resolution, uses: [s9, s10], valid: 'fact_3 |- fact_1'}
      - {name: s12, rule: CONS, uses: [s8, s11], PHL_d: '{ fact_3 } L <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s13, rule: AS, PHL_d: '{ k > F and S >= 0 and n >= S and F >= -1 } F <- F + 1 { n >= S and S >= 0 and F >= 0 and k >= F }'}
      - {name: s14, rule: resolution, valid: 'fact_2 and L = 1 |- k > F and S >= 0 and n >= S and F >= -1'}
      - {name: s15, rule: CONS, uses: [s13, s14], PHL_d: '{ fact_2 and L = 1 } F <- F + 1 { n >= S and S >= 0 and F >= 0 and k >= F }'}
      - {name: s16, rule: AS, PHL_d: '{ n > S and k >= 0 and S >= -1 } F <- 0 { n > S and F >= 0 and k >= F and S >= -1 }'}
      - {name: s17, rule: AS, PHL_d: '{ n > S and F >= 0 and k >= F and S >= -1 } S <- S + 1 { n >= S and S >= 0 and F >= 0 and k >= F }'}
      - {name: s18, rule: SEQ, uses: [s16, s17], PHL_d: '{ n > S and k >= 0 and S >= -1 } F <- 0; S <- S + 1 { n >= S and S >= 0 and F >= 0 and k >= F }'}
      - {name: s19, rule: resolution, valid: 'fact_2 and L != 1 |- n > S and k >= 0 and S >= -1'}
      - {name: s20, rule: CONS, uses: [s18, s19], PHL_d: '{ fact_2 and L != 1 } F <- 0; S <- S + 1 { n >= S and S >= 0 and F >= 0 and k >= F }'}
      - {name: s21, rule: IF, uses: [s15, s20], PHL_d: '{ fact_2 } code_1 { n >= S and S >= 0 and F >= 0 and k >= F }'}
      - {name: s22, rule: SEQ, uses: [s12, s21], PHL_d: '{ fact_3 } L <-$ {1/2: 0, 1/2: 1}; code_1 { n >= S and S >= 0 and F >= 0 and k >= F }'}
      - {name: s23, rule: where, valid: '|- n >= 0 and k >= 1'}
      - {name: s24, rule: arithmetic, with: ['1', '1'], valid: 'F >= 0 |- F >= -1'}
      - {name: s25, rule: arithmetic, with: ['1', '1'], valid: 'k >= 1 |- k >= 0'}
      - {name: s26, rule: resolution, uses: [s23, s24, s25], valid: 'fact_4 |- fact_3'}
      - {name: s27, rule: CONS, uses: [s22, s26], PHL_d: '{ fact_4 } L <-$ {1/2: 0, 1/2: 1}; code_1 { n >= S and S >= 0 and F >= 0 and k >= F }'}
      - {name: s28, rule: definition, with: ['term_6'], valid: 'n <= S or k <= F |- term_6 = [k = F]'}
      - {name: s29, rule: arithmetic, with: ['-1', '1'], valid: '[k = F] = term_6 |- [k = F] <= term_6'}
      - {name: s30, rule: resolution, uses: [s28, s29], valid: '(n >= S and S >= 0 and F >= 0 and k >= F) and not (S < n and F < k) |- [k = F] <= term_5'}
      - {name: s31, rule: pt-sample, pt: '|- pt[L <-$ {1/2: 0, 1/2: 1}](term_7 + [L = 1] * term_8 - [L = 1] * term_7) = term_8 / 2 + term_7 / 2'}
      - {name: s32, rule: pt-assign, pt: '|- pt[F <- F + 1](term_5) = term_8'}
      - {name: s33, rule: pt-assign, pt: '|- pt[F <- 0](term_9) = term_7'}
      - {name: s34, rule: pt-assign, pt: '|- pt[S <- S + 1](term_5) = term_9'}
      - {name: s35, rule: pt-seq, uses: [s33, s34], pt: '|- pt[F <- 0; S <- S + 1](term_5) = term_7'}
      - {name: s36, rule: pt-if, uses: [s32, s35], pt: '|- pt[code_1](term_5) = term_7 + [L = 1] * term_8 - [L = 1] * term_7'}
      - {name: s37, rule: pt-seq, uses: [s31, s36], pt: '|- pt[L <-$ {1/2: 0, 1/2: 1}; code_1](term_5) = term_8 / 2 + term_7 / 2'}
      - {name: s38, rule: definition, with: ['term_6'], valid: 'n > S and k > F |- term_6 = term_4'}
      - {name: s39, rule: power-sign, with: ['1/2', 'k'], valid: '|- (1/2)^k > 0'}
      - {name: s40, rule: arithmetic, with: ['-1', '1'], valid: 'k = 0 |- k <= 0'}
      - {name: s41, rule: arithmetic, with: ['1', '1'], valid: '(1/2)^k > 0 |- (1/2)^k >= 0'}
      - {name: s42, rule: product, with: ['n - 1 - S', '(1/2)^k'], valid: 'n >= S + 1, (1/2)^k >= 0 |- (n - 1 - S) * (1/2)^k >= 0'}
      - {name: s43, rule: arithmetic, with: ['1', '1', '-1', '2', '2'], valid: 'term_10 > term_11, 0 = [k = 0], [k = F + 1] = 1, (1/2)^k * 2^F = 1/2, (n - 1 - S) * (1/2)^k >= 0 |-'}
      - {name: s44, rule: resolution, uses: [s41, s42, s43], valid: 'term_10 > term_11, 0 = [k = 0], [k = F + 1] = 1, (1/2)^k * 2^F = 1/2, n >= S + 1, (1/2)^k > 0 |-'}
      - {name: s45, rule: congruence, with: ['1 * (1/2)^hole_1', 'hole_1', 'k - F', '1'], valid: 'k = F + 1 |- 1 * (1/2)^(k - F) = 1/2'}
      - {name: s46, rule: resolution, uses: [s44, s45], valid: 'n > S, k = F + 1 |- term_11 >= term_10, k = 0, (1/2)^k <= 0'}
      - {name: s47, rule: power-order, with: ['1/2', '1', 'k - (k - F)'], valid: 'k - F <= k |- 0 <= 1 - (1/2)^(k - (k - F))'}
      - {name: s48, rule: power-sign, with: ['1/2', 'k - F'], valid: 'k - F <= k |- 0 <= (1/2)^(k - F)'}
      - {name: s49, rule: product, uses: [s47, s48], with: ['1 - (1/2)^(k - (k - F))', '(1/2)^(k - F)'], valid: 'k - F <= k |- 0 <= (1 - (1/2)^(k - (k - F))) * (1/2)^(k - F)'}
      - {name: s50, rule: power-sum, with: ['1/2', 'k - F', 'k - (k - F)'], valid: '|- (1/2)^((k - F) + (k - (k - F))) = (1/2)^(k - F) * (1/2)^(k - (k - F))'}
      - {name: s51, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (1/2)^(k - (k - F))) * (1/2)^(k - F), (1/2)^((k - F) + (k - (k - F))) = (1/2)^(k - F) * (1/2)^(k - (k - F)) |- (1/2)^k <= (1/2)^(k - F)'}
      - {name: s52, rule: resolution, uses: [s49, s50, s51], valid: 'k - F <= k |- (1/2)^k <= (1/2)^(k - F)'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '1/2', '1/2', '1/2', '1'], valid: '(n - 1 - S) * (1/2)^k >= 0, (1/2)^k > 0, term_10 > term_11, 0 = [k = F + 1], 0 = [k = 0], (1/2)^k * 2^F >= (1/2)^k |-'}
      - {name: s54, rule: resolution, uses: [s41, s42, s53], valid: 'n >= S + 1, (1/2)^k > 0, term_10 > term_11, 0 = [k = F + 1], 0 = [k = 0], (1/2)^k * 2^F >= (1/2)^k |-'}
      - {name: s55, rule: resolution, uses: [s39, s23, s40, s46, s52, s54], valid: 'fact_4 |- term_4 - ([k = F + 1] / 2 + [k = 0] / 2) >= 0'}
      - {name: s56, rule: arithmetic, with: ['1', '1', '1', '2', '1'], valid: 'term_10 <= term_11, [k = F + 1] = term_8, [k = 0] = term_7, (1/2)^k + S * (1/2)^k + term_6 = term_12 |- term_8 + term_7 <= 2 * term_6'}
      - {name: s57, rule: definition, with: ['term_8'], valid: 'n <= S or k < F + 2 |- term_8 = [k = F + 1]'}
      - {name: s58, rule: definition, with: ['term_8'], valid: 'n > S and k >= F + 2 |- term_8 = n * (1/2)^k + 2 * (1/2)^k * 2^F - (1/2)^k - S * (1/2)^k'}
      - {name: s59, rule: trichotomy, with: ['n - 1 - S', '0'], valid: 'n >= S + 1, S + 1 >= n |- n = S + 1'}
      - {name: s60, rule: arithmetic, with: ['1', '1', '1', '-1', '(1/2)^k', '2'], valid: 'term_8 + term_7 > 2 * term_6, [k = 0] = term_7, 0 = [k = 0], (1/2)^k + S * (1/2)^k + term_8 = term_13, n = S + 1, (1/2)^k + S * (1/2)^k + term_6 = term_12 |-'}
      - {name: s61, rule: resolution, uses: [s59, s60], valid: 'term_8 + term_7 > 2 * term_6, [k = 0] = term_7, 0 = [k = 0], (1/2)^k + S * (1/2)^k + term_8 = term_13, n >= S + 1, S + 1 >= n, (1/2)^k + S * (1/2)^k + term_6 = term_12 |-'}
      - {name: s62, rule: definition, with: ['term_7'], valid: 'k < 1 or n < S + 2 |- term_7 = [k = 0]'}
      - {name: s63, rule: resolution, uses: [s56, s57, s58, s61, s62], valid: 'term_11 >= term_10, (1/2)^k + S * (1/2)^k + term_6 = term_12, n > S, k >= 1 |- 2 * term_6 >= term_8 + term_7, k = 0, k >= 1 and n >= S + 2'}
      - {name: s64, rule: definition, with: ['term_7'], valid: 'k >= 1 and n >= S + 2 |- term_7 = n * (1/2)^k - (1/2)^k - S * (1/2)^k'}
      - {name: s65, rule: arithmetic, with: ['-1', '-1', '2', '1'], valid: '(1/2)^k + S * (1/2)^k + term_7 = n * (1/2)^k, (1/2)^k + S * (1/2)^k + term_8 = term_13, (1/2)^k + S * (1/2)^k + term_6 = term_12 |- term_8 + term_7 <= 2 * term_6'}
      - {name: s66, rule: trichotomy, with: ['k - F', '1'], valid: '|- k - F < 1, k = F + 1, k - F > 1'}
      - {name: s67, rule: arithmetic, with: ['1/2', '1/2', '1', '1/2', '1', '-1', '2', '1'], valid: '[k = F + 1] <= 1, [k = 0] >= 0, (1/2)^k * 2^F = 1/2, term_10 <= term_11, [k = F + 1] = term_8, (1/2)^k + S * (1/2)^k + term_7 = n * (1/2)^k, (1/2)^k + S * (1/2)^k + term_6 = term_12 |- term_8 + term_7 <= 2 * term_6'}
      - {name: s68, rule: resolution, uses: [s38, s55, s23, s40, s63, s64, s65, s58, s66, s45, s57, s67], valid: 'fact_4 |- term_8 / 2 + term_7 / 2 <= term_5'}
      - {name: s69, rule: pt-rewrite, uses: [s37, s68], pt: 'fact_4 |- pt[L <-$ {1/2: 0, 1/2: 1}; code_1](term_5) <= term_5'}
      - {name: s70, rule: arithmetic, with: ['1', '1', '1', '2', '2'], valid: 'term_10 <= term_11, [k = F + 1] >= 0, [k = 0] >= 0, (1/2)^k + S * (1/2)^k + term_6 = term_12 |- term_6 >= 0'}
      - {name: s71, rule: resolution, uses: [s70, s55, s38], valid: 'S >= 0, F >= 0, n >= S, k >= F, n > S and k > F |- term_6 >= 0'}
      - {name: s72, rule: arithmetic, with: ['-1', '1', '1'], valid: '[k = F] = term_6, [k = F] >= 0 |- term_6 >= 0'}
      - {name: s73, rule: resolution, uses: [s71, s28, s72], valid: 'n >= S and S >= 0 and F >= 0 and k >= F |- term_5 >= 0'}
      - {name: s74, rule: upper, uses: [s27, s30, s69, s73], pt: 'n >= S and S >= 0 and F >= 0 and k >= F |- pt[code_2]([k = F]) <= term_5'}
      - {name: s75, rule: AS, PHL_d: '{ S = 0 } F <- 0 { S = 0 and F = 0 }'}
      - {name: s76, rule: arithmetic, with: ['-1', '1', '1'], valid: 'S = 0, n >= 0 |- n >= S'}
      - {name: s77, rule: arithmetic, with: ['1', '1'], valid: 'S = 0 |- S >= 0'}
      - {name: s78, rule: arithmetic, with: ['1', '1'], valid: 'F = 0 |- F >= 0'}
      - {name: s79, rule: arithmetic, with: ['-1', '1', '1'], valid: 'F = 0, k >= 1 |- k >= F'}
      - {name: s80, rule: resolution, uses: [s23, s76, s77, s78, s79], valid: 'S = 0 and F = 0 |- n >= S and S >= 0 and F >= 0 and k >= F'}
      - {name: s81, rule: pt-seq, uses: [s7, s74, s75, s80], pt: 'S = 0 |- pt[F <- 0; code_2]([k = F]) <= term_2'}
      - {name: s82, rule: AS, PHL_d: '{ true } S <- 0 { S = 0 }'}
      - {name: s83, rule: CONS, uses: [s82], PHL_d: '{ n >= 0 and k >= 1 } S <- 0 { S = 0 }'}
      - {name: s84, rule: pt-seq, uses: [s6, s81, s83], pt: 'n >= 0 and k >= 1 |- pt[S <- 0; F <- 0; code_2]([k = F]) <= term_3'}
      - {name: s85, rule: preterm, uses: [s84], with: ['term_14'], valid: 'n >= 0 and k >= 1 |- term_14 <= term_3'}
      - {name: s86, rule: resolution, uses: [s85, s23], valid: '|- term_3 >= term_14'}
      - {name: s87, rule: expectation-bound, uses: [s86], with: ['true', '-1', 'term_15', 'term_3', 'P(true)'], valid: '|- P(true) * term_3 >= term_15'}
      - {name: s88, rule: arithmetic, with: ['1', '-1 * term_3', '1', '1'], valid: 'P(true) * term_3 >= term_15, P(true) = 1, n * (1/2)^k = term_3, term_15 > n * (1/2)^k |-'}
      - {name: s89, rule: definition, with: ['term_3'], valid: 'k >= 1 and n >= 1 |- term_3 = n * (1/2)^k'}
      - {name: s90, rule: definition, with: ['term_3'], valid: 'k < 1 or n < 1 |- term_3 = [k = 0]'}
      - {name: s91, rule: trichotomy, with: ['n', '0'], valid: 'n >= 0, 0 >= n |- n = 0'}
      - {name: s92, rule: arithmetic, with: ['1', 'P(true)', 'P(true)', '1', '(1/2)^k'], valid: 'P(true) * term_3 >= term_15, [k = 0] = term_3, 0 = [k = 0], term_15 > n * (1/2)^k, n = 0 |-'}
      - {name: s93, rule: resolution, uses: [s91, s92], valid: 'P(true) * term_3 >= term_15, [k = 0] = term_3, 0 = [k = 0], term_15 > n * (1/2)^k, n >= 0, 0 >= n |-'}
      - {name: s94, rule: resolution, uses: [s87, s88, s89, s90, s23, s40, s93], valid: 'P(true) = 1 |- term_1 <= n / 2^k'}
      - {name: s95, rule: CONS, uses: [s5, s94], PHL: '{ P(true) = 1 } S <- 0; F <- 0; code_2 { P(F = k) <= n / 2^k }'}
  - name: brute_force
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_2, level_1;
      real part_1, part_3, hole_4, hole_2, hole_3, hole_5;
      program code_1 { H <-$ uniform(0, 2^128 - 1); F <- [H = 0]; I <- I + 1 }
      program code_2 { while F = 0 and I < 2^64 do { code_1 } }
      def term_1 = pt[F <- 0; I <- 0; code_2](P(F = 1));
      def fact_1 = 1/2^65 < pt[I <- 0; code_2](P(F = 1)) < 1/2^64;
      def fact_2 = 1/2^65 < P(F = 1) < 1/2^64;
      def term_2 = ite(F = 0, 1 - ((2^128 - 1)/2^128)^2^64, [F = 1]);
      def term_3 = ((2^128 - 1)/2^128)^2^64 * (2^128/(2^128 - 1))^I;
      def term_4 = ite(F = 0 and I < 2^64, 1 - term_3, [F = 1]);
      def fact_3 = forall k_. 0 <= k_ <= 2^128 - 1 -> I < 2^64 and I >= -1 and I + 1 >= [k_ = 0];
      def fact_4 = I < 2^64 and I >= -1 and I + 1 >= [H = 0];
      def fact_5 = forall k_. k_ < 0 or k_ >= 2^128 or I + 1 >= [k_ = 0];
      def fact_6(k_) = not (k_ >= 0 and not (k_ >= 2^128) and not (I < 2^64 and I >= -1 and I + -1 * [k_ = 0] >= -1));
      def term_5 = [witness[k_](k_ >= 0 and k_ < 2^128 and (I >= 2^64 or I < -1 or I + 1 < [k_ = 0])) = 0];
      def fact_7 = F >= 0 and F < 2 and I >= 0 and I < 2^64 + 1 and I >= F;
      def term_6 = witness[k_](not (not (k_ >= 0 and not (k_ >= 2^128) and not (I + -1 * [k_ = 0] >= -1))));
      def fact_8 = (fact_7 and (F = 0 and I < 2^64)) and 0 <= index_1 <= 2^128 - 1;
      def term_7 = 2^128 * ((2^128 - 1)/2^128)^2^64 * (2^128/(2^128 - 1))^I / (2^128 - 1);
      def term_8 = ite(I < 2^64 - 1 and index_1 != 0, 1 - term_7, [index_1 = 0]);
      def term_9 = 1 - ite(I >= 2^64 - 1, 0, 1 - term_7);
      def term_10 = ite(I >= 2^64 - 1, 0, 1 - term_7) + [index_1 = 0] * term_9;
      def term_11 = sum[k_ = 0 .. 2^128 - 1](ite(I < 2^64 - 1 and k_ != 0, 1 - term_7, [k_ = 0]));
      def term_12 = 2^128 * ite(I >= 2^64 - 1, 0, 1 - term_7) + sum[k_ = 0 .. 2^128 - 1]([k_ = 0] - [k_ = 0] * ite(I >= 2^64 - 1, 0, 1 - term_7));
      def term_13 = sum[k_ = 0 .. 2^128 - 1](ite(I < 2^64 - 1 and not (k_ = 0), 1 - term_7, [k_ = 0]));
      def term_14 = sum[k_ = 0 .. 2^128 - 1](ite(I >= 2^64 - 1, 0, 1 - term_7));
      def term_15 = sum[k_ = 0 .. 2^128 - 1]([k_ = 0] * term_9);
      def term_16 = sum[k_ = 0 .. 0]([k_ = 0] - [k_ = 0] * ite(I >= 2^64 - 1, 0, 1 - term_7));
      def term_17 = 2^128 * ite(I >= 2^64 - 1, 0, 1 - term_7) + term_16;
      def term_18 = sum[k_ = 0 .. 0]([k_ = 0] + -1 * [k_ = 0] * ite(I >= 2^64 - 1, 0, 1 - term_7));
      def fact_9 = (fact_7 and (F = 0 and I < 2^64)) and I >= 2^64 - 1;
      def term_19 = (2^128/(2^128 - 1))^(I - (2^64 - 1)) - 1;
      def term_20 = ((2^128 - 1)/2^128)^2^64 * (2^128/(2^128 - 1))^(2^64 - 1);
      def term_21 = (2^128/(2^128 - 1))^((2^64 - 1) - I) - 1;
      def term_22 = [index_1 = 0] - [index_1 = 0] * ite(I >= 2^64 - 1, 0, 1 - term_7);
      def term_23 = [index_1 + 1 > 0] * term_9 - [index_1 > 0] * term_9;
      def term_24 = 2^128 - 2^128 * ((2^128 - 1)/2^128)^2^64 * (2^128/(2^128 - 1))^I;
      def term_25 = ite(I < 2^64 - 1 and H != 0, 1 - term_7, [H = 0]);
      def fact_10 = (fact_7 and (F = 0 and I < 2^64)) and 0 = level_1;
      def fact_11 = fact_10 and 0 <= index_1 <= 2^128 - 1;
      def term_26 = [I < 2^64 - 1 and index_1 != 0];
      def term_27 = sum[k_ = 0 .. 2^128 - 1](1 - [I < 2^64 - 1 and k_ != 0 and level_1 < 1]);
      def term_28 = sum[k_ = 0 .. 2^128 - 1](1 - [I < 2^64 - 1 and k_ != 0]);
      def term_29 = sum[k_ = 0 .. 2^128 - 1](1 + -1 * [I < 2^64 - 1 and not (k_ = 0) and level_1 < 1]);
      def term_30 = sum[k_ = 0 .. 2^128 - 1](1 + -1 * [I < 2^64 - 1 and not (k_ = 0)]);
      def term_31 = sum[k_ = 0 .. 2^128 - 1]([I < 2^64 - 1 and k_ != 0]);
      def term_32 = sum[k_ = 0 .. 2^128 - 1]([I < 2^64 - 1 and not (k_ = 0)]);
      def term_33 = [index_1 = 0] * ([I >= 2^64 - 1] - 1);
      def term_34 = (1 - [I >= 2^64 - 1]) + term_33;
      def term_35 = part_2 * ([I >= 2^64 - 1] - 1);
      def term_36 = sum[k_ = 0 .. 2^128 - 1]([k_ = 0] * [I >= 2^64 - 1] - [k_ = 0]);
      def term_37 = sum[k_ = 0 .. 2^128 - 1](1 - [I >= 2^64 - 1]);
      def term_38 = sum[k_ = 0 .. 2^128 - 1]([k_ = 0] * ([I >= 2^64 - 1] - 1));
      def term_39 = sum[k_ = 0 .. 0]([k_ = 0] * [I >= 2^64 - 1] - [k_ = 0]);
      def term_40 = term_39 + 2^128 - 2^128 * [I >= 2^64 - 1];
      def term_41 = sum[k_ = 0 .. 0](-1 * [k_ = 0] + [k_ = 0] * [I >= 2^64 - 1]);
      def term_42 = [index_1 = 0] * [I >= 2^64 - 1] - [index_1 = 0];
      def term_43 = [index_1 + 1 > 0] * ([I >= 2^64 - 1] - 1) - [index_1 > 0] * ([I >= 2^64 - 1] - 1);
      def term_44 = (2^128 - 1) - (2^128 - 1) * [I >= 2^64 - 1];
      def term_45 = (2^128 - 1) * [I >= 2^64 - 1] + 1;
      def term_46 = 1 + (2^128 - 1) * [I >= 2^64 - 1];
      def term_47 = (2^128 - 1) * [I >= 2^64 - 1] / 2^128 + 1/2^128;
      def term_48 = 1 - [I < 2^64 - 1 and H != 0 and level_1 < 1];
      def term_49 = [not (F = 0 and I < 2^64) or 0 <= level_1 - 1];
      def term_50 = 32317006071311007300714876688669951958924564346822857769642827608390495619050302776437581828807036883269523109083008725116021272258372514482198710839943874331457330822495949629955292592125804702501784432073406113185490846738314075432473213674210802841779309702052792291545940616304073017078783749241209969843345519978680101546281093629093721114280710106897504668834393286263017176780934791573239903394416562532439810305330586475860074769491068468514382572421284959504866038856721814598852653603273869872215743266720308151882197546564784869006106962563602493166411937895135080058644348613936540382322816259918212890625/2^2048;
      def term_51 = 99999999999999999999999999999999999995298022596710849968125053851111017288828971795572783249469629397239935757033062065538088613/10^128;
      def term_52 = 999999999999999999999999999999999999952980225967108499681250538511110172888289717955727832494696293972399357570330620655380886131/10^129;
      def term_53 = 99999999999999999999999999999999999924768361547373599490000861617776276647793858530414665880700943278361799588006433100761479498331119979849331988279954262999743161206838748020992846088058415440243110765256102736935868643003055691290751397440438361827418181623286727826255766233020712982519781720415688430914373060402973959519112728299991370500511694021292762686796338294684506607612219214838568800673386638311443974600818133171224422416000826309219662033725450590593522100311991827537426756432164293707720694021775844228819028645319056894934231120653265374621667664488934594689738590337891828862994150374354892563191220313712821754970372466795331899506071741070445718763472047048878227725523347742313886175806883158508353638406904650612022037048865117427025466987356693411996806953133187700348799017055344011065250594862872433839731352570771388359810470940437131977945478323810603573041526255426545727419463681177166192003790049475983608065899082636169988761897231905965420481225173651735369340047900071944999408155008378157788133080455362611734588606198721976703700605242430778770757884067331528904721337199558451606713617915532630744460787367062482245959085234370857321559691477680099856024234433141638137689139190444393691833938150040151687441116413638167594011430472880392790210922120458120951700179154134838428865729176472095261690969553872082897908950837394411493741114732112345092358294158095608810865411662103903259394698751791420838124232075226770069770771765718322352635524704819230707596150963945783861474298038048923252416482665563321668368494440789147489853296310982872231052202477305792346971110187871089293934604790904184756777968793283198467198700576022371825386113277692210225991239944939595910918282405233920311603598139924729598444589144277103362085459840167542214534159410347838903637681178361117388663934516250875534220772308248253197984657543177227422411510505733555597947477555897375859441230956657231653719769804417915242179230631002687120967229089821396678488468876497742854936113714387552051740056587872931561867989103041/10^2048;
      def term_54 = 999999999999999999999999999999999999247683615473735994900008616177762766477938585304146658807009432783617995880064331007614794983/10^129;
      def term_55 = 999999999999999999999999999999999999247683615473735994900008616177762766477938585304146658807009432783617995880064331007614794999311199798493319882799542629997431600783641712315968384380713397068872604556336708919057229643303319441949177478809242898586925406359930108987711659504074477661890752159308434927774572348446171479942653131270276166673091144158814280169368747155094298498585917827640617642909233401554113250333153505796759194828540132145397531658332625538937036393148414599817377795100597180007363404344798706869901586342622927138111715904079131481096128801555693708928934985907977044843788585245601434156075238100037132888430282195493691217528844198157066758880774704593068598986494086761312646657845385937362861699013619945433485114760839901861885777933298322031857400487175711333244886575046292962195449578130489257049232114830727525681281392525482800457938629115849729230431041265824140459244482159114720917888547141818987783364617659828042479409652966916089312534434340634391534854211243433601970757581726657250291299334007053793502627135384466729561236184265108211509572918846586947060236884937417553955054704948958059341303993404049400240256336814174327610894381242242782897389901726372243722882807507150484087728077314920532974450876251401827064114355071600348344693158820890444175380054140445874518352472201376562453092955871782505043393280799084602245386292157586478943654376949987097584066768481279823839543461884755650215399999426412685410705078815682095201969117827966556855866225300536036943849314986974322547805491864242830831830466566202956017388850232736451817464315299777359498648715242792090763442402695155909771428702649897856903233383695009727843461394459895688715220858023603492715655599795662501216330301831831967188526588913063958281423931446454155714073139312202155989907095888249965450975472736868027396946302345430823515940330792115089054459378952612487938795160637017137529827042232547568283026637212896861142885914989265814560052599308646360978697260361654423431443461707557563895437067195052545723074897788291460701626326081/10^2064;
      def term_56 = 199999999999999999999999999999999999849536723094747198980001723235552553295587717060829331761401886556723599176012866201522959/200000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_57 = 999999999999999999999999999999999987962937847579775918400137858844204331564610456066689297230545606196325999858336029111506252709742737648351684173425320940183110442475719021858403936352628112785639104962285089034156100486675043333834037945424895547867360286873741115351081874677873257951931621144651014249120768802550255733579207934410968112699143462219542675352222599567358016731183788396758177159503386532410205630464929649101759193629033685066913933756756395203625744389785615991706703385841150730000986435707772709514558127814023569689442283386961728292267494526148984335486158219316845973574980390280925123995246155522186446026848531228311572853079108670782409954440772347408548576889589962032274035117601594682317380005732256727930668823094294997081020077083665577974339094202732200950940051254911254695551098915415747859161353811764862889357578492350130516998251648171546277990026187991644387536944682700114263239312786588816613618481767404395361275079263179120574187232490527720930724558393287905727735465676759600659317979808754506710463136099927071085460121811525436309709288257970520333983551906002224332434940966418700595473830413553981134552733491075645346874898732137728587760503749028622660038548760728423827172770181181873707763088508022995849426526069109775142193363214238178742505864015516857575762936093521906546051205701905598010943559842088397731510186139504445853276049084283353549746297556478354813368766501841250174225081950108703856865819207894603688125927334969351314327047991849065930647808303768110910736328546399587021555177330917651503581878898248186516733099761499044501705964092115105516268181765073452487755805441710566648894869838831168528054837567125865725963041865356191021390102016074424296610681855304466084645319389515864337946133158793085547740190445143907157726156154266024521161738836911548860056516382540792880066783238944988394125643918204618926874253105471073291957734848566021955782171300701978143698157913350772034684688531471663464199976638614967342718915635592614405157860879466999179450988451573672952799347908481/10^2064;
      def term_58 = 999999999999999999999999999999999987962937847579775918400137858844204331564610456066689297230545606196325999858336029111506252709/10^129;
      def term_59 = 6553599999999999999999999999999999921113909477898819458827143471721377507341831084878654978330103684768242072671591000385167379541149205452237597398960183313584012479855789045850198038202168888903221243667210801211638001585979622709794813933424121722078033561407775447784273967987308003111427728032916119270264590258821431866300125395572092885537636510101492830036783101125400336532654361648638067822952322566097499037720798112801422445718164383388297830696189527159860900093329169260241861749652094743522726531070722115585067766723904456507099490973085312239577063598788252101948307084422673801843399307392374165843242463845218478209111194560835272587574872907003591346392002557194825827729912090227710431615747290892127474827144207861258079225022217535332625758331230178710842189163968168067609926967732786400582530067156517792683213766842304545060328452624488075346455398109005736831338915812433448566135425985202274392559136342113441627631997907031197939141120687408740214518859761041263857267663693094144686862670566602388519636099406081956316516881317562546480737285026488752408051375636943260553664719830897767835221667694480181586131703454922445993283047181371961299187029352253361694329933711940492356176604407480294725212823887537092880929969300163438352966292929944738918337181853239358554766140387740663340067398789358412720987912142763652399056984969441811246665760880573247807226526007447779775689291011989254735591554359564173634129334175503149555104077693986830371565189606370466759083407638125706168794651652884918333243699741490044093541909701877041881420136471325456962573873181163444472067071003399256584169806094105335348718222659568402679185971491922659541109277340265200666268479657544513142772119133729627025072055415996255190260825022589744935460567309960622346971496439089415987782087098196571012018052035565236325595090736167705167265323112227020940999940809289728132707123741007845051624426610834102662155233455557700519653547086142253345104841799606215137640053857881997264641/6553600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_60 = 499999999999999999999999999999999993981468923789887959200068929422102165782305228033344648615272803098162999929168014555753126491/500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_61 = 999999999999999999999999999999999807407005561276414694402205741507286691937598644354774373197768203700248998250477182823517573443754340748660101967513822698045942133192387985335328206148400458787342233581160258969252649980978506827737768464990112068540421371655555464706354408592114241007667221575931731311750617857048248875924519250543406807403131460371032358590862400978060349499756928841670460665693472222195053313041199347101375205480403985522749329965121084271211438275570759571876605005149800398580082003611012405953361179482071682449607199676887668022725437743715099147580560579136052411841099232429149809500458582274255158450656384794132805656624594953483185928900467656052385833547177994416199624562351754421016255167318340999132609648915599439286274866972159906591193710187114772338026582964144662083337439261544189201504360543343580336251254255270616428886768247241132795044037866990738216949902723224680690487202498218092359771042460225756806659028487679704238115826146480302021342142152576611589680890767369144986879983094046548705571001207825742942166762569356082699754627237796326412430783462323860405269878471921075661103051764511535050758151203711069640691394151733481315107635510708529087649003364015648664857491067957454564177462171806563292587573200990195650670755025371463580790085454120162348252992735241173594611950257041163635538882726979418484861084847030057333794687664606014443167443412603344493499624150400938620625984509161393334673657351871496280567568077697146127765473122579982155473812927921403451915749725456126118467615485122519407331423219900081683449855597656093824865548906637226672943897735938104879304970674360577343974796385979990042319524129513346429440257317325671810015681607080112799756380331143749750397767889422287341012982970639082660882561565152471852203327845055251717699692747802949239061955821346204256817866417325608602262310378661474850458943455342199562211810661703380691195478131867089428225093468876606757681527232312474258482032922683944760692378138461721151082859157788085937361103861739346353055380488641/10^2064;
      def term_62 = 999999999999999999999999999999999807407005561276414694402205741507286691937598644354774373197768203700248998250477182823517573443/10^129;
      def term_63 = 15258789062499999999999999999999997061264122944281230078158656944386088438989237126995458575405398616031631443030962872673302884090489818552552825432034648102495627821047384830528286486525145433374009602381150546505085981357741012542852926330638699703080065387637820336246294032064459201643036757977819395968929889041552693937369977762868880663820593145909132589214607051269217924139669874307279628529169450427688955807954566164476130844287261114912706631300919935948211817634319987170572774476583159577956946474383052585771471599325544351058923241494441266174312533389714918004920189780253194250570753959601628694308360210878981129210690789076361776144278639175099084968198454115007528183215009497387289815147999688743292165410945922211129713924112583612051328288268377235492170910412703157314141887088643647811947595966171501107209746677564067668444988327487895766807634828753727434465742244350752433693722706636154306744683873405093848316482163947083460368586246866756006559729670196043434751979135525810637399273552526165313128407443701128419771338355776303336808615799452025992713239924394433620361747726898867386499838382858512386315533186537681137251503859045896104064193924096117448576928082659482461308610037942029812301695547968344077310654164062443436608112260827084960432099118525970660445197010123494923416216710432866318621548764170053739390212673956667535786866212627972316162249059748702416422919025741824571200963522906996388922668026089765792013356740340825852222570476097624311536952281203979707982335855883153081867788704066522127083267058381075928993266051224291553628364028764061839681010830242640844750482780266464613689554733175439727030125193950419345756804292433115830947237485039496414218481640490421811946966027661921715966921639078399913139008182938171018724298280498908892588554369475622041989895128926848965697331521430033864612497962410141692161020655660824869164179864464455159062785481514595549954327610267376610410489579852672056069623056776312981716918524464117436295150373302564028808301650901767620024073739186488937275841/15258789062500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_64 = 249999999999999999999999999999999951851751390319103673600551435376821672984399661088693593299442050925062249562619295705879394453/250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_65 = 999999999999999999999999999999996918512088980422635110435291864121038118382403215339268053478148421762341717245104105001156305346022087640269141112452127911237141123854085673359581936636289237808685121254672525331133862142378266296223498866545039118752770493035192303171607820779639303173931029872494303065637500579546853588694111092404651234778878982620399446083770956052987520506635088038081828831322676903516276177069900464310927198626080096072714960821105100891970088536289171033895063656318165811170096451896096399658154729216694600991898319225619808972213938334354649773809625934987920824699173294670781169318781091990743832347377785432960989587010790671254657021762257235200986827309181070521837520531663241553950256382236634827008385076966836384082118605242781414843850764107132009192261394127499367601251283188765009962801684448612710860446071358121678572665187477924154856228982171706807046647468139411684434582181696203441647203328227970105529930794175142111245220346166559469654182600825304461807408926215596704326729438618435619788244074138104975885032503159687309898139765148723874213722964809738512602716895709253287999982738735349158577501047030104594394951574748904031509046328666244606280243824344086449652585507505559807372465402985794869383829647608315517486089956714492844035141989823946819380964569836928698999933271076689499525517034044384552755185692571530748894489967613138167667857831173710253748996530745899114171830217673768329968755044425806432142248553276516682359764404032277297165313608023638788502235316971388595239893430201163815586584813371392908407282869758632471989538441347218684778592112030616135345051627732062135138111149773004009899478053326502205904554614755090439203057978825767233876964074343566859871620683829200736928524132752808458945891105184075040641557056798943391985744826042873590879560526191182588179671336487079242178980173694247322865105722052414705730486457947597748911646217514857167719603368966971388291755952454200889332008001288792466670027516504104848489678921355441218296381235401123255339781637256001/10^2064;
      def term_66 = 499999999999999999999999999999998459256044490211317555217645932060519059191201607669634026739074210881170858622552052500578152673/500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_67 = 232830643653869628906249999999999282535186265693659687050453355564046213026718053812921990984619693309613903343003267655418341804766582241344531325728662291317059615069399045489622352991393858239787468972005169640452816001435909859688954234381715691229099213704518711958751740950699690917035122318272752731186241327766105541616784528067076322999785517272972513890505110976490633253798639593197229313877583108438464816735257988263197694981311102456405214567492455325893435287745059895322357466371301137050711052704340788136305754773899006148512726114610935990026966654462652300268809845934866136381005825893922681047109839248341170316353879664575858322603193204044214415082714971166627564273317292569782710110348341713362583754878297183492196777756696617972172608177897296454285685393562885619400411923493991824530762682508238055709844843307010534571299114988449407626557807439191688306033622504553499187621869444007114585248239958704325016083680606829825336475287091582171125073054880995930181322160502795167068854899219875963628927027284794302847647978377385493241737303914524270239474231690362758904419663460511272990586848624264335003427397806160537225931026090381729764255571876512103702323874614735593457507628985046895809371997599078690566686085649457461111685897364724632658769892143260266203779202889229314142757246174514075390431802267550768439515662947943141270969760600318046499984884966074847392223827074822046932950384065526801874211089460848074353409360651169888053638151801483785394384899375896274257506300367083347645273333191132487658395483136586979545368034960098376586750883874054380394058265584551728670210764251717921716079386679803869997237364701268271327667960961497502771236320360491640903677792181428148468099854952946723083347666955410574397677133347308767422403286817908349258007148681898099375149536714357877256975059210082673553682455868368180758321705883208484243161321081766846071445245160652338859715524907595018803575088115667361361559684898991566060916167884468210009217140009752611027399121407528183654800001659492605121/232830643653869628906250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_68 = 999999999999999999999999999999996918512088980422635110435291864121038118382403215339268053478148421762341717245104105001156375251/10^129;
      def term_69 = 15258789062499999999999999999999247683615473735994900008616177781312225702051197740555998657192836144757454376008086450180448740698047139203293403530410891575831286339022593444568972365044637645720978278166259402711701560619763778749905791677718186556057829325739650489395816499675316592492810202746572084998308604840093871594965043448536176719116089481847297096456862610208151824502802971904321890027264722587479877519928171414133078220474588513538797314047160507787041972929639713498561891434663817225992946036799422203017619366167208179526952996278440544277990597637100228421964880013373040657429769465414907475646266796417609131373038271410242994202840187845173544475314017375370097237225978252586465345437014502741492801999174226469974799110528660169116469759204980119831893576356994187832263504292927002439937301164161343231078288645776295783059582021914616123225693944916094074745877262556404826428635162772334243160703855568640740456465099797684933164437863916395358266398618313378095448443323895330042669084245013124179171450317356471498572630432364374718613112404340053086032666888134309925760874911753663313713113370331093002826524921840071083849666374030276529648684194778978943860877024921253269162119918446169436474326339710571836477445117916975884740752951779245176385652137608172254422416663048074644321744201473910392532592022351489661299190301917138015685552324050402039243609857822766499785379669069526280838826298553462940012441670913439806268105199819748842956932243850833671098490813678072537135544169264775626232169760183853237216489834177210734800656866936879535704519275807633130585885590214630554706171194040439694215450734971404458589108221597498181497840226844322653854548452846301533676818133555343596120458914779015565500670357516493665566727146873572058039950609913164739571573267813625755831567213972233552692277582512852080416529370358933144834134833294268387823092546491380630068905362751054405942860305912155745923226043029912553945785971500529756695396509192710562580435997114337651490421899345813710206871807250056194485761/15258789062500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_70 = 99999999999999999999999999999995069619342368676216176696466982707607802360962729512507792799778970958282452998606595359902588867/10^128;
      def term_71 = 999999999999999999999999999999950696193423686762161766964669827076078023609627295125077927997789709582824529986065953599027007150387217314827036493769008138614940200756531317758067151579412016743984416731116700764361910924081055362473027378965178096650842892944839977067992600123178303102208169419503591417798492834274560011624981448799740000343311010913563776676462007752138881078418798474100036266598598915209255651614601126497771723395712830910843649577024276292928086525707525415020128986468298591136172231249532930316685426796000641412526768862168830835897177608835457814488338697802440927700216570467572814461905318834461609764319746464668994283179362710219439848520558376984842956848018118050720614332340912745213987919003068608449989993613394777653282045438884763109219438730977207738155130507661424085288576482999777640502219345098533491814186791848518041222175081741996990854597724883906704016012265251460437387582925779706050582578108000896023634246317587298908578546166375174853810611745957057507893850033922556992712274764837383281221892238886007916922737088602729659429586066403849953024702103497931336726097199682707698955279201827637963712560468632225444852314571346074771037701458508693094152364575672210413042124295865866241173709985481887956069179952847945243906534324861795359598800432955255227371435119182816545438960442364058606821899703052787523959538493990399949894915263498128516960438254952545575656664018926374073036164315157168599383057652688162380733280922394313385585389805058530612013051292482915265202561442737367832685925239549814416298571683835673413707415548076205833759258812984800059445829615322288441795058208989164769928136882374461750835465362713646618328878423202094622539520416823853319299781979011664638914172116149420627584496771331220165473167951294667007041477848925072936787033757313807159597271126659788962397945552806786549836479267440678319869823142696420669084355014390243701498020480261463984229135792742031266304020578486396966774503582798589337295917105844954649288160393198111302752906858133178162144134504001/10^2064;
      def term_72 = 999999999999999999999999999999950696193423686762161766964669827076078023609627295125077927997789709582824529986065953599027007151/10^129;
      def term_73 = 99999999999999999999999999999921113909477898819458827143471752492108952749505424437924936882646050986802164356434183176465748834693957956914178870911490746323890585026978327744231500392403753989708433563775223475774632467842147854861270570113777542178985791830882289239246069797502973028269755993083708026216454657624440656061341534507718697922376497007151314037308193099526314845224156179776522720747630215038547323213403819046720757043162128040306466612590860021647812462627242703752420386926063290563543762404574795992033751311978358861733880440645976090466688749774498382622100053303102286160806896747299976993039776854637831131734751744263387711475379006594528408138529353992131003036076337218059088844409371578729685415739094782604607499190000378508443463092062194985251395297498219828775674632719100020840335709688760596859334805919561938124841841674910417510272082998619312309858224252922072541202772709576495856212673572037326584311901505321185812231066417693327793911635550845878528663797799033793863781645784044377743576524765792748428941304797470954668485066442540411964048245270502674327072484461228198797192286847450495692846703781234976413415158359506226622578945465172157984035539873647015559916788823393316662237474417548927108645109399115522501511800758637070905941065197349483182049280090701529240868410337420681221729906851163528166920011246987099426142138032038206818381740442412454455613867113726170181305843290855532151601222820092686903997333564336603123324523625165256677577600867320839658988248917208073206766767101534617604270579696913060263041216018291305903938054093370262039107934678393686510039985195083000376465560151132311796869936789863243158278395916204263794024451228706793067817925033428551180959185623450183250586433906067511231933184861426290723573782331299093971403631793944491131443524225702549489035327673952803719637693559019719374726901629261145337306284784740804013903470941253453421354674181707719272366433214099875690189431363743239595215648915792620950359145666749661712953462324893827080288635497281/10^2048;
      def term_74 = 499999999999999999999999999999605569547389494097294135717358762460544763747527122189624684413230254934010821782170915882328744173/500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_75 = 999999999999999999999999999999211139094778988194588271434717524921089527495054244379249368826460509868021643564341831764675384042939579569141788709114894228349893862732206346708653617977641312981113789112918572319701163822277027121734769576027736327661532277772595871657574651834394322520717549712513468663825858416152778903804636288525010301412254009469341020829780507163510758833868148142180913014051834201773037785261479953160121011232224651838999392486163036258102903841558783972280954479866273227639143910714032361980054411986172664109198014676468177168504845529382979942979442867960453275578987257334840009983618171191596012211705350162600144465083713730944266315824888268051300799139279209250353222038858394713287288075897389022491681554447959542560353342643701446068838336555580870602005919819321772232240025148138759243007453042571339401003349228165894115973698086455155309640338422291745490620425924268917339621388688988620093015272086956266684100703896411546999806668981256344469643745588735542345973352287217747179790013274864062954418531558126987115602365492836081407892298431566851510056879094043942892535387544985905114898668378923242073538094415795904494185844269758439016227126855682829888472645755940303659938112885189739124928539365469746367982696561872067595854993927630609398162416955108511268048518049201408505008717683511576151177063096132106837523981516868447359569833397538893272633607964481575836986897106534681359840091469619643706088592015960460561773370857441479758764627497607033472792674858276294027429968608918058322235902838762986550583494779418934804737741064053109371244702795152735417409100248860115945455775939277380663317299166757380737170821618126203158510112626050925417726858942934795336021583673531591461982630666508767705710864647349632875198747831618211838670506696407043314242662425608040325018937757584189259700275387325710259739014639816537045436615352501215122243448347914845135393426611048913867601092757562297482988721954837075323201982857647290753503588755240598307809559149561979299743947581887638052623431814401/10^2064;
      def term_76 = 999999999999999999999999999999211139094778988194588271434717524921089527495054244379249368826460509868021643564341831764675384043/10^129;
      def term_77 = 15258789062499999999999999999807407005561276414694402205742722700817364099446924420725020277342221376381598918447420792462347923510371570836435028409365701123074513662192148094283239045484492761532607577777730299252027300639959561040591302657929117123340713049827730277078290476888132734180202413120673990111396695543628806697375085915390667945730812116830566618076230998589668847685423175107797097229618352423215924179407340225016618595167805690108973199187596748444519780544061729158788267366954057069047604618912444564383742345713667875630199737041364812007950577912201427965588133111936998605833550582246472574090769095909887553292287959178311386591782662189789434761615149287670140452700094000342659412233599149532044672146904481066444923343598051540145075118218531415544295279386737036482981794396910546191851578832596244629259211319246258733371808255978186330702119186759100523047400248979991568856017190208762126865538779119397916166525217499917448743103450007318084586414532721054924029160087737131078042237756983495642214693783852791460673923119473957871748157920857150034237744275496486710948138412745118917414248002156822047525775961012667129741002456279377113387003423032466887215535523693396947792346862614278847194143936333156658144865649214783868796584420349157804425598608194728872152273847837285948202313312076235431352544791709439753695085600295388343190120694868687323994313057854712226007662398703722455611433552572594472470234129396322600906246387232981924145257540085172842282722053279800090028914331722982309381021156887122146765396776674440814730125572468047067001164069458509167068276893104855483708936588549445263945450183744066093941643252893100556343848232163303589161058598516275326959707949092779516634726611441906656594113958435750932817850187361703873692232025179673616425468853551802546857723183829735734027807430954246614429008174067614479107353373734199488981763857532546366252626189523975538699797330401249511437010159168511095417603484970936770165023170017039669777540130007367324793601179063748234195516425628234695133761/15258789062500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_78 = 199999999999999999999999999997475645103292762222682468591111014984153354724270727767326985779179964024508893343874033810962486703/200000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_79 = 999999999999999999999999999987378225516463811113412342955555074920766773621353638836634928895899820122544466719370169055098764667175711266336606021832802457025415900492687516390835489016436767760130250619391251102752490353799450242333056160150788641323859501601417145167666996274127736684879111666603510063147727232053943459981147023354101618290325102395488134923555967424727889719889954997007724937938099865331622788214722487709004643825912551114868667503839731694208084415527705566770046414249057536278983323071396147129111835131445992714613695636004117406743082125052329331850413628441251346914188688347013163804725064194768207506022589248659799530505342469366824073595285213733502480305737470503561647818508737929474178805839772083084914020600840882037110791584667405111138053857728162356306639639162426001687544947332104199101477940762728421904567543695550256380264165371701339169997646815352478270553366621060463678458931343338652027978633279516975139801746818543589980147192509024283847581005610420650733471681223682593724508106234404889798828043448003896672611219825135300834846059736681628771068834873742534065759808089106628594385740710112280081385373473273191097647809419656649729512771654829460876104916229719767507327349814599679286774684614167677957135751057609815394913378141769643647198637405143606345342717377397244379346548751575996966650037568092272836362758264056965193233562301978271126681341518456951430273279223659316761063321273209809262410148611543331675323096822048913624004960113367912708238502716700354738598998154659629217381931497601546005882285694378504413043485581576559044574251587979054819070425213201848436950281086906071550405351575609501039646091235451929056325988766219745243910021510235318578559340548671917947432688108805058958342074921790670354903937092726326159388082231296573348725324248039601223628233260847669705616832942683367291237586006981057097721787667161353328482759933049744599592668408240987740643754002535533023977499755699361403321288774391362214197453976044156991940160475640621886297268461986564227844523201/10^2064;
      def term_80 = 249999999999999999999999999996844556379115952778353085738888768730191693405338409709158732223974955030636116679842542263774691167/250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_81 = 6553599999999999999999999998676511019915155720205746092821697669797365712591288966565095565012789569505843872738351996865513287097280582158109020994027969398181926773344810501578168862298556035166918516017852719054034699180767996476294330711831915781683894490137823287089208638629878566158379436481270930965539509015790009232766341965916805504783558700524749758996310061787621702466614417207132638854186311508654122118555913536272980198333454844797679053684625976791217764829987933785301173571018385271837589481227315161496570879346182147344855527647030515170270667430047373625077689535377981484386631822604203023232804288364902951841829190242180678213504909148101117476281348204488503878684336619527973165162008995057688117057896954839962631737610606057417581672528611596235714421735185772554307138660936013450548020650039192148030706628789501636040105615931913671165314122524910221025712015636962016528648021278974171369244153152932639233680985885972411562890089525943825636618634053353578081308785688770092338173327817773086024280396538105789128476009851699933339938371840206437398722915258466370655644814094038712934495824947529322858598012213472272969955864004784673690629253195520249746570779504811314672883286963536949346039731937743762577353987157445123261168230194973856684573339696577139701014952500813113430436710613008012497656127255801813433508931782692741696723261136258943169728349617091271563009255255483827759202862304897682266991953262138012911152196904323828083268416731936237028402772333191389473324919021701735108809696380026670570237581003584803245080187012916704971842683239814890185619583985814099311025916622370927087742369060135351933521756139407291982407363591199307268792317332900717152392653971850680345598331579923721768938972944819878992166525873309333083052705417249801638174305701006222159719732564212489870442949605821723830171848598140427474372957473815839854936890027385550482525119766251727906540383250299924853919053744507621005048632236060956870464126243478092389052768936628851175305536088456681008394222204837121/6553600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_82 = 499999999999999999999999999899025804131710488907298743653999150832928902633002393079002042008422055778949270075863036870232642143/500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_83 = 232830643653869628906249999952980225967108499681250538515857956760064187754412364717108217071938354419055054930906294320022357333005423006899157946788521212277509216422567584504773257228918770089061672599084316116895774858184617015370127604379728002511582349295866288286053295596565452978584048650238129143542268368977751302238603633512009657110440852042919017730429630310202233418214589430696251973772959578584386799242174947726495283030217414871465783448784945077140118293301959296070325725722507510199987370489080466919346716787080237648199599599758647785856360627342152834449806103908623968700102204072172657531483556889136071867556112745039640364340316372575167757064001739090196734293721893786450098468747784669498514097840246905963567578064238300191905778874454578170137600897257108529331688104911445395365708217257207247176313812790082635045893418979803694294047366451674937615820195660333468098282777480043780763830373954161557941271356274880693712888248458012241202454919064521729696614300180372278893488074495136545785045070983584883312419457797842372411337745192657655838098885063608467820962561657037246834615571314245397981472363879147305264536101808785288765103823271730893128527460532008534558623377236641826176488752748123509095942843877220128014629437897900080410985531208425440739541242273861261274410456147094517679535855508840720347582751110184730534755641060655933398510446266631785148824709892598598487658494512479296336427436606766218504542076287885263185765617096855816208905396348726805057318906806365499600058120060086079035568987859841895449492481040644307998123143153768630216906788477515369131060817270717549214174057662437518266236863744503382267252150728776000009786319245900718888229327314619672549603084359062782237851187997386412364109297477885770586034514701672934265638511589017092208555450126860345052850545546541568196138370960461687772487387337745927784108760720679316426795218004133641311318663649839826819184044181773635774479728219427169663393197811776605399875222867367867453189554418363738969241965401241479681/232830643653869628906250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_84 = 199999999999999999999999999959610321652684195562919497461599660333171561053200957231600816803368822311579708030345214749009316547/200000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_85 = 15258789062499999999999999950696193423686762161766964749480456201974766224499468305510457667824487690804077549913554055972260395211472216382651208270171511929585988700007318044633727123274849091791189277882893206029017276558632590176371068671864126836451035288745164875748172955650441914155098936515699436876626685092253726045981950912042035182995552456846907741585329884197164596928974053558860026277790788788767379609484499985291342232870676711946583300218745371366952815564042977546685415020943556610154782557026722104204778175698175648821276548855651020081382348277640683930686171351618623508196784854608691893966616605736943130802211388828777536392853156281192031244899388425112326399757862980396967500477973350272322471453013399366023676037371182971675550558005220105192800726699943164445293188908462799457062628107306452736646905528657823818876794087496761686780569457218595646179666281173328346238225148292910432367483447412414721962490317528126458505324867434400586727958048186734485154252681722353654107422291538820962541446012342061859563007541324054238323799305636380234716151302025856429550140129798862366873230044940769210388089964966240949050664150624092655967024219104101163398796247007877340510340235976606651027707130305657127768813613450990749744471154634431812581408037809441013202346455027162230605335540210022767544327413680307196709935536263249725288524077097623610343752614387048863244804441543170804357868206114406421388712730593141792457183944228550938206793684750886986818959612047135180006735228242337038434088198531602496767606587668217284095827488400599416293845528714221570042040908321894116434300831831440373385371417672491174776840688441195547816113767445200525769404220406732892086640757865575018091477995727643943893081223102293669774621846132088812866841568817200612013351728453500925992420432671257225839666302061866688039750110878059065996433451634671887274640183077895042614560216366859706336619439808218783336232151285421359485178691029666256068019781717489510726788493729493878162859704780252444383341918347223801510401/15258789062500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_86 = 49999999999999999999999999838441286610736782251677990091097558882630913964439857743496667685927281265226801315556733930609902863/50000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_87 = 6553599999999999999999999978824176318642491523291937517220339237864199155147061034155595226929860609995807302032652230233285148308793217337612234674335614789335210645930709276997222903874101930374651911985182709180120200867716708330825891963770337503522424911598855983473812775762900119833467767867906869076613398720451972637957233895286858359400380252727221826492953547121478920275719271850731427956909139338694132911988973372416710287120014341407463571981553285226937087090503085814825583219261558322660083375059761088733005825341796241103009497817237154060707153887902221397614031572719596872297909011080352901622868376369430956178937193147588999221041069255647026336732262799808341469834292746350923264823098971653666303220979905290452434042520664552414337158325169931853560222426172324827841078433023360797376726070709589583925582710684558254995900767809131220279056510090853873696313147265113267382745540009020672785376681772987547737112882481510075983720394997276223290698370027741580299591315524293637888243521017360676927113876821745574910936033824225113085500056851486359356735627244936724918352328695393553828180503427859493380169990203226568880858503408679738132691641460773680243222224721018491339526005606815364214214190324591654959999298742135900845346996182758937587197007366174606027320479734684988789843082064912961195910519759690506142859093567355643837512174994992985524853275291808999625212491915441466843725603028679976944414089585365994135662659541608993419298309604619833613899671161120457999731598732144833999809721322073319877332308894109279440193359404432663225540522690052279126948672988277619525915531369778813775730499900833232526424764891893922987301717308899487122178261691638412741958895377262696707523265644459062357087720049962751647645194762205812289239338779141820097149731150497687910719007324567607846107186480053741067142187774006049803971115450175459153849894731207850090853968172710005910957660581613684300653697909383562700434616800627289291944400389059227773180566920473789252358114513403015450387930338573121/6553600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_88 = 199999999999999999999999999353765146442947129006711960364390235530523655857759430973986670743709125060907205262226935737099766489/200000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_89 = 1525878906249999999999999921113909477898819458827145510879023282102358393855591606679290600866014817185379825125306527499639237261812240945958497036615282899216248793264792922842600890007668964135848766816284132603131771617901473309068518442888069742214016049879608706475384299403067700882167064285146469804657221082506192434890453061576880098721865257104512382419600560925997913836205898761336130929910906945877243909664335435405470767431687406569250975180067311563936636774862386550526849499986296187249093995084809142146470805756846711883441431374649288658745102394445341113170846095318510556096209553242435244188027945906106525575109241465997747311157661928150461937173110541490706321587146690276024240239279785249188037696922401224082012753793698217204985087413384500810615836358025401957635200377777612338445810666188494474750679610985105563651884965300787400315953976428437753904501105389069623653321598640746993413559250620242832857145616273379372353041491842282065787437233619412153277253297155257157733577349563876656560941672648200989212523227842618858521536438444648940118042860395865375990489208791090101844648726686873077091824438434432663971971959821777362437110184354320630881886077712669183684747309995011094997227045746578056720755521222177726418955285786655365856967667832194153343112484486575597927236479371641617209324549160507526895311709574669042308434615134243595486762513189271423434931055487750659542268380749674479819333388659978630074349701639350296660819130106505011341070211982267795874084463421282903986177508889141768813114879062434126662828715352592821820986548395263427235331302207014379224194133132537884718572274143758626039191128140473960462407172253581410285037022140876510220218517974233181898873749806941735472677758661079264363537736728871384560003481747323278826998682253753148338588147435398768300611034425398692952282048129120221769540668201830254773357488822386248231232836787956621518471520390395862160139713405250586460851334885491232346209697207009191252229646440264738198243440743793798623799041/1525878906250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_90 = 999999999999999999999999948301211715435770320536958082009676698158601596997200515353339888183551470590610522194120885862163570531/10^129;
      def term_91 = 6553599999999999999999999661186821098279864372671008486258617209052211426080853297419648291199722917662625118251390645272418539876524164555363475616545708733328781500600914095764528859966014077565470854827802188943511037216441335224580301459874317534113503580884413251120806845753295676789510727740582465580658914150097754570539658473938485578580993742207253354222562090052449189176291957392283610097157026118018263963658155871983321043409984721355548069115254590319474834180310127283294927441605361956389035700743713105304724339385354076868546554580384864687477880859956648151261302007600105762461084881200000010102946794690116583284840877631410021302213620208183340945191847316696775021920482958032598784009494928931850850548288859713388949864182649275998773762380449637854920687723561885887916513258976242368302915699962197450951959061814085988654672193414165122469362862767786201160248651922685295925031532407130100161969033358382215904052139217885222469762097368568964630090252355912307186144643691976199133958376453491505341466614264229831330229700341073697238694373724107721354781887829428288457233547856458146501107245009581085663740200298919259816012625915307911984647087446387794948187134525019643717744000800640151059618731212896951582923079942728964477059567321216822456601575857121980107703448634694834876736260826578090492873706053570680484797358410926600910298490630152340496264624880261085667418782166157884631383564636118868961618331011929364200770715121563360903674006403993643391234045916098544493440855338385401838774037510170632386300849012705403357562941717213731273423333505144531761870788108854269988573644380256819936676524216300959025128980368349336897767720558159407484685725932283893849317062057130562217139568217506989793762487432731056955034039001597555385305063615805676469517728773845214275082317397642176618053100944523060441738379834262367191657764132018544101422455003548336421586422967630604277896299318098268058716950902478641225028803955989774266555598638837039789014059996447779859981485099127520715272886605708161/6553600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_92 = 249999999999999999999999987075302928858942580134239520502419174539650399249300128838334972045887867647652630548530221758743993373/250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_93 = 999999999999999999999999172819387446972325128591650043920038234015162416237304909599469419584177983691975998412869386980345948346385397305350940843896681397429351170313619526287424446484274368970226240662792400896951212439352295029493165176155886991215081420219523581950005632565058365059656005710221273342850129510300996618088774493323186129714949576914185160945270491749249913898022980107207340732094041592529436891383667919197643111325502032343873217649897423003899746417463401545193487493679152056787438713840565800930741136523514274307368179918482735575013877713632143653936096246824481423303527993921394455225423326923890163448787625428180850386227566331757872778348257909782962740552288870596307111256196059589858713271308223795508436199738875724662383045838313192975114949826480450179910734812624145690528331076689135636489961921334165229301941360753461819228460086387714795126622065090429850827757490573122457017377882936110537917569428263489163812939537044495862920720995051246282881398543536494424903259637304012837570029165229138169981389428455920674421141726353483344080695583220921543529272569335422390797509249746271889967037128212088434037679875925334543221136326282748838662808726553041047934941108319743012017605531027072681721056856760956309916891544174644928751418511424291332876501515844127228308053982508542884555511846762949982069269531810863486948850016460077259945914286407888347256473640285974012838315402239005649217598701111785813383623015116896195343455249525304923996277468601619407488925019698254063584830373067483253518980535283199284143422144012596200747135939217537965238889973331227552054140913248607704329458146699703968138815929867102729190814216068124144123547504381774855600716907360652734629924510556504938493284402007109860617241811717942754881323574632806194103343194729404894669265055509872046293896818971975894031785772729047371939385223083441970152796618533544266663811454149213062081353326468485681198118464125224389403783871259824603147498214589573402818593781690583250598123770945969083491208743015194926252094556481/10^2064;
      def term_94 = 499999999999999999999999586409693723486162564295825021960019117007581208118652454799734709792088991845987999206434693490172974173/500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_95 = 232830643653869628906249807407005561276414694402285396102824768520696651245771187730009998098057225274847820031659073602721187221441743268011228397644198353589354805644524116451562019254586206540148083412822620771828842744974960876577530435709464371073020497270755400945447031097558025337531248564623542377961061900026622622259595806356348564366194466902490534391165349151803731860027892230820923747433305364578253429004746032218905573581055218213961501912538742815796529464281165673247499470417728757517602406412467339210013586779503959437439790542561267902336384362311279089978611342336998324134010938648163392385753376170637530053811678517070010728057287526492951652925362226525040583536131686655297300125584369577156450179865714192530169955808785698184018004879696443180298852105338422197261187335036900637342117347645297258967791862931248308584170587586046110480729482114454638069451258110281745003437422296351174727645924260593991762715994092304167198928101100861669364952542804492052449606056578712191362855176749706128353184523656602668728744987381767429633176013571124548028396530969382127080176580399295937172839679890064135379880641510223761968868884654388475741098432159127609961666840291085228219789382610089155248885753400909024768310547390211523958215818948786742135984735914927216465099583536880809562583000713741310997282626558653384799960942012735555803439172902667504140939280281709565376240804342493897841968523472540284696084698829888304804902413338927676581594134343080493390939994586735814456444153595725212771487413727825161181475070257597273152938252761085147905328769727803350964702776971344348133936981708131454956863277707474748299399178750792433013007229023034981327926835677723692244441045989191573682535773333311373891427435744312766761666326391552781221124141185399754456696806630201571810110740413365670244608080370421710243233932751496940441454099843144161883056125300031061181336599680890842422633499151142898219220117541294689185613651568406476374208687178783454188039950895947777625590440465588354747033122948019364161/232830643653869628906250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_96 = 999999999999999999999999172819387446972325128591650043920038234015162416237304909599469419584177983691975998412869405745344395723/10^129;
      def term_97 = 15258789062499999999999798051608263420977814598823669961771301185486382373068408611658923860616903439975353198050168948311706233701903200561388473856092582163604231396956349831227385142134279824214800997931505969177375181677770232924704295876591767482949587736940081623063031455165176779668007216155324727574454530140108242888203524225476272257834000929513918623073919100358328379658344197846942116756244897829030767361423352899370008913658438165088101582511232700418922134680596295625500023567864201265966964131239255151397562088070751240479512799066320672435877939316243786502064697078748653556270634506188945680417722868185586173011997854330134310367831644147163901686192997374581429960796503010451299753694325348624372644293698209136646281778016335256485845840521526745805376304365224237718499619007417789275507612905564907674014889511524314187443536023668304422766787433869299509954107975379043788649344141835085357116850050451896375744126945012983757116343683701608587945461435340914055143735199677777091647896542434416492539971024211502527656577148776328038401886189607617191780079711954636538880830117105371657112009819132941699920435371966863270821256617537977454039912581231401572103295622588947165298740695610990095426332365265912012837369973878027333430548912628461048987047361738444106324243490653737170052401102120904171590482243677587118305167826649257508577674608192477365014016160352644470402364706319616065895176710738584565429593515900601245781272500566986742588489291078224424504617496675507028831312415354498737824704510050728471020398808721302075980546490574609581475674003341321958503065108281765296902769644164002640493008407455950835866691451701936470393505903133999573377375226749615482563629309277855394555952191677538839550430842465942835897597722924968357224746725850779939584411148416980969271330289511592847910686717458293651904076037807130144612066143460871320142479751424165675965093454168237473386509203520842845462582793953534588876064395381404203332457455197492208556006261011909926974410241523387179377868736748647176893761/15258789062500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_98 = 999999999999999999999986765110199151557202057548508034614643994492035555201411226773679234129389383842224747187415872196555979731/10^129;
      def term_99 = 999999999999999999999986765110199151557202057548508034614643994492035555201411226773679234129389383842224747187416172436531137763887928148265864724170982637063790868433061931821046549699993672527580984726991856309594102959162232643327946929287221452468920519707181787279119475113667507091577359103317280269021219748811278666339816719540644533519618330799636578402363524485989818498804745328206431559103806052973494828775593875980501846639111824619152089932417693629076389992897209920509289818133757049770064203063053593008843306799796009799724576463736136874173770757818521541387594692242114481948980037983562323806769867103487113610378877520860061668875200108517357818344922695902777080911341836676582466863021451447797351221843856914693016069416780269083503839338967241795437403171328763899940835718461953253020108366797546720365358533085310185430083907527997043116578943476997331049462009903460299983295874326352092895730826280325742818801252227125297302816785826295302745581637897988324485979911813315132741398394221954260929401952320082242610535133020478677538826091779630688928273793548294317892560905116689243824280606273629322058138277756926825041579513507927137898318587215083637117966685058290468613069076737879031924920741714947940821257955205793328276148733590839149621741799220885751341697176183128517157552014514742401594761395304707819367337406507829028595979375103791453461868045423143077690486148060452492096581514036593886600906414615978362762638932665829488401047021065845331011006204368711676967460339216880577026818399915851349957998900789485886736692441980963713455447616910438000865253503451078717737926974792293574227569331434116194019849783443397235206080497759225969172080024975510731725450128399351552521351466465824155552623015742425872203466856056385615221393633985197001671404482306309856046225328555224803148838087901003760884718206073814302511825460958723028298587011538804218034000660283361386531038340442726990581901913460505837509363358104477588194785750259336728072590178162232811685082015677278785688705064570062981925762887361/10^2064;
      def term_100 = 249999999999999999999996691277549787889300514387127008653660998623008888800352806693419808532347345960556186796854043109132784441/250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_101 = 999999999999999999999788241763186424915232941795605518706559975726936219957279443555631661566832569698558787598810244807668114487369758046309999503182848830962428085020045698565094803995159182350485926408212338817127550224615581764265658981147070978529103891628814378850808714117727374981600482202467150127331942839493375035802840823643815733106448826311275537762108408727397570032199609675766100120712936596103204618733734498892673431693353670561518965505263464499668588313041209549123060886294320404980664207472871675294856336396192971206683964598771179020041800226933567126882525565945425607849535043290140973890965310619331773344514164902781576400756889918977042691066620408937826375703266340828472259845383285263274088689664130157468252827219938802767146749282557218224829867158072978643624004875922973964607800176772535367188836930308661518186317155726982619459250740651417637598310318279740036483918880412465186317080393837536659090654324301494907300417545042745564798107476772325394398689061563129355625815623233089209022282948658856032492506004718523464125168704126228863696830803740594238251236506468390905221552582109605146849137499155816365209662310071757005657681707158598757613168799062208215334465905418885330854991676363951904674793499520168179485931914949160769906241872584257472314079787479633633391655706003335862963425496552426388541625081931248194812632020898607191550462390793131881373547118109542236300411162433578825522530901269068124669843949892471715581443727395857414573138269721888135764929558868339431934737156502452007590099834807624539492802813608288010494793727916504400531653634654437091438372671412015971782303085015562505361743751852310866769859669753941715118772719834693515605636923883158334316702997962748522303898190469707508897024420212932222328018890346421882566619748395503254597238381199165506388734739089482260121504480615915426665702819416417827726854905944014875970462730968383745770494344937861201064255289359841336236110287534763413897541778146061332292095285506390504164314144470923362927431038693519723095098543681/10^2064;
      def term_102 = 999999999999999999999788241763186424915232941795605518706559975726936219957279443555631661566832569698558787598810244807668114487/10^129;
      def term_103 = 232830643653869628906200696193423686762161772184913400259464973520239866328723599099468361019816382252275661471955256687307414369510895827001818245494053836281854884869264013464304257377573353145475356196074019504101551925078395321297240545293558362568057883829077929965670994760039137621871204641998186120689291160310432184278477359059808198635119339538867252786066363961257028632240657020899787242979378283225416014598800334758825858042689746990763279987249426069317215159511194914590981286558775686679944593815649076179721432215166138819891449416665269618274580567812766054191970147123150697911625949393031513959739102727539724105449765707846316388129616668003794866943059139567430873144978159280562502647365614952593481713589782199456410107038369307883120866274584353378024969967503747863626811778758412138302140309095509269204619505517973589883217323855058985816802214510944076064828181167380969294563962985412273050637642546464223689675215888639244630588006328697541937437463228595455520756753112728135767223779429347183032875699200640027085750387906691934151223987924557057377534433118785066248974179792418247090160067799928319108319700592688264001016077956009686347717400186537128865133262808237307670316509063044771643496001721376995917599233311823881233513947798882202833483748375970892621755526771222368157337387774780377630197662411359429621270022974866484203398386472652133811558780684781451168866799542428417810947158891338304835896775511106190250822430502145361855874993909787951762984381150959183708557006054387959448996313176861106925823026800831854355833773090615643701773177846812770644702518329128847877820968298150283371744036752557263927223696074746849109567767799626830173574801054403021479058010854164827090403176443689465857570597782431822225023794216526454620481472515884651139450187735381490461460172086411406114346715570051064733727948166247871338856286507821486740906047225864242565208789855607260732754675688794746210699024494394016232621859201456866332002435890343324199565393659630862652219686679332461379888087304711623041/232830643653869628906250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_104 = 124999999999999999999973530220398303114404117724450689838319996965867027494659930444453957695854071212319848449851881080908830377/125000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_105 = 999999999999999999996611868210982798643732449715791306602511952295593285477752080632944950019182274156772379863493494467640390943886634104480208145786198245208779966787278000216391863411973467172705016070056014392637330689050683474505867450715330307692075166885529838458716931315485208897889052306090631598175202200019274626644269129128535135098825681810139947750534071217484659804194342360107973021091079460196002273311698407113161020765752934338954876578830822336624935415316097322946267918323124343882729872728045118778818695520250252563730254083037123600158213354559517292800947643500133593938535894714525684310053239690051546256624225600724457608607404048013936870976816114829005997946748724203086016619272491973462870072054621683870080567608636941318296523091703225414224994171914182507745437221664710499945261275752881624904472683534919047475910407495823220315125656836841713622874768973793092307061514658543891608994905215105611510993568793989604232216070662199138335779013610798475785331248652384870212459167560000294862451680995311021717994264915912687466804384546250944961618916849667719398013421065269258813108680221056178378796011521927885751509308932957843778552496048918858795629267732643861942161223993260658319533710982626224957386593352996146982266649574691500292750348596740723012463342412618435396981536761272579970280775057808768068627642310353280173470593480636902904226730925343569002039818957894730947435938669864656548473601931349724304203603961629537217321468874212503966973954584036242632690872848594537894412287901126884153887914124439081874641876200307083210856602215618506262668864161293303659900447463480395174600548636767522092240271984243812807704543671353722986902340243825401257845016249162156388923160148591443236287538897902603364007901850955552582620503597486611461005265440618134561417832732136640181544712583581351717971940799222843841852008043638219243426006654417057784292391982553511928547946596750547989033625396895235028840354724044190843680988566277713969647847828564515455524479760247208556755289564044690353570355841/10^2064;
      def term_106 = 999999999999999999996611868210982798643732449715791306602511952295593285477752080632944950019182274156772379863493494467640390943/10^129;
      def term_107 = 3552713678800500929343584275738204775918420529435306699648265124464761603483083549665426481635614216815967764743683531141303601713894941709722303875869850616946299135091422791045404157495070311367085176049444815390546364350356988460797039497674193052610199124753317021348797699920321448799570060951870154749788016399884323622218156676254407612231315501497239759770500383341346375447682167356742800588197267919016986358368204018331692740984682093164068965014984841100928343278291266842367228772608470592828658092021286529900671463209217486819589498776280342998792267160569534862120342794167953602590526901524687080539186467019032110034737206526978396493875955450753630114454569382129127488957385773288241005139332394283216964334340641616895826324349782336188059386361008346008848679441024038849998481833987215657556907150094501432223156862489837940064881322781785837864765732182909725000047583367843693926635650286881443188466012435957646486159645189617930506654548834934321362243702351628345385532380198875027857869683235731681359027667931034541123332379981857890563577542405325368400531276426923821827591600734068177109794867404215463811073828931731680209611143060434631868352097769367364882358897749607369925069218036741751330722335119900103040527797233710543711592994345799903337999724601787365121871023692402003118270596151970329976297061487595819913610412468182492966998734916287357529693220869343412354419240666770640466548527279231669758471988357982933916347142222055233538093149400654116989034805863922197953765315107532146219887246930818106677208450292202295848750723973989106354588118823015733989310265397127119846889007198912685714368562662895607788420365972573353902440533384913428560222313069268514262813797612066336841088995261441287375577945720041720104461099009486410644729609104788905088191971770046953428132218876960254756050008779792065579361333073132950856807123981999398826833035809066547644431458388737883372658747625087948628968275079697344455491930674716757487212303129000779808817113564648429283932366607690978578751602604161/3552713678800500929355621337890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_108 = 62499999999999999999788241763186424915233278107236956662656997018474580342359505039559059376198892134798273741473147243830052963/62500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_109 = 999999999999999999945789891375724778301096727895030773813565652044118976945476084510747938105685006603909877915950511773685636163126828630482651025964460064777575745643161512669120938334876374887796173402805414770486319238350155671324322951303815048806981002782997536883878548334378410425743589911164542142329182541637393995331131230833907651744509004587031204518301089196241808587286459672407053159787718957344275434687224917065043883429189125947766112544559441063089604308828195065958838168209817307920043471339606240904657243866731625727987864723739381952087006056421856045079554060734196065375848461665673781648906505194918659334775766745531525023142479890377809065701102621623681165775608688160136679816059084722348973486300004153492784767345248358452072619646654525497022897669262281173667131493044759105131018697916189381295977397749544953049551259833568724890631850709753640894663455261501143529412231722106024237020715940937371909014476390004080816811551940536006738042632772680331459401550501409792527479791844913077641811145822020964620663331499522666691016882160791835817745998480347278039321279770020075429024333018104624697805590330690844178043780725135172122406759488869353211813869843584682922584089494611066750674560595994343400892485975927971431385360795628559385795496908250563884073547928766384211544297780899895674961877041738101345656906398858931304424414197650082703269928702867570721257954118983352258895767813738338907506681051253002091439952418512345471837764925705139963795975812224279543895045399165556062803110040034689922439767974668277156753848960835573323684097830098452799155056429857515088163684179727949838038432216761247948693222447983324463685034146244274859918841300366093496477863548826855141682540986996765287679972410567050829618205484356443259102849253208488316052241620689960372934935181210646805916463251900798390564426244471655249379718010502125413429600227650546700099546627550819827221554309700656875235451961418662053843475230652530206543743533018642891552128590578211155825640133264909013194433950330114871706816001/10^2064;
      def term_110 = 999999999999999999945789891375724778301096727895030773813565652044118976945476084510747938105685006603909877915950511773685636163/10^129;
      def term_111 = 54210108624275221697433904166441366801446875752501008419299022682254770490091005318290933351695504952651490934905996829907937691390568592420302279222150052254774022630087346637649121445828877673890228308753759330109739360436345886485545057876496792982383276567507025588377432130493697397488767617965071186479670683678881890194870750156151093100626292540663264975635744380114657600898528264188671446187018135633404691641067817104643168542419179364602565964000164794612347617166249635192983074125499334827448580670233720042681309536137517292082197276463723073340625107200377615220695531677099125176810094936350352673061396269086030557084432129329462111177066484725570251728265832788190296171680110775595838598509343292050411076261063947462787491188765380203433557749274939694212354584593238376106248859104064817377082946332780715601652835327386427323599602146974577058393741160163614324507733034370175256717616540957169505067273316396859133026166852561694017451581527571662592240363291040724693127833335648040140356114907052721274806468149855440344253782929460043237129431788302388356549719297141543802562485427639105385633002061953997407788090274041604005045481525993257895838203558716976182054013761013567122042437272488254245647796580590102742363932715739227472697770472921146866652375205848490623465257171284035781697641375798122648178052147772065725166850923176297346835448335661225241483548099806148670124332184919792923904005002505857645026087661923945940375038953737896515517376914363869325200313730833913481112043845850596191193953548311094507125110776847334149043912700499551900213847657538997618678350771626167298497756227678153837618155036188011862613729882728416254236554034718695848349752288308616180815867003368201075871853978929838116914011934853023083896969868062859845653284896729194449198402215425781556080533416962423738897362912204360591768765949757143290068703908544639152080809793318406589979801956281537337046199348174792927718875789313851677958680465743548707063097301716736027832816781021243796635533167114675712400210241/54210108624275221700372640043497085571289062500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_112 = 249999999999999999986447472843931194575274181973757693453391413011029744236369021127686984526421251650977469479295073677983234901/250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_113 = ((2^128 - 1)/2^128)^2^64 - term_110;
    steps:
      - {name: s1, rule: AS, PHL: '{ 1/2^65 < term_1 < 1/2^64 } F <- 0 { fact_1 }'}
      - {name: s2, rule: AS, PHL: '{ fact_1 } I <- 0 { 1/2^65 < pt[code_2](P(F = 1)) < 1/2^64 }'}
      - {name: s3, rule: WHILE, PHL: '{ 1/2^65 < pt[code_2](P(F = 1)) < 1/2^64 } code_2 { fact_2 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ fact_1 } I <- 0; code_2 { fact_2 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ 1/2^65 < term_1 < 1/2^64 } F <- 0; I <- 0; code_2 { fact_2 }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[F <- 0](term_2) = 1 - ((2^128 - 1)/2^128)^2^64'}
      - {name: s7, rule: pt-assign, pt: '|- pt[I <- 0](term_4) = term_2'}
      - {name: s8, rule: PAS, PHL_d: '{ fact_3 } H <-$ uniform(0, 2^128 - 1) { fact_4 }'}
      - {name: s9, rule: quantifier, with: ['forall k_. not (k_ >= 0 and not (k_ >= 2^128) and not (I + -1 * [k_ = 0] >= -1))', '0'], valid: 'fact_5 |- not (true and true and not (I - 1 >= -1))'}
      - {name: s10, rule: quantifier, with: ['forall k_. fact_6(k_)'], valid: 'not (witness[k_](not fact_6(k_)) >= 0 and not (witness[k_](not fact_6(k_)) >= 2^128) and not (I < 2^64 and I >= -1 and I + -1 * [witness[k_](not fact_6(k_)) = 0] >= -1)) |- forall k_. k_ < 0 or k_ >= 2^128 or I < 2^64 and I >= -1 and I + 1 >= [k_ = 0]'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_5 <= 1, I + 2 <= term_5 |- I <= -1'}
      - {name: s12, rule: resolution, uses: [s9, s10, s11], valid: 'I < 2^64 and I >= -1 and fact_5 |- fact_3'}
      - {name: s13, rule: CONS, uses: [s8, s12], PHL_d: '{ I < 2^64 and I >= -1 and fact_5 } H <-$ uniform(0, 2^128 - 1) { fact_4 }'}
      - {name: s14, rule: AS, PHL_d: '{ fact_4 } F <- [H = 0] { I < 2^64 and F >= 0 and F < 2 and I >= -1 and I + 1 >= F }'}
      - {name: s15, rule: AS, PHL_d: '{ I < 2^64 and F >= 0 and F < 2 and I >= -1 and I + 1 >= F } I <- I + 1 { fact_7 }'}
      - {name: s16, rule: SEQ, uses: [s14, s15], PHL_d: '{ fact_4 } F <- [H = 0]; I <- I + 1 { fact_7 }'}
      - {name: s17, rule: SEQ, uses: [s13, s16], PHL_d: '{ I < 2^64 and I >= -1 and fact_5 } code_1 { fact_7 }'}
      - {name: s18, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s19, rule: quantifier, with: ['forall k_. not (k_ >= 0 and not (k_ >= 2^128) and not (I + -1 * [k_ = 0] >= -1))'], valid: 'not (term_6 >= 0 and not (term_6 >= 2^128) and not (I + -1 * [term_6 = 0] >= -1)) |- fact_5'}
      - {name: s20, rule: arithmetic, with: ['1', '1', '1'], valid: '[witness[k_](k_ >= 0 and k_ < 2^128 and I + 1 < [k_ = 0]) = 0] <= 1, I >= 0 |- I + 1 >= [witness[k_](k_ >= 0 and k_ < 2^128 and I + 1 < [k_ = 0]) = 0]'}
      - {name: s21, rule: resolution, uses: [s18, s19, s20], valid: 'fact_7 and (F = 0 and I < 2^64) |- I < 2^64 and I >= -1 and fact_5'}
      - {name: s22, rule: CONS, uses: [s17, s21], PHL_d: '{ fact_7 and (F = 0 and I < 2^64) } code_1 { fact_7 }'}
      - {name: s23, rule: definition, with: ['term_4'], valid: 'F != 0 or I >= 2^64 |- term_4 = [F = 1]'}
      - {name: s24, rule: arithmetic, with: ['-1', '1'], valid: '[F = 1] = term_4 |- [F = 1] <= term_4'}
      - {name: s25, rule: resolution, uses: [s23, s24], valid: 'fact_7 and not (F = 0 and I < 2^64) |- [F = 1] <= term_4'}
      - {name: s26, rule: congruence, with: ['ite(I < 2^64 - 1 and part_2 != 1, 1 - term_7, [part_2 = 1])', 'part_2', '[index_1 = 0]', '0'], valid: 'fact_8 and index_1 != 0 |- term_8 = ite(I >= 2^64 - 1, 0, 1 - term_7)'}
      - {name: s27, rule: congruence, uses: [s26], with: ['term_8 = ite(I >= 2^64 - 1, 0, 1 - term_7) + part_2 * term_9', 'part_2', '[index_1 = 0]', '0'], valid: 'fact_8 and index_1 != 0 |- term_8 = term_10'}
      - {name: s28, rule: congruence, with: ['ite(I < 2^64 - 1 and part_2 != 1, 1 - term_7, [part_2 = 1])', 'part_2', '[index_1 = 0]', '1'], valid: 'fact_8 and index_1 = 0 |- term_8 = 1'}
      - {name: s29, rule: congruence, uses: [s28], with: ['term_8 = ite(I >= 2^64 - 1, 0, 1 - term_7) + part_2 * term_9', 'part_2', '[index_1 = 0]', '1'], valid: 'fact_8 and index_1 = 0 |- term_8 = term_10'}
      - {name: s30, rule: resolution, uses: [s27, s29], valid: 'fact_8 |- term_8 = term_10'}
      - {name: s31, rule: sum, uses: [s30], with: ['index_1', '0', '1', 'term_13', '-1', 'term_14', '-1', 'term_15'], valid: 'fact_7 and (F = 0 and I < 2^64) |- term_11 = term_12'}
      - {name: s32, rule: congruence, with: ['part_2 * term_9', 'part_2', '[index_1 = 0]', '0'], valid: 'fact_8 and index_1 != 0 |- [index_1 = 0] * term_9 = 0'}
      - {name: s33, rule: resolution, valid: '|- true'}
      - {name: s34, rule: resolution, valid: 'fact_8 and index_1 = 0 |- index_1 = 0'}
      - {name: s35, rule: congruence, with: ['part_2 * term_9', 'part_2', '[index_1 = 0]', '1'], valid: 'fact_8 and index_1 = 0 |- [index_1 = 0] * term_9 = term_9'}
      - {name: s36, rule: congruence, with: ['part_2 * term_9', 'part_2', '[true and true and 0 = index_1]', '0'], valid: '((fact_7 and (F = 0 and I < 2^64)) and 0 <= index_1 <= 0) and index_1 != 0 |- [true and true and 0 = index_1] * term_9 = 0'}
      - {name: s37, rule: congruence, with: ['part_2 * term_9', 'part_2', '[true and true and 0 = index_1]', '1'], valid: '((fact_7 and (F = 0 and I < 2^64)) and 0 <= index_1 <= 0) and index_1 = 0 |- [true and true and 0 = index_1] * term_9 = term_9'}
      - {name: s38, rule: reindex, uses: [s32, s33, s34, s35, s36, s37], with: ['index_1', 'term_15', 'sum[k_ = 0 .. 0]([true and true and 0 = k_] * term_9)', '0', '0'], valid: 'fact_7 and (F = 0 and I < 2^64) |- term_15 = term_16'}
      - {name: s39, rule: congruence, uses: [s38], with: ['term_14 + part_1', 'part_1', 'term_15', 'term_18'], valid: 'fact_7 and (F = 0 and I < 2^64) |- term_14 + term_15 = term_17'}
      - {name: s40, rule: congruence, uses: [s31, s39], with: ['term_11 = part_1', 'part_1', 'term_12', 'term_17'], valid: 'fact_7 and (F = 0 and I < 2^64) |- term_11 = term_17'}
      - {name: s41, rule: definition, with: ['ite(I >= 2^64 - 1, 0, 1 - term_7)'], valid: '(fact_7 and (F = 0 and I < 2^64)) and I < 2^64 - 1 |- ite(I >= 2^64 - 1, 0, 1 - term_7) = 1 - term_7'}
      - {name: s42, rule: definition, with: ['ite(I >= 2^64 - 1, 0, 1 - term_7)'], valid: 'fact_9 |- ite(I >= 2^64 - 1, 0, 1 - term_7) = 0'}
      - {name: s43, rule: power-sum, with: ['2^128/(2^128 - 1)', '2^64 - 1', '-2^64'], valid: '|- (2^128 - 1)/2^128 = (2^128/(2^128 - 1))^(2^64 - 1) * (2^128/(2^128 - 1))^-2^64'}
      - {name: s44, rule: power-sign, with: ['(2^128 - 1)/2^128', '2^64'], valid: '|- ((2^128 - 1)/2^128)^2^64 > 0'}
      - {name: s45, rule: arithmetic, with: ['1', '1'], valid: '((2^128 - 1)/2^128)^2^64 > 0 |- ((2^128 - 1)/2^128)^2^64 >= 0'}
      - {name: s46, rule: power-order, with: ['1', '2^128/(2^128 - 1)', 'I - (2^64 - 1)'], valid: '2^64 - 1 <= I |- 0 <= term_19'}
      - {name: s47, rule: power-sign, with: ['2^128/(2^128 - 1)', '2^64 - 1'], valid: '2^64 - 1 <= I |- 0 <= (2^128/(2^128 - 1))^(2^64 - 1)'}
      - {name: s48, rule: product, uses: [s46, s47], with: ['term_19', '(2^128/(2^128 - 1))^(2^64 - 1)'], valid: '2^64 - 1 <= I |- 0 <= term_19 * (2^128/(2^128 - 1))^(2^64 - 1)'}
      - {name: s49, rule: power-sum, with: ['2^128/(2^128 - 1)', '2^64 - 1', 'I - (2^64 - 1)'], valid: '|- (2^128/(2^128 - 1))^((2^64 - 1) + (I - (2^64 - 1))) = (2^128/(2^128 - 1))^(2^64 - 1) * (2^128/(2^128 - 1))^(I - (2^64 - 1))'}
      - {name: s50, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= term_19 * (2^128/(2^128 - 1))^(2^64 - 1), (2^128/(2^128 - 1))^((2^64 - 1) + (I - (2^64 - 1))) = (2^128/(2^128 - 1))^(2^64 - 1) * (2^128/(2^128 - 1))^(I - (2^64 - 1)) |- (2^128/(2^128 - 1))^(2^64 - 1) <= (2^128/(2^128 - 1))^I'}
      - {name: s51, rule: resolution, uses: [s48, s49, s50], valid: '2^64 - 1 <= I |- (2^128/(2^128 - 1))^(2^64 - 1) <= (2^128/(2^128 - 1))^I'}
      - {name: s52, rule: product, uses: [s51], with: ['((2^128 - 1)/2^128)^2^64', '(2^128/(2^128 - 1))^I - (2^128/(2^128 - 1))^(2^64 - 1)'], valid: '2^64 - 1 <= I, 0 <= ((2^128 - 1)/2^128)^2^64 |- 0 <= ((2^128 - 1)/2^128)^2^64 * ((2^128/(2^128 - 1))^I - (2^128/(2^128 - 1))^(2^64 - 1))'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_3 < (2^128 - 1)/2^128, term_20 = (2^128 - 1)/2^128 |- term_3 < term_20'}
      - {name: s54, rule: trichotomy, with: ['term_3', '(2^128 - 1)/2^128'], valid: '|- term_3 < (2^128 - 1)/2^128, term_3 = (2^128 - 1)/2^128, term_3 > (2^128 - 1)/2^128'}
      - {name: s55, rule: power-order, with: ['1', '2^128/(2^128 - 1)', '(2^64 - 1) - I'], valid: 'I <= 2^64 - 1 |- 0 <= term_21'}
      - {name: s56, rule: power-sign, with: ['2^128/(2^128 - 1)', 'I'], valid: 'I <= 2^64 - 1 |- 0 <= (2^128/(2^128 - 1))^I'}
      - {name: s57, rule: product, uses: [s55, s56], with: ['term_21', '(2^128/(2^128 - 1))^I'], valid: 'I <= 2^64 - 1 |- 0 <= term_21 * (2^128/(2^128 - 1))^I'}
      - {name: s58, rule: power-sum, with: ['2^128/(2^128 - 1)', 'I', '(2^64 - 1) - I'], valid: '|- (2^128/(2^128 - 1))^(I + ((2^64 - 1) - I)) = (2^128/(2^128 - 1))^I * (2^128/(2^128 - 1))^((2^64 - 1) - I)'}
      - {name: s59, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= term_21 * (2^128/(2^128 - 1))^I, (2^128/(2^128 - 1))^(I + ((2^64 - 1) - I)) = (2^128/(2^128 - 1))^I * (2^128/(2^128 - 1))^((2^64 - 1) - I) |- (2^128/(2^128 - 1))^I <= (2^128/(2^128 - 1))^(2^64 - 1)'}
      - {name: s60, rule: resolution, uses: [s57, s58, s59], valid: 'I <= 2^64 - 1 |- (2^128/(2^128 - 1))^I <= (2^128/(2^128 - 1))^(2^64 - 1)'}
      - {name: s61, rule: product, uses: [s60], with: ['((2^128 - 1)/2^128)^2^64', '(2^128/(2^128 - 1))^(2^64 - 1) - (2^128/(2^128 - 1))^I'], valid: 'I <= 2^64 - 1, 0 <= ((2^128 - 1)/2^128)^2^64 |- 0 <= ((2^128 - 1)/2^128)^2^64 * ((2^128/(2^128 - 1))^(2^64 - 1) - (2^128/(2^128 - 1))^I)'}
      - {name: s62, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_3 > (2^128 - 1)/2^128, term_20 = (2^128 - 1)/2^128 |- term_3 > term_20'}
      - {name: s63, rule: resolution, uses: [s43, s44, s45, s52, s53, s54, s61, s62], valid: 'fact_9 |- term_3 = (2^128 - 1)/2^128'}
      - {name: s64, rule: congruence, uses: [s42, s63], with: ['ite(I >= 2^64 - 1, 0, 1 - term_7) = part_1', 'part_1', '0', '1 - term_7'], valid: 'fact_9 |- ite(I >= 2^64 - 1, 0, 1 - term_7) = 1 - term_7'}
      - {name: s65, rule: resolution, uses: [s41, s64], valid: 'fact_7 and (F = 0 and I < 2^64) |- ite(I >= 2^64 - 1, 0, 1 - term_7) = 1 - term_7'}
      - {name: s66, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s67, rule: resolution, uses: [s66], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s68, rule: congruence, with: ['term_22 = term_23', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_22 = term_23'}
      - {name: s69, rule: resolution, uses: [s67, s68], valid: '0 <= index_1 <= 0 |- term_22 = term_23'}
      - {name: s70, rule: sum, uses: [s69, s33], with: ['index_1', '[index_1 > 0] * term_9', '1', 'term_18'], valid: 'fact_7 and (F = 0 and I < 2^64) |- term_16 = term_9'}
      - {name: s71, rule: congruence, uses: [s65], with: ['1 - part_1', 'part_1', 'ite(I >= 2^64 - 1, 0, 1 - term_7)', '1 - term_7'], valid: 'fact_7 and (F = 0 and I < 2^64) |- term_9 = term_7'}
      - {name: s72, rule: congruence, uses: [s70, s71], with: ['term_16 = part_1', 'part_1', 'term_9', '2^128/(2^128 - 1) * ((2^128 - 1)/2^128)^2^64 * (2^128/(2^128 - 1))^I'], valid: 'fact_7 and (F = 0 and I < 2^64) |- term_16 = term_7'}
      - {name: s73, rule: congruence, uses: [s65, s72], with: ['2^128 * part_1 + part_3', 'part_1', 'ite(I >= 2^64 - 1, 0, 1 - term_7)', '1 - term_7', 'part_3', 'term_18', '2^128/(2^128 - 1) * ((2^128 - 1)/2^128)^2^64 * (2^128/(2^128 - 1))^I'], valid: 'fact_7 and (F = 0 and I < 2^64) |- term_17 = term_24'}
      - {name: s74, rule: congruence, uses: [s40, s73], with: ['term_11 = part_1', 'part_1', 'term_17', 'term_24'], valid: 'fact_7 and (F = 0 and I < 2^64) |- term_11 = term_24'}
      - {name: s75, rule: congruence, uses: [s74], with: ['1/2^128 * part_1', 'part_1', 'term_13', 'term_24'], valid: 'fact_7 and (F = 0 and I < 2^64) |- term_11 / 2^128 = 1 - term_3'}
      - {name: s76, rule: pt-sample, uses: [s75], pt: 'fact_7 and (F = 0 and I < 2^64) |- pt[H <-$ uniform(0, 2^128 - 1)](term_25) = 1 - term_3'}
      - {name: s77, rule: pt-assign, pt: '|- pt[F <- [H = 0]](ite(F = 0 and I < 2^64 - 1, 1 - term_7, [F = 1])) = term_25'}
      - {name: s78, rule: pt-assign, pt: '|- pt[I <- I + 1](term_4) = ite(F = 0 and I < 2^64 - 1, 1 - term_7, [F = 1])'}
      - {name: s79, rule: pt-seq, uses: [s77, s78], pt: '|- pt[F <- [H = 0]; I <- I + 1](term_4) = term_25'}
      - {name: s80, rule: pt-seq, uses: [s76, s79], pt: 'fact_7 and (F = 0 and I < 2^64) |- pt[code_1](term_4) = 1 - term_3'}
      - {name: s81, rule: definition, with: ['term_4'], valid: 'F = 0 and I < 2^64 |- term_4 = 1 - term_3'}
      - {name: s82, rule: resolution, uses: [s81], valid: 'fact_7 and (F = 0 and I < 2^64) |- 1 - term_3 = term_4'}
      - {name: s83, rule: pt-rewrite, uses: [s80, s82], pt: 'fact_7 and (F = 0 and I < 2^64) |- pt[code_1](term_4) = term_4'}
      - {name: s84, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'term_3 + term_4 = 1, term_20 = (2^128 - 1)/2^128, term_3 <= term_20 |- term_4 >= 0'}
      - {name: s85, rule: resolution, uses: [s84, s61, s81], valid: 'term_20 = (2^128 - 1)/2^128, ((2^128 - 1)/2^128)^2^64 >= 0, F = 0 and I < 2^64 |- term_4 >= 0'}
      - {name: s86, rule: arithmetic, with: ['-1', '1', '1'], valid: '[F = 1] = term_4, [F = 1] >= 0 |- term_4 >= 0'}
      - {name: s87, rule: resolution, uses: [s43, s44, s45, s85, s23, s86], valid: 'fact_7 |- term_4 >= 0'}
      - {name: s88, rule: upper, uses: [s22, s25, s83, s87], pt: 'fact_7 |- pt[code_2]([F = 1]) <= term_4'}
      - {name: s89, rule: resolution, valid: 'fact_7 and (not (F = 0 and I < 2^64) and (F = 0 and I < 2^64)) |- term_4 <= 0'}
      - {name: s90, rule: arithmetic, with: ['1', '1'], valid: '[F = 1] = term_4 |- [F = 1] >= term_4'}
      - {name: s91, rule: resolution, uses: [s23, s90], valid: 'fact_7 and not (F = 0 and I < 2^64) |- term_4 <= [F = 1]'}
      - {name: s92, rule: power-sign, with: ['(2^128 - 1)/2^128', '2^64 - I'], valid: '|- ((2^128 - 1)/2^128)^(2^64 - I) > 0'}
      - {name: s93, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_3 > 0, term_3 + term_4 = 1 |- term_4 <= 1'}
      - {name: s94, rule: resolution, uses: [s92, s81, s93], valid: 'fact_7 and (F = 0 and I < 2^64) |- term_4 <= 1'}
      - {name: s95, rule: resolution, valid: 'fact_11 |- level_1 = 0'}
      - {name: s96, rule: congruence, uses: [s95], with: ['1 - [I < 2^64 - 1 and index_1 != 0 and part_2 < 1]', 'part_2', 'level_1', '0'], valid: 'fact_11 |- 1 - [I < 2^64 - 1 and index_1 != 0 and level_1 < 1] = 1 - term_26'}
      - {name: s97, rule: sum, uses: [s96], with: ['index_1', '0', '1', 'term_29', '-1', 'term_30'], valid: 'fact_10 |- term_27 = term_28'}
      - {name: s98, rule: sum, with: ['index_1', '0', '1', 'term_30', '-1', 'sum[k_ = 0 .. 2^128 - 1](1)', '1', 'term_32'], valid: 'fact_10 |- term_28 = 2^128 - term_31'}
      - {name: s99, rule: congruence, with: ['[I < 2^64 - 1 and part_2 != 1]', 'part_2', '[index_1 = 0]', '0'], valid: 'fact_11 and index_1 != 0 |- term_26 = 1 - [I >= 2^64 - 1]'}
      - {name: s100, rule: congruence, uses: [s99], with: ['term_26 = (1 - [I >= 2^64 - 1]) + term_35', 'part_2', '[index_1 = 0]', '0'], valid: 'fact_11 and index_1 != 0 |- term_26 = term_34'}
      - {name: s101, rule: congruence, with: ['[I < 2^64 - 1 and part_2 != 1]', 'part_2', '[index_1 = 0]', '1'], valid: 'fact_11 and index_1 = 0 |- term_26 = 0'}
      - {name: s102, rule: congruence, uses: [s101], with: ['term_26 = (1 - [I >= 2^64 - 1]) + term_35', 'part_2', '[index_1 = 0]', '1'], valid: 'fact_11 and index_1 = 0 |- term_26 = term_34'}
      - {name: s103, rule: resolution, uses: [s100, s102], valid: 'fact_11 |- term_26 = term_34'}
      - {name: s104, rule: sum, uses: [s103], with: ['index_1', '0', '1', 'term_32', '-1', 'term_37', '-1', 'term_38'], valid: 'fact_10 |- term_31 = term_36 + 2^128 - 2^128 * [I >= 2^64 - 1]'}
      - {name: s105, rule: congruence, with: ['term_35', 'part_2', '[index_1 = 0]', '0'], valid: 'fact_11 and index_1 != 0 |- term_33 = 0'}
      - {name: s106, rule: resolution, valid: 'fact_11 and index_1 = 0 |- index_1 = 0'}
      - {name: s107, rule: congruence, with: ['term_35', 'part_2', '[index_1 = 0]', '1'], valid: 'fact_11 and index_1 = 0 |- term_33 = [I >= 2^64 - 1] - 1'}
      - {name: s108, rule: congruence, with: ['term_35', 'part_2', '[true and true and 0 = index_1]', '0'], valid: '(fact_10 and 0 <= index_1 <= 0) and index_1 != 0 |- [true and true and 0 = index_1] * ([I >= 2^64 - 1] - 1) = 0'}
      - {name: s109, rule: congruence, with: ['term_35', 'part_2', '[true and true and 0 = index_1]', '1'], valid: '(fact_10 and 0 <= index_1 <= 0) and index_1 = 0 |- [true and true and 0 = index_1] * ([I >= 2^64 - 1] - 1) = [I >= 2^64 - 1] - 1'}
      - {name: s110, rule: reindex, uses: [s105, s33, s106, s107, s108, s109], with: ['index_1', 'term_38', 'sum[k_ = 0 .. 0]([true and true and 0 = k_] * ([I >= 2^64 - 1] - 1))', '0', '0'], valid: 'fact_10 |- term_38 = term_39'}
      - {name: s111, rule: congruence, uses: [s110], with: ['term_37 + part_1', 'part_1', 'term_38', 'term_41'], valid: 'fact_10 |- term_37 + term_38 = term_40'}
      - {name: s112, rule: congruence, uses: [s104, s111], with: ['term_31 = part_1', 'part_1', '2^128 - 2^128 * [I >= 2^64 - 1] + term_36', '2^128 - 2^128 * [I >= 2^64 - 1] + term_39'], valid: 'fact_10 |- term_31 = term_40'}
      - {name: s113, rule: congruence, with: ['term_42 = term_43', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_42 = term_43'}
      - {name: s114, rule: resolution, uses: [s67, s113], valid: '0 <= index_1 <= 0 |- term_42 = term_43'}
      - {name: s115, rule: sum, uses: [s114, s33], with: ['index_1', '[index_1 > 0] * ([I >= 2^64 - 1] - 1)', '1', 'term_41'], valid: 'fact_10 |- term_39 = [I >= 2^64 - 1] - 1'}
      - {name: s116, rule: congruence, uses: [s115], with: ['2^128 - 2^128 * [I >= 2^64 - 1] + part_2', 'part_2', 'term_41', '-1 + [I >= 2^64 - 1]'], valid: 'fact_10 |- term_40 = term_44'}
      - {name: s117, rule: congruence, uses: [s112, s116], with: ['term_31 = part_1', 'part_1', '2^128 - 2^128 * [I >= 2^64 - 1] + term_39', 'term_44'], valid: 'fact_10 |- term_31 = term_44'}
      - {name: s118, rule: congruence, uses: [s117], with: ['2^128 - part_2', 'part_2', 'term_32', 'term_44'], valid: 'fact_10 |- 2^128 - term_31 = term_45'}
      - {name: s119, rule: congruence, uses: [s98, s118], with: ['term_28 = part_1', 'part_1', '2^128 - term_31', 'term_46'], valid: 'fact_10 |- term_28 = term_45'}
      - {name: s120, rule: congruence, uses: [s97, s119], with: ['term_27 = part_1', 'part_1', 'term_30', 'term_46'], valid: 'fact_10 |- term_27 = term_45'}
      - {name: s121, rule: congruence, uses: [s120], with: ['1/2^128 * part_2', 'part_2', 'term_29', 'term_46'], valid: 'fact_10 |- term_27 / 2^128 = term_47'}
      - {name: s122, rule: pt-sample, uses: [s121], pt: 'fact_10 |- pt[H <-$ uniform(0, 2^128 - 1)](term_48) = term_47'}
      - {name: s123, rule: pt-assign, pt: '|- pt[F <- [H = 0]](1 - [F = 0 and I < 2^64 - 1 and level_1 < 1]) = term_48'}
      - {name: s124, rule: pt-assign, pt: '|- pt[I <- I + 1](term_49) = 1 - [F = 0 and I < 2^64 - 1 and level_1 < 1]'}
      - {name: s125, rule: pt-seq, uses: [s123, s124], pt: '|- pt[F <- [H = 0]; I <- I + 1](term_49) = term_48'}
      - {name: s126, rule: pt-seq, uses: [s122, s125], pt: 'fact_10 |- pt[code_1](term_49) = term_47'}
      - {name: s127, rule: recurrent, uses: [s22, s89, s91, s83, s94, s126], with: ['F = 0 and I < 2^64', '0', '1', '1/2^128', 'level_1'], pt: 'fact_7 |- pt[code_2]([F = 1]) >= term_4'}
      - {name: s128, rule: pt-both, uses: [s88, s127], pt: 'fact_7 |- pt[code_2]([F = 1]) = term_4'}
      - {name: s129, rule: AS, PHL_d: '{ F = 0 } I <- 0 { F = 0 and I = 0 }'}
      - {name: s130, rule: arithmetic, with: ['-1', '1'], valid: 'I = 0 |- I <= 2^64'}
      - {name: s131, rule: arithmetic, with: ['1', '1'], valid: 'F = 0 |- F >= 0'}
      - {name: s132, rule: arithmetic, with: ['-1', '1'], valid: 'F = 0 |- F <= 1'}
      - {name: s133, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s134, rule: arithmetic, with: ['-1', '1', '1'], valid: 'F = 0, I = 0 |- I >= F'}
      - {name: s135, rule: resolution, uses: [s130, s131, s132, s133, s134], valid: 'F = 0 and I = 0 |- fact_7'}
      - {name: s136, rule: pt-seq, uses: [s7, s128, s129, s135], pt: 'F = 0 |- pt[I <- 0; code_2]([F = 1]) = term_2'}
      - {name: s137, rule: AS, PHL_d: '{ true } F <- 0 { F = 0 }'}
      - {name: s138, rule: pt-seq, uses: [s6, s136, s137], pt: '|- pt[F <- 0; I <- 0; code_2]([F = 1]) = 1 - ((2^128 - 1)/2^128)^2^64'}
      - {name: s139, rule: preterm, uses: [s138], with: ['pt[F <- 0; I <- 0; code_2]([F = 1])'], valid: '|- pt[F <- 0; I <- 0; code_2]([F = 1]) = 1 - ((2^128 - 1)/2^128)^2^64'}
      - {name: s140, rule: expectation, uses: [s139], with: ['true', '1', 'term_1', '-1 + ((2^128 - 1)/2^128)^2^64', 'P(true)'], valid: '|- term_1 + P(true) * ((2^128 - 1)/2^128)^2^64 - P(true) = 0'}
      - {name: s141, rule: expectation-bound, with: ['true', '1', 'P(true)'], valid: '|- P(true) >= 0'}
      - {name: s142, rule: power-sum, with: ['hole_4', '2^64', '0'], valid: '|- hole_4^2^64 = hole_4^2^64 * hole_4^0'}
      - {name: s143, rule: power-power, with: ['hole_4', '2^60', '16'], valid: '|- (hole_4^2^60)^16 = hole_4^2^64'}
      - {name: s144, rule: congruence, uses: [s142, s143], with: ['hole_4^2^64 = hole_2 * hole_3^0', 'hole_2', 'hole_4^2^64', '(hole_4^2^60)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^2^64 = (hole_4^2^60)^16 * 1'}
      - {name: s145, rule: power-sum, with: ['hole_4', '2^60', '0'], valid: '|- hole_4^2^60 = hole_4^2^60 * hole_4^0'}
      - {name: s146, rule: power-power, with: ['hole_4', '2^56', '16'], valid: '|- (hole_4^2^56)^16 = hole_4^2^60'}
      - {name: s147, rule: congruence, uses: [s145, s146], with: ['hole_4^2^60 = hole_2 * hole_3^0', 'hole_2', 'hole_4^2^60', '(hole_4^2^56)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^2^60 = (hole_4^2^56)^16 * 1'}
      - {name: s148, rule: power-sum, with: ['hole_4', '2^56', '0'], valid: '|- hole_4^2^56 = hole_4^2^56 * hole_4^0'}
      - {name: s149, rule: power-power, with: ['hole_4', '2^52', '16'], valid: '|- (hole_4^2^52)^16 = hole_4^2^56'}
      - {name: s150, rule: congruence, uses: [s148, s149], with: ['hole_4^2^56 = hole_2 * hole_3^0', 'hole_2', 'hole_4^2^56', '(hole_4^2^52)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^2^56 = (hole_4^2^52)^16 * 1'}
      - {name: s151, rule: power-sum, with: ['hole_4', '2^52', '0'], valid: '|- hole_4^2^52 = hole_4^2^52 * hole_4^0'}
      - {name: s152, rule: power-power, with: ['hole_4', '2^48', '16'], valid: '|- (hole_4^2^48)^16 = hole_4^2^52'}
      - {name: s153, rule: congruence, uses: [s151, s152], with: ['hole_4^2^52 = hole_2 * hole_3^0', 'hole_2', 'hole_4^2^52', '(hole_4^2^48)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^2^52 = (hole_4^2^48)^16 * 1'}
      - {name: s154, rule: power-sum, with: ['hole_4', '2^48', '0'], valid: '|- hole_4^2^48 = hole_4^2^48 * hole_4^0'}
      - {name: s155, rule: power-power, with: ['hole_4', '2^44', '16'], valid: '|- (hole_4^2^44)^16 = hole_4^2^48'}
      - {name: s156, rule: congruence, uses: [s154, s155], with: ['hole_4^2^48 = hole_2 * hole_3^0', 'hole_2', 'hole_4^2^48', '(hole_4^2^44)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^2^48 = (hole_4^2^44)^16 * 1'}
      - {name: s157, rule: power-sum, with: ['hole_4', '2^44', '0'], valid: '|- hole_4^2^44 = hole_4^2^44 * hole_4^0'}
      - {name: s158, rule: power-power, with: ['hole_4', '2^40', '16'], valid: '|- (hole_4^2^40)^16 = hole_4^2^44'}
      - {name: s159, rule: congruence, uses: [s157, s158], with: ['hole_4^2^44 = hole_2 * hole_3^0', 'hole_2', 'hole_4^2^44', '(hole_4^2^40)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^2^44 = (hole_4^2^40)^16 * 1'}
      - {name: s160, rule: power-sum, with: ['hole_4', '2^40', '0'], valid: '|- hole_4^2^40 = hole_4^2^40 * hole_4^0'}
      - {name: s161, rule: power-power, with: ['hole_4', '2^36', '16'], valid: '|- (hole_4^2^36)^16 = hole_4^2^40'}
      - {name: s162, rule: congruence, uses: [s160, s161], with: ['hole_4^2^40 = hole_2 * hole_3^0', 'hole_2', 'hole_4^2^40', '(hole_4^2^36)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^2^40 = (hole_4^2^36)^16 * 1'}
      - {name: s163, rule: power-sum, with: ['hole_4', '2^36', '0'], valid: '|- hole_4^2^36 = hole_4^2^36 * hole_4^0'}
      - {name: s164, rule: power-power, with: ['hole_4', '2^32', '16'], valid: '|- (hole_4^2^32)^16 = hole_4^2^36'}
      - {name: s165, rule: congruence, uses: [s163, s164], with: ['hole_4^2^36 = hole_2 * hole_3^0', 'hole_2', 'hole_4^2^36', '(hole_4^2^32)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^2^36 = (hole_4^2^32)^16 * 1'}
      - {name: s166, rule: power-sum, with: ['hole_4', '2^32', '0'], valid: '|- hole_4^2^32 = hole_4^2^32 * hole_4^0'}
      - {name: s167, rule: power-power, with: ['hole_4', '268435456', '16'], valid: '|- (hole_4^268435456)^16 = hole_4^2^32'}
      - {name: s168, rule: congruence, uses: [s166, s167], with: ['hole_4^2^32 = hole_2 * hole_3^0', 'hole_2', 'hole_4^2^32', '(hole_4^268435456)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^2^32 = (hole_4^268435456)^16 * 1'}
      - {name: s169, rule: power-sum, with: ['hole_4', '268435456', '0'], valid: '|- hole_4^268435456 = hole_4^268435456 * hole_4^0'}
      - {name: s170, rule: power-power, with: ['hole_4', '16777216', '16'], valid: '|- (hole_4^16777216)^16 = hole_4^268435456'}
      - {name: s171, rule: congruence, uses: [s169, s170], with: ['hole_4^268435456 = hole_2 * hole_3^0', 'hole_2', 'hole_4^268435456', '(hole_4^16777216)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^268435456 = (hole_4^16777216)^16 * 1'}
      - {name: s172, rule: power-sum, with: ['hole_4', '16777216', '0'], valid: '|- hole_4^16777216 = hole_4^16777216 * hole_4^0'}
      - {name: s173, rule: power-power, with: ['hole_4', '1048576', '16'], valid: '|- (hole_4^1048576)^16 = hole_4^16777216'}
      - {name: s174, rule: congruence, uses: [s172, s173], with: ['hole_4^16777216 = hole_2 * hole_3^0', 'hole_2', 'hole_4^16777216', '(hole_4^1048576)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^16777216 = (hole_4^1048576)^16 * 1'}
      - {name: s175, rule: power-sum, with: ['hole_4', '1048576', '0'], valid: '|- hole_4^1048576 = hole_4^1048576 * hole_4^0'}
      - {name: s176, rule: power-power, with: ['hole_4', '65536', '16'], valid: '|- (hole_4^65536)^16 = hole_4^1048576'}
      - {name: s177, rule: congruence, uses: [s175, s176], with: ['hole_4^1048576 = hole_2 * hole_3^0', 'hole_2', 'hole_4^1048576', '(hole_4^65536)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^1048576 = (hole_4^65536)^16 * 1'}
      - {name: s178, rule: power-sum, with: ['hole_4', '65536', '0'], valid: '|- hole_4^65536 = hole_4^65536 * hole_4^0'}
      - {name: s179, rule: power-power, with: ['hole_4', '4096', '16'], valid: '|- (hole_4^4096)^16 = hole_4^65536'}
      - {name: s180, rule: congruence, uses: [s178, s179], with: ['hole_4^65536 = hole_2 * hole_3^0', 'hole_2', 'hole_4^65536', '(hole_4^4096)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^65536 = (hole_4^4096)^16 * 1'}
      - {name: s181, rule: power-sum, with: ['hole_4', '4096', '0'], valid: '|- hole_4^4096 = hole_4^4096 * hole_4^0'}
      - {name: s182, rule: power-power, with: ['hole_4', '256', '16'], valid: '|- (hole_4^256)^16 = hole_4^4096'}
      - {name: s183, rule: congruence, uses: [s181, s182], with: ['hole_4^4096 = hole_2 * hole_3^0', 'hole_2', 'hole_4^4096', '(hole_4^256)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^4096 = (hole_4^256)^16 * 1'}
      - {name: s184, rule: power-sum, with: ['hole_4', '256', '0'], valid: '|- hole_4^256 = hole_4^256 * hole_4^0'}
      - {name: s185, rule: power-power, with: ['hole_4', '16', '16'], valid: '|- (hole_4^16)^16 = hole_4^256'}
      - {name: s186, rule: congruence, uses: [s184, s185], with: ['hole_4^256 = hole_2 * hole_3^0', 'hole_2', 'hole_4^256', '(hole_4^16)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^256 = (hole_4^16)^16 * 1'}
      - {name: s187, rule: power-sum, with: ['hole_4', '16', '0'], valid: '|- hole_4^16 = hole_4^16 * hole_4^0'}
      - {name: s188, rule: power-power, with: ['hole_4', '1', '16'], valid: '|- (hole_4^1)^16 = hole_4^16'}
      - {name: s189, rule: congruence, uses: [s187, s188], with: ['hole_4^16 = hole_2 * hole_3^0', 'hole_2', 'hole_4^16', '(hole_4^1)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^16 = (hole_4^1)^16 * 1'}
      - {name: s190, rule: power-sum, with: ['hole_4', '0', '1'], valid: '|- hole_4^1 = hole_4^0 * hole_4^1'}
      - {name: s191, rule: power-power, with: ['hole_4', '0', '16'], valid: '|- (hole_4^0)^16 = hole_4^0'}
      - {name: s192, rule: congruence, uses: [s190, s191], with: ['hole_4^1 = hole_2 * hole_3^1', 'hole_2', 'hole_4^0', '(hole_4^0)^16', 'hole_3', 'hole_4', '(2^128 - 1)/2^128'], valid: 'hole_4 = (2^128 - 1)/2^128 |- hole_4^1 = (hole_4^0)^16 * ((2^128 - 1)/2^128)'}
      - {name: s193, rule: congruence, uses: [s192], with: ['(2^128 - 1)/2^128 <= hole_5 <= (2^128 - 1)/2^128', 'hole_5', 'hole_4^1', '(hole_4^0)^16 * ((2^128 - 1)/2^128)'], valid: 'hole_4 = (2^128 - 1)/2^128 |- (2^128 - 1)/2^128 <= hole_4^1 <= (2^128 - 1)/2^128'}
      - {name: s194, rule: power-order, with: ['(2^128 - 1)/2^128', 'hole_4^1', '16'], valid: '(2^128 - 1)/2^128 <= hole_4^1 |- term_50 <= (hole_4^1)^16'}
      - {name: s195, rule: arithmetic, with: ['1', '1'], valid: 'term_50 <= (hole_4^1)^16 |- term_51 <= 1 * (hole_4^1)^16'}
      - {name: s196, rule: arithmetic, with: ['1', '1'], valid: '(2^128 - 1)/2^128 <= hole_4^1 |- 0 <= hole_4^1'}
      - {name: s197, rule: power-order, with: ['hole_4^1', '(2^128 - 1)/2^128', '16'], valid: '0 <= hole_4^1, hole_4^1 <= (2^128 - 1)/2^128 |- (hole_4^1)^16 <= term_50'}
      - {name: s198, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^1)^16 <= term_50 |- 1 * (hole_4^1)^16 <= term_52'}
      - {name: s199, rule: congruence, uses: [s189, s193, s194, s195, s196, s197, s198], with: ['term_51 <= hole_5 <= term_52', 'hole_5', 'hole_4^16', '(hole_4^1)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_51 <= hole_4^16 <= term_52'}
      - {name: s200, rule: power-order, with: ['term_51', 'hole_4^16', '16'], valid: 'term_51 <= hole_4^16 |- term_53 <= (hole_4^16)^16'}
      - {name: s201, rule: arithmetic, with: ['1', '1'], valid: 'term_53 <= (hole_4^16)^16 |- term_54 <= 1 * (hole_4^16)^16'}
      - {name: s202, rule: arithmetic, with: ['1', '1'], valid: 'term_51 <= hole_4^16 |- 0 <= hole_4^16'}
      - {name: s203, rule: power-order, with: ['hole_4^16', 'term_52', '16'], valid: '0 <= hole_4^16, hole_4^16 <= term_52 |- (hole_4^16)^16 <= term_55'}
      - {name: s204, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^16)^16 <= term_55 |- 1 * (hole_4^16)^16 <= term_56'}
      - {name: s205, rule: congruence, uses: [s186, s199, s200, s201, s202, s203, s204], with: ['term_54 <= hole_5 <= term_56', 'hole_5', 'hole_4^256', '(hole_4^16)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_54 <= hole_4^256 <= term_56'}
      - {name: s206, rule: power-order, with: ['term_54', 'hole_4^256', '16'], valid: 'term_54 <= hole_4^256 |- term_57 <= (hole_4^256)^16'}
      - {name: s207, rule: arithmetic, with: ['1', '1'], valid: 'term_57 <= (hole_4^256)^16 |- term_58 <= 1 * (hole_4^256)^16'}
      - {name: s208, rule: arithmetic, with: ['1', '1'], valid: 'term_54 <= hole_4^256 |- 0 <= hole_4^256'}
      - {name: s209, rule: power-order, with: ['hole_4^256', 'term_56', '16'], valid: '0 <= hole_4^256, hole_4^256 <= term_56 |- (hole_4^256)^16 <= term_59'}
      - {name: s210, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^256)^16 <= term_59 |- 1 * (hole_4^256)^16 <= term_60'}
      - {name: s211, rule: congruence, uses: [s183, s205, s206, s207, s208, s209, s210], with: ['term_58 <= hole_5 <= term_60', 'hole_5', 'hole_4^4096', '(hole_4^256)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_58 <= hole_4^4096 <= term_60'}
      - {name: s212, rule: power-order, with: ['term_58', 'hole_4^4096', '16'], valid: 'term_58 <= hole_4^4096 |- term_61 <= (hole_4^4096)^16'}
      - {name: s213, rule: arithmetic, with: ['1', '1'], valid: 'term_61 <= (hole_4^4096)^16 |- term_62 <= 1 * (hole_4^4096)^16'}
      - {name: s214, rule: arithmetic, with: ['1', '1'], valid: 'term_58 <= hole_4^4096 |- 0 <= hole_4^4096'}
      - {name: s215, rule: power-order, with: ['hole_4^4096', 'term_60', '16'], valid: '0 <= hole_4^4096, hole_4^4096 <= term_60 |- (hole_4^4096)^16 <= term_63'}
      - {name: s216, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^4096)^16 <= term_63 |- 1 * (hole_4^4096)^16 <= term_64'}
      - {name: s217, rule: congruence, uses: [s180, s211, s212, s213, s214, s215, s216], with: ['term_62 <= hole_5 <= term_64', 'hole_5', 'hole_4^65536', '(hole_4^4096)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_62 <= hole_4^65536 <= term_64'}
      - {name: s218, rule: power-order, with: ['term_62', 'hole_4^65536', '16'], valid: 'term_62 <= hole_4^65536 |- term_65 <= (hole_4^65536)^16'}
      - {name: s219, rule: arithmetic, with: ['1', '1'], valid: 'term_65 <= (hole_4^65536)^16 |- term_66 <= 1 * (hole_4^65536)^16'}
      - {name: s220, rule: arithmetic, with: ['1', '1'], valid: 'term_62 <= hole_4^65536 |- 0 <= hole_4^65536'}
      - {name: s221, rule: power-order, with: ['hole_4^65536', 'term_64', '16'], valid: '0 <= hole_4^65536, hole_4^65536 <= term_64 |- (hole_4^65536)^16 <= term_67'}
      - {name: s222, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^65536)^16 <= term_67 |- 1 * (hole_4^65536)^16 <= term_68'}
      - {name: s223, rule: congruence, uses: [s177, s217, s218, s219, s220, s221, s222], with: ['term_66 <= hole_5 <= term_68', 'hole_5', 'hole_4^1048576', '(hole_4^65536)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_66 <= hole_4^1048576 <= term_68'}
      - {name: s224, rule: power-order, with: ['term_66', 'hole_4^1048576', '16'], valid: 'term_66 <= hole_4^1048576 |- term_69 <= (hole_4^1048576)^16'}
      - {name: s225, rule: arithmetic, with: ['1', '1'], valid: 'term_69 <= (hole_4^1048576)^16 |- term_70 <= 1 * (hole_4^1048576)^16'}
      - {name: s226, rule: arithmetic, with: ['1', '1'], valid: 'term_66 <= hole_4^1048576 |- 0 <= hole_4^1048576'}
      - {name: s227, rule: power-order, with: ['hole_4^1048576', 'term_68', '16'], valid: '0 <= hole_4^1048576, hole_4^1048576 <= term_68 |- (hole_4^1048576)^16 <= term_71'}
      - {name: s228, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^1048576)^16 <= term_71 |- 1 * (hole_4^1048576)^16 <= term_72'}
      - {name: s229, rule: congruence, uses: [s174, s223, s224, s225, s226, s227, s228], with: ['term_70 <= hole_5 <= term_72', 'hole_5', 'hole_4^16777216', '(hole_4^1048576)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_70 <= hole_4^16777216 <= term_72'}
      - {name: s230, rule: power-order, with: ['term_70', 'hole_4^16777216', '16'], valid: 'term_70 <= hole_4^16777216 |- term_73 <= (hole_4^16777216)^16'}
      - {name: s231, rule: arithmetic, with: ['1', '1'], valid: 'term_73 <= (hole_4^16777216)^16 |- term_74 <= 1 * (hole_4^16777216)^16'}
      - {name: s232, rule: arithmetic, with: ['1', '1'], valid: 'term_70 <= hole_4^16777216 |- 0 <= hole_4^16777216'}
      - {name: s233, rule: power-order, with: ['hole_4^16777216', 'term_72', '16'], valid: '0 <= hole_4^16777216, hole_4^16777216 <= term_72 |- (hole_4^16777216)^16 <= term_75'}
      - {name: s234, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^16777216)^16 <= term_75 |- 1 * (hole_4^16777216)^16 <= term_76'}
      - {name: s235, rule: congruence, uses: [s171, s229, s230, s231, s232, s233, s234], with: ['term_74 <= hole_5 <= term_76', 'hole_5', 'hole_4^268435456', '(hole_4^16777216)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_74 <= hole_4^268435456 <= term_76'}
      - {name: s236, rule: power-order, with: ['term_74', 'hole_4^268435456', '16'], valid: 'term_74 <= hole_4^268435456 |- term_77 <= (hole_4^268435456)^16'}
      - {name: s237, rule: arithmetic, with: ['1', '1'], valid: 'term_77 <= (hole_4^268435456)^16 |- term_78 <= 1 * (hole_4^268435456)^16'}
      - {name: s238, rule: arithmetic, with: ['1', '1'], valid: 'term_74 <= hole_4^268435456 |- 0 <= hole_4^268435456'}
      - {name: s239, rule: power-order, with: ['hole_4^268435456', 'term_76', '16'], valid: '0 <= hole_4^268435456, hole_4^268435456 <= term_76 |- (hole_4^268435456)^16 <= term_79'}
      - {name: s240, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^268435456)^16 <= term_79 |- 1 * (hole_4^268435456)^16 <= term_80'}
      - {name: s241, rule: congruence, uses: [s168, s235, s236, s237, s238, s239, s240], with: ['term_78 <= hole_5 <= term_80', 'hole_5', 'hole_4^2^32', '(hole_4^268435456)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_78 <= hole_4^2^32 <= term_80'}
      - {name: s242, rule: power-order, with: ['term_78', 'hole_4^2^32', '16'], valid: 'term_78 <= hole_4^2^32 |- term_81 <= (hole_4^2^32)^16'}
      - {name: s243, rule: arithmetic, with: ['1', '1'], valid: 'term_81 <= (hole_4^2^32)^16 |- term_82 <= 1 * (hole_4^2^32)^16'}
      - {name: s244, rule: arithmetic, with: ['1', '1'], valid: 'term_78 <= hole_4^2^32 |- 0 <= hole_4^2^32'}
      - {name: s245, rule: power-order, with: ['hole_4^2^32', 'term_80', '16'], valid: '0 <= hole_4^2^32, hole_4^2^32 <= term_80 |- (hole_4^2^32)^16 <= term_83'}
      - {name: s246, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^2^32)^16 <= term_83 |- 1 * (hole_4^2^32)^16 <= term_84'}
      - {name: s247, rule: congruence, uses: [s165, s241, s242, s243, s244, s245, s246], with: ['term_82 <= hole_5 <= term_84', 'hole_5', 'hole_4^2^36', '(hole_4^2^32)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_82 <= hole_4^2^36 <= term_84'}
      - {name: s248, rule: power-order, with: ['term_82', 'hole_4^2^36', '16'], valid: 'term_82 <= hole_4^2^36 |- term_85 <= (hole_4^2^36)^16'}
      - {name: s249, rule: arithmetic, with: ['1', '1'], valid: 'term_85 <= (hole_4^2^36)^16 |- term_86 <= 1 * (hole_4^2^36)^16'}
      - {name: s250, rule: arithmetic, with: ['1', '1'], valid: 'term_82 <= hole_4^2^36 |- 0 <= hole_4^2^36'}
      - {name: s251, rule: power-order, with: ['hole_4^2^36', 'term_84', '16'], valid: '0 <= hole_4^2^36, hole_4^2^36 <= term_84 |- (hole_4^2^36)^16 <= term_87'}
      - {name: s252, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^2^36)^16 <= term_87 |- 1 * (hole_4^2^36)^16 <= term_88'}
      - {name: s253, rule: congruence, uses: [s162, s247, s248, s249, s250, s251, s252], with: ['term_86 <= hole_5 <= term_88', 'hole_5', 'hole_4^2^40', '(hole_4^2^36)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_86 <= hole_4^2^40 <= term_88'}
      - {name: s254, rule: power-order, with: ['term_86', 'hole_4^2^40', '16'], valid: 'term_86 <= hole_4^2^40 |- term_89 <= (hole_4^2^40)^16'}
      - {name: s255, rule: arithmetic, with: ['1', '1'], valid: 'term_89 <= (hole_4^2^40)^16 |- term_90 <= 1 * (hole_4^2^40)^16'}
      - {name: s256, rule: arithmetic, with: ['1', '1'], valid: 'term_86 <= hole_4^2^40 |- 0 <= hole_4^2^40'}
      - {name: s257, rule: power-order, with: ['hole_4^2^40', 'term_88', '16'], valid: '0 <= hole_4^2^40, hole_4^2^40 <= term_88 |- (hole_4^2^40)^16 <= term_91'}
      - {name: s258, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^2^40)^16 <= term_91 |- 1 * (hole_4^2^40)^16 <= term_92'}
      - {name: s259, rule: congruence, uses: [s159, s253, s254, s255, s256, s257, s258], with: ['term_90 <= hole_5 <= term_92', 'hole_5', 'hole_4^2^44', '(hole_4^2^40)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_90 <= hole_4^2^44 <= term_92'}
      - {name: s260, rule: power-order, with: ['term_90', 'hole_4^2^44', '16'], valid: 'term_90 <= hole_4^2^44 |- term_93 <= (hole_4^2^44)^16'}
      - {name: s261, rule: arithmetic, with: ['1', '1'], valid: 'term_93 <= (hole_4^2^44)^16 |- term_94 <= 1 * (hole_4^2^44)^16'}
      - {name: s262, rule: arithmetic, with: ['1', '1'], valid: 'term_90 <= hole_4^2^44 |- 0 <= hole_4^2^44'}
      - {name: s263, rule: power-order, with: ['hole_4^2^44', 'term_92', '16'], valid: '0 <= hole_4^2^44, hole_4^2^44 <= term_92 |- (hole_4^2^44)^16 <= term_95'}
      - {name: s264, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^2^44)^16 <= term_95 |- 1 * (hole_4^2^44)^16 <= term_96'}
      - {name: s265, rule: congruence, uses: [s156, s259, s260, s261, s262, s263, s264], with: ['term_94 <= hole_5 <= term_96', 'hole_5', 'hole_4^2^48', '(hole_4^2^44)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_94 <= hole_4^2^48 <= term_96'}
      - {name: s266, rule: power-order, with: ['term_94', 'hole_4^2^48', '16'], valid: 'term_94 <= hole_4^2^48 |- term_97 <= (hole_4^2^48)^16'}
      - {name: s267, rule: arithmetic, with: ['1', '1'], valid: 'term_97 <= (hole_4^2^48)^16 |- term_98 <= 1 * (hole_4^2^48)^16'}
      - {name: s268, rule: arithmetic, with: ['1', '1'], valid: 'term_94 <= hole_4^2^48 |- 0 <= hole_4^2^48'}
      - {name: s269, rule: power-order, with: ['hole_4^2^48', 'term_96', '16'], valid: '0 <= hole_4^2^48, hole_4^2^48 <= term_96 |- (hole_4^2^48)^16 <= term_99'}
      - {name: s270, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^2^48)^16 <= term_99 |- 1 * (hole_4^2^48)^16 <= term_100'}
      - {name: s271, rule: congruence, uses: [s153, s265, s266, s267, s268, s269, s270], with: ['term_98 <= hole_5 <= term_100', 'hole_5', 'hole_4^2^52', '(hole_4^2^48)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_98 <= hole_4^2^52 <= term_100'}
      - {name: s272, rule: power-order, with: ['term_98', 'hole_4^2^52', '16'], valid: 'term_98 <= hole_4^2^52 |- term_101 <= (hole_4^2^52)^16'}
      - {name: s273, rule: arithmetic, with: ['1', '1'], valid: 'term_101 <= (hole_4^2^52)^16 |- term_102 <= 1 * (hole_4^2^52)^16'}
      - {name: s274, rule: arithmetic, with: ['1', '1'], valid: 'term_98 <= hole_4^2^52 |- 0 <= hole_4^2^52'}
      - {name: s275, rule: power-order, with: ['hole_4^2^52', 'term_100', '16'], valid: '0 <= hole_4^2^52, hole_4^2^52 <= term_100 |- (hole_4^2^52)^16 <= term_103'}
      - {name: s276, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^2^52)^16 <= term_103 |- 1 * (hole_4^2^52)^16 <= term_104'}
      - {name: s277, rule: congruence, uses: [s150, s271, s272, s273, s274, s275, s276], with: ['term_102 <= hole_5 <= term_104', 'hole_5', 'hole_4^2^56', '(hole_4^2^52)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_102 <= hole_4^2^56 <= term_104'}
      - {name: s278, rule: power-order, with: ['term_102', 'hole_4^2^56', '16'], valid: 'term_102 <= hole_4^2^56 |- term_105 <= (hole_4^2^56)^16'}
      - {name: s279, rule: arithmetic, with: ['1', '1'], valid: 'term_105 <= (hole_4^2^56)^16 |- term_106 <= 1 * (hole_4^2^56)^16'}
      - {name: s280, rule: arithmetic, with: ['1', '1'], valid: 'term_102 <= hole_4^2^56 |- 0 <= hole_4^2^56'}
      - {name: s281, rule: power-order, with: ['hole_4^2^56', 'term_104', '16'], valid: '0 <= hole_4^2^56, hole_4^2^56 <= term_104 |- (hole_4^2^56)^16 <= term_107'}
      - {name: s282, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^2^56)^16 <= term_107 |- 1 * (hole_4^2^56)^16 <= term_108'}
      - {name: s283, rule: congruence, uses: [s147, s277, s278, s279, s280, s281, s282], with: ['term_106 <= hole_5 <= term_108', 'hole_5', 'hole_4^2^60', '(hole_4^2^56)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_106 <= hole_4^2^60 <= term_108'}
      - {name: s284, rule: power-order, with: ['term_106', 'hole_4^2^60', '16'], valid: 'term_106 <= hole_4^2^60 |- term_109 <= (hole_4^2^60)^16'}
      - {name: s285, rule: arithmetic, with: ['1', '1'], valid: 'term_109 <= (hole_4^2^60)^16 |- term_110 <= 1 * (hole_4^2^60)^16'}
      - {name: s286, rule: arithmetic, with: ['1', '1'], valid: 'term_106 <= hole_4^2^60 |- 0 <= hole_4^2^60'}
      - {name: s287, rule: power-order, with: ['hole_4^2^60', 'term_108', '16'], valid: '0 <= hole_4^2^60, hole_4^2^60 <= term_108 |- (hole_4^2^60)^16 <= term_111'}
      - {name: s288, rule: arithmetic, with: ['1', '1'], valid: '(hole_4^2^60)^16 <= term_111 |- 1 * (hole_4^2^60)^16 <= term_112'}
      - {name: s289, rule: congruence, uses: [s144, s283, s284, s285, s286, s287, s288], with: ['term_110 <= hole_5 <= term_112', 'hole_5', 'hole_4^2^64', '(hole_4^2^60)^16 * 1'], valid: 'hole_4 = (2^128 - 1)/2^128 |- term_110 <= hole_4^2^64 <= term_112'}
      - {name: s290, rule: instance, uses: [s289], with: ['hole_4', '(2^128 - 1)/2^128'], valid: '|- term_110 <= ((2^128 - 1)/2^128)^2^64 <= term_112'}
      - {name: s291, rule: resolution, uses: [s290], valid: '|- ((2^128 - 1)/2^128)^2^64 <= term_112'}
      - {name: s292, rule: product, uses: [s291], with: ['P(true)', 'term_112 - ((2^128 - 1)/2^128)^2^64'], valid: '0 <= P(true) |- 0 <= P(true) * (term_112 - ((2^128 - 1)/2^128)^2^64)'}
      - {name: s293, rule: arithmetic, with: ['13552527156068805424725818026242306546608586988970255763630978872313015473578748349022530520704926322016765099/250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000', '-1', '1/250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000', '1'], valid: 'P(true) = 1, P(true) = term_1 + P(true) * ((2^128 - 1)/2^128)^2^64, 249999999999999999986447472843931194575274181973757693453391413011029744236369021127686984526421251650977469479295073677983234901 * P(true) >= 250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000 * P(true) * ((2^128 - 1)/2^128)^2^64 |- term_1 > 1/2^65'}
      - {name: s294, rule: resolution, uses: [s140, s141, s292, s293], valid: 'P(true) = 1 |- 1/2^65 < term_1'}
      - {name: s295, rule: resolution, uses: [s290], valid: '|- term_110 <= ((2^128 - 1)/2^128)^2^64'}
      - {name: s296, rule: product, uses: [s295], with: ['P(true)', 'term_113'], valid: '0 <= P(true) |- 0 <= P(true) * term_113'}
      - {name: s297, rule: arithmetic, with: ['1', '-54210108624275221698903272104969226186434347955881023054523915489252061894314993396090122084049488226314363837', '10^129', '10^129'], valid: '999999999999999999945789891375724778301096727895030773813565652044118976945476084510747938105685006603909877915950511773685636163 * P(true) <= 10^129 * P(true) * ((2^128 - 1)/2^128)^2^64, P(true) = 1, P(true) = term_1 + P(true) * ((2^128 - 1)/2^128)^2^64 |- term_1 < 1/2^64'}
      - {name: s298, rule: resolution, uses: [s141, s296, s140, s297], valid: 'P(true) = 1 |- term_1 < 1/2^64'}
      - {name: s299, rule: resolution, uses: [s294, s298], valid: 'P(true) = 1 |- 1/2^65 < term_1 < 1/2^64'}
      - {name: s300, rule: CONS, uses: [s5, s299], PHL: '{ P(true) = 1 } F <- 0; I <- 0; code_2 { fact_2 }'}
  - name: birthday
    witness:
      parameters: {'n': '0', m: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_4;
      real part_2, part_3;
      program code_1 { if R < I then { Hit <- 1 } }
      program code_2 { R <-$ uniform(0, m - 1); code_1; I <- I + 1 }
      program code_3 { Hit <- 0; while I < n do { code_2 } }
      def term_1 = n * n / m / 2 + I / m / 2 - n / m / 2 - I * I / m / 2;
      def term_2 = ite(n >= 1, n * n / m / 2 - n / m / 2, 0);
      def term_3 = ite(I < n, ite(Hit = 1, 1, term_1), [Hit = 1]);
      def fact_1 = n > I and I >= -1 and (I > R or Hit >= 0);
      def fact_2 = forall k_. Hit >= 0 or I > k_ or k_ < 0 or m <= k_;
      def fact_3(k_) = not (k_ >= 0 and m + -1 * k_ >= 1 and not (n > I and I >= -1 and not (Hit < 0 and not (I + -1 * k_ >= 1))));
      def fact_4 = (m < 1 or n > I >= -1) and fact_2;
      def term_4 = -1 * witness[k_](not (not (Hit < 0 and not (I + -1 * k_ >= 1) and k_ >= 0 and m + -1 * k_ >= 1)));
      def fact_5 = (n >= I and Hit >= 0 and I >= 0) and I < n;
      def term_5 = ite(n > I, ite(Hit = 1, 1, term_1), [Hit = 1]);
      def fact_6 = fact_5 and 0 <= index_1 <= m - 1;
      def term_6 = n * n / m / 2 - n / m / 2 - I / m / 2 - I * I / m / 2;
      def term_7 = ite(n >= I + 2, ite(Hit = 1, 1, term_6), [Hit = 1]);
      def term_8 = [Hit = 1] - ite(Hit = 1, 1, term_6);
      def term_9 = n / m + I / m + I * I / m + 2 * ite(Hit = 1, 1, term_6);
      def term_10 = sum[k_ = 0 .. m - 1]([I > k_] + term_7 - [I > k_] * term_7);
      def term_11 = sum[k_ = 0 .. m - 1]([I > k_] + ite(Hit = 1, 1, term_6) - [I > k_] * ite(Hit = 1, 1, term_6));
      def term_12 = sum[k_ = 0 .. m - 1]([I + -1 * k_ >= 1] + term_7 + -1 * [I + -1 * k_ >= 1] * term_7);
      def term_13 = sum[k_ = 0 .. m - 1]([I + -1 * k_ >= 1] + ite(Hit = 1, 1, term_6) + -1 * [I + -1 * k_ >= 1] * ite(Hit = 1, 1, term_6));
      def term_14 = sum[k_ = 0 .. m - 1]([I > k_]) + ite(m >= 1, m, 0) * ite(Hit = 1, 1, term_6) - ite(Hit = 1, 1, term_6) * sum[k_ = 0 .. m - 1]([I > k_]);
      def term_15 = sum[k_ = 0 .. m - 1]([I + -1 * k_ >= 1]);
      def fact_7 = (fact_5 and m > I) and 0 <= index_1 <= I - 1;
      def fact_8 = ((fact_5 and m > I) and 0 <= index_1 <= m - 1) and I <= index_1;
      def term_16 = sum[k_ = 0 .. m - 1]([not (k_ >= I)] * [I + -1 * k_ >= 1]);
      def term_17 = sum[k_ = 0 .. I - 1]([I + -1 * k_ >= 1]);
      def fact_9 = (fact_5 and m > I) and I <= index_1 <= m - 1;
      def term_18 = sum[k_ = 0 .. m - 1]([k_ >= I] * [I + -1 * k_ >= 1]);
      def term_19 = sum[k_ = I .. m - 1]([I + -1 * k_ >= 1]);
      def term_20 = sum[k_ = 0 .. I - 1]([I > k_]) + sum[k_ = I .. m - 1]([I > k_]);
      def term_21 = ite(Hit = 1, 1, term_6) * ite(m > I, I, m);
      def term_22 = ite(m > I, I, m) + m * ite(Hit = 1, 1, term_6) - term_21;
      def term_23 = ite(m > I, I, m) - term_21 + m * ite(Hit = 1, 1, term_6);
      def term_24 = ite(Hit = 1, 1, term_6) + ite(m > I, I, m) / m - term_21 / m;
      def term_25 = [I > R] + term_7 - [I > R] * term_7;
      def term_26 = ite(Hit = 1, 1, term_6) + ite(m > I, I, m) / m;
      def term_27 = ite(m > I, I + m * [Hit = 1] - I * [Hit = 1], m);
      def term_28 = n / m + 2 * term_27 / m + I * I / m;
      def term_29 = n * n * term_27 / m / m + I * term_27 / m / m;
      def term_30 = n * term_27 / m / m + 2 * term_27 * term_27 / m / m + I * I * term_27 / m / m;
      def term_31 = (n * n * I / m / m - I * I / m / m - n * I / m / m - I^3 / m / m) * m;
      def term_32 = n / m + I * I / m + 2 * ite(Hit = 1, 1, term_1);
      def term_33 = I * I / m / m / 2 + n * I / m / m / 2 + I^3 / m / m / 2;
      def term_34 = (I * I / m / m / 2 + n * I / m / m / 2 + I^3 / m / m / 2 - n * n * I / m / m / 2) * m;
      def term_35 = I * I / m / 2 + n * I / m / 2 + I^3 / m / 2 - n * n * I / m / 2;
      def term_36 = (m * n * n / m / m + m * I / m / m - 2 * m * m / m / m - m * n / m / m - m * I * I / m / m) * m;
      def term_37 = (m * n * n / m + m * I / m - 2 * m * m / m - m * n / m - m * I * I / m) * m;
      def term_38 = m / m + m * n / m / m / 2 + m * I / m / m / 2 + m * I * I / m / m / 2;
      def term_39 = (m / m + m * n / m / m / 2 + m * I / m / m / 2 + m * I * I / m / m / 2 - m * n * n / m / m / 2 - I / m) * m;
      def term_40 = (m + m * n / m / 2 + m * I / m / 2 + m * I * I / m / 2 - I - m * n * n / m / 2) * m;
      def term_41 = pt[I <- 0; code_3]([Hit = 1]);
      def term_42 = 2 * pt[I <- 0; code_3](P(Hit = 1));
      def term_43 = (n * n / m / 2 - pt[I <- 0; code_3](P(Hit = 1)) - n / m / 2) * m;
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[I <- 0; code_3](P(Hit = 1)) <= n^2 / (2 * m) } I <- 0 { pt[code_3](P(Hit = 1)) <= n^2 / (2 * m) }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_3](P(Hit = 1)) <= n^2 / (2 * m) } Hit <- 0 { pt[while I < n do { code_2 }](P(Hit = 1)) <= n^2 / (2 * m) }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[while I < n do { code_2 }](P(Hit = 1)) <= n^2 / (2 * m) } while I < n do { code_2 } { P(Hit = 1) <= n^2 / (2 * m) }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_3](P(Hit = 1)) <= n^2 / (2 * m) } code_3 { P(Hit = 1) <= n^2 / (2 * m) }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[I <- 0; code_3](P(Hit = 1)) <= n^2 / (2 * m) } I <- 0; code_3 { P(Hit = 1) <= n^2 / (2 * m) }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[I <- 0](ite(n > I, term_1, 0)) = term_2'}
      - {name: s7, rule: pt-assign, pt: '|- pt[Hit <- 0](term_3) = ite(n > I, term_1, 0)'}
      - {name: s8, rule: PAS, PHL_d: '{ forall k_. 0 <= k_ <= m - 1 -> n > I and I >= -1 and (I > k_ or Hit >= 0) } R <-$ uniform(0, m - 1) { fact_1 }'}
      - {name: s9, rule: quantifier, with: ['forall k_. not (Hit < 0 and not (I + -1 * k_ >= 1) and k_ >= 0 and m + -1 * k_ >= 1)', '-1 + m'], valid: 'fact_2 |- not (Hit < 0 and not (I + -1 * (m - 1) >= 1) and m - 1 >= 0 and m + -1 * (m - 1) >= 1)'}
      - {name: s10, rule: quantifier, with: ['forall k_. fact_3(k_)'], valid: 'not (witness[k_](not fact_3(k_)) >= 0 and m + -1 * witness[k_](not fact_3(k_)) >= 1 and not (n > I and I >= -1 and not (Hit < 0 and not (I + -1 * witness[k_](not fact_3(k_)) >= 1)))) |- forall k_. k_ < 0 or m <= k_ or n > I and I >= -1 and (Hit >= 0 or I > k_)'}
      - {name: s11, rule: where, valid: '|- n >= 0 and m >= 1'}
      - {name: s12, rule: arithmetic, with: ['1', '1', '1'], valid: 'm >= witness[k_](k_ >= 0 and m > k_ and (n <= I or I < -1 or Hit < 0 and I <= k_)) + 1, I <= witness[k_](k_ >= 0 and m > k_ and (n <= I or I < -1 or Hit < 0 and I <= k_)) |- m >= I + 1'}
      - {name: s13, rule: resolution, uses: [s9, s10, s11, s12], valid: 'fact_4 |- forall k_. 0 <= k_ <= m - 1 -> n > I and I >= -1 and (I > k_ or Hit >= 0)'}
      - {name: s14, rule: CONS, uses: [s8, s13], PHL_d: '{ fact_4 } R <-$ uniform(0, m - 1) { fact_1 }'}
      - {name: s15, rule: AS, PHL_d: '{ n > I >= -1 } Hit <- 1 { n > I and Hit >= 0 and I >= -1 }'}
      - {name: s16, rule: CONS, uses: [s15], PHL_d: '{ fact_1 and R < I } Hit <- 1 { n > I and Hit >= 0 and I >= -1 }'}
      - {name: s17, rule: SKIP, PHL_d: '{ n > I and Hit >= 0 and I >= -1 } skip { n > I and Hit >= 0 and I >= -1 }'}
      - {name: s18, rule: resolution, valid: 'fact_1 and not (R < I) |- n > I and Hit >= 0 and I >= -1'}
      - {name: s19, rule: CONS, uses: [s17, s18], PHL_d: '{ fact_1 and not (R < I) } skip { n > I and Hit >= 0 and I >= -1 }'}
      - {name: s20, rule: IF, uses: [s16, s19], PHL_d: '{ fact_1 } code_1 { n > I and Hit >= 0 and I >= -1 }'}
      - {name: s21, rule: AS, PHL_d: '{ n > I and Hit >= 0 and I >= -1 } I <- I + 1 { n >= I and Hit >= 0 and I >= 0 }'}
      - {name: s22, rule: SEQ, uses: [s20, s21], PHL_d: '{ fact_1 } code_1; I <- I + 1 { n >= I and Hit >= 0 and I >= 0 }'}
      - {name: s23, rule: SEQ, uses: [s14, s22], PHL_d: '{ fact_4 } code_2 { n >= I and Hit >= 0 and I >= 0 }'}
      - {name: s24, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s25, rule: quantifier, with: ['forall k_. not (Hit < 0 and not (I + -1 * k_ >= 1) and k_ >= 0 and m + -1 * k_ >= 1)'], valid: 'not (Hit < 0 and not (I + term_4 >= 1) and witness[k_](not (not (Hit < 0 and not (I + -1 * k_ >= 1) and k_ >= 0 and m + -1 * k_ >= 1))) >= 0 and m + term_4 >= 1) |- fact_2'}
      - {name: s26, rule: resolution, uses: [s24, s25], valid: 'fact_5 |- fact_4'}
      - {name: s27, rule: CONS, uses: [s23, s26], PHL_d: '{ fact_5 } code_2 { n >= I and Hit >= 0 and I >= 0 }'}
      - {name: s28, rule: definition, with: ['term_5'], valid: 'n <= I |- term_5 = [Hit = 1]'}
      - {name: s29, rule: arithmetic, with: ['-1', '1'], valid: '[Hit = 1] = term_5 |- [Hit = 1] <= term_5'}
      - {name: s30, rule: resolution, uses: [s28, s29], valid: '(n >= I and Hit >= 0 and I >= 0) and not (I < n) |- [Hit = 1] <= term_3'}
      - {name: s31, rule: definition, with: ['term_7'], valid: 'fact_6 and n < I + 2 |- term_7 = [Hit = 1]'}
      - {name: s32, rule: trichotomy, with: ['term_8', '0'], valid: '|- term_8 < 0, [Hit = 1] = ite(Hit = 1, 1, term_6), term_8 > 0'}
      - {name: s33, rule: trichotomy, with: ['n - 1 - I', '0'], valid: 'n >= I + 1, I + 1 >= n |- n = I + 1'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '-1/2', 'n / m / 2 + I / m / 2'], valid: '[Hit = 1] > ite(Hit = 1, 1, term_6), 0 = [Hit = 1], n * n / m = term_9, n = I + 1 |-'}
      - {name: s35, rule: resolution, uses: [s33, s34], valid: '[Hit = 1] > ite(Hit = 1, 1, term_6), 0 = [Hit = 1], n * n / m = term_9, n >= I + 1, I + 1 >= n |-'}
      - {name: s36, rule: arithmetic, with: ['1', '-1', '1/2', '-(n / m / 2) - I / m / 2'], valid: 'ite(Hit = 1, 1, term_6) > [Hit = 1], 0 = [Hit = 1], n * n / m = term_9, n = I + 1 |-'}
      - {name: s37, rule: resolution, uses: [s33, s36], valid: 'ite(Hit = 1, 1, term_6) > [Hit = 1], 0 = [Hit = 1], n * n / m = term_9, n >= I + 1, I + 1 >= n |-'}
      - {name: s38, rule: definition, with: ['ite(Hit = 1, 1, term_6)'], valid: 'Hit != 1 |- ite(Hit = 1, 1, term_6) = term_6'}
      - {name: s39, rule: resolution, uses: [s32, s35, s37, s38], valid: 'n > I |- [Hit = 1] = ite(Hit = 1, 1, term_6), n >= I + 2, Hit = 1'}
      - {name: s40, rule: definition, with: ['ite(Hit = 1, 1, term_6)'], valid: 'Hit = 1 |- ite(Hit = 1, 1, term_6) = 1'}
      - {name: s41, rule: arithmetic, with: ['1', '1', '1'], valid: '[Hit = 1] <= 1, ite(Hit = 1, 1, term_6) = 1 |- [Hit = 1] <= ite(Hit = 1, 1, term_6)'}
      - {name: s42, rule: arithmetic, with: ['1', '-1', '1'], valid: '[Hit = 1] < ite(Hit = 1, 1, term_6), ite(Hit = 1, 1, term_6) = 1 |- [Hit = 1] <= 0'}
      - {name: s43, rule: resolution, uses: [s39, s40, s41, s32, s42], valid: 'fact_6 and n < I + 2 |- [Hit = 1] = ite(Hit = 1, 1, term_6)'}
      - {name: s44, rule: congruence, uses: [s31, s43], with: ['term_7 = part_2', 'part_2', '[Hit = 1]', 'ite(Hit = 1, 1, term_6)'], valid: 'fact_6 and n < I + 2 |- term_7 = ite(Hit = 1, 1, term_6)'}
      - {name: s45, rule: definition, with: ['term_7'], valid: 'fact_6 and n >= I + 2 |- term_7 = ite(Hit = 1, 1, term_6)'}
      - {name: s46, rule: resolution, uses: [s44, s45], valid: 'fact_6 |- term_7 = ite(Hit = 1, 1, term_6)'}
      - {name: s47, rule: congruence, uses: [s46], with: ['[I > index_1] + part_2 - [I > index_1] * part_2', 'part_2', 'term_7', 'ite(Hit = 1, 1, term_6)'], valid: 'fact_6 |- [I > index_1] + term_7 - [I > index_1] * term_7 = [I > index_1] + ite(Hit = 1, 1, term_6) - [I > index_1] * ite(Hit = 1, 1, term_6)'}
      - {name: s48, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= m, 0 >= m'}
      - {name: s49, rule: sum, uses: [s47, s48], with: ['index_1', '0', '1', 'term_12', '-1', 'term_13'], valid: 'fact_5 |- term_10 = term_11'}
      - {name: s50, rule: sum, uses: [s48], with: ['index_1', '0', '1', 'term_13', '-1 + ite(Hit = 1, 1, term_6)', 'term_15', '-1 * ite(Hit = 1, 1, term_6)', 'sum[k_ = 0 .. m - 1](1)'], valid: 'fact_5 |- term_11 = term_14'}
      - {name: s51, rule: arithmetic, with: ['1', '1', '1'], valid: 'm >= index_1 + 1, m <= I |- I >= index_1 + 1'}
      - {name: s52, rule: resolution, uses: [s51], valid: '(fact_5 and m <= I) and 0 <= index_1 <= m - 1 |- I > index_1'}
      - {name: s53, rule: congruence, uses: [s52], with: ['[part_1 = 1]', 'part_1', '[I > index_1]', '1'], valid: '(fact_5 and m <= I) and 0 <= index_1 <= m - 1 |- [I > index_1] = 1'}
      - {name: s54, rule: sum, uses: [s53, s48], with: ['index_1', '0', '1', 'term_15', '-1', 'sum[k_ = 0 .. m - 1](1)'], valid: 'fact_5 and m <= I |- sum[k_ = 0 .. m - 1]([I > k_]) = ite(m >= 1, m, 0)'}
      - {name: s55, rule: resolution, uses: [s11], valid: 'fact_5 and m <= I |- m >= 1'}
      - {name: s56, rule: congruence, uses: [s55], with: ['ite(part_1 = 1, m, 0)', 'part_1', '[m >= 1]', '1'], valid: 'fact_5 and m <= I |- ite(m >= 1, m, 0) = m'}
      - {name: s57, rule: congruence, uses: [s54, s56], with: ['sum[k_ = 0 .. m - 1]([I > k_]) = part_2', 'part_2', 'ite(m >= 1, m, 0)', 'm'], valid: 'fact_5 and m <= I |- sum[k_ = 0 .. m - 1]([I > k_]) = m'}
      - {name: s58, rule: congruence, uses: [s57], with: ['sum[k_ = 0 .. m - 1]([I > k_]) = ite(part_1 = 1, I, m)', 'part_1', '[I <= m - 1]', '0'], valid: 'fact_5 and m <= I |- sum[k_ = 0 .. m - 1]([I > k_]) = ite(m > I, I, m)'}
      - {name: s59, rule: resolution, valid: '((fact_5 and m > I) and 0 <= index_1 <= m - 1) and I > index_1 |- 0 <= index_1 <= I - 1'}
      - {name: s60, rule: arithmetic, with: ['1', '1', '1'], valid: 'm >= I + 1, I >= index_1 + 1 |- m >= index_1 + 1'}
      - {name: s61, rule: resolution, uses: [s60], valid: 'fact_7 |- I > index_1 and index_1 >= 0 and m > index_1'}
      - {name: s62, rule: congruence, with: ['part_1 * [I > index_1]', 'part_1', '[not (index_1 >= I)]', '0'], valid: 'fact_8 |- [not (index_1 >= I)] * [I > index_1] = 0'}
      - {name: s63, rule: reindex, uses: [s59, s61, s62], with: ['index_1', 'term_16', 'term_17', 'index_1', 'index_1'], valid: 'fact_5 and m > I |- term_16 = sum[k_ = 0 .. I - 1]([I > k_])'}
      - {name: s64, rule: resolution, valid: 'fact_8 |- I <= index_1 <= m - 1'}
      - {name: s65, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= index_1, I >= 0 |- index_1 >= 0'}
      - {name: s66, rule: resolution, uses: [s65], valid: 'fact_9 |- index_1 >= 0 and m > index_1 and I <= index_1'}
      - {name: s67, rule: congruence, with: ['part_1 * [I > index_1]', 'part_1', '[index_1 >= I]', '1'], valid: 'fact_8 |- [index_1 >= I] * [I > index_1] = [I > index_1]'}
      - {name: s68, rule: reindex, uses: [s64, s66, s67], with: ['index_1', 'term_18', 'term_19', 'index_1', 'index_1'], valid: 'fact_5 and m > I |- term_18 = sum[k_ = I .. m - 1]([I > k_])'}
      - {name: s69, rule: congruence, uses: [s63, s68], with: ['sum[k_ = 0 .. m - 1]([I > k_]) = part_2 + part_3', 'part_2', 'term_16', 'term_17', 'part_3', 'term_18', 'term_19'], valid: 'fact_5 and m > I |- sum[k_ = 0 .. m - 1]([I > k_]) = term_20'}
      - {name: s70, rule: resolution, valid: 'fact_7 |- I > index_1'}
      - {name: s71, rule: congruence, uses: [s70], with: ['[part_1 = 1]', 'part_1', '[I > index_1]', '1'], valid: 'fact_7 |- [I > index_1] = 1'}
      - {name: s72, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= I, 0 >= I'}
      - {name: s73, rule: sum, uses: [s71, s72], with: ['index_1', '0', '1', 'term_17', '-1', 'sum[k_ = 0 .. I - 1](1)'], valid: 'fact_5 and m > I |- sum[k_ = 0 .. I - 1]([I > k_]) = ite(I >= 1, I, 0)'}
      - {name: s74, rule: definition, with: ['ite(I >= 1, I, 0)'], valid: '(fact_5 and m > I) and I < 1 |- ite(I >= 1, I, 0) = 0'}
      - {name: s75, rule: trichotomy, with: ['I', '0'], valid: '|- I < 0, I = 0, I > 0'}
      - {name: s76, rule: resolution, uses: [s75], valid: '(fact_5 and m > I) and I < 1 |- I = 0'}
      - {name: s77, rule: congruence, uses: [s74, s76], with: ['ite(I >= 1, I, 0) = part_2', 'part_2', '0', 'I'], valid: '(fact_5 and m > I) and I < 1 |- ite(I >= 1, I, 0) = I'}
      - {name: s78, rule: definition, with: ['ite(I >= 1, I, 0)'], valid: '(fact_5 and m > I) and I >= 1 |- ite(I >= 1, I, 0) = I'}
      - {name: s79, rule: resolution, uses: [s77, s78], valid: 'fact_5 and m > I |- ite(I >= 1, I, 0) = I'}
      - {name: s80, rule: congruence, uses: [s73, s79], with: ['sum[k_ = 0 .. I - 1]([I > k_]) = part_2', 'part_2', 'ite(I >= 1, I, 0)', 'I'], valid: 'fact_5 and m > I |- sum[k_ = 0 .. I - 1]([I > k_]) = I'}
      - {name: s81, rule: resolution, valid: 'fact_9 |- I <= index_1'}
      - {name: s82, rule: congruence, uses: [s81], with: ['[part_1 = 1]', 'part_1', '[I > index_1]', '0'], valid: 'fact_9 |- [I > index_1] = 0'}
      - {name: s83, rule: arithmetic, with: ['1', '1'], valid: '|- I <= m, I >= m'}
      - {name: s84, rule: sum, uses: [s82, s83], with: ['index_1', '0', '1', 'term_19', '-1', 'sum[k_ = I .. m - 1](0)'], valid: 'fact_5 and m > I |- sum[k_ = I .. m - 1]([I > k_]) = 0'}
      - {name: s85, rule: congruence, uses: [s80, s84], with: ['part_1 + part_4', 'part_1', 'term_17', 'I', 'part_4', 'term_19', '0'], valid: 'fact_5 and m > I |- term_20 = I'}
      - {name: s86, rule: congruence, uses: [s69, s85], with: ['sum[k_ = 0 .. m - 1]([I > k_]) = part_2', 'part_2', 'term_20', 'I'], valid: 'fact_5 and m > I |- sum[k_ = 0 .. m - 1]([I > k_]) = I'}
      - {name: s87, rule: congruence, uses: [s86], with: ['sum[k_ = 0 .. m - 1]([I > k_]) = ite(part_1 = 1, I, m)', 'part_1', '[I <= m - 1]', '1'], valid: 'fact_5 and m > I |- sum[k_ = 0 .. m - 1]([I > k_]) = ite(m > I, I, m)'}
      - {name: s88, rule: resolution, uses: [s58, s87], valid: 'fact_5 |- sum[k_ = 0 .. m - 1]([I > k_]) = ite(m > I, I, m)'}
      - {name: s89, rule: resolution, uses: [s11], valid: 'fact_5 |- m >= 1'}
      - {name: s90, rule: congruence, uses: [s88, s89], with: ['part_1 + -1 * ite(Hit = 1, 1, term_6) * part_1 + ite(part_4 = 1, m, 0) * ite(Hit = 1, 1, term_6)', 'part_1', 'term_15', 'ite(m > I, I, m)', 'part_4', '[m >= 1]', '1'], valid: 'fact_5 |- term_14 = term_22'}
      - {name: s91, rule: congruence, uses: [s50, s90], with: ['term_11 = part_2', 'part_2', 'sum[k_ = 0 .. m - 1]([I > k_]) - ite(Hit = 1, 1, term_6) * sum[k_ = 0 .. m - 1]([I > k_]) + ite(m >= 1, m, 0) * ite(Hit = 1, 1, term_6)', 'term_23'], valid: 'fact_5 |- term_11 = term_22'}
      - {name: s92, rule: congruence, uses: [s49, s91], with: ['term_10 = part_2', 'part_2', 'term_13', 'term_23'], valid: 'fact_5 |- term_10 = term_22'}
      - {name: s93, rule: congruence, uses: [s92], with: ['1 / m * part_2', 'part_2', 'term_12', 'term_23'], valid: 'fact_5 |- term_10 / m = ite(m > I, I, m) / m + m * ite(Hit = 1, 1, term_6) / m - term_21 / m'}
      - {name: s94, rule: arithmetic, with: ['-1', '1'], valid: 'm = 0 |- m <= 0'}
      - {name: s95, rule: resolution, uses: [s11, s94], valid: 'fact_5 |- m != 0'}
      - {name: s96, rule: inverse, uses: [s95], with: ['m'], valid: 'fact_5 |- m / m = 1'}
      - {name: s97, rule: congruence, uses: [s96], with: ['0 + ite(Hit = 1, 1, term_6) * part_2', 'part_2', 'm * (1 / m)', '1'], valid: 'fact_5 |- 0 + ite(Hit = 1, 1, term_6) * (m / m) = ite(Hit = 1, 1, term_6)'}
      - {name: s98, rule: congruence, uses: [s97], with: ['ite(m > I, I, m) / m - term_21 / m + part_2', 'part_2', 'm * (1 / m) * ite(Hit = 1, 1, term_6)', 'ite(Hit = 1, 1, term_6)'], valid: 'fact_5 |- ite(m > I, I, m) / m + m * ite(Hit = 1, 1, term_6) / m - term_21 / m = term_24'}
      - {name: s99, rule: congruence, uses: [s93, s98], with: ['term_10 / m = part_2', 'part_2', 'ite(m > I, I, m) / m - term_21 / m + m * ite(Hit = 1, 1, term_6) / m', 'term_24'], valid: 'fact_5 |- term_10 / m = term_24'}
      - {name: s100, rule: pt-sample, uses: [s99], pt: 'fact_5 |- pt[R <-$ uniform(0, m - 1)](term_25) = term_24'}
      - {name: s101, rule: pt-assign, pt: '|- pt[Hit <- 1](term_7) = 1'}
      - {name: s102, rule: pt-skip, pt: '|- pt[skip](term_7) = term_7'}
      - {name: s103, rule: pt-if, uses: [s101, s102], pt: '|- pt[code_1](term_7) = term_25'}
      - {name: s104, rule: pt-assign, pt: '|- pt[I <- I + 1](term_3) = term_7'}
      - {name: s105, rule: pt-seq, uses: [s103, s104], pt: '|- pt[code_1; I <- I + 1](term_3) = term_25'}
      - {name: s106, rule: pt-seq, uses: [s100, s105], pt: 'fact_5 |- pt[code_2](term_3) = term_24'}
      - {name: s107, rule: inverse, with: ['m'], valid: 'm != 0 |- m / m = 1'}
      - {name: s108, rule: definition, with: ['term_5'], valid: 'n > I |- term_5 = ite(Hit = 1, 1, term_1)'}
      - {name: s109, rule: arithmetic, with: ['1', '-1 + ite(m > I, I, m) / m', '1', '-1'], valid: 'term_26 > term_21 / m + term_5, ite(Hit = 1, 1, term_6) = 1, ite(Hit = 1, 1, term_1) = 1, ite(Hit = 1, 1, term_1) = term_5 |-'}
      - {name: s110, rule: definition, with: ['ite(Hit = 1, 1, term_1)'], valid: 'Hit = 1 |- ite(Hit = 1, 1, term_1) = 1'}
      - {name: s111, rule: resolution, uses: [s109, s110, s40], valid: 'ite(Hit = 1, 1, term_1) = term_5, Hit = 1 |- term_21 / m + term_5 >= term_26'}
      - {name: s112, rule: product, with: ['n - 1 - I', 'I'], valid: 'n >= I + 1, I >= 0 |- (n - 1 - I) * I >= 0'}
      - {name: s113, rule: arithmetic, with: ['1', '2 * (1 / m)', '2 * m / m - 2 * I / m', '1'], valid: 'term_28 > n * n / m + I / m, I + m * [Hit = 1] = I * [Hit = 1] + term_27, 0 = [Hit = 1] |- n / m + I / m + I * I / m > n * n / m'}
      - {name: s114, rule: product, with: ['-(n * n / m) + n / m + I / m + I * I / m', 'm'], valid: 'n / m + I / m + I * I / m > n * n / m, m > 0 |- (n / m + I / m + I * I / m - n * n / m) * m > 0'}
      - {name: s115, rule: product, with: ['n', 'n - 1 - I'], valid: 'n >= 0, n >= I + 1 |- n * (n - 1 - I) >= 0'}
      - {name: s116, rule: arithmetic, with: ['1', '1', '-n - I + n * n - I * I', '1'], valid: '(n - 1 - I) * I >= 0, (n / m + I / m + I * I / m - n * n / m) * m > 0, m / m = 1, n * (n - 1 - I) >= 0 |-'}
      - {name: s117, rule: resolution, uses: [s112, s113, s114, s115, s116], valid: 'n >= I + 1, I >= 0, term_28 > n * n / m + I / m, I + m * [Hit = 1] = I * [Hit = 1] + term_27, 0 = [Hit = 1], m > 0, m / m = 1, n >= 0 |-'}
      - {name: s118, rule: definition, with: ['term_27'], valid: 'm > I |- term_27 = I + m * [Hit = 1] - I * [Hit = 1]'}
      - {name: s119, rule: definition, with: ['term_27'], valid: 'm <= I |- term_27 = m'}
      - {name: s120, rule: arithmetic, with: ['1', '2 * (1 / m)', '1'], valid: 'term_28 > n * n / m + I / m, m = term_27 |- 2 * m / m + n / m + I * I / m > n * n / m + I / m'}
      - {name: s121, rule: product, with: ['-(n * n / m) + 2 * m / m + n / m - I / m + I * I / m', 'm'], valid: '2 * m / m + n / m + I * I / m > n * n / m + I / m, m > 0 |- (2 * m / m + n / m + I * I / m - n * n / m - I / m) * m > 0'}
      - {name: s122, rule: product, with: ['I', 'n - 1 - I'], valid: 'I >= 0, n >= I + 1 |- I * (n - 1 - I) >= 0'}
      - {name: s123, rule: arithmetic, with: ['1', '-(2 * m) - n + I + n * n - I * I', '2', '1', '1'], valid: '(2 * m / m + n / m + I * I / m - n * n / m - I / m) * m > 0, m / m = 1, I >= m, n * (n - 1 - I) >= 0, I * (n - 1 - I) >= 0 |-'}
      - {name: s124, rule: resolution, uses: [s120, s121, s115, s122, s123], valid: 'term_28 > n * n / m + I / m, m = term_27, m > 0, m / m = 1, I >= m, n >= 0, n >= I + 1, I >= 0 |-'}
      - {name: s125, rule: resolution, uses: [s11, s94, s107, s117, s118, s119, s124], valid: 'fact_5 and Hit != 1 |- term_1 - term_27 / m >= 0'}
      - {name: s126, rule: definition, with: ['ite(Hit = 1, 1, term_1)'], valid: 'Hit != 1 |- ite(Hit = 1, 1, term_1) = term_1'}
      - {name: s127, rule: product, with: ['1 / m * term_27', 'term_1 - term_27 / m'], valid: 'term_27 / m >= 0, term_1 - term_27 / m >= 0 |- term_27 / m * (term_1 - term_27 / m) >= 0'}
      - {name: s128, rule: arithmetic, with: ['1', '-1 * (1 / m)', '-(m / m) + I / m', '1'], valid: '0 > term_27 / m, I + m * [Hit = 1] = I * [Hit = 1] + term_27, 0 = [Hit = 1] |- 0 > I / m'}
      - {name: s129, rule: product, with: ['-1 * I * (1 / m)', 'm'], valid: '0 > I / m, m > 0 |- -(I / m) * m > 0'}
      - {name: s130, rule: arithmetic, with: ['1', '1', 'I'], valid: 'I >= 0, -(I / m) * m > 0, m / m = 1 |-'}
      - {name: s131, rule: resolution, uses: [s128, s129, s130], valid: 'I >= 0, 0 > term_27 / m, I + m * [Hit = 1] = I * [Hit = 1] + term_27, 0 = [Hit = 1], m > 0, m / m = 1 |-'}
      - {name: s132, rule: arithmetic, with: ['1', 'n * n / m / m - n / m / m - I / m / m - I * I / m / m - 2 * term_27 / m / m', 'm * n * n / m / m - m * n / m / m - m * I / m / m + I * I / m / m - m * I * I / m / m + 2 * I * term_27 / m / m - n * n * I / m / m + n * I / m / m + I^3 / m / m - 2 * m * term_27 / m / m', '1'], valid: 'term_29 >= term_30, I + m * [Hit = 1] = I * [Hit = 1] + term_27, 0 = [Hit = 1] |- n * n * I / m / m >= I * I / m / m + n * I / m / m + I^3 / m / m'}
      - {name: s133, rule: arithmetic, with: ['1', '1'], valid: 'm > 0 |- m >= 0'}
      - {name: s134, rule: product, with: ['-(I * I / m / m) + n * n * I / m / m - n * I / m / m - I^3 / m / m', 'm'], valid: 'n * n * I / m / m >= I * I / m / m + n * I / m / m + I^3 / m / m, m >= 0 |- term_31 >= 0'}
      - {name: s135, rule: arithmetic, with: ['1', 'I * I / m + n * I / m + I^3 / m - n * n * I / m', '1'], valid: 'term_31 >= 0, m / m = 1 |- n * n * I / m >= I * I / m + n * I / m + I^3 / m'}
      - {name: s136, rule: product, with: ['-(I * I / m) - n * I / m - I^3 / m + n * n * I / m', 'm'], valid: 'n * n * I / m >= I * I / m + n * I / m + I^3 / m, m >= 0 |- (n * n * I / m - I * I / m - n * I / m - I^3 / m) * m >= 0'}
      - {name: s137, rule: arithmetic, with: ['1', '1 / m - ite(Hit = 1, 1, term_6) / m', '1/2 - I / m / 2', '-1/2', '-1', '1'], valid: 'term_26 > term_21 / m + term_5, I = ite(m > I, I, m), n * n / m = term_9, n * n / m + I / m = term_32, ite(Hit = 1, 1, term_1) = term_5 |- term_33 > n * n * I / m / m / 2'}
      - {name: s138, rule: product, with: ['I * I / m / m / 2 - n * n * I / m / m / 2 + n * I / m / m / 2 + I^3 / m / m / 2', 'm'], valid: 'term_33 > n * n * I / m / m / 2, m > 0 |- term_34 > 0'}
      - {name: s139, rule: arithmetic, with: ['1', '-(I * I / m / 2) - n * I / m / 2 - I^3 / m / 2 + n * n * I / m / 2', '1'], valid: 'term_34 > 0, m / m = 1 |- I * I / m / 2 + n * I / m / 2 + I^3 / m / 2 > n * n * I / m / 2'}
      - {name: s140, rule: product, with: ['term_35', 'm'], valid: 'I * I / m / 2 + n * I / m / 2 + I^3 / m / 2 > n * n * I / m / 2, m > 0 |- term_35 * m > 0'}
      - {name: s141, rule: arithmetic, with: ['1', '2'], valid: '(n * n * I / m - I * I / m - n * I / m - I^3 / m) * m >= 0, term_35 * m > 0 |-'}
      - {name: s142, rule: resolution, uses: [s132, s133, s134, s135, s136, s137, s138, s139, s140, s141], valid: 'term_29 >= term_30, I + m * [Hit = 1] = I * [Hit = 1] + term_27, 0 = [Hit = 1], m > 0, m / m = 1, term_26 > term_21 / m + term_5, I = ite(m > I, I, m), n * n / m = term_9, n * n / m + I / m = term_32, ite(Hit = 1, 1, term_1) = term_5 |-'}
      - {name: s143, rule: definition, with: ['ite(m > I, I, m)'], valid: 'm > I |- ite(m > I, I, m) = I'}
      - {name: s144, rule: resolution, uses: [s127, s131, s142, s118, s143], valid: 'I >= 0, m >= 1, m / m = 1, ite(Hit = 1, 1, term_1) = term_5, m > I, n * n / m + I / m >= term_28, n * n / m = term_9, n * n / m + I / m = term_32 |- term_21 / m + term_5 >= term_26, Hit = 1'}
      - {name: s145, rule: arithmetic, with: ['1', '-1 * (1 / m)', '1'], valid: '0 > term_27 / m, m = term_27 |- 0 > m / m'}
      - {name: s146, rule: product, with: ['-1 * m * (1 / m)', 'm'], valid: '0 > m / m, m > 0 |- -(m / m) * m > 0'}
      - {name: s147, rule: arithmetic, with: ['1', 'm', '1'], valid: '-(m / m) * m > 0, m / m = 1, m >= 1 |-'}
      - {name: s148, rule: resolution, uses: [s145, s146, s147], valid: '0 > term_27 / m, m = term_27, m > 0, m / m = 1, m >= 1 |-'}
      - {name: s149, rule: definition, with: ['ite(m > I, I, m)'], valid: 'm <= I |- ite(m > I, I, m) = m'}
      - {name: s150, rule: arithmetic, with: ['1', '-(2 * m / m / m) + n * n / m / m - n / m / m + I / m / m - I * I / m / m - 2 * term_27 / m / m', '1'], valid: 'term_29 >= term_30, m = term_27 |- m * n * n / m / m + m * I / m / m >= 2 * m * m / m / m + m * n / m / m + m * I * I / m / m'}
      - {name: s151, rule: product, with: ['-(2 * m * m / m / m) + m * n * n / m / m - m * n / m / m + m * I / m / m - m * I * I / m / m', 'm'], valid: 'm * n * n / m / m + m * I / m / m >= 2 * m * m / m / m + m * n / m / m + m * I * I / m / m, m >= 0 |- term_36 >= 0'}
      - {name: s152, rule: arithmetic, with: ['1', '2 * m * m / m - m * n * n / m + m * n / m - m * I / m + m * I * I / m', '1'], valid: 'term_36 >= 0, m / m = 1 |- m * n * n / m + m * I / m >= 2 * m * m / m + m * n / m + m * I * I / m'}
      - {name: s153, rule: product, with: ['-(2 * m * m / m) + m * n * n / m - m * n / m + m * I / m - m * I * I / m', 'm'], valid: 'm * n * n / m + m * I / m >= 2 * m * m / m + m * n / m + m * I * I / m, m >= 0 |- term_37 >= 0'}
      - {name: s154, rule: arithmetic, with: ['1', '1 / m - ite(Hit = 1, 1, term_6) / m', '1/2 - m / m / 2', '-1/2', '-1', '1'], valid: 'term_26 > term_21 / m + term_5, m = ite(m > I, I, m), n * n / m = term_9, n * n / m + I / m = term_32, ite(Hit = 1, 1, term_1) = term_5 |- term_38 > m * n * n / m / m / 2 + I / m'}
      - {name: s155, rule: product, with: ['m / m - m * n * n / m / m / 2 + m * n / m / m / 2 - I / m + m * I / m / m / 2 + m * I * I / m / m / 2', 'm'], valid: 'term_38 > m * n * n / m / m / 2 + I / m, m > 0 |- term_39 > 0'}
      - {name: s156, rule: arithmetic, with: ['1', '-m + I + m * n * n / m / 2 - m * n / m / 2 - m * I / m / 2 - m * I * I / m / 2', '1'], valid: 'term_39 > 0, m / m = 1 |- m + m * n / m / 2 + m * I / m / 2 + m * I * I / m / 2 > I + m * n * n / m / 2'}
      - {name: s157, rule: product, with: ['m - I - m * n * n / m / 2 + m * n / m / 2 + m * I / m / 2 + m * I * I / m / 2', 'm'], valid: 'm + m * n / m / 2 + m * I / m / 2 + m * I * I / m / 2 > I + m * n * n / m / 2, m > 0 |- term_40 > 0'}
      - {name: s158, rule: arithmetic, with: ['1', '2 * m * m - 2 * m * I', '2'], valid: 'term_37 >= 0, m / m = 1, term_40 > 0 |-'}
      - {name: s159, rule: resolution, uses: [s150, s133, s151, s152, s153, s154, s155, s156, s157, s158], valid: 'term_29 >= term_30, m = term_27, m > 0, m / m = 1, term_26 > term_21 / m + term_5, m = ite(m > I, I, m), n * n / m = term_9, n * n / m + I / m = term_32, ite(Hit = 1, 1, term_1) = term_5 |-'}
      - {name: s160, rule: resolution, uses: [s127, s125, s159, s126, s38], valid: 'm >= 1, m / m = 1, ite(Hit = 1, 1, term_1) = term_5, n > I, Hit >= 0, n >= I, I >= 0, term_27 / m >= 0, m = term_27, m = ite(m > I, I, m) |- term_21 / m + term_5 >= term_26, Hit = 1'}
      - {name: s161, rule: resolution, uses: [s11, s94, s107, s108, s111, s125, s38, s126, s144, s119, s148, s149, s160], valid: 'fact_5 |- term_24 <= term_3'}
      - {name: s162, rule: pt-rewrite, uses: [s106, s161], pt: 'fact_5 |- pt[code_2](term_3) <= term_3'}
      - {name: s163, rule: arithmetic, with: ['-1', '1', '1'], valid: '[Hit = 1] = term_5, [Hit = 1] >= 0 |- term_5 >= 0'}
      - {name: s164, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(Hit = 1, 1, term_1) = 1, ite(Hit = 1, 1, term_1) = term_5 |- term_5 >= 0'}
      - {name: s165, rule: arithmetic, with: ['1', '1/2', '-1', '-1/2', '1'], valid: 'term_27 / m >= 0, n * n / m + I / m >= term_28, ite(Hit = 1, 1, term_1) = term_5, n * n / m + I / m = term_32 |- term_5 >= 0'}
      - {name: s166, rule: resolution, uses: [s165, s131, s125, s126], valid: 'ite(Hit = 1, 1, term_1) = term_5, I >= 0, m >= 1, m / m = 1, n > I, Hit >= 0, n >= I, I + m * [Hit = 1] = I * [Hit = 1] + term_27 |- term_5 >= 0, Hit = 1'}
      - {name: s167, rule: resolution, uses: [s163, s28, s108, s11, s94, s107, s164, s110, s166, s118, s119, s148, s125, s126, s165], valid: 'n >= I and Hit >= 0 and I >= 0 |- term_3 >= 0'}
      - {name: s168, rule: upper, uses: [s27, s30, s162, s167], pt: 'n >= I and Hit >= 0 and I >= 0 |- pt[while I < n do { code_2 }]([Hit = 1]) <= term_3'}
      - {name: s169, rule: AS, PHL_d: '{ I = 0 } Hit <- 0 { I = 0 and Hit = 0 }'}
      - {name: s170, rule: arithmetic, with: ['1', '1'], valid: 'Hit = 0 |- Hit >= 0'}
      - {name: s171, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s172, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 0, n >= 0 |- n >= I'}
      - {name: s173, rule: resolution, uses: [s170, s171, s11, s172], valid: 'I = 0 and Hit = 0 |- n >= I and Hit >= 0 and I >= 0'}
      - {name: s174, rule: pt-seq, uses: [s7, s168, s169, s173], pt: 'I = 0 |- pt[code_3]([Hit = 1]) <= ite(n > I, term_1, 0)'}
      - {name: s175, rule: AS, PHL_d: '{ true } I <- 0 { I = 0 }'}
      - {name: s176, rule: CONS, uses: [s175], PHL_d: '{ n >= 0 and m >= 1 } I <- 0 { I = 0 }'}
      - {name: s177, rule: pt-seq, uses: [s6, s174, s176], pt: 'n >= 0 and m >= 1 |- pt[I <- 0; code_3]([Hit = 1]) <= term_2'}
      - {name: s178, rule: preterm, uses: [s177], with: ['term_41'], valid: 'n >= 0 and m >= 1 |- term_41 <= term_2'}
      - {name: s179, rule: resolution, uses: [s178, s11], valid: '|- term_2 >= term_41'}
      - {name: s180, rule: expectation-bound, uses: [s179], with: ['true', '-1', 'pt[I <- 0; code_3](P(Hit = 1))', 'term_2', 'P(true)'], valid: '|- P(true) * term_2 >= pt[I <- 0; code_3](P(Hit = 1))'}
      - {name: s181, rule: trichotomy, with: ['n', '0'], valid: 'n >= 0, 0 >= n |- n = 0'}
      - {name: s182, rule: arithmetic, with: ['1', '-1 * P(true)', '1/2', '1/2 * n * (1 / m)'], valid: 'P(true) * term_2 >= pt[I <- 0; code_3](P(Hit = 1)), term_2 = 0, term_42 > n * n / m, n = 0 |-'}
      - {name: s183, rule: resolution, uses: [s181, s182], valid: 'P(true) * term_2 >= pt[I <- 0; code_3](P(Hit = 1)), term_2 = 0, term_42 > n * n / m, n >= 0, 0 >= n |-'}
      - {name: s184, rule: definition, with: ['term_2'], valid: 'n < 1 |- term_2 = 0'}
      - {name: s185, rule: resolution, uses: [s183, s184], valid: 'n >= 0, P(true) * term_2 >= pt[I <- 0; code_3](P(Hit = 1)) |- n * n / m >= term_42, n >= 1'}
      - {name: s186, rule: definition, with: ['term_2'], valid: 'n >= 1 |- term_2 = n * n / m / 2 - n / m / 2'}
      - {name: s187, rule: arithmetic, with: ['1', '-1 * term_2', '1/2', '1'], valid: 'P(true) * term_2 >= pt[I <- 0; code_3](P(Hit = 1)), P(true) = 1, n * n / m = n / m + 2 * term_2 |- n * n / m / 2 >= pt[I <- 0; code_3](P(Hit = 1)) + n / m / 2'}
      - {name: s188, rule: product, with: ['-pt[I <- 0; code_3](P(Hit = 1)) + n * n / m / 2 - n / m / 2', 'm'], valid: 'n * n / m / 2 >= pt[I <- 0; code_3](P(Hit = 1)) + n / m / 2, m >= 0 |- term_43 >= 0'}
      - {name: s189, rule: product, with: ['term_42 - n * n / m', 'm'], valid: 'term_42 > n * n / m, m > 0 |- (term_42 - n * n / m) * m > 0'}
      - {name: s190, rule: arithmetic, with: ['1', '1/2 * n', '1/2', '1/2'], valid: 'term_43 >= 0, m / m = 1, n >= 1, (term_42 - n * n / m) * m > 0 |-'}
      - {name: s191, rule: resolution, uses: [s187, s133, s188, s189, s190], valid: 'P(true) * term_2 >= pt[I <- 0; code_3](P(Hit = 1)), P(true) = 1, n * n / m = n / m + 2 * term_2, m > 0, m / m = 1, n >= 1, term_42 > n * n / m |-'}
      - {name: s192, rule: resolution, uses: [s180, s11, s185, s186, s94, s107, s191], valid: 'P(true) = 1 |- pt[I <- 0; code_3](P(Hit = 1)) <= n^2 / (2 * m)'}
      - {name: s193, rule: CONS, uses: [s5, s192], PHL: '{ P(true) = 1 } I <- 0; code_3 { P(Hit = 1) <= n^2 / (2 * m) }'}
  - name: poisson_limit
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical level_1;
      real hole_1, hole_4, hole_3, hole_5;
      program code_1 { B <-$ {1/1000000000: 1, 999999999/1000000000: 0} }
      program code_2 { code_1; H <- H + B; I <- I + 1 }
      program code_3 { H <- 0; while I < 1000000000 do { code_2 } }
      def fact_1 = 1839/10000 <= pt[I <- 0; code_3](P(H = 2)) <= 23/125;
      def fact_2 = 1839/10000 <= pt[code_3](P(H = 2)) <= 23/125;
      def fact_3 = 1839/10000 <= pt[while I < 1000000000 do { code_2 }](P(H = 2)) <= 23/125;
      def fact_4 = 1839/10000 <= P(H = 2) <= 23/125;
      def term_1 = (1000000000/999999999)^I * (999999999/1000000000)^999999999;
      def term_2 = I * I * (1000000000/999999999)^I * (999999999/1000000000)^999999999;
      def term_3 = term_1 / 2 + term_2 / 1999999998000000000 - 1999999999 * I * (1000000000/999999999)^I * (999999999/1000000000)^999999999 / 1999999998000000000;
      def term_4 = (999999999/1000000000)^1000000000 * (1000000000/999999999)^I;
      def term_5 = I * (1000000000/999999999)^I * (999999999/1000000000)^999999999;
      def term_6 = ite(H >= 1, term_1 - term_5 / 1000000000, term_3);
      def term_7 = ite(H >= 2, ite(H >= 3, 0, term_4), term_6);
      def term_8 = ite(I < 1000000000, term_7, [H = 2]);
      def fact_5 = (I < 1000000000 and H + 1 >= 0 and H + 1 < 1000000001 and I >= -1 and H + 1 < I + 2) and (I < 1000000000 and H + 0 >= 0 and H + 0 < 1000000001 and I >= -1 and H + 0 < I + 2);
      def fact_6 = I < 1000000000 and H + B >= 0 and H + B < 1000000001 and I >= -1 and H + B < I + 2;
      def fact_7 = I < 1000000000 and H >= 0 and H <= I and I >= -1 and H < 1000000000;
      def fact_8 = H >= 0 and H < 1000000001 and I >= 0 and I < 1000000001 and H <= I;
      def term_9 = ite(I >= 1000000000, [H = 2], term_7);
      def term_10 = 1000000000 * (999999999/1000000000)^1000000000 * (1000000000/999999999)^I;
      def term_11 = 499999999 * (1000000000/999999999)^I * (999999999/1000000000)^999999999 / 999999999 + term_2 / 1999999996000000002 - 1999999997 * I * (1000000000/999999999)^I * (999999999/1000000000)^999999999 / 1999999996000000002;
      def term_12 = ite(I >= 999999999, [H + B = 2], ite(H + B >= 2, ite(H + B >= 3, 0, term_10 / 999999999), ite(H + B >= 1, term_1 - term_5 / 999999999, term_11)));
      def term_13 = ite(H >= 1, term_1 - term_5 / 999999999, term_11);
      def term_14 = ite(H >= 2, ite(H >= 3, 0, term_10 / 999999999), term_13);
      def term_15 = ite(I >= 999999999, [H = 2], term_14);
      def term_16 = ite(H >= 0, term_1 - term_5 / 999999999, term_11);
      def term_17 = ite(H >= 1, ite(H >= 2, 0, term_10 / 999999999), term_16);
      def term_18 = ite(I >= 999999999, [H = 1], term_17);
      def term_19 = 999999999 * term_15 / 1000000000 + term_18 / 1000000000;
      def term_20 = (1000000000/999999999)^999999999 * (1000000000/999999999)^-999999999;
      def term_21 = (1000000000/999999999)^(999999999 - I) - 1;
      def term_22 = (1000000000/999999999)^999999999 - (1000000000/999999999)^I;
      def term_23 = (999999999/1000000000)^999999999 * (999999999/1000000000);
      def term_24 = 999999999 * term_15 + term_18 - 1000000000 * term_9;
      def term_25 = 999999999000000000 * (1000000000/999999999)^I * (999999999/1000000000)^999999999 + term_2;
      def term_26 = 1999999999 * I * (1000000000/999999999)^I * (999999999/1000000000)^999999999 + 1999999998000000000 * term_6;
      def term_27 = 500000000 * (1000000000/999999999)^I * (999999999/1000000000)^999999999 / 999999999;
      def term_28 = 999999999 * (1000000000/999999999)^I * (999999999/1000000000)^999999999;
      def term_29 = 1000000000 * (1000000000/999999999)^I * (999999999/1000000000)^999999999;
      def term_30 = (999999999/1000000000)^999999999 * (1000000000/999999999)^999999999;
      def term_31 = 999999999 * ite(H >= 3, 0, term_10 / 999999999);
      def term_32 = (1000000000/999999999)^(I - 999999999) - 1;
      def term_33 = (1000000000/999999999)^I - (1000000000/999999999)^999999999;
      def term_34 = 999999997000000002 * (1000000000/999999999)^I * (999999999/1000000000)^999999999 + term_2;
      def term_35 = 1999999997 * I * (1000000000/999999999)^I * (999999999/1000000000)^999999999 + 1999999996000000002 * term_13;
      def fact_9 = 999999999 * term_15 + term_18 != 1000000000 * term_9 and I < 1000000000 and term_7 = term_9 and term_28 = term_5 + 999999999 * term_16 and (999999999/1000000000)^999999999 > 0 and term_1 > 0 and term_4 > 0 and term_10 = term_28 and (999999999/1000000000)^999999999 >= 0 and term_30 >= term_1 and term_30 = 1;
      def term_36 = I * (999999999/1000000000)^999999999 * (1000000000/999999999)^999999999;
      def term_37 = (999999999 - I) * (1000000000/999999999)^I;
      def term_38 = term_37 * (999999999/1000000000)^999999999;
      def term_39 = (999999999 - I) * (999999999 - I);
      def term_40 = ite(I >= 1000000000, 0, 1000000000 - I);
      def term_41 = ite(I < 1000000000, 1000000000 - I, 0);
      def term_42 = I * I * (999999999/1000000000)^999999999;
      def term_43 = I * I * (999999999/1000000000)^999999999 * (1000000000/999999999)^999999999;
      def term_44 = ite(I >= 999999999, 0, 999999999 - I);
      def term_45 = 1 - [I < 999999999 and level_1 <= term_44];
      def term_46 = [not (I < 1000000000) or term_41 <= level_1 - 1];
      def term_47 = P(true) * (999999999/1000000000)^999999999;
      def term_48 = 999999985000000104999999545000001364999996997000005004999993565000006434999994995000003002999998635000000454999999895000000014999999999/10^135;
      def term_49 = 999999991000000035999999916000000125999999874000000083999999964000000008999999999/10^81;
      def term_50 = 999999988000000065999999780000000494999999208000000923999999208000000494999999780000000065999999988000000001/10^108;
      def term_51 = 999999990000000044999999880000000209999999748000000209999999880000000044999999990000000001/10^90;
      def term_52 = 999999989000000054999999835000000329999999538000000461999999670000000164999999945000000010999999999/10^99;
      def term_53 = 999999952000001127999982704000194579998287696012271511926370928377348992322893366540715873404799701668534275071751186320622146739922910848909402578522797836989562152120255679427581760760857657250690300496471603652142300491609657259333760750207679438354152110829836996859578517742848912553739921138320623047071750773668534445404799638540715894322893360377348993926370928012271511998287696000194579999982704000001127999999952000000001/10^432;
      def term_54 = 1999999882000003421999934982000910251989987228090114947317701/2000000000000000000000000000000000000000000000000000000000000;
      def term_55 = 4999999705000008554999837455002275629974968070225287368294253/5000000000000000000000000000000000000000000000000000000000000;
      def term_56 = 65535938134045169802296681357545812448318499407197263069491446238593096199243224438035806888183567858087907192860867385353809747614026136876415541929109679980909961334475783999305001040526155348439545936185458273646649283015568296207363676412004726807482631839370684577206221388956992411187821672963936450058019622861639896281474068834400544889815734143912895908853323358893573031510168204167406661331425631019120374048526118202782386580820793255232047625941644768384400605645872189772303748766062978448067576806220737933281059187816550666504275234893424243175509413118013660731402159289043380184145788353394153669343558158351719233111147677903523882515016226995484449019387865302665387118592296474970671078786566229463888200840807802913987576327015790673119281454502646845315273986144263180497541274149951331857503487022321929886211338109449366424804108431865497886419334631906945077501505376325967393762886067693411550888738437950709889362106369203332319631883201/65536000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_57 = 2499997617501134069640499895381278919632745723084334496118281/2500000000000000000000000000000000000000000000000000000000000;
      def term_58 = 152587746582099166238439924450465041325237833445885365525008065384114853256056922854214797748925239179115103341283292076489064567713247220368918040565960362977106316165960746197249977188816006401361183996764785350253472676031568441754315593419168272455410614931083466523962412256381734729478532251262659742602344466781789711731854104529796192283050818759021768916357100025307355848703709471536823128594258136282741584933834061404975439962776176563332207036889992656977742868720141043509440530414516678701864930148861759799764026487632910987109102933946176312235106094411271430464605122255296053918210898035072153075282099405156244678087933701761234478605838329891744626540720325881990793752868205001017431663456338451029388290929329052719708756101668881036861693319113267744283368388930483272251115457515361785715196619292163534120614343320863002722377406176297038150404888588029781523156836558123438424350643272173367938816302814899158528252071234776738177798117245702721/152587890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_59 = 9999990470004536278561999581525115678530982892337337984473141/10^61;
      def term_60 = 2328270934792800194711133334405266598409695082422060414146388716693419356799337063684101571840100477641652798782094440363314327654354197820308360594135814113750310563919470373903574420572466158003257371360672628439864662013014552750887197769155258615955365314612882753367642327169391778354297508816121932947647997283068503207973286070007709473361666221425447625286262434261020085432634553371465375519419176645513078561289062970785143671969091043205029541636851853024632821200626430944479416865031048289400093649730673790117584138058733987335407988995481519120768252314414353270274886353927663902442130165756606872129458256987363400879320865857216416301788886347008025883738381150867111518916605417954396224932495157354363070947774581154796625840113327783072127847924619071995165334816429229529220174775344603394306258548064396791227714048358369490538508550940925751574052384370423802688110614983232303972440584420794071136112946260854742634877921650037978653059620481/2328306436538696289062500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_61 = 9999847421163950610915633365225994591750964430036812727161537/10^61;
      def term_62 = 9999847521162425372546749838366051650330805988334773947695227290813433184985391139876249779624469079045882311987125001832244765260783134929053151031869327958745981865415989447706017157347681036047596961171760826895702527162934422273504928883498797143097459204764916345953581419226193133710966863085953034364384651909812540831890768636239696075053797819485791697754564590430217371279327361276324242631902483991949406923860210577939641997348497699132612704933704087807217826989727577120976984521324205320513185941464886173038261419355896113715439254558854641594247448235856727549162801172564743716349356510519297438249527162732935448202552161352289813504074759875438604589965131416129380992857904670239898175735633594306170577834164940561070110558588487460699965103507681912895404401102364780373817821567513206980170750327359110371959030966766513879165990281998602061569057520295194744902841563866774566516401400030727466542643418232737655257434565033672219182695811305549762241/10^976;
      def term_63 = 999984742116395061091563336522599459175096443003681272716181/10^60;
      def term_64 = 9997559017966933628175510177944881814932756698003807372219694284481105953744231785412771047638674743578926725585807733768936990633923770195661367569776780785293278645723625166669606657016051500306896376773348657112674839738173061978090625888159204814742754441333828698158439855265610106174693718421946380770819955389053286695717891076431920996675499464426262814375683986547079320002086402706343381984543700234485498991622556185324115652191605478104546037655461451380799796600380018582181675264099725445024469511338704072721323445665652890890820929789475693782071651598062825451552578986665283336355965919220662807926961921005180117565419569246382558245508734709938813081307807808478948706268076436256469946818235977967014658003359324162284274188165903276301536223609847803290672297648501279630238612349698859512696456515290577634423726569159972885106711959328890707185658938306467427255792906838907718907797572030634908492548257742262314437487448445523624545446244660034186241/10^976;
      def term_65 = 9997558897996226072411199626193400135244154440126100588672577/10^61;
      def term_66 = 999755901796693362817551017794488181493275669800380737222406128489133787239209775107407964061129318681280470418933959033615390325785748274616522357619434513489078509280139293803427422847518206192551167749781668035260540883090361569932224959367284698900437096531378919661241983658223956314030757129618052172009607724146861086391280374057615716814131630831601983799381703434383933108141949011302821120933744380730632335517225862228301372383205308407229778796821636203364159579370098418808207238297829869310826932589978324387137395885354470398043061995142617641087874123404659888530439447392125666752066969209278438296429298679974049922727013851969053820127186618654214571396952504163165750662856198022328682309159980620786434500649295800664036542533240792890806796955274486245931914597921004574186959121278966332917032310860798976266957596334859286219948923645738191122161355337704139021325775044508289182067861927132430552915949858463172612600554301220014066881/10^960;
      def term_67 = 1999511779599245214482239925238680027048830888025220117735389/2000000000000000000000000000000000000000000000000000000000000;
      def term_68 = 9961013794291857290416185672775006293745058839569972949391854211730065227613715983730102617157298366735424772611429811771947682707076141226754541685324540561187383622498746853918009034306118094225461299462980644848343042749922824249681691297431825530409951659368636323217207870295876169500649804500601497769786299805248025464319507921963331202462043782820441963577806974619227430469036662747575963269223739646491796888501582044355690178872321481026379556654664811913352326304713927434115507753292101559740927313729989280122245087353573962210175994748574344545594085871674458283712680387563184398056856562796002094436820270633383132368492414446815576633428641285652937372572348621047761578067813185965426152769891657402435103575310187238779716698084600958457700035576740555790460537112715030579014523780268551898254310945570831457506916199989093690882837901743801413096431103500107771446067692951033801665704584459219822833170841413109388006658632897997149713371207236919157761/10^976;
      def term_69 = 9961013704642733500385965816811040228324410846491354803374221/10^61;
      def term_70 = 65280500002271115938471514425098281246687617611005774721590799518575887989629657347090168820964144195606336153378585210752734120177842723065432572373880451123355357128343503433257719830637004059114937338508388427855114926466933627583128347949588094443781553732040991637623585789068771827937954491711786906123447820021516019999621773405290621408414504864005981901003560931417449923778451011710147005189534062781036814120059093000933799667041560803314117513999225598684089890059387151851668072111060602942096612545595110412180993218964802026817539309050349137824463583028180493868217329134167561334485217694453309492611550638256582190900087689198343113899669892262566377386299921595288618288277695427879797682076242663049123507736998212744844773599434945406056734680393717713101801997400161743800873373950644473465311033142246689602724244156698319414770543775123506661223214142937852637948582588862023521896410693995327109442009790445288037019985736052439218022845761/65536000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_71 = 1992202740928546700077193163362208045664882169298270960688771/2000000000000000000000000000000000000000000000000000000000000;
      def term_72 = 9394130778147282601937606500053898013623811592119277292992622224731113413182845446203840188803579924655696496729807125749111651764258933996565328195180345111489565231342913657220447053702058571890765684994508400177464741176503999145993141981813920117521769920388967937920759490340819601303145990232852209073690876331765716157475413392687344235322311155804413613186133118723539603765252181764258297304746824065986264430710898630923504090016713952455157070062662657540679259600661023972917559417873749629499643534253629944443801388594263859851747528089381003182472013988587425924250320575215696606647774850960045701751713736980482194988041105985236463055484824496478931682795726270320226593290596532383271299636381247032512702932254136334748916502586148425578021601867199402889958126688377928484133377133064963620944130113408093248777239832329452610611620836041427667840524297838211083829319978827730156863043554314083841793626126933600302650506870816642751460800167929286675521/10^976;
      def term_73 = 4697065318617660958056047451062491241119461986138254601673893/5000000000000000000000000000000000000000000000000000000000000;
      def term_74 = 61565375467666031260058297958753226022085011650112895674242564794880133549692136439005381742749644464979772749655812426058034026798688290793986475682018279347010900216058349536990120368923848512855099620596201521351972268617044574685206838990505390163298536369942338109051629617791410905899329861145019699014175694439842753602235563789669314570303878928660712643560067842344482322541142576471138474838152559902568614381173939899775562667747472211053928659014149257148067426128520852940500999562339215516959899355752079175251323738371943243763412848418067242418828143427751239064008455669862550151863536453073981403557695448152788673080331807606287104870716417849571344179166914197859636987983962154468980513932297859877197411845506229390337730009795317836451126460776814531335500544717452548293832670036470390792478141682623380492117378334267600198060514263673842385877331639657424870064863860609053156086976369404958007641307614301559932364594581926532812614848321/65536000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_75 = 375765225489412876644483796084999299289556958891060368175941/400000000000000000000000000000000000000000000000000000000000;
      def term_76 = 56133948802730362970704185257245432658353695560924688268654179082452863676649013656793614989458670024118377508954565839044178104918412191736782763801427833744537510293983387751289490296057256748518305952366425859874641659938101694794873714018017492850131724684147569525025457697974468359730737766519488334624168784159234304666717356248445751648197464984420787579120008773389532171573157277851666174077433832308010214676854223719919527033446087609551952883352080044515132328966136483565581512834357674815643062113015320897148722249577543988554982731404466141222195533462051482168587840938710280418578276645406390723296094640608800088545751844008172018918936106378203477770566369401528148441724074233561057352024154414398461814564154574593977987146266194037953784097898049084395549162121637348036600885115662491876529742791598097941027268748531748382662163831235627063610136609098247661297589074642415472418789762247549214926694554330850347087231297304088266448552627966401/152587890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_77 = 36787944135538204228854310136987082492566865957803047844312711/10^62;
      def term_78 = 158003019319256851720033980756914654617927328487775870690477799064237392631264165973423445725426509882703837313812406711421198302387310975531812235391639655841438841206723888434027162727288864271936666027045854996394070343272364035198083902419769903920158877672605815106472119150084753135215624173263185784817390841016817499803485803094459981914742285705756751698661350196796097316337132598262058382246509480127916995691188781268810373910889287413514941370275141678110578597842454199377158509221286949941097247491044320408434271605301346289216320562810151672355387613118610622069443088995024896254302930580049367058572553966932895661166257249688977084703770312313172530809617987157891135281100089645970560356062318167110454079245600950747017888132978640848259155477419909843628033221059171970863351983797478449921243526973178834540834652925393752568208387707474799305217000986036684637375433214137812100017164697265913053830529518477379301376727802287041/429496729600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_79 = 3678794413553820422885431013698708249256686595780304791014877/10^61;
      def term_80 = (999999999/1000000000)^999999999 - term_77;
    steps:
      - {name: s1, rule: AS, PHL: '{ fact_1 } I <- 0 { fact_2 }'}
      - {name: s2, rule: AS, PHL: '{ fact_2 } H <- 0 { fact_3 }'}
      - {name: s3, rule: WHILE, PHL: '{ fact_3 } while I < 1000000000 do { code_2 } { fact_4 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ fact_2 } code_3 { fact_4 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ fact_1 } I <- 0; code_3 { fact_4 }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[I <- 0](ite(I >= 1000000000, 0, term_3)) = (999999999/1000000000)^999999999 / 2'}
      - {name: s7, rule: pt-assign, pt: '|- pt[H <- 0](term_8) = ite(I >= 1000000000, 0, term_3)'}
      - {name: s8, rule: PAS, PHL_d: '{ fact_5 } code_1 { fact_6 }'}
      - {name: s9, rule: arithmetic, with: ['1', '1'], valid: 'H <= I |- H <= I + 1'}
      - {name: s10, rule: arithmetic, with: ['1', '1'], valid: 'H >= 0 |- H >= -1'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'H <= 999999999 |- H <= 1000000000'}
      - {name: s12, rule: resolution, uses: [s9, s10, s11], valid: 'fact_7 |- fact_5'}
      - {name: s13, rule: CONS, uses: [s8, s12], PHL_d: '{ fact_7 } code_1 { fact_6 }'}
      - {name: s14, rule: AS, PHL_d: '{ fact_6 } H <- H + B { I < 1000000000 and H >= 0 and H < 1000000001 and I >= -1 and H < I + 2 }'}
      - {name: s15, rule: AS, PHL_d: '{ I < 1000000000 and H >= 0 and H < 1000000001 and I >= -1 and H < I + 2 } I <- I + 1 { fact_8 }'}
      - {name: s16, rule: SEQ, uses: [s14, s15], PHL_d: '{ fact_6 } H <- H + B; I <- I + 1 { fact_8 }'}
      - {name: s17, rule: SEQ, uses: [s13, s16], PHL_d: '{ fact_7 } code_2 { fact_8 }'}
      - {name: s18, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s19, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= 999999999, H <= I |- H <= 999999999'}
      - {name: s20, rule: resolution, uses: [s18, s19], valid: 'fact_8 and I < 1000000000 |- fact_7'}
      - {name: s21, rule: CONS, uses: [s17, s20], PHL_d: '{ fact_8 and I < 1000000000 } code_2 { fact_8 }'}
      - {name: s22, rule: definition, with: ['term_9'], valid: 'I >= 1000000000 |- term_9 = [H = 2]'}
      - {name: s23, rule: arithmetic, with: ['-1', '1'], valid: '[H = 2] = term_9 |- [H = 2] <= term_9'}
      - {name: s24, rule: resolution, uses: [s22, s23], valid: 'fact_8 and not (I < 1000000000) |- [H = 2] <= term_8'}
      - {name: s25, rule: pt-sample, pt: '|- pt[code_1](term_12) = term_19'}
      - {name: s26, rule: pt-assign, pt: '|- pt[H <- H + B](term_15) = term_12'}
      - {name: s27, rule: pt-assign, pt: '|- pt[I <- I + 1](term_8) = term_15'}
      - {name: s28, rule: pt-seq, uses: [s26, s27], pt: '|- pt[H <- H + B; I <- I + 1](term_8) = term_12'}
      - {name: s29, rule: pt-seq, uses: [s25, s28], pt: '|- pt[code_2](term_8) = term_19'}
      - {name: s30, rule: definition, with: ['term_9'], valid: 'I < 1000000000 |- term_9 = term_7'}
      - {name: s31, rule: power-sign, with: ['999999999/1000000000', '999999999'], valid: '|- (999999999/1000000000)^999999999 > 0'}
      - {name: s32, rule: arithmetic, with: ['1', '1'], valid: '(999999999/1000000000)^999999999 > 0 |- (999999999/1000000000)^999999999 >= 0'}
      - {name: s33, rule: power-sum, with: ['1000000000/999999999', '999999999', '-999999999'], valid: '|- 1 = term_20'}
      - {name: s34, rule: power-order, with: ['1', '1000000000/999999999', '999999999 - I'], valid: 'I <= 999999999 |- 0 <= term_21'}
      - {name: s35, rule: power-sign, with: ['1000000000/999999999', 'I'], valid: 'I <= 999999999 |- 0 <= (1000000000/999999999)^I'}
      - {name: s36, rule: product, uses: [s34, s35], with: ['term_21', '(1000000000/999999999)^I'], valid: 'I <= 999999999 |- 0 <= term_21 * (1000000000/999999999)^I'}
      - {name: s37, rule: power-sum, with: ['1000000000/999999999', 'I', '999999999 - I'], valid: '|- (1000000000/999999999)^(I + (999999999 - I)) = (1000000000/999999999)^I * (1000000000/999999999)^(999999999 - I)'}
      - {name: s38, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= term_21 * (1000000000/999999999)^I, (1000000000/999999999)^(I + (999999999 - I)) = (1000000000/999999999)^I * (1000000000/999999999)^(999999999 - I) |- (1000000000/999999999)^I <= (1000000000/999999999)^999999999'}
      - {name: s39, rule: resolution, uses: [s36, s37, s38], valid: 'I <= 999999999 |- (1000000000/999999999)^I <= (1000000000/999999999)^999999999'}
      - {name: s40, rule: product, uses: [s39], with: ['(999999999/1000000000)^999999999', 'term_22'], valid: 'I <= 999999999, 0 <= (999999999/1000000000)^999999999 |- 0 <= (999999999/1000000000)^999999999 * term_22'}
      - {name: s41, rule: power-sum, with: ['999999999/1000000000', '999999999', '1'], valid: '|- (999999999/1000000000)^1000000000 = term_23'}
      - {name: s42, rule: congruence, uses: [s41], with: ['(1000000000/999999999)^I * hole_1', 'hole_1', '(999999999/1000000000)^1000000000', 'term_23'], valid: '|- (1000000000/999999999)^I * (999999999/1000000000)^1000000000 = (1000000000/999999999)^I * term_23'}
      - {name: s43, rule: power-sign, with: ['999999999/1000000000', '1000000000 - I'], valid: '|- (999999999/1000000000)^(1000000000 - I) > 0'}
      - {name: s44, rule: power-sign, with: ['999999999/1000000000', '999999999 - I'], valid: '|- (999999999/1000000000)^(999999999 - I) > 0'}
      - {name: s45, rule: definition, with: ['term_16'], valid: 'H >= 0 |- term_16 = term_1 - term_5 / 999999999'}
      - {name: s46, rule: trichotomy, with: ['term_24', '0'], valid: '|- term_24 < 0, 999999999 * term_15 + term_18 = 1000000000 * term_9, term_24 > 0'}
      - {name: s47, rule: trichotomy, with: ['-999999999 + I', '0'], valid: 'I >= 999999999, 999999999 >= I |- I = 999999999'}
      - {name: s48, rule: arithmetic, with: ['1', '-999999999', '-999999999', '-1', '-1', '1000000000', '1000000000', '1/1999999998', 'term_27 - term_5 / 1999999998'], valid: '1000000000 * term_9 > 999999999 * term_15 + term_18, [H = 2] = term_15, 0 = [H = 2], [H = 1] = term_18, 0 = [H = 1], term_7 = term_9, term_6 = term_7, term_25 = term_26, I = 999999999 |-'}
      - {name: s49, rule: resolution, uses: [s47, s48], valid: '1000000000 * term_9 > 999999999 * term_15 + term_18, [H = 2] = term_15, 0 = [H = 2], [H = 1] = term_18, 0 = [H = 1], term_7 = term_9, term_6 = term_7, term_25 = term_26, I >= 999999999, 999999999 >= I |-'}
      - {name: s50, rule: arithmetic, with: ['1', '999999999', '999999999', '1', '1', '-1000000000', '-1000000000', '-1/1999999998', '-term_27 + term_5 / 1999999998'], valid: '999999999 * term_15 + term_18 > 1000000000 * term_9, [H = 2] = term_15, 0 = [H = 2], [H = 1] = term_18, 0 = [H = 1], term_7 = term_9, term_6 = term_7, term_25 = term_26, I = 999999999 |-'}
      - {name: s51, rule: resolution, uses: [s47, s50], valid: '999999999 * term_15 + term_18 > 1000000000 * term_9, [H = 2] = term_15, 0 = [H = 2], [H = 1] = term_18, 0 = [H = 1], term_7 = term_9, term_6 = term_7, term_25 = term_26, I >= 999999999, 999999999 >= I |-'}
      - {name: s52, rule: arithmetic, with: ['1', '1'], valid: 'H = 2 |- H >= 2'}
      - {name: s53, rule: definition, with: ['term_6'], valid: 'H < 1 |- term_6 = term_3'}
      - {name: s54, rule: trichotomy, with: ['H', '1'], valid: '|- H < 1, H = 1, H > 1'}
      - {name: s55, rule: arithmetic, with: ['1', '-999999999', '1', '-1', '1000000000', '-999999999', '1000000000', '-1', '1', '-1', '1'], valid: '999999999 * term_15 + term_18 < 1000000000 * term_9, term_14 = term_15, [H = 1] >= 1, [H = 1] = term_18, term_7 = term_9, term_13 = term_14, term_6 = term_7, term_28 = term_5 + 999999999 * term_13, term_29 = term_5 + 1000000000 * term_6, term_30 = 1 |- term_1 > term_30'}
      - {name: s56, rule: arithmetic, with: ['1', '999999999', '1', '1', '-1000000000', '999999999', '-1000000000', '1', '-1', '1', '1'], valid: '999999999 * term_15 + term_18 > 1000000000 * term_9, term_14 = term_15, [H = 1] <= 1, [H = 1] = term_18, term_7 = term_9, term_13 = term_14, term_6 = term_7, term_28 = term_5 + 999999999 * term_13, term_29 = term_5 + 1000000000 * term_6, term_30 = 1 |- term_1 < term_30'}
      - {name: s57, rule: definition, with: ['term_6'], valid: 'H >= 1 |- term_6 = term_1 - term_5 / 1000000000'}
      - {name: s58, rule: definition, with: ['term_13'], valid: 'H >= 1 |- term_13 = term_1 - term_5 / 999999999'}
      - {name: s59, rule: arithmetic, with: ['1', '1'], valid: 'H = 1 |- H >= 1'}
      - {name: s60, rule: resolution, uses: [s55, s46, s56, s57, s58, s59], valid: 'term_7 = term_9, term_30 = 1, term_30 >= term_1, term_14 = term_15, H = 1, term_1 >= term_30, term_13 = term_14, term_6 = term_7, [H = 1] = term_18 |- 999999999 * term_15 + term_18 = 1000000000 * term_9'}
      - {name: s61, rule: arithmetic, with: ['-999999999', '1', '-1', '1000000000', '-999999999', '1000000000', '-1', '1000000000', '1'], valid: 'term_14 = term_15, [H = 1] >= 0, [H = 1] = term_18, term_7 = term_9, ite(H >= 3, 0, term_10 / 999999999) = term_14, ite(H >= 3, 0, term_4) = term_7, term_10 = term_31, term_4 = ite(H >= 3, 0, term_4) |- 999999999 * term_15 + term_18 >= 1000000000 * term_9'}
      - {name: s62, rule: arithmetic, with: ['999999999', '1', '1', '-1000000000', '999999999', '-1000000000', '1', '-1000000000', '1'], valid: 'term_14 = term_15, [H = 1] <= 0, [H = 1] = term_18, term_7 = term_9, ite(H >= 3, 0, term_10 / 999999999) = term_14, ite(H >= 3, 0, term_4) = term_7, term_10 = term_31, term_4 = ite(H >= 3, 0, term_4) |- 999999999 * term_15 + term_18 <= 1000000000 * term_9'}
      - {name: s63, rule: arithmetic, with: ['-1', '1'], valid: 'H = 1 |- H <= 1'}
      - {name: s64, rule: definition, with: ['ite(H >= 3, 0, term_4)'], valid: 'H < 3 |- ite(H >= 3, 0, term_4) = term_4'}
      - {name: s65, rule: definition, with: ['ite(H >= 3, 0, term_10 / 999999999)'], valid: 'H < 3 |- ite(H >= 3, 0, term_10 / 999999999) = term_10 / 999999999'}
      - {name: s66, rule: arithmetic, with: ['-1', '1'], valid: 'H = 1 |- H <= 2'}
      - {name: s67, rule: arithmetic, with: ['-1', '-999999999', '1', '1000000000', '999999999', '-999999999', '-1000000000', '1000000000', '1'], valid: '[H = 1] = term_18, term_14 = term_15, [H = 1] >= 0, term_7 = term_9, ite(H >= 3, 0, term_10 / 999999999) = 0, ite(H >= 3, 0, term_10 / 999999999) = term_14, ite(H >= 3, 0, term_4) = 0, ite(H >= 3, 0, term_4) = term_7 |- 999999999 * term_15 + term_18 >= 1000000000 * term_9'}
      - {name: s68, rule: arithmetic, with: ['1', '999999999', '1', '-1000000000', '-999999999', '999999999', '1000000000', '-1000000000', '1'], valid: '[H = 1] = term_18, term_14 = term_15, [H = 1] <= 0, term_7 = term_9, ite(H >= 3, 0, term_10 / 999999999) = 0, ite(H >= 3, 0, term_10 / 999999999) = term_14, ite(H >= 3, 0, term_4) = 0, ite(H >= 3, 0, term_4) = term_7 |- 999999999 * term_15 + term_18 <= 1000000000 * term_9'}
      - {name: s69, rule: definition, with: ['ite(H >= 3, 0, term_4)'], valid: 'H >= 3 |- ite(H >= 3, 0, term_4) = 0'}
      - {name: s70, rule: definition, with: ['ite(H >= 3, 0, term_10 / 999999999)'], valid: 'H >= 3 |- ite(H >= 3, 0, term_10 / 999999999) = 0'}
      - {name: s71, rule: resolution, uses: [s67, s46, s68, s69, s70], valid: 'term_7 = term_9, term_14 = term_15, H >= 3, [H = 1] = term_18, ite(H >= 3, 0, term_10 / 999999999) = term_14, ite(H >= 3, 0, term_4) = term_7 |- 999999999 * term_15 + term_18 = 1000000000 * term_9, H = 1'}
      - {name: s72, rule: resolution, uses: [s66, s71], valid: 'term_7 = term_9, term_14 = term_15, H >= 3, [H = 1] = term_18, ite(H >= 3, 0, term_4) = term_7, ite(H >= 3, 0, term_10 / 999999999) = term_14 |- 999999999 * term_15 + term_18 = 1000000000 * term_9'}
      - {name: s73, rule: definition, with: ['term_7'], valid: 'H >= 2 |- term_7 = ite(H >= 3, 0, term_4)'}
      - {name: s74, rule: definition, with: ['term_14'], valid: 'H >= 2 |- term_14 = ite(H >= 3, 0, term_10 / 999999999)'}
      - {name: s75, rule: resolution, uses: [s61, s46, s62, s63, s64, s65, s72, s73, s74], valid: 'term_7 = term_9, term_14 = term_15, H >= 2, [H = 1] = term_18 |- 999999999 * term_15 + term_18 = 1000000000 * term_9'}
      - {name: s76, rule: power-order, with: ['1', '1000000000/999999999', 'I - 999999999'], valid: '999999999 <= I |- 0 <= term_32'}
      - {name: s77, rule: power-sign, with: ['1000000000/999999999', '999999999'], valid: '999999999 <= I |- 0 <= (1000000000/999999999)^999999999'}
      - {name: s78, rule: product, uses: [s76, s77], with: ['term_32', '(1000000000/999999999)^999999999'], valid: '999999999 <= I |- 0 <= term_32 * (1000000000/999999999)^999999999'}
      - {name: s79, rule: power-sum, with: ['1000000000/999999999', '999999999', 'I - 999999999'], valid: '|- (1000000000/999999999)^(999999999 + (I - 999999999)) = (1000000000/999999999)^999999999 * (1000000000/999999999)^(I - 999999999)'}
      - {name: s80, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= term_32 * (1000000000/999999999)^999999999, (1000000000/999999999)^(999999999 + (I - 999999999)) = (1000000000/999999999)^999999999 * (1000000000/999999999)^(I - 999999999) |- (1000000000/999999999)^999999999 <= (1000000000/999999999)^I'}
      - {name: s81, rule: resolution, uses: [s78, s79, s80], valid: '999999999 <= I |- (1000000000/999999999)^999999999 <= (1000000000/999999999)^I'}
      - {name: s82, rule: product, uses: [s81], with: ['(999999999/1000000000)^999999999', 'term_33'], valid: '999999999 <= I, 0 <= (999999999/1000000000)^999999999 |- 0 <= (999999999/1000000000)^999999999 * term_33'}
      - {name: s83, rule: definition, with: ['term_18'], valid: 'I >= 999999999 |- term_18 = [H = 1]'}
      - {name: s84, rule: definition, with: ['term_15'], valid: 'I >= 999999999 |- term_15 = [H = 2]'}
      - {name: s85, rule: definition, with: ['term_18'], valid: 'I < 999999999 |- term_18 = term_17'}
      - {name: s86, rule: arithmetic, with: ['999999999', '1', '-1000000000', '-999999999', '999999999', '-1', '1', '1000000000', '-1000000000', '1'], valid: 'term_14 = term_15, term_17 = term_18, term_7 = term_9, ite(H >= 3, 0, term_10 / 999999999) = 0, ite(H >= 3, 0, term_10 / 999999999) = term_14, ite(H >= 2, 0, term_10 / 999999999) = 0, ite(H >= 2, 0, term_10 / 999999999) = term_17, ite(H >= 3, 0, term_4) = 0, ite(H >= 3, 0, term_4) = term_7 |- 999999999 * term_15 + term_18 <= 1000000000 * term_9'}
      - {name: s87, rule: arithmetic, with: ['-999999999', '-1', '1000000000', '999999999', '-999999999', '1', '-1', '-1000000000', '1000000000', '1'], valid: 'term_14 = term_15, term_17 = term_18, term_7 = term_9, ite(H >= 3, 0, term_10 / 999999999) = 0, ite(H >= 3, 0, term_10 / 999999999) = term_14, ite(H >= 2, 0, term_10 / 999999999) = 0, ite(H >= 2, 0, term_10 / 999999999) = term_17, ite(H >= 3, 0, term_4) = 0, ite(H >= 3, 0, term_4) = term_7 |- 999999999 * term_15 + term_18 >= 1000000000 * term_9'}
      - {name: s88, rule: arithmetic, with: ['-999999999', '-1', '1000000000', '-999999999', '1', '-1', '1000000000', '-1', '1000000000', '1'], valid: 'term_14 = term_15, term_17 = term_18, term_7 = term_9, ite(H >= 3, 0, term_10 / 999999999) = term_14, ite(H >= 2, 0, term_10 / 999999999) = 0, ite(H >= 2, 0, term_10 / 999999999) = term_17, ite(H >= 3, 0, term_4) = term_7, term_10 = term_31, term_4 = ite(H >= 3, 0, term_4) |- 999999999 * term_15 + term_18 >= 1000000000 * term_9'}
      - {name: s89, rule: arithmetic, with: ['999999999', '1', '-1000000000', '999999999', '-1', '1', '-1000000000', '1', '-1000000000', '1'], valid: 'term_14 = term_15, term_17 = term_18, term_7 = term_9, ite(H >= 3, 0, term_10 / 999999999) = term_14, ite(H >= 2, 0, term_10 / 999999999) = 0, ite(H >= 2, 0, term_10 / 999999999) = term_17, ite(H >= 3, 0, term_4) = term_7, term_10 = term_31, term_4 = ite(H >= 3, 0, term_4) |- 999999999 * term_15 + term_18 <= 1000000000 * term_9'}
      - {name: s90, rule: resolution, uses: [s88, s46, s89, s64, s65], valid: 'term_7 = term_9, term_14 = term_15, ite(H >= 2, 0, term_10 / 999999999) = term_17, ite(H >= 2, 0, term_10 / 999999999) = 0, ite(H >= 3, 0, term_10 / 999999999) = term_14, ite(H >= 3, 0, term_4) = term_7, term_17 = term_18 |- 999999999 * term_15 + term_18 = 1000000000 * term_9, H >= 3'}
      - {name: s91, rule: definition, with: ['term_17'], valid: 'H >= 1 |- term_17 = ite(H >= 2, 0, term_10 / 999999999)'}
      - {name: s92, rule: arithmetic, with: ['1', '1'], valid: 'H >= 2 |- H >= 1'}
      - {name: s93, rule: definition, with: ['ite(H >= 2, 0, term_10 / 999999999)'], valid: 'H >= 2 |- ite(H >= 2, 0, term_10 / 999999999) = 0'}
      - {name: s94, rule: definition, with: ['term_14'], valid: 'H < 2 |- term_14 = term_13'}
      - {name: s95, rule: arithmetic, with: ['-999999999', '-1', '1000000000', '-999999999', '-1', '1000000000', '-1', '-1/999999999', '1', '1/999999999', '1'], valid: 'term_14 = term_15, term_17 = term_18, term_7 = term_9, term_13 = term_14, ite(H >= 2, 0, term_10 / 999999999) = term_17, term_6 = term_7, term_28 = term_5 + 999999999 * term_13, term_10 = 999999999 * ite(H >= 2, 0, term_10 / 999999999), term_29 = term_5 + 1000000000 * term_6, term_10 = term_28 |- 999999999 * term_15 + term_18 >= 1000000000 * term_9'}
      - {name: s96, rule: definition, with: ['ite(H >= 2, 0, term_10 / 999999999)'], valid: 'H < 2 |- ite(H >= 2, 0, term_10 / 999999999) = term_10 / 999999999'}
      - {name: s97, rule: arithmetic, with: ['1', '-1', '1', '-1000000000/999999999', '1000000000/999999999', '-1000000000/999999999', '1/999999999', '-1/999999999', '-1/999999998000000001', '1000000000/999999998000000001'], valid: 'ite(H >= 3, 0, term_10 / 999999999) = 0, ite(H >= 3, 0, term_10 / 999999999) = term_14, term_13 = term_14, ite(H >= 3, 0, term_4) = 0, ite(H >= 3, 0, term_4) = term_7, term_6 = term_7, term_28 = term_5 + 999999999 * term_13, term_29 = term_5 + 1000000000 * term_6, term_10 = term_28 |- term_4 <= 0'}
      - {name: s98, rule: arithmetic, with: ['-1', '-999999999', '999999999', '1000000000', '-1000000000', '1', '1000000000', '-1', '-1/999999999', '1000000000/999999999'], valid: 'term_10 = term_31, ite(H >= 3, 0, term_10 / 999999999) = term_14, term_13 = term_14, ite(H >= 3, 0, term_4) = term_7, term_6 = term_7, term_28 = term_5 + 999999999 * term_13, term_4 = ite(H >= 3, 0, term_4), term_29 = term_5 + 1000000000 * term_6, term_10 = term_28 |- term_4 <= 0'}
      - {name: s99, rule: resolution, uses: [s98, s64, s65], valid: 'term_10 = term_28, ite(H >= 3, 0, term_10 / 999999999) = term_14, ite(H >= 3, 0, term_4) = term_7, term_13 = term_14, term_6 = term_7, term_28 = term_5 + 999999999 * term_13, term_29 = term_5 + 1000000000 * term_6 |- term_4 <= 0, H >= 3'}
      - {name: s100, rule: resolution, uses: [s97, s69, s70, s99, s73, s74], valid: 'term_10 = term_28, H >= 2, term_6 = term_7, term_13 = term_14, term_29 = term_5 + 1000000000 * term_6, term_28 = term_5 + 999999999 * term_13 |- term_4 <= 0'}
      - {name: s101, rule: arithmetic, with: ['1', '999999999', '1', '-1000000000', '999999999', '-1', '1', '-1000000000', '1', '-1', '1'], valid: '999999999 * term_15 + term_18 > 1000000000 * term_9, term_14 = term_15, term_17 = term_18, term_7 = term_9, term_13 = term_14, ite(H >= 2, 0, term_10 / 999999999) = 0, ite(H >= 2, 0, term_10 / 999999999) = term_17, term_6 = term_7, term_28 = term_5 + 999999999 * term_13, term_29 = term_5 + 1000000000 * term_6 |- term_1 <= 0'}
      - {name: s102, rule: arithmetic, with: ['999999999', '1', '-1000000000', '999999999', '1', '-1000000000', '1', '1/999999999', '-1', '-1/999999999', '1'], valid: 'term_14 = term_15, term_17 = term_18, term_7 = term_9, term_13 = term_14, ite(H >= 2, 0, term_10 / 999999999) = term_17, term_6 = term_7, term_28 = term_5 + 999999999 * term_13, term_10 = 999999999 * ite(H >= 2, 0, term_10 / 999999999), term_29 = term_5 + 1000000000 * term_6, term_10 = term_28 |- 999999999 * term_15 + term_18 <= 1000000000 * term_9'}
      - {name: s103, rule: resolution, uses: [s101, s93, s96, s102], valid: 'term_7 = term_9, term_10 = term_28, term_14 = term_15, term_6 = term_7, term_13 = term_14, term_17 = term_18, term_28 = term_5 + 999999999 * term_13, term_29 = term_5 + 1000000000 * term_6, ite(H >= 2, 0, term_10 / 999999999) = term_17 |- term_1 <= 0, 1000000000 * term_9 >= 999999999 * term_15 + term_18'}
      - {name: s104, rule: arithmetic, with: ['999999999', '1', '-1000000000', '999999999', '1', '-1000000000', '1/1999999998', '1/999999999', '-1/1999999998', '1'], valid: 'term_14 = term_15, term_17 = term_18, term_7 = term_9, term_13 = term_14, term_16 = term_17, term_6 = term_7, term_34 = term_35, term_28 = term_5 + 999999999 * term_16, term_25 = term_26 |- 999999999 * term_15 + term_18 <= 1000000000 * term_9'}
      - {name: s105, rule: arithmetic, with: ['-999999999', '-1', '1000000000', '-999999999', '-1', '1000000000', '-1/1999999998', '-1/999999999', '1/1999999998', '1'], valid: 'term_14 = term_15, term_17 = term_18, term_7 = term_9, term_13 = term_14, term_16 = term_17, term_6 = term_7, term_34 = term_35, term_28 = term_5 + 999999999 * term_16, term_25 = term_26 |- 999999999 * term_15 + term_18 >= 1000000000 * term_9'}
      - {name: s106, rule: definition, with: ['term_13'], valid: 'H < 1 |- term_13 = term_11'}
      - {name: s107, rule: definition, with: ['term_17'], valid: 'H < 1 |- term_17 = term_16'}
      - {name: s108, rule: resolution, uses: [s104, s46, s105, s53, s106, s107], valid: 'term_7 = term_9, term_28 = term_5 + 999999999 * term_16, term_17 = term_18, term_14 = term_15, term_6 = term_7, term_13 = term_14 |- 999999999 * term_15 + term_18 = 1000000000 * term_9, H >= 1'}
      - {name: s109, rule: resolution, uses: [s95, s96, s100, s46, s103, s57, s58, s91, s108], valid: 'term_7 = term_9, term_10 = term_28, term_28 = term_5 + 999999999 * term_16, term_17 = term_18, term_14 = term_15, term_13 = term_14, term_6 = term_7 |- 999999999 * term_15 + term_18 = 1000000000 * term_9, term_4 <= 0, term_1 <= 0'}
      - {name: s110, rule: resolution, uses: [s86, s46, s87, s69, s70, s90, s91, s92, s93, s73, s74, s94, s109], valid: 'term_7 = term_9, term_10 = term_28, term_28 = term_5 + 999999999 * term_16, term_17 = term_18, term_14 = term_15, term_6 = term_7 |- 999999999 * term_15 + term_18 = 1000000000 * term_9, term_4 <= 0, term_1 <= 0'}
      - {name: s111, rule: resolution, uses: [s46, s49, s51, s52, s53, s54, s60, s75, s82, s83, s84, s85, s110], valid: 'fact_9, term_14 = term_15, term_6 = term_7, term_13 = term_14 |-'}
      - {name: s112, rule: definition, with: ['term_7'], valid: 'H < 2 |- term_7 = term_6'}
      - {name: s113, rule: arithmetic, with: ['1', '1', '1/999999999', '-1000000000/999999999', '-1', '-1/999999999', '1/999999999', '1000000000/999999999', '-1000000000/999999999', '1/999999999'], valid: 'ite(H >= 3, 0, term_10 / 999999999) = term_14, term_14 = term_15, term_17 = term_18, term_7 = term_9, ite(H >= 3, 0, term_10 / 999999999) = 0, ite(H >= 2, 0, term_10 / 999999999) = 0, ite(H >= 2, 0, term_10 / 999999999) = term_17, ite(H >= 3, 0, term_4) = 0, ite(H >= 3, 0, term_4) = term_7 |- 999999999 * term_15 + term_18 <= 1000000000 * term_9'}
      - {name: s114, rule: resolution, uses: [s113, s46, s87, s69, s70, s90, s91, s92, s85, s83, s75, s93, s73, s74], valid: 'term_7 = term_9, term_14 = term_15, H >= 2 |- 999999999 * term_15 + term_18 = 1000000000 * term_9'}
      - {name: s115, rule: resolution, uses: [s111, s112, s94, s114], valid: 'fact_9, term_14 = term_15 |-'}
      - {name: s116, rule: definition, with: ['term_15'], valid: 'I < 999999999 |- term_15 = term_14'}
      - {name: s117, rule: arithmetic, with: ['1', '999999999', '-999999999', '1', '-1', '1000000000', '1000000000', '1000000000', '-1', '-999999999', '999999999'], valid: '999999999 * term_15 + term_18 < 1000000000 * term_9, [H = 2] >= 1, [H = 2] = term_15, [H = 1] >= 0, [H = 1] = term_18, term_7 = term_9, ite(H >= 3, 0, term_4) = term_7, term_4 = ite(H >= 3, 0, term_4), term_10 = term_28, term_30 = 1 |- term_1 > term_30'}
      - {name: s118, rule: arithmetic, with: ['1', '999999999', '999999999', '1', '1', '-1000000000', '-1000000000', '-1000000000', '1', '999999999', '999999999'], valid: '999999999 * term_15 + term_18 > 1000000000 * term_9, [H = 2] <= 1, [H = 2] = term_15, [H = 1] <= 0, [H = 1] = term_18, term_7 = term_9, ite(H >= 3, 0, term_4) = term_7, term_4 = ite(H >= 3, 0, term_4), term_10 = term_28, term_30 = 1 |- term_1 < term_30'}
      - {name: s119, rule: arithmetic, with: ['-1', '1'], valid: 'H = 2 |- H <= 2'}
      - {name: s120, rule: arithmetic, with: ['999999999', '-999999999', '1', '-1', '1000000000', '-1000000000', '1000000000', '1'], valid: '[H = 2] >= 0, [H = 2] = term_15, [H = 1] >= 0, [H = 1] = term_18, term_7 = term_9, ite(H >= 3, 0, term_4) = 0, ite(H >= 3, 0, term_4) = term_7 |- 999999999 * term_15 + term_18 >= 1000000000 * term_9'}
      - {name: s121, rule: arithmetic, with: ['999999999', '999999999', '1', '1', '-1000000000', '1000000000', '-1000000000', '1'], valid: '[H = 2] <= 0, [H = 2] = term_15, [H = 1] <= 0, [H = 1] = term_18, term_7 = term_9, ite(H >= 3, 0, term_4) = 0, ite(H >= 3, 0, term_4) = term_7 |- 999999999 * term_15 + term_18 <= 1000000000 * term_9'}
      - {name: s122, rule: trichotomy, with: ['H', '2'], valid: '|- H < 2, H = 2, H > 2'}
      - {name: s123, rule: resolution, uses: [s120, s46, s121, s69, s122], valid: '[H = 2] = term_15, [H = 1] = term_18, term_7 = term_9, H >= 2, ite(H >= 3, 0, term_4) = term_7 |- 999999999 * term_15 + term_18 = 1000000000 * term_9, H = 1, H = 2'}
      - {name: s124, rule: resolution, uses: [s117, s46, s118, s64, s119, s123, s63, s73], valid: '[H = 2] = term_15, [H = 1] = term_18, term_7 = term_9, term_10 = term_28, term_30 = 1, term_30 >= term_1, term_1 >= term_30, H >= 2 |- 999999999 * term_15 + term_18 = 1000000000 * term_9'}
      - {name: s125, rule: arithmetic, with: ['1', '(999999999/1000000000)^999999999', '999999999'], valid: '0 > I * (999999999/1000000000)^999999999, I = 999999999, (999999999/1000000000)^999999999 > 0 |-'}
      - {name: s126, rule: resolution, uses: [s47, s125], valid: '0 > I * (999999999/1000000000)^999999999, I >= 999999999, 999999999 >= I, (999999999/1000000000)^999999999 > 0 |-'}
      - {name: s127, rule: product, uses: [s81], with: ['I * (999999999/1000000000)^999999999', 'term_33'], valid: '999999999 <= I, 0 <= I * (999999999/1000000000)^999999999 |- 0 <= (I * (999999999/1000000000)^999999999) * term_33'}
      - {name: s128, rule: congruence, uses: [s33], with: ['I * hole_1', 'hole_1', '1', 'term_20'], valid: '|- I * 1 = I * term_20'}
      - {name: s129, rule: arithmetic, with: ['1', '999999999', '-999999999', '1', '-1', '1000000000', '1000000000', '1', '-1000000000', '1000000000', '1', '-1', '1'], valid: '999999999 * term_15 + term_18 < 1000000000 * term_9, [H = 2] >= 0, [H = 2] = term_15, [H = 1] >= 1, [H = 1] = term_18, term_7 = term_9, term_6 = term_7, term_29 = term_5 + 1000000000 * term_6, term_30 = 1, term_1 <= term_30, term_5 >= term_36, I = term_36 |- I <= 999999998'}
      - {name: s130, rule: resolution, uses: [s59, s49, s53], valid: '[H = 2] = term_15, [H = 1] = term_18, term_6 = term_7, term_7 = term_9, I >= 999999999 |- H = 2, I >= 1000000000, 999999999 * term_15 + term_18 >= 1000000000 * term_9, H >= 1'}
      - {name: s131, rule: resolution, uses: [s129, s54, s57, s130], valid: 'fact_9 and I >= 999999999 and [H = 2] = term_15 and [H = 1] = term_18 and term_1 >= term_30 and H < 2 and term_6 = term_7 and H != 2 and term_36 >= term_5 and term_5 >= term_36 and I = term_36 |- 999999999 * term_15 + term_18 >= 1000000000 * term_9'}
      - {name: s132, rule: product, uses: [s39], with: ['I * (999999999/1000000000)^999999999', 'term_22'], valid: 'I <= 999999999, 0 <= I * (999999999/1000000000)^999999999 |- 0 <= (I * (999999999/1000000000)^999999999) * term_22'}
      - {name: s133, rule: arithmetic, with: ['-1', '1', '1', '999999999', '999999999', '1', '1', '-1000000000', '-1000000000', '1000000000', '1000000000', '1', '1'], valid: 'term_29 = term_5 + 1000000000 * term_6, I <= 999999999, 999999999 * term_15 + term_18 > 1000000000 * term_9, [H = 2] <= 0, [H = 2] = term_15, [H = 1] <= 1, [H = 1] = term_18, term_7 = term_9, term_6 = term_7, term_30 = 1, term_1 >= term_30, I = term_36 |- term_5 > term_36'}
      - {name: s134, rule: resolution, uses: [s30, s31, s32, s33, s40, s42, s43, s44, s45, s115, s116, s84, s83, s82, s124, s112, s126, s127, s128, s52, s131, s46, s132, s133, s57, s53, s51, s59], valid: 'fact_8 and I < 1000000000 |- term_19 = term_8'}
      - {name: s135, rule: pt-rewrite, uses: [s29, s134], pt: 'fact_8 and I < 1000000000 |- pt[code_2](term_8) = term_8'}
      - {name: s136, rule: power-sign, with: ['1000000000/999999999', 'I'], valid: '|- (1000000000/999999999)^I > 0'}
      - {name: s137, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'term_7 = term_9, ite(H >= 3, 0, term_4) = 0, ite(H >= 3, 0, term_4) = term_7 |- term_9 >= 0'}
      - {name: s138, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1'], valid: 'term_7 = term_9, ite(H >= 3, 0, term_4) = term_7, term_4 > 0, term_4 = ite(H >= 3, 0, term_4) |- term_9 >= 0'}
      - {name: s139, rule: arithmetic, with: ['1', '1'], valid: '(1000000000/999999999)^I > 0 |- (1000000000/999999999)^I >= 0'}
      - {name: s140, rule: product, with: ['999999999 - I', '(1000000000/999999999)^I'], valid: '999999999 >= I, (1000000000/999999999)^I >= 0 |- term_37 >= 0'}
      - {name: s141, rule: product, with: ['term_37', '(999999999/1000000000)^999999999'], valid: 'term_37 >= 0, (999999999/1000000000)^999999999 >= 0 |- term_38 >= 0'}
      - {name: s142, rule: product, with: ['(1000000000/999999999)^I', '(999999999/1000000000)^999999999'], valid: '(1000000000/999999999)^I > 0, (999999999/1000000000)^999999999 > 0 |- term_1 > 0'}
      - {name: s143, rule: arithmetic, with: ['1', '1000000000', '-1', '-1000000000', '-1000000000', '1'], valid: 'term_38 >= 0, 0 > term_9, term_29 = term_5 + 1000000000 * term_6, term_7 = term_9, term_6 = term_7, term_1 > 0 |-'}
      - {name: s144, rule: resolution, uses: [s139, s140, s32, s141, s142, s143], valid: '999999999 >= I, (1000000000/999999999)^I > 0, (999999999/1000000000)^999999999 > 0, 0 > term_9, term_29 = term_5 + 1000000000 * term_6, term_7 = term_9, term_6 = term_7 |-'}
      - {name: s145, rule: product, with: ['999999999 - I', '999999999 - I'], valid: '999999999 >= I, 999999999 >= I |- term_39 >= 0'}
      - {name: s146, rule: product, with: ['term_39', '(1000000000/999999999)^I'], valid: 'term_39 >= 0, (1000000000/999999999)^I >= 0 |- term_39 * (1000000000/999999999)^I >= 0'}
      - {name: s147, rule: product, with: ['term_39 * (1000000000/999999999)^I', '(999999999/1000000000)^999999999'], valid: 'term_39 * (1000000000/999999999)^I >= 0, (999999999/1000000000)^999999999 >= 0 |- (term_39 * (1000000000/999999999)^I) * (999999999/1000000000)^999999999 >= 0'}
      - {name: s148, rule: arithmetic, with: ['1', '1999999998000000000', '-1', '-1999999998000000000', '-1999999998000000000', '1'], valid: '(term_39 * (1000000000/999999999)^I) * (999999999/1000000000)^999999999 >= 0, 0 > term_9, term_25 = term_26, term_7 = term_9, term_6 = term_7, term_38 >= 0 |-'}
      - {name: s149, rule: resolution, uses: [s145, s139, s146, s32, s147, s140, s141, s148], valid: '999999999 >= I, (1000000000/999999999)^I > 0, (999999999/1000000000)^999999999 > 0, 0 > term_9, term_25 = term_26, term_7 = term_9, term_6 = term_7 |-'}
      - {name: s150, rule: resolution, uses: [s57, s53, s144, s149], valid: 'term_6 = term_7, term_7 = term_9 |- (999999999/1000000000)^999999999 <= 0, term_9 >= 0, (1000000000/999999999)^I <= 0, I >= 1000000000'}
      - {name: s151, rule: resolution, uses: [s137, s69, s64, s138, s73, s112, s150, s30], valid: '|- term_9 >= 0, term_4 <= 0, (999999999/1000000000)^999999999 <= 0, (1000000000/999999999)^I <= 0, I >= 1000000000'}
      - {name: s152, rule: arithmetic, with: ['-1', '1', '1'], valid: '[H = 2] = term_9, [H = 2] >= 0 |- term_9 >= 0'}
      - {name: s153, rule: resolution, uses: [s43, s31, s136, s151, s22, s152], valid: 'fact_8 |- term_8 >= 0'}
      - {name: s154, rule: upper, uses: [s21, s24, s135, s153], pt: 'fact_8 |- pt[while I < 1000000000 do { code_2 }]([H = 2]) <= term_8'}
      - {name: s155, rule: arithmetic, with: ['1', '1'], valid: 'term_40 = 0 |- term_40 >= 0'}
      - {name: s156, rule: definition, with: ['term_40'], valid: 'I >= 1000000000 |- term_40 = 0'}
      - {name: s157, rule: definition, with: ['term_40'], valid: 'I < 1000000000 |- term_40 = 1000000000 - I'}
      - {name: s158, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= 999999999, I + term_40 = 1000000000 |- term_40 >= 0'}
      - {name: s159, rule: resolution, uses: [s155, s156, s157, s158], valid: 'fact_8 |- term_41 >= 0'}
      - {name: s160, rule: arithmetic, with: ['1', '1'], valid: '[H = 2] = term_9 |- [H = 2] >= term_9'}
      - {name: s161, rule: resolution, uses: [s22, s160], valid: 'fact_8 and not (I < 1000000000) |- term_8 <= [H = 2]'}
      - {name: s162, rule: product, with: ['I', '(999999999/1000000000)^999999999'], valid: 'I >= 0, (999999999/1000000000)^999999999 >= 0 |- I * (999999999/1000000000)^999999999 >= 0'}
      - {name: s163, rule: arithmetic, with: ['1', '1'], valid: 'I * (999999999/1000000000)^999999999 >= 0, 0 > I * (999999999/1000000000)^999999999 |-'}
      - {name: s164, rule: resolution, uses: [s32, s162, s163], valid: 'I >= 0, (999999999/1000000000)^999999999 > 0, 0 > I * (999999999/1000000000)^999999999 |-'}
      - {name: s165, rule: power-order, with: ['1', '1000000000/999999999', 'I + 0'], valid: '0 <= I |- 0 <= (1000000000/999999999)^(I + 0) - 1'}
      - {name: s166, rule: power-sign, with: ['1000000000/999999999', '0'], valid: '0 <= I |- true'}
      - {name: s167, rule: product, uses: [s165, s166], with: ['(1000000000/999999999)^(I + 0) - 1', '1'], valid: '0 <= I |- 0 <= ((1000000000/999999999)^(I + 0) - 1) * 1'}
      - {name: s168, rule: power-sum, with: ['1000000000/999999999', '0', 'I + 0'], valid: '|- (1000000000/999999999)^(0 + (I + 0)) = 1 * (1000000000/999999999)^(I + 0)'}
      - {name: s169, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= ((1000000000/999999999)^(I + 0) - 1) * 1, (1000000000/999999999)^(0 + (I + 0)) = 1 * (1000000000/999999999)^(I + 0) |- 1 <= (1000000000/999999999)^I'}
      - {name: s170, rule: resolution, uses: [s167, s168, s169], valid: '0 <= I |- 1 <= (1000000000/999999999)^I'}
      - {name: s171, rule: product, uses: [s170], with: ['I * (999999999/1000000000)^999999999', '(1000000000/999999999)^I - 1'], valid: '0 <= I, 0 <= I * (999999999/1000000000)^999999999 |- 0 <= (I * (999999999/1000000000)^999999999) * ((1000000000/999999999)^I - 1)'}
      - {name: s172, rule: square, with: ['I'], valid: '|- I^2 >= 0'}
      - {name: s173, rule: product, with: ['(999999999/1000000000)^999999999', 'I^2'], valid: '(999999999/1000000000)^999999999 >= 0, I^2 >= 0 |- (999999999/1000000000)^999999999 * I^2 >= 0'}
      - {name: s174, rule: arithmetic, with: ['1', '1'], valid: '(999999999/1000000000)^999999999 * I^2 >= 0, 0 > term_42 |-'}
      - {name: s175, rule: resolution, uses: [s32, s172, s173, s174], valid: '(999999999/1000000000)^999999999 > 0, 0 > term_42 |-'}
      - {name: s176, rule: product, uses: [s39], with: ['term_42', 'term_22'], valid: 'I <= 999999999, 0 <= term_42 |- 0 <= term_42 * term_22'}
      - {name: s177, rule: arithmetic, with: ['1', '1', '1/1000000000', '-1', '1', '1/1000000000', '1/1000000000', '1'], valid: 'term_7 = term_9, term_6 = term_7, term_29 = term_5 + 1000000000 * term_6, term_30 = 1, term_1 <= term_30, I * (999999999/1000000000)^999999999 >= 0, term_5 >= I * (999999999/1000000000)^999999999 |- term_9 <= 1'}
      - {name: s178, rule: product, with: ['999999999 - I', '-term_1 + term_30'], valid: '999999999 >= I, term_30 >= term_1 |- (999999999 - I) * (term_30 - term_1) >= 0'}
      - {name: s179, rule: product, with: ['I', '999999999 - I'], valid: 'I >= 0, 999999999 >= I |- I * (999999999 - I) >= 0'}
      - {name: s180, rule: arithmetic, with: ['1', '2000000000', '1/999999999', '2000000000', '2000000000', '-1000000000 + I - I * I / 999999999', '1', '1000000000/999999999', '1/999999999', '1000000000/999999999', '1/999999999'], valid: '(999999999 - I) * (term_30 - term_1) >= 0, term_9 > 1, term_25 = term_26, term_7 = term_9, term_6 = term_7, term_30 = 1, term_30 >= term_1, term_5 >= I * (999999999/1000000000)^999999999, I * (999999999 - I) >= 0, I * (999999999/1000000000)^999999999 >= 0, term_43 >= term_2 |-'}
      - {name: s181, rule: resolution, uses: [s178, s179, s32, s162, s180], valid: '999999999 >= I, term_30 >= term_1, term_9 > 1, term_25 = term_26, term_7 = term_9, term_6 = term_7, term_30 = 1, term_5 >= I * (999999999/1000000000)^999999999, I >= 0, (999999999/1000000000)^999999999 > 0, term_43 >= term_2 |-'}
      - {name: s182, rule: resolution, uses: [s177, s57, s53, s181], valid: 'term_9 > 1 and I < 1000000000 and I >= 0 and term_7 = term_9 and (999999999/1000000000)^999999999 > 0 and term_30 >= term_1 and term_30 = 1 and term_43 >= term_2 and I * (999999999/1000000000)^999999999 >= 0 and term_5 >= I * (999999999/1000000000)^999999999, term_6 = term_7 |-'}
      - {name: s183, rule: power-sum, with: ['1000000000/999999999', '999999999', '-1000000000'], valid: '|- 999999999/1000000000 = (1000000000/999999999)^999999999 * (1000000000/999999999)^-1000000000'}
      - {name: s184, rule: power-sign, with: ['999999999/1000000000', '1000000000'], valid: '|- (999999999/1000000000)^1000000000 > 0'}
      - {name: s185, rule: arithmetic, with: ['1', '1'], valid: '(999999999/1000000000)^1000000000 > 0 |- (999999999/1000000000)^1000000000 >= 0'}
      - {name: s186, rule: product, uses: [s39], with: ['(999999999/1000000000)^1000000000', 'term_22'], valid: 'I <= 999999999, 0 <= (999999999/1000000000)^1000000000 |- 0 <= (999999999/1000000000)^1000000000 * term_22'}
      - {name: s187, rule: arithmetic, with: ['1', '1', '1', '-1', '1', '1'], valid: 'term_7 = term_9, ite(H >= 3, 0, term_4) = term_7, term_4 = ite(H >= 3, 0, term_4), (999999999/1000000000)^1000000000 * (1000000000/999999999)^999999999 = 999999999/1000000000, term_4 <= (999999999/1000000000)^1000000000 * (1000000000/999999999)^999999999 |- term_9 <= 1'}
      - {name: s188, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'term_7 = term_9, ite(H >= 3, 0, term_4) = 0, ite(H >= 3, 0, term_4) = term_7 |- term_9 <= 1'}
      - {name: s189, rule: resolution, uses: [s30, s33, s31, s32, s40, s164, s171, s175, s176, s182, s112, s73, s183, s184, s185, s186, s187, s64, s69, s188], valid: 'fact_8 and I < 1000000000 |- term_8 <= 1'}
      - {name: s190, rule: arithmetic, with: ['1', '1'], valid: 'term_9 <= 1 |- term_9 <= 1000000001'}
      - {name: s191, rule: resolution, uses: [s189, s190], valid: 'fact_8 and I < 1000000000 |- term_8 <= 1000000001'}
      - {name: s192, rule: pt-sample, pt: '|- pt[code_1](term_45) = term_45'}
      - {name: s193, rule: pt-assign, pt: '|- pt[H <- H + B](term_45) = term_45'}
      - {name: s194, rule: pt-assign, pt: '|- pt[I <- I + 1](term_46) = term_45'}
      - {name: s195, rule: pt-seq, uses: [s193, s194], pt: '|- pt[H <- H + B; I <- I + 1](term_46) = term_45'}
      - {name: s196, rule: pt-seq, uses: [s192, s195], pt: '|- pt[code_2](term_46) = term_45'}
      - {name: s197, rule: definition, with: ['term_44'], valid: 'I < 999999999 |- term_44 = 999999999 - I'}
      - {name: s198, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'level_1 = term_40, I + term_40 = 1000000000, I + term_44 = 999999999 |- level_1 >= term_44 + 1'}
      - {name: s199, rule: resolution, uses: [s157, s197, s198], valid: 'fact_8 and (I < 1000000000 and term_41 = level_1) |- term_45 >= 1'}
      - {name: s200, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I + term_40 = 1000000000, I >= 0 |- term_40 <= 1000000001'}
      - {name: s201, rule: resolution, uses: [s157, s200], valid: 'fact_8 and I < 1000000000 |- term_41 <= 1000000001'}
      - {name: s202, rule: recurrent, uses: [s21, s159, s161, s135, s191, s196, s199, s201], with: ['I < 1000000000', 'term_41', '1000000001', '1', 'level_1'], pt: 'fact_8 |- pt[while I < 1000000000 do { code_2 }]([H = 2]) >= term_8'}
      - {name: s203, rule: pt-both, uses: [s154, s202], pt: 'fact_8 |- pt[while I < 1000000000 do { code_2 }]([H = 2]) = term_8'}
      - {name: s204, rule: AS, PHL_d: '{ I = 0 } H <- 0 { I = 0 and H = 0 }'}
      - {name: s205, rule: arithmetic, with: ['-1', '1'], valid: 'I = 0 |- I <= 1000000000'}
      - {name: s206, rule: arithmetic, with: ['-1', '1'], valid: 'H = 0 |- H <= 1000000000'}
      - {name: s207, rule: arithmetic, with: ['1', '1'], valid: 'H = 0 |- H >= 0'}
      - {name: s208, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s209, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H = 0, I = 0 |- H <= I'}
      - {name: s210, rule: resolution, uses: [s205, s206, s207, s208, s209], valid: 'I = 0 and H = 0 |- fact_8'}
      - {name: s211, rule: pt-seq, uses: [s7, s203, s204, s210], pt: 'I = 0 |- pt[code_3]([H = 2]) = ite(I >= 1000000000, 0, term_3)'}
      - {name: s212, rule: AS, PHL_d: '{ true } I <- 0 { I = 0 }'}
      - {name: s213, rule: pt-seq, uses: [s6, s211, s212], pt: '|- pt[I <- 0; code_3]([H = 2]) = (999999999/1000000000)^999999999 / 2'}
      - {name: s214, rule: preterm, uses: [s213], with: ['pt[I <- 0; code_3]([H = 2])'], valid: '|- pt[I <- 0; code_3]([H = 2]) = (999999999/1000000000)^999999999 / 2'}
      - {name: s215, rule: expectation, uses: [s214], with: ['true', '1', 'pt[I <- 0; code_3](P(H = 2))', '-1/2 * (999999999/1000000000)^999999999', 'P(true)'], valid: '|- pt[I <- 0; code_3](P(H = 2)) - term_47 / 2 = 0'}
      - {name: s216, rule: expectation-bound, with: ['true', '1', 'P(true)'], valid: '|- P(true) >= 0'}
      - {name: s217, rule: power-sum, with: ['hole_4', '999999984', '15'], valid: '|- hole_4^999999999 = hole_4^999999984 * hole_4^15'}
      - {name: s218, rule: power-power, with: ['hole_4', '62499999', '16'], valid: '|- (hole_4^62499999)^16 = hole_4^999999984'}
      - {name: s219, rule: congruence, uses: [s217, s218], with: ['hole_4^999999999 = hole_1 * hole_3^15', 'hole_1', 'hole_4^999999984', '(hole_4^62499999)^16', 'hole_3', 'hole_4', '999999999/1000000000'], valid: 'hole_4 = 999999999/1000000000 |- hole_4^999999999 = (hole_4^62499999)^16 * term_48'}
      - {name: s220, rule: power-sum, with: ['hole_4', '62499984', '15'], valid: '|- hole_4^62499999 = hole_4^62499984 * hole_4^15'}
      - {name: s221, rule: power-power, with: ['hole_4', '3906249', '16'], valid: '|- (hole_4^3906249)^16 = hole_4^62499984'}
      - {name: s222, rule: congruence, uses: [s220, s221], with: ['hole_4^62499999 = hole_1 * hole_3^15', 'hole_1', 'hole_4^62499984', '(hole_4^3906249)^16', 'hole_3', 'hole_4', '999999999/1000000000'], valid: 'hole_4 = 999999999/1000000000 |- hole_4^62499999 = (hole_4^3906249)^16 * term_48'}
      - {name: s223, rule: power-sum, with: ['hole_4', '3906240', '9'], valid: '|- hole_4^3906249 = hole_4^3906240 * hole_4^9'}
      - {name: s224, rule: power-power, with: ['hole_4', '244140', '16'], valid: '|- (hole_4^244140)^16 = hole_4^3906240'}
      - {name: s225, rule: congruence, uses: [s223, s224], with: ['hole_4^3906249 = hole_1 * hole_3^9', 'hole_1', 'hole_4^3906240', '(hole_4^244140)^16', 'hole_3', 'hole_4', '999999999/1000000000'], valid: 'hole_4 = 999999999/1000000000 |- hole_4^3906249 = (hole_4^244140)^16 * term_49'}
      - {name: s226, rule: power-sum, with: ['hole_4', '244128', '12'], valid: '|- hole_4^244140 = hole_4^244128 * hole_4^12'}
      - {name: s227, rule: power-power, with: ['hole_4', '15258', '16'], valid: '|- (hole_4^15258)^16 = hole_4^244128'}
      - {name: s228, rule: congruence, uses: [s226, s227], with: ['hole_4^244140 = hole_1 * hole_3^12', 'hole_1', 'hole_4^244128', '(hole_4^15258)^16', 'hole_3', 'hole_4', '999999999/1000000000'], valid: 'hole_4 = 999999999/1000000000 |- hole_4^244140 = (hole_4^15258)^16 * term_50'}
      - {name: s229, rule: power-sum, with: ['hole_4', '15248', '10'], valid: '|- hole_4^15258 = hole_4^15248 * hole_4^10'}
      - {name: s230, rule: power-power, with: ['hole_4', '953', '16'], valid: '|- (hole_4^953)^16 = hole_4^15248'}
      - {name: s231, rule: congruence, uses: [s229, s230], with: ['hole_4^15258 = hole_1 * hole_3^10', 'hole_1', 'hole_4^15248', '(hole_4^953)^16', 'hole_3', 'hole_4', '999999999/1000000000'], valid: 'hole_4 = 999999999/1000000000 |- hole_4^15258 = (hole_4^953)^16 * term_51'}
      - {name: s232, rule: power-sum, with: ['hole_4', '944', '9'], valid: '|- hole_4^953 = hole_4^944 * hole_4^9'}
      - {name: s233, rule: power-power, with: ['hole_4', '59', '16'], valid: '|- (hole_4^59)^16 = hole_4^944'}
      - {name: s234, rule: congruence, uses: [s232, s233], with: ['hole_4^953 = hole_1 * hole_3^9', 'hole_1', 'hole_4^944', '(hole_4^59)^16', 'hole_3', 'hole_4', '999999999/1000000000'], valid: 'hole_4 = 999999999/1000000000 |- hole_4^953 = (hole_4^59)^16 * term_49'}
      - {name: s235, rule: power-sum, with: ['hole_4', '48', '11'], valid: '|- hole_4^59 = hole_4^48 * hole_4^11'}
      - {name: s236, rule: power-power, with: ['hole_4', '3', '16'], valid: '|- (hole_4^3)^16 = hole_4^48'}
      - {name: s237, rule: congruence, uses: [s235, s236], with: ['hole_4^59 = hole_1 * hole_3^11', 'hole_1', 'hole_4^48', '(hole_4^3)^16', 'hole_3', 'hole_4', '999999999/1000000000'], valid: 'hole_4 = 999999999/1000000000 |- hole_4^59 = (hole_4^3)^16 * term_52'}
      - {name: s238, rule: power-sum, with: ['hole_4', '0', '3'], valid: '|- hole_4^3 = hole_4^0 * hole_4^3'}
      - {name: s239, rule: power-power, with: ['hole_4', '0', '16'], valid: '|- (hole_4^0)^16 = hole_4^0'}
      - {name: s240, rule: congruence, uses: [s238, s239], with: ['hole_4^3 = hole_1 * hole_3^3', 'hole_1', 'hole_4^0', '(hole_4^0)^16', 'hole_3', 'hole_4', '999999999/1000000000'], valid: 'hole_4 = 999999999/1000000000 |- hole_4^3 = (hole_4^0)^16 * (999999997000000002999999999/10^27)'}
      - {name: s241, rule: congruence, uses: [s240], with: ['999999997000000002999999999/10^27 <= hole_5 <= 999999997000000002999999999/10^27', 'hole_5', 'hole_4^3', '(hole_4^0)^16 * (999999997000000002999999999/10^27)'], valid: 'hole_4 = 999999999/1000000000 |- 999999997000000002999999999/10^27 <= hole_4^3 <= 999999997000000002999999999/10^27'}
      - {name: s242, rule: power-order, with: ['999999997000000002999999999/10^27', 'hole_4^3', '16'], valid: '999999997000000002999999999/10^27 <= hole_4^3 |- term_53 <= (hole_4^3)^16'}
      - {name: s243, rule: arithmetic, with: ['term_52', '1'], valid: 'term_53 <= (hole_4^3)^16 |- term_54 <= term_52 * (hole_4^3)^16'}
      - {name: s244, rule: arithmetic, with: ['1', '1'], valid: '999999997000000002999999999/10^27 <= hole_4^3 |- 0 <= hole_4^3'}
      - {name: s245, rule: power-order, with: ['hole_4^3', '999999997000000002999999999/10^27', '16'], valid: '0 <= hole_4^3, hole_4^3 <= 999999997000000002999999999/10^27 |- (hole_4^3)^16 <= term_53'}
      - {name: s246, rule: arithmetic, with: ['term_52', '1'], valid: '(hole_4^3)^16 <= term_53 |- term_52 * (hole_4^3)^16 <= term_55'}
      - {name: s247, rule: congruence, uses: [s237, s241, s242, s243, s244, s245, s246], with: ['term_54 <= hole_5 <= term_55', 'hole_5', 'hole_4^59', '(hole_4^3)^16 * term_52'], valid: 'hole_4 = 999999999/1000000000 |- term_54 <= hole_4^59 <= term_55'}
      - {name: s248, rule: power-order, with: ['term_54', 'hole_4^59', '16'], valid: 'term_54 <= hole_4^59 |- term_56 <= (hole_4^59)^16'}
      - {name: s249, rule: arithmetic, with: ['term_49', '1'], valid: 'term_56 <= (hole_4^59)^16 |- term_57 <= term_49 * (hole_4^59)^16'}
      - {name: s250, rule: arithmetic, with: ['1', '1'], valid: 'term_54 <= hole_4^59 |- 0 <= hole_4^59'}
      - {name: s251, rule: power-order, with: ['hole_4^59', 'term_55', '16'], valid: '0 <= hole_4^59, hole_4^59 <= term_55 |- (hole_4^59)^16 <= term_58'}
      - {name: s252, rule: arithmetic, with: ['term_49', '1'], valid: '(hole_4^59)^16 <= term_58 |- term_49 * (hole_4^59)^16 <= term_59'}
      - {name: s253, rule: congruence, uses: [s234, s247, s248, s249, s250, s251, s252], with: ['term_57 <= hole_5 <= term_59', 'hole_5', 'hole_4^953', '(hole_4^59)^16 * term_49'], valid: 'hole_4 = 999999999/1000000000 |- term_57 <= hole_4^953 <= term_59'}
      - {name: s254, rule: power-order, with: ['term_57', 'hole_4^953', '16'], valid: 'term_57 <= hole_4^953 |- term_60 <= (hole_4^953)^16'}
      - {name: s255, rule: arithmetic, with: ['term_51', '1'], valid: 'term_60 <= (hole_4^953)^16 |- term_61 <= term_51 * (hole_4^953)^16'}
      - {name: s256, rule: arithmetic, with: ['1', '1'], valid: 'term_57 <= hole_4^953 |- 0 <= hole_4^953'}
      - {name: s257, rule: power-order, with: ['hole_4^953', 'term_59', '16'], valid: '0 <= hole_4^953, hole_4^953 <= term_59 |- (hole_4^953)^16 <= term_62'}
      - {name: s258, rule: arithmetic, with: ['term_51', '1'], valid: '(hole_4^953)^16 <= term_62 |- term_51 * (hole_4^953)^16 <= term_63'}
      - {name: s259, rule: congruence, uses: [s231, s253, s254, s255, s256, s257, s258], with: ['term_61 <= hole_5 <= term_63', 'hole_5', 'hole_4^15258', '(hole_4^953)^16 * term_51'], valid: 'hole_4 = 999999999/1000000000 |- term_61 <= hole_4^15258 <= term_63'}
      - {name: s260, rule: power-order, with: ['term_61', 'hole_4^15258', '16'], valid: 'term_61 <= hole_4^15258 |- term_64 <= (hole_4^15258)^16'}
      - {name: s261, rule: arithmetic, with: ['term_50', '1'], valid: 'term_64 <= (hole_4^15258)^16 |- term_65 <= term_50 * (hole_4^15258)^16'}
      - {name: s262, rule: arithmetic, with: ['1', '1'], valid: 'term_61 <= hole_4^15258 |- 0 <= hole_4^15258'}
      - {name: s263, rule: power-order, with: ['hole_4^15258', 'term_63', '16'], valid: '0 <= hole_4^15258, hole_4^15258 <= term_63 |- (hole_4^15258)^16 <= term_66'}
      - {name: s264, rule: arithmetic, with: ['term_50', '1'], valid: '(hole_4^15258)^16 <= term_66 |- term_50 * (hole_4^15258)^16 <= term_67'}
      - {name: s265, rule: congruence, uses: [s228, s259, s260, s261, s262, s263, s264], with: ['term_65 <= hole_5 <= term_67', 'hole_5', 'hole_4^244140', '(hole_4^15258)^16 * term_50'], valid: 'hole_4 = 999999999/1000000000 |- term_65 <= hole_4^244140 <= term_67'}
      - {name: s266, rule: power-order, with: ['term_65', 'hole_4^244140', '16'], valid: 'term_65 <= hole_4^244140 |- term_68 <= (hole_4^244140)^16'}
      - {name: s267, rule: arithmetic, with: ['term_49', '1'], valid: 'term_68 <= (hole_4^244140)^16 |- term_69 <= term_49 * (hole_4^244140)^16'}
      - {name: s268, rule: arithmetic, with: ['1', '1'], valid: 'term_65 <= hole_4^244140 |- 0 <= hole_4^244140'}
      - {name: s269, rule: power-order, with: ['hole_4^244140', 'term_67', '16'], valid: '0 <= hole_4^244140, hole_4^244140 <= term_67 |- (hole_4^244140)^16 <= term_70'}
      - {name: s270, rule: arithmetic, with: ['term_49', '1'], valid: '(hole_4^244140)^16 <= term_70 |- term_49 * (hole_4^244140)^16 <= term_71'}
      - {name: s271, rule: congruence, uses: [s225, s265, s266, s267, s268, s269, s270], with: ['term_69 <= hole_5 <= term_71', 'hole_5', 'hole_4^3906249', '(hole_4^244140)^16 * term_49'], valid: 'hole_4 = 999999999/1000000000 |- term_69 <= hole_4^3906249 <= term_71'}
      - {name: s272, rule: power-order, with: ['term_69', 'hole_4^3906249', '16'], valid: 'term_69 <= hole_4^3906249 |- term_72 <= (hole_4^3906249)^16'}
      - {name: s273, rule: arithmetic, with: ['term_48', '1'], valid: 'term_72 <= (hole_4^3906249)^16 |- term_73 <= term_48 * (hole_4^3906249)^16'}
      - {name: s274, rule: arithmetic, with: ['1', '1'], valid: 'term_69 <= hole_4^3906249 |- 0 <= hole_4^3906249'}
      - {name: s275, rule: power-order, with: ['hole_4^3906249', 'term_71', '16'], valid: '0 <= hole_4^3906249, hole_4^3906249 <= term_71 |- (hole_4^3906249)^16 <= term_74'}
      - {name: s276, rule: arithmetic, with: ['term_48', '1'], valid: '(hole_4^3906249)^16 <= term_74 |- term_48 * (hole_4^3906249)^16 <= term_75'}
      - {name: s277, rule: congruence, uses: [s222, s271, s272, s273, s274, s275, s276], with: ['term_73 <= hole_5 <= term_75', 'hole_5', 'hole_4^62499999', '(hole_4^3906249)^16 * term_48'], valid: 'hole_4 = 999999999/1000000000 |- term_73 <= hole_4^62499999 <= term_75'}
      - {name: s278, rule: power-order, with: ['term_73', 'hole_4^62499999', '16'], valid: 'term_73 <= hole_4^62499999 |- term_76 <= (hole_4^62499999)^16'}
      - {name: s279, rule: arithmetic, with: ['term_48', '1'], valid: 'term_76 <= (hole_4^62499999)^16 |- term_77 <= term_48 * (hole_4^62499999)^16'}
      - {name: s280, rule: arithmetic, with: ['1', '1'], valid: 'term_73 <= hole_4^62499999 |- 0 <= hole_4^62499999'}
      - {name: s281, rule: power-order, with: ['hole_4^62499999', 'term_75', '16'], valid: '0 <= hole_4^62499999, hole_4^62499999 <= term_75 |- (hole_4^62499999)^16 <= term_78'}
      - {name: s282, rule: arithmetic, with: ['term_48', '1'], valid: '(hole_4^62499999)^16 <= term_78 |- term_48 * (hole_4^62499999)^16 <= term_79'}
      - {name: s283, rule: congruence, uses: [s219, s277, s278, s279, s280, s281, s282], with: ['term_77 <= hole_5 <= term_79', 'hole_5', 'hole_4^999999999', '(hole_4^62499999)^16 * term_48'], valid: 'hole_4 = 999999999/1000000000 |- term_77 <= hole_4^999999999 <= term_79'}
      - {name: s284, rule: instance, uses: [s283], with: ['hole_4', '999999999/1000000000'], valid: '|- term_77 <= (999999999/1000000000)^999999999 <= term_79'}
      - {name: s285, rule: resolution, uses: [s284], valid: '|- term_77 <= (999999999/1000000000)^999999999'}
      - {name: s286, rule: product, uses: [s285], with: ['P(true)', 'term_80'], valid: '0 <= P(true) |- 0 <= P(true) * term_80'}
      - {name: s287, rule: arithmetic, with: ['36787944135538204228854310136987082492566865957803047844312711/200000000000000000000000000000000000000000000000000000000000000', '1/2', '1/200000000000000000000000000000000000000000000000000000000000000', '1'], valid: 'P(true) = 1, 2 * pt[I <- 0; code_3](P(H = 2)) = term_47, 36787944135538204228854310136987082492566865957803047844312711 * P(true) <= 10^62 * P(true) * (999999999/1000000000)^999999999 |- pt[I <- 0; code_3](P(H = 2)) >= 1839/10000'}
      - {name: s288, rule: resolution, uses: [s215, s216, s286, s287], valid: 'P(true) = 1 |- 1839/10000 <= pt[I <- 0; code_3](P(H = 2))'}
      - {name: s289, rule: resolution, uses: [s284], valid: '|- (999999999/1000000000)^999999999 <= term_79'}
      - {name: s290, rule: product, uses: [s289], with: ['P(true)', 'term_79 - (999999999/1000000000)^999999999'], valid: '0 <= P(true) |- 0 <= P(true) * (term_79 - (999999999/1000000000)^999999999)'}
      - {name: s291, rule: arithmetic, with: ['-3678794413553820422885431013698708249256686595780304791014877/20000000000000000000000000000000000000000000000000000000000000', '-1/2', '1/20000000000000000000000000000000000000000000000000000000000000', '1'], valid: 'P(true) = 1, 2 * pt[I <- 0; code_3](P(H = 2)) = term_47, 3678794413553820422885431013698708249256686595780304791014877 * P(true) >= 10^61 * P(true) * (999999999/1000000000)^999999999 |- pt[I <- 0; code_3](P(H = 2)) <= 23/125'}
      - {name: s292, rule: resolution, uses: [s215, s216, s290, s291], valid: 'P(true) = 1 |- pt[I <- 0; code_3](P(H = 2)) <= 23/125'}
      - {name: s293, rule: resolution, uses: [s288, s292], valid: 'P(true) = 1 |- fact_1'}
      - {name: s294, rule: CONS, uses: [s5, s293], PHL: '{ P(true) = 1 } I <- 0; code_3 { fact_4 }'}
  - name: chernoff
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      real hole_1, hole_4, hole_6, hole_3, hole_5, hole_7;
      program code_1 { B <-$ {1/2: 0, 1/2: 1}; H <- H + B; I <- I + 1 }
      program code_2 { I <- 0; while I < 1000000000 do { code_1 } }
      def term_1 = pt[H <- 0; code_2](P(H >= 500200000));
      def term_2 = (100000000/99959989)^1000000000 * (100000000/100080053)^500200000 * (100080053/100000000)^H;
      def term_3 = (100000000/99959989)^1000000000 * (100000000/100080053)^500200000;
      def term_4 = (1 * (99959989/100000000)^(I - 1000000000)) * (100080053/100000000)^(H - 500200000);
      def term_5 = ite(I < 1000000000, term_4, [H >= 500200000]);
      def fact_1 = (I < 1000000000 and H + 0 >= 0 and H + 0 < 1000000001 and I >= -1 and H + 0 < I + 2) and (I < 1000000000 and H + 1 >= 0 and H + 1 < 1000000001 and I >= -1 and H + 1 < I + 2);
      def fact_2 = I < 1000000000 and H + B >= 0 and H + B < 1000000001 and I >= -1 and H + B < I + 2;
      def fact_3 = I < 1000000000 and H >= 0 and H <= I and I >= -1 and H < 1000000000;
      def fact_4 = H >= 0 and H < 1000000001 and I >= 0 and I < 1000000001 and H <= I;
      def term_6 = (100000000/99959989)^1000000000 * (99959989/100000000)^I * (100000000/100080053)^500200000 * (100080053/100000000)^H;
      def term_7 = ite(I >= 1000000000, [H >= 500200000], term_6);
      def term_8 = ite(I >= 999999999, [H + B >= 500200000], (99959989/100000000)^I * (100000000/100080053)^500200000 * (100080053/100000000)^H * (100080053/100000000)^B * (100000000/99959989)^999999999);
      def term_9 = (99959989/100000000)^I * (100000000/100080053)^500200000 * (100080053/100000000)^H * (100000000/99959989)^999999999;
      def term_10 = ite(I >= 999999999, [H >= 500200000], term_9);
      def term_11 = 100080053 * (99959989/100000000)^I * (100000000/100080053)^500200000 * (100080053/100000000)^H * (100000000/99959989)^999999999;
      def term_12 = ite(I >= 999999999, [H >= 500199999], term_11 / 100000000);
      def term_13 = (100000000/100080053)^500200000 * (100080053/100000000)^H;
      def term_14 = 99959989 * (100000000/99959989)^1000000000 * (99959989/100000000)^I * (100000000/100080053)^500200000 * (100080053/100000000)^H;
      def term_15 = ite(I >= 999999999, [H >= 500200000], term_14 / 100000000);
      def term_16 = 10004000996999417 * (100000000/99959989)^1000000000 * (99959989/100000000)^I * (100000000/100080053)^500200000 * (100080053/100000000)^H;
      def term_17 = ite(I >= 999999999, [H >= 500199999], term_16 / 10^16);
      def term_18 = 2 * (100000000/99959989)^1000000000 * (99959989/100000000)^I * (100000000/100080053)^500200000 * (100080053/100000000)^H;
      def term_19 = 1 - (99959989/100000000)^(999999999 - I);
      def term_20 = (99959989/100000000)^999999999 * (99959989/100000000)^-1000000000;
      def term_21 = (100000000/99959989)^1000000000 * (100000000/100080053)^500200000 * (100080053/100000000)^H * (99959989/100000000)^999999999;
      def term_22 = 99959989 * (100000000/99959989)^1000000000 * (100000000/100080053)^500200000 * (100080053/100000000)^H * (99959989/100000000)^999999999;
      def term_23 = (100080053/100000000)^(H - 500200000) - 1;
      def term_24 = (100080053/100000000)^(H - 500199999) - 1;
      def term_25 = (100000000/99959989)^999999999 * (100000000/99959989);
      def term_26 = (99959989/100000000)^I * (100000000/100080053)^500200000 * (100080053/100000000)^H;
      def term_27 = 100000000 * (99959989/100000000)^I * (100000000/100080053)^500200000 * (100080053/100000000)^H * (100000000/99959989)^999999999;
      def term_28 = 10^80/99600609627958609031135850488568596370550188034108239295996945802954946013824601;
      def term_29 = (hole_4^15258)^16 * (10^96/995209231729857232810312558339359437661229138112941708623425282542390466734210314937872721656721);
      def term_30 = (hole_6^7632)^16 * (10^56/100561718578391943492731930747936668626768108266443379837);
      def term_31 = (hole_4^59)^16 * (10^72/996404767791227038161597341598032752590140721545179834863696771744892309);
      def term_32 = 10^104/101045702318320108848396865219872331145496346852690505804195725520589338131028845596079135191063012835973;
      def term_33 = (hole_4^3)^16 * (10^88/9956075842804036651207640272342961518945636719837391224837222446496972571037500963889389);
      def term_34 = 62525027537766778013594346435113955420871223962656656248826744675895117257596266831803/62500000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_35 = 1000400440604268448217509542961823286733939583402506499981227914814321876121540269308849/10^87;
      def term_36 = 54558480562939845860887470115015033562294907860647134175056633713971226466645126152779150103953743367908377416842801751295953175701330865689686163395327617277975102229130426272932513943018384141522943131142826869579009361062771190538555356091381531894293916907216612655849471914737714385283087590933218792132498404169466651414206019065465768374520810382834903885321443277087578608099765353194352743362488962079091842567657934973702256419217575144723109868589411961287608133088382221234663088320275264664935972076506352484868555079397455829211923238025484897929433278639320705457934547291789831343808451974841894722913648684957672059609068615192614547520161907066682354850617275046719176579067284129914539106362977339764276507838813416048424283057003091274644346362559206052015705419414639470253548573351422197915149625683460377443984323172721634693459422986371940840923875113024944754026690540880171808186411389556906800044678456436311702663415384976948603287891448544803982666674752962373882098131115980727871908276402206003954512480386310401425853399496371582459019272037741791072503389126880649045293629726851283193824779193183811739457778689037205608303239887877505496485558056459375642959860889842238565317992787705027175348281734776883762634367200377653584929443052431190944790481600861775059943301268822738957260198805474921231541355831386755648526127372922115728321/54210108624275221700372640043497085571289062500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_37 = 10004052132770407157482796772512387806727511148304508343672687395408384944007253496179/10^85;
      def term_38 = 10^192/1006018675870594677839280663656983222206555335873847311154655584924587423244256821037821375755857669286791185205653147121817870950317388112849173550179702724622764111780781040057690465172190497;
      def term_39 = 1006426327995008363139798079205501814285420290784894220829254979262210960459395078570042195393919904302507916252549929414829012782427599188971949339624542595468571019316242567306113248569867991836904125687565657541985822234516700706972289628655607802566541801695433273373397075000687483944669381714948213389749086231587991816559318181384018227832809288094666294727460311571880922633172813253585757040571744474145660690024939097795132300618763820157085546920755743855244175774114084438314293632175096163724530656139563861306670025229646582931034111050235560256062395170690006169476396189436037951420264933718366543081850879341253327452986760549053038946633572137700775244868557157680642813840814429669333862272911385915653034558516037053833791906096782847936168695817305368729390026233018368846101438678301190966789253604318548324441099896197648256892161487243549587345171984924596092303354814073376787564028975964206861156449777655435406505298325326978573254654580680519448763894156741939336746484919047925732996682308453626714469493908082052448556396174278685902372222033041364938644257325966436953009333523760423230448473537023299372296829198786540611228816506716567314917817811210001390764559578202421167465686968645038745359802161547228400174458103203316956611451127220422668958179269416951179636981264697872446857950843712597733894516202956509765251278905705288198851417460562938354758401/10^1392;
      def term_40 = 1000405213277040715748279677251238780672751114830450834367268739540838494400725349617917/10^87;
      def term_41 = 10065031534774268891803872368560919210754128196138712024601409017445729123230363780636478947452672637763893853706119917178304826766426674810902055932024111074017953573932766033174405457789092572743833647569199877457392072451508630766559288585414582885275774966735923329783017916098935267256092550607194725824875381282714491348355825443583482929832117660553548159559172144728561608335775540129664464427864770869323442193333750678191584276208738906423868156961006492929423659258462410230044579298012933550004374847610379526245192634664690658691845742865136511940571982764753226539228131403063154902055094869261329819122598716502517076498106696140093501366798950483106179461280357586524403125839983537018019825960573546305342546203752867104948988241372781226688602631046572758794713157665998698323831031487018687408548372568126702866067983905949027511783713686468096610949907685055348954314385240860739301498801202589163836874475904983594094694903521884800472117750265633639901125190711645101363206826679509019337612328097658574564916600718711791061543347340685115027326508941628313790311399665154714954012165979335553468899440905383608681888048271701320946245481694926545869695166860585939432658496877225462462845464267272905014445072911852041441539567663431314271872145231736266397624331229878162090882087365052329558640312732187975368891042657586294777370029121/10^1360;
      def term_42 = 999681133933943244620555493600947399002618779787066039108657998799419392648469340014801/10^87;
      def term_43 = 10^176/100682419554787199652784386547438641272740377814498445335393174534974036035206420996030030316295928017648049172504226575120118457252518883871593244650089971637516539067566231657;
      def term_44 = 1006503153477426889180387236856091921075412819613871202460140901744572912323036378063921552713171161248941589899600129970380114489788676206024230237443629035831220001188814309522774777110687546789495160620578465523465836154359348164541874554579050245410387517998316932490380116880894804530491857244452223685517361900226304281712724286015455553224698892332655606625893645269184463792112021980755217812922452076833728489931658143450089269777152448830113853200848377046623093184842485012750565599828365518002202604585528928844341797593866881019040373807374046939027387003666832356890788149590140501350398398755241773224807844856988454512931334617118217557282310612903790531166812929896039799842214969999602176158356004570108157280902506886622434413719608818017013312718339272521948309371326456155504026834318271051422380754355814149092682899007923992802062605161528903114102469170171809857080458852922742908314880500543217887161299354363738626512802655784114928815966931375420830043010915651165738700662760683966060998707767235096662789621911092925489141283477665554902391682842990216500906145015770345072944637291394341670453256752851247504199809774464212755443763918383485958365844869014896227895450969143970439098339343051869931609727944827015062612678559919425588328430290306959011247871031147623801524127691251876225327262738486153334322054981971309321483555756402639655077942480174421583681/10^1392;
      def term_45 = 999681133933943244620555493600947399002618779787066039108657998799419392648469340015073/10^87;
      def term_46 = 994910325874364932636198761181892861986835124645925395253917435609744960751363290425364973203912485403146906850677001521690438288618769133451796647328149463367945817695228163214120830518250468707067821805735261881391026776318925630075822343166747089773054898269702093879463755755423711015228467813408882904657382295267508737776891637788799976662177517179855883070949221738964259107595575691217096253085911420236884415670128328273376013983185586055056144592208140669208602753044357288261584264433068274483571053758260663947029682647610542762889139327865408178918014929779028026197429120649218892581054573215947152414945375609785792548439172134323670682497321252601898718598801877969142835060600702200903097489434715611978533046605041926381260719083062630978454529147672071432771216954443668867760223141559749280373805383851982231331396342617093465359899919149398439391576597807121159452842814741366889701044518273101339659760942929651169042807295451475730286757921029905749681068614034645970714621356435883974141798579672697015481961700247328442177063493230517044135462106028920723329683069381489632940928760612437357567288364915407941348033750932759317680893297195549454080762057811862151722919608088483714187101707709698832147663160021286261732358392340527656974080743082962729776763903024921309008121118075147207893432327469158253885273151993189386536650735905226595095765259918171245036801/10^1392;
      def term_47 = 998899835644265407162487894767181183884667425167545025142091626522223679992673798537501/10^87;
      def term_48 = 994910325874364932636198761181892861986835124645925395253917435609744960751363290429696204024650714160848112849149311747391729181624631354848461254721886401427752161213532886082452155693583613166363447500274131941254754453916457427135672158841156853004278810261014817006594970375640664671663670863237122535207754720899435321341243002403656119989746447530744250616592349164776412081395752659322828860762122670335699741764219552665773723868462150740551562339528545132767151571345959281486617174744390496798846388753660587796390071383830554528777932263952725320974505132360397505889878798409165659030828650294617421212264787176874222166637696075601270092311281302509985085716903311100315017546999031939952648004207038174874153915227237042105585324543370088009964057066783105227703025224964432334565848579137800526452369446795843302593937461908560632440937406821232547519758476397255207693588879200828923940470978228810809935509753475900505078959166765509289260419848300276808641008656044042640103431809589968283162086054159565265731249081864445410239661667050409820675596807854101685137270811697368454012919880150207376766474801335065262049383534217440577273914384883731737554154920790775299059195398849516849763164714752809205697366985749023036947578589161414046147533266606049536718774349384017364260216911430238674262752946410669198361547489343024850938906305986514164172626461779978768514561/10^1392;
      def term_49 = 998899835644265407162487894767181183884667425167545025142091626522223679992673798541851/10^87;
      def term_50 = 982541870666478848422732140150603540624226409724467599184933067030972622976388448672714030201757773541796148993722449067823957607900980189525524804677664046577637400664952610500388069857770016029242929328130809860527674375548557120617524802620622062580703224597772463726691382537628568119475701746041730350803138842083635972434442378523857423846320118824192357821258850697957968619396102920313844951695821125781582109638908728362047866811891861068828441945527005353087577763127738872908696227145082029529707482036145400361622990586308321511319782641468819555320391644310186871845028363734749082556301560494840897215203877579092695296436025840949099675840460074411577618187369225465590351138547693870833565242440558696331792450451145032785752836709268074094397778184857938053212322353181665868661027462967299086598938915232595996005584731135662442441275814284945376556649093990663517745538622844288447489675851557821928436759195846118616496680121317980822334946479919224034057149210460473459697988039310478177646067280861420356849583327361689693281288878825894838032177554008398141755075312932486843404546410449701464963840014503137331874193829263656960371194347574351846555401934534754293033722409134550445438357653988552838308066632084307046725641483035171538991223070250181081670450348098901784555699424565691369192755167530291238164265096299964137921488394455996194715977720714449526600001/10^1392;
      def term_51 = (hole_4^15258 * hole_6^7632)^16;
      def term_52 = 981756949232693929992641279171688924945648082713125265525754697792503838283518937913383/10^87;
      def term_53 = 10^152/100079950687835556948271741229764513439649395742821111085537428541320542686032352912050010044666347616453582585704212395274879708456663287010689326934477;
      def term_54 = 982541870666478848422732140150603540624226409724467599184933067030972622976388448741174261906851977302778226711292368936484933195005699606503693680098915921124506660678932963567473347677946539514782952381367144449861636357220007059308323036985517916772778287275798853306217891631792410035755669096806005307777677607253748561627702141204050719069075284511399419697642051358819397909166084614783757505095858373768319628592042270931460667264897349275924144065325046769096993566270362346634855210520282737123576615316208624287433278478225962295120546169275849123732812049707601801892712308873755013036536321917709097054712901991339012743986925669893752953274891883512599321462687685235205787161510093137810371269108688526647640569400328422873838138873062144618899135704685164464502838545996017290666887468574536737350674475237897852025533130952624993567814755109364379496479950911139530839343617284054630211264318316475208989659052391388279610376074539669426024357777882564259227106259365019393432891399710689529679410184230267741867382978370179288707665266222770514224109033803066698254491022773265751172227429349605026715690077064222643102533258280843646967563037369987409761128545189420378470983612591010558083623856332505004204804356664297525080389967278820084319808064619439117873478804736804192026202013788678440402376294474956732746340375053189351018885070868916961217161128508849032369601/10^1392;
      def term_55 = 98175694923269392999264127917168892494564808271312526552575469779250383828351893798179/10^86;
      def term_56 = 744841292003097126594952798896235763279965705762467135297898421035556951836847540568055196843173597336633818135445485164378661232433940243695906935896352196258709472118228091364339574437750885721577154309826528854270935631274196188718787629735147528510089913487857000176342793038715351903447021050517942152102427770244764974917097480295227046463694744738276809847553623102113617222733514603309898730841207370870701319680502993424980337988066696765268039484647706142433000909961721640362268514522080162832608718403707943286506138966774358714125728195921268199288184505972942421501124981363056071576305069431671356193291820290440175178240696379268377059044957751245613921115611223356626354264774682896533610915073664147605115330629412143926774994056963891936587374967378490573279092449333094953607543503179261073987861826645395528355759242406895360077838288387346867837411726070531865330651547874890470726652439254968045434721644704170406230967335200549401665087367944392743149604009001771296942494554947259409972913136949151149214336055393575882565085672904692772331398619522476662472908509031429143666785124919178724309687497513362522712132755972257948130675630308294234290916835281213114960903868470024303436212288179769261291574688808895636678465855938013237735051773154756391737362497233041237024040558585467474482976514584511801432899539715152952711495052023726193277056862236015154449281/10^1392;
      def term_57 = (hole_4^244140 * hole_6^122119)^16;
      def term_58 = 373316081922463699124018037462003623388891005053945229665431295624086208595164368990523/500000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_59 = 10^96/997601400088890051109744148119761839660653069112295174636199120384711945338367881274802449784209;
      def term_60 = 74484129200309712659495279889623576327996570576246713529789842103555695183684754139844171239578003018080149183048746198010952868928402211086561458845940608324641603712524531429758385404421495255676968108584075322720948426257177040936794909746303130104604698646511066161846115361699741616469821033443534470246003933340774767946506425826432949703420768011932155188717560358920311726079487563990556501392601754720212462245719863667546149162965645455540164745208642472207544794187727555360665151368815654062884347667337202053768907600848070348343695343740242448746325815824398605478461707970355482606421843862276822603212688422605984592870326934716893919749086797693649025241787581385746518278867304798483101578048994524648513837108760803749826368054093421630289528542768467059720863790344836286124425283687669154075070345575843114710488508241224027571604037010131062227093310682759645403970080807588692051580657219449567979985225527515935429924526289428275599381746131293243771106312476325069243536469009250087255545554365003440460980217786688378081069708481753722498812292616502890478460481434596909884385929450089610335580902562177696854026442046024833539214169018268018849595717437752314391259452614531213285910187531615862810742514544261251946719320111855046095542060593379533164895760174441000511564087255697167181429654444467664441567159859710528973379859310349810987597121/10^1376;
      def term_61 = 74663216384492739824803607492400724677778201010789045933086259124817241719032873881343/10^86;
      def term_62 = hole_4^3906250 * hole_6^1953906;
      def term_63 = 142307302284815174328446660744131374363857829766025078965443179401940823191276905221761287464964402109797909588475280505724945803943687345883219694671342530692908534132662970171884764677523968440320866079936467046055756838774607130302702238925900300279136449000851367159218573661380092538629165801154495908566307870787033964181584414465322555845116260868903569649755200749490714114014340778040918578727985831261248421003062602355413487084575108772459046487866482756472138713433391815426901097616331124976087837103329107336006700331937689421338837904647456670211772343809004097475386533834015363224780572853060883389492279148034567448424943802322961343671972399802834946548309538825419560653444349669867358867913286453880849054433443698003242155816132438519341052531900937831366145812977272192909611570089761484243967536693114478801169729095895500537390706088442863083689401908394401567972960567796781155234829444336875967583750246479203779862369417998836735271314195060199968575784862987389345037213672626994230320905845281980628294676859104648419866642366498682749172320694130207123288424991994091023785791968633796543283933194416566481031526275088029513457270972262625248460222312361777950914103985095245443669827719007606857408955406319742012732771364604325710545212373580610291649037812908140659136138133226467967978895073026835458652464975792401156587650104569585241861554864384961/15258789062500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_64 = 464822362904465207705869754632496860686319525948301626134679778880090471517607912526549/50000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_65 = 932625136253764726478908035852739375030978673154621957507928420528559378866352342697151530584830375040647238615875148566718504448811489667990016988059298181825589260990726585179480651987385917459806011043051603119516347175216717172834420402392917650229395970987320836213862321122171806079724448406073509629969230166246864371081011760518587223480044751329720598218986432852813141731921446750328016487294707575356798835289074223244312726409538739002752485460598839678113760377210561700296569800175019755841334645209899007954831278622159231636588563684062977014490518138581290983302627856298535833520330616081829702100140639065326819268338196755004836705359440939233127810983762631704523264527254419986762088277339574861838509652804275893615679458213136489756019471599832335827599880961342573254693259916228169838073055224709798459689923634197641264872287611467674028076587929274849083717669864527640964566607762074771172328119441035588560372497863775562488118070936012512114841261741236001478948577796370307088220909491821419011896825979551717307942803443987119684215374636827334055616897457930259702977894368139755935465132061331159213006511776586783702842017987883256502565557640332274451052317209533496733793894609382234401119296279342088465448429276542565783902796759427739469878506600684213160197796954140720149547090645611240898932900035024591591384378317718723155660801/10^1376;
      def term_66 = 116205590726116301926467438658124215171579881487075406533669944720022617879401980204469/12500000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_67 = hole_4^62500000 * hole_6^31262500;
      def term_68 = 4748891259358551785208916772262352069927801148614628843493795743748803029919662530789251136768859540843663093714047412402823448150190858966562574846635661125516224205375484559783978231383059733534398305900614906660117207359481951290133288289106679303321074739745970672387272058909486350430723265077968783500980390653838478395105663274841153758537162721706543612568471932346732299789406417559633854291032105777286749706213343247733857079698981036978861185131381708180248826165532360958733058222690444006522653874078612180555575207381363960252675170613498205341427209532896163938503138842279392404651765103662537078730298186194182505138894108575680148025004320137797544769368538370030943702986697505613816218003762681922572961437714822379119261486202803436911524843543324801914388023383599085860706119774740489000619365051138319691298723897775961215649066341309487002197332691773929233830634438446896478036730717679928291787307745227605269782864614158290652599273542916506332320025553726440075819992726091304831436168975115204275989743797859872014268148962799224228203571417268094002192269785800422463259972832598199949156218336454745862464240829588315518132641036058893223818620947325109318966983262802167992632222514857223682962140975700575766427304893726342333360084361194211043413067229123462902331741811119866440808195759781041407106004002516812943779744233876976732344540003992875201/1525878906250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_69 = 3112233375733220497954515695869855052547883760756083158872093978623215553688150036178043/10^120;
      def term_70 = 1105687408558687145171900459626305864641396596239560480111696697713062872625809136343261729877386031907597635602627661860700129848461920156221227299054271127395598471008480486673388034875280642663324901622420024907719783280825040089908252304242114185739383514802052406626748799596901105926781347252601387933105553898977607325347367000736905534902089127308088846341340703125594402317646351347518577265513260928225278313161870660798010550368511172354190972775213606452190659966119346339874425946448519930865930529158883470938627771092025223360667231504188756784771316134884109518733444833394740386126190210137095786897930334042536496581981611638638900368829278319645803009870018970550667826531964097022189525150680771831392208864028080120483076432296581958178374721913251829493986684653448785914834840951898637861753650635317382756161990500259501090453565143580300483289463020370529479961479769986690363240107839673852228286297228194650032826258243614091874283302588263038569542814692869756167935729159661573867681100630463523317760886369059806355712732021939500421187724397140155701487137215422817486414624912107232777645938765903952652833300279738094343175627680105091050667024029518762072624639425925059603999310593708916979733103031030218722476677678312368454788656024268669208400228604705872628150466393443315408391930976785821027681230658839572471800766066039609510814156481/355271367880050092935562133789062500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_71 = 9725729299166314056107861549593297039212136752362759871475293683197548605275471638799/3125000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
    steps:
      - {name: s1, rule: AS, PHL: '{ term_1 <= 1/2^100 } H <- 0 { pt[code_2](P(H >= 500200000)) <= 1/2^100 }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_2](P(H >= 500200000)) <= 1/2^100 } I <- 0 { pt[while I < 1000000000 do { code_1 }](P(H >= 500200000)) <= 1/2^100 }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[while I < 1000000000 do { code_1 }](P(H >= 500200000)) <= 1/2^100 } while I < 1000000000 do { code_1 } { P(H >= 500200000) <= 1/2^100 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_2](P(H >= 500200000)) <= 1/2^100 } code_2 { P(H >= 500200000) <= 1/2^100 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 <= 1/2^100 } H <- 0; code_2 { P(H >= 500200000) <= 1/2^100 }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[H <- 0](term_2) = term_3'}
      - {name: s7, rule: pt-assign, pt: '|- pt[I <- 0](term_5) = term_2'}
      - {name: s8, rule: PAS, PHL_d: '{ fact_1 } B <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s9, rule: arithmetic, with: ['1', '1'], valid: 'H <= I |- H <= I + 1'}
      - {name: s10, rule: arithmetic, with: ['1', '1'], valid: 'H >= 0 |- H >= -1'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'H <= 999999999 |- H <= 1000000000'}
      - {name: s12, rule: resolution, uses: [s9, s10, s11], valid: 'fact_3 |- fact_1'}
      - {name: s13, rule: CONS, uses: [s8, s12], PHL_d: '{ fact_3 } B <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s14, rule: AS, PHL_d: '{ fact_2 } H <- H + B { I < 1000000000 and H >= 0 and H < 1000000001 and I >= -1 and H < I + 2 }'}
      - {name: s15, rule: AS, PHL_d: '{ I < 1000000000 and H >= 0 and H < 1000000001 and I >= -1 and H < I + 2 } I <- I + 1 { fact_4 }'}
      - {name: s16, rule: SEQ, uses: [s14, s15], PHL_d: '{ fact_2 } H <- H + B; I <- I + 1 { fact_4 }'}
      - {name: s17, rule: SEQ, uses: [s13, s16], PHL_d: '{ fact_3 } code_1 { fact_4 }'}
      - {name: s18, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s19, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= 999999999, H <= I |- H <= 999999999'}
      - {name: s20, rule: resolution, uses: [s18, s19], valid: 'fact_4 and I < 1000000000 |- fact_3'}
      - {name: s21, rule: CONS, uses: [s17, s20], PHL_d: '{ fact_4 and I < 1000000000 } code_1 { fact_4 }'}
      - {name: s22, rule: definition, with: ['term_7'], valid: 'I >= 1000000000 |- term_7 = [H >= 500200000]'}
      - {name: s23, rule: arithmetic, with: ['-1', '1'], valid: '[H >= 500200000] = term_7 |- [H >= 500200000] <= term_7'}
      - {name: s24, rule: resolution, uses: [s22, s23], valid: 'fact_4 and not (I < 1000000000) |- [H >= 500200000] <= term_5'}
      - {name: s25, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_8) = term_10 / 2 + term_12 / 2'}
      - {name: s26, rule: pt-assign, pt: '|- pt[H <- H + B](term_10) = term_8'}
      - {name: s27, rule: pt-assign, pt: '|- pt[I <- I + 1](term_5) = term_10'}
      - {name: s28, rule: pt-seq, uses: [s26, s27], pt: '|- pt[H <- H + B; I <- I + 1](term_5) = term_8'}
      - {name: s29, rule: pt-seq, uses: [s25, s28], pt: '|- pt[code_1](term_5) = term_10 / 2 + term_12 / 2'}
      - {name: s30, rule: power-sign, with: ['100000000/100080053', '500200000 - H'], valid: '|- (100000000/100080053)^(500200000 - H) > 0'}
      - {name: s31, rule: power-sign, with: ['99959989/100000000', '-1000000000 + I'], valid: '|- (99959989/100000000)^(I - 1000000000) > 0'}
      - {name: s32, rule: product, with: ['(99959989/100000000)^(I - 1000000000)', 'term_13'], valid: '(99959989/100000000)^(I - 1000000000) > 0, term_13 > 0 |- term_6 > 0'}
      - {name: s33, rule: arithmetic, with: ['103000583/10^16', '1/100000000', '1/10^16', '1'], valid: 'term_6 > 0, term_14 = 100000000 * term_15, term_16 = 10^16 * term_17 |- term_18 >= term_15 + term_17'}
      - {name: s34, rule: definition, with: ['term_17'], valid: 'I < 999999999 |- term_17 = term_16 / 10^16'}
      - {name: s35, rule: definition, with: ['term_15'], valid: 'I < 999999999 |- term_15 = term_14 / 100000000'}
      - {name: s36, rule: resolution, uses: [s33, s34, s35], valid: '|- term_18 >= term_15 + term_17, term_6 <= 0, I >= 999999999'}
      - {name: s37, rule: definition, with: ['term_15'], valid: 'I >= 999999999 |- term_15 = [H >= 500200000]'}
      - {name: s38, rule: definition, with: ['term_17'], valid: 'I >= 999999999 |- term_17 = [H >= 500199999]'}
      - {name: s39, rule: power-sign, with: ['100000000/99959989', '1000000000'], valid: '|- (100000000/99959989)^1000000000 > 0'}
      - {name: s40, rule: product, with: ['(99959989/100000000)^-1000000000', 'term_13'], valid: '(99959989/100000000)^-1000000000 > 0, term_13 > 0 |- term_2 > 0'}
      - {name: s41, rule: arithmetic, with: ['1', '1'], valid: 'term_2 < 0 |- term_2 <= 0'}
      - {name: s42, rule: power-order, with: ['99959989/100000000', '1', '999999999 - I'], valid: 'I <= 999999999 |- 0 <= term_19'}
      - {name: s43, rule: power-sign, with: ['99959989/100000000', 'I'], valid: 'I <= 999999999 |- 0 <= (99959989/100000000)^I'}
      - {name: s44, rule: product, uses: [s42, s43], with: ['term_19', '(99959989/100000000)^I'], valid: 'I <= 999999999 |- 0 <= term_19 * (99959989/100000000)^I'}
      - {name: s45, rule: power-sum, with: ['99959989/100000000', 'I', '999999999 - I'], valid: '|- (99959989/100000000)^(I + (999999999 - I)) = (99959989/100000000)^I * (99959989/100000000)^(999999999 - I)'}
      - {name: s46, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_19 * (99959989/100000000)^I, (99959989/100000000)^(I + (999999999 - I)) = (99959989/100000000)^I * (99959989/100000000)^(999999999 - I) |- (99959989/100000000)^999999999 <= (99959989/100000000)^I'}
      - {name: s47, rule: resolution, uses: [s44, s45, s46], valid: 'I <= 999999999 |- (99959989/100000000)^999999999 <= (99959989/100000000)^I'}
      - {name: s48, rule: product, uses: [s47], with: ['term_2', '(99959989/100000000)^I - (99959989/100000000)^999999999'], valid: 'I <= 999999999, 0 <= term_2 |- 0 <= term_2 * ((99959989/100000000)^I - (99959989/100000000)^999999999)'}
      - {name: s49, rule: power-sum, with: ['99959989/100000000', '999999999', '-1000000000'], valid: '|- 100000000/99959989 = term_20'}
      - {name: s50, rule: congruence, uses: [s49], with: ['term_13 * hole_1', 'hole_1', '100000000/99959989', 'term_20'], valid: '|- term_13 * (100000000/99959989) = term_13 * term_20'}
      - {name: s51, rule: power-sum, with: ['100080053/100000000', '500199999', '-500200000'], valid: '|- 100000000/100080053 = (100080053/100000000)^500199999 * (100080053/100000000)^-500200000'}
      - {name: s52, rule: power-sum, with: ['100080053/100000000', '500200000', '-500200000'], valid: '|- 1 = (100080053/100000000)^500200000 * (100080053/100000000)^-500200000'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '1', '1', '2', '-2/99959989', '200000000/99959989', '200000000/99959989', '1'], valid: '[H >= 500200000] <= 1, [H >= 500200000] = term_15, [H >= 500199999] <= 1, [H >= 500199999] = term_17, term_6 >= term_21, 100000000 * (100000000/100080053)^500200000 * (100080053/100000000)^H = term_22, (100080053/100000000)^500200000 * (100000000/100080053)^500200000 = 1, term_13 >= (100080053/100000000)^500200000 * (100000000/100080053)^500200000 |- term_18 >= term_15 + term_17'}
      - {name: s54, rule: power-sign, with: ['100000000/100080053', '500200000'], valid: '|- (100000000/100080053)^500200000 > 0'}
      - {name: s55, rule: arithmetic, with: ['1', '1'], valid: '(100000000/100080053)^500200000 > 0 |- (100000000/100080053)^500200000 >= 0'}
      - {name: s56, rule: power-order, with: ['1', '100080053/100000000', 'H - 500200000'], valid: '500200000 <= H |- 0 <= term_23'}
      - {name: s57, rule: power-sign, with: ['100080053/100000000', '500200000'], valid: '500200000 <= H |- 0 <= (100080053/100000000)^500200000'}
      - {name: s58, rule: product, uses: [s56, s57], with: ['term_23', '(100080053/100000000)^500200000'], valid: '500200000 <= H |- 0 <= term_23 * (100080053/100000000)^500200000'}
      - {name: s59, rule: power-sum, with: ['100080053/100000000', '500200000', 'H - 500200000'], valid: '|- (100080053/100000000)^(500200000 + (H - 500200000)) = (100080053/100000000)^500200000 * (100080053/100000000)^(H - 500200000)'}
      - {name: s60, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= term_23 * (100080053/100000000)^500200000, (100080053/100000000)^(500200000 + (H - 500200000)) = (100080053/100000000)^500200000 * (100080053/100000000)^(H - 500200000) |- (100080053/100000000)^500200000 <= (100080053/100000000)^H'}
      - {name: s61, rule: resolution, uses: [s58, s59, s60], valid: '500200000 <= H |- (100080053/100000000)^500200000 <= (100080053/100000000)^H'}
      - {name: s62, rule: product, uses: [s61], with: ['(100000000/100080053)^500200000', '(100080053/100000000)^H - (100080053/100000000)^500200000'], valid: '500200000 <= H, 0 <= (100000000/100080053)^500200000 |- 0 <= (100000000/100080053)^500200000 * ((100080053/100000000)^H - (100080053/100000000)^500200000)'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '1', '1', '2', '-2/99959989', '200000000/99959989', '200000000/99959989', '1'], valid: '[H >= 500200000] <= 0, [H >= 500200000] = term_15, [H >= 500199999] <= 1, [H >= 500199999] = term_17, term_6 >= term_21, 100000000 * (100000000/100080053)^500200000 * (100080053/100000000)^H = term_22, (100000000/100080053)^500200000 * (100080053/100000000)^500199999 = 100000000/100080053, term_13 >= (100000000/100080053)^500200000 * (100080053/100000000)^500199999 |- term_18 >= term_15 + term_17'}
      - {name: s64, rule: arithmetic, with: ['1', '2', '1', '1', '1', '1'], valid: '[H >= 500199999] <= 0, term_6 > 0, [H >= 500200000] <= 0, [H >= 500200000] = term_15, [H >= 500199999] = term_17 |- term_18 >= term_15 + term_17'}
      - {name: s65, rule: power-order, with: ['1', '100080053/100000000', 'H - 500199999'], valid: '500199999 <= H |- 0 <= term_24'}
      - {name: s66, rule: power-sign, with: ['100080053/100000000', '500199999'], valid: '500199999 <= H |- 0 <= (100080053/100000000)^500199999'}
      - {name: s67, rule: product, uses: [s65, s66], with: ['term_24', '(100080053/100000000)^500199999'], valid: '500199999 <= H |- 0 <= term_24 * (100080053/100000000)^500199999'}
      - {name: s68, rule: power-sum, with: ['100080053/100000000', '500199999', 'H - 500199999'], valid: '|- (100080053/100000000)^(500199999 + (H - 500199999)) = (100080053/100000000)^500199999 * (100080053/100000000)^(H - 500199999)'}
      - {name: s69, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= term_24 * (100080053/100000000)^500199999, (100080053/100000000)^(500199999 + (H - 500199999)) = (100080053/100000000)^500199999 * (100080053/100000000)^(H - 500199999) |- (100080053/100000000)^500199999 <= (100080053/100000000)^H'}
      - {name: s70, rule: resolution, uses: [s67, s68, s69], valid: '500199999 <= H |- (100080053/100000000)^500199999 <= (100080053/100000000)^H'}
      - {name: s71, rule: product, uses: [s70], with: ['(100000000/100080053)^500200000', '(100080053/100000000)^H - (100080053/100000000)^500199999'], valid: '500199999 <= H, 0 <= (100000000/100080053)^500200000 |- 0 <= (100000000/100080053)^500200000 * ((100080053/100000000)^H - (100080053/100000000)^500199999)'}
      - {name: s72, rule: resolution, uses: [s30, s31, s32, s36, s37, s38, s39, s40, s41, s48, s50, s51, s52, s53, s54, s55, s62, s63, s64, s71], valid: 'fact_4 and I < 1000000000 |- term_15 / 2 + term_17 / 2 <= term_4'}
      - {name: s73, rule: definition, with: ['term_7'], valid: 'I < 1000000000 |- term_7 = term_6'}
      - {name: s74, rule: power-sign, with: ['99959989/100000000', '-999999999 + I'], valid: '|- (99959989/100000000)^(I - 999999999) > 0'}
      - {name: s75, rule: product, with: ['(99959989/100000000)^(I - 999999999)', 'term_13'], valid: '(99959989/100000000)^(I - 999999999) > 0, term_13 > 0 |- term_9 > 0'}
      - {name: s76, rule: power-sum, with: ['100000000/99959989', '999999999', '1'], valid: '|- (100000000/99959989)^1000000000 = term_25'}
      - {name: s77, rule: congruence, uses: [s76], with: ['term_26 * hole_1', 'hole_1', '(100000000/99959989)^1000000000', 'term_25'], valid: '|- term_26 * (100000000/99959989)^1000000000 = term_26 * term_25'}
      - {name: s78, rule: arithmetic, with: ['-2', '103000583/9995998900000000', '1', '1/100000000', '2/99959989', '1'], valid: 'term_6 = term_7, term_9 > 0, term_9 = term_10, term_11 = 100000000 * term_12, term_14 = term_27 |- 2 * term_7 >= term_10 + term_12'}
      - {name: s79, rule: definition, with: ['term_12'], valid: 'I < 999999999 |- term_12 = term_11 / 100000000'}
      - {name: s80, rule: definition, with: ['term_10'], valid: 'I < 999999999 |- term_10 = term_9'}
      - {name: s81, rule: resolution, uses: [s78, s79, s80], valid: 'term_6 = term_7, term_14 = term_27 |- 2 * term_7 >= term_10 + term_12, term_9 <= 0, I >= 999999999'}
      - {name: s82, rule: definition, with: ['term_10'], valid: 'I >= 999999999 |- term_10 = [H >= 500200000]'}
      - {name: s83, rule: definition, with: ['term_12'], valid: 'I >= 999999999 |- term_12 = [H >= 500199999]'}
      - {name: s84, rule: arithmetic, with: ['1', '-2', '1', '1', '-1', '-1', '1'], valid: 'term_18 >= term_15 + term_17, term_6 = term_7, [H >= 500200000] = term_10, [H >= 500199999] = term_12, [H >= 500200000] = term_15, [H >= 500199999] = term_17 |- 2 * term_7 >= term_10 + term_12'}
      - {name: s85, rule: resolution, uses: [s72, s73, s30, s74, s75, s77, s81, s82, s83, s37, s38, s84], valid: 'fact_4 and I < 1000000000 |- term_10 / 2 + term_12 / 2 <= term_5'}
      - {name: s86, rule: pt-rewrite, uses: [s29, s85], pt: 'fact_4 and I < 1000000000 |- pt[code_1](term_5) <= term_5'}
      - {name: s87, rule: arithmetic, with: ['-1', '1', '1', '-2', '1', '-1', '2'], valid: '[H >= 500200000] = term_15, term_18 >= term_15 + term_17, [H >= 500200000] >= 0, term_6 = term_7, [H >= 500199999] >= 0, [H >= 500199999] = term_17 |- term_7 >= 0'}
      - {name: s88, rule: arithmetic, with: ['-1', '100000000', '-103000583/100000000', '-1/100000000', '103000583/100000000'], valid: 'term_14 = 100000000 * term_15, term_18 >= term_15 + term_17, term_6 = term_7, term_16 = 10^16 * term_17 |- term_7 >= 0'}
      - {name: s89, rule: resolution, uses: [s88, s34, s35], valid: 'term_6 = term_7, term_18 >= term_15 + term_17 |- term_7 >= 0, I >= 999999999'}
      - {name: s90, rule: resolution, uses: [s87, s38, s37, s89, s72, s73], valid: 'H >= 0, I >= 0 |- term_7 >= 0, I >= 1000000001, H >= 1000000001, H > I, I >= 1000000000'}
      - {name: s91, rule: arithmetic, with: ['-1', '1', '1'], valid: '[H >= 500200000] = term_7, [H >= 500200000] >= 0 |- term_7 >= 0'}
      - {name: s92, rule: resolution, uses: [s90, s22, s91], valid: 'fact_4 |- term_5 >= 0'}
      - {name: s93, rule: upper, uses: [s21, s24, s86, s92], pt: 'fact_4 |- pt[while I < 1000000000 do { code_1 }]([H >= 500200000]) <= term_5'}
      - {name: s94, rule: AS, PHL_d: '{ H = 0 } I <- 0 { H = 0 and I = 0 }'}
      - {name: s95, rule: arithmetic, with: ['-1', '1'], valid: 'I = 0 |- I <= 1000000000'}
      - {name: s96, rule: arithmetic, with: ['-1', '1'], valid: 'H = 0 |- H <= 1000000000'}
      - {name: s97, rule: arithmetic, with: ['1', '1'], valid: 'H = 0 |- H >= 0'}
      - {name: s98, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s99, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H = 0, I = 0 |- H <= I'}
      - {name: s100, rule: resolution, uses: [s95, s96, s97, s98, s99], valid: 'H = 0 and I = 0 |- fact_4'}
      - {name: s101, rule: pt-seq, uses: [s7, s93, s94, s100], pt: 'H = 0 |- pt[code_2]([H >= 500200000]) <= term_2'}
      - {name: s102, rule: AS, PHL_d: '{ true } H <- 0 { H = 0 }'}
      - {name: s103, rule: pt-seq, uses: [s6, s101, s102], pt: '|- pt[H <- 0; code_2]([H >= 500200000]) <= term_3'}
      - {name: s104, rule: preterm, uses: [s103], with: ['pt[H <- 0; code_2]([H >= 500200000])'], valid: '|- pt[H <- 0; code_2]([H >= 500200000]) <= term_3'}
      - {name: s105, rule: expectation-bound, uses: [s104], with: ['true', '-1', 'term_1', 'term_3', 'P(true)'], valid: '|- P(true) * (100000000/99959989)^1000000000 * (100000000/100080053)^500200000 >= term_1'}
      - {name: s106, rule: expectation-bound, with: ['true', '1', 'P(true)'], valid: '|- P(true) >= 0'}
      - {name: s107, rule: power-sum, with: ['hole_4', '1000000000', '0'], valid: '|- hole_4^1000000000 = hole_4^1000000000 * hole_4^0'}
      - {name: s108, rule: power-power, with: ['hole_4', '62500000', '16'], valid: '|- (hole_4^62500000)^16 = hole_4^1000000000'}
      - {name: s109, rule: congruence, uses: [s107, s108], with: ['hole_4^1000000000 = hole_1 * hole_3^0', 'hole_1', 'hole_4^1000000000', '(hole_4^62500000)^16', 'hole_3', 'hole_4', '100000000/99959989'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_4^1000000000 = (hole_4^62500000)^16 * 1'}
      - {name: s110, rule: power-sum, with: ['hole_6', '500200000', '0'], valid: '|- hole_6^500200000 = hole_6^500200000 * hole_6^0'}
      - {name: s111, rule: power-power, with: ['hole_6', '31262500', '16'], valid: '|- (hole_6^31262500)^16 = hole_6^500200000'}
      - {name: s112, rule: congruence, uses: [s110, s111], with: ['hole_6^500200000 = hole_1 * hole_3^0', 'hole_1', 'hole_6^500200000', '(hole_6^31262500)^16', 'hole_3', 'hole_6', '100000000/100080053'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_6^500200000 = (hole_6^31262500)^16 * 1'}
      - {name: s113, rule: power-sum, with: ['hole_4', '62500000', '0'], valid: '|- hole_4^62500000 = hole_4^62500000 * hole_4^0'}
      - {name: s114, rule: power-power, with: ['hole_4', '3906250', '16'], valid: '|- (hole_4^3906250)^16 = hole_4^62500000'}
      - {name: s115, rule: congruence, uses: [s113, s114], with: ['hole_4^62500000 = hole_1 * hole_3^0', 'hole_1', 'hole_4^62500000', '(hole_4^3906250)^16', 'hole_3', 'hole_4', '100000000/99959989'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_4^62500000 = (hole_4^3906250)^16 * 1'}
      - {name: s116, rule: power-sum, with: ['hole_6', '31262496', '4'], valid: '|- hole_6^31262500 = hole_6^31262496 * hole_6^4'}
      - {name: s117, rule: power-power, with: ['hole_6', '1953906', '16'], valid: '|- (hole_6^1953906)^16 = hole_6^31262496'}
      - {name: s118, rule: congruence, uses: [s116, s117], with: ['hole_6^31262500 = hole_1 * hole_3^4', 'hole_1', 'hole_6^31262496', '(hole_6^1953906)^16', 'hole_3', 'hole_6', '100000000/100080053'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_6^31262500 = (hole_6^1953906)^16 * (10^32/100320596714216918375464048530481)'}
      - {name: s119, rule: power-sum, with: ['hole_4', '3906240', '10'], valid: '|- hole_4^3906250 = hole_4^3906240 * hole_4^10'}
      - {name: s120, rule: power-power, with: ['hole_4', '244140', '16'], valid: '|- (hole_4^244140)^16 = hole_4^3906240'}
      - {name: s121, rule: congruence, uses: [s119, s120], with: ['hole_4^3906250 = hole_1 * hole_3^10', 'hole_1', 'hole_4^3906240', '(hole_4^244140)^16', 'hole_3', 'hole_4', '100000000/99959989'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_4^3906250 = (hole_4^244140)^16 * term_28'}
      - {name: s122, rule: power-sum, with: ['hole_6', '1953904', '2'], valid: '|- hole_6^1953906 = hole_6^1953904 * hole_6^2'}
      - {name: s123, rule: power-power, with: ['hole_6', '122119', '16'], valid: '|- (hole_6^122119)^16 = hole_6^1953904'}
      - {name: s124, rule: congruence, uses: [s122, s123], with: ['hole_6^1953906 = hole_1 * hole_3^2', 'hole_1', 'hole_6^1953904', '(hole_6^122119)^16', 'hole_3', 'hole_6', '100000000/100080053'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_6^1953906 = (hole_6^122119)^16 * (10^16/10016017008482809)'}
      - {name: s125, rule: power-sum, with: ['hole_4', '244128', '12'], valid: '|- hole_4^244140 = hole_4^244128 * hole_4^12'}
      - {name: s126, rule: power-power, with: ['hole_4', '15258', '16'], valid: '|- (hole_4^15258)^16 = hole_4^244128'}
      - {name: s127, rule: congruence, uses: [s125, s126], with: ['hole_4^244140 = hole_1 * hole_3^12', 'hole_1', 'hole_4^244128', '(hole_4^15258)^16', 'hole_3', 'hole_4', '100000000/99959989'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_4^244140 = term_29'}
      - {name: s128, rule: power-sum, with: ['hole_6', '122112', '7'], valid: '|- hole_6^122119 = hole_6^122112 * hole_6^7'}
      - {name: s129, rule: power-power, with: ['hole_6', '7632', '16'], valid: '|- (hole_6^7632)^16 = hole_6^122112'}
      - {name: s130, rule: congruence, uses: [s128, s129], with: ['hole_6^122119 = hole_1 * hole_3^7', 'hole_1', 'hole_6^122112', '(hole_6^7632)^16', 'hole_3', 'hole_6', '100000000/100080053'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_6^122119 = term_30'}
      - {name: s131, rule: power-sum, with: ['hole_4', '15248', '10'], valid: '|- hole_4^15258 = hole_4^15248 * hole_4^10'}
      - {name: s132, rule: power-power, with: ['hole_4', '953', '16'], valid: '|- (hole_4^953)^16 = hole_4^15248'}
      - {name: s133, rule: congruence, uses: [s131, s132], with: ['hole_4^15258 = hole_1 * hole_3^10', 'hole_1', 'hole_4^15248', '(hole_4^953)^16', 'hole_3', 'hole_4', '100000000/99959989'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_4^15258 = (hole_4^953)^16 * term_28'}
      - {name: s134, rule: power-sum, with: ['hole_6', '7632', '0'], valid: '|- hole_6^7632 = hole_6^7632 * hole_6^0'}
      - {name: s135, rule: power-power, with: ['hole_6', '477', '16'], valid: '|- (hole_6^477)^16 = hole_6^7632'}
      - {name: s136, rule: congruence, uses: [s134, s135], with: ['hole_6^7632 = hole_1 * hole_3^0', 'hole_1', 'hole_6^7632', '(hole_6^477)^16', 'hole_3', 'hole_6', '100000000/100080053'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_6^7632 = (hole_6^477)^16 * 1'}
      - {name: s137, rule: power-sum, with: ['hole_4', '944', '9'], valid: '|- hole_4^953 = hole_4^944 * hole_4^9'}
      - {name: s138, rule: power-power, with: ['hole_4', '59', '16'], valid: '|- (hole_4^59)^16 = hole_4^944'}
      - {name: s139, rule: congruence, uses: [s137, s138], with: ['hole_4^953 = hole_1 * hole_3^9', 'hole_1', 'hole_4^944', '(hole_4^59)^16', 'hole_3', 'hole_4', '100000000/99959989'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_4^953 = term_31'}
      - {name: s140, rule: power-sum, with: ['hole_6', '464', '13'], valid: '|- hole_6^477 = hole_6^464 * hole_6^13'}
      - {name: s141, rule: power-power, with: ['hole_6', '29', '16'], valid: '|- (hole_6^29)^16 = hole_6^464'}
      - {name: s142, rule: congruence, uses: [s140, s141], with: ['hole_6^477 = hole_1 * hole_3^13', 'hole_1', 'hole_6^464', '(hole_6^29)^16', 'hole_3', 'hole_6', '100000000/100080053'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_6^477 = (hole_6^29)^16 * term_32'}
      - {name: s143, rule: power-sum, with: ['hole_4', '48', '11'], valid: '|- hole_4^59 = hole_4^48 * hole_4^11'}
      - {name: s144, rule: power-power, with: ['hole_4', '3', '16'], valid: '|- (hole_4^3)^16 = hole_4^48'}
      - {name: s145, rule: congruence, uses: [s143, s144], with: ['hole_4^59 = hole_1 * hole_3^11', 'hole_1', 'hole_4^48', '(hole_4^3)^16', 'hole_3', 'hole_4', '100000000/99959989'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_4^59 = term_33'}
      - {name: s146, rule: power-sum, with: ['hole_6', '16', '13'], valid: '|- hole_6^29 = hole_6^16 * hole_6^13'}
      - {name: s147, rule: power-power, with: ['hole_6', '1', '16'], valid: '|- (hole_6^1)^16 = hole_6^16'}
      - {name: s148, rule: congruence, uses: [s146, s147], with: ['hole_6^29 = hole_1 * hole_3^13', 'hole_1', 'hole_6^16', '(hole_6^1)^16', 'hole_3', 'hole_6', '100000000/100080053'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_6^29 = (hole_6^1)^16 * term_32'}
      - {name: s149, rule: power-sum, with: ['hole_4', '0', '3'], valid: '|- hole_4^3 = hole_4^0 * hole_4^3'}
      - {name: s150, rule: power-power, with: ['hole_4', '0', '16'], valid: '|- (hole_4^0)^16 = hole_4^0'}
      - {name: s151, rule: congruence, uses: [s149, s150], with: ['hole_4^3 = hole_1 * hole_3^3', 'hole_1', 'hole_4^0', '(hole_4^0)^16', 'hole_3', 'hole_4', '100000000/99959989'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_4^3 = (hole_4^0)^16 * (10^24/998800150199983485478669)'}
      - {name: s152, rule: power-sum, with: ['hole_6', '0', '1'], valid: '|- hole_6^1 = hole_6^0 * hole_6^1'}
      - {name: s153, rule: power-power, with: ['hole_6', '0', '16'], valid: '|- (hole_6^0)^16 = hole_6^0'}
      - {name: s154, rule: congruence, uses: [s152, s153], with: ['hole_6^1 = hole_1 * hole_3^1', 'hole_1', 'hole_6^0', '(hole_6^0)^16', 'hole_3', 'hole_6', '100000000/100080053'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- hole_6^1 = (hole_6^0)^16 * (100000000/100080053)'}
      - {name: s155, rule: congruence, uses: [s151, s154], with: ['term_34 <= hole_5 * hole_7 <= term_35', 'hole_5', 'hole_4^3', '(hole_4^0)^16 * (10^24/998800150199983485478669)', 'hole_7', 'hole_6^1', '(hole_6^0)^16 * (100000000/100080053)'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- term_34 <= hole_4^3 * hole_6^1 <= term_35'}
      - {name: s156, rule: power-order, with: ['term_34', 'hole_4^3 * hole_6^1', '16'], valid: 'term_34 <= hole_4^3 * hole_6^1 |- term_36 <= (hole_4^3 * hole_6^1)^16'}
      - {name: s157, rule: arithmetic, with: ['term_38', '1'], valid: 'term_36 <= (hole_4^3 * hole_6^1)^16 |- term_37 <= term_38 * (hole_4^3 * hole_6^1)^16'}
      - {name: s158, rule: arithmetic, with: ['1', '1'], valid: 'term_34 <= hole_4^3 * hole_6^1 |- 0 <= hole_4^3 * hole_6^1'}
      - {name: s159, rule: power-order, with: ['hole_4^3 * hole_6^1', 'term_35', '16'], valid: '0 <= hole_4^3 * hole_6^1, hole_4^3 * hole_6^1 <= term_35 |- (hole_4^3 * hole_6^1)^16 <= term_39'}
      - {name: s160, rule: arithmetic, with: ['term_38', '1'], valid: '(hole_4^3 * hole_6^1)^16 <= term_39 |- term_38 * (hole_4^3 * hole_6^1)^16 <= term_40'}
      - {name: s161, rule: congruence, uses: [s145, s148, s155, s156, s157, s158, s159, s160], with: ['term_37 <= hole_5 * hole_7 <= term_40', 'hole_5', 'hole_4^59', 'term_33', 'hole_7', 'hole_6^29', '(hole_6^1)^16 * term_32'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- term_37 <= hole_4^59 * hole_6^29 <= term_40'}
      - {name: s162, rule: power-order, with: ['term_37', 'hole_4^59 * hole_6^29', '16'], valid: 'term_37 <= hole_4^59 * hole_6^29 |- term_41 <= (hole_4^59 * hole_6^29)^16'}
      - {name: s163, rule: arithmetic, with: ['term_43', '1'], valid: 'term_41 <= (hole_4^59 * hole_6^29)^16 |- term_42 <= term_43 * (hole_4^59 * hole_6^29)^16'}
      - {name: s164, rule: arithmetic, with: ['1', '1'], valid: 'term_37 <= hole_4^59 * hole_6^29 |- 0 <= hole_4^59 * hole_6^29'}
      - {name: s165, rule: power-order, with: ['hole_4^59 * hole_6^29', 'term_40', '16'], valid: '0 <= hole_4^59 * hole_6^29, hole_4^59 * hole_6^29 <= term_40 |- (hole_4^59 * hole_6^29)^16 <= term_44'}
      - {name: s166, rule: arithmetic, with: ['term_43', '1'], valid: '(hole_4^59 * hole_6^29)^16 <= term_44 |- term_43 * (hole_4^59 * hole_6^29)^16 <= term_45'}
      - {name: s167, rule: congruence, uses: [s139, s142, s161, s162, s163, s164, s165, s166], with: ['term_42 <= hole_5 * hole_7 <= term_45', 'hole_5', 'hole_4^953', 'term_31', 'hole_7', 'hole_6^477', '(hole_6^29)^16 * term_32'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- term_42 <= hole_4^953 * hole_6^477 <= term_45'}
      - {name: s168, rule: power-order, with: ['term_42', 'hole_4^953 * hole_6^477', '16'], valid: 'term_42 <= hole_4^953 * hole_6^477 |- term_46 <= (hole_4^953 * hole_6^477)^16'}
      - {name: s169, rule: arithmetic, with: ['term_28', '1'], valid: 'term_46 <= (hole_4^953 * hole_6^477)^16 |- term_47 <= term_28 * (hole_4^953 * hole_6^477)^16'}
      - {name: s170, rule: arithmetic, with: ['1', '1'], valid: 'term_42 <= hole_4^953 * hole_6^477 |- 0 <= hole_4^953 * hole_6^477'}
      - {name: s171, rule: power-order, with: ['hole_4^953 * hole_6^477', 'term_45', '16'], valid: '0 <= hole_4^953 * hole_6^477, hole_4^953 * hole_6^477 <= term_45 |- (hole_4^953 * hole_6^477)^16 <= term_48'}
      - {name: s172, rule: arithmetic, with: ['term_28', '1'], valid: '(hole_4^953 * hole_6^477)^16 <= term_48 |- term_28 * (hole_4^953 * hole_6^477)^16 <= term_49'}
      - {name: s173, rule: congruence, uses: [s133, s136, s167, s168, s169, s170, s171, s172], with: ['term_47 <= hole_5 * hole_7 <= term_49', 'hole_5', 'hole_4^15258', '(hole_4^953)^16 * term_28', 'hole_7', 'hole_6^7632', '(hole_6^477)^16 * 1'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- term_47 <= hole_4^15258 * hole_6^7632 <= term_49'}
      - {name: s174, rule: power-order, with: ['term_47', 'hole_4^15258 * hole_6^7632', '16'], valid: 'term_47 <= hole_4^15258 * hole_6^7632 |- term_50 <= term_51'}
      - {name: s175, rule: arithmetic, with: ['term_53', '1'], valid: 'term_50 <= term_51 |- term_52 <= term_53 * term_51'}
      - {name: s176, rule: arithmetic, with: ['1', '1'], valid: 'term_47 <= hole_4^15258 * hole_6^7632 |- 0 <= hole_4^15258 * hole_6^7632'}
      - {name: s177, rule: power-order, with: ['hole_4^15258 * hole_6^7632', 'term_49', '16'], valid: '0 <= hole_4^15258 * hole_6^7632, hole_4^15258 * hole_6^7632 <= term_49 |- term_51 <= term_54'}
      - {name: s178, rule: arithmetic, with: ['term_53', '1'], valid: 'term_51 <= term_54 |- term_53 * term_51 <= term_55'}
      - {name: s179, rule: congruence, uses: [s127, s130, s173, s174, s175, s176, s177, s178], with: ['term_52 <= hole_5 * hole_7 <= term_55', 'hole_5', 'hole_4^244140', 'term_29', 'hole_7', 'hole_6^122119', 'term_30'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- term_52 <= hole_4^244140 * hole_6^122119 <= term_55'}
      - {name: s180, rule: power-order, with: ['term_52', 'hole_4^244140 * hole_6^122119', '16'], valid: 'term_52 <= hole_4^244140 * hole_6^122119 |- term_56 <= term_57'}
      - {name: s181, rule: arithmetic, with: ['term_59', '1'], valid: 'term_56 <= term_57 |- term_58 <= term_59 * term_57'}
      - {name: s182, rule: arithmetic, with: ['1', '1'], valid: 'term_52 <= hole_4^244140 * hole_6^122119 |- 0 <= hole_4^244140 * hole_6^122119'}
      - {name: s183, rule: power-order, with: ['hole_4^244140 * hole_6^122119', 'term_55', '16'], valid: '0 <= hole_4^244140 * hole_6^122119, hole_4^244140 * hole_6^122119 <= term_55 |- term_57 <= term_60'}
      - {name: s184, rule: arithmetic, with: ['term_59', '1'], valid: 'term_57 <= term_60 |- term_59 * term_57 <= term_61'}
      - {name: s185, rule: congruence, uses: [s121, s124, s179, s180, s181, s182, s183, s184], with: ['term_58 <= hole_5 * hole_7 <= term_61', 'hole_5', 'hole_4^3906250', '(hole_4^244140)^16 * term_28', 'hole_7', 'hole_6^1953906', '(hole_6^122119)^16 * (10^16/10016017008482809)'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- term_58 <= term_62 <= term_61'}
      - {name: s186, rule: power-order, with: ['term_58', 'term_62', '16'], valid: 'term_58 <= term_62 |- term_63 <= term_62^16'}
      - {name: s187, rule: arithmetic, with: ['10^32/100320596714216918375464048530481', '1'], valid: 'term_63 <= term_62^16 |- term_64 <= 10^32/100320596714216918375464048530481 * term_62^16'}
      - {name: s188, rule: arithmetic, with: ['1', '1'], valid: 'term_58 <= term_62 |- 0 <= term_62'}
      - {name: s189, rule: power-order, with: ['term_62', 'term_61', '16'], valid: '0 <= term_62, term_62 <= term_61 |- term_62^16 <= term_65'}
      - {name: s190, rule: arithmetic, with: ['10^32/100320596714216918375464048530481', '1'], valid: 'term_62^16 <= term_65 |- 10^32/100320596714216918375464048530481 * term_62^16 <= term_66'}
      - {name: s191, rule: congruence, uses: [s115, s118, s185, s186, s187, s188, s189, s190], with: ['term_64 <= hole_5 * hole_7 <= term_66', 'hole_5', 'hole_4^62500000', '(hole_4^3906250)^16 * 1', 'hole_7', 'hole_6^31262500', '(hole_6^1953906)^16 * (10^32/100320596714216918375464048530481)'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- term_64 <= term_67 <= term_66'}
      - {name: s192, rule: power-order, with: ['term_64', 'term_67', '16'], valid: 'term_64 <= term_67 |- term_68 <= term_67^16'}
      - {name: s193, rule: arithmetic, with: ['1', '1'], valid: 'term_68 <= term_67^16 |- term_69 <= 1 * term_67^16'}
      - {name: s194, rule: arithmetic, with: ['1', '1'], valid: 'term_64 <= term_67 |- 0 <= term_67'}
      - {name: s195, rule: power-order, with: ['term_67', 'term_66', '16'], valid: '0 <= term_67, term_67 <= term_66 |- term_67^16 <= term_70'}
      - {name: s196, rule: arithmetic, with: ['1', '1'], valid: 'term_67^16 <= term_70 |- 1 * term_67^16 <= term_71'}
      - {name: s197, rule: congruence, uses: [s109, s112, s191, s192, s193, s194, s195, s196], with: ['term_69 <= hole_5 * hole_7 <= term_71', 'hole_5', 'hole_4^1000000000', '(hole_4^62500000)^16 * 1', 'hole_7', 'hole_6^500200000', '(hole_6^31262500)^16 * 1'], valid: 'hole_4 = 100000000/99959989, hole_6 = 100000000/100080053 |- term_69 <= hole_4^1000000000 * hole_6^500200000 <= term_71'}
      - {name: s198, rule: instance, uses: [s197], with: ['hole_4', '100000000/99959989', 'hole_6', '100000000/100080053'], valid: '|- term_69 <= term_3 <= term_71'}
      - {name: s199, rule: resolution, uses: [s198], valid: '|- term_3 <= term_71'}
      - {name: s200, rule: product, uses: [s199], with: ['P(true)', 'term_71 - term_3'], valid: '0 <= P(true) |- 0 <= P(true) * (term_71 - term_3)'}
      - {name: s201, rule: arithmetic, with: ['-9725729299166314056107861549593297039212136752362759871475293683197548605275471638799/3125000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000', '1', '1/3125000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000', '1'], valid: 'P(true) = 1, term_1 <= P(true) * (100000000/99959989)^1000000000 * (100000000/100080053)^500200000, 9725729299166314056107861549593297039212136752362759871475293683197548605275471638799 * P(true) >= 3125000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000 * P(true) * (100000000/99959989)^1000000000 * (100000000/100080053)^500200000 |- term_1 <= 1/2^100'}
      - {name: s202, rule: resolution, uses: [s105, s106, s200, s201], valid: 'P(true) = 1 |- term_1 <= 1/2^100'}
      - {name: s203, rule: CONS, uses: [s5, s202], PHL: '{ P(true) = 1 } H <- 0; code_2 { P(H >= 500200000) <= 1/2^100 }'}
  - name: chernoff_for_any_length
    witness:
      parameters: {'n': '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      program code_1 { B <-$ {1/2: 0, 1/2: 1}; H <- H + B; I <- I + 1 }
      program code_2 { I <- 0; while I < n do { code_1 } }
      def term_1 = pt[H <- 0; code_2](P(4 * H >= 3 * n));
      def term_2 = ite(n >= 1, 84400 * (10^12/500246412961)^H * (89818321471/10^11)^n / 126991, 1 - [3 * n > 4 * H]);
      def term_3 = ite(n >= 1, 84400 * (89818321471/10^11)^n / 126991, 1 - [n >= 1]);
      def term_4 = (211/250 * (151/100)^(n - I - 1)) * (841/1000)^(3 * n - 4 * H - 1);
      def term_5 = ite(I < n, term_4, 1 - [3 * n > 4 * H]);
      def fact_1 = (n > I and H + 0 >= 0 and I >= -1 and H + 0 < I + 2) and (n > I and H + 1 >= 0 and I >= -1 and H + 1 < I + 2);
      def fact_2 = n > I and H + B >= 0 and I >= -1 and H + B < I + 2;
      def fact_3 = (n >= I and H >= 0 and I >= 0 and H <= I) and I < n;
      def term_6 = 84400 * (100/151)^I * (10^12/500246412961)^H * (89818321471/10^11)^n;
      def term_7 = ite(n > I, term_6 / 126991, 1 - [3 * n > 4 * H]);
      def term_8 = ite(n >= I + 2, 8440000 * (100/151)^I * (10^12/500246412961)^H * (89818321471/10^11)^n * (10^12/500246412961)^B / 19175641, 1 - [3 * n > 4 * H + 4 * B]);
      def term_9 = 8440000 * (100/151)^I * (10^12/500246412961)^H * (89818321471/10^11)^n;
      def term_10 = ite(n >= I + 2, term_9 / 19175641, 1 - [3 * n > 4 * H]);
      def term_11 = 8440000000000000000 * (100/151)^I * (10^12/500246412961)^H * (89818321471/10^11)^n;
      def term_12 = ite(n >= I + 2, term_11 / 9592545626477883001, 1 - [3 * n >= 4 * H + 5]);
      def term_13 = (594823321/1000000000)^n * (10^12/500246412961)^H;
      def term_14 = (100/151)^I * (10^12/500246412961)^H * (89818321471/10^11)^n;
      def term_15 = 168800 * (100/151)^I * (10^12/500246412961)^H * (89818321471/10^11)^n;
      def term_16 = 126991 * term_10 + 126991 * term_12;
      def term_17 = 1 - (100/151)^(-1 - (I - n));
      def term_18 = [3 * n >= 4 * H + 5] + term_12;
      def term_19 = 1 - (841/1000)^(0 - (3 * n - 4 * H));
      def term_20 = (841/1000)^(3 * n - 4 * H) * (841/1000)^(0 - (3 * n - 4 * H));
      def term_21 = 1 - (841/1000)^(4 - (3 * n - 4 * H));
      def term_22 = (841/1000)^(3 * n - 4 * H) * (841/1000)^(4 - (3 * n - 4 * H));
      def term_23 = pt[H <- 0; code_2]([3 * n <= 4 * H]);
      def term_24 = pt[H <- 0; code_2](P(3 * n <= 4 * H));
      def term_25 = 1 - (89818321471/90000000000)^(n + 0);
    steps:
      - {name: s1, rule: AS, PHL: '{ term_1 <= (9/10)^n } H <- 0 { pt[code_2](P(4 * H >= 3 * n)) <= (9/10)^n }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_2](P(4 * H >= 3 * n)) <= (9/10)^n } I <- 0 { pt[while I < n do { code_1 }](P(4 * H >= 3 * n)) <= (9/10)^n }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[while I < n do { code_1 }](P(4 * H >= 3 * n)) <= (9/10)^n } while I < n do { code_1 } { P(4 * H >= 3 * n) <= (9/10)^n }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_2](P(4 * H >= 3 * n)) <= (9/10)^n } code_2 { P(4 * H >= 3 * n) <= (9/10)^n }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ term_1 <= (9/10)^n } H <- 0; code_2 { P(4 * H >= 3 * n) <= (9/10)^n }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[H <- 0](term_2) = term_3'}
      - {name: s7, rule: pt-assign, pt: '|- pt[I <- 0](term_5) = term_2'}
      - {name: s8, rule: PAS, PHL_d: '{ fact_1 } B <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s9, rule: arithmetic, with: ['1', '1'], valid: 'H >= 0 |- H >= -1'}
      - {name: s10, rule: arithmetic, with: ['1', '1'], valid: 'H <= I |- H <= I + 1'}
      - {name: s11, rule: resolution, uses: [s9, s10], valid: 'n > I and H >= 0 and H <= I and I >= -1 |- fact_1'}
      - {name: s12, rule: CONS, uses: [s8, s11], PHL_d: '{ n > I and H >= 0 and H <= I and I >= -1 } B <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s13, rule: AS, PHL_d: '{ fact_2 } H <- H + B { n > I and H >= 0 and I >= -1 and H < I + 2 }'}
      - {name: s14, rule: AS, PHL_d: '{ n > I and H >= 0 and I >= -1 and H < I + 2 } I <- I + 1 { n >= I and H >= 0 and I >= 0 and H <= I }'}
      - {name: s15, rule: SEQ, uses: [s13, s14], PHL_d: '{ fact_2 } H <- H + B; I <- I + 1 { n >= I and H >= 0 and I >= 0 and H <= I }'}
      - {name: s16, rule: SEQ, uses: [s12, s15], PHL_d: '{ n > I and H >= 0 and H <= I and I >= -1 } code_1 { n >= I and H >= 0 and I >= 0 and H <= I }'}
      - {name: s17, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s18, rule: resolution, uses: [s17], valid: 'fact_3 |- n > I and H >= 0 and H <= I and I >= -1'}
      - {name: s19, rule: CONS, uses: [s16, s18], PHL_d: '{ fact_3 } code_1 { n >= I and H >= 0 and I >= 0 and H <= I }'}
      - {name: s20, rule: definition, with: ['term_7'], valid: 'n <= I |- term_7 = 1 - [3 * n > 4 * H]'}
      - {name: s21, rule: arithmetic, with: ['1', '1'], valid: '[3 * n > 4 * H] + term_7 = 1 |- [3 * n > 4 * H] + term_7 >= 1'}
      - {name: s22, rule: resolution, uses: [s20, s21], valid: '(n >= I and H >= 0 and I >= 0 and H <= I) and not (I < n) |- 1 - [3 * n > 4 * H] <= term_5'}
      - {name: s23, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_8) = term_10 / 2 + term_12 / 2'}
      - {name: s24, rule: pt-assign, pt: '|- pt[H <- H + B](term_10) = term_8'}
      - {name: s25, rule: pt-assign, pt: '|- pt[I <- I + 1](term_5) = term_10'}
      - {name: s26, rule: pt-seq, uses: [s24, s25], pt: '|- pt[H <- H + B; I <- I + 1](term_5) = term_8'}
      - {name: s27, rule: pt-seq, uses: [s23, s26], pt: '|- pt[code_1](term_5) = term_10 / 2 + term_12 / 2'}
      - {name: s28, rule: power-sign, with: ['841/1000', '3 * n - 4 * H'], valid: '|- (841/1000)^(3 * n - 4 * H) > 0'}
      - {name: s29, rule: power-sign, with: ['100/151', '-n + I'], valid: '|- (100/151)^(I - n) > 0'}
      - {name: s30, rule: product, with: ['(100/151)^(I - n)', 'term_13'], valid: '(100/151)^(I - n) > 0, term_13 > 0 |- term_14 > 0'}
      - {name: s31, rule: arithmetic, with: ['1', '500246412961/88601045289496800', '1/88601045289496800', '75537208357111/88601045289496800'], valid: 'term_14 > 0, term_9 = 19175641 * term_10, term_11 = 9592545626477883001 * term_12 |- term_15 >= term_16'}
      - {name: s32, rule: definition, with: ['term_12'], valid: 'n >= I + 2 |- term_12 = term_11 / 9592545626477883001'}
      - {name: s33, rule: definition, with: ['term_10'], valid: 'n >= I + 2 |- term_10 = term_9 / 19175641'}
      - {name: s34, rule: resolution, uses: [s31, s32, s33], valid: 'n >= I + 2 |- term_14 <= 0, term_15 >= term_16'}
      - {name: s35, rule: definition, with: ['term_12'], valid: 'n < I + 2 |- term_12 = 1 - [3 * n >= 4 * H + 5]'}
      - {name: s36, rule: definition, with: ['term_10'], valid: 'n < I + 2 |- term_10 = 1 - [3 * n > 4 * H]'}
      - {name: s37, rule: power-order, with: ['100/151', '1', '-1 - (I - n)'], valid: 'I - n <= -1 |- 0 <= term_17'}
      - {name: s38, rule: power-sign, with: ['100/151', '-n + I'], valid: 'I - n <= -1 |- 0 <= (100/151)^(I - n)'}
      - {name: s39, rule: product, uses: [s37, s38], with: ['term_17', '(100/151)^(I - n)'], valid: 'I - n <= -1 |- 0 <= term_17 * (100/151)^(I - n)'}
      - {name: s40, rule: power-sum, with: ['100/151', '-n + I', '-1 - (I - n)'], valid: '|- (100/151)^((I - n) + (-1 - (I - n))) = (100/151)^(I - n) * (100/151)^(-1 - (I - n))'}
      - {name: s41, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_17 * (100/151)^(I - n), (100/151)^((I - n) + (-1 - (I - n))) = (100/151)^(I - n) * (100/151)^(-1 - (I - n)) |- 151/100 <= (100/151)^(I - n)'}
      - {name: s42, rule: resolution, uses: [s39, s40, s41], valid: 'I - n <= -1 |- 151/100 <= (100/151)^(I - n)'}
      - {name: s43, rule: arithmetic, with: ['1/151', '1/75537208357111', '88601045289496800/75537208357111', '88601045289496800/75537208357111', '1'], valid: 'term_9 = 19175641 * term_10, term_11 = 9592545626477883001 * term_12, (151/100)^n * (100/151)^I >= 151/100, (151/100)^n * (100/151)^I <= term_14 |- term_15 >= term_16'}
      - {name: s44, rule: arithmetic, with: ['126991', '-126991', '126991', '-126991', '168800', '168800', '1'], valid: '[3 * n > 4 * H] >= 0, [3 * n > 4 * H] + term_10 = 1, [3 * n >= 4 * H + 5] >= 0, term_18 = 1, (151/100)^n * (100/151)^I >= 151/100, (151/100)^n * (100/151)^I <= term_14 |- term_15 >= term_16'}
      - {name: s45, rule: resolution, uses: [s44, s35, s36], valid: '(151/100)^n * (100/151)^I >= 151/100, term_14 >= (151/100)^n * (100/151)^I |- term_15 >= term_16, n >= I + 2'}
      - {name: s46, rule: resolution, uses: [s43, s32, s33, s45], valid: '(151/100)^n * (100/151)^I >= 151/100, term_14 >= (151/100)^n * (100/151)^I |- term_15 >= term_16'}
      - {name: s47, rule: power-order, with: ['100/151', '1', '0 - (I - n)'], valid: 'I - n <= 0 |- 0 <= 1 - (100/151)^(0 - (I - n))'}
      - {name: s48, rule: power-sign, with: ['100/151', '-n + I'], valid: 'I - n <= 0 |- 0 <= (100/151)^(I - n)'}
      - {name: s49, rule: product, uses: [s47, s48], with: ['1 - (100/151)^(0 - (I - n))', '(100/151)^(I - n)'], valid: 'I - n <= 0 |- 0 <= (1 - (100/151)^(0 - (I - n))) * (100/151)^(I - n)'}
      - {name: s50, rule: power-sum, with: ['100/151', '-n + I', '0 - (I - n)'], valid: '|- (100/151)^((I - n) + (0 - (I - n))) = (100/151)^(I - n) * (100/151)^(0 - (I - n))'}
      - {name: s51, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (100/151)^(0 - (I - n))) * (100/151)^(I - n), (100/151)^((I - n) + (0 - (I - n))) = (100/151)^(I - n) * (100/151)^(0 - (I - n)) |- 1 <= (100/151)^(I - n)'}
      - {name: s52, rule: resolution, uses: [s49, s50, s51], valid: 'I - n <= 0 |- 1 <= (100/151)^(I - n)'}
      - {name: s53, rule: arithmetic, with: ['1', '1'], valid: '(151/100)^n * (100/151)^I >= 1 |- (151/100)^n * (100/151)^I >= 0'}
      - {name: s54, rule: power-order, with: ['841/1000', '1', '0 - (3 * n - 4 * H)'], valid: '3 * n - 4 * H <= 0 |- 0 <= term_19'}
      - {name: s55, rule: power-sign, with: ['841/1000', '3 * n - 4 * H'], valid: '3 * n - 4 * H <= 0 |- 0 <= (841/1000)^(3 * n - 4 * H)'}
      - {name: s56, rule: product, uses: [s54, s55], with: ['term_19', '(841/1000)^(3 * n - 4 * H)'], valid: '3 * n - 4 * H <= 0 |- 0 <= term_19 * (841/1000)^(3 * n - 4 * H)'}
      - {name: s57, rule: power-sum, with: ['841/1000', '3 * n - 4 * H', '0 - (3 * n - 4 * H)'], valid: '|- (841/1000)^((3 * n - 4 * H) + (0 - (3 * n - 4 * H))) = term_20'}
      - {name: s58, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_19 * (841/1000)^(3 * n - 4 * H), (841/1000)^((3 * n - 4 * H) + (0 - (3 * n - 4 * H))) = term_20 |- 1 <= (841/1000)^(3 * n - 4 * H)'}
      - {name: s59, rule: resolution, uses: [s56, s57, s58], valid: '3 * n - 4 * H <= 0 |- 1 <= (841/1000)^(3 * n - 4 * H)'}
      - {name: s60, rule: product, uses: [s59], with: ['(151/100)^n * (100/151)^I', '(841/1000)^(3 * n - 4 * H) - 1'], valid: '3 * n - 4 * H <= 0, 0 <= (151/100)^n * (100/151)^I |- 0 <= ((151/100)^n * (100/151)^I) * ((841/1000)^(3 * n - 4 * H) - 1)'}
      - {name: s61, rule: arithmetic, with: ['1', '126991/168800', '-126991/168800', '126991/168800', '-126991/168800', '1/168800'], valid: 'term_14 > 0, [3 * n > 4 * H] >= 1, [3 * n > 4 * H] + term_10 = 1, [3 * n >= 4 * H + 5] >= 1, term_18 = 1 |- term_15 >= term_16'}
      - {name: s62, rule: power-order, with: ['841/1000', '1', '4 - (3 * n - 4 * H)'], valid: '3 * n - 4 * H <= 4 |- 0 <= term_21'}
      - {name: s63, rule: power-sign, with: ['841/1000', '3 * n - 4 * H'], valid: '3 * n - 4 * H <= 4 |- 0 <= (841/1000)^(3 * n - 4 * H)'}
      - {name: s64, rule: product, uses: [s62, s63], with: ['term_21', '(841/1000)^(3 * n - 4 * H)'], valid: '3 * n - 4 * H <= 4 |- 0 <= term_21 * (841/1000)^(3 * n - 4 * H)'}
      - {name: s65, rule: power-sum, with: ['841/1000', '3 * n - 4 * H', '4 - (3 * n - 4 * H)'], valid: '|- (841/1000)^((3 * n - 4 * H) + (4 - (3 * n - 4 * H))) = term_22'}
      - {name: s66, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_21 * (841/1000)^(3 * n - 4 * H), (841/1000)^((3 * n - 4 * H) + (4 - (3 * n - 4 * H))) = term_22 |- 500246412961/10^12 <= (841/1000)^(3 * n - 4 * H)'}
      - {name: s67, rule: resolution, uses: [s64, s65, s66], valid: '3 * n - 4 * H <= 4 |- 500246412961/10^12 <= (841/1000)^(3 * n - 4 * H)'}
      - {name: s68, rule: arithmetic, with: ['126991', '-126991', '126991', '-126991', '254888', '1688', '1'], valid: '[3 * n > 4 * H] >= 1, [3 * n > 4 * H] + term_10 = 1, [3 * n >= 4 * H + 5] >= 0, term_18 = 1, term_13 >= 500246412961/10^12, 151 * (594823321/1000000000)^n * (10^12/500246412961)^H <= 100 * (100/151)^I * (10^12/500246412961)^H * (89818321471/10^11)^n |- term_15 >= term_16'}
      - {name: s69, rule: product, uses: [s42], with: ['term_13', '(100/151)^(I - n) - 151/100'], valid: 'I - n <= -1, 0 <= term_13 |- 0 <= term_13 * ((100/151)^(I - n) - 151/100)'}
      - {name: s70, rule: arithmetic, with: ['1', '1'], valid: 'term_13 < 0 |- term_13 < 500246412961/10^12'}
      - {name: s71, rule: resolution, uses: [s68, s69, s70], valid: 'n > I, term_13 >= 500246412961/10^12, term_18 = 1, 3 * n > 4 * H, [3 * n > 4 * H] + term_10 = 1 |- term_15 >= term_16'}
      - {name: s72, rule: resolution, uses: [s61, s67, s71], valid: 'n > I, term_18 = 1, [3 * n > 4 * H] + term_10 = 1, 3 * n > 4 * H |- term_14 <= 0, term_15 >= term_16'}
      - {name: s73, rule: resolution, uses: [s28, s29, s30, s34, s35, s36, s42, s46, s52, s53, s60, s72], valid: 'fact_3 |- term_10 / 2 + term_12 / 2 <= term_4'}
      - {name: s74, rule: definition, with: ['term_7'], valid: 'n > I |- term_7 = term_6 / 126991'}
      - {name: s75, rule: arithmetic, with: ['1', '-2', '126991'], valid: 'term_15 >= term_16, term_6 = 126991 * term_7 |- 2 * term_7 >= term_10 + term_12'}
      - {name: s76, rule: resolution, uses: [s73, s74, s75], valid: 'fact_3 |- term_10 / 2 + term_12 / 2 <= term_5'}
      - {name: s77, rule: pt-rewrite, uses: [s27, s76], pt: 'fact_3 |- pt[code_1](term_5) <= term_5'}
      - {name: s78, rule: arithmetic, with: ['1', '1', '1'], valid: '[3 * n > 4 * H] <= 1, [3 * n > 4 * H] + term_7 = 1 |- term_7 >= 0'}
      - {name: s79, rule: arithmetic, with: ['1', '1/126991', '-2/126991', '1', '1', '1', '2'], valid: '[3 * n >= 4 * H + 5] <= 1, term_15 >= term_16, term_6 = 126991 * term_7, [3 * n > 4 * H] <= 1, [3 * n > 4 * H] + term_10 = 1, term_18 = 1 |- term_7 >= 0'}
      - {name: s80, rule: resolution, uses: [s79, s35, s36], valid: 'term_15 >= term_16, term_6 = 126991 * term_7 |- term_7 >= 0, n >= I + 2'}
      - {name: s81, rule: arithmetic, with: ['-1', '75537208357111', '-1049775418122', '-500246412961', '133312030122730902'], valid: 'term_11 = 9592545626477883001 * term_12, term_15 >= term_16, term_6 = 126991 * term_7, term_9 = 19175641 * term_10 |- term_7 >= 0'}
      - {name: s82, rule: resolution, uses: [s78, s20, s73, s74, s80, s32, s33, s81], valid: 'n >= I and H >= 0 and I >= 0 and H <= I |- term_5 >= 0'}
      - {name: s83, rule: upper, uses: [s19, s22, s77, s82], pt: 'n >= I and H >= 0 and I >= 0 and H <= I |- pt[while I < n do { code_1 }](1 - [3 * n > 4 * H]) <= term_5'}
      - {name: s84, rule: AS, PHL_d: '{ H = 0 } I <- 0 { H = 0 and I = 0 }'}
      - {name: s85, rule: where, valid: '|- n >= 0'}
      - {name: s86, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 0, n >= 0 |- n >= I'}
      - {name: s87, rule: arithmetic, with: ['1', '1'], valid: 'H = 0 |- H >= 0'}
      - {name: s88, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s89, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H = 0, I = 0 |- H <= I'}
      - {name: s90, rule: resolution, uses: [s85, s86, s87, s88, s89], valid: 'H = 0 and I = 0 |- n >= I and H >= 0 and I >= 0 and H <= I'}
      - {name: s91, rule: pt-seq, uses: [s7, s83, s84, s90], pt: 'H = 0 |- pt[code_2](1 - [3 * n > 4 * H]) <= term_2'}
      - {name: s92, rule: AS, PHL_d: '{ true } H <- 0 { H = 0 }'}
      - {name: s93, rule: CONS, uses: [s92], PHL_d: '{ n >= 0 } H <- 0 { H = 0 }'}
      - {name: s94, rule: pt-seq, uses: [s6, s91, s93], pt: 'n >= 0 |- pt[H <- 0; code_2](1 - [3 * n > 4 * H]) <= term_3'}
      - {name: s95, rule: preterm, uses: [s94], with: ['term_23'], valid: 'n >= 0 |- term_23 <= term_3'}
      - {name: s96, rule: resolution, uses: [s95, s85], valid: '|- term_3 >= term_23'}
      - {name: s97, rule: expectation-bound, uses: [s96], with: ['true', '-1', 'term_24', 'term_3', 'P(true)'], valid: '|- P(true) * term_3 >= term_24'}
      - {name: s98, rule: preterm, with: ['term_23'], valid: '|- 0 <= term_23 <= 1'}
      - {name: s99, rule: expectation-bound, uses: [s98], with: ['true', '1', 'P(true)', '-1', 'term_24'], valid: '|- P(true) >= term_24'}
      - {name: s100, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'P(true) = 1, (9/10)^n >= 1, P(true) >= term_24 |- (9/10)^n >= term_24'}
      - {name: s101, rule: power-order, with: ['9/10', '1', '0 - n'], valid: 'n <= 0 |- 0 <= 1 - (9/10)^(0 - n)'}
      - {name: s102, rule: power-sign, with: ['9/10', 'n'], valid: 'n <= 0 |- 0 <= (9/10)^n'}
      - {name: s103, rule: product, uses: [s101, s102], with: ['1 - (9/10)^(0 - n)', '(9/10)^n'], valid: 'n <= 0 |- 0 <= (1 - (9/10)^(0 - n)) * (9/10)^n'}
      - {name: s104, rule: power-sum, with: ['9/10', 'n', '0 - n'], valid: '|- (9/10)^(n + (0 - n)) = (9/10)^n * (9/10)^(0 - n)'}
      - {name: s105, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (9/10)^(0 - n)) * (9/10)^n, (9/10)^(n + (0 - n)) = (9/10)^n * (9/10)^(0 - n) |- 1 <= (9/10)^n'}
      - {name: s106, rule: resolution, uses: [s103, s104, s105], valid: 'n <= 0 |- 1 <= (9/10)^n'}
      - {name: s107, rule: definition, with: ['term_3'], valid: 'n >= 1 |- term_3 = 84400 * (89818321471/10^11)^n / 126991'}
      - {name: s108, rule: power-sign, with: ['89818321471/10^11', 'n'], valid: '|- (89818321471/10^11)^n > 0'}
      - {name: s109, rule: power-sign, with: ['9/10', 'n'], valid: '|- (9/10)^n > 0'}
      - {name: s110, rule: power-order, with: ['89818321471/90000000000', '1', 'n + 0'], valid: '0 < n |- 0 < term_25'}
      - {name: s111, rule: power-sign, with: ['89818321471/90000000000', '0'], valid: '0 < n |- true'}
      - {name: s112, rule: product, uses: [s110, s111], with: ['term_25', '1'], valid: '0 < n |- 0 < term_25 * 1'}
      - {name: s113, rule: power-sum, with: ['89818321471/90000000000', '0', 'n + 0'], valid: '|- (89818321471/90000000000)^(0 + (n + 0)) = 1 * (89818321471/90000000000)^(n + 0)'}
      - {name: s114, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 < term_25 * 1, (89818321471/90000000000)^(0 + (n + 0)) = 1 * (89818321471/90000000000)^(n + 0) |- (89818321471/90000000000)^n < 1'}
      - {name: s115, rule: resolution, uses: [s112, s113, s114], valid: '0 < n |- (89818321471/90000000000)^n < 1'}
      - {name: s116, rule: product, uses: [s115], with: ['(9/10)^n', '1 - (89818321471/90000000000)^n'], valid: '0 < n, 0 < (9/10)^n |- 0 < (9/10)^n * (1 - (89818321471/90000000000)^n)'}
      - {name: s117, rule: arithmetic, with: ['1', '-1 * term_3', '1/126991', '1', '42591/126991', '1'], valid: 'P(true) * term_3 >= term_24, P(true) = 1, 84400 * (89818321471/10^11)^n = 126991 * term_3, term_24 > (9/10)^n, (89818321471/10^11)^n > 0, (9/10)^n > (89818321471/10^11)^n |-'}
      - {name: s118, rule: resolution, uses: [s97, s99, s100, s106, s107, s108, s109, s116, s117], valid: 'P(true) = 1 |- term_1 <= (9/10)^n'}
      - {name: s119, rule: CONS, uses: [s5, s118], PHL: '{ P(true) = 1 } H <- 0; code_2 { P(4 * H >= 3 * n) <= (9/10)^n }'}
  - name: both_tails
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      real hole_1, hole_4, hole_6, hole_3, hole_5, hole_7;
      program code_1 { B <-$ {1/2: 0, 1/2: 1}; H <- H + B; I <- I + 1 }
      program code_2 { H <- 0; while I < 1000000 do { code_1 } }
      def term_1 = ite(I >= 1000000, 1, (156250/157813)^1000000 * (157813/156250)^I * (1000000/980191)^495001 + (5000000/4950007)^1000000 * (4950007/5000000)^I * (500000/510099)^505000);
      def term_2 = (156250/157813)^1000000 * (1000000/980191)^495001;
      def term_3 = (5000000/4950007)^1000000 * (500000/510099)^505000;
      def term_4 = ite(H >= 500000, H - 500000, 500000 - H);
      def term_5 = ite(I < 1000000, (0 + (1 * (157813/156250)^(I - 1000000)) * (980191/1000000)^(H - 495001)) + (1 * (4950007/5000000)^(I - 1000000)) * (510099/500000)^(H - 505000), [term_4 >= 5000]);
      def fact_1 = (I < 1000000 and H + 0 >= 0 and H + 0 < 1000001 and I >= -1 and H + 0 < I + 2) and (I < 1000000 and H + 1 >= 0 and H + 1 < 1000001 and I >= -1 and H + 1 < I + 2);
      def fact_2 = I < 1000000 and H + B >= 0 and H + B < 1000001 and I >= -1 and H + B < I + 2;
      def fact_3 = I < 1000000 and H >= 0 and H <= I and I >= -1 and H < 1000000;
      def fact_4 = H >= 0 and H < 1000001 and I >= 0 and I < 1000001 and H <= I;
      def term_6 = (156250/157813)^1000000 * (157813/156250)^I * (1000000/980191)^495001 * (980191/1000000)^H;
      def term_7 = (5000000/4950007)^1000000 * (4950007/5000000)^I * (500000/510099)^505000 * (510099/500000)^H;
      def term_8 = ite(I >= 1000000, [term_4 >= 5000], term_6 + term_7);
      def term_9 = ite(I >= 999999, [ite(H + B >= 500000, H + B - 500000, 500000 - H - B) >= 5000], (157813/156250)^I * (1000000/980191)^495001 * (980191/1000000)^H * (980191/1000000)^B * (156250/157813)^999999 + (4950007/5000000)^I * (500000/510099)^505000 * (510099/500000)^H * (510099/500000)^B * (5000000/4950007)^999999);
      def term_10 = (4950007/5000000)^I * (500000/510099)^505000 * (510099/500000)^H * (5000000/4950007)^999999;
      def term_11 = (157813/156250)^I * (1000000/980191)^495001 * (980191/1000000)^H * (156250/157813)^999999 + term_10;
      def term_12 = ite(I >= 999999, [term_4 >= 5000], term_11);
      def term_13 = ite(H >= 499999, H - 499999, 499999 - H);
      def term_14 = 980191 * (157813/156250)^I * (1000000/980191)^495001 * (980191/1000000)^H * (156250/157813)^999999;
      def term_15 = term_14 / 1000000 + 510099 * (4950007/5000000)^I * (500000/510099)^505000 * (510099/500000)^H * (5000000/4950007)^999999 / 500000;
      def term_16 = ite(I >= 999999, [term_13 >= 5000], term_15);
      def term_17 = (1000000/980191)^495001 * (980191/1000000)^H;
      def term_18 = (500000/510099)^505000 * (510099/500000)^H;
      def term_19 = (156250/157813)^999999 * (156250/157813);
      def term_20 = (157813/156250)^I * (1000000/980191)^495001 * (980191/1000000)^H;
      def term_21 = (5000000/4950007)^999999 * (5000000/4950007);
      def term_22 = (4950007/5000000)^I * (500000/510099)^505000 * (510099/500000)^H;
      def term_23 = 157813 * (156250/157813)^1000000 * (157813/156250)^I * (1000000/980191)^495001 * (980191/1000000)^H;
      def term_24 = 156250 * (157813/156250)^I * (1000000/980191)^495001 * (980191/1000000)^H * (156250/157813)^999999;
      def term_25 = 4950007 * (5000000/4950007)^1000000 * (4950007/5000000)^I * (500000/510099)^505000 * (510099/500000)^H;
      def term_26 = 5000000 * (4950007/5000000)^I * (500000/510099)^505000 * (510099/500000)^H * (5000000/4950007)^999999;
      def term_27 = ite(I >= 999999, 1 - [H >= 495001], term_23 / 156250);
      def term_28 = 154686882283 * (156250/157813)^1000000 * (157813/156250)^I * (1000000/980191)^495001 * (980191/1000000)^H;
      def term_29 = ite(I >= 999999, 1 - [H >= 495000], term_28 / 156250000000);
      def term_30 = 2 * (156250/157813)^1000000 * (157813/156250)^I * (1000000/980191)^495001 * (980191/1000000)^H;
      def term_31 = (156250/157813)^1000000 * (1000000/980191)^495001 * (980191/1000000)^H;
      def term_32 = (157813/156250)^999999 * (157813/156250)^-1000000;
      def term_33 = 1 - (980191/1000000)^(495000 - H);
      def term_34 = 2 * (5000000/4950007)^1000000 * (4950007/5000000)^I * (500000/510099)^505000 * (510099/500000)^H;
      def term_35 = ite(I >= 999999, [H >= 505000], term_25 / 5000000);
      def term_36 = 2524993620693 * (5000000/4950007)^1000000 * (4950007/5000000)^I * (500000/510099)^505000 * (510099/500000)^H;
      def term_37 = ite(I >= 999999, [H >= 504999], term_36 / 2500000000000);
      def fact_5 = 2 * term_8 < term_12 + term_16 and term_30 >= term_27 + term_29 and term_34 >= term_35 + term_37 and term_6 + term_7 = term_8 and term_6 > 0 and term_23 = term_24 and term_25 = term_26 and term_10 > 0 and [term_4 >= 5000] = term_12 and [term_13 >= 5000] = term_16 and [H >= 495001] + term_27 = 1 and [H >= 495000] + term_29 = 1 and [H >= 505000] = term_35 and [H >= 504999] = term_37;
      def term_38 = (5000000/4950007)^1000000 * (500000/510099)^505000 * (510099/500000)^H;
      def term_39 = 1 - (4950007/5000000)^(999999 - I);
      def term_40 = (4950007/5000000)^999999 * (4950007/5000000)^-1000000;
      def term_41 = (5000000/4950007)^1000000 * (500000/510099)^505000 * (510099/500000)^H * (4950007/5000000)^999999;
      def term_42 = 4950007 * (5000000/4950007)^1000000 * (500000/510099)^505000 * (510099/500000)^H * (4950007/5000000)^999999;
      def term_43 = P(true) * (156250/157813)^1000000 * (1000000/980191)^495001 + P(true) * (5000000/4950007)^1000000 * (500000/510099)^505000;
      def term_44 = 10^54/835211364407756982460697703529636228268789273924537311;
      def term_45 = (hole_6^120)^16 * (10^78/770973121009674673543604787224759426500530400064504422216754278487285220882271);
      def term_46 = (hole_4^0)^16 * (807793566946316088741610050849573099185363389551639556884765625000000000000000/937867824378753823560124312215334682509769088415577466306575689797324405753757);
      def term_47 = 24769873483375648192816133449015187379969184278038367552392499321759803/25000000000000000000000000000000000000000000000000000000000000000000000;
      def term_48 = 99079493933502592771264533796060749519876737112153470209569997287039213/10^71;
      def term_49 = 20080781641795715934873025219125172600863503752799132668275457162972426834761491892546923490006908792297512406500414154643020870617783197581876586932998593768321941351470711369484952756170195313870542844677911974803875824251735536587548530210381868523069381669987426397021583350499367151312343974094222475315012182090137135035134707540515182166929269382904927698535451544484701752569025388894826358854542642426741218789635158270503196166715973953282705267411622485911470351492083505092095638514374077356514421538982466993309088222576762295953059887987184282493463700188095634455110098030207614826607648824515801743900896641607965153582451074074548620513522837762406612190322384396579371363359815350880182380885346270275310775409795953997851066548933477505549279893312748358140006515939111069589543838669199778687742890722692950465261057354587329026176334586375003380978633548040820286391810957004290814262869587300077278778392695091077451518630050635407267212377460962084561383111238169326775128414605943980209148362318864377217054815648397702969434653307333878278565783134515904608680753472643968556844473802794300297278864321/23283064365386962890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_50 = 97266612598992659777334838943932385719223822832640436067039461650640419/10^71;
      def term_51 = 596046447753906250000000000000000000000000000000000000000000000000000/528514354817054938347242192521242948981802952257656717545201454738481;
      def term_52 = 86246300429629786653185709228725850051064009978245543267408305234415529332665991165868529489635509692570829107390585553688561972908428623431534278468503375122851738825059380999309337455072108242581042124011395524997267096659785067393515213303660181003673947041786974277897861059638739348980268198632269432750691264035657702762641833968488723689192739126448103614947972936108107252153078128238513352205308722642777190656901810567700501577256129380202843026153513648928801611914264672396017129384275070985733808273581210289435056987445444267539940843660274854264566685067546082331742463421540067298811813760601365674037099077873912296640865650783298391600764312366236350282387995416592933271511584835370268471358493759361407781920803385680365691563440167235385042538712844566222580244362481724562513256579308722660347610877935559642984530645804825318787224653508176516661745312379998963257970202842125891596259294551355298878067450280966780721463352811733527073325997158453203663346285137031762240708118288197467001835645865097257677181171096751301806169837056457565360761114347959962173115763713644218616061253693839956323602860765170241/10^1136;
      def term_53 = 19453322519798531955466967788786477143844764566528087213407892330128087/20000000000000000000000000000000000000000000000000000000000000000000000;
      def term_54 = 64183096072635167248584352619211250868289762864445368210125369763893652121473643059006601719652055749672957869293221276354015831502201918005178972579267552277529866779637598562630064013359740804808551611193599985283706347343267208727820164781867681891503209509283121639510696361195794477005124646377396083224925034285383974101442446300377789078896667461274555111483386629008017632843867863859840573542443782854414257376641211418347422684236578268522258273237702005075587336079167696031635574750699150522811034037269462863612383979897412876956669675476010071110130582930814995875628538715065420006967839337069611304418919162082785674770692541869451927112036089225208036814219940629465305583807493720165492597690396745205747581069806687499081934414547192676345563126813111768608578301427501136585115035487704513667228163068452474135008944861794832904219295060313127933969296111714133271200752089981757676276090594878758509105597449358435484648508892487142096437255310960717851634630882427319733930355832807227386716643159886700199903779462195495226111692306528032115419976802045380434172257436061527386400374025849626962732055870435241281/10^1136;
      def term_55 = 81608599722814181958335985669271793179227551709539822595535562480398627/10^71;
      def term_56 = 24414062500000000000000000000000000000000000000000000000000000000000000000000000000000000/19201041609377883441847170360508013301740856861857236556556561862012582017709527118202599;
      def term_57 = 420630338421621832080322413325262853690423789908429165101877623284654545617585344334258506952849548144625432054998591705207626404924389721846711504929921953413391108399138785069395961565340041594461061234767913486026441146601912957111686495730110902118949076728076803431140413880912399731554889986003551620166014512981402417876921109620605412904129247132000328552434434346886119049886084593512370818588102945239493187832282421345131658258078398061526397885615094251394622712456033544344955190337378678751366646813648274923670442015670015756642221371731232143472267839462561630677625849730030972046118532980722357448884581343248935743810738035937263397572340580605924953274636028404847691533754690631695726395946376794816580700112726644660475642487905524083208369935112056524046335915736890658866101276003045498750795413058180626029498132233760810558377181945772473509133475197006281603164367859837252514493087323593505223911141815366311058349466740626578889195505233859254786470200707704178084489298542499963203123992125489019756927178774470493625637304151491389719025168633094679530464273308636920350758730428646093002432641/655360000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_58 = 81608599722814181958335985669271793179227551709539822595535562480398843/10^71;
      def term_59 = 3870569032332128739120372286696492622397503372597517573589326484891496273116638257933685271359462574256093073959231287144747809337013926903953645925418630664623752547024045300775166033868060079014828058578844071440444204141925880715403883148094333624052878390864778024673943266270543619345366362663131065184107896572151640613376475305773523244956764482259879147952781247946480717698180351427207049749446030071433479758667908298579477032250243320860112975305647851976299770265338628055401294227985793622209777151193279630551115721854295531191065462737389630517011076816918790464364772996998858835030419057153553589419103892017227416217462497953934417859840958143146915075427507970200508705229729031627349259504636275977311793156140800536485492886610831188608237841376187121073959190249199249659836483140488408433886228914358828270969111850898544932748639838499778955389838008549013927874631069911851914990568833412689759746928731962467932331899131102390776759404484489689803038881435778295606035441331054329345096220014048968909555966396405568772493811257961211315598117119183401481155721882704483981923917633444813134847157688692260161/10^1136;
      def term_60 = (hole_4^3906 * hole_6^1933)^16;
      def term_61 = 1391673780950452435738305545715838112661120057051835024894525653057037/31250000000000000000000000000000000000000000000000000000000000000000000;
      def term_62 = 596046447753906250000000000000000000000000000000000000000000000000000000000/518045013962483897073521671929589647405422417576384795627348559121566429871;
      def term_63 = 3870569032332128739120372286696492622397503372597517573589326484891660185824627049739618685970138499961596278981441870532983074766486033579951364206791863449784805687001915720652949520731495069328597072915073622515297818561652079678879603999665112543403303605125546455903814035605135798570195400330175715689023250489150072842879151982792976542184345395088973452225830059688647278126071789855020328331466858136671836843225402085522689078558584078543866396364072341311575493331981454338027871188049350109907372832913992581709022065207479260119308172053896608060529847021039126174753942034244764718219792581155059307638065618582196901532482445856840239601344703892900444616130482330007601181870663042442836672795390364230987928200696321934632181089945848548963363198087528722319906526331407244460897408077430319260861874413640100466823344265396847917631771594437040550954731089117203428227590534803376116103241022097088696128703110287331756881919454052030629825113184043708942904225091280658377956101612187415186387472381742763156215827957422718854541795065873973971423621300081320057170796219442314044560511862924369985239032768579620801/10^1136;
      def term_64 = 222667804952072389718128887314534098025779209128293603983124104489135351/5000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_65 = 197969881781483017119448850934761671377867854003909073863588334970954761798561867215355740353420203930169227005626641523678581747344571631046658226633955214787131788810752175590361904394197269225025008266849896193943789367431555101081554956463929073858833591120896449700516951090461337624727466522464218296046853437375055213558811480069785050681807397715962683878406238956693816276333298771794880141977566039589158672585193595219673053797593054707475967020551870194945254168385406591962667083066400870120249851052383340057378270553113791066234720507312842360544384926432773097620079545214682434104238298362973679115538551163200156900437254839058196348400255407575894916028457898131218869032074433345241481889618186442314280775592399178630979959226130818983282374025731798127890157183394922302782910929868007026143499745804731289422615621136231322819452137508909905614618216104076364212455676725702552468005372000635465563171938433631560665808212881198165357227124220468456296642469876540730828965347300078653429490022969195236123964412212112292955582823263576431034215674957264390936314529712326073251890241/827180612553027674871408692069962853565812110900878906250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_66 = (hole_4^62500 * hole_6^30937)^16;
      def term_67 = 71637824804203486470076427794122513767693522181610389545348480342094287/250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_68 = 36518997435255523767357308576811359683673608337248661095669930823168456405171406618579742526290559585537548877349045862447857392369764586705572749996423919845804921883362787049644026214141759542521080557782841333063900200854173946764270015968757940764323800743708563569388706068035861057145596498627121771030817180932108585047806655919529490848970728572549417926063195193148592818351163409314381107586213773906522026812820809062962448750242220867450929117936163415173118016656380282021740344991415765334028175319794859336612504887999936514567351223062322660515804382065422547244276300885657950199937948272451137831812868216228889708156485651499659228761950199287048468140312293566000524367609069061886887120854150003321132110748966874763392845563476147425837231845839030463887895605968802422253448416741652945860315120663946325644172838397948234849189150716421456072119780810741939479597970003141426547578195581048911042886406140521195847882593057318584064905998594315253426337493027712138912182056572090847640453652591504532953769501994598885705022772034942552647965173100131732287555667934644988107454028157467237710434339617748269565865601/152587890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_69 = 286551299216813945880305711176490055070774088726441558181393921368571337/10^93;
      def term_70 = 3906250000000000000000000000000000000000000000/4583906780397958420947130173823490995796199201;
      def term_71 = (hole_4^3906)^16 * (625000000000000000000000000/600375902303703741791402401);
      def term_72 = (hole_6^1972)^16 * (976562500000000000000000000000000000000000000000000000000/1192737081415063925810086283119265537771382162173965349001);
      def term_73 = (hole_6^7)^16 * (488281250000000000000000000000000000000000000000000000000000000/608413992492742693491799202932854231551644269542777550560061099);
      def term_74 = (hole_4^0)^16 * (30517578125000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000/26247454787718249714524658842395774588695637731603595528318062983286501680634008508000932244099759943);
      def term_75 = (hole_6^0)^16 * (7812500000000000000000000000000000000000/8986308109598251360906667477927796360699);
      def term_76 = 101081480472035126344009800462459716995672533609029651156705515629162713/10^71;
      def term_77 = 50540740236017563172004900231229858497836266804514825578352757814581357/50000000000000000000000000000000000000000000000000000000000000000000000;
      def term_78 = 118780597559755733760511198705911474957856303937838348572010323396863082456051431298675312953405395225859753011601363765855856788101019077647857233429111547950085159395870936738432718476790182018319303042828266971599015944462601023379233120754320415115115972241312266641861778008316376576701036209085032633730581796556174653879137186704329266793737363915688436788416588608698610873130050956712790516446148257240902623423349056430938734318023060788475361563281006575244421081485592035838328748555475306131379864029414620026941991079661554081876935758639941841452792964822034388183415625976096621836438088048385412520756929767122090731831578745262612692833048152509085306706751690813473072608858579168047673473105736453231059339190890430399495824019559347387945016543250383301352174366140385460217734639435772029317992093572220473540961095701290592419729345536921987817625288176367184720013437209315063084291352621277924316366044513914848599491917557767247877900764487304348379501724698281688204106259560441347135424386650532589299992586997735705757115719000485314973463782138699362789192825637651065338115805747356968643460424511667002241/10^1136;
      def term_79 = 99236885328210932327441779147395998156039027097657365781320471841902699/10^71;
      def term_80 = 305175781250000000000000000000000000000000000000000000000000000000000000000000000000000000/365277099717029229137340641888321718158478252850737879497182419537188824677002607455298699;
      def term_81 = 1812448082882014980476550273222526168180180418973363473083653616285142536279477487761840889949888818471806015559332495692617031287516716157590280995698789477520251436829434427255842281187006816684359210597299052697422392642636088793449950492955662531946250029200031443701979404514962812396868113828041544943794832953891994691797383551053130202650155587765984362661966154426311187104560143291632897809552966011356136056511443346862135882607834143575660920368257859983908651958178226868608505451688833610151281778035268787572268664790090013139637205421895512634919468539640809474877936660214863134765103285660857411709984767477675154639035348138510779020695847304099652005521392757908106159522925393744020336904889342084518686451785533004660673845050418321235536458415296043879237543921533796386206074087074861160798098150400755218362158140946809980705161656412094537180955859499150954635555126325492743425328283971937178906919302219618802009121191442523415800177242314077711134299144076370312260075284492239085601410253625024940432376162689097466047527147880165683291507273881799446806908365050891318257321749718702353261282649678401/1525878906250000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_82 = 24809221332052733081860444786848999539009756774414341445330117960475679/25000000000000000000000000000000000000000000000000000000000000000000000;
      def term_83 = 88464697979121098673634370699385982100139784247344932617435920936981497778909714457087083029938742373769382360141243052808468101571888348802623955500760242049775617858888976762686467434554049645534751434849356028174542188287331434800505051490998147638504269989287661123177747335812615096776675221222126173260708360293634873575665614158931571041024596591351448929604461005377622227746847450499071476103248929958153290802737622457527438319068244920852239266580774744313366271507475763915229164528362978852758712664008893262680375526274009792265723406017840437244047069425673269887630214140768116593830736149133259642423908330130039018060595432064251531233045628398233119262135622031286802994641119608474182119961624265494407399361102421906790596730113913192160784695783415387290288533508411772712846351587830832669279583305705872723724297315839751246122181846530632324547019572545806581452415408515282578498414621020681040202790870234256970967882432446560329274707186532514114380216903080244627127526199726303059571974835380201686429062548951550740262916122171918011998856831864866549994233482383420250988111042603002211782643002124356801/10^1136;
      def term_84 = 20830539548932263239169832931719427769781021022009418957647945637711019/25000000000000000000000000000000000000000000000000000000000000000000000;
      def term_85 = 1562500000000000000000000000000000000/1658935553105511644958198246044260449;
      def term_86 = 20597292571123945217960134777097492967764796746742197456172649035458858183875086014089114465484788235944423219201860894638931806971266022622357415135346776697221050545733037927456946756060388837465131295677914484481164598374805782743904744620370674591113261642387096815525298513144337222759738781916605131884978022321622912043225437410249761149955632180756538000260012847756044083070056803991731603267188975054711277142735792339025068404553272989910886862724920517213464699389437920982163754442768706661836127083435243396469166168054177075759951260889586918765981976954161796218821003999635900238137718957601924999369675336812750290761196343301358636775752647564416405752088625286154840389122756467905439683596757360467718671404778359178550519328900862314489414687167337604746427081928796631831709055049109180356648462111742665531122186867946987880924427646868000995276762340341761346100405234791870270551534717905182328716368662406544541721535215351330935230763218150375812108253052940871904857797384821245425981286444788839104911143391405200730850829655700343770045675768519909331726183919998308260614254986083357204658757121/23283064365386962890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_87 = 16664431639145810591335866345375542215824816817607535166118356510168861/20000000000000000000000000000000000000000000000000000000000000000000000;
      def term_88 = 1256632552679019229772486062074440039522783403403384642265581494072104778650900948406331675324025795920409601017532905951154281089003213891864100719898266577694480378768074775164782783611078511206699005886555230218603005204441907629340433537634545020126776297316651088232355060129521444535807142108807059521139417889076802006582310730648997373207660920823725222549319745343383944143925009629859702707995904865373285911635902249153660403238079820488829940343860166914484589071975302220497512892894828955239112858138067477852946773903065825499622470002038786638560407986770703560649267942821845485650923431040924347902786381847545490869711021939716599643373287309223379025506299531871768307963838433393558317758368225830003734642232883640743667833666254854736051530206499373509157808276759095812184002143742214920998923544039896558220797310940429630280414438822914598599996275874619771968878509236057379674356420675485199276374143005123365901879408974760781971690539416365910679528718768528412284487746516143241294044909000262952770066503761795745736711089325061076341607419374687057975820287196110966595866369756429781398591681/23283064365386962890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_89 = (hole_4^3906 * hole_6^1972)^16;
      def term_90 = 5750296876108495140574069939506627169588505352394099191535914988960549/125000000000000000000000000000000000000000000000000000000000000000000000;
      def term_91 = 610351562500000000000000000000000000000000000000000000000000000000000000000000000000/716090601465655155445003110941840148987702882873202808664950175431021869631194351401;
      def term_92 = 35371061849917913676041008953593337526768777065326917282950885300389447112584920501072623880692634677620595764125823238525059948377936448025066942135367361064637593732157534745461030649677437480121596129509051733167031348047530819586034778044280775986713300264039677968503657381770400693145108528422519857673978581690639042461031630463204516588230288140319905177643628663993180336127888917107379421938229740668869144770356906760255885035007247772910475649691109531150152192361564288548588286510505635369925534756720525031176569577176742675528963733517322709490275530718760125286303361472014399992506428538100589536183462089916661833958287132975183585558986854253723804966173564678344491041303924848316150629684936010733239779698793280239635537490799304236866723793434590784263890689609274130419056964374075057907396931467098656394881607637212604133421349110863084033244261529257325769934903916587987367180174628847014532810283340806564894888827868909244416998231751381626886423058144074193186234418738045550346196321073323117353905570075580171567790725391404425862153474260462597255822599427447060332133897873907480958013761/655360000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_93 = 9200475001773592224918511903210603471341608563830558706457463982337283/200000000000000000000000000000000000000000000000000000000000000000000000;
      def term_94 = 1429039627845300709733641053702281131490861881792376577531761467087576379185966825174454945052772355380402737006180977535470577344941090650808769903923044563198872393769804723345458952962506844790220954952434002921378390755144221293613282383827590095173012288638915856912202871543604265825294889016677901055373620264724701732635798233154785829369931668520124625840454564010573090658315865017002800204991837931289261303789438334857348814257471354910391742604986815896279543106494558332604955613619392942332713356968903071267707109949646960509822869125265016143919168394761965425353881160212360957256947691731415603104688451189119154399843144738661244607074035071527934661240726534218512717448303051271038257336253374270734338593680094847867308811254185759171508932197937269440824325409049623206092011093646342503601485212003724094600718337351719228171874807045252683459594060196894893462515489429195351299992060991429118358369016072366845667671575843714760395262502068316510449777521734444848358745222917504505166400844628622465631161627802309338370059079899859400876275123719337128942503656680262100679787256137931201/3552713678800500929355621337890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_95 = (hole_4^62500 * hole_6^31562)^16;
      def term_96 = 34277435441917645149965644591930718689889741964251235314792331193263117/10^92;
      def term_97 = 2636112828605140400544740823268948110812718643135079878562662758933429289255690120190525033811248054960480849438927244339931202431901591609769278587821436951691255688775588690005586701821497221553917267563181157072796344132306681408800415521492593404349063746244134872802301254067304362671136990906676905332060749731063178721325111707205952587786837078675972027233642502944171755695931665573663326748848807262082826509248873596514055292574662360356674646925426508665163377442361941394662469753493229907505996793132105993299319169682595031830772039607873543890259106566235644495029992152471151957894159726892427284641002502003642605168290282805041939378963424140471640938085367033137316449663802680321471333168656112868249602725926622635392600419554063499739592011007019881740702914512321940639381832781519783017240688452060698378269004039530788607876572469850099377810630012534304610299355395349259716878232276752051497678358064155178135090337769450626323213412096066445116316297108155838366717155526283553595907458381690349762932307538125775957994426096801620785794492446890825846639315253887605320145032124167348406081/6553600000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_98 = 171387177209588225749828222959653593449448709821256176573961655966436179/500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[flips](P(abs(H - 500000) >= 5000)) <= 1/2^70 } I <- 0 { pt[code_2](P(abs(H - 500000) >= 5000)) <= 1/2^70 }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_2](P(abs(H - 500000) >= 5000)) <= 1/2^70 } H <- 0 { pt[while I < 1000000 do { code_1 }](P(abs(H - 500000) >= 5000)) <= 1/2^70 }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[while I < 1000000 do { code_1 }](P(abs(H - 500000) >= 5000)) <= 1/2^70 } while I < 1000000 do { code_1 } { P(abs(H - 500000) >= 5000) <= 1/2^70 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_2](P(abs(H - 500000) >= 5000)) <= 1/2^70 } code_2 { P(abs(H - 500000) >= 5000) <= 1/2^70 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[flips](P(abs(H - 500000) >= 5000)) <= 1/2^70 } flips { P(abs(H - 500000) >= 5000) <= 1/2^70 }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[I <- 0](term_1) = term_2 + term_3'}
      - {name: s7, rule: pt-assign, pt: '|- pt[H <- 0](term_5) = term_1'}
      - {name: s8, rule: PAS, PHL_d: '{ fact_1 } B <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s9, rule: arithmetic, with: ['1', '1'], valid: 'H <= I |- H <= I + 1'}
      - {name: s10, rule: arithmetic, with: ['1', '1'], valid: 'H >= 0 |- H >= -1'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'H <= 999999 |- H <= 1000000'}
      - {name: s12, rule: resolution, uses: [s9, s10, s11], valid: 'fact_3 |- fact_1'}
      - {name: s13, rule: CONS, uses: [s8, s12], PHL_d: '{ fact_3 } B <-$ {1/2: 0, 1/2: 1} { fact_2 }'}
      - {name: s14, rule: AS, PHL_d: '{ fact_2 } H <- H + B { I < 1000000 and H >= 0 and H < 1000001 and I >= -1 and H < I + 2 }'}
      - {name: s15, rule: AS, PHL_d: '{ I < 1000000 and H >= 0 and H < 1000001 and I >= -1 and H < I + 2 } I <- I + 1 { fact_4 }'}
      - {name: s16, rule: SEQ, uses: [s14, s15], PHL_d: '{ fact_2 } H <- H + B; I <- I + 1 { fact_4 }'}
      - {name: s17, rule: SEQ, uses: [s13, s16], PHL_d: '{ fact_3 } code_1 { fact_4 }'}
      - {name: s18, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s19, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= 999999, H <= I |- H <= 999999'}
      - {name: s20, rule: resolution, uses: [s18, s19], valid: 'fact_4 and I < 1000000 |- fact_3'}
      - {name: s21, rule: CONS, uses: [s17, s20], PHL_d: '{ fact_4 and I < 1000000 } code_1 { fact_4 }'}
      - {name: s22, rule: definition, with: ['term_8'], valid: 'I >= 1000000 |- term_8 = [term_4 >= 5000]'}
      - {name: s23, rule: arithmetic, with: ['-1', '1'], valid: '[term_4 >= 5000] = term_8 |- [term_4 >= 5000] <= term_8'}
      - {name: s24, rule: resolution, uses: [s22, s23], valid: 'fact_4 and not (I < 1000000) |- [term_4 >= 5000] <= term_5'}
      - {name: s25, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_9) = term_12 / 2 + term_16 / 2'}
      - {name: s26, rule: pt-assign, pt: '|- pt[H <- H + B](term_12) = term_9'}
      - {name: s27, rule: pt-assign, pt: '|- pt[I <- I + 1](term_5) = term_12'}
      - {name: s28, rule: pt-seq, uses: [s26, s27], pt: '|- pt[H <- H + B; I <- I + 1](term_5) = term_9'}
      - {name: s29, rule: pt-seq, uses: [s25, s28], pt: '|- pt[code_1](term_5) = term_12 / 2 + term_16 / 2'}
      - {name: s30, rule: power-sign, with: ['980191/1000000', '-495001 + H'], valid: '|- (980191/1000000)^(H - 495001) > 0'}
      - {name: s31, rule: power-sign, with: ['156250/157813', '1000000 - I'], valid: '|- (156250/157813)^(1000000 - I) > 0'}
      - {name: s32, rule: product, with: ['(156250/157813)^(1000000 - I)', 'term_17'], valid: '(156250/157813)^(1000000 - I) > 0, term_17 > 0 |- term_6 > 0'}
      - {name: s33, rule: power-sign, with: ['500000/510099', '505000 - H'], valid: '|- (500000/510099)^(505000 - H) > 0'}
      - {name: s34, rule: power-sign, with: ['4950007/5000000', '-999999 + I'], valid: '|- (4950007/5000000)^(I - 999999) > 0'}
      - {name: s35, rule: product, with: ['(4950007/5000000)^(I - 999999)', 'term_18'], valid: '(4950007/5000000)^(I - 999999) > 0, term_18 > 0 |- term_10 > 0'}
      - {name: s36, rule: definition, with: ['term_8'], valid: 'I < 1000000 |- term_8 = term_6 + term_7'}
      - {name: s37, rule: power-sum, with: ['156250/157813', '999999', '1'], valid: '|- (156250/157813)^1000000 = term_19'}
      - {name: s38, rule: congruence, uses: [s37], with: ['term_20 * hole_1', 'hole_1', '(156250/157813)^1000000', 'term_19'], valid: '|- term_20 * (156250/157813)^1000000 = term_20 * term_19'}
      - {name: s39, rule: power-sum, with: ['5000000/4950007', '999999', '1'], valid: '|- (5000000/4950007)^1000000 = term_21'}
      - {name: s40, rule: congruence, uses: [s39], with: ['term_22 * hole_1', 'hole_1', '(5000000/4950007)^1000000', 'term_21'], valid: '|- term_22 * (5000000/4950007)^1000000 = term_22 * term_21'}
      - {name: s41, rule: arithmetic, with: ['117717/156250000000', '2879307/2475003500000', '1', '1/1000000', '-2', '1980191/156250000000', '2/4950007', '1'], valid: 'term_6 > 0, term_10 > 0, term_11 = term_12, term_14 + 1020198 * (4950007/5000000)^I * (500000/510099)^505000 * (510099/500000)^H * (5000000/4950007)^999999 = 1000000 * term_16, term_6 + term_7 = term_8, term_23 = term_24, term_25 = term_26 |- term_12 + term_16 <= 2 * term_8'}
      - {name: s42, rule: definition, with: ['term_16'], valid: 'I < 999999 |- term_16 = term_15'}
      - {name: s43, rule: definition, with: ['term_12'], valid: 'I < 999999 |- term_12 = term_11'}
      - {name: s44, rule: resolution, uses: [s41, s42, s43], valid: 'term_6 + term_7 = term_8, term_23 = term_24, term_25 = term_26 |- 2 * term_8 >= term_12 + term_16, term_6 <= 0, term_10 <= 0, I >= 999999'}
      - {name: s45, rule: definition, with: ['term_12'], valid: 'I >= 999999 |- term_12 = [term_4 >= 5000]'}
      - {name: s46, rule: definition, with: ['term_16'], valid: 'I >= 999999 |- term_16 = [term_13 >= 5000]'}
      - {name: s47, rule: arithmetic, with: ['117717/156250000000', '1/156250', '1/156250000000', '1'], valid: 'term_6 > 0, term_23 = 156250 * term_27, term_28 = 156250000000 * term_29 |- term_30 >= term_27 + term_29'}
      - {name: s48, rule: definition, with: ['term_29'], valid: 'I < 999999 |- term_29 = term_28 / 156250000000'}
      - {name: s49, rule: definition, with: ['term_27'], valid: 'I < 999999 |- term_27 = term_23 / 156250'}
      - {name: s50, rule: resolution, uses: [s47, s48, s49], valid: '|- term_30 >= term_27 + term_29, term_6 <= 0, I >= 999999'}
      - {name: s51, rule: definition, with: ['term_27'], valid: 'I >= 999999 |- term_27 = 1 - [H >= 495001]'}
      - {name: s52, rule: definition, with: ['term_29'], valid: 'I >= 999999 |- term_29 = 1 - [H >= 495000]'}
      - {name: s53, rule: power-sign, with: ['156250/157813', '1000000'], valid: '|- (156250/157813)^1000000 > 0'}
      - {name: s54, rule: product, with: ['(156250/157813)^1000000', 'term_17'], valid: '(156250/157813)^1000000 > 0, term_17 > 0 |- term_31 > 0'}
      - {name: s55, rule: arithmetic, with: ['1', '1'], valid: 'term_31 < 0 |- term_31 <= 0'}
      - {name: s56, rule: power-order, with: ['1', '157813/156250', 'I - 999999'], valid: '999999 <= I |- 0 <= (157813/156250)^(I - 999999) - 1'}
      - {name: s57, rule: power-sign, with: ['157813/156250', '999999'], valid: '999999 <= I |- 0 <= (157813/156250)^999999'}
      - {name: s58, rule: product, uses: [s56, s57], with: ['(157813/156250)^(I - 999999) - 1', '(157813/156250)^999999'], valid: '999999 <= I |- 0 <= ((157813/156250)^(I - 999999) - 1) * (157813/156250)^999999'}
      - {name: s59, rule: power-sum, with: ['157813/156250', '999999', 'I - 999999'], valid: '|- (157813/156250)^(999999 + (I - 999999)) = (157813/156250)^999999 * (157813/156250)^(I - 999999)'}
      - {name: s60, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= ((157813/156250)^(I - 999999) - 1) * (157813/156250)^999999, (157813/156250)^(999999 + (I - 999999)) = (157813/156250)^999999 * (157813/156250)^(I - 999999) |- (157813/156250)^999999 <= (157813/156250)^I'}
      - {name: s61, rule: resolution, uses: [s58, s59, s60], valid: '999999 <= I |- (157813/156250)^999999 <= (157813/156250)^I'}
      - {name: s62, rule: product, uses: [s61], with: ['term_31', '(157813/156250)^I - (157813/156250)^999999'], valid: '999999 <= I, 0 <= term_31 |- 0 <= term_31 * ((157813/156250)^I - (157813/156250)^999999)'}
      - {name: s63, rule: power-sum, with: ['980191/1000000', '495000', '-495001'], valid: '|- 1000000/980191 = (980191/1000000)^495000 * (980191/1000000)^-495001'}
      - {name: s64, rule: power-sum, with: ['157813/156250', '999999', '-1000000'], valid: '|- 156250/157813 = term_32'}
      - {name: s65, rule: congruence, uses: [s64], with: ['term_17 * hole_1', 'hole_1', '156250/157813', 'term_32'], valid: '|- term_17 * (156250/157813) = term_17 * term_32'}
      - {name: s66, rule: arithmetic, with: ['1', '-1', '1', '-1', '2', '312500/157813', '-2/157813', '312500/157813', '1'], valid: '[H >= 495001] >= 0, [H >= 495001] + term_27 = 1, [H >= 495000] >= 0, [H >= 495000] + term_29 = 1, term_6 >= (156250/157813)^1000000 * (1000000/980191)^495001 * (980191/1000000)^H * (157813/156250)^999999, (1000000/980191)^495001 * (980191/1000000)^495000 = 1000000/980191, 156250 * (1000000/980191)^495001 * (980191/1000000)^H = 157813 * (156250/157813)^1000000 * (1000000/980191)^495001 * (980191/1000000)^H * (157813/156250)^999999, term_17 >= (1000000/980191)^495001 * (980191/1000000)^495000 |- term_30 >= term_27 + term_29'}
      - {name: s67, rule: power-sign, with: ['1000000/980191', '495001'], valid: '|- (1000000/980191)^495001 > 0'}
      - {name: s68, rule: arithmetic, with: ['1', '1'], valid: '(1000000/980191)^495001 > 0 |- (1000000/980191)^495001 >= 0'}
      - {name: s69, rule: power-order, with: ['980191/1000000', '1', '495000 - H'], valid: 'H <= 495000 |- 0 <= term_33'}
      - {name: s70, rule: power-sign, with: ['980191/1000000', 'H'], valid: 'H <= 495000 |- 0 <= (980191/1000000)^H'}
      - {name: s71, rule: product, uses: [s69, s70], with: ['term_33', '(980191/1000000)^H'], valid: 'H <= 495000 |- 0 <= term_33 * (980191/1000000)^H'}
      - {name: s72, rule: power-sum, with: ['980191/1000000', 'H', '495000 - H'], valid: '|- (980191/1000000)^(H + (495000 - H)) = (980191/1000000)^H * (980191/1000000)^(495000 - H)'}
      - {name: s73, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_33 * (980191/1000000)^H, (980191/1000000)^(H + (495000 - H)) = (980191/1000000)^H * (980191/1000000)^(495000 - H) |- (980191/1000000)^495000 <= (980191/1000000)^H'}
      - {name: s74, rule: resolution, uses: [s71, s72, s73], valid: 'H <= 495000 |- (980191/1000000)^495000 <= (980191/1000000)^H'}
      - {name: s75, rule: product, uses: [s74], with: ['(1000000/980191)^495001', '(980191/1000000)^H - (980191/1000000)^495000'], valid: 'H <= 495000, 0 <= (1000000/980191)^495001 |- 0 <= (1000000/980191)^495001 * ((980191/1000000)^H - (980191/1000000)^495000)'}
      - {name: s76, rule: arithmetic, with: ['1', '1'], valid: 'H >= 495001 |- H >= 495000'}
      - {name: s77, rule: arithmetic, with: ['1', '1/2', '-1/2', '1/2', '-1/2', '1/2'], valid: 'term_6 > 0, [H >= 495001] >= 1, [H >= 495001] + term_27 = 1, [H >= 495000] >= 1, [H >= 495000] + term_29 = 1 |- term_30 >= term_27 + term_29'}
      - {name: s78, rule: resolution, uses: [s30, s31, s32, s50, s51, s52, s53, s54, s55, s62, s63, s65, s66, s67, s68, s75, s76, s77], valid: 'fact_4 and I < 1000000 |- term_27 / 2 + term_29 / 2 <= (1 * (157813/156250)^(I - 1000000)) * (980191/1000000)^(H - 495001)'}
      - {name: s79, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_4 >= 5000, H = term_4 + 500000, H = term_13 + 499999 |- term_13 >= 5000'}
      - {name: s80, rule: definition, with: ['term_13'], valid: 'H >= 499999 |- term_13 = H - 499999'}
      - {name: s81, rule: arithmetic, with: ['1', '1'], valid: 'H >= 500000 |- H >= 499999'}
      - {name: s82, rule: definition, with: ['term_4'], valid: 'H >= 500000 |- term_4 = H - 500000'}
      - {name: s83, rule: definition, with: ['term_4'], valid: 'H < 500000 |- term_4 = 500000 - H'}
      - {name: s84, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H + term_4 = 500000, term_4 >= 5000 |- H <= 495000'}
      - {name: s85, rule: arithmetic, with: ['2', '1', '1', '10000000/4950007', '1', '1', '-2', '2/4950007', '1'], valid: 'term_6 > 0, [term_4 >= 5000] <= 0, [term_4 >= 5000] = term_12, term_10 > 0, [term_13 >= 5000] <= 0, [term_13 >= 5000] = term_16, term_6 + term_7 = term_8, term_25 = term_26 |- term_12 + term_16 <= 2 * term_8'}
      - {name: s86, rule: arithmetic, with: ['1', '1', '1', '10000000/4950007', '1', '1', '-2', '1', '1', '1', '1', '2/4950007', '1'], valid: 'term_30 >= term_27 + term_29, [term_4 >= 5000] <= 1, [term_4 >= 5000] = term_12, term_10 > 0, [term_13 >= 5000] <= 0, [term_13 >= 5000] = term_16, term_6 + term_7 = term_8, [H >= 495001] <= 0, [H >= 495001] + term_27 = 1, [H >= 495000] <= 1, [H >= 495000] + term_29 = 1, term_25 = term_26 |- term_12 + term_16 <= 2 * term_8'}
      - {name: s87, rule: resolution, uses: [s79, s80, s81, s82, s83, s84, s85, s86], valid: 'fact_5 |- term_13 >= 5000'}
      - {name: s88, rule: power-sign, with: ['4950007/5000000', '-1000000 + I'], valid: '|- (4950007/5000000)^(I - 1000000) > 0'}
      - {name: s89, rule: product, with: ['(4950007/5000000)^(I - 1000000)', 'term_18'], valid: '(4950007/5000000)^(I - 1000000) > 0, term_18 > 0 |- term_7 > 0'}
      - {name: s90, rule: arithmetic, with: ['2879307/2500000000000', '1/5000000', '1/2500000000000', '1'], valid: 'term_7 > 0, term_25 = 5000000 * term_35, term_36 = 2500000000000 * term_37 |- term_34 >= term_35 + term_37'}
      - {name: s91, rule: definition, with: ['term_37'], valid: 'I < 999999 |- term_37 = term_36 / 2500000000000'}
      - {name: s92, rule: definition, with: ['term_35'], valid: 'I < 999999 |- term_35 = term_25 / 5000000'}
      - {name: s93, rule: resolution, uses: [s90, s91, s92], valid: '|- term_34 >= term_35 + term_37, term_7 <= 0, I >= 999999'}
      - {name: s94, rule: definition, with: ['term_35'], valid: 'I >= 999999 |- term_35 = [H >= 505000]'}
      - {name: s95, rule: definition, with: ['term_37'], valid: 'I >= 999999 |- term_37 = [H >= 504999]'}
      - {name: s96, rule: power-sign, with: ['5000000/4950007', '1000000'], valid: '|- (5000000/4950007)^1000000 > 0'}
      - {name: s97, rule: product, with: ['(4950007/5000000)^-1000000', 'term_18'], valid: '(4950007/5000000)^-1000000 > 0, term_18 > 0 |- term_38 > 0'}
      - {name: s98, rule: arithmetic, with: ['1', '1'], valid: 'term_38 < 0 |- term_38 <= 0'}
      - {name: s99, rule: power-order, with: ['4950007/5000000', '1', '999999 - I'], valid: 'I <= 999999 |- 0 <= term_39'}
      - {name: s100, rule: power-sign, with: ['4950007/5000000', 'I'], valid: 'I <= 999999 |- 0 <= (4950007/5000000)^I'}
      - {name: s101, rule: product, uses: [s99, s100], with: ['term_39', '(4950007/5000000)^I'], valid: 'I <= 999999 |- 0 <= term_39 * (4950007/5000000)^I'}
      - {name: s102, rule: power-sum, with: ['4950007/5000000', 'I', '999999 - I'], valid: '|- (4950007/5000000)^(I + (999999 - I)) = (4950007/5000000)^I * (4950007/5000000)^(999999 - I)'}
      - {name: s103, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_39 * (4950007/5000000)^I, (4950007/5000000)^(I + (999999 - I)) = (4950007/5000000)^I * (4950007/5000000)^(999999 - I) |- (4950007/5000000)^999999 <= (4950007/5000000)^I'}
      - {name: s104, rule: resolution, uses: [s101, s102, s103], valid: 'I <= 999999 |- (4950007/5000000)^999999 <= (4950007/5000000)^I'}
      - {name: s105, rule: product, uses: [s104], with: ['term_38', '(4950007/5000000)^I - (4950007/5000000)^999999'], valid: 'I <= 999999, 0 <= term_38 |- 0 <= term_38 * ((4950007/5000000)^I - (4950007/5000000)^999999)'}
      - {name: s106, rule: power-sum, with: ['4950007/5000000', '999999', '-1000000'], valid: '|- 5000000/4950007 = term_40'}
      - {name: s107, rule: congruence, uses: [s106], with: ['term_18 * hole_1', 'hole_1', '5000000/4950007', 'term_40'], valid: '|- term_18 * (5000000/4950007) = term_18 * term_40'}
      - {name: s108, rule: power-sum, with: ['510099/500000', '504999', '-505000'], valid: '|- 500000/510099 = (510099/500000)^504999 * (510099/500000)^-505000'}
      - {name: s109, rule: power-sum, with: ['510099/500000', '505000', '-505000'], valid: '|- 1 = (510099/500000)^505000 * (510099/500000)^-505000'}
      - {name: s110, rule: arithmetic, with: ['1', '1', '1', '1', '2', '-2/4950007', '10000000/4950007', '10000000/4950007', '1'], valid: '[H >= 505000] <= 1, [H >= 505000] = term_35, [H >= 504999] <= 1, [H >= 504999] = term_37, term_7 >= term_41, 5000000 * (500000/510099)^505000 * (510099/500000)^H = term_42, (510099/500000)^505000 * (500000/510099)^505000 = 1, term_18 >= (510099/500000)^505000 * (500000/510099)^505000 |- term_34 >= term_35 + term_37'}
      - {name: s111, rule: power-sign, with: ['500000/510099', '505000'], valid: '|- (500000/510099)^505000 > 0'}
      - {name: s112, rule: arithmetic, with: ['1', '1'], valid: '(500000/510099)^505000 > 0 |- (500000/510099)^505000 >= 0'}
      - {name: s113, rule: power-order, with: ['1', '510099/500000', 'H - 505000'], valid: '505000 <= H |- 0 <= (510099/500000)^(H - 505000) - 1'}
      - {name: s114, rule: power-sign, with: ['510099/500000', '505000'], valid: '505000 <= H |- 0 <= (510099/500000)^505000'}
      - {name: s115, rule: product, uses: [s113, s114], with: ['(510099/500000)^(H - 505000) - 1', '(510099/500000)^505000'], valid: '505000 <= H |- 0 <= ((510099/500000)^(H - 505000) - 1) * (510099/500000)^505000'}
      - {name: s116, rule: power-sum, with: ['510099/500000', '505000', 'H - 505000'], valid: '|- (510099/500000)^(505000 + (H - 505000)) = (510099/500000)^505000 * (510099/500000)^(H - 505000)'}
      - {name: s117, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= ((510099/500000)^(H - 505000) - 1) * (510099/500000)^505000, (510099/500000)^(505000 + (H - 505000)) = (510099/500000)^505000 * (510099/500000)^(H - 505000) |- (510099/500000)^505000 <= (510099/500000)^H'}
      - {name: s118, rule: resolution, uses: [s115, s116, s117], valid: '505000 <= H |- (510099/500000)^505000 <= (510099/500000)^H'}
      - {name: s119, rule: product, uses: [s118], with: ['(500000/510099)^505000', '(510099/500000)^H - (510099/500000)^505000'], valid: '505000 <= H, 0 <= (500000/510099)^505000 |- 0 <= (500000/510099)^505000 * ((510099/500000)^H - (510099/500000)^505000)'}
      - {name: s120, rule: arithmetic, with: ['1', '1', '1', '1', '2', '-2/4950007', '10000000/4950007', '10000000/4950007', '1'], valid: '[H >= 505000] <= 0, [H >= 505000] = term_35, [H >= 504999] <= 1, [H >= 504999] = term_37, term_7 >= term_41, 5000000 * (500000/510099)^505000 * (510099/500000)^H = term_42, (500000/510099)^505000 * (510099/500000)^504999 = 500000/510099, term_18 >= (500000/510099)^505000 * (510099/500000)^504999 |- term_34 >= term_35 + term_37'}
      - {name: s121, rule: arithmetic, with: ['1', '2', '1', '1', '1', '1'], valid: '[H >= 504999] <= 0, term_7 > 0, [H >= 505000] <= 0, [H >= 505000] = term_35, [H >= 504999] = term_37 |- term_34 >= term_35 + term_37'}
      - {name: s122, rule: power-order, with: ['1', '510099/500000', 'H - 504999'], valid: '504999 <= H |- 0 <= (510099/500000)^(H - 504999) - 1'}
      - {name: s123, rule: power-sign, with: ['510099/500000', '504999'], valid: '504999 <= H |- 0 <= (510099/500000)^504999'}
      - {name: s124, rule: product, uses: [s122, s123], with: ['(510099/500000)^(H - 504999) - 1', '(510099/500000)^504999'], valid: '504999 <= H |- 0 <= ((510099/500000)^(H - 504999) - 1) * (510099/500000)^504999'}
      - {name: s125, rule: power-sum, with: ['510099/500000', '504999', 'H - 504999'], valid: '|- (510099/500000)^(504999 + (H - 504999)) = (510099/500000)^504999 * (510099/500000)^(H - 504999)'}
      - {name: s126, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= ((510099/500000)^(H - 504999) - 1) * (510099/500000)^504999, (510099/500000)^(504999 + (H - 504999)) = (510099/500000)^504999 * (510099/500000)^(H - 504999) |- (510099/500000)^504999 <= (510099/500000)^H'}
      - {name: s127, rule: resolution, uses: [s124, s125, s126], valid: '504999 <= H |- (510099/500000)^504999 <= (510099/500000)^H'}
      - {name: s128, rule: product, uses: [s127], with: ['(500000/510099)^505000', '(510099/500000)^H - (510099/500000)^504999'], valid: '504999 <= H, 0 <= (500000/510099)^505000 |- 0 <= (500000/510099)^505000 * ((510099/500000)^H - (510099/500000)^504999)'}
      - {name: s129, rule: resolution, uses: [s33, s88, s89, s93, s94, s95, s96, s97, s98, s105, s107, s108, s109, s110, s111, s112, s119, s120, s121, s128], valid: 'fact_4 and I < 1000000 |- term_35 / 2 + term_37 / 2 <= (1 * (4950007/5000000)^(I - 1000000)) * (510099/500000)^(H - 505000)'}
      - {name: s130, rule: arithmetic, with: ['2', '1', '1', '1', '1', '1', '-2', '1', '-1', '1', '-1', '1'], valid: 'term_6 > 0, term_34 >= term_35 + term_37, [term_4 >= 5000] <= 1, [term_4 >= 5000] = term_12, [term_13 >= 5000] <= 1, [term_13 >= 5000] = term_16, term_6 + term_7 = term_8, [H >= 505000] >= 1, [H >= 505000] = term_35, [H >= 504999] >= 1, [H >= 504999] = term_37 |- term_12 + term_16 <= 2 * term_8'}
      - {name: s131, rule: arithmetic, with: ['1', '1'], valid: 'H >= 505000 |- H >= 504999'}
      - {name: s132, rule: resolution, uses: [s130, s131], valid: 'term_34 >= term_35 + term_37, [term_4 >= 5000] = term_12, [term_13 >= 5000] = term_16, term_6 + term_7 = term_8, [H >= 505000] = term_35, [H >= 504999] = term_37, H >= 505000 |- 2 * term_8 >= term_12 + term_16, term_6 <= 0'}
      - {name: s133, rule: arithmetic, with: ['1', '1', '1', '1', '10000000/4950007', '1', '1', '-2', '1', '1', '1', '2/4950007', '1'], valid: '[H >= 495000] <= 0, term_30 >= term_27 + term_29, [term_4 >= 5000] <= 1, [term_4 >= 5000] = term_12, term_10 > 0, [term_13 >= 5000] <= 1, [term_13 >= 5000] = term_16, term_6 + term_7 = term_8, [H >= 495001] <= 0, [H >= 495001] + term_27 = 1, [H >= 495000] + term_29 = 1, term_25 = term_26 |- term_12 + term_16 <= 2 * term_8'}
      - {name: s134, rule: resolution, uses: [s76, s133], valid: 'fact_5 |- H >= 495000'}
      - {name: s135, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_13 >= 5000, H + term_13 = 499999 |- H <= 494999'}
      - {name: s136, rule: definition, with: ['term_13'], valid: 'H < 499999 |- term_13 = 499999 - H'}
      - {name: s137, rule: arithmetic, with: ['1', '1'], valid: 'H >= 499999 |- H >= 495001'}
      - {name: s138, rule: arithmetic, with: ['1', '1', '1'], valid: 'H = term_4 + 500000, term_4 >= 5000 |- H >= 505000'}
      - {name: s139, rule: resolution, uses: [s138, s82, s83, s84], valid: 'H >= 495001, term_4 >= 5000 |- H >= 505000'}
      - {name: s140, rule: arithmetic, with: ['1', '2', '1', '1', '1', '1', '1', '-2', '1', '-1', '-1', '1'], valid: '[H >= 504999] >= 1, term_6 > 0, term_34 >= term_35 + term_37, [term_4 >= 5000] <= 0, [term_4 >= 5000] = term_12, [term_13 >= 5000] <= 1, [term_13 >= 5000] = term_16, term_6 + term_7 = term_8, [H >= 505000] >= 0, [H >= 505000] = term_35, [H >= 504999] = term_37 |- term_12 + term_16 <= 2 * term_8'}
      - {name: s141, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_13 >= 5000, H = term_13 + 499999 |- H >= 504999'}
      - {name: s142, rule: resolution, uses: [s30, s31, s32, s33, s34, s35, s36, s38, s40, s44, s45, s46, s78, s51, s52, s87, s129, s94, s95, s132, s134, s135, s136, s137, s139, s140, s80, s141], valid: 'fact_4 and I < 1000000 |- term_12 / 2 + term_16 / 2 <= term_5'}
      - {name: s143, rule: pt-rewrite, uses: [s29, s142], pt: 'fact_4 and I < 1000000 |- pt[code_1](term_5) <= term_5'}
      - {name: s144, rule: arithmetic, with: ['1', '1', '1', '-2', '1', '1', '1', '1', '-1', '1', '-1', '2'], valid: '[H >= 495000] <= 1, term_30 >= term_27 + term_29, term_34 >= term_35 + term_37, term_6 + term_7 = term_8, [H >= 495001] <= 1, [H >= 495001] + term_27 = 1, [H >= 495000] + term_29 = 1, [H >= 505000] >= 0, [H >= 505000] = term_35, [H >= 504999] >= 0, [H >= 504999] = term_37 |- term_8 >= 0'}
      - {name: s145, rule: arithmetic, with: ['1', '959769/627824', '-2879307/2500000000000', '-959769/98097500000', '-959769/98097500000000000', '-1/5000000', '-1/2500000000000', '2879307/2500000000000'], valid: 'term_34 >= term_35 + term_37, term_30 >= term_27 + term_29, term_6 + term_7 = term_8, term_23 = 156250 * term_27, term_28 = 156250000000 * term_29, term_25 = 5000000 * term_35, term_36 = 2500000000000 * term_37 |- term_8 >= 0'}
      - {name: s146, rule: resolution, uses: [s145, s91, s92, s48, s49], valid: 'term_30 >= term_27 + term_29, term_6 + term_7 = term_8, term_34 >= term_35 + term_37 |- term_8 >= 0, I >= 999999'}
      - {name: s147, rule: resolution, uses: [s144, s95, s94, s52, s51, s146, s129, s78, s36], valid: 'H >= 0, I >= 0 |- term_8 >= 0, I >= 1000001, H >= 1000001, H > I, I >= 1000000'}
      - {name: s148, rule: arithmetic, with: ['-1', '1', '1'], valid: '[term_4 >= 5000] = term_8, [term_4 >= 5000] >= 0 |- term_8 >= 0'}
      - {name: s149, rule: resolution, uses: [s147, s22, s148], valid: 'fact_4 |- term_5 >= 0'}
      - {name: s150, rule: upper, uses: [s21, s24, s143, s149], pt: 'fact_4 |- pt[while I < 1000000 do { code_1 }]([term_4 >= 5000]) <= term_5'}
      - {name: s151, rule: AS, PHL_d: '{ I = 0 } H <- 0 { I = 0 and H = 0 }'}
      - {name: s152, rule: arithmetic, with: ['-1', '1'], valid: 'I = 0 |- I <= 1000000'}
      - {name: s153, rule: arithmetic, with: ['-1', '1'], valid: 'H = 0 |- H <= 1000000'}
      - {name: s154, rule: arithmetic, with: ['1', '1'], valid: 'H = 0 |- H >= 0'}
      - {name: s155, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s156, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H = 0, I = 0 |- H <= I'}
      - {name: s157, rule: resolution, uses: [s152, s153, s154, s155, s156], valid: 'I = 0 and H = 0 |- fact_4'}
      - {name: s158, rule: pt-seq, uses: [s7, s150, s151, s157], pt: 'I = 0 |- pt[code_2]([term_4 >= 5000]) <= term_1'}
      - {name: s159, rule: AS, PHL_d: '{ true } I <- 0 { I = 0 }'}
      - {name: s160, rule: pt-seq, uses: [s6, s158, s159], pt: '|- pt[flips]([term_4 >= 5000]) <= term_2 + term_3'}
      - {name: s161, rule: preterm, uses: [s160], with: ['pt[flips]([term_4 >= 5000])'], valid: '|- pt[flips]([term_4 >= 5000]) <= term_2 + term_3'}
      - {name: s162, rule: expectation-bound, uses: [s161], with: ['true', '-1', 'pt[flips](P(term_4 >= 5000))', 'term_2 + term_3', 'P(true)'], valid: '|- term_43 >= pt[flips](P(term_4 >= 5000))'}
      - {name: s163, rule: expectation-bound, with: ['true', '1', 'P(true)'], valid: '|- P(true) >= 0'}
      - {name: s164, rule: power-sum, with: ['hole_4', '1000000', '0'], valid: '|- hole_4^1000000 = hole_4^1000000 * hole_4^0'}
      - {name: s165, rule: power-power, with: ['hole_4', '62500', '16'], valid: '|- (hole_4^62500)^16 = hole_4^1000000'}
      - {name: s166, rule: congruence, uses: [s164, s165], with: ['hole_4^1000000 = hole_1 * hole_3^0', 'hole_1', 'hole_4^1000000', '(hole_4^62500)^16', 'hole_3', 'hole_4', '156250/157813'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- hole_4^1000000 = (hole_4^62500)^16 * 1'}
      - {name: s167, rule: power-sum, with: ['hole_6', '494992', '9'], valid: '|- hole_6^495001 = hole_6^494992 * hole_6^9'}
      - {name: s168, rule: power-power, with: ['hole_6', '30937', '16'], valid: '|- (hole_6^30937)^16 = hole_6^494992'}
      - {name: s169, rule: congruence, uses: [s167, s168], with: ['hole_6^495001 = hole_1 * hole_3^9', 'hole_1', 'hole_6^494992', '(hole_6^30937)^16', 'hole_3', 'hole_6', '1000000/980191'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- hole_6^495001 = (hole_6^30937)^16 * term_44'}
      - {name: s170, rule: power-sum, with: ['hole_4', '62496', '4'], valid: '|- hole_4^62500 = hole_4^62496 * hole_4^4'}
      - {name: s171, rule: power-power, with: ['hole_4', '3906', '16'], valid: '|- (hole_4^3906)^16 = hole_4^62496'}
      - {name: s172, rule: congruence, uses: [s170, s171], with: ['hole_4^62500 = hole_1 * hole_3^4', 'hole_1', 'hole_4^62496', '(hole_4^3906)^16', 'hole_3', 'hole_4', '156250/157813'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- hole_4^62500 = (hole_4^3906)^16 * (596046447753906250000/620256184289142534961)'}
      - {name: s173, rule: power-sum, with: ['hole_6', '30928', '9'], valid: '|- hole_6^30937 = hole_6^30928 * hole_6^9'}
      - {name: s174, rule: power-power, with: ['hole_6', '1933', '16'], valid: '|- (hole_6^1933)^16 = hole_6^30928'}
      - {name: s175, rule: congruence, uses: [s173, s174], with: ['hole_6^30937 = hole_1 * hole_3^9', 'hole_1', 'hole_6^30928', '(hole_6^1933)^16', 'hole_3', 'hole_6', '1000000/980191'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- hole_6^30937 = (hole_6^1933)^16 * term_44'}
      - {name: s176, rule: power-sum, with: ['hole_4', '3904', '2'], valid: '|- hole_4^3906 = hole_4^3904 * hole_4^2'}
      - {name: s177, rule: power-power, with: ['hole_4', '244', '16'], valid: '|- (hole_4^244)^16 = hole_4^3904'}
      - {name: s178, rule: congruence, uses: [s176, s177], with: ['hole_4^3906 = hole_1 * hole_3^2', 'hole_1', 'hole_4^3904', '(hole_4^244)^16', 'hole_3', 'hole_4', '156250/157813'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- hole_4^3906 = (hole_4^244)^16 * (24414062500/24904942969)'}
      - {name: s179, rule: power-sum, with: ['hole_6', '1920', '13'], valid: '|- hole_6^1933 = hole_6^1920 * hole_6^13'}
      - {name: s180, rule: power-power, with: ['hole_6', '120', '16'], valid: '|- (hole_6^120)^16 = hole_6^1920'}
      - {name: s181, rule: congruence, uses: [s179, s180], with: ['hole_6^1933 = hole_1 * hole_3^13', 'hole_1', 'hole_6^1920', '(hole_6^120)^16', 'hole_3', 'hole_6', '1000000/980191'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- hole_6^1933 = term_45'}
      - {name: s182, rule: power-sum, with: ['hole_4', '240', '4'], valid: '|- hole_4^244 = hole_4^240 * hole_4^4'}
      - {name: s183, rule: power-power, with: ['hole_4', '15', '16'], valid: '|- (hole_4^15)^16 = hole_4^240'}
      - {name: s184, rule: congruence, uses: [s182, s183], with: ['hole_4^244 = hole_1 * hole_3^4', 'hole_1', 'hole_4^240', '(hole_4^15)^16', 'hole_3', 'hole_4', '156250/157813'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- hole_4^244 = (hole_4^15)^16 * (596046447753906250000/620256184289142534961)'}
      - {name: s185, rule: power-sum, with: ['hole_6', '112', '8'], valid: '|- hole_6^120 = hole_6^112 * hole_6^8'}
      - {name: s186, rule: power-power, with: ['hole_6', '7', '16'], valid: '|- (hole_6^7)^16 = hole_6^112'}
      - {name: s187, rule: congruence, uses: [s185, s186], with: ['hole_6^120 = hole_1 * hole_3^8', 'hole_1', 'hole_6^112', '(hole_6^7)^16', 'hole_3', 'hole_6', '1000000/980191'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- hole_6^120 = (hole_6^7)^16 * (10^48/852090423609028222520608436039135462648391256321)'}
      - {name: s188, rule: power-sum, with: ['hole_4', '0', '15'], valid: '|- hole_4^15 = hole_4^0 * hole_4^15'}
      - {name: s189, rule: power-power, with: ['hole_4', '0', '16'], valid: '|- (hole_4^0)^16 = hole_4^0'}
      - {name: s190, rule: congruence, uses: [s188, s189], with: ['hole_4^15 = hole_1 * hole_3^15', 'hole_1', 'hole_4^0', '(hole_4^0)^16', 'hole_3', 'hole_4', '156250/157813'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- hole_4^15 = term_46'}
      - {name: s191, rule: power-sum, with: ['hole_6', '0', '7'], valid: '|- hole_6^7 = hole_6^0 * hole_6^7'}
      - {name: s192, rule: power-power, with: ['hole_6', '0', '16'], valid: '|- (hole_6^0)^16 = hole_6^0'}
      - {name: s193, rule: congruence, uses: [s191, s192], with: ['hole_6^7 = hole_1 * hole_3^7', 'hole_1', 'hole_6^0', '(hole_6^0)^16', 'hole_3', 'hole_6', '1000000/980191'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- hole_6^7 = (hole_6^0)^16 * (10^42/869310597229548345700591452114062935334431)'}
      - {name: s194, rule: congruence, uses: [s190, s193], with: ['term_47 <= hole_5 * hole_7 <= term_48', 'hole_5', 'hole_4^15', 'term_46', 'hole_7', 'hole_6^7', '(hole_6^0)^16 * (10^42/869310597229548345700591452114062935334431)'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- term_47 <= hole_4^15 * hole_6^7 <= term_48'}
      - {name: s195, rule: power-order, with: ['term_47', 'hole_4^15 * hole_6^7', '16'], valid: 'term_47 <= hole_4^15 * hole_6^7 |- term_49 <= (hole_4^15 * hole_6^7)^16'}
      - {name: s196, rule: arithmetic, with: ['term_51', '1'], valid: 'term_49 <= (hole_4^15 * hole_6^7)^16 |- term_50 <= term_51 * (hole_4^15 * hole_6^7)^16'}
      - {name: s197, rule: arithmetic, with: ['1', '1'], valid: 'term_47 <= hole_4^15 * hole_6^7 |- 0 <= hole_4^15 * hole_6^7'}
      - {name: s198, rule: power-order, with: ['hole_4^15 * hole_6^7', 'term_48', '16'], valid: '0 <= hole_4^15 * hole_6^7, hole_4^15 * hole_6^7 <= term_48 |- (hole_4^15 * hole_6^7)^16 <= term_52'}
      - {name: s199, rule: arithmetic, with: ['term_51', '1'], valid: '(hole_4^15 * hole_6^7)^16 <= term_52 |- term_51 * (hole_4^15 * hole_6^7)^16 <= term_53'}
      - {name: s200, rule: congruence, uses: [s184, s187, s194, s195, s196, s197, s198, s199], with: ['term_50 <= hole_5 * hole_7 <= term_53', 'hole_5', 'hole_4^244', '(hole_4^15)^16 * (596046447753906250000/620256184289142534961)', 'hole_7', 'hole_6^120', '(hole_6^7)^16 * (10^48/852090423609028222520608436039135462648391256321)'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- term_50 <= hole_4^244 * hole_6^120 <= term_53'}
      - {name: s201, rule: power-order, with: ['term_50', 'hole_4^244 * hole_6^120', '16'], valid: 'term_50 <= hole_4^244 * hole_6^120 |- term_54 <= (hole_4^244 * hole_6^120)^16'}
      - {name: s202, rule: arithmetic, with: ['term_56', '1'], valid: 'term_54 <= (hole_4^244 * hole_6^120)^16 |- term_55 <= term_56 * (hole_4^244 * hole_6^120)^16'}
      - {name: s203, rule: arithmetic, with: ['1', '1'], valid: 'term_50 <= hole_4^244 * hole_6^120 |- 0 <= hole_4^244 * hole_6^120'}
      - {name: s204, rule: power-order, with: ['hole_4^244 * hole_6^120', 'term_53', '16'], valid: '0 <= hole_4^244 * hole_6^120, hole_4^244 * hole_6^120 <= term_53 |- (hole_4^244 * hole_6^120)^16 <= term_57'}
      - {name: s205, rule: arithmetic, with: ['term_56', '1'], valid: '(hole_4^244 * hole_6^120)^16 <= term_57 |- term_56 * (hole_4^244 * hole_6^120)^16 <= term_58'}
      - {name: s206, rule: congruence, uses: [s178, s181, s200, s201, s202, s203, s204, s205], with: ['term_55 <= hole_5 * hole_7 <= term_58', 'hole_5', 'hole_4^3906', '(hole_4^244)^16 * (24414062500/24904942969)', 'hole_7', 'hole_6^1933', 'term_45'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- term_55 <= hole_4^3906 * hole_6^1933 <= term_58'}
      - {name: s207, rule: power-order, with: ['term_55', 'hole_4^3906 * hole_6^1933', '16'], valid: 'term_55 <= hole_4^3906 * hole_6^1933 |- term_59 <= term_60'}
      - {name: s208, rule: arithmetic, with: ['term_62', '1'], valid: 'term_59 <= term_60 |- term_61 <= term_62 * term_60'}
      - {name: s209, rule: arithmetic, with: ['1', '1'], valid: 'term_55 <= hole_4^3906 * hole_6^1933 |- 0 <= hole_4^3906 * hole_6^1933'}
      - {name: s210, rule: power-order, with: ['hole_4^3906 * hole_6^1933', 'term_58', '16'], valid: '0 <= hole_4^3906 * hole_6^1933, hole_4^3906 * hole_6^1933 <= term_58 |- term_60 <= term_63'}
      - {name: s211, rule: arithmetic, with: ['term_62', '1'], valid: 'term_60 <= term_63 |- term_62 * term_60 <= term_64'}
      - {name: s212, rule: congruence, uses: [s172, s175, s206, s207, s208, s209, s210, s211], with: ['term_61 <= hole_5 * hole_7 <= term_64', 'hole_5', 'hole_4^62500', '(hole_4^3906)^16 * (596046447753906250000/620256184289142534961)', 'hole_7', 'hole_6^30937', '(hole_6^1933)^16 * term_44'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- term_61 <= hole_4^62500 * hole_6^30937 <= term_64'}
      - {name: s213, rule: power-order, with: ['term_61', 'hole_4^62500 * hole_6^30937', '16'], valid: 'term_61 <= hole_4^62500 * hole_6^30937 |- term_65 <= term_66'}
      - {name: s214, rule: arithmetic, with: ['term_44', '1'], valid: 'term_65 <= term_66 |- term_67 <= term_44 * term_66'}
      - {name: s215, rule: arithmetic, with: ['1', '1'], valid: 'term_61 <= hole_4^62500 * hole_6^30937 |- 0 <= hole_4^62500 * hole_6^30937'}
      - {name: s216, rule: power-order, with: ['hole_4^62500 * hole_6^30937', 'term_64', '16'], valid: '0 <= hole_4^62500 * hole_6^30937, hole_4^62500 * hole_6^30937 <= term_64 |- term_66 <= term_68'}
      - {name: s217, rule: arithmetic, with: ['term_44', '1'], valid: 'term_66 <= term_68 |- term_44 * term_66 <= term_69'}
      - {name: s218, rule: congruence, uses: [s166, s169, s212, s213, s214, s215, s216, s217], with: ['term_67 <= hole_5 * hole_7 <= term_69', 'hole_5', 'hole_4^1000000', '(hole_4^62500)^16 * 1', 'hole_7', 'hole_6^495001', '(hole_6^30937)^16 * term_44'], valid: 'hole_4 = 156250/157813, hole_6 = 1000000/980191 |- term_67 <= hole_4^1000000 * hole_6^495001 <= term_69'}
      - {name: s219, rule: instance, uses: [s218], with: ['hole_4', '156250/157813', 'hole_6', '1000000/980191'], valid: '|- term_67 <= term_2 <= term_69'}
      - {name: s220, rule: resolution, uses: [s219], valid: '|- term_2 <= term_69'}
      - {name: s221, rule: product, uses: [s220], with: ['P(true)', 'term_69 - term_2'], valid: '0 <= P(true) |- 0 <= P(true) * (term_69 - term_2)'}
      - {name: s222, rule: congruence, uses: [s164, s165], with: ['hole_4^1000000 = hole_1 * hole_3^0', 'hole_1', 'hole_4^1000000', '(hole_4^62500)^16', 'hole_3', 'hole_4', '5000000/4950007'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- hole_4^1000000 = (hole_4^62500)^16 * 1'}
      - {name: s223, rule: power-sum, with: ['hole_6', '504992', '8'], valid: '|- hole_6^505000 = hole_6^504992 * hole_6^8'}
      - {name: s224, rule: power-power, with: ['hole_6', '31562', '16'], valid: '|- (hole_6^31562)^16 = hole_6^504992'}
      - {name: s225, rule: congruence, uses: [s223, s224], with: ['hole_6^505000 = hole_1 * hole_3^8', 'hole_1', 'hole_6^504992', '(hole_6^31562)^16', 'hole_3', 'hole_6', '500000/510099'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- hole_6^505000 = (hole_6^31562)^16 * term_70'}
      - {name: s226, rule: congruence, uses: [s170, s171], with: ['hole_4^62500 = hole_1 * hole_3^4', 'hole_1', 'hole_4^62496', '(hole_4^3906)^16', 'hole_3', 'hole_4', '5000000/4950007'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- hole_4^62500 = term_71'}
      - {name: s227, rule: power-sum, with: ['hole_6', '31552', '10'], valid: '|- hole_6^31562 = hole_6^31552 * hole_6^10'}
      - {name: s228, rule: power-power, with: ['hole_6', '1972', '16'], valid: '|- (hole_6^1972)^16 = hole_6^31552'}
      - {name: s229, rule: congruence, uses: [s227, s228], with: ['hole_6^31562 = hole_1 * hole_3^10', 'hole_1', 'hole_6^31552', '(hole_6^1972)^16', 'hole_3', 'hole_6', '500000/510099'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- hole_6^31562 = term_72'}
      - {name: s230, rule: congruence, uses: [s176, s177], with: ['hole_4^3906 = hole_1 * hole_3^2', 'hole_1', 'hole_4^3904', '(hole_4^244)^16', 'hole_3', 'hole_4', '5000000/4950007'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- hole_4^3906 = (hole_4^244)^16 * (25000000000000/24502569300049)'}
      - {name: s231, rule: power-sum, with: ['hole_6', '1968', '4'], valid: '|- hole_6^1972 = hole_6^1968 * hole_6^4'}
      - {name: s232, rule: power-power, with: ['hole_6', '123', '16'], valid: '|- (hole_6^123)^16 = hole_6^1968'}
      - {name: s233, rule: congruence, uses: [s231, s232], with: ['hole_6^1972 = hole_1 * hole_3^4', 'hole_1', 'hole_6^1968', '(hole_6^123)^16', 'hole_3', 'hole_6', '500000/510099'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- hole_6^1972 = (hole_6^123)^16 * (62500000000000000000000/67704555093420106019601)'}
      - {name: s234, rule: congruence, uses: [s182, s183], with: ['hole_4^244 = hole_1 * hole_3^4', 'hole_1', 'hole_4^240', '(hole_4^15)^16', 'hole_3', 'hole_4', '5000000/4950007'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- hole_4^244 = (hole_4^15)^16 * (625000000000000000000000000/600375902303703741791402401)'}
      - {name: s235, rule: power-sum, with: ['hole_6', '112', '11'], valid: '|- hole_6^123 = hole_6^112 * hole_6^11'}
      - {name: s236, rule: congruence, uses: [s235, s186], with: ['hole_6^123 = hole_1 * hole_3^11', 'hole_1', 'hole_6^112', '(hole_6^7)^16', 'hole_3', 'hole_6', '500000/510099'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- hole_6^123 = term_73'}
      - {name: s237, rule: congruence, uses: [s188, s189], with: ['hole_4^15 = hole_1 * hole_3^15', 'hole_1', 'hole_4^0', '(hole_4^0)^16', 'hole_3', 'hole_4', '5000000/4950007'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- hole_4^15 = term_74'}
      - {name: s238, rule: congruence, uses: [s191, s192], with: ['hole_6^7 = hole_1 * hole_3^7', 'hole_1', 'hole_6^0', '(hole_6^0)^16', 'hole_3', 'hole_6', '500000/510099'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- hole_6^7 = term_75'}
      - {name: s239, rule: congruence, uses: [s237, s238], with: ['term_76 <= hole_5 * hole_7 <= term_77', 'hole_5', 'hole_4^15', 'term_74', 'hole_7', 'hole_6^7', 'term_75'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- term_76 <= hole_4^15 * hole_6^7 <= term_77'}
      - {name: s240, rule: power-order, with: ['term_76', 'hole_4^15 * hole_6^7', '16'], valid: 'term_76 <= hole_4^15 * hole_6^7 |- term_78 <= (hole_4^15 * hole_6^7)^16'}
      - {name: s241, rule: arithmetic, with: ['term_80', '1'], valid: 'term_78 <= (hole_4^15 * hole_6^7)^16 |- term_79 <= term_80 * (hole_4^15 * hole_6^7)^16'}
      - {name: s242, rule: arithmetic, with: ['1', '1'], valid: 'term_76 <= hole_4^15 * hole_6^7 |- 0 <= hole_4^15 * hole_6^7'}
      - {name: s243, rule: power-order, with: ['hole_4^15 * hole_6^7', 'term_77', '16'], valid: '0 <= hole_4^15 * hole_6^7, hole_4^15 * hole_6^7 <= term_77 |- (hole_4^15 * hole_6^7)^16 <= term_81'}
      - {name: s244, rule: arithmetic, with: ['term_80', '1'], valid: '(hole_4^15 * hole_6^7)^16 <= term_81 |- term_80 * (hole_4^15 * hole_6^7)^16 <= term_82'}
      - {name: s245, rule: congruence, uses: [s234, s236, s239, s240, s241, s242, s243, s244], with: ['term_79 <= hole_5 * hole_7 <= term_82', 'hole_5', 'hole_4^244', '(hole_4^15)^16 * (625000000000000000000000000/600375902303703741791402401)', 'hole_7', 'hole_6^123', 'term_73'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- term_79 <= hole_4^244 * hole_6^123 <= term_82'}
      - {name: s246, rule: power-order, with: ['term_79', 'hole_4^244 * hole_6^123', '16'], valid: 'term_79 <= hole_4^244 * hole_6^123 |- term_83 <= (hole_4^244 * hole_6^123)^16'}
      - {name: s247, rule: arithmetic, with: ['term_85', '1'], valid: 'term_83 <= (hole_4^244 * hole_6^123)^16 |- term_84 <= term_85 * (hole_4^244 * hole_6^123)^16'}
      - {name: s248, rule: arithmetic, with: ['1', '1'], valid: 'term_79 <= hole_4^244 * hole_6^123 |- 0 <= hole_4^244 * hole_6^123'}
      - {name: s249, rule: power-order, with: ['hole_4^244 * hole_6^123', 'term_82', '16'], valid: '0 <= hole_4^244 * hole_6^123, hole_4^244 * hole_6^123 <= term_82 |- (hole_4^244 * hole_6^123)^16 <= term_86'}
      - {name: s250, rule: arithmetic, with: ['term_85', '1'], valid: '(hole_4^244 * hole_6^123)^16 <= term_86 |- term_85 * (hole_4^244 * hole_6^123)^16 <= term_87'}
      - {name: s251, rule: congruence, uses: [s230, s233, s245, s246, s247, s248, s249, s250], with: ['term_84 <= hole_5 * hole_7 <= term_87', 'hole_5', 'hole_4^3906', '(hole_4^244)^16 * (25000000000000/24502569300049)', 'hole_7', 'hole_6^1972', '(hole_6^123)^16 * (62500000000000000000000/67704555093420106019601)'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- term_84 <= hole_4^3906 * hole_6^1972 <= term_87'}
      - {name: s252, rule: power-order, with: ['term_84', 'hole_4^3906 * hole_6^1972', '16'], valid: 'term_84 <= hole_4^3906 * hole_6^1972 |- term_88 <= term_89'}
      - {name: s253, rule: arithmetic, with: ['term_91', '1'], valid: 'term_88 <= term_89 |- term_90 <= term_91 * term_89'}
      - {name: s254, rule: arithmetic, with: ['1', '1'], valid: 'term_84 <= hole_4^3906 * hole_6^1972 |- 0 <= hole_4^3906 * hole_6^1972'}
      - {name: s255, rule: power-order, with: ['hole_4^3906 * hole_6^1972', 'term_87', '16'], valid: '0 <= hole_4^3906 * hole_6^1972, hole_4^3906 * hole_6^1972 <= term_87 |- term_89 <= term_92'}
      - {name: s256, rule: arithmetic, with: ['term_91', '1'], valid: 'term_89 <= term_92 |- term_91 * term_89 <= term_93'}
      - {name: s257, rule: congruence, uses: [s226, s229, s251, s252, s253, s254, s255, s256], with: ['term_90 <= hole_5 * hole_7 <= term_93', 'hole_5', 'hole_4^62500', 'term_71', 'hole_7', 'hole_6^31562', 'term_72'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- term_90 <= hole_4^62500 * hole_6^31562 <= term_93'}
      - {name: s258, rule: power-order, with: ['term_90', 'hole_4^62500 * hole_6^31562', '16'], valid: 'term_90 <= hole_4^62500 * hole_6^31562 |- term_94 <= term_95'}
      - {name: s259, rule: arithmetic, with: ['term_70', '1'], valid: 'term_94 <= term_95 |- term_96 <= term_70 * term_95'}
      - {name: s260, rule: arithmetic, with: ['1', '1'], valid: 'term_90 <= hole_4^62500 * hole_6^31562 |- 0 <= hole_4^62500 * hole_6^31562'}
      - {name: s261, rule: power-order, with: ['hole_4^62500 * hole_6^31562', 'term_93', '16'], valid: '0 <= hole_4^62500 * hole_6^31562, hole_4^62500 * hole_6^31562 <= term_93 |- term_95 <= term_97'}
      - {name: s262, rule: arithmetic, with: ['term_70', '1'], valid: 'term_95 <= term_97 |- term_70 * term_95 <= term_98'}
      - {name: s263, rule: congruence, uses: [s222, s225, s257, s258, s259, s260, s261, s262], with: ['term_96 <= hole_5 * hole_7 <= term_98', 'hole_5', 'hole_4^1000000', '(hole_4^62500)^16 * 1', 'hole_7', 'hole_6^505000', '(hole_6^31562)^16 * term_70'], valid: 'hole_4 = 5000000/4950007, hole_6 = 500000/510099 |- term_96 <= hole_4^1000000 * hole_6^505000 <= term_98'}
      - {name: s264, rule: instance, uses: [s263], with: ['hole_4', '5000000/4950007', 'hole_6', '500000/510099'], valid: '|- term_96 <= term_3 <= term_98'}
      - {name: s265, rule: resolution, uses: [s264], valid: '|- term_3 <= term_98'}
      - {name: s266, rule: product, uses: [s265], with: ['P(true)', 'term_98 - term_3'], valid: '0 <= P(true) |- 0 <= P(true) * (term_98 - term_3)'}
      - {name: s267, rule: arithmetic, with: ['-125865130727198079475992431419159448393934301673790782265863446660288739/200000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000', '1', '1/10^93', '1/500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000', '1'], valid: 'P(true) = 1, pt[flips](P(term_4 >= 5000)) <= term_43, 286551299216813945880305711176490055070774088726441558181393921368571337 * P(true) >= 10^93 * P(true) * (156250/157813)^1000000 * (1000000/980191)^495001, 171387177209588225749828222959653593449448709821256176573961655966436179 * P(true) >= 500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000 * P(true) * (5000000/4950007)^1000000 * (500000/510099)^505000 |- pt[flips](P(term_4 >= 5000)) <= 1/2^70'}
      - {name: s268, rule: resolution, uses: [s162, s163, s221, s266, s267], valid: 'P(true) = 1 |- pt[flips](P(abs(H - 500000) >= 5000)) <= 1/2^70'}
      - {name: s269, rule: CONS, uses: [s5, s268], PHL: '{ P(true) = 1 } flips { P(abs(H - 500000) >= 5000) <= 1/2^70 }'}
  - name: bit_by_bit
    witness:
      parameters: {'n': '0', k: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1, level_1;
      program code_1 { B <-$ {1/2: 0, 1/2: 1}; X <- 2 * X + B; I <- I + 1 }
      program code_2 { I <- 0; while I < n do { code_1 } }
      def term_1 = (1/2)^n * [X = k div 2^n];
      def term_2 = (1/2)^n * [k div 2^n = 0];
      def term_3 = [X = k div 2^(n - I)] / 2^(n - I);
      def fact_1 = n > I and 2 * X + B >= 0 and I >= -1;
      def term_4 = (1/2)^n * 2^I * [X = k div 2^(n - I)];
      def term_5 = (k mod 2^(n - I)) + power[2](n - I) * (k div 2^(n - I));
      def term_6 = 2 * (1/2)^n * 2^I * [B + 2 * X = k div 2^(n - I - 1)];
      def term_7 = [2 * X = k div 2^(n - I - 1)];
      def term_8 = [2 * X + 1 = k div 2^(n - I - 1)];
      def term_9 = (1/2)^n * 2^I * term_7 + (1/2)^n * 2^I * term_8;
      def term_10 = term_4 - (1/2)^n * 2^I * term_7 - (1/2)^n * 2^I * term_8;
      def term_11 = (2^n * (1/2)^I / 2 - 1) * (k div 2^(n - I - 1) - 2 * X - 2);
      def term_12 = (k mod 2^(n - I - 1)) + power[2](n - I - 1) * (k div 2^(n - I - 1));
      def term_13 = 2 * X - k div 2^(n - I - 1);
      def term_14 = (2^n * (1/2)^I / 2 - 1) * (2 * X - k div 2^(n - I - 1) - 1);
      def fact_2 = term_4 != term_9 and 2^n * (1/2)^I = power[2](n - I) and k = term_5 and 2^n * (1/2)^I = 2 * power[2](n - I - 1) and k = term_12 and (1/2)^n * 2^I > 0 and 2^n * (1/2)^I > 0 and power[2](n - I - 1) >= 1 and k mod 2^(n - I - 1) >= 0 and power[2](n - I - 1) > k mod 2^(n - I - 1) and power[2](n - I) >= 1 and k mod 2^(n - I) >= 0 and power[2](n - I) > k mod 2^(n - I) and 2 * X + 1 >= k div 2^(n - I - 1);
      def term_15 = (2^n * (1/2)^I - 1) * (k div 2^(n - I) - X - 1);
      def term_16 = (2^n * (1/2)^I - 1) * (X - k div 2^(n - I) - 1);
      def term_17 = ((1/2)^n * 2^I - 1) * (2^n * (1/2)^I - 1);
      def term_18 = 1 - [n >= I + 2 and level_1 <= ite(n >= I + 2, n - I - 1, 0)];
      def term_19 = [not (I < n) or ite(I < n, n - I, 0) <= level_1 - 1];
      def term_20 = P(true) * (1/2)^n * [k div 2^n = 0];
      def term_21 = (1/2)^n - pt[X <- 0; code_2](P(k = X));
      def term_22 = (k mod 2^n) + power[2](n) * (k div 2^n);
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[X <- 0; code_2](P(X = k)) = 2^-n } X <- 0 { pt[code_2](P(X = k)) = 2^-n }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_2](P(X = k)) = 2^-n } I <- 0 { pt[while I < n do { code_1 }](P(X = k)) = 2^-n }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[while I < n do { code_1 }](P(X = k)) = 2^-n } while I < n do { code_1 } { P(X = k) = 2^-n }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_2](P(X = k)) = 2^-n } code_2 { P(X = k) = 2^-n }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[X <- 0; code_2](P(X = k)) = 2^-n } X <- 0; code_2 { P(X = k) = 2^-n }'}
      - {name: s6, rule: power-sign, with: ['2', 'n'], valid: '|- 2^n > 0'}
      - {name: s7, rule: pt-assign, pt: '|- pt[X <- 0](term_1) = term_2'}
      - {name: s8, rule: pt-assign, pt: '|- pt[I <- 0](term_3) = term_1'}
      - {name: s9, rule: PAS, PHL_d: '{ n > I and X >= 0 and I >= -1 } B <-$ {1/2: 0, 1/2: 1} { fact_1 }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_1 } X <- 2 * X + B { n > I and X >= 0 and I >= -1 }'}
      - {name: s11, rule: AS, PHL_d: '{ n > I and X >= 0 and I >= -1 } I <- I + 1 { 0 <= I and I <= n and X >= 0 }'}
      - {name: s12, rule: SEQ, uses: [s10, s11], PHL_d: '{ fact_1 } X <- 2 * X + B; I <- I + 1 { 0 <= I and I <= n and X >= 0 }'}
      - {name: s13, rule: SEQ, uses: [s9, s12], PHL_d: '{ n > I and X >= 0 and I >= -1 } code_1 { 0 <= I and I <= n and X >= 0 }'}
      - {name: s14, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s15, rule: resolution, uses: [s14], valid: '(0 <= I and I <= n and X >= 0) and I < n |- n > I and X >= 0 and I >= -1'}
      - {name: s16, rule: CONS, uses: [s13, s15], PHL_d: '{ (0 <= I and I <= n and X >= 0) and I < n } code_1 { 0 <= I and I <= n and X >= 0 }'}
      - {name: s17, rule: power-order, with: ['1/2', '1', '0 - (n - I)'], valid: 'n - I <= 0 |- 0 <= 1 - (1/2)^(0 - (n - I))'}
      - {name: s18, rule: power-sign, with: ['1/2', 'n - I'], valid: 'n - I <= 0 |- 0 <= (1/2)^(n - I)'}
      - {name: s19, rule: product, uses: [s17, s18], with: ['1 - (1/2)^(0 - (n - I))', '(1/2)^(n - I)'], valid: 'n - I <= 0 |- 0 <= (1 - (1/2)^(0 - (n - I))) * (1/2)^(n - I)'}
      - {name: s20, rule: power-sum, with: ['1/2', 'n - I', '0 - (n - I)'], valid: '|- (1/2)^((n - I) + (0 - (n - I))) = (1/2)^(n - I) * (1/2)^(0 - (n - I))'}
      - {name: s21, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (1/2)^(0 - (n - I))) * (1/2)^(n - I), (1/2)^((n - I) + (0 - (n - I))) = (1/2)^(n - I) * (1/2)^(0 - (n - I)) |- 1 <= (1/2)^(n - I)'}
      - {name: s22, rule: resolution, uses: [s19, s20, s21], valid: 'n - I <= 0 |- 1 <= (1/2)^(n - I)'}
      - {name: s23, rule: product, uses: [s22], with: ['[X = k div 2^(n - I)]', '(1/2)^(n - I) - 1'], valid: 'n - I <= 0, 0 <= [X = k div 2^(n - I)] |- 0 <= [X = k div 2^(n - I)] * ((1/2)^(n - I) - 1)'}
      - {name: s24, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[k = X] <= 1, [X = k div 2^(n - I)] >= 1, [X = k div 2^(n - I)] <= term_4 |- [k = X] <= term_4'}
      - {name: s25, rule: trichotomy, with: ['n - I', '0'], valid: '|- n - I < 0, n = I, n - I > 0'}
      - {name: s26, rule: congruence, with: ['(1/2)^hole_1', 'hole_1', 'I', 'n'], valid: 'I = n |- (1/2)^I = (1/2)^n'}
      - {name: s27, rule: division, with: ['k', 'power[2](n - I)'], valid: '|- k = power[2](n - I) * (k div 2^(n - I)) + (k mod 2^(n - I))'}
      - {name: s28, rule: integer-power, with: ['2', 'n - I'], valid: 'n >= I |- power[2](n - I) = 2^(n - I)'}
      - {name: s29, rule: congruence, with: ['1 * (1/2)^hole_1', 'hole_1', '-n + I', '(n - I) + 0'], valid: 'I - n = (n - I) + 0 |- 1 * (1/2)^(I - n) = 1 * (1/2)^((n - I) + 0)'}
      - {name: s30, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'power[2](n - I) <= 0, 2^n * (1/2)^I = power[2](n - I), 2^n * (1/2)^I = (1/2)^n * 2^I |- (1/2)^n * 2^I < 1'}
      - {name: s31, rule: division, with: ['k', 'power[2](n - I)'], valid: 'power[2](n - I) > 0 |- k mod 2^(n - I) >= 0 and k mod 2^(n - I) < power[2](n - I)'}
      - {name: s32, rule: trichotomy, with: ['X - k div 2^(n - I)', '0'], valid: '|- X - k div 2^(n - I) < 0, X = k div 2^(n - I), X - k div 2^(n - I) > 0'}
      - {name: s33, rule: arithmetic, with: ['1', '1 + k div 2^(n - I)', '2^n + 2^n * (k div 2^(n - I))', '-1', '1', '1'], valid: 'power[2](n - I) >= (k mod 2^(n - I)) + 1, 2^n * (1/2)^I = power[2](n - I), (1/2)^n = (1/2)^I, k = term_5, X >= k div 2^(n - I) + 1, k = X |-'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '-1 * (k div 2^(n - I))', '-1 * 2^n * (k div 2^(n - I))', '1', '-1'], valid: 'k mod 2^(n - I) >= 0, k = term_5, 2^n * (1/2)^I = power[2](n - I), (1/2)^n = (1/2)^I, k div 2^(n - I) >= X + 1, k = X |-'}
      - {name: s35, rule: resolution, uses: [s32, s33, s34], valid: '(1/2)^n = (1/2)^I, k = term_5, 2^n * (1/2)^I = power[2](n - I), k = X, k mod 2^(n - I) >= 0 and power[2](n - I) > k mod 2^(n - I) |- X = k div 2^(n - I)'}
      - {name: s36, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[k = X] <= 0, [X = k div 2^(n - I)] >= 0, [X = k div 2^(n - I)] <= term_4 |- [k = X] <= term_4'}
      - {name: s37, rule: resolution, uses: [s23, s24, s25, s26, s27, s28, s22, s29, s30, s31, s35, s36], valid: '(0 <= I and I <= n and X >= 0) and not (I < n) |- [k = X] <= term_3'}
      - {name: s38, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_6) = term_9'}
      - {name: s39, rule: pt-assign, pt: '|- pt[X <- 2 * X + B](2 * (1/2)^n * 2^I * [X = k div 2^(n - I - 1)]) = term_6'}
      - {name: s40, rule: pt-assign, pt: '|- pt[I <- I + 1](term_3) = 2 * (1/2)^n * 2^I * [X = k div 2^(n - I - 1)]'}
      - {name: s41, rule: pt-seq, uses: [s39, s40], pt: '|- pt[X <- 2 * X + B; I <- I + 1](term_3) = term_6'}
      - {name: s42, rule: pt-seq, uses: [s38, s41], pt: '|- pt[code_1](term_3) = term_9'}
      - {name: s43, rule: power-sign, with: ['1/2', '-n + I'], valid: '|- (1/2)^(I - n) > 0'}
      - {name: s44, rule: integer-power, with: ['2', '-1 + n - I'], valid: 'n - I - 1 >= 0 |- power[2](n - I - 1) = 2^(n - I - 1)'}
      - {name: s45, rule: arithmetic, with: ['1', '-1/2', '1/2'], valid: 'power[2](n - I - 1) <= 0, 2^n * (1/2)^I = 2 * power[2](n - I - 1) |- 2^n * (1/2)^I <= 0'}
      - {name: s46, rule: division, with: ['k', 'power[2](n - I - 1)'], valid: 'power[2](n - I - 1) > 0 |- k mod 2^(n - I - 1) >= 0 and k mod 2^(n - I - 1) < power[2](n - I - 1)'}
      - {name: s47, rule: division, with: ['k', 'power[2](n - I - 1)'], valid: '|- k = power[2](n - I - 1) * (k div 2^(n - I - 1)) + (k mod 2^(n - I - 1))'}
      - {name: s48, rule: arithmetic, with: ['1', '-1', '1', '2'], valid: 'power[2](n - I) <= 0, 2^n * (1/2)^I = power[2](n - I), 2^n * (1/2)^I = 2 * power[2](n - I - 1) |- power[2](n - I - 1) <= 0'}
      - {name: s49, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_4 = 0, (1/2)^n * 2^I * term_7 = 0, (1/2)^n * 2^I * term_8 = 0 |- term_4 >= term_9'}
      - {name: s50, rule: trichotomy, with: ['term_10', '0'], valid: '|- term_10 < 0, term_4 = term_9, term_10 > 0'}
      - {name: s51, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_4 = 0, (1/2)^n * 2^I * term_7 = 0, (1/2)^n * 2^I * term_8 = 0 |- term_4 <= term_9'}
      - {name: s52, rule: congruence, with: ['(1/2)^n * 2^I * hole_1', 'hole_1', 'term_7', '0'], valid: 'term_7 = 0 |- (1/2)^n * 2^I * term_7 = (1/2)^n * 2^I * 0'}
      - {name: s53, rule: congruence, with: ['(1/2)^n * 2^I * hole_1', 'hole_1', 'term_8', '0'], valid: 'term_8 = 0 |- (1/2)^n * 2^I * term_8 = (1/2)^n * 2^I * 0'}
      - {name: s54, rule: arithmetic, with: ['1', '1'], valid: '2 * X = k div 2^(n - I - 1) |- 2 * X + 1 >= k div 2^(n - I - 1)'}
      - {name: s55, rule: arithmetic, with: ['1', '1'], valid: '2 * X + 1 = k div 2^(n - I - 1) |- 2 * X + 1 >= k div 2^(n - I - 1)'}
      - {name: s56, rule: congruence, with: ['(1/2)^n * 2^I * hole_1', 'hole_1', '[X = k div 2^(n - I)]', '0'], valid: '[X = k div 2^(n - I)] = 0 |- term_4 = (1/2)^n * 2^I * 0'}
      - {name: s57, rule: arithmetic, with: ['1', '1/2', '1'], valid: 'power[2](n - I - 1) >= 1, 2^n * (1/2)^I = 2 * power[2](n - I - 1) |- 2^n * (1/2)^I / 2 >= 1'}
      - {name: s58, rule: product, with: ['-1 + 2^n * (1/2)^I / 2', '-2 - 2 * X + k div 2^(n - I - 1)'], valid: '2^n * (1/2)^I / 2 >= 1, k div 2^(n - I - 1) >= 2 * X + 2 |- term_11 >= 0'}
      - {name: s59, rule: arithmetic, with: ['1', '1 + k div 2^(n - I)', '-1', '2^n * (1/2)^I', '1', '1', '1', '1', '-1/2 * (k div 2^(n - I - 1))'], valid: 'power[2](n - I) >= (k mod 2^(n - I)) + 1, 2^n * (1/2)^I = power[2](n - I), k = term_5, X = k div 2^(n - I), k div 2^(n - I - 1) >= 2 * X + 2, term_11 >= 0, k mod 2^(n - I - 1) >= 0, k = term_12, 2^n * (1/2)^I = 2 * power[2](n - I - 1) |-'}
      - {name: s60, rule: resolution, uses: [s57, s58, s59], valid: 'power[2](n - I) >= (k mod 2^(n - I)) + 1, 2^n * (1/2)^I = power[2](n - I), k = term_5, X = k div 2^(n - I), k div 2^(n - I - 1) >= 2 * X + 2, power[2](n - I - 1) >= 1, 2^n * (1/2)^I = 2 * power[2](n - I - 1), k mod 2^(n - I - 1) >= 0, k = term_12 |-'}
      - {name: s61, rule: resolution, uses: [s49, s50, s51, s52, s53, s54, s55, s56, s60], valid: 'k = term_5, 2^n * (1/2)^I = power[2](n - I), power[2](n - I - 1) >= 1, k mod 2^(n - I - 1) >= 0, 2^n * (1/2)^I = 2 * power[2](n - I - 1), k = term_12, power[2](n - I) > k mod 2^(n - I) |- term_4 = term_9, 2 * X + 1 >= k div 2^(n - I - 1)'}
      - {name: s62, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: '(1/2)^n * 2^I * term_7 = 0, (1/2)^n * 2^I = term_4, (1/2)^n * 2^I = (1/2)^n * 2^I * term_8 |- term_4 <= term_9'}
      - {name: s63, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: '(1/2)^n * 2^I * term_7 = 0, (1/2)^n * 2^I = term_4, (1/2)^n * 2^I = (1/2)^n * 2^I * term_8 |- term_4 >= term_9'}
      - {name: s64, rule: congruence, with: ['(1/2)^n * 2^I * hole_1', 'hole_1', 'term_8', '1'], valid: 'term_8 = 1 |- (1/2)^n * 2^I * term_8 = (1/2)^n * 2^I * 1'}
      - {name: s65, rule: trichotomy, with: ['term_13', '-1'], valid: '|- term_13 < -1, 2 * X + 1 = k div 2^(n - I - 1), term_13 > -1'}
      - {name: s66, rule: trichotomy, with: ['term_13', '0'], valid: '|- term_13 < 0, 2 * X = k div 2^(n - I - 1), term_13 > 0'}
      - {name: s67, rule: product, with: ['-1 + 2^n * (1/2)^I / 2', '-1 + 2 * X - k div 2^(n - I - 1)'], valid: '2^n * (1/2)^I / 2 >= 1, 2 * X >= k div 2^(n - I - 1) + 1 |- term_14 >= 0'}
      - {name: s68, rule: arithmetic, with: ['1', '1', '-1 * (k div 2^(n - I))', '-1 * 2^n * (1/2)^I', '1', '1', '1/2 + (k div 2^(n - I - 1)) / 2', '-1', '1'], valid: 'k mod 2^(n - I) >= 0, k = term_5, 2^n * (1/2)^I = power[2](n - I), X = k div 2^(n - I), 2 * X >= k div 2^(n - I - 1) + 1, power[2](n - I - 1) >= (k mod 2^(n - I - 1)) + 1, 2^n * (1/2)^I = 2 * power[2](n - I - 1), k = term_12, term_14 >= 0 |-'}
      - {name: s69, rule: resolution, uses: [s57, s67, s68], valid: 'k mod 2^(n - I) >= 0, k = term_5, 2^n * (1/2)^I = power[2](n - I), X = k div 2^(n - I), 2 * X >= k div 2^(n - I - 1) + 1, power[2](n - I - 1) >= (k mod 2^(n - I - 1)) + 1, 2^n * (1/2)^I = 2 * power[2](n - I - 1), k = term_12, power[2](n - I - 1) >= 1 |-'}
      - {name: s70, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: '(1/2)^n * 2^I * term_8 = 0, (1/2)^n * 2^I = term_4, (1/2)^n * 2^I = (1/2)^n * 2^I * term_7 |- term_4 <= term_9'}
      - {name: s71, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: '(1/2)^n * 2^I * term_8 = 0, (1/2)^n * 2^I = term_4, (1/2)^n * 2^I = (1/2)^n * 2^I * term_7 |- term_4 >= term_9'}
      - {name: s72, rule: arithmetic, with: ['1', '-1'], valid: '2 * X = k div 2^(n - I - 1), 2 * X + 1 = k div 2^(n - I - 1) |-'}
      - {name: s73, rule: congruence, with: ['(1/2)^n * 2^I * hole_1', 'hole_1', 'term_7', '1'], valid: 'term_7 = 1 |- (1/2)^n * 2^I * term_7 = (1/2)^n * 2^I * 1'}
      - {name: s74, rule: resolution, uses: [s70, s50, s71, s53, s72, s73], valid: '2 * X = k div 2^(n - I - 1), (1/2)^n * 2^I = term_4 |- term_4 = term_9'}
      - {name: s75, rule: congruence, with: ['(1/2)^n * 2^I * hole_1', 'hole_1', '[X = k div 2^(n - I)]', '1'], valid: '[X = k div 2^(n - I)] = 1 |- term_4 = (1/2)^n * 2^I * 1'}
      - {name: s76, rule: resolution, uses: [s62, s50, s63, s64, s65, s66, s69, s52, s74, s75], valid: 'fact_2, X = k div 2^(n - I) |-'}
      - {name: s77, rule: arithmetic, with: ['1', '1', '1'], valid: 'power[2](n - I) >= 1, 2^n * (1/2)^I = power[2](n - I) |- 2^n * (1/2)^I >= 1'}
      - {name: s78, rule: product, with: ['-1 + 2^n * (1/2)^I', '-1 - X + k div 2^(n - I)'], valid: '2^n * (1/2)^I >= 1, k div 2^(n - I) >= X + 1 |- term_15 >= 0'}
      - {name: s79, rule: arithmetic, with: ['1', '1/2 + (k div 2^(n - I - 1)) / 2', '-1', '-1/2 * 2^n * (1/2)^I', '1', '1', '1', '1', '-1 * (k div 2^(n - I))'], valid: 'power[2](n - I - 1) >= (k mod 2^(n - I - 1)) + 1, 2^n * (1/2)^I = 2 * power[2](n - I - 1), k = term_12, k div 2^(n - I - 1) = 2 * X + 1, k div 2^(n - I) >= X + 1, term_15 >= 0, k mod 2^(n - I) >= 0, k = term_5, 2^n * (1/2)^I = power[2](n - I) |-'}
      - {name: s80, rule: resolution, uses: [s77, s78, s79], valid: 'power[2](n - I - 1) >= (k mod 2^(n - I - 1)) + 1, 2^n * (1/2)^I = 2 * power[2](n - I - 1), k = term_12, k div 2^(n - I - 1) = 2 * X + 1, k div 2^(n - I) >= X + 1, power[2](n - I) >= 1, 2^n * (1/2)^I = power[2](n - I), k mod 2^(n - I) >= 0, k = term_5 |-'}
      - {name: s81, rule: product, with: ['-1 + 2^n * (1/2)^I', '-1 + X - k div 2^(n - I)'], valid: '2^n * (1/2)^I >= 1, X >= k div 2^(n - I) + 1 |- term_16 >= 0'}
      - {name: s82, rule: arithmetic, with: ['1', '1 + k div 2^(n - I)', '-1', '1', '1', '1/2 - (k div 2^(n - I - 1)) / 2', '1', '1', '1/2 * 2^n * (1/2)^I', '1'], valid: 'power[2](n - I) >= (k mod 2^(n - I)) + 1, 2^n * (1/2)^I = power[2](n - I), k = term_5, X >= k div 2^(n - I) + 1, power[2](n - I - 1) >= 1, 2^n * (1/2)^I = 2 * power[2](n - I - 1), k mod 2^(n - I - 1) >= 0, k = term_12, k div 2^(n - I - 1) = 2 * X + 1, term_16 >= 0 |-'}
      - {name: s83, rule: resolution, uses: [s77, s81, s82], valid: 'power[2](n - I) >= (k mod 2^(n - I)) + 1, 2^n * (1/2)^I = power[2](n - I), k = term_5, X >= k div 2^(n - I) + 1, power[2](n - I - 1) >= 1, 2^n * (1/2)^I = 2 * power[2](n - I - 1), k mod 2^(n - I - 1) >= 0, k = term_12, k div 2^(n - I - 1) = 2 * X + 1, power[2](n - I) >= 1 |-'}
      - {name: s84, rule: resolution, uses: [s32, s80, s83], valid: 'fact_2 and X != k div 2^(n - I), 2 * X + 1 = k div 2^(n - I - 1) |-'}
      - {name: s85, rule: arithmetic, with: ['1', '1', '-1/2 * (k div 2^(n - I - 1))', '-1/2 * 2^n * (1/2)^I', '1', '1', '1 + k div 2^(n - I)', '-1', '1'], valid: 'k mod 2^(n - I - 1) >= 0, k = term_12, 2^n * (1/2)^I = 2 * power[2](n - I - 1), 2 * X = k div 2^(n - I - 1), X >= k div 2^(n - I) + 1, power[2](n - I) >= (k mod 2^(n - I)) + 1, 2^n * (1/2)^I = power[2](n - I), k = term_5, term_16 >= 0 |-'}
      - {name: s86, rule: resolution, uses: [s77, s81, s85], valid: 'k mod 2^(n - I - 1) >= 0, k = term_12, 2^n * (1/2)^I = 2 * power[2](n - I - 1), 2 * X = k div 2^(n - I - 1), X >= k div 2^(n - I) + 1, power[2](n - I) >= (k mod 2^(n - I)) + 1, 2^n * (1/2)^I = power[2](n - I), k = term_5, power[2](n - I) >= 1 |-'}
      - {name: s87, rule: arithmetic, with: ['1', '1 + (k div 2^(n - I - 1)) / 2', '-1', '1/2 * 2^n * (1/2)^I', '1', '1', '1', '1', '1', '-1 * (k div 2^(n - I))'], valid: 'power[2](n - I - 1) >= (k mod 2^(n - I - 1)) + 1, 2^n * (1/2)^I = 2 * power[2](n - I - 1), k = term_12, 2 * X = k div 2^(n - I - 1), k div 2^(n - I) >= X + 1, power[2](n - I - 1) >= 1, term_15 >= 0, k mod 2^(n - I) >= 0, k = term_5, 2^n * (1/2)^I = power[2](n - I) |-'}
      - {name: s88, rule: resolution, uses: [s77, s78, s87], valid: 'power[2](n - I - 1) >= (k mod 2^(n - I - 1)) + 1, 2^n * (1/2)^I = 2 * power[2](n - I - 1), k = term_12, 2 * X = k div 2^(n - I - 1), k div 2^(n - I) >= X + 1, power[2](n - I - 1) >= 1, power[2](n - I) >= 1, 2^n * (1/2)^I = power[2](n - I), k mod 2^(n - I) >= 0, k = term_5 |-'}
      - {name: s89, rule: resolution, uses: [s32, s86, s88], valid: '2^n * (1/2)^I = 2 * power[2](n - I - 1), k mod 2^(n - I - 1) >= 0, k = term_12, 2^n * (1/2)^I = power[2](n - I), k = term_5, power[2](n - I - 1) > k mod 2^(n - I - 1), power[2](n - I - 1) >= 1, 2 * X = k div 2^(n - I - 1), power[2](n - I) >= 1, k mod 2^(n - I) >= 0, power[2](n - I) > k mod 2^(n - I) |- X = k div 2^(n - I)'}
      - {name: s90, rule: resolution, uses: [s89, s31], valid: '2^n * (1/2)^I = 2 * power[2](n - I - 1), k mod 2^(n - I - 1) >= 0, k = term_12, 2^n * (1/2)^I = power[2](n - I), k = term_5, power[2](n - I - 1) > k mod 2^(n - I - 1), power[2](n - I - 1) >= 1, 2 * X = k div 2^(n - I - 1), power[2](n - I) >= 1, power[2](n - I) > k mod 2^(n - I) |- X = k div 2^(n - I)'}
      - {name: s91, rule: power-sign, with: ['1/2', 'n - I'], valid: '|- (1/2)^(n - I) > 0'}
      - {name: s92, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1'], valid: '(1/2)^n * 2^I * term_7 = 0, (1/2)^n * 2^I * term_8 = 0, term_4 < term_9, (1/2)^n * 2^I = term_4 |- (1/2)^n * 2^I <= 0'}
      - {name: s93, rule: resolution, uses: [s49, s56, s75, s92], valid: '(1/2)^n * 2^I * term_8 = 0, (1/2)^n * 2^I * term_7 = 0 |- (1/2)^n * 2^I <= 0, term_4 >= term_9'}
      - {name: s94, rule: resolution, uses: [s27, s28, s43, s44, s45, s46, s47, s48, s31, s61, s76, s84, s53, s56, s90, s52, s51, s91, s93, s50], valid: '(0 <= I and I <= n and X >= 0) and I < n |- term_9 = term_3'}
      - {name: s95, rule: pt-rewrite, uses: [s42, s94], pt: '(0 <= I and I <= n and X >= 0) and I < n |- pt[code_1](term_3) = term_3'}
      - {name: s96, rule: arithmetic, with: ['1', '1'], valid: 'term_4 = 0 |- term_4 >= 0'}
      - {name: s97, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1/2)^n * 2^I > 0, (1/2)^n * 2^I = term_4 |- term_4 >= 0'}
      - {name: s98, rule: resolution, uses: [s91, s96, s56, s75, s97], valid: '0 <= I and I <= n and X >= 0 |- term_3 >= 0'}
      - {name: s99, rule: upper, uses: [s16, s37, s95, s98], pt: '0 <= I and I <= n and X >= 0 |- pt[while I < n do { code_1 }]([k = X]) <= term_3'}
      - {name: s100, rule: arithmetic, with: ['1', '1'], valid: 'ite(n > I, n - I, 0) = 0 |- ite(n > I, n - I, 0) >= 0'}
      - {name: s101, rule: definition, with: ['ite(n > I, n - I, 0)'], valid: 'n <= I |- ite(n > I, n - I, 0) = 0'}
      - {name: s102, rule: definition, with: ['ite(n > I, n - I, 0)'], valid: 'n > I |- ite(n > I, n - I, 0) = n - I'}
      - {name: s103, rule: arithmetic, with: ['-1', '1', '1'], valid: 'n = I + ite(n > I, n - I, 0), n >= I + 1 |- ite(n > I, n - I, 0) >= 0'}
      - {name: s104, rule: resolution, uses: [s100, s101, s102, s103], valid: '0 <= I and I <= n and X >= 0 |- ite(I < n, n - I, 0) >= 0'}
      - {name: s105, rule: arithmetic, with: ['1', '-1', '1'], valid: 'power[2](n - I) <= 0, 2^n * (1/2)^I = power[2](n - I) |- 2^n * (1/2)^I <= 0'}
      - {name: s106, rule: arithmetic, with: ['1', '-1', '1'], valid: '[k = X] >= 1, term_4 = 0 |- [k = X] >= term_4'}
      - {name: s107, rule: arithmetic, with: ['1', '-1 * (1/2)^n * 2^I', '1', '1'], valid: 'term_4 > [k = X], [X = k div 2^(n - I)] = 1, [k = X] = 1 |- (1/2)^n * 2^I >= 1'}
      - {name: s108, rule: product, with: ['-1 + (1/2)^n * 2^I', '-1 + 2^n * (1/2)^I'], valid: '(1/2)^n * 2^I >= 1, 2^n * (1/2)^I >= 1 |- term_17 >= 0'}
      - {name: s109, rule: arithmetic, with: ['1', '1', '-1 * (1/2)^n * 2^I', '1', '1', '1'], valid: 'term_17 >= 0, term_4 > [k = X], [X = k div 2^(n - I)] = 1, [k = X] = 1, power[2](n - I) >= 1, 2^n * (1/2)^I = power[2](n - I) |-'}
      - {name: s110, rule: resolution, uses: [s107, s77, s108, s109], valid: 'term_4 > [k = X], [X = k div 2^(n - I)] = 1, [k = X] = 1, power[2](n - I) >= 1, 2^n * (1/2)^I = power[2](n - I) |-'}
      - {name: s111, rule: resolution, uses: [s106, s56, s110], valid: 'power[2](n - I) >= 1, 2^n * (1/2)^I = power[2](n - I), k = X |- [k = X] >= term_4'}
      - {name: s112, rule: congruence, with: ['1 * (1/2)^hole_1', 'hole_1', 'n - I', '0'], valid: 'n = I |- 1 * (1/2)^(n - I) = 1'}
      - {name: s113, rule: trichotomy, with: ['k - X', '0'], valid: '|- k - X < 0, k = X, k - X > 0'}
      - {name: s114, rule: arithmetic, with: ['-(2^n * (1/2)^I) - 2^n * X * (1/2)^I', '1', '1 + X', '-1', 'power[2](n - I)', '1'], valid: '1 = (1/2)^n * 2^I, power[2](n - I) >= (k mod 2^(n - I)) + 1, 2^n * (1/2)^I = power[2](n - I), k = term_5, X = k div 2^(n - I), k >= X + 1 |-'}
      - {name: s115, rule: product, with: ['-1 + 2^n * (1/2)^I', 'X'], valid: '2^n * (1/2)^I >= 1, X >= 0 |- (2^n * (1/2)^I - 1) * X >= 0'}
      - {name: s116, rule: arithmetic, with: ['1', '1', '-1 * power[2](n - I)', '-1 * X', '1', '1'], valid: 'k mod 2^(n - I) >= 0, k = term_5, X = k div 2^(n - I), 2^n * (1/2)^I = power[2](n - I), X >= k + 1, (2^n * (1/2)^I - 1) * X >= 0 |-'}
      - {name: s117, rule: resolution, uses: [s77, s115, s116], valid: 'k mod 2^(n - I) >= 0, k = term_5, X = k div 2^(n - I), 2^n * (1/2)^I = power[2](n - I), X >= k + 1, power[2](n - I) >= 1, X >= 0 |-'}
      - {name: s118, rule: resolution, uses: [s113, s114, s117], valid: '2^n * (1/2)^I = power[2](n - I), k = term_5, power[2](n - I) > k mod 2^(n - I), (1/2)^n * 2^I = 1, k mod 2^(n - I) >= 0, power[2](n - I) >= 1, X >= 0, X = k div 2^(n - I) |- k = X'}
      - {name: s119, rule: congruence, with: ['[X = k div 2^(n - I)] * (1/2)^hole_1', 'hole_1', 'n - I', '0'], valid: 'n = I |- [X = k div 2^(n - I)] * (1/2)^(n - I) = [X = k div 2^(n - I)] * 1'}
      - {name: s120, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[k = X] >= 0, [X = k div 2^(n - I)] <= 0, [X = k div 2^(n - I)] = term_4 |- [k = X] >= term_4'}
      - {name: s121, rule: resolution, uses: [s43, s28, s105, s111, s27, s31, s25, s112, s118, s119, s120], valid: '(0 <= I and I <= n and X >= 0) and not (I < n) |- term_3 <= [k = X]'}
      - {name: s122, rule: arithmetic, with: ['-1', '1'], valid: 'term_4 = 0 |- term_4 <= 1'}
      - {name: s123, rule: arithmetic, with: ['1', '-1 * (1/2)^n * 2^I', '1'], valid: 'term_4 > 1, [X = k div 2^(n - I)] = 1 |- (1/2)^n * 2^I >= 1'}
      - {name: s124, rule: arithmetic, with: ['1', '1', '-1 * (1/2)^n * 2^I', '1', '1'], valid: 'term_17 >= 0, term_4 > 1, [X = k div 2^(n - I)] = 1, power[2](n - I) >= 1, 2^n * (1/2)^I = power[2](n - I) |-'}
      - {name: s125, rule: resolution, uses: [s123, s77, s108, s124], valid: 'term_4 > 1, [X = k div 2^(n - I)] = 1, power[2](n - I) >= 1, 2^n * (1/2)^I = power[2](n - I) |-'}
      - {name: s126, rule: resolution, uses: [s43, s122, s56, s28, s125, s105], valid: '(0 <= I and I <= n and X >= 0) and I < n |- term_3 <= 1'}
      - {name: s127, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_4 <= 1, I >= 0, n >= I + 1 |- n + 1 >= term_4'}
      - {name: s128, rule: resolution, uses: [s126, s127], valid: '(0 <= I and I <= n and X >= 0) and I < n |- term_3 <= n + 1'}
      - {name: s129, rule: pt-sample, pt: '|- pt[B <-$ {1/2: 0, 1/2: 1}](term_18) = term_18'}
      - {name: s130, rule: pt-assign, pt: '|- pt[X <- 2 * X + B](term_18) = term_18'}
      - {name: s131, rule: pt-assign, pt: '|- pt[I <- I + 1](term_19) = term_18'}
      - {name: s132, rule: pt-seq, uses: [s130, s131], pt: '|- pt[X <- 2 * X + B; I <- I + 1](term_19) = term_18'}
      - {name: s133, rule: pt-seq, uses: [s129, s132], pt: '|- pt[code_1](term_19) = term_18'}
      - {name: s134, rule: definition, with: ['ite(n >= I + 2, n - I - 1, 0)'], valid: 'n >= I + 2 |- ite(n >= I + 2, n - I - 1, 0) = n - I - 1'}
      - {name: s135, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'level_1 = ite(n > I, n - I, 0), n = I + ite(n > I, n - I, 0), n = I + ite(n >= I + 2, n - I - 1, 0) + 1 |- level_1 >= ite(n >= I + 2, n - I - 1, 0) + 1'}
      - {name: s136, rule: resolution, uses: [s102, s134, s135], valid: '(0 <= I and I <= n and X >= 0) and (I < n and ite(I < n, n - I, 0) = level_1) |- term_18 >= 1'}
      - {name: s137, rule: arithmetic, with: ['1', '1', '1'], valid: 'n = I + ite(n > I, n - I, 0), I >= 0 |- n + 1 >= ite(n > I, n - I, 0)'}
      - {name: s138, rule: resolution, uses: [s102, s137], valid: '(0 <= I and I <= n and X >= 0) and I < n |- ite(I < n, n - I, 0) <= n + 1'}
      - {name: s139, rule: recurrent, uses: [s16, s104, s121, s95, s128, s133, s136, s138], with: ['I < n', 'ite(I < n, n - I, 0)', '1 + n', '1', 'level_1'], pt: '0 <= I and I <= n and X >= 0 |- pt[while I < n do { code_1 }]([k = X]) >= term_3'}
      - {name: s140, rule: pt-both, uses: [s99, s139], pt: '0 <= I and I <= n and X >= 0 |- pt[while I < n do { code_1 }]([k = X]) = term_3'}
      - {name: s141, rule: AS, PHL_d: '{ X = 0 } I <- 0 { X = 0 and I = 0 }'}
      - {name: s142, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s143, rule: arithmetic, with: ['1', '1'], valid: 'X = 0 |- X >= 0'}
      - {name: s144, rule: where, valid: '|- n >= 0 and 0 <= k < 2^n'}
      - {name: s145, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 0, n >= 0 |- n >= I'}
      - {name: s146, rule: resolution, uses: [s142, s143, s144, s145], valid: 'X = 0 and I = 0 |- 0 <= I and I <= n and X >= 0'}
      - {name: s147, rule: pt-seq, uses: [s8, s140, s141, s146], pt: 'X = 0 |- pt[code_2]([k = X]) = term_1'}
      - {name: s148, rule: AS, PHL_d: '{ true } X <- 0 { X = 0 }'}
      - {name: s149, rule: CONS, uses: [s148], PHL_d: '{ k >= 0 and n >= 0 and k < 2^n } X <- 0 { X = 0 }'}
      - {name: s150, rule: pt-seq, uses: [s7, s147, s149], pt: 'k >= 0 and n >= 0 and k < 2^n |- pt[X <- 0; code_2]([k = X]) = term_2'}
      - {name: s151, rule: preterm, uses: [s150], with: ['pt[X <- 0; code_2]([k = X])'], valid: 'k >= 0 and n >= 0 and k < 2^n |- pt[X <- 0; code_2]([k = X]) = term_2'}
      - {name: s152, rule: resolution, uses: [s151, s144], valid: '|- pt[X <- 0; code_2]([k = X]) - term_2 = 0'}
      - {name: s153, rule: expectation, uses: [s152], with: ['true', '1', 'pt[X <- 0; code_2](P(k = X))', '-1 * (1/2)^n * [k div 2^n = 0]', 'P(true)'], valid: '|- pt[X <- 0; code_2](P(k = X)) = term_20'}
      - {name: s154, rule: trichotomy, with: ['term_21', '0'], valid: '|- term_21 < 0, (1/2)^n = pt[X <- 0; code_2](P(k = X)), term_21 > 0'}
      - {name: s155, rule: arithmetic, with: ['1', '-1', '-1 * (1/2)^n * [k div 2^n = 0]', '-1 * (1/2)^n'], valid: 'pt[X <- 0; code_2](P(k = X)) > (1/2)^n, pt[X <- 0; code_2](P(k = X)) = term_20, P(true) = 1, [k div 2^n = 0] = 1 |-'}
      - {name: s156, rule: arithmetic, with: ['1', '1', 'term_2', '(1/2)^n'], valid: '(1/2)^n > pt[X <- 0; code_2](P(k = X)), pt[X <- 0; code_2](P(k = X)) = term_20, P(true) = 1, [k div 2^n = 0] = 1 |-'}
      - {name: s157, rule: resolution, uses: [s154, s155, s156], valid: 'P(true) = 1, pt[X <- 0; code_2](P(k = X)) = term_20, k div 2^n = 0 |- (1/2)^n = pt[X <- 0; code_2](P(k = X))'}
      - {name: s158, rule: integer-power, with: ['2', 'n'], valid: 'n >= 0 |- power[2](n) = 2^n'}
      - {name: s159, rule: division, with: ['k', 'power[2](n)'], valid: '|- k = power[2](n) * (k div 2^n) + (k mod 2^n)'}
      - {name: s160, rule: trichotomy, with: ['k div 2^n', '0'], valid: '|- k div 2^n < 0, k div 2^n = 0, k div 2^n > 0'}
      - {name: s161, rule: arithmetic, with: ['1', '1'], valid: '2^n > 0 |- 2^n >= 0'}
      - {name: s162, rule: product, with: ['-1 - k div 2^n', '2^n'], valid: '0 >= k div 2^n + 1, 2^n >= 0 |- (-(k div 2^n) - 1) * 2^n >= 0'}
      - {name: s163, rule: arithmetic, with: ['1', '1', '1 + k div 2^n', '-1', '1'], valid: 'k >= 0, power[2](n) >= (k mod 2^n) + 1, 2^n = power[2](n), k = term_22, (-(k div 2^n) - 1) * 2^n >= 0 |-'}
      - {name: s164, rule: resolution, uses: [s161, s162, s163], valid: 'k >= 0, power[2](n) >= (k mod 2^n) + 1, 2^n = power[2](n), k = term_22, 0 >= k div 2^n + 1, 2^n > 0 |-'}
      - {name: s165, rule: product, with: ['-1 + k div 2^n', '2^n'], valid: 'k div 2^n >= 1, 2^n >= 0 |- (k div 2^n - 1) * 2^n >= 0'}
      - {name: s166, rule: arithmetic, with: ['1', '1', '1', '1', '-1 * (k div 2^n)'], valid: '2^n > k, (k div 2^n - 1) * 2^n >= 0, k mod 2^n >= 0, k = term_22, 2^n = power[2](n) |-'}
      - {name: s167, rule: resolution, uses: [s161, s165, s166], valid: '2^n > k, k div 2^n >= 1, 2^n > 0, k mod 2^n >= 0, k = term_22, 2^n = power[2](n) |-'}
      - {name: s168, rule: resolution, uses: [s160, s164, s167], valid: '2^n = power[2](n), k = term_22, k >= 0, k mod 2^n >= 0 and power[2](n) > k mod 2^n |- k div 2^n = 0, 2^n <= 0, k >= 2^n'}
      - {name: s169, rule: division, with: ['k', 'power[2](n)'], valid: 'power[2](n) > 0 |- k mod 2^n >= 0 and k mod 2^n < power[2](n)'}
      - {name: s170, rule: division, with: ['k', 'power[2](n)'], valid: 'power[2](n) = 0 |- k div 2^n = 0'}
      - {name: s171, rule: trichotomy, with: ['power[2](n)', '0'], valid: '|- power[2](n) < 0, power[2](n) = 0, power[2](n) > 0'}
      - {name: s172, rule: arithmetic, with: ['1', '-1', '1'], valid: '2^n > 0, 2^n = power[2](n) |- power[2](n) >= 0'}
      - {name: s173, rule: resolution, uses: [s6, s153, s157, s144, s158, s159, s168, s169, s170, s171, s172], valid: 'P(true) = 1 |- pt[X <- 0; code_2](P(X = k)) = 2^-n'}
      - {name: s174, rule: CONS, uses: [s5, s173], PHL: '{ P(true) = 1 } X <- 0; code_2 { P(X = k) = 2^-n }'}
