format: phl-certificate/2
source: |
  # A random function with `oracle_size` values, and what an adversary can do with `oracle_queries`
  # calls of it. Cite a bound with the values at hand, as in
  #     by oracle_collision(oracle_queries = q, oracle_size = 2^256)
  #
  # The adversary's memory is Memory, which may start with anything, its coins included. Its four
  # functions are parameters, so each theorem holds for all of them, efficient or not.
  function oracle_ask(1), oracle_learn(2), oracle_first(1), oracle_second(1);
  logical oracle_queries, oracle_size, oracle_target;
  array OracleKnown, OracleTable;

  # The table is drawn lazily, one cell at a time. Run `oracle_reset` before the first call.
  program oracle_reset { OracleKnown[*] <- 0 }
  proc oracle(x) {
    if OracleKnown[x] = 0 then { OracleTable[x] <-$ uniform(0, oracle_size - 1); OracleKnown[x] <- 1 }
    return OracleTable[x]
  }

  program oracle_attack {
    for Query in 1 .. oracle_queries {
      Answer <- oracle(oracle_ask(Memory)); Memory <- oracle_learn(Memory, Answer)
    }
  }
  program oracle_one_output { oracle_reset; oracle_attack; First <- oracle(oracle_first(Memory)) }
  program oracle_two_outputs { oracle_one_output; Second <- oracle(oracle_second(Memory)) }
  def oracle_is_sound = oracle_queries >= 0 and oracle_size >= 1;

  # The check of an output is a query too.
  theorem oracle_preimage where oracle_is_sound:
    Pr[oracle_one_output](First = oracle_target) <= (oracle_queries + 1) / oracle_size

  theorem oracle_collision where oracle_is_sound:
    Pr[oracle_two_outputs](oracle_first(Memory) != oracle_second(Memory) and First = Second)
      <= (oracle_queries + 2) * (oracle_queries + 1) / (2 * oracle_size)

  # Queries tell nothing of the value at a point that was not asked.
  theorem oracle_is_unpredictable where oracle_is_sound:
    Pr[
      oracle_reset; oracle_attack;
      Asked <- OracleKnown[oracle_first(Memory)]; First <- oracle(oracle_first(Memory))
    ](Asked = 0 and First = oracle_second(Memory)) <= 1 / oracle_size

  # A point that is drawn first, and never shown, is rarely asked.
  theorem oracle_secret_point where oracle_is_sound:
    Pr[Point <-$ uniform(0, oracle_size - 1); oracle_reset; oracle_attack](OracleKnown[Point] != 0)
      <= oracle_queries / oracle_size
theorems:
  # needs phl-certificate/2 for a newer kind of term
  - name: oracle_preimage
    witness:
      parameters: {oracle_queries: '0', oracle_size: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical sample_4, index_1, part_1, sample_6, part_3, sample_5;
      real length_1, total_1, each_1, extra_1, part_2;
      def term_1 = pt[oracle_one_output](P(First = oracle_target));
      def fact_1 = exists k. oracle_target + -1 * OracleTable[k] = 0 and not (OracleKnown[k] = 0);
      def term_2 = 1 / oracle_size + max(0, sum[k = 1 .. oracle_queries](1 / oracle_size));
      def term_3 = ite(exists k. oracle_target + -1 * OracleTable[k] = 0 and false, 1, min(1, term_2));
      def term_4 = sum[k = Query .. oracle_queries](1 / oracle_size);
      def term_5 = ite(fact_1, 1, min(1, 1 / oracle_size + max(0, term_4)));
      def fact_2 = (oracle_size < 1 or OracleKnown[oracle_ask(Memory)] != 0 or oracle_queries >= Query >= 1) and (OracleKnown[oracle_ask(Memory)] = 0 or oracle_queries >= Query >= 1);
      def fact_3 = oracle_queries >= Query and oracle@x = oracle_ask(Memory) and Query >= 1;
      def fact_4 = (OracleKnown[oracle@x] != 0 or oracle_size < 1 or fact_3) and (OracleKnown[oracle@x] = 0 or fact_3);
      def fact_5 = oracle_queries >= Query and Query >= 1 and oracle@x = oracle_ask(Memory);
      program code_1 { OracleTable@drawn <-$ uniform(0, oracle_size - 1) }
      def fact_6(k) = not (k >= 0 and oracle_size + -1 * k >= 1 and (oracle_queries < Query or oracle@x != oracle_ask(Memory) or Query < 1));
      program code_2 { OracleTable[oracle@x] <- OracleTable@drawn }
      program code_3 { OracleKnown[oracle@x] <- 1 }
      program code_4 { if OracleKnown[oracle@x] = 0 then { code_1; code_2; code_3 } }
      def fact_7 = oracle_queries + 1 >= Query + 1 and Query + 1 >= 1 and (Query + 1 = 1 or oracle_queries + 1 >= Query + 1);
      def fact_8 = oracle_queries + 1 >= Query and Query >= 1 and (Query = 1 or oracle_queries + 1 >= Query);
      program code_5 { Memory <- oracle_learn(Memory, Answer); Query <- Query + 1 }
      program code_6 { Answer <- OracleTable[oracle@x]; code_5 }
      program code_7 { oracle@x <- oracle_ask(Memory); code_4; code_6 }
      def term_6 = sum[k = 0 .. oracle_size - 1]([oracle_target + -1 * ite(oracle_first(Memory) = oracle_first(Memory), k, OracleTable[oracle_first(Memory)]) = 0]);
      def term_7 = 1 * term_6 / (((oracle_size - 1) + 0) + 1);
      def term_8 = 1 + 0 / (((oracle_size - 1) + 0) + 1);
      def term_9 = sum[k = 0 .. oracle_size - 1]([oracle_target = k]);
      def term_10 = [oracle_target = OracleTable[oracle_first(Memory)]];
      def term_11 = ite(OracleKnown[oracle_first(Memory)] = 0, term_9 / oracle_size, term_10);
      def term_12 = term_6 / (((oracle_size - 1) + 0) + 1);
      def term_13 = ite(OracleKnown[oracle_first(Memory)] = 0, term_12, term_10);
      def term_14 = ite(oracle_queries >= Query, oracle_queries + 1 - Query, 0) / oracle_size;
      def term_15 = 1 / oracle_size + ite(term_14 >= 0, term_14, 0);
      def fact_9 = forall k. OracleKnown[k] = 0 or oracle_target != OracleTable[k];
      def term_16 = ite(fact_9, ite(term_15 >= 1, 1, term_15), 1);
      def fact_10 = 0 <= index_1 <= oracle_size - 1;
      def fact_11 = ((fact_8 and not (Query <= oracle_queries)) and fact_10) and oracle_target = index_1;
      def fact_12 = 0 <= oracle_target <= oracle_size - 1;
      def term_17 = [fact_12 and oracle_target - oracle_target = 0 and true] * 1;
      def term_18 = [oracle_target = index_1 and index_1 >= 0 and oracle_size > index_1];
      def term_19 = [0 <= part_1 <= oracle_size - 1 and oracle_target = part_1 and true] * 1;
      def term_20 = [fact_10 and oracle_target = index_1 and true];
      def term_21 = [fact_12 and oracle_target - oracle_target = 0 and 0 = index_1];
      def fact_13 = oracle_target >= 0 and oracle_size > oracle_target and index_1 = 0;
      def term_22 = sum[k = 0 .. oracle_size - 1]([oracle_target + -1 * k = 0] * 1);
      def term_23 = sum[k = 0 .. 0]([k = 0 and oracle_target >= 0 and oracle_size > oracle_target]);
      def term_24 = sum[k = 0 .. 0]([fact_12 and oracle_target - oracle_target = 0 and 0 = k] * 1);
      def term_25 = [oracle_target >= 0 and oracle_size > oracle_target];
      def term_26 = [index_1 + 1 > 0] * term_25 - [index_1 > 0] * term_25;
      def term_27 = sum[k = 0 .. oracle_size - 1]([oracle_target + -1 * k = 0]);
      def fact_14 = ((fact_8 and not (Query <= oracle_queries)) and OracleKnown[oracle_first(Memory)] = 0) and not fact_1;
      def fact_15 = Query != 1 and oracle_queries + 1 < Query;
      def fact_16 = (fact_8 and not (Query <= oracle_queries)) and OracleKnown[oracle_first(Memory)] != 0;
      def fact_17 = forall k. not (not (OracleKnown[k] = 0) and oracle_target + -1 * OracleTable[k] = 0);
      def fact_18(k) = not (ite(k = oracle@x, 1, OracleKnown[k]) = 0);
      def term_28 = sum[k = Query + 1 .. oracle_queries](1 / oracle_size);
      def term_29 = min(1, 1 / oracle_size + max(0, term_28));
      def term_30 = sum[k = 0 .. oracle_size - 1](ite(exists k1. oracle_target + -1 * ite(k1 = oracle@x, k, OracleTable[k1]) = 0 and fact_18(k1), 1, term_29)) / (((oracle_size - 1) + 0) + 1);
      def term_31 = ite(OracleKnown[oracle@x] = 0, term_30, ite(fact_1, 1, term_29));
      def fact_19(k) = not (ite(k = oracle_ask(Memory), 1, OracleKnown[k]) = 0);
      def term_32 = sum[k = 0 .. oracle_size - 1](ite(exists k1. oracle_target + -1 * ite(k1 = oracle_ask(Memory), k, OracleTable[k1]) = 0 and fact_19(k1), 1, term_29));
      def term_33 = term_32 / (((oracle_size - 1) + 0) + 1);
      def term_34 = ite(OracleKnown[oracle_ask(Memory)] = 0, term_33, ite(fact_1, 1, term_29));
      def term_35 = ite(exists k. oracle_target + -1 * ite(k = oracle@x, OracleTable@drawn, OracleTable[k]) = 0 and fact_18(k), 1, term_29);
      def term_36 = ite(exists k. oracle_target + -1 * OracleTable[k] = 0 and fact_18(k), 1, term_29);
      def term_37(k) = ite(oracle_ask(Memory) = k, 1, OracleKnown[k]);
      def fact_20 = forall k. term_37(k) = 0 or oracle_target != ite(oracle_ask(Memory) = k, sample_6, OracleTable[k]);
      def term_38 = ite(oracle_queries > Query, oracle_queries - Query, 0);
      def term_39 = ite(term_38 / oracle_size >= 0, term_38 / oracle_size, 0);
      def term_40 = ite(1 / oracle_size + term_39 >= 1, 1, 1 / oracle_size + term_39);
      def term_41 = 1 * term_32 / (((oracle_size - 1) + 0) + 1);
      def term_42 = sum[k = 0 .. oracle_size - 1](ite(forall k1. term_37(k1) = 0 or oracle_target != ite(oracle_ask(Memory) = k1, k, OracleTable[k1]), term_40, 1));
      def term_43 = ite(OracleKnown[oracle_ask(Memory)] = 0, term_42 / oracle_size, ite(fact_9, term_40, 1));
      def fact_21 = (fact_8 and Query <= oracle_queries) and Query <= oracle_queries;
      def term_44 = 1 / oracle_size + term_38 / oracle_size;
      def fact_22 = ((fact_8 and Query <= oracle_queries) and fact_10) and oracle_target = index_1;
      def fact_23 = forall k. term_37(k) = 0 or oracle_target != ite(oracle_ask(Memory) = k, sample_5, OracleTable[k]);
      def fact_24(k) = term_37(k) != 0 and oracle_target = ite(oracle_ask(Memory) = k, sample_5, OracleTable[k]);
      def fact_25 = exists k. oracle_target + -1 * ite(k = oracle_ask(Memory), sample_5, OracleTable[k]) = 0 and fact_19(k);
      def fact_26 = (fact_8 and Query <= oracle_queries) and OracleKnown[oracle_ask(Memory)] = 0;
      def fact_27(k) = not (ite(oracle_ask(Memory) + -1 * k = 0, 1, OracleKnown[k]) = 0) and oracle_target + -1 * ite(oracle_ask(Memory) + -1 * k = 0, sample_5, OracleTable[k]) = 0;
      def term_45 = ite(oracle_ask(Memory) = witness[k](fact_24(k)), sample_5, OracleTable[witness[k](fact_24(k))]);
      def term_46 = ite(oracle_ask(Memory) = witness[k](fact_24(k)), 1, OracleKnown[witness[k](fact_24(k))]);
      def term_47 = oracle_target - OracleTable[witness[k](fact_24(k))];
      def term_48 = sum[k = 0 .. oracle_size - 1]([oracle_target + -1 * ite(oracle@x = oracle@x, k, OracleTable[oracle@x]) = 0]) / (((oracle_size - 1) + 0) + 1);
      def term_49 = [oracle_target = OracleTable[oracle@x]];
      def term_50 = ite(OracleKnown[oracle@x] = 0, term_48, term_49);
      def term_51 = [oracle_target + -1 * ite(oracle@x = oracle@x, OracleTable@drawn, OracleTable[oracle@x]) = 0];
      program code_8 { oracle@x <- oracle_first(Memory); code_4; First <- OracleTable[oracle@x] }
      def term_52 = ite(oracle_queries >= 1, oracle_queries, 0);
      def term_53 = 1 / oracle_size + ite(term_52 / oracle_size >= 0, term_52 / oracle_size, 0);
      def term_54 = 1 / oracle_size + ite(oracle_queries / oracle_size >= 0, oracle_queries / oracle_size, 0);
      def term_55 = 1 / oracle_size + oracle_queries / oracle_size;
      def term_56 = pt[oracle_one_output]([oracle_target = First]);
      def term_57 = P(true) / oracle_size + oracle_queries * P(true) / oracle_size;
      def term_58 = pt[oracle_one_output](P(oracle_target = First));
      def term_59 = (term_58 - 1 / oracle_size - oracle_queries / oracle_size) * oracle_size;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_1 <= (oracle_queries + 1) / oracle_size } skip { term_1 <= (oracle_queries + 1) / oracle_size }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[oracle_reset](ite(fact_1, 1, min(1, term_2))) = term_3'}
      - {name: s3, rule: pt-assign, pt: '|- pt[Query <- 1](term_5) = ite(fact_1, 1, min(1, term_2))'}
      - {name: s4, rule: AS, PHL_d: '{ fact_2 } oracle@x <- oracle_ask(Memory) { fact_4 }'}
      - {name: s5, rule: PAS, PHL_d: '{ forall k. 0 <= k <= oracle_size - 1 -> fact_5 } code_1 { fact_5 }'}
      - {name: s6, rule: where, valid: '|- oracle_is_sound'}
      - {name: s7, rule: quantifier, with: ['forall k. fact_6(k)'], valid: 'not (witness[k](not fact_6(k)) >= 0 and oracle_size + -1 * witness[k](not fact_6(k)) >= 1 and (oracle_queries < Query or oracle@x != oracle_ask(Memory) or Query < 1)) |- forall k. k < 0 or oracle_size <= k or fact_3'}
      - {name: s8, rule: resolution, uses: [s6, s7], valid: 'oracle_size < 1 or fact_3 |- forall k. 0 <= k <= oracle_size - 1 -> fact_5'}
      - {name: s9, rule: CONS, uses: [s5, s8], PHL_d: '{ oracle_size < 1 or fact_3 } code_1 { fact_5 }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_5 } code_2 { fact_5 }'}
      - {name: s11, rule: AS, PHL_d: '{ fact_5 } code_3 { fact_5 }'}
      - {name: s12, rule: SEQ, uses: [s10, s11], PHL_d: '{ fact_5 } code_2; code_3 { fact_5 }'}
      - {name: s13, rule: SEQ, uses: [s9, s12], PHL_d: '{ oracle_size < 1 or fact_3 } code_1; code_2; code_3 { fact_5 }'}
      - {name: s14, rule: resolution, valid: 'fact_4 and OracleKnown[oracle@x] = 0 |- oracle_size < 1 or fact_3'}
      - {name: s15, rule: CONS, uses: [s13, s14], PHL_d: '{ fact_4 and OracleKnown[oracle@x] = 0 } code_1; code_2; code_3 { fact_5 }'}
      - {name: s16, rule: SKIP, PHL_d: '{ fact_5 } skip { fact_5 }'}
      - {name: s17, rule: resolution, valid: 'fact_4 and OracleKnown[oracle@x] != 0 |- fact_5'}
      - {name: s18, rule: CONS, uses: [s16, s17], PHL_d: '{ fact_4 and OracleKnown[oracle@x] != 0 } skip { fact_5 }'}
      - {name: s19, rule: IF, uses: [s15, s18], PHL_d: '{ fact_4 } code_4 { fact_5 }'}
      - {name: s20, rule: AS, PHL_d: '{ oracle_queries >= Query >= 0 } Answer <- OracleTable[oracle@x] { oracle_queries >= Query >= 0 }'}
      - {name: s21, rule: arithmetic, with: ['1', '1'], valid: 'Query >= 1 |- Query >= 0'}
      - {name: s22, rule: resolution, uses: [s21], valid: 'fact_5 |- oracle_queries >= Query >= 0'}
      - {name: s23, rule: CONS, uses: [s20, s22], PHL_d: '{ fact_5 } Answer <- OracleTable[oracle@x] { oracle_queries >= Query >= 0 }'}
      - {name: s24, rule: AS, PHL_d: '{ oracle_queries >= Query >= 0 } Memory <- oracle_learn(Memory, Answer) { oracle_queries >= Query >= 0 }'}
      - {name: s25, rule: AS, PHL_d: '{ fact_7 } Query <- Query + 1 { fact_8 }'}
      - {name: s26, rule: resolution, valid: 'oracle_queries >= Query >= 0 |- fact_7'}
      - {name: s27, rule: CONS, uses: [s25, s26], PHL_d: '{ oracle_queries >= Query >= 0 } Query <- Query + 1 { fact_8 }'}
      - {name: s28, rule: SEQ, uses: [s24, s27], PHL_d: '{ oracle_queries >= Query >= 0 } code_5 { fact_8 }'}
      - {name: s29, rule: SEQ, uses: [s23, s28], PHL_d: '{ fact_5 } code_6 { fact_8 }'}
      - {name: s30, rule: SEQ, uses: [s19, s29], PHL_d: '{ fact_4 } code_4; code_6 { fact_8 }'}
      - {name: s31, rule: SEQ, uses: [s4, s30], PHL_d: '{ fact_2 } code_7 { fact_8 }'}
      - {name: s32, rule: resolution, valid: 'fact_8 and Query <= oracle_queries |- fact_2'}
      - {name: s33, rule: CONS, uses: [s31, s32], PHL_d: '{ fact_8 and Query <= oracle_queries } code_7 { fact_8 }'}
      - {name: s34, rule: resolution, valid: '|- [oracle_target + -1 * ite(oracle_first(Memory) = oracle_first(Memory), sample_4, OracleTable[oracle_first(Memory)]) = 0] <= 1'}
      - {name: s35, rule: sum-bound, uses: [s34], with: ['sample_4', '-(1 * sample_4)', '-1', 'term_6'], valid: '|- (0 <= oracle_size -> -1 * term_6 >= -(1 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_6 = 0)'}
      - {name: s36, rule: arithmetic, with: ['-1', '1'], valid: 'length_1 = 0 |- length_1 <= 0'}
      - {name: s37, rule: inverse, with: ['length_1'], valid: 'length_1 != 0 |- length_1 / length_1 = 1'}
      - {name: s38, rule: product, with: ['-each_1 + total_1 / length_1 - extra_1 / length_1', 'length_1'], valid: 'total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0 |- (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0'}
      - {name: s39, rule: arithmetic, with: ['1', '1', '-total_1 + extra_1'], valid: 'extra_1 + length_1 * each_1 >= total_1, (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s40, rule: resolution, uses: [s38, s39], valid: 'extra_1 + length_1 * each_1 >= total_1, total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s41, rule: resolution, uses: [s36, s37, s40], valid: 'length_1 > 0 and total_1 <= length_1 * each_1 + extra_1 |- total_1 / length_1 <= each_1 + extra_1 / length_1'}
      - {name: s42, rule: instance, uses: [s41], with: ['total_1', '1 * term_6', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1', 'extra_1', '0'], valid: '((oracle_size - 1) + 0) + 1 > 0 and 1 * term_6 <= (((oracle_size - 1) + 0) + 1) * 1 + 0 |- term_7 <= term_8'}
      - {name: s43, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size >= 1 |- oracle_size >= 0'}
      - {name: s44, rule: resolution, uses: [s35, s42, s43], valid: '0 <= oracle_size - 1 |- term_7 <= term_8'}
      - {name: s45, rule: resolution, uses: [s44, s6], valid: '|- term_7 <= 1'}
      - {name: s46, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_9 / oracle_size <= 1, term_9 / oracle_size = term_11 |- term_11 <= 1'}
      - {name: s47, rule: definition, with: ['term_11'], valid: 'OracleKnown[oracle_first(Memory)] = 0 |- term_11 = term_9 / oracle_size'}
      - {name: s48, rule: definition, with: ['term_11'], valid: 'OracleKnown[oracle_first(Memory)] != 0 |- term_11 = term_10'}
      - {name: s49, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_10 <= 1, term_10 = term_11 |- term_11 <= 1'}
      - {name: s50, rule: resolution, uses: [s45, s46, s47, s48, s49], valid: '|- term_13 <= 1'}
      - {name: s51, rule: arithmetic, with: ['1', '1'], valid: 'ite(term_14 >= 0, term_14, 0) = 0 |- ite(term_14 >= 0, term_14, 0) >= 0'}
      - {name: s52, rule: definition, with: ['ite(term_14 >= 0, term_14, 0)'], valid: 'term_14 < 0 |- ite(term_14 >= 0, term_14, 0) = 0'}
      - {name: s53, rule: definition, with: ['ite(term_14 >= 0, term_14, 0)'], valid: 'term_14 >= 0 |- ite(term_14 >= 0, term_14, 0) = term_14'}
      - {name: s54, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_14 = ite(term_14 >= 0, term_14, 0), term_14 >= 0 |- ite(term_14 >= 0, term_14, 0) >= 0'}
      - {name: s55, rule: resolution, uses: [s51, s52, s53, s54], valid: 'fact_8 and not (Query <= oracle_queries) |- 1 / oracle_size <= 1 / oracle_size + max(0, term_4)'}
      - {name: s56, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_11 <= 1, ite(term_15 >= 1, 1, term_15) = 1, ite(term_15 >= 1, 1, term_15) = term_16 |- term_11 <= term_16'}
      - {name: s57, rule: definition, with: ['ite(term_15 >= 1, 1, term_15)'], valid: 'term_15 >= 1 |- ite(term_15 >= 1, 1, term_15) = 1'}
      - {name: s58, rule: definition, with: ['ite(term_15 >= 1, 1, term_15)'], valid: 'term_15 < 1 |- ite(term_15 >= 1, 1, term_15) = term_15'}
      - {name: s59, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: '1 / oracle_size >= term_11, ite(term_14 >= 0, term_14, 0) >= 0, ite(term_15 >= 1, 1, term_15) = term_16, term_15 = ite(term_15 >= 1, 1, term_15) |- term_11 <= term_16'}
      - {name: s60, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_9 / oracle_size = term_11, 1 / oracle_size >= term_9 / oracle_size |- 1 / oracle_size >= term_11'}
      - {name: s61, rule: instance, uses: [s41], with: ['total_1', 'term_6', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '0', 'extra_1', '1'], valid: '((oracle_size - 1) + 0) + 1 > 0 and term_6 <= (((oracle_size - 1) + 0) + 1) * 0 + 1 |- term_12 <= 0 + 1 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s62, rule: congruence, with: ['part_1 * 1', 'part_1', '[oracle_target = index_1]', '0'], valid: '((fact_8 and not (Query <= oracle_queries)) and fact_10) and oracle_target != index_1 |- [oracle_target = index_1] * 1 = 0'}
      - {name: s63, rule: resolution, valid: '|- true'}
      - {name: s64, rule: resolution, valid: 'fact_11 |- oracle_target = index_1'}
      - {name: s65, rule: congruence, uses: [s64], with: ['term_19', 'part_1', 'oracle_target', 'index_1'], valid: 'fact_11 |- term_17 = term_18'}
      - {name: s66, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_20', '1'], valid: 'fact_11 |- term_20 * 1 = 1'}
      - {name: s67, rule: congruence, uses: [s65, s66], with: ['term_17 = part_2', 'part_2', 'term_18', '1'], valid: 'fact_11 |- term_17 = 1'}
      - {name: s68, rule: congruence, with: ['part_1 * 1', 'part_1', '[oracle_target = index_1]', '1'], valid: 'fact_11 |- [oracle_target = index_1] * 1 = 1'}
      - {name: s69, rule: congruence, uses: [s67, s68], with: ['term_17 = part_2', 'part_2', '1', '[oracle_target = index_1]'], valid: 'fact_11 |- term_17 = [oracle_target = index_1]'}
      - {name: s70, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_21', '0'], valid: '((fact_8 and not (Query <= oracle_queries)) and 0 <= index_1 <= 0) and (oracle_target < 0 or oracle_size <= oracle_target or index_1 != 0) |- term_21 * 1 = 0'}
      - {name: s71, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_21', '1'], valid: '((fact_8 and not (Query <= oracle_queries)) and 0 <= index_1 <= 0) and fact_13 |- term_21 * 1 = 1'}
      - {name: s72, rule: reindex, uses: [s62, s63, s64, s69, s70, s71], with: ['index_1', 'term_22', 'term_24', '0', 'oracle_target'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_22 = term_23'}
      - {name: s73, rule: congruence, uses: [s72], with: ['sum[k = 0 .. oracle_size - 1](0) + part_2', 'part_2', 'term_22', 'term_23'], valid: 'fact_8 and not (Query <= oracle_queries) |- sum[k = 0 .. oracle_size - 1](0) + term_22 = term_23'}
      - {name: s74, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s75, rule: resolution, uses: [s74], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s76, rule: congruence, with: ['[fact_13] = term_26', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- [fact_13] = term_26'}
      - {name: s77, rule: resolution, uses: [s75, s76], valid: '0 <= index_1 <= 0 |- [fact_13] = term_26'}
      - {name: s78, rule: sum, uses: [s77, s63], with: ['index_1', '[index_1 > 0] * term_25', '1', 'term_23'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_23 = term_25'}
      - {name: s79, rule: congruence, uses: [s73, s78], with: ['term_9 = part_2', 'part_2', 'term_23', 'term_25'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_9 = term_25'}
      - {name: s80, rule: resolution, uses: [s79], valid: 'fact_8 and not (Query <= oracle_queries) |- term_27 = term_25'}
      - {name: s81, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_25 <= 1, term_9 = term_25 |- term_9 <= 1'}
      - {name: s82, rule: resolution, uses: [s80, s81], valid: 'fact_8 and not (Query <= oracle_queries) |- term_27 <= 1'}
      - {name: s83, rule: resolution, uses: [s82], valid: 'fact_14 |- term_6 <= oracle_size * 0 + 1'}
      - {name: s84, rule: resolution, uses: [s61, s83, s6], valid: 'fact_14 |- term_12 <= 0 + 1 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s85, rule: resolution, uses: [s60, s84, s47], valid: 'Query >= 1, oracle_queries + 1 >= Query, fact_9, OracleKnown[oracle_first(Memory)] = 0 |- 1 / oracle_size >= term_11, oracle_queries >= Query, fact_15'}
      - {name: s86, rule: inverse, with: ['oracle_size'], valid: 'oracle_size != 0 |- oracle_size / oracle_size = 1'}
      - {name: s87, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size > 0 |- oracle_size >= 0'}
      - {name: s88, rule: arithmetic, with: ['1', '-1'], valid: 'oracle_size > 0, oracle_size = 0 |-'}
      - {name: s89, rule: product, with: ['1 * oracle_size', '-1 * (1 / oracle_size)'], valid: 'oracle_size >= 0 |- 1 / oracle_size > 0, oracle_size / oracle_size <= 0'}
      - {name: s90, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size / oracle_size = 1, oracle_size / oracle_size <= 0 |-'}
      - {name: s91, rule: resolution, uses: [s86, s87, s88, s89, s90], valid: 'oracle_size > 0 |- 1 / oracle_size > 0'}
      - {name: s92, rule: arithmetic, with: ['1', '1'], valid: '1 / oracle_size > 0 |- 1 / oracle_size >= 0'}
      - {name: s93, rule: resolution, uses: [s6, s91, s92], valid: 'fact_16 |- 0 <= 1 / oracle_size'}
      - {name: s94, rule: quantifier, with: ['fact_17', 'oracle_first(Memory)'], valid: 'fact_9 |- not (OracleKnown[oracle_first(Memory)] != 0 and oracle_target = OracleTable[oracle_first(Memory)])'}
      - {name: s95, rule: resolution, uses: [s94], valid: '(fact_16 and oracle_target = OracleTable[oracle_first(Memory)]) and not fact_1 |- false'}
      - {name: s96, rule: resolution, uses: [s95], valid: 'fact_16 and not fact_1 |- term_10 <= 0'}
      - {name: s97, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_10 = term_11, 1 / oracle_size >= 0, term_10 <= 0 |- 1 / oracle_size >= term_11'}
      - {name: s98, rule: resolution, uses: [s85, s48, s93, s96, s97], valid: '(fact_8 and not (Query <= oracle_queries)) and not fact_1 |- term_13 <= 1 / oracle_size'}
      - {name: s99, rule: definition, with: ['term_16'], valid: 'fact_9 |- term_16 = ite(term_15 >= 1, 1, term_15)'}
      - {name: s100, rule: resolution, uses: [s56, s57, s58, s59, s98, s99], valid: 'term_11 <= 1, Query >= 1, oracle_queries + 1 >= Query, ite(term_14 >= 0, term_14, 0) >= 0, fact_9 |- term_16 >= term_11, fact_15, oracle_queries >= Query'}
      - {name: s101, rule: definition, with: ['term_16'], valid: 'exists k. OracleKnown[k] != 0 and oracle_target = OracleTable[k] |- term_16 = 1'}
      - {name: s102, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_16 = 1, term_11 <= 1 |- term_11 <= term_16'}
      - {name: s103, rule: resolution, uses: [s50, s55, s100, s101, s102], valid: 'fact_8 and not (Query <= oracle_queries) |- term_13 <= term_5'}
      - {name: s104, rule: pt-assign, pt: '|- pt[oracle@x <- oracle_ask(Memory)](term_31) = term_34'}
      - {name: s105, rule: pt-sample, pt: '|- pt[code_1](term_35) = term_30'}
      - {name: s106, rule: pt-assign, pt: '|- pt[code_2](term_36) = term_35'}
      - {name: s107, rule: pt-assign, pt: '|- pt[code_3](ite(fact_1, 1, term_29)) = term_36'}
      - {name: s108, rule: pt-seq, uses: [s106, s107], pt: '|- pt[code_2; code_3](ite(fact_1, 1, term_29)) = term_35'}
      - {name: s109, rule: pt-seq, uses: [s105, s108], pt: '|- pt[code_1; code_2; code_3](ite(fact_1, 1, term_29)) = term_30'}
      - {name: s110, rule: pt-skip, pt: '|- pt[skip](ite(fact_1, 1, term_29)) = ite(fact_1, 1, term_29)'}
      - {name: s111, rule: pt-if, uses: [s109, s110], pt: '|- pt[code_4](ite(fact_1, 1, term_29)) = term_31'}
      - {name: s112, rule: pt-assign, pt: '|- pt[Answer <- OracleTable[oracle@x]](ite(fact_1, 1, term_29)) = ite(fact_1, 1, term_29)'}
      - {name: s113, rule: pt-assign, pt: '|- pt[Memory <- oracle_learn(Memory, Answer)](ite(fact_1, 1, term_29)) = ite(fact_1, 1, term_29)'}
      - {name: s114, rule: pt-assign, pt: '|- pt[Query <- Query + 1](term_5) = ite(fact_1, 1, term_29)'}
      - {name: s115, rule: pt-seq, uses: [s113, s114], pt: '|- pt[code_5](term_5) = ite(fact_1, 1, term_29)'}
      - {name: s116, rule: pt-seq, uses: [s112, s115], pt: '|- pt[code_6](term_5) = ite(fact_1, 1, term_29)'}
      - {name: s117, rule: pt-seq, uses: [s111, s116], pt: '|- pt[code_4; code_6](term_5) = term_31'}
      - {name: s118, rule: pt-seq, uses: [s104, s117], pt: '|- pt[code_7](term_5) = term_34'}
      - {name: s119, rule: arithmetic, with: ['-1', '1'], valid: 'ite(fact_20, term_40, 1) = 1 |- ite(fact_20, term_40, 1) <= 1'}
      - {name: s120, rule: definition, with: ['ite(fact_20, term_40, 1)'], valid: 'exists k. term_37(k) != 0 and oracle_target = ite(oracle_ask(Memory) = k, sample_6, OracleTable[k]) |- ite(fact_20, term_40, 1) = 1'}
      - {name: s121, rule: definition, with: ['ite(fact_20, term_40, 1)'], valid: 'fact_20 |- ite(fact_20, term_40, 1) = term_40'}
      - {name: s122, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '1 / oracle_size + term_39 < 1, term_40 = ite(fact_20, term_40, 1), 1 / oracle_size + term_39 = term_40 |- ite(fact_20, term_40, 1) <= 1'}
      - {name: s123, rule: definition, with: ['term_40'], valid: '1 / oracle_size + term_39 < 1 |- term_40 = 1 / oracle_size + term_39'}
      - {name: s124, rule: resolution, uses: [s122, s123], valid: 'term_40 = ite(fact_20, term_40, 1) |- ite(fact_20, term_40, 1) <= 1, 1 / oracle_size + term_39 >= 1'}
      - {name: s125, rule: definition, with: ['term_40'], valid: '1 / oracle_size + term_39 >= 1 |- term_40 = 1'}
      - {name: s126, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_40 = 1, term_40 = ite(fact_20, term_40, 1) |- ite(fact_20, term_40, 1) <= 1'}
      - {name: s127, rule: resolution, uses: [s119, s120, s121, s124, s125, s126], valid: '|- ite(exists k. oracle_target + -1 * ite(k = oracle_ask(Memory), sample_6, OracleTable[k]) = 0 and fact_19(k), 1, term_29) <= 1'}
      - {name: s128, rule: sum-bound, uses: [s127], with: ['sample_6', '-(1 * sample_6)', '-1', 'term_32'], valid: '|- (0 <= oracle_size -> -1 * term_32 >= -(1 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_32 = 0)'}
      - {name: s129, rule: instance, uses: [s41], with: ['total_1', '1 * term_32', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1', 'extra_1', '0'], valid: '((oracle_size - 1) + 0) + 1 > 0 and 1 * term_32 <= (((oracle_size - 1) + 0) + 1) * 1 + 0 |- term_41 <= term_8'}
      - {name: s130, rule: resolution, uses: [s128, s129, s43], valid: '0 <= oracle_size - 1 |- term_41 <= term_8'}
      - {name: s131, rule: resolution, uses: [s130, s6], valid: '|- term_41 <= 1'}
      - {name: s132, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_42 / oracle_size <= 1, term_42 / oracle_size = term_43 |- term_43 <= 1'}
      - {name: s133, rule: definition, with: ['term_43'], valid: 'OracleKnown[oracle_ask(Memory)] = 0 |- term_43 = term_42 / oracle_size'}
      - {name: s134, rule: definition, with: ['term_43'], valid: 'OracleKnown[oracle_ask(Memory)] != 0 |- term_43 = ite(fact_9, term_40, 1)'}
      - {name: s135, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_40 = 1, ite(fact_9, term_40, 1) = term_43, term_40 = ite(fact_9, term_40, 1) |- term_43 <= 1'}
      - {name: s136, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '1 / oracle_size + term_39 < 1, ite(fact_9, term_40, 1) = term_43, term_40 = ite(fact_9, term_40, 1), 1 / oracle_size + term_39 = term_40 |- term_43 <= 1'}
      - {name: s137, rule: resolution, uses: [s136, s123], valid: 'ite(fact_9, term_40, 1) = term_43, term_40 = ite(fact_9, term_40, 1) |- term_43 <= 1, 1 / oracle_size + term_39 >= 1'}
      - {name: s138, rule: resolution, uses: [s135, s125, s137], valid: 'ite(fact_9, term_40, 1) = term_43, term_40 = ite(fact_9, term_40, 1) |- term_43 <= 1'}
      - {name: s139, rule: definition, with: ['ite(fact_9, term_40, 1)'], valid: 'fact_9 |- ite(fact_9, term_40, 1) = term_40'}
      - {name: s140, rule: definition, with: ['ite(fact_9, term_40, 1)'], valid: 'exists k. OracleKnown[k] != 0 and oracle_target = OracleTable[k] |- ite(fact_9, term_40, 1) = 1'}
      - {name: s141, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(fact_9, term_40, 1) = 1, ite(fact_9, term_40, 1) = term_43 |- term_43 <= 1'}
      - {name: s142, rule: resolution, uses: [s131, s132, s133, s134, s138, s139, s140, s141], valid: '|- term_34 <= 1'}
      - {name: s143, rule: definition, with: ['term_38'], valid: 'fact_21 and oracle_queries <= Query |- term_38 = 0'}
      - {name: s144, rule: trichotomy, with: ['oracle_queries - Query', '0'], valid: '|- oracle_queries - Query < 0, oracle_queries = Query, oracle_queries - Query > 0'}
      - {name: s145, rule: resolution, uses: [s144], valid: 'fact_21 and oracle_queries <= Query |- oracle_queries = Query'}
      - {name: s146, rule: congruence, uses: [s143, s145], with: ['term_38 = part_2', 'part_2', '0', 'oracle_queries - Query'], valid: 'fact_21 and oracle_queries <= Query |- term_38 = oracle_queries - Query'}
      - {name: s147, rule: definition, with: ['term_38'], valid: 'fact_21 and oracle_queries > Query |- term_38 = oracle_queries - Query'}
      - {name: s148, rule: resolution, uses: [s146, s147], valid: 'fact_21 |- term_38 = oracle_queries - Query'}
      - {name: s149, rule: congruence, uses: [s148], with: ['[part_1 / oracle_size >= 0]', 'part_1', 'term_38', 'oracle_queries - Query'], valid: 'fact_21 |- [term_38 / oracle_size >= 0] = [oracle_queries / oracle_size >= Query / oracle_size]'}
      - {name: s150, rule: arithmetic, with: ['-1', '1'], valid: 'oracle_size = 0 |- oracle_size <= 0'}
      - {name: s151, rule: product, with: ['-(oracle_queries / oracle_size) + Query / oracle_size', 'oracle_size'], valid: 'Query / oracle_size > oracle_queries / oracle_size, oracle_size > 0 |- (Query / oracle_size - oracle_queries / oracle_size) * oracle_size > 0'}
      - {name: s152, rule: arithmetic, with: ['1', 'oracle_queries - Query', '1'], valid: '(Query / oracle_size - oracle_queries / oracle_size) * oracle_size > 0, oracle_size / oracle_size = 1, oracle_queries >= Query |-'}
      - {name: s153, rule: resolution, uses: [s151, s152], valid: 'Query / oracle_size > oracle_queries / oracle_size, oracle_size > 0, oracle_size / oracle_size = 1, oracle_queries >= Query |-'}
      - {name: s154, rule: resolution, uses: [s6, s150, s86, s153], valid: 'fact_21 |- oracle_queries / oracle_size >= Query / oracle_size'}
      - {name: s155, rule: congruence, uses: [s149, s154], with: ['[term_28 >= 0] = part_2', 'part_2', '[oracle_queries / oracle_size >= Query / oracle_size]', '1'], valid: 'fact_21 |- [term_28 >= 0] = 1'}
      - {name: s156, rule: congruence, uses: [s155, s63], with: ['[term_28 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_21 |- term_28 >= 0'}
      - {name: s157, rule: definition, with: ['term_39'], valid: 'term_38 / oracle_size >= 0 |- term_39 = term_38 / oracle_size'}
      - {name: s158, rule: resolution, valid: 'fact_21 |- oracle_queries >= Query'}
      - {name: s159, rule: congruence, uses: [s148, s158], with: ['[1 / oracle_size + part_1 / oracle_size = ite(part_3 = 1, oracle_queries + 1 - Query, 0) / oracle_size]', 'part_1', 'term_38', 'oracle_queries - Query', 'part_3', '[oracle_queries >= Query]', '1'], valid: 'fact_21 |- [term_44 = term_14] = 1'}
      - {name: s160, rule: congruence, uses: [s159, s63], with: ['[term_4 = 1 / oracle_size + term_28] = part_1', 'part_1', '1', '1'], valid: 'fact_21 |- term_4 = 1 / oracle_size + term_28'}
      - {name: s161, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_38 / oracle_size = term_39, term_44 = term_14, term_14 = ite(term_14 >= 0, term_14, 0) |- 1 / oracle_size + term_39 <= ite(term_14 >= 0, term_14, 0)'}
      - {name: s162, rule: arithmetic, with: ['1', '1', '1', '-1', '1'], valid: 'term_38 / oracle_size = term_39, term_14 < 0, ite(term_14 >= 0, term_14, 0) = 0, term_44 = term_14 |- 1 / oracle_size + term_39 <= ite(term_14 >= 0, term_14, 0)'}
      - {name: s163, rule: resolution, uses: [s156, s157, s160, s161, s53, s52, s162], valid: 'fact_8 and Query <= oracle_queries |- 2 / oracle_size + term_39 <= 1 / oracle_size + max(0, term_4)'}
      - {name: s164, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_43 <= 1, ite(term_15 >= 1, 1, term_15) = 1, ite(term_15 >= 1, 1, term_15) = term_16 |- term_16 >= term_43'}
      - {name: s165, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: '2 / oracle_size + term_39 >= term_43, 1 / oracle_size + term_39 <= ite(term_14 >= 0, term_14, 0), ite(term_15 >= 1, 1, term_15) = term_16, term_15 = ite(term_15 >= 1, 1, term_15) |- term_16 >= term_43'}
      - {name: s166, rule: arithmetic, with: ['1', '1', '1'], valid: '2 / oracle_size + term_39 >= term_42 / oracle_size, term_42 / oracle_size = term_43 |- 2 / oracle_size + term_39 >= term_43'}
      - {name: s167, rule: instance, uses: [s41], with: ['total_1', 'term_32', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1 / oracle_size + max(0, term_28)', 'extra_1', '1'], valid: '((oracle_size - 1) + 0) + 1 > 0 and term_32 <= (((oracle_size - 1) + 0) + 1) * (1 / oracle_size + max(0, term_28)) + 1 |- term_33 <= (1 / oracle_size + max(0, term_28)) + 1 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s168, rule: congruence, with: ['part_1 * 1', 'part_1', '[oracle_target = index_1]', '0'], valid: '((fact_8 and Query <= oracle_queries) and fact_10) and oracle_target != index_1 |- [oracle_target = index_1] * 1 = 0'}
      - {name: s169, rule: resolution, valid: 'fact_22 |- oracle_target = index_1'}
      - {name: s170, rule: congruence, uses: [s169], with: ['term_19', 'part_1', 'oracle_target', 'index_1'], valid: 'fact_22 |- term_17 = term_18'}
      - {name: s171, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_20', '1'], valid: 'fact_22 |- term_20 * 1 = 1'}
      - {name: s172, rule: congruence, uses: [s170, s171], with: ['term_17 = part_2', 'part_2', 'term_18', '1'], valid: 'fact_22 |- term_17 = 1'}
      - {name: s173, rule: congruence, with: ['part_1 * 1', 'part_1', '[oracle_target = index_1]', '1'], valid: 'fact_22 |- [oracle_target = index_1] * 1 = 1'}
      - {name: s174, rule: congruence, uses: [s172, s173], with: ['term_17 = part_2', 'part_2', '1', '[oracle_target = index_1]'], valid: 'fact_22 |- term_17 = [oracle_target = index_1]'}
      - {name: s175, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_21', '0'], valid: '((fact_8 and Query <= oracle_queries) and 0 <= index_1 <= 0) and (oracle_target < 0 or oracle_size <= oracle_target or index_1 != 0) |- term_21 * 1 = 0'}
      - {name: s176, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_21', '1'], valid: '((fact_8 and Query <= oracle_queries) and 0 <= index_1 <= 0) and fact_13 |- term_21 * 1 = 1'}
      - {name: s177, rule: reindex, uses: [s168, s63, s169, s174, s175, s176], with: ['index_1', 'term_22', 'term_24', '0', 'oracle_target'], valid: 'fact_8 and Query <= oracle_queries |- term_22 = term_23'}
      - {name: s178, rule: congruence, uses: [s177], with: ['sum[k = 0 .. oracle_size - 1](0) + part_2', 'part_2', 'term_22', 'term_23'], valid: 'fact_8 and Query <= oracle_queries |- sum[k = 0 .. oracle_size - 1](0) + term_22 = term_23'}
      - {name: s179, rule: sum, uses: [s77, s63], with: ['index_1', '[index_1 > 0] * term_25', '1', 'term_23'], valid: 'fact_8 and Query <= oracle_queries |- term_23 = term_25'}
      - {name: s180, rule: congruence, uses: [s178, s179], with: ['term_9 = part_2', 'part_2', 'term_23', 'term_25'], valid: 'fact_8 and Query <= oracle_queries |- term_9 = term_25'}
      - {name: s181, rule: resolution, uses: [s180], valid: 'fact_8 and Query <= oracle_queries |- term_27 = term_25'}
      - {name: s182, rule: resolution, uses: [s181, s81], valid: 'fact_8 and Query <= oracle_queries |- term_27 <= 1'}
      - {name: s183, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size <= -1 |- oracle_size <= 0'}
      - {name: s184, rule: arithmetic, with: ['-1', '1'], valid: 'ite(fact_23, term_40, 1) = 1 |- ite(fact_23, term_40, 1) <= 1'}
      - {name: s185, rule: definition, with: ['ite(fact_23, term_40, 1)'], valid: 'exists k. fact_24(k) |- ite(fact_23, term_40, 1) = 1'}
      - {name: s186, rule: definition, with: ['ite(fact_23, term_40, 1)'], valid: 'fact_23 |- ite(fact_23, term_40, 1) = term_40'}
      - {name: s187, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '1 / oracle_size + term_39 < 1, term_40 = ite(fact_23, term_40, 1), 1 / oracle_size + term_39 = term_40 |- ite(fact_23, term_40, 1) <= 1'}
      - {name: s188, rule: resolution, uses: [s187, s123], valid: 'term_40 = ite(fact_23, term_40, 1) |- ite(fact_23, term_40, 1) <= 1, 1 / oracle_size + term_39 >= 1'}
      - {name: s189, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_40 = 1, term_40 = ite(fact_23, term_40, 1) |- ite(fact_23, term_40, 1) <= 1'}
      - {name: s190, rule: resolution, uses: [s184, s185, s186, s188, s125, s189], valid: '|- ite(fact_25, 1, term_29) <= 1'}
      - {name: s191, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: '1 / oracle_size > 0, term_38 / oracle_size >= 0, term_38 / oracle_size = term_39 |- 1 / oracle_size + term_39 >= 0'}
      - {name: s192, rule: resolution, uses: [s191, s157], valid: 'term_38 / oracle_size >= 0 |- 1 / oracle_size + term_39 >= 0, 1 / oracle_size <= 0'}
      - {name: s193, rule: definition, with: ['term_39'], valid: 'term_38 / oracle_size < 0 |- term_39 = 0'}
      - {name: s194, rule: arithmetic, with: ['1', '1', '1'], valid: '1 / oracle_size > 0, term_39 = 0 |- 1 / oracle_size + term_39 >= 0'}
      - {name: s195, rule: resolution, uses: [s6, s91, s192, s193, s194], valid: 'fact_26 |- 1 / oracle_size + max(0, term_28) >= 0'}
      - {name: s196, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(fact_23, term_40, 1) <= 1, [oracle_target = sample_5] >= 1, 1 / oracle_size + term_39 >= 0 |- 1 / oracle_size + [oracle_target = sample_5] + term_39 >= ite(fact_23, term_40, 1)'}
      - {name: s197, rule: arithmetic, with: ['1', '1'], valid: '1 / oracle_size + term_39 = term_40 |- 1 / oracle_size + term_39 >= term_40'}
      - {name: s198, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / oracle_size + term_39 >= 1, term_40 = 1 |- 1 / oracle_size + term_39 >= term_40'}
      - {name: s199, rule: resolution, uses: [s197, s123, s125, s198], valid: '|- term_29 <= 1 / oracle_size + max(0, term_28)'}
      - {name: s200, rule: quantifier, with: ['forall k. not fact_27(k)'], valid: 'not (not (ite(oracle_ask(Memory) + -1 * witness[k](not (not fact_27(k))) = 0, 1, OracleKnown[witness[k](not (not fact_27(k)))]) = 0) and oracle_target + -1 * ite(oracle_ask(Memory) + -1 * witness[k](not (not fact_27(k))) = 0, sample_5, OracleTable[witness[k](not (not fact_27(k)))]) = 0) |- fact_23'}
      - {name: s201, rule: arithmetic, with: ['1', '-1', '1'], valid: 'sample_5 = term_45, oracle_target = term_45 |- oracle_target <= sample_5'}
      - {name: s202, rule: trichotomy, with: ['oracle_target - sample_5', '0'], valid: '|- oracle_target - sample_5 < 0, oracle_target = sample_5, oracle_target - sample_5 > 0'}
      - {name: s203, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sample_5 = term_45, oracle_target = term_45 |- oracle_target >= sample_5'}
      - {name: s204, rule: resolution, uses: [s201, s202, s203], valid: 'oracle_target = term_45, sample_5 = term_45 |- oracle_target = sample_5'}
      - {name: s205, rule: definition, with: ['term_45'], valid: 'oracle_ask(Memory) = witness[k](fact_24(k)) |- term_45 = sample_5'}
      - {name: s206, rule: definition, with: ['term_45'], valid: 'oracle_ask(Memory) != witness[k](fact_24(k)) |- term_45 = OracleTable[witness[k](fact_24(k))]'}
      - {name: s207, rule: arithmetic, with: ['1', '-1', '1'], valid: 'oracle_target = term_45, OracleTable[witness[k](fact_24(k))] = term_45 |- oracle_target >= OracleTable[witness[k](fact_24(k))]'}
      - {name: s208, rule: definition, with: ['term_46'], valid: 'oracle_ask(Memory) != witness[k](fact_24(k)) |- term_46 = OracleKnown[witness[k](fact_24(k))]'}
      - {name: s209, rule: arithmetic, with: ['-1', '1', '1'], valid: 'OracleKnown[witness[k](fact_24(k))] = 0, OracleKnown[witness[k](fact_24(k))] = term_46 |- term_46 <= 0'}
      - {name: s210, rule: trichotomy, with: ['term_46', '0'], valid: '|- term_46 < 0, term_46 = 0, term_46 > 0'}
      - {name: s211, rule: arithmetic, with: ['1', '-1', '1'], valid: 'OracleKnown[witness[k](fact_24(k))] = 0, OracleKnown[witness[k](fact_24(k))] = term_46 |- term_46 >= 0'}
      - {name: s212, rule: resolution, uses: [s209, s210, s211], valid: 'OracleKnown[witness[k](fact_24(k))] = term_46, OracleKnown[witness[k](fact_24(k))] = 0 |- term_46 = 0'}
      - {name: s213, rule: quantifier, with: ['fact_17', 'witness[k](fact_27(k))'], valid: 'fact_9 |- OracleKnown[witness[k](fact_24(k))] = 0 or oracle_target != OracleTable[witness[k](fact_24(k))]'}
      - {name: s214, rule: trichotomy, with: ['term_47', '0'], valid: '|- term_47 < 0, oracle_target = OracleTable[witness[k](fact_24(k))], term_47 > 0'}
      - {name: s215, rule: arithmetic, with: ['-1', '1', '1'], valid: 'oracle_target = term_45, OracleTable[witness[k](fact_24(k))] = term_45 |- oracle_target <= OracleTable[witness[k](fact_24(k))]'}
      - {name: s216, rule: resolution, uses: [s200, s204, s205, s206, s207, s208, s212, s213, s214, s215], valid: '((fact_26 and 0 <= sample_5 <= oracle_size - 1) and fact_25) and (not fact_1 and oracle_target != sample_5) |- false'}
      - {name: s217, rule: arithmetic, with: ['1', '1', '1'], valid: '1 / oracle_size + term_39 >= term_40, term_40 = ite(fact_23, term_40, 1) |- 1 / oracle_size + term_39 >= ite(fact_23, term_40, 1)'}
      - {name: s218, rule: resolution, uses: [s199, s216, s186, s217], valid: '(fact_26 and 0 <= sample_5 <= oracle_size - 1) and (not fact_1 and oracle_target != sample_5) |- ite(fact_25, 1, term_29) <= 1 / oracle_size + max(0, term_28)'}
      - {name: s219, rule: arithmetic, with: ['1', '1', '1'], valid: '1 / oracle_size + term_39 >= ite(fact_23, term_40, 1), [oracle_target = sample_5] >= 0 |- 1 / oracle_size + [oracle_target = sample_5] + term_39 >= ite(fact_23, term_40, 1)'}
      - {name: s220, rule: resolution, uses: [s190, s195, s196, s218, s219], valid: '(fact_26 and not fact_1) and 0 <= sample_5 <= oracle_size - 1 |- ite(fact_25, 1, term_29) <= (1 / oracle_size + max(0, term_28)) + [oracle_target = sample_5]'}
      - {name: s221, rule: sum-bound, uses: [s220], with: ['sample_5', '-((1 / oracle_size + max(0, term_28)) * sample_5)', '-1', 'term_32', '1', 'term_27'], valid: 'fact_26 and not fact_1 |- (0 <= oracle_size -> -1 * term_32 + 1 * term_27 >= -((1 / oracle_size + max(0, term_28)) * oracle_size) - -((1 / oracle_size + max(0, term_28)) * 0)) and (0 >= oracle_size -> -1 * term_32 + 1 * term_27 = 0)'}
      - {name: s222, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_9 <= 1, term_9 + oracle_size / oracle_size + oracle_size * term_39 >= term_42 |- oracle_size / oracle_size + oracle_size * term_39 + 1 >= term_42'}
      - {name: s223, rule: resolution, uses: [s182, s6, s183, s221, s222], valid: 'fact_26 and not fact_1 |- term_32 <= oracle_size * (1 / oracle_size + max(0, term_28)) + 1'}
      - {name: s224, rule: resolution, uses: [s167, s223, s6], valid: 'fact_26 and not fact_1 |- term_33 <= (1 / oracle_size + max(0, term_28)) + 1 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s225, rule: resolution, uses: [s166, s224, s133], valid: 'oracle_queries >= Query, Query >= 1, oracle_queries + 1 >= Query, fact_9, OracleKnown[oracle_ask(Memory)] = 0 |- 2 / oracle_size + term_39 >= term_43, fact_15'}
      - {name: s226, rule: arithmetic, with: ['1', '1', '1'], valid: '1 / oracle_size + term_39 >= term_40, term_40 = ite(fact_9, term_40, 1) |- 1 / oracle_size + term_39 >= ite(fact_9, term_40, 1)'}
      - {name: s227, rule: resolution, uses: [s199, s139, s226], valid: '((fact_8 and Query <= oracle_queries) and OracleKnown[oracle_ask(Memory)] != 0) and not fact_1 |- ite(fact_1, 1, term_29) <= 1 / oracle_size + max(0, term_28)'}
      - {name: s228, rule: resolution, uses: [s6, s91, s92], valid: '(fact_8 and Query <= oracle_queries) and OracleKnown[oracle_ask(Memory)] != 0 |- 1 / oracle_size + max(0, term_28) <= 2 / oracle_size + term_39'}
      - {name: s229, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '1 / oracle_size + term_39 >= ite(fact_9, term_40, 1), 1 / oracle_size >= 0, ite(fact_9, term_40, 1) = term_43 |- 2 / oracle_size + term_39 >= term_43'}
      - {name: s230, rule: resolution, uses: [s225, s227, s228, s134, s229], valid: '(fact_8 and Query <= oracle_queries) and not fact_1 |- term_34 <= 2 / oracle_size + term_39'}
      - {name: s231, rule: resolution, uses: [s164, s57, s58, s165, s230, s99], valid: 'term_43 <= 1, Query >= 1, oracle_queries + 1 >= Query, oracle_queries >= Query, ite(term_14 >= 0, term_14, 0) >= 1 / oracle_size + term_39, fact_9 |- term_16 >= term_43, fact_15'}
      - {name: s232, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_16 = 1, term_43 <= 1 |- term_16 >= term_43'}
      - {name: s233, rule: resolution, uses: [s142, s163, s231, s101, s232], valid: 'fact_8 and Query <= oracle_queries |- term_34 <= term_5'}
      - {name: s234, rule: arithmetic, with: ['1', '1'], valid: 'term_16 = 1 |- term_16 >= 0'}
      - {name: s235, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(term_15 >= 1, 1, term_15) = 1, ite(term_15 >= 1, 1, term_15) = term_16 |- term_16 >= 0'}
      - {name: s236, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'ite(term_14 >= 0, term_14, 0) = 0, 1 / oracle_size > 0, ite(term_15 >= 1, 1, term_15) = term_16, term_15 = ite(term_15 >= 1, 1, term_15) |- term_16 >= 0'}
      - {name: s237, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1', '1'], valid: '1 / oracle_size > 0, term_14 >= 0, ite(term_15 >= 1, 1, term_15) = term_16, term_14 = ite(term_14 >= 0, term_14, 0), term_15 = ite(term_15 >= 1, 1, term_15) |- term_16 >= 0'}
      - {name: s238, rule: resolution, uses: [s6, s91, s234, s101, s99, s235, s57, s58, s236, s52, s53, s237], valid: 'fact_8 |- term_5 >= 0'}
      - {name: s239, rule: upper, uses: [s33, s103, s118, s233, s238], pt: 'fact_8 |- pt[while Query <= oracle_queries do { code_7 }](term_13) <= term_5'}
      - {name: s240, rule: pt-assign, pt: '|- pt[oracle@x <- oracle_first(Memory)](term_50) = term_13'}
      - {name: s241, rule: pt-sample, pt: '|- pt[code_1](term_51) = term_48'}
      - {name: s242, rule: pt-assign, pt: '|- pt[code_2](term_49) = term_51'}
      - {name: s243, rule: pt-assign, pt: '|- pt[code_3](term_49) = term_49'}
      - {name: s244, rule: pt-seq, uses: [s242, s243], pt: '|- pt[code_2; code_3](term_49) = term_51'}
      - {name: s245, rule: pt-seq, uses: [s241, s244], pt: '|- pt[code_1; code_2; code_3](term_49) = term_48'}
      - {name: s246, rule: pt-skip, pt: '|- pt[skip](term_49) = term_49'}
      - {name: s247, rule: pt-if, uses: [s245, s246], pt: '|- pt[code_4](term_49) = term_50'}
      - {name: s248, rule: pt-assign, pt: '|- pt[First <- OracleTable[oracle@x]]([oracle_target = First]) = term_49'}
      - {name: s249, rule: pt-seq, uses: [s247, s248], pt: '|- pt[code_4; First <- OracleTable[oracle@x]]([oracle_target = First]) = term_50'}
      - {name: s250, rule: pt-seq, uses: [s240, s249], pt: '|- pt[code_8]([oracle_target = First]) = term_13'}
      - {name: s251, rule: pt-seq, uses: [s239, s250], pt: 'fact_8 |- pt[while Query <= oracle_queries do { code_7 }; code_8]([oracle_target = First]) <= term_5'}
      - {name: s252, rule: AS, PHL_d: '{ forall k. OracleKnown[k] = 0 } Query <- 1 { Query = 1 and (forall k. OracleKnown[k] = 0) }'}
      - {name: s253, rule: arithmetic, with: ['1', '1'], valid: 'Query = 1 |- Query >= 1'}
      - {name: s254, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Query = 1, oracle_queries >= 0 |- oracle_queries + 1 >= Query'}
      - {name: s255, rule: resolution, uses: [s253, s6, s254], valid: 'Query = 1 and (forall k. OracleKnown[k] = 0) |- fact_8'}
      - {name: s256, rule: pt-seq, uses: [s3, s251, s252, s255], pt: 'forall k. OracleKnown[k] = 0 |- pt[Query <- 1; while Query <= oracle_queries do { code_7 }; code_8]([oracle_target = First]) <= ite(fact_1, 1, min(1, term_2))'}
      - {name: s257, rule: AS, PHL_d: '{ true } oracle_reset { forall k. OracleKnown[k] = 0 }'}
      - {name: s258, rule: CONS, uses: [s257], PHL_d: '{ oracle_is_sound } oracle_reset { forall k. OracleKnown[k] = 0 }'}
      - {name: s259, rule: pt-seq, uses: [s2, s256, s258], pt: 'oracle_is_sound |- pt[oracle_one_output]([oracle_target = First]) <= term_3'}
      - {name: s260, rule: arithmetic, with: ['1', '1'], valid: 'term_53 = ite(term_53 >= 1, 1, term_53) |- term_53 >= ite(term_53 >= 1, 1, term_53)'}
      - {name: s261, rule: definition, with: ['ite(term_53 >= 1, 1, term_53)'], valid: 'term_53 < 1 |- ite(term_53 >= 1, 1, term_53) = term_53'}
      - {name: s262, rule: definition, with: ['ite(term_53 >= 1, 1, term_53)'], valid: 'term_53 >= 1 |- ite(term_53 >= 1, 1, term_53) = 1'}
      - {name: s263, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_53 >= 1, ite(term_53 >= 1, 1, term_53) = 1 |- term_53 >= ite(term_53 >= 1, 1, term_53)'}
      - {name: s264, rule: resolution, uses: [s260, s261, s262, s263], valid: '|- min(1, term_2) <= term_2'}
      - {name: s265, rule: definition, with: ['term_52'], valid: 'oracle_is_sound and oracle_queries < 1 |- term_52 = 0'}
      - {name: s266, rule: trichotomy, with: ['oracle_queries', '0'], valid: '|- oracle_queries < 0, oracle_queries = 0, oracle_queries > 0'}
      - {name: s267, rule: resolution, uses: [s266], valid: 'oracle_is_sound and oracle_queries < 1 |- oracle_queries = 0'}
      - {name: s268, rule: congruence, uses: [s265, s267], with: ['term_52 = part_2', 'part_2', '0', 'oracle_queries'], valid: 'oracle_is_sound and oracle_queries < 1 |- term_52 = oracle_queries'}
      - {name: s269, rule: definition, with: ['term_52'], valid: 'oracle_is_sound and oracle_queries >= 1 |- term_52 = oracle_queries'}
      - {name: s270, rule: resolution, uses: [s268, s269], valid: 'oracle_is_sound |- term_52 = oracle_queries'}
      - {name: s271, rule: congruence, uses: [s270], with: ['1 / oracle_size + ite(part_1 / oracle_size >= 0, part_1 / oracle_size, 0)', 'part_1', 'term_52', 'oracle_queries'], valid: 'oracle_is_sound |- term_53 = term_54'}
      - {name: s272, rule: product, with: ['-1 * oracle_queries * (1 / oracle_size)', 'oracle_size'], valid: '0 > oracle_queries / oracle_size, oracle_size > 0 |- -(oracle_queries / oracle_size) * oracle_size > 0'}
      - {name: s273, rule: arithmetic, with: ['1', '1', 'oracle_queries'], valid: 'oracle_queries >= 0, -(oracle_queries / oracle_size) * oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s274, rule: resolution, uses: [s272, s273], valid: 'oracle_queries >= 0, 0 > oracle_queries / oracle_size, oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s275, rule: resolution, uses: [s150, s86, s274], valid: 'oracle_is_sound |- oracle_queries / oracle_size >= 0'}
      - {name: s276, rule: congruence, uses: [s275], with: ['1 / oracle_size + ite(part_1 = 1, oracle_queries / oracle_size, 0)', 'part_1', '[oracle_queries / oracle_size >= 0]', '1'], valid: 'oracle_is_sound |- term_54 = term_55'}
      - {name: s277, rule: congruence, uses: [s271, s276], with: ['term_2 = part_2', 'part_2', 'term_54', 'term_55'], valid: 'oracle_is_sound |- term_2 = term_55'}
      - {name: s278, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_53 >= ite(term_53 >= 1, 1, term_53), oracle_queries / oracle_size = ite(term_52 / oracle_size >= 0, term_52 / oracle_size, 0) |- term_55 >= ite(term_53 >= 1, 1, term_53)'}
      - {name: s279, rule: resolution, uses: [s264, s277, s278], valid: 'oracle_is_sound |- term_3 <= term_55'}
      - {name: s280, rule: pt-rewrite, uses: [s259, s279], pt: 'oracle_is_sound |- pt[oracle_one_output]([oracle_target = First]) <= term_55'}
      - {name: s281, rule: preterm, uses: [s280], with: ['term_56'], valid: 'oracle_is_sound |- term_56 <= term_55'}
      - {name: s282, rule: resolution, uses: [s281, s6], valid: '|- term_55 >= term_56'}
      - {name: s283, rule: expectation-bound, uses: [s282], with: ['true', '-1', 'term_58', 'term_55', 'P(true)'], valid: '|- term_57 >= term_58'}
      - {name: s284, rule: arithmetic, with: ['1', '-(1 / oracle_size) - oracle_queries / oracle_size', '1'], valid: 'term_57 >= term_58, P(true) = 1 |- term_55 >= term_58'}
      - {name: s285, rule: product, with: ['1 / oracle_size - term_58 + oracle_queries / oracle_size', 'oracle_size'], valid: 'term_55 >= term_58, oracle_size >= 0 |- (1 / oracle_size + oracle_queries / oracle_size - term_58) * oracle_size >= 0'}
      - {name: s286, rule: product, with: ['-(1 / oracle_size) + term_58 - oracle_queries / oracle_size', 'oracle_size'], valid: 'term_58 > term_55, oracle_size > 0 |- term_59 > 0'}
      - {name: s287, rule: arithmetic, with: ['1', '1'], valid: '(1 / oracle_size + oracle_queries / oracle_size - term_58) * oracle_size >= 0, term_59 > 0 |-'}
      - {name: s288, rule: resolution, uses: [s284, s87, s285, s286, s287], valid: 'term_57 >= term_58, P(true) = 1, oracle_size > 0, term_58 > term_55 |-'}
      - {name: s289, rule: resolution, uses: [s283, s6, s288], valid: 'P(true) = 1 |- term_1 <= (oracle_queries + 1) / oracle_size'}
      - {name: s290, rule: CONS, uses: [s1, s289], PHL: '{ P(true) = 1 } skip { term_1 <= (oracle_queries + 1) / oracle_size }'}
  # needs phl-certificate/2 for a newer kind of term
  - name: oracle_collision
    witness:
      parameters: {oracle_queries: '0', oracle_size: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical sample_22, sample_23, sample_24, sample_18, index_1, any_18, part_1, sample_19, any_17, sample_17;
      logical sample_21, any_19, sample_20, sample_26, part_3, sample_25, any_20, value_3;
      real length_1, total_1, each_1, extra_1, part_2, part_4;
      def term_1 = pt[oracle_two_outputs](P(oracle_first(Memory) != oracle_second(Memory) and First = Second));
      def term_2 = (oracle_queries + 2) * (oracle_queries + 1) / (2 * oracle_size);
      def fact_1 = exists k. exists k1. not (k + -1 * k1 = 0) and not (OracleKnown[k1] = 0) and not (OracleKnown[k] = 0) and OracleTable[k1] + -1 * OracleTable[k] = 0;
      def term_3 = sum[k = 0 .. oracle_size - 1]([exists k1. k + -1 * OracleTable[k1] = 0 and not (OracleKnown[k1] = 0)]);
      def term_4(k) = -(1 / oracle_size) + k * (1 / oracle_size);
      def term_5 = 1 / oracle_size + max(0, sum[k = 1 .. oracle_queries](term_4(k)));
      def term_6 = ite(fact_1, 1, ite(term_3 <= 0, min(1, term_5), 1));
      def term_7 = ite(exists k. exists k1. not (k + -1 * k1 = 0) and false and false and OracleTable[k1] + -1 * OracleTable[k] = 0, 1, ite(sum[k = 0 .. oracle_size - 1]([exists k1. k + -1 * OracleTable[k1] = 0 and false]) <= 0, min(1, term_5), 1));
      def term_8 = 1 / oracle_size + max(0, sum[k = Query .. oracle_queries](term_4(k)));
      def term_9 = ite(fact_1, 1, ite(term_3 <= Query - 1, min(1, term_8), 1));
      def fact_2 = (oracle_size < 1 or OracleKnown[oracle_ask(Memory)] != 0 or oracle_queries >= Query >= 1) and (OracleKnown[oracle_ask(Memory)] = 0 or oracle_queries >= Query >= 1);
      def fact_3 = oracle_queries >= Query and oracle@x = oracle_ask(Memory) and Query >= 1;
      def fact_4 = (OracleKnown[oracle@x] != 0 or oracle_size < 1 or fact_3) and (OracleKnown[oracle@x] = 0 or fact_3);
      def fact_5 = oracle_queries >= Query and Query >= 1 and oracle@x = oracle_ask(Memory);
      program code_1 { OracleTable@drawn <-$ uniform(0, oracle_size - 1) }
      def fact_6(k) = not (k >= 0 and oracle_size + -1 * k >= 1 and (oracle_queries < Query or oracle@x != oracle_ask(Memory) or Query < 1));
      program code_2 { OracleTable[oracle@x] <- OracleTable@drawn }
      program code_3 { OracleKnown[oracle@x] <- 1 }
      program code_4 { if OracleKnown[oracle@x] = 0 then { code_1; code_2; code_3 } }
      def fact_7 = oracle_queries + 1 >= Query + 1 and Query + 1 >= 1 and (Query + 1 = 1 or oracle_queries + 1 >= Query + 1);
      def fact_8 = oracle_queries + 1 >= Query and Query >= 1 and (Query = 1 or oracle_queries + 1 >= Query);
      program code_5 { Memory <- oracle_learn(Memory, Answer); Query <- Query + 1 }
      program code_6 { Answer <- OracleTable[oracle@x]; code_5 }
      program code_7 { oracle@x <- oracle_ask(Memory); code_4; code_6 }
      def term_10 = ite(oracle_first(Memory) = oracle_first(Memory), sample_22, OracleTable[oracle_first(Memory)]);
      def term_11 = ite(oracle_second(Memory) = oracle_first(Memory), sample_22, OracleTable[oracle_second(Memory)]);
      def term_12 = sum[k = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and term_10 + -1 * ite(oracle_second(Memory) = oracle_second(Memory), k, term_11) = 0]);
      def term_13 = (((oracle_size - 1) + 0) + 1) * 1 + 0;
      def term_14 = 1 * term_12 / (((oracle_size - 1) + 0) + 1);
      def term_15 = 1 + 0 / (((oracle_size - 1) + 0) + 1);
      def term_16 = sum[k = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and k = sample_22]) / oracle_size;
      def term_17 = ite(oracle_first(Memory) = oracle_second(Memory), 1, OracleKnown[oracle_second(Memory)]);
      def term_18 = [oracle_first(Memory) != oracle_second(Memory) and sample_22 = ite(oracle_first(Memory) = oracle_second(Memory), sample_22, OracleTable[oracle_second(Memory)])];
      def term_19 = ite(oracle_second(Memory) = oracle_first(Memory), 1, OracleKnown[oracle_second(Memory)]);
      def term_20 = sum[k = 0 .. oracle_size - 1](ite(term_19 = 0, sum[k1 = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and ite(oracle_first(Memory) = oracle_first(Memory), k, OracleTable[oracle_first(Memory)]) + -1 * ite(oracle_second(Memory) = oracle_second(Memory), k1, ite(oracle_second(Memory) = oracle_first(Memory), k, OracleTable[oracle_second(Memory)])) = 0]) / (((oracle_size - 1) + 0) + 1), [oracle_first(Memory) != oracle_second(Memory) and ite(oracle_first(Memory) = oracle_first(Memory), k, OracleTable[oracle_first(Memory)]) + -1 * ite(oracle_second(Memory) = oracle_first(Memory), k, OracleTable[oracle_second(Memory)]) = 0]));
      def term_21 = 1 * term_20 / (((oracle_size - 1) + 0) + 1);
      def term_22 = sum[k = 0 .. oracle_size - 1](ite(term_17 = 0, sum[k1 = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and k1 = k]) / oracle_size, [oracle_first(Memory) != oracle_second(Memory) and k = ite(oracle_first(Memory) = oracle_second(Memory), k, OracleTable[oracle_second(Memory)])]));
      def term_23 = sum[k = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and k = OracleTable[oracle_first(Memory)]]);
      def term_24 = [oracle_first(Memory) != oracle_second(Memory) and OracleTable[oracle_second(Memory)] = OracleTable[oracle_first(Memory)]];
      def term_25 = ite(OracleKnown[oracle_second(Memory)] = 0, term_23 / oracle_size, term_24);
      def term_26 = ite(OracleKnown[oracle_first(Memory)] = 0, term_22 / oracle_size, term_25);
      def term_27(k) = -1 * ite(oracle_second(Memory) = oracle_second(Memory), k, OracleTable[oracle_second(Memory)]);
      def term_28 = sum[k = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and OracleTable[oracle_first(Memory)] + term_27(k) = 0]);
      def term_29 = 1 * term_28 / (((oracle_size - 1) + 0) + 1);
      def term_30 = term_20 / (((oracle_size - 1) + 0) + 1);
      def term_31 = term_28 / (((oracle_size - 1) + 0) + 1);
      def fact_9 = oracle_first(Memory) != oracle_second(Memory) and OracleTable[oracle_first(Memory)] - OracleTable[oracle_second(Memory)] = 0;
      def term_32 = ite(OracleKnown[oracle_first(Memory)] = 0, term_30, ite(OracleKnown[oracle_second(Memory)] = 0, term_31, [fact_9]));
      def term_33 = sum[k = Query .. oracle_queries](k / oracle_size - 1 / oracle_size);
      def term_34 = sum[k = 0 .. oracle_size - 1](1 - [forall k1. OracleKnown[k1] = 0 or k != OracleTable[k1]]);
      def term_35 = 1 / oracle_size + ite(term_33 >= 0, term_33, 0);
      def term_36 = ite(Query > term_34, ite(term_35 >= 1, 1, term_35), 1);
      def fact_10 = forall k. forall k1. OracleKnown[k1] = 0 or OracleKnown[k] = 0 or OracleTable[k1] != OracleTable[k] or k1 = k;
      def term_37 = sum[k = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and k = sample_18]);
      def term_38 = [oracle_first(Memory) != oracle_second(Memory) and sample_18 = ite(oracle_first(Memory) = oracle_second(Memory), sample_18, OracleTable[oracle_second(Memory)])];
      def term_39 = ite(term_17 = 0, term_37 / oracle_size, term_38);
      def term_40 = ite(oracle_first(Memory) = oracle_first(Memory), sample_18, OracleTable[oracle_first(Memory)]);
      def term_41 = ite(oracle_second(Memory) = oracle_first(Memory), sample_18, OracleTable[oracle_second(Memory)]);
      def term_42 = sum[k = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and term_40 + -1 * ite(oracle_second(Memory) = oracle_second(Memory), k, term_41) = 0]);
      def term_43 = (((oracle_size - 1) + 0) + 1) * 0 + 1;
      def term_44 = term_42 / (((oracle_size - 1) + 0) + 1);
      def term_45 = 0 + 1 / (((oracle_size - 1) + 0) + 1);
      def fact_11 = 0 <= index_1 <= oracle_size - 1;
      def fact_12 = (fact_8 and not (Query <= oracle_queries)) and fact_11;
      def fact_13 = 0 <= any_18 <= oracle_size - 1;
      def term_46 = [fact_13 and any_18 - any_18 = 0 and true] * 1;
      def fact_14 = 0 <= part_1 <= oracle_size - 1;
      def fact_15 = (fact_8 and not (Query <= oracle_queries)) and 0 <= index_1 <= 0;
      def term_47 = [fact_13 and any_18 - any_18 = 0 and 0 = index_1];
      def term_48 = sum[k = 0 .. oracle_size - 1]([k - any_18 = 0] * 1);
      def term_49 = sum[k = 0 .. 0]([k = 0 and any_18 >= 0 and oracle_size > any_18]);
      def term_50 = [index_1 = 0 and any_18 >= 0 and oracle_size > any_18];
      def term_51 = [any_18 >= 0 and oracle_size > any_18];
      def term_52 = [index_1 + 1 > 0] * term_51 - [index_1 > 0] * term_51;
      def term_53 = sum[k = 0 .. oracle_size - 1]([k = any_18]);
      def term_54 = sum[k = 0 .. oracle_size - 1]([sample_18 + -1 * k = 0]);
      def term_55 = [oracle_first(Memory) != oracle_second(Memory) and sample_18 = sample_19];
      def fact_16 = (fact_8 and not (Query <= oracle_queries)) and OracleKnown[oracle_first(Memory)] = 0;
      def fact_17 = (fact_16 and not (OracleKnown[oracle_second(Memory)] != 0)) and 0 <= sample_18 <= oracle_size - 1;
      def fact_18 = (fact_17 and term_19 = 0) and (not fact_1 and term_3 <= Query - 1);
      def fact_19 = oracle_first(Memory) != oracle_second(Memory) and term_40 + -1 * term_41 = 0;
      def fact_20 = (fact_16 and not (OracleKnown[oracle_second(Memory)] != 0)) and (not fact_1 and term_3 <= Query - 1);
      def fact_21 = 0 <= any_17 <= oracle_size - 1;
      def term_56 = [fact_21 and any_17 - any_17 = 0 and true] * 1;
      def term_57 = [fact_21 and any_17 - any_17 = 0 and 0 = index_1];
      def term_58 = sum[k = 0 .. oracle_size - 1]([k - any_17 = 0] * 1);
      def term_59 = sum[k = 0 .. 0]([k = 0 and any_17 >= 0 and oracle_size > any_17]);
      def term_60 = [index_1 = 0 and any_17 >= 0 and oracle_size > any_17];
      def term_61 = [any_17 >= 0 and oracle_size > any_17];
      def term_62 = [index_1 + 1 > 0] * term_61 - [index_1 > 0] * term_61;
      def term_63 = sum[k = 0 .. oracle_size - 1]([k = any_17]);
      def term_64 = sum[k = 0 .. oracle_size - 1]([OracleTable[oracle_second(Memory)] + -1 * k = 0]);
      def term_65 = ite(oracle_first(Memory) = oracle_first(Memory), sample_17, OracleTable[oracle_first(Memory)]);
      def term_66 = ite(oracle_second(Memory) = oracle_first(Memory), sample_17, OracleTable[oracle_second(Memory)]);
      def term_67 = sum[k = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and term_65 + -1 * ite(oracle_second(Memory) = oracle_second(Memory), k, term_66) = 0]);
      def term_68 = 1 * term_67 / (((oracle_size - 1) + 0) + 1);
      def term_69 = sum[k = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and k = sample_17]) / oracle_size;
      def term_70 = ite(oracle_first(Memory) = oracle_second(Memory), sample_17, OracleTable[oracle_second(Memory)]);
      def term_71 = [oracle_first(Memory) != oracle_second(Memory) and sample_17 = term_70];
      def fact_22 = oracle_first(Memory) != oracle_second(Memory) and term_65 + -1 * term_66 = 0;
      def term_72 = ite(term_19 = 0, term_67 / (((oracle_size - 1) + 0) + 1), [fact_22]);
      def term_73 = [OracleTable[oracle_second(Memory)] = sample_17];
      def fact_23 = (fact_16 and OracleKnown[oracle_second(Memory)] != 0) and 0 <= sample_17 <= oracle_size - 1;
      def fact_24 = not fact_1 and OracleTable[oracle_second(Memory)] != sample_17;
      def term_74 = OracleTable[oracle_second(Memory)] - sample_17;
      def fact_25 = (fact_16 and OracleKnown[oracle_second(Memory)] != 0) and (not fact_1 and term_3 <= Query - 1);
      def fact_26 = Query != 1 and oracle_queries + 1 < Query;
      def fact_27 = 0 <= any_19 <= oracle_size - 1;
      def term_75 = [fact_27 and any_19 - any_19 = 0 and true] * 1;
      def term_76 = [fact_27 and any_19 - any_19 = 0 and 0 = index_1];
      def term_77 = sum[k = 0 .. oracle_size - 1]([k - any_19 = 0] * 1);
      def term_78 = sum[k = 0 .. 0]([k = 0 and any_19 >= 0 and oracle_size > any_19]);
      def term_79 = [index_1 = 0 and any_19 >= 0 and oracle_size > any_19];
      def term_80 = [any_19 >= 0 and oracle_size > any_19];
      def term_81 = [index_1 + 1 > 0] * term_80 - [index_1 > 0] * term_80;
      def term_82 = sum[k = 0 .. oracle_size - 1]([k = any_19]);
      def term_83 = sum[k = 0 .. oracle_size - 1]([OracleTable[oracle_first(Memory)] + -1 * k = 0]);
      def term_84 = [oracle_first(Memory) != oracle_second(Memory) and OracleTable[oracle_first(Memory)] = sample_20];
      def term_85 = [OracleTable[oracle_first(Memory)] = sample_20];
      def fact_28 = (fact_8 and not (Query <= oracle_queries)) and OracleKnown[oracle_first(Memory)] != 0;
      def fact_29 = (fact_28 and OracleKnown[oracle_second(Memory)] = 0) and (not fact_1 and term_3 <= Query - 1);
      def fact_30 = fact_28 and OracleKnown[oracle_second(Memory)] != 0;
      def fact_31 = forall k. forall k1. not (not (OracleKnown[k1] = 0) and not (OracleKnown[k] = 0) and OracleTable[k1] + -1 * OracleTable[k] = 0 and not (k1 + -1 * k = 0));
      def fact_32 = exists k. exists k1. OracleKnown[k1] != 0 and OracleKnown[k] != 0 and OracleTable[k1] = OracleTable[k] and k1 != k;
      def fact_33(k) = not (ite(k = oracle@x, 1, OracleKnown[k]) = 0);
      def term_86 = sum[k = Query + 1 .. oracle_queries](term_4(k));
      def term_87 = min(1, 1 / oracle_size + max(0, term_86));
      def term_88 = sum[k = 0 .. oracle_size - 1](ite(exists k1. exists k2. not (k1 + -1 * k2 = 0) and fact_33(k2) and not (ite(k1 = oracle@x, 1, OracleKnown[k1]) = 0) and ite(k2 = oracle@x, k, OracleTable[k2]) + -1 * ite(k1 = oracle@x, k, OracleTable[k1]) = 0, 1, ite(sum[k1 = 0 .. oracle_size - 1]([exists k2. k1 + -1 * ite(k2 = oracle@x, k, OracleTable[k2]) = 0 and fact_33(k2)]) <= -1 + (Query + 1), term_87, 1))) / (((oracle_size - 1) + 0) + 1);
      def term_89 = ite(fact_1, 1, ite(term_3 <= -1 + (Query + 1), term_87, 1));
      def term_90 = ite(OracleKnown[oracle@x] = 0, term_88, term_89);
      def fact_34(k) = not (ite(k = oracle_ask(Memory), 1, OracleKnown[k]) = 0);
      def fact_35(k, k1) = not (ite(k = oracle_ask(Memory), 1, OracleKnown[k]) = 0);
      def term_91 = sum[k = 0 .. oracle_size - 1](ite(exists k1. exists k2. not (k1 + -1 * k2 = 0) and fact_34(k2) and fact_35(k1, k2) and ite(k2 = oracle_ask(Memory), k, OracleTable[k2]) + -1 * ite(k1 = oracle_ask(Memory), k, OracleTable[k1]) = 0, 1, ite(sum[k1 = 0 .. oracle_size - 1]([exists k2. k1 + -1 * ite(k2 = oracle_ask(Memory), k, OracleTable[k2]) = 0 and fact_34(k2)]) <= -1 + (Query + 1), term_87, 1)));
      def term_92 = term_91 / (((oracle_size - 1) + 0) + 1);
      def term_93 = ite(OracleKnown[oracle_ask(Memory)] = 0, term_92, term_89);
      def term_94 = ite(exists k. exists k1. not (k + -1 * k1 = 0) and fact_33(k1) and not (ite(k = oracle@x, 1, OracleKnown[k]) = 0) and ite(k1 = oracle@x, OracleTable@drawn, OracleTable[k1]) + -1 * ite(k = oracle@x, OracleTable@drawn, OracleTable[k]) = 0, 1, ite(sum[k = 0 .. oracle_size - 1]([exists k1. k + -1 * ite(k1 = oracle@x, OracleTable@drawn, OracleTable[k1]) = 0 and fact_33(k1)]) <= -1 + (Query + 1), term_87, 1));
      def term_95 = ite(exists k. exists k1. not (k + -1 * k1 = 0) and fact_33(k1) and not (ite(k = oracle@x, 1, OracleKnown[k]) = 0) and OracleTable[k1] + -1 * OracleTable[k] = 0, 1, ite(sum[k = 0 .. oracle_size - 1]([exists k1. k + -1 * OracleTable[k1] = 0 and fact_33(k1)]) <= -1 + (Query + 1), term_87, 1));
      def term_96(k) = ite(oracle_ask(Memory) = k, 1, OracleKnown[k]);
      def term_97(k, k1) = ite(oracle_ask(Memory) = k, 1, OracleKnown[k]);
      def term_98(k) = ite(oracle_ask(Memory) = k, sample_26, OracleTable[k]);
      def fact_36 = forall k. forall k1. term_96(k1) = 0 or k1 = k or term_97(k, k1) = 0 or term_98(k1) != ite(oracle_ask(Memory) = k, sample_26, OracleTable[k]);
      def term_99 = sum[k = 0 .. oracle_size - 1](1 - [forall k1. term_96(k1) = 0 or k != term_98(k1)]);
      def term_100 = sum[k = Query + 1 .. oracle_queries](k / oracle_size - 1 / oracle_size);
      def term_101 = 1 / oracle_size + ite(term_100 >= 0, term_100, 0);
      def term_102 = ite(Query >= term_99, ite(term_101 >= 1, 1, term_101), 1);
      def term_103 = 1 * term_91 / (((oracle_size - 1) + 0) + 1);
      def term_104 = sum[k = 0 .. oracle_size - 1](ite(forall k1. forall k2. term_96(k2) = 0 or k2 = k1 or term_97(k1, k2) = 0 or ite(oracle_ask(Memory) = k2, k, OracleTable[k2]) != ite(oracle_ask(Memory) = k1, k, OracleTable[k1]), ite(Query >= sum[k1 = 0 .. oracle_size - 1](1 - [forall k2. term_96(k2) = 0 or k1 != ite(oracle_ask(Memory) = k2, k, OracleTable[k2])]), ite(term_101 >= 1, 1, term_101), 1), 1));
      def term_105 = ite(Query >= term_34, ite(term_101 >= 1, 1, term_101), 1);
      def term_106 = ite(OracleKnown[oracle_ask(Memory)] = 0, term_104 / oracle_size, ite(fact_10, term_105, 1));
      def fact_37 = (fact_8 and Query <= oracle_queries) and Query <= oracle_queries;
      def term_107 = ite(oracle_queries > Query, oracle_queries - Query, 0);
      def term_108 = sum[k = Query + 1 .. oracle_queries](k) / oracle_size - term_107 / oracle_size;
      def term_109(k) = -(1 / oracle_size) + 1 / oracle_size * k;
      def term_110 = sum[k = Query + 1 .. oracle_queries](term_109(k));
      def term_111 = (index_1 * index_1 / 2 - index_1 / 2) * 1;
      def term_112 = oracle_queries * oracle_queries / oracle_size;
      def term_113 = term_112 / 2 + Query / oracle_size / 2 - oracle_queries / oracle_size / 2 - Query * Query / oracle_size / 2;
      def term_114 = -(oracle_queries / oracle_size / 2) + term_112 / 2 + Query / oracle_size / 2 - Query * Query / oracle_size / 2;
      def term_115 = oracle_queries / oracle_size + Query * Query / oracle_size;
      def term_116 = (oracle_queries / oracle_size + Query * Query / oracle_size - term_112 - Query / oracle_size) * oracle_size;
      def term_117 = sum[k = Query .. oracle_queries](k) / oracle_size - ite(oracle_queries >= Query, oracle_queries + 1 - Query, 0) / oracle_size;
      def term_118 = oracle_queries / 2 + Query / 2 + oracle_queries * oracle_queries / 2 - Query * Query / 2;
      def term_119 = term_112 / 2 + 3 * Query / oracle_size / 2 - 1 / oracle_size - oracle_queries / oracle_size / 2 - Query * Query / oracle_size / 2;
      def term_120 = -(1 / oracle_size) - oracle_queries / oracle_size / 2 + term_112 / 2 + 3 * Query / oracle_size / 2 - Query * Query / oracle_size / 2;
      def term_121 = Query / oracle_size + ite(term_100 >= 0, term_100, 0);
      def term_122 = (1 / oracle_size + max(0, term_86)) + (Query - 1) / (((oracle_size - 1) + 0) + 1);
      def term_123(k) = ite(oracle_ask(Memory) = k, sample_25, OracleTable[k]);
      def fact_38 = forall k. forall k1. term_96(k1) = 0 or k1 = k or term_97(k, k1) = 0 or term_123(k1) != ite(oracle_ask(Memory) = k, sample_25, OracleTable[k]);
      def term_124 = sum[k = 0 .. oracle_size - 1](1 - [forall k1. term_96(k1) = 0 or k != term_123(k1)]);
      def term_125 = ite(Query >= term_124, ite(term_101 >= 1, 1, term_101), 1);
      def fact_39(k) = exists k1. term_96(k1) != 0 and k1 != k and term_97(k, k1) != 0 and term_123(k1) = ite(oracle_ask(Memory) = k, sample_25, OracleTable[k]);
      def fact_40 = exists k. exists k1. not (k + -1 * k1 = 0) and fact_34(k1) and fact_35(k, k1) and ite(k1 = oracle_ask(Memory), sample_25, OracleTable[k1]) + -1 * ite(k = oracle_ask(Memory), sample_25, OracleTable[k]) = 0;
      def term_126 = sum[k = 0 .. oracle_size - 1]([exists k1. k + -1 * ite(k1 = oracle_ask(Memory), sample_25, OracleTable[k1]) = 0 and fact_34(k1)]);
      def term_127 = ite(fact_40, 1, ite(term_126 <= -1 + (Query + 1), term_87, 1));
      def fact_41 = forall k. OracleKnown[k] = 0 or OracleTable[k] != sample_25;
      def fact_42 = ((fact_8 and Query <= oracle_queries) and fact_11) and index_1 = any_20;
      def fact_43 = 0 <= any_20 <= oracle_size - 1;
      def term_128 = [fact_43 and any_20 - any_20 = 0 and true] * 1;
      def term_129 = [fact_43 and any_20 - any_20 = 0 and 0 = index_1];
      def term_130 = sum[k = 0 .. oracle_size - 1]([k - any_20 = 0] * 1);
      def term_131 = sum[k = 0 .. 0]([k = 0 and any_20 >= 0 and oracle_size > any_20]);
      def term_132 = [index_1 = 0 and any_20 >= 0 and oracle_size > any_20];
      def term_133 = [any_20 >= 0 and oracle_size > any_20];
      def term_134 = [index_1 + 1 > 0] * term_133 - [index_1 > 0] * term_133;
      def term_135 = sum[k = 0 .. oracle_size - 1]([k = any_20]);
      def term_136 = sum[k = 0 .. oracle_size - 1]([sample_25 + -1 * k = 0]);
      def term_137 = [forall k. OracleKnown[k] = 0 or OracleTable[k] != value_3];
      def term_138 = [forall k. term_96(k) = 0 or term_123(k) != value_3];
      def term_139 = [sample_25 = value_3] + term_138;
      def fact_44(k) = not (ite(oracle_ask(Memory) + -1 * k = 0, 1, OracleKnown[k]) = 0);
      def term_140(k) = ite(oracle_ask(Memory) + -1 * k = 0, sample_25, OracleTable[k]);
      def term_141 = witness[k](not (not (fact_44(k) and term_140(k) - value_3 = 0)));
      def term_142 = witness[k](term_96(k) != 0 and term_123(k) = value_3);
      def term_143 = ite(oracle_ask(Memory) = term_142, sample_25, OracleTable[term_142]);
      def term_144 = ite(oracle_ask(Memory) = term_142, 1, OracleKnown[term_142]);
      def fact_45 = (fact_8 and Query <= oracle_queries) and OracleKnown[oracle_ask(Memory)] = 0;
      def fact_46 = fact_45 and 0 <= sample_25 <= oracle_size - 1;
      def fact_47 = not fact_1 and not (exists k. sample_25 + -1 * OracleTable[k] = 0 and not (OracleKnown[k] = 0));
      def fact_48 = exists k. value_3 + -1 * ite(k = oracle_ask(Memory), sample_25, OracleTable[k]) = 0 and fact_34(k);
      def fact_49 = fact_46 and (fact_47 and term_3 <= Query - 1);
      def term_145 = ite(oracle_ask(Memory) = witness[k](fact_39(k)), 1, OracleKnown[witness[k](fact_39(k))]);
      def term_146 = ite(oracle_ask(Memory) = witness[k](fact_39(k)), sample_25, OracleTable[witness[k](fact_39(k))]);
      def fact_50 = forall k. term_96(k) = 0 or k = witness[k1](fact_39(k1)) or term_145 = 0 or term_123(k) != term_146;
      def fact_51(k) = forall k1. not (fact_44(k1) and not (k1 + -1 * k = 0) and not (ite(oracle_ask(Memory) + -1 * k = 0, 1, OracleKnown[k]) = 0) and term_140(k1) + -1 * ite(oracle_ask(Memory) + -1 * k = 0, sample_25, OracleTable[k]) = 0);
      def fact_52(k) = fact_44(k) and not (k - witness[k1](fact_39(k1)) = 0) and term_145 != 0 and term_140(k) - term_146 = 0;
      def term_147 = witness[k](term_96(k) != 0 and k != witness[k1](fact_39(k1)) and term_145 != 0 and term_123(k) = term_146);
      def term_148 = ite(oracle_ask(Memory) = term_147, sample_25, OracleTable[term_147]);
      def term_149 = sample_25 - OracleTable[witness[k](fact_39(k))];
      def term_150 = OracleTable[witness[k](fact_39(k))] - OracleTable[term_147];
      def term_151 = ite(oracle_ask(Memory) = term_147, 1, OracleKnown[term_147]);
      def term_152 = sample_25 - OracleTable[term_147];
      def fact_53 = fact_45 and (not fact_1 and term_3 <= Query - 1);
      def fact_54 = ((fact_8 and Query <= oracle_queries) and OracleKnown[oracle_ask(Memory)] != 0) and (not fact_1 and term_3 <= Query - 1);
      def term_153 = ite(oracle_second(Memory) = oracle@x, 1, OracleKnown[oracle_second(Memory)]);
      def term_154 = sum[k = 0 .. oracle_size - 1](ite(term_153 = 0, sum[k1 = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and ite(oracle@x = oracle@x, k, OracleTable[oracle@x]) + -1 * ite(oracle_second(Memory) = oracle_second(Memory), k1, ite(oracle_second(Memory) = oracle@x, k, OracleTable[oracle_second(Memory)])) = 0]) / (((oracle_size - 1) + 0) + 1), [oracle_first(Memory) != oracle_second(Memory) and ite(oracle@x = oracle@x, k, OracleTable[oracle@x]) + -1 * ite(oracle_second(Memory) = oracle@x, k, OracleTable[oracle_second(Memory)]) = 0])) / (((oracle_size - 1) + 0) + 1);
      def term_155 = sum[k = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and OracleTable[oracle@x] + term_27(k) = 0]) / (((oracle_size - 1) + 0) + 1);
      def term_156 = [oracle_first(Memory) != oracle_second(Memory) and OracleTable[oracle@x] = OracleTable[oracle_second(Memory)]];
      def term_157 = ite(OracleKnown[oracle_second(Memory)] = 0, term_155, term_156);
      def term_158 = ite(OracleKnown[oracle@x] = 0, term_154, term_157);
      def term_159 = ite(oracle@x = oracle@x, OracleTable@drawn, OracleTable[oracle@x]);
      def term_160 = ite(oracle_second(Memory) = oracle@x, OracleTable@drawn, OracleTable[oracle_second(Memory)]);
      def term_161 = ite(term_153 = 0, sum[k = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and term_159 + -1 * ite(oracle_second(Memory) = oracle_second(Memory), k, term_160) = 0]) / (((oracle_size - 1) + 0) + 1), [oracle_first(Memory) != oracle_second(Memory) and term_159 + -1 * term_160 = 0]);
      def term_162 = ite(OracleKnown[oracle_second(Memory)] = 0, sum[k = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and First + term_27(k) = 0]) / (((oracle_size - 1) + 0) + 1), [oracle_first(Memory) != oracle_second(Memory) and First = OracleTable[oracle_second(Memory)]]);
      def term_163 = sum[k = 0 .. oracle_size - 1]([oracle_first(Memory) != oracle_second(Memory) and First + -1 * ite(oracle@x = oracle@x, k, OracleTable[oracle@x]) = 0]) / (((oracle_size - 1) + 0) + 1);
      def term_164 = [oracle_first(Memory) != oracle_second(Memory) and First - OracleTable[oracle@x] = 0];
      def term_165 = ite(OracleKnown[oracle@x] = 0, term_163, term_164);
      def term_166 = [oracle_first(Memory) != oracle_second(Memory) and First + -1 * term_159 = 0];
      def term_167 = [oracle_first(Memory) != oracle_second(Memory) and First = Second];
      program code_8 { oracle@x <- oracle_second(Memory); code_4; Second <- OracleTable[oracle@x] }
      program code_9 { oracle@x <- oracle_first(Memory); code_4; First <- OracleTable[oracle@x]; code_8 }
      def term_168 = sum[k = 1 .. oracle_queries](k / oracle_size - 1 / oracle_size);
      def term_169 = 1 / oracle_size + ite(term_168 >= 0, term_168, 0);
      def term_170 = 1 / oracle_size + term_112 / 2 - oracle_queries / oracle_size / 2;
      def term_171 = 1 / oracle_size + 3 * oracle_queries / oracle_size / 2 + term_112 / 2;
      def term_172 = ite(oracle_queries >= 1, oracle_queries, 0);
      def term_173 = sum[k = 1 .. oracle_queries](k) / oracle_size - term_172 / oracle_size;
      def term_174 = term_112 / 2 - oracle_queries / oracle_size / 2;
      def term_175 = 1 / oracle_size + ite(term_112 >= oracle_queries / oracle_size, term_174, 0);
      def term_176 = 2 / oracle_size + 3 * oracle_queries / oracle_size + term_112;
      def term_177 = 2 * P(true) / oracle_size + 3 * oracle_queries * P(true) / oracle_size + oracle_queries * oracle_queries * P(true) / oracle_size;
      def term_178 = (2 / oracle_size + 3 * oracle_queries / oracle_size + term_112 - 2 * term_1) * oracle_size;
      def term_179 = (2 * term_1 - 2 / oracle_size - 3 * oracle_queries / oracle_size - term_112) * oracle_size;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_1 <= term_2 } skip { term_1 <= term_2 }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[oracle_reset](term_6) = term_7'}
      - {name: s3, rule: pt-assign, pt: '|- pt[Query <- 1](term_9) = term_6'}
      - {name: s4, rule: AS, PHL_d: '{ fact_2 } oracle@x <- oracle_ask(Memory) { fact_4 }'}
      - {name: s5, rule: PAS, PHL_d: '{ forall k. 0 <= k <= oracle_size - 1 -> fact_5 } code_1 { fact_5 }'}
      - {name: s6, rule: where, valid: '|- oracle_is_sound'}
      - {name: s7, rule: quantifier, with: ['forall k. fact_6(k)'], valid: 'not (witness[k](not fact_6(k)) >= 0 and oracle_size + -1 * witness[k](not fact_6(k)) >= 1 and (oracle_queries < Query or oracle@x != oracle_ask(Memory) or Query < 1)) |- forall k. k < 0 or oracle_size <= k or fact_3'}
      - {name: s8, rule: resolution, uses: [s6, s7], valid: 'oracle_size < 1 or fact_3 |- forall k. 0 <= k <= oracle_size - 1 -> fact_5'}
      - {name: s9, rule: CONS, uses: [s5, s8], PHL_d: '{ oracle_size < 1 or fact_3 } code_1 { fact_5 }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_5 } code_2 { fact_5 }'}
      - {name: s11, rule: AS, PHL_d: '{ fact_5 } code_3 { fact_5 }'}
      - {name: s12, rule: SEQ, uses: [s10, s11], PHL_d: '{ fact_5 } code_2; code_3 { fact_5 }'}
      - {name: s13, rule: SEQ, uses: [s9, s12], PHL_d: '{ oracle_size < 1 or fact_3 } code_1; code_2; code_3 { fact_5 }'}
      - {name: s14, rule: resolution, valid: 'fact_4 and OracleKnown[oracle@x] = 0 |- oracle_size < 1 or fact_3'}
      - {name: s15, rule: CONS, uses: [s13, s14], PHL_d: '{ fact_4 and OracleKnown[oracle@x] = 0 } code_1; code_2; code_3 { fact_5 }'}
      - {name: s16, rule: SKIP, PHL_d: '{ fact_5 } skip { fact_5 }'}
      - {name: s17, rule: resolution, valid: 'fact_4 and OracleKnown[oracle@x] != 0 |- fact_5'}
      - {name: s18, rule: CONS, uses: [s16, s17], PHL_d: '{ fact_4 and OracleKnown[oracle@x] != 0 } skip { fact_5 }'}
      - {name: s19, rule: IF, uses: [s15, s18], PHL_d: '{ fact_4 } code_4 { fact_5 }'}
      - {name: s20, rule: AS, PHL_d: '{ oracle_queries >= Query >= 0 } Answer <- OracleTable[oracle@x] { oracle_queries >= Query >= 0 }'}
      - {name: s21, rule: arithmetic, with: ['1', '1'], valid: 'Query >= 1 |- Query >= 0'}
      - {name: s22, rule: resolution, uses: [s21], valid: 'fact_5 |- oracle_queries >= Query >= 0'}
      - {name: s23, rule: CONS, uses: [s20, s22], PHL_d: '{ fact_5 } Answer <- OracleTable[oracle@x] { oracle_queries >= Query >= 0 }'}
      - {name: s24, rule: AS, PHL_d: '{ oracle_queries >= Query >= 0 } Memory <- oracle_learn(Memory, Answer) { oracle_queries >= Query >= 0 }'}
      - {name: s25, rule: AS, PHL_d: '{ fact_7 } Query <- Query + 1 { fact_8 }'}
      - {name: s26, rule: resolution, valid: 'oracle_queries >= Query >= 0 |- fact_7'}
      - {name: s27, rule: CONS, uses: [s25, s26], PHL_d: '{ oracle_queries >= Query >= 0 } Query <- Query + 1 { fact_8 }'}
      - {name: s28, rule: SEQ, uses: [s24, s27], PHL_d: '{ oracle_queries >= Query >= 0 } code_5 { fact_8 }'}
      - {name: s29, rule: SEQ, uses: [s23, s28], PHL_d: '{ fact_5 } code_6 { fact_8 }'}
      - {name: s30, rule: SEQ, uses: [s19, s29], PHL_d: '{ fact_4 } code_4; code_6 { fact_8 }'}
      - {name: s31, rule: SEQ, uses: [s4, s30], PHL_d: '{ fact_2 } code_7 { fact_8 }'}
      - {name: s32, rule: resolution, valid: 'fact_8 and Query <= oracle_queries |- fact_2'}
      - {name: s33, rule: CONS, uses: [s31, s32], PHL_d: '{ fact_8 and Query <= oracle_queries } code_7 { fact_8 }'}
      - {name: s34, rule: resolution, valid: '|- [oracle_first(Memory) != oracle_second(Memory) and term_10 + -1 * ite(oracle_second(Memory) = oracle_second(Memory), sample_23, term_11) = 0] <= 1'}
      - {name: s35, rule: sum-bound, uses: [s34], with: ['sample_23', '-(1 * sample_23)', '-1', 'term_12'], valid: '|- (0 <= oracle_size -> -1 * term_12 >= -(1 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_12 = 0)'}
      - {name: s36, rule: arithmetic, with: ['-1', '1'], valid: 'length_1 = 0 |- length_1 <= 0'}
      - {name: s37, rule: inverse, with: ['length_1'], valid: 'length_1 != 0 |- length_1 / length_1 = 1'}
      - {name: s38, rule: product, with: ['-each_1 + total_1 / length_1 - extra_1 / length_1', 'length_1'], valid: 'total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0 |- (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0'}
      - {name: s39, rule: arithmetic, with: ['1', '1', '-total_1 + extra_1'], valid: 'extra_1 + length_1 * each_1 >= total_1, (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s40, rule: resolution, uses: [s38, s39], valid: 'extra_1 + length_1 * each_1 >= total_1, total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s41, rule: resolution, uses: [s36, s37, s40], valid: 'length_1 > 0 and total_1 <= length_1 * each_1 + extra_1 |- total_1 / length_1 <= each_1 + extra_1 / length_1'}
      - {name: s42, rule: instance, uses: [s41], with: ['total_1', '1 * term_12', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1', 'extra_1', '0'], valid: '((oracle_size - 1) + 0) + 1 > 0 and 1 * term_12 <= term_13 |- term_14 <= term_15'}
      - {name: s43, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size >= 1 |- oracle_size >= 0'}
      - {name: s44, rule: resolution, uses: [s35, s42, s43], valid: '0 <= oracle_size - 1 |- term_14 <= term_15'}
      - {name: s45, rule: resolution, uses: [s44, s6], valid: '|- term_14 <= 1'}
      - {name: s46, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_16 <= 1, term_16 = ite(term_17 = 0, term_16, term_18) |- ite(term_17 = 0, term_16, term_18) <= 1'}
      - {name: s47, rule: definition, with: ['ite(term_17 = 0, term_16, term_18)'], valid: 'term_17 = 0 |- ite(term_17 = 0, term_16, term_18) = term_16'}
      - {name: s48, rule: definition, with: ['ite(term_17 = 0, term_16, term_18)'], valid: 'term_17 != 0 |- ite(term_17 = 0, term_16, term_18) = term_18'}
      - {name: s49, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_18 <= 1, term_18 = ite(term_17 = 0, term_16, term_18) |- ite(term_17 = 0, term_16, term_18) <= 1'}
      - {name: s50, rule: resolution, uses: [s45, s46, s47, s48, s49], valid: '|- ite(term_19 = 0, term_12 / (((oracle_size - 1) + 0) + 1), [oracle_first(Memory) != oracle_second(Memory) and term_10 + -1 * term_11 = 0]) <= 1'}
      - {name: s51, rule: sum-bound, uses: [s50], with: ['sample_22', '-(1 * sample_22)', '-1', 'term_20'], valid: '|- (0 <= oracle_size -> -1 * term_20 >= -(1 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_20 = 0)'}
      - {name: s52, rule: instance, uses: [s41], with: ['total_1', '1 * term_20', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1', 'extra_1', '0'], valid: '((oracle_size - 1) + 0) + 1 > 0 and 1 * term_20 <= term_13 |- term_21 <= term_15'}
      - {name: s53, rule: resolution, uses: [s51, s52, s43], valid: '0 <= oracle_size - 1 |- term_21 <= term_15'}
      - {name: s54, rule: resolution, uses: [s53, s6], valid: '|- term_21 <= 1'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_22 / oracle_size <= 1, term_22 / oracle_size = term_26 |- term_26 <= 1'}
      - {name: s56, rule: definition, with: ['term_26'], valid: 'OracleKnown[oracle_first(Memory)] = 0 |- term_26 = term_22 / oracle_size'}
      - {name: s57, rule: definition, with: ['term_26'], valid: 'OracleKnown[oracle_first(Memory)] != 0 |- term_26 = term_25'}
      - {name: s58, rule: resolution, valid: '|- [oracle_first(Memory) != oracle_second(Memory) and OracleTable[oracle_first(Memory)] + -1 * ite(oracle_second(Memory) = oracle_second(Memory), sample_24, OracleTable[oracle_second(Memory)]) = 0] <= 1'}
      - {name: s59, rule: sum-bound, uses: [s58], with: ['sample_24', '-(1 * sample_24)', '-1', 'term_28'], valid: '|- (0 <= oracle_size -> -1 * term_28 >= -(1 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_28 = 0)'}
      - {name: s60, rule: instance, uses: [s41], with: ['total_1', '1 * term_28', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1', 'extra_1', '0'], valid: '((oracle_size - 1) + 0) + 1 > 0 and 1 * term_28 <= term_13 |- term_29 <= term_15'}
      - {name: s61, rule: resolution, uses: [s59, s60, s43], valid: '0 <= oracle_size - 1 |- term_29 <= term_15'}
      - {name: s62, rule: resolution, uses: [s61, s6], valid: '|- term_29 <= 1'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_23 / oracle_size <= 1, term_25 = term_26, term_23 / oracle_size = term_25 |- term_26 <= 1'}
      - {name: s64, rule: definition, with: ['term_25'], valid: 'OracleKnown[oracle_second(Memory)] = 0 |- term_25 = term_23 / oracle_size'}
      - {name: s65, rule: definition, with: ['term_25'], valid: 'OracleKnown[oracle_second(Memory)] != 0 |- term_25 = term_24'}
      - {name: s66, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_24 <= 1, term_25 = term_26, term_24 = term_25 |- term_26 <= 1'}
      - {name: s67, rule: resolution, uses: [s54, s55, s56, s57, s62, s63, s64, s65, s66], valid: '|- term_32 <= 1'}
      - {name: s68, rule: arithmetic, with: ['1', '1'], valid: 'ite(term_33 >= 0, term_33, 0) = 0 |- ite(term_33 >= 0, term_33, 0) >= 0'}
      - {name: s69, rule: definition, with: ['ite(term_33 >= 0, term_33, 0)'], valid: 'term_33 < 0 |- ite(term_33 >= 0, term_33, 0) = 0'}
      - {name: s70, rule: definition, with: ['ite(term_33 >= 0, term_33, 0)'], valid: 'term_33 >= 0 |- ite(term_33 >= 0, term_33, 0) = term_33'}
      - {name: s71, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_33 = ite(term_33 >= 0, term_33, 0), term_33 >= 0 |- ite(term_33 >= 0, term_33, 0) >= 0'}
      - {name: s72, rule: resolution, uses: [s68, s69, s70, s71], valid: 'fact_8 and not (Query <= oracle_queries) |- 1 / oracle_size <= term_8'}
      - {name: s73, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_36 = 1, term_26 <= 1, term_36 = ite(fact_10, term_36, 1) |- term_26 <= ite(fact_10, term_36, 1)'}
      - {name: s74, rule: definition, with: ['term_36'], valid: 'Query <= term_34 |- term_36 = 1'}
      - {name: s75, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: 'term_26 <= 1, term_36 = ite(fact_10, term_36, 1), ite(term_35 >= 1, 1, term_35) = 1, ite(term_35 >= 1, 1, term_35) = term_36 |- term_26 <= ite(fact_10, term_36, 1)'}
      - {name: s76, rule: definition, with: ['ite(term_35 >= 1, 1, term_35)'], valid: 'term_35 >= 1 |- ite(term_35 >= 1, 1, term_35) = 1'}
      - {name: s77, rule: definition, with: ['ite(term_35 >= 1, 1, term_35)'], valid: 'term_35 < 1 |- ite(term_35 >= 1, 1, term_35) = term_35'}
      - {name: s78, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1', '1'], valid: '1 / oracle_size >= term_26, ite(term_33 >= 0, term_33, 0) >= 0, term_36 = ite(fact_10, term_36, 1), ite(term_35 >= 1, 1, term_35) = term_36, term_35 = ite(term_35 >= 1, 1, term_35) |- term_26 <= ite(fact_10, term_36, 1)'}
      - {name: s79, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_22 / oracle_size = term_26, 1 / oracle_size >= term_22 / oracle_size |- 1 / oracle_size >= term_26'}
      - {name: s80, rule: instance, uses: [s41], with: ['total_1', 'term_20', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1 / oracle_size', 'extra_1', '0'], valid: '((oracle_size - 1) + 0) + 1 > 0 and term_20 <= (((oracle_size - 1) + 0) + 1) * (1 / oracle_size) + 0 |- term_30 <= 1 / oracle_size + 0 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s81, rule: arithmetic, with: ['1', '1', '1'], valid: '1 / oracle_size >= term_37 / oracle_size, term_37 / oracle_size = term_39 |- 1 / oracle_size >= term_39'}
      - {name: s82, rule: instance, uses: [s41], with: ['total_1', 'term_42', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '0', 'extra_1', '1'], valid: '((oracle_size - 1) + 0) + 1 > 0 and term_42 <= term_43 |- term_44 <= term_45'}
      - {name: s83, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_18]', '0'], valid: 'fact_12 and index_1 != any_18 |- [index_1 = any_18] * 1 = 0'}
      - {name: s84, rule: resolution, valid: '|- true'}
      - {name: s85, rule: resolution, valid: 'fact_12 and index_1 = any_18 |- index_1 = any_18'}
      - {name: s86, rule: congruence, uses: [s85], with: ['[fact_14 and part_1 = any_18 and true] * 1', 'part_1', 'any_18', 'index_1'], valid: 'fact_12 and index_1 = any_18 |- term_46 = [index_1 >= 0 and oracle_size > index_1 and index_1 = any_18]'}
      - {name: s87, rule: congruence, with: ['part_1 * 1', 'part_1', '[fact_11 and index_1 = any_18 and true]', '1'], valid: 'fact_12 and index_1 = any_18 |- [fact_11 and index_1 = any_18 and true] * 1 = 1'}
      - {name: s88, rule: congruence, uses: [s86, s87], with: ['term_46 = part_2', 'part_2', '[index_1 >= 0 and oracle_size > index_1 and index_1 = any_18]', '1'], valid: 'fact_12 and index_1 = any_18 |- term_46 = 1'}
      - {name: s89, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_18]', '1'], valid: 'fact_12 and index_1 = any_18 |- [index_1 = any_18] * 1 = 1'}
      - {name: s90, rule: congruence, uses: [s88, s89], with: ['term_46 = part_2', 'part_2', '1', '[index_1 = any_18]'], valid: 'fact_12 and index_1 = any_18 |- term_46 = [index_1 = any_18]'}
      - {name: s91, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_47', '0'], valid: 'fact_15 and (index_1 != 0 or any_18 < 0 or oracle_size <= any_18) |- term_47 * 1 = 0'}
      - {name: s92, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_47', '1'], valid: 'fact_15 and (index_1 = 0 and any_18 >= 0 and oracle_size > any_18) |- term_47 * 1 = 1'}
      - {name: s93, rule: reindex, uses: [s83, s84, s85, s90, s91, s92], with: ['index_1', 'term_48', 'sum[k = 0 .. 0]([fact_13 and any_18 - any_18 = 0 and 0 = k] * 1)', '0', 'any_18'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_48 = term_49'}
      - {name: s94, rule: congruence, uses: [s93], with: ['sum[k = 0 .. oracle_size - 1](0) + part_2', 'part_2', 'term_48', 'term_49'], valid: 'fact_8 and not (Query <= oracle_queries) |- sum[k = 0 .. oracle_size - 1](0) + term_48 = term_49'}
      - {name: s95, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s96, rule: resolution, uses: [s95], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s97, rule: congruence, with: ['term_50 = term_52', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_50 = term_52'}
      - {name: s98, rule: resolution, uses: [s96, s97], valid: '0 <= index_1 <= 0 |- term_50 = term_52'}
      - {name: s99, rule: sum, uses: [s98, s84], with: ['index_1', '[index_1 > 0] * term_51', '1', 'term_49'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_49 = term_51'}
      - {name: s100, rule: congruence, uses: [s94, s99], with: ['term_53 = part_2', 'part_2', 'term_49', 'term_51'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_53 = term_51'}
      - {name: s101, rule: resolution, uses: [s100], valid: 'fact_8 and not (Query <= oracle_queries) |- sum[k = 0 .. oracle_size - 1]([any_18 + -1 * k = 0]) = term_51'}
      - {name: s102, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_51 <= 1, term_53 = term_51 |- term_53 <= 1'}
      - {name: s103, rule: resolution, uses: [s101, s102], valid: 'fact_8 and not (Query <= oracle_queries) |- sum[k = 0 .. oracle_size - 1]([any_18 + -1 * k = 0]) <= 1'}
      - {name: s104, rule: instance, uses: [s103], with: ['any_18', 'sample_18'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_54 <= 1'}
      - {name: s105, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size <= -1 |- oracle_size <= 0'}
      - {name: s106, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_55 <= 1, [sample_18 = sample_19] >= 1 |- [sample_18 = sample_19] >= term_55'}
      - {name: s107, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_55 <= 0, [sample_18 = sample_19] >= 0 |- [sample_18 = sample_19] >= term_55'}
      - {name: s108, rule: resolution, uses: [s106, s107], valid: 'fact_18 and 0 <= sample_19 <= oracle_size - 1 |- [oracle_first(Memory) != oracle_second(Memory) and term_40 + -1 * ite(oracle_second(Memory) = oracle_second(Memory), sample_19, term_41) = 0] <= 0 + [sample_18 = sample_19]'}
      - {name: s109, rule: sum-bound, uses: [s108], with: ['sample_19', '-(0 * sample_19)', '-1', 'term_42', '1', 'term_54'], valid: 'fact_18 |- (0 <= oracle_size -> -1 * term_42 + 1 * term_54 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_42 + 1 * term_54 = 0)'}
      - {name: s110, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 0 .. oracle_size - 1]([k = sample_18]) <= 1, term_37 <= sum[k = 0 .. oracle_size - 1]([k = sample_18]) |- term_37 <= 1'}
      - {name: s111, rule: resolution, uses: [s104, s6, s105, s109, s110], valid: 'fact_18 |- term_42 <= oracle_size * 0 + 1'}
      - {name: s112, rule: resolution, uses: [s82, s111, s6], valid: 'fact_18 |- term_44 <= term_45'}
      - {name: s113, rule: definition, with: ['term_39'], valid: 'term_17 = 0 |- term_39 = term_37 / oracle_size'}
      - {name: s114, rule: resolution, uses: [s81, s112, s113], valid: '1 / oracle_size < term_39 and OracleKnown[oracle_second(Memory)] = 0 and OracleKnown[oracle_first(Memory)] = 0 and oracle_queries < Query and Query >= 1 and oracle_queries + 1 >= Query and (Query = 1 or oracle_queries + 1 >= Query) and fact_10 and Query > term_34 and sample_18 >= 0 and oracle_size > sample_18, term_17 = 0 |-'}
      - {name: s115, rule: definition, with: ['term_39'], valid: 'term_17 != 0 |- term_39 = term_38'}
      - {name: s116, rule: inverse, with: ['oracle_size'], valid: 'oracle_size != 0 |- oracle_size / oracle_size = 1'}
      - {name: s117, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size > 0 |- oracle_size >= 0'}
      - {name: s118, rule: arithmetic, with: ['1', '-1'], valid: 'oracle_size > 0, oracle_size = 0 |-'}
      - {name: s119, rule: product, with: ['1 * oracle_size', '-1 * (1 / oracle_size)'], valid: 'oracle_size >= 0 |- 1 / oracle_size > 0, oracle_size / oracle_size <= 0'}
      - {name: s120, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size / oracle_size = 1, oracle_size / oracle_size <= 0 |-'}
      - {name: s121, rule: resolution, uses: [s116, s117, s118, s119, s120], valid: 'oracle_size > 0 |- 1 / oracle_size > 0'}
      - {name: s122, rule: arithmetic, with: ['1', '1'], valid: '1 / oracle_size > 0 |- 1 / oracle_size >= 0'}
      - {name: s123, rule: resolution, uses: [s6, s121, s122], valid: 'fact_17 and not (term_19 = 0) |- 0 <= 1 / oracle_size'}
      - {name: s124, rule: definition, with: ['term_17'], valid: 'oracle_first(Memory) != oracle_second(Memory) |- term_17 = OracleKnown[oracle_second(Memory)]'}
      - {name: s125, rule: arithmetic, with: ['-1', '1', '1'], valid: 'OracleKnown[oracle_second(Memory)] = term_17, OracleKnown[oracle_second(Memory)] = 0 |- term_17 >= 0'}
      - {name: s126, rule: trichotomy, with: ['term_17', '0'], valid: '|- term_17 < 0, term_17 = 0, term_17 > 0'}
      - {name: s127, rule: arithmetic, with: ['1', '-1', '1'], valid: 'OracleKnown[oracle_second(Memory)] = term_17, OracleKnown[oracle_second(Memory)] = 0 |- term_17 <= 0'}
      - {name: s128, rule: resolution, uses: [s124, s125, s126, s127], valid: '((fact_17 and not (term_19 = 0)) and fact_19) and not fact_1 |- false'}
      - {name: s129, rule: resolution, uses: [s128], valid: '(fact_17 and not (term_19 = 0)) and (not fact_1 and term_3 <= Query - 1) |- [fact_19] <= 0'}
      - {name: s130, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_38 = term_39, 1 / oracle_size >= 0, term_38 <= 0 |- 1 / oracle_size >= term_39'}
      - {name: s131, rule: resolution, uses: [s114, s115, s123, s129, s130], valid: 'fact_17 and (not fact_1 and term_3 <= Query - 1) |- ite(term_19 = 0, term_44, [fact_19]) <= 1 / oracle_size'}
      - {name: s132, rule: resolution, uses: [s131], valid: 'fact_20 and 0 <= sample_18 <= oracle_size - 1 |- ite(term_19 = 0, term_44, [fact_19]) <= 1 / oracle_size + 0'}
      - {name: s133, rule: sum-bound, uses: [s132], with: ['sample_18', '-(sample_18 / oracle_size)', '-1', 'term_20'], valid: 'fact_20 |- (0 <= oracle_size -> -1 * term_20 >= -(1 / oracle_size * oracle_size) - -(1 / oracle_size * 0)) and (0 >= oracle_size -> -1 * term_20 = 0)'}
      - {name: s134, rule: resolution, uses: [s6, s133, s105], valid: 'fact_20 |- term_20 <= oracle_size / oracle_size + 0'}
      - {name: s135, rule: resolution, uses: [s80, s134, s6], valid: 'fact_20 |- term_30 <= 1 / oracle_size + 0 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s136, rule: instance, uses: [s41], with: ['total_1', 'term_20', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '0', 'extra_1', '1'], valid: '((oracle_size - 1) + 0) + 1 > 0 and term_20 <= term_43 |- term_30 <= term_45'}
      - {name: s137, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_17]', '0'], valid: 'fact_12 and index_1 != any_17 |- [index_1 = any_17] * 1 = 0'}
      - {name: s138, rule: resolution, valid: 'fact_12 and index_1 = any_17 |- index_1 = any_17'}
      - {name: s139, rule: congruence, uses: [s138], with: ['[fact_14 and part_1 = any_17 and true] * 1', 'part_1', 'any_17', 'index_1'], valid: 'fact_12 and index_1 = any_17 |- term_56 = [index_1 >= 0 and oracle_size > index_1 and index_1 = any_17]'}
      - {name: s140, rule: congruence, with: ['part_1 * 1', 'part_1', '[fact_11 and index_1 = any_17 and true]', '1'], valid: 'fact_12 and index_1 = any_17 |- [fact_11 and index_1 = any_17 and true] * 1 = 1'}
      - {name: s141, rule: congruence, uses: [s139, s140], with: ['term_56 = part_2', 'part_2', '[index_1 >= 0 and oracle_size > index_1 and index_1 = any_17]', '1'], valid: 'fact_12 and index_1 = any_17 |- term_56 = 1'}
      - {name: s142, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_17]', '1'], valid: 'fact_12 and index_1 = any_17 |- [index_1 = any_17] * 1 = 1'}
      - {name: s143, rule: congruence, uses: [s141, s142], with: ['term_56 = part_2', 'part_2', '1', '[index_1 = any_17]'], valid: 'fact_12 and index_1 = any_17 |- term_56 = [index_1 = any_17]'}
      - {name: s144, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_57', '0'], valid: 'fact_15 and (index_1 != 0 or any_17 < 0 or oracle_size <= any_17) |- term_57 * 1 = 0'}
      - {name: s145, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_57', '1'], valid: 'fact_15 and (index_1 = 0 and any_17 >= 0 and oracle_size > any_17) |- term_57 * 1 = 1'}
      - {name: s146, rule: reindex, uses: [s137, s84, s138, s143, s144, s145], with: ['index_1', 'term_58', 'sum[k = 0 .. 0]([fact_21 and any_17 - any_17 = 0 and 0 = k] * 1)', '0', 'any_17'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_58 = term_59'}
      - {name: s147, rule: congruence, uses: [s146], with: ['sum[k = 0 .. oracle_size - 1](0) + part_2', 'part_2', 'term_58', 'term_59'], valid: 'fact_8 and not (Query <= oracle_queries) |- sum[k = 0 .. oracle_size - 1](0) + term_58 = term_59'}
      - {name: s148, rule: congruence, with: ['term_60 = term_62', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_60 = term_62'}
      - {name: s149, rule: resolution, uses: [s96, s148], valid: '0 <= index_1 <= 0 |- term_60 = term_62'}
      - {name: s150, rule: sum, uses: [s149, s84], with: ['index_1', '[index_1 > 0] * term_61', '1', 'term_59'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_59 = term_61'}
      - {name: s151, rule: congruence, uses: [s147, s150], with: ['term_63 = part_2', 'part_2', 'term_59', 'term_61'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_63 = term_61'}
      - {name: s152, rule: resolution, uses: [s151], valid: 'fact_8 and not (Query <= oracle_queries) |- sum[k = 0 .. oracle_size - 1]([any_17 + -1 * k = 0]) = term_61'}
      - {name: s153, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_61 <= 1, term_63 = term_61 |- term_63 <= 1'}
      - {name: s154, rule: resolution, uses: [s152, s153], valid: 'fact_8 and not (Query <= oracle_queries) |- sum[k = 0 .. oracle_size - 1]([any_17 + -1 * k = 0]) <= 1'}
      - {name: s155, rule: instance, uses: [s154], with: ['any_17', 'OracleTable[oracle_second(Memory)]'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_64 <= 1'}
      - {name: s156, rule: resolution, valid: '|- [oracle_first(Memory) != oracle_second(Memory) and term_65 + -1 * ite(oracle_second(Memory) = oracle_second(Memory), sample_21, term_66) = 0] <= 1'}
      - {name: s157, rule: sum-bound, uses: [s156], with: ['sample_21', '-(1 * sample_21)', '-1', 'term_67'], valid: '|- (0 <= oracle_size -> -1 * term_67 >= -(1 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_67 = 0)'}
      - {name: s158, rule: instance, uses: [s41], with: ['total_1', '1 * term_67', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1', 'extra_1', '0'], valid: '((oracle_size - 1) + 0) + 1 > 0 and 1 * term_67 <= term_13 |- term_68 <= term_15'}
      - {name: s159, rule: resolution, uses: [s157, s158, s43], valid: '0 <= oracle_size - 1 |- term_68 <= term_15'}
      - {name: s160, rule: resolution, uses: [s159, s6], valid: '|- term_68 <= 1'}
      - {name: s161, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_69 <= 1, term_69 = ite(term_17 = 0, term_69, term_71) |- ite(term_17 = 0, term_69, term_71) <= 1'}
      - {name: s162, rule: definition, with: ['ite(term_17 = 0, term_69, term_71)'], valid: 'term_17 = 0 |- ite(term_17 = 0, term_69, term_71) = term_69'}
      - {name: s163, rule: definition, with: ['ite(term_17 = 0, term_69, term_71)'], valid: 'term_17 != 0 |- ite(term_17 = 0, term_69, term_71) = term_71'}
      - {name: s164, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_71 <= 1, term_71 = ite(term_17 = 0, term_69, term_71) |- ite(term_17 = 0, term_69, term_71) <= 1'}
      - {name: s165, rule: resolution, uses: [s160, s161, s162, s163, s164], valid: '|- term_72 <= 1'}
      - {name: s166, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_17 = 0, term_69, term_71) <= 1, term_73 >= 1 |- term_73 >= ite(term_17 = 0, term_69, term_71)'}
      - {name: s167, rule: arithmetic, with: ['-1', '1'], valid: 'term_17 = 0, term_17 = 1 |-'}
      - {name: s168, rule: definition, with: ['term_17'], valid: 'oracle_first(Memory) = oracle_second(Memory) |- term_17 = 1'}
      - {name: s169, rule: arithmetic, with: ['1', '1', '1'], valid: 'OracleKnown[oracle_second(Memory)] = term_17, term_17 = 0 |- OracleKnown[oracle_second(Memory)] >= 0'}
      - {name: s170, rule: trichotomy, with: ['OracleKnown[oracle_second(Memory)]', '0'], valid: '|- OracleKnown[oracle_second(Memory)] < 0, OracleKnown[oracle_second(Memory)] = 0, OracleKnown[oracle_second(Memory)] > 0'}
      - {name: s171, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'OracleKnown[oracle_second(Memory)] = term_17, term_17 = 0 |- OracleKnown[oracle_second(Memory)] <= 0'}
      - {name: s172, rule: resolution, uses: [s167, s168, s124, s169, s170, s171], valid: '(fact_23 and term_19 = 0) and fact_24 |- false'}
      - {name: s173, rule: definition, with: ['term_70'], valid: 'oracle_first(Memory) != oracle_second(Memory) |- term_70 = OracleTable[oracle_second(Memory)]'}
      - {name: s174, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sample_17 = term_70, OracleTable[oracle_second(Memory)] = term_70 |- OracleTable[oracle_second(Memory)] >= sample_17'}
      - {name: s175, rule: trichotomy, with: ['term_74', '0'], valid: '|- term_74 < 0, OracleTable[oracle_second(Memory)] = sample_17, term_74 > 0'}
      - {name: s176, rule: arithmetic, with: ['1', '-1', '1'], valid: 'sample_17 = term_70, OracleTable[oracle_second(Memory)] = term_70 |- OracleTable[oracle_second(Memory)] <= sample_17'}
      - {name: s177, rule: resolution, uses: [s173, s174, s175, s176], valid: '((fact_23 and not (term_19 = 0)) and fact_22) and fact_24 |- false'}
      - {name: s178, rule: resolution, uses: [s177], valid: '(fact_23 and not (term_19 = 0)) and (fact_24 and term_3 <= Query - 1) |- [fact_22] <= 0'}
      - {name: s179, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_71 = ite(term_17 = 0, term_69, term_71), term_71 <= 0 |- ite(term_17 = 0, term_69, term_71) <= 0'}
      - {name: s180, rule: resolution, uses: [s172, s163, s178, s179], valid: 'fact_23 and (fact_24 and term_3 <= Query - 1) |- term_72 <= 0'}
      - {name: s181, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_17 = 0, term_69, term_71) <= 0, term_73 >= 0 |- term_73 >= ite(term_17 = 0, term_69, term_71)'}
      - {name: s182, rule: resolution, uses: [s165, s166, s180, s181], valid: 'fact_25 and 0 <= sample_17 <= oracle_size - 1 |- term_72 <= 0 + term_73'}
      - {name: s183, rule: sum-bound, uses: [s182], with: ['sample_17', '-(0 * sample_17)', '-1', 'term_20', '1', 'term_64'], valid: 'fact_25 |- (0 <= oracle_size -> -1 * term_20 + 1 * term_64 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_20 + 1 * term_64 = 0)'}
      - {name: s184, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 0 .. oracle_size - 1]([k = OracleTable[oracle_second(Memory)]]) <= 1, term_22 <= sum[k = 0 .. oracle_size - 1]([k = OracleTable[oracle_second(Memory)]]) |- term_22 <= 1'}
      - {name: s185, rule: resolution, uses: [s155, s6, s105, s183, s184], valid: 'fact_25 |- term_20 <= oracle_size * 0 + 1'}
      - {name: s186, rule: resolution, uses: [s136, s185, s6], valid: 'fact_25 |- term_30 <= term_45'}
      - {name: s187, rule: resolution, uses: [s135, s186], valid: 'fact_16 and (not fact_1 and term_3 <= Query - 1) |- term_30 <= 1 / oracle_size'}
      - {name: s188, rule: resolution, uses: [s79, s187, s56], valid: 'Query >= 1, oracle_queries + 1 >= Query, fact_10, Query > term_34, OracleKnown[oracle_first(Memory)] = 0 |- 1 / oracle_size >= term_26, oracle_queries >= Query, fact_26'}
      - {name: s189, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_23 / oracle_size = term_25, 1 / oracle_size >= term_23 / oracle_size |- 1 / oracle_size >= term_25'}
      - {name: s190, rule: instance, uses: [s41], with: ['total_1', 'term_28', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '0', 'extra_1', '1'], valid: '((oracle_size - 1) + 0) + 1 > 0 and term_28 <= term_43 |- term_31 <= term_45'}
      - {name: s191, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_19]', '0'], valid: 'fact_12 and index_1 != any_19 |- [index_1 = any_19] * 1 = 0'}
      - {name: s192, rule: resolution, valid: 'fact_12 and index_1 = any_19 |- index_1 = any_19'}
      - {name: s193, rule: congruence, uses: [s192], with: ['[fact_14 and part_1 = any_19 and true] * 1', 'part_1', 'any_19', 'index_1'], valid: 'fact_12 and index_1 = any_19 |- term_75 = [index_1 >= 0 and oracle_size > index_1 and index_1 = any_19]'}
      - {name: s194, rule: congruence, with: ['part_1 * 1', 'part_1', '[fact_11 and index_1 = any_19 and true]', '1'], valid: 'fact_12 and index_1 = any_19 |- [fact_11 and index_1 = any_19 and true] * 1 = 1'}
      - {name: s195, rule: congruence, uses: [s193, s194], with: ['term_75 = part_2', 'part_2', '[index_1 >= 0 and oracle_size > index_1 and index_1 = any_19]', '1'], valid: 'fact_12 and index_1 = any_19 |- term_75 = 1'}
      - {name: s196, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_19]', '1'], valid: 'fact_12 and index_1 = any_19 |- [index_1 = any_19] * 1 = 1'}
      - {name: s197, rule: congruence, uses: [s195, s196], with: ['term_75 = part_2', 'part_2', '1', '[index_1 = any_19]'], valid: 'fact_12 and index_1 = any_19 |- term_75 = [index_1 = any_19]'}
      - {name: s198, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_76', '0'], valid: 'fact_15 and (index_1 != 0 or any_19 < 0 or oracle_size <= any_19) |- term_76 * 1 = 0'}
      - {name: s199, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_76', '1'], valid: 'fact_15 and (index_1 = 0 and any_19 >= 0 and oracle_size > any_19) |- term_76 * 1 = 1'}
      - {name: s200, rule: reindex, uses: [s191, s84, s192, s197, s198, s199], with: ['index_1', 'term_77', 'sum[k = 0 .. 0]([fact_27 and any_19 - any_19 = 0 and 0 = k] * 1)', '0', 'any_19'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_77 = term_78'}
      - {name: s201, rule: congruence, uses: [s200], with: ['sum[k = 0 .. oracle_size - 1](0) + part_2', 'part_2', 'term_77', 'term_78'], valid: 'fact_8 and not (Query <= oracle_queries) |- sum[k = 0 .. oracle_size - 1](0) + term_77 = term_78'}
      - {name: s202, rule: congruence, with: ['term_79 = term_81', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_79 = term_81'}
      - {name: s203, rule: resolution, uses: [s96, s202], valid: '0 <= index_1 <= 0 |- term_79 = term_81'}
      - {name: s204, rule: sum, uses: [s203, s84], with: ['index_1', '[index_1 > 0] * term_80', '1', 'term_78'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_78 = term_80'}
      - {name: s205, rule: congruence, uses: [s201, s204], with: ['term_82 = part_2', 'part_2', 'term_78', 'term_80'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_82 = term_80'}
      - {name: s206, rule: resolution, uses: [s205], valid: 'fact_8 and not (Query <= oracle_queries) |- sum[k = 0 .. oracle_size - 1]([any_19 + -1 * k = 0]) = term_80'}
      - {name: s207, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_80 <= 1, term_82 = term_80 |- term_82 <= 1'}
      - {name: s208, rule: resolution, uses: [s206, s207], valid: 'fact_8 and not (Query <= oracle_queries) |- sum[k = 0 .. oracle_size - 1]([any_19 + -1 * k = 0]) <= 1'}
      - {name: s209, rule: instance, uses: [s208], with: ['any_19', 'OracleTable[oracle_first(Memory)]'], valid: 'fact_8 and not (Query <= oracle_queries) |- term_83 <= 1'}
      - {name: s210, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_84 <= 1, term_85 >= 1 |- term_85 >= term_84'}
      - {name: s211, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_84 <= 0, term_85 >= 0 |- term_85 >= term_84'}
      - {name: s212, rule: resolution, uses: [s210, s211], valid: 'fact_29 and 0 <= sample_20 <= oracle_size - 1 |- [oracle_first(Memory) != oracle_second(Memory) and OracleTable[oracle_first(Memory)] + -1 * ite(oracle_second(Memory) = oracle_second(Memory), sample_20, OracleTable[oracle_second(Memory)]) = 0] <= 0 + term_85'}
      - {name: s213, rule: sum-bound, uses: [s212], with: ['sample_20', '-(0 * sample_20)', '-1', 'term_28', '1', 'term_83'], valid: 'fact_29 |- (0 <= oracle_size -> -1 * term_28 + 1 * term_83 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_28 + 1 * term_83 = 0)'}
      - {name: s214, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 0 .. oracle_size - 1]([k = OracleTable[oracle_first(Memory)]]) <= 1, term_23 <= sum[k = 0 .. oracle_size - 1]([k = OracleTable[oracle_first(Memory)]]) |- term_23 <= 1'}
      - {name: s215, rule: resolution, uses: [s209, s6, s105, s213, s214], valid: 'fact_29 |- term_28 <= oracle_size * 0 + 1'}
      - {name: s216, rule: resolution, uses: [s190, s215, s6], valid: 'fact_29 |- term_31 <= term_45'}
      - {name: s217, rule: resolution, uses: [s189, s216, s64], valid: 'Query >= 1, oracle_queries + 1 >= Query, fact_10, Query > term_34, OracleKnown[oracle_second(Memory)] = 0 |- 1 / oracle_size >= term_25, oracle_queries >= Query, fact_26, OracleKnown[oracle_first(Memory)] = 0'}
      - {name: s218, rule: resolution, uses: [s6, s121, s122], valid: 'fact_30 |- 0 <= 1 / oracle_size'}
      - {name: s219, rule: quantifier, with: ['fact_31', 'oracle_second(Memory)'], valid: 'fact_10 |- forall k. not (not (OracleKnown[k] = 0) and OracleKnown[oracle_second(Memory)] != 0 and OracleTable[k] - OracleTable[oracle_second(Memory)] = 0 and not (k - oracle_second(Memory) = 0))'}
      - {name: s220, rule: quantifier, with: ['forall k. not (not (OracleKnown[k] = 0) and OracleKnown[oracle_second(Memory)] != 0 and OracleTable[oracle_second(Memory)] + -1 * OracleTable[k] = 0 and not (oracle_second(Memory) + -1 * k = 0))', 'oracle_first(Memory)'], valid: 'forall k. OracleKnown[k] = 0 or OracleKnown[oracle_second(Memory)] = 0 or OracleTable[oracle_second(Memory)] != OracleTable[k] or oracle_second(Memory) = k |- not (OracleKnown[oracle_first(Memory)] != 0 and OracleKnown[oracle_second(Memory)] != 0 and OracleTable[oracle_second(Memory)] = OracleTable[oracle_first(Memory)] and not (oracle_second(Memory) - oracle_first(Memory) = 0))'}
      - {name: s221, rule: resolution, uses: [s219, s220], valid: '(fact_30 and fact_9) and not fact_1 |- false'}
      - {name: s222, rule: resolution, uses: [s221], valid: 'fact_30 and (not fact_1 and term_3 <= Query - 1) |- [fact_9] <= 0'}
      - {name: s223, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_24 = term_25, 1 / oracle_size >= 0, term_24 <= 0 |- 1 / oracle_size >= term_25'}
      - {name: s224, rule: resolution, uses: [s217, s65, s218, s222, s223], valid: 'fact_28 and (not fact_1 and term_3 <= Query - 1) |- ite(OracleKnown[oracle_second(Memory)] = 0, term_31, [fact_9]) <= 1 / oracle_size'}
      - {name: s225, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_25 = term_26, 1 / oracle_size >= term_25 |- 1 / oracle_size >= term_26'}
      - {name: s226, rule: resolution, uses: [s188, s57, s224, s225], valid: '(fact_8 and not (Query <= oracle_queries)) and (not fact_1 and term_3 <= Query - 1) |- term_32 <= 1 / oracle_size'}
      - {name: s227, rule: definition, with: ['term_36'], valid: 'Query > term_34 |- term_36 = ite(term_35 >= 1, 1, term_35)'}
      - {name: s228, rule: resolution, uses: [s75, s76, s77, s78, s226, s227], valid: 'term_26 <= 1, Query >= 1, oracle_queries + 1 >= Query, ite(term_33 >= 0, term_33, 0) >= 0, Query > term_34, fact_10, term_36 = ite(fact_10, term_36, 1) |- ite(fact_10, term_36, 1) >= term_26, fact_26, oracle_queries >= Query'}
      - {name: s229, rule: definition, with: ['ite(fact_10, term_36, 1)'], valid: 'fact_10 |- ite(fact_10, term_36, 1) = term_36'}
      - {name: s230, rule: resolution, uses: [s73, s74, s228, s229], valid: 'term_26 <= 1, Query >= 1, oracle_queries + 1 >= Query, ite(term_33 >= 0, term_33, 0) >= 0, fact_10 |- ite(fact_10, term_36, 1) >= term_26, fact_26, oracle_queries >= Query'}
      - {name: s231, rule: definition, with: ['ite(fact_10, term_36, 1)'], valid: 'fact_32 |- ite(fact_10, term_36, 1) = 1'}
      - {name: s232, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(fact_10, term_36, 1) = 1, term_26 <= 1 |- term_26 <= ite(fact_10, term_36, 1)'}
      - {name: s233, rule: resolution, uses: [s67, s72, s230, s231, s232], valid: 'fact_8 and not (Query <= oracle_queries) |- term_32 <= term_9'}
      - {name: s234, rule: pt-assign, pt: '|- pt[oracle@x <- oracle_ask(Memory)](term_90) = term_93'}
      - {name: s235, rule: pt-sample, pt: '|- pt[code_1](term_94) = term_88'}
      - {name: s236, rule: pt-assign, pt: '|- pt[code_2](term_95) = term_94'}
      - {name: s237, rule: pt-assign, pt: '|- pt[code_3](term_89) = term_95'}
      - {name: s238, rule: pt-seq, uses: [s236, s237], pt: '|- pt[code_2; code_3](term_89) = term_94'}
      - {name: s239, rule: pt-seq, uses: [s235, s238], pt: '|- pt[code_1; code_2; code_3](term_89) = term_88'}
      - {name: s240, rule: pt-skip, pt: '|- pt[skip](term_89) = term_89'}
      - {name: s241, rule: pt-if, uses: [s239, s240], pt: '|- pt[code_4](term_89) = term_90'}
      - {name: s242, rule: pt-assign, pt: '|- pt[Answer <- OracleTable[oracle@x]](term_89) = term_89'}
      - {name: s243, rule: pt-assign, pt: '|- pt[Memory <- oracle_learn(Memory, Answer)](term_89) = term_89'}
      - {name: s244, rule: pt-assign, pt: '|- pt[Query <- Query + 1](term_9) = term_89'}
      - {name: s245, rule: pt-seq, uses: [s243, s244], pt: '|- pt[code_5](term_9) = term_89'}
      - {name: s246, rule: pt-seq, uses: [s242, s245], pt: '|- pt[code_6](term_9) = term_89'}
      - {name: s247, rule: pt-seq, uses: [s241, s246], pt: '|- pt[code_4; code_6](term_9) = term_90'}
      - {name: s248, rule: pt-seq, uses: [s234, s247], pt: '|- pt[code_7](term_9) = term_93'}
      - {name: s249, rule: arithmetic, with: ['-1', '1'], valid: 'ite(fact_36, term_102, 1) = 1 |- ite(fact_36, term_102, 1) <= 1'}
      - {name: s250, rule: definition, with: ['ite(fact_36, term_102, 1)'], valid: 'exists k. exists k1. term_96(k1) != 0 and k1 != k and term_97(k, k1) != 0 and term_98(k1) = ite(oracle_ask(Memory) = k, sample_26, OracleTable[k]) |- ite(fact_36, term_102, 1) = 1'}
      - {name: s251, rule: definition, with: ['ite(fact_36, term_102, 1)'], valid: 'fact_36 |- ite(fact_36, term_102, 1) = term_102'}
      - {name: s252, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(term_101 >= 1, 1, term_101) = 1, term_102 = ite(fact_36, term_102, 1), ite(term_101 >= 1, 1, term_101) = term_102 |- ite(fact_36, term_102, 1) <= 1'}
      - {name: s253, rule: definition, with: ['ite(term_101 >= 1, 1, term_101)'], valid: 'term_101 >= 1 |- ite(term_101 >= 1, 1, term_101) = 1'}
      - {name: s254, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_101 < 1, term_102 = ite(fact_36, term_102, 1), ite(term_101 >= 1, 1, term_101) = term_102, term_101 = ite(term_101 >= 1, 1, term_101) |- ite(fact_36, term_102, 1) <= 1'}
      - {name: s255, rule: definition, with: ['ite(term_101 >= 1, 1, term_101)'], valid: 'term_101 < 1 |- ite(term_101 >= 1, 1, term_101) = term_101'}
      - {name: s256, rule: resolution, uses: [s254, s255], valid: 'term_102 = ite(fact_36, term_102, 1), ite(term_101 >= 1, 1, term_101) = term_102 |- ite(fact_36, term_102, 1) <= 1, term_101 >= 1'}
      - {name: s257, rule: resolution, uses: [s252, s253, s256], valid: 'term_102 = ite(fact_36, term_102, 1), ite(term_101 >= 1, 1, term_101) = term_102 |- ite(fact_36, term_102, 1) <= 1'}
      - {name: s258, rule: definition, with: ['term_102'], valid: 'Query >= term_99 |- term_102 = ite(term_101 >= 1, 1, term_101)'}
      - {name: s259, rule: definition, with: ['term_102'], valid: 'Query < term_99 |- term_102 = 1'}
      - {name: s260, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_102 = 1, term_102 = ite(fact_36, term_102, 1) |- ite(fact_36, term_102, 1) <= 1'}
      - {name: s261, rule: resolution, uses: [s249, s250, s251, s257, s258, s259, s260], valid: '|- ite(exists k. exists k1. not (k + -1 * k1 = 0) and fact_34(k1) and fact_35(k, k1) and ite(k1 = oracle_ask(Memory), sample_26, OracleTable[k1]) + -1 * ite(k = oracle_ask(Memory), sample_26, OracleTable[k]) = 0, 1, ite(sum[k = 0 .. oracle_size - 1]([exists k1. k + -1 * ite(k1 = oracle_ask(Memory), sample_26, OracleTable[k1]) = 0 and fact_34(k1)]) <= -1 + (Query + 1), term_87, 1)) <= 1'}
      - {name: s262, rule: sum-bound, uses: [s261], with: ['sample_26', '-(1 * sample_26)', '-1', 'term_91'], valid: '|- (0 <= oracle_size -> -1 * term_91 >= -(1 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_91 = 0)'}
      - {name: s263, rule: instance, uses: [s41], with: ['total_1', '1 * term_91', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1', 'extra_1', '0'], valid: '((oracle_size - 1) + 0) + 1 > 0 and 1 * term_91 <= term_13 |- term_103 <= term_15'}
      - {name: s264, rule: resolution, uses: [s262, s263, s43], valid: '0 <= oracle_size - 1 |- term_103 <= term_15'}
      - {name: s265, rule: resolution, uses: [s264, s6], valid: '|- term_103 <= 1'}
      - {name: s266, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_104 / oracle_size <= 1, term_104 / oracle_size = term_106 |- term_106 <= 1'}
      - {name: s267, rule: definition, with: ['term_106'], valid: 'OracleKnown[oracle_ask(Memory)] = 0 |- term_106 = term_104 / oracle_size'}
      - {name: s268, rule: definition, with: ['term_106'], valid: 'OracleKnown[oracle_ask(Memory)] != 0 |- term_106 = ite(fact_10, term_105, 1)'}
      - {name: s269, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_105 = 1, ite(fact_10, term_105, 1) = term_106, term_105 = ite(fact_10, term_105, 1) |- term_106 <= 1'}
      - {name: s270, rule: definition, with: ['term_105'], valid: 'Query < term_34 |- term_105 = 1'}
      - {name: s271, rule: definition, with: ['term_105'], valid: 'Query >= term_34 |- term_105 = ite(term_101 >= 1, 1, term_101)'}
      - {name: s272, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'ite(term_101 >= 1, 1, term_101) = 1, ite(fact_10, term_105, 1) = term_106, term_105 = ite(fact_10, term_105, 1), ite(term_101 >= 1, 1, term_101) = term_105 |- term_106 <= 1'}
      - {name: s273, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'term_101 < 1, ite(fact_10, term_105, 1) = term_106, term_105 = ite(fact_10, term_105, 1), ite(term_101 >= 1, 1, term_101) = term_105, term_101 = ite(term_101 >= 1, 1, term_101) |- term_106 <= 1'}
      - {name: s274, rule: resolution, uses: [s273, s255], valid: 'ite(fact_10, term_105, 1) = term_106, ite(term_101 >= 1, 1, term_101) = term_105, term_105 = ite(fact_10, term_105, 1) |- term_106 <= 1, term_101 >= 1'}
      - {name: s275, rule: resolution, uses: [s272, s253, s274], valid: 'ite(fact_10, term_105, 1) = term_106, ite(term_101 >= 1, 1, term_101) = term_105, term_105 = ite(fact_10, term_105, 1) |- term_106 <= 1'}
      - {name: s276, rule: resolution, uses: [s269, s270, s271, s275], valid: 'ite(fact_10, term_105, 1) = term_106, term_105 = ite(fact_10, term_105, 1) |- term_106 <= 1'}
      - {name: s277, rule: definition, with: ['ite(fact_10, term_105, 1)'], valid: 'fact_10 |- ite(fact_10, term_105, 1) = term_105'}
      - {name: s278, rule: definition, with: ['ite(fact_10, term_105, 1)'], valid: 'fact_32 |- ite(fact_10, term_105, 1) = 1'}
      - {name: s279, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(fact_10, term_105, 1) = 1, ite(fact_10, term_105, 1) = term_106 |- term_106 <= 1'}
      - {name: s280, rule: resolution, uses: [s265, s266, s267, s268, s276, s277, s278, s279], valid: '|- term_93 <= 1'}
      - {name: s281, rule: arithmetic, with: ['1', '1'], valid: '|- Query + 1 <= oracle_queries + 1, Query + 1 >= oracle_queries + 1'}
      - {name: s282, rule: sum, uses: [s281], with: ['index_1', '0', '1', 'term_110', '1 / oracle_size', 'sum[k = Query + 1 .. oracle_queries](1)', '-1 * (1 / oracle_size)', 'sum[k = Query + 1 .. oracle_queries](k)'], valid: 'fact_37 |- term_100 = term_108'}
      - {name: s283, rule: resolution, valid: 'fact_37 |- Query + 1 <= oracle_queries + 1'}
      - {name: s284, rule: sum, uses: [s283], with: ['index_1', 'term_111', '1', 'sum[k = Query + 1 .. oracle_queries](k)'], valid: 'fact_37 |- sum[k = Query + 1 .. oracle_queries](k) = oracle_queries / 2 + oracle_queries * oracle_queries / 2 - Query / 2 - Query * Query / 2'}
      - {name: s285, rule: definition, with: ['term_107'], valid: 'fact_37 and oracle_queries <= Query |- term_107 = 0'}
      - {name: s286, rule: trichotomy, with: ['oracle_queries - Query', '0'], valid: '|- oracle_queries - Query < 0, oracle_queries = Query, oracle_queries - Query > 0'}
      - {name: s287, rule: resolution, uses: [s286], valid: 'fact_37 and oracle_queries <= Query |- oracle_queries = Query'}
      - {name: s288, rule: congruence, uses: [s285, s287], with: ['term_107 = part_2', 'part_2', '0', 'oracle_queries - Query'], valid: 'fact_37 and oracle_queries <= Query |- term_107 = oracle_queries - Query'}
      - {name: s289, rule: definition, with: ['term_107'], valid: 'fact_37 and oracle_queries > Query |- term_107 = oracle_queries - Query'}
      - {name: s290, rule: resolution, uses: [s288, s289], valid: 'fact_37 |- term_107 = oracle_queries - Query'}
      - {name: s291, rule: congruence, uses: [s284, s290], with: ['part_2 / oracle_size - part_3 / oracle_size', 'part_2', 'sum[k = Query + 1 .. oracle_queries](k)', 'oracle_queries / 2 - Query / 2 + oracle_queries * oracle_queries / 2 - Query * Query / 2', 'part_3', 'term_107', 'oracle_queries - Query'], valid: 'fact_37 |- term_108 = term_113'}
      - {name: s292, rule: congruence, uses: [s282, s291], with: ['term_100 = part_2', 'part_2', 'term_108', 'term_114'], valid: 'fact_37 |- term_100 = term_113'}
      - {name: s293, rule: congruence, uses: [s292], with: ['[part_2 >= 0]', 'part_2', 'term_110', 'term_114'], valid: 'fact_37 |- [term_100 >= 0] = [term_112 + Query / oracle_size >= term_115]'}
      - {name: s294, rule: arithmetic, with: ['-1', '1'], valid: 'oracle_size = 0 |- oracle_size <= 0'}
      - {name: s295, rule: product, with: ['-1 + Query', 'oracle_queries - Query'], valid: 'Query >= 1, oracle_queries >= Query |- (Query - 1) * (oracle_queries - Query) >= 0'}
      - {name: s296, rule: product, with: ['oracle_queries / oracle_size - term_112 - Query / oracle_size + Query * Query / oracle_size', 'oracle_size'], valid: 'term_115 > term_112 + Query / oracle_size, oracle_size > 0 |- term_116 > 0'}
      - {name: s297, rule: product, with: ['oracle_queries', 'oracle_queries - Query'], valid: 'oracle_queries >= 0, oracle_queries >= Query |- oracle_queries * (oracle_queries - Query) >= 0'}
      - {name: s298, rule: arithmetic, with: ['1', '1', '-oracle_queries + Query + oracle_queries * oracle_queries - Query * Query', '1'], valid: '(Query - 1) * (oracle_queries - Query) >= 0, term_116 > 0, oracle_size / oracle_size = 1, oracle_queries * (oracle_queries - Query) >= 0 |-'}
      - {name: s299, rule: resolution, uses: [s295, s296, s297, s298], valid: 'Query >= 1, oracle_queries >= Query, term_115 > term_112 + Query / oracle_size, oracle_size > 0, oracle_size / oracle_size = 1, oracle_queries >= 0 |-'}
      - {name: s300, rule: resolution, uses: [s6, s294, s116, s299], valid: 'fact_37 |- term_112 + Query / oracle_size >= term_115'}
      - {name: s301, rule: congruence, uses: [s293, s300], with: ['[term_86 >= 0] = part_2', 'part_2', '[term_112 + Query / oracle_size >= term_115]', '1'], valid: 'fact_37 |- [term_86 >= 0] = 1'}
      - {name: s302, rule: congruence, uses: [s301, s84], with: ['[term_86 >= 0] = part_1', 'part_1', '1', '1'], valid: 'fact_37 |- term_86 >= 0'}
      - {name: s303, rule: definition, with: ['ite(term_100 >= 0, term_100, 0)'], valid: 'term_100 >= 0 |- ite(term_100 >= 0, term_100, 0) = term_100'}
      - {name: s304, rule: arithmetic, with: ['1', '1'], valid: '|- Query <= oracle_queries + 1, Query >= oracle_queries + 1'}
      - {name: s305, rule: sum, uses: [s304], with: ['index_1', '0', '1', 'sum[k = Query .. oracle_queries](term_109(k))', '1 / oracle_size', 'sum[k = Query .. oracle_queries](1)', '-1 * (1 / oracle_size)', 'sum[k = Query .. oracle_queries](k)'], valid: 'fact_37 |- term_33 = term_117'}
      - {name: s306, rule: resolution, valid: 'fact_37 |- Query <= oracle_queries + 1'}
      - {name: s307, rule: sum, uses: [s306], with: ['index_1', 'term_111', '1', 'sum[k = Query .. oracle_queries](k)'], valid: 'fact_37 |- sum[k = Query .. oracle_queries](k) = term_118'}
      - {name: s308, rule: congruence, uses: [s307, s283], with: ['part_2 / oracle_size - ite(part_3 = 1, oracle_queries + 1 - Query, 0) / oracle_size', 'part_2', 'sum[k = Query .. oracle_queries](k)', 'term_118', 'part_3', '[oracle_queries >= Query]', '1'], valid: 'fact_37 |- term_117 = term_119'}
      - {name: s309, rule: congruence, uses: [s305, s308], with: ['term_33 = part_2', 'part_2', 'term_117', 'term_120'], valid: 'fact_37 |- term_33 = term_119'}
      - {name: s310, rule: congruence, uses: [s292, s309], with: ['[1 / oracle_size - Query / oracle_size - part_2 + part_4 = 0]', 'part_2', 'term_110', 'term_114', 'part_4', 'sum[k = Query .. oracle_queries](term_109(k))', 'term_120'], valid: 'fact_37 |- [1 / oracle_size + term_33 = Query / oracle_size + term_100] = 1'}
      - {name: s311, rule: congruence, uses: [s310, s84], with: ['[sum[k = Query .. oracle_queries](term_4(k)) = (Query / oracle_size - 1 / oracle_size) + term_86] = part_1', 'part_1', '1', '1'], valid: 'fact_37 |- sum[k = Query .. oracle_queries](term_4(k)) = (Query / oracle_size - 1 / oracle_size) + term_86'}
      - {name: s312, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_100 = ite(term_100 >= 0, term_100, 0), 1 / oracle_size + term_33 = Query / oracle_size + term_100, term_33 = ite(term_33 >= 0, term_33, 0) |- term_35 >= term_121'}
      - {name: s313, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_100 = ite(term_100 >= 0, term_100, 0), term_33 < 0, ite(term_33 >= 0, term_33, 0) = 0, 1 / oracle_size + term_33 = Query / oracle_size + term_100 |- term_35 >= term_121'}
      - {name: s314, rule: resolution, uses: [s302, s303, s311, s312, s70, s69, s313], valid: 'fact_8 and Query <= oracle_queries |- term_121 <= term_8'}
      - {name: s315, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_36 = 1, term_106 <= 1, term_36 = ite(fact_10, term_36, 1) |- ite(fact_10, term_36, 1) >= term_106'}
      - {name: s316, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: 'term_106 <= 1, term_36 = ite(fact_10, term_36, 1), ite(term_35 >= 1, 1, term_35) = 1, ite(term_35 >= 1, 1, term_35) = term_36 |- ite(fact_10, term_36, 1) >= term_106'}
      - {name: s317, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1', '1'], valid: 'term_121 >= term_106, term_35 >= term_121, term_36 = ite(fact_10, term_36, 1), ite(term_35 >= 1, 1, term_35) = term_36, term_35 = ite(term_35 >= 1, 1, term_35) |- ite(fact_10, term_36, 1) >= term_106'}
      - {name: s318, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_104 / oracle_size = term_106, term_121 >= term_104 / oracle_size |- term_121 >= term_106'}
      - {name: s319, rule: instance, uses: [s41], with: ['total_1', 'term_91', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1 / oracle_size + max(0, term_86)', 'extra_1', '-1 + Query'], valid: '((oracle_size - 1) + 0) + 1 > 0 and term_91 <= (((oracle_size - 1) + 0) + 1) * (1 / oracle_size + max(0, term_86)) + (Query - 1) |- term_92 <= term_122'}
      - {name: s320, rule: arithmetic, with: ['-1', '1'], valid: 'ite(fact_38, term_125, 1) = 1 |- ite(fact_38, term_125, 1) <= 1'}
      - {name: s321, rule: definition, with: ['ite(fact_38, term_125, 1)'], valid: 'exists k. fact_39(k) |- ite(fact_38, term_125, 1) = 1'}
      - {name: s322, rule: definition, with: ['ite(fact_38, term_125, 1)'], valid: 'fact_38 |- ite(fact_38, term_125, 1) = term_125'}
      - {name: s323, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(term_101 >= 1, 1, term_101) = 1, term_125 = ite(fact_38, term_125, 1), ite(term_101 >= 1, 1, term_101) = term_125 |- ite(fact_38, term_125, 1) <= 1'}
      - {name: s324, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_101 < 1, term_125 = ite(fact_38, term_125, 1), ite(term_101 >= 1, 1, term_101) = term_125, term_101 = ite(term_101 >= 1, 1, term_101) |- ite(fact_38, term_125, 1) <= 1'}
      - {name: s325, rule: resolution, uses: [s324, s255], valid: 'term_125 = ite(fact_38, term_125, 1), ite(term_101 >= 1, 1, term_101) = term_125 |- ite(fact_38, term_125, 1) <= 1, term_101 >= 1'}
      - {name: s326, rule: resolution, uses: [s323, s253, s325], valid: 'term_125 = ite(fact_38, term_125, 1), ite(term_101 >= 1, 1, term_101) = term_125 |- ite(fact_38, term_125, 1) <= 1'}
      - {name: s327, rule: definition, with: ['term_125'], valid: 'Query >= term_124 |- term_125 = ite(term_101 >= 1, 1, term_101)'}
      - {name: s328, rule: definition, with: ['term_125'], valid: 'Query < term_124 |- term_125 = 1'}
      - {name: s329, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_125 = 1, term_125 = ite(fact_38, term_125, 1) |- ite(fact_38, term_125, 1) <= 1'}
      - {name: s330, rule: resolution, uses: [s320, s321, s322, s326, s327, s328, s329], valid: '|- term_127 <= 1'}
      - {name: s331, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_101 >= ite(fact_38, term_125, 1), [fact_41] <= 1 |- 1 / oracle_size + ite(term_100 >= 0, term_100, 0) + 1 >= ite(fact_38, term_125, 1) + [fact_41]'}
      - {name: s332, rule: arithmetic, with: ['1', '1'], valid: 'term_101 = ite(term_101 >= 1, 1, term_101) |- term_101 >= ite(term_101 >= 1, 1, term_101)'}
      - {name: s333, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_101 >= 1, ite(term_101 >= 1, 1, term_101) = 1 |- term_101 >= ite(term_101 >= 1, 1, term_101)'}
      - {name: s334, rule: resolution, uses: [s332, s255, s253, s333], valid: '|- term_87 <= 1 / oracle_size + max(0, term_86)'}
      - {name: s335, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_20]', '0'], valid: '((fact_8 and Query <= oracle_queries) and fact_11) and index_1 != any_20 |- [index_1 = any_20] * 1 = 0'}
      - {name: s336, rule: resolution, valid: 'fact_42 |- index_1 = any_20'}
      - {name: s337, rule: congruence, uses: [s336], with: ['[fact_14 and part_1 = any_20 and true] * 1', 'part_1', 'any_20', 'index_1'], valid: 'fact_42 |- term_128 = [index_1 >= 0 and oracle_size > index_1 and index_1 = any_20]'}
      - {name: s338, rule: congruence, with: ['part_1 * 1', 'part_1', '[fact_11 and index_1 = any_20 and true]', '1'], valid: 'fact_42 |- [fact_11 and index_1 = any_20 and true] * 1 = 1'}
      - {name: s339, rule: congruence, uses: [s337, s338], with: ['term_128 = part_2', 'part_2', '[index_1 >= 0 and oracle_size > index_1 and index_1 = any_20]', '1'], valid: 'fact_42 |- term_128 = 1'}
      - {name: s340, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_20]', '1'], valid: 'fact_42 |- [index_1 = any_20] * 1 = 1'}
      - {name: s341, rule: congruence, uses: [s339, s340], with: ['term_128 = part_2', 'part_2', '1', '[index_1 = any_20]'], valid: 'fact_42 |- term_128 = [index_1 = any_20]'}
      - {name: s342, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_129', '0'], valid: '((fact_8 and Query <= oracle_queries) and 0 <= index_1 <= 0) and (index_1 != 0 or any_20 < 0 or oracle_size <= any_20) |- term_129 * 1 = 0'}
      - {name: s343, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_129', '1'], valid: '((fact_8 and Query <= oracle_queries) and 0 <= index_1 <= 0) and (index_1 = 0 and any_20 >= 0 and oracle_size > any_20) |- term_129 * 1 = 1'}
      - {name: s344, rule: reindex, uses: [s335, s84, s336, s341, s342, s343], with: ['index_1', 'term_130', 'sum[k = 0 .. 0]([fact_43 and any_20 - any_20 = 0 and 0 = k] * 1)', '0', 'any_20'], valid: 'fact_8 and Query <= oracle_queries |- term_130 = term_131'}
      - {name: s345, rule: congruence, uses: [s344], with: ['sum[k = 0 .. oracle_size - 1](0) + part_2', 'part_2', 'term_130', 'term_131'], valid: 'fact_8 and Query <= oracle_queries |- sum[k = 0 .. oracle_size - 1](0) + term_130 = term_131'}
      - {name: s346, rule: congruence, with: ['term_132 = term_134', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_132 = term_134'}
      - {name: s347, rule: resolution, uses: [s96, s346], valid: '0 <= index_1 <= 0 |- term_132 = term_134'}
      - {name: s348, rule: sum, uses: [s347, s84], with: ['index_1', '[index_1 > 0] * term_133', '1', 'term_131'], valid: 'fact_8 and Query <= oracle_queries |- term_131 = term_133'}
      - {name: s349, rule: congruence, uses: [s345, s348], with: ['term_135 = part_2', 'part_2', 'term_131', 'term_133'], valid: 'fact_8 and Query <= oracle_queries |- term_135 = term_133'}
      - {name: s350, rule: resolution, uses: [s349], valid: 'fact_8 and Query <= oracle_queries |- sum[k = 0 .. oracle_size - 1]([any_20 + -1 * k = 0]) = term_133'}
      - {name: s351, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_133 <= 1, term_135 = term_133 |- term_135 <= 1'}
      - {name: s352, rule: resolution, uses: [s350, s351], valid: 'fact_8 and Query <= oracle_queries |- sum[k = 0 .. oracle_size - 1]([any_20 + -1 * k = 0]) <= 1'}
      - {name: s353, rule: instance, uses: [s352], with: ['any_20', 'sample_25'], valid: 'fact_8 and Query <= oracle_queries |- term_136 <= 1'}
      - {name: s354, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_137 <= 0, [sample_25 = value_3] >= 0, term_138 >= 0 |- term_139 >= term_137'}
      - {name: s355, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_137 <= 1, [sample_25 = value_3] >= 1, term_138 >= 0 |- term_139 >= term_137'}
      - {name: s356, rule: quantifier, with: ['forall k. not (fact_44(k) and term_140(k) - value_3 = 0)'], valid: 'not (not (ite(oracle_ask(Memory) + -1 * term_141 = 0, 1, OracleKnown[term_141]) = 0) and ite(oracle_ask(Memory) + -1 * term_141 = 0, sample_25, OracleTable[term_141]) - value_3 = 0) |- forall k. term_96(k) = 0 or term_123(k) != value_3'}
      - {name: s357, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sample_25 = term_143, value_3 = term_143 |- sample_25 <= value_3'}
      - {name: s358, rule: trichotomy, with: ['sample_25 - value_3', '0'], valid: '|- sample_25 - value_3 < 0, sample_25 = value_3, sample_25 - value_3 > 0'}
      - {name: s359, rule: arithmetic, with: ['1', '-1', '1'], valid: 'sample_25 = term_143, value_3 = term_143 |- sample_25 >= value_3'}
      - {name: s360, rule: resolution, uses: [s357, s358, s359], valid: 'value_3 = term_143, sample_25 = term_143 |- sample_25 = value_3'}
      - {name: s361, rule: definition, with: ['term_143'], valid: 'oracle_ask(Memory) = term_142 |- term_143 = sample_25'}
      - {name: s362, rule: definition, with: ['term_143'], valid: 'oracle_ask(Memory) != term_142 |- term_143 = OracleTable[term_142]'}
      - {name: s363, rule: arithmetic, with: ['1', '-1', '1'], valid: 'value_3 = term_143, OracleTable[term_142] = term_143 |- value_3 >= OracleTable[term_142]'}
      - {name: s364, rule: definition, with: ['term_144'], valid: 'oracle_ask(Memory) != term_142 |- term_144 = OracleKnown[term_142]'}
      - {name: s365, rule: arithmetic, with: ['-1', '1', '1'], valid: 'OracleKnown[term_142] = 0, OracleKnown[term_142] = term_144 |- term_144 <= 0'}
      - {name: s366, rule: trichotomy, with: ['term_144', '0'], valid: '|- term_144 < 0, term_144 = 0, term_144 > 0'}
      - {name: s367, rule: arithmetic, with: ['1', '-1', '1'], valid: 'OracleKnown[term_142] = 0, OracleKnown[term_142] = term_144 |- term_144 >= 0'}
      - {name: s368, rule: resolution, uses: [s365, s366, s367], valid: 'OracleKnown[term_142] = term_144, OracleKnown[term_142] = 0 |- term_144 = 0'}
      - {name: s369, rule: quantifier, with: ['forall k. not (not (OracleKnown[k] = 0) and OracleTable[k] - value_3 = 0)', 'witness[k](fact_44(k) and term_140(k) - value_3 = 0)'], valid: 'forall k. OracleKnown[k] = 0 or OracleTable[k] != value_3 |- not (OracleKnown[term_142] != 0 and OracleTable[term_142] - value_3 = 0)'}
      - {name: s370, rule: trichotomy, with: ['value_3 - OracleTable[term_142]', '0'], valid: '|- value_3 - OracleTable[term_142] < 0, value_3 = OracleTable[term_142], value_3 - OracleTable[term_142] > 0'}
      - {name: s371, rule: arithmetic, with: ['-1', '1', '1'], valid: 'value_3 = term_143, OracleTable[term_142] = term_143 |- value_3 <= OracleTable[term_142]'}
      - {name: s372, rule: resolution, uses: [s356, s360, s361, s362, s363, s364, s368, s369, s370, s371], valid: 'fact_46 and fact_47 and (not (exists k. value_3 + -1 * OracleTable[k] = 0 and not (OracleKnown[k] = 0)) and sample_25 != value_3) |- not fact_48'}
      - {name: s373, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_137 <= 1, [sample_25 = value_3] >= 0, term_138 >= 1 |- term_139 >= term_137'}
      - {name: s374, rule: resolution, uses: [s354, s355, s372, s373], valid: 'fact_49 and 0 <= value_3 <= oracle_size - 1 |- [fact_48] <= 0 + ([exists k. value_3 + -1 * OracleTable[k] = 0 and not (OracleKnown[k] = 0)] + [sample_25 = value_3])'}
      - {name: s375, rule: sum-bound, uses: [s374], with: ['value_3', '-(0 * value_3)', '-1', 'term_126', '1', 'term_3', '1', 'term_136'], valid: 'fact_49 |- (0 <= oracle_size -> -1 * term_126 + 1 * term_3 + 1 * term_136 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_126 + 1 * term_3 + 1 * term_136 = 0)'}
      - {name: s376, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'sum[k = 0 .. oracle_size - 1]([k = sample_25]) <= 1, Query >= term_34 + 1, term_34 + sum[k = 0 .. oracle_size - 1]([k = sample_25]) >= term_124 |- Query >= term_124'}
      - {name: s377, rule: resolution, uses: [s353, s6, s105, s375, s376], valid: 'fact_49 |- term_126 <= oracle_size * 0 + ((Query - 1) + 1)'}
      - {name: s378, rule: resolution, uses: [s377], valid: 'fact_49 |- term_126 <= -1 + (Query + 1)'}
      - {name: s379, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_101 >= ite(term_101 >= 1, 1, term_101), ite(term_101 >= 1, 1, term_101) = term_125 |- term_101 >= term_125'}
      - {name: s380, rule: resolution, uses: [s334, s378, s327, s379], valid: 'fact_49 |- ite(term_126 <= -1 + (Query + 1), term_87, 1) <= 1 / oracle_size + max(0, term_86)'}
      - {name: s381, rule: quantifier, with: ['forall k. fact_51(k)'], valid: 'fact_50 |- fact_38'}
      - {name: s382, rule: quantifier, with: ['forall k. not fact_52(k)'], valid: 'not (not (ite(oracle_ask(Memory) + -1 * witness[k](not (not fact_52(k))) = 0, 1, OracleKnown[witness[k](not (not fact_52(k)))]) = 0) and not (witness[k](not (not fact_52(k))) - witness[k](fact_39(k)) = 0) and term_145 != 0 and ite(oracle_ask(Memory) + -1 * witness[k](not (not fact_52(k))) = 0, sample_25, OracleTable[witness[k](not (not fact_52(k)))]) - term_146 = 0) |- fact_50'}
      - {name: s383, rule: quantifier, with: ['forall k. not (not (OracleKnown[k] = 0) and OracleTable[k] - sample_25 = 0)', 'witness[k](not fact_51(k))'], valid: 'fact_41 |- not (OracleKnown[witness[k](fact_39(k))] != 0 and OracleTable[witness[k](fact_39(k))] - sample_25 = 0)'}
      - {name: s384, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_146 = term_148, OracleTable[witness[k](fact_39(k))] = term_146, sample_25 = term_148 |- sample_25 <= OracleTable[witness[k](fact_39(k))]'}
      - {name: s385, rule: trichotomy, with: ['term_149', '0'], valid: '|- term_149 < 0, sample_25 = OracleTable[witness[k](fact_39(k))], term_149 > 0'}
      - {name: s386, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'term_146 = term_148, OracleTable[witness[k](fact_39(k))] = term_146, sample_25 = term_148 |- sample_25 >= OracleTable[witness[k](fact_39(k))]'}
      - {name: s387, rule: arithmetic, with: ['-1', '1', '1'], valid: 'OracleKnown[witness[k](fact_39(k))] = 0, OracleKnown[witness[k](fact_39(k))] = term_145 |- term_145 <= 0'}
      - {name: s388, rule: trichotomy, with: ['term_145', '0'], valid: '|- term_145 < 0, term_145 = 0, term_145 > 0'}
      - {name: s389, rule: arithmetic, with: ['1', '-1', '1'], valid: 'OracleKnown[witness[k](fact_39(k))] = 0, OracleKnown[witness[k](fact_39(k))] = term_145 |- term_145 >= 0'}
      - {name: s390, rule: resolution, uses: [s387, s388, s389], valid: 'OracleKnown[witness[k](fact_39(k))] = 0, OracleKnown[witness[k](fact_39(k))] = term_145 |- term_145 = 0'}
      - {name: s391, rule: definition, with: ['term_146'], valid: 'oracle_ask(Memory) != witness[k](fact_39(k)) |- term_146 = OracleTable[witness[k](fact_39(k))]'}
      - {name: s392, rule: definition, with: ['term_145'], valid: 'oracle_ask(Memory) != witness[k](fact_39(k)) |- term_145 = OracleKnown[witness[k](fact_39(k))]'}
      - {name: s393, rule: arithmetic, with: ['-1', '1', '1'], valid: 'oracle_ask(Memory) = term_147, oracle_ask(Memory) = witness[k](fact_39(k)) |- witness[k](fact_39(k)) <= term_147'}
      - {name: s394, rule: trichotomy, with: ['witness[k](fact_39(k)) - term_147', '0'], valid: '|- witness[k](fact_39(k)) - term_147 < 0, witness[k](fact_39(k)) = term_147, witness[k](fact_39(k)) - term_147 > 0'}
      - {name: s395, rule: arithmetic, with: ['1', '-1', '1'], valid: 'oracle_ask(Memory) = term_147, oracle_ask(Memory) = witness[k](fact_39(k)) |- witness[k](fact_39(k)) >= term_147'}
      - {name: s396, rule: resolution, uses: [s393, s394, s395], valid: 'oracle_ask(Memory) = witness[k](fact_39(k)), oracle_ask(Memory) = term_147 |- witness[k](fact_39(k)) = term_147'}
      - {name: s397, rule: definition, with: ['term_148'], valid: 'oracle_ask(Memory) = term_147 |- term_148 = sample_25'}
      - {name: s398, rule: resolution, uses: [s384, s385, s386, s390, s391, s392, s396, s397], valid: 'term_146 = term_148, oracle_ask(Memory) = term_147 |- OracleKnown[witness[k](fact_39(k))] != 0 and sample_25 = OracleTable[witness[k](fact_39(k))], term_145 = 0, witness[k](fact_39(k)) = term_147'}
      - {name: s399, rule: definition, with: ['term_148'], valid: 'oracle_ask(Memory) != term_147 |- term_148 = OracleTable[term_147]'}
      - {name: s400, rule: quantifier, with: ['fact_31', 'witness[k](not fact_51(k))'], valid: 'fact_10 |- forall k. not (not (OracleKnown[k] = 0) and OracleKnown[witness[k1](fact_39(k1))] != 0 and OracleTable[k] - OracleTable[witness[k1](fact_39(k1))] = 0 and not (k - witness[k1](fact_39(k1)) = 0))'}
      - {name: s401, rule: quantifier, with: ['forall k. not (not (OracleKnown[k] = 0) and not (k - witness[k1](fact_39(k1)) = 0) and OracleKnown[witness[k1](fact_39(k1))] != 0 and OracleTable[k] - OracleTable[witness[k1](fact_39(k1))] = 0)', 'witness[k](fact_52(k))'], valid: 'forall k. OracleKnown[k] = 0 or k = witness[k1](fact_39(k1)) or OracleKnown[witness[k1](fact_39(k1))] = 0 or OracleTable[k] != OracleTable[witness[k1](fact_39(k1))] |- not (OracleKnown[term_147] != 0 and not (term_147 - witness[k](fact_39(k)) = 0) and OracleKnown[witness[k](fact_39(k))] != 0 and OracleTable[term_147] - OracleTable[witness[k](fact_39(k))] = 0)'}
      - {name: s402, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'term_146 = term_148, OracleTable[witness[k](fact_39(k))] = term_146, OracleTable[term_147] = term_148 |- OracleTable[witness[k](fact_39(k))] <= OracleTable[term_147]'}
      - {name: s403, rule: trichotomy, with: ['term_150', '0'], valid: '|- term_150 < 0, OracleTable[witness[k](fact_39(k))] = OracleTable[term_147], term_150 > 0'}
      - {name: s404, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_146 = term_148, OracleTable[witness[k](fact_39(k))] = term_146, OracleTable[term_147] = term_148 |- OracleTable[witness[k](fact_39(k))] >= OracleTable[term_147]'}
      - {name: s405, rule: resolution, uses: [s402, s403, s404], valid: 'term_146 = term_148, OracleTable[witness[k](fact_39(k))] = term_146, OracleTable[term_147] = term_148 |- OracleTable[witness[k](fact_39(k))] = OracleTable[term_147]'}
      - {name: s406, rule: arithmetic, with: ['-1', '1', '1'], valid: 'OracleKnown[term_147] = 0, OracleKnown[term_147] = term_151 |- term_151 <= 0'}
      - {name: s407, rule: trichotomy, with: ['term_151', '0'], valid: '|- term_151 < 0, term_151 = 0, term_151 > 0'}
      - {name: s408, rule: arithmetic, with: ['1', '-1', '1'], valid: 'OracleKnown[term_147] = 0, OracleKnown[term_147] = term_151 |- term_151 >= 0'}
      - {name: s409, rule: resolution, uses: [s406, s407, s408], valid: 'OracleKnown[term_147] = 0, OracleKnown[term_147] = term_151 |- term_151 = 0'}
      - {name: s410, rule: definition, with: ['term_151'], valid: 'oracle_ask(Memory) != term_147 |- term_151 = OracleKnown[term_147]'}
      - {name: s411, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_146 = term_148, sample_25 = term_148 |- sample_25 <= term_146'}
      - {name: s412, rule: trichotomy, with: ['sample_25 - term_146', '0'], valid: '|- sample_25 - term_146 < 0, sample_25 = term_146, sample_25 - term_146 > 0'}
      - {name: s413, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_146 = term_148, sample_25 = term_148 |- sample_25 >= term_146'}
      - {name: s414, rule: resolution, uses: [s411, s412, s413], valid: 'term_146 = term_148, sample_25 = term_148 |- sample_25 = term_146'}
      - {name: s415, rule: definition, with: ['term_146'], valid: 'oracle_ask(Memory) = witness[k](fact_39(k)) |- term_146 = sample_25'}
      - {name: s416, rule: resolution, uses: [s405, s409, s399, s410, s397, s414, s390, s391, s392, s415], valid: 'term_146 = term_148 |- witness[k](fact_39(k)) = term_147, witness[k](fact_39(k)) != term_147 and OracleKnown[term_147] != 0 and OracleKnown[witness[k](fact_39(k))] != 0 and OracleTable[witness[k](fact_39(k))] = OracleTable[term_147], term_151 = 0, term_145 = 0, sample_25 = term_146'}
      - {name: s417, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'sample_25 = term_146, term_146 = term_148, OracleTable[term_147] = term_148 |- sample_25 <= OracleTable[term_147]'}
      - {name: s418, rule: trichotomy, with: ['term_152', '0'], valid: '|- term_152 < 0, sample_25 = OracleTable[term_147], term_152 > 0'}
      - {name: s419, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'sample_25 = term_146, term_146 = term_148, OracleTable[term_147] = term_148 |- sample_25 >= OracleTable[term_147]'}
      - {name: s420, rule: resolution, uses: [s417, s418, s419], valid: 'term_146 = term_148, OracleTable[term_147] = term_148, sample_25 = term_146 |- sample_25 = OracleTable[term_147]'}
      - {name: s421, rule: quantifier, with: ['forall k. not (not (OracleKnown[k] = 0) and OracleTable[k] - sample_25 = 0)', 'witness[k](fact_52(k))'], valid: 'fact_41 |- not (OracleKnown[term_147] != 0 and OracleTable[term_147] - sample_25 = 0)'}
      - {name: s422, rule: resolution, uses: [s381, s382, s383, s398, s399, s400, s401, s416, s420, s410, s409, s421], valid: '(fact_46 and fact_40) and fact_47 |- false'}
      - {name: s423, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_101 >= term_125, term_125 = ite(fact_38, term_125, 1) |- term_101 >= ite(fact_38, term_125, 1)'}
      - {name: s424, rule: resolution, uses: [s380, s422, s322, s423], valid: 'fact_49 |- term_127 <= 1 / oracle_size + max(0, term_86)'}
      - {name: s425, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: '1 / oracle_size > 0, term_100 >= 0, term_100 = ite(term_100 >= 0, term_100, 0) |- term_101 >= 0'}
      - {name: s426, rule: resolution, uses: [s425, s303], valid: 'term_100 >= 0 |- term_101 >= 0, 1 / oracle_size <= 0'}
      - {name: s427, rule: definition, with: ['ite(term_100 >= 0, term_100, 0)'], valid: 'term_100 < 0 |- ite(term_100 >= 0, term_100, 0) = 0'}
      - {name: s428, rule: arithmetic, with: ['1', '1', '1'], valid: '1 / oracle_size > 0, ite(term_100 >= 0, term_100, 0) = 0 |- term_101 >= 0'}
      - {name: s429, rule: resolution, uses: [s6, s121, s426, s427, s428], valid: 'fact_45 |- 1 / oracle_size + max(0, term_86) >= 0'}
      - {name: s430, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(fact_38, term_125, 1) <= 1, [fact_41] <= 0, term_101 >= 0 |- 1 / oracle_size + ite(term_100 >= 0, term_100, 0) + 1 >= ite(fact_38, term_125, 1) + [fact_41]'}
      - {name: s431, rule: resolution, uses: [s330, s331, s424, s429, s430], valid: 'fact_53 and 0 <= sample_25 <= oracle_size - 1 |- term_127 <= (1 / oracle_size + max(0, term_86)) + [exists k. sample_25 + -1 * OracleTable[k] = 0 and not (OracleKnown[k] = 0)]'}
      - {name: s432, rule: sum-bound, uses: [s431], with: ['sample_25', '-((1 / oracle_size + max(0, term_86)) * sample_25)', '-1', 'term_91', '1', 'term_3'], valid: 'fact_53 |- (0 <= oracle_size -> -1 * term_91 + 1 * term_3 >= -((1 / oracle_size + max(0, term_86)) * oracle_size) - -((1 / oracle_size + max(0, term_86)) * 0)) and (0 >= oracle_size -> -1 * term_91 + 1 * term_3 = 0)'}
      - {name: s433, rule: arithmetic, with: ['1', '1', '1'], valid: 'Query >= term_34 + 1, oracle_size / oracle_size + term_34 + oracle_size * ite(term_100 >= 0, term_100, 0) >= term_104 |- Query + oracle_size / oracle_size + oracle_size * ite(term_100 >= 0, term_100, 0) >= term_104 + 1'}
      - {name: s434, rule: resolution, uses: [s6, s105, s432, s433], valid: 'fact_53 |- term_91 <= oracle_size * (1 / oracle_size + max(0, term_86)) + (Query - 1)'}
      - {name: s435, rule: resolution, uses: [s319, s434, s6], valid: 'fact_53 |- term_92 <= term_122'}
      - {name: s436, rule: resolution, uses: [s318, s435, s267], valid: 'oracle_queries >= Query, Query >= 1, oracle_queries + 1 >= Query, fact_10, Query > term_34, OracleKnown[oracle_ask(Memory)] = 0 |- term_121 >= term_106, fact_26'}
      - {name: s437, rule: resolution, valid: 'fact_54 |- term_3 <= oracle_size * 0 + (Query - 1)'}
      - {name: s438, rule: arithmetic, with: ['1', '1'], valid: 'Query >= term_34 + 1 |- Query >= term_34'}
      - {name: s439, rule: resolution, uses: [s437, s438], valid: 'fact_54 |- term_3 <= -1 + (Query + 1)'}
      - {name: s440, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_101 >= ite(term_101 >= 1, 1, term_101), ite(term_101 >= 1, 1, term_101) = term_105 |- term_101 >= term_105'}
      - {name: s441, rule: resolution, uses: [s334, s439, s271, s440], valid: 'fact_54 |- ite(term_3 <= -1 + (Query + 1), term_87, 1) <= 1 / oracle_size + max(0, term_86)'}
      - {name: s442, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_101 >= term_105, term_105 = ite(fact_10, term_105, 1) |- term_101 >= ite(fact_10, term_105, 1)'}
      - {name: s443, rule: resolution, uses: [s441, s277, s442], valid: 'fact_54 |- term_89 <= 1 / oracle_size + max(0, term_86)'}
      - {name: s444, rule: product, with: ['1 / oracle_size - Query / oracle_size', 'oracle_size'], valid: '1 / oracle_size > Query / oracle_size, oracle_size > 0 |- (1 / oracle_size - Query / oracle_size) * oracle_size > 0'}
      - {name: s445, rule: arithmetic, with: ['1', '-1 + Query', '1'], valid: '(1 / oracle_size - Query / oracle_size) * oracle_size > 0, oracle_size / oracle_size = 1, Query >= 1 |-'}
      - {name: s446, rule: resolution, uses: [s444, s445], valid: '1 / oracle_size > Query / oracle_size, oracle_size > 0, oracle_size / oracle_size = 1, Query >= 1 |-'}
      - {name: s447, rule: resolution, uses: [s6, s294, s116, s446], valid: '(fact_8 and Query <= oracle_queries) and OracleKnown[oracle_ask(Memory)] != 0 |- 1 / oracle_size + max(0, term_86) <= term_121'}
      - {name: s448, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(fact_10, term_105, 1) = term_106, term_101 >= ite(fact_10, term_105, 1), 1 / oracle_size <= Query / oracle_size |- term_121 >= term_106'}
      - {name: s449, rule: resolution, uses: [s436, s268, s443, s447, s448], valid: '(fact_8 and Query <= oracle_queries) and (not fact_1 and term_3 <= Query - 1) |- term_93 <= term_121'}
      - {name: s450, rule: resolution, uses: [s316, s76, s77, s317, s449, s227], valid: 'term_106 <= 1, Query >= 1, oracle_queries + 1 >= Query, oracle_queries >= Query, term_35 >= term_121, Query > term_34, fact_10, term_36 = ite(fact_10, term_36, 1) |- ite(fact_10, term_36, 1) >= term_106, fact_26'}
      - {name: s451, rule: resolution, uses: [s315, s74, s450, s229], valid: 'term_106 <= 1, Query >= 1, oracle_queries + 1 >= Query, oracle_queries >= Query, term_35 >= term_121, fact_10 |- ite(fact_10, term_36, 1) >= term_106, fact_26'}
      - {name: s452, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(fact_10, term_36, 1) = 1, term_106 <= 1 |- ite(fact_10, term_36, 1) >= term_106'}
      - {name: s453, rule: resolution, uses: [s280, s314, s451, s231, s452], valid: 'fact_8 and Query <= oracle_queries |- term_93 <= term_9'}
      - {name: s454, rule: arithmetic, with: ['1', '1'], valid: 'ite(fact_10, term_36, 1) = 1 |- ite(fact_10, term_36, 1) >= 0'}
      - {name: s455, rule: arithmetic, with: ['-1', '1', '1', '-1', '-1', '-1', '1'], valid: 'term_36 = ite(fact_10, term_36, 1), 1 / oracle_size > 0, term_33 >= 0, ite(term_35 >= 1, 1, term_35) = term_36, term_33 = ite(term_33 >= 0, term_33, 0), term_35 = ite(term_35 >= 1, 1, term_35) |- ite(fact_10, term_36, 1) >= 0'}
      - {name: s456, rule: arithmetic, with: ['1', '-1', '1', '-1', '-1', '1'], valid: 'ite(term_33 >= 0, term_33, 0) = 0, term_36 = ite(fact_10, term_36, 1), 1 / oracle_size > 0, ite(term_35 >= 1, 1, term_35) = term_36, term_35 = ite(term_35 >= 1, 1, term_35) |- ite(fact_10, term_36, 1) >= 0'}
      - {name: s457, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'ite(term_35 >= 1, 1, term_35) = 1, term_36 = ite(fact_10, term_36, 1), ite(term_35 >= 1, 1, term_35) = term_36 |- ite(fact_10, term_36, 1) >= 0'}
      - {name: s458, rule: resolution, uses: [s455, s70, s69, s456, s77, s76, s457], valid: 'term_36 = ite(fact_10, term_36, 1), ite(term_35 >= 1, 1, term_35) = term_36 |- ite(fact_10, term_36, 1) >= 0, 1 / oracle_size <= 0'}
      - {name: s459, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_36 = 1, term_36 = ite(fact_10, term_36, 1) |- ite(fact_10, term_36, 1) >= 0'}
      - {name: s460, rule: resolution, uses: [s454, s231, s229, s6, s121, s458, s227, s74, s459], valid: 'fact_8 |- term_9 >= 0'}
      - {name: s461, rule: upper, uses: [s33, s233, s248, s453, s460], pt: 'fact_8 |- pt[while Query <= oracle_queries do { code_7 }](term_32) <= term_9'}
      - {name: s462, rule: pt-assign, pt: '|- pt[oracle@x <- oracle_first(Memory)](term_158) = term_32'}
      - {name: s463, rule: pt-sample, pt: '|- pt[code_1](term_161) = term_154'}
      - {name: s464, rule: pt-assign, pt: '|- pt[code_2](ite(term_153 = 0, term_155, term_156)) = term_161'}
      - {name: s465, rule: pt-assign, pt: '|- pt[code_3](term_157) = ite(term_153 = 0, term_155, term_156)'}
      - {name: s466, rule: pt-seq, uses: [s464, s465], pt: '|- pt[code_2; code_3](term_157) = term_161'}
      - {name: s467, rule: pt-seq, uses: [s463, s466], pt: '|- pt[code_1; code_2; code_3](term_157) = term_154'}
      - {name: s468, rule: pt-skip, pt: '|- pt[skip](term_157) = term_157'}
      - {name: s469, rule: pt-if, uses: [s467, s468], pt: '|- pt[code_4](term_157) = term_158'}
      - {name: s470, rule: pt-assign, pt: '|- pt[First <- OracleTable[oracle@x]](term_162) = term_157'}
      - {name: s471, rule: pt-assign, pt: '|- pt[oracle@x <- oracle_second(Memory)](term_165) = term_162'}
      - {name: s472, rule: pt-sample, pt: '|- pt[code_1](term_166) = term_163'}
      - {name: s473, rule: pt-assign, pt: '|- pt[code_2](term_164) = term_166'}
      - {name: s474, rule: pt-assign, pt: '|- pt[code_3](term_164) = term_164'}
      - {name: s475, rule: pt-seq, uses: [s473, s474], pt: '|- pt[code_2; code_3](term_164) = term_166'}
      - {name: s476, rule: pt-seq, uses: [s472, s475], pt: '|- pt[code_1; code_2; code_3](term_164) = term_163'}
      - {name: s477, rule: pt-skip, pt: '|- pt[skip](term_164) = term_164'}
      - {name: s478, rule: pt-if, uses: [s476, s477], pt: '|- pt[code_4](term_164) = term_165'}
      - {name: s479, rule: pt-assign, pt: '|- pt[Second <- OracleTable[oracle@x]](term_167) = term_164'}
      - {name: s480, rule: pt-seq, uses: [s478, s479], pt: '|- pt[code_4; Second <- OracleTable[oracle@x]](term_167) = term_165'}
      - {name: s481, rule: pt-seq, uses: [s471, s480], pt: '|- pt[code_8](term_167) = term_162'}
      - {name: s482, rule: pt-seq, uses: [s470, s481], pt: '|- pt[First <- OracleTable[oracle@x]; code_8](term_167) = term_157'}
      - {name: s483, rule: pt-seq, uses: [s469, s482], pt: '|- pt[code_4; First <- OracleTable[oracle@x]; code_8](term_167) = term_158'}
      - {name: s484, rule: pt-seq, uses: [s462, s483], pt: '|- pt[code_9](term_167) = term_32'}
      - {name: s485, rule: pt-seq, uses: [s461, s484], pt: 'fact_8 |- pt[while Query <= oracle_queries do { code_7 }; code_9](term_167) <= term_9'}
      - {name: s486, rule: AS, PHL_d: '{ forall k. OracleKnown[k] = 0 } Query <- 1 { Query = 1 and (forall k. OracleKnown[k] = 0) }'}
      - {name: s487, rule: arithmetic, with: ['1', '1'], valid: 'Query = 1 |- Query >= 1'}
      - {name: s488, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Query = 1, oracle_queries >= 0 |- oracle_queries + 1 >= Query'}
      - {name: s489, rule: resolution, uses: [s487, s6, s488], valid: 'Query = 1 and (forall k. OracleKnown[k] = 0) |- fact_8'}
      - {name: s490, rule: pt-seq, uses: [s3, s485, s486, s489], pt: 'forall k. OracleKnown[k] = 0 |- pt[Query <- 1; while Query <= oracle_queries do { code_7 }; code_9](term_167) <= term_6'}
      - {name: s491, rule: AS, PHL_d: '{ true } oracle_reset { forall k. OracleKnown[k] = 0 }'}
      - {name: s492, rule: CONS, uses: [s491], PHL_d: '{ oracle_is_sound } oracle_reset { forall k. OracleKnown[k] = 0 }'}
      - {name: s493, rule: pt-seq, uses: [s2, s490, s492], pt: 'oracle_is_sound |- pt[oracle_two_outputs](term_167) <= term_7'}
      - {name: s494, rule: arithmetic, with: ['1', '1'], valid: 'term_169 = ite(term_169 >= 1, 1, term_169) |- term_169 >= ite(term_169 >= 1, 1, term_169)'}
      - {name: s495, rule: definition, with: ['ite(term_169 >= 1, 1, term_169)'], valid: 'term_169 < 1 |- ite(term_169 >= 1, 1, term_169) = term_169'}
      - {name: s496, rule: definition, with: ['ite(term_169 >= 1, 1, term_169)'], valid: 'term_169 >= 1 |- ite(term_169 >= 1, 1, term_169) = 1'}
      - {name: s497, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_169 >= 1, ite(term_169 >= 1, 1, term_169) = 1 |- term_169 >= ite(term_169 >= 1, 1, term_169)'}
      - {name: s498, rule: resolution, uses: [s494, s495, s496, s497], valid: '|- min(1, term_5) <= term_5'}
      - {name: s499, rule: product, with: ['-1 * oracle_queries * (1 / oracle_size)', 'oracle_size'], valid: '0 > oracle_queries / oracle_size, oracle_size > 0 |- -(oracle_queries / oracle_size) * oracle_size > 0'}
      - {name: s500, rule: arithmetic, with: ['1', '1', 'oracle_queries'], valid: 'oracle_queries >= 0, -(oracle_queries / oracle_size) * oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s501, rule: resolution, uses: [s499, s500], valid: 'oracle_queries >= 0, 0 > oracle_queries / oracle_size, oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s502, rule: resolution, uses: [s294, s116, s501], valid: 'oracle_is_sound |- term_170 <= term_171'}
      - {name: s503, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= oracle_queries + 1, 1 >= oracle_queries + 1'}
      - {name: s504, rule: sum, uses: [s503], with: ['index_1', '0', '1', 'sum[k = 1 .. oracle_queries](term_109(k))', '1 / oracle_size', 'sum[k = 1 .. oracle_queries](1)', '-1 * (1 / oracle_size)', 'sum[k = 1 .. oracle_queries](k)'], valid: 'oracle_is_sound |- term_168 = term_173'}
      - {name: s505, rule: resolution, valid: 'oracle_is_sound |- 1 <= oracle_queries + 1'}
      - {name: s506, rule: sum, uses: [s505], with: ['index_1', 'term_111', '1', 'sum[k = 1 .. oracle_queries](k)'], valid: 'oracle_is_sound |- sum[k = 1 .. oracle_queries](k) = oracle_queries / 2 + oracle_queries * oracle_queries / 2'}
      - {name: s507, rule: definition, with: ['term_172'], valid: 'oracle_is_sound and oracle_queries < 1 |- term_172 = 0'}
      - {name: s508, rule: trichotomy, with: ['oracle_queries', '0'], valid: '|- oracle_queries < 0, oracle_queries = 0, oracle_queries > 0'}
      - {name: s509, rule: resolution, uses: [s508], valid: 'oracle_is_sound and oracle_queries < 1 |- oracle_queries = 0'}
      - {name: s510, rule: congruence, uses: [s507, s509], with: ['term_172 = part_2', 'part_2', '0', 'oracle_queries'], valid: 'oracle_is_sound and oracle_queries < 1 |- term_172 = oracle_queries'}
      - {name: s511, rule: definition, with: ['term_172'], valid: 'oracle_is_sound and oracle_queries >= 1 |- term_172 = oracle_queries'}
      - {name: s512, rule: resolution, uses: [s510, s511], valid: 'oracle_is_sound |- term_172 = oracle_queries'}
      - {name: s513, rule: congruence, uses: [s506, s512], with: ['part_2 / oracle_size - part_3 / oracle_size', 'part_2', 'sum[k = 1 .. oracle_queries](k)', 'oracle_queries / 2 + oracle_queries * oracle_queries / 2', 'part_3', 'term_172', 'oracle_queries'], valid: 'oracle_is_sound |- term_173 = term_174'}
      - {name: s514, rule: congruence, uses: [s504, s513], with: ['term_168 = part_2', 'part_2', 'term_173', '-(oracle_queries / oracle_size / 2) + term_112 / 2'], valid: 'oracle_is_sound |- term_168 = term_174'}
      - {name: s515, rule: congruence, uses: [s514], with: ['1 / oracle_size + ite(part_2 >= 0, part_2, 0)', 'part_2', 'sum[k = 1 .. oracle_queries](term_109(k))', '-(oracle_queries / oracle_size / 2) + term_112 / 2'], valid: 'oracle_is_sound |- term_169 = term_175'}
      - {name: s516, rule: trichotomy, with: ['oracle_queries', '0'], valid: 'oracle_queries >= 0, 0 >= oracle_queries |- oracle_queries = 0'}
      - {name: s517, rule: arithmetic, with: ['1', '-(1 / oracle_size) + oracle_queries / oracle_size'], valid: 'oracle_queries / oracle_size > term_112, oracle_queries = 0 |-'}
      - {name: s518, rule: resolution, uses: [s516, s517], valid: 'oracle_queries / oracle_size > term_112, oracle_queries >= 0, 0 >= oracle_queries |-'}
      - {name: s519, rule: product, with: ['oracle_queries / oracle_size - term_112', 'oracle_size'], valid: 'oracle_queries / oracle_size > term_112, oracle_size > 0 |- (oracle_queries / oracle_size - term_112) * oracle_size > 0'}
      - {name: s520, rule: product, with: ['-1 + oracle_queries', '-1 + oracle_queries'], valid: 'oracle_queries >= 1, oracle_queries >= 1 |- (oracle_queries - 1) * (oracle_queries - 1) >= 0'}
      - {name: s521, rule: arithmetic, with: ['1', '-oracle_queries + oracle_queries * oracle_queries', '1', '1'], valid: '(oracle_queries / oracle_size - term_112) * oracle_size > 0, oracle_size / oracle_size = 1, oracle_queries >= 1, (oracle_queries - 1) * (oracle_queries - 1) >= 0 |-'}
      - {name: s522, rule: resolution, uses: [s519, s520, s521], valid: 'oracle_queries / oracle_size > term_112, oracle_size > 0, oracle_size / oracle_size = 1, oracle_queries >= 1 |-'}
      - {name: s523, rule: resolution, uses: [s294, s116, s518, s522], valid: 'oracle_is_sound |- term_112 >= oracle_queries / oracle_size'}
      - {name: s524, rule: congruence, uses: [s523], with: ['1 / oracle_size + ite(part_1 = 1, term_174, 0)', 'part_1', '[term_112 >= oracle_queries / oracle_size]', '1'], valid: 'oracle_is_sound |- term_175 = term_170'}
      - {name: s525, rule: congruence, uses: [s515, s524], with: ['term_5 = part_2', 'part_2', 'term_175', '1 / oracle_size - oracle_queries / oracle_size / 2 + term_112 / 2'], valid: 'oracle_is_sound |- term_5 = term_170'}
      - {name: s526, rule: arithmetic, with: ['1', '2', '-1/2', '1/2'], valid: 'term_169 >= ite(term_169 >= 1, 1, term_169), oracle_queries / oracle_size >= 0, oracle_queries / oracle_size + 2 * ite(term_168 >= 0, term_168, 0) = term_112 |- term_176 >= 2 * ite(term_169 >= 1, 1, term_169)'}
      - {name: s527, rule: resolution, uses: [s498, s502, s525, s526], valid: 'oracle_is_sound |- term_7 <= term_171'}
      - {name: s528, rule: pt-rewrite, uses: [s493, s527], pt: 'oracle_is_sound |- pt[oracle_two_outputs](term_167) <= term_171'}
      - {name: s529, rule: preterm, uses: [s528], with: ['pt[oracle_two_outputs](term_167)'], valid: 'oracle_is_sound |- pt[oracle_two_outputs](term_167) <= term_171'}
      - {name: s530, rule: resolution, uses: [s529, s6], valid: '|- 1 / oracle_size + 3 * oracle_queries / oracle_size / 2 + term_112 / 2 - pt[oracle_two_outputs](term_167) >= 0'}
      - {name: s531, rule: expectation-bound, uses: [s530], with: ['true', '-1', 'term_1', 'term_171', 'P(true)'], valid: '|- P(true) / oracle_size + 3 * oracle_queries * P(true) / oracle_size / 2 + oracle_queries * oracle_queries * P(true) / oracle_size / 2 - term_1 >= 0'}
      - {name: s532, rule: arithmetic, with: ['1', '-(2 / oracle_size) - 3 * oracle_queries / oracle_size - term_112', '1'], valid: 'term_177 >= 2 * term_1, P(true) = 1 |- term_176 >= 2 * term_1'}
      - {name: s533, rule: product, with: ['2 / oracle_size - 2 * term_1 + 3 * oracle_queries / oracle_size + term_112', 'oracle_size'], valid: 'term_176 >= 2 * term_1, oracle_size >= 0 |- term_178 >= 0'}
      - {name: s534, rule: product, with: ['-(2 / oracle_size) + 2 * term_1 - 3 * oracle_queries / oracle_size - term_112', 'oracle_size'], valid: '2 * term_1 > term_176, oracle_size > 0 |- term_179 > 0'}
      - {name: s535, rule: arithmetic, with: ['1', '1'], valid: 'term_178 >= 0, term_179 > 0 |-'}
      - {name: s536, rule: resolution, uses: [s532, s117, s533, s534, s535], valid: 'term_177 >= 2 * term_1, P(true) = 1, oracle_size > 0, 2 * term_1 > term_176 |-'}
      - {name: s537, rule: resolution, uses: [s531, s6, s536], valid: 'P(true) = 1 |- term_1 <= term_2'}
      - {name: s538, rule: CONS, uses: [s1, s537], PHL: '{ P(true) = 1 } skip { term_1 <= term_2 }'}
  # needs phl-certificate/2 for a newer kind of term
  - name: oracle_is_unpredictable
    witness:
      parameters: {oracle_queries: '0', oracle_size: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical sample_4, index_1, any_2, part_1, sample_3, sample_6, sample_5;
      real length_1, total_1, each_1, extra_1, part_2;
      program code_1 { OracleTable@drawn <-$ uniform(0, oracle_size - 1) }
      program code_2 { OracleTable[oracle@x] <- OracleTable@drawn }
      program code_3 { OracleKnown[oracle@x] <- 1 }
      program code_4 { if OracleKnown[oracle@x] = 0 then { code_1; code_2; code_3 } }
      program code_5 { Memory <- oracle_learn(Memory, Answer); Query <- Query + 1 }
      program code_6 { Answer <- OracleTable[oracle@x]; code_5 }
      program code_7 { oracle@x <- oracle_ask(Memory); code_4; code_6 }
      program code_8 { oracle@x <- oracle_first(Memory); code_4; First <- OracleTable[oracle@x] }
      program code_9 { while Query <= oracle_queries do { code_7 }; Asked <- OracleKnown[oracle_first(Memory)]; code_8 }
      def term_1 = pt[oracle_reset; Query <- 1; code_9](P(Asked = 0 and First = oracle_second(Memory)));
      def fact_1 = (oracle_size < 1 or OracleKnown[oracle_ask(Memory)] != 0 or oracle_queries >= Query >= 1) and (OracleKnown[oracle_ask(Memory)] = 0 or oracle_queries >= Query >= 1);
      def fact_2 = oracle_queries >= Query and oracle@x = oracle_ask(Memory) and Query >= 1;
      def fact_3 = (OracleKnown[oracle@x] != 0 or oracle_size < 1 or fact_2) and (OracleKnown[oracle@x] = 0 or fact_2);
      def fact_4 = oracle_queries >= Query and Query >= 1 and oracle@x = oracle_ask(Memory);
      def fact_5(k) = not (k >= 0 and oracle_size + -1 * k >= 1 and (oracle_queries < Query or oracle@x != oracle_ask(Memory) or Query < 1));
      def fact_6 = oracle_queries + 1 >= Query + 1 and Query + 1 >= 1 and (Query + 1 = 1 or oracle_queries + 1 >= Query + 1);
      def fact_7 = oracle_queries + 1 >= Query and Query >= 1 and (Query = 1 or oracle_queries + 1 >= Query);
      def term_2(k) = ite(oracle_first(Memory) = oracle_first(Memory), k, OracleTable[oracle_first(Memory)]) - oracle_second(Memory);
      def term_3 = sum[k = 0 .. oracle_size - 1]([OracleKnown[oracle_first(Memory)] = 0 and term_2(k) = 0]);
      def term_4 = 1 * term_3 / (((oracle_size - 1) + 0) + 1);
      def term_5 = 1 + 0 / (((oracle_size - 1) + 0) + 1);
      def term_6 = sum[k = 0 .. oracle_size - 1]([OracleKnown[oracle_first(Memory)] = 0 and oracle_second(Memory) = k]);
      def term_7 = [OracleKnown[oracle_first(Memory)] = 0 and oracle_second(Memory) = OracleTable[oracle_first(Memory)]];
      def term_8 = ite(OracleKnown[oracle_first(Memory)] = 0, term_6 / oracle_size, term_7);
      def term_9 = term_3 / (((oracle_size - 1) + 0) + 1);
      def term_10 = ite(OracleKnown[oracle_first(Memory)] = 0, term_9, [OracleKnown[oracle_first(Memory)] = 0 and OracleTable[oracle_first(Memory)] - oracle_second(Memory) = 0]);
      def fact_8 = (fact_7 and not (Query <= oracle_queries)) and 0 <= index_1 <= oracle_size - 1;
      def fact_9 = 0 <= any_2 <= oracle_size - 1;
      def term_11 = [fact_9 and any_2 - any_2 = 0 and true] * 1;
      def term_12 = [0 <= index_1 <= oracle_size - 1 and index_1 = any_2 and true];
      def term_13 = [fact_9 and any_2 - any_2 = 0 and 0 = index_1];
      def term_14 = sum[k = 0 .. oracle_size - 1]([k - any_2 = 0] * 1);
      def term_15 = sum[k = 0 .. 0]([k = 0 and any_2 >= 0 and oracle_size > any_2]);
      def term_16 = [index_1 = 0 and any_2 >= 0 and oracle_size > any_2];
      def term_17 = [any_2 >= 0 and oracle_size > any_2];
      def term_18 = [index_1 + 1 > 0] * term_17 - [index_1 > 0] * term_17;
      def term_19 = sum[k = 0 .. oracle_size - 1]([k = any_2]);
      def term_20 = sum[k = 0 .. oracle_size - 1]([oracle_second(Memory) + -1 * k = 0]);
      def fact_10 = (fact_7 and not (Query <= oracle_queries)) and OracleKnown[oracle_first(Memory)] = 0;
      def term_21 = [OracleKnown[oracle_first(Memory)] = 0 and oracle_second(Memory) = sample_3];
      def term_22 = [oracle_second(Memory) = sample_3];
      def term_23 = ite(1 / oracle_size >= 1, 1, 1 / oracle_size);
      def term_24 = sum[k = 0 .. oracle_size - 1](ite(false, 1, min(1, 1 / oracle_size + 0)));
      def term_25 = term_24 / (((oracle_size - 1) + 0) + 1);
      def term_26 = ite(OracleKnown[oracle@x] = 0, term_25, ite(false, 1, min(1, 1 / oracle_size + 0)));
      def term_27 = ite(OracleKnown[oracle_ask(Memory)] = 0, term_25, ite(false, 1, min(1, 1 / oracle_size + 0)));
      def term_28 = 1 * term_24 / (((oracle_size - 1) + 0) + 1);
      def term_29 = ite(oracle_size >= 1, oracle_size, 0) * term_23 / oracle_size;
      def term_30 = ite(OracleKnown[oracle_ask(Memory)] = 0, term_29, term_23);
      def fact_11 = (fact_7 and Query <= oracle_queries) and OracleKnown[oracle_ask(Memory)] = 0;
      def term_31 = ite(OracleKnown[oracle_first(Memory)] = 0, sum[k = 0 .. oracle_size - 1]([Asked = 0 and term_2(k) = 0]) / (((oracle_size - 1) + 0) + 1), [Asked = 0 and OracleTable[oracle_first(Memory)] - oracle_second(Memory) = 0]);
      def term_32 = sum[k = 0 .. oracle_size - 1]([Asked = 0 and ite(oracle@x = oracle@x, k, OracleTable[oracle@x]) - oracle_second(Memory) = 0]) / (((oracle_size - 1) + 0) + 1);
      def term_33 = [Asked = 0 and OracleTable[oracle@x] = oracle_second(Memory)];
      def term_34 = ite(OracleKnown[oracle@x] = 0, term_32, term_33);
      def term_35 = [Asked = 0 and ite(oracle@x = oracle@x, OracleTable@drawn, OracleTable[oracle@x]) - oracle_second(Memory) = 0];
      def term_36 = [Asked = 0 and First = oracle_second(Memory)];
      def term_37 = pt[oracle_reset; Query <- 1; code_9](term_36);
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_1 <= 1 / oracle_size } skip { term_1 <= 1 / oracle_size }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[oracle_reset](ite(false, 1, min(1, 1 / oracle_size + 0))) = ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s3, rule: pt-assign, pt: '|- pt[Query <- 1](ite(false, 1, min(1, 1 / oracle_size + 0))) = ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s4, rule: AS, PHL_d: '{ fact_1 } oracle@x <- oracle_ask(Memory) { fact_3 }'}
      - {name: s5, rule: PAS, PHL_d: '{ forall k. 0 <= k <= oracle_size - 1 -> fact_4 } code_1 { fact_4 }'}
      - {name: s6, rule: where, valid: '|- oracle_is_sound'}
      - {name: s7, rule: quantifier, with: ['forall k. fact_5(k)'], valid: 'not (witness[k](not fact_5(k)) >= 0 and oracle_size + -1 * witness[k](not fact_5(k)) >= 1 and (oracle_queries < Query or oracle@x != oracle_ask(Memory) or Query < 1)) |- forall k. k < 0 or oracle_size <= k or fact_2'}
      - {name: s8, rule: resolution, uses: [s6, s7], valid: 'oracle_size < 1 or fact_2 |- forall k. 0 <= k <= oracle_size - 1 -> fact_4'}
      - {name: s9, rule: CONS, uses: [s5, s8], PHL_d: '{ oracle_size < 1 or fact_2 } code_1 { fact_4 }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_4 } code_2 { fact_4 }'}
      - {name: s11, rule: AS, PHL_d: '{ fact_4 } code_3 { fact_4 }'}
      - {name: s12, rule: SEQ, uses: [s10, s11], PHL_d: '{ fact_4 } code_2; code_3 { fact_4 }'}
      - {name: s13, rule: SEQ, uses: [s9, s12], PHL_d: '{ oracle_size < 1 or fact_2 } code_1; code_2; code_3 { fact_4 }'}
      - {name: s14, rule: resolution, valid: 'fact_3 and OracleKnown[oracle@x] = 0 |- oracle_size < 1 or fact_2'}
      - {name: s15, rule: CONS, uses: [s13, s14], PHL_d: '{ fact_3 and OracleKnown[oracle@x] = 0 } code_1; code_2; code_3 { fact_4 }'}
      - {name: s16, rule: SKIP, PHL_d: '{ fact_4 } skip { fact_4 }'}
      - {name: s17, rule: resolution, valid: 'fact_3 and OracleKnown[oracle@x] != 0 |- fact_4'}
      - {name: s18, rule: CONS, uses: [s16, s17], PHL_d: '{ fact_3 and OracleKnown[oracle@x] != 0 } skip { fact_4 }'}
      - {name: s19, rule: IF, uses: [s15, s18], PHL_d: '{ fact_3 } code_4 { fact_4 }'}
      - {name: s20, rule: AS, PHL_d: '{ oracle_queries >= Query >= 0 } Answer <- OracleTable[oracle@x] { oracle_queries >= Query >= 0 }'}
      - {name: s21, rule: arithmetic, with: ['1', '1'], valid: 'Query >= 1 |- Query >= 0'}
      - {name: s22, rule: resolution, uses: [s21], valid: 'fact_4 |- oracle_queries >= Query >= 0'}
      - {name: s23, rule: CONS, uses: [s20, s22], PHL_d: '{ fact_4 } Answer <- OracleTable[oracle@x] { oracle_queries >= Query >= 0 }'}
      - {name: s24, rule: AS, PHL_d: '{ oracle_queries >= Query >= 0 } Memory <- oracle_learn(Memory, Answer) { oracle_queries >= Query >= 0 }'}
      - {name: s25, rule: AS, PHL_d: '{ fact_6 } Query <- Query + 1 { fact_7 }'}
      - {name: s26, rule: resolution, valid: 'oracle_queries >= Query >= 0 |- fact_6'}
      - {name: s27, rule: CONS, uses: [s25, s26], PHL_d: '{ oracle_queries >= Query >= 0 } Query <- Query + 1 { fact_7 }'}
      - {name: s28, rule: SEQ, uses: [s24, s27], PHL_d: '{ oracle_queries >= Query >= 0 } code_5 { fact_7 }'}
      - {name: s29, rule: SEQ, uses: [s23, s28], PHL_d: '{ fact_4 } code_6 { fact_7 }'}
      - {name: s30, rule: SEQ, uses: [s19, s29], PHL_d: '{ fact_3 } code_4; code_6 { fact_7 }'}
      - {name: s31, rule: SEQ, uses: [s4, s30], PHL_d: '{ fact_1 } code_7 { fact_7 }'}
      - {name: s32, rule: resolution, valid: 'fact_7 and Query <= oracle_queries |- fact_1'}
      - {name: s33, rule: CONS, uses: [s31, s32], PHL_d: '{ fact_7 and Query <= oracle_queries } code_7 { fact_7 }'}
      - {name: s34, rule: resolution, valid: '|- [OracleKnown[oracle_first(Memory)] = 0 and ite(oracle_first(Memory) = oracle_first(Memory), sample_4, OracleTable[oracle_first(Memory)]) - oracle_second(Memory) = 0] <= 1'}
      - {name: s35, rule: sum-bound, uses: [s34], with: ['sample_4', '-(1 * sample_4)', '-1', 'term_3'], valid: '|- (0 <= oracle_size -> -1 * term_3 >= -(1 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_3 = 0)'}
      - {name: s36, rule: arithmetic, with: ['-1', '1'], valid: 'length_1 = 0 |- length_1 <= 0'}
      - {name: s37, rule: inverse, with: ['length_1'], valid: 'length_1 != 0 |- length_1 / length_1 = 1'}
      - {name: s38, rule: product, with: ['-each_1 + total_1 / length_1 - extra_1 / length_1', 'length_1'], valid: 'total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0 |- (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0'}
      - {name: s39, rule: arithmetic, with: ['1', '1', '-total_1 + extra_1'], valid: 'extra_1 + length_1 * each_1 >= total_1, (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s40, rule: resolution, uses: [s38, s39], valid: 'extra_1 + length_1 * each_1 >= total_1, total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s41, rule: resolution, uses: [s36, s37, s40], valid: 'length_1 > 0 and total_1 <= length_1 * each_1 + extra_1 |- total_1 / length_1 <= each_1 + extra_1 / length_1'}
      - {name: s42, rule: instance, uses: [s41], with: ['total_1', '1 * term_3', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1', 'extra_1', '0'], valid: '((oracle_size - 1) + 0) + 1 > 0 and 1 * term_3 <= (((oracle_size - 1) + 0) + 1) * 1 + 0 |- term_4 <= term_5'}
      - {name: s43, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size >= 1 |- oracle_size >= 0'}
      - {name: s44, rule: resolution, uses: [s35, s42, s43], valid: '0 <= oracle_size - 1 |- term_4 <= term_5'}
      - {name: s45, rule: resolution, uses: [s44, s6], valid: '|- term_4 <= 1'}
      - {name: s46, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_6 / oracle_size <= 1, term_6 / oracle_size = term_8 |- term_8 <= 1'}
      - {name: s47, rule: definition, with: ['term_8'], valid: 'OracleKnown[oracle_first(Memory)] = 0 |- term_8 = term_6 / oracle_size'}
      - {name: s48, rule: definition, with: ['term_8'], valid: 'OracleKnown[oracle_first(Memory)] != 0 |- term_8 = term_7'}
      - {name: s49, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_7 = term_8, term_7 <= 0 |- term_8 <= 1'}
      - {name: s50, rule: resolution, uses: [s45, s46, s47, s48, s49], valid: '|- term_10 <= 1'}
      - {name: s51, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_6 / oracle_size = term_8, 1 / oracle_size >= term_6 / oracle_size |- 1 / oracle_size >= term_8'}
      - {name: s52, rule: instance, uses: [s41], with: ['total_1', 'term_3', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '0', 'extra_1', '1'], valid: '((oracle_size - 1) + 0) + 1 > 0 and term_3 <= (((oracle_size - 1) + 0) + 1) * 0 + 1 |- term_9 <= 0 + 1 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s53, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_2]', '0'], valid: 'fact_8 and index_1 != any_2 |- [index_1 = any_2] * 1 = 0'}
      - {name: s54, rule: resolution, valid: '|- true'}
      - {name: s55, rule: resolution, valid: 'fact_8 and index_1 = any_2 |- index_1 = any_2'}
      - {name: s56, rule: congruence, uses: [s55], with: ['[0 <= part_1 <= oracle_size - 1 and part_1 = any_2 and true] * 1', 'part_1', 'any_2', 'index_1'], valid: 'fact_8 and index_1 = any_2 |- term_11 = [index_1 >= 0 and oracle_size > index_1 and index_1 = any_2]'}
      - {name: s57, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_12', '1'], valid: 'fact_8 and index_1 = any_2 |- term_12 * 1 = 1'}
      - {name: s58, rule: congruence, uses: [s56, s57], with: ['term_11 = part_2', 'part_2', '[index_1 >= 0 and oracle_size > index_1 and index_1 = any_2]', '1'], valid: 'fact_8 and index_1 = any_2 |- term_11 = 1'}
      - {name: s59, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_2]', '1'], valid: 'fact_8 and index_1 = any_2 |- [index_1 = any_2] * 1 = 1'}
      - {name: s60, rule: congruence, uses: [s58, s59], with: ['term_11 = part_2', 'part_2', '1', '[index_1 = any_2]'], valid: 'fact_8 and index_1 = any_2 |- term_11 = [index_1 = any_2]'}
      - {name: s61, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_13', '0'], valid: '((fact_7 and not (Query <= oracle_queries)) and 0 <= index_1 <= 0) and (index_1 != 0 or any_2 < 0 or oracle_size <= any_2) |- term_13 * 1 = 0'}
      - {name: s62, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_13', '1'], valid: '((fact_7 and not (Query <= oracle_queries)) and 0 <= index_1 <= 0) and (index_1 = 0 and any_2 >= 0 and oracle_size > any_2) |- term_13 * 1 = 1'}
      - {name: s63, rule: reindex, uses: [s53, s54, s55, s60, s61, s62], with: ['index_1', 'term_14', 'sum[k = 0 .. 0]([fact_9 and any_2 - any_2 = 0 and 0 = k] * 1)', '0', 'any_2'], valid: 'fact_7 and not (Query <= oracle_queries) |- term_14 = term_15'}
      - {name: s64, rule: congruence, uses: [s63], with: ['sum[k = 0 .. oracle_size - 1](0) + part_2', 'part_2', 'term_14', 'term_15'], valid: 'fact_7 and not (Query <= oracle_queries) |- sum[k = 0 .. oracle_size - 1](0) + term_14 = term_15'}
      - {name: s65, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s66, rule: resolution, uses: [s65], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s67, rule: congruence, with: ['term_16 = term_18', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_16 = term_18'}
      - {name: s68, rule: resolution, uses: [s66, s67], valid: '0 <= index_1 <= 0 |- term_16 = term_18'}
      - {name: s69, rule: sum, uses: [s68, s54], with: ['index_1', '[index_1 > 0] * term_17', '1', 'term_15'], valid: 'fact_7 and not (Query <= oracle_queries) |- term_15 = term_17'}
      - {name: s70, rule: congruence, uses: [s64, s69], with: ['term_19 = part_2', 'part_2', 'term_15', 'term_17'], valid: 'fact_7 and not (Query <= oracle_queries) |- term_19 = term_17'}
      - {name: s71, rule: resolution, uses: [s70], valid: 'fact_7 and not (Query <= oracle_queries) |- sum[k = 0 .. oracle_size - 1]([any_2 + -1 * k = 0]) = term_17'}
      - {name: s72, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_17 <= 1, term_19 = term_17 |- term_19 <= 1'}
      - {name: s73, rule: resolution, uses: [s71, s72], valid: 'fact_7 and not (Query <= oracle_queries) |- sum[k = 0 .. oracle_size - 1]([any_2 + -1 * k = 0]) <= 1'}
      - {name: s74, rule: instance, uses: [s73], with: ['any_2', 'oracle_second(Memory)'], valid: 'fact_7 and not (Query <= oracle_queries) |- term_20 <= 1'}
      - {name: s75, rule: resolution, uses: [s6], valid: 'fact_10 |- 0 <= oracle_size - 1'}
      - {name: s76, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size <= -1 |- oracle_size <= 0'}
      - {name: s77, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_21 <= 1, term_22 >= 1 |- term_22 >= term_21'}
      - {name: s78, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_21 <= 0, term_22 >= 0 |- term_22 >= term_21'}
      - {name: s79, rule: resolution, uses: [s77, s78], valid: 'fact_10 and 0 <= sample_3 <= oracle_size - 1 |- [OracleKnown[oracle_first(Memory)] = 0 and ite(oracle_first(Memory) = oracle_first(Memory), sample_3, OracleTable[oracle_first(Memory)]) - oracle_second(Memory) = 0] <= 0 + term_22'}
      - {name: s80, rule: sum-bound, uses: [s79], with: ['sample_3', '-(0 * sample_3)', '-1', 'term_3', '1', 'term_20'], valid: 'fact_10 |- (0 <= oracle_size -> -1 * term_3 + 1 * term_20 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_3 + 1 * term_20 = 0)'}
      - {name: s81, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 0 .. oracle_size - 1]([oracle_second(Memory) = k]) <= 1, term_6 <= sum[k = 0 .. oracle_size - 1]([oracle_second(Memory) = k]) |- term_6 <= 1'}
      - {name: s82, rule: resolution, uses: [s74, s75, s76, s80, s81], valid: 'fact_10 |- term_3 <= oracle_size * 0 + 1'}
      - {name: s83, rule: resolution, uses: [s52, s82, s6], valid: 'fact_10 |- term_9 <= 0 + 1 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s84, rule: resolution, uses: [s51, s83, s47], valid: 'Query >= 1, oracle_queries + 1 >= Query, OracleKnown[oracle_first(Memory)] = 0 |- 1 / oracle_size >= term_8, oracle_queries >= Query, Query != 1 and oracle_queries + 1 < Query'}
      - {name: s85, rule: inverse, with: ['oracle_size'], valid: 'oracle_size != 0 |- oracle_size / oracle_size = 1'}
      - {name: s86, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size > 0 |- oracle_size >= 0'}
      - {name: s87, rule: arithmetic, with: ['1', '-1'], valid: 'oracle_size > 0, oracle_size = 0 |-'}
      - {name: s88, rule: product, with: ['1 * oracle_size', '-1 * (1 / oracle_size)'], valid: 'oracle_size >= 0 |- 1 / oracle_size > 0, oracle_size / oracle_size <= 0'}
      - {name: s89, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size / oracle_size = 1, oracle_size / oracle_size <= 0 |-'}
      - {name: s90, rule: resolution, uses: [s85, s86, s87, s88, s89], valid: 'oracle_size > 0 |- 1 / oracle_size > 0'}
      - {name: s91, rule: arithmetic, with: ['1', '1'], valid: '1 / oracle_size > 0 |- 1 / oracle_size >= 0'}
      - {name: s92, rule: resolution, uses: [s6, s90, s91], valid: '(fact_7 and not (Query <= oracle_queries)) and OracleKnown[oracle_first(Memory)] != 0 |- 0 <= 1 / oracle_size'}
      - {name: s93, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_7 = term_8, 1 / oracle_size >= 0, term_7 <= 0 |- 1 / oracle_size >= term_8'}
      - {name: s94, rule: resolution, uses: [s84, s48, s92, s93], valid: 'fact_7 and not (Query <= oracle_queries) |- term_10 <= 1 / oracle_size'}
      - {name: s95, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / oracle_size >= term_8, 1 / oracle_size = term_23 |- term_8 <= term_23'}
      - {name: s96, rule: definition, with: ['term_23'], valid: '1 / oracle_size < 1 |- term_23 = 1 / oracle_size'}
      - {name: s97, rule: definition, with: ['term_23'], valid: '1 / oracle_size >= 1 |- term_23 = 1'}
      - {name: s98, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_8 <= 1, term_23 = 1 |- term_8 <= term_23'}
      - {name: s99, rule: resolution, uses: [s50, s94, s95, s96, s97, s98], valid: 'fact_7 and not (Query <= oracle_queries) |- term_10 <= ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s100, rule: pt-assign, pt: '|- pt[oracle@x <- oracle_ask(Memory)](term_26) = term_27'}
      - {name: s101, rule: pt-sample, pt: '|- pt[code_1](ite(false, 1, min(1, 1 / oracle_size + 0))) = term_25'}
      - {name: s102, rule: pt-assign, pt: '|- pt[code_2](ite(false, 1, min(1, 1 / oracle_size + 0))) = ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s103, rule: pt-assign, pt: '|- pt[code_3](ite(false, 1, min(1, 1 / oracle_size + 0))) = ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s104, rule: pt-seq, uses: [s102, s103], pt: '|- pt[code_2; code_3](ite(false, 1, min(1, 1 / oracle_size + 0))) = ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s105, rule: pt-seq, uses: [s101, s104], pt: '|- pt[code_1; code_2; code_3](ite(false, 1, min(1, 1 / oracle_size + 0))) = term_25'}
      - {name: s106, rule: pt-skip, pt: '|- pt[skip](ite(false, 1, min(1, 1 / oracle_size + 0))) = ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s107, rule: pt-if, uses: [s105, s106], pt: '|- pt[code_4](ite(false, 1, min(1, 1 / oracle_size + 0))) = term_26'}
      - {name: s108, rule: pt-assign, pt: '|- pt[Answer <- OracleTable[oracle@x]](ite(false, 1, min(1, 1 / oracle_size + 0))) = ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s109, rule: pt-assign, pt: '|- pt[Memory <- oracle_learn(Memory, Answer)](ite(false, 1, min(1, 1 / oracle_size + 0))) = ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s110, rule: pt-assign, pt: '|- pt[Query <- Query + 1](ite(false, 1, min(1, 1 / oracle_size + 0))) = ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s111, rule: pt-seq, uses: [s109, s110], pt: '|- pt[code_5](ite(false, 1, min(1, 1 / oracle_size + 0))) = ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s112, rule: pt-seq, uses: [s108, s111], pt: '|- pt[code_6](ite(false, 1, min(1, 1 / oracle_size + 0))) = ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s113, rule: pt-seq, uses: [s107, s112], pt: '|- pt[code_4; code_6](ite(false, 1, min(1, 1 / oracle_size + 0))) = term_26'}
      - {name: s114, rule: pt-seq, uses: [s100, s113], pt: '|- pt[code_7](ite(false, 1, min(1, 1 / oracle_size + 0))) = term_27'}
      - {name: s115, rule: arithmetic, with: ['-1', '1'], valid: 'term_23 = 1 |- term_23 <= 1'}
      - {name: s116, rule: arithmetic, with: ['1', '1', '1'], valid: '1 / oracle_size < 1, 1 / oracle_size = term_23 |- term_23 <= 1'}
      - {name: s117, rule: resolution, uses: [s115, s97, s96, s116], valid: '|- ite(false, 1, min(1, 1 / oracle_size + 0)) <= 1'}
      - {name: s118, rule: sum-bound, uses: [s117], with: ['sample_6', '-(1 * sample_6)', '-1', 'term_24'], valid: '|- (0 <= oracle_size -> -1 * term_24 >= -(1 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_24 = 0)'}
      - {name: s119, rule: instance, uses: [s41], with: ['total_1', '1 * term_24', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1', 'extra_1', '0'], valid: '((oracle_size - 1) + 0) + 1 > 0 and 1 * term_24 <= (((oracle_size - 1) + 0) + 1) * 1 + 0 |- term_28 <= term_5'}
      - {name: s120, rule: resolution, uses: [s118, s119, s43], valid: '0 <= oracle_size - 1 |- term_28 <= term_5'}
      - {name: s121, rule: resolution, uses: [s120, s6], valid: '|- term_28 <= 1'}
      - {name: s122, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_29 <= 1, term_29 = term_30 |- term_30 <= 1'}
      - {name: s123, rule: definition, with: ['term_30'], valid: 'OracleKnown[oracle_ask(Memory)] = 0 |- term_30 = term_29'}
      - {name: s124, rule: definition, with: ['term_30'], valid: 'OracleKnown[oracle_ask(Memory)] != 0 |- term_30 = term_23'}
      - {name: s125, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '1 / oracle_size < 1, term_23 = term_30, 1 / oracle_size = term_23 |- term_30 <= 1'}
      - {name: s126, rule: resolution, uses: [s125, s96], valid: 'term_23 = term_30 |- term_30 <= 1, 1 / oracle_size >= 1'}
      - {name: s127, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_23 = 1, term_23 = term_30 |- term_30 <= 1'}
      - {name: s128, rule: resolution, uses: [s121, s122, s123, s124, s126, s97, s127], valid: '|- term_27 <= 1'}
      - {name: s129, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_29 = term_30, 1 / oracle_size >= term_29 |- 1 / oracle_size >= term_30'}
      - {name: s130, rule: instance, uses: [s41], with: ['total_1', 'term_24', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1 / oracle_size + 0', 'extra_1', '0'], valid: '((oracle_size - 1) + 0) + 1 > 0 and term_24 <= (((oracle_size - 1) + 0) + 1) * (1 / oracle_size + 0) + 0 |- term_25 <= (1 / oracle_size + 0) + 0 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s131, rule: resolution, uses: [s6], valid: 'fact_11 |- 0 <= oracle_size - 1'}
      - {name: s132, rule: arithmetic, with: ['1', '1'], valid: '1 / oracle_size = term_23 |- 1 / oracle_size >= term_23'}
      - {name: s133, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / oracle_size >= 1, term_23 = 1 |- 1 / oracle_size >= term_23'}
      - {name: s134, rule: resolution, uses: [s132, s96, s97, s133], valid: '|- min(1, 1 / oracle_size + 0) <= 1 / oracle_size + 0'}
      - {name: s135, rule: resolution, uses: [s134], valid: 'fact_11 and 0 <= sample_5 <= oracle_size - 1 |- ite(false, 1, min(1, 1 / oracle_size + 0)) <= (1 / oracle_size + 0) + 0'}
      - {name: s136, rule: sum-bound, uses: [s135], with: ['sample_5', '-((1 / oracle_size + 0) * sample_5)', '-1', 'term_24'], valid: 'fact_11 |- (0 <= oracle_size -> -1 * term_24 >= -((1 / oracle_size + 0) * oracle_size) - -((1 / oracle_size + 0) * 0)) and (0 >= oracle_size -> -1 * term_24 = 0)'}
      - {name: s137, rule: resolution, uses: [s131, s136, s76], valid: 'fact_11 |- term_24 <= oracle_size * (1 / oracle_size + 0) + 0'}
      - {name: s138, rule: resolution, uses: [s130, s137, s6], valid: 'fact_11 |- term_25 <= (1 / oracle_size + 0) + 0 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s139, rule: resolution, uses: [s129, s138, s123], valid: 'oracle_queries >= Query, Query >= 1, oracle_queries + 1 >= Query, OracleKnown[oracle_ask(Memory)] = 0 |- 1 / oracle_size >= term_30, Query != 1 and oracle_queries + 1 < Query'}
      - {name: s140, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_23 = term_30, 1 / oracle_size >= term_23 |- 1 / oracle_size >= term_30'}
      - {name: s141, rule: resolution, uses: [s139, s124, s134, s140], valid: 'fact_7 and Query <= oracle_queries |- term_27 <= 1 / oracle_size'}
      - {name: s142, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / oracle_size >= term_30, 1 / oracle_size = term_23 |- term_23 >= term_30'}
      - {name: s143, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_30 <= 1, term_23 = 1 |- term_23 >= term_30'}
      - {name: s144, rule: resolution, uses: [s128, s141, s142, s96, s97, s143], valid: 'fact_7 and Query <= oracle_queries |- term_27 <= ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s145, rule: arithmetic, with: ['1', '1'], valid: 'term_23 = 1 |- term_23 >= 0'}
      - {name: s146, rule: arithmetic, with: ['1', '-1', '1'], valid: '1 / oracle_size > 0, 1 / oracle_size = term_23 |- term_23 >= 0'}
      - {name: s147, rule: resolution, uses: [s6, s90, s145, s97, s96, s146], valid: 'fact_7 |- ite(false, 1, min(1, 1 / oracle_size + 0)) >= 0'}
      - {name: s148, rule: upper, uses: [s33, s99, s114, s144, s147], pt: 'fact_7 |- pt[while Query <= oracle_queries do { code_7 }](term_10) <= ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s149, rule: pt-assign, pt: '|- pt[Asked <- OracleKnown[oracle_first(Memory)]](term_31) = term_10'}
      - {name: s150, rule: pt-assign, pt: '|- pt[oracle@x <- oracle_first(Memory)](term_34) = term_31'}
      - {name: s151, rule: pt-sample, pt: '|- pt[code_1](term_35) = term_32'}
      - {name: s152, rule: pt-assign, pt: '|- pt[code_2](term_33) = term_35'}
      - {name: s153, rule: pt-assign, pt: '|- pt[code_3](term_33) = term_33'}
      - {name: s154, rule: pt-seq, uses: [s152, s153], pt: '|- pt[code_2; code_3](term_33) = term_35'}
      - {name: s155, rule: pt-seq, uses: [s151, s154], pt: '|- pt[code_1; code_2; code_3](term_33) = term_32'}
      - {name: s156, rule: pt-skip, pt: '|- pt[skip](term_33) = term_33'}
      - {name: s157, rule: pt-if, uses: [s155, s156], pt: '|- pt[code_4](term_33) = term_34'}
      - {name: s158, rule: pt-assign, pt: '|- pt[First <- OracleTable[oracle@x]](term_36) = term_33'}
      - {name: s159, rule: pt-seq, uses: [s157, s158], pt: '|- pt[code_4; First <- OracleTable[oracle@x]](term_36) = term_34'}
      - {name: s160, rule: pt-seq, uses: [s150, s159], pt: '|- pt[code_8](term_36) = term_31'}
      - {name: s161, rule: pt-seq, uses: [s149, s160], pt: '|- pt[Asked <- OracleKnown[oracle_first(Memory)]; code_8](term_36) = term_10'}
      - {name: s162, rule: pt-seq, uses: [s148, s161], pt: 'fact_7 |- pt[code_9](term_36) <= ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s163, rule: AS, PHL_d: '{ forall k. OracleKnown[k] = 0 } Query <- 1 { Query = 1 and (forall k. OracleKnown[k] = 0) }'}
      - {name: s164, rule: arithmetic, with: ['1', '1'], valid: 'Query = 1 |- Query >= 1'}
      - {name: s165, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Query = 1, oracle_queries >= 0 |- oracle_queries + 1 >= Query'}
      - {name: s166, rule: resolution, uses: [s164, s6, s165], valid: 'Query = 1 and (forall k. OracleKnown[k] = 0) |- fact_7'}
      - {name: s167, rule: pt-seq, uses: [s3, s162, s163, s166], pt: 'forall k. OracleKnown[k] = 0 |- pt[Query <- 1; code_9](term_36) <= ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s168, rule: AS, PHL_d: '{ true } oracle_reset { forall k. OracleKnown[k] = 0 }'}
      - {name: s169, rule: CONS, uses: [s168], PHL_d: '{ oracle_is_sound } oracle_reset { forall k. OracleKnown[k] = 0 }'}
      - {name: s170, rule: pt-seq, uses: [s2, s167, s169], pt: 'oracle_is_sound |- pt[oracle_reset; Query <- 1; code_9](term_36) <= ite(false, 1, min(1, 1 / oracle_size + 0))'}
      - {name: s171, rule: pt-rewrite, uses: [s170, s134], pt: 'oracle_is_sound |- pt[oracle_reset; Query <- 1; code_9](term_36) <= 1 / oracle_size'}
      - {name: s172, rule: preterm, uses: [s171], with: ['term_37'], valid: 'oracle_is_sound |- term_37 <= 1 / oracle_size'}
      - {name: s173, rule: resolution, uses: [s172, s6], valid: '|- 1 / oracle_size >= term_37'}
      - {name: s174, rule: expectation-bound, uses: [s173], with: ['true', '-1', 'term_1', '1 / oracle_size', 'P(true)'], valid: '|- P(true) / oracle_size >= term_1'}
      - {name: s175, rule: arithmetic, with: ['1', '-1 * (1 / oracle_size)', '1'], valid: 'P(true) / oracle_size >= term_1, P(true) = 1 |- 1 / oracle_size >= term_1'}
      - {name: s176, rule: product, with: ['1 / oracle_size - term_1', 'oracle_size'], valid: '1 / oracle_size >= term_1, oracle_size >= 0 |- (1 / oracle_size - term_1) * oracle_size >= 0'}
      - {name: s177, rule: product, with: ['-(1 / oracle_size) + term_1', 'oracle_size'], valid: 'term_1 > 1 / oracle_size, oracle_size > 0 |- (term_1 - 1 / oracle_size) * oracle_size > 0'}
      - {name: s178, rule: arithmetic, with: ['1', '1'], valid: '(1 / oracle_size - term_1) * oracle_size >= 0, (term_1 - 1 / oracle_size) * oracle_size > 0 |-'}
      - {name: s179, rule: resolution, uses: [s175, s86, s176, s177, s178], valid: 'P(true) / oracle_size >= term_1, P(true) = 1, oracle_size > 0, term_1 > 1 / oracle_size |-'}
      - {name: s180, rule: resolution, uses: [s174, s6, s179], valid: 'P(true) = 1 |- term_1 <= 1 / oracle_size'}
      - {name: s181, rule: CONS, uses: [s1, s180], PHL: '{ P(true) = 1 } skip { term_1 <= 1 / oracle_size }'}
  # needs phl-certificate/2 for the rule 'pt-call'
  - name: oracle_secret_point
    witness:
      parameters: {oracle_queries: '0', oracle_size: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical sample_12, secret_1, index_1, any_3, part_1, sample_11, part_3;
      real length_1, total_1, each_1, extra_1, part_2;
      program code_1 { Point <-$ uniform(0, oracle_size - 1); oracle_reset; oracle_attack }
      def term_1 = pt[code_1](P(OracleKnown[Point] != 0));
      program code_2 { OracleTable[oracle@x] <- OracleTable@drawn; OracleKnown[oracle@x] <- 1 }
      program code_3 { if OracleKnown[oracle@x] = 0 then { OracleTable@drawn <-$ uniform(0, oracle_size - 1); code_2 } }
      program code_4 { Answer <- OracleTable[oracle@x]; Memory <- oracle_learn(Memory, Answer); Query <- Query + 1 }
      program code_5 { oracle@x <- oracle_ask(Memory); code_3; code_4 }
      preterm from_1(OracleKnown, OracleTable, Query, oracle@x, Memory, OracleTable@drawn, Answer, Point) = pt[while Query <= oracle_queries do { code_5 }]([not (OracleKnown[Point] = 0)]);
      def term_2 = from_1([* := 0], OracleTable, 1, oracle@x, Memory, OracleTable@drawn, Answer, Point);
      def term_3 = sum[k = 0 .. oracle_size - 1](from_1([* := 0], OracleTable, 1, oracle@x, Memory, OracleTable@drawn, Answer, k));
      def term_4 = term_3 / (((oracle_size - 1) + 0) + 1);
      def term_5 = from_1(OracleKnown, OracleTable, 1, oracle@x, Memory, OracleTable@drawn, Answer, Point);
      def term_6 = from_1(OracleKnown, OracleTable, Query, oracle@x, Memory, OracleTable@drawn, Answer, Point);
      def term_7 = from_1([* := 0], OracleTable, 1, oracle@x, Memory, OracleTable@drawn, Answer, sample_12);
      def term_8 = 1 * term_3 / (((oracle_size - 1) + 0) + 1);
      def term_9 = ite(oracle_queries >= 1, oracle_queries, 0);
      def term_10 = ite(oracle_queries >= Query, oracle_queries + 1 - Query, 0);
      def term_11 = ite(oracle_queries > Query, oracle_queries - Query, 0);
      def term_12 = oracle_learn(Memory, OracleTable[oracle_ask(Memory)]);
      approximant partial_2 of from_1: sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)), partial_2(OracleKnown, OracleTable, Query, oracle@x, Memory, OracleTable@drawn, Answer, k), 0)) <= 0 + max(0, sum[k = Query .. oracle_queries](1));
      def term_13(k) = partial_2(OracleKnown, OracleTable, Query + 1, oracle_ask(Memory), term_12, OracleTable@drawn, OracleTable[oracle_ask(Memory)], k);
      def term_14(k, k1) = partial_2(OracleKnown[oracle_ask(Memory) := 1], OracleTable[oracle_ask(Memory) := k1], Query + 1, oracle_ask(Memory), oracle_learn(Memory, k1), k1, k1, k);
      def term_15 = sum[k = 0 .. oracle_size - 1](ite(OracleKnown[k] = 0, ite(OracleKnown[oracle_ask(Memory)] = 0, sum[k1 = 0 .. oracle_size - 1](term_14(k, k1)) / oracle_size, term_13(k)), 0));
      def term_16(k) = partial_2(OracleKnown[oracle_ask(Memory) := 1], OracleTable[oracle_ask(Memory) := k], Query + 1, oracle_ask(Memory), oracle_learn(Memory, k), k, k, secret_1);
      def term_17 = sum[k = 0 .. oracle_size - 1](term_16(k)) / oracle_size;
      def term_18 = partial_2(OracleKnown, OracleTable, Query + 1, oracle_ask(Memory), term_12, OracleTable@drawn, OracleTable[oracle_ask(Memory)], secret_1);
      def term_19 = ite(OracleKnown[oracle_ask(Memory)] = 0, term_17, term_18);
      def term_20 = ite(OracleKnown[secret_1] = 0, term_18, 0);
      def term_21 = ite(OracleKnown[secret_1] = 0, term_19, 0);
      def fact_1 = Query <= oracle_queries and OracleKnown[oracle_ask(Memory)] != 0;
      def term_22(k) = ite(oracle_ask(Memory) = oracle_ask(Memory), k, OracleTable[oracle_ask(Memory)]);
      def term_23(k) = partial_2(OracleKnown[oracle_ask(Memory) := 1], OracleTable[oracle_ask(Memory) := k], Query + 1, oracle_ask(Memory), oracle_learn(Memory, term_22(k)), k, term_22(k), secret_1);
      def term_24 = ite(OracleKnown[oracle_ask(Memory)] = 0, sum[k = 0 .. oracle_size - 1](term_23(k)) / (((oracle_size - 1) + 0) + 1), term_18);
      def term_25(k, k1) = partial_2(OracleKnown[oracle_ask(Memory) := 1], OracleTable[oracle_ask(Memory) := k1], Query + 1, oracle_ask(Memory), oracle_learn(Memory, term_22(k1)), k1, term_22(k1), k);
      def term_26(k) = ite(OracleKnown[oracle_ask(Memory)] = 0, sum[k1 = 0 .. oracle_size - 1](term_25(k, k1)) / (((oracle_size - 1) + 0) + 1), term_13(k));
      def term_27 = sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)), term_26(k), 0));
      def term_28 = sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)), term_13(k), 0));
      def term_29 = partial_2(OracleKnown, OracleTable, Query, oracle@x, Memory, OracleTable@drawn, Answer, Point);
      def term_30 = 0 + max(0, sum[k = Query + 1 .. oracle_queries](1));
      def term_31 = sum[k = 0 .. oracle_size - 1](sum[k1 = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)), term_25(k, k1), 0)));
      def fact_2 = (Query <= oracle_queries and 0 <= index_1 <= oracle_size - 1) and index_1 = any_3;
      def fact_3 = 0 <= any_3 <= oracle_size - 1;
      def term_32 = [fact_3 and any_3 - any_3 = 0 and true] * 1;
      def term_33 = [0 <= index_1 <= oracle_size - 1 and index_1 = any_3 and true];
      def term_34 = [fact_3 and any_3 - any_3 = 0 and 0 = index_1];
      def term_35 = sum[k = 0 .. oracle_size - 1]([k - any_3 = 0] * 1);
      def term_36 = sum[k = 0 .. 0]([k = 0 and any_3 >= 0 and oracle_size > any_3]);
      def term_37 = [index_1 = 0 and any_3 >= 0 and oracle_size > any_3];
      def term_38 = [any_3 >= 0 and oracle_size > any_3];
      def term_39 = [index_1 + 1 > 0] * term_38 - [index_1 > 0] * term_38;
      def term_40 = sum[k = 0 .. oracle_size - 1]([k = any_3]);
      def term_41 = sum[k = 0 .. oracle_size - 1]([oracle_ask(Memory) + -1 * k = 0]);
      def term_42 = ite(oracle_ask(Memory) = oracle_ask(Memory), sample_11, OracleTable[oracle_ask(Memory)]);
      def term_43(k) = partial_2(OracleKnown[oracle_ask(Memory) := 1], OracleTable[oracle_ask(Memory) := sample_11], Query + 1, oracle_ask(Memory), oracle_learn(Memory, term_42), sample_11, term_42, k);
      def term_44 = sum[k = 0 .. oracle_size - 1](ite(not (not (ite(k = oracle_ask(Memory), 1, OracleKnown[k]) = 0)), term_43(k), 0));
      def term_45 = ite(oracle_ask(Memory) = secret_1, 1, OracleKnown[secret_1]);
      def fact_4 = OracleKnown[secret_1] = 0 and term_45 = 0;
      def term_46 = partial_2(OracleKnown[oracle_ask(Memory) := 1], OracleTable[oracle_ask(Memory) := sample_11], Query + 1, oracle_ask(Memory), oracle_learn(Memory, sample_11), sample_11, sample_11, secret_1);
      def term_47 = partial_2(OracleKnown[oracle_ask(Memory) := 1], OracleTable[oracle_ask(Memory) := sample_11], Query + 1, oracle_ask(Memory), oracle_learn(Memory, term_42), sample_11, term_42, secret_1);
      def fact_5 = not (not (ite(secret_1 = oracle_ask(Memory), 1, OracleKnown[secret_1]) = 0));
      def term_48 = sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)) and not (not (ite(k = oracle_ask(Memory), 1, OracleKnown[k]) = 0)), term_43(k), 0));
      def term_49(k) = partial_2(OracleKnown[oracle_ask(Memory) := 1], OracleTable[oracle_ask(Memory) := sample_11], Query + 1, oracle_ask(Memory), oracle_learn(Memory, sample_11), sample_11, sample_11, k);
      def term_50 = sum[k = 0 .. oracle_size - 1](ite(ite(oracle_ask(Memory) = k, 1, OracleKnown[k]) = 0, term_49(k), 0));
      def term_51 = sum[k = 0 .. oracle_size - 1](ite(OracleKnown[k] = 0 and ite(oracle_ask(Memory) = k, 1, OracleKnown[k]) = 0, term_49(k), 0));
      def fact_6 = Query <= oracle_queries and (OracleKnown[oracle_ask(Memory)] = 0 and 0 <= sample_11 <= oracle_size - 1);
      def term_52 = ite(OracleKnown[secret_1] = 0, term_46, 0);
      def term_53 = [oracle_ask(Memory) = secret_1] + ite(fact_4, term_46, 0);
      def term_54 = ite(not (OracleKnown[secret_1] != 0), term_47, 0);
      def term_55 = sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)), term_43(k), 0));
      def fact_7 = Query <= oracle_queries and OracleKnown[oracle_ask(Memory)] = 0;
      def term_56 = sum[k = 0 .. oracle_size - 1](sum[k1 = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k1] = 0)), partial_2(OracleKnown[oracle_ask(Memory) := 1], OracleTable[oracle_ask(Memory) := k], Query + 1, oracle_ask(Memory), oracle_learn(Memory, ite(oracle_ask(Memory) = oracle_ask(Memory), k, OracleTable[oracle_ask(Memory)])), k, ite(oracle_ask(Memory) = oracle_ask(Memory), k, OracleTable[oracle_ask(Memory)]), k1), 0)));
      def term_57 = sum[k = 0 .. oracle_size - 1](sum[k1 = 0 .. oracle_size - 1](ite(OracleKnown[k1] = 0, partial_2(OracleKnown[oracle_ask(Memory) := 1], OracleTable[oracle_ask(Memory) := k], Query + 1, oracle_ask(Memory), oracle_learn(Memory, k), k, k, k1), 0)));
      def term_58 = sum[k = 0 .. oracle_size - 1](sum[k1 = 0 .. oracle_size - 1](ite(OracleKnown[k] = 0, term_14(k, k1), 0)));
      def term_59 = sum[k = 0 .. oracle_size - 1](ite(OracleKnown[secret_1] = 0, term_16(k), 0)) / oracle_size;
      def term_60 = ite(OracleKnown[secret_1] = 0, term_17, 0);
      def fact_8 = fact_7 and not (OracleKnown[secret_1] != 0);
      def term_61 = sum[k = 0 .. oracle_size - 1](ite(not (OracleKnown[secret_1] != 0), term_23(k), 0));
      def term_62 = 1 / (((oracle_size - 1) + 0) + 1) * term_61;
      def fact_9 = fact_7 and not (not (OracleKnown[secret_1] != 0));
      def term_63 = ite(not (OracleKnown[secret_1] != 0), sum[k = 0 .. oracle_size - 1](term_23(k)) / (((oracle_size - 1) + 0) + 1), 0);
      def term_64 = sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)), sum[k1 = 0 .. oracle_size - 1](term_25(k, k1)) / (((oracle_size - 1) + 0) + 1), 0));
      def term_65 = sum[k = 0 .. oracle_size - 1](ite(OracleKnown[k] = 0, sum[k1 = 0 .. oracle_size - 1](term_14(k, k1)) / oracle_size, 0));
      def fact_10 = Query <= oracle_queries and Query <= oracle_queries;
      def term_66 = [sum[k = Query + 1 .. oracle_queries](1) >= 0];
      def term_67 = sum[k = 0 .. oracle_size - 1](partial_2(OracleKnown[oracle@x := 1], OracleTable[oracle@x := k], Query + 1, oracle@x, oracle_learn(Memory, ite(oracle@x = oracle@x, k, OracleTable[oracle@x])), k, ite(oracle@x = oracle@x, k, OracleTable[oracle@x]), Point)) / (((oracle_size - 1) + 0) + 1);
      def term_68 = partial_2(OracleKnown, OracleTable, Query + 1, oracle@x, oracle_learn(Memory, OracleTable[oracle@x]), OracleTable@drawn, OracleTable[oracle@x], Point);
      def term_69 = ite(OracleKnown[oracle@x] = 0, term_67, term_68);
      def term_70 = ite(OracleKnown[oracle_ask(Memory)] = 0, sum[k = 0 .. oracle_size - 1](partial_2(OracleKnown[oracle_ask(Memory) := 1], OracleTable[oracle_ask(Memory) := k], Query + 1, oracle_ask(Memory), oracle_learn(Memory, term_22(k)), k, term_22(k), Point)) / (((oracle_size - 1) + 0) + 1), partial_2(OracleKnown, OracleTable, Query + 1, oracle_ask(Memory), term_12, OracleTable@drawn, OracleTable[oracle_ask(Memory)], Point));
      def term_71 = partial_2(OracleKnown[oracle@x := 1], OracleTable[oracle@x := OracleTable@drawn], Query + 1, oracle@x, oracle_learn(Memory, ite(oracle@x = oracle@x, OracleTable@drawn, OracleTable[oracle@x])), OracleTable@drawn, ite(oracle@x = oracle@x, OracleTable@drawn, OracleTable[oracle@x]), Point);
      def term_72 = partial_2(OracleKnown[oracle@x := 1], OracleTable, Query + 1, oracle@x, oracle_learn(Memory, OracleTable[oracle@x]), OracleTable@drawn, OracleTable[oracle@x], Point);
      def term_73 = partial_2(OracleKnown, OracleTable, Query + 1, oracle@x, oracle_learn(Memory, Answer), OracleTable@drawn, Answer, Point);
      def term_74 = partial_2(OracleKnown, OracleTable, Query + 1, oracle@x, Memory, OracleTable@drawn, Answer, Point);
      preterm from_2(OracleKnown, OracleTable, oracle@x, Memory, OracleTable@drawn, Answer, Query, Point) = pt[code_5](term_29);
      def term_75 = from_2(OracleKnown, OracleTable, oracle@x, Memory, OracleTable@drawn, Answer, Query, Point);
      def term_76 = from_2(OracleKnown, OracleTable, oracle@x, Memory, OracleTable@drawn, Answer, Query, secret_1);
      def term_77 = 1 - [OracleKnown[secret_1] = 0];
      def term_78 = ite(oracle_queries >= Query, term_76, term_77);
      def term_79 = ite(OracleKnown[secret_1] = 0, term_78, 0);
      def term_80 = ite(not (OracleKnown[secret_1] != 0), ite(Query <= oracle_queries, term_76, [OracleKnown[secret_1] != 0]), 0);
      def term_81(k) = from_2(OracleKnown, OracleTable, oracle@x, Memory, OracleTable@drawn, Answer, Query, k);
      def term_82 = sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)), ite(Query <= oracle_queries, term_81(k), [not (OracleKnown[k] = 0)]), 0));
      def term_83 = sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)), ite(true, term_26(k), [not (OracleKnown[k] = 0)]), 0));
      def term_84 = sum[k = 0 .. oracle_size - 1](ite(OracleKnown[k] = 0, ite(oracle_queries >= Query, term_81(k), 1 - [OracleKnown[k] = 0]), 0));
      def term_85 = ite(OracleKnown[secret_1] = 0, term_77, 0);
      def term_86 = sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)), [not (OracleKnown[k] = 0)], 0));
      def term_87 = sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)) and not (not (OracleKnown[k] = 0)), 0, 0));
      def term_88 = sum[k = 0 .. oracle_size - 1](ite(OracleKnown[k] = 0, 1 - [OracleKnown[k] = 0], 0));
      def term_89 = sum[k = 0 .. oracle_size - 1](ite(true, from_1([* := 0], OracleTable, 1, oracle@x, Memory, OracleTable@drawn, Answer, k), 0));
      def term_90 = ite(term_9 >= 0, term_9, 0) / oracle_size;
      def term_91 = pt[code_1]([OracleKnown[Point] != 0]);
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_1 <= oracle_queries / oracle_size } skip { term_1 <= oracle_queries / oracle_size }'}
      - {name: s2, rule: pt-sample, pt: '|- pt[Point <-$ uniform(0, oracle_size - 1)](term_2) = term_4'}
      - {name: s3, rule: pt-assign, pt: '|- pt[oracle_reset](term_5) = term_2'}
      - {name: s4, rule: pt-assign, pt: '|- pt[Query <- 1](term_6) = term_5'}
      - {name: s5, rule: resolution, valid: '|- 0 <= [OracleKnown[Point] != 0] <= 1'}
      - {name: s6, rule: pt-call, uses: [s5], with: ['term_6'], pt: '|- pt[while Query <= oracle_queries do { code_5 }]([OracleKnown[Point] != 0]) = term_6'}
      - {name: s7, rule: pt-seq, uses: [s4, s6], pt: '|- pt[oracle_attack]([OracleKnown[Point] != 0]) = term_5'}
      - {name: s8, rule: pt-seq, uses: [s3, s7], pt: '|- pt[oracle_reset; oracle_attack]([OracleKnown[Point] != 0]) = term_2'}
      - {name: s9, rule: pt-seq, uses: [s2, s8], pt: '|- pt[code_1]([OracleKnown[Point] != 0]) = term_4'}
      - {name: s10, rule: preterm-call, with: ['term_7'], valid: '|- 0 <= term_7 <= 1'}
      - {name: s11, rule: resolution, uses: [s10], valid: '|- term_7 <= 1'}
      - {name: s12, rule: sum-bound, uses: [s11], with: ['sample_12', '-(1 * sample_12)', '-1', 'term_3'], valid: '|- (0 <= oracle_size -> -1 * term_3 >= -(1 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_3 = 0)'}
      - {name: s13, rule: arithmetic, with: ['-1', '1'], valid: 'length_1 = 0 |- length_1 <= 0'}
      - {name: s14, rule: inverse, with: ['length_1'], valid: 'length_1 != 0 |- length_1 / length_1 = 1'}
      - {name: s15, rule: product, with: ['-each_1 + total_1 / length_1 - extra_1 / length_1', 'length_1'], valid: 'total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0 |- (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0'}
      - {name: s16, rule: arithmetic, with: ['1', '1', '-total_1 + extra_1'], valid: 'extra_1 + length_1 * each_1 >= total_1, (total_1 / length_1 - each_1 - extra_1 / length_1) * length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s17, rule: resolution, uses: [s15, s16], valid: 'extra_1 + length_1 * each_1 >= total_1, total_1 / length_1 > each_1 + extra_1 / length_1, length_1 > 0, length_1 / length_1 = 1 |-'}
      - {name: s18, rule: resolution, uses: [s13, s14, s17], valid: 'length_1 > 0 and total_1 <= length_1 * each_1 + extra_1 |- total_1 / length_1 <= each_1 + extra_1 / length_1'}
      - {name: s19, rule: instance, uses: [s18], with: ['total_1', '1 * term_3', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1', 'extra_1', '0'], valid: '((oracle_size - 1) + 0) + 1 > 0 and 1 * term_3 <= (((oracle_size - 1) + 0) + 1) * 1 + 0 |- term_8 <= 1 + 0 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s20, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size >= 1 |- oracle_size >= 0'}
      - {name: s21, rule: resolution, uses: [s12, s19, s20], valid: '0 <= oracle_size - 1 |- term_8 <= 1 + 0 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s22, rule: where, valid: '|- oracle_is_sound'}
      - {name: s23, rule: resolution, uses: [s21, s22], valid: '|- term_8 <= 1'}
      - {name: s24, rule: resolution, uses: [s23], valid: '|- term_4 <= 1'}
      - {name: s25, rule: instance, uses: [s18], with: ['total_1', 'term_3', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '0', 'extra_1', 'ite(term_9 >= 0, term_9, 0)'], valid: '((oracle_size - 1) + 0) + 1 > 0 and term_3 <= (((oracle_size - 1) + 0) + 1) * 0 + ite(term_9 >= 0, term_9, 0) |- term_4 <= 0 + ite(term_9 >= 0, term_9, 0) / (((oracle_size - 1) + 0) + 1)'}
      - {name: s26, rule: arithmetic, with: ['1', '1'], valid: 'ite(term_10 >= 0, term_10, 0) = 0 |- ite(term_10 >= 0, term_10, 0) >= 0'}
      - {name: s27, rule: definition, with: ['ite(term_10 >= 0, term_10, 0)'], valid: 'term_10 < 0 |- ite(term_10 >= 0, term_10, 0) = 0'}
      - {name: s28, rule: definition, with: ['ite(term_10 >= 0, term_10, 0)'], valid: 'term_10 >= 0 |- ite(term_10 >= 0, term_10, 0) = term_10'}
      - {name: s29, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_10 = ite(term_10 >= 0, term_10, 0), term_10 >= 0 |- ite(term_10 >= 0, term_10, 0) >= 0'}
      - {name: s30, rule: resolution, uses: [s26, s27, s28, s29], valid: '|- sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)), 0, 0)) <= 0 + max(0, sum[k = Query .. oracle_queries](1))'}
      - {name: s31, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size <= -1 |- oracle_size <= 0'}
      - {name: s32, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_11 >= 0, term_11, 0) >= sum[k = 0 .. oracle_size - 1](ite(OracleKnown[k] = 0, term_13(k), 0)), sum[k = 0 .. oracle_size - 1](ite(OracleKnown[k] = 0, term_13(k), 0)) >= term_15 |- ite(term_11 >= 0, term_11, 0) + 1 >= term_15'}
      - {name: s33, rule: definition, with: ['term_19'], valid: 'OracleKnown[oracle_ask(Memory)] != 0 |- term_19 = term_18'}
      - {name: s34, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_18 = term_20, term_19 = term_21, term_18 = term_19 |- term_21 <= term_20'}
      - {name: s35, rule: definition, with: ['term_20'], valid: 'OracleKnown[secret_1] = 0 |- term_20 = term_18'}
      - {name: s36, rule: definition, with: ['term_21'], valid: 'OracleKnown[secret_1] = 0 |- term_21 = term_19'}
      - {name: s37, rule: resolution, uses: [s34, s35, s36], valid: 'term_18 = term_19, OracleKnown[secret_1] = 0 |- term_20 >= term_21'}
      - {name: s38, rule: definition, with: ['term_21'], valid: 'OracleKnown[secret_1] != 0 |- term_21 = 0'}
      - {name: s39, rule: definition, with: ['term_20'], valid: 'OracleKnown[secret_1] != 0 |- term_20 = 0'}
      - {name: s40, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_21 = 0, term_20 = 0 |- term_21 <= term_20'}
      - {name: s41, rule: resolution, uses: [s33, s37, s38, s39, s40], valid: 'fact_1 |- ite(not (OracleKnown[secret_1] != 0), term_24, 0) <= ite(not (OracleKnown[secret_1] != 0), term_18, 0)'}
      - {name: s42, rule: sum-bound, uses: [s41], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_27', '1', 'term_28'], valid: 'fact_1 |- (0 <= oracle_size -> -1 * term_27 + 1 * term_28 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_27 + 1 * term_28 = 0)'}
      - {name: s43, rule: approximant, uses: [s30], with: ['term_29'], valid: '|- sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)), partial_2(OracleKnown, OracleTable, Query, oracle@x, Memory, OracleTable@drawn, Answer, k), 0)) <= 0 + max(0, sum[k = Query .. oracle_queries](1))'}
      - {name: s44, rule: instance, uses: [s43], with: ['Query', 'Query + 1', 'oracle@x', 'oracle_ask(Memory)', 'Memory', 'term_12', 'Answer', 'OracleTable[oracle_ask(Memory)]'], valid: '|- term_28 <= term_30'}
      - {name: s45, rule: resolution, uses: [s44], valid: 'fact_1 |- sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)) and not (not (OracleKnown[k] = 0)), term_13(k), 0)) <= term_30'}
      - {name: s46, rule: resolution, uses: [s45], valid: 'fact_1 |- term_28 <= ite(term_11 >= 0, term_11, 0)'}
      - {name: s47, rule: resolution, uses: [s32, s42, s46], valid: 'oracle_size >= 0, OracleKnown[oracle_ask(Memory)] != 0 and oracle_queries >= Query |- ite(term_11 >= 0, term_11, 0) + 1 >= term_15'}
      - {name: s48, rule: instance, uses: [s18], with: ['total_1', 'term_31', 'length_1', '((oracle_size - 1) + 0) + 1', 'each_1', '1 + ite(term_11 >= 0, term_11, 0)', 'extra_1', '0'], valid: '((oracle_size - 1) + 0) + 1 > 0 and term_31 <= (((oracle_size - 1) + 0) + 1) * (ite(term_11 >= 0, term_11, 0) + 1) + 0 |- term_31 / (((oracle_size - 1) + 0) + 1) <= (ite(term_11 >= 0, term_11, 0) + 1) + 0 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s49, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_3]', '0'], valid: '(Query <= oracle_queries and 0 <= index_1 <= oracle_size - 1) and index_1 != any_3 |- [index_1 = any_3] * 1 = 0'}
      - {name: s50, rule: resolution, valid: '|- true'}
      - {name: s51, rule: resolution, valid: 'fact_2 |- index_1 = any_3'}
      - {name: s52, rule: congruence, uses: [s51], with: ['[0 <= part_1 <= oracle_size - 1 and part_1 = any_3 and true] * 1', 'part_1', 'any_3', 'index_1'], valid: 'fact_2 |- term_32 = [index_1 >= 0 and oracle_size > index_1 and index_1 = any_3]'}
      - {name: s53, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_33', '1'], valid: 'fact_2 |- term_33 * 1 = 1'}
      - {name: s54, rule: congruence, uses: [s52, s53], with: ['term_32 = part_2', 'part_2', '[index_1 >= 0 and oracle_size > index_1 and index_1 = any_3]', '1'], valid: 'fact_2 |- term_32 = 1'}
      - {name: s55, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_3]', '1'], valid: 'fact_2 |- [index_1 = any_3] * 1 = 1'}
      - {name: s56, rule: congruence, uses: [s54, s55], with: ['term_32 = part_2', 'part_2', '1', '[index_1 = any_3]'], valid: 'fact_2 |- term_32 = [index_1 = any_3]'}
      - {name: s57, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_34', '0'], valid: '(Query <= oracle_queries and 0 <= index_1 <= 0) and (index_1 != 0 or any_3 < 0 or oracle_size <= any_3) |- term_34 * 1 = 0'}
      - {name: s58, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_34', '1'], valid: '(Query <= oracle_queries and 0 <= index_1 <= 0) and (index_1 = 0 and any_3 >= 0 and oracle_size > any_3) |- term_34 * 1 = 1'}
      - {name: s59, rule: reindex, uses: [s49, s50, s51, s56, s57, s58], with: ['index_1', 'term_35', 'sum[k = 0 .. 0]([fact_3 and any_3 - any_3 = 0 and 0 = k] * 1)', '0', 'any_3'], valid: 'Query <= oracle_queries |- term_35 = term_36'}
      - {name: s60, rule: congruence, uses: [s59], with: ['sum[k = 0 .. oracle_size - 1](0) + part_2', 'part_2', 'term_35', 'term_36'], valid: 'Query <= oracle_queries |- sum[k = 0 .. oracle_size - 1](0) + term_35 = term_36'}
      - {name: s61, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s62, rule: resolution, uses: [s61], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s63, rule: congruence, with: ['term_37 = term_39', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_37 = term_39'}
      - {name: s64, rule: resolution, uses: [s62, s63], valid: '0 <= index_1 <= 0 |- term_37 = term_39'}
      - {name: s65, rule: sum, uses: [s64, s50], with: ['index_1', '[index_1 > 0] * term_38', '1', 'term_36'], valid: 'Query <= oracle_queries |- term_36 = term_38'}
      - {name: s66, rule: congruence, uses: [s60, s65], with: ['term_40 = part_2', 'part_2', 'term_36', 'term_38'], valid: 'Query <= oracle_queries |- term_40 = term_38'}
      - {name: s67, rule: resolution, uses: [s66], valid: 'Query <= oracle_queries |- sum[k = 0 .. oracle_size - 1]([any_3 + -1 * k = 0]) = term_38'}
      - {name: s68, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_38 <= 1, term_40 = term_38 |- term_40 <= 1'}
      - {name: s69, rule: resolution, uses: [s67, s68], valid: 'Query <= oracle_queries |- sum[k = 0 .. oracle_size - 1]([any_3 + -1 * k = 0]) <= 1'}
      - {name: s70, rule: instance, uses: [s69], with: ['any_3', 'oracle_ask(Memory)'], valid: 'Query <= oracle_queries |- term_41 <= 1'}
      - {name: s71, rule: instance, uses: [s43], with: ['OracleKnown', 'OracleKnown[oracle_ask(Memory) := 1]', 'OracleTable', 'OracleTable[oracle_ask(Memory) := sample_11]', 'Query', 'Query + 1', 'oracle@x', 'oracle_ask(Memory)', 'Memory', 'oracle_learn(Memory, term_42)', 'OracleTable@drawn', 'sample_11', 'Answer', 'term_42'], valid: '|- term_44 <= term_30'}
      - {name: s72, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(fact_4, term_46, 0) = 0, ite(term_45 = 0, term_46, 0) = 0 |- ite(fact_4, term_46, 0) <= ite(term_45 = 0, term_46, 0)'}
      - {name: s73, rule: definition, with: ['ite(fact_4, term_46, 0)'], valid: 'OracleKnown[secret_1] != 0 or term_45 != 0 |- ite(fact_4, term_46, 0) = 0'}
      - {name: s74, rule: definition, with: ['ite(term_45 = 0, term_46, 0)'], valid: 'term_45 != 0 |- ite(term_45 = 0, term_46, 0) = 0'}
      - {name: s75, rule: resolution, uses: [s72, s73, s74], valid: '|- ite(term_45 = 0, term_46, 0) >= ite(fact_4, term_46, 0), term_45 = 0'}
      - {name: s76, rule: definition, with: ['ite(term_45 = 0, term_46, 0)'], valid: 'term_45 = 0 |- ite(term_45 = 0, term_46, 0) = term_46'}
      - {name: s77, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_46 = ite(term_45 = 0, term_46, 0), term_46 = ite(fact_4, term_46, 0) |- ite(fact_4, term_46, 0) <= ite(term_45 = 0, term_46, 0)'}
      - {name: s78, rule: definition, with: ['ite(fact_4, term_46, 0)'], valid: 'fact_4 |- ite(fact_4, term_46, 0) = term_46'}
      - {name: s79, rule: preterm-call, with: ['term_47'], valid: '|- 0 <= term_47 <= 1'}
      - {name: s80, rule: resolution, uses: [s79], valid: '|- -term_47 <= 0'}
      - {name: s81, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(fact_4, term_46, 0) = 0, term_46 >= 0, term_46 = ite(term_45 = 0, term_46, 0) |- ite(fact_4, term_46, 0) <= ite(term_45 = 0, term_46, 0)'}
      - {name: s82, rule: resolution, uses: [s75, s76, s77, s78, s73, s80, s81], valid: '|- ite(not (OracleKnown[secret_1] != 0) and fact_5, term_47, 0) <= ite(fact_5, term_47, 0)'}
      - {name: s83, rule: sum-bound, uses: [s82], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_48', '1', 'term_44'], valid: '|- (0 <= oracle_size -> -1 * term_48 + 1 * term_44 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_48 + 1 * term_44 = 0)'}
      - {name: s84, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_11 >= 0, term_11, 0) >= term_50, term_51 <= term_50 |- term_51 <= ite(term_11 >= 0, term_11, 0)'}
      - {name: s85, rule: resolution, uses: [s71, s22, s31, s83, s84], valid: 'fact_6 |- term_48 <= term_30'}
      - {name: s86, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_46 = ite(fact_4, term_46, 0), [oracle_ask(Memory) = secret_1] >= 0, term_46 = term_52 |- term_53 >= term_52'}
      - {name: s87, rule: definition, with: ['term_52'], valid: 'OracleKnown[secret_1] = 0 |- term_52 = term_46'}
      - {name: s88, rule: resolution, uses: [s86, s87, s78], valid: 'fact_4 |- term_53 >= term_52'}
      - {name: s89, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_52 = 0, [oracle_ask(Memory) = secret_1] >= 0, ite(fact_4, term_46, 0) = 0 |- term_53 >= term_52'}
      - {name: s90, rule: definition, with: ['term_52'], valid: 'OracleKnown[secret_1] != 0 |- term_52 = 0'}
      - {name: s91, rule: resolution, uses: [s79], valid: '|- term_47 <= 1'}
      - {name: s92, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_52 = 0, [oracle_ask(Memory) = secret_1] >= 1, ite(fact_4, term_46, 0) = 0 |- term_53 >= term_52'}
      - {name: s93, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_46 <= 1, [oracle_ask(Memory) = secret_1] >= 1, ite(fact_4, term_46, 0) = 0, term_46 = term_52 |- term_53 >= term_52'}
      - {name: s94, rule: arithmetic, with: ['1', '-1'], valid: 'term_45 = 1, term_45 = 0 |-'}
      - {name: s95, rule: definition, with: ['term_45'], valid: 'oracle_ask(Memory) = secret_1 |- term_45 = 1'}
      - {name: s96, rule: resolution, uses: [s92, s90, s87, s93, s73, s94, s95], valid: 'term_46 <= 1, oracle_ask(Memory) = secret_1 |- term_53 >= term_52'}
      - {name: s97, rule: definition, with: ['term_45'], valid: 'oracle_ask(Memory) != secret_1 |- term_45 = OracleKnown[secret_1]'}
      - {name: s98, rule: arithmetic, with: ['-1', '1', '1'], valid: 'OracleKnown[secret_1] = term_45, OracleKnown[secret_1] = 0 |- term_45 >= 0'}
      - {name: s99, rule: trichotomy, with: ['term_45', '0'], valid: '|- term_45 < 0, term_45 = 0, term_45 > 0'}
      - {name: s100, rule: arithmetic, with: ['1', '-1', '1'], valid: 'OracleKnown[secret_1] = term_45, OracleKnown[secret_1] = 0 |- term_45 <= 0'}
      - {name: s101, rule: resolution, uses: [s97, s98, s99, s100], valid: '(fact_6 and 0 <= secret_1 <= oracle_size - 1) and not (OracleKnown[secret_1] != 0) and oracle_ask(Memory) != secret_1 |- fact_5'}
      - {name: s102, rule: resolution, uses: [s88, s73, s89, s90, s91, s96, s101], valid: 'fact_6 and 0 <= secret_1 <= oracle_size - 1 |- term_54 <= [oracle_ask(Memory) = secret_1] + ite(not (OracleKnown[secret_1] != 0) and fact_5, term_47, 0)'}
      - {name: s103, rule: sum-bound, uses: [s102], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_55', '1', 'term_41', '1', 'term_48'], valid: 'fact_6 |- (0 <= oracle_size -> -1 * term_55 + 1 * term_41 + 1 * term_48 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_55 + 1 * term_41 + 1 * term_48 = 0)'}
      - {name: s104, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'sum[k = 0 .. oracle_size - 1]([oracle_ask(Memory) = k]) <= 1, term_51 <= ite(term_11 >= 0, term_11, 0), term_51 + sum[k = 0 .. oracle_size - 1]([oracle_ask(Memory) = k]) >= sum[k = 0 .. oracle_size - 1](ite(OracleKnown[k] = 0, term_49(k), 0)) |- ite(term_11 >= 0, term_11, 0) + 1 >= sum[k = 0 .. oracle_size - 1](ite(OracleKnown[k] = 0, term_49(k), 0))'}
      - {name: s105, rule: resolution, uses: [s70, s85, s22, s31, s103, s104], valid: 'fact_6 |- term_55 <= ite(term_11 >= 0, term_11, 0) + 1'}
      - {name: s106, rule: sum-bound, uses: [s105], with: ['sample_11', '-((ite(term_11 >= 0, term_11, 0) + 1) * sample_11)', '-1', 'term_56'], valid: 'fact_7 |- (0 <= oracle_size -> -1 * term_56 >= -((ite(term_11 >= 0, term_11, 0) + 1) * oracle_size) - -((ite(term_11 >= 0, term_11, 0) + 1) * 0)) and (0 >= oracle_size -> -1 * term_56 = 0)'}
      - {name: s107, rule: exchange, with: ['term_31'], valid: '|- term_31 = term_56'}
      - {name: s108, rule: arithmetic, with: ['1', '-1', '1'], valid: 'oracle_size + oracle_size * ite(term_11 >= 0, term_11, 0) >= term_57, term_58 = term_57 |- oracle_size + oracle_size * ite(term_11 >= 0, term_11, 0) >= term_58'}
      - {name: s109, rule: resolution, uses: [s22, s31, s106, s107, s108], valid: 'fact_7 |- term_31 <= (((oracle_size - 1) + 0) + 1) * (ite(term_11 >= 0, term_11, 0) + 1)'}
      - {name: s110, rule: resolution, uses: [s48, s109, s22], valid: 'fact_7 |- term_31 / (((oracle_size - 1) + 0) + 1) <= (ite(term_11 >= 0, term_11, 0) + 1) + 0 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s111, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_17 <= term_59, term_17 = term_60 |- term_60 <= term_59'}
      - {name: s112, rule: inverse, with: ['oracle_size'], valid: 'oracle_size != 0 |- oracle_size / oracle_size = 1'}
      - {name: s113, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size > 0 |- oracle_size >= 0'}
      - {name: s114, rule: arithmetic, with: ['1', '-1'], valid: 'oracle_size > 0, oracle_size = 0 |-'}
      - {name: s115, rule: product, with: ['1 * oracle_size', '-1 * (1 / oracle_size)'], valid: 'oracle_size >= 0 |- 1 / oracle_size > 0, oracle_size / oracle_size <= 0'}
      - {name: s116, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size / oracle_size = 1, oracle_size / oracle_size <= 0 |-'}
      - {name: s117, rule: resolution, uses: [s112, s113, s114, s115, s116], valid: 'oracle_size > 0 |- 1 / oracle_size > 0'}
      - {name: s118, rule: arithmetic, with: ['1', '1'], valid: '1 / oracle_size > 0 |- 1 / oracle_size >= 0'}
      - {name: s119, rule: resolution, uses: [s22, s117, s118], valid: 'fact_8 |- 1 / (((oracle_size - 1) + 0) + 1) >= 0'}
      - {name: s120, rule: arithmetic, with: ['-1', '1'], valid: 'term_46 = term_52 |- term_46 <= term_52'}
      - {name: s121, rule: resolution, uses: [s87, s120], valid: 'fact_8 |- term_47 <= term_54'}
      - {name: s122, rule: sum-bound, uses: [s121], with: ['sample_11', '-(0 * sample_11)', '-1', 'sum[k = 0 .. oracle_size - 1](term_23(k))', '1', 'term_61'], valid: 'fact_8 |- (0 <= oracle_size -> -1 * sum[k = 0 .. oracle_size - 1](term_23(k)) + 1 * term_61 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * sum[k = 0 .. oracle_size - 1](term_23(k)) + 1 * term_61 = 0)'}
      - {name: s123, rule: resolution, uses: [s22, s122, s31], valid: 'fact_8 |- sum[k = 0 .. oracle_size - 1](term_23(k)) <= term_61'}
      - {name: s124, rule: product, uses: [s119, s123], with: ['1 / (((oracle_size - 1) + 0) + 1)', 'term_61 - sum[k = 0 .. oracle_size - 1](term_23(k))'], valid: 'fact_8 |- 1 / (((oracle_size - 1) + 0) + 1) * sum[k = 0 .. oracle_size - 1](term_23(k)) <= term_62'}
      - {name: s125, rule: definition, with: ['term_60'], valid: 'OracleKnown[secret_1] = 0 |- term_60 = term_17'}
      - {name: s126, rule: resolution, uses: [s111, s124, s125], valid: 'oracle_queries >= Query, OracleKnown[oracle_ask(Memory)] = 0, OracleKnown[secret_1] = 0 |- term_59 >= term_60'}
      - {name: s127, rule: definition, with: ['term_60'], valid: 'OracleKnown[secret_1] != 0 |- term_60 = 0'}
      - {name: s128, rule: resolution, uses: [s22, s117, s118], valid: 'fact_9 |- 1 / (((oracle_size - 1) + 0) + 1) >= 0'}
      - {name: s129, rule: arithmetic, with: ['1', '1'], valid: 'term_52 = 0 |- term_52 >= 0'}
      - {name: s130, rule: resolution, uses: [s90, s129], valid: 'fact_9 |- 0 <= term_54'}
      - {name: s131, rule: sum-bound, uses: [s130], with: ['sample_11', '-(0 * sample_11)', '-1', 'sum[k = 0 .. oracle_size - 1](0)', '1', 'term_61'], valid: 'fact_9 |- (0 <= oracle_size -> -1 * sum[k = 0 .. oracle_size - 1](0) + 1 * term_61 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * sum[k = 0 .. oracle_size - 1](0) + 1 * term_61 = 0)'}
      - {name: s132, rule: resolution, uses: [s22, s131, s31], valid: 'fact_9 |- sum[k = 0 .. oracle_size - 1](0) <= term_61'}
      - {name: s133, rule: product, uses: [s128, s132], with: ['1 / (((oracle_size - 1) + 0) + 1)', 'term_61 - sum[k = 0 .. oracle_size - 1](0)'], valid: 'fact_9 |- 1 / (((oracle_size - 1) + 0) + 1) * sum[k = 0 .. oracle_size - 1](0) <= term_62'}
      - {name: s134, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_60 = 0, term_59 >= 0 |- term_60 <= term_59'}
      - {name: s135, rule: resolution, uses: [s126, s127, s133, s134], valid: 'fact_7 |- term_63 <= term_62'}
      - {name: s136, rule: sum-bound, uses: [s135], with: ['secret_1', '0', '-1', 'term_64', '1 / (((oracle_size - 1) + 0) + 1)', 'term_31'], valid: 'fact_7 |- (0 <= oracle_size -> -1 * term_64 + 1 / (((oracle_size - 1) + 0) + 1) * term_31 >= 0) and (0 >= oracle_size -> -1 * term_64 + 1 / (((oracle_size - 1) + 0) + 1) * term_31 = 0)'}
      - {name: s137, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_11 >= 0, term_11, 0) + 1 >= term_58 / oracle_size, term_58 / oracle_size >= term_65 |- ite(term_11 >= 0, term_11, 0) + 1 >= term_65'}
      - {name: s138, rule: resolution, uses: [s110, s22, s31, s136, s137], valid: 'fact_7 |- term_64 <= ite(term_11 >= 0, term_11, 0) + 1'}
      - {name: s139, rule: definition, with: ['term_19'], valid: 'OracleKnown[oracle_ask(Memory)] = 0 |- term_19 = term_17'}
      - {name: s140, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'term_19 = term_21, term_17 = term_60, term_17 = term_19 |- term_60 >= term_21'}
      - {name: s141, rule: resolution, uses: [s140, s36, s125], valid: 'term_17 = term_19, OracleKnown[secret_1] = 0 |- term_60 >= term_21'}
      - {name: s142, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_60 = 0, term_21 = 0 |- term_60 >= term_21'}
      - {name: s143, rule: resolution, uses: [s139, s141, s127, s38, s142], valid: 'fact_7 |- ite(not (OracleKnown[secret_1] != 0), term_24, 0) <= term_63'}
      - {name: s144, rule: sum-bound, uses: [s143], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_27', '1', 'term_64'], valid: 'fact_7 |- (0 <= oracle_size -> -1 * term_27 + 1 * term_64 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_27 + 1 * term_64 = 0)'}
      - {name: s145, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(term_11 >= 0, term_11, 0) + 1 >= term_65, term_65 >= term_15 |- ite(term_11 >= 0, term_11, 0) + 1 >= term_15'}
      - {name: s146, rule: resolution, uses: [s22, s31, s47, s138, s144, s145], valid: 'Query <= oracle_queries |- term_27 <= ite(term_11 >= 0, term_11, 0) + 1'}
      - {name: s147, rule: definition, with: ['term_11'], valid: 'fact_10 and oracle_queries <= Query |- term_11 = 0'}
      - {name: s148, rule: trichotomy, with: ['oracle_queries - Query', '0'], valid: '|- oracle_queries - Query < 0, oracle_queries = Query, oracle_queries - Query > 0'}
      - {name: s149, rule: resolution, uses: [s148], valid: 'fact_10 and oracle_queries <= Query |- oracle_queries = Query'}
      - {name: s150, rule: congruence, uses: [s147, s149], with: ['term_11 = part_2', 'part_2', '0', 'oracle_queries - Query'], valid: 'fact_10 and oracle_queries <= Query |- term_11 = oracle_queries - Query'}
      - {name: s151, rule: definition, with: ['term_11'], valid: 'fact_10 and oracle_queries > Query |- term_11 = oracle_queries - Query'}
      - {name: s152, rule: resolution, uses: [s150, s151], valid: 'fact_10 |- term_11 = oracle_queries - Query'}
      - {name: s153, rule: congruence, uses: [s152], with: ['[part_1 >= 0]', 'part_1', 'term_11', 'oracle_queries - Query'], valid: 'fact_10 |- [term_11 >= 0] = [oracle_queries >= Query]'}
      - {name: s154, rule: resolution, valid: 'fact_10 |- oracle_queries >= Query'}
      - {name: s155, rule: congruence, uses: [s153, s154], with: ['term_66 = part_2', 'part_2', '[oracle_queries >= Query]', '1'], valid: 'fact_10 |- term_66 = 1'}
      - {name: s156, rule: congruence, uses: [s155, s50], with: ['term_66 = part_1', 'part_1', '1', '1'], valid: 'fact_10 |- sum[k = Query + 1 .. oracle_queries](1) >= 0'}
      - {name: s157, rule: definition, with: ['ite(term_11 >= 0, term_11, 0)'], valid: 'term_11 >= 0 |- ite(term_11 >= 0, term_11, 0) = term_11'}
      - {name: s158, rule: congruence, uses: [s152, s154], with: ['[part_1 + 1 = ite(part_3 = 1, oracle_queries + 1 - Query, 0)]', 'part_1', 'term_11', 'oracle_queries - Query', 'part_3', '[oracle_queries >= Query]', '1'], valid: 'fact_10 |- [term_11 + 1 = term_10] = 1'}
      - {name: s159, rule: congruence, uses: [s158, s50], with: ['[sum[k = Query .. oracle_queries](1) = 1 + sum[k = Query + 1 .. oracle_queries](1)] = part_1', 'part_1', '1', '1'], valid: 'fact_10 |- sum[k = Query .. oracle_queries](1) = 1 + sum[k = Query + 1 .. oracle_queries](1)'}
      - {name: s160, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_11 = ite(term_11 >= 0, term_11, 0), term_11 + 1 = term_10, term_10 = ite(term_10 >= 0, term_10, 0) |- ite(term_10 >= 0, term_10, 0) >= ite(term_11 >= 0, term_11, 0) + 1'}
      - {name: s161, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_10 <= -1, term_11 + 1 = term_10 |- term_11 <= -1'}
      - {name: s162, rule: resolution, uses: [s156, s157, s159, s160, s28, s161], valid: 'Query <= oracle_queries |- ite(term_11 >= 0, term_11, 0) + 1 <= 0 + max(0, sum[k = Query .. oracle_queries](1))'}
      - {name: s163, rule: pt-assign, pt: '|- pt[oracle@x <- oracle_ask(Memory)](term_69) = term_70'}
      - {name: s164, rule: pt-sample, pt: '|- pt[OracleTable@drawn <-$ uniform(0, oracle_size - 1)](term_71) = term_67'}
      - {name: s165, rule: pt-assign, pt: '|- pt[OracleTable[oracle@x] <- OracleTable@drawn](term_72) = term_71'}
      - {name: s166, rule: pt-assign, pt: '|- pt[OracleKnown[oracle@x] <- 1](term_68) = term_72'}
      - {name: s167, rule: pt-seq, uses: [s165, s166], pt: '|- pt[code_2](term_68) = term_71'}
      - {name: s168, rule: pt-seq, uses: [s164, s167], pt: '|- pt[OracleTable@drawn <-$ uniform(0, oracle_size - 1); code_2](term_68) = term_67'}
      - {name: s169, rule: pt-skip, pt: '|- pt[skip](term_68) = term_68'}
      - {name: s170, rule: pt-if, uses: [s168, s169], pt: '|- pt[code_3](term_68) = term_69'}
      - {name: s171, rule: pt-assign, pt: '|- pt[Answer <- OracleTable[oracle@x]](term_73) = term_68'}
      - {name: s172, rule: pt-assign, pt: '|- pt[Memory <- oracle_learn(Memory, Answer)](term_74) = term_73'}
      - {name: s173, rule: pt-assign, pt: '|- pt[Query <- Query + 1](term_29) = term_74'}
      - {name: s174, rule: pt-seq, uses: [s172, s173], pt: '|- pt[Memory <- oracle_learn(Memory, Answer); Query <- Query + 1](term_29) = term_73'}
      - {name: s175, rule: pt-seq, uses: [s171, s174], pt: '|- pt[code_4](term_29) = term_68'}
      - {name: s176, rule: pt-seq, uses: [s170, s175], pt: '|- pt[code_3; code_4](term_29) = term_69'}
      - {name: s177, rule: pt-seq, uses: [s163, s176], pt: '|- pt[code_5](term_29) = term_70'}
      - {name: s178, rule: preterm-call, with: ['term_29'], valid: '|- 0 <= term_29 <= 1'}
      - {name: s179, rule: preterm-call, uses: [s177, s178], with: ['term_75'], valid: '|- term_75 = term_70'}
      - {name: s180, rule: instance, uses: [s179], with: ['Point', 'secret_1'], valid: '|- term_76 = term_24'}
      - {name: s181, rule: definition, with: ['term_78'], valid: 'oracle_queries >= Query |- term_78 = term_76'}
      - {name: s182, rule: arithmetic, with: ['1', '-1', '1', '1', '1'], valid: 'term_19 = term_76, term_19 = term_21, term_78 = term_79, term_76 = term_78 |- term_21 >= term_79'}
      - {name: s183, rule: definition, with: ['term_79'], valid: 'OracleKnown[secret_1] = 0 |- term_79 = term_78'}
      - {name: s184, rule: resolution, uses: [s182, s183, s36], valid: 'term_19 = term_76, term_76 = term_78, OracleKnown[secret_1] = 0 |- term_21 >= term_79'}
      - {name: s185, rule: definition, with: ['term_79'], valid: 'OracleKnown[secret_1] != 0 |- term_79 = 0'}
      - {name: s186, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_21 = 0, term_79 = 0 |- term_21 >= term_79'}
      - {name: s187, rule: resolution, uses: [s180, s181, s184, s38, s185, s186], valid: 'Query <= oracle_queries |- term_80 <= ite(not (OracleKnown[secret_1] != 0), ite(true, term_24, [OracleKnown[secret_1] != 0]), 0)'}
      - {name: s188, rule: sum-bound, uses: [s187], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_82', '1', 'term_83'], valid: 'Query <= oracle_queries |- (0 <= oracle_size -> -1 * term_82 + 1 * term_83 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_82 + 1 * term_83 = 0)'}
      - {name: s189, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(term_11 >= 0, term_11, 0) + 1 >= term_15, ite(term_10 >= 0, term_10, 0) >= ite(term_11 >= 0, term_11, 0) + 1, term_15 >= term_84 |- ite(term_10 >= 0, term_10, 0) >= term_84'}
      - {name: s190, rule: resolution, uses: [s146, s162, s22, s31, s188, s189], valid: 'Query <= oracle_queries |- term_82 <= 0 + max(0, sum[k = Query .. oracle_queries](1))'}
      - {name: s191, rule: definition, with: ['term_78'], valid: 'oracle_queries < Query |- term_78 = term_77'}
      - {name: s192, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_78 = term_79, [OracleKnown[secret_1] = 0] + term_85 = 1, [OracleKnown[secret_1] = 0] + term_78 = 1 |- term_85 >= term_79'}
      - {name: s193, rule: definition, with: ['term_85'], valid: 'OracleKnown[secret_1] = 0 |- term_85 = term_77'}
      - {name: s194, rule: resolution, uses: [s192, s183, s193], valid: '[OracleKnown[secret_1] = 0] + term_78 = 1, OracleKnown[secret_1] = 0 |- term_85 >= term_79'}
      - {name: s195, rule: definition, with: ['term_85'], valid: 'OracleKnown[secret_1] != 0 |- term_85 = 0'}
      - {name: s196, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_79 = 0, term_85 = 0 |- term_85 >= term_79'}
      - {name: s197, rule: resolution, uses: [s191, s194, s185, s195, s196], valid: 'not (Query <= oracle_queries) |- term_80 <= ite(not (OracleKnown[secret_1] != 0), [OracleKnown[secret_1] != 0], 0)'}
      - {name: s198, rule: sum-bound, uses: [s197], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_82', '1', 'term_86'], valid: 'not (Query <= oracle_queries) |- (0 <= oracle_size -> -1 * term_82 + 1 * term_86 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_82 + 1 * term_86 = 0)'}
      - {name: s199, rule: definition, with: ['term_10'], valid: 'oracle_queries < Query |- term_10 = 0'}
      - {name: s200, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_10 = ite(term_10 >= 0, term_10, 0), term_10 = 0 |- ite(term_10 >= 0, term_10, 0) >= 0'}
      - {name: s201, rule: resolution, uses: [s26, s27, s28, s199, s200], valid: 'not (Query <= oracle_queries) |- 0 <= 0 + max(0, sum[k = Query .. oracle_queries](1))'}
      - {name: s202, rule: arithmetic, with: ['-1', '1'], valid: 'term_85 = 0 |- term_85 <= 0'}
      - {name: s203, rule: arithmetic, with: ['-1', '1', '1'], valid: '[OracleKnown[secret_1] = 0] + term_85 = 1, [OracleKnown[secret_1] = 0] >= 1 |- term_85 <= 0'}
      - {name: s204, rule: resolution, uses: [s202, s195, s193, s203], valid: 'not (Query <= oracle_queries) and 0 <= secret_1 <= oracle_size - 1 |- ite(not (OracleKnown[secret_1] != 0), [OracleKnown[secret_1] != 0], 0) <= ite(not (OracleKnown[secret_1] != 0) and not (OracleKnown[secret_1] != 0), 0, 0)'}
      - {name: s205, rule: sum-bound, uses: [s204], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_86', '1', 'term_87'], valid: 'not (Query <= oracle_queries) |- (0 <= oracle_size -> -1 * term_86 + 1 * term_87 >= -(0 * oracle_size) + 0) and (0 >= oracle_size -> -1 * term_86 + 1 * term_87 = 0)'}
      - {name: s206, rule: resolution, uses: [s22, s205, s31], valid: 'not (Query <= oracle_queries) |- term_86 <= 0'}
      - {name: s207, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_88 >= term_84, ite(term_10 >= 0, term_10, 0) >= 0, term_88 <= 0 |- ite(term_10 >= 0, term_10, 0) >= term_84'}
      - {name: s208, rule: resolution, uses: [s22, s31, s198, s201, s206, s207], valid: 'not (Query <= oracle_queries) |- term_82 <= 0 + max(0, sum[k = Query .. oracle_queries](1))'}
      - {name: s209, rule: resolution, uses: [s190, s208], valid: '|- term_82 <= 0 + max(0, sum[k = Query .. oracle_queries](1))'}
      - {name: s210, rule: fixpoint, uses: [s5, s30, s209], with: ['term_29', 'term_75'], valid: '|- sum[k = 0 .. oracle_size - 1](ite(not (not (OracleKnown[k] = 0)), from_1(OracleKnown, OracleTable, Query, oracle@x, Memory, OracleTable@drawn, Answer, k), 0)) <= 0 + max(0, sum[k = Query .. oracle_queries](1))'}
      - {name: s211, rule: instance, uses: [s210], with: ['OracleKnown', '[* := 0]', 'Query', '1'], valid: '|- term_89 <= 0 + max(0, sum[k = 1 .. oracle_queries](1))'}
      - {name: s212, rule: resolution, uses: [s211], valid: 'oracle_is_sound |- term_89 <= 0 + max(0, sum[k = 1 .. oracle_queries](1))'}
      - {name: s213, rule: resolution, uses: [s212], valid: 'oracle_is_sound |- term_89 <= ite(term_9 >= 0, term_9, 0)'}
      - {name: s214, rule: resolution, uses: [s213], valid: 'oracle_is_sound |- term_3 <= ite(term_9 >= 0, term_9, 0)'}
      - {name: s215, rule: resolution, uses: [s25, s214], valid: 'oracle_is_sound |- term_4 <= 0 + ite(term_9 >= 0, term_9, 0) / (((oracle_size - 1) + 0) + 1)'}
      - {name: s216, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_90 >= term_3 / oracle_size, term_90 = ite(term_90 >= 1, 1, term_90) |- term_3 / oracle_size <= ite(term_90 >= 1, 1, term_90)'}
      - {name: s217, rule: definition, with: ['ite(term_90 >= 1, 1, term_90)'], valid: 'term_90 < 1 |- ite(term_90 >= 1, 1, term_90) = term_90'}
      - {name: s218, rule: definition, with: ['ite(term_90 >= 1, 1, term_90)'], valid: 'term_90 >= 1 |- ite(term_90 >= 1, 1, term_90) = 1'}
      - {name: s219, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_3 / oracle_size <= 1, ite(term_90 >= 1, 1, term_90) = 1 |- term_3 / oracle_size <= ite(term_90 >= 1, 1, term_90)'}
      - {name: s220, rule: resolution, uses: [s24, s215, s216, s217, s218, s219], valid: 'oracle_is_sound |- term_4 <= ite(false, 1, min(1, term_90))'}
      - {name: s221, rule: pt-rewrite, uses: [s9, s220], pt: 'oracle_is_sound |- pt[code_1]([OracleKnown[Point] != 0]) <= ite(false, 1, min(1, term_90))'}
      - {name: s222, rule: arithmetic, with: ['1', '1'], valid: 'term_90 = ite(term_90 >= 1, 1, term_90) |- term_90 >= ite(term_90 >= 1, 1, term_90)'}
      - {name: s223, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_90 >= 1, ite(term_90 >= 1, 1, term_90) = 1 |- term_90 >= ite(term_90 >= 1, 1, term_90)'}
      - {name: s224, rule: resolution, uses: [s222, s217, s218, s223], valid: '|- min(1, term_90) <= term_90'}
      - {name: s225, rule: definition, with: ['term_9'], valid: 'oracle_is_sound and oracle_queries < 1 |- term_9 = 0'}
      - {name: s226, rule: trichotomy, with: ['oracle_queries', '0'], valid: '|- oracle_queries < 0, oracle_queries = 0, oracle_queries > 0'}
      - {name: s227, rule: resolution, uses: [s226], valid: 'oracle_is_sound and oracle_queries < 1 |- oracle_queries = 0'}
      - {name: s228, rule: congruence, uses: [s225, s227], with: ['term_9 = part_2', 'part_2', '0', 'oracle_queries'], valid: 'oracle_is_sound and oracle_queries < 1 |- term_9 = oracle_queries'}
      - {name: s229, rule: definition, with: ['term_9'], valid: 'oracle_is_sound and oracle_queries >= 1 |- term_9 = oracle_queries'}
      - {name: s230, rule: resolution, uses: [s228, s229], valid: 'oracle_is_sound |- term_9 = oracle_queries'}
      - {name: s231, rule: congruence, uses: [s230], with: ['1 / oracle_size * ite(part_1 >= 0, part_1, 0)', 'part_1', 'term_9', 'oracle_queries'], valid: 'oracle_is_sound |- term_90 = ite(oracle_queries >= 0, oracle_queries, 0) / oracle_size'}
      - {name: s232, rule: resolution, valid: 'oracle_is_sound |- oracle_queries >= 0'}
      - {name: s233, rule: congruence, uses: [s232], with: ['1 / oracle_size * ite(part_1 = 1, oracle_queries, 0)', 'part_1', '[oracle_queries >= 0]', '1'], valid: 'oracle_is_sound |- ite(oracle_queries >= 0, oracle_queries, 0) / oracle_size = oracle_queries / oracle_size'}
      - {name: s234, rule: congruence, uses: [s231, s233], with: ['term_90 = part_2', 'part_2', '1 / oracle_size * ite(oracle_queries >= 0, oracle_queries, 0)', 'oracle_queries * (1 / oracle_size)'], valid: 'oracle_is_sound |- term_90 = oracle_queries / oracle_size'}
      - {name: s235, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_90 >= ite(term_90 >= 1, 1, term_90), oracle_queries / oracle_size = term_90 |- oracle_queries / oracle_size >= ite(term_90 >= 1, 1, term_90)'}
      - {name: s236, rule: resolution, uses: [s224, s234, s235], valid: 'oracle_is_sound |- ite(false, 1, min(1, term_90)) <= oracle_queries / oracle_size'}
      - {name: s237, rule: pt-rewrite, uses: [s221, s236], pt: 'oracle_is_sound |- pt[code_1]([OracleKnown[Point] != 0]) <= oracle_queries / oracle_size'}
      - {name: s238, rule: preterm, uses: [s237], with: ['term_91'], valid: 'oracle_is_sound |- term_91 <= oracle_queries / oracle_size'}
      - {name: s239, rule: resolution, uses: [s238, s22], valid: '|- oracle_queries / oracle_size >= term_91'}
      - {name: s240, rule: expectation-bound, uses: [s239], with: ['true', '-1', 'term_1', 'oracle_queries * (1 / oracle_size)', 'P(true)'], valid: '|- oracle_queries * P(true) / oracle_size >= term_1'}
      - {name: s241, rule: arithmetic, with: ['1', '-1 * oracle_queries * (1 / oracle_size)', '1'], valid: 'oracle_queries * P(true) / oracle_size >= term_1, P(true) = 1 |- oracle_queries / oracle_size >= term_1'}
      - {name: s242, rule: product, with: ['-term_1 + oracle_queries / oracle_size', 'oracle_size'], valid: 'oracle_queries / oracle_size >= term_1, oracle_size >= 0 |- (oracle_queries / oracle_size - term_1) * oracle_size >= 0'}
      - {name: s243, rule: product, with: ['term_1 - oracle_queries / oracle_size', 'oracle_size'], valid: 'term_1 > oracle_queries / oracle_size, oracle_size > 0 |- (term_1 - oracle_queries / oracle_size) * oracle_size > 0'}
      - {name: s244, rule: arithmetic, with: ['1', '1'], valid: '(oracle_queries / oracle_size - term_1) * oracle_size >= 0, (term_1 - oracle_queries / oracle_size) * oracle_size > 0 |-'}
      - {name: s245, rule: resolution, uses: [s241, s113, s242, s243, s244], valid: 'oracle_queries * P(true) / oracle_size >= term_1, P(true) = 1, oracle_size > 0, term_1 > oracle_queries / oracle_size |-'}
      - {name: s246, rule: resolution, uses: [s240, s22, s245], valid: 'P(true) = 1 |- term_1 <= oracle_queries / oracle_size'}
      - {name: s247, rule: CONS, uses: [s1, s246], PHL: '{ P(true) = 1 } skip { term_1 <= oracle_queries / oracle_size }'}
