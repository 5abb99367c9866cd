format: phl-certificate/2
source: |
  # A random permutation of `oracle_size` values, and the switching lemma: `oracle_queries` calls hardly
  # tell it from a random function. Cite it with the values at hand, as in
  #     by switching_lemma(oracle_queries = q, oracle_size = 2^128)
  #
  # The adversary calls it forwards only. Its queries may be any integers; once all values are taken,
  # a new query gets no answer. See Bellare and Rogaway, "Code-Based Game-Playing Proofs and the
  # Security of Triple Encryption", 2006.
  import "random_functions.phl";
  function oracle_output(1);
  array PermutationUsed;

  program permutation_reset { oracle_reset; PermutationUsed[*] <- 0 }
  proc permutation(x) {
    local y;
    if OracleKnown[x] = 0 then {
      y <-$ uniform(0, oracle_size - 1);
      while PermutationUsed[y] = 1 do y <-$ uniform(0, oracle_size - 1);
      OracleTable[x] <- y; OracleKnown[x] <- 1; PermutationUsed[y] <- 1
    }
    return OracleTable[x]
  }

  program permutation_attack {
    for Query in 1 .. oracle_queries {
      Answer <- permutation(oracle_ask(Memory)); Memory <- oracle_learn(Memory, Answer)
    }
  }

  theorem switching_lemma where oracle_is_sound:
    abs(Pr[oracle_reset; oracle_attack](oracle_output(Memory) = 1)
      - Pr[permutation_reset; permutation_attack](oracle_output(Memory) = 1))
    <= oracle_queries * (oracle_queries - 1) / (2 * oracle_size)
imports:
  "random_functions.phl": |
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
  # needs phl-certificate/2 for the rule 'preterm-call'
  - name: switching_lemma
    witness:
      parameters: {oracle_queries: '0', oracle_size: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical round_5, permutation@x_3, Memory_5, permutation@y_3, Answer_6, index_1, oracle@x_3, OracleTable@drawn_3, Answer_5, drawn_7;
      logical round_10, oracle@x_6, Memory_11, OracleTable@drawn_6, Answer_12, permutation@x_6, permutation@y_6, Answer_11, drawn_15;
      real middle_1, part_1, part_2;
      array OracleKnown_5, PermutationUsed_3, OracleTable_5, OracleKnown_11, OracleTable_11, PermutationUsed_6;
      def term_1 = pt[oracle_reset; oracle_attack](P(oracle_output(Memory) = 1));
      program code_1 { oracle_reset; PermutationUsed[*] <- 0; permutation_attack }
      def term_2 = pt[code_1](P(oracle_output(Memory) = 1));
      def term_3 = oracle_queries * (oracle_queries - 1) / (2 * oracle_size);
      program code_2 { while PermutationUsed[permutation@y] = 1 do { permutation@y <-$ uniform(0, oracle_size - 1) } }
      program code_3 { OracleTable[permutation@x] <- permutation@y }
      program code_4 { OracleKnown[permutation@x] <- 1 }
      program code_5 { PermutationUsed[permutation@y] <- 1 }
      program code_6 { permutation@y <-$ uniform(0, oracle_size - 1); code_2; code_3; code_4; code_5 }
      program code_7 { if OracleKnown[permutation@x] = 0 then { code_6 } }
      program code_8 { Memory <- oracle_learn(Memory, Answer); Query <- Query + 1 }
      program code_9 { permutation@y <- 0; code_7; Answer <- OracleTable[permutation@x]; code_8 }
      program code_10 { permutation@x <- oracle_ask(Memory); code_9 }
      program code_11 { while Query <= oracle_queries do { code_10 } }
      preterm from_2(OracleKnown, PermutationUsed, OracleTable, Query, permutation@x, Memory, permutation@y, Answer) = pt[code_11]([oracle_output(Memory) = 1]);
      def term_4 = from_2([* := 0], [* := 0], OracleTable, 1, permutation@x, Memory, permutation@y, Answer);
      def term_5 = pt[code_1]([oracle_output(Memory) = 1]);
      program code_12 { OracleTable@drawn <-$ uniform(0, oracle_size - 1) }
      program code_13 { OracleTable[oracle@x] <- OracleTable@drawn }
      program code_14 { OracleKnown[oracle@x] <- 1 }
      program code_15 { if OracleKnown[oracle@x] = 0 then { code_12; code_13; code_14 } }
      program code_16 { oracle@x <- oracle_ask(Memory); code_15; Answer <- OracleTable[oracle@x]; code_8 }
      program code_17 { while Query <= oracle_queries do { code_16 } }
      preterm from_1(OracleKnown, OracleTable, Query, oracle@x, Memory, OracleTable@drawn, Answer) = pt[code_17]([oracle_output(Memory) = 1]);
      def term_6 = from_1([* := 0], OracleTable, 1, oracle@x, Memory, OracleTable@drawn, Answer);
      def term_7 = oracle_queries * oracle_queries / oracle_size;
      def term_8 = pt[oracle_reset; oracle_attack]([oracle_output(Memory) = 1]);
      def term_9 = term_7 / 2 - oracle_queries / oracle_size / 2;
      def term_10 = sum[k = 0 .. oracle_queries - 1](k / oracle_size);
      def term_11 = from_2(OracleKnown_5, PermutationUsed_3, OracleTable_5, round_5 + 1, permutation@x_3, Memory_5, permutation@y_3, Answer_6);
      def term_12 = sum[k = round_5 .. oracle_queries - 1](k / oracle_size);
      def term_13 = -(index_1 / oracle_size) * oracle_size;
      def term_14 = sum[k = 0 .. oracle_size - 1]([PermutationUsed_3[k] = 1]);
      def fact_1 = round_5 >= 0 and oracle_queries >= round_5 and round_5 >= term_14;
      def term_15 = sum[k = round_5 .. oracle_queries - 1](1 / oracle_size * k);
      def term_16 = sum[k = round_5 + 1 .. oracle_queries - 1](k / oracle_size);
      def term_17 = from_1(OracleKnown, OracleTable, Query, oracle@x, Memory, OracleTable@drawn, Answer);
      approximant partial_5 of from_1: fact_1 -> partial_5(OracleKnown_5, OracleTable_5, 1 + round_5, oracle@x_3, Memory_5, OracleTable@drawn_3, Answer_5) <= from_2(OracleKnown_5, PermutationUsed_3, OracleTable_5, 1 + round_5, permutation@x_3, Memory_5, permutation@y_3, Answer_6) + sum[k = round_5 .. -1 + oracle_queries](1 / oracle_size * k) + 0;
      def term_18 = partial_5(OracleKnown, OracleTable, Query, oracle@x, Memory, OracleTable@drawn, Answer);
      preterm from_18(OracleKnown, OracleTable, oracle@x, Memory, OracleTable@drawn, Answer, Query) = pt[code_16](term_18);
      def term_19 = from_18(OracleKnown_5, OracleTable_5, oracle@x_3, Memory_5, OracleTable@drawn_3, Answer_5, round_5 + 1);
      def term_20 = ite(oracle_queries > round_5, term_19, [oracle_output(Memory_5) = 1]);
      def term_21 = ite(round_5 + 1 <= oracle_queries, term_19, [oracle_output(Memory_5) = 1]);
      def term_22 = term_11 + term_16 + term_14 / oracle_size;
      def term_23 = from_18(OracleKnown, OracleTable, oracle@x, Memory, OracleTable@drawn, Answer, Query);
      def term_24 = ite(Query <= oracle_queries, term_23, [oracle_output(Memory) = 1]);
      def term_25 = oracle_learn(Memory, OracleTable[oracle@x]);
      def term_26 = partial_5(OracleKnown, OracleTable, Query + 1, oracle@x, term_25, OracleTable@drawn, OracleTable[oracle@x]);
      preterm from_19(OracleKnown, OracleTable, oracle@x, OracleTable@drawn, Query, Memory) = pt[code_15](term_26);
      def term_27 = from_19(OracleKnown, OracleTable, oracle@x, OracleTable@drawn, Query, Memory);
      def term_28 = from_19(OracleKnown, OracleTable, oracle_ask(Memory), OracleTable@drawn, Query, Memory);
      def term_29 = partial_5(OracleKnown, OracleTable, Query + 1, oracle@x, oracle_learn(Memory, Answer), OracleTable@drawn, Answer);
      def term_30 = partial_5(OracleKnown, OracleTable, Query + 1, oracle@x, Memory, OracleTable@drawn, Answer);
      def term_31 = from_19(OracleKnown_5, OracleTable_5, oracle_ask(Memory_5), OracleTable@drawn_3, round_5 + 1, Memory_5);
      def term_32 = oracle_learn(Memory, OracleTable[permutation@x]);
      def term_33 = from_2(OracleKnown, PermutationUsed, OracleTable, Query + 1, permutation@x, term_32, permutation@y, OracleTable[permutation@x]);
      preterm from_5(OracleKnown, PermutationUsed, OracleTable, permutation@x, permutation@y, Query, Memory) = pt[code_7](term_33);
      def term_34 = from_5(OracleKnown, PermutationUsed, OracleTable, permutation@x, 0, Query, Memory);
      def term_35 = from_5(OracleKnown, PermutationUsed, OracleTable, oracle_ask(Memory), 0, Query, Memory);
      def term_36 = from_5(OracleKnown, PermutationUsed, OracleTable, permutation@x, permutation@y, Query, Memory);
      def term_37 = from_2(OracleKnown, PermutationUsed, OracleTable, Query + 1, permutation@x, oracle_learn(Memory, Answer), permutation@y, Answer);
      def term_38 = from_2(OracleKnown, PermutationUsed, OracleTable, Query + 1, permutation@x, Memory, permutation@y, Answer);
      def term_39 = from_2(OracleKnown, PermutationUsed, OracleTable, Query, permutation@x, Memory, permutation@y, Answer);
      program code_18 { Answer <- OracleTable[permutation@x]; Memory <- oracle_learn(Memory, Answer); Query <- Query + 1; code_11 }
      program code_19 { permutation@x <- oracle_ask(Memory); permutation@y <- 0; code_7; code_18 }
      def term_40 = ite(Query <= oracle_queries, term_35, [oracle_output(Memory) = 1]);
      def term_41 = from_5(OracleKnown_5, PermutationUsed_3, OracleTable_5, oracle_ask(Memory_5), 0, round_5 + 1, Memory_5);
      def term_42 = ite(oracle@x = oracle@x, OracleTable@drawn, OracleTable[oracle@x]);
      def term_43 = partial_5(OracleKnown[oracle@x := 1], OracleTable[oracle@x := OracleTable@drawn], Query + 1, oracle@x, oracle_learn(Memory, term_42), OracleTable@drawn, term_42);
      preterm from_20(OracleKnown, OracleTable, OracleTable@drawn, oracle@x, Query, Memory) = pt[code_12](term_43);
      def term_44 = from_20(OracleKnown, OracleTable, OracleTable@drawn, oracle@x, Query, Memory);
      def term_45 = partial_5(OracleKnown[oracle@x := 1], OracleTable, Query + 1, oracle@x, term_25, OracleTable@drawn, OracleTable[oracle@x]);
      def term_46 = ite(OracleKnown[oracle@x] = 0, term_44, term_26);
      def fact_2 = (fact_1 and oracle_queries > round_5) and OracleKnown_5[oracle_ask(Memory_5)] = 0;
      def term_47 = from_20(OracleKnown_5, OracleTable_5, OracleTable@drawn_3, oracle_ask(Memory_5), round_5 + 1, Memory_5);
      def term_48(k) = ite(oracle@x = oracle@x, k, OracleTable[oracle@x]);
      def term_49 = sum[k = 0 .. oracle_size - 1](partial_5(OracleKnown[oracle@x := 1], OracleTable[oracle@x := k], Query + 1, oracle@x, oracle_learn(Memory, term_48(k)), k, term_48(k))) / (((oracle_size - 1) + 0) + 1);
      def term_50(k) = ite(oracle_ask(Memory_5) = oracle_ask(Memory_5), k, OracleTable_5[oracle_ask(Memory_5)]);
      def term_51 = sum[k = 0 .. oracle_size - 1](partial_5(OracleKnown_5[oracle_ask(Memory_5) := 1], OracleTable_5[oracle_ask(Memory_5) := k], (round_5 + 1) + 1, oracle_ask(Memory_5), oracle_learn(Memory_5, term_50(k)), k, term_50(k)));
      def term_52 = ite(permutation@x = permutation@x, permutation@y, OracleTable[permutation@x]);
      def term_53 = from_2(OracleKnown[permutation@x := 1], PermutationUsed[permutation@y := 1], OracleTable[permutation@x := permutation@y], Query + 1, permutation@x, oracle_learn(Memory, term_52), permutation@y, term_52);
      preterm from_7(PermutationUsed, OracleKnown, OracleTable, permutation@y, permutation@x, Query, Memory) = pt[code_2](term_53);
      def term_54 = from_7(PermutationUsed, OracleKnown, OracleTable, permutation@y, permutation@x, Query, Memory);
      preterm from_8(PermutationUsed, OracleKnown, OracleTable, permutation@y, permutation@x, Query, Memory) = pt[permutation@y <-$ uniform(0, oracle_size - 1)](term_54);
      def term_55 = from_8(PermutationUsed, OracleKnown, OracleTable, permutation@y, permutation@x, Query, Memory);
      def term_56 = from_2(OracleKnown[permutation@x := 1], PermutationUsed[permutation@y := 1], OracleTable, Query + 1, permutation@x, term_32, permutation@y, OracleTable[permutation@x]);
      def term_57 = from_2(OracleKnown, PermutationUsed[permutation@y := 1], OracleTable, Query + 1, permutation@x, term_32, permutation@y, OracleTable[permutation@x]);
      def term_58 = ite(OracleKnown[permutation@x] = 0, term_55, term_33);
      def term_59 = from_8(PermutationUsed_3, OracleKnown_5, OracleTable_5, 0, oracle_ask(Memory_5), round_5 + 1, Memory_5);
      def term_60 = sum[k = 0 .. oracle_size - 1](from_7(PermutationUsed, OracleKnown, OracleTable, k, permutation@x, Query, Memory)) / (((oracle_size - 1) + 0) + 1);
      def term_61 = sum[k = 0 .. oracle_size - 1](from_7(PermutationUsed_3, OracleKnown_5, OracleTable_5, k, oracle_ask(Memory_5), round_5 + 1, Memory_5));
      def term_62 = from_7(PermutationUsed_3, OracleKnown_5, OracleTable_5, drawn_7, oracle_ask(Memory_5), round_5 + 1, Memory_5);
      def term_63 = partial_5(OracleKnown_5[oracle_ask(Memory_5) := 1], OracleTable_5[oracle_ask(Memory_5) := drawn_7], round_5 + 2, oracle_ask(Memory_5), oracle_learn(Memory_5, drawn_7), drawn_7, drawn_7);
      def term_64 = [PermutationUsed_3[drawn_7] = 1];
      def term_65 = ite(oracle_ask(Memory_5) = oracle_ask(Memory_5), drawn_7, OracleTable_5[oracle_ask(Memory_5)]);
      def term_66 = partial_5(OracleKnown_5[oracle_ask(Memory_5) := 1], OracleTable_5[oracle_ask(Memory_5) := drawn_7], (round_5 + 1) + 1, oracle_ask(Memory_5), oracle_learn(Memory_5, term_65), drawn_7, term_65);
      def fact_3 = fact_2 and 0 <= drawn_7 <= oracle_size - 1;
      def fact_4 = fact_3 and PermutationUsed_3[drawn_7] = 1;
      program code_20 { permutation@y <-$ uniform(0, oracle_size - 1); code_2 }
      def term_67 = ite(PermutationUsed[permutation@y] = 1, term_55, term_53);
      def fact_5 = fact_3 and PermutationUsed_3[drawn_7] != 1;
      def term_68 = from_2(OracleKnown_5[oracle_ask(Memory_5) := 1], PermutationUsed_3[drawn_7 := 1], OracleTable_5[oracle_ask(Memory_5) := drawn_7], (round_5 + 1) + 1, oracle_ask(Memory_5), oracle_learn(Memory_5, term_65), drawn_7, term_65);
      def fact_6 = round_5 >= 0 and oracle_queries >= round_5 and oracle_queries > round_5 and OracleKnown_5[oracle_ask(Memory_5)] = 0 and 0 <= drawn_7 and drawn_7 <= oracle_size - 1 and PermutationUsed_3[drawn_7] != 1;
      def term_69 = sum[k = 0 .. oracle_size - 1]([ite(k = drawn_7, 1, PermutationUsed_3[k]) = 1]);
      def term_70 = ite(index_1 = drawn_7, 1, PermutationUsed_3[index_1]);
      def term_71 = [PermutationUsed_3[index_1] = 1];
      def term_72 = [term_70 = 1] + [index_1 > drawn_7];
      def fact_7 = round_5 >= 0 and oracle_queries >= round_5 and oracle_queries > round_5 and OracleKnown_5[oracle_ask(Memory_5)] = 0;
      def term_73 = (-1 * term_51 + 1 * term_61 + 1 * term_14) + oracle_size * term_16;
      def term_74 = term_41 + term_16 + term_14 / oracle_size;
      def fact_8 = (fact_1 and oracle_queries > round_5) and OracleKnown_5[oracle_ask(Memory_5)] != 0;
      def term_75 = oracle_learn(Memory_5, OracleTable_5[oracle_ask(Memory_5)]);
      def term_76 = partial_5(OracleKnown_5, OracleTable_5, (round_5 + 1) + 1, oracle_ask(Memory_5), term_75, OracleTable@drawn_3, OracleTable_5[oracle_ask(Memory_5)]);
      def term_77 = from_2(OracleKnown_5, PermutationUsed_3, OracleTable_5, (round_5 + 1) + 1, oracle_ask(Memory_5), term_75, 0, OracleTable_5[oracle_ask(Memory_5)]);
      def fact_9 = round_5 >= 0 and oracle_queries >= round_5 and oracle_queries > round_5 and OracleKnown_5[oracle_ask(Memory_5)] != 0;
      def fact_10 = (round_5 >= 0 and oracle_queries >= round_5) and oracle_queries <= round_5;
      def term_78 = -(oracle_queries / oracle_size / 2) + term_7 / 2;
      def term_79 = from_1(OracleKnown, OracleTable, 1, oracle@x, Memory, OracleTable@drawn, Answer);
      def term_80 = from_2(OracleKnown, [* := 0], OracleTable, 1, permutation@x, Memory, permutation@y, Answer);
      def term_81 = from_2(OracleKnown, PermutationUsed, OracleTable, 1, permutation@x, Memory, permutation@y, Answer);
      def term_82 = oracle_queries * oracle_queries * P(true) / oracle_size;
      def term_83 = 2 * term_1 + oracle_queries / oracle_size;
      def term_84 = (2 * term_2 + term_7 - 2 * term_1 - oracle_queries / oracle_size) * oracle_size;
      def term_85 = (2 * term_1 + oracle_queries / oracle_size - 2 * term_2 - term_7) * oracle_size;
      def term_86 = ite(term_1 >= term_2, term_1 - term_2, term_2 - term_1);
      def term_87 = from_1(OracleKnown_11, OracleTable_11, round_10 + 1, oracle@x_6, Memory_11, OracleTable@drawn_6, Answer_12);
      def term_88 = sum[k = round_10 .. oracle_queries - 1](k / oracle_size);
      def term_89 = sum[k = 0 .. oracle_size - 1]([PermutationUsed_6[k] = 1]);
      def fact_11 = round_10 >= 0 and oracle_queries >= round_10 and round_10 >= term_89;
      def term_90 = sum[k = round_10 .. oracle_queries - 1](1 / oracle_size * k);
      def term_91 = sum[k = round_10 + 1 .. oracle_queries - 1](k / oracle_size);
      approximant partial_9 of from_2: fact_11 -> partial_9(OracleKnown_11, PermutationUsed_6, OracleTable_11, 1 + round_10, permutation@x_6, Memory_11, permutation@y_6, Answer_11) <= from_1(OracleKnown_11, OracleTable_11, 1 + round_10, oracle@x_6, Memory_11, OracleTable@drawn_6, Answer_12) + sum[k = round_10 .. -1 + oracle_queries](1 / oracle_size * k) + 0;
      def term_92 = partial_9(OracleKnown, PermutationUsed, OracleTable, Query, permutation@x, Memory, permutation@y, Answer);
      preterm from_35(OracleKnown, PermutationUsed, OracleTable, permutation@x, Memory, permutation@y, Answer, Query) = pt[code_10](term_92);
      def term_93 = from_35(OracleKnown_11, PermutationUsed_6, OracleTable_11, permutation@x_6, Memory_11, permutation@y_6, Answer_11, round_10 + 1);
      def term_94 = ite(oracle_queries > round_10, term_93, [oracle_output(Memory_11) = 1]);
      def term_95 = ite(round_10 + 1 <= oracle_queries, term_93, [oracle_output(Memory_11) = 1]);
      def term_96 = term_87 + term_91 + term_89 / oracle_size;
      def term_97 = from_35(OracleKnown, PermutationUsed, OracleTable, permutation@x, Memory, permutation@y, Answer, Query);
      def term_98 = ite(Query <= oracle_queries, term_97, [oracle_output(Memory) = 1]);
      def term_99 = partial_9(OracleKnown, PermutationUsed, OracleTable, Query + 1, permutation@x, term_32, permutation@y, OracleTable[permutation@x]);
      preterm from_36(OracleKnown, PermutationUsed, OracleTable, permutation@x, permutation@y, Query, Memory) = pt[code_7](term_99);
      def term_100 = from_36(OracleKnown, PermutationUsed, OracleTable, permutation@x, 0, Query, Memory);
      def term_101 = from_36(OracleKnown, PermutationUsed, OracleTable, oracle_ask(Memory), 0, Query, Memory);
      def term_102 = from_36(OracleKnown, PermutationUsed, OracleTable, permutation@x, permutation@y, Query, Memory);
      def term_103 = partial_9(OracleKnown, PermutationUsed, OracleTable, Query + 1, permutation@x, oracle_learn(Memory, Answer), permutation@y, Answer);
      def term_104 = partial_9(OracleKnown, PermutationUsed, OracleTable, Query + 1, permutation@x, Memory, permutation@y, Answer);
      def term_105 = from_36(OracleKnown_11, PermutationUsed_6, OracleTable_11, oracle_ask(Memory_11), 0, round_10 + 1, Memory_11);
      def term_106 = from_1(OracleKnown, OracleTable, Query + 1, oracle@x, term_25, OracleTable@drawn, OracleTable[oracle@x]);
      preterm from_23(OracleKnown, OracleTable, oracle@x, OracleTable@drawn, Query, Memory) = pt[code_15](term_106);
      def term_107 = from_23(OracleKnown, OracleTable, oracle@x, OracleTable@drawn, Query, Memory);
      def term_108 = from_23(OracleKnown, OracleTable, oracle_ask(Memory), OracleTable@drawn, Query, Memory);
      def term_109 = from_1(OracleKnown, OracleTable, Query + 1, oracle@x, oracle_learn(Memory, Answer), OracleTable@drawn, Answer);
      def term_110 = from_1(OracleKnown, OracleTable, Query + 1, oracle@x, Memory, OracleTable@drawn, Answer);
      program code_21 { Answer <- OracleTable[oracle@x]; Memory <- oracle_learn(Memory, Answer); Query <- Query + 1; code_17 }
      def term_111 = ite(Query <= oracle_queries, term_108, [oracle_output(Memory) = 1]);
      def term_112 = from_23(OracleKnown_11, OracleTable_11, oracle_ask(Memory_11), OracleTable@drawn_6, round_10 + 1, Memory_11);
      def term_113 = partial_9(OracleKnown[permutation@x := 1], PermutationUsed[permutation@y := 1], OracleTable[permutation@x := permutation@y], Query + 1, permutation@x, oracle_learn(Memory, term_52), permutation@y, term_52);
      preterm from_37(PermutationUsed, OracleKnown, OracleTable, permutation@y, permutation@x, Query, Memory) = pt[code_2](term_113);
      def term_114 = from_37(PermutationUsed, OracleKnown, OracleTable, permutation@y, permutation@x, Query, Memory);
      preterm from_38(PermutationUsed, OracleKnown, OracleTable, permutation@y, permutation@x, Query, Memory) = pt[permutation@y <-$ uniform(0, oracle_size - 1)](term_114);
      def term_115 = from_38(PermutationUsed, OracleKnown, OracleTable, permutation@y, permutation@x, Query, Memory);
      def term_116 = partial_9(OracleKnown[permutation@x := 1], PermutationUsed[permutation@y := 1], OracleTable, Query + 1, permutation@x, term_32, permutation@y, OracleTable[permutation@x]);
      def term_117 = partial_9(OracleKnown, PermutationUsed[permutation@y := 1], OracleTable, Query + 1, permutation@x, term_32, permutation@y, OracleTable[permutation@x]);
      def term_118 = ite(OracleKnown[permutation@x] = 0, term_115, term_99);
      def fact_12 = (fact_11 and oracle_queries > round_10) and OracleKnown_11[oracle_ask(Memory_11)] = 0;
      def term_119 = from_38(PermutationUsed_6, OracleKnown_11, OracleTable_11, 0, oracle_ask(Memory_11), round_10 + 1, Memory_11);
      def term_120 = sum[k = 0 .. oracle_size - 1](from_37(PermutationUsed, OracleKnown, OracleTable, k, permutation@x, Query, Memory)) / (((oracle_size - 1) + 0) + 1);
      def term_121 = sum[k = 0 .. oracle_size - 1](from_37(PermutationUsed_6, OracleKnown_11, OracleTable_11, k, oracle_ask(Memory_11), round_10 + 1, Memory_11));
      def term_122 = from_1(OracleKnown[oracle@x := 1], OracleTable[oracle@x := OracleTable@drawn], Query + 1, oracle@x, oracle_learn(Memory, term_42), OracleTable@drawn, term_42);
      preterm from_26(OracleKnown, OracleTable, OracleTable@drawn, oracle@x, Query, Memory) = pt[code_12](term_122);
      def term_123 = from_26(OracleKnown, OracleTable, OracleTable@drawn, oracle@x, Query, Memory);
      def term_124 = from_1(OracleKnown[oracle@x := 1], OracleTable, Query + 1, oracle@x, term_25, OracleTable@drawn, OracleTable[oracle@x]);
      def term_125 = ite(OracleKnown[oracle@x] = 0, term_123, term_106);
      def term_126 = from_26(OracleKnown_11, OracleTable_11, OracleTable@drawn_6, oracle_ask(Memory_11), round_10 + 1, Memory_11);
      def term_127 = sum[k = 0 .. oracle_size - 1](from_1(OracleKnown[oracle@x := 1], OracleTable[oracle@x := k], Query + 1, oracle@x, oracle_learn(Memory, term_48(k)), k, term_48(k))) / (((oracle_size - 1) + 0) + 1);
      def term_128(k) = ite(oracle_ask(Memory_11) = oracle_ask(Memory_11), k, OracleTable_11[oracle_ask(Memory_11)]);
      def term_129 = sum[k = 0 .. oracle_size - 1](from_1(OracleKnown_11[oracle_ask(Memory_11) := 1], OracleTable_11[oracle_ask(Memory_11) := k], (round_10 + 1) + 1, oracle_ask(Memory_11), oracle_learn(Memory_11, term_128(k)), k, term_128(k)));
      def term_130 = from_1(OracleKnown_11[oracle_ask(Memory_11) := 1], OracleTable_11[oracle_ask(Memory_11) := drawn_15], round_10 + 2, oracle_ask(Memory_11), oracle_learn(Memory_11, drawn_15), drawn_15, drawn_15);
      def term_131 = from_37(PermutationUsed_6, OracleKnown_11, OracleTable_11, drawn_15, oracle_ask(Memory_11), round_10 + 1, Memory_11);
      def term_132 = [PermutationUsed_6[drawn_15] = 1];
      def term_133 = ite(oracle_ask(Memory_11) = oracle_ask(Memory_11), drawn_15, OracleTable_11[oracle_ask(Memory_11)]);
      def term_134 = from_1(OracleKnown_11[oracle_ask(Memory_11) := 1], OracleTable_11[oracle_ask(Memory_11) := drawn_15], (round_10 + 1) + 1, oracle_ask(Memory_11), oracle_learn(Memory_11, term_133), drawn_15, term_133);
      def fact_13 = fact_12 and 0 <= drawn_15 <= oracle_size - 1;
      def fact_14 = fact_13 and PermutationUsed_6[drawn_15] = 1;
      def term_135 = ite(PermutationUsed[permutation@y] = 1, term_115, term_113);
      def fact_15 = fact_13 and PermutationUsed_6[drawn_15] != 1;
      def term_136 = partial_9(OracleKnown_11[oracle_ask(Memory_11) := 1], PermutationUsed_6[drawn_15 := 1], OracleTable_11[oracle_ask(Memory_11) := drawn_15], (round_10 + 1) + 1, oracle_ask(Memory_11), oracle_learn(Memory_11, term_133), drawn_15, term_133);
      def fact_16 = round_10 >= 0 and oracle_queries >= round_10 and oracle_queries > round_10 and OracleKnown_11[oracle_ask(Memory_11)] = 0 and 0 <= drawn_15 and drawn_15 <= oracle_size - 1 and PermutationUsed_6[drawn_15] != 1;
      def term_137 = sum[k = 0 .. oracle_size - 1]([ite(k = drawn_15, 1, PermutationUsed_6[k]) = 1]);
      def term_138 = ite(index_1 = drawn_15, 1, PermutationUsed_6[index_1]);
      def term_139 = [PermutationUsed_6[index_1] = 1];
      def term_140 = term_139 + [index_1 >= drawn_15];
      def term_141 = [term_138 = 1] + [index_1 > drawn_15];
      def fact_17 = round_10 >= 0 and oracle_queries >= round_10 and oracle_queries > round_10 and OracleKnown_11[oracle_ask(Memory_11)] = 0;
      def term_142 = (-1 * term_121 + 1 * term_129 + 1 * term_89) + oracle_size * term_91;
      def term_143 = term_112 + term_91 + term_89 / oracle_size;
      def fact_18 = (fact_11 and oracle_queries > round_10) and OracleKnown_11[oracle_ask(Memory_11)] != 0;
      def term_144 = oracle_learn(Memory_11, OracleTable_11[oracle_ask(Memory_11)]);
      def term_145 = partial_9(OracleKnown_11, PermutationUsed_6, OracleTable_11, (round_10 + 1) + 1, oracle_ask(Memory_11), term_144, 0, OracleTable_11[oracle_ask(Memory_11)]);
      def term_146 = from_1(OracleKnown_11, OracleTable_11, (round_10 + 1) + 1, oracle_ask(Memory_11), term_144, OracleTable@drawn_6, OracleTable_11[oracle_ask(Memory_11)]);
      def fact_19 = round_10 >= 0 and oracle_queries >= round_10 and oracle_queries > round_10 and OracleKnown_11[oracle_ask(Memory_11)] != 0;
      def fact_20 = (round_10 >= 0 and oracle_queries >= round_10) and oracle_queries <= round_10;
      def term_147 = 2 * term_2 + oracle_queries / oracle_size;
      def term_148 = (2 * term_1 + term_7 - 2 * term_2 - oracle_queries / oracle_size) * oracle_size;
      def term_149 = (2 * term_2 + oracle_queries / oracle_size - 2 * term_1 - term_7) * oracle_size;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ abs(term_1 - term_2) <= term_3 } skip { abs(term_1 - term_2) <= term_3 }'}
      - {name: s2, rule: arithmetic, with: ['-1', '1/2', '1', '1/2'], valid: 'term_4 = term_5, oracle_queries / oracle_size + 2 * term_6 <= term_7 + 2 * term_4, term_6 = term_8 |- oracle_queries / oracle_size + 2 * term_8 <= term_7 + 2 * term_5'}
      - {name: s3, rule: resolution, uses: [s2], valid: 'term_6 <= term_4 + 0 + term_9 and term_9 <= term_9 and term_8 = term_6 and term_5 = term_4 |- term_8 <= term_5 + 0 + 0 + term_9'}
      - {name: s4, rule: arithmetic, with: ['1', '-1/2', '1/2'], valid: 'term_6 <= term_4 + term_10, oracle_queries / oracle_size + 2 * term_10 = term_7 |- oracle_queries / oracle_size + 2 * term_6 <= term_7 + 2 * term_4'}
      - {name: s5, rule: resolution, uses: [s4], valid: 'term_6 <= term_4 + 0 + term_10 and term_10 = term_9 |- term_6 <= term_4 + 0 + term_9'}
      - {name: s6, rule: resolution, valid: '|- 0 <= [oracle_output(Memory) = 1] <= 1'}
      - {name: s7, rule: preterm-call, with: ['term_11'], valid: '|- term_11 >= 0'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_12 >= 0, term_11 >= 0 |- term_11 + term_12 >= 0'}
      - {name: s9, rule: resolution, uses: [s7, s8], valid: '1 * term_12 >= 0 |- 0 <= term_11 + term_12 + 0'}
      - {name: s10, rule: where, valid: '|- oracle_is_sound'}
      - {name: s11, rule: arithmetic, with: ['-1', '1'], valid: 'oracle_size = 0 |- oracle_size <= 0'}
      - {name: s12, rule: inverse, with: ['oracle_size'], valid: 'oracle_size != 0 |- oracle_size / oracle_size = 1'}
      - {name: s13, rule: product, with: ['-1 * (1 / oracle_size) * index_1', 'oracle_size'], valid: '0 > index_1 / oracle_size, oracle_size > 0 |- term_13 > 0'}
      - {name: s14, rule: arithmetic, with: ['1', '1', 'index_1', '1'], valid: 'round_5 >= 0, term_13 > 0, oracle_size / oracle_size = 1, index_1 >= round_5 |-'}
      - {name: s15, rule: resolution, uses: [s13, s14], valid: 'round_5 >= 0, 0 > index_1 / oracle_size, oracle_size > 0, oracle_size / oracle_size = 1, index_1 >= round_5 |-'}
      - {name: s16, rule: resolution, uses: [s10, s11, s12, s15], valid: 'round_5 >= 0 and oracle_queries >= round_5 and round_5 <= index_1 and index_1 <= oracle_queries - 1 |- index_1 / oracle_size >= 0'}
      - {name: s17, rule: resolution, valid: 'fact_1 |- round_5 <= oracle_queries'}
      - {name: s18, rule: sum-bound, uses: [s16, s17], with: ['index_1', '0', '1', 'term_15'], valid: 'fact_1 |- 1 * term_12 >= 0'}
      - {name: s19, rule: resolution, uses: [s9, s18], valid: 'fact_1 |- 0 <= term_11 + term_12 + 0'}
      - {name: s20, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_11 + term_14 / oracle_size + term_16 >= term_20, term_14 / oracle_size + term_16 <= term_12 |- term_11 + term_12 >= term_20'}
      - {name: s21, rule: resolution, uses: [s20], valid: 'term_21 <= term_22 and term_16 + term_14 / oracle_size <= term_12 |- term_21 <= term_11 + term_12 + 0'}
      - {name: s22, rule: definition, with: ['term_24'], valid: 'Query <= oracle_queries |- term_24 = term_23'}
      - {name: s23, rule: pt-assign, pt: '|- pt[oracle@x <- oracle_ask(Memory)](term_27) = term_28'}
      - {name: s24, rule: preterm-call, with: ['term_26'], valid: '|- 0 <= term_26 <= 1'}
      - {name: s25, rule: pt-call, uses: [s24], with: ['term_27'], pt: '|- pt[code_15](term_26) = term_27'}
      - {name: s26, rule: pt-assign, pt: '|- pt[Answer <- OracleTable[oracle@x]](term_29) = term_26'}
      - {name: s27, rule: pt-assign, pt: '|- pt[Memory <- oracle_learn(Memory, Answer)](term_30) = term_29'}
      - {name: s28, rule: pt-assign, pt: '|- pt[Query <- Query + 1](term_18) = term_30'}
      - {name: s29, rule: pt-seq, uses: [s27, s28], pt: '|- pt[code_8](term_18) = term_29'}
      - {name: s30, rule: pt-seq, uses: [s26, s29], pt: '|- pt[Answer <- OracleTable[oracle@x]; code_8](term_18) = term_26'}
      - {name: s31, rule: pt-seq, uses: [s25, s30], pt: '|- pt[code_15; Answer <- OracleTable[oracle@x]; code_8](term_18) = term_27'}
      - {name: s32, rule: pt-seq, uses: [s23, s31], pt: '|- pt[code_16](term_18) = term_28'}
      - {name: s33, rule: preterm-call, with: ['term_18'], valid: '|- 0 <= term_18 <= 1'}
      - {name: s34, rule: preterm-call, uses: [s32, s33], with: ['term_23'], valid: '|- term_23 = term_28'}
      - {name: s35, rule: congruence, uses: [s22, s34], with: ['term_24 = middle_1', 'middle_1', 'term_23', 'term_28'], valid: 'Query <= oracle_queries |- term_24 = term_28'}
      - {name: s36, rule: resolution, valid: 'fact_1 and oracle_queries > round_5 |- round_5 + 1 <= oracle_queries'}
      - {name: s37, rule: instance, uses: [s35, s36], with: ['Memory', 'Memory_5', 'Query', '1 + round_5', 'Answer', 'Answer_5', 'OracleTable', 'OracleTable_5', 'oracle@x', 'oracle@x_3', 'OracleKnown', 'OracleKnown_5', 'OracleTable@drawn', 'OracleTable@drawn_3'], valid: 'fact_1 and oracle_queries > round_5 |- term_21 = term_31'}
      - {name: s38, rule: pt-assign, pt: '|- pt[permutation@x <- oracle_ask(Memory)](term_34) = term_35'}
      - {name: s39, rule: pt-assign, pt: '|- pt[permutation@y <- 0](term_36) = term_34'}
      - {name: s40, rule: preterm-call, with: ['term_33'], valid: '|- 0 <= term_33 <= 1'}
      - {name: s41, rule: pt-call, uses: [s40], with: ['term_36'], pt: '|- pt[code_7](term_33) = term_36'}
      - {name: s42, rule: pt-assign, pt: '|- pt[Answer <- OracleTable[permutation@x]](term_37) = term_33'}
      - {name: s43, rule: pt-assign, pt: '|- pt[Memory <- oracle_learn(Memory, Answer)](term_38) = term_37'}
      - {name: s44, rule: pt-assign, pt: '|- pt[Query <- Query + 1](term_39) = term_38'}
      - {name: s45, rule: pt-call, uses: [s6], with: ['term_39'], pt: '|- pt[code_11]([oracle_output(Memory) = 1]) = term_39'}
      - {name: s46, rule: pt-seq, uses: [s44, s45], pt: '|- pt[Query <- Query + 1; code_11]([oracle_output(Memory) = 1]) = term_38'}
      - {name: s47, rule: pt-seq, uses: [s43, s46], pt: '|- pt[Memory <- oracle_learn(Memory, Answer); Query <- Query + 1; code_11]([oracle_output(Memory) = 1]) = term_37'}
      - {name: s48, rule: pt-seq, uses: [s42, s47], pt: '|- pt[code_18]([oracle_output(Memory) = 1]) = term_33'}
      - {name: s49, rule: pt-seq, uses: [s41, s48], pt: '|- pt[code_7; code_18]([oracle_output(Memory) = 1]) = term_36'}
      - {name: s50, rule: pt-seq, uses: [s39, s49], pt: '|- pt[permutation@y <- 0; code_7; code_18]([oracle_output(Memory) = 1]) = term_34'}
      - {name: s51, rule: pt-seq, uses: [s38, s50], pt: '|- pt[code_19]([oracle_output(Memory) = 1]) = term_35'}
      - {name: s52, rule: pt-skip, pt: '|- pt[skip]([oracle_output(Memory) = 1]) = [oracle_output(Memory) = 1]'}
      - {name: s53, rule: pt-if, uses: [s51, s52], pt: '|- pt[if Query <= oracle_queries then { code_19 }]([oracle_output(Memory) = 1]) = term_40'}
      - {name: s54, rule: unfold, uses: [s53], pt: '|- pt[code_11]([oracle_output(Memory) = 1]) = term_40'}
      - {name: s55, rule: preterm-call, uses: [s54, s6], with: ['term_39'], valid: '|- term_39 = term_40'}
      - {name: s56, rule: definition, with: ['term_40'], valid: 'Query <= oracle_queries |- term_40 = term_35'}
      - {name: s57, rule: congruence, uses: [s55, s56], with: ['term_39 = middle_1', 'middle_1', 'term_40', 'term_35'], valid: 'Query <= oracle_queries |- term_39 = term_35'}
      - {name: s58, rule: instance, uses: [s57, s36], with: ['Memory', 'Memory_5', 'Query', '1 + round_5', 'Answer', 'Answer_6', 'OracleTable', 'OracleTable_5', 'permutation@x', 'permutation@x_3', 'OracleKnown', 'OracleKnown_5', 'PermutationUsed', 'PermutationUsed_3', 'permutation@y', 'permutation@y_3'], valid: 'fact_1 and oracle_queries > round_5 |- term_11 = term_41'}
      - {name: s59, rule: preterm-call, with: ['term_43'], valid: '|- 0 <= term_43 <= 1'}
      - {name: s60, rule: pt-call, uses: [s59], with: ['term_44'], pt: '|- pt[code_12](term_43) = term_44'}
      - {name: s61, rule: pt-assign, pt: '|- pt[code_13](term_45) = term_43'}
      - {name: s62, rule: pt-assign, pt: '|- pt[code_14](term_26) = term_45'}
      - {name: s63, rule: pt-seq, uses: [s61, s62], pt: '|- pt[code_13; code_14](term_26) = term_43'}
      - {name: s64, rule: pt-seq, uses: [s60, s63], pt: '|- pt[code_12; code_13; code_14](term_26) = term_44'}
      - {name: s65, rule: pt-skip, pt: '|- pt[skip](term_26) = term_26'}
      - {name: s66, rule: pt-if, uses: [s64, s65], pt: '|- pt[code_15](term_26) = term_46'}
      - {name: s67, rule: preterm-call, uses: [s66, s24], with: ['term_27'], valid: '|- term_27 = term_46'}
      - {name: s68, rule: definition, with: ['term_46'], valid: 'OracleKnown[oracle@x] = 0 |- term_46 = term_44'}
      - {name: s69, rule: congruence, uses: [s67, s68], with: ['term_27 = middle_1', 'middle_1', 'term_46', 'term_44'], valid: 'OracleKnown[oracle@x] = 0 |- term_27 = term_44'}
      - {name: s70, rule: resolution, valid: 'fact_2 |- OracleKnown_5[oracle_ask(Memory_5)] = 0'}
      - {name: s71, rule: instance, uses: [s69, s70], with: ['Memory', 'Memory_5', 'Query', '1 + round_5', 'OracleTable', 'OracleTable_5', 'oracle@x', 'oracle_ask(Memory_5)', 'OracleKnown', 'OracleKnown_5', 'OracleTable@drawn', 'OracleTable@drawn_3'], valid: 'fact_2 |- term_31 = term_47'}
      - {name: s72, rule: pt-sample, pt: '|- pt[code_12](term_43) = term_49'}
      - {name: s73, rule: preterm-call, uses: [s72, s59], with: ['term_44'], valid: '|- term_44 = term_49'}
      - {name: s74, rule: instance, uses: [s73], with: ['Memory', 'Memory_5', 'Query', '1 + round_5', 'OracleTable', 'OracleTable_5', 'oracle@x', 'oracle_ask(Memory_5)', 'OracleKnown', 'OracleKnown_5', 'OracleTable@drawn', 'OracleTable@drawn_3'], valid: '|- term_47 = term_51 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s75, rule: congruence, uses: [s71, s74], with: ['term_31 = part_1', 'part_1', 'term_47', '1 / oracle_size * term_51'], valid: 'fact_2 |- term_31 = 1 / oracle_size * term_51'}
      - {name: s76, rule: preterm-call, with: ['term_54'], valid: '|- 0 <= term_54 <= 1'}
      - {name: s77, rule: pt-call, uses: [s76], with: ['term_55'], pt: '|- pt[permutation@y <-$ uniform(0, oracle_size - 1)](term_54) = term_55'}
      - {name: s78, rule: preterm-call, with: ['term_53'], valid: '|- 0 <= term_53 <= 1'}
      - {name: s79, rule: pt-call, uses: [s78], with: ['term_54'], pt: '|- pt[code_2](term_53) = term_54'}
      - {name: s80, rule: pt-assign, pt: '|- pt[code_3](term_56) = term_53'}
      - {name: s81, rule: pt-assign, pt: '|- pt[code_4](term_57) = term_56'}
      - {name: s82, rule: pt-assign, pt: '|- pt[code_5](term_33) = term_57'}
      - {name: s83, rule: pt-seq, uses: [s81, s82], pt: '|- pt[code_4; code_5](term_33) = term_56'}
      - {name: s84, rule: pt-seq, uses: [s80, s83], pt: '|- pt[code_3; code_4; code_5](term_33) = term_53'}
      - {name: s85, rule: pt-seq, uses: [s79, s84], pt: '|- pt[code_2; code_3; code_4; code_5](term_33) = term_54'}
      - {name: s86, rule: pt-seq, uses: [s77, s85], pt: '|- pt[code_6](term_33) = term_55'}
      - {name: s87, rule: pt-skip, pt: '|- pt[skip](term_33) = term_33'}
      - {name: s88, rule: pt-if, uses: [s86, s87], pt: '|- pt[code_7](term_33) = term_58'}
      - {name: s89, rule: preterm-call, uses: [s88, s40], with: ['term_36'], valid: '|- term_36 = term_58'}
      - {name: s90, rule: definition, with: ['term_58'], valid: 'OracleKnown[permutation@x] = 0 |- term_58 = term_55'}
      - {name: s91, rule: congruence, uses: [s89, s90], with: ['term_36 = middle_1', 'middle_1', 'term_58', 'term_55'], valid: 'OracleKnown[permutation@x] = 0 |- term_36 = term_55'}
      - {name: s92, rule: instance, uses: [s91, s70], with: ['Memory', 'Memory_5', 'Query', '1 + round_5', 'OracleTable', 'OracleTable_5', 'permutation@x', 'oracle_ask(Memory_5)', 'OracleKnown', 'OracleKnown_5', 'PermutationUsed', 'PermutationUsed_3', 'permutation@y', '0'], valid: 'fact_2 |- term_41 = term_59'}
      - {name: s93, rule: pt-sample, pt: '|- pt[permutation@y <-$ uniform(0, oracle_size - 1)](term_54) = term_60'}
      - {name: s94, rule: preterm-call, uses: [s93, s76], with: ['term_55'], valid: '|- term_55 = term_60'}
      - {name: s95, rule: instance, uses: [s94], with: ['Memory', 'Memory_5', 'Query', '1 + round_5', 'OracleTable', 'OracleTable_5', 'permutation@x', 'oracle_ask(Memory_5)', 'OracleKnown', 'OracleKnown_5', 'PermutationUsed', 'PermutationUsed_3', 'permutation@y', '0'], valid: '|- term_59 = term_61 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s96, rule: congruence, uses: [s92, s95], with: ['term_41 = part_1', 'part_1', 'term_59', '1 / oracle_size * term_61'], valid: 'fact_2 |- term_41 = 1 / oracle_size * term_61'}
      - {name: s97, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size > 0 |- oracle_size >= 0'}
      - {name: s98, rule: arithmetic, with: ['1', '-1'], valid: 'oracle_size > 0, oracle_size = 0 |-'}
      - {name: s99, rule: product, with: ['1 * oracle_size', '-1 * (1 / oracle_size)'], valid: 'oracle_size >= 0 |- 1 / oracle_size > 0, oracle_size / oracle_size <= 0'}
      - {name: s100, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size / oracle_size = 1, oracle_size / oracle_size <= 0 |-'}
      - {name: s101, rule: resolution, uses: [s12, s97, s98, s99, s100], valid: 'oracle_size > 0 |- 1 / oracle_size > 0'}
      - {name: s102, rule: arithmetic, with: ['1', '1'], valid: '1 / oracle_size > 0 |- 1 / oracle_size >= 0'}
      - {name: s103, rule: resolution, uses: [s10, s101, s102], valid: '|- 1 / oracle_size >= 0'}
      - {name: s104, rule: resolution, uses: [s103], valid: 'fact_2 |- 1 / oracle_size >= 0'}
      - {name: s105, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_16 + term_62 + 1 >= term_63, term_64 >= 1 |- term_16 + term_62 + term_64 >= term_63'}
      - {name: s106, rule: resolution, uses: [s105], valid: 'term_66 <= term_62 + term_16 + 1 and 1 <= 1 * term_64 |- term_66 <= term_62 + term_16 + 1 * term_64'}
      - {name: s107, rule: preterm-call, with: ['term_63'], valid: '|- term_63 <= 1'}
      - {name: s108, rule: preterm-call, with: ['term_62'], valid: '|- term_62 >= 0'}
      - {name: s109, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_63 <= 1, term_16 >= 0, term_62 >= 0 |- term_16 + term_62 + 1 >= term_63'}
      - {name: s110, rule: resolution, uses: [s107, s108, s109], valid: '1 * term_16 >= 0 |- term_66 <= term_62 + term_16 + 1'}
      - {name: s111, rule: arithmetic, with: ['1', '1', '1', 'index_1'], valid: 'round_5 >= 0, index_1 >= round_5 + 1, term_13 > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s112, rule: resolution, uses: [s13, s111], valid: 'round_5 >= 0, index_1 >= round_5 + 1, 0 > index_1 / oracle_size, oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s113, rule: resolution, uses: [s10, s11, s12, s112], valid: 'round_5 >= 0 and oracle_queries >= round_5 and oracle_queries > round_5 and round_5 + 1 <= index_1 and index_1 <= oracle_queries - 1 |- index_1 / oracle_size >= 0'}
      - {name: s114, rule: sum-bound, uses: [s113, s36], with: ['index_1', '0', '1', 'sum[k = round_5 + 1 .. oracle_queries - 1](1 / oracle_size * k)'], valid: 'fact_1 and oracle_queries > round_5 |- 1 * term_16 >= 0'}
      - {name: s115, rule: resolution, uses: [s110, s114], valid: 'fact_4 |- term_66 <= term_62 + term_16 + 1'}
      - {name: s116, rule: resolution, valid: 'fact_4 |- 1 <= 1 * term_64'}
      - {name: s117, rule: resolution, uses: [s106, s115, s116], valid: 'fact_4 |- term_66 <= term_62 + term_16 + 1 * term_64'}
      - {name: s118, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_16 + term_62 >= term_63, term_64 >= 0 |- term_16 + term_62 + term_64 >= term_63'}
      - {name: s119, rule: resolution, uses: [s118], valid: 'term_66 <= term_62 + term_16 + 0 and 0 <= 1 * term_64 |- term_66 <= term_62 + term_16 + 1 * term_64'}
      - {name: s120, rule: pt-seq, uses: [s77, s79], pt: '|- pt[code_20](term_53) = term_55'}
      - {name: s121, rule: pt-skip, pt: '|- pt[skip](term_53) = term_53'}
      - {name: s122, rule: pt-if, uses: [s120, s121], pt: '|- pt[if PermutationUsed[permutation@y] = 1 then { code_20 }](term_53) = term_67'}
      - {name: s123, rule: unfold, uses: [s122], pt: '|- pt[code_2](term_53) = term_67'}
      - {name: s124, rule: preterm-call, uses: [s123, s78], with: ['term_54'], valid: '|- term_54 = term_67'}
      - {name: s125, rule: definition, with: ['term_67'], valid: 'PermutationUsed[permutation@y] != 1 |- term_67 = term_53'}
      - {name: s126, rule: congruence, uses: [s124, s125], with: ['term_54 = middle_1', 'middle_1', 'term_67', 'term_53'], valid: 'PermutationUsed[permutation@y] != 1 |- term_54 = term_53'}
      - {name: s127, rule: resolution, valid: 'fact_5 |- PermutationUsed_3[drawn_7] != 1'}
      - {name: s128, rule: instance, uses: [s126, s127], with: ['Memory', 'Memory_5', 'Query', '1 + round_5', 'OracleTable', 'OracleTable_5', 'permutation@x', 'oracle_ask(Memory_5)', 'OracleKnown', 'OracleKnown_5', 'PermutationUsed', 'PermutationUsed_3', 'permutation@y', 'drawn_7'], valid: 'fact_5 |- term_62 = term_68'}
      - {name: s129, rule: approximant, uses: [s19], with: ['term_18'], valid: 'fact_1 |- partial_5(OracleKnown_5, OracleTable_5, round_5 + 1, oracle@x_3, Memory_5, OracleTable@drawn_3, Answer_5) <= term_11 + term_12 + 0'}
      - {name: s130, rule: arithmetic, with: ['1', '1'], valid: 'round_5 >= 0 |- round_5 >= -1'}
      - {name: s131, rule: resolution, uses: [s130], valid: 'fact_6 |- round_5 >= -1'}
      - {name: s132, rule: resolution, valid: '|- true'}
      - {name: s133, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[drawn_7 >= 0] <= 1, [oracle_size > drawn_7] <= 1, term_14 + [oracle_size > drawn_7] + [drawn_7 >= 0] >= term_69 + 1 |- term_14 + 1 >= term_69'}
      - {name: s134, rule: resolution, uses: [s133], valid: '1 * term_14 - term_69 >= [oracle_size <= drawn_7] - [0 <= drawn_7] |- 1 + (1 * term_14 - term_69) >= 0'}
      - {name: s135, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[term_70 = 1] <= 1, term_71 >= 0, [index_1 >= drawn_7] >= 1, [index_1 > drawn_7] <= 0 |- term_71 + [index_1 >= drawn_7] >= term_72'}
      - {name: s136, rule: arithmetic, with: ['-1', '1'], valid: 'index_1 = drawn_7 |- index_1 <= drawn_7'}
      - {name: s137, rule: arithmetic, with: ['1', '1'], valid: 'index_1 = drawn_7 |- index_1 >= drawn_7'}
      - {name: s138, rule: resolution, uses: [s135, s136, s137], valid: 'index_1 = drawn_7 |- term_71 + [index_1 >= drawn_7] >= term_72'}
      - {name: s139, rule: definition, with: ['term_70'], valid: 'index_1 != drawn_7 |- term_70 = PermutationUsed_3[index_1]'}
      - {name: s140, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_7] <= 0, term_71 >= 1, [term_70 = 1] <= 1, [index_1 >= drawn_7] >= 0 |- term_71 + [index_1 >= drawn_7] >= term_72'}
      - {name: s141, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= drawn_7 |- index_1 <= drawn_7'}
      - {name: s142, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_7] <= 1, term_71 >= 1, [term_70 = 1] <= 1, [index_1 >= drawn_7] >= 1 |- term_71 + [index_1 >= drawn_7] >= term_72'}
      - {name: s143, rule: resolution, uses: [s140, s141, s142], valid: 'PermutationUsed_3[index_1] = 1 |- term_71 + [index_1 >= drawn_7] >= term_72'}
      - {name: s144, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_70 = 1, PermutationUsed_3[index_1] = term_70 |- PermutationUsed_3[index_1] <= 1'}
      - {name: s145, rule: trichotomy, with: ['PermutationUsed_3[index_1]', '1'], valid: '|- PermutationUsed_3[index_1] < 1, PermutationUsed_3[index_1] = 1, PermutationUsed_3[index_1] > 1'}
      - {name: s146, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_70 = 1, PermutationUsed_3[index_1] = term_70 |- PermutationUsed_3[index_1] >= 1'}
      - {name: s147, rule: resolution, uses: [s144, s145, s146], valid: 'PermutationUsed_3[index_1] = term_70, term_70 = 1 |- PermutationUsed_3[index_1] = 1'}
      - {name: s148, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_7] <= 0, term_71 >= 0, [term_70 = 1] <= 0, [index_1 >= drawn_7] >= 0 |- term_71 + [index_1 >= drawn_7] >= term_72'}
      - {name: s149, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_7] <= 1, term_71 >= 0, [term_70 = 1] <= 0, [index_1 >= drawn_7] >= 1 |- term_71 + [index_1 >= drawn_7] >= term_72'}
      - {name: s150, rule: resolution, uses: [s138, s139, s143, s147, s148, s141, s149], valid: 'round_5 >= 0 and oracle_queries >= round_5 and oracle_queries > round_5 and OracleKnown_5[oracle_ask(Memory_5)] = 0 and 0 <= drawn_7 and drawn_7 <= oracle_size - 1 and PermutationUsed_3[drawn_7] != 1 and 0 <= index_1 and index_1 <= oracle_size - 1 |- term_71 + [index_1 >= drawn_7] >= term_72'}
      - {name: s151, rule: arithmetic, with: ['1', '1'], valid: 'oracle_size >= 1 |- oracle_size >= 0'}
      - {name: s152, rule: resolution, uses: [s10, s151], valid: 'fact_6 |- oracle_size >= 0'}
      - {name: s153, rule: sum-bound, uses: [s150, s152], with: ['index_1', '[index_1 <= drawn_7]', '1', 'term_14', '-1', 'sum[k = 0 .. oracle_size - 1]([ite(k - drawn_7 = 0, 1, PermutationUsed_3[k]) = 1])'], valid: 'fact_5 |- 1 * term_14 - term_69 >= [oracle_size <= drawn_7] - [0 <= drawn_7]'}
      - {name: s154, rule: resolution, uses: [s134, s153], valid: 'fact_5 |- 1 + (1 * term_14 - term_69) >= 0'}
      - {name: s155, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_5 >= term_14, term_14 + 1 >= term_69 |- round_5 + 1 >= term_69'}
      - {name: s156, rule: resolution, uses: [s154, s155], valid: 'fact_5 |- round_5 + 1 >= term_69'}
      - {name: s157, rule: instance, uses: [s129, s131, s36, s132, s156], with: ['round_5', '1 + round_5', 'oracle@x_3', 'oracle_ask(Memory_5)', 'OracleTable@drawn_3', 'drawn_7', 'OracleTable_5', 'OracleTable_5[oracle_ask(Memory_5) := drawn_7]', 'OracleKnown_5', 'OracleKnown_5[oracle_ask(Memory_5) := 1]', 'Answer_5', 'term_65', 'Memory_5', 'oracle_learn(Memory_5, term_65)', 'permutation@x_3', 'oracle_ask(Memory_5)', 'permutation@y_3', 'drawn_7', 'PermutationUsed_3', 'PermutationUsed_3[drawn_7 := 1]', 'Answer_6', 'term_65'], valid: 'fact_5 |- partial_5(OracleKnown_5[oracle_ask(Memory_5) := 1], OracleTable_5[oracle_ask(Memory_5) := drawn_7], 1 + (round_5 + 1), oracle_ask(Memory_5), oracle_learn(Memory_5, term_65), drawn_7, term_65) <= from_2(OracleKnown_5[oracle_ask(Memory_5) := 1], PermutationUsed_3[drawn_7 := 1], OracleTable_5[oracle_ask(Memory_5) := drawn_7], 1 + (round_5 + 1), oracle_ask(Memory_5), oracle_learn(Memory_5, term_65), drawn_7, term_65) + term_16 + 0'}
      - {name: s158, rule: congruence, uses: [s128, s157], with: ['term_66 <= part_2 + term_16 + 0', 'part_2', 'term_68', 'term_62'], valid: 'fact_5 |- term_66 <= term_62 + term_16 + 0'}
      - {name: s159, rule: resolution, valid: '|- 0 <= 1 * term_64'}
      - {name: s160, rule: resolution, uses: [s159], valid: 'fact_5 |- 0 <= 1 * term_64'}
      - {name: s161, rule: resolution, uses: [s119, s158, s160], valid: 'fact_5 |- term_66 <= term_62 + term_16 + 1 * term_64'}
      - {name: s162, rule: resolution, uses: [s117, s161], valid: 'fact_3 |- term_66 <= term_62 + term_16 + 1 * term_64'}
      - {name: s163, rule: resolution, uses: [s10, s151], valid: 'fact_7 |- oracle_size >= 0'}
      - {name: s164, rule: sum-bound, uses: [s162, s163], with: ['drawn_7', '-(term_16 * drawn_7)', '-1', 'term_51', '1', 'term_61', '1', 'term_14'], valid: 'fact_2 |- term_73 >= 0'}
      - {name: s165, rule: product, uses: [s104, s164], with: ['1 / oracle_size', 'term_73'], valid: 'fact_2 |- 1 / oracle_size * term_73 >= 0'}
      - {name: s166, rule: resolution, uses: [s10, s11], valid: 'fact_7 |- oracle_size != 0'}
      - {name: s167, rule: inverse, uses: [s166], with: ['oracle_size'], valid: 'fact_2 |- oracle_size / oracle_size = 1'}
      - {name: s168, rule: congruence, uses: [s165, s167], with: ['1 / oracle_size * (-1 * term_51 + 1 * term_61 + 1 * term_14) + part_1 * term_16 >= 0', 'part_1', 'oracle_size / oracle_size', '1'], valid: 'fact_2 |- 1 / oracle_size * (-1 * term_51 + 1 * term_61 + 1 * term_14) + term_16 >= 0'}
      - {name: s169, rule: congruence, uses: [s75, s96, s168], with: ['part_1 <= part_2 + term_16 + term_14 / oracle_size', 'part_1', '1 / oracle_size * term_51', 'term_31', 'part_2', '1 / oracle_size * term_61', 'term_41'], valid: 'fact_2 |- term_31 <= term_74'}
      - {name: s170, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_41 + term_16 >= term_31, term_14 / oracle_size >= 0 |- term_41 + term_14 / oracle_size + term_16 >= term_31'}
      - {name: s171, rule: resolution, uses: [s170], valid: 'term_31 <= term_41 + term_16 + 0 and 0 <= term_14 / oracle_size |- term_31 <= term_74'}
      - {name: s172, rule: definition, with: ['term_46'], valid: 'OracleKnown[oracle@x] != 0 |- term_46 = term_26'}
      - {name: s173, rule: congruence, uses: [s67, s172], with: ['term_27 = middle_1', 'middle_1', 'term_46', 'term_26'], valid: 'OracleKnown[oracle@x] != 0 |- term_27 = term_26'}
      - {name: s174, rule: resolution, valid: 'fact_8 |- OracleKnown_5[oracle_ask(Memory_5)] != 0'}
      - {name: s175, rule: instance, uses: [s173, s174], with: ['Memory', 'Memory_5', 'Query', '1 + round_5', 'OracleTable', 'OracleTable_5', 'oracle@x', 'oracle_ask(Memory_5)', 'OracleKnown', 'OracleKnown_5', 'OracleTable@drawn', 'OracleTable@drawn_3'], valid: 'fact_8 |- term_31 = term_76'}
      - {name: s176, rule: definition, with: ['term_58'], valid: 'OracleKnown[permutation@x] != 0 |- term_58 = term_33'}
      - {name: s177, rule: congruence, uses: [s89, s176], with: ['term_36 = middle_1', 'middle_1', 'term_58', 'term_33'], valid: 'OracleKnown[permutation@x] != 0 |- term_36 = term_33'}
      - {name: s178, rule: instance, uses: [s177, s174], with: ['Memory', 'Memory_5', 'Query', '1 + round_5', 'OracleTable', 'OracleTable_5', 'permutation@x', 'oracle_ask(Memory_5)', 'OracleKnown', 'OracleKnown_5', 'PermutationUsed', 'PermutationUsed_3', 'permutation@y', '0'], valid: 'fact_8 |- term_41 = term_77'}
      - {name: s179, rule: resolution, uses: [s130], valid: 'fact_9 |- round_5 >= -1'}
      - {name: s180, rule: arithmetic, with: ['1', '1'], valid: 'round_5 >= term_14 |- round_5 + 1 >= term_14'}
      - {name: s181, rule: resolution, uses: [s180], valid: 'fact_8 |- round_5 + 1 >= term_14'}
      - {name: s182, rule: instance, uses: [s129, s179, s36, s132, s181], with: ['round_5', '1 + round_5', 'oracle@x_3', 'oracle_ask(Memory_5)', 'OracleTable@drawn_3', 'OracleTable@drawn_3', 'OracleTable_5', 'OracleTable_5', 'OracleKnown_5', 'OracleKnown_5', 'Answer_5', 'OracleTable_5[oracle_ask(Memory_5)]', 'Memory_5', 'term_75', 'permutation@x_3', 'oracle_ask(Memory_5)', 'permutation@y_3', '0', 'PermutationUsed_3', 'PermutationUsed_3', 'Answer_6', 'OracleTable_5[oracle_ask(Memory_5)]'], valid: 'fact_8 |- partial_5(OracleKnown_5, OracleTable_5, 1 + (round_5 + 1), oracle_ask(Memory_5), term_75, OracleTable@drawn_3, OracleTable_5[oracle_ask(Memory_5)]) <= from_2(OracleKnown_5, PermutationUsed_3, OracleTable_5, 1 + (round_5 + 1), oracle_ask(Memory_5), term_75, 0, OracleTable_5[oracle_ask(Memory_5)]) + term_16 + 0'}
      - {name: s183, rule: congruence, uses: [s175, s178, s182], with: ['part_1 <= part_2 + term_16 + 0', 'part_1', 'term_76', 'term_31', 'part_2', 'term_77', 'term_41'], valid: 'fact_8 |- term_31 <= term_41 + term_16 + 0'}
      - {name: s184, rule: product, with: ['-1 * (1 / oracle_size) * term_14', 'oracle_size'], valid: '0 > term_14 / oracle_size, oracle_size > 0 |- -(term_14 / oracle_size) * oracle_size > 0'}
      - {name: s185, rule: arithmetic, with: ['1', '1', 'term_14'], valid: 'term_14 >= 0, -(term_14 / oracle_size) * oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s186, rule: resolution, uses: [s184, s185], valid: 'term_14 >= 0, 0 > term_14 / oracle_size, oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s187, rule: resolution, uses: [s10, s11, s12, s186], valid: '1 * term_14 >= 0 |- 0 <= term_14 / oracle_size'}
      - {name: s188, rule: resolution, uses: [s10, s151], valid: 'fact_9 |- oracle_size >= 0'}
      - {name: s189, rule: sum-bound, uses: [s132, s188], with: ['index_1', '0', '1', 'term_14'], valid: 'fact_8 |- 1 * term_14 >= 0'}
      - {name: s190, rule: resolution, uses: [s187, s189], valid: 'fact_8 |- 0 <= term_14 / oracle_size'}
      - {name: s191, rule: resolution, uses: [s171, s183, s190], valid: 'fact_8 |- term_31 <= term_74'}
      - {name: s192, rule: resolution, uses: [s169, s191], valid: 'fact_1 and oracle_queries > round_5 |- term_31 <= term_74'}
      - {name: s193, rule: congruence, uses: [s58, s192], with: ['term_31 <= part_2 + term_16 + term_14 / oracle_size', 'part_2', 'term_41', 'term_11'], valid: 'fact_1 and oracle_queries > round_5 |- term_31 <= term_22'}
      - {name: s194, rule: congruence, uses: [s37, s193], with: ['part_1 <= term_22', 'part_1', 'term_31', 'term_21'], valid: 'fact_1 and oracle_queries > round_5 |- term_21 <= term_22'}
      - {name: s195, rule: range, uses: [s36], with: ['term_15', 'round_5'], valid: 'fact_1 and oracle_queries > round_5 |- term_12 = sum[k = round_5 .. round_5](k / oracle_size) + term_16'}
      - {name: s196, rule: range, with: ['sum[k = round_5 .. round_5](1 / oracle_size * k)', 'round_5'], valid: 'fact_1 and oracle_queries > round_5 |- sum[k = round_5 .. round_5](k / oracle_size) = round_5 / oracle_size'}
      - {name: s197, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_14 / oracle_size + term_16 > term_12, term_12 = term_16 + sum[k = round_5 .. round_5](k / oracle_size), round_5 / oracle_size = sum[k = round_5 .. round_5](k / oracle_size) |- term_14 / oracle_size > round_5 / oracle_size'}
      - {name: s198, rule: product, with: ['term_14 / oracle_size - round_5 / oracle_size', 'oracle_size'], valid: 'term_14 / oracle_size > round_5 / oracle_size, oracle_size > 0 |- (term_14 / oracle_size - round_5 / oracle_size) * oracle_size > 0'}
      - {name: s199, rule: arithmetic, with: ['1', '1', 'round_5 - term_14'], valid: 'round_5 >= term_14, (term_14 / oracle_size - round_5 / oracle_size) * oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s200, rule: resolution, uses: [s197, s198, s199], valid: 'round_5 >= term_14, term_14 / oracle_size + term_16 > term_12, term_12 = term_16 + sum[k = round_5 .. round_5](k / oracle_size), round_5 / oracle_size = sum[k = round_5 .. round_5](k / oracle_size), oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s201, rule: resolution, uses: [s195, s196, s10, s11, s12, s200], valid: 'fact_1 and oracle_queries > round_5 |- term_16 + term_14 / oracle_size <= term_12'}
      - {name: s202, rule: resolution, uses: [s21, s194, s201], valid: 'fact_1 and oracle_queries > round_5 |- term_21 <= term_11 + term_12 + 0'}
      - {name: s203, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[oracle_output(Memory_5) = 1] <= term_11, term_12 >= 0, [oracle_output(Memory_5) = 1] = term_20 |- term_11 + term_12 >= term_20'}
      - {name: s204, rule: resolution, uses: [s203], valid: '[oracle_output(Memory_5) = 1] <= term_11 + 0 + 0 and 1 * term_12 >= 0 and term_21 = [oracle_output(Memory_5) = 1] |- term_21 <= term_11 + term_12 + 0'}
      - {name: s205, rule: definition, with: ['term_40'], valid: 'not (Query <= oracle_queries) |- term_40 = [oracle_output(Memory) = 1]'}
      - {name: s206, rule: congruence, uses: [s55, s205], with: ['term_39 = middle_1', 'middle_1', 'term_40', '[oracle_output(Memory) = 1]'], valid: 'not (Query <= oracle_queries) |- term_39 = [oracle_output(Memory) = 1]'}
      - {name: s207, rule: resolution, valid: 'fact_10 |- not (round_5 + 1 <= oracle_queries)'}
      - {name: s208, rule: instance, uses: [s206, s207], with: ['Memory', 'Memory_5', 'Query', '1 + round_5', 'Answer', 'Answer_6', 'OracleTable', 'OracleTable_5', 'permutation@x', 'permutation@x_3', 'OracleKnown', 'OracleKnown_5', 'PermutationUsed', 'PermutationUsed_3', 'permutation@y', 'permutation@y_3'], valid: 'fact_10 |- term_11 = [oracle_output(Memory_5) = 1]'}
      - {name: s209, rule: congruence, uses: [s208, s132], with: ['[oracle_output(Memory_5) = 1] <= part_2 + 0 + 0', 'part_2', '[oracle_output(Memory_5) = 1]', 'term_11'], valid: 'fact_10 |- [oracle_output(Memory_5) = 1] <= term_11 + 0 + 0'}
      - {name: s210, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_5 <= index_1, oracle_queries <= round_5 |- oracle_queries <= index_1'}
      - {name: s211, rule: resolution, uses: [s210], valid: 'round_5 >= 0 and oracle_queries >= round_5 and oracle_queries <= round_5 and round_5 <= index_1 and index_1 <= oracle_queries - 1 |- index_1 / oracle_size >= 0'}
      - {name: s212, rule: sum-bound, uses: [s211, s17], with: ['index_1', '0', '1', 'term_15'], valid: 'fact_1 and oracle_queries <= round_5 |- 1 * term_12 >= 0'}
      - {name: s213, rule: definition, with: ['term_24'], valid: 'not (Query <= oracle_queries) |- term_24 = [oracle_output(Memory) = 1]'}
      - {name: s214, rule: resolution, valid: 'fact_1 and oracle_queries <= round_5 |- not (round_5 + 1 <= oracle_queries)'}
      - {name: s215, rule: instance, uses: [s213, s214], with: ['Memory', 'Memory_5', 'Query', '1 + round_5', 'Answer', 'Answer_5', 'OracleTable', 'OracleTable_5', 'oracle@x', 'oracle@x_3', 'OracleKnown', 'OracleKnown_5', 'OracleTable@drawn', 'OracleTable@drawn_3'], valid: 'fact_1 and oracle_queries <= round_5 |- term_21 = [oracle_output(Memory_5) = 1]'}
      - {name: s216, rule: resolution, uses: [s204, s209, s212, s215], valid: 'fact_1 and oracle_queries <= round_5 |- term_21 <= term_11 + term_12 + 0'}
      - {name: s217, rule: fixpoint, uses: [s6, s19, s202, s216], with: ['term_18', 'term_23'], valid: 'fact_1 |- from_1(OracleKnown_5, OracleTable_5, round_5 + 1, oracle@x_3, Memory_5, OracleTable@drawn_3, Answer_5) <= term_11 + term_12 + 0'}
      - {name: s218, rule: resolution, uses: [s10], valid: '|- oracle_queries >= 0'}
      - {name: s219, rule: instance, uses: [s217, s132, s218, s132, s132], with: ['round_5', '0', 'oracle@x_3', 'oracle@x', 'OracleTable@drawn_3', 'OracleTable@drawn', 'OracleTable_5', 'OracleTable', 'OracleKnown_5', '[* := 0]', 'Answer_5', 'Answer', 'Memory_5', 'Memory', 'permutation@x_3', 'permutation@x', 'permutation@y_3', 'permutation@y', 'PermutationUsed_3', '[* := 0]', 'Answer_6', 'Answer'], valid: '|- term_6 <= term_4 + 0 + term_10'}
      - {name: s220, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= oracle_queries, 0 >= oracle_queries'}
      - {name: s221, rule: sum, uses: [s220], with: ['index_1', '0', '1', 'sum[k = 0 .. oracle_queries - 1](1 / oracle_size * k)', '-1 * (1 / oracle_size)', 'sum[k = 0 .. oracle_queries - 1](k)'], valid: '|- term_10 = sum[k = 0 .. oracle_queries - 1](k) / oracle_size'}
      - {name: s222, rule: sum, uses: [s218], with: ['index_1', '(index_1 * index_1 / 2 - index_1 / 2) * 1', '1', 'sum[k = 0 .. oracle_queries - 1](k)'], valid: '|- sum[k = 0 .. oracle_queries - 1](k) = oracle_queries * oracle_queries / 2 - oracle_queries / 2'}
      - {name: s223, rule: congruence, uses: [s222], with: ['1 / oracle_size * part_1', 'part_1', 'sum[k = 0 .. oracle_queries - 1](k)', '-(oracle_queries / 2) + oracle_queries * oracle_queries / 2'], valid: '|- sum[k = 0 .. oracle_queries - 1](k) / oracle_size = term_9'}
      - {name: s224, rule: congruence, uses: [s221, s223], with: ['term_10 = part_1', 'part_1', '1 / oracle_size * sum[k = 0 .. oracle_queries - 1](k)', 'term_78'], valid: '|- term_10 = term_9'}
      - {name: s225, rule: resolution, uses: [s5, s219, s224], valid: '|- term_6 <= term_4 + 0 + term_9'}
      - {name: s226, rule: resolution, valid: '|- term_9 <= term_9'}
      - {name: s227, rule: pt-assign, pt: '|- pt[oracle_reset](term_79) = term_6'}
      - {name: s228, rule: pt-assign, pt: '|- pt[Query <- 1](term_17) = term_79'}
      - {name: s229, rule: pt-call, uses: [s6], with: ['term_17'], pt: '|- pt[code_17]([oracle_output(Memory) = 1]) = term_17'}
      - {name: s230, rule: pt-seq, uses: [s228, s229], pt: '|- pt[oracle_attack]([oracle_output(Memory) = 1]) = term_79'}
      - {name: s231, rule: pt-seq, uses: [s227, s230], pt: '|- pt[oracle_reset; oracle_attack]([oracle_output(Memory) = 1]) = term_6'}
      - {name: s232, rule: preterm, uses: [s231], with: ['term_8'], valid: '|- term_8 = term_6'}
      - {name: s233, rule: pt-assign, pt: '|- pt[oracle_reset](term_80) = term_4'}
      - {name: s234, rule: pt-assign, pt: '|- pt[PermutationUsed[*] <- 0](term_81) = term_80'}
      - {name: s235, rule: pt-assign, pt: '|- pt[Query <- 1](term_39) = term_81'}
      - {name: s236, rule: pt-seq, uses: [s235, s45], pt: '|- pt[permutation_attack]([oracle_output(Memory) = 1]) = term_81'}
      - {name: s237, rule: pt-seq, uses: [s234, s236], pt: '|- pt[PermutationUsed[*] <- 0; permutation_attack]([oracle_output(Memory) = 1]) = term_80'}
      - {name: s238, rule: pt-seq, uses: [s233, s237], pt: '|- pt[code_1]([oracle_output(Memory) = 1]) = term_4'}
      - {name: s239, rule: preterm, uses: [s238], with: ['term_5'], valid: '|- term_5 = term_4'}
      - {name: s240, rule: resolution, uses: [s3, s225, s226, s232, s239], valid: '|- term_8 <= term_5 + 0 + 0 + term_9'}
      - {name: s241, rule: expectation-bound, uses: [s240], with: ['true', '-1', 'term_1', 'term_78', 'P(true)', '1', 'term_2'], valid: '|- term_2 + term_82 / 2 - term_1 - oracle_queries * P(true) / oracle_size / 2 >= 0'}
      - {name: s242, rule: arithmetic, with: ['1', 'oracle_queries / oracle_size - term_7', '1'], valid: '2 * term_2 + term_82 >= 2 * term_1 + oracle_queries * P(true) / oracle_size, P(true) = 1 |- 2 * term_2 + term_7 >= term_83'}
      - {name: s243, rule: product, with: ['-(2 * term_1) + 2 * term_2 - oracle_queries / oracle_size + term_7', 'oracle_size'], valid: '2 * term_2 + term_7 >= term_83, oracle_size >= 0 |- term_84 >= 0'}
      - {name: s244, rule: product, with: ['2 * term_1 - 2 * term_2 + oracle_queries / oracle_size - term_7', 'oracle_size'], valid: 'term_83 > 2 * term_2 + term_7, oracle_size > 0 |- term_85 > 0'}
      - {name: s245, rule: arithmetic, with: ['1', '1'], valid: 'term_84 >= 0, term_85 > 0 |-'}
      - {name: s246, rule: resolution, uses: [s242, s97, s243, s244, s245], valid: '2 * term_2 + term_82 >= 2 * term_1 + oracle_queries * P(true) / oracle_size, P(true) = 1, oracle_size > 0, term_83 > 2 * term_2 + term_7 |-'}
      - {name: s247, rule: resolution, uses: [s241, s10, s246], valid: 'P(true) = 1 |- term_1 - term_2 <= term_3'}
      - {name: s248, rule: arithmetic, with: ['1', '1/2', '1/2'], valid: 'term_1 = term_2 + term_86, term_83 <= 2 * term_2 + term_7 |- oracle_queries / oracle_size + 2 * term_86 <= term_7'}
      - {name: s249, rule: definition, with: ['term_86'], valid: 'term_1 >= term_2 |- term_86 = term_1 - term_2'}
      - {name: s250, rule: definition, with: ['term_86'], valid: 'term_1 < term_2 |- term_86 = term_2 - term_1'}
      - {name: s251, rule: arithmetic, with: ['1', '-2', '2', '1'], valid: 'oracle_queries / oracle_size + 2 * term_4 <= term_7 + 2 * term_6, term_6 = term_8, term_4 = term_5 |- oracle_queries / oracle_size + 2 * term_5 <= term_7 + 2 * term_8'}
      - {name: s252, rule: resolution, uses: [s251], valid: 'term_4 <= term_6 + 0 + term_9 and term_9 <= term_9 and term_5 = term_4 and term_8 = term_6 |- term_5 <= term_8 + 0 + 0 + term_9'}
      - {name: s253, rule: arithmetic, with: ['1', '-1/2', '1/2'], valid: 'term_6 + term_10 >= term_4, oracle_queries / oracle_size + 2 * term_10 = term_7 |- oracle_queries / oracle_size + 2 * term_4 <= term_7 + 2 * term_6'}
      - {name: s254, rule: resolution, uses: [s253], valid: 'term_4 <= term_6 + 0 + term_10 and term_10 = term_9 |- term_4 <= term_6 + 0 + term_9'}
      - {name: s255, rule: preterm-call, with: ['term_87'], valid: '|- term_87 >= 0'}
      - {name: s256, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_88 >= 0, term_87 >= 0 |- term_87 + term_88 >= 0'}
      - {name: s257, rule: resolution, uses: [s255, s256], valid: '1 * term_88 >= 0 |- 0 <= term_87 + term_88 + 0'}
      - {name: s258, rule: arithmetic, with: ['1', '1', 'index_1', '1'], valid: 'round_10 >= 0, term_13 > 0, oracle_size / oracle_size = 1, index_1 >= round_10 |-'}
      - {name: s259, rule: resolution, uses: [s13, s258], valid: 'round_10 >= 0, 0 > index_1 / oracle_size, oracle_size > 0, oracle_size / oracle_size = 1, index_1 >= round_10 |-'}
      - {name: s260, rule: resolution, uses: [s10, s11, s12, s259], valid: 'round_10 >= 0 and oracle_queries >= round_10 and round_10 <= index_1 and index_1 <= oracle_queries - 1 |- index_1 / oracle_size >= 0'}
      - {name: s261, rule: resolution, valid: 'fact_11 |- round_10 <= oracle_queries'}
      - {name: s262, rule: sum-bound, uses: [s260, s261], with: ['index_1', '0', '1', 'term_90'], valid: 'fact_11 |- 1 * term_88 >= 0'}
      - {name: s263, rule: resolution, uses: [s257, s262], valid: 'fact_11 |- 0 <= term_87 + term_88 + 0'}
      - {name: s264, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_87 + term_89 / oracle_size + term_91 >= term_94, term_89 / oracle_size + term_91 <= term_88 |- term_87 + term_88 >= term_94'}
      - {name: s265, rule: resolution, uses: [s264], valid: 'term_95 <= term_96 and term_91 + term_89 / oracle_size <= term_88 |- term_95 <= term_87 + term_88 + 0'}
      - {name: s266, rule: definition, with: ['term_98'], valid: 'Query <= oracle_queries |- term_98 = term_97'}
      - {name: s267, rule: pt-assign, pt: '|- pt[permutation@x <- oracle_ask(Memory)](term_100) = term_101'}
      - {name: s268, rule: pt-assign, pt: '|- pt[permutation@y <- 0](term_102) = term_100'}
      - {name: s269, rule: preterm-call, with: ['term_99'], valid: '|- 0 <= term_99 <= 1'}
      - {name: s270, rule: pt-call, uses: [s269], with: ['term_102'], pt: '|- pt[code_7](term_99) = term_102'}
      - {name: s271, rule: pt-assign, pt: '|- pt[Answer <- OracleTable[permutation@x]](term_103) = term_99'}
      - {name: s272, rule: pt-assign, pt: '|- pt[Memory <- oracle_learn(Memory, Answer)](term_104) = term_103'}
      - {name: s273, rule: pt-assign, pt: '|- pt[Query <- Query + 1](term_92) = term_104'}
      - {name: s274, rule: pt-seq, uses: [s272, s273], pt: '|- pt[code_8](term_92) = term_103'}
      - {name: s275, rule: pt-seq, uses: [s271, s274], pt: '|- pt[Answer <- OracleTable[permutation@x]; code_8](term_92) = term_99'}
      - {name: s276, rule: pt-seq, uses: [s270, s275], pt: '|- pt[code_7; Answer <- OracleTable[permutation@x]; code_8](term_92) = term_102'}
      - {name: s277, rule: pt-seq, uses: [s268, s276], pt: '|- pt[code_9](term_92) = term_100'}
      - {name: s278, rule: pt-seq, uses: [s267, s277], pt: '|- pt[code_10](term_92) = term_101'}
      - {name: s279, rule: preterm-call, with: ['term_92'], valid: '|- 0 <= term_92 <= 1'}
      - {name: s280, rule: preterm-call, uses: [s278, s279], with: ['term_97'], valid: '|- term_97 = term_101'}
      - {name: s281, rule: congruence, uses: [s266, s280], with: ['term_98 = middle_1', 'middle_1', 'term_97', 'term_101'], valid: 'Query <= oracle_queries |- term_98 = term_101'}
      - {name: s282, rule: resolution, valid: 'fact_11 and oracle_queries > round_10 |- round_10 + 1 <= oracle_queries'}
      - {name: s283, rule: instance, uses: [s281, s282], with: ['Memory', 'Memory_11', 'Query', '1 + round_10', 'Answer', 'Answer_11', 'OracleTable', 'OracleTable_11', 'permutation@x', 'permutation@x_6', 'OracleKnown', 'OracleKnown_11', 'PermutationUsed', 'PermutationUsed_6', 'permutation@y', 'permutation@y_6'], valid: 'fact_11 and oracle_queries > round_10 |- term_95 = term_105'}
      - {name: s284, rule: pt-assign, pt: '|- pt[oracle@x <- oracle_ask(Memory)](term_107) = term_108'}
      - {name: s285, rule: preterm-call, with: ['term_106'], valid: '|- 0 <= term_106 <= 1'}
      - {name: s286, rule: pt-call, uses: [s285], with: ['term_107'], pt: '|- pt[code_15](term_106) = term_107'}
      - {name: s287, rule: pt-assign, pt: '|- pt[Answer <- OracleTable[oracle@x]](term_109) = term_106'}
      - {name: s288, rule: pt-assign, pt: '|- pt[Memory <- oracle_learn(Memory, Answer)](term_110) = term_109'}
      - {name: s289, rule: pt-assign, pt: '|- pt[Query <- Query + 1](term_17) = term_110'}
      - {name: s290, rule: pt-seq, uses: [s289, s229], pt: '|- pt[Query <- Query + 1; code_17]([oracle_output(Memory) = 1]) = term_110'}
      - {name: s291, rule: pt-seq, uses: [s288, s290], pt: '|- pt[Memory <- oracle_learn(Memory, Answer); Query <- Query + 1; code_17]([oracle_output(Memory) = 1]) = term_109'}
      - {name: s292, rule: pt-seq, uses: [s287, s291], pt: '|- pt[code_21]([oracle_output(Memory) = 1]) = term_106'}
      - {name: s293, rule: pt-seq, uses: [s286, s292], pt: '|- pt[code_15; code_21]([oracle_output(Memory) = 1]) = term_107'}
      - {name: s294, rule: pt-seq, uses: [s284, s293], pt: '|- pt[oracle@x <- oracle_ask(Memory); code_15; code_21]([oracle_output(Memory) = 1]) = term_108'}
      - {name: s295, rule: pt-if, uses: [s294, s52], pt: '|- pt[if Query <= oracle_queries then { oracle@x <- oracle_ask(Memory); code_15; code_21 }]([oracle_output(Memory) = 1]) = term_111'}
      - {name: s296, rule: unfold, uses: [s295], pt: '|- pt[code_17]([oracle_output(Memory) = 1]) = term_111'}
      - {name: s297, rule: preterm-call, uses: [s296, s6], with: ['term_17'], valid: '|- term_17 = term_111'}
      - {name: s298, rule: definition, with: ['term_111'], valid: 'Query <= oracle_queries |- term_111 = term_108'}
      - {name: s299, rule: congruence, uses: [s297, s298], with: ['term_17 = middle_1', 'middle_1', 'term_111', 'term_108'], valid: 'Query <= oracle_queries |- term_17 = term_108'}
      - {name: s300, rule: instance, uses: [s299, s282], with: ['Memory', 'Memory_11', 'Query', '1 + round_10', 'Answer', 'Answer_12', 'OracleTable', 'OracleTable_11', 'oracle@x', 'oracle@x_6', 'OracleKnown', 'OracleKnown_11', 'OracleTable@drawn', 'OracleTable@drawn_6'], valid: 'fact_11 and oracle_queries > round_10 |- term_87 = term_112'}
      - {name: s301, rule: preterm-call, with: ['term_114'], valid: '|- 0 <= term_114 <= 1'}
      - {name: s302, rule: pt-call, uses: [s301], with: ['term_115'], pt: '|- pt[permutation@y <-$ uniform(0, oracle_size - 1)](term_114) = term_115'}
      - {name: s303, rule: preterm-call, with: ['term_113'], valid: '|- 0 <= term_113 <= 1'}
      - {name: s304, rule: pt-call, uses: [s303], with: ['term_114'], pt: '|- pt[code_2](term_113) = term_114'}
      - {name: s305, rule: pt-assign, pt: '|- pt[code_3](term_116) = term_113'}
      - {name: s306, rule: pt-assign, pt: '|- pt[code_4](term_117) = term_116'}
      - {name: s307, rule: pt-assign, pt: '|- pt[code_5](term_99) = term_117'}
      - {name: s308, rule: pt-seq, uses: [s306, s307], pt: '|- pt[code_4; code_5](term_99) = term_116'}
      - {name: s309, rule: pt-seq, uses: [s305, s308], pt: '|- pt[code_3; code_4; code_5](term_99) = term_113'}
      - {name: s310, rule: pt-seq, uses: [s304, s309], pt: '|- pt[code_2; code_3; code_4; code_5](term_99) = term_114'}
      - {name: s311, rule: pt-seq, uses: [s302, s310], pt: '|- pt[code_6](term_99) = term_115'}
      - {name: s312, rule: pt-skip, pt: '|- pt[skip](term_99) = term_99'}
      - {name: s313, rule: pt-if, uses: [s311, s312], pt: '|- pt[code_7](term_99) = term_118'}
      - {name: s314, rule: preterm-call, uses: [s313, s269], with: ['term_102'], valid: '|- term_102 = term_118'}
      - {name: s315, rule: definition, with: ['term_118'], valid: 'OracleKnown[permutation@x] = 0 |- term_118 = term_115'}
      - {name: s316, rule: congruence, uses: [s314, s315], with: ['term_102 = middle_1', 'middle_1', 'term_118', 'term_115'], valid: 'OracleKnown[permutation@x] = 0 |- term_102 = term_115'}
      - {name: s317, rule: resolution, valid: 'fact_12 |- OracleKnown_11[oracle_ask(Memory_11)] = 0'}
      - {name: s318, rule: instance, uses: [s316, s317], with: ['Memory', 'Memory_11', 'Query', '1 + round_10', 'OracleTable', 'OracleTable_11', 'permutation@x', 'oracle_ask(Memory_11)', 'OracleKnown', 'OracleKnown_11', 'PermutationUsed', 'PermutationUsed_6', 'permutation@y', '0'], valid: 'fact_12 |- term_105 = term_119'}
      - {name: s319, rule: pt-sample, pt: '|- pt[permutation@y <-$ uniform(0, oracle_size - 1)](term_114) = term_120'}
      - {name: s320, rule: preterm-call, uses: [s319, s301], with: ['term_115'], valid: '|- term_115 = term_120'}
      - {name: s321, rule: instance, uses: [s320], with: ['Memory', 'Memory_11', 'Query', '1 + round_10', 'OracleTable', 'OracleTable_11', 'permutation@x', 'oracle_ask(Memory_11)', 'OracleKnown', 'OracleKnown_11', 'PermutationUsed', 'PermutationUsed_6', 'permutation@y', '0'], valid: '|- term_119 = term_121 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s322, rule: congruence, uses: [s318, s321], with: ['term_105 = part_1', 'part_1', 'term_119', '1 / oracle_size * term_121'], valid: 'fact_12 |- term_105 = 1 / oracle_size * term_121'}
      - {name: s323, rule: preterm-call, with: ['term_122'], valid: '|- 0 <= term_122 <= 1'}
      - {name: s324, rule: pt-call, uses: [s323], with: ['term_123'], pt: '|- pt[code_12](term_122) = term_123'}
      - {name: s325, rule: pt-assign, pt: '|- pt[code_13](term_124) = term_122'}
      - {name: s326, rule: pt-assign, pt: '|- pt[code_14](term_106) = term_124'}
      - {name: s327, rule: pt-seq, uses: [s325, s326], pt: '|- pt[code_13; code_14](term_106) = term_122'}
      - {name: s328, rule: pt-seq, uses: [s324, s327], pt: '|- pt[code_12; code_13; code_14](term_106) = term_123'}
      - {name: s329, rule: pt-skip, pt: '|- pt[skip](term_106) = term_106'}
      - {name: s330, rule: pt-if, uses: [s328, s329], pt: '|- pt[code_15](term_106) = term_125'}
      - {name: s331, rule: preterm-call, uses: [s330, s285], with: ['term_107'], valid: '|- term_107 = term_125'}
      - {name: s332, rule: definition, with: ['term_125'], valid: 'OracleKnown[oracle@x] = 0 |- term_125 = term_123'}
      - {name: s333, rule: congruence, uses: [s331, s332], with: ['term_107 = middle_1', 'middle_1', 'term_125', 'term_123'], valid: 'OracleKnown[oracle@x] = 0 |- term_107 = term_123'}
      - {name: s334, rule: instance, uses: [s333, s317], with: ['Memory', 'Memory_11', 'Query', '1 + round_10', 'OracleTable', 'OracleTable_11', 'oracle@x', 'oracle_ask(Memory_11)', 'OracleKnown', 'OracleKnown_11', 'OracleTable@drawn', 'OracleTable@drawn_6'], valid: 'fact_12 |- term_112 = term_126'}
      - {name: s335, rule: pt-sample, pt: '|- pt[code_12](term_122) = term_127'}
      - {name: s336, rule: preterm-call, uses: [s335, s323], with: ['term_123'], valid: '|- term_123 = term_127'}
      - {name: s337, rule: instance, uses: [s336], with: ['Memory', 'Memory_11', 'Query', '1 + round_10', 'OracleTable', 'OracleTable_11', 'oracle@x', 'oracle_ask(Memory_11)', 'OracleKnown', 'OracleKnown_11', 'OracleTable@drawn', 'OracleTable@drawn_6'], valid: '|- term_126 = term_129 / (((oracle_size - 1) + 0) + 1)'}
      - {name: s338, rule: congruence, uses: [s334, s337], with: ['term_112 = part_1', 'part_1', 'term_126', '1 / oracle_size * term_129'], valid: 'fact_12 |- term_112 = 1 / oracle_size * term_129'}
      - {name: s339, rule: resolution, uses: [s103], valid: 'fact_12 |- 1 / oracle_size >= 0'}
      - {name: s340, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_91 + term_130 + 1 >= term_131, term_132 >= 1 |- term_91 + term_130 + term_132 >= term_131'}
      - {name: s341, rule: resolution, uses: [s340], valid: 'term_131 <= term_134 + term_91 + 1 and 1 <= 1 * term_132 |- term_131 <= term_134 + term_91 + 1 * term_132'}
      - {name: s342, rule: preterm-call, with: ['term_131'], valid: '|- term_131 <= 1'}
      - {name: s343, rule: preterm-call, with: ['term_130'], valid: '|- term_130 >= 0'}
      - {name: s344, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_131 <= 1, term_91 >= 0, term_130 >= 0 |- term_91 + term_130 + 1 >= term_131'}
      - {name: s345, rule: resolution, uses: [s342, s343, s344], valid: '1 * term_91 >= 0 |- term_131 <= term_134 + term_91 + 1'}
      - {name: s346, rule: arithmetic, with: ['1', '1', '1', 'index_1'], valid: 'round_10 >= 0, index_1 >= round_10 + 1, term_13 > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s347, rule: resolution, uses: [s13, s346], valid: 'round_10 >= 0, index_1 >= round_10 + 1, 0 > index_1 / oracle_size, oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s348, rule: resolution, uses: [s10, s11, s12, s347], valid: 'round_10 >= 0 and oracle_queries >= round_10 and oracle_queries > round_10 and round_10 + 1 <= index_1 and index_1 <= oracle_queries - 1 |- index_1 / oracle_size >= 0'}
      - {name: s349, rule: sum-bound, uses: [s348, s282], with: ['index_1', '0', '1', 'sum[k = round_10 + 1 .. oracle_queries - 1](1 / oracle_size * k)'], valid: 'fact_11 and oracle_queries > round_10 |- 1 * term_91 >= 0'}
      - {name: s350, rule: resolution, uses: [s345, s349], valid: 'fact_14 |- term_131 <= term_134 + term_91 + 1'}
      - {name: s351, rule: resolution, valid: 'fact_14 |- 1 <= 1 * term_132'}
      - {name: s352, rule: resolution, uses: [s341, s350, s351], valid: 'fact_14 |- term_131 <= term_134 + term_91 + 1 * term_132'}
      - {name: s353, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_91 + term_130 >= term_131, term_132 >= 0 |- term_91 + term_130 + term_132 >= term_131'}
      - {name: s354, rule: resolution, uses: [s353], valid: 'term_131 <= term_134 + term_91 + 0 and 0 <= 1 * term_132 |- term_131 <= term_134 + term_91 + 1 * term_132'}
      - {name: s355, rule: pt-seq, uses: [s302, s304], pt: '|- pt[code_20](term_113) = term_115'}
      - {name: s356, rule: pt-skip, pt: '|- pt[skip](term_113) = term_113'}
      - {name: s357, rule: pt-if, uses: [s355, s356], pt: '|- pt[if PermutationUsed[permutation@y] = 1 then { code_20 }](term_113) = term_135'}
      - {name: s358, rule: unfold, uses: [s357], pt: '|- pt[code_2](term_113) = term_135'}
      - {name: s359, rule: preterm-call, uses: [s358, s303], with: ['term_114'], valid: '|- term_114 = term_135'}
      - {name: s360, rule: definition, with: ['term_135'], valid: 'PermutationUsed[permutation@y] != 1 |- term_135 = term_113'}
      - {name: s361, rule: congruence, uses: [s359, s360], with: ['term_114 = middle_1', 'middle_1', 'term_135', 'term_113'], valid: 'PermutationUsed[permutation@y] != 1 |- term_114 = term_113'}
      - {name: s362, rule: resolution, valid: 'fact_15 |- PermutationUsed_6[drawn_15] != 1'}
      - {name: s363, rule: instance, uses: [s361, s362], with: ['Memory', 'Memory_11', 'Query', '1 + round_10', 'OracleTable', 'OracleTable_11', 'permutation@x', 'oracle_ask(Memory_11)', 'OracleKnown', 'OracleKnown_11', 'PermutationUsed', 'PermutationUsed_6', 'permutation@y', 'drawn_15'], valid: 'fact_15 |- term_131 = term_136'}
      - {name: s364, rule: approximant, uses: [s263], with: ['term_92'], valid: 'fact_11 |- partial_9(OracleKnown_11, PermutationUsed_6, OracleTable_11, round_10 + 1, permutation@x_6, Memory_11, permutation@y_6, Answer_11) <= term_87 + term_88 + 0'}
      - {name: s365, rule: arithmetic, with: ['1', '1'], valid: 'round_10 >= 0 |- round_10 >= -1'}
      - {name: s366, rule: resolution, uses: [s365], valid: 'fact_16 |- round_10 >= -1'}
      - {name: s367, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[drawn_15 >= 0] <= 1, [oracle_size > drawn_15] <= 1, term_89 + [oracle_size > drawn_15] + [drawn_15 >= 0] >= term_137 + 1 |- term_89 + 1 >= term_137'}
      - {name: s368, rule: resolution, uses: [s367], valid: '1 * term_89 - term_137 >= [oracle_size <= drawn_15] - [0 <= drawn_15] |- 1 + (1 * term_89 - term_137) >= 0'}
      - {name: s369, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[term_138 = 1] <= 1, term_139 >= 0, [index_1 >= drawn_15] >= 1, [index_1 > drawn_15] <= 0 |- term_140 >= term_141'}
      - {name: s370, rule: arithmetic, with: ['-1', '1'], valid: 'index_1 = drawn_15 |- index_1 <= drawn_15'}
      - {name: s371, rule: arithmetic, with: ['1', '1'], valid: 'index_1 = drawn_15 |- index_1 >= drawn_15'}
      - {name: s372, rule: resolution, uses: [s369, s370, s371], valid: 'index_1 = drawn_15 |- term_140 >= term_141'}
      - {name: s373, rule: definition, with: ['term_138'], valid: 'index_1 != drawn_15 |- term_138 = PermutationUsed_6[index_1]'}
      - {name: s374, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_15] <= 0, term_139 >= 1, [term_138 = 1] <= 1, [index_1 >= drawn_15] >= 0 |- term_140 >= term_141'}
      - {name: s375, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= drawn_15 |- index_1 <= drawn_15'}
      - {name: s376, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_15] <= 1, term_139 >= 1, [term_138 = 1] <= 1, [index_1 >= drawn_15] >= 1 |- term_140 >= term_141'}
      - {name: s377, rule: resolution, uses: [s374, s375, s376], valid: 'PermutationUsed_6[index_1] = 1 |- term_140 >= term_141'}
      - {name: s378, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_138 = 1, PermutationUsed_6[index_1] = term_138 |- PermutationUsed_6[index_1] <= 1'}
      - {name: s379, rule: trichotomy, with: ['PermutationUsed_6[index_1]', '1'], valid: '|- PermutationUsed_6[index_1] < 1, PermutationUsed_6[index_1] = 1, PermutationUsed_6[index_1] > 1'}
      - {name: s380, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_138 = 1, PermutationUsed_6[index_1] = term_138 |- PermutationUsed_6[index_1] >= 1'}
      - {name: s381, rule: resolution, uses: [s378, s379, s380], valid: 'PermutationUsed_6[index_1] = term_138, term_138 = 1 |- PermutationUsed_6[index_1] = 1'}
      - {name: s382, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_15] <= 0, term_139 >= 0, [term_138 = 1] <= 0, [index_1 >= drawn_15] >= 0 |- term_140 >= term_141'}
      - {name: s383, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_15] <= 1, term_139 >= 0, [term_138 = 1] <= 0, [index_1 >= drawn_15] >= 1 |- term_140 >= term_141'}
      - {name: s384, rule: resolution, uses: [s372, s373, s377, s381, s382, s375, s383], valid: 'round_10 >= 0 and oracle_queries >= round_10 and oracle_queries > round_10 and OracleKnown_11[oracle_ask(Memory_11)] = 0 and 0 <= drawn_15 and drawn_15 <= oracle_size - 1 and PermutationUsed_6[drawn_15] != 1 and 0 <= index_1 and index_1 <= oracle_size - 1 |- term_140 >= term_141'}
      - {name: s385, rule: resolution, uses: [s10, s151], valid: 'fact_16 |- oracle_size >= 0'}
      - {name: s386, rule: sum-bound, uses: [s384, s385], with: ['index_1', '[index_1 <= drawn_15]', '1', 'term_89', '-1', 'sum[k = 0 .. oracle_size - 1]([ite(k - drawn_15 = 0, 1, PermutationUsed_6[k]) = 1])'], valid: 'fact_15 |- 1 * term_89 - term_137 >= [oracle_size <= drawn_15] - [0 <= drawn_15]'}
      - {name: s387, rule: resolution, uses: [s368, s386], valid: 'fact_15 |- 1 + (1 * term_89 - term_137) >= 0'}
      - {name: s388, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_10 >= term_89, term_89 + 1 >= term_137 |- round_10 + 1 >= term_137'}
      - {name: s389, rule: resolution, uses: [s387, s388], valid: 'fact_15 |- round_10 + 1 >= term_137'}
      - {name: s390, rule: instance, uses: [s364, s366, s282, s132, s389], with: ['round_10', '1 + round_10', 'permutation@x_6', 'oracle_ask(Memory_11)', 'permutation@y_6', 'drawn_15', 'OracleTable_11', 'OracleTable_11[oracle_ask(Memory_11) := drawn_15]', 'OracleKnown_11', 'OracleKnown_11[oracle_ask(Memory_11) := 1]', 'PermutationUsed_6', 'PermutationUsed_6[drawn_15 := 1]', 'Answer_11', 'term_133', 'Memory_11', 'oracle_learn(Memory_11, term_133)', 'oracle@x_6', 'oracle_ask(Memory_11)', 'OracleTable@drawn_6', 'drawn_15', 'Answer_12', 'term_133'], valid: 'fact_15 |- partial_9(OracleKnown_11[oracle_ask(Memory_11) := 1], PermutationUsed_6[drawn_15 := 1], OracleTable_11[oracle_ask(Memory_11) := drawn_15], 1 + (round_10 + 1), oracle_ask(Memory_11), oracle_learn(Memory_11, term_133), drawn_15, term_133) <= from_1(OracleKnown_11[oracle_ask(Memory_11) := 1], OracleTable_11[oracle_ask(Memory_11) := drawn_15], 1 + (round_10 + 1), oracle_ask(Memory_11), oracle_learn(Memory_11, term_133), drawn_15, term_133) + term_91 + 0'}
      - {name: s391, rule: congruence, uses: [s363, s390], with: ['part_1 <= term_134 + term_91 + 0', 'part_1', 'term_136', 'term_131'], valid: 'fact_15 |- term_131 <= term_134 + term_91 + 0'}
      - {name: s392, rule: resolution, valid: '|- 0 <= 1 * term_132'}
      - {name: s393, rule: resolution, uses: [s392], valid: 'fact_15 |- 0 <= 1 * term_132'}
      - {name: s394, rule: resolution, uses: [s354, s391, s393], valid: 'fact_15 |- term_131 <= term_134 + term_91 + 1 * term_132'}
      - {name: s395, rule: resolution, uses: [s352, s394], valid: 'fact_13 |- term_131 <= term_134 + term_91 + 1 * term_132'}
      - {name: s396, rule: resolution, uses: [s10, s151], valid: 'fact_17 |- oracle_size >= 0'}
      - {name: s397, rule: sum-bound, uses: [s395, s396], with: ['drawn_15', '-(term_91 * drawn_15)', '-1', 'term_121', '1', 'term_129', '1', 'term_89'], valid: 'fact_12 |- term_142 >= 0'}
      - {name: s398, rule: product, uses: [s339, s397], with: ['1 / oracle_size', 'term_142'], valid: 'fact_12 |- 1 / oracle_size * term_142 >= 0'}
      - {name: s399, rule: resolution, uses: [s10, s11], valid: 'fact_17 |- oracle_size != 0'}
      - {name: s400, rule: inverse, uses: [s399], with: ['oracle_size'], valid: 'fact_12 |- oracle_size / oracle_size = 1'}
      - {name: s401, rule: congruence, uses: [s398, s400], with: ['1 / oracle_size * (-1 * term_121 + 1 * term_129 + 1 * term_89) + part_1 * term_91 >= 0', 'part_1', 'oracle_size / oracle_size', '1'], valid: 'fact_12 |- 1 / oracle_size * (-1 * term_121 + 1 * term_129 + 1 * term_89) + term_91 >= 0'}
      - {name: s402, rule: congruence, uses: [s322, s338, s401], with: ['part_1 <= part_2 + term_91 + term_89 / oracle_size', 'part_1', '1 / oracle_size * term_121', 'term_105', 'part_2', '1 / oracle_size * term_129', 'term_112'], valid: 'fact_12 |- term_105 <= term_143'}
      - {name: s403, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_112 + term_91 >= term_105, term_89 / oracle_size >= 0 |- term_112 + term_89 / oracle_size + term_91 >= term_105'}
      - {name: s404, rule: resolution, uses: [s403], valid: 'term_105 <= term_112 + term_91 + 0 and 0 <= term_89 / oracle_size |- term_105 <= term_143'}
      - {name: s405, rule: definition, with: ['term_118'], valid: 'OracleKnown[permutation@x] != 0 |- term_118 = term_99'}
      - {name: s406, rule: congruence, uses: [s314, s405], with: ['term_102 = middle_1', 'middle_1', 'term_118', 'term_99'], valid: 'OracleKnown[permutation@x] != 0 |- term_102 = term_99'}
      - {name: s407, rule: resolution, valid: 'fact_18 |- OracleKnown_11[oracle_ask(Memory_11)] != 0'}
      - {name: s408, rule: instance, uses: [s406, s407], with: ['Memory', 'Memory_11', 'Query', '1 + round_10', 'OracleTable', 'OracleTable_11', 'permutation@x', 'oracle_ask(Memory_11)', 'OracleKnown', 'OracleKnown_11', 'PermutationUsed', 'PermutationUsed_6', 'permutation@y', '0'], valid: 'fact_18 |- term_105 = term_145'}
      - {name: s409, rule: definition, with: ['term_125'], valid: 'OracleKnown[oracle@x] != 0 |- term_125 = term_106'}
      - {name: s410, rule: congruence, uses: [s331, s409], with: ['term_107 = middle_1', 'middle_1', 'term_125', 'term_106'], valid: 'OracleKnown[oracle@x] != 0 |- term_107 = term_106'}
      - {name: s411, rule: instance, uses: [s410, s407], with: ['Memory', 'Memory_11', 'Query', '1 + round_10', 'OracleTable', 'OracleTable_11', 'oracle@x', 'oracle_ask(Memory_11)', 'OracleKnown', 'OracleKnown_11', 'OracleTable@drawn', 'OracleTable@drawn_6'], valid: 'fact_18 |- term_112 = term_146'}
      - {name: s412, rule: resolution, uses: [s365], valid: 'fact_19 |- round_10 >= -1'}
      - {name: s413, rule: arithmetic, with: ['1', '1'], valid: 'round_10 >= term_89 |- round_10 + 1 >= term_89'}
      - {name: s414, rule: resolution, uses: [s413], valid: 'fact_18 |- round_10 + 1 >= term_89'}
      - {name: s415, rule: instance, uses: [s364, s412, s282, s132, s414], with: ['round_10', '1 + round_10', 'permutation@x_6', 'oracle_ask(Memory_11)', 'permutation@y_6', '0', 'OracleTable_11', 'OracleTable_11', 'OracleKnown_11', 'OracleKnown_11', 'PermutationUsed_6', 'PermutationUsed_6', 'Answer_11', 'OracleTable_11[oracle_ask(Memory_11)]', 'Memory_11', 'term_144', 'oracle@x_6', 'oracle_ask(Memory_11)', 'OracleTable@drawn_6', 'OracleTable@drawn_6', 'Answer_12', 'OracleTable_11[oracle_ask(Memory_11)]'], valid: 'fact_18 |- partial_9(OracleKnown_11, PermutationUsed_6, OracleTable_11, 1 + (round_10 + 1), oracle_ask(Memory_11), term_144, 0, OracleTable_11[oracle_ask(Memory_11)]) <= from_1(OracleKnown_11, OracleTable_11, 1 + (round_10 + 1), oracle_ask(Memory_11), term_144, OracleTable@drawn_6, OracleTable_11[oracle_ask(Memory_11)]) + term_91 + 0'}
      - {name: s416, rule: congruence, uses: [s408, s411, s415], with: ['part_1 <= part_2 + term_91 + 0', 'part_1', 'term_145', 'term_105', 'part_2', 'term_146', 'term_112'], valid: 'fact_18 |- term_105 <= term_112 + term_91 + 0'}
      - {name: s417, rule: product, with: ['-1 * (1 / oracle_size) * term_89', 'oracle_size'], valid: '0 > term_89 / oracle_size, oracle_size > 0 |- -(term_89 / oracle_size) * oracle_size > 0'}
      - {name: s418, rule: arithmetic, with: ['1', '1', 'term_89'], valid: 'term_89 >= 0, -(term_89 / oracle_size) * oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s419, rule: resolution, uses: [s417, s418], valid: 'term_89 >= 0, 0 > term_89 / oracle_size, oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s420, rule: resolution, uses: [s10, s11, s12, s419], valid: '1 * term_89 >= 0 |- 0 <= term_89 / oracle_size'}
      - {name: s421, rule: resolution, uses: [s10, s151], valid: 'fact_19 |- oracle_size >= 0'}
      - {name: s422, rule: sum-bound, uses: [s132, s421], with: ['index_1', '0', '1', 'term_89'], valid: 'fact_18 |- 1 * term_89 >= 0'}
      - {name: s423, rule: resolution, uses: [s420, s422], valid: 'fact_18 |- 0 <= term_89 / oracle_size'}
      - {name: s424, rule: resolution, uses: [s404, s416, s423], valid: 'fact_18 |- term_105 <= term_143'}
      - {name: s425, rule: resolution, uses: [s402, s424], valid: 'fact_11 and oracle_queries > round_10 |- term_105 <= term_143'}
      - {name: s426, rule: congruence, uses: [s300, s425], with: ['term_105 <= part_2 + term_91 + term_89 / oracle_size', 'part_2', 'term_112', 'term_87'], valid: 'fact_11 and oracle_queries > round_10 |- term_105 <= term_96'}
      - {name: s427, rule: congruence, uses: [s283, s426], with: ['part_1 <= term_96', 'part_1', 'term_105', 'term_95'], valid: 'fact_11 and oracle_queries > round_10 |- term_95 <= term_96'}
      - {name: s428, rule: range, uses: [s282], with: ['term_90', 'round_10'], valid: 'fact_11 and oracle_queries > round_10 |- term_88 = sum[k = round_10 .. round_10](k / oracle_size) + term_91'}
      - {name: s429, rule: range, with: ['sum[k = round_10 .. round_10](1 / oracle_size * k)', 'round_10'], valid: 'fact_11 and oracle_queries > round_10 |- sum[k = round_10 .. round_10](k / oracle_size) = round_10 / oracle_size'}
      - {name: s430, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_89 / oracle_size + term_91 > term_88, term_88 = term_91 + sum[k = round_10 .. round_10](k / oracle_size), round_10 / oracle_size = sum[k = round_10 .. round_10](k / oracle_size) |- term_89 / oracle_size > round_10 / oracle_size'}
      - {name: s431, rule: product, with: ['term_89 / oracle_size - round_10 / oracle_size', 'oracle_size'], valid: 'term_89 / oracle_size > round_10 / oracle_size, oracle_size > 0 |- (term_89 / oracle_size - round_10 / oracle_size) * oracle_size > 0'}
      - {name: s432, rule: arithmetic, with: ['1', '1', 'round_10 - term_89'], valid: 'round_10 >= term_89, (term_89 / oracle_size - round_10 / oracle_size) * oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s433, rule: resolution, uses: [s430, s431, s432], valid: 'round_10 >= term_89, term_89 / oracle_size + term_91 > term_88, term_88 = term_91 + sum[k = round_10 .. round_10](k / oracle_size), round_10 / oracle_size = sum[k = round_10 .. round_10](k / oracle_size), oracle_size > 0, oracle_size / oracle_size = 1 |-'}
      - {name: s434, rule: resolution, uses: [s428, s429, s10, s11, s12, s433], valid: 'fact_11 and oracle_queries > round_10 |- term_91 + term_89 / oracle_size <= term_88'}
      - {name: s435, rule: resolution, uses: [s265, s427, s434], valid: 'fact_11 and oracle_queries > round_10 |- term_95 <= term_87 + term_88 + 0'}
      - {name: s436, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_87 >= [oracle_output(Memory_11) = 1], term_88 >= 0, [oracle_output(Memory_11) = 1] = term_94 |- term_87 + term_88 >= term_94'}
      - {name: s437, rule: resolution, uses: [s436], valid: '[oracle_output(Memory_11) = 1] <= term_87 + 0 + 0 and 1 * term_88 >= 0 and term_95 = [oracle_output(Memory_11) = 1] |- term_95 <= term_87 + term_88 + 0'}
      - {name: s438, rule: definition, with: ['term_111'], valid: 'not (Query <= oracle_queries) |- term_111 = [oracle_output(Memory) = 1]'}
      - {name: s439, rule: congruence, uses: [s297, s438], with: ['term_17 = middle_1', 'middle_1', 'term_111', '[oracle_output(Memory) = 1]'], valid: 'not (Query <= oracle_queries) |- term_17 = [oracle_output(Memory) = 1]'}
      - {name: s440, rule: resolution, valid: 'fact_20 |- not (round_10 + 1 <= oracle_queries)'}
      - {name: s441, rule: instance, uses: [s439, s440], with: ['Memory', 'Memory_11', 'Query', '1 + round_10', 'Answer', 'Answer_12', 'OracleTable', 'OracleTable_11', 'oracle@x', 'oracle@x_6', 'OracleKnown', 'OracleKnown_11', 'OracleTable@drawn', 'OracleTable@drawn_6'], valid: 'fact_20 |- term_87 = [oracle_output(Memory_11) = 1]'}
      - {name: s442, rule: congruence, uses: [s441, s132], with: ['[oracle_output(Memory_11) = 1] <= part_2 + 0 + 0', 'part_2', '[oracle_output(Memory_11) = 1]', 'term_87'], valid: 'fact_20 |- [oracle_output(Memory_11) = 1] <= term_87 + 0 + 0'}
      - {name: s443, rule: arithmetic, with: ['1', '1', '1'], valid: 'oracle_queries >= index_1 + 1, oracle_queries <= round_10 |- index_1 + 1 <= round_10'}
      - {name: s444, rule: resolution, uses: [s443], valid: 'round_10 >= 0 and oracle_queries >= round_10 and oracle_queries <= round_10 and round_10 <= index_1 and index_1 <= oracle_queries - 1 |- index_1 / oracle_size >= 0'}
      - {name: s445, rule: sum-bound, uses: [s444, s261], with: ['index_1', '0', '1', 'term_90'], valid: 'fact_11 and oracle_queries <= round_10 |- 1 * term_88 >= 0'}
      - {name: s446, rule: definition, with: ['term_98'], valid: 'not (Query <= oracle_queries) |- term_98 = [oracle_output(Memory) = 1]'}
      - {name: s447, rule: resolution, valid: 'fact_11 and oracle_queries <= round_10 |- not (round_10 + 1 <= oracle_queries)'}
      - {name: s448, rule: instance, uses: [s446, s447], with: ['Memory', 'Memory_11', 'Query', '1 + round_10', 'Answer', 'Answer_11', 'OracleTable', 'OracleTable_11', 'permutation@x', 'permutation@x_6', 'OracleKnown', 'OracleKnown_11', 'PermutationUsed', 'PermutationUsed_6', 'permutation@y', 'permutation@y_6'], valid: 'fact_11 and oracle_queries <= round_10 |- term_95 = [oracle_output(Memory_11) = 1]'}
      - {name: s449, rule: resolution, uses: [s437, s442, s445, s448], valid: 'fact_11 and oracle_queries <= round_10 |- term_95 <= term_87 + term_88 + 0'}
      - {name: s450, rule: fixpoint, uses: [s6, s263, s435, s449], with: ['term_92', 'term_97'], valid: 'fact_11 |- from_2(OracleKnown_11, PermutationUsed_6, OracleTable_11, round_10 + 1, permutation@x_6, Memory_11, permutation@y_6, Answer_11) <= term_87 + term_88 + 0'}
      - {name: s451, rule: instance, uses: [s450, s132, s218, s132, s132], with: ['round_10', '0', 'permutation@x_6', 'permutation@x', 'permutation@y_6', 'permutation@y', 'OracleTable_11', 'OracleTable', 'OracleKnown_11', '[* := 0]', 'PermutationUsed_6', '[* := 0]', 'Answer_11', 'Answer', 'Memory_11', 'Memory', 'oracle@x_6', 'oracle@x', 'OracleTable@drawn_6', 'OracleTable@drawn', 'Answer_12', 'Answer'], valid: '|- term_4 <= term_6 + 0 + term_10'}
      - {name: s452, rule: resolution, uses: [s254, s451, s224], valid: '|- term_4 <= term_6 + 0 + term_9'}
      - {name: s453, rule: resolution, uses: [s252, s452, s226, s239, s232], valid: '|- term_5 <= term_8 + 0 + 0 + term_9'}
      - {name: s454, rule: expectation-bound, uses: [s453], with: ['true', '-1', 'term_2', 'term_78', 'P(true)', '1', 'term_1'], valid: '|- term_1 + term_82 / 2 - term_2 - oracle_queries * P(true) / oracle_size / 2 >= 0'}
      - {name: s455, rule: arithmetic, with: ['1', 'oracle_queries / oracle_size - term_7', '1'], valid: '2 * term_1 + term_82 >= 2 * term_2 + oracle_queries * P(true) / oracle_size, P(true) = 1 |- 2 * term_1 + term_7 >= term_147'}
      - {name: s456, rule: product, with: ['2 * term_1 - 2 * term_2 - oracle_queries / oracle_size + term_7', 'oracle_size'], valid: '2 * term_1 + term_7 >= term_147, oracle_size >= 0 |- term_148 >= 0'}
      - {name: s457, rule: product, with: ['-(2 * term_1) + 2 * term_2 + oracle_queries / oracle_size - term_7', 'oracle_size'], valid: 'term_147 > 2 * term_1 + term_7, oracle_size > 0 |- term_149 > 0'}
      - {name: s458, rule: arithmetic, with: ['1', '1'], valid: 'term_148 >= 0, term_149 > 0 |-'}
      - {name: s459, rule: resolution, uses: [s455, s97, s456, s457, s458], valid: '2 * term_1 + term_82 >= 2 * term_2 + oracle_queries * P(true) / oracle_size, P(true) = 1, oracle_size > 0, term_147 > 2 * term_1 + term_7 |-'}
      - {name: s460, rule: resolution, uses: [s454, s10, s459], valid: 'P(true) = 1 |- -(term_1 - term_2) <= term_3'}
      - {name: s461, rule: arithmetic, with: ['-1', '1/2', '1/2'], valid: 'term_1 + term_86 = term_2, 2 * term_1 + term_7 >= term_147 |- oracle_queries / oracle_size + 2 * term_86 <= term_7'}
      - {name: s462, rule: resolution, uses: [s247, s248, s249, s250, s460, s461], valid: 'true and P(true) = 1 |- abs(term_1 - term_2) <= term_3'}
      - {name: s463, rule: resolution, uses: [s462], valid: 'P(true) = 1 |- abs(term_1 - term_2) <= term_3'}
      - {name: s464, rule: CONS, uses: [s1, s463], PHL: '{ P(true) = 1 } skip { abs(term_1 - term_2) <= term_3 }'}
