format: phl-certificate/2
source: |
  # The Fisher–Yates shuffle of n cards in its usual form, from the last place down, and two slips.
  array A;
  logical n, j, v;
  function order(1);
  def distinct = forall i, k. 0 <= i < k < n -> A[i] != A[k];

  proc swap(i, k) { local t; t <- A[i]; A[i] <- A[k]; A[k] <- t }
  program deck { for I in 0 .. n - 1 do A[I] <- I }
  program shuffle { deck; I <- n - 1; while I >= 1 do { J <-$ uniform(0, I); swap(I, J); I <- I - 1 } }

  theorem no_card_is_doubled: { true } shuffle { distinct }

  theorem last_card_is_fair where 0 <= v < n: { P(true) = 1 } shuffle { P(A[n - 1] = v) = 1/n }

  # Until place j is filled, each of the I + 1 cards that are left is as likely to get it.
  theorem every_place_is_fair where 0 <= j < n and 0 <= v < n:
    { P(true) = 1 }
    deck; I <- n - 1;
    while I >= 1
      invariant 0 <= I < n and distinct
      preterm ite(j <= I, [exists k. 0 <= k <= I and A[k] = v] / (I + 1), [A[j] = v])
    do { J <-$ uniform(0, I); swap(I, J); I <- I - 1 }
    { P(A[j] = v) = 1/n }

  # None of the n! orders is more likely than its share.
  theorem no_order_is_favoured where n >= 1:
    { P(true) = 1 }
    deck; I <- n - 1;
    while I >= 1
      invariant 0 <= I < n and distinct
      preterm [forall k. I < k < n -> A[k] = order(k)] / prod[k = 1 .. I + 1](k)
    do { J <-$ uniform(0, I); swap(I, J); I <- I - 1 }
    { P(forall k. 0 <= k < n -> A[k] = order(k)) <= 1 / prod[k = 1 .. n](k) }

  # value: 103/280
  theorem no_card_stays where n = 7: { P(true) = 1 } shuffle { P(forall k. 0 <= k < n -> A[k] != k) = ? }

  # To draw from all places in each round favours some orders.
  disprove any_place_is_fair where 0 <= j < n and 0 <= v < n:
    { P(true) = 1 }
    deck; for I in 0 .. n - 1 { J <-$ uniform(0, n - 1); swap(I, J) }
    { P(A[j] = v) = 1/n }

  # To leave out the place itself is Sattolo's algorithm, which moves every card.
  theorem earlier_place_moves_every_card where n = 7:
    { true }
    deck; I <- n - 1; while I >= 1 do { J <-$ uniform(0, I - 1); swap(I, J); I <- I - 1 }
    { forall k. 0 <= k < n -> A[k] != k }
theorems:
  # needs phl-certificate/2 for a newer kind of term
  - name: no_card_is_doubled
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1;
      def fact_1 = forall k. k < 0 or k = ite(k = I, I, A[k]) or k > I;
      def fact_2(k) = k >= 0 and not (k - I >= 1) and not (k + -1 * ite(k - I = 0, I, A[k]) = 0);
      def term_1 = witness[k](k >= 0 and k <= I and k != ite(k = I, I, A[k]));
      def term_2 = term_1 - ite(I = term_1, I, A[term_1]);
      def fact_3 = forall k. not (k >= 0 and not (k - I >= 0) and not (k + -1 * A[k] = 0));
      program code_1 { while I <= n - 1 do { A[I] <- I; I <- I + 1 } }
      def term_3 = witness[k](exists k1. k >= 0 and k < k1 and n > k1 and A[k] = A[k1]);
      def fact_4 = forall k. forall k1. k < 0 or k >= k1 or n <= k1 or A[k] != A[k1];
      def fact_5(k) = forall k1. not (k >= 0 and not (k + -1 * k1 >= 0) and n + -1 * k1 >= 1 and A[k] + -1 * A[k1] = 0);
      def fact_6(k) = n + -1 * k >= 1 and term_3 >= 0 and k - term_3 >= 1 and A[k] - A[term_3] = 0;
      def term_4 = witness[k](n > k and term_3 >= 0 and k > term_3 and A[k] = A[term_3]);
      def fact_7 = forall k. 0 <= k <= I -> (forall k1. forall k2. k1 < 0 or k1 >= k2 or n <= k2 or ite(k1 = k, A[I], ite(k1 = I, A[k], A[k1])) != ite(k2 = k, A[I], ite(k2 = I, A[k], A[k2]))) and n >= I;
      def fact_8 = (forall k. forall k1. k < 0 or k >= k1 or n <= k1 or ite(k = J, A[I], ite(k = I, A[J], A[k])) != ite(k1 = J, A[I], ite(k1 = I, A[J], A[k1]))) and n >= I;
      def fact_9(k) = forall k1. forall k2. not (k1 >= 0 and not (k1 + -1 * k2 >= 0) and n + -1 * k2 >= 1 and ite(k2 + -1 * k = 0, A[I], ite(k2 - I = 0, A[k], A[k2])) + -1 * ite(k1 + -1 * k = 0, A[I], ite(k1 - I = 0, A[k], A[k1])) = 0);
      def term_5 = witness[k](not (not (k >= 0 and not (k - I >= 1) and not (n >= I and fact_9(k)))));
      def fact_10 = forall k. forall k1. not (k >= 0 and not (k + -1 * k1 >= 0) and n + -1 * k1 >= 1 and ite(k1 + -1 * term_5 = 0, A[I], ite(k1 - I = 0, A[term_5], A[k1])) + -1 * ite(k + -1 * term_5 = 0, A[I], ite(k - I = 0, A[term_5], A[k])) = 0);
      def fact_11(k) = forall k1. forall k2. k1 < 0 or k1 >= k2 or n <= k2 or ite(k2 = k, A[I], ite(k2 = I, A[k], A[k2])) != ite(k1 = k, A[I], ite(k1 = I, A[k], A[k1]));
      def fact_12(k) = exists k1. exists k2. k1 >= 0 and k1 < k2 and n > k2 and ite(k2 = k, A[I], ite(k2 = I, A[k], A[k2])) = ite(k1 = k, A[I], ite(k1 = I, A[k], A[k1]));
      def fact_13 = (I < 0 or n >= I) and (forall k. k < 0 or k > I or fact_11(k));
      def fact_14 = (forall k. forall k1. k < 0 or k >= k1 or n <= k1 or ite(k = J, A[swap@i], ite(k = swap@i, A[J], A[k])) != ite(k1 = J, A[swap@i], ite(k1 = swap@i, A[J], A[k1]))) and n >= I;
      def fact_15 = (forall k. forall k1. k < 0 or k >= k1 or n <= k1 or ite(k = swap@k, A[swap@i], ite(k = swap@i, A[swap@k], A[k])) != ite(k1 = swap@k, A[swap@i], ite(k1 = swap@i, A[swap@k], A[k1]))) and n >= I;
      def fact_16 = (forall k. forall k1. k < 0 or k >= k1 or n <= k1 or ite(k = swap@k, swap@t, ite(k = swap@i, A[swap@k], A[k])) != ite(k1 = swap@k, swap@t, ite(k1 = swap@i, A[swap@k], A[k1]))) and n >= I;
      def fact_17 = (forall k. forall k1. k < 0 or k >= k1 or n <= k1 or ite(k = swap@k, swap@t, A[k]) != ite(k1 = swap@k, swap@t, A[k1])) and n >= I;
      program code_2 { A[swap@i] <- A[swap@k]; A[swap@k] <- swap@t; I <- I - 1 }
      program code_3 { swap@i <- I; swap@k <- J; swap@t <- 0; swap@t <- A[swap@i]; code_2 }
      def term_6 = witness[k](not (not (k >= 0 and not (k - I >= 1) and not fact_9(k))));
      def term_7 = A[witness[k](k >= 0 and k <= I and fact_12(k))];
      def term_8(k) = ite(k = witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)), A[I], ite(k = I, term_7, A[k]));
      def term_9 = witness[k](exists k1. k >= 0 and k < k1 and n > k1 and term_8(k1) = ite(k = witness[k2](k2 >= 0 and k2 <= I and fact_12(k2)), A[I], ite(k = I, term_7, A[k])));
      def term_10(k) = ite(k - witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) = 0, A[I], ite(k - I = 0, term_7, A[k]));
      def fact_18(k) = forall k1. not (k >= 0 and not (k + -1 * k1 >= 0) and n + -1 * k1 >= 1 and term_10(k1) + -1 * ite(k - witness[k2](k2 >= 0 and k2 <= I and fact_12(k2)) = 0, A[I], ite(k - I = 0, term_7, A[k])) = 0);
      def term_11 = ite(witness[k](k >= 0 and k <= I and fact_12(k)) = term_9, A[I], ite(I = term_9, term_7, A[term_9]));
      def fact_19(k) = n + -1 * k >= 1 and term_9 >= 0 and k - term_9 >= 1 and term_10(k) - term_11 = 0;
      def fact_20 = forall k. n <= k or term_9 < 0 or k <= term_9 or A[k] != A[term_9];
      def fact_21 = n <= I or term_9 < 0 or I <= term_9 or A[I] != A[term_9];
      def fact_22 = forall k. not (n + -1 * k >= 1 and term_9 >= 0 and k - term_9 >= 1 and A[k] - A[term_9] = 0);
      def term_12 = witness[k](k >= 0 and not (k - I >= 1) and not fact_9(k));
      def fact_23 = forall k. n <= k or witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) < 0 or k <= witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) or A[k] != term_7;
      def fact_24 = forall k. not (n + -1 * k >= 1 and witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) >= 0 and k - witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) >= 1 and A[k] - term_7 = 0);
      def term_13 = witness[k](n > k and term_9 >= 0 and k > term_9 and term_8(k) = term_11);
      def term_14 = ite(witness[k](k >= 0 and k <= I and fact_12(k)) = term_13, A[I], ite(I = term_13, term_7, A[term_13]));
      def term_15 = witness[k](k >= 0 and k <= I and fact_12(k)) + 2;
      def term_16 = I - witness[k](k >= 0 and k <= I and fact_12(k));
      def term_17 = witness[k](k >= 0 and k <= I and fact_12(k)) + 1;
      def fact_25 = witness[k](k >= 0 and k <= I and fact_12(k)) >= 0 and n > term_13 and witness[k](k >= 0 and k <= I and fact_12(k)) < term_13 and term_7 = A[term_13];
      def fact_26 = witness[k](k >= 0 and k <= I and fact_12(k)) < 0 or witness[k](k >= 0 and k <= I and fact_12(k)) >= term_9 or n <= term_9 or term_7 != A[term_9];
      def fact_27 = term_9 < 0 or witness[k](k >= 0 and k <= I and fact_12(k)) <= term_9 or term_7 != A[term_9] or n <= witness[k](k >= 0 and k <= I and fact_12(k));
      def fact_28 = n > I and I >= 0 and witness[k](k >= 0 and k <= I and fact_12(k)) >= 0 and I >= witness[k](k >= 0 and k <= I and fact_12(k)) and term_9 >= 0 and n > term_13 and term_9 < term_13 and term_11 = term_14 and fact_21 and n >= term_9 + 2 and A[term_9] != A[term_9 + 1] and A[term_9] != A[term_13] and fact_26 and fact_27 and n > term_9 and (I < 0 or n <= term_13 or I >= term_13 or A[I] != A[term_13]) and (n <= I or A[I] != A[term_13] or I <= term_13 or term_13 < 0);
      def term_18 = witness[k](k >= 0 and k <= I and fact_12(k)) - term_13;
      def term_19 = witness[k](k >= 0 and k <= I and fact_12(k)) - term_9;
      def fact_29 = n > I and I >= 0 and witness[k](k >= 0 and k <= I and fact_12(k)) >= 0 and I >= witness[k](k >= 0 and k <= I and fact_12(k)) and term_9 >= 0 and n > term_13 and term_9 < term_13 and term_11 = term_14 and fact_21 and n >= term_9 + 2 and A[term_9] != A[term_9 + 1] and A[term_9] != A[term_13] and fact_26 and fact_27 and n > term_9;
      def fact_30 = fact_28 and (witness[k](k >= 0 and k <= I and fact_12(k)) < 0 or n <= term_13 or witness[k](k >= 0 and k <= I and fact_12(k)) >= term_13 or term_7 != A[term_13]) and A[term_9] = ite(I = term_9, term_7, A[term_9]);
      def term_20 = n - witness[k](k >= 0 and k <= I and fact_12(k));
      program code_4 { while I >= 1 do { J <-$ uniform(0, I); code_3 } }
    steps:
      - {name: s1, rule: AS, PHL_d: '{ true } I <- 0 { forall k. k < 0 or k >= I or k = A[k] }'}
      - {name: s2, rule: AS, PHL_d: '{ fact_1 } A[I] <- I { forall k. k < 0 or k = A[k] or k > I }'}
      - {name: s3, rule: AS, PHL_d: '{ forall k. k < 0 or k = A[k] or k > I } I <- I + 1 { forall k. k < 0 or k >= I or k = A[k] }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL_d: '{ fact_1 } A[I] <- I; I <- I + 1 { forall k. k < 0 or k >= I or k = A[k] }'}
      - {name: s5, rule: quantifier, with: ['forall k. not fact_2(k)'], valid: 'not (witness[k](not (not fact_2(k))) >= 0 and not (witness[k](not (not fact_2(k))) - I >= 1) and not (witness[k](not (not fact_2(k))) + -1 * ite(witness[k](not (not fact_2(k))) - I = 0, I, A[witness[k](not (not fact_2(k)))]) = 0)) |- forall k. k < 0 or k > I or k = ite(k = I, I, A[k])'}
      - {name: s6, rule: arithmetic, with: ['1', '-1', '1'], valid: 'I >= term_1, I = ite(I = term_1, I, A[term_1]) |- term_1 <= ite(I = term_1, I, A[term_1])'}
      - {name: s7, rule: trichotomy, with: ['term_2', '0'], valid: '|- term_2 < 0, term_1 = ite(I = term_1, I, A[term_1]), term_2 > 0'}
      - {name: s8, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = term_1, I = ite(I = term_1, I, A[term_1]) |- term_1 >= ite(I = term_1, I, A[term_1])'}
      - {name: s9, rule: definition, with: ['ite(I = term_1, I, A[term_1])'], valid: 'I = term_1 |- ite(I = term_1, I, A[term_1]) = I'}
      - {name: s10, rule: resolution, uses: [s6, s7, s8, s9], valid: 'I >= term_1, I = term_1 |- term_1 = ite(I = term_1, I, A[term_1])'}
      - {name: s11, rule: definition, with: ['ite(I = term_1, I, A[term_1])'], valid: 'I != term_1 |- ite(I = term_1, I, A[term_1]) = A[term_1]'}
      - {name: s12, rule: quantifier, with: ['fact_3', 'witness[k](fact_2(k))'], valid: 'forall k. k < 0 or k >= I or k = A[k] |- not (term_1 >= 0 and not (term_1 - I >= 0) and term_1 != A[term_1])'}
      - {name: s13, rule: trichotomy, with: ['I - term_1', '0'], valid: '|- I - term_1 < 0, I = term_1, I - term_1 > 0'}
      - {name: s14, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[term_1] = ite(I = term_1, I, A[term_1]), term_1 = A[term_1] |- term_1 >= ite(I = term_1, I, A[term_1])'}
      - {name: s15, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'A[term_1] = ite(I = term_1, I, A[term_1]), term_1 = A[term_1] |- term_1 <= ite(I = term_1, I, A[term_1])'}
      - {name: s16, rule: resolution, uses: [s5, s10, s11, s12, s13, s14, s7, s15], valid: '(forall k. k < 0 or k >= I or k = A[k]) and I <= n - 1 |- fact_1'}
      - {name: s17, rule: CONS, uses: [s4, s16], PHL_d: '{ (forall k. k < 0 or k >= I or k = A[k]) and I <= n - 1 } A[I] <- I; I <- I + 1 { forall k. k < 0 or k >= I or k = A[k] }'}
      - {name: s18, rule: WHILE, uses: [s17], PHL_d: '{ forall k. k < 0 or k >= I or k = A[k] } code_1 { (forall k. k < 0 or k >= I or k = A[k]) and not (I <= n - 1) }'}
      - {name: s19, rule: quantifier, with: ['forall k. fact_5(k)'], valid: 'forall k. not (term_3 >= 0 and not (term_3 + -1 * k >= 0) and n + -1 * k >= 1 and A[term_3] + -1 * A[k] = 0) |- fact_4'}
      - {name: s20, rule: quantifier, with: ['forall k. not fact_6(k)'], valid: 'not (n + -1 * witness[k](not (not fact_6(k))) >= 1 and term_3 >= 0 and witness[k](not (not fact_6(k))) - term_3 >= 1 and A[witness[k](not (not fact_6(k)))] - A[term_3] = 0) |- forall k. n <= k or term_3 < 0 or k <= term_3 or A[k] != A[term_3]'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'n <= I, n >= term_4 + 1, term_3 + 1 <= term_4 |- I >= term_3 + 1'}
      - {name: s22, rule: quantifier, with: ['fact_3', 'witness[k](not fact_5(k))'], valid: 'forall k. k < 0 or k >= I or k = A[k] |- not (term_3 >= 0 and not (term_3 - I >= 0) and term_3 != A[term_3])'}
      - {name: s23, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_3 = A[term_3], A[term_3] = A[term_4], term_4 = A[term_4] |- term_3 >= term_4'}
      - {name: s24, rule: quantifier, with: ['fact_3', 'witness[k](fact_6(k))'], valid: 'forall k. k < 0 or k >= I or k = A[k] |- not (term_4 >= 0 and not (term_4 - I >= 0) and term_4 != A[term_4])'}
      - {name: s25, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_3 >= 0, term_3 + 1 <= term_4 |- term_4 >= 0'}
      - {name: s26, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= I, n >= term_4 + 1 |- I >= term_4 + 1'}
      - {name: s27, rule: resolution, uses: [s19, s20, s21, s22, s23, s24, s25, s26], valid: '(forall k. k < 0 or k >= I or k = A[k]) and not (I <= n - 1) |- fact_4'}
      - {name: s28, rule: CONS, uses: [s18, s27], PHL_d: '{ forall k. k < 0 or k >= I or k = A[k] } code_1 { fact_4 }'}
      - {name: s29, rule: AS, PHL_d: '{ fact_4 } I <- n - 1 { n > I and fact_4 }'}
      - {name: s30, rule: PAS, PHL_d: '{ fact_7 } J <-$ uniform(0, I) { fact_8 }'}
      - {name: s31, rule: quantifier, with: ['forall k. not (k >= 0 and not (k - I >= 1) and not (n >= I and fact_9(k)))'], valid: 'not (term_5 >= 0 and not (term_5 - I >= 1) and not (n >= I and fact_10)) |- forall k. k < 0 or k > I or n >= I and fact_11(k)'}
      - {name: s32, rule: quantifier, with: ['forall k. not (k >= 0 and not (k - I >= 1) and not fact_9(k))', 'term_5'], valid: 'forall k. k < 0 or k > I or fact_11(k) |- not (term_5 >= 0 and not (term_5 - I >= 1) and not fact_10)'}
      - {name: s33, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= -1, witness[k](k >= 0 and k <= I and (n < I or fact_12(k))) >= 0 |- I + 1 <= witness[k](k >= 0 and k <= I and (n < I or fact_12(k)))'}
      - {name: s34, rule: resolution, uses: [s31, s32, s33], valid: 'fact_13 |- fact_7'}
      - {name: s35, rule: CONS, uses: [s30, s34], PHL_d: '{ fact_13 } J <-$ uniform(0, I) { fact_8 }'}
      - {name: s36, rule: AS, PHL_d: '{ fact_8 } swap@i <- I { fact_14 }'}
      - {name: s37, rule: AS, PHL_d: '{ fact_14 } swap@k <- J { fact_15 }'}
      - {name: s38, rule: AS, PHL_d: '{ fact_15 } swap@t <- 0 { fact_15 }'}
      - {name: s39, rule: AS, PHL_d: '{ fact_15 } swap@t <- A[swap@i] { fact_16 }'}
      - {name: s40, rule: AS, PHL_d: '{ fact_16 } A[swap@i] <- A[swap@k] { fact_17 }'}
      - {name: s41, rule: AS, PHL_d: '{ fact_17 } A[swap@k] <- swap@t { fact_4 and n >= I }'}
      - {name: s42, rule: AS, PHL_d: '{ fact_4 and n >= I } I <- I - 1 { n > I and fact_4 }'}
      - {name: s43, rule: SEQ, uses: [s41, s42], PHL_d: '{ fact_17 } A[swap@k] <- swap@t; I <- I - 1 { n > I and fact_4 }'}
      - {name: s44, rule: SEQ, uses: [s40, s43], PHL_d: '{ fact_16 } code_2 { n > I and fact_4 }'}
      - {name: s45, rule: SEQ, uses: [s39, s44], PHL_d: '{ fact_15 } swap@t <- A[swap@i]; code_2 { n > I and fact_4 }'}
      - {name: s46, rule: SEQ, uses: [s38, s45], PHL_d: '{ fact_15 } swap@t <- 0; swap@t <- A[swap@i]; code_2 { n > I and fact_4 }'}
      - {name: s47, rule: SEQ, uses: [s37, s46], PHL_d: '{ fact_14 } swap@k <- J; swap@t <- 0; swap@t <- A[swap@i]; code_2 { n > I and fact_4 }'}
      - {name: s48, rule: SEQ, uses: [s36, s47], PHL_d: '{ fact_8 } code_3 { n > I and fact_4 }'}
      - {name: s49, rule: SEQ, uses: [s35, s48], PHL_d: '{ fact_13 } J <-$ uniform(0, I); code_3 { n > I and fact_4 }'}
      - {name: s50, rule: arithmetic, with: ['1', '1'], valid: 'n >= I + 1 |- n >= I'}
      - {name: s51, rule: quantifier, with: ['forall k. not (k >= 0 and not (k - I >= 1) and not fact_9(k))'], valid: 'not (term_6 >= 0 and not (term_6 - I >= 1) and not (forall k. forall k1. not (k >= 0 and not (k + -1 * k1 >= 0) and n + -1 * k1 >= 1 and ite(k1 + -1 * term_6 = 0, A[I], ite(k1 - I = 0, A[term_6], A[k1])) + -1 * ite(k + -1 * term_6 = 0, A[I], ite(k - I = 0, A[term_6], A[k])) = 0))) |- forall k. k < 0 or k > I or fact_11(k)'}
      - {name: s52, rule: quantifier, with: ['forall k. fact_18(k)'], valid: 'forall k. not (term_9 >= 0 and not (term_9 + -1 * k >= 0) and n + -1 * k >= 1 and term_10(k) + -1 * ite(term_9 - witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) = 0, A[I], ite(term_9 - I = 0, term_7, A[term_9])) = 0) |- forall k. forall k1. k < 0 or k >= k1 or n <= k1 or term_8(k1) != ite(k = witness[k2](k2 >= 0 and k2 <= I and fact_12(k2)), A[I], ite(k = I, term_7, A[k]))'}
      - {name: s53, rule: quantifier, with: ['forall k. not fact_19(k)'], valid: 'not (n + -1 * witness[k](not (not fact_19(k))) >= 1 and term_9 >= 0 and witness[k](not (not fact_19(k))) - term_9 >= 1 and ite(witness[k](not (not fact_19(k))) - witness[k](k >= 0 and k <= I and fact_12(k)) = 0, A[I], ite(witness[k](not (not fact_19(k))) - I = 0, term_7, A[witness[k](not (not fact_19(k)))])) - term_11 = 0) |- forall k. n <= k or term_9 < 0 or k <= term_9 or term_8(k) != term_11'}
      - {name: s54, rule: quantifier, with: ['forall k. fact_5(k)', 'witness[k](not fact_18(k))'], valid: 'fact_4 |- forall k. not (term_9 >= 0 and not (term_9 + -1 * k >= 0) and n + -1 * k >= 1 and A[term_9] + -1 * A[k] = 0)'}
      - {name: s55, rule: quantifier, with: ['fact_22', 'I'], valid: 'fact_20 |- fact_21'}
      - {name: s56, rule: quantifier, with: ['fact_22', 'term_12'], valid: 'fact_20 |- not (n > witness[k](k >= 0 and k <= I and fact_12(k)) and term_9 >= 0 and witness[k](k >= 0 and k <= I and fact_12(k)) > term_9 and term_7 = A[term_9])'}
      - {name: s57, rule: quantifier, with: ['forall k. fact_5(k)', 'term_12'], valid: 'fact_4 |- forall k. not (witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) >= 0 and not (witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) + -1 * k >= 0) and n + -1 * k >= 1 and term_7 + -1 * A[k] = 0)'}
      - {name: s58, rule: quantifier, with: ['fact_24', 'witness[k](not fact_18(k))'], valid: 'fact_23 |- not (n > term_9 and witness[k](k >= 0 and k <= I and fact_12(k)) >= 0 and term_9 - witness[k](k >= 0 and k <= I and fact_12(k)) >= 1 and A[term_9] - term_7 = 0)'}
      - {name: s59, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= term_13 + 1, term_9 + 1 <= term_13 |- n >= term_9 + 2'}
      - {name: s60, rule: arithmetic, with: ['1', '1'], valid: 'n >= term_9 + 2 |- n >= term_9 + 1'}
      - {name: s61, rule: quantifier, with: ['fact_22', 'witness[k](fact_19(k))'], valid: 'fact_20 |- not (n > term_13 and term_9 >= 0 and term_13 - term_9 >= 1 and A[term_13] - A[term_9] = 0)'}
      - {name: s62, rule: quantifier, with: ['fact_22', '1 + term_9'], valid: 'fact_20 |- not (n + -1 * (term_9 + 1) >= 1 and term_9 >= 0 and (term_9 + 1) - term_9 >= 1 and A[term_9 + 1] - A[term_9] = 0)'}
      - {name: s63, rule: arithmetic, with: ['1', '1'], valid: 'I >= 1 |- I >= 0'}
      - {name: s64, rule: quantifier, with: ['forall k. fact_5(k)', 'I'], valid: 'fact_4 |- forall k. not (I >= 0 and not (I + -1 * k >= 0) and n + -1 * k >= 1 and A[I] + -1 * A[k] = 0)'}
      - {name: s65, rule: quantifier, with: ['forall k. not (I >= 0 and n + -1 * k >= 1 and k - I >= 1 and A[k] - A[I] = 0)', 'witness[k](fact_19(k))'], valid: 'forall k. I < 0 or n <= k or k <= I or A[k] != A[I] |- not (I >= 0 and n > term_13 and term_13 - I >= 1 and A[term_13] - A[I] = 0)'}
      - {name: s66, rule: quantifier, with: ['forall k. fact_5(k)', 'witness[k](fact_19(k))'], valid: 'fact_4 |- forall k. not (term_13 >= 0 and not (term_13 + -1 * k >= 0) and n + -1 * k >= 1 and A[term_13] + -1 * A[k] = 0)'}
      - {name: s67, rule: quantifier, with: ['forall k. not (n + -1 * k >= 1 and term_13 >= 0 and k - term_13 >= 1 and A[k] - A[term_13] = 0)', 'I'], valid: 'forall k. n <= k or term_13 < 0 or k <= term_13 or A[k] != A[term_13] |- not (n > I and term_13 >= 0 and I > term_13 and A[I] = A[term_13])'}
      - {name: s68, rule: quantifier, with: ['fact_24', 'witness[k](fact_19(k))'], valid: 'fact_23 |- not (n > term_13 and witness[k](k >= 0 and k <= I and fact_12(k)) >= 0 and term_13 - witness[k](k >= 0 and k <= I and fact_12(k)) >= 1 and A[term_13] - term_7 = 0)'}
      - {name: s69, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = term_13, I >= witness[k](k >= 0 and k <= I and fact_12(k)), I = term_9 |- term_9 >= term_13'}
      - {name: s70, rule: definition, with: ['term_14'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) != term_13 |- term_14 = ite(I = term_13, term_7, A[term_13])'}
      - {name: s71, rule: definition, with: ['term_11'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) != term_9 |- term_11 = ite(I = term_9, term_7, A[term_9])'}
      - {name: s72, rule: definition, with: ['term_11'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = term_9 |- term_11 = A[I]'}
      - {name: s73, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1', '-1', '1', '1'], valid: 'term_11 = term_14, ite(I = term_9, term_7, A[term_9]) = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, term_7 = ite(I = term_9, term_7, A[term_9]), A[term_13] = ite(I = term_13, term_7, A[term_13]), A[I] = term_7, A[I] = A[term_9], A[term_13] = A[term_9 + 1] |- A[term_9] >= A[term_9 + 1]'}
      - {name: s74, rule: trichotomy, with: ['A[term_9] - A[term_9 + 1]', '0'], valid: '|- A[term_9] - A[term_9 + 1] < 0, A[term_9] = A[term_9 + 1], A[term_9] - A[term_9 + 1] > 0'}
      - {name: s75, rule: arithmetic, with: ['-1', '-1', '-1', '1', '1', '-1', '1', '-1', '1'], valid: 'term_7 = ite(I = term_9, term_7, A[term_9]), term_11 = term_14, ite(I = term_9, term_7, A[term_9]) = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_13] = ite(I = term_13, term_7, A[term_13]), A[I] = term_7, A[I] = A[term_9], A[term_13] = A[term_9 + 1] |- A[term_9] <= A[term_9 + 1]'}
      - {name: s76, rule: resolution, uses: [s73, s74, s75], valid: 'term_11 = term_14, term_7 = ite(I = term_9, term_7, A[term_9]), ite(I = term_13, term_7, A[term_13]) = term_14, ite(I = term_9, term_7, A[term_9]) = term_11, A[term_13] = ite(I = term_13, term_7, A[term_13]), A[I] = term_7, A[I] = A[term_9], A[term_13] = A[term_9 + 1] |- A[term_9] = A[term_9 + 1]'}
      - {name: s77, rule: arithmetic, with: ['1', '1'], valid: 'A[I] = A[term_9] |- A[I] >= A[term_9]'}
      - {name: s78, rule: arithmetic, with: ['-1', '-1', '1', '1', '1', '1'], valid: 'term_11 = term_14, A[I] = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_13] = ite(I = term_13, term_7, A[term_13]), A[I] >= A[term_9] |- A[term_9] <= A[term_13]'}
      - {name: s79, rule: trichotomy, with: ['A[term_9] - A[term_13]', '0'], valid: '|- A[term_9] - A[term_13] < 0, A[term_9] = A[term_13], A[term_9] - A[term_13] > 0'}
      - {name: s80, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1', '1'], valid: 'term_11 = term_14, A[I] = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_13] = ite(I = term_13, term_7, A[term_13]), A[I] = A[term_9] |- A[term_9] >= A[term_13]'}
      - {name: s81, rule: resolution, uses: [s77, s78, s79, s80], valid: 'term_11 = term_14, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_13] = ite(I = term_13, term_7, A[term_13]), A[I] = A[term_9], A[I] = term_11 |- A[term_9] = A[term_13]'}
      - {name: s82, rule: resolution, uses: [s71, s72, s76, s81], valid: 'term_11 = term_14, A[I] = term_7, ite(I = term_13, term_7, A[term_13]) = term_14, A[I] = A[term_9], A[term_13] = ite(I = term_13, term_7, A[term_13]), A[term_13] = A[term_9 + 1], term_7 = ite(I = term_9, term_7, A[term_9]) |- A[term_9] = A[term_9 + 1], A[term_9] = A[term_13]'}
      - {name: s83, rule: congruence, with: ['A[hole_1]', 'hole_1', 'witness[k](fact_19(k))', '1 + term_9'], valid: 'term_13 = term_9 + 1 |- A[term_13] = A[term_9 + 1]'}
      - {name: s84, rule: trichotomy, with: ['term_9 - term_13', '-1'], valid: '|- term_9 - term_13 < -1, term_9 + 1 = term_13, term_9 - term_13 > -1'}
      - {name: s85, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'I >= witness[k](k >= 0 and k <= I and fact_12(k)), term_9 + 2 <= term_13, I = term_9 |- term_15 <= term_13'}
      - {name: s86, rule: congruence, with: ['A[hole_1]', 'hole_1', 'term_12', 'I'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = I |- term_7 = A[I]'}
      - {name: s87, rule: trichotomy, with: ['term_16', '0'], valid: '|- term_16 < 0, I = witness[k](k >= 0 and k <= I and fact_12(k)), term_16 > 0'}
      - {name: s88, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'I >= term_17, term_9 + 1 <= term_13, I = term_9 |- term_15 <= term_13'}
      - {name: s89, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1', '1'], valid: 'term_11 = term_14, ite(I = term_9, term_7, A[term_9]) = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, term_7 = ite(I = term_9, term_7, A[term_9]), A[term_13] = ite(I = term_13, term_7, A[term_13]) |- term_7 <= A[term_13]'}
      - {name: s90, rule: trichotomy, with: ['term_7 - A[term_13]', '0'], valid: '|- term_7 - A[term_13] < 0, term_7 = A[term_13], term_7 - A[term_13] > 0'}
      - {name: s91, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1'], valid: 'term_11 = term_14, ite(I = term_9, term_7, A[term_9]) = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, term_7 = ite(I = term_9, term_7, A[term_9]), A[term_13] = ite(I = term_13, term_7, A[term_13]) |- term_7 >= A[term_13]'}
      - {name: s92, rule: arithmetic, with: ['1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) >= term_13 |- term_17 >= term_13'}
      - {name: s93, rule: arithmetic, with: ['1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = term_13 |- term_17 >= term_13'}
      - {name: s94, rule: resolution, uses: [s89, s90, s91, s71, s72, s81, s70, s92, s93], valid: 'term_11 = term_14, n > term_13, witness[k](k >= 0 and k <= I and fact_12(k)) >= 0, A[I] = A[term_9], A[term_13] = ite(I = term_13, term_7, A[term_13]), term_7 = ite(I = term_9, term_7, A[term_9]) |- fact_25, A[term_9] = A[term_13], term_17 >= term_13'}
      - {name: s95, rule: definition, with: ['ite(I = term_13, term_7, A[term_13])'], valid: 'I != term_13 |- ite(I = term_13, term_7, A[term_13]) = A[term_13]'}
      - {name: s96, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = term_9, I = term_13 |- term_9 >= term_13'}
      - {name: s97, rule: congruence, with: ['A[hole_1]', 'hole_1', 'witness[k](not fact_18(k))', 'I'], valid: 'term_9 = I |- A[term_9] = A[I]'}
      - {name: s98, rule: definition, with: ['ite(I = term_9, term_7, A[term_9])'], valid: 'I = term_9 |- ite(I = term_9, term_7, A[term_9]) = term_7'}
      - {name: s99, rule: resolution, uses: [s69, s70, s82, s83, s84, s85, s86, s87, s88, s94, s95, s96, s97, s98], valid: 'I >= witness[k](k >= 0 and k <= I and fact_12(k)), term_11 = term_14, n > term_13, witness[k](k >= 0 and k <= I and fact_12(k)) >= 0, I = term_9 |- term_9 >= term_13, A[term_9] = A[term_9 + 1], A[term_9] = A[term_13], fact_25'}
      - {name: s100, rule: definition, with: ['ite(I = term_9, term_7, A[term_9])'], valid: 'I != term_9 |- ite(I = term_9, term_7, A[term_9]) = A[term_9]'}
      - {name: s101, rule: arithmetic, with: ['-1', '1', '1', '-1', '1', '1'], valid: 'term_7 = ite(I = term_13, term_7, A[term_13]), term_11 = term_14, A[I] = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, term_7 = A[term_9] |- A[I] >= A[term_9]'}
      - {name: s102, rule: trichotomy, with: ['A[I] - A[term_9]', '0'], valid: '|- A[I] - A[term_9] < 0, A[I] = A[term_9], A[I] - A[term_9] > 0'}
      - {name: s103, rule: arithmetic, with: ['1', '1', '1'], valid: 'I = term_13, I <= term_9 |- term_9 + 1 >= term_13'}
      - {name: s104, rule: arithmetic, with: ['1', '-1', '-1', '1', '-1', '1'], valid: 'term_7 = ite(I = term_13, term_7, A[term_13]), term_11 = term_14, A[I] = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, term_7 = A[term_9] |- A[I] <= A[term_9]'}
      - {name: s105, rule: trichotomy, with: ['term_7 - A[term_9]', '0'], valid: '|- term_7 - A[term_9] < 0, term_7 = A[term_9], term_7 - A[term_9] > 0'}
      - {name: s106, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1'], valid: 'term_11 = term_14, ite(I = term_9, term_7, A[term_9]) = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_9] = ite(I = term_9, term_7, A[term_9]), term_7 = ite(I = term_13, term_7, A[term_13]) |- term_7 <= A[term_9]'}
      - {name: s107, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1', '1'], valid: 'term_11 = term_14, ite(I = term_9, term_7, A[term_9]) = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_9] = ite(I = term_9, term_7, A[term_9]), term_7 = ite(I = term_13, term_7, A[term_13]) |- term_7 >= A[term_9]'}
      - {name: s108, rule: congruence, with: ['A[hole_1]', 'hole_1', 'witness[k](not fact_18(k))', 'term_12'], valid: 'term_9 = witness[k](k >= 0 and k <= I and fact_12(k)) |- A[term_9] = term_7'}
      - {name: s109, rule: arithmetic, with: ['1', '-1', '-1', '1', '1', '1', '-1', '1'], valid: 'A[I] = A[term_13], term_11 = term_14, A[I] = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, term_7 = ite(I = term_13, term_7, A[term_13]), A[term_13] = A[term_9 + 1], term_7 = A[term_9] |- A[term_9] >= A[term_9 + 1]'}
      - {name: s110, rule: arithmetic, with: ['-1', '1', '1', '-1', '-1', '-1', '1', '1'], valid: 'A[I] = A[term_13], term_11 = term_14, A[I] = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, term_7 = ite(I = term_13, term_7, A[term_13]), A[term_13] = A[term_9 + 1], term_7 = A[term_9] |- A[term_9] <= A[term_9 + 1]'}
      - {name: s111, rule: resolution, uses: [s109, s74, s110], valid: 'term_11 = term_14, A[I] = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_13] = A[term_9 + 1], term_7 = ite(I = term_13, term_7, A[term_13]), term_7 = A[term_9], A[I] = A[term_13] |- A[term_9] = A[term_9 + 1]'}
      - {name: s112, rule: congruence, with: ['A[hole_1]', 'hole_1', 'witness[k](fact_19(k))', 'I'], valid: 'term_13 = I |- A[term_13] = A[I]'}
      - {name: s113, rule: definition, with: ['ite(I = term_13, term_7, A[term_13])'], valid: 'I = term_13 |- ite(I = term_13, term_7, A[term_13]) = term_7'}
      - {name: s114, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: 'term_7 = ite(I = term_13, term_7, A[term_13]), A[term_13] = ite(I = term_13, term_7, A[term_13]), A[term_13] = A[term_9 + 1], term_7 = A[term_9] |- A[term_9] >= A[term_9 + 1]'}
      - {name: s115, rule: arithmetic, with: ['-1', '1', '-1', '1', '1'], valid: 'term_7 = ite(I = term_13, term_7, A[term_13]), A[term_13] = ite(I = term_13, term_7, A[term_13]), A[term_13] = A[term_9 + 1], term_7 = A[term_9] |- A[term_9] <= A[term_9 + 1]'}
      - {name: s116, rule: trichotomy, with: ['witness[k](fact_19(k))', 'I'], valid: '|- term_13 < I, term_13 = I, term_13 > I'}
      - {name: s117, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_9 >= 0, witness[k](k >= 0 and k <= I and fact_12(k)) = term_9, term_17 <= term_13 |- term_13 >= 0'}
      - {name: s118, rule: resolution, uses: [s114, s74, s115, s108, s113, s116, s117], valid: 'n > I, term_9 >= 0, A[I] = A[term_13], witness[k](k >= 0 and k <= I and fact_12(k)) = term_9, A[term_13] = ite(I = term_13, term_7, A[term_13]), A[term_13] = A[term_9 + 1], I >= term_13 |- A[term_9] = A[term_9 + 1], n > I and A[I] = A[term_13] and I > term_13 and term_13 >= 0, witness[k](k >= 0 and k <= I and fact_12(k)) >= term_13'}
      - {name: s119, rule: arithmetic, with: ['-1', '1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = term_9, term_9 + 1 <= term_13 |- term_17 <= term_13'}
      - {name: s120, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1', '1'], valid: 'term_11 = term_14, ite(I = term_9, term_7, A[term_9]) = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_9] = ite(I = term_9, term_7, A[term_9]), A[term_13] = ite(I = term_13, term_7, A[term_13]) |- A[term_9] <= A[term_13]'}
      - {name: s121, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1'], valid: 'term_11 = term_14, ite(I = term_9, term_7, A[term_9]) = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_9] = ite(I = term_9, term_7, A[term_9]), A[term_13] = ite(I = term_13, term_7, A[term_13]) |- A[term_9] >= A[term_13]'}
      - {name: s122, rule: resolution, uses: [s120, s79, s121], valid: 'term_11 = term_14, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_13] = ite(I = term_13, term_7, A[term_13]), A[term_9] = ite(I = term_9, term_7, A[term_9]), ite(I = term_9, term_7, A[term_9]) = term_11 |- A[term_9] = A[term_13]'}
      - {name: s123, rule: trichotomy, with: ['A[I] - A[term_13]', '0'], valid: '|- A[I] - A[term_13] < 0, A[I] = A[term_13], A[I] - A[term_13] > 0'}
      - {name: s124, rule: arithmetic, with: ['-1', '-1', '1', '1', '1'], valid: 'term_11 = term_14, A[I] = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_13] = ite(I = term_13, term_7, A[term_13]) |- A[I] <= A[term_13]'}
      - {name: s125, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'term_11 = term_14, A[I] = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_13] = ite(I = term_13, term_7, A[term_13]) |- A[I] >= A[term_13]'}
      - {name: s126, rule: resolution, uses: [s118, s119, s71, s122, s100, s97, s81, s123, s124, s125], valid: 'fact_28, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_13] = A[term_9 + 1], A[term_13] = ite(I = term_13, term_7, A[term_13]), A[I] = term_11 |-'}
      - {name: s127, rule: resolution, uses: [s105, s106, s107, s100, s96, s71, s108, s111, s112, s113, s95, s126], valid: 'fact_28, A[I] = term_11, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_13] = A[term_9 + 1] |-'}
      - {name: s128, rule: arithmetic, with: ['1', '-1', '1'], valid: 'I >= term_17, I = term_13 |- witness[k](k >= 0 and k <= I and fact_12(k)) <= term_13'}
      - {name: s129, rule: trichotomy, with: ['term_18', '0'], valid: '|- term_18 < 0, witness[k](k >= 0 and k <= I and fact_12(k)) = term_13, term_18 > 0'}
      - {name: s130, rule: arithmetic, with: ['1', '-1', '1'], valid: 'I >= witness[k](k >= 0 and k <= I and fact_12(k)), I = term_13 |- witness[k](k >= 0 and k <= I and fact_12(k)) <= term_13'}
      - {name: s131, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= witness[k](k >= 0 and k <= I and fact_12(k)), I = term_13 |- witness[k](k >= 0 and k <= I and fact_12(k)) >= term_13'}
      - {name: s132, rule: resolution, uses: [s130, s129, s131], valid: 'I >= witness[k](k >= 0 and k <= I and fact_12(k)), I = term_13 |- I > witness[k](k >= 0 and k <= I and fact_12(k)), witness[k](k >= 0 and k <= I and fact_12(k)) = term_13'}
      - {name: s133, rule: definition, with: ['term_14'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = term_13 |- term_14 = A[I]'}
      - {name: s134, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'A[term_9] = ite(I = term_9, term_7, A[term_9]), term_11 = term_14, ite(I = term_9, term_7, A[term_9]) = term_11, A[I] = term_14 |- A[I] <= A[term_9]'}
      - {name: s135, rule: arithmetic, with: ['-1', '-1', '-1', '1', '1'], valid: 'A[term_9] = ite(I = term_9, term_7, A[term_9]), term_11 = term_14, ite(I = term_9, term_7, A[term_9]) = term_11, A[I] = term_14 |- A[I] >= A[term_9]'}
      - {name: s136, rule: resolution, uses: [s134, s102, s135], valid: 'term_11 = term_14, ite(I = term_9, term_7, A[term_9]) = term_11, A[I] = term_14, A[term_9] = ite(I = term_9, term_7, A[term_9]) |- A[I] = A[term_9]'}
      - {name: s137, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= term_17, n >= term_13 + 1 |- witness[k](k >= 0 and k <= I and fact_12(k)) >= term_13'}
      - {name: s138, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'n <= term_17, I >= witness[k](k >= 0 and k <= I and fact_12(k)), n >= term_13 + 1, term_9 + 1 <= term_13 |- I >= term_9 + 1'}
      - {name: s139, rule: arithmetic, with: ['1', '1'], valid: 'n >= term_15 |- n >= term_17'}
      - {name: s140, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'I >= witness[k](k >= 0 and k <= I and fact_12(k)), term_9 + 1 <= term_13, witness[k](k >= 0 and k <= I and fact_12(k)) = term_13 |- I >= term_9 + 1'}
      - {name: s141, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_9 + 1 <= term_13, I = term_13 |- I >= term_9 + 1'}
      - {name: s142, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'A[I] = term_11, ite(I = term_9, term_7, A[term_9]) = term_11, A[term_9] = ite(I = term_9, term_7, A[term_9]) |- A[I] <= A[term_9]'}
      - {name: s143, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'A[I] = term_11, ite(I = term_9, term_7, A[term_9]) = term_11, A[term_9] = ite(I = term_9, term_7, A[term_9]) |- A[I] >= A[term_9]'}
      - {name: s144, rule: trichotomy, with: ['term_19', '0'], valid: '|- term_19 < 0, witness[k](k >= 0 and k <= I and fact_12(k)) = term_9, term_19 > 0'}
      - {name: s145, rule: resolution, uses: [s141, s102, s142, s143, s72, s144, s105, s106, s107, s113, s95, s122], valid: 'fact_29, n > witness[k](k >= 0 and k <= I and fact_12(k)), ite(I = term_9, term_7, A[term_9]) = term_11, A[term_9] = ite(I = term_9, term_7, A[term_9]), ite(I = term_13, term_7, A[term_13]) = term_14 |-'}
      - {name: s146, rule: resolution, uses: [s140, s136, s133, s70, s145], valid: 'fact_29, n > witness[k](k >= 0 and k <= I and fact_12(k)), ite(I = term_9, term_7, A[term_9]) = term_11, A[term_9] = ite(I = term_9, term_7, A[term_9]) |-'}
      - {name: s147, rule: resolution, uses: [s128, s129, s132, s133, s136, s137, s138, s139, s146, s100, s96], valid: 'fact_28, I = term_13, ite(I = term_9, term_7, A[term_9]) = term_11 |-'}
      - {name: s148, rule: resolution, uses: [s101, s102, s104, s113, s116, s123, s81, s124, s125, s108, s117, s119, s72, s71, s122], valid: 'fact_30, ite(I = term_13, term_7, A[term_13]) = term_14, A[term_13] = ite(I = term_13, term_7, A[term_13]) |-'}
      - {name: s149, rule: resolution, uses: [s101, s102, s103, s84, s83, s104, s127, s108, s72, s71, s147, s113, s95, s148], valid: 'fact_30, ite(I = term_13, term_7, A[term_13]) = term_14 |-'}
      - {name: s150, rule: arithmetic, with: ['1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = term_13 |- witness[k](k >= 0 and k <= I and fact_12(k)) >= term_13'}
      - {name: s151, rule: arithmetic, with: ['1', '1'], valid: 'n >= witness[k](k >= 0 and k <= I and fact_12(k)) + 3 |- n >= term_17'}
      - {name: s152, rule: arithmetic, with: ['1', '1'], valid: 'n = term_15 |- n >= term_17'}
      - {name: s153, rule: trichotomy, with: ['term_20', '2'], valid: '|- term_20 < 2, n = term_15, term_20 > 2'}
      - {name: s154, rule: resolution, uses: [s50, s51, s52, s53, s54, s55, s56, s57, s58, s59, s60, s61, s62, s63, s64, s65, s66, s67, s68, s99, s100, s149, s70, s150, s119, s71, s146, s151, s152, s133, s136, s138, s153], valid: '(n > I and fact_4) and I >= 1 |- fact_13'}
      - {name: s155, rule: CONS, uses: [s49, s154], PHL_d: '{ (n > I and fact_4) and I >= 1 } J <-$ uniform(0, I); code_3 { n > I and fact_4 }'}
      - {name: s156, rule: WHILE, uses: [s155], PHL_d: '{ n > I and fact_4 } code_4 { (n > I and fact_4) and I < 1 }'}
      - {name: s157, rule: CONS, uses: [s156], PHL_d: '{ n > I and fact_4 } code_4 { distinct }'}
      - {name: s158, rule: SEQ, uses: [s29, s157], PHL_d: '{ fact_4 } I <- n - 1; code_4 { distinct }'}
      - {name: s159, rule: SEQ, uses: [s28, s158], PHL_d: '{ forall k. k < 0 or k >= I or k = A[k] } code_1; I <- n - 1; code_4 { distinct }'}
      - {name: s160, rule: SEQ, uses: [s1, s159], PHL_d: '{ true } shuffle { distinct }'}
  # needs phl-certificate/2 for a newer kind of term
  - name: last_card_is_fair
    witness:
      parameters: {v: '0', 'n': '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1, level_2, index_1, part_2, part_4, level_1;
      real part_1;
      program code_1 { while I <= n - 1 do { A[I] <- I; I <- I + 1 } }
      program code_2 { A[swap@k] <- swap@t; I <- I - 1 }
      program code_3 { A[swap@i] <- A[swap@k]; code_2 }
      program code_4 { swap@t <- 0; swap@t <- A[swap@i]; code_3 }
      program code_5 { J <-$ uniform(0, I); swap@i <- I; swap@k <- J; code_4 }
      program code_6 { I <- n - 1; while I >= 1 do { code_5 } }
      def term_1 = pt[code_1; code_6](P(A[n - 1] = v));
      def term_2 = [n >= 2] * [n = v + 1];
      def term_3 = [n >= 1] * [n >= 2] * [n = v + 1];
      def term_4 = [n >= 2] / n + [n = v + 1];
      def term_5 = [n >= 2] / n + [n = v + 1] - term_2;
      def term_6 = [n >= 2] * [v = A[n - 1]];
      def term_7 = [v = A[n - 1]] + [n >= 2] / n - term_6;
      def term_8 = [n >= 1] * [n >= 2] / n;
      def term_9 = [n >= 1] * [n = v + 1];
      def fact_1 = n >= 1 and n > I and I >= -1 and (forall k. k < 0 or k = ite(k = I, I, A[k]) or k > I);
      def fact_2 = n >= 1 and n > I and I >= -1 and (forall k. k < 0 or k = A[k] or k > I);
      def fact_3 = n >= 1 and I + 1 >= 0 and n >= I + 1 and (forall k. k < 0 or k >= I + 1 or k = A[k]) and (I + 1 = 0 or n >= I + 1);
      def fact_4 = n >= 1 and I >= 0 and n >= I and (forall k. k < 0 or k >= I or k = A[k]) and (I = 0 or n >= I);
      def fact_5(k) = k >= 0 and not (k - I >= 1) and not (k + -1 * ite(k - I = 0, I, A[k]) = 0);
      def term_10 = witness[k](k >= 0 and k <= I and k != ite(k = I, I, A[k]));
      def term_11 = term_10 - ite(I = term_10, I, A[term_10]);
      def fact_6 = forall k. not (k >= 0 and not (k - I >= 0) and not (k + -1 * A[k] = 0));
      def term_12 = [v = A[n - 1]] + [n >= 2] / n;
      def term_13 = [v = ite(n = I + 1, I, A[n - 1])];
      def term_14 = ite(n >= I + 2, term_5, [n >= 2] / n + term_13 - [n >= 2] * term_13);
      def term_15 = ite(n > I, term_5, term_7) - term_14;
      def term_16 = v - ite(n = I + 1, I, A[n - 1]);
      def term_17 = 1 - [n >= I + 2 and level_2 <= ite(n >= I + 2, n - I - 1, 0)];
      def term_18 = [not (I <= n - 1) or ite(I <= n - 1, n - I, 0) <= level_2 - 1];
      def term_19 = [v = A[n - 1]] + [I >= 1] / (I + 1) - [v = A[n - 1]] * [I >= 1];
      def fact_7 = n >= 1 and n = I + 1 and I >= 0 and (forall k. k < 0 or k = A[k] or n <= k);
      def fact_8 = (fact_7 and I >= 1) and 0 <= index_1 <= I;
      def term_20 = [v = ite(n = index_1 + 1, A[I], ite(n = I + 1, A[index_1], A[n - 1]))];
      def term_21 = ite(n = index_1 + 1, A[I], A[index_1]);
      def term_22 = sum[k = 0 .. I]([v = ite(n = k + 1, A[I], ite(n = I + 1, A[k], A[n - 1]))]);
      def term_23 = sum[k = 0 .. I]([v + -1 * ite(n + -1 * k = 1, A[I], ite(n = I + 1, A[k], A[n - 1])) = 0]);
      def term_24 = sum[k = 0 .. I]([v + -1 * A[k] = 0]);
      def term_25 = [0 <= v <= I and v - v = 0 and true] * 1;
      def term_26 = [0 <= v <= I and v - v = 0 and 0 = index_1];
      def term_27 = sum[k = 0 .. I]([v + -1 * k = 0] * 1);
      def term_28 = sum[k = 0 .. 0]([v >= 0 and k = 0 and v <= I]);
      def term_29 = [v >= 0 and v <= I and index_1 = 0];
      def term_30 = [index_1 + 1 > 0] * [v >= 0 and v <= I] - [index_1 > 0] * [v >= 0 and v <= I];
      def term_31 = [v = ite(n = J + 1, A[I], ite(n = I + 1, A[J], A[n - 1]))];
      def term_32 = [v = ite(n = J + 1, A[swap@i], ite(n = swap@i + 1, A[J], A[n - 1]))];
      def term_33 = [v = ite(n = swap@k + 1, A[swap@i], ite(n = swap@i + 1, A[swap@k], A[n - 1]))];
      def term_34 = [v = ite(n = swap@k + 1, swap@t, ite(n = swap@i + 1, A[swap@k], A[n - 1]))];
      def term_35 = [v = ite(n = swap@k + 1, swap@t, A[n - 1])];
      def fact_9 = I >= 1 and n > I and n >= 2 and J >= 0 and I >= J;
      def fact_10(k) = not (k >= 0 and not (k - I >= 1) and not (I >= 1 and n > I and n >= 2 and k >= 0 and not (k - I >= 1)));
      def term_36 = witness[k](k >= 0 and k <= I and (I < 1 or n <= I or n < 2 or k < 0 or k > I));
      def fact_11 = I >= 1 and n >= 2 and J >= 0 and swap@i >= 1 and swap@i >= J and swap@i = I and n > swap@i;
      def fact_12 = I >= 1 and n >= 2 and J >= 0 and swap@i >= 1 and swap@k = J and swap@k >= 0 and A[swap@i] = ite(J = swap@k, A[swap@i], ite(J = swap@i, A[swap@k], A[J])) and swap@i >= J and swap@i = I and n > swap@i;
      def fact_13 = I >= 1 and n >= 2 and J >= 0 and swap@i >= 1 and swap@k = J and swap@k >= 0 and swap@t = ite(J = swap@k, swap@t, ite(J = swap@i, A[swap@k], A[J])) and swap@i >= J and swap@i = I and n > swap@i;
      def fact_14 = I >= 1 and n >= 2 and J >= 0 and swap@i >= 1 and swap@k = J and swap@k >= 0 and swap@t = ite(J = swap@k, swap@t, A[J]) and swap@i >= J and swap@i = I and n > swap@i;
      def fact_15 = I >= 1 and n >= 2 and J >= 0 and swap@i >= 1 and swap@k = J and swap@k >= 0 and swap@t = A[J] and swap@i >= J and swap@i = I and n > swap@i;
      def fact_16 = n >= 2 and I >= 0 and J >= 0 and swap@i >= 1 and swap@k = J and swap@k >= 0 and swap@i >= J and swap@i = I + 1 and n > swap@i and swap@t = A[J];
      def fact_17 = (fact_16 and I >= 1) and 0 <= index_1 <= I;
      def term_37 = [v = A[n - 1]] * ite(I >= 0, I + 1, 0);
      def term_38 = [v = A[n - 1]] + I * [v = A[n - 1]];
      def term_39 = [v = A[n - 1]] / (I + 1);
      def term_40 = term_39 + I * [v = A[n - 1]] / (I + 1);
      def fact_18 = (fact_16 and I >= 1) and ite(I >= 1, I, 0) = level_1;
      def term_41 = ite(I >= 0, I + 1, 0) * [I >= 2 and level_1 <= ite(I >= 2, I - 1, 0)] / (I + 1);
      def term_42 = 1 / (I + 1) + I / (I + 1) - [I >= 2 and I > level_1] / (I + 1) - I * [I >= 2 and I > level_1] / (I + 1);
      def term_43 = 1 - [I >= 2 and level_1 <= ite(I >= 2, I - 1, 0)];
      def term_44 = [I < 1 or ite(I >= 1, I, 0) <= level_1 - 1];
      def term_45 = ite(I >= 0, I + 1, 0) * ite(I >= 2, I - 1, 0) / (I + 1);
      def fact_19 = I >= 1 and n >= 1 and n = I + 1 and J >= 0 and I >= J;
      def fact_20(k) = not (k >= 0 and not (k - I >= 1) and not (I >= 1 and n >= 1 and n = I + 1 and k >= 0 and not (k - I >= 1)));
      def term_46 = witness[k](k >= 0 and k <= I and (I < 1 or n < 1 or n != I + 1 or k < 0 or k > I));
      def fact_21 = I < 0 or I >= 1 and n >= 1 and n = I + 1;
      def fact_22 = I >= 1 and n >= 1 and J >= 0 and swap@i >= 1 and n = swap@i + 1 and swap@i >= J and swap@i = I;
      def fact_23 = I >= 1 and n >= 1 and J >= 0 and swap@i >= 1 and swap@k = J and swap@k >= 0 and A[swap@i] = ite(J = swap@k, A[swap@i], ite(J = swap@i, A[swap@k], A[J])) and n = swap@i + 1 and swap@i >= J and swap@i = I;
      def fact_24 = I >= 1 and n >= 1 and J >= 0 and swap@i >= 1 and swap@k = J and swap@k >= 0 and swap@t = ite(J = swap@k, swap@t, ite(J = swap@i, A[swap@k], A[J])) and n = swap@i + 1 and swap@i >= J and swap@i = I;
      def fact_25 = I >= 1 and n >= 1 and J >= 0 and swap@i >= 1 and swap@k = J and swap@k >= 0 and swap@t = ite(J = swap@k, swap@t, A[J]) and n = swap@i + 1 and swap@i >= J and swap@i = I;
      def fact_26 = I >= 1 and n >= 1 and J >= 0 and swap@i >= 1 and swap@k = J and swap@k >= 0 and swap@t = A[J] and n = swap@i + 1 and swap@i >= J and swap@i = I;
      def fact_27 = n >= 1 and J >= 0 and swap@i >= 1 and swap@k = J and swap@k >= 0 and n = swap@i + 1 and swap@i >= J and swap@i = I + 1 and I >= 0 and swap@t = A[J];
      program code_7 { J <-$ uniform(0, I); swap@i <- I; swap@k <- J; swap@t <- 0; swap@t <- A[swap@i]; A[swap@i] <- A[swap@k]; A[swap@k] <- swap@t; I <- I - 1; while I >= 1 do { code_5 } }
      def fact_28 = n >= 1 and I >= 0 and n = I and (forall k. k < 0 or k = A[k] or n <= k);
      def term_47 = A[witness[k](k >= 0 and k != A[k] and n > k)];
      def term_48 = witness[k](not (not (k >= 0 and not (k + -1 * A[k] = 0) and n + -1 * k >= 1)));
      def term_49 = witness[k](not (not (k >= 0 and not (k - I >= 0) and not (k + -1 * A[k] = 0))));
      def term_50 = pt[shuffle]([v = A[n - 1]]);
      def term_51 = pt[shuffle](P(v = A[n - 1])) + P(true) * [n >= 1] * [n >= 2] * [n = v + 1];
      def term_52 = P(true) * [n >= 1] * [n = v + 1];
      def term_53 = P(true) * [n >= 1] * [n >= 2] / n + term_52;
      def term_54 = 1 / n - pt[shuffle](P(v = A[n - 1]));
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[shuffle](P(A[n - 1] = v)) = 1 / n } I <- 0 { term_1 = 1 / n }'}
      - {name: s2, rule: WHILE, PHL: '{ term_1 = 1 / n } code_1 { pt[code_6](P(A[n - 1] = v)) = 1 / n }'}
      - {name: s3, rule: AS, PHL: '{ pt[code_6](P(A[n - 1] = v)) = 1 / n } I <- n - 1 { pt[while I >= 1 do { code_5 }](P(A[n - 1] = v)) = 1 / n }'}
      - {name: s4, rule: WHILE, PHL: '{ pt[while I >= 1 do { code_5 }](P(A[n - 1] = v)) = 1 / n } while I >= 1 do { code_5 } { P(A[n - 1] = v) = 1 / n }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ pt[code_6](P(A[n - 1] = v)) = 1 / n } code_6 { P(A[n - 1] = v) = 1 / n }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ term_1 = 1 / n } code_1; code_6 { P(A[n - 1] = v) = 1 / n }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ pt[shuffle](P(A[n - 1] = v)) = 1 / n } shuffle { P(A[n - 1] = v) = 1 / n }'}
      - {name: s8, rule: where, valid: '|- 0 <= v < n'}
      - {name: s9, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'term_2 = term_3, term_4 = term_2 + ite(n >= 1, term_5, term_7), [n >= 2] / n = term_8, [n = v + 1] = term_9 |- ite(n >= 1, term_5, term_7) + term_3 <= term_8 + term_9'}
      - {name: s10, rule: trichotomy, with: ['ite(n >= 1, term_5, term_7) - term_8 - term_9 + term_3', '0'], valid: '|- ite(n >= 1, term_5, term_7) + term_3 - term_8 - term_9 < 0, ite(n >= 1, term_5, term_7) + term_3 = term_8 + term_9, ite(n >= 1, term_5, term_7) + term_3 - term_8 - term_9 > 0'}
      - {name: s11, rule: arithmetic, with: ['-1', '-1', '1', '1', '1'], valid: 'term_2 = term_3, term_4 = term_2 + ite(n >= 1, term_5, term_7), [n >= 2] / n = term_8, [n = v + 1] = term_9 |- ite(n >= 1, term_5, term_7) + term_3 >= term_8 + term_9'}
      - {name: s12, rule: congruence, with: ['hole_1 * [n >= 2] * [n = v + 1]', 'hole_1', '[n >= 1]', '1'], valid: '[n >= 1] = 1 |- term_3 = 1 * [n >= 2] * [n = v + 1]'}
      - {name: s13, rule: congruence, with: ['hole_1 * [n = v + 1]', 'hole_1', '[n >= 1]', '1'], valid: '[n >= 1] = 1 |- term_9 = 1 * [n = v + 1]'}
      - {name: s14, rule: congruence, with: ['1 / n * hole_1 * [n >= 2]', 'hole_1', '[n >= 1]', '1'], valid: '[n >= 1] = 1 |- term_8 = 1 / n * 1 * [n >= 2]'}
      - {name: s15, rule: definition, with: ['ite(n >= 1, term_5, term_7)'], valid: 'n >= 1 |- ite(n >= 1, term_5, term_7) = term_5'}
      - {name: s16, rule: resolution, uses: [s9, s10, s11, s12, s13, s14, s15], valid: 'n >= 1 |- ite(n >= 1, term_5, term_7) + term_3 = term_8 + term_9'}
      - {name: s17, rule: arithmetic, with: ['1', '1', '1'], valid: 'v >= 0, n >= v + 1 |- n >= 1'}
      - {name: s18, rule: resolution, uses: [s16, s8, s17], valid: '|- ite(n >= 1, term_5, term_7) = term_8 + term_9 - term_3'}
      - {name: s19, rule: pt-assign, pt: '|- pt[I <- 0](ite(n > I, term_5, term_7)) = ite(n >= 1, term_5, term_7)'}
      - {name: s20, rule: AS, PHL_d: '{ fact_1 } A[I] <- I { fact_2 }'}
      - {name: s21, rule: AS, PHL_d: '{ fact_3 } I <- I + 1 { fact_4 }'}
      - {name: s22, rule: resolution, valid: 'fact_2 |- fact_3'}
      - {name: s23, rule: CONS, uses: [s21, s22], PHL_d: '{ fact_2 } I <- I + 1 { fact_4 }'}
      - {name: s24, rule: SEQ, uses: [s20, s23], PHL_d: '{ fact_1 } A[I] <- I; I <- I + 1 { fact_4 }'}
      - {name: s25, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s26, rule: quantifier, with: ['forall k. not fact_5(k)'], valid: 'not (witness[k](not (not fact_5(k))) >= 0 and not (witness[k](not (not fact_5(k))) - I >= 1) and not (witness[k](not (not fact_5(k))) + -1 * ite(witness[k](not (not fact_5(k))) - I = 0, I, A[witness[k](not (not fact_5(k)))]) = 0)) |- forall k. k < 0 or k > I or k = ite(k = I, I, A[k])'}
      - {name: s27, rule: arithmetic, with: ['1', '-1', '1'], valid: 'I >= term_10, I = ite(I = term_10, I, A[term_10]) |- term_10 <= ite(I = term_10, I, A[term_10])'}
      - {name: s28, rule: trichotomy, with: ['term_11', '0'], valid: '|- term_11 < 0, term_10 = ite(I = term_10, I, A[term_10]), term_11 > 0'}
      - {name: s29, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = term_10, I = ite(I = term_10, I, A[term_10]) |- term_10 >= ite(I = term_10, I, A[term_10])'}
      - {name: s30, rule: definition, with: ['ite(I = term_10, I, A[term_10])'], valid: 'I = term_10 |- ite(I = term_10, I, A[term_10]) = I'}
      - {name: s31, rule: resolution, uses: [s27, s28, s29, s30], valid: 'I >= term_10, I = term_10 |- term_10 = ite(I = term_10, I, A[term_10])'}
      - {name: s32, rule: definition, with: ['ite(I = term_10, I, A[term_10])'], valid: 'I != term_10 |- ite(I = term_10, I, A[term_10]) = A[term_10]'}
      - {name: s33, rule: quantifier, with: ['fact_6', 'witness[k](fact_5(k))'], valid: 'forall k. k < 0 or k >= I or k = A[k] |- not (term_10 >= 0 and not (term_10 - I >= 0) and term_10 != A[term_10])'}
      - {name: s34, rule: trichotomy, with: ['I - term_10', '0'], valid: '|- I - term_10 < 0, I = term_10, I - term_10 > 0'}
      - {name: s35, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[term_10] = ite(I = term_10, I, A[term_10]), term_10 = A[term_10] |- term_10 >= ite(I = term_10, I, A[term_10])'}
      - {name: s36, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'A[term_10] = ite(I = term_10, I, A[term_10]), term_10 = A[term_10] |- term_10 <= ite(I = term_10, I, A[term_10])'}
      - {name: s37, rule: resolution, uses: [s25, s26, s31, s32, s33, s34, s35, s28, s36], valid: 'fact_4 and I <= n - 1 |- fact_1'}
      - {name: s38, rule: CONS, uses: [s24, s37], PHL_d: '{ fact_4 and I <= n - 1 } A[I] <- I; I <- I + 1 { fact_4 }'}
      - {name: s39, rule: definition, with: ['ite(n > I, term_5, term_7)'], valid: 'n <= I |- ite(n > I, term_5, term_7) = term_7'}
      - {name: s40, rule: arithmetic, with: ['-1', '1'], valid: 'term_12 = term_6 + ite(n > I, term_5, term_7) |- term_12 <= term_6 + ite(n > I, term_5, term_7)'}
      - {name: s41, rule: resolution, uses: [s39, s40], valid: 'fact_4 and not (I <= n - 1) |- term_7 <= ite(n > I, term_5, term_7)'}
      - {name: s42, rule: pt-assign, pt: '|- pt[A[I] <- I](ite(n >= I + 2, term_5, term_7)) = term_14'}
      - {name: s43, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(n > I, term_5, term_7)) = ite(n >= I + 2, term_5, term_7)'}
      - {name: s44, rule: pt-seq, uses: [s42, s43], pt: '|- pt[A[I] <- I; I <- I + 1](ite(n > I, term_5, term_7)) = term_14'}
      - {name: s45, rule: definition, with: ['ite(n > I, term_5, term_7)'], valid: 'n > I |- ite(n > I, term_5, term_7) = term_5'}
      - {name: s46, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_4 = term_2 + ite(n > I, term_5, term_7), term_4 = term_2 + term_14 |- ite(n > I, term_5, term_7) >= term_14'}
      - {name: s47, rule: trichotomy, with: ['term_15', '0'], valid: '|- term_15 < 0, ite(n > I, term_5, term_7) = term_14, term_15 > 0'}
      - {name: s48, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_4 = term_2 + ite(n > I, term_5, term_7), term_4 = term_2 + term_14 |- ite(n > I, term_5, term_7) <= term_14'}
      - {name: s49, rule: resolution, uses: [s46, s47, s48], valid: 'term_4 = term_2 + ite(n > I, term_5, term_7), term_4 = term_2 + term_14 |- ite(n > I, term_5, term_7) = term_14'}
      - {name: s50, rule: definition, with: ['term_14'], valid: 'n >= I + 2 |- term_14 = term_5'}
      - {name: s51, rule: definition, with: ['term_14'], valid: 'n < I + 2 |- term_14 = [n >= 2] / n + term_13 - [n >= 2] * term_13'}
      - {name: s52, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: '[n = v + 1] = term_2, term_4 = term_2 + ite(n > I, term_5, term_7), [n >= 2] / n + term_13 = [n >= 2] * term_13 + term_14, term_13 = [n >= 2] * term_13 |- ite(n > I, term_5, term_7) >= term_14'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1', '1'], valid: 'term_4 = term_2 + ite(n > I, term_5, term_7), term_13 >= 0, [n >= 2] * term_13 = 0, [n >= 2] / n + term_13 = [n >= 2] * term_13 + term_14, [n = v + 1] = term_2 |- ite(n > I, term_5, term_7) <= term_14'}
      - {name: s54, rule: congruence, with: ['hole_1 * term_13', 'hole_1', '[n >= 2]', '1'], valid: '[n >= 2] = 1 |- [n >= 2] * term_13 = 1 * term_13'}
      - {name: s55, rule: congruence, with: ['hole_1 * [n = v + 1]', 'hole_1', '[n >= 2]', '1'], valid: '[n >= 2] = 1 |- term_2 = 1 * [n = v + 1]'}
      - {name: s56, rule: congruence, with: ['hole_1 * [n = v + 1]', 'hole_1', '[n >= 2]', '0'], valid: '[n >= 2] = 0 |- term_2 = 0 * [n = v + 1]'}
      - {name: s57, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'I = ite(n = I + 1, I, A[n - 1]), n >= v + 2, v = ite(n = I + 1, I, A[n - 1]) |- n >= I + 2'}
      - {name: s58, rule: trichotomy, with: ['n - v', '1'], valid: '|- n - v < 1, n = v + 1, n - v > 1'}
      - {name: s59, rule: definition, with: ['ite(n = I + 1, I, A[n - 1])'], valid: 'n = I + 1 |- ite(n = I + 1, I, A[n - 1]) = I'}
      - {name: s60, rule: trichotomy, with: ['n - I', '1'], valid: '|- n - I < 1, n = I + 1, n - I > 1'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1', '-1', '-1', '1'], valid: 'term_4 = term_2 + term_14, [n = v + 1] <= 0, term_2 = 0, [n >= 2] * term_13 = 0, [n >= 2] / n + term_13 = [n >= 2] * term_13 + term_14 |- term_13 <= 0'}
      - {name: s62, rule: arithmetic, with: ['1', '1', '-1', '-1', '1', '1', '1'], valid: 'term_13 <= 0, [n = v + 1] >= 0, term_2 = 0, term_4 = term_2 + ite(n > I, term_5, term_7), [n >= 2] * term_13 = 0, [n >= 2] / n + term_13 = [n >= 2] * term_13 + term_14 |- ite(n > I, term_5, term_7) >= term_14'}
      - {name: s63, rule: arithmetic, with: ['1', '-1', '-1', '1', '1', '1', '1'], valid: '[n = v + 1] >= 1, term_2 = 0, term_4 = term_2 + ite(n > I, term_5, term_7), term_13 <= 1, [n >= 2] * term_13 = 0, [n >= 2] / n + term_13 = [n >= 2] * term_13 + term_14 |- ite(n > I, term_5, term_7) >= term_14'}
      - {name: s64, rule: arithmetic, with: ['1', '1', '1'], valid: 'I >= 0, n <= 1 |- n <= I + 1'}
      - {name: s65, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'n >= v + 1, n <= 1, I >= 0, I = ite(n = I + 1, I, A[n - 1]) |- v <= ite(n = I + 1, I, A[n - 1])'}
      - {name: s66, rule: trichotomy, with: ['term_16', '0'], valid: '|- term_16 < 0, v = ite(n = I + 1, I, A[n - 1]), term_16 > 0'}
      - {name: s67, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'n >= I + 1, n <= 1, v >= 0, I = ite(n = I + 1, I, A[n - 1]) |- v >= ite(n = I + 1, I, A[n - 1])'}
      - {name: s68, rule: resolution, uses: [s65, s66, s67], valid: 'n > v, I >= 0, n > I, v >= 0, I = ite(n = I + 1, I, A[n - 1]) |- n >= 2, v = ite(n = I + 1, I, A[n - 1])'}
      - {name: s69, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '-1', '1'], valid: 'term_13 >= 1, [n = v + 1] <= 1, term_2 = 0, term_4 = term_2 + ite(n > I, term_5, term_7), [n >= 2] * term_13 = 0, [n >= 2] / n + term_13 = [n >= 2] * term_13 + term_14 |- ite(n > I, term_5, term_7) <= term_14'}
      - {name: s70, rule: resolution, uses: [s64, s60, s59, s68, s55, s53, s69], valid: 'I >= 0, n > I, n > v, v >= 0, term_4 = term_2 + ite(n > I, term_5, term_7), [n >= 2] * term_13 = 0, [n >= 2] / n + term_13 = [n >= 2] * term_13 + term_14, term_2 = 0 |- term_14 >= ite(n > I, term_5, term_7)'}
      - {name: s71, rule: resolution, uses: [s57, s58, s59, s60, s50, s61, s62, s63, s47, s70], valid: 'n > v, n > I, term_4 = term_2 + ite(n > I, term_5, term_7), I >= 0, v >= 0, term_2 = 0, [n >= 2] * term_13 = 0, [n >= 2] / n + term_13 = [n >= 2] * term_13 + term_14 |- ite(n > I, term_5, term_7) = term_14'}
      - {name: s72, rule: resolution, uses: [s52, s47, s53, s54, s55, s56, s71], valid: 'term_4 = term_2 + ite(n > I, term_5, term_7), n > v, n > I, I >= 0, v >= 0, [n >= 2] * term_13 = 0, [n >= 2] / n + term_13 = [n >= 2] * term_13 + term_14 |- ite(n > I, term_5, term_7) = term_14'}
      - {name: s73, rule: congruence, with: ['hole_1 * term_13', 'hole_1', '[n >= 2]', '0'], valid: '[n >= 2] = 0 |- [n >= 2] * term_13 = 0 * term_13'}
      - {name: s74, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'term_13 = [n >= 2] * term_13, term_4 = term_2 + ite(n > I, term_5, term_7), [n >= 2] / n + term_13 = [n >= 2] * term_13 + term_14, [n = v + 1] = term_2 |- ite(n > I, term_5, term_7) <= term_14'}
      - {name: s75, rule: arithmetic, with: ['-1', '-1', '1', '1', '1'], valid: 'term_13 = [n >= 2] * term_13, term_4 = term_2 + ite(n > I, term_5, term_7), [n >= 2] / n + term_13 = [n >= 2] * term_13 + term_14, [n = v + 1] = term_2 |- ite(n > I, term_5, term_7) >= term_14'}
      - {name: s76, rule: resolution, uses: [s45, s8, s49, s50, s51, s72, s73, s54, s55, s74, s47, s75], valid: 'fact_4 and I <= n - 1 |- term_14 = ite(n > I, term_5, term_7)'}
      - {name: s77, rule: pt-rewrite, uses: [s44, s76], pt: 'fact_4 and I <= n - 1 |- pt[A[I] <- I; I <- I + 1](ite(n > I, term_5, term_7)) = ite(n > I, term_5, term_7)'}
      - {name: s78, rule: inverse, with: ['n'], valid: 'n != 0 |- n / n = 1'}
      - {name: s79, rule: arithmetic, with: ['1', '1'], valid: 'n > 0 |- n >= 0'}
      - {name: s80, rule: arithmetic, with: ['1', '-1'], valid: 'n > 0, n = 0 |-'}
      - {name: s81, rule: product, with: ['1 * n', '-1 * (1 / n)'], valid: 'n >= 0 |- 1 / n > 0, n / n <= 0'}
      - {name: s82, rule: arithmetic, with: ['1', '1'], valid: 'n / n = 1, n / n <= 0 |-'}
      - {name: s83, rule: resolution, uses: [s78, s79, s80, s81, s82], valid: 'n > 0 |- 1 / n > 0'}
      - {name: s84, rule: arithmetic, with: ['-1', '1', '-1', '1', '1'], valid: 'term_12 = term_6 + ite(n > I, term_5, term_7), 1 / n > 0, 1 / n = [n >= 2] / n, [v = A[n - 1]] = term_6 |- ite(n > I, term_5, term_7) >= 0'}
      - {name: s85, rule: arithmetic, with: ['1', '-1', '-1', '1', '1'], valid: '1 / n > 0, term_4 = term_2 + ite(n > I, term_5, term_7), 1 / n = [n >= 2] / n, [n = v + 1] = term_2 |- ite(n > I, term_5, term_7) >= 0'}
      - {name: s86, rule: congruence, with: ['hole_1 * [v = A[n - 1]]', 'hole_1', '[n >= 2]', '1'], valid: '[n >= 2] = 1 |- term_6 = 1 * [v = A[n - 1]]'}
      - {name: s87, rule: congruence, with: ['1 / n * hole_1', 'hole_1', '[n >= 2]', '1'], valid: '[n >= 2] = 1 |- [n >= 2] / n = 1 / n * 1'}
      - {name: s88, rule: resolution, uses: [s84, s39, s45, s85, s86, s55, s87], valid: 'n >= 2 |- ite(n > I, term_5, term_7) >= 0, 1 / n <= 0'}
      - {name: s89, rule: congruence, with: ['1 / n * hole_1', 'hole_1', '[n >= 2]', '0'], valid: '[n >= 2] = 0 |- [n >= 2] / n = 1 / n * 0'}
      - {name: s90, rule: congruence, with: ['hole_1 * [v = A[n - 1]]', 'hole_1', '[n >= 2]', '0'], valid: '[n >= 2] = 0 |- term_6 = 0 * [v = A[n - 1]]'}
      - {name: s91, rule: arithmetic, with: ['-1', '1', '1', '-1', '1'], valid: 'term_2 = 0, [n >= 2] / n = 0, [n = v + 1] >= 0, term_4 = term_2 + ite(n > I, term_5, term_7) |- ite(n > I, term_5, term_7) >= 0'}
      - {name: s92, rule: resolution, uses: [s91, s56, s89], valid: 'term_4 = term_2 + ite(n > I, term_5, term_7) |- ite(n > I, term_5, term_7) >= 0, n >= 2'}
      - {name: s93, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: '[v = A[n - 1]] >= 0, [n >= 2] / n = 0, term_6 = 0, term_12 = term_6 + ite(n > I, term_5, term_7) |- ite(n > I, term_5, term_7) >= 0'}
      - {name: s94, rule: resolution, uses: [s83, s88, s89, s90, s92, s45, s39, s93], valid: 'fact_4 |- ite(n > I, term_5, term_7) >= 0'}
      - {name: s95, rule: upper, uses: [s38, s41, s77, s94], pt: 'fact_4 |- pt[code_1](term_7) <= ite(n > I, term_5, term_7)'}
      - {name: s96, rule: arithmetic, with: ['1', '1'], valid: 'ite(n > I, n - I, 0) = 0 |- ite(n > I, n - I, 0) >= 0'}
      - {name: s97, rule: definition, with: ['ite(n > I, n - I, 0)'], valid: 'n <= I |- ite(n > I, n - I, 0) = 0'}
      - {name: s98, rule: definition, with: ['ite(n > I, n - I, 0)'], valid: 'n > I |- ite(n > I, n - I, 0) = n - I'}
      - {name: s99, rule: arithmetic, with: ['1', '-1', '1'], valid: 'n >= I + 1, n = I + ite(n > I, n - I, 0) |- ite(n > I, n - I, 0) >= 0'}
      - {name: s100, rule: resolution, uses: [s96, s97, s98, s99], valid: 'fact_4 |- ite(I <= n - 1, n - I, 0) >= 0'}
      - {name: s101, rule: arithmetic, with: ['1', '1'], valid: 'term_12 = term_6 + ite(n > I, term_5, term_7) |- term_12 >= term_6 + ite(n > I, term_5, term_7)'}
      - {name: s102, rule: resolution, uses: [s39, s101], valid: 'fact_4 and not (I <= n - 1) |- ite(n > I, term_5, term_7) <= term_7'}
      - {name: s103, rule: arithmetic, with: ['1', '-1', '1', '1', '1'], valid: '[n = v + 1] <= 1, [n >= 2] / n = 0, term_2 = 0, term_4 = term_2 + ite(n > I, term_5, term_7) |- ite(n > I, term_5, term_7) <= 1'}
      - {name: s104, rule: resolution, uses: [s103, s56, s89], valid: 'term_4 = term_2 + ite(n > I, term_5, term_7) |- ite(n > I, term_5, term_7) <= 1, n >= 2'}
      - {name: s105, rule: arithmetic, with: ['-1', '1'], valid: 'n = 0 |- n <= 1'}
      - {name: s106, rule: arithmetic, with: ['1', '1', '-(1 / n) + [n = v + 1]', '1'], valid: 'ite(n > I, term_5, term_7) > 1, term_4 = term_2 + ite(n > I, term_5, term_7), [n >= 2] = 1 |- 1 / n > 1'}
      - {name: s107, rule: product, with: ['-1 + 1 / n', 'n'], valid: '1 / n > 1, n > 0 |- (1 / n - 1) * n > 0'}
      - {name: s108, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1 / n - 1) * n > 0, n / n = 1, n >= 2 |-'}
      - {name: s109, rule: resolution, uses: [s106, s107, s108], valid: 'ite(n > I, term_5, term_7) > 1, term_4 = term_2 + ite(n > I, term_5, term_7), [n >= 2] = 1, n > 0, n / n = 1, n >= 2 |-'}
      - {name: s110, rule: resolution, uses: [s45, s104, s105, s78, s109], valid: 'fact_4 and I <= n - 1 |- ite(n > I, term_5, term_7) <= 1'}
      - {name: s111, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(n > I, term_5, term_7) <= 1, n >= 1 |- n + 1 >= ite(n > I, term_5, term_7)'}
      - {name: s112, rule: resolution, uses: [s110, s111], valid: 'fact_4 and I <= n - 1 |- ite(n > I, term_5, term_7) <= n + 1'}
      - {name: s113, rule: pt-assign, pt: '|- pt[A[I] <- I](term_17) = term_17'}
      - {name: s114, rule: pt-assign, pt: '|- pt[I <- I + 1](term_18) = term_17'}
      - {name: s115, rule: pt-seq, uses: [s113, s114], pt: '|- pt[A[I] <- I; I <- I + 1](term_18) = term_17'}
      - {name: s116, rule: definition, with: ['ite(n >= I + 2, n - I - 1, 0)'], valid: 'n >= I + 2 |- ite(n >= I + 2, n - I - 1, 0) = n - I - 1'}
      - {name: s117, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'level_2 = ite(n > I, n - I, 0), n = I + ite(n > I, n - I, 0), n = I + ite(n >= I + 2, n - I - 1, 0) + 1 |- level_2 >= ite(n >= I + 2, n - I - 1, 0) + 1'}
      - {name: s118, rule: resolution, uses: [s98, s116, s117], valid: 'fact_4 and (I <= n - 1 and ite(I <= n - 1, n - I, 0) = level_2) |- term_17 >= 1'}
      - {name: s119, rule: arithmetic, with: ['1', '1', '1'], valid: 'n = I + ite(n > I, n - I, 0), I >= 0 |- n + 1 >= ite(n > I, n - I, 0)'}
      - {name: s120, rule: resolution, uses: [s98, s119], valid: 'fact_4 and I <= n - 1 |- ite(I <= n - 1, n - I, 0) <= n + 1'}
      - {name: s121, rule: recurrent, uses: [s38, s100, s102, s77, s112, s115, s118, s120], with: ['I <= n - 1', 'ite(I <= n - 1, n - I, 0)', '1 + n', '1', 'level_2'], pt: 'fact_4 |- pt[code_1](term_7) >= ite(n > I, term_5, term_7)'}
      - {name: s122, rule: pt-both, uses: [s95, s121], pt: 'fact_4 |- pt[code_1](term_7) = ite(n > I, term_5, term_7)'}
      - {name: s123, rule: pt-assign, pt: '|- pt[I <- n - 1](term_19) = term_7'}
      - {name: s124, rule: resolution, valid: 'fact_8 |- n = I + 1'}
      - {name: s125, rule: congruence, uses: [s124], with: ['[v = ite(n = index_1 + 1, A[I], ite(part_2 = 1, A[index_1], A[n - 1]))]', 'part_2', '[n = I + 1]', '1'], valid: 'fact_8 |- term_20 = [v = term_21]'}
      - {name: s126, rule: definition, with: ['term_21'], valid: 'fact_8 and n != index_1 + 1 |- term_21 = A[index_1]'}
      - {name: s127, rule: definition, with: ['term_21'], valid: 'fact_8 and n = index_1 + 1 |- term_21 = A[I]'}
      - {name: s128, rule: congruence, with: ['A[hole_1]', 'hole_1', 'index_1', 'I'], valid: 'index_1 = I |- A[index_1] = A[I]'}
      - {name: s129, rule: trichotomy, with: ['I - index_1', '0'], valid: '|- I - index_1 < 0, I = index_1, I - index_1 > 0'}
      - {name: s130, rule: arithmetic, with: ['1', '-1', '1'], valid: 'n = I + 1, n = index_1 + 1 |- I <= index_1'}
      - {name: s131, rule: resolution, uses: [s128, s129, s130], valid: 'fact_8 and n = index_1 + 1 |- A[I] = A[index_1]'}
      - {name: s132, rule: congruence, uses: [s127, s131], with: ['term_21 = part_1', 'part_1', 'A[I]', 'A[index_1]'], valid: 'fact_8 and n = index_1 + 1 |- term_21 = A[index_1]'}
      - {name: s133, rule: resolution, uses: [s126, s132], valid: 'fact_8 |- term_21 = A[index_1]'}
      - {name: s134, rule: congruence, uses: [s133], with: ['[v = part_2]', 'part_2', 'term_21', 'A[index_1]'], valid: 'fact_8 |- [v = term_21] = [v = A[index_1]]'}
      - {name: s135, rule: congruence, uses: [s125, s134], with: ['term_20 = part_1', 'part_1', '[v = term_21]', '[v = A[index_1]]'], valid: 'fact_8 |- term_20 = [v = A[index_1]]'}
      - {name: s136, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= I + 1, 0 >= I + 1'}
      - {name: s137, rule: sum, uses: [s135, s136], with: ['index_1', '0', '1', 'term_23', '-1', 'term_24'], valid: 'fact_7 and I >= 1 |- term_22 = sum[k = 0 .. I]([v = A[k]])'}
      - {name: s138, rule: quantifier, with: ['forall k. not (k >= 0 and not (k + -1 * A[k] = 0) and n + -1 * k >= 1)', 'index_1'], valid: 'forall k. k < 0 or k = A[k] or n <= k |- index_1 < 0 or index_1 = A[index_1] or n <= index_1'}
      - {name: s139, rule: arithmetic, with: ['1', '1', '1'], valid: 'I >= index_1, n = I + 1 |- n >= index_1 + 1'}
      - {name: s140, rule: resolution, uses: [s138, s139], valid: 'fact_8 |- index_1 = A[index_1]'}
      - {name: s141, rule: congruence, uses: [s140], with: ['[v = part_2]', 'part_2', 'A[index_1]', 'index_1'], valid: 'fact_8 |- [v = A[index_1]] = [v = index_1]'}
      - {name: s142, rule: sum, uses: [s141, s136], with: ['index_1', '0', '1', 'term_24', '-1', 'sum[k = 0 .. I]([v + -1 * k = 0])'], valid: 'fact_7 and I >= 1 |- sum[k = 0 .. I]([v = A[k]]) = sum[k = 0 .. I]([v = k])'}
      - {name: s143, rule: congruence, with: ['part_2 * 1', 'part_2', '[v = index_1]', '0'], valid: 'fact_8 and v != index_1 |- [v = index_1] * 1 = 0'}
      - {name: s144, rule: resolution, valid: '|- true'}
      - {name: s145, rule: resolution, valid: 'fact_8 and v = index_1 |- v = index_1'}
      - {name: s146, rule: congruence, uses: [s145], with: ['[0 <= part_2 <= I and v = part_2 and true] * 1', 'part_2', 'v', 'index_1'], valid: 'fact_8 and v = index_1 |- term_25 = [index_1 >= 0 and I >= index_1 and v = index_1]'}
      - {name: s147, rule: congruence, with: ['part_2 * 1', 'part_2', '[0 <= index_1 <= I and v = index_1 and true]', '1'], valid: 'fact_8 and v = index_1 |- [0 <= index_1 <= I and v = index_1 and true] * 1 = 1'}
      - {name: s148, rule: congruence, uses: [s146, s147], with: ['term_25 = part_1', 'part_1', '[index_1 >= 0 and I >= index_1 and v = index_1]', '1'], valid: 'fact_8 and v = index_1 |- term_25 = 1'}
      - {name: s149, rule: congruence, with: ['part_2 * 1', 'part_2', '[v = index_1]', '1'], valid: 'fact_8 and v = index_1 |- [v = index_1] * 1 = 1'}
      - {name: s150, rule: congruence, uses: [s148, s149], with: ['term_25 = part_1', 'part_1', '1', '[v = index_1]'], valid: 'fact_8 and v = index_1 |- term_25 = [v = index_1]'}
      - {name: s151, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_26', '0'], valid: '((fact_7 and I >= 1) and 0 <= index_1 <= 0) and (v < 0 or v > I or index_1 != 0) |- term_26 * 1 = 0'}
      - {name: s152, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_26', '1'], valid: '((fact_7 and I >= 1) and 0 <= index_1 <= 0) and (v >= 0 and v <= I and index_1 = 0) |- term_26 * 1 = 1'}
      - {name: s153, rule: reindex, uses: [s143, s144, s145, s150, s151, s152], with: ['index_1', 'term_27', 'sum[k = 0 .. 0]([0 <= v <= I and v - v = 0 and 0 = k] * 1)', '0', 'v'], valid: 'fact_7 and I >= 1 |- term_27 = term_28'}
      - {name: s154, rule: congruence, uses: [s153], with: ['sum[k = 0 .. I](0) + part_1', 'part_1', 'term_27', 'term_28'], valid: 'fact_7 and I >= 1 |- sum[k = 0 .. I](0) + term_27 = term_28'}
      - {name: s155, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s156, rule: resolution, uses: [s155], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s157, rule: congruence, with: ['term_29 = term_30', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_29 = term_30'}
      - {name: s158, rule: resolution, uses: [s156, s157], valid: '0 <= index_1 <= 0 |- term_29 = term_30'}
      - {name: s159, rule: sum, uses: [s158, s144], with: ['index_1', '[index_1 > 0] * [v >= 0 and v <= I]', '1', 'term_28'], valid: 'fact_7 and I >= 1 |- term_28 = [v >= 0 and v <= I]'}
      - {name: s160, rule: resolution, uses: [s8], valid: 'fact_7 and I >= 1 |- v >= 0'}
      - {name: s161, rule: arithmetic, with: ['1', '-1', '1'], valid: 'n >= v + 1, n = I + 1 |- v <= I'}
      - {name: s162, rule: resolution, uses: [s8, s161], valid: 'fact_7 and I >= 1 |- v <= I'}
      - {name: s163, rule: congruence, uses: [s160, s162], with: ['[part_2 = 1 and part_4 != 1]', 'part_2', '[v >= 0]', '1', 'part_4', '[v > I]', '0'], valid: 'fact_7 and I >= 1 |- [v >= 0 and v <= I] = 1'}
      - {name: s164, rule: congruence, uses: [s159, s163], with: ['term_28 = part_1', 'part_1', '[v >= 0 and v <= I]', '1'], valid: 'fact_7 and I >= 1 |- term_28 = 1'}
      - {name: s165, rule: congruence, uses: [s154, s164], with: ['sum[k = 0 .. I]([v = k]) = part_1', 'part_1', 'term_28', '1'], valid: 'fact_7 and I >= 1 |- sum[k = 0 .. I]([v = k]) = 1'}
      - {name: s166, rule: congruence, uses: [s142, s165], with: ['sum[k = 0 .. I]([v = A[k]]) = part_1', 'part_1', 'sum[k = 0 .. I]([v + -1 * k = 0])', '1'], valid: 'fact_7 and I >= 1 |- sum[k = 0 .. I]([v = A[k]]) = 1'}
      - {name: s167, rule: congruence, uses: [s137, s166], with: ['term_22 = part_1', 'part_1', 'term_24', '1'], valid: 'fact_7 and I >= 1 |- term_22 = 1'}
      - {name: s168, rule: congruence, uses: [s167], with: ['1 / (I + 1) * part_2', 'part_2', 'term_23', '1'], valid: 'fact_7 and I >= 1 |- term_22 / (I + 1) = 1 / (I + 1)'}
      - {name: s169, rule: pt-sample, uses: [s168], pt: 'fact_7 and I >= 1 |- pt[J <-$ uniform(0, I)](term_31) = 1 / (I + 1)'}
      - {name: s170, rule: pt-assign, pt: '|- pt[swap@i <- I](term_32) = term_31'}
      - {name: s171, rule: pt-assign, pt: '|- pt[swap@k <- J](term_33) = term_32'}
      - {name: s172, rule: pt-assign, pt: '|- pt[swap@t <- 0](term_33) = term_33'}
      - {name: s173, rule: pt-assign, pt: '|- pt[swap@t <- A[swap@i]](term_34) = term_33'}
      - {name: s174, rule: pt-assign, pt: '|- pt[A[swap@i] <- A[swap@k]](term_35) = term_34'}
      - {name: s175, rule: pt-assign, pt: '|- pt[A[swap@k] <- swap@t]([v = A[n - 1]]) = term_35'}
      - {name: s176, rule: pt-assign, pt: '|- pt[I <- I - 1]([v = A[n - 1]]) = [v = A[n - 1]]'}
      - {name: s177, rule: pt-seq, uses: [s175, s176], pt: '|- pt[code_2]([v = A[n - 1]]) = term_35'}
      - {name: s178, rule: pt-seq, uses: [s174, s177], pt: '|- pt[code_3]([v = A[n - 1]]) = term_34'}
      - {name: s179, rule: pt-seq, uses: [s173, s178], pt: '|- pt[swap@t <- A[swap@i]; code_3]([v = A[n - 1]]) = term_33'}
      - {name: s180, rule: pt-seq, uses: [s172, s179], pt: '|- pt[code_4]([v = A[n - 1]]) = term_33'}
      - {name: s181, rule: pt-seq, uses: [s171, s180], pt: '|- pt[swap@k <- J; code_4]([v = A[n - 1]]) = term_32'}
      - {name: s182, rule: pt-seq, uses: [s170, s181], pt: '|- pt[swap@i <- I; swap@k <- J; code_4]([v = A[n - 1]]) = term_31'}
      - {name: s183, rule: pt-seq, uses: [s169, s182], pt: 'fact_7 and I >= 1 |- pt[code_5]([v = A[n - 1]]) = 1 / (I + 1)'}
      - {name: s184, rule: PAS, PHL_d: '{ forall k. 0 <= k <= I -> I >= 1 and n > I and n >= 2 and k >= 0 and I >= k } J <-$ uniform(0, I) { fact_9 }'}
      - {name: s185, rule: quantifier, with: ['forall k. fact_10(k)'], valid: 'not (witness[k](not fact_10(k)) >= 0 and not (witness[k](not fact_10(k)) - I >= 1) and not (I >= 1 and n > I and n >= 2 and witness[k](not fact_10(k)) >= 0 and not (witness[k](not fact_10(k)) - I >= 1))) |- forall k. k < 0 or k > I or I >= 1 and n > I and n >= 2 and k >= 0 and k <= I'}
      - {name: s186, rule: resolution, valid: 'term_36 >= 0, I >= term_36, I >= 1 and n > I and n >= 2 |- I >= 1 and n > I and n >= 2 and term_36 >= 0 and I >= term_36'}
      - {name: s187, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= -1, term_36 >= 0 |- I + 1 <= term_36'}
      - {name: s188, rule: resolution, uses: [s185, s186, s187], valid: 'I < 0 or I >= 1 and n > I and n >= 2 |- forall k. 0 <= k <= I -> I >= 1 and n > I and n >= 2 and k >= 0 and I >= k'}
      - {name: s189, rule: CONS, uses: [s184, s188], PHL_d: '{ I < 0 or I >= 1 and n > I and n >= 2 } J <-$ uniform(0, I) { fact_9 }'}
      - {name: s190, rule: AS, PHL_d: '{ fact_9 } swap@i <- I { fact_11 }'}
      - {name: s191, rule: AS, PHL_d: '{ fact_11 } swap@k <- J { fact_12 }'}
      - {name: s192, rule: AS, PHL_d: '{ fact_12 } swap@t <- 0 { fact_12 }'}
      - {name: s193, rule: AS, PHL_d: '{ fact_12 } swap@t <- A[swap@i] { fact_13 }'}
      - {name: s194, rule: AS, PHL_d: '{ fact_13 } A[swap@i] <- A[swap@k] { fact_14 }'}
      - {name: s195, rule: AS, PHL_d: '{ fact_14 } A[swap@k] <- swap@t { fact_15 }'}
      - {name: s196, rule: AS, PHL_d: '{ fact_15 } I <- I - 1 { fact_16 }'}
      - {name: s197, rule: SEQ, uses: [s195, s196], PHL_d: '{ fact_14 } code_2 { fact_16 }'}
      - {name: s198, rule: SEQ, uses: [s194, s197], PHL_d: '{ fact_13 } code_3 { fact_16 }'}
      - {name: s199, rule: SEQ, uses: [s193, s198], PHL_d: '{ fact_12 } swap@t <- A[swap@i]; code_3 { fact_16 }'}
      - {name: s200, rule: SEQ, uses: [s192, s199], PHL_d: '{ fact_12 } code_4 { fact_16 }'}
      - {name: s201, rule: SEQ, uses: [s191, s200], PHL_d: '{ fact_11 } swap@k <- J; code_4 { fact_16 }'}
      - {name: s202, rule: SEQ, uses: [s190, s201], PHL_d: '{ fact_9 } swap@i <- I; swap@k <- J; code_4 { fact_16 }'}
      - {name: s203, rule: SEQ, uses: [s189, s202], PHL_d: '{ I < 0 or I >= 1 and n > I and n >= 2 } code_5 { fact_16 }'}
      - {name: s204, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= swap@i + 1, swap@i = I + 1 |- n >= I + 1'}
      - {name: s205, rule: resolution, uses: [s204], valid: 'fact_16 and I >= 1 |- I < 0 or I >= 1 and n > I and n >= 2'}
      - {name: s206, rule: CONS, uses: [s203, s205], PHL_d: '{ fact_16 and I >= 1 } code_5 { fact_16 }'}
      - {name: s207, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'I >= index_1, swap@i = I + 1, n = index_1 + 1 |- n <= swap@i'}
      - {name: s208, rule: resolution, uses: [s207], valid: 'fact_17 |- n != index_1 + 1'}
      - {name: s209, rule: arithmetic, with: ['-1', '1', '1'], valid: 'n = I + 1, swap@i = I + 1 |- n <= swap@i'}
      - {name: s210, rule: resolution, uses: [s209], valid: 'fact_17 |- n != I + 1'}
      - {name: s211, rule: congruence, uses: [s208, s210], with: ['[v = ite(part_2 = 1, A[I], ite(part_4 = 1, A[index_1], A[n - 1]))]', 'part_2', '[n = index_1 + 1]', '0', 'part_4', '[n = I + 1]', '0'], valid: 'fact_17 |- term_20 = [v = A[n - 1]]'}
      - {name: s212, rule: sum, uses: [s211, s136], with: ['index_1', '0', '1', 'term_23', '-1', 'sum[k = 0 .. I]([v = A[n - 1]])'], valid: 'fact_16 and I >= 1 |- term_22 = term_37'}
      - {name: s213, rule: resolution, valid: 'fact_16 and I >= 1 |- I >= 0'}
      - {name: s214, rule: congruence, uses: [s213], with: ['[v = A[n - 1]] * ite(part_2 = 1, I + 1, 0)', 'part_2', '[I >= 0]', '1'], valid: 'fact_16 and I >= 1 |- term_37 = term_38'}
      - {name: s215, rule: congruence, uses: [s212, s214], with: ['term_22 = part_1', 'part_1', 'term_37', 'term_38'], valid: 'fact_16 and I >= 1 |- term_22 = term_38'}
      - {name: s216, rule: congruence, uses: [s215], with: ['1 / (I + 1) * part_2', 'part_2', 'term_23', 'term_38'], valid: 'fact_16 and I >= 1 |- term_22 / (I + 1) = term_40'}
      - {name: s217, rule: arithmetic, with: ['-1', '1'], valid: 'I = -1 |- I <= 0'}
      - {name: s218, rule: resolution, uses: [s217], valid: 'fact_16 and I >= 1 |- I != -1'}
      - {name: s219, rule: inverse, uses: [s218], with: ['1 + I'], valid: 'fact_16 and I >= 1 |- (I + 1) / (I + 1) = 1'}
      - {name: s220, rule: congruence, uses: [s219], with: ['-term_39 + [v = A[n - 1]] * part_1', 'part_1', '1 / (I + 1) + I / (I + 1)', '1'], valid: 'fact_16 and I >= 1 |- -term_39 + [v = A[n - 1]] * (1 / (I + 1) + I / (I + 1)) = [v = A[n - 1]] - term_39'}
      - {name: s221, rule: congruence, uses: [s220], with: ['term_39 + part_1', 'part_1', 'I * [v = A[n - 1]] * (1 / (I + 1))', '[v = A[n - 1]] - term_39'], valid: 'fact_16 and I >= 1 |- term_40 = [v = A[n - 1]]'}
      - {name: s222, rule: congruence, uses: [s216, s221], with: ['term_22 / (I + 1) = part_1', 'part_1', 'term_40', '[v = A[n - 1]]'], valid: 'fact_16 and I >= 1 |- term_22 / (I + 1) = [v = A[n - 1]]'}
      - {name: s223, rule: pt-sample, uses: [s222], pt: 'fact_16 and I >= 1 |- pt[J <-$ uniform(0, I)](term_31) = [v = A[n - 1]]'}
      - {name: s224, rule: pt-seq, uses: [s223, s182], pt: 'fact_16 and I >= 1 |- pt[code_5]([v = A[n - 1]]) = [v = A[n - 1]]'}
      - {name: s225, rule: upper, uses: [s206, s224], pt: 'fact_16 |- pt[while I >= 1 do { code_5 }]([v = A[n - 1]]) <= [v = A[n - 1]]'}
      - {name: s226, rule: arithmetic, with: ['1', '1'], valid: 'ite(I >= 1, I, 0) = 0 |- ite(I >= 1, I, 0) >= 0'}
      - {name: s227, rule: definition, with: ['ite(I >= 1, I, 0)'], valid: 'I < 1 |- ite(I >= 1, I, 0) = 0'}
      - {name: s228, rule: definition, with: ['ite(I >= 1, I, 0)'], valid: 'I >= 1 |- ite(I >= 1, I, 0) = I'}
      - {name: s229, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = ite(I >= 1, I, 0), I >= 1 |- ite(I >= 1, I, 0) >= 0'}
      - {name: s230, rule: resolution, uses: [s226, s227, s228, s229], valid: 'fact_16 |- ite(I >= 1, I, 0) >= 0'}
      - {name: s231, rule: resolution, valid: 'fact_18 |- I >= 0'}
      - {name: s232, rule: definition, with: ['ite(I >= 2, I - 1, 0)'], valid: 'fact_18 and I < 2 |- ite(I >= 2, I - 1, 0) = 0'}
      - {name: s233, rule: trichotomy, with: ['I', '1'], valid: '|- I < 1, I = 1, I > 1'}
      - {name: s234, rule: resolution, uses: [s233], valid: 'fact_18 and I < 2 |- I = 1'}
      - {name: s235, rule: congruence, uses: [s232, s234], with: ['ite(I >= 2, I - 1, 0) = part_1', 'part_1', '0', '-1 + I'], valid: 'fact_18 and I < 2 |- ite(I >= 2, I - 1, 0) = I - 1'}
      - {name: s236, rule: definition, with: ['ite(I >= 2, I - 1, 0)'], valid: 'fact_18 and I >= 2 |- ite(I >= 2, I - 1, 0) = I - 1'}
      - {name: s237, rule: resolution, uses: [s235, s236], valid: 'fact_18 |- ite(I >= 2, I - 1, 0) = I - 1'}
      - {name: s238, rule: congruence, uses: [s231, s237], with: ['ite(part_2 = 1, I + 1, 0) / (I + 1) + -1 * (1 / (I + 1)) * ite(part_2 = 1, I + 1, 0) * [I >= 2 and not (level_1 - part_4 >= 1)]', 'part_2', '[I >= 0]', '1', 'part_4', 'ite(I >= 2, I - 1, 0)', '-1 + I'], valid: 'fact_18 |- ite(I >= 0, I + 1, 0) / (I + 1) - term_41 = term_42'}
      - {name: s239, rule: resolution, uses: [s217], valid: 'fact_18 |- I != -1'}
      - {name: s240, rule: inverse, uses: [s239], with: ['1 + I'], valid: 'fact_18 |- (I + 1) / (I + 1) = 1'}
      - {name: s241, rule: congruence, uses: [s240], with: ['-(1 / (I + 1)) + 1 * part_1', 'part_1', '1 / (I + 1) + I / (I + 1)', '1'], valid: 'fact_18 |- -(1 / (I + 1)) + 1 * (1 / (I + 1) + I / (I + 1)) = 1 - 1 / (I + 1)'}
      - {name: s242, rule: arithmetic, with: ['1', '-1', '1'], valid: 'level_1 = ite(I >= 1, I, 0), I = ite(I >= 1, I, 0) |- I <= level_1'}
      - {name: s243, rule: resolution, uses: [s228, s242], valid: 'fact_18 |- I <= level_1'}
      - {name: s244, rule: congruence, uses: [s241, s243], with: ['1 / (I + 1) + part_1 - [I >= 2 and part_4 = 1] / (I + 1) - I * [I >= 2 and part_4 = 1] / (I + 1)', 'part_1', 'I * (1 / (I + 1))', '1 - 1 / (I + 1)', 'part_4', '[I > level_1]', '0'], valid: 'fact_18 |- 1 / (I + 1) + I / (I + 1) = [I >= 2 and I > level_1] / (I + 1) + I * [I >= 2 and I > level_1] / (I + 1) + 1'}
      - {name: s245, rule: congruence, uses: [s238, s244], with: ['ite(I >= 0, I + 1, 0) / (I + 1) - term_41 = part_1', 'part_1', 'term_42', '1'], valid: 'fact_18 |- ite(I >= 0, I + 1, 0) / (I + 1) = term_41 + 1'}
      - {name: s246, rule: pt-sample, uses: [s245], pt: 'fact_18 |- pt[J <-$ uniform(0, I)](term_43) = 1'}
      - {name: s247, rule: pt-assign, pt: '|- pt[swap@i <- I](term_43) = term_43'}
      - {name: s248, rule: pt-assign, pt: '|- pt[swap@k <- J](term_43) = term_43'}
      - {name: s249, rule: pt-assign, pt: '|- pt[swap@t <- 0](term_43) = term_43'}
      - {name: s250, rule: pt-assign, pt: '|- pt[swap@t <- A[swap@i]](term_43) = term_43'}
      - {name: s251, rule: pt-assign, pt: '|- pt[A[swap@i] <- A[swap@k]](term_43) = term_43'}
      - {name: s252, rule: pt-assign, pt: '|- pt[A[swap@k] <- swap@t](term_43) = term_43'}
      - {name: s253, rule: pt-assign, pt: '|- pt[I <- I - 1](term_44) = term_43'}
      - {name: s254, rule: pt-seq, uses: [s252, s253], pt: '|- pt[code_2](term_44) = term_43'}
      - {name: s255, rule: pt-seq, uses: [s251, s254], pt: '|- pt[code_3](term_44) = term_43'}
      - {name: s256, rule: pt-seq, uses: [s250, s255], pt: '|- pt[swap@t <- A[swap@i]; code_3](term_44) = term_43'}
      - {name: s257, rule: pt-seq, uses: [s249, s256], pt: '|- pt[code_4](term_44) = term_43'}
      - {name: s258, rule: pt-seq, uses: [s248, s257], pt: '|- pt[swap@k <- J; code_4](term_44) = term_43'}
      - {name: s259, rule: pt-seq, uses: [s247, s258], pt: '|- pt[swap@i <- I; swap@k <- J; code_4](term_44) = term_43'}
      - {name: s260, rule: pt-seq, uses: [s246, s259], pt: 'fact_18 |- pt[code_5](term_44) = 1'}
      - {name: s261, rule: definition, with: ['ite(I >= 2, I - 1, 0)'], valid: '(fact_16 and I >= 1) and I < 2 |- ite(I >= 2, I - 1, 0) = 0'}
      - {name: s262, rule: resolution, uses: [s233], valid: '(fact_16 and I >= 1) and I < 2 |- I = 1'}
      - {name: s263, rule: congruence, uses: [s261, s262], with: ['ite(I >= 2, I - 1, 0) = part_1', 'part_1', '0', '-1 + I'], valid: '(fact_16 and I >= 1) and I < 2 |- ite(I >= 2, I - 1, 0) = I - 1'}
      - {name: s264, rule: definition, with: ['ite(I >= 2, I - 1, 0)'], valid: '(fact_16 and I >= 1) and I >= 2 |- ite(I >= 2, I - 1, 0) = I - 1'}
      - {name: s265, rule: resolution, uses: [s263, s264], valid: 'fact_16 and I >= 1 |- ite(I >= 2, I - 1, 0) = I - 1'}
      - {name: s266, rule: congruence, uses: [s213, s265], with: ['1 / (I + 1) * ite(part_2 = 1, I + 1, 0) * part_4', 'part_2', '[I >= 0]', '1', 'part_4', 'ite(I >= 2, I - 1, 0)', '-1 + I'], valid: 'fact_16 and I >= 1 |- term_45 = I * I / (I + 1) - 1 / (I + 1)'}
      - {name: s267, rule: congruence, uses: [s219], with: ['1 / (I + 1) + (I - 1) * part_1', 'part_1', '1 / (I + 1) + I / (I + 1)', '1'], valid: 'fact_16 and I >= 1 |- 1 / (I + 1) + (I - 1) * (1 / (I + 1) + I / (I + 1)) = I + 1 / (I + 1) - 1'}
      - {name: s268, rule: congruence, uses: [s267], with: ['-(1 / (I + 1)) + part_1', 'part_1', 'I * I * (1 / (I + 1))', '-1 + I + 1 / (I + 1)'], valid: 'fact_16 and I >= 1 |- I * I / (I + 1) - 1 / (I + 1) = I - 1'}
      - {name: s269, rule: congruence, uses: [s266, s268], with: ['term_45 = part_1', 'part_1', '-(1 / (I + 1)) + I * I / (I + 1)', '-1 + I'], valid: 'fact_16 and I >= 1 |- term_45 = I - 1'}
      - {name: s270, rule: pt-sample, uses: [s269], pt: 'fact_16 and I >= 1 |- pt[J <-$ uniform(0, I)](ite(I >= 2, I - 1, 0)) = I - 1'}
      - {name: s271, rule: pt-assign, pt: '|- pt[swap@i <- I](ite(I >= 2, I - 1, 0)) = ite(I >= 2, I - 1, 0)'}
      - {name: s272, rule: pt-assign, pt: '|- pt[swap@k <- J](ite(I >= 2, I - 1, 0)) = ite(I >= 2, I - 1, 0)'}
      - {name: s273, rule: pt-assign, pt: '|- pt[swap@t <- 0](ite(I >= 2, I - 1, 0)) = ite(I >= 2, I - 1, 0)'}
      - {name: s274, rule: pt-assign, pt: '|- pt[swap@t <- A[swap@i]](ite(I >= 2, I - 1, 0)) = ite(I >= 2, I - 1, 0)'}
      - {name: s275, rule: pt-assign, pt: '|- pt[A[swap@i] <- A[swap@k]](ite(I >= 2, I - 1, 0)) = ite(I >= 2, I - 1, 0)'}
      - {name: s276, rule: pt-assign, pt: '|- pt[A[swap@k] <- swap@t](ite(I >= 2, I - 1, 0)) = ite(I >= 2, I - 1, 0)'}
      - {name: s277, rule: pt-assign, pt: '|- pt[I <- I - 1](ite(I >= 1, I, 0)) = ite(I >= 2, I - 1, 0)'}
      - {name: s278, rule: pt-seq, uses: [s276, s277], pt: '|- pt[code_2](ite(I >= 1, I, 0)) = ite(I >= 2, I - 1, 0)'}
      - {name: s279, rule: pt-seq, uses: [s275, s278], pt: '|- pt[code_3](ite(I >= 1, I, 0)) = ite(I >= 2, I - 1, 0)'}
      - {name: s280, rule: pt-seq, uses: [s274, s279], pt: '|- pt[swap@t <- A[swap@i]; code_3](ite(I >= 1, I, 0)) = ite(I >= 2, I - 1, 0)'}
      - {name: s281, rule: pt-seq, uses: [s273, s280], pt: '|- pt[code_4](ite(I >= 1, I, 0)) = ite(I >= 2, I - 1, 0)'}
      - {name: s282, rule: pt-seq, uses: [s272, s281], pt: '|- pt[swap@k <- J; code_4](ite(I >= 1, I, 0)) = ite(I >= 2, I - 1, 0)'}
      - {name: s283, rule: pt-seq, uses: [s271, s282], pt: '|- pt[swap@i <- I; swap@k <- J; code_4](ite(I >= 1, I, 0)) = ite(I >= 2, I - 1, 0)'}
      - {name: s284, rule: pt-seq, uses: [s270, s283], pt: 'fact_16 and I >= 1 |- pt[code_5](ite(I >= 1, I, 0)) = I - 1'}
      - {name: s285, rule: arithmetic, with: ['-1', '1'], valid: 'I = ite(I >= 1, I, 0) |- I <= ite(I >= 1, I, 0) + 1'}
      - {name: s286, rule: resolution, uses: [s228, s285], valid: 'fact_16 and I >= 1 |- I - 1 <= ite(I >= 1, I, 0)'}
      - {name: s287, rule: recurrent, uses: [s206, s230, s224, s260, s284, s286], with: ['I >= 1', 'ite(I >= 1, I, 0)', '1', '1', 'level_1'], pt: 'fact_16 |- pt[while I >= 1 do { code_5 }]([v = A[n - 1]]) >= [v = A[n - 1]]'}
      - {name: s288, rule: pt-both, uses: [s225, s287], pt: 'fact_16 |- pt[while I >= 1 do { code_5 }]([v = A[n - 1]]) = [v = A[n - 1]]'}
      - {name: s289, rule: PAS, PHL_d: '{ forall k. 0 <= k <= I -> I >= 1 and n >= 1 and n = I + 1 and k >= 0 and I >= k } J <-$ uniform(0, I) { fact_19 }'}
      - {name: s290, rule: quantifier, with: ['forall k. fact_20(k)'], valid: 'not (witness[k](not fact_20(k)) >= 0 and not (witness[k](not fact_20(k)) - I >= 1) and not (I >= 1 and n >= 1 and n = I + 1 and witness[k](not fact_20(k)) >= 0 and not (witness[k](not fact_20(k)) - I >= 1))) |- forall k. k < 0 or k > I or I >= 1 and n >= 1 and n = I + 1 and k >= 0 and k <= I'}
      - {name: s291, rule: resolution, valid: 'term_46 >= 0, I >= term_46, I >= 1 and n >= 1 and n = I + 1 |- I >= 1 and n >= 1 and n = I + 1 and term_46 >= 0 and I >= term_46'}
      - {name: s292, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= -1, term_46 >= 0 |- I + 1 <= term_46'}
      - {name: s293, rule: resolution, uses: [s290, s291, s292], valid: 'fact_21 |- forall k. 0 <= k <= I -> I >= 1 and n >= 1 and n = I + 1 and k >= 0 and I >= k'}
      - {name: s294, rule: CONS, uses: [s289, s293], PHL_d: '{ fact_21 } J <-$ uniform(0, I) { fact_19 }'}
      - {name: s295, rule: AS, PHL_d: '{ fact_19 } swap@i <- I { fact_22 }'}
      - {name: s296, rule: AS, PHL_d: '{ fact_22 } swap@k <- J { fact_23 }'}
      - {name: s297, rule: AS, PHL_d: '{ fact_23 } swap@t <- 0 { fact_23 }'}
      - {name: s298, rule: AS, PHL_d: '{ fact_23 } swap@t <- A[swap@i] { fact_24 }'}
      - {name: s299, rule: AS, PHL_d: '{ fact_24 } A[swap@i] <- A[swap@k] { fact_25 }'}
      - {name: s300, rule: AS, PHL_d: '{ fact_25 } A[swap@k] <- swap@t { fact_26 }'}
      - {name: s301, rule: AS, PHL_d: '{ fact_26 } I <- I - 1 { fact_27 }'}
      - {name: s302, rule: SEQ, uses: [s300, s301], PHL_d: '{ fact_25 } code_2 { fact_27 }'}
      - {name: s303, rule: SEQ, uses: [s299, s302], PHL_d: '{ fact_24 } code_3 { fact_27 }'}
      - {name: s304, rule: SEQ, uses: [s298, s303], PHL_d: '{ fact_23 } swap@t <- A[swap@i]; code_3 { fact_27 }'}
      - {name: s305, rule: SEQ, uses: [s297, s304], PHL_d: '{ fact_23 } code_4 { fact_27 }'}
      - {name: s306, rule: SEQ, uses: [s296, s305], PHL_d: '{ fact_22 } swap@k <- J; code_4 { fact_27 }'}
      - {name: s307, rule: SEQ, uses: [s295, s306], PHL_d: '{ fact_19 } swap@i <- I; swap@k <- J; code_4 { fact_27 }'}
      - {name: s308, rule: SEQ, uses: [s294, s307], PHL_d: '{ fact_21 } code_5 { fact_27 }'}
      - {name: s309, rule: resolution, valid: 'fact_7 and I >= 1 |- fact_21'}
      - {name: s310, rule: CONS, uses: [s308, s309], PHL_d: '{ fact_7 and I >= 1 } code_5 { fact_27 }'}
      - {name: s311, rule: arithmetic, with: ['1', '1'], valid: 'n = swap@i + 1 |- n >= swap@i + 1'}
      - {name: s312, rule: arithmetic, with: ['1', '1', '1'], valid: 'n = swap@i + 1, swap@i >= 1 |- n >= 2'}
      - {name: s313, rule: resolution, uses: [s311, s312], valid: 'fact_27 |- fact_16'}
      - {name: s314, rule: pt-seq, uses: [s183, s288, s310, s313], pt: 'fact_7 and I >= 1 |- pt[code_7]([v = A[n - 1]]) = 1 / (I + 1)'}
      - {name: s315, rule: pt-skip, pt: '|- pt[skip]([v = A[n - 1]]) = [v = A[n - 1]]'}
      - {name: s316, rule: pt-if, uses: [s314, s315], pt: 'fact_7 |- pt[if I >= 1 then { code_7 }]([v = A[n - 1]]) = term_19'}
      - {name: s317, rule: unfold, uses: [s316], pt: 'fact_7 |- pt[while I >= 1 do { code_5 }]([v = A[n - 1]]) = term_19'}
      - {name: s318, rule: AS, PHL_d: '{ n >= 1 and (forall k. k < 0 or k = A[k] or n <= k) } I <- n - 1 { fact_7 }'}
      - {name: s319, rule: CONS, uses: [s318], PHL_d: '{ fact_28 } I <- n - 1 { fact_7 }'}
      - {name: s320, rule: pt-seq, uses: [s123, s317, s319], pt: 'fact_28 |- pt[code_6]([v = A[n - 1]]) = term_7'}
      - {name: s321, rule: WHILE, uses: [s38], PHL_d: '{ fact_4 } code_1 { fact_4 and not (I <= n - 1) }'}
      - {name: s322, rule: quantifier, with: ['fact_6', 'witness[k](k >= 0 and not (k + -1 * A[k] = 0) and n + -1 * k >= 1)'], valid: 'forall k. k < 0 or k >= I or k = A[k] |- not (witness[k](k >= 0 and k != A[k] and n > k) >= 0 and not (witness[k](k >= 0 and k != A[k] and n > k) - I >= 0) and witness[k](k >= 0 and k != A[k] and n > k) != term_47)'}
      - {name: s323, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= witness[k](k >= 0 and k != A[k] and n > k) + 1, n <= I |- I >= witness[k](k >= 0 and k != A[k] and n > k) + 1'}
      - {name: s324, rule: resolution, uses: [s323], valid: 'witness[k](k >= 0 and k != A[k] and n > k) >= 0 and witness[k](k >= 0 and k != A[k] and n > k) != term_47 and n > witness[k](k >= 0 and k != A[k] and n > k) |- n > I, witness[k](k >= 0 and k != A[k] and n > k) >= 0 and witness[k](k >= 0 and k != A[k] and n > k) != term_47 and I > witness[k](k >= 0 and k != A[k] and n > k)'}
      - {name: s325, rule: quantifier, with: ['forall k. not (k >= 0 and not (k + -1 * A[k] = 0) and n + -1 * k >= 1)'], valid: 'not (term_48 >= 0 and not (term_48 + -1 * A[term_48] = 0) and n + -1 * term_48 >= 1) |- forall k. k < 0 or k = A[k] or n <= k'}
      - {name: s326, rule: trichotomy, with: ['n - I', '0'], valid: '|- n - I < 0, n = I, n - I > 0'}
      - {name: s327, rule: resolution, uses: [s322, s324, s325, s326], valid: 'fact_4 and not (I <= n - 1) |- fact_28'}
      - {name: s328, rule: CONS, uses: [s321, s327], PHL_d: '{ fact_4 } code_1 { fact_28 }'}
      - {name: s329, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s330, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 0, witness[k](k >= 0 and k < I and k != A[k]) >= 0 |- I <= witness[k](k >= 0 and k < I and k != A[k])'}
      - {name: s331, rule: resolution, uses: [s330], valid: 'I = 0, witness[k](k >= 0 and k < I and k != A[k]) >= 0 and I > witness[k](k >= 0 and k < I and k != A[k]) and witness[k](k >= 0 and k < I and k != A[k]) != A[witness[k](k >= 0 and k < I and k != A[k])] |-'}
      - {name: s332, rule: quantifier, with: ['fact_6'], valid: 'not (term_49 >= 0 and not (term_49 - I >= 0) and not (term_49 + -1 * A[term_49] = 0)) |- forall k. k < 0 or k >= I or k = A[k]'}
      - {name: s333, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'I = 0, v >= 0, n >= v + 1 |- n >= I'}
      - {name: s334, rule: resolution, uses: [s8, s17, s329, s331, s332, s333], valid: 'I = 0 |- fact_4'}
      - {name: s335, rule: CONS, uses: [s328, s334], PHL_d: '{ I = 0 } code_1 { fact_28 }'}
      - {name: s336, rule: pt-seq, uses: [s122, s320, s335], pt: 'I = 0 and fact_4 |- pt[code_1; code_6]([v = A[n - 1]]) = ite(n > I, term_5, term_7)'}
      - {name: s337, rule: AS, PHL_d: '{ true } I <- 0 { I = 0 }'}
      - {name: s338, rule: CONS, uses: [s337], PHL_d: '{ v >= 0 and n > v } I <- 0 { I = 0 }'}
      - {name: s339, rule: resolution, uses: [s8, s17, s329, s331, s332, s333], valid: 'I = 0 |- I = 0 and fact_4'}
      - {name: s340, rule: pt-seq, uses: [s19, s336, s338, s339], pt: 'v >= 0 and n > v |- pt[shuffle]([v = A[n - 1]]) = ite(n >= 1, term_5, term_7)'}
      - {name: s341, rule: preterm, uses: [s340], with: ['term_50'], valid: 'v >= 0 and n > v |- term_50 = ite(n >= 1, term_5, term_7)'}
      - {name: s342, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(n >= 1, term_5, term_7) + term_3 = term_8 + term_9, ite(n >= 1, term_5, term_7) = term_50 |- term_50 + term_3 >= term_8 + term_9'}
      - {name: s343, rule: trichotomy, with: ['term_50 - term_8 - term_9 + term_3', '0'], valid: '|- term_50 + term_3 - term_8 - term_9 < 0, term_50 + term_3 = term_8 + term_9, term_50 + term_3 - term_8 - term_9 > 0'}
      - {name: s344, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(n >= 1, term_5, term_7) + term_3 = term_8 + term_9, ite(n >= 1, term_5, term_7) = term_50 |- term_50 + term_3 <= term_8 + term_9'}
      - {name: s345, rule: resolution, uses: [s18, s8, s341, s342, s343, s344], valid: '|- term_50 + term_3 = term_8 + term_9'}
      - {name: s346, rule: expectation, uses: [s345], with: ['true', '1', 'pt[shuffle](P(v = A[n - 1]))', '-term_8 - term_9 + term_3', 'P(true)'], valid: '|- term_51 = term_53'}
      - {name: s347, rule: trichotomy, with: ['term_54', '0'], valid: '|- term_54 < 0, 1 / n = pt[shuffle](P(v = A[n - 1])), term_54 > 0'}
      - {name: s348, rule: arithmetic, with: ['1', '1', 'term_8 + term_9 - term_3', 'term_5', '1 / n - [n = v + 1]'], valid: '1 / n > pt[shuffle](P(v = A[n - 1])), term_51 = term_53, P(true) = 1, [n >= 1] = 1, [n >= 2] = 1 |-'}
      - {name: s349, rule: arithmetic, with: ['1', '-1', '-term_8 - term_9 + term_3', '-([n >= 2] / n) - [n = v + 1] + term_2', '-(1 / n) + [n = v + 1]'], valid: 'pt[shuffle](P(v = A[n - 1])) > 1 / n, term_51 = term_53, P(true) = 1, [n >= 1] = 1, [n >= 2] = 1 |-'}
      - {name: s350, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= 1, v >= 0 |- n <= v + 1'}
      - {name: s351, rule: trichotomy, with: ['n - 1', '0'], valid: 'n >= 1, 1 >= n |- n = 1'}
      - {name: s352, rule: arithmetic, with: ['1', '-1', '1 / n', '1', 'term_52 - P(true) * [n >= 1] / n', 'term_9', '[n = v + 1]', '1'], valid: '1 / n > pt[shuffle](P(v = A[n - 1])), n / n = 1, n = 1, term_51 = term_53, 0 = [n >= 2], P(true) = 1, [n >= 1] = 1, [n = v + 1] = 1 |-'}
      - {name: s353, rule: resolution, uses: [s351, s352], valid: '1 / n > pt[shuffle](P(v = A[n - 1])), n / n = 1, n >= 1, 1 >= n, term_51 = term_53, 0 = [n >= 2], P(true) = 1, [n >= 1] = 1, [n = v + 1] = 1 |-'}
      - {name: s354, rule: arithmetic, with: ['1', '1', '-1 * (1 / n)', '-1', '-term_52 + P(true) * [n >= 1] / n', '-1 * [n >= 1] * [n = v + 1]', '-1 * [n = v + 1]', '-1'], valid: 'pt[shuffle](P(v = A[n - 1])) > 1 / n, n / n = 1, n = 1, term_51 = term_53, 0 = [n >= 2], P(true) = 1, [n >= 1] = 1, [n = v + 1] = 1 |-'}
      - {name: s355, rule: resolution, uses: [s351, s354], valid: 'pt[shuffle](P(v = A[n - 1])) > 1 / n, n / n = 1, n >= 1, 1 >= n, term_51 = term_53, 0 = [n >= 2], P(true) = 1, [n >= 1] = 1, [n = v + 1] = 1 |-'}
      - {name: s356, rule: resolution, uses: [s347, s353, s355], valid: 'term_51 = term_53, P(true) = 1, n = v + 1, n >= 1, n / n = 1 |- 1 / n = pt[shuffle](P(v = A[n - 1])), n >= 2'}
      - {name: s357, rule: resolution, uses: [s350, s58, s356], valid: 'v >= 0, n > v, term_51 = term_53, P(true) = 1, n / n = 1, n >= 1 |- 1 / n = pt[shuffle](P(v = A[n - 1])), n >= 2'}
      - {name: s358, rule: arithmetic, with: ['-1', '1'], valid: 'n = 0 |- n <= 0'}
      - {name: s359, rule: resolution, uses: [s347, s348, s349, s357, s78, s358], valid: 'P(true) = 1, term_51 = term_53, v >= 0, n > v, n >= 1 |- 1 / n = pt[shuffle](P(v = A[n - 1]))'}
      - {name: s360, rule: arithmetic, with: ['1', '1', '1'], valid: 'v >= 0, n <= 0 |- n <= v'}
      - {name: s361, rule: resolution, uses: [s8, s346, s359, s360], valid: 'P(true) = 1 |- pt[shuffle](P(A[n - 1] = v)) = 1 / n'}
      - {name: s362, rule: CONS, uses: [s7, s361], PHL: '{ P(true) = 1 } shuffle { P(A[n - 1] = v) = 1 / n }'}
  # needs phl-certificate/2 for the rule 'range'
  - name: every_place_is_fair
    witness:
      parameters: {j: '0', 'n': '1', v: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1, index_4, level_2, index_1, part_1, part_3, level_1;
      real part_2, part_4;
      program code_1 { while I <= n - 1 do { A[I] <- I; I <- I + 1 } }
      program code_2 { A[swap@k] <- swap@t; I <- I - 1 }
      program code_3 { A[swap@i] <- A[swap@k]; code_2 }
      program code_4 { swap@t <- 0; swap@t <- A[swap@i]; code_3 }
      program code_5 { J <-$ uniform(0, I); swap@i <- I; swap@k <- J; code_4 }
      program code_6 { I <- n - 1; while I >= 1 do { code_5 } }
      def fact_1(k) = not (k >= 0 and n + -1 * k >= 1 and v + -1 * A[k] = 0);
      def term_1 = prod[k = I .. n - 1](1 - [v = k]);
      def term_2 = 1 / n + ((0 - 1 / n) * [forall k. I <= k <= n - 1 or fact_1(k)]) * term_1;
      def term_3 = prod[k = 0 .. n - 1](1 - [v = k]);
      def term_4 = [forall k. k < 0 or n <= k or v != A[k] or k >= 0 and n > k];
      def fact_2 = n >= 1 and n > I and I >= -1 and (forall k. k < 0 or k = ite(k = I, I, A[k]) or k > I);
      def fact_3 = n >= 1 and n > I and I >= -1 and (forall k. k < 0 or k = A[k] or k > I);
      def fact_4 = n >= 1 and I + 1 >= 0 and n >= I + 1 and (forall k. k < 0 or k >= I + 1 or k = A[k]) and (I + 1 = 0 or n >= I + 1);
      def fact_5 = n >= 1 and I >= 0 and n >= I and (forall k. k < 0 or k >= I or k = A[k]) and (I = 0 or n >= I);
      def fact_6(k) = k >= 0 and not (k - I >= 1) and not (k + -1 * ite(k - I = 0, I, A[k]) = 0);
      def term_5 = witness[k](k >= 0 and k <= I and k != ite(k = I, I, A[k]));
      def term_6 = term_5 - ite(I = term_5, I, A[term_5]);
      def fact_7 = forall k. not (k >= 0 and not (k - I >= 0) and not (k + -1 * A[k] = 0));
      def fact_8 = n > witness[k](k >= 0 and n > k and v = A[k]) and I <= witness[k](k >= 0 and n > k and v = A[k]);
      def term_7 = prod[k = I .. n - 1](1 + -1 * [v + -1 * k = 0]);
      def fact_9 = forall k. k < 0 or n <= k or k >= I and n > k or v != A[k];
      def term_8 = [forall k. k < 0 or n <= k or v != A[k]];
      def fact_10(k) = k >= 0 and n + -1 * k >= 1 and not (k - I >= 0 and n + -1 * k >= 1) and v + -1 * A[k] = 0;
      def term_9 = prod[k = I + 1 .. n - 1](1 - [v = k]);
      def term_10 = 1 / n - [forall k. k < 0 or n <= k or v != A[k] or n > k > I] * term_9 / n;
      def fact_11 = forall k. k < 0 or n <= k or n > k > I or v != ite(k = I, I, A[k]);
      def term_11 = 1 / n - term_9 * [fact_11] / n;
      def term_12 = prod[k = v .. n - 1](1 - [v = k]);
      def term_13 = prod[k = v + 1 .. n - 1](1 - [v = k]);
      def term_14 = prod[k = v .. v](1 - [v = k]) * term_13;
      def term_15 = prod[k = v .. n - 1](1 + -1 * [v + -1 * k = 0]);
      def term_16 = term_1 * [fact_9] / n - term_9 * [fact_11] / n;
      def term_17 = prod[k = I + 1 .. v - 1](1 - [v = k]);
      def term_18 = prod[k = I .. v - 1](1 - [v = k]);
      def term_19 = [fact_9] * term_18 * term_13 / n;
      def fact_12(k) = k >= 0 and n + -1 * k >= 1 and not (n + -1 * k >= 1 and k - I >= 1) and v + -1 * ite(k - I = 0, I, A[k]) = 0;
      def term_20 = term_9 * prod[k = I .. I](1 - [v = k]);
      def term_21 = [v = I] + prod[k = I .. I](1 - [v = k]);
      def term_22 = witness[k](k >= 0 and n > k and (k < I or n <= k) and v = A[k]);
      def term_23 = v - ite(I = term_22, I, A[term_22]);
      def term_24 = witness[k](k >= 0 and n > k and (n <= k or k <= I) and v = ite(k = I, I, A[k]));
      def term_25 = prod[k = I .. I - 1](1 - [v = k]);
      def fact_13 = forall k. I <= k <= n - 1 -> 1 + -1 * [v + -1 * k = 0] = 1;
      def term_26 = prod[k = index_4 + 1 .. index_4 + 1](1 - [v = k]);
      def term_27 = prod[k = I .. index_4 + 1](1 - [v = k]);
      def term_28 = prod[k = I .. index_4 + 1](1 + -1 * [v + -1 * k = 0]);
      def term_29 = term_26 * prod[k = I .. index_4](1 - [v = k]);
      def fact_14 = index_4 <= n - 1 -> prod[k = I .. index_4](1 - [v = k]) = 1;
      def term_30 = [v = I] + prod[k = I .. v](1 - [v = k]);
      def term_31 = term_13 * prod[k = I .. v](1 - [v = k]);
      def term_32 = term_18 * prod[k = v .. v](1 - [v = k]);
      def fact_15 = forall k. I <= k <= n - 1 -> 1 + -1 * [v + -1 * k = 0] > 0;
      def fact_16 = index_4 <= n - 1 -> prod[k = I .. index_4](1 - [v = k]) > 0;
      def term_33 = 1 - [n >= I + 2 and level_2 <= ite(n >= I + 2, n - I - 1, 0)];
      def term_34 = [not (I <= n - 1) or ite(I <= n - 1, n - I, 0) <= level_2 - 1];
      def term_35 = ite(j <= I, [exists k. 0 <= k <= I and A[k] = v] / (I + 1), [A[j] = v]);
      def term_36 = ite(n > j, 1 / n - term_8 / n, [v = A[j]]);
      def fact_17 = forall k. 0 <= k <= I -> I >= 1 and n >= 1 and n >= I and (forall k1. forall k2. n <= k2 or k1 < 0 or k1 >= k2 or ite(k1 = k, A[I], ite(k1 = I, A[k], A[k1])) != ite(k2 = k, A[I], ite(k2 = I, A[k], A[k2])));
      def fact_18 = I >= 1 and n >= 1 and n >= I and (forall k. forall k1. n <= k1 or k < 0 or k >= k1 or ite(k = J, A[I], ite(k = I, A[J], A[k])) != ite(k1 = J, A[I], ite(k1 = I, A[J], A[k1])));
      def fact_19(k) = forall k1. forall k2. not (n + -1 * k2 >= 1 and k1 >= 0 and not (k1 + -1 * k2 >= 0) and ite(k2 + -1 * k = 0, A[I], ite(k2 - I = 0, A[k], A[k2])) + -1 * ite(k1 + -1 * k = 0, A[I], ite(k1 - I = 0, A[k], A[k1])) = 0);
      def term_37 = witness[k](not (not (k >= 0 and not (k - I >= 1) and not (I >= 1 and n >= 1 and n >= I and fact_19(k)))));
      def fact_20 = forall k. forall k1. not (n + -1 * k1 >= 1 and k >= 0 and not (k + -1 * k1 >= 0) and ite(k1 + -1 * term_37 = 0, A[I], ite(k1 - I = 0, A[term_37], A[k1])) + -1 * ite(k + -1 * term_37 = 0, A[I], ite(k - I = 0, A[term_37], A[k])) = 0);
      def fact_21(k) = forall k1. forall k2. n <= k2 or k1 < 0 or k1 >= k2 or ite(k2 = k, A[I], ite(k2 = I, A[k], A[k2])) != ite(k1 = k, A[I], ite(k1 = I, A[k], A[k1]));
      def fact_22(k) = exists k1. exists k2. n > k2 and k1 >= 0 and k1 < k2 and ite(k2 = k, A[I], ite(k2 = I, A[k], A[k2])) = ite(k1 = k, A[I], ite(k1 = I, A[k], A[k1]));
      def term_38 = witness[k](k >= 0 and k <= I and (I < 1 or n < 1 or n < I or fact_22(k)));
      def fact_23 = forall k. forall k1. n <= k1 or k < 0 or k >= k1 or ite(k1 = term_38, A[I], ite(k1 = I, A[term_38], A[k1])) != ite(k = term_38, A[I], ite(k = I, A[term_38], A[k]));
      def fact_24 = (I < 0 or I >= 1 and n >= 1 and n >= I) and (forall k. k < 0 or k > I or fact_21(k));
      def fact_25 = I >= 1 and n >= 1 and n >= I and (forall k. forall k1. n <= k1 or k < 0 or k >= k1 or ite(k = J, A[swap@i], ite(k = swap@i, A[J], A[k])) != ite(k1 = J, A[swap@i], ite(k1 = swap@i, A[J], A[k1])));
      def fact_26 = I >= 1 and n >= 1 and n >= I and (forall k. forall k1. n <= k1 or k < 0 or k >= k1 or ite(k = swap@k, A[swap@i], ite(k = swap@i, A[swap@k], A[k])) != ite(k1 = swap@k, A[swap@i], ite(k1 = swap@i, A[swap@k], A[k1])));
      def fact_27 = I >= 1 and n >= 1 and n >= I and (forall k. forall k1. n <= k1 or k < 0 or k >= k1 or ite(k = swap@k, swap@t, ite(k = swap@i, A[swap@k], A[k])) != ite(k1 = swap@k, swap@t, ite(k1 = swap@i, A[swap@k], A[k1])));
      def fact_28 = I >= 1 and n >= 1 and n >= I and (forall k. forall k1. n <= k1 or k < 0 or k >= k1 or ite(k = swap@k, swap@t, A[k]) != ite(k1 = swap@k, swap@t, A[k1]));
      def fact_29 = forall k. forall k1. n <= k1 or k < 0 or k >= k1 or A[k] != A[k1];
      def term_39 = witness[k](not (not (k >= 0 and not (k - I >= 1) and not fact_19(k))));
      def term_40 = A[witness[k](k >= 0 and k <= I and fact_22(k))];
      def term_41(k) = ite(k = witness[k1](k1 >= 0 and k1 <= I and fact_22(k1)), A[I], ite(k = I, term_40, A[k]));
      def term_42 = witness[k](exists k1. n > k1 and k >= 0 and k < k1 and term_41(k1) = ite(k = witness[k2](k2 >= 0 and k2 <= I and fact_22(k2)), A[I], ite(k = I, term_40, A[k])));
      def term_43(k) = ite(k - witness[k1](k1 >= 0 and k1 <= I and fact_22(k1)) = 0, A[I], ite(k - I = 0, term_40, A[k]));
      def fact_30(k) = forall k1. not (n + -1 * k1 >= 1 and k >= 0 and not (k + -1 * k1 >= 0) and term_43(k1) + -1 * ite(k - witness[k2](k2 >= 0 and k2 <= I and fact_22(k2)) = 0, A[I], ite(k - I = 0, term_40, A[k])) = 0);
      def term_44 = ite(witness[k](k >= 0 and k <= I and fact_22(k)) = term_42, A[I], ite(I = term_42, term_40, A[term_42]));
      def fact_31(k) = n + -1 * k >= 1 and term_42 >= 0 and k - term_42 >= 1 and term_43(k) - term_44 = 0;
      def fact_32(k) = forall k1. not (n + -1 * k1 >= 1 and k >= 0 and not (k + -1 * k1 >= 0) and A[k] + -1 * A[k1] = 0);
      def fact_33 = forall k. n <= k or term_42 < 0 or k <= term_42 or A[k] != A[term_42];
      def fact_34 = n <= I or term_42 < 0 or I <= term_42 or A[I] != A[term_42];
      def fact_35 = forall k. not (n + -1 * k >= 1 and term_42 >= 0 and k - term_42 >= 1 and A[k] - A[term_42] = 0);
      def term_45 = witness[k](k >= 0 and not (k - I >= 1) and not fact_19(k));
      def fact_36 = forall k. n <= k or witness[k1](k1 >= 0 and k1 <= I and fact_22(k1)) < 0 or k <= witness[k1](k1 >= 0 and k1 <= I and fact_22(k1)) or A[k] != term_40;
      def fact_37 = forall k. not (n + -1 * k >= 1 and witness[k1](k1 >= 0 and k1 <= I and fact_22(k1)) >= 0 and k - witness[k1](k1 >= 0 and k1 <= I and fact_22(k1)) >= 1 and A[k] - term_40 = 0);
      def term_46 = witness[k](n > k and term_42 >= 0 and k > term_42 and term_41(k) = term_44);
      def term_47 = ite(witness[k](k >= 0 and k <= I and fact_22(k)) = term_46, A[I], ite(I = term_46, term_40, A[term_46]));
      def term_48 = witness[k](k >= 0 and k <= I and fact_22(k)) + 2;
      def term_49 = I - witness[k](k >= 0 and k <= I and fact_22(k));
      def term_50 = witness[k](k >= 0 and k <= I and fact_22(k)) + 1;
      def fact_38 = witness[k](k >= 0 and k <= I and fact_22(k)) >= 0 and n > term_46 and witness[k](k >= 0 and k <= I and fact_22(k)) < term_46 and term_40 = A[term_46];
      def fact_39 = witness[k](k >= 0 and k <= I and fact_22(k)) < 0 or witness[k](k >= 0 and k <= I and fact_22(k)) >= term_42 or n <= term_42 or term_40 != A[term_42];
      def fact_40 = term_42 < 0 or witness[k](k >= 0 and k <= I and fact_22(k)) <= term_42 or term_40 != A[term_42] or n <= witness[k](k >= 0 and k <= I and fact_22(k));
      def fact_41 = n > I and I >= 0 and witness[k](k >= 0 and k <= I and fact_22(k)) >= 0 and I >= witness[k](k >= 0 and k <= I and fact_22(k)) and term_42 >= 0 and n > term_46 and term_42 < term_46 and term_44 = term_47 and fact_34 and n >= term_42 + 2 and A[term_42] != A[term_42 + 1] and A[term_42] != A[term_46] and fact_39 and fact_40 and n > term_42 and (I < 0 or n <= term_46 or I >= term_46 or A[I] != A[term_46]) and (n <= I or A[I] != A[term_46] or I <= term_46 or term_46 < 0);
      def term_51 = witness[k](k >= 0 and k <= I and fact_22(k)) - term_46;
      def term_52 = witness[k](k >= 0 and k <= I and fact_22(k)) - term_42;
      def fact_42 = n > I and I >= 0 and witness[k](k >= 0 and k <= I and fact_22(k)) >= 0 and I >= witness[k](k >= 0 and k <= I and fact_22(k)) and term_42 >= 0 and n > term_46 and term_42 < term_46 and term_44 = term_47 and fact_34 and n >= term_42 + 2 and A[term_42] != A[term_42 + 1] and A[term_42] != A[term_46] and fact_39 and fact_40 and n > term_42;
      def fact_43 = fact_41 and (witness[k](k >= 0 and k <= I and fact_22(k)) < 0 or n <= term_46 or witness[k](k >= 0 and k <= I and fact_22(k)) >= term_46 or term_40 != A[term_46]) and A[term_42] = ite(I = term_42, term_40, A[term_42]);
      def term_53 = n - witness[k](k >= 0 and k <= I and fact_22(k));
      def fact_44 = (0 <= I and I < n and distinct and n >= 1) and I >= 1;
      def term_54 = [forall k. k < 0 or k > I or v != A[k]];
      def term_55 = ite(j > I, [v = A[j]], 1 / (I + 1) - term_54 / (I + 1));
      def fact_45 = forall k. not (k >= 0 and not (k - I >= 1) and v + -1 * A[k] = 0);
      def fact_46(k) = k >= 0 and k < I and v = ite(k = index_1, A[I], ite(k = I, A[index_1], A[k]));
      def term_56 = ite(I = witness[k](fact_46(k)), A[index_1], A[witness[k](fact_46(k))]);
      def term_57 = ite(index_1 = witness[k](fact_46(k)), A[I], term_56);
      def fact_47(k) = k >= 0 and not (k - I >= 0) and v + -1 * ite(k - index_1 = 0, A[I], ite(k - I = 0, A[index_1], A[k])) = 0;
      def fact_48 = forall k. k < 0 or k >= I or v != ite(k = index_1, A[I], ite(k = I, A[index_1], A[k]));
      def fact_49 = forall k. k < 0 or k >= I or v != A[k] or k = index_1;
      def fact_50(k) = k >= 0 and not (k - I >= 0) and v + -1 * A[k] = 0 and not (k - index_1 = 0);
      def term_58 = witness[k](k >= 0 and k < I and v = A[k] and k != index_1);
      def term_59 = ite(I = term_58, A[index_1], A[term_58]);
      def term_60 = v - ite(index_1 = term_58, A[I], term_59);
      def fact_51 = exists k. k >= 0 and k < I and v = A[k] and k != index_1;
      def fact_52 = fact_44 and 0 <= index_1 <= I;
      def fact_53 = (v != A[I] or index_1 < 0 or I <= index_1) and fact_49;
      def term_61 = [v = ite(j = index_1, A[I], ite(j = I, A[index_1], A[j]))];
      def term_62(k) = [v = ite(j = k, A[I], ite(j = I, A[k], A[j]))];
      def term_63 = sum[k = 0 .. I](ite(j >= I, term_62(k), 1 / I - [forall k1. k1 < 0 or k1 >= I or v != ite(k = k1, A[I], ite(k1 = I, A[k], A[k1]))] / I));
      def fact_54(k) = forall k1. k1 < 0 or k1 >= I or v != A[k1] or k = k1;
      def term_64 = sum[k = 0 .. I](ite(j >= I, term_62(k), 1 / I - [(k < 0 or k >= I or v != A[I]) and fact_54(k)] / I));
      def term_65(k) = [v + -1 * ite(j + -1 * k = 0, A[I], ite(j = I, A[k], A[j])) = 0];
      def term_66 = sum[k = 0 .. I](ite(j >= I, term_65(k), 1 / I + -1 * (1 / I) * [forall k1. not (k1 >= 0 and not (k1 - I >= 0) and v + -1 * ite(k + -1 * k1 = 0, A[I], ite(k1 - I = 0, A[k], A[k1])) = 0)]));
      def fact_55(k) = forall k1. not (k1 >= 0 and not (k1 - I >= 0) and v + -1 * A[k1] = 0 and not (k1 + -1 * k = 0));
      def term_67 = 1 / I - [fact_49 and (v != A[I] or I <= index_1)] / I;
      def term_68(k) = 1 / I - [fact_54(k) and (k >= I or v != A[I])] / I;
      def term_69 = sum[k = 0 .. I](ite(j >= I, term_62(k), term_68(k)));
      def fact_56(k) = forall k1. not (k1 >= 0 and not (k1 - I >= 0) and v + -1 * A[k1] = 0 and not (k + -1 * k1 = 0));
      def term_70 = sum[k = 0 .. I](ite(j >= I, term_65(k), 1 / I + -1 * (1 / I) * [not (k >= 0 and not (k - I >= 0) and v = A[I]) and fact_56(k)]));
      def term_71(k) = 1 / I + -1 * (1 / I) * [fact_55(k) and not (v = A[I] and I + -1 * k >= 1)];
      def term_72 = [v = ite(j = I, A[index_1], A[j])];
      def term_73 = ite(j >= I, [v = ite(part_1 = 1, A[I], ite(j = I, A[index_1], A[j]))], term_67);
      def term_74 = ite(j >= I, [v = A[I]], term_67);
      def term_75 = term_74 - ite(j >= I, term_72, term_67);
      def term_76 = ite(j >= I, term_72, term_67) + [j = index_1] * term_75;
      def term_77(k) = ite(j >= I, [v = ite(j = I, A[k], A[j])], term_68(k));
      def term_78 = sum[k = 0 .. I]([j = k] * ite(j >= I, [v = A[I]], term_68(k)) - [j = k] * term_77(k)) + sum[k = 0 .. I](term_77(k));
      def term_79(k) = 1 / I + -1 * (1 / I) * [fact_56(k) and not (not (k - I >= 0) and v = A[I])];
      def term_80(k) = [v + -1 * ite(j = I, A[k], A[j]) = 0];
      def term_81 = sum[k = 0 .. I](ite(j >= I, term_80(k), term_71(k)));
      def term_82 = sum[k = 0 .. I]([j + -1 * k = 0] * (ite(j >= I, [v = A[I]], term_71(k)) + -1 * ite(j >= I, term_80(k), term_71(k))));
      def term_83 = 1 / I + -1 * (1 / I) * [(forall k. not (k >= 0 and not (k - I >= 0) and v + -1 * A[k] = 0 and not (k - j = 0))) and not (v = A[I] and I - j >= 1)];
      def term_84 = ite(j >= I, [v = A[I]], term_83) + -1 * ite(j >= I, [v + -1 * ite(j = I, A[j], A[j]) = 0], term_83);
      def term_85 = [0 <= j <= I and j - j = 0 and true] * term_84;
      def term_86 = [j = index_1 and index_1 >= 0 and I >= index_1] * term_74 - [j = index_1 and index_1 >= 0 and I >= index_1] * ite(j >= I, term_72, term_67);
      def term_87 = 1 / I - [(forall k. k < 0 or k >= I or v != A[k] or k = part_1) and (v != A[I] or I <= part_1)] / I;
      def term_88 = [j = index_1] * term_74 - [j = index_1] * ite(j >= I, term_72, term_67);
      def term_89 = [0 <= j <= I and j - j = 0 and 0 = index_1];
      def term_90 = [(forall k. k < 0 or k >= I or v != A[k] or j = k) and (v != A[I] or j >= I)] / I;
      def term_91 = ite(j >= I, [v = A[I]], 1 / I - term_90);
      def term_92 = ite(j >= I, [v = A[j]], 1 / I - term_90);
      def term_93 = sum[k = 0 .. 0]([j >= 0 and j <= I and k = 0] * term_91 - [j >= 0 and j <= I and k = 0] * term_92);
      def term_94 = sum[k = 0 .. 0]([j >= 0 and j <= I and k = 0] * term_91 + -1 * [j >= 0 and j <= I and k = 0] * term_92);
      def term_95 = [j >= 0 and j <= I and index_1 = 0] * term_91 - [j >= 0 and j <= I and index_1 = 0] * term_92;
      def term_96 = [j >= 0 and j <= I] * term_91 - [j >= 0 and j <= I] * term_92;
      def term_97 = [index_1 + 1 > 0] * term_96 - [index_1 > 0] * term_96;
      def term_98 = term_91 + [j > I] * term_92 - term_92 - [j > I] * term_91;
      def term_99 = term_91 - term_92 - [j > I] * term_91 + [j > I] * term_92;
      def term_100 = sum[k = 0 .. I]([not (k >= I)] * ite(j >= I, term_80(k), term_71(k)));
      def term_101 = sum[k = 0 .. I]([k >= I] * ite(j >= I, term_80(k), term_71(k)));
      def fact_57 = fact_44 and 0 <= index_1 <= I - 1;
      def term_102 = sum[k = 0 .. I - 1](term_77(k)) + sum[k = I .. I](term_77(k));
      def term_103 = sum[k = 0 .. I - 1](ite(j >= I, term_80(k), term_79(k)));
      def term_104 = sum[k = I .. I](ite(j >= I, term_80(k), term_79(k)));
      def term_105 = 1 / I - [v != A[I] and fact_49] / I;
      def term_106 = sum[k = 0 .. I - 1](ite(j >= I, [v = ite(j = I, A[k], A[j])], 1 / I - [v != A[I] and fact_54(k)] / I));
      def fact_58 = (fact_44 and j < I) and 0 <= index_1 <= I - 1;
      def term_107 = sum[k = 0 .. I - 1](1 / I - [v != A[I] and fact_54(k)] / I);
      def term_108 = sum[k = 0 .. I - 1](ite(j >= I, term_80(k), 1 / I + -1 * (1 / I) * [v != A[I] and fact_56(k)]));
      def term_109 = sum[k = 0 .. I - 1]([v != A[I] and fact_54(k)]);
      def term_110 = ite(I >= 1, I, 0) / I - term_109 / I;
      def term_111 = sum[k = 0 .. I - 1](1 / I + -1 * (1 / I) * [v != A[I] and fact_56(k)]);
      def term_112 = sum[k = 0 .. I - 1]([v != A[I] and fact_56(k)]);
      def fact_59 = witness[k](k >= 0 and k < I and v = A[k]) >= 0 and I > witness[k](k >= 0 and k < I and v = A[k]);
      def term_113 = [forall k. k < 0 or k >= I or v != A[k]];
      def term_114 = [fact_59] + I * term_113 - term_113 * [fact_59];
      def fact_60 = ((fact_44 and j < I) and v != A[I]) and 0 <= index_1 <= I - 1;
      def fact_61 = 0 <= witness[k](k >= 0 and k < I and v = A[k]) <= I - 1;
      def term_115 = A[witness[k](k >= 0 and k < I and v = A[k])];
      def term_116 = witness[k](k >= 0 and k < I and v = A[k]) - I;
      def term_117 = witness[k](k >= 0 and not (k - I >= 0) and v + -1 * A[k] = 0);
      def fact_62 = forall k. not (k >= 0 and not (k - I >= 0) and v + -1 * A[k] = 0);
      def fact_63 = forall k. n <= k or witness[k1](k1 >= 0 and k1 < I and v = A[k1]) < 0 or k <= witness[k1](k1 >= 0 and k1 < I and v = A[k1]) or A[k] != term_115;
      def term_118(k) = k - witness[k1](k1 >= 0 and k1 < I and v = A[k1]);
      def fact_64 = forall k. not (n + -1 * k >= 1 and witness[k1](k1 >= 0 and k1 < I and v = A[k1]) >= 0 and term_118(k) >= 1 and A[k] - term_115 = 0);
      def term_119 = witness[k](k >= 0 and k < I and v = A[k]) + 1;
      def fact_65 = (exists k. k >= 0 and k < I and v = A[k]) and index_1 != witness[k](k >= 0 and k < I and v = A[k]) and witness[k](k >= 0 and k < I and v = A[k]) >= 0 and I > witness[k](k >= 0 and k < I and v = A[k]);
      def fact_66 = (forall k. k < 0 or k >= I or v != A[k]) or index_1 = witness[k](k >= 0 and k < I and v = A[k]) or witness[k](k >= 0 and k < I and v = A[k]) < 0 or I <= witness[k](k >= 0 and k < I and v = A[k]);
      def term_120 = sum[k = 0 .. I - 1](1 - [(exists k1. k1 >= 0 and k1 < I and v = A[k1]) and witness[k1](k1 >= 0 and k1 < I and v = A[k1]) >= 0 and I > witness[k1](k1 >= 0 and k1 < I and v = A[k1]) and k != witness[k1](k1 >= 0 and k1 < I and v = A[k1])]);
      def term_121 = witness[k](not (not (k >= 0 and not (k - I >= 0) and v + -1 * A[k] = 0)));
      def fact_67 = (exists k. k >= 0 and k < I and v = A[k]) and index_1 != witness[k](k >= 0 and k < I and v = A[k]) and I > witness[k](k >= 0 and k < I and v = A[k]);
      def fact_68 = (exists k. k >= 0 and k < I and v = A[k]) and index_1 != witness[k](k >= 0 and k < I and v = A[k]);
      def term_122(k) = [(exists k1. k1 >= 0 and k1 < I and v = A[k1]) and k != witness[k1](k1 >= 0 and k1 < I and v = A[k1])];
      def term_123 = sum[k = 0 .. I - 1](1 + -1 * [(exists k1. k1 >= 0 and k1 < I and v = A[k1]) and witness[k1](k1 >= 0 and k1 < I and v = A[k1]) >= 0 and I > witness[k1](k1 >= 0 and k1 < I and v = A[k1]) and not (term_118(k) = 0)]);
      def term_124 = sum[k = 0 .. I - 1](1 + -1 * [(exists k1. k1 >= 0 and k1 < I and v = A[k1]) and not (term_118(k) = 0)]);
      def term_125 = ite(I >= 1, I, 0) - sum[k = 0 .. I - 1](term_122(k));
      def term_126 = sum[k = 0 .. I - 1]([(exists k1. k1 >= 0 and k1 < I and v = A[k1]) and not (term_118(k) = 0)]);
      def fact_69 = fact_60 and index_1 != witness[k](k >= 0 and k < I and v = A[k]);
      def term_127 = [index_1 = witness[k](k >= 0 and k < I and v = A[k])];
      def term_128 = (1 - term_113) + term_127 * (term_113 - 1);
      def fact_70 = fact_60 and index_1 = witness[k](k >= 0 and k < I and v = A[k]);
      def term_129(k) = [k = witness[k1](k1 >= 0 and k1 < I and v = A[k1])];
      def term_130 = ite(I >= 1, I, 0) + sum[k = 0 .. I - 1](term_113 * term_129(k) - term_129(k)) - term_113 * ite(I >= 1, I, 0);
      def term_131 = sum[k = 0 .. I - 1]([term_118(k) = 0] * (term_113 - 1));
      def term_132 = witness[k](k >= 0 and k < I and v = A[k]) - witness[k](k >= 0 and k < I and v = A[k]);
      def term_133 = [fact_61 and term_132 = 0 and true] * (term_113 - 1);
      def term_134 = [index_1 >= 0 and I > index_1 and index_1 = witness[k](k >= 0 and k < I and v = A[k])];
      def term_135 = [0 <= part_1 <= I - 1 and part_1 = witness[k](k >= 0 and k < I and v = A[k]) and true];
      def term_136 = [0 <= index_1 <= I - 1 and index_1 = witness[k](k >= 0 and k < I and v = A[k]) and true];
      def fact_71 = index_1 != 0 or witness[k](k >= 0 and k < I and v = A[k]) < 0 or I <= witness[k](k >= 0 and k < I and v = A[k]);
      def term_137 = [fact_61 and term_132 = 0 and 0 = index_1];
      def fact_72 = index_1 = 0 and witness[k](k >= 0 and k < I and v = A[k]) >= 0 and I > witness[k](k >= 0 and k < I and v = A[k]);
      def term_138(k) = [k = 0 and witness[k1](k1 >= 0 and k1 < I and v = A[k1]) >= 0 and I > witness[k1](k1 >= 0 and k1 < I and v = A[k1])];
      def term_139 = sum[k = 0 .. 0](term_113 * term_138(k) - term_138(k));
      def term_140 = ite(I >= 1, I, 0) + term_139 - term_113 * ite(I >= 1, I, 0);
      def term_141 = sum[k = 0 .. 0](-1 * term_138(k) + term_113 * term_138(k));
      def term_142 = term_113 * [fact_72] - [fact_72];
      def term_143 = term_113 * [fact_59] - [fact_59];
      def term_144 = [index_1 + 1 > 0] * term_143 - [index_1 > 0] * term_143;
      def term_145 = [fact_59] - term_113 * [fact_59] + I * term_113;
      def term_146 = I / I - ite(v = A[I], 0, term_114) / I;
      def term_147 = 1 - ite(v = A[I], 0, term_114) / I;
      def term_148 = [fact_59] - term_113 * [fact_59];
      def term_149 = ite(j = I, term_148, I * [v = A[j]]);
      def term_150 = sum[k = 0 .. I - 1]([v = ite(j = I, A[k], A[j])]);
      def term_151 = [v = A[j]] * ite(I >= 1, I, 0);
      def fact_73 = ((fact_44 and j >= I) and j = I) and 0 <= index_1 <= I - 1;
      def term_152 = sum[k = 0 .. I - 1]([v + -1 * A[k] = 0]);
      def term_153 = index_1 - witness[k](k >= 0 and k < I and v = A[k]);
      def fact_74 = (exists k. k >= 0 and k < I and v = A[k]) and index_1 = witness[k](k >= 0 and k < I and v = A[k]);
      def term_154 = sum[k = 0 .. I - 1]([(exists k1. k1 >= 0 and k1 < I and v = A[k1]) and k = witness[k1](k1 >= 0 and k1 < I and v = A[k1])]);
      def term_155 = sum[k = 0 .. I - 1]([(exists k1. k1 >= 0 and k1 < I and v = A[k1]) and term_118(k) = 0]);
      def fact_75 = fact_73 and index_1 != witness[k](k >= 0 and k < I and v = A[k]);
      def fact_76 = fact_73 and index_1 = witness[k](k >= 0 and k < I and v = A[k]);
      def term_156 = sum[k = 0 .. I - 1]([term_118(k) = 0] * (1 - term_113));
      def term_157 = [fact_61 and term_132 = 0 and true] * (1 - term_113);
      def term_158 = sum[k = 0 .. 0](term_138(k) - term_113 * term_138(k));
      def term_159 = sum[k = 0 .. 0](term_138(k) + -1 * term_113 * term_138(k));
      def term_160 = [fact_72] - term_113 * [fact_72];
      def term_161 = [index_1 + 1 > 0] * term_148 - [index_1 > 0] * term_148;
      def fact_77 = forall k. k < 0 or k >= I or k = I or v != A[k];
      def term_162 = ite(j >= I, [v = ite(j = I, A[I], A[j])], 1 / I - [fact_77] / I);
      def term_163 = [index_1 + 1 > I] * term_162 - [index_1 > I] * term_162;
      def term_164 = ite(j >= I, [v = A[j]], 1 / I - [fact_77] / I);
      def term_165 = ite(j >= I, term_149, term_147) + term_164;
      def term_166 = term_91 + ite(j >= I, term_149, term_147) + term_164 + [j > I] * term_92 - term_92 - [j > I] * term_91;
      def term_167 = term_91 - term_92 + ite(j >= I, term_149, term_147) + term_164 - [j > I] * term_91 + [j > I] * term_92;
      def term_168 = ite(j >= I, term_149, term_147) / (I + 1);
      def term_169 = term_91 / (I + 1) + term_168 + term_164 / (I + 1) + [j > I] * term_92 / (I + 1) - term_92 / (I + 1) - [j > I] * term_91 / (I + 1);
      def term_170 = ite(j >= I, [v = ite(j = J, A[I], ite(j = I, A[J], A[j]))], 1 / I - [forall k. k < 0 or k >= I or v != ite(k = J, A[I], ite(k = I, A[J], A[k]))] / I);
      def term_171 = ite(j >= I, [v = ite(j = J, A[swap@i], ite(j = swap@i, A[J], A[j]))], 1 / I - [forall k. k < 0 or k >= I or v != ite(k = J, A[swap@i], ite(k = swap@i, A[J], A[k]))] / I);
      def term_172 = ite(j >= I, [v = ite(j = swap@k, A[swap@i], ite(j = swap@i, A[swap@k], A[j]))], 1 / I - [forall k. k < 0 or k >= I or v != ite(k = swap@k, A[swap@i], ite(k = swap@i, A[swap@k], A[k]))] / I);
      def term_173 = ite(j >= I, [v = ite(j = swap@k, swap@t, ite(j = swap@i, A[swap@k], A[j]))], 1 / I - [forall k. k < 0 or k >= I or v != ite(k = swap@k, swap@t, ite(k = swap@i, A[swap@k], A[k]))] / I);
      def term_174 = ite(j >= I, [v = ite(j = swap@k, swap@t, A[j])], 1 / I - [forall k. k < 0 or k >= I or v != ite(k = swap@k, swap@t, A[k])] / I);
      def term_175 = term_55 + term_92 / (I + 1) + [j > I] * term_91 / (I + 1) - term_91 / (I + 1) - term_168 - term_164 / (I + 1) - [j > I] * term_92 / (I + 1);
      def term_176 = term_55 + term_92 / (I + 1) + [j > I] * term_91 / (I + 1);
      def term_177 = term_91 / (I + 1) + term_168 + term_164 / (I + 1) + [j > I] * term_92 / (I + 1);
      def term_178 = 1 / (I + 1) - [j > I] / (I + 1);
      def term_179 = -(1 / (I + 1)) + [j > I] / (I + 1);
      def term_180 = term_91 / (I + 1) - term_92 / (I + 1);
      def term_181 = -(term_91 / (I + 1)) + term_92 / (I + 1);
      def term_182 = I * [v = A[j]] - term_149;
      def term_183 = term_113 * [fact_59] + term_149;
      def term_184 = ite(v = A[I], 0, term_114) / I + ite(j >= I, term_149, term_147);
      def term_185 = term_113 * [fact_59] + ite(v = A[I], 0, term_114);
      def term_186 = witness[k](not (not (k >= 0 and not (k - I >= 0) and not (k - I = 0) and v + -1 * A[k] = 0)));
      def fact_78 = forall k. not (k >= 0 and not (k - I >= 0) and not (k - I = 0) and v + -1 * A[k] = 0);
      def term_187 = witness[k](k >= 0 and k < I and k != I and v = A[k]);
      def fact_79 = term_187 >= 0 and I > term_187 and v = A[term_187];
      def term_188 = witness[k](not (not (k >= 0 and not (k - I >= 1) and v + -1 * A[k] = 0)));
      def term_189 = A[witness[k](k >= 0 and k <= I and v = A[k])];
      def term_190 = witness[k](k >= 0 and not (k - I >= 1) and v + -1 * A[k] = 0);
      def term_191 = I - witness[k](k >= 0 and k <= I and v = A[k]);
      def fact_80 = witness[k](k >= 0 and k <= I and v = A[k]) >= 0 and I >= witness[k](k >= 0 and k <= I and v = A[k]) and v = term_189;
      def fact_81 = witness[k](k >= 0 and k <= I and v = A[k]) >= 0 and v = term_189 and I > witness[k](k >= 0 and k <= I and v = A[k]);
      def term_192 = witness[k](k >= 0 and not (k - I >= 0) and not (k - I = 0) and v + -1 * A[k] = 0);
      def term_193 = j - witness[k](k >= 0 and k <= I and v = A[k]);
      def fact_82 = (fact_44 and ite(I >= 1, I, 0) = level_1) and I < 2;
      def term_194 = ite(I >= 0, I + 1, 0) * [I >= 2 and level_1 <= ite(I >= 2, I - 1, 0)] / (I + 1);
      def term_195 = 1 / (I + 1) + I / (I + 1) - [I >= 2 and I > level_1] / (I + 1) - I * [I >= 2 and I > level_1] / (I + 1);
      def term_196 = 1 - [I >= 2 and level_1 <= ite(I >= 2, I - 1, 0)];
      def term_197 = [I < 1 or ite(I >= 1, I, 0) <= level_1 - 1];
      def fact_83 = n >= 1 and n = I + 1 and I >= 0 and (forall k. k < 0 or k = A[k] or n <= k);
      def fact_84 = n >= 1 and I >= 0 and n = I and (forall k. k < 0 or k = A[k] or n <= k);
      def term_198 = witness[k](exists k1. n > k1 and k >= 0 and k < k1 and A[k] = A[k1]);
      def fact_85(k) = n + -1 * k >= 1 and term_198 >= 0 and k - term_198 >= 1 and A[k] - A[term_198] = 0;
      def term_199 = witness[k](n > k and term_198 >= 0 and k > term_198 and A[k] = A[term_198]);
      def fact_86 = forall k. not (k >= 0 and not (k + -1 * A[k] = 0) and n + -1 * k >= 1);
      def term_200 = A[witness[k](k >= 0 and k != A[k] and n > k)];
      def term_201 = witness[k](not (not (k >= 0 and not (k + -1 * A[k] = 0) and n + -1 * k >= 1)));
      def term_202 = witness[k](not (not (k >= 0 and not (k - I >= 0) and not (k + -1 * A[k] = 0))));
      def term_203 = prod[k = 0 .. v - 1](1 - [v = k]);
      def term_204 = 1 / n - pt[shuffle]([v = A[j]]);
      def term_205 = 1 / n - pt[shuffle](P(v = A[j]));
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[shuffle](P(A[j] = v)) = 1 / n } I <- 0 { pt[code_1; code_6](P(A[j] = v)) = 1 / n }'}
      - {name: s2, rule: WHILE, PHL: '{ pt[code_1; code_6](P(A[j] = v)) = 1 / n } code_1 { pt[code_6](P(A[j] = v)) = 1 / n }'}
      - {name: s3, rule: AS, PHL: '{ pt[code_6](P(A[j] = v)) = 1 / n } I <- n - 1 { pt[while I >= 1 do { code_5 }](P(A[j] = v)) = 1 / n }'}
      - {name: s4, rule: WHILE, PHL: '{ pt[while I >= 1 do { code_5 }](P(A[j] = v)) = 1 / n } while I >= 1 do { code_5 } { P(A[j] = v) = 1 / n }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ pt[code_6](P(A[j] = v)) = 1 / n } code_6 { P(A[j] = v) = 1 / n }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ pt[code_1; code_6](P(A[j] = v)) = 1 / n } code_1; code_6 { P(A[j] = v) = 1 / n }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ pt[shuffle](P(A[j] = v)) = 1 / n } shuffle { P(A[j] = v) = 1 / n }'}
      - {name: s8, rule: pt-assign, pt: '|- pt[I <- 0](term_2) = 1 / n - term_3 * term_4 / n'}
      - {name: s9, rule: AS, PHL_d: '{ fact_2 } A[I] <- I { fact_3 }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_4 } I <- I + 1 { fact_5 }'}
      - {name: s11, rule: resolution, valid: 'fact_3 |- fact_4'}
      - {name: s12, rule: CONS, uses: [s10, s11], PHL_d: '{ fact_3 } I <- I + 1 { fact_5 }'}
      - {name: s13, rule: SEQ, uses: [s9, s12], PHL_d: '{ fact_2 } A[I] <- I; I <- I + 1 { fact_5 }'}
      - {name: s14, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s15, rule: quantifier, with: ['forall k. not fact_6(k)'], valid: 'not (witness[k](not (not fact_6(k))) >= 0 and not (witness[k](not (not fact_6(k))) - I >= 1) and not (witness[k](not (not fact_6(k))) + -1 * ite(witness[k](not (not fact_6(k))) - I = 0, I, A[witness[k](not (not fact_6(k)))]) = 0)) |- forall k. k < 0 or k > I or k = ite(k = I, I, A[k])'}
      - {name: s16, rule: arithmetic, with: ['1', '-1', '1'], valid: 'I >= term_5, I = ite(I = term_5, I, A[term_5]) |- term_5 <= ite(I = term_5, I, A[term_5])'}
      - {name: s17, rule: trichotomy, with: ['term_6', '0'], valid: '|- term_6 < 0, term_5 = ite(I = term_5, I, A[term_5]), term_6 > 0'}
      - {name: s18, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = term_5, I = ite(I = term_5, I, A[term_5]) |- term_5 >= ite(I = term_5, I, A[term_5])'}
      - {name: s19, rule: definition, with: ['ite(I = term_5, I, A[term_5])'], valid: 'I = term_5 |- ite(I = term_5, I, A[term_5]) = I'}
      - {name: s20, rule: resolution, uses: [s16, s17, s18, s19], valid: 'I >= term_5, I = term_5 |- term_5 = ite(I = term_5, I, A[term_5])'}
      - {name: s21, rule: definition, with: ['ite(I = term_5, I, A[term_5])'], valid: 'I != term_5 |- ite(I = term_5, I, A[term_5]) = A[term_5]'}
      - {name: s22, rule: quantifier, with: ['fact_7', 'witness[k](fact_6(k))'], valid: 'forall k. k < 0 or k >= I or k = A[k] |- not (term_5 >= 0 and not (term_5 - I >= 0) and term_5 != A[term_5])'}
      - {name: s23, rule: trichotomy, with: ['I - term_5', '0'], valid: '|- I - term_5 < 0, I = term_5, I - term_5 > 0'}
      - {name: s24, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[term_5] = ite(I = term_5, I, A[term_5]), term_5 = A[term_5] |- term_5 >= ite(I = term_5, I, A[term_5])'}
      - {name: s25, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'A[term_5] = ite(I = term_5, I, A[term_5]), term_5 = A[term_5] |- term_5 <= ite(I = term_5, I, A[term_5])'}
      - {name: s26, rule: resolution, uses: [s14, s15, s20, s21, s22, s23, s24, s17, s25], valid: 'fact_5 and I <= n - 1 |- fact_2'}
      - {name: s27, rule: CONS, uses: [s13, s26], PHL_d: '{ fact_5 and I <= n - 1 } A[I] <- I; I <- I + 1 { fact_5 }'}
      - {name: s28, rule: inverse, with: ['n'], valid: 'n != 0 |- n / n = 1'}
      - {name: s29, rule: arithmetic, with: ['1', '1'], valid: 'n > 0 |- n >= 0'}
      - {name: s30, rule: arithmetic, with: ['1', '-1'], valid: 'n > 0, n = 0 |-'}
      - {name: s31, rule: product, with: ['1 * n', '-1 * (1 / n)'], valid: 'n >= 0 |- 1 / n > 0, n / n <= 0'}
      - {name: s32, rule: arithmetic, with: ['1', '1'], valid: 'n / n = 1, n / n <= 0 |-'}
      - {name: s33, rule: resolution, uses: [s28, s29, s30, s31, s32], valid: 'n > 0 |- 1 / n > 0'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= witness[k](k >= 0 and n > k and v = A[k]) + 1, n <= I |- I >= witness[k](k >= 0 and n > k and v = A[k]) + 1'}
      - {name: s35, rule: resolution, uses: [s34], valid: 'fact_8 |- n > I'}
      - {name: s36, rule: range, with: ['term_7', '-1 + n'], valid: 'n - 1 < I |- term_1 = 1'}
      - {name: s37, rule: quantifier, with: ['forall k. fact_1(k)'], valid: 'not (witness[k](not fact_1(k)) >= 0 and n + -1 * witness[k](not fact_1(k)) >= 1 and v + -1 * A[witness[k](not fact_1(k))] = 0) |- forall k. k < 0 or n <= k or v != A[k]'}
      - {name: s38, rule: arithmetic, with: ['1', '-1 * (1 / n) * [fact_9]', '-1 * (1 / n)', '1 / n'], valid: 'term_1 * [fact_9] / n > term_8 / n, term_1 = 1, [fact_9] = 1, term_8 = 1 |-'}
      - {name: s39, rule: quantifier, with: ['forall k. not fact_10(k)', 'witness[k](k >= 0 and n + -1 * k >= 1 and v + -1 * A[k] = 0)'], valid: 'fact_9 |- not (witness[k](k >= 0 and n > k and v = A[k]) >= 0 and n > witness[k](k >= 0 and n > k and v = A[k]) and not (witness[k](k >= 0 and n > k and v = A[k]) - I >= 0 and n > witness[k](k >= 0 and n > k and v = A[k])) and v = A[witness[k](k >= 0 and n > k and v = A[k])])'}
      - {name: s40, rule: resolution, uses: [s37, s38, s39], valid: 'term_1 = 1, fact_9 |- fact_8, term_8 / n >= term_1 * [fact_9] / n'}
      - {name: s41, rule: congruence, with: ['1 / n * term_1 * hole_1', 'hole_1', '[fact_9]', '0'], valid: '[fact_9] = 0 |- term_1 * [fact_9] / n = 1 / n * term_1 * 0'}
      - {name: s42, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_1 * [fact_9] / n = 0, term_8 / n = 0 |- term_8 / n >= term_1 * [fact_9] / n'}
      - {name: s43, rule: congruence, with: ['1 / n * hole_1', 'hole_1', 'term_8', '0'], valid: 'term_8 = 0 |- term_8 / n = 1 / n * 0'}
      - {name: s44, rule: congruence, with: ['1 / n * hole_1', 'hole_1', 'term_8', '1'], valid: 'term_8 = 1 |- term_8 / n = 1 / n * 1'}
      - {name: s45, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: '1 / n > 0, term_1 * [fact_9] / n = 0, 1 / n = term_8 / n |- term_8 / n >= term_1 * [fact_9] / n'}
      - {name: s46, rule: resolution, uses: [s33, s35, s36, s40, s41, s42, s43, s44, s45], valid: 'fact_5 and not (I <= n - 1) |- 1 / n - term_8 / n <= term_2'}
      - {name: s47, rule: pt-assign, pt: '|- pt[A[I] <- I](term_10) = term_11'}
      - {name: s48, rule: pt-assign, pt: '|- pt[I <- I + 1](term_2) = term_10'}
      - {name: s49, rule: pt-seq, uses: [s47, s48], pt: '|- pt[A[I] <- I; I <- I + 1](term_2) = term_11'}
      - {name: s50, rule: where, valid: '|- 0 <= j < n and 0 <= v < n'}
      - {name: s51, rule: quantifier, with: ['fact_7', '0'], valid: 'forall k. k < 0 or k >= I or k = A[k] |- not (true and not (0 - I >= 0) and not (0 - A[0] = 0))'}
      - {name: s52, rule: range, with: ['term_15', 'v'], valid: 'v <= v + 1, v <= n - 1 |- term_12 = term_14'}
      - {name: s53, rule: range, with: ['prod[k = v .. v](1 + -1 * [v + -1 * k = 0])', 'v'], valid: 'v = v |- prod[k = v .. v](1 - [v = k]) = 0'}
      - {name: s54, rule: arithmetic, with: ['1', '1'], valid: 'n >= v + 1 |- n >= v'}
      - {name: s55, rule: trichotomy, with: ['term_16', '0'], valid: '|- term_16 < 0, term_1 * [fact_9] / n = term_9 * [fact_11] / n, term_16 > 0'}
      - {name: s56, rule: arithmetic, with: ['1', '1 / n * [fact_11]', '[fact_11] * term_17 / n - [fact_9] * term_18 / n', '[fact_11] * term_17 * term_13 / n - term_19', '-1 * (1 / n) * [fact_9]'], valid: 'term_1 * [fact_9] / n > term_9 * [fact_11] / n, term_9 = term_12 * term_17, term_12 = term_14, prod[k = v .. v](1 - [v = k]) = 0, term_1 = term_18 * term_12 |-'}
      - {name: s57, rule: arithmetic, with: ['1', '-1 * (1 / n) * [fact_11]', '-([fact_11] * term_17 / n) + [fact_9] * term_18 / n', '-([fact_11] * term_17 * term_13 / n) + term_19', '1 / n * [fact_9]'], valid: 'term_9 * [fact_11] / n > term_1 * [fact_9] / n, term_9 = term_12 * term_17, term_12 = term_14, prod[k = v .. v](1 - [v = k]) = 0, term_1 = term_18 * term_12 |-'}
      - {name: s58, rule: range, with: ['term_7', '-1 + v'], valid: 'I <= v, v - 1 <= n - 1 |- term_1 = term_18 * term_12'}
      - {name: s59, rule: arithmetic, with: ['1', '1'], valid: 'v + 1 <= I |- v <= I'}
      - {name: s60, rule: range, with: ['prod[k = I + 1 .. n - 1](1 + -1 * [v + -1 * k = 0])', '-1 + v'], valid: 'I + 1 <= v, v - 1 <= n - 1 |- term_9 = term_17 * term_12'}
      - {name: s61, rule: resolution, uses: [s55, s56, s57, s58, s59, s60], valid: 'term_12 = term_14, prod[k = v .. v](1 - [v = k]) = 0, n >= v, v > I |- term_1 * [fact_9] / n = term_9 * [fact_11] / n'}
      - {name: s62, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'v >= 0, A[0] = 0, A[0] = ite(I = 0, I, A[0]) |- v >= ite(I = 0, I, A[0])'}
      - {name: s63, rule: trichotomy, with: ['I', '0'], valid: '|- I < 0, I = 0, I > 0'}
      - {name: s64, rule: definition, with: ['ite(I = 0, I, A[0])'], valid: 'I != 0 |- ite(I = 0, I, A[0]) = A[0]'}
      - {name: s65, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'I = ite(I = 0, I, A[0]), I = 0, v >= 0 |- v >= ite(I = 0, I, A[0])'}
      - {name: s66, rule: arithmetic, with: ['1', '-1', '1'], valid: 'v >= ite(I = 0, I, A[0]), I = ite(I = 0, I, A[0]) |- v >= I'}
      - {name: s67, rule: arithmetic, with: ['1', '-1 * (1 / n) * term_9', '-1 * (1 / n) * [fact_9]', '-1 * (1 / n) * [fact_9] * term_18', '-1 * (1 / n) * [fact_9] * term_18 * term_13'], valid: 'term_1 * [fact_9] / n > term_9 * [fact_11] / n, 0 = [fact_11], term_1 = term_18 * term_12, term_12 = term_14, prod[k = v .. v](1 - [v = k]) = 0 |-'}
      - {name: s68, rule: arithmetic, with: ['1', '1 / n * term_9', '1 / n * [fact_9]', '1 / n * [fact_9] * term_18', '1 / n * [fact_9] * term_18 * term_13'], valid: 'term_9 * [fact_11] / n > term_1 * [fact_9] / n, 0 = [fact_11], term_1 = term_18 * term_12, term_12 = term_14, prod[k = v .. v](1 - [v = k]) = 0 |-'}
      - {name: s69, rule: resolution, uses: [s55, s67, s68], valid: 'term_12 = term_14, prod[k = v .. v](1 - [v = k]) = 0, term_1 = term_18 * term_12 |- term_1 * [fact_9] / n = term_9 * [fact_11] / n, fact_11'}
      - {name: s70, rule: quantifier, with: ['forall k. not fact_12(k)', '0'], valid: 'fact_11 |- not (true and n + 0 >= 1 and not (n + 0 >= 1 and 0 - I >= 1) and v + -1 * ite(0 - I = 0, I, A[0]) = 0)'}
      - {name: s71, rule: trichotomy, with: ['v - ite(I = 0, I, A[0])', '0'], valid: '|- v - ite(I = 0, I, A[0]) < 0, v = ite(I = 0, I, A[0]), v - ite(I = 0, I, A[0]) > 0'}
      - {name: s72, rule: resolution, uses: [s66, s58, s69, s70, s71], valid: 'n >= v, n >= 1, term_12 = term_14, prod[k = v .. v](1 - [v = k]) = 0, v >= ite(I = 0, I, A[0]), I = ite(I = 0, I, A[0]) |- n >= 1 and I < 0, term_1 * [fact_9] / n = term_9 * [fact_11] / n, v > ite(I = 0, I, A[0])'}
      - {name: s73, rule: arithmetic, with: ['1', '-1', '1'], valid: 'v >= ite(I = 0, I, A[0]) + 1, I = ite(I = 0, I, A[0]) |- v >= I + 1'}
      - {name: s74, rule: resolution, uses: [s62, s63, s64, s65, s72, s73], valid: 'term_1 * [fact_9] / n != term_9 * [fact_11] / n and n >= 1 and n > I and I >= 0 and v >= 0 and n > v and (n < 1 or I >= 0) and term_12 = term_14 and prod[k = v .. v](1 - [v = k]) = 0 and n >= v and v <= I and (I < 1 or A[0] = 0) and term_1 = term_20, I = ite(I = 0, I, A[0]) |-'}
      - {name: s75, rule: definition, with: ['ite(I = 0, I, A[0])'], valid: 'I = 0 |- ite(I = 0, I, A[0]) = I'}
      - {name: s76, rule: quantifier, with: ['fact_7', '-1 + I'], valid: 'forall k. k < 0 or k >= I or k = A[k] |- not (I - 1 >= 0 and not ((I - 1) - I >= 0) and not ((I - 1) - A[I - 1] = 0))'}
      - {name: s77, rule: range, with: ['term_7', 'I'], valid: 'I <= I + 1, I <= n - 1 |- term_1 = prod[k = I .. I](1 - [v = k]) * term_9'}
      - {name: s78, rule: range, with: ['prod[k = I .. I](1 + -1 * [v + -1 * k = 0])', 'I'], valid: 'I = I |- prod[k = I .. I](1 - [v = k]) = 1 - [v = I]'}
      - {name: s79, rule: quantifier, with: ['forall k. not fact_12(k)', 'I'], valid: 'fact_11 |- not (I >= 0 and n > I and not (n > I and I - I >= 1) and v + -1 * ite(I - I = 0, I, A[I]) = 0)'}
      - {name: s80, rule: arithmetic, with: ['1', '-(1 / n) + [fact_9] / n', '-(term_18 / n) + [fact_9] * term_18 / n', 'term_19 - term_18 * term_13 / n', '-1 * (1 / n) * term_9', '1 / n', '1 / n * term_9', '1 / n * term_9'], valid: 'term_9 * [fact_11] / n > term_1 * [fact_9] / n, term_1 = term_18 * term_12, term_12 = term_14, prod[k = v .. v](1 - [v = k]) = 0, [fact_11] = 1, term_1 = term_20, term_21 = 1, 0 = [v = I] |-'}
      - {name: s81, rule: arithmetic, with: ['1', '1 / n - [fact_9] / n', 'term_18 / n - [fact_9] * term_18 / n', '-term_19 + term_18 * term_13 / n', '1 / n * term_9', '-1 * (1 / n)', '-1 * (1 / n) * term_9', '-1 * (1 / n) * term_9'], valid: 'term_1 * [fact_9] / n > term_9 * [fact_11] / n, term_1 = term_18 * term_12, term_12 = term_14, prod[k = v .. v](1 - [v = k]) = 0, [fact_11] = 1, term_1 = term_20, term_21 = 1, 0 = [v = I] |-'}
      - {name: s82, rule: resolution, uses: [s55, s80, s81], valid: 'term_12 = term_14, prod[k = v .. v](1 - [v = k]) = 0, term_1 = term_20, term_21 = 1, term_1 = term_18 * term_12, fact_11 |- term_1 * [fact_9] / n = term_9 * [fact_11] / n, v = I'}
      - {name: s83, rule: resolution, uses: [s79, s82, s69], valid: 'I >= 0, n > I, term_12 = term_14, prod[k = v .. v](1 - [v = k]) = 0, term_1 = term_20, term_21 = 1, term_1 = term_18 * term_12 |- term_1 * [fact_9] / n = term_9 * [fact_11] / n'}
      - {name: s84, rule: arithmetic, with: ['1', '1'], valid: 'v = I |- v >= I'}
      - {name: s85, rule: arithmetic, with: ['1', '1', '1'], valid: 'v = A[term_22], A[term_22] = ite(I = term_22, I, A[term_22]) |- v >= ite(I = term_22, I, A[term_22])'}
      - {name: s86, rule: trichotomy, with: ['term_23', '0'], valid: '|- term_23 < 0, v = ite(I = term_22, I, A[term_22]), term_23 > 0'}
      - {name: s87, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'v = A[term_22], A[term_22] = ite(I = term_22, I, A[term_22]) |- v <= ite(I = term_22, I, A[term_22])'}
      - {name: s88, rule: definition, with: ['ite(I = term_22, I, A[term_22])'], valid: 'I != term_22 |- ite(I = term_22, I, A[term_22]) = A[term_22]'}
      - {name: s89, rule: arithmetic, with: ['1', '1'], valid: 'I >= term_22 + 1 |- I >= term_22'}
      - {name: s90, rule: arithmetic, with: ['-1', '1'], valid: 'I = term_22 |- I <= term_22'}
      - {name: s91, rule: quantifier, with: ['forall k. not fact_10(k)'], valid: 'not (witness[k](not (not fact_10(k))) >= 0 and n + -1 * witness[k](not (not fact_10(k))) >= 1 and not (witness[k](not (not fact_10(k))) - I >= 0 and n + -1 * witness[k](not (not fact_10(k))) >= 1) and v + -1 * A[witness[k](not (not fact_10(k)))] = 0) |- fact_9'}
      - {name: s92, rule: arithmetic, with: ['1', '-1 * (1 / n) * term_1', '1 / n * term_9', '-1 * (1 / n)', '-1 * (1 / n) * term_9', '-1 * (1 / n) * term_9'], valid: 'term_1 * [fact_9] / n > term_9 * [fact_11] / n, [fact_9] = 1, [fact_11] = 1, term_1 = term_20, term_21 = 1, 0 = [v = I] |-'}
      - {name: s93, rule: arithmetic, with: ['1', '1 / n * term_1', '-1 * (1 / n) * term_9', '1 / n', '1 / n * term_9', '1 / n * term_9'], valid: 'term_9 * [fact_11] / n > term_1 * [fact_9] / n, [fact_9] = 1, [fact_11] = 1, term_1 = term_20, term_21 = 1, 0 = [v = I] |-'}
      - {name: s94, rule: resolution, uses: [s55, s92, s93], valid: 'term_1 = term_20, term_21 = 1, fact_11, fact_9 |- term_1 * [fact_9] / n = term_9 * [fact_11] / n, v = I'}
      - {name: s95, rule: quantifier, with: ['forall k. not fact_12(k)', 'witness[k](fact_10(k))'], valid: 'fact_11 |- not (term_22 >= 0 and n > term_22 and not (n > term_22 and term_22 - I >= 1) and v + -1 * ite(term_22 - I = 0, I, A[term_22]) = 0)'}
      - {name: s96, rule: resolution, uses: [s85, s86, s87, s88, s89, s90, s91, s94, s95], valid: 'term_1 = term_20, term_21 = 1, fact_11 |- term_1 * [fact_9] / n = term_9 * [fact_11] / n, v = I'}
      - {name: s97, rule: congruence, with: ['1 / n * term_9 * hole_1', 'hole_1', '[fact_11]', '0'], valid: '[fact_11] = 0 |- term_9 * [fact_11] / n = 1 / n * term_9 * 0'}
      - {name: s98, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_1 * [fact_9] / n = 0, term_9 * [fact_11] / n = 0 |- term_1 * [fact_9] / n <= term_9 * [fact_11] / n'}
      - {name: s99, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_1 * [fact_9] / n = 0, term_9 * [fact_11] / n = 0 |- term_1 * [fact_9] / n >= term_9 * [fact_11] / n'}
      - {name: s100, rule: resolution, uses: [s98, s55, s99], valid: 'term_1 * [fact_9] / n = 0, term_9 * [fact_11] / n = 0 |- term_1 * [fact_9] / n = term_9 * [fact_11] / n'}
      - {name: s101, rule: quantifier, with: ['forall k. not fact_10(k)', '-1 + I'], valid: 'fact_9 |- not (I - 1 >= 0 and n + -1 * (I - 1) >= 1 and not ((I - 1) - I >= 0 and n + -1 * (I - 1) >= 1) and v = A[I - 1])'}
      - {name: s102, rule: arithmetic, with: ['1', '-1', '1'], valid: 'v + 1 <= I, I = A[I - 1] + 1 |- v <= A[I - 1]'}
      - {name: s103, rule: trichotomy, with: ['v - A[I - 1]', '0'], valid: '|- v - A[I - 1] < 0, v = A[I - 1], v - A[I - 1] > 0'}
      - {name: s104, rule: quantifier, with: ['forall k. not fact_12(k)'], valid: 'not (witness[k](not (not fact_12(k))) >= 0 and n + -1 * witness[k](not (not fact_12(k))) >= 1 and not (n + -1 * witness[k](not (not fact_12(k))) >= 1 and witness[k](not (not fact_12(k))) - I >= 1) and v + -1 * ite(witness[k](not (not fact_12(k))) - I = 0, I, A[witness[k](not (not fact_12(k)))]) = 0) |- fact_11'}
      - {name: s105, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'I = ite(I = term_24, I, A[term_24]), v = ite(I = term_24, I, A[term_24]), I = A[I - 1] + 1 |- v >= A[I - 1]'}
      - {name: s106, rule: definition, with: ['ite(I = term_24, I, A[term_24])'], valid: 'I = term_24 |- ite(I = term_24, I, A[term_24]) = I'}
      - {name: s107, rule: definition, with: ['ite(I = term_24, I, A[term_24])'], valid: 'I != term_24 |- ite(I = term_24, I, A[term_24]) = A[term_24]'}
      - {name: s108, rule: arithmetic, with: ['-1', '1', '1'], valid: 'v = ite(I = term_24, I, A[term_24]), A[term_24] = ite(I = term_24, I, A[term_24]) |- v <= A[term_24]'}
      - {name: s109, rule: trichotomy, with: ['I - term_24', '0'], valid: '|- I - term_24 < 0, I = term_24, I - term_24 > 0'}
      - {name: s110, rule: quantifier, with: ['forall k. not fact_10(k)', 'witness[k](fact_12(k))'], valid: 'fact_9 |- not (term_24 >= 0 and n > term_24 and not (term_24 - I >= 0 and n > term_24) and v = A[term_24])'}
      - {name: s111, rule: resolution, uses: [s109, s110, s41, s100, s104, s97], valid: 'v = A[term_24] |- term_1 * [fact_9] / n = term_9 * [fact_11] / n, I = term_24, fact_11'}
      - {name: s112, rule: arithmetic, with: ['1', '-1', '1'], valid: 'v = ite(I = term_24, I, A[term_24]), A[term_24] = ite(I = term_24, I, A[term_24]) |- v >= A[term_24]'}
      - {name: s113, rule: trichotomy, with: ['v - A[term_24]', '0'], valid: '|- v - A[term_24] < 0, v = A[term_24], v - A[term_24] > 0'}
      - {name: s114, rule: resolution, uses: [s50, s51, s52, s53, s54, s61, s74, s75, s63, s76, s77, s78, s83, s58, s84, s96, s97, s100, s41, s101, s102, s103, s104, s105, s106, s107, s108, s111, s112, s113], valid: 'fact_5 and I <= n - 1 |- term_11 = term_2'}
      - {name: s115, rule: pt-rewrite, uses: [s49, s114], pt: 'fact_5 and I <= n - 1 |- pt[A[I] <- I; I <- I + 1](term_2) = term_2'}
      - {name: s116, rule: arithmetic, with: ['1', '1', 'prod[k = v + 1 .. n - 1](1 + -1 * [v + -1 * k = 0])'], valid: '0 >= term_12 + 1, term_12 = term_14, prod[k = v .. v](1 - [v = k]) = 0 |-'}
      - {name: s117, rule: arithmetic, with: ['1', '-1', '-1 * term_13'], valid: 'term_12 >= 1, term_12 = term_14, prod[k = v .. v](1 - [v = k]) = 0 |-'}
      - {name: s118, rule: trichotomy, with: ['term_15', '0'], valid: '|- term_12 < 0, term_12 = 0, term_12 > 0'}
      - {name: s119, rule: arithmetic, with: ['-1', '1'], valid: 'n = 0 |- n <= 0'}
      - {name: s120, rule: arithmetic, with: ['1', '-1 * (1 / n) * [fact_9]', '-1 * (1 / n) * [fact_9] * term_18', '1'], valid: 'term_1 * [fact_9] / n > 1 / n, term_1 = term_18 * term_12, term_12 = 0 |- 0 > 1 / n'}
      - {name: s121, rule: product, with: ['-1 * (1 / n)', 'n'], valid: '0 > 1 / n, n > 0 |- -(1 / n) * n > 0'}
      - {name: s122, rule: arithmetic, with: ['1', '1'], valid: '-(1 / n) * n > 0, n / n = 1 |-'}
      - {name: s123, rule: resolution, uses: [s120, s121, s122], valid: 'term_1 * [fact_9] / n > 1 / n, term_1 = term_18 * term_12, term_12 = 0, n > 0, n / n = 1 |-'}
      - {name: s124, rule: arithmetic, with: ['1', '1', '1'], valid: 'v + 1 <= I, v = witness[k](k >= I and n > k and v = k) |- I >= witness[k](k >= I and n > k and v = k) + 1'}
      - {name: s125, rule: resolution, uses: [s124], valid: 'I <= witness[k](k >= I and n > k and v = k) and n > witness[k](k >= I and n > k and v = k) and v = witness[k](k >= I and n > k and v = k) |- v >= I'}
      - {name: s126, rule: quantifier, with: ['forall k. not (k - I >= 0 and n + -1 * k >= 1 and v + -1 * k = 0)'], valid: 'not (witness[k](not (not (k - I >= 0 and n + -1 * k >= 1 and v + -1 * k = 0))) - I >= 0 and n + -1 * witness[k](not (not (k - I >= 0 and n + -1 * k >= 1 and v + -1 * k = 0))) >= 1 and v + -1 * witness[k](not (not (k - I >= 0 and n + -1 * k >= 1 and v + -1 * k = 0))) = 0) |- forall k. k < I or n <= k or v != k'}
      - {name: s127, rule: range, with: ['prod[k = I .. I - 1](1 + -1 * [v + -1 * k = 0])', '-1 + I'], valid: 'I - 1 < I |- term_25 = 1'}
      - {name: s128, rule: resolution, uses: [s127], valid: '|- fact_13 -> I - 1 <= n - 1 -> term_25 = 1'}
      - {name: s129, rule: range, with: ['prod[k = index_4 + 1 .. index_4 + 1](1 + -1 * [v + -1 * k = 0])', '1 + index_4'], valid: 'index_4 + 1 = index_4 + 1 |- term_26 = 1 - [v = index_4 + 1]'}
      - {name: s130, rule: range, with: ['term_28', 'index_4'], valid: 'I <= index_4 + 1, index_4 <= index_4 + 1 |- term_27 = prod[k = I .. index_4](1 - [v = k]) * term_26'}
      - {name: s131, rule: arithmetic, with: ['1', '1'], valid: 'n >= index_4 + 2 |- n >= index_4 + 1'}
      - {name: s132, rule: trichotomy, with: ['term_28', '1'], valid: '|- term_27 < 1, term_27 = 1, term_27 > 1'}
      - {name: s133, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1 * term_26'], valid: 'term_27 >= 2, term_26 + [v = index_4 + 1] = 1, 0 = [v = index_4 + 1], term_27 = term_29, prod[k = I .. index_4](1 - [v = k]) = 1 |-'}
      - {name: s134, rule: arithmetic, with: ['1', '1', '1', '1', 'prod[k = index_4 + 1 .. index_4 + 1](1 + -1 * [v + -1 * k = 0])'], valid: '0 >= term_27, term_26 + [v = index_4 + 1] = 1, 0 = [v = index_4 + 1], term_27 = term_29, prod[k = I .. index_4](1 - [v = k]) = 1 |-'}
      - {name: s135, rule: resolution, uses: [s132, s133, s134], valid: 'term_26 + [v = index_4 + 1] = 1, term_27 = term_29, prod[k = I .. index_4](1 - [v = k]) = 1 |- term_27 = 1, v = index_4 + 1'}
      - {name: s136, rule: quantifier, with: ['forall k. not (k - I >= 0 and n + -1 * k >= 1 and v + -1 * k = 0)', 'v'], valid: 'forall k. k < I or n <= k or v != k |- not (v >= I and n > v and v - v = 0)'}
      - {name: s137, rule: arithmetic, with: ['1', '-1', '1'], valid: '[v = I] >= 0, [v = I] + term_27 = 1 |- term_27 <= 1'}
      - {name: s138, rule: arithmetic, with: ['1', '1', '1'], valid: '[v = I] <= 0, [v = I] + term_27 = 1 |- term_27 >= 1'}
      - {name: s139, rule: resolution, uses: [s137, s132, s138], valid: '[v = I] + term_27 = 1 |- term_27 = 1, v = I'}
      - {name: s140, rule: range, with: ['term_28', 'I'], valid: 'I = index_4 + 1 |- term_27 = 1 - [v = I]'}
      - {name: s141, rule: trichotomy, with: ['I - index_4', '1'], valid: '|- I - index_4 < 1, I = index_4 + 1, I - index_4 > 1'}
      - {name: s142, rule: arithmetic, with: ['1', '1', '1'], valid: 'v = index_4 + 1, I <= index_4 |- v >= I'}
      - {name: s143, rule: resolution, uses: [s129, s130, s131, s135, s136, s50, s84, s139, s140, s141, s142], valid: '|- fact_13 and index_4 >= I - 1 and fact_14 -> index_4 + 1 <= n - 1 -> term_27 = 1'}
      - {name: s144, rule: induction, uses: [s128, s143], with: ['index_4', '-1 + I', 'fact_14'], valid: 'fact_13 |- index_4 >= I - 1 -> fact_14'}
      - {name: s145, rule: instance, uses: [s144], with: ['index_4', '-1 + n'], valid: 'fact_13, n - 1 >= I - 1 |- term_1 = 1'}
      - {name: s146, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / n > 0, term_1 * [fact_9] / n = 0 |- 1 / n >= term_1 * [fact_9] / n'}
      - {name: s147, rule: arithmetic, with: ['1', '1 / n * [fact_9]', '-1 * (1 / n)'], valid: 'term_1 * [fact_9] / n > 1 / n, 1 = term_1, [fact_9] = 1 |-'}
      - {name: s148, rule: resolution, uses: [s50, s52, s53, s116, s117, s118, s119, s28, s123, s54, s58, s125, s126, s145, s33, s146, s41, s147], valid: 'fact_5 |- term_2 >= 0'}
      - {name: s149, rule: upper, uses: [s27, s46, s115, s148], pt: 'fact_5 |- pt[code_1](1 / n - term_8 / n) <= term_2'}
      - {name: s150, rule: arithmetic, with: ['1', '1'], valid: 'ite(n > I, n - I, 0) = 0 |- ite(n > I, n - I, 0) >= 0'}
      - {name: s151, rule: definition, with: ['ite(n > I, n - I, 0)'], valid: 'n <= I |- ite(n > I, n - I, 0) = 0'}
      - {name: s152, rule: definition, with: ['ite(n > I, n - I, 0)'], valid: 'n > I |- ite(n > I, n - I, 0) = n - I'}
      - {name: s153, rule: arithmetic, with: ['1', '-1', '1'], valid: 'n >= I + 1, n = I + ite(n > I, n - I, 0) |- ite(n > I, n - I, 0) >= 0'}
      - {name: s154, rule: resolution, uses: [s150, s151, s152, s153], valid: 'fact_5 |- ite(I <= n - 1, n - I, 0) >= 0'}
      - {name: s155, rule: arithmetic, with: ['1', '1 / n * [fact_9]', '1 / n', '-1 * (1 / n)'], valid: 'term_8 / n > term_1 * [fact_9] / n, term_1 = 1, [fact_9] = 1, term_8 = 1 |-'}
      - {name: s156, rule: resolution, uses: [s37, s155, s39], valid: 'term_1 = 1, fact_9 |- fact_8, term_1 * [fact_9] / n >= term_8 / n'}
      - {name: s157, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_1 * [fact_9] / n = 0, term_8 / n = 0 |- term_8 / n <= term_1 * [fact_9] / n'}
      - {name: s158, rule: quantifier, with: ['forall k. fact_1(k)', 'witness[k](fact_10(k))'], valid: 'forall k. k < 0 or n <= k or v != A[k] |- term_22 < 0 or n <= term_22 or v != A[term_22]'}
      - {name: s159, rule: resolution, uses: [s35, s36, s156, s41, s157, s43, s91, s158], valid: 'fact_5 and not (I <= n - 1) |- term_2 <= 1 / n - term_8 / n'}
      - {name: s160, rule: arithmetic, with: ['1', '-1 * (1 / n) * term_1', '1'], valid: '1 / n > term_1 * [fact_9] / n + 1, 0 = [fact_9] |- 1 / n > 1'}
      - {name: s161, rule: product, with: ['-1 + 1 / n', 'n'], valid: '1 / n > 1, n > 0 |- (1 / n - 1) * n > 0'}
      - {name: s162, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1 / n - 1) * n > 0, n / n = 1, n >= 1 |-'}
      - {name: s163, rule: resolution, uses: [s160, s161, s162], valid: '1 / n > term_1 * [fact_9] / n + 1, 0 = [fact_9], n > 0, n / n = 1, n >= 1 |-'}
      - {name: s164, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= I + 2, v >= I + 1 |- n <= v + 1'}
      - {name: s165, rule: trichotomy, with: ['v - I', '0'], valid: '|- v - I < 0, v = I, v - I > 0'}
      - {name: s166, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= I + 1, v = I |- n <= v + 1'}
      - {name: s167, rule: arithmetic, with: ['1', '1 / n * term_1', '1 / n', '1 / n', '1 / n * prod[k = I .. v](1 - [v = k])', '-1 * (1 / n)', '1'], valid: '1 / n > term_1 * [fact_9] / n + 1, [fact_9] = 1, term_30 = 1, term_1 = term_31, term_13 = 1, [v = I] = 1 |- 1 / n > 1'}
      - {name: s168, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: '(1 / n - 1) * n > 0, n / n = 1, n >= I + 2, I >= 0 |-'}
      - {name: s169, rule: resolution, uses: [s167, s161, s168], valid: '1 / n > term_1 * [fact_9] / n + 1, [fact_9] = 1, term_30 = 1, term_1 = term_31, term_13 = 1, [v = I] = 1, n > 0, n / n = 1, n >= I + 2, I >= 0 |-'}
      - {name: s170, rule: range, with: ['prod[k = v + 1 .. n - 1](1 + -1 * [v + -1 * k = 0])', '1 + v'], valid: 'v + 1 = n - 1 |- term_13 = 1'}
      - {name: s171, rule: trichotomy, with: ['n - v', '2'], valid: '|- n - v < 2, n = v + 2, n - v > 2'}
      - {name: s172, rule: resolution, uses: [s166, s169, s170, s171], valid: 'fact_9, n >= 1, n / n = 1, I >= 0, term_30 = 1, v = I, term_1 = term_31, n >= v + 2 |- term_1 * [fact_9] / n + 1 >= 1 / n, n >= v + 3'}
      - {name: s173, rule: range, with: ['prod[k = I .. v](1 + -1 * [v + -1 * k = 0])', 'I'], valid: 'I = v |- prod[k = I .. v](1 - [v = k]) = 1 - [v = I]'}
      - {name: s174, rule: resolution, uses: [s172, s173], valid: 'fact_9, n >= 1, n / n = 1, I >= 0, v = I, n >= v + 2, term_1 = term_31 |- term_1 * [fact_9] / n + 1 >= 1 / n, n >= v + 3'}
      - {name: s175, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= I + 2, v >= I |- n <= v + 2'}
      - {name: s176, rule: trichotomy, with: ['n - v', '1'], valid: '|- n - v < 1, n = v + 1, n - v > 1'}
      - {name: s177, rule: range, with: ['term_15', 'v'], valid: 'v = n - 1 |- term_12 = 0'}
      - {name: s178, rule: arithmetic, with: ['1', '1 / n * [fact_9]', '1 / n * [fact_9] * term_18', '1'], valid: '1 / n > term_1 * [fact_9] / n + 1, term_1 = term_18 * term_12, term_12 = 0 |- 1 / n > 1'}
      - {name: s179, rule: resolution, uses: [s178, s161, s162], valid: '1 / n > term_1 * [fact_9] / n + 1, term_1 = term_18 * term_12, term_12 = 0, n > 0, n / n = 1, n >= 1 |-'}
      - {name: s180, rule: arithmetic, with: ['1', '1 / n * [fact_9]', '1 / n * [fact_9] * term_13', '1 / n * [fact_9] * term_18 * term_13', '1'], valid: '1 / n > term_1 * [fact_9] / n + 1, term_1 = term_31, prod[k = I .. v](1 - [v = k]) = term_32, prod[k = v .. v](1 - [v = k]) = 0 |- 1 / n > 1'}
      - {name: s181, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: '(1 / n - 1) * n > 0, n / n = 1, n >= I + 3, I >= 0 |-'}
      - {name: s182, rule: resolution, uses: [s180, s161, s181], valid: '1 / n > term_1 * [fact_9] / n + 1, term_1 = term_31, prod[k = I .. v](1 - [v = k]) = term_32, prod[k = v .. v](1 - [v = k]) = 0, n > 0, n / n = 1, n >= I + 3, I >= 0 |-'}
      - {name: s183, rule: range, with: ['term_7', 'v'], valid: 'I <= v + 1, v <= n - 1 |- term_1 = prod[k = I .. v](1 - [v = k]) * term_13'}
      - {name: s184, rule: arithmetic, with: ['1', '1'], valid: 'v >= I |- v + 1 >= I'}
      - {name: s185, rule: range, with: ['prod[k = I .. v](1 + -1 * [v + -1 * k = 0])', '-1 + v'], valid: 'I <= v, v - 1 <= v |- prod[k = I .. v](1 - [v = k]) = term_32'}
      - {name: s186, rule: resolution, uses: [s164, s165, s174, s175, s176, s177, s179, s182, s183, s184, s185, s58], valid: 'n > v, n >= 1, n / n = 1, prod[k = v .. v](1 - [v = k]) = 0, I >= 0, n >= v, fact_9, v >= I |- term_1 * [fact_9] / n + 1 >= 1 / n'}
      - {name: s187, rule: arithmetic, with: ['1', '1'], valid: 'term_25 = 1 |- term_25 >= 1'}
      - {name: s188, rule: resolution, uses: [s127, s187], valid: '|- fact_15 -> I - 1 <= n - 1 -> term_25 > 0'}
      - {name: s189, rule: arithmetic, with: ['1', '1', '1'], valid: '[v = I] + term_27 = 1, [v = I] <= 0 |- term_27 >= 1'}
      - {name: s190, rule: arithmetic, with: ['1', '1', 'prod[k = I .. index_4](1 + -1 * [v + -1 * k = 0])', 'prod[k = I .. index_4](1 + -1 * [v + -1 * k = 0])', '1'], valid: '0 >= term_27, term_27 = term_29, term_26 + [v = index_4 + 1] = 1, 0 = [v = index_4 + 1], prod[k = I .. index_4](1 - [v = k]) >= 1 |-'}
      - {name: s191, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= index_4, v = index_4 + 1 |- v >= I'}
      - {name: s192, rule: resolution, uses: [s136, s50, s84, s189, s140, s141, s130, s129, s131, s190, s191], valid: '|- fact_15 and index_4 >= I - 1 and fact_16 -> index_4 + 1 <= n - 1 -> term_27 > 0'}
      - {name: s193, rule: induction, uses: [s188, s192], with: ['index_4', '-1 + I', 'fact_16'], valid: 'fact_15 |- index_4 >= I - 1 -> fact_16'}
      - {name: s194, rule: instance, uses: [s193], with: ['index_4', '-1 + n'], valid: 'fact_15, n - 1 >= I - 1 |- term_1 > 0'}
      - {name: s195, rule: arithmetic, with: ['1', '1', '1'], valid: '[v = I] + term_1 <= 0, [v = I] >= 0 |- term_1 <= 0'}
      - {name: s196, rule: arithmetic, with: ['1', '1 / n * term_1', '1 / n', '1 / n'], valid: '1 / n > term_1 * [fact_9] / n + 1, [fact_9] = 1, [v = I] + term_1 = 1, 0 = [v = I] |-'}
      - {name: s197, rule: trichotomy, with: ['[v = I] + term_1', '1'], valid: '|- [v = I] + term_1 < 1, [v = I] + term_1 = 1, [v = I] + term_1 > 1'}
      - {name: s198, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_1 = 1, [v = I] <= 0 |- [v = I] + term_1 <= 1'}
      - {name: s199, rule: resolution, uses: [s50, s119, s28, s53, s54, s163, s186, s125, s126, s194, s195, s84, s196, s197, s145, s198], valid: 'fact_5 and I <= n - 1 |- term_2 <= 1'}
      - {name: s200, rule: arithmetic, with: ['1', '1', '1'], valid: '1 / n <= term_1 * [fact_9] / n + 1, n >= 1 |- n + 1 + term_1 * [fact_9] / n >= 1 / n'}
      - {name: s201, rule: resolution, uses: [s199, s200], valid: 'fact_5 and I <= n - 1 |- term_2 <= n + 1'}
      - {name: s202, rule: pt-assign, pt: '|- pt[A[I] <- I](term_33) = term_33'}
      - {name: s203, rule: pt-assign, pt: '|- pt[I <- I + 1](term_34) = term_33'}
      - {name: s204, rule: pt-seq, uses: [s202, s203], pt: '|- pt[A[I] <- I; I <- I + 1](term_34) = term_33'}
      - {name: s205, rule: definition, with: ['ite(n >= I + 2, n - I - 1, 0)'], valid: 'n >= I + 2 |- ite(n >= I + 2, n - I - 1, 0) = n - I - 1'}
      - {name: s206, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'level_2 = ite(n > I, n - I, 0), n = I + ite(n > I, n - I, 0), n = I + ite(n >= I + 2, n - I - 1, 0) + 1 |- level_2 >= ite(n >= I + 2, n - I - 1, 0) + 1'}
      - {name: s207, rule: resolution, uses: [s152, s205, s206], valid: 'fact_5 and (I <= n - 1 and ite(I <= n - 1, n - I, 0) = level_2) |- term_33 >= 1'}
      - {name: s208, rule: arithmetic, with: ['1', '1', '1'], valid: 'n = I + ite(n > I, n - I, 0), I >= 0 |- n + 1 >= ite(n > I, n - I, 0)'}
      - {name: s209, rule: resolution, uses: [s152, s208], valid: 'fact_5 and I <= n - 1 |- ite(I <= n - 1, n - I, 0) <= n + 1'}
      - {name: s210, rule: recurrent, uses: [s27, s154, s159, s115, s201, s204, s207, s209], with: ['I <= n - 1', 'ite(I <= n - 1, n - I, 0)', '1 + n', '1', 'level_2'], pt: 'fact_5 |- pt[code_1](1 / n - term_8 / n) >= term_2'}
      - {name: s211, rule: pt-both, uses: [s149, s210], pt: 'fact_5 |- pt[code_1](1 / n - term_8 / n) = term_2'}
      - {name: s212, rule: pt-assign, pt: '|- pt[I <- n - 1](term_35) = term_36'}
      - {name: s213, rule: PAS, PHL_d: '{ fact_17 } J <-$ uniform(0, I) { fact_18 }'}
      - {name: s214, rule: quantifier, with: ['forall k. not (k >= 0 and not (k - I >= 1) and not (I >= 1 and n >= 1 and n >= I and fact_19(k)))'], valid: 'not (term_37 >= 0 and not (term_37 - I >= 1) and not (I >= 1 and n >= 1 and n >= I and fact_20)) |- forall k. k < 0 or k > I or I >= 1 and n >= 1 and n >= I and fact_21(k)'}
      - {name: s215, rule: quantifier, with: ['forall k. not (k >= 0 and not (k - I >= 1) and not fact_19(k))', 'term_37'], valid: 'forall k. k < 0 or k > I or fact_21(k) |- not (term_37 >= 0 and not (term_37 - I >= 1) and not fact_20)'}
      - {name: s216, rule: resolution, valid: 'fact_23, I >= 1 and n >= 1 and n >= I |- I >= 1 and n >= 1 and n >= I and fact_23'}
      - {name: s217, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= -1, term_38 >= 0 |- I + 1 <= term_38'}
      - {name: s218, rule: resolution, uses: [s214, s215, s216, s217], valid: 'fact_24 |- fact_17'}
      - {name: s219, rule: CONS, uses: [s213, s218], PHL_d: '{ fact_24 } J <-$ uniform(0, I) { fact_18 }'}
      - {name: s220, rule: AS, PHL_d: '{ fact_18 } swap@i <- I { fact_25 }'}
      - {name: s221, rule: AS, PHL_d: '{ fact_25 } swap@k <- J { fact_26 }'}
      - {name: s222, rule: AS, PHL_d: '{ fact_26 } swap@t <- 0 { fact_26 }'}
      - {name: s223, rule: AS, PHL_d: '{ fact_26 } swap@t <- A[swap@i] { fact_27 }'}
      - {name: s224, rule: AS, PHL_d: '{ fact_27 } A[swap@i] <- A[swap@k] { fact_28 }'}
      - {name: s225, rule: AS, PHL_d: '{ fact_28 } A[swap@k] <- swap@t { I >= 1 and n >= 1 and n >= I and fact_29 }'}
      - {name: s226, rule: AS, PHL_d: '{ I >= 1 and n >= 1 and n >= I and fact_29 } I <- I - 1 { 0 <= I and I < n and distinct and n >= 1 }'}
      - {name: s227, rule: SEQ, uses: [s225, s226], PHL_d: '{ fact_28 } code_2 { 0 <= I and I < n and distinct and n >= 1 }'}
      - {name: s228, rule: SEQ, uses: [s224, s227], PHL_d: '{ fact_27 } code_3 { 0 <= I and I < n and distinct and n >= 1 }'}
      - {name: s229, rule: SEQ, uses: [s223, s228], PHL_d: '{ fact_26 } swap@t <- A[swap@i]; code_3 { 0 <= I and I < n and distinct and n >= 1 }'}
      - {name: s230, rule: SEQ, uses: [s222, s229], PHL_d: '{ fact_26 } code_4 { 0 <= I and I < n and distinct and n >= 1 }'}
      - {name: s231, rule: SEQ, uses: [s221, s230], PHL_d: '{ fact_25 } swap@k <- J; code_4 { 0 <= I and I < n and distinct and n >= 1 }'}
      - {name: s232, rule: SEQ, uses: [s220, s231], PHL_d: '{ fact_18 } swap@i <- I; swap@k <- J; code_4 { 0 <= I and I < n and distinct and n >= 1 }'}
      - {name: s233, rule: SEQ, uses: [s219, s232], PHL_d: '{ fact_24 } code_5 { 0 <= I and I < n and distinct and n >= 1 }'}
      - {name: s234, rule: arithmetic, with: ['1', '1'], valid: 'n >= I + 1 |- n >= I'}
      - {name: s235, rule: quantifier, with: ['forall k. not (k >= 0 and not (k - I >= 1) and not fact_19(k))'], valid: 'not (term_39 >= 0 and not (term_39 - I >= 1) and not (forall k. forall k1. not (n + -1 * k1 >= 1 and k >= 0 and not (k + -1 * k1 >= 0) and ite(k1 + -1 * term_39 = 0, A[I], ite(k1 - I = 0, A[term_39], A[k1])) + -1 * ite(k + -1 * term_39 = 0, A[I], ite(k - I = 0, A[term_39], A[k])) = 0))) |- forall k. k < 0 or k > I or fact_21(k)'}
      - {name: s236, rule: quantifier, with: ['forall k. fact_30(k)'], valid: 'forall k. not (n + -1 * k >= 1 and term_42 >= 0 and not (term_42 + -1 * k >= 0) and term_43(k) + -1 * ite(term_42 - witness[k1](k1 >= 0 and k1 <= I and fact_22(k1)) = 0, A[I], ite(term_42 - I = 0, term_40, A[term_42])) = 0) |- forall k. forall k1. n <= k1 or k < 0 or k >= k1 or term_41(k1) != ite(k = witness[k2](k2 >= 0 and k2 <= I and fact_22(k2)), A[I], ite(k = I, term_40, A[k]))'}
      - {name: s237, rule: quantifier, with: ['forall k. not fact_31(k)'], valid: 'not (n + -1 * witness[k](not (not fact_31(k))) >= 1 and term_42 >= 0 and witness[k](not (not fact_31(k))) - term_42 >= 1 and ite(witness[k](not (not fact_31(k))) - witness[k](k >= 0 and k <= I and fact_22(k)) = 0, A[I], ite(witness[k](not (not fact_31(k))) - I = 0, term_40, A[witness[k](not (not fact_31(k)))])) - term_44 = 0) |- forall k. n <= k or term_42 < 0 or k <= term_42 or term_41(k) != term_44'}
      - {name: s238, rule: quantifier, with: ['forall k. fact_32(k)', 'witness[k](not fact_30(k))'], valid: 'fact_29 |- forall k. not (n + -1 * k >= 1 and term_42 >= 0 and not (term_42 + -1 * k >= 0) and A[term_42] + -1 * A[k] = 0)'}
      - {name: s239, rule: quantifier, with: ['fact_35', 'I'], valid: 'fact_33 |- fact_34'}
      - {name: s240, rule: quantifier, with: ['fact_35', 'term_45'], valid: 'fact_33 |- not (n > witness[k](k >= 0 and k <= I and fact_22(k)) and term_42 >= 0 and witness[k](k >= 0 and k <= I and fact_22(k)) > term_42 and term_40 = A[term_42])'}
      - {name: s241, rule: quantifier, with: ['forall k. fact_32(k)', 'term_45'], valid: 'fact_29 |- forall k. not (n + -1 * k >= 1 and witness[k1](k1 >= 0 and k1 <= I and fact_22(k1)) >= 0 and not (witness[k1](k1 >= 0 and k1 <= I and fact_22(k1)) + -1 * k >= 0) and term_40 + -1 * A[k] = 0)'}
      - {name: s242, rule: quantifier, with: ['fact_37', 'witness[k](not fact_30(k))'], valid: 'fact_36 |- not (n > term_42 and witness[k](k >= 0 and k <= I and fact_22(k)) >= 0 and term_42 - witness[k](k >= 0 and k <= I and fact_22(k)) >= 1 and A[term_42] - term_40 = 0)'}
      - {name: s243, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= term_46 + 1, term_42 + 1 <= term_46 |- n >= term_42 + 2'}
      - {name: s244, rule: arithmetic, with: ['1', '1'], valid: 'n >= term_42 + 2 |- n >= term_42 + 1'}
      - {name: s245, rule: quantifier, with: ['fact_35', 'witness[k](fact_31(k))'], valid: 'fact_33 |- not (n > term_46 and term_42 >= 0 and term_46 - term_42 >= 1 and A[term_46] - A[term_42] = 0)'}
      - {name: s246, rule: quantifier, with: ['fact_35', '1 + term_42'], valid: 'fact_33 |- not (n + -1 * (term_42 + 1) >= 1 and term_42 >= 0 and (term_42 + 1) - term_42 >= 1 and A[term_42 + 1] - A[term_42] = 0)'}
      - {name: s247, rule: quantifier, with: ['forall k. fact_32(k)', 'I'], valid: 'fact_29 |- forall k. not (n + -1 * k >= 1 and I >= 0 and not (I + -1 * k >= 0) and A[I] + -1 * A[k] = 0)'}
      - {name: s248, rule: quantifier, with: ['forall k. not (I >= 0 and n + -1 * k >= 1 and k - I >= 1 and A[k] - A[I] = 0)', 'witness[k](fact_31(k))'], valid: 'forall k. I < 0 or n <= k or k <= I or A[k] != A[I] |- not (I >= 0 and n > term_46 and term_46 - I >= 1 and A[term_46] - A[I] = 0)'}
      - {name: s249, rule: quantifier, with: ['forall k. fact_32(k)', 'witness[k](fact_31(k))'], valid: 'fact_29 |- forall k. not (n + -1 * k >= 1 and term_46 >= 0 and not (term_46 + -1 * k >= 0) and A[term_46] + -1 * A[k] = 0)'}
      - {name: s250, rule: quantifier, with: ['forall k. not (n + -1 * k >= 1 and term_46 >= 0 and k - term_46 >= 1 and A[k] - A[term_46] = 0)', 'I'], valid: 'forall k. n <= k or term_46 < 0 or k <= term_46 or A[k] != A[term_46] |- not (n > I and term_46 >= 0 and I > term_46 and A[I] = A[term_46])'}
      - {name: s251, rule: quantifier, with: ['fact_37', 'witness[k](fact_31(k))'], valid: 'fact_36 |- not (n > term_46 and witness[k](k >= 0 and k <= I and fact_22(k)) >= 0 and term_46 - witness[k](k >= 0 and k <= I and fact_22(k)) >= 1 and A[term_46] - term_40 = 0)'}
      - {name: s252, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_22(k)) = term_46, I >= witness[k](k >= 0 and k <= I and fact_22(k)), I = term_42 |- term_42 >= term_46'}
      - {name: s253, rule: definition, with: ['term_47'], valid: 'witness[k](k >= 0 and k <= I and fact_22(k)) != term_46 |- term_47 = ite(I = term_46, term_40, A[term_46])'}
      - {name: s254, rule: definition, with: ['term_44'], valid: 'witness[k](k >= 0 and k <= I and fact_22(k)) != term_42 |- term_44 = ite(I = term_42, term_40, A[term_42])'}
      - {name: s255, rule: definition, with: ['term_44'], valid: 'witness[k](k >= 0 and k <= I and fact_22(k)) = term_42 |- term_44 = A[I]'}
      - {name: s256, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1', '-1', '1', '1'], valid: 'term_44 = term_47, ite(I = term_42, term_40, A[term_42]) = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, term_40 = ite(I = term_42, term_40, A[term_42]), A[term_46] = ite(I = term_46, term_40, A[term_46]), A[I] = term_40, A[I] = A[term_42], A[term_46] = A[term_42 + 1] |- A[term_42] >= A[term_42 + 1]'}
      - {name: s257, rule: trichotomy, with: ['A[term_42] - A[term_42 + 1]', '0'], valid: '|- A[term_42] - A[term_42 + 1] < 0, A[term_42] = A[term_42 + 1], A[term_42] - A[term_42 + 1] > 0'}
      - {name: s258, rule: arithmetic, with: ['-1', '-1', '-1', '1', '1', '-1', '1', '-1', '1'], valid: 'term_40 = ite(I = term_42, term_40, A[term_42]), term_44 = term_47, ite(I = term_42, term_40, A[term_42]) = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_46] = ite(I = term_46, term_40, A[term_46]), A[I] = term_40, A[I] = A[term_42], A[term_46] = A[term_42 + 1] |- A[term_42] <= A[term_42 + 1]'}
      - {name: s259, rule: resolution, uses: [s256, s257, s258], valid: 'term_44 = term_47, term_40 = ite(I = term_42, term_40, A[term_42]), ite(I = term_46, term_40, A[term_46]) = term_47, ite(I = term_42, term_40, A[term_42]) = term_44, A[term_46] = ite(I = term_46, term_40, A[term_46]), A[I] = term_40, A[I] = A[term_42], A[term_46] = A[term_42 + 1] |- A[term_42] = A[term_42 + 1]'}
      - {name: s260, rule: arithmetic, with: ['1', '1'], valid: 'A[I] = A[term_42] |- A[I] >= A[term_42]'}
      - {name: s261, rule: arithmetic, with: ['-1', '-1', '1', '1', '1', '1'], valid: 'term_44 = term_47, A[I] = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_46] = ite(I = term_46, term_40, A[term_46]), A[I] >= A[term_42] |- A[term_42] <= A[term_46]'}
      - {name: s262, rule: trichotomy, with: ['A[term_42] - A[term_46]', '0'], valid: '|- A[term_42] - A[term_46] < 0, A[term_42] = A[term_46], A[term_42] - A[term_46] > 0'}
      - {name: s263, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1', '1'], valid: 'term_44 = term_47, A[I] = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_46] = ite(I = term_46, term_40, A[term_46]), A[I] = A[term_42] |- A[term_42] >= A[term_46]'}
      - {name: s264, rule: resolution, uses: [s260, s261, s262, s263], valid: 'term_44 = term_47, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_46] = ite(I = term_46, term_40, A[term_46]), A[I] = A[term_42], A[I] = term_44 |- A[term_42] = A[term_46]'}
      - {name: s265, rule: resolution, uses: [s254, s255, s259, s264], valid: 'term_44 = term_47, A[I] = term_40, ite(I = term_46, term_40, A[term_46]) = term_47, A[I] = A[term_42], A[term_46] = ite(I = term_46, term_40, A[term_46]), A[term_46] = A[term_42 + 1], term_40 = ite(I = term_42, term_40, A[term_42]) |- A[term_42] = A[term_42 + 1], A[term_42] = A[term_46]'}
      - {name: s266, rule: congruence, with: ['A[hole_1]', 'hole_1', 'witness[k](fact_31(k))', '1 + term_42'], valid: 'term_46 = term_42 + 1 |- A[term_46] = A[term_42 + 1]'}
      - {name: s267, rule: trichotomy, with: ['term_42 - term_46', '-1'], valid: '|- term_42 - term_46 < -1, term_42 + 1 = term_46, term_42 - term_46 > -1'}
      - {name: s268, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'I >= witness[k](k >= 0 and k <= I and fact_22(k)), term_42 + 2 <= term_46, I = term_42 |- term_48 <= term_46'}
      - {name: s269, rule: congruence, with: ['A[hole_1]', 'hole_1', 'term_45', 'I'], valid: 'witness[k](k >= 0 and k <= I and fact_22(k)) = I |- term_40 = A[I]'}
      - {name: s270, rule: trichotomy, with: ['term_49', '0'], valid: '|- term_49 < 0, I = witness[k](k >= 0 and k <= I and fact_22(k)), term_49 > 0'}
      - {name: s271, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'I >= term_50, term_42 + 1 <= term_46, I = term_42 |- term_48 <= term_46'}
      - {name: s272, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1', '1'], valid: 'term_44 = term_47, ite(I = term_42, term_40, A[term_42]) = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, term_40 = ite(I = term_42, term_40, A[term_42]), A[term_46] = ite(I = term_46, term_40, A[term_46]) |- term_40 <= A[term_46]'}
      - {name: s273, rule: trichotomy, with: ['term_40 - A[term_46]', '0'], valid: '|- term_40 - A[term_46] < 0, term_40 = A[term_46], term_40 - A[term_46] > 0'}
      - {name: s274, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1'], valid: 'term_44 = term_47, ite(I = term_42, term_40, A[term_42]) = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, term_40 = ite(I = term_42, term_40, A[term_42]), A[term_46] = ite(I = term_46, term_40, A[term_46]) |- term_40 >= A[term_46]'}
      - {name: s275, rule: arithmetic, with: ['1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_22(k)) >= term_46 |- term_50 >= term_46'}
      - {name: s276, rule: arithmetic, with: ['1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_22(k)) = term_46 |- term_50 >= term_46'}
      - {name: s277, rule: resolution, uses: [s272, s273, s274, s254, s255, s264, s253, s275, s276], valid: 'term_44 = term_47, n > term_46, witness[k](k >= 0 and k <= I and fact_22(k)) >= 0, A[I] = A[term_42], A[term_46] = ite(I = term_46, term_40, A[term_46]), term_40 = ite(I = term_42, term_40, A[term_42]) |- fact_38, A[term_42] = A[term_46], term_50 >= term_46'}
      - {name: s278, rule: definition, with: ['ite(I = term_46, term_40, A[term_46])'], valid: 'I != term_46 |- ite(I = term_46, term_40, A[term_46]) = A[term_46]'}
      - {name: s279, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = term_42, I = term_46 |- term_42 >= term_46'}
      - {name: s280, rule: congruence, with: ['A[hole_1]', 'hole_1', 'witness[k](not fact_30(k))', 'I'], valid: 'term_42 = I |- A[term_42] = A[I]'}
      - {name: s281, rule: definition, with: ['ite(I = term_42, term_40, A[term_42])'], valid: 'I = term_42 |- ite(I = term_42, term_40, A[term_42]) = term_40'}
      - {name: s282, rule: resolution, uses: [s252, s253, s265, s266, s267, s268, s269, s270, s271, s277, s278, s279, s280, s281], valid: 'I >= witness[k](k >= 0 and k <= I and fact_22(k)), term_44 = term_47, n > term_46, witness[k](k >= 0 and k <= I and fact_22(k)) >= 0, I = term_42 |- term_42 >= term_46, A[term_42] = A[term_42 + 1], A[term_42] = A[term_46], fact_38'}
      - {name: s283, rule: definition, with: ['ite(I = term_42, term_40, A[term_42])'], valid: 'I != term_42 |- ite(I = term_42, term_40, A[term_42]) = A[term_42]'}
      - {name: s284, rule: arithmetic, with: ['-1', '1', '1', '-1', '1', '1'], valid: 'term_40 = ite(I = term_46, term_40, A[term_46]), term_44 = term_47, A[I] = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, term_40 = A[term_42] |- A[I] >= A[term_42]'}
      - {name: s285, rule: trichotomy, with: ['A[I] - A[term_42]', '0'], valid: '|- A[I] - A[term_42] < 0, A[I] = A[term_42], A[I] - A[term_42] > 0'}
      - {name: s286, rule: arithmetic, with: ['1', '1', '1'], valid: 'I = term_46, I <= term_42 |- term_42 + 1 >= term_46'}
      - {name: s287, rule: arithmetic, with: ['1', '-1', '-1', '1', '-1', '1'], valid: 'term_40 = ite(I = term_46, term_40, A[term_46]), term_44 = term_47, A[I] = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, term_40 = A[term_42] |- A[I] <= A[term_42]'}
      - {name: s288, rule: trichotomy, with: ['term_40 - A[term_42]', '0'], valid: '|- term_40 - A[term_42] < 0, term_40 = A[term_42], term_40 - A[term_42] > 0'}
      - {name: s289, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1'], valid: 'term_44 = term_47, ite(I = term_42, term_40, A[term_42]) = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_42] = ite(I = term_42, term_40, A[term_42]), term_40 = ite(I = term_46, term_40, A[term_46]) |- term_40 <= A[term_42]'}
      - {name: s290, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1', '1'], valid: 'term_44 = term_47, ite(I = term_42, term_40, A[term_42]) = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_42] = ite(I = term_42, term_40, A[term_42]), term_40 = ite(I = term_46, term_40, A[term_46]) |- term_40 >= A[term_42]'}
      - {name: s291, rule: congruence, with: ['A[hole_1]', 'hole_1', 'witness[k](not fact_30(k))', 'term_45'], valid: 'term_42 = witness[k](k >= 0 and k <= I and fact_22(k)) |- A[term_42] = term_40'}
      - {name: s292, rule: arithmetic, with: ['1', '-1', '-1', '1', '1', '1', '-1', '1'], valid: 'A[I] = A[term_46], term_44 = term_47, A[I] = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, term_40 = ite(I = term_46, term_40, A[term_46]), A[term_46] = A[term_42 + 1], term_40 = A[term_42] |- A[term_42] >= A[term_42 + 1]'}
      - {name: s293, rule: arithmetic, with: ['-1', '1', '1', '-1', '-1', '-1', '1', '1'], valid: 'A[I] = A[term_46], term_44 = term_47, A[I] = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, term_40 = ite(I = term_46, term_40, A[term_46]), A[term_46] = A[term_42 + 1], term_40 = A[term_42] |- A[term_42] <= A[term_42 + 1]'}
      - {name: s294, rule: resolution, uses: [s292, s257, s293], valid: 'term_44 = term_47, A[I] = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_46] = A[term_42 + 1], term_40 = ite(I = term_46, term_40, A[term_46]), term_40 = A[term_42], A[I] = A[term_46] |- A[term_42] = A[term_42 + 1]'}
      - {name: s295, rule: congruence, with: ['A[hole_1]', 'hole_1', 'witness[k](fact_31(k))', 'I'], valid: 'term_46 = I |- A[term_46] = A[I]'}
      - {name: s296, rule: definition, with: ['ite(I = term_46, term_40, A[term_46])'], valid: 'I = term_46 |- ite(I = term_46, term_40, A[term_46]) = term_40'}
      - {name: s297, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: 'term_40 = ite(I = term_46, term_40, A[term_46]), A[term_46] = ite(I = term_46, term_40, A[term_46]), A[term_46] = A[term_42 + 1], term_40 = A[term_42] |- A[term_42] >= A[term_42 + 1]'}
      - {name: s298, rule: arithmetic, with: ['-1', '1', '-1', '1', '1'], valid: 'term_40 = ite(I = term_46, term_40, A[term_46]), A[term_46] = ite(I = term_46, term_40, A[term_46]), A[term_46] = A[term_42 + 1], term_40 = A[term_42] |- A[term_42] <= A[term_42 + 1]'}
      - {name: s299, rule: trichotomy, with: ['witness[k](fact_31(k))', 'I'], valid: '|- term_46 < I, term_46 = I, term_46 > I'}
      - {name: s300, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_42 >= 0, witness[k](k >= 0 and k <= I and fact_22(k)) = term_42, term_50 <= term_46 |- term_46 >= 0'}
      - {name: s301, rule: resolution, uses: [s297, s257, s298, s291, s296, s299, s300], valid: 'n > I, term_42 >= 0, A[I] = A[term_46], witness[k](k >= 0 and k <= I and fact_22(k)) = term_42, A[term_46] = ite(I = term_46, term_40, A[term_46]), A[term_46] = A[term_42 + 1], I >= term_46 |- A[term_42] = A[term_42 + 1], n > I and A[I] = A[term_46] and I > term_46 and term_46 >= 0, witness[k](k >= 0 and k <= I and fact_22(k)) >= term_46'}
      - {name: s302, rule: arithmetic, with: ['-1', '1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_22(k)) = term_42, term_42 + 1 <= term_46 |- term_50 <= term_46'}
      - {name: s303, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1', '1'], valid: 'term_44 = term_47, ite(I = term_42, term_40, A[term_42]) = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_42] = ite(I = term_42, term_40, A[term_42]), A[term_46] = ite(I = term_46, term_40, A[term_46]) |- A[term_42] <= A[term_46]'}
      - {name: s304, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1'], valid: 'term_44 = term_47, ite(I = term_42, term_40, A[term_42]) = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_42] = ite(I = term_42, term_40, A[term_42]), A[term_46] = ite(I = term_46, term_40, A[term_46]) |- A[term_42] >= A[term_46]'}
      - {name: s305, rule: resolution, uses: [s303, s262, s304], valid: 'term_44 = term_47, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_46] = ite(I = term_46, term_40, A[term_46]), A[term_42] = ite(I = term_42, term_40, A[term_42]), ite(I = term_42, term_40, A[term_42]) = term_44 |- A[term_42] = A[term_46]'}
      - {name: s306, rule: trichotomy, with: ['A[I] - A[term_46]', '0'], valid: '|- A[I] - A[term_46] < 0, A[I] = A[term_46], A[I] - A[term_46] > 0'}
      - {name: s307, rule: arithmetic, with: ['-1', '-1', '1', '1', '1'], valid: 'term_44 = term_47, A[I] = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_46] = ite(I = term_46, term_40, A[term_46]) |- A[I] <= A[term_46]'}
      - {name: s308, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'term_44 = term_47, A[I] = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_46] = ite(I = term_46, term_40, A[term_46]) |- A[I] >= A[term_46]'}
      - {name: s309, rule: resolution, uses: [s301, s302, s254, s305, s283, s280, s264, s306, s307, s308], valid: 'fact_41, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_46] = A[term_42 + 1], A[term_46] = ite(I = term_46, term_40, A[term_46]), A[I] = term_44 |-'}
      - {name: s310, rule: resolution, uses: [s288, s289, s290, s283, s279, s254, s291, s294, s295, s296, s278, s309], valid: 'fact_41, A[I] = term_44, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_46] = A[term_42 + 1] |-'}
      - {name: s311, rule: arithmetic, with: ['1', '-1', '1'], valid: 'I >= term_50, I = term_46 |- witness[k](k >= 0 and k <= I and fact_22(k)) <= term_46'}
      - {name: s312, rule: trichotomy, with: ['term_51', '0'], valid: '|- term_51 < 0, witness[k](k >= 0 and k <= I and fact_22(k)) = term_46, term_51 > 0'}
      - {name: s313, rule: arithmetic, with: ['1', '-1', '1'], valid: 'I >= witness[k](k >= 0 and k <= I and fact_22(k)), I = term_46 |- witness[k](k >= 0 and k <= I and fact_22(k)) <= term_46'}
      - {name: s314, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= witness[k](k >= 0 and k <= I and fact_22(k)), I = term_46 |- witness[k](k >= 0 and k <= I and fact_22(k)) >= term_46'}
      - {name: s315, rule: resolution, uses: [s313, s312, s314], valid: 'I >= witness[k](k >= 0 and k <= I and fact_22(k)), I = term_46 |- I > witness[k](k >= 0 and k <= I and fact_22(k)), witness[k](k >= 0 and k <= I and fact_22(k)) = term_46'}
      - {name: s316, rule: definition, with: ['term_47'], valid: 'witness[k](k >= 0 and k <= I and fact_22(k)) = term_46 |- term_47 = A[I]'}
      - {name: s317, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'A[term_42] = ite(I = term_42, term_40, A[term_42]), term_44 = term_47, ite(I = term_42, term_40, A[term_42]) = term_44, A[I] = term_47 |- A[I] <= A[term_42]'}
      - {name: s318, rule: arithmetic, with: ['-1', '-1', '-1', '1', '1'], valid: 'A[term_42] = ite(I = term_42, term_40, A[term_42]), term_44 = term_47, ite(I = term_42, term_40, A[term_42]) = term_44, A[I] = term_47 |- A[I] >= A[term_42]'}
      - {name: s319, rule: resolution, uses: [s317, s285, s318], valid: 'term_44 = term_47, ite(I = term_42, term_40, A[term_42]) = term_44, A[I] = term_47, A[term_42] = ite(I = term_42, term_40, A[term_42]) |- A[I] = A[term_42]'}
      - {name: s320, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= term_50, n >= term_46 + 1 |- witness[k](k >= 0 and k <= I and fact_22(k)) >= term_46'}
      - {name: s321, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'n <= term_50, I >= witness[k](k >= 0 and k <= I and fact_22(k)), n >= term_46 + 1, term_42 + 1 <= term_46 |- I >= term_42 + 1'}
      - {name: s322, rule: arithmetic, with: ['1', '1'], valid: 'n >= term_48 |- n >= term_50'}
      - {name: s323, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'I >= witness[k](k >= 0 and k <= I and fact_22(k)), term_42 + 1 <= term_46, witness[k](k >= 0 and k <= I and fact_22(k)) = term_46 |- I >= term_42 + 1'}
      - {name: s324, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_42 + 1 <= term_46, I = term_46 |- I >= term_42 + 1'}
      - {name: s325, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'A[I] = term_44, ite(I = term_42, term_40, A[term_42]) = term_44, A[term_42] = ite(I = term_42, term_40, A[term_42]) |- A[I] <= A[term_42]'}
      - {name: s326, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'A[I] = term_44, ite(I = term_42, term_40, A[term_42]) = term_44, A[term_42] = ite(I = term_42, term_40, A[term_42]) |- A[I] >= A[term_42]'}
      - {name: s327, rule: trichotomy, with: ['term_52', '0'], valid: '|- term_52 < 0, witness[k](k >= 0 and k <= I and fact_22(k)) = term_42, term_52 > 0'}
      - {name: s328, rule: resolution, uses: [s324, s285, s325, s326, s255, s327, s288, s289, s290, s296, s278, s305], valid: 'fact_42, n > witness[k](k >= 0 and k <= I and fact_22(k)), ite(I = term_42, term_40, A[term_42]) = term_44, A[term_42] = ite(I = term_42, term_40, A[term_42]), ite(I = term_46, term_40, A[term_46]) = term_47 |-'}
      - {name: s329, rule: resolution, uses: [s323, s319, s316, s253, s328], valid: 'fact_42, n > witness[k](k >= 0 and k <= I and fact_22(k)), ite(I = term_42, term_40, A[term_42]) = term_44, A[term_42] = ite(I = term_42, term_40, A[term_42]) |-'}
      - {name: s330, rule: resolution, uses: [s311, s312, s315, s316, s319, s320, s321, s322, s329, s283, s279], valid: 'fact_41, I = term_46, ite(I = term_42, term_40, A[term_42]) = term_44 |-'}
      - {name: s331, rule: resolution, uses: [s284, s285, s287, s296, s299, s306, s264, s307, s308, s291, s300, s302, s255, s254, s305], valid: 'fact_43, ite(I = term_46, term_40, A[term_46]) = term_47, A[term_46] = ite(I = term_46, term_40, A[term_46]) |-'}
      - {name: s332, rule: resolution, uses: [s284, s285, s286, s267, s266, s287, s310, s291, s255, s254, s330, s296, s278, s331], valid: 'fact_43, ite(I = term_46, term_40, A[term_46]) = term_47 |-'}
      - {name: s333, rule: arithmetic, with: ['1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_22(k)) = term_46 |- witness[k](k >= 0 and k <= I and fact_22(k)) >= term_46'}
      - {name: s334, rule: arithmetic, with: ['1', '1'], valid: 'n >= witness[k](k >= 0 and k <= I and fact_22(k)) + 3 |- n >= term_50'}
      - {name: s335, rule: arithmetic, with: ['1', '1'], valid: 'n = term_48 |- n >= term_50'}
      - {name: s336, rule: trichotomy, with: ['term_53', '2'], valid: '|- term_53 < 2, n = term_48, term_53 > 2'}
      - {name: s337, rule: resolution, uses: [s234, s235, s236, s237, s238, s239, s240, s241, s242, s243, s244, s245, s246, s247, s248, s249, s250, s251, s282, s283, s332, s253, s333, s302, s254, s329, s334, s335, s316, s319, s321, s336], valid: 'fact_44 |- fact_24'}
      - {name: s338, rule: CONS, uses: [s233, s337], PHL_d: '{ fact_44 } code_5 { 0 <= I and I < n and distinct and n >= 1 }'}
      - {name: s339, rule: inverse, with: ['1 + I'], valid: 'I + 1 != 0 |- (I + 1) * (1 / (I + 1)) = 1'}
      - {name: s340, rule: arithmetic, with: ['1', '1'], valid: 'I + 1 > 0 |- I + 1 >= 0'}
      - {name: s341, rule: arithmetic, with: ['1', '-1'], valid: 'I + 1 > 0, I + 1 = 0 |-'}
      - {name: s342, rule: product, with: ['1 * (I + 1)', '-1 * (1 / (I + 1))'], valid: 'I + 1 >= 0 |- 1 / (I + 1) > 0, (I + 1) * (1 / (I + 1)) <= 0'}
      - {name: s343, rule: arithmetic, with: ['1', '1'], valid: '(I + 1) * (1 / (I + 1)) = 1, (I + 1) * (1 / (I + 1)) <= 0 |-'}
      - {name: s344, rule: resolution, uses: [s339, s340, s341, s342, s343], valid: 'I + 1 > 0 |- 1 / (I + 1) > 0'}
      - {name: s345, rule: arithmetic, with: ['-1', '1'], valid: '[v = A[j]] = term_55 |- [v = A[j]] <= term_55'}
      - {name: s346, rule: definition, with: ['term_55'], valid: 'j > I |- term_55 = [v = A[j]]'}
      - {name: s347, rule: arithmetic, with: ['-1', '1'], valid: 'I = -1 |- I <= -1'}
      - {name: s348, rule: definition, with: ['term_55'], valid: 'j <= I |- term_55 = 1 / (I + 1) - term_54 / (I + 1)'}
      - {name: s349, rule: quantifier, with: ['fact_45', 'j'], valid: 'forall k. k < 0 or k > I or v != A[k] |- not (j >= 0 and j <= I and v = A[j])'}
      - {name: s350, rule: trichotomy, with: ['I', '0'], valid: 'I >= 0, 0 >= I |- I = 0'}
      - {name: s351, rule: arithmetic, with: ['1', '-1', '1 / (I + 1)', '1', '-1 * (1 / (I + 1))', '-1'], valid: '[v = A[j]] > term_55, 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, 1 / (I + 1) + I / (I + 1) = 1, I = 0, [v = A[j]] = 1 |-'}
      - {name: s352, rule: resolution, uses: [s350, s351], valid: '[v = A[j]] > term_55, 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, 1 / (I + 1) + I / (I + 1) = 1, I >= 0, 0 >= I, [v = A[j]] = 1 |-'}
      - {name: s353, rule: resolution, uses: [s349, s352], valid: 'j >= 0, 1 / (I + 1) + I / (I + 1) = 1, I >= 0, 1 / (I + 1) = term_54 / (I + 1) + term_55, v = A[j] |- j > I, term_55 >= [v = A[j]], I >= 1'}
      - {name: s354, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: '1 / (I + 1) = term_54 / (I + 1), [v = A[j]] <= 0, 1 / (I + 1) = term_54 / (I + 1) + term_55 |- [v = A[j]] <= term_55'}
      - {name: s355, rule: congruence, with: ['1 / (I + 1) * hole_1', 'hole_1', 'term_54', '1'], valid: 'term_54 = 1 |- term_54 / (I + 1) = 1 / (I + 1) * 1'}
      - {name: s356, rule: congruence, with: ['1 / (I + 1) * hole_1', 'hole_1', 'term_54', '0'], valid: 'term_54 = 0 |- term_54 / (I + 1) = 1 / (I + 1) * 0'}
      - {name: s357, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: '1 / (I + 1) > 0, [v = A[j]] <= 0, term_54 / (I + 1) = 0, 1 / (I + 1) = term_54 / (I + 1) + term_55 |- [v = A[j]] <= term_55'}
      - {name: s358, rule: resolution, uses: [s344, s50, s345, s346, s347, s339, s348, s353, s354, s355, s356, s357], valid: '(0 <= I and I < n and distinct and n >= 1) and I < 1 |- [v = A[j]] <= term_35'}
      - {name: s359, rule: arithmetic, with: ['-1', '1', '1'], valid: 'v = term_57, A[I] = term_57 |- v <= A[I]'}
      - {name: s360, rule: trichotomy, with: ['v - A[I]', '0'], valid: '|- v - A[I] < 0, v = A[I], v - A[I] > 0'}
      - {name: s361, rule: arithmetic, with: ['1', '-1', '1'], valid: 'v = term_57, A[I] = term_57 |- v >= A[I]'}
      - {name: s362, rule: arithmetic, with: ['1', '-1', '1'], valid: 'I >= witness[k](fact_46(k)) + 1, index_1 = witness[k](fact_46(k)) |- I >= index_1 + 1'}
      - {name: s363, rule: definition, with: ['term_57'], valid: 'index_1 = witness[k](fact_46(k)) |- term_57 = A[I]'}
      - {name: s364, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'v = term_57, term_56 = term_57, A[witness[k](fact_46(k))] = term_56 |- v <= A[witness[k](fact_46(k))]'}
      - {name: s365, rule: trichotomy, with: ['v - A[witness[k](fact_46(k))]', '0'], valid: '|- v - A[witness[k](fact_46(k))] < 0, v = A[witness[k](fact_46(k))], v - A[witness[k](fact_46(k))] > 0'}
      - {name: s366, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'v = term_57, term_56 = term_57, A[witness[k](fact_46(k))] = term_56 |- v >= A[witness[k](fact_46(k))]'}
      - {name: s367, rule: definition, with: ['term_57'], valid: 'index_1 != witness[k](fact_46(k)) |- term_57 = term_56'}
      - {name: s368, rule: resolution, uses: [s364, s365, s366, s367], valid: 'A[witness[k](fact_46(k))] = term_56, witness[k](fact_46(k)) >= 0, I > witness[k](fact_46(k)), v = term_57 |- index_1 = witness[k](fact_46(k)), witness[k](fact_46(k)) >= 0 and I > witness[k](fact_46(k)) and index_1 != witness[k](fact_46(k)) and v = A[witness[k](fact_46(k))]'}
      - {name: s369, rule: definition, with: ['term_56'], valid: 'I != witness[k](fact_46(k)) |- term_56 = A[witness[k](fact_46(k))]'}
      - {name: s370, rule: arithmetic, with: ['-1', '1'], valid: 'I = witness[k](fact_46(k)) |- I <= witness[k](fact_46(k))'}
      - {name: s371, rule: quantifier, with: ['forall k. not fact_47(k)'], valid: 'not (witness[k](not (not fact_47(k))) >= 0 and not (witness[k](not (not fact_47(k))) - I >= 0) and v + -1 * ite(witness[k](not (not fact_47(k))) - index_1 = 0, A[I], ite(witness[k](not (not fact_47(k))) - I = 0, A[index_1], A[witness[k](not (not fact_47(k)))])) = 0) |- fact_48'}
      - {name: s372, rule: quantifier, with: ['forall k. not fact_50(k)', 'witness[k](fact_47(k))'], valid: 'fact_49 |- not (witness[k](fact_46(k)) >= 0 and not (witness[k](fact_46(k)) - I >= 0) and v = A[witness[k](fact_46(k))] and not (witness[k](fact_46(k)) - index_1 = 0))'}
      - {name: s373, rule: resolution, uses: [s359, s360, s361, s362, s363, s368, s369, s370, s371, s372], valid: 'index_1 >= 0, (v != A[I] or index_1 < 0 or I <= index_1) and fact_49 and (exists k. fact_46(k)) |-'}
      - {name: s374, rule: arithmetic, with: ['-1', '-1', '-1', '1'], valid: 'A[term_58] = term_59, v = A[term_58], term_59 = ite(index_1 = term_58, A[I], term_59) |- v <= ite(index_1 = term_58, A[I], term_59)'}
      - {name: s375, rule: trichotomy, with: ['term_60', '0'], valid: '|- term_60 < 0, v = ite(index_1 = term_58, A[I], term_59), term_60 > 0'}
      - {name: s376, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'A[term_58] = term_59, v = A[term_58], term_59 = ite(index_1 = term_58, A[I], term_59) |- v >= ite(index_1 = term_58, A[I], term_59)'}
      - {name: s377, rule: definition, with: ['term_59'], valid: 'I != term_58 |- term_59 = A[term_58]'}
      - {name: s378, rule: arithmetic, with: ['-1', '1'], valid: 'I = term_58 |- I <= term_58'}
      - {name: s379, rule: definition, with: ['ite(index_1 = term_58, A[I], term_59)'], valid: 'index_1 != term_58 |- ite(index_1 = term_58, A[I], term_59) = term_59'}
      - {name: s380, rule: quantifier, with: ['forall k. not fact_50(k)'], valid: 'not (witness[k](not (not fact_50(k))) >= 0 and not (witness[k](not (not fact_50(k))) - I >= 0) and v + -1 * A[witness[k](not (not fact_50(k)))] = 0 and not (witness[k](not (not fact_50(k))) - index_1 = 0)) |- fact_49'}
      - {name: s381, rule: quantifier, with: ['forall k. not fact_47(k)', 'witness[k](fact_50(k))'], valid: 'fact_48 |- not (term_58 >= 0 and not (term_58 - I >= 0) and v + -1 * ite(term_58 - index_1 = 0, A[I], ite(term_58 - I = 0, A[index_1], A[term_58])) = 0)'}
      - {name: s382, rule: quantifier, with: ['forall k. not fact_47(k)', 'index_1'], valid: 'fact_48 |- not (index_1 >= 0 and not (index_1 - I >= 0) and v + -1 * ite(index_1 - index_1 = 0, A[I], ite(index_1 - I = 0, A[index_1], A[index_1])) = 0)'}
      - {name: s383, rule: resolution, uses: [s374, s375, s376, s377, s378, s379, s380, s381, s382], valid: 'v = A[term_58], fact_48 and (v = A[I] and index_1 >= 0 and I > index_1 or fact_51) |-'}
      - {name: s384, rule: resolution, uses: [s373, s383, s382, s380], valid: 'fact_52 |- ((exists k. fact_46(k)) or fact_53) and (v = A[I] and index_1 >= 0 and I > index_1 or fact_51 or fact_48)'}
      - {name: s385, rule: resolution, uses: [s384], valid: 'fact_52 and fact_53 |- fact_48'}
      - {name: s386, rule: congruence, uses: [s385], with: ['part_1 = part_3', 'part_1', '[fact_48]', '0', 'part_3', '[fact_53]', '0'], valid: 'fact_52 and (exists k. fact_46(k)) |- [fact_48] = [fact_53]'}
      - {name: s387, rule: resolution, uses: [s384], valid: 'fact_52 and fact_48 |- fact_53'}
      - {name: s388, rule: congruence, uses: [s387], with: ['part_1 = part_3', 'part_1', '[fact_48]', '1', 'part_3', '[fact_53]', '1'], valid: 'fact_52 and fact_48 |- [fact_48] = [fact_53]'}
      - {name: s389, rule: resolution, uses: [s386, s388], valid: 'fact_52 |- [fact_48] = [fact_53]'}
      - {name: s390, rule: congruence, uses: [s389], with: ['ite(j >= I, term_61, 1 / I + -1 * (1 / I) * [part_1 = 1])', 'part_1', '[fact_48]', '[fact_53]'], valid: 'fact_52 |- ite(j >= I, term_61, 1 / I - [fact_48] / I) = ite(j >= I, term_61, 1 / I - [fact_53] / I)'}
      - {name: s391, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= I + 1, 0 >= I + 1'}
      - {name: s392, rule: sum, uses: [s390, s391], with: ['index_1', '0', '1', 'term_66', '-1', 'sum[k = 0 .. I](ite(j >= I, term_65(k), 1 / I + -1 * (1 / I) * [not (v = A[I] and k >= 0 and I + -1 * k >= 1) and fact_55(k)]))'], valid: 'fact_44 |- term_63 = term_64'}
      - {name: s393, rule: resolution, valid: 'fact_52 |- index_1 >= 0'}
      - {name: s394, rule: congruence, uses: [s393], with: ['ite(j >= I, term_61, 1 / I + -1 * (1 / I) * [(v != A[I] or part_1 != 1 or I <= index_1) and fact_49])', 'part_1', '[index_1 >= 0]', '1'], valid: 'fact_52 |- ite(j >= I, term_61, 1 / I - [fact_53] / I) = ite(j >= I, term_61, term_67)'}
      - {name: s395, rule: sum, uses: [s394, s391], with: ['index_1', '0', '1', 'term_70', '-1', 'sum[k = 0 .. I](ite(j >= I, term_65(k), term_71(k)))'], valid: 'fact_44 |- term_64 = term_69'}
      - {name: s396, rule: congruence, with: ['term_73', 'part_1', '[j = index_1]', '0'], valid: 'fact_52 and j != index_1 |- ite(j >= I, term_61, term_67) = ite(j >= I, term_72, term_67)'}
      - {name: s397, rule: congruence, uses: [s396], with: ['ite(j >= I, term_61, term_67) = ite(j >= I, term_72, term_67) + part_1 * term_75', 'part_1', '[j = index_1]', '0'], valid: 'fact_52 and j != index_1 |- ite(j >= I, term_61, term_67) = term_76'}
      - {name: s398, rule: congruence, with: ['term_73', 'part_1', '[j = index_1]', '1'], valid: 'fact_52 and j = index_1 |- ite(j >= I, term_61, term_67) = term_74'}
      - {name: s399, rule: congruence, uses: [s398], with: ['ite(j >= I, term_61, term_67) = ite(j >= I, term_72, term_67) + part_1 * term_75', 'part_1', '[j = index_1]', '1'], valid: 'fact_52 and j = index_1 |- ite(j >= I, term_61, term_67) = term_76'}
      - {name: s400, rule: resolution, uses: [s397, s399], valid: 'fact_52 |- ite(j >= I, term_61, term_67) = term_76'}
      - {name: s401, rule: sum, uses: [s400, s391], with: ['index_1', '0', '1', 'sum[k = 0 .. I](ite(j >= I, term_65(k), term_79(k)))', '-1', 'term_81', '-1', 'term_82'], valid: 'fact_44 |- term_69 = term_78'}
      - {name: s402, rule: congruence, with: ['part_1 * term_75', 'part_1', '[j = index_1]', '0'], valid: 'fact_52 and j != index_1 |- [j = index_1] * term_75 = 0'}
      - {name: s403, rule: resolution, valid: '|- true'}
      - {name: s404, rule: resolution, valid: 'fact_52 and j = index_1 |- j = index_1'}
      - {name: s405, rule: congruence, uses: [s404], with: ['[0 <= part_1 <= I and j = part_1 and true] * (ite(j >= I, [v = A[I]], term_87) - ite(j >= I, [v = ite(j = I, A[part_1], A[j])], term_87))', 'part_1', 'j', 'index_1'], valid: 'fact_52 and j = index_1 |- term_85 = term_86'}
      - {name: s406, rule: congruence, with: ['part_1 * term_75', 'part_1', '[0 <= index_1 <= I and j = index_1 and true]', '1'], valid: 'fact_52 and j = index_1 |- [0 <= index_1 <= I and j = index_1 and true] * term_75 = term_75'}
      - {name: s407, rule: congruence, uses: [s405, s406], with: ['term_85 = part_2', 'part_2', 'term_86', 'term_75'], valid: 'fact_52 and j = index_1 |- term_85 = term_75'}
      - {name: s408, rule: congruence, with: ['part_1 * term_75', 'part_1', '[j = index_1]', '1'], valid: 'fact_52 and j = index_1 |- [j = index_1] * term_75 = term_75'}
      - {name: s409, rule: congruence, uses: [s407, s408], with: ['term_85 = part_2', 'part_2', 'term_75', 'term_88'], valid: 'fact_52 and j = index_1 |- term_85 = term_88'}
      - {name: s410, rule: congruence, with: ['part_1 * term_84', 'part_1', 'term_89', '0'], valid: '(fact_44 and 0 <= index_1 <= 0) and (j < 0 or j > I or index_1 != 0) |- term_89 * term_84 = 0'}
      - {name: s411, rule: congruence, with: ['part_1 * term_84', 'part_1', 'term_89', '1'], valid: '(fact_44 and 0 <= index_1 <= 0) and (j >= 0 and j <= I and index_1 = 0) |- term_89 * term_84 = term_91 - term_92'}
      - {name: s412, rule: reindex, uses: [s402, s403, s404, s409, s410, s411], with: ['index_1', 'term_82', 'sum[k = 0 .. 0]([0 <= j <= I and j - j = 0 and 0 = k] * term_84)', '0', 'j'], valid: 'fact_44 |- term_82 = term_93'}
      - {name: s413, rule: congruence, uses: [s412], with: ['term_81 + part_2', 'part_2', 'term_82', 'term_94'], valid: 'fact_44 |- term_81 + term_82 = term_93 + sum[k = 0 .. I](term_77(k))'}
      - {name: s414, rule: congruence, uses: [s401, s413], with: ['term_69 = part_2', 'part_2', 'term_78', 'term_93 + sum[k = 0 .. I](term_77(k))'], valid: 'fact_44 |- term_69 = term_93 + sum[k = 0 .. I](term_77(k))'}
      - {name: s415, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s416, rule: resolution, uses: [s415], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s417, rule: congruence, with: ['term_95 = term_97', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_95 = term_97'}
      - {name: s418, rule: resolution, uses: [s416, s417], valid: '0 <= index_1 <= 0 |- term_95 = term_97'}
      - {name: s419, rule: sum, uses: [s418, s403], with: ['index_1', '[index_1 > 0] * term_96', '1', 'term_94'], valid: 'fact_44 |- term_93 = term_96'}
      - {name: s420, rule: resolution, uses: [s50], valid: 'fact_44 |- j >= 0'}
      - {name: s421, rule: congruence, uses: [s420], with: ['[part_1 = 1 and j <= I] * term_91 + -1 * [part_1 = 1 and j <= I] * term_92', 'part_1', '[j >= 0]', '1'], valid: 'fact_44 |- term_96 = term_98'}
      - {name: s422, rule: congruence, uses: [s419, s421], with: ['term_93 = part_2', 'part_2', 'term_96', 'term_99'], valid: 'fact_44 |- term_93 = term_98'}
      - {name: s423, rule: sum, uses: [s391], with: ['index_1', '0', '1', 'sum[k = 0 .. I](ite(j >= I, term_80(k), term_79(k)))', '-1', 'term_100', '-1', 'term_101'], valid: 'fact_44 |- sum[k = 0 .. I](term_77(k)) = sum[k = 0 .. I](term_77(k) - term_77(k) * [k >= I]) + sum[k = 0 .. I](term_77(k) * [k >= I])'}
      - {name: s424, rule: resolution, valid: 'fact_52 and I > index_1 |- 0 <= index_1 <= I - 1'}
      - {name: s425, rule: arithmetic, with: ['1', '1'], valid: 'I >= index_1 + 1 |- I >= index_1'}
      - {name: s426, rule: resolution, uses: [s425], valid: 'fact_57 |- index_1 >= 0 and I >= index_1 and I > index_1'}
      - {name: s427, rule: congruence, with: ['part_1 * ite(j >= I, term_72, term_67)', 'part_1', '[not (index_1 >= I)]', '0'], valid: 'fact_52 and I <= index_1 |- [not (index_1 >= I)] * ite(j >= I, term_72, term_67) = 0'}
      - {name: s428, rule: congruence, with: ['part_1 * ite(j >= I, term_72, term_67)', 'part_1', '[not (index_1 >= I)]', '1'], valid: 'fact_52 and I > index_1 |- [not (index_1 >= I)] * ite(j >= I, term_72, term_67) = ite(j >= I, term_72, term_67)'}
      - {name: s429, rule: reindex, uses: [s424, s426, s427, s428], with: ['index_1', 'term_100', 'sum[k = 0 .. I - 1](ite(j >= I, term_80(k), term_71(k)))', 'index_1', 'index_1'], valid: 'fact_44 |- term_100 = sum[k = 0 .. I - 1](term_77(k))'}
      - {name: s430, rule: resolution, valid: 'fact_52 and I <= index_1 |- I <= index_1 <= I'}
      - {name: s431, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= index_1, I >= 1 |- index_1 >= 0'}
      - {name: s432, rule: resolution, uses: [s431], valid: 'fact_44 and I <= index_1 <= I |- index_1 >= 0 and I >= index_1 and I <= index_1'}
      - {name: s433, rule: congruence, with: ['part_1 * ite(j >= I, term_72, term_67)', 'part_1', '[index_1 >= I]', '0'], valid: 'fact_52 and I > index_1 |- [index_1 >= I] * ite(j >= I, term_72, term_67) = 0'}
      - {name: s434, rule: congruence, with: ['part_1 * ite(j >= I, term_72, term_67)', 'part_1', '[index_1 >= I]', '1'], valid: 'fact_52 and I <= index_1 |- [index_1 >= I] * ite(j >= I, term_72, term_67) = ite(j >= I, term_72, term_67)'}
      - {name: s435, rule: reindex, uses: [s430, s432, s433, s434], with: ['index_1', 'term_101', 'sum[k = I .. I](ite(j >= I, term_80(k), term_71(k)))', 'index_1', 'index_1'], valid: 'fact_44 |- term_101 = sum[k = I .. I](term_77(k))'}
      - {name: s436, rule: congruence, uses: [s423, s429, s435], with: ['sum[k = 0 .. I](term_77(k)) = part_2 + part_4', 'part_2', 'term_100', 'term_103', 'part_4', 'term_101', 'term_104'], valid: 'fact_44 |- sum[k = 0 .. I](term_77(k)) = term_102'}
      - {name: s437, rule: resolution, valid: 'fact_57 |- I > index_1'}
      - {name: s438, rule: congruence, uses: [s437], with: ['ite(j >= I, term_72, 1 / I - [fact_49 and (v != A[I] or part_1 != 1)] / I)', 'part_1', '[I > index_1]', '1'], valid: 'fact_57 |- ite(j >= I, term_72, term_67) = ite(j >= I, term_72, term_105)'}
      - {name: s439, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= I, 0 >= I'}
      - {name: s440, rule: sum, uses: [s438, s439], with: ['index_1', '0', '1', 'term_103', '-1', 'sum[k = 0 .. I - 1](ite(j >= I, term_80(k), 1 / I + -1 * (1 / I) * [v != A[I] and fact_55(k)]))'], valid: 'fact_44 |- sum[k = 0 .. I - 1](term_77(k)) = term_106'}
      - {name: s441, rule: resolution, valid: 'fact_58 |- j < I'}
      - {name: s442, rule: arithmetic, with: ['1', '1'], valid: 'j = I |- j >= I'}
      - {name: s443, rule: resolution, uses: [s442], valid: 'fact_58 |- j != I'}
      - {name: s444, rule: congruence, uses: [s441, s443], with: ['ite(part_1 = 1, [v = ite(part_3 = 1, A[index_1], A[j])], term_105)', 'part_1', '[j >= I]', '0', 'part_3', '[j = I]', '0'], valid: 'fact_58 |- ite(j >= I, term_72, term_105) = term_105'}
      - {name: s445, rule: sum, uses: [s444, s439], with: ['index_1', '0', '1', 'term_108', '-1', 'sum[k = 0 .. I - 1](1 / I + -1 * (1 / I) * [v != A[I] and fact_55(k)])'], valid: 'fact_44 and j < I |- term_106 = term_107'}
      - {name: s446, rule: sum, uses: [s439], with: ['index_1', '0', '1', 'term_111', '-1 * (1 / I)', 'sum[k = 0 .. I - 1](1)', '1 / I', 'sum[k = 0 .. I - 1]([v != A[I] and fact_55(k)])'], valid: 'fact_44 and j < I |- term_107 = term_110'}
      - {name: s447, rule: resolution, valid: 'fact_44 and j < I |- I >= 1'}
      - {name: s448, rule: resolution, valid: '((fact_44 and j < I) and v = A[I]) and 0 <= index_1 <= I - 1 |- v = A[I]'}
      - {name: s449, rule: congruence, uses: [s448], with: ['[part_1 != 1 and fact_49]', 'part_1', '[v = A[I]]', '1'], valid: '((fact_44 and j < I) and v = A[I]) and 0 <= index_1 <= I - 1 |- [v != A[I] and fact_49] = 0'}
      - {name: s450, rule: sum, uses: [s449, s439], with: ['index_1', '0', '1', 'term_112', '-1', 'sum[k = 0 .. I - 1](0)'], valid: '(fact_44 and j < I) and v = A[I] |- term_109 = 0'}
      - {name: s451, rule: congruence, uses: [s450], with: ['term_109 = ite(part_1 = 1, term_114, 0)', 'part_1', '[v != A[I]]', '0'], valid: '(fact_44 and j < I) and v = A[I] |- term_109 = ite(v = A[I], 0, term_114)'}
      - {name: s452, rule: resolution, valid: 'fact_60 |- v != A[I]'}
      - {name: s453, rule: congruence, uses: [s452], with: ['[part_1 != 1 and fact_49]', 'part_1', '[v = A[I]]', '0'], valid: 'fact_60 |- [v != A[I] and fact_49] = [fact_49]'}
      - {name: s454, rule: sum, uses: [s453, s439], with: ['index_1', '0', '1', 'term_112', '-1', 'sum[k = 0 .. I - 1]([fact_55(k)])'], valid: '(fact_44 and j < I) and v != A[I] |- term_109 = sum[k = 0 .. I - 1]([fact_54(k)])'}
      - {name: s455, rule: quantifier, with: ['forall k. not (0 <= k <= I - 1 and v + -1 * A[k] = 0)'], valid: 'exists k. k >= 0 and k < I and v = A[k] |- fact_61 and v = term_115'}
      - {name: s456, rule: quantifier, with: ['forall k. not fact_50(k)', 'term_117'], valid: 'fact_49 |- not (witness[k](k >= 0 and k < I and v = A[k]) >= 0 and not (term_116 >= 0) and v = term_115 and not (witness[k](k >= 0 and k < I and v = A[k]) - index_1 = 0))'}
      - {name: s457, rule: resolution, uses: [s455, s456], valid: 'fact_49 and (exists k. k >= 0 and k < I and v = A[k]) and index_1 != witness[k](k >= 0 and k < I and v = A[k]) and witness[k](k >= 0 and k < I and v = A[k]) >= 0 and I > witness[k](k >= 0 and k < I and v = A[k]) |-'}
      - {name: s458, rule: quantifier, with: ['fact_62', 'witness[k](fact_50(k))'], valid: 'forall k. k < 0 or k >= I or v != A[k] |- not (term_58 >= 0 and not (term_58 - I >= 0) and v = A[term_58])'}
      - {name: s459, rule: arithmetic, with: ['-1', '1', '1'], valid: 'v = term_115, v = A[term_58] |- A[term_58] <= term_115'}
      - {name: s460, rule: arithmetic, with: ['1', '-1', '1'], valid: 'v = term_115, v = A[term_58] |- A[term_58] >= term_115'}
      - {name: s461, rule: trichotomy, with: ['A[term_58] - term_115', '0'], valid: '|- A[term_58] - term_115 < 0, A[term_58] = term_115, A[term_58] - term_115 > 0'}
      - {name: s462, rule: quantifier, with: ['forall k. fact_32(k)', 'term_117'], valid: 'fact_29 |- forall k. not (n + -1 * k >= 1 and witness[k1](k1 >= 0 and k1 < I and v = A[k1]) >= 0 and not (witness[k1](k1 >= 0 and k1 < I and v = A[k1]) + -1 * k >= 0) and term_115 + -1 * A[k] = 0)'}
      - {name: s463, rule: quantifier, with: ['fact_64', 'witness[k](fact_50(k))'], valid: 'fact_63 |- not (n > term_58 and witness[k](k >= 0 and k < I and v = A[k]) >= 0 and term_58 > witness[k](k >= 0 and k < I and v = A[k]) and A[term_58] = term_115)'}
      - {name: s464, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= I + 1, I >= term_58 + 1 |- n >= term_58 + 1'}
      - {name: s465, rule: quantifier, with: ['forall k. fact_32(k)', 'witness[k](fact_50(k))'], valid: 'fact_29 |- forall k. not (n + -1 * k >= 1 and term_58 >= 0 and not (term_58 + -1 * k >= 0) and A[term_58] + -1 * A[k] = 0)'}
      - {name: s466, rule: quantifier, with: ['forall k. not (n + -1 * k >= 1 and term_58 >= 0 and k - term_58 >= 1 and A[k] - A[term_58] = 0)', 'term_117'], valid: 'forall k. n <= k or term_58 < 0 or k <= term_58 or A[k] != A[term_58] |- not (n > witness[k](k >= 0 and k < I and v = A[k]) and term_58 >= 0 and witness[k](k >= 0 and k < I and v = A[k]) - term_58 >= 1 and term_115 - A[term_58] = 0)'}
      - {name: s467, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= I + 1, n <= term_119 |- I <= witness[k](k >= 0 and k < I and v = A[k])'}
      - {name: s468, rule: arithmetic, with: ['1', '1'], valid: 'n >= witness[k](k >= 0 and k < I and v = A[k]) + 2 |- n >= term_119'}
      - {name: s469, rule: arithmetic, with: ['-1', '1', '1'], valid: 'index_1 = witness[k](k >= 0 and k < I and v = A[k]), index_1 >= term_58 + 1 |- term_58 + 1 <= witness[k](k >= 0 and k < I and v = A[k])'}
      - {name: s470, rule: trichotomy, with: ['index_1 - term_58', '0'], valid: '|- index_1 - term_58 < 0, index_1 = term_58, index_1 - term_58 > 0'}
      - {name: s471, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_1 = witness[k](k >= 0 and k < I and v = A[k]), index_1 + 1 <= term_58 |- term_58 >= term_119'}
      - {name: s472, rule: resolution, uses: [s457, s380, s458, s455, s459, s460, s461, s462, s463, s464, s465, s466, s467, s468, s469, s470, s471], valid: 'fact_60 |- (fact_51 or (forall k. k < 0 or k >= I or v != A[k]) or index_1 = witness[k](k >= 0 and k < I and v = A[k]) or witness[k](k >= 0 and k < I and v = A[k]) < 0 or I <= witness[k](k >= 0 and k < I and v = A[k])) and (fact_49 or fact_65)'}
      - {name: s473, rule: resolution, uses: [s472], valid: 'fact_60 and fact_66 |- fact_49'}
      - {name: s474, rule: congruence, uses: [s473], with: ['part_1 = part_3', 'part_1', '[fact_49]', '0', 'part_3', '[fact_66]', '0'], valid: 'fact_60 and fact_51 |- [fact_49] = [fact_66]'}
      - {name: s475, rule: resolution, uses: [s472], valid: 'fact_60 and fact_49 |- fact_66'}
      - {name: s476, rule: congruence, uses: [s475], with: ['part_1 = part_3', 'part_1', '[fact_49]', '1', 'part_3', '[fact_66]', '1'], valid: 'fact_60 and fact_49 |- [fact_49] = [fact_66]'}
      - {name: s477, rule: resolution, uses: [s474, s476], valid: 'fact_60 |- [fact_49] = [fact_66]'}
      - {name: s478, rule: congruence, uses: [s477], with: ['[part_1 = 1]', 'part_1', '[fact_49]', '[fact_66]'], valid: 'fact_60 |- [fact_49] = 1 - [fact_65]'}
      - {name: s479, rule: sum, uses: [s478, s439], with: ['index_1', '0', '1', 'sum[k = 0 .. I - 1]([fact_56(k)])', '-1', 'sum[k = 0 .. I - 1](1 + -1 * [(exists k1. k1 >= 0 and k1 < I and v = A[k1]) and not (term_118(k) = 0) and witness[k1](k1 >= 0 and k1 < I and v = A[k1]) >= 0 and I > witness[k1](k1 >= 0 and k1 < I and v = A[k1])])'], valid: '(fact_44 and j < I) and v != A[I] |- sum[k = 0 .. I - 1]([fact_54(k)]) = term_120'}
      - {name: s480, rule: quantifier, with: ['fact_62'], valid: 'not (term_121 >= 0 and not (term_121 - I >= 0) and v + -1 * A[term_121] = 0) |- forall k. k < 0 or k >= I or v != A[k]'}
      - {name: s481, rule: resolution, uses: [s480], valid: 'fact_60 |- (forall k. k < 0 or k >= I or v != A[k]) or index_1 = witness[k](k >= 0 and k < I and v = A[k]) or I <= witness[k](k >= 0 and k < I and v = A[k]) or witness[k](k >= 0 and k < I and v = A[k]) >= 0'}
      - {name: s482, rule: resolution, uses: [s481], valid: 'fact_60 and fact_67 |- fact_65'}
      - {name: s483, rule: congruence, uses: [s482], with: ['part_1 = part_3', 'part_1', '[fact_65]', '0', 'part_3', '[fact_67]', '0'], valid: 'fact_60 and fact_66 |- [fact_65] = [fact_67]'}
      - {name: s484, rule: resolution, uses: [s481], valid: 'fact_60 and fact_65 |- fact_67'}
      - {name: s485, rule: congruence, uses: [s484], with: ['part_1 = part_3', 'part_1', '[fact_65]', '1', 'part_3', '[fact_67]', '1'], valid: 'fact_60 and fact_65 |- [fact_65] = [fact_67]'}
      - {name: s486, rule: resolution, uses: [s483, s485], valid: 'fact_60 |- [fact_65] = [fact_67]'}
      - {name: s487, rule: congruence, uses: [s486], with: ['1 - [part_1 = 1]', 'part_1', '[fact_65]', '[fact_67]'], valid: 'fact_60 |- 1 - [fact_65] = 1 - [fact_67]'}
      - {name: s488, rule: resolution, uses: [s480], valid: 'fact_60 |- (forall k. k < 0 or k >= I or v != A[k]) or index_1 = witness[k](k >= 0 and k < I and v = A[k]) or I > witness[k](k >= 0 and k < I and v = A[k])'}
      - {name: s489, rule: resolution, uses: [s488], valid: 'fact_60 and fact_68 |- fact_67'}
      - {name: s490, rule: congruence, uses: [s489], with: ['part_1 = part_3', 'part_1', '[fact_67]', '0', 'part_3', '[fact_68]', '0'], valid: 'fact_60 and ((forall k. k < 0 or k >= I or v != A[k]) or index_1 = witness[k](k >= 0 and k < I and v = A[k]) or I <= witness[k](k >= 0 and k < I and v = A[k])) |- [fact_67] = [fact_68]'}
      - {name: s491, rule: resolution, uses: [s488], valid: 'fact_60 and fact_67 |- fact_68'}
      - {name: s492, rule: congruence, uses: [s491], with: ['part_1 = part_3', 'part_1', '[fact_67]', '1', 'part_3', '[fact_68]', '1'], valid: 'fact_60 and fact_67 |- [fact_67] = [fact_68]'}
      - {name: s493, rule: resolution, uses: [s490, s492], valid: 'fact_60 |- [fact_67] = [fact_68]'}
      - {name: s494, rule: congruence, uses: [s493], with: ['1 - [part_1 = 1]', 'part_1', '[fact_67]', '[fact_68]'], valid: 'fact_60 |- 1 - [fact_67] = 1 - [fact_68]'}
      - {name: s495, rule: congruence, uses: [s487, s494], with: ['1 - [fact_65] = part_2', 'part_2', '1 - [fact_67]', '1 - [fact_68]'], valid: 'fact_60 |- 1 - [fact_65] = 1 - [fact_68]'}
      - {name: s496, rule: sum, uses: [s495, s439], with: ['index_1', '0', '1', 'term_123', '-1', 'term_124'], valid: '(fact_44 and j < I) and v != A[I] |- term_120 = sum[k = 0 .. I - 1](1 - term_122(k))'}
      - {name: s497, rule: sum, uses: [s439], with: ['index_1', '0', '1', 'term_124', '-1', 'sum[k = 0 .. I - 1](1)', '1', 'term_126'], valid: '(fact_44 and j < I) and v != A[I] |- sum[k = 0 .. I - 1](1 - term_122(k)) = term_125'}
      - {name: s498, rule: congruence, with: ['[(exists k. k >= 0 and k < I and v = A[k]) and part_1 != 1]', 'part_1', 'term_127', '0'], valid: 'fact_69 |- [fact_68] = 1 - term_113'}
      - {name: s499, rule: congruence, uses: [s498], with: ['[fact_68] = (1 - term_113) + part_1 * (term_113 - 1)', 'part_1', 'term_127', '0'], valid: 'fact_69 |- [fact_68] = term_128'}
      - {name: s500, rule: congruence, with: ['[(exists k. k >= 0 and k < I and v = A[k]) and part_1 != 1]', 'part_1', 'term_127', '1'], valid: 'fact_70 |- [fact_68] = 0'}
      - {name: s501, rule: congruence, uses: [s500], with: ['[fact_68] = (1 - term_113) + part_1 * (term_113 - 1)', 'part_1', 'term_127', '1'], valid: 'fact_70 |- [fact_68] = term_128'}
      - {name: s502, rule: resolution, uses: [s499, s501], valid: 'fact_60 |- [fact_68] = term_128'}
      - {name: s503, rule: sum, uses: [s502, s439], with: ['index_1', '0', '1', 'term_126', '-1', 'sum[k = 0 .. I - 1](1 - term_113)', '-1', 'term_131'], valid: '(fact_44 and j < I) and v != A[I] |- sum[k = 0 .. I - 1](term_122(k)) = term_130'}
      - {name: s504, rule: congruence, with: ['part_1 * (term_113 - 1)', 'part_1', 'term_127', '0'], valid: 'fact_69 |- term_127 * (term_113 - 1) = 0'}
      - {name: s505, rule: resolution, valid: 'fact_70 |- index_1 = witness[k](k >= 0 and k < I and v = A[k])'}
      - {name: s506, rule: congruence, uses: [s505], with: ['term_135 * (term_113 - 1)', 'part_1', 'term_117', 'index_1'], valid: 'fact_70 |- term_133 = term_113 * term_134 - term_134'}
      - {name: s507, rule: congruence, with: ['part_1 * (term_113 - 1)', 'part_1', 'term_136', '1'], valid: 'fact_70 |- term_136 * (term_113 - 1) = term_113 - 1'}
      - {name: s508, rule: congruence, uses: [s506, s507], with: ['term_133 = part_2', 'part_2', '-term_134 + term_113 * term_134', '-1 + term_113'], valid: 'fact_70 |- term_133 = term_113 - 1'}
      - {name: s509, rule: congruence, with: ['part_1 * (term_113 - 1)', 'part_1', 'term_127', '1'], valid: 'fact_70 |- term_127 * (term_113 - 1) = term_113 - 1'}
      - {name: s510, rule: congruence, uses: [s508, s509], with: ['term_133 = part_2', 'part_2', '-1 + term_113', '-term_127 + term_113 * term_127'], valid: 'fact_70 |- term_133 = term_113 * term_127 - term_127'}
      - {name: s511, rule: congruence, with: ['part_1 * (term_113 - 1)', 'part_1', 'term_137', '0'], valid: '(((fact_44 and j < I) and v != A[I]) and 0 <= index_1 <= 0) and fact_71 |- term_137 * (term_113 - 1) = 0'}
      - {name: s512, rule: congruence, with: ['part_1 * (term_113 - 1)', 'part_1', 'term_137', '1'], valid: '(((fact_44 and j < I) and v != A[I]) and 0 <= index_1 <= 0) and fact_72 |- term_137 * (term_113 - 1) = term_113 - 1'}
      - {name: s513, rule: reindex, uses: [s504, s403, s505, s510, s511, s512], with: ['index_1', 'term_131', 'sum[k = 0 .. 0]([fact_61 and term_132 = 0 and 0 = k] * (term_113 - 1))', '0', 'term_117'], valid: '(fact_44 and j < I) and v != A[I] |- term_131 = term_139'}
      - {name: s514, rule: congruence, uses: [s513], with: ['sum[k = 0 .. I - 1](1 - term_113) + part_2', 'part_2', 'term_131', 'term_141'], valid: '(fact_44 and j < I) and v != A[I] |- sum[k = 0 .. I - 1](1 - term_113) + term_131 = term_140'}
      - {name: s515, rule: congruence, uses: [s503, s514], with: ['sum[k = 0 .. I - 1](term_122(k)) = part_2', 'part_2', 'term_130', 'term_140'], valid: '(fact_44 and j < I) and v != A[I] |- sum[k = 0 .. I - 1](term_122(k)) = term_140'}
      - {name: s516, rule: congruence, with: ['term_142 = term_144', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_142 = term_144'}
      - {name: s517, rule: resolution, uses: [s416, s516], valid: '0 <= index_1 <= 0 |- term_142 = term_144'}
      - {name: s518, rule: sum, uses: [s517, s403], with: ['index_1', '[index_1 > 0] * term_143', '1', 'term_141'], valid: '(fact_44 and j < I) and v != A[I] |- term_139 = term_143'}
      - {name: s519, rule: congruence, uses: [s447, s518], with: ['ite(part_1 = 1, I, 0) + part_3 - term_113 * ite(part_1 = 1, I, 0)', 'part_1', '[I >= 1]', '1', 'part_3', 'term_141', '-[fact_59] + term_113 * [fact_59]'], valid: '(fact_44 and j < I) and v != A[I] |- term_140 = I + term_113 * [fact_59] - [fact_59] - I * term_113'}
      - {name: s520, rule: congruence, uses: [s515, s519], with: ['sum[k = 0 .. I - 1](term_122(k)) = part_2', 'part_2', 'term_140', 'I - [fact_59] + term_113 * [fact_59] - I * term_113'], valid: '(fact_44 and j < I) and v != A[I] |- sum[k = 0 .. I - 1](term_122(k)) = I + term_113 * [fact_59] - [fact_59] - I * term_113'}
      - {name: s521, rule: congruence, uses: [s447, s520], with: ['ite(part_1 = 1, I, 0) - part_3', 'part_1', '[I >= 1]', '1', 'part_3', 'term_126', 'I - [fact_59] + term_113 * [fact_59] - I * term_113'], valid: '(fact_44 and j < I) and v != A[I] |- term_125 = term_114'}
      - {name: s522, rule: congruence, uses: [s497, s521], with: ['sum[k = 0 .. I - 1](1 - term_122(k)) = part_2', 'part_2', 'term_125', 'term_145'], valid: '(fact_44 and j < I) and v != A[I] |- sum[k = 0 .. I - 1](1 - term_122(k)) = term_114'}
      - {name: s523, rule: congruence, uses: [s496, s522], with: ['term_120 = part_2', 'part_2', 'term_124', 'term_145'], valid: '(fact_44 and j < I) and v != A[I] |- term_120 = term_114'}
      - {name: s524, rule: congruence, uses: [s479, s523], with: ['sum[k = 0 .. I - 1]([fact_54(k)]) = part_2', 'part_2', 'term_123', 'term_145'], valid: '(fact_44 and j < I) and v != A[I] |- sum[k = 0 .. I - 1]([fact_54(k)]) = term_114'}
      - {name: s525, rule: congruence, uses: [s454, s524], with: ['term_109 = part_2', 'part_2', 'sum[k = 0 .. I - 1]([fact_56(k)])', 'term_145'], valid: '(fact_44 and j < I) and v != A[I] |- term_109 = term_114'}
      - {name: s526, rule: congruence, uses: [s525], with: ['term_109 = ite(part_1 = 1, term_114, 0)', 'part_1', '[v != A[I]]', '1'], valid: '(fact_44 and j < I) and v != A[I] |- term_109 = ite(v = A[I], 0, term_114)'}
      - {name: s527, rule: resolution, uses: [s451, s526], valid: 'fact_44 and j < I |- term_109 = ite(v = A[I], 0, term_114)'}
      - {name: s528, rule: congruence, uses: [s447, s527], with: ['ite(part_1 = 1, I, 0) / I + -1 * (1 / I) * part_3', 'part_1', '[I >= 1]', '1', 'part_3', 'term_112', 'ite(v = A[I], 0, term_114)'], valid: 'fact_44 and j < I |- term_110 = term_146'}
      - {name: s529, rule: arithmetic, with: ['-1', '1'], valid: 'I = 0 |- I <= 0'}
      - {name: s530, rule: resolution, uses: [s529], valid: 'fact_44 and j < I |- I != 0'}
      - {name: s531, rule: inverse, uses: [s530], with: ['I'], valid: 'fact_44 and j < I |- I / I = 1'}
      - {name: s532, rule: congruence, uses: [s531], with: ['0 + 1 * part_2', 'part_2', 'I * (1 / I)', '1'], valid: 'fact_44 and j < I |- 0 + 1 * (I / I) = 1'}
      - {name: s533, rule: congruence, uses: [s532], with: ['part_2 - ite(v = A[I], 0, term_114) / I', 'part_2', 'I * (1 / I)', '1'], valid: 'fact_44 and j < I |- term_146 = term_147'}
      - {name: s534, rule: congruence, uses: [s528, s533], with: ['term_110 = part_2', 'part_2', 'term_146', 'term_147'], valid: 'fact_44 and j < I |- term_110 = term_147'}
      - {name: s535, rule: congruence, uses: [s446, s534], with: ['term_107 = part_2', 'part_2', 'term_110', 'term_147'], valid: 'fact_44 and j < I |- term_107 = term_147'}
      - {name: s536, rule: congruence, uses: [s445, s535], with: ['term_106 = part_2', 'part_2', 'term_111', 'term_147'], valid: 'fact_44 and j < I |- term_106 = term_147'}
      - {name: s537, rule: congruence, uses: [s536], with: ['term_106 = ite(part_1 = 1, term_149, term_147)', 'part_1', '[j >= I]', '0'], valid: 'fact_44 and j < I |- term_106 = ite(j >= I, term_149, term_147)'}
      - {name: s538, rule: resolution, valid: '(fact_44 and j >= I) and 0 <= index_1 <= I - 1 |- j >= I'}
      - {name: s539, rule: congruence, uses: [s538], with: ['ite(part_1 = 1, term_72, term_105)', 'part_1', '[j >= I]', '1'], valid: '(fact_44 and j >= I) and 0 <= index_1 <= I - 1 |- ite(j >= I, term_72, term_105) = term_72'}
      - {name: s540, rule: sum, uses: [s539, s439], with: ['index_1', '0', '1', 'term_108', '-1', 'sum[k = 0 .. I - 1](term_80(k))'], valid: 'fact_44 and j >= I |- term_106 = term_150'}
      - {name: s541, rule: resolution, valid: '((fact_44 and j >= I) and j != I) and 0 <= index_1 <= I - 1 |- j != I'}
      - {name: s542, rule: congruence, uses: [s541], with: ['[v = ite(part_1 = 1, A[index_1], A[j])]', 'part_1', '[j = I]', '0'], valid: '((fact_44 and j >= I) and j != I) and 0 <= index_1 <= I - 1 |- term_72 = [v = A[j]]'}
      - {name: s543, rule: sum, uses: [s542, s439], with: ['index_1', '0', '1', 'sum[k = 0 .. I - 1](term_80(k))', '-1', 'sum[k = 0 .. I - 1]([v = A[j]])'], valid: '(fact_44 and j >= I) and j != I |- term_150 = term_151'}
      - {name: s544, rule: resolution, valid: '(fact_44 and j >= I) and j != I |- I >= 1'}
      - {name: s545, rule: congruence, uses: [s544], with: ['[v = A[j]] * ite(part_1 = 1, I, 0)', 'part_1', '[I >= 1]', '1'], valid: '(fact_44 and j >= I) and j != I |- term_151 = I * [v = A[j]]'}
      - {name: s546, rule: congruence, uses: [s543, s545], with: ['term_150 = part_2', 'part_2', 'term_151', 'I * [v = A[j]]'], valid: '(fact_44 and j >= I) and j != I |- term_150 = I * [v = A[j]]'}
      - {name: s547, rule: congruence, uses: [s546], with: ['term_150 = ite(part_1 = 1, term_148, I * [v = A[j]])', 'part_1', '[j = I]', '0'], valid: '(fact_44 and j >= I) and j != I |- term_150 = term_149'}
      - {name: s548, rule: resolution, valid: 'fact_73 |- j = I'}
      - {name: s549, rule: congruence, uses: [s548], with: ['[v = ite(part_1 = 1, A[index_1], A[j])]', 'part_1', '[j = I]', '1'], valid: 'fact_73 |- term_72 = [v = A[index_1]]'}
      - {name: s550, rule: sum, uses: [s549, s439], with: ['index_1', '0', '1', 'sum[k = 0 .. I - 1](term_80(k))', '-1', 'term_152'], valid: '(fact_44 and j >= I) and j = I |- term_150 = sum[k = 0 .. I - 1]([v = A[k]])'}
      - {name: s551, rule: quantifier, with: ['forall k. fact_32(k)', 'index_1'], valid: 'fact_29 |- forall k. not (n + -1 * k >= 1 and index_1 >= 0 and not (index_1 + -1 * k >= 0) and A[index_1] + -1 * A[k] = 0)'}
      - {name: s552, rule: quantifier, with: ['forall k. not (n + -1 * k >= 1 and index_1 >= 0 and k - index_1 >= 1 and A[k] - A[index_1] = 0)', 'term_117'], valid: 'forall k. n <= k or index_1 < 0 or k <= index_1 or A[k] != A[index_1] |- not (n > witness[k](k >= 0 and k < I and v = A[k]) and index_1 >= 0 and witness[k](k >= 0 and k < I and v = A[k]) - index_1 >= 1 and term_115 - A[index_1] = 0)'}
      - {name: s553, rule: quantifier, with: ['fact_64', 'index_1'], valid: 'fact_63 |- n <= index_1 or witness[k](k >= 0 and k < I and v = A[k]) < 0 or index_1 <= witness[k](k >= 0 and k < I and v = A[k]) or A[index_1] != term_115'}
      - {name: s554, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= I + 1, I >= index_1 + 1 |- n >= index_1 + 2'}
      - {name: s555, rule: arithmetic, with: ['1', '1'], valid: 'n >= index_1 + 2 |- n >= index_1 + 1'}
      - {name: s556, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= I + 1, I >= term_119 |- n >= term_119'}
      - {name: s557, rule: trichotomy, with: ['term_153', '0'], valid: '|- term_153 < 0, index_1 = witness[k](k >= 0 and k < I and v = A[k]), term_153 > 0'}
      - {name: s558, rule: trichotomy, with: ['A[index_1] - term_115', '0'], valid: '|- A[index_1] - term_115 < 0, A[index_1] = term_115, A[index_1] - term_115 > 0'}
      - {name: s559, rule: arithmetic, with: ['1', '-1', '1'], valid: 'v = A[index_1], v = term_115 |- A[index_1] <= term_115'}
      - {name: s560, rule: arithmetic, with: ['-1', '1', '1'], valid: 'v = A[index_1], v = term_115 |- A[index_1] >= term_115'}
      - {name: s561, rule: quantifier, with: ['fact_62', 'index_1'], valid: 'forall k. k < 0 or k >= I or v != A[k] |- not (index_1 >= 0 and not (index_1 - I >= 0) and v = A[index_1])'}
      - {name: s562, rule: resolution, uses: [s556, s557, s558, s559, s560, s455, s561], valid: 'n > I, index_1 >= 0, n > index_1, I > index_1, v = A[index_1] and ((forall k. k < 0 or k >= I or v != A[k]) or index_1 != witness[k](k >= 0 and k < I and v = A[k])) |- index_1 >= 0 and index_1 < witness[k](k >= 0 and k < I and v = A[k]) and n > witness[k](k >= 0 and k < I and v = A[k]) and A[index_1] = term_115, n > index_1 and witness[k](k >= 0 and k < I and v = A[k]) >= 0 and index_1 > witness[k](k >= 0 and k < I and v = A[k]) and A[index_1] = term_115'}
      - {name: s563, rule: arithmetic, with: ['-1', '1', '1'], valid: 'v = term_115, A[index_1] = term_115 |- v <= A[index_1]'}
      - {name: s564, rule: trichotomy, with: ['v - A[index_1]', '0'], valid: '|- v - A[index_1] < 0, v = A[index_1], v - A[index_1] > 0'}
      - {name: s565, rule: arithmetic, with: ['1', '-1', '1'], valid: 'v = term_115, A[index_1] = term_115 |- v >= A[index_1]'}
      - {name: s566, rule: resolution, uses: [s563, s564, s565], valid: 'v = term_115, A[index_1] = term_115 |- v = A[index_1]'}
      - {name: s567, rule: congruence, with: ['A[hole_1]', 'hole_1', 'term_117', 'index_1'], valid: 'witness[k](k >= 0 and k < I and v = A[k]) = index_1 |- term_115 = A[index_1]'}
      - {name: s568, rule: resolution, uses: [s551, s552, s462, s553, s554, s555, s562, s455, s566, s567], valid: 'fact_73 |- (v != A[index_1] or fact_74) and (v = A[index_1] or (forall k. k < 0 or k >= I or v != A[k]) or index_1 != witness[k](k >= 0 and k < I and v = A[k]))'}
      - {name: s569, rule: resolution, uses: [s568], valid: 'fact_73 and fact_74 |- v = A[index_1]'}
      - {name: s570, rule: congruence, uses: [s569], with: ['part_1 = part_3', 'part_1', '[v = A[index_1]]', '0', 'part_3', '[fact_74]', '0'], valid: 'fact_73 and v != A[index_1] |- [v = A[index_1]] = [fact_74]'}
      - {name: s571, rule: resolution, uses: [s568], valid: 'fact_73 and v = A[index_1] |- fact_74'}
      - {name: s572, rule: congruence, uses: [s571], with: ['part_1 = part_3', 'part_1', '[v = A[index_1]]', '1', 'part_3', '[fact_74]', '1'], valid: 'fact_73 and v = A[index_1] |- [v = A[index_1]] = [fact_74]'}
      - {name: s573, rule: resolution, uses: [s570, s572], valid: 'fact_73 |- [v = A[index_1]] = [fact_74]'}
      - {name: s574, rule: sum, uses: [s573, s439], with: ['index_1', '0', '1', 'term_152', '-1', 'term_155'], valid: '(fact_44 and j >= I) and j = I |- sum[k = 0 .. I - 1]([v = A[k]]) = term_154'}
      - {name: s575, rule: congruence, with: ['[(exists k. k >= 0 and k < I and v = A[k]) and part_1 = 1]', 'part_1', 'term_127', '0'], valid: 'fact_75 |- [fact_74] = 0'}
      - {name: s576, rule: congruence, uses: [s575], with: ['[fact_74] = 0 + part_1 * (1 - term_113)', 'part_1', 'term_127', '0'], valid: 'fact_75 |- [fact_74] = 0 + term_127 * (1 - term_113)'}
      - {name: s577, rule: congruence, with: ['[(exists k. k >= 0 and k < I and v = A[k]) and part_1 = 1]', 'part_1', 'term_127', '1'], valid: 'fact_76 |- [fact_74] = 1 - term_113'}
      - {name: s578, rule: congruence, uses: [s577], with: ['[fact_74] = 0 + part_1 * (1 - term_113)', 'part_1', 'term_127', '1'], valid: 'fact_76 |- [fact_74] = 0 + term_127 * (1 - term_113)'}
      - {name: s579, rule: resolution, uses: [s576, s578], valid: 'fact_73 |- [fact_74] = 0 + term_127 * (1 - term_113)'}
      - {name: s580, rule: sum, uses: [s579, s439], with: ['index_1', '0', '1', 'term_155', '-1', 'sum[k = 0 .. I - 1](0)', '-1', 'term_156'], valid: '(fact_44 and j >= I) and j = I |- term_154 = sum[k = 0 .. I - 1](term_129(k) - term_113 * term_129(k))'}
      - {name: s581, rule: congruence, with: ['part_1 * (1 - term_113)', 'part_1', 'term_127', '0'], valid: 'fact_75 |- term_127 * (1 - term_113) = 0'}
      - {name: s582, rule: resolution, valid: 'fact_76 |- index_1 = witness[k](k >= 0 and k < I and v = A[k])'}
      - {name: s583, rule: congruence, uses: [s582], with: ['term_135 * (1 - term_113)', 'part_1', 'term_117', 'index_1'], valid: 'fact_76 |- term_157 = term_134 - term_113 * term_134'}
      - {name: s584, rule: congruence, with: ['part_1 * (1 - term_113)', 'part_1', 'term_136', '1'], valid: 'fact_76 |- term_136 * (1 - term_113) = 1 - term_113'}
      - {name: s585, rule: congruence, uses: [s583, s584], with: ['term_157 = part_2', 'part_2', 'term_134 - term_113 * term_134', '1 - term_113'], valid: 'fact_76 |- term_157 = 1 - term_113'}
      - {name: s586, rule: congruence, with: ['part_1 * (1 - term_113)', 'part_1', 'term_127', '1'], valid: 'fact_76 |- term_127 * (1 - term_113) = 1 - term_113'}
      - {name: s587, rule: congruence, uses: [s585, s586], with: ['term_157 = part_2', 'part_2', '1 - term_113', 'term_127 - term_113 * term_127'], valid: 'fact_76 |- term_157 = term_127 - term_113 * term_127'}
      - {name: s588, rule: congruence, with: ['part_1 * (1 - term_113)', 'part_1', 'term_137', '0'], valid: '(((fact_44 and j >= I) and j = I) and 0 <= index_1 <= 0) and fact_71 |- term_137 * (1 - term_113) = 0'}
      - {name: s589, rule: congruence, with: ['part_1 * (1 - term_113)', 'part_1', 'term_137', '1'], valid: '(((fact_44 and j >= I) and j = I) and 0 <= index_1 <= 0) and fact_72 |- term_137 * (1 - term_113) = 1 - term_113'}
      - {name: s590, rule: reindex, uses: [s581, s403, s582, s587, s588, s589], with: ['index_1', 'term_156', 'sum[k = 0 .. 0]([fact_61 and term_132 = 0 and 0 = k] * (1 - term_113))', '0', 'term_117'], valid: '(fact_44 and j >= I) and j = I |- term_156 = term_158'}
      - {name: s591, rule: congruence, uses: [s590], with: ['sum[k = 0 .. I - 1](0) + part_2', 'part_2', 'term_156', 'term_159'], valid: '(fact_44 and j >= I) and j = I |- sum[k = 0 .. I - 1](0) + term_156 = term_158'}
      - {name: s592, rule: congruence, uses: [s580, s591], with: ['term_154 = part_2', 'part_2', 'sum[k = 0 .. I - 1]([term_118(k) = 0] + -1 * term_113 * [term_118(k) = 0])', 'term_159'], valid: '(fact_44 and j >= I) and j = I |- term_154 = term_158'}
      - {name: s593, rule: congruence, with: ['term_160 = term_161', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_160 = term_161'}
      - {name: s594, rule: resolution, uses: [s416, s593], valid: '0 <= index_1 <= 0 |- term_160 = term_161'}
      - {name: s595, rule: sum, uses: [s594, s403], with: ['index_1', '[index_1 > 0] * term_148', '1', 'term_159'], valid: '(fact_44 and j >= I) and j = I |- term_158 = term_148'}
      - {name: s596, rule: congruence, uses: [s592, s595], with: ['term_154 = part_2', 'part_2', 'term_159', 'term_148'], valid: '(fact_44 and j >= I) and j = I |- term_154 = term_148'}
      - {name: s597, rule: congruence, uses: [s574, s596], with: ['sum[k = 0 .. I - 1]([v = A[k]]) = part_2', 'part_2', 'term_155', 'term_148'], valid: '(fact_44 and j >= I) and j = I |- sum[k = 0 .. I - 1]([v = A[k]]) = term_148'}
      - {name: s598, rule: congruence, uses: [s550, s597], with: ['term_150 = part_2', 'part_2', 'term_152', 'term_148'], valid: '(fact_44 and j >= I) and j = I |- term_150 = term_148'}
      - {name: s599, rule: congruence, uses: [s598], with: ['term_150 = ite(part_1 = 1, term_148, I * [v = A[j]])', 'part_1', '[j = I]', '1'], valid: '(fact_44 and j >= I) and j = I |- term_150 = term_149'}
      - {name: s600, rule: resolution, uses: [s547, s599], valid: 'fact_44 and j >= I |- term_150 = term_149'}
      - {name: s601, rule: congruence, uses: [s540, s600], with: ['term_106 = part_2', 'part_2', 'sum[k = 0 .. I - 1](term_80(k))', 'term_149'], valid: 'fact_44 and j >= I |- term_106 = term_149'}
      - {name: s602, rule: congruence, uses: [s601], with: ['term_106 = ite(part_1 = 1, term_149, term_147)', 'part_1', '[j >= I]', '1'], valid: 'fact_44 and j >= I |- term_106 = ite(j >= I, term_149, term_147)'}
      - {name: s603, rule: resolution, uses: [s537, s602], valid: 'fact_44 |- term_106 = ite(j >= I, term_149, term_147)'}
      - {name: s604, rule: congruence, uses: [s440, s603], with: ['sum[k = 0 .. I - 1](term_77(k)) = part_2', 'part_2', 'term_108', 'ite(j >= I, term_149, term_147)'], valid: 'fact_44 |- sum[k = 0 .. I - 1](term_77(k)) = ite(j >= I, term_149, term_147)'}
      - {name: s605, rule: trichotomy, with: ['I - index_1', '0'], valid: '|- I - index_1 < 0, I = index_1, I - index_1 > 0'}
      - {name: s606, rule: resolution, uses: [s605], valid: 'I <= index_1 <= I |- I = index_1'}
      - {name: s607, rule: congruence, with: ['ite(j >= I, term_72, term_67) = term_163', 'index_1', 'index_1', 'I'], valid: 'index_1 = I |- ite(j >= I, term_72, term_67) = term_163'}
      - {name: s608, rule: resolution, uses: [s606, s607], valid: 'I <= index_1 <= I |- ite(j >= I, term_72, term_67) = term_163'}
      - {name: s609, rule: sum, uses: [s608, s403], with: ['index_1', '[index_1 > I] * term_162', '1', 'term_104'], valid: 'fact_44 |- sum[k = I .. I](term_77(k)) = term_162'}
      - {name: s610, rule: definition, with: ['ite(j = I, A[I], A[j])'], valid: 'fact_44 and j != I |- ite(j = I, A[I], A[j]) = A[j]'}
      - {name: s611, rule: definition, with: ['ite(j = I, A[I], A[j])'], valid: 'fact_44 and j = I |- ite(j = I, A[I], A[j]) = A[I]'}
      - {name: s612, rule: congruence, with: ['A[hole_1]', 'hole_1', 'I', 'j'], valid: 'I = j |- A[I] = A[j]'}
      - {name: s613, rule: resolution, uses: [s612], valid: 'fact_44 and j = I |- A[j] = A[I]'}
      - {name: s614, rule: congruence, uses: [s611, s613], with: ['ite(j = I, A[I], A[j]) = part_2', 'part_2', 'A[I]', 'A[j]'], valid: 'fact_44 and j = I |- ite(j = I, A[I], A[j]) = A[j]'}
      - {name: s615, rule: resolution, uses: [s610, s614], valid: 'fact_44 |- ite(j = I, A[I], A[j]) = A[j]'}
      - {name: s616, rule: congruence, uses: [s615], with: ['ite(j >= I, [v = part_1], 1 / I - [fact_77] / I)', 'part_1', 'ite(j = I, A[I], A[j])', 'A[j]'], valid: 'fact_44 |- term_162 = term_164'}
      - {name: s617, rule: congruence, uses: [s609, s616], with: ['sum[k = I .. I](term_77(k)) = part_2', 'part_2', 'term_162', 'term_164'], valid: 'fact_44 |- sum[k = I .. I](term_77(k)) = term_164'}
      - {name: s618, rule: congruence, uses: [s604, s617], with: ['part_2 + part_4', 'part_2', 'term_103', 'ite(j >= I, term_149, term_147)', 'part_4', 'term_104', 'term_164'], valid: 'fact_44 |- term_102 = term_165'}
      - {name: s619, rule: congruence, uses: [s436, s618], with: ['sum[k = 0 .. I](term_77(k)) = part_2', 'part_2', 'term_102', 'term_165'], valid: 'fact_44 |- sum[k = 0 .. I](term_77(k)) = term_165'}
      - {name: s620, rule: congruence, uses: [s422, s619], with: ['part_2 + part_4', 'part_2', 'term_94', 'term_99', 'part_4', 'sum[k = 0 .. I](ite(j >= I, term_80(k), term_79(k)))', 'term_165'], valid: 'fact_44 |- term_93 + sum[k = 0 .. I](term_77(k)) = term_166'}
      - {name: s621, rule: congruence, uses: [s414, s620], with: ['term_69 = part_2', 'part_2', 'term_93 + sum[k = 0 .. I](term_77(k))', 'term_167'], valid: 'fact_44 |- term_69 = term_166'}
      - {name: s622, rule: congruence, uses: [s395, s621], with: ['term_64 = part_2', 'part_2', 'sum[k = 0 .. I](ite(j >= I, term_65(k), term_79(k)))', 'term_167'], valid: 'fact_44 |- term_64 = term_166'}
      - {name: s623, rule: congruence, uses: [s392, s622], with: ['term_63 = part_2', 'part_2', 'term_70', 'term_167'], valid: 'fact_44 |- term_63 = term_166'}
      - {name: s624, rule: congruence, uses: [s623], with: ['1 / (I + 1) * part_2', 'part_2', 'term_66', 'term_167'], valid: 'fact_44 |- term_63 / (I + 1) = term_169'}
      - {name: s625, rule: pt-sample, uses: [s624], pt: 'fact_44 |- pt[J <-$ uniform(0, I)](term_170) = term_169'}
      - {name: s626, rule: pt-assign, pt: '|- pt[swap@i <- I](term_171) = term_170'}
      - {name: s627, rule: pt-assign, pt: '|- pt[swap@k <- J](term_172) = term_171'}
      - {name: s628, rule: pt-assign, pt: '|- pt[swap@t <- 0](term_172) = term_172'}
      - {name: s629, rule: pt-assign, pt: '|- pt[swap@t <- A[swap@i]](term_173) = term_172'}
      - {name: s630, rule: pt-assign, pt: '|- pt[A[swap@i] <- A[swap@k]](term_174) = term_173'}
      - {name: s631, rule: pt-assign, pt: '|- pt[A[swap@k] <- swap@t](ite(j >= I, [v = A[j]], 1 / I - term_113 / I)) = term_174'}
      - {name: s632, rule: pt-assign, pt: '|- pt[I <- I - 1](term_35) = ite(j >= I, [v = A[j]], 1 / I - term_113 / I)'}
      - {name: s633, rule: pt-seq, uses: [s631, s632], pt: '|- pt[code_2](term_35) = term_174'}
      - {name: s634, rule: pt-seq, uses: [s630, s633], pt: '|- pt[code_3](term_35) = term_173'}
      - {name: s635, rule: pt-seq, uses: [s629, s634], pt: '|- pt[swap@t <- A[swap@i]; code_3](term_35) = term_172'}
      - {name: s636, rule: pt-seq, uses: [s628, s635], pt: '|- pt[code_4](term_35) = term_172'}
      - {name: s637, rule: pt-seq, uses: [s627, s636], pt: '|- pt[swap@k <- J; code_4](term_35) = term_171'}
      - {name: s638, rule: pt-seq, uses: [s626, s637], pt: '|- pt[swap@i <- I; swap@k <- J; code_4](term_35) = term_170'}
      - {name: s639, rule: pt-seq, uses: [s625, s638], pt: 'fact_44 |- pt[code_5](term_35) = term_169'}
      - {name: s640, rule: arithmetic, with: ['-1', '1'], valid: 'I = -1 |- I <= 0'}
      - {name: s641, rule: trichotomy, with: ['term_55 - term_91 / (I + 1) + term_92 / (I + 1) - term_168 - term_164 / (I + 1) + [j > I] * term_91 / (I + 1) - [j > I] * term_92 / (I + 1)', '0'], valid: '|- term_175 < 0, term_176 = term_177, term_175 > 0'}
      - {name: s642, rule: arithmetic, with: ['1', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '1 - I / (I + 1) - [j > I] / (I + 1)', '1', 'term_178', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1)) * term_91'], valid: 'term_176 > term_177, term_149 = ite(j >= I, term_149, term_147), I * [v = A[j]] = term_149, 0 = [v = A[j]], [v = A[j]] = term_55, [v = A[j]] = term_92, [v = A[j]] = term_164, [j > I] = 1 |-'}
      - {name: s643, rule: arithmetic, with: ['1', '1 / (I + 1)', '1 / (I + 1)', '-1 + I / (I + 1) + [j > I] / (I + 1)', '-1', 'term_179', '1 / (I + 1)', '1 / (I + 1) * term_91'], valid: 'term_177 > term_176, term_149 = ite(j >= I, term_149, term_147), I * [v = A[j]] = term_149, 0 = [v = A[j]], [v = A[j]] = term_55, [v = A[j]] = term_92, [v = A[j]] = term_164, [j > I] = 1 |-'}
      - {name: s644, rule: arithmetic, with: ['1', 'term_180', '1 / (I + 1)', '1 / (I + 1)', '1 / (I + 1)', '1 - 1 / (I + 1) - I / (I + 1)', '-1', '1'], valid: 'term_177 > term_176, [j > I] = 1, term_149 = ite(j >= I, term_149, term_147), [v = A[j]] = term_164, I * [v = A[j]] = term_149, [v = A[j]] = 1, [v = A[j]] = term_55 |- 1 / (I + 1) + I / (I + 1) > 1'}
      - {name: s645, rule: product, with: ['-1 + 1 / (I + 1) + I / (I + 1)', '1 + I'], valid: '1 / (I + 1) + I / (I + 1) > 1, I + 1 > 0 |- (1 / (I + 1) + I / (I + 1) - 1) * (I + 1) > 0'}
      - {name: s646, rule: arithmetic, with: ['1', '-1 - I'], valid: '(1 / (I + 1) + I / (I + 1) - 1) * (I + 1) > 0, 1 / (I + 1) + I / (I + 1) = 1 |-'}
      - {name: s647, rule: resolution, uses: [s644, s645, s646], valid: 'term_177 > term_176, [j > I] = 1, term_149 = ite(j >= I, term_149, term_147), [v = A[j]] = term_164, I * [v = A[j]] = term_149, [v = A[j]] = 1, [v = A[j]] = term_55, I + 1 > 0, 1 / (I + 1) + I / (I + 1) = 1 |-'}
      - {name: s648, rule: arithmetic, with: ['1', 'term_181', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '-1 + 1 / (I + 1) + I / (I + 1)', '1', '1'], valid: 'term_176 > term_177, [j > I] = 1, term_149 = ite(j >= I, term_149, term_147), [v = A[j]] = term_164, I * [v = A[j]] = term_149, [v = A[j]] = 1, [v = A[j]] = term_55 |- 1 > 1 / (I + 1) + I / (I + 1)'}
      - {name: s649, rule: product, with: ['1 - 1 / (I + 1) - I / (I + 1)', '1 + I'], valid: '1 > 1 / (I + 1) + I / (I + 1), I + 1 > 0 |- (1 - 1 / (I + 1) - I / (I + 1)) * (I + 1) > 0'}
      - {name: s650, rule: arithmetic, with: ['1', '1 + I'], valid: '(1 - 1 / (I + 1) - I / (I + 1)) * (I + 1) > 0, 1 / (I + 1) + I / (I + 1) = 1 |-'}
      - {name: s651, rule: resolution, uses: [s648, s649, s650], valid: 'term_176 > term_177, [j > I] = 1, term_149 = ite(j >= I, term_149, term_147), [v = A[j]] = term_164, I * [v = A[j]] = term_149, [v = A[j]] = 1, [v = A[j]] = term_55, I + 1 > 0, 1 / (I + 1) + I / (I + 1) = 1 |-'}
      - {name: s652, rule: resolution, uses: [s641, s647, s651], valid: 'I >= 0, 1 / (I + 1) + I / (I + 1) = 1, I * [v = A[j]] = term_149, [v = A[j]] = term_55, [v = A[j]] = term_164, term_149 = ite(j >= I, term_149, term_147), v = A[j], j > I |- term_176 = term_177'}
      - {name: s653, rule: definition, with: ['term_164'], valid: 'j >= I |- term_164 = [v = A[j]]'}
      - {name: s654, rule: definition, with: ['ite(j >= I, term_149, term_147)'], valid: 'j >= I |- ite(j >= I, term_149, term_147) = term_149'}
      - {name: s655, rule: definition, with: ['term_92'], valid: 'j >= I |- term_92 = [v = A[j]]'}
      - {name: s656, rule: definition, with: ['term_149'], valid: 'j != I |- term_149 = I * [v = A[j]]'}
      - {name: s657, rule: arithmetic, with: ['1', '1'], valid: 'j >= I + 1 |- j >= I'}
      - {name: s658, rule: arithmetic, with: ['-1', '1'], valid: 'j = I |- j <= I'}
      - {name: s659, rule: resolution, uses: [s641, s642, s643, s652, s653, s654, s655, s656, s657, s658, s346], valid: 'I >= 0, 1 / (I + 1) + I / (I + 1) = 1, j > I |- term_176 = term_177'}
      - {name: s660, rule: inverse, with: ['I'], valid: 'I != 0 |- I / I = 1'}
      - {name: s661, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'A[j] = A[I], v = A[j] |- v <= A[I]'}
      - {name: s662, rule: arithmetic, with: ['1', '1', '1'], valid: 'v = A[j], A[j] = A[I] |- v >= A[I]'}
      - {name: s663, rule: congruence, with: ['A[hole_1]', 'hole_1', 'j', 'I'], valid: 'j = I |- A[j] = A[I]'}
      - {name: s664, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: '[v = A[j]] <= 0, 1 / (I + 1) = term_54 / (I + 1) + term_55, 1 / (I + 1) = term_54 / (I + 1) |- [v = A[j]] <= term_55'}
      - {name: s665, rule: trichotomy, with: ['[v = A[j]] - term_55', '0'], valid: '|- [v = A[j]] - term_55 < 0, [v = A[j]] = term_55, [v = A[j]] - term_55 > 0'}
      - {name: s666, rule: arithmetic, with: ['1', '1 / (I + 1)', '1 / (I + 1)', '-1 + I / (I + 1) + [j > I] / (I + 1)', '-1', 'term_179', '1 / (I + 1)', 'term_178', 'term_178'], valid: 'term_177 > term_176, term_149 = ite(j >= I, term_149, term_147), I * [v = A[j]] = term_149, 0 = [v = A[j]], [v = A[j]] = term_55, [v = A[j]] = term_92, [v = A[j]] = term_164, [v = A[I]] = term_91, 0 = [v = A[I]] |-'}
      - {name: s667, rule: arithmetic, with: ['1', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '1 - I / (I + 1) - [j > I] / (I + 1)', '1', 'term_178', '-1 * (1 / (I + 1))', 'term_179', 'term_179'], valid: 'term_176 > term_177, term_149 = ite(j >= I, term_149, term_147), I * [v = A[j]] = term_149, 0 = [v = A[j]], [v = A[j]] = term_55, [v = A[j]] = term_92, [v = A[j]] = term_164, [v = A[I]] = term_91, 0 = [v = A[I]] |-'}
      - {name: s668, rule: trichotomy, with: ['term_182', '0'], valid: '|- term_182 < 0, I * [v = A[j]] = term_149, term_182 > 0'}
      - {name: s669, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: '[fact_59] = term_183, I * [v = A[j]] = 0, [fact_59] = term_113 * [fact_59] |- I * [v = A[j]] <= term_149'}
      - {name: s670, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: '[fact_59] = term_183, I * [v = A[j]] = 0, [fact_59] = term_113 * [fact_59] |- I * [v = A[j]] >= term_149'}
      - {name: s671, rule: definition, with: ['term_149'], valid: 'j = I |- term_149 = term_148'}
      - {name: s672, rule: trichotomy, with: ['j', 'I'], valid: '|- j < I, j = I, j > I'}
      - {name: s673, rule: definition, with: ['term_91'], valid: 'j >= I |- term_91 = [v = A[I]]'}
      - {name: s674, rule: resolution, uses: [s641, s666, s667, s668, s669, s670, s671, s672, s653, s654, s655, s673], valid: 'I * [v = A[j]] = 0, [v = A[j]] = term_55, [fact_59] = term_113 * [fact_59], j >= I |- term_176 = term_177, v = A[I], j > I, v = A[j]'}
      - {name: s675, rule: congruence, with: ['I * hole_1', 'hole_1', '[v = A[j]]', '0'], valid: '[v = A[j]] = 0 |- I * [v = A[j]] = I * 0'}
      - {name: s676, rule: resolution, uses: [s664, s665, s674, s675], valid: '1 / (I + 1) = term_54 / (I + 1) + term_55, j >= I, [fact_59] = term_113 * [fact_59], [v = A[j]] >= term_55, 1 / (I + 1) = term_54 / (I + 1) |- term_176 = term_177, v = A[I], v = A[j], j > I'}
      - {name: s677, rule: arithmetic, with: ['1', 'term_180', '-1 * (1 / (I + 1))', '1 / (I + 1)', '1', '1 / (I + 1)', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1)) * (1 / I)', '1 / (I + 1)', '1 / (I + 1) * (1 / I)', '1 / (I + 1) / I - term_113 / (I + 1) / I', '-1 * I * (1 / (I + 1)) * (1 / I)', '1'], valid: 'term_176 > term_177, 0 = [j > I], 1 / I = term_90 + term_91, 1 / I = term_90 + term_92, 1 / (I + 1) = term_54 / (I + 1) + term_55, term_54 = 1, 1 / I = [fact_77] / I + term_164, [fact_77] = 1, term_184 = 1, [fact_59] + I * term_113 = term_185, 0 = [fact_59], term_113 = 1 |- I / (I + 1) / I > 1 / (I + 1)'}
      - {name: s678, rule: product, with: ['-(1 / (I + 1)) + I / (I + 1) / I', '1 + I'], valid: 'I / (I + 1) / I > 1 / (I + 1), I + 1 > 0 |- (I / (I + 1) / I - 1 / (I + 1)) * (I + 1) > 0'}
      - {name: s679, rule: arithmetic, with: ['1', '1 - I / I', '1'], valid: '(I / (I + 1) / I - 1 / (I + 1)) * (I + 1) > 0, 1 / (I + 1) + I / (I + 1) = 1 |- I / I > 1'}
      - {name: s680, rule: product, with: ['-1 + I / I', 'I'], valid: 'I / I > 1, I > 0 |- (I / I - 1) * I > 0'}
      - {name: s681, rule: arithmetic, with: ['1', '-1 * I'], valid: '(I / I - 1) * I > 0, I / I = 1 |-'}
      - {name: s682, rule: resolution, uses: [s677, s678, s679, s680, s681], valid: 'term_176 > term_177, 0 = [j > I], 1 / I = term_90 + term_91, 1 / I = term_90 + term_92, 1 / (I + 1) = term_54 / (I + 1) + term_55, term_54 = 1, 1 / I = [fact_77] / I + term_164, [fact_77] = 1, term_184 = 1, [fact_59] + I * term_113 = term_185, 0 = [fact_59], term_113 = 1, I + 1 > 0, 1 / (I + 1) + I / (I + 1) = 1, I > 0, I / I = 1 |-'}
      - {name: s683, rule: arithmetic, with: ['1', 'term_181', '1 / (I + 1)', '-1 * (1 / (I + 1))', '-1', '-1 * (1 / (I + 1))', '1 / (I + 1)', '1 / (I + 1) * (1 / I)', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1)) * (1 / I)', '-(1 / (I + 1) / I) + term_113 / (I + 1) / I', 'I * (1 / (I + 1)) * (1 / I)', '1'], valid: 'term_177 > term_176, 0 = [j > I], 1 / I = term_90 + term_91, 1 / I = term_90 + term_92, 1 / (I + 1) = term_54 / (I + 1) + term_55, term_54 = 1, 1 / I = [fact_77] / I + term_164, [fact_77] = 1, term_184 = 1, [fact_59] + I * term_113 = term_185, 0 = [fact_59], term_113 = 1 |- 1 / (I + 1) > I / (I + 1) / I'}
      - {name: s684, rule: product, with: ['1 / (I + 1) - I / (I + 1) / I', '1 + I'], valid: '1 / (I + 1) > I / (I + 1) / I, I + 1 > 0 |- (1 / (I + 1) - I / (I + 1) / I) * (I + 1) > 0'}
      - {name: s685, rule: arithmetic, with: ['1', '-1 + I / I', '1'], valid: '(1 / (I + 1) - I / (I + 1) / I) * (I + 1) > 0, 1 / (I + 1) + I / (I + 1) = 1 |- 1 > I / I'}
      - {name: s686, rule: product, with: ['1 - I / I', 'I'], valid: '1 > I / I, I > 0 |- (1 - I / I) * I > 0'}
      - {name: s687, rule: arithmetic, with: ['1', 'I'], valid: '(1 - I / I) * I > 0, I / I = 1 |-'}
      - {name: s688, rule: resolution, uses: [s683, s684, s685, s686, s687], valid: 'term_177 > term_176, 0 = [j > I], 1 / I = term_90 + term_91, 1 / I = term_90 + term_92, 1 / (I + 1) = term_54 / (I + 1) + term_55, term_54 = 1, 1 / I = [fact_77] / I + term_164, [fact_77] = 1, term_184 = 1, [fact_59] + I * term_113 = term_185, 0 = [fact_59], term_113 = 1, I + 1 > 0, 1 / (I + 1) + I / (I + 1) = 1, I > 0, I / I = 1 |-'}
      - {name: s689, rule: resolution, uses: [s641, s682, s688], valid: 'I >= 0, 1 / (I + 1) + I / (I + 1) = 1, I >= 1, I / I = 1, forall k. k < 0 or k > I or v != A[k], term_184 = 1, 1 / (I + 1) = term_54 / (I + 1) + term_55, forall k. k < 0 or k >= I or v != A[k], 1 / I = term_90 + term_91, [fact_59] + I * term_113 = term_185, fact_77, 1 / I = term_90 + term_92, 1 / I = [fact_77] / I + term_164 |- term_176 = term_177, fact_59, j > I'}
      - {name: s690, rule: resolution, uses: [s480, s689], valid: 'I >= 0, 1 / (I + 1) + I / (I + 1) = 1, I >= 1, I / I = 1, forall k. k < 0 or k > I or v != A[k], 1 / I = term_90 + term_92, 1 / I = term_90 + term_91, 1 / (I + 1) = term_54 / (I + 1) + term_55, [fact_59] + I * term_113 = term_185, fact_77, 1 / I = [fact_77] / I + term_164, term_184 = 1 |- term_176 = term_177, fact_59, j > I'}
      - {name: s691, rule: definition, with: ['term_164'], valid: 'j < I |- term_164 = 1 / I - [fact_77] / I'}
      - {name: s692, rule: definition, with: ['ite(j >= I, term_149, term_147)'], valid: 'j < I |- ite(j >= I, term_149, term_147) = term_147'}
      - {name: s693, rule: definition, with: ['term_92'], valid: 'j < I |- term_92 = 1 / I - term_90'}
      - {name: s694, rule: definition, with: ['term_91'], valid: 'j < I |- term_91 = 1 / I - term_90'}
      - {name: s695, rule: resolution, uses: [s690, s691, s692, s693, s694], valid: 'I >= 0, 1 / (I + 1) + I / (I + 1) = 1, I >= 1, I / I = 1, forall k. k < 0 or k > I or v != A[k], 1 / (I + 1) = term_54 / (I + 1) + term_55, [fact_59] + I * term_113 = term_185, fact_77 |- term_176 = term_177, j >= I, j > I, fact_59'}
      - {name: s696, rule: quantifier, with: ['fact_78'], valid: 'not (term_186 >= 0 and not (term_186 - I >= 0) and not (term_186 - I = 0) and v + -1 * A[term_186] = 0) |- fact_77'}
      - {name: s697, rule: resolution, valid: 'term_187 >= 0 and I > term_187 and I != term_187 and v = A[term_187], v = A[term_187] |- fact_79'}
      - {name: s698, rule: resolution, uses: [s697], valid: 'term_187 >= 0 and I > term_187 and I != term_187 and v = A[term_187] |- fact_79'}
      - {name: s699, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: '[v = A[j]] >= 0, 1 / (I + 1) = term_54 / (I + 1) + term_55, 1 / (I + 1) = term_54 / (I + 1) |- [v = A[j]] >= term_55'}
      - {name: s700, rule: quantifier, with: ['fact_45'], valid: 'not (term_188 >= 0 and not (term_188 - I >= 1) and v + -1 * A[term_188] = 0) |- forall k. k < 0 or k > I or v != A[k]'}
      - {name: s701, rule: arithmetic, with: ['-1', '1', '1'], valid: 'A[I] = term_189, v = term_189 |- v >= A[I]'}
      - {name: s702, rule: arithmetic, with: ['1', '-1', '1'], valid: 'A[I] = term_189, v = term_189 |- v <= A[I]'}
      - {name: s703, rule: congruence, with: ['A[hole_1]', 'hole_1', 'term_190', 'I'], valid: 'witness[k](k >= 0 and k <= I and v = A[k]) = I |- term_189 = A[I]'}
      - {name: s704, rule: trichotomy, with: ['term_191', '0'], valid: '|- term_191 < 0, I = witness[k](k >= 0 and k <= I and v = A[k]), term_191 > 0'}
      - {name: s705, rule: resolution, uses: [s704], valid: 'fact_80 |- I = witness[k](k >= 0 and k <= I and v = A[k]), fact_81'}
      - {name: s706, rule: resolution, uses: [s701, s360, s702, s703, s705], valid: 'fact_80 |- v = A[I], fact_81'}
      - {name: s707, rule: quantifier, with: ['fact_62', 'term_192'], valid: 'forall k. k < 0 or k >= I or v != A[k] |- not (term_187 >= 0 and not (term_187 - I >= 0) and v = A[term_187])'}
      - {name: s708, rule: quantifier, with: ['fact_62', 'term_190'], valid: 'forall k. k < 0 or k >= I or v != A[k] |- not (witness[k](k >= 0 and k <= I and v = A[k]) >= 0 and not (witness[k](k >= 0 and k <= I and v = A[k]) - I >= 0) and v = term_189)'}
      - {name: s709, rule: congruence, with: ['hole_1 * [fact_59]', 'hole_1', 'term_113', '1'], valid: 'term_113 = 1 |- term_113 * [fact_59] = 1 * [fact_59]'}
      - {name: s710, rule: resolution, valid: 'v = term_115 and witness[k](k >= 0 and k < I and v = A[k]) >= 0 and I > witness[k](k >= 0 and k < I and v = A[k]) |- fact_59'}
      - {name: s711, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'v = A[j], A[j] = A[I] |- v <= A[I]'}
      - {name: s712, rule: arithmetic, with: ['1', 'term_181', '1 / (I + 1)', '-1 * (1 / (I + 1))', '-1', '-1 * (1 / (I + 1))', '1 / (I + 1)', '1 / (I + 1) * (1 / I)', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1)) * (1 / I)', '1 / (I + 1) / I - term_113 / (I + 1) / I', '-(1 / (I + 1) / I) + I / (I + 1) / I', '1'], valid: 'term_177 > term_176, 0 = [j > I], 1 / I = term_90 + term_91, 1 / I = term_90 + term_92, 1 / (I + 1) = term_54 / (I + 1) + term_55, term_54 = 1, 1 / I = [fact_77] / I + term_164, [fact_77] = 1, term_184 = 1, [fact_59] + I * term_113 = term_185, [fact_59] = 1, term_113 = 1 |- 1 / (I + 1) > I / (I + 1) / I'}
      - {name: s713, rule: resolution, uses: [s712, s684, s685, s686, s687], valid: 'term_177 > term_176, 0 = [j > I], 1 / I = term_90 + term_91, 1 / I = term_90 + term_92, 1 / (I + 1) = term_54 / (I + 1) + term_55, term_54 = 1, 1 / I = [fact_77] / I + term_164, [fact_77] = 1, term_184 = 1, [fact_59] + I * term_113 = term_185, [fact_59] = 1, term_113 = 1, I + 1 > 0, 1 / (I + 1) + I / (I + 1) = 1, I > 0, I / I = 1 |-'}
      - {name: s714, rule: arithmetic, with: ['1', 'term_180', '-1 * (1 / (I + 1))', '1 / (I + 1)', '1', '1 / (I + 1)', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1)) * (1 / I)', '1 / (I + 1)', '1 / (I + 1) * (1 / I)', '-(1 / (I + 1) / I) + term_113 / (I + 1) / I', '1 / (I + 1) / I - I / (I + 1) / I', '1'], valid: 'term_176 > term_177, 0 = [j > I], 1 / I = term_90 + term_91, 1 / I = term_90 + term_92, 1 / (I + 1) = term_54 / (I + 1) + term_55, term_54 = 1, 1 / I = [fact_77] / I + term_164, [fact_77] = 1, term_184 = 1, [fact_59] + I * term_113 = term_185, [fact_59] = 1, term_113 = 1 |- I / (I + 1) / I > 1 / (I + 1)'}
      - {name: s715, rule: resolution, uses: [s714, s678, s679, s680, s681], valid: 'term_176 > term_177, 0 = [j > I], 1 / I = term_90 + term_91, 1 / I = term_90 + term_92, 1 / (I + 1) = term_54 / (I + 1) + term_55, term_54 = 1, 1 / I = [fact_77] / I + term_164, [fact_77] = 1, term_184 = 1, [fact_59] + I * term_113 = term_185, [fact_59] = 1, term_113 = 1, I + 1 > 0, 1 / (I + 1) + I / (I + 1) = 1, I > 0, I / I = 1 |-'}
      - {name: s716, rule: resolution, uses: [s641, s713, s715], valid: 'I >= 0, 1 / (I + 1) + I / (I + 1) = 1, I >= 1, I / I = 1, forall k. k < 0 or k > I or v != A[k], term_184 = 1, 1 / (I + 1) = term_54 / (I + 1) + term_55, forall k. k < 0 or k >= I or v != A[k], fact_77, 1 / I = term_90 + term_91, [fact_59] + I * term_113 = term_185, fact_59, 1 / I = term_90 + term_92, 1 / I = [fact_77] / I + term_164 |- term_176 = term_177, j > I'}
      - {name: s717, rule: resolution, uses: [s716, s691, s692, s693, s694], valid: 'I >= 0, 1 / (I + 1) + I / (I + 1) = 1, I >= 1, I / I = 1, [fact_59] + I * term_113 = term_185, forall k. k < 0 or k > I or v != A[k], 1 / (I + 1) = term_54 / (I + 1) + term_55, fact_59, fact_77, forall k. k < 0 or k >= I or v != A[k] |- term_176 = term_177, j > I, j >= I'}
      - {name: s718, rule: resolution, uses: [s711, s360, s662, s676, s699, s663, s672, s717, s355], valid: 'I >= 0, 1 / (I + 1) + I / (I + 1) = 1, I >= 1, I / I = 1, fact_59, fact_77, 1 / (I + 1) = term_54 / (I + 1) + term_55, [fact_59] + I * term_113 = term_185, forall k. k < 0 or k > I or v != A[k], [fact_59] = term_113 * [fact_59], forall k. k < 0 or k >= I or v != A[k] |- term_176 = term_177, v = A[I], j > I'}
      - {name: s719, rule: arithmetic, with: ['1', 'term_181', '-1', '1 / (I + 1)', '1 / (I + 1)', '-1 * (1 / (I + 1)) * (1 / I)', '1 / (I + 1)', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '1 / (I + 1) * (1 / I)', '-1 * (1 / (I + 1)) * (1 / I)', '-(I / (I + 1) / I) + [fact_59] / (I + 1) / I'], valid: 'term_177 > term_176, 0 = [j > I], 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, 1 / I = [fact_77] / I + term_164, 0 = [fact_77], 1 / I = term_90 + term_91, 1 / I = term_90 + term_92, term_184 = 1, [fact_59] = 1, [fact_59] + I * term_113 = term_185, 0 = term_113 |-'}
      - {name: s720, rule: arithmetic, with: ['1', 'term_180', '1', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '1 / (I + 1) * (1 / I)', '-1 * (1 / (I + 1))', '1 / (I + 1)', '1 / (I + 1)', '-1 * (1 / (I + 1)) * (1 / I)', '1 / (I + 1) * (1 / I)', 'I / (I + 1) / I - [fact_59] / (I + 1) / I'], valid: 'term_176 > term_177, 0 = [j > I], 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, 1 / I = [fact_77] / I + term_164, 0 = [fact_77], 1 / I = term_90 + term_91, 1 / I = term_90 + term_92, term_184 = 1, [fact_59] = 1, [fact_59] + I * term_113 = term_185, 0 = term_113 |-'}
      - {name: s721, rule: arithmetic, with: ['1', 'term_180', '1 / (I + 1)', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '1', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '1 / (I + 1)', '-1 * (1 / (I + 1))', '1 / (I + 1) * [fact_59]'], valid: 'term_176 > term_177, 0 = [j > I], [v = A[j]] = term_92, [v = A[j]] = term_164, [v = A[I]] = term_91, 0 = [v = A[I]], 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, term_149 = ite(j >= I, term_149, term_147), [fact_59] = 1, [fact_59] = term_183, 0 = term_113 |-'}
      - {name: s722, rule: arithmetic, with: ['1', 'term_181', '-1 * (1 / (I + 1))', '1 / (I + 1)', '1 / (I + 1)', '1 / (I + 1)', '-1', '1 / (I + 1)', '1 / (I + 1)', '-1 * (1 / (I + 1))', '1 / (I + 1)', '-1 * (1 / (I + 1)) * [fact_59]'], valid: 'term_177 > term_176, 0 = [j > I], [v = A[j]] = term_92, [v = A[j]] = term_164, [v = A[I]] = term_91, 0 = [v = A[I]], 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, term_149 = ite(j >= I, term_149, term_147), [fact_59] = 1, [fact_59] = term_183, 0 = term_113 |-'}
      - {name: s723, rule: resolution, uses: [s641, s721, s722, s671, s672, s653, s654, s655, s673], valid: 'j >= I, fact_59, 1 / (I + 1) = term_54 / (I + 1) + term_55 |- term_176 = term_177, forall k. k < 0 or k >= I or v != A[k], v = A[I], j > I, forall k. k < 0 or k > I or v != A[k]'}
      - {name: s724, rule: resolution, uses: [s641, s719, s720, s691, s692, s693, s694, s723], valid: '[fact_59] + I * term_113 = term_185, 1 / (I + 1) = term_54 / (I + 1) + term_55, fact_59 |- term_176 = term_177, forall k. k < 0 or k >= I or v != A[k], j > I, fact_77, v = A[I], forall k. k < 0 or k > I or v != A[k]'}
      - {name: s725, rule: quantifier, with: ['fact_45', 'term_117'], valid: 'forall k. k < 0 or k > I or v != A[k] |- not (witness[k](k >= 0 and k < I and v = A[k]) >= 0 and not (term_116 >= 1) and v = term_115)'}
      - {name: s726, rule: quantifier, with: ['fact_78', 'term_117'], valid: 'fact_77 |- not (witness[k](k >= 0 and k < I and v = A[k]) >= 0 and not (term_116 >= 0) and not (term_116 = 0) and v = term_115)'}
      - {name: s727, rule: resolution, uses: [s724, s725, s726, s480], valid: '[fact_59] + I * term_113 = term_185, I >= witness[k](k >= 0 and k < I and v = A[k]), 1 / (I + 1) = term_54 / (I + 1) + term_55, I > witness[k](k >= 0 and k < I and v = A[k]), witness[k](k >= 0 and k < I and v = A[k]) >= 0, fact_59 |- term_176 = term_177, v = A[I], I = witness[k](k >= 0 and k < I and v = A[k]), j > I, forall k. k < 0 or k >= I or v != A[k]'}
      - {name: s728, rule: arithmetic, with: ['1', '1'], valid: 'I >= term_119 |- I >= witness[k](k >= 0 and k < I and v = A[k])'}
      - {name: s729, rule: arithmetic, with: ['-1', '1'], valid: 'I = witness[k](k >= 0 and k < I and v = A[k]) |- I <= witness[k](k >= 0 and k < I and v = A[k])'}
      - {name: s730, rule: resolution, uses: [s697, s696, s718, s700, s706, s707, s708, s709, s727, s728, s729], valid: 'I >= 0, 1 / (I + 1) + I / (I + 1) = 1, I >= 1, I / I = 1, [fact_59] + I * term_113 = term_185, 1 / (I + 1) = term_54 / (I + 1) + term_55, fact_59 |- term_176 = term_177, v = A[I], j > I'}
      - {name: s731, rule: arithmetic, with: ['1', 'term_179', 'term_179', '1 / (I + 1) * term_92', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '-1 + 1 / (I + 1) + I / (I + 1)', '1', '1'], valid: 'term_176 > term_177, [v = A[I]] = term_91, 0 = [v = A[I]], [j > I] = 1, term_149 = ite(j >= I, term_149, term_147), [v = A[j]] = term_164, I * [v = A[j]] = term_149, [v = A[j]] = 1, [v = A[j]] = term_55 |- 1 > 1 / (I + 1) + I / (I + 1)'}
      - {name: s732, rule: resolution, uses: [s731, s649, s650], valid: 'term_176 > term_177, [v = A[I]] = term_91, 0 = [v = A[I]], [j > I] = 1, term_149 = ite(j >= I, term_149, term_147), [v = A[j]] = term_164, I * [v = A[j]] = term_149, [v = A[j]] = 1, [v = A[j]] = term_55, I + 1 > 0, 1 / (I + 1) + I / (I + 1) = 1 |-'}
      - {name: s733, rule: arithmetic, with: ['1', 'term_178', 'term_178', '-1 * (1 / (I + 1)) * term_92', '1 / (I + 1)', '1 / (I + 1)', '1 / (I + 1)', '1 - 1 / (I + 1) - I / (I + 1)', '-1', '1'], valid: 'term_177 > term_176, [v = A[I]] = term_91, 0 = [v = A[I]], [j > I] = 1, term_149 = ite(j >= I, term_149, term_147), [v = A[j]] = term_164, I * [v = A[j]] = term_149, [v = A[j]] = 1, [v = A[j]] = term_55 |- 1 / (I + 1) + I / (I + 1) > 1'}
      - {name: s734, rule: resolution, uses: [s733, s645, s646], valid: 'term_177 > term_176, [v = A[I]] = term_91, 0 = [v = A[I]], [j > I] = 1, term_149 = ite(j >= I, term_149, term_147), [v = A[j]] = term_164, I * [v = A[j]] = term_149, [v = A[j]] = 1, [v = A[j]] = term_55, I + 1 > 0, 1 / (I + 1) + I / (I + 1) = 1 |-'}
      - {name: s735, rule: resolution, uses: [s641, s732, s734, s653, s654, s673, s656, s657, s658, s346], valid: 'I >= 0, 1 / (I + 1) + I / (I + 1) = 1, j > I, v = A[j] |- term_176 = term_177, v = A[I]'}
      - {name: s736, rule: resolution, uses: [s641, s666, s667, s653, s654, s655, s673, s656, s657, s658, s735, s346], valid: 'I >= 0, 1 / (I + 1) + I / (I + 1) = 1, j > I |- term_176 = term_177, v = A[I]'}
      - {name: s737, rule: definition, with: ['ite(v = A[I], 0, term_114)'], valid: 'v != A[I] |- ite(v = A[I], 0, term_114) = term_114'}
      - {name: s738, rule: resolution, uses: [s661, s360, s662, s663, s676, s672, s695, s696, s698, s699, s355, s700, s706, s707, s708, s709, s480, s710, s730, s348, s736, s737], valid: 'I >= 0, 1 / (I + 1) + I / (I + 1) = 1, I >= 1, I / I = 1 |- term_176 = term_177, v = A[I]'}
      - {name: s739, rule: quantifier, with: ['fact_45', 'I'], valid: 'forall k. k < 0 or k > I or v != A[k] |- not (I >= 0 and not (I - I >= 1) and v = A[I])'}
      - {name: s740, rule: definition, with: ['ite(v = A[I], 0, term_114)'], valid: 'v = A[I] |- ite(v = A[I], 0, term_114) = 0'}
      - {name: s741, rule: quantifier, with: ['forall k. fact_32(k)', 'term_192'], valid: 'fact_29 |- forall k. not (n + -1 * k >= 1 and term_187 >= 0 and not (term_187 + -1 * k >= 0) and A[term_187] + -1 * A[k] = 0)'}
      - {name: s742, rule: quantifier, with: ['forall k. not (n + -1 * k >= 1 and term_187 >= 0 and k - term_187 >= 1 and A[k] - A[term_187] = 0)', 'I'], valid: 'forall k. n <= k or term_187 < 0 or k <= term_187 or A[k] != A[term_187] |- n <= I or term_187 < 0 or I <= term_187 or A[I] != A[term_187]'}
      - {name: s743, rule: arithmetic, with: ['1', '-1', '1'], valid: 'v = A[I], v = A[term_187] |- A[I] <= A[term_187]'}
      - {name: s744, rule: trichotomy, with: ['A[I] - A[term_187]', '0'], valid: '|- A[I] - A[term_187] < 0, A[I] = A[term_187], A[I] - A[term_187] > 0'}
      - {name: s745, rule: arithmetic, with: ['-1', '1', '1'], valid: 'v = A[I], v = A[term_187] |- A[I] >= A[term_187]'}
      - {name: s746, rule: resolution, uses: [s743, s744, s745], valid: 'v = A[term_187], v = A[I] |- A[I] = A[term_187]'}
      - {name: s747, rule: resolution, uses: [s746], valid: 'v = A[I], n > I, fact_79 |- n > I and term_187 >= 0 and I > term_187 and A[I] = A[term_187]'}
      - {name: s748, rule: arithmetic, with: ['1', 'term_180', '1', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '1 / (I + 1)', '1 / (I + 1)', '-1 * (1 / (I + 1)) * (1 / I)', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1)) * (1 / I)'], valid: 'term_176 > term_177, 0 = [j > I], 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, 1 / I = term_90 + term_91, 1 / I = term_90 + term_92, term_184 = 1, ite(v = A[I], 0, term_114) = 0, 1 / I = [fact_77] / I + term_164, [fact_77] = 1 |-'}
      - {name: s749, rule: arithmetic, with: ['1', 'term_181', '-1', '1 / (I + 1)', '1 / (I + 1)', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '1 / (I + 1) * (1 / I)', '1 / (I + 1)', '1 / (I + 1) * (1 / I)'], valid: 'term_177 > term_176, 0 = [j > I], 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, 1 / I = term_90 + term_91, 1 / I = term_90 + term_92, term_184 = 1, ite(v = A[I], 0, term_114) = 0, 1 / I = [fact_77] / I + term_164, [fact_77] = 1 |-'}
      - {name: s750, rule: resolution, uses: [s641, s748, s749, s691, s692, s693, s694], valid: '1 / (I + 1) = term_54 / (I + 1) + term_55, ite(v = A[I], 0, term_114) = 0, fact_77 |- term_176 = term_177, forall k. k < 0 or k > I or v != A[k], j > I, j >= I'}
      - {name: s751, rule: arithmetic, with: ['1', 'term_181', '1 / (I + 1)', '1 / (I + 1)', '1 / (I + 1) - term_113 / (I + 1)', '-1', '1 / (I + 1)', '1 / (I + 1)', '-1 * (1 / (I + 1))', '1 / (I + 1)', '-1 * (1 / (I + 1))'], valid: 'term_177 > term_176, 0 = [j > I], term_149 = ite(j >= I, term_149, term_147), [fact_59] = term_183, 0 = [fact_59], 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, [v = A[I]] = term_91, [v = A[j]] = term_92, [v = A[j]] = term_164, [v = A[I]] = 1 |-'}
      - {name: s752, rule: arithmetic, with: ['1', 'term_180', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '-(1 / (I + 1)) + term_113 / (I + 1)', '1', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '1 / (I + 1)', '-1 * (1 / (I + 1))', '1 / (I + 1)'], valid: 'term_176 > term_177, 0 = [j > I], term_149 = ite(j >= I, term_149, term_147), [fact_59] = term_183, 0 = [fact_59], 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, [v = A[I]] = term_91, [v = A[j]] = term_92, [v = A[j]] = term_164, [v = A[I]] = 1 |-'}
      - {name: s753, rule: resolution, uses: [s641, s751, s752, s671, s672, s653, s654, s655, s673], valid: 'v = A[I], j >= I, 1 / (I + 1) = term_54 / (I + 1) + term_55 |- term_176 = term_177, forall k. k < 0 or k > I or v != A[k], fact_59, j > I'}
      - {name: s754, rule: resolution, uses: [s641, s748, s749, s691, s692, s693, s694, s753], valid: 'ite(v = A[I], 0, term_114) = 0, v = A[I], fact_77, 1 / (I + 1) = term_54 / (I + 1) + term_55 |- term_176 = term_177, forall k. k < 0 or k > I or v != A[k], fact_59, j > I'}
      - {name: s755, rule: resolution, uses: [s697, s707, s696, s480, s754, s710], valid: '1 / (I + 1) = term_54 / (I + 1) + term_55, ite(v = A[I], 0, term_114) = 0, v = A[I] |- j > I, term_176 = term_177, forall k. k < 0 or k > I or v != A[k], fact_59'}
      - {name: s756, rule: arithmetic, with: ['1', 'term_181', '-1', '1 / (I + 1)', '1 / (I + 1)', '-1 * (1 / (I + 1))', '1 / (I + 1)', '1 / (I + 1)', '-1 * (1 / (I + 1))', '1 / (I + 1)', '-(1 / (I + 1)) + term_113 / (I + 1)', '1 / (I + 1)'], valid: 'term_177 > term_176, 0 = [j > I], 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, [v = A[I]] = term_91, [v = A[j]] = term_92, term_149 = ite(j >= I, term_149, term_147), [v = A[j]] = term_164, [v = A[I]] = 1, [fact_59] = term_183, [fact_59] = 1, term_113 = 1 |-'}
      - {name: s757, rule: arithmetic, with: ['1', 'term_180', '1', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '1 / (I + 1)', '-1 * (1 / (I + 1))', '-1 * (1 / (I + 1))', '1 / (I + 1)', '-1 * (1 / (I + 1))', '1 / (I + 1) - term_113 / (I + 1)', '-1 * (1 / (I + 1))'], valid: 'term_176 > term_177, 0 = [j > I], 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, [v = A[I]] = term_91, [v = A[j]] = term_92, term_149 = ite(j >= I, term_149, term_147), [v = A[j]] = term_164, [v = A[I]] = 1, [fact_59] = term_183, [fact_59] = 1, term_113 = 1 |-'}
      - {name: s758, rule: resolution, uses: [s640, s339, s659, s348, s529, s660, s738, s739, s740, s741, s742, s747, s698, s696, s750, s673, s655, s654, s653, s672, s671, s755, s726, s729, s480, s756, s641, s757], valid: 'fact_44 |- term_169 = term_35'}
      - {name: s759, rule: pt-rewrite, uses: [s639, s758], pt: 'fact_44 |- pt[code_5](term_35) = term_35'}
      - {name: s760, rule: arithmetic, with: ['-1', '1', '1'], valid: '1 / (I + 1) = term_54 / (I + 1) + term_55, 1 / (I + 1) = term_54 / (I + 1) |- term_55 >= 0'}
      - {name: s761, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: '1 / (I + 1) > 0, term_54 / (I + 1) = 0, 1 / (I + 1) = term_54 / (I + 1) + term_55 |- term_55 >= 0'}
      - {name: s762, rule: resolution, uses: [s760, s355, s356, s761], valid: '1 / (I + 1) = term_54 / (I + 1) + term_55 |- term_55 >= 0, 1 / (I + 1) <= 0'}
      - {name: s763, rule: arithmetic, with: ['1', '-1', '1'], valid: '[v = A[j]] >= 0, [v = A[j]] = term_55 |- term_55 >= 0'}
      - {name: s764, rule: resolution, uses: [s344, s762, s348, s346, s763], valid: '0 <= I and I < n and distinct and n >= 1 |- term_35 >= 0'}
      - {name: s765, rule: upper, uses: [s338, s358, s759, s764], pt: '0 <= I and I < n and distinct and n >= 1 |- pt[while I >= 1 do { code_5 }]([v = A[j]]) <= term_35'}
      - {name: s766, rule: arithmetic, with: ['1', '1'], valid: 'ite(I >= 1, I, 0) = 0 |- ite(I >= 1, I, 0) >= 0'}
      - {name: s767, rule: definition, with: ['ite(I >= 1, I, 0)'], valid: 'I < 1 |- ite(I >= 1, I, 0) = 0'}
      - {name: s768, rule: definition, with: ['ite(I >= 1, I, 0)'], valid: 'I >= 1 |- ite(I >= 1, I, 0) = I'}
      - {name: s769, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = ite(I >= 1, I, 0), I >= 1 |- ite(I >= 1, I, 0) >= 0'}
      - {name: s770, rule: resolution, uses: [s766, s767, s768, s769], valid: '0 <= I and I < n and distinct and n >= 1 |- ite(I >= 1, I, 0) >= 0'}
      - {name: s771, rule: arithmetic, with: ['1', '1'], valid: '[v = A[j]] = term_55 |- [v = A[j]] >= term_55'}
      - {name: s772, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: '1 / (I + 1) = term_54 / (I + 1), [v = A[j]] >= 0, 1 / (I + 1) = term_54 / (I + 1) + term_55 |- [v = A[j]] >= term_55'}
      - {name: s773, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'I <= 0, witness[k](k >= 0 and k <= I and v = A[k]) >= 0, j >= witness[k](k >= 0 and k <= I and v = A[k]) + 1 |- j >= I + 1'}
      - {name: s774, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'I <= 0, j >= 0, I >= witness[k](k >= 0 and k <= I and v = A[k]) |- j >= witness[k](k >= 0 and k <= I and v = A[k])'}
      - {name: s775, rule: trichotomy, with: ['term_193', '0'], valid: '|- term_193 < 0, j = witness[k](k >= 0 and k <= I and v = A[k]), term_193 > 0'}
      - {name: s776, rule: congruence, with: ['A[hole_1]', 'hole_1', 'term_190', 'j'], valid: 'witness[k](k >= 0 and k <= I and v = A[k]) = j |- term_189 = A[j]'}
      - {name: s777, rule: arithmetic, with: ['1', '-1', '1'], valid: 'v = term_189, A[j] = term_189 |- v >= A[j]'}
      - {name: s778, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: '[v = A[j]] >= 1, 1 / (I + 1) = term_54 / (I + 1) + term_55, 1 / (I + 1) = term_54 / (I + 1) |- [v = A[j]] >= term_55'}
      - {name: s779, rule: arithmetic, with: ['1', '1', '-1 * (1 / (I + 1))', '-1', '1 / (I + 1)', '1'], valid: 'term_55 > [v = A[j]], 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, 1 / (I + 1) + I / (I + 1) = 1, I = 0, [v = A[j]] = 1 |-'}
      - {name: s780, rule: resolution, uses: [s350, s779], valid: 'term_55 > [v = A[j]], 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, 1 / (I + 1) + I / (I + 1) = 1, I >= 0, 0 >= I, [v = A[j]] = 1 |-'}
      - {name: s781, rule: resolution, uses: [s778, s355, s780], valid: '1 / (I + 1) = term_54 / (I + 1) + term_55, 1 / (I + 1) + I / (I + 1) = 1, I >= 0, v = A[j] |- [v = A[j]] >= term_55, I >= 1'}
      - {name: s782, rule: trichotomy, with: ['v - A[j]', '0'], valid: '|- v - A[j] < 0, v = A[j], v - A[j] > 0'}
      - {name: s783, rule: arithmetic, with: ['1', '-1', '1'], valid: 'A[j] = term_189, v = term_189 |- v <= A[j]'}
      - {name: s784, rule: resolution, uses: [s771, s346, s348, s772, s355, s700, s773, s50, s774, s775, s776, s777, s347, s339, s781, s782, s783], valid: '(0 <= I and I < n and distinct and n >= 1) and I < 1 |- term_35 <= [v = A[j]]'}
      - {name: s785, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / (I + 1) = term_54 / (I + 1) + term_55, 1 / (I + 1) = term_54 / (I + 1) |- term_55 <= 1'}
      - {name: s786, rule: arithmetic, with: ['1', '1', '-1 * (1 / (I + 1))', '1'], valid: 'term_55 > 1, 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54 |- 1 / (I + 1) > 1'}
      - {name: s787, rule: product, with: ['-1 + 1 / (I + 1)', '1 + I'], valid: '1 / (I + 1) > 1, I + 1 > 0 |- (1 / (I + 1) - 1) * (I + 1) > 0'}
      - {name: s788, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1 / (I + 1) - 1) * (I + 1) > 0, 1 / (I + 1) + I / (I + 1) = 1, I >= 1 |-'}
      - {name: s789, rule: resolution, uses: [s786, s787, s788], valid: 'term_55 > 1, 1 / (I + 1) = term_54 / (I + 1) + term_55, 0 = term_54, I + 1 > 0, 1 / (I + 1) + I / (I + 1) = 1, I >= 1 |-'}
      - {name: s790, rule: resolution, uses: [s785, s355, s789], valid: 'I >= 0, 1 / (I + 1) + I / (I + 1) = 1, I >= 1, 1 / (I + 1) = term_54 / (I + 1) + term_55 |- term_55 <= 1'}
      - {name: s791, rule: arithmetic, with: ['1', '1', '1'], valid: '[v = A[j]] = term_55, [v = A[j]] <= 1 |- term_55 <= 1'}
      - {name: s792, rule: resolution, uses: [s640, s339, s790, s348, s346, s791], valid: 'fact_44 |- term_35 <= 1'}
      - {name: s793, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_55 <= 1, I >= 1, n >= I + 1 |- n >= term_55'}
      - {name: s794, rule: resolution, uses: [s792, s793], valid: 'fact_44 |- term_35 <= n'}
      - {name: s795, rule: resolution, valid: 'fact_44 and ite(I >= 1, I, 0) = level_1 |- I >= 0'}
      - {name: s796, rule: definition, with: ['ite(I >= 2, I - 1, 0)'], valid: 'fact_82 |- ite(I >= 2, I - 1, 0) = 0'}
      - {name: s797, rule: trichotomy, with: ['I', '1'], valid: '|- I < 1, I = 1, I > 1'}
      - {name: s798, rule: resolution, uses: [s797], valid: 'fact_82 |- I = 1'}
      - {name: s799, rule: congruence, uses: [s796, s798], with: ['ite(I >= 2, I - 1, 0) = part_2', 'part_2', '0', '-1 + I'], valid: 'fact_82 |- ite(I >= 2, I - 1, 0) = I - 1'}
      - {name: s800, rule: definition, with: ['ite(I >= 2, I - 1, 0)'], valid: '(fact_44 and ite(I >= 1, I, 0) = level_1) and I >= 2 |- ite(I >= 2, I - 1, 0) = I - 1'}
      - {name: s801, rule: resolution, uses: [s799, s800], valid: 'fact_44 and ite(I >= 1, I, 0) = level_1 |- ite(I >= 2, I - 1, 0) = I - 1'}
      - {name: s802, rule: congruence, uses: [s795, s801], with: ['ite(part_1 = 1, I + 1, 0) / (I + 1) + -1 * (1 / (I + 1)) * ite(part_1 = 1, I + 1, 0) * [I >= 2 and not (level_1 - part_3 >= 1)]', 'part_1', '[I >= 0]', '1', 'part_3', 'ite(I >= 2, I - 1, 0)', '-1 + I'], valid: 'fact_44 and ite(I >= 1, I, 0) = level_1 |- ite(I >= 0, I + 1, 0) / (I + 1) - term_194 = term_195'}
      - {name: s803, rule: resolution, uses: [s640], valid: 'fact_44 and ite(I >= 1, I, 0) = level_1 |- I != -1'}
      - {name: s804, rule: inverse, uses: [s803], with: ['1 + I'], valid: 'fact_44 and ite(I >= 1, I, 0) = level_1 |- (I + 1) / (I + 1) = 1'}
      - {name: s805, rule: congruence, uses: [s804], with: ['-(1 / (I + 1)) + 1 * part_2', 'part_2', '1 / (I + 1) + I / (I + 1)', '1'], valid: 'fact_44 and ite(I >= 1, I, 0) = level_1 |- -(1 / (I + 1)) + 1 * (1 / (I + 1) + I / (I + 1)) = 1 - 1 / (I + 1)'}
      - {name: s806, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'ite(I >= 1, I, 0) = level_1, I = ite(I >= 1, I, 0) |- I <= level_1'}
      - {name: s807, rule: resolution, uses: [s768, s806], valid: 'fact_44 and ite(I >= 1, I, 0) = level_1 |- I <= level_1'}
      - {name: s808, rule: congruence, uses: [s805, s807], with: ['1 / (I + 1) + part_2 - [I >= 2 and part_3 = 1] / (I + 1) - I * [I >= 2 and part_3 = 1] / (I + 1)', 'part_2', 'I * (1 / (I + 1))', '1 - 1 / (I + 1)', 'part_3', '[I > level_1]', '0'], valid: 'fact_44 and ite(I >= 1, I, 0) = level_1 |- 1 / (I + 1) + I / (I + 1) = [I >= 2 and I > level_1] / (I + 1) + I * [I >= 2 and I > level_1] / (I + 1) + 1'}
      - {name: s809, rule: congruence, uses: [s802, s808], with: ['ite(I >= 0, I + 1, 0) / (I + 1) - term_194 = part_2', 'part_2', 'term_195', '1'], valid: 'fact_44 and ite(I >= 1, I, 0) = level_1 |- ite(I >= 0, I + 1, 0) / (I + 1) = term_194 + 1'}
      - {name: s810, rule: pt-sample, uses: [s809], pt: 'fact_44 and ite(I >= 1, I, 0) = level_1 |- pt[J <-$ uniform(0, I)](term_196) = 1'}
      - {name: s811, rule: pt-assign, pt: '|- pt[swap@i <- I](term_196) = term_196'}
      - {name: s812, rule: pt-assign, pt: '|- pt[swap@k <- J](term_196) = term_196'}
      - {name: s813, rule: pt-assign, pt: '|- pt[swap@t <- 0](term_196) = term_196'}
      - {name: s814, rule: pt-assign, pt: '|- pt[swap@t <- A[swap@i]](term_196) = term_196'}
      - {name: s815, rule: pt-assign, pt: '|- pt[A[swap@i] <- A[swap@k]](term_196) = term_196'}
      - {name: s816, rule: pt-assign, pt: '|- pt[A[swap@k] <- swap@t](term_196) = term_196'}
      - {name: s817, rule: pt-assign, pt: '|- pt[I <- I - 1](term_197) = term_196'}
      - {name: s818, rule: pt-seq, uses: [s816, s817], pt: '|- pt[code_2](term_197) = term_196'}
      - {name: s819, rule: pt-seq, uses: [s815, s818], pt: '|- pt[code_3](term_197) = term_196'}
      - {name: s820, rule: pt-seq, uses: [s814, s819], pt: '|- pt[swap@t <- A[swap@i]; code_3](term_197) = term_196'}
      - {name: s821, rule: pt-seq, uses: [s813, s820], pt: '|- pt[code_4](term_197) = term_196'}
      - {name: s822, rule: pt-seq, uses: [s812, s821], pt: '|- pt[swap@k <- J; code_4](term_197) = term_196'}
      - {name: s823, rule: pt-seq, uses: [s811, s822], pt: '|- pt[swap@i <- I; swap@k <- J; code_4](term_197) = term_196'}
      - {name: s824, rule: pt-seq, uses: [s810, s823], pt: 'fact_44 and ite(I >= 1, I, 0) = level_1 |- pt[code_5](term_197) = 1'}
      - {name: s825, rule: arithmetic, with: ['1', '1', '1'], valid: 'I = ite(I >= 1, I, 0), n >= I + 1 |- n >= ite(I >= 1, I, 0)'}
      - {name: s826, rule: resolution, uses: [s768, s825], valid: 'fact_44 |- ite(I >= 1, I, 0) <= n'}
      - {name: s827, rule: recurrent, uses: [s338, s770, s784, s759, s794, s824, s826], with: ['I >= 1', 'ite(I >= 1, I, 0)', 'n', '1', 'level_1'], pt: '0 <= I and I < n and distinct and n >= 1 |- pt[while I >= 1 do { code_5 }]([v = A[j]]) >= term_35'}
      - {name: s828, rule: pt-both, uses: [s765, s827], pt: '0 <= I and I < n and distinct and n >= 1 |- pt[while I >= 1 do { code_5 }]([v = A[j]]) = term_35'}
      - {name: s829, rule: AS, PHL_d: '{ n >= 1 and (forall k. k < 0 or k = A[k] or n <= k) } I <- n - 1 { fact_83 }'}
      - {name: s830, rule: CONS, uses: [s829], PHL_d: '{ fact_84 } I <- n - 1 { fact_83 }'}
      - {name: s831, rule: arithmetic, with: ['1', '1'], valid: 'n = I + 1 |- n >= I + 1'}
      - {name: s832, rule: quantifier, with: ['forall k. fact_32(k)'], valid: 'forall k. not (n + -1 * k >= 1 and term_198 >= 0 and not (term_198 + -1 * k >= 0) and A[term_198] + -1 * A[k] = 0) |- fact_29'}
      - {name: s833, rule: quantifier, with: ['forall k. not fact_85(k)'], valid: 'not (n + -1 * witness[k](not (not fact_85(k))) >= 1 and term_198 >= 0 and witness[k](not (not fact_85(k))) - term_198 >= 1 and A[witness[k](not (not fact_85(k)))] - A[term_198] = 0) |- forall k. n <= k or term_198 < 0 or k <= term_198 or A[k] != A[term_198]'}
      - {name: s834, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_198 >= 0, term_198 + 1 <= term_199 |- term_199 >= 0'}
      - {name: s835, rule: quantifier, with: ['fact_86', 'witness[k](fact_85(k))'], valid: 'forall k. k < 0 or k = A[k] or n <= k |- not (term_199 >= 0 and term_199 != A[term_199] and n > term_199)'}
      - {name: s836, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_198 = A[term_198], A[term_198] = A[term_199], term_199 = A[term_199] |- term_198 >= term_199'}
      - {name: s837, rule: quantifier, with: ['fact_86', 'witness[k](not fact_32(k))'], valid: 'forall k. k < 0 or k = A[k] or n <= k |- term_198 < 0 or term_198 = A[term_198] or n <= term_198'}
      - {name: s838, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= term_199 + 1, term_198 + 1 <= term_199 |- n >= term_198 + 1'}
      - {name: s839, rule: resolution, uses: [s831, s832, s833, s834, s835, s836, s837, s838], valid: 'fact_83 |- 0 <= I and I < n and distinct and n >= 1'}
      - {name: s840, rule: pt-seq, uses: [s212, s828, s830, s839], pt: 'fact_84 |- pt[code_6]([v = A[j]]) = term_36'}
      - {name: s841, rule: definition, with: ['term_36'], valid: 'n > j |- term_36 = 1 / n - term_8 / n'}
      - {name: s842, rule: resolution, uses: [s841, s50], valid: 'fact_84 |- term_36 = 1 / n - term_8 / n'}
      - {name: s843, rule: pt-rewrite, uses: [s840, s842], pt: 'fact_84 |- pt[code_6]([v = A[j]]) = 1 / n - term_8 / n'}
      - {name: s844, rule: WHILE, uses: [s27], PHL_d: '{ fact_5 } code_1 { fact_5 and not (I <= n - 1) }'}
      - {name: s845, rule: quantifier, with: ['fact_7', 'witness[k](k >= 0 and not (k + -1 * A[k] = 0) and n + -1 * k >= 1)'], valid: 'forall k. k < 0 or k >= I or k = A[k] |- not (witness[k](k >= 0 and k != A[k] and n > k) >= 0 and not (witness[k](k >= 0 and k != A[k] and n > k) - I >= 0) and witness[k](k >= 0 and k != A[k] and n > k) != term_200)'}
      - {name: s846, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= witness[k](k >= 0 and k != A[k] and n > k) + 1, n <= I |- I >= witness[k](k >= 0 and k != A[k] and n > k) + 1'}
      - {name: s847, rule: resolution, uses: [s846], valid: 'witness[k](k >= 0 and k != A[k] and n > k) >= 0 and witness[k](k >= 0 and k != A[k] and n > k) != term_200 and n > witness[k](k >= 0 and k != A[k] and n > k) |- n > I, witness[k](k >= 0 and k != A[k] and n > k) >= 0 and witness[k](k >= 0 and k != A[k] and n > k) != term_200 and I > witness[k](k >= 0 and k != A[k] and n > k)'}
      - {name: s848, rule: quantifier, with: ['fact_86'], valid: 'not (term_201 >= 0 and not (term_201 + -1 * A[term_201] = 0) and n + -1 * term_201 >= 1) |- forall k. k < 0 or k = A[k] or n <= k'}
      - {name: s849, rule: trichotomy, with: ['n - I', '0'], valid: '|- n - I < 0, n = I, n - I > 0'}
      - {name: s850, rule: resolution, uses: [s845, s847, s848, s849], valid: 'fact_5 and not (I <= n - 1) |- fact_84'}
      - {name: s851, rule: CONS, uses: [s844, s850], PHL_d: '{ fact_5 } code_1 { fact_84 }'}
      - {name: s852, rule: arithmetic, with: ['1', '1', '1'], valid: 'j >= 0, n >= j + 1 |- n >= 1'}
      - {name: s853, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s854, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 0, witness[k](k >= 0 and k < I and k != A[k]) >= 0 |- I <= witness[k](k >= 0 and k < I and k != A[k])'}
      - {name: s855, rule: resolution, uses: [s854], valid: 'I = 0, witness[k](k >= 0 and k < I and k != A[k]) >= 0 and I > witness[k](k >= 0 and k < I and k != A[k]) and witness[k](k >= 0 and k < I and k != A[k]) != A[witness[k](k >= 0 and k < I and k != A[k])] |-'}
      - {name: s856, rule: quantifier, with: ['fact_7'], valid: 'not (term_202 >= 0 and not (term_202 - I >= 0) and not (term_202 + -1 * A[term_202] = 0)) |- forall k. k < 0 or k >= I or k = A[k]'}
      - {name: s857, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'I = 0, j >= 0, n >= j + 1 |- n >= I'}
      - {name: s858, rule: resolution, uses: [s50, s852, s853, s855, s856, s857], valid: 'I = 0 |- fact_5'}
      - {name: s859, rule: CONS, uses: [s851, s858], PHL_d: '{ I = 0 } code_1 { fact_84 }'}
      - {name: s860, rule: pt-seq, uses: [s211, s843, s859], pt: 'I = 0 and fact_5 |- pt[code_1; code_6]([v = A[j]]) = term_2'}
      - {name: s861, rule: AS, PHL_d: '{ true } I <- 0 { I = 0 }'}
      - {name: s862, rule: CONS, uses: [s861], PHL_d: '{ j >= 0 and n > j and v >= 0 and n > v } I <- 0 { I = 0 }'}
      - {name: s863, rule: resolution, uses: [s50, s852, s853, s855, s856, s857], valid: 'I = 0 |- I = 0 and fact_5'}
      - {name: s864, rule: pt-seq, uses: [s8, s860, s862, s863], pt: 'j >= 0 and n > j and v >= 0 and n > v |- pt[shuffle]([v = A[j]]) = 1 / n - term_3 * term_4 / n'}
      - {name: s865, rule: preterm, uses: [s864], with: ['pt[shuffle]([v = A[j]])'], valid: 'j >= 0 and n > j and v >= 0 and n > v |- pt[shuffle]([v = A[j]]) = 1 / n - term_3 * term_4 / n'}
      - {name: s866, rule: resolution, uses: [s865, s50], valid: '|- pt[shuffle]([v = A[j]]) = 1 / n - term_3 * term_4 / n'}
      - {name: s867, rule: arithmetic, with: ['1', '1'], valid: 'v >= 0 |- v >= -1'}
      - {name: s868, rule: range, with: ['prod[k = 0 .. n - 1](1 + -1 * [v + -1 * k = 0])', 'v'], valid: '0 <= v + 1, v <= n - 1 |- term_3 = prod[k = 0 .. v](1 - [v = k]) * term_13'}
      - {name: s869, rule: range, with: ['prod[k = 0 .. v](1 + -1 * [v + -1 * k = 0])', '-1 + v'], valid: '0 <= v, v - 1 <= v |- prod[k = 0 .. v](1 - [v = k]) = term_203 * prod[k = v .. v](1 - [v = k])'}
      - {name: s870, rule: arithmetic, with: ['1', '-1 * (1 / n) * term_4', '-1 * (1 / n) * term_13 * term_4', '-1 * (1 / n) * term_13 * term_4 * term_203'], valid: 'term_3 * term_4 / n > 0, term_3 = term_13 * prod[k = 0 .. v](1 - [v = k]), prod[k = 0 .. v](1 - [v = k]) = prod[k = v .. v](1 - [v = k]) * term_203, prod[k = v .. v](1 - [v = k]) = 0 |-'}
      - {name: s871, rule: trichotomy, with: ['1 / n * term_3 * term_4', '0'], valid: '|- term_3 * term_4 / n < 0, term_3 * term_4 / n = 0, term_3 * term_4 / n > 0'}
      - {name: s872, rule: arithmetic, with: ['1', '1 / n * term_4', '1 / n * term_13 * term_4', '1 / n * term_13 * term_4 * term_203'], valid: '0 > term_3 * term_4 / n, term_3 = term_13 * prod[k = 0 .. v](1 - [v = k]), prod[k = 0 .. v](1 - [v = k]) = prod[k = v .. v](1 - [v = k]) * term_203, prod[k = v .. v](1 - [v = k]) = 0 |-'}
      - {name: s873, rule: resolution, uses: [s50, s867, s868, s869, s53, s870, s871, s872], valid: '|- term_3 * term_4 / n = 0'}
      - {name: s874, rule: resolution, uses: [s873], valid: '|- term_3 * term_4 / n = 0'}
      - {name: s875, rule: arithmetic, with: ['1', '1', '1'], valid: '1 / n = term_3 * term_4 / n + pt[shuffle]([v = A[j]]), term_3 * term_4 / n = 0 |- 1 / n >= pt[shuffle]([v = A[j]])'}
      - {name: s876, rule: trichotomy, with: ['term_204', '0'], valid: '|- term_204 < 0, 1 / n = pt[shuffle]([v = A[j]]), term_204 > 0'}
      - {name: s877, rule: arithmetic, with: ['-1', '-1', '1'], valid: '1 / n = term_3 * term_4 / n + pt[shuffle]([v = A[j]]), term_3 * term_4 / n = 0 |- 1 / n <= pt[shuffle]([v = A[j]])'}
      - {name: s878, rule: resolution, uses: [s866, s874, s875, s876, s877], valid: '|- 1 / n = pt[shuffle]([v = A[j]])'}
      - {name: s879, rule: expectation, uses: [s878], with: ['true', '1 / n', 'P(true)', '-1', 'pt[shuffle](P(v = A[j]))'], valid: '|- P(true) / n - pt[shuffle](P(v = A[j])) = 0'}
      - {name: s880, rule: arithmetic, with: ['1', '-1', '-1 * (1 / n)'], valid: 'pt[shuffle](P(v = A[j])) > 1 / n, pt[shuffle](P(v = A[j])) = P(true) / n, P(true) = 1 |-'}
      - {name: s881, rule: trichotomy, with: ['term_205', '0'], valid: '|- term_205 < 0, 1 / n = pt[shuffle](P(v = A[j])), term_205 > 0'}
      - {name: s882, rule: arithmetic, with: ['1', '1', '1 / n'], valid: '1 / n > pt[shuffle](P(v = A[j])), pt[shuffle](P(v = A[j])) = P(true) / n, P(true) = 1 |-'}
      - {name: s883, rule: resolution, uses: [s879, s880, s881, s882], valid: 'P(true) = 1 |- pt[shuffle](P(A[j] = v)) = 1 / n'}
      - {name: s884, rule: CONS, uses: [s7, s883], PHL: '{ P(true) = 1 } shuffle { P(A[j] = v) = 1 / n }'}
  # needs phl-certificate/2 for the rule 'range'
  - name: no_order_is_favoured
    witness:
      parameters: {'n': '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, hole_2, index_3, part_1, part_2;
      real part_3, hole_1, hole_5;
      def term_1 = P(forall k. 0 <= k < n -> A[k] = order(k));
      program code_1 { while I <= n - 1 do { A[I] <- I; I <- I + 1 } }
      program code_2 { A[swap@k] <- swap@t; I <- I - 1 }
      program code_3 { A[swap@i] <- A[swap@k]; code_2 }
      program code_4 { swap@t <- 0; swap@t <- A[swap@i]; code_3 }
      program code_5 { J <-$ uniform(0, I); swap@i <- I; swap@k <- J; code_4 }
      program code_6 { I <- n - 1; while I >= 1 do { code_5 } }
      def term_2 = ite(I <= n - 1, 1 / prod[k = 1 .. n](k), 1 / prod[k = 1 .. n](k));
      def fact_1 = n > I and I >= -1 and (forall k. k < 0 or k = ite(k = I, I, A[k]) or k > I);
      def fact_2 = n > I and I >= -1 and (forall k. k < 0 or k = A[k] or k > I);
      def fact_3 = I + 1 >= 0 and n >= I + 1 and (forall k. k < 0 or k >= I + 1 or k = A[k]) and (I + 1 = 0 or n >= I + 1);
      def fact_4 = I >= 0 and n >= I and (forall k. k < 0 or k >= I or k = A[k]) and (I = 0 or n >= I);
      def fact_5(k) = k >= 0 and not (k - I >= 1) and not (k + -1 * ite(k - I = 0, I, A[k]) = 0);
      def term_3 = witness[k](k >= 0 and k <= I and k != ite(k = I, I, A[k]));
      def term_4 = term_3 - ite(I = term_3, I, A[term_3]);
      def fact_6 = forall k. not (k >= 0 and not (k - I >= 0) and not (k + -1 * A[k] = 0));
      def term_5 = prod[k = 1 .. index_1](k) * prod[k = index_1 + 1 .. index_1 + 1](k);
      def term_6 = [forall k. I < k < n -> A[k] = order(k)] / prod[k = 1 .. I + 1](k);
      def fact_7 = forall k. 0 <= k <= I -> I >= 1 and n >= I and (forall k1. forall k2. n <= k2 or k1 < 0 or k1 >= k2 or ite(k1 = k, A[I], ite(k1 = I, A[k], A[k1])) != ite(k2 = k, A[I], ite(k2 = I, A[k], A[k2])));
      def fact_8 = I >= 1 and n >= I and (forall k. forall k1. n <= k1 or k < 0 or k >= k1 or ite(k = J, A[I], ite(k = I, A[J], A[k])) != ite(k1 = J, A[I], ite(k1 = I, A[J], A[k1])));
      def fact_9(k) = forall k1. forall k2. not (n + -1 * k2 >= 1 and k1 >= 0 and not (k1 + -1 * k2 >= 0) and ite(k2 + -1 * k = 0, A[I], ite(k2 - I = 0, A[k], A[k2])) + -1 * ite(k1 + -1 * k = 0, A[I], ite(k1 - I = 0, A[k], A[k1])) = 0);
      def term_7 = witness[k](not (not (k >= 0 and not (k - I >= 1) and not (I >= 1 and n >= I and fact_9(k)))));
      def fact_10 = forall k. forall k1. not (n + -1 * k1 >= 1 and k >= 0 and not (k + -1 * k1 >= 0) and ite(k1 + -1 * term_7 = 0, A[I], ite(k1 - I = 0, A[term_7], A[k1])) + -1 * ite(k + -1 * term_7 = 0, A[I], ite(k - I = 0, A[term_7], A[k])) = 0);
      def fact_11(k) = forall k1. forall k2. n <= k2 or k1 < 0 or k1 >= k2 or ite(k2 = k, A[I], ite(k2 = I, A[k], A[k2])) != ite(k1 = k, A[I], ite(k1 = I, A[k], A[k1]));
      def fact_12(k) = exists k1. exists k2. n > k2 and k1 >= 0 and k1 < k2 and ite(k2 = k, A[I], ite(k2 = I, A[k], A[k2])) = ite(k1 = k, A[I], ite(k1 = I, A[k], A[k1]));
      def term_8 = witness[k](k >= 0 and k <= I and (I < 1 or n < I or fact_12(k)));
      def fact_13 = forall k. forall k1. n <= k1 or k < 0 or k >= k1 or ite(k1 = term_8, A[I], ite(k1 = I, A[term_8], A[k1])) != ite(k = term_8, A[I], ite(k = I, A[term_8], A[k]));
      def fact_14 = (I < 0 or I >= 1 and n >= I) and (forall k. k < 0 or k > I or fact_11(k));
      def fact_15 = I >= 1 and n >= I and (forall k. forall k1. n <= k1 or k < 0 or k >= k1 or ite(k = J, A[swap@i], ite(k = swap@i, A[J], A[k])) != ite(k1 = J, A[swap@i], ite(k1 = swap@i, A[J], A[k1])));
      def fact_16 = I >= 1 and n >= I and (forall k. forall k1. n <= k1 or k < 0 or k >= k1 or ite(k = swap@k, A[swap@i], ite(k = swap@i, A[swap@k], A[k])) != ite(k1 = swap@k, A[swap@i], ite(k1 = swap@i, A[swap@k], A[k1])));
      def fact_17 = I >= 1 and n >= I and (forall k. forall k1. n <= k1 or k < 0 or k >= k1 or ite(k = swap@k, swap@t, ite(k = swap@i, A[swap@k], A[k])) != ite(k1 = swap@k, swap@t, ite(k1 = swap@i, A[swap@k], A[k1])));
      def fact_18 = I >= 1 and n >= I and (forall k. forall k1. n <= k1 or k < 0 or k >= k1 or ite(k = swap@k, swap@t, A[k]) != ite(k1 = swap@k, swap@t, A[k1]));
      def fact_19 = forall k. forall k1. n <= k1 or k < 0 or k >= k1 or A[k] != A[k1];
      def term_9 = witness[k](not (not (k >= 0 and not (k - I >= 1) and not fact_9(k))));
      def term_10 = A[witness[k](k >= 0 and k <= I and fact_12(k))];
      def term_11(k) = ite(k = witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)), A[I], ite(k = I, term_10, A[k]));
      def term_12 = witness[k](exists k1. n > k1 and k >= 0 and k < k1 and term_11(k1) = ite(k = witness[k2](k2 >= 0 and k2 <= I and fact_12(k2)), A[I], ite(k = I, term_10, A[k])));
      def term_13(k) = ite(k - witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) = 0, A[I], ite(k - I = 0, term_10, A[k]));
      def fact_20(k) = forall k1. not (n + -1 * k1 >= 1 and k >= 0 and not (k + -1 * k1 >= 0) and term_13(k1) + -1 * ite(k - witness[k2](k2 >= 0 and k2 <= I and fact_12(k2)) = 0, A[I], ite(k - I = 0, term_10, A[k])) = 0);
      def term_14 = ite(witness[k](k >= 0 and k <= I and fact_12(k)) = term_12, A[I], ite(I = term_12, term_10, A[term_12]));
      def fact_21(k) = n + -1 * k >= 1 and term_12 >= 0 and k - term_12 >= 1 and term_13(k) - term_14 = 0;
      def fact_22(k) = forall k1. not (n + -1 * k1 >= 1 and k >= 0 and not (k + -1 * k1 >= 0) and A[k] + -1 * A[k1] = 0);
      def fact_23 = forall k. n <= k or term_12 < 0 or k <= term_12 or A[k] != A[term_12];
      def fact_24 = n <= I or term_12 < 0 or I <= term_12 or A[I] != A[term_12];
      def fact_25 = forall k. not (n + -1 * k >= 1 and term_12 >= 0 and k - term_12 >= 1 and A[k] - A[term_12] = 0);
      def term_15 = witness[k](k >= 0 and not (k - I >= 1) and not fact_9(k));
      def fact_26 = forall k. n <= k or witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) < 0 or k <= witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) or A[k] != term_10;
      def fact_27 = forall k. not (n + -1 * k >= 1 and witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) >= 0 and k - witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) >= 1 and A[k] - term_10 = 0);
      def term_16 = witness[k](n > k and term_12 >= 0 and k > term_12 and term_11(k) = term_14);
      def term_17 = ite(witness[k](k >= 0 and k <= I and fact_12(k)) = term_16, A[I], ite(I = term_16, term_10, A[term_16]));
      def term_18 = witness[k](k >= 0 and k <= I and fact_12(k)) + 2;
      def term_19 = I - witness[k](k >= 0 and k <= I and fact_12(k));
      def term_20 = witness[k](k >= 0 and k <= I and fact_12(k)) + 1;
      def fact_28 = witness[k](k >= 0 and k <= I and fact_12(k)) >= 0 and n > term_16 and witness[k](k >= 0 and k <= I and fact_12(k)) < term_16 and term_10 = A[term_16];
      def fact_29 = witness[k](k >= 0 and k <= I and fact_12(k)) < 0 or witness[k](k >= 0 and k <= I and fact_12(k)) >= term_12 or n <= term_12 or term_10 != A[term_12];
      def fact_30 = term_12 < 0 or witness[k](k >= 0 and k <= I and fact_12(k)) <= term_12 or term_10 != A[term_12] or n <= witness[k](k >= 0 and k <= I and fact_12(k));
      def fact_31 = n > I and I >= 0 and witness[k](k >= 0 and k <= I and fact_12(k)) >= 0 and I >= witness[k](k >= 0 and k <= I and fact_12(k)) and term_12 >= 0 and n > term_16 and term_12 < term_16 and term_14 = term_17 and fact_24 and n >= term_12 + 2 and A[term_12] != A[term_12 + 1] and A[term_12] != A[term_16] and fact_29 and fact_30 and n > term_12 and (I < 0 or n <= term_16 or I >= term_16 or A[I] != A[term_16]) and (n <= I or A[I] != A[term_16] or I <= term_16 or term_16 < 0);
      def term_21 = witness[k](k >= 0 and k <= I and fact_12(k)) - term_16;
      def term_22 = witness[k](k >= 0 and k <= I and fact_12(k)) - term_12;
      def fact_32 = n > I and I >= 0 and witness[k](k >= 0 and k <= I and fact_12(k)) >= 0 and I >= witness[k](k >= 0 and k <= I and fact_12(k)) and term_12 >= 0 and n > term_16 and term_12 < term_16 and term_14 = term_17 and fact_24 and n >= term_12 + 2 and A[term_12] != A[term_12 + 1] and A[term_12] != A[term_16] and fact_29 and fact_30 and n > term_12;
      def fact_33 = fact_31 and (witness[k](k >= 0 and k <= I and fact_12(k)) < 0 or n <= term_16 or witness[k](k >= 0 and k <= I and fact_12(k)) >= term_16 or term_10 != A[term_16]) and A[term_12] = ite(I = term_12, term_10, A[term_12]);
      def term_23 = n - witness[k](k >= 0 and k <= I and fact_12(k));
      def fact_34 = (0 <= I and I < n and distinct) and I >= 1;
      def fact_35 = forall k. k < 0 or n <= k or A[k] = order(k);
      def fact_36 = forall k. n <= k or A[k] = order(k) or k <= I;
      def term_24 = witness[k](n > k and A[k] != order(k) and k > I);
      def term_25 = witness[k](n + -1 * k >= 1 and not (A[k] + -1 * order(k) = 0) and k - I >= 1);
      def term_26 = witness[k](not (not (n + -1 * k >= 1 and not (A[k] + -1 * order(k) = 0) and k - I >= 1)));
      def fact_37 = forall k. not (n + -1 * k >= 1 and not (A[k] + -1 * order(k) = 0) and k - I >= 1);
      def fact_38 = forall k. n <= k or k < I or order(k) = ite(k = index_3, A[I], ite(k = I, A[index_3], A[k]));
      def fact_39(k) = n + -1 * k >= 1 and k - I >= 0 and not (order(k) + -1 * ite(k - index_3 = 0, A[I], ite(k - I = 0, A[index_3], A[k])) = 0);
      def term_27 = ite(I = term_24, A[index_3], A[term_24]);
      def fact_40(k) = n > k and k >= I and order(k) != ite(k = index_3, A[I], ite(k = I, A[index_3], A[k]));
      def fact_41 = fact_36 and (n <= I or order(I) = ite(I = index_3, A[I], A[index_3]));
      def fact_42 = exists k. n > k and A[k] != order(k) and k > I;
      def fact_43 = ((exists k. fact_40(k)) or fact_41) and (fact_42 or n > I and order(I) != ite(I = index_3, A[I], A[index_3]) or fact_38);
      def term_28 = ite(I = witness[k](fact_40(k)), A[index_3], A[witness[k](fact_40(k))]);
      def term_29 = ite(index_3 = witness[k](fact_40(k)), A[I], term_28);
      def fact_44 = n > witness[k](fact_40(k)) and I < witness[k](fact_40(k)) and order(witness[k](fact_40(k))) != A[witness[k](fact_40(k))];
      def fact_45 = fact_34 and 0 <= index_3 <= I;
      def term_30 = sum[k = 0 .. I]([forall k1. n <= k1 or k1 < I or order(k1) = ite(k = k1, A[I], ite(k1 = I, A[k], A[k1]))] / prod[k1 = 1 .. I](k1));
      def term_31 = sum[k = 0 .. I]([fact_36 and (n <= I or order(I) = ite(k = I, A[I], A[k]))] / prod[k1 = 1 .. I](k1));
      def term_32 = sum[k = 0 .. I](1 / prod[k1 = 1 .. I](k1) * [forall k1. not (n + -1 * k1 >= 1 and k1 - I >= 0 and not (order(k1) + -1 * ite(k + -1 * k1 = 0, A[I], ite(k1 - I = 0, A[k], A[k1])) = 0))]);
      def term_33 = [fact_36 and A[index_3] = order(I)];
      def term_34 = sum[k = 0 .. I]([fact_36 and A[k] = order(I)] / prod[k1 = 1 .. I](k1));
      def term_35 = sum[k = 0 .. I](1 / prod[k1 = 1 .. I](k1) * [fact_36 and not (n > I and not (order(I) + -1 * ite(k - I = 0, A[I], A[k]) = 0))]);
      def term_36 = sum[k = 0 .. I](1 / prod[k1 = 1 .. I](k1) * [fact_36 and A[k] - order(I) = 0]);
      def term_37 = sum[k = 0 .. I]([fact_36 and A[k] = order(I)]);
      def term_38 = sum[k = 0 .. I]([fact_36 and A[k] - order(I) = 0]);
      def term_39 = witness[k](k >= 0 and k <= I and A[k] = order(I));
      def fact_46 = forall k. k < 0 or k > I or A[k] != order(I);
      def term_40 = [term_39 >= 0 and I >= term_39] - [term_39 >= 0 and I >= term_39] * [fact_46];
      def fact_47 = (fact_34 and fact_36) and 0 <= index_3 <= I;
      def term_41 = sum[k = 0 .. I]([A[k] - order(I) = 0]);
      def term_42 = witness[k](k >= 0 and not (k - I >= 1) and A[k] - order(I) = 0);
      def fact_48 = exists k. k >= 0 and k <= I and A[k] = order(I);
      def term_43 = sum[k = 0 .. I]([fact_48 and k = term_39]);
      def term_44 = sum[k = 0 .. I]([fact_48 and k - term_39 = 0]);
      def term_45 = [index_3 = term_39] * (1 - [fact_46]);
      def term_46 = sum[k = 0 .. I]([k - term_39 = 0] * (1 - [fact_46]));
      def term_47 = [0 <= term_39 <= I and term_39 - term_39 = 0 and true] * (1 - [fact_46]);
      def term_48 = [index_3 >= 0 and I >= index_3 and index_3 = term_39] - [index_3 >= 0 and I >= index_3 and index_3 = term_39] * [fact_46];
      def term_49 = [index_3 = term_39] - [index_3 = term_39] * [fact_46];
      def term_50 = [0 <= term_39 <= I and term_39 - term_39 = 0 and 0 = index_3];
      def term_51(k) = [k = 0 and term_39 >= 0 and I >= term_39];
      def term_52 = sum[k = 0 .. 0](term_51(k) - term_51(k) * [fact_46]);
      def term_53 = sum[k = 0 .. 0](term_51(k) + -1 * term_51(k) * [fact_46]);
      def term_54 = [index_3 = 0 and term_39 >= 0 and I >= term_39] - [index_3 = 0 and term_39 >= 0 and I >= term_39] * [fact_46];
      def term_55 = [index_3 + 1 > 0] * term_40 - [index_3 > 0] * term_40;
      def term_56 = 1 / prod[k = 1 .. I](k) * ite(fact_36, term_40, 0);
      def term_57 = ite(fact_36, term_40, 0) / (I + 1) / prod[k = 1 .. I](k);
      def term_58 = [forall k. n <= k or k < I or order(k) = ite(k = J, A[I], ite(k = I, A[J], A[k]))] / prod[k = 1 .. I](k);
      def term_59 = [forall k. n <= k or k < I or order(k) = ite(k = J, A[swap@i], ite(k = swap@i, A[J], A[k]))] / prod[k = 1 .. I](k);
      def term_60 = [forall k. n <= k or k < I or order(k) = ite(k = swap@k, A[swap@i], ite(k = swap@i, A[swap@k], A[k]))] / prod[k = 1 .. I](k);
      def term_61 = [forall k. n <= k or k < I or order(k) = ite(k = swap@k, swap@t, ite(k = swap@i, A[swap@k], A[k]))] / prod[k = 1 .. I](k);
      def term_62 = [forall k. n <= k or k < I or order(k) = ite(k = swap@k, swap@t, A[k])] / prod[k = 1 .. I](k);
      def term_63 = [term_39 >= 0 and I >= term_39] * [fact_46] + ite(fact_36, term_40, 0);
      def term_64 = (1 / (I + 1) / prod[k = 1 .. I](k) - 1 / prod[k = 1 .. I + 1](k)) * (-prod[k = 1 .. I](k) - I * prod[k = 1 .. I](k));
      def term_65 = I * prod[k = 1 .. I](k) / (I + 1) / prod[k = 1 .. I](k);
      def term_66 = term_65 + prod[k = 1 .. I](k) / (I + 1) / prod[k = 1 .. I](k);
      def term_67 = prod[k = 1 .. I](k) / prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k) / prod[k = 1 .. I](k);
      def term_68 = (I + 1 - prod[k = 1 .. I](k) / prod[k = 1 .. I](k) - I * prod[k = 1 .. I](k) / prod[k = 1 .. I](k)) * prod[k = 1 .. I](k);
      def term_69 = (1 / (I + 1) / prod[k = 1 .. I](k) - 1 / prod[k = 1 .. I + 1](k)) * (prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k));
      def term_70 = (prod[k = 1 .. I](k) / prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k) / prod[k = 1 .. I](k) - I - 1) * prod[k = 1 .. I](k);
      def fact_49 = [fact_36] / prod[k = 1 .. I + 1](k) < term_57 and I >= 1 and I >= 0 and 1 / (I + 1) + I / (I + 1) = 1 and fact_36 and 1 / prod[k = 1 .. I + 1](k) = [fact_36] / prod[k = 1 .. I + 1](k) and [term_39 >= 0 and I >= term_39] = term_63 and prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k) and I + 1 = prod[k = I + 1 .. I + 1](k) and prod[k = 1 .. I](k) >= 1 and prod[k = 1 .. I](k) / prod[k = 1 .. I](k) = 1;
      def term_71 = witness[k](not (not (k >= 0 and not (k - I >= 1) and A[k] - order(I) = 0)));
      def fact_50 = index_1 <= I + 1 -> prod[k = 1 .. index_1](k) > 0;
      def fact_51 = n = I + 1 and I >= 0 and (forall k. k < 0 or n <= k or k = A[k]);
      def fact_52 = I >= 0 and n = I and (forall k. k < 0 or n <= k or k = A[k]);
      def term_72 = witness[k](exists k1. n > k1 and k >= 0 and k < k1 and A[k] = A[k1]);
      def fact_53(k) = n + -1 * k >= 1 and term_72 >= 0 and k - term_72 >= 1 and A[k] - A[term_72] = 0;
      def term_73 = witness[k](n > k and term_72 >= 0 and k > term_72 and A[k] = A[term_72]);
      def fact_54 = forall k. not (k >= 0 and n + -1 * k >= 1 and not (k + -1 * A[k] = 0));
      def term_74 = A[witness[k](k >= 0 and n > k and k != A[k])];
      def term_75 = witness[k](not (not (k >= 0 and n + -1 * k >= 1 and not (k + -1 * A[k] = 0))));
      def term_76 = witness[k](not (not (k >= 0 and not (k - I >= 0) and not (k + -1 * A[k] = 0))));
      def term_77 = 1 / prod[k = 1 .. n](k) - pt[shuffle](P(fact_35));
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[shuffle](term_1) <= 1 / prod[k = 1 .. n](k) } I <- 0 { pt[code_1; code_6](term_1) <= 1 / prod[k = 1 .. n](k) }'}
      - {name: s2, rule: WHILE, PHL: '{ pt[code_1; code_6](term_1) <= 1 / prod[k = 1 .. n](k) } code_1 { pt[code_6](term_1) <= 1 / prod[k = 1 .. n](k) }'}
      - {name: s3, rule: AS, PHL: '{ pt[code_6](term_1) <= 1 / prod[k = 1 .. n](k) } I <- n - 1 { pt[while I >= 1 do { code_5 }](term_1) <= 1 / prod[k = 1 .. n](k) }'}
      - {name: s4, rule: WHILE, PHL: '{ pt[while I >= 1 do { code_5 }](term_1) <= 1 / prod[k = 1 .. n](k) } while I >= 1 do { code_5 } { term_1 <= 1 / prod[k = 1 .. n](k) }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ pt[code_6](term_1) <= 1 / prod[k = 1 .. n](k) } code_6 { term_1 <= 1 / prod[k = 1 .. n](k) }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ pt[code_1; code_6](term_1) <= 1 / prod[k = 1 .. n](k) } code_1; code_6 { term_1 <= 1 / prod[k = 1 .. n](k) }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ pt[shuffle](term_1) <= 1 / prod[k = 1 .. n](k) } shuffle { term_1 <= 1 / prod[k = 1 .. n](k) }'}
      - {name: s8, rule: pt-assign, pt: '|- pt[I <- 0](term_2) = 1 / prod[k = 1 .. n](k)'}
      - {name: s9, rule: AS, PHL_d: '{ fact_1 } A[I] <- I { fact_2 }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_3 } I <- I + 1 { fact_4 }'}
      - {name: s11, rule: resolution, valid: 'fact_2 |- fact_3'}
      - {name: s12, rule: CONS, uses: [s10, s11], PHL_d: '{ fact_2 } I <- I + 1 { fact_4 }'}
      - {name: s13, rule: SEQ, uses: [s9, s12], PHL_d: '{ fact_1 } A[I] <- I; I <- I + 1 { fact_4 }'}
      - {name: s14, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s15, rule: quantifier, with: ['forall k. not fact_5(k)'], valid: 'not (witness[k](not (not fact_5(k))) >= 0 and not (witness[k](not (not fact_5(k))) - I >= 1) and not (witness[k](not (not fact_5(k))) + -1 * ite(witness[k](not (not fact_5(k))) - I = 0, I, A[witness[k](not (not fact_5(k)))]) = 0)) |- forall k. k < 0 or k > I or k = ite(k = I, I, A[k])'}
      - {name: s16, rule: arithmetic, with: ['1', '-1', '1'], valid: 'I >= term_3, I = ite(I = term_3, I, A[term_3]) |- term_3 <= ite(I = term_3, I, A[term_3])'}
      - {name: s17, rule: trichotomy, with: ['term_4', '0'], valid: '|- term_4 < 0, term_3 = ite(I = term_3, I, A[term_3]), term_4 > 0'}
      - {name: s18, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = term_3, I = ite(I = term_3, I, A[term_3]) |- term_3 >= ite(I = term_3, I, A[term_3])'}
      - {name: s19, rule: definition, with: ['ite(I = term_3, I, A[term_3])'], valid: 'I = term_3 |- ite(I = term_3, I, A[term_3]) = I'}
      - {name: s20, rule: resolution, uses: [s16, s17, s18, s19], valid: 'I >= term_3, I = term_3 |- term_3 = ite(I = term_3, I, A[term_3])'}
      - {name: s21, rule: definition, with: ['ite(I = term_3, I, A[term_3])'], valid: 'I != term_3 |- ite(I = term_3, I, A[term_3]) = A[term_3]'}
      - {name: s22, rule: quantifier, with: ['fact_6', 'witness[k](fact_5(k))'], valid: 'forall k. k < 0 or k >= I or k = A[k] |- not (term_3 >= 0 and not (term_3 - I >= 0) and term_3 != A[term_3])'}
      - {name: s23, rule: trichotomy, with: ['I - term_3', '0'], valid: '|- I - term_3 < 0, I = term_3, I - term_3 > 0'}
      - {name: s24, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[term_3] = ite(I = term_3, I, A[term_3]), term_3 = A[term_3] |- term_3 >= ite(I = term_3, I, A[term_3])'}
      - {name: s25, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'A[term_3] = ite(I = term_3, I, A[term_3]), term_3 = A[term_3] |- term_3 <= ite(I = term_3, I, A[term_3])'}
      - {name: s26, rule: resolution, uses: [s14, s15, s20, s21, s22, s23, s24, s17, s25], valid: 'fact_4 and I <= n - 1 |- fact_1'}
      - {name: s27, rule: CONS, uses: [s13, s26], PHL_d: '{ fact_4 and I <= n - 1 } A[I] <- I; I <- I + 1 { fact_4 }'}
      - {name: s28, rule: pt-assign, pt: '|- pt[A[I] <- I](1 / prod[k = 1 .. n](k)) = 1 / prod[k = 1 .. n](k)'}
      - {name: s29, rule: pt-assign, pt: '|- pt[I <- I + 1](term_2) = 1 / prod[k = 1 .. n](k)'}
      - {name: s30, rule: pt-seq, uses: [s28, s29], pt: '|- pt[A[I] <- I; I <- I + 1](term_2) = 1 / prod[k = 1 .. n](k)'}
      - {name: s31, rule: pt-rewrite, uses: [s30], pt: 'fact_4 and I <= n - 1 |- pt[A[I] <- I; I <- I + 1](term_2) = term_2'}
      - {name: s32, rule: where, valid: '|- n >= 1'}
      - {name: s33, rule: arithmetic, with: ['1', '1'], valid: 'n >= 2 |- n >= 0'}
      - {name: s34, rule: range, with: ['prod[k = 1 .. 0](k)', '0'], valid: '|- prod[k = 1 .. 0](k) = 1'}
      - {name: s35, rule: arithmetic, with: ['1', '1'], valid: 'prod[k = 1 .. 0](k) = 1 |- prod[k = 1 .. 0](k) >= 1'}
      - {name: s36, rule: resolution, uses: [s34, s35], valid: '|- (forall k. 1 <= k <= n -> k > 0) -> 0 <= n -> prod[k = 1 .. 0](k) > 0'}
      - {name: s37, rule: range, with: ['prod[k = index_1 + 1 .. index_1 + 1](k)', '1 + index_1'], valid: 'index_1 + 1 = index_1 + 1 |- prod[k = index_1 + 1 .. index_1 + 1](k) = index_1 + 1'}
      - {name: s38, rule: range, with: ['prod[k = 1 .. index_1 + 1](k)', 'index_1'], valid: '1 <= index_1 + 1, index_1 <= index_1 + 1 |- prod[k = 1 .. index_1 + 1](k) = term_5'}
      - {name: s39, rule: arithmetic, with: ['1', '1'], valid: 'prod[k = 1 .. index_1 + 1](k) = 1 |- prod[k = 1 .. index_1 + 1](k) >= 1'}
      - {name: s40, rule: range, with: ['prod[k = 1 .. index_1 + 1](k)', '1'], valid: '1 = index_1 + 1 |- prod[k = 1 .. index_1 + 1](k) = 1'}
      - {name: s41, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s42, rule: arithmetic, with: ['1', '-1', '1', '-1 * prod[k = index_1 + 1 .. index_1 + 1](k)', '1'], valid: '0 >= prod[k = 1 .. index_1 + 1](k), index_1 + 1 = prod[k = index_1 + 1 .. index_1 + 1](k), prod[k = 1 .. index_1 + 1](k) = term_5, 1 = prod[k = 1 .. index_1](k), index_1 >= 1 |-'}
      - {name: s43, rule: arithmetic, with: ['1', '1'], valid: 'n + 1 <= index_1 |- n <= index_1'}
      - {name: s44, rule: trichotomy, with: ['prod[k = 1 .. index_1](k)', '1'], valid: '|- prod[k = 1 .. index_1](k) < 1, prod[k = 1 .. index_1](k) = 1, prod[k = 1 .. index_1](k) > 1'}
      - {name: s45, rule: range, with: ['prod[k = 1 .. index_1](k)', '1'], valid: '1 = index_1 |- prod[k = 1 .. index_1](k) = 1'}
      - {name: s46, rule: trichotomy, with: ['index_1', '1'], valid: '|- index_1 < 1, index_1 = 1, index_1 > 1'}
      - {name: s47, rule: product, with: ['-2 + prod[k = 1 .. index_1](k)', '-2 + index_1'], valid: 'prod[k = 1 .. index_1](k) >= 2, index_1 >= 2 |- (prod[k = 1 .. index_1](k) - 2) * (index_1 - 2) >= 0'}
      - {name: s48, rule: arithmetic, with: ['1', '3', '2', '1', '1', '-1 * prod[k = 1 .. index_1](k)'], valid: '(prod[k = 1 .. index_1](k) - 2) * (index_1 - 2) >= 0, prod[k = 1 .. index_1](k) >= 2, index_1 >= 2, 0 >= prod[k = 1 .. index_1 + 1](k), prod[k = 1 .. index_1 + 1](k) = term_5, index_1 + 1 = prod[k = index_1 + 1 .. index_1 + 1](k) |-'}
      - {name: s49, rule: resolution, uses: [s47, s48], valid: 'prod[k = 1 .. index_1](k) >= 2, index_1 >= 2, 0 >= prod[k = 1 .. index_1 + 1](k), prod[k = 1 .. index_1 + 1](k) = term_5, index_1 + 1 = prod[k = index_1 + 1 .. index_1 + 1](k) |-'}
      - {name: s50, rule: resolution, uses: [s37, s38, s39, s40, s41, s42, s43, s44, s45, s46, s49], valid: '|- (forall k. 1 <= k <= n -> k > 0) and index_1 >= 0 and (index_1 <= n -> prod[k = 1 .. index_1](k) > 0) -> index_1 + 1 <= n -> prod[k = 1 .. index_1 + 1](k) > 0'}
      - {name: s51, rule: induction, uses: [s36, s50], with: ['index_1', '0', 'index_1 <= n -> prod[k = 1 .. index_1](k) > 0'], valid: 'forall k. 1 <= k <= n -> k > 0 |- index_1 >= 0 -> index_1 <= n -> prod[k = 1 .. index_1](k) > 0'}
      - {name: s52, rule: instance, uses: [s51], with: ['index_1', 'n'], valid: 'forall k. 1 <= k <= n -> k > 0, n >= 0 |- prod[k = 1 .. n](k) > 0'}
      - {name: s53, rule: trichotomy, with: ['n', '1'], valid: '|- n < 1, n = 1, n > 1'}
      - {name: s54, rule: range, with: ['prod[k = 1 .. n](k)', '1'], valid: '1 = n |- prod[k = 1 .. n](k) = 1'}
      - {name: s55, rule: arithmetic, with: ['1', '1'], valid: 'prod[k = 1 .. n](k) = 1 |- prod[k = 1 .. n](k) >= 0'}
      - {name: s56, rule: arithmetic, with: ['1', '1'], valid: 'prod[k = 1 .. n](k) <= -1 |- prod[k = 1 .. n](k) <= 0'}
      - {name: s57, rule: resolution, uses: [s33, s52, s53, s54, s55, s56], valid: 'n >= 1 |- prod[k = 1 .. n](k) >= 0'}
      - {name: s58, rule: arithmetic, with: ['1', '1'], valid: '1 / prod[k = 1 .. n](k) = 0 |- 1 / prod[k = 1 .. n](k) >= 0'}
      - {name: s59, rule: inverse, with: ['prod[k = 1 .. n](k)'], valid: 'prod[k = 1 .. n](k) = 0 |- 1 / prod[k = 1 .. n](k) = 0'}
      - {name: s60, rule: trichotomy, with: ['prod[k = 1 .. n](k)', '0'], valid: '|- prod[k = 1 .. n](k) < 0, prod[k = 1 .. n](k) = 0, prod[k = 1 .. n](k) > 0'}
      - {name: s61, rule: inverse, with: ['prod[k = 1 .. n](k)'], valid: 'prod[k = 1 .. n](k) != 0 |- prod[k = 1 .. n](k) / prod[k = 1 .. n](k) = 1'}
      - {name: s62, rule: arithmetic, with: ['1', '1'], valid: 'prod[k = 1 .. n](k) > 0 |- prod[k = 1 .. n](k) >= 0'}
      - {name: s63, rule: arithmetic, with: ['1', '-1'], valid: 'prod[k = 1 .. n](k) > 0, prod[k = 1 .. n](k) = 0 |-'}
      - {name: s64, rule: product, with: ['1 * prod[k = 1 .. n](k)', '-1 * (1 / prod[k = 1 .. n](k))'], valid: 'prod[k = 1 .. n](k) >= 0 |- 1 / prod[k = 1 .. n](k) > 0, prod[k = 1 .. n](k) / prod[k = 1 .. n](k) <= 0'}
      - {name: s65, rule: arithmetic, with: ['1', '1'], valid: 'prod[k = 1 .. n](k) / prod[k = 1 .. n](k) = 1, prod[k = 1 .. n](k) / prod[k = 1 .. n](k) <= 0 |-'}
      - {name: s66, rule: resolution, uses: [s61, s62, s63, s64, s65], valid: 'prod[k = 1 .. n](k) > 0 |- 1 / prod[k = 1 .. n](k) > 0'}
      - {name: s67, rule: arithmetic, with: ['1', '1'], valid: '1 / prod[k = 1 .. n](k) > 0 |- 1 / prod[k = 1 .. n](k) >= 0'}
      - {name: s68, rule: resolution, uses: [s32, s57, s58, s59, s60, s66, s67], valid: 'fact_4 |- term_2 >= 0'}
      - {name: s69, rule: upper, uses: [s27, s31, s68], pt: 'fact_4 |- pt[code_1](1 / prod[k = 1 .. n](k)) <= term_2'}
      - {name: s70, rule: pt-assign, pt: '|- pt[I <- n - 1](term_6) = 1 / prod[k = 1 .. n](k)'}
      - {name: s71, rule: PAS, PHL_d: '{ fact_7 } J <-$ uniform(0, I) { fact_8 }'}
      - {name: s72, rule: quantifier, with: ['forall k. not (k >= 0 and not (k - I >= 1) and not (I >= 1 and n >= I and fact_9(k)))'], valid: 'not (term_7 >= 0 and not (term_7 - I >= 1) and not (I >= 1 and n >= I and fact_10)) |- forall k. k < 0 or k > I or I >= 1 and n >= I and fact_11(k)'}
      - {name: s73, rule: quantifier, with: ['forall k. not (k >= 0 and not (k - I >= 1) and not fact_9(k))', 'term_7'], valid: 'forall k. k < 0 or k > I or fact_11(k) |- not (term_7 >= 0 and not (term_7 - I >= 1) and not fact_10)'}
      - {name: s74, rule: resolution, valid: 'fact_13, I >= 1 and n >= I |- I >= 1 and n >= I and fact_13'}
      - {name: s75, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= -1, term_8 >= 0 |- I + 1 <= term_8'}
      - {name: s76, rule: resolution, uses: [s72, s73, s74, s75], valid: 'fact_14 |- fact_7'}
      - {name: s77, rule: CONS, uses: [s71, s76], PHL_d: '{ fact_14 } J <-$ uniform(0, I) { fact_8 }'}
      - {name: s78, rule: AS, PHL_d: '{ fact_8 } swap@i <- I { fact_15 }'}
      - {name: s79, rule: AS, PHL_d: '{ fact_15 } swap@k <- J { fact_16 }'}
      - {name: s80, rule: AS, PHL_d: '{ fact_16 } swap@t <- 0 { fact_16 }'}
      - {name: s81, rule: AS, PHL_d: '{ fact_16 } swap@t <- A[swap@i] { fact_17 }'}
      - {name: s82, rule: AS, PHL_d: '{ fact_17 } A[swap@i] <- A[swap@k] { fact_18 }'}
      - {name: s83, rule: AS, PHL_d: '{ fact_18 } A[swap@k] <- swap@t { I >= 1 and n >= I and fact_19 }'}
      - {name: s84, rule: AS, PHL_d: '{ I >= 1 and n >= I and fact_19 } I <- I - 1 { 0 <= I and I < n and distinct }'}
      - {name: s85, rule: SEQ, uses: [s83, s84], PHL_d: '{ fact_18 } code_2 { 0 <= I and I < n and distinct }'}
      - {name: s86, rule: SEQ, uses: [s82, s85], PHL_d: '{ fact_17 } code_3 { 0 <= I and I < n and distinct }'}
      - {name: s87, rule: SEQ, uses: [s81, s86], PHL_d: '{ fact_16 } swap@t <- A[swap@i]; code_3 { 0 <= I and I < n and distinct }'}
      - {name: s88, rule: SEQ, uses: [s80, s87], PHL_d: '{ fact_16 } code_4 { 0 <= I and I < n and distinct }'}
      - {name: s89, rule: SEQ, uses: [s79, s88], PHL_d: '{ fact_15 } swap@k <- J; code_4 { 0 <= I and I < n and distinct }'}
      - {name: s90, rule: SEQ, uses: [s78, s89], PHL_d: '{ fact_8 } swap@i <- I; swap@k <- J; code_4 { 0 <= I and I < n and distinct }'}
      - {name: s91, rule: SEQ, uses: [s77, s90], PHL_d: '{ fact_14 } code_5 { 0 <= I and I < n and distinct }'}
      - {name: s92, rule: arithmetic, with: ['1', '1'], valid: 'n >= I + 1 |- n >= I'}
      - {name: s93, rule: quantifier, with: ['forall k. not (k >= 0 and not (k - I >= 1) and not fact_9(k))'], valid: 'not (term_9 >= 0 and not (term_9 - I >= 1) and not (forall k. forall k1. not (n + -1 * k1 >= 1 and k >= 0 and not (k + -1 * k1 >= 0) and ite(k1 + -1 * term_9 = 0, A[I], ite(k1 - I = 0, A[term_9], A[k1])) + -1 * ite(k + -1 * term_9 = 0, A[I], ite(k - I = 0, A[term_9], A[k])) = 0))) |- forall k. k < 0 or k > I or fact_11(k)'}
      - {name: s94, rule: quantifier, with: ['forall k. fact_20(k)'], valid: 'forall k. not (n + -1 * k >= 1 and term_12 >= 0 and not (term_12 + -1 * k >= 0) and term_13(k) + -1 * ite(term_12 - witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) = 0, A[I], ite(term_12 - I = 0, term_10, A[term_12])) = 0) |- forall k. forall k1. n <= k1 or k < 0 or k >= k1 or term_11(k1) != ite(k = witness[k2](k2 >= 0 and k2 <= I and fact_12(k2)), A[I], ite(k = I, term_10, A[k]))'}
      - {name: s95, rule: quantifier, with: ['forall k. not fact_21(k)'], valid: 'not (n + -1 * witness[k](not (not fact_21(k))) >= 1 and term_12 >= 0 and witness[k](not (not fact_21(k))) - term_12 >= 1 and ite(witness[k](not (not fact_21(k))) - witness[k](k >= 0 and k <= I and fact_12(k)) = 0, A[I], ite(witness[k](not (not fact_21(k))) - I = 0, term_10, A[witness[k](not (not fact_21(k)))])) - term_14 = 0) |- forall k. n <= k or term_12 < 0 or k <= term_12 or term_11(k) != term_14'}
      - {name: s96, rule: quantifier, with: ['forall k. fact_22(k)', 'witness[k](not fact_20(k))'], valid: 'fact_19 |- forall k. not (n + -1 * k >= 1 and term_12 >= 0 and not (term_12 + -1 * k >= 0) and A[term_12] + -1 * A[k] = 0)'}
      - {name: s97, rule: quantifier, with: ['fact_25', 'I'], valid: 'fact_23 |- fact_24'}
      - {name: s98, rule: quantifier, with: ['fact_25', 'term_15'], valid: 'fact_23 |- not (n > witness[k](k >= 0 and k <= I and fact_12(k)) and term_12 >= 0 and witness[k](k >= 0 and k <= I and fact_12(k)) > term_12 and term_10 = A[term_12])'}
      - {name: s99, rule: quantifier, with: ['forall k. fact_22(k)', 'term_15'], valid: 'fact_19 |- forall k. not (n + -1 * k >= 1 and witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) >= 0 and not (witness[k1](k1 >= 0 and k1 <= I and fact_12(k1)) + -1 * k >= 0) and term_10 + -1 * A[k] = 0)'}
      - {name: s100, rule: quantifier, with: ['fact_27', 'witness[k](not fact_20(k))'], valid: 'fact_26 |- not (n > term_12 and witness[k](k >= 0 and k <= I and fact_12(k)) >= 0 and term_12 - witness[k](k >= 0 and k <= I and fact_12(k)) >= 1 and A[term_12] - term_10 = 0)'}
      - {name: s101, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= term_16 + 1, term_12 + 1 <= term_16 |- n >= term_12 + 2'}
      - {name: s102, rule: arithmetic, with: ['1', '1'], valid: 'n >= term_12 + 2 |- n >= term_12 + 1'}
      - {name: s103, rule: quantifier, with: ['fact_25', 'witness[k](fact_21(k))'], valid: 'fact_23 |- not (n > term_16 and term_12 >= 0 and term_16 - term_12 >= 1 and A[term_16] - A[term_12] = 0)'}
      - {name: s104, rule: quantifier, with: ['fact_25', '1 + term_12'], valid: 'fact_23 |- not (n + -1 * (term_12 + 1) >= 1 and term_12 >= 0 and (term_12 + 1) - term_12 >= 1 and A[term_12 + 1] - A[term_12] = 0)'}
      - {name: s105, rule: quantifier, with: ['forall k. fact_22(k)', 'I'], valid: 'fact_19 |- forall k. not (n + -1 * k >= 1 and I >= 0 and not (I + -1 * k >= 0) and A[I] + -1 * A[k] = 0)'}
      - {name: s106, rule: quantifier, with: ['forall k. not (I >= 0 and n + -1 * k >= 1 and k - I >= 1 and A[k] - A[I] = 0)', 'witness[k](fact_21(k))'], valid: 'forall k. I < 0 or n <= k or k <= I or A[k] != A[I] |- not (I >= 0 and n > term_16 and term_16 - I >= 1 and A[term_16] - A[I] = 0)'}
      - {name: s107, rule: quantifier, with: ['forall k. fact_22(k)', 'witness[k](fact_21(k))'], valid: 'fact_19 |- forall k. not (n + -1 * k >= 1 and term_16 >= 0 and not (term_16 + -1 * k >= 0) and A[term_16] + -1 * A[k] = 0)'}
      - {name: s108, rule: quantifier, with: ['forall k. not (n + -1 * k >= 1 and term_16 >= 0 and k - term_16 >= 1 and A[k] - A[term_16] = 0)', 'I'], valid: 'forall k. n <= k or term_16 < 0 or k <= term_16 or A[k] != A[term_16] |- not (n > I and term_16 >= 0 and I > term_16 and A[I] = A[term_16])'}
      - {name: s109, rule: quantifier, with: ['fact_27', 'witness[k](fact_21(k))'], valid: 'fact_26 |- not (n > term_16 and witness[k](k >= 0 and k <= I and fact_12(k)) >= 0 and term_16 - witness[k](k >= 0 and k <= I and fact_12(k)) >= 1 and A[term_16] - term_10 = 0)'}
      - {name: s110, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = term_16, I >= witness[k](k >= 0 and k <= I and fact_12(k)), I = term_12 |- term_12 >= term_16'}
      - {name: s111, rule: definition, with: ['term_17'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) != term_16 |- term_17 = ite(I = term_16, term_10, A[term_16])'}
      - {name: s112, rule: definition, with: ['term_14'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) != term_12 |- term_14 = ite(I = term_12, term_10, A[term_12])'}
      - {name: s113, rule: definition, with: ['term_14'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = term_12 |- term_14 = A[I]'}
      - {name: s114, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1', '-1', '1', '1'], valid: 'term_14 = term_17, ite(I = term_12, term_10, A[term_12]) = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, term_10 = ite(I = term_12, term_10, A[term_12]), A[term_16] = ite(I = term_16, term_10, A[term_16]), A[I] = term_10, A[I] = A[term_12], A[term_16] = A[term_12 + 1] |- A[term_12] >= A[term_12 + 1]'}
      - {name: s115, rule: trichotomy, with: ['A[term_12] - A[term_12 + 1]', '0'], valid: '|- A[term_12] - A[term_12 + 1] < 0, A[term_12] = A[term_12 + 1], A[term_12] - A[term_12 + 1] > 0'}
      - {name: s116, rule: arithmetic, with: ['-1', '-1', '-1', '1', '1', '-1', '1', '-1', '1'], valid: 'term_10 = ite(I = term_12, term_10, A[term_12]), term_14 = term_17, ite(I = term_12, term_10, A[term_12]) = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_16] = ite(I = term_16, term_10, A[term_16]), A[I] = term_10, A[I] = A[term_12], A[term_16] = A[term_12 + 1] |- A[term_12] <= A[term_12 + 1]'}
      - {name: s117, rule: resolution, uses: [s114, s115, s116], valid: 'term_14 = term_17, term_10 = ite(I = term_12, term_10, A[term_12]), ite(I = term_16, term_10, A[term_16]) = term_17, ite(I = term_12, term_10, A[term_12]) = term_14, A[term_16] = ite(I = term_16, term_10, A[term_16]), A[I] = term_10, A[I] = A[term_12], A[term_16] = A[term_12 + 1] |- A[term_12] = A[term_12 + 1]'}
      - {name: s118, rule: arithmetic, with: ['1', '1'], valid: 'A[I] = A[term_12] |- A[I] >= A[term_12]'}
      - {name: s119, rule: arithmetic, with: ['-1', '-1', '1', '1', '1', '1'], valid: 'term_14 = term_17, A[I] = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_16] = ite(I = term_16, term_10, A[term_16]), A[I] >= A[term_12] |- A[term_12] <= A[term_16]'}
      - {name: s120, rule: trichotomy, with: ['A[term_12] - A[term_16]', '0'], valid: '|- A[term_12] - A[term_16] < 0, A[term_12] = A[term_16], A[term_12] - A[term_16] > 0'}
      - {name: s121, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1', '1'], valid: 'term_14 = term_17, A[I] = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_16] = ite(I = term_16, term_10, A[term_16]), A[I] = A[term_12] |- A[term_12] >= A[term_16]'}
      - {name: s122, rule: resolution, uses: [s118, s119, s120, s121], valid: 'term_14 = term_17, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_16] = ite(I = term_16, term_10, A[term_16]), A[I] = A[term_12], A[I] = term_14 |- A[term_12] = A[term_16]'}
      - {name: s123, rule: resolution, uses: [s112, s113, s117, s122], valid: 'term_14 = term_17, A[I] = term_10, ite(I = term_16, term_10, A[term_16]) = term_17, A[I] = A[term_12], A[term_16] = ite(I = term_16, term_10, A[term_16]), A[term_16] = A[term_12 + 1], term_10 = ite(I = term_12, term_10, A[term_12]) |- A[term_12] = A[term_12 + 1], A[term_12] = A[term_16]'}
      - {name: s124, rule: congruence, with: ['A[hole_2]', 'hole_2', 'witness[k](fact_21(k))', '1 + term_12'], valid: 'term_16 = term_12 + 1 |- A[term_16] = A[term_12 + 1]'}
      - {name: s125, rule: trichotomy, with: ['term_12 - term_16', '-1'], valid: '|- term_12 - term_16 < -1, term_12 + 1 = term_16, term_12 - term_16 > -1'}
      - {name: s126, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'I >= witness[k](k >= 0 and k <= I and fact_12(k)), term_12 + 2 <= term_16, I = term_12 |- term_18 <= term_16'}
      - {name: s127, rule: congruence, with: ['A[hole_2]', 'hole_2', 'term_15', 'I'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = I |- term_10 = A[I]'}
      - {name: s128, rule: trichotomy, with: ['term_19', '0'], valid: '|- term_19 < 0, I = witness[k](k >= 0 and k <= I and fact_12(k)), term_19 > 0'}
      - {name: s129, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'I >= term_20, term_12 + 1 <= term_16, I = term_12 |- term_18 <= term_16'}
      - {name: s130, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1', '1'], valid: 'term_14 = term_17, ite(I = term_12, term_10, A[term_12]) = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, term_10 = ite(I = term_12, term_10, A[term_12]), A[term_16] = ite(I = term_16, term_10, A[term_16]) |- term_10 <= A[term_16]'}
      - {name: s131, rule: trichotomy, with: ['term_10 - A[term_16]', '0'], valid: '|- term_10 - A[term_16] < 0, term_10 = A[term_16], term_10 - A[term_16] > 0'}
      - {name: s132, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1'], valid: 'term_14 = term_17, ite(I = term_12, term_10, A[term_12]) = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, term_10 = ite(I = term_12, term_10, A[term_12]), A[term_16] = ite(I = term_16, term_10, A[term_16]) |- term_10 >= A[term_16]'}
      - {name: s133, rule: arithmetic, with: ['1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) >= term_16 |- term_20 >= term_16'}
      - {name: s134, rule: arithmetic, with: ['1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = term_16 |- term_20 >= term_16'}
      - {name: s135, rule: resolution, uses: [s130, s131, s132, s112, s113, s122, s111, s133, s134], valid: 'term_14 = term_17, n > term_16, witness[k](k >= 0 and k <= I and fact_12(k)) >= 0, A[I] = A[term_12], A[term_16] = ite(I = term_16, term_10, A[term_16]), term_10 = ite(I = term_12, term_10, A[term_12]) |- fact_28, A[term_12] = A[term_16], term_20 >= term_16'}
      - {name: s136, rule: definition, with: ['ite(I = term_16, term_10, A[term_16])'], valid: 'I != term_16 |- ite(I = term_16, term_10, A[term_16]) = A[term_16]'}
      - {name: s137, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = term_12, I = term_16 |- term_12 >= term_16'}
      - {name: s138, rule: congruence, with: ['A[hole_2]', 'hole_2', 'witness[k](not fact_20(k))', 'I'], valid: 'term_12 = I |- A[term_12] = A[I]'}
      - {name: s139, rule: definition, with: ['ite(I = term_12, term_10, A[term_12])'], valid: 'I = term_12 |- ite(I = term_12, term_10, A[term_12]) = term_10'}
      - {name: s140, rule: resolution, uses: [s110, s111, s123, s124, s125, s126, s127, s128, s129, s135, s136, s137, s138, s139], valid: 'I >= witness[k](k >= 0 and k <= I and fact_12(k)), term_14 = term_17, n > term_16, witness[k](k >= 0 and k <= I and fact_12(k)) >= 0, I = term_12 |- term_12 >= term_16, A[term_12] = A[term_12 + 1], A[term_12] = A[term_16], fact_28'}
      - {name: s141, rule: definition, with: ['ite(I = term_12, term_10, A[term_12])'], valid: 'I != term_12 |- ite(I = term_12, term_10, A[term_12]) = A[term_12]'}
      - {name: s142, rule: arithmetic, with: ['-1', '1', '1', '-1', '1', '1'], valid: 'term_10 = ite(I = term_16, term_10, A[term_16]), term_14 = term_17, A[I] = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, term_10 = A[term_12] |- A[I] >= A[term_12]'}
      - {name: s143, rule: trichotomy, with: ['A[I] - A[term_12]', '0'], valid: '|- A[I] - A[term_12] < 0, A[I] = A[term_12], A[I] - A[term_12] > 0'}
      - {name: s144, rule: arithmetic, with: ['1', '1', '1'], valid: 'I = term_16, I <= term_12 |- term_12 + 1 >= term_16'}
      - {name: s145, rule: arithmetic, with: ['1', '-1', '-1', '1', '-1', '1'], valid: 'term_10 = ite(I = term_16, term_10, A[term_16]), term_14 = term_17, A[I] = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, term_10 = A[term_12] |- A[I] <= A[term_12]'}
      - {name: s146, rule: trichotomy, with: ['term_10 - A[term_12]', '0'], valid: '|- term_10 - A[term_12] < 0, term_10 = A[term_12], term_10 - A[term_12] > 0'}
      - {name: s147, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1'], valid: 'term_14 = term_17, ite(I = term_12, term_10, A[term_12]) = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_12] = ite(I = term_12, term_10, A[term_12]), term_10 = ite(I = term_16, term_10, A[term_16]) |- term_10 <= A[term_12]'}
      - {name: s148, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1', '1'], valid: 'term_14 = term_17, ite(I = term_12, term_10, A[term_12]) = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_12] = ite(I = term_12, term_10, A[term_12]), term_10 = ite(I = term_16, term_10, A[term_16]) |- term_10 >= A[term_12]'}
      - {name: s149, rule: congruence, with: ['A[hole_2]', 'hole_2', 'witness[k](not fact_20(k))', 'term_15'], valid: 'term_12 = witness[k](k >= 0 and k <= I and fact_12(k)) |- A[term_12] = term_10'}
      - {name: s150, rule: arithmetic, with: ['1', '-1', '-1', '1', '1', '1', '-1', '1'], valid: 'A[I] = A[term_16], term_14 = term_17, A[I] = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, term_10 = ite(I = term_16, term_10, A[term_16]), A[term_16] = A[term_12 + 1], term_10 = A[term_12] |- A[term_12] >= A[term_12 + 1]'}
      - {name: s151, rule: arithmetic, with: ['-1', '1', '1', '-1', '-1', '-1', '1', '1'], valid: 'A[I] = A[term_16], term_14 = term_17, A[I] = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, term_10 = ite(I = term_16, term_10, A[term_16]), A[term_16] = A[term_12 + 1], term_10 = A[term_12] |- A[term_12] <= A[term_12 + 1]'}
      - {name: s152, rule: resolution, uses: [s150, s115, s151], valid: 'term_14 = term_17, A[I] = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_16] = A[term_12 + 1], term_10 = ite(I = term_16, term_10, A[term_16]), term_10 = A[term_12], A[I] = A[term_16] |- A[term_12] = A[term_12 + 1]'}
      - {name: s153, rule: congruence, with: ['A[hole_2]', 'hole_2', 'witness[k](fact_21(k))', 'I'], valid: 'term_16 = I |- A[term_16] = A[I]'}
      - {name: s154, rule: definition, with: ['ite(I = term_16, term_10, A[term_16])'], valid: 'I = term_16 |- ite(I = term_16, term_10, A[term_16]) = term_10'}
      - {name: s155, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: 'term_10 = ite(I = term_16, term_10, A[term_16]), A[term_16] = ite(I = term_16, term_10, A[term_16]), A[term_16] = A[term_12 + 1], term_10 = A[term_12] |- A[term_12] >= A[term_12 + 1]'}
      - {name: s156, rule: arithmetic, with: ['-1', '1', '-1', '1', '1'], valid: 'term_10 = ite(I = term_16, term_10, A[term_16]), A[term_16] = ite(I = term_16, term_10, A[term_16]), A[term_16] = A[term_12 + 1], term_10 = A[term_12] |- A[term_12] <= A[term_12 + 1]'}
      - {name: s157, rule: trichotomy, with: ['witness[k](fact_21(k))', 'I'], valid: '|- term_16 < I, term_16 = I, term_16 > I'}
      - {name: s158, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_12 >= 0, witness[k](k >= 0 and k <= I and fact_12(k)) = term_12, term_20 <= term_16 |- term_16 >= 0'}
      - {name: s159, rule: resolution, uses: [s155, s115, s156, s149, s154, s157, s158], valid: 'n > I, term_12 >= 0, A[I] = A[term_16], witness[k](k >= 0 and k <= I and fact_12(k)) = term_12, A[term_16] = ite(I = term_16, term_10, A[term_16]), A[term_16] = A[term_12 + 1], I >= term_16 |- A[term_12] = A[term_12 + 1], n > I and A[I] = A[term_16] and I > term_16 and term_16 >= 0, witness[k](k >= 0 and k <= I and fact_12(k)) >= term_16'}
      - {name: s160, rule: arithmetic, with: ['-1', '1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = term_12, term_12 + 1 <= term_16 |- term_20 <= term_16'}
      - {name: s161, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1', '1'], valid: 'term_14 = term_17, ite(I = term_12, term_10, A[term_12]) = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_12] = ite(I = term_12, term_10, A[term_12]), A[term_16] = ite(I = term_16, term_10, A[term_16]) |- A[term_12] <= A[term_16]'}
      - {name: s162, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1'], valid: 'term_14 = term_17, ite(I = term_12, term_10, A[term_12]) = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_12] = ite(I = term_12, term_10, A[term_12]), A[term_16] = ite(I = term_16, term_10, A[term_16]) |- A[term_12] >= A[term_16]'}
      - {name: s163, rule: resolution, uses: [s161, s120, s162], valid: 'term_14 = term_17, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_16] = ite(I = term_16, term_10, A[term_16]), A[term_12] = ite(I = term_12, term_10, A[term_12]), ite(I = term_12, term_10, A[term_12]) = term_14 |- A[term_12] = A[term_16]'}
      - {name: s164, rule: trichotomy, with: ['A[I] - A[term_16]', '0'], valid: '|- A[I] - A[term_16] < 0, A[I] = A[term_16], A[I] - A[term_16] > 0'}
      - {name: s165, rule: arithmetic, with: ['-1', '-1', '1', '1', '1'], valid: 'term_14 = term_17, A[I] = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_16] = ite(I = term_16, term_10, A[term_16]) |- A[I] <= A[term_16]'}
      - {name: s166, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'term_14 = term_17, A[I] = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_16] = ite(I = term_16, term_10, A[term_16]) |- A[I] >= A[term_16]'}
      - {name: s167, rule: resolution, uses: [s159, s160, s112, s163, s141, s138, s122, s164, s165, s166], valid: 'fact_31, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_16] = A[term_12 + 1], A[term_16] = ite(I = term_16, term_10, A[term_16]), A[I] = term_14 |-'}
      - {name: s168, rule: resolution, uses: [s146, s147, s148, s141, s137, s112, s149, s152, s153, s154, s136, s167], valid: 'fact_31, A[I] = term_14, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_16] = A[term_12 + 1] |-'}
      - {name: s169, rule: arithmetic, with: ['1', '-1', '1'], valid: 'I >= term_20, I = term_16 |- witness[k](k >= 0 and k <= I and fact_12(k)) <= term_16'}
      - {name: s170, rule: trichotomy, with: ['term_21', '0'], valid: '|- term_21 < 0, witness[k](k >= 0 and k <= I and fact_12(k)) = term_16, term_21 > 0'}
      - {name: s171, rule: arithmetic, with: ['1', '-1', '1'], valid: 'I >= witness[k](k >= 0 and k <= I and fact_12(k)), I = term_16 |- witness[k](k >= 0 and k <= I and fact_12(k)) <= term_16'}
      - {name: s172, rule: arithmetic, with: ['1', '1', '1'], valid: 'I <= witness[k](k >= 0 and k <= I and fact_12(k)), I = term_16 |- witness[k](k >= 0 and k <= I and fact_12(k)) >= term_16'}
      - {name: s173, rule: resolution, uses: [s171, s170, s172], valid: 'I >= witness[k](k >= 0 and k <= I and fact_12(k)), I = term_16 |- I > witness[k](k >= 0 and k <= I and fact_12(k)), witness[k](k >= 0 and k <= I and fact_12(k)) = term_16'}
      - {name: s174, rule: definition, with: ['term_17'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = term_16 |- term_17 = A[I]'}
      - {name: s175, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'A[term_12] = ite(I = term_12, term_10, A[term_12]), term_14 = term_17, ite(I = term_12, term_10, A[term_12]) = term_14, A[I] = term_17 |- A[I] <= A[term_12]'}
      - {name: s176, rule: arithmetic, with: ['-1', '-1', '-1', '1', '1'], valid: 'A[term_12] = ite(I = term_12, term_10, A[term_12]), term_14 = term_17, ite(I = term_12, term_10, A[term_12]) = term_14, A[I] = term_17 |- A[I] >= A[term_12]'}
      - {name: s177, rule: resolution, uses: [s175, s143, s176], valid: 'term_14 = term_17, ite(I = term_12, term_10, A[term_12]) = term_14, A[I] = term_17, A[term_12] = ite(I = term_12, term_10, A[term_12]) |- A[I] = A[term_12]'}
      - {name: s178, rule: arithmetic, with: ['1', '1', '1'], valid: 'n <= term_20, n >= term_16 + 1 |- witness[k](k >= 0 and k <= I and fact_12(k)) >= term_16'}
      - {name: s179, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'n <= term_20, I >= witness[k](k >= 0 and k <= I and fact_12(k)), n >= term_16 + 1, term_12 + 1 <= term_16 |- I >= term_12 + 1'}
      - {name: s180, rule: arithmetic, with: ['1', '1'], valid: 'n >= term_18 |- n >= term_20'}
      - {name: s181, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'I >= witness[k](k >= 0 and k <= I and fact_12(k)), term_12 + 1 <= term_16, witness[k](k >= 0 and k <= I and fact_12(k)) = term_16 |- I >= term_12 + 1'}
      - {name: s182, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_12 + 1 <= term_16, I = term_16 |- I >= term_12 + 1'}
      - {name: s183, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'A[I] = term_14, ite(I = term_12, term_10, A[term_12]) = term_14, A[term_12] = ite(I = term_12, term_10, A[term_12]) |- A[I] <= A[term_12]'}
      - {name: s184, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'A[I] = term_14, ite(I = term_12, term_10, A[term_12]) = term_14, A[term_12] = ite(I = term_12, term_10, A[term_12]) |- A[I] >= A[term_12]'}
      - {name: s185, rule: trichotomy, with: ['term_22', '0'], valid: '|- term_22 < 0, witness[k](k >= 0 and k <= I and fact_12(k)) = term_12, term_22 > 0'}
      - {name: s186, rule: resolution, uses: [s182, s143, s183, s184, s113, s185, s146, s147, s148, s154, s136, s163], valid: 'fact_32, n > witness[k](k >= 0 and k <= I and fact_12(k)), ite(I = term_12, term_10, A[term_12]) = term_14, A[term_12] = ite(I = term_12, term_10, A[term_12]), ite(I = term_16, term_10, A[term_16]) = term_17 |-'}
      - {name: s187, rule: resolution, uses: [s181, s177, s174, s111, s186], valid: 'fact_32, n > witness[k](k >= 0 and k <= I and fact_12(k)), ite(I = term_12, term_10, A[term_12]) = term_14, A[term_12] = ite(I = term_12, term_10, A[term_12]) |-'}
      - {name: s188, rule: resolution, uses: [s169, s170, s173, s174, s177, s178, s179, s180, s187, s141, s137], valid: 'fact_31, I = term_16, ite(I = term_12, term_10, A[term_12]) = term_14 |-'}
      - {name: s189, rule: resolution, uses: [s142, s143, s145, s154, s157, s164, s122, s165, s166, s149, s158, s160, s113, s112, s163], valid: 'fact_33, ite(I = term_16, term_10, A[term_16]) = term_17, A[term_16] = ite(I = term_16, term_10, A[term_16]) |-'}
      - {name: s190, rule: resolution, uses: [s142, s143, s144, s125, s124, s145, s168, s149, s113, s112, s188, s154, s136, s189], valid: 'fact_33, ite(I = term_16, term_10, A[term_16]) = term_17 |-'}
      - {name: s191, rule: arithmetic, with: ['1', '1'], valid: 'witness[k](k >= 0 and k <= I and fact_12(k)) = term_16 |- witness[k](k >= 0 and k <= I and fact_12(k)) >= term_16'}
      - {name: s192, rule: arithmetic, with: ['1', '1'], valid: 'n >= witness[k](k >= 0 and k <= I and fact_12(k)) + 3 |- n >= term_20'}
      - {name: s193, rule: arithmetic, with: ['1', '1'], valid: 'n = term_18 |- n >= term_20'}
      - {name: s194, rule: trichotomy, with: ['term_23', '2'], valid: '|- term_23 < 2, n = term_18, term_23 > 2'}
      - {name: s195, rule: resolution, uses: [s92, s93, s94, s95, s96, s97, s98, s99, s100, s101, s102, s103, s104, s105, s106, s107, s108, s109, s140, s141, s190, s111, s191, s160, s112, s187, s192, s193, s174, s177, s179, s194], valid: 'fact_34 |- fact_14'}
      - {name: s196, rule: CONS, uses: [s91, s195], PHL_d: '{ fact_34 } code_5 { 0 <= I and I < n and distinct }'}
      - {name: s197, rule: trichotomy, with: ['I', '0'], valid: '|- I < 0, I = 0, I > 0'}
      - {name: s198, rule: range, with: ['prod[k = 1 .. I + 1](k)', '1'], valid: '1 = I + 1 |- prod[k = 1 .. I + 1](k) = 1'}
      - {name: s199, rule: arithmetic, with: ['1', '1'], valid: 'prod[k = 1 .. I + 1](k) = 1 |- prod[k = 1 .. I + 1](k) >= 1'}
      - {name: s200, rule: inverse, with: ['prod[k = 1 .. I + 1](k)'], valid: 'prod[k = 1 .. I + 1](k) != 0 |- prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) = 1'}
      - {name: s201, rule: arithmetic, with: ['1', '1'], valid: 'prod[k = 1 .. I + 1](k) > 0 |- prod[k = 1 .. I + 1](k) >= 0'}
      - {name: s202, rule: arithmetic, with: ['1', '-1'], valid: 'prod[k = 1 .. I + 1](k) > 0, prod[k = 1 .. I + 1](k) = 0 |-'}
      - {name: s203, rule: product, with: ['1 * prod[k = 1 .. I + 1](k)', '-1 * (1 / prod[k = 1 .. I + 1](k))'], valid: 'prod[k = 1 .. I + 1](k) >= 0 |- 1 / prod[k = 1 .. I + 1](k) > 0, prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) <= 0'}
      - {name: s204, rule: arithmetic, with: ['1', '1'], valid: 'prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) = 1, prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) <= 0 |-'}
      - {name: s205, rule: resolution, uses: [s200, s201, s202, s203, s204], valid: 'prod[k = 1 .. I + 1](k) > 0 |- 1 / prod[k = 1 .. I + 1](k) > 0'}
      - {name: s206, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: '[fact_35] <= 0, 1 / prod[k = 1 .. I + 1](k) > 0, 1 / prod[k = 1 .. I + 1](k) = [fact_36] / prod[k = 1 .. I + 1](k) |- [fact_35] <= [fact_36] / prod[k = 1 .. I + 1](k)'}
      - {name: s207, rule: congruence, with: ['1 / prod[k = 1 .. I + 1](k) * hole_2', 'hole_2', '[fact_36]', '1'], valid: '[fact_36] = 1 |- [fact_36] / prod[k = 1 .. I + 1](k) = 1 / prod[k = 1 .. I + 1](k) * 1'}
      - {name: s208, rule: congruence, with: ['1 / prod[k = 1 .. I + 1](k) * hole_2', 'hole_2', '[fact_36]', '0'], valid: '[fact_36] = 0 |- [fact_36] / prod[k = 1 .. I + 1](k) = 1 / prod[k = 1 .. I + 1](k) * 0'}
      - {name: s209, rule: arithmetic, with: ['1', '1', '1'], valid: '[fact_36] / prod[k = 1 .. I + 1](k) = 0, [fact_35] <= 0 |- [fact_35] <= [fact_36] / prod[k = 1 .. I + 1](k)'}
      - {name: s210, rule: resolution, uses: [s206, s207, s208, s209], valid: '|- [fact_36] / prod[k = 1 .. I + 1](k) >= [fact_35], 1 / prod[k = 1 .. I + 1](k) <= 0, fact_35'}
      - {name: s211, rule: quantifier, with: ['forall k. not (k >= 0 and n + -1 * k >= 1 and not (A[k] + -1 * order(k) = 0))', 'term_25'], valid: 'fact_35 |- not (term_24 >= 0 and n > term_24 and A[term_24] != order(term_24))'}
      - {name: s212, rule: arithmetic, with: ['1', '-1'], valid: 'prod[k = 1 .. I + 1](k) = 1, prod[k = 1 .. I + 1](k) = 0 |-'}
      - {name: s213, rule: arithmetic, with: ['1', '1', '-1 * (1 / prod[k = 1 .. I + 1](k))', '-1', '-1'], valid: '[fact_35] > [fact_36] / prod[k = 1 .. I + 1](k), prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) = 1, prod[k = 1 .. I + 1](k) = 1, 1 / prod[k = 1 .. I + 1](k) = [fact_36] / prod[k = 1 .. I + 1](k), [fact_35] = 1 |-'}
      - {name: s214, rule: quantifier, with: ['fact_37'], valid: 'not (n + -1 * term_26 >= 1 and not (A[term_26] + -1 * order(term_26) = 0) and term_26 - I >= 1) |- fact_36'}
      - {name: s215, rule: arithmetic, with: ['1', '1', '1'], valid: 'I >= 0, I + 1 <= term_24 |- term_24 >= 0'}
      - {name: s216, rule: resolution, uses: [s197, s198, s199, s205, s210, s211, s212, s200, s213, s207, s214, s215], valid: '(0 <= I and I < n and distinct) and I < 1 |- [fact_35] <= term_6'}
      - {name: s217, rule: quantifier, with: ['forall k. not fact_39(k)', 'term_25'], valid: 'fact_38 |- not (n > term_24 and term_24 - I >= 0 and not (order(term_24) + -1 * ite(term_24 = index_3, A[I], ite(term_24 - I = 0, A[index_3], A[term_24])) = 0))'}
      - {name: s218, rule: arithmetic, with: ['1', '-1', '1'], valid: 'I >= index_3, term_24 = index_3 |- I >= term_24'}
      - {name: s219, rule: definition, with: ['ite(term_24 = index_3, A[I], term_27)'], valid: 'term_24 != index_3 |- ite(term_24 = index_3, A[I], term_27) = term_27'}
      - {name: s220, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'term_27 = ite(term_24 = index_3, A[I], term_27), order(term_24) = ite(term_24 = index_3, A[I], term_27), A[term_24] = term_27 |- A[term_24] <= order(term_24)'}
      - {name: s221, rule: trichotomy, with: ['A[term_24] - order(term_24)', '0'], valid: '|- A[term_24] - order(term_24) < 0, A[term_24] = order(term_24), A[term_24] - order(term_24) > 0'}
      - {name: s222, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'term_27 = ite(term_24 = index_3, A[I], term_27), order(term_24) = ite(term_24 = index_3, A[I], term_27), A[term_24] = term_27 |- A[term_24] >= order(term_24)'}
      - {name: s223, rule: resolution, uses: [s220, s221, s222], valid: 'term_27 = ite(term_24 = index_3, A[I], term_27), A[term_24] = term_27, order(term_24) = ite(term_24 = index_3, A[I], term_27) |- A[term_24] = order(term_24)'}
      - {name: s224, rule: definition, with: ['term_27'], valid: 'I != term_24 |- term_27 = A[term_24]'}
      - {name: s225, rule: arithmetic, with: ['1', '1'], valid: 'I + 1 <= term_24 |- I <= term_24'}
      - {name: s226, rule: arithmetic, with: ['1', '1'], valid: 'I = term_24 |- I >= term_24'}
      - {name: s227, rule: resolution, uses: [s218, s219, s223, s224, s225, s226], valid: 'I >= index_3, n > term_24 and A[term_24] != order(term_24) and I < term_24 |- n > term_24 and I <= term_24 and order(term_24) != ite(term_24 = index_3, A[I], term_27)'}
      - {name: s228, rule: resolution, uses: [s217, s227, s214], valid: 'I >= index_3 |- fact_43, fact_36'}
      - {name: s229, rule: quantifier, with: ['fact_37', 'witness[k](fact_39(k))'], valid: 'fact_36 |- not (n > witness[k](fact_40(k)) and not (A[witness[k](fact_40(k))] - order(witness[k](fact_40(k))) = 0) and witness[k](fact_40(k)) - I >= 1)'}
      - {name: s230, rule: quantifier, with: ['forall k. not fact_39(k)', 'I'], valid: 'fact_38 |- not (n > I and I - I >= 0 and not (order(I) + -1 * ite(I = index_3, A[I], ite(I - I = 0, A[index_3], A[I])) = 0))'}
      - {name: s231, rule: resolution, uses: [s230], valid: 'n > I and order(I) != ite(I = index_3, A[I], A[index_3]) |- fact_43'}
      - {name: s232, rule: quantifier, with: ['forall k. not fact_39(k)'], valid: 'not (n + -1 * witness[k](not (not fact_39(k))) >= 1 and witness[k](not (not fact_39(k))) - I >= 0 and not (order(witness[k](not (not fact_39(k)))) + -1 * ite(witness[k](not (not fact_39(k))) - index_3 = 0, A[I], ite(witness[k](not (not fact_39(k))) - I = 0, A[index_3], A[witness[k](not (not fact_39(k)))])) = 0)) |- fact_38'}
      - {name: s233, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'order(witness[k](fact_40(k))) = A[witness[k](fact_40(k))], term_28 = term_29, A[witness[k](fact_40(k))] = term_28 |- order(witness[k](fact_40(k))) >= term_29'}
      - {name: s234, rule: trichotomy, with: ['witness[k](fact_39(k))', 'I'], valid: '|- witness[k](fact_40(k)) < I, witness[k](fact_40(k)) = I, witness[k](fact_40(k)) > I'}
      - {name: s235, rule: definition, with: ['term_28'], valid: 'I != witness[k](fact_40(k)) |- term_28 = A[witness[k](fact_40(k))]'}
      - {name: s236, rule: arithmetic, with: ['-1', '1', '1', '1', '1', '-1', '1'], valid: 'A[I] = ite(I = index_3, A[I], A[index_3]), order(I) = ite(I = index_3, A[I], A[index_3]), A[I] = A[index_3], term_28 = term_29, A[index_3] = term_28, order(I) = order(witness[k](fact_40(k))) |- order(witness[k](fact_40(k))) >= term_29'}
      - {name: s237, rule: congruence, with: ['A[hole_2]', 'hole_2', 'index_3', 'I'], valid: 'index_3 = I |- A[index_3] = A[I]'}
      - {name: s238, rule: definition, with: ['ite(I = index_3, A[I], A[index_3])'], valid: 'I = index_3 |- ite(I = index_3, A[I], A[index_3]) = A[I]'}
      - {name: s239, rule: definition, with: ['ite(I = index_3, A[I], A[index_3])'], valid: 'I != index_3 |- ite(I = index_3, A[I], A[index_3]) = A[index_3]'}
      - {name: s240, rule: arithmetic, with: ['-1', '1', '-1', '-1', '1', '1'], valid: 'order(I) = ite(I = index_3, A[I], A[index_3]), A[index_3] = ite(I = index_3, A[I], A[index_3]), term_28 = term_29, A[index_3] = term_28, order(I) = order(witness[k](fact_40(k))) |- order(witness[k](fact_40(k))) <= term_29'}
      - {name: s241, rule: trichotomy, with: ['order(witness[k](fact_40(k))) - term_29', '0'], valid: '|- order(witness[k](fact_40(k))) - term_29 < 0, order(witness[k](fact_40(k))) = term_29, order(witness[k](fact_40(k))) - term_29 > 0'}
      - {name: s242, rule: arithmetic, with: ['1', '-1', '1', '1', '-1', '1'], valid: 'order(I) = ite(I = index_3, A[I], A[index_3]), A[index_3] = ite(I = index_3, A[I], A[index_3]), term_28 = term_29, A[index_3] = term_28, order(I) = order(witness[k](fact_40(k))) |- order(witness[k](fact_40(k))) >= term_29'}
      - {name: s243, rule: congruence, with: ['order(hole_2)', 'hole_2', 'witness[k](fact_39(k))', 'I'], valid: 'witness[k](fact_40(k)) = I |- order(witness[k](fact_40(k))) = order(I)'}
      - {name: s244, rule: definition, with: ['term_28'], valid: 'I = witness[k](fact_40(k)) |- term_28 = A[index_3]'}
      - {name: s245, rule: resolution, uses: [s240, s241, s242, s243, s244], valid: 'order(I) = ite(I = index_3, A[I], A[index_3]), A[index_3] = ite(I = index_3, A[I], A[index_3]), term_28 = term_29, I = witness[k](fact_40(k)) |- order(witness[k](fact_40(k))) = term_29'}
      - {name: s246, rule: resolution, uses: [s236, s237, s238, s239, s245, s243, s244], valid: 'order(I) = ite(I = index_3, A[I], A[index_3]), term_28 = term_29, I = witness[k](fact_40(k)) |- order(witness[k](fact_40(k))) = term_29, order(witness[k](fact_40(k))) >= term_29'}
      - {name: s247, rule: arithmetic, with: ['-1', '-1', '-1', '1'], valid: 'order(witness[k](fact_40(k))) = A[witness[k](fact_40(k))], term_28 = term_29, A[witness[k](fact_40(k))] = term_28 |- order(witness[k](fact_40(k))) <= term_29'}
      - {name: s248, rule: arithmetic, with: ['1', '-1', '-1', '-1', '-1', '1', '1'], valid: 'A[I] = ite(I = index_3, A[I], A[index_3]), order(I) = ite(I = index_3, A[I], A[index_3]), A[I] = A[index_3], term_28 = term_29, A[index_3] = term_28, order(I) = order(witness[k](fact_40(k))) |- order(witness[k](fact_40(k))) <= term_29'}
      - {name: s249, rule: resolution, uses: [s248, s237, s238, s239, s245, s243, s244], valid: 'order(I) = ite(I = index_3, A[I], A[index_3]), term_28 = term_29, order(witness[k](fact_40(k))) > term_29, I = witness[k](fact_40(k)) |- order(witness[k](fact_40(k))) = term_29'}
      - {name: s250, rule: resolution, uses: [s247, s234, s235, s249], valid: 'n > witness[k](fact_40(k)), order(I) = ite(I = index_3, A[I], A[index_3]), term_28 = term_29, order(witness[k](fact_40(k))) > term_29 |- fact_44, I > witness[k](fact_40(k)), order(witness[k](fact_40(k))) = term_29'}
      - {name: s251, rule: resolution, uses: [s233, s234, s235, s246, s241, s250], valid: 'n > witness[k](fact_40(k)), order(I) = ite(I = index_3, A[I], A[index_3]), term_28 = term_29 |- fact_44, I > witness[k](fact_40(k)), order(witness[k](fact_40(k))) = term_29'}
      - {name: s252, rule: definition, with: ['term_29'], valid: 'index_3 != witness[k](fact_40(k)) |- term_29 = term_28'}
      - {name: s253, rule: definition, with: ['term_29'], valid: 'index_3 = witness[k](fact_40(k)) |- term_29 = A[I]'}
      - {name: s254, rule: arithmetic, with: ['1', '1', '1'], valid: 'index_3 = witness[k](fact_40(k)), I >= index_3 + 1 |- I >= witness[k](fact_40(k)) + 1'}
      - {name: s255, rule: trichotomy, with: ['I - index_3', '0'], valid: '|- I - index_3 < 0, I = index_3, I - index_3 > 0'}
      - {name: s256, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'A[I] = term_29, order(I) = ite(I = index_3, A[I], A[index_3]), A[I] = ite(I = index_3, A[I], A[index_3]), order(I) = order(witness[k](fact_40(k))) |- order(witness[k](fact_40(k))) >= term_29'}
      - {name: s257, rule: arithmetic, with: ['-1', '-1', '1', '1', '1'], valid: 'A[I] = term_29, order(I) = ite(I = index_3, A[I], A[index_3]), A[I] = ite(I = index_3, A[I], A[index_3]), order(I) = order(witness[k](fact_40(k))) |- order(witness[k](fact_40(k))) <= term_29'}
      - {name: s258, rule: resolution, uses: [s256, s241, s257], valid: 'A[I] = term_29, order(I) = ite(I = index_3, A[I], A[index_3]), A[I] = ite(I = index_3, A[I], A[index_3]), order(I) = order(witness[k](fact_40(k))) |- order(witness[k](fact_40(k))) = term_29'}
      - {name: s259, rule: arithmetic, with: ['1', '1', '1'], valid: 'I >= index_3, index_3 = witness[k](fact_40(k)) |- I >= witness[k](fact_40(k))'}
      - {name: s260, rule: resolution, uses: [s228, s229, s231, s232, s251, s252, s253, s254, s255, s238, s258, s243, s234, s259], valid: 'fact_45 |- fact_43'}
      - {name: s261, rule: resolution, uses: [s260], valid: 'fact_45 and fact_41 |- fact_38'}
      - {name: s262, rule: congruence, uses: [s261], with: ['part_1 = part_2', 'part_1', '[fact_38]', '0', 'part_2', '[fact_41]', '0'], valid: 'fact_45 and (exists k. fact_40(k)) |- [fact_38] = [fact_41]'}
      - {name: s263, rule: resolution, uses: [s260], valid: 'fact_45 and fact_38 |- fact_41'}
      - {name: s264, rule: congruence, uses: [s263], with: ['part_1 = part_2', 'part_1', '[fact_38]', '1', 'part_2', '[fact_41]', '1'], valid: 'fact_45 and fact_38 |- [fact_38] = [fact_41]'}
      - {name: s265, rule: resolution, uses: [s262, s264], valid: 'fact_45 |- [fact_38] = [fact_41]'}
      - {name: s266, rule: congruence, uses: [s265], with: ['1 / prod[k = 1 .. I](k) * [part_1 = 1]', 'part_1', '[fact_38]', '[fact_41]'], valid: 'fact_45 |- [fact_38] / prod[k = 1 .. I](k) = [fact_41] / prod[k = 1 .. I](k)'}
      - {name: s267, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= I + 1, 0 >= I + 1'}
      - {name: s268, rule: sum, uses: [s266, s267], with: ['index_3', '0', '1', 'term_32', '-1', 'sum[k = 0 .. I](1 / prod[k1 = 1 .. I](k1) * [fact_36 and not (n > I and not (order(I) + -1 * ite(I + -1 * k = 0, A[I], A[k]) = 0))])'], valid: 'fact_34 |- term_30 = term_31'}
      - {name: s269, rule: resolution, valid: 'fact_45 |- n > I'}
      - {name: s270, rule: definition, with: ['ite(I = index_3, A[I], A[index_3])'], valid: 'fact_45 and I != index_3 |- ite(I = index_3, A[I], A[index_3]) = A[index_3]'}
      - {name: s271, rule: definition, with: ['ite(I = index_3, A[I], A[index_3])'], valid: 'fact_45 and I = index_3 |- ite(I = index_3, A[I], A[index_3]) = A[I]'}
      - {name: s272, rule: resolution, uses: [s237], valid: 'fact_45 and I = index_3 |- A[I] = A[index_3]'}
      - {name: s273, rule: congruence, uses: [s271, s272], with: ['ite(I = index_3, A[I], A[index_3]) = part_3', 'part_3', 'A[I]', 'A[index_3]'], valid: 'fact_45 and I = index_3 |- ite(I = index_3, A[I], A[index_3]) = A[index_3]'}
      - {name: s274, rule: resolution, uses: [s270, s273], valid: 'fact_45 |- ite(I = index_3, A[I], A[index_3]) = A[index_3]'}
      - {name: s275, rule: congruence, uses: [s269, s274], with: ['1 / prod[k = 1 .. I](k) * [fact_36 and (part_1 != 1 or order(I) = part_2)]', 'part_1', '[n > I]', '1', 'part_2', 'ite(I = index_3, A[I], A[index_3])', 'A[index_3]'], valid: 'fact_45 |- [fact_41] / prod[k = 1 .. I](k) = term_33 / prod[k = 1 .. I](k)'}
      - {name: s276, rule: sum, uses: [s275, s267], with: ['index_3', '0', '1', 'term_35', '-1', 'term_36'], valid: 'fact_34 |- term_31 = term_34'}
      - {name: s277, rule: sum, uses: [s267], with: ['index_3', '0', '1', 'term_36', '-1 * (1 / prod[k = 1 .. I](k))', 'term_38'], valid: 'fact_34 |- term_34 = term_37 / prod[k = 1 .. I](k)'}
      - {name: s278, rule: resolution, valid: '(fact_34 and fact_42) and 0 <= index_3 <= I |- fact_42 or A[index_3] != order(I)'}
      - {name: s279, rule: congruence, uses: [s278], with: ['[part_1 = 1]', 'part_1', 'term_33', '0'], valid: '(fact_34 and fact_42) and 0 <= index_3 <= I |- term_33 = 0'}
      - {name: s280, rule: sum, uses: [s279, s267], with: ['index_3', '0', '1', 'term_38', '-1', 'sum[k = 0 .. I](0)'], valid: 'fact_34 and fact_42 |- term_37 = 0'}
      - {name: s281, rule: congruence, uses: [s280], with: ['term_37 = ite(part_1 = 1, term_40, 0)', 'part_1', '[fact_36]', '0'], valid: 'fact_34 and fact_42 |- term_37 = ite(fact_36, term_40, 0)'}
      - {name: s282, rule: resolution, valid: 'fact_47 |- fact_36 or A[index_3] != order(I)'}
      - {name: s283, rule: resolution, uses: [s282], valid: 'fact_47 and A[index_3] = order(I) |- fact_36 and A[index_3] = order(I)'}
      - {name: s284, rule: congruence, uses: [s283], with: ['part_1 = part_2', 'part_1', 'term_33', '0', 'part_2', '[A[index_3] = order(I)]', '0'], valid: 'fact_47 and (fact_42 or A[index_3] != order(I)) |- term_33 = [A[index_3] = order(I)]'}
      - {name: s285, rule: resolution, uses: [s282], valid: 'fact_47 and (fact_36 and A[index_3] = order(I)) |- A[index_3] = order(I)'}
      - {name: s286, rule: congruence, uses: [s285], with: ['part_1 = part_2', 'part_1', 'term_33', '1', 'part_2', '[A[index_3] = order(I)]', '1'], valid: 'fact_47 and (fact_36 and A[index_3] = order(I)) |- term_33 = [A[index_3] = order(I)]'}
      - {name: s287, rule: resolution, uses: [s284, s286], valid: 'fact_47 |- term_33 = [A[index_3] = order(I)]'}
      - {name: s288, rule: sum, uses: [s287, s267], with: ['index_3', '0', '1', 'term_38', '-1', 'term_41'], valid: 'fact_34 and fact_36 |- term_37 = sum[k = 0 .. I]([A[k] = order(I)])'}
      - {name: s289, rule: quantifier, with: ['forall k. fact_22(k)', 'index_3'], valid: 'fact_19 |- forall k. not (n + -1 * k >= 1 and index_3 >= 0 and not (index_3 + -1 * k >= 0) and A[index_3] + -1 * A[k] = 0)'}
      - {name: s290, rule: quantifier, with: ['forall k. not (n + -1 * k >= 1 and index_3 >= 0 and k - index_3 >= 1 and A[k] - A[index_3] = 0)', 'term_42'], valid: 'forall k. n <= k or index_3 < 0 or k <= index_3 or A[k] != A[index_3] |- not (n > term_39 and index_3 >= 0 and term_39 - index_3 >= 1 and A[term_39] - A[index_3] = 0)'}
      - {name: s291, rule: quantifier, with: ['forall k. fact_22(k)', 'term_42'], valid: 'fact_19 |- forall k. not (n + -1 * k >= 1 and term_39 >= 0 and not (term_39 + -1 * k >= 0) and A[term_39] + -1 * A[k] = 0)'}
      - {name: s292, rule: quantifier, with: ['forall k. not (n + -1 * k >= 1 and term_39 >= 0 and k - term_39 >= 1 and A[k] - A[term_39] = 0)', 'index_3'], valid: 'forall k. n <= k or term_39 < 0 or k <= term_39 or A[k] != A[term_39] |- n <= index_3 or term_39 < 0 or index_3 <= term_39 or A[index_3] != A[term_39]'}
      - {name: s293, rule: arithmetic, with: ['1', '1', '1'], valid: 'I >= index_3, n >= I + 1 |- n >= index_3 + 1'}
      - {name: s294, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= I + 1, I >= term_39 |- n >= term_39 + 1'}
      - {name: s295, rule: trichotomy, with: ['index_3 - term_39', '0'], valid: '|- index_3 - term_39 < 0, index_3 = term_39, index_3 - term_39 > 0'}
      - {name: s296, rule: trichotomy, with: ['A[index_3] - A[term_39]', '0'], valid: '|- A[index_3] - A[term_39] < 0, A[index_3] = A[term_39], A[index_3] - A[term_39] > 0'}
      - {name: s297, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'order(I) = A[term_39], A[index_3] = order(I) |- A[index_3] <= A[term_39]'}
      - {name: s298, rule: arithmetic, with: ['1', '1', '1'], valid: 'order(I) = A[term_39], A[index_3] = order(I) |- A[index_3] >= A[term_39]'}
      - {name: s299, rule: quantifier, with: ['forall k. not (0 <= k <= I and A[k] - order(I) = 0)'], valid: 'fact_48 |- 0 <= term_39 <= I and A[term_39] - order(I) = 0'}
      - {name: s300, rule: quantifier, with: ['forall k. not (k >= 0 and not (k - I >= 1) and A[k] - order(I) = 0)', 'index_3'], valid: 'fact_46 |- not (index_3 >= 0 and not (index_3 - I >= 1) and A[index_3] = order(I))'}
      - {name: s301, rule: resolution, uses: [s294, s295, s296, s297, s298, s299, s300], valid: 'n > I, index_3 >= 0, n > index_3, I >= index_3, A[index_3] = order(I) and (fact_46 or index_3 != term_39) |- index_3 >= 0 and index_3 < term_39 and n > term_39 and A[index_3] = A[term_39], n > index_3 and term_39 >= 0 and index_3 > term_39 and A[index_3] = A[term_39]'}
      - {name: s302, rule: arithmetic, with: ['1', '-1', '1'], valid: 'order(I) = A[term_39], A[index_3] = A[term_39] |- A[index_3] <= order(I)'}
      - {name: s303, rule: trichotomy, with: ['A[index_3] - order(I)', '0'], valid: '|- A[index_3] - order(I) < 0, A[index_3] = order(I), A[index_3] - order(I) > 0'}
      - {name: s304, rule: arithmetic, with: ['-1', '1', '1'], valid: 'order(I) = A[term_39], A[index_3] = A[term_39] |- A[index_3] >= order(I)'}
      - {name: s305, rule: resolution, uses: [s302, s303, s304], valid: 'order(I) = A[term_39], A[index_3] = A[term_39] |- A[index_3] = order(I)'}
      - {name: s306, rule: congruence, with: ['A[hole_2]', 'hole_2', 'term_42', 'index_3'], valid: 'term_39 = index_3 |- A[term_39] = A[index_3]'}
      - {name: s307, rule: resolution, uses: [s289, s290, s291, s292, s293, s301, s299, s305, s306], valid: 'fact_47 |- (A[index_3] != order(I) or fact_48 and index_3 = term_39) and (A[index_3] = order(I) or fact_46 or index_3 != term_39)'}
      - {name: s308, rule: resolution, uses: [s307], valid: 'fact_47 and (fact_48 and index_3 = term_39) |- A[index_3] = order(I)'}
      - {name: s309, rule: congruence, uses: [s308], with: ['part_1 = part_2', 'part_1', '[A[index_3] = order(I)]', '0', 'part_2', '[fact_48 and index_3 = term_39]', '0'], valid: 'fact_47 and A[index_3] != order(I) |- [A[index_3] = order(I)] = [fact_48 and index_3 = term_39]'}
      - {name: s310, rule: resolution, uses: [s307], valid: 'fact_47 and A[index_3] = order(I) |- fact_48 and index_3 = term_39'}
      - {name: s311, rule: congruence, uses: [s310], with: ['part_1 = part_2', 'part_1', '[A[index_3] = order(I)]', '1', 'part_2', '[fact_48 and index_3 = term_39]', '1'], valid: 'fact_47 and A[index_3] = order(I) |- [A[index_3] = order(I)] = [fact_48 and index_3 = term_39]'}
      - {name: s312, rule: resolution, uses: [s309, s311], valid: 'fact_47 |- [A[index_3] = order(I)] = [fact_48 and index_3 = term_39]'}
      - {name: s313, rule: sum, uses: [s312, s267], with: ['index_3', '0', '1', 'term_41', '-1', 'term_44'], valid: 'fact_34 and fact_36 |- sum[k = 0 .. I]([A[k] = order(I)]) = term_43'}
      - {name: s314, rule: congruence, with: ['[fact_48 and part_1 = 1]', 'part_1', '[index_3 = term_39]', '0'], valid: 'fact_47 and index_3 != term_39 |- [fact_48 and index_3 = term_39] = 0'}
      - {name: s315, rule: congruence, uses: [s314], with: ['[fact_48 and index_3 = term_39] = 0 + part_1 * (1 - [fact_46])', 'part_1', '[index_3 = term_39]', '0'], valid: 'fact_47 and index_3 != term_39 |- [fact_48 and index_3 = term_39] = 0 + term_45'}
      - {name: s316, rule: congruence, with: ['[fact_48 and part_1 = 1]', 'part_1', '[index_3 = term_39]', '1'], valid: 'fact_47 and index_3 = term_39 |- [fact_48 and index_3 = term_39] = 1 - [fact_46]'}
      - {name: s317, rule: congruence, uses: [s316], with: ['[fact_48 and index_3 = term_39] = 0 + part_1 * (1 - [fact_46])', 'part_1', '[index_3 = term_39]', '1'], valid: 'fact_47 and index_3 = term_39 |- [fact_48 and index_3 = term_39] = 0 + term_45'}
      - {name: s318, rule: resolution, uses: [s315, s317], valid: 'fact_47 |- [fact_48 and index_3 = term_39] = 0 + term_45'}
      - {name: s319, rule: sum, uses: [s318, s267], with: ['index_3', '0', '1', 'term_44', '-1', 'sum[k = 0 .. I](0)', '-1', 'term_46'], valid: 'fact_34 and fact_36 |- term_43 = sum[k = 0 .. I]([k = term_39] - [k = term_39] * [fact_46])'}
      - {name: s320, rule: congruence, with: ['part_1 * (1 - [fact_46])', 'part_1', '[index_3 = term_39]', '0'], valid: 'fact_47 and index_3 != term_39 |- term_45 = 0'}
      - {name: s321, rule: resolution, valid: '|- true'}
      - {name: s322, rule: resolution, valid: 'fact_47 and index_3 = term_39 |- index_3 = term_39'}
      - {name: s323, rule: congruence, uses: [s322], with: ['[0 <= part_1 <= I and part_1 = term_39 and true] * (1 - [fact_46])', 'part_1', 'term_42', 'index_3'], valid: 'fact_47 and index_3 = term_39 |- term_47 = term_48'}
      - {name: s324, rule: congruence, with: ['part_1 * (1 - [fact_46])', 'part_1', '[0 <= index_3 <= I and index_3 = term_39 and true]', '1'], valid: 'fact_47 and index_3 = term_39 |- [0 <= index_3 <= I and index_3 = term_39 and true] * (1 - [fact_46]) = 1 - [fact_46]'}
      - {name: s325, rule: congruence, uses: [s323, s324], with: ['term_47 = part_3', 'part_3', 'term_48', '1 - [fact_46]'], valid: 'fact_47 and index_3 = term_39 |- term_47 = 1 - [fact_46]'}
      - {name: s326, rule: congruence, with: ['part_1 * (1 - [fact_46])', 'part_1', '[index_3 = term_39]', '1'], valid: 'fact_47 and index_3 = term_39 |- term_45 = 1 - [fact_46]'}
      - {name: s327, rule: congruence, uses: [s325, s326], with: ['term_47 = part_3', 'part_3', '1 - [fact_46]', 'term_49'], valid: 'fact_47 and index_3 = term_39 |- term_47 = term_49'}
      - {name: s328, rule: congruence, with: ['part_1 * (1 - [fact_46])', 'part_1', 'term_50', '0'], valid: '((fact_34 and fact_36) and 0 <= index_3 <= 0) and (index_3 != 0 or term_39 < 0 or I < term_39) |- term_50 * (1 - [fact_46]) = 0'}
      - {name: s329, rule: congruence, with: ['part_1 * (1 - [fact_46])', 'part_1', 'term_50', '1'], valid: '((fact_34 and fact_36) and 0 <= index_3 <= 0) and (index_3 = 0 and term_39 >= 0 and I >= term_39) |- term_50 * (1 - [fact_46]) = 1 - [fact_46]'}
      - {name: s330, rule: reindex, uses: [s320, s321, s322, s327, s328, s329], with: ['index_3', 'term_46', 'sum[k = 0 .. 0]([0 <= term_39 <= I and term_39 - term_39 = 0 and 0 = k] * (1 - [fact_46]))', '0', 'term_42'], valid: 'fact_34 and fact_36 |- term_46 = term_52'}
      - {name: s331, rule: congruence, uses: [s330], with: ['sum[k = 0 .. I](0) + part_3', 'part_3', 'term_46', 'term_53'], valid: 'fact_34 and fact_36 |- sum[k = 0 .. I](0) + term_46 = term_52'}
      - {name: s332, rule: congruence, uses: [s319, s331], with: ['term_43 = part_3', 'part_3', 'sum[k = 0 .. I]([k - term_39 = 0] + -1 * [k - term_39 = 0] * [fact_46])', 'term_53'], valid: 'fact_34 and fact_36 |- term_43 = term_52'}
      - {name: s333, rule: trichotomy, with: ['index_3', '0'], valid: '|- index_3 < 0, index_3 = 0, index_3 > 0'}
      - {name: s334, rule: resolution, uses: [s333], valid: '0 <= index_3 <= 0 |- index_3 = 0'}
      - {name: s335, rule: congruence, with: ['term_54 = term_55', 'index_3', 'index_3', '0'], valid: 'index_3 = 0 |- term_54 = term_55'}
      - {name: s336, rule: resolution, uses: [s334, s335], valid: '0 <= index_3 <= 0 |- term_54 = term_55'}
      - {name: s337, rule: sum, uses: [s336, s321], with: ['index_3', '[index_3 > 0] * term_40', '1', 'term_53'], valid: 'fact_34 and fact_36 |- term_52 = term_40'}
      - {name: s338, rule: congruence, uses: [s332, s337], with: ['term_43 = part_3', 'part_3', 'term_53', 'term_40'], valid: 'fact_34 and fact_36 |- term_43 = term_40'}
      - {name: s339, rule: congruence, uses: [s313, s338], with: ['sum[k = 0 .. I]([A[k] = order(I)]) = part_3', 'part_3', 'term_44', 'term_40'], valid: 'fact_34 and fact_36 |- sum[k = 0 .. I]([A[k] = order(I)]) = term_40'}
      - {name: s340, rule: congruence, uses: [s288, s339], with: ['term_37 = part_3', 'part_3', 'term_41', 'term_40'], valid: 'fact_34 and fact_36 |- term_37 = term_40'}
      - {name: s341, rule: congruence, uses: [s340], with: ['term_37 = ite(part_1 = 1, term_40, 0)', 'part_1', '[fact_36]', '1'], valid: 'fact_34 and fact_36 |- term_37 = ite(fact_36, term_40, 0)'}
      - {name: s342, rule: resolution, uses: [s281, s341], valid: 'fact_34 |- term_37 = ite(fact_36, term_40, 0)'}
      - {name: s343, rule: congruence, uses: [s342], with: ['1 / prod[k = 1 .. I](k) * part_1', 'part_1', 'term_38', 'ite(fact_36, term_40, 0)'], valid: 'fact_34 |- term_37 / prod[k = 1 .. I](k) = ite(fact_36, term_40, 0) / prod[k = 1 .. I](k)'}
      - {name: s344, rule: congruence, uses: [s277, s343], with: ['term_34 = part_3', 'part_3', '1 / prod[k = 1 .. I](k) * term_37', 'term_56'], valid: 'fact_34 |- term_34 = ite(fact_36, term_40, 0) / prod[k = 1 .. I](k)'}
      - {name: s345, rule: congruence, uses: [s276, s344], with: ['term_31 = part_3', 'part_3', 'term_36', 'term_56'], valid: 'fact_34 |- term_31 = ite(fact_36, term_40, 0) / prod[k = 1 .. I](k)'}
      - {name: s346, rule: congruence, uses: [s268, s345], with: ['term_30 = part_3', 'part_3', 'term_35', 'term_56'], valid: 'fact_34 |- term_30 = ite(fact_36, term_40, 0) / prod[k = 1 .. I](k)'}
      - {name: s347, rule: congruence, uses: [s346], with: ['1 / (I + 1) * part_3', 'part_3', 'term_32', 'term_56'], valid: 'fact_34 |- term_30 / (I + 1) = term_57'}
      - {name: s348, rule: pt-sample, uses: [s347], pt: 'fact_34 |- pt[J <-$ uniform(0, I)](term_58) = term_57'}
      - {name: s349, rule: pt-assign, pt: '|- pt[swap@i <- I](term_59) = term_58'}
      - {name: s350, rule: pt-assign, pt: '|- pt[swap@k <- J](term_60) = term_59'}
      - {name: s351, rule: pt-assign, pt: '|- pt[swap@t <- 0](term_60) = term_60'}
      - {name: s352, rule: pt-assign, pt: '|- pt[swap@t <- A[swap@i]](term_61) = term_60'}
      - {name: s353, rule: pt-assign, pt: '|- pt[A[swap@i] <- A[swap@k]](term_62) = term_61'}
      - {name: s354, rule: pt-assign, pt: '|- pt[A[swap@k] <- swap@t]([forall k. n <= k or A[k] = order(k) or k < I] / prod[k = 1 .. I](k)) = term_62'}
      - {name: s355, rule: pt-assign, pt: '|- pt[I <- I - 1](term_6) = [forall k. n <= k or A[k] = order(k) or k < I] / prod[k = 1 .. I](k)'}
      - {name: s356, rule: pt-seq, uses: [s354, s355], pt: '|- pt[code_2](term_6) = term_62'}
      - {name: s357, rule: pt-seq, uses: [s353, s356], pt: '|- pt[code_3](term_6) = term_61'}
      - {name: s358, rule: pt-seq, uses: [s352, s357], pt: '|- pt[swap@t <- A[swap@i]; code_3](term_6) = term_60'}
      - {name: s359, rule: pt-seq, uses: [s351, s358], pt: '|- pt[code_4](term_6) = term_60'}
      - {name: s360, rule: pt-seq, uses: [s350, s359], pt: '|- pt[swap@k <- J; code_4](term_6) = term_59'}
      - {name: s361, rule: pt-seq, uses: [s349, s360], pt: '|- pt[swap@i <- I; swap@k <- J; code_4](term_6) = term_58'}
      - {name: s362, rule: pt-seq, uses: [s348, s361], pt: 'fact_34 |- pt[code_5](term_6) = term_57'}
      - {name: s363, rule: arithmetic, with: ['1', '-1 * (1 / (I + 1)) * (1 / prod[k = 1 .. I](k))', '-1 * (1 / prod[k = 1 .. I + 1](k))'], valid: 'term_57 > [fact_36] / prod[k = 1 .. I + 1](k), ite(fact_36, term_40, 0) = 0, 0 = [fact_36] |-'}
      - {name: s364, rule: definition, with: ['ite(fact_36, term_40, 0)'], valid: 'fact_42 |- ite(fact_36, term_40, 0) = 0'}
      - {name: s365, rule: resolution, uses: [s363, s364], valid: '|- [fact_36] / prod[k = 1 .. I + 1](k) >= term_57, fact_36'}
      - {name: s366, rule: resolution, uses: [s34, s35], valid: '|- (forall k. 1 <= k <= I -> k > 0) -> 0 <= I -> prod[k = 1 .. 0](k) > 0'}
      - {name: s367, rule: arithmetic, with: ['1', '1'], valid: 'I >= index_1 + 1 |- I >= index_1'}
      - {name: s368, rule: resolution, uses: [s37, s38, s39, s40, s41, s42, s367, s44, s45, s46, s49], valid: '|- (forall k. 1 <= k <= I -> k > 0) and index_1 >= 0 and (index_1 <= I -> prod[k = 1 .. index_1](k) > 0) -> index_1 + 1 <= I -> prod[k = 1 .. index_1 + 1](k) > 0'}
      - {name: s369, rule: induction, uses: [s366, s368], with: ['index_1', '0', 'index_1 <= I -> prod[k = 1 .. index_1](k) > 0'], valid: 'forall k. 1 <= k <= I -> k > 0 |- index_1 >= 0 -> index_1 <= I -> prod[k = 1 .. index_1](k) > 0'}
      - {name: s370, rule: instance, uses: [s369], with: ['index_1', 'I'], valid: 'forall k. 1 <= k <= I -> k > 0, I >= 0 |- prod[k = 1 .. I](k) > 0'}
      - {name: s371, rule: range, with: ['prod[k = 1 .. I + 1](k)', 'I'], valid: '1 <= I + 1, I <= I + 1 |- prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k)'}
      - {name: s372, rule: range, with: ['prod[k = I + 1 .. I + 1](k)', '1 + I'], valid: 'I + 1 = I + 1 |- prod[k = I + 1 .. I + 1](k) = I + 1'}
      - {name: s373, rule: product, with: ['1 + I', 'prod[k = 1 .. I](k)'], valid: 'I + 1 > 0, prod[k = 1 .. I](k) > 0 |- (I + 1) * prod[k = 1 .. I](k) > 0'}
      - {name: s374, rule: arithmetic, with: ['1', '1', '1', '-1 * prod[k = 1 .. I](k)'], valid: '(I + 1) * prod[k = 1 .. I](k) > 0, 0 >= prod[k = 1 .. I + 1](k) + 1, prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k), I + 1 = prod[k = I + 1 .. I + 1](k) |-'}
      - {name: s375, rule: resolution, uses: [s373, s374], valid: 'I + 1 > 0, prod[k = 1 .. I](k) > 0, 0 >= prod[k = 1 .. I + 1](k) + 1, prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k), I + 1 = prod[k = I + 1 .. I + 1](k) |-'}
      - {name: s376, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: '1 / prod[k = 1 .. I + 1](k) > 0, term_57 = 0, 1 / prod[k = 1 .. I + 1](k) = [fact_36] / prod[k = 1 .. I + 1](k) |- [fact_36] / prod[k = 1 .. I + 1](k) >= term_57'}
      - {name: s377, rule: trichotomy, with: ['prod[k = 1 .. I + 1](k)', '0'], valid: '|- prod[k = 1 .. I + 1](k) < 0, prod[k = 1 .. I + 1](k) = 0, prod[k = 1 .. I + 1](k) > 0'}
      - {name: s378, rule: inverse, with: ['prod[k = 1 .. I + 1](k)'], valid: 'prod[k = 1 .. I + 1](k) = 0 |- 1 / prod[k = 1 .. I + 1](k) = 0'}
      - {name: s379, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: '1 / prod[k = 1 .. I + 1](k) = 0, term_57 = 0, 1 / prod[k = 1 .. I + 1](k) = [fact_36] / prod[k = 1 .. I + 1](k) |- [fact_36] / prod[k = 1 .. I + 1](k) >= term_57'}
      - {name: s380, rule: resolution, uses: [s376, s205, s377, s378, s379], valid: '1 / prod[k = 1 .. I + 1](k) = [fact_36] / prod[k = 1 .. I + 1](k), term_57 = 0, prod[k = 1 .. I + 1](k) >= 0 |- [fact_36] / prod[k = 1 .. I + 1](k) >= term_57'}
      - {name: s381, rule: definition, with: ['ite(fact_36, term_40, 0)'], valid: 'fact_36 |- ite(fact_36, term_40, 0) = term_40'}
      - {name: s382, rule: congruence, with: ['1 / (I + 1) / prod[k = 1 .. I](k) * hole_1 + (1 / (I + 1) / prod[k = 1 .. I](k) - [fact_46] / (I + 1) / prod[k = 1 .. I](k)) * hole_5', 'hole_1', '[term_39 >= 0 and I >= term_39] - term_63', '0', 'hole_5', '0 - [term_39 >= 0 and I >= term_39]', '0'], valid: '[term_39 >= 0 and I >= term_39] = term_63, 0 = [term_39 >= 0 and I >= term_39] |- 0 = term_57'}
      - {name: s383, rule: arithmetic, with: ['1', '1', '-1', '-1 * prod[k = 1 .. I](k)'], valid: '(I + 1) * prod[k = 1 .. I](k) > 0, prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k), prod[k = 1 .. I + 1](k) = 0, I + 1 = prod[k = I + 1 .. I + 1](k) |-'}
      - {name: s384, rule: resolution, uses: [s373, s383], valid: 'I + 1 > 0, prod[k = 1 .. I](k) > 0, prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k), prod[k = 1 .. I + 1](k) = 0, I + 1 = prod[k = I + 1 .. I + 1](k) |-'}
      - {name: s385, rule: arithmetic, with: ['-1', '1'], valid: 'I = -1 |- I <= 0'}
      - {name: s386, rule: inverse, with: ['1 + I'], valid: 'I + 1 != 0 |- (I + 1) * (1 / (I + 1)) = 1'}
      - {name: s387, rule: arithmetic, with: ['-1', '1'], valid: 'prod[k = 1 .. I](k) = 0 |- prod[k = 1 .. I](k) <= 0'}
      - {name: s388, rule: inverse, with: ['prod[k = 1 .. I](k)'], valid: 'prod[k = 1 .. I](k) != 0 |- prod[k = 1 .. I](k) / prod[k = 1 .. I](k) = 1'}
      - {name: s389, rule: arithmetic, with: ['1', '1 / prod[k = 1 .. I + 1](k)', '-1 * (1 / (I + 1)) * (1 / prod[k = 1 .. I](k))', '1 / (I + 1) * (1 / prod[k = 1 .. I](k))', '-1 * (1 / (I + 1)) * [term_39 >= 0 and I >= term_39] * (1 / prod[k = 1 .. I](k))', '1'], valid: 'term_57 > [fact_36] / prod[k = 1 .. I + 1](k), [fact_36] = 1, [term_39 >= 0 and I >= term_39] = 1, [term_39 >= 0 and I >= term_39] = term_63, 0 = [fact_46] |- 1 / (I + 1) / prod[k = 1 .. I](k) > 1 / prod[k = 1 .. I + 1](k)'}
      - {name: s390, rule: arithmetic, with: ['1', '1', '-1 * prod[k = 1 .. I](k)', '1'], valid: '0 > prod[k = 1 .. I + 1](k), prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k), I + 1 = prod[k = I + 1 .. I + 1](k) |- 0 > prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k)'}
      - {name: s391, rule: product, with: ['-(1 / prod[k = 1 .. I + 1](k)) + 1 / (I + 1) / prod[k = 1 .. I](k)', '-prod[k = 1 .. I](k) - I * prod[k = 1 .. I](k)'], valid: '1 / (I + 1) / prod[k = 1 .. I](k) > 1 / prod[k = 1 .. I + 1](k), 0 > prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k) |- term_64 > 0'}
      - {name: s392, rule: arithmetic, with: ['1', '-1', '1 / prod[k = 1 .. I + 1](k)', '-1 * (1 / prod[k = 1 .. I + 1](k)) * prod[k = 1 .. I](k)', '1'], valid: 'term_64 > 0, prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) = 1, prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k), I + 1 = prod[k = I + 1 .. I + 1](k) |- 1 > term_66'}
      - {name: s393, rule: product, with: ['1 - term_65 - prod[k = 1 .. I](k) / (I + 1) / prod[k = 1 .. I](k)', '1 + I'], valid: '1 > term_66, I + 1 > 0 |- (1 - term_65 - prod[k = 1 .. I](k) / (I + 1) / prod[k = 1 .. I](k)) * (I + 1) > 0'}
      - {name: s394, rule: arithmetic, with: ['1', 'term_67', '1'], valid: '(1 - term_65 - prod[k = 1 .. I](k) / (I + 1) / prod[k = 1 .. I](k)) * (I + 1) > 0, 1 / (I + 1) + I / (I + 1) = 1 |- I + 1 > term_67'}
      - {name: s395, rule: product, with: ['1 + I - prod[k = 1 .. I](k) / prod[k = 1 .. I](k) - I * prod[k = 1 .. I](k) / prod[k = 1 .. I](k)', 'prod[k = 1 .. I](k)'], valid: 'I + 1 > term_67, prod[k = 1 .. I](k) > 0 |- term_68 > 0'}
      - {name: s396, rule: arithmetic, with: ['1', 'prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k)'], valid: 'term_68 > 0, prod[k = 1 .. I](k) / prod[k = 1 .. I](k) = 1 |-'}
      - {name: s397, rule: resolution, uses: [s389, s390, s391, s392, s393, s394, s395, s396], valid: 'term_57 > [fact_36] / prod[k = 1 .. I + 1](k), [fact_36] = 1, [term_39 >= 0 and I >= term_39] = 1, [term_39 >= 0 and I >= term_39] = term_63, 0 = [fact_46], 0 > prod[k = 1 .. I + 1](k), prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k), I + 1 = prod[k = I + 1 .. I + 1](k), prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) = 1, I + 1 > 0, 1 / (I + 1) + I / (I + 1) = 1, prod[k = 1 .. I](k) > 0, prod[k = 1 .. I](k) / prod[k = 1 .. I](k) = 1 |-'}
      - {name: s398, rule: arithmetic, with: ['1', '-1 * (1 / prod[k = 1 .. I + 1](k))'], valid: 'prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) = 1, prod[k = 1 .. I + 1](k) = 0 |-'}
      - {name: s399, rule: arithmetic, with: ['1', '-1', 'prod[k = 1 .. I](k)', '1'], valid: 'prod[k = 1 .. I + 1](k) > 0, prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k), I + 1 = prod[k = I + 1 .. I + 1](k) |- prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k) > 0'}
      - {name: s400, rule: product, with: ['-(1 / prod[k = 1 .. I + 1](k)) + 1 / (I + 1) / prod[k = 1 .. I](k)', 'prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k)'], valid: '1 / (I + 1) / prod[k = 1 .. I](k) > 1 / prod[k = 1 .. I + 1](k), prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k) > 0 |- term_69 > 0'}
      - {name: s401, rule: arithmetic, with: ['1', '1', '-1 * (1 / prod[k = 1 .. I + 1](k))', '1 / prod[k = 1 .. I + 1](k) * prod[k = 1 .. I](k)', '1'], valid: 'term_69 > 0, prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) = 1, prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k), I + 1 = prod[k = I + 1 .. I + 1](k) |- term_66 > 1'}
      - {name: s402, rule: product, with: ['-1 + term_65 + prod[k = 1 .. I](k) / (I + 1) / prod[k = 1 .. I](k)', '1 + I'], valid: 'term_66 > 1, I + 1 > 0 |- (term_65 + prod[k = 1 .. I](k) / (I + 1) / prod[k = 1 .. I](k) - 1) * (I + 1) > 0'}
      - {name: s403, rule: arithmetic, with: ['1', '-(prod[k = 1 .. I](k) / prod[k = 1 .. I](k)) - I * prod[k = 1 .. I](k) / prod[k = 1 .. I](k)', '1'], valid: '(term_65 + prod[k = 1 .. I](k) / (I + 1) / prod[k = 1 .. I](k) - 1) * (I + 1) > 0, 1 / (I + 1) + I / (I + 1) = 1 |- term_67 > I + 1'}
      - {name: s404, rule: product, with: ['-1 - I + prod[k = 1 .. I](k) / prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k) / prod[k = 1 .. I](k)', 'prod[k = 1 .. I](k)'], valid: 'term_67 > I + 1, prod[k = 1 .. I](k) > 0 |- term_70 > 0'}
      - {name: s405, rule: arithmetic, with: ['1', '-prod[k = 1 .. I](k) - I * prod[k = 1 .. I](k)'], valid: 'term_70 > 0, prod[k = 1 .. I](k) / prod[k = 1 .. I](k) = 1 |-'}
      - {name: s406, rule: resolution, uses: [s389, s399, s400, s401, s402, s403, s404, s405], valid: 'term_57 > [fact_36] / prod[k = 1 .. I + 1](k), [fact_36] = 1, [term_39 >= 0 and I >= term_39] = 1, [term_39 >= 0 and I >= term_39] = term_63, 0 = [fact_46], prod[k = 1 .. I + 1](k) > 0, prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k), I + 1 = prod[k = I + 1 .. I + 1](k), prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) = 1, I + 1 > 0, 1 / (I + 1) + I / (I + 1) = 1, prod[k = 1 .. I](k) > 0, prod[k = 1 .. I](k) / prod[k = 1 .. I](k) = 1 |-'}
      - {name: s407, rule: resolution, uses: [s377, s397, s398, s406], valid: 'fact_49, term_39 >= 0 and I >= term_39, prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) = 1 |- fact_46'}
      - {name: s408, rule: quantifier, with: ['forall k. not (k >= 0 and not (k - I >= 1) and A[k] - order(I) = 0)'], valid: 'not (term_71 >= 0 and not (term_71 - I >= 1) and A[term_71] - order(I) = 0) |- fact_46'}
      - {name: s409, rule: resolution, uses: [s407, s408], valid: 'fact_49 and prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) = 1 |- fact_46'}
      - {name: s410, rule: arithmetic, with: ['1', '1 / prod[k = 1 .. I + 1](k)', '1 / (I + 1) * (1 / prod[k = 1 .. I](k))', '-(1 / (I + 1) / prod[k = 1 .. I](k)) + [fact_46] / (I + 1) / prod[k = 1 .. I](k)', '1 / (I + 1) * (1 / prod[k = 1 .. I](k))', '1'], valid: 'term_57 > [fact_36] / prod[k = 1 .. I + 1](k), [fact_36] = 1, [term_39 >= 0 and I >= term_39] = term_63, [term_39 >= 0 and I >= term_39] = 1, [fact_46] = 1 |- 0 > 1 / prod[k = 1 .. I + 1](k)'}
      - {name: s411, rule: product, with: ['-1 * (1 / prod[k = 1 .. I + 1](k))', 'prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k)'], valid: '0 > 1 / prod[k = 1 .. I + 1](k), prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k) > 0 |- -(1 / prod[k = 1 .. I + 1](k)) * (prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k)) > 0'}
      - {name: s412, rule: arithmetic, with: ['1', '1', '-1 * (1 / prod[k = 1 .. I + 1](k))', '1 / prod[k = 1 .. I + 1](k) * prod[k = 1 .. I](k)'], valid: '-(1 / prod[k = 1 .. I + 1](k)) * (prod[k = 1 .. I](k) + I * prod[k = 1 .. I](k)) > 0, prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) = 1, prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k), I + 1 = prod[k = I + 1 .. I + 1](k) |-'}
      - {name: s413, rule: resolution, uses: [s410, s399, s411, s412], valid: 'term_57 > [fact_36] / prod[k = 1 .. I + 1](k), [fact_36] = 1, [term_39 >= 0 and I >= term_39] = term_63, [term_39 >= 0 and I >= term_39] = 1, [fact_46] = 1, prod[k = 1 .. I + 1](k) > 0, prod[k = 1 .. I + 1](k) = prod[k = 1 .. I](k) * prod[k = I + 1 .. I + 1](k), I + 1 = prod[k = I + 1 .. I + 1](k), prod[k = 1 .. I + 1](k) / prod[k = 1 .. I + 1](k) = 1 |-'}
      - {name: s414, rule: resolution, uses: [s365, s207, s370, s371, s372, s375, s380, s381, s382, s384, s377, s200, s385, s386, s387, s388, s409, s413], valid: 'fact_34 |- term_57 <= term_6'}
      - {name: s415, rule: pt-rewrite, uses: [s362, s414], pt: 'fact_34 |- pt[code_5](term_6) <= term_6'}
      - {name: s416, rule: arithmetic, with: ['1', '1'], valid: '[fact_36] / prod[k = 1 .. I + 1](k) = 0 |- [fact_36] / prod[k = 1 .. I + 1](k) >= 0'}
      - {name: s417, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / prod[k = 1 .. I + 1](k) > 0, 1 / prod[k = 1 .. I + 1](k) = [fact_36] / prod[k = 1 .. I + 1](k) |- [fact_36] / prod[k = 1 .. I + 1](k) >= 0'}
      - {name: s418, rule: resolution, uses: [s34, s35], valid: '|- (forall k. 1 <= k <= I + 1 -> k > 0) -> 0 <= I + 1 -> prod[k = 1 .. 0](k) > 0'}
      - {name: s419, rule: arithmetic, with: ['1', '1'], valid: 'I >= index_1 |- I + 1 >= index_1'}
      - {name: s420, rule: resolution, uses: [s37, s38, s39, s40, s41, s42, s419, s44, s45, s46, s49], valid: '|- (forall k. 1 <= k <= I + 1 -> k > 0) and index_1 >= 0 and fact_50 -> index_1 + 1 <= I + 1 -> prod[k = 1 .. index_1 + 1](k) > 0'}
      - {name: s421, rule: induction, uses: [s418, s420], with: ['index_1', '0', 'fact_50'], valid: 'forall k. 1 <= k <= I + 1 -> k > 0 |- index_1 >= 0 -> fact_50'}
      - {name: s422, rule: instance, uses: [s421], with: ['index_1', '1 + I'], valid: 'forall k. 1 <= k <= I + 1 -> k > 0, I + 1 >= 0 |- prod[k = 1 .. I + 1](k) > 0'}
      - {name: s423, rule: resolution, uses: [s416, s208, s207, s417, s205, s422, s14], valid: '0 <= I and I < n and distinct |- term_6 >= 0'}
      - {name: s424, rule: upper, uses: [s196, s216, s415, s423], pt: '0 <= I and I < n and distinct |- pt[while I >= 1 do { code_5 }]([fact_35]) <= term_6'}
      - {name: s425, rule: AS, PHL_d: '{ n >= 1 and (forall k. k < 0 or n <= k or k = A[k]) } I <- n - 1 { fact_51 }'}
      - {name: s426, rule: resolution, uses: [s32], valid: 'fact_52 |- n >= 1 and (forall k. k < 0 or n <= k or k = A[k])'}
      - {name: s427, rule: CONS, uses: [s425, s426], PHL_d: '{ fact_52 } I <- n - 1 { fact_51 }'}
      - {name: s428, rule: arithmetic, with: ['1', '1'], valid: 'n = I + 1 |- n >= I + 1'}
      - {name: s429, rule: quantifier, with: ['forall k. fact_22(k)'], valid: 'forall k. not (n + -1 * k >= 1 and term_72 >= 0 and not (term_72 + -1 * k >= 0) and A[term_72] + -1 * A[k] = 0) |- fact_19'}
      - {name: s430, rule: quantifier, with: ['forall k. not fact_53(k)'], valid: 'not (n + -1 * witness[k](not (not fact_53(k))) >= 1 and term_72 >= 0 and witness[k](not (not fact_53(k))) - term_72 >= 1 and A[witness[k](not (not fact_53(k)))] - A[term_72] = 0) |- forall k. n <= k or term_72 < 0 or k <= term_72 or A[k] != A[term_72]'}
      - {name: s431, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= term_73 + 1, term_72 + 1 <= term_73 |- n >= term_72 + 1'}
      - {name: s432, rule: quantifier, with: ['fact_54', 'witness[k](not fact_22(k))'], valid: 'forall k. k < 0 or n <= k or k = A[k] |- term_72 < 0 or n <= term_72 or term_72 = A[term_72]'}
      - {name: s433, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_72 >= 0, term_72 + 1 <= term_73 |- term_73 >= 0'}
      - {name: s434, rule: quantifier, with: ['fact_54', 'witness[k](fact_53(k))'], valid: 'forall k. k < 0 or n <= k or k = A[k] |- not (term_73 >= 0 and n > term_73 and term_73 != A[term_73])'}
      - {name: s435, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_72 = A[term_72], A[term_72] = A[term_73], term_73 = A[term_73] |- term_72 >= term_73'}
      - {name: s436, rule: resolution, uses: [s428, s429, s430, s431, s432, s433, s434, s435], valid: 'fact_51 |- 0 <= I and I < n and distinct'}
      - {name: s437, rule: pt-seq, uses: [s70, s424, s427, s436], pt: 'fact_52 |- pt[code_6]([fact_35]) <= 1 / prod[k = 1 .. n](k)'}
      - {name: s438, rule: WHILE, uses: [s27], PHL_d: '{ fact_4 } code_1 { fact_4 and not (I <= n - 1) }'}
      - {name: s439, rule: quantifier, with: ['fact_6', 'witness[k](k >= 0 and n + -1 * k >= 1 and not (k + -1 * A[k] = 0))'], valid: 'forall k. k < 0 or k >= I or k = A[k] |- not (witness[k](k >= 0 and n > k and k != A[k]) >= 0 and not (witness[k](k >= 0 and n > k and k != A[k]) - I >= 0) and witness[k](k >= 0 and n > k and k != A[k]) != term_74)'}
      - {name: s440, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= witness[k](k >= 0 and n > k and k != A[k]) + 1, n <= I |- I >= witness[k](k >= 0 and n > k and k != A[k]) + 1'}
      - {name: s441, rule: resolution, uses: [s440], valid: 'witness[k](k >= 0 and n > k and k != A[k]) >= 0 and n > witness[k](k >= 0 and n > k and k != A[k]) and witness[k](k >= 0 and n > k and k != A[k]) != term_74 |- n > I, witness[k](k >= 0 and n > k and k != A[k]) >= 0 and witness[k](k >= 0 and n > k and k != A[k]) != term_74 and I > witness[k](k >= 0 and n > k and k != A[k])'}
      - {name: s442, rule: quantifier, with: ['fact_54'], valid: 'not (term_75 >= 0 and n + -1 * term_75 >= 1 and not (term_75 + -1 * A[term_75] = 0)) |- forall k. k < 0 or n <= k or k = A[k]'}
      - {name: s443, rule: trichotomy, with: ['n - I', '0'], valid: '|- n - I < 0, n = I, n - I > 0'}
      - {name: s444, rule: resolution, uses: [s439, s441, s442, s443], valid: 'fact_4 and not (I <= n - 1) |- fact_52'}
      - {name: s445, rule: CONS, uses: [s438, s444], PHL_d: '{ fact_4 } code_1 { fact_52 }'}
      - {name: s446, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 0, witness[k](k >= 0 and k < I and k != A[k]) >= 0 |- I <= witness[k](k >= 0 and k < I and k != A[k])'}
      - {name: s447, rule: resolution, uses: [s446], valid: 'I = 0, witness[k](k >= 0 and k < I and k != A[k]) >= 0 and I > witness[k](k >= 0 and k < I and k != A[k]) and witness[k](k >= 0 and k < I and k != A[k]) != A[witness[k](k >= 0 and k < I and k != A[k])] |-'}
      - {name: s448, rule: quantifier, with: ['fact_6'], valid: 'not (term_76 >= 0 and not (term_76 - I >= 0) and not (term_76 + -1 * A[term_76] = 0)) |- forall k. k < 0 or k >= I or k = A[k]'}
      - {name: s449, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s450, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 0, n >= 1 |- n >= I'}
      - {name: s451, rule: resolution, uses: [s447, s448, s449, s32, s450], valid: 'I = 0 |- fact_4'}
      - {name: s452, rule: CONS, uses: [s445, s451], PHL_d: '{ I = 0 } code_1 { fact_52 }'}
      - {name: s453, rule: pt-seq, uses: [s69, s437, s452], pt: 'I = 0 and fact_4 |- pt[code_1; code_6]([fact_35]) <= term_2'}
      - {name: s454, rule: AS, PHL_d: '{ true } I <- 0 { I = 0 }'}
      - {name: s455, rule: CONS, uses: [s454], PHL_d: '{ n >= 1 } I <- 0 { I = 0 }'}
      - {name: s456, rule: resolution, uses: [s447, s448, s449, s32, s450], valid: 'I = 0 |- I = 0 and fact_4'}
      - {name: s457, rule: pt-seq, uses: [s8, s453, s455, s456], pt: 'n >= 1 |- pt[shuffle]([fact_35]) <= 1 / prod[k = 1 .. n](k)'}
      - {name: s458, rule: preterm, uses: [s457], with: ['pt[shuffle]([fact_35])'], valid: 'n >= 1 |- pt[shuffle]([fact_35]) <= 1 / prod[k = 1 .. n](k)'}
      - {name: s459, rule: resolution, uses: [s458, s32], valid: '|- 1 / prod[k = 1 .. n](k) >= pt[shuffle]([fact_35])'}
      - {name: s460, rule: expectation-bound, uses: [s459], with: ['true', '-1', 'pt[shuffle](P(fact_35))', '1 / prod[k = 1 .. n](k)', 'P(true)'], valid: '|- P(true) / prod[k = 1 .. n](k) >= pt[shuffle](P(fact_35))'}
      - {name: s461, rule: product, with: ['-(1 / prod[k = 1 .. n](k)) + pt[shuffle](P(fact_35))', '-1 * prod[k = 1 .. n](k)'], valid: 'pt[shuffle](P(fact_35)) > 1 / prod[k = 1 .. n](k), 0 > prod[k = 1 .. n](k) |- (pt[shuffle](P(fact_35)) - 1 / prod[k = 1 .. n](k)) * -prod[k = 1 .. n](k) > 0'}
      - {name: s462, rule: arithmetic, with: ['1', '-1 * (1 / prod[k = 1 .. n](k))', '1'], valid: 'P(true) / prod[k = 1 .. n](k) >= pt[shuffle](P(fact_35)), P(true) = 1 |- 1 / prod[k = 1 .. n](k) >= pt[shuffle](P(fact_35))'}
      - {name: s463, rule: arithmetic, with: ['1', '1'], valid: '0 > prod[k = 1 .. n](k) |- 0 >= prod[k = 1 .. n](k)'}
      - {name: s464, rule: product, with: ['term_77', '-1 * prod[k = 1 .. n](k)'], valid: '1 / prod[k = 1 .. n](k) >= pt[shuffle](P(fact_35)), 0 >= prod[k = 1 .. n](k) |- term_77 * -prod[k = 1 .. n](k) >= 0'}
      - {name: s465, rule: arithmetic, with: ['1', '1'], valid: '(pt[shuffle](P(fact_35)) - 1 / prod[k = 1 .. n](k)) * -prod[k = 1 .. n](k) > 0, term_77 * -prod[k = 1 .. n](k) >= 0 |-'}
      - {name: s466, rule: resolution, uses: [s461, s462, s463, s464, s465], valid: 'pt[shuffle](P(fact_35)) > 1 / prod[k = 1 .. n](k), 0 > prod[k = 1 .. n](k), P(true) / prod[k = 1 .. n](k) >= pt[shuffle](P(fact_35)), P(true) = 1 |-'}
      - {name: s467, rule: arithmetic, with: ['1', '1 - P(true)', '1'], valid: 'P(true) / prod[k = 1 .. n](k) >= pt[shuffle](P(fact_35)), 1 / prod[k = 1 .. n](k) = 0, pt[shuffle](P(fact_35)) > 1 / prod[k = 1 .. n](k) |-'}
      - {name: s468, rule: product, with: ['term_77', 'prod[k = 1 .. n](k)'], valid: '1 / prod[k = 1 .. n](k) >= pt[shuffle](P(fact_35)), prod[k = 1 .. n](k) >= 0 |- term_77 * prod[k = 1 .. n](k) >= 0'}
      - {name: s469, rule: product, with: ['-(1 / prod[k = 1 .. n](k)) + pt[shuffle](P(fact_35))', 'prod[k = 1 .. n](k)'], valid: 'pt[shuffle](P(fact_35)) > 1 / prod[k = 1 .. n](k), prod[k = 1 .. n](k) > 0 |- (pt[shuffle](P(fact_35)) - 1 / prod[k = 1 .. n](k)) * prod[k = 1 .. n](k) > 0'}
      - {name: s470, rule: arithmetic, with: ['1', '1'], valid: 'term_77 * prod[k = 1 .. n](k) >= 0, (pt[shuffle](P(fact_35)) - 1 / prod[k = 1 .. n](k)) * prod[k = 1 .. n](k) > 0 |-'}
      - {name: s471, rule: resolution, uses: [s462, s62, s468, s469, s470], valid: 'P(true) / prod[k = 1 .. n](k) >= pt[shuffle](P(fact_35)), P(true) = 1, prod[k = 1 .. n](k) > 0, pt[shuffle](P(fact_35)) > 1 / prod[k = 1 .. n](k) |-'}
      - {name: s472, rule: resolution, uses: [s460, s466, s467, s59, s60, s471], valid: 'P(true) = 1 |- pt[shuffle](term_1) <= 1 / prod[k = 1 .. n](k)'}
      - {name: s473, rule: CONS, uses: [s7, s472], PHL: '{ P(true) = 1 } shuffle { term_1 <= 1 / prod[k = 1 .. n](k) }'}
  # needs phl-certificate/2 for a newer kind of term
  - name: no_card_stays
    values: ['103/280']
    witness:
      parameters: {'n': '7'}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_8
        keys: ['n', cell_77, cell_78, cell_79, cell_80, cell_81, cell_82, cell_83, I]
        columns:
          - {name: value_8, sort: real, formula: 'term_74(n, cell_77, cell_78, cell_79, cell_80, cell_81, cell_82, cell_83, I)'}
          - {name: rank_8, sort: integer, round: up, formula: 'term_75(n, cell_77, cell_78, cell_79, cell_80, cell_81, cell_82, cell_83, I)'}
        rows: |
          7 6 0 1 2 3 4 5 1..6
          7 0 6 1 2 3 4 5 1..5
          7 1 0 6 2 3 4 5 1..5
          7 2 0 1 6 3 4 5 1..5
          7 3 0 1 2 6 4 5 1..5
          7 4 0 1 2 3 6 5 1..5
          7 5 0 1 2 3 4 6 1..5
          7 0 5 1 2 3 4 6 1..4
          7 0 6 5 2 3 4 1 1..4
          7 0 6 1 5 3 4 2 1..4
          7 0 6 1 2 5 4 3 1..4
          7 0 6 1 2 3 5 4 1..4
          7 1 5 6 2 3 4 0 1..4
          7 1 0 5 2 3 4 6 1..4
          7 1 0 6 5 3 4 2 1..4
          7 1 0 6 2 5 4 3 1..4
          7 1 0 6 2 3 5 4 1..4
          7 2 5 1 6 3 4 0 1..4
          7 2 0 5 6 3 4 1 1..4
          7 2 0 1 5 3 4 6 1..4
          7 2 0 1 6 5 4 3 1..4
          7 2 0 1 6 3 5 4 1..4
          7 3 5 1 2 6 4 0 1..4
          7 3 0 5 2 6 4 1 1..4
          7 3 0 1 5 6 4 2 1..4
          7 3 0 1 2 5 4 6 1..4
          7 3 0 1 2 6 5 4 1..4
          7 4 5 1 2 3 6 0 1..4
          7 4 0 5 2 3 6 1 1..4
          7 4 0 1 5 3 6 2 1..4
          7 4 0 1 2 5 6 3 1..4
          7 4 0 1 2 3 5 6 1..4
          7 5 6 1 2 3 4 0 1..4
          7 5 0 6 2 3 4 1 1..4
          7 5 0 1 6 3 4 2 1..4
          7 5 0 1 2 6 4 3 1..4
          7 5 0 1 2 3 6 4 1..4
          7 6 5 1 2 3 4 0 1..4
          7 6 0 5 2 3 4 1 1..4
          7 6 0 1 5 3 4 2 1..4
          7 6 0 1 2 5 4 3 1..4
          7 6 0 1 2 3 5 4 1..4
          7 0 4 1 2 3 5 6 1..3
          7 0 5 4 2 3 1 6 1..3
          7 0 5 1 4 3 2 6 1..3
          7 0 5 1 2 4 3 6 1..3
          7 0 4 5 2 3 6 1 1..3
          7 0 6 4 2 3 5 1 1..3
          7 0 6 5 4 3 2 1 1..3
          7 0 6 5 2 4 3 1 1..3
          7 0 4 1 5 3 6 2 1..3
          7 0 6 4 5 3 1 2 1..3
          7 0 6 1 4 3 5 2 1..3
          7 0 6 1 5 4 3 2 1..3
          7 0 4 1 2 5 6 3 1..3
          7 0 6 4 2 5 1 3 1..3
          7 0 6 1 4 5 2 3 1..3
          7 0 6 1 2 4 5 3 1..3
          7 0 5 1 2 3 6 4 1..3
          7 0 6 5 2 3 1 4 1..3
          7 0 6 1 5 3 2 4 1..3
          7 0 6 1 2 5 3 4 1..3
          7 0 4 1 2 3 6 5 1..3
          7 0 6 4 2 3 1 5 1..3
          7 0 6 1 4 3 2 5 1..3
          7 0 6 1 2 4 3 5 1..3
          7 1 4 6 2 3 5 0 1..3
          7 1 5 4 2 3 6 0 1..3
          7 1 5 6 4 3 2 0 1..3
          7 1 5 6 2 4 3 0 1..3
          7 1 4 5 2 3 0 6 1..3
          7 1 0 4 2 3 5 6 1..3
          7 1 0 5 4 3 2 6 1..3
          7 1 0 5 2 4 3 6 1..3
          7 1 4 6 5 3 0 2 1..3
          7 1 0 4 5 3 6 2 1..3
          7 1 0 6 4 3 5 2 1..3
          7 1 0 6 5 4 3 2 1..3
          7 1 4 6 2 5 0 3 1..3
          7 1 0 4 2 5 6 3 1..3
          7 1 0 6 4 5 2 3 1..3
          7 1 0 6 2 4 5 3 1..3
          7 1 5 6 2 3 0 4 1..3
          7 1 0 5 2 3 6 4 1..3
          7 1 0 6 5 3 2 4 1..3
          7 1 0 6 2 5 3 4 1..3
          7 1 4 6 2 3 0 5 1..3
          7 1 0 4 2 3 6 5 1..3
          7 1 0 6 4 3 2 5 1..3
          7 1 0 6 2 4 3 5 1..3
          7 2 4 1 6 3 5 0 1..3
          7 2 5 4 6 3 1 0 1..3
          7 2 5 1 4 3 6 0 1..3
          7 2 5 1 6 4 3 0 1..3
          7 2 4 5 6 3 0 1 1..3
          7 2 0 4 6 3 5 1 1..3
          7 2 0 5 4 3 6 1 1..3
          7 2 0 5 6 4 3 1 1..3
          7 2 4 1 5 3 0 6 1..3
          7 2 0 4 5 3 1 6 1..3
          7 2 0 1 4 3 5 6 1..3
          7 2 0 1 5 4 3 6 1..3
          7 2 4 1 6 5 0 3 1..3
          7 2 0 4 6 5 1 3 1..3
          7 2 0 1 4 5 6 3 1..3
          7 2 0 1 6 4 5 3 1..3
          7 2 5 1 6 3 0 4 1..3
          7 2 0 5 6 3 1 4 1..3
          7 2 0 1 5 3 6 4 1..3
          7 2 0 1 6 5 3 4 1..3
          7 2 4 1 6 3 0 5 1..3
          7 2 0 4 6 3 1 5 1..3
          7 2 0 1 4 3 6 5 1..3
          7 2 0 1 6 4 3 5 1..3
          7 3 4 1 2 6 5 0 1..3
          7 3 5 4 2 6 1 0 1..3
          7 3 5 1 4 6 2 0 1..3
          7 3 5 1 2 4 6 0 1..3
          7 3 4 5 2 6 0 1 1..3
          7 3 0 4 2 6 5 1 1..3
          7 3 0 5 4 6 2 1 1..3
          7 3 0 5 2 4 6 1 1..3
          7 3 4 1 5 6 0 2 1..3
          7 3 0 4 5 6 1 2 1..3
          7 3 0 1 4 6 5 2 1..3
          7 3 0 1 5 4 6 2 1..3
          7 3 4 1 2 5 0 6 1..3
          7 3 0 4 2 5 1 6 1..3
          7 3 0 1 4 5 2 6 1..3
          7 3 0 1 2 4 5 6 1..3
          7 3 5 1 2 6 0 4 1..3
          7 3 0 5 2 6 1 4 1..3
          7 3 0 1 5 6 2 4 1..3
          7 3 0 1 2 5 6 4 1..3
          7 3 4 1 2 6 0 5 1..3
          7 3 0 4 2 6 1 5 1..3
          7 3 0 1 4 6 2 5 1..3
          7 3 0 1 2 4 6 5 1..3
          7 4 6 1 2 3 5 0 1..3
          7 4 5 6 2 3 1 0 1..3
          7 4 5 1 6 3 2 0 1..3
          7 4 5 1 2 6 3 0 1..3
          7 4 6 5 2 3 0 1 1..3
          7 4 0 6 2 3 5 1 1..3
          7 4 0 5 6 3 2 1 1..3
          7 4 0 5 2 6 3 1 1..3
          7 4 6 1 5 3 0 2 1..3
          7 4 0 6 5 3 1 2 1..3
          7 4 0 1 6 3 5 2 1..3
          7 4 0 1 5 6 3 2 1..3
          7 4 6 1 2 5 0 3 1..3
          7 4 0 6 2 5 1 3 1..3
          7 4 0 1 6 5 2 3 1..3
          7 4 0 1 2 6 5 3 1..3
          7 4 5 1 2 3 0 6 1..3
          7 4 0 5 2 3 1 6 1..3
          7 4 0 1 5 3 2 6 1..3
          7 4 0 1 2 5 3 6 1..3
          7 4 6 1 2 3 0 5 1..3
          7 4 0 6 2 3 1 5 1..3
          7 4 0 1 6 3 2 5 1..3
          7 4 0 1 2 6 3 5 1..3
          7 5 4 1 2 3 6 0 1..3
          7 5 6 4 2 3 1 0 1..3
          7 5 6 1 4 3 2 0 1..3
          7 5 6 1 2 4 3 0 1..3
          7 5 4 6 2 3 0 1 1..3
          7 5 0 4 2 3 6 1 1..3
          7 5 0 6 4 3 2 1 1..3
          7 5 0 6 2 4 3 1 1..3
          7 5 4 1 6 3 0 2 1..3
          7 5 0 4 6 3 1 2 1..3
          7 5 0 1 4 3 6 2 1..3
          7 5 0 1 6 4 3 2 1..3
          7 5 4 1 2 6 0 3 1..3
          7 5 0 4 2 6 1 3 1..3
          7 5 0 1 4 6 2 3 1..3
          7 5 0 1 2 4 6 3 1..3
          7 5 6 1 2 3 0 4 1..3
          7 5 0 6 2 3 1 4 1..3
          7 5 0 1 6 3 2 4 1..3
          7 5 0 1 2 6 3 4 1..3
          7 5 4 1 2 3 0 6 1..3
          7 5 0 4 2 3 1 6 1..3
          7 5 0 1 4 3 2 6 1..3
          7 5 0 1 2 4 3 6 1..3
          7 6 4 1 2 3 5 0 1..3
          7 6 5 4 2 3 1 0 1..3
          7 6 5 1 4 3 2 0 1..3
          7 6 5 1 2 4 3 0 1..3
          7 6 4 5 2 3 0 1 1..3
          7 6 0 4 2 3 5 1 1..3
          7 6 0 5 4 3 2 1 1..3
          7 6 0 5 2 4 3 1 1..3
          7 6 4 1 5 3 0 2 1..3
          7 6 0 4 5 3 1 2 1..3
          7 6 0 1 4 3 5 2 1..3
          7 6 0 1 5 4 3 2 1..3
          7 6 4 1 2 5 0 3 1..3
          7 6 0 4 2 5 1 3 1..3
          7 6 0 1 4 5 2 3 1..3
          7 6 0 1 2 4 5 3 1..3
          7 6 5 1 2 3 0 4 1..3
          7 6 0 5 2 3 1 4 1..3
          7 6 0 1 5 3 2 4 1..3
          7 6 0 1 2 5 3 4 1..3
          7 6 4 1 2 3 0 5 1..3
          7 6 0 4 2 3 1 5 1..3
          7 6 0 1 4 3 2 5 1..3
          7 6 0 1 2 4 3 5 1..3
          7 0 3 1 2 4 5 6 1..2
          7 0 4 3 2 1 5 6 1..2
          7 0 4 1 3 2 5 6 1..2
          7 0 3 4 2 5 1 6 1..2
          7 0 5 3 2 4 1 6 1..2
          7 0 5 4 3 2 1 6 1..2
          7 0 3 1 4 5 2 6 1..2
          7 0 5 3 4 1 2 6 1..2
          7 0 5 1 3 4 2 6 1..2
          7 0 4 1 2 5 3 6 1..2
          7 0 5 4 2 1 3 6 1..2
          7 0 5 1 4 2 3 6 1..2
          7 0 3 1 2 5 4 6 1..2
          7 0 5 3 2 1 4 6 1..2
          7 0 5 1 3 2 4 6 1..2
          7 0 3 5 2 4 6 1 1..2
          7 0 4 3 2 5 6 1 1..2
          7 0 4 5 3 2 6 1 1..2
          7 0 3 4 2 6 5 1 1..2
          7 0 6 3 2 4 5 1 1..2
          7 0 6 4 3 2 5 1 1..2
          7 0 3 5 4 6 2 1 1..2
          7 0 6 3 4 5 2 1 1..2
          7 0 6 5 3 4 2 1 1..2
          7 0 4 5 2 6 3 1 1..2
          7 0 6 4 2 5 3 1 1..2
          7 0 6 5 4 2 3 1 1..2
          7 0 3 5 2 6 4 1 1..2
          7 0 6 3 2 5 4 1 1..2
          7 0 6 5 3 2 4 1 1..2
          7 0 3 1 5 4 6 2 1..2
          7 0 4 3 5 1 6 2 1..2
          7 0 4 1 3 5 6 2 1..2
          7 0 3 4 5 6 1 2 1..2
          7 0 6 3 5 4 1 2 1..2
          7 0 6 4 3 5 1 2 1..2
          7 0 3 1 4 6 5 2 1..2
          7 0 6 3 4 1 5 2 1..2
          7 0 6 1 3 4 5 2 1..2
          7 0 4 1 5 6 3 2 1..2
          7 0 6 4 5 1 3 2 1..2
          7 0 6 1 4 5 3 2 1..2
          7 0 3 1 5 6 4 2 1..2
          7 0 6 3 5 1 4 2 1..2
          7 0 6 1 3 5 4 2 1..2
          7 0 5 1 2 4 6 3 1..2
          7 0 4 5 2 1 6 3 1..2
          7 0 4 1 5 2 6 3 1..2
          7 0 5 4 2 6 1 3 1..2
          7 0 6 5 2 4 1 3 1..2
          7 0 6 4 5 2 1 3 1..2
          7 0 5 1 4 6 2 3 1..2
          7 0 6 5 4 1 2 3 1..2
          7 0 6 1 5 4 2 3 1..2
          7 0 4 1 2 6 5 3 1..2
          7 0 6 4 2 1 5 3 1..2
          7 0 6 1 4 2 5 3 1..2
          7 0 5 1 2 6 4 3 1..2
          7 0 6 5 2 1 4 3 1..2
          7 0 6 1 5 2 4 3 1..2
          7 0 3 1 2 5 6 4 1..2
          7 0 5 3 2 1 6 4 1..2
          7 0 5 1 3 2 6 4 1..2
          7 0 3 5 2 6 1 4 1..2
          7 0 6 3 2 5 1 4 1..2
          7 0 6 5 3 2 1 4 1..2
          7 0 3 1 5 6 2 4 1..2
          7 0 6 3 5 1 2 4 1..2
          7 0 6 1 3 5 2 4 1..2
          7 0 5 1 2 6 3 4 1..2
          7 0 6 5 2 1 3 4 1..2
          7 0 6 1 5 2 3 4 1..2
          7 0 3 1 2 6 5 4 1..2
          7 0 6 3 2 1 5 4 1..2
          7 0 6 1 3 2 5 4 1..2
          7 0 3 1 2 4 6 5 1..2
          7 0 4 3 2 1 6 5 1..2
          7 0 4 1 3 2 6 5 1..2
          7 0 3 4 2 6 1 5 1..2
          7 0 6 3 2 4 1 5 1..2
          7 0 6 4 3 2 1 5 1..2
          7 0 3 1 4 6 2 5 1..2
          7 0 6 3 4 1 2 5 1..2
          7 0 6 1 3 4 2 5 1..2
          7 0 4 1 2 6 3 5 1..2
          7 0 6 4 2 1 3 5 1..2
          7 0 6 1 4 2 3 5 1..2
          7 0 3 1 2 6 4 5 1..2
          7 0 6 3 2 1 4 5 1..2
          7 0 6 1 3 2 4 5 1..2
          7 1 3 6 2 4 5 0 1..2
          7 1 4 3 2 6 5 0 1..2
          7 1 4 6 3 2 5 0 1..2
          7 1 3 4 2 5 6 0 1..2
          7 1 5 3 2 4 6 0 1..2
          7 1 5 4 3 2 6 0 1..2
          7 1 3 6 4 5 2 0 1..2
          7 1 5 3 4 6 2 0 1..2
          7 1 5 6 3 4 2 0 1..2
          7 1 4 6 2 5 3 0 1..2
          7 1 5 4 2 6 3 0 1..2
          7 1 5 6 4 2 3 0 1..2
          7 1 3 6 2 5 4 0 1..2
          7 1 5 3 2 6 4 0 1..2
          7 1 5 6 3 2 4 0 1..2
          7 1 3 5 2 4 0 6 1..2
          7 1 4 3 2 5 0 6 1..2
          7 1 4 5 3 2 0 6 1..2
          7 1 3 4 2 0 5 6 1..2
          7 1 0 3 2 4 5 6 1..2
          7 1 0 4 3 2 5 6 1..2
          7 1 3 5 4 0 2 6 1..2
          7 1 0 3 4 5 2 6 1..2
          7 1 0 5 3 4 2 6 1..2
          7 1 4 5 2 0 3 6 1..2
          7 1 0 4 2 5 3 6 1..2
          7 1 0 5 4 2 3 6 1..2
          7 1 3 5 2 0 4 6 1..2
          7 1 0 3 2 5 4 6 1..2
          7 1 0 5 3 2 4 6 1..2
          7 1 3 6 5 4 0 2 1..2
          7 1 4 3 5 6 0 2 1..2
          7 1 4 6 3 5 0 2 1..2
          7 1 3 4 5 0 6 2 1..2
          7 1 0 3 5 4 6 2 1..2
          7 1 0 4 3 5 6 2 1..2
          7 1 3 6 4 0 5 2 1..2
          7 1 0 3 4 6 5 2 1..2
          7 1 0 6 3 4 5 2 1..2
          7 1 4 6 5 0 3 2 1..2
          7 1 0 4 5 6 3 2 1..2
          7 1 0 6 4 5 3 2 1..2
          7 1 3 6 5 0 4 2 1..2
          7 1 0 3 5 6 4 2 1..2
          7 1 0 6 3 5 4 2 1..2
          7 1 5 6 2 4 0 3 1..2
          7 1 4 5 2 6 0 3 1..2
          7 1 4 6 5 2 0 3 1..2
          7 1 5 4 2 0 6 3 1..2
          7 1 0 5 2 4 6 3 1..2
          7 1 0 4 5 2 6 3 1..2
          7 1 5 6 4 0 2 3 1..2
          7 1 0 5 4 6 2 3 1..2
          7 1 0 6 5 4 2 3 1..2
          7 1 4 6 2 0 5 3 1..2
          7 1 0 4 2 6 5 3 1..2
          7 1 0 6 4 2 5 3 1..2
          7 1 5 6 2 0 4 3 1..2
          7 1 0 5 2 6 4 3 1..2
          7 1 0 6 5 2 4 3 1..2
          7 1 3 6 2 5 0 4 1..2
          7 1 5 3 2 6 0 4 1..2
          7 1 5 6 3 2 0 4 1..2
          7 1 3 5 2 0 6 4 1..2
          7 1 0 3 2 5 6 4 1..2
          7 1 0 5 3 2 6 4 1..2
          7 1 3 6 5 0 2 4 1..2
          7 1 0 3 5 6 2 4 1..2
          7 1 0 6 3 5 2 4 1..2
          7 1 5 6 2 0 3 4 1..2
          7 1 0 5 2 6 3 4 1..2
          7 1 0 6 5 2 3 4 1..2
          7 1 3 6 2 0 5 4 1..2
          7 1 0 3 2 6 5 4 1..2
          7 1 0 6 3 2 5 4 1..2
          7 1 3 6 2 4 0 5 1..2
          7 1 4 3 2 6 0 5 1..2
          7 1 4 6 3 2 0 5 1..2
          7 1 3 4 2 0 6 5 1..2
          7 1 0 3 2 4 6 5 1..2
          7 1 0 4 3 2 6 5 1..2
          7 1 3 6 4 0 2 5 1..2
          7 1 0 3 4 6 2 5 1..2
          7 1 0 6 3 4 2 5 1..2
          7 1 4 6 2 0 3 5 1..2
          7 1 0 4 2 6 3 5 1..2
          7 1 0 6 4 2 3 5 1..2
          7 1 3 6 2 0 4 5 1..2
          7 1 0 3 2 6 4 5 1..2
          7 1 0 6 3 2 4 5 1..2
          7 2 3 1 6 4 5 0 1..2
          7 2 4 3 6 1 5 0 1..2
          7 2 4 1 3 6 5 0 1..2
          7 2 3 4 6 5 1 0 1..2
          7 2 5 3 6 4 1 0 1..2
          7 2 5 4 3 6 1 0 1..2
          7 2 3 1 4 5 6 0 1..2
          7 2 5 3 4 1 6 0 1..2
          7 2 5 1 3 4 6 0 1..2
          7 2 4 1 6 5 3 0 1..2
          7 2 5 4 6 1 3 0 1..2
          7 2 5 1 4 6 3 0 1..2
          7 2 3 1 6 5 4 0 1..2
          7 2 5 3 6 1 4 0 1..2
          7 2 5 1 3 6 4 0 1..2
          7 2 3 5 6 4 0 1 1..2
          7 2 4 3 6 5 0 1 1..2
          7 2 4 5 3 6 0 1 1..2
          7 2 3 4 6 0 5 1 1..2
          7 2 0 3 6 4 5 1 1..2
          7 2 0 4 3 6 5 1 1..2
          7 2 3 5 4 0 6 1 1..2
          7 2 0 3 4 5 6 1 1..2
          7 2 0 5 3 4 6 1 1..2
          7 2 4 5 6 0 3 1 1..2
          7 2 0 4 6 5 3 1 1..2
          7 2 0 5 4 6 3 1 1..2
          7 2 3 5 6 0 4 1 1..2
          7 2 0 3 6 5 4 1 1..2
          7 2 0 5 3 6 4 1 1..2
          7 2 3 1 5 4 0 6 1..2
          7 2 4 3 5 1 0 6 1..2
          7 2 4 1 3 5 0 6 1..2
          7 2 3 4 5 0 1 6 1..2
          7 2 0 3 5 4 1 6 1..2
          7 2 0 4 3 5 1 6 1..2
          7 2 3 1 4 0 5 6 1..2
          7 2 0 3 4 1 5 6 1..2
          7 2 0 1 3 4 5 6 1..2
          7 2 4 1 5 0 3 6 1..2
          7 2 0 4 5 1 3 6 1..2
          7 2 0 1 4 5 3 6 1..2
          7 2 3 1 5 0 4 6 1..2
          7 2 0 3 5 1 4 6 1..2
          7 2 0 1 3 5 4 6 1..2
          7 2 5 1 6 4 0 3 1..2
          7 2 4 5 6 1 0 3 1..2
          7 2 4 1 5 6 0 3 1..2
          7 2 5 4 6 0 1 3 1..2
          7 2 0 5 6 4 1 3 1..2
          7 2 0 4 5 6 1 3 1..2
          7 2 5 1 4 0 6 3 1..2
          7 2 0 5 4 1 6 3 1..2
          7 2 0 1 5 4 6 3 1..2
          7 2 4 1 6 0 5 3 1..2
          7 2 0 4 6 1 5 3 1..2
          7 2 0 1 4 6 5 3 1..2
          7 2 5 1 6 0 4 3 1..2
          7 2 0 5 6 1 4 3 1..2
          7 2 0 1 5 6 4 3 1..2
          7 2 3 1 6 5 0 4 1..2
          7 2 5 3 6 1 0 4 1..2
          7 2 5 1 3 6 0 4 1..2
          7 2 3 5 6 0 1 4 1..2
          7 2 0 3 6 5 1 4 1..2
          7 2 0 5 3 6 1 4 1..2
          7 2 3 1 5 0 6 4 1..2
          7 2 0 3 5 1 6 4 1..2
          7 2 0 1 3 5 6 4 1..2
          7 2 5 1 6 0 3 4 1..2
          7 2 0 5 6 1 3 4 1..2
          7 2 0 1 5 6 3 4 1..2
          7 2 3 1 6 0 5 4 1..2
          7 2 0 3 6 1 5 4 1..2
          7 2 0 1 3 6 5 4 1..2
          7 2 3 1 6 4 0 5 1..2
          7 2 4 3 6 1 0 5 1..2
          7 2 4 1 3 6 0 5 1..2
          7 2 3 4 6 0 1 5 1..2
          7 2 0 3 6 4 1 5 1..2
          7 2 0 4 3 6 1 5 1..2
          7 2 3 1 4 0 6 5 1..2
          7 2 0 3 4 1 6 5 1..2
          7 2 0 1 3 4 6 5 1..2
          7 2 4 1 6 0 3 5 1..2
          7 2 0 4 6 1 3 5 1..2
          7 2 0 1 4 6 3 5 1..2
          7 2 3 1 6 0 4 5 1..2
          7 2 0 3 6 1 4 5 1..2
          7 2 0 1 3 6 4 5 1..2
          7 3 6 1 2 4 5 0 1..2
          7 3 4 6 2 1 5 0 1..2
          7 3 4 1 6 2 5 0 1..2
          7 3 6 4 2 5 1 0 1..2
          7 3 5 6 2 4 1 0 1..2
          7 3 5 4 6 2 1 0 1..2
          7 3 6 1 4 5 2 0 1..2
          7 3 5 6 4 1 2 0 1..2
          7 3 5 1 6 4 2 0 1..2
          7 3 4 1 2 5 6 0 1..2
          7 3 5 4 2 1 6 0 1..2
          7 3 5 1 4 2 6 0 1..2
          7 3 6 1 2 5 4 0 1..2
          7 3 5 6 2 1 4 0 1..2
          7 3 5 1 6 2 4 0 1..2
          7 3 6 5 2 4 0 1 1..2
          7 3 4 6 2 5 0 1 1..2
          7 3 4 5 6 2 0 1 1..2
          7 3 6 4 2 0 5 1 1..2
          7 3 0 6 2 4 5 1 1..2
          7 3 0 4 6 2 5 1 1..2
          7 3 6 5 4 0 2 1 1..2
          7 3 0 6 4 5 2 1 1..2
          7 3 0 5 6 4 2 1 1..2
          7 3 4 5 2 0 6 1 1..2
          7 3 0 4 2 5 6 1 1..2
          7 3 0 5 4 2 6 1 1..2
          7 3 6 5 2 0 4 1 1..2
          7 3 0 6 2 5 4 1 1..2
          7 3 0 5 6 2 4 1 1..2
          7 3 6 1 5 4 0 2 1..2
          7 3 4 6 5 1 0 2 1..2
          7 3 4 1 6 5 0 2 1..2
          7 3 6 4 5 0 1 2 1..2
          7 3 0 6 5 4 1 2 1..2
          7 3 0 4 6 5 1 2 1..2
          7 3 6 1 4 0 5 2 1..2
          7 3 0 6 4 1 5 2 1..2
          7 3 0 1 6 4 5 2 1..2
          7 3 4 1 5 0 6 2 1..2
          7 3 0 4 5 1 6 2 1..2
          7 3 0 1 4 5 6 2 1..2
          7 3 6 1 5 0 4 2 1..2
          7 3 0 6 5 1 4 2 1..2
          7 3 0 1 6 5 4 2 1..2
          7 3 5 1 2 4 0 6 1..2
          7 3 4 5 2 1 0 6 1..2
          7 3 4 1 5 2 0 6 1..2
          7 3 5 4 2 0 1 6 1..2
          7 3 0 5 2 4 1 6 1..2
          7 3 0 4 5 2 1 6 1..2
          7 3 5 1 4 0 2 6 1..2
          7 3 0 5 4 1 2 6 1..2
          7 3 0 1 5 4 2 6 1..2
          7 3 4 1 2 0 5 6 1..2
          7 3 0 4 2 1 5 6 1..2
          7 3 0 1 4 2 5 6 1..2
          7 3 5 1 2 0 4 6 1..2
          7 3 0 5 2 1 4 6 1..2
          7 3 0 1 5 2 4 6 1..2
          7 3 6 1 2 5 0 4 1..2
          7 3 5 6 2 1 0 4 1..2
          7 3 5 1 6 2 0 4 1..2
          7 3 6 5 2 0 1 4 1..2
          7 3 0 6 2 5 1 4 1..2
          7 3 0 5 6 2 1 4 1..2
          7 3 6 1 5 0 2 4 1..2
          7 3 0 6 5 1 2 4 1..2
          7 3 0 1 6 5 2 4 1..2
          7 3 5 1 2 0 6 4 1..2
          7 3 0 5 2 1 6 4 1..2
          7 3 0 1 5 2 6 4 1..2
          7 3 6 1 2 0 5 4 1..2
          7 3 0 6 2 1 5 4 1..2
          7 3 0 1 6 2 5 4 1..2
          7 3 6 1 2 4 0 5 1..2
          7 3 4 6 2 1 0 5 1..2
          7 3 4 1 6 2 0 5 1..2
          7 3 6 4 2 0 1 5 1..2
          7 3 0 6 2 4 1 5 1..2
          7 3 0 4 6 2 1 5 1..2
          7 3 6 1 4 0 2 5 1..2
          7 3 0 6 4 1 2 5 1..2
          7 3 0 1 6 4 2 5 1..2
          7 3 4 1 2 0 6 5 1..2
          7 3 0 4 2 1 6 5 1..2
          7 3 0 1 4 2 6 5 1..2
          7 3 6 1 2 0 4 5 1..2
          7 3 0 6 2 1 4 5 1..2
          7 3 0 1 6 2 4 5 1..2
          7 4 3 1 2 6 5 0 1..2
          7 4 6 3 2 1 5 0 1..2
          7 4 6 1 3 2 5 0 1..2
          7 4 3 6 2 5 1 0 1..2
          7 4 5 3 2 6 1 0 1..2
          7 4 5 6 3 2 1 0 1..2
          7 4 3 1 6 5 2 0 1..2
          7 4 5 3 6 1 2 0 1..2
          7 4 5 1 3 6 2 0 1..2
          7 4 6 1 2 5 3 0 1..2
          7 4 5 6 2 1 3 0 1..2
          7 4 5 1 6 2 3 0 1..2
          7 4 3 1 2 5 6 0 1..2
          7 4 5 3 2 1 6 0 1..2
          7 4 5 1 3 2 6 0 1..2
          7 4 3 5 2 6 0 1 1..2
          7 4 6 3 2 5 0 1 1..2
          7 4 6 5 3 2 0 1 1..2
          7 4 3 6 2 0 5 1 1..2
          7 4 0 3 2 6 5 1 1..2
          7 4 0 6 3 2 5 1 1..2
          7 4 3 5 6 0 2 1 1..2
          7 4 0 3 6 5 2 1 1..2
          7 4 0 5 3 6 2 1 1..2
          7 4 6 5 2 0 3 1 1..2
          7 4 0 6 2 5 3 1 1..2
          7 4 0 5 6 2 3 1 1..2
          7 4 3 5 2 0 6 1 1..2
          7 4 0 3 2 5 6 1 1..2
          7 4 0 5 3 2 6 1 1..2
          7 4 3 1 5 6 0 2 1..2
          7 4 6 3 5 1 0 2 1..2
          7 4 6 1 3 5 0 2 1..2
          7 4 3 6 5 0 1 2 1..2
          7 4 0 3 5 6 1 2 1..2
          7 4 0 6 3 5 1 2 1..2
          7 4 3 1 6 0 5 2 1..2
          7 4 0 3 6 1 5 2 1..2
          7 4 0 1 3 6 5 2 1..2
          7 4 6 1 5 0 3 2 1..2
          7 4 0 6 5 1 3 2 1..2
          7 4 0 1 6 5 3 2 1..2
          7 4 3 1 5 0 6 2 1..2
          7 4 0 3 5 1 6 2 1..2
          7 4 0 1 3 5 6 2 1..2
          7 4 5 1 2 6 0 3 1..2
          7 4 6 5 2 1 0 3 1..2
          7 4 6 1 5 2 0 3 1..2
          7 4 5 6 2 0 1 3 1..2
          7 4 0 5 2 6 1 3 1..2
          7 4 0 6 5 2 1 3 1..2
          7 4 5 1 6 0 2 3 1..2
          7 4 0 5 6 1 2 3 1..2
          7 4 0 1 5 6 2 3 1..2
          7 4 6 1 2 0 5 3 1..2
          7 4 0 6 2 1 5 3 1..2
          7 4 0 1 6 2 5 3 1..2
          7 4 5 1 2 0 6 3 1..2
          7 4 0 5 2 1 6 3 1..2
          7 4 0 1 5 2 6 3 1..2
          7 4 3 1 2 5 0 6 1..2
          7 4 5 3 2 1 0 6 1..2
          7 4 5 1 3 2 0 6 1..2
          7 4 3 5 2 0 1 6 1..2
          7 4 0 3 2 5 1 6 1..2
          7 4 0 5 3 2 1 6 1..2
          7 4 3 1 5 0 2 6 1..2
          7 4 0 3 5 1 2 6 1..2
          7 4 0 1 3 5 2 6 1..2
          7 4 5 1 2 0 3 6 1..2
          7 4 0 5 2 1 3 6 1..2
          7 4 0 1 5 2 3 6 1..2
          7 4 3 1 2 0 5 6 1..2
          7 4 0 3 2 1 5 6 1..2
          7 4 0 1 3 2 5 6 1..2
          7 4 3 1 2 6 0 5 1..2
          7 4 6 3 2 1 0 5 1..2
          7 4 6 1 3 2 0 5 1..2
          7 4 3 6 2 0 1 5 1..2
          7 4 0 3 2 6 1 5 1..2
          7 4 0 6 3 2 1 5 1..2
          7 4 3 1 6 0 2 5 1..2
          7 4 0 3 6 1 2 5 1..2
          7 4 0 1 3 6 2 5 1..2
          7 4 6 1 2 0 3 5 1..2
          7 4 0 6 2 1 3 5 1..2
          7 4 0 1 6 2 3 5 1..2
          7 4 3 1 2 0 6 5 1..2
          7 4 0 3 2 1 6 5 1..2
          7 4 0 1 3 2 6 5 1..2
          7 5 3 1 2 4 6 0 1..2
          7 5 4 3 2 1 6 0 1..2
          7 5 4 1 3 2 6 0 1..2
          7 5 3 4 2 6 1 0 1..2
          7 5 6 3 2 4 1 0 1..2
          7 5 6 4 3 2 1 0 1..2
          7 5 3 1 4 6 2 0 1..2
          7 5 6 3 4 1 2 0 1..2
          7 5 6 1 3 4 2 0 1..2
          7 5 4 1 2 6 3 0 1..2
          7 5 6 4 2 1 3 0 1..2
          7 5 6 1 4 2 3 0 1..2
          7 5 3 1 2 6 4 0 1..2
          7 5 6 3 2 1 4 0 1..2
          7 5 6 1 3 2 4 0 1..2
          7 5 3 6 2 4 0 1 1..2
          7 5 4 3 2 6 0 1 1..2
          7 5 4 6 3 2 0 1 1..2
          7 5 3 4 2 0 6 1 1..2
          7 5 0 3 2 4 6 1 1..2
          7 5 0 4 3 2 6 1 1..2
          7 5 3 6 4 0 2 1 1..2
          7 5 0 3 4 6 2 1 1..2
          7 5 0 6 3 4 2 1 1..2
          7 5 4 6 2 0 3 1 1..2
          7 5 0 4 2 6 3 1 1..2
          7 5 0 6 4 2 3 1 1..2
          7 5 3 6 2 0 4 1 1..2
          7 5 0 3 2 6 4 1 1..2
          7 5 0 6 3 2 4 1 1..2
          7 5 3 1 6 4 0 2 1..2
          7 5 4 3 6 1 0 2 1..2
          7 5 4 1 3 6 0 2 1..2
          7 5 3 4 6 0 1 2 1..2
          7 5 0 3 6 4 1 2 1..2
          7 5 0 4 3 6 1 2 1..2
          7 5 3 1 4 0 6 2 1..2
          7 5 0 3 4 1 6 2 1..2
          7 5 0 1 3 4 6 2 1..2
          7 5 4 1 6 0 3 2 1..2
          7 5 0 4 6 1 3 2 1..2
          7 5 0 1 4 6 3 2 1..2
          7 5 3 1 6 0 4 2 1..2
          7 5 0 3 6 1 4 2 1..2
          7 5 0 1 3 6 4 2 1..2
          7 5 6 1 2 4 0 3 1..2
          7 5 4 6 2 1 0 3 1..2
          7 5 4 1 6 2 0 3 1..2
          7 5 6 4 2 0 1 3 1..2
          7 5 0 6 2 4 1 3 1..2
          7 5 0 4 6 2 1 3 1..2
          7 5 6 1 4 0 2 3 1..2
          7 5 0 6 4 1 2 3 1..2
          7 5 0 1 6 4 2 3 1..2
          7 5 4 1 2 0 6 3 1..2
          7 5 0 4 2 1 6 3 1..2
          7 5 0 1 4 2 6 3 1..2
          7 5 6 1 2 0 4 3 1..2
          7 5 0 6 2 1 4 3 1..2
          7 5 0 1 6 2 4 3 1..2
          7 5 3 1 2 6 0 4 1..2
          7 5 6 3 2 1 0 4 1..2
          7 5 6 1 3 2 0 4 1..2
          7 5 3 6 2 0 1 4 1..2
          7 5 0 3 2 6 1 4 1..2
          7 5 0 6 3 2 1 4 1..2
          7 5 3 1 6 0 2 4 1..2
          7 5 0 3 6 1 2 4 1..2
          7 5 0 1 3 6 2 4 1..2
          7 5 6 1 2 0 3 4 1..2
          7 5 0 6 2 1 3 4 1..2
          7 5 0 1 6 2 3 4 1..2
          7 5 3 1 2 0 6 4 1..2
          7 5 0 3 2 1 6 4 1..2
          7 5 0 1 3 2 6 4 1..2
          7 5 3 1 2 4 0 6 1..2
          7 5 4 3 2 1 0 6 1..2
          7 5 4 1 3 2 0 6 1..2
          7 5 3 4 2 0 1 6 1..2
          7 5 0 3 2 4 1 6 1..2
          7 5 0 4 3 2 1 6 1..2
          7 5 3 1 4 0 2 6 1..2
          7 5 0 3 4 1 2 6 1..2
          7 5 0 1 3 4 2 6 1..2
          7 5 4 1 2 0 3 6 1..2
          7 5 0 4 2 1 3 6 1..2
          7 5 0 1 4 2 3 6 1..2
          7 5 3 1 2 0 4 6 1..2
          7 5 0 3 2 1 4 6 1..2
          7 5 0 1 3 2 4 6 1..2
          7 6 3 1 2 4 5 0 1..2
          7 6 4 3 2 1 5 0 1..2
          7 6 4 1 3 2 5 0 1..2
          7 6 3 4 2 5 1 0 1..2
          7 6 5 3 2 4 1 0 1..2
          7 6 5 4 3 2 1 0 1..2
          7 6 3 1 4 5 2 0 1..2
          7 6 5 3 4 1 2 0 1..2
          7 6 5 1 3 4 2 0 1..2
          7 6 4 1 2 5 3 0 1..2
          7 6 5 4 2 1 3 0 1..2
          7 6 5 1 4 2 3 0 1..2
          7 6 3 1 2 5 4 0 1..2
          7 6 5 3 2 1 4 0 1..2
          7 6 5 1 3 2 4 0 1..2
          7 6 3 5 2 4 0 1 1..2
          7 6 4 3 2 5 0 1 1..2
          7 6 4 5 3 2 0 1 1..2
          7 6 3 4 2 0 5 1 1..2
          7 6 0 3 2 4 5 1 1..2
          7 6 0 4 3 2 5 1 1..2
          7 6 3 5 4 0 2 1 1..2
          7 6 0 3 4 5 2 1 1..2
          7 6 0 5 3 4 2 1 1..2
          7 6 4 5 2 0 3 1 1..2
          7 6 0 4 2 5 3 1 1..2
          7 6 0 5 4 2 3 1 1..2
          7 6 3 5 2 0 4 1 1..2
          7 6 0 3 2 5 4 1 1..2
          7 6 0 5 3 2 4 1 1..2
          7 6 3 1 5 4 0 2 1..2
          7 6 4 3 5 1 0 2 1..2
          7 6 4 1 3 5 0 2 1..2
          7 6 3 4 5 0 1 2 1..2
          7 6 0 3 5 4 1 2 1..2
          7 6 0 4 3 5 1 2 1..2
          7 6 3 1 4 0 5 2 1..2
          7 6 0 3 4 1 5 2 1..2
          7 6 0 1 3 4 5 2 1..2
          7 6 4 1 5 0 3 2 1..2
          7 6 0 4 5 1 3 2 1..2
          7 6 0 1 4 5 3 2 1..2
          7 6 3 1 5 0 4 2 1..2
          7 6 0 3 5 1 4 2 1..2
          7 6 0 1 3 5 4 2 1..2
          7 6 5 1 2 4 0 3 1..2
          7 6 4 5 2 1 0 3 1..2
          7 6 4 1 5 2 0 3 1..2
          7 6 5 4 2 0 1 3 1..2
          7 6 0 5 2 4 1 3 1..2
          7 6 0 4 5 2 1 3 1..2
          7 6 5 1 4 0 2 3 1..2
          7 6 0 5 4 1 2 3 1..2
          7 6 0 1 5 4 2 3 1..2
          7 6 4 1 2 0 5 3 1..2
          7 6 0 4 2 1 5 3 1..2
          7 6 0 1 4 2 5 3 1..2
          7 6 5 1 2 0 4 3 1..2
          7 6 0 5 2 1 4 3 1..2
          7 6 0 1 5 2 4 3 1..2
          7 6 3 1 2 5 0 4 1..2
          7 6 5 3 2 1 0 4 1..2
          7 6 5 1 3 2 0 4 1..2
          7 6 3 5 2 0 1 4 1..2
          7 6 0 3 2 5 1 4 1..2
          7 6 0 5 3 2 1 4 1..2
          7 6 3 1 5 0 2 4 1..2
          7 6 0 3 5 1 2 4 1..2
          7 6 0 1 3 5 2 4 1..2
          7 6 5 1 2 0 3 4 1..2
          7 6 0 5 2 1 3 4 1..2
          7 6 0 1 5 2 3 4 1..2
          7 6 3 1 2 0 5 4 1..2
          7 6 0 3 2 1 5 4 1..2
          7 6 0 1 3 2 5 4 1..2
          7 6 3 1 2 4 0 5 1..2
          7 6 4 3 2 1 0 5 1..2
          7 6 4 1 3 2 0 5 1..2
          7 6 3 4 2 0 1 5 1..2
          7 6 0 3 2 4 1 5 1..2
          7 6 0 4 3 2 1 5 1..2
          7 6 3 1 4 0 2 5 1..2
          7 6 0 3 4 1 2 5 1..2
          7 6 0 1 3 4 2 5 1..2
          7 6 4 1 2 0 3 5 1..2
          7 6 0 4 2 1 3 5 1..2
          7 6 0 1 4 2 3 5 1..2
          7 6 3 1 2 0 4 5 1..2
          7 6 0 3 2 1 4 5 1..2
          7 6 0 1 3 2 4 5 1..2
          7 0 2 1 3 4 5 6 1
          7 0 3 2 1 4 5 6 1
          7 0 2 3 4 1 5 6 1
          7 0 4 2 3 1 5 6 1
          7 0 3 1 4 2 5 6 1
          7 0 4 3 1 2 5 6 1
          7 0 2 1 4 3 5 6 1
          7 0 4 2 1 3 5 6 1
          7 0 2 4 3 5 1 6 1
          7 0 3 2 4 5 1 6 1
          7 0 2 3 5 4 1 6 1
          7 0 5 2 3 4 1 6 1
          7 0 3 4 5 2 1 6 1
          7 0 5 3 4 2 1 6 1
          7 0 2 4 5 3 1 6 1
          7 0 5 2 4 3 1 6 1
          7 0 4 1 3 5 2 6 1
          7 0 3 4 1 5 2 6 1
          7 0 4 3 5 1 2 6 1
          7 0 5 4 3 1 2 6 1
          7 0 3 1 5 4 2 6 1
          7 0 5 3 1 4 2 6 1
          7 0 4 1 5 3 2 6 1
          7 0 5 4 1 3 2 6 1
          7 0 2 1 4 5 3 6 1
          7 0 4 2 1 5 3 6 1
          7 0 2 4 5 1 3 6 1
          7 0 5 2 4 1 3 6 1
          7 0 4 1 5 2 3 6 1
          7 0 5 4 1 2 3 6 1
          7 0 2 1 5 4 3 6 1
          7 0 5 2 1 4 3 6 1
          7 0 2 1 3 5 4 6 1
          7 0 3 2 1 5 4 6 1
          7 0 2 3 5 1 4 6 1
          7 0 5 2 3 1 4 6 1
          7 0 3 1 5 2 4 6 1
          7 0 5 3 1 2 4 6 1
          7 0 2 1 5 3 4 6 1
          7 0 5 2 1 3 4 6 1
          7 0 2 5 3 4 6 1 1
          7 0 3 2 5 4 6 1 1
          7 0 2 3 4 5 6 1 1
          7 0 4 2 3 5 6 1 1
          7 0 3 5 4 2 6 1 1
          7 0 4 3 5 2 6 1 1
          7 0 2 5 4 3 6 1 1
          7 0 4 2 5 3 6 1 1
          7 0 2 4 3 6 5 1 1
          7 0 3 2 4 6 5 1 1
          7 0 2 3 6 4 5 1 1
          7 0 6 2 3 4 5 1 1
          7 0 3 4 6 2 5 1 1
          7 0 6 3 4 2 5 1 1
          7 0 2 4 6 3 5 1 1
          7 0 6 2 4 3 5 1 1
          7 0 4 5 3 6 2 1 1
          7 0 3 4 5 6 2 1 1
          7 0 4 3 6 5 2 1 1
          7 0 6 4 3 5 2 1 1
          7 0 3 5 6 4 2 1 1
          7 0 6 3 5 4 2 1 1
          7 0 4 5 6 3 2 1 1
          7 0 6 4 5 3 2 1 1
          7 0 2 5 4 6 3 1 1
          7 0 4 2 5 6 3 1 1
          7 0 2 4 6 5 3 1 1
          7 0 6 2 4 5 3 1 1
          7 0 4 5 6 2 3 1 1
          7 0 6 4 5 2 3 1 1
          7 0 2 5 6 4 3 1 1
          7 0 6 2 5 4 3 1 1
          7 0 2 5 3 6 4 1 1
          7 0 3 2 5 6 4 1 1
          7 0 2 3 6 5 4 1 1
          7 0 6 2 3 5 4 1 1
          7 0 3 5 6 2 4 1 1
          7 0 6 3 5 2 4 1 1
          7 0 2 5 6 3 4 1 1
          7 0 6 2 5 3 4 1 1
          7 0 5 1 3 4 6 2 1
          7 0 3 5 1 4 6 2 1
          7 0 5 3 4 1 6 2 1
          7 0 4 5 3 1 6 2 1
          7 0 3 1 4 5 6 2 1
          7 0 4 3 1 5 6 2 1
          7 0 5 1 4 3 6 2 1
          7 0 4 5 1 3 6 2 1
          7 0 5 4 3 6 1 2 1
          7 0 3 5 4 6 1 2 1
          7 0 5 3 6 4 1 2 1
          7 0 6 5 3 4 1 2 1
          7 0 3 4 6 5 1 2 1
          7 0 6 3 4 5 1 2 1
          7 0 5 4 6 3 1 2 1
          7 0 6 5 4 3 1 2 1
          7 0 4 1 3 6 5 2 1
          7 0 3 4 1 6 5 2 1
          7 0 4 3 6 1 5 2 1
          7 0 6 4 3 1 5 2 1
          7 0 3 1 6 4 5 2 1
          7 0 6 3 1 4 5 2 1
          7 0 4 1 6 3 5 2 1
          7 0 6 4 1 3 5 2 1
          7 0 5 1 4 6 3 2 1
          7 0 4 5 1 6 3 2 1
          7 0 5 4 6 1 3 2 1
          7 0 6 5 4 1 3 2 1
          7 0 4 1 6 5 3 2 1
          7 0 6 4 1 5 3 2 1
          7 0 5 1 6 4 3 2 1
          7 0 6 5 1 4 3 2 1
          7 0 5 1 3 6 4 2 1
          7 0 3 5 1 6 4 2 1
          7 0 5 3 6 1 4 2 1
          7 0 6 5 3 1 4 2 1
          7 0 3 1 6 5 4 2 1
          7 0 6 3 1 5 4 2 1
          7 0 5 1 6 3 4 2 1
          7 0 6 5 1 3 4 2 1
          7 0 2 1 5 4 6 3 1
          7 0 5 2 1 4 6 3 1
          7 0 2 5 4 1 6 3 1
          7 0 4 2 5 1 6 3 1
          7 0 5 1 4 2 6 3 1
          7 0 4 5 1 2 6 3 1
          7 0 2 1 4 5 6 3 1
          7 0 4 2 1 5 6 3 1
          7 0 2 4 5 6 1 3 1
          7 0 5 2 4 6 1 3 1
          7 0 2 5 6 4 1 3 1
          7 0 6 2 5 4 1 3 1
          7 0 5 4 6 2 1 3 1
          7 0 6 5 4 2 1 3 1
          7 0 2 4 6 5 1 3 1
          7 0 6 2 4 5 1 3 1
          7 0 4 1 5 6 2 3 1
          7 0 5 4 1 6 2 3 1
          7 0 4 5 6 1 2 3 1
          7 0 6 4 5 1 2 3 1
          7 0 5 1 6 4 2 3 1
          7 0 6 5 1 4 2 3 1
          7 0 4 1 6 5 2 3 1
          7 0 6 4 1 5 2 3 1
          7 0 2 1 4 6 5 3 1
          7 0 4 2 1 6 5 3 1
          7 0 2 4 6 1 5 3 1
          7 0 6 2 4 1 5 3 1
          7 0 4 1 6 2 5 3 1
          7 0 6 4 1 2 5 3 1
          7 0 2 1 6 4 5 3 1
          7 0 6 2 1 4 5 3 1
          7 0 2 1 5 6 4 3 1
          7 0 5 2 1 6 4 3 1
          7 0 2 5 6 1 4 3 1
          7 0 6 2 5 1 4 3 1
          7 0 5 1 6 2 4 3 1
          7 0 6 5 1 2 4 3 1
          7 0 2 1 6 5 4 3 1
          7 0 6 2 1 5 4 3 1
          7 0 2 1 3 5 6 4 1
          7 0 3 2 1 5 6 4 1
          7 0 2 3 5 1 6 4 1
          7 0 5 2 3 1 6 4 1
          7 0 3 1 5 2 6 4 1
          7 0 5 3 1 2 6 4 1
          7 0 2 1 5 3 6 4 1
          7 0 5 2 1 3 6 4 1
          7 0 2 5 3 6 1 4 1
          7 0 3 2 5 6 1 4 1
          7 0 2 3 6 5 1 4 1
          7 0 6 2 3 5 1 4 1
          7 0 3 5 6 2 1 4 1
          7 0 6 3 5 2 1 4 1
          7 0 2 5 6 3 1 4 1
          7 0 6 2 5 3 1 4 1
          7 0 5 1 3 6 2 4 1
          7 0 3 5 1 6 2 4 1
          7 0 5 3 6 1 2 4 1
          7 0 6 5 3 1 2 4 1
          7 0 3 1 6 5 2 4 1
          7 0 6 3 1 5 2 4 1
          7 0 5 1 6 3 2 4 1
          7 0 6 5 1 3 2 4 1
          7 0 2 1 5 6 3 4 1
          7 0 5 2 1 6 3 4 1
          7 0 2 5 6 1 3 4 1
          7 0 6 2 5 1 3 4 1
          7 0 5 1 6 2 3 4 1
          7 0 6 5 1 2 3 4 1
          7 0 2 1 6 5 3 4 1
          7 0 6 2 1 5 3 4 1
          7 0 2 1 3 6 5 4 1
          7 0 3 2 1 6 5 4 1
          7 0 2 3 6 1 5 4 1
          7 0 6 2 3 1 5 4 1
          7 0 3 1 6 2 5 4 1
          7 0 6 3 1 2 5 4 1
          7 0 2 1 6 3 5 4 1
          7 0 6 2 1 3 5 4 1
          7 0 2 1 3 4 6 5 1
          7 0 3 2 1 4 6 5 1
          7 0 2 3 4 1 6 5 1
          7 0 4 2 3 1 6 5 1
          7 0 3 1 4 2 6 5 1
          7 0 4 3 1 2 6 5 1
          7 0 2 1 4 3 6 5 1
          7 0 4 2 1 3 6 5 1
          7 0 2 4 3 6 1 5 1
          7 0 3 2 4 6 1 5 1
          7 0 2 3 6 4 1 5 1
          7 0 6 2 3 4 1 5 1
          7 0 3 4 6 2 1 5 1
          7 0 6 3 4 2 1 5 1
          7 0 2 4 6 3 1 5 1
          7 0 6 2 4 3 1 5 1
          7 0 4 1 3 6 2 5 1
          7 0 3 4 1 6 2 5 1
          7 0 4 3 6 1 2 5 1
          7 0 6 4 3 1 2 5 1
          7 0 3 1 6 4 2 5 1
          7 0 6 3 1 4 2 5 1
          7 0 4 1 6 3 2 5 1
          7 0 6 4 1 3 2 5 1
          7 0 2 1 4 6 3 5 1
          7 0 4 2 1 6 3 5 1
          7 0 2 4 6 1 3 5 1
          7 0 6 2 4 1 3 5 1
          7 0 4 1 6 2 3 5 1
          7 0 6 4 1 2 3 5 1
          7 0 2 1 6 4 3 5 1
          7 0 6 2 1 4 3 5 1
          7 0 2 1 3 6 4 5 1
          7 0 3 2 1 6 4 5 1
          7 0 2 3 6 1 4 5 1
          7 0 6 2 3 1 4 5 1
          7 0 3 1 6 2 4 5 1
          7 0 6 3 1 2 4 5 1
          7 0 2 1 6 3 4 5 1
          7 0 6 2 1 3 4 5 1
          7 1 2 6 3 4 5 0 1
          7 1 3 2 6 4 5 0 1
          7 1 2 3 4 6 5 0 1
          7 1 4 2 3 6 5 0 1
          7 1 3 6 4 2 5 0 1
          7 1 4 3 6 2 5 0 1
          7 1 2 6 4 3 5 0 1
          7 1 4 2 6 3 5 0 1
          7 1 2 4 3 5 6 0 1
          7 1 3 2 4 5 6 0 1
          7 1 2 3 5 4 6 0 1
          7 1 5 2 3 4 6 0 1
          7 1 3 4 5 2 6 0 1
          7 1 5 3 4 2 6 0 1
          7 1 2 4 5 3 6 0 1
          7 1 5 2 4 3 6 0 1
          7 1 4 6 3 5 2 0 1
          7 1 3 4 6 5 2 0 1
          7 1 4 3 5 6 2 0 1
          7 1 5 4 3 6 2 0 1
          7 1 3 6 5 4 2 0 1
          7 1 5 3 6 4 2 0 1
          7 1 4 6 5 3 2 0 1
          7 1 5 4 6 3 2 0 1
          7 1 2 6 4 5 3 0 1
          7 1 4 2 6 5 3 0 1
          7 1 2 4 5 6 3 0 1
          7 1 5 2 4 6 3 0 1
          7 1 4 6 5 2 3 0 1
          7 1 5 4 6 2 3 0 1
          7 1 2 6 5 4 3 0 1
          7 1 5 2 6 4 3 0 1
          7 1 2 6 3 5 4 0 1
          7 1 3 2 6 5 4 0 1
          7 1 2 3 5 6 4 0 1
          7 1 5 2 3 6 4 0 1
          7 1 3 6 5 2 4 0 1
          7 1 5 3 6 2 4 0 1
          7 1 2 6 5 3 4 0 1
          7 1 5 2 6 3 4 0 1
          7 1 2 5 3 4 0 6 1
          7 1 3 2 5 4 0 6 1
          7 1 2 3 4 5 0 6 1
          7 1 4 2 3 5 0 6 1
          7 1 3 5 4 2 0 6 1
          7 1 4 3 5 2 0 6 1
          7 1 2 5 4 3 0 6 1
          7 1 4 2 5 3 0 6 1
          7 1 2 4 3 0 5 6 1
          7 1 3 2 4 0 5 6 1
          7 1 2 3 0 4 5 6 1
          7 1 0 2 3 4 5 6 1
          7 1 3 4 0 2 5 6 1
          7 1 0 3 4 2 5 6 1
          7 1 2 4 0 3 5 6 1
          7 1 0 2 4 3 5 6 1
          7 1 4 5 3 0 2 6 1
          7 1 3 4 5 0 2 6 1
          7 1 4 3 0 5 2 6 1
          7 1 0 4 3 5 2 6 1
          7 1 3 5 0 4 2 6 1
          7 1 0 3 5 4 2 6 1
          7 1 4 5 0 3 2 6 1
          7 1 0 4 5 3 2 6 1
          7 1 2 5 4 0 3 6 1
          7 1 4 2 5 0 3 6 1
          7 1 2 4 0 5 3 6 1
          7 1 0 2 4 5 3 6 1
          7 1 4 5 0 2 3 6 1
          7 1 0 4 5 2 3 6 1
          7 1 2 5 0 4 3 6 1
          7 1 0 2 5 4 3 6 1
          7 1 2 5 3 0 4 6 1
          7 1 3 2 5 0 4 6 1
          7 1 2 3 0 5 4 6 1
          7 1 0 2 3 5 4 6 1
          7 1 3 5 0 2 4 6 1
          7 1 0 3 5 2 4 6 1
          7 1 2 5 0 3 4 6 1
          7 1 0 2 5 3 4 6 1
          7 1 5 6 3 4 0 2 1
          7 1 3 5 6 4 0 2 1
          7 1 5 3 4 6 0 2 1
          7 1 4 5 3 6 0 2 1
          7 1 3 6 4 5 0 2 1
          7 1 4 3 6 5 0 2 1
          7 1 5 6 4 3 0 2 1
          7 1 4 5 6 3 0 2 1
          7 1 5 4 3 0 6 2 1
          7 1 3 5 4 0 6 2 1
          7 1 5 3 0 4 6 2 1
          7 1 0 5 3 4 6 2 1
          7 1 3 4 0 5 6 2 1
          7 1 0 3 4 5 6 2 1
          7 1 5 4 0 3 6 2 1
          7 1 0 5 4 3 6 2 1
          7 1 4 6 3 0 5 2 1
          7 1 3 4 6 0 5 2 1
          7 1 4 3 0 6 5 2 1
          7 1 0 4 3 6 5 2 1
          7 1 3 6 0 4 5 2 1
          7 1 0 3 6 4 5 2 1
          7 1 4 6 0 3 5 2 1
          7 1 0 4 6 3 5 2 1
          7 1 5 6 4 0 3 2 1
          7 1 4 5 6 0 3 2 1
          7 1 5 4 0 6 3 2 1
          7 1 0 5 4 6 3 2 1
          7 1 4 6 0 5 3 2 1
          7 1 0 4 6 5 3 2 1
          7 1 5 6 0 4 3 2 1
          7 1 0 5 6 4 3 2 1
          7 1 5 6 3 0 4 2 1
          7 1 3 5 6 0 4 2 1
          7 1 5 3 0 6 4 2 1
          7 1 0 5 3 6 4 2 1
          7 1 3 6 0 5 4 2 1
          7 1 0 3 6 5 4 2 1
          7 1 5 6 0 3 4 2 1
          7 1 0 5 6 3 4 2 1
          7 1 2 6 5 4 0 3 1
          7 1 5 2 6 4 0 3 1
          7 1 2 5 4 6 0 3 1
          7 1 4 2 5 6 0 3 1
          7 1 5 6 4 2 0 3 1
          7 1 4 5 6 2 0 3 1
          7 1 2 6 4 5 0 3 1
          7 1 4 2 6 5 0 3 1
          7 1 2 4 5 0 6 3 1
          7 1 5 2 4 0 6 3 1
          7 1 2 5 0 4 6 3 1
          7 1 0 2 5 4 6 3 1
          7 1 5 4 0 2 6 3 1
          7 1 0 5 4 2 6 3 1
          7 1 2 4 0 5 6 3 1
          7 1 0 2 4 5 6 3 1
          7 1 4 6 5 0 2 3 1
          7 1 5 4 6 0 2 3 1
          7 1 4 5 0 6 2 3 1
          7 1 0 4 5 6 2 3 1
          7 1 5 6 0 4 2 3 1
          7 1 0 5 6 4 2 3 1
          7 1 4 6 0 5 2 3 1
          7 1 0 4 6 5 2 3 1
          7 1 2 6 4 0 5 3 1
          7 1 4 2 6 0 5 3 1
          7 1 2 4 0 6 5 3 1
          7 1 0 2 4 6 5 3 1
          7 1 4 6 0 2 5 3 1
          7 1 0 4 6 2 5 3 1
          7 1 2 6 0 4 5 3 1
          7 1 0 2 6 4 5 3 1
          7 1 2 6 5 0 4 3 1
          7 1 5 2 6 0 4 3 1
          7 1 2 5 0 6 4 3 1
          7 1 0 2 5 6 4 3 1
          7 1 5 6 0 2 4 3 1
          7 1 0 5 6 2 4 3 1
          7 1 2 6 0 5 4 3 1
          7 1 0 2 6 5 4 3 1
          7 1 2 6 3 5 0 4 1
          7 1 3 2 6 5 0 4 1
          7 1 2 3 5 6 0 4 1
          7 1 5 2 3 6 0 4 1
          7 1 3 6 5 2 0 4 1
          7 1 5 3 6 2 0 4 1
          7 1 2 6 5 3 0 4 1
          7 1 5 2 6 3 0 4 1
          7 1 2 5 3 0 6 4 1
          7 1 3 2 5 0 6 4 1
          7 1 2 3 0 5 6 4 1
          7 1 0 2 3 5 6 4 1
          7 1 3 5 0 2 6 4 1
          7 1 0 3 5 2 6 4 1
          7 1 2 5 0 3 6 4 1
          7 1 0 2 5 3 6 4 1
          7 1 5 6 3 0 2 4 1
          7 1 3 5 6 0 2 4 1
          7 1 5 3 0 6 2 4 1
          7 1 0 5 3 6 2 4 1
          7 1 3 6 0 5 2 4 1
          7 1 0 3 6 5 2 4 1
          7 1 5 6 0 3 2 4 1
          7 1 0 5 6 3 2 4 1
          7 1 2 6 5 0 3 4 1
          7 1 5 2 6 0 3 4 1
          7 1 2 5 0 6 3 4 1
          7 1 0 2 5 6 3 4 1
          7 1 5 6 0 2 3 4 1
          7 1 0 5 6 2 3 4 1
          7 1 2 6 0 5 3 4 1
          7 1 0 2 6 5 3 4 1
          7 1 2 6 3 0 5 4 1
          7 1 3 2 6 0 5 4 1
          7 1 2 3 0 6 5 4 1
          7 1 0 2 3 6 5 4 1
          7 1 3 6 0 2 5 4 1
          7 1 0 3 6 2 5 4 1
          7 1 2 6 0 3 5 4 1
          7 1 0 2 6 3 5 4 1
          7 1 2 6 3 4 0 5 1
          7 1 3 2 6 4 0 5 1
          7 1 2 3 4 6 0 5 1
          7 1 4 2 3 6 0 5 1
          7 1 3 6 4 2 0 5 1
          7 1 4 3 6 2 0 5 1
          7 1 2 6 4 3 0 5 1
          7 1 4 2 6 3 0 5 1
          7 1 2 4 3 0 6 5 1
          7 1 3 2 4 0 6 5 1
          7 1 2 3 0 4 6 5 1
          7 1 0 2 3 4 6 5 1
          7 1 3 4 0 2 6 5 1
          7 1 0 3 4 2 6 5 1
          7 1 2 4 0 3 6 5 1
          7 1 0 2 4 3 6 5 1
          7 1 4 6 3 0 2 5 1
          7 1 3 4 6 0 2 5 1
          7 1 4 3 0 6 2 5 1
          7 1 0 4 3 6 2 5 1
          7 1 3 6 0 4 2 5 1
          7 1 0 3 6 4 2 5 1
          7 1 4 6 0 3 2 5 1
          7 1 0 4 6 3 2 5 1
          7 1 2 6 4 0 3 5 1
          7 1 4 2 6 0 3 5 1
          7 1 2 4 0 6 3 5 1
          7 1 0 2 4 6 3 5 1
          7 1 4 6 0 2 3 5 1
          7 1 0 4 6 2 3 5 1
          7 1 2 6 0 4 3 5 1
          7 1 0 2 6 4 3 5 1
          7 1 2 6 3 0 4 5 1
          7 1 3 2 6 0 4 5 1
          7 1 2 3 0 6 4 5 1
          7 1 0 2 3 6 4 5 1
          7 1 3 6 0 2 4 5 1
          7 1 0 3 6 2 4 5 1
          7 1 2 6 0 3 4 5 1
          7 1 0 2 6 3 4 5 1
          7 2 6 1 3 4 5 0 1
          7 2 3 6 1 4 5 0 1
          7 2 6 3 4 1 5 0 1
          7 2 4 6 3 1 5 0 1
          7 2 3 1 4 6 5 0 1
          7 2 4 3 1 6 5 0 1
          7 2 6 1 4 3 5 0 1
          7 2 4 6 1 3 5 0 1
          7 2 6 4 3 5 1 0 1
          7 2 3 6 4 5 1 0 1
          7 2 6 3 5 4 1 0 1
          7 2 5 6 3 4 1 0 1
          7 2 3 4 5 6 1 0 1
          7 2 5 3 4 6 1 0 1
          7 2 6 4 5 3 1 0 1
          7 2 5 6 4 3 1 0 1
          7 2 4 1 3 5 6 0 1
          7 2 3 4 1 5 6 0 1
          7 2 4 3 5 1 6 0 1
          7 2 5 4 3 1 6 0 1
          7 2 3 1 5 4 6 0 1
          7 2 5 3 1 4 6 0 1
          7 2 4 1 5 3 6 0 1
          7 2 5 4 1 3 6 0 1
          7 2 6 1 4 5 3 0 1
          7 2 4 6 1 5 3 0 1
          7 2 6 4 5 1 3 0 1
          7 2 5 6 4 1 3 0 1
          7 2 4 1 5 6 3 0 1
          7 2 5 4 1 6 3 0 1
          7 2 6 1 5 4 3 0 1
          7 2 5 6 1 4 3 0 1
          7 2 6 1 3 5 4 0 1
          7 2 3 6 1 5 4 0 1
          7 2 6 3 5 1 4 0 1
          7 2 5 6 3 1 4 0 1
          7 2 3 1 5 6 4 0 1
          7 2 5 3 1 6 4 0 1
          7 2 6 1 5 3 4 0 1
          7 2 5 6 1 3 4 0 1
          7 2 6 5 3 4 0 1 1
          7 2 3 6 5 4 0 1 1
          7 2 6 3 4 5 0 1 1
          7 2 4 6 3 5 0 1 1
          7 2 3 5 4 6 0 1 1
          7 2 4 3 5 6 0 1 1
          7 2 6 5 4 3 0 1 1
          7 2 4 6 5 3 0 1 1
          7 2 6 4 3 0 5 1 1
          7 2 3 6 4 0 5 1 1
          7 2 6 3 0 4 5 1 1
          7 2 0 6 3 4 5 1 1
          7 2 3 4 0 6 5 1 1
          7 2 0 3 4 6 5 1 1
          7 2 6 4 0 3 5 1 1
          7 2 0 6 4 3 5 1 1
          7 2 4 5 3 0 6 1 1
          7 2 3 4 5 0 6 1 1
          7 2 4 3 0 5 6 1 1
          7 2 0 4 3 5 6 1 1
          7 2 3 5 0 4 6 1 1
          7 2 0 3 5 4 6 1 1
          7 2 4 5 0 3 6 1 1
          7 2 0 4 5 3 6 1 1
          7 2 6 5 4 0 3 1 1
          7 2 4 6 5 0 3 1 1
          7 2 6 4 0 5 3 1 1
          7 2 0 6 4 5 3 1 1
          7 2 4 5 0 6 3 1 1
          7 2 0 4 5 6 3 1 1
          7 2 6 5 0 4 3 1 1
          7 2 0 6 5 4 3 1 1
          7 2 6 5 3 0 4 1 1
          7 2 3 6 5 0 4 1 1
          7 2 6 3 0 5 4 1 1
          7 2 0 6 3 5 4 1 1
          7 2 3 5 0 6 4 1 1
          7 2 0 3 5 6 4 1 1
          7 2 6 5 0 3 4 1 1
          7 2 0 6 5 3 4 1 1
          7 2 5 1 3 4 0 6 1
          7 2 3 5 1 4 0 6 1
          7 2 5 3 4 1 0 6 1
          7 2 4 5 3 1 0 6 1
          7 2 3 1 4 5 0 6 1
          7 2 4 3 1 5 0 6 1
          7 2 5 1 4 3 0 6 1
          7 2 4 5 1 3 0 6 1
          7 2 5 4 3 0 1 6 1
          7 2 3 5 4 0 1 6 1
          7 2 5 3 0 4 1 6 1
          7 2 0 5 3 4 1 6 1
          7 2 3 4 0 5 1 6 1
          7 2 0 3 4 5 1 6 1
          7 2 5 4 0 3 1 6 1
          7 2 0 5 4 3 1 6 1
          7 2 4 1 3 0 5 6 1
          7 2 3 4 1 0 5 6 1
          7 2 4 3 0 1 5 6 1
          7 2 0 4 3 1 5 6 1
          7 2 3 1 0 4 5 6 1
          7 2 0 3 1 4 5 6 1
          7 2 4 1 0 3 5 6 1
          7 2 0 4 1 3 5 6 1
          7 2 5 1 4 0 3 6 1
          7 2 4 5 1 0 3 6 1
          7 2 5 4 0 1 3 6 1
          7 2 0 5 4 1 3 6 1
          7 2 4 1 0 5 3 6 1
          7 2 0 4 1 5 3 6 1
          7 2 5 1 0 4 3 6 1
          7 2 0 5 1 4 3 6 1
          7 2 5 1 3 0 4 6 1
          7 2 3 5 1 0 4 6 1
          7 2 5 3 0 1 4 6 1
          7 2 0 5 3 1 4 6 1
          7 2 3 1 0 5 4 6 1
          7 2 0 3 1 5 4 6 1
          7 2 5 1 0 3 4 6 1
          7 2 0 5 1 3 4 6 1
          7 2 6 1 5 4 0 3 1
          7 2 5 6 1 4 0 3 1
          7 2 6 5 4 1 0 3 1
          7 2 4 6 5 1 0 3 1
          7 2 5 1 4 6 0 3 1
          7 2 4 5 1 6 0 3 1
          7 2 6 1 4 5 0 3 1
          7 2 4 6 1 5 0 3 1
          7 2 6 4 5 0 1 3 1
          7 2 5 6 4 0 1 3 1
          7 2 6 5 0 4 1 3 1
          7 2 0 6 5 4 1 3 1
          7 2 5 4 0 6 1 3 1
          7 2 0 5 4 6 1 3 1
          7 2 6 4 0 5 1 3 1
          7 2 0 6 4 5 1 3 1
          7 2 4 1 5 0 6 3 1
          7 2 5 4 1 0 6 3 1
          7 2 4 5 0 1 6 3 1
          7 2 0 4 5 1 6 3 1
          7 2 5 1 0 4 6 3 1
          7 2 0 5 1 4 6 3 1
          7 2 4 1 0 5 6 3 1
          7 2 0 4 1 5 6 3 1
          7 2 6 1 4 0 5 3 1
          7 2 4 6 1 0 5 3 1
          7 2 6 4 0 1 5 3 1
          7 2 0 6 4 1 5 3 1
          7 2 4 1 0 6 5 3 1
          7 2 0 4 1 6 5 3 1
          7 2 6 1 0 4 5 3 1
          7 2 0 6 1 4 5 3 1
          7 2 6 1 5 0 4 3 1
          7 2 5 6 1 0 4 3 1
          7 2 6 5 0 1 4 3 1
          7 2 0 6 5 1 4 3 1
          7 2 5 1 0 6 4 3 1
          7 2 0 5 1 6 4 3 1
          7 2 6 1 0 5 4 3 1
          7 2 0 6 1 5 4 3 1
          7 2 6 1 3 5 0 4 1
          7 2 3 6 1 5 0 4 1
          7 2 6 3 5 1 0 4 1
          7 2 5 6 3 1 0 4 1
          7 2 3 1 5 6 0 4 1
          7 2 5 3 1 6 0 4 1
          7 2 6 1 5 3 0 4 1
          7 2 5 6 1 3 0 4 1
          7 2 6 5 3 0 1 4 1
          7 2 3 6 5 0 1 4 1
          7 2 6 3 0 5 1 4 1
          7 2 0 6 3 5 1 4 1
          7 2 3 5 0 6 1 4 1
          7 2 0 3 5 6 1 4 1
          7 2 6 5 0 3 1 4 1
          7 2 0 6 5 3 1 4 1
          7 2 5 1 3 0 6 4 1
          7 2 3 5 1 0 6 4 1
          7 2 5 3 0 1 6 4 1
          7 2 0 5 3 1 6 4 1
          7 2 3 1 0 5 6 4 1
          7 2 0 3 1 5 6 4 1
          7 2 5 1 0 3 6 4 1
          7 2 0 5 1 3 6 4 1
          7 2 6 1 5 0 3 4 1
          7 2 5 6 1 0 3 4 1
          7 2 6 5 0 1 3 4 1
          7 2 0 6 5 1 3 4 1
          7 2 5 1 0 6 3 4 1
          7 2 0 5 1 6 3 4 1
          7 2 6 1 0 5 3 4 1
          7 2 0 6 1 5 3 4 1
          7 2 6 1 3 0 5 4 1
          7 2 3 6 1 0 5 4 1
          7 2 6 3 0 1 5 4 1
          7 2 0 6 3 1 5 4 1
          7 2 3 1 0 6 5 4 1
          7 2 0 3 1 6 5 4 1
          7 2 6 1 0 3 5 4 1
          7 2 0 6 1 3 5 4 1
          7 2 6 1 3 4 0 5 1
          7 2 3 6 1 4 0 5 1
          7 2 6 3 4 1 0 5 1
          7 2 4 6 3 1 0 5 1
          7 2 3 1 4 6 0 5 1
          7 2 4 3 1 6 0 5 1
          7 2 6 1 4 3 0 5 1
          7 2 4 6 1 3 0 5 1
          7 2 6 4 3 0 1 5 1
          7 2 3 6 4 0 1 5 1
          7 2 6 3 0 4 1 5 1
          7 2 0 6 3 4 1 5 1
          7 2 3 4 0 6 1 5 1
          7 2 0 3 4 6 1 5 1
          7 2 6 4 0 3 1 5 1
          7 2 0 6 4 3 1 5 1
          7 2 4 1 3 0 6 5 1
          7 2 3 4 1 0 6 5 1
          7 2 4 3 0 1 6 5 1
          7 2 0 4 3 1 6 5 1
          7 2 3 1 0 4 6 5 1
          7 2 0 3 1 4 6 5 1
          7 2 4 1 0 3 6 5 1
          7 2 0 4 1 3 6 5 1
          7 2 6 1 4 0 3 5 1
          7 2 4 6 1 0 3 5 1
          7 2 6 4 0 1 3 5 1
          7 2 0 6 4 1 3 5 1
          7 2 4 1 0 6 3 5 1
          7 2 0 4 1 6 3 5 1
          7 2 6 1 0 4 3 5 1
          7 2 0 6 1 4 3 5 1
          7 2 6 1 3 0 4 5 1
          7 2 3 6 1 0 4 5 1
          7 2 6 3 0 1 4 5 1
          7 2 0 6 3 1 4 5 1
          7 2 3 1 0 6 4 5 1
          7 2 0 3 1 6 4 5 1
          7 2 6 1 0 3 4 5 1
          7 2 0 6 1 3 4 5 1
          7 3 2 1 6 4 5 0 1
          7 3 6 2 1 4 5 0 1
          7 3 2 6 4 1 5 0 1
          7 3 4 2 6 1 5 0 1
          7 3 6 1 4 2 5 0 1
          7 3 4 6 1 2 5 0 1
          7 3 2 1 4 6 5 0 1
          7 3 4 2 1 6 5 0 1
          7 3 2 4 6 5 1 0 1
          7 3 6 2 4 5 1 0 1
          7 3 2 6 5 4 1 0 1
          7 3 5 2 6 4 1 0 1
          7 3 6 4 5 2 1 0 1
          7 3 5 6 4 2 1 0 1
          7 3 2 4 5 6 1 0 1
          7 3 5 2 4 6 1 0 1
          7 3 4 1 6 5 2 0 1
          7 3 6 4 1 5 2 0 1
          7 3 4 6 5 1 2 0 1
          7 3 5 4 6 1 2 0 1
          7 3 6 1 5 4 2 0 1
          7 3 5 6 1 4 2 0 1
          7 3 4 1 5 6 2 0 1
          7 3 5 4 1 6 2 0 1
          7 3 2 1 4 5 6 0 1
          7 3 4 2 1 5 6 0 1
          7 3 2 4 5 1 6 0 1
          7 3 5 2 4 1 6 0 1
          7 3 4 1 5 2 6 0 1
          7 3 5 4 1 2 6 0 1
          7 3 2 1 5 4 6 0 1
          7 3 5 2 1 4 6 0 1
          7 3 2 1 6 5 4 0 1
          7 3 6 2 1 5 4 0 1
          7 3 2 6 5 1 4 0 1
          7 3 5 2 6 1 4 0 1
          7 3 6 1 5 2 4 0 1
          7 3 5 6 1 2 4 0 1
          7 3 2 1 5 6 4 0 1
          7 3 5 2 1 6 4 0 1
          7 3 2 5 6 4 0 1 1
          7 3 6 2 5 4 0 1 1
          7 3 2 6 4 5 0 1 1
          7 3 4 2 6 5 0 1 1
          7 3 6 5 4 2 0 1 1
          7 3 4 6 5 2 0 1 1
          7 3 2 5 4 6 0 1 1
          7 3 4 2 5 6 0 1 1
          7 3 2 4 6 0 5 1 1
          7 3 6 2 4 0 5 1 1
          7 3 2 6 0 4 5 1 1
          7 3 0 2 6 4 5 1 1
          7 3 6 4 0 2 5 1 1
          7 3 0 6 4 2 5 1 1
          7 3 2 4 0 6 5 1 1
          7 3 0 2 4 6 5 1 1
          7 3 4 5 6 0 2 1 1
          7 3 6 4 5 0 2 1 1
          7 3 4 6 0 5 2 1 1
          7 3 0 4 6 5 2 1 1
          7 3 6 5 0 4 2 1 1
          7 3 0 6 5 4 2 1 1
          7 3 4 5 0 6 2 1 1
          7 3 0 4 5 6 2 1 1
          7 3 2 5 4 0 6 1 1
          7 3 4 2 5 0 6 1 1
          7 3 2 4 0 5 6 1 1
          7 3 0 2 4 5 6 1 1
          7 3 4 5 0 2 6 1 1
          7 3 0 4 5 2 6 1 1
          7 3 2 5 0 4 6 1 1
          7 3 0 2 5 4 6 1 1
          7 3 2 5 6 0 4 1 1
          7 3 6 2 5 0 4 1 1
          7 3 2 6 0 5 4 1 1
          7 3 0 2 6 5 4 1 1
          7 3 6 5 0 2 4 1 1
          7 3 0 6 5 2 4 1 1
          7 3 2 5 0 6 4 1 1
          7 3 0 2 5 6 4 1 1
          7 3 5 1 6 4 0 2 1
          7 3 6 5 1 4 0 2 1
          7 3 5 6 4 1 0 2 1
          7 3 4 5 6 1 0 2 1
          7 3 6 1 4 5 0 2 1
          7 3 4 6 1 5 0 2 1
          7 3 5 1 4 6 0 2 1
          7 3 4 5 1 6 0 2 1
          7 3 5 4 6 0 1 2 1
          7 3 6 5 4 0 1 2 1
          7 3 5 6 0 4 1 2 1
          7 3 0 5 6 4 1 2 1
          7 3 6 4 0 5 1 2 1
          7 3 0 6 4 5 1 2 1
          7 3 5 4 0 6 1 2 1
          7 3 0 5 4 6 1 2 1
          7 3 4 1 6 0 5 2 1
          7 3 6 4 1 0 5 2 1
          7 3 4 6 0 1 5 2 1
          7 3 0 4 6 1 5 2 1
          7 3 6 1 0 4 5 2 1
          7 3 0 6 1 4 5 2 1
          7 3 4 1 0 6 5 2 1
          7 3 0 4 1 6 5 2 1
          7 3 5 1 4 0 6 2 1
          7 3 4 5 1 0 6 2 1
          7 3 5 4 0 1 6 2 1
          7 3 0 5 4 1 6 2 1
          7 3 4 1 0 5 6 2 1
          7 3 0 4 1 5 6 2 1
          7 3 5 1 0 4 6 2 1
          7 3 0 5 1 4 6 2 1
          7 3 5 1 6 0 4 2 1
          7 3 6 5 1 0 4 2 1
          7 3 5 6 0 1 4 2 1
          7 3 0 5 6 1 4 2 1
          7 3 6 1 0 5 4 2 1
          7 3 0 6 1 5 4 2 1
          7 3 5 1 0 6 4 2 1
          7 3 0 5 1 6 4 2 1
          7 3 2 1 5 4 0 6 1
          7 3 5 2 1 4 0 6 1
          7 3 2 5 4 1 0 6 1
          7 3 4 2 5 1 0 6 1
          7 3 5 1 4 2 0 6 1
          7 3 4 5 1 2 0 6 1
          7 3 2 1 4 5 0 6 1
          7 3 4 2 1 5 0 6 1
          7 3 2 4 5 0 1 6 1
          7 3 5 2 4 0 1 6 1
          7 3 2 5 0 4 1 6 1
          7 3 0 2 5 4 1 6 1
          7 3 5 4 0 2 1 6 1
          7 3 0 5 4 2 1 6 1
          7 3 2 4 0 5 1 6 1
          7 3 0 2 4 5 1 6 1
          7 3 4 1 5 0 2 6 1
          7 3 5 4 1 0 2 6 1
          7 3 4 5 0 1 2 6 1
          7 3 0 4 5 1 2 6 1
          7 3 5 1 0 4 2 6 1
          7 3 0 5 1 4 2 6 1
          7 3 4 1 0 5 2 6 1
          7 3 0 4 1 5 2 6 1
          7 3 2 1 4 0 5 6 1
          7 3 4 2 1 0 5 6 1
          7 3 2 4 0 1 5 6 1
          7 3 0 2 4 1 5 6 1
          7 3 4 1 0 2 5 6 1
          7 3 0 4 1 2 5 6 1
          7 3 2 1 0 4 5 6 1
          7 3 0 2 1 4 5 6 1
          7 3 2 1 5 0 4 6 1
          7 3 5 2 1 0 4 6 1
          7 3 2 5 0 1 4 6 1
          7 3 0 2 5 1 4 6 1
          7 3 5 1 0 2 4 6 1
          7 3 0 5 1 2 4 6 1
          7 3 2 1 0 5 4 6 1
          7 3 0 2 1 5 4 6 1
          7 3 2 1 6 5 0 4 1
          7 3 6 2 1 5 0 4 1
          7 3 2 6 5 1 0 4 1
          7 3 5 2 6 1 0 4 1
          7 3 6 1 5 2 0 4 1
          7 3 5 6 1 2 0 4 1
          7 3 2 1 5 6 0 4 1
          7 3 5 2 1 6 0 4 1
          7 3 2 5 6 0 1 4 1
          7 3 6 2 5 0 1 4 1
          7 3 2 6 0 5 1 4 1
          7 3 0 2 6 5 1 4 1
          7 3 6 5 0 2 1 4 1
          7 3 0 6 5 2 1 4 1
          7 3 2 5 0 6 1 4 1
          7 3 0 2 5 6 1 4 1
          7 3 5 1 6 0 2 4 1
          7 3 6 5 1 0 2 4 1
          7 3 5 6 0 1 2 4 1
          7 3 0 5 6 1 2 4 1
          7 3 6 1 0 5 2 4 1
          7 3 0 6 1 5 2 4 1
          7 3 5 1 0 6 2 4 1
          7 3 0 5 1 6 2 4 1
          7 3 2 1 5 0 6 4 1
          7 3 5 2 1 0 6 4 1
          7 3 2 5 0 1 6 4 1
          7 3 0 2 5 1 6 4 1
          7 3 5 1 0 2 6 4 1
          7 3 0 5 1 2 6 4 1
          7 3 2 1 0 5 6 4 1
          7 3 0 2 1 5 6 4 1
          7 3 2 1 6 0 5 4 1
          7 3 6 2 1 0 5 4 1
          7 3 2 6 0 1 5 4 1
          7 3 0 2 6 1 5 4 1
          7 3 6 1 0 2 5 4 1
          7 3 0 6 1 2 5 4 1
          7 3 2 1 0 6 5 4 1
          7 3 0 2 1 6 5 4 1
          7 3 2 1 6 4 0 5 1
          7 3 6 2 1 4 0 5 1
          7 3 2 6 4 1 0 5 1
          7 3 4 2 6 1 0 5 1
          7 3 6 1 4 2 0 5 1
          7 3 4 6 1 2 0 5 1
          7 3 2 1 4 6 0 5 1
          7 3 4 2 1 6 0 5 1
          7 3 2 4 6 0 1 5 1
          7 3 6 2 4 0 1 5 1
          7 3 2 6 0 4 1 5 1
          7 3 0 2 6 4 1 5 1
          7 3 6 4 0 2 1 5 1
          7 3 0 6 4 2 1 5 1
          7 3 2 4 0 6 1 5 1
          7 3 0 2 4 6 1 5 1
          7 3 4 1 6 0 2 5 1
          7 3 6 4 1 0 2 5 1
          7 3 4 6 0 1 2 5 1
          7 3 0 4 6 1 2 5 1
          7 3 6 1 0 4 2 5 1
          7 3 0 6 1 4 2 5 1
          7 3 4 1 0 6 2 5 1
          7 3 0 4 1 6 2 5 1
          7 3 2 1 4 0 6 5 1
          7 3 4 2 1 0 6 5 1
          7 3 2 4 0 1 6 5 1
          7 3 0 2 4 1 6 5 1
          7 3 4 1 0 2 6 5 1
          7 3 0 4 1 2 6 5 1
          7 3 2 1 0 4 6 5 1
          7 3 0 2 1 4 6 5 1
          7 3 2 1 6 0 4 5 1
          7 3 6 2 1 0 4 5 1
          7 3 2 6 0 1 4 5 1
          7 3 0 2 6 1 4 5 1
          7 3 6 1 0 2 4 5 1
          7 3 0 6 1 2 4 5 1
          7 3 2 1 0 6 4 5 1
          7 3 0 2 1 6 4 5 1
          7 4 2 1 3 6 5 0 1
          7 4 3 2 1 6 5 0 1
          7 4 2 3 6 1 5 0 1
          7 4 6 2 3 1 5 0 1
          7 4 3 1 6 2 5 0 1
          7 4 6 3 1 2 5 0 1
          7 4 2 1 6 3 5 0 1
          7 4 6 2 1 3 5 0 1
          7 4 2 6 3 5 1 0 1
          7 4 3 2 6 5 1 0 1
          7 4 2 3 5 6 1 0 1
          7 4 5 2 3 6 1 0 1
          7 4 3 6 5 2 1 0 1
          7 4 5 3 6 2 1 0 1
          7 4 2 6 5 3 1 0 1
          7 4 5 2 6 3 1 0 1
          7 4 6 1 3 5 2 0 1
          7 4 3 6 1 5 2 0 1
          7 4 6 3 5 1 2 0 1
          7 4 5 6 3 1 2 0 1
          7 4 3 1 5 6 2 0 1
          7 4 5 3 1 6 2 0 1
          7 4 6 1 5 3 2 0 1
          7 4 5 6 1 3 2 0 1
          7 4 2 1 6 5 3 0 1
          7 4 6 2 1 5 3 0 1
          7 4 2 6 5 1 3 0 1
          7 4 5 2 6 1 3 0 1
          7 4 6 1 5 2 3 0 1
          7 4 5 6 1 2 3 0 1
          7 4 2 1 5 6 3 0 1
          7 4 5 2 1 6 3 0 1
          7 4 2 1 3 5 6 0 1
          7 4 3 2 1 5 6 0 1
          7 4 2 3 5 1 6 0 1
          7 4 5 2 3 1 6 0 1
          7 4 3 1 5 2 6 0 1
          7 4 5 3 1 2 6 0 1
          7 4 2 1 5 3 6 0 1
          7 4 5 2 1 3 6 0 1
          7 4 2 5 3 6 0 1 1
          7 4 3 2 5 6 0 1 1
          7 4 2 3 6 5 0 1 1
          7 4 6 2 3 5 0 1 1
          7 4 3 5 6 2 0 1 1
          7 4 6 3 5 2 0 1 1
          7 4 2 5 6 3 0 1 1
          7 4 6 2 5 3 0 1 1
          7 4 2 6 3 0 5 1 1
          7 4 3 2 6 0 5 1 1
          7 4 2 3 0 6 5 1 1
          7 4 0 2 3 6 5 1 1
          7 4 3 6 0 2 5 1 1
          7 4 0 3 6 2 5 1 1
          7 4 2 6 0 3 5 1 1
          7 4 0 2 6 3 5 1 1
          7 4 6 5 3 0 2 1 1
          7 4 3 6 5 0 2 1 1
          7 4 6 3 0 5 2 1 1
          7 4 0 6 3 5 2 1 1
          7 4 3 5 0 6 2 1 1
          7 4 0 3 5 6 2 1 1
          7 4 6 5 0 3 2 1 1
          7 4 0 6 5 3 2 1 1
          7 4 2 5 6 0 3 1 1
          7 4 6 2 5 0 3 1 1
          7 4 2 6 0 5 3 1 1
          7 4 0 2 6 5 3 1 1
          7 4 6 5 0 2 3 1 1
          7 4 0 6 5 2 3 1 1
          7 4 2 5 0 6 3 1 1
          7 4 0 2 5 6 3 1 1
          7 4 2 5 3 0 6 1 1
          7 4 3 2 5 0 6 1 1
          7 4 2 3 0 5 6 1 1
          7 4 0 2 3 5 6 1 1
          7 4 3 5 0 2 6 1 1
          7 4 0 3 5 2 6 1 1
          7 4 2 5 0 3 6 1 1
          7 4 0 2 5 3 6 1 1
          7 4 5 1 3 6 0 2 1
          7 4 3 5 1 6 0 2 1
          7 4 5 3 6 1 0 2 1
          7 4 6 5 3 1 0 2 1
          7 4 3 1 6 5 0 2 1
          7 4 6 3 1 5 0 2 1
          7 4 5 1 6 3 0 2 1
          7 4 6 5 1 3 0 2 1
          7 4 5 6 3 0 1 2 1
          7 4 3 5 6 0 1 2 1
          7 4 5 3 0 6 1 2 1
          7 4 0 5 3 6 1 2 1
          7 4 3 6 0 5 1 2 1
          7 4 0 3 6 5 1 2 1
          7 4 5 6 0 3 1 2 1
          7 4 0 5 6 3 1 2 1
          7 4 6 1 3 0 5 2 1
          7 4 3 6 1 0 5 2 1
          7 4 6 3 0 1 5 2 1
          7 4 0 6 3 1 5 2 1
          7 4 3 1 0 6 5 2 1
          7 4 0 3 1 6 5 2 1
          7 4 6 1 0 3 5 2 1
          7 4 0 6 1 3 5 2 1
          7 4 5 1 6 0 3 2 1
          7 4 6 5 1 0 3 2 1
          7 4 5 6 0 1 3 2 1
          7 4 0 5 6 1 3 2 1
          7 4 6 1 0 5 3 2 1
          7 4 0 6 1 5 3 2 1
          7 4 5 1 0 6 3 2 1
          7 4 0 5 1 6 3 2 1
          7 4 5 1 3 0 6 2 1
          7 4 3 5 1 0 6 2 1
          7 4 5 3 0 1 6 2 1
          7 4 0 5 3 1 6 2 1
          7 4 3 1 0 5 6 2 1
          7 4 0 3 1 5 6 2 1
          7 4 5 1 0 3 6 2 1
          7 4 0 5 1 3 6 2 1
          7 4 2 1 5 6 0 3 1
          7 4 5 2 1 6 0 3 1
          7 4 2 5 6 1 0 3 1
          7 4 6 2 5 1 0 3 1
          7 4 5 1 6 2 0 3 1
          7 4 6 5 1 2 0 3 1
          7 4 2 1 6 5 0 3 1
          7 4 6 2 1 5 0 3 1
          7 4 2 6 5 0 1 3 1
          7 4 5 2 6 0 1 3 1
          7 4 2 5 0 6 1 3 1
          7 4 0 2 5 6 1 3 1
          7 4 5 6 0 2 1 3 1
          7 4 0 5 6 2 1 3 1
          7 4 2 6 0 5 1 3 1
          7 4 0 2 6 5 1 3 1
          7 4 6 1 5 0 2 3 1
          7 4 5 6 1 0 2 3 1
          7 4 6 5 0 1 2 3 1
          7 4 0 6 5 1 2 3 1
          7 4 5 1 0 6 2 3 1
          7 4 0 5 1 6 2 3 1
          7 4 6 1 0 5 2 3 1
          7 4 0 6 1 5 2 3 1
          7 4 2 1 6 0 5 3 1
          7 4 6 2 1 0 5 3 1
          7 4 2 6 0 1 5 3 1
          7 4 0 2 6 1 5 3 1
          7 4 6 1 0 2 5 3 1
          7 4 0 6 1 2 5 3 1
          7 4 2 1 0 6 5 3 1
          7 4 0 2 1 6 5 3 1
          7 4 2 1 5 0 6 3 1
          7 4 5 2 1 0 6 3 1
          7 4 2 5 0 1 6 3 1
          7 4 0 2 5 1 6 3 1
          7 4 5 1 0 2 6 3 1
          7 4 0 5 1 2 6 3 1
          7 4 2 1 0 5 6 3 1
          7 4 0 2 1 5 6 3 1
          7 4 2 1 3 5 0 6 1
          7 4 3 2 1 5 0 6 1
          7 4 2 3 5 1 0 6 1
          7 4 5 2 3 1 0 6 1
          7 4 3 1 5 2 0 6 1
          7 4 5 3 1 2 0 6 1
          7 4 2 1 5 3 0 6 1
          7 4 5 2 1 3 0 6 1
          7 4 2 5 3 0 1 6 1
          7 4 3 2 5 0 1 6 1
          7 4 2 3 0 5 1 6 1
          7 4 0 2 3 5 1 6 1
          7 4 3 5 0 2 1 6 1
          7 4 0 3 5 2 1 6 1
          7 4 2 5 0 3 1 6 1
          7 4 0 2 5 3 1 6 1
          7 4 5 1 3 0 2 6 1
          7 4 3 5 1 0 2 6 1
          7 4 5 3 0 1 2 6 1
          7 4 0 5 3 1 2 6 1
          7 4 3 1 0 5 2 6 1
          7 4 0 3 1 5 2 6 1
          7 4 5 1 0 3 2 6 1
          7 4 0 5 1 3 2 6 1
          7 4 2 1 5 0 3 6 1
          7 4 5 2 1 0 3 6 1
          7 4 2 5 0 1 3 6 1
          7 4 0 2 5 1 3 6 1
          7 4 5 1 0 2 3 6 1
          7 4 0 5 1 2 3 6 1
          7 4 2 1 0 5 3 6 1
          7 4 0 2 1 5 3 6 1
          7 4 2 1 3 0 5 6 1
          7 4 3 2 1 0 5 6 1
          7 4 2 3 0 1 5 6 1
          7 4 0 2 3 1 5 6 1
          7 4 3 1 0 2 5 6 1
          7 4 0 3 1 2 5 6 1
          7 4 2 1 0 3 5 6 1
          7 4 0 2 1 3 5 6 1
          7 4 2 1 3 6 0 5 1
          7 4 3 2 1 6 0 5 1
          7 4 2 3 6 1 0 5 1
          7 4 6 2 3 1 0 5 1
          7 4 3 1 6 2 0 5 1
          7 4 6 3 1 2 0 5 1
          7 4 2 1 6 3 0 5 1
          7 4 6 2 1 3 0 5 1
          7 4 2 6 3 0 1 5 1
          7 4 3 2 6 0 1 5 1
          7 4 2 3 0 6 1 5 1
          7 4 0 2 3 6 1 5 1
          7 4 3 6 0 2 1 5 1
          7 4 0 3 6 2 1 5 1
          7 4 2 6 0 3 1 5 1
          7 4 0 2 6 3 1 5 1
          7 4 6 1 3 0 2 5 1
          7 4 3 6 1 0 2 5 1
          7 4 6 3 0 1 2 5 1
          7 4 0 6 3 1 2 5 1
          7 4 3 1 0 6 2 5 1
          7 4 0 3 1 6 2 5 1
          7 4 6 1 0 3 2 5 1
          7 4 0 6 1 3 2 5 1
          7 4 2 1 6 0 3 5 1
          7 4 6 2 1 0 3 5 1
          7 4 2 6 0 1 3 5 1
          7 4 0 2 6 1 3 5 1
          7 4 6 1 0 2 3 5 1
          7 4 0 6 1 2 3 5 1
          7 4 2 1 0 6 3 5 1
          7 4 0 2 1 6 3 5 1
          7 4 2 1 3 0 6 5 1
          7 4 3 2 1 0 6 5 1
          7 4 2 3 0 1 6 5 1
          7 4 0 2 3 1 6 5 1
          7 4 3 1 0 2 6 5 1
          7 4 0 3 1 2 6 5 1
          7 4 2 1 0 3 6 5 1
          7 4 0 2 1 3 6 5 1
          7 5 2 1 3 4 6 0 1
          7 5 3 2 1 4 6 0 1
          7 5 2 3 4 1 6 0 1
          7 5 4 2 3 1 6 0 1
          7 5 3 1 4 2 6 0 1
          7 5 4 3 1 2 6 0 1
          7 5 2 1 4 3 6 0 1
          7 5 4 2 1 3 6 0 1
          7 5 2 4 3 6 1 0 1
          7 5 3 2 4 6 1 0 1
          7 5 2 3 6 4 1 0 1
          7 5 6 2 3 4 1 0 1
          7 5 3 4 6 2 1 0 1
          7 5 6 3 4 2 1 0 1
          7 5 2 4 6 3 1 0 1
          7 5 6 2 4 3 1 0 1
          7 5 4 1 3 6 2 0 1
          7 5 3 4 1 6 2 0 1
          7 5 4 3 6 1 2 0 1
          7 5 6 4 3 1 2 0 1
          7 5 3 1 6 4 2 0 1
          7 5 6 3 1 4 2 0 1
          7 5 4 1 6 3 2 0 1
          7 5 6 4 1 3 2 0 1
          7 5 2 1 4 6 3 0 1
          7 5 4 2 1 6 3 0 1
          7 5 2 4 6 1 3 0 1
          7 5 6 2 4 1 3 0 1
          7 5 4 1 6 2 3 0 1
          7 5 6 4 1 2 3 0 1
          7 5 2 1 6 4 3 0 1
          7 5 6 2 1 4 3 0 1
          7 5 2 1 3 6 4 0 1
          7 5 3 2 1 6 4 0 1
          7 5 2 3 6 1 4 0 1
          7 5 6 2 3 1 4 0 1
          7 5 3 1 6 2 4 0 1
          7 5 6 3 1 2 4 0 1
          7 5 2 1 6 3 4 0 1
          7 5 6 2 1 3 4 0 1
          7 5 2 6 3 4 0 1 1
          7 5 3 2 6 4 0 1 1
          7 5 2 3 4 6 0 1 1
          7 5 4 2 3 6 0 1 1
          7 5 3 6 4 2 0 1 1
          7 5 4 3 6 2 0 1 1
          7 5 2 6 4 3 0 1 1
          7 5 4 2 6 3 0 1 1
          7 5 2 4 3 0 6 1 1
          7 5 3 2 4 0 6 1 1
          7 5 2 3 0 4 6 1 1
          7 5 0 2 3 4 6 1 1
          7 5 3 4 0 2 6 1 1
          7 5 0 3 4 2 6 1 1
          7 5 2 4 0 3 6 1 1
          7 5 0 2 4 3 6 1 1
          7 5 4 6 3 0 2 1 1
          7 5 3 4 6 0 2 1 1
          7 5 4 3 0 6 2 1 1
          7 5 0 4 3 6 2 1 1
          7 5 3 6 0 4 2 1 1
          7 5 0 3 6 4 2 1 1
          7 5 4 6 0 3 2 1 1
          7 5 0 4 6 3 2 1 1
          7 5 2 6 4 0 3 1 1
          7 5 4 2 6 0 3 1 1
          7 5 2 4 0 6 3 1 1
          7 5 0 2 4 6 3 1 1
          7 5 4 6 0 2 3 1 1
          7 5 0 4 6 2 3 1 1
          7 5 2 6 0 4 3 1 1
          7 5 0 2 6 4 3 1 1
          7 5 2 6 3 0 4 1 1
          7 5 3 2 6 0 4 1 1
          7 5 2 3 0 6 4 1 1
          7 5 0 2 3 6 4 1 1
          7 5 3 6 0 2 4 1 1
          7 5 0 3 6 2 4 1 1
          7 5 2 6 0 3 4 1 1
          7 5 0 2 6 3 4 1 1
          7 5 6 1 3 4 0 2 1
          7 5 3 6 1 4 0 2 1
          7 5 6 3 4 1 0 2 1
          7 5 4 6 3 1 0 2 1
          7 5 3 1 4 6 0 2 1
          7 5 4 3 1 6 0 2 1
          7 5 6 1 4 3 0 2 1
          7 5 4 6 1 3 0 2 1
          7 5 6 4 3 0 1 2 1
          7 5 3 6 4 0 1 2 1
          7 5 6 3 0 4 1 2 1
          7 5 0 6 3 4 1 2 1
          7 5 3 4 0 6 1 2 1
          7 5 0 3 4 6 1 2 1
          7 5 6 4 0 3 1 2 1
          7 5 0 6 4 3 1 2 1
          7 5 4 1 3 0 6 2 1
          7 5 3 4 1 0 6 2 1
          7 5 4 3 0 1 6 2 1
          7 5 0 4 3 1 6 2 1
          7 5 3 1 0 4 6 2 1
          7 5 0 3 1 4 6 2 1
          7 5 4 1 0 3 6 2 1
          7 5 0 4 1 3 6 2 1
          7 5 6 1 4 0 3 2 1
          7 5 4 6 1 0 3 2 1
          7 5 6 4 0 1 3 2 1
          7 5 0 6 4 1 3 2 1
          7 5 4 1 0 6 3 2 1
          7 5 0 4 1 6 3 2 1
          7 5 6 1 0 4 3 2 1
          7 5 0 6 1 4 3 2 1
          7 5 6 1 3 0 4 2 1
          7 5 3 6 1 0 4 2 1
          7 5 6 3 0 1 4 2 1
          7 5 0 6 3 1 4 2 1
          7 5 3 1 0 6 4 2 1
          7 5 0 3 1 6 4 2 1
          7 5 6 1 0 3 4 2 1
          7 5 0 6 1 3 4 2 1
          7 5 2 1 6 4 0 3 1
          7 5 6 2 1 4 0 3 1
          7 5 2 6 4 1 0 3 1
          7 5 4 2 6 1 0 3 1
          7 5 6 1 4 2 0 3 1
          7 5 4 6 1 2 0 3 1
          7 5 2 1 4 6 0 3 1
          7 5 4 2 1 6 0 3 1
          7 5 2 4 6 0 1 3 1
          7 5 6 2 4 0 1 3 1
          7 5 2 6 0 4 1 3 1
          7 5 0 2 6 4 1 3 1
          7 5 6 4 0 2 1 3 1
          7 5 0 6 4 2 1 3 1
          7 5 2 4 0 6 1 3 1
          7 5 0 2 4 6 1 3 1
          7 5 4 1 6 0 2 3 1
          7 5 6 4 1 0 2 3 1
          7 5 4 6 0 1 2 3 1
          7 5 0 4 6 1 2 3 1
          7 5 6 1 0 4 2 3 1
          7 5 0 6 1 4 2 3 1
          7 5 4 1 0 6 2 3 1
          7 5 0 4 1 6 2 3 1
          7 5 2 1 4 0 6 3 1
          7 5 4 2 1 0 6 3 1
          7 5 2 4 0 1 6 3 1
          7 5 0 2 4 1 6 3 1
          7 5 4 1 0 2 6 3 1
          7 5 0 4 1 2 6 3 1
          7 5 2 1 0 4 6 3 1
          7 5 0 2 1 4 6 3 1
          7 5 2 1 6 0 4 3 1
          7 5 6 2 1 0 4 3 1
          7 5 2 6 0 1 4 3 1
          7 5 0 2 6 1 4 3 1
          7 5 6 1 0 2 4 3 1
          7 5 0 6 1 2 4 3 1
          7 5 2 1 0 6 4 3 1
          7 5 0 2 1 6 4 3 1
          7 5 2 1 3 6 0 4 1
          7 5 3 2 1 6 0 4 1
          7 5 2 3 6 1 0 4 1
          7 5 6 2 3 1 0 4 1
          7 5 3 1 6 2 0 4 1
          7 5 6 3 1 2 0 4 1
          7 5 2 1 6 3 0 4 1
          7 5 6 2 1 3 0 4 1
          7 5 2 6 3 0 1 4 1
          7 5 3 2 6 0 1 4 1
          7 5 2 3 0 6 1 4 1
          7 5 0 2 3 6 1 4 1
          7 5 3 6 0 2 1 4 1
          7 5 0 3 6 2 1 4 1
          7 5 2 6 0 3 1 4 1
          7 5 0 2 6 3 1 4 1
          7 5 6 1 3 0 2 4 1
          7 5 3 6 1 0 2 4 1
          7 5 6 3 0 1 2 4 1
          7 5 0 6 3 1 2 4 1
          7 5 3 1 0 6 2 4 1
          7 5 0 3 1 6 2 4 1
          7 5 6 1 0 3 2 4 1
          7 5 0 6 1 3 2 4 1
          7 5 2 1 6 0 3 4 1
          7 5 6 2 1 0 3 4 1
          7 5 2 6 0 1 3 4 1
          7 5 0 2 6 1 3 4 1
          7 5 6 1 0 2 3 4 1
          7 5 0 6 1 2 3 4 1
          7 5 2 1 0 6 3 4 1
          7 5 0 2 1 6 3 4 1
          7 5 2 1 3 0 6 4 1
          7 5 3 2 1 0 6 4 1
          7 5 2 3 0 1 6 4 1
          7 5 0 2 3 1 6 4 1
          7 5 3 1 0 2 6 4 1
          7 5 0 3 1 2 6 4 1
          7 5 2 1 0 3 6 4 1
          7 5 0 2 1 3 6 4 1
          7 5 2 1 3 4 0 6 1
          7 5 3 2 1 4 0 6 1
          7 5 2 3 4 1 0 6 1
          7 5 4 2 3 1 0 6 1
          7 5 3 1 4 2 0 6 1
          7 5 4 3 1 2 0 6 1
          7 5 2 1 4 3 0 6 1
          7 5 4 2 1 3 0 6 1
          7 5 2 4 3 0 1 6 1
          7 5 3 2 4 0 1 6 1
          7 5 2 3 0 4 1 6 1
          7 5 0 2 3 4 1 6 1
          7 5 3 4 0 2 1 6 1
          7 5 0 3 4 2 1 6 1
          7 5 2 4 0 3 1 6 1
          7 5 0 2 4 3 1 6 1
          7 5 4 1 3 0 2 6 1
          7 5 3 4 1 0 2 6 1
          7 5 4 3 0 1 2 6 1
          7 5 0 4 3 1 2 6 1
          7 5 3 1 0 4 2 6 1
          7 5 0 3 1 4 2 6 1
          7 5 4 1 0 3 2 6 1
          7 5 0 4 1 3 2 6 1
          7 5 2 1 4 0 3 6 1
          7 5 4 2 1 0 3 6 1
          7 5 2 4 0 1 3 6 1
          7 5 0 2 4 1 3 6 1
          7 5 4 1 0 2 3 6 1
          7 5 0 4 1 2 3 6 1
          7 5 2 1 0 4 3 6 1
          7 5 0 2 1 4 3 6 1
          7 5 2 1 3 0 4 6 1
          7 5 3 2 1 0 4 6 1
          7 5 2 3 0 1 4 6 1
          7 5 0 2 3 1 4 6 1
          7 5 3 1 0 2 4 6 1
          7 5 0 3 1 2 4 6 1
          7 5 2 1 0 3 4 6 1
          7 5 0 2 1 3 4 6 1
          7 6 2 1 3 4 5 0 1
          7 6 3 2 1 4 5 0 1
          7 6 2 3 4 1 5 0 1
          7 6 4 2 3 1 5 0 1
          7 6 3 1 4 2 5 0 1
          7 6 4 3 1 2 5 0 1
          7 6 2 1 4 3 5 0 1
          7 6 4 2 1 3 5 0 1
          7 6 2 4 3 5 1 0 1
          7 6 3 2 4 5 1 0 1
          7 6 2 3 5 4 1 0 1
          7 6 5 2 3 4 1 0 1
          7 6 3 4 5 2 1 0 1
          7 6 5 3 4 2 1 0 1
          7 6 2 4 5 3 1 0 1
          7 6 5 2 4 3 1 0 1
          7 6 4 1 3 5 2 0 1
          7 6 3 4 1 5 2 0 1
          7 6 4 3 5 1 2 0 1
          7 6 5 4 3 1 2 0 1
          7 6 3 1 5 4 2 0 1
          7 6 5 3 1 4 2 0 1
          7 6 4 1 5 3 2 0 1
          7 6 5 4 1 3 2 0 1
          7 6 2 1 4 5 3 0 1
          7 6 4 2 1 5 3 0 1
          7 6 2 4 5 1 3 0 1
          7 6 5 2 4 1 3 0 1
          7 6 4 1 5 2 3 0 1
          7 6 5 4 1 2 3 0 1
          7 6 2 1 5 4 3 0 1
          7 6 5 2 1 4 3 0 1
          7 6 2 1 3 5 4 0 1
          7 6 3 2 1 5 4 0 1
          7 6 2 3 5 1 4 0 1
          7 6 5 2 3 1 4 0 1
          7 6 3 1 5 2 4 0 1
          7 6 5 3 1 2 4 0 1
          7 6 2 1 5 3 4 0 1
          7 6 5 2 1 3 4 0 1
          7 6 2 5 3 4 0 1 1
          7 6 3 2 5 4 0 1 1
          7 6 2 3 4 5 0 1 1
          7 6 4 2 3 5 0 1 1
          7 6 3 5 4 2 0 1 1
          7 6 4 3 5 2 0 1 1
          7 6 2 5 4 3 0 1 1
          7 6 4 2 5 3 0 1 1
          7 6 2 4 3 0 5 1 1
          7 6 3 2 4 0 5 1 1
          7 6 2 3 0 4 5 1 1
          7 6 0 2 3 4 5 1 1
          7 6 3 4 0 2 5 1 1
          7 6 0 3 4 2 5 1 1
          7 6 2 4 0 3 5 1 1
          7 6 0 2 4 3 5 1 1
          7 6 4 5 3 0 2 1 1
          7 6 3 4 5 0 2 1 1
          7 6 4 3 0 5 2 1 1
          7 6 0 4 3 5 2 1 1
          7 6 3 5 0 4 2 1 1
          7 6 0 3 5 4 2 1 1
          7 6 4 5 0 3 2 1 1
          7 6 0 4 5 3 2 1 1
          7 6 2 5 4 0 3 1 1
          7 6 4 2 5 0 3 1 1
          7 6 2 4 0 5 3 1 1
          7 6 0 2 4 5 3 1 1
          7 6 4 5 0 2 3 1 1
          7 6 0 4 5 2 3 1 1
          7 6 2 5 0 4 3 1 1
          7 6 0 2 5 4 3 1 1
          7 6 2 5 3 0 4 1 1
          7 6 3 2 5 0 4 1 1
          7 6 2 3 0 5 4 1 1
          7 6 0 2 3 5 4 1 1
          7 6 3 5 0 2 4 1 1
          7 6 0 3 5 2 4 1 1
          7 6 2 5 0 3 4 1 1
          7 6 0 2 5 3 4 1 1
          7 6 5 1 3 4 0 2 1
          7 6 3 5 1 4 0 2 1
          7 6 5 3 4 1 0 2 1
          7 6 4 5 3 1 0 2 1
          7 6 3 1 4 5 0 2 1
          7 6 4 3 1 5 0 2 1
          7 6 5 1 4 3 0 2 1
          7 6 4 5 1 3 0 2 1
          7 6 5 4 3 0 1 2 1
          7 6 3 5 4 0 1 2 1
          7 6 5 3 0 4 1 2 1
          7 6 0 5 3 4 1 2 1
          7 6 3 4 0 5 1 2 1
          7 6 0 3 4 5 1 2 1
          7 6 5 4 0 3 1 2 1
          7 6 0 5 4 3 1 2 1
          7 6 4 1 3 0 5 2 1
          7 6 3 4 1 0 5 2 1
          7 6 4 3 0 1 5 2 1
          7 6 0 4 3 1 5 2 1
          7 6 3 1 0 4 5 2 1
          7 6 0 3 1 4 5 2 1
          7 6 4 1 0 3 5 2 1
          7 6 0 4 1 3 5 2 1
          7 6 5 1 4 0 3 2 1
          7 6 4 5 1 0 3 2 1
          7 6 5 4 0 1 3 2 1
          7 6 0 5 4 1 3 2 1
          7 6 4 1 0 5 3 2 1
          7 6 0 4 1 5 3 2 1
          7 6 5 1 0 4 3 2 1
          7 6 0 5 1 4 3 2 1
          7 6 5 1 3 0 4 2 1
          7 6 3 5 1 0 4 2 1
          7 6 5 3 0 1 4 2 1
          7 6 0 5 3 1 4 2 1
          7 6 3 1 0 5 4 2 1
          7 6 0 3 1 5 4 2 1
          7 6 5 1 0 3 4 2 1
          7 6 0 5 1 3 4 2 1
          7 6 2 1 5 4 0 3 1
          7 6 5 2 1 4 0 3 1
          7 6 2 5 4 1 0 3 1
          7 6 4 2 5 1 0 3 1
          7 6 5 1 4 2 0 3 1
          7 6 4 5 1 2 0 3 1
          7 6 2 1 4 5 0 3 1
          7 6 4 2 1 5 0 3 1
          7 6 2 4 5 0 1 3 1
          7 6 5 2 4 0 1 3 1
          7 6 2 5 0 4 1 3 1
          7 6 0 2 5 4 1 3 1
          7 6 5 4 0 2 1 3 1
          7 6 0 5 4 2 1 3 1
          7 6 2 4 0 5 1 3 1
          7 6 0 2 4 5 1 3 1
          7 6 4 1 5 0 2 3 1
          7 6 5 4 1 0 2 3 1
          7 6 4 5 0 1 2 3 1
          7 6 0 4 5 1 2 3 1
          7 6 5 1 0 4 2 3 1
          7 6 0 5 1 4 2 3 1
          7 6 4 1 0 5 2 3 1
          7 6 0 4 1 5 2 3 1
          7 6 2 1 4 0 5 3 1
          7 6 4 2 1 0 5 3 1
          7 6 2 4 0 1 5 3 1
          7 6 0 2 4 1 5 3 1
          7 6 4 1 0 2 5 3 1
          7 6 0 4 1 2 5 3 1
          7 6 2 1 0 4 5 3 1
          7 6 0 2 1 4 5 3 1
          7 6 2 1 5 0 4 3 1
          7 6 5 2 1 0 4 3 1
          7 6 2 5 0 1 4 3 1
          7 6 0 2 5 1 4 3 1
          7 6 5 1 0 2 4 3 1
          7 6 0 5 1 2 4 3 1
          7 6 2 1 0 5 4 3 1
          7 6 0 2 1 5 4 3 1
          7 6 2 1 3 5 0 4 1
          7 6 3 2 1 5 0 4 1
          7 6 2 3 5 1 0 4 1
          7 6 5 2 3 1 0 4 1
          7 6 3 1 5 2 0 4 1
          7 6 5 3 1 2 0 4 1
          7 6 2 1 5 3 0 4 1
          7 6 5 2 1 3 0 4 1
          7 6 2 5 3 0 1 4 1
          7 6 3 2 5 0 1 4 1
          7 6 2 3 0 5 1 4 1
          7 6 0 2 3 5 1 4 1
          7 6 3 5 0 2 1 4 1
          7 6 0 3 5 2 1 4 1
          7 6 2 5 0 3 1 4 1
          7 6 0 2 5 3 1 4 1
          7 6 5 1 3 0 2 4 1
          7 6 3 5 1 0 2 4 1
          7 6 5 3 0 1 2 4 1
          7 6 0 5 3 1 2 4 1
          7 6 3 1 0 5 2 4 1
          7 6 0 3 1 5 2 4 1
          7 6 5 1 0 3 2 4 1
          7 6 0 5 1 3 2 4 1
          7 6 2 1 5 0 3 4 1
          7 6 5 2 1 0 3 4 1
          7 6 2 5 0 1 3 4 1
          7 6 0 2 5 1 3 4 1
          7 6 5 1 0 2 3 4 1
          7 6 0 5 1 2 3 4 1
          7 6 2 1 0 5 3 4 1
          7 6 0 2 1 5 3 4 1
          7 6 2 1 3 0 5 4 1
          7 6 3 2 1 0 5 4 1
          7 6 2 3 0 1 5 4 1
          7 6 0 2 3 1 5 4 1
          7 6 3 1 0 2 5 4 1
          7 6 0 3 1 2 5 4 1
          7 6 2 1 0 3 5 4 1
          7 6 0 2 1 3 5 4 1
          7 6 2 1 3 4 0 5 1
          7 6 3 2 1 4 0 5 1
          7 6 2 3 4 1 0 5 1
          7 6 4 2 3 1 0 5 1
          7 6 3 1 4 2 0 5 1
          7 6 4 3 1 2 0 5 1
          7 6 2 1 4 3 0 5 1
          7 6 4 2 1 3 0 5 1
          7 6 2 4 3 0 1 5 1
          7 6 3 2 4 0 1 5 1
          7 6 2 3 0 4 1 5 1
          7 6 0 2 3 4 1 5 1
          7 6 3 4 0 2 1 5 1
          7 6 0 3 4 2 1 5 1
          7 6 2 4 0 3 1 5 1
          7 6 0 2 4 3 1 5 1
          7 6 4 1 3 0 2 5 1
          7 6 3 4 1 0 2 5 1
          7 6 4 3 0 1 2 5 1
          7 6 0 4 3 1 2 5 1
          7 6 3 1 0 4 2 5 1
          7 6 0 3 1 4 2 5 1
          7 6 4 1 0 3 2 5 1
          7 6 0 4 1 3 2 5 1
          7 6 2 1 4 0 3 5 1
          7 6 4 2 1 0 3 5 1
          7 6 2 4 0 1 3 5 1
          7 6 0 2 4 1 3 5 1
          7 6 4 1 0 2 3 5 1
          7 6 0 4 1 2 3 5 1
          7 6 2 1 0 4 3 5 1
          7 6 0 2 1 4 3 5 1
          7 6 2 1 3 0 4 5 1
          7 6 3 2 1 0 4 5 1
          7 6 2 3 0 1 4 5 1
          7 6 0 2 3 1 4 5 1
          7 6 3 1 0 2 4 5 1
          7 6 0 3 1 2 4 5 1
          7 6 2 1 0 3 4 5 1
          7 6 0 2 1 3 4 5 1
      - name: reached_7
        keys: ['n', I, cell_78, cell_79, cell_80, cell_81, cell_82, cell_83]
        columns:
          - {name: value_7, sort: real, formula: 'ite(I + 1 <= n - 1, looked_up_1(n, I + 1, ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, cell_80), ite(3 = I, I, cell_81), ite(4 = I, I, cell_82), ite(5 = I, I, cell_83)), ite(n - 1 >= 1, value_8(n, ite(6 = I, I, 0), ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, cell_80), ite(3 = I, I, cell_81), ite(4 = I, I, cell_82), ite(5 = I, I, cell_83), n - 1), [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = I, I, ite(k = 5, cell_83, ite(k = 4, cell_82, ite(k = 3, cell_81, ite(k = 2, cell_80, ite(k = 1, cell_79, ite(k = 0, cell_78, ite(k = 6, 0, 0)))))))))]))'}
          - {name: rank_7, sort: integer, round: up, formula: '1 + ite(I + 1 <= n - 1, looked_up_2(n, I + 1, ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, cell_80), ite(3 = I, I, cell_81), ite(4 = I, I, cell_82), ite(5 = I, I, cell_83)), 0)'}
        rows: |
          7 6 0 1 2 3 4 5
      - name: reached_6
        keys: ['n', I, cell_78, cell_79, cell_80, cell_81, cell_82]
        columns:
          - {name: value_6, sort: real, formula: 'ite(I + 1 <= n - 1, looked_up_1(n, I + 1, ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, cell_80), ite(3 = I, I, cell_81), ite(4 = I, I, cell_82), ite(5 = I, I, 0)), ite(n - 1 >= 1, value_8(n, ite(6 = I, I, 0), ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, cell_80), ite(3 = I, I, cell_81), ite(4 = I, I, cell_82), ite(5 = I, I, 0), n - 1), [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = I, I, ite(k = 5, 0, ite(k = 4, cell_82, ite(k = 3, cell_81, ite(k = 2, cell_80, ite(k = 1, cell_79, ite(k = 0, cell_78, ite(k = 6, 0, 0)))))))))]))'}
          - {name: rank_6, sort: integer, round: up, formula: '1 + ite(I + 1 <= n - 1, looked_up_2(n, I + 1, ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, cell_80), ite(3 = I, I, cell_81), ite(4 = I, I, cell_82), ite(5 = I, I, 0)), 0)'}
        rows: |
          7 5 0 1 2 3 4
      - name: reached_5
        keys: ['n', I, cell_78, cell_79, cell_80, cell_81]
        columns:
          - {name: value_5, sort: real, formula: 'ite(I + 1 <= n - 1, looked_up_1(n, I + 1, ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, cell_80), ite(3 = I, I, cell_81), ite(4 = I, I, 0), ite(5 = I, I, 0)), ite(n - 1 >= 1, value_8(n, ite(6 = I, I, 0), ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, cell_80), ite(3 = I, I, cell_81), ite(4 = I, I, 0), ite(5 = I, I, 0), n - 1), [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = I, I, ite(k = 5, 0, ite(k = 4, 0, ite(k = 3, cell_81, ite(k = 2, cell_80, ite(k = 1, cell_79, ite(k = 0, cell_78, ite(k = 6, 0, 0)))))))))]))'}
          - {name: rank_5, sort: integer, round: up, formula: '1 + ite(I + 1 <= n - 1, looked_up_2(n, I + 1, ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, cell_80), ite(3 = I, I, cell_81), ite(4 = I, I, 0), ite(5 = I, I, 0)), 0)'}
        rows: |
          7 4 0 1 2 3
      - name: reached_4
        keys: ['n', I, cell_78, cell_79, cell_80]
        columns:
          - {name: value_4, sort: real, formula: 'ite(I + 1 <= n - 1, looked_up_1(n, I + 1, ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, cell_80), ite(3 = I, I, 0), ite(4 = I, I, 0), ite(5 = I, I, 0)), ite(n - 1 >= 1, value_8(n, ite(6 = I, I, 0), ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, cell_80), ite(3 = I, I, 0), ite(4 = I, I, 0), ite(5 = I, I, 0), n - 1), [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = I, I, ite(k = 5, 0, ite(k = 4, 0, ite(k = 3, 0, ite(k = 2, cell_80, ite(k = 1, cell_79, ite(k = 0, cell_78, ite(k = 6, 0, 0)))))))))]))'}
          - {name: rank_4, sort: integer, round: up, formula: '1 + ite(I + 1 <= n - 1, looked_up_2(n, I + 1, ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, cell_80), ite(3 = I, I, 0), ite(4 = I, I, 0), ite(5 = I, I, 0)), 0)'}
        rows: |
          7 3 0 1 2
      - name: reached_3
        keys: ['n', I, cell_78, cell_79]
        columns:
          - {name: value_3, sort: real, formula: 'ite(I + 1 <= n - 1, looked_up_1(n, I + 1, ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, 0), ite(3 = I, I, 0), ite(4 = I, I, 0), ite(5 = I, I, 0)), ite(n - 1 >= 1, value_8(n, ite(6 = I, I, 0), ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, 0), ite(3 = I, I, 0), ite(4 = I, I, 0), ite(5 = I, I, 0), n - 1), [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = I, I, ite(k = 5, 0, ite(k = 4, 0, ite(k = 3, 0, ite(k = 2, 0, ite(k = 1, cell_79, ite(k = 0, cell_78, ite(k = 6, 0, 0)))))))))]))'}
          - {name: rank_3, sort: integer, round: up, formula: '1 + ite(I + 1 <= n - 1, looked_up_2(n, I + 1, ite(0 = I, I, cell_78), ite(1 = I, I, cell_79), ite(2 = I, I, 0), ite(3 = I, I, 0), ite(4 = I, I, 0), ite(5 = I, I, 0)), 0)'}
        rows: |
          7 2 0 1
      - name: reached_2
        keys: ['n', I, cell_78]
        columns:
          - {name: value_2, sort: real, formula: 'ite(I + 1 <= n - 1, looked_up_1(n, I + 1, ite(0 = I, I, cell_78), ite(1 = I, I, 0), ite(2 = I, I, 0), ite(3 = I, I, 0), ite(4 = I, I, 0), ite(5 = I, I, 0)), ite(n - 1 >= 1, value_8(n, ite(6 = I, I, 0), ite(0 = I, I, cell_78), ite(1 = I, I, 0), ite(2 = I, I, 0), ite(3 = I, I, 0), ite(4 = I, I, 0), ite(5 = I, I, 0), n - 1), [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = I, I, ite(k = 5, 0, ite(k = 4, 0, ite(k = 3, 0, ite(k = 2, 0, ite(k = 1, 0, ite(k = 0, cell_78, ite(k = 6, 0, 0)))))))))]))'}
          - {name: rank_2, sort: integer, round: up, formula: '1 + ite(I + 1 <= n - 1, looked_up_2(n, I + 1, ite(0 = I, I, cell_78), ite(1 = I, I, 0), ite(2 = I, I, 0), ite(3 = I, I, 0), ite(4 = I, I, 0), ite(5 = I, I, 0)), 0)'}
        rows: |
          7 1 0
      - name: reached_1
        keys: ['n', I]
        columns:
          - {name: value_1, sort: real, formula: 'ite(I + 1 <= n - 1, looked_up_1(n, I + 1, ite(0 = I, I, 0), ite(1 = I, I, 0), ite(2 = I, I, 0), ite(3 = I, I, 0), ite(4 = I, I, 0), ite(5 = I, I, 0)), ite(n - 1 >= 1, value_8(n, ite(6 = I, I, 0), ite(0 = I, I, 0), ite(1 = I, I, 0), ite(2 = I, I, 0), ite(3 = I, I, 0), ite(4 = I, I, 0), ite(5 = I, I, 0), n - 1), [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = I, I, ite(k = 5, 0, ite(k = 4, 0, ite(k = 3, 0, ite(k = 2, 0, ite(k = 1, 0, ite(k = 0, 0, ite(k = 6, 0, 0)))))))))]))'}
          - {name: rank_1, sort: integer, round: up, formula: '1 + ite(I + 1 <= n - 1, looked_up_2(n, I + 1, ite(0 = I, I, 0), ite(1 = I, I, 0), ite(2 = I, I, 0), ite(3 = I, I, 0), ite(4 = I, I, 0), ite(5 = I, I, 0)), 0)'}
        rows: |
          7 0
    definitions: |
      logical guard_1, in_table_1, after_1, cell_78, cell_79, cell_80, cell_81, cell_82, cell_83;
      real cell_84, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
      def term_1 = P(forall k. 0 <= k < n -> A[k] != k);
      program code_1 { while I <= n - 1 do { A[I] <- I; I <- I + 1 } }
      program code_2 { A[swap@k] <- swap@t; I <- I - 1 }
      program code_3 { A[swap@i] <- A[swap@k]; code_2 }
      program code_4 { swap@t <- 0; swap@t <- A[swap@i]; code_3 }
      program code_5 { J <-$ uniform(0, I); swap@i <- I; swap@k <- J; code_4 }
      program code_6 { I <- n - 1; while I >= 1 do { code_5 } }
      fun looked_up_1(n, I, x_1, x_2, x_3, x_4, x_5, x_6) = ite(reached_1(n, I), value_1(n, I), ite(reached_2(n, I, x_1), value_2(n, I, x_1), ite(reached_3(n, I, x_1, x_2), value_3(n, I, x_1, x_2), ite(reached_4(n, I, x_1, x_2, x_3), value_4(n, I, x_1, x_2, x_3), ite(reached_5(n, I, x_1, x_2, x_3, x_4), value_5(n, I, x_1, x_2, x_3, x_4), ite(reached_6(n, I, x_1, x_2, x_3, x_4, x_5), value_6(n, I, x_1, x_2, x_3, x_4, x_5), value_7(n, I, x_1, x_2, x_3, x_4, x_5, x_6)))))));
      def term_2 = looked_up_1(n, I, A[0], A[1], A[2], A[3], A[4], A[5]);
      def term_3 = [forall k. k > -1 and k <= n - 1 -> not (k = A[k])];
      def term_4 = ite(n - 1 >= 1, value_8(n, A[6], A[0], A[1], A[2], A[3], A[4], A[5], n - 1), term_3);
      def term_5 = ite(0 <= n - 1, looked_up_1(n, 0, A[0], A[1], A[2], A[3], A[4], A[5]), term_4);
      def term_6 = ite(n - 1 >= 1, value_8(n, ite(6 = I, I, A[6]), ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), ite(3 = I, I, A[3]), ite(4 = I, I, A[4]), ite(5 = I, I, A[5]), n - 1), [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = I, I, A[k]))]);
      def fact_1 = ite(I + 1 <= n - 1, reached_1(n, I + 1) or reached_2(n, I + 1, ite(0 = I, I, A[0])) or reached_3(n, I + 1, ite(0 = I, I, A[0]), ite(1 = I, I, A[1])) or reached_4(n, I + 1, ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2])) or reached_5(n, I + 1, ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), ite(3 = I, I, A[3])) or reached_6(n, I + 1, ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), ite(3 = I, I, A[3]), ite(4 = I, I, A[4])) or reached_7(n, I + 1, ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), ite(3 = I, I, A[3]), ite(4 = I, I, A[4]), ite(5 = I, I, A[5])), ite(n - 1 >= 1, reached_8(n, ite(6 = I, I, A[6]), ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), ite(3 = I, I, A[3]), ite(4 = I, I, A[4]), ite(5 = I, I, A[5]), n - 1), [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = I, I, A[k]))] >= 0) and term_6 >= 0);
      def fact_2 = ite(n - 1 >= 1, reached_8(n, A[6], A[0], A[1], A[2], A[3], A[4], A[5], n - 1), term_3 >= 0);
      def fact_3 = ite(I + 1 <= n - 1, reached_1(n, I + 1) or reached_2(n, I + 1, A[0]) or reached_3(n, I + 1, A[0], A[1]) or reached_4(n, I + 1, A[0], A[1], A[2]) or reached_5(n, I + 1, A[0], A[1], A[2], A[3]) or reached_6(n, I + 1, A[0], A[1], A[2], A[3], A[4]) or reached_7(n, I + 1, A[0], A[1], A[2], A[3], A[4], A[5]), fact_2 and term_4 >= 0);
      def fact_4 = reached_4(n, I, A[0], A[1], A[2]);
      def fact_5 = reached_5(n, I, A[0], A[1], A[2], A[3]);
      def fact_6 = reached_6(n, I, A[0], A[1], A[2], A[3], A[4]);
      def fact_7 = reached_7(n, I, A[0], A[1], A[2], A[3], A[4], A[5]);
      def fact_8 = reached_1(n, I) or reached_2(n, I, A[0]) or reached_3(n, I, A[0], A[1]) or fact_4 or fact_5 or fact_6 or fact_7;
      def fact_9 = ite(I <= n - 1, fact_8, fact_2 and term_4 >= 0);
      def term_7 = ite(I + 1 <= n - 1, looked_up_1(n, I + 1, A[0], A[1], A[2], A[3], A[4], A[5]), term_4);
      def term_8 = ite(I + 1 <= n - 1, looked_up_1(n, I + 1, ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), ite(3 = I, I, A[3]), ite(4 = I, I, A[4]), ite(5 = I, I, A[5])), term_6);
      def fact_10 = in_table_1 >= 1 and (cell_84 < 0 or rank_cell_1 < 0 or cell_84 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_84 > 1);
      def fact_11 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_84 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_84 >= 0 and rank_cell_1 >= 0 and cell_84 <= 1);
      fun looked_up_2(n, I, x_7, x_8, x_9, x_10, x_11, x_12) = ite(reached_1(n, I), rank_1(n, I), ite(reached_2(n, I, x_7), rank_2(n, I, x_7), ite(reached_3(n, I, x_7, x_8), rank_3(n, I, x_7, x_8), ite(reached_4(n, I, x_7, x_8, x_9), rank_4(n, I, x_7, x_8, x_9), ite(reached_5(n, I, x_7, x_8, x_9, x_10), rank_5(n, I, x_7, x_8, x_9, x_10), ite(reached_6(n, I, x_7, x_8, x_9, x_10, x_11), rank_6(n, I, x_7, x_8, x_9, x_10, x_11), rank_7(n, I, x_7, x_8, x_9, x_10, x_11, x_12)))))));
      def term_9 = looked_up_2(n, I, A[0], A[1], A[2], A[3], A[4], A[5]);
      def term_10 = ite(I + 1 <= n - 1, looked_up_2(n, I + 1, ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), ite(3 = I, I, A[3]), ite(4 = I, I, A[4]), ite(5 = I, I, A[5])), 0);
      def term_11 = ite(I + 1 <= n - 1, looked_up_2(n, I + 1, A[0], A[1], A[2], A[3], A[4], A[5]), 0);
      def term_12 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
      def term_13 = value_8(n, A[6], A[0], A[1], A[2], A[3], A[4], A[5], I);
      def term_14(k) = ite(6 = k, A[I], ite(6 = I, A[k], A[6]));
      def term_15(k) = ite(0 = k, A[I], ite(0 = I, A[k], A[0]));
      def term_16(k) = ite(1 = k, A[I], ite(1 = I, A[k], A[1]));
      def term_17(k) = ite(2 = k, A[I], ite(2 = I, A[k], A[2]));
      def term_18(k) = ite(3 = k, A[I], ite(3 = I, A[k], A[3]));
      def term_19(k) = ite(4 = k, A[I], ite(4 = I, A[k], A[4]));
      def term_20(k) = ite(5 = k, A[I], ite(5 = I, A[k], A[5]));
      def term_21(k) = [forall k1. k1 > -1 and k1 <= n - 1 -> not (k1 = ite(k1 = k, A[I], ite(k1 = I, A[k], A[k1])))];
      def fact_12 = forall k. 0 <= k <= I -> ite(I - 1 >= 1, reached_8(n, term_14(k), term_15(k), term_16(k), term_17(k), term_18(k), term_19(k), term_20(k), I - 1), term_21(k) >= 0);
      def term_22 = ite(6 = J, A[I], ite(6 = I, A[J], A[6]));
      def term_23 = ite(0 = J, A[I], ite(0 = I, A[J], A[0]));
      def term_24 = ite(1 = J, A[I], ite(1 = I, A[J], A[1]));
      def term_25 = ite(2 = J, A[I], ite(2 = I, A[J], A[2]));
      def term_26 = ite(3 = J, A[I], ite(3 = I, A[J], A[3]));
      def term_27 = ite(4 = J, A[I], ite(4 = I, A[J], A[4]));
      def term_28 = ite(5 = J, A[I], ite(5 = I, A[J], A[5]));
      def term_29 = [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = J, A[I], ite(k = I, A[J], A[k])))];
      def fact_13 = ite(I - 1 >= 1, reached_8(n, term_22, term_23, term_24, term_25, term_26, term_27, term_28, I - 1), term_29 >= 0);
      def term_30 = ite(6 = J, A[swap@i], ite(6 = swap@i, A[J], A[6]));
      def term_31 = ite(0 = J, A[swap@i], ite(0 = swap@i, A[J], A[0]));
      def term_32 = ite(1 = J, A[swap@i], ite(1 = swap@i, A[J], A[1]));
      def term_33 = ite(2 = J, A[swap@i], ite(2 = swap@i, A[J], A[2]));
      def term_34 = ite(3 = J, A[swap@i], ite(3 = swap@i, A[J], A[3]));
      def term_35 = ite(4 = J, A[swap@i], ite(4 = swap@i, A[J], A[4]));
      def term_36 = ite(5 = J, A[swap@i], ite(5 = swap@i, A[J], A[5]));
      def term_37 = [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = J, A[swap@i], ite(k = swap@i, A[J], A[k])))];
      def fact_14 = ite(I - 1 >= 1, reached_8(n, term_30, term_31, term_32, term_33, term_34, term_35, term_36, I - 1), term_37 >= 0);
      def term_38 = ite(6 = swap@k, A[swap@i], ite(6 = swap@i, A[swap@k], A[6]));
      def term_39 = ite(0 = swap@k, A[swap@i], ite(0 = swap@i, A[swap@k], A[0]));
      def term_40 = ite(1 = swap@k, A[swap@i], ite(1 = swap@i, A[swap@k], A[1]));
      def term_41 = ite(2 = swap@k, A[swap@i], ite(2 = swap@i, A[swap@k], A[2]));
      def term_42 = ite(3 = swap@k, A[swap@i], ite(3 = swap@i, A[swap@k], A[3]));
      def term_43 = ite(4 = swap@k, A[swap@i], ite(4 = swap@i, A[swap@k], A[4]));
      def term_44 = ite(5 = swap@k, A[swap@i], ite(5 = swap@i, A[swap@k], A[5]));
      def term_45 = [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = swap@k, A[swap@i], ite(k = swap@i, A[swap@k], A[k])))];
      def fact_15 = ite(I - 1 >= 1, reached_8(n, term_38, term_39, term_40, term_41, term_42, term_43, term_44, I - 1), term_45 >= 0);
      def term_46 = ite(6 = swap@k, swap@t, ite(6 = swap@i, A[swap@k], A[6]));
      def term_47 = ite(0 = swap@k, swap@t, ite(0 = swap@i, A[swap@k], A[0]));
      def term_48 = ite(1 = swap@k, swap@t, ite(1 = swap@i, A[swap@k], A[1]));
      def term_49 = ite(2 = swap@k, swap@t, ite(2 = swap@i, A[swap@k], A[2]));
      def term_50 = ite(3 = swap@k, swap@t, ite(3 = swap@i, A[swap@k], A[3]));
      def term_51 = ite(4 = swap@k, swap@t, ite(4 = swap@i, A[swap@k], A[4]));
      def term_52 = ite(5 = swap@k, swap@t, ite(5 = swap@i, A[swap@k], A[5]));
      def term_53 = [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = swap@k, swap@t, ite(k = swap@i, A[swap@k], A[k])))];
      def fact_16 = ite(I - 1 >= 1, reached_8(n, term_46, term_47, term_48, term_49, term_50, term_51, term_52, I - 1), term_53 >= 0);
      def term_54 = [forall k. k > -1 and k <= n - 1 -> not (k = ite(k = swap@k, swap@t, A[k]))];
      def fact_17 = ite(I - 1 >= 1, reached_8(n, ite(6 = swap@k, swap@t, A[6]), ite(0 = swap@k, swap@t, A[0]), ite(1 = swap@k, swap@t, A[1]), ite(2 = swap@k, swap@t, A[2]), ite(3 = swap@k, swap@t, A[3]), ite(4 = swap@k, swap@t, A[4]), ite(5 = swap@k, swap@t, A[5]), I - 1), term_54 >= 0);
      def fact_18 = ite(I - 1 >= 1, reached_8(n, A[6], A[0], A[1], A[2], A[3], A[4], A[5], I - 1), term_3 >= 0);
      def fact_19 = reached_8(n, A[6], A[0], A[1], A[2], A[3], A[4], A[5], I);
      def term_55 = ite(I - 1 >= 1, value_8(n, term_22, term_23, term_24, term_25, term_26, term_27, term_28, I - 1), term_29);
      def term_56 = sum[k = 0 .. I](ite(I - 1 >= 1, value_8(n, term_14(k), term_15(k), term_16(k), term_17(k), term_18(k), term_19(k), term_20(k), I - 1), term_21(k))) / (I + 1);
      def term_57 = ite(I - 1 >= 1, value_8(n, term_30, term_31, term_32, term_33, term_34, term_35, term_36, I - 1), term_37);
      def term_58 = ite(I - 1 >= 1, value_8(n, term_38, term_39, term_40, term_41, term_42, term_43, term_44, I - 1), term_45);
      def term_59 = ite(I - 1 >= 1, value_8(n, term_46, term_47, term_48, term_49, term_50, term_51, term_52, I - 1), term_53);
      def term_60 = ite(I - 1 >= 1, value_8(n, ite(6 = swap@k, swap@t, A[6]), ite(0 = swap@k, swap@t, A[0]), ite(1 = swap@k, swap@t, A[1]), ite(2 = swap@k, swap@t, A[2]), ite(3 = swap@k, swap@t, A[3]), ite(4 = swap@k, swap@t, A[4]), ite(5 = swap@k, swap@t, A[5]), I - 1), term_54);
      def term_61 = ite(I - 1 >= 1, value_8(n, A[6], A[0], A[1], A[2], A[3], A[4], A[5], I - 1), term_3);
      def term_62 = rank_8(n, A[6], A[0], A[1], A[2], A[3], A[4], A[5], I);
      def term_63 = sum[k = 0 .. I](ite(I - 1 >= 1, rank_8(n, term_14(k), term_15(k), term_16(k), term_17(k), term_18(k), term_19(k), term_20(k), I - 1), 0)) / (I + 1);
      def term_64 = ite(I - 1 >= 1, rank_8(n, term_22, term_23, term_24, term_25, term_26, term_27, term_28, I - 1), 0);
      def term_65 = ite(I - 1 >= 1, rank_8(n, term_30, term_31, term_32, term_33, term_34, term_35, term_36, I - 1), 0);
      def term_66 = ite(I - 1 >= 1, rank_8(n, term_38, term_39, term_40, term_41, term_42, term_43, term_44, I - 1), 0);
      def term_67 = ite(I - 1 >= 1, rank_8(n, term_46, term_47, term_48, term_49, term_50, term_51, term_52, I - 1), 0);
      def term_68 = ite(I - 1 >= 1, rank_8(n, ite(6 = swap@k, swap@t, A[6]), ite(0 = swap@k, swap@t, A[0]), ite(1 = swap@k, swap@t, A[1]), ite(2 = swap@k, swap@t, A[2]), ite(3 = swap@k, swap@t, A[3]), ite(4 = swap@k, swap@t, A[4]), ite(5 = swap@k, swap@t, A[5]), I - 1), 0);
      def term_69 = ite(I - 1 >= 1, rank_8(n, A[6], A[0], A[1], A[2], A[3], A[4], A[5], I - 1), 0);
      def fact_20 = ite(0 <= n - 1, reached_1(n, 0) or reached_2(n, 0, A[0]) or reached_3(n, 0, A[0], A[1]) or reached_4(n, 0, A[0], A[1], A[2]) or reached_5(n, 0, A[0], A[1], A[2], A[3]) or reached_6(n, 0, A[0], A[1], A[2], A[3], A[4]) or reached_7(n, 0, A[0], A[1], A[2], A[3], A[4], A[5]), fact_2 and term_4 >= 0);
      def term_70 = pt[shuffle]([forall k. k < 0 or n <= k or k != A[k]]);
      def term_71 = pt[shuffle](P(forall k. k < 0 or n <= k or k != A[k]));
      def term_72(k, k1, k2, k3, k4, k5, k6, k7, k8) = ite(k7 = 5, k6, ite(k7 = 4, k5, ite(k7 = 3, k4, ite(k7 = 2, k3, ite(k7 = 1, k2, ite(k7 = 0, k1, ite(k7 = 6, k, 0)))))));
      def term_73(k, k1, k2, k3, k4, k5, k6, k7, k8) = ite(k8 = 5, k6, ite(k8 = 4, k5, ite(k8 = 3, k4, ite(k8 = 2, k3, ite(k8 = 1, k2, ite(k8 = 0, k1, ite(k8 = 6, k, 0)))))));
      def term_74(k, k1, k2, k3, k4, k5, k6, k7, k8) = sum[k9 = 0 .. k8](ite(k8 - 1 >= 1, value_8(k, ite(6 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(6 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k1)), ite(0 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(0 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k2)), ite(1 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(1 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k3)), ite(2 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(2 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k4)), ite(3 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(3 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k5)), ite(4 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(4 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k6)), ite(5 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(5 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k7)), k8 - 1), [forall k10. k10 > -1 and k10 <= k - 1 -> not (k10 = ite(k10 = k9, ite(k8 = 5, k7, ite(k8 = 4, k6, ite(k8 = 3, k5, ite(k8 = 2, k4, ite(k8 = 1, k3, ite(k8 = 0, k2, ite(k8 = 6, k1, 0))))))), ite(k10 = k8, ite(k9 = 5, k7, ite(k9 = 4, k6, ite(k9 = 3, k5, ite(k9 = 2, k4, ite(k9 = 1, k3, ite(k9 = 0, k2, ite(k9 = 6, k1, 0))))))), ite(k10 = 5, k7, ite(k10 = 4, k6, ite(k10 = 3, k5, ite(k10 = 2, k4, ite(k10 = 1, k3, ite(k10 = 0, k2, ite(k10 = 6, k1, 0))))))))))])) / (k8 + 1);
      def term_75(k, k1, k2, k3, k4, k5, k6, k7, k8) = 1 + sum[k9 = 0 .. k8](ite(k8 - 1 >= 1, rank_8(k, ite(6 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(6 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k1)), ite(0 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(0 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k2)), ite(1 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(1 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k3)), ite(2 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(2 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k4)), ite(3 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(3 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k5)), ite(4 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(4 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k6)), ite(5 = k9, term_72(k1, k2, k3, k4, k5, k6, k7, k8, k9), ite(5 = k8, term_73(k1, k2, k3, k4, k5, k6, k7, k8, k9), k7)), k8 - 1), 0)) / (k8 + 1);
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[shuffle](term_1) = 103/280 } I <- 0 { pt[code_1; code_6](term_1) = 103/280 }'}
      - {name: s2, rule: WHILE, PHL: '{ pt[code_1; code_6](term_1) = 103/280 } code_1 { pt[code_6](term_1) = 103/280 }'}
      - {name: s3, rule: AS, PHL: '{ pt[code_6](term_1) = 103/280 } I <- n - 1 { pt[while I >= 1 do { code_5 }](term_1) = 103/280 }'}
      - {name: s4, rule: WHILE, PHL: '{ pt[while I >= 1 do { code_5 }](term_1) = 103/280 } while I >= 1 do { code_5 } { term_1 = 103/280 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ pt[code_6](term_1) = 103/280 } code_6 { term_1 = 103/280 }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ pt[code_1; code_6](term_1) = 103/280 } code_1; code_6 { term_1 = 103/280 }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ pt[shuffle](term_1) = 103/280 } shuffle { term_1 = 103/280 }'}
      - {name: s8, rule: pt-assign, pt: '|- pt[I <- 0](ite(I <= n - 1, term_2, term_4)) = term_5'}
      - {name: s9, rule: AS, PHL_d: '{ fact_1 } A[I] <- I { fact_3 }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_3 } I <- I + 1 { fact_9 }'}
      - {name: s11, rule: SEQ, uses: [s9, s10], PHL_d: '{ fact_1 } A[I] <- I; I <- I + 1 { fact_9 }'}
      - {name: s12, rule: evaluation, valid: 'reached_1(n, I) |- fact_1'}
      - {name: s13, rule: evaluation, valid: 'reached_2(n, I, A[0]) |- fact_1'}
      - {name: s14, rule: evaluation, valid: 'reached_3(n, I, A[0], A[1]) |- fact_1'}
      - {name: s15, rule: evaluation, valid: 'fact_4 |- fact_1'}
      - {name: s16, rule: evaluation, valid: 'fact_5 |- fact_1'}
      - {name: s17, rule: evaluation, valid: 'fact_6 |- fact_1'}
      - {name: s18, rule: evaluation, valid: 'fact_7 |- fact_1'}
      - {name: s19, rule: resolution, uses: [s12, s13, s14, s15, s16, s17, s18], valid: 'fact_8 |- fact_1'}
      - {name: s20, rule: CONS, uses: [s11, s19], PHL_d: '{ fact_9 and I <= n - 1 } A[I] <- I; I <- I + 1 { fact_9 }'}
      - {name: s21, rule: pt-assign, pt: '|- pt[A[I] <- I](term_7) = term_8'}
      - {name: s22, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I <= n - 1, term_2, term_4)) = term_7'}
      - {name: s23, rule: pt-seq, uses: [s21, s22], pt: '|- pt[A[I] <- I; I <- I + 1](ite(I <= n - 1, term_2, term_4)) = term_8'}
      - {name: s24, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_84 = ite(guard_1 >= 1, cell_84, at_exit_1), cell_84 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_84, at_exit_1)'}
      - {name: s25, rule: definition, with: ['ite(guard_1 >= 1, cell_84, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_84, at_exit_1) = cell_84'}
      - {name: s26, rule: resolution, uses: [s24, s25], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_84, at_exit_1) < next_1 |- fact_10, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s27, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_84, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_84, at_exit_1)'}
      - {name: s28, rule: definition, with: ['ite(guard_1 >= 1, cell_84, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_84, at_exit_1) = at_exit_1'}
      - {name: s29, rule: resolution, uses: [s27, s28], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_84, at_exit_1) < at_exit_1 |-'}
      - {name: s30, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_84, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_84, at_exit_1)'}
      - {name: s31, rule: resolution, uses: [s30], valid: '|- ite(guard_1 >= 1, cell_84, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_84, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
      - {name: s32, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_84, at_exit_1) < 0, cell_84 >= 0, cell_84 = next_1 |- next_1 > ite(guard_1 >= 1, cell_84, at_exit_1)'}
      - {name: s33, rule: resolution, uses: [s26, s29, s31, s32], valid: 'fact_11 |- ite(guard_1 >= 1, cell_84, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_84, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_84, at_exit_1))'}
      - {name: s34, rule: evaluation, valid: 'reached_1(n, I) |- term_2 = term_8'}
      - {name: s35, rule: evaluation, valid: 'reached_2(n, I, A[0]) |- term_2 = term_8'}
      - {name: s36, rule: evaluation, valid: 'reached_3(n, I, A[0], A[1]) |- term_2 = term_8'}
      - {name: s37, rule: evaluation, valid: 'fact_4 |- term_2 = term_8'}
      - {name: s38, rule: evaluation, valid: 'fact_5 |- term_2 = term_8'}
      - {name: s39, rule: evaluation, valid: 'fact_6 |- term_2 = term_8'}
      - {name: s40, rule: evaluation, valid: 'fact_7 |- term_2 = term_8'}
      - {name: s41, rule: resolution, uses: [s34, s35, s36, s37, s38, s39, s40], valid: 'fact_8 |- term_2 = term_8'}
      - {name: s42, rule: evaluation, valid: 'reached_1(n, I) |- term_9 >= 1 + term_10'}
      - {name: s43, rule: evaluation, valid: 'reached_2(n, I, A[0]) |- term_9 >= 1 + term_10'}
      - {name: s44, rule: evaluation, valid: 'reached_3(n, I, A[0], A[1]) |- term_9 >= 1 + term_10'}
      - {name: s45, rule: evaluation, valid: 'fact_4 |- term_9 >= 1 + term_10'}
      - {name: s46, rule: evaluation, valid: 'fact_5 |- term_9 >= 1 + term_10'}
      - {name: s47, rule: evaluation, valid: 'fact_6 |- term_9 >= 1 + term_10'}
      - {name: s48, rule: evaluation, valid: 'fact_7 |- term_9 >= 1 + term_10'}
      - {name: s49, rule: resolution, uses: [s42, s43, s44, s45, s46, s47, s48], valid: 'fact_8 |- term_9 >= 1 + term_10'}
      - {name: s50, rule: evaluation, valid: 'reached_1(n, I) |- term_2 >= 0'}
      - {name: s51, rule: evaluation, valid: 'reached_2(n, I, A[0]) |- term_2 >= 0'}
      - {name: s52, rule: evaluation, valid: 'reached_3(n, I, A[0], A[1]) |- term_2 >= 0'}
      - {name: s53, rule: evaluation, valid: 'fact_4 |- term_2 >= 0'}
      - {name: s54, rule: evaluation, valid: 'fact_5 |- term_2 >= 0'}
      - {name: s55, rule: evaluation, valid: 'fact_6 |- term_2 >= 0'}
      - {name: s56, rule: evaluation, valid: 'fact_7 |- term_2 >= 0'}
      - {name: s57, rule: resolution, uses: [s50, s51, s52, s53, s54, s55, s56], valid: 'fact_8 |- term_2 >= 0'}
      - {name: s58, rule: evaluation, valid: 'reached_1(n, I) |- term_9 >= 0'}
      - {name: s59, rule: evaluation, valid: 'reached_2(n, I, A[0]) |- term_9 >= 0'}
      - {name: s60, rule: evaluation, valid: 'reached_3(n, I, A[0], A[1]) |- term_9 >= 0'}
      - {name: s61, rule: evaluation, valid: 'fact_4 |- term_9 >= 0'}
      - {name: s62, rule: evaluation, valid: 'fact_5 |- term_9 >= 0'}
      - {name: s63, rule: evaluation, valid: 'fact_6 |- term_9 >= 0'}
      - {name: s64, rule: evaluation, valid: 'fact_7 |- term_9 >= 0'}
      - {name: s65, rule: resolution, uses: [s58, s59, s60, s61, s62, s63, s64], valid: 'fact_8 |- term_9 >= 0'}
      - {name: s66, rule: evaluation, valid: 'reached_1(n, I) |- term_2 <= 1'}
      - {name: s67, rule: evaluation, valid: 'reached_2(n, I, A[0]) |- term_2 <= 1'}
      - {name: s68, rule: evaluation, valid: 'reached_3(n, I, A[0], A[1]) |- term_2 <= 1'}
      - {name: s69, rule: evaluation, valid: 'fact_4 |- term_2 <= 1'}
      - {name: s70, rule: evaluation, valid: 'fact_5 |- term_2 <= 1'}
      - {name: s71, rule: evaluation, valid: 'fact_6 |- term_2 <= 1'}
      - {name: s72, rule: evaluation, valid: 'fact_7 |- term_2 <= 1'}
      - {name: s73, rule: resolution, uses: [s66, s67, s68, s69, s70, s71, s72], valid: 'fact_8 |- term_2 <= 1'}
      - {name: s74, rule: resolution, uses: [s41, s49, s57, s65, s73], valid: '|- fact_8 -> term_2 = term_8 and term_9 >= 1 + term_10 and term_2 >= 0 and term_9 >= 0 and term_2 <= 1'}
      - {name: s75, rule: instance, uses: [s33, s74], with: ['guard_1', '[I <= n - 1]', 'in_table_1', '[fact_8]', 'after_1', '[fact_2]', 'cell_84', 'term_2', 'at_exit_1', 'term_4', 'next_1', 'term_8', 'rank_cell_1', 'term_9', 'next_rank_1', 'term_10'], valid: 'fact_9 |- ite(I <= n - 1, term_2, term_4) >= 0 and (not (I <= n - 1) -> term_4 <= ite(I <= n - 1, term_2, term_4)) and (I <= n - 1 -> term_8 <= ite(I <= n - 1, term_2, term_4))'}
      - {name: s76, rule: upper, uses: [s20, s23, s75], pt: 'fact_9 |- pt[code_1](term_4) <= ite(I <= n - 1, term_2, term_4)'}
      - {name: s77, rule: pt-assign, pt: '|- pt[A[I] <- I](term_11) = term_10'}
      - {name: s78, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I <= n - 1, term_9, 0)) = term_11'}
      - {name: s79, rule: pt-seq, uses: [s77, s78], pt: '|- pt[A[I] <- I; I <- I + 1](ite(I <= n - 1, term_9, 0)) = term_10'}
      - {name: s80, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_84, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_84, at_exit_1)'}
      - {name: s81, rule: resolution, uses: [s80, s28], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_84, at_exit_1) |-'}
      - {name: s82, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_84 = ite(guard_1 >= 1, cell_84, at_exit_1), cell_84 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_84, at_exit_1)'}
      - {name: s83, rule: resolution, uses: [s82, s25], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_84, at_exit_1) |- fact_10, guard_1 >= 1 and in_table_1 < 1'}
      - {name: s84, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_84 <= 1, cell_84 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_84, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_12) |- next_rank_1 + ite(guard_1 >= 1, cell_84, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_12)'}
      - {name: s85, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_12)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_12) = rank_cell_1'}
      - {name: s86, rule: resolution, uses: [s84, s85], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_12) < next_rank_1 + ite(guard_1 >= 1, cell_84, at_exit_1) |- fact_10, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_84, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
      - {name: s87, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_12, rank_at_exit_1 > 0, term_12 = ite(guard_1 >= 1, rank_cell_1, term_12) |- ite(guard_1 >= 1, rank_cell_1, term_12) >= 0'}
      - {name: s88, rule: definition, with: ['term_12'], valid: 'rank_at_exit_1 > 0 |- term_12 = rank_at_exit_1'}
      - {name: s89, rule: definition, with: ['term_12'], valid: 'rank_at_exit_1 <= 0 |- term_12 = 0'}
      - {name: s90, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_12 = 0, term_12 = ite(guard_1 >= 1, rank_cell_1, term_12) |- ite(guard_1 >= 1, rank_cell_1, term_12) >= 0'}
      - {name: s91, rule: resolution, uses: [s87, s88, s89, s90], valid: 'term_12 = ite(guard_1 >= 1, rank_cell_1, term_12) |- ite(guard_1 >= 1, rank_cell_1, term_12) >= 0'}
      - {name: s92, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_12)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_12) = term_12'}
      - {name: s93, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_12), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_12) >= 0'}
      - {name: s94, rule: resolution, uses: [s81, s83, s86, s91, s92, s85, s93], valid: 'fact_11 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_84, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_84, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_84, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_84, at_exit_1) <= at_exit_1))'}
      - {name: s95, rule: instance, uses: [s94, s74], with: ['guard_1', '[I <= n - 1]', 'in_table_1', '[fact_8]', 'after_1', '[fact_2]', 'cell_84', 'term_2', 'at_exit_1', 'term_4', 'next_1', 'term_8', 'rank_cell_1', 'term_9', 'rank_at_exit_1', '0', 'next_rank_1', 'term_10'], valid: 'fact_9 |- ite(I <= n - 1, term_9, 0) >= 0 and ((I <= n - 1 -> term_8 >= ite(I <= n - 1, term_2, term_4)) and (I <= n - 1 -> term_10 <= ite(I <= n - 1, term_9, 0) - ite(I <= n - 1, term_2, term_4))) and ((not (I <= n - 1) and I <= n - 1 -> ite(I <= n - 1, term_2, term_4) <= 0) and (not (I <= n - 1) -> ite(I <= n - 1, term_2, term_4) <= term_4))'}
      - {name: s96, rule: lower, uses: [s20, s23, s79, s95], with: ['I <= n - 1', 'ite(I <= n - 1, term_9, 0)'], pt: 'fact_9 |- pt[code_1](term_4) >= ite(I <= n - 1, term_2, term_4)'}
      - {name: s97, rule: pt-both, uses: [s76, s96], pt: 'fact_9 |- pt[code_1](term_4) = ite(I <= n - 1, term_2, term_4)'}
      - {name: s98, rule: pt-assign, pt: '|- pt[I <- n - 1](ite(I >= 1, term_13, term_3)) = term_4'}
      - {name: s99, rule: PAS, PHL_d: '{ fact_12 } J <-$ uniform(0, I) { fact_13 }'}
      - {name: s100, rule: AS, PHL_d: '{ fact_13 } swap@i <- I { fact_14 }'}
      - {name: s101, rule: AS, PHL_d: '{ fact_14 } swap@k <- J { fact_15 }'}
      - {name: s102, rule: AS, PHL_d: '{ fact_15 } swap@t <- 0 { fact_15 }'}
      - {name: s103, rule: AS, PHL_d: '{ fact_15 } swap@t <- A[swap@i] { fact_16 }'}
      - {name: s104, rule: AS, PHL_d: '{ fact_16 } A[swap@i] <- A[swap@k] { fact_17 }'}
      - {name: s105, rule: AS, PHL_d: '{ fact_17 } A[swap@k] <- swap@t { fact_18 }'}
      - {name: s106, rule: AS, PHL_d: '{ fact_18 } I <- I - 1 { ite(I >= 1, fact_19, term_3 >= 0) }'}
      - {name: s107, rule: SEQ, uses: [s105, s106], PHL_d: '{ fact_17 } code_2 { ite(I >= 1, fact_19, term_3 >= 0) }'}
      - {name: s108, rule: SEQ, uses: [s104, s107], PHL_d: '{ fact_16 } code_3 { ite(I >= 1, fact_19, term_3 >= 0) }'}
      - {name: s109, rule: SEQ, uses: [s103, s108], PHL_d: '{ fact_15 } swap@t <- A[swap@i]; code_3 { ite(I >= 1, fact_19, term_3 >= 0) }'}
      - {name: s110, rule: SEQ, uses: [s102, s109], PHL_d: '{ fact_15 } code_4 { ite(I >= 1, fact_19, term_3 >= 0) }'}
      - {name: s111, rule: SEQ, uses: [s101, s110], PHL_d: '{ fact_14 } swap@k <- J; code_4 { ite(I >= 1, fact_19, term_3 >= 0) }'}
      - {name: s112, rule: SEQ, uses: [s100, s111], PHL_d: '{ fact_13 } swap@i <- I; swap@k <- J; code_4 { ite(I >= 1, fact_19, term_3 >= 0) }'}
      - {name: s113, rule: SEQ, uses: [s99, s112], PHL_d: '{ fact_12 } code_5 { ite(I >= 1, fact_19, term_3 >= 0) }'}
      - {name: s114, rule: evaluation, valid: 'fact_19 |- fact_12'}
      - {name: s115, rule: CONS, uses: [s113, s114], PHL_d: '{ ite(I >= 1, fact_19, term_3 >= 0) and I >= 1 } code_5 { ite(I >= 1, fact_19, term_3 >= 0) }'}
      - {name: s116, rule: pt-sample, pt: '|- pt[J <-$ uniform(0, I)](term_55) = term_56'}
      - {name: s117, rule: pt-assign, pt: '|- pt[swap@i <- I](term_57) = term_55'}
      - {name: s118, rule: pt-assign, pt: '|- pt[swap@k <- J](term_58) = term_57'}
      - {name: s119, rule: pt-assign, pt: '|- pt[swap@t <- 0](term_58) = term_58'}
      - {name: s120, rule: pt-assign, pt: '|- pt[swap@t <- A[swap@i]](term_59) = term_58'}
      - {name: s121, rule: pt-assign, pt: '|- pt[A[swap@i] <- A[swap@k]](term_60) = term_59'}
      - {name: s122, rule: pt-assign, pt: '|- pt[A[swap@k] <- swap@t](term_61) = term_60'}
      - {name: s123, rule: pt-assign, pt: '|- pt[I <- I - 1](ite(I >= 1, term_13, term_3)) = term_61'}
      - {name: s124, rule: pt-seq, uses: [s122, s123], pt: '|- pt[code_2](ite(I >= 1, term_13, term_3)) = term_60'}
      - {name: s125, rule: pt-seq, uses: [s121, s124], pt: '|- pt[code_3](ite(I >= 1, term_13, term_3)) = term_59'}
      - {name: s126, rule: pt-seq, uses: [s120, s125], pt: '|- pt[swap@t <- A[swap@i]; code_3](ite(I >= 1, term_13, term_3)) = term_58'}
      - {name: s127, rule: pt-seq, uses: [s119, s126], pt: '|- pt[code_4](ite(I >= 1, term_13, term_3)) = term_58'}
      - {name: s128, rule: pt-seq, uses: [s118, s127], pt: '|- pt[swap@k <- J; code_4](ite(I >= 1, term_13, term_3)) = term_57'}
      - {name: s129, rule: pt-seq, uses: [s117, s128], pt: '|- pt[swap@i <- I; swap@k <- J; code_4](ite(I >= 1, term_13, term_3)) = term_55'}
      - {name: s130, rule: pt-seq, uses: [s116, s129], pt: '|- pt[code_5](ite(I >= 1, term_13, term_3)) = term_56'}
      - {name: s131, rule: evaluation, valid: 'fact_19 |- term_13 = term_56'}
      - {name: s132, rule: evaluation, valid: 'fact_19 |- term_62 >= 1 + term_63'}
      - {name: s133, rule: evaluation, valid: 'fact_19 |- term_13 >= 0'}
      - {name: s134, rule: evaluation, valid: 'fact_19 |- term_62 >= 0'}
      - {name: s135, rule: evaluation, valid: 'fact_19 |- term_13 <= 1'}
      - {name: s136, rule: resolution, uses: [s131, s132, s133, s134, s135], valid: '|- fact_19 -> term_13 = term_56 and term_62 >= 1 + term_63 and term_13 >= 0 and term_62 >= 0 and term_13 <= 1'}
      - {name: s137, rule: instance, uses: [s33, s136], with: ['guard_1', '[I >= 1]', 'in_table_1', '[fact_19]', 'after_1', '1', 'cell_84', 'term_13', 'at_exit_1', 'term_3', 'next_1', 'term_56', 'rank_cell_1', 'term_62', 'next_rank_1', 'term_63'], valid: 'ite(I >= 1, fact_19, true and term_3 >= 0) |- ite(I >= 1, term_13, term_3) >= 0 and (I < 1 -> term_3 <= ite(I >= 1, term_13, term_3)) and (I >= 1 -> term_56 <= ite(I >= 1, term_13, term_3))'}
      - {name: s138, rule: upper, uses: [s115, s130, s137], pt: 'ite(I >= 1, fact_19, term_3 >= 0) |- pt[while I >= 1 do { code_5 }](term_3) <= ite(I >= 1, term_13, term_3)'}
      - {name: s139, rule: pt-sample, pt: '|- pt[J <-$ uniform(0, I)](term_64) = term_63'}
      - {name: s140, rule: pt-assign, pt: '|- pt[swap@i <- I](term_65) = term_64'}
      - {name: s141, rule: pt-assign, pt: '|- pt[swap@k <- J](term_66) = term_65'}
      - {name: s142, rule: pt-assign, pt: '|- pt[swap@t <- 0](term_66) = term_66'}
      - {name: s143, rule: pt-assign, pt: '|- pt[swap@t <- A[swap@i]](term_67) = term_66'}
      - {name: s144, rule: pt-assign, pt: '|- pt[A[swap@i] <- A[swap@k]](term_68) = term_67'}
      - {name: s145, rule: pt-assign, pt: '|- pt[A[swap@k] <- swap@t](term_69) = term_68'}
      - {name: s146, rule: pt-assign, pt: '|- pt[I <- I - 1](ite(I >= 1, term_62, 0)) = term_69'}
      - {name: s147, rule: pt-seq, uses: [s145, s146], pt: '|- pt[code_2](ite(I >= 1, term_62, 0)) = term_68'}
      - {name: s148, rule: pt-seq, uses: [s144, s147], pt: '|- pt[code_3](ite(I >= 1, term_62, 0)) = term_67'}
      - {name: s149, rule: pt-seq, uses: [s143, s148], pt: '|- pt[swap@t <- A[swap@i]; code_3](ite(I >= 1, term_62, 0)) = term_66'}
      - {name: s150, rule: pt-seq, uses: [s142, s149], pt: '|- pt[code_4](ite(I >= 1, term_62, 0)) = term_66'}
      - {name: s151, rule: pt-seq, uses: [s141, s150], pt: '|- pt[swap@k <- J; code_4](ite(I >= 1, term_62, 0)) = term_65'}
      - {name: s152, rule: pt-seq, uses: [s140, s151], pt: '|- pt[swap@i <- I; swap@k <- J; code_4](ite(I >= 1, term_62, 0)) = term_64'}
      - {name: s153, rule: pt-seq, uses: [s139, s152], pt: '|- pt[code_5](ite(I >= 1, term_62, 0)) = term_63'}
      - {name: s154, rule: instance, uses: [s94, s136], with: ['guard_1', '[I >= 1]', 'in_table_1', '[fact_19]', 'after_1', '1', 'cell_84', 'term_13', 'at_exit_1', 'term_3', 'next_1', 'term_56', 'rank_cell_1', 'term_62', 'rank_at_exit_1', '0', 'next_rank_1', 'term_63'], valid: 'ite(I >= 1, fact_19, true and term_3 >= 0) |- ite(I >= 1, term_62, 0) >= 0 and ((I >= 1 -> term_56 >= ite(I >= 1, term_13, term_3)) and (I >= 1 -> term_63 <= ite(I >= 1, term_62, 0) - ite(I >= 1, term_13, term_3))) and ((I < 1 and I >= 1 -> ite(I >= 1, term_13, term_3) <= 0) and (I < 1 -> ite(I >= 1, term_13, term_3) <= term_3))'}
      - {name: s155, rule: lower, uses: [s115, s130, s153, s154], with: ['I >= 1', 'ite(I >= 1, term_62, 0)'], pt: 'ite(I >= 1, fact_19, term_3 >= 0) |- pt[while I >= 1 do { code_5 }](term_3) >= ite(I >= 1, term_13, term_3)'}
      - {name: s156, rule: pt-both, uses: [s138, s155], pt: 'ite(I >= 1, fact_19, term_3 >= 0) |- pt[while I >= 1 do { code_5 }](term_3) = ite(I >= 1, term_13, term_3)'}
      - {name: s157, rule: AS, PHL_d: '{ fact_2 } I <- n - 1 { ite(I >= 1, fact_19, term_3 >= 0) }'}
      - {name: s158, rule: pt-seq, uses: [s98, s156, s157], pt: 'fact_2 |- pt[code_6](term_3) = term_4'}
      - {name: s159, rule: WHILE, uses: [s20], PHL_d: '{ fact_9 } code_1 { fact_9 and not (I <= n - 1) }'}
      - {name: s160, rule: CONS, uses: [s159], PHL_d: '{ fact_9 } code_1 { fact_2 }'}
      - {name: s161, rule: pt-seq, uses: [s97, s158, s160], pt: 'fact_9 |- pt[code_1; code_6](term_3) = ite(I <= n - 1, term_2, term_4)'}
      - {name: s162, rule: AS, PHL_d: '{ fact_20 } I <- 0 { fact_9 }'}
      - {name: s163, rule: pt-seq, uses: [s8, s161, s162], pt: 'fact_20 |- pt[shuffle](term_3) = term_5'}
      - {name: s164, rule: resolution, valid: 'n = 7 |- n = 7'}
      - {name: s165, rule: evaluation, valid: 'n = 7 |- fact_20 and term_5 = 103/280'}
      - {name: s166, rule: pt-rewrite, uses: [s163, s164, s165], pt: 'n = 7 |- pt[shuffle]([forall k. k < 0 or n <= k or k != A[k]]) = 103/280'}
      - {name: s167, rule: preterm, uses: [s166], with: ['term_70'], valid: 'n = 7 |- term_70 = 103/280'}
      - {name: s168, rule: where, valid: '|- n = 7'}
      - {name: s169, rule: resolution, uses: [s167, s168], valid: '|- term_70 - 103/280 = 0'}
      - {name: s170, rule: expectation, uses: [s169], with: ['true', '1', 'term_71', '-103/280', 'P(true)'], valid: '|- term_71 - 103 * P(true) / 280 = 0'}
      - {name: s171, rule: arithmetic, with: ['103/280', '-1/280', '1'], valid: 'P(true) = 1, 103 * P(true) = 280 * term_71 |- term_71 >= 103/280'}
      - {name: s172, rule: trichotomy, with: ['term_71', '103/280'], valid: '|- term_71 < 103/280, term_71 = 103/280, term_71 > 103/280'}
      - {name: s173, rule: arithmetic, with: ['-103/280', '1/280', '1'], valid: 'P(true) = 1, 103 * P(true) = 280 * term_71 |- term_71 <= 103/280'}
      - {name: s174, rule: resolution, uses: [s170, s171, s172, s173], valid: 'P(true) = 1 |- pt[shuffle](term_1) = 103/280'}
      - {name: s175, rule: CONS, uses: [s7, s174], PHL: '{ P(true) = 1 } shuffle { term_1 = 103/280 }'}
  # needs phl-certificate/2 for a witness with steps
  - name: any_place_is_fair
    witness:
      tables:
        - name: reached_2
          keys: [cell_16, cell_17, cell_18, I]
          columns:
            - {name: value_2, sort: real, formula: 'sum[k = 0 .. 2](ite(I + 1 <= 2, value_2(ite(0 = k, ite(I = 2, cell_18, ite(I = 1, cell_17, ite(I = 0, cell_16, 0))), ite(0 = I, ite(k = 2, cell_18, ite(k = 1, cell_17, ite(k = 0, cell_16, 0))), cell_16)), ite(1 = k, ite(I = 2, cell_18, ite(I = 1, cell_17, ite(I = 0, cell_16, 0))), ite(1 = I, ite(k = 2, cell_18, ite(k = 1, cell_17, ite(k = 0, cell_16, 0))), cell_17)), ite(2 = k, ite(I = 2, cell_18, ite(I = 1, cell_17, ite(I = 0, cell_16, 0))), ite(2 = I, ite(k = 2, cell_18, ite(k = 1, cell_17, ite(k = 0, cell_16, 0))), cell_18)), I + 1), [ite(1 = k, ite(I = 2, cell_18, ite(I = 1, cell_17, ite(I = 0, cell_16, 0))), ite(1 = I, ite(k = 2, cell_18, ite(k = 1, cell_17, ite(k = 0, cell_16, 0))), cell_17)) = 2])) / 3'}
            - {name: rank_2, sort: integer, round: up, formula: '1 + sum[k = 0 .. 2](ite(I + 1 <= 2, rank_2(ite(0 = k, ite(I = 2, cell_18, ite(I = 1, cell_17, ite(I = 0, cell_16, 0))), ite(0 = I, ite(k = 2, cell_18, ite(k = 1, cell_17, ite(k = 0, cell_16, 0))), cell_16)), ite(1 = k, ite(I = 2, cell_18, ite(I = 1, cell_17, ite(I = 0, cell_16, 0))), ite(1 = I, ite(k = 2, cell_18, ite(k = 1, cell_17, ite(k = 0, cell_16, 0))), cell_17)), ite(2 = k, ite(I = 2, cell_18, ite(I = 1, cell_17, ite(I = 0, cell_16, 0))), ite(2 = I, ite(k = 2, cell_18, ite(k = 1, cell_17, ite(k = 0, cell_16, 0))), cell_18)), I + 1), 0)) / 3'}
          rows: |
            0 1 2 0..2
            1 0 2 1..2
            2 1 0 1..2
            0 2 1 2
            1 2 0 2
            2 0 1 2
        - name: reached_1
          keys: [cell_16, cell_17, cell_18, I]
          columns:
            - {name: value_1, sort: real, formula: 'ite(I + 1 <= 2, value_1(ite(0 = I, I, cell_16), ite(1 = I, I, cell_17), ite(2 = I, I, cell_18), I + 1), value_2(ite(0 = I, I, cell_16), ite(1 = I, I, cell_17), ite(2 = I, I, cell_18), 0))'}
            - {name: rank_1, sort: integer, round: up, formula: '1 + ite(I + 1 <= 2, rank_1(ite(0 = I, I, cell_16), ite(1 = I, I, cell_17), ite(2 = I, I, cell_18), I + 1), 0)'}
          rows: |
            0 0 0 0..1
            0 1 0 2
      definitions: |
        logical guard_1, in_table_1, after_1, cell_16, cell_17, cell_18;
        real cell_19, at_exit_1, next_1, rank_cell_1, next_rank_1, rank_at_exit_1;
        def term_1 = ite(I <= 2, value_1(A[0], A[1], A[2], I), value_2(A[0], A[1], A[2], 0));
        def term_2 = value_2(ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), 0);
        def fact_1 = ite(I + 1 <= 2, reached_1(ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), I + 1), reached_2(ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), 0) and term_2 >= 0);
        def fact_2 = reached_2(A[0], A[1], A[2], 0) and value_2(A[0], A[1], A[2], 0) >= 0;
        def fact_3 = ite(I <= 2, reached_1(A[0], A[1], A[2], I), fact_2);
        def term_3 = ite(I + 1 <= 2, value_1(A[0], A[1], A[2], I + 1), value_2(A[0], A[1], A[2], 0));
        def term_4 = ite(I + 1 <= 2, value_1(ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), I + 1), term_2);
        def fact_4 = in_table_1 >= 1 and (cell_19 < 0 or rank_cell_1 < 0 or cell_19 != next_1 or rank_cell_1 < next_rank_1 + 1 or cell_19 > 1);
        def fact_5 = ite(guard_1 >= 1, in_table_1 >= 1, after_1 >= 1 and at_exit_1 >= 0) and (in_table_1 >= 1 -> cell_19 = next_1 and rank_cell_1 >= next_rank_1 + 1 and cell_19 >= 0 and rank_cell_1 >= 0 and cell_19 <= 1);
        def term_5 = ite(I + 1 <= 2, rank_1(ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), I + 1), 0);
        program code_1 { while I <= 2 do { A[I] <- I; I <- I + 1 } }
        def term_6 = ite(I <= 2, rank_1(A[0], A[1], A[2], I), 0);
        def term_7 = ite(rank_at_exit_1 <= 0, 0, rank_at_exit_1);
        def term_8 = ite(I <= 2, value_2(A[0], A[1], A[2], I), [A[1] = 2]);
        def term_9(k) = ite(0 = k, A[I], ite(0 = I, A[k], A[0]));
        def term_10(k) = ite(1 = k, A[I], ite(1 = I, A[k], A[1]));
        def term_11(k) = ite(2 = k, A[I], ite(2 = I, A[k], A[2]));
        def fact_6 = forall k. 0 <= k <= 2 -> ite(I + 1 <= 2, reached_2(term_9(k), term_10(k), term_11(k), I + 1), [term_10(k) = 2] >= 0);
        def term_12 = ite(0 = J, A[I], ite(0 = I, A[J], A[0]));
        def term_13 = ite(1 = J, A[I], ite(1 = I, A[J], A[1]));
        def term_14 = ite(2 = J, A[I], ite(2 = I, A[J], A[2]));
        def fact_7 = ite(I + 1 <= 2, reached_2(term_12, term_13, term_14, I + 1), [term_13 = 2] >= 0);
        def term_15 = ite(0 = J, A[swap@i], ite(0 = swap@i, A[J], A[0]));
        def term_16 = ite(1 = J, A[swap@i], ite(1 = swap@i, A[J], A[1]));
        def term_17 = ite(2 = J, A[swap@i], ite(2 = swap@i, A[J], A[2]));
        def fact_8 = ite(I + 1 <= 2, reached_2(term_15, term_16, term_17, I + 1), [term_16 = 2] >= 0);
        def term_18 = ite(0 = swap@k, A[swap@i], ite(0 = swap@i, A[swap@k], A[0]));
        def term_19 = ite(1 = swap@k, A[swap@i], ite(1 = swap@i, A[swap@k], A[1]));
        def term_20 = ite(2 = swap@k, A[swap@i], ite(2 = swap@i, A[swap@k], A[2]));
        def fact_9 = ite(I + 1 <= 2, reached_2(term_18, term_19, term_20, I + 1), [term_19 = 2] >= 0);
        def term_21 = ite(0 = swap@k, swap@t, ite(0 = swap@i, A[swap@k], A[0]));
        def term_22 = ite(1 = swap@k, swap@t, ite(1 = swap@i, A[swap@k], A[1]));
        def term_23 = ite(2 = swap@k, swap@t, ite(2 = swap@i, A[swap@k], A[2]));
        def fact_10 = ite(I + 1 <= 2, reached_2(term_21, term_22, term_23, I + 1), [term_22 = 2] >= 0);
        def fact_11 = ite(I + 1 <= 2, reached_2(ite(0 = swap@k, swap@t, A[0]), ite(1 = swap@k, swap@t, A[1]), ite(2 = swap@k, swap@t, A[2]), I + 1), [ite(1 = swap@k, swap@t, A[1]) = 2] >= 0);
        def fact_12 = ite(I + 1 <= 2, reached_2(A[0], A[1], A[2], I + 1), [A[1] = 2] >= 0);
        def fact_13 = ite(I <= 2, reached_2(A[0], A[1], A[2], I), [A[1] = 2] >= 0);
        program code_2 { A[swap@k] <- swap@t; I <- I + 1 }
        program code_3 { A[swap@i] <- A[swap@k]; code_2 }
        program code_4 { swap@t <- 0; swap@t <- A[swap@i]; code_3 }
        program code_5 { J <-$ uniform(0, 2); swap@i <- I; swap@k <- J; code_4 }
        def term_24 = ite(I + 1 <= 2, value_2(term_12, term_13, term_14, I + 1), [term_13 = 2]);
        def term_25 = sum[k = 0 .. 2](ite(I + 1 <= 2, value_2(term_9(k), term_10(k), term_11(k), I + 1), [term_10(k) = 2])) / 3;
        def term_26 = ite(I + 1 <= 2, value_2(term_15, term_16, term_17, I + 1), [term_16 = 2]);
        def term_27 = ite(I + 1 <= 2, value_2(term_18, term_19, term_20, I + 1), [term_19 = 2]);
        def term_28 = ite(I + 1 <= 2, value_2(term_21, term_22, term_23, I + 1), [term_22 = 2]);
        def term_29 = ite(I + 1 <= 2, value_2(ite(0 = swap@k, swap@t, A[0]), ite(1 = swap@k, swap@t, A[1]), ite(2 = swap@k, swap@t, A[2]), I + 1), [ite(1 = swap@k, swap@t, A[1]) = 2]);
        def term_30 = ite(I + 1 <= 2, value_2(A[0], A[1], A[2], I + 1), [A[1] = 2]);
        def term_31 = sum[k = 0 .. 2](ite(I + 1 <= 2, rank_2(term_9(k), term_10(k), term_11(k), I + 1), 0)) / 3;
        def fact_14 = ite(I <= 2, reached_2(A[0], A[1], A[2], I), true and [A[1] = 2] >= 0);
        def term_32 = ite(I + 1 <= 2, rank_2(term_12, term_13, term_14, I + 1), 0);
        def term_33 = ite(I + 1 <= 2, rank_2(term_15, term_16, term_17, I + 1), 0);
        def term_34 = ite(I + 1 <= 2, rank_2(term_18, term_19, term_20, I + 1), 0);
        def term_35 = ite(I + 1 <= 2, rank_2(term_21, term_22, term_23, I + 1), 0);
        def term_36 = ite(I + 1 <= 2, rank_2(ite(0 = swap@k, swap@t, A[0]), ite(1 = swap@k, swap@t, A[1]), ite(2 = swap@k, swap@t, A[2]), I + 1), 0);
        def term_37 = ite(I <= 2, rank_2(A[0], A[1], A[2], I), 0);
        program code_6 { swap@t <- 0; I <- 0; code_1; I <- 0; while I <= 2 do { code_5 } }
        program code_7 { I <- 0; A[*] <- 0; J <- 0; swap@i <- 0; swap@k <- 0; code_6 }
        def term_38 = ite(I = 2, cell_18, ite(I = 1, cell_17, ite(I = 0, cell_16, 0)));
        def term_39(k) = ite(k = 2, cell_18, ite(k = 1, cell_17, ite(k = 0, cell_16, 0)));
      parameters: {j: '1', 'n': '3', v: '2'}
      states:
        - {weight: '1', values: {I: '0', A: '[* := 0]', J: '0', 'swap@i': '0', 'swap@k': '0', 'swap@t': '0'}}
      steps:
        - {name: s1, rule: pt-assign, pt: '|- pt[I <- 0](value_1(0, 0, 0, 0)) = value_1(0, 0, 0, 0)'}
        - {name: s2, rule: pt-assign, pt: '|- pt[A[*] <- 0](value_1(A[0], A[1], A[2], 0)) = value_1(0, 0, 0, 0)'}
        - {name: s3, rule: pt-assign, pt: '|- pt[J <- 0](value_1(A[0], A[1], A[2], 0)) = value_1(A[0], A[1], A[2], 0)'}
        - {name: s4, rule: pt-assign, pt: '|- pt[swap@i <- 0](value_1(A[0], A[1], A[2], 0)) = value_1(A[0], A[1], A[2], 0)'}
        - {name: s5, rule: pt-assign, pt: '|- pt[swap@k <- 0](value_1(A[0], A[1], A[2], 0)) = value_1(A[0], A[1], A[2], 0)'}
        - {name: s6, rule: pt-assign, pt: '|- pt[swap@t <- 0](value_1(A[0], A[1], A[2], 0)) = value_1(A[0], A[1], A[2], 0)'}
        - {name: s7, rule: pt-assign, pt: '|- pt[I <- 0](term_1) = value_1(A[0], A[1], A[2], 0)'}
        - {name: s8, rule: AS, PHL_d: '{ fact_1 } A[I] <- I { ite(I + 1 <= 2, reached_1(A[0], A[1], A[2], I + 1), fact_2) }'}
        - {name: s9, rule: AS, PHL_d: '{ ite(I + 1 <= 2, reached_1(A[0], A[1], A[2], I + 1), fact_2) } I <- I + 1 { fact_3 }'}
        - {name: s10, rule: SEQ, uses: [s8, s9], PHL_d: '{ fact_1 } A[I] <- I; I <- I + 1 { fact_3 }'}
        - {name: s11, rule: evaluation, valid: 'reached_1(A[0], A[1], A[2], I) |- fact_1'}
        - {name: s12, rule: CONS, uses: [s10, s11], PHL_d: '{ fact_3 and I <= 2 } A[I] <- I; I <- I + 1 { fact_3 }'}
        - {name: s13, rule: pt-assign, pt: '|- pt[A[I] <- I](term_3) = term_4'}
        - {name: s14, rule: pt-assign, pt: '|- pt[I <- I + 1](term_1) = term_3'}
        - {name: s15, rule: pt-seq, uses: [s13, s14], pt: '|- pt[A[I] <- I; I <- I + 1](term_1) = term_4'}
        - {name: s16, rule: arithmetic, with: ['-1', '1', '1'], valid: 'cell_19 = ite(guard_1 >= 1, cell_19, at_exit_1), cell_19 = next_1 |- next_1 <= ite(guard_1 >= 1, cell_19, at_exit_1)'}
        - {name: s17, rule: definition, with: ['ite(guard_1 >= 1, cell_19, at_exit_1)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, cell_19, at_exit_1) = cell_19'}
        - {name: s18, rule: resolution, uses: [s16, s17], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, cell_19, at_exit_1) < next_1 |- fact_4, guard_1 >= 1 and in_table_1 < 1'}
        - {name: s19, rule: arithmetic, with: ['-1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_19, at_exit_1) |- at_exit_1 <= ite(guard_1 >= 1, cell_19, at_exit_1)'}
        - {name: s20, rule: definition, with: ['ite(guard_1 >= 1, cell_19, at_exit_1)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, cell_19, at_exit_1) = at_exit_1'}
        - {name: s21, rule: resolution, uses: [s19, s20], valid: 'guard_1 < 1 and ite(guard_1 >= 1, cell_19, at_exit_1) < at_exit_1 |-'}
        - {name: s22, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(guard_1 >= 1, cell_19, at_exit_1) < 0, at_exit_1 >= 0 |- at_exit_1 > ite(guard_1 >= 1, cell_19, at_exit_1)'}
        - {name: s23, rule: resolution, uses: [s22], valid: '|- ite(guard_1 >= 1, cell_19, at_exit_1) >= 0, guard_1 < 1 and ite(guard_1 >= 1, cell_19, at_exit_1) < at_exit_1, guard_1 < 1 and (after_1 < 1 or at_exit_1 < 0), guard_1 >= 1'}
        - {name: s24, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(guard_1 >= 1, cell_19, at_exit_1) < 0, cell_19 >= 0, cell_19 = next_1 |- next_1 > ite(guard_1 >= 1, cell_19, at_exit_1)'}
        - {name: s25, rule: resolution, uses: [s18, s21, s23, s24], valid: 'fact_5 |- ite(guard_1 >= 1, cell_19, at_exit_1) >= 0 and (guard_1 < 1 -> at_exit_1 <= ite(guard_1 >= 1, cell_19, at_exit_1)) and (guard_1 >= 1 -> next_1 <= ite(guard_1 >= 1, cell_19, at_exit_1))'}
        - {name: s26, rule: evaluation, valid: 'reached_1(A[0], A[1], A[2], I) |- value_1(A[0], A[1], A[2], I) = term_4'}
        - {name: s27, rule: evaluation, valid: 'reached_1(A[0], A[1], A[2], I) |- rank_1(A[0], A[1], A[2], I) >= 1 + term_5'}
        - {name: s28, rule: evaluation, valid: 'reached_1(A[0], A[1], A[2], I) |- value_1(A[0], A[1], A[2], I) >= 0'}
        - {name: s29, rule: evaluation, valid: 'reached_1(A[0], A[1], A[2], I) |- rank_1(A[0], A[1], A[2], I) >= 0'}
        - {name: s30, rule: evaluation, valid: 'reached_1(A[0], A[1], A[2], I) |- value_1(A[0], A[1], A[2], I) <= 1'}
        - {name: s31, rule: resolution, uses: [s26, s27, s28, s29, s30], valid: '|- reached_1(A[0], A[1], A[2], I) -> value_1(A[0], A[1], A[2], I) = term_4 and rank_1(A[0], A[1], A[2], I) >= 1 + term_5 and value_1(A[0], A[1], A[2], I) >= 0 and rank_1(A[0], A[1], A[2], I) >= 0 and value_1(A[0], A[1], A[2], I) <= 1'}
        - {name: s32, rule: instance, uses: [s25, s31], with: ['guard_1', '[I <= 2]', 'in_table_1', '[reached_1(A[0], A[1], A[2], I)]', 'after_1', '[reached_2(A[0], A[1], A[2], 0)]', 'cell_19', 'value_1(A[0], A[1], A[2], I)', 'at_exit_1', 'value_2(A[0], A[1], A[2], 0)', 'next_1', 'term_4', 'rank_cell_1', 'rank_1(A[0], A[1], A[2], I)', 'next_rank_1', 'term_5'], valid: 'fact_3 |- term_1 >= 0 and (not (I <= 2) -> value_2(A[0], A[1], A[2], 0) <= term_1) and (I <= 2 -> term_4 <= term_1)'}
        - {name: s33, rule: upper, uses: [s12, s15, s32], pt: 'fact_3 |- pt[code_1](value_2(A[0], A[1], A[2], 0)) <= term_1'}
        - {name: s34, rule: pt-assign, pt: '|- pt[A[I] <- I](ite(I + 1 <= 2, rank_1(A[0], A[1], A[2], I + 1), 0)) = term_5'}
        - {name: s35, rule: pt-assign, pt: '|- pt[I <- I + 1](term_6) = ite(I + 1 <= 2, rank_1(A[0], A[1], A[2], I + 1), 0)'}
        - {name: s36, rule: pt-seq, uses: [s34, s35], pt: '|- pt[A[I] <- I; I <- I + 1](term_6) = term_5'}
        - {name: s37, rule: arithmetic, with: ['1', '1'], valid: 'at_exit_1 = ite(guard_1 >= 1, cell_19, at_exit_1) |- at_exit_1 >= ite(guard_1 >= 1, cell_19, at_exit_1)'}
        - {name: s38, rule: resolution, uses: [s37, s20], valid: 'guard_1 < 1 and at_exit_1 < ite(guard_1 >= 1, cell_19, at_exit_1) |-'}
        - {name: s39, rule: arithmetic, with: ['1', '-1', '1'], valid: 'cell_19 = ite(guard_1 >= 1, cell_19, at_exit_1), cell_19 = next_1 |- next_1 >= ite(guard_1 >= 1, cell_19, at_exit_1)'}
        - {name: s40, rule: resolution, uses: [s39, s17], valid: 'guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_19, at_exit_1) |- fact_4, guard_1 >= 1 and in_table_1 < 1'}
        - {name: s41, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'cell_19 <= 1, cell_19 = next_1, rank_cell_1 >= next_rank_1 + 1, next_1 >= ite(guard_1 >= 1, cell_19, at_exit_1), rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_7) |- next_rank_1 + ite(guard_1 >= 1, cell_19, at_exit_1) <= ite(guard_1 >= 1, rank_cell_1, term_7)'}
        - {name: s42, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_7)'], valid: 'guard_1 >= 1 |- ite(guard_1 >= 1, rank_cell_1, term_7) = rank_cell_1'}
        - {name: s43, rule: resolution, uses: [s41, s42], valid: 'guard_1 >= 1 and ite(guard_1 >= 1, rank_cell_1, term_7) < next_rank_1 + ite(guard_1 >= 1, cell_19, at_exit_1) |- fact_4, guard_1 >= 1 and next_1 < ite(guard_1 >= 1, cell_19, at_exit_1), guard_1 >= 1 and in_table_1 < 1'}
        - {name: s44, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'rank_at_exit_1 = term_7, rank_at_exit_1 > 0, term_7 = ite(guard_1 >= 1, rank_cell_1, term_7) |- ite(guard_1 >= 1, rank_cell_1, term_7) >= 0'}
        - {name: s45, rule: definition, with: ['term_7'], valid: 'rank_at_exit_1 > 0 |- term_7 = rank_at_exit_1'}
        - {name: s46, rule: definition, with: ['term_7'], valid: 'rank_at_exit_1 <= 0 |- term_7 = 0'}
        - {name: s47, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_7 = 0, term_7 = ite(guard_1 >= 1, rank_cell_1, term_7) |- ite(guard_1 >= 1, rank_cell_1, term_7) >= 0'}
        - {name: s48, rule: resolution, uses: [s44, s45, s46, s47], valid: 'term_7 = ite(guard_1 >= 1, rank_cell_1, term_7) |- ite(guard_1 >= 1, rank_cell_1, term_7) >= 0'}
        - {name: s49, rule: definition, with: ['ite(guard_1 >= 1, rank_cell_1, term_7)'], valid: 'guard_1 < 1 |- ite(guard_1 >= 1, rank_cell_1, term_7) = term_7'}
        - {name: s50, rule: arithmetic, with: ['-1', '1', '1'], valid: 'rank_cell_1 = ite(guard_1 >= 1, rank_cell_1, term_7), rank_cell_1 >= 0 |- ite(guard_1 >= 1, rank_cell_1, term_7) >= 0'}
        - {name: s51, rule: resolution, uses: [s38, s40, s43, s48, s49, s42, s50], valid: 'fact_5 |- ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) >= 0 and ((guard_1 >= 1 -> next_1 >= ite(guard_1 >= 1, cell_19, at_exit_1)) and (guard_1 >= 1 -> next_rank_1 <= ite(guard_1 >= 1, rank_cell_1, max(rank_at_exit_1, 0)) - ite(guard_1 >= 1, cell_19, at_exit_1))) and ((guard_1 < 1 and guard_1 >= 1 -> ite(guard_1 >= 1, cell_19, at_exit_1) <= 0) and (guard_1 < 1 -> ite(guard_1 >= 1, cell_19, at_exit_1) <= at_exit_1))'}
        - {name: s52, rule: instance, uses: [s51, s31], with: ['guard_1', '[I <= 2]', 'in_table_1', '[reached_1(A[0], A[1], A[2], I)]', 'after_1', '[reached_2(A[0], A[1], A[2], 0)]', 'cell_19', 'value_1(A[0], A[1], A[2], I)', 'at_exit_1', 'value_2(A[0], A[1], A[2], 0)', 'next_1', 'term_4', 'rank_cell_1', 'rank_1(A[0], A[1], A[2], I)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_5'], valid: 'fact_3 |- term_6 >= 0 and ((I <= 2 -> term_4 >= term_1) and (I <= 2 -> term_5 <= term_6 - term_1)) and ((not (I <= 2) and I <= 2 -> term_1 <= 0) and (not (I <= 2) -> term_1 <= value_2(A[0], A[1], A[2], 0)))'}
        - {name: s53, rule: lower, uses: [s12, s15, s36, s52], with: ['I <= 2', 'term_6'], pt: 'fact_3 |- pt[code_1](value_2(A[0], A[1], A[2], 0)) >= term_1'}
        - {name: s54, rule: pt-both, uses: [s33, s53], pt: 'fact_3 |- pt[code_1](value_2(A[0], A[1], A[2], 0)) = term_1'}
        - {name: s55, rule: pt-assign, pt: '|- pt[I <- 0](term_8) = value_2(A[0], A[1], A[2], 0)'}
        - {name: s56, rule: PAS, PHL_d: '{ fact_6 } J <-$ uniform(0, 2) { fact_7 }'}
        - {name: s57, rule: AS, PHL_d: '{ fact_7 } swap@i <- I { fact_8 }'}
        - {name: s58, rule: AS, PHL_d: '{ fact_8 } swap@k <- J { fact_9 }'}
        - {name: s59, rule: AS, PHL_d: '{ fact_9 } swap@t <- 0 { fact_9 }'}
        - {name: s60, rule: AS, PHL_d: '{ fact_9 } swap@t <- A[swap@i] { fact_10 }'}
        - {name: s61, rule: AS, PHL_d: '{ fact_10 } A[swap@i] <- A[swap@k] { fact_11 }'}
        - {name: s62, rule: AS, PHL_d: '{ fact_11 } A[swap@k] <- swap@t { fact_12 }'}
        - {name: s63, rule: AS, PHL_d: '{ fact_12 } I <- I + 1 { fact_13 }'}
        - {name: s64, rule: SEQ, uses: [s62, s63], PHL_d: '{ fact_11 } code_2 { fact_13 }'}
        - {name: s65, rule: SEQ, uses: [s61, s64], PHL_d: '{ fact_10 } code_3 { fact_13 }'}
        - {name: s66, rule: SEQ, uses: [s60, s65], PHL_d: '{ fact_9 } swap@t <- A[swap@i]; code_3 { fact_13 }'}
        - {name: s67, rule: SEQ, uses: [s59, s66], PHL_d: '{ fact_9 } code_4 { fact_13 }'}
        - {name: s68, rule: SEQ, uses: [s58, s67], PHL_d: '{ fact_8 } swap@k <- J; code_4 { fact_13 }'}
        - {name: s69, rule: SEQ, uses: [s57, s68], PHL_d: '{ fact_7 } swap@i <- I; swap@k <- J; code_4 { fact_13 }'}
        - {name: s70, rule: SEQ, uses: [s56, s69], PHL_d: '{ fact_6 } code_5 { fact_13 }'}
        - {name: s71, rule: evaluation, valid: 'reached_2(A[0], A[1], A[2], I) |- fact_6'}
        - {name: s72, rule: CONS, uses: [s70, s71], PHL_d: '{ fact_13 and I <= 2 } code_5 { fact_13 }'}
        - {name: s73, rule: pt-sample, pt: '|- pt[J <-$ uniform(0, 2)](term_24) = term_25'}
        - {name: s74, rule: pt-assign, pt: '|- pt[swap@i <- I](term_26) = term_24'}
        - {name: s75, rule: pt-assign, pt: '|- pt[swap@k <- J](term_27) = term_26'}
        - {name: s76, rule: pt-assign, pt: '|- pt[swap@t <- 0](term_27) = term_27'}
        - {name: s77, rule: pt-assign, pt: '|- pt[swap@t <- A[swap@i]](term_28) = term_27'}
        - {name: s78, rule: pt-assign, pt: '|- pt[A[swap@i] <- A[swap@k]](term_29) = term_28'}
        - {name: s79, rule: pt-assign, pt: '|- pt[A[swap@k] <- swap@t](term_30) = term_29'}
        - {name: s80, rule: pt-assign, pt: '|- pt[I <- I + 1](term_8) = term_30'}
        - {name: s81, rule: pt-seq, uses: [s79, s80], pt: '|- pt[code_2](term_8) = term_29'}
        - {name: s82, rule: pt-seq, uses: [s78, s81], pt: '|- pt[code_3](term_8) = term_28'}
        - {name: s83, rule: pt-seq, uses: [s77, s82], pt: '|- pt[swap@t <- A[swap@i]; code_3](term_8) = term_27'}
        - {name: s84, rule: pt-seq, uses: [s76, s83], pt: '|- pt[code_4](term_8) = term_27'}
        - {name: s85, rule: pt-seq, uses: [s75, s84], pt: '|- pt[swap@k <- J; code_4](term_8) = term_26'}
        - {name: s86, rule: pt-seq, uses: [s74, s85], pt: '|- pt[swap@i <- I; swap@k <- J; code_4](term_8) = term_24'}
        - {name: s87, rule: pt-seq, uses: [s73, s86], pt: '|- pt[code_5](term_8) = term_25'}
        - {name: s88, rule: evaluation, valid: 'reached_2(A[0], A[1], A[2], I) |- value_2(A[0], A[1], A[2], I) = term_25'}
        - {name: s89, rule: evaluation, valid: 'reached_2(A[0], A[1], A[2], I) |- rank_2(A[0], A[1], A[2], I) >= 1 + term_31'}
        - {name: s90, rule: evaluation, valid: 'reached_2(A[0], A[1], A[2], I) |- value_2(A[0], A[1], A[2], I) >= 0'}
        - {name: s91, rule: evaluation, valid: 'reached_2(A[0], A[1], A[2], I) |- rank_2(A[0], A[1], A[2], I) >= 0'}
        - {name: s92, rule: evaluation, valid: 'reached_2(A[0], A[1], A[2], I) |- value_2(A[0], A[1], A[2], I) <= 1'}
        - {name: s93, rule: resolution, uses: [s88, s89, s90, s91, s92], valid: '|- reached_2(A[0], A[1], A[2], I) -> value_2(A[0], A[1], A[2], I) = term_25 and rank_2(A[0], A[1], A[2], I) >= 1 + term_31 and value_2(A[0], A[1], A[2], I) >= 0 and rank_2(A[0], A[1], A[2], I) >= 0 and value_2(A[0], A[1], A[2], I) <= 1'}
        - {name: s94, rule: instance, uses: [s25, s93], with: ['guard_1', '[I <= 2]', 'in_table_1', '[reached_2(A[0], A[1], A[2], I)]', 'after_1', '1', 'cell_19', 'value_2(A[0], A[1], A[2], I)', 'at_exit_1', '[A[1] = 2]', 'next_1', 'term_25', 'rank_cell_1', 'rank_2(A[0], A[1], A[2], I)', 'next_rank_1', 'term_31'], valid: 'fact_14 |- term_8 >= 0 and (not (I <= 2) -> [A[1] = 2] <= term_8) and (I <= 2 -> term_25 <= term_8)'}
        - {name: s95, rule: upper, uses: [s72, s87, s94], pt: 'fact_13 |- pt[while I <= 2 do { code_5 }]([A[1] = 2]) <= term_8'}
        - {name: s96, rule: pt-sample, pt: '|- pt[J <-$ uniform(0, 2)](term_32) = term_31'}
        - {name: s97, rule: pt-assign, pt: '|- pt[swap@i <- I](term_33) = term_32'}
        - {name: s98, rule: pt-assign, pt: '|- pt[swap@k <- J](term_34) = term_33'}
        - {name: s99, rule: pt-assign, pt: '|- pt[swap@t <- 0](term_34) = term_34'}
        - {name: s100, rule: pt-assign, pt: '|- pt[swap@t <- A[swap@i]](term_35) = term_34'}
        - {name: s101, rule: pt-assign, pt: '|- pt[A[swap@i] <- A[swap@k]](term_36) = term_35'}
        - {name: s102, rule: pt-assign, pt: '|- pt[A[swap@k] <- swap@t](ite(I + 1 <= 2, rank_2(A[0], A[1], A[2], I + 1), 0)) = term_36'}
        - {name: s103, rule: pt-assign, pt: '|- pt[I <- I + 1](term_37) = ite(I + 1 <= 2, rank_2(A[0], A[1], A[2], I + 1), 0)'}
        - {name: s104, rule: pt-seq, uses: [s102, s103], pt: '|- pt[code_2](term_37) = term_36'}
        - {name: s105, rule: pt-seq, uses: [s101, s104], pt: '|- pt[code_3](term_37) = term_35'}
        - {name: s106, rule: pt-seq, uses: [s100, s105], pt: '|- pt[swap@t <- A[swap@i]; code_3](term_37) = term_34'}
        - {name: s107, rule: pt-seq, uses: [s99, s106], pt: '|- pt[code_4](term_37) = term_34'}
        - {name: s108, rule: pt-seq, uses: [s98, s107], pt: '|- pt[swap@k <- J; code_4](term_37) = term_33'}
        - {name: s109, rule: pt-seq, uses: [s97, s108], pt: '|- pt[swap@i <- I; swap@k <- J; code_4](term_37) = term_32'}
        - {name: s110, rule: pt-seq, uses: [s96, s109], pt: '|- pt[code_5](term_37) = term_31'}
        - {name: s111, rule: instance, uses: [s51, s93], with: ['guard_1', '[I <= 2]', 'in_table_1', '[reached_2(A[0], A[1], A[2], I)]', 'after_1', '1', 'cell_19', 'value_2(A[0], A[1], A[2], I)', 'at_exit_1', '[A[1] = 2]', 'next_1', 'term_25', 'rank_cell_1', 'rank_2(A[0], A[1], A[2], I)', 'rank_at_exit_1', '0', 'next_rank_1', 'term_31'], valid: 'fact_14 |- term_37 >= 0 and ((I <= 2 -> term_25 >= term_8) and (I <= 2 -> term_31 <= term_37 - term_8)) and ((not (I <= 2) and I <= 2 -> term_8 <= 0) and (not (I <= 2) -> term_8 <= [A[1] = 2]))'}
        - {name: s112, rule: lower, uses: [s72, s87, s110, s111], with: ['I <= 2', 'term_37'], pt: 'fact_13 |- pt[while I <= 2 do { code_5 }]([A[1] = 2]) >= term_8'}
        - {name: s113, rule: pt-both, uses: [s95, s112], pt: 'fact_13 |- pt[while I <= 2 do { code_5 }]([A[1] = 2]) = term_8'}
        - {name: s114, rule: AS, PHL_d: '{ reached_2(A[0], A[1], A[2], 0) } I <- 0 { fact_13 }'}
        - {name: s115, rule: pt-seq, uses: [s55, s113, s114], pt: 'reached_2(A[0], A[1], A[2], 0) |- pt[I <- 0; while I <= 2 do { code_5 }]([A[1] = 2]) = value_2(A[0], A[1], A[2], 0)'}
        - {name: s116, rule: WHILE, uses: [s12], PHL_d: '{ fact_3 } code_1 { fact_3 and not (I <= 2) }'}
        - {name: s117, rule: CONS, uses: [s116], PHL_d: '{ fact_3 } code_1 { reached_2(A[0], A[1], A[2], 0) }'}
        - {name: s118, rule: pt-seq, uses: [s54, s115, s117], pt: 'fact_3 |- pt[code_1; I <- 0; while I <= 2 do { code_5 }]([A[1] = 2]) = term_1'}
        - {name: s119, rule: AS, PHL_d: '{ reached_1(A[0], A[1], A[2], 0) } I <- 0 { fact_3 }'}
        - {name: s120, rule: pt-seq, uses: [s7, s118, s119], pt: 'reached_1(A[0], A[1], A[2], 0) |- pt[I <- 0; code_1; I <- 0; while I <= 2 do { code_5 }]([A[1] = 2]) = value_1(A[0], A[1], A[2], 0)'}
        - {name: s121, rule: AS, PHL_d: '{ reached_1(A[0], A[1], A[2], 0) } swap@t <- 0 { reached_1(A[0], A[1], A[2], 0) }'}
        - {name: s122, rule: pt-seq, uses: [s6, s120, s121], pt: 'reached_1(A[0], A[1], A[2], 0) |- pt[code_6]([A[1] = 2]) = value_1(A[0], A[1], A[2], 0)'}
        - {name: s123, rule: AS, PHL_d: '{ reached_1(A[0], A[1], A[2], 0) } swap@k <- 0 { reached_1(A[0], A[1], A[2], 0) }'}
        - {name: s124, rule: pt-seq, uses: [s5, s122, s123], pt: 'reached_1(A[0], A[1], A[2], 0) |- pt[swap@k <- 0; code_6]([A[1] = 2]) = value_1(A[0], A[1], A[2], 0)'}
        - {name: s125, rule: AS, PHL_d: '{ reached_1(A[0], A[1], A[2], 0) } swap@i <- 0 { reached_1(A[0], A[1], A[2], 0) }'}
        - {name: s126, rule: pt-seq, uses: [s4, s124, s125], pt: 'reached_1(A[0], A[1], A[2], 0) |- pt[swap@i <- 0; swap@k <- 0; code_6]([A[1] = 2]) = value_1(A[0], A[1], A[2], 0)'}
        - {name: s127, rule: AS, PHL_d: '{ reached_1(A[0], A[1], A[2], 0) } J <- 0 { reached_1(A[0], A[1], A[2], 0) }'}
        - {name: s128, rule: pt-seq, uses: [s3, s126, s127], pt: 'reached_1(A[0], A[1], A[2], 0) |- pt[J <- 0; swap@i <- 0; swap@k <- 0; code_6]([A[1] = 2]) = value_1(A[0], A[1], A[2], 0)'}
        - {name: s129, rule: AS, PHL_d: '{ reached_1(0, 0, 0, 0) } A[*] <- 0 { reached_1(A[0], A[1], A[2], 0) }'}
        - {name: s130, rule: pt-seq, uses: [s2, s128, s129], pt: 'reached_1(0, 0, 0, 0) |- pt[A[*] <- 0; J <- 0; swap@i <- 0; swap@k <- 0; code_6]([A[1] = 2]) = value_1(0, 0, 0, 0)'}
        - {name: s131, rule: AS, PHL_d: '{ reached_1(0, 0, 0, 0) } I <- 0 { reached_1(0, 0, 0, 0) }'}
        - {name: s132, rule: pt-seq, uses: [s1, s130, s131], pt: 'reached_1(0, 0, 0, 0) |- pt[code_7]([A[1] = 2]) = value_1(0, 0, 0, 0)'}
        - {name: s133, rule: evaluation, valid: '|- reached_1(0, 0, 0, 0) and value_1(0, 0, 0, 0) = 10/27'}
        - {name: s134, rule: pt-rewrite, uses: [s132, s133], pt: '|- pt[code_7]([A[1] = 2]) = 10/27'}
        - {name: s135, rule: preterm, uses: [s134], with: ['pt[code_7]([A[1] = 2])'], valid: '|- pt[code_7]([A[1] = 2]) = 10/27'}
        - {name: s136, rule: expectation, uses: [s135], with: ['true', '1', 'pt[code_7](P(A[1] = 2))', '-10/27', 'P(true)'], valid: '|- pt[code_7](P(A[1] = 2)) - 10 * P(true) / 27 = 0'}
        - {name: s137, rule: arithmetic, with: ['10/27', '-1/27', '1'], valid: 'P(true) = 1, 10 * P(true) = 27 * pt[code_7](P(A[1] = 2)) |- pt[code_7](P(A[1] = 2)) > 1/3'}
        - {name: s138, rule: resolution, uses: [s136, s137], valid: 'P(true) = 1 |- 1 * pt[code_7](P(A[1] = 2)) > 1/3'}
        - {name: s139, rule: arithmetic, with: ['-1', '1'], valid: 'pt[code_7](P(A[1] = 2)) = 1/3 |- pt[code_7](P(A[1] = 2)) <= 1/3'}
        - {name: s140, rule: resolution, uses: [s138, s139], valid: 'P(true) = 1 |- true and (false or true and not (1 * pt[code_7](P(A[1] = 2)) = 1/3))'}
        - {name: s141, rule: resolution, uses: [s140], valid: 'P(true) = 1 |- true and (false or true and not (1 * pt[code_7](P(A[1] = 2)) = 1/3))'}
  # needs phl-certificate/2 for a newer kind of term
  - name: earlier_place_moves_every_card
    witness:
      parameters: {'n': '7'}
      states:
        - {weight: '1', values: {}}
    tables:
      - name: reached_8
        keys: ['n', I, cell_1, cell_2, cell_3, cell_4, cell_5, cell_6, cell_7]
        rows: |
          7 6 6 0 1 2 3 4 5
          7 5 0 6 1 2 3 4 5
          7 5 1 0 6 2 3 4 5
          7 5 2 0 1 6 3 4 5
          7 5 3 0 1 2 6 4 5
          7 5 4 0 1 2 3 6 5
          7 5 5 0 1 2 3 4 6
          7 4 0 5 1 2 3 4 6
          7 4 0 6 5 2 3 4 1
          7 4 0 6 1 5 3 4 2
          7 4 0 6 1 2 5 4 3
          7 4 0 6 1 2 3 5 4
          7 4 1 5 6 2 3 4 0
          7 4 1 0 5 2 3 4 6
          7 4 1 0 6 5 3 4 2
          7 4 1 0 6 2 5 4 3
          7 4 1 0 6 2 3 5 4
          7 4 2 5 1 6 3 4 0
          7 4 2 0 5 6 3 4 1
          7 4 2 0 1 5 3 4 6
          7 4 2 0 1 6 5 4 3
          7 4 2 0 1 6 3 5 4
          7 4 3 5 1 2 6 4 0
          7 4 3 0 5 2 6 4 1
          7 4 3 0 1 5 6 4 2
          7 4 3 0 1 2 5 4 6
          7 4 3 0 1 2 6 5 4
          7 4 4 5 1 2 3 6 0
          7 4 4 0 5 2 3 6 1
          7 4 4 0 1 5 3 6 2
          7 4 4 0 1 2 5 6 3
          7 4 4 0 1 2 3 5 6
          7 4 5 6 1 2 3 4 0
          7 4 5 0 6 2 3 4 1
          7 4 5 0 1 6 3 4 2
          7 4 5 0 1 2 6 4 3
          7 4 5 0 1 2 3 6 4
          7 3 0 4 1 2 3 5 6
          7 3 0 5 4 2 3 1 6
          7 3 0 5 1 4 3 2 6
          7 3 0 5 1 2 4 3 6
          7 3 0 4 5 2 3 6 1
          7 3 0 6 4 2 3 5 1
          7 3 0 6 5 4 3 2 1
          7 3 0 6 5 2 4 3 1
          7 3 0 4 1 5 3 6 2
          7 3 0 6 4 5 3 1 2
          7 3 0 6 1 4 3 5 2
          7 3 0 6 1 5 4 3 2
          7 3 0 4 1 2 5 6 3
          7 3 0 6 4 2 5 1 3
          7 3 0 6 1 4 5 2 3
          7 3 0 6 1 2 4 5 3
          7 3 0 5 1 2 3 6 4
          7 3 0 6 5 2 3 1 4
          7 3 0 6 1 5 3 2 4
          7 3 0 6 1 2 5 3 4
          7 3 1 4 6 2 3 5 0
          7 3 1 5 4 2 3 6 0
          7 3 1 5 6 4 3 2 0
          7 3 1 5 6 2 4 3 0
          7 3 1 4 5 2 3 0 6
          7 3 1 0 4 2 3 5 6
          7 3 1 0 5 4 3 2 6
          7 3 1 0 5 2 4 3 6
          7 3 1 4 6 5 3 0 2
          7 3 1 0 4 5 3 6 2
          7 3 1 0 6 4 3 5 2
          7 3 1 0 6 5 4 3 2
          7 3 1 4 6 2 5 0 3
          7 3 1 0 4 2 5 6 3
          7 3 1 0 6 4 5 2 3
          7 3 1 0 6 2 4 5 3
          7 3 1 5 6 2 3 0 4
          7 3 1 0 5 2 3 6 4
          7 3 1 0 6 5 3 2 4
          7 3 1 0 6 2 5 3 4
          7 3 2 4 1 6 3 5 0
          7 3 2 5 4 6 3 1 0
          7 3 2 5 1 4 3 6 0
          7 3 2 5 1 6 4 3 0
          7 3 2 4 5 6 3 0 1
          7 3 2 0 4 6 3 5 1
          7 3 2 0 5 4 3 6 1
          7 3 2 0 5 6 4 3 1
          7 3 2 4 1 5 3 0 6
          7 3 2 0 4 5 3 1 6
          7 3 2 0 1 4 3 5 6
          7 3 2 0 1 5 4 3 6
          7 3 2 4 1 6 5 0 3
          7 3 2 0 4 6 5 1 3
          7 3 2 0 1 4 5 6 3
          7 3 2 0 1 6 4 5 3
          7 3 2 5 1 6 3 0 4
          7 3 2 0 5 6 3 1 4
          7 3 2 0 1 5 3 6 4
          7 3 2 0 1 6 5 3 4
          7 3 3 4 1 2 6 5 0
          7 3 3 5 4 2 6 1 0
          7 3 3 5 1 4 6 2 0
          7 3 3 5 1 2 4 6 0
          7 3 3 4 5 2 6 0 1
          7 3 3 0 4 2 6 5 1
          7 3 3 0 5 4 6 2 1
          7 3 3 0 5 2 4 6 1
          7 3 3 4 1 5 6 0 2
          7 3 3 0 4 5 6 1 2
          7 3 3 0 1 4 6 5 2
          7 3 3 0 1 5 4 6 2
          7 3 3 4 1 2 5 0 6
          7 3 3 0 4 2 5 1 6
          7 3 3 0 1 4 5 2 6
          7 3 3 0 1 2 4 5 6
          7 3 3 5 1 2 6 0 4
          7 3 3 0 5 2 6 1 4
          7 3 3 0 1 5 6 2 4
          7 3 3 0 1 2 5 6 4
          7 3 4 6 1 2 3 5 0
          7 3 4 5 6 2 3 1 0
          7 3 4 5 1 6 3 2 0
          7 3 4 5 1 2 6 3 0
          7 3 4 6 5 2 3 0 1
          7 3 4 0 6 2 3 5 1
          7 3 4 0 5 6 3 2 1
          7 3 4 0 5 2 6 3 1
          7 3 4 6 1 5 3 0 2
          7 3 4 0 6 5 3 1 2
          7 3 4 0 1 6 3 5 2
          7 3 4 0 1 5 6 3 2
          7 3 4 6 1 2 5 0 3
          7 3 4 0 6 2 5 1 3
          7 3 4 0 1 6 5 2 3
          7 3 4 0 1 2 6 5 3
          7 3 4 5 1 2 3 0 6
          7 3 4 0 5 2 3 1 6
          7 3 4 0 1 5 3 2 6
          7 3 4 0 1 2 5 3 6
          7 3 5 4 1 2 3 6 0
          7 3 5 6 4 2 3 1 0
          7 3 5 6 1 4 3 2 0
          7 3 5 6 1 2 4 3 0
          7 3 5 4 6 2 3 0 1
          7 3 5 0 4 2 3 6 1
          7 3 5 0 6 4 3 2 1
          7 3 5 0 6 2 4 3 1
          7 3 5 4 1 6 3 0 2
          7 3 5 0 4 6 3 1 2
          7 3 5 0 1 4 3 6 2
          7 3 5 0 1 6 4 3 2
          7 3 5 4 1 2 6 0 3
          7 3 5 0 4 2 6 1 3
          7 3 5 0 1 4 6 2 3
          7 3 5 0 1 2 4 6 3
          7 3 5 6 1 2 3 0 4
          7 3 5 0 6 2 3 1 4
          7 3 5 0 1 6 3 2 4
          7 3 5 0 1 2 6 3 4
          7 2 0 3 1 2 4 5 6
          7 2 0 4 3 2 1 5 6
          7 2 0 4 1 3 2 5 6
          7 2 0 3 4 2 5 1 6
          7 2 0 5 3 2 4 1 6
          7 2 0 5 4 3 2 1 6
          7 2 0 3 1 4 5 2 6
          7 2 0 5 3 4 1 2 6
          7 2 0 5 1 3 4 2 6
          7 2 0 4 1 2 5 3 6
          7 2 0 5 4 2 1 3 6
          7 2 0 5 1 4 2 3 6
          7 2 0 3 5 2 4 6 1
          7 2 0 4 3 2 5 6 1
          7 2 0 4 5 3 2 6 1
          7 2 0 3 4 2 6 5 1
          7 2 0 6 3 2 4 5 1
          7 2 0 6 4 3 2 5 1
          7 2 0 3 5 4 6 2 1
          7 2 0 6 3 4 5 2 1
          7 2 0 6 5 3 4 2 1
          7 2 0 4 5 2 6 3 1
          7 2 0 6 4 2 5 3 1
          7 2 0 6 5 4 2 3 1
          7 2 0 3 1 5 4 6 2
          7 2 0 4 3 5 1 6 2
          7 2 0 4 1 3 5 6 2
          7 2 0 3 4 5 6 1 2
          7 2 0 6 3 5 4 1 2
          7 2 0 6 4 3 5 1 2
          7 2 0 3 1 4 6 5 2
          7 2 0 6 3 4 1 5 2
          7 2 0 6 1 3 4 5 2
          7 2 0 4 1 5 6 3 2
          7 2 0 6 4 5 1 3 2
          7 2 0 6 1 4 5 3 2
          7 2 0 5 1 2 4 6 3
          7 2 0 4 5 2 1 6 3
          7 2 0 4 1 5 2 6 3
          7 2 0 5 4 2 6 1 3
          7 2 0 6 5 2 4 1 3
          7 2 0 6 4 5 2 1 3
          7 2 0 5 1 4 6 2 3
          7 2 0 6 5 4 1 2 3
          7 2 0 6 1 5 4 2 3
          7 2 0 4 1 2 6 5 3
          7 2 0 6 4 2 1 5 3
          7 2 0 6 1 4 2 5 3
          7 2 0 3 1 2 5 6 4
          7 2 0 5 3 2 1 6 4
          7 2 0 5 1 3 2 6 4
          7 2 0 3 5 2 6 1 4
          7 2 0 6 3 2 5 1 4
          7 2 0 6 5 3 2 1 4
          7 2 0 3 1 5 6 2 4
          7 2 0 6 3 5 1 2 4
          7 2 0 6 1 3 5 2 4
          7 2 0 5 1 2 6 3 4
          7 2 0 6 5 2 1 3 4
          7 2 0 6 1 5 2 3 4
          7 2 1 3 6 2 4 5 0
          7 2 1 4 3 2 6 5 0
          7 2 1 4 6 3 2 5 0
          7 2 1 3 4 2 5 6 0
          7 2 1 5 3 2 4 6 0
          7 2 1 5 4 3 2 6 0
          7 2 1 3 6 4 5 2 0
          7 2 1 5 3 4 6 2 0
          7 2 1 5 6 3 4 2 0
          7 2 1 4 6 2 5 3 0
          7 2 1 5 4 2 6 3 0
          7 2 1 5 6 4 2 3 0
          7 2 1 3 5 2 4 0 6
          7 2 1 4 3 2 5 0 6
          7 2 1 4 5 3 2 0 6
          7 2 1 3 4 2 0 5 6
          7 2 1 0 3 2 4 5 6
          7 2 1 0 4 3 2 5 6
          7 2 1 3 5 4 0 2 6
          7 2 1 0 3 4 5 2 6
          7 2 1 0 5 3 4 2 6
          7 2 1 4 5 2 0 3 6
          7 2 1 0 4 2 5 3 6
          7 2 1 0 5 4 2 3 6
          7 2 1 3 6 5 4 0 2
          7 2 1 4 3 5 6 0 2
          7 2 1 4 6 3 5 0 2
          7 2 1 3 4 5 0 6 2
          7 2 1 0 3 5 4 6 2
          7 2 1 0 4 3 5 6 2
          7 2 1 3 6 4 0 5 2
          7 2 1 0 3 4 6 5 2
          7 2 1 0 6 3 4 5 2
          7 2 1 4 6 5 0 3 2
          7 2 1 0 4 5 6 3 2
          7 2 1 0 6 4 5 3 2
          7 2 1 5 6 2 4 0 3
          7 2 1 4 5 2 6 0 3
          7 2 1 4 6 5 2 0 3
          7 2 1 5 4 2 0 6 3
          7 2 1 0 5 2 4 6 3
          7 2 1 0 4 5 2 6 3
          7 2 1 5 6 4 0 2 3
          7 2 1 0 5 4 6 2 3
          7 2 1 0 6 5 4 2 3
          7 2 1 4 6 2 0 5 3
          7 2 1 0 4 2 6 5 3
          7 2 1 0 6 4 2 5 3
          7 2 1 3 6 2 5 0 4
          7 2 1 5 3 2 6 0 4
          7 2 1 5 6 3 2 0 4
          7 2 1 3 5 2 0 6 4
          7 2 1 0 3 2 5 6 4
          7 2 1 0 5 3 2 6 4
          7 2 1 3 6 5 0 2 4
          7 2 1 0 3 5 6 2 4
          7 2 1 0 6 3 5 2 4
          7 2 1 5 6 2 0 3 4
          7 2 1 0 5 2 6 3 4
          7 2 1 0 6 5 2 3 4
          7 2 2 3 1 6 4 5 0
          7 2 2 4 3 6 1 5 0
          7 2 2 4 1 3 6 5 0
          7 2 2 3 4 6 5 1 0
          7 2 2 5 3 6 4 1 0
          7 2 2 5 4 3 6 1 0
          7 2 2 3 1 4 5 6 0
          7 2 2 5 3 4 1 6 0
          7 2 2 5 1 3 4 6 0
          7 2 2 4 1 6 5 3 0
          7 2 2 5 4 6 1 3 0
          7 2 2 5 1 4 6 3 0
          7 2 2 3 5 6 4 0 1
          7 2 2 4 3 6 5 0 1
          7 2 2 4 5 3 6 0 1
          7 2 2 3 4 6 0 5 1
          7 2 2 0 3 6 4 5 1
          7 2 2 0 4 3 6 5 1
          7 2 2 3 5 4 0 6 1
          7 2 2 0 3 4 5 6 1
          7 2 2 0 5 3 4 6 1
          7 2 2 4 5 6 0 3 1
          7 2 2 0 4 6 5 3 1
          7 2 2 0 5 4 6 3 1
          7 2 2 3 1 5 4 0 6
          7 2 2 4 3 5 1 0 6
          7 2 2 4 1 3 5 0 6
          7 2 2 3 4 5 0 1 6
          7 2 2 0 3 5 4 1 6
          7 2 2 0 4 3 5 1 6
          7 2 2 3 1 4 0 5 6
          7 2 2 0 3 4 1 5 6
          7 2 2 0 1 3 4 5 6
          7 2 2 4 1 5 0 3 6
          7 2 2 0 4 5 1 3 6
          7 2 2 0 1 4 5 3 6
          7 2 2 5 1 6 4 0 3
          7 2 2 4 5 6 1 0 3
          7 2 2 4 1 5 6 0 3
          7 2 2 5 4 6 0 1 3
          7 2 2 0 5 6 4 1 3
          7 2 2 0 4 5 6 1 3
          7 2 2 5 1 4 0 6 3
          7 2 2 0 5 4 1 6 3
          7 2 2 0 1 5 4 6 3
          7 2 2 4 1 6 0 5 3
          7 2 2 0 4 6 1 5 3
          7 2 2 0 1 4 6 5 3
          7 2 2 3 1 6 5 0 4
          7 2 2 5 3 6 1 0 4
          7 2 2 5 1 3 6 0 4
          7 2 2 3 5 6 0 1 4
          7 2 2 0 3 6 5 1 4
          7 2 2 0 5 3 6 1 4
          7 2 2 3 1 5 0 6 4
          7 2 2 0 3 5 1 6 4
          7 2 2 0 1 3 5 6 4
          7 2 2 5 1 6 0 3 4
          7 2 2 0 5 6 1 3 4
          7 2 2 0 1 5 6 3 4
          7 2 3 6 1 2 4 5 0
          7 2 3 4 6 2 1 5 0
          7 2 3 4 1 6 2 5 0
          7 2 3 6 4 2 5 1 0
          7 2 3 5 6 2 4 1 0
          7 2 3 5 4 6 2 1 0
          7 2 3 6 1 4 5 2 0
          7 2 3 5 6 4 1 2 0
          7 2 3 5 1 6 4 2 0
          7 2 3 4 1 2 5 6 0
          7 2 3 5 4 2 1 6 0
          7 2 3 5 1 4 2 6 0
          7 2 3 6 5 2 4 0 1
          7 2 3 4 6 2 5 0 1
          7 2 3 4 5 6 2 0 1
          7 2 3 6 4 2 0 5 1
          7 2 3 0 6 2 4 5 1
          7 2 3 0 4 6 2 5 1
          7 2 3 6 5 4 0 2 1
          7 2 3 0 6 4 5 2 1
          7 2 3 0 5 6 4 2 1
          7 2 3 4 5 2 0 6 1
          7 2 3 0 4 2 5 6 1
          7 2 3 0 5 4 2 6 1
          7 2 3 6 1 5 4 0 2
          7 2 3 4 6 5 1 0 2
          7 2 3 4 1 6 5 0 2
          7 2 3 6 4 5 0 1 2
          7 2 3 0 6 5 4 1 2
          7 2 3 0 4 6 5 1 2
          7 2 3 6 1 4 0 5 2
          7 2 3 0 6 4 1 5 2
          7 2 3 0 1 6 4 5 2
          7 2 3 4 1 5 0 6 2
          7 2 3 0 4 5 1 6 2
          7 2 3 0 1 4 5 6 2
          7 2 3 5 1 2 4 0 6
          7 2 3 4 5 2 1 0 6
          7 2 3 4 1 5 2 0 6
          7 2 3 5 4 2 0 1 6
          7 2 3 0 5 2 4 1 6
          7 2 3 0 4 5 2 1 6
          7 2 3 5 1 4 0 2 6
          7 2 3 0 5 4 1 2 6
          7 2 3 0 1 5 4 2 6
          7 2 3 4 1 2 0 5 6
          7 2 3 0 4 2 1 5 6
          7 2 3 0 1 4 2 5 6
          7 2 3 6 1 2 5 0 4
          7 2 3 5 6 2 1 0 4
          7 2 3 5 1 6 2 0 4
          7 2 3 6 5 2 0 1 4
          7 2 3 0 6 2 5 1 4
          7 2 3 0 5 6 2 1 4
          7 2 3 6 1 5 0 2 4
          7 2 3 0 6 5 1 2 4
          7 2 3 0 1 6 5 2 4
          7 2 3 5 1 2 0 6 4
          7 2 3 0 5 2 1 6 4
          7 2 3 0 1 5 2 6 4
          7 2 4 3 1 2 6 5 0
          7 2 4 6 3 2 1 5 0
          7 2 4 6 1 3 2 5 0
          7 2 4 3 6 2 5 1 0
          7 2 4 5 3 2 6 1 0
          7 2 4 5 6 3 2 1 0
          7 2 4 3 1 6 5 2 0
          7 2 4 5 3 6 1 2 0
          7 2 4 5 1 3 6 2 0
          7 2 4 6 1 2 5 3 0
          7 2 4 5 6 2 1 3 0
          7 2 4 5 1 6 2 3 0
          7 2 4 3 5 2 6 0 1
          7 2 4 6 3 2 5 0 1
          7 2 4 6 5 3 2 0 1
          7 2 4 3 6 2 0 5 1
          7 2 4 0 3 2 6 5 1
          7 2 4 0 6 3 2 5 1
          7 2 4 3 5 6 0 2 1
          7 2 4 0 3 6 5 2 1
          7 2 4 0 5 3 6 2 1
          7 2 4 6 5 2 0 3 1
          7 2 4 0 6 2 5 3 1
          7 2 4 0 5 6 2 3 1
          7 2 4 3 1 5 6 0 2
          7 2 4 6 3 5 1 0 2
          7 2 4 6 1 3 5 0 2
          7 2 4 3 6 5 0 1 2
          7 2 4 0 3 5 6 1 2
          7 2 4 0 6 3 5 1 2
          7 2 4 3 1 6 0 5 2
          7 2 4 0 3 6 1 5 2
          7 2 4 0 1 3 6 5 2
          7 2 4 6 1 5 0 3 2
          7 2 4 0 6 5 1 3 2
          7 2 4 0 1 6 5 3 2
          7 2 4 5 1 2 6 0 3
          7 2 4 6 5 2 1 0 3
          7 2 4 6 1 5 2 0 3
          7 2 4 5 6 2 0 1 3
          7 2 4 0 5 2 6 1 3
          7 2 4 0 6 5 2 1 3
          7 2 4 5 1 6 0 2 3
          7 2 4 0 5 6 1 2 3
          7 2 4 0 1 5 6 2 3
          7 2 4 6 1 2 0 5 3
          7 2 4 0 6 2 1 5 3
          7 2 4 0 1 6 2 5 3
          7 2 4 3 1 2 5 0 6
          7 2 4 5 3 2 1 0 6
          7 2 4 5 1 3 2 0 6
          7 2 4 3 5 2 0 1 6
          7 2 4 0 3 2 5 1 6
          7 2 4 0 5 3 2 1 6
          7 2 4 3 1 5 0 2 6
          7 2 4 0 3 5 1 2 6
          7 2 4 0 1 3 5 2 6
          7 2 4 5 1 2 0 3 6
          7 2 4 0 5 2 1 3 6
          7 2 4 0 1 5 2 3 6
          7 2 5 3 1 2 4 6 0
          7 2 5 4 3 2 1 6 0
          7 2 5 4 1 3 2 6 0
          7 2 5 3 4 2 6 1 0
          7 2 5 6 3 2 4 1 0
          7 2 5 6 4 3 2 1 0
          7 2 5 3 1 4 6 2 0
          7 2 5 6 3 4 1 2 0
          7 2 5 6 1 3 4 2 0
          7 2 5 4 1 2 6 3 0
          7 2 5 6 4 2 1 3 0
          7 2 5 6 1 4 2 3 0
          7 2 5 3 6 2 4 0 1
          7 2 5 4 3 2 6 0 1
          7 2 5 4 6 3 2 0 1
          7 2 5 3 4 2 0 6 1
          7 2 5 0 3 2 4 6 1
          7 2 5 0 4 3 2 6 1
          7 2 5 3 6 4 0 2 1
          7 2 5 0 3 4 6 2 1
          7 2 5 0 6 3 4 2 1
          7 2 5 4 6 2 0 3 1
          7 2 5 0 4 2 6 3 1
          7 2 5 0 6 4 2 3 1
          7 2 5 3 1 6 4 0 2
          7 2 5 4 3 6 1 0 2
          7 2 5 4 1 3 6 0 2
          7 2 5 3 4 6 0 1 2
          7 2 5 0 3 6 4 1 2
          7 2 5 0 4 3 6 1 2
          7 2 5 3 1 4 0 6 2
          7 2 5 0 3 4 1 6 2
          7 2 5 0 1 3 4 6 2
          7 2 5 4 1 6 0 3 2
          7 2 5 0 4 6 1 3 2
          7 2 5 0 1 4 6 3 2
          7 2 5 6 1 2 4 0 3
          7 2 5 4 6 2 1 0 3
          7 2 5 4 1 6 2 0 3
          7 2 5 6 4 2 0 1 3
          7 2 5 0 6 2 4 1 3
          7 2 5 0 4 6 2 1 3
          7 2 5 6 1 4 0 2 3
          7 2 5 0 6 4 1 2 3
          7 2 5 0 1 6 4 2 3
          7 2 5 4 1 2 0 6 3
          7 2 5 0 4 2 1 6 3
          7 2 5 0 1 4 2 6 3
          7 2 5 3 1 2 6 0 4
          7 2 5 6 3 2 1 0 4
          7 2 5 6 1 3 2 0 4
          7 2 5 3 6 2 0 1 4
          7 2 5 0 3 2 6 1 4
          7 2 5 0 6 3 2 1 4
          7 2 5 3 1 6 0 2 4
          7 2 5 0 3 6 1 2 4
          7 2 5 0 1 3 6 2 4
          7 2 5 6 1 2 0 3 4
          7 2 5 0 6 2 1 3 4
          7 2 5 0 1 6 2 3 4
          7 1 0 2 1 3 4 5 6
          7 1 0 3 2 1 4 5 6
          7 1 0 2 3 4 1 5 6
          7 1 0 4 2 3 1 5 6
          7 1 0 3 1 4 2 5 6
          7 1 0 4 3 1 2 5 6
          7 1 0 2 4 3 5 1 6
          7 1 0 3 2 4 5 1 6
          7 1 0 2 3 5 4 1 6
          7 1 0 5 2 3 4 1 6
          7 1 0 3 4 5 2 1 6
          7 1 0 5 3 4 2 1 6
          7 1 0 4 1 3 5 2 6
          7 1 0 3 4 1 5 2 6
          7 1 0 4 3 5 1 2 6
          7 1 0 5 4 3 1 2 6
          7 1 0 3 1 5 4 2 6
          7 1 0 5 3 1 4 2 6
          7 1 0 2 1 4 5 3 6
          7 1 0 4 2 1 5 3 6
          7 1 0 2 4 5 1 3 6
          7 1 0 5 2 4 1 3 6
          7 1 0 4 1 5 2 3 6
          7 1 0 5 4 1 2 3 6
          7 1 0 2 5 3 4 6 1
          7 1 0 3 2 5 4 6 1
          7 1 0 2 3 4 5 6 1
          7 1 0 4 2 3 5 6 1
          7 1 0 3 5 4 2 6 1
          7 1 0 4 3 5 2 6 1
          7 1 0 2 4 3 6 5 1
          7 1 0 3 2 4 6 5 1
          7 1 0 2 3 6 4 5 1
          7 1 0 6 2 3 4 5 1
          7 1 0 3 4 6 2 5 1
          7 1 0 6 3 4 2 5 1
          7 1 0 4 5 3 6 2 1
          7 1 0 3 4 5 6 2 1
          7 1 0 4 3 6 5 2 1
          7 1 0 6 4 3 5 2 1
          7 1 0 3 5 6 4 2 1
          7 1 0 6 3 5 4 2 1
          7 1 0 2 5 4 6 3 1
          7 1 0 4 2 5 6 3 1
          7 1 0 2 4 6 5 3 1
          7 1 0 6 2 4 5 3 1
          7 1 0 4 5 6 2 3 1
          7 1 0 6 4 5 2 3 1
          7 1 0 5 1 3 4 6 2
          7 1 0 3 5 1 4 6 2
          7 1 0 5 3 4 1 6 2
          7 1 0 4 5 3 1 6 2
          7 1 0 3 1 4 5 6 2
          7 1 0 4 3 1 5 6 2
          7 1 0 5 4 3 6 1 2
          7 1 0 3 5 4 6 1 2
          7 1 0 5 3 6 4 1 2
          7 1 0 6 5 3 4 1 2
          7 1 0 3 4 6 5 1 2
          7 1 0 6 3 4 5 1 2
          7 1 0 4 1 3 6 5 2
          7 1 0 3 4 1 6 5 2
          7 1 0 4 3 6 1 5 2
          7 1 0 6 4 3 1 5 2
          7 1 0 3 1 6 4 5 2
          7 1 0 6 3 1 4 5 2
          7 1 0 5 1 4 6 3 2
          7 1 0 4 5 1 6 3 2
          7 1 0 5 4 6 1 3 2
          7 1 0 6 5 4 1 3 2
          7 1 0 4 1 6 5 3 2
          7 1 0 6 4 1 5 3 2
          7 1 0 2 1 5 4 6 3
          7 1 0 5 2 1 4 6 3
          7 1 0 2 5 4 1 6 3
          7 1 0 4 2 5 1 6 3
          7 1 0 5 1 4 2 6 3
          7 1 0 4 5 1 2 6 3
          7 1 0 2 4 5 6 1 3
          7 1 0 5 2 4 6 1 3
          7 1 0 2 5 6 4 1 3
          7 1 0 6 2 5 4 1 3
          7 1 0 5 4 6 2 1 3
          7 1 0 6 5 4 2 1 3
          7 1 0 4 1 5 6 2 3
          7 1 0 5 4 1 6 2 3
          7 1 0 4 5 6 1 2 3
          7 1 0 6 4 5 1 2 3
          7 1 0 5 1 6 4 2 3
          7 1 0 6 5 1 4 2 3
          7 1 0 2 1 4 6 5 3
          7 1 0 4 2 1 6 5 3
          7 1 0 2 4 6 1 5 3
          7 1 0 6 2 4 1 5 3
          7 1 0 4 1 6 2 5 3
          7 1 0 6 4 1 2 5 3
          7 1 0 2 1 3 5 6 4
          7 1 0 3 2 1 5 6 4
          7 1 0 2 3 5 1 6 4
          7 1 0 5 2 3 1 6 4
          7 1 0 3 1 5 2 6 4
          7 1 0 5 3 1 2 6 4
          7 1 0 2 5 3 6 1 4
          7 1 0 3 2 5 6 1 4
          7 1 0 2 3 6 5 1 4
          7 1 0 6 2 3 5 1 4
          7 1 0 3 5 6 2 1 4
          7 1 0 6 3 5 2 1 4
          7 1 0 5 1 3 6 2 4
          7 1 0 3 5 1 6 2 4
          7 1 0 5 3 6 1 2 4
          7 1 0 6 5 3 1 2 4
          7 1 0 3 1 6 5 2 4
          7 1 0 6 3 1 5 2 4
          7 1 0 2 1 5 6 3 4
          7 1 0 5 2 1 6 3 4
          7 1 0 2 5 6 1 3 4
          7 1 0 6 2 5 1 3 4
          7 1 0 5 1 6 2 3 4
          7 1 0 6 5 1 2 3 4
          7 1 1 2 6 3 4 5 0
          7 1 1 3 2 6 4 5 0
          7 1 1 2 3 4 6 5 0
          7 1 1 4 2 3 6 5 0
          7 1 1 3 6 4 2 5 0
          7 1 1 4 3 6 2 5 0
          7 1 1 2 4 3 5 6 0
          7 1 1 3 2 4 5 6 0
          7 1 1 2 3 5 4 6 0
          7 1 1 5 2 3 4 6 0
          7 1 1 3 4 5 2 6 0
          7 1 1 5 3 4 2 6 0
          7 1 1 4 6 3 5 2 0
          7 1 1 3 4 6 5 2 0
          7 1 1 4 3 5 6 2 0
          7 1 1 5 4 3 6 2 0
          7 1 1 3 6 5 4 2 0
          7 1 1 5 3 6 4 2 0
          7 1 1 2 6 4 5 3 0
          7 1 1 4 2 6 5 3 0
          7 1 1 2 4 5 6 3 0
          7 1 1 5 2 4 6 3 0
          7 1 1 4 6 5 2 3 0
          7 1 1 5 4 6 2 3 0
          7 1 1 2 5 3 4 0 6
          7 1 1 3 2 5 4 0 6
          7 1 1 2 3 4 5 0 6
          7 1 1 4 2 3 5 0 6
          7 1 1 3 5 4 2 0 6
          7 1 1 4 3 5 2 0 6
          7 1 1 2 4 3 0 5 6
          7 1 1 3 2 4 0 5 6
          7 1 1 2 3 0 4 5 6
          7 1 1 0 2 3 4 5 6
          7 1 1 3 4 0 2 5 6
          7 1 1 0 3 4 2 5 6
          7 1 1 4 5 3 0 2 6
          7 1 1 3 4 5 0 2 6
          7 1 1 4 3 0 5 2 6
          7 1 1 0 4 3 5 2 6
          7 1 1 3 5 0 4 2 6
          7 1 1 0 3 5 4 2 6
          7 1 1 2 5 4 0 3 6
          7 1 1 4 2 5 0 3 6
          7 1 1 2 4 0 5 3 6
          7 1 1 0 2 4 5 3 6
          7 1 1 4 5 0 2 3 6
          7 1 1 0 4 5 2 3 6
          7 1 1 5 6 3 4 0 2
          7 1 1 3 5 6 4 0 2
          7 1 1 5 3 4 6 0 2
          7 1 1 4 5 3 6 0 2
          7 1 1 3 6 4 5 0 2
          7 1 1 4 3 6 5 0 2
          7 1 1 5 4 3 0 6 2
          7 1 1 3 5 4 0 6 2
          7 1 1 5 3 0 4 6 2
          7 1 1 0 5 3 4 6 2
          7 1 1 3 4 0 5 6 2
          7 1 1 0 3 4 5 6 2
          7 1 1 4 6 3 0 5 2
          7 1 1 3 4 6 0 5 2
          7 1 1 4 3 0 6 5 2
          7 1 1 0 4 3 6 5 2
          7 1 1 3 6 0 4 5 2
          7 1 1 0 3 6 4 5 2
          7 1 1 5 6 4 0 3 2
          7 1 1 4 5 6 0 3 2
          7 1 1 5 4 0 6 3 2
          7 1 1 0 5 4 6 3 2
          7 1 1 4 6 0 5 3 2
          7 1 1 0 4 6 5 3 2
          7 1 1 2 6 5 4 0 3
          7 1 1 5 2 6 4 0 3
          7 1 1 2 5 4 6 0 3
          7 1 1 4 2 5 6 0 3
          7 1 1 5 6 4 2 0 3
          7 1 1 4 5 6 2 0 3
          7 1 1 2 4 5 0 6 3
          7 1 1 5 2 4 0 6 3
          7 1 1 2 5 0 4 6 3
          7 1 1 0 2 5 4 6 3
          7 1 1 5 4 0 2 6 3
          7 1 1 0 5 4 2 6 3
          7 1 1 4 6 5 0 2 3
          7 1 1 5 4 6 0 2 3
          7 1 1 4 5 0 6 2 3
          7 1 1 0 4 5 6 2 3
          7 1 1 5 6 0 4 2 3
          7 1 1 0 5 6 4 2 3
          7 1 1 2 6 4 0 5 3
          7 1 1 4 2 6 0 5 3
          7 1 1 2 4 0 6 5 3
          7 1 1 0 2 4 6 5 3
          7 1 1 4 6 0 2 5 3
          7 1 1 0 4 6 2 5 3
          7 1 1 2 6 3 5 0 4
          7 1 1 3 2 6 5 0 4
          7 1 1 2 3 5 6 0 4
          7 1 1 5 2 3 6 0 4
          7 1 1 3 6 5 2 0 4
          7 1 1 5 3 6 2 0 4
          7 1 1 2 5 3 0 6 4
          7 1 1 3 2 5 0 6 4
          7 1 1 2 3 0 5 6 4
          7 1 1 0 2 3 5 6 4
          7 1 1 3 5 0 2 6 4
          7 1 1 0 3 5 2 6 4
          7 1 1 5 6 3 0 2 4
          7 1 1 3 5 6 0 2 4
          7 1 1 5 3 0 6 2 4
          7 1 1 0 5 3 6 2 4
          7 1 1 3 6 0 5 2 4
          7 1 1 0 3 6 5 2 4
          7 1 1 2 6 5 0 3 4
          7 1 1 5 2 6 0 3 4
          7 1 1 2 5 0 6 3 4
          7 1 1 0 2 5 6 3 4
          7 1 1 5 6 0 2 3 4
          7 1 1 0 5 6 2 3 4
          7 1 2 6 1 3 4 5 0
          7 1 2 3 6 1 4 5 0
          7 1 2 6 3 4 1 5 0
          7 1 2 4 6 3 1 5 0
          7 1 2 3 1 4 6 5 0
          7 1 2 4 3 1 6 5 0
          7 1 2 6 4 3 5 1 0
          7 1 2 3 6 4 5 1 0
          7 1 2 6 3 5 4 1 0
          7 1 2 5 6 3 4 1 0
          7 1 2 3 4 5 6 1 0
          7 1 2 5 3 4 6 1 0
          7 1 2 4 1 3 5 6 0
          7 1 2 3 4 1 5 6 0
          7 1 2 4 3 5 1 6 0
          7 1 2 5 4 3 1 6 0
          7 1 2 3 1 5 4 6 0
          7 1 2 5 3 1 4 6 0
          7 1 2 6 1 4 5 3 0
          7 1 2 4 6 1 5 3 0
          7 1 2 6 4 5 1 3 0
          7 1 2 5 6 4 1 3 0
          7 1 2 4 1 5 6 3 0
          7 1 2 5 4 1 6 3 0
          7 1 2 6 5 3 4 0 1
          7 1 2 3 6 5 4 0 1
          7 1 2 6 3 4 5 0 1
          7 1 2 4 6 3 5 0 1
          7 1 2 3 5 4 6 0 1
          7 1 2 4 3 5 6 0 1
          7 1 2 6 4 3 0 5 1
          7 1 2 3 6 4 0 5 1
          7 1 2 6 3 0 4 5 1
          7 1 2 0 6 3 4 5 1
          7 1 2 3 4 0 6 5 1
          7 1 2 0 3 4 6 5 1
          7 1 2 4 5 3 0 6 1
          7 1 2 3 4 5 0 6 1
          7 1 2 4 3 0 5 6 1
          7 1 2 0 4 3 5 6 1
          7 1 2 3 5 0 4 6 1
          7 1 2 0 3 5 4 6 1
          7 1 2 6 5 4 0 3 1
          7 1 2 4 6 5 0 3 1
          7 1 2 6 4 0 5 3 1
          7 1 2 0 6 4 5 3 1
          7 1 2 4 5 0 6 3 1
          7 1 2 0 4 5 6 3 1
          7 1 2 5 1 3 4 0 6
          7 1 2 3 5 1 4 0 6
          7 1 2 5 3 4 1 0 6
          7 1 2 4 5 3 1 0 6
          7 1 2 3 1 4 5 0 6
          7 1 2 4 3 1 5 0 6
          7 1 2 5 4 3 0 1 6
          7 1 2 3 5 4 0 1 6
          7 1 2 5 3 0 4 1 6
          7 1 2 0 5 3 4 1 6
          7 1 2 3 4 0 5 1 6
          7 1 2 0 3 4 5 1 6
          7 1 2 4 1 3 0 5 6
          7 1 2 3 4 1 0 5 6
          7 1 2 4 3 0 1 5 6
          7 1 2 0 4 3 1 5 6
          7 1 2 3 1 0 4 5 6
          7 1 2 0 3 1 4 5 6
          7 1 2 5 1 4 0 3 6
          7 1 2 4 5 1 0 3 6
          7 1 2 5 4 0 1 3 6
          7 1 2 0 5 4 1 3 6
          7 1 2 4 1 0 5 3 6
          7 1 2 0 4 1 5 3 6
          7 1 2 6 1 5 4 0 3
          7 1 2 5 6 1 4 0 3
          7 1 2 6 5 4 1 0 3
          7 1 2 4 6 5 1 0 3
          7 1 2 5 1 4 6 0 3
          7 1 2 4 5 1 6 0 3
          7 1 2 6 4 5 0 1 3
          7 1 2 5 6 4 0 1 3
          7 1 2 6 5 0 4 1 3
          7 1 2 0 6 5 4 1 3
          7 1 2 5 4 0 6 1 3
          7 1 2 0 5 4 6 1 3
          7 1 2 4 1 5 0 6 3
          7 1 2 5 4 1 0 6 3
          7 1 2 4 5 0 1 6 3
          7 1 2 0 4 5 1 6 3
          7 1 2 5 1 0 4 6 3
          7 1 2 0 5 1 4 6 3
          7 1 2 6 1 4 0 5 3
          7 1 2 4 6 1 0 5 3
          7 1 2 6 4 0 1 5 3
          7 1 2 0 6 4 1 5 3
          7 1 2 4 1 0 6 5 3
          7 1 2 0 4 1 6 5 3
          7 1 2 6 1 3 5 0 4
          7 1 2 3 6 1 5 0 4
          7 1 2 6 3 5 1 0 4
          7 1 2 5 6 3 1 0 4
          7 1 2 3 1 5 6 0 4
          7 1 2 5 3 1 6 0 4
          7 1 2 6 5 3 0 1 4
          7 1 2 3 6 5 0 1 4
          7 1 2 6 3 0 5 1 4
          7 1 2 0 6 3 5 1 4
          7 1 2 3 5 0 6 1 4
          7 1 2 0 3 5 6 1 4
          7 1 2 5 1 3 0 6 4
          7 1 2 3 5 1 0 6 4
          7 1 2 5 3 0 1 6 4
          7 1 2 0 5 3 1 6 4
          7 1 2 3 1 0 5 6 4
          7 1 2 0 3 1 5 6 4
          7 1 2 6 1 5 0 3 4
          7 1 2 5 6 1 0 3 4
          7 1 2 6 5 0 1 3 4
          7 1 2 0 6 5 1 3 4
          7 1 2 5 1 0 6 3 4
          7 1 2 0 5 1 6 3 4
          7 1 3 2 1 6 4 5 0
          7 1 3 6 2 1 4 5 0
          7 1 3 2 6 4 1 5 0
          7 1 3 4 2 6 1 5 0
          7 1 3 6 1 4 2 5 0
          7 1 3 4 6 1 2 5 0
          7 1 3 2 4 6 5 1 0
          7 1 3 6 2 4 5 1 0
          7 1 3 2 6 5 4 1 0
          7 1 3 5 2 6 4 1 0
          7 1 3 6 4 5 2 1 0
          7 1 3 5 6 4 2 1 0
          7 1 3 4 1 6 5 2 0
          7 1 3 6 4 1 5 2 0
          7 1 3 4 6 5 1 2 0
          7 1 3 5 4 6 1 2 0
          7 1 3 6 1 5 4 2 0
          7 1 3 5 6 1 4 2 0
          7 1 3 2 1 4 5 6 0
          7 1 3 4 2 1 5 6 0
          7 1 3 2 4 5 1 6 0
          7 1 3 5 2 4 1 6 0
          7 1 3 4 1 5 2 6 0
          7 1 3 5 4 1 2 6 0
          7 1 3 2 5 6 4 0 1
          7 1 3 6 2 5 4 0 1
          7 1 3 2 6 4 5 0 1
          7 1 3 4 2 6 5 0 1
          7 1 3 6 5 4 2 0 1
          7 1 3 4 6 5 2 0 1
          7 1 3 2 4 6 0 5 1
          7 1 3 6 2 4 0 5 1
          7 1 3 2 6 0 4 5 1
          7 1 3 0 2 6 4 5 1
          7 1 3 6 4 0 2 5 1
          7 1 3 0 6 4 2 5 1
          7 1 3 4 5 6 0 2 1
          7 1 3 6 4 5 0 2 1
          7 1 3 4 6 0 5 2 1
          7 1 3 0 4 6 5 2 1
          7 1 3 6 5 0 4 2 1
          7 1 3 0 6 5 4 2 1
          7 1 3 2 5 4 0 6 1
          7 1 3 4 2 5 0 6 1
          7 1 3 2 4 0 5 6 1
          7 1 3 0 2 4 5 6 1
          7 1 3 4 5 0 2 6 1
          7 1 3 0 4 5 2 6 1
          7 1 3 5 1 6 4 0 2
          7 1 3 6 5 1 4 0 2
          7 1 3 5 6 4 1 0 2
          7 1 3 4 5 6 1 0 2
          7 1 3 6 1 4 5 0 2
          7 1 3 4 6 1 5 0 2
          7 1 3 5 4 6 0 1 2
          7 1 3 6 5 4 0 1 2
          7 1 3 5 6 0 4 1 2
          7 1 3 0 5 6 4 1 2
          7 1 3 6 4 0 5 1 2
          7 1 3 0 6 4 5 1 2
          7 1 3 4 1 6 0 5 2
          7 1 3 6 4 1 0 5 2
          7 1 3 4 6 0 1 5 2
          7 1 3 0 4 6 1 5 2
          7 1 3 6 1 0 4 5 2
          7 1 3 0 6 1 4 5 2
          7 1 3 5 1 4 0 6 2
          7 1 3 4 5 1 0 6 2
          7 1 3 5 4 0 1 6 2
          7 1 3 0 5 4 1 6 2
          7 1 3 4 1 0 5 6 2
          7 1 3 0 4 1 5 6 2
          7 1 3 2 1 5 4 0 6
          7 1 3 5 2 1 4 0 6
          7 1 3 2 5 4 1 0 6
          7 1 3 4 2 5 1 0 6
          7 1 3 5 1 4 2 0 6
          7 1 3 4 5 1 2 0 6
          7 1 3 2 4 5 0 1 6
          7 1 3 5 2 4 0 1 6
          7 1 3 2 5 0 4 1 6
          7 1 3 0 2 5 4 1 6
          7 1 3 5 4 0 2 1 6
          7 1 3 0 5 4 2 1 6
          7 1 3 4 1 5 0 2 6
          7 1 3 5 4 1 0 2 6
          7 1 3 4 5 0 1 2 6
          7 1 3 0 4 5 1 2 6
          7 1 3 5 1 0 4 2 6
          7 1 3 0 5 1 4 2 6
          7 1 3 2 1 4 0 5 6
          7 1 3 4 2 1 0 5 6
          7 1 3 2 4 0 1 5 6
          7 1 3 0 2 4 1 5 6
          7 1 3 4 1 0 2 5 6
          7 1 3 0 4 1 2 5 6
          7 1 3 2 1 6 5 0 4
          7 1 3 6 2 1 5 0 4
          7 1 3 2 6 5 1 0 4
          7 1 3 5 2 6 1 0 4
          7 1 3 6 1 5 2 0 4
          7 1 3 5 6 1 2 0 4
          7 1 3 2 5 6 0 1 4
          7 1 3 6 2 5 0 1 4
          7 1 3 2 6 0 5 1 4
          7 1 3 0 2 6 5 1 4
          7 1 3 6 5 0 2 1 4
          7 1 3 0 6 5 2 1 4
          7 1 3 5 1 6 0 2 4
          7 1 3 6 5 1 0 2 4
          7 1 3 5 6 0 1 2 4
          7 1 3 0 5 6 1 2 4
          7 1 3 6 1 0 5 2 4
          7 1 3 0 6 1 5 2 4
          7 1 3 2 1 5 0 6 4
          7 1 3 5 2 1 0 6 4
          7 1 3 2 5 0 1 6 4
          7 1 3 0 2 5 1 6 4
          7 1 3 5 1 0 2 6 4
          7 1 3 0 5 1 2 6 4
          7 1 4 2 1 3 6 5 0
          7 1 4 3 2 1 6 5 0
          7 1 4 2 3 6 1 5 0
          7 1 4 6 2 3 1 5 0
          7 1 4 3 1 6 2 5 0
          7 1 4 6 3 1 2 5 0
          7 1 4 2 6 3 5 1 0
          7 1 4 3 2 6 5 1 0
          7 1 4 2 3 5 6 1 0
          7 1 4 5 2 3 6 1 0
          7 1 4 3 6 5 2 1 0
          7 1 4 5 3 6 2 1 0
          7 1 4 6 1 3 5 2 0
          7 1 4 3 6 1 5 2 0
          7 1 4 6 3 5 1 2 0
          7 1 4 5 6 3 1 2 0
          7 1 4 3 1 5 6 2 0
          7 1 4 5 3 1 6 2 0
          7 1 4 2 1 6 5 3 0
          7 1 4 6 2 1 5 3 0
          7 1 4 2 6 5 1 3 0
          7 1 4 5 2 6 1 3 0
          7 1 4 6 1 5 2 3 0
          7 1 4 5 6 1 2 3 0
          7 1 4 2 5 3 6 0 1
          7 1 4 3 2 5 6 0 1
          7 1 4 2 3 6 5 0 1
          7 1 4 6 2 3 5 0 1
          7 1 4 3 5 6 2 0 1
          7 1 4 6 3 5 2 0 1
          7 1 4 2 6 3 0 5 1
          7 1 4 3 2 6 0 5 1
          7 1 4 2 3 0 6 5 1
          7 1 4 0 2 3 6 5 1
          7 1 4 3 6 0 2 5 1
          7 1 4 0 3 6 2 5 1
          7 1 4 6 5 3 0 2 1
          7 1 4 3 6 5 0 2 1
          7 1 4 6 3 0 5 2 1
          7 1 4 0 6 3 5 2 1
          7 1 4 3 5 0 6 2 1
          7 1 4 0 3 5 6 2 1
          7 1 4 2 5 6 0 3 1
          7 1 4 6 2 5 0 3 1
          7 1 4 2 6 0 5 3 1
          7 1 4 0 2 6 5 3 1
          7 1 4 6 5 0 2 3 1
          7 1 4 0 6 5 2 3 1
          7 1 4 5 1 3 6 0 2
          7 1 4 3 5 1 6 0 2
          7 1 4 5 3 6 1 0 2
          7 1 4 6 5 3 1 0 2
          7 1 4 3 1 6 5 0 2
          7 1 4 6 3 1 5 0 2
          7 1 4 5 6 3 0 1 2
          7 1 4 3 5 6 0 1 2
          7 1 4 5 3 0 6 1 2
          7 1 4 0 5 3 6 1 2
          7 1 4 3 6 0 5 1 2
          7 1 4 0 3 6 5 1 2
          7 1 4 6 1 3 0 5 2
          7 1 4 3 6 1 0 5 2
          7 1 4 6 3 0 1 5 2
          7 1 4 0 6 3 1 5 2
          7 1 4 3 1 0 6 5 2
          7 1 4 0 3 1 6 5 2
          7 1 4 5 1 6 0 3 2
          7 1 4 6 5 1 0 3 2
          7 1 4 5 6 0 1 3 2
          7 1 4 0 5 6 1 3 2
          7 1 4 6 1 0 5 3 2
          7 1 4 0 6 1 5 3 2
          7 1 4 2 1 5 6 0 3
          7 1 4 5 2 1 6 0 3
          7 1 4 2 5 6 1 0 3
          7 1 4 6 2 5 1 0 3
          7 1 4 5 1 6 2 0 3
          7 1 4 6 5 1 2 0 3
          7 1 4 2 6 5 0 1 3
          7 1 4 5 2 6 0 1 3
          7 1 4 2 5 0 6 1 3
          7 1 4 0 2 5 6 1 3
          7 1 4 5 6 0 2 1 3
          7 1 4 0 5 6 2 1 3
          7 1 4 6 1 5 0 2 3
          7 1 4 5 6 1 0 2 3
          7 1 4 6 5 0 1 2 3
          7 1 4 0 6 5 1 2 3
          7 1 4 5 1 0 6 2 3
          7 1 4 0 5 1 6 2 3
          7 1 4 2 1 6 0 5 3
          7 1 4 6 2 1 0 5 3
          7 1 4 2 6 0 1 5 3
          7 1 4 0 2 6 1 5 3
          7 1 4 6 1 0 2 5 3
          7 1 4 0 6 1 2 5 3
          7 1 4 2 1 3 5 0 6
          7 1 4 3 2 1 5 0 6
          7 1 4 2 3 5 1 0 6
          7 1 4 5 2 3 1 0 6
          7 1 4 3 1 5 2 0 6
          7 1 4 5 3 1 2 0 6
          7 1 4 2 5 3 0 1 6
          7 1 4 3 2 5 0 1 6
          7 1 4 2 3 0 5 1 6
          7 1 4 0 2 3 5 1 6
          7 1 4 3 5 0 2 1 6
          7 1 4 0 3 5 2 1 6
          7 1 4 5 1 3 0 2 6
          7 1 4 3 5 1 0 2 6
          7 1 4 5 3 0 1 2 6
          7 1 4 0 5 3 1 2 6
          7 1 4 3 1 0 5 2 6
          7 1 4 0 3 1 5 2 6
          7 1 4 2 1 5 0 3 6
          7 1 4 5 2 1 0 3 6
          7 1 4 2 5 0 1 3 6
          7 1 4 0 2 5 1 3 6
          7 1 4 5 1 0 2 3 6
          7 1 4 0 5 1 2 3 6
          7 1 5 2 1 3 4 6 0
          7 1 5 3 2 1 4 6 0
          7 1 5 2 3 4 1 6 0
          7 1 5 4 2 3 1 6 0
          7 1 5 3 1 4 2 6 0
          7 1 5 4 3 1 2 6 0
          7 1 5 2 4 3 6 1 0
          7 1 5 3 2 4 6 1 0
          7 1 5 2 3 6 4 1 0
          7 1 5 6 2 3 4 1 0
          7 1 5 3 4 6 2 1 0
          7 1 5 6 3 4 2 1 0
          7 1 5 4 1 3 6 2 0
          7 1 5 3 4 1 6 2 0
          7 1 5 4 3 6 1 2 0
          7 1 5 6 4 3 1 2 0
          7 1 5 3 1 6 4 2 0
          7 1 5 6 3 1 4 2 0
          7 1 5 2 1 4 6 3 0
          7 1 5 4 2 1 6 3 0
          7 1 5 2 4 6 1 3 0
          7 1 5 6 2 4 1 3 0
          7 1 5 4 1 6 2 3 0
          7 1 5 6 4 1 2 3 0
          7 1 5 2 6 3 4 0 1
          7 1 5 3 2 6 4 0 1
          7 1 5 2 3 4 6 0 1
          7 1 5 4 2 3 6 0 1
          7 1 5 3 6 4 2 0 1
          7 1 5 4 3 6 2 0 1
          7 1 5 2 4 3 0 6 1
          7 1 5 3 2 4 0 6 1
          7 1 5 2 3 0 4 6 1
          7 1 5 0 2 3 4 6 1
          7 1 5 3 4 0 2 6 1
          7 1 5 0 3 4 2 6 1
          7 1 5 4 6 3 0 2 1
          7 1 5 3 4 6 0 2 1
          7 1 5 4 3 0 6 2 1
          7 1 5 0 4 3 6 2 1
          7 1 5 3 6 0 4 2 1
          7 1 5 0 3 6 4 2 1
          7 1 5 2 6 4 0 3 1
          7 1 5 4 2 6 0 3 1
          7 1 5 2 4 0 6 3 1
          7 1 5 0 2 4 6 3 1
          7 1 5 4 6 0 2 3 1
          7 1 5 0 4 6 2 3 1
          7 1 5 6 1 3 4 0 2
          7 1 5 3 6 1 4 0 2
          7 1 5 6 3 4 1 0 2
          7 1 5 4 6 3 1 0 2
          7 1 5 3 1 4 6 0 2
          7 1 5 4 3 1 6 0 2
          7 1 5 6 4 3 0 1 2
          7 1 5 3 6 4 0 1 2
          7 1 5 6 3 0 4 1 2
          7 1 5 0 6 3 4 1 2
          7 1 5 3 4 0 6 1 2
          7 1 5 0 3 4 6 1 2
          7 1 5 4 1 3 0 6 2
          7 1 5 3 4 1 0 6 2
          7 1 5 4 3 0 1 6 2
          7 1 5 0 4 3 1 6 2
          7 1 5 3 1 0 4 6 2
          7 1 5 0 3 1 4 6 2
          7 1 5 6 1 4 0 3 2
          7 1 5 4 6 1 0 3 2
          7 1 5 6 4 0 1 3 2
          7 1 5 0 6 4 1 3 2
          7 1 5 4 1 0 6 3 2
          7 1 5 0 4 1 6 3 2
          7 1 5 2 1 6 4 0 3
          7 1 5 6 2 1 4 0 3
          7 1 5 2 6 4 1 0 3
          7 1 5 4 2 6 1 0 3
          7 1 5 6 1 4 2 0 3
          7 1 5 4 6 1 2 0 3
          7 1 5 2 4 6 0 1 3
          7 1 5 6 2 4 0 1 3
          7 1 5 2 6 0 4 1 3
          7 1 5 0 2 6 4 1 3
          7 1 5 6 4 0 2 1 3
          7 1 5 0 6 4 2 1 3
          7 1 5 4 1 6 0 2 3
          7 1 5 6 4 1 0 2 3
          7 1 5 4 6 0 1 2 3
          7 1 5 0 4 6 1 2 3
          7 1 5 6 1 0 4 2 3
          7 1 5 0 6 1 4 2 3
          7 1 5 2 1 4 0 6 3
          7 1 5 4 2 1 0 6 3
          7 1 5 2 4 0 1 6 3
          7 1 5 0 2 4 1 6 3
          7 1 5 4 1 0 2 6 3
          7 1 5 0 4 1 2 6 3
          7 1 5 2 1 3 6 0 4
          7 1 5 3 2 1 6 0 4
          7 1 5 2 3 6 1 0 4
          7 1 5 6 2 3 1 0 4
          7 1 5 3 1 6 2 0 4
          7 1 5 6 3 1 2 0 4
          7 1 5 2 6 3 0 1 4
          7 1 5 3 2 6 0 1 4
          7 1 5 2 3 0 6 1 4
          7 1 5 0 2 3 6 1 4
          7 1 5 3 6 0 2 1 4
          7 1 5 0 3 6 2 1 4
          7 1 5 6 1 3 0 2 4
          7 1 5 3 6 1 0 2 4
          7 1 5 6 3 0 1 2 4
          7 1 5 0 6 3 1 2 4
          7 1 5 3 1 0 6 2 4
          7 1 5 0 3 1 6 2 4
          7 1 5 2 1 6 0 3 4
          7 1 5 6 2 1 0 3 4
          7 1 5 2 6 0 1 3 4
          7 1 5 0 2 6 1 3 4
          7 1 5 6 1 0 2 3 4
          7 1 5 0 6 1 2 3 4
      - name: reached_7
        keys: ['n', I, cell_2, cell_3, cell_4, cell_5, cell_6, cell_7]
        rows: |
          7 6 0 1 2 3 4 5
      - name: reached_6
        keys: ['n', I, cell_2, cell_3, cell_4, cell_5, cell_6]
        rows: |
          7 5 0 1 2 3 4
      - name: reached_5
        keys: ['n', I, cell_2, cell_3, cell_4, cell_5]
        rows: |
          7 4 0 1 2 3
      - name: reached_4
        keys: ['n', I, cell_2, cell_3, cell_4]
        rows: |
          7 3 0 1 2
      - name: reached_3
        keys: ['n', I, cell_2, cell_3]
        rows: |
          7 2 0 1
      - name: reached_2
        keys: ['n', I, cell_2]
        rows: |
          7 1 0
      - name: reached_1
        keys: ['n', I]
        rows: |
          7 0
    definitions: |
      def fact_1 = forall k. k > -1 and k <= n - 1 -> not (k = A[k]);
      def fact_2 = ite(n - 1 >= 1, reached_8(n, n - 1, A[6], A[0], A[1], A[2], A[3], A[4], A[5]), fact_1);
      def fact_3 = ite(0 <= n - 1, reached_1(n, 0) or reached_2(n, 0, A[0]) or reached_3(n, 0, A[0], A[1]) or reached_4(n, 0, A[0], A[1], A[2]) or reached_5(n, 0, A[0], A[1], A[2], A[3]) or reached_6(n, 0, A[0], A[1], A[2], A[3], A[4]) or reached_7(n, 0, A[0], A[1], A[2], A[3], A[4], A[5]), fact_2);
      def fact_4 = reached_1(n, I) or reached_2(n, I, A[0]) or reached_3(n, I, A[0], A[1]) or reached_4(n, I, A[0], A[1], A[2]) or reached_5(n, I, A[0], A[1], A[2], A[3]) or reached_6(n, I, A[0], A[1], A[2], A[3], A[4]) or reached_7(n, I, A[0], A[1], A[2], A[3], A[4], A[5]);
      def fact_5 = ite(I + 1 <= n - 1, reached_1(n, I + 1) or reached_2(n, I + 1, ite(0 = I, I, A[0])) or reached_3(n, I + 1, ite(0 = I, I, A[0]), ite(1 = I, I, A[1])) or reached_4(n, I + 1, ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2])) or reached_5(n, I + 1, ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), ite(3 = I, I, A[3])) or reached_6(n, I + 1, ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), ite(3 = I, I, A[3]), ite(4 = I, I, A[4])) or reached_7(n, I + 1, ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), ite(3 = I, I, A[3]), ite(4 = I, I, A[4]), ite(5 = I, I, A[5])), ite(n - 1 >= 1, reached_8(n, n - 1, ite(6 = I, I, A[6]), ite(0 = I, I, A[0]), ite(1 = I, I, A[1]), ite(2 = I, I, A[2]), ite(3 = I, I, A[3]), ite(4 = I, I, A[4]), ite(5 = I, I, A[5])), forall k. k > -1 and k <= n - 1 -> not (k = ite(k = I, I, A[k]))));
      def fact_6 = ite(I + 1 <= n - 1, reached_1(n, I + 1) or reached_2(n, I + 1, A[0]) or reached_3(n, I + 1, A[0], A[1]) or reached_4(n, I + 1, A[0], A[1], A[2]) or reached_5(n, I + 1, A[0], A[1], A[2], A[3]) or reached_6(n, I + 1, A[0], A[1], A[2], A[3], A[4]) or reached_7(n, I + 1, A[0], A[1], A[2], A[3], A[4], A[5]), fact_2);
      program code_1 { while I <= n - 1 do { A[I] <- I; I <- I + 1 } }
      def fact_7 = ite(I >= 1, reached_8(n, I, A[6], A[0], A[1], A[2], A[3], A[4], A[5]), fact_1);
      def fact_8 = forall k. 0 <= k <= I - 1 -> ite(I - 1 >= 1, reached_8(n, I - 1, ite(6 = k, A[I], ite(6 = I, A[k], A[6])), ite(0 = k, A[I], ite(0 = I, A[k], A[0])), ite(1 = k, A[I], ite(1 = I, A[k], A[1])), ite(2 = k, A[I], ite(2 = I, A[k], A[2])), ite(3 = k, A[I], ite(3 = I, A[k], A[3])), ite(4 = k, A[I], ite(4 = I, A[k], A[4])), ite(5 = k, A[I], ite(5 = I, A[k], A[5]))), forall k1. k1 > -1 and k1 <= n - 1 -> not (k1 = ite(k1 = k, A[I], ite(k1 = I, A[k], A[k1]))));
      def fact_9 = ite(I - 1 >= 1, reached_8(n, I - 1, ite(6 = J, A[I], ite(6 = I, A[J], A[6])), ite(0 = J, A[I], ite(0 = I, A[J], A[0])), ite(1 = J, A[I], ite(1 = I, A[J], A[1])), ite(2 = J, A[I], ite(2 = I, A[J], A[2])), ite(3 = J, A[I], ite(3 = I, A[J], A[3])), ite(4 = J, A[I], ite(4 = I, A[J], A[4])), ite(5 = J, A[I], ite(5 = I, A[J], A[5]))), forall k. k > -1 and k <= n - 1 -> not (k = ite(k = J, A[I], ite(k = I, A[J], A[k]))));
      def fact_10 = ite(I - 1 >= 1, reached_8(n, I - 1, ite(6 = J, A[swap@i], ite(6 = swap@i, A[J], A[6])), ite(0 = J, A[swap@i], ite(0 = swap@i, A[J], A[0])), ite(1 = J, A[swap@i], ite(1 = swap@i, A[J], A[1])), ite(2 = J, A[swap@i], ite(2 = swap@i, A[J], A[2])), ite(3 = J, A[swap@i], ite(3 = swap@i, A[J], A[3])), ite(4 = J, A[swap@i], ite(4 = swap@i, A[J], A[4])), ite(5 = J, A[swap@i], ite(5 = swap@i, A[J], A[5]))), forall k. k > -1 and k <= n - 1 -> not (k = ite(k = J, A[swap@i], ite(k = swap@i, A[J], A[k]))));
      def fact_11 = ite(I - 1 >= 1, reached_8(n, I - 1, ite(6 = swap@k, A[swap@i], ite(6 = swap@i, A[swap@k], A[6])), ite(0 = swap@k, A[swap@i], ite(0 = swap@i, A[swap@k], A[0])), ite(1 = swap@k, A[swap@i], ite(1 = swap@i, A[swap@k], A[1])), ite(2 = swap@k, A[swap@i], ite(2 = swap@i, A[swap@k], A[2])), ite(3 = swap@k, A[swap@i], ite(3 = swap@i, A[swap@k], A[3])), ite(4 = swap@k, A[swap@i], ite(4 = swap@i, A[swap@k], A[4])), ite(5 = swap@k, A[swap@i], ite(5 = swap@i, A[swap@k], A[5]))), forall k. k > -1 and k <= n - 1 -> not (k = ite(k = swap@k, A[swap@i], ite(k = swap@i, A[swap@k], A[k]))));
      def fact_12 = ite(I - 1 >= 1, reached_8(n, I - 1, ite(6 = swap@k, swap@t, ite(6 = swap@i, A[swap@k], A[6])), ite(0 = swap@k, swap@t, ite(0 = swap@i, A[swap@k], A[0])), ite(1 = swap@k, swap@t, ite(1 = swap@i, A[swap@k], A[1])), ite(2 = swap@k, swap@t, ite(2 = swap@i, A[swap@k], A[2])), ite(3 = swap@k, swap@t, ite(3 = swap@i, A[swap@k], A[3])), ite(4 = swap@k, swap@t, ite(4 = swap@i, A[swap@k], A[4])), ite(5 = swap@k, swap@t, ite(5 = swap@i, A[swap@k], A[5]))), forall k. k > -1 and k <= n - 1 -> not (k = ite(k = swap@k, swap@t, ite(k = swap@i, A[swap@k], A[k]))));
      def fact_13 = ite(I - 1 >= 1, reached_8(n, I - 1, ite(6 = swap@k, swap@t, A[6]), ite(0 = swap@k, swap@t, A[0]), ite(1 = swap@k, swap@t, A[1]), ite(2 = swap@k, swap@t, A[2]), ite(3 = swap@k, swap@t, A[3]), ite(4 = swap@k, swap@t, A[4]), ite(5 = swap@k, swap@t, A[5])), forall k. k > -1 and k <= n - 1 -> not (k = ite(k = swap@k, swap@t, A[k])));
      def fact_14 = ite(I - 1 >= 1, reached_8(n, I - 1, A[6], A[0], A[1], A[2], A[3], A[4], A[5]), fact_1);
      program code_2 { A[swap@i] <- A[swap@k]; A[swap@k] <- swap@t; I <- I - 1 }
      program code_3 { swap@i <- I; swap@k <- J; swap@t <- 0; swap@t <- A[swap@i]; code_2 }
      program code_4 { while I >= 1 do { J <-$ uniform(0, I - 1); code_3 } }
    steps:
      - {name: s1, rule: AS, PHL_d: '{ fact_3 } I <- 0 { ite(I <= n - 1, fact_4, fact_2) }'}
      - {name: s2, rule: AS, PHL_d: '{ fact_5 } A[I] <- I { fact_6 }'}
      - {name: s3, rule: AS, PHL_d: '{ fact_6 } I <- I + 1 { ite(I <= n - 1, fact_4, fact_2) }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL_d: '{ fact_5 } A[I] <- I; I <- I + 1 { ite(I <= n - 1, fact_4, fact_2) }'}
      - {name: s5, rule: evaluation, valid: 'reached_1(n, I) |- fact_5'}
      - {name: s6, rule: evaluation, valid: 'reached_2(n, I, A[0]) |- fact_5'}
      - {name: s7, rule: evaluation, valid: 'reached_3(n, I, A[0], A[1]) |- fact_5'}
      - {name: s8, rule: evaluation, valid: 'reached_4(n, I, A[0], A[1], A[2]) |- fact_5'}
      - {name: s9, rule: evaluation, valid: 'reached_5(n, I, A[0], A[1], A[2], A[3]) |- fact_5'}
      - {name: s10, rule: evaluation, valid: 'reached_6(n, I, A[0], A[1], A[2], A[3], A[4]) |- fact_5'}
      - {name: s11, rule: evaluation, valid: 'reached_7(n, I, A[0], A[1], A[2], A[3], A[4], A[5]) |- fact_5'}
      - {name: s12, rule: resolution, uses: [s5, s6, s7, s8, s9, s10, s11], valid: 'fact_4 |- fact_5'}
      - {name: s13, rule: CONS, uses: [s4, s12], PHL_d: '{ ite(I <= n - 1, fact_4, fact_2) and I <= n - 1 } A[I] <- I; I <- I + 1 { ite(I <= n - 1, fact_4, fact_2) }'}
      - {name: s14, rule: WHILE, uses: [s13], PHL_d: '{ ite(I <= n - 1, fact_4, fact_2) } code_1 { ite(I <= n - 1, fact_4, fact_2) and not (I <= n - 1) }'}
      - {name: s15, rule: CONS, uses: [s14], PHL_d: '{ ite(I <= n - 1, fact_4, fact_2) } code_1 { fact_2 }'}
      - {name: s16, rule: AS, PHL_d: '{ fact_2 } I <- n - 1 { fact_7 }'}
      - {name: s17, rule: PAS, PHL_d: '{ fact_8 } J <-$ uniform(0, I - 1) { fact_9 }'}
      - {name: s18, rule: AS, PHL_d: '{ fact_9 } swap@i <- I { fact_10 }'}
      - {name: s19, rule: AS, PHL_d: '{ fact_10 } swap@k <- J { fact_11 }'}
      - {name: s20, rule: AS, PHL_d: '{ fact_11 } swap@t <- 0 { fact_11 }'}
      - {name: s21, rule: AS, PHL_d: '{ fact_11 } swap@t <- A[swap@i] { fact_12 }'}
      - {name: s22, rule: AS, PHL_d: '{ fact_12 } A[swap@i] <- A[swap@k] { fact_13 }'}
      - {name: s23, rule: AS, PHL_d: '{ fact_13 } A[swap@k] <- swap@t { fact_14 }'}
      - {name: s24, rule: AS, PHL_d: '{ fact_14 } I <- I - 1 { fact_7 }'}
      - {name: s25, rule: SEQ, uses: [s23, s24], PHL_d: '{ fact_13 } A[swap@k] <- swap@t; I <- I - 1 { fact_7 }'}
      - {name: s26, rule: SEQ, uses: [s22, s25], PHL_d: '{ fact_12 } code_2 { fact_7 }'}
      - {name: s27, rule: SEQ, uses: [s21, s26], PHL_d: '{ fact_11 } swap@t <- A[swap@i]; code_2 { fact_7 }'}
      - {name: s28, rule: SEQ, uses: [s20, s27], PHL_d: '{ fact_11 } swap@t <- 0; swap@t <- A[swap@i]; code_2 { fact_7 }'}
      - {name: s29, rule: SEQ, uses: [s19, s28], PHL_d: '{ fact_10 } swap@k <- J; swap@t <- 0; swap@t <- A[swap@i]; code_2 { fact_7 }'}
      - {name: s30, rule: SEQ, uses: [s18, s29], PHL_d: '{ fact_9 } code_3 { fact_7 }'}
      - {name: s31, rule: SEQ, uses: [s17, s30], PHL_d: '{ fact_8 } J <-$ uniform(0, I - 1); code_3 { fact_7 }'}
      - {name: s32, rule: evaluation, valid: 'reached_8(n, I, A[6], A[0], A[1], A[2], A[3], A[4], A[5]) |- fact_8'}
      - {name: s33, rule: CONS, uses: [s31, s32], PHL_d: '{ fact_7 and I >= 1 } J <-$ uniform(0, I - 1); code_3 { fact_7 }'}
      - {name: s34, rule: WHILE, uses: [s33], PHL_d: '{ fact_7 } code_4 { fact_7 and I < 1 }'}
      - {name: s35, rule: CONS, uses: [s34], PHL_d: '{ fact_7 } code_4 { fact_1 }'}
      - {name: s36, rule: SEQ, uses: [s16, s35], PHL_d: '{ fact_2 } I <- n - 1; code_4 { fact_1 }'}
      - {name: s37, rule: SEQ, uses: [s15, s36], PHL_d: '{ ite(I <= n - 1, fact_4, fact_2) } code_1; I <- n - 1; code_4 { fact_1 }'}
      - {name: s38, rule: SEQ, uses: [s1, s37], PHL_d: '{ fact_3 } I <- 0; code_1; I <- n - 1; code_4 { fact_1 }'}
      - {name: s39, rule: where, valid: '|- n = 7'}
      - {name: s40, rule: evaluation, valid: 'n = 7 |- fact_3'}
      - {name: s41, rule: CONS, uses: [s38, s39, s40], PHL_d: '{ true } I <- 0; code_1; I <- n - 1; code_4 { forall k. 0 <= k < n -> A[k] != k }'}
