format: phl-certificate/2
source: |
  # SampleInBall of FIPS 204 draws the challenge of ML-DSA: a polynomial with 256 coefficients, of
  # which tau are 1 or -1 and the others 0. The output of SHAKE256 is taken to be uniform: its first
  # 64 bits are the signs H, and each later byte is a try for J.
  array C, H;
  logical tau;
  const DEGREE = 256;

  program sample_in_ball {
    C[*] <- 0;
    for I in 0 .. 63 do H[I] <-$ {0, 1};
    for I in DEGREE - tau .. DEGREE - 1 {
      J <-$ uniform(0, 255);
      while J > I do J <-$ uniform(0, 255);
      C[I] <- C[J];
      C[J] <- 1 - 2 * H[I + tau - DEGREE]
    }
  }

  theorem coefficients_are_small where 0 <= tau <= 64:
    { true } sample_in_ball { forall k. -1 <= C[k] <= 1 }

  theorem weight_is_tau where 0 <= tau <= 64:
    { true } sample_in_ball { sum[k = 0 .. DEGREE - 1]([C[k] != 0]) = tau }
theorems:
  # needs phl-certificate/2 for a newer kind of term
  - name: coefficients_are_small
    witness:
      parameters: {tau: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      def fact_1 = forall k. H[k] = 0 or H[k] = 1 or k < 0 or I <= k;
      def fact_2 = forall k. k < 0 or I < k or ite(I = k, 0, H[k]) = 0 or ite(I = k, 0, H[k]) = 1;
      def fact_3 = forall k. k < 0 or I < k or ite(I = k, 1, H[k]) = 0 or ite(I = k, 1, H[k]) = 1;
      def fact_4 = (forall k. C[k] = 0) and (forall k. ite(k = I, H@drawn, H[k]) = 0 or ite(k = I, H@drawn, H[k]) = 1 or k < 0 or I < k);
      program code_1 { H@drawn <-$ {1/2: 0, 1/2: 1}; H[I] <- H@drawn; I <- I + 1 }
      def term_1 = witness[k](k >= 0 and I >= k and ite(I = k, 0, H[k]) != 0 and ite(I = k, 0, H[k]) != 1);
      def fact_5 = forall k. not (not (H[k] = 0) and not (H[k] = 1) and k >= 0 and I + -1 * k >= 1);
      def fact_6(k) = k >= 0 and I + -1 * k >= 0 and not (ite(I + -1 * k = 0, 0, H[k]) = 0) and not (ite(I + -1 * k = 0, 0, H[k]) = 1);
      def fact_7(k) = k >= 0 and I + -1 * k >= 0 and not (ite(I + -1 * k = 0, 1, H[k]) = 0) and not (ite(I + -1 * k = 0, 1, H[k]) = 1);
      def term_2 = witness[k](k >= 0 and I >= k and ite(I = k, 1, H[k]) != 0 and ite(I = k, 1, H[k]) != 1);
      def term_3 = witness[k](H[k] != 0 and H[k] != 1 and k >= 0 and k < 64);
      def term_4 = witness[k](not (not (not (H[k] = 0) and not (H[k] = 1) and k >= 0 and not (k >= 64))));
      def fact_8 = forall k. H[k] = 0 or H[k] = 1 or k < 0 or k >= 64;
      def term_5 = C[witness[k](C[k] < -1 or C[k] >= 2)];
      def fact_9 = (forall k. C[k] >= -1 and C[k] < 2) and fact_8 and (forall k. C[k] = 0 or tau + k < 256);
      def fact_10 = tau + I >= 256 and fact_8 and (forall k. I > k or C[k] = 0) and (forall k. C[k] >= -1 and C[k] < 2);
      def fact_11 = I < 256 and tau + I >= 256 and fact_8 and (forall k. I > k or C[k] = 0) and (forall k. C[k] >= -1 and C[k] < 2);
      def fact_12 = (exists k. C[k] < -1 or C[k] >= 2) or I >= 256 or tau + I < 256 or (exists k. H[k] != 0 and H[k] != 1 and k >= 0 and k < 64) or (exists k. I <= k and C[k] != 0);
      def fact_13 = (forall k. C[k] >= -1 and C[k] < 2) and I < 256 and tau + I >= 256 and fact_8 and (forall k. I > k or C[k] = 0);
      def term_6(k) = ite(J = k, 1 - 2 * H[tau + I - 256], ite(I = k, C[J], C[k]));
      def term_7(k) = ite(J + -1 * k = 0, 1 - 2 * H[tau + I - 256], ite(I + -1 * k = 0, C[J], C[k]));
      def term_8 = ite(I = witness[k](I < k and term_6(k) != 0), C[J], C[witness[k](I < k and term_6(k) != 0)]);
      def term_9 = ite(J = witness[k](I < k and term_6(k) != 0), 1 - 2 * H[tau + I - 256], term_8);
      def term_10 = witness[k](term_6(k) < -1 or term_6(k) >= 2);
      def term_11 = ite(J = term_10, 1 - 2 * H[tau + I - 256], ite(I = term_10, C[J], C[term_10]));
      def fact_14 = tau + I >= 256 and H[tau + I - 256] != 0 and H[tau + I - 256] != 1 and tau + I < 320;
      def term_12(k) = ite(k = J, 1 - 2 * H[I + tau - 256], ite(k = I, C[J], C[k]));
      def fact_15 = (forall k. term_12(k) >= -1 and term_12(k) < 2) and tau + I >= 255 and fact_8 and (forall k. term_12(k) = 0 or I >= k);
      def term_13(k) = ite(k = J, 1 - 2 * H[I + tau - 256], C[k]);
      def fact_16 = (forall k. term_13(k) >= -1 and term_13(k) < 2) and tau + I >= 255 and fact_8 and (forall k. term_13(k) = 0 or I >= k);
      def fact_17 = (forall k. C[k] >= -1 and C[k] < 2) and tau + I >= 255 and fact_8 and (forall k. C[k] = 0 or I >= k);
      program code_2 { C[I] <- C[J]; C[J] <- 1 - 2 * H[I + tau - 256]; I <- I + 1 }
      program code_3 { J <-$ uniform(0, 255); while J > I do { J <-$ uniform(0, 255) }; code_2 }
      program code_4 { while I <= 63 do { code_1 }; I <- 256 - tau; while I <= 255 do { code_3 } }
    steps:
      - {name: s1, rule: AS, PHL_d: '{ true } C[*] <- 0 { forall k. C[k] = 0 }'}
      - {name: s2, rule: AS, PHL_d: '{ forall k. C[k] = 0 } I <- 0 { (forall k. C[k] = 0) and fact_1 }'}
      - {name: s3, rule: PAS, PHL_d: '{ (forall k. C[k] = 0) and fact_2 and fact_3 } H@drawn <-$ {1/2: 0, 1/2: 1} { fact_4 }'}
      - {name: s4, rule: AS, PHL_d: '{ fact_4 } H[I] <- H@drawn { (forall k. C[k] = 0) and (forall k. H[k] = 0 or H[k] = 1 or k < 0 or I < k) }'}
      - {name: s5, rule: AS, PHL_d: '{ (forall k. C[k] = 0) and (forall k. H[k] = 0 or H[k] = 1 or k < 0 or I < k) } I <- I + 1 { (forall k. C[k] = 0) and fact_1 }'}
      - {name: s6, rule: SEQ, uses: [s4, s5], PHL_d: '{ fact_4 } H[I] <- H@drawn; I <- I + 1 { (forall k. C[k] = 0) and fact_1 }'}
      - {name: s7, rule: SEQ, uses: [s3, s6], PHL_d: '{ (forall k. C[k] = 0) and fact_2 and fact_3 } code_1 { (forall k. C[k] = 0) and fact_1 }'}
      - {name: s8, rule: quantifier, with: ['fact_5', 'witness[k](fact_6(k))'], valid: 'fact_1 |- not (H[term_1] != 0 and H[term_1] != 1 and term_1 >= 0 and I > term_1)'}
      - {name: s9, rule: arithmetic, with: ['1', '-1', '1'], valid: 'H[term_1] = 1, H[term_1] = ite(I = term_1, 0, H[term_1]) |- ite(I = term_1, 0, H[term_1]) >= 0'}
      - {name: s10, rule: trichotomy, with: ['ite(I = term_1, 0, H[term_1])', '0'], valid: '|- ite(I = term_1, 0, H[term_1]) < 0, ite(I = term_1, 0, H[term_1]) = 0, ite(I = term_1, 0, H[term_1]) > 0'}
      - {name: s11, rule: trichotomy, with: ['ite(I = term_1, 0, H[term_1])', '1'], valid: '|- ite(I = term_1, 0, H[term_1]) < 1, ite(I = term_1, 0, H[term_1]) = 1, ite(I = term_1, 0, H[term_1]) > 1'}
      - {name: s12, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H[term_1] = 1, H[term_1] = ite(I = term_1, 0, H[term_1]) |- ite(I = term_1, 0, H[term_1]) <= 1'}
      - {name: s13, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H[term_1] = 0, H[term_1] = ite(I = term_1, 0, H[term_1]) |- ite(I = term_1, 0, H[term_1]) <= 0'}
      - {name: s14, rule: arithmetic, with: ['1', '-1', '1'], valid: 'H[term_1] = 0, H[term_1] = ite(I = term_1, 0, H[term_1]) |- ite(I = term_1, 0, H[term_1]) >= 0'}
      - {name: s15, rule: resolution, uses: [s13, s10, s14], valid: 'H[term_1] = 0, H[term_1] = ite(I = term_1, 0, H[term_1]) |- ite(I = term_1, 0, H[term_1]) = 0'}
      - {name: s16, rule: trichotomy, with: ['I - term_1', '0'], valid: '|- I - term_1 < 0, I = term_1, I - term_1 > 0'}
      - {name: s17, rule: definition, with: ['ite(I = term_1, 0, H[term_1])'], valid: 'I != term_1 |- ite(I = term_1, 0, H[term_1]) = H[term_1]'}
      - {name: s18, rule: definition, with: ['ite(I = term_1, 0, H[term_1])'], valid: 'I = term_1 |- ite(I = term_1, 0, H[term_1]) = 0'}
      - {name: s19, rule: resolution, uses: [s9, s10, s11, s12, s15, s16, s17, s18], valid: 'term_1 >= 0 and I >= term_1 and ite(I = term_1, 0, H[term_1]) != 0 and ite(I = term_1, 0, H[term_1]) != 1 |- term_1 >= 0 and I > term_1 and H[term_1] != 0 and H[term_1] != 1'}
      - {name: s20, rule: quantifier, with: ['forall k. not fact_6(k)'], valid: 'not (witness[k](not (not fact_6(k))) >= 0 and I + -1 * witness[k](not (not fact_6(k))) >= 0 and not (ite(I + -1 * witness[k](not (not fact_6(k))) = 0, 0, H[witness[k](not (not fact_6(k)))]) = 0) and not (ite(I + -1 * witness[k](not (not fact_6(k))) = 0, 0, H[witness[k](not (not fact_6(k)))]) = 1)) |- fact_2'}
      - {name: s21, rule: quantifier, with: ['forall k. not fact_7(k)'], valid: 'not (witness[k](not (not fact_7(k))) >= 0 and I + -1 * witness[k](not (not fact_7(k))) >= 0 and not (ite(I + -1 * witness[k](not (not fact_7(k))) = 0, 1, H[witness[k](not (not fact_7(k)))]) = 0) and not (ite(I + -1 * witness[k](not (not fact_7(k))) = 0, 1, H[witness[k](not (not fact_7(k)))]) = 1)) |- fact_3'}
      - {name: s22, rule: definition, with: ['ite(I = term_2, 1, H[term_2])'], valid: 'I = term_2 |- ite(I = term_2, 1, H[term_2]) = 1'}
      - {name: s23, rule: definition, with: ['ite(I = term_2, 1, H[term_2])'], valid: 'I != term_2 |- ite(I = term_2, 1, H[term_2]) = H[term_2]'}
      - {name: s24, rule: trichotomy, with: ['I - term_2', '0'], valid: '|- I - term_2 < 0, I = term_2, I - term_2 > 0'}
      - {name: s25, rule: quantifier, with: ['fact_5', 'witness[k](fact_7(k))'], valid: 'fact_1 |- not (H[term_2] != 0 and H[term_2] != 1 and term_2 >= 0 and I > term_2)'}
      - {name: s26, rule: arithmetic, with: ['1', '-1', '1'], valid: 'H[term_2] = 1, H[term_2] = ite(I = term_2, 1, H[term_2]) |- ite(I = term_2, 1, H[term_2]) >= 0'}
      - {name: s27, rule: arithmetic, with: ['1', '-1', '1'], valid: 'H[term_2] = 0, H[term_2] = ite(I = term_2, 1, H[term_2]) |- ite(I = term_2, 1, H[term_2]) >= 0'}
      - {name: s28, rule: resolution, uses: [s26, s27], valid: 'H[term_2] = ite(I = term_2, 1, H[term_2]), I > term_2, term_2 >= 0 |- term_2 >= 0 and I > term_2 and H[term_2] != 0 and H[term_2] != 1, ite(I = term_2, 1, H[term_2]) >= 0'}
      - {name: s29, rule: trichotomy, with: ['ite(I = term_2, 1, H[term_2])', '0'], valid: '|- ite(I = term_2, 1, H[term_2]) < 0, ite(I = term_2, 1, H[term_2]) = 0, ite(I = term_2, 1, H[term_2]) > 0'}
      - {name: s30, rule: trichotomy, with: ['ite(I = term_2, 1, H[term_2])', '1'], valid: '|- ite(I = term_2, 1, H[term_2]) < 1, ite(I = term_2, 1, H[term_2]) = 1, ite(I = term_2, 1, H[term_2]) > 1'}
      - {name: s31, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H[term_2] = 0, H[term_2] = ite(I = term_2, 1, H[term_2]) |- ite(I = term_2, 1, H[term_2]) <= 1'}
      - {name: s32, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H[term_2] = 1, H[term_2] = ite(I = term_2, 1, H[term_2]) |- ite(I = term_2, 1, H[term_2]) <= 1'}
      - {name: s33, rule: resolution, uses: [s8, s19, s20, s21, s22, s23, s24, s25, s28, s29, s30, s31, s32], valid: '((forall k. C[k] = 0) and fact_1) and I <= 63 |- (forall k. C[k] = 0) and fact_2 and fact_3'}
      - {name: s34, rule: CONS, uses: [s7, s33], PHL_d: '{ ((forall k. C[k] = 0) and fact_1) and I <= 63 } code_1 { (forall k. C[k] = 0) and fact_1 }'}
      - {name: s35, rule: WHILE, uses: [s34], PHL_d: '{ (forall k. C[k] = 0) and fact_1 } while I <= 63 do { code_1 } { ((forall k. C[k] = 0) and fact_1) and not (I <= 63) }'}
      - {name: s36, rule: quantifier, with: ['fact_5', 'witness[k](not (H[k] = 0) and not (H[k] = 1) and k >= 0 and not (k >= 64))'], valid: 'fact_1 |- H[term_3] = 0 or H[term_3] = 1 or term_3 < 0 or I <= term_3'}
      - {name: s37, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_3 <= 63, I >= 64 |- I >= term_3 + 1'}
      - {name: s38, rule: resolution, uses: [s37], valid: 'I >= 64, H[term_3] != 0 and H[term_3] != 1 and term_3 >= 0 and term_3 < 64 |- H[term_3] != 0 and H[term_3] != 1 and term_3 >= 0 and I > term_3'}
      - {name: s39, rule: quantifier, with: ['forall k. not (not (H[k] = 0) and not (H[k] = 1) and k >= 0 and not (k >= 64))'], valid: 'not (not (H[term_4] = 0) and not (H[term_4] = 1) and term_4 >= 0 and not (term_4 >= 64)) |- fact_8'}
      - {name: s40, rule: quantifier, with: ['forall k. C[k] = 0', 'witness[k](not (C[k] >= -1 and not (C[k] >= 2)))'], valid: 'forall k. C[k] = 0 |- term_5 = 0'}
      - {name: s41, rule: arithmetic, with: ['-1', '1'], valid: 'term_5 = 0 |- term_5 <= 1'}
      - {name: s42, rule: arithmetic, with: ['1', '1'], valid: 'term_5 = 0 |- term_5 >= -1'}
      - {name: s43, rule: quantifier, with: ['forall k. C[k] >= -1 and not (C[k] >= 2)'], valid: 'term_5 >= -1 and term_5 < 2 |- forall k. C[k] >= -1 and C[k] < 2'}
      - {name: s44, rule: quantifier, with: ['forall k. not (not (C[k] = 0) and tau + k >= 256)'], valid: 'not (not (C[witness[k](not (not (not (C[k] = 0) and tau + k >= 256)))] = 0) and tau + witness[k](not (not (not (C[k] = 0) and tau + k >= 256))) >= 256) |- forall k. C[k] = 0 or tau + k < 256'}
      - {name: s45, rule: quantifier, with: ['forall k. C[k] = 0', 'witness[k](not (C[k] = 0) and tau + k >= 256)'], valid: 'forall k. C[k] = 0 |- C[witness[k](C[k] != 0 and tau + k >= 256)] = 0'}
      - {name: s46, rule: resolution, uses: [s36, s38, s39, s40, s41, s42, s43, s44, s45], valid: '((forall k. C[k] = 0) and fact_1) and not (I <= 63) |- fact_9'}
      - {name: s47, rule: CONS, uses: [s35, s46], PHL_d: '{ (forall k. C[k] = 0) and fact_1 } while I <= 63 do { code_1 } { fact_9 }'}
      - {name: s48, rule: AS, PHL_d: '{ fact_9 } I <- 256 - tau { fact_10 }'}
      - {name: s49, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 255 -> fact_11 } J <-$ uniform(0, 255) { fact_11 }'}
      - {name: s50, rule: quantifier, with: ['forall k. not (k >= 0 and fact_12 and not (k >= 256))'], valid: 'not (witness[k](not (not (k >= 0 and fact_12 and not (k >= 256)))) >= 0 and fact_12 and not (witness[k](not (not (k >= 0 and fact_12 and not (k >= 256)))) >= 256)) |- forall k. k < 0 or fact_13 or k >= 256'}
      - {name: s51, rule: resolution, uses: [s50], valid: 'fact_13 |- forall k. 0 <= k <= 255 -> fact_11'}
      - {name: s52, rule: CONS, uses: [s49, s51], PHL_d: '{ fact_13 } J <-$ uniform(0, 255) { fact_11 }'}
      - {name: s53, rule: CONS, uses: [s52], PHL_d: '{ fact_11 and J > I } J <-$ uniform(0, 255) { fact_11 }'}
      - {name: s54, rule: WHILE, uses: [s53], PHL_d: '{ fact_11 } while J > I do { J <-$ uniform(0, 255) } { fact_11 and not (J > I) }'}
      - {name: s55, rule: quantifier, with: ['forall k. not (not (I + -1 * k >= 1) and not (C[k] = 0))', 'witness[k](not (I + -1 * k >= 0) and not (term_7(k) = 0))'], valid: 'forall k. I > k or C[k] = 0 |- I > witness[k](I < k and term_6(k) != 0) or C[witness[k](I < k and term_6(k) != 0)] = 0'}
      - {name: s56, rule: arithmetic, with: ['1', '1', '1'], valid: 'I >= J, J = witness[k](I < k and term_6(k) != 0) |- I >= witness[k](I < k and term_6(k) != 0)'}
      - {name: s57, rule: definition, with: ['term_9'], valid: 'J != witness[k](I < k and term_6(k) != 0) |- term_9 = term_8'}
      - {name: s58, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'term_8 = term_9, C[witness[k](I < k and term_6(k) != 0)] = 0, C[witness[k](I < k and term_6(k) != 0)] = term_8 |- term_9 <= 0'}
      - {name: s59, rule: trichotomy, with: ['term_9', '0'], valid: '|- term_9 < 0, term_9 = 0, term_9 > 0'}
      - {name: s60, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'term_8 = term_9, C[witness[k](I < k and term_6(k) != 0)] = 0, C[witness[k](I < k and term_6(k) != 0)] = term_8 |- term_9 >= 0'}
      - {name: s61, rule: resolution, uses: [s58, s59, s60], valid: 'term_8 = term_9, C[witness[k](I < k and term_6(k) != 0)] = term_8, C[witness[k](I < k and term_6(k) != 0)] = 0 |- term_9 = 0'}
      - {name: s62, rule: definition, with: ['term_8'], valid: 'I != witness[k](I < k and term_6(k) != 0) |- term_8 = C[witness[k](I < k and term_6(k) != 0)]'}
      - {name: s63, rule: arithmetic, with: ['1', '1'], valid: 'I + 1 <= witness[k](I < k and term_6(k) != 0) |- I <= witness[k](I < k and term_6(k) != 0)'}
      - {name: s64, rule: arithmetic, with: ['1', '1'], valid: 'I = witness[k](I < k and term_6(k) != 0) |- I >= witness[k](I < k and term_6(k) != 0)'}
      - {name: s65, rule: resolution, uses: [s56, s57, s61, s62, s63, s64], valid: 'I >= J, I < witness[k](I < k and term_6(k) != 0) and term_9 != 0 |- I <= witness[k](I < k and term_6(k) != 0) and C[witness[k](I < k and term_6(k) != 0)] != 0'}
      - {name: s66, rule: quantifier, with: ['forall k. not (not (I + -1 * k >= 0) and not (term_7(k) = 0))'], valid: 'not (not (I + -1 * witness[k](not (not (not (I + -1 * k >= 0) and not (term_7(k) = 0)))) >= 0) and not (ite(J + -1 * witness[k](not (not (not (I + -1 * k >= 0) and not (term_7(k) = 0)))) = 0, 1 - 2 * H[tau + I - 256], ite(I + -1 * witness[k](not (not (not (I + -1 * k >= 0) and not (term_7(k) = 0)))) = 0, C[J], C[witness[k](not (not (not (I + -1 * k >= 0) and not (term_7(k) = 0))))])) = 0)) |- forall k. I >= k or term_6(k) = 0'}
      - {name: s67, rule: arithmetic, with: ['1', '1'], valid: 'tau + I >= 256 |- tau + I >= 255'}
      - {name: s68, rule: quantifier, with: ['forall k. term_7(k) >= -1 and not (term_7(k) >= 2)'], valid: 'term_11 >= -1 and term_11 < 2 |- forall k. term_6(k) >= -1 and term_6(k) < 2'}
      - {name: s69, rule: quantifier, with: ['forall k. C[k] >= -1 and not (C[k] >= 2)', 'J'], valid: 'forall k. C[k] >= -1 and C[k] < 2 |- C[J] >= -1 and C[J] < 2'}
      - {name: s70, rule: quantifier, with: ['forall k. C[k] >= -1 and not (C[k] >= 2)', 'witness[k](not (term_7(k) >= -1 and not (term_7(k) >= 2)))'], valid: 'forall k. C[k] >= -1 and C[k] < 2 |- C[term_10] >= -1 and C[term_10] < 2'}
      - {name: s71, rule: quantifier, with: ['forall k. not (not (H[k] = 0) and not (H[k] = 1) and k >= 0 and not (k >= 64))', '-256 + tau + I'], valid: 'fact_8 |- not (H[tau + I - 256] != 0 and H[tau + I - 256] != 1 and tau + I - 256 >= 0 and not (tau + I - 256 >= 64))'}
      - {name: s72, rule: where, valid: '|- 0 <= tau <= 64'}
      - {name: s73, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= 255, tau <= 64 |- tau + I <= 319'}
      - {name: s74, rule: definition, with: ['ite(I = term_10, C[J], C[term_10])'], valid: 'I = term_10 |- ite(I = term_10, C[J], C[term_10]) = C[J]'}
      - {name: s75, rule: definition, with: ['ite(I = term_10, C[J], C[term_10])'], valid: 'I != term_10 |- ite(I = term_10, C[J], C[term_10]) = C[term_10]'}
      - {name: s76, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(I = term_10, C[J], C[term_10]) = term_11, term_11 >= 2, C[J] = ite(I = term_10, C[J], C[term_10]) |- C[J] >= 2'}
      - {name: s77, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'C[term_10] = ite(I = term_10, C[J], C[term_10]), term_11 >= 2, ite(I = term_10, C[J], C[term_10]) = term_11 |- C[term_10] >= 2'}
      - {name: s78, rule: definition, with: ['term_11'], valid: 'J != term_10 |- term_11 = ite(I = term_10, C[J], C[term_10])'}
      - {name: s79, rule: definition, with: ['term_11'], valid: 'J = term_10 |- term_11 = 1 - 2 * H[tau + I - 256]'}
      - {name: s80, rule: arithmetic, with: ['-1', '2', '1'], valid: '2 * H[tau + I - 256] + term_11 = 1, H[tau + I - 256] = 1 |- term_11 <= 1'}
      - {name: s81, rule: arithmetic, with: ['-1', '2', '1'], valid: '2 * H[tau + I - 256] + term_11 = 1, H[tau + I - 256] = 0 |- term_11 <= 1'}
      - {name: s82, rule: resolution, uses: [s80, s81], valid: 'tau + I >= 256, 2 * H[tau + I - 256] + term_11 = 1, term_11 >= 2 |- fact_14, tau + I >= 320'}
      - {name: s83, rule: resolution, uses: [s74, s75, s76, s77, s78, s79, s82], valid: 'tau + I >= 256, term_11 >= 2 |- C[J] >= 2, C[term_10] >= 2, fact_14, tau + I >= 320'}
      - {name: s84, rule: arithmetic, with: ['-1', '1'], valid: 'H[tau + I - 256] = 0 |- H[tau + I - 256] <= 1'}
      - {name: s85, rule: arithmetic, with: ['-1', '1'], valid: 'H[tau + I - 256] = 1 |- H[tau + I - 256] <= 1'}
      - {name: s86, rule: resolution, uses: [s84, s85], valid: 'tau + I >= 256, H[tau + I - 256] >= 2 |- fact_14, tau + I >= 320'}
      - {name: s87, rule: arithmetic, with: ['1/2', '1/2', '1'], valid: 'term_11 <= -2, 2 * H[tau + I - 256] + term_11 = 1 |- H[tau + I - 256] >= 2'}
      - {name: s88, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_11 <= -2, ite(I = term_10, C[J], C[term_10]) = term_11, C[term_10] = ite(I = term_10, C[J], C[term_10]) |- C[term_10] <= -2'}
      - {name: s89, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_11 <= -2, ite(I = term_10, C[J], C[term_10]) = term_11, C[J] = ite(I = term_10, C[J], C[term_10]) |- C[J] <= -2'}
      - {name: s90, rule: resolution, uses: [s88, s75, s74, s89], valid: 'C[term_10] >= -1, C[J] >= -1, ite(I = term_10, C[J], C[term_10]) = term_11 |- term_11 >= -1'}
      - {name: s91, rule: resolution, uses: [s55, s65, s66, s67, s68, s69, s70, s71, s72, s73, s83, s86, s87, s79, s90, s78], valid: 'fact_11 and not (J > I) |- fact_15'}
      - {name: s92, rule: CONS, uses: [s54, s91], PHL_d: '{ fact_11 } while J > I do { J <-$ uniform(0, 255) } { fact_15 }'}
      - {name: s93, rule: AS, PHL_d: '{ fact_15 } C[I] <- C[J] { fact_16 }'}
      - {name: s94, rule: AS, PHL_d: '{ fact_16 } C[J] <- 1 - 2 * H[I + tau - 256] { fact_17 }'}
      - {name: s95, rule: AS, PHL_d: '{ fact_17 } I <- I + 1 { fact_10 }'}
      - {name: s96, rule: SEQ, uses: [s94, s95], PHL_d: '{ fact_16 } C[J] <- 1 - 2 * H[I + tau - 256]; I <- I + 1 { fact_10 }'}
      - {name: s97, rule: SEQ, uses: [s93, s96], PHL_d: '{ fact_15 } code_2 { fact_10 }'}
      - {name: s98, rule: SEQ, uses: [s92, s97], PHL_d: '{ fact_11 } while J > I do { J <-$ uniform(0, 255) }; code_2 { fact_10 }'}
      - {name: s99, rule: SEQ, uses: [s52, s98], PHL_d: '{ fact_13 } code_3 { fact_10 }'}
      - {name: s100, rule: CONS, uses: [s99], PHL_d: '{ fact_10 and I <= 255 } code_3 { fact_10 }'}
      - {name: s101, rule: WHILE, uses: [s100], PHL_d: '{ fact_10 } while I <= 255 do { code_3 } { fact_10 and not (I <= 255) }'}
      - {name: s102, rule: CONS, uses: [s101], PHL_d: '{ fact_10 } while I <= 255 do { code_3 } { forall k. -1 <= C[k] <= 1 }'}
      - {name: s103, rule: SEQ, uses: [s48, s102], PHL_d: '{ fact_9 } I <- 256 - tau; while I <= 255 do { code_3 } { forall k. -1 <= C[k] <= 1 }'}
      - {name: s104, rule: SEQ, uses: [s47, s103], PHL_d: '{ (forall k. C[k] = 0) and fact_1 } code_4 { forall k. -1 <= C[k] <= 1 }'}
      - {name: s105, rule: SEQ, uses: [s2, s104], PHL_d: '{ forall k. C[k] = 0 } I <- 0; code_4 { forall k. -1 <= C[k] <= 1 }'}
      - {name: s106, rule: SEQ, uses: [s1, s105], PHL_d: '{ true } sample_in_ball { forall k. -1 <= C[k] <= 1 }'}
  # needs phl-certificate/2 for a newer kind of term
  - name: weight_is_tau
    witness:
      parameters: {tau: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, hole_1;
      def fact_1 = forall k. k < 0 or H[k] = 0 or H[k] = 1 or I <= k;
      def fact_2 = forall k. k < 0 or I < k or ite(I = k, 0, H[k]) = 0 or ite(I = k, 0, H[k]) = 1;
      def fact_3 = forall k. k < 0 or I < k or ite(I = k, 1, H[k]) = 0 or ite(I = k, 1, H[k]) = 1;
      def fact_4 = (forall k. C[k] = 0) and (forall k. k < 0 or ite(k = I, H@drawn, H[k]) = 0 or ite(k = I, H@drawn, H[k]) = 1 or I < k);
      program code_1 { H@drawn <-$ {1/2: 0, 1/2: 1}; H[I] <- H@drawn; I <- I + 1 }
      def term_1 = witness[k](k >= 0 and I >= k and ite(I = k, 0, H[k]) != 0 and ite(I = k, 0, H[k]) != 1);
      def fact_5 = forall k. not (k >= 0 and not (H[k] = 0) and not (H[k] = 1) and I + -1 * k >= 1);
      def fact_6(k) = k >= 0 and I + -1 * k >= 0 and not (ite(I + -1 * k = 0, 0, H[k]) = 0) and not (ite(I + -1 * k = 0, 0, H[k]) = 1);
      def fact_7(k) = k >= 0 and I + -1 * k >= 0 and not (ite(I + -1 * k = 0, 1, H[k]) = 0) and not (ite(I + -1 * k = 0, 1, H[k]) = 1);
      def term_2 = witness[k](k >= 0 and I >= k and ite(I = k, 1, H[k]) != 0 and ite(I = k, 1, H[k]) != 1);
      def term_3 = sum[k = 0 .. 255](1 - [C[k] = 0]);
      def term_4 = sum[k = 0 .. 255](1 + -1 * [C[k] = 0]);
      def term_5 = witness[k](k >= 0 and H[k] != 0 and H[k] != 1 and k < 64);
      def term_6 = witness[k](not (not (k >= 0 and not (H[k] = 0) and not (H[k] = 1) and not (k >= 64))));
      def fact_8 = forall k. k < 0 or H[k] = 0 or H[k] = 1 or k >= 64;
      def fact_9 = forall k. 0 <= k <= 255 -> C[k] = 0;
      def term_7 = witness[k](not (not (not (C[k] = 0) and k >= 0 and not (k >= 256))));
      def fact_10 = tau >= 0 and fact_8 and (forall k. C[k] = 0 or tau + k < 256) and term_3 = 0;
      def fact_11 = I < 257 and fact_8 and (forall k. C[k] = 0 or I > k) and tau + I = term_3 + 256;
      def fact_12(k) = I < 256 and k >= 0 and fact_8 and (forall k1. C[k1] = 0 or I > k1) and tau + I = term_3 + 256;
      def fact_13 = I < 256 and J >= 0 and fact_8 and (forall k. C[k] = 0 or I > k) and tau + I = term_3 + 256;
      def term_8 = witness[k](not (not (k >= 0 and not (k >= 256) and not fact_12(k))));
      def fact_14 = I < 256 and fact_8 and (forall k. C[k] = 0 or I > k) and tau + I = term_3 + 256;
      def term_9(k) = ite(J = k, 1 - 2 * H[tau + I - 256], ite(I = k, C[J], C[k]));
      def term_10(k) = ite(J + -1 * k = 0, 1 - 2 * H[tau + I - 256], ite(I + -1 * k = 0, C[J], C[k]));
      def term_11 = ite(I = witness[k](I < k and term_9(k) != 0), C[J], C[witness[k](I < k and term_9(k) != 0)]);
      def term_12 = ite(J = witness[k](I < k and term_9(k) != 0), 1 - 2 * H[tau + I - 256], term_11);
      def term_13 = ite(J = index_1, 1 - 2 * H[tau + I - 256], ite(I = index_1, C[J], C[index_1]));
      def term_14 = ite(J > index_1, 0, [C[J] = 0]);
      def term_15 = [ite(I = index_1, C[J], C[index_1]) = 0];
      def term_16 = ite(J >= index_1, 0, [C[J] = 0]);
      def term_17 = sum[k = 0 .. 255](1 - [term_9(k) = 0]);
      def term_18 = sum[k = 0 .. 255](1 - [ite(I = k, C[J], C[k]) = 0]);
      def term_19 = [C[I] = 0] - [C[J] = 0];
      def term_20 = [C[index_1] = 0] + ite(I >= index_1, 0, term_19) + 1;
      def term_21 = [C[J] = 0] + ite(I > index_1, 0, term_19);
      def term_22 = [C[J] = 0] + ite(I >= index_1, 0, term_19);
      def term_23 = [C[index_1] = 0] + ite(I >= index_1, 0, term_19) - term_15 - ite(I > index_1, 0, term_19);
      def term_24 = [C[index_1] = 0] + ite(I >= index_1, 0, term_19);
      def term_25 = term_15 + ite(I > index_1, 0, term_19) + 1;
      def term_26 = term_17 + ite(J >= 0, 0, [C[J] = 0]);
      def term_27 = term_18 + ite(J >= 256, 0, [C[J] = 0]);
      def term_28 = [C[J] = 0] + ite(I >= 256, 0, term_19);
      def fact_15 = I < 256 and fact_8 and (forall k. ite(k = J, 1 - 2 * H[I + tau - 256], ite(k = I, C[J], C[k])) = 0 or I >= k) and tau + I = sum[k = 0 .. 255](1 - [ite(k = J, 1 - 2 * H[I + tau - 256], ite(k = I, C[J], C[k])) = 0]) + 255;
      def fact_16 = I < 256 and fact_8 and (forall k. ite(k = J, 1 - 2 * H[I + tau - 256], C[k]) = 0 or I >= k) and tau + I = sum[k = 0 .. 255](1 - [ite(k = J, 1 - 2 * H[I + tau - 256], C[k]) = 0]) + 255;
      program code_2 { C[I] <- C[J]; C[J] <- 1 - 2 * H[I + tau - 256]; I <- I + 1 }
      program code_3 { J <-$ uniform(0, 255); while J > I do { J <-$ uniform(0, 255) }; code_2 }
      program code_4 { while I <= 63 do { code_1 }; I <- 256 - tau; while I <= 255 do { code_3 } }
    steps:
      - {name: s1, rule: AS, PHL_d: '{ true } C[*] <- 0 { forall k. C[k] = 0 }'}
      - {name: s2, rule: AS, PHL_d: '{ forall k. C[k] = 0 } I <- 0 { (forall k. C[k] = 0) and fact_1 }'}
      - {name: s3, rule: PAS, PHL_d: '{ (forall k. C[k] = 0) and fact_2 and fact_3 } H@drawn <-$ {1/2: 0, 1/2: 1} { fact_4 }'}
      - {name: s4, rule: AS, PHL_d: '{ fact_4 } H[I] <- H@drawn { (forall k. C[k] = 0) and (forall k. k < 0 or H[k] = 0 or H[k] = 1 or I < k) }'}
      - {name: s5, rule: AS, PHL_d: '{ (forall k. C[k] = 0) and (forall k. k < 0 or H[k] = 0 or H[k] = 1 or I < k) } I <- I + 1 { (forall k. C[k] = 0) and fact_1 }'}
      - {name: s6, rule: SEQ, uses: [s4, s5], PHL_d: '{ fact_4 } H[I] <- H@drawn; I <- I + 1 { (forall k. C[k] = 0) and fact_1 }'}
      - {name: s7, rule: SEQ, uses: [s3, s6], PHL_d: '{ (forall k. C[k] = 0) and fact_2 and fact_3 } code_1 { (forall k. C[k] = 0) and fact_1 }'}
      - {name: s8, rule: quantifier, with: ['fact_5', 'witness[k](fact_6(k))'], valid: 'fact_1 |- not (term_1 >= 0 and H[term_1] != 0 and H[term_1] != 1 and I > term_1)'}
      - {name: s9, rule: arithmetic, with: ['1', '-1', '1'], valid: 'H[term_1] = 1, H[term_1] = ite(I = term_1, 0, H[term_1]) |- ite(I = term_1, 0, H[term_1]) >= 0'}
      - {name: s10, rule: trichotomy, with: ['ite(I = term_1, 0, H[term_1])', '0'], valid: '|- ite(I = term_1, 0, H[term_1]) < 0, ite(I = term_1, 0, H[term_1]) = 0, ite(I = term_1, 0, H[term_1]) > 0'}
      - {name: s11, rule: trichotomy, with: ['ite(I = term_1, 0, H[term_1])', '1'], valid: '|- ite(I = term_1, 0, H[term_1]) < 1, ite(I = term_1, 0, H[term_1]) = 1, ite(I = term_1, 0, H[term_1]) > 1'}
      - {name: s12, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H[term_1] = 1, H[term_1] = ite(I = term_1, 0, H[term_1]) |- ite(I = term_1, 0, H[term_1]) <= 1'}
      - {name: s13, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H[term_1] = 0, H[term_1] = ite(I = term_1, 0, H[term_1]) |- ite(I = term_1, 0, H[term_1]) <= 0'}
      - {name: s14, rule: arithmetic, with: ['1', '-1', '1'], valid: 'H[term_1] = 0, H[term_1] = ite(I = term_1, 0, H[term_1]) |- ite(I = term_1, 0, H[term_1]) >= 0'}
      - {name: s15, rule: resolution, uses: [s13, s10, s14], valid: 'H[term_1] = 0, H[term_1] = ite(I = term_1, 0, H[term_1]) |- ite(I = term_1, 0, H[term_1]) = 0'}
      - {name: s16, rule: trichotomy, with: ['I - term_1', '0'], valid: '|- I - term_1 < 0, I = term_1, I - term_1 > 0'}
      - {name: s17, rule: definition, with: ['ite(I = term_1, 0, H[term_1])'], valid: 'I != term_1 |- ite(I = term_1, 0, H[term_1]) = H[term_1]'}
      - {name: s18, rule: definition, with: ['ite(I = term_1, 0, H[term_1])'], valid: 'I = term_1 |- ite(I = term_1, 0, H[term_1]) = 0'}
      - {name: s19, rule: resolution, uses: [s9, s10, s11, s12, s15, s16, s17, s18], valid: 'term_1 >= 0 and I >= term_1 and ite(I = term_1, 0, H[term_1]) != 0 and ite(I = term_1, 0, H[term_1]) != 1 |- term_1 >= 0 and I > term_1 and H[term_1] != 0 and H[term_1] != 1'}
      - {name: s20, rule: quantifier, with: ['forall k. not fact_6(k)'], valid: 'not (witness[k](not (not fact_6(k))) >= 0 and I + -1 * witness[k](not (not fact_6(k))) >= 0 and not (ite(I + -1 * witness[k](not (not fact_6(k))) = 0, 0, H[witness[k](not (not fact_6(k)))]) = 0) and not (ite(I + -1 * witness[k](not (not fact_6(k))) = 0, 0, H[witness[k](not (not fact_6(k)))]) = 1)) |- fact_2'}
      - {name: s21, rule: quantifier, with: ['forall k. not fact_7(k)'], valid: 'not (witness[k](not (not fact_7(k))) >= 0 and I + -1 * witness[k](not (not fact_7(k))) >= 0 and not (ite(I + -1 * witness[k](not (not fact_7(k))) = 0, 1, H[witness[k](not (not fact_7(k)))]) = 0) and not (ite(I + -1 * witness[k](not (not fact_7(k))) = 0, 1, H[witness[k](not (not fact_7(k)))]) = 1)) |- fact_3'}
      - {name: s22, rule: definition, with: ['ite(I = term_2, 1, H[term_2])'], valid: 'I = term_2 |- ite(I = term_2, 1, H[term_2]) = 1'}
      - {name: s23, rule: definition, with: ['ite(I = term_2, 1, H[term_2])'], valid: 'I != term_2 |- ite(I = term_2, 1, H[term_2]) = H[term_2]'}
      - {name: s24, rule: trichotomy, with: ['I - term_2', '0'], valid: '|- I - term_2 < 0, I = term_2, I - term_2 > 0'}
      - {name: s25, rule: quantifier, with: ['fact_5', 'witness[k](fact_7(k))'], valid: 'fact_1 |- not (term_2 >= 0 and H[term_2] != 0 and H[term_2] != 1 and I > term_2)'}
      - {name: s26, rule: arithmetic, with: ['1', '-1', '1'], valid: 'H[term_2] = 1, H[term_2] = ite(I = term_2, 1, H[term_2]) |- ite(I = term_2, 1, H[term_2]) >= 0'}
      - {name: s27, rule: arithmetic, with: ['1', '-1', '1'], valid: 'H[term_2] = 0, H[term_2] = ite(I = term_2, 1, H[term_2]) |- ite(I = term_2, 1, H[term_2]) >= 0'}
      - {name: s28, rule: resolution, uses: [s26, s27], valid: 'H[term_2] = ite(I = term_2, 1, H[term_2]), I > term_2, term_2 >= 0 |- term_2 >= 0 and I > term_2 and H[term_2] != 0 and H[term_2] != 1, ite(I = term_2, 1, H[term_2]) >= 0'}
      - {name: s29, rule: trichotomy, with: ['ite(I = term_2, 1, H[term_2])', '0'], valid: '|- ite(I = term_2, 1, H[term_2]) < 0, ite(I = term_2, 1, H[term_2]) = 0, ite(I = term_2, 1, H[term_2]) > 0'}
      - {name: s30, rule: trichotomy, with: ['ite(I = term_2, 1, H[term_2])', '1'], valid: '|- ite(I = term_2, 1, H[term_2]) < 1, ite(I = term_2, 1, H[term_2]) = 1, ite(I = term_2, 1, H[term_2]) > 1'}
      - {name: s31, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H[term_2] = 0, H[term_2] = ite(I = term_2, 1, H[term_2]) |- ite(I = term_2, 1, H[term_2]) <= 1'}
      - {name: s32, rule: arithmetic, with: ['-1', '1', '1'], valid: 'H[term_2] = 1, H[term_2] = ite(I = term_2, 1, H[term_2]) |- ite(I = term_2, 1, H[term_2]) <= 1'}
      - {name: s33, rule: resolution, uses: [s8, s19, s20, s21, s22, s23, s24, s25, s28, s29, s30, s31, s32], valid: '((forall k. C[k] = 0) and fact_1) and I <= 63 |- (forall k. C[k] = 0) and fact_2 and fact_3'}
      - {name: s34, rule: CONS, uses: [s7, s33], PHL_d: '{ ((forall k. C[k] = 0) and fact_1) and I <= 63 } code_1 { (forall k. C[k] = 0) and fact_1 }'}
      - {name: s35, rule: WHILE, uses: [s34], PHL_d: '{ (forall k. C[k] = 0) and fact_1 } while I <= 63 do { code_1 } { ((forall k. C[k] = 0) and fact_1) and not (I <= 63) }'}
      - {name: s36, rule: sum-bound, with: ['index_1', '0', '1', 'term_4'], valid: 'true |- 0 + 1 * term_3 >= 0'}
      - {name: s37, rule: quantifier, with: ['forall k. C[k] = 0', 'witness[k](not (C[k] = 0) and tau + k >= 256)'], valid: 'forall k. C[k] = 0 |- C[witness[k](C[k] != 0 and tau + k >= 256)] = 0'}
      - {name: s38, rule: quantifier, with: ['forall k. not (not (C[k] = 0) and tau + k >= 256)'], valid: 'not (not (C[witness[k](not (not (not (C[k] = 0) and tau + k >= 256)))] = 0) and tau + witness[k](not (not (not (C[k] = 0) and tau + k >= 256))) >= 256) |- forall k. C[k] = 0 or tau + k < 256'}
      - {name: s39, rule: where, valid: '|- 0 <= tau <= 64'}
      - {name: s40, rule: quantifier, with: ['fact_5', 'witness[k](k >= 0 and not (H[k] = 0) and not (H[k] = 1) and not (k >= 64))'], valid: 'fact_1 |- term_5 < 0 or H[term_5] = 0 or H[term_5] = 1 or I <= term_5'}
      - {name: s41, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_5 <= 63, I >= 64 |- I >= term_5 + 1'}
      - {name: s42, rule: resolution, uses: [s41], valid: 'I >= 64, term_5 >= 0 and H[term_5] != 0 and H[term_5] != 1 and term_5 < 64 |- term_5 >= 0 and H[term_5] != 0 and H[term_5] != 1 and I > term_5'}
      - {name: s43, rule: quantifier, with: ['forall k. not (k >= 0 and not (H[k] = 0) and not (H[k] = 1) and not (k >= 64))'], valid: 'not (term_6 >= 0 and not (H[term_6] = 0) and not (H[term_6] = 1) and not (term_6 >= 64)) |- fact_8'}
      - {name: s44, rule: trichotomy, with: ['term_4', '0'], valid: '|- term_3 < 0, term_3 = 0, term_3 > 0'}
      - {name: s45, rule: quantifier, with: ['fact_9', 'index_1'], valid: 'fact_9, 0 <= index_1 <= 255 |- C[index_1] = 0'}
      - {name: s46, rule: sum-bound, uses: [s45], with: ['index_1', '0', '-1', 'term_4'], valid: 'true, fact_9 |- 0 - term_3 >= 0'}
      - {name: s47, rule: quantifier, with: ['forall k. not (not (C[k] = 0) and k >= 0 and not (k >= 256))'], valid: 'not (not (C[term_7] = 0) and term_7 >= 0 and not (term_7 >= 256)) |- forall k. C[k] = 0 or k < 0 or k >= 256'}
      - {name: s48, rule: quantifier, with: ['forall k. C[k] = 0', 'witness[k](not (C[k] = 0) and k >= 0 and not (k >= 256))'], valid: 'forall k. C[k] = 0 |- C[witness[k](C[k] != 0 and k >= 0 and k < 256)] = 0'}
      - {name: s49, rule: resolution, uses: [s36, s37, s38, s39, s40, s42, s43, s44, s46, s47, s48], valid: '((forall k. C[k] = 0) and fact_1) and not (I <= 63) |- fact_10'}
      - {name: s50, rule: CONS, uses: [s35, s49], PHL_d: '{ (forall k. C[k] = 0) and fact_1 } while I <= 63 do { code_1 } { fact_10 }'}
      - {name: s51, rule: AS, PHL_d: '{ fact_10 } I <- 256 - tau { fact_11 }'}
      - {name: s52, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 255 -> fact_12(k) } J <-$ uniform(0, 255) { fact_13 }'}
      - {name: s53, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 256) and not fact_12(k))'], valid: 'not (term_8 >= 0 and not (term_8 >= 256) and not (I < 256 and term_8 >= 0 and fact_8 and (forall k. C[k] = 0 or I > k) and tau + I = term_3 + 256)) |- forall k. k < 0 or k >= 256 or fact_12(k)'}
      - {name: s54, rule: resolution, uses: [s53], valid: 'fact_14 |- forall k. 0 <= k <= 255 -> fact_12(k)'}
      - {name: s55, rule: CONS, uses: [s52, s54], PHL_d: '{ fact_14 } J <-$ uniform(0, 255) { fact_13 }'}
      - {name: s56, rule: CONS, uses: [s55], PHL_d: '{ fact_13 and J > I } J <-$ uniform(0, 255) { fact_13 }'}
      - {name: s57, rule: WHILE, uses: [s56], PHL_d: '{ fact_13 } while J > I do { J <-$ uniform(0, 255) } { fact_13 and not (J > I) }'}
      - {name: s58, rule: quantifier, with: ['forall k. not (not (C[k] = 0) and not (I + -1 * k >= 1))', 'witness[k](not (I + -1 * k >= 0) and not (term_10(k) = 0))'], valid: 'forall k. C[k] = 0 or I > k |- C[witness[k](I < k and term_9(k) != 0)] = 0 or I > witness[k](I < k and term_9(k) != 0)'}
      - {name: s59, rule: arithmetic, with: ['1', '1', '1'], valid: 'I >= J, J = witness[k](I < k and term_9(k) != 0) |- I >= witness[k](I < k and term_9(k) != 0)'}
      - {name: s60, rule: definition, with: ['term_12'], valid: 'J != witness[k](I < k and term_9(k) != 0) |- term_12 = term_11'}
      - {name: s61, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'term_11 = term_12, C[witness[k](I < k and term_9(k) != 0)] = 0, C[witness[k](I < k and term_9(k) != 0)] = term_11 |- term_12 <= 0'}
      - {name: s62, rule: trichotomy, with: ['term_12', '0'], valid: '|- term_12 < 0, term_12 = 0, term_12 > 0'}
      - {name: s63, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'term_11 = term_12, C[witness[k](I < k and term_9(k) != 0)] = 0, C[witness[k](I < k and term_9(k) != 0)] = term_11 |- term_12 >= 0'}
      - {name: s64, rule: resolution, uses: [s61, s62, s63], valid: 'C[witness[k](I < k and term_9(k) != 0)] = 0, term_11 = term_12, C[witness[k](I < k and term_9(k) != 0)] = term_11 |- term_12 = 0'}
      - {name: s65, rule: definition, with: ['term_11'], valid: 'I != witness[k](I < k and term_9(k) != 0) |- term_11 = C[witness[k](I < k and term_9(k) != 0)]'}
      - {name: s66, rule: arithmetic, with: ['1', '1'], valid: 'I + 1 <= witness[k](I < k and term_9(k) != 0) |- I <= witness[k](I < k and term_9(k) != 0)'}
      - {name: s67, rule: arithmetic, with: ['1', '1'], valid: 'I = witness[k](I < k and term_9(k) != 0) |- I >= witness[k](I < k and term_9(k) != 0)'}
      - {name: s68, rule: resolution, uses: [s59, s60, s64, s65, s66, s67], valid: 'I >= J, I < witness[k](I < k and term_9(k) != 0) and term_12 != 0 |- C[witness[k](I < k and term_9(k) != 0)] != 0 and I <= witness[k](I < k and term_9(k) != 0)'}
      - {name: s69, rule: quantifier, with: ['forall k. not (not (I + -1 * k >= 0) and not (term_10(k) = 0))'], valid: 'not (not (I + -1 * witness[k](not (not (not (I + -1 * k >= 0) and not (term_10(k) = 0)))) >= 0) and not (ite(J + -1 * witness[k](not (not (not (I + -1 * k >= 0) and not (term_10(k) = 0)))) = 0, 1 - 2 * H[tau + I - 256], ite(I + -1 * witness[k](not (not (not (I + -1 * k >= 0) and not (term_10(k) = 0)))) = 0, C[J], C[witness[k](not (not (not (I + -1 * k >= 0) and not (term_10(k) = 0))))])) = 0)) |- forall k. I >= k or term_9(k) = 0'}
      - {name: s70, rule: quantifier, with: ['forall k. not (not (C[k] = 0) and not (I + -1 * k >= 1))', 'I'], valid: 'forall k. C[k] = 0 or I > k |- not (C[I] != 0 and not (I - I >= 1))'}
      - {name: s71, rule: definition, with: ['ite(J >= 0, 0, [C[J] = 0])'], valid: 'J >= 0 |- ite(J >= 0, 0, [C[J] = 0]) = 0'}
      - {name: s72, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'C[J] = 0, C[index_1] = ite(I = index_1, C[J], C[index_1]), C[J] = C[index_1] |- ite(I = index_1, C[J], C[index_1]) <= 0'}
      - {name: s73, rule: trichotomy, with: ['ite(I = index_1, C[J], C[index_1])', '0'], valid: '|- ite(I = index_1, C[J], C[index_1]) < 0, ite(I = index_1, C[J], C[index_1]) = 0, ite(I = index_1, C[J], C[index_1]) > 0'}
      - {name: s74, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'C[J] = 0, C[index_1] = ite(I = index_1, C[J], C[index_1]), C[J] = C[index_1] |- ite(I = index_1, C[J], C[index_1]) >= 0'}
      - {name: s75, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: '[term_13 = 0] + term_14 >= term_15 + term_16 + 1, term_15 >= 0, term_16 = 0, [C[J] = 0] <= 0, [C[J] = 0] = term_14 |- [term_13 = 0] >= 1'}
      - {name: s76, rule: trichotomy, with: ['[term_13 = 0] - term_15 + term_14 - term_16', '0'], valid: '|- [term_13 = 0] + term_14 - term_15 - term_16 < 0, [term_13 = 0] + term_14 = term_15 + term_16, [term_13 = 0] + term_14 - term_15 - term_16 > 0'}
      - {name: s77, rule: arithmetic, with: ['1', '-1', '1', '1', '-1', '1'], valid: '[term_13 = 0] >= 0, term_16 = 0, [term_13 = 0] + term_14 + 1 <= term_15 + term_16, [C[J] = 0] >= 0, [C[J] = 0] = term_14 |- term_15 >= 1'}
      - {name: s78, rule: arithmetic, with: ['-1', '-1', '-1', '1'], valid: 'ite(I = index_1, C[J], C[index_1]) = 0, C[index_1] = ite(I = index_1, C[J], C[index_1]), C[J] = C[index_1] |- C[J] <= 0'}
      - {name: s79, rule: trichotomy, with: ['C[J]', '0'], valid: '|- C[J] < 0, C[J] = 0, C[J] > 0'}
      - {name: s80, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(I = index_1, C[J], C[index_1]) = 0, C[index_1] = ite(I = index_1, C[J], C[index_1]), C[J] = C[index_1] |- C[J] >= 0'}
      - {name: s81, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1'], valid: '[term_13 = 0] >= 0, term_15 <= 1, term_16 = 0, [C[J] = 0] >= 1, [C[J] = 0] = term_14 |- [term_13 = 0] + term_14 >= term_15 + term_16'}
      - {name: s82, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: '[term_13 = 0] + term_14 >= term_15 + term_16 + 1, [term_13 = 0] <= 0, term_16 = 0, [C[J] = 0] <= 1, [C[J] = 0] = term_14 |- term_15 <= 0'}
      - {name: s83, rule: resolution, uses: [s78, s79, s80, s81, s76, s82], valid: 'C[J] = C[index_1], ite(I = index_1, C[J], C[index_1]) = 0, C[index_1] = ite(I = index_1, C[J], C[index_1]), term_16 = 0, [C[J] = 0] = term_14 |- [term_13 = 0] + term_14 = term_15 + term_16, term_13 = 0'}
      - {name: s84, rule: congruence, with: ['C[hole_1]', 'hole_1', 'J', 'index_1'], valid: 'J = index_1 |- C[J] = C[index_1]'}
      - {name: s85, rule: definition, with: ['ite(I = index_1, C[J], C[index_1])'], valid: 'I != index_1 |- ite(I = index_1, C[J], C[index_1]) = C[index_1]'}
      - {name: s86, rule: definition, with: ['ite(I = index_1, C[J], C[index_1])'], valid: 'I = index_1 |- ite(I = index_1, C[J], C[index_1]) = C[J]'}
      - {name: s87, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1'], valid: '[term_13 = 0] + term_14 + 1 <= term_15 + term_16, [term_13 = 0] >= 0, term_16 = 0, [C[J] = 0] >= 0, [C[J] = 0] = term_14 |- term_15 >= 1'}
      - {name: s88, rule: arithmetic, with: ['-1', '1', '1'], valid: 'C[J] = 0, C[J] = ite(I = index_1, C[J], C[index_1]) |- ite(I = index_1, C[J], C[index_1]) <= 0'}
      - {name: s89, rule: arithmetic, with: ['1', '-1', '1'], valid: 'C[J] = 0, C[J] = ite(I = index_1, C[J], C[index_1]) |- ite(I = index_1, C[J], C[index_1]) >= 0'}
      - {name: s90, rule: resolution, uses: [s88, s73, s89], valid: 'C[J] = ite(I = index_1, C[J], C[index_1]), C[J] = 0 |- ite(I = index_1, C[J], C[index_1]) = 0'}
      - {name: s91, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'C[J] = ite(I = index_1, C[J], C[index_1]), ite(I = index_1, C[J], C[index_1]) = 0 |- C[J] <= 0'}
      - {name: s92, rule: arithmetic, with: ['1', '1', '1'], valid: 'C[J] = ite(I = index_1, C[J], C[index_1]), ite(I = index_1, C[J], C[index_1]) = 0 |- C[J] >= 0'}
      - {name: s93, rule: resolution, uses: [s91, s79, s92, s81, s76, s82], valid: 'C[J] = ite(I = index_1, C[J], C[index_1]), [C[J] = 0] = term_14, ite(I = index_1, C[J], C[index_1]) = 0, term_16 = 0 |- [term_13 = 0] + term_14 = term_15 + term_16, term_13 = 0'}
      - {name: s94, rule: resolution, uses: [s87, s76, s75, s90, s93], valid: 'C[J] = ite(I = index_1, C[J], C[index_1]), [C[J] = 0] = term_14, term_16 = 0 |- [term_13 = 0] + term_14 = term_15 + term_16, term_13 = 0'}
      - {name: s95, rule: arithmetic, with: ['-1/2', '1/2', '1'], valid: 'term_13 = 0, 2 * H[tau + I - 256] + term_13 = 1 |- H[tau + I - 256] >= 1'}
      - {name: s96, rule: arithmetic, with: ['1/2', '-1/2', '1'], valid: 'term_13 = 0, 2 * H[tau + I - 256] + term_13 = 1 |- H[tau + I - 256] <= 0'}
      - {name: s97, rule: resolution, uses: [s95, s96], valid: '2 * H[tau + I - 256] + term_13 = 1, term_13 = 0 |-'}
      - {name: s98, rule: definition, with: ['term_14'], valid: 'J <= index_1 |- term_14 = [C[J] = 0]'}
      - {name: s99, rule: definition, with: ['term_16'], valid: 'J >= index_1 |- term_16 = 0'}
      - {name: s100, rule: arithmetic, with: ['-1', '1'], valid: 'J = index_1 |- J <= index_1'}
      - {name: s101, rule: arithmetic, with: ['1', '1'], valid: 'J = index_1 |- J >= index_1'}
      - {name: s102, rule: definition, with: ['term_13'], valid: 'J = index_1 |- term_13 = 1 - 2 * H[tau + I - 256]'}
      - {name: s103, rule: resolution, uses: [s72, s73, s74, s75, s76, s77, s83, s84, s85, s86, s94, s97, s98, s99, s100, s101, s102], valid: 'J = index_1 |- [term_13 = 0] + term_14 = term_15 + term_16'}
      - {name: s104, rule: definition, with: ['term_13'], valid: 'J != index_1 |- term_13 = ite(I = index_1, C[J], C[index_1])'}
      - {name: s105, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(I = index_1, C[J], C[index_1]) = 0, ite(I = index_1, C[J], C[index_1]) = term_13 |- term_13 >= 0'}
      - {name: s106, rule: trichotomy, with: ['term_13', '0'], valid: '|- term_13 < 0, term_13 = 0, term_13 > 0'}
      - {name: s107, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(I = index_1, C[J], C[index_1]) = 0, ite(I = index_1, C[J], C[index_1]) = term_13 |- term_13 <= 0'}
      - {name: s108, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'term_14 = 0, term_15 <= 1, term_16 = 0, [term_13 = 0] + term_14 + 1 <= term_15 + term_16 |- [term_13 = 0] <= 0'}
      - {name: s109, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_14 = 0, [term_13 = 0] <= 1, term_16 = 0, [term_13 = 0] + term_14 >= term_15 + term_16 + 1 |- term_15 <= 0'}
      - {name: s110, rule: arithmetic, with: ['1', '1'], valid: 'J >= index_1 + 1 |- J >= index_1'}
      - {name: s111, rule: definition, with: ['term_14'], valid: 'J > index_1 |- term_14 = 0'}
      - {name: s112, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: '[term_13 = 0] + term_14 >= term_15 + term_16 + 1, [term_13 = 0] <= 1, [C[J] = 0] = term_14, [C[J] = 0] = term_16 |- term_15 <= 0'}
      - {name: s113, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: '[term_13 = 0] + term_14 + 1 <= term_15 + term_16, term_15 <= 1, [C[J] = 0] = term_14, [C[J] = 0] = term_16 |- [term_13 = 0] <= 0'}
      - {name: s114, rule: definition, with: ['term_16'], valid: 'J < index_1 |- term_16 = [C[J] = 0]'}
      - {name: s115, rule: trichotomy, with: ['J', 'index_1'], valid: '|- J < index_1, J = index_1, J > index_1'}
      - {name: s116, rule: resolution, uses: [s112, s76, s113, s114, s115, s98], valid: 'term_13 = 0, ite(I = index_1, C[J], C[index_1]) = 0 |- [term_13 = 0] + term_14 = term_15 + term_16, J = index_1, J > index_1'}
      - {name: s117, rule: resolution, uses: [s108, s76, s109, s99, s110, s111, s116], valid: 'term_13 = 0, ite(I = index_1, C[J], C[index_1]) = 0 |- [term_13 = 0] + term_14 = term_15 + term_16, J = index_1'}
      - {name: s118, rule: resolution, uses: [s105, s106, s107, s117], valid: 'ite(I = index_1, C[J], C[index_1]) = term_13, ite(I = index_1, C[J], C[index_1]) = 0 |- [term_13 = 0] + term_14 = term_15 + term_16, J = index_1'}
      - {name: s119, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_13 = 0, ite(I = index_1, C[J], C[index_1]) = term_13 |- ite(I = index_1, C[J], C[index_1]) <= 0'}
      - {name: s120, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_13 = 0, ite(I = index_1, C[J], C[index_1]) = term_13 |- ite(I = index_1, C[J], C[index_1]) >= 0'}
      - {name: s121, rule: resolution, uses: [s119, s73, s120], valid: 'ite(I = index_1, C[J], C[index_1]) = term_13, term_13 = 0 |- ite(I = index_1, C[J], C[index_1]) = 0'}
      - {name: s122, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: '[C[J] = 0] = term_16, [term_13 = 0] >= 0, [term_13 = 0] + term_14 + 1 <= term_15 + term_16, [C[J] = 0] = term_14 |- term_15 >= 1'}
      - {name: s123, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'term_14 = 0, [term_13 = 0] >= 0, term_16 = 0, [term_13 = 0] + term_14 + 1 <= term_15 + term_16 |- term_15 >= 1'}
      - {name: s124, rule: resolution, uses: [s110, s99, s123, s111], valid: 'J > index_1 |- ite(I = index_1, C[J], C[index_1]) = 0, [term_13 = 0] + term_14 >= term_15 + term_16'}
      - {name: s125, rule: resolution, uses: [s114, s122, s115, s98, s124], valid: '|- ite(I = index_1, C[J], C[index_1]) = 0, J = index_1, [term_13 = 0] + term_14 >= term_15 + term_16'}
      - {name: s126, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_14 = 0, term_15 >= 0, term_16 = 0, [term_13 = 0] + term_14 >= term_15 + term_16 + 1 |- [term_13 = 0] >= 1'}
      - {name: s127, rule: resolution, uses: [s126, s99, s110, s111], valid: '[term_13 = 0] + term_14 > term_15 + term_16, J > index_1 |- term_13 = 0'}
      - {name: s128, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: '[C[J] = 0] = term_14, term_15 >= 0, [term_13 = 0] + term_14 >= term_15 + term_16 + 1, [C[J] = 0] = term_16 |- [term_13 = 0] >= 1'}
      - {name: s129, rule: resolution, uses: [s103, s104, s118, s121, s125, s76, s127, s98, s115, s114, s128], valid: '|- true -> (1 - [term_13 = 0]) - (1 - term_15) = ite(index_1 + 1 > J, [C[J] = 0], 0) - ite(index_1 > J, [C[J] = 0], 0)'}
      - {name: s130, rule: sum, uses: [s129], with: ['index_1', 'ite(index_1 > J, [C[J] = 0], 0)', '1', 'sum[k = 0 .. 255](1 + -1 * [term_10(k) = 0])', '-1', 'sum[k = 0 .. 255](1 + -1 * [ite(I + -1 * k = 0, C[J], C[k]) = 0])'], valid: '|- term_17 - term_18 = ite(256 > J, [C[J] = 0], 0) - ite(0 > J, [C[J] = 0], 0)'}
      - {name: s131, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'term_20 <= term_15 + ite(I > index_1, 0, term_19), term_15 <= 1, [C[I] = 0] = term_21, [C[I] = 0] = term_22 |- [C[index_1] = 0] <= 0'}
      - {name: s132, rule: trichotomy, with: ['[C[index_1] = 0] - term_15 - ite(I > index_1, 0, term_19) + ite(I >= index_1, 0, term_19)', '0'], valid: '|- term_23 < 0, term_24 = term_15 + ite(I > index_1, 0, term_19), term_23 > 0'}
      - {name: s133, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: '[C[I] = 0] = term_22, [C[index_1] = 0] <= 1, term_24 >= term_25, [C[I] = 0] = term_21 |- term_15 <= 0'}
      - {name: s134, rule: definition, with: ['ite(I >= index_1, 0, term_19)'], valid: 'I < index_1 |- ite(I >= index_1, 0, term_19) = term_19'}
      - {name: s135, rule: trichotomy, with: ['I', 'index_1'], valid: '|- I < index_1, I = index_1, I > index_1'}
      - {name: s136, rule: definition, with: ['ite(I > index_1, 0, term_19)'], valid: 'I <= index_1 |- ite(I > index_1, 0, term_19) = term_19'}
      - {name: s137, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'term_20 <= term_15 + ite(I > index_1, 0, term_19), term_15 <= 1, ite(I > index_1, 0, term_19) = 0, ite(I >= index_1, 0, term_19) = 0 |- [C[index_1] = 0] <= 0'}
      - {name: s138, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'term_24 >= term_25, [C[index_1] = 0] <= 1, ite(I > index_1, 0, term_19) = 0, ite(I >= index_1, 0, term_19) = 0 |- term_15 <= 0'}
      - {name: s139, rule: definition, with: ['ite(I >= index_1, 0, term_19)'], valid: 'I >= index_1 |- ite(I >= index_1, 0, term_19) = 0'}
      - {name: s140, rule: arithmetic, with: ['1', '1'], valid: 'I >= index_1 + 1 |- I >= index_1'}
      - {name: s141, rule: definition, with: ['ite(I > index_1, 0, term_19)'], valid: 'I > index_1 |- ite(I > index_1, 0, term_19) = 0'}
      - {name: s142, rule: resolution, uses: [s137, s132, s138, s139, s140, s141], valid: 'C[index_1] = 0, I > index_1, ite(I = index_1, C[J], C[index_1]) = 0 |- term_24 = term_15 + ite(I > index_1, 0, term_19)'}
      - {name: s143, rule: arithmetic, with: ['-1', '1', '1'], valid: 'C[index_1] = 0, C[index_1] = ite(I = index_1, C[J], C[index_1]) |- ite(I = index_1, C[J], C[index_1]) <= 0'}
      - {name: s144, rule: arithmetic, with: ['1', '-1', '1'], valid: 'C[index_1] = 0, C[index_1] = ite(I = index_1, C[J], C[index_1]) |- ite(I = index_1, C[J], C[index_1]) >= 0'}
      - {name: s145, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1', '1'], valid: 'term_20 <= term_15 + ite(I > index_1, 0, term_19), [C[index_1] = 0] >= 1, ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] <= 1, [C[J] = 0] >= 0, [C[I] = 0] = term_21 |- term_15 >= 1'}
      - {name: s146, rule: arithmetic, with: ['1', '1', '-1', '1', '1', '-1', '1'], valid: '[C[index_1] = 0] <= 1, term_15 >= 0, ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] >= 1, [C[J] = 0] <= 0, [C[I] = 0] = term_21 |- term_24 <= term_15 + ite(I > index_1, 0, term_19)'}
      - {name: s147, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1', '1'], valid: 'term_20 <= term_15 + ite(I > index_1, 0, term_19), term_15 <= 1, ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] <= 1, [C[J] = 0] >= 1, [C[I] = 0] = term_21 |- [C[index_1] = 0] <= 0'}
      - {name: s148, rule: arithmetic, with: ['1', '1', '-1', '1', '1', '-1', '1'], valid: 'term_24 >= term_25, [C[index_1] = 0] <= 1, ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] >= 1, [C[J] = 0] <= 1, [C[I] = 0] = term_21 |- term_15 <= 0'}
      - {name: s149, rule: resolution, uses: [s147, s132, s79, s148, s91, s92], valid: 'C[index_1] = 0, C[I] = 0, C[J] = ite(I = index_1, C[J], C[index_1]), ite(I = index_1, C[J], C[index_1]) = 0, ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] = term_21 |- term_24 = term_15 + ite(I > index_1, 0, term_19)'}
      - {name: s150, rule: trichotomy, with: ['C[I]', '0'], valid: '|- C[I] < 0, C[I] = 0, C[I] > 0'}
      - {name: s151, rule: arithmetic, with: ['-1', '1', '1'], valid: 'C[index_1] = 0, C[index_1] = C[I] |- C[I] <= 0'}
      - {name: s152, rule: arithmetic, with: ['1', '-1', '1'], valid: 'C[index_1] = 0, C[index_1] = C[I] |- C[I] >= 0'}
      - {name: s153, rule: congruence, with: ['C[hole_1]', 'hole_1', 'I', 'index_1'], valid: 'I = index_1 |- C[I] = C[index_1]'}
      - {name: s154, rule: arithmetic, with: ['-1', '1'], valid: 'I = index_1 |- I <= index_1'}
      - {name: s155, rule: arithmetic, with: ['1', '1'], valid: 'I = index_1 |- I >= index_1'}
      - {name: s156, rule: resolution, uses: [s145, s132, s146, s90, s149, s150, s151, s152, s153, s136, s139, s154, s155, s86], valid: 'C[index_1] = 0, I = index_1 |- term_24 = term_15 + ite(I > index_1, 0, term_19)'}
      - {name: s157, rule: resolution, uses: [s131, s132, s133, s134, s135, s136, s142, s73, s143, s144, s85, s156], valid: 'C[index_1] = 0 |- term_24 = term_15 + ite(I > index_1, 0, term_19)'}
      - {name: s158, rule: arithmetic, with: ['1', '1', '-1', '1', '1', '-1', '1'], valid: 'term_24 >= term_25, [C[index_1] = 0] <= 0, ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] >= 0, [C[J] = 0] <= 1, [C[I] = 0] = term_21 |- term_15 <= 0'}
      - {name: s159, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1', '1'], valid: '[C[index_1] = 0] >= 0, term_15 <= 1, ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] <= 0, [C[J] = 0] >= 1, [C[I] = 0] = term_21 |- term_24 >= term_15 + ite(I > index_1, 0, term_19)'}
      - {name: s160, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'C[I] = 0, C[index_1] = C[I] |- C[index_1] <= 0'}
      - {name: s161, rule: trichotomy, with: ['C[index_1]', '0'], valid: '|- C[index_1] < 0, C[index_1] = 0, C[index_1] > 0'}
      - {name: s162, rule: arithmetic, with: ['1', '1', '1'], valid: 'C[I] = 0, C[index_1] = C[I] |- C[index_1] >= 0'}
      - {name: s163, rule: resolution, uses: [s160, s161, s162], valid: 'C[index_1] = C[I], C[I] = 0 |- C[index_1] = 0'}
      - {name: s164, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'ite(I = index_1, C[J], C[index_1]) = 0, C[index_1] = ite(I = index_1, C[J], C[index_1]) |- C[index_1] <= 0'}
      - {name: s165, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(I = index_1, C[J], C[index_1]) = 0, C[index_1] = ite(I = index_1, C[J], C[index_1]) |- C[index_1] >= 0'}
      - {name: s166, rule: resolution, uses: [s164, s161, s165], valid: 'ite(I = index_1, C[J], C[index_1]) = 0, C[index_1] = ite(I = index_1, C[J], C[index_1]) |- C[index_1] = 0'}
      - {name: s167, rule: resolution, uses: [s158, s132, s159, s163, s136, s139, s154, s155, s79, s91, s92, s153, s86, s85, s166], valid: 'ite(I = index_1, C[J], C[index_1]) = 0 |- C[index_1] = 0, term_24 = term_15 + ite(I > index_1, 0, term_19)'}
      - {name: s168, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'term_20 <= term_15 + ite(I > index_1, 0, term_19), [C[index_1] = 0] >= 0, ite(I > index_1, 0, term_19) = 0, ite(I >= index_1, 0, term_19) = 0 |- term_15 >= 1'}
      - {name: s169, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'term_24 >= term_25, term_15 >= 0, ite(I > index_1, 0, term_19) = 0, ite(I >= index_1, 0, term_19) = 0 |- [C[index_1] = 0] >= 1'}
      - {name: s170, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1', '1'], valid: 'term_20 <= term_15 + ite(I > index_1, 0, term_19), [C[index_1] = 0] >= 0, ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] <= 0, [C[J] = 0] >= 0, [C[I] = 0] = term_21 |- term_15 >= 1'}
      - {name: s171, rule: arithmetic, with: ['1', '1', '-1', '1', '1', '-1', '1'], valid: 'term_24 >= term_25, term_15 >= 0, ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] >= 0, [C[J] = 0] <= 0, [C[I] = 0] = term_21 |- [C[index_1] = 0] >= 1'}
      - {name: s172, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: '[C[I] = 0] = term_22, ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] >= 1 |- [C[J] = 0] >= 1'}
      - {name: s173, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(I > index_1, 0, term_19) = 0, [C[I] = 0] >= 1, [C[I] = 0] = term_21 |- [C[J] = 0] >= 1'}
      - {name: s174, rule: resolution, uses: [s172, s134, s135, s141, s173, s153, s163], valid: 'ite(I >= index_1, 0, term_19) = 0, C[I] = 0, [C[I] = 0] = term_21 |- C[index_1] = 0, C[J] = 0'}
      - {name: s175, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1', '1'], valid: 'term_20 <= term_15 + ite(I > index_1, 0, term_19), [C[index_1] = 0] >= 0, ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] <= 1, [C[J] = 0] >= 1, [C[I] = 0] = term_21 |- term_15 >= 1'}
      - {name: s176, rule: arithmetic, with: ['1', '1', '-1', '1', '1', '-1', '1'], valid: 'term_24 >= term_25, term_15 >= 0, ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] >= 1, [C[J] = 0] <= 1, [C[I] = 0] = term_21 |- [C[index_1] = 0] >= 1'}
      - {name: s177, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(I > index_1, 0, term_19) = 0, [C[I] = 0] <= 0, [C[I] = 0] = term_21 |- [C[J] = 0] <= 0'}
      - {name: s178, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[C[I] = 0] = term_22, ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] <= 0 |- [C[J] = 0] <= 0'}
      - {name: s179, rule: resolution, uses: [s177, s141, s135, s134, s178], valid: 'ite(I >= index_1, 0, term_19) = 0, C[J] = 0, [C[I] = 0] = term_21 |- I = index_1, C[I] = 0'}
      - {name: s180, rule: resolution, uses: [s175, s132, s176, s179, s86, s90], valid: 'ite(I >= index_1, 0, term_19) = 0, C[J] = 0, [C[I] = 0] = term_21 |- ite(I = index_1, C[J], C[index_1]) = 0, term_24 = term_15 + ite(I > index_1, 0, term_19), C[index_1] = 0'}
      - {name: s181, rule: resolution, uses: [s170, s132, s171, s174, s180], valid: 'ite(I >= index_1, 0, term_19) = 0, [C[I] = 0] = term_21 |- ite(I = index_1, C[J], C[index_1]) = 0, term_24 = term_15 + ite(I > index_1, 0, term_19), C[index_1] = 0'}
      - {name: s182, rule: resolution, uses: [s168, s132, s169, s141, s136, s181], valid: 'ite(I >= index_1, 0, term_19) = 0 |- ite(I = index_1, C[J], C[index_1]) = 0, term_24 = term_15 + ite(I > index_1, 0, term_19), C[index_1] = 0'}
      - {name: s183, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: '[C[I] = 0] = term_22, term_15 >= 0, term_24 >= term_25, [C[I] = 0] = term_21 |- [C[index_1] = 0] >= 1'}
      - {name: s184, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: '[C[I] = 0] = term_22, [C[index_1] = 0] >= 0, term_20 <= term_15 + ite(I > index_1, 0, term_19), [C[I] = 0] = term_21 |- term_15 >= 1'}
      - {name: s185, rule: resolution, uses: [s157, s167, s182, s139, s134, s140, s136, s183, s132, s184], valid: '|- true -> (1 - term_15) - (1 - [C[index_1] = 0]) = ite(index_1 + 1 > I, term_19, 0) - ite(index_1 > I, term_19, 0)'}
      - {name: s186, rule: sum, uses: [s185], with: ['index_1', 'ite(index_1 > I, term_19, 0)', '1', 'sum[k = 0 .. 255](1 + -1 * [ite(I + -1 * k = 0, C[J], C[k]) = 0])', '-1', 'term_4'], valid: '|- term_18 - term_3 = ite(256 > I, term_19, 0) - ite(0 > I, term_19, 0)'}
      - {name: s187, rule: definition, with: ['ite(I >= 256, 0, term_19)'], valid: 'I < 256 |- ite(I >= 256, 0, term_19) = term_19'}
      - {name: s188, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= 255, I >= J |- J <= 255'}
      - {name: s189, rule: definition, with: ['ite(J >= 256, 0, [C[J] = 0])'], valid: 'J < 256 |- ite(J >= 256, 0, [C[J] = 0]) = [C[J] = 0]'}
      - {name: s190, rule: trichotomy, with: ['tau + I - term_17', '255'], valid: '|- tau + I - term_17 < 255, tau + I = term_17 + 255, tau + I - term_17 > 255'}
      - {name: s191, rule: arithmetic, with: ['1', '1', '-1', '1', '1', '1', '1', '1', '1'], valid: 'tau + I = term_3 + 256, ite(J >= 0, 0, [C[J] = 0]) = 0, term_26 = term_27, [C[J] = 0] = ite(J >= 256, 0, [C[J] = 0]), ite(I >= 0, 0, term_19) = 0, term_3 + ite(I >= 256, 0, term_19) = term_18 + ite(I >= 0, 0, term_19), [C[I] = 0] <= 1, [C[I] = 0] = term_28 |- tau + I >= term_17 + 255'}
      - {name: s192, rule: arithmetic, with: ['1', '-1', '-1', '1', '-1', '-1', '-1', '-1', '1'], valid: '[C[I] = 0] >= 1, tau + I = term_3 + 256, ite(J >= 0, 0, [C[J] = 0]) = 0, term_26 = term_27, [C[J] = 0] = ite(J >= 256, 0, [C[J] = 0]), ite(I >= 0, 0, term_19) = 0, term_3 + ite(I >= 256, 0, term_19) = term_18 + ite(I >= 0, 0, term_19), [C[I] = 0] = term_28 |- tau + I <= term_17 + 255'}
      - {name: s193, rule: resolution, uses: [s190, s191, s192], valid: 'C[I] = 0, tau + I = term_3 + 256, ite(J >= 0, 0, [C[J] = 0]) = 0, term_26 = term_27, term_3 + ite(I >= 256, 0, term_19) = term_18 + ite(I >= 0, 0, term_19), [C[I] = 0] = term_28, ite(I >= 0, 0, term_19) = 0, [C[J] = 0] = ite(J >= 256, 0, [C[J] = 0]) |- tau + I = term_17 + 255'}
      - {name: s194, rule: definition, with: ['ite(I >= 0, 0, term_19)'], valid: 'I >= 0 |- ite(I >= 0, 0, term_19) = 0'}
      - {name: s195, rule: arithmetic, with: ['1', '1', '1'], valid: 'J >= 0, I >= J |- I >= 0'}
      - {name: s196, rule: resolution, uses: [s58, s68, s69, s70, s71, s130, s186, s187, s188, s189, s193, s194, s195], valid: 'fact_13 and not (J > I) |- fact_15'}
      - {name: s197, rule: CONS, uses: [s57, s196], PHL_d: '{ fact_13 } while J > I do { J <-$ uniform(0, 255) } { fact_15 }'}
      - {name: s198, rule: AS, PHL_d: '{ fact_15 } C[I] <- C[J] { fact_16 }'}
      - {name: s199, rule: AS, PHL_d: '{ fact_16 } C[J] <- 1 - 2 * H[I + tau - 256] { I < 256 and fact_8 and (forall k. C[k] = 0 or I >= k) and tau + I = term_3 + 255 }'}
      - {name: s200, rule: AS, PHL_d: '{ I < 256 and fact_8 and (forall k. C[k] = 0 or I >= k) and tau + I = term_3 + 255 } I <- I + 1 { fact_11 }'}
      - {name: s201, rule: SEQ, uses: [s199, s200], PHL_d: '{ fact_16 } C[J] <- 1 - 2 * H[I + tau - 256]; I <- I + 1 { fact_11 }'}
      - {name: s202, rule: SEQ, uses: [s198, s201], PHL_d: '{ fact_15 } code_2 { fact_11 }'}
      - {name: s203, rule: SEQ, uses: [s197, s202], PHL_d: '{ fact_13 } while J > I do { J <-$ uniform(0, 255) }; code_2 { fact_11 }'}
      - {name: s204, rule: SEQ, uses: [s55, s203], PHL_d: '{ fact_14 } code_3 { fact_11 }'}
      - {name: s205, rule: CONS, uses: [s204], PHL_d: '{ fact_11 and I <= 255 } code_3 { fact_11 }'}
      - {name: s206, rule: WHILE, uses: [s205], PHL_d: '{ fact_11 } while I <= 255 do { code_3 } { fact_11 and not (I <= 255) }'}
      - {name: s207, rule: arithmetic, with: ['1', '1', '1'], valid: 'tau + I = term_3 + 256, I <= 256 |- tau >= term_3'}
      - {name: s208, rule: trichotomy, with: ['tau - term_3', '0'], valid: '|- tau - term_3 < 0, tau = term_3, tau - term_3 > 0'}
      - {name: s209, rule: arithmetic, with: ['-1', '1', '1'], valid: 'tau + I = term_3 + 256, I >= 256 |- tau <= term_3'}
      - {name: s210, rule: resolution, uses: [s207, s208, s209], valid: 'fact_11 and not (I <= 255) |- sum[k = 0 .. 255]([C[k] != 0]) = tau'}
      - {name: s211, rule: CONS, uses: [s206, s210], PHL_d: '{ fact_11 } while I <= 255 do { code_3 } { sum[k = 0 .. 255]([C[k] != 0]) = tau }'}
      - {name: s212, rule: SEQ, uses: [s51, s211], PHL_d: '{ fact_10 } I <- 256 - tau; while I <= 255 do { code_3 } { sum[k = 0 .. 255]([C[k] != 0]) = tau }'}
      - {name: s213, rule: SEQ, uses: [s50, s212], PHL_d: '{ (forall k. C[k] = 0) and fact_1 } code_4 { sum[k = 0 .. 255]([C[k] != 0]) = tau }'}
      - {name: s214, rule: SEQ, uses: [s2, s213], PHL_d: '{ forall k. C[k] = 0 } I <- 0; code_4 { sum[k = 0 .. 255]([C[k] != 0]) = tau }'}
      - {name: s215, rule: SEQ, uses: [s1, s214], PHL_d: '{ true } sample_in_ball { sum[k = 0 .. 255]([C[k] != 0]) = tau }'}
