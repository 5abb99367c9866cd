format: phl-certificate/2
source: |
  # The chance that two of `birthday_draws` uniform values out of `birthday_size` are equal. Cite it
  # with the values at hand, as in
  #     by birthday_bound(birthday_draws = 2^32, birthday_size = 2^96)
  logical birthday_draws, birthday_size;
  array BirthdaySeen;

  program birthday_game {
    BirthdaySeen[*] <- 0; Repeated <- 0;
    for Draw in 1 .. birthday_draws {
      Value <-$ uniform(0, birthday_size - 1);
      if BirthdaySeen[Value] = 1 then Repeated <- 1;
      BirthdaySeen[Value] <- 1
    }
  }

  theorem birthday_bound where birthday_draws >= 0 and birthday_size >= 1:
    Pr[birthday_game](Repeated = 1) <= birthday_draws * (birthday_draws - 1) / (2 * birthday_size)

  theorem birthday_exactly where 0 <= birthday_draws <= birthday_size and birthday_size >= 1:
    Pr[birthday_game](Repeated = 0) = prod[k = 0 .. birthday_draws - 1](1 - k / birthday_size)
theorems:
  # needs phl-certificate/2 for a newer kind of term
  - name: birthday_bound
    witness:
      parameters: {birthday_draws: '0', birthday_size: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical sample_4, index_1, part_3, part_1, sample_3, any_4, value_2;
      real length_1, total_1, each_1, extra_1, part_2, part_4;
      def term_1 = birthday_draws * (birthday_draws - 1) / (2 * birthday_size);
      def term_2 = sum[k = 0 .. birthday_size - 1]([BirthdaySeen[k] = 1]);
      def term_3(k) = k / birthday_size - 1 / birthday_size;
      def term_4 = 0 + max(0, sum[k = 1 .. birthday_draws](term_3(k)));
      def term_5 = ite(false, 1, ite(term_2 <= 0, min(1, term_4), 1));
      def term_6 = ite(false, 1, ite(sum[k = 0 .. birthday_size - 1](0) <= 0, min(1, term_4), 1));
      def term_7 = ite(Repeated = 1, 1, ite(term_2 <= 0, min(1, term_4), 1));
      def term_8 = 0 + max(0, sum[k = Draw .. birthday_draws](term_3(k)));
      def term_9 = ite(Repeated = 1, 1, ite(term_2 <= Draw - 1, min(1, term_8), 1));
      def fact_1 = forall k. 0 <= k <= birthday_size - 1 -> birthday_draws >= Draw and Draw >= 0 and (BirthdaySeen[k] = 1 or Repeated >= 0 and Repeated < 2);
      def fact_2 = birthday_draws >= Draw and Draw >= 0 and (BirthdaySeen[Value] = 1 or Repeated >= 0 and Repeated < 2);
      def fact_3(k) = k >= 0 and birthday_size + -1 * k >= 1 and not (birthday_draws >= Draw and Draw >= 0 and not ((Repeated < 0 or Repeated >= 2) and not (BirthdaySeen[k] = 1)));
      def fact_4 = birthday_draws >= 0 and birthday_size >= 1;
      def fact_5 = forall k. Repeated >= 0 and Repeated < 2 or BirthdaySeen[k] = 1 or k < 0 or birthday_size <= k;
      def term_10 = witness[k](k >= 0 and birthday_size > k and (birthday_draws < Draw or Draw < 0 or (Repeated < 0 or Repeated >= 2) and BirthdaySeen[k] != 1));
      def fact_6(k) = not ((Repeated < 0 or Repeated >= 2) and not (BirthdaySeen[k] = 1) and k >= 0 and birthday_size + -1 * k >= 1);
      def fact_7 = (birthday_size < 1 or birthday_draws >= Draw >= 0) and fact_5;
      def fact_8 = birthday_draws >= Draw and Repeated >= 0 and Repeated < 2 and Draw >= 0;
      program code_1 { if BirthdaySeen[Value] = 1 then { Repeated <- 1 } }
      program code_2 { BirthdaySeen[Value] <- 1 }
      def fact_9 = Repeated >= 0 and Repeated < 2 and birthday_draws + 1 >= Draw + 1 and Draw + 1 >= 1 and (Draw + 1 = 1 or birthday_draws + 1 >= Draw + 1);
      def fact_10 = Repeated >= 0 and Repeated < 2 and birthday_draws + 1 >= Draw and Draw >= 1 and (Draw = 1 or birthday_draws + 1 >= Draw);
      program code_3 { code_1; code_2; Draw <- Draw + 1 }
      program code_4 { Value <-$ uniform(0, birthday_size - 1); code_3 }
      def term_11 = ite(sum[k = Draw .. birthday_draws](term_3(k)) >= 0, sum[k = Draw .. birthday_draws](term_3(k)), 0);
      def term_12 = ite(Draw > term_2, ite(term_11 >= 1, 1, term_11), 1);
      def term_13(k) = -(1 / birthday_size) + k * (1 / birthday_size);
      def term_14 = sum[k = Draw + 1 .. birthday_draws](term_13(k));
      def term_15 = ite(sum[k = 0 .. birthday_size - 1]([ite(k = Value, 1, BirthdaySeen[k]) = 1]) <= -1 + (Draw + 1), min(1, 0 + max(0, term_14)), 1);
      def term_16 = ite(BirthdaySeen[Value] = 1, ite(true, 1, term_15), ite(Repeated = 1, 1, term_15));
      def term_17(k) = ite(sum[k1 = 0 .. birthday_size - 1]([ite(k1 = k, 1, BirthdaySeen[k1]) = 1]) <= -1 + (Draw + 1), min(1, 0 + max(0, term_14)), 1);
      def term_18 = sum[k = 0 .. birthday_size - 1](ite(BirthdaySeen[k] = 1, ite(true, 1, term_17(k)), ite(Repeated = 1, 1, term_17(k))));
      def term_19 = term_18 / (((birthday_size - 1) + 0) + 1);
      def term_20 = ite(Repeated = 1, 1, ite(term_2 <= -1 + (Draw + 1), min(1, 0 + max(0, term_14)), 1));
      def term_21 = sum[k = 0 .. birthday_size - 1]([ite(k = sample_4, 1, BirthdaySeen[k]) = 1]);
      def term_22 = sum[k = Draw + 1 .. birthday_draws](term_3(k));
      def term_23 = ite(ite(term_22 >= 0, term_22, 0) >= 1, 1, ite(term_22 >= 0, term_22, 0));
      def term_24 = ite(Repeated = 1, 1, ite(Draw >= term_21, term_23, 1));
      def term_25 = ite(BirthdaySeen[sample_4] = 1, 1, term_24);
      def term_26 = 1 * term_18 / (((birthday_size - 1) + 0) + 1);
      def fact_11 = (fact_10 and Draw <= birthday_draws) and Draw <= birthday_draws;
      def term_27 = ite(birthday_draws > Draw, birthday_draws - Draw, 0);
      def term_28 = sum[k = Draw + 1 .. birthday_draws](k) / birthday_size - term_27 / birthday_size;
      def term_29 = (index_1 * index_1 / 2 - index_1 / 2) * 1;
      def term_30 = birthday_draws * birthday_draws / birthday_size;
      def term_31 = term_30 / 2 + Draw / birthday_size / 2 - birthday_draws / birthday_size / 2 - Draw * Draw / birthday_size / 2;
      def term_32 = -(birthday_draws / birthday_size / 2) + term_30 / 2 + Draw / birthday_size / 2 - Draw * Draw / birthday_size / 2;
      def term_33 = birthday_draws / birthday_size + Draw * Draw / birthday_size;
      def term_34 = (birthday_draws / birthday_size + Draw * Draw / birthday_size - term_30 - Draw / birthday_size) * birthday_size;
      def term_35 = sum[k = Draw .. birthday_draws](k) / birthday_size - ite(birthday_draws >= Draw, birthday_draws + 1 - Draw, 0) / birthday_size;
      def term_36 = birthday_draws / 2 + Draw / 2 + birthday_draws * birthday_draws / 2 - Draw * Draw / 2;
      def term_37 = term_30 / 2 + 3 * Draw / birthday_size / 2 - 1 / birthday_size - birthday_draws / birthday_size / 2 - Draw * Draw / birthday_size / 2;
      def term_38 = -(1 / birthday_size) - birthday_draws / birthday_size / 2 + term_30 / 2 + 3 * Draw / birthday_size / 2 - Draw * Draw / birthday_size / 2;
      def term_39 = 1 / birthday_size + sum[k = Draw .. birthday_draws](term_3(k));
      def term_40 = Draw / birthday_size + ite(term_22 >= 0, term_22, 0);
      def term_41 = sum[k = 0 .. birthday_size - 1](ite(BirthdaySeen[k] = 1, 1, ite(Repeated = 1, 1, ite(Draw >= sum[k1 = 0 .. birthday_size - 1]([ite(k1 = k, 1, BirthdaySeen[k1]) = 1]), term_23, 1))));
      def term_42 = sum[k = 0 .. birthday_size - 1]([ite(k = sample_3, 1, BirthdaySeen[k]) = 1]);
      def term_43 = ite(Repeated = 1, 1, ite(Draw >= term_42, term_23, 1));
      def term_44 = ite(BirthdaySeen[sample_3] = 1, 1, term_43);
      def term_45 = ite(term_42 <= -1 + (Draw + 1), min(1, 0 + max(0, term_14)), 1);
      def term_46 = ite(BirthdaySeen[sample_3] = 1, ite(true, 1, term_45), ite(Repeated = 1, 1, term_45));
      def fact_12 = (fact_10 and Draw <= birthday_draws) and 0 <= index_1 <= birthday_size - 1;
      def fact_13 = 0 <= any_4 <= birthday_size - 1;
      def term_47 = [fact_13 and any_4 - any_4 = 0 and true] * 1;
      def term_48 = [0 <= index_1 <= birthday_size - 1 and index_1 = any_4 and true];
      def term_49 = [fact_13 and any_4 - any_4 = 0 and 0 = index_1];
      def term_50 = sum[k = 0 .. birthday_size - 1]([k - any_4 = 0] * 1);
      def term_51 = sum[k = 0 .. 0]([k = 0 and any_4 >= 0 and birthday_size > any_4]);
      def term_52 = [index_1 = 0 and any_4 >= 0 and birthday_size > any_4];
      def term_53 = [any_4 >= 0 and birthday_size > any_4];
      def term_54 = [index_1 + 1 > 0] * term_53 - [index_1 > 0] * term_53;
      def term_55 = sum[k = 0 .. birthday_size - 1]([k = any_4]);
      def term_56 = sum[k = 0 .. birthday_size - 1]([sample_3 + -1 * k = 0]);
      def term_57 = ite(sample_3 = value_2, 1, BirthdaySeen[value_2]);
      def term_58 = [sample_3 = value_2] + [BirthdaySeen[value_2] = 1];
      def fact_14 = (fact_10 and Draw <= birthday_draws) and 0 <= sample_3 <= birthday_size - 1;
      def fact_15 = fact_14 and ((Repeated != 1 and BirthdaySeen[sample_3] != 1) and term_2 <= Draw - 1);
      def fact_16 = (fact_10 and Draw <= birthday_draws) and (Repeated != 1 and term_2 <= Draw - 1);
      def fact_17 = ite(Repeated = 1, 1, term_12) < term_41 / birthday_size and 1 / birthday_size + term_11 >= term_40 and term_41 / birthday_size <= 1 and birthday_draws >= Draw and Repeated >= 0 and Repeated < 2 and birthday_draws + 1 >= Draw and Draw >= 1 and (Draw = 1 or birthday_draws + 1 >= Draw);
      def fact_18 = Repeated = 0 and (forall k. BirthdaySeen[k] = 0);
      def term_59 = ite(sum[k = 1 .. birthday_draws](term_3(k)) >= 0, sum[k = 1 .. birthday_draws](term_3(k)), 0);
      def term_60 = ite(birthday_draws >= 1, birthday_draws, 0);
      def term_61 = sum[k = 1 .. birthday_draws](k) / birthday_size - term_60 / birthday_size;
      def term_62 = term_30 / 2 - birthday_draws / birthday_size / 2;
      def term_63 = -(birthday_draws / birthday_size / 2) + term_30 / 2;
      def term_64 = ite(term_30 >= birthday_draws / birthday_size, term_62, 0);
      def term_65 = birthday_draws / birthday_size - term_30;
      def term_66 = pt[birthday_game]([Repeated = 1]);
      def term_67 = birthday_draws * birthday_draws * P(true) / birthday_size;
      def term_68 = 2 * pt[birthday_game](P(Repeated = 1));
      def term_69 = term_68 + birthday_draws / birthday_size;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ pt[birthday_game](P(Repeated = 1)) <= term_1 } skip { pt[birthday_game](P(Repeated = 1)) <= term_1 }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[BirthdaySeen[*] <- 0](term_5) = term_6'}
      - {name: s3, rule: pt-assign, pt: '|- pt[Repeated <- 0](term_7) = term_5'}
      - {name: s4, rule: pt-assign, pt: '|- pt[Draw <- 1](term_9) = term_7'}
      - {name: s5, rule: PAS, PHL_d: '{ fact_1 } Value <-$ uniform(0, birthday_size - 1) { fact_2 }'}
      - {name: s6, rule: quantifier, with: ['forall k. not fact_3(k)'], valid: 'not (witness[k](not (not fact_3(k))) >= 0 and birthday_size + -1 * witness[k](not (not fact_3(k))) >= 1 and not (birthday_draws >= Draw and Draw >= 0 and not ((Repeated < 0 or Repeated >= 2) and not (BirthdaySeen[witness[k](not (not fact_3(k)))] = 1)))) |- forall k. k < 0 or birthday_size <= k or birthday_draws >= Draw and Draw >= 0 and (Repeated >= 0 and Repeated < 2 or BirthdaySeen[k] = 1)'}
      - {name: s7, rule: where, valid: '|- fact_4'}
      - {name: s8, rule: quantifier, with: ['forall k. fact_6(k)', 'witness[k](fact_3(k))'], valid: 'fact_5 |- not ((Repeated < 0 or Repeated >= 2) and BirthdaySeen[term_10] != 1 and term_10 >= 0 and birthday_size > term_10)'}
      - {name: s9, rule: resolution, uses: [s6, s7, s8], valid: 'fact_7 |- fact_1'}
      - {name: s10, rule: CONS, uses: [s5, s9], PHL_d: '{ fact_7 } Value <-$ uniform(0, birthday_size - 1) { fact_2 }'}
      - {name: s11, rule: AS, PHL_d: '{ birthday_draws >= Draw >= 0 } Repeated <- 1 { fact_8 }'}
      - {name: s12, rule: CONS, uses: [s11], PHL_d: '{ fact_2 and BirthdaySeen[Value] = 1 } Repeated <- 1 { fact_8 }'}
      - {name: s13, rule: SKIP, PHL_d: '{ fact_8 } skip { fact_8 }'}
      - {name: s14, rule: resolution, valid: 'fact_2 and BirthdaySeen[Value] != 1 |- fact_8'}
      - {name: s15, rule: CONS, uses: [s13, s14], PHL_d: '{ fact_2 and BirthdaySeen[Value] != 1 } skip { fact_8 }'}
      - {name: s16, rule: IF, uses: [s12, s15], PHL_d: '{ fact_2 } code_1 { fact_8 }'}
      - {name: s17, rule: AS, PHL_d: '{ fact_8 } code_2 { fact_8 }'}
      - {name: s18, rule: AS, PHL_d: '{ fact_9 } Draw <- Draw + 1 { fact_10 }'}
      - {name: s19, rule: resolution, valid: 'fact_8 |- fact_9'}
      - {name: s20, rule: CONS, uses: [s18, s19], PHL_d: '{ fact_8 } Draw <- Draw + 1 { fact_10 }'}
      - {name: s21, rule: SEQ, uses: [s17, s20], PHL_d: '{ fact_8 } code_2; Draw <- Draw + 1 { fact_10 }'}
      - {name: s22, rule: SEQ, uses: [s16, s21], PHL_d: '{ fact_2 } code_3 { fact_10 }'}
      - {name: s23, rule: SEQ, uses: [s10, s22], PHL_d: '{ fact_7 } code_4 { fact_10 }'}
      - {name: s24, rule: arithmetic, with: ['1', '1'], valid: 'Draw >= 1 |- Draw >= 0'}
      - {name: s25, rule: quantifier, with: ['forall k. fact_6(k)'], valid: 'not ((Repeated < 0 or Repeated >= 2) and not (BirthdaySeen[witness[k](not fact_6(k))] = 1) and witness[k](not fact_6(k)) >= 0 and birthday_size + -1 * witness[k](not fact_6(k)) >= 1) |- fact_5'}
      - {name: s26, rule: resolution, uses: [s24, s25], valid: 'fact_10 and Draw <= birthday_draws |- fact_7'}
      - {name: s27, rule: CONS, uses: [s23, s26], PHL_d: '{ fact_10 and Draw <= birthday_draws } code_4 { fact_10 }'}
      - {name: s28, rule: arithmetic, with: ['1', '1'], valid: 'term_11 = 0 |- term_11 >= 0'}
      - {name: s29, rule: definition, with: ['term_11'], valid: 'sum[k = Draw .. birthday_draws](term_3(k)) < 0 |- term_11 = 0'}
      - {name: s30, rule: definition, with: ['term_11'], valid: 'sum[k = Draw .. birthday_draws](term_3(k)) >= 0 |- term_11 = sum[k = Draw .. birthday_draws](term_3(k))'}
      - {name: s31, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sum[k = Draw .. birthday_draws](term_3(k)) = term_11, sum[k = Draw .. birthday_draws](term_3(k)) >= 0 |- term_11 >= 0'}
      - {name: s32, rule: resolution, uses: [s28, s29, s30, s31], valid: 'fact_10 and not (Draw <= birthday_draws) |- 0 <= term_8'}
      - {name: s33, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_12 = 1, [Repeated = 1] <= 0, term_12 = ite(Repeated = 1, 1, term_12) |- [Repeated = 1] <= ite(Repeated = 1, 1, term_12)'}
      - {name: s34, rule: definition, with: ['term_12'], valid: 'Draw <= term_2 |- term_12 = 1'}
      - {name: s35, rule: definition, with: ['term_12'], valid: 'Draw > term_2 |- term_12 = ite(term_11 >= 1, 1, term_11)'}
      - {name: s36, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'ite(term_11 >= 1, 1, term_11) = 1, [Repeated = 1] <= 0, term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12 |- [Repeated = 1] <= ite(Repeated = 1, 1, term_12)'}
      - {name: s37, rule: definition, with: ['ite(term_11 >= 1, 1, term_11)'], valid: 'term_11 >= 1 |- ite(term_11 >= 1, 1, term_11) = 1'}
      - {name: s38, rule: definition, with: ['ite(term_11 >= 1, 1, term_11)'], valid: 'term_11 < 1 |- ite(term_11 >= 1, 1, term_11) = term_11'}
      - {name: s39, rule: arithmetic, with: ['-1', '1', '1', '-1', '-1', '1'], valid: 'term_11 = ite(term_11 >= 1, 1, term_11), [Repeated = 1] <= 0, term_11 >= 0, term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12 |- [Repeated = 1] <= ite(Repeated = 1, 1, term_12)'}
      - {name: s40, rule: resolution, uses: [s36, s37, s38, s39], valid: 'term_11 >= 0, ite(term_11 >= 1, 1, term_11) = term_12, term_12 = ite(Repeated = 1, 1, term_12) |- ite(Repeated = 1, 1, term_12) >= [Repeated = 1], Repeated = 1'}
      - {name: s41, rule: definition, with: ['ite(Repeated = 1, 1, term_12)'], valid: 'Repeated != 1 |- ite(Repeated = 1, 1, term_12) = term_12'}
      - {name: s42, rule: resolution, uses: [s33, s34, s35, s40, s41], valid: 'term_11 >= 0 |- ite(Repeated = 1, 1, term_12) >= [Repeated = 1], Repeated = 1'}
      - {name: s43, rule: definition, with: ['ite(Repeated = 1, 1, term_12)'], valid: 'Repeated = 1 |- ite(Repeated = 1, 1, term_12) = 1'}
      - {name: s44, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(Repeated = 1, 1, term_12) = 1, [Repeated = 1] <= 1 |- [Repeated = 1] <= ite(Repeated = 1, 1, term_12)'}
      - {name: s45, rule: resolution, uses: [s32, s42, s43, s44], valid: 'fact_10 and not (Draw <= birthday_draws) |- [Repeated = 1] <= term_9'}
      - {name: s46, rule: pt-sample, pt: '|- pt[Value <-$ uniform(0, birthday_size - 1)](term_16) = term_19'}
      - {name: s47, rule: pt-assign, pt: '|- pt[Repeated <- 1](ite(Repeated = 1, 1, term_15)) = ite(true, 1, term_15)'}
      - {name: s48, rule: pt-skip, pt: '|- pt[skip](ite(Repeated = 1, 1, term_15)) = ite(Repeated = 1, 1, term_15)'}
      - {name: s49, rule: pt-if, uses: [s47, s48], pt: '|- pt[code_1](ite(Repeated = 1, 1, term_15)) = term_16'}
      - {name: s50, rule: pt-assign, pt: '|- pt[code_2](term_20) = ite(Repeated = 1, 1, term_15)'}
      - {name: s51, rule: pt-assign, pt: '|- pt[Draw <- Draw + 1](term_9) = term_20'}
      - {name: s52, rule: pt-seq, uses: [s50, s51], pt: '|- pt[code_2; Draw <- Draw + 1](term_9) = ite(Repeated = 1, 1, term_15)'}
      - {name: s53, rule: pt-seq, uses: [s49, s52], pt: '|- pt[code_3](term_9) = term_16'}
      - {name: s54, rule: pt-seq, uses: [s46, s53], pt: '|- pt[code_4](term_9) = term_19'}
      - {name: s55, rule: arithmetic, with: ['-1', '1'], valid: 'term_25 = 1 |- term_25 <= 1'}
      - {name: s56, rule: definition, with: ['term_25'], valid: 'BirthdaySeen[sample_4] = 1 |- term_25 = 1'}
      - {name: s57, rule: definition, with: ['term_25'], valid: 'BirthdaySeen[sample_4] != 1 |- term_25 = term_24'}
      - {name: s58, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(Draw >= term_21, term_23, 1) = 1, term_24 = term_25, ite(Draw >= term_21, term_23, 1) = term_24 |- term_25 <= 1'}
      - {name: s59, rule: definition, with: ['ite(Draw >= term_21, term_23, 1)'], valid: 'Draw < term_21 |- ite(Draw >= term_21, term_23, 1) = 1'}
      - {name: s60, rule: definition, with: ['ite(Draw >= term_21, term_23, 1)'], valid: 'Draw >= term_21 |- ite(Draw >= term_21, term_23, 1) = term_23'}
      - {name: s61, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_23 = 1, term_24 = term_25, ite(Draw >= term_21, term_23, 1) = term_24, term_23 = ite(Draw >= term_21, term_23, 1) |- term_25 <= 1'}
      - {name: s62, rule: definition, with: ['term_23'], valid: 'ite(term_22 >= 0, term_22, 0) >= 1 |- term_23 = 1'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) < 1, term_24 = term_25, ite(Draw >= term_21, term_23, 1) = term_24, term_23 = ite(Draw >= term_21, term_23, 1), ite(term_22 >= 0, term_22, 0) = term_23 |- term_25 <= 1'}
      - {name: s64, rule: definition, with: ['term_23'], valid: 'ite(term_22 >= 0, term_22, 0) < 1 |- term_23 = ite(term_22 >= 0, term_22, 0)'}
      - {name: s65, rule: resolution, uses: [s63, s64], valid: 'term_24 = term_25, term_23 = ite(Draw >= term_21, term_23, 1), ite(Draw >= term_21, term_23, 1) = term_24 |- term_25 <= 1, ite(term_22 >= 0, term_22, 0) >= 1'}
      - {name: s66, rule: resolution, uses: [s61, s62, s65], valid: 'term_24 = term_25, term_23 = ite(Draw >= term_21, term_23, 1), ite(Draw >= term_21, term_23, 1) = term_24 |- term_25 <= 1'}
      - {name: s67, rule: resolution, uses: [s58, s59, s60, s66], valid: 'term_24 = term_25, ite(Draw >= term_21, term_23, 1) = term_24 |- term_25 <= 1'}
      - {name: s68, rule: definition, with: ['term_24'], valid: 'Repeated != 1 |- term_24 = ite(Draw >= term_21, term_23, 1)'}
      - {name: s69, rule: definition, with: ['term_24'], valid: 'Repeated = 1 |- term_24 = 1'}
      - {name: s70, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_24 = 1, term_24 = term_25 |- term_25 <= 1'}
      - {name: s71, rule: resolution, uses: [s55, s56, s57, s67, s68, s69, s70], valid: '|- ite(BirthdaySeen[sample_4] = 1, ite(true, 1, ite(term_21 <= -1 + (Draw + 1), min(1, 0 + max(0, term_14)), 1)), ite(Repeated = 1, 1, ite(term_21 <= -1 + (Draw + 1), min(1, 0 + max(0, term_14)), 1))) <= 1'}
      - {name: s72, rule: sum-bound, uses: [s71], with: ['sample_4', '-(1 * sample_4)', '-1', 'term_18'], valid: '|- (0 <= birthday_size -> -1 * term_18 >= -(1 * birthday_size) + 0) and (0 >= birthday_size -> -1 * term_18 = 0)'}
      - {name: s73, rule: arithmetic, with: ['-1', '1'], valid: 'length_1 = 0 |- length_1 <= 0'}
      - {name: s74, rule: inverse, with: ['length_1'], valid: 'length_1 != 0 |- length_1 / length_1 = 1'}
      - {name: s75, rule: product, with: ['-each_1 + total_1 / length_1 - extra_1 / length_1', 'length_1'], valid: 'total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0 |- (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0'}
      - {name: s76, rule: arithmetic, with: ['1', '1', '-total_1 + extra_1'], valid: 'extra_1 + length_1 * each_1 >= total_1, (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s77, rule: resolution, uses: [s75, s76], valid: 'extra_1 + length_1 * each_1 >= total_1, total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s78, rule: resolution, uses: [s73, s74, s77], valid: 'length_1 > 0 and total_1 <= length_1 * each_1 + extra_1 |- total_1 / length_1 <= each_1 + extra_1 / length_1'}
      - {name: s79, rule: instance, uses: [s78], with: ['total_1', '1 * term_18', 'length_1', '((birthday_size - 1) + 0) + 1', 'each_1', '1', 'extra_1', '0'], valid: '((birthday_size - 1) + 0) + 1 > 0 and 1 * term_18 <= (((birthday_size - 1) + 0) + 1) * 1 + 0 |- term_26 <= 1 + 0 / (((birthday_size - 1) + 0) + 1)'}
      - {name: s80, rule: arithmetic, with: ['1', '1'], valid: 'birthday_size >= 1 |- birthday_size >= 0'}
      - {name: s81, rule: resolution, uses: [s72, s79, s80], valid: '0 <= birthday_size - 1 |- term_26 <= 1 + 0 / (((birthday_size - 1) + 0) + 1)'}
      - {name: s82, rule: resolution, uses: [s81, s7], valid: '|- term_26 <= 1'}
      - {name: s83, rule: resolution, uses: [s82], valid: '|- term_19 <= 1'}
      - {name: s84, rule: arithmetic, with: ['1', '1'], valid: '|- Draw + 1 <= birthday_draws + 1, Draw + 1 >= birthday_draws + 1'}
      - {name: s85, rule: sum, uses: [s84], with: ['index_1', '0', '1', 'term_14', '1 / birthday_size', 'sum[k = Draw + 1 .. birthday_draws](1)', '-1 * (1 / birthday_size)', 'sum[k = Draw + 1 .. birthday_draws](k)'], valid: 'fact_11 |- term_22 = term_28'}
      - {name: s86, rule: resolution, valid: 'fact_11 |- birthday_draws >= Draw'}
      - {name: s87, rule: sum, uses: [s86], with: ['index_1', 'term_29', '1', 'sum[k = Draw + 1 .. birthday_draws](k)'], valid: 'fact_11 |- sum[k = Draw + 1 .. birthday_draws](k) = birthday_draws / 2 + birthday_draws * birthday_draws / 2 - Draw / 2 - Draw * Draw / 2'}
      - {name: s88, rule: definition, with: ['term_27'], valid: 'fact_11 and birthday_draws <= Draw |- term_27 = 0'}
      - {name: s89, rule: trichotomy, with: ['birthday_draws - Draw', '0'], valid: '|- birthday_draws - Draw < 0, birthday_draws = Draw, birthday_draws - Draw > 0'}
      - {name: s90, rule: resolution, uses: [s89], valid: 'fact_11 and birthday_draws <= Draw |- birthday_draws = Draw'}
      - {name: s91, rule: congruence, uses: [s88, s90], with: ['term_27 = part_2', 'part_2', '0', 'birthday_draws - Draw'], valid: 'fact_11 and birthday_draws <= Draw |- term_27 = birthday_draws - Draw'}
      - {name: s92, rule: definition, with: ['term_27'], valid: 'fact_11 and birthday_draws > Draw |- term_27 = birthday_draws - Draw'}
      - {name: s93, rule: resolution, uses: [s91, s92], valid: 'fact_11 |- term_27 = birthday_draws - Draw'}
      - {name: s94, rule: congruence, uses: [s87, s93], with: ['part_2 / birthday_size - part_3 / birthday_size', 'part_2', 'sum[k = Draw + 1 .. birthday_draws](k)', 'birthday_draws / 2 - Draw / 2 + birthday_draws * birthday_draws / 2 - Draw * Draw / 2', 'part_3', 'term_27', 'birthday_draws - Draw'], valid: 'fact_11 |- term_28 = term_31'}
      - {name: s95, rule: congruence, uses: [s85, s94], with: ['term_22 = part_2', 'part_2', 'term_28', 'term_32'], valid: 'fact_11 |- term_22 = term_31'}
      - {name: s96, rule: congruence, uses: [s95], with: ['[part_2 >= 0]', 'part_2', 'term_14', 'term_32'], valid: 'fact_11 |- [term_22 >= 0] = [term_30 + Draw / birthday_size >= term_33]'}
      - {name: s97, rule: arithmetic, with: ['-1', '1'], valid: 'birthday_size = 0 |- birthday_size <= 0'}
      - {name: s98, rule: inverse, with: ['birthday_size'], valid: 'birthday_size != 0 |- birthday_size / birthday_size = 1'}
      - {name: s99, rule: product, with: ['Draw - 1', 'birthday_draws - Draw'], valid: 'Draw >= 1, birthday_draws >= Draw |- (Draw - 1) * (birthday_draws - Draw) >= 0'}
      - {name: s100, rule: product, with: ['birthday_draws / birthday_size - term_30 - Draw / birthday_size + Draw * Draw / birthday_size', 'birthday_size'], valid: 'term_33 > term_30 + Draw / birthday_size, birthday_size > 0 |- term_34 > 0'}
      - {name: s101, rule: product, with: ['birthday_draws', 'birthday_draws - Draw'], valid: 'birthday_draws >= 0, birthday_draws >= Draw |- birthday_draws * (birthday_draws - Draw) >= 0'}
      - {name: s102, rule: arithmetic, with: ['1', '1', '-birthday_draws + Draw + birthday_draws * birthday_draws - Draw * Draw', '1'], valid: '(Draw - 1) * (birthday_draws - Draw) >= 0, term_34 > 0, birthday_size / birthday_size = 1, birthday_draws * (birthday_draws - Draw) >= 0 |-'}
      - {name: s103, rule: resolution, uses: [s99, s100, s101, s102], valid: 'Draw >= 1, birthday_draws >= Draw, term_33 > term_30 + Draw / birthday_size, birthday_size > 0, birthday_size / birthday_size = 1, birthday_draws >= 0 |-'}
      - {name: s104, rule: resolution, uses: [s7, s97, s98, s103], valid: 'fact_11 |- term_30 + Draw / birthday_size >= term_33'}
      - {name: s105, rule: congruence, uses: [s96, s104], with: ['[term_22 >= 0] = part_2', 'part_2', '[term_30 + Draw / birthday_size >= term_33]', '1'], valid: 'fact_11 |- [term_22 >= 0] = 1'}
      - {name: s106, rule: resolution, valid: '|- true'}
      - {name: s107, rule: congruence, uses: [s105, s106], with: ['[term_22 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_11 |- term_22 >= 0'}
      - {name: s108, rule: definition, with: ['ite(term_22 >= 0, term_22, 0)'], valid: 'term_22 >= 0 |- ite(term_22 >= 0, term_22, 0) = term_22'}
      - {name: s109, rule: arithmetic, with: ['1', '1'], valid: '|- Draw <= birthday_draws + 1, Draw >= birthday_draws + 1'}
      - {name: s110, rule: sum, uses: [s109], with: ['index_1', '0', '1', 'sum[k = Draw .. birthday_draws](term_13(k))', '1 / birthday_size', 'sum[k = Draw .. birthday_draws](1)', '-1 * (1 / birthday_size)', 'sum[k = Draw .. birthday_draws](k)'], valid: 'fact_11 |- sum[k = Draw .. birthday_draws](term_3(k)) = term_35'}
      - {name: s111, rule: resolution, valid: 'fact_11 |- Draw <= birthday_draws + 1'}
      - {name: s112, rule: sum, uses: [s111], with: ['index_1', 'term_29', '1', 'sum[k = Draw .. birthday_draws](k)'], valid: 'fact_11 |- sum[k = Draw .. birthday_draws](k) = term_36'}
      - {name: s113, rule: congruence, uses: [s112, s86], with: ['part_2 / birthday_size - ite(part_3 = 1, birthday_draws + 1 - Draw, 0) / birthday_size', 'part_2', 'sum[k = Draw .. birthday_draws](k)', 'term_36', 'part_3', '[birthday_draws >= Draw]', '1'], valid: 'fact_11 |- term_35 = term_37'}
      - {name: s114, rule: congruence, uses: [s110, s113], with: ['sum[k = Draw .. birthday_draws](term_3(k)) = part_2', 'part_2', 'term_35', 'term_38'], valid: 'fact_11 |- sum[k = Draw .. birthday_draws](term_3(k)) = term_37'}
      - {name: s115, rule: congruence, uses: [s114, s95], with: ['[1 / birthday_size - Draw / birthday_size + part_2 - part_4 = 0]', 'part_2', 'sum[k = Draw .. birthday_draws](term_13(k))', 'term_38', 'part_4', 'term_14', 'term_32'], valid: 'fact_11 |- [term_39 = Draw / birthday_size + term_22] = 1'}
      - {name: s116, rule: congruence, uses: [s115, s106], with: ['[sum[k = Draw .. birthday_draws](term_3(k)) = (Draw / birthday_size - 1 / birthday_size) + term_22] = part_1', 'part_1', '1', '1'], valid: 'fact_11 |- sum[k = Draw .. birthday_draws](term_3(k)) = (Draw / birthday_size - 1 / birthday_size) + term_22'}
      - {name: s117, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_22 = ite(term_22 >= 0, term_22, 0), term_39 = Draw / birthday_size + term_22, sum[k = Draw .. birthday_draws](term_3(k)) = term_11 |- 1 / birthday_size + term_11 >= term_40'}
      - {name: s118, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_22 = ite(term_22 >= 0, term_22, 0), sum[k = Draw .. birthday_draws](term_3(k)) < 0, term_11 = 0, term_39 = Draw / birthday_size + term_22 |- 1 / birthday_size + term_11 >= term_40'}
      - {name: s119, rule: resolution, uses: [s107, s108, s116, s117, s30, s29, s118], valid: 'fact_10 and Draw <= birthday_draws |- Draw / birthday_size + ite(term_22 >= 0, term_22, 0) - 1 / birthday_size <= term_8'}
      - {name: s120, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_12 = 1, term_41 / birthday_size <= 1, term_12 = ite(Repeated = 1, 1, term_12) |- ite(Repeated = 1, 1, term_12) >= term_41 / birthday_size'}
      - {name: s121, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: 'term_41 / birthday_size <= 1, term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = 1, ite(term_11 >= 1, 1, term_11) = term_12 |- ite(Repeated = 1, 1, term_12) >= term_41 / birthday_size'}
      - {name: s122, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1', '1'], valid: '1 / birthday_size + term_11 >= term_40, 1 / birthday_size + term_41 / birthday_size <= term_40, term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12, term_11 = ite(term_11 >= 1, 1, term_11) |- ite(Repeated = 1, 1, term_12) >= term_41 / birthday_size'}
      - {name: s123, rule: instance, uses: [s78], with: ['total_1', 'term_18', 'length_1', '((birthday_size - 1) + 0) + 1', 'each_1', '0 + max(0, term_14)', 'extra_1', '-1 + Draw'], valid: '((birthday_size - 1) + 0) + 1 > 0 and term_18 <= (((birthday_size - 1) + 0) + 1) * (0 + max(0, term_14)) + (Draw - 1) |- term_19 <= (0 + max(0, term_14)) + (Draw - 1) / (((birthday_size - 1) + 0) + 1)'}
      - {name: s124, rule: arithmetic, with: ['1', '1'], valid: 'birthday_size <= -1 |- birthday_size <= 0'}
      - {name: s125, rule: arithmetic, with: ['-1', '1'], valid: 'term_44 = 1 |- term_44 <= 1'}
      - {name: s126, rule: definition, with: ['term_44'], valid: 'BirthdaySeen[sample_3] = 1 |- term_44 = 1'}
      - {name: s127, rule: definition, with: ['term_44'], valid: 'BirthdaySeen[sample_3] != 1 |- term_44 = term_43'}
      - {name: s128, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(Draw >= term_42, term_23, 1) = 1, term_43 = term_44, ite(Draw >= term_42, term_23, 1) = term_43 |- term_44 <= 1'}
      - {name: s129, rule: definition, with: ['ite(Draw >= term_42, term_23, 1)'], valid: 'Draw < term_42 |- ite(Draw >= term_42, term_23, 1) = 1'}
      - {name: s130, rule: definition, with: ['ite(Draw >= term_42, term_23, 1)'], valid: 'Draw >= term_42 |- ite(Draw >= term_42, term_23, 1) = term_23'}
      - {name: s131, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_23 = 1, term_43 = term_44, ite(Draw >= term_42, term_23, 1) = term_43, term_23 = ite(Draw >= term_42, term_23, 1) |- term_44 <= 1'}
      - {name: s132, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) < 1, term_43 = term_44, ite(Draw >= term_42, term_23, 1) = term_43, term_23 = ite(Draw >= term_42, term_23, 1), ite(term_22 >= 0, term_22, 0) = term_23 |- term_44 <= 1'}
      - {name: s133, rule: resolution, uses: [s132, s64], valid: 'term_43 = term_44, term_23 = ite(Draw >= term_42, term_23, 1), ite(Draw >= term_42, term_23, 1) = term_43 |- term_44 <= 1, ite(term_22 >= 0, term_22, 0) >= 1'}
      - {name: s134, rule: resolution, uses: [s131, s62, s133], valid: 'term_43 = term_44, term_23 = ite(Draw >= term_42, term_23, 1), ite(Draw >= term_42, term_23, 1) = term_43 |- term_44 <= 1'}
      - {name: s135, rule: resolution, uses: [s128, s129, s130, s134], valid: 'term_43 = term_44, ite(Draw >= term_42, term_23, 1) = term_43 |- term_44 <= 1'}
      - {name: s136, rule: definition, with: ['term_43'], valid: 'Repeated != 1 |- term_43 = ite(Draw >= term_42, term_23, 1)'}
      - {name: s137, rule: definition, with: ['term_43'], valid: 'Repeated = 1 |- term_43 = 1'}
      - {name: s138, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_43 = 1, term_43 = term_44 |- term_44 <= 1'}
      - {name: s139, rule: resolution, uses: [s125, s126, s127, s135, s136, s137, s138], valid: '|- term_46 <= 1'}
      - {name: s140, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) >= term_44, [BirthdaySeen[sample_3] = 1] >= 0 |- [BirthdaySeen[sample_3] = 1] + ite(term_22 >= 0, term_22, 0) >= term_44'}
      - {name: s141, rule: arithmetic, with: ['1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) = term_23 |- ite(term_22 >= 0, term_22, 0) >= term_23'}
      - {name: s142, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) >= 1, term_23 = 1 |- ite(term_22 >= 0, term_22, 0) >= term_23'}
      - {name: s143, rule: resolution, uses: [s141, s64, s62, s142], valid: '|- min(1, 0 + max(0, term_14)) <= 0 + max(0, term_14)'}
      - {name: s144, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_4]', '0'], valid: 'fact_12 and index_1 != any_4 |- [index_1 = any_4] * 1 = 0'}
      - {name: s145, rule: resolution, valid: 'fact_12 and index_1 = any_4 |- index_1 = any_4'}
      - {name: s146, rule: congruence, uses: [s145], with: ['[0 <= part_1 <= birthday_size - 1 and part_1 = any_4 and true] * 1', 'part_1', 'any_4', 'index_1'], valid: 'fact_12 and index_1 = any_4 |- term_47 = [index_1 >= 0 and birthday_size > index_1 and index_1 = any_4]'}
      - {name: s147, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_48', '1'], valid: 'fact_12 and index_1 = any_4 |- term_48 * 1 = 1'}
      - {name: s148, rule: congruence, uses: [s146, s147], with: ['term_47 = part_2', 'part_2', '[index_1 >= 0 and birthday_size > index_1 and index_1 = any_4]', '1'], valid: 'fact_12 and index_1 = any_4 |- term_47 = 1'}
      - {name: s149, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_4]', '1'], valid: 'fact_12 and index_1 = any_4 |- [index_1 = any_4] * 1 = 1'}
      - {name: s150, rule: congruence, uses: [s148, s149], with: ['term_47 = part_2', 'part_2', '1', '[index_1 = any_4]'], valid: 'fact_12 and index_1 = any_4 |- term_47 = [index_1 = any_4]'}
      - {name: s151, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_49', '0'], valid: '((fact_10 and Draw <= birthday_draws) and 0 <= index_1 <= 0) and (index_1 != 0 or any_4 < 0 or birthday_size <= any_4) |- term_49 * 1 = 0'}
      - {name: s152, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_49', '1'], valid: '((fact_10 and Draw <= birthday_draws) and 0 <= index_1 <= 0) and (index_1 = 0 and any_4 >= 0 and birthday_size > any_4) |- term_49 * 1 = 1'}
      - {name: s153, rule: reindex, uses: [s144, s106, s145, s150, s151, s152], with: ['index_1', 'term_50', 'sum[k = 0 .. 0]([fact_13 and any_4 - any_4 = 0 and 0 = k] * 1)', '0', 'any_4'], valid: 'fact_10 and Draw <= birthday_draws |- term_50 = term_51'}
      - {name: s154, rule: congruence, uses: [s153], with: ['sum[k = 0 .. birthday_size - 1](0) + part_2', 'part_2', 'term_50', 'term_51'], valid: 'fact_10 and Draw <= birthday_draws |- sum[k = 0 .. birthday_size - 1](0) + term_50 = term_51'}
      - {name: s155, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s156, rule: resolution, uses: [s155], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s157, rule: congruence, with: ['term_52 = term_54', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_52 = term_54'}
      - {name: s158, rule: resolution, uses: [s156, s157], valid: '0 <= index_1 <= 0 |- term_52 = term_54'}
      - {name: s159, rule: sum, uses: [s158, s106], with: ['index_1', '[index_1 > 0] * term_53', '1', 'term_51'], valid: 'fact_10 and Draw <= birthday_draws |- term_51 = term_53'}
      - {name: s160, rule: congruence, uses: [s154, s159], with: ['term_55 = part_2', 'part_2', 'term_51', 'term_53'], valid: 'fact_10 and Draw <= birthday_draws |- term_55 = term_53'}
      - {name: s161, rule: resolution, uses: [s160], valid: 'fact_10 and Draw <= birthday_draws |- sum[k = 0 .. birthday_size - 1]([any_4 + -1 * k = 0]) = term_53'}
      - {name: s162, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_53 <= 1, term_55 = term_53 |- term_55 <= 1'}
      - {name: s163, rule: resolution, uses: [s161, s162], valid: 'fact_10 and Draw <= birthday_draws |- sum[k = 0 .. birthday_size - 1]([any_4 + -1 * k = 0]) <= 1'}
      - {name: s164, rule: instance, uses: [s163], with: ['any_4', 'sample_3'], valid: 'fact_10 and Draw <= birthday_draws |- term_56 <= 1'}
      - {name: s165, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_57 = 1] <= 1, [sample_3 = value_2] >= 0, [BirthdaySeen[value_2] = 1] >= 1 |- term_58 >= [term_57 = 1]'}
      - {name: s166, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_57 = 1] <= 1, [sample_3 = value_2] >= 1, [BirthdaySeen[value_2] = 1] >= 0 |- term_58 >= [term_57 = 1]'}
      - {name: s167, rule: definition, with: ['term_57'], valid: 'sample_3 != value_2 |- term_57 = BirthdaySeen[value_2]'}
      - {name: s168, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_57 = 1, BirthdaySeen[value_2] = term_57 |- BirthdaySeen[value_2] >= 1'}
      - {name: s169, rule: trichotomy, with: ['BirthdaySeen[value_2]', '1'], valid: '|- BirthdaySeen[value_2] < 1, BirthdaySeen[value_2] = 1, BirthdaySeen[value_2] > 1'}
      - {name: s170, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_57 = 1, BirthdaySeen[value_2] = term_57 |- BirthdaySeen[value_2] <= 1'}
      - {name: s171, rule: resolution, uses: [s167, s168, s169, s170], valid: 'fact_14 and (Repeated != 1 and BirthdaySeen[sample_3] != 1) and (BirthdaySeen[value_2] != 1 and sample_3 != value_2) |- not (ite(value_2 = sample_3, 1, BirthdaySeen[value_2]) = 1)'}
      - {name: s172, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_57 = 1] <= 0, [sample_3 = value_2] >= 0, [BirthdaySeen[value_2] = 1] >= 0 |- term_58 >= [term_57 = 1]'}
      - {name: s173, rule: resolution, uses: [s165, s166, s171, s172], valid: 'fact_15 and 0 <= value_2 <= birthday_size - 1 |- [ite(value_2 = sample_3, 1, BirthdaySeen[value_2]) = 1] <= 0 + ([BirthdaySeen[value_2] = 1] + [sample_3 = value_2])'}
      - {name: s174, rule: sum-bound, uses: [s173], with: ['value_2', '-(0 * value_2)', '-1', 'term_42', '1', 'term_2', '1', 'term_56'], valid: 'fact_15 |- (0 <= birthday_size -> -1 * term_42 + 1 * term_2 + 1 * term_56 >= -(0 * birthday_size) + 0) and (0 >= birthday_size -> -1 * term_42 + 1 * term_2 + 1 * term_56 = 0)'}
      - {name: s175, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'sum[k = 0 .. birthday_size - 1]([k = sample_3]) <= 1, Draw >= term_2 + 1, term_2 + sum[k = 0 .. birthday_size - 1]([k = sample_3]) >= term_42 |- Draw >= term_42'}
      - {name: s176, rule: resolution, uses: [s164, s7, s124, s174, s175], valid: 'fact_15 |- term_42 <= birthday_size * 0 + ((Draw - 1) + 1)'}
      - {name: s177, rule: resolution, uses: [s176], valid: 'fact_15 |- term_42 <= -1 + (Draw + 1)'}
      - {name: s178, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) >= term_23, term_23 = ite(Draw >= term_42, term_23, 1) |- ite(term_22 >= 0, term_22, 0) >= ite(Draw >= term_42, term_23, 1)'}
      - {name: s179, rule: resolution, uses: [s143, s177, s130, s178], valid: 'fact_15 |- term_45 <= 0 + max(0, term_14)'}
      - {name: s180, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) >= ite(Draw >= term_42, term_23, 1), ite(Draw >= term_42, term_23, 1) = term_43 |- ite(term_22 >= 0, term_22, 0) >= term_43'}
      - {name: s181, rule: resolution, uses: [s179, s136, s180], valid: 'fact_15 |- ite(Repeated = 1, 1, term_45) <= 0 + max(0, term_14)'}
      - {name: s182, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) >= term_43, term_43 = term_44 |- ite(term_22 >= 0, term_22, 0) >= term_44'}
      - {name: s183, rule: resolution, uses: [s181, s127, s182], valid: 'fact_15 |- term_46 <= 0 + max(0, term_14)'}
      - {name: s184, rule: arithmetic, with: ['1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) = 0 |- ite(term_22 >= 0, term_22, 0) >= 0'}
      - {name: s185, rule: definition, with: ['ite(term_22 >= 0, term_22, 0)'], valid: 'term_22 < 0 |- ite(term_22 >= 0, term_22, 0) = 0'}
      - {name: s186, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_22 = ite(term_22 >= 0, term_22, 0), term_22 >= 0 |- ite(term_22 >= 0, term_22, 0) >= 0'}
      - {name: s187, rule: resolution, uses: [s184, s185, s108, s186], valid: 'fact_10 and Draw <= birthday_draws |- 0 + max(0, term_14) >= 0'}
      - {name: s188, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_44 <= 1, [BirthdaySeen[sample_3] = 1] >= 1, ite(term_22 >= 0, term_22, 0) >= 0 |- [BirthdaySeen[sample_3] = 1] + ite(term_22 >= 0, term_22, 0) >= term_44'}
      - {name: s189, rule: resolution, uses: [s139, s140, s183, s187, s188], valid: 'fact_16 and 0 <= sample_3 <= birthday_size - 1 |- term_46 <= (0 + max(0, term_14)) + [BirthdaySeen[sample_3] = 1]'}
      - {name: s190, rule: sum-bound, uses: [s189], with: ['sample_3', '-((0 + max(0, term_14)) * sample_3)', '-1', 'term_18', '1', 'term_2'], valid: 'fact_16 |- (0 <= birthday_size -> -1 * term_18 + 1 * term_2 >= -((0 + max(0, term_14)) * birthday_size) - -((0 + max(0, term_14)) * 0)) and (0 >= birthday_size -> -1 * term_18 + 1 * term_2 = 0)'}
      - {name: s191, rule: arithmetic, with: ['1', '1', '1'], valid: 'Draw >= term_2 + 1, term_2 + birthday_size * ite(term_22 >= 0, term_22, 0) >= term_41 |- Draw + birthday_size * ite(term_22 >= 0, term_22, 0) >= term_41 + 1'}
      - {name: s192, rule: resolution, uses: [s7, s124, s190, s191], valid: 'fact_16 |- term_18 <= birthday_size * (0 + max(0, term_14)) + (Draw - 1)'}
      - {name: s193, rule: resolution, uses: [s123, s192, s7], valid: 'fact_16 |- term_19 <= (0 + max(0, term_14)) + (Draw - 1) / (((birthday_size - 1) + 0) + 1)'}
      - {name: s194, rule: resolution, uses: [s121, s37, s38, s122, s193, s35], valid: 'fact_17, Draw > term_2, term_12 = ite(Repeated = 1, 1, term_12) |- Repeated = 1'}
      - {name: s195, rule: resolution, uses: [s120, s34, s194, s41], valid: 'fact_17 |- Repeated = 1'}
      - {name: s196, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(Repeated = 1, 1, term_12) = 1, term_41 / birthday_size <= 1 |- ite(Repeated = 1, 1, term_12) >= term_41 / birthday_size'}
      - {name: s197, rule: resolution, uses: [s83, s119, s195, s43, s196], valid: 'fact_10 and Draw <= birthday_draws |- term_19 <= term_9'}
      - {name: s198, rule: arithmetic, with: ['1', '1'], valid: 'ite(Repeated = 1, 1, term_12) = 1 |- ite(Repeated = 1, 1, term_12) >= 0'}
      - {name: s199, rule: arithmetic, with: ['-1', '-1', '1', '-1', '-1', '1'], valid: 'sum[k = Draw .. birthday_draws](term_3(k)) = term_11, term_12 = ite(Repeated = 1, 1, term_12), sum[k = Draw .. birthday_draws](term_3(k)) >= 0, ite(term_11 >= 1, 1, term_11) = term_12, term_11 = ite(term_11 >= 1, 1, term_11) |- ite(Repeated = 1, 1, term_12) >= 0'}
      - {name: s200, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1'], valid: 'term_11 = 0, term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12, term_11 = ite(term_11 >= 1, 1, term_11) |- ite(Repeated = 1, 1, term_12) >= 0'}
      - {name: s201, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'ite(term_11 >= 1, 1, term_11) = 1, term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12 |- ite(Repeated = 1, 1, term_12) >= 0'}
      - {name: s202, rule: resolution, uses: [s199, s30, s29, s200, s38, s37, s201], valid: 'term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12 |- ite(Repeated = 1, 1, term_12) >= 0'}
      - {name: s203, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_12 = 1, term_12 = ite(Repeated = 1, 1, term_12) |- ite(Repeated = 1, 1, term_12) >= 0'}
      - {name: s204, rule: resolution, uses: [s198, s43, s41, s202, s35, s34, s203], valid: 'fact_10 |- term_9 >= 0'}
      - {name: s205, rule: upper, uses: [s27, s45, s54, s197, s204], pt: 'fact_10 |- pt[while Draw <= birthday_draws do { code_4 }]([Repeated = 1]) <= term_9'}
      - {name: s206, rule: AS, PHL_d: '{ fact_18 } Draw <- 1 { Repeated = 0 and Draw = 1 and (forall k. BirthdaySeen[k] = 0) }'}
      - {name: s207, rule: arithmetic, with: ['1', '1'], valid: 'Draw = 1 |- Draw >= 1'}
      - {name: s208, rule: arithmetic, with: ['1', '1'], valid: 'Repeated = 0 |- Repeated >= 0'}
      - {name: s209, rule: arithmetic, with: ['-1', '1'], valid: 'Repeated = 0 |- Repeated <= 1'}
      - {name: s210, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Draw = 1, birthday_draws >= 0 |- birthday_draws + 1 >= Draw'}
      - {name: s211, rule: resolution, uses: [s207, s208, s209, s7, s210], valid: 'Repeated = 0 and Draw = 1 and (forall k. BirthdaySeen[k] = 0) |- fact_10'}
      - {name: s212, rule: pt-seq, uses: [s4, s205, s206, s211], pt: 'fact_18 |- pt[Draw <- 1; while Draw <= birthday_draws do { code_4 }]([Repeated = 1]) <= term_7'}
      - {name: s213, rule: AS, PHL_d: '{ forall k. BirthdaySeen[k] = 0 } Repeated <- 0 { fact_18 }'}
      - {name: s214, rule: pt-seq, uses: [s3, s212, s213], pt: 'forall k. BirthdaySeen[k] = 0 |- pt[Repeated <- 0; Draw <- 1; while Draw <= birthday_draws do { code_4 }]([Repeated = 1]) <= term_5'}
      - {name: s215, rule: AS, PHL_d: '{ true } BirthdaySeen[*] <- 0 { forall k. BirthdaySeen[k] = 0 }'}
      - {name: s216, rule: CONS, uses: [s215], PHL_d: '{ fact_4 } BirthdaySeen[*] <- 0 { forall k. BirthdaySeen[k] = 0 }'}
      - {name: s217, rule: pt-seq, uses: [s2, s214, s216], pt: 'fact_4 |- pt[birthday_game]([Repeated = 1]) <= term_6'}
      - {name: s218, rule: arithmetic, with: ['1', '1'], valid: 'term_59 = ite(term_59 >= 1, 1, term_59) |- term_59 >= ite(term_59 >= 1, 1, term_59)'}
      - {name: s219, rule: definition, with: ['ite(term_59 >= 1, 1, term_59)'], valid: 'term_59 < 1 |- ite(term_59 >= 1, 1, term_59) = term_59'}
      - {name: s220, rule: definition, with: ['ite(term_59 >= 1, 1, term_59)'], valid: 'term_59 >= 1 |- ite(term_59 >= 1, 1, term_59) = 1'}
      - {name: s221, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_59 >= 1, ite(term_59 >= 1, 1, term_59) = 1 |- term_59 >= ite(term_59 >= 1, 1, term_59)'}
      - {name: s222, rule: resolution, uses: [s218, s219, s220, s221], valid: '|- min(1, term_4) <= term_4'}
      - {name: s223, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= birthday_draws + 1, 1 >= birthday_draws + 1'}
      - {name: s224, rule: sum, uses: [s223], with: ['index_1', '0', '1', 'sum[k = 1 .. birthday_draws](term_13(k))', '1 / birthday_size', 'sum[k = 1 .. birthday_draws](1)', '-1 * (1 / birthday_size)', 'sum[k = 1 .. birthday_draws](k)'], valid: 'fact_4 |- sum[k = 1 .. birthday_draws](term_3(k)) = term_61'}
      - {name: s225, rule: resolution, valid: 'fact_4 |- 1 <= birthday_draws + 1'}
      - {name: s226, rule: sum, uses: [s225], with: ['index_1', 'term_29', '1', 'sum[k = 1 .. birthday_draws](k)'], valid: 'fact_4 |- sum[k = 1 .. birthday_draws](k) = birthday_draws / 2 + birthday_draws * birthday_draws / 2'}
      - {name: s227, rule: definition, with: ['term_60'], valid: 'fact_4 and birthday_draws < 1 |- term_60 = 0'}
      - {name: s228, rule: trichotomy, with: ['birthday_draws', '0'], valid: '|- birthday_draws < 0, birthday_draws = 0, birthday_draws > 0'}
      - {name: s229, rule: resolution, uses: [s228], valid: 'fact_4 and birthday_draws < 1 |- birthday_draws = 0'}
      - {name: s230, rule: congruence, uses: [s227, s229], with: ['term_60 = part_2', 'part_2', '0', 'birthday_draws'], valid: 'fact_4 and birthday_draws < 1 |- term_60 = birthday_draws'}
      - {name: s231, rule: definition, with: ['term_60'], valid: 'fact_4 and birthday_draws >= 1 |- term_60 = birthday_draws'}
      - {name: s232, rule: resolution, uses: [s230, s231], valid: 'fact_4 |- term_60 = birthday_draws'}
      - {name: s233, rule: congruence, uses: [s226, s232], with: ['part_2 / birthday_size - part_3 / birthday_size', 'part_2', 'sum[k = 1 .. birthday_draws](k)', 'birthday_draws / 2 + birthday_draws * birthday_draws / 2', 'part_3', 'term_60', 'birthday_draws'], valid: 'fact_4 |- term_61 = term_62'}
      - {name: s234, rule: congruence, uses: [s224, s233], with: ['sum[k = 1 .. birthday_draws](term_3(k)) = part_2', 'part_2', 'term_61', 'term_63'], valid: 'fact_4 |- sum[k = 1 .. birthday_draws](term_3(k)) = term_62'}
      - {name: s235, rule: congruence, uses: [s234], with: ['ite(part_2 >= 0, part_2, 0)', 'part_2', 'sum[k = 1 .. birthday_draws](term_13(k))', 'term_63'], valid: 'fact_4 |- term_59 = term_64'}
      - {name: s236, rule: trichotomy, with: ['birthday_draws', '0'], valid: 'birthday_draws >= 0, 0 >= birthday_draws |- birthday_draws = 0'}
      - {name: s237, rule: arithmetic, with: ['1', '-(1 / birthday_size) + birthday_draws / birthday_size'], valid: 'birthday_draws / birthday_size > term_30, birthday_draws = 0 |-'}
      - {name: s238, rule: resolution, uses: [s236, s237], valid: 'birthday_draws / birthday_size > term_30, birthday_draws >= 0, 0 >= birthday_draws |-'}
      - {name: s239, rule: product, with: ['term_65', 'birthday_size'], valid: 'birthday_draws / birthday_size > term_30, birthday_size > 0 |- term_65 * birthday_size > 0'}
      - {name: s240, rule: product, with: ['birthday_draws - 1', 'birthday_draws - 1'], valid: 'birthday_draws >= 1, birthday_draws >= 1 |- (birthday_draws - 1) * (birthday_draws - 1) >= 0'}
      - {name: s241, rule: arithmetic, with: ['1', '-birthday_draws + birthday_draws * birthday_draws', '1', '1'], valid: 'term_65 * birthday_size > 0, birthday_size / birthday_size = 1, birthday_draws >= 1, (birthday_draws - 1) * (birthday_draws - 1) >= 0 |-'}
      - {name: s242, rule: resolution, uses: [s239, s240, s241], valid: 'birthday_draws / birthday_size > term_30, birthday_size > 0, birthday_size / birthday_size = 1, birthday_draws >= 1 |-'}
      - {name: s243, rule: resolution, uses: [s97, s98, s238, s242], valid: 'fact_4 |- term_30 >= birthday_draws / birthday_size'}
      - {name: s244, rule: congruence, uses: [s243], with: ['ite(part_1 = 1, term_62, 0)', 'part_1', '[term_30 >= birthday_draws / birthday_size]', '1'], valid: 'fact_4 |- term_64 = term_62'}
      - {name: s245, rule: congruence, uses: [s235, s244], with: ['term_4 = part_2', 'part_2', 'term_64', 'term_63'], valid: 'fact_4 |- term_4 = term_62'}
      - {name: s246, rule: arithmetic, with: ['1', '-1/2', '1/2'], valid: 'term_59 >= ite(term_59 >= 1, 1, term_59), birthday_draws / birthday_size + 2 * term_59 = term_30 |- birthday_draws / birthday_size + 2 * ite(term_59 >= 1, 1, term_59) <= term_30'}
      - {name: s247, rule: resolution, uses: [s222, s245, s246], valid: 'fact_4 |- term_6 <= term_62'}
      - {name: s248, rule: pt-rewrite, uses: [s217, s247], pt: 'fact_4 |- pt[birthday_game]([Repeated = 1]) <= term_62'}
      - {name: s249, rule: preterm, uses: [s248], with: ['term_66'], valid: 'fact_4 |- term_66 <= term_62'}
      - {name: s250, rule: resolution, uses: [s249, s7], valid: '|- term_30 / 2 - birthday_draws / birthday_size / 2 - term_66 >= 0'}
      - {name: s251, rule: expectation-bound, uses: [s250], with: ['true', '-1', 'pt[birthday_game](P(Repeated = 1))', 'term_63', 'P(true)'], valid: '|- term_67 / 2 - pt[birthday_game](P(Repeated = 1)) - birthday_draws * P(true) / birthday_size / 2 >= 0'}
      - {name: s252, rule: arithmetic, with: ['1', 'term_65', '1'], valid: 'term_67 >= term_68 + birthday_draws * P(true) / birthday_size, P(true) = 1 |- term_30 >= term_69'}
      - {name: s253, rule: arithmetic, with: ['1', '1'], valid: 'birthday_size > 0 |- birthday_size >= 0'}
      - {name: s254, rule: product, with: ['-term_68 - birthday_draws / birthday_size + term_30', 'birthday_size'], valid: 'term_30 >= term_69, birthday_size >= 0 |- (term_30 - term_68 - birthday_draws / birthday_size) * birthday_size >= 0'}
      - {name: s255, rule: product, with: ['term_68 + birthday_draws / birthday_size - term_30', 'birthday_size'], valid: 'term_69 > term_30, birthday_size > 0 |- (term_68 + birthday_draws / birthday_size - term_30) * birthday_size > 0'}
      - {name: s256, rule: arithmetic, with: ['1', '1'], valid: '(term_30 - term_68 - birthday_draws / birthday_size) * birthday_size >= 0, (term_68 + birthday_draws / birthday_size - term_30) * birthday_size > 0 |-'}
      - {name: s257, rule: resolution, uses: [s252, s253, s254, s255, s256], valid: 'term_67 >= term_68 + birthday_draws * P(true) / birthday_size, P(true) = 1, birthday_size > 0, term_69 > term_30 |-'}
      - {name: s258, rule: resolution, uses: [s251, s7, s257], valid: 'P(true) = 1 |- pt[birthday_game](P(Repeated = 1)) <= term_1'}
      - {name: s259, rule: CONS, uses: [s1, s258], PHL: '{ P(true) = 1 } skip { pt[birthday_game](P(Repeated = 1)) <= term_1 }'}
  # needs phl-certificate/2 for the rule 'range'
  - name: birthday_exactly
    witness:
      parameters: {birthday_draws: '0', birthday_size: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_2, hole_1, sample_3, end_1, part_1;
      real total_2, total_1, part_2, part_3;
      def term_1 = prod[k = 0 .. birthday_draws - 1](1 - k / birthday_size);
      def term_2 = prod[k = Draw - 1 .. birthday_draws - 1](1 - k / birthday_size);
      program code_1 { BirthdaySeen[*] <- 0; Repeated <- 0; Draw <- 1 }
      def fact_1 = forall k. 0 <= k <= birthday_size - 1 -> birthday_draws >= Draw and Draw >= 0 and (BirthdaySeen[k] = 1 or Repeated >= 0 and Repeated < 2 and (Repeated != 0 or Draw = sum[k1 = 0 .. birthday_size - 1]([ite(k = k1, 1, BirthdaySeen[k1]) = 1])));
      def fact_2 = birthday_draws >= Draw and Draw >= 0 and (BirthdaySeen[Value] = 1 or Repeated >= 0 and Repeated < 2 and (Repeated != 0 or Draw = sum[k = 0 .. birthday_size - 1]([ite(Value = k, 1, BirthdaySeen[k]) = 1])));
      def fact_3(k) = not (Repeated >= 0 and Repeated < 2 and not (Repeated = 0 and not (Draw + -1 * sum[k1 = 0 .. birthday_size - 1]([ite(k1 + -1 * k = 0, 1, BirthdaySeen[k1]) = 1]) = 0)));
      def fact_4(k) = k >= 0 and birthday_size + -1 * k >= 1 and not (birthday_draws >= Draw and Draw >= 0 and not (not (BirthdaySeen[k] = 1) and fact_3(k)));
      def fact_5(k) = Repeated >= 0 and Repeated < 2 and (Repeated != 0 or Draw = sum[k1 = 0 .. birthday_size - 1]([ite(k1 = k, 1, BirthdaySeen[k1]) = 1]));
      def fact_6 = forall k. k < 0 or BirthdaySeen[k] = 1 or birthday_size <= k or fact_5(k);
      def fact_7(k) = Repeated < 0 or Repeated >= 2 or Repeated = 0 and Draw != sum[k1 = 0 .. birthday_size - 1]([ite(k1 = k, 1, BirthdaySeen[k1]) = 1]);
      def term_3 = witness[k](k >= 0 and birthday_size > k and (birthday_draws < Draw or Draw < 0 or BirthdaySeen[k] != 1 and fact_7(k)));
      def fact_8(k) = k >= 0 and not (BirthdaySeen[k] = 1) and birthday_size + -1 * k >= 1 and fact_3(k);
      def fact_9 = (birthday_size < 1 or birthday_draws >= Draw >= 0) and fact_6;
      def fact_10 = birthday_draws >= Draw and Repeated >= 0 and Repeated < 2 and Draw >= 0 and (Repeated != 0 or Draw = sum[k = 0 .. birthday_size - 1]([ite(k = Value, 1, BirthdaySeen[k]) = 1]));
      def fact_11 = Repeated = 0 and Draw != sum[k = 0 .. birthday_size - 1]([ite(Value = k, 1, BirthdaySeen[k]) = 1]);
      def fact_12 = BirthdaySeen[Value] != 1 and (birthday_draws < Draw or Repeated < 0 or Repeated >= 2 or Draw < 0 or fact_11);
      program code_2 { if BirthdaySeen[Value] = 1 then { Repeated <- 1 } }
      program code_3 { BirthdaySeen[Value] <- 1 }
      def term_4 = sum[k = 0 .. birthday_size - 1]([BirthdaySeen[k] = 1]);
      def fact_13 = birthday_draws >= Draw and Repeated >= 0 and Repeated < 2 and Draw >= 0 and (Repeated != 0 or Draw = term_4);
      def fact_14 = (Repeated >= 0 and Repeated < 2 and birthday_draws + 1 >= Draw + 1 and Draw + 1 >= 1 and (Draw + 1 = 1 or birthday_draws + 1 >= Draw + 1)) and (Repeated != 0 or term_4 = -1 + (Draw + 1));
      def fact_15 = Repeated >= 0 and Repeated < 2 and birthday_draws + 1 >= Draw and Draw >= 1 and (Draw = 1 or birthday_draws + 1 >= Draw);
      def fact_16 = fact_15 and (Repeated != 0 or term_4 = Draw - 1);
      program code_4 { code_2; code_3; Draw <- Draw + 1 }
      program code_5 { Value <-$ uniform(0, birthday_size - 1); code_4 }
      def term_5 = witness[k](k >= 0 and BirthdaySeen[k] != 1 and birthday_size > k and fact_7(k));
      def term_6 = 1 - [BirthdaySeen[term_5] = 1];
      def term_7 = [BirthdaySeen[term_5] = 1] + ite(index_2 > term_5, term_6, 0);
      def term_8 = [BirthdaySeen[index_2] = 1] + ite(index_2 >= term_5, term_6, 0) + 1;
      def term_9 = ite(index_2 = term_5, 1, BirthdaySeen[index_2]);
      def term_10 = [term_9 = 1] + ite(index_2 > term_5, term_6, 0);
      def term_11 = [BirthdaySeen[term_5] = 1] + ite(index_2 >= term_5, term_6, 0);
      def term_12 = [BirthdaySeen[index_2] = 1] + ite(index_2 >= term_5, term_6, 0);
      def term_13 = [BirthdaySeen[index_2] = 1] + ite(index_2 >= term_5, term_6, 0) - [term_9 = 1] - ite(index_2 > term_5, term_6, 0);
      def term_14 = [term_9 = 1] + ite(index_2 > term_5, term_6, 0) + 1;
      def term_15 = sum[k = 0 .. birthday_size - 1]([ite(k = term_5, 1, BirthdaySeen[k]) = 1]);
      def term_16 = [BirthdaySeen[term_5] = 1] + ite(birthday_size > term_5, term_6, 0);
      def term_17 = prod[k = -1 + (Draw + 1) .. birthday_draws - 1](1 + -1 * k * (1 / birthday_size));
      def term_18 = ite(BirthdaySeen[Value] = 1, ite(true, 0, term_17), ite(Repeated != 0, 0, term_17));
      def term_19 = sum[k = 0 .. birthday_size - 1](ite(BirthdaySeen[k] = 1, ite(true, 0, term_17), ite(Repeated != 0, 0, term_17)));
      def term_20 = term_19 / (((birthday_size - 1) + 0) + 1);
      def term_21 = prod[k = Draw .. birthday_draws - 1](1 - k / birthday_size);
      def term_22 = birthday_size * term_21 / birthday_size;
      def term_23 = ite(Repeated = 0, term_22 - term_4 * term_21 / birthday_size, 0);
      def term_24 = term_4 * term_21 / birthday_size + term_23;
      def term_25 = sum[k = 0 .. birthday_size - 1](ite(BirthdaySeen[k] = 1, 0, ite(Repeated = 0, term_21, 0))) / birthday_size;
      def term_26 = ite(BirthdaySeen[sample_3] = 1, 0, term_21);
      def term_27 = [BirthdaySeen[sample_3] = 1] * term_21;
      def term_28 = ite(BirthdaySeen[sample_3] = 1, 0, ite(Repeated = 0, term_21, 0));
      def fact_17 = (fact_16 and Draw <= birthday_draws) and not (Repeated != 0);
      def term_29 = ite(BirthdaySeen[sample_3] = 1, ite(true, 0, term_17), ite(Repeated != 0, 0, term_17));
      def term_30 = (birthday_size * term_17 + (0 - term_17) * term_4) / (((birthday_size - 1) + 0) + 1);
      def fact_18 = (fact_16 and Draw <= birthday_draws) and Repeated != 0;
      def term_31 = ite(Repeated != 0, (birthday_size * 0 + 0 * term_4) / (((birthday_size - 1) + 0) + 1), term_30);
      def term_32 = term_23 - ite(Repeated = 0, term_2, 0);
      def term_33 = prod[k = Draw - 1 .. Draw - 1](1 - k / birthday_size);
      def term_34 = prod[k = Draw - 1 .. Draw - 2](1 - k / birthday_size);
      def term_35 = 1 / birthday_size + end_1 / birthday_size;
      def term_36 = 1 + -1 * (end_1 + 1) * (1 / birthday_size);
      def term_37 = prod[k = end_1 + 1 .. end_1 + 1](1 - k / birthday_size);
      def term_38 = prod[k = Draw - 1 .. end_1](1 - k / birthday_size);
      def term_39 = prod[k = Draw - 1 .. end_1 + 1](1 - k / birthday_size);
      def fact_19 = end_1 <= birthday_draws - 1 -> 0 <= term_38 <= 1;
      program code_6 { while Draw <= birthday_draws do { code_5 } }
      def fact_20 = Repeated >= 0 and Repeated < 2 and birthday_draws + 1 >= Draw and Draw >= 1 and (Draw = 1 or birthday_draws + 1 >= Draw) and Draw <= birthday_draws;
      def term_40 = birthday_draws * ite(birthday_size >= 1, birthday_size, 0) / birthday_size - Draw * ite(birthday_size >= 1, birthday_size, 0) / birthday_size;
      def term_41 = birthday_draws * birthday_size / birthday_size - birthday_size * Draw / birthday_size;
      def fact_21 = birthday_draws >= 0 and Repeated >= 0 and Repeated < 2 and (Repeated != 0 or term_4 = 0);
      def fact_22 = birthday_draws >= 0 and birthday_size >= 1 and birthday_draws <= birthday_size;
      def term_42 = pt[birthday_game]([Repeated = 0]);
      def term_43 = pt[birthday_game](P(Repeated = 0)) - term_1;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ pt[birthday_game](P(Repeated = 0)) = term_1 } skip { pt[birthday_game](P(Repeated = 0)) = term_1 }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[BirthdaySeen[*] <- 0](term_1) = term_1'}
      - {name: s3, rule: pt-assign, pt: '|- pt[Repeated <- 0](ite(Repeated = 0, term_1, 0)) = term_1'}
      - {name: s4, rule: pt-assign, pt: '|- pt[Draw <- 1](ite(Repeated != 0, 0, term_2)) = ite(Repeated = 0, term_1, 0)'}
      - {name: s5, rule: pt-seq, uses: [s3, s4], pt: '|- pt[Repeated <- 0; Draw <- 1](ite(Repeated != 0, 0, term_2)) = term_1'}
      - {name: s6, rule: pt-seq, uses: [s2, s5], pt: '|- pt[code_1](ite(Repeated != 0, 0, term_2)) = term_1'}
      - {name: s7, rule: PAS, PHL_d: '{ fact_1 } Value <-$ uniform(0, birthday_size - 1) { fact_2 }'}
      - {name: s8, rule: quantifier, with: ['forall k. not fact_4(k)'], valid: 'not (witness[k](not (not fact_4(k))) >= 0 and birthday_size + -1 * witness[k](not (not fact_4(k))) >= 1 and not (birthday_draws >= Draw and Draw >= 0 and not (not (BirthdaySeen[witness[k](not (not fact_4(k)))] = 1) and not (Repeated >= 0 and Repeated < 2 and not (Repeated = 0 and not (Draw + -1 * sum[k = 0 .. birthday_size - 1]([ite(k + -1 * witness[k1](not (not fact_4(k1))) = 0, 1, BirthdaySeen[k]) = 1]) = 0)))))) |- forall k. k < 0 or birthday_size <= k or birthday_draws >= Draw and Draw >= 0 and (BirthdaySeen[k] = 1 or fact_5(k))'}
      - {name: s9, rule: where, valid: '|- 0 <= birthday_draws <= birthday_size and birthday_size >= 1'}
      - {name: s10, rule: quantifier, with: ['forall k. not fact_8(k)', 'witness[k](fact_4(k))'], valid: 'fact_6 |- not (term_3 >= 0 and BirthdaySeen[term_3] != 1 and birthday_size > term_3 and (Repeated < 0 or Repeated >= 2 or Repeated = 0 and Draw != sum[k = 0 .. birthday_size - 1]([ite(k = term_3, 1, BirthdaySeen[k]) = 1])))'}
      - {name: s11, rule: resolution, uses: [s8, s9, s10], valid: 'fact_9 |- fact_1'}
      - {name: s12, rule: CONS, uses: [s7, s11], PHL_d: '{ fact_9 } Value <-$ uniform(0, birthday_size - 1) { fact_2 }'}
      - {name: s13, rule: wp-assign, wp: 'wp[Repeated <- 1](fact_10) = birthday_draws >= Draw >= 0'}
      - {name: s14, rule: wp-skip, wp: 'wp[skip](fact_10) = fact_10'}
      - {name: s15, rule: resolution, valid: '|- fact_12, BirthdaySeen[Value] = 1 and (birthday_draws < Draw or Draw < 0), birthday_draws >= Draw'}
      - {name: s16, rule: resolution, valid: 'BirthdaySeen[Value] != 1 and (Repeated < 0 or Repeated >= 2 or fact_11) |- fact_12'}
      - {name: s17, rule: resolution, uses: [s15, s16], valid: 'ite(BirthdaySeen[Value] = 1, birthday_draws >= Draw >= 0, fact_10) |- fact_2'}
      - {name: s18, rule: resolution, valid: 'fact_2 |- ite(BirthdaySeen[Value] = 1, birthday_draws >= Draw >= 0, fact_10)'}
      - {name: s19, rule: wp-if, uses: [s13, s14, s17, s18], wp: 'wp[code_2](fact_10) = fact_2'}
      - {name: s20, rule: WP, uses: [s19], PHL_d: '{ fact_2 } code_2 { fact_10 }'}
      - {name: s21, rule: AS, PHL_d: '{ fact_10 } code_3 { fact_13 }'}
      - {name: s22, rule: AS, PHL_d: '{ fact_14 } Draw <- Draw + 1 { fact_16 }'}
      - {name: s23, rule: resolution, valid: 'fact_13 |- fact_14'}
      - {name: s24, rule: CONS, uses: [s22, s23], PHL_d: '{ fact_13 } Draw <- Draw + 1 { fact_16 }'}
      - {name: s25, rule: SEQ, uses: [s21, s24], PHL_d: '{ fact_10 } code_3; Draw <- Draw + 1 { fact_16 }'}
      - {name: s26, rule: SEQ, uses: [s20, s25], PHL_d: '{ fact_2 } code_4 { fact_16 }'}
      - {name: s27, rule: SEQ, uses: [s12, s26], PHL_d: '{ fact_9 } code_5 { fact_16 }'}
      - {name: s28, rule: arithmetic, with: ['1', '1'], valid: 'Draw >= 1 |- Draw >= 0'}
      - {name: s29, rule: quantifier, with: ['forall k. not fact_8(k)'], valid: 'not (witness[k](not (not fact_8(k))) >= 0 and not (BirthdaySeen[witness[k](not (not fact_8(k)))] = 1) and birthday_size + -1 * witness[k](not (not fact_8(k))) >= 1 and not (Repeated >= 0 and Repeated < 2 and not (Repeated = 0 and not (Draw + -1 * sum[k = 0 .. birthday_size - 1]([ite(k + -1 * witness[k1](not (not fact_8(k1))) = 0, 1, BirthdaySeen[k]) = 1]) = 0)))) |- fact_6'}
      - {name: s30, rule: definition, with: ['ite(term_5 >= 0, 0, term_6)'], valid: 'term_5 >= 0 |- ite(term_5 >= 0, 0, term_6) = 0'}
      - {name: s31, rule: arithmetic, with: ['1', '1'], valid: 'birthday_size <= -1 |- birthday_size <= 0'}
      - {name: s32, rule: definition, with: ['ite(index_2 > term_5, term_6, 0)'], valid: 'index_2 > term_5 |- ite(index_2 > term_5, term_6, 0) = term_6'}
      - {name: s33, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_7 = 1, [BirthdaySeen[index_2] = 1] >= 0, term_8 <= term_10, term_11 = 1 |- [term_9 = 1] >= 1'}
      - {name: s34, rule: trichotomy, with: ['witness[k](fact_8(k))', 'index_2'], valid: '|- term_5 < index_2, term_5 = index_2, term_5 > index_2'}
      - {name: s35, rule: definition, with: ['ite(index_2 >= term_5, term_6, 0)'], valid: 'index_2 >= term_5 |- ite(index_2 >= term_5, term_6, 0) = term_6'}
      - {name: s36, rule: arithmetic, with: ['1', '1'], valid: 'index_2 + 1 <= term_5 |- index_2 <= term_5'}
      - {name: s37, rule: definition, with: ['ite(index_2 > term_5, term_6, 0)'], valid: 'index_2 <= term_5 |- ite(index_2 > term_5, term_6, 0) = 0'}
      - {name: s38, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'ite(index_2 >= term_5, term_6, 0) = 0, [BirthdaySeen[index_2] = 1] >= 0, ite(index_2 > term_5, term_6, 0) = 0, term_8 <= term_10 |- [term_9 = 1] >= 1'}
      - {name: s39, rule: definition, with: ['ite(index_2 >= term_5, term_6, 0)'], valid: 'index_2 < term_5 |- ite(index_2 >= term_5, term_6, 0) = 0'}
      - {name: s40, rule: resolution, uses: [s36, s37, s38, s39], valid: '|- term_12 >= term_10, index_2 >= term_5, term_9 = 1'}
      - {name: s41, rule: trichotomy, with: ['[BirthdaySeen[index_2] = 1] - [term_9 = 1] + ite(index_2 >= term_5, term_6, 0) - ite(index_2 > term_5, term_6, 0)', '0'], valid: '|- term_13 < 0, term_12 = term_10, term_13 > 0'}
      - {name: s42, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'ite(index_2 > term_5, term_6, 0) = 0, [term_9 = 1] >= 0, ite(index_2 >= term_5, term_6, 0) = 0, term_12 >= term_14 |- [BirthdaySeen[index_2] = 1] >= 1'}
      - {name: s43, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'term_7 = 1, [term_9 = 1] >= 0, term_12 >= term_14, term_11 = 1 |- [BirthdaySeen[index_2] = 1] >= 1'}
      - {name: s44, rule: resolution, uses: [s43, s32, s34, s35], valid: 'index_2 >= term_5, term_12 > term_10 |- BirthdaySeen[index_2] = 1, index_2 = term_5'}
      - {name: s45, rule: resolution, uses: [s42, s37, s36, s39, s44], valid: 'term_12 > term_10 |- BirthdaySeen[index_2] = 1, index_2 = term_5'}
      - {name: s46, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_9 = 1, BirthdaySeen[index_2] = term_9 |- BirthdaySeen[index_2] >= 1'}
      - {name: s47, rule: trichotomy, with: ['BirthdaySeen[index_2]', '1'], valid: '|- BirthdaySeen[index_2] < 1, BirthdaySeen[index_2] = 1, BirthdaySeen[index_2] > 1'}
      - {name: s48, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_9 = 1, BirthdaySeen[index_2] = term_9 |- BirthdaySeen[index_2] <= 1'}
      - {name: s49, rule: resolution, uses: [s46, s47, s48], valid: 'term_9 = 1, BirthdaySeen[index_2] = term_9 |- BirthdaySeen[index_2] = 1'}
      - {name: s50, rule: definition, with: ['term_9'], valid: 'index_2 != term_5 |- term_9 = BirthdaySeen[index_2]'}
      - {name: s51, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'BirthdaySeen[term_5] = 1, BirthdaySeen[index_2] = BirthdaySeen[term_5] |- BirthdaySeen[index_2] <= 1'}
      - {name: s52, rule: arithmetic, with: ['1', '1', '1'], valid: 'BirthdaySeen[term_5] = 1, BirthdaySeen[index_2] = BirthdaySeen[term_5] |- BirthdaySeen[index_2] >= 1'}
      - {name: s53, rule: congruence, with: ['BirthdaySeen[hole_1]', 'hole_1', 'witness[k](fact_8(k))', 'index_2'], valid: 'term_5 = index_2 |- BirthdaySeen[term_5] = BirthdaySeen[index_2]'}
      - {name: s54, rule: arithmetic, with: ['1', '1', '-1', '1', '1', '1'], valid: '[BirthdaySeen[index_2] = 1] >= 0, [term_9 = 1] <= 1, ite(index_2 > term_5, term_6, 0) = 0, [BirthdaySeen[term_5] = 1] <= 0, term_11 = 1 |- term_12 >= term_10'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'term_12 >= term_14, [BirthdaySeen[index_2] = 1] <= 0, ite(index_2 > term_5, term_6, 0) = 0, [BirthdaySeen[term_5] = 1] >= 0, term_11 = 1 |- [term_9 = 1] <= 0'}
      - {name: s56, rule: arithmetic, with: ['-1', '1'], valid: 'index_2 = term_5 |- index_2 <= term_5'}
      - {name: s57, rule: arithmetic, with: ['1', '1'], valid: 'index_2 = term_5 |- index_2 >= term_5'}
      - {name: s58, rule: definition, with: ['term_9'], valid: 'index_2 = term_5 |- term_9 = 1'}
      - {name: s59, rule: resolution, uses: [s51, s47, s52, s53, s54, s41, s55, s37, s35, s56, s57, s58], valid: 'index_2 = term_5 |- term_12 = term_10, BirthdaySeen[index_2] = 1'}
      - {name: s60, rule: resolution, uses: [s32, s33, s34, s35, s40, s41, s45, s49, s50, s59], valid: '|- term_12 = term_10, BirthdaySeen[index_2] = 1'}
      - {name: s61, rule: arithmetic, with: ['-1', '1', '1', '1', '1', '1'], valid: 'ite(index_2 > term_5, term_6, 0) = 0, [term_9 = 1] <= 1, term_8 <= term_10, [BirthdaySeen[term_5] = 1] <= 1, term_11 = 1 |- [BirthdaySeen[index_2] = 1] <= 0'}
      - {name: s62, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_7 = 1, [term_9 = 1] <= 1, term_8 <= term_10, term_11 = 1 |- [BirthdaySeen[index_2] = 1] <= 0'}
      - {name: s63, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'ite(index_2 > term_5, term_6, 0) = 0, [term_9 = 1] <= 1, ite(index_2 >= term_5, term_6, 0) = 0, term_8 <= term_10 |- [BirthdaySeen[index_2] = 1] <= 0'}
      - {name: s64, rule: resolution, uses: [s63, s37, s36, s39], valid: 'BirthdaySeen[index_2] = 1 |- term_12 >= term_10, index_2 >= term_5'}
      - {name: s65, rule: resolution, uses: [s61, s37, s32, s62, s35, s64], valid: 'BirthdaySeen[index_2] = 1 |- term_12 >= term_10'}
      - {name: s66, rule: arithmetic, with: ['1', '-1', '1'], valid: 'BirthdaySeen[index_2] = BirthdaySeen[term_5], BirthdaySeen[index_2] = 1 |- BirthdaySeen[term_5] <= 1'}
      - {name: s67, rule: trichotomy, with: ['BirthdaySeen[term_5]', '1'], valid: '|- BirthdaySeen[term_5] < 1, BirthdaySeen[term_5] = 1, BirthdaySeen[term_5] > 1'}
      - {name: s68, rule: arithmetic, with: ['-1', '1', '1'], valid: 'BirthdaySeen[index_2] = BirthdaySeen[term_5], BirthdaySeen[index_2] = 1 |- BirthdaySeen[term_5] >= 1'}
      - {name: s69, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: '[BirthdaySeen[term_5] = 1] >= 1, [BirthdaySeen[index_2] = 1] <= 1, ite(index_2 > term_5, term_6, 0) = 0, term_12 >= term_14, term_11 = 1 |- [term_9 = 1] <= 0'}
      - {name: s70, rule: resolution, uses: [s66, s67, s68, s69, s37, s35, s56, s57, s53, s58], valid: 'BirthdaySeen[index_2] = 1, term_12 > term_10, index_2 = term_5 |-'}
      - {name: s71, rule: arithmetic, with: ['-1', '1', '1'], valid: 'BirthdaySeen[index_2] = 1, BirthdaySeen[index_2] = term_9 |- term_9 <= 1'}
      - {name: s72, rule: arithmetic, with: ['1', '-1', '1'], valid: 'BirthdaySeen[index_2] = 1, BirthdaySeen[index_2] = term_9 |- term_9 >= 1'}
      - {name: s73, rule: trichotomy, with: ['term_9', '1'], valid: '|- term_9 < 1, term_9 = 1, term_9 > 1'}
      - {name: s74, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'ite(index_2 >= term_5, term_6, 0) = 0, [BirthdaySeen[index_2] = 1] <= 1, ite(index_2 > term_5, term_6, 0) = 0, term_12 >= term_14 |- [term_9 = 1] <= 0'}
      - {name: s75, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'term_7 = 1, [BirthdaySeen[index_2] = 1] <= 1, term_12 >= term_14, term_11 = 1 |- [term_9 = 1] <= 0'}
      - {name: s76, rule: resolution, uses: [s74, s39, s34, s32, s75], valid: 'term_12 > term_10, term_11 = 1, ite(index_2 > term_5, term_6, 0) = 0, term_9 = 1 |- index_2 = term_5'}
      - {name: s77, rule: resolution, uses: [s37, s32, s76, s75], valid: 'term_9 = 1, term_12 > term_10, term_11 = 1 |- index_2 = term_5'}
      - {name: s78, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'ite(index_2 > term_5, term_6, 0) = 0, [BirthdaySeen[index_2] = 1] <= 1, ite(index_2 >= term_5, term_6, 0) = 0, term_12 >= term_14 |- [term_9 = 1] <= 0'}
      - {name: s79, rule: resolution, uses: [s60, s65, s41, s70, s50, s71, s72, s73, s77, s35, s36, s37, s39, s78], valid: '|- true -> [term_9 = 1] - [BirthdaySeen[index_2] = 1] = ite(index_2 + 1 > term_5, term_6, 0) - ite(index_2 > term_5, term_6, 0)'}
      - {name: s80, rule: sum, uses: [s79], with: ['index_2', 'ite(index_2 > term_5, term_6, 0)', '1', 'sum[k = 0 .. birthday_size - 1]([ite(k - term_5 = 0, 1, BirthdaySeen[k]) = 1])', '-1', 'term_4'], valid: 'birthday_size >= 0 |- term_15 - term_4 = ite(birthday_size > term_5, term_6, 0) - ite(0 > term_5, term_6, 0)'}
      - {name: s81, rule: definition, with: ['ite(birthday_size > term_5, term_6, 0)'], valid: 'birthday_size > term_5 |- ite(birthday_size > term_5, term_6, 0) = term_6'}
      - {name: s82, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'Draw = term_4 + 1, ite(term_5 >= 0, 0, term_6) = 0, term_4 + ite(birthday_size > term_5, term_6, 0) = term_15 + ite(term_5 >= 0, 0, term_6), [BirthdaySeen[term_5] = 1] >= 0, term_16 = 1 |- Draw >= term_15'}
      - {name: s83, rule: trichotomy, with: ['Draw - term_15', '0'], valid: '|- Draw - term_15 < 0, Draw = term_15, Draw - term_15 > 0'}
      - {name: s84, rule: arithmetic, with: ['-1', '-1', '-1', '1', '1', '1'], valid: 'Draw = term_4 + 1, ite(term_5 >= 0, 0, term_6) = 0, term_4 + ite(birthday_size > term_5, term_6, 0) = term_15 + ite(term_5 >= 0, 0, term_6), [BirthdaySeen[term_5] = 1] <= 0, term_16 = 1 |- Draw <= term_15'}
      - {name: s85, rule: resolution, uses: [s28, s29, s30, s9, s31, s80, s81, s82, s83, s84], valid: 'fact_16 and Draw <= birthday_draws |- fact_9'}
      - {name: s86, rule: CONS, uses: [s27, s85], PHL_d: '{ fact_16 and Draw <= birthday_draws } code_5 { fact_16 }'}
      - {name: s87, rule: range, with: ['prod[k = Draw - 1 .. birthday_draws - 1](1 + -1 * k * (1 / birthday_size))', '-1 + birthday_draws'], valid: 'birthday_draws - 1 < Draw - 1 |- term_2 = 1'}
      - {name: s88, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_2 = ite(Repeated = 0, term_2, 0), [Repeated = 0] <= 1, term_2 = 1 |- [Repeated = 0] <= ite(Repeated = 0, term_2, 0)'}
      - {name: s89, rule: definition, with: ['ite(Repeated = 0, term_2, 0)'], valid: 'Repeated = 0 |- ite(Repeated = 0, term_2, 0) = term_2'}
      - {name: s90, rule: definition, with: ['ite(Repeated = 0, term_2, 0)'], valid: 'Repeated != 0 |- ite(Repeated = 0, term_2, 0) = 0'}
      - {name: s91, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(Repeated = 0, term_2, 0) = 0, [Repeated = 0] <= 0 |- [Repeated = 0] <= ite(Repeated = 0, term_2, 0)'}
      - {name: s92, rule: resolution, uses: [s87, s88, s89, s90, s91], valid: 'fact_16 and not (Draw <= birthday_draws) |- [Repeated = 0] <= ite(Repeated != 0, 0, term_2)'}
      - {name: s93, rule: pt-sample, pt: '|- pt[Value <-$ uniform(0, birthday_size - 1)](term_18) = term_20'}
      - {name: s94, rule: pt-assign, pt: '|- pt[Repeated <- 1](ite(Repeated != 0, 0, term_17)) = ite(true, 0, term_17)'}
      - {name: s95, rule: pt-skip, pt: '|- pt[skip](ite(Repeated != 0, 0, term_17)) = ite(Repeated != 0, 0, term_17)'}
      - {name: s96, rule: pt-if, uses: [s94, s95], pt: '|- pt[code_2](ite(Repeated != 0, 0, term_17)) = term_18'}
      - {name: s97, rule: pt-assign, pt: '|- pt[code_3](ite(Repeated != 0, 0, term_17)) = ite(Repeated != 0, 0, term_17)'}
      - {name: s98, rule: pt-assign, pt: '|- pt[Draw <- Draw + 1](ite(Repeated != 0, 0, term_2)) = ite(Repeated != 0, 0, term_17)'}
      - {name: s99, rule: pt-seq, uses: [s97, s98], pt: '|- pt[code_3; Draw <- Draw + 1](ite(Repeated != 0, 0, term_2)) = ite(Repeated != 0, 0, term_17)'}
      - {name: s100, rule: pt-seq, uses: [s96, s99], pt: '|- pt[code_4](ite(Repeated != 0, 0, term_2)) = term_18'}
      - {name: s101, rule: pt-seq, uses: [s93, s100], pt: '|- pt[code_5](ite(Repeated != 0, 0, term_2)) = term_20'}
      - {name: s102, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_22 = term_24, term_25 + term_4 * term_21 / birthday_size = term_22 |- term_25 <= term_23'}
      - {name: s103, rule: trichotomy, with: ['term_25 - term_23', '0'], valid: '|- term_25 - term_23 < 0, term_25 = term_23, term_25 - term_23 > 0'}
      - {name: s104, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_22 = term_24, term_25 + term_4 * term_21 / birthday_size = term_22 |- term_25 >= term_23'}
      - {name: s105, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_21 = term_26, term_27 = 0 |- term_21 <= term_26 + term_27'}
      - {name: s106, rule: trichotomy, with: ['term_21 - term_26 - term_27', '0'], valid: '|- term_21 - term_26 - term_27 < 0, term_21 = term_26 + term_27, term_21 - term_26 - term_27 > 0'}
      - {name: s107, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_21 = term_26, term_27 = 0 |- term_21 >= term_26 + term_27'}
      - {name: s108, rule: congruence, with: ['hole_1 * term_21', 'hole_1', '[BirthdaySeen[sample_3] = 1]', '0'], valid: '[BirthdaySeen[sample_3] = 1] = 0 |- term_27 = 0 * term_21'}
      - {name: s109, rule: definition, with: ['term_26'], valid: 'BirthdaySeen[sample_3] != 1 |- term_26 = term_21'}
      - {name: s110, rule: resolution, uses: [s105, s106, s107, s108, s109], valid: '|- term_21 = term_26 + term_27, BirthdaySeen[sample_3] = 1'}
      - {name: s111, rule: congruence, with: ['hole_1 * term_21', 'hole_1', '[BirthdaySeen[sample_3] = 1]', '1'], valid: '[BirthdaySeen[sample_3] = 1] = 1 |- term_27 = 1 * term_21'}
      - {name: s112, rule: definition, with: ['term_26'], valid: 'BirthdaySeen[sample_3] = 1 |- term_26 = 0'}
      - {name: s113, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_21 = term_27, term_26 = 0 |- term_21 <= term_26 + term_27'}
      - {name: s114, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_21 = term_27, term_26 = 0 |- term_21 >= term_26 + term_27'}
      - {name: s115, rule: resolution, uses: [s110, s111, s112, s113, s106, s114], valid: '|- ite(BirthdaySeen[sample_3] = 1, term_17 + (0 - term_17), term_17) = term_17 + (0 - term_17) * [BirthdaySeen[sample_3] = 1]'}
      - {name: s116, rule: definition, with: ['ite(Repeated = 0, term_21, 0)'], valid: 'Repeated = 0 |- ite(Repeated = 0, term_21, 0) = term_21'}
      - {name: s117, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_21 = term_26, ite(Repeated = 0, term_21, 0) = term_28, term_21 = ite(Repeated = 0, term_21, 0) |- term_28 <= term_26'}
      - {name: s118, rule: trichotomy, with: ['term_28 - term_26', '0'], valid: '|- term_28 - term_26 < 0, term_28 = term_26, term_28 - term_26 > 0'}
      - {name: s119, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_21 = term_26, ite(Repeated = 0, term_21, 0) = term_28, term_21 = ite(Repeated = 0, term_21, 0) |- term_28 >= term_26'}
      - {name: s120, rule: definition, with: ['term_28'], valid: 'BirthdaySeen[sample_3] != 1 |- term_28 = ite(Repeated = 0, term_21, 0)'}
      - {name: s121, rule: resolution, uses: [s117, s118, s119, s109, s120], valid: 'term_21 = ite(Repeated = 0, term_21, 0) |- term_28 = term_26, BirthdaySeen[sample_3] = 1'}
      - {name: s122, rule: definition, with: ['term_28'], valid: 'BirthdaySeen[sample_3] = 1 |- term_28 = 0'}
      - {name: s123, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_28 = 0, term_26 = 0 |- term_28 <= term_26'}
      - {name: s124, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_28 = 0, term_26 = 0 |- term_28 >= term_26'}
      - {name: s125, rule: resolution, uses: [s116, s121, s122, s112, s123, s118, s124], valid: 'fact_17 and 0 <= sample_3 <= birthday_size - 1 |- term_29 = ite(BirthdaySeen[sample_3] = 1, term_17 + (0 - term_17), term_17)'}
      - {name: s126, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_21 = term_26 + term_27, term_28 = term_26 |- term_21 >= term_28 + term_27'}
      - {name: s127, rule: trichotomy, with: ['term_21 - term_28 - term_27', '0'], valid: '|- term_21 - term_28 - term_27 < 0, term_21 = term_28 + term_27, term_21 - term_28 - term_27 > 0'}
      - {name: s128, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_21 = term_26 + term_27, term_28 = term_26 |- term_21 <= term_28 + term_27'}
      - {name: s129, rule: resolution, uses: [s115, s125, s126, s127, s128], valid: 'fact_17 and 0 <= sample_3 <= birthday_size - 1 |- term_29 = term_17 + (0 - term_17) * [BirthdaySeen[sample_3] = 1]'}
      - {name: s130, rule: arithmetic, with: ['1', '1'], valid: 'birthday_size >= 1 |- birthday_size >= 0'}
      - {name: s131, rule: resolution, uses: [s9, s130], valid: 'fact_17 |- 0 <= birthday_size'}
      - {name: s132, rule: sum, uses: [s129, s131], with: ['sample_3', 'term_17 * sample_3', '1', 'term_19', '-(0 - term_17)', 'term_4'], valid: 'fact_17 |- 1 * term_19 + -(0 - term_17) * term_4 = birthday_size * term_17'}
      - {name: s133, rule: congruence, uses: [s132], with: ['total_2 / (((birthday_size - 1) + 0) + 1)', 'total_2', 'term_19', 'birthday_size * term_17 + (0 - term_17) * term_4'], valid: 'fact_17 |- term_20 = term_30'}
      - {name: s134, rule: definition, with: ['term_23'], valid: 'Repeated = 0 |- term_23 = term_22 - term_4 * term_21 / birthday_size'}
      - {name: s135, rule: resolution, uses: [s102, s103, s104, s133, s134], valid: 'birthday_draws >= Draw, Repeated >= 0, birthday_draws + 1 >= Draw, Draw >= 1, Repeated = 0 |- term_25 = term_23, Repeated >= 2, Draw != 1 and birthday_draws + 1 < Draw, Repeated = 0 and Draw != term_4 + 1'}
      - {name: s136, rule: definition, with: ['ite(Repeated = 0, term_21, 0)'], valid: 'Repeated != 0 |- ite(Repeated = 0, term_21, 0) = 0'}
      - {name: s137, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(Repeated = 0, term_21, 0) = term_28, ite(Repeated = 0, term_21, 0) = 0 |- term_28 >= 0'}
      - {name: s138, rule: trichotomy, with: ['term_28', '0'], valid: '|- term_28 < 0, term_28 = 0, term_28 > 0'}
      - {name: s139, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(Repeated = 0, term_21, 0) = term_28, ite(Repeated = 0, term_21, 0) = 0 |- term_28 <= 0'}
      - {name: s140, rule: resolution, uses: [s122, s120, s136, s137, s138, s139], valid: 'fact_18 and 0 <= sample_3 <= birthday_size - 1 |- term_29 = ite(BirthdaySeen[sample_3] = 1, 0, 0)'}
      - {name: s141, rule: resolution, uses: [s140], valid: 'fact_18 and 0 <= sample_3 <= birthday_size - 1 |- term_29 = 0 + 0 * [BirthdaySeen[sample_3] = 1]'}
      - {name: s142, rule: resolution, uses: [s9, s130], valid: 'fact_18 |- 0 <= birthday_size'}
      - {name: s143, rule: sum, uses: [s141, s142], with: ['sample_3', '0 * sample_3', '1', 'term_19', '0', 'term_4'], valid: 'fact_18 |- 1 * term_19 + 0 * term_4 = birthday_size * 0'}
      - {name: s144, rule: congruence, uses: [s143], with: ['total_1 / (((birthday_size - 1) + 0) + 1)', 'total_1', 'term_19', 'birthday_size * 0 + 0 * term_4'], valid: 'fact_18 |- term_20 = (birthday_size * 0 + 0 * term_4) / (((birthday_size - 1) + 0) + 1)'}
      - {name: s145, rule: definition, with: ['term_23'], valid: 'Repeated != 0 |- term_23 = 0'}
      - {name: s146, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_25 = 0, term_23 = 0 |- term_25 <= term_23'}
      - {name: s147, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_25 = 0, term_23 = 0 |- term_25 >= term_23'}
      - {name: s148, rule: resolution, uses: [s135, s144, s145, s146, s103, s147], valid: 'fact_16 and Draw <= birthday_draws |- term_20 = term_31'}
      - {name: s149, rule: pt-rewrite, uses: [s101, s148], pt: 'fact_16 and Draw <= birthday_draws |- pt[code_5](ite(Repeated != 0, 0, term_2)) = term_31'}
      - {name: s150, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_23 = 0, ite(Repeated = 0, term_2, 0) = 0 |- term_23 >= ite(Repeated = 0, term_2, 0)'}
      - {name: s151, rule: trichotomy, with: ['term_32', '0'], valid: '|- term_32 < 0, term_23 = ite(Repeated = 0, term_2, 0), term_32 > 0'}
      - {name: s152, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_23 = 0, ite(Repeated = 0, term_2, 0) = 0 |- term_23 <= ite(Repeated = 0, term_2, 0)'}
      - {name: s153, rule: resolution, uses: [s145, s90, s150, s151, s152], valid: 'fact_18 |- term_31 = ite(Repeated != 0, 0, term_2)'}
      - {name: s154, rule: range, with: ['prod[k = Draw - 1 .. birthday_draws - 1](1 + -1 * k * (1 / birthday_size))', '-1 + Draw'], valid: 'Draw - 1 <= Draw, Draw - 1 <= birthday_draws - 1 |- term_2 = term_33 * term_21'}
      - {name: s155, rule: range, with: ['prod[k = Draw - 1 .. Draw - 1](1 + -1 * k * (1 / birthday_size))', '-1 + Draw'], valid: 'Draw - 1 = Draw - 1 |- term_33 = 1 / birthday_size + 1 - Draw / birthday_size'}
      - {name: s156, rule: arithmetic, with: ['-1', '1'], valid: 'birthday_size = 0 |- birthday_size <= 0'}
      - {name: s157, rule: inverse, with: ['birthday_size'], valid: 'birthday_size != 0 |- birthday_size / birthday_size = 1'}
      - {name: s158, rule: arithmetic, with: ['1', '1', '-1', '-1', '1 / birthday_size * term_21', 'prod[k = Draw .. birthday_draws - 1](1 + -1 * k * (1 / birthday_size))', '1'], valid: 'ite(Repeated = 0, term_2, 0) > term_23, term_2 = ite(Repeated = 0, term_2, 0), term_2 = term_21 * term_33, term_22 = term_24, Draw = term_4 + 1, 1 / birthday_size + 1 = Draw / birthday_size + term_33 |- term_21 > term_22'}
      - {name: s159, rule: product, with: ['term_21 - term_22', 'birthday_size'], valid: 'term_21 > term_22, birthday_size > 0 |- (term_21 - term_22) * birthday_size > 0'}
      - {name: s160, rule: arithmetic, with: ['1', 'birthday_size * term_21'], valid: '(term_21 - term_22) * birthday_size > 0, birthday_size / birthday_size = 1 |-'}
      - {name: s161, rule: resolution, uses: [s158, s159, s160], valid: 'ite(Repeated = 0, term_2, 0) > term_23, term_2 = ite(Repeated = 0, term_2, 0), term_2 = term_21 * term_33, term_22 = term_24, Draw = term_4 + 1, 1 / birthday_size + 1 = Draw / birthday_size + term_33, birthday_size > 0, birthday_size / birthday_size = 1 |-'}
      - {name: s162, rule: arithmetic, with: ['1', '-1', '1', '1', '-1 * (1 / birthday_size) * term_21', '-1 * term_21', '1'], valid: 'term_23 > ite(Repeated = 0, term_2, 0), term_2 = ite(Repeated = 0, term_2, 0), term_2 = term_21 * term_33, term_22 = term_24, Draw = term_4 + 1, 1 / birthday_size + 1 = Draw / birthday_size + term_33 |- term_22 > term_21'}
      - {name: s163, rule: product, with: ['-term_21 + term_22', 'birthday_size'], valid: 'term_22 > term_21, birthday_size > 0 |- (term_22 - term_21) * birthday_size > 0'}
      - {name: s164, rule: arithmetic, with: ['1', '-1 * birthday_size * term_21'], valid: '(term_22 - term_21) * birthday_size > 0, birthday_size / birthday_size = 1 |-'}
      - {name: s165, rule: resolution, uses: [s162, s163, s164], valid: 'term_23 > ite(Repeated = 0, term_2, 0), term_2 = ite(Repeated = 0, term_2, 0), term_2 = term_21 * term_33, term_22 = term_24, Draw = term_4 + 1, 1 / birthday_size + 1 = Draw / birthday_size + term_33, birthday_size > 0, birthday_size / birthday_size = 1 |-'}
      - {name: s166, rule: resolution, uses: [s89, s154, s134, s155, s9, s156, s157, s161, s151, s165], valid: 'fact_17 |- term_31 = ite(Repeated != 0, 0, term_2)'}
      - {name: s167, rule: resolution, uses: [s153, s166], valid: 'fact_16 and Draw <= birthday_draws |- term_31 = ite(Repeated != 0, 0, term_2)'}
      - {name: s168, rule: pt-rewrite, uses: [s149, s167], pt: 'fact_16 and Draw <= birthday_draws |- pt[code_5](ite(Repeated != 0, 0, term_2)) = ite(Repeated != 0, 0, term_2)'}
      - {name: s169, rule: arithmetic, with: ['1', '1'], valid: 'ite(Repeated = 0, term_2, 0) = 0 |- ite(Repeated = 0, term_2, 0) >= 0'}
      - {name: s170, rule: range, with: ['prod[k = Draw - 1 .. Draw - 2](1 + -1 * k * (1 / birthday_size))', '-2 + Draw'], valid: '|- term_34 = 1'}
      - {name: s171, rule: arithmetic, with: ['-1', '1'], valid: 'term_34 = 1 |- term_34 <= 1'}
      - {name: s172, rule: arithmetic, with: ['1', '1'], valid: 'term_34 = 1 |- term_34 >= 0'}
      - {name: s173, rule: resolution, uses: [s170, s171, s172], valid: 'fact_15 |- Draw - 2 <= birthday_draws - 1 -> 0 <= term_34 <= 1'}
      - {name: s174, rule: product, with: ['-1 + 1 / birthday_size + end_1 / birthday_size', 'birthday_size'], valid: 'term_35 > 1, birthday_size > 0 |- (1 / birthday_size + end_1 / birthday_size - 1) * birthday_size > 0'}
      - {name: s175, rule: arithmetic, with: ['1', '1', '1', '-1 - end_1'], valid: 'birthday_size >= birthday_draws, birthday_draws >= end_1 + 2, (1 / birthday_size + end_1 / birthday_size - 1) * birthday_size > 0, birthday_size / birthday_size = 1 |-'}
      - {name: s176, rule: resolution, uses: [s174, s175], valid: 'birthday_size >= birthday_draws, birthday_draws >= end_1 + 2, term_35 > 1, birthday_size > 0, birthday_size / birthday_size = 1 |-'}
      - {name: s177, rule: product, with: ['-(1 / birthday_size) - end_1 / birthday_size', 'birthday_size'], valid: '0 > term_35, birthday_size > 0 |- (-(1 / birthday_size) - end_1 / birthday_size) * birthday_size > 0'}
      - {name: s178, rule: arithmetic, with: ['1', '1', '1 + end_1', '1'], valid: 'end_1 + 2 >= Draw, (-(1 / birthday_size) - end_1 / birthday_size) * birthday_size > 0, birthday_size / birthday_size = 1, Draw >= 1 |-'}
      - {name: s179, rule: resolution, uses: [s177, s178], valid: 'end_1 + 2 >= Draw, 0 > term_35, birthday_size > 0, birthday_size / birthday_size = 1, Draw >= 1 |-'}
      - {name: s180, rule: resolution, uses: [s9, s156, s157, s176, s179], valid: 'fact_15 and Draw - 1 <= end_1 + 1 <= birthday_draws - 1 |- 0 <= term_36 <= 1'}
      - {name: s181, rule: arithmetic, with: ['1', '1'], valid: 'birthday_draws <= end_1 |- birthday_draws <= end_1 + 1'}
      - {name: s182, rule: range, with: ['prod[k = end_1 + 1 .. end_1 + 1](1 + -1 * k * (1 / birthday_size))', 'end_1'], valid: '|- term_37 = term_36'}
      - {name: s183, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_35 <= 1, 1 / birthday_size + term_37 + end_1 / birthday_size = 1 |- term_37 >= 0'}
      - {name: s184, rule: product, with: ['prod[k = Draw - 1 .. end_1](1 + -1 * k * (1 / birthday_size))', 'prod[k = end_1 + 1 .. end_1 + 1](1 + -1 * k * (1 / birthday_size))'], valid: 'term_38 >= 0, term_37 >= 0 |- term_38 * term_37 >= 0'}
      - {name: s185, rule: range, with: ['prod[k = Draw - 1 .. end_1 + 1](1 + -1 * k * (1 / birthday_size))', 'end_1'], valid: 'end_1 >= Draw - 2 |- term_39 = term_38 * term_37'}
      - {name: s186, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_38 * term_37 >= 0, term_39 = term_38 * term_37 |- term_39 >= 0'}
      - {name: s187, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'term_38 <= 1, term_39 = term_38 * term_37, term_38 >= term_38 * term_37 |- term_39 <= 1'}
      - {name: s188, rule: product, with: ['prod[k = Draw - 1 .. end_1](1 + -1 * k * (1 / birthday_size))', '1 - term_37'], valid: 'term_38 >= 0, 1 - term_37 >= 0 |- term_38 * (1 - term_37) >= 0'}
      - {name: s189, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_35 >= 0, 1 / birthday_size + term_37 + end_1 / birthday_size = 1 |- term_37 <= 1'}
      - {name: s190, rule: resolution, uses: [s180, s181, s182, s183, s184, s185, s186, s187, s188, s189], valid: 'fact_15 and end_1 >= Draw - 2 and fact_19 |- end_1 + 1 <= birthday_draws - 1 -> 0 <= term_39 <= 1'}
      - {name: s191, rule: induction, uses: [s173, s190], with: ['end_1', '-2 + Draw', 'fact_19'], valid: 'fact_15 |- end_1 >= Draw - 2 -> fact_19'}
      - {name: s192, rule: instance, uses: [s191], with: ['end_1', '-1 + birthday_draws'], valid: 'fact_15 |- birthday_draws - 1 >= Draw - 2 -> birthday_draws - 1 <= birthday_draws - 1 -> 0 <= term_2 <= 1'}
      - {name: s193, rule: resolution, uses: [s192], valid: 'fact_15 |- 0 <= term_2 <= 1'}
      - {name: s194, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_2 = ite(Repeated = 0, term_2, 0), term_2 >= 0 |- ite(Repeated = 0, term_2, 0) >= 0'}
      - {name: s195, rule: resolution, uses: [s169, s90, s89, s193, s194], valid: 'fact_16 |- ite(Repeated != 0, 0, term_2) >= 0'}
      - {name: s196, rule: upper, uses: [s86, s92, s168, s195], pt: 'fact_16 |- pt[code_6]([Repeated = 0]) <= ite(Repeated != 0, 0, term_2)'}
      - {name: s197, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_2 <= 1, [Repeated = 0] >= 1, term_2 = ite(Repeated = 0, term_2, 0) |- [Repeated = 0] >= ite(Repeated = 0, term_2, 0)'}
      - {name: s198, rule: resolution, uses: [s197, s89], valid: 'term_2 <= 1, Repeated = 0 |- [Repeated = 0] >= ite(Repeated = 0, term_2, 0)'}
      - {name: s199, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(Repeated = 0, term_2, 0) = 0, [Repeated = 0] >= 0 |- [Repeated = 0] >= ite(Repeated = 0, term_2, 0)'}
      - {name: s200, rule: resolution, uses: [s193, s198, s90, s199], valid: 'fact_16 and not (Draw <= birthday_draws) |- ite(Repeated != 0, 0, term_2) <= [Repeated = 0]'}
      - {name: s201, rule: resolution, uses: [s9], valid: 'fact_20 |- birthday_size >= 1'}
      - {name: s202, rule: congruence, uses: [s201], with: ['birthday_draws * ite(part_1 = 1, birthday_size, 0) / birthday_size - Draw * ite(part_1 = 1, birthday_size, 0) / birthday_size', 'part_1', '[birthday_size >= 1]', '1'], valid: 'fact_16 and Draw <= birthday_draws |- term_40 = term_41'}
      - {name: s203, rule: resolution, uses: [s9, s156], valid: 'fact_20 |- birthday_size != 0'}
      - {name: s204, rule: inverse, uses: [s203], with: ['birthday_size'], valid: 'fact_16 and Draw <= birthday_draws |- birthday_size / birthday_size = 1'}
      - {name: s205, rule: congruence, uses: [s204], with: ['0 + -Draw * part_2', 'part_2', 'birthday_size * (1 / birthday_size)', '1'], valid: 'fact_16 and Draw <= birthday_draws |- 0 + -Draw * (birthday_size / birthday_size) = -Draw'}
      - {name: s206, rule: congruence, uses: [s204], with: ['0 + birthday_draws * part_2', 'part_2', 'birthday_size * (1 / birthday_size)', '1'], valid: 'fact_16 and Draw <= birthday_draws |- 0 + birthday_draws * (birthday_size / birthday_size) = birthday_draws'}
      - {name: s207, rule: congruence, uses: [s205, s206], with: ['part_2 + part_3', 'part_2', '-1 * birthday_size * Draw * (1 / birthday_size)', '-1 * Draw', 'part_3', 'birthday_draws * birthday_size * (1 / birthday_size)', 'birthday_draws'], valid: 'fact_16 and Draw <= birthday_draws |- term_41 = birthday_draws - Draw'}
      - {name: s208, rule: congruence, uses: [s202, s207], with: ['term_40 = part_2', 'part_2', '-(birthday_size * Draw / birthday_size) + birthday_draws * birthday_size / birthday_size', 'birthday_draws - Draw'], valid: 'fact_16 and Draw <= birthday_draws |- term_40 = birthday_draws - Draw'}
      - {name: s209, rule: pt-sample, uses: [s208], pt: 'fact_16 and Draw <= birthday_draws |- pt[Value <-$ uniform(0, birthday_size - 1)](birthday_draws - Draw) = birthday_draws - Draw'}
      - {name: s210, rule: pt-assign, pt: '|- pt[Repeated <- 1](birthday_draws - Draw) = birthday_draws - Draw'}
      - {name: s211, rule: pt-skip, pt: '|- pt[skip](birthday_draws - Draw) = birthday_draws - Draw'}
      - {name: s212, rule: pt-if, uses: [s210, s211], pt: '|- pt[code_2](birthday_draws - Draw) = birthday_draws - Draw'}
      - {name: s213, rule: pt-assign, pt: '|- pt[code_3](birthday_draws - Draw) = birthday_draws - Draw'}
      - {name: s214, rule: pt-assign, pt: '|- pt[Draw <- Draw + 1](birthday_draws + 1 - Draw) = birthday_draws - Draw'}
      - {name: s215, rule: pt-seq, uses: [s213, s214], pt: '|- pt[code_3; Draw <- Draw + 1](birthday_draws + 1 - Draw) = birthday_draws - Draw'}
      - {name: s216, rule: pt-seq, uses: [s212, s215], pt: '|- pt[code_4](birthday_draws + 1 - Draw) = birthday_draws - Draw'}
      - {name: s217, rule: pt-seq, uses: [s209, s216], pt: 'fact_16 and Draw <= birthday_draws |- pt[code_5](birthday_draws + 1 - Draw) = birthday_draws - Draw'}
      - {name: s218, rule: pt-rewrite, uses: [s217], pt: 'fact_16 and Draw <= birthday_draws |- pt[code_5](birthday_draws + 1 - Draw) <= birthday_draws - Draw'}
      - {name: s219, rule: arithmetic, with: ['-1', '1'], valid: 'ite(Repeated = 0, term_2, 0) = 0 |- ite(Repeated = 0, term_2, 0) <= 1'}
      - {name: s220, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_2 <= 1, term_2 = ite(Repeated = 0, term_2, 0) |- ite(Repeated = 0, term_2, 0) <= 1'}
      - {name: s221, rule: resolution, uses: [s193, s219, s90, s89, s220], valid: 'fact_16 and Draw <= birthday_draws |- birthday_draws - Draw <= (birthday_draws + 1 - Draw) - ite(Repeated != 0, 0, term_2)'}
      - {name: s222, rule: lower, uses: [s86, s200, s168, s218, s221], with: ['Draw <= birthday_draws', '1 + birthday_draws - Draw'], pt: 'fact_16 |- pt[code_6]([Repeated = 0]) >= ite(Repeated != 0, 0, term_2)'}
      - {name: s223, rule: pt-both, uses: [s196, s222], pt: 'fact_16 |- pt[code_6]([Repeated = 0]) = ite(Repeated != 0, 0, term_2)'}
      - {name: s224, rule: AS, PHL_d: '{ birthday_draws >= 0 } BirthdaySeen[*] <- 0 { birthday_draws >= 0 and term_4 = 0 }'}
      - {name: s225, rule: AS, PHL_d: '{ birthday_draws >= 0 and term_4 = 0 } Repeated <- 0 { fact_21 }'}
      - {name: s226, rule: AS, PHL_d: '{ fact_21 } Draw <- 1 { fact_16 }'}
      - {name: s227, rule: SEQ, uses: [s225, s226], PHL_d: '{ birthday_draws >= 0 and term_4 = 0 } Repeated <- 0; Draw <- 1 { fact_16 }'}
      - {name: s228, rule: SEQ, uses: [s224, s227], PHL_d: '{ birthday_draws >= 0 } code_1 { fact_16 }'}
      - {name: s229, rule: CONS, uses: [s228], PHL_d: '{ fact_22 } code_1 { fact_16 }'}
      - {name: s230, rule: pt-seq, uses: [s6, s223, s229], pt: 'fact_22 |- pt[birthday_game]([Repeated = 0]) = term_1'}
      - {name: s231, rule: preterm, uses: [s230], with: ['term_42'], valid: 'fact_22 |- term_42 = term_1'}
      - {name: s232, rule: resolution, uses: [s231, s9], valid: '|- term_42 - term_1 = 0'}
      - {name: s233, rule: expectation, uses: [s232], with: ['true', '1', 'pt[birthday_game](P(Repeated = 0))', '-1 * term_1', 'P(true)'], valid: '|- pt[birthday_game](P(Repeated = 0)) = P(true) * term_1'}
      - {name: s234, rule: arithmetic, with: ['1', '1', 'prod[k = 0 .. birthday_draws - 1](1 + -1 * k * (1 / birthday_size))'], valid: 'term_1 > pt[birthday_game](P(Repeated = 0)), pt[birthday_game](P(Repeated = 0)) = P(true) * term_1, P(true) = 1 |-'}
      - {name: s235, rule: trichotomy, with: ['term_43', '0'], valid: '|- term_43 < 0, pt[birthday_game](P(Repeated = 0)) = term_1, term_43 > 0'}
      - {name: s236, rule: arithmetic, with: ['1', '-1', '-1 * term_1'], valid: 'pt[birthday_game](P(Repeated = 0)) > term_1, pt[birthday_game](P(Repeated = 0)) = P(true) * term_1, P(true) = 1 |-'}
      - {name: s237, rule: resolution, uses: [s233, s234, s235, s236], valid: 'P(true) = 1 |- pt[birthday_game](P(Repeated = 0)) = term_1'}
      - {name: s238, rule: CONS, uses: [s1, s237], PHL: '{ P(true) = 1 } skip { pt[birthday_game](P(Repeated = 0)) = term_1 }'}
