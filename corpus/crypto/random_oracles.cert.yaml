format: phl-certificate/2
source: |
  # Constructions from a hash function that is modelled as a random function of 256 bits.
  #
  # The model leaves out all structure of a real hash function, such as length extension. It limits the
  # adversary's queries, and not its time.
  import "birthday.phl";
  function ask(1), learn(2), message(2), salt(2), tag(1);
  array Known, Table, Signed;
  logical q, difficulty;
  const N = 2^256;
  proc hash(x) {
    if Known[x] = 0 then { Table[x] <-$ uniform(0, N - 1); Known[x] <- 1 }
    return Table[x]
  }
  program attack { Known[*] <- 0; for I in 1 .. q { Y <- hash(ask(S)); S <- learn(S, Y) } }
  def opening(i) = message(S, i) * N + (salt(S, i) mod N);

  # A commitment is the hash of a message and a salt. None is opened to two messages.
  theorem commitment_binds where q >= 0:
    Pr[attack; C1 <- hash(opening(1)); C2 <- hash(opening(2))](message(S, 1) != message(S, 2) and C1 = C2)
      <= (q + 2) * (q + 1) / (2 * N)

  # No strategy finds a hash with leading zeros faster than by trying.
  theorem proof_of_work where q >= 0 and 0 <= difficulty <= N:
    Pr[attack; Y <- hash(message(S, 1))](Y < difficulty) <= (q + 1) * difficulty / N

  # A secret random function as a MAC: the adversary asks for tags, and then forges one.
  theorem tags_are_not_forged where q >= 0:
    Pr[
      Known[*] <- 0; Signed[*] <- 0;
      for I in 1 .. q { Signed[ask(S)] <- 1; Y <- hash(ask(S)); S <- learn(S, Y) }
      Y <- hash(message(S, 1))
    ](Signed[message(S, 1)] = 0 and Y = tag(S)) <= 1 / N

  # 2^32 random nonces of 96 bits.
  theorem nonces_do_not_repeat where birthday_draws = 2^32 and birthday_size = 2^96:
    Pr[birthday_game](Repeated = 1) <= 2^-33 by birthday_bound
imports:
  "<library>/birthday.phl": |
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
      def fact_9 = Repeated >= 0 and Repeated < 2 and birthday_draws + 1 >= Draw and Draw >= 1;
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
      def fact_10 = (fact_9 and Draw <= birthday_draws) and Draw <= birthday_draws;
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
      def fact_11 = (fact_9 and Draw <= birthday_draws) and 0 <= index_1 <= birthday_size - 1;
      def fact_12 = 0 <= any_4 <= birthday_size - 1;
      def term_47 = [fact_12 and any_4 - any_4 = 0 and true] * 1;
      def term_48 = [0 <= index_1 <= birthday_size - 1 and index_1 = any_4 and true];
      def term_49 = [fact_12 and any_4 - any_4 = 0 and 0 = index_1];
      def term_50 = sum[k = 0 .. birthday_size - 1]([k - any_4 = 0] * 1);
      def term_51 = sum[k = 0 .. 0]([k = 0 and any_4 >= 0 and birthday_size > any_4]);
      def term_52 = [index_1 = 0 and any_4 >= 0 and birthday_size > any_4];
      def term_53 = [any_4 >= 0 and birthday_size > any_4];
      def term_54 = [index_1 + 1 > 0] * term_53 - [index_1 > 0] * term_53;
      def term_55 = sum[k = 0 .. birthday_size - 1]([k = any_4]);
      def term_56 = sum[k = 0 .. birthday_size - 1]([sample_3 + -1 * k = 0]);
      def term_57 = ite(sample_3 = value_2, 1, BirthdaySeen[value_2]);
      def term_58 = [sample_3 = value_2] + [BirthdaySeen[value_2] = 1];
      def fact_13 = (fact_9 and Draw <= birthday_draws) and 0 <= sample_3 <= birthday_size - 1;
      def fact_14 = fact_13 and ((Repeated != 1 and BirthdaySeen[sample_3] != 1) and term_2 <= Draw - 1);
      def fact_15 = (fact_9 and Draw <= birthday_draws) and (Repeated != 1 and term_2 <= Draw - 1);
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
      - {name: s18, rule: AS, PHL_d: '{ fact_8 } Draw <- Draw + 1 { fact_9 }'}
      - {name: s19, rule: SEQ, uses: [s17, s18], PHL_d: '{ fact_8 } code_2; Draw <- Draw + 1 { fact_9 }'}
      - {name: s20, rule: SEQ, uses: [s16, s19], PHL_d: '{ fact_2 } code_3 { fact_9 }'}
      - {name: s21, rule: SEQ, uses: [s10, s20], PHL_d: '{ fact_7 } code_4 { fact_9 }'}
      - {name: s22, rule: arithmetic, with: ['1', '1'], valid: 'Draw >= 1 |- Draw >= 0'}
      - {name: s23, rule: quantifier, with: ['forall k. fact_6(k)'], valid: 'not ((Repeated < 0 or Repeated >= 2) and not (BirthdaySeen[witness[k](not fact_6(k))] = 1) and witness[k](not fact_6(k)) >= 0 and birthday_size + -1 * witness[k](not fact_6(k)) >= 1) |- fact_5'}
      - {name: s24, rule: resolution, uses: [s22, s23], valid: 'fact_9 and Draw <= birthday_draws |- fact_7'}
      - {name: s25, rule: CONS, uses: [s21, s24], PHL_d: '{ fact_9 and Draw <= birthday_draws } code_4 { fact_9 }'}
      - {name: s26, rule: arithmetic, with: ['1', '1'], valid: 'term_11 = 0 |- term_11 >= 0'}
      - {name: s27, rule: definition, with: ['term_11'], valid: 'sum[k = Draw .. birthday_draws](term_3(k)) < 0 |- term_11 = 0'}
      - {name: s28, rule: definition, with: ['term_11'], valid: 'sum[k = Draw .. birthday_draws](term_3(k)) >= 0 |- term_11 = sum[k = Draw .. birthday_draws](term_3(k))'}
      - {name: s29, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sum[k = Draw .. birthday_draws](term_3(k)) = term_11, sum[k = Draw .. birthday_draws](term_3(k)) >= 0 |- term_11 >= 0'}
      - {name: s30, rule: resolution, uses: [s26, s27, s28, s29], valid: 'fact_9 and not (Draw <= birthday_draws) |- 0 <= term_8'}
      - {name: s31, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_12 = 1, [Repeated = 1] <= 0, term_12 = ite(Repeated = 1, 1, term_12) |- [Repeated = 1] <= ite(Repeated = 1, 1, term_12)'}
      - {name: s32, rule: definition, with: ['term_12'], valid: 'Draw <= term_2 |- term_12 = 1'}
      - {name: s33, rule: definition, with: ['term_12'], valid: 'Draw > term_2 |- term_12 = ite(term_11 >= 1, 1, term_11)'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'ite(term_11 >= 1, 1, term_11) = 1, [Repeated = 1] <= 0, term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12 |- [Repeated = 1] <= ite(Repeated = 1, 1, term_12)'}
      - {name: s35, rule: definition, with: ['ite(term_11 >= 1, 1, term_11)'], valid: 'term_11 >= 1 |- ite(term_11 >= 1, 1, term_11) = 1'}
      - {name: s36, rule: definition, with: ['ite(term_11 >= 1, 1, term_11)'], valid: 'term_11 < 1 |- ite(term_11 >= 1, 1, term_11) = term_11'}
      - {name: s37, rule: arithmetic, with: ['-1', '1', '1', '-1', '-1', '1'], valid: 'term_11 = ite(term_11 >= 1, 1, term_11), [Repeated = 1] <= 0, term_11 >= 0, term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12 |- [Repeated = 1] <= ite(Repeated = 1, 1, term_12)'}
      - {name: s38, rule: resolution, uses: [s34, s35, s36, s37], valid: 'term_11 >= 0, ite(term_11 >= 1, 1, term_11) = term_12, term_12 = ite(Repeated = 1, 1, term_12) |- ite(Repeated = 1, 1, term_12) >= [Repeated = 1], Repeated = 1'}
      - {name: s39, rule: definition, with: ['ite(Repeated = 1, 1, term_12)'], valid: 'Repeated != 1 |- ite(Repeated = 1, 1, term_12) = term_12'}
      - {name: s40, rule: resolution, uses: [s31, s32, s33, s38, s39], valid: 'term_11 >= 0 |- ite(Repeated = 1, 1, term_12) >= [Repeated = 1], Repeated = 1'}
      - {name: s41, rule: definition, with: ['ite(Repeated = 1, 1, term_12)'], valid: 'Repeated = 1 |- ite(Repeated = 1, 1, term_12) = 1'}
      - {name: s42, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(Repeated = 1, 1, term_12) = 1, [Repeated = 1] <= 1 |- [Repeated = 1] <= ite(Repeated = 1, 1, term_12)'}
      - {name: s43, rule: resolution, uses: [s30, s40, s41, s42], valid: 'fact_9 and not (Draw <= birthday_draws) |- [Repeated = 1] <= term_9'}
      - {name: s44, rule: pt-sample, pt: '|- pt[Value <-$ uniform(0, birthday_size - 1)](term_16) = term_19'}
      - {name: s45, rule: pt-assign, pt: '|- pt[Repeated <- 1](ite(Repeated = 1, 1, term_15)) = ite(true, 1, term_15)'}
      - {name: s46, rule: pt-skip, pt: '|- pt[skip](ite(Repeated = 1, 1, term_15)) = ite(Repeated = 1, 1, term_15)'}
      - {name: s47, rule: pt-if, uses: [s45, s46], pt: '|- pt[code_1](ite(Repeated = 1, 1, term_15)) = term_16'}
      - {name: s48, rule: pt-assign, pt: '|- pt[code_2](term_20) = ite(Repeated = 1, 1, term_15)'}
      - {name: s49, rule: pt-assign, pt: '|- pt[Draw <- Draw + 1](term_9) = term_20'}
      - {name: s50, rule: pt-seq, uses: [s48, s49], pt: '|- pt[code_2; Draw <- Draw + 1](term_9) = ite(Repeated = 1, 1, term_15)'}
      - {name: s51, rule: pt-seq, uses: [s47, s50], pt: '|- pt[code_3](term_9) = term_16'}
      - {name: s52, rule: pt-seq, uses: [s44, s51], pt: '|- pt[code_4](term_9) = term_19'}
      - {name: s53, rule: arithmetic, with: ['-1', '1'], valid: 'term_25 = 1 |- term_25 <= 1'}
      - {name: s54, rule: definition, with: ['term_25'], valid: 'BirthdaySeen[sample_4] = 1 |- term_25 = 1'}
      - {name: s55, rule: definition, with: ['term_25'], valid: 'BirthdaySeen[sample_4] != 1 |- term_25 = term_24'}
      - {name: s56, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(Draw >= term_21, term_23, 1) = 1, term_24 = term_25, ite(Draw >= term_21, term_23, 1) = term_24 |- term_25 <= 1'}
      - {name: s57, rule: definition, with: ['ite(Draw >= term_21, term_23, 1)'], valid: 'Draw < term_21 |- ite(Draw >= term_21, term_23, 1) = 1'}
      - {name: s58, rule: definition, with: ['ite(Draw >= term_21, term_23, 1)'], valid: 'Draw >= term_21 |- ite(Draw >= term_21, term_23, 1) = term_23'}
      - {name: s59, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_23 = 1, term_24 = term_25, ite(Draw >= term_21, term_23, 1) = term_24, term_23 = ite(Draw >= term_21, term_23, 1) |- term_25 <= 1'}
      - {name: s60, rule: definition, with: ['term_23'], valid: 'ite(term_22 >= 0, term_22, 0) >= 1 |- term_23 = 1'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) < 1, term_24 = term_25, ite(Draw >= term_21, term_23, 1) = term_24, term_23 = ite(Draw >= term_21, term_23, 1), ite(term_22 >= 0, term_22, 0) = term_23 |- term_25 <= 1'}
      - {name: s62, rule: definition, with: ['term_23'], valid: 'ite(term_22 >= 0, term_22, 0) < 1 |- term_23 = ite(term_22 >= 0, term_22, 0)'}
      - {name: s63, rule: resolution, uses: [s61, s62], valid: 'term_24 = term_25, term_23 = ite(Draw >= term_21, term_23, 1), ite(Draw >= term_21, term_23, 1) = term_24 |- term_25 <= 1, ite(term_22 >= 0, term_22, 0) >= 1'}
      - {name: s64, rule: resolution, uses: [s59, s60, s63], valid: 'term_24 = term_25, term_23 = ite(Draw >= term_21, term_23, 1), ite(Draw >= term_21, term_23, 1) = term_24 |- term_25 <= 1'}
      - {name: s65, rule: resolution, uses: [s56, s57, s58, s64], valid: 'term_24 = term_25, ite(Draw >= term_21, term_23, 1) = term_24 |- term_25 <= 1'}
      - {name: s66, rule: definition, with: ['term_24'], valid: 'Repeated != 1 |- term_24 = ite(Draw >= term_21, term_23, 1)'}
      - {name: s67, rule: definition, with: ['term_24'], valid: 'Repeated = 1 |- term_24 = 1'}
      - {name: s68, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_24 = 1, term_24 = term_25 |- term_25 <= 1'}
      - {name: s69, rule: resolution, uses: [s53, s54, s55, s65, s66, s67, s68], valid: '|- ite(BirthdaySeen[sample_4] = 1, ite(true, 1, ite(term_21 <= -1 + (Draw + 1), min(1, 0 + max(0, term_14)), 1)), ite(Repeated = 1, 1, ite(term_21 <= -1 + (Draw + 1), min(1, 0 + max(0, term_14)), 1))) <= 1'}
      - {name: s70, rule: sum-bound, uses: [s69], with: ['sample_4', '-(1 * sample_4)', '-1', 'term_18'], valid: '|- (0 <= birthday_size -> -1 * term_18 >= -(1 * birthday_size) + 0) and (0 >= birthday_size -> -1 * term_18 = 0)'}
      - {name: s71, rule: arithmetic, with: ['-1', '1'], valid: 'length_1 = 0 |- length_1 <= 0'}
      - {name: s72, rule: inverse, with: ['length_1'], valid: 'length_1 != 0 |- length_1 / length_1 = 1'}
      - {name: s73, rule: product, with: ['-each_1 + total_1 / length_1 - extra_1 / length_1', 'length_1'], valid: 'total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0 |- (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0'}
      - {name: s74, rule: arithmetic, with: ['1', '1', '-total_1 + extra_1'], valid: 'extra_1 + length_1 * each_1 >= total_1, (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s75, rule: resolution, uses: [s73, s74], valid: 'extra_1 + length_1 * each_1 >= total_1, total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s76, rule: resolution, uses: [s71, s72, s75], valid: 'length_1 > 0 and total_1 <= length_1 * each_1 + extra_1 |- total_1 / length_1 <= each_1 + extra_1 / length_1'}
      - {name: s77, rule: instance, uses: [s76], with: ['total_1', '1 * term_18', 'length_1', '((birthday_size - 1) + 0) + 1', 'each_1', '1', 'extra_1', '0'], valid: '((birthday_size - 1) + 0) + 1 > 0 and 1 * term_18 <= (((birthday_size - 1) + 0) + 1) * 1 + 0 |- term_26 <= 1 + 0 / (((birthday_size - 1) + 0) + 1)'}
      - {name: s78, rule: arithmetic, with: ['1', '1'], valid: 'birthday_size >= 1 |- birthday_size >= 0'}
      - {name: s79, rule: resolution, uses: [s70, s77, s78], valid: '0 <= birthday_size - 1 |- term_26 <= 1 + 0 / (((birthday_size - 1) + 0) + 1)'}
      - {name: s80, rule: resolution, uses: [s79, s7], valid: '|- term_26 <= 1'}
      - {name: s81, rule: resolution, uses: [s80], valid: '|- term_19 <= 1'}
      - {name: s82, rule: arithmetic, with: ['1', '1'], valid: '|- Draw + 1 <= birthday_draws + 1, Draw + 1 >= birthday_draws + 1'}
      - {name: s83, rule: sum, uses: [s82], with: ['index_1', '0', '1', 'term_14', '1 / birthday_size', 'sum[k = Draw + 1 .. birthday_draws](1)', '-1 * (1 / birthday_size)', 'sum[k = Draw + 1 .. birthday_draws](k)'], valid: 'fact_10 |- term_22 = term_28'}
      - {name: s84, rule: resolution, valid: 'fact_10 |- birthday_draws >= Draw'}
      - {name: s85, rule: sum, uses: [s84], with: ['index_1', 'term_29', '1', 'sum[k = Draw + 1 .. birthday_draws](k)'], valid: 'fact_10 |- sum[k = Draw + 1 .. birthday_draws](k) = birthday_draws / 2 + birthday_draws * birthday_draws / 2 - Draw / 2 - Draw * Draw / 2'}
      - {name: s86, rule: definition, with: ['term_27'], valid: 'fact_10 and birthday_draws <= Draw |- term_27 = 0'}
      - {name: s87, rule: trichotomy, with: ['birthday_draws - Draw', '0'], valid: '|- birthday_draws - Draw < 0, birthday_draws = Draw, birthday_draws - Draw > 0'}
      - {name: s88, rule: resolution, uses: [s87], valid: 'fact_10 and birthday_draws <= Draw |- birthday_draws = Draw'}
      - {name: s89, rule: congruence, uses: [s86, s88], with: ['term_27 = part_2', 'part_2', '0', 'birthday_draws - Draw'], valid: 'fact_10 and birthday_draws <= Draw |- term_27 = birthday_draws - Draw'}
      - {name: s90, rule: definition, with: ['term_27'], valid: 'fact_10 and birthday_draws > Draw |- term_27 = birthday_draws - Draw'}
      - {name: s91, rule: resolution, uses: [s89, s90], valid: 'fact_10 |- term_27 = birthday_draws - Draw'}
      - {name: s92, rule: congruence, uses: [s85, s91], with: ['part_2 / birthday_size - part_3 / birthday_size', 'part_2', 'sum[k = Draw + 1 .. birthday_draws](k)', 'birthday_draws / 2 - Draw / 2 + birthday_draws * birthday_draws / 2 - Draw * Draw / 2', 'part_3', 'term_27', 'birthday_draws - Draw'], valid: 'fact_10 |- term_28 = term_31'}
      - {name: s93, rule: congruence, uses: [s83, s92], with: ['term_22 = part_2', 'part_2', 'term_28', 'term_32'], valid: 'fact_10 |- term_22 = term_31'}
      - {name: s94, rule: congruence, uses: [s93], with: ['[part_2 >= 0]', 'part_2', 'term_14', 'term_32'], valid: 'fact_10 |- [term_22 >= 0] = [term_30 + Draw / birthday_size >= term_33]'}
      - {name: s95, rule: arithmetic, with: ['-1', '1'], valid: 'birthday_size = 0 |- birthday_size <= 0'}
      - {name: s96, rule: inverse, with: ['birthday_size'], valid: 'birthday_size != 0 |- birthday_size / birthday_size = 1'}
      - {name: s97, rule: product, with: ['Draw - 1', 'birthday_draws - Draw'], valid: 'Draw >= 1, birthday_draws >= Draw |- (Draw - 1) * (birthday_draws - Draw) >= 0'}
      - {name: s98, rule: product, with: ['birthday_draws / birthday_size - term_30 - Draw / birthday_size + Draw * Draw / birthday_size', 'birthday_size'], valid: 'term_33 > term_30 + Draw / birthday_size, birthday_size > 0 |- term_34 > 0'}
      - {name: s99, rule: product, with: ['birthday_draws', 'birthday_draws - Draw'], valid: 'birthday_draws >= 0, birthday_draws >= Draw |- birthday_draws * (birthday_draws - Draw) >= 0'}
      - {name: s100, rule: arithmetic, with: ['1', '1', '-birthday_draws + Draw + birthday_draws * birthday_draws - Draw * Draw', '1'], valid: '(Draw - 1) * (birthday_draws - Draw) >= 0, term_34 > 0, birthday_size / birthday_size = 1, birthday_draws * (birthday_draws - Draw) >= 0 |-'}
      - {name: s101, rule: resolution, uses: [s97, s98, s99, s100], valid: 'Draw >= 1, birthday_draws >= Draw, term_33 > term_30 + Draw / birthday_size, birthday_size > 0, birthday_size / birthday_size = 1, birthday_draws >= 0 |-'}
      - {name: s102, rule: resolution, uses: [s7, s95, s96, s101], valid: 'fact_10 |- term_30 + Draw / birthday_size >= term_33'}
      - {name: s103, rule: congruence, uses: [s94, s102], with: ['[term_22 >= 0] = part_2', 'part_2', '[term_30 + Draw / birthday_size >= term_33]', '1'], valid: 'fact_10 |- [term_22 >= 0] = 1'}
      - {name: s104, rule: resolution, valid: '|- true'}
      - {name: s105, rule: congruence, uses: [s103, s104], with: ['[term_22 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_10 |- term_22 >= 0'}
      - {name: s106, rule: definition, with: ['ite(term_22 >= 0, term_22, 0)'], valid: 'term_22 >= 0 |- ite(term_22 >= 0, term_22, 0) = term_22'}
      - {name: s107, rule: arithmetic, with: ['1', '1'], valid: '|- Draw <= birthday_draws + 1, Draw >= birthday_draws + 1'}
      - {name: s108, rule: sum, uses: [s107], with: ['index_1', '0', '1', 'sum[k = Draw .. birthday_draws](term_13(k))', '1 / birthday_size', 'sum[k = Draw .. birthday_draws](1)', '-1 * (1 / birthday_size)', 'sum[k = Draw .. birthday_draws](k)'], valid: 'fact_10 |- sum[k = Draw .. birthday_draws](term_3(k)) = term_35'}
      - {name: s109, rule: resolution, valid: 'fact_10 |- Draw <= birthday_draws + 1'}
      - {name: s110, rule: sum, uses: [s109], with: ['index_1', 'term_29', '1', 'sum[k = Draw .. birthday_draws](k)'], valid: 'fact_10 |- sum[k = Draw .. birthday_draws](k) = term_36'}
      - {name: s111, rule: congruence, uses: [s110, s84], with: ['part_2 / birthday_size - ite(part_3 = 1, birthday_draws + 1 - Draw, 0) / birthday_size', 'part_2', 'sum[k = Draw .. birthday_draws](k)', 'term_36', 'part_3', '[birthday_draws >= Draw]', '1'], valid: 'fact_10 |- term_35 = term_37'}
      - {name: s112, rule: congruence, uses: [s108, s111], with: ['sum[k = Draw .. birthday_draws](term_3(k)) = part_2', 'part_2', 'term_35', 'term_38'], valid: 'fact_10 |- sum[k = Draw .. birthday_draws](term_3(k)) = term_37'}
      - {name: s113, rule: congruence, uses: [s112, s93], with: ['[1 / birthday_size - Draw / birthday_size + part_2 - part_4 = 0]', 'part_2', 'sum[k = Draw .. birthday_draws](term_13(k))', 'term_38', 'part_4', 'term_14', 'term_32'], valid: 'fact_10 |- [term_39 = Draw / birthday_size + term_22] = 1'}
      - {name: s114, rule: congruence, uses: [s113, s104], with: ['[sum[k = Draw .. birthday_draws](term_3(k)) = (Draw / birthday_size - 1 / birthday_size) + term_22] = part_1', 'part_1', '1', '1'], valid: 'fact_10 |- sum[k = Draw .. birthday_draws](term_3(k)) = (Draw / birthday_size - 1 / birthday_size) + term_22'}
      - {name: s115, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_22 = ite(term_22 >= 0, term_22, 0), term_39 = Draw / birthday_size + term_22, sum[k = Draw .. birthday_draws](term_3(k)) = term_11 |- 1 / birthday_size + term_11 >= term_40'}
      - {name: s116, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_22 = ite(term_22 >= 0, term_22, 0), sum[k = Draw .. birthday_draws](term_3(k)) < 0, term_11 = 0, term_39 = Draw / birthday_size + term_22 |- 1 / birthday_size + term_11 >= term_40'}
      - {name: s117, rule: resolution, uses: [s105, s106, s114, s115, s28, s27, s116], valid: 'fact_9 and Draw <= birthday_draws |- Draw / birthday_size + ite(term_22 >= 0, term_22, 0) - 1 / birthday_size <= term_8'}
      - {name: s118, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_12 = 1, term_41 / birthday_size <= 1, term_12 = ite(Repeated = 1, 1, term_12) |- ite(Repeated = 1, 1, term_12) >= term_41 / birthday_size'}
      - {name: s119, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: 'term_41 / birthday_size <= 1, term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = 1, ite(term_11 >= 1, 1, term_11) = term_12 |- ite(Repeated = 1, 1, term_12) >= term_41 / birthday_size'}
      - {name: s120, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1', '1'], valid: '1 / birthday_size + term_11 >= term_40, 1 / birthday_size + term_41 / birthday_size <= term_40, term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12, term_11 = ite(term_11 >= 1, 1, term_11) |- ite(Repeated = 1, 1, term_12) >= term_41 / birthday_size'}
      - {name: s121, rule: instance, uses: [s76], with: ['total_1', 'term_18', 'length_1', '((birthday_size - 1) + 0) + 1', 'each_1', '0 + max(0, term_14)', 'extra_1', '-1 + Draw'], valid: '((birthday_size - 1) + 0) + 1 > 0 and term_18 <= (((birthday_size - 1) + 0) + 1) * (0 + max(0, term_14)) + (Draw - 1) |- term_19 <= (0 + max(0, term_14)) + (Draw - 1) / (((birthday_size - 1) + 0) + 1)'}
      - {name: s122, rule: arithmetic, with: ['1', '1'], valid: 'birthday_size <= -1 |- birthday_size <= 0'}
      - {name: s123, rule: arithmetic, with: ['-1', '1'], valid: 'term_44 = 1 |- term_44 <= 1'}
      - {name: s124, rule: definition, with: ['term_44'], valid: 'BirthdaySeen[sample_3] = 1 |- term_44 = 1'}
      - {name: s125, rule: definition, with: ['term_44'], valid: 'BirthdaySeen[sample_3] != 1 |- term_44 = term_43'}
      - {name: s126, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(Draw >= term_42, term_23, 1) = 1, term_43 = term_44, ite(Draw >= term_42, term_23, 1) = term_43 |- term_44 <= 1'}
      - {name: s127, rule: definition, with: ['ite(Draw >= term_42, term_23, 1)'], valid: 'Draw < term_42 |- ite(Draw >= term_42, term_23, 1) = 1'}
      - {name: s128, rule: definition, with: ['ite(Draw >= term_42, term_23, 1)'], valid: 'Draw >= term_42 |- ite(Draw >= term_42, term_23, 1) = term_23'}
      - {name: s129, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_23 = 1, term_43 = term_44, ite(Draw >= term_42, term_23, 1) = term_43, term_23 = ite(Draw >= term_42, term_23, 1) |- term_44 <= 1'}
      - {name: s130, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) < 1, term_43 = term_44, ite(Draw >= term_42, term_23, 1) = term_43, term_23 = ite(Draw >= term_42, term_23, 1), ite(term_22 >= 0, term_22, 0) = term_23 |- term_44 <= 1'}
      - {name: s131, rule: resolution, uses: [s130, s62], valid: 'term_43 = term_44, term_23 = ite(Draw >= term_42, term_23, 1), ite(Draw >= term_42, term_23, 1) = term_43 |- term_44 <= 1, ite(term_22 >= 0, term_22, 0) >= 1'}
      - {name: s132, rule: resolution, uses: [s129, s60, s131], valid: 'term_43 = term_44, term_23 = ite(Draw >= term_42, term_23, 1), ite(Draw >= term_42, term_23, 1) = term_43 |- term_44 <= 1'}
      - {name: s133, rule: resolution, uses: [s126, s127, s128, s132], valid: 'term_43 = term_44, ite(Draw >= term_42, term_23, 1) = term_43 |- term_44 <= 1'}
      - {name: s134, rule: definition, with: ['term_43'], valid: 'Repeated != 1 |- term_43 = ite(Draw >= term_42, term_23, 1)'}
      - {name: s135, rule: definition, with: ['term_43'], valid: 'Repeated = 1 |- term_43 = 1'}
      - {name: s136, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_43 = 1, term_43 = term_44 |- term_44 <= 1'}
      - {name: s137, rule: resolution, uses: [s123, s124, s125, s133, s134, s135, s136], valid: '|- term_46 <= 1'}
      - {name: s138, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) >= term_44, [BirthdaySeen[sample_3] = 1] >= 0 |- [BirthdaySeen[sample_3] = 1] + ite(term_22 >= 0, term_22, 0) >= term_44'}
      - {name: s139, rule: arithmetic, with: ['1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) = term_23 |- ite(term_22 >= 0, term_22, 0) >= term_23'}
      - {name: s140, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) >= 1, term_23 = 1 |- ite(term_22 >= 0, term_22, 0) >= term_23'}
      - {name: s141, rule: resolution, uses: [s139, s62, s60, s140], valid: '|- min(1, 0 + max(0, term_14)) <= 0 + max(0, term_14)'}
      - {name: s142, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_4]', '0'], valid: 'fact_11 and index_1 != any_4 |- [index_1 = any_4] * 1 = 0'}
      - {name: s143, rule: resolution, valid: 'fact_11 and index_1 = any_4 |- index_1 = any_4'}
      - {name: s144, rule: congruence, uses: [s143], with: ['[0 <= part_1 <= birthday_size - 1 and part_1 = any_4 and true] * 1', 'part_1', 'any_4', 'index_1'], valid: 'fact_11 and index_1 = any_4 |- term_47 = [index_1 >= 0 and birthday_size > index_1 and index_1 = any_4]'}
      - {name: s145, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_48', '1'], valid: 'fact_11 and index_1 = any_4 |- term_48 * 1 = 1'}
      - {name: s146, rule: congruence, uses: [s144, s145], with: ['term_47 = part_2', 'part_2', '[index_1 >= 0 and birthday_size > index_1 and index_1 = any_4]', '1'], valid: 'fact_11 and index_1 = any_4 |- term_47 = 1'}
      - {name: s147, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_4]', '1'], valid: 'fact_11 and index_1 = any_4 |- [index_1 = any_4] * 1 = 1'}
      - {name: s148, rule: congruence, uses: [s146, s147], with: ['term_47 = part_2', 'part_2', '1', '[index_1 = any_4]'], valid: 'fact_11 and index_1 = any_4 |- term_47 = [index_1 = any_4]'}
      - {name: s149, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_49', '0'], valid: '((fact_9 and Draw <= birthday_draws) and 0 <= index_1 <= 0) and (index_1 != 0 or any_4 < 0 or birthday_size <= any_4) |- term_49 * 1 = 0'}
      - {name: s150, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_49', '1'], valid: '((fact_9 and Draw <= birthday_draws) and 0 <= index_1 <= 0) and (index_1 = 0 and any_4 >= 0 and birthday_size > any_4) |- term_49 * 1 = 1'}
      - {name: s151, rule: reindex, uses: [s142, s104, s143, s148, s149, s150], with: ['index_1', 'term_50', 'sum[k = 0 .. 0]([fact_12 and any_4 - any_4 = 0 and 0 = k] * 1)', '0', 'any_4'], valid: 'fact_9 and Draw <= birthday_draws |- term_50 = term_51'}
      - {name: s152, rule: congruence, uses: [s151], with: ['sum[k = 0 .. birthday_size - 1](0) + part_2', 'part_2', 'term_50', 'term_51'], valid: 'fact_9 and Draw <= birthday_draws |- sum[k = 0 .. birthday_size - 1](0) + term_50 = term_51'}
      - {name: s153, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s154, rule: resolution, uses: [s153], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s155, rule: congruence, with: ['term_52 = term_54', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_52 = term_54'}
      - {name: s156, rule: resolution, uses: [s154, s155], valid: '0 <= index_1 <= 0 |- term_52 = term_54'}
      - {name: s157, rule: sum, uses: [s156, s104], with: ['index_1', '[index_1 > 0] * term_53', '1', 'term_51'], valid: 'fact_9 and Draw <= birthday_draws |- term_51 = term_53'}
      - {name: s158, rule: congruence, uses: [s152, s157], with: ['term_55 = part_2', 'part_2', 'term_51', 'term_53'], valid: 'fact_9 and Draw <= birthday_draws |- term_55 = term_53'}
      - {name: s159, rule: resolution, uses: [s158], valid: 'fact_9 and Draw <= birthday_draws |- sum[k = 0 .. birthday_size - 1]([any_4 + -1 * k = 0]) = term_53'}
      - {name: s160, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_53 <= 1, term_55 = term_53 |- term_55 <= 1'}
      - {name: s161, rule: resolution, uses: [s159, s160], valid: 'fact_9 and Draw <= birthday_draws |- sum[k = 0 .. birthday_size - 1]([any_4 + -1 * k = 0]) <= 1'}
      - {name: s162, rule: instance, uses: [s161], with: ['any_4', 'sample_3'], valid: 'fact_9 and Draw <= birthday_draws |- term_56 <= 1'}
      - {name: s163, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_57 = 1] <= 1, [sample_3 = value_2] >= 0, [BirthdaySeen[value_2] = 1] >= 1 |- term_58 >= [term_57 = 1]'}
      - {name: s164, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_57 = 1] <= 1, [sample_3 = value_2] >= 1, [BirthdaySeen[value_2] = 1] >= 0 |- term_58 >= [term_57 = 1]'}
      - {name: s165, rule: definition, with: ['term_57'], valid: 'sample_3 != value_2 |- term_57 = BirthdaySeen[value_2]'}
      - {name: s166, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_57 = 1, BirthdaySeen[value_2] = term_57 |- BirthdaySeen[value_2] >= 1'}
      - {name: s167, rule: trichotomy, with: ['BirthdaySeen[value_2]', '1'], valid: '|- BirthdaySeen[value_2] < 1, BirthdaySeen[value_2] = 1, BirthdaySeen[value_2] > 1'}
      - {name: s168, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_57 = 1, BirthdaySeen[value_2] = term_57 |- BirthdaySeen[value_2] <= 1'}
      - {name: s169, rule: resolution, uses: [s165, s166, s167, s168], valid: 'fact_13 and (Repeated != 1 and BirthdaySeen[sample_3] != 1) and (BirthdaySeen[value_2] != 1 and sample_3 != value_2) |- not (ite(value_2 = sample_3, 1, BirthdaySeen[value_2]) = 1)'}
      - {name: s170, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_57 = 1] <= 0, [sample_3 = value_2] >= 0, [BirthdaySeen[value_2] = 1] >= 0 |- term_58 >= [term_57 = 1]'}
      - {name: s171, rule: resolution, uses: [s163, s164, s169, s170], valid: 'fact_14 and 0 <= value_2 <= birthday_size - 1 |- [ite(value_2 = sample_3, 1, BirthdaySeen[value_2]) = 1] <= 0 + ([BirthdaySeen[value_2] = 1] + [sample_3 = value_2])'}
      - {name: s172, rule: sum-bound, uses: [s171], with: ['value_2', '-(0 * value_2)', '-1', 'term_42', '1', 'term_2', '1', 'term_56'], valid: 'fact_14 |- (0 <= birthday_size -> -1 * term_42 + 1 * term_2 + 1 * term_56 >= -(0 * birthday_size) + 0) and (0 >= birthday_size -> -1 * term_42 + 1 * term_2 + 1 * term_56 = 0)'}
      - {name: s173, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'sum[k = 0 .. birthday_size - 1]([k = sample_3]) <= 1, Draw >= term_2 + 1, term_2 + sum[k = 0 .. birthday_size - 1]([k = sample_3]) >= term_42 |- Draw >= term_42'}
      - {name: s174, rule: resolution, uses: [s162, s7, s122, s172, s173], valid: 'fact_14 |- term_42 <= birthday_size * 0 + ((Draw - 1) + 1)'}
      - {name: s175, rule: resolution, uses: [s174], valid: 'fact_14 |- term_42 <= -1 + (Draw + 1)'}
      - {name: s176, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) >= term_23, term_23 = ite(Draw >= term_42, term_23, 1) |- ite(term_22 >= 0, term_22, 0) >= ite(Draw >= term_42, term_23, 1)'}
      - {name: s177, rule: resolution, uses: [s141, s175, s128, s176], valid: 'fact_14 |- term_45 <= 0 + max(0, term_14)'}
      - {name: s178, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) >= ite(Draw >= term_42, term_23, 1), ite(Draw >= term_42, term_23, 1) = term_43 |- ite(term_22 >= 0, term_22, 0) >= term_43'}
      - {name: s179, rule: resolution, uses: [s177, s134, s178], valid: 'fact_14 |- ite(Repeated = 1, 1, term_45) <= 0 + max(0, term_14)'}
      - {name: s180, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) >= term_43, term_43 = term_44 |- ite(term_22 >= 0, term_22, 0) >= term_44'}
      - {name: s181, rule: resolution, uses: [s179, s125, s180], valid: 'fact_14 |- term_46 <= 0 + max(0, term_14)'}
      - {name: s182, rule: arithmetic, with: ['1', '1'], valid: 'ite(term_22 >= 0, term_22, 0) = 0 |- ite(term_22 >= 0, term_22, 0) >= 0'}
      - {name: s183, rule: definition, with: ['ite(term_22 >= 0, term_22, 0)'], valid: 'term_22 < 0 |- ite(term_22 >= 0, term_22, 0) = 0'}
      - {name: s184, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_22 = ite(term_22 >= 0, term_22, 0), term_22 >= 0 |- ite(term_22 >= 0, term_22, 0) >= 0'}
      - {name: s185, rule: resolution, uses: [s182, s183, s106, s184], valid: 'fact_9 and Draw <= birthday_draws |- 0 + max(0, term_14) >= 0'}
      - {name: s186, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_44 <= 1, [BirthdaySeen[sample_3] = 1] >= 1, ite(term_22 >= 0, term_22, 0) >= 0 |- [BirthdaySeen[sample_3] = 1] + ite(term_22 >= 0, term_22, 0) >= term_44'}
      - {name: s187, rule: resolution, uses: [s137, s138, s181, s185, s186], valid: 'fact_15 and 0 <= sample_3 <= birthday_size - 1 |- term_46 <= (0 + max(0, term_14)) + [BirthdaySeen[sample_3] = 1]'}
      - {name: s188, rule: sum-bound, uses: [s187], with: ['sample_3', '-((0 + max(0, term_14)) * sample_3)', '-1', 'term_18', '1', 'term_2'], valid: 'fact_15 |- (0 <= birthday_size -> -1 * term_18 + 1 * term_2 >= -((0 + max(0, term_14)) * birthday_size) - -((0 + max(0, term_14)) * 0)) and (0 >= birthday_size -> -1 * term_18 + 1 * term_2 = 0)'}
      - {name: s189, rule: arithmetic, with: ['1', '1', '1'], valid: 'Draw >= term_2 + 1, term_2 + birthday_size * ite(term_22 >= 0, term_22, 0) >= term_41 |- Draw + birthday_size * ite(term_22 >= 0, term_22, 0) >= term_41 + 1'}
      - {name: s190, rule: resolution, uses: [s7, s122, s188, s189], valid: 'fact_15 |- term_18 <= birthday_size * (0 + max(0, term_14)) + (Draw - 1)'}
      - {name: s191, rule: resolution, uses: [s121, s190, s7], valid: 'fact_15 |- term_19 <= (0 + max(0, term_14)) + (Draw - 1) / (((birthday_size - 1) + 0) + 1)'}
      - {name: s192, rule: resolution, uses: [s119, s35, s36, s120, s191, s33], valid: 'term_41 / birthday_size <= 1, birthday_draws >= Draw, Repeated >= 0, birthday_draws + 1 >= Draw, Draw >= 1, 1 / birthday_size + term_11 >= term_40, Draw > term_2, term_12 = ite(Repeated = 1, 1, term_12) |- ite(Repeated = 1, 1, term_12) >= term_41 / birthday_size, Repeated >= 2, Repeated = 1'}
      - {name: s193, rule: resolution, uses: [s118, s32, s192, s39], valid: 'term_41 / birthday_size <= 1, birthday_draws >= Draw, Repeated >= 0, birthday_draws + 1 >= Draw, Draw >= 1, 1 / birthday_size + term_11 >= term_40 |- ite(Repeated = 1, 1, term_12) >= term_41 / birthday_size, Repeated >= 2, Repeated = 1'}
      - {name: s194, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(Repeated = 1, 1, term_12) = 1, term_41 / birthday_size <= 1 |- ite(Repeated = 1, 1, term_12) >= term_41 / birthday_size'}
      - {name: s195, rule: resolution, uses: [s81, s117, s193, s41, s194], valid: 'fact_9 and Draw <= birthday_draws |- term_19 <= term_9'}
      - {name: s196, rule: arithmetic, with: ['1', '1'], valid: 'ite(Repeated = 1, 1, term_12) = 1 |- ite(Repeated = 1, 1, term_12) >= 0'}
      - {name: s197, rule: arithmetic, with: ['-1', '-1', '1', '-1', '-1', '1'], valid: 'sum[k = Draw .. birthday_draws](term_3(k)) = term_11, term_12 = ite(Repeated = 1, 1, term_12), sum[k = Draw .. birthday_draws](term_3(k)) >= 0, ite(term_11 >= 1, 1, term_11) = term_12, term_11 = ite(term_11 >= 1, 1, term_11) |- ite(Repeated = 1, 1, term_12) >= 0'}
      - {name: s198, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1'], valid: 'term_11 = 0, term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12, term_11 = ite(term_11 >= 1, 1, term_11) |- ite(Repeated = 1, 1, term_12) >= 0'}
      - {name: s199, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'ite(term_11 >= 1, 1, term_11) = 1, term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12 |- ite(Repeated = 1, 1, term_12) >= 0'}
      - {name: s200, rule: resolution, uses: [s197, s28, s27, s198, s36, s35, s199], valid: 'term_12 = ite(Repeated = 1, 1, term_12), ite(term_11 >= 1, 1, term_11) = term_12 |- ite(Repeated = 1, 1, term_12) >= 0'}
      - {name: s201, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_12 = 1, term_12 = ite(Repeated = 1, 1, term_12) |- ite(Repeated = 1, 1, term_12) >= 0'}
      - {name: s202, rule: resolution, uses: [s196, s41, s39, s200, s33, s32, s201], valid: 'fact_9 |- term_9 >= 0'}
      - {name: s203, rule: upper, uses: [s25, s43, s52, s195, s202], pt: 'fact_9 |- pt[while Draw <= birthday_draws do { code_4 }]([Repeated = 1]) <= term_9'}
      - {name: s204, rule: AS, PHL_d: '{ Repeated = 0 } Draw <- 1 { Repeated = 0 and Draw = 1 }'}
      - {name: s205, rule: arithmetic, with: ['1', '1'], valid: 'Draw = 1 |- Draw >= 1'}
      - {name: s206, rule: arithmetic, with: ['1', '1'], valid: 'Repeated = 0 |- Repeated >= 0'}
      - {name: s207, rule: arithmetic, with: ['-1', '1'], valid: 'Repeated = 0 |- Repeated <= 1'}
      - {name: s208, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Draw = 1, birthday_draws >= 0 |- birthday_draws + 1 >= Draw'}
      - {name: s209, rule: resolution, uses: [s205, s206, s207, s7, s208], valid: 'Repeated = 0 and Draw = 1 |- fact_9'}
      - {name: s210, rule: pt-seq, uses: [s4, s203, s204, s209], pt: 'Repeated = 0 |- pt[Draw <- 1; while Draw <= birthday_draws do { code_4 }]([Repeated = 1]) <= term_7'}
      - {name: s211, rule: AS, PHL_d: '{ true } Repeated <- 0 { Repeated = 0 }'}
      - {name: s212, rule: pt-seq, uses: [s3, s210, s211], pt: '|- pt[Repeated <- 0; Draw <- 1; while Draw <= birthday_draws do { code_4 }]([Repeated = 1]) <= term_5'}
      - {name: s213, rule: pt-seq, uses: [s2, s212], pt: '|- pt[birthday_game]([Repeated = 1]) <= term_6'}
      - {name: s214, rule: arithmetic, with: ['1', '1'], valid: 'term_59 = ite(term_59 >= 1, 1, term_59) |- term_59 >= ite(term_59 >= 1, 1, term_59)'}
      - {name: s215, rule: definition, with: ['ite(term_59 >= 1, 1, term_59)'], valid: 'term_59 < 1 |- ite(term_59 >= 1, 1, term_59) = term_59'}
      - {name: s216, rule: definition, with: ['ite(term_59 >= 1, 1, term_59)'], valid: 'term_59 >= 1 |- ite(term_59 >= 1, 1, term_59) = 1'}
      - {name: s217, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_59 >= 1, ite(term_59 >= 1, 1, term_59) = 1 |- term_59 >= ite(term_59 >= 1, 1, term_59)'}
      - {name: s218, rule: resolution, uses: [s214, s215, s216, s217], valid: '|- min(1, term_4) <= term_4'}
      - {name: s219, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= birthday_draws + 1, 1 >= birthday_draws + 1'}
      - {name: s220, rule: sum, uses: [s219], with: ['index_1', '0', '1', 'sum[k = 1 .. birthday_draws](term_13(k))', '1 / birthday_size', 'sum[k = 1 .. birthday_draws](1)', '-1 * (1 / birthday_size)', 'sum[k = 1 .. birthday_draws](k)'], valid: 'fact_4 |- sum[k = 1 .. birthday_draws](term_3(k)) = term_61'}
      - {name: s221, rule: resolution, valid: 'fact_4 |- 1 <= birthday_draws + 1'}
      - {name: s222, rule: sum, uses: [s221], with: ['index_1', 'term_29', '1', 'sum[k = 1 .. birthday_draws](k)'], valid: 'fact_4 |- sum[k = 1 .. birthday_draws](k) = birthday_draws / 2 + birthday_draws * birthday_draws / 2'}
      - {name: s223, rule: definition, with: ['term_60'], valid: 'fact_4 and birthday_draws < 1 |- term_60 = 0'}
      - {name: s224, rule: trichotomy, with: ['birthday_draws', '0'], valid: '|- birthday_draws < 0, birthday_draws = 0, birthday_draws > 0'}
      - {name: s225, rule: resolution, uses: [s224], valid: 'fact_4 and birthday_draws < 1 |- birthday_draws = 0'}
      - {name: s226, rule: congruence, uses: [s223, s225], with: ['term_60 = part_2', 'part_2', '0', 'birthday_draws'], valid: 'fact_4 and birthday_draws < 1 |- term_60 = birthday_draws'}
      - {name: s227, rule: definition, with: ['term_60'], valid: 'fact_4 and birthday_draws >= 1 |- term_60 = birthday_draws'}
      - {name: s228, rule: resolution, uses: [s226, s227], valid: 'fact_4 |- term_60 = birthday_draws'}
      - {name: s229, rule: congruence, uses: [s222, s228], with: ['part_2 / birthday_size - part_3 / birthday_size', 'part_2', 'sum[k = 1 .. birthday_draws](k)', 'birthday_draws / 2 + birthday_draws * birthday_draws / 2', 'part_3', 'term_60', 'birthday_draws'], valid: 'fact_4 |- term_61 = term_62'}
      - {name: s230, rule: congruence, uses: [s220, s229], with: ['sum[k = 1 .. birthday_draws](term_3(k)) = part_2', 'part_2', 'term_61', 'term_63'], valid: 'fact_4 |- sum[k = 1 .. birthday_draws](term_3(k)) = term_62'}
      - {name: s231, rule: congruence, uses: [s230], with: ['ite(part_2 >= 0, part_2, 0)', 'part_2', 'sum[k = 1 .. birthday_draws](term_13(k))', 'term_63'], valid: 'fact_4 |- term_59 = term_64'}
      - {name: s232, rule: trichotomy, with: ['birthday_draws', '0'], valid: 'birthday_draws >= 0, 0 >= birthday_draws |- birthday_draws = 0'}
      - {name: s233, rule: arithmetic, with: ['1', '-(1 / birthday_size) + birthday_draws / birthday_size'], valid: 'birthday_draws / birthday_size > term_30, birthday_draws = 0 |-'}
      - {name: s234, rule: resolution, uses: [s232, s233], valid: 'birthday_draws / birthday_size > term_30, birthday_draws >= 0, 0 >= birthday_draws |-'}
      - {name: s235, rule: product, with: ['term_65', 'birthday_size'], valid: 'birthday_draws / birthday_size > term_30, birthday_size > 0 |- term_65 * birthday_size > 0'}
      - {name: s236, rule: product, with: ['birthday_draws - 1', 'birthday_draws - 1'], valid: 'birthday_draws >= 1, birthday_draws >= 1 |- (birthday_draws - 1) * (birthday_draws - 1) >= 0'}
      - {name: s237, rule: arithmetic, with: ['1', '-birthday_draws + birthday_draws * birthday_draws', '1', '1'], valid: 'term_65 * birthday_size > 0, birthday_size / birthday_size = 1, birthday_draws >= 1, (birthday_draws - 1) * (birthday_draws - 1) >= 0 |-'}
      - {name: s238, rule: resolution, uses: [s235, s236, s237], valid: 'birthday_draws / birthday_size > term_30, birthday_size > 0, birthday_size / birthday_size = 1, birthday_draws >= 1 |-'}
      - {name: s239, rule: resolution, uses: [s95, s96, s234, s238], valid: 'fact_4 |- term_30 >= birthday_draws / birthday_size'}
      - {name: s240, rule: congruence, uses: [s239], with: ['ite(part_1 = 1, term_62, 0)', 'part_1', '[term_30 >= birthday_draws / birthday_size]', '1'], valid: 'fact_4 |- term_64 = term_62'}
      - {name: s241, rule: congruence, uses: [s231, s240], with: ['term_4 = part_2', 'part_2', 'term_64', 'term_63'], valid: 'fact_4 |- term_4 = term_62'}
      - {name: s242, rule: arithmetic, with: ['1', '-1/2', '1/2'], valid: 'term_59 >= ite(term_59 >= 1, 1, term_59), birthday_draws / birthday_size + 2 * term_59 = term_30 |- birthday_draws / birthday_size + 2 * ite(term_59 >= 1, 1, term_59) <= term_30'}
      - {name: s243, rule: resolution, uses: [s218, s241, s242], valid: 'fact_4 |- term_6 <= term_62'}
      - {name: s244, rule: pt-rewrite, uses: [s213, s243], pt: 'fact_4 |- pt[birthday_game]([Repeated = 1]) <= term_62'}
      - {name: s245, rule: preterm, uses: [s244], with: ['term_66'], valid: 'fact_4 |- term_66 <= term_62'}
      - {name: s246, rule: resolution, uses: [s245, s7], valid: '|- term_30 / 2 - birthday_draws / birthday_size / 2 - term_66 >= 0'}
      - {name: s247, rule: expectation-bound, uses: [s246], with: ['true', '-1', 'pt[birthday_game](P(Repeated = 1))', 'term_63', 'P(true)'], valid: '|- term_67 / 2 - pt[birthday_game](P(Repeated = 1)) - birthday_draws * P(true) / birthday_size / 2 >= 0'}
      - {name: s248, rule: arithmetic, with: ['1', 'term_65', '1'], valid: 'term_67 >= term_68 + birthday_draws * P(true) / birthday_size, P(true) = 1 |- term_30 >= term_69'}
      - {name: s249, rule: arithmetic, with: ['1', '1'], valid: 'birthday_size > 0 |- birthday_size >= 0'}
      - {name: s250, rule: product, with: ['-term_68 - birthday_draws / birthday_size + term_30', 'birthday_size'], valid: 'term_30 >= term_69, birthday_size >= 0 |- (term_30 - term_68 - birthday_draws / birthday_size) * birthday_size >= 0'}
      - {name: s251, rule: product, with: ['term_68 + birthday_draws / birthday_size - term_30', 'birthday_size'], valid: 'term_69 > term_30, birthday_size > 0 |- (term_68 + birthday_draws / birthday_size - term_30) * birthday_size > 0'}
      - {name: s252, rule: arithmetic, with: ['1', '1'], valid: '(term_30 - term_68 - birthday_draws / birthday_size) * birthday_size >= 0, (term_68 + birthday_draws / birthday_size - term_30) * birthday_size > 0 |-'}
      - {name: s253, rule: resolution, uses: [s248, s249, s250, s251, s252], valid: 'term_67 >= term_68 + birthday_draws * P(true) / birthday_size, P(true) = 1, birthday_size > 0, term_69 > term_30 |-'}
      - {name: s254, rule: resolution, uses: [s247, s7, s253], valid: 'P(true) = 1 |- pt[birthday_game](P(Repeated = 1)) <= term_1'}
      - {name: s255, rule: CONS, uses: [s1, s254], PHL: '{ P(true) = 1 } skip { pt[birthday_game](P(Repeated = 1)) <= term_1 }'}
  # needs phl-certificate/2 for a newer kind of term
  - name: commitment_binds
    witness:
      parameters: {q: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical sample_30, sample_31, sample_32, index_1, any_23, part_1, sample_25, sample_29, sample_26, any_24;
      logical sample_27, any_25, sample_28, sample_34, part_3, sample_33, any_26, value_3;
      real part_2, part_4;
      program code_1 { Table[hash@x] <- Table@drawn; Known[hash@x] <- 1 }
      program code_2 { if Known[hash@x] = 0 then { Table@drawn <-$ uniform(0, 2^256 - 1); code_1 } }
      program code_3 { Y <- Table[hash@x]; S <- learn(S, Y); I <- I + 1 }
      def term_1 = message(S, 1) * 2^256 + (salt(S, 1) mod 2^256);
      def term_2 = message(S, 2) * 2^256 + (salt(S, 2) mod 2^256);
      program code_4 { C1 <- Table[hash@x]; hash@x <- term_2; code_2; C2 <- Table[hash@x] }
      program code_5 { while I <= q do { hash@x <- ask(S); code_2; code_3 }; hash@x <- term_1; code_2; code_4 }
      def term_3 = pt[Known[*] <- 0; I <- 1; code_5](P(message(S, 1) != message(S, 2) and C1 = C2));
      def fact_1 = exists k. exists k1. not (Known[k] = 0) and not (Known[k1] = 0) and Table[k] + -1 * Table[k1] = 0 and not (k + -1 * k1 = 0);
      def term_4 = sum[k = 0 .. 2^256 - 1]([exists k1. k + -1 * Table[k1] = 0 and not (Known[k1] = 0)]);
      def term_5 = 1/2^256 + max(0, sum[k = 1 .. q](k / 2^256 - 1/2^256));
      def term_6 = ite(fact_1, 1, ite(term_4 <= 0, min(1, term_5), 1));
      def term_7 = ite(exists k. exists k1. false and false and Table[k] + -1 * Table[k1] = 0 and not (k + -1 * k1 = 0), 1, ite(sum[k = 0 .. 2^256 - 1]([exists k1. k + -1 * Table[k1] = 0 and false]) <= 0, min(1, term_5), 1));
      def term_8 = 1/2^256 + max(0, sum[k = I .. q](k / 2^256 - 1/2^256));
      def term_9 = ite(fact_1, 1, ite(term_4 <= I - 1, min(1, term_8), 1));
      def term_10 = ite(term_1 = term_1, sample_30, Table[term_1]);
      def term_11 = ite(term_2 = term_1, sample_30, Table[term_2]);
      def term_12 = sum[k = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and term_10 + -1 * ite(term_2 = term_2, k, term_11) = 0]);
      def term_13 = 2^256 * message(S, 1) + (salt(S, 1) mod 2^256);
      def term_14 = 2^256 * message(S, 2) + (salt(S, 2) mod 2^256);
      def term_15 = [message(S, 1) != message(S, 2) and sample_30 = ite(term_13 = term_14, sample_30, Table[term_14])];
      def term_16 = ite(term_13 = term_14, 1, Known[term_14]);
      def term_17 = sum[k = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and k = sample_30]);
      def term_18 = ite(term_16 = 0, term_17 / 2^256, term_15);
      def term_19 = ite(term_2 = term_1, 1, Known[term_2]);
      def term_20 = sum[k = 0 .. 2^256 - 1](ite(term_19 = 0, sum[k1 = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and ite(term_1 = term_1, k, Table[term_1]) + -1 * ite(term_2 = term_2, k1, ite(term_2 = term_1, k, Table[term_2])) = 0]) / 2^256, [message(S, 1) != message(S, 2) and ite(term_1 = term_1, k, Table[term_1]) + -1 * ite(term_2 = term_1, k, Table[term_2]) = 0]));
      def term_21 = sum[k = 0 .. 2^256 - 1](ite(term_16 = 0, sum[k1 = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and k1 = k]) / 2^256, [message(S, 1) != message(S, 2) and k = ite(term_13 = term_14, k, Table[term_14])]));
      def term_22 = sum[k = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and k = Table[term_13]]);
      def term_23 = [message(S, 1) != message(S, 2) and Table[term_14] = Table[term_13]];
      def term_24 = ite(Known[term_14] = 0, term_22 / 2^256, term_23);
      def term_25 = ite(Known[term_13] = 0, term_21 / 2^256, term_24);
      def term_26(k) = -1 * ite(term_2 = term_2, k, Table[term_2]);
      def term_27 = sum[k = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and Table[term_1] + term_26(k) = 0]);
      def fact_2 = message(S, 1) != message(S, 2) and Table[term_1] + -1 * Table[term_2] = 0;
      def term_28 = ite(Known[term_1] = 0, term_20 / 2^256, ite(Known[term_2] = 0, term_27 / 2^256, [fact_2]));
      def term_29 = ite(sum[k = I .. q](k / 2^256 - 1/2^256) >= 0, sum[k = I .. q](k / 2^256 - 1/2^256), 0);
      def term_30 = sum[k = 0 .. 2^256 - 1](1 - [forall k1. Known[k1] = 0 or k != Table[k1]]);
      def term_31 = ite(term_29 >= (2^256 - 1)/2^256, 1, term_29 + 1/2^256);
      def fact_3 = forall k. forall k1. Known[k] = 0 or Known[k1] = 0 or Table[k] != Table[k1] or k1 = k;
      def term_32 = ite(fact_3, ite(I > term_30, term_31, 1), 1);
      def fact_4 = (q + 1 >= I >= 1 and not (I <= q)) and 0 <= index_1 <= 2^256 - 1;
      def term_33 = [0 <= any_23 <= 2^256 - 1 and any_23 - any_23 = 0 and true] * 1;
      def fact_5 = (q + 1 >= I >= 1 and not (I <= q)) and 0 <= index_1 <= 0;
      def term_34 = [0 <= any_23 <= 2^256 - 1 and any_23 - any_23 = 0 and 0 = index_1];
      def term_35 = sum[k = 0 .. 2^256 - 1]([k - any_23 = 0] * 1);
      def term_36 = sum[k = 0 .. 0]([k = 0 and any_23 >= 0 and any_23 < 2^256]);
      def term_37 = [index_1 = 0 and any_23 >= 0 and any_23 < 2^256];
      def term_38 = [any_23 >= 0 and any_23 < 2^256];
      def term_39 = [index_1 + 1 > 0] * term_38 - [index_1 > 0] * term_38;
      def term_40 = sum[k = 0 .. 2^256 - 1]([Table[term_14] + -1 * k = 0]);
      def term_41 = ite(term_1 = term_1, sample_25, Table[term_1]);
      def term_42 = ite(term_2 = term_1, sample_25, Table[term_2]);
      def term_43 = sum[k = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and term_41 + -1 * ite(term_2 = term_2, k, term_42) = 0]);
      def term_44 = ite(term_13 = term_14, sample_25, Table[term_14]);
      def term_45 = [message(S, 1) != message(S, 2) and sample_25 = term_44];
      def term_46 = sum[k = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and k = sample_25]);
      def term_47 = ite(term_16 = 0, term_46 / 2^256, term_45);
      def term_48 = ite(term_19 = 0, term_43 / 2^256, [message(S, 1) != message(S, 2) and term_41 + -1 * term_42 = 0]);
      def fact_6 = (q + 1 >= I >= 1 and not (I <= q)) and Known[term_1] = 0;
      def fact_7 = (fact_6 and Known[term_14] != 0) and 0 <= sample_25 <= 2^256 - 1;
      def fact_8 = not fact_1 and Table[term_14] != sample_25;
      def fact_9 = (fact_6 and Known[term_14] != 0) and (not fact_1 and term_4 <= I - 1);
      def term_49 = [message(S, 1) != message(S, 2) and sample_26 = ite(term_13 = term_14, sample_26, Table[term_14])];
      def term_50 = sum[k = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and k = sample_26]);
      def term_51 = ite(term_16 = 0, term_50 / 2^256, term_49);
      def fact_10 = (fact_6 and not (Known[term_14] != 0)) and 0 <= sample_26 <= 2^256 - 1;
      def term_52 = ite(term_1 = term_1, sample_26, Table[term_1]);
      def term_53 = ite(term_2 = term_1, sample_26, Table[term_2]);
      def term_54 = [0 <= any_24 <= 2^256 - 1 and any_24 - any_24 = 0 and true] * 1;
      def term_55 = [0 <= any_24 <= 2^256 - 1 and any_24 - any_24 = 0 and 0 = index_1];
      def term_56 = sum[k = 0 .. 2^256 - 1]([k - any_24 = 0] * 1);
      def term_57 = sum[k = 0 .. 0]([k = 0 and any_24 >= 0 and any_24 < 2^256]);
      def term_58 = [index_1 = 0 and any_24 >= 0 and any_24 < 2^256];
      def term_59 = [any_24 >= 0 and any_24 < 2^256];
      def term_60 = [index_1 + 1 > 0] * term_59 - [index_1 > 0] * term_59;
      def term_61 = sum[k = 0 .. 2^256 - 1]([sample_26 + -1 * k = 0]);
      def term_62 = [message(S, 1) != message(S, 2) and sample_26 = sample_27];
      def fact_11 = (fact_10 and term_19 = 0) and (not fact_1 and term_4 <= I - 1);
      def term_63 = sum[k = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and term_52 + -1 * ite(term_2 = term_2, k, term_53) = 0]);
      def term_64 = ite(term_19 = 0, term_63 / 2^256, [message(S, 1) != message(S, 2) and term_52 + -1 * term_53 = 0]);
      def fact_12 = (fact_6 and not (Known[term_14] != 0)) and (not fact_1 and term_4 <= I - 1);
      def term_65 = [0 <= any_25 <= 2^256 - 1 and any_25 - any_25 = 0 and true] * 1;
      def term_66 = [0 <= any_25 <= 2^256 - 1 and any_25 - any_25 = 0 and 0 = index_1];
      def term_67 = sum[k = 0 .. 2^256 - 1]([k - any_25 = 0] * 1);
      def term_68 = sum[k = 0 .. 0]([k = 0 and any_25 >= 0 and any_25 < 2^256]);
      def term_69 = [index_1 = 0 and any_25 >= 0 and any_25 < 2^256];
      def term_70 = [any_25 >= 0 and any_25 < 2^256];
      def term_71 = [index_1 + 1 > 0] * term_70 - [index_1 > 0] * term_70;
      def term_72 = sum[k = 0 .. 2^256 - 1]([Table[term_13] + -1 * k = 0]);
      def term_73 = [message(S, 1) != message(S, 2) and Table[term_13] = sample_28];
      def fact_13 = (q + 1 >= I >= 1 and not (I <= q)) and not (Known[term_1] = 0);
      def fact_14 = (fact_13 and Known[term_2] = 0) and (not fact_1 and term_4 <= I - 1);
      def fact_15 = forall k. forall k1. not (not (Known[k] = 0) and not (Known[k1] = 0) and Table[k] + -1 * Table[k1] = 0 and not (k1 + -1 * k = 0));
      def fact_16 = exists k. exists k1. Known[k] != 0 and Known[k1] != 0 and Table[k] = Table[k1] and k1 != k;
      def term_74 = sum[k = I + 1 .. q](-1/2^256 + 1/2^256 * k);
      def term_75 = sum[k = 0 .. 2^256 - 1](ite(exists k1. exists k2. not (ite(k1 = hash@x, 1, Known[k1]) = 0) and not (ite(k2 = hash@x, 1, Known[k2]) = 0) and ite(k1 = hash@x, k, Table[k1]) + -1 * ite(k2 = hash@x, k, Table[k2]) = 0 and not (k1 + -1 * k2 = 0), 1, ite(sum[k1 = 0 .. 2^256 - 1]([exists k2. k1 + -1 * ite(k2 = hash@x, k, Table[k2]) = 0 and not (ite(k2 = hash@x, 1, Known[k2]) = 0)]) <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_74)), 1))) / 2^256;
      def term_76 = ite(fact_1, 1, ite(term_4 <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_74)), 1));
      def term_77 = ite(Known[hash@x] = 0, term_75, term_76);
      def term_78 = sum[k = 0 .. 2^256 - 1](ite(exists k1. exists k2. not (ite(k1 = ask(S), 1, Known[k1]) = 0) and not (ite(k2 = ask(S), 1, Known[k2]) = 0) and ite(k1 = ask(S), k, Table[k1]) + -1 * ite(k2 = ask(S), k, Table[k2]) = 0 and not (k1 + -1 * k2 = 0), 1, ite(sum[k1 = 0 .. 2^256 - 1]([exists k2. k1 + -1 * ite(k2 = ask(S), k, Table[k2]) = 0 and not (ite(k2 = ask(S), 1, Known[k2]) = 0)]) <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_74)), 1)));
      def term_79 = ite(Known[ask(S)] = 0, term_78 / 2^256, term_76);
      def term_80 = ite(exists k. exists k1. not (ite(k = hash@x, 1, Known[k]) = 0) and not (ite(k1 = hash@x, 1, Known[k1]) = 0) and ite(k = hash@x, Table@drawn, Table[k]) + -1 * ite(k1 = hash@x, Table@drawn, Table[k1]) = 0 and not (k + -1 * k1 = 0), 1, ite(sum[k = 0 .. 2^256 - 1]([exists k1. k + -1 * ite(k1 = hash@x, Table@drawn, Table[k1]) = 0 and not (ite(k1 = hash@x, 1, Known[k1]) = 0)]) <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_74)), 1));
      def term_81 = ite(exists k. exists k1. not (ite(k = hash@x, 1, Known[k]) = 0) and not (ite(k1 = hash@x, 1, Known[k1]) = 0) and Table[k] + -1 * Table[k1] = 0 and not (k + -1 * k1 = 0), 1, ite(sum[k = 0 .. 2^256 - 1]([exists k1. k + -1 * Table[k1] = 0 and not (ite(k1 = hash@x, 1, Known[k1]) = 0)]) <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_74)), 1));
      def fact_17 = forall k. forall k1. k1 = k or ite(ask(S) = k, 1, Known[k]) = 0 or ite(k1 = ask(S), 1, Known[k1]) = 0 or ite(ask(S) = k, sample_34, Table[k]) != ite(k1 = ask(S), sample_34, Table[k1]);
      def term_82 = sum[k = 0 .. 2^256 - 1](1 - [forall k1. ite(k1 = ask(S), 1, Known[k1]) = 0 or k != ite(k1 = ask(S), sample_34, Table[k1])]);
      def term_83 = ite(sum[k = I + 1 .. q](k / 2^256 - 1/2^256) >= 0, sum[k = I + 1 .. q](k / 2^256 - 1/2^256), 0);
      def term_84 = ite(term_83 >= (2^256 - 1)/2^256, 1, term_83 + 1/2^256);
      def term_85 = ite(fact_17, ite(I >= term_82, term_84, 1), 1);
      def term_86 = sum[k = 0 .. 2^256 - 1](ite(forall k1. forall k2. k2 = k1 or ite(ask(S) = k1, 1, Known[k1]) = 0 or ite(k2 = ask(S), 1, Known[k2]) = 0 or ite(ask(S) = k1, k, Table[k1]) != ite(k2 = ask(S), k, Table[k2]), ite(I >= sum[k1 = 0 .. 2^256 - 1](1 - [forall k2. ite(k2 = ask(S), 1, Known[k2]) = 0 or k1 != ite(k2 = ask(S), k, Table[k2])]), term_84, 1), 1));
      def term_87 = ite(fact_3, ite(I >= term_30, term_84, 1), 1);
      def term_88 = ite(Known[ask(S)] = 0, term_86 / 2^256, term_87);
      def fact_18 = (q + 1 >= I >= 1 and I <= q) and I <= q;
      def term_89 = sum[k = I .. q](k) / 2^256 - ite(q >= I, q + 1 - I, 0) / 2^256;
      def term_90 = (index_1 * index_1 / 2 - index_1 / 2) * 1;
      def term_91 = 3 * I / 2^257 + q * q / 2^257 - q / 2^257 - I * I / 2^257 - 1/2^256;
      def term_92 = -1/2^256 - q / 2^257 + 3 * I / 2^257 + q * q / 2^257 - I * I / 2^257;
      def term_93 = sum[k = I + 1 .. q](k) / 2^256 - ite(q > I, q - I, 0) / 2^256;
      def term_94 = -(q / 2^257) + I / 2^257 + q * q / 2^257 - I * I / 2^257;
      def term_95 = I + 2^256 * sum[k = I + 1 .. q](k / 2^256 - 1/2^256);
      def term_96 = 2^256 * sum[k = I .. q](k / 2^256 - 1/2^256) + 1;
      def term_97 = [sum[k = I + 1 .. q](k / 2^256 - 1/2^256) >= 0];
      def fact_19 = (q + 1 >= I >= 1 and I <= q) and Known[ask(S)] = 0;
      def fact_20 = forall k. forall k1. k1 = k or ite(ask(S) = k, 1, Known[k]) = 0 or ite(k1 = ask(S), 1, Known[k1]) = 0 or ite(ask(S) = k, sample_33, Table[k]) != ite(k1 = ask(S), sample_33, Table[k1]);
      def term_98 = sum[k = 0 .. 2^256 - 1](1 - [forall k1. ite(k1 = ask(S), 1, Known[k1]) = 0 or k != ite(k1 = ask(S), sample_33, Table[k1])]);
      def term_99 = ite(fact_20, ite(I >= term_98, term_84, 1), 1);
      def fact_21(k) = exists k1. k1 != k and ite(ask(S) = k, 1, Known[k]) != 0 and ite(k1 = ask(S), 1, Known[k1]) != 0 and ite(ask(S) = k, sample_33, Table[k]) = ite(k1 = ask(S), sample_33, Table[k1]);
      def term_100(k) = -1 * ite(k = ask(S), sample_33, Table[k]);
      def fact_22 = exists k. exists k1. not (ite(k = ask(S), 1, Known[k]) = 0) and not (ite(k1 = ask(S), 1, Known[k1]) = 0) and ite(k = ask(S), sample_33, Table[k]) + term_100(k1) = 0 and not (k + -1 * k1 = 0);
      def term_101 = sum[k = 0 .. 2^256 - 1]([exists k1. k + term_100(k1) = 0 and not (ite(k1 = ask(S), 1, Known[k1]) = 0)]);
      def term_102 = ite(fact_22, 1, ite(term_101 <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_74)), 1));
      def fact_23 = forall k. Known[k] = 0 or Table[k] != sample_33;
      def fact_24 = (q + 1 >= I >= 1 and I <= q) and 0 <= index_1 <= 2^256 - 1;
      def term_103 = [0 <= any_26 <= 2^256 - 1 and any_26 - any_26 = 0 and true] * 1;
      def term_104 = [0 <= any_26 <= 2^256 - 1 and any_26 - any_26 = 0 and 0 = index_1];
      def term_105 = sum[k = 0 .. 2^256 - 1]([k - any_26 = 0] * 1);
      def term_106 = sum[k = 0 .. 0]([k = 0 and any_26 >= 0 and any_26 < 2^256]);
      def term_107 = [index_1 = 0 and any_26 >= 0 and any_26 < 2^256];
      def term_108 = [any_26 >= 0 and any_26 < 2^256];
      def term_109 = [index_1 + 1 > 0] * term_108 - [index_1 > 0] * term_108;
      def term_110 = sum[k = 0 .. 2^256 - 1]([sample_33 + -1 * k = 0]);
      def term_111 = [forall k. Known[k] = 0 or Table[k] != value_3];
      def fact_25 = forall k. ite(k = ask(S), 1, Known[k]) = 0 or ite(k = ask(S), sample_33, Table[k]) != value_3;
      def term_112 = [sample_33 = value_3] + [fact_25];
      def fact_26(k) = not (ite(k - ask(S) = 0, 1, Known[k]) = 0);
      def term_113(k) = ite(k - ask(S) = 0, sample_33, Table[k]);
      def term_114 = witness[k](not (not (fact_26(k) and term_113(k) - value_3 = 0)));
      def term_115 = witness[k](ite(k = ask(S), 1, Known[k]) != 0 and ite(k = ask(S), sample_33, Table[k]) = value_3);
      def term_116 = ite(ask(S) = term_115, sample_33, Table[term_115]);
      def term_117 = ite(ask(S) = term_115, 1, Known[term_115]);
      def fact_27 = fact_19 and 0 <= sample_33 <= 2^256 - 1;
      def fact_28 = not fact_1 and not (exists k. sample_33 + -1 * Table[k] = 0 and not (Known[k] = 0));
      def fact_29 = fact_27 and (fact_28 and term_4 <= I - 1);
      def term_118 = ite(ask(S) = witness[k](fact_21(k)), 1, Known[witness[k](fact_21(k))]);
      def term_119 = ite(ask(S) = witness[k](fact_21(k)), sample_33, Table[witness[k](fact_21(k))]);
      def fact_30(k) = forall k1. not (not (k1 + -1 * k = 0) and not (ite(ask(S) + -1 * k = 0, 1, Known[k]) = 0) and fact_26(k1) and ite(ask(S) + -1 * k = 0, sample_33, Table[k]) + -1 * term_113(k1) = 0);
      def fact_31(k) = fact_26(k) and not (k - witness[k1](fact_21(k1)) = 0) and term_118 != 0 and term_113(k) - term_119 = 0;
      def term_120 = witness[k](ite(k = ask(S), 1, Known[k]) != 0 and k != witness[k1](fact_21(k1)) and term_118 != 0 and ite(k = ask(S), sample_33, Table[k]) = term_119);
      def term_121 = ite(ask(S) = term_120, sample_33, Table[term_120]);
      def term_122 = sample_33 - Table[witness[k](fact_21(k))];
      def term_123 = Table[witness[k](fact_21(k))] - Table[term_120];
      def term_124 = ite(ask(S) = term_120, 1, Known[term_120]);
      def fact_32 = fact_19 and (not fact_1 and term_4 <= I - 1);
      def fact_33 = ((q + 1 >= I >= 1 and I <= q) and Known[ask(S)] != 0) and (not fact_1 and term_4 <= I - 1);
      def term_125 = ite(term_2 = hash@x, 1, Known[term_2]);
      def term_126 = sum[k = 0 .. 2^256 - 1](ite(term_125 = 0, sum[k1 = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and ite(hash@x = hash@x, k, Table[hash@x]) + -1 * ite(term_2 = term_2, k1, ite(term_2 = hash@x, k, Table[term_2])) = 0]) / 2^256, [message(S, 1) != message(S, 2) and ite(hash@x = hash@x, k, Table[hash@x]) + -1 * ite(term_2 = hash@x, k, Table[term_2]) = 0])) / 2^256;
      def term_127 = sum[k = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and Table[hash@x] + term_26(k) = 0]) / 2^256;
      def term_128 = [message(S, 1) != message(S, 2) and Table[hash@x] + -1 * Table[term_2] = 0];
      def term_129 = ite(Known[term_2] = 0, term_127, term_128);
      def term_130 = ite(Known[hash@x] = 0, term_126, term_129);
      def term_131 = ite(hash@x = hash@x, Table@drawn, Table[hash@x]);
      def term_132 = ite(term_125 = 0, sum[k = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and term_131 + -1 * ite(term_2 = term_2, k, ite(term_2 = hash@x, Table@drawn, Table[term_2])) = 0]) / 2^256, [message(S, 1) != message(S, 2) and term_131 + -1 * ite(term_2 = hash@x, Table@drawn, Table[term_2]) = 0]);
      def term_133 = ite(Known[term_2] = 0, sum[k = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and C1 + term_26(k) = 0]) / 2^256, [message(S, 1) != message(S, 2) and C1 + -1 * Table[term_2] = 0]);
      def term_134 = sum[k = 0 .. 2^256 - 1]([message(S, 1) != message(S, 2) and C1 + -1 * ite(hash@x = hash@x, k, Table[hash@x]) = 0]) / 2^256;
      def term_135 = [message(S, 1) != message(S, 2) and C1 - Table[hash@x] = 0];
      def term_136 = ite(Known[hash@x] = 0, term_134, term_135);
      def term_137 = [message(S, 1) != message(S, 2) and C1 + -1 * term_131 = 0];
      def term_138 = [message(S, 1) != message(S, 2) and C1 = C2];
      def term_139 = ite(sum[k = 1 .. q](k / 2^256 - 1/2^256) >= 0, sum[k = 1 .. q](k / 2^256 - 1/2^256), 0);
      def term_140 = ite(term_139 >= (2^256 - 1)/2^256, 1, term_139 + 1/2^256);
      def term_141 = sum[k = 1 .. q](k) / 2^256 - ite(q >= 1, q, 0) / 2^256;
      def term_142 = 3 * q / 2^257 + q * q / 2^257 + 1/2^256;
      def term_143 = pt[Known[*] <- 0; I <- 1; code_5](term_138);
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_3 <= (q + 2) * (q + 1) / 2^257 } skip { term_3 <= (q + 2) * (q + 1) / 2^257 }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_6) = term_7'}
      - {name: s3, rule: pt-assign, pt: '|- pt[I <- 1](term_9) = term_6'}
      - {name: s4, rule: AS, PHL_d: '{ q >= I >= 1 } hash@x <- ask(S) { q >= I and hash@x = ask(S) and I >= 1 }'}
      - {name: s5, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^256 - 1 -> q >= I and I >= 1 and hash@x = ask(S) } Table@drawn <-$ uniform(0, 2^256 - 1) { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s6, rule: quantifier, with: ['forall k. not ((q < I or hash@x != ask(S) or I < 1) and k >= 0 and not (k >= 2^256))'], valid: 'not ((q < I or hash@x != ask(S) or I < 1) and witness[k](not (not ((q < I or hash@x != ask(S) or I < 1) and k >= 0 and not (k >= 2^256)))) >= 0 and not (witness[k](not (not ((q < I or hash@x != ask(S) or I < 1) and k >= 0 and not (k >= 2^256)))) >= 2^256)) |- forall k. q >= I and hash@x = ask(S) and I >= 1 or k < 0 or k >= 2^256'}
      - {name: s7, rule: resolution, uses: [s6], valid: 'q >= I and hash@x = ask(S) and I >= 1 |- forall k. 0 <= k <= 2^256 - 1 -> q >= I and I >= 1 and hash@x = ask(S)'}
      - {name: s8, rule: CONS, uses: [s5, s7], PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } Table@drawn <-$ uniform(0, 2^256 - 1) { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s9, rule: AS, PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } Table[hash@x] <- Table@drawn { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s10, rule: AS, PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } Known[hash@x] <- 1 { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s11, rule: SEQ, uses: [s9, s10], PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } code_1 { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s12, rule: SEQ, uses: [s8, s11], PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } Table@drawn <-$ uniform(0, 2^256 - 1); code_1 { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s13, rule: CONS, uses: [s12], PHL_d: '{ (q >= I and hash@x = ask(S) and I >= 1) and Known[hash@x] = 0 } Table@drawn <-$ uniform(0, 2^256 - 1); code_1 { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s14, rule: SKIP, PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } skip { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s15, rule: CONS, uses: [s14], PHL_d: '{ (q >= I and hash@x = ask(S) and I >= 1) and Known[hash@x] != 0 } skip { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s16, rule: IF, uses: [s13, s15], PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } code_2 { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s17, rule: AS, PHL_d: '{ q >= I >= 0 } Y <- Table[hash@x] { q >= I >= 0 }'}
      - {name: s18, rule: arithmetic, with: ['1', '1'], valid: 'I >= 1 |- I >= 0'}
      - {name: s19, rule: resolution, uses: [s18], valid: 'q >= I and I >= 1 and hash@x = ask(S) |- q >= I >= 0'}
      - {name: s20, rule: CONS, uses: [s17, s19], PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } Y <- Table[hash@x] { q >= I >= 0 }'}
      - {name: s21, rule: AS, PHL_d: '{ q >= I >= 0 } S <- learn(S, Y) { q >= I >= 0 }'}
      - {name: s22, rule: AS, PHL_d: '{ q >= I >= 0 } I <- I + 1 { q + 1 >= I >= 1 }'}
      - {name: s23, rule: SEQ, uses: [s21, s22], PHL_d: '{ q >= I >= 0 } S <- learn(S, Y); I <- I + 1 { q + 1 >= I >= 1 }'}
      - {name: s24, rule: SEQ, uses: [s20, s23], PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } code_3 { q + 1 >= I >= 1 }'}
      - {name: s25, rule: SEQ, uses: [s16, s24], PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } code_2; code_3 { q + 1 >= I >= 1 }'}
      - {name: s26, rule: SEQ, uses: [s4, s25], PHL_d: '{ q >= I >= 1 } hash@x <- ask(S); code_2; code_3 { q + 1 >= I >= 1 }'}
      - {name: s27, rule: CONS, uses: [s26], PHL_d: '{ q + 1 >= I >= 1 and I <= q } hash@x <- ask(S); code_2; code_3 { q + 1 >= I >= 1 }'}
      - {name: s28, rule: resolution, valid: '|- [message(S, 1) != message(S, 2) and term_10 + -1 * ite(term_2 = term_2, sample_31, term_11) = 0] <= 1'}
      - {name: s29, rule: sum-bound, uses: [s28], with: ['sample_31', '-(1 * sample_31)', '-1', 'term_12'], valid: '|- (true -> -1 * term_12 >= -2^256) and (false -> -1 * term_12 = 0)'}
      - {name: s30, rule: resolution, uses: [s29], valid: '|- 1 * term_12 / 2^256 <= 1'}
      - {name: s31, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_15 <= 1, term_15 = term_18 |- term_18 <= 1'}
      - {name: s32, rule: definition, with: ['term_18'], valid: 'term_16 != 0 |- term_18 = term_15'}
      - {name: s33, rule: definition, with: ['term_18'], valid: 'term_16 = 0 |- term_18 = term_17 / 2^256'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_17 <= 2^256, term_17 = 2^256 * term_18 |- term_18 <= 1'}
      - {name: s35, rule: resolution, uses: [s30, s31, s32, s33, s34], valid: '|- ite(term_19 = 0, term_12 / 2^256, [message(S, 1) != message(S, 2) and term_10 + -1 * term_11 = 0]) <= 1'}
      - {name: s36, rule: sum-bound, uses: [s35], with: ['sample_30', '-(1 * sample_30)', '-1', 'term_20'], valid: '|- (true -> -1 * term_20 >= -2^256) and (false -> -1 * term_20 = 0)'}
      - {name: s37, rule: resolution, uses: [s36], valid: '|- 1 * term_20 / 2^256 <= 1'}
      - {name: s38, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_21 <= 2^256, term_21 = 2^256 * term_25 |- term_25 <= 1'}
      - {name: s39, rule: definition, with: ['term_25'], valid: 'Known[term_13] = 0 |- term_25 = term_21 / 2^256'}
      - {name: s40, rule: definition, with: ['term_25'], valid: 'Known[term_13] != 0 |- term_25 = term_24'}
      - {name: s41, rule: resolution, valid: '|- [message(S, 1) != message(S, 2) and Table[term_1] + -1 * ite(term_2 = term_2, sample_32, Table[term_2]) = 0] <= 1'}
      - {name: s42, rule: sum-bound, uses: [s41], with: ['sample_32', '-(1 * sample_32)', '-1', 'term_27'], valid: '|- (true -> -1 * term_27 >= -2^256) and (false -> -1 * term_27 = 0)'}
      - {name: s43, rule: resolution, uses: [s42], valid: '|- 1 * term_27 / 2^256 <= 1'}
      - {name: s44, rule: arithmetic, with: ['1', '2^256', '1', '2^256'], valid: 'term_22 <= 2^256, term_24 = term_25, term_22 = 2^256 * term_24 |- term_25 <= 1'}
      - {name: s45, rule: definition, with: ['term_24'], valid: 'Known[term_14] = 0 |- term_24 = term_22 / 2^256'}
      - {name: s46, rule: definition, with: ['term_24'], valid: 'Known[term_14] != 0 |- term_24 = term_23'}
      - {name: s47, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_23 <= 1, term_24 = term_25, term_23 = term_24 |- term_25 <= 1'}
      - {name: s48, rule: resolution, uses: [s37, s38, s39, s40, s43, s44, s45, s46, s47], valid: '|- term_28 <= 1'}
      - {name: s49, rule: arithmetic, with: ['1', '1'], valid: 'term_29 = 0 |- term_29 >= 0'}
      - {name: s50, rule: definition, with: ['term_29'], valid: 'sum[k = I .. q](k / 2^256 - 1/2^256) < 0 |- term_29 = 0'}
      - {name: s51, rule: definition, with: ['term_29'], valid: 'sum[k = I .. q](k / 2^256 - 1/2^256) >= 0 |- term_29 = sum[k = I .. q](k / 2^256 - 1/2^256)'}
      - {name: s52, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sum[k = I .. q](k / 2^256 - 1/2^256) = term_29, sum[k = I .. q](k / 2^256 - 1/2^256) >= 0 |- term_29 >= 0'}
      - {name: s53, rule: resolution, uses: [s49, s50, s51, s52], valid: 'q + 1 >= I >= 1 and not (I <= q) |- 1/2^256 <= term_8'}
      - {name: s54, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_25 <= 1, ite(I > term_30, term_31, 1) = 1, ite(I > term_30, term_31, 1) = term_32 |- term_25 <= term_32'}
      - {name: s55, rule: definition, with: ['ite(I > term_30, term_31, 1)'], valid: 'I <= term_30 |- ite(I > term_30, term_31, 1) = 1'}
      - {name: s56, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'term_31 = 1, term_25 <= 1/2^256, ite(I > term_30, term_31, 1) = term_32, term_31 = ite(I > term_30, term_31, 1) |- term_25 <= term_32'}
      - {name: s57, rule: definition, with: ['term_31'], valid: 'term_29 >= (2^256 - 1)/2^256 |- term_31 = 1'}
      - {name: s58, rule: definition, with: ['term_31'], valid: 'term_29 < (2^256 - 1)/2^256 |- term_31 = term_29 + 1/2^256'}
      - {name: s59, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1', '1'], valid: 'term_25 <= 1/2^256, term_29 >= 0, ite(I > term_30, term_31, 1) = term_32, term_31 = ite(I > term_30, term_31, 1), term_29 + 1/2^256 = term_31 |- term_25 <= term_32'}
      - {name: s60, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_21 <= 1, term_21 = 2^256 * term_25 |- term_25 <= 1/2^256'}
      - {name: s61, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_23]', '0'], valid: 'fact_4 and index_1 != any_23 |- [index_1 = any_23] * 1 = 0'}
      - {name: s62, rule: resolution, valid: '|- true'}
      - {name: s63, rule: resolution, valid: 'fact_4 and index_1 = any_23 |- index_1 = any_23'}
      - {name: s64, rule: congruence, uses: [s63], with: ['[0 <= part_1 <= 2^256 - 1 and part_1 = any_23 and true] * 1', 'part_1', 'any_23', 'index_1'], valid: 'fact_4 and index_1 = any_23 |- term_33 = [index_1 >= 0 and index_1 < 2^256 and index_1 = any_23]'}
      - {name: s65, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^256 - 1 and index_1 = any_23 and true]', '1'], valid: 'fact_4 and index_1 = any_23 |- [0 <= index_1 <= 2^256 - 1 and index_1 = any_23 and true] * 1 = 1'}
      - {name: s66, rule: congruence, uses: [s64, s65], with: ['term_33 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^256 and index_1 = any_23]', '1'], valid: 'fact_4 and index_1 = any_23 |- term_33 = 1'}
      - {name: s67, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_23]', '1'], valid: 'fact_4 and index_1 = any_23 |- [index_1 = any_23] * 1 = 1'}
      - {name: s68, rule: congruence, uses: [s66, s67], with: ['term_33 = part_2', 'part_2', '1', '[index_1 = any_23]'], valid: 'fact_4 and index_1 = any_23 |- term_33 = [index_1 = any_23]'}
      - {name: s69, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_34', '0'], valid: 'fact_5 and (index_1 != 0 or any_23 < 0 or any_23 >= 2^256) |- term_34 * 1 = 0'}
      - {name: s70, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_34', '1'], valid: 'fact_5 and (index_1 = 0 and any_23 >= 0 and any_23 < 2^256) |- term_34 * 1 = 1'}
      - {name: s71, rule: reindex, uses: [s61, s62, s63, s68, s69, s70], with: ['index_1', 'term_35', 'sum[k = 0 .. 0]([0 <= any_23 <= 2^256 - 1 and any_23 - any_23 = 0 and 0 = k] * 1)', '0', 'any_23'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_35 = term_36'}
      - {name: s72, rule: congruence, uses: [s71], with: ['sum[k = 0 .. 2^256 - 1](0) + part_2', 'part_2', 'term_35', 'term_36'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1](0) + term_35 = term_36'}
      - {name: s73, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s74, rule: resolution, uses: [s73], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s75, rule: congruence, with: ['term_37 = term_39', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_37 = term_39'}
      - {name: s76, rule: resolution, uses: [s74, s75], valid: '0 <= index_1 <= 0 |- term_37 = term_39'}
      - {name: s77, rule: sum, uses: [s76, s62], with: ['index_1', '[index_1 > 0] * term_38', '1', 'term_36'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_36 = term_38'}
      - {name: s78, rule: congruence, uses: [s72, s77], with: ['sum[k = 0 .. 2^256 - 1]([k = any_23]) = part_2', 'part_2', 'term_36', 'term_38'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([k = any_23]) = term_38'}
      - {name: s79, rule: resolution, uses: [s78], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_23 + -1 * k = 0]) = term_38'}
      - {name: s80, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_38 <= 1, sum[k = 0 .. 2^256 - 1]([k = any_23]) = term_38 |- sum[k = 0 .. 2^256 - 1]([k = any_23]) <= 1'}
      - {name: s81, rule: resolution, uses: [s79, s80], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_23 + -1 * k = 0]) <= 1'}
      - {name: s82, rule: instance, uses: [s81], with: ['any_23', 'Table[term_14]'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_40 <= 1'}
      - {name: s83, rule: resolution, valid: '|- [message(S, 1) != message(S, 2) and term_41 + -1 * ite(term_2 = term_2, sample_29, term_42) = 0] <= 1'}
      - {name: s84, rule: sum-bound, uses: [s83], with: ['sample_29', '-(1 * sample_29)', '-1', 'term_43'], valid: '|- (true -> -1 * term_43 >= -2^256) and (false -> -1 * term_43 = 0)'}
      - {name: s85, rule: resolution, uses: [s84], valid: '|- 1 * term_43 / 2^256 <= 1'}
      - {name: s86, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_45 <= 1, term_45 = term_47 |- term_47 <= 1'}
      - {name: s87, rule: definition, with: ['term_47'], valid: 'term_16 != 0 |- term_47 = term_45'}
      - {name: s88, rule: definition, with: ['term_47'], valid: 'term_16 = 0 |- term_47 = term_46 / 2^256'}
      - {name: s89, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_46 <= 2^256, term_46 = 2^256 * term_47 |- term_47 <= 1'}
      - {name: s90, rule: resolution, uses: [s85, s86, s87, s88, s89], valid: '|- term_48 <= 1'}
      - {name: s91, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_47 <= 1, [Table[term_14] = sample_25] >= 1 |- [Table[term_14] = sample_25] >= term_47'}
      - {name: s92, rule: arithmetic, with: ['-1', '1'], valid: 'term_16 = 0, term_16 = 1 |-'}
      - {name: s93, rule: definition, with: ['term_16'], valid: 'term_13 = term_14 |- term_16 = 1'}
      - {name: s94, rule: definition, with: ['term_16'], valid: 'term_13 != term_14 |- term_16 = Known[term_14]'}
      - {name: s95, rule: arithmetic, with: ['1', '1', '1'], valid: 'Known[term_14] = term_16, term_16 = 0 |- Known[term_14] >= 0'}
      - {name: s96, rule: trichotomy, with: ['Known[term_14]', '0'], valid: '|- Known[term_14] < 0, Known[term_14] = 0, Known[term_14] > 0'}
      - {name: s97, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'Known[term_14] = term_16, term_16 = 0 |- Known[term_14] <= 0'}
      - {name: s98, rule: resolution, uses: [s92, s93, s94, s95, s96, s97], valid: '(fact_7 and term_19 = 0) and fact_8 |- false'}
      - {name: s99, rule: division, with: ['salt(S, 2)', '2^256'], valid: '|- salt(S, 2) mod 2^256 >= 0 and salt(S, 2) mod 2^256 < 2^256'}
      - {name: s100, rule: division, with: ['salt(S, 1)', '2^256'], valid: '|- salt(S, 1) mod 2^256 >= 0 and salt(S, 1) mod 2^256 < 2^256'}
      - {name: s101, rule: arithmetic, with: ['2^256', '1', '-1', '1'], valid: 'message(S, 1) >= message(S, 2) + 1, salt(S, 1) mod 2^256 >= 0, term_13 = term_14 |- salt(S, 2) mod 2^256 >= 2^256'}
      - {name: s102, rule: trichotomy, with: ['message(S, 1) - message(S, 2)', '0'], valid: '|- message(S, 1) - message(S, 2) < 0, message(S, 1) = message(S, 2), message(S, 1) - message(S, 2) > 0'}
      - {name: s103, rule: arithmetic, with: ['1', '2^256', '1', '1'], valid: 'salt(S, 1) mod 2^256 <= 2^256 - 1, message(S, 1) + 1 <= message(S, 2), term_13 = term_14 |- salt(S, 2) mod 2^256 <= -1'}
      - {name: s104, rule: resolution, uses: [s101, s102, s103], valid: 'salt(S, 1) mod 2^256 >= 0, salt(S, 2) mod 2^256 >= 0, term_13 = term_14 |- salt(S, 2) mod 2^256 >= 2^256, message(S, 1) = message(S, 2), salt(S, 1) mod 2^256 >= 2^256'}
      - {name: s105, rule: definition, with: ['term_44'], valid: 'term_13 != term_14 |- term_44 = Table[term_14]'}
      - {name: s106, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sample_25 = term_44, Table[term_14] = term_44 |- Table[term_14] >= sample_25'}
      - {name: s107, rule: trichotomy, with: ['Table[term_14] - sample_25', '0'], valid: '|- Table[term_14] - sample_25 < 0, Table[term_14] = sample_25, Table[term_14] - sample_25 > 0'}
      - {name: s108, rule: arithmetic, with: ['1', '-1', '1'], valid: 'sample_25 = term_44, Table[term_14] = term_44 |- Table[term_14] <= sample_25'}
      - {name: s109, rule: resolution, uses: [s99, s100, s104, s105, s106, s107, s108], valid: '((fact_7 and not (term_19 = 0)) and (message(S, 1) != message(S, 2) and term_41 + -1 * term_42 = 0)) and fact_8 |- false'}
      - {name: s110, rule: resolution, uses: [s109], valid: '(fact_7 and not (term_19 = 0)) and (fact_8 and term_4 <= I - 1) |- [message(S, 1) != message(S, 2) and term_41 + -1 * term_42 = 0] <= 0'}
      - {name: s111, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_45 = term_47, term_45 <= 0 |- term_47 <= 0'}
      - {name: s112, rule: resolution, uses: [s98, s87, s110, s111], valid: 'fact_7 and (fact_8 and term_4 <= I - 1) |- term_48 <= 0'}
      - {name: s113, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_47 <= 0, [Table[term_14] = sample_25] >= 0 |- [Table[term_14] = sample_25] >= term_47'}
      - {name: s114, rule: resolution, uses: [s90, s91, s112, s113], valid: 'fact_9 and 0 <= sample_25 <= 2^256 - 1 |- term_48 <= 0 + [Table[term_14] = sample_25]'}
      - {name: s115, rule: sum-bound, uses: [s114], with: ['sample_25', '-(0 * sample_25)', '-1', 'term_20', '1', 'term_40'], valid: 'fact_9 |- (true -> -1 * term_20 + 1 * term_40 >= 0) and (false -> -1 * term_20 + 1 * term_40 = 0)'}
      - {name: s116, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 0 .. 2^256 - 1]([k = Table[term_14]]) <= 1, sum[k = 0 .. 2^256 - 1]([k = Table[term_14]]) >= term_21 |- term_21 <= 1'}
      - {name: s117, rule: resolution, uses: [s82, s115, s116], valid: 'fact_9 |- term_20 <= 1'}
      - {name: s118, rule: resolution, uses: [s117], valid: 'fact_9 |- term_20 / 2^256 <= 1/2^256'}
      - {name: s119, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_49 = term_51, term_49 <= 0 |- term_51 <= 1/2^256'}
      - {name: s120, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known[term_14] = 0, Known[term_14] = term_16 |- term_16 >= 0'}
      - {name: s121, rule: trichotomy, with: ['term_16', '0'], valid: '|- term_16 < 0, term_16 = 0, term_16 > 0'}
      - {name: s122, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known[term_14] = 0, Known[term_14] = term_16 |- term_16 <= 0'}
      - {name: s123, rule: resolution, uses: [s99, s100, s104, s94, s120, s121, s122], valid: '((fact_10 and not (term_19 = 0)) and (message(S, 1) != message(S, 2) and term_52 + -1 * term_53 = 0)) and not fact_1 |- false'}
      - {name: s124, rule: resolution, uses: [s123], valid: '(fact_10 and not (term_19 = 0)) and (not fact_1 and term_4 <= I - 1) |- [message(S, 1) != message(S, 2) and term_52 + -1 * term_53 = 0] <= 0'}
      - {name: s125, rule: definition, with: ['term_51'], valid: 'term_16 != 0 |- term_51 = term_49'}
      - {name: s126, rule: resolution, uses: [s119, s124, s125], valid: 'term_51 > 1/2^256 and q < I and I >= 1 and q + 1 >= I and Known[term_13] = 0 and Known[term_14] = 0 and fact_3 and I > term_30 and sample_26 >= 0 and sample_26 < 2^256 |- term_16 = 0'}
      - {name: s127, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_24]', '0'], valid: 'fact_4 and index_1 != any_24 |- [index_1 = any_24] * 1 = 0'}
      - {name: s128, rule: resolution, valid: 'fact_4 and index_1 = any_24 |- index_1 = any_24'}
      - {name: s129, rule: congruence, uses: [s128], with: ['[0 <= part_1 <= 2^256 - 1 and part_1 = any_24 and true] * 1', 'part_1', 'any_24', 'index_1'], valid: 'fact_4 and index_1 = any_24 |- term_54 = [index_1 >= 0 and index_1 < 2^256 and index_1 = any_24]'}
      - {name: s130, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^256 - 1 and index_1 = any_24 and true]', '1'], valid: 'fact_4 and index_1 = any_24 |- [0 <= index_1 <= 2^256 - 1 and index_1 = any_24 and true] * 1 = 1'}
      - {name: s131, rule: congruence, uses: [s129, s130], with: ['term_54 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^256 and index_1 = any_24]', '1'], valid: 'fact_4 and index_1 = any_24 |- term_54 = 1'}
      - {name: s132, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_24]', '1'], valid: 'fact_4 and index_1 = any_24 |- [index_1 = any_24] * 1 = 1'}
      - {name: s133, rule: congruence, uses: [s131, s132], with: ['term_54 = part_2', 'part_2', '1', '[index_1 = any_24]'], valid: 'fact_4 and index_1 = any_24 |- term_54 = [index_1 = any_24]'}
      - {name: s134, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_55', '0'], valid: 'fact_5 and (index_1 != 0 or any_24 < 0 or any_24 >= 2^256) |- term_55 * 1 = 0'}
      - {name: s135, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_55', '1'], valid: 'fact_5 and (index_1 = 0 and any_24 >= 0 and any_24 < 2^256) |- term_55 * 1 = 1'}
      - {name: s136, rule: reindex, uses: [s127, s62, s128, s133, s134, s135], with: ['index_1', 'term_56', 'sum[k = 0 .. 0]([0 <= any_24 <= 2^256 - 1 and any_24 - any_24 = 0 and 0 = k] * 1)', '0', 'any_24'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_56 = term_57'}
      - {name: s137, rule: congruence, uses: [s136], with: ['sum[k = 0 .. 2^256 - 1](0) + part_2', 'part_2', 'term_56', 'term_57'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1](0) + term_56 = term_57'}
      - {name: s138, rule: congruence, with: ['term_58 = term_60', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_58 = term_60'}
      - {name: s139, rule: resolution, uses: [s74, s138], valid: '0 <= index_1 <= 0 |- term_58 = term_60'}
      - {name: s140, rule: sum, uses: [s139, s62], with: ['index_1', '[index_1 > 0] * term_59', '1', 'term_57'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_57 = term_59'}
      - {name: s141, rule: congruence, uses: [s137, s140], with: ['sum[k = 0 .. 2^256 - 1]([k = any_24]) = part_2', 'part_2', 'term_57', 'term_59'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([k = any_24]) = term_59'}
      - {name: s142, rule: resolution, uses: [s141], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_24 + -1 * k = 0]) = term_59'}
      - {name: s143, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_59 <= 1, sum[k = 0 .. 2^256 - 1]([k = any_24]) = term_59 |- sum[k = 0 .. 2^256 - 1]([k = any_24]) <= 1'}
      - {name: s144, rule: resolution, uses: [s142, s143], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_24 + -1 * k = 0]) <= 1'}
      - {name: s145, rule: instance, uses: [s144], with: ['any_24', 'sample_26'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_61 <= 1'}
      - {name: s146, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_62 <= 1, [sample_26 = sample_27] >= 1 |- [sample_26 = sample_27] >= term_62'}
      - {name: s147, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_62 <= 0, [sample_26 = sample_27] >= 0 |- [sample_26 = sample_27] >= term_62'}
      - {name: s148, rule: resolution, uses: [s146, s147], valid: 'fact_11 and 0 <= sample_27 <= 2^256 - 1 |- [message(S, 1) != message(S, 2) and term_52 + -1 * ite(term_2 = term_2, sample_27, term_53) = 0] <= 0 + [sample_26 = sample_27]'}
      - {name: s149, rule: sum-bound, uses: [s148], with: ['sample_27', '-(0 * sample_27)', '-1', 'term_63', '1', 'term_61'], valid: 'fact_11 |- (true -> -1 * term_63 + 1 * term_61 >= 0) and (false -> -1 * term_63 + 1 * term_61 = 0)'}
      - {name: s150, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 0 .. 2^256 - 1]([k = sample_26]) <= 1, term_50 <= sum[k = 0 .. 2^256 - 1]([k = sample_26]) |- term_50 <= 1'}
      - {name: s151, rule: resolution, uses: [s145, s149, s150], valid: 'fact_11 |- term_63 <= 1'}
      - {name: s152, rule: resolution, uses: [s151], valid: 'fact_11 |- term_63 / 2^256 <= 1/2^256'}
      - {name: s153, rule: definition, with: ['term_51'], valid: 'term_16 = 0 |- term_51 = term_50 / 2^256'}
      - {name: s154, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_50 <= 1, term_50 = 2^256 * term_51 |- term_51 <= 1/2^256'}
      - {name: s155, rule: resolution, uses: [s126, s152, s153, s154], valid: 'fact_10 and (not fact_1 and term_4 <= I - 1) |- term_64 <= 1/2^256'}
      - {name: s156, rule: resolution, uses: [s155], valid: 'fact_12 and 0 <= sample_26 <= 2^256 - 1 |- term_64 <= 1/2^256'}
      - {name: s157, rule: sum-bound, uses: [s156], with: ['sample_26', '-(sample_26 / 2^256)', '-1', 'term_20'], valid: 'fact_12 |- (true -> -1 * term_20 >= -1) and (false -> -1 * term_20 = 0)'}
      - {name: s158, rule: resolution, uses: [s157], valid: 'fact_12 |- term_20 <= 1'}
      - {name: s159, rule: resolution, uses: [s158], valid: 'fact_12 |- term_20 / 2^256 <= 1/2^256'}
      - {name: s160, rule: resolution, uses: [s118, s159], valid: 'fact_6 and (not fact_1 and term_4 <= I - 1) |- term_20 / 2^256 <= 1/2^256'}
      - {name: s161, rule: resolution, uses: [s60, s160, s39], valid: 'I >= 1, q + 1 >= I, fact_3, I > term_30, Known[term_13] = 0 |- term_25 <= 1/2^256, q >= I'}
      - {name: s162, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_22 <= 1, term_22 = 2^256 * term_24 |- term_24 <= 1/2^256'}
      - {name: s163, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_25]', '0'], valid: 'fact_4 and index_1 != any_25 |- [index_1 = any_25] * 1 = 0'}
      - {name: s164, rule: resolution, valid: 'fact_4 and index_1 = any_25 |- index_1 = any_25'}
      - {name: s165, rule: congruence, uses: [s164], with: ['[0 <= part_1 <= 2^256 - 1 and part_1 = any_25 and true] * 1', 'part_1', 'any_25', 'index_1'], valid: 'fact_4 and index_1 = any_25 |- term_65 = [index_1 >= 0 and index_1 < 2^256 and index_1 = any_25]'}
      - {name: s166, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^256 - 1 and index_1 = any_25 and true]', '1'], valid: 'fact_4 and index_1 = any_25 |- [0 <= index_1 <= 2^256 - 1 and index_1 = any_25 and true] * 1 = 1'}
      - {name: s167, rule: congruence, uses: [s165, s166], with: ['term_65 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^256 and index_1 = any_25]', '1'], valid: 'fact_4 and index_1 = any_25 |- term_65 = 1'}
      - {name: s168, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_25]', '1'], valid: 'fact_4 and index_1 = any_25 |- [index_1 = any_25] * 1 = 1'}
      - {name: s169, rule: congruence, uses: [s167, s168], with: ['term_65 = part_2', 'part_2', '1', '[index_1 = any_25]'], valid: 'fact_4 and index_1 = any_25 |- term_65 = [index_1 = any_25]'}
      - {name: s170, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_66', '0'], valid: 'fact_5 and (index_1 != 0 or any_25 < 0 or any_25 >= 2^256) |- term_66 * 1 = 0'}
      - {name: s171, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_66', '1'], valid: 'fact_5 and (index_1 = 0 and any_25 >= 0 and any_25 < 2^256) |- term_66 * 1 = 1'}
      - {name: s172, rule: reindex, uses: [s163, s62, s164, s169, s170, s171], with: ['index_1', 'term_67', 'sum[k = 0 .. 0]([0 <= any_25 <= 2^256 - 1 and any_25 - any_25 = 0 and 0 = k] * 1)', '0', 'any_25'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_67 = term_68'}
      - {name: s173, rule: congruence, uses: [s172], with: ['sum[k = 0 .. 2^256 - 1](0) + part_2', 'part_2', 'term_67', 'term_68'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1](0) + term_67 = term_68'}
      - {name: s174, rule: congruence, with: ['term_69 = term_71', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_69 = term_71'}
      - {name: s175, rule: resolution, uses: [s74, s174], valid: '0 <= index_1 <= 0 |- term_69 = term_71'}
      - {name: s176, rule: sum, uses: [s175, s62], with: ['index_1', '[index_1 > 0] * term_70', '1', 'term_68'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_68 = term_70'}
      - {name: s177, rule: congruence, uses: [s173, s176], with: ['sum[k = 0 .. 2^256 - 1]([k = any_25]) = part_2', 'part_2', 'term_68', 'term_70'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([k = any_25]) = term_70'}
      - {name: s178, rule: resolution, uses: [s177], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_25 + -1 * k = 0]) = term_70'}
      - {name: s179, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_70 <= 1, sum[k = 0 .. 2^256 - 1]([k = any_25]) = term_70 |- sum[k = 0 .. 2^256 - 1]([k = any_25]) <= 1'}
      - {name: s180, rule: resolution, uses: [s178, s179], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_25 + -1 * k = 0]) <= 1'}
      - {name: s181, rule: instance, uses: [s180], with: ['any_25', 'Table[term_13]'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_72 <= 1'}
      - {name: s182, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_73 <= 1, [Table[term_13] = sample_28] >= 1 |- [Table[term_13] = sample_28] >= term_73'}
      - {name: s183, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_73 <= 0, [Table[term_13] = sample_28] >= 0 |- [Table[term_13] = sample_28] >= term_73'}
      - {name: s184, rule: resolution, uses: [s182, s183], valid: 'fact_14 and 0 <= sample_28 <= 2^256 - 1 |- [message(S, 1) != message(S, 2) and Table[term_1] + -1 * ite(term_2 = term_2, sample_28, Table[term_2]) = 0] <= 0 + [Table[term_13] = sample_28]'}
      - {name: s185, rule: sum-bound, uses: [s184], with: ['sample_28', '-(0 * sample_28)', '-1', 'term_27', '1', 'term_72'], valid: 'fact_14 |- (true -> -1 * term_27 + 1 * term_72 >= 0) and (false -> -1 * term_27 + 1 * term_72 = 0)'}
      - {name: s186, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 0 .. 2^256 - 1]([k = Table[term_13]]) <= 1, term_22 <= sum[k = 0 .. 2^256 - 1]([k = Table[term_13]]) |- term_22 <= 1'}
      - {name: s187, rule: resolution, uses: [s181, s185, s186], valid: 'fact_14 |- term_27 <= 1'}
      - {name: s188, rule: resolution, uses: [s187], valid: 'fact_14 |- term_27 / 2^256 <= 1/2^256'}
      - {name: s189, rule: resolution, uses: [s162, s188, s45], valid: 'I >= 1, q + 1 >= I, fact_3, I > term_30, Known[term_14] = 0 |- term_24 <= 1/2^256, q >= I, Known[term_13] = 0'}
      - {name: s190, rule: quantifier, with: ['fact_15', 'term_14'], valid: 'fact_3 |- forall k. not (Known[term_14] != 0 and not (Known[k] = 0) and Table[term_14] + -1 * Table[k] = 0 and not (k + -1 * term_14 = 0))'}
      - {name: s191, rule: quantifier, with: ['forall k. not (Known[term_14] != 0 and not (Known[k] = 0) and Table[term_14] + -1 * Table[k] = 0 and not (k - 2^256 * message(S, 2) - (salt(S, 2) mod 2^256) = 0))', 'term_13'], valid: 'forall k. Known[term_14] = 0 or Known[k] = 0 or Table[term_14] != Table[k] or k = term_14 |- not (Known[term_14] != 0 and Known[term_13] != 0 and Table[term_14] = Table[term_13] and not (term_13 - 2^256 * message(S, 2) - (salt(S, 2) mod 2^256) = 0))'}
      - {name: s192, rule: arithmetic, with: ['2^256', '1', '1', '1'], valid: 'message(S, 1) + 1 <= message(S, 2), salt(S, 2) mod 2^256 >= 0, term_13 = term_14 |- salt(S, 1) mod 2^256 >= 2^256'}
      - {name: s193, rule: arithmetic, with: ['1', '2^256', '-1', '1'], valid: 'salt(S, 2) mod 2^256 <= 2^256 - 1, message(S, 1) >= message(S, 2) + 1, term_13 = term_14 |- salt(S, 1) mod 2^256 <= -1'}
      - {name: s194, rule: resolution, uses: [s99, s100, s190, s191, s192, s102, s193], valid: '((fact_13 and not (Known[term_2] = 0)) and fact_2) and not fact_1 |- false'}
      - {name: s195, rule: resolution, uses: [s194], valid: '(fact_13 and not (Known[term_2] = 0)) and (not fact_1 and term_4 <= I - 1) |- [fact_2] <= 0'}
      - {name: s196, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_23 = term_24, term_23 <= 0 |- term_24 <= 1/2^256'}
      - {name: s197, rule: resolution, uses: [s189, s46, s195, s196], valid: 'fact_13 and (not fact_1 and term_4 <= I - 1) |- ite(Known[term_2] = 0, term_27 / 2^256, [fact_2]) <= 1/2^256'}
      - {name: s198, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_24 <= 1/2^256, term_24 = term_25 |- term_25 <= 1/2^256'}
      - {name: s199, rule: resolution, uses: [s161, s197, s40, s198], valid: '(q + 1 >= I >= 1 and not (I <= q)) and (not fact_1 and term_4 <= I - 1) |- term_28 <= 1/2^256'}
      - {name: s200, rule: definition, with: ['ite(I > term_30, term_31, 1)'], valid: 'I > term_30 |- ite(I > term_30, term_31, 1) = term_31'}
      - {name: s201, rule: resolution, uses: [s56, s57, s58, s59, s199, s200], valid: 'I >= 1, q + 1 >= I, term_29 >= 0, I > term_30, fact_3, ite(I > term_30, term_31, 1) = term_32 |- term_32 >= term_25, q >= I'}
      - {name: s202, rule: definition, with: ['term_32'], valid: 'fact_3 |- term_32 = ite(I > term_30, term_31, 1)'}
      - {name: s203, rule: resolution, uses: [s54, s55, s201, s202], valid: 'term_25 <= 1, I >= 1, q + 1 >= I, term_29 >= 0, fact_3 |- term_32 >= term_25, q >= I'}
      - {name: s204, rule: definition, with: ['term_32'], valid: 'fact_16 |- term_32 = 1'}
      - {name: s205, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_32 = 1, term_25 <= 1 |- term_25 <= term_32'}
      - {name: s206, rule: resolution, uses: [s48, s53, s203, s204, s205], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_28 <= term_9'}
      - {name: s207, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_77) = term_79'}
      - {name: s208, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_80) = term_75'}
      - {name: s209, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_81) = term_80'}
      - {name: s210, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_76) = term_81'}
      - {name: s211, rule: pt-seq, uses: [s209, s210], pt: '|- pt[code_1](term_76) = term_80'}
      - {name: s212, rule: pt-seq, uses: [s208, s211], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_76) = term_75'}
      - {name: s213, rule: pt-skip, pt: '|- pt[skip](term_76) = term_76'}
      - {name: s214, rule: pt-if, uses: [s212, s213], pt: '|- pt[code_2](term_76) = term_77'}
      - {name: s215, rule: pt-assign, pt: '|- pt[Y <- Table[hash@x]](term_76) = term_76'}
      - {name: s216, rule: pt-assign, pt: '|- pt[S <- learn(S, Y)](term_76) = term_76'}
      - {name: s217, rule: pt-assign, pt: '|- pt[I <- I + 1](term_9) = term_76'}
      - {name: s218, rule: pt-seq, uses: [s216, s217], pt: '|- pt[S <- learn(S, Y); I <- I + 1](term_9) = term_76'}
      - {name: s219, rule: pt-seq, uses: [s215, s218], pt: '|- pt[code_3](term_9) = term_76'}
      - {name: s220, rule: pt-seq, uses: [s214, s219], pt: '|- pt[code_2; code_3](term_9) = term_77'}
      - {name: s221, rule: pt-seq, uses: [s207, s220], pt: '|- pt[hash@x <- ask(S); code_2; code_3](term_9) = term_79'}
      - {name: s222, rule: arithmetic, with: ['-1', '1'], valid: 'term_85 = 1 |- term_85 <= 1'}
      - {name: s223, rule: definition, with: ['term_85'], valid: 'exists k. exists k1. k1 != k and ite(ask(S) = k, 1, Known[k]) != 0 and ite(k1 = ask(S), 1, Known[k1]) != 0 and ite(ask(S) = k, sample_34, Table[k]) = ite(k1 = ask(S), sample_34, Table[k1]) |- term_85 = 1'}
      - {name: s224, rule: definition, with: ['term_85'], valid: 'fact_17 |- term_85 = ite(I >= term_82, term_84, 1)'}
      - {name: s225, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_84 = 1, ite(I >= term_82, term_84, 1) = term_85, term_84 = ite(I >= term_82, term_84, 1) |- term_85 <= 1'}
      - {name: s226, rule: definition, with: ['term_84'], valid: 'term_83 >= (2^256 - 1)/2^256 |- term_84 = 1'}
      - {name: s227, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_83 < (2^256 - 1)/2^256, ite(I >= term_82, term_84, 1) = term_85, term_84 = ite(I >= term_82, term_84, 1), term_83 + 1/2^256 = term_84 |- term_85 <= 1'}
      - {name: s228, rule: definition, with: ['term_84'], valid: 'term_83 < (2^256 - 1)/2^256 |- term_84 = term_83 + 1/2^256'}
      - {name: s229, rule: resolution, uses: [s227, s228], valid: 'ite(I >= term_82, term_84, 1) = term_85, term_84 = ite(I >= term_82, term_84, 1) |- term_85 <= 1, term_83 >= (2^256 - 1)/2^256'}
      - {name: s230, rule: resolution, uses: [s225, s226, s229], valid: 'ite(I >= term_82, term_84, 1) = term_85, term_84 = ite(I >= term_82, term_84, 1) |- term_85 <= 1'}
      - {name: s231, rule: definition, with: ['ite(I >= term_82, term_84, 1)'], valid: 'I >= term_82 |- ite(I >= term_82, term_84, 1) = term_84'}
      - {name: s232, rule: definition, with: ['ite(I >= term_82, term_84, 1)'], valid: 'I < term_82 |- ite(I >= term_82, term_84, 1) = 1'}
      - {name: s233, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(I >= term_82, term_84, 1) = 1, ite(I >= term_82, term_84, 1) = term_85 |- term_85 <= 1'}
      - {name: s234, rule: resolution, uses: [s222, s223, s224, s230, s231, s232, s233], valid: '|- ite(exists k. exists k1. not (ite(k = ask(S), 1, Known[k]) = 0) and not (ite(k1 = ask(S), 1, Known[k1]) = 0) and ite(k = ask(S), sample_34, Table[k]) + -1 * ite(k1 = ask(S), sample_34, Table[k1]) = 0 and not (k + -1 * k1 = 0), 1, ite(sum[k = 0 .. 2^256 - 1]([exists k1. k + -1 * ite(k1 = ask(S), sample_34, Table[k1]) = 0 and not (ite(k1 = ask(S), 1, Known[k1]) = 0)]) <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_74)), 1)) <= 1'}
      - {name: s235, rule: sum-bound, uses: [s234], with: ['sample_34', '-(1 * sample_34)', '-1', 'term_78'], valid: '|- (true -> -1 * term_78 >= -2^256) and (false -> -1 * term_78 = 0)'}
      - {name: s236, rule: resolution, uses: [s235], valid: '|- 1 * term_78 / 2^256 <= 1'}
      - {name: s237, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_86 <= 2^256, term_86 = 2^256 * term_88 |- term_88 <= 1'}
      - {name: s238, rule: definition, with: ['term_88'], valid: 'Known[ask(S)] = 0 |- term_88 = term_86 / 2^256'}
      - {name: s239, rule: definition, with: ['term_88'], valid: 'Known[ask(S)] != 0 |- term_88 = term_87'}
      - {name: s240, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(I >= term_30, term_84, 1) = 1, term_87 = term_88, ite(I >= term_30, term_84, 1) = term_87 |- term_88 <= 1'}
      - {name: s241, rule: definition, with: ['ite(I >= term_30, term_84, 1)'], valid: 'I < term_30 |- ite(I >= term_30, term_84, 1) = 1'}
      - {name: s242, rule: definition, with: ['ite(I >= term_30, term_84, 1)'], valid: 'I >= term_30 |- ite(I >= term_30, term_84, 1) = term_84'}
      - {name: s243, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_84 = 1, term_87 = term_88, ite(I >= term_30, term_84, 1) = term_87, term_84 = ite(I >= term_30, term_84, 1) |- term_88 <= 1'}
      - {name: s244, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'term_83 < (2^256 - 1)/2^256, term_87 = term_88, ite(I >= term_30, term_84, 1) = term_87, term_84 = ite(I >= term_30, term_84, 1), term_83 + 1/2^256 = term_84 |- term_88 <= 1'}
      - {name: s245, rule: resolution, uses: [s244, s228], valid: 'term_87 = term_88, term_84 = ite(I >= term_30, term_84, 1), ite(I >= term_30, term_84, 1) = term_87 |- term_88 <= 1, term_83 >= (2^256 - 1)/2^256'}
      - {name: s246, rule: resolution, uses: [s243, s226, s245], valid: 'term_87 = term_88, term_84 = ite(I >= term_30, term_84, 1), ite(I >= term_30, term_84, 1) = term_87 |- term_88 <= 1'}
      - {name: s247, rule: resolution, uses: [s240, s241, s242, s246], valid: 'term_87 = term_88, ite(I >= term_30, term_84, 1) = term_87 |- term_88 <= 1'}
      - {name: s248, rule: definition, with: ['term_87'], valid: 'fact_3 |- term_87 = ite(I >= term_30, term_84, 1)'}
      - {name: s249, rule: definition, with: ['term_87'], valid: 'fact_16 |- term_87 = 1'}
      - {name: s250, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_87 = 1, term_87 = term_88 |- term_88 <= 1'}
      - {name: s251, rule: resolution, uses: [s236, s237, s238, s239, s247, s248, s249, s250], valid: '|- term_79 <= 1'}
      - {name: s252, rule: arithmetic, with: ['1', '1'], valid: '|- I <= q + 1, I >= q + 1'}
      - {name: s253, rule: sum, uses: [s252], with: ['index_1', '0', '1', 'sum[k = I .. q](-1/2^256 + 1/2^256 * k)', '1/2^256', 'sum[k = I .. q](1)', '-1/2^256', 'sum[k = I .. q](k)'], valid: 'fact_18 |- sum[k = I .. q](k / 2^256 - 1/2^256) = term_89'}
      - {name: s254, rule: resolution, valid: 'fact_18 |- I <= q + 1'}
      - {name: s255, rule: sum, uses: [s254], with: ['index_1', 'term_90', '1', 'sum[k = I .. q](k)'], valid: 'fact_18 |- sum[k = I .. q](k) = q / 2 + I / 2 + q * q / 2 - I * I / 2'}
      - {name: s256, rule: resolution, valid: 'fact_18 |- q >= I'}
      - {name: s257, rule: congruence, uses: [s255, s256], with: ['part_2 / 2^256 - ite(part_3 = 1, q + 1 - I, 0) / 2^256', 'part_2', 'sum[k = I .. q](k)', 'q / 2 + I / 2 + q * q / 2 - I * I / 2', 'part_3', '[q >= I]', '1'], valid: 'fact_18 |- term_89 = term_91'}
      - {name: s258, rule: congruence, uses: [s253, s257], with: ['sum[k = I .. q](k / 2^256 - 1/2^256) = part_2', 'part_2', 'term_89', 'term_92'], valid: 'fact_18 |- sum[k = I .. q](k / 2^256 - 1/2^256) = term_91'}
      - {name: s259, rule: arithmetic, with: ['1', '1'], valid: '|- I + 1 <= q + 1, I + 1 >= q + 1'}
      - {name: s260, rule: sum, uses: [s259], with: ['index_1', '0', '1', 'term_74', '1/2^256', 'sum[k = I + 1 .. q](1)', '-1/2^256', 'sum[k = I + 1 .. q](k)'], valid: 'fact_18 |- sum[k = I + 1 .. q](k / 2^256 - 1/2^256) = term_93'}
      - {name: s261, rule: sum, uses: [s256], with: ['index_1', 'term_90', '1', 'sum[k = I + 1 .. q](k)'], valid: 'fact_18 |- sum[k = I + 1 .. q](k) = q / 2 + q * q / 2 - I / 2 - I * I / 2'}
      - {name: s262, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'fact_18 and q <= I |- ite(q > I, q - I, 0) = 0'}
      - {name: s263, rule: trichotomy, with: ['q - I', '0'], valid: '|- q - I < 0, q = I, q - I > 0'}
      - {name: s264, rule: resolution, uses: [s263], valid: 'fact_18 and q <= I |- q = I'}
      - {name: s265, rule: congruence, uses: [s262, s264], with: ['ite(q > I, q - I, 0) = part_2', 'part_2', '0', 'q - I'], valid: 'fact_18 and q <= I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s266, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'fact_18 and q > I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s267, rule: resolution, uses: [s265, s266], valid: 'fact_18 |- ite(q > I, q - I, 0) = q - I'}
      - {name: s268, rule: congruence, uses: [s261, s267], with: ['part_2 / 2^256 - part_3 / 2^256', 'part_2', 'sum[k = I + 1 .. q](k)', 'q / 2 - I / 2 + q * q / 2 - I * I / 2', 'part_3', 'ite(q > I, q - I, 0)', 'q - I'], valid: 'fact_18 |- term_93 = I / 2^257 + q * q / 2^257 - q / 2^257 - I * I / 2^257'}
      - {name: s269, rule: congruence, uses: [s260, s268], with: ['sum[k = I + 1 .. q](k / 2^256 - 1/2^256) = part_2', 'part_2', 'term_93', 'term_94'], valid: 'fact_18 |- sum[k = I + 1 .. q](k / 2^256 - 1/2^256) = I / 2^257 + q * q / 2^257 - q / 2^257 - I * I / 2^257'}
      - {name: s270, rule: congruence, uses: [s258, s269], with: ['[I + 2^256 * part_4 = 2^256 * part_2 + 1]', 'part_2', 'sum[k = I .. q](-1/2^256 + 1/2^256 * k)', 'term_92', 'part_4', 'term_74', 'term_94'], valid: 'fact_18 |- [term_95 = term_96] = 1'}
      - {name: s271, rule: congruence, uses: [s270, s62], with: ['[sum[k = I .. q](k / 2^256 - 1/2^256) = (I / 2^256 - 1/2^256) + sum[k = I + 1 .. q](k / 2^256 - 1/2^256)] = part_1', 'part_1', '1', '1'], valid: 'fact_18 |- sum[k = I .. q](k / 2^256 - 1/2^256) = (I / 2^256 - 1/2^256) + sum[k = I + 1 .. q](k / 2^256 - 1/2^256)'}
      - {name: s272, rule: congruence, uses: [s269], with: ['[part_2 >= 0]', 'part_2', 'term_74', 'term_94'], valid: 'fact_18 |- term_97 = [q + I * I <= I + q * q]'}
      - {name: s273, rule: where, valid: '|- q >= 0'}
      - {name: s274, rule: product, with: ['q', 'q - I'], valid: 'q >= 0, q >= I |- q * (q - I) >= 0'}
      - {name: s275, rule: product, with: ['-1 + I', 'q - I'], valid: 'I >= 1, q >= I |- (I - 1) * (q - I) >= 0'}
      - {name: s276, rule: arithmetic, with: ['1', '1', '1'], valid: 'q * (q - I) >= 0, q + I * I >= I + q * q + 1, (I - 1) * (q - I) >= 0 |-'}
      - {name: s277, rule: resolution, uses: [s274, s275, s276], valid: 'q >= 0, q >= I, q + I * I >= I + q * q + 1, I >= 1 |-'}
      - {name: s278, rule: resolution, uses: [s273, s277], valid: 'fact_18 |- q + I * I <= I + q * q'}
      - {name: s279, rule: congruence, uses: [s278], with: ['[part_1 != 1]', 'part_1', '[q + I * I > I + q * q]', '0'], valid: 'fact_18 |- [q + I * I <= I + q * q] = 1'}
      - {name: s280, rule: congruence, uses: [s272, s279], with: ['term_97 = part_2', 'part_2', '[q + I * I <= I + q * q]', '1'], valid: 'fact_18 |- term_97 = 1'}
      - {name: s281, rule: congruence, uses: [s280, s62], with: ['term_97 = part_1', 'part_1', '1', '1'], valid: 'fact_18 |- sum[k = I + 1 .. q](k / 2^256 - 1/2^256) >= 0'}
      - {name: s282, rule: definition, with: ['term_83'], valid: 'sum[k = I + 1 .. q](k / 2^256 - 1/2^256) >= 0 |- term_83 = sum[k = I + 1 .. q](k / 2^256 - 1/2^256)'}
      - {name: s283, rule: arithmetic, with: ['-1', '-2^256', '2^256', '1'], valid: 'term_95 = term_96, sum[k = I .. q](k / 2^256 - 1/2^256) = term_29, sum[k = I + 1 .. q](k / 2^256 - 1/2^256) = term_83 |- I + 2^256 * term_83 <= 2^256 * term_29 + 1'}
      - {name: s284, rule: arithmetic, with: ['-1', '2^256', '2^256', '2^256', '1'], valid: 'term_95 = term_96, sum[k = I .. q](k / 2^256 - 1/2^256) < 0, term_29 = 0, sum[k = I + 1 .. q](k / 2^256 - 1/2^256) = term_83 |- I + 2^256 * term_83 <= 2^256 * term_29 + 1'}
      - {name: s285, rule: resolution, uses: [s271, s281, s282, s283, s51, s50, s284], valid: 'q + 1 >= I >= 1 and I <= q |- I / 2^256 + term_83 <= term_8'}
      - {name: s286, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(I > term_30, term_31, 1) = 1, term_88 <= 1, ite(I > term_30, term_31, 1) = term_32 |- term_32 >= term_88'}
      - {name: s287, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: 'term_88 <= 1, ite(I > term_30, term_31, 1) = term_32, term_31 = 1, term_31 = ite(I > term_30, term_31, 1) |- term_32 >= term_88'}
      - {name: s288, rule: arithmetic, with: ['1', '1', '-2^256', '-2^256', '-2^256', '2^256'], valid: 'I + 2^256 * term_83 <= 2^256 * term_29 + 1, I + 2^256 * term_83 >= 2^256 * term_88, ite(I > term_30, term_31, 1) = term_32, term_31 = ite(I > term_30, term_31, 1), term_29 + 1/2^256 = term_31 |- term_32 >= term_88'}
      - {name: s289, rule: arithmetic, with: ['1', '1', '1'], valid: 'I + 2^256 * term_83 >= term_86, term_86 = 2^256 * term_88 |- I + 2^256 * term_83 >= 2^256 * term_88'}
      - {name: s290, rule: arithmetic, with: ['1', '1'], valid: 'term_83 = 0 |- term_83 >= -1/2^256'}
      - {name: s291, rule: definition, with: ['term_83'], valid: 'sum[k = I + 1 .. q](k / 2^256 - 1/2^256) < 0 |- term_83 = 0'}
      - {name: s292, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sum[k = I + 1 .. q](k / 2^256 - 1/2^256) = term_83, sum[k = I + 1 .. q](k / 2^256 - 1/2^256) >= 0 |- term_83 >= -1/2^256'}
      - {name: s293, rule: resolution, uses: [s290, s291, s282, s292], valid: 'fact_19 |- 1/2^256 + max(0, term_74) >= 0'}
      - {name: s294, rule: arithmetic, with: ['-1', '1'], valid: 'term_99 = 1 |- term_99 <= 1'}
      - {name: s295, rule: definition, with: ['term_99'], valid: 'exists k. fact_21(k) |- term_99 = 1'}
      - {name: s296, rule: definition, with: ['term_99'], valid: 'fact_20 |- term_99 = ite(I >= term_98, term_84, 1)'}
      - {name: s297, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_84 = 1, ite(I >= term_98, term_84, 1) = term_99, term_84 = ite(I >= term_98, term_84, 1) |- term_99 <= 1'}
      - {name: s298, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_83 < (2^256 - 1)/2^256, ite(I >= term_98, term_84, 1) = term_99, term_84 = ite(I >= term_98, term_84, 1), term_83 + 1/2^256 = term_84 |- term_99 <= 1'}
      - {name: s299, rule: resolution, uses: [s298, s228], valid: 'ite(I >= term_98, term_84, 1) = term_99, term_84 = ite(I >= term_98, term_84, 1) |- term_99 <= 1, term_83 >= (2^256 - 1)/2^256'}
      - {name: s300, rule: resolution, uses: [s297, s226, s299], valid: 'ite(I >= term_98, term_84, 1) = term_99, term_84 = ite(I >= term_98, term_84, 1) |- term_99 <= 1'}
      - {name: s301, rule: definition, with: ['ite(I >= term_98, term_84, 1)'], valid: 'I >= term_98 |- ite(I >= term_98, term_84, 1) = term_84'}
      - {name: s302, rule: definition, with: ['ite(I >= term_98, term_84, 1)'], valid: 'I < term_98 |- ite(I >= term_98, term_84, 1) = 1'}
      - {name: s303, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(I >= term_98, term_84, 1) = 1, ite(I >= term_98, term_84, 1) = term_99 |- term_99 <= 1'}
      - {name: s304, rule: resolution, uses: [s294, s295, s296, s300, s301, s302, s303], valid: '|- term_102 <= 1'}
      - {name: s305, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_83 + 1/2^256 >= term_99, [fact_23] <= 1 |- term_83 + (2^256 + 1)/2^256 >= term_99 + [fact_23]'}
      - {name: s306, rule: arithmetic, with: ['1', '1'], valid: 'term_83 + 1/2^256 = term_84 |- term_83 + 1/2^256 >= term_84'}
      - {name: s307, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_83 >= (2^256 - 1)/2^256, term_84 = 1 |- term_83 + 1/2^256 >= term_84'}
      - {name: s308, rule: resolution, uses: [s306, s228, s226, s307], valid: '|- min(1, 1/2^256 + max(0, term_74)) <= 1/2^256 + max(0, term_74)'}
      - {name: s309, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_26]', '0'], valid: 'fact_24 and index_1 != any_26 |- [index_1 = any_26] * 1 = 0'}
      - {name: s310, rule: resolution, valid: 'fact_24 and index_1 = any_26 |- index_1 = any_26'}
      - {name: s311, rule: congruence, uses: [s310], with: ['[0 <= part_1 <= 2^256 - 1 and part_1 = any_26 and true] * 1', 'part_1', 'any_26', 'index_1'], valid: 'fact_24 and index_1 = any_26 |- term_103 = [index_1 >= 0 and index_1 < 2^256 and index_1 = any_26]'}
      - {name: s312, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^256 - 1 and index_1 = any_26 and true]', '1'], valid: 'fact_24 and index_1 = any_26 |- [0 <= index_1 <= 2^256 - 1 and index_1 = any_26 and true] * 1 = 1'}
      - {name: s313, rule: congruence, uses: [s311, s312], with: ['term_103 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^256 and index_1 = any_26]', '1'], valid: 'fact_24 and index_1 = any_26 |- term_103 = 1'}
      - {name: s314, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_26]', '1'], valid: 'fact_24 and index_1 = any_26 |- [index_1 = any_26] * 1 = 1'}
      - {name: s315, rule: congruence, uses: [s313, s314], with: ['term_103 = part_2', 'part_2', '1', '[index_1 = any_26]'], valid: 'fact_24 and index_1 = any_26 |- term_103 = [index_1 = any_26]'}
      - {name: s316, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_104', '0'], valid: '((q + 1 >= I >= 1 and I <= q) and 0 <= index_1 <= 0) and (index_1 != 0 or any_26 < 0 or any_26 >= 2^256) |- term_104 * 1 = 0'}
      - {name: s317, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_104', '1'], valid: '((q + 1 >= I >= 1 and I <= q) and 0 <= index_1 <= 0) and (index_1 = 0 and any_26 >= 0 and any_26 < 2^256) |- term_104 * 1 = 1'}
      - {name: s318, rule: reindex, uses: [s309, s62, s310, s315, s316, s317], with: ['index_1', 'term_105', 'sum[k = 0 .. 0]([0 <= any_26 <= 2^256 - 1 and any_26 - any_26 = 0 and 0 = k] * 1)', '0', 'any_26'], valid: 'q + 1 >= I >= 1 and I <= q |- term_105 = term_106'}
      - {name: s319, rule: congruence, uses: [s318], with: ['sum[k = 0 .. 2^256 - 1](0) + part_2', 'part_2', 'term_105', 'term_106'], valid: 'q + 1 >= I >= 1 and I <= q |- sum[k = 0 .. 2^256 - 1](0) + term_105 = term_106'}
      - {name: s320, rule: congruence, with: ['term_107 = term_109', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_107 = term_109'}
      - {name: s321, rule: resolution, uses: [s74, s320], valid: '0 <= index_1 <= 0 |- term_107 = term_109'}
      - {name: s322, rule: sum, uses: [s321, s62], with: ['index_1', '[index_1 > 0] * term_108', '1', 'term_106'], valid: 'q + 1 >= I >= 1 and I <= q |- term_106 = term_108'}
      - {name: s323, rule: congruence, uses: [s319, s322], with: ['sum[k = 0 .. 2^256 - 1]([k = any_26]) = part_2', 'part_2', 'term_106', 'term_108'], valid: 'q + 1 >= I >= 1 and I <= q |- sum[k = 0 .. 2^256 - 1]([k = any_26]) = term_108'}
      - {name: s324, rule: resolution, uses: [s323], valid: 'q + 1 >= I >= 1 and I <= q |- sum[k = 0 .. 2^256 - 1]([any_26 + -1 * k = 0]) = term_108'}
      - {name: s325, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_108 <= 1, sum[k = 0 .. 2^256 - 1]([k = any_26]) = term_108 |- sum[k = 0 .. 2^256 - 1]([k = any_26]) <= 1'}
      - {name: s326, rule: resolution, uses: [s324, s325], valid: 'q + 1 >= I >= 1 and I <= q |- sum[k = 0 .. 2^256 - 1]([any_26 + -1 * k = 0]) <= 1'}
      - {name: s327, rule: instance, uses: [s326], with: ['any_26', 'sample_33'], valid: 'q + 1 >= I >= 1 and I <= q |- term_110 <= 1'}
      - {name: s328, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_111 <= 0, [sample_33 = value_3] >= 0, [fact_25] >= 0 |- term_112 >= term_111'}
      - {name: s329, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_111 <= 1, [sample_33 = value_3] >= 1, [fact_25] >= 0 |- term_112 >= term_111'}
      - {name: s330, rule: quantifier, with: ['forall k. not (fact_26(k) and term_113(k) - value_3 = 0)'], valid: 'not (not (ite(term_114 - ask(S) = 0, 1, Known[term_114]) = 0) and ite(term_114 - ask(S) = 0, sample_33, Table[term_114]) - value_3 = 0) |- fact_25'}
      - {name: s331, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sample_33 = term_116, value_3 = term_116 |- sample_33 <= value_3'}
      - {name: s332, rule: trichotomy, with: ['sample_33 - value_3', '0'], valid: '|- sample_33 - value_3 < 0, sample_33 = value_3, sample_33 - value_3 > 0'}
      - {name: s333, rule: arithmetic, with: ['1', '-1', '1'], valid: 'sample_33 = term_116, value_3 = term_116 |- sample_33 >= value_3'}
      - {name: s334, rule: resolution, uses: [s331, s332, s333], valid: 'value_3 = term_116, sample_33 = term_116 |- sample_33 = value_3'}
      - {name: s335, rule: definition, with: ['term_116'], valid: 'ask(S) = term_115 |- term_116 = sample_33'}
      - {name: s336, rule: definition, with: ['term_116'], valid: 'ask(S) != term_115 |- term_116 = Table[term_115]'}
      - {name: s337, rule: arithmetic, with: ['1', '-1', '1'], valid: 'value_3 = term_116, Table[term_115] = term_116 |- value_3 >= Table[term_115]'}
      - {name: s338, rule: definition, with: ['term_117'], valid: 'ask(S) != term_115 |- term_117 = Known[term_115]'}
      - {name: s339, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known[term_115] = 0, Known[term_115] = term_117 |- term_117 <= 0'}
      - {name: s340, rule: trichotomy, with: ['term_117', '0'], valid: '|- term_117 < 0, term_117 = 0, term_117 > 0'}
      - {name: s341, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known[term_115] = 0, Known[term_115] = term_117 |- term_117 >= 0'}
      - {name: s342, rule: resolution, uses: [s339, s340, s341], valid: 'Known[term_115] = term_117, Known[term_115] = 0 |- term_117 = 0'}
      - {name: s343, rule: quantifier, with: ['forall k. not (not (Known[k] = 0) and Table[k] - value_3 = 0)', 'witness[k](fact_26(k) and term_113(k) - value_3 = 0)'], valid: 'forall k. Known[k] = 0 or Table[k] != value_3 |- not (Known[term_115] != 0 and Table[term_115] - value_3 = 0)'}
      - {name: s344, rule: trichotomy, with: ['value_3 - Table[term_115]', '0'], valid: '|- value_3 - Table[term_115] < 0, value_3 = Table[term_115], value_3 - Table[term_115] > 0'}
      - {name: s345, rule: arithmetic, with: ['-1', '1', '1'], valid: 'value_3 = term_116, Table[term_115] = term_116 |- value_3 <= Table[term_115]'}
      - {name: s346, rule: resolution, uses: [s330, s334, s335, s336, s337, s338, s342, s343, s344, s345], valid: 'fact_27 and fact_28 and (not (exists k. value_3 + -1 * Table[k] = 0 and not (Known[k] = 0)) and sample_33 != value_3) |- not (exists k. value_3 + term_100(k) = 0 and not (ite(k = ask(S), 1, Known[k]) = 0))'}
      - {name: s347, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_111 <= 1, [sample_33 = value_3] >= 0, [fact_25] >= 1 |- term_112 >= term_111'}
      - {name: s348, rule: resolution, uses: [s328, s329, s346, s347], valid: 'fact_29 and 0 <= value_3 <= 2^256 - 1 |- [exists k. value_3 + term_100(k) = 0 and not (ite(k = ask(S), 1, Known[k]) = 0)] <= 0 + ([exists k. value_3 + -1 * Table[k] = 0 and not (Known[k] = 0)] + [sample_33 = value_3])'}
      - {name: s349, rule: sum-bound, uses: [s348], with: ['value_3', '-(0 * value_3)', '-1', 'term_101', '1', 'term_4', '1', 'term_110'], valid: 'fact_29 |- (true -> -1 * term_101 + 1 * term_4 + 1 * term_110 >= 0) and (false -> -1 * term_101 + 1 * term_4 + 1 * term_110 = 0)'}
      - {name: s350, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'sum[k = 0 .. 2^256 - 1]([k = sample_33]) <= 1, I >= term_30 + 1, term_30 + sum[k = 0 .. 2^256 - 1]([k = sample_33]) >= term_98 |- I >= term_98'}
      - {name: s351, rule: resolution, uses: [s327, s349, s350], valid: 'fact_29 |- term_101 <= 0 + ((I - 1) + 1)'}
      - {name: s352, rule: resolution, uses: [s351], valid: 'fact_29 |- term_101 <= -1 + (I + 1)'}
      - {name: s353, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_83 + 1/2^256 >= term_84, term_84 = ite(I >= term_98, term_84, 1) |- term_83 + 1/2^256 >= ite(I >= term_98, term_84, 1)'}
      - {name: s354, rule: resolution, uses: [s308, s352, s301, s353], valid: 'fact_29 |- ite(term_101 <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_74)), 1) <= 1/2^256 + max(0, term_74)'}
      - {name: s355, rule: quantifier, with: ['forall k. fact_30(k)'], valid: 'forall k. not (not (k - witness[k1](fact_21(k1)) = 0) and term_118 != 0 and fact_26(k) and term_119 + -1 * term_113(k) = 0) |- fact_20'}
      - {name: s356, rule: quantifier, with: ['forall k. not fact_31(k)'], valid: 'not (not (ite(witness[k](not (not fact_31(k))) - ask(S) = 0, 1, Known[witness[k](not (not fact_31(k)))]) = 0) and not (witness[k](not (not fact_31(k))) - witness[k](fact_21(k)) = 0) and term_118 != 0 and ite(witness[k](not (not fact_31(k))) - ask(S) = 0, sample_33, Table[witness[k](not (not fact_31(k)))]) - term_119 = 0) |- forall k. ite(k = ask(S), 1, Known[k]) = 0 or k = witness[k1](fact_21(k1)) or term_118 = 0 or ite(k = ask(S), sample_33, Table[k]) != term_119'}
      - {name: s357, rule: quantifier, with: ['forall k. not (not (Known[k] = 0) and Table[k] - sample_33 = 0)', 'witness[k](not fact_30(k))'], valid: 'fact_23 |- not (Known[witness[k](fact_21(k))] != 0 and Table[witness[k](fact_21(k))] - sample_33 = 0)'}
      - {name: s358, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_119 = term_121, Table[witness[k](fact_21(k))] = term_119, sample_33 = term_121 |- sample_33 <= Table[witness[k](fact_21(k))]'}
      - {name: s359, rule: trichotomy, with: ['term_122', '0'], valid: '|- term_122 < 0, sample_33 = Table[witness[k](fact_21(k))], term_122 > 0'}
      - {name: s360, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'term_119 = term_121, Table[witness[k](fact_21(k))] = term_119, sample_33 = term_121 |- sample_33 >= Table[witness[k](fact_21(k))]'}
      - {name: s361, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known[witness[k](fact_21(k))] = 0, Known[witness[k](fact_21(k))] = term_118 |- term_118 <= 0'}
      - {name: s362, rule: trichotomy, with: ['term_118', '0'], valid: '|- term_118 < 0, term_118 = 0, term_118 > 0'}
      - {name: s363, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known[witness[k](fact_21(k))] = 0, Known[witness[k](fact_21(k))] = term_118 |- term_118 >= 0'}
      - {name: s364, rule: resolution, uses: [s361, s362, s363], valid: 'Known[witness[k](fact_21(k))] = 0, Known[witness[k](fact_21(k))] = term_118 |- term_118 = 0'}
      - {name: s365, rule: definition, with: ['term_119'], valid: 'ask(S) != witness[k](fact_21(k)) |- term_119 = Table[witness[k](fact_21(k))]'}
      - {name: s366, rule: definition, with: ['term_118'], valid: 'ask(S) != witness[k](fact_21(k)) |- term_118 = Known[witness[k](fact_21(k))]'}
      - {name: s367, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ask(S) = term_120, ask(S) = witness[k](fact_21(k)) |- witness[k](fact_21(k)) <= term_120'}
      - {name: s368, rule: trichotomy, with: ['witness[k](fact_21(k)) - term_120', '0'], valid: '|- witness[k](fact_21(k)) - term_120 < 0, witness[k](fact_21(k)) = term_120, witness[k](fact_21(k)) - term_120 > 0'}
      - {name: s369, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ask(S) = term_120, ask(S) = witness[k](fact_21(k)) |- witness[k](fact_21(k)) >= term_120'}
      - {name: s370, rule: resolution, uses: [s367, s368, s369], valid: 'ask(S) = witness[k](fact_21(k)), ask(S) = term_120 |- witness[k](fact_21(k)) = term_120'}
      - {name: s371, rule: definition, with: ['term_121'], valid: 'ask(S) = term_120 |- term_121 = sample_33'}
      - {name: s372, rule: resolution, uses: [s358, s359, s360, s364, s365, s366, s370, s371], valid: 'term_119 = term_121, ask(S) = term_120 |- Known[witness[k](fact_21(k))] != 0 and sample_33 = Table[witness[k](fact_21(k))], term_118 = 0, witness[k](fact_21(k)) = term_120'}
      - {name: s373, rule: definition, with: ['term_121'], valid: 'ask(S) != term_120 |- term_121 = Table[term_120]'}
      - {name: s374, rule: quantifier, with: ['fact_15', 'witness[k](not fact_30(k))'], valid: 'fact_3 |- forall k. not (Known[witness[k1](fact_21(k1))] != 0 and not (Known[k] = 0) and Table[witness[k1](fact_21(k1))] + -1 * Table[k] = 0 and not (k - witness[k1](fact_21(k1)) = 0))'}
      - {name: s375, rule: quantifier, with: ['forall k. not (not (Known[k] = 0) and not (k - witness[k1](fact_21(k1)) = 0) and Known[witness[k1](fact_21(k1))] != 0 and Table[k] - Table[witness[k1](fact_21(k1))] = 0)', 'witness[k](fact_31(k))'], valid: 'forall k. Known[k] = 0 or k = witness[k1](fact_21(k1)) or Known[witness[k1](fact_21(k1))] = 0 or Table[k] != Table[witness[k1](fact_21(k1))] |- not (Known[term_120] != 0 and not (term_120 - witness[k](fact_21(k)) = 0) and Known[witness[k](fact_21(k))] != 0 and Table[term_120] - Table[witness[k](fact_21(k))] = 0)'}
      - {name: s376, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'term_119 = term_121, Table[witness[k](fact_21(k))] = term_119, Table[term_120] = term_121 |- Table[witness[k](fact_21(k))] <= Table[term_120]'}
      - {name: s377, rule: trichotomy, with: ['term_123', '0'], valid: '|- term_123 < 0, Table[witness[k](fact_21(k))] = Table[term_120], term_123 > 0'}
      - {name: s378, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_119 = term_121, Table[witness[k](fact_21(k))] = term_119, Table[term_120] = term_121 |- Table[witness[k](fact_21(k))] >= Table[term_120]'}
      - {name: s379, rule: resolution, uses: [s376, s377, s378], valid: 'term_119 = term_121, Table[witness[k](fact_21(k))] = term_119, Table[term_120] = term_121 |- Table[witness[k](fact_21(k))] = Table[term_120]'}
      - {name: s380, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known[term_120] = 0, Known[term_120] = term_124 |- term_124 <= 0'}
      - {name: s381, rule: trichotomy, with: ['term_124', '0'], valid: '|- term_124 < 0, term_124 = 0, term_124 > 0'}
      - {name: s382, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known[term_120] = 0, Known[term_120] = term_124 |- term_124 >= 0'}
      - {name: s383, rule: resolution, uses: [s380, s381, s382], valid: 'Known[term_120] = 0, Known[term_120] = term_124 |- term_124 = 0'}
      - {name: s384, rule: definition, with: ['term_124'], valid: 'ask(S) != term_120 |- term_124 = Known[term_120]'}
      - {name: s385, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_119 = term_121, sample_33 = term_121 |- sample_33 <= term_119'}
      - {name: s386, rule: trichotomy, with: ['sample_33 - term_119', '0'], valid: '|- sample_33 - term_119 < 0, sample_33 = term_119, sample_33 - term_119 > 0'}
      - {name: s387, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_119 = term_121, sample_33 = term_121 |- sample_33 >= term_119'}
      - {name: s388, rule: resolution, uses: [s385, s386, s387], valid: 'term_119 = term_121, sample_33 = term_121 |- sample_33 = term_119'}
      - {name: s389, rule: definition, with: ['term_119'], valid: 'ask(S) = witness[k](fact_21(k)) |- term_119 = sample_33'}
      - {name: s390, rule: resolution, uses: [s379, s383, s373, s384, s371, s388, s364, s365, s366, s389], valid: 'term_119 = term_121 |- witness[k](fact_21(k)) = term_120, witness[k](fact_21(k)) != term_120 and Known[term_120] != 0 and Known[witness[k](fact_21(k))] != 0 and Table[witness[k](fact_21(k))] = Table[term_120], term_124 = 0, term_118 = 0, sample_33 = term_119'}
      - {name: s391, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'sample_33 = term_119, term_119 = term_121, Table[term_120] = term_121 |- sample_33 <= Table[term_120]'}
      - {name: s392, rule: trichotomy, with: ['sample_33 - Table[term_120]', '0'], valid: '|- sample_33 - Table[term_120] < 0, sample_33 = Table[term_120], sample_33 - Table[term_120] > 0'}
      - {name: s393, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'sample_33 = term_119, term_119 = term_121, Table[term_120] = term_121 |- sample_33 >= Table[term_120]'}
      - {name: s394, rule: resolution, uses: [s391, s392, s393], valid: 'term_119 = term_121, Table[term_120] = term_121, sample_33 = term_119 |- sample_33 = Table[term_120]'}
      - {name: s395, rule: quantifier, with: ['forall k. not (not (Known[k] = 0) and Table[k] - sample_33 = 0)', 'witness[k](fact_31(k))'], valid: 'fact_23 |- not (Known[term_120] != 0 and Table[term_120] - sample_33 = 0)'}
      - {name: s396, rule: resolution, uses: [s355, s356, s357, s372, s373, s374, s375, s390, s394, s384, s383, s395], valid: '(fact_27 and fact_22) and fact_28 |- false'}
      - {name: s397, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_83 + 1/2^256 >= ite(I >= term_98, term_84, 1), ite(I >= term_98, term_84, 1) = term_99 |- term_83 + 1/2^256 >= term_99'}
      - {name: s398, rule: resolution, uses: [s354, s396, s296, s397], valid: 'fact_29 |- term_102 <= 1/2^256 + max(0, term_74)'}
      - {name: s399, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_83 >= -1/2^256, term_99 <= 1, [fact_23] <= 0 |- term_83 + (2^256 + 1)/2^256 >= term_99 + [fact_23]'}
      - {name: s400, rule: resolution, uses: [s293, s304, s305, s398, s399], valid: 'fact_32 and 0 <= sample_33 <= 2^256 - 1 |- term_102 <= (1/2^256 + max(0, term_74)) + [exists k. sample_33 + -1 * Table[k] = 0 and not (Known[k] = 0)]'}
      - {name: s401, rule: sum-bound, uses: [s400], with: ['sample_33', '-((1/2^256 + max(0, term_74)) * sample_33)', '-1', 'term_78', '1', 'term_4'], valid: 'fact_32 |- (true -> -1 * term_78 + 1 * term_4 >= -((1/2^256 + max(0, term_74)) * 2^256) - -((1/2^256 + max(0, term_74)) * 0)) and (false -> -1 * term_78 + 1 * term_4 = 0)'}
      - {name: s402, rule: arithmetic, with: ['1', '1', '1'], valid: 'I >= term_30 + 1, term_30 + 2^256 * term_83 + 1 >= term_86 |- I + 2^256 * term_83 >= term_86'}
      - {name: s403, rule: resolution, uses: [s401, s402], valid: 'fact_32 |- term_78 <= 2^256 * (1/2^256 + max(0, term_74)) + (I - 1)'}
      - {name: s404, rule: resolution, uses: [s403], valid: 'fact_32 |- term_78 / 2^256 <= (1/2^256 + max(0, term_74)) + (I - 1) / 2^256'}
      - {name: s405, rule: resolution, uses: [s289, s404, s238], valid: 'I >= 1, q + 1 >= I, q >= I, fact_3, I > term_30, Known[ask(S)] = 0 |- I + 2^256 * term_83 >= 2^256 * term_88'}
      - {name: s406, rule: resolution, valid: 'fact_33 |- term_4 <= 0 + (I - 1)'}
      - {name: s407, rule: arithmetic, with: ['1', '1'], valid: 'I >= term_30 + 1 |- I >= term_30'}
      - {name: s408, rule: resolution, uses: [s406, s407], valid: 'fact_33 |- term_4 <= -1 + (I + 1)'}
      - {name: s409, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_83 + 1/2^256 >= term_84, term_84 = ite(I >= term_30, term_84, 1) |- term_83 + 1/2^256 >= ite(I >= term_30, term_84, 1)'}
      - {name: s410, rule: resolution, uses: [s308, s408, s242, s409], valid: 'fact_33 |- ite(term_4 <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_74)), 1) <= 1/2^256 + max(0, term_74)'}
      - {name: s411, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_83 + 1/2^256 >= ite(I >= term_30, term_84, 1), ite(I >= term_30, term_84, 1) = term_87 |- term_83 + 1/2^256 >= term_87'}
      - {name: s412, rule: resolution, uses: [s410, s248, s411], valid: 'fact_33 |- term_76 <= 1/2^256 + max(0, term_74)'}
      - {name: s413, rule: arithmetic, with: ['1', '1/2^256', '1', '1/2^256'], valid: 'term_83 + 1/2^256 >= term_87, I >= 1, term_87 = term_88 |- I + 2^256 * term_83 >= 2^256 * term_88'}
      - {name: s414, rule: resolution, uses: [s405, s412, s239, s413], valid: '(q + 1 >= I >= 1 and I <= q) and (not fact_1 and term_4 <= I - 1) |- term_79 <= I / 2^256 + term_83'}
      - {name: s415, rule: resolution, uses: [s287, s57, s58, s288, s414, s200], valid: 'term_88 <= 1, I >= 1, q + 1 >= I, q >= I, 2^256 * term_29 + 1 >= I + 2^256 * term_83, I > term_30, fact_3, ite(I > term_30, term_31, 1) = term_32 |- term_32 >= term_88'}
      - {name: s416, rule: resolution, uses: [s286, s55, s415, s202], valid: 'term_88 <= 1, I >= 1, q + 1 >= I, q >= I, 2^256 * term_29 + 1 >= I + 2^256 * term_83, fact_3 |- term_32 >= term_88'}
      - {name: s417, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_32 = 1, term_88 <= 1 |- term_32 >= term_88'}
      - {name: s418, rule: resolution, uses: [s251, s285, s416, s204, s417], valid: 'q + 1 >= I >= 1 and I <= q |- term_79 <= term_9'}
      - {name: s419, rule: arithmetic, with: ['1', '1'], valid: 'term_32 = 1 |- term_32 >= 0'}
      - {name: s420, rule: arithmetic, with: ['-1', '-1', '1', '-1', '-1', '1'], valid: 'sum[k = I .. q](k / 2^256 - 1/2^256) = term_29, ite(I > term_30, term_31, 1) = term_32, sum[k = I .. q](k / 2^256 - 1/2^256) >= 0, term_31 = ite(I > term_30, term_31, 1), term_29 + 1/2^256 = term_31 |- term_32 >= 0'}
      - {name: s421, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1'], valid: 'term_29 = 0, ite(I > term_30, term_31, 1) = term_32, term_31 = ite(I > term_30, term_31, 1), term_29 + 1/2^256 = term_31 |- term_32 >= 0'}
      - {name: s422, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_31 = 1, ite(I > term_30, term_31, 1) = term_32, term_31 = ite(I > term_30, term_31, 1) |- term_32 >= 0'}
      - {name: s423, rule: resolution, uses: [s420, s51, s50, s421, s58, s57, s422], valid: 'ite(I > term_30, term_31, 1) = term_32, term_31 = ite(I > term_30, term_31, 1) |- term_32 >= 0'}
      - {name: s424, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(I > term_30, term_31, 1) = 1, ite(I > term_30, term_31, 1) = term_32 |- term_32 >= 0'}
      - {name: s425, rule: resolution, uses: [s419, s204, s202, s423, s200, s55, s424], valid: 'q + 1 >= I >= 1 |- term_9 >= 0'}
      - {name: s426, rule: upper, uses: [s27, s206, s221, s418, s425], pt: 'q + 1 >= I >= 1 |- pt[while I <= q do { hash@x <- ask(S); code_2; code_3 }](term_28) <= term_9'}
      - {name: s427, rule: pt-assign, pt: '|- pt[hash@x <- term_1](term_130) = term_28'}
      - {name: s428, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_132) = term_126'}
      - {name: s429, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](ite(term_125 = 0, term_127, term_128)) = term_132'}
      - {name: s430, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_129) = ite(term_125 = 0, term_127, term_128)'}
      - {name: s431, rule: pt-seq, uses: [s429, s430], pt: '|- pt[code_1](term_129) = term_132'}
      - {name: s432, rule: pt-seq, uses: [s428, s431], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_129) = term_126'}
      - {name: s433, rule: pt-skip, pt: '|- pt[skip](term_129) = term_129'}
      - {name: s434, rule: pt-if, uses: [s432, s433], pt: '|- pt[code_2](term_129) = term_130'}
      - {name: s435, rule: pt-assign, pt: '|- pt[C1 <- Table[hash@x]](term_133) = term_129'}
      - {name: s436, rule: pt-assign, pt: '|- pt[hash@x <- term_2](term_136) = term_133'}
      - {name: s437, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_137) = term_134'}
      - {name: s438, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_135) = term_137'}
      - {name: s439, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_135) = term_135'}
      - {name: s440, rule: pt-seq, uses: [s438, s439], pt: '|- pt[code_1](term_135) = term_137'}
      - {name: s441, rule: pt-seq, uses: [s437, s440], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_135) = term_134'}
      - {name: s442, rule: pt-skip, pt: '|- pt[skip](term_135) = term_135'}
      - {name: s443, rule: pt-if, uses: [s441, s442], pt: '|- pt[code_2](term_135) = term_136'}
      - {name: s444, rule: pt-assign, pt: '|- pt[C2 <- Table[hash@x]](term_138) = term_135'}
      - {name: s445, rule: pt-seq, uses: [s443, s444], pt: '|- pt[code_2; C2 <- Table[hash@x]](term_138) = term_136'}
      - {name: s446, rule: pt-seq, uses: [s436, s445], pt: '|- pt[hash@x <- term_2; code_2; C2 <- Table[hash@x]](term_138) = term_133'}
      - {name: s447, rule: pt-seq, uses: [s435, s446], pt: '|- pt[code_4](term_138) = term_129'}
      - {name: s448, rule: pt-seq, uses: [s434, s447], pt: '|- pt[code_2; code_4](term_138) = term_130'}
      - {name: s449, rule: pt-seq, uses: [s427, s448], pt: '|- pt[hash@x <- term_1; code_2; code_4](term_138) = term_28'}
      - {name: s450, rule: pt-seq, uses: [s426, s449], pt: 'q + 1 >= I >= 1 |- pt[code_5](term_138) <= term_9'}
      - {name: s451, rule: AS, PHL_d: '{ true } I <- 1 { I = 1 }'}
      - {name: s452, rule: arithmetic, with: ['1', '1'], valid: 'I = 1 |- I >= 1'}
      - {name: s453, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 1, q >= 0 |- q + 1 >= I'}
      - {name: s454, rule: resolution, uses: [s452, s273, s453], valid: 'I = 1 |- q + 1 >= I >= 1'}
      - {name: s455, rule: pt-seq, uses: [s3, s450, s451, s454], pt: '|- pt[I <- 1; code_5](term_138) <= term_6'}
      - {name: s456, rule: pt-seq, uses: [s2, s455], pt: '|- pt[Known[*] <- 0; I <- 1; code_5](term_138) <= term_7'}
      - {name: s457, rule: arithmetic, with: ['1', '1'], valid: 'term_139 + 1/2^256 = term_140 |- term_139 + 1/2^256 >= term_140'}
      - {name: s458, rule: definition, with: ['term_140'], valid: 'term_139 < (2^256 - 1)/2^256 |- term_140 = term_139 + 1/2^256'}
      - {name: s459, rule: definition, with: ['term_140'], valid: 'term_139 >= (2^256 - 1)/2^256 |- term_140 = 1'}
      - {name: s460, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_139 >= (2^256 - 1)/2^256, term_140 = 1 |- term_139 + 1/2^256 >= term_140'}
      - {name: s461, rule: resolution, uses: [s457, s458, s459, s460], valid: '|- min(1, term_5) <= term_5'}
      - {name: s462, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= q + 1, 1 >= q + 1'}
      - {name: s463, rule: sum, uses: [s462], with: ['index_1', '0', '1', 'sum[k = 1 .. q](-1/2^256 + 1/2^256 * k)', '1/2^256', 'sum[k = 1 .. q](1)', '-1/2^256', 'sum[k = 1 .. q](k)'], valid: 'q >= 0 |- sum[k = 1 .. q](k / 2^256 - 1/2^256) = term_141'}
      - {name: s464, rule: resolution, valid: 'q >= 0 |- 1 <= q + 1'}
      - {name: s465, rule: sum, uses: [s464], with: ['index_1', 'term_90', '1', 'sum[k = 1 .. q](k)'], valid: 'q >= 0 |- sum[k = 1 .. q](k) = q / 2 + q * q / 2'}
      - {name: s466, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q >= 0 and q < 1 |- ite(q >= 1, q, 0) = 0'}
      - {name: s467, rule: trichotomy, with: ['q', '0'], valid: '|- q < 0, q = 0, q > 0'}
      - {name: s468, rule: resolution, uses: [s273, s467], valid: 'q >= 0 and q < 1 |- q = 0'}
      - {name: s469, rule: congruence, uses: [s466, s468], with: ['ite(q >= 1, q, 0) = part_2', 'part_2', '0', 'q'], valid: 'q >= 0 and q < 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s470, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q >= 0 and q >= 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s471, rule: resolution, uses: [s469, s470], valid: 'q >= 0 |- ite(q >= 1, q, 0) = q'}
      - {name: s472, rule: congruence, uses: [s465, s471], with: ['part_2 / 2^256 - part_3 / 2^256', 'part_2', 'sum[k = 1 .. q](k)', 'q / 2 + q * q / 2', 'part_3', 'ite(q >= 1, q, 0)', 'q'], valid: 'q >= 0 |- term_141 = q * q / 2^257 - q / 2^257'}
      - {name: s473, rule: congruence, uses: [s463, s472], with: ['sum[k = 1 .. q](k / 2^256 - 1/2^256) = part_2', 'part_2', 'term_141', '-(q / 2^257) + q * q / 2^257'], valid: 'q >= 0 |- sum[k = 1 .. q](k / 2^256 - 1/2^256) = q * q / 2^257 - q / 2^257'}
      - {name: s474, rule: congruence, uses: [s473], with: ['1/2^256 + ite(part_2 >= 0, part_2, 0)', 'part_2', 'sum[k = 1 .. q](-1/2^256 + 1/2^256 * k)', '-(q / 2^257) + q * q / 2^257'], valid: 'q >= 0 |- term_139 + 1/2^256 = ite(q > q * q, 0, q * q / 2^257 - q / 2^257) + 1/2^256'}
      - {name: s475, rule: square, with: ['-1/2 + q'], valid: '|- (q - 1/2)^2 >= 0'}
      - {name: s476, rule: arithmetic, with: ['1', '1'], valid: '(q - 1/2)^2 >= 0, q >= q * q + 1 |-'}
      - {name: s477, rule: resolution, uses: [s475, s476], valid: 'q >= q * q + 1 |-'}
      - {name: s478, rule: resolution, uses: [s477], valid: 'q >= 0 |- q <= q * q'}
      - {name: s479, rule: congruence, uses: [s478], with: ['1/2^256 + ite(part_1 = 1, 0, q * q / 2^257 - q / 2^257)', 'part_1', '[q > q * q]', '0'], valid: 'q >= 0 |- ite(q > q * q, 0, q * q / 2^257 - q / 2^257) + 1/2^256 = q * q / 2^257 + 1/2^256 - q / 2^257'}
      - {name: s480, rule: congruence, uses: [s474, s479], with: ['term_5 = part_2', 'part_2', '1/2^256 + ite(q > q * q, 0, q * q / 2^257 - q / 2^257)', '1/2^256 - q / 2^257 + q * q / 2^257'], valid: 'q >= 0 |- term_5 = q * q / 2^257 + 1/2^256 - q / 2^257'}
      - {name: s481, rule: arithmetic, with: ['1', '1/2^255', '-1/2^257', '1/2^257'], valid: 'term_139 + 1/2^256 >= term_140, q >= 0, q + 2^257 * term_139 = q * q |- 3 * q + q * q + 2 >= 2^257 * term_140'}
      - {name: s482, rule: resolution, uses: [s461, s480, s481], valid: 'q >= 0 |- term_7 <= term_142'}
      - {name: s483, rule: pt-rewrite, uses: [s456, s482], pt: 'q >= 0 |- pt[Known[*] <- 0; I <- 1; code_5](term_138) <= term_142'}
      - {name: s484, rule: preterm, uses: [s483], with: ['term_143'], valid: 'q >= 0 |- term_143 <= term_142'}
      - {name: s485, rule: resolution, uses: [s484, s273], valid: '|- 3 * q / 2^257 + q * q / 2^257 + 1/2^256 - term_143 >= 0'}
      - {name: s486, rule: expectation-bound, uses: [s485], with: ['true', '-1', 'term_3', '1/2^256 + 3 * q / 2^257 + q * q / 2^257', 'P(true)'], valid: '|- P(true) / 2^256 + 3 * P(true) * q / 2^257 + P(true) * q * q / 2^257 - term_3 >= 0'}
      - {name: s487, rule: arithmetic, with: ['1', '-2 - 3 * q - q * q', '1'], valid: '2 * P(true) + 3 * P(true) * q + P(true) * q * q >= 2^257 * term_3, P(true) = 1, 2^257 * term_3 > 3 * q + q * q + 2 |-'}
      - {name: s488, rule: resolution, uses: [s486, s487], valid: 'P(true) = 1 |- term_3 <= (q + 2) * (q + 1) / 2^257'}
      - {name: s489, rule: CONS, uses: [s1, s488], PHL: '{ P(true) = 1 } skip { term_3 <= (q + 2) * (q + 1) / 2^257 }'}
  # needs phl-certificate/2 for a newer kind of term
  - name: proof_of_work
    witness:
      parameters: {q: '0', difficulty: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical sample_4, index_1, part_1, part_4, sample_6, sample_5;
      real part_2, part_3;
      program code_1 { Table[hash@x] <- Table@drawn; Known[hash@x] <- 1 }
      program code_2 { if Known[hash@x] = 0 then { Table@drawn <-$ uniform(0, 2^256 - 1); code_1 } }
      program code_3 { Y <- Table[hash@x]; S <- learn(S, Y); I <- I + 1 }
      program code_4 { while I <= q do { hash@x <- ask(S); code_2; code_3 }; hash@x <- message(S, 1); code_2; Y <- Table[hash@x] }
      def term_1 = pt[Known[*] <- 0; I <- 1; code_4](P(Y < difficulty));
      def fact_1 = exists k. difficulty + -1 * Table[k] >= 1 and not (Known[k] = 0);
      def term_2 = difficulty / 2^256 + max(0, sum[k = 1 .. q](difficulty / 2^256));
      def term_3 = ite(exists k. difficulty + -1 * Table[k] >= 1 and false, 1, min(1, term_2));
      def term_4 = difficulty / 2^256 + max(0, sum[k = I .. q](difficulty / 2^256));
      def term_5 = sum[k = 0 .. 2^256 - 1]([difficulty + -1 * ite(message(S, 1) = message(S, 1), k, Table[message(S, 1)]) >= 1]);
      def term_6 = sum[k = 0 .. 2^256 - 1](1 - [k >= difficulty]);
      def term_7 = [difficulty > Table[message(S, 1)]];
      def term_8 = ite(Known[message(S, 1)] = 0, term_6 / 2^256, term_7);
      def term_9 = ite(Known[message(S, 1)] = 0, term_5 / 2^256, term_7);
      def term_10 = difficulty * ite(q >= I, q + 1 - I, 0);
      def term_11 = 2^256 * ite(term_10 >= 0, term_10 / 2^256, 0);
      def term_12 = ite(difficulty + term_11 >= 2^256, 1, difficulty / 2^256 + ite(term_10 >= 0, term_10 / 2^256, 0));
      def fact_2 = forall k. difficulty <= Table[k] or Known[k] = 0;
      def fact_3 = (q + 1 >= I >= 1 and not (I <= q)) and 0 <= index_1 <= 2^256 - 1;
      def fact_4 = 0 <= index_1 <= difficulty - 1;
      def fact_5 = (q + 1 >= I >= 1 and not (I <= q)) and fact_4;
      def term_13 = part_1 * [difficulty > index_1];
      def term_14 = sum[k = 0 .. 2^256 - 1]([not (k >= difficulty)] * [difficulty + -1 * k >= 1]);
      def term_15 = sum[k = 0 .. difficulty - 1](1 - [k >= difficulty]);
      def fact_6 = difficulty <= index_1 <= 2^256 - 1;
      def fact_7 = (q + 1 >= I >= 1 and not (I <= q)) and fact_6;
      def term_16 = sum[k = 0 .. 2^256 - 1]([k >= difficulty] * [difficulty + -1 * k >= 1]);
      def term_17 = sum[k = difficulty .. 2^256 - 1](1 - [k >= difficulty]);
      def term_18 = sum[k = 0 .. difficulty - 1](1 + -1 * [k - difficulty >= 0]);
      def term_19 = sum[k = difficulty .. 2^256 - 1](1 + -1 * [k - difficulty >= 0]);
      def fact_8 = (q + 1 >= I >= 1 and not (I <= q)) and difficulty < 1;
      def term_20 = sum[k = 0 .. 2^256 - 1]([difficulty + -1 * k >= 1]);
      def fact_9 = ((q + 1 >= I >= 1 and not (I <= q)) and Known[message(S, 1)] = 0) and not fact_1;
      def term_21 = difficulty / 2^256 + max(0, sum[k = I + 1 .. q](difficulty / 2^256));
      def term_22 = sum[k = 0 .. 2^256 - 1](ite(exists k1. difficulty + -1 * ite(k1 = hash@x, k, Table[k1]) >= 1 and not (ite(k1 = hash@x, 1, Known[k1]) = 0), 1, min(1, term_21))) / 2^256;
      def term_23 = ite(Known[hash@x] = 0, term_22, ite(fact_1, 1, min(1, term_21)));
      def term_24 = sum[k = 0 .. 2^256 - 1](ite(exists k1. difficulty + -1 * ite(k1 = ask(S), k, Table[k1]) >= 1 and not (ite(k1 = ask(S), 1, Known[k1]) = 0), 1, min(1, term_21)));
      def term_25 = ite(Known[ask(S)] = 0, term_24 / 2^256, ite(fact_1, 1, min(1, term_21)));
      def term_26 = ite(exists k. difficulty + -1 * ite(k = hash@x, Table@drawn, Table[k]) >= 1 and not (ite(k = hash@x, 1, Known[k]) = 0), 1, min(1, term_21));
      def term_27 = ite(exists k. difficulty + -1 * Table[k] >= 1 and not (ite(k = hash@x, 1, Known[k]) = 0), 1, min(1, term_21));
      def fact_10 = forall k. ite(k = ask(S), 1, Known[k]) = 0 or difficulty <= ite(k = ask(S), sample_6, Table[k]);
      def term_28 = ite(difficulty * ite(q > I, q - I, 0) >= 0, difficulty * ite(q > I, q - I, 0) / 2^256, 0);
      def term_29 = ite(difficulty + 2^256 * term_28 >= 2^256, 1, difficulty / 2^256 + term_28);
      def term_30 = sum[k = 0 .. 2^256 - 1](ite(forall k1. ite(k1 = ask(S), 1, Known[k1]) = 0 or difficulty <= ite(k1 = ask(S), k, Table[k1]), term_29, 1));
      def term_31 = ite(Known[ask(S)] = 0, term_30 / 2^256, ite(fact_2, term_29, 1));
      def fact_11 = (q + 1 >= I >= 1 and I <= q) and I <= q;
      def term_32 = difficulty + difficulty * ite(q > I, q - I, 0);
      def term_33 = [sum[k = I + 1 .. q](difficulty / 2^256) >= 0];
      def fact_12 = (q + 1 >= I >= 1 and I <= q) and 0 <= index_1 <= 2^256 - 1;
      def fact_13 = (q + 1 >= I >= 1 and I <= q) and fact_4;
      def fact_14 = (q + 1 >= I >= 1 and I <= q) and fact_6;
      def fact_15 = (q + 1 >= I >= 1 and I <= q) and difficulty < 1;
      def fact_16 = forall k. ite(k = ask(S), 1, Known[k]) = 0 or difficulty <= ite(k = ask(S), sample_5, Table[k]);
      def fact_17(k) = ite(k = ask(S), 1, Known[k]) != 0 and difficulty > ite(k = ask(S), sample_5, Table[k]);
      def fact_18 = exists k. difficulty + -1 * ite(k = ask(S), sample_5, Table[k]) >= 1 and not (ite(k = ask(S), 1, Known[k]) = 0);
      def fact_19(k) = not (ite(k - ask(S) = 0, 1, Known[k]) = 0) and difficulty + -1 * ite(k - ask(S) = 0, sample_5, Table[k]) >= 1;
      def term_34 = ite(ask(S) = witness[k](fact_17(k)), sample_5, Table[witness[k](fact_17(k))]);
      def term_35 = ite(ask(S) = witness[k](fact_17(k)), 1, Known[witness[k](fact_17(k))]);
      def fact_20 = (q + 1 >= I >= 1 and I <= q) and Known[ask(S)] = 0;
      def term_36 = sum[k = 0 .. 2^256 - 1]([difficulty + -1 * ite(hash@x = hash@x, k, Table[hash@x]) >= 1]) / 2^256;
      def term_37 = ite(Known[hash@x] = 0, term_36, [difficulty > Table[hash@x]]);
      def term_38 = [difficulty + -1 * ite(hash@x = hash@x, Table@drawn, Table[hash@x]) >= 1];
      def term_39 = ite(difficulty * ite(q >= 1, q, 0) >= 0, difficulty * ite(q >= 1, q, 0) / 2^256, 0);
      def term_40 = ite(difficulty + 2^256 * term_39 >= 2^256, 1, difficulty / 2^256 + term_39);
      def fact_21 = q >= 0 and difficulty >= 0 and difficulty < 2^256 + 1;
      def term_41 = difficulty / 2^256 + ite(q * difficulty >= 0, q * difficulty / 2^256, 0);
      def term_42 = difficulty / 2^256 + q * difficulty / 2^256;
      def term_43 = pt[Known[*] <- 0; I <- 1; code_4]([difficulty > Y]);
      def term_44 = pt[Known[*] <- 0; I <- 1; code_4](P(difficulty > Y));
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_1 <= (q + 1) * difficulty / 2^256 } skip { term_1 <= (q + 1) * difficulty / 2^256 }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[Known[*] <- 0](ite(fact_1, 1, min(1, term_2))) = term_3'}
      - {name: s3, rule: pt-assign, pt: '|- pt[I <- 1](ite(fact_1, 1, min(1, term_4))) = ite(fact_1, 1, min(1, term_2))'}
      - {name: s4, rule: AS, PHL_d: '{ q >= I >= 1 } hash@x <- ask(S) { q >= I and hash@x = ask(S) and I >= 1 }'}
      - {name: s5, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^256 - 1 -> q >= I and I >= 1 and hash@x = ask(S) } Table@drawn <-$ uniform(0, 2^256 - 1) { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s6, rule: quantifier, with: ['forall k. not ((q < I or hash@x != ask(S) or I < 1) and k >= 0 and not (k >= 2^256))'], valid: 'not ((q < I or hash@x != ask(S) or I < 1) and witness[k](not (not ((q < I or hash@x != ask(S) or I < 1) and k >= 0 and not (k >= 2^256)))) >= 0 and not (witness[k](not (not ((q < I or hash@x != ask(S) or I < 1) and k >= 0 and not (k >= 2^256)))) >= 2^256)) |- forall k. q >= I and hash@x = ask(S) and I >= 1 or k < 0 or k >= 2^256'}
      - {name: s7, rule: resolution, uses: [s6], valid: 'q >= I and hash@x = ask(S) and I >= 1 |- forall k. 0 <= k <= 2^256 - 1 -> q >= I and I >= 1 and hash@x = ask(S)'}
      - {name: s8, rule: CONS, uses: [s5, s7], PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } Table@drawn <-$ uniform(0, 2^256 - 1) { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s9, rule: AS, PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } Table[hash@x] <- Table@drawn { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s10, rule: AS, PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } Known[hash@x] <- 1 { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s11, rule: SEQ, uses: [s9, s10], PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } code_1 { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s12, rule: SEQ, uses: [s8, s11], PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } Table@drawn <-$ uniform(0, 2^256 - 1); code_1 { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s13, rule: CONS, uses: [s12], PHL_d: '{ (q >= I and hash@x = ask(S) and I >= 1) and Known[hash@x] = 0 } Table@drawn <-$ uniform(0, 2^256 - 1); code_1 { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s14, rule: SKIP, PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } skip { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s15, rule: CONS, uses: [s14], PHL_d: '{ (q >= I and hash@x = ask(S) and I >= 1) and Known[hash@x] != 0 } skip { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s16, rule: IF, uses: [s13, s15], PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } code_2 { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s17, rule: AS, PHL_d: '{ q >= I >= 0 } Y <- Table[hash@x] { q >= I >= 0 }'}
      - {name: s18, rule: arithmetic, with: ['1', '1'], valid: 'I >= 1 |- I >= 0'}
      - {name: s19, rule: resolution, uses: [s18], valid: 'q >= I and I >= 1 and hash@x = ask(S) |- q >= I >= 0'}
      - {name: s20, rule: CONS, uses: [s17, s19], PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } Y <- Table[hash@x] { q >= I >= 0 }'}
      - {name: s21, rule: AS, PHL_d: '{ q >= I >= 0 } S <- learn(S, Y) { q >= I >= 0 }'}
      - {name: s22, rule: AS, PHL_d: '{ q >= I >= 0 } I <- I + 1 { q + 1 >= I >= 1 }'}
      - {name: s23, rule: SEQ, uses: [s21, s22], PHL_d: '{ q >= I >= 0 } S <- learn(S, Y); I <- I + 1 { q + 1 >= I >= 1 }'}
      - {name: s24, rule: SEQ, uses: [s20, s23], PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } code_3 { q + 1 >= I >= 1 }'}
      - {name: s25, rule: SEQ, uses: [s16, s24], PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } code_2; code_3 { q + 1 >= I >= 1 }'}
      - {name: s26, rule: SEQ, uses: [s4, s25], PHL_d: '{ q >= I >= 1 } hash@x <- ask(S); code_2; code_3 { q + 1 >= I >= 1 }'}
      - {name: s27, rule: CONS, uses: [s26], PHL_d: '{ q + 1 >= I >= 1 and I <= q } hash@x <- ask(S); code_2; code_3 { q + 1 >= I >= 1 }'}
      - {name: s28, rule: resolution, valid: '|- [difficulty + -1 * ite(message(S, 1) = message(S, 1), sample_4, Table[message(S, 1)]) >= 1] <= 1'}
      - {name: s29, rule: sum-bound, uses: [s28], with: ['sample_4', '-(1 * sample_4)', '-1', 'term_5'], valid: '|- (true -> -1 * term_5 >= -2^256) and (false -> -1 * term_5 = 0)'}
      - {name: s30, rule: resolution, uses: [s29], valid: '|- 1 * term_5 / 2^256 <= 1'}
      - {name: s31, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_6 <= 2^256, term_6 = 2^256 * term_8 |- term_8 <= 1'}
      - {name: s32, rule: definition, with: ['term_8'], valid: 'Known[message(S, 1)] = 0 |- term_8 = term_6 / 2^256'}
      - {name: s33, rule: definition, with: ['term_8'], valid: 'Known[message(S, 1)] != 0 |- term_8 = term_7'}
      - {name: s34, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_7 <= 1, term_7 = term_8 |- term_8 <= 1'}
      - {name: s35, rule: resolution, uses: [s30, s31, s32, s33, s34], valid: '|- term_9 <= 1'}
      - {name: s36, rule: arithmetic, with: ['1', '1'], valid: 'ite(term_10 >= 0, term_10 / 2^256, 0) = 0 |- ite(term_10 >= 0, term_10 / 2^256, 0) >= 0'}
      - {name: s37, rule: definition, with: ['ite(term_10 >= 0, term_10 / 2^256, 0)'], valid: 'term_10 < 0 |- ite(term_10 >= 0, term_10 / 2^256, 0) = 0'}
      - {name: s38, rule: definition, with: ['ite(term_10 >= 0, term_10 / 2^256, 0)'], valid: 'term_10 >= 0 |- ite(term_10 >= 0, term_10 / 2^256, 0) = term_10 / 2^256'}
      - {name: s39, rule: arithmetic, with: ['-1', '1', '2^256'], valid: 'term_10 = term_11, term_10 >= 0 |- ite(term_10 >= 0, term_10 / 2^256, 0) >= 0'}
      - {name: s40, rule: resolution, uses: [s36, s37, s38, s39], valid: 'q + 1 >= I >= 1 and not (I <= q) |- difficulty / 2^256 <= term_4'}
      - {name: s41, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_8 <= 1, term_12 = 1, term_12 = ite(fact_2, term_12, 1) |- term_8 <= ite(fact_2, term_12, 1)'}
      - {name: s42, rule: definition, with: ['term_12'], valid: 'difficulty + term_11 >= 2^256 |- term_12 = 1'}
      - {name: s43, rule: definition, with: ['term_12'], valid: 'difficulty + term_11 < 2^256 |- term_12 = difficulty / 2^256 + ite(term_10 >= 0, term_10 / 2^256, 0)'}
      - {name: s44, rule: arithmetic, with: ['1', '2^256', '-2^256', '-1', '2^256'], valid: 'difficulty >= 2^256 * term_8, ite(term_10 >= 0, term_10 / 2^256, 0) >= 0, term_12 = ite(fact_2, term_12, 1), difficulty + term_11 = 2^256 * term_12 |- term_8 <= ite(fact_2, term_12, 1)'}
      - {name: s45, rule: arithmetic, with: ['1', '1', '1'], valid: 'difficulty >= term_6, term_6 = 2^256 * term_8 |- difficulty >= 2^256 * term_8'}
      - {name: s46, rule: resolution, valid: 'fact_3 and difficulty > index_1 |- fact_4'}
      - {name: s47, rule: where, valid: '|- q >= 0 and 0 <= difficulty <= 2^256'}
      - {name: s48, rule: arithmetic, with: ['1', '1', '1'], valid: 'difficulty <= 2^256, difficulty >= index_1 + 1 |- index_1 <= 2^256 - 1'}
      - {name: s49, rule: resolution, uses: [s47, s48], valid: 'fact_5 |- difficulty > index_1 and index_1 >= 0 and index_1 < 2^256'}
      - {name: s50, rule: congruence, with: ['term_13', 'part_1', '[not (index_1 >= difficulty)]', '0'], valid: 'fact_3 and difficulty <= index_1 |- [not (index_1 >= difficulty)] * [difficulty > index_1] = 0'}
      - {name: s51, rule: reindex, uses: [s46, s49, s50], with: ['index_1', 'term_14', 'sum[k = 0 .. difficulty - 1]([difficulty + -1 * k >= 1])', 'index_1', 'index_1'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_14 = term_15'}
      - {name: s52, rule: resolution, valid: 'fact_3 and difficulty <= index_1 |- fact_6'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '1'], valid: 'difficulty <= index_1, difficulty >= 0 |- index_1 >= 0'}
      - {name: s54, rule: resolution, uses: [s47, s53], valid: 'fact_7 |- difficulty <= index_1 and index_1 >= 0 and index_1 < 2^256'}
      - {name: s55, rule: congruence, with: ['term_13', 'part_1', '[index_1 >= difficulty]', '1'], valid: 'fact_3 and difficulty <= index_1 |- [index_1 >= difficulty] * [difficulty > index_1] = [difficulty > index_1]'}
      - {name: s56, rule: reindex, uses: [s52, s54, s55], with: ['index_1', 'term_16', 'sum[k = difficulty .. 2^256 - 1]([difficulty + -1 * k >= 1])', 'index_1', 'index_1'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_16 = term_17'}
      - {name: s57, rule: congruence, uses: [s51, s56], with: ['term_6 = part_2 + part_3', 'part_2', 'term_14', 'term_18', 'part_3', 'term_16', 'term_19'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_6 = term_15 + term_17'}
      - {name: s58, rule: resolution, valid: 'fact_5 |- difficulty > index_1'}
      - {name: s59, rule: congruence, uses: [s58], with: ['[part_1 = 1]', 'part_1', '[difficulty > index_1]', '1'], valid: 'fact_5 |- [difficulty > index_1] = 1'}
      - {name: s60, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= difficulty, 0 >= difficulty'}
      - {name: s61, rule: sum, uses: [s59, s60], with: ['index_1', '0', '1', 'term_18', '-1', 'sum[k = 0 .. difficulty - 1](1)'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_15 = ite(difficulty >= 1, difficulty, 0)'}
      - {name: s62, rule: definition, with: ['ite(difficulty >= 1, difficulty, 0)'], valid: 'fact_8 |- ite(difficulty >= 1, difficulty, 0) = 0'}
      - {name: s63, rule: trichotomy, with: ['difficulty', '0'], valid: '|- difficulty < 0, difficulty = 0, difficulty > 0'}
      - {name: s64, rule: resolution, uses: [s47, s63], valid: 'fact_8 |- difficulty = 0'}
      - {name: s65, rule: congruence, uses: [s62, s64], with: ['ite(difficulty >= 1, difficulty, 0) = part_2', 'part_2', '0', 'difficulty'], valid: 'fact_8 |- ite(difficulty >= 1, difficulty, 0) = difficulty'}
      - {name: s66, rule: definition, with: ['ite(difficulty >= 1, difficulty, 0)'], valid: '(q + 1 >= I >= 1 and not (I <= q)) and difficulty >= 1 |- ite(difficulty >= 1, difficulty, 0) = difficulty'}
      - {name: s67, rule: resolution, uses: [s65, s66], valid: 'q + 1 >= I >= 1 and not (I <= q) |- ite(difficulty >= 1, difficulty, 0) = difficulty'}
      - {name: s68, rule: congruence, uses: [s61, s67], with: ['term_15 = part_2', 'part_2', 'ite(difficulty >= 1, difficulty, 0)', 'difficulty'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_15 = difficulty'}
      - {name: s69, rule: resolution, valid: 'fact_7 |- difficulty <= index_1'}
      - {name: s70, rule: congruence, uses: [s69], with: ['[part_1 = 1]', 'part_1', '[difficulty > index_1]', '0'], valid: 'fact_7 |- [difficulty > index_1] = 0'}
      - {name: s71, rule: arithmetic, with: ['1', '1'], valid: '|- difficulty <= 2^256, difficulty >= 2^256'}
      - {name: s72, rule: sum, uses: [s70, s71], with: ['index_1', '0', '1', 'term_19', '-1', 'sum[k = difficulty .. 2^256 - 1](0)'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_17 = 0'}
      - {name: s73, rule: congruence, uses: [s68, s72], with: ['part_1 + part_4', 'part_1', 'term_18', 'difficulty', 'part_4', 'term_19', '0'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_15 + term_17 = difficulty'}
      - {name: s74, rule: congruence, uses: [s57, s73], with: ['term_6 = part_2', 'part_2', 'term_15 + term_17', 'difficulty'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_6 = difficulty'}
      - {name: s75, rule: resolution, uses: [s74], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_20 = difficulty'}
      - {name: s76, rule: arithmetic, with: ['1', '1'], valid: 'difficulty = term_6 |- difficulty >= term_6'}
      - {name: s77, rule: resolution, uses: [s75, s76], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_20 <= difficulty'}
      - {name: s78, rule: resolution, uses: [s77], valid: 'fact_9 |- term_5 <= 0 + difficulty'}
      - {name: s79, rule: resolution, uses: [s78], valid: 'fact_9 |- term_5 / 2^256 <= 0 + difficulty / 2^256'}
      - {name: s80, rule: resolution, uses: [s45, s79, s32], valid: 'I >= 1, q + 1 >= I, fact_2, Known[message(S, 1)] = 0 |- difficulty >= 2^256 * term_8, q >= I'}
      - {name: s81, rule: quantifier, with: ['forall k. not (difficulty + -1 * Table[k] >= 1 and not (Known[k] = 0))', 'message(S, 1)'], valid: 'fact_2 |- difficulty <= Table[message(S, 1)] or Known[message(S, 1)] = 0'}
      - {name: s82, rule: resolution, uses: [s81], valid: '(((q + 1 >= I >= 1 and not (I <= q)) and Known[message(S, 1)] != 0) and difficulty > Table[message(S, 1)]) and not fact_1 |- false'}
      - {name: s83, rule: resolution, uses: [s82], valid: '((q + 1 >= I >= 1 and not (I <= q)) and Known[message(S, 1)] != 0) and not fact_1 |- term_7 <= 0'}
      - {name: s84, rule: arithmetic, with: ['1', '1/2^256', '1', '1/2^256'], valid: 'term_7 = term_8, difficulty >= 0, term_7 <= 0 |- difficulty >= 2^256 * term_8'}
      - {name: s85, rule: resolution, uses: [s80, s33, s47, s83, s84], valid: '(q + 1 >= I >= 1 and not (I <= q)) and not fact_1 |- term_9 <= difficulty / 2^256'}
      - {name: s86, rule: definition, with: ['ite(fact_2, term_12, 1)'], valid: 'fact_2 |- ite(fact_2, term_12, 1) = term_12'}
      - {name: s87, rule: resolution, uses: [s41, s42, s43, s44, s85, s86], valid: 'term_8 <= 1, I >= 1, q + 1 >= I, ite(term_10 >= 0, term_10 / 2^256, 0) >= 0, fact_2 |- ite(fact_2, term_12, 1) >= term_8, q >= I'}
      - {name: s88, rule: definition, with: ['ite(fact_2, term_12, 1)'], valid: 'exists k. difficulty > Table[k] and Known[k] != 0 |- ite(fact_2, term_12, 1) = 1'}
      - {name: s89, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(fact_2, term_12, 1) = 1, term_8 <= 1 |- term_8 <= ite(fact_2, term_12, 1)'}
      - {name: s90, rule: resolution, uses: [s35, s40, s87, s88, s89], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_9 <= ite(fact_1, 1, min(1, term_4))'}
      - {name: s91, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_23) = term_25'}
      - {name: s92, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_26) = term_22'}
      - {name: s93, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_27) = term_26'}
      - {name: s94, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](ite(fact_1, 1, min(1, term_21))) = term_27'}
      - {name: s95, rule: pt-seq, uses: [s93, s94], pt: '|- pt[code_1](ite(fact_1, 1, min(1, term_21))) = term_26'}
      - {name: s96, rule: pt-seq, uses: [s92, s95], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](ite(fact_1, 1, min(1, term_21))) = term_22'}
      - {name: s97, rule: pt-skip, pt: '|- pt[skip](ite(fact_1, 1, min(1, term_21))) = ite(fact_1, 1, min(1, term_21))'}
      - {name: s98, rule: pt-if, uses: [s96, s97], pt: '|- pt[code_2](ite(fact_1, 1, min(1, term_21))) = term_23'}
      - {name: s99, rule: pt-assign, pt: '|- pt[Y <- Table[hash@x]](ite(fact_1, 1, min(1, term_21))) = ite(fact_1, 1, min(1, term_21))'}
      - {name: s100, rule: pt-assign, pt: '|- pt[S <- learn(S, Y)](ite(fact_1, 1, min(1, term_21))) = ite(fact_1, 1, min(1, term_21))'}
      - {name: s101, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(fact_1, 1, min(1, term_4))) = ite(fact_1, 1, min(1, term_21))'}
      - {name: s102, rule: pt-seq, uses: [s100, s101], pt: '|- pt[S <- learn(S, Y); I <- I + 1](ite(fact_1, 1, min(1, term_4))) = ite(fact_1, 1, min(1, term_21))'}
      - {name: s103, rule: pt-seq, uses: [s99, s102], pt: '|- pt[code_3](ite(fact_1, 1, min(1, term_4))) = ite(fact_1, 1, min(1, term_21))'}
      - {name: s104, rule: pt-seq, uses: [s98, s103], pt: '|- pt[code_2; code_3](ite(fact_1, 1, min(1, term_4))) = term_23'}
      - {name: s105, rule: pt-seq, uses: [s91, s104], pt: '|- pt[hash@x <- ask(S); code_2; code_3](ite(fact_1, 1, min(1, term_4))) = term_25'}
      - {name: s106, rule: arithmetic, with: ['-1', '1'], valid: 'ite(fact_10, term_29, 1) = 1 |- ite(fact_10, term_29, 1) <= 1'}
      - {name: s107, rule: definition, with: ['ite(fact_10, term_29, 1)'], valid: 'exists k. ite(k = ask(S), 1, Known[k]) != 0 and difficulty > ite(k = ask(S), sample_6, Table[k]) |- ite(fact_10, term_29, 1) = 1'}
      - {name: s108, rule: definition, with: ['ite(fact_10, term_29, 1)'], valid: 'fact_10 |- ite(fact_10, term_29, 1) = term_29'}
      - {name: s109, rule: arithmetic, with: ['1', '2^256', '1', '2^256'], valid: 'difficulty + 2^256 * term_28 < 2^256, term_29 = ite(fact_10, term_29, 1), difficulty + 2^256 * term_28 = 2^256 * term_29 |- ite(fact_10, term_29, 1) <= 1'}
      - {name: s110, rule: definition, with: ['term_29'], valid: 'difficulty + 2^256 * term_28 < 2^256 |- term_29 = difficulty / 2^256 + term_28'}
      - {name: s111, rule: resolution, uses: [s109, s110], valid: 'term_29 = ite(fact_10, term_29, 1) |- ite(fact_10, term_29, 1) <= 1, difficulty + 2^256 * term_28 >= 2^256'}
      - {name: s112, rule: definition, with: ['term_29'], valid: 'difficulty + 2^256 * term_28 >= 2^256 |- term_29 = 1'}
      - {name: s113, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_29 = 1, term_29 = ite(fact_10, term_29, 1) |- ite(fact_10, term_29, 1) <= 1'}
      - {name: s114, rule: resolution, uses: [s106, s107, s108, s111, s112, s113], valid: '|- ite(exists k. difficulty + -1 * ite(k = ask(S), sample_6, Table[k]) >= 1 and not (ite(k = ask(S), 1, Known[k]) = 0), 1, min(1, term_21)) <= 1'}
      - {name: s115, rule: sum-bound, uses: [s114], with: ['sample_6', '-(1 * sample_6)', '-1', 'term_24'], valid: '|- (true -> -1 * term_24 >= -2^256) and (false -> -1 * term_24 = 0)'}
      - {name: s116, rule: resolution, uses: [s115], valid: '|- 1 * term_24 / 2^256 <= 1'}
      - {name: s117, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_30 <= 2^256, term_30 = 2^256 * term_31 |- term_31 <= 1'}
      - {name: s118, rule: definition, with: ['term_31'], valid: 'Known[ask(S)] = 0 |- term_31 = term_30 / 2^256'}
      - {name: s119, rule: definition, with: ['term_31'], valid: 'Known[ask(S)] != 0 |- term_31 = ite(fact_2, term_29, 1)'}
      - {name: s120, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_29 = 1, ite(fact_2, term_29, 1) = term_31, term_29 = ite(fact_2, term_29, 1) |- term_31 <= 1'}
      - {name: s121, rule: arithmetic, with: ['1', '2^256', '2^256', '1', '2^256'], valid: 'difficulty + 2^256 * term_28 < 2^256, ite(fact_2, term_29, 1) = term_31, term_29 = ite(fact_2, term_29, 1), difficulty + 2^256 * term_28 = 2^256 * term_29 |- term_31 <= 1'}
      - {name: s122, rule: resolution, uses: [s121, s110], valid: 'ite(fact_2, term_29, 1) = term_31, term_29 = ite(fact_2, term_29, 1) |- term_31 <= 1, difficulty + 2^256 * term_28 >= 2^256'}
      - {name: s123, rule: resolution, uses: [s120, s112, s122], valid: 'ite(fact_2, term_29, 1) = term_31, term_29 = ite(fact_2, term_29, 1) |- term_31 <= 1'}
      - {name: s124, rule: definition, with: ['ite(fact_2, term_29, 1)'], valid: 'fact_2 |- ite(fact_2, term_29, 1) = term_29'}
      - {name: s125, rule: definition, with: ['ite(fact_2, term_29, 1)'], valid: 'exists k. difficulty > Table[k] and Known[k] != 0 |- ite(fact_2, term_29, 1) = 1'}
      - {name: s126, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(fact_2, term_29, 1) = 1, ite(fact_2, term_29, 1) = term_31 |- term_31 <= 1'}
      - {name: s127, rule: resolution, uses: [s116, s117, s118, s119, s123, s124, s125, s126], valid: '|- term_25 <= 1'}
      - {name: s128, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'fact_11 and q <= I |- ite(q > I, q - I, 0) = 0'}
      - {name: s129, rule: trichotomy, with: ['q - I', '0'], valid: '|- q - I < 0, q = I, q - I > 0'}
      - {name: s130, rule: resolution, uses: [s129], valid: 'fact_11 and q <= I |- q = I'}
      - {name: s131, rule: congruence, uses: [s128, s130], with: ['ite(q > I, q - I, 0) = part_2', 'part_2', '0', 'q - I'], valid: 'fact_11 and q <= I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s132, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'fact_11 and q > I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s133, rule: resolution, uses: [s131, s132], valid: 'fact_11 |- ite(q > I, q - I, 0) = q - I'}
      - {name: s134, rule: resolution, valid: 'fact_11 |- q >= I'}
      - {name: s135, rule: congruence, uses: [s133, s134], with: ['[difficulty + difficulty * part_1 = difficulty * ite(part_4 = 1, q + 1 - I, 0)]', 'part_1', 'ite(q > I, q - I, 0)', 'q - I', 'part_4', '[q >= I]', '1'], valid: 'fact_11 |- [term_32 = term_10] = 1'}
      - {name: s136, rule: resolution, valid: '|- true'}
      - {name: s137, rule: congruence, uses: [s135, s136], with: ['[sum[k = I .. q](difficulty / 2^256) = difficulty / 2^256 + sum[k = I + 1 .. q](difficulty / 2^256)] = part_1', 'part_1', '1', '1'], valid: 'fact_11 |- sum[k = I .. q](difficulty / 2^256) = difficulty / 2^256 + sum[k = I + 1 .. q](difficulty / 2^256)'}
      - {name: s138, rule: congruence, uses: [s133], with: ['[difficulty * part_1 >= 0]', 'part_1', 'ite(q > I, q - I, 0)', 'q - I'], valid: 'fact_11 |- [difficulty * ite(q > I, q - I, 0) >= 0] = [q * difficulty >= difficulty * I]'}
      - {name: s139, rule: product, with: ['q - I', 'difficulty'], valid: 'q >= I, difficulty >= 0 |- (q - I) * difficulty >= 0'}
      - {name: s140, rule: arithmetic, with: ['1', '1'], valid: '(q - I) * difficulty >= 0, difficulty * I >= q * difficulty + 1 |-'}
      - {name: s141, rule: resolution, uses: [s139, s140], valid: 'q >= I, difficulty >= 0, difficulty * I >= q * difficulty + 1 |-'}
      - {name: s142, rule: resolution, uses: [s47, s141], valid: 'fact_11 |- q * difficulty >= difficulty * I'}
      - {name: s143, rule: congruence, uses: [s138, s142], with: ['term_33 = part_2', 'part_2', '[q * difficulty >= difficulty * I]', '1'], valid: 'fact_11 |- term_33 = 1'}
      - {name: s144, rule: congruence, uses: [s143, s136], with: ['term_33 = part_1', 'part_1', '1', '1'], valid: 'fact_11 |- sum[k = I + 1 .. q](difficulty / 2^256) >= 0'}
      - {name: s145, rule: definition, with: ['term_28'], valid: 'difficulty * ite(q > I, q - I, 0) >= 0 |- term_28 = difficulty * ite(q > I, q - I, 0) / 2^256'}
      - {name: s146, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'term_32 = term_10, term_10 = term_11, difficulty * ite(q > I, q - I, 0) = 2^256 * term_28 |- difficulty + 2^256 * term_28 <= term_11'}
      - {name: s147, rule: arithmetic, with: ['-1', '1', '2^256', '1', '1'], valid: 'term_32 = term_10, term_10 <= -1, ite(term_10 >= 0, term_10 / 2^256, 0) = 0, difficulty * ite(q > I, q - I, 0) = 2^256 * term_28 |- difficulty + 2^256 * term_28 <= term_11'}
      - {name: s148, rule: resolution, uses: [s137, s144, s145, s146, s38, s37, s147], valid: 'q + 1 >= I >= 1 and I <= q |- difficulty / 2^255 + term_28 <= term_4'}
      - {name: s149, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_31 <= 1, term_12 = 1, term_12 = ite(fact_2, term_12, 1) |- ite(fact_2, term_12, 1) >= term_31'}
      - {name: s150, rule: arithmetic, with: ['1', '1/2', '-2^255', '-1/2', '2^255'], valid: 'difficulty + 2^255 * term_28 >= 2^255 * term_31, difficulty + 2^256 * term_28 <= term_11, term_12 = ite(fact_2, term_12, 1), difficulty + term_11 = 2^256 * term_12 |- ite(fact_2, term_12, 1) >= term_31'}
      - {name: s151, rule: arithmetic, with: ['1', '1', '2'], valid: '2 * difficulty + 2^256 * term_28 >= term_30, term_30 = 2^256 * term_31 |- difficulty + 2^255 * term_28 >= 2^255 * term_31'}
      - {name: s152, rule: resolution, valid: 'fact_12 and difficulty > index_1 |- fact_4'}
      - {name: s153, rule: resolution, uses: [s47, s48], valid: 'fact_13 |- difficulty > index_1 and index_1 >= 0 and index_1 < 2^256'}
      - {name: s154, rule: congruence, with: ['term_13', 'part_1', '[not (index_1 >= difficulty)]', '0'], valid: 'fact_12 and difficulty <= index_1 |- [not (index_1 >= difficulty)] * [difficulty > index_1] = 0'}
      - {name: s155, rule: reindex, uses: [s152, s153, s154], with: ['index_1', 'term_14', 'sum[k = 0 .. difficulty - 1]([difficulty + -1 * k >= 1])', 'index_1', 'index_1'], valid: 'q + 1 >= I >= 1 and I <= q |- term_14 = term_15'}
      - {name: s156, rule: resolution, valid: 'fact_12 and difficulty <= index_1 |- fact_6'}
      - {name: s157, rule: resolution, uses: [s47, s53], valid: 'fact_14 |- difficulty <= index_1 and index_1 >= 0 and index_1 < 2^256'}
      - {name: s158, rule: congruence, with: ['term_13', 'part_1', '[index_1 >= difficulty]', '1'], valid: 'fact_12 and difficulty <= index_1 |- [index_1 >= difficulty] * [difficulty > index_1] = [difficulty > index_1]'}
      - {name: s159, rule: reindex, uses: [s156, s157, s158], with: ['index_1', 'term_16', 'sum[k = difficulty .. 2^256 - 1]([difficulty + -1 * k >= 1])', 'index_1', 'index_1'], valid: 'q + 1 >= I >= 1 and I <= q |- term_16 = term_17'}
      - {name: s160, rule: congruence, uses: [s155, s159], with: ['term_6 = part_2 + part_3', 'part_2', 'term_14', 'term_18', 'part_3', 'term_16', 'term_19'], valid: 'q + 1 >= I >= 1 and I <= q |- term_6 = term_15 + term_17'}
      - {name: s161, rule: resolution, valid: 'fact_13 |- difficulty > index_1'}
      - {name: s162, rule: congruence, uses: [s161], with: ['[part_1 = 1]', 'part_1', '[difficulty > index_1]', '1'], valid: 'fact_13 |- [difficulty > index_1] = 1'}
      - {name: s163, rule: sum, uses: [s162, s60], with: ['index_1', '0', '1', 'term_18', '-1', 'sum[k = 0 .. difficulty - 1](1)'], valid: 'q + 1 >= I >= 1 and I <= q |- term_15 = ite(difficulty >= 1, difficulty, 0)'}
      - {name: s164, rule: definition, with: ['ite(difficulty >= 1, difficulty, 0)'], valid: 'fact_15 |- ite(difficulty >= 1, difficulty, 0) = 0'}
      - {name: s165, rule: resolution, uses: [s47, s63], valid: 'fact_15 |- difficulty = 0'}
      - {name: s166, rule: congruence, uses: [s164, s165], with: ['ite(difficulty >= 1, difficulty, 0) = part_2', 'part_2', '0', 'difficulty'], valid: 'fact_15 |- ite(difficulty >= 1, difficulty, 0) = difficulty'}
      - {name: s167, rule: definition, with: ['ite(difficulty >= 1, difficulty, 0)'], valid: '(q + 1 >= I >= 1 and I <= q) and difficulty >= 1 |- ite(difficulty >= 1, difficulty, 0) = difficulty'}
      - {name: s168, rule: resolution, uses: [s166, s167], valid: 'q + 1 >= I >= 1 and I <= q |- ite(difficulty >= 1, difficulty, 0) = difficulty'}
      - {name: s169, rule: congruence, uses: [s163, s168], with: ['term_15 = part_2', 'part_2', 'ite(difficulty >= 1, difficulty, 0)', 'difficulty'], valid: 'q + 1 >= I >= 1 and I <= q |- term_15 = difficulty'}
      - {name: s170, rule: resolution, valid: 'fact_14 |- difficulty <= index_1'}
      - {name: s171, rule: congruence, uses: [s170], with: ['[part_1 = 1]', 'part_1', '[difficulty > index_1]', '0'], valid: 'fact_14 |- [difficulty > index_1] = 0'}
      - {name: s172, rule: sum, uses: [s171, s71], with: ['index_1', '0', '1', 'term_19', '-1', 'sum[k = difficulty .. 2^256 - 1](0)'], valid: 'q + 1 >= I >= 1 and I <= q |- term_17 = 0'}
      - {name: s173, rule: congruence, uses: [s169, s172], with: ['part_1 + part_4', 'part_1', 'term_18', 'difficulty', 'part_4', 'term_19', '0'], valid: 'q + 1 >= I >= 1 and I <= q |- term_15 + term_17 = difficulty'}
      - {name: s174, rule: congruence, uses: [s160, s173], with: ['term_6 = part_2', 'part_2', 'term_15 + term_17', 'difficulty'], valid: 'q + 1 >= I >= 1 and I <= q |- term_6 = difficulty'}
      - {name: s175, rule: resolution, uses: [s174], valid: 'q + 1 >= I >= 1 and I <= q |- term_20 = difficulty'}
      - {name: s176, rule: resolution, uses: [s175, s76], valid: 'q + 1 >= I >= 1 and I <= q |- term_20 <= difficulty'}
      - {name: s177, rule: arithmetic, with: ['-1', '1'], valid: 'ite(fact_16, term_29, 1) = 1 |- ite(fact_16, term_29, 1) <= 1'}
      - {name: s178, rule: definition, with: ['ite(fact_16, term_29, 1)'], valid: 'exists k. fact_17(k) |- ite(fact_16, term_29, 1) = 1'}
      - {name: s179, rule: definition, with: ['ite(fact_16, term_29, 1)'], valid: 'fact_16 |- ite(fact_16, term_29, 1) = term_29'}
      - {name: s180, rule: arithmetic, with: ['1', '2^256', '1', '2^256'], valid: 'difficulty + 2^256 * term_28 < 2^256, term_29 = ite(fact_16, term_29, 1), difficulty + 2^256 * term_28 = 2^256 * term_29 |- ite(fact_16, term_29, 1) <= 1'}
      - {name: s181, rule: resolution, uses: [s180, s110], valid: 'term_29 = ite(fact_16, term_29, 1) |- ite(fact_16, term_29, 1) <= 1, difficulty + 2^256 * term_28 >= 2^256'}
      - {name: s182, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_29 = 1, term_29 = ite(fact_16, term_29, 1) |- ite(fact_16, term_29, 1) <= 1'}
      - {name: s183, rule: resolution, uses: [s177, s178, s179, s181, s112, s182], valid: '|- ite(fact_18, 1, min(1, term_21)) <= 1'}
      - {name: s184, rule: arithmetic, with: ['1', '2^256', '1'], valid: 'difficulty + 2^256 * term_28 >= 2^256 * ite(fact_16, term_29, 1), [difficulty > sample_5] >= 0 |- difficulty + 2^256 * [difficulty > sample_5] + 2^256 * term_28 >= 2^256 * ite(fact_16, term_29, 1)'}
      - {name: s185, rule: arithmetic, with: ['1', '1'], valid: 'difficulty + 2^256 * term_28 = 2^256 * term_29 |- difficulty + 2^256 * term_28 >= 2^256 * term_29'}
      - {name: s186, rule: arithmetic, with: ['1', '-2^256', '1'], valid: 'difficulty + 2^256 * term_28 >= 2^256, term_29 = 1 |- difficulty + 2^256 * term_28 >= 2^256 * term_29'}
      - {name: s187, rule: resolution, uses: [s185, s110, s112, s186], valid: '|- min(1, term_21) <= term_21'}
      - {name: s188, rule: quantifier, with: ['forall k. not fact_19(k)'], valid: 'not (not (ite(witness[k](not (not fact_19(k))) - ask(S) = 0, 1, Known[witness[k](not (not fact_19(k)))]) = 0) and difficulty + -1 * ite(witness[k](not (not fact_19(k))) - ask(S) = 0, sample_5, Table[witness[k](not (not fact_19(k)))]) >= 1) |- fact_16'}
      - {name: s189, rule: arithmetic, with: ['1', '-1', '1'], valid: 'difficulty <= sample_5, sample_5 = term_34 |- difficulty <= term_34'}
      - {name: s190, rule: definition, with: ['term_34'], valid: 'ask(S) = witness[k](fact_17(k)) |- term_34 = sample_5'}
      - {name: s191, rule: definition, with: ['term_34'], valid: 'ask(S) != witness[k](fact_17(k)) |- term_34 = Table[witness[k](fact_17(k))]'}
      - {name: s192, rule: arithmetic, with: ['1', '-1', '1'], valid: 'difficulty >= term_34 + 1, Table[witness[k](fact_17(k))] = term_34 |- difficulty >= Table[witness[k](fact_17(k))] + 1'}
      - {name: s193, rule: quantifier, with: ['forall k. not (difficulty + -1 * Table[k] >= 1 and not (Known[k] = 0))', 'witness[k](fact_19(k))'], valid: 'fact_2 |- difficulty <= Table[witness[k](fact_17(k))] or Known[witness[k](fact_17(k))] = 0'}
      - {name: s194, rule: definition, with: ['term_35'], valid: 'ask(S) != witness[k](fact_17(k)) |- term_35 = Known[witness[k](fact_17(k))]'}
      - {name: s195, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known[witness[k](fact_17(k))] = 0, Known[witness[k](fact_17(k))] = term_35 |- term_35 >= 0'}
      - {name: s196, rule: trichotomy, with: ['term_35', '0'], valid: '|- term_35 < 0, term_35 = 0, term_35 > 0'}
      - {name: s197, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known[witness[k](fact_17(k))] = 0, Known[witness[k](fact_17(k))] = term_35 |- term_35 <= 0'}
      - {name: s198, rule: resolution, uses: [s188, s189, s190, s191, s192, s193, s194, s195, s196, s197], valid: '((fact_20 and 0 <= sample_5 <= 2^256 - 1) and fact_18) and (not fact_1 and difficulty <= sample_5) |- false'}
      - {name: s199, rule: arithmetic, with: ['1', '2^256', '1'], valid: 'difficulty + 2^256 * term_28 >= 2^256 * term_29, term_29 = ite(fact_16, term_29, 1) |- difficulty + 2^256 * term_28 >= 2^256 * ite(fact_16, term_29, 1)'}
      - {name: s200, rule: resolution, uses: [s187, s198, s179, s199], valid: '(fact_20 and 0 <= sample_5 <= 2^256 - 1) and (not fact_1 and difficulty <= sample_5) |- ite(fact_18, 1, min(1, term_21)) <= term_21'}
      - {name: s201, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'difficulty * ite(q > I, q - I, 0) = 2^256 * term_28, difficulty >= 0, difficulty * ite(q > I, q - I, 0) >= 0 |- difficulty + 2^256 * term_28 >= 0'}
      - {name: s202, rule: resolution, uses: [s201, s145], valid: 'difficulty >= 0, difficulty * ite(q > I, q - I, 0) >= 0 |- difficulty + 2^256 * term_28 >= 0'}
      - {name: s203, rule: definition, with: ['term_28'], valid: 'difficulty * ite(q > I, q - I, 0) < 0 |- term_28 = 0'}
      - {name: s204, rule: arithmetic, with: ['1', '1/2^256', '1/2^256'], valid: 'term_28 = 0, difficulty >= 0 |- difficulty + 2^256 * term_28 >= 0'}
      - {name: s205, rule: resolution, uses: [s47, s202, s203, s204], valid: 'fact_20 |- term_21 >= 0'}
      - {name: s206, rule: arithmetic, with: ['1', '1', '1/2^256', '1/2^256'], valid: 'ite(fact_16, term_29, 1) <= 1, [difficulty > sample_5] >= 1, difficulty + 2^256 * term_28 >= 0 |- difficulty + 2^256 * [difficulty > sample_5] + 2^256 * term_28 >= 2^256 * ite(fact_16, term_29, 1)'}
      - {name: s207, rule: resolution, uses: [s183, s184, s200, s205, s206], valid: '(fact_20 and not fact_1) and 0 <= sample_5 <= 2^256 - 1 |- ite(fact_18, 1, min(1, term_21)) <= term_21 + [difficulty > sample_5]'}
      - {name: s208, rule: sum-bound, uses: [s207], with: ['sample_5', '-(term_21 * sample_5)', '-1', 'term_24', '1', 'term_20'], valid: 'fact_20 and not fact_1 |- (true -> -1 * term_24 + 1 * term_20 >= -(term_21 * 2^256) - -(term_21 * 0)) and (false -> -1 * term_24 + 1 * term_20 = 0)'}
      - {name: s209, rule: arithmetic, with: ['1', '1', '1'], valid: 'difficulty >= term_6, difficulty + term_6 + 2^256 * term_28 >= term_30 |- 2 * difficulty + 2^256 * term_28 >= term_30'}
      - {name: s210, rule: resolution, uses: [s176, s208, s209], valid: 'fact_20 and not fact_1 |- term_24 <= 2^256 * term_21 + difficulty'}
      - {name: s211, rule: resolution, uses: [s210], valid: 'fact_20 and not fact_1 |- term_24 / 2^256 <= term_21 + difficulty / 2^256'}
      - {name: s212, rule: resolution, uses: [s151, s211, s118], valid: 'I >= 1, q + 1 >= I, q >= I, fact_2, Known[ask(S)] = 0 |- difficulty + 2^255 * term_28 >= 2^255 * term_31'}
      - {name: s213, rule: arithmetic, with: ['1', '2^256', '1'], valid: 'difficulty + 2^256 * term_28 >= 2^256 * term_29, term_29 = ite(fact_2, term_29, 1) |- difficulty + 2^256 * term_28 >= 2^256 * ite(fact_2, term_29, 1)'}
      - {name: s214, rule: resolution, uses: [s187, s124, s213], valid: '((q + 1 >= I >= 1 and I <= q) and Known[ask(S)] != 0) and not fact_1 |- ite(fact_1, 1, min(1, term_21)) <= term_21'}
      - {name: s215, rule: arithmetic, with: ['1', '1', '2^256', '2'], valid: 'difficulty + 2^256 * term_28 >= 2^256 * ite(fact_2, term_29, 1), difficulty >= 0, ite(fact_2, term_29, 1) = term_31 |- difficulty + 2^255 * term_28 >= 2^255 * term_31'}
      - {name: s216, rule: resolution, uses: [s212, s214, s47, s119, s215], valid: '(q + 1 >= I >= 1 and I <= q) and not fact_1 |- term_25 <= difficulty / 2^255 + term_28'}
      - {name: s217, rule: resolution, uses: [s149, s42, s43, s150, s216, s86], valid: 'term_31 <= 1, I >= 1, q + 1 >= I, q >= I, term_11 >= difficulty + 2^256 * term_28, fact_2 |- ite(fact_2, term_12, 1) >= term_31'}
      - {name: s218, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(fact_2, term_12, 1) = 1, term_31 <= 1 |- ite(fact_2, term_12, 1) >= term_31'}
      - {name: s219, rule: resolution, uses: [s127, s148, s217, s88, s218], valid: 'q + 1 >= I >= 1 and I <= q |- term_25 <= ite(fact_1, 1, min(1, term_4))'}
      - {name: s220, rule: arithmetic, with: ['1', '1'], valid: 'ite(fact_2, term_12, 1) = 1 |- ite(fact_2, term_12, 1) >= 0'}
      - {name: s221, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_12 = 1, term_12 = ite(fact_2, term_12, 1) |- ite(fact_2, term_12, 1) >= 0'}
      - {name: s222, rule: arithmetic, with: ['1', '1/2^256', '-1', '-1/2^256', '1'], valid: 'ite(term_10 >= 0, term_10 / 2^256, 0) = 0, difficulty >= 0, term_12 = ite(fact_2, term_12, 1), difficulty + term_11 = 2^256 * term_12 |- ite(fact_2, term_12, 1) >= 0'}
      - {name: s223, rule: arithmetic, with: ['-1', '1', '1', '-2^256', '-1', '2^256'], valid: 'term_10 = term_11, difficulty >= 0, term_10 >= 0, term_12 = ite(fact_2, term_12, 1), difficulty + term_11 = 2^256 * term_12 |- ite(fact_2, term_12, 1) >= 0'}
      - {name: s224, rule: resolution, uses: [s47, s220, s88, s86, s221, s42, s43, s222, s37, s38, s223], valid: 'q + 1 >= I >= 1 |- ite(fact_1, 1, min(1, term_4)) >= 0'}
      - {name: s225, rule: upper, uses: [s27, s90, s105, s219, s224], pt: 'q + 1 >= I >= 1 |- pt[while I <= q do { hash@x <- ask(S); code_2; code_3 }](term_9) <= ite(fact_1, 1, min(1, term_4))'}
      - {name: s226, rule: pt-assign, pt: '|- pt[hash@x <- message(S, 1)](term_37) = term_9'}
      - {name: s227, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_38) = term_36'}
      - {name: s228, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn]([difficulty > Table[hash@x]]) = term_38'}
      - {name: s229, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1]([difficulty > Table[hash@x]]) = [difficulty > Table[hash@x]]'}
      - {name: s230, rule: pt-seq, uses: [s228, s229], pt: '|- pt[code_1]([difficulty > Table[hash@x]]) = term_38'}
      - {name: s231, rule: pt-seq, uses: [s227, s230], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1]([difficulty > Table[hash@x]]) = term_36'}
      - {name: s232, rule: pt-skip, pt: '|- pt[skip]([difficulty > Table[hash@x]]) = [difficulty > Table[hash@x]]'}
      - {name: s233, rule: pt-if, uses: [s231, s232], pt: '|- pt[code_2]([difficulty > Table[hash@x]]) = term_37'}
      - {name: s234, rule: pt-assign, pt: '|- pt[Y <- Table[hash@x]]([difficulty > Y]) = [difficulty > Table[hash@x]]'}
      - {name: s235, rule: pt-seq, uses: [s233, s234], pt: '|- pt[code_2; Y <- Table[hash@x]]([difficulty > Y]) = term_37'}
      - {name: s236, rule: pt-seq, uses: [s226, s235], pt: '|- pt[hash@x <- message(S, 1); code_2; Y <- Table[hash@x]]([difficulty > Y]) = term_9'}
      - {name: s237, rule: pt-seq, uses: [s225, s236], pt: 'q + 1 >= I >= 1 |- pt[code_4]([difficulty > Y]) <= ite(fact_1, 1, min(1, term_4))'}
      - {name: s238, rule: AS, PHL_d: '{ true } I <- 1 { I = 1 }'}
      - {name: s239, rule: arithmetic, with: ['1', '1'], valid: 'I = 1 |- I >= 1'}
      - {name: s240, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 1, q >= 0 |- q + 1 >= I'}
      - {name: s241, rule: resolution, uses: [s239, s47, s240], valid: 'I = 1 |- q + 1 >= I >= 1'}
      - {name: s242, rule: pt-seq, uses: [s3, s237, s238, s241], pt: '|- pt[I <- 1; code_4]([difficulty > Y]) <= ite(fact_1, 1, min(1, term_2))'}
      - {name: s243, rule: pt-seq, uses: [s2, s242], pt: '|- pt[Known[*] <- 0; I <- 1; code_4]([difficulty > Y]) <= term_3'}
      - {name: s244, rule: arithmetic, with: ['1', '1'], valid: 'difficulty + 2^256 * term_39 = 2^256 * term_40 |- difficulty + 2^256 * term_39 >= 2^256 * term_40'}
      - {name: s245, rule: definition, with: ['term_40'], valid: 'difficulty + 2^256 * term_39 < 2^256 |- term_40 = difficulty / 2^256 + term_39'}
      - {name: s246, rule: definition, with: ['term_40'], valid: 'difficulty + 2^256 * term_39 >= 2^256 |- term_40 = 1'}
      - {name: s247, rule: arithmetic, with: ['1', '-2^256', '1'], valid: 'difficulty + 2^256 * term_39 >= 2^256, term_40 = 1 |- difficulty + 2^256 * term_39 >= 2^256 * term_40'}
      - {name: s248, rule: resolution, uses: [s244, s245, s246, s247], valid: '|- min(1, term_2) <= term_2'}
      - {name: s249, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'fact_21 and q < 1 |- ite(q >= 1, q, 0) = 0'}
      - {name: s250, rule: trichotomy, with: ['q', '0'], valid: '|- q < 0, q = 0, q > 0'}
      - {name: s251, rule: resolution, uses: [s250], valid: 'fact_21 and q < 1 |- q = 0'}
      - {name: s252, rule: congruence, uses: [s249, s251], with: ['ite(q >= 1, q, 0) = part_2', 'part_2', '0', 'q'], valid: 'fact_21 and q < 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s253, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'fact_21 and q >= 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s254, rule: resolution, uses: [s252, s253], valid: 'fact_21 |- ite(q >= 1, q, 0) = q'}
      - {name: s255, rule: congruence, uses: [s254], with: ['difficulty / 2^256 + ite(difficulty * part_1 >= 0, difficulty * part_1 / 2^256, 0)', 'part_1', 'ite(q >= 1, q, 0)', 'q'], valid: 'fact_21 |- difficulty / 2^256 + term_39 = term_41'}
      - {name: s256, rule: product, with: ['q', 'difficulty'], valid: 'q >= 0, difficulty >= 0 |- q * difficulty >= 0'}
      - {name: s257, rule: arithmetic, with: ['1', '1'], valid: 'q * difficulty >= 0, 0 >= q * difficulty + 1 |-'}
      - {name: s258, rule: resolution, uses: [s256, s257], valid: 'q >= 0, difficulty >= 0, 0 >= q * difficulty + 1 |-'}
      - {name: s259, rule: resolution, uses: [s258], valid: 'fact_21 |- q * difficulty >= 0'}
      - {name: s260, rule: congruence, uses: [s259], with: ['difficulty / 2^256 + ite(part_1 = 1, q * difficulty / 2^256, 0)', 'part_1', '[q * difficulty >= 0]', '1'], valid: 'fact_21 |- term_41 = term_42'}
      - {name: s261, rule: congruence, uses: [s255, s260], with: ['term_2 = part_2', 'part_2', 'term_41', 'term_42'], valid: 'fact_21 |- term_2 = term_42'}
      - {name: s262, rule: arithmetic, with: ['1', '1', '1'], valid: 'difficulty + 2^256 * term_39 >= 2^256 * term_40, q * difficulty = 2^256 * term_39 |- difficulty + q * difficulty >= 2^256 * term_40'}
      - {name: s263, rule: resolution, uses: [s248, s261, s262], valid: 'fact_21 |- term_3 <= term_42'}
      - {name: s264, rule: pt-rewrite, uses: [s243, s263], pt: 'fact_21 |- pt[Known[*] <- 0; I <- 1; code_4]([difficulty > Y]) <= term_42'}
      - {name: s265, rule: preterm, uses: [s264], with: ['term_43'], valid: 'fact_21 |- term_43 <= term_42'}
      - {name: s266, rule: resolution, uses: [s265, s47], valid: '|- difficulty / 2^256 + q * difficulty / 2^256 - term_43 >= 0'}
      - {name: s267, rule: expectation-bound, uses: [s266], with: ['true', '-1', 'term_44', 'term_42', 'P(true)'], valid: '|- P(true) * difficulty / 2^256 + P(true) * q * difficulty / 2^256 - term_44 >= 0'}
      - {name: s268, rule: arithmetic, with: ['1', '-difficulty - q * difficulty', '1'], valid: 'P(true) * difficulty + P(true) * q * difficulty >= 2^256 * term_44, P(true) = 1, 2^256 * term_44 > difficulty + q * difficulty |-'}
      - {name: s269, rule: resolution, uses: [s267, s268], valid: 'P(true) = 1 |- term_1 <= (q + 1) * difficulty / 2^256'}
      - {name: s270, rule: CONS, uses: [s1, s269], PHL: '{ P(true) = 1 } skip { term_1 <= (q + 1) * difficulty / 2^256 }'}
  # needs phl-certificate/2 for a newer kind of term
  - name: tags_are_not_forged
    witness:
      parameters: {q: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical sample_4, index_1, any_4, part_1, sample_3, sample_5;
      real part_2;
      program code_1 { Table[hash@x] <- Table@drawn; Known[hash@x] <- 1 }
      program code_2 { if Known[hash@x] = 0 then { Table@drawn <-$ uniform(0, 2^256 - 1); code_1 } }
      program code_3 { Y <- Table[hash@x]; S <- learn(S, Y); I <- I + 1 }
      program code_4 { Signed[ask(S)] <- 1; hash@x <- ask(S); code_2; code_3 }
      program code_5 { while I <= q do { code_4 }; hash@x <- message(S, 1); code_2; Y <- Table[hash@x] }
      program code_6 { Known[*] <- 0; Signed[*] <- 0; I <- 1; code_5 }
      def term_1 = pt[code_6](P(Signed[message(S, 1)] = 0 and Y = tag(S)));
      def term_2 = ite(exists k. true and not (Known[k] = 0), 1, 1/2^256);
      def term_3 = ite(exists k. Signed[k] = 0 and not (Known[k] = 0), 1, 1/2^256);
      def fact_1 = forall k. 0 <= k <= 2^256 - 1 -> q >= I and I >= 1 and hash@x = ask(S) and Known[hash@x] = 0 and k >= 0 and k < 2^256;
      def fact_2 = q >= I and I >= 1 and hash@x = ask(S) and Known[hash@x] = 0 and Table@drawn >= 0 and Table@drawn < 2^256;
      def fact_3(k) = not (k >= 0 and not (k >= 2^256) and not (Known[hash@x] = 0 and q >= I and hash@x = ask(S) and I >= 1 and k >= 0 and not (k >= 2^256)));
      def fact_4 = Known[hash@x] = 0 and q >= I and hash@x = ask(S) and I >= 1;
      def fact_5 = q >= I and I >= 1 and hash@x = ask(S) and Table[hash@x] = Y;
      def term_4 = sum[k = 0 .. 2^256 - 1]([Signed[message(S, 1)] = 0 and ite(message(S, 1) = message(S, 1), k, Table[message(S, 1)]) - tag(S) = 0]);
      def term_5 = sum[k = 0 .. 2^256 - 1]([Signed[message(S, 1)] = 0 and k = tag(S)]);
      def term_6 = [Signed[message(S, 1)] = 0 and tag(S) = Table[message(S, 1)]];
      def term_7 = ite(Known[message(S, 1)] = 0, term_5 / 2^256, term_6);
      def term_8 = [Signed[message(S, 1)] = 0 and Table[message(S, 1)] - tag(S) = 0];
      def term_9 = ite(Known[message(S, 1)] = 0, term_4 / 2^256, term_8);
      def fact_6 = forall k. Signed[k] != 0 or Known[k] = 0;
      def fact_7 = (q + 1 >= I >= 1 and not (I <= q)) and 0 <= index_1 <= 2^256 - 1;
      def term_10 = [0 <= any_4 <= 2^256 - 1 and any_4 - any_4 = 0 and true] * 1;
      def term_11 = [0 <= any_4 <= 2^256 - 1 and any_4 - any_4 = 0 and 0 = index_1];
      def term_12 = sum[k = 0 .. 2^256 - 1]([k - any_4 = 0] * 1);
      def term_13 = sum[k = 0 .. 0]([k = 0 and any_4 >= 0 and any_4 < 2^256]);
      def term_14 = [index_1 = 0 and any_4 >= 0 and any_4 < 2^256];
      def term_15 = [index_1 + 1 > 0] * [any_4 >= 0 and any_4 < 2^256] - [index_1 > 0] * [any_4 >= 0 and any_4 < 2^256];
      def term_16 = sum[k = 0 .. 2^256 - 1]([tag(S) + -1 * k = 0]);
      def term_17 = [Signed[message(S, 1)] = 0 and tag(S) = sample_3];
      def fact_8 = not (exists k. Signed[k] = 0 and not (Known[k] = 0));
      def fact_9 = ((q + 1 >= I >= 1 and not (I <= q)) and Known[message(S, 1)] = 0) and fact_8;
      def fact_10 = forall k. not (Signed[k] = 0 and not (Known[k] = 0));
      def term_18 = ite(Known[ask(S)] = 0, sum[k = 0 .. 2^256 - 1](ite(exists k1. Signed[k1] = 0 and not (ite(k1 = ask(S), 1, Known[k1]) = 0), 1, 1/2^256)) / 2^256, term_3);
      def fact_11 = exists k. ite(k = ask(S), 1, Signed[k]) = 0 and not (ite(k = ask(S), 1, Known[k]) = 0);
      def term_19 = ite(exists k. ite(k = ask(S), 1, Signed[k]) = 0 and not (Known[k] = 0), 1, 1/2^256);
      def term_20 = ite(Known[ask(S)] = 0, sum[k = 0 .. 2^256 - 1](ite(fact_11, 1, 1/2^256)) / 2^256, term_19);
      def term_21 = ite(exists k. Signed[k] = 0 and not (ite(k = hash@x, 1, Known[k]) = 0), 1, 1/2^256);
      def term_22 = ite(Known[hash@x] = 0, sum[k = 0 .. 2^256 - 1](term_21) / 2^256, term_3);
      def fact_12 = forall k. ite(k = ask(S), 1, Signed[k]) != 0 or ite(k = ask(S), 1, Known[k]) = 0;
      def term_23 = [forall k. Known[k] = 0 or ite(k = ask(S), 1, Signed[k]) != 0];
      def term_24 = ite(Known[ask(S)] = 0, 1 - (2^256 - 1) * [fact_12] / 2^256, 1 - (2^256 - 1) * term_23 / 2^256);
      def fact_13(k) = ite(k - ask(S) = 0, 1, Signed[k]) = 0 and not (ite(k - ask(S) = 0, 1, Known[k]) = 0);
      def term_25 = witness[k](ite(k = ask(S), 1, Signed[k]) = 0 and ite(k = ask(S), 1, Known[k]) != 0);
      def term_26 = ite(ask(S) = term_25, 1, Signed[term_25]);
      def term_27 = ite(ask(S) = term_25, 1, Known[term_25]);
      def fact_14 = ((q + 1 >= I >= 1 and I <= q) and Known[ask(S)] = 0) and 0 <= sample_5 <= 2^256 - 1;
      def fact_15 = ((q + 1 >= I >= 1 and I <= q) and Known[ask(S)] = 0) and fact_8;
      def term_28 = witness[k](not (not (not (Known[k] = 0) and ite(k - ask(S) = 0, 1, Signed[k]) = 0)));
      def term_29 = witness[k](Known[k] != 0 and ite(k = ask(S), 1, Signed[k]) = 0);
      def term_30 = ite(ask(S) = term_29, 1, Signed[term_29]);
      def term_31 = sum[k = 0 .. 2^256 - 1]([Signed[message(S, 1)] = 0 and ite(hash@x = hash@x, k, Table[hash@x]) - tag(S) = 0]) / 2^256;
      def term_32 = [Signed[message(S, 1)] = 0 and Table[hash@x] = tag(S)];
      def term_33 = ite(Known[hash@x] = 0, term_31, term_32);
      def term_34 = [Signed[message(S, 1)] = 0 and ite(hash@x = hash@x, Table@drawn, Table[hash@x]) - tag(S) = 0];
      def term_35 = [Signed[message(S, 1)] = 0 and Y = tag(S)];
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_1 <= 1/2^256 } skip { term_1 <= 1/2^256 }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_2) = ite(exists k. false, 1, 1/2^256)'}
      - {name: s3, rule: pt-assign, pt: '|- pt[Signed[*] <- 0](term_3) = term_2'}
      - {name: s4, rule: pt-assign, pt: '|- pt[I <- 1](term_3) = term_3'}
      - {name: s5, rule: AS, PHL_d: '{ q >= I >= 1 } Signed[ask(S)] <- 1 { q >= I >= 1 }'}
      - {name: s6, rule: AS, PHL_d: '{ q >= I >= 1 } hash@x <- ask(S) { q >= I and hash@x = ask(S) and I >= 1 }'}
      - {name: s7, rule: PAS, PHL_d: '{ fact_1 } Table@drawn <-$ uniform(0, 2^256 - 1) { fact_2 }'}
      - {name: s8, rule: quantifier, with: ['forall k. fact_3(k)'], valid: 'not (witness[k](not fact_3(k)) >= 0 and not (witness[k](not fact_3(k)) >= 2^256) and not (Known[hash@x] = 0 and q >= I and hash@x = ask(S) and I >= 1 and witness[k](not fact_3(k)) >= 0 and not (witness[k](not fact_3(k)) >= 2^256))) |- forall k. k < 0 or k >= 2^256 or Known[hash@x] = 0 and q >= I and hash@x = ask(S) and I >= 1 and k >= 0 and k < 2^256'}
      - {name: s9, rule: resolution, uses: [s8], valid: 'fact_4 |- fact_1'}
      - {name: s10, rule: CONS, uses: [s7, s9], PHL_d: '{ fact_4 } Table@drawn <-$ uniform(0, 2^256 - 1) { fact_2 }'}
      - {name: s11, rule: AS, PHL_d: '{ fact_2 } Table[hash@x] <- Table@drawn { fact_2 }'}
      - {name: s12, rule: AS, PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } Known[hash@x] <- 1 { q >= I and hash@x = ask(S) and I >= 1 }'}
      - {name: s13, rule: CONS, uses: [s12], PHL_d: '{ fact_2 } Known[hash@x] <- 1 { q >= I and hash@x = ask(S) and I >= 1 }'}
      - {name: s14, rule: SEQ, uses: [s11, s13], PHL_d: '{ fact_2 } code_1 { q >= I and hash@x = ask(S) and I >= 1 }'}
      - {name: s15, rule: SEQ, uses: [s10, s14], PHL_d: '{ fact_4 } Table@drawn <-$ uniform(0, 2^256 - 1); code_1 { q >= I and hash@x = ask(S) and I >= 1 }'}
      - {name: s16, rule: CONS, uses: [s15], PHL_d: '{ (q >= I and hash@x = ask(S) and I >= 1) and Known[hash@x] = 0 } Table@drawn <-$ uniform(0, 2^256 - 1); code_1 { q >= I and hash@x = ask(S) and I >= 1 }'}
      - {name: s17, rule: SKIP, PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } skip { q >= I and hash@x = ask(S) and I >= 1 }'}
      - {name: s18, rule: CONS, uses: [s17], PHL_d: '{ (q >= I and hash@x = ask(S) and I >= 1) and Known[hash@x] != 0 } skip { q >= I and hash@x = ask(S) and I >= 1 }'}
      - {name: s19, rule: IF, uses: [s16, s18], PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } code_2 { q >= I and hash@x = ask(S) and I >= 1 }'}
      - {name: s20, rule: AS, PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } Y <- Table[hash@x] { fact_5 }'}
      - {name: s21, rule: AS, PHL_d: '{ q >= I >= 0 } S <- learn(S, Y) { q >= I >= 0 }'}
      - {name: s22, rule: arithmetic, with: ['1', '1'], valid: 'I >= 1 |- I >= 0'}
      - {name: s23, rule: resolution, uses: [s22], valid: 'fact_5 |- q >= I >= 0'}
      - {name: s24, rule: CONS, uses: [s21, s23], PHL_d: '{ fact_5 } S <- learn(S, Y) { q >= I >= 0 }'}
      - {name: s25, rule: AS, PHL_d: '{ q >= I >= 0 } I <- I + 1 { q + 1 >= I >= 1 }'}
      - {name: s26, rule: SEQ, uses: [s24, s25], PHL_d: '{ fact_5 } S <- learn(S, Y); I <- I + 1 { q + 1 >= I >= 1 }'}
      - {name: s27, rule: SEQ, uses: [s20, s26], PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } code_3 { q + 1 >= I >= 1 }'}
      - {name: s28, rule: SEQ, uses: [s19, s27], PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } code_2; code_3 { q + 1 >= I >= 1 }'}
      - {name: s29, rule: SEQ, uses: [s6, s28], PHL_d: '{ q >= I >= 1 } hash@x <- ask(S); code_2; code_3 { q + 1 >= I >= 1 }'}
      - {name: s30, rule: SEQ, uses: [s5, s29], PHL_d: '{ q >= I >= 1 } code_4 { q + 1 >= I >= 1 }'}
      - {name: s31, rule: CONS, uses: [s30], PHL_d: '{ q + 1 >= I >= 1 and I <= q } code_4 { q + 1 >= I >= 1 }'}
      - {name: s32, rule: resolution, valid: '|- [Signed[message(S, 1)] = 0 and ite(message(S, 1) = message(S, 1), sample_4, Table[message(S, 1)]) - tag(S) = 0] <= 1'}
      - {name: s33, rule: sum-bound, uses: [s32], with: ['sample_4', '-(1 * sample_4)', '-1', 'term_4'], valid: '|- (true -> -1 * term_4 >= -2^256) and (false -> -1 * term_4 = 0)'}
      - {name: s34, rule: resolution, uses: [s33], valid: '|- 1 * term_4 / 2^256 <= 1'}
      - {name: s35, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_5 <= 2^256, term_5 = 2^256 * term_7 |- term_7 <= 1'}
      - {name: s36, rule: definition, with: ['term_7'], valid: 'Known[message(S, 1)] = 0 |- term_7 = term_5 / 2^256'}
      - {name: s37, rule: definition, with: ['term_7'], valid: 'Known[message(S, 1)] != 0 |- term_7 = term_6'}
      - {name: s38, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_6 <= 1, term_6 = term_7 |- term_7 <= 1'}
      - {name: s39, rule: resolution, uses: [s34, s35, s36, s37, s38], valid: '|- term_9 <= 1'}
      - {name: s40, rule: arithmetic, with: ['1', '(2^256 - 1)/2^256', '1/2^256'], valid: 'term_7 <= 1/2^256, [fact_6] <= 1 |- 2^256 * term_7 + (2^256 - 1) * [fact_6] <= 2^256'}
      - {name: s41, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_5 <= 1, term_5 = 2^256 * term_7 |- term_7 <= 1/2^256'}
      - {name: s42, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_4]', '0'], valid: 'fact_7 and index_1 != any_4 |- [index_1 = any_4] * 1 = 0'}
      - {name: s43, rule: resolution, valid: '|- true'}
      - {name: s44, rule: resolution, valid: 'fact_7 and index_1 = any_4 |- index_1 = any_4'}
      - {name: s45, rule: congruence, uses: [s44], with: ['[0 <= part_1 <= 2^256 - 1 and part_1 = any_4 and true] * 1', 'part_1', 'any_4', 'index_1'], valid: 'fact_7 and index_1 = any_4 |- term_10 = [index_1 >= 0 and index_1 < 2^256 and index_1 = any_4]'}
      - {name: s46, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^256 - 1 and index_1 = any_4 and true]', '1'], valid: 'fact_7 and index_1 = any_4 |- [0 <= index_1 <= 2^256 - 1 and index_1 = any_4 and true] * 1 = 1'}
      - {name: s47, rule: congruence, uses: [s45, s46], with: ['term_10 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^256 and index_1 = any_4]', '1'], valid: 'fact_7 and index_1 = any_4 |- term_10 = 1'}
      - {name: s48, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_4]', '1'], valid: 'fact_7 and index_1 = any_4 |- [index_1 = any_4] * 1 = 1'}
      - {name: s49, rule: congruence, uses: [s47, s48], with: ['term_10 = part_2', 'part_2', '1', '[index_1 = any_4]'], valid: 'fact_7 and index_1 = any_4 |- term_10 = [index_1 = any_4]'}
      - {name: s50, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_11', '0'], valid: '((q + 1 >= I >= 1 and not (I <= q)) and 0 <= index_1 <= 0) and (index_1 != 0 or any_4 < 0 or any_4 >= 2^256) |- term_11 * 1 = 0'}
      - {name: s51, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_11', '1'], valid: '((q + 1 >= I >= 1 and not (I <= q)) and 0 <= index_1 <= 0) and (index_1 = 0 and any_4 >= 0 and any_4 < 2^256) |- term_11 * 1 = 1'}
      - {name: s52, rule: reindex, uses: [s42, s43, s44, s49, s50, s51], with: ['index_1', 'term_12', 'sum[k = 0 .. 0]([0 <= any_4 <= 2^256 - 1 and any_4 - any_4 = 0 and 0 = k] * 1)', '0', 'any_4'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_12 = term_13'}
      - {name: s53, rule: congruence, uses: [s52], with: ['sum[k = 0 .. 2^256 - 1](0) + part_2', 'part_2', 'term_12', 'term_13'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1](0) + term_12 = term_13'}
      - {name: s54, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s55, rule: resolution, uses: [s54], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s56, rule: congruence, with: ['term_14 = term_15', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_14 = term_15'}
      - {name: s57, rule: resolution, uses: [s55, s56], valid: '0 <= index_1 <= 0 |- term_14 = term_15'}
      - {name: s58, rule: sum, uses: [s57, s43], with: ['index_1', '[index_1 > 0] * [any_4 >= 0 and any_4 < 2^256]', '1', 'term_13'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_13 = [any_4 >= 0 and any_4 < 2^256]'}
      - {name: s59, rule: congruence, uses: [s53, s58], with: ['sum[k = 0 .. 2^256 - 1]([k = any_4]) = part_2', 'part_2', 'term_13', '[any_4 >= 0 and any_4 < 2^256]'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([k = any_4]) = [any_4 >= 0 and any_4 < 2^256]'}
      - {name: s60, rule: resolution, uses: [s59], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_4 + -1 * k = 0]) = [any_4 >= 0 and any_4 < 2^256]'}
      - {name: s61, rule: arithmetic, with: ['1', '-1', '1'], valid: '[any_4 >= 0 and any_4 < 2^256] <= 1, sum[k = 0 .. 2^256 - 1]([k = any_4]) = [any_4 >= 0 and any_4 < 2^256] |- sum[k = 0 .. 2^256 - 1]([k = any_4]) <= 1'}
      - {name: s62, rule: resolution, uses: [s60, s61], valid: 'q + 1 >= I >= 1 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_4 + -1 * k = 0]) <= 1'}
      - {name: s63, rule: instance, uses: [s62], with: ['any_4', 'tag(S)'], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_16 <= 1'}
      - {name: s64, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_17 <= 1, [tag(S) = sample_3] >= 1 |- [tag(S) = sample_3] >= term_17'}
      - {name: s65, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_17 <= 0, [tag(S) = sample_3] >= 0 |- [tag(S) = sample_3] >= term_17'}
      - {name: s66, rule: resolution, uses: [s64, s65], valid: 'fact_9 and 0 <= sample_3 <= 2^256 - 1 |- [Signed[message(S, 1)] = 0 and ite(message(S, 1) = message(S, 1), sample_3, Table[message(S, 1)]) - tag(S) = 0] <= 0 + [tag(S) = sample_3]'}
      - {name: s67, rule: sum-bound, uses: [s66], with: ['sample_3', '-(0 * sample_3)', '-1', 'term_4', '1', 'term_16'], valid: 'fact_9 |- (true -> -1 * term_4 + 1 * term_16 >= 0) and (false -> -1 * term_4 + 1 * term_16 = 0)'}
      - {name: s68, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 0 .. 2^256 - 1]([k = tag(S)]) <= 1, term_5 <= sum[k = 0 .. 2^256 - 1]([k = tag(S)]) |- term_5 <= 1'}
      - {name: s69, rule: resolution, uses: [s63, s67, s68], valid: 'fact_9 |- term_4 <= 1'}
      - {name: s70, rule: resolution, uses: [s69], valid: 'fact_9 |- term_4 / 2^256 <= 1/2^256'}
      - {name: s71, rule: resolution, uses: [s41, s70, s36], valid: 'I >= 1, q + 1 >= I, fact_6, Known[message(S, 1)] = 0 |- term_7 <= 1/2^256, q >= I'}
      - {name: s72, rule: quantifier, with: ['fact_10', 'message(S, 1)'], valid: 'fact_6 |- Signed[message(S, 1)] != 0 or Known[message(S, 1)] = 0'}
      - {name: s73, rule: resolution, uses: [s72], valid: '(((q + 1 >= I >= 1 and not (I <= q)) and Known[message(S, 1)] != 0) and (Signed[message(S, 1)] = 0 and Table[message(S, 1)] - tag(S) = 0)) and fact_8 |- false'}
      - {name: s74, rule: resolution, uses: [s73], valid: '((q + 1 >= I >= 1 and not (I <= q)) and Known[message(S, 1)] != 0) and fact_8 |- term_8 <= 0'}
      - {name: s75, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_6 = term_7, term_6 <= 0 |- term_7 <= 1/2^256'}
      - {name: s76, rule: resolution, uses: [s71, s37, s74, s75], valid: '(q + 1 >= I >= 1 and not (I <= q)) and fact_8 |- term_9 <= 1/2^256'}
      - {name: s77, rule: arithmetic, with: ['1', '(2^256 - 1)/2^256', '1/2^256'], valid: 'term_7 <= 1, [fact_6] <= 0 |- 2^256 * term_7 + (2^256 - 1) * [fact_6] <= 2^256'}
      - {name: s78, rule: resolution, uses: [s39, s40, s76, s77], valid: 'q + 1 >= I >= 1 and not (I <= q) |- term_9 <= term_3'}
      - {name: s79, rule: pt-assign, pt: '|- pt[Signed[ask(S)] <- 1](term_18) = term_20'}
      - {name: s80, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_22) = term_18'}
      - {name: s81, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_21) = sum[k = 0 .. 2^256 - 1](term_21) / 2^256'}
      - {name: s82, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_21) = term_21'}
      - {name: s83, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_3) = term_21'}
      - {name: s84, rule: pt-seq, uses: [s82, s83], pt: '|- pt[code_1](term_3) = term_21'}
      - {name: s85, rule: pt-seq, uses: [s81, s84], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_3) = sum[k = 0 .. 2^256 - 1](term_21) / 2^256'}
      - {name: s86, rule: pt-skip, pt: '|- pt[skip](term_3) = term_3'}
      - {name: s87, rule: pt-if, uses: [s85, s86], pt: '|- pt[code_2](term_3) = term_22'}
      - {name: s88, rule: pt-assign, pt: '|- pt[Y <- Table[hash@x]](term_3) = term_3'}
      - {name: s89, rule: pt-assign, pt: '|- pt[S <- learn(S, Y)](term_3) = term_3'}
      - {name: s90, rule: pt-assign, pt: '|- pt[I <- I + 1](term_3) = term_3'}
      - {name: s91, rule: pt-seq, uses: [s89, s90], pt: '|- pt[S <- learn(S, Y); I <- I + 1](term_3) = term_3'}
      - {name: s92, rule: pt-seq, uses: [s88, s91], pt: '|- pt[code_3](term_3) = term_3'}
      - {name: s93, rule: pt-seq, uses: [s87, s92], pt: '|- pt[code_2; code_3](term_3) = term_22'}
      - {name: s94, rule: pt-seq, uses: [s80, s93], pt: '|- pt[hash@x <- ask(S); code_2; code_3](term_3) = term_18'}
      - {name: s95, rule: pt-seq, uses: [s79, s94], pt: '|- pt[code_4](term_3) = term_20'}
      - {name: s96, rule: arithmetic, with: ['-1', '2^256 - 1', '2^256'], valid: '(2^256 - 1) * [fact_12] + 2^256 * term_24 = 2^256, [fact_12] >= 0 |- term_24 <= 1'}
      - {name: s97, rule: definition, with: ['term_24'], valid: 'Known[ask(S)] = 0 |- term_24 = 1 - (2^256 - 1) * [fact_12] / 2^256'}
      - {name: s98, rule: definition, with: ['term_24'], valid: 'Known[ask(S)] != 0 |- term_24 = 1 - (2^256 - 1) * term_23 / 2^256'}
      - {name: s99, rule: arithmetic, with: ['-1', '2^256 - 1', '2^256'], valid: '(2^256 - 1) * term_23 + 2^256 * term_24 = 2^256, term_23 >= 0 |- term_24 <= 1'}
      - {name: s100, rule: resolution, uses: [s96, s97, s98, s99], valid: '|- term_20 <= 1'}
      - {name: s101, rule: arithmetic, with: ['1', '(2^256 - 1)/2^256', '1/2^256'], valid: 'term_24 <= 1/2^256, [fact_6] <= 1 |- (2^256 - 1) * [fact_6] + 2^256 * term_24 <= 2^256'}
      - {name: s102, rule: arithmetic, with: ['-1', '2^256 - 1', '2^256'], valid: '(2^256 - 1) * [fact_12] + 2^256 * term_24 = 2^256, [fact_12] >= 1 |- term_24 <= 1/2^256'}
      - {name: s103, rule: quantifier, with: ['forall k. not fact_13(k)'], valid: 'not (ite(witness[k](not (not fact_13(k))) - ask(S) = 0, 1, Signed[witness[k](not (not fact_13(k)))]) = 0 and not (ite(witness[k](not (not fact_13(k))) - ask(S) = 0, 1, Known[witness[k](not (not fact_13(k)))]) = 0)) |- fact_12'}
      - {name: s104, rule: arithmetic, with: ['-1', '1'], valid: 'term_26 = 0, term_26 = 1 |-'}
      - {name: s105, rule: definition, with: ['term_26'], valid: 'ask(S) = term_25 |- term_26 = 1'}
      - {name: s106, rule: definition, with: ['term_26'], valid: 'ask(S) != term_25 |- term_26 = Signed[term_25]'}
      - {name: s107, rule: arithmetic, with: ['1', '1', '1'], valid: 'Signed[term_25] = term_26, term_26 = 0 |- Signed[term_25] >= 0'}
      - {name: s108, rule: definition, with: ['term_27'], valid: 'ask(S) != term_25 |- term_27 = Known[term_25]'}
      - {name: s109, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known[term_25] = 0, Known[term_25] = term_27 |- term_27 <= 0'}
      - {name: s110, rule: trichotomy, with: ['term_27', '0'], valid: '|- term_27 < 0, term_27 = 0, term_27 > 0'}
      - {name: s111, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known[term_25] = 0, Known[term_25] = term_27 |- term_27 >= 0'}
      - {name: s112, rule: resolution, uses: [s109, s110, s111], valid: 'Known[term_25] = term_27, Known[term_25] = 0 |- term_27 = 0'}
      - {name: s113, rule: quantifier, with: ['fact_10', 'witness[k](fact_13(k))'], valid: 'fact_6 |- Signed[term_25] != 0 or Known[term_25] = 0'}
      - {name: s114, rule: trichotomy, with: ['Signed[term_25]', '0'], valid: '|- Signed[term_25] < 0, Signed[term_25] = 0, Signed[term_25] > 0'}
      - {name: s115, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'Signed[term_25] = term_26, term_26 = 0 |- Signed[term_25] <= 0'}
      - {name: s116, rule: resolution, uses: [s103, s104, s105, s106, s107, s108, s112, s113, s114, s115], valid: '(fact_14 and fact_11) and fact_8 |- false'}
      - {name: s117, rule: resolution, uses: [s116], valid: 'fact_14 and fact_8 |- ite(fact_11, 1, 1/2^256) <= 1/2^256'}
      - {name: s118, rule: resolution, uses: [s117], valid: 'fact_15 and 0 <= sample_5 <= 2^256 - 1 |- ite(fact_11, 1, 1/2^256) <= 1/2^256'}
      - {name: s119, rule: sum-bound, uses: [s118], with: ['sample_5', '-(sample_5 / 2^256)', '-1', 'sum[k = 0 .. 2^256 - 1](ite(fact_11, 1, 1/2^256))'], valid: 'fact_15 |- (true -> -1 * sum[k = 0 .. 2^256 - 1](ite(fact_11, 1, 1/2^256)) >= -1) and (false -> -1 * sum[k = 0 .. 2^256 - 1](ite(fact_11, 1, 1/2^256)) = 0)'}
      - {name: s120, rule: resolution, uses: [s119], valid: 'fact_15 |- sum[k = 0 .. 2^256 - 1](ite(fact_11, 1, 1/2^256)) <= 1'}
      - {name: s121, rule: resolution, uses: [s120], valid: 'fact_15 |- sum[k = 0 .. 2^256 - 1](ite(fact_11, 1, 1/2^256)) / 2^256 <= 1/2^256'}
      - {name: s122, rule: resolution, uses: [s102, s121, s97], valid: 'I >= 1, q + 1 >= I, q >= I, fact_6, Known[ask(S)] = 0 |- term_24 <= 1/2^256'}
      - {name: s123, rule: quantifier, with: ['forall k. not (not (Known[k] = 0) and ite(k - ask(S) = 0, 1, Signed[k]) = 0)'], valid: 'not (not (Known[term_28] = 0) and ite(term_28 - ask(S) = 0, 1, Signed[term_28]) = 0) |- forall k. Known[k] = 0 or ite(k = ask(S), 1, Signed[k]) != 0'}
      - {name: s124, rule: arithmetic, with: ['-1', '1'], valid: 'term_30 = 0, term_30 = 1 |-'}
      - {name: s125, rule: definition, with: ['term_30'], valid: 'ask(S) = term_29 |- term_30 = 1'}
      - {name: s126, rule: definition, with: ['term_30'], valid: 'ask(S) != term_29 |- term_30 = Signed[term_29]'}
      - {name: s127, rule: arithmetic, with: ['1', '1', '1'], valid: 'Signed[term_29] = term_30, term_30 = 0 |- Signed[term_29] >= 0'}
      - {name: s128, rule: quantifier, with: ['fact_10', 'witness[k](not (Known[k] = 0) and ite(k - ask(S) = 0, 1, Signed[k]) = 0)'], valid: 'fact_6 |- not (Signed[term_29] = 0 and Known[term_29] != 0)'}
      - {name: s129, rule: trichotomy, with: ['Signed[term_29]', '0'], valid: '|- Signed[term_29] < 0, Signed[term_29] = 0, Signed[term_29] > 0'}
      - {name: s130, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'Signed[term_29] = term_30, term_30 = 0 |- Signed[term_29] <= 0'}
      - {name: s131, rule: resolution, uses: [s123, s124, s125, s126, s127, s128, s129, s130], valid: '(((q + 1 >= I >= 1 and I <= q) and Known[ask(S)] != 0) and (exists k. ite(k = ask(S), 1, Signed[k]) = 0 and not (Known[k] = 0))) and fact_8 |- false'}
      - {name: s132, rule: resolution, uses: [s131], valid: '((q + 1 >= I >= 1 and I <= q) and Known[ask(S)] != 0) and fact_8 |- term_19 <= 1/2^256'}
      - {name: s133, rule: arithmetic, with: ['-1', '2^256 - 1', '2^256'], valid: '(2^256 - 1) * term_23 + 2^256 * term_24 = 2^256, term_23 >= 1 |- term_24 <= 1/2^256'}
      - {name: s134, rule: resolution, uses: [s122, s98, s132, s133], valid: '(q + 1 >= I >= 1 and I <= q) and fact_8 |- term_20 <= 1/2^256'}
      - {name: s135, rule: arithmetic, with: ['1', '(2^256 - 1)/2^256', '1/2^256'], valid: 'term_24 <= 1, [fact_6] <= 0 |- (2^256 - 1) * [fact_6] + 2^256 * term_24 <= 2^256'}
      - {name: s136, rule: resolution, uses: [s100, s101, s134, s135], valid: 'q + 1 >= I >= 1 and I <= q |- term_20 <= term_3'}
      - {name: s137, rule: upper, uses: [s31, s78, s95, s136], pt: 'q + 1 >= I >= 1 |- pt[while I <= q do { code_4 }](term_9) <= term_3'}
      - {name: s138, rule: pt-assign, pt: '|- pt[hash@x <- message(S, 1)](term_33) = term_9'}
      - {name: s139, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_34) = term_31'}
      - {name: s140, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_32) = term_34'}
      - {name: s141, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_32) = term_32'}
      - {name: s142, rule: pt-seq, uses: [s140, s141], pt: '|- pt[code_1](term_32) = term_34'}
      - {name: s143, rule: pt-seq, uses: [s139, s142], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_32) = term_31'}
      - {name: s144, rule: pt-skip, pt: '|- pt[skip](term_32) = term_32'}
      - {name: s145, rule: pt-if, uses: [s143, s144], pt: '|- pt[code_2](term_32) = term_33'}
      - {name: s146, rule: pt-assign, pt: '|- pt[Y <- Table[hash@x]](term_35) = term_32'}
      - {name: s147, rule: pt-seq, uses: [s145, s146], pt: '|- pt[code_2; Y <- Table[hash@x]](term_35) = term_33'}
      - {name: s148, rule: pt-seq, uses: [s138, s147], pt: '|- pt[hash@x <- message(S, 1); code_2; Y <- Table[hash@x]](term_35) = term_9'}
      - {name: s149, rule: pt-seq, uses: [s137, s148], pt: 'q + 1 >= I >= 1 |- pt[code_5](term_35) <= term_3'}
      - {name: s150, rule: AS, PHL_d: '{ true } I <- 1 { I = 1 }'}
      - {name: s151, rule: arithmetic, with: ['1', '1'], valid: 'I = 1 |- I >= 1'}
      - {name: s152, rule: where, valid: '|- q >= 0'}
      - {name: s153, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 1, q >= 0 |- q + 1 >= I'}
      - {name: s154, rule: resolution, uses: [s151, s152, s153], valid: 'I = 1 |- q + 1 >= I >= 1'}
      - {name: s155, rule: pt-seq, uses: [s4, s149, s150, s154], pt: '|- pt[I <- 1; code_5](term_35) <= term_3'}
      - {name: s156, rule: pt-seq, uses: [s3, s155], pt: '|- pt[Signed[*] <- 0; I <- 1; code_5](term_35) <= term_2'}
      - {name: s157, rule: pt-seq, uses: [s2, s156], pt: '|- pt[code_6](term_35) <= ite(exists k. false, 1, 1/2^256)'}
      - {name: s158, rule: pt-rewrite, uses: [s157], pt: 'q >= 0 |- pt[code_6](term_35) <= 1/2^256'}
      - {name: s159, rule: preterm, uses: [s158], with: ['pt[code_6](term_35)'], valid: 'q >= 0 |- pt[code_6](term_35) <= 1/2^256'}
      - {name: s160, rule: resolution, uses: [s159, s152], valid: '|- 1/2^256 - pt[code_6](term_35) >= 0'}
      - {name: s161, rule: expectation-bound, uses: [s160], with: ['true', '-1', 'term_1', '1/2^256', 'P(true)'], valid: '|- P(true) / 2^256 - term_1 >= 0'}
      - {name: s162, rule: arithmetic, with: ['1', '-1', '2^256'], valid: 'P(true) >= 2^256 * term_1, P(true) = 1 |- term_1 <= 1/2^256'}
      - {name: s163, rule: resolution, uses: [s161, s162], valid: 'P(true) = 1 |- term_1 <= 1/2^256'}
      - {name: s164, rule: CONS, uses: [s1, s163], PHL: '{ P(true) = 1 } skip { term_1 <= 1/2^256 }'}
  # needs phl-certificate/2 for the rule 'lemma'
  - name: nonces_do_not_repeat
    witness:
      parameters: {birthday_draws: '2^32', birthday_size: '2^96'}
      states:
        - {weight: '1', values: {}}
    steps:
      - {name: s1, rule: SKIP, PHL: '{ pt[birthday_game](P(Repeated = 1)) <= 1/2^33 } skip { pt[birthday_game](P(Repeated = 1)) <= 1/2^33 }'}
      - {name: s2, rule: where, valid: '|- birthday_draws = 2^32 and birthday_size = 2^96'}
      - {name: s3, rule: arithmetic, with: ['1', '1'], valid: 'birthday_size = 2^96 |- birthday_size >= 1'}
      - {name: s4, rule: lemma, cites: birthday_bound, valid: '|- (birthday_draws >= 0 and birthday_size >= 1) and P(true) = 1 -> pt[birthday_game](P(Repeated = 1)) <= birthday_draws * (birthday_draws - 1) / (2 * birthday_size)'}
      - {name: s5, rule: arithmetic, with: ['1', '1'], valid: 'birthday_draws = 2^32 |- birthday_draws >= 0'}
      - {name: s6, rule: arithmetic, with: ['1', '-1'], valid: 'birthday_size = 2^96, birthday_size = 0 |-'}
      - {name: s7, rule: inverse, with: ['birthday_size'], valid: 'birthday_size != 0 |- birthday_size / birthday_size = 1'}
      - {name: s8, rule: arithmetic, with: ['1', '-((2^32 - 1) / birthday_size) - birthday_draws / birthday_size', '-(2^32 - 1)/2^64', '(2^32 - 1)/2^64 * (1 / birthday_size)', '2'], valid: 'birthday_draws * birthday_draws / birthday_size >= 2 * pt[birthday_game](P(Repeated = 1)) + birthday_draws / birthday_size, birthday_draws = 2^32, birthday_size / birthday_size = 1, birthday_size = 2^96, pt[birthday_game](P(Repeated = 1)) > 1/2^33 |-'}
      - {name: s9, rule: resolution, uses: [s2, s3, s4, s5, s6, s7, s8], valid: 'P(true) = 1 |- pt[birthday_game](P(Repeated = 1)) <= 1/2^33'}
      - {name: s10, rule: CONS, uses: [s1, s9], PHL: '{ P(true) = 1 } skip { pt[birthday_game](P(Repeated = 1)) <= 1/2^33 }'}
