format: phl-certificate/2
source: |
  # An adversary guesses `guessing_tries` times at a secret out of `guessing_size`, and hears only
  # whether it was right. Cite the bound with the values at hand, as in
  #     by guessing_bound(guessing_tries = q, guessing_size = 2^128)
  #
  # Its memory is Memory, which may start with anything, its coins included.
  function guessing_try(1), guessing_learn(2);
  logical guessing_tries, guessing_size;

  program guessing_game {
    Secret <-$ uniform(0, guessing_size - 1); Guessed <- 0;
    for Try in 1 .. guessing_tries {
      if guessing_try(Memory) = Secret then Guessed <- 1;
      Memory <- guessing_learn(Memory, Guessed)
    }
  }

  theorem guessing_bound where guessing_tries >= 0 and guessing_size >= 1:
    Pr[guessing_game](Guessed = 1) <= guessing_tries / guessing_size
theorems:
  # needs phl-certificate/2 for the rule 'pt-call'
  - name: guessing_bound
    witness:
      parameters: {guessing_tries: '0', guessing_size: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical sample_1, index_1, any_4, part_2, secret_1, part_3;
      real length_1, total_1, each_1, extra_1, part_1;
      program code_1 { if guessing_try(Memory) = Secret then { Guessed <- 1 }; Memory <- guessing_learn(Memory, Guessed); Try <- Try + 1 }
      program code_2 { while Try <= guessing_tries do { code_1 } }
      preterm from_11(Try, Memory, Secret, Guessed) = pt[code_2]([Guessed = 1]);
      def term_1 = sum[k = 0 .. guessing_size - 1](from_11(1, Memory, k, 0));
      def term_2 = term_1 / (((guessing_size - 1) + 0) + 1);
      def term_3 = 1 * term_1 / (((guessing_size - 1) + 0) + 1);
      def fact_1 = guessing_tries >= 0 and guessing_size >= 1;
      def term_4 = ite(guessing_tries >= 1, guessing_tries, 0);
      def term_5 = ite(guessing_tries >= Try, guessing_tries + 1 - Try, 0);
      def fact_2 = (Try <= guessing_tries and 0 <= index_1 <= guessing_size - 1) and index_1 = any_4;
      def fact_3 = 0 <= any_4 <= guessing_size - 1;
      def term_6 = [fact_3 and any_4 - any_4 = 0 and true] * 1;
      def term_7 = [0 <= index_1 <= guessing_size - 1 and index_1 = any_4 and true];
      def term_8 = [fact_3 and any_4 - any_4 = 0 and 0 = index_1];
      def term_9 = sum[k = 0 .. guessing_size - 1]([k - any_4 = 0] * 1);
      def term_10 = sum[k = 0 .. 0]([k = 0 and any_4 >= 0 and guessing_size > any_4]);
      def term_11 = [index_1 = 0 and any_4 >= 0 and guessing_size > any_4];
      def term_12 = [any_4 >= 0 and guessing_size > any_4];
      def term_13 = [index_1 + 1 > 0] * term_12 - [index_1 > 0] * term_12;
      def term_14 = sum[k = 0 .. guessing_size - 1]([k = any_4]);
      def term_15 = sum[k = 0 .. guessing_size - 1]([guessing_try(Memory) + -1 * k = 0]);
      approximant partial_6 of from_11: sum[k = 0 .. guessing_size - 1](ite(not (Guessed = 1), partial_6(Try, Memory, k, Guessed), 0)) <= 0 + max(0, sum[k = Try .. guessing_tries](1));
      def term_16(k) = partial_6(Try + 1, guessing_learn(Memory, Guessed), k, Guessed);
      def term_17 = sum[k = 0 .. guessing_size - 1](ite(Guessed != 1, term_16(k), 0));
      def term_18 = partial_6(Try + 1, guessing_learn(Memory, Guessed), secret_1, Guessed);
      def fact_4 = Guessed != 1 and guessing_try(Memory) != secret_1;
      def term_19 = sum[k = 0 .. guessing_size - 1](ite((Guessed != 1 and not (guessing_try(Memory) = k)) and Guessed != 1, term_16(k), 0));
      def term_20 = ite(guessing_tries > Try, guessing_tries - Try, 0);
      def term_21 = sum[k = 0 .. guessing_size - 1](ite(Guessed != 1 and guessing_try(Memory) != k, term_16(k), 0));
      def term_22 = sum[k = 0 .. guessing_size - 1](ite(Guessed != 1 and not (guessing_try(Memory) = k), term_16(k), 0));
      def term_23 = partial_6(Try + 1, guessing_learn(Memory, 1), secret_1, 1);
      def term_24 = ite(guessing_try(Memory) = secret_1, term_23, term_18);
      def term_25 = [guessing_try(Memory) = secret_1];
      def term_26(k) = ite(guessing_try(Memory) = k, partial_6(Try + 1, guessing_learn(Memory, 1), k, 1), term_16(k));
      def term_27 = sum[k = 0 .. guessing_size - 1](ite(Guessed != 1, term_26(k), 0));
      def term_28 = sum[k = 0 .. guessing_size - 1](ite(Guessed = 1, 0, term_26(k)));
      def fact_5 = Try <= guessing_tries and Try <= guessing_tries;
      def term_29 = [sum[k = Try + 1 .. guessing_tries](1) >= 0];
      def term_30 = partial_6(Try + 1, guessing_learn(Memory, Guessed), Secret, Guessed);
      def term_31 = ite(guessing_try(Memory) = Secret, partial_6(Try + 1, guessing_learn(Memory, 1), Secret, 1), term_30);
      preterm from_12(Memory, Secret, Guessed, Try) = pt[code_1](partial_6(Try, Memory, Secret, Guessed));
      def term_32 = ite(guessing_tries >= Try, from_12(Memory, secret_1, Guessed, Try), [Guessed = 1]);
      def term_33 = ite(Guessed != 1, ite(Try <= guessing_tries, from_12(Memory, secret_1, Guessed, Try), [Guessed = 1]), 0);
      def term_34 = sum[k = 0 .. guessing_size - 1](ite(Guessed != 1, ite(Try <= guessing_tries, from_12(Memory, k, Guessed, Try), [Guessed = 1]), 0));
      def term_35 = sum[k = 0 .. guessing_size - 1](ite(Guessed != 1, ite(true, term_26(k), [Guessed = 1]), 0));
      def term_36 = sum[k = 0 .. guessing_size - 1](ite(Guessed = 1, 0, ite(guessing_tries >= Try, from_12(Memory, k, Guessed, Try), [Guessed = 1])));
      def term_37 = ite(Guessed = 1, 0, [Guessed = 1]);
      def term_38 = ite(Guessed != 1, [Guessed = 1], 0);
      def term_39 = -1 * sum[k = 0 .. guessing_size - 1](term_38) + 1 * sum[k = 0 .. guessing_size - 1](ite(Guessed != 1 and Guessed != 1, 0, 0));
      def term_40 = sum[k = 0 .. guessing_size - 1](ite(true, from_11(1, Memory, k, 0), 0));
      def term_41 = ite(term_4 >= 0, term_4, 0) / guessing_size;
      def term_42 = guessing_tries * P(true) / guessing_size;
      def term_43 = (guessing_tries / guessing_size - pt[guessing_game](P(Guessed = 1))) * guessing_size;
      def term_44 = (pt[guessing_game](P(Guessed = 1)) - guessing_tries / guessing_size) * guessing_size;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ pt[guessing_game](P(Guessed = 1)) <= guessing_tries / guessing_size } skip { pt[guessing_game](P(Guessed = 1)) <= guessing_tries / guessing_size }'}
      - {name: s2, rule: pt-sample, pt: '|- pt[Secret <-$ uniform(0, guessing_size - 1)](from_11(1, Memory, Secret, 0)) = term_2'}
      - {name: s3, rule: pt-assign, pt: '|- pt[Guessed <- 0](from_11(1, Memory, Secret, Guessed)) = from_11(1, Memory, Secret, 0)'}
      - {name: s4, rule: pt-assign, pt: '|- pt[Try <- 1](from_11(Try, Memory, Secret, Guessed)) = from_11(1, Memory, Secret, Guessed)'}
      - {name: s5, rule: resolution, valid: '|- 0 <= [Guessed = 1] <= 1'}
      - {name: s6, rule: pt-call, uses: [s5], with: ['from_11(Try, Memory, Secret, Guessed)'], pt: '|- pt[code_2]([Guessed = 1]) = from_11(Try, Memory, Secret, Guessed)'}
      - {name: s7, rule: pt-seq, uses: [s4, s6], pt: '|- pt[Try <- 1; code_2]([Guessed = 1]) = from_11(1, Memory, Secret, Guessed)'}
      - {name: s8, rule: pt-seq, uses: [s3, s7], pt: '|- pt[Guessed <- 0; Try <- 1; code_2]([Guessed = 1]) = from_11(1, Memory, Secret, 0)'}
      - {name: s9, rule: pt-seq, uses: [s2, s8], pt: '|- pt[guessing_game]([Guessed = 1]) = term_2'}
      - {name: s10, rule: preterm-call, with: ['from_11(1, Memory, sample_1, 0)'], valid: '|- 0 <= from_11(1, Memory, sample_1, 0) <= 1'}
      - {name: s11, rule: resolution, uses: [s10], valid: '|- from_11(1, Memory, sample_1, 0) <= 1'}
      - {name: s12, rule: sum-bound, uses: [s11], with: ['sample_1', '-(1 * sample_1)', '-1', 'term_1'], valid: '|- (0 <= guessing_size -> -1 * term_1 >= -(1 * guessing_size) + 0) and (0 >= guessing_size -> -1 * term_1 = 0)'}
      - {name: s13, rule: arithmetic, with: ['-1', '1'], valid: 'length_1 = 0 |- length_1 <= 0'}
      - {name: s14, rule: inverse, with: ['length_1'], valid: 'length_1 != 0 |- length_1 / length_1 = 1'}
      - {name: s15, rule: product, with: ['-each_1 + total_1 / length_1 - extra_1 / length_1', 'length_1'], valid: 'total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0 |- (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0'}
      - {name: s16, rule: arithmetic, with: ['1', '1', '-total_1 + extra_1'], valid: 'extra_1 + length_1 * each_1 >= total_1, (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s17, rule: resolution, uses: [s15, s16], valid: 'extra_1 + length_1 * each_1 >= total_1, total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s18, rule: resolution, uses: [s13, s14, s17], valid: 'length_1 > 0 and total_1 <= length_1 * each_1 + extra_1 |- total_1 / length_1 <= each_1 + extra_1 / length_1'}
      - {name: s19, rule: instance, uses: [s18], with: ['total_1', '1 * term_1', 'length_1', '((guessing_size - 1) + 0) + 1', 'each_1', '1', 'extra_1', '0'], valid: '((guessing_size - 1) + 0) + 1 > 0 and 1 * term_1 <= (((guessing_size - 1) + 0) + 1) * 1 + 0 |- term_3 <= 1 + 0 / (((guessing_size - 1) + 0) + 1)'}
      - {name: s20, rule: arithmetic, with: ['1', '1'], valid: 'guessing_size >= 1 |- guessing_size >= 0'}
      - {name: s21, rule: resolution, uses: [s12, s19, s20], valid: '0 <= guessing_size - 1 |- term_3 <= 1 + 0 / (((guessing_size - 1) + 0) + 1)'}
      - {name: s22, rule: where, valid: '|- fact_1'}
      - {name: s23, rule: resolution, uses: [s21, s22], valid: '|- term_3 <= 1'}
      - {name: s24, rule: resolution, uses: [s23], valid: '|- term_2 <= 1'}
      - {name: s25, rule: instance, uses: [s18], with: ['total_1', 'term_1', 'length_1', '((guessing_size - 1) + 0) + 1', 'each_1', '0', 'extra_1', 'ite(term_4 >= 0, term_4, 0)'], valid: '((guessing_size - 1) + 0) + 1 > 0 and term_1 <= (((guessing_size - 1) + 0) + 1) * 0 + ite(term_4 >= 0, term_4, 0) |- term_2 <= 0 + ite(term_4 >= 0, term_4, 0) / (((guessing_size - 1) + 0) + 1)'}
      - {name: s26, rule: arithmetic, with: ['1', '1'], valid: 'ite(term_5 >= 0, term_5, 0) = 0 |- ite(term_5 >= 0, term_5, 0) >= 0'}
      - {name: s27, rule: definition, with: ['ite(term_5 >= 0, term_5, 0)'], valid: 'term_5 < 0 |- ite(term_5 >= 0, term_5, 0) = 0'}
      - {name: s28, rule: definition, with: ['ite(term_5 >= 0, term_5, 0)'], valid: 'term_5 >= 0 |- ite(term_5 >= 0, term_5, 0) = term_5'}
      - {name: s29, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_5 = ite(term_5 >= 0, term_5, 0), term_5 >= 0 |- ite(term_5 >= 0, term_5, 0) >= 0'}
      - {name: s30, rule: resolution, uses: [s26, s27, s28, s29], valid: '|- sum[k = 0 .. guessing_size - 1](ite(Guessed != 1, 0, 0)) <= 0 + max(0, sum[k = Try .. guessing_tries](1))'}
      - {name: s31, rule: congruence, with: ['part_2 * 1', 'part_2', '[index_1 = any_4]', '0'], valid: '(Try <= guessing_tries and 0 <= index_1 <= guessing_size - 1) and index_1 != any_4 |- [index_1 = any_4] * 1 = 0'}
      - {name: s32, rule: resolution, valid: '|- true'}
      - {name: s33, rule: resolution, valid: 'fact_2 |- index_1 = any_4'}
      - {name: s34, rule: congruence, uses: [s33], with: ['[0 <= part_2 <= guessing_size - 1 and part_2 = any_4 and true] * 1', 'part_2', 'any_4', 'index_1'], valid: 'fact_2 |- term_6 = [index_1 >= 0 and guessing_size > index_1 and index_1 = any_4]'}
      - {name: s35, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_7', '1'], valid: 'fact_2 |- term_7 * 1 = 1'}
      - {name: s36, rule: congruence, uses: [s34, s35], with: ['term_6 = part_1', 'part_1', '[index_1 >= 0 and guessing_size > index_1 and index_1 = any_4]', '1'], valid: 'fact_2 |- term_6 = 1'}
      - {name: s37, rule: congruence, with: ['part_2 * 1', 'part_2', '[index_1 = any_4]', '1'], valid: 'fact_2 |- [index_1 = any_4] * 1 = 1'}
      - {name: s38, rule: congruence, uses: [s36, s37], with: ['term_6 = part_1', 'part_1', '1', '[index_1 = any_4]'], valid: 'fact_2 |- term_6 = [index_1 = any_4]'}
      - {name: s39, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_8', '0'], valid: '(Try <= guessing_tries and 0 <= index_1 <= 0) and (index_1 != 0 or any_4 < 0 or guessing_size <= any_4) |- term_8 * 1 = 0'}
      - {name: s40, rule: congruence, with: ['part_2 * 1', 'part_2', 'term_8', '1'], valid: '(Try <= guessing_tries and 0 <= index_1 <= 0) and (index_1 = 0 and any_4 >= 0 and guessing_size > any_4) |- term_8 * 1 = 1'}
      - {name: s41, rule: reindex, uses: [s31, s32, s33, s38, s39, s40], with: ['index_1', 'term_9', 'sum[k = 0 .. 0]([fact_3 and any_4 - any_4 = 0 and 0 = k] * 1)', '0', 'any_4'], valid: 'Try <= guessing_tries |- term_9 = term_10'}
      - {name: s42, rule: congruence, uses: [s41], with: ['sum[k = 0 .. guessing_size - 1](0) + part_1', 'part_1', 'term_9', 'term_10'], valid: 'Try <= guessing_tries |- sum[k = 0 .. guessing_size - 1](0) + term_9 = term_10'}
      - {name: s43, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s44, rule: resolution, uses: [s43], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s45, rule: congruence, with: ['term_11 = term_13', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_11 = term_13'}
      - {name: s46, rule: resolution, uses: [s44, s45], valid: '0 <= index_1 <= 0 |- term_11 = term_13'}
      - {name: s47, rule: sum, uses: [s46, s32], with: ['index_1', '[index_1 > 0] * term_12', '1', 'term_10'], valid: 'Try <= guessing_tries |- term_10 = term_12'}
      - {name: s48, rule: congruence, uses: [s42, s47], with: ['term_14 = part_1', 'part_1', 'term_10', 'term_12'], valid: 'Try <= guessing_tries |- term_14 = term_12'}
      - {name: s49, rule: resolution, uses: [s48], valid: 'Try <= guessing_tries |- sum[k = 0 .. guessing_size - 1]([any_4 + -1 * k = 0]) = term_12'}
      - {name: s50, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_12 <= 1, term_14 = term_12 |- term_14 <= 1'}
      - {name: s51, rule: resolution, uses: [s49, s50], valid: 'Try <= guessing_tries |- sum[k = 0 .. guessing_size - 1]([any_4 + -1 * k = 0]) <= 1'}
      - {name: s52, rule: instance, uses: [s51], with: ['any_4', 'guessing_try(Memory)'], valid: 'Try <= guessing_tries |- term_15 <= 1'}
      - {name: s53, rule: approximant, uses: [s30], with: ['partial_6(Try, Memory, Secret, Guessed)'], valid: '|- sum[k = 0 .. guessing_size - 1](ite(Guessed != 1, partial_6(Try, Memory, k, Guessed), 0)) <= 0 + max(0, sum[k = Try .. guessing_tries](1))'}
      - {name: s54, rule: instance, uses: [s53], with: ['Try', 'Try + 1', 'Memory', 'guessing_learn(Memory, Guessed)'], valid: '|- term_17 <= 0 + max(0, sum[k = Try + 1 .. guessing_tries](1))'}
      - {name: s55, rule: arithmetic, with: ['1', '1'], valid: 'guessing_size <= -1 |- guessing_size <= 0'}
      - {name: s56, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_18 = ite(Guessed = 1, 0, term_18), term_18 = ite(fact_4, term_18, 0) |- ite(fact_4, term_18, 0) <= ite(Guessed = 1, 0, term_18)'}
      - {name: s57, rule: definition, with: ['ite(Guessed = 1, 0, term_18)'], valid: 'Guessed != 1 |- ite(Guessed = 1, 0, term_18) = term_18'}
      - {name: s58, rule: definition, with: ['ite(fact_4, term_18, 0)'], valid: 'fact_4 |- ite(fact_4, term_18, 0) = term_18'}
      - {name: s59, rule: resolution, uses: [s56, s57, s58], valid: 'fact_4 |- ite(Guessed = 1, 0, term_18) >= ite(fact_4, term_18, 0)'}
      - {name: s60, rule: definition, with: ['ite(fact_4, term_18, 0)'], valid: 'Guessed = 1 or guessing_try(Memory) = secret_1 |- ite(fact_4, term_18, 0) = 0'}
      - {name: s61, rule: preterm-call, with: ['term_18'], valid: '|- 0 <= term_18 <= 1'}
      - {name: s62, rule: resolution, uses: [s61], valid: '|- -term_18 <= 0'}
      - {name: s63, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(fact_4, term_18, 0) = 0, term_18 >= 0, term_18 = ite(Guessed = 1, 0, term_18) |- ite(fact_4, term_18, 0) <= ite(Guessed = 1, 0, term_18)'}
      - {name: s64, rule: definition, with: ['ite(Guessed = 1, 0, term_18)'], valid: 'Guessed = 1 |- ite(Guessed = 1, 0, term_18) = 0'}
      - {name: s65, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(Guessed = 1, 0, term_18) = 0, ite(fact_4, term_18, 0) = 0 |- ite(fact_4, term_18, 0) <= ite(Guessed = 1, 0, term_18)'}
      - {name: s66, rule: resolution, uses: [s59, s60, s62, s63, s57, s64, s65], valid: '|- ite((Guessed != 1 and not (guessing_try(Memory) = secret_1)) and Guessed != 1, term_18, 0) <= ite(Guessed != 1, term_18, 0)'}
      - {name: s67, rule: sum-bound, uses: [s66], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_19', '1', 'term_17'], valid: '|- (0 <= guessing_size -> -1 * term_19 + 1 * term_17 >= -(0 * guessing_size) + 0) and (0 >= guessing_size -> -1 * term_19 + 1 * term_17 = 0)'}
      - {name: s68, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_20 >= 0, term_20, 0) >= sum[k = 0 .. guessing_size - 1](ite(Guessed = 1, 0, term_16(k))), term_21 <= sum[k = 0 .. guessing_size - 1](ite(Guessed = 1, 0, term_16(k))) |- term_21 <= ite(term_20 >= 0, term_20, 0)'}
      - {name: s69, rule: resolution, uses: [s54, s22, s55, s67, s68], valid: 'Try <= guessing_tries |- term_19 <= 0 + max(0, sum[k = Try + 1 .. guessing_tries](1))'}
      - {name: s70, rule: resolution, uses: [s69], valid: 'Try <= guessing_tries |- term_22 <= ite(term_20 >= 0, term_20, 0)'}
      - {name: s71, rule: preterm-call, with: ['term_18'], valid: '|- term_18 <= 1'}
      - {name: s72, rule: preterm-call, with: ['term_23'], valid: '|- term_23 <= 1'}
      - {name: s73, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_23 <= 1, term_23 = term_24 |- term_24 <= 1'}
      - {name: s74, rule: definition, with: ['term_24'], valid: 'guessing_try(Memory) = secret_1 |- term_24 = term_23'}
      - {name: s75, rule: definition, with: ['term_24'], valid: 'guessing_try(Memory) != secret_1 |- term_24 = term_18'}
      - {name: s76, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_18 <= 1, term_18 = term_24 |- term_24 <= 1'}
      - {name: s77, rule: resolution, uses: [s71, s72, s73, s74, s75, s76], valid: '|- term_24 <= 1'}
      - {name: s78, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(Guessed = 1, 0, term_24) = 0, term_25 >= 1, ite(fact_4, term_18, 0) = 0 |- term_25 + ite(fact_4, term_18, 0) >= ite(Guessed = 1, 0, term_24)'}
      - {name: s79, rule: definition, with: ['ite(Guessed = 1, 0, term_24)'], valid: 'Guessed = 1 |- ite(Guessed = 1, 0, term_24) = 0'}
      - {name: s80, rule: definition, with: ['ite(Guessed = 1, 0, term_24)'], valid: 'Guessed != 1 |- ite(Guessed = 1, 0, term_24) = term_24'}
      - {name: s81, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_24 <= 1, term_25 >= 1, ite(fact_4, term_18, 0) = 0, term_24 = ite(Guessed = 1, 0, term_24) |- term_25 + ite(fact_4, term_18, 0) >= ite(Guessed = 1, 0, term_24)'}
      - {name: s82, rule: resolution, uses: [s78, s79, s80, s81, s60], valid: 'term_24 <= 1, guessing_try(Memory) = secret_1 |- term_25 + ite(fact_4, term_18, 0) >= ite(Guessed = 1, 0, term_24)'}
      - {name: s83, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_18 = ite(fact_4, term_18, 0), term_25 >= 0, term_24 = ite(Guessed = 1, 0, term_24), term_18 = term_24 |- term_25 + ite(fact_4, term_18, 0) >= ite(Guessed = 1, 0, term_24)'}
      - {name: s84, rule: resolution, uses: [s83, s80, s58], valid: 'term_18 = term_24, fact_4 |- term_25 + ite(fact_4, term_18, 0) >= ite(Guessed = 1, 0, term_24)'}
      - {name: s85, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(Guessed = 1, 0, term_24) = 0, term_25 >= 0, ite(fact_4, term_18, 0) = 0 |- term_25 + ite(fact_4, term_18, 0) >= ite(Guessed = 1, 0, term_24)'}
      - {name: s86, rule: resolution, uses: [s77, s82, s75, s84, s79, s60, s85], valid: 'Try <= guessing_tries and 0 <= secret_1 <= guessing_size - 1 |- ite(Guessed != 1, term_24, 0) <= term_25 + ite(Guessed != 1 and not (guessing_try(Memory) = secret_1), term_18, 0)'}
      - {name: s87, rule: sum-bound, uses: [s86], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_27', '1', 'term_15', '1', 'term_22'], valid: 'Try <= guessing_tries |- (0 <= guessing_size -> -1 * term_27 + 1 * term_15 + 1 * term_22 >= -(0 * guessing_size) + 0) and (0 >= guessing_size -> -1 * term_27 + 1 * term_15 + 1 * term_22 = 0)'}
      - {name: s88, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'sum[k = 0 .. guessing_size - 1]([guessing_try(Memory) = k]) <= 1, term_21 <= ite(term_20 >= 0, term_20, 0), term_21 + sum[k = 0 .. guessing_size - 1]([guessing_try(Memory) = k]) >= term_28 |- ite(term_20 >= 0, term_20, 0) + 1 >= term_28'}
      - {name: s89, rule: resolution, uses: [s52, s70, s22, s55, s87, s88], valid: 'Try <= guessing_tries |- term_27 <= ite(term_20 >= 0, term_20, 0) + 1'}
      - {name: s90, rule: definition, with: ['term_20'], valid: 'fact_5 and guessing_tries <= Try |- term_20 = 0'}
      - {name: s91, rule: trichotomy, with: ['guessing_tries - Try', '0'], valid: '|- guessing_tries - Try < 0, guessing_tries = Try, guessing_tries - Try > 0'}
      - {name: s92, rule: resolution, uses: [s91], valid: 'fact_5 and guessing_tries <= Try |- guessing_tries = Try'}
      - {name: s93, rule: congruence, uses: [s90, s92], with: ['term_20 = part_1', 'part_1', '0', 'guessing_tries - Try'], valid: 'fact_5 and guessing_tries <= Try |- term_20 = guessing_tries - Try'}
      - {name: s94, rule: definition, with: ['term_20'], valid: 'fact_5 and guessing_tries > Try |- term_20 = guessing_tries - Try'}
      - {name: s95, rule: resolution, uses: [s93, s94], valid: 'fact_5 |- term_20 = guessing_tries - Try'}
      - {name: s96, rule: congruence, uses: [s95], with: ['[part_2 >= 0]', 'part_2', 'term_20', 'guessing_tries - Try'], valid: 'fact_5 |- [term_20 >= 0] = [guessing_tries >= Try]'}
      - {name: s97, rule: resolution, valid: 'fact_5 |- guessing_tries >= Try'}
      - {name: s98, rule: congruence, uses: [s96, s97], with: ['term_29 = part_1', 'part_1', '[guessing_tries >= Try]', '1'], valid: 'fact_5 |- term_29 = 1'}
      - {name: s99, rule: congruence, uses: [s98, s32], with: ['term_29 = part_2', 'part_2', '1', '1'], valid: 'fact_5 |- sum[k = Try + 1 .. guessing_tries](1) >= 0'}
      - {name: s100, rule: definition, with: ['ite(term_20 >= 0, term_20, 0)'], valid: 'term_20 >= 0 |- ite(term_20 >= 0, term_20, 0) = term_20'}
      - {name: s101, rule: congruence, uses: [s95, s97], with: ['[part_2 + 1 = ite(part_3 = 1, guessing_tries + 1 - Try, 0)]', 'part_2', 'term_20', 'guessing_tries - Try', 'part_3', '[guessing_tries >= Try]', '1'], valid: 'fact_5 |- [term_20 + 1 = term_5] = 1'}
      - {name: s102, rule: congruence, uses: [s101, s32], with: ['[sum[k = Try .. guessing_tries](1) = 1 + sum[k = Try + 1 .. guessing_tries](1)] = part_2', 'part_2', '1', '1'], valid: 'fact_5 |- sum[k = Try .. guessing_tries](1) = 1 + sum[k = Try + 1 .. guessing_tries](1)'}
      - {name: s103, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_20 = ite(term_20 >= 0, term_20, 0), term_20 + 1 = term_5, term_5 = ite(term_5 >= 0, term_5, 0) |- ite(term_5 >= 0, term_5, 0) >= ite(term_20 >= 0, term_20, 0) + 1'}
      - {name: s104, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_5 <= -1, term_20 + 1 = term_5 |- term_20 <= -1'}
      - {name: s105, rule: resolution, uses: [s99, s100, s102, s103, s28, s104], valid: 'Try <= guessing_tries |- ite(term_20 >= 0, term_20, 0) + 1 <= 0 + max(0, sum[k = Try .. guessing_tries](1))'}
      - {name: s106, rule: pt-assign, pt: '|- pt[Guessed <- 1](term_30) = partial_6(Try + 1, guessing_learn(Memory, 1), Secret, 1)'}
      - {name: s107, rule: pt-skip, pt: '|- pt[skip](term_30) = term_30'}
      - {name: s108, rule: pt-if, uses: [s106, s107], pt: '|- pt[if guessing_try(Memory) = Secret then { Guessed <- 1 }](term_30) = term_31'}
      - {name: s109, rule: pt-assign, pt: '|- pt[Memory <- guessing_learn(Memory, Guessed)](partial_6(Try + 1, Memory, Secret, Guessed)) = term_30'}
      - {name: s110, rule: pt-assign, pt: '|- pt[Try <- Try + 1](partial_6(Try, Memory, Secret, Guessed)) = partial_6(Try + 1, Memory, Secret, Guessed)'}
      - {name: s111, rule: pt-seq, uses: [s109, s110], pt: '|- pt[Memory <- guessing_learn(Memory, Guessed); Try <- Try + 1](partial_6(Try, Memory, Secret, Guessed)) = term_30'}
      - {name: s112, rule: pt-seq, uses: [s108, s111], pt: '|- pt[code_1](partial_6(Try, Memory, Secret, Guessed)) = term_31'}
      - {name: s113, rule: preterm-call, with: ['partial_6(Try, Memory, Secret, Guessed)'], valid: '|- 0 <= partial_6(Try, Memory, Secret, Guessed) <= 1'}
      - {name: s114, rule: preterm-call, uses: [s112, s113], with: ['from_12(Memory, Secret, Guessed, Try)'], valid: '|- from_12(Memory, Secret, Guessed, Try) = term_31'}
      - {name: s115, rule: instance, uses: [s114], with: ['Secret', 'secret_1'], valid: '|- from_12(Memory, secret_1, Guessed, Try) = term_24'}
      - {name: s116, rule: definition, with: ['term_32'], valid: 'guessing_tries >= Try |- term_32 = from_12(Memory, secret_1, Guessed, Try)'}
      - {name: s117, rule: arithmetic, with: ['1', '-1', '1', '1', '1'], valid: 'term_24 = from_12(Memory, secret_1, Guessed, Try), term_24 = ite(Guessed = 1, 0, term_24), term_32 = ite(Guessed = 1, 0, term_32), from_12(Memory, secret_1, Guessed, Try) = term_32 |- ite(Guessed = 1, 0, term_24) >= ite(Guessed = 1, 0, term_32)'}
      - {name: s118, rule: definition, with: ['ite(Guessed = 1, 0, term_32)'], valid: 'Guessed != 1 |- ite(Guessed = 1, 0, term_32) = term_32'}
      - {name: s119, rule: resolution, uses: [s117, s118, s80], valid: 'term_24 = from_12(Memory, secret_1, Guessed, Try), from_12(Memory, secret_1, Guessed, Try) = term_32 |- ite(Guessed = 1, 0, term_24) >= ite(Guessed = 1, 0, term_32), Guessed = 1'}
      - {name: s120, rule: definition, with: ['ite(Guessed = 1, 0, term_32)'], valid: 'Guessed = 1 |- ite(Guessed = 1, 0, term_32) = 0'}
      - {name: s121, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(Guessed = 1, 0, term_24) = 0, ite(Guessed = 1, 0, term_32) = 0 |- ite(Guessed = 1, 0, term_24) >= ite(Guessed = 1, 0, term_32)'}
      - {name: s122, rule: resolution, uses: [s115, s116, s119, s79, s120, s121], valid: 'Try <= guessing_tries |- term_33 <= ite(Guessed != 1, ite(true, term_24, [Guessed = 1]), 0)'}
      - {name: s123, rule: sum-bound, uses: [s122], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_34', '1', 'term_35'], valid: 'Try <= guessing_tries |- (0 <= guessing_size -> -1 * term_34 + 1 * term_35 >= -(0 * guessing_size) + 0) and (0 >= guessing_size -> -1 * term_34 + 1 * term_35 = 0)'}
      - {name: s124, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(term_20 >= 0, term_20, 0) + 1 >= term_28, ite(term_5 >= 0, term_5, 0) >= ite(term_20 >= 0, term_20, 0) + 1, term_28 >= term_36 |- ite(term_5 >= 0, term_5, 0) >= term_36'}
      - {name: s125, rule: resolution, uses: [s89, s105, s22, s55, s123, s124], valid: 'Try <= guessing_tries |- term_34 <= 0 + max(0, sum[k = Try .. guessing_tries](1))'}
      - {name: s126, rule: definition, with: ['term_32'], valid: 'guessing_tries < Try |- term_32 = [Guessed = 1]'}
      - {name: s127, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: '[Guessed = 1] = term_32, [Guessed = 1] = term_37, term_32 = ite(Guessed = 1, 0, term_32) |- term_37 >= ite(Guessed = 1, 0, term_32)'}
      - {name: s128, rule: definition, with: ['term_37'], valid: 'Guessed != 1 |- term_37 = [Guessed = 1]'}
      - {name: s129, rule: resolution, uses: [s127, s118, s128], valid: '[Guessed = 1] = term_32 |- term_37 >= ite(Guessed = 1, 0, term_32), Guessed = 1'}
      - {name: s130, rule: definition, with: ['term_37'], valid: 'Guessed = 1 |- term_37 = 0'}
      - {name: s131, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(Guessed = 1, 0, term_32) = 0, term_37 = 0 |- term_37 >= ite(Guessed = 1, 0, term_32)'}
      - {name: s132, rule: resolution, uses: [s126, s129, s120, s130, s131], valid: 'not (Try <= guessing_tries) |- term_33 <= term_38'}
      - {name: s133, rule: sum-bound, uses: [s132], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_34', '1', 'sum[k = 0 .. guessing_size - 1](term_38)'], valid: 'not (Try <= guessing_tries) |- (0 <= guessing_size -> -1 * term_34 + 1 * sum[k = 0 .. guessing_size - 1](term_38) >= -(0 * guessing_size) + 0) and (0 >= guessing_size -> -1 * term_34 + 1 * sum[k = 0 .. guessing_size - 1](term_38) = 0)'}
      - {name: s134, rule: definition, with: ['term_5'], valid: 'guessing_tries < Try |- term_5 = 0'}
      - {name: s135, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_5 = ite(term_5 >= 0, term_5, 0), term_5 = 0 |- ite(term_5 >= 0, term_5, 0) >= 0'}
      - {name: s136, rule: resolution, uses: [s26, s27, s28, s134, s135], valid: 'not (Try <= guessing_tries) |- 0 <= 0 + max(0, sum[k = Try .. guessing_tries](1))'}
      - {name: s137, rule: arithmetic, with: ['-1', '1'], valid: 'term_37 = 0 |- term_37 <= 0'}
      - {name: s138, rule: arithmetic, with: ['1', '1', '1'], valid: '[Guessed = 1] = term_37, [Guessed = 1] <= 0 |- term_37 <= 0'}
      - {name: s139, rule: resolution, uses: [s137, s130, s128, s138], valid: 'not (Try <= guessing_tries) and 0 <= secret_1 <= guessing_size - 1 |- term_38 <= ite(Guessed != 1 and Guessed != 1, 0, 0)'}
      - {name: s140, rule: sum-bound, uses: [s139], with: ['secret_1', '-(0 * secret_1)', '-1', 'sum[k = 0 .. guessing_size - 1](term_38)', '1', 'sum[k = 0 .. guessing_size - 1](ite(Guessed != 1 and Guessed != 1, 0, 0))'], valid: 'not (Try <= guessing_tries) |- (0 <= guessing_size -> term_39 >= -(0 * guessing_size) + 0) and (0 >= guessing_size -> term_39 = 0)'}
      - {name: s141, rule: resolution, uses: [s22, s140, s55], valid: 'not (Try <= guessing_tries) |- sum[k = 0 .. guessing_size - 1](term_38) <= 0'}
      - {name: s142, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(guessing_size >= 1, guessing_size, 0) * term_37 >= term_36, ite(term_5 >= 0, term_5, 0) >= 0, ite(guessing_size >= 1, guessing_size, 0) * term_37 <= 0 |- ite(term_5 >= 0, term_5, 0) >= term_36'}
      - {name: s143, rule: resolution, uses: [s22, s20, s133, s136, s141, s142], valid: 'not (Try <= guessing_tries) |- term_34 <= 0 + max(0, sum[k = Try .. guessing_tries](1))'}
      - {name: s144, rule: resolution, uses: [s125, s143], valid: '|- term_34 <= 0 + max(0, sum[k = Try .. guessing_tries](1))'}
      - {name: s145, rule: fixpoint, uses: [s5, s30, s144], with: ['partial_6(Try, Memory, Secret, Guessed)', 'from_12(Memory, Secret, Guessed, Try)'], valid: '|- sum[k = 0 .. guessing_size - 1](ite(Guessed != 1, from_11(Try, Memory, k, Guessed), 0)) <= 0 + max(0, sum[k = Try .. guessing_tries](1))'}
      - {name: s146, rule: instance, uses: [s145], with: ['Try', '1', 'Guessed', '0'], valid: '|- term_40 <= 0 + max(0, sum[k = 1 .. guessing_tries](1))'}
      - {name: s147, rule: resolution, uses: [s146], valid: 'fact_1 |- term_40 <= 0 + max(0, sum[k = 1 .. guessing_tries](1))'}
      - {name: s148, rule: resolution, uses: [s147], valid: 'fact_1 |- term_40 <= ite(term_4 >= 0, term_4, 0)'}
      - {name: s149, rule: resolution, uses: [s148], valid: 'fact_1 |- term_1 <= ite(term_4 >= 0, term_4, 0)'}
      - {name: s150, rule: resolution, uses: [s25, s149], valid: 'fact_1 |- term_2 <= 0 + ite(term_4 >= 0, term_4, 0) / (((guessing_size - 1) + 0) + 1)'}
      - {name: s151, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_41 >= term_1 / guessing_size, term_41 = ite(term_41 >= 1, 1, term_41) |- term_1 / guessing_size <= ite(term_41 >= 1, 1, term_41)'}
      - {name: s152, rule: definition, with: ['ite(term_41 >= 1, 1, term_41)'], valid: 'term_41 < 1 |- ite(term_41 >= 1, 1, term_41) = term_41'}
      - {name: s153, rule: definition, with: ['ite(term_41 >= 1, 1, term_41)'], valid: 'term_41 >= 1 |- ite(term_41 >= 1, 1, term_41) = 1'}
      - {name: s154, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_1 / guessing_size <= 1, ite(term_41 >= 1, 1, term_41) = 1 |- term_1 / guessing_size <= ite(term_41 >= 1, 1, term_41)'}
      - {name: s155, rule: resolution, uses: [s24, s150, s151, s152, s153, s154], valid: 'fact_1 |- term_2 <= ite(false, 1, min(1, term_41))'}
      - {name: s156, rule: pt-rewrite, uses: [s9, s155], pt: 'fact_1 |- pt[guessing_game]([Guessed = 1]) <= ite(false, 1, min(1, term_41))'}
      - {name: s157, rule: arithmetic, with: ['1', '1'], valid: 'term_41 = ite(term_41 >= 1, 1, term_41) |- term_41 >= ite(term_41 >= 1, 1, term_41)'}
      - {name: s158, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_41 >= 1, ite(term_41 >= 1, 1, term_41) = 1 |- term_41 >= ite(term_41 >= 1, 1, term_41)'}
      - {name: s159, rule: resolution, uses: [s157, s152, s153, s158], valid: '|- min(1, term_41) <= term_41'}
      - {name: s160, rule: definition, with: ['term_4'], valid: 'fact_1 and guessing_tries < 1 |- term_4 = 0'}
      - {name: s161, rule: trichotomy, with: ['guessing_tries', '0'], valid: '|- guessing_tries < 0, guessing_tries = 0, guessing_tries > 0'}
      - {name: s162, rule: resolution, uses: [s161], valid: 'fact_1 and guessing_tries < 1 |- guessing_tries = 0'}
      - {name: s163, rule: congruence, uses: [s160, s162], with: ['term_4 = part_1', 'part_1', '0', 'guessing_tries'], valid: 'fact_1 and guessing_tries < 1 |- term_4 = guessing_tries'}
      - {name: s164, rule: definition, with: ['term_4'], valid: 'fact_1 and guessing_tries >= 1 |- term_4 = guessing_tries'}
      - {name: s165, rule: resolution, uses: [s163, s164], valid: 'fact_1 |- term_4 = guessing_tries'}
      - {name: s166, rule: congruence, uses: [s165], with: ['1 / guessing_size * ite(part_2 >= 0, part_2, 0)', 'part_2', 'term_4', 'guessing_tries'], valid: 'fact_1 |- term_41 = ite(guessing_tries >= 0, guessing_tries, 0) / guessing_size'}
      - {name: s167, rule: resolution, valid: 'fact_1 |- guessing_tries >= 0'}
      - {name: s168, rule: congruence, uses: [s167], with: ['1 / guessing_size * ite(part_2 = 1, guessing_tries, 0)', 'part_2', '[guessing_tries >= 0]', '1'], valid: 'fact_1 |- ite(guessing_tries >= 0, guessing_tries, 0) / guessing_size = guessing_tries / guessing_size'}
      - {name: s169, rule: congruence, uses: [s166, s168], with: ['term_41 = part_1', 'part_1', '1 / guessing_size * ite(guessing_tries >= 0, guessing_tries, 0)', 'guessing_tries * (1 / guessing_size)'], valid: 'fact_1 |- term_41 = guessing_tries / guessing_size'}
      - {name: s170, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_41 >= ite(term_41 >= 1, 1, term_41), guessing_tries / guessing_size = term_41 |- guessing_tries / guessing_size >= ite(term_41 >= 1, 1, term_41)'}
      - {name: s171, rule: resolution, uses: [s159, s169, s170], valid: 'fact_1 |- ite(false, 1, min(1, term_41)) <= guessing_tries / guessing_size'}
      - {name: s172, rule: pt-rewrite, uses: [s156, s171], pt: 'fact_1 |- pt[guessing_game]([Guessed = 1]) <= guessing_tries / guessing_size'}
      - {name: s173, rule: preterm, uses: [s172], with: ['pt[guessing_game]([Guessed = 1])'], valid: 'fact_1 |- pt[guessing_game]([Guessed = 1]) <= guessing_tries / guessing_size'}
      - {name: s174, rule: resolution, uses: [s173, s22], valid: '|- guessing_tries / guessing_size >= pt[guessing_game]([Guessed = 1])'}
      - {name: s175, rule: expectation-bound, uses: [s174], with: ['true', '-1', 'pt[guessing_game](P(Guessed = 1))', 'guessing_tries * (1 / guessing_size)', 'P(true)'], valid: '|- term_42 >= pt[guessing_game](P(Guessed = 1))'}
      - {name: s176, rule: arithmetic, with: ['1', '-1 * guessing_tries * (1 / guessing_size)', '1'], valid: 'term_42 >= pt[guessing_game](P(Guessed = 1)), P(true) = 1 |- guessing_tries / guessing_size >= pt[guessing_game](P(Guessed = 1))'}
      - {name: s177, rule: arithmetic, with: ['1', '1'], valid: 'guessing_size > 0 |- guessing_size >= 0'}
      - {name: s178, rule: product, with: ['-pt[guessing_game](P(Guessed = 1)) + guessing_tries / guessing_size', 'guessing_size'], valid: 'guessing_tries / guessing_size >= pt[guessing_game](P(Guessed = 1)), guessing_size >= 0 |- term_43 >= 0'}
      - {name: s179, rule: product, with: ['pt[guessing_game](P(Guessed = 1)) - guessing_tries / guessing_size', 'guessing_size'], valid: 'pt[guessing_game](P(Guessed = 1)) > guessing_tries / guessing_size, guessing_size > 0 |- term_44 > 0'}
      - {name: s180, rule: arithmetic, with: ['1', '1'], valid: 'term_43 >= 0, term_44 > 0 |-'}
      - {name: s181, rule: resolution, uses: [s176, s177, s178, s179, s180], valid: 'term_42 >= pt[guessing_game](P(Guessed = 1)), P(true) = 1, guessing_size > 0, pt[guessing_game](P(Guessed = 1)) > guessing_tries / guessing_size |-'}
      - {name: s182, rule: resolution, uses: [s175, s22, s181], valid: 'P(true) = 1 |- pt[guessing_game](P(Guessed = 1)) <= guessing_tries / guessing_size'}
      - {name: s183, rule: CONS, uses: [s1, s182], PHL: '{ P(true) = 1 } skip { pt[guessing_game](P(Guessed = 1)) <= guessing_tries / guessing_size }'}
