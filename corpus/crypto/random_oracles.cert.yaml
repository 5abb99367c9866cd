format: phl-certificate/2
source: |
  # Three constructions from a random function. The adversary's memory is S.
  function ask(1), learn(2), output(1), message(2), gen(1);
  function first(1), second(1), first_coins(1), second_coins(1), encrypt(2);
  array Known, Table, Sent;
  logical q, side;
  const N = 2^256;
  const ORDER = 2^252 + 27742317777372353535851937790883648493;
  def says_one = output(S) = 1;
  proc hash(x) {
    if Known[x] = 0 then { Table[x] <-$ uniform(0, N - 1); Known[x] <- 1 }
    return Table[x]
  }
  program queries { for I in 1 .. q { H <- hash(ask(S)); S <- learn(S, H) } }

  # Hashed ElGamal: to tell two messages apart, the adversary must hash g^xy. The chance of that stays
  # in the bound: it is the chance of a solver for CDH that outputs the list of its queries. The model
  # leaves out the hash function, and all of the group but that gen(x) is g^x. There is no decryption.
  # The games follow Shoup, "Sequences of Games", 2004.
  def shared = gen(X * Y mod ORDER);
  program keys {
    X <-$ uniform(0, ORDER - 1); Y <-$ uniform(0, ORDER - 1); Known[*] <- 0; S <- learn(S, gen(X)); queries
  }
  proc elgamal(which) {
    keys; K <- hash(shared); S <- learn(learn(S, gen(Y)), K xor (message(S, which) mod N)); queries
  }
  program solver { keys; C <-$ uniform(0, N - 1); S <- learn(learn(S, gen(Y)), C); queries }

  theorem elgamal_until_the_key_is_hashed:
    abs(Pr[elgamal(side)](says_one) - Pr[solver](says_one)) <= Pr[solver](Known[shared] != 0)

  theorem elgamal_reduces_to_cdh:
    abs(Pr[elgamal(0)](says_one) - Pr[elgamal(1)](says_one)) <= 2 * Pr[solver](Known[shared] != 0)
    by elgamal_until_the_key_is_hashed(side = 0), elgamal_until_the_key_is_hashed(side = 1)

  # The commitment to m is hash(m * N + r), for random r below N. The model leaves out the hash
  # function. For hiding, the adversary's queries come after the commitment. The model of the
  # hash is that of Bellare and Rogaway, "Random Oracles are Practical", 1993.
  def opening(m, r) = m * N + (r mod N);
  proc choose(which) { Known[*] <- 0; M <- message(S, which); R <-$ uniform(0, N - 1) }
  proc commit(which) { choose(which); C <- hash(M * N + R); S <- learn(S, C); queries }
  proc pretend(which) { choose(which); C <-$ uniform(0, N - 1); S <- learn(S, C); queries }

  theorem commitment_until_it_is_hashed:
    abs(Pr[commit(side)](says_one) - Pr[pretend(side)](says_one)) <= Pr[pretend(side)](Known[M * N + R] != 0)

  theorem it_is_rarely_hashed where q >= 0: Pr[pretend(side)](Known[M * N + R] != 0) <= q / N

  theorem pretences_are_alike: Pr[pretend(0)](says_one) = Pr[pretend(1)](says_one)

  theorem commitment_hides where q >= 0: abs(Pr[commit(0)](says_one) - Pr[commit(1)](says_one)) <= 2 * q / N
    by commitment_until_it_is_hashed(side = 0), it_is_rarely_hashed(side = 0), pretences_are_alike,
      commitment_until_it_is_hashed(side = 1), it_is_rarely_hashed(side = 1)

  theorem commitment_binds where q >= 0:
    Pr[
      Known[*] <- 0; queries;
      U <- hash(opening(first(S), first_coins(S))); V <- hash(opening(second(S), second_coins(S)))
    ](first(S) != second(S) and U = V) <= (q + 2) * (q + 1) / (2 * N)

  # Encrypt-then-MAC has integrity of ciphertexts, whatever the encryption does with its coins. The model
  # leaves out the MAC, for which a secret random function stands, and the adversary forges once. The
  # result is from Bellare and Namprempre, "Authenticated Encryption: Relations among Notions and
  # Analysis of the Generic Composition Paradigm", 2000.
  theorem encrypt_then_mac where q >= 0:
    Pr[
      Known[*] <- 0; Sent[*] <- 0;
      for I in 1 .. q {
        Coins <-$ uniform(0, N - 1); C <- encrypt(Coins, ask(S)); Tag <- hash(C); Sent[C] <- 1;
        S <- learn(learn(S, C), Tag)
      }
      Tag <- hash(first(S))
    ](Sent[first(S)] = 0 and Tag = second(S)) <= 1 / N
theorems:
  # needs phl-certificate/2 for the rule 'preterm-call'
  - name: elgamal_until_the_key_is_hashed
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical drawn_1, index_1, index_2, drawn_3, round_13, hash@x_14, S_13, Table@drawn_14, H_14, drawn_2;
      logical hash@x_13, Table@drawn_13, H_13, index_6, drawn_5, drawn_6, level_1, part_2, hole_5, index_7;
      logical drawn_7, part_4, round_22, hash@x_24, S_23, Table@drawn_24, H_24, hash@x_23, Table@drawn_23, H_23;
      logical index_8, drawn_9, drawn_10, drawn_11, index_9, index_10, drawn_12, round_35, hash@x_38, S_37;
      logical Table@drawn_38, H_38, drawn_13, hash@x_37, Table@drawn_37, H_37, index_11, drawn_16, drawn_17, index_12;
      logical drawn_18, round_44, hash@x_48, S_47, Table@drawn_48, H_48, hash@x_47, Table@drawn_47, H_47, index_13;
      logical drawn_20, drawn_21;
      real part_1, chance_1, chance_2, middle_1, chance_3, chance_4, chance_5, chance_6, chance_7, chance_8;
      real chance_9, chance_10, part_3, chance_11, chance_12, chance_13, chance_14, chance_15, chance_16, chance_17;
      real chance_18, chance_19, chance_20, chance_21, chance_22, chance_23, chance_24, chance_25, chance_26, chance_27;
      real chance_28, chance_29, chance_30, chance_31, chance_32, chance_33, chance_34, chance_35, chance_36, chance_37;
      real chance_38, chance_39, chance_40, chance_41, chance_42, chance_43, chance_44, chance_45, chance_46, chance_47;
      real chance_48, chance_49, chance_50, chance_51, chance_52;
      array Known_13, Table_13, Known_24, Table_24, Known_23, Table_23, Known_37, Table_37, Known_48, Table_48;
      array Known_47, Table_47;
      def term_1 = 7237005577332262213973186563042994240857116359379907606001950938285454250988;
      program code_1 { Table[hash@x] <- Table@drawn; Known[hash@x] <- 1 }
      program code_2 { if Known[hash@x] = 0 then { Table@drawn <-$ uniform(0, 2^256 - 1); code_1 } }
      program code_3 { H <- Table[hash@x]; S <- learn(S, H); I <- I + 1 }
      program code_4 { while I <= q do { hash@x <- ask(S); code_2; code_3 } }
      program code_5 { S <- learn(learn(S, gen(Y)), K xor (message(S, elgamal@which) mod 2^256)); queries }
      program code_6 { I <- 1; code_4; hash@x <- shared; code_2; K <- Table[hash@x]; code_5 }
      program code_7 { X <-$ uniform(0, term_1); Y <-$ uniform(0, term_1); Known[*] <- 0; S <- learn(S, gen(X)); code_6 }
      def term_2 = pt[elgamal@which <- side; code_7](P(says_one));
      def term_3 = learn(learn(S, gen(Y)), Table[hash@x] xor (message(S, elgamal@which) mod 2^256));
      preterm from_1(Known, Table, I, hash@x, S, Table@drawn, H) = pt[code_4]([says_one]);
      def term_4 = from_1(Known, Table, 1, hash@x, term_3, Table@drawn, H);
      preterm from_2(Known, Table, hash@x, Table@drawn, S, Y, elgamal@which, H) = pt[code_2](term_4);
      def term_5 = from_2(Known, Table, shared, Table@drawn, S, Y, elgamal@which, H);
      preterm from_3(Known, Table, I, hash@x, S, Table@drawn, H, X, Y, elgamal@which) = pt[code_4](term_5);
      def term_6 = from_3([* := 0], Table, 1, hash@x, learn(S, gen(X)), Table@drawn, H, X, Y, elgamal@which);
      preterm from_4(Table, Y, hash@x, S, X, Table@drawn, H, elgamal@which) = pt[Y <-$ uniform(0, term_1)](term_6);
      def term_7 = from_4(Table, Y, hash@x, S, X, Table@drawn, H, elgamal@which);
      preterm from_5(Table, X, Y, hash@x, S, Table@drawn, H, elgamal@which) = pt[X <-$ uniform(0, term_1)](term_7);
      def term_8 = from_5(Table, X, Y, hash@x, S, Table@drawn, H, side);
      def term_9 = from_1(Known, Table, 1, hash@x, learn(learn(S, gen(Y)), C), Table@drawn, H);
      preterm from_7(Known, Table, C, hash@x, S, Y, Table@drawn, H) = pt[C <-$ uniform(0, 2^256 - 1)](term_9);
      def term_10 = from_7(Known, Table, C, hash@x, S, Y, Table@drawn, H);
      preterm from_9(Known, Table, I, hash@x, S, Table@drawn, H, C, Y) = pt[code_4](term_10);
      def term_11 = from_9([* := 0], Table, 1, hash@x, learn(S, gen(X)), Table@drawn, H, C, Y);
      preterm from_11(Table, Y, hash@x, S, X, Table@drawn, H, C) = pt[Y <-$ uniform(0, term_1)](term_11);
      def term_12 = from_11(Table, Y, hash@x, S, X, Table@drawn, H, C);
      preterm from_13(Table, X, Y, hash@x, S, Table@drawn, H, C) = pt[X <-$ uniform(0, term_1)](term_12);
      def term_13 = from_13(Table, X, Y, hash@x, S, Table@drawn, H, C);
      preterm from_6(Known, Table, I, hash@x, S, Table@drawn, H, X, Y) = pt[code_4]([not (Known[shared] = 0)]);
      def term_14 = from_6(Known, Table, 1, hash@x, learn(learn(S, gen(Y)), C), Table@drawn, H, X, Y);
      preterm from_8(Known, Table, C, hash@x, S, Y, Table@drawn, H, X) = pt[C <-$ uniform(0, 2^256 - 1)](term_14);
      def term_15 = from_8(Known, Table, C, hash@x, S, Y, Table@drawn, H, X);
      preterm from_10(Known, Table, I, hash@x, S, Table@drawn, H, C, Y, X) = pt[code_4](term_15);
      def term_16 = from_10([* := 0], Table, 1, hash@x, learn(S, gen(X)), Table@drawn, H, C, Y, X);
      preterm from_12(Table, Y, hash@x, S, X, Table@drawn, H, C) = pt[Y <-$ uniform(0, term_1)](term_16);
      def term_17 = from_12(Table, Y, hash@x, S, X, Table@drawn, H, C);
      preterm from_14(Table, X, Y, hash@x, S, Table@drawn, H, C) = pt[X <-$ uniform(0, term_1)](term_17);
      def term_18 = from_14(Table, X, Y, hash@x, S, Table@drawn, H, C);
      def term_19 = pt[elgamal@which <- side; code_7]([says_one]);
      def term_20 = pt[solver]([Known[shared] != 0]);
      def term_21 = 7237005577332262213973186563042994240857116359379907606001950938285454250989;
      def term_22 = sum[k = 0 .. term_1](from_4(Table, Y, hash@x, S, k, Table@drawn, H, elgamal@which)) / term_21;
      def term_23 = from_5(Table, X, Y, hash@x, S, Table@drawn, H, elgamal@which);
      def term_24 = sum[k = 0 .. term_1](from_4(Table, Y, hash@x, S, k, Table@drawn, H, side));
      def term_25 = sum[k = 0 .. term_1](from_3([* := 0], Table, 1, hash@x, learn(S, gen(X)), Table@drawn, H, X, k, elgamal@which)) / term_21;
      def term_26 = sum[k = 0 .. term_1](from_3([* := 0], Table, 1, hash@x, learn(S, gen(drawn_1)), Table@drawn, H, drawn_1, k, side));
      def term_27 = sum[k = 0 .. term_1](sum[k1 = 0 .. term_1](from_3([* := 0], Table, 1, hash@x, learn(S, gen(k)), Table@drawn, H, k, k1, side)));
      def term_28 = -1/7237005577332262213973186563042994240857116359379907606001950938285454250989;
      def term_29 = 52374249726338269920211035149241586435867815353654972013472729036814800989261858502540231395529115798103940695844492802493701895840516084771691007478121;
      def term_30 = 1/7237005577332262213973186563042994240857116359379907606001950938285454250989;
      def term_31 = 1/52374249726338269920211035149241586435867815353654972013472729036814800989261858502540231395529115798103940695844492802493701895840516084771691007478121;
      def term_32(k) = from_11(Table, Y, hash@x, S, k, Table@drawn, H, C);
      def term_33(k) = from_12(Table, Y, hash@x, S, k, Table@drawn, H, C);
      def term_34 = sum[k = 0 .. term_1](term_32(k)) / term_21 + 1 * (sum[k = 0 .. term_1](term_33(k)) / term_21);
      def term_35 = sum[k = 0 .. term_1](term_32(k) + 1 * term_33(k));
      def term_36(k) = from_9([* := 0], Table, 1, hash@x, learn(S, gen(X)), Table@drawn, H, C, k);
      def term_37(k) = from_10([* := 0], Table, 1, hash@x, learn(S, gen(X)), Table@drawn, H, C, k, X);
      def term_38 = sum[k = 0 .. term_1](term_36(k)) / term_21 + 1 * (sum[k = 0 .. term_1](term_37(k)) / term_21);
      def term_39 = sum[k = 0 .. term_1](term_36(k) + 1 * term_37(k)) / term_21;
      def term_40(k, k1) = from_9([* := 0], Table, 1, hash@x, learn(S, gen(k)), Table@drawn, H, C, k1);
      def term_41(k, k1) = from_10([* := 0], Table, 1, hash@x, learn(S, gen(k)), Table@drawn, H, C, k1, k);
      def term_42 = sum[k = 0 .. term_1](sum[k1 = 0 .. term_1](term_40(k, k1) + 1 * term_41(k, k1)));
      def term_43 = from_9(Known_13, Table_13, round_13 + 1, hash@x_14, S_13, Table@drawn_14, H_14, C, drawn_2);
      def term_44 = from_10(Known_13, Table_13, round_13 + 1, hash@x_14, S_13, Table@drawn_14, H_14, C, drawn_2, drawn_1);
      def fact_1 = 0 <= drawn_1 <= term_1 and 0 <= drawn_2 <= term_1;
      def term_45 = Known_13[gen(drawn_1 * drawn_2 mod term_21)];
      def fact_2 = fact_1 and (round_13 >= 0 and term_45 = 0 and ite(q >= 1, q, 0) >= round_13);
      def term_46 = from_3(Known, Table, I, hash@x, S, Table@drawn, H, X, Y, elgamal@which);
      approximant partial_1 of from_3: fact_2 -> partial_1(Known_13, Table_13, 1 + round_13, hash@x_13, S_13, Table@drawn_13, H_13, drawn_1, drawn_2, side) <= (from_9(Known_13, Table_13, 1 + round_13, hash@x_14, S_13, Table@drawn_14, H_14, C, drawn_2) + 1 * from_10(Known_13, Table_13, 1 + round_13, hash@x_14, S_13, Table@drawn_14, H_14, C, drawn_2, drawn_1)) + 0 + 0;
      def term_47 = partial_1(Known, Table, I, hash@x, S, Table@drawn, H, X, Y, elgamal@which);
      preterm from_15(Known, Table, hash@x, S, Table@drawn, H, I, X, Y, elgamal@which) = pt[hash@x <- ask(S); code_2; code_3](term_47);
      def term_48 = from_15(Known, Table, hash@x, S, Table@drawn, H, I, X, Y, elgamal@which);
      def term_49 = partial_1(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], X, Y, elgamal@which);
      preterm from_16(Known, Table, hash@x, Table@drawn, I, S, X, Y, elgamal@which) = pt[code_2](term_49);
      def term_50 = from_16(Known, Table, hash@x, Table@drawn, I, S, X, Y, elgamal@which);
      def term_51 = from_16(Known, Table, ask(S), Table@drawn, I, S, X, Y, elgamal@which);
      def term_52 = partial_1(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H, X, Y, elgamal@which);
      def term_53 = from_15(Known_13, Table_13, hash@x_13, S_13, Table@drawn_13, H_13, round_13 + 1, drawn_1, drawn_2, side);
      def term_54 = from_2(Known_13, Table_13, gen(drawn_1 * drawn_2 mod term_21), Table@drawn_13, S_13, drawn_2, side, H_13);
      def term_55 = ite(round_13 + 1 <= q, term_53, term_54);
      def term_56 = from_16(Known_13, Table_13, ask(S_13), Table@drawn_13, round_13 + 1, S_13, drawn_1, drawn_2, side);
      def term_57 = from_9(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], C, Y);
      preterm from_17(Known, Table, hash@x, Table@drawn, I, S, C, Y) = pt[code_2](term_57);
      def term_58 = from_17(Known, Table, hash@x, Table@drawn, I, S, C, Y);
      def term_59 = from_17(Known, Table, ask(S), Table@drawn, I, S, C, Y);
      def term_60 = from_9(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H, C, Y);
      def term_61 = from_9(Known, Table, I + 1, hash@x, S, Table@drawn, H, C, Y);
      def term_62 = from_9(Known, Table, I, hash@x, S, Table@drawn, H, C, Y);
      program code_8 { S <- learn(S, H); I <- I + 1; code_4 }
      program code_9 { code_2; H <- Table[hash@x]; code_8 }
      program code_10 { if I <= q then { hash@x <- ask(S); code_9 } }
      def term_63 = from_10(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], C, Y, X);
      preterm from_18(Known, Table, hash@x, Table@drawn, I, S, C, Y, X) = pt[code_2](term_63);
      def term_64 = from_18(Known, Table, hash@x, Table@drawn, I, S, C, Y, X);
      def term_65 = from_18(Known, Table, ask(S), Table@drawn, I, S, C, Y, X);
      def term_66 = from_10(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H, C, Y, X);
      def term_67 = from_10(Known, Table, I + 1, hash@x, S, Table@drawn, H, C, Y, X);
      def term_68 = from_10(Known, Table, I, hash@x, S, Table@drawn, H, C, Y, X);
      def term_69 = from_17(Known_13, Table_13, ask(S_13), Table@drawn_14, round_13 + 1, S_13, C, drawn_2) + 1 * from_18(Known_13, Table_13, ask(S_13), Table@drawn_14, round_13 + 1, S_13, C, drawn_2, drawn_1);
      def term_70 = ite(hash@x = hash@x, Table@drawn, Table[hash@x]);
      def term_71 = partial_1(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_70), Table@drawn, term_70, X, Y, elgamal@which);
      preterm from_19(Known, Table, Table@drawn, hash@x, I, S, X, Y, elgamal@which) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_71);
      def term_72 = from_19(Known, Table, Table@drawn, hash@x, I, S, X, Y, elgamal@which);
      def term_73 = partial_1(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], X, Y, elgamal@which);
      def term_74 = ite(Known[hash@x] = 0, term_72, term_49);
      def fact_3 = (fact_2 and q > round_13) and Known_13[ask(S_13)] = 0;
      def term_75 = from_19(Known_13, Table_13, Table@drawn_13, ask(S_13), round_13 + 1, S_13, drawn_1, drawn_2, side);
      def term_76(k) = learn(S, ite(hash@x = hash@x, k, Table[hash@x]));
      def term_77 = sum[k = 0 .. 2^256 - 1](partial_1(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, term_76(k), k, ite(hash@x = hash@x, k, Table[hash@x]), X, Y, elgamal@which)) / 2^256;
      def term_78(k) = ite(ask(S_13) = ask(S_13), k, Table_13[ask(S_13)]);
      def term_79 = sum[k = 0 .. 2^256 - 1](partial_1(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := k], (round_13 + 1) + 1, ask(S_13), learn(S_13, term_78(k)), k, term_78(k), drawn_1, drawn_2, side));
      def term_80 = from_9(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_70), Table@drawn, term_70, C, Y);
      preterm from_20(Known, Table, Table@drawn, hash@x, I, S, C, Y) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_80);
      def term_81 = from_20(Known, Table, Table@drawn, hash@x, I, S, C, Y);
      def term_82 = from_9(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], C, Y);
      def term_83 = ite(Known[hash@x] = 0, term_81, term_57);
      def term_84 = from_10(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_70), Table@drawn, term_70, C, Y, X);
      preterm from_21(Known, Table, Table@drawn, hash@x, I, S, C, Y, X) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_84);
      def term_85 = from_21(Known, Table, Table@drawn, hash@x, I, S, C, Y, X);
      def term_86 = from_10(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], C, Y, X);
      def term_87 = ite(Known[hash@x] = 0, term_85, term_63);
      def term_88 = from_20(Known_13, Table_13, Table@drawn_14, ask(S_13), round_13 + 1, S_13, C, drawn_2) + 1 * from_21(Known_13, Table_13, Table@drawn_14, ask(S_13), round_13 + 1, S_13, C, drawn_2, drawn_1);
      def term_89(k) = from_9(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, term_76(k), k, ite(hash@x = hash@x, k, Table[hash@x]), C, Y);
      def term_90(k) = from_10(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, term_76(k), k, ite(hash@x = hash@x, k, Table[hash@x]), C, Y, X);
      def term_91 = sum[k = 0 .. 2^256 - 1](term_89(k)) / 2^256 + 1 * (sum[k = 0 .. 2^256 - 1](term_90(k)) / 2^256);
      def term_92 = sum[k = 0 .. 2^256 - 1](term_89(k) + 1 * term_90(k)) / 2^256;
      def term_93 = sum[k = 0 .. 2^256 - 1](from_9(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := k], (round_13 + 1) + 1, ask(S_13), learn(S_13, term_78(k)), k, term_78(k), C, drawn_2) + 1 * from_10(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := k], (round_13 + 1) + 1, ask(S_13), learn(S_13, term_78(k)), k, term_78(k), C, drawn_2, drawn_1));
      def term_94 = partial_1(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := drawn_5], round_13 + 2, ask(S_13), learn(S_13, drawn_5), drawn_5, drawn_5, drawn_1, drawn_2, side);
      def term_95 = from_9(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := drawn_6], round_13 + 2, ask(S_13), learn(S_13, drawn_6), drawn_6, drawn_6, C, drawn_2);
      def term_96 = from_10(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := drawn_6], round_13 + 2, ask(S_13), learn(S_13, drawn_6), drawn_6, drawn_6, C, drawn_2, drawn_1);
      def term_97 = ite(ask(S_13) = ask(S_13), drawn_6, Table_13[ask(S_13)]);
      def term_98 = from_10(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := drawn_6], (round_13 + 1) + 1, ask(S_13), learn(S_13, term_97), drawn_6, term_97, C, drawn_2, drawn_1);
      def term_99 = ite(ask(S_13) = ask(S_13), drawn_5, Table_13[ask(S_13)]);
      def term_100 = partial_1(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := drawn_5], (round_13 + 1) + 1, ask(S_13), learn(S_13, term_99), drawn_5, term_99, drawn_1, drawn_2, side);
      def term_101 = (from_9(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := drawn_6], (round_13 + 1) + 1, ask(S_13), learn(S_13, term_97), drawn_6, term_97, C, drawn_2) + 1 * term_98) + 0 + 0;
      def term_102 = ite(ask(S) = shared, 1, Known[shared]);
      def fact_4 = q >= I and (Known[ask(S)] != 0 or term_102 != 0) and (Known[shared] != 0 or Known[ask(S)] = 0);
      def term_103 = ite(hash@x = shared, 1, Known[shared]);
      def fact_5 = q >= I and (Known[hash@x] != 0 or term_103 != 0) and (Known[hash@x] = 0 or Known[shared] != 0) and hash@x = ask(S);
      def fact_6 = q >= I and hash@x = ask(S) and ite(shared = hash@x, 1, Known[shared]) != 0;
      def term_104 = witness[k](not (not (k >= 0 and not (k >= 2^256) and (q < I or term_103 = 0 or hash@x != ask(S)))));
      def fact_7 = q >= I and term_103 != 0 and hash@x = ask(S);
      def fact_8 = q >= I and hash@x = ask(S) and Known[shared] != 0;
      def term_105 = [q > I and level_1 <= ite(q > I, q - I, 0)];
      def term_106 = [Known[hash@x] = 0] * term_105 + 1 - term_105;
      def term_107 = term_105 * [Known[ask(S)] = 0];
      def fact_9 = Known[hash@x] = 0 and q >= I and Known[shared] != 0 and hash@x = ask(S) and level_1 = ite(q >= I, q + 1 - I, 0);
      def term_108 = 1 - [q > I and q >= I + level_1];
      def fact_10 = q >= I and level_1 = ite(q >= I, q + 1 - I, 0) and hash@x = ask(S) and Known[shared] != 0;
      def term_109 = [not (I <= q) or ite(I <= q, q + 1 - I, 0) <= level_1 - 1];
      def term_110 = ite(q > I, q - I, 0) + q * [Known[hash@x] = 0] - I * [Known[hash@x] = 0] - [Known[hash@x] = 0] * ite(q > I, q - I, 0);
      def term_111 = ite(q > I, q - I, 0) * [Known[ask(S)] = 0];
      def term_112 = ite(q > I, q - I, 0) + q * [Known[ask(S)] = 0] - I * [Known[ask(S)] = 0] - term_111;
      def fact_11 = Known[hash@x] = 0 and q >= I and Known[shared] != 0 and hash@x = ask(S);
      def term_113 = ite(q >= I, q + 1 - I, 0) + I * [Known[ask(S)] = 0] + term_111;
      def term_114 = ite(q > I, q - I, 0) + q * [Known[ask(S)] = 0];
      def term_115 = from_6(Known, Table, I, hash@x, S, Table@drawn, H, X, Y);
      def term_116 = from_6(Known, Table, 1, hash@x, S, Table@drawn, H, X, Y);
      def term_117 = ite(gen(drawn_1 * drawn_2 mod term_21) = ask(S_13), 1, term_45);
      def fact_12 = ((fact_3 and term_117 != 0) and 0 <= drawn_5 <= 2^256 - 1) and 0 <= drawn_6 <= 2^256 - 1;
      def fact_13 = (fact_3 and term_117 = 0) and 0 <= drawn_5 <= 2^256 - 1;
      def fact_14 = (fact_2 and q > round_13) and Known_13[ask(S_13)] != 0;
      def term_118 = partial_1(Known_13, Table_13, (round_13 + 1) + 1, ask(S_13), learn(S_13, Table_13[ask(S_13)]), Table@drawn_13, Table_13[ask(S_13)], drawn_1, drawn_2, side);
      def term_119 = from_9(Known_13, Table_13, (round_13 + 1) + 1, ask(S_13), learn(S_13, Table_13[ask(S_13)]), Table@drawn_14, Table_13[ask(S_13)], C, drawn_2) + 1 * from_10(Known_13, Table_13, (round_13 + 1) + 1, ask(S_13), learn(S_13, Table_13[ask(S_13)]), Table@drawn_14, Table_13[ask(S_13)], C, drawn_2, drawn_1);
      def term_120 = from_7(Known_13, Table_13, C, hash@x_14, S_13, drawn_2, Table@drawn_14, H_14) + 1 * from_8(Known_13, Table_13, C, hash@x_14, S_13, drawn_2, Table@drawn_14, H_14, drawn_1);
      def term_121 = from_1(Known[hash@x := 1], Table[hash@x := Table@drawn], 1, hash@x, learn(learn(S, gen(Y)), term_70 xor (message(S, elgamal@which) mod 2^256)), Table@drawn, H);
      preterm from_22(Known, Table, Table@drawn, hash@x, S, Y, elgamal@which, H) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_121);
      def term_122 = from_22(Known, Table, Table@drawn, hash@x, S, Y, elgamal@which, H);
      def term_123 = ite(Known[hash@x] = 0, term_122, term_4);
      def term_124 = from_2(Known, Table, hash@x, Table@drawn, S, Y, elgamal@which, H);
      def term_125 = from_22(Known_13, Table_13, Table@drawn_13, gen(drawn_1 * drawn_2 mod term_21), S_13, drawn_2, side, H_13);
      def term_126 = sum[k = 0 .. 2^256 - 1](from_1(Known[hash@x := 1], Table[hash@x := k], 1, hash@x, learn(learn(S, gen(Y)), ite(hash@x = hash@x, k, Table[hash@x]) xor (message(S, elgamal@which) mod 2^256)), k, H)) / 2^256;
      def term_127 = sum[k = 0 .. 2^256 - 1](from_1(Known_13[gen(drawn_1 * drawn_2 mod term_21) := 1], Table_13[gen(drawn_1 * drawn_2 mod term_21) := k], 1, gen(drawn_1 * drawn_2 mod term_21), learn(learn(S_13, gen(drawn_2)), ite(gen(drawn_1 * drawn_2 mod term_21) = gen(drawn_1 * drawn_2 mod term_21), k, Table_13[gen(drawn_1 * drawn_2 mod term_21)]) xor (message(S_13, side) mod 2^256)), k, H_13));
      def term_128(k) = from_1(Known, Table, 1, hash@x, learn(learn(S, gen(Y)), k), Table@drawn, H);
      def term_129(k) = from_6(Known, Table, 1, hash@x, learn(learn(S, gen(Y)), k), Table@drawn, H, X, Y);
      def term_130 = sum[k = 0 .. 2^256 - 1](term_128(k)) / 2^256 + 1 * (sum[k = 0 .. 2^256 - 1](term_129(k)) / 2^256);
      def term_131 = sum[k = 0 .. 2^256 - 1](term_128(k) + 1 * term_129(k)) / 2^256;
      def term_132(k) = from_1(Known_13, Table_13, 1, hash@x_14, learn(learn(S_13, gen(drawn_2)), k), Table@drawn_14, H_14);
      def term_133(k) = from_6(Known_13, Table_13, 1, hash@x_14, learn(learn(S_13, gen(drawn_2)), k), Table@drawn_14, H_14, drawn_1, drawn_2);
      def term_134 = sum[k = 0 .. 2^256 - 1](term_132(k) + 1 * term_133(k));
      def term_135(k) = learn(learn(S_13, gen(drawn_2)), k xor (message(S_13, side) mod 2^256));
      def term_136 = sum[k = 0 .. 2^256 - 1](from_1(Known_13, Table_13, 1, hash@x_14, term_135(k), Table@drawn_14, H_14) + from_6(Known_13, Table_13, 1, hash@x_14, term_135(k), Table@drawn_14, H_14, drawn_1, drawn_2));
      def term_137 = sum[k = 0 .. 2^256 - 1](from_1(Known_13[gen(drawn_1 * drawn_2 mod term_21) := 1], Table_13[gen(drawn_1 * drawn_2 mod term_21) := k], 1, gen(drawn_1 * drawn_2 mod term_21), term_135(k), k, H_13));
      def term_138 = sum[k = 0 .. 2^256 - 1](from_1(Known_13, Table_13, 1, hash@x_14, learn(learn(S_13, gen(drawn_2)), (message(S_13, side) mod 2^256) xor k), Table@drawn_14, H_14) + 1 * from_6(Known_13, Table_13, 1, hash@x_14, learn(learn(S_13, gen(drawn_2)), (message(S_13, side) mod 2^256) xor k), Table@drawn_14, H_14, drawn_1, drawn_2));
      def term_139 = (message(S_13, side) mod 2^256) xor drawn_7;
      def fact_15 = (fact_2 and q <= round_13) and 0 <= drawn_7 <= 2^256 - 1;
      def term_140 = (message(S_13, side) mod 2^256) xor term_139;
      def term_141 = from_1(Known_24, Table_24, round_22 + 1, hash@x_24, S_23, Table@drawn_24, H_24);
      def term_142 = from_6(Known_24, Table_24, round_22 + 1, hash@x_24, S_23, Table@drawn_24, H_24, drawn_1, drawn_2);
      def term_143 = Known_24[gen(drawn_1 * drawn_2 mod term_21)];
      def fact_16 = forall k. k = gen(drawn_1 * drawn_2 mod term_21) or (Known_24[k] = 0 or Known_23[k] != 0) and (Known_24[k] != 0 or Known_23[k] = 0);
      def fact_17 = forall k. k = gen(drawn_1 * drawn_2 mod term_21) or Table_23[k] = Table_24[k];
      def fact_18 = forall k. k = gen(drawn_1 * drawn_2 mod term_21) or Known_24[k] = Known_23[k];
      def fact_19 = fact_15 and (round_22 >= 0 and term_143 = 0 and ite(q >= 1, q, 0) >= round_22 and fact_16 and fact_17 and fact_18);
      def term_144 = from_1(Known, Table, I, hash@x, S, Table@drawn, H);
      approximant partial_2 of from_1: fact_19 -> partial_2(Known_23, Table_23, 1 + round_22, hash@x_23, S_23, Table@drawn_23, H_23) <= (from_1(Known_24, Table_24, 1 + round_22, hash@x_24, S_23, Table@drawn_24, H_24) + 1 * from_6(Known_24, Table_24, 1 + round_22, hash@x_24, S_23, Table@drawn_24, H_24, drawn_1, drawn_2)) + 0 + 0;
      def term_145 = partial_2(Known, Table, I, hash@x, S, Table@drawn, H);
      preterm from_23(Known, Table, hash@x, S, Table@drawn, H, I) = pt[hash@x <- ask(S); code_2; code_3](term_145);
      def term_146 = from_23(Known, Table, hash@x, S, Table@drawn, H, I);
      def term_147 = partial_2(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      preterm from_24(Known, Table, hash@x, Table@drawn, I, S) = pt[code_2](term_147);
      def term_148 = from_24(Known, Table, hash@x, Table@drawn, I, S);
      def term_149 = from_24(Known, Table, ask(S), Table@drawn, I, S);
      def term_150 = partial_2(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H);
      def term_151 = from_23(Known_23, Table_23, hash@x_23, S_23, Table@drawn_23, H_23, round_22 + 1);
      def term_152 = ite(round_22 + 1 <= q, term_151, [output(S_23) = 1]);
      def term_153 = from_24(Known_23, Table_23, ask(S_23), Table@drawn_23, round_22 + 1, S_23);
      def term_154 = from_1(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      preterm from_25(Known, Table, hash@x, Table@drawn, I, S) = pt[code_2](term_154);
      def term_155 = from_25(Known, Table, hash@x, Table@drawn, I, S);
      def term_156 = from_25(Known, Table, ask(S), Table@drawn, I, S);
      def term_157 = from_1(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H);
      def term_158 = from_1(Known, Table, I + 1, hash@x, S, Table@drawn, H);
      def term_159 = from_6(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], X, Y);
      preterm from_26(Known, Table, hash@x, Table@drawn, I, S, X, Y) = pt[code_2](term_159);
      def term_160 = from_26(Known, Table, hash@x, Table@drawn, I, S, X, Y);
      def term_161 = from_26(Known, Table, ask(S), Table@drawn, I, S, X, Y);
      def term_162 = from_6(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H, X, Y);
      def term_163 = from_6(Known, Table, I + 1, hash@x, S, Table@drawn, H, X, Y);
      def term_164 = ite(I <= q, term_161, [Known[shared] != 0]);
      def term_165 = from_25(Known_24, Table_24, ask(S_23), Table@drawn_24, round_22 + 1, S_23) + 1 * from_26(Known_24, Table_24, ask(S_23), Table@drawn_24, round_22 + 1, S_23, drawn_1, drawn_2);
      def term_166 = partial_2(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_70), Table@drawn, term_70);
      preterm from_27(Known, Table, Table@drawn, hash@x, I, S) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_166);
      def term_167 = from_27(Known, Table, Table@drawn, hash@x, I, S);
      def term_168 = partial_2(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      def term_169 = ite(Known[hash@x] = 0, term_167, term_147);
      def fact_20 = (fact_19 and q > round_22) and Known_23[ask(S_23)] = 0;
      def term_170 = from_27(Known_23, Table_23, Table@drawn_23, ask(S_23), round_22 + 1, S_23);
      def term_171 = sum[k = 0 .. 2^256 - 1](partial_2(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, term_76(k), k, ite(hash@x = hash@x, k, Table[hash@x]))) / 2^256;
      def term_172 = sum[k = 0 .. 2^256 - 1](partial_2(Known_23[ask(S_23) := 1], Table_23[ask(S_23) := k], (round_22 + 1) + 1, ask(S_23), learn(S_23, ite(ask(S_23) = ask(S_23), k, Table_23[ask(S_23)])), k, ite(ask(S_23) = ask(S_23), k, Table_23[ask(S_23)])));
      def term_173 = from_1(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_70), Table@drawn, term_70);
      preterm from_28(Known, Table, Table@drawn, hash@x, I, S) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_173);
      def term_174 = from_28(Known, Table, Table@drawn, hash@x, I, S);
      def term_175 = from_1(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      def term_176 = ite(Known[hash@x] = 0, term_174, term_154);
      def term_177 = from_6(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_70), Table@drawn, term_70, X, Y);
      preterm from_29(Known, Table, Table@drawn, hash@x, I, S, X, Y) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_177);
      def term_178 = from_29(Known, Table, Table@drawn, hash@x, I, S, X, Y);
      def term_179 = from_6(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], X, Y);
      def term_180 = ite(Known[hash@x] = 0, term_178, term_159);
      def term_181(k) = k - gen(drawn_1 * drawn_2 mod term_21);
      def term_182 = from_28(Known_24, Table_24, Table@drawn_24, ask(S_23), round_22 + 1, S_23) + 1 * from_29(Known_24, Table_24, Table@drawn_24, ask(S_23), round_22 + 1, S_23, drawn_1, drawn_2);
      def term_183(k) = from_1(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, term_76(k), k, ite(hash@x = hash@x, k, Table[hash@x]));
      def term_184(k) = from_6(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, term_76(k), k, ite(hash@x = hash@x, k, Table[hash@x]), X, Y);
      def term_185 = sum[k = 0 .. 2^256 - 1](term_183(k)) / 2^256 + 1 * (sum[k = 0 .. 2^256 - 1](term_184(k)) / 2^256);
      def term_186 = sum[k = 0 .. 2^256 - 1](term_183(k) + 1 * term_184(k)) / 2^256;
      def term_187(k) = ite(ask(S_23) = ask(S_23), k, Table_24[ask(S_23)]);
      def term_188 = sum[k = 0 .. 2^256 - 1](from_1(Known_24[ask(S_23) := 1], Table_24[ask(S_23) := k], (round_22 + 1) + 1, ask(S_23), learn(S_23, term_187(k)), k, term_187(k)) + 1 * from_6(Known_24[ask(S_23) := 1], Table_24[ask(S_23) := k], (round_22 + 1) + 1, ask(S_23), learn(S_23, term_187(k)), k, term_187(k), drawn_1, drawn_2));
      def term_189 = partial_2(Known_23[ask(S_23) := 1], Table_23[ask(S_23) := drawn_9], round_22 + 2, ask(S_23), learn(S_23, drawn_9), drawn_9, drawn_9);
      def term_190 = from_1(Known_24[ask(S_23) := 1], Table_24[ask(S_23) := drawn_10], round_22 + 2, ask(S_23), learn(S_23, drawn_10), drawn_10, drawn_10);
      def term_191 = from_6(Known_24[ask(S_23) := 1], Table_24[ask(S_23) := drawn_10], round_22 + 2, ask(S_23), learn(S_23, drawn_10), drawn_10, drawn_10, drawn_1, drawn_2);
      def term_192 = ite(ask(S_23) = ask(S_23), drawn_10, Table_24[ask(S_23)]);
      def term_193 = from_6(Known_24[ask(S_23) := 1], Table_24[ask(S_23) := drawn_10], (round_22 + 1) + 1, ask(S_23), learn(S_23, term_192), drawn_10, term_192, drawn_1, drawn_2);
      def term_194 = ite(ask(S_23) = ask(S_23), drawn_9, Table_23[ask(S_23)]);
      def term_195 = partial_2(Known_23[ask(S_23) := 1], Table_23[ask(S_23) := drawn_9], (round_22 + 1) + 1, ask(S_23), learn(S_23, term_194), drawn_9, term_194);
      def term_196 = (from_1(Known_24[ask(S_23) := 1], Table_24[ask(S_23) := drawn_10], (round_22 + 1) + 1, ask(S_23), learn(S_23, term_192), drawn_10, term_192) + 1 * term_193) + 0 + 0;
      def term_197 = ite(gen(drawn_1 * drawn_2 mod term_21) = ask(S_23), 1, term_143);
      def fact_21 = ((fact_20 and term_197 != 0) and 0 <= drawn_9 <= 2^256 - 1) and 0 <= drawn_10 <= 2^256 - 1;
      def fact_22 = (fact_20 and term_197 = 0) and 0 <= drawn_9 <= 2^256 - 1;
      def term_198 = witness[k](k != gen(drawn_1 * drawn_2 mod term_21) and (ite(k = ask(S_23), 1, Known_24[k]) != 0 and ite(k = ask(S_23), 1, Known_23[k]) = 0 or ite(k = ask(S_23), 1, Known_24[k]) = 0 and ite(k = ask(S_23), 1, Known_23[k]) != 0));
      def fact_23 = forall k. not (not (term_181(k) = 0) and not (Known_24[k] + -1 * Known_23[k] = 0));
      def term_199(k) = ite(k - ask(S_23) = 0, 1, Known_24[k]);
      def term_200(k) = ite(k - ask(S_23) = 0, 1, Known_23[k]);
      def fact_24(k) = not (term_181(k) = 0) and not (not (not (term_199(k) = 0) and term_200(k) = 0) and not (term_199(k) = 0 and not (term_200(k) = 0)));
      def term_201 = ite(witness[k](not (not fact_24(k))) - ask(S_23) = 0, 1, Known_24[witness[k](not (not fact_24(k)))]);
      def term_202 = ite(witness[k](not (not fact_24(k))) - ask(S_23) = 0, 1, Known_23[witness[k](not (not fact_24(k)))]);
      def fact_25 = forall k. k = gen(drawn_1 * drawn_2 mod term_21) or (ite(k = ask(S_23), 1, Known_24[k]) = 0 or ite(k = ask(S_23), 1, Known_23[k]) != 0) and (ite(k = ask(S_23), 1, Known_24[k]) != 0 or ite(k = ask(S_23), 1, Known_23[k]) = 0);
      def term_203 = ite(ask(S_23) = term_198, 1, Known_23[term_198]);
      def term_204 = ite(ask(S_23) = term_198, 1, Known_24[term_198]);
      def fact_26(k) = not (term_181(k) = 0) and not (ite(k - ask(S_23) = 0, drawn_9, Table_24[k]) + -1 * ite(k - ask(S_23) = 0, drawn_9, Table_23[k]) = 0);
      def fact_27 = forall k. k = gen(drawn_1 * drawn_2 mod term_21) or ite(k = ask(S_23), drawn_9, Table_24[k]) = ite(k = ask(S_23), drawn_9, Table_23[k]);
      def term_205 = witness[k](k != gen(drawn_1 * drawn_2 mod term_21) and ite(k = ask(S_23), drawn_9, Table_24[k]) != ite(k = ask(S_23), drawn_9, Table_23[k]));
      def term_206 = ite(ask(S_23) = term_205, drawn_9, Table_23[term_205]);
      def term_207 = ite(ask(S_23) = term_205, drawn_9, Table_24[term_205]);
      def fact_28 = forall k. not (not (term_181(k) = 0) and not (Table_23[k] + -1 * Table_24[k] = 0));
      def term_208 = witness[k](not (not (not (term_181(k) = 0) and not (term_199(k) + -1 * term_200(k) = 0))));
      def fact_29 = forall k. k = gen(drawn_1 * drawn_2 mod term_21) or ite(k = ask(S_23), 1, Known_24[k]) = ite(k = ask(S_23), 1, Known_23[k]);
      def term_209 = witness[k](k != gen(drawn_1 * drawn_2 mod term_21) and ite(k = ask(S_23), 1, Known_24[k]) != ite(k = ask(S_23), 1, Known_23[k]));
      def term_210 = ite(ask(S_23) = term_209, 1, Known_24[term_209]);
      def term_211 = ite(ask(S_23) = term_209, 1, Known_23[term_209]);
      def term_212 = ite(ask(S_23) = ask(S_23), drawn_9, Table_24[ask(S_23)]);
      def fact_30 = (fact_19 and q > round_22) and Known_23[ask(S_23)] != 0;
      def term_213 = partial_2(Known_23, Table_23, (round_22 + 1) + 1, ask(S_23), learn(S_23, Table_23[ask(S_23)]), Table@drawn_23, Table_23[ask(S_23)]);
      def term_214 = partial_2(Known_23, Table_23, round_22 + 2, ask(S_23), learn(S_23, Table_23[ask(S_23)]), Table@drawn_23, Table_23[ask(S_23)]);
      def term_215 = from_1(Known_24[ask(S_23) := 1], Table_24[ask(S_23) := drawn_11], round_22 + 2, ask(S_23), learn(S_23, drawn_11), drawn_11, drawn_11);
      def term_216 = from_6(Known_24[ask(S_23) := 1], Table_24[ask(S_23) := drawn_11], round_22 + 2, ask(S_23), learn(S_23, drawn_11), drawn_11, drawn_11, drawn_1, drawn_2);
      def term_217 = ite(ask(S_23) = ask(S_23), drawn_11, Table_24[ask(S_23)]);
      def term_218 = from_6(Known_24[ask(S_23) := 1], Table_24[ask(S_23) := drawn_11], (round_22 + 1) + 1, ask(S_23), learn(S_23, term_217), drawn_11, term_217, drawn_1, drawn_2);
      def term_219 = (from_1(Known_24[ask(S_23) := 1], Table_24[ask(S_23) := drawn_11], (round_22 + 1) + 1, ask(S_23), learn(S_23, term_217), drawn_11, term_217) + 1 * term_218) + 0 + 0;
      def fact_31 = (fact_30 and Known_24[ask(S_23)] = 0) and 0 <= drawn_11 <= 2^256 - 1;
      def term_220 = from_1(Known_24, Table_24, (round_22 + 1) + 1, ask(S_23), learn(S_23, Table_24[ask(S_23)]), Table@drawn_24, Table_24[ask(S_23)]) + 1 * from_6(Known_24, Table_24, (round_22 + 1) + 1, ask(S_23), learn(S_23, Table_24[ask(S_23)]), Table@drawn_24, Table_24[ask(S_23)], drawn_1, drawn_2);
      def term_221 = from_1(Known_24, Table_24, 1 + (round_22 + 1), ask(S_23), learn(S_23, Table_23[ask(S_23)]), Table@drawn_24, Table_24[ask(S_23)]) + 1 * from_6(Known_24, Table_24, 1 + (round_22 + 1), ask(S_23), learn(S_23, Table_23[ask(S_23)]), Table@drawn_24, Table_24[ask(S_23)], drawn_1, drawn_2);
      def fact_32(k) = not (k = gen(drawn_1 * drawn_2 mod term_21));
      def fact_33(k) = not (not (term_181(k) = 0) and not (not (not (Known_13[k] = 0) and ite(term_181(k) = 0, 1, Known_13[k]) = 0) and not (Known_13[k] = 0 and not (ite(term_181(k) = 0, 1, Known_13[k]) = 0))));
      def term_222 = ite(witness[k](not fact_33(k)) - gen(drawn_1 * drawn_2 mod term_21) = 0, 1, Known_13[witness[k](not fact_33(k))]);
      def term_223(k) = ite(k = gen(drawn_1 * drawn_2 mod term_21), 1, Known_13[k]);
      def fact_34 = forall k. k = gen(drawn_1 * drawn_2 mod term_21) or (Known_13[k] = 0 or term_223(k) != 0) and (Known_13[k] != 0 or term_223(k) = 0);
      def term_224 = witness[k](k != gen(drawn_1 * drawn_2 mod term_21) and (Known_13[k] != 0 and term_223(k) = 0 or Known_13[k] = 0 and term_223(k) != 0));
      def term_225 = ite(gen(drawn_1 * drawn_2 mod term_21) = term_224, 1, Known_13[term_224]);
      def fact_35(k) = not (not (Table_13[k] + -1 * ite(term_181(k) = 0, drawn_7, Table_13[k]) = 0) and not (term_181(k) = 0));
      def fact_36 = forall k. Table_13[k] = ite(k = gen(drawn_1 * drawn_2 mod term_21), drawn_7, Table_13[k]) or k = gen(drawn_1 * drawn_2 mod term_21);
      def term_226 = witness[k](Table_13[k] != ite(k = gen(drawn_1 * drawn_2 mod term_21), drawn_7, Table_13[k]) and k != gen(drawn_1 * drawn_2 mod term_21));
      def term_227 = ite(gen(drawn_1 * drawn_2 mod term_21) = term_226, drawn_7, Table_13[term_226]);
      def fact_37(k) = not (not (Known_13[k] + -1 * ite(term_181(k) = 0, 1, Known_13[k]) = 0) and not (term_181(k) = 0));
      def fact_38 = forall k. Known_13[k] = term_223(k) or k = gen(drawn_1 * drawn_2 mod term_21);
      def term_228 = witness[k](Known_13[k] != term_223(k) and k != gen(drawn_1 * drawn_2 mod term_21));
      def term_229 = learn(learn(S_13, gen(drawn_2)), ite(gen(drawn_1 * drawn_2 mod term_21) = gen(drawn_1 * drawn_2 mod term_21), drawn_7, Table_13[gen(drawn_1 * drawn_2 mod term_21)]) xor (message(S_13, side) mod 2^256));
      def term_230 = sum[k = 0 .. term_1](from_9([* := 0], Table, 1, hash@x, learn(S, gen(drawn_1)), Table@drawn, H, C, k) + 1 * from_10([* := 0], Table, 1, hash@x, learn(S, gen(drawn_1)), Table@drawn, H, C, k, drawn_1));
      def term_231 = from_3(Known, Table, 1, hash@x, learn(S, gen(X)), Table@drawn, H, X, Y, elgamal@which);
      def term_232 = from_3(Known, Table, 1, hash@x, S, Table@drawn, H, X, Y, elgamal@which);
      def term_233 = from_1(Known, Table, 1, hash@x, learn(learn(S, gen(Y)), K xor (message(S, elgamal@which) mod 2^256)), Table@drawn, H);
      def term_234 = from_1(Known, Table, 1, hash@x, S, Table@drawn, H);
      def term_235 = from_9(Known, Table, 1, hash@x, learn(S, gen(X)), Table@drawn, H, C, Y);
      def term_236 = from_9(Known, Table, 1, hash@x, S, Table@drawn, H, C, Y);
      program code_11 { S <- learn(learn(S, gen(Y)), C); queries }
      program code_12 { code_4; C <-$ uniform(0, 2^256 - 1); code_11 }
      program code_13 { S <- learn(S, gen(X)); I <- 1; code_12 }
      def term_237 = from_10(Known, Table, 1, hash@x, learn(S, gen(X)), Table@drawn, H, C, Y, X);
      def term_238 = from_10(Known, Table, 1, hash@x, S, Table@drawn, H, C, Y, X);
      def term_239 = ite(term_2 >= pt[solver](P(says_one)), term_2 - pt[solver](P(says_one)), pt[solver](P(says_one)) - term_2);
      def term_240 = sum[k = 0 .. term_1](term_32(k)) / term_21 + -1 * (sum[k = 0 .. term_1](term_33(k)) / term_21);
      def term_241 = sum[k = 0 .. term_1](term_32(k) - term_33(k));
      def term_242 = sum[k = 0 .. term_1](term_36(k)) / term_21 + -1 * (sum[k = 0 .. term_1](term_37(k)) / term_21);
      def term_243 = sum[k = 0 .. term_1](term_36(k) - term_37(k)) / term_21;
      def term_244(k) = from_10([* := 0], Table, 1, hash@x, learn(S, gen(drawn_12)), Table@drawn, H, C, k, drawn_12);
      def term_245 = sum[k = 0 .. term_1](from_9([* := 0], Table, 1, hash@x, learn(S, gen(drawn_12)), Table@drawn, H, C, k) - term_244(k));
      def term_246 = sum[k = 0 .. term_1](sum[k1 = 0 .. term_1](term_40(k, k1) - term_41(k, k1)));
      def term_247 = from_3(Known_37, Table_37, round_35 + 1, hash@x_38, S_37, Table@drawn_38, H_38, drawn_12, drawn_13, side);
      def term_248 = from_10(Known_37, Table_37, round_35 + 1, hash@x_37, S_37, Table@drawn_37, H_37, C, drawn_13, drawn_12);
      def fact_39 = 0 <= drawn_12 <= term_1 and 0 <= drawn_13 <= term_1;
      def term_249 = Known_37[gen(drawn_12 * drawn_13 mod term_21)];
      def fact_40 = fact_39 and (round_35 >= 0 and term_249 = 0 and ite(q >= 1, q, 0) >= round_35);
      approximant partial_3 of from_9: fact_40 -> partial_3(Known_37, Table_37, 1 + round_35, hash@x_37, S_37, Table@drawn_37, H_37, C, drawn_13) + -1 * from_10(Known_37, Table_37, 1 + round_35, hash@x_37, S_37, Table@drawn_37, H_37, C, drawn_13, drawn_12) <= from_3(Known_37, Table_37, 1 + round_35, hash@x_38, S_37, Table@drawn_38, H_38, drawn_12, drawn_13, side) + 0 + 0;
      def term_250 = partial_3(Known, Table, I, hash@x, S, Table@drawn, H, C, Y);
      preterm from_30(Known, Table, hash@x, S, Table@drawn, H, I, C, Y) = pt[hash@x <- ask(S); code_2; code_3](term_250);
      def term_251 = from_30(Known, Table, hash@x, S, Table@drawn, H, I, C, Y);
      def term_252 = partial_3(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], C, Y);
      preterm from_31(Known, Table, hash@x, Table@drawn, I, S, C, Y) = pt[code_2](term_252);
      def term_253 = from_31(Known, Table, hash@x, Table@drawn, I, S, C, Y);
      def term_254 = from_31(Known, Table, ask(S), Table@drawn, I, S, C, Y);
      def term_255 = partial_3(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H, C, Y);
      def term_256 = from_30(Known_37, Table_37, hash@x_37, S_37, Table@drawn_37, H_37, round_35 + 1, C, drawn_13);
      def term_257 = from_7(Known_37, Table_37, C, hash@x_37, S_37, drawn_13, Table@drawn_37, H_37);
      def term_258 = ite(round_35 + 1 <= q, term_256, term_257) - term_248;
      def term_259 = from_31(Known_37, Table_37, ask(S_37), Table@drawn_37, round_35 + 1, S_37, C, drawn_13) - from_18(Known_37, Table_37, ask(S_37), Table@drawn_37, round_35 + 1, S_37, C, drawn_13, drawn_12);
      def term_260 = from_3(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], X, Y, elgamal@which);
      preterm from_32(Known, Table, hash@x, Table@drawn, I, S, X, Y, elgamal@which) = pt[code_2](term_260);
      def term_261 = from_32(Known, Table, hash@x, Table@drawn, I, S, X, Y, elgamal@which);
      def term_262 = from_32(Known, Table, ask(S), Table@drawn, I, S, X, Y, elgamal@which);
      def term_263 = from_3(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H, X, Y, elgamal@which);
      def term_264 = from_3(Known, Table, I + 1, hash@x, S, Table@drawn, H, X, Y, elgamal@which);
      def term_265 = from_32(Known_37, Table_37, ask(S_37), Table@drawn_38, round_35 + 1, S_37, drawn_12, drawn_13, side);
      def term_266 = partial_3(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_70), Table@drawn, term_70, C, Y);
      preterm from_33(Known, Table, Table@drawn, hash@x, I, S, C, Y) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_266);
      def term_267 = from_33(Known, Table, Table@drawn, hash@x, I, S, C, Y);
      def term_268 = partial_3(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], C, Y);
      def term_269 = ite(Known[hash@x] = 0, term_267, term_252);
      def fact_41 = (fact_40 and q > round_35) and Known_37[ask(S_37)] = 0;
      def term_270 = from_33(Known_37, Table_37, Table@drawn_37, ask(S_37), round_35 + 1, S_37, C, drawn_13) - from_21(Known_37, Table_37, Table@drawn_37, ask(S_37), round_35 + 1, S_37, C, drawn_13, drawn_12);
      def term_271(k) = partial_3(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, term_76(k), k, ite(hash@x = hash@x, k, Table[hash@x]), C, Y);
      def term_272 = sum[k = 0 .. 2^256 - 1](term_271(k)) / 2^256 + -1 * (sum[k = 0 .. 2^256 - 1](term_90(k)) / 2^256);
      def term_273 = sum[k = 0 .. 2^256 - 1](term_271(k) + -1 * term_90(k)) / 2^256;
      def term_274(k) = ite(ask(S_37) = ask(S_37), k, Table_37[ask(S_37)]);
      def term_275 = sum[k = 0 .. 2^256 - 1](partial_3(Known_37[ask(S_37) := 1], Table_37[ask(S_37) := k], (round_35 + 1) + 1, ask(S_37), learn(S_37, term_274(k)), k, term_274(k), C, drawn_13) + -1 * from_10(Known_37[ask(S_37) := 1], Table_37[ask(S_37) := k], (round_35 + 1) + 1, ask(S_37), learn(S_37, term_274(k)), k, term_274(k), C, drawn_13, drawn_12));
      def term_276 = from_3(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_70), Table@drawn, term_70, X, Y, elgamal@which);
      preterm from_34(Known, Table, Table@drawn, hash@x, I, S, X, Y, elgamal@which) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_276);
      def term_277 = from_34(Known, Table, Table@drawn, hash@x, I, S, X, Y, elgamal@which);
      def term_278 = from_3(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], X, Y, elgamal@which);
      def term_279 = ite(Known[hash@x] = 0, term_277, term_260);
      def term_280 = from_34(Known_37, Table_37, Table@drawn_38, ask(S_37), round_35 + 1, S_37, drawn_12, drawn_13, side);
      def term_281 = sum[k = 0 .. 2^256 - 1](from_3(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, term_76(k), k, ite(hash@x = hash@x, k, Table[hash@x]), X, Y, elgamal@which)) / 2^256;
      def term_282 = sum[k = 0 .. 2^256 - 1](from_3(Known_37[ask(S_37) := 1], Table_37[ask(S_37) := k], (round_35 + 1) + 1, ask(S_37), learn(S_37, term_274(k)), k, term_274(k), drawn_12, drawn_13, side));
      def term_283 = partial_3(Known_37[ask(S_37) := 1], Table_37[ask(S_37) := drawn_16], round_35 + 2, ask(S_37), learn(S_37, drawn_16), drawn_16, drawn_16, C, drawn_13);
      def term_284 = from_3(Known_37[ask(S_37) := 1], Table_37[ask(S_37) := drawn_17], round_35 + 2, ask(S_37), learn(S_37, drawn_17), drawn_17, drawn_17, drawn_12, drawn_13, side);
      def term_285 = from_10(Known_37[ask(S_37) := 1], Table_37[ask(S_37) := drawn_16], round_35 + 2, ask(S_37), learn(S_37, drawn_16), drawn_16, drawn_16, C, drawn_13, drawn_12);
      def term_286 = ite(ask(S_37) = ask(S_37), drawn_16, Table_37[ask(S_37)]);
      def term_287 = from_10(Known_37[ask(S_37) := 1], Table_37[ask(S_37) := drawn_16], (round_35 + 1) + 1, ask(S_37), learn(S_37, term_286), drawn_16, term_286, C, drawn_13, drawn_12);
      def term_288 = partial_3(Known_37[ask(S_37) := 1], Table_37[ask(S_37) := drawn_16], (round_35 + 1) + 1, ask(S_37), learn(S_37, term_286), drawn_16, term_286, C, drawn_13) + -1 * term_287;
      def term_289 = from_3(Known_37[ask(S_37) := 1], Table_37[ask(S_37) := drawn_17], (round_35 + 1) + 1, ask(S_37), learn(S_37, ite(ask(S_37) = ask(S_37), drawn_17, Table_37[ask(S_37)])), drawn_17, ite(ask(S_37) = ask(S_37), drawn_17, Table_37[ask(S_37)]), drawn_12, drawn_13, side) + 0 + 0;
      def term_290 = ite(gen(drawn_12 * drawn_13 mod term_21) = ask(S_37), 1, term_249);
      def fact_42 = ((fact_41 and term_290 != 0) and 0 <= drawn_16 <= 2^256 - 1) and 0 <= drawn_17 <= 2^256 - 1;
      def fact_43 = (fact_41 and term_290 = 0) and 0 <= drawn_16 <= 2^256 - 1;
      def fact_44 = (fact_40 and q > round_35) and Known_37[ask(S_37)] != 0;
      def term_291 = partial_3(Known_37, Table_37, (round_35 + 1) + 1, ask(S_37), learn(S_37, Table_37[ask(S_37)]), Table@drawn_37, Table_37[ask(S_37)], C, drawn_13) + -1 * from_10(Known_37, Table_37, (round_35 + 1) + 1, ask(S_37), learn(S_37, Table_37[ask(S_37)]), Table@drawn_37, Table_37[ask(S_37)], C, drawn_13, drawn_12);
      def term_292 = from_3(Known_37, Table_37, (round_35 + 1) + 1, ask(S_37), learn(S_37, Table_37[ask(S_37)]), Table@drawn_38, Table_37[ask(S_37)], drawn_12, drawn_13, side);
      def term_293 = from_8(Known_37, Table_37, C, hash@x_37, S_37, drawn_13, Table@drawn_37, H_37, drawn_12);
      def term_294 = from_2(Known_37, Table_37, gen(drawn_12 * drawn_13 mod term_21), Table@drawn_38, S_37, drawn_13, side, H_38);
      def term_295 = sum[k = 0 .. 2^256 - 1](term_128(k)) / 2^256 + -1 * (sum[k = 0 .. 2^256 - 1](term_129(k)) / 2^256);
      def term_296 = sum[k = 0 .. 2^256 - 1](term_128(k) - term_129(k)) / 2^256;
      def term_297(k) = from_1(Known_37, Table_37, 1, hash@x_37, learn(learn(S_37, gen(drawn_13)), k), Table@drawn_37, H_37);
      def term_298(k) = from_6(Known_37, Table_37, 1, hash@x_37, learn(learn(S_37, gen(drawn_13)), k), Table@drawn_37, H_37, drawn_12, drawn_13);
      def term_299 = sum[k = 0 .. 2^256 - 1](term_297(k) - term_298(k));
      def term_300 = from_22(Known_37, Table_37, Table@drawn_38, gen(drawn_12 * drawn_13 mod term_21), S_37, drawn_13, side, H_38);
      def term_301 = Table_37[gen(drawn_12 * drawn_13 mod term_21)];
      def term_302 = sum[k = 0 .. 2^256 - 1](from_1(Known_37[gen(drawn_12 * drawn_13 mod term_21) := 1], Table_37[gen(drawn_12 * drawn_13 mod term_21) := k], 1, gen(drawn_12 * drawn_13 mod term_21), learn(learn(S_37, gen(drawn_13)), ite(gen(drawn_12 * drawn_13 mod term_21) = gen(drawn_12 * drawn_13 mod term_21), k, term_301) xor (message(S_37, side) mod 2^256)), k, H_38));
      def term_303 = sum[k = 0 .. 2^256 - 1](from_1(Known_37[gen(drawn_12 * drawn_13 mod term_21) := 1], Table_37[gen(drawn_12 * drawn_13 mod term_21) := k xor (message(S_37, side) mod 2^256)], 1, gen(drawn_12 * drawn_13 mod term_21), learn(learn(S_37, gen(drawn_13)), k), k xor (message(S_37, side) mod 2^256), H_38));
      def term_304 = sum[k = 0 .. 2^256 - 1](from_1(Known_37[gen(drawn_12 * drawn_13 mod term_21) := 1], Table_37[gen(drawn_12 * drawn_13 mod term_21) := k], 1, gen(drawn_12 * drawn_13 mod term_21), learn(learn(S_37, gen(drawn_13)), k xor (message(S_37, side) mod 2^256)), k, H_38));
      def term_305 = sum[k = 0 .. 2^256 - 1](from_1(Known_37[gen(drawn_12 * drawn_13 mod term_21) := 1], Table_37[gen(drawn_12 * drawn_13 mod term_21) := k xor (message(S_37, side) mod 2^256)], 1, gen(drawn_12 * drawn_13 mod term_21), learn(learn(S_37, gen(drawn_13)), ite(gen(drawn_12 * drawn_13 mod term_21) = gen(drawn_12 * drawn_13 mod term_21), k xor (message(S_37, side) mod 2^256), term_301) xor (message(S_37, side) mod 2^256)), k xor (message(S_37, side) mod 2^256), H_38));
      def fact_45 = 0 <= drawn_18 <= 2^256 - 1;
      def term_306 = drawn_18 xor (message(S_37, side) mod 2^256);
      def fact_46 = 0 <= term_306 <= 2^256 - 1 and (message(S_37, side) mod 2^256) xor term_306 = drawn_18;
      def term_307 = (message(S_37, side) mod 2^256) xor drawn_18;
      def term_308 = term_307 xor (message(S_37, side) mod 2^256);
      def term_309 = from_1(Known_48, Table_48, round_44 + 1, hash@x_48, S_47, Table@drawn_48, H_48);
      def term_310 = from_6(Known_47, Table_47, round_44 + 1, hash@x_47, S_47, Table@drawn_47, H_47, drawn_12, drawn_13);
      def term_311 = Known_47[gen(drawn_12 * drawn_13 mod term_21)];
      def fact_47 = forall k. k = gen(drawn_12 * drawn_13 mod term_21) or (Known_48[k] = 0 or Known_47[k] != 0) and (Known_48[k] != 0 or Known_47[k] = 0);
      def fact_48 = forall k. k = gen(drawn_12 * drawn_13 mod term_21) or Table_47[k] = Table_48[k];
      def fact_49 = forall k. k = gen(drawn_12 * drawn_13 mod term_21) or Known_48[k] = Known_47[k];
      def fact_50 = ((fact_40 and q <= round_35) and fact_45) and (round_44 >= 0 and term_311 = 0 and ite(q >= 1, q, 0) >= round_44 and fact_47 and fact_48 and fact_49);
      approximant partial_4 of from_1: fact_50 -> partial_4(Known_47, Table_47, 1 + round_44, hash@x_47, S_47, Table@drawn_47, H_47) + -1 * from_6(Known_47, Table_47, 1 + round_44, hash@x_47, S_47, Table@drawn_47, H_47, drawn_12, drawn_13) <= from_1(Known_48, Table_48, 1 + round_44, hash@x_48, S_47, Table@drawn_48, H_48) + 0 + 0;
      def term_312 = partial_4(Known, Table, I, hash@x, S, Table@drawn, H);
      preterm from_35(Known, Table, hash@x, S, Table@drawn, H, I) = pt[hash@x <- ask(S); code_2; code_3](term_312);
      def term_313 = from_35(Known, Table, hash@x, S, Table@drawn, H, I);
      def term_314 = partial_4(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      preterm from_36(Known, Table, hash@x, Table@drawn, I, S) = pt[code_2](term_314);
      def term_315 = from_36(Known, Table, hash@x, Table@drawn, I, S);
      def term_316 = from_36(Known, Table, ask(S), Table@drawn, I, S);
      def term_317 = partial_4(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H);
      def term_318 = from_35(Known_47, Table_47, hash@x_47, S_47, Table@drawn_47, H_47, round_44 + 1);
      def term_319 = ite(round_44 + 1 <= q, term_318, [output(S_47) = 1]) - term_310;
      def term_320 = from_36(Known_47, Table_47, ask(S_47), Table@drawn_47, round_44 + 1, S_47) - from_26(Known_47, Table_47, ask(S_47), Table@drawn_47, round_44 + 1, S_47, drawn_12, drawn_13);
      def term_321 = from_25(Known_48, Table_48, ask(S_47), Table@drawn_48, round_44 + 1, S_47);
      def term_322 = partial_4(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_70), Table@drawn, term_70);
      preterm from_37(Known, Table, Table@drawn, hash@x, I, S) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_322);
      def term_323 = from_37(Known, Table, Table@drawn, hash@x, I, S);
      def term_324 = partial_4(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      def term_325 = ite(Known[hash@x] = 0, term_323, term_314);
      def fact_51 = (fact_50 and q > round_44) and Known_47[ask(S_47)] = 0;
      def term_326 = from_37(Known_47, Table_47, Table@drawn_47, ask(S_47), round_44 + 1, S_47) - from_29(Known_47, Table_47, Table@drawn_47, ask(S_47), round_44 + 1, S_47, drawn_12, drawn_13);
      def term_327(k) = partial_4(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, term_76(k), k, ite(hash@x = hash@x, k, Table[hash@x]));
      def term_328 = sum[k = 0 .. 2^256 - 1](term_327(k)) / 2^256 + -1 * (sum[k = 0 .. 2^256 - 1](term_184(k)) / 2^256);
      def term_329 = sum[k = 0 .. 2^256 - 1](term_327(k) + -1 * term_184(k)) / 2^256;
      def term_330(k) = ite(ask(S_47) = ask(S_47), k, Table_47[ask(S_47)]);
      def term_331 = sum[k = 0 .. 2^256 - 1](partial_4(Known_47[ask(S_47) := 1], Table_47[ask(S_47) := k], (round_44 + 1) + 1, ask(S_47), learn(S_47, term_330(k)), k, term_330(k)) + -1 * from_6(Known_47[ask(S_47) := 1], Table_47[ask(S_47) := k], (round_44 + 1) + 1, ask(S_47), learn(S_47, term_330(k)), k, term_330(k), drawn_12, drawn_13));
      def term_332 = from_28(Known_48, Table_48, Table@drawn_48, ask(S_47), round_44 + 1, S_47);
      def term_333 = sum[k = 0 .. 2^256 - 1](from_1(Known_48[ask(S_47) := 1], Table_48[ask(S_47) := k], (round_44 + 1) + 1, ask(S_47), learn(S_47, ite(ask(S_47) = ask(S_47), k, Table_48[ask(S_47)])), k, ite(ask(S_47) = ask(S_47), k, Table_48[ask(S_47)])));
      def term_334 = partial_4(Known_47[ask(S_47) := 1], Table_47[ask(S_47) := drawn_20], round_44 + 2, ask(S_47), learn(S_47, drawn_20), drawn_20, drawn_20);
      def term_335 = from_1(Known_48[ask(S_47) := 1], Table_48[ask(S_47) := drawn_21], round_44 + 2, ask(S_47), learn(S_47, drawn_21), drawn_21, drawn_21);
      def term_336 = from_6(Known_47[ask(S_47) := 1], Table_47[ask(S_47) := drawn_20], round_44 + 2, ask(S_47), learn(S_47, drawn_20), drawn_20, drawn_20, drawn_12, drawn_13);
      def term_337 = ite(ask(S_47) = ask(S_47), drawn_20, Table_47[ask(S_47)]);
      def term_338 = from_6(Known_47[ask(S_47) := 1], Table_47[ask(S_47) := drawn_20], (round_44 + 1) + 1, ask(S_47), learn(S_47, term_337), drawn_20, term_337, drawn_12, drawn_13);
      def term_339 = partial_4(Known_47[ask(S_47) := 1], Table_47[ask(S_47) := drawn_20], (round_44 + 1) + 1, ask(S_47), learn(S_47, term_337), drawn_20, term_337) + -1 * term_338;
      def term_340 = from_1(Known_48[ask(S_47) := 1], Table_48[ask(S_47) := drawn_21], (round_44 + 1) + 1, ask(S_47), learn(S_47, ite(ask(S_47) = ask(S_47), drawn_21, Table_48[ask(S_47)])), drawn_21, ite(ask(S_47) = ask(S_47), drawn_21, Table_48[ask(S_47)])) + 0 + 0;
      def term_341 = ite(gen(drawn_12 * drawn_13 mod term_21) = ask(S_47), 1, term_311);
      def fact_52 = (fact_51 and Known_48[ask(S_47)] = 0) and term_341 != 0;
      def fact_53 = 0 <= drawn_20 <= 2^256 - 1;
      def fact_54 = (fact_51 and Known_48[ask(S_47)] = 0) and term_341 = 0;
      def term_342 = witness[k](k != gen(drawn_12 * drawn_13 mod term_21) and (ite(k = ask(S_47), 1, Known_48[k]) != 0 and ite(k = ask(S_47), 1, Known_47[k]) = 0 or ite(k = ask(S_47), 1, Known_48[k]) = 0 and ite(k = ask(S_47), 1, Known_47[k]) != 0));
      def term_343(k) = k - gen(drawn_12 * drawn_13 mod term_21);
      def fact_55 = forall k. not (not (term_343(k) = 0) and not (Known_48[k] + -1 * Known_47[k] = 0));
      def term_344(k) = ite(k - ask(S_47) = 0, 1, Known_48[k]);
      def term_345(k) = ite(k - ask(S_47) = 0, 1, Known_47[k]);
      def fact_56(k) = not (term_343(k) = 0) and not (not (not (term_344(k) = 0) and term_345(k) = 0) and not (term_344(k) = 0 and not (term_345(k) = 0)));
      def term_346 = ite(witness[k](not (not fact_56(k))) - ask(S_47) = 0, 1, Known_48[witness[k](not (not fact_56(k)))]);
      def term_347 = ite(witness[k](not (not fact_56(k))) - ask(S_47) = 0, 1, Known_47[witness[k](not (not fact_56(k)))]);
      def fact_57 = forall k. k = gen(drawn_12 * drawn_13 mod term_21) or (ite(k = ask(S_47), 1, Known_48[k]) = 0 or ite(k = ask(S_47), 1, Known_47[k]) != 0) and (ite(k = ask(S_47), 1, Known_48[k]) != 0 or ite(k = ask(S_47), 1, Known_47[k]) = 0);
      def term_348 = ite(ask(S_47) = term_342, 1, Known_47[term_342]);
      def term_349 = ite(ask(S_47) = term_342, 1, Known_48[term_342]);
      def fact_58(k) = not (term_343(k) = 0) and not (ite(k - ask(S_47) = 0, drawn_20, Table_48[k]) + -1 * ite(k - ask(S_47) = 0, drawn_20, Table_47[k]) = 0);
      def fact_59 = forall k. k = gen(drawn_12 * drawn_13 mod term_21) or ite(k = ask(S_47), drawn_20, Table_48[k]) = ite(k = ask(S_47), drawn_20, Table_47[k]);
      def term_350 = witness[k](k != gen(drawn_12 * drawn_13 mod term_21) and ite(k = ask(S_47), drawn_20, Table_48[k]) != ite(k = ask(S_47), drawn_20, Table_47[k]));
      def term_351 = ite(ask(S_47) = term_350, drawn_20, Table_47[term_350]);
      def term_352 = ite(ask(S_47) = term_350, drawn_20, Table_48[term_350]);
      def fact_60 = forall k. not (not (term_343(k) = 0) and not (Table_47[k] + -1 * Table_48[k] = 0));
      def term_353 = witness[k](not (not (not (term_343(k) = 0) and not (term_344(k) + -1 * term_345(k) = 0))));
      def fact_61 = forall k. k = gen(drawn_12 * drawn_13 mod term_21) or ite(k = ask(S_47), 1, Known_48[k]) = ite(k = ask(S_47), 1, Known_47[k]);
      def term_354 = witness[k](k != gen(drawn_12 * drawn_13 mod term_21) and ite(k = ask(S_47), 1, Known_48[k]) != ite(k = ask(S_47), 1, Known_47[k]));
      def term_355 = ite(ask(S_47) = term_354, 1, Known_48[term_354]);
      def term_356 = ite(ask(S_47) = term_354, 1, Known_47[term_354]);
      def term_357 = from_1(Known_48, Table_48, (round_44 + 1) + 1, ask(S_47), learn(S_47, Table_48[ask(S_47)]), Table@drawn_48, Table_48[ask(S_47)]);
      def term_358 = from_1(Known_48, Table_48, round_44 + 2, ask(S_47), learn(S_47, Table_48[ask(S_47)]), Table@drawn_48, Table_48[ask(S_47)]);
      def fact_62 = (fact_50 and q > round_44) and Known_47[ask(S_47)] != 0;
      def term_359 = partial_4(Known_47, Table_47, (round_44 + 1) + 1, ask(S_47), learn(S_47, Table_47[ask(S_47)]), Table@drawn_47, Table_47[ask(S_47)]) + -1 * from_6(Known_47, Table_47, (round_44 + 1) + 1, ask(S_47), learn(S_47, Table_47[ask(S_47)]), Table@drawn_47, Table_47[ask(S_47)], drawn_12, drawn_13);
      def term_360 = from_1(Known_48, Table_48, 1 + (round_44 + 1), ask(S_47), learn(S_47, Table_47[ask(S_47)]), Table@drawn_48, Table_48[ask(S_47)]);
      def fact_63(k) = not (k = gen(drawn_12 * drawn_13 mod term_21));
      def term_361 = [output(S_47) = 1] + -1 * [term_311 != 0];
      def fact_64(k) = not (not (term_343(k) = 0) and not (not (Known_37[k] = 0 and not (ite(term_343(k) = 0, 1, Known_37[k]) = 0)) and not (not (Known_37[k] = 0) and ite(term_343(k) = 0, 1, Known_37[k]) = 0)));
      def term_362 = ite(witness[k](not fact_64(k)) - gen(drawn_12 * drawn_13 mod term_21) = 0, 1, Known_37[witness[k](not fact_64(k))]);
      def term_363(k) = ite(k = gen(drawn_12 * drawn_13 mod term_21), 1, Known_37[k]);
      def fact_65 = forall k. k = gen(drawn_12 * drawn_13 mod term_21) or (Known_37[k] != 0 or term_363(k) = 0) and (Known_37[k] = 0 or term_363(k) != 0);
      def term_364 = witness[k](k != gen(drawn_12 * drawn_13 mod term_21) and (Known_37[k] = 0 and term_363(k) != 0 or Known_37[k] != 0 and term_363(k) = 0));
      def term_365 = ite(gen(drawn_12 * drawn_13 mod term_21) = term_364, 1, Known_37[term_364]);
      def fact_66(k) = not (not (Table_37[k] + -1 * ite(term_343(k) = 0, term_306, Table_37[k]) = 0) and not (term_343(k) = 0));
      def fact_67 = forall k. Table_37[k] = ite(k = gen(drawn_12 * drawn_13 mod term_21), term_306, Table_37[k]) or k = gen(drawn_12 * drawn_13 mod term_21);
      def term_366 = witness[k](Table_37[k] != ite(k = gen(drawn_12 * drawn_13 mod term_21), term_306, Table_37[k]) and k != gen(drawn_12 * drawn_13 mod term_21));
      def term_367 = ite(gen(drawn_12 * drawn_13 mod term_21) = term_366, term_306, Table_37[term_366]);
      def fact_68(k) = not (not (Known_37[k] + -1 * ite(term_343(k) = 0, 1, Known_37[k]) = 0) and not (term_343(k) = 0));
      def fact_69 = forall k. Known_37[k] = term_363(k) or k = gen(drawn_12 * drawn_13 mod term_21);
      def term_368 = witness[k](Known_37[k] != term_363(k) and k != gen(drawn_12 * drawn_13 mod term_21));
      def term_369 = learn(learn(S_37, gen(drawn_13)), drawn_18);
      def term_370 = sum[k = 0 .. term_1](from_3([* := 0], Table, 1, hash@x, learn(S, gen(drawn_12)), Table@drawn, H, drawn_12, k, side));
    steps:
      - {name: s1, rule: SKIP, PHL: '{ abs(term_2 - pt[solver](P(says_one))) <= pt[solver](P(Known[shared] != 0)) } skip { abs(term_2 - pt[solver](P(says_one))) <= pt[solver](P(Known[shared] != 0)) }'}
      - {name: s2, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'term_8 <= term_13 + term_18, term_8 = term_19, term_13 = pt[solver]([says_one]), term_18 = term_20 |- term_19 <= pt[solver]([says_one]) + term_20'}
      - {name: s3, rule: resolution, uses: [s2], valid: 'term_8 <= (term_13 + 1 * term_18) + 0 + 0 and true and term_19 = term_8 and pt[solver]([says_one]) = term_13 and term_20 = term_18 |- term_19 <= pt[solver]([says_one]) + 0 + term_20 + 0'}
      - {name: s4, rule: pt-sample, pt: '|- pt[X <-$ uniform(0, term_1)](term_7) = term_22'}
      - {name: s5, rule: preterm-call, with: ['term_7'], valid: '|- 0 <= term_7 <= 1'}
      - {name: s6, rule: preterm-call, uses: [s4, s5], with: ['term_23'], valid: '|- term_23 = term_22'}
      - {name: s7, rule: instance, uses: [s6], with: ['elgamal@which', 'side'], valid: '|- term_8 = term_24 / term_21'}
      - {name: s8, rule: pt-sample, pt: '|- pt[Y <-$ uniform(0, term_1)](term_6) = term_25'}
      - {name: s9, rule: preterm-call, with: ['term_6'], valid: '|- 0 <= term_6 <= 1'}
      - {name: s10, rule: preterm-call, uses: [s8, s9], with: ['term_7'], valid: '|- term_7 = term_25'}
      - {name: s11, rule: instance, uses: [s10], with: ['elgamal@which', 'side', 'X', 'drawn_1'], valid: '|- from_4(Table, Y, hash@x, S, drawn_1, Table@drawn, H, side) = term_26 / term_21'}
      - {name: s12, rule: sum, uses: [s11], with: ['drawn_1', '0', '1', 'term_24', 'term_28', 'term_27'], valid: '|- term_24 = term_27 / term_21'}
      - {name: s13, rule: congruence, uses: [s7, s12], with: ['term_8 = part_1', 'part_1', 'term_30 * term_24', 'term_31 * term_27'], valid: '|- term_8 = term_27 / term_29'}
      - {name: s14, rule: pt-sample, pt: '|- pt[X <-$ uniform(0, term_1)](term_12) = sum[k = 0 .. term_1](term_32(k)) / term_21'}
      - {name: s15, rule: preterm-call, with: ['term_12'], valid: '|- 0 <= term_12 <= 1'}
      - {name: s16, rule: preterm-call, uses: [s14, s15], with: ['term_13'], valid: '|- term_13 = sum[k = 0 .. term_1](term_32(k)) / term_21'}
      - {name: s17, rule: pt-sample, pt: '|- pt[X <-$ uniform(0, term_1)](term_17) = sum[k = 0 .. term_1](term_33(k)) / term_21'}
      - {name: s18, rule: preterm-call, with: ['term_17'], valid: '|- 0 <= term_17 <= 1'}
      - {name: s19, rule: preterm-call, uses: [s17, s18], with: ['term_18'], valid: '|- term_18 = sum[k = 0 .. term_1](term_33(k)) / term_21'}
      - {name: s20, rule: congruence, uses: [s16, s19], with: ['chance_1 + 1 * chance_2', 'chance_1', 'term_13', 'sum[k = 0 .. term_1](term_32(k)) / term_21', 'chance_2', 'term_18', 'sum[k = 0 .. term_1](term_33(k)) / term_21'], valid: '|- term_13 + 1 * term_18 = term_34'}
      - {name: s21, rule: arithmetic, with: ['1', '1'], valid: '|- true, false'}
      - {name: s22, rule: sum, uses: [s21], with: ['index_1', '0', 'term_30', 'term_35', 'term_28', 'sum[k = 0 .. term_1](term_32(k))', 'term_28', 'sum[k = 0 .. term_1](term_33(k))'], valid: '|- term_34 = term_35 / term_21'}
      - {name: s23, rule: congruence, uses: [s20, s22], with: ['term_13 + 1 * term_18 = middle_1', 'middle_1', 'term_34', 'term_35 / term_21'], valid: '|- term_13 + 1 * term_18 = term_35 / term_21'}
      - {name: s24, rule: pt-sample, pt: '|- pt[Y <-$ uniform(0, term_1)](term_11) = sum[k = 0 .. term_1](term_36(k)) / term_21'}
      - {name: s25, rule: preterm-call, with: ['term_11'], valid: '|- 0 <= term_11 <= 1'}
      - {name: s26, rule: preterm-call, uses: [s24, s25], with: ['term_12'], valid: '|- term_12 = sum[k = 0 .. term_1](term_36(k)) / term_21'}
      - {name: s27, rule: pt-sample, pt: '|- pt[Y <-$ uniform(0, term_1)](term_16) = sum[k = 0 .. term_1](term_37(k)) / term_21'}
      - {name: s28, rule: preterm-call, with: ['term_16'], valid: '|- 0 <= term_16 <= 1'}
      - {name: s29, rule: preterm-call, uses: [s27, s28], with: ['term_17'], valid: '|- term_17 = sum[k = 0 .. term_1](term_37(k)) / term_21'}
      - {name: s30, rule: congruence, uses: [s26, s29], with: ['chance_3 + 1 * chance_4', 'chance_3', 'term_12', 'sum[k = 0 .. term_1](term_36(k)) / term_21', 'chance_4', 'term_17', 'sum[k = 0 .. term_1](term_37(k)) / term_21'], valid: '|- term_12 + 1 * term_17 = term_38'}
      - {name: s31, rule: sum, uses: [s21], with: ['index_2', '0', 'term_30', 'sum[k = 0 .. term_1](term_36(k) + 1 * term_37(k))', 'term_28', 'sum[k = 0 .. term_1](term_36(k))', 'term_28', 'sum[k = 0 .. term_1](term_37(k))'], valid: '|- term_38 = term_39'}
      - {name: s32, rule: congruence, uses: [s30, s31], with: ['term_12 + 1 * term_17 = middle_1', 'middle_1', 'term_38', 'term_39'], valid: '|- term_12 + 1 * term_17 = term_39'}
      - {name: s33, rule: instance, uses: [s32], with: ['X', 'drawn_3'], valid: '|- from_11(Table, Y, hash@x, S, drawn_3, Table@drawn, H, C) + 1 * from_12(Table, Y, hash@x, S, drawn_3, Table@drawn, H, C) = sum[k = 0 .. term_1](from_9([* := 0], Table, 1, hash@x, learn(S, gen(drawn_3)), Table@drawn, H, C, k) + 1 * from_10([* := 0], Table, 1, hash@x, learn(S, gen(drawn_3)), Table@drawn, H, C, k, drawn_3)) / term_21'}
      - {name: s34, rule: sum, uses: [s33], with: ['drawn_3', '0', '1', 'term_35', 'term_28', 'term_42'], valid: '|- term_35 = term_30 * term_42'}
      - {name: s35, rule: congruence, uses: [s23, s34], with: ['term_13 + 1 * term_18 = part_1', 'part_1', 'term_30 * term_35', 'term_31 * term_42'], valid: '|- term_13 + 1 * term_18 = term_31 * term_42'}
      - {name: s36, rule: preterm-call, with: ['term_5'], valid: '|- 0 <= term_5 <= 1'}
      - {name: s37, rule: preterm-call, with: ['term_43'], valid: '|- term_43 >= 0'}
      - {name: s38, rule: preterm-call, with: ['term_44'], valid: '|- term_44 >= 0'}
      - {name: s39, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_43 >= 0, term_44 >= 0 |- term_43 + term_44 >= 0'}
      - {name: s40, rule: resolution, uses: [s37, s38, s39], valid: '|- 0 <= (term_43 + 1 * term_44) + 0 + 0'}
      - {name: s41, rule: resolution, uses: [s40], valid: 'fact_2 |- 0 <= (term_43 + 1 * term_44) + 0 + 0'}
      - {name: s42, rule: definition, with: ['ite(I <= q, term_48, term_5)'], valid: 'I <= q |- ite(I <= q, term_48, term_5) = term_48'}
      - {name: s43, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_50) = term_51'}
      - {name: s44, rule: preterm-call, with: ['term_49'], valid: '|- 0 <= term_49 <= 1'}
      - {name: s45, rule: pt-call, uses: [s44], with: ['term_50'], pt: '|- pt[code_2](term_49) = term_50'}
      - {name: s46, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_52) = term_49'}
      - {name: s47, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](partial_1(Known, Table, I + 1, hash@x, S, Table@drawn, H, X, Y, elgamal@which)) = term_52'}
      - {name: s48, rule: pt-assign, pt: '|- pt[I <- I + 1](term_47) = partial_1(Known, Table, I + 1, hash@x, S, Table@drawn, H, X, Y, elgamal@which)'}
      - {name: s49, rule: pt-seq, uses: [s47, s48], pt: '|- pt[S <- learn(S, H); I <- I + 1](term_47) = term_52'}
      - {name: s50, rule: pt-seq, uses: [s46, s49], pt: '|- pt[code_3](term_47) = term_49'}
      - {name: s51, rule: pt-seq, uses: [s45, s50], pt: '|- pt[code_2; code_3](term_47) = term_50'}
      - {name: s52, rule: pt-seq, uses: [s43, s51], pt: '|- pt[hash@x <- ask(S); code_2; code_3](term_47) = term_51'}
      - {name: s53, rule: preterm-call, with: ['term_47'], valid: '|- 0 <= term_47 <= 1'}
      - {name: s54, rule: preterm-call, uses: [s52, s53], with: ['term_48'], valid: '|- term_48 = term_51'}
      - {name: s55, rule: congruence, uses: [s42, s54], with: ['ite(I <= q, term_48, term_5) = middle_1', 'middle_1', 'term_48', 'term_51'], valid: 'I <= q |- ite(I <= q, term_48, term_5) = term_51'}
      - {name: s56, rule: resolution, valid: 'fact_2 and q > round_13 |- round_13 + 1 <= q'}
      - {name: s57, rule: instance, uses: [s55, s56], with: ['S', 'S_13', 'I', '1 + round_13', 'H', 'H_13', 'Table', 'Table_13', 'hash@x', 'hash@x_13', 'Known', 'Known_13', 'Table@drawn', 'Table@drawn_13', 'Y', 'drawn_2', 'elgamal@which', 'side', 'X', 'drawn_1'], valid: 'fact_2 and q > round_13 |- term_55 = term_56'}
      - {name: s58, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_58) = term_59'}
      - {name: s59, rule: preterm-call, with: ['term_57'], valid: '|- 0 <= term_57 <= 1'}
      - {name: s60, rule: pt-call, uses: [s59], with: ['term_58'], pt: '|- pt[code_2](term_57) = term_58'}
      - {name: s61, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_60) = term_57'}
      - {name: s62, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](term_61) = term_60'}
      - {name: s63, rule: pt-assign, pt: '|- pt[I <- I + 1](term_62) = term_61'}
      - {name: s64, rule: preterm-call, with: ['term_10'], valid: '|- 0 <= term_10 <= 1'}
      - {name: s65, rule: pt-call, uses: [s64], with: ['term_62'], pt: '|- pt[code_4](term_10) = term_62'}
      - {name: s66, rule: pt-seq, uses: [s63, s65], pt: '|- pt[I <- I + 1; code_4](term_10) = term_61'}
      - {name: s67, rule: pt-seq, uses: [s62, s66], pt: '|- pt[code_8](term_10) = term_60'}
      - {name: s68, rule: pt-seq, uses: [s61, s67], pt: '|- pt[H <- Table[hash@x]; code_8](term_10) = term_57'}
      - {name: s69, rule: pt-seq, uses: [s60, s68], pt: '|- pt[code_9](term_10) = term_58'}
      - {name: s70, rule: pt-seq, uses: [s58, s69], pt: '|- pt[hash@x <- ask(S); code_9](term_10) = term_59'}
      - {name: s71, rule: pt-skip, pt: '|- pt[skip](term_10) = term_10'}
      - {name: s72, rule: pt-if, uses: [s70, s71], pt: '|- pt[code_10](term_10) = ite(I <= q, term_59, term_10)'}
      - {name: s73, rule: unfold, uses: [s72], pt: '|- pt[code_4](term_10) = ite(I <= q, term_59, term_10)'}
      - {name: s74, rule: preterm-call, uses: [s73, s64], with: ['term_62'], valid: '|- term_62 = ite(I <= q, term_59, term_10)'}
      - {name: s75, rule: definition, with: ['ite(I <= q, term_59, term_10)'], valid: 'I <= q |- ite(I <= q, term_59, term_10) = term_59'}
      - {name: s76, rule: congruence, uses: [s74, s75], with: ['term_62 = middle_1', 'middle_1', 'ite(I <= q, term_59, term_10)', 'term_59'], valid: 'I <= q |- term_62 = term_59'}
      - {name: s77, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_64) = term_65'}
      - {name: s78, rule: preterm-call, with: ['term_63'], valid: '|- 0 <= term_63 <= 1'}
      - {name: s79, rule: pt-call, uses: [s78], with: ['term_64'], pt: '|- pt[code_2](term_63) = term_64'}
      - {name: s80, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_66) = term_63'}
      - {name: s81, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](term_67) = term_66'}
      - {name: s82, rule: pt-assign, pt: '|- pt[I <- I + 1](term_68) = term_67'}
      - {name: s83, rule: preterm-call, with: ['term_15'], valid: '|- 0 <= term_15 <= 1'}
      - {name: s84, rule: pt-call, uses: [s83], with: ['term_68'], pt: '|- pt[code_4](term_15) = term_68'}
      - {name: s85, rule: pt-seq, uses: [s82, s84], pt: '|- pt[I <- I + 1; code_4](term_15) = term_67'}
      - {name: s86, rule: pt-seq, uses: [s81, s85], pt: '|- pt[code_8](term_15) = term_66'}
      - {name: s87, rule: pt-seq, uses: [s80, s86], pt: '|- pt[H <- Table[hash@x]; code_8](term_15) = term_63'}
      - {name: s88, rule: pt-seq, uses: [s79, s87], pt: '|- pt[code_9](term_15) = term_64'}
      - {name: s89, rule: pt-seq, uses: [s77, s88], pt: '|- pt[hash@x <- ask(S); code_9](term_15) = term_65'}
      - {name: s90, rule: pt-skip, pt: '|- pt[skip](term_15) = term_15'}
      - {name: s91, rule: pt-if, uses: [s89, s90], pt: '|- pt[code_10](term_15) = ite(I <= q, term_65, term_15)'}
      - {name: s92, rule: unfold, uses: [s91], pt: '|- pt[code_4](term_15) = ite(I <= q, term_65, term_15)'}
      - {name: s93, rule: preterm-call, uses: [s92, s83], with: ['term_68'], valid: '|- term_68 = ite(I <= q, term_65, term_15)'}
      - {name: s94, rule: definition, with: ['ite(I <= q, term_65, term_15)'], valid: 'I <= q |- ite(I <= q, term_65, term_15) = term_65'}
      - {name: s95, rule: congruence, uses: [s93, s94], with: ['term_68 = middle_1', 'middle_1', 'ite(I <= q, term_65, term_15)', 'term_65'], valid: 'I <= q |- term_68 = term_65'}
      - {name: s96, rule: congruence, uses: [s76, s95], with: ['chance_5 + 1 * chance_6', 'chance_5', 'term_62', 'term_59', 'chance_6', 'term_68', 'term_65'], valid: 'I <= q |- term_62 + 1 * term_68 = term_59 + 1 * term_65'}
      - {name: s97, rule: instance, uses: [s96, s56], with: ['S', 'S_13', 'Known', 'Known_13', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '1 + round_13', 'H', 'H_14', 'Table', 'Table_13', 'hash@x', 'hash@x_14', 'Table@drawn', 'Table@drawn_14'], valid: 'fact_2 and q > round_13 |- term_43 + 1 * term_44 = term_69'}
      - {name: s98, rule: preterm-call, with: ['term_71'], valid: '|- 0 <= term_71 <= 1'}
      - {name: s99, rule: pt-call, uses: [s98], with: ['term_72'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_71) = term_72'}
      - {name: s100, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_73) = term_71'}
      - {name: s101, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_49) = term_73'}
      - {name: s102, rule: pt-seq, uses: [s100, s101], pt: '|- pt[code_1](term_49) = term_71'}
      - {name: s103, rule: pt-seq, uses: [s99, s102], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_49) = term_72'}
      - {name: s104, rule: pt-skip, pt: '|- pt[skip](term_49) = term_49'}
      - {name: s105, rule: pt-if, uses: [s103, s104], pt: '|- pt[code_2](term_49) = term_74'}
      - {name: s106, rule: preterm-call, uses: [s105, s44], with: ['term_50'], valid: '|- term_50 = term_74'}
      - {name: s107, rule: definition, with: ['term_74'], valid: 'Known[hash@x] = 0 |- term_74 = term_72'}
      - {name: s108, rule: congruence, uses: [s106, s107], with: ['term_50 = middle_1', 'middle_1', 'term_74', 'term_72'], valid: 'Known[hash@x] = 0 |- term_50 = term_72'}
      - {name: s109, rule: resolution, valid: 'fact_3 |- Known_13[ask(S_13)] = 0'}
      - {name: s110, rule: instance, uses: [s108, s109], with: ['S', 'S_13', 'I', '1 + round_13', 'Table', 'Table_13', 'hash@x', 'ask(S_13)', 'Known', 'Known_13', 'Table@drawn', 'Table@drawn_13', 'Y', 'drawn_2', 'elgamal@which', 'side', 'X', 'drawn_1'], valid: 'fact_3 |- term_56 = term_75'}
      - {name: s111, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_71) = term_77'}
      - {name: s112, rule: preterm-call, uses: [s111, s98], with: ['term_72'], valid: '|- term_72 = term_77'}
      - {name: s113, rule: instance, uses: [s112], with: ['S', 'S_13', 'I', '1 + round_13', 'Table', 'Table_13', 'hash@x', 'ask(S_13)', 'Known', 'Known_13', 'Table@drawn', 'Table@drawn_13', 'Y', 'drawn_2', 'elgamal@which', 'side', 'X', 'drawn_1'], valid: '|- term_75 = term_79 / 2^256'}
      - {name: s114, rule: congruence, uses: [s110, s113], with: ['term_56 = part_1', 'part_1', 'term_75', '1/2^256 * term_79'], valid: 'fact_3 |- term_56 = 1/2^256 * term_79'}
      - {name: s115, rule: preterm-call, with: ['term_80'], valid: '|- 0 <= term_80 <= 1'}
      - {name: s116, rule: pt-call, uses: [s115], with: ['term_81'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_80) = term_81'}
      - {name: s117, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_82) = term_80'}
      - {name: s118, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_57) = term_82'}
      - {name: s119, rule: pt-seq, uses: [s117, s118], pt: '|- pt[code_1](term_57) = term_80'}
      - {name: s120, rule: pt-seq, uses: [s116, s119], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_57) = term_81'}
      - {name: s121, rule: pt-skip, pt: '|- pt[skip](term_57) = term_57'}
      - {name: s122, rule: pt-if, uses: [s120, s121], pt: '|- pt[code_2](term_57) = term_83'}
      - {name: s123, rule: preterm-call, uses: [s122, s59], with: ['term_58'], valid: '|- term_58 = term_83'}
      - {name: s124, rule: definition, with: ['term_83'], valid: 'Known[hash@x] = 0 |- term_83 = term_81'}
      - {name: s125, rule: congruence, uses: [s123, s124], with: ['term_58 = middle_1', 'middle_1', 'term_83', 'term_81'], valid: 'Known[hash@x] = 0 |- term_58 = term_81'}
      - {name: s126, rule: preterm-call, with: ['term_84'], valid: '|- 0 <= term_84 <= 1'}
      - {name: s127, rule: pt-call, uses: [s126], with: ['term_85'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_84) = term_85'}
      - {name: s128, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_86) = term_84'}
      - {name: s129, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_63) = term_86'}
      - {name: s130, rule: pt-seq, uses: [s128, s129], pt: '|- pt[code_1](term_63) = term_84'}
      - {name: s131, rule: pt-seq, uses: [s127, s130], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_63) = term_85'}
      - {name: s132, rule: pt-skip, pt: '|- pt[skip](term_63) = term_63'}
      - {name: s133, rule: pt-if, uses: [s131, s132], pt: '|- pt[code_2](term_63) = term_87'}
      - {name: s134, rule: preterm-call, uses: [s133, s78], with: ['term_64'], valid: '|- term_64 = term_87'}
      - {name: s135, rule: definition, with: ['term_87'], valid: 'Known[hash@x] = 0 |- term_87 = term_85'}
      - {name: s136, rule: congruence, uses: [s134, s135], with: ['term_64 = middle_1', 'middle_1', 'term_87', 'term_85'], valid: 'Known[hash@x] = 0 |- term_64 = term_85'}
      - {name: s137, rule: congruence, uses: [s125, s136], with: ['chance_7 + 1 * chance_8', 'chance_7', 'term_58', 'term_81', 'chance_8', 'term_64', 'term_85'], valid: 'Known[hash@x] = 0 |- term_58 + 1 * term_64 = term_81 + 1 * term_85'}
      - {name: s138, rule: instance, uses: [s137, s109], with: ['S', 'S_13', 'Known', 'Known_13', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '1 + round_13', 'Table', 'Table_13', 'hash@x', 'ask(S_13)', 'Table@drawn', 'Table@drawn_14'], valid: 'fact_3 |- term_69 = term_88'}
      - {name: s139, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_80) = sum[k = 0 .. 2^256 - 1](term_89(k)) / 2^256'}
      - {name: s140, rule: preterm-call, uses: [s139, s115], with: ['term_81'], valid: '|- term_81 = sum[k = 0 .. 2^256 - 1](term_89(k)) / 2^256'}
      - {name: s141, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_84) = sum[k = 0 .. 2^256 - 1](term_90(k)) / 2^256'}
      - {name: s142, rule: preterm-call, uses: [s141, s126], with: ['term_85'], valid: '|- term_85 = sum[k = 0 .. 2^256 - 1](term_90(k)) / 2^256'}
      - {name: s143, rule: congruence, uses: [s140, s142], with: ['chance_9 + 1 * chance_10', 'chance_9', 'term_81', 'sum[k = 0 .. 2^256 - 1](term_89(k)) / 2^256', 'chance_10', 'term_85', 'sum[k = 0 .. 2^256 - 1](term_90(k)) / 2^256'], valid: '|- term_81 + 1 * term_85 = term_91'}
      - {name: s144, rule: sum, uses: [s21], with: ['index_6', '0', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_89(k) + 1 * term_90(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_89(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_90(k))'], valid: '|- term_91 = term_92'}
      - {name: s145, rule: congruence, uses: [s143, s144], with: ['term_81 + 1 * term_85 = middle_1', 'middle_1', 'term_91', 'term_92'], valid: '|- term_81 + 1 * term_85 = term_92'}
      - {name: s146, rule: instance, uses: [s145], with: ['S', 'S_13', 'Known', 'Known_13', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '1 + round_13', 'Table', 'Table_13', 'hash@x', 'ask(S_13)', 'Table@drawn', 'Table@drawn_14'], valid: '|- term_88 = term_93 / 2^256'}
      - {name: s147, rule: congruence, uses: [s138, s146], with: ['term_69 = part_1', 'part_1', 'term_88', '1/2^256 * term_93'], valid: 'fact_3 |- term_69 = 1/2^256 * term_93'}
      - {name: s148, rule: preterm-call, with: ['term_94'], valid: '|- term_94 <= 1'}
      - {name: s149, rule: preterm-call, with: ['term_95'], valid: '|- term_95 >= 0'}
      - {name: s150, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_94 <= 1, term_96 >= 1, term_95 >= 0 |- term_96 + term_95 >= term_94'}
      - {name: s151, rule: resolution, uses: [s148, s149, s150], valid: 'term_98 >= 1 |- term_100 <= term_101'}
      - {name: s152, rule: AS, PHL_d: '{ fact_4 } hash@x <- ask(S) { fact_5 }'}
      - {name: s153, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^256 - 1 -> fact_6 } Table@drawn <-$ uniform(0, 2^256 - 1) { fact_6 }'}
      - {name: s154, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^256) and (q < I or term_103 = 0 or hash@x != ask(S)))'], valid: 'not (term_104 >= 0 and not (term_104 >= 2^256) and (q < I or term_103 = 0 or hash@x != ask(S))) |- forall k. k < 0 or k >= 2^256 or fact_7'}
      - {name: s155, rule: resolution, uses: [s154], valid: 'fact_7 |- forall k. 0 <= k <= 2^256 - 1 -> fact_6'}
      - {name: s156, rule: CONS, uses: [s153, s155], PHL_d: '{ fact_7 } Table@drawn <-$ uniform(0, 2^256 - 1) { fact_6 }'}
      - {name: s157, rule: AS, PHL_d: '{ fact_6 } Table[hash@x] <- Table@drawn { fact_6 }'}
      - {name: s158, rule: AS, PHL_d: '{ fact_6 } Known[hash@x] <- 1 { fact_8 }'}
      - {name: s159, rule: SEQ, uses: [s157, s158], PHL_d: '{ fact_6 } code_1 { fact_8 }'}
      - {name: s160, rule: SEQ, uses: [s156, s159], PHL_d: '{ fact_7 } Table@drawn <-$ uniform(0, 2^256 - 1); code_1 { fact_8 }'}
      - {name: s161, rule: resolution, valid: 'fact_5 and Known[hash@x] = 0 |- fact_7'}
      - {name: s162, rule: CONS, uses: [s160, s161], PHL_d: '{ fact_5 and Known[hash@x] = 0 } Table@drawn <-$ uniform(0, 2^256 - 1); code_1 { fact_8 }'}
      - {name: s163, rule: SKIP, PHL_d: '{ fact_8 } skip { fact_8 }'}
      - {name: s164, rule: resolution, valid: 'fact_5 and Known[hash@x] != 0 |- fact_8'}
      - {name: s165, rule: CONS, uses: [s163, s164], PHL_d: '{ fact_5 and Known[hash@x] != 0 } skip { fact_8 }'}
      - {name: s166, rule: IF, uses: [s162, s165], PHL_d: '{ fact_5 } code_2 { fact_8 }'}
      - {name: s167, rule: AS, PHL_d: '{ Known[shared] != 0 } H <- Table[hash@x] { Known[shared] != 0 }'}
      - {name: s168, rule: CONS, uses: [s167], PHL_d: '{ fact_8 } H <- Table[hash@x] { Known[shared] != 0 }'}
      - {name: s169, rule: AS, PHL_d: '{ Known[shared] != 0 } S <- learn(S, H) { Known[shared] != 0 }'}
      - {name: s170, rule: AS, PHL_d: '{ Known[shared] != 0 } I <- I + 1 { Known[shared] != 0 }'}
      - {name: s171, rule: SEQ, uses: [s169, s170], PHL_d: '{ Known[shared] != 0 } S <- learn(S, H); I <- I + 1 { Known[shared] != 0 }'}
      - {name: s172, rule: SEQ, uses: [s168, s171], PHL_d: '{ fact_8 } code_3 { Known[shared] != 0 }'}
      - {name: s173, rule: SEQ, uses: [s166, s172], PHL_d: '{ fact_5 } code_2; code_3 { Known[shared] != 0 }'}
      - {name: s174, rule: SEQ, uses: [s152, s173], PHL_d: '{ fact_4 } hash@x <- ask(S); code_2; code_3 { Known[shared] != 0 }'}
      - {name: s175, rule: arithmetic, with: ['-1', '1'], valid: 'term_102 = 0, term_102 = 1 |-'}
      - {name: s176, rule: definition, with: ['term_102'], valid: 'ask(S) = shared |- term_102 = 1'}
      - {name: s177, rule: definition, with: ['term_102'], valid: 'ask(S) != shared |- term_102 = Known[shared]'}
      - {name: s178, rule: arithmetic, with: ['1', '1', '1'], valid: 'Known[shared] = term_102, term_102 = 0 |- Known[shared] >= 0'}
      - {name: s179, rule: trichotomy, with: ['Known[shared]', '0'], valid: '|- Known[shared] < 0, Known[shared] = 0, Known[shared] > 0'}
      - {name: s180, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'Known[shared] = term_102, term_102 = 0 |- Known[shared] <= 0'}
      - {name: s181, rule: resolution, uses: [s175, s176, s177, s178, s179, s180], valid: 'Known[shared] != 0 and I <= q |- fact_4'}
      - {name: s182, rule: CONS, uses: [s174, s181], PHL_d: '{ Known[shared] != 0 and I <= q } hash@x <- ask(S); code_2; code_3 { Known[shared] != 0 }'}
      - {name: s183, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](1) = 1'}
      - {name: s184, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](1) = 1'}
      - {name: s185, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](1) = 1'}
      - {name: s186, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](1) = 1'}
      - {name: s187, rule: pt-seq, uses: [s185, s186], pt: '|- pt[code_1](1) = 1'}
      - {name: s188, rule: pt-seq, uses: [s184, s187], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](1) = 1'}
      - {name: s189, rule: pt-skip, pt: '|- pt[skip](1) = 1'}
      - {name: s190, rule: pt-if, uses: [s188, s189], pt: '|- pt[code_2](1) = 1'}
      - {name: s191, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](1) = 1'}
      - {name: s192, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](1) = 1'}
      - {name: s193, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I <= q, 1, 1)) = 1'}
      - {name: s194, rule: pt-seq, uses: [s192, s193], pt: '|- pt[S <- learn(S, H); I <- I + 1](ite(I <= q, 1, 1)) = 1'}
      - {name: s195, rule: pt-seq, uses: [s191, s194], pt: '|- pt[code_3](ite(I <= q, 1, 1)) = 1'}
      - {name: s196, rule: pt-seq, uses: [s190, s195], pt: '|- pt[code_2; code_3](ite(I <= q, 1, 1)) = 1'}
      - {name: s197, rule: pt-seq, uses: [s183, s196], pt: '|- pt[hash@x <- ask(S); code_2; code_3](ite(I <= q, 1, 1)) = 1'}
      - {name: s198, rule: pt-rewrite, uses: [s197], pt: 'Known[shared] != 0 and I <= q |- pt[hash@x <- ask(S); code_2; code_3](ite(I <= q, 1, 1)) = ite(I <= q, 1, 1)'}
      - {name: s199, rule: upper, uses: [s182, s198], pt: 'Known[shared] != 0 |- pt[code_4](1) <= ite(I <= q, 1, 1)'}
      - {name: s200, rule: arithmetic, with: ['1', '1'], valid: 'ite(q >= I, q + 1 - I, 0) = 0 |- ite(q >= I, q + 1 - I, 0) >= 0'}
      - {name: s201, rule: definition, with: ['ite(q >= I, q + 1 - I, 0)'], valid: 'q < I |- ite(q >= I, q + 1 - I, 0) = 0'}
      - {name: s202, rule: definition, with: ['ite(q >= I, q + 1 - I, 0)'], valid: 'q >= I |- ite(q >= I, q + 1 - I, 0) = q + 1 - I'}
      - {name: s203, rule: arithmetic, with: ['1', '-1', '1'], valid: 'q >= I, q + 1 = I + ite(q >= I, q + 1 - I, 0) |- ite(q >= I, q + 1 - I, 0) >= 0'}
      - {name: s204, rule: resolution, uses: [s200, s201, s202, s203], valid: 'Known[shared] != 0 |- ite(I <= q, q + 1 - I, 0) >= 0'}
      - {name: s205, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_106) = term_107 + 1 - term_105'}
      - {name: s206, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'fact_9 and q <= I |- ite(q > I, q - I, 0) = 0'}
      - {name: s207, rule: trichotomy, with: ['q - I', '0'], valid: '|- q - I < 0, q = I, q - I > 0'}
      - {name: s208, rule: resolution, uses: [s207], valid: 'fact_9 and q <= I |- q = I'}
      - {name: s209, rule: congruence, uses: [s206, s208], with: ['ite(q > I, q - I, 0) = part_1', 'part_1', '0', 'q - I'], valid: 'fact_9 and q <= I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s210, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'fact_9 and q > I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s211, rule: resolution, uses: [s209, s210], valid: 'fact_9 |- ite(q > I, q - I, 0) = q - I'}
      - {name: s212, rule: congruence, uses: [s211], with: ['1 - [q > I and level_1 <= part_2]', 'part_2', 'ite(q > I, q - I, 0)', 'q - I'], valid: 'fact_9 |- 1 - term_105 = term_108'}
      - {name: s213, rule: arithmetic, with: ['1', '-1', '1'], valid: 'level_1 = ite(q >= I, q + 1 - I, 0), q + 1 = I + ite(q >= I, q + 1 - I, 0) |- q + 1 <= I + level_1'}
      - {name: s214, rule: resolution, uses: [s202, s213], valid: 'fact_9 |- q < I + level_1'}
      - {name: s215, rule: congruence, uses: [s214], with: ['1 - [q > I and part_2 = 1]', 'part_2', '[q >= I + level_1]', '0'], valid: 'fact_9 |- term_108 = 1'}
      - {name: s216, rule: congruence, uses: [s212, s215], with: ['1 - term_105 = part_1', 'part_1', 'term_108', '1'], valid: 'fact_9 |- 1 - term_105 = 1'}
      - {name: s217, rule: pt-sample, uses: [s216], pt: 'fact_9 |- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](1 - term_105) = 1'}
      - {name: s218, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](1 - term_105) = 1 - term_105'}
      - {name: s219, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](1 - term_105) = 1 - term_105'}
      - {name: s220, rule: pt-seq, uses: [s218, s219], pt: '|- pt[code_1](1 - term_105) = 1 - term_105'}
      - {name: s221, rule: pt-seq, uses: [s217, s220], pt: 'fact_9 |- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](1 - term_105) = 1'}
      - {name: s222, rule: pt-skip, pt: '|- pt[skip](1 - term_105) = 1 - term_105'}
      - {name: s223, rule: pt-if, uses: [s221, s222], pt: 'fact_10 |- pt[code_2](1 - term_105) = term_106'}
      - {name: s224, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](1 - term_105) = 1 - term_105'}
      - {name: s225, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](1 - term_105) = 1 - term_105'}
      - {name: s226, rule: pt-assign, pt: '|- pt[I <- I + 1](term_109) = 1 - term_105'}
      - {name: s227, rule: pt-seq, uses: [s225, s226], pt: '|- pt[S <- learn(S, H); I <- I + 1](term_109) = 1 - term_105'}
      - {name: s228, rule: pt-seq, uses: [s224, s227], pt: '|- pt[code_3](term_109) = 1 - term_105'}
      - {name: s229, rule: pt-seq, uses: [s223, s228], pt: 'fact_10 |- pt[code_2; code_3](term_109) = term_106'}
      - {name: s230, rule: AS, PHL_d: '{ q >= I and Known[shared] != 0 and level_1 = ite(q >= I, q + 1 - I, 0) } hash@x <- ask(S) { fact_10 }'}
      - {name: s231, rule: CONS, uses: [s230], PHL_d: '{ (Known[shared] != 0 and I <= q) and ite(I <= q, q + 1 - I, 0) = level_1 } hash@x <- ask(S) { fact_10 }'}
      - {name: s232, rule: pt-seq, uses: [s205, s229, s231], pt: '(Known[shared] != 0 and I <= q) and ite(I <= q, q + 1 - I, 0) = level_1 |- pt[hash@x <- ask(S); code_2; code_3](term_109) = term_107 + 1 - term_105'}
      - {name: s233, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_107 = 0, term_105 <= 0 |- term_105 <= term_107'}
      - {name: s234, rule: congruence, with: ['hole_5 * [Known[ask(S)] = 0]', 'hole_5', 'term_105', '0'], valid: 'term_105 = 0 |- term_107 = 0 * [Known[ask(S)] = 0]'}
      - {name: s235, rule: resolution, uses: [s233, s234], valid: 'term_105 > term_107 |- q > I and level_1 <= ite(q > I, q - I, 0)'}
      - {name: s236, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'q > I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s237, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'level_1 = ite(q >= I, q + 1 - I, 0), q + 1 = I + ite(q >= I, q + 1 - I, 0), q = I + ite(q > I, q - I, 0) |- level_1 >= ite(q > I, q - I, 0) + 1'}
      - {name: s238, rule: resolution, uses: [s235, s202, s236, s237], valid: 'Known[shared] != 0 and (I <= q and ite(I <= q, q + 1 - I, 0) = level_1) |- term_107 + 1 - term_105 >= 1'}
      - {name: s239, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_110) = term_112'}
      - {name: s240, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'fact_11 and q <= I |- ite(q > I, q - I, 0) = 0'}
      - {name: s241, rule: resolution, uses: [s207], valid: 'fact_11 and q <= I |- q = I'}
      - {name: s242, rule: congruence, uses: [s240, s241], with: ['ite(q > I, q - I, 0) = part_1', 'part_1', '0', 'q - I'], valid: 'fact_11 and q <= I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s243, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'fact_11 and q > I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s244, rule: resolution, uses: [s242, s243], valid: 'fact_11 |- ite(q > I, q - I, 0) = q - I'}
      - {name: s245, rule: pt-sample, uses: [s244], pt: 'fact_11 |- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](ite(q > I, q - I, 0)) = q - I'}
      - {name: s246, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](ite(q > I, q - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s247, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](ite(q > I, q - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s248, rule: pt-seq, uses: [s246, s247], pt: '|- pt[code_1](ite(q > I, q - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s249, rule: pt-seq, uses: [s245, s248], pt: 'fact_11 |- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](ite(q > I, q - I, 0)) = q - I'}
      - {name: s250, rule: pt-skip, pt: '|- pt[skip](ite(q > I, q - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s251, rule: pt-if, uses: [s249, s250], pt: 'fact_8 |- pt[code_2](ite(q > I, q - I, 0)) = term_110'}
      - {name: s252, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](ite(q > I, q - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s253, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](ite(q > I, q - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s254, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I <= q, q + 1 - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s255, rule: pt-seq, uses: [s253, s254], pt: '|- pt[S <- learn(S, H); I <- I + 1](ite(I <= q, q + 1 - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s256, rule: pt-seq, uses: [s252, s255], pt: '|- pt[code_3](ite(I <= q, q + 1 - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s257, rule: pt-seq, uses: [s251, s256], pt: 'fact_8 |- pt[code_2; code_3](ite(I <= q, q + 1 - I, 0)) = term_110'}
      - {name: s258, rule: AS, PHL_d: '{ q >= I and Known[shared] != 0 } hash@x <- ask(S) { fact_8 }'}
      - {name: s259, rule: CONS, uses: [s258], PHL_d: '{ Known[shared] != 0 and I <= q } hash@x <- ask(S) { fact_8 }'}
      - {name: s260, rule: pt-seq, uses: [s239, s257, s259], pt: 'Known[shared] != 0 and I <= q |- pt[hash@x <- ask(S); code_2; code_3](ite(I <= q, q + 1 - I, 0)) = term_112'}
      - {name: s261, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1'], valid: 'ite(q > I, q - I, 0) = term_111, q + 1 = I + ite(q >= I, q + 1 - I, 0), q = q * [Known[ask(S)] = 0], I = I * [Known[ask(S)] = 0] |- term_113 >= term_114'}
      - {name: s262, rule: congruence, with: ['ite(q > I, q - I, 0) * hole_5', 'hole_5', '[Known[ask(S)] = 0]', '1'], valid: '[Known[ask(S)] = 0] = 1 |- term_111 = ite(q > I, q - I, 0) * 1'}
      - {name: s263, rule: congruence, with: ['I * hole_5', 'hole_5', '[Known[ask(S)] = 0]', '1'], valid: '[Known[ask(S)] = 0] = 1 |- I * [Known[ask(S)] = 0] = I * 1'}
      - {name: s264, rule: congruence, with: ['q * hole_5', 'hole_5', '[Known[ask(S)] = 0]', '1'], valid: '[Known[ask(S)] = 0] = 1 |- q * [Known[ask(S)] = 0] = q * 1'}
      - {name: s265, rule: resolution, uses: [s261, s262, s263, s264], valid: 'q + 1 = I + ite(q >= I, q + 1 - I, 0), Known[ask(S)] = 0 |- term_113 >= term_114'}
      - {name: s266, rule: congruence, with: ['q * hole_5', 'hole_5', '[Known[ask(S)] = 0]', '0'], valid: '[Known[ask(S)] = 0] = 0 |- q * [Known[ask(S)] = 0] = q * 0'}
      - {name: s267, rule: congruence, with: ['I * hole_5', 'hole_5', '[Known[ask(S)] = 0]', '0'], valid: '[Known[ask(S)] = 0] = 0 |- I * [Known[ask(S)] = 0] = I * 0'}
      - {name: s268, rule: congruence, with: ['ite(q > I, q - I, 0) * hole_5', 'hole_5', '[Known[ask(S)] = 0]', '0'], valid: '[Known[ask(S)] = 0] = 0 |- term_111 = ite(q > I, q - I, 0) * 0'}
      - {name: s269, rule: arithmetic, with: ['-1', '1', '-1', '1', '1', '-1', '1'], valid: 'ite(q > I, q - I, 0) = 0, q >= I, q * [Known[ask(S)] = 0] = 0, I * [Known[ask(S)] = 0] = 0, term_111 = 0, q + 1 = I + ite(q >= I, q + 1 - I, 0) |- term_113 >= term_114'}
      - {name: s270, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'q <= I |- ite(q > I, q - I, 0) = 0'}
      - {name: s271, rule: arithmetic, with: ['1', '-1', '1', '1', '-1', '1'], valid: 'q = I + ite(q > I, q - I, 0), q * [Known[ask(S)] = 0] = 0, I * [Known[ask(S)] = 0] = 0, term_111 = 0, q + 1 = I + ite(q >= I, q + 1 - I, 0) |- term_113 >= term_114'}
      - {name: s272, rule: resolution, uses: [s202, s265, s266, s267, s268, s269, s270, s236, s271], valid: 'Known[shared] != 0 and I <= q |- term_112 <= ite(I <= q, q + 1 - I, 0)'}
      - {name: s273, rule: recurrent, uses: [s182, s204, s198, s232, s238, s260, s272], with: ['I <= q', 'ite(I <= q, q + 1 - I, 0)', '1', '1', 'level_1'], pt: 'Known[shared] != 0 |- pt[code_4](1) >= ite(I <= q, 1, 1)'}
      - {name: s274, rule: pt-both, uses: [s199, s273], pt: 'Known[shared] != 0 |- pt[code_4](1) = ite(I <= q, 1, 1)'}
      - {name: s275, rule: pt-rewrite, uses: [s274], pt: '[Known[shared] != 0] = 1 |- pt[code_4](1) >= 1'}
      - {name: s276, rule: WHILE, uses: [s182], PHL_d: '{ Known[shared] != 0 } code_4 { Known[shared] != 0 and not (I <= q) }'}
      - {name: s277, rule: CONS, uses: [s276], PHL_d: '{ Known[shared] != 0 } code_4 { [Known[shared] != 0] = 1 }'}
      - {name: s278, rule: CONS, uses: [s277], PHL_d: '{ [Known[shared] != 0] = 1 } code_4 { [Known[shared] != 0] = 1 }'}
      - {name: s279, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^256 - 1)](1) = 1'}
      - {name: s280, rule: pt-rewrite, uses: [s279], pt: '[Known[shared] != 0] = 1 |- pt[C <-$ uniform(0, 2^256 - 1)](1) >= 1'}
      - {name: s281, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^256 - 1 -> [Known[shared] != 0] = 1 } C <-$ uniform(0, 2^256 - 1) { [Known[shared] != 0] = 1 }'}
      - {name: s282, rule: quantifier, with: ['forall k. not (Known[shared] = 0 and k >= 0 and not (k >= 2^256))'], valid: 'not (Known[shared] = 0 and witness[k](not (not (Known[shared] = 0 and k >= 0 and not (k >= 2^256)))) >= 0 and not (witness[k](not (not (Known[shared] = 0 and k >= 0 and not (k >= 2^256)))) >= 2^256)) |- forall k. Known[shared] != 0 or k < 0 or k >= 2^256'}
      - {name: s283, rule: resolution, uses: [s282], valid: 'Known[shared] != 0 |- forall k. 0 <= k <= 2^256 - 1 -> [Known[shared] != 0] = 1'}
      - {name: s284, rule: CONS, uses: [s281, s283], PHL_d: '{ Known[shared] != 0 } C <-$ uniform(0, 2^256 - 1) { [Known[shared] != 0] = 1 }'}
      - {name: s285, rule: CONS, uses: [s284], PHL_d: '{ [Known[shared] != 0] = 1 } C <-$ uniform(0, 2^256 - 1) { [Known[shared] != 0] = 1 }'}
      - {name: s286, rule: pt-rewrite, uses: [s275, s278], pt: '[Known[shared] != 0] = 1 |- pt[code_4]([Known[shared] != 0]) >= 1'}
      - {name: s287, rule: resolution, valid: '|- 0 <= [Known[shared] != 0] <= 1'}
      - {name: s288, rule: preterm-call, uses: [s286, s287], with: ['term_115'], valid: '[Known[shared] != 0] = 1 |- term_115 >= 1'}
      - {name: s289, rule: instance, uses: [s288], with: ['I', '1'], valid: '[Known[shared] != 0] = 1 |- term_116 >= 1'}
      - {name: s290, rule: instance, uses: [s289], with: ['S', 'learn(learn(S, gen(Y)), C)'], valid: '[Known[shared] != 0] = 1 |- term_14 >= 1'}
      - {name: s291, rule: pt-rewrite, uses: [s280, s285, s290], pt: '[Known[shared] != 0] = 1 |- pt[C <-$ uniform(0, 2^256 - 1)](term_14) >= 1'}
      - {name: s292, rule: preterm-call, with: ['term_14'], valid: '|- 0 <= term_14 <= 1'}
      - {name: s293, rule: preterm-call, uses: [s291, s292], with: ['term_15'], valid: '[Known[shared] != 0] = 1 |- term_15 >= 1'}
      - {name: s294, rule: pt-rewrite, uses: [s275, s278, s293], pt: '[Known[shared] != 0] = 1 |- pt[code_4](term_15) >= 1'}
      - {name: s295, rule: preterm-call, uses: [s294, s83], with: ['term_68'], valid: '[Known[shared] != 0] = 1 |- term_68 >= 1'}
      - {name: s296, rule: resolution, valid: 'fact_3 and term_117 != 0 |- [not (term_117 = 0)] = 1'}
      - {name: s297, rule: instance, uses: [s295, s296], with: ['S', 'learn(S_13, term_97)', 'Known', 'Known_13[ask(S_13) := 1]', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '(round_13 + 1) + 1', 'H', 'term_97', 'Table', 'Table_13[ask(S_13) := drawn_6]', 'hash@x', 'ask(S_13)', 'Table@drawn', 'drawn_6'], valid: 'fact_12 |- term_98 >= 1'}
      - {name: s298, rule: resolution, uses: [s151, s297], valid: 'fact_12 |- term_100 <= term_101'}
      - {name: s299, rule: sum-bound, uses: [s298], with: ['drawn_6', '-((0 + -1 * term_100) * drawn_6)', '1', 'term_93'], valid: '(fact_3 and term_117 != 0) and 0 <= drawn_5 <= 2^256 - 1 |- 1 * term_93 + 2^256 * (0 + -1 * term_100) >= 0'}
      - {name: s300, rule: sum-bound, uses: [s299], with: ['drawn_5', '-((0 + 1 * (1/2^256 * term_93)) * drawn_5)', '-1', 'term_79'], valid: 'fact_3 and term_117 != 0 |- -1 * term_79 + 2^256 * (0 + 1 * (1/2^256 * term_93)) >= 0'}
      - {name: s301, rule: approximant, uses: [s41], with: ['term_47'], valid: 'fact_2 |- partial_1(Known_13, Table_13, round_13 + 1, hash@x_13, S_13, Table@drawn_13, H_13, drawn_1, drawn_2, side) <= (term_43 + 1 * term_44) + 0 + 0'}
      - {name: s302, rule: arithmetic, with: ['1', '1'], valid: 'round_13 >= 0 |- round_13 >= -1'}
      - {name: s303, rule: resolution, uses: [s302], valid: 'fact_13 |- round_13 >= -1'}
      - {name: s304, rule: arithmetic, with: ['1', '-1', '1'], valid: 'q >= round_13 + 1, q = ite(q >= 1, q, 0) |- ite(q >= 1, q, 0) >= round_13 + 1'}
      - {name: s305, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q >= 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s306, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_13 >= 0, q >= round_13 + 1 |- q >= 1'}
      - {name: s307, rule: resolution, uses: [s304, s305, s306], valid: 'fact_13 |- ite(q >= 1, q, 0) > round_13'}
      - {name: s308, rule: resolution, valid: 'fact_3 and term_117 = 0 |- not ([not (term_117 = 0)] = 1)'}
      - {name: s309, rule: resolution, valid: '|- true'}
      - {name: s310, rule: instance, uses: [s301, s303, s307, s308, s309], with: ['round_13', '1 + round_13', 'hash@x_13', 'ask(S_13)', 'Table@drawn_13', 'drawn_5', 'Table_13', 'Table_13[ask(S_13) := drawn_5]', 'Known_13', 'Known_13[ask(S_13) := 1]', 'H_13', 'term_99', 'S_13', 'learn(S_13, term_99)', 'hash@x_14', 'ask(S_13)', 'Table@drawn_14', 'drawn_5', 'H_14', 'term_99'], valid: 'fact_13 |- partial_1(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := drawn_5], 1 + (round_13 + 1), ask(S_13), learn(S_13, term_99), drawn_5, term_99, drawn_1, drawn_2, side) <= (from_9(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := drawn_5], 1 + (round_13 + 1), ask(S_13), learn(S_13, term_99), drawn_5, term_99, C, drawn_2) + 1 * from_10(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := drawn_5], 1 + (round_13 + 1), ask(S_13), learn(S_13, term_99), drawn_5, term_99, C, drawn_2, drawn_1)) + 0 + 0'}
      - {name: s311, rule: sum-bound, uses: [s310], with: ['drawn_5', '-(0 * drawn_5)', '-1', 'term_79', '1', 'term_93'], valid: 'fact_3 and term_117 = 0 |- (-1 * term_79 + 1 * term_93) + 0 >= 0'}
      - {name: s312, rule: resolution, uses: [s300, s311], valid: 'fact_3 |- 1/2^256 * term_79 <= 1/2^256 * term_93 + 0 + 0'}
      - {name: s313, rule: congruence, uses: [s114, s147, s312], with: ['part_1 <= part_3 + 0 + 0', 'part_1', '1/2^256 * term_79', 'term_56', 'part_3', '1/2^256 * term_93', 'term_69'], valid: 'fact_3 |- term_56 <= term_69 + 0 + 0'}
      - {name: s314, rule: definition, with: ['term_74'], valid: 'Known[hash@x] != 0 |- term_74 = term_49'}
      - {name: s315, rule: congruence, uses: [s106, s314], with: ['term_50 = middle_1', 'middle_1', 'term_74', 'term_49'], valid: 'Known[hash@x] != 0 |- term_50 = term_49'}
      - {name: s316, rule: resolution, valid: 'fact_14 |- Known_13[ask(S_13)] != 0'}
      - {name: s317, rule: instance, uses: [s315, s316], with: ['S', 'S_13', 'I', '1 + round_13', 'Table', 'Table_13', 'hash@x', 'ask(S_13)', 'Known', 'Known_13', 'Table@drawn', 'Table@drawn_13', 'Y', 'drawn_2', 'elgamal@which', 'side', 'X', 'drawn_1'], valid: 'fact_14 |- term_56 = term_118'}
      - {name: s318, rule: definition, with: ['term_83'], valid: 'Known[hash@x] != 0 |- term_83 = term_57'}
      - {name: s319, rule: congruence, uses: [s123, s318], with: ['term_58 = middle_1', 'middle_1', 'term_83', 'term_57'], valid: 'Known[hash@x] != 0 |- term_58 = term_57'}
      - {name: s320, rule: definition, with: ['term_87'], valid: 'Known[hash@x] != 0 |- term_87 = term_63'}
      - {name: s321, rule: congruence, uses: [s134, s320], with: ['term_64 = middle_1', 'middle_1', 'term_87', 'term_63'], valid: 'Known[hash@x] != 0 |- term_64 = term_63'}
      - {name: s322, rule: congruence, uses: [s319, s321], with: ['chance_11 + 1 * chance_12', 'chance_11', 'term_58', 'term_57', 'chance_12', 'term_64', 'term_63'], valid: 'Known[hash@x] != 0 |- term_58 + 1 * term_64 = term_57 + 1 * term_63'}
      - {name: s323, rule: instance, uses: [s322, s316], with: ['S', 'S_13', 'Known', 'Known_13', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '1 + round_13', 'Table', 'Table_13', 'hash@x', 'ask(S_13)', 'Table@drawn', 'Table@drawn_14'], valid: 'fact_14 |- term_69 = term_119'}
      - {name: s324, rule: resolution, uses: [s302], valid: 'fact_14 |- round_13 >= -1'}
      - {name: s325, rule: resolution, uses: [s304, s305, s306], valid: 'fact_14 |- ite(q >= 1, q, 0) > round_13'}
      - {name: s326, rule: resolution, valid: 'fact_14 |- not ([term_45 != 0] = 1)'}
      - {name: s327, rule: instance, uses: [s301, s324, s325, s326, s309], with: ['round_13', '1 + round_13', 'hash@x_13', 'ask(S_13)', 'Table@drawn_13', 'Table@drawn_13', 'Table_13', 'Table_13', 'Known_13', 'Known_13', 'H_13', 'Table_13[ask(S_13)]', 'S_13', 'learn(S_13, Table_13[ask(S_13)])', 'hash@x_14', 'ask(S_13)', 'Table@drawn_14', 'Table@drawn_14', 'H_14', 'Table_13[ask(S_13)]'], valid: 'fact_14 |- partial_1(Known_13, Table_13, 1 + (round_13 + 1), ask(S_13), learn(S_13, Table_13[ask(S_13)]), Table@drawn_13, Table_13[ask(S_13)], drawn_1, drawn_2, side) <= (from_9(Known_13, Table_13, 1 + (round_13 + 1), ask(S_13), learn(S_13, Table_13[ask(S_13)]), Table@drawn_14, Table_13[ask(S_13)], C, drawn_2) + 1 * from_10(Known_13, Table_13, 1 + (round_13 + 1), ask(S_13), learn(S_13, Table_13[ask(S_13)]), Table@drawn_14, Table_13[ask(S_13)], C, drawn_2, drawn_1)) + 0 + 0'}
      - {name: s328, rule: congruence, uses: [s317, s323, s327], with: ['part_1 <= part_3 + 0 + 0', 'part_1', 'term_118', 'term_56', 'part_3', 'term_119', 'term_69'], valid: 'fact_14 |- term_56 <= term_69 + 0 + 0'}
      - {name: s329, rule: resolution, uses: [s313, s328], valid: 'fact_2 and q > round_13 |- term_56 <= term_69 + 0 + 0'}
      - {name: s330, rule: congruence, uses: [s97, s329], with: ['term_56 <= part_3 + 0 + 0', 'part_3', 'term_69', 'term_43 + 1 * term_44'], valid: 'fact_2 and q > round_13 |- term_56 <= (term_43 + 1 * term_44) + 0 + 0'}
      - {name: s331, rule: congruence, uses: [s57, s330], with: ['part_1 <= (term_43 + 1 * term_44) + 0 + 0', 'part_1', 'term_56', 'term_55'], valid: 'fact_2 and q > round_13 |- term_55 <= (term_43 + 1 * term_44) + 0 + 0'}
      - {name: s332, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_43 + term_44 >= term_54, term_54 = ite(q > round_13, term_53, term_54) |- term_43 + term_44 >= ite(q > round_13, term_53, term_54)'}
      - {name: s333, rule: resolution, uses: [s332], valid: 'term_54 <= (term_43 + 1 * term_44) + 0 + 0 and term_55 = term_54 |- term_55 <= (term_43 + 1 * term_44) + 0 + 0'}
      - {name: s334, rule: definition, with: ['ite(I <= q, term_59, term_10)'], valid: 'not (I <= q) |- ite(I <= q, term_59, term_10) = term_10'}
      - {name: s335, rule: congruence, uses: [s74, s334], with: ['term_62 = middle_1', 'middle_1', 'ite(I <= q, term_59, term_10)', 'term_10'], valid: 'not (I <= q) |- term_62 = term_10'}
      - {name: s336, rule: definition, with: ['ite(I <= q, term_65, term_15)'], valid: 'not (I <= q) |- ite(I <= q, term_65, term_15) = term_15'}
      - {name: s337, rule: congruence, uses: [s93, s336], with: ['term_68 = middle_1', 'middle_1', 'ite(I <= q, term_65, term_15)', 'term_15'], valid: 'not (I <= q) |- term_68 = term_15'}
      - {name: s338, rule: congruence, uses: [s335, s337], with: ['chance_13 + 1 * chance_14', 'chance_13', 'term_62', 'term_10', 'chance_14', 'term_68', 'term_15'], valid: 'not (I <= q) |- term_62 + 1 * term_68 = term_10 + 1 * term_15'}
      - {name: s339, rule: resolution, valid: 'fact_2 and q <= round_13 |- not (round_13 + 1 <= q)'}
      - {name: s340, rule: instance, uses: [s338, s339], with: ['S', 'S_13', 'Known', 'Known_13', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '1 + round_13', 'H', 'H_14', 'Table', 'Table_13', 'hash@x', 'hash@x_14', 'Table@drawn', 'Table@drawn_14'], valid: 'fact_2 and q <= round_13 |- term_43 + 1 * term_44 = term_120'}
      - {name: s341, rule: preterm-call, with: ['term_121'], valid: '|- 0 <= term_121 <= 1'}
      - {name: s342, rule: pt-call, uses: [s341], with: ['term_122'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_121) = term_122'}
      - {name: s343, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](from_1(Known[hash@x := 1], Table, 1, hash@x, term_3, Table@drawn, H)) = term_121'}
      - {name: s344, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_4) = from_1(Known[hash@x := 1], Table, 1, hash@x, term_3, Table@drawn, H)'}
      - {name: s345, rule: pt-seq, uses: [s343, s344], pt: '|- pt[code_1](term_4) = term_121'}
      - {name: s346, rule: pt-seq, uses: [s342, s345], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_4) = term_122'}
      - {name: s347, rule: pt-skip, pt: '|- pt[skip](term_4) = term_4'}
      - {name: s348, rule: pt-if, uses: [s346, s347], pt: '|- pt[code_2](term_4) = term_123'}
      - {name: s349, rule: preterm-call, with: ['term_4'], valid: '|- 0 <= term_4 <= 1'}
      - {name: s350, rule: preterm-call, uses: [s348, s349], with: ['term_124'], valid: '|- term_124 = term_123'}
      - {name: s351, rule: definition, with: ['term_123'], valid: 'Known[hash@x] = 0 |- term_123 = term_122'}
      - {name: s352, rule: congruence, uses: [s350, s351], with: ['term_124 = middle_1', 'middle_1', 'term_123', 'term_122'], valid: 'Known[hash@x] = 0 |- term_124 = term_122'}
      - {name: s353, rule: resolution, valid: 'fact_2 and q <= round_13 |- term_45 = 0'}
      - {name: s354, rule: instance, uses: [s352, s353], with: ['S', 'S_13', 'H', 'H_13', 'Table', 'Table_13', 'hash@x', 'gen(drawn_1 * drawn_2 mod term_21)', 'Known', 'Known_13', 'Table@drawn', 'Table@drawn_13', 'Y', 'drawn_2', 'elgamal@which', 'side'], valid: 'fact_2 and q <= round_13 |- term_54 = term_125'}
      - {name: s355, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_121) = term_126'}
      - {name: s356, rule: preterm-call, uses: [s355, s341], with: ['term_122'], valid: '|- term_122 = term_126'}
      - {name: s357, rule: instance, uses: [s356], with: ['S', 'S_13', 'H', 'H_13', 'Table', 'Table_13', 'hash@x', 'gen(drawn_1 * drawn_2 mod term_21)', 'Known', 'Known_13', 'Table@drawn', 'Table@drawn_13', 'Y', 'drawn_2', 'elgamal@which', 'side'], valid: '|- term_125 = term_127 / 2^256'}
      - {name: s358, rule: congruence, uses: [s354, s357], with: ['term_54 = part_1', 'part_1', 'term_125', '1/2^256 * term_127'], valid: 'fact_2 and q <= round_13 |- term_54 = 1/2^256 * term_127'}
      - {name: s359, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^256 - 1)](term_9) = sum[k = 0 .. 2^256 - 1](term_128(k)) / 2^256'}
      - {name: s360, rule: preterm-call, with: ['term_9'], valid: '|- 0 <= term_9 <= 1'}
      - {name: s361, rule: preterm-call, uses: [s359, s360], with: ['term_10'], valid: '|- term_10 = sum[k = 0 .. 2^256 - 1](term_128(k)) / 2^256'}
      - {name: s362, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^256 - 1)](term_14) = sum[k = 0 .. 2^256 - 1](term_129(k)) / 2^256'}
      - {name: s363, rule: preterm-call, uses: [s362, s292], with: ['term_15'], valid: '|- term_15 = sum[k = 0 .. 2^256 - 1](term_129(k)) / 2^256'}
      - {name: s364, rule: congruence, uses: [s361, s363], with: ['chance_15 + 1 * chance_16', 'chance_15', 'term_10', 'sum[k = 0 .. 2^256 - 1](term_128(k)) / 2^256', 'chance_16', 'term_15', 'sum[k = 0 .. 2^256 - 1](term_129(k)) / 2^256'], valid: '|- term_10 + 1 * term_15 = term_130'}
      - {name: s365, rule: sum, uses: [s21], with: ['index_7', '0', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_128(k) + 1 * term_129(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_128(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_129(k))'], valid: '|- term_130 = term_131'}
      - {name: s366, rule: congruence, uses: [s364, s365], with: ['term_10 + 1 * term_15 = middle_1', 'middle_1', 'term_130', 'term_131'], valid: '|- term_10 + 1 * term_15 = term_131'}
      - {name: s367, rule: instance, uses: [s366], with: ['S', 'S_13', 'Known', 'Known_13', 'X', 'drawn_1', 'Y', 'drawn_2', 'H', 'H_14', 'Table', 'Table_13', 'hash@x', 'hash@x_14', 'Table@drawn', 'Table@drawn_14'], valid: '|- term_120 = term_134 / 2^256'}
      - {name: s368, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_136 >= term_137, term_136 = sum[k = 0 .. 2^256 - 1](term_132(k) + term_133(k)) |- sum[k = 0 .. 2^256 - 1](term_132(k) + term_133(k)) >= term_137'}
      - {name: s369, rule: resolution, uses: [s368], valid: 'term_138 = term_134 and (-1 * term_127 + 1 * term_138) + 0 >= 0 |- 1/2^256 * term_127 <= 1/2^256 * term_134 + 0 + 0'}
      - {name: s370, rule: division, with: ['message(S_13, side)', '2^256'], valid: '0 <= drawn_7 <= 2^256 - 1 |- 0 <= message(S_13, side) mod 2^256 <= 2^256 - 1'}
      - {name: s371, rule: xor-range, uses: [s370], with: ['message(S_13, side) mod 2^256', 'drawn_7', '256'], valid: '0 <= drawn_7 <= 2^256 - 1 |- 0 <= term_139 <= 2^256 - 1'}
      - {name: s372, rule: resolution, uses: [s371], valid: 'fact_15 |- term_139 >= 0'}
      - {name: s373, rule: resolution, uses: [s371], valid: 'fact_15 |- term_139 < 2^256'}
      - {name: s374, rule: congruence, uses: [s372, s373], with: ['[part_2 = 1 and part_4 != 1]', 'part_2', '[term_139 >= 0]', '1', 'part_4', '[term_139 >= 2^256]', '0'], valid: 'fact_15 |- [term_139 >= 0 and term_139 < 2^256] = 1'}
      - {name: s375, rule: congruence, uses: [s374, s309], with: ['[0 <= term_139 <= 2^256 - 1 and term_140 = drawn_7] = part_2', 'part_2', '1', '1'], valid: 'fact_15 |- 0 <= term_139 <= 2^256 - 1 and term_140 = drawn_7'}
      - {name: s376, rule: congruence, uses: [s375], with: ['from_1(Known_13, Table_13, 1, hash@x_14, learn(learn(S_13, gen(drawn_2)), part_2), Table@drawn_14, H_14) + 1 * from_6(Known_13, Table_13, 1, hash@x_14, learn(learn(S_13, gen(drawn_2)), part_2), Table@drawn_14, H_14, drawn_1, drawn_2)', 'part_2', 'term_140', 'drawn_7'], valid: 'fact_15 |- from_1(Known_13, Table_13, 1, hash@x_14, learn(learn(S_13, gen(drawn_2)), term_140), Table@drawn_14, H_14) + 1 * from_6(Known_13, Table_13, 1, hash@x_14, learn(learn(S_13, gen(drawn_2)), term_140), Table@drawn_14, H_14, drawn_1, drawn_2) = from_1(Known_13, Table_13, 1, hash@x_14, learn(learn(S_13, gen(drawn_2)), drawn_7), Table@drawn_14, H_14) + 1 * from_6(Known_13, Table_13, 1, hash@x_14, learn(learn(S_13, gen(drawn_2)), drawn_7), Table@drawn_14, H_14, drawn_1, drawn_2)'}
      - {name: s377, rule: reindex, uses: [s375, s375, s376], with: ['drawn_7', 'term_138', 'term_134', 'term_139', 'term_139'], valid: 'fact_2 and q <= round_13 |- term_138 = term_134'}
      - {name: s378, rule: resolution, valid: '|- 0 <= [says_one] <= 1'}
      - {name: s379, rule: preterm-call, with: ['term_141'], valid: '|- term_141 >= 0'}
      - {name: s380, rule: preterm-call, with: ['term_142'], valid: '|- term_142 >= 0'}
      - {name: s381, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_141 >= 0, term_142 >= 0 |- term_141 + term_142 >= 0'}
      - {name: s382, rule: resolution, uses: [s379, s380, s381], valid: '|- 0 <= (term_141 + 1 * term_142) + 0 + 0'}
      - {name: s383, rule: resolution, uses: [s382], valid: 'fact_19 |- 0 <= (term_141 + 1 * term_142) + 0 + 0'}
      - {name: s384, rule: definition, with: ['ite(I <= q, term_146, [says_one])'], valid: 'I <= q |- ite(I <= q, term_146, [says_one]) = term_146'}
      - {name: s385, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_148) = term_149'}
      - {name: s386, rule: preterm-call, with: ['term_147'], valid: '|- 0 <= term_147 <= 1'}
      - {name: s387, rule: pt-call, uses: [s386], with: ['term_148'], pt: '|- pt[code_2](term_147) = term_148'}
      - {name: s388, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_150) = term_147'}
      - {name: s389, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](partial_2(Known, Table, I + 1, hash@x, S, Table@drawn, H)) = term_150'}
      - {name: s390, rule: pt-assign, pt: '|- pt[I <- I + 1](term_145) = partial_2(Known, Table, I + 1, hash@x, S, Table@drawn, H)'}
      - {name: s391, rule: pt-seq, uses: [s389, s390], pt: '|- pt[S <- learn(S, H); I <- I + 1](term_145) = term_150'}
      - {name: s392, rule: pt-seq, uses: [s388, s391], pt: '|- pt[code_3](term_145) = term_147'}
      - {name: s393, rule: pt-seq, uses: [s387, s392], pt: '|- pt[code_2; code_3](term_145) = term_148'}
      - {name: s394, rule: pt-seq, uses: [s385, s393], pt: '|- pt[hash@x <- ask(S); code_2; code_3](term_145) = term_149'}
      - {name: s395, rule: preterm-call, with: ['term_145'], valid: '|- 0 <= term_145 <= 1'}
      - {name: s396, rule: preterm-call, uses: [s394, s395], with: ['term_146'], valid: '|- term_146 = term_149'}
      - {name: s397, rule: congruence, uses: [s384, s396], with: ['ite(I <= q, term_146, [says_one]) = middle_1', 'middle_1', 'term_146', 'term_149'], valid: 'I <= q |- ite(I <= q, term_146, [says_one]) = term_149'}
      - {name: s398, rule: resolution, valid: 'fact_19 and q > round_22 |- round_22 + 1 <= q'}
      - {name: s399, rule: instance, uses: [s397, s398], with: ['S', 'S_23', 'I', '1 + round_22', 'H', 'H_23', 'Table', 'Table_23', 'hash@x', 'hash@x_23', 'Known', 'Known_23', 'Table@drawn', 'Table@drawn_23'], valid: 'fact_19 and q > round_22 |- term_152 = term_153'}
      - {name: s400, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_155) = term_156'}
      - {name: s401, rule: preterm-call, with: ['term_154'], valid: '|- 0 <= term_154 <= 1'}
      - {name: s402, rule: pt-call, uses: [s401], with: ['term_155'], pt: '|- pt[code_2](term_154) = term_155'}
      - {name: s403, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_157) = term_154'}
      - {name: s404, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](term_158) = term_157'}
      - {name: s405, rule: pt-assign, pt: '|- pt[I <- I + 1](term_144) = term_158'}
      - {name: s406, rule: pt-call, uses: [s378], with: ['term_144'], pt: '|- pt[code_4]([says_one]) = term_144'}
      - {name: s407, rule: pt-seq, uses: [s405, s406], pt: '|- pt[I <- I + 1; code_4]([says_one]) = term_158'}
      - {name: s408, rule: pt-seq, uses: [s404, s407], pt: '|- pt[code_8]([says_one]) = term_157'}
      - {name: s409, rule: pt-seq, uses: [s403, s408], pt: '|- pt[H <- Table[hash@x]; code_8]([says_one]) = term_154'}
      - {name: s410, rule: pt-seq, uses: [s402, s409], pt: '|- pt[code_9]([says_one]) = term_155'}
      - {name: s411, rule: pt-seq, uses: [s400, s410], pt: '|- pt[hash@x <- ask(S); code_9]([says_one]) = term_156'}
      - {name: s412, rule: pt-skip, pt: '|- pt[skip]([says_one]) = [says_one]'}
      - {name: s413, rule: pt-if, uses: [s411, s412], pt: '|- pt[code_10]([says_one]) = ite(I <= q, term_156, [says_one])'}
      - {name: s414, rule: unfold, uses: [s413], pt: '|- pt[code_4]([says_one]) = ite(I <= q, term_156, [says_one])'}
      - {name: s415, rule: preterm-call, uses: [s414, s378], with: ['term_144'], valid: '|- term_144 = ite(I <= q, term_156, [says_one])'}
      - {name: s416, rule: definition, with: ['ite(I <= q, term_156, [says_one])'], valid: 'I <= q |- ite(I <= q, term_156, [says_one]) = term_156'}
      - {name: s417, rule: congruence, uses: [s415, s416], with: ['term_144 = middle_1', 'middle_1', 'ite(I <= q, term_156, [says_one])', 'term_156'], valid: 'I <= q |- term_144 = term_156'}
      - {name: s418, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_160) = term_161'}
      - {name: s419, rule: preterm-call, with: ['term_159'], valid: '|- 0 <= term_159 <= 1'}
      - {name: s420, rule: pt-call, uses: [s419], with: ['term_160'], pt: '|- pt[code_2](term_159) = term_160'}
      - {name: s421, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_162) = term_159'}
      - {name: s422, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](term_163) = term_162'}
      - {name: s423, rule: pt-assign, pt: '|- pt[I <- I + 1](term_115) = term_163'}
      - {name: s424, rule: pt-call, uses: [s287], with: ['term_115'], pt: '|- pt[code_4]([Known[shared] != 0]) = term_115'}
      - {name: s425, rule: pt-seq, uses: [s423, s424], pt: '|- pt[I <- I + 1; code_4]([Known[shared] != 0]) = term_163'}
      - {name: s426, rule: pt-seq, uses: [s422, s425], pt: '|- pt[code_8]([Known[shared] != 0]) = term_162'}
      - {name: s427, rule: pt-seq, uses: [s421, s426], pt: '|- pt[H <- Table[hash@x]; code_8]([Known[shared] != 0]) = term_159'}
      - {name: s428, rule: pt-seq, uses: [s420, s427], pt: '|- pt[code_9]([Known[shared] != 0]) = term_160'}
      - {name: s429, rule: pt-seq, uses: [s418, s428], pt: '|- pt[hash@x <- ask(S); code_9]([Known[shared] != 0]) = term_161'}
      - {name: s430, rule: pt-skip, pt: '|- pt[skip]([Known[shared] != 0]) = [Known[shared] != 0]'}
      - {name: s431, rule: pt-if, uses: [s429, s430], pt: '|- pt[code_10]([Known[shared] != 0]) = term_164'}
      - {name: s432, rule: unfold, uses: [s431], pt: '|- pt[code_4]([Known[shared] != 0]) = term_164'}
      - {name: s433, rule: preterm-call, uses: [s432, s287], with: ['term_115'], valid: '|- term_115 = term_164'}
      - {name: s434, rule: definition, with: ['term_164'], valid: 'I <= q |- term_164 = term_161'}
      - {name: s435, rule: congruence, uses: [s433, s434], with: ['term_115 = middle_1', 'middle_1', 'term_164', 'term_161'], valid: 'I <= q |- term_115 = term_161'}
      - {name: s436, rule: congruence, uses: [s417, s435], with: ['chance_17 + 1 * chance_18', 'chance_17', 'term_144', 'term_156', 'chance_18', 'term_115', 'term_161'], valid: 'I <= q |- term_144 + 1 * term_115 = term_156 + 1 * term_161'}
      - {name: s437, rule: instance, uses: [s436, s398], with: ['S', 'S_23', 'Known', 'Known_24', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '1 + round_22', 'H', 'H_24', 'Table', 'Table_24', 'hash@x', 'hash@x_24', 'Table@drawn', 'Table@drawn_24'], valid: 'fact_19 and q > round_22 |- term_141 + 1 * term_142 = term_165'}
      - {name: s438, rule: preterm-call, with: ['term_166'], valid: '|- 0 <= term_166 <= 1'}
      - {name: s439, rule: pt-call, uses: [s438], with: ['term_167'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_166) = term_167'}
      - {name: s440, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_168) = term_166'}
      - {name: s441, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_147) = term_168'}
      - {name: s442, rule: pt-seq, uses: [s440, s441], pt: '|- pt[code_1](term_147) = term_166'}
      - {name: s443, rule: pt-seq, uses: [s439, s442], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_147) = term_167'}
      - {name: s444, rule: pt-skip, pt: '|- pt[skip](term_147) = term_147'}
      - {name: s445, rule: pt-if, uses: [s443, s444], pt: '|- pt[code_2](term_147) = term_169'}
      - {name: s446, rule: preterm-call, uses: [s445, s386], with: ['term_148'], valid: '|- term_148 = term_169'}
      - {name: s447, rule: definition, with: ['term_169'], valid: 'Known[hash@x] = 0 |- term_169 = term_167'}
      - {name: s448, rule: congruence, uses: [s446, s447], with: ['term_148 = middle_1', 'middle_1', 'term_169', 'term_167'], valid: 'Known[hash@x] = 0 |- term_148 = term_167'}
      - {name: s449, rule: resolution, valid: 'fact_20 |- Known_23[ask(S_23)] = 0'}
      - {name: s450, rule: instance, uses: [s448, s449], with: ['S', 'S_23', 'I', '1 + round_22', 'Table', 'Table_23', 'hash@x', 'ask(S_23)', 'Known', 'Known_23', 'Table@drawn', 'Table@drawn_23'], valid: 'fact_20 |- term_153 = term_170'}
      - {name: s451, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_166) = term_171'}
      - {name: s452, rule: preterm-call, uses: [s451, s438], with: ['term_167'], valid: '|- term_167 = term_171'}
      - {name: s453, rule: instance, uses: [s452], with: ['S', 'S_23', 'I', '1 + round_22', 'Table', 'Table_23', 'hash@x', 'ask(S_23)', 'Known', 'Known_23', 'Table@drawn', 'Table@drawn_23'], valid: '|- term_170 = term_172 / 2^256'}
      - {name: s454, rule: congruence, uses: [s450, s453], with: ['term_153 = part_1', 'part_1', 'term_170', '1/2^256 * term_172'], valid: 'fact_20 |- term_153 = 1/2^256 * term_172'}
      - {name: s455, rule: preterm-call, with: ['term_173'], valid: '|- 0 <= term_173 <= 1'}
      - {name: s456, rule: pt-call, uses: [s455], with: ['term_174'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_173) = term_174'}
      - {name: s457, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_175) = term_173'}
      - {name: s458, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_154) = term_175'}
      - {name: s459, rule: pt-seq, uses: [s457, s458], pt: '|- pt[code_1](term_154) = term_173'}
      - {name: s460, rule: pt-seq, uses: [s456, s459], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_154) = term_174'}
      - {name: s461, rule: pt-skip, pt: '|- pt[skip](term_154) = term_154'}
      - {name: s462, rule: pt-if, uses: [s460, s461], pt: '|- pt[code_2](term_154) = term_176'}
      - {name: s463, rule: preterm-call, uses: [s462, s401], with: ['term_155'], valid: '|- term_155 = term_176'}
      - {name: s464, rule: definition, with: ['term_176'], valid: 'Known[hash@x] = 0 |- term_176 = term_174'}
      - {name: s465, rule: congruence, uses: [s463, s464], with: ['term_155 = middle_1', 'middle_1', 'term_176', 'term_174'], valid: 'Known[hash@x] = 0 |- term_155 = term_174'}
      - {name: s466, rule: preterm-call, with: ['term_177'], valid: '|- 0 <= term_177 <= 1'}
      - {name: s467, rule: pt-call, uses: [s466], with: ['term_178'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_177) = term_178'}
      - {name: s468, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_179) = term_177'}
      - {name: s469, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_159) = term_179'}
      - {name: s470, rule: pt-seq, uses: [s468, s469], pt: '|- pt[code_1](term_159) = term_177'}
      - {name: s471, rule: pt-seq, uses: [s467, s470], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_159) = term_178'}
      - {name: s472, rule: pt-skip, pt: '|- pt[skip](term_159) = term_159'}
      - {name: s473, rule: pt-if, uses: [s471, s472], pt: '|- pt[code_2](term_159) = term_180'}
      - {name: s474, rule: preterm-call, uses: [s473, s419], with: ['term_160'], valid: '|- term_160 = term_180'}
      - {name: s475, rule: definition, with: ['term_180'], valid: 'Known[hash@x] = 0 |- term_180 = term_178'}
      - {name: s476, rule: congruence, uses: [s474, s475], with: ['term_160 = middle_1', 'middle_1', 'term_180', 'term_178'], valid: 'Known[hash@x] = 0 |- term_160 = term_178'}
      - {name: s477, rule: congruence, uses: [s465, s476], with: ['chance_19 + 1 * chance_20', 'chance_19', 'term_155', 'term_174', 'chance_20', 'term_160', 'term_178'], valid: 'Known[hash@x] = 0 |- term_155 + 1 * term_160 = term_174 + 1 * term_178'}
      - {name: s478, rule: quantifier, with: ['forall k. not (not (term_181(k) = 0) and not (not (not (Known_24[k] = 0) and Known_23[k] = 0) and not (Known_24[k] = 0 and not (Known_23[k] = 0))))', 'ask(S_23)'], valid: 'fact_16 |- not (not (ask(S_23) - gen(drawn_1 * drawn_2 mod term_21) = 0) and not (not (Known_24[ask(S_23)] != 0 and Known_23[ask(S_23)] = 0) and not (Known_24[ask(S_23)] = 0 and Known_23[ask(S_23)] != 0)))'}
      - {name: s479, rule: congruence, with: ['Known_24[hole_5]', 'hole_5', 'ask(S_23)', 'gen(drawn_1 * drawn_2 mod term_21)'], valid: 'ask(S_23) = gen(drawn_1 * drawn_2 mod term_21) |- Known_24[ask(S_23)] = term_143'}
      - {name: s480, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_143 = Known_24[ask(S_23)], term_143 = 0 |- Known_24[ask(S_23)] >= 0'}
      - {name: s481, rule: trichotomy, with: ['Known_24[ask(S_23)]', '0'], valid: '|- Known_24[ask(S_23)] < 0, Known_24[ask(S_23)] = 0, Known_24[ask(S_23)] > 0'}
      - {name: s482, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_143 = Known_24[ask(S_23)], term_143 = 0 |- Known_24[ask(S_23)] <= 0'}
      - {name: s483, rule: resolution, uses: [s478, s479, s480, s481, s482], valid: 'fact_20 |- Known_24[ask(S_23)] = 0'}
      - {name: s484, rule: instance, uses: [s477, s483], with: ['S', 'S_23', 'Known', 'Known_24', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '1 + round_22', 'Table', 'Table_24', 'hash@x', 'ask(S_23)', 'Table@drawn', 'Table@drawn_24'], valid: 'fact_20 |- term_165 = term_182'}
      - {name: s485, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_173) = sum[k = 0 .. 2^256 - 1](term_183(k)) / 2^256'}
      - {name: s486, rule: preterm-call, uses: [s485, s455], with: ['term_174'], valid: '|- term_174 = sum[k = 0 .. 2^256 - 1](term_183(k)) / 2^256'}
      - {name: s487, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_177) = sum[k = 0 .. 2^256 - 1](term_184(k)) / 2^256'}
      - {name: s488, rule: preterm-call, uses: [s487, s466], with: ['term_178'], valid: '|- term_178 = sum[k = 0 .. 2^256 - 1](term_184(k)) / 2^256'}
      - {name: s489, rule: congruence, uses: [s486, s488], with: ['chance_21 + 1 * chance_22', 'chance_21', 'term_174', 'sum[k = 0 .. 2^256 - 1](term_183(k)) / 2^256', 'chance_22', 'term_178', 'sum[k = 0 .. 2^256 - 1](term_184(k)) / 2^256'], valid: '|- term_174 + 1 * term_178 = term_185'}
      - {name: s490, rule: sum, uses: [s21], with: ['index_8', '0', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_183(k) + 1 * term_184(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_183(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_184(k))'], valid: '|- term_185 = term_186'}
      - {name: s491, rule: congruence, uses: [s489, s490], with: ['term_174 + 1 * term_178 = middle_1', 'middle_1', 'term_185', 'term_186'], valid: '|- term_174 + 1 * term_178 = term_186'}
      - {name: s492, rule: instance, uses: [s491], with: ['S', 'S_23', 'Known', 'Known_24', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '1 + round_22', 'Table', 'Table_24', 'hash@x', 'ask(S_23)', 'Table@drawn', 'Table@drawn_24'], valid: '|- term_182 = term_188 / 2^256'}
      - {name: s493, rule: congruence, uses: [s484, s492], with: ['term_165 = part_1', 'part_1', 'term_182', '1/2^256 * term_188'], valid: 'fact_20 |- term_165 = 1/2^256 * term_188'}
      - {name: s494, rule: preterm-call, with: ['term_189'], valid: '|- term_189 <= 1'}
      - {name: s495, rule: preterm-call, with: ['term_190'], valid: '|- term_190 >= 0'}
      - {name: s496, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_189 <= 1, term_191 >= 1, term_190 >= 0 |- term_191 + term_190 >= term_189'}
      - {name: s497, rule: resolution, uses: [s494, s495, s496], valid: 'term_193 >= 1 |- term_195 <= term_196'}
      - {name: s498, rule: resolution, valid: 'fact_20 and term_197 != 0 |- [not (term_197 = 0)] = 1'}
      - {name: s499, rule: instance, uses: [s288, s498], with: ['S', 'learn(S_23, term_192)', 'Known', 'Known_24[ask(S_23) := 1]', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '(round_22 + 1) + 1', 'H', 'term_192', 'Table', 'Table_24[ask(S_23) := drawn_10]', 'hash@x', 'ask(S_23)', 'Table@drawn', 'drawn_10'], valid: 'fact_21 |- term_193 >= 1'}
      - {name: s500, rule: resolution, uses: [s497, s499], valid: 'fact_21 |- term_195 <= term_196'}
      - {name: s501, rule: sum-bound, uses: [s500], with: ['drawn_10', '-((0 + -1 * term_195) * drawn_10)', '1', 'term_188'], valid: '(fact_20 and term_197 != 0) and 0 <= drawn_9 <= 2^256 - 1 |- 1 * term_188 + 2^256 * (0 + -1 * term_195) >= 0'}
      - {name: s502, rule: sum-bound, uses: [s501], with: ['drawn_9', '-((0 + 1 * (1/2^256 * term_188)) * drawn_9)', '-1', 'term_172'], valid: 'fact_20 and term_197 != 0 |- -1 * term_172 + 2^256 * (0 + 1 * (1/2^256 * term_188)) >= 0'}
      - {name: s503, rule: approximant, uses: [s383], with: ['term_145'], valid: 'fact_19 |- partial_2(Known_23, Table_23, round_22 + 1, hash@x_23, S_23, Table@drawn_23, H_23) <= (term_141 + 1 * term_142) + 0 + 0'}
      - {name: s504, rule: arithmetic, with: ['1', '1'], valid: 'round_22 >= 0 |- round_22 >= -1'}
      - {name: s505, rule: resolution, uses: [s504], valid: 'fact_22 |- round_22 >= -1'}
      - {name: s506, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(q >= 1, q, 0) >= round_13, q <= round_13, q >= round_22 + 1 |- ite(q >= 1, q, 0) >= round_22 + 1'}
      - {name: s507, rule: resolution, uses: [s506], valid: 'fact_22 |- ite(q >= 1, q, 0) > round_22'}
      - {name: s508, rule: resolution, valid: 'fact_20 and term_197 = 0 |- not ([not (term_197 = 0)] = 1)'}
      - {name: s509, rule: quantifier, with: ['fact_23', 'witness[k](fact_24(k))'], valid: 'fact_18 |- not (not (term_198 - gen(drawn_1 * drawn_2 mod term_21) = 0) and Known_24[term_198] != Known_23[term_198])'}
      - {name: s510, rule: quantifier, with: ['forall k. not fact_24(k)'], valid: 'not (not (witness[k](not (not fact_24(k))) - gen(drawn_1 * drawn_2 mod term_21) = 0) and not (not (not (term_201 = 0) and term_202 = 0) and not (term_201 = 0 and not (term_202 = 0)))) |- fact_25'}
      - {name: s511, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1'], valid: 'Known_23[term_198] = term_203, term_203 = 0, Known_24[term_198] = term_204, Known_24[term_198] = Known_23[term_198] |- term_204 <= 0'}
      - {name: s512, rule: trichotomy, with: ['term_204', '0'], valid: '|- term_204 < 0, term_204 = 0, term_204 > 0'}
      - {name: s513, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'Known_23[term_198] = term_203, term_203 = 0, Known_24[term_198] = term_204, Known_24[term_198] = Known_23[term_198] |- term_204 >= 0'}
      - {name: s514, rule: definition, with: ['term_203'], valid: 'ask(S_23) != term_198 |- term_203 = Known_23[term_198]'}
      - {name: s515, rule: definition, with: ['term_204'], valid: 'ask(S_23) != term_198 |- term_204 = Known_24[term_198]'}
      - {name: s516, rule: definition, with: ['term_203'], valid: 'ask(S_23) = term_198 |- term_203 = 1'}
      - {name: s517, rule: arithmetic, with: ['-1', '1'], valid: 'term_203 = 0, term_203 = 1 |-'}
      - {name: s518, rule: resolution, uses: [s511, s512, s513, s514, s515, s516, s517], valid: 'Known_24[term_198] = Known_23[term_198], term_204 != 0 and term_203 = 0 |-'}
      - {name: s519, rule: arithmetic, with: ['-1', '1'], valid: 'term_204 = 0, term_204 = 1 |-'}
      - {name: s520, rule: definition, with: ['term_204'], valid: 'ask(S_23) = term_198 |- term_204 = 1'}
      - {name: s521, rule: arithmetic, with: ['-1', '1', '1', '-1', '1'], valid: 'Known_23[term_198] = term_203, term_204 = 0, Known_24[term_198] = term_204, Known_24[term_198] = Known_23[term_198] |- term_203 >= 0'}
      - {name: s522, rule: trichotomy, with: ['term_203', '0'], valid: '|- term_203 < 0, term_203 = 0, term_203 > 0'}
      - {name: s523, rule: arithmetic, with: ['1', '-1', '-1', '1', '1'], valid: 'Known_23[term_198] = term_203, term_204 = 0, Known_24[term_198] = term_204, Known_24[term_198] = Known_23[term_198] |- term_203 <= 0'}
      - {name: s524, rule: resolution, uses: [s509, s510, s518, s519, s520, s514, s515, s521, s522, s523], valid: 'fact_22 |- fact_25'}
      - {name: s525, rule: quantifier, with: ['forall k. not fact_26(k)'], valid: 'not (not (witness[k](not (not fact_26(k))) - gen(drawn_1 * drawn_2 mod term_21) = 0) and not (ite(witness[k](not (not fact_26(k))) - ask(S_23) = 0, drawn_9, Table_24[witness[k](not (not fact_26(k)))]) + -1 * ite(witness[k](not (not fact_26(k))) - ask(S_23) = 0, drawn_9, Table_23[witness[k](not (not fact_26(k)))]) = 0)) |- fact_27'}
      - {name: s526, rule: arithmetic, with: ['-1', '1', '1'], valid: 'drawn_9 = term_206, drawn_9 = term_207 |- term_207 <= term_206'}
      - {name: s527, rule: trichotomy, with: ['term_207 - term_206', '0'], valid: '|- term_207 - term_206 < 0, term_207 = term_206, term_207 - term_206 > 0'}
      - {name: s528, rule: arithmetic, with: ['1', '-1', '1'], valid: 'drawn_9 = term_206, drawn_9 = term_207 |- term_207 >= term_206'}
      - {name: s529, rule: definition, with: ['term_206'], valid: 'ask(S_23) = term_205 |- term_206 = drawn_9'}
      - {name: s530, rule: definition, with: ['term_207'], valid: 'ask(S_23) = term_205 |- term_207 = drawn_9'}
      - {name: s531, rule: resolution, uses: [s526, s527, s528, s529, s530], valid: 'ask(S_23) = term_205 |- term_207 = term_206'}
      - {name: s532, rule: definition, with: ['term_207'], valid: 'ask(S_23) != term_205 |- term_207 = Table_24[term_205]'}
      - {name: s533, rule: definition, with: ['term_206'], valid: 'ask(S_23) != term_205 |- term_206 = Table_23[term_205]'}
      - {name: s534, rule: quantifier, with: ['fact_28', 'witness[k](fact_26(k))'], valid: 'fact_17 |- not (not (term_205 - gen(drawn_1 * drawn_2 mod term_21) = 0) and not (Table_23[term_205] - Table_24[term_205] = 0))'}
      - {name: s535, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'Table_24[term_205] = term_207, Table_23[term_205] = term_206, Table_24[term_205] = Table_23[term_205] |- term_207 <= term_206'}
      - {name: s536, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'Table_24[term_205] = term_207, Table_23[term_205] = term_206, Table_24[term_205] = Table_23[term_205] |- term_207 >= term_206'}
      - {name: s537, rule: resolution, uses: [s525, s531, s532, s533, s534, s535, s527, s536], valid: 'fact_22 |- fact_27'}
      - {name: s538, rule: quantifier, with: ['forall k. not (not (term_181(k) = 0) and not (term_199(k) + -1 * term_200(k) = 0))'], valid: 'not (not (term_208 - gen(drawn_1 * drawn_2 mod term_21) = 0) and not (ite(term_208 - ask(S_23) = 0, 1, Known_24[term_208]) + -1 * ite(term_208 - ask(S_23) = 0, 1, Known_23[term_208]) = 0)) |- fact_29'}
      - {name: s539, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_210 = 1, term_211 = 1 |- term_210 <= term_211'}
      - {name: s540, rule: trichotomy, with: ['term_210 - term_211', '0'], valid: '|- term_210 - term_211 < 0, term_210 = term_211, term_210 - term_211 > 0'}
      - {name: s541, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_210 = 1, term_211 = 1 |- term_210 >= term_211'}
      - {name: s542, rule: definition, with: ['term_211'], valid: 'ask(S_23) = term_209 |- term_211 = 1'}
      - {name: s543, rule: definition, with: ['term_210'], valid: 'ask(S_23) = term_209 |- term_210 = 1'}
      - {name: s544, rule: resolution, uses: [s539, s540, s541, s542, s543], valid: 'ask(S_23) = term_209 |- term_210 = term_211'}
      - {name: s545, rule: definition, with: ['term_210'], valid: 'ask(S_23) != term_209 |- term_210 = Known_24[term_209]'}
      - {name: s546, rule: definition, with: ['term_211'], valid: 'ask(S_23) != term_209 |- term_211 = Known_23[term_209]'}
      - {name: s547, rule: quantifier, with: ['fact_23', 'witness[k](not (term_181(k) = 0) and not (term_199(k) + -1 * term_200(k) = 0))'], valid: 'fact_18 |- not (not (term_209 - gen(drawn_1 * drawn_2 mod term_21) = 0) and Known_24[term_209] != Known_23[term_209])'}
      - {name: s548, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'Known_24[term_209] = term_210, Known_23[term_209] = term_211, Known_24[term_209] = Known_23[term_209] |- term_210 <= term_211'}
      - {name: s549, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'Known_24[term_209] = term_210, Known_23[term_209] = term_211, Known_24[term_209] = Known_23[term_209] |- term_210 >= term_211'}
      - {name: s550, rule: resolution, uses: [s538, s544, s545, s546, s547, s548, s540, s549], valid: 'fact_22 |- fact_29'}
      - {name: s551, rule: instance, uses: [s503, s505, s507, s508, s524, s537, s550], with: ['round_22', '1 + round_22', 'hash@x_23', 'ask(S_23)', 'Table@drawn_23', 'drawn_9', 'Table_23', 'Table_23[ask(S_23) := drawn_9]', 'Known_23', 'Known_23[ask(S_23) := 1]', 'H_23', 'term_194', 'S_23', 'learn(S_23, term_194)', 'hash@x_24', 'ask(S_23)', 'Table@drawn_24', 'drawn_9', 'Table_24', 'Table_24[ask(S_23) := drawn_9]', 'Known_24', 'Known_24[ask(S_23) := 1]', 'H_24', 'term_212'], valid: 'fact_22 |- partial_2(Known_23[ask(S_23) := 1], Table_23[ask(S_23) := drawn_9], 1 + (round_22 + 1), ask(S_23), learn(S_23, term_194), drawn_9, term_194) <= (from_1(Known_24[ask(S_23) := 1], Table_24[ask(S_23) := drawn_9], 1 + (round_22 + 1), ask(S_23), learn(S_23, term_194), drawn_9, term_212) + 1 * from_6(Known_24[ask(S_23) := 1], Table_24[ask(S_23) := drawn_9], 1 + (round_22 + 1), ask(S_23), learn(S_23, term_194), drawn_9, term_212, drawn_1, drawn_2)) + 0 + 0'}
      - {name: s552, rule: sum-bound, uses: [s551], with: ['drawn_9', '-(0 * drawn_9)', '-1', 'term_172', '1', 'term_188'], valid: 'fact_20 and term_197 = 0 |- (-1 * term_172 + 1 * term_188) + 0 >= 0'}
      - {name: s553, rule: resolution, uses: [s502, s552], valid: 'fact_20 |- 1/2^256 * term_172 <= 1/2^256 * term_188 + 0 + 0'}
      - {name: s554, rule: congruence, uses: [s454, s493, s553], with: ['part_1 <= part_3 + 0 + 0', 'part_1', '1/2^256 * term_172', 'term_153', 'part_3', '1/2^256 * term_188', 'term_165'], valid: 'fact_20 |- term_153 <= term_165 + 0 + 0'}
      - {name: s555, rule: definition, with: ['term_169'], valid: 'Known[hash@x] != 0 |- term_169 = term_147'}
      - {name: s556, rule: congruence, uses: [s446, s555], with: ['term_148 = middle_1', 'middle_1', 'term_169', 'term_147'], valid: 'Known[hash@x] != 0 |- term_148 = term_147'}
      - {name: s557, rule: resolution, valid: 'fact_30 |- Known_23[ask(S_23)] != 0'}
      - {name: s558, rule: instance, uses: [s556, s557], with: ['S', 'S_23', 'I', '1 + round_22', 'Table', 'Table_23', 'hash@x', 'ask(S_23)', 'Known', 'Known_23', 'Table@drawn', 'Table@drawn_23'], valid: 'fact_30 |- term_153 = term_213'}
      - {name: s559, rule: resolution, valid: 'fact_30 and Known_24[ask(S_23)] = 0 |- Known_24[ask(S_23)] = 0'}
      - {name: s560, rule: instance, uses: [s477, s559], with: ['S', 'S_23', 'Known', 'Known_24', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '1 + round_22', 'Table', 'Table_24', 'hash@x', 'ask(S_23)', 'Table@drawn', 'Table@drawn_24'], valid: 'fact_30 and Known_24[ask(S_23)] = 0 |- term_165 = term_182'}
      - {name: s561, rule: congruence, uses: [s560, s492], with: ['term_165 = part_1', 'part_1', 'term_182', '1/2^256 * term_188'], valid: 'fact_30 and Known_24[ask(S_23)] = 0 |- term_165 = 1/2^256 * term_188'}
      - {name: s562, rule: preterm-call, with: ['term_214'], valid: '|- term_214 <= 1'}
      - {name: s563, rule: preterm-call, with: ['term_215'], valid: '|- term_215 >= 0'}
      - {name: s564, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_214 <= 1, term_216 >= 1, term_215 >= 0 |- term_216 + term_215 >= term_214'}
      - {name: s565, rule: resolution, uses: [s562, s563, s564], valid: 'term_218 >= 1 |- term_213 <= term_219'}
      - {name: s566, rule: arithmetic, with: ['-1', '1'], valid: 'term_197 = 0, term_197 = 1 |-'}
      - {name: s567, rule: definition, with: ['term_197'], valid: 'gen(drawn_1 * drawn_2 mod term_21) = ask(S_23) |- term_197 = 1'}
      - {name: s568, rule: resolution, uses: [s566, s567, s478], valid: 'fact_30 and Known_24[ask(S_23)] = 0 |- term_197 != 0'}
      - {name: s569, rule: instance, uses: [s288, s568], with: ['S', 'learn(S_23, term_217)', 'Known', 'Known_24[ask(S_23) := 1]', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '(round_22 + 1) + 1', 'H', 'term_217', 'Table', 'Table_24[ask(S_23) := drawn_11]', 'hash@x', 'ask(S_23)', 'Table@drawn', 'drawn_11'], valid: 'fact_31 |- term_218 >= 1'}
      - {name: s570, rule: resolution, uses: [s565, s569], valid: 'fact_31 |- term_213 <= term_219'}
      - {name: s571, rule: sum-bound, uses: [s570], with: ['drawn_11', '-((0 + -1 * term_213) * drawn_11)', '1', 'term_188'], valid: 'fact_30 and Known_24[ask(S_23)] = 0 |- 1 * term_188 + 2^256 * (0 + -1 * term_213) >= 0'}
      - {name: s572, rule: congruence, uses: [s561, s571], with: ['term_213 <= part_3 + 0 + 0', 'part_3', '1/2^256 * term_188', 'term_165'], valid: 'fact_30 and Known_24[ask(S_23)] = 0 |- term_213 <= term_165 + 0 + 0'}
      - {name: s573, rule: definition, with: ['term_176'], valid: 'Known[hash@x] != 0 |- term_176 = term_154'}
      - {name: s574, rule: congruence, uses: [s463, s573], with: ['term_155 = middle_1', 'middle_1', 'term_176', 'term_154'], valid: 'Known[hash@x] != 0 |- term_155 = term_154'}
      - {name: s575, rule: definition, with: ['term_180'], valid: 'Known[hash@x] != 0 |- term_180 = term_159'}
      - {name: s576, rule: congruence, uses: [s474, s575], with: ['term_160 = middle_1', 'middle_1', 'term_180', 'term_159'], valid: 'Known[hash@x] != 0 |- term_160 = term_159'}
      - {name: s577, rule: congruence, uses: [s574, s576], with: ['chance_23 + 1 * chance_24', 'chance_23', 'term_155', 'term_154', 'chance_24', 'term_160', 'term_159'], valid: 'Known[hash@x] != 0 |- term_155 + 1 * term_160 = term_154 + 1 * term_159'}
      - {name: s578, rule: resolution, valid: 'fact_30 and Known_24[ask(S_23)] != 0 |- Known_24[ask(S_23)] != 0'}
      - {name: s579, rule: instance, uses: [s577, s578], with: ['S', 'S_23', 'Known', 'Known_24', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '1 + round_22', 'Table', 'Table_24', 'hash@x', 'ask(S_23)', 'Table@drawn', 'Table@drawn_24'], valid: 'fact_30 and Known_24[ask(S_23)] != 0 |- term_165 = term_220'}
      - {name: s580, rule: quantifier, with: ['fact_28', 'ask(S_23)'], valid: 'fact_17 |- not (not (ask(S_23) - gen(drawn_1 * drawn_2 mod term_21) = 0) and Table_23[ask(S_23)] != Table_24[ask(S_23)])'}
      - {name: s581, rule: congruence, with: ['learn(S_23, hole_5)', 'hole_5', 'Table_24[ask(S_23)]', 'Table_23[ask(S_23)]'], valid: 'Table_24[ask(S_23)] = Table_23[ask(S_23)] |- learn(S_23, Table_24[ask(S_23)]) = learn(S_23, Table_23[ask(S_23)])'}
      - {name: s582, rule: resolution, uses: [s580, s581, s479, s480, s481, s482], valid: 'fact_30 and Known_24[ask(S_23)] != 0 |- learn(S_23, Table_23[ask(S_23)]) = learn(S_23, Table_24[ask(S_23)])'}
      - {name: s583, rule: congruence, uses: [s582], with: ['from_1(Known_24, Table_24, (round_22 + 1) + 1, ask(S_23), part_2, Table@drawn_24, Table_24[ask(S_23)]) + 1 * from_6(Known_24, Table_24, (round_22 + 1) + 1, ask(S_23), part_2, Table@drawn_24, Table_24[ask(S_23)], drawn_1, drawn_2)', 'part_2', 'learn(S_23, Table_24[ask(S_23)])', 'learn(S_23, Table_23[ask(S_23)])'], valid: 'fact_30 and Known_24[ask(S_23)] != 0 |- term_220 = term_221'}
      - {name: s584, rule: resolution, uses: [s504], valid: 'fact_30 and Known_24[ask(S_23)] != 0 |- round_22 >= -1'}
      - {name: s585, rule: resolution, uses: [s506], valid: 'fact_30 and Known_24[ask(S_23)] != 0 |- ite(q >= 1, q, 0) > round_22'}
      - {name: s586, rule: resolution, valid: 'fact_30 and Known_24[ask(S_23)] != 0 |- not ([term_143 != 0] = 1)'}
      - {name: s587, rule: resolution, valid: 'fact_30 and Known_24[ask(S_23)] != 0 |- forall k. fact_32(k) -> (not (Known_24[k] = 0) <-> not (Known_23[k] = 0))'}
      - {name: s588, rule: resolution, valid: 'fact_30 and Known_24[ask(S_23)] != 0 |- forall k. fact_32(k) -> Table_23[k] = Table_24[k]'}
      - {name: s589, rule: resolution, valid: 'fact_30 and Known_24[ask(S_23)] != 0 |- forall k. fact_32(k) -> Known_23[k] = Known_24[k]'}
      - {name: s590, rule: instance, uses: [s503, s584, s585, s586, s587, s588, s589], with: ['round_22', '1 + round_22', 'hash@x_23', 'ask(S_23)', 'Table@drawn_23', 'Table@drawn_23', 'Table_23', 'Table_23', 'Known_23', 'Known_23', 'H_23', 'Table_23[ask(S_23)]', 'S_23', 'learn(S_23, Table_23[ask(S_23)])', 'hash@x_24', 'ask(S_23)', 'Table@drawn_24', 'Table@drawn_24', 'Table_24', 'Table_24', 'Known_24', 'Known_24', 'H_24', 'Table_24[ask(S_23)]'], valid: 'fact_30 and Known_24[ask(S_23)] != 0 |- partial_2(Known_23, Table_23, 1 + (round_22 + 1), ask(S_23), learn(S_23, Table_23[ask(S_23)]), Table@drawn_23, Table_23[ask(S_23)]) <= term_221 + 0 + 0'}
      - {name: s591, rule: congruence, uses: [s583, s590], with: ['term_213 <= part_3 + 0 + 0', 'part_3', 'term_221', 'term_220'], valid: 'fact_30 and Known_24[ask(S_23)] != 0 |- term_213 <= term_220 + 0 + 0'}
      - {name: s592, rule: congruence, uses: [s579, s591], with: ['term_213 <= part_3 + 0 + 0', 'part_3', 'term_220', 'term_165'], valid: 'fact_30 and Known_24[ask(S_23)] != 0 |- term_213 <= term_165 + 0 + 0'}
      - {name: s593, rule: resolution, uses: [s572, s592], valid: 'fact_30 |- term_213 <= term_165 + 0 + 0'}
      - {name: s594, rule: congruence, uses: [s558, s593], with: ['part_1 <= term_165 + 0 + 0', 'part_1', 'term_213', 'term_153'], valid: 'fact_30 |- term_153 <= term_165 + 0 + 0'}
      - {name: s595, rule: resolution, uses: [s554, s594], valid: 'fact_19 and q > round_22 |- term_153 <= term_165 + 0 + 0'}
      - {name: s596, rule: congruence, uses: [s437, s595], with: ['term_153 <= part_3 + 0 + 0', 'part_3', 'term_165', 'term_141 + 1 * term_142'], valid: 'fact_19 and q > round_22 |- term_153 <= (term_141 + 1 * term_142) + 0 + 0'}
      - {name: s597, rule: congruence, uses: [s399, s596], with: ['part_1 <= (term_141 + 1 * term_142) + 0 + 0', 'part_1', 'term_153', 'term_152'], valid: 'fact_19 and q > round_22 |- term_152 <= (term_141 + 1 * term_142) + 0 + 0'}
      - {name: s598, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_141 + term_142 >= [output(S_23) = 1], [output(S_23) = 1] = ite(q > round_22, term_151, [output(S_23) = 1]) |- term_141 + term_142 >= ite(q > round_22, term_151, [output(S_23) = 1])'}
      - {name: s599, rule: resolution, uses: [s598], valid: '[output(S_23) = 1] <= (term_141 + 1 * term_142) + 0 + 0 and term_152 = [output(S_23) = 1] |- term_152 <= (term_141 + 1 * term_142) + 0 + 0'}
      - {name: s600, rule: definition, with: ['ite(I <= q, term_156, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_156, [says_one]) = [says_one]'}
      - {name: s601, rule: congruence, uses: [s415, s600], with: ['term_144 = middle_1', 'middle_1', 'ite(I <= q, term_156, [says_one])', '[says_one]'], valid: 'not (I <= q) |- term_144 = [says_one]'}
      - {name: s602, rule: definition, with: ['term_164'], valid: 'not (I <= q) |- term_164 = [Known[shared] != 0]'}
      - {name: s603, rule: congruence, uses: [s433, s602], with: ['term_115 = middle_1', 'middle_1', 'term_164', '[Known[shared] != 0]'], valid: 'not (I <= q) |- term_115 = [Known[shared] != 0]'}
      - {name: s604, rule: congruence, uses: [s601, s603], with: ['chance_25 + 1 * chance_26', 'chance_25', 'term_144', '[says_one]', 'chance_26', 'term_115', '[Known[shared] != 0]'], valid: 'not (I <= q) |- term_144 + 1 * term_115 = [says_one] + 1 * [Known[shared] != 0]'}
      - {name: s605, rule: resolution, valid: 'fact_19 and q <= round_22 |- not (round_22 + 1 <= q)'}
      - {name: s606, rule: instance, uses: [s604, s605], with: ['S', 'S_23', 'Known', 'Known_24', 'X', 'drawn_1', 'Y', 'drawn_2', 'I', '1 + round_22', 'H', 'H_24', 'Table', 'Table_24', 'hash@x', 'hash@x_24', 'Table@drawn', 'Table@drawn_24'], valid: 'fact_19 and q <= round_22 |- term_141 + 1 * term_142 = [output(S_23) = 1] + 1 * [term_143 != 0]'}
      - {name: s607, rule: congruence, uses: [s606, s309], with: ['[output(S_23) = 1] <= part_3 + 0 + 0', 'part_3', '[output(S_23) = 1] + 1 * [term_143 != 0]', 'term_141 + 1 * term_142'], valid: 'fact_19 and q <= round_22 |- [output(S_23) = 1] <= (term_141 + 1 * term_142) + 0 + 0'}
      - {name: s608, rule: definition, with: ['ite(I <= q, term_146, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_146, [says_one]) = [says_one]'}
      - {name: s609, rule: instance, uses: [s608, s605], with: ['S', 'S_23', 'I', '1 + round_22', 'H', 'H_23', 'Table', 'Table_23', 'hash@x', 'hash@x_23', 'Known', 'Known_23', 'Table@drawn', 'Table@drawn_23'], valid: 'fact_19 and q <= round_22 |- term_152 = [output(S_23) = 1]'}
      - {name: s610, rule: resolution, uses: [s599, s607, s609], valid: 'fact_19 and q <= round_22 |- term_152 <= (term_141 + 1 * term_142) + 0 + 0'}
      - {name: s611, rule: fixpoint, uses: [s378, s383, s597, s610], with: ['term_145', 'term_146'], valid: 'fact_19 |- from_1(Known_23, Table_23, round_22 + 1, hash@x_23, S_23, Table@drawn_23, H_23) <= (term_141 + 1 * term_142) + 0 + 0'}
      - {name: s612, rule: arithmetic, with: ['1', '1'], valid: 'ite(q >= 1, q, 0) = 0 |- ite(q >= 1, q, 0) >= 0'}
      - {name: s613, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q < 1 |- ite(q >= 1, q, 0) = 0'}
      - {name: s614, rule: arithmetic, with: ['-1', '1', '1'], valid: 'q = ite(q >= 1, q, 0), q >= 1 |- ite(q >= 1, q, 0) >= 0'}
      - {name: s615, rule: resolution, uses: [s612, s613, s305, s614], valid: 'fact_1 |- ite(q >= 1, q, 0) >= 0'}
      - {name: s616, rule: quantifier, with: ['forall k. fact_33(k)'], valid: 'not (not (witness[k](not fact_33(k)) - gen(drawn_1 * drawn_2 mod term_21) = 0) and not (not (not (Known_13[witness[k](not fact_33(k))] = 0) and term_222 = 0) and not (Known_13[witness[k](not fact_33(k))] = 0 and not (term_222 = 0)))) |- fact_34'}
      - {name: s617, rule: definition, with: ['term_225'], valid: 'gen(drawn_1 * drawn_2 mod term_21) != term_224 |- term_225 = Known_13[term_224]'}
      - {name: s618, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'Known_13[term_224] = term_225, term_225 = 0 |- Known_13[term_224] <= 0'}
      - {name: s619, rule: trichotomy, with: ['Known_13[term_224]', '0'], valid: '|- Known_13[term_224] < 0, Known_13[term_224] = 0, Known_13[term_224] > 0'}
      - {name: s620, rule: arithmetic, with: ['1', '1', '1'], valid: 'Known_13[term_224] = term_225, term_225 = 0 |- Known_13[term_224] >= 0'}
      - {name: s621, rule: resolution, uses: [s618, s619, s620], valid: 'Known_13[term_224] = term_225, Known_13[term_224] != 0 and term_225 = 0 |-'}
      - {name: s622, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known_13[term_224] = term_225, Known_13[term_224] = 0 |- term_225 >= 0'}
      - {name: s623, rule: trichotomy, with: ['term_225', '0'], valid: '|- term_225 < 0, term_225 = 0, term_225 > 0'}
      - {name: s624, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known_13[term_224] = term_225, Known_13[term_224] = 0 |- term_225 <= 0'}
      - {name: s625, rule: resolution, uses: [s616, s617, s621, s622, s623, s624], valid: 'fact_15 |- fact_34'}
      - {name: s626, rule: quantifier, with: ['forall k. fact_35(k)'], valid: 'not (not (Table_13[witness[k](not fact_35(k))] + -1 * ite(witness[k](not fact_35(k)) - gen(drawn_1 * drawn_2 mod term_21) = 0, drawn_7, Table_13[witness[k](not fact_35(k))]) = 0) and not (witness[k](not fact_35(k)) - gen(drawn_1 * drawn_2 mod term_21) = 0)) |- fact_36'}
      - {name: s627, rule: definition, with: ['term_227'], valid: 'gen(drawn_1 * drawn_2 mod term_21) != term_226 |- term_227 = Table_13[term_226]'}
      - {name: s628, rule: resolution, uses: [s626, s627], valid: 'fact_15 |- fact_36'}
      - {name: s629, rule: quantifier, with: ['forall k. fact_37(k)'], valid: 'not (not (Known_13[witness[k](not fact_37(k))] + -1 * ite(witness[k](not fact_37(k)) - gen(drawn_1 * drawn_2 mod term_21) = 0, 1, Known_13[witness[k](not fact_37(k))]) = 0) and not (witness[k](not fact_37(k)) - gen(drawn_1 * drawn_2 mod term_21) = 0)) |- fact_38'}
      - {name: s630, rule: definition, with: ['ite(gen(drawn_1 * drawn_2 mod term_21) = term_228, 1, Known_13[term_228])'], valid: 'gen(drawn_1 * drawn_2 mod term_21) != term_228 |- ite(gen(drawn_1 * drawn_2 mod term_21) = term_228, 1, Known_13[term_228]) = Known_13[term_228]'}
      - {name: s631, rule: resolution, uses: [s629, s630], valid: 'fact_15 |- fact_38'}
      - {name: s632, rule: instance, uses: [s611, s309, s615, s353, s625, s628, s631], with: ['round_22', '0', 'hash@x_23', 'gen(drawn_1 * drawn_2 mod term_21)', 'Table@drawn_23', 'drawn_7', 'Table_23', 'Table_13[gen(drawn_1 * drawn_2 mod term_21) := drawn_7]', 'Known_23', 'Known_13[gen(drawn_1 * drawn_2 mod term_21) := 1]', 'H_23', 'H_13', 'S_23', 'term_229', 'hash@x_24', 'hash@x_14', 'Table@drawn_24', 'Table@drawn_14', 'Table_24', 'Table_13', 'Known_24', 'Known_13', 'H_24', 'H_14'], valid: 'fact_15 |- from_1(Known_13[gen(drawn_1 * drawn_2 mod term_21) := 1], Table_13[gen(drawn_1 * drawn_2 mod term_21) := drawn_7], 1, gen(drawn_1 * drawn_2 mod term_21), term_229, drawn_7, H_13) <= (from_1(Known_13, Table_13, 1, hash@x_14, term_229, Table@drawn_14, H_14) + 1 * from_6(Known_13, Table_13, 1, hash@x_14, term_229, Table@drawn_14, H_14, drawn_1, drawn_2)) + 0 + 0'}
      - {name: s633, rule: sum-bound, uses: [s632], with: ['drawn_7', '-(0 * drawn_7)', '-1', 'term_127', '1', 'term_138'], valid: 'fact_2 and q <= round_13 |- (-1 * term_127 + 1 * term_138) + 0 >= 0'}
      - {name: s634, rule: resolution, uses: [s369, s377, s633], valid: 'fact_2 and q <= round_13 |- 1/2^256 * term_127 <= 1/2^256 * term_134 + 0 + 0'}
      - {name: s635, rule: congruence, uses: [s358, s367, s634], with: ['part_1 <= part_3 + 0 + 0', 'part_1', '1/2^256 * term_127', 'term_54', 'part_3', '1/2^256 * term_134', 'term_120'], valid: 'fact_2 and q <= round_13 |- term_54 <= term_120 + 0 + 0'}
      - {name: s636, rule: congruence, uses: [s340, s635], with: ['term_54 <= part_3 + 0 + 0', 'part_3', 'term_120', 'term_43 + 1 * term_44'], valid: 'fact_2 and q <= round_13 |- term_54 <= (term_43 + 1 * term_44) + 0 + 0'}
      - {name: s637, rule: definition, with: ['ite(I <= q, term_48, term_5)'], valid: 'not (I <= q) |- ite(I <= q, term_48, term_5) = term_5'}
      - {name: s638, rule: instance, uses: [s637, s339], with: ['S', 'S_13', 'I', '1 + round_13', 'H', 'H_13', 'Table', 'Table_13', 'hash@x', 'hash@x_13', 'Known', 'Known_13', 'Table@drawn', 'Table@drawn_13', 'Y', 'drawn_2', 'elgamal@which', 'side', 'X', 'drawn_1'], valid: 'fact_2 and q <= round_13 |- term_55 = term_54'}
      - {name: s639, rule: resolution, uses: [s333, s636, s638], valid: 'fact_2 and q <= round_13 |- term_55 <= (term_43 + 1 * term_44) + 0 + 0'}
      - {name: s640, rule: fixpoint, uses: [s36, s41, s331, s639], with: ['term_47', 'term_48'], valid: 'fact_2 |- from_3(Known_13, Table_13, round_13 + 1, hash@x_13, S_13, Table@drawn_13, H_13, drawn_1, drawn_2, side) <= (term_43 + 1 * term_44) + 0 + 0'}
      - {name: s641, rule: instance, uses: [s640, s309, s615, s309, s309], with: ['round_13', '0', 'hash@x_13', 'hash@x', 'Table@drawn_13', 'Table@drawn', 'Table_13', 'Table', 'Known_13', '[* := 0]', 'H_13', 'H', 'S_13', 'learn(S, gen(drawn_1))', 'hash@x_14', 'hash@x', 'Table@drawn_14', 'Table@drawn', 'H_14', 'H'], valid: 'fact_1 |- from_3([* := 0], Table, 1, hash@x, learn(S, gen(drawn_1)), Table@drawn, H, drawn_1, drawn_2, side) <= (from_9([* := 0], Table, 1, hash@x, learn(S, gen(drawn_1)), Table@drawn, H, C, drawn_2) + 1 * from_10([* := 0], Table, 1, hash@x, learn(S, gen(drawn_1)), Table@drawn, H, C, drawn_2, drawn_1)) + 0 + 0'}
      - {name: s642, rule: sum-bound, uses: [s641], with: ['drawn_2', '-(0 * drawn_2)', '-1', 'term_26', '1', 'term_230'], valid: '0 <= drawn_1 <= term_1 |- (-term_26 + 1 * term_230) + 0 >= 0'}
      - {name: s643, rule: sum-bound, uses: [s642], with: ['drawn_1', '-(0 * drawn_1)', 'term_28', 'term_27', 'term_30', 'term_42'], valid: '|- (-(term_27 / term_21) + term_30 * term_42) + 0 >= 0'}
      - {name: s644, rule: congruence, uses: [s13, s35, s643], with: ['part_1 <= part_3 + 0 + 0', 'part_1', 'term_31 * term_27', 'term_8', 'part_3', 'term_31 * term_42', 'term_13 + 1 * term_18'], valid: '|- term_8 <= (term_13 + 1 * term_18) + 0 + 0'}
      - {name: s645, rule: pt-assign, pt: '|- pt[elgamal@which <- side](term_23) = term_8'}
      - {name: s646, rule: pt-call, uses: [s5], with: ['term_23'], pt: '|- pt[X <-$ uniform(0, term_1)](term_7) = term_23'}
      - {name: s647, rule: pt-call, uses: [s9], with: ['term_7'], pt: '|- pt[Y <-$ uniform(0, term_1)](term_6) = term_7'}
      - {name: s648, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_231) = term_6'}
      - {name: s649, rule: pt-assign, pt: '|- pt[S <- learn(S, gen(X))](term_232) = term_231'}
      - {name: s650, rule: pt-assign, pt: '|- pt[I <- 1](term_46) = term_232'}
      - {name: s651, rule: pt-call, uses: [s36], with: ['term_46'], pt: '|- pt[code_4](term_5) = term_46'}
      - {name: s652, rule: pt-assign, pt: '|- pt[hash@x <- shared](term_124) = term_5'}
      - {name: s653, rule: pt-call, uses: [s349], with: ['term_124'], pt: '|- pt[code_2](term_4) = term_124'}
      - {name: s654, rule: pt-assign, pt: '|- pt[K <- Table[hash@x]](term_233) = term_4'}
      - {name: s655, rule: pt-assign, pt: '|- pt[S <- learn(learn(S, gen(Y)), K xor (message(S, elgamal@which) mod 2^256))](term_234) = term_233'}
      - {name: s656, rule: pt-assign, pt: '|- pt[I <- 1](term_144) = term_234'}
      - {name: s657, rule: pt-seq, uses: [s656, s406], pt: '|- pt[queries]([says_one]) = term_234'}
      - {name: s658, rule: pt-seq, uses: [s655, s657], pt: '|- pt[code_5]([says_one]) = term_233'}
      - {name: s659, rule: pt-seq, uses: [s654, s658], pt: '|- pt[K <- Table[hash@x]; code_5]([says_one]) = term_4'}
      - {name: s660, rule: pt-seq, uses: [s653, s659], pt: '|- pt[code_2; K <- Table[hash@x]; code_5]([says_one]) = term_124'}
      - {name: s661, rule: pt-seq, uses: [s652, s660], pt: '|- pt[hash@x <- shared; code_2; K <- Table[hash@x]; code_5]([says_one]) = term_5'}
      - {name: s662, rule: pt-seq, uses: [s651, s661], pt: '|- pt[code_4; hash@x <- shared; code_2; K <- Table[hash@x]; code_5]([says_one]) = term_46'}
      - {name: s663, rule: pt-seq, uses: [s650, s662], pt: '|- pt[code_6]([says_one]) = term_232'}
      - {name: s664, rule: pt-seq, uses: [s649, s663], pt: '|- pt[S <- learn(S, gen(X)); code_6]([says_one]) = term_231'}
      - {name: s665, rule: pt-seq, uses: [s648, s664], pt: '|- pt[Known[*] <- 0; S <- learn(S, gen(X)); code_6]([says_one]) = term_6'}
      - {name: s666, rule: pt-seq, uses: [s647, s665], pt: '|- pt[Y <-$ uniform(0, term_1); Known[*] <- 0; S <- learn(S, gen(X)); code_6]([says_one]) = term_7'}
      - {name: s667, rule: pt-seq, uses: [s646, s666], pt: '|- pt[code_7]([says_one]) = term_23'}
      - {name: s668, rule: pt-seq, uses: [s645, s667], pt: '|- pt[elgamal@which <- side; code_7]([says_one]) = term_8'}
      - {name: s669, rule: preterm, uses: [s668], with: ['term_19'], valid: '|- term_19 = term_8'}
      - {name: s670, rule: pt-call, uses: [s15], with: ['term_13'], pt: '|- pt[X <-$ uniform(0, term_1)](term_12) = term_13'}
      - {name: s671, rule: pt-call, uses: [s25], with: ['term_12'], pt: '|- pt[Y <-$ uniform(0, term_1)](term_11) = term_12'}
      - {name: s672, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_235) = term_11'}
      - {name: s673, rule: pt-assign, pt: '|- pt[S <- learn(S, gen(X))](term_236) = term_235'}
      - {name: s674, rule: pt-assign, pt: '|- pt[I <- 1](term_62) = term_236'}
      - {name: s675, rule: pt-call, uses: [s360], with: ['term_10'], pt: '|- pt[C <-$ uniform(0, 2^256 - 1)](term_9) = term_10'}
      - {name: s676, rule: pt-assign, pt: '|- pt[S <- learn(learn(S, gen(Y)), C)](term_234) = term_9'}
      - {name: s677, rule: pt-seq, uses: [s676, s657], pt: '|- pt[code_11]([says_one]) = term_9'}
      - {name: s678, rule: pt-seq, uses: [s675, s677], pt: '|- pt[C <-$ uniform(0, 2^256 - 1); code_11]([says_one]) = term_10'}
      - {name: s679, rule: pt-seq, uses: [s65, s678], pt: '|- pt[code_12]([says_one]) = term_62'}
      - {name: s680, rule: pt-seq, uses: [s674, s679], pt: '|- pt[I <- 1; code_12]([says_one]) = term_236'}
      - {name: s681, rule: pt-seq, uses: [s673, s680], pt: '|- pt[code_13]([says_one]) = term_235'}
      - {name: s682, rule: pt-seq, uses: [s672, s681], pt: '|- pt[Known[*] <- 0; code_13]([says_one]) = term_11'}
      - {name: s683, rule: pt-seq, uses: [s671, s682], pt: '|- pt[Y <-$ uniform(0, term_1); Known[*] <- 0; code_13]([says_one]) = term_12'}
      - {name: s684, rule: pt-seq, uses: [s670, s683], pt: '|- pt[solver]([says_one]) = term_13'}
      - {name: s685, rule: preterm, uses: [s684], with: ['pt[solver]([says_one])'], valid: '|- pt[solver]([says_one]) = term_13'}
      - {name: s686, rule: pt-call, uses: [s18], with: ['term_18'], pt: '|- pt[X <-$ uniform(0, term_1)](term_17) = term_18'}
      - {name: s687, rule: pt-call, uses: [s28], with: ['term_17'], pt: '|- pt[Y <-$ uniform(0, term_1)](term_16) = term_17'}
      - {name: s688, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_237) = term_16'}
      - {name: s689, rule: pt-assign, pt: '|- pt[S <- learn(S, gen(X))](term_238) = term_237'}
      - {name: s690, rule: pt-assign, pt: '|- pt[I <- 1](term_68) = term_238'}
      - {name: s691, rule: pt-call, uses: [s292], with: ['term_15'], pt: '|- pt[C <-$ uniform(0, 2^256 - 1)](term_14) = term_15'}
      - {name: s692, rule: pt-assign, pt: '|- pt[S <- learn(learn(S, gen(Y)), C)](term_116) = term_14'}
      - {name: s693, rule: pt-assign, pt: '|- pt[I <- 1](term_115) = term_116'}
      - {name: s694, rule: pt-seq, uses: [s693, s424], pt: '|- pt[queries]([Known[shared] != 0]) = term_116'}
      - {name: s695, rule: pt-seq, uses: [s692, s694], pt: '|- pt[code_11]([Known[shared] != 0]) = term_14'}
      - {name: s696, rule: pt-seq, uses: [s691, s695], pt: '|- pt[C <-$ uniform(0, 2^256 - 1); code_11]([Known[shared] != 0]) = term_15'}
      - {name: s697, rule: pt-seq, uses: [s84, s696], pt: '|- pt[code_12]([Known[shared] != 0]) = term_68'}
      - {name: s698, rule: pt-seq, uses: [s690, s697], pt: '|- pt[I <- 1; code_12]([Known[shared] != 0]) = term_238'}
      - {name: s699, rule: pt-seq, uses: [s689, s698], pt: '|- pt[code_13]([Known[shared] != 0]) = term_237'}
      - {name: s700, rule: pt-seq, uses: [s688, s699], pt: '|- pt[Known[*] <- 0; code_13]([Known[shared] != 0]) = term_16'}
      - {name: s701, rule: pt-seq, uses: [s687, s700], pt: '|- pt[Y <-$ uniform(0, term_1); Known[*] <- 0; code_13]([Known[shared] != 0]) = term_17'}
      - {name: s702, rule: pt-seq, uses: [s686, s701], pt: '|- pt[solver]([Known[shared] != 0]) = term_18'}
      - {name: s703, rule: preterm, uses: [s702], with: ['term_20'], valid: '|- term_20 = term_18'}
      - {name: s704, rule: resolution, uses: [s3, s644, s309, s669, s685, s703], valid: '|- term_19 <= pt[solver]([says_one]) + 0 + term_20 + 0'}
      - {name: s705, rule: expectation-bound, uses: [s704], with: ['true', '-1', 'term_2', '0', 'P(true)', '1', 'pt[solver](P(says_one))', '1', 'pt[solver](P(Known[shared] != 0))'], valid: '|- pt[solver](P(says_one)) + pt[solver](P(Known[shared] != 0)) >= term_2'}
      - {name: s706, rule: resolution, uses: [s705], valid: 'P(true) = 1 |- term_2 - pt[solver](P(says_one)) <= pt[solver](P(Known[shared] != 0))'}
      - {name: s707, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_2 = pt[solver](P(says_one)) + term_239, term_2 <= pt[solver](P(says_one)) + pt[solver](P(Known[shared] != 0)) |- pt[solver](P(Known[shared] != 0)) >= term_239'}
      - {name: s708, rule: definition, with: ['term_239'], valid: 'term_2 >= pt[solver](P(says_one)) |- term_239 = term_2 - pt[solver](P(says_one))'}
      - {name: s709, rule: definition, with: ['term_239'], valid: 'term_2 < pt[solver](P(says_one)) |- term_239 = pt[solver](P(says_one)) - term_2'}
      - {name: s710, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: 'term_8 + term_18 >= term_13, term_8 = term_19, term_13 = pt[solver]([says_one]), term_18 = term_20 |- term_19 + term_20 >= pt[solver]([says_one])'}
      - {name: s711, rule: resolution, uses: [s710], valid: 'term_13 - term_18 <= term_8 + 0 + 0 and true and pt[solver]([says_one]) = term_13 and term_20 = term_18 and term_19 = term_8 |- pt[solver]([says_one]) <= term_19 + term_20 + 0 + 0'}
      - {name: s712, rule: congruence, uses: [s16, s19], with: ['chance_27 - chance_28', 'chance_27', 'term_13', 'sum[k = 0 .. term_1](term_32(k)) / term_21', 'chance_28', 'term_18', 'sum[k = 0 .. term_1](term_33(k)) / term_21'], valid: '|- term_13 - term_18 = term_240'}
      - {name: s713, rule: sum, uses: [s21], with: ['index_9', '0', 'term_30', 'sum[k = 0 .. term_1](term_32(k) + -1 * term_33(k))', 'term_28', 'sum[k = 0 .. term_1](term_32(k))', 'term_30', 'sum[k = 0 .. term_1](term_33(k))'], valid: '|- term_240 = term_241 / term_21'}
      - {name: s714, rule: congruence, uses: [s712, s713], with: ['term_13 - term_18 = middle_1', 'middle_1', 'term_240', 'term_241 / term_21'], valid: '|- term_13 - term_18 = term_241 / term_21'}
      - {name: s715, rule: congruence, uses: [s26, s29], with: ['chance_29 - chance_30', 'chance_29', 'term_12', 'sum[k = 0 .. term_1](term_36(k)) / term_21', 'chance_30', 'term_17', 'sum[k = 0 .. term_1](term_37(k)) / term_21'], valid: '|- term_12 - term_17 = term_242'}
      - {name: s716, rule: sum, uses: [s21], with: ['index_10', '0', 'term_30', 'sum[k = 0 .. term_1](term_36(k) + -1 * term_37(k))', 'term_28', 'sum[k = 0 .. term_1](term_36(k))', 'term_30', 'sum[k = 0 .. term_1](term_37(k))'], valid: '|- term_242 = term_243'}
      - {name: s717, rule: congruence, uses: [s715, s716], with: ['term_12 - term_17 = middle_1', 'middle_1', 'term_242', 'term_243'], valid: '|- term_12 - term_17 = term_243'}
      - {name: s718, rule: instance, uses: [s717], with: ['X', 'drawn_12'], valid: '|- from_11(Table, Y, hash@x, S, drawn_12, Table@drawn, H, C) - from_12(Table, Y, hash@x, S, drawn_12, Table@drawn, H, C) = term_245 / term_21'}
      - {name: s719, rule: sum, uses: [s718], with: ['drawn_12', '0', '1', 'sum[k = 0 .. term_1](term_32(k) + -1 * term_33(k))', 'term_28', 'sum[k = 0 .. term_1](sum[k1 = 0 .. term_1](term_40(k, k1) + -1 * term_41(k, k1)))'], valid: '|- term_241 = term_246 / term_21'}
      - {name: s720, rule: congruence, uses: [s714, s719], with: ['term_13 - term_18 = part_1', 'part_1', 'term_30 * term_241', 'term_31 * term_246'], valid: '|- term_13 - term_18 = term_246 / term_29'}
      - {name: s721, rule: preterm-call, with: ['term_247'], valid: '|- term_247 >= 0'}
      - {name: s722, rule: preterm-call, with: ['term_248'], valid: '|- term_248 >= 0'}
      - {name: s723, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_247 >= 0, term_248 >= 0 |- term_247 + term_248 >= 0'}
      - {name: s724, rule: resolution, uses: [s721, s722, s723], valid: '|- 0 - term_248 <= term_247 + 0 + 0'}
      - {name: s725, rule: resolution, uses: [s724], valid: 'fact_40 |- 0 - term_248 <= term_247 + 0 + 0'}
      - {name: s726, rule: definition, with: ['ite(I <= q, term_251, term_10)'], valid: 'I <= q |- ite(I <= q, term_251, term_10) = term_251'}
      - {name: s727, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_253) = term_254'}
      - {name: s728, rule: preterm-call, with: ['term_252'], valid: '|- 0 <= term_252 <= 1'}
      - {name: s729, rule: pt-call, uses: [s728], with: ['term_253'], pt: '|- pt[code_2](term_252) = term_253'}
      - {name: s730, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_255) = term_252'}
      - {name: s731, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](partial_3(Known, Table, I + 1, hash@x, S, Table@drawn, H, C, Y)) = term_255'}
      - {name: s732, rule: pt-assign, pt: '|- pt[I <- I + 1](term_250) = partial_3(Known, Table, I + 1, hash@x, S, Table@drawn, H, C, Y)'}
      - {name: s733, rule: pt-seq, uses: [s731, s732], pt: '|- pt[S <- learn(S, H); I <- I + 1](term_250) = term_255'}
      - {name: s734, rule: pt-seq, uses: [s730, s733], pt: '|- pt[code_3](term_250) = term_252'}
      - {name: s735, rule: pt-seq, uses: [s729, s734], pt: '|- pt[code_2; code_3](term_250) = term_253'}
      - {name: s736, rule: pt-seq, uses: [s727, s735], pt: '|- pt[hash@x <- ask(S); code_2; code_3](term_250) = term_254'}
      - {name: s737, rule: preterm-call, with: ['term_250'], valid: '|- 0 <= term_250 <= 1'}
      - {name: s738, rule: preterm-call, uses: [s736, s737], with: ['term_251'], valid: '|- term_251 = term_254'}
      - {name: s739, rule: congruence, uses: [s726, s738], with: ['ite(I <= q, term_251, term_10) = middle_1', 'middle_1', 'term_251', 'term_254'], valid: 'I <= q |- ite(I <= q, term_251, term_10) = term_254'}
      - {name: s740, rule: congruence, uses: [s739, s95], with: ['chance_31 - chance_32', 'chance_31', 'ite(I <= q, term_251, term_10)', 'term_254', 'chance_32', 'term_68', 'term_65'], valid: 'I <= q |- ite(I <= q, term_251, term_10) - term_68 = term_254 - term_65'}
      - {name: s741, rule: resolution, valid: 'fact_40 and q > round_35 |- round_35 + 1 <= q'}
      - {name: s742, rule: instance, uses: [s740, s741], with: ['S', 'S_37', 'Known', 'Known_37', 'X', 'drawn_12', 'Y', 'drawn_13', 'I', '1 + round_35', 'H', 'H_37', 'Table', 'Table_37', 'hash@x', 'hash@x_37', 'Table@drawn', 'Table@drawn_37'], valid: 'fact_40 and q > round_35 |- term_258 = term_259'}
      - {name: s743, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_261) = term_262'}
      - {name: s744, rule: preterm-call, with: ['term_260'], valid: '|- 0 <= term_260 <= 1'}
      - {name: s745, rule: pt-call, uses: [s744], with: ['term_261'], pt: '|- pt[code_2](term_260) = term_261'}
      - {name: s746, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_263) = term_260'}
      - {name: s747, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](term_264) = term_263'}
      - {name: s748, rule: pt-assign, pt: '|- pt[I <- I + 1](term_46) = term_264'}
      - {name: s749, rule: pt-seq, uses: [s748, s651], pt: '|- pt[I <- I + 1; code_4](term_5) = term_264'}
      - {name: s750, rule: pt-seq, uses: [s747, s749], pt: '|- pt[code_8](term_5) = term_263'}
      - {name: s751, rule: pt-seq, uses: [s746, s750], pt: '|- pt[H <- Table[hash@x]; code_8](term_5) = term_260'}
      - {name: s752, rule: pt-seq, uses: [s745, s751], pt: '|- pt[code_9](term_5) = term_261'}
      - {name: s753, rule: pt-seq, uses: [s743, s752], pt: '|- pt[hash@x <- ask(S); code_9](term_5) = term_262'}
      - {name: s754, rule: pt-skip, pt: '|- pt[skip](term_5) = term_5'}
      - {name: s755, rule: pt-if, uses: [s753, s754], pt: '|- pt[code_10](term_5) = ite(I <= q, term_262, term_5)'}
      - {name: s756, rule: unfold, uses: [s755], pt: '|- pt[code_4](term_5) = ite(I <= q, term_262, term_5)'}
      - {name: s757, rule: preterm-call, uses: [s756, s36], with: ['term_46'], valid: '|- term_46 = ite(I <= q, term_262, term_5)'}
      - {name: s758, rule: definition, with: ['ite(I <= q, term_262, term_5)'], valid: 'I <= q |- ite(I <= q, term_262, term_5) = term_262'}
      - {name: s759, rule: congruence, uses: [s757, s758], with: ['term_46 = middle_1', 'middle_1', 'ite(I <= q, term_262, term_5)', 'term_262'], valid: 'I <= q |- term_46 = term_262'}
      - {name: s760, rule: instance, uses: [s759, s741], with: ['S', 'S_37', 'I', '1 + round_35', 'H', 'H_38', 'Table', 'Table_37', 'hash@x', 'hash@x_38', 'Known', 'Known_37', 'Table@drawn', 'Table@drawn_38', 'Y', 'drawn_13', 'elgamal@which', 'side', 'X', 'drawn_12'], valid: 'fact_40 and q > round_35 |- term_247 = term_265'}
      - {name: s761, rule: preterm-call, with: ['term_266'], valid: '|- 0 <= term_266 <= 1'}
      - {name: s762, rule: pt-call, uses: [s761], with: ['term_267'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_266) = term_267'}
      - {name: s763, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_268) = term_266'}
      - {name: s764, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_252) = term_268'}
      - {name: s765, rule: pt-seq, uses: [s763, s764], pt: '|- pt[code_1](term_252) = term_266'}
      - {name: s766, rule: pt-seq, uses: [s762, s765], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_252) = term_267'}
      - {name: s767, rule: pt-skip, pt: '|- pt[skip](term_252) = term_252'}
      - {name: s768, rule: pt-if, uses: [s766, s767], pt: '|- pt[code_2](term_252) = term_269'}
      - {name: s769, rule: preterm-call, uses: [s768, s728], with: ['term_253'], valid: '|- term_253 = term_269'}
      - {name: s770, rule: definition, with: ['term_269'], valid: 'Known[hash@x] = 0 |- term_269 = term_267'}
      - {name: s771, rule: congruence, uses: [s769, s770], with: ['term_253 = middle_1', 'middle_1', 'term_269', 'term_267'], valid: 'Known[hash@x] = 0 |- term_253 = term_267'}
      - {name: s772, rule: congruence, uses: [s771, s136], with: ['chance_33 - chance_34', 'chance_33', 'term_253', 'term_267', 'chance_34', 'term_64', 'term_85'], valid: 'Known[hash@x] = 0 |- term_253 - term_64 = term_267 - term_85'}
      - {name: s773, rule: resolution, valid: 'fact_41 |- Known_37[ask(S_37)] = 0'}
      - {name: s774, rule: instance, uses: [s772, s773], with: ['S', 'S_37', 'Known', 'Known_37', 'X', 'drawn_12', 'Y', 'drawn_13', 'I', '1 + round_35', 'Table', 'Table_37', 'hash@x', 'ask(S_37)', 'Table@drawn', 'Table@drawn_37'], valid: 'fact_41 |- term_259 = term_270'}
      - {name: s775, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_266) = sum[k = 0 .. 2^256 - 1](term_271(k)) / 2^256'}
      - {name: s776, rule: preterm-call, uses: [s775, s761], with: ['term_267'], valid: '|- term_267 = sum[k = 0 .. 2^256 - 1](term_271(k)) / 2^256'}
      - {name: s777, rule: congruence, uses: [s776, s142], with: ['chance_35 - chance_36', 'chance_35', 'term_267', 'sum[k = 0 .. 2^256 - 1](term_271(k)) / 2^256', 'chance_36', 'term_85', 'sum[k = 0 .. 2^256 - 1](term_90(k)) / 2^256'], valid: '|- term_267 - term_85 = term_272'}
      - {name: s778, rule: sum, uses: [s21], with: ['index_11', '0', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_271(k) + -1 * term_90(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_271(k))', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_90(k))'], valid: '|- term_272 = term_273'}
      - {name: s779, rule: congruence, uses: [s777, s778], with: ['term_267 - term_85 = middle_1', 'middle_1', 'term_272', 'term_273'], valid: '|- term_267 - term_85 = term_273'}
      - {name: s780, rule: instance, uses: [s779], with: ['S', 'S_37', 'Known', 'Known_37', 'X', 'drawn_12', 'Y', 'drawn_13', 'I', '1 + round_35', 'Table', 'Table_37', 'hash@x', 'ask(S_37)', 'Table@drawn', 'Table@drawn_37'], valid: '|- term_270 = term_275 / 2^256'}
      - {name: s781, rule: congruence, uses: [s774, s780], with: ['term_259 = part_1', 'part_1', 'term_270', '1/2^256 * term_275'], valid: 'fact_41 |- term_259 = 1/2^256 * term_275'}
      - {name: s782, rule: preterm-call, with: ['term_276'], valid: '|- 0 <= term_276 <= 1'}
      - {name: s783, rule: pt-call, uses: [s782], with: ['term_277'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_276) = term_277'}
      - {name: s784, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_278) = term_276'}
      - {name: s785, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_260) = term_278'}
      - {name: s786, rule: pt-seq, uses: [s784, s785], pt: '|- pt[code_1](term_260) = term_276'}
      - {name: s787, rule: pt-seq, uses: [s783, s786], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_260) = term_277'}
      - {name: s788, rule: pt-skip, pt: '|- pt[skip](term_260) = term_260'}
      - {name: s789, rule: pt-if, uses: [s787, s788], pt: '|- pt[code_2](term_260) = term_279'}
      - {name: s790, rule: preterm-call, uses: [s789, s744], with: ['term_261'], valid: '|- term_261 = term_279'}
      - {name: s791, rule: definition, with: ['term_279'], valid: 'Known[hash@x] = 0 |- term_279 = term_277'}
      - {name: s792, rule: congruence, uses: [s790, s791], with: ['term_261 = middle_1', 'middle_1', 'term_279', 'term_277'], valid: 'Known[hash@x] = 0 |- term_261 = term_277'}
      - {name: s793, rule: instance, uses: [s792, s773], with: ['S', 'S_37', 'I', '1 + round_35', 'Table', 'Table_37', 'hash@x', 'ask(S_37)', 'Known', 'Known_37', 'Table@drawn', 'Table@drawn_38', 'Y', 'drawn_13', 'elgamal@which', 'side', 'X', 'drawn_12'], valid: 'fact_41 |- term_265 = term_280'}
      - {name: s794, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_276) = term_281'}
      - {name: s795, rule: preterm-call, uses: [s794, s782], with: ['term_277'], valid: '|- term_277 = term_281'}
      - {name: s796, rule: instance, uses: [s795], with: ['S', 'S_37', 'I', '1 + round_35', 'Table', 'Table_37', 'hash@x', 'ask(S_37)', 'Known', 'Known_37', 'Table@drawn', 'Table@drawn_38', 'Y', 'drawn_13', 'elgamal@which', 'side', 'X', 'drawn_12'], valid: '|- term_280 = term_282 / 2^256'}
      - {name: s797, rule: congruence, uses: [s793, s796], with: ['term_265 = part_1', 'part_1', 'term_280', '1/2^256 * term_282'], valid: 'fact_41 |- term_265 = 1/2^256 * term_282'}
      - {name: s798, rule: preterm-call, with: ['term_283'], valid: '|- term_283 <= 1'}
      - {name: s799, rule: preterm-call, with: ['term_284'], valid: '|- term_284 >= 0'}
      - {name: s800, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_283 <= 1, term_285 >= 1, term_284 >= 0 |- term_285 + term_284 >= term_283'}
      - {name: s801, rule: resolution, uses: [s798, s799, s800], valid: 'term_287 >= 1 |- term_288 <= term_289'}
      - {name: s802, rule: resolution, valid: 'fact_41 and term_290 != 0 |- [not (term_290 = 0)] = 1'}
      - {name: s803, rule: instance, uses: [s295, s802], with: ['S', 'learn(S_37, term_286)', 'Known', 'Known_37[ask(S_37) := 1]', 'X', 'drawn_12', 'Y', 'drawn_13', 'I', '(round_35 + 1) + 1', 'H', 'term_286', 'Table', 'Table_37[ask(S_37) := drawn_16]', 'hash@x', 'ask(S_37)', 'Table@drawn', 'drawn_16'], valid: 'fact_42 |- term_287 >= 1'}
      - {name: s804, rule: resolution, uses: [s801, s803], valid: 'fact_42 |- term_288 <= term_289'}
      - {name: s805, rule: sum-bound, uses: [s804], with: ['drawn_17', '-((0 + -1 * term_288) * drawn_17)', '1', 'term_282'], valid: '(fact_41 and term_290 != 0) and 0 <= drawn_16 <= 2^256 - 1 |- 1 * term_282 + 2^256 * (0 + -1 * term_288) >= 0'}
      - {name: s806, rule: sum-bound, uses: [s805], with: ['drawn_16', '-((0 + 1 * (1/2^256 * term_282)) * drawn_16)', '-1', 'term_275'], valid: 'fact_41 and term_290 != 0 |- -1 * term_275 + 2^256 * (0 + 1 * (1/2^256 * term_282)) >= 0'}
      - {name: s807, rule: approximant, uses: [s725], with: ['term_250'], valid: 'fact_40 |- partial_3(Known_37, Table_37, round_35 + 1, hash@x_37, S_37, Table@drawn_37, H_37, C, drawn_13) - term_248 <= term_247 + 0 + 0'}
      - {name: s808, rule: arithmetic, with: ['1', '1'], valid: 'round_35 >= 0 |- round_35 >= -1'}
      - {name: s809, rule: resolution, uses: [s808], valid: 'fact_43 |- round_35 >= -1'}
      - {name: s810, rule: arithmetic, with: ['1', '-1', '1'], valid: 'q >= round_35 + 1, q = ite(q >= 1, q, 0) |- ite(q >= 1, q, 0) >= round_35 + 1'}
      - {name: s811, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_35 >= 0, q >= round_35 + 1 |- q >= 1'}
      - {name: s812, rule: resolution, uses: [s810, s305, s811], valid: 'fact_43 |- ite(q >= 1, q, 0) > round_35'}
      - {name: s813, rule: resolution, valid: 'fact_41 and term_290 = 0 |- not ([not (term_290 = 0)] = 1)'}
      - {name: s814, rule: instance, uses: [s807, s809, s812, s813, s309], with: ['round_35', '1 + round_35', 'hash@x_37', 'ask(S_37)', 'Table@drawn_37', 'drawn_16', 'Table_37', 'Table_37[ask(S_37) := drawn_16]', 'Known_37', 'Known_37[ask(S_37) := 1]', 'H_37', 'term_286', 'S_37', 'learn(S_37, term_286)', 'hash@x_38', 'ask(S_37)', 'Table@drawn_38', 'drawn_16', 'H_38', 'term_286'], valid: 'fact_43 |- partial_3(Known_37[ask(S_37) := 1], Table_37[ask(S_37) := drawn_16], 1 + (round_35 + 1), ask(S_37), learn(S_37, term_286), drawn_16, term_286, C, drawn_13) + -1 * from_10(Known_37[ask(S_37) := 1], Table_37[ask(S_37) := drawn_16], 1 + (round_35 + 1), ask(S_37), learn(S_37, term_286), drawn_16, term_286, C, drawn_13, drawn_12) <= from_3(Known_37[ask(S_37) := 1], Table_37[ask(S_37) := drawn_16], 1 + (round_35 + 1), ask(S_37), learn(S_37, term_286), drawn_16, term_286, drawn_12, drawn_13, side) + 0 + 0'}
      - {name: s815, rule: sum-bound, uses: [s814], with: ['drawn_16', '-(0 * drawn_16)', '-1', 'term_275', '1', 'term_282'], valid: 'fact_41 and term_290 = 0 |- (-1 * term_275 + 1 * term_282) + 0 >= 0'}
      - {name: s816, rule: resolution, uses: [s806, s815], valid: 'fact_41 |- 1/2^256 * term_275 <= 1/2^256 * term_282 + 0 + 0'}
      - {name: s817, rule: congruence, uses: [s781, s797, s816], with: ['part_1 <= part_3 + 0 + 0', 'part_1', '1/2^256 * term_275', 'term_259', 'part_3', '1/2^256 * term_282', 'term_265'], valid: 'fact_41 |- term_259 <= term_265 + 0 + 0'}
      - {name: s818, rule: definition, with: ['term_269'], valid: 'Known[hash@x] != 0 |- term_269 = term_252'}
      - {name: s819, rule: congruence, uses: [s769, s818], with: ['term_253 = middle_1', 'middle_1', 'term_269', 'term_252'], valid: 'Known[hash@x] != 0 |- term_253 = term_252'}
      - {name: s820, rule: congruence, uses: [s819, s321], with: ['chance_37 - chance_38', 'chance_37', 'term_253', 'term_252', 'chance_38', 'term_64', 'term_63'], valid: 'Known[hash@x] != 0 |- term_253 - term_64 = term_252 + -1 * term_63'}
      - {name: s821, rule: resolution, valid: 'fact_44 |- Known_37[ask(S_37)] != 0'}
      - {name: s822, rule: instance, uses: [s820, s821], with: ['S', 'S_37', 'Known', 'Known_37', 'X', 'drawn_12', 'Y', 'drawn_13', 'I', '1 + round_35', 'Table', 'Table_37', 'hash@x', 'ask(S_37)', 'Table@drawn', 'Table@drawn_37'], valid: 'fact_44 |- term_259 = term_291'}
      - {name: s823, rule: definition, with: ['term_279'], valid: 'Known[hash@x] != 0 |- term_279 = term_260'}
      - {name: s824, rule: congruence, uses: [s790, s823], with: ['term_261 = middle_1', 'middle_1', 'term_279', 'term_260'], valid: 'Known[hash@x] != 0 |- term_261 = term_260'}
      - {name: s825, rule: instance, uses: [s824, s821], with: ['S', 'S_37', 'I', '1 + round_35', 'Table', 'Table_37', 'hash@x', 'ask(S_37)', 'Known', 'Known_37', 'Table@drawn', 'Table@drawn_38', 'Y', 'drawn_13', 'elgamal@which', 'side', 'X', 'drawn_12'], valid: 'fact_44 |- term_265 = term_292'}
      - {name: s826, rule: resolution, uses: [s808], valid: 'fact_44 |- round_35 >= -1'}
      - {name: s827, rule: resolution, uses: [s810, s305, s811], valid: 'fact_44 |- ite(q >= 1, q, 0) > round_35'}
      - {name: s828, rule: resolution, valid: 'fact_44 |- not ([term_249 != 0] = 1)'}
      - {name: s829, rule: instance, uses: [s807, s826, s827, s828, s309], with: ['round_35', '1 + round_35', 'hash@x_37', 'ask(S_37)', 'Table@drawn_37', 'Table@drawn_37', 'Table_37', 'Table_37', 'Known_37', 'Known_37', 'H_37', 'Table_37[ask(S_37)]', 'S_37', 'learn(S_37, Table_37[ask(S_37)])', 'hash@x_38', 'ask(S_37)', 'Table@drawn_38', 'Table@drawn_38', 'H_38', 'Table_37[ask(S_37)]'], valid: 'fact_44 |- partial_3(Known_37, Table_37, 1 + (round_35 + 1), ask(S_37), learn(S_37, Table_37[ask(S_37)]), Table@drawn_37, Table_37[ask(S_37)], C, drawn_13) + -1 * from_10(Known_37, Table_37, 1 + (round_35 + 1), ask(S_37), learn(S_37, Table_37[ask(S_37)]), Table@drawn_37, Table_37[ask(S_37)], C, drawn_13, drawn_12) <= from_3(Known_37, Table_37, 1 + (round_35 + 1), ask(S_37), learn(S_37, Table_37[ask(S_37)]), Table@drawn_38, Table_37[ask(S_37)], drawn_12, drawn_13, side) + 0 + 0'}
      - {name: s830, rule: congruence, uses: [s822, s825, s829], with: ['part_1 <= part_3 + 0 + 0', 'part_1', 'term_291', 'term_259', 'part_3', 'term_292', 'term_265'], valid: 'fact_44 |- term_259 <= term_265 + 0 + 0'}
      - {name: s831, rule: resolution, uses: [s817, s830], valid: 'fact_40 and q > round_35 |- term_259 <= term_265 + 0 + 0'}
      - {name: s832, rule: congruence, uses: [s760, s831], with: ['term_259 <= part_3 + 0 + 0', 'part_3', 'term_265', 'term_247'], valid: 'fact_40 and q > round_35 |- term_259 <= term_247 + 0 + 0'}
      - {name: s833, rule: congruence, uses: [s742, s832], with: ['part_1 <= term_247 + 0 + 0', 'part_1', 'term_259', 'term_258'], valid: 'fact_40 and q > round_35 |- term_258 <= term_247 + 0 + 0'}
      - {name: s834, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_247 + term_293 >= term_257, term_248 + term_257 = term_293 + ite(q > round_35, term_256, term_257) |- term_247 + term_248 >= ite(q > round_35, term_256, term_257)'}
      - {name: s835, rule: resolution, uses: [s834], valid: 'term_257 - term_293 <= term_247 + 0 + 0 and term_258 = term_257 - term_293 |- term_258 <= term_247 + 0 + 0'}
      - {name: s836, rule: definition, with: ['ite(I <= q, term_262, term_5)'], valid: 'not (I <= q) |- ite(I <= q, term_262, term_5) = term_5'}
      - {name: s837, rule: congruence, uses: [s757, s836], with: ['term_46 = middle_1', 'middle_1', 'ite(I <= q, term_262, term_5)', 'term_5'], valid: 'not (I <= q) |- term_46 = term_5'}
      - {name: s838, rule: resolution, valid: 'fact_40 and q <= round_35 |- not (round_35 + 1 <= q)'}
      - {name: s839, rule: instance, uses: [s837, s838], with: ['S', 'S_37', 'I', '1 + round_35', 'H', 'H_38', 'Table', 'Table_37', 'hash@x', 'hash@x_38', 'Known', 'Known_37', 'Table@drawn', 'Table@drawn_38', 'Y', 'drawn_13', 'elgamal@which', 'side', 'X', 'drawn_12'], valid: 'fact_40 and q <= round_35 |- term_247 = term_294'}
      - {name: s840, rule: congruence, uses: [s361, s363], with: ['chance_39 - chance_40', 'chance_39', 'term_10', 'sum[k = 0 .. 2^256 - 1](term_128(k)) / 2^256', 'chance_40', 'term_15', 'sum[k = 0 .. 2^256 - 1](term_129(k)) / 2^256'], valid: '|- term_10 - term_15 = term_295'}
      - {name: s841, rule: sum, uses: [s21], with: ['index_12', '0', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_128(k) + -1 * term_129(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_128(k))', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_129(k))'], valid: '|- term_295 = term_296'}
      - {name: s842, rule: congruence, uses: [s840, s841], with: ['term_10 - term_15 = middle_1', 'middle_1', 'term_295', 'term_296'], valid: '|- term_10 - term_15 = term_296'}
      - {name: s843, rule: instance, uses: [s842], with: ['S', 'S_37', 'Known', 'Known_37', 'X', 'drawn_12', 'Y', 'drawn_13', 'H', 'H_37', 'Table', 'Table_37', 'hash@x', 'hash@x_37', 'Table@drawn', 'Table@drawn_37'], valid: '|- term_257 - term_293 = term_299 / 2^256'}
      - {name: s844, rule: resolution, valid: 'fact_40 and q <= round_35 |- term_249 = 0'}
      - {name: s845, rule: instance, uses: [s352, s844], with: ['S', 'S_37', 'H', 'H_38', 'Table', 'Table_37', 'hash@x', 'gen(drawn_12 * drawn_13 mod term_21)', 'Known', 'Known_37', 'Table@drawn', 'Table@drawn_38', 'Y', 'drawn_13', 'elgamal@which', 'side'], valid: 'fact_40 and q <= round_35 |- term_294 = term_300'}
      - {name: s846, rule: instance, uses: [s356], with: ['S', 'S_37', 'H', 'H_38', 'Table', 'Table_37', 'hash@x', 'gen(drawn_12 * drawn_13 mod term_21)', 'Known', 'Known_37', 'Table@drawn', 'Table@drawn_38', 'Y', 'drawn_13', 'elgamal@which', 'side'], valid: '|- term_300 = term_302 / 2^256'}
      - {name: s847, rule: congruence, uses: [s845, s846], with: ['term_294 = part_1', 'part_1', 'term_300', '1/2^256 * term_302'], valid: 'fact_40 and q <= round_35 |- term_294 = 1/2^256 * term_302'}
      - {name: s848, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_299 <= term_303, term_303 = term_304 |- term_299 <= term_304'}
      - {name: s849, rule: resolution, uses: [s848], valid: 'term_305 = term_302 and (-term_299 + 1 * term_305) + 0 >= 0 |- term_299 / 2^256 <= 1/2^256 * term_302 + 0 + 0'}
      - {name: s850, rule: division, with: ['message(S_37, side)', '2^256'], valid: 'fact_45 |- 0 <= message(S_37, side) mod 2^256 <= 2^256 - 1'}
      - {name: s851, rule: xor-range, uses: [s850], with: ['drawn_18', 'message(S_37, side) mod 2^256', '256'], valid: 'fact_45 |- 0 <= term_306 <= 2^256 - 1'}
      - {name: s852, rule: resolution, uses: [s851], valid: '(fact_40 and q <= round_35) and fact_45 |- term_306 >= 0'}
      - {name: s853, rule: resolution, uses: [s851], valid: '(fact_40 and q <= round_35) and fact_45 |- term_306 < 2^256'}
      - {name: s854, rule: congruence, uses: [s852, s853], with: ['[part_2 = 1 and part_4 != 1]', 'part_2', '[term_306 >= 0]', '1', 'part_4', '[term_306 >= 2^256]', '0'], valid: '(fact_40 and q <= round_35) and fact_45 |- [term_306 >= 0 and term_306 < 2^256] = 1'}
      - {name: s855, rule: congruence, uses: [s854, s309], with: ['[fact_46] = part_2', 'part_2', '1', '1'], valid: '(fact_40 and q <= round_35) and fact_45 |- fact_46'}
      - {name: s856, rule: congruence, uses: [s854, s309], with: ['[0 <= term_307 <= 2^256 - 1 and term_308 = drawn_18] = part_2', 'part_2', '1', '1'], valid: '(fact_40 and q <= round_35) and fact_45 |- 0 <= term_307 <= 2^256 - 1 and term_308 = drawn_18'}
      - {name: s857, rule: congruence, uses: [s856], with: ['from_1(Known_37[gen(drawn_12 * drawn_13 mod term_21) := 1], Table_37[gen(drawn_12 * drawn_13 mod term_21) := part_2], 1, gen(drawn_12 * drawn_13 mod term_21), learn(learn(S_37, gen(drawn_13)), ite(gen(drawn_12 * drawn_13 mod term_21) = gen(drawn_12 * drawn_13 mod term_21), part_2, term_301) xor (message(S_37, side) mod 2^256)), part_2, H_38)', 'part_2', 'term_308', 'drawn_18'], valid: '(fact_40 and q <= round_35) and fact_45 |- from_1(Known_37[gen(drawn_12 * drawn_13 mod term_21) := 1], Table_37[gen(drawn_12 * drawn_13 mod term_21) := term_308], 1, gen(drawn_12 * drawn_13 mod term_21), learn(learn(S_37, gen(drawn_13)), ite(gen(drawn_12 * drawn_13 mod term_21) = gen(drawn_12 * drawn_13 mod term_21), term_308, term_301) xor (message(S_37, side) mod 2^256)), term_308, H_38) = from_1(Known_37[gen(drawn_12 * drawn_13 mod term_21) := 1], Table_37[gen(drawn_12 * drawn_13 mod term_21) := drawn_18], 1, gen(drawn_12 * drawn_13 mod term_21), learn(learn(S_37, gen(drawn_13)), ite(gen(drawn_12 * drawn_13 mod term_21) = gen(drawn_12 * drawn_13 mod term_21), drawn_18, term_301) xor (message(S_37, side) mod 2^256)), drawn_18, H_38)'}
      - {name: s858, rule: reindex, uses: [s855, s856, s857], with: ['drawn_18', 'term_305', 'term_302', 'term_306', 'term_307'], valid: 'fact_40 and q <= round_35 |- term_305 = term_302'}
      - {name: s859, rule: preterm-call, with: ['term_309'], valid: '|- term_309 >= 0'}
      - {name: s860, rule: preterm-call, with: ['term_310'], valid: '|- term_310 >= 0'}
      - {name: s861, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_309 >= 0, term_310 >= 0 |- term_309 + term_310 >= 0'}
      - {name: s862, rule: resolution, uses: [s859, s860, s861], valid: '|- 0 - term_310 <= term_309 + 0 + 0'}
      - {name: s863, rule: resolution, uses: [s862], valid: 'fact_50 |- 0 - term_310 <= term_309 + 0 + 0'}
      - {name: s864, rule: definition, with: ['ite(I <= q, term_313, [says_one])'], valid: 'I <= q |- ite(I <= q, term_313, [says_one]) = term_313'}
      - {name: s865, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_315) = term_316'}
      - {name: s866, rule: preterm-call, with: ['term_314'], valid: '|- 0 <= term_314 <= 1'}
      - {name: s867, rule: pt-call, uses: [s866], with: ['term_315'], pt: '|- pt[code_2](term_314) = term_315'}
      - {name: s868, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_317) = term_314'}
      - {name: s869, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](partial_4(Known, Table, I + 1, hash@x, S, Table@drawn, H)) = term_317'}
      - {name: s870, rule: pt-assign, pt: '|- pt[I <- I + 1](term_312) = partial_4(Known, Table, I + 1, hash@x, S, Table@drawn, H)'}
      - {name: s871, rule: pt-seq, uses: [s869, s870], pt: '|- pt[S <- learn(S, H); I <- I + 1](term_312) = term_317'}
      - {name: s872, rule: pt-seq, uses: [s868, s871], pt: '|- pt[code_3](term_312) = term_314'}
      - {name: s873, rule: pt-seq, uses: [s867, s872], pt: '|- pt[code_2; code_3](term_312) = term_315'}
      - {name: s874, rule: pt-seq, uses: [s865, s873], pt: '|- pt[hash@x <- ask(S); code_2; code_3](term_312) = term_316'}
      - {name: s875, rule: preterm-call, with: ['term_312'], valid: '|- 0 <= term_312 <= 1'}
      - {name: s876, rule: preterm-call, uses: [s874, s875], with: ['term_313'], valid: '|- term_313 = term_316'}
      - {name: s877, rule: congruence, uses: [s864, s876], with: ['ite(I <= q, term_313, [says_one]) = middle_1', 'middle_1', 'term_313', 'term_316'], valid: 'I <= q |- ite(I <= q, term_313, [says_one]) = term_316'}
      - {name: s878, rule: congruence, uses: [s877, s435], with: ['chance_41 - chance_42', 'chance_41', 'ite(I <= q, term_313, [says_one])', 'term_316', 'chance_42', 'term_115', 'term_161'], valid: 'I <= q |- ite(I <= q, term_313, [says_one]) - term_115 = term_316 - term_161'}
      - {name: s879, rule: resolution, valid: 'fact_50 and q > round_44 |- round_44 + 1 <= q'}
      - {name: s880, rule: instance, uses: [s878, s879], with: ['S', 'S_47', 'Known', 'Known_47', 'X', 'drawn_12', 'Y', 'drawn_13', 'I', '1 + round_44', 'H', 'H_47', 'Table', 'Table_47', 'hash@x', 'hash@x_47', 'Table@drawn', 'Table@drawn_47'], valid: 'fact_50 and q > round_44 |- term_319 = term_320'}
      - {name: s881, rule: instance, uses: [s417, s879], with: ['S', 'S_47', 'I', '1 + round_44', 'H', 'H_48', 'Table', 'Table_48', 'hash@x', 'hash@x_48', 'Known', 'Known_48', 'Table@drawn', 'Table@drawn_48'], valid: 'fact_50 and q > round_44 |- term_309 = term_321'}
      - {name: s882, rule: preterm-call, with: ['term_322'], valid: '|- 0 <= term_322 <= 1'}
      - {name: s883, rule: pt-call, uses: [s882], with: ['term_323'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_322) = term_323'}
      - {name: s884, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_324) = term_322'}
      - {name: s885, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_314) = term_324'}
      - {name: s886, rule: pt-seq, uses: [s884, s885], pt: '|- pt[code_1](term_314) = term_322'}
      - {name: s887, rule: pt-seq, uses: [s883, s886], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_314) = term_323'}
      - {name: s888, rule: pt-skip, pt: '|- pt[skip](term_314) = term_314'}
      - {name: s889, rule: pt-if, uses: [s887, s888], pt: '|- pt[code_2](term_314) = term_325'}
      - {name: s890, rule: preterm-call, uses: [s889, s866], with: ['term_315'], valid: '|- term_315 = term_325'}
      - {name: s891, rule: definition, with: ['term_325'], valid: 'Known[hash@x] = 0 |- term_325 = term_323'}
      - {name: s892, rule: congruence, uses: [s890, s891], with: ['term_315 = middle_1', 'middle_1', 'term_325', 'term_323'], valid: 'Known[hash@x] = 0 |- term_315 = term_323'}
      - {name: s893, rule: congruence, uses: [s892, s476], with: ['chance_43 - chance_44', 'chance_43', 'term_315', 'term_323', 'chance_44', 'term_160', 'term_178'], valid: 'Known[hash@x] = 0 |- term_315 - term_160 = term_323 - term_178'}
      - {name: s894, rule: resolution, valid: 'fact_51 |- Known_47[ask(S_47)] = 0'}
      - {name: s895, rule: instance, uses: [s893, s894], with: ['S', 'S_47', 'Known', 'Known_47', 'X', 'drawn_12', 'Y', 'drawn_13', 'I', '1 + round_44', 'Table', 'Table_47', 'hash@x', 'ask(S_47)', 'Table@drawn', 'Table@drawn_47'], valid: 'fact_51 |- term_320 = term_326'}
      - {name: s896, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_322) = sum[k = 0 .. 2^256 - 1](term_327(k)) / 2^256'}
      - {name: s897, rule: preterm-call, uses: [s896, s882], with: ['term_323'], valid: '|- term_323 = sum[k = 0 .. 2^256 - 1](term_327(k)) / 2^256'}
      - {name: s898, rule: congruence, uses: [s897, s488], with: ['chance_45 - chance_46', 'chance_45', 'term_323', 'sum[k = 0 .. 2^256 - 1](term_327(k)) / 2^256', 'chance_46', 'term_178', 'sum[k = 0 .. 2^256 - 1](term_184(k)) / 2^256'], valid: '|- term_323 - term_178 = term_328'}
      - {name: s899, rule: sum, uses: [s21], with: ['index_13', '0', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_327(k) + -1 * term_184(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_327(k))', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_184(k))'], valid: '|- term_328 = term_329'}
      - {name: s900, rule: congruence, uses: [s898, s899], with: ['term_323 - term_178 = middle_1', 'middle_1', 'term_328', 'term_329'], valid: '|- term_323 - term_178 = term_329'}
      - {name: s901, rule: instance, uses: [s900], with: ['S', 'S_47', 'Known', 'Known_47', 'X', 'drawn_12', 'Y', 'drawn_13', 'I', '1 + round_44', 'Table', 'Table_47', 'hash@x', 'ask(S_47)', 'Table@drawn', 'Table@drawn_47'], valid: '|- term_326 = term_331 / 2^256'}
      - {name: s902, rule: congruence, uses: [s895, s901], with: ['term_320 = part_1', 'part_1', 'term_326', '1/2^256 * term_331'], valid: 'fact_51 |- term_320 = 1/2^256 * term_331'}
      - {name: s903, rule: resolution, valid: 'fact_51 and Known_48[ask(S_47)] = 0 |- Known_48[ask(S_47)] = 0'}
      - {name: s904, rule: instance, uses: [s465, s903], with: ['S', 'S_47', 'I', '1 + round_44', 'Table', 'Table_48', 'hash@x', 'ask(S_47)', 'Known', 'Known_48', 'Table@drawn', 'Table@drawn_48'], valid: 'fact_51 and Known_48[ask(S_47)] = 0 |- term_321 = term_332'}
      - {name: s905, rule: instance, uses: [s486], with: ['S', 'S_47', 'I', '1 + round_44', 'Table', 'Table_48', 'hash@x', 'ask(S_47)', 'Known', 'Known_48', 'Table@drawn', 'Table@drawn_48'], valid: '|- term_332 = term_333 / 2^256'}
      - {name: s906, rule: congruence, uses: [s904, s905], with: ['term_321 = part_1', 'part_1', 'term_332', '1/2^256 * term_333'], valid: 'fact_51 and Known_48[ask(S_47)] = 0 |- term_321 = 1/2^256 * term_333'}
      - {name: s907, rule: preterm-call, with: ['term_334'], valid: '|- term_334 <= 1'}
      - {name: s908, rule: preterm-call, with: ['term_335'], valid: '|- term_335 >= 0'}
      - {name: s909, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_334 <= 1, term_336 >= 1, term_335 >= 0 |- term_336 + term_335 >= term_334'}
      - {name: s910, rule: resolution, uses: [s907, s908, s909], valid: 'term_338 >= 1 |- term_339 <= term_340'}
      - {name: s911, rule: resolution, valid: 'fact_52 |- [not (term_341 = 0)] = 1'}
      - {name: s912, rule: instance, uses: [s288, s911], with: ['S', 'learn(S_47, term_337)', 'Known', 'Known_47[ask(S_47) := 1]', 'X', 'drawn_12', 'Y', 'drawn_13', 'I', '(round_44 + 1) + 1', 'H', 'term_337', 'Table', 'Table_47[ask(S_47) := drawn_20]', 'hash@x', 'ask(S_47)', 'Table@drawn', 'drawn_20'], valid: '(fact_52 and fact_53) and 0 <= drawn_21 <= 2^256 - 1 |- term_338 >= 1'}
      - {name: s913, rule: resolution, uses: [s910, s912], valid: '(fact_52 and fact_53) and 0 <= drawn_21 <= 2^256 - 1 |- term_339 <= term_340'}
      - {name: s914, rule: sum-bound, uses: [s913], with: ['drawn_21', '-((0 + -1 * term_339) * drawn_21)', '1', 'term_333'], valid: 'fact_52 and fact_53 |- 1 * term_333 + 2^256 * (0 + -1 * term_339) >= 0'}
      - {name: s915, rule: sum-bound, uses: [s914], with: ['drawn_20', '-((0 + 1 * (1/2^256 * term_333)) * drawn_20)', '-1', 'term_331'], valid: 'fact_52 |- -1 * term_331 + 2^256 * (0 + 1 * (1/2^256 * term_333)) >= 0'}
      - {name: s916, rule: approximant, uses: [s863], with: ['term_312'], valid: 'fact_50 |- partial_4(Known_47, Table_47, round_44 + 1, hash@x_47, S_47, Table@drawn_47, H_47) - term_310 <= term_309 + 0 + 0'}
      - {name: s917, rule: arithmetic, with: ['1', '1'], valid: 'round_44 >= 0 |- round_44 >= -1'}
      - {name: s918, rule: resolution, uses: [s917], valid: 'fact_54 and fact_53 |- round_44 >= -1'}
      - {name: s919, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(q >= 1, q, 0) >= round_35, q <= round_35, q >= round_44 + 1 |- ite(q >= 1, q, 0) >= round_44 + 1'}
      - {name: s920, rule: resolution, uses: [s919], valid: 'fact_54 and fact_53 |- ite(q >= 1, q, 0) > round_44'}
      - {name: s921, rule: resolution, valid: 'fact_54 |- not ([not (term_341 = 0)] = 1)'}
      - {name: s922, rule: quantifier, with: ['fact_55', 'witness[k](fact_56(k))'], valid: 'fact_49 |- not (not (term_342 - gen(drawn_12 * drawn_13 mod term_21) = 0) and Known_48[term_342] != Known_47[term_342])'}
      - {name: s923, rule: quantifier, with: ['forall k. not fact_56(k)'], valid: 'not (not (witness[k](not (not fact_56(k))) - gen(drawn_12 * drawn_13 mod term_21) = 0) and not (not (not (term_346 = 0) and term_347 = 0) and not (term_346 = 0 and not (term_347 = 0)))) |- fact_57'}
      - {name: s924, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1'], valid: 'Known_47[term_342] = term_348, term_348 = 0, Known_48[term_342] = term_349, Known_48[term_342] = Known_47[term_342] |- term_349 <= 0'}
      - {name: s925, rule: trichotomy, with: ['term_349', '0'], valid: '|- term_349 < 0, term_349 = 0, term_349 > 0'}
      - {name: s926, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'Known_47[term_342] = term_348, term_348 = 0, Known_48[term_342] = term_349, Known_48[term_342] = Known_47[term_342] |- term_349 >= 0'}
      - {name: s927, rule: definition, with: ['term_348'], valid: 'ask(S_47) != term_342 |- term_348 = Known_47[term_342]'}
      - {name: s928, rule: definition, with: ['term_349'], valid: 'ask(S_47) != term_342 |- term_349 = Known_48[term_342]'}
      - {name: s929, rule: definition, with: ['term_348'], valid: 'ask(S_47) = term_342 |- term_348 = 1'}
      - {name: s930, rule: arithmetic, with: ['-1', '1'], valid: 'term_348 = 0, term_348 = 1 |-'}
      - {name: s931, rule: resolution, uses: [s924, s925, s926, s927, s928, s929, s930], valid: 'Known_48[term_342] = Known_47[term_342], term_349 != 0 and term_348 = 0 |-'}
      - {name: s932, rule: arithmetic, with: ['-1', '1'], valid: 'term_349 = 0, term_349 = 1 |-'}
      - {name: s933, rule: definition, with: ['term_349'], valid: 'ask(S_47) = term_342 |- term_349 = 1'}
      - {name: s934, rule: arithmetic, with: ['-1', '1', '1', '-1', '1'], valid: 'Known_47[term_342] = term_348, term_349 = 0, Known_48[term_342] = term_349, Known_48[term_342] = Known_47[term_342] |- term_348 >= 0'}
      - {name: s935, rule: trichotomy, with: ['term_348', '0'], valid: '|- term_348 < 0, term_348 = 0, term_348 > 0'}
      - {name: s936, rule: arithmetic, with: ['1', '-1', '-1', '1', '1'], valid: 'Known_47[term_342] = term_348, term_349 = 0, Known_48[term_342] = term_349, Known_48[term_342] = Known_47[term_342] |- term_348 <= 0'}
      - {name: s937, rule: resolution, uses: [s922, s923, s931, s932, s933, s927, s928, s934, s935, s936], valid: 'fact_54 and fact_53 |- fact_57'}
      - {name: s938, rule: quantifier, with: ['forall k. not fact_58(k)'], valid: 'not (not (witness[k](not (not fact_58(k))) - gen(drawn_12 * drawn_13 mod term_21) = 0) and not (ite(witness[k](not (not fact_58(k))) - ask(S_47) = 0, drawn_20, Table_48[witness[k](not (not fact_58(k)))]) + -1 * ite(witness[k](not (not fact_58(k))) - ask(S_47) = 0, drawn_20, Table_47[witness[k](not (not fact_58(k)))]) = 0)) |- fact_59'}
      - {name: s939, rule: arithmetic, with: ['-1', '1', '1'], valid: 'drawn_20 = term_351, drawn_20 = term_352 |- term_352 <= term_351'}
      - {name: s940, rule: trichotomy, with: ['term_352 - term_351', '0'], valid: '|- term_352 - term_351 < 0, term_352 = term_351, term_352 - term_351 > 0'}
      - {name: s941, rule: arithmetic, with: ['1', '-1', '1'], valid: 'drawn_20 = term_351, drawn_20 = term_352 |- term_352 >= term_351'}
      - {name: s942, rule: definition, with: ['term_351'], valid: 'ask(S_47) = term_350 |- term_351 = drawn_20'}
      - {name: s943, rule: definition, with: ['term_352'], valid: 'ask(S_47) = term_350 |- term_352 = drawn_20'}
      - {name: s944, rule: resolution, uses: [s939, s940, s941, s942, s943], valid: 'ask(S_47) = term_350 |- term_352 = term_351'}
      - {name: s945, rule: definition, with: ['term_352'], valid: 'ask(S_47) != term_350 |- term_352 = Table_48[term_350]'}
      - {name: s946, rule: definition, with: ['term_351'], valid: 'ask(S_47) != term_350 |- term_351 = Table_47[term_350]'}
      - {name: s947, rule: quantifier, with: ['fact_60', 'witness[k](fact_58(k))'], valid: 'fact_48 |- not (not (term_350 - gen(drawn_12 * drawn_13 mod term_21) = 0) and not (Table_47[term_350] - Table_48[term_350] = 0))'}
      - {name: s948, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'Table_48[term_350] = term_352, Table_47[term_350] = term_351, Table_48[term_350] = Table_47[term_350] |- term_352 <= term_351'}
      - {name: s949, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'Table_48[term_350] = term_352, Table_47[term_350] = term_351, Table_48[term_350] = Table_47[term_350] |- term_352 >= term_351'}
      - {name: s950, rule: resolution, uses: [s938, s944, s945, s946, s947, s948, s940, s949], valid: 'fact_54 and fact_53 |- fact_59'}
      - {name: s951, rule: quantifier, with: ['forall k. not (not (term_343(k) = 0) and not (term_344(k) + -1 * term_345(k) = 0))'], valid: 'not (not (term_353 - gen(drawn_12 * drawn_13 mod term_21) = 0) and not (ite(term_353 - ask(S_47) = 0, 1, Known_48[term_353]) + -1 * ite(term_353 - ask(S_47) = 0, 1, Known_47[term_353]) = 0)) |- fact_61'}
      - {name: s952, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_355 = 1, term_356 = 1 |- term_355 <= term_356'}
      - {name: s953, rule: trichotomy, with: ['term_355 - term_356', '0'], valid: '|- term_355 - term_356 < 0, term_355 = term_356, term_355 - term_356 > 0'}
      - {name: s954, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_355 = 1, term_356 = 1 |- term_355 >= term_356'}
      - {name: s955, rule: definition, with: ['term_356'], valid: 'ask(S_47) = term_354 |- term_356 = 1'}
      - {name: s956, rule: definition, with: ['term_355'], valid: 'ask(S_47) = term_354 |- term_355 = 1'}
      - {name: s957, rule: resolution, uses: [s952, s953, s954, s955, s956], valid: 'ask(S_47) = term_354 |- term_355 = term_356'}
      - {name: s958, rule: definition, with: ['term_355'], valid: 'ask(S_47) != term_354 |- term_355 = Known_48[term_354]'}
      - {name: s959, rule: definition, with: ['term_356'], valid: 'ask(S_47) != term_354 |- term_356 = Known_47[term_354]'}
      - {name: s960, rule: quantifier, with: ['fact_55', 'witness[k](not (term_343(k) = 0) and not (term_344(k) + -1 * term_345(k) = 0))'], valid: 'fact_49 |- not (not (term_354 - gen(drawn_12 * drawn_13 mod term_21) = 0) and Known_48[term_354] != Known_47[term_354])'}
      - {name: s961, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'Known_48[term_354] = term_355, Known_47[term_354] = term_356, Known_48[term_354] = Known_47[term_354] |- term_355 <= term_356'}
      - {name: s962, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'Known_48[term_354] = term_355, Known_47[term_354] = term_356, Known_48[term_354] = Known_47[term_354] |- term_355 >= term_356'}
      - {name: s963, rule: resolution, uses: [s951, s957, s958, s959, s960, s961, s953, s962], valid: 'fact_54 and fact_53 |- fact_61'}
      - {name: s964, rule: instance, uses: [s916, s918, s920, s921, s937, s950, s963], with: ['round_44', '1 + round_44', 'hash@x_47', 'ask(S_47)', 'Table@drawn_47', 'drawn_20', 'Table_47', 'Table_47[ask(S_47) := drawn_20]', 'Known_47', 'Known_47[ask(S_47) := 1]', 'H_47', 'term_337', 'S_47', 'learn(S_47, term_337)', 'hash@x_48', 'ask(S_47)', 'Table@drawn_48', 'drawn_20', 'Table_48', 'Table_48[ask(S_47) := drawn_20]', 'Known_48', 'Known_48[ask(S_47) := 1]', 'H_48', 'ite(ask(S_47) = ask(S_47), drawn_20, Table_48[ask(S_47)])'], valid: 'fact_54 and fact_53 |- partial_4(Known_47[ask(S_47) := 1], Table_47[ask(S_47) := drawn_20], 1 + (round_44 + 1), ask(S_47), learn(S_47, term_337), drawn_20, term_337) + -1 * from_6(Known_47[ask(S_47) := 1], Table_47[ask(S_47) := drawn_20], 1 + (round_44 + 1), ask(S_47), learn(S_47, term_337), drawn_20, term_337, drawn_12, drawn_13) <= from_1(Known_48[ask(S_47) := 1], Table_48[ask(S_47) := drawn_20], 1 + (round_44 + 1), ask(S_47), learn(S_47, term_337), drawn_20, ite(ask(S_47) = ask(S_47), drawn_20, Table_48[ask(S_47)])) + 0 + 0'}
      - {name: s965, rule: sum-bound, uses: [s964], with: ['drawn_20', '-(0 * drawn_20)', '-1', 'term_331', '1', 'term_333'], valid: 'fact_54 |- (-1 * term_331 + 1 * term_333) + 0 >= 0'}
      - {name: s966, rule: resolution, uses: [s915, s965], valid: 'fact_51 and Known_48[ask(S_47)] = 0 |- 1/2^256 * term_331 <= 1/2^256 * term_333 + 0 + 0'}
      - {name: s967, rule: congruence, uses: [s906, s966], with: ['1/2^256 * term_331 <= part_3 + 0 + 0', 'part_3', '1/2^256 * term_333', 'term_321'], valid: 'fact_51 and Known_48[ask(S_47)] = 0 |- 1/2^256 * term_331 <= term_321 + 0 + 0'}
      - {name: s968, rule: resolution, valid: 'fact_51 and Known_48[ask(S_47)] != 0 |- Known_48[ask(S_47)] != 0'}
      - {name: s969, rule: instance, uses: [s574, s968], with: ['S', 'S_47', 'I', '1 + round_44', 'Table', 'Table_48', 'hash@x', 'ask(S_47)', 'Known', 'Known_48', 'Table@drawn', 'Table@drawn_48'], valid: 'fact_51 and Known_48[ask(S_47)] != 0 |- term_321 = term_357'}
      - {name: s970, rule: preterm-call, with: ['term_358'], valid: '|- term_358 >= 0'}
      - {name: s971, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_334 <= 1, term_336 >= 1, term_358 >= 0 |- term_336 + term_358 >= term_334'}
      - {name: s972, rule: resolution, uses: [s907, s970, s971], valid: 'term_338 >= 1 |- term_339 <= term_357 + 0 + 0'}
      - {name: s973, rule: arithmetic, with: ['-1', '1'], valid: 'term_341 = 0, term_341 = 1 |-'}
      - {name: s974, rule: definition, with: ['term_341'], valid: 'gen(drawn_12 * drawn_13 mod term_21) = ask(S_47) |- term_341 = 1'}
      - {name: s975, rule: quantifier, with: ['forall k. not (not (term_343(k) = 0) and not (not (not (Known_48[k] = 0) and Known_47[k] = 0) and not (Known_48[k] = 0 and not (Known_47[k] = 0))))', 'ask(S_47)'], valid: 'fact_47 |- not (not (ask(S_47) - gen(drawn_12 * drawn_13 mod term_21) = 0) and not (not (Known_48[ask(S_47)] != 0 and Known_47[ask(S_47)] = 0) and not (Known_48[ask(S_47)] = 0 and Known_47[ask(S_47)] != 0)))'}
      - {name: s976, rule: resolution, uses: [s973, s974, s975], valid: 'fact_51 and Known_48[ask(S_47)] != 0 |- term_341 != 0'}
      - {name: s977, rule: instance, uses: [s288, s976], with: ['S', 'learn(S_47, term_337)', 'Known', 'Known_47[ask(S_47) := 1]', 'X', 'drawn_12', 'Y', 'drawn_13', 'I', '(round_44 + 1) + 1', 'H', 'term_337', 'Table', 'Table_47[ask(S_47) := drawn_20]', 'hash@x', 'ask(S_47)', 'Table@drawn', 'drawn_20'], valid: '(fact_51 and Known_48[ask(S_47)] != 0) and fact_53 |- term_338 >= 1'}
      - {name: s978, rule: resolution, uses: [s972, s977], valid: '(fact_51 and Known_48[ask(S_47)] != 0) and fact_53 |- term_339 <= term_357 + 0 + 0'}
      - {name: s979, rule: sum-bound, uses: [s978], with: ['drawn_20', '-((0 + 1 * term_357) * drawn_20)', '-1', 'term_331'], valid: 'fact_51 and Known_48[ask(S_47)] != 0 |- -1 * term_331 + 2^256 * (0 + 1 * term_357) >= 0'}
      - {name: s980, rule: congruence, uses: [s969, s979], with: ['1/2^256 * term_331 <= part_3 + 0 + 0', 'part_3', 'term_357', 'term_321'], valid: 'fact_51 and Known_48[ask(S_47)] != 0 |- 1/2^256 * term_331 <= term_321 + 0 + 0'}
      - {name: s981, rule: resolution, uses: [s967, s980], valid: 'fact_51 |- 1/2^256 * term_331 <= term_321 + 0 + 0'}
      - {name: s982, rule: congruence, uses: [s902, s981], with: ['part_1 <= term_321 + 0 + 0', 'part_1', '1/2^256 * term_331', 'term_320'], valid: 'fact_51 |- term_320 <= term_321 + 0 + 0'}
      - {name: s983, rule: definition, with: ['term_325'], valid: 'Known[hash@x] != 0 |- term_325 = term_314'}
      - {name: s984, rule: congruence, uses: [s890, s983], with: ['term_315 = middle_1', 'middle_1', 'term_325', 'term_314'], valid: 'Known[hash@x] != 0 |- term_315 = term_314'}
      - {name: s985, rule: congruence, uses: [s984, s576], with: ['chance_47 - chance_48', 'chance_47', 'term_315', 'term_314', 'chance_48', 'term_160', 'term_159'], valid: 'Known[hash@x] != 0 |- term_315 - term_160 = term_314 + -1 * term_159'}
      - {name: s986, rule: resolution, valid: 'fact_62 |- Known_47[ask(S_47)] != 0'}
      - {name: s987, rule: instance, uses: [s985, s986], with: ['S', 'S_47', 'Known', 'Known_47', 'X', 'drawn_12', 'Y', 'drawn_13', 'I', '1 + round_44', 'Table', 'Table_47', 'hash@x', 'ask(S_47)', 'Table@drawn', 'Table@drawn_47'], valid: 'fact_62 |- term_320 = term_359'}
      - {name: s988, rule: congruence, with: ['Known_47[hole_5]', 'hole_5', 'gen(drawn_12 * drawn_13 mod term_21)', 'ask(S_47)'], valid: 'gen(drawn_12 * drawn_13 mod term_21) = ask(S_47) |- term_311 = Known_47[ask(S_47)]'}
      - {name: s989, rule: arithmetic, with: ['1', '1', '1'], valid: 'Known_47[ask(S_47)] = term_311, term_311 = 0 |- Known_47[ask(S_47)] >= 0'}
      - {name: s990, rule: trichotomy, with: ['Known_47[ask(S_47)]', '0'], valid: '|- Known_47[ask(S_47)] < 0, Known_47[ask(S_47)] = 0, Known_47[ask(S_47)] > 0'}
      - {name: s991, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'Known_47[ask(S_47)] = term_311, term_311 = 0 |- Known_47[ask(S_47)] <= 0'}
      - {name: s992, rule: resolution, uses: [s975, s988, s989, s990, s991], valid: 'fact_62 |- Known_48[ask(S_47)] != 0'}
      - {name: s993, rule: instance, uses: [s574, s992], with: ['S', 'S_47', 'I', '1 + round_44', 'Table', 'Table_48', 'hash@x', 'ask(S_47)', 'Known', 'Known_48', 'Table@drawn', 'Table@drawn_48'], valid: 'fact_62 |- term_321 = term_357'}
      - {name: s994, rule: quantifier, with: ['fact_60', 'ask(S_47)'], valid: 'fact_48 |- not (not (ask(S_47) - gen(drawn_12 * drawn_13 mod term_21) = 0) and Table_47[ask(S_47)] != Table_48[ask(S_47)])'}
      - {name: s995, rule: congruence, with: ['learn(S_47, hole_5)', 'hole_5', 'Table_47[ask(S_47)]', 'Table_48[ask(S_47)]'], valid: 'Table_47[ask(S_47)] = Table_48[ask(S_47)] |- learn(S_47, Table_47[ask(S_47)]) = learn(S_47, Table_48[ask(S_47)])'}
      - {name: s996, rule: resolution, uses: [s994, s995, s988, s989, s990, s991], valid: 'fact_62 |- learn(S_47, Table_48[ask(S_47)]) = learn(S_47, Table_47[ask(S_47)])'}
      - {name: s997, rule: congruence, uses: [s996], with: ['from_1(Known_48, Table_48, (round_44 + 1) + 1, ask(S_47), part_2, Table@drawn_48, Table_48[ask(S_47)])', 'part_2', 'learn(S_47, Table_48[ask(S_47)])', 'learn(S_47, Table_47[ask(S_47)])'], valid: 'fact_62 |- term_357 = term_360'}
      - {name: s998, rule: resolution, uses: [s917], valid: 'fact_62 |- round_44 >= -1'}
      - {name: s999, rule: resolution, uses: [s919], valid: 'fact_62 |- ite(q >= 1, q, 0) > round_44'}
      - {name: s1000, rule: resolution, valid: 'fact_62 |- not ([term_311 != 0] = 1)'}
      - {name: s1001, rule: resolution, valid: 'fact_62 |- forall k. fact_63(k) -> (not (Known_48[k] = 0) <-> not (Known_47[k] = 0))'}
      - {name: s1002, rule: resolution, valid: 'fact_62 |- forall k. fact_63(k) -> Table_47[k] = Table_48[k]'}
      - {name: s1003, rule: resolution, valid: 'fact_62 |- forall k. fact_63(k) -> Known_47[k] = Known_48[k]'}
      - {name: s1004, rule: instance, uses: [s916, s998, s999, s1000, s1001, s1002, s1003], with: ['round_44', '1 + round_44', 'hash@x_47', 'ask(S_47)', 'Table@drawn_47', 'Table@drawn_47', 'Table_47', 'Table_47', 'Known_47', 'Known_47', 'H_47', 'Table_47[ask(S_47)]', 'S_47', 'learn(S_47, Table_47[ask(S_47)])', 'hash@x_48', 'ask(S_47)', 'Table@drawn_48', 'Table@drawn_48', 'Table_48', 'Table_48', 'Known_48', 'Known_48', 'H_48', 'Table_48[ask(S_47)]'], valid: 'fact_62 |- partial_4(Known_47, Table_47, 1 + (round_44 + 1), ask(S_47), learn(S_47, Table_47[ask(S_47)]), Table@drawn_47, Table_47[ask(S_47)]) + -1 * from_6(Known_47, Table_47, 1 + (round_44 + 1), ask(S_47), learn(S_47, Table_47[ask(S_47)]), Table@drawn_47, Table_47[ask(S_47)], drawn_12, drawn_13) <= term_360 + 0 + 0'}
      - {name: s1005, rule: congruence, uses: [s997, s1004], with: ['term_359 <= part_3 + 0 + 0', 'part_3', 'term_360', 'term_357'], valid: 'fact_62 |- term_359 <= term_357 + 0 + 0'}
      - {name: s1006, rule: congruence, uses: [s987, s993, s1005], with: ['part_1 <= part_3 + 0 + 0', 'part_1', 'term_359', 'term_320', 'part_3', 'term_357', 'term_321'], valid: 'fact_62 |- term_320 <= term_321 + 0 + 0'}
      - {name: s1007, rule: resolution, uses: [s982, s1006], valid: 'fact_50 and q > round_44 |- term_320 <= term_321 + 0 + 0'}
      - {name: s1008, rule: congruence, uses: [s881, s1007], with: ['term_320 <= part_3 + 0 + 0', 'part_3', 'term_321', 'term_309'], valid: 'fact_50 and q > round_44 |- term_320 <= term_309 + 0 + 0'}
      - {name: s1009, rule: congruence, uses: [s880, s1008], with: ['part_1 <= term_309 + 0 + 0', 'part_1', 'term_320', 'term_319'], valid: 'fact_50 and q > round_44 |- term_319 <= term_309 + 0 + 0'}
      - {name: s1010, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_311 = 0] + [output(S_47) = 1] <= term_309 + 1, [term_311 = 0] + term_310 + [output(S_47) = 1] = ite(q > round_44, term_318, [output(S_47) = 1]) + 1 |- term_309 + term_310 >= ite(q > round_44, term_318, [output(S_47) = 1])'}
      - {name: s1011, rule: resolution, uses: [s1010], valid: 'term_361 <= term_309 + 0 + 0 and term_319 = term_361 |- term_319 <= term_309 + 0 + 0'}
      - {name: s1012, rule: resolution, valid: 'fact_50 and q <= round_44 |- not (round_44 + 1 <= q)'}
      - {name: s1013, rule: instance, uses: [s601, s1012], with: ['S', 'S_47', 'I', '1 + round_44', 'H', 'H_48', 'Table', 'Table_48', 'hash@x', 'hash@x_48', 'Known', 'Known_48', 'Table@drawn', 'Table@drawn_48'], valid: 'fact_50 and q <= round_44 |- term_309 = [output(S_47) = 1]'}
      - {name: s1014, rule: congruence, uses: [s1013, s309], with: ['term_361 <= part_3 + 0 + 0', 'part_3', '[output(S_47) = 1]', 'term_309'], valid: 'fact_50 and q <= round_44 |- term_361 <= term_309 + 0 + 0'}
      - {name: s1015, rule: definition, with: ['ite(I <= q, term_313, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_313, [says_one]) = [says_one]'}
      - {name: s1016, rule: congruence, uses: [s1015, s603], with: ['chance_49 - chance_50', 'chance_49', 'ite(I <= q, term_313, [says_one])', '[says_one]', 'chance_50', 'term_115', '[Known[shared] != 0]'], valid: 'not (I <= q) |- ite(I <= q, term_313, [says_one]) - term_115 = [says_one] + -1 * [Known[shared] != 0]'}
      - {name: s1017, rule: instance, uses: [s1016, s1012], with: ['S', 'S_47', 'Known', 'Known_47', 'X', 'drawn_12', 'Y', 'drawn_13', 'I', '1 + round_44', 'H', 'H_47', 'Table', 'Table_47', 'hash@x', 'hash@x_47', 'Table@drawn', 'Table@drawn_47'], valid: 'fact_50 and q <= round_44 |- term_319 = term_361'}
      - {name: s1018, rule: resolution, uses: [s1011, s1014, s1017], valid: 'fact_50 and q <= round_44 |- term_319 <= term_309 + 0 + 0'}
      - {name: s1019, rule: fixpoint, uses: [s378, s863, s1009, s1018], with: ['term_312', 'term_313'], valid: 'fact_50 |- from_1(Known_47, Table_47, round_44 + 1, hash@x_47, S_47, Table@drawn_47, H_47) - term_310 <= term_309 + 0 + 0'}
      - {name: s1020, rule: resolution, uses: [s612, s613, s305, s614], valid: 'fact_39 |- ite(q >= 1, q, 0) >= 0'}
      - {name: s1021, rule: quantifier, with: ['forall k. fact_64(k)'], valid: 'not (not (witness[k](not fact_64(k)) - gen(drawn_12 * drawn_13 mod term_21) = 0) and not (not (Known_37[witness[k](not fact_64(k))] = 0 and not (term_362 = 0)) and not (not (Known_37[witness[k](not fact_64(k))] = 0) and term_362 = 0))) |- fact_65'}
      - {name: s1022, rule: definition, with: ['term_365'], valid: 'gen(drawn_12 * drawn_13 mod term_21) != term_364 |- term_365 = Known_37[term_364]'}
      - {name: s1023, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known_37[term_364] = term_365, Known_37[term_364] = 0 |- term_365 <= 0'}
      - {name: s1024, rule: trichotomy, with: ['term_365', '0'], valid: '|- term_365 < 0, term_365 = 0, term_365 > 0'}
      - {name: s1025, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known_37[term_364] = term_365, Known_37[term_364] = 0 |- term_365 >= 0'}
      - {name: s1026, rule: resolution, uses: [s1023, s1024, s1025], valid: 'Known_37[term_364] = term_365, Known_37[term_364] = 0 and term_365 != 0 |-'}
      - {name: s1027, rule: arithmetic, with: ['1', '1', '1'], valid: 'Known_37[term_364] = term_365, term_365 = 0 |- Known_37[term_364] >= 0'}
      - {name: s1028, rule: trichotomy, with: ['Known_37[term_364]', '0'], valid: '|- Known_37[term_364] < 0, Known_37[term_364] = 0, Known_37[term_364] > 0'}
      - {name: s1029, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'Known_37[term_364] = term_365, term_365 = 0 |- Known_37[term_364] <= 0'}
      - {name: s1030, rule: resolution, uses: [s1021, s1022, s1026, s1027, s1028, s1029], valid: '(fact_40 and q <= round_35) and fact_45 |- fact_65'}
      - {name: s1031, rule: quantifier, with: ['forall k. fact_66(k)'], valid: 'not (not (Table_37[witness[k](not fact_66(k))] + -1 * ite(witness[k](not fact_66(k)) - gen(drawn_12 * drawn_13 mod term_21) = 0, term_306, Table_37[witness[k](not fact_66(k))]) = 0) and not (witness[k](not fact_66(k)) - gen(drawn_12 * drawn_13 mod term_21) = 0)) |- fact_67'}
      - {name: s1032, rule: definition, with: ['term_367'], valid: 'gen(drawn_12 * drawn_13 mod term_21) != term_366 |- term_367 = Table_37[term_366]'}
      - {name: s1033, rule: resolution, uses: [s1031, s1032], valid: '(fact_40 and q <= round_35) and fact_45 |- fact_67'}
      - {name: s1034, rule: quantifier, with: ['forall k. fact_68(k)'], valid: 'not (not (Known_37[witness[k](not fact_68(k))] + -1 * ite(witness[k](not fact_68(k)) - gen(drawn_12 * drawn_13 mod term_21) = 0, 1, Known_37[witness[k](not fact_68(k))]) = 0) and not (witness[k](not fact_68(k)) - gen(drawn_12 * drawn_13 mod term_21) = 0)) |- fact_69'}
      - {name: s1035, rule: definition, with: ['ite(gen(drawn_12 * drawn_13 mod term_21) = term_368, 1, Known_37[term_368])'], valid: 'gen(drawn_12 * drawn_13 mod term_21) != term_368 |- ite(gen(drawn_12 * drawn_13 mod term_21) = term_368, 1, Known_37[term_368]) = Known_37[term_368]'}
      - {name: s1036, rule: resolution, uses: [s1034, s1035], valid: '(fact_40 and q <= round_35) and fact_45 |- fact_69'}
      - {name: s1037, rule: instance, uses: [s1019, s309, s1020, s844, s1030, s1033, s1036], with: ['round_44', '0', 'hash@x_47', 'hash@x_37', 'Table@drawn_47', 'Table@drawn_37', 'Table_47', 'Table_37', 'Known_47', 'Known_37', 'H_47', 'H_37', 'S_47', 'term_369', 'hash@x_48', 'gen(drawn_12 * drawn_13 mod term_21)', 'Table@drawn_48', 'term_306', 'Table_48', 'Table_37[gen(drawn_12 * drawn_13 mod term_21) := term_306]', 'Known_48', 'Known_37[gen(drawn_12 * drawn_13 mod term_21) := 1]', 'H_48', 'H_38'], valid: '(fact_40 and q <= round_35) and fact_45 |- from_1(Known_37, Table_37, 1, hash@x_37, term_369, Table@drawn_37, H_37) - from_6(Known_37, Table_37, 1, hash@x_37, term_369, Table@drawn_37, H_37, drawn_12, drawn_13) <= from_1(Known_37[gen(drawn_12 * drawn_13 mod term_21) := 1], Table_37[gen(drawn_12 * drawn_13 mod term_21) := term_306], 1, gen(drawn_12 * drawn_13 mod term_21), term_369, term_306, H_38) + 0 + 0'}
      - {name: s1038, rule: sum-bound, uses: [s1037], with: ['drawn_18', '-(0 * drawn_18)', '-1', 'sum[k = 0 .. 2^256 - 1](term_297(k) + -1 * term_298(k))', '1', 'term_305'], valid: 'fact_40 and q <= round_35 |- (-term_299 + 1 * term_305) + 0 >= 0'}
      - {name: s1039, rule: resolution, uses: [s849, s858, s1038], valid: 'fact_40 and q <= round_35 |- term_299 / 2^256 <= 1/2^256 * term_302 + 0 + 0'}
      - {name: s1040, rule: congruence, uses: [s843, s847, s1039], with: ['part_1 <= part_3 + 0 + 0', 'part_1', '1/2^256 * term_299', 'term_257 - term_293', 'part_3', '1/2^256 * term_302', 'term_294'], valid: 'fact_40 and q <= round_35 |- term_257 - term_293 <= term_294 + 0 + 0'}
      - {name: s1041, rule: congruence, uses: [s839, s1040], with: ['term_257 - term_293 <= part_3 + 0 + 0', 'part_3', 'term_294', 'term_247'], valid: 'fact_40 and q <= round_35 |- term_257 - term_293 <= term_247 + 0 + 0'}
      - {name: s1042, rule: definition, with: ['ite(I <= q, term_251, term_10)'], valid: 'not (I <= q) |- ite(I <= q, term_251, term_10) = term_10'}
      - {name: s1043, rule: congruence, uses: [s1042, s337], with: ['chance_51 - chance_52', 'chance_51', 'ite(I <= q, term_251, term_10)', 'term_10', 'chance_52', 'term_68', 'term_15'], valid: 'not (I <= q) |- ite(I <= q, term_251, term_10) - term_68 = term_10 - term_15'}
      - {name: s1044, rule: instance, uses: [s1043, s838], with: ['S', 'S_37', 'Known', 'Known_37', 'X', 'drawn_12', 'Y', 'drawn_13', 'I', '1 + round_35', 'H', 'H_37', 'Table', 'Table_37', 'hash@x', 'hash@x_37', 'Table@drawn', 'Table@drawn_37'], valid: 'fact_40 and q <= round_35 |- term_258 = term_257 - term_293'}
      - {name: s1045, rule: resolution, uses: [s835, s1041, s1044], valid: 'fact_40 and q <= round_35 |- term_258 <= term_247 + 0 + 0'}
      - {name: s1046, rule: fixpoint, uses: [s64, s725, s833, s1045], with: ['term_250', 'term_251'], valid: 'fact_40 |- from_9(Known_37, Table_37, round_35 + 1, hash@x_37, S_37, Table@drawn_37, H_37, C, drawn_13) - term_248 <= term_247 + 0 + 0'}
      - {name: s1047, rule: instance, uses: [s1046, s309, s1020, s309, s309], with: ['round_35', '0', 'hash@x_37', 'hash@x', 'Table@drawn_37', 'Table@drawn', 'Table_37', 'Table', 'Known_37', '[* := 0]', 'H_37', 'H', 'S_37', 'learn(S, gen(drawn_12))', 'hash@x_38', 'hash@x', 'Table@drawn_38', 'Table@drawn', 'H_38', 'H'], valid: 'fact_39 |- from_9([* := 0], Table, 1, hash@x, learn(S, gen(drawn_12)), Table@drawn, H, C, drawn_13) - from_10([* := 0], Table, 1, hash@x, learn(S, gen(drawn_12)), Table@drawn, H, C, drawn_13, drawn_12) <= from_3([* := 0], Table, 1, hash@x, learn(S, gen(drawn_12)), Table@drawn, H, drawn_12, drawn_13, side) + 0 + 0'}
      - {name: s1048, rule: sum-bound, uses: [s1047], with: ['drawn_13', '-(0 * drawn_13)', '-1', 'sum[k = 0 .. term_1](from_9([* := 0], Table, 1, hash@x, learn(S, gen(drawn_12)), Table@drawn, H, C, k) + -1 * term_244(k))', '1', 'term_370'], valid: '0 <= drawn_12 <= term_1 |- (-term_245 + 1 * term_370) + 0 >= 0'}
      - {name: s1049, rule: sum-bound, uses: [s1048], with: ['drawn_12', '-(0 * drawn_12)', 'term_28', 'sum[k = 0 .. term_1](sum[k1 = 0 .. term_1](term_40(k, k1) + -1 * term_41(k, k1)))', 'term_30', 'term_27'], valid: '|- (-(term_246 / term_21) + term_27 / term_21) + 0 >= 0'}
      - {name: s1050, rule: congruence, uses: [s720, s13, s1049], with: ['part_1 <= part_3 + 0 + 0', 'part_1', 'term_31 * term_246', 'term_13 - term_18', 'part_3', 'term_31 * term_27', 'term_8'], valid: '|- term_13 - term_18 <= term_8 + 0 + 0'}
      - {name: s1051, rule: resolution, uses: [s711, s1050, s309, s685, s703, s669], valid: '|- pt[solver]([says_one]) <= term_19 + term_20 + 0 + 0'}
      - {name: s1052, rule: expectation-bound, uses: [s1051], with: ['true', '-1', 'pt[solver](P(says_one))', '0', 'P(true)', '1', 'term_2', '1', 'pt[solver](P(Known[shared] != 0))'], valid: '|- term_2 + pt[solver](P(Known[shared] != 0)) >= pt[solver](P(says_one))'}
      - {name: s1053, rule: resolution, uses: [s1052], valid: 'P(true) = 1 |- -(term_2 - pt[solver](P(says_one))) <= pt[solver](P(Known[shared] != 0))'}
      - {name: s1054, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_2 + term_239 = pt[solver](P(says_one)), term_2 + pt[solver](P(Known[shared] != 0)) >= pt[solver](P(says_one)) |- pt[solver](P(Known[shared] != 0)) >= term_239'}
      - {name: s1055, rule: resolution, uses: [s706, s707, s708, s709, s1053, s1054], valid: 'true and P(true) = 1 |- abs(term_2 - pt[solver](P(says_one))) <= pt[solver](P(Known[shared] != 0))'}
      - {name: s1056, rule: resolution, uses: [s1055], valid: 'P(true) = 1 |- abs(term_2 - pt[solver](P(says_one))) <= pt[solver](P(Known[shared] != 0))'}
      - {name: s1057, rule: CONS, uses: [s1, s1056], PHL: '{ P(true) = 1 } skip { abs(term_2 - pt[solver](P(says_one))) <= pt[solver](P(Known[shared] != 0)) }'}
  # needs phl-certificate/2 for the rule 'lemma'
  - name: elgamal_reduces_to_cdh
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      program code_1 { if Known[hash@x] = 0 then { Table@drawn <-$ uniform(0, 2^256 - 1); Table[hash@x] <- Table@drawn; Known[hash@x] <- 1 } }
      program code_2 { X <-$ uniform(0, 7237005577332262213973186563042994240857116359379907606001950938285454250988); Y <-$ uniform(0, 7237005577332262213973186563042994240857116359379907606001950938285454250988); Known[*] <- 0; S <- learn(S, gen(X)); I <- 1; while I <= q do { hash@x <- ask(S); code_1; H <- Table[hash@x]; S <- learn(S, H); I <- I + 1 }; hash@x <- shared; code_1; K <- Table[hash@x]; S <- learn(learn(S, gen(Y)), K xor (message(S, elgamal@which) mod 2^256)); queries }
      def term_1 = pt[elgamal@which <- 0; code_2](P(says_one));
      def term_2 = pt[elgamal@which <- 1; code_2](P(says_one));
      def term_3 = 2 * pt[solver](P(Known[shared] != 0));
      def term_4 = pt[solver]([Known[shared] != 0]);
      def term_5 = ite(term_1 >= pt[solver](P(says_one)), term_1 - pt[solver](P(says_one)), pt[solver](P(says_one)) - term_1);
      def term_6 = ite(term_1 >= term_2, term_1 - term_2, term_2 - term_1);
      def term_7 = ite(term_2 >= pt[solver](P(says_one)), term_2 - pt[solver](P(says_one)), pt[solver](P(says_one)) - term_2);
    steps:
      - {name: s1, rule: SKIP, PHL: '{ abs(term_1 - term_2) <= term_3 } skip { abs(term_1 - term_2) <= term_3 }'}
      - {name: s2, rule: lemma, cites: elgamal_until_the_key_is_hashed, with: ['side', '0'], valid: '|- P(true) = 1 -> abs(term_1 - pt[solver](P(says_one))) <= pt[solver](P(Known[shared] != 0))'}
      - {name: s3, rule: lemma, cites: elgamal_until_the_key_is_hashed, with: ['side', '1'], valid: '|- P(true) = 1 -> abs(term_2 - pt[solver](P(says_one))) <= pt[solver](P(Known[shared] != 0))'}
      - {name: s4, rule: preterm, with: ['term_4'], valid: '|- 0 <= term_4 <= 1'}
      - {name: s5, rule: expectation-bound, uses: [s4], with: ['true', '1', 'pt[solver](P(Known[shared] != 0))'], valid: '|- pt[solver](P(Known[shared] != 0)) >= 0'}
      - {name: s6, rule: arithmetic, with: ['1', '3', '2', '1', '-2', '1'], valid: 'pt[solver](P(says_one)) <= term_2, pt[solver](P(says_one)) > term_1, pt[solver](P(Known[shared] != 0)) >= term_5, term_1 = term_2 + term_6, pt[solver](P(says_one)) = term_1 + term_5 |- term_6 <= term_3'}
      - {name: s7, rule: definition, with: ['term_7'], valid: 'term_2 < pt[solver](P(says_one)) |- term_7 = pt[solver](P(says_one)) - term_2'}
      - {name: s8, rule: arithmetic, with: ['-1', '2', '1', '1', '1', '-1', '1'], valid: 'pt[solver](P(says_one)) = term_2 + term_7, pt[solver](P(says_one)) > term_1, pt[solver](P(Known[shared] != 0)) >= term_5, pt[solver](P(Known[shared] != 0)) >= term_7, term_1 = term_2 + term_6, pt[solver](P(says_one)) = term_1 + term_5 |- term_6 <= term_3'}
      - {name: s9, rule: definition, with: ['term_5'], valid: 'term_1 < pt[solver](P(says_one)) |- term_5 = pt[solver](P(says_one)) - term_1'}
      - {name: s10, rule: definition, with: ['term_5'], valid: 'term_1 >= pt[solver](P(says_one)) |- term_5 = term_1 - pt[solver](P(says_one))'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'pt[solver](P(says_one)) <= term_2, pt[solver](P(Known[shared] != 0)) >= 0, pt[solver](P(Known[shared] != 0)) >= term_5, term_1 = term_2 + term_6, pt[solver](P(says_one)) + term_5 = term_1 |- term_6 <= term_3'}
      - {name: s12, rule: arithmetic, with: ['1', '1', '1', '1', '-1', '1'], valid: 'pt[solver](P(Known[shared] != 0)) >= term_7, pt[solver](P(Known[shared] != 0)) >= term_5, term_1 = term_2 + term_6, pt[solver](P(says_one)) + term_5 = term_1, pt[solver](P(says_one)) = term_2 + term_7 |- term_6 <= term_3'}
      - {name: s13, rule: resolution, uses: [s11, s7, s12], valid: 'pt[solver](P(Known[shared] != 0)) >= 0, pt[solver](P(Known[shared] != 0)) >= term_5, pt[solver](P(Known[shared] != 0)) >= term_7, term_1 = term_2 + term_6, pt[solver](P(says_one)) + term_5 = term_1 |- term_3 >= term_6'}
      - {name: s14, rule: resolution, uses: [s6, s7, s8, s9, s10, s13], valid: 'pt[solver](P(Known[shared] != 0)) >= term_5, pt[solver](P(Known[shared] != 0)) >= term_7, pt[solver](P(Known[shared] != 0)) >= 0, term_1 = term_2 + term_6 |- term_3 >= term_6'}
      - {name: s15, rule: definition, with: ['term_6'], valid: 'term_1 >= term_2 |- term_6 = term_1 - term_2'}
      - {name: s16, rule: definition, with: ['term_6'], valid: 'term_1 < term_2 |- term_6 = term_2 - term_1'}
      - {name: s17, rule: arithmetic, with: ['1', '1', '2', '-1', '-2', '1'], valid: 'pt[solver](P(says_one)) > term_2, pt[solver](P(says_one)) > term_1, pt[solver](P(Known[shared] != 0)) >= term_5, term_1 + term_6 = term_2, pt[solver](P(says_one)) = term_1 + term_5 |- term_6 <= term_3'}
      - {name: s18, rule: definition, with: ['term_7'], valid: 'term_2 >= pt[solver](P(says_one)) |- term_7 = term_2 - pt[solver](P(says_one))'}
      - {name: s19, rule: arithmetic, with: ['1', '1', '1', '-1', '-1', '1'], valid: 'pt[solver](P(says_one)) + term_7 = term_2, pt[solver](P(Known[shared] != 0)) >= term_5, pt[solver](P(Known[shared] != 0)) >= term_7, term_1 + term_6 = term_2, pt[solver](P(says_one)) = term_1 + term_5 |- term_6 <= term_3'}
      - {name: s20, rule: resolution, uses: [s17, s18, s19, s9], valid: 'pt[solver](P(Known[shared] != 0)) >= term_5, term_1 + term_6 = term_2, pt[solver](P(Known[shared] != 0)) >= term_7 |- term_3 >= term_6, term_1 >= pt[solver](P(says_one))'}
      - {name: s21, rule: arithmetic, with: ['1', '1/2', '1', '-1/2', '1', '1/2'], valid: 'pt[solver](P(says_one)) <= term_1, term_1 < term_2, pt[solver](P(Known[shared] != 0)) >= term_7, term_1 + term_6 = term_2, pt[solver](P(says_one)) + term_7 = term_2 |- term_6 <= term_3'}
      - {name: s22, rule: arithmetic, with: ['1', '1', '1'], valid: 'pt[solver](P(says_one)) > term_2, pt[solver](P(says_one)) <= term_1 |- term_1 >= term_2'}
      - {name: s23, rule: resolution, uses: [s2, s3, s5, s14, s15, s16, s20, s21, s18, s22], valid: 'P(true) = 1 |- abs(term_1 - term_2) <= term_3'}
      - {name: s24, rule: CONS, uses: [s1, s23], PHL: '{ P(true) = 1 } skip { abs(term_1 - term_2) <= term_3 }'}
  # needs phl-certificate/2 for the rule 'preterm-call'
  - name: commitment_until_it_is_hashed
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical drawn_1, index_1, index_2, drawn_3, round_13, hash@x_14, S_13, Table@drawn_14, H_14, drawn_2;
      logical hash@x_13, Table@drawn_13, H_13, hole_1, index_3, drawn_5, drawn_6, level_1, part_2, drawn_7;
      logical index_4, index_5, drawn_8, round_26, hash@x_28, S_27, Table@drawn_28, H_28, hash@x_27, Table@drawn_27;
      logical H_27, drawn_9, index_6, drawn_12, drawn_13;
      real middle_1, part_1, chance_1, chance_2, chance_3, chance_4, chance_5, chance_6, chance_7, chance_8;
      real chance_9, chance_10, part_3, chance_11, chance_12, chance_13, chance_14, chance_15, chance_16, chance_17;
      real chance_18, chance_19, chance_20, chance_21, chance_22, chance_23, chance_24, chance_25, chance_26, chance_27;
      real chance_28;
      array Known_14, Table_14, Known_13, Table_13, Known_28, Table_28, Known_27, Table_27;
      program code_1 { Table[hash@x] <- Table@drawn; Known[hash@x] <- 1 }
      program code_2 { if Known[hash@x] = 0 then { Table@drawn <-$ uniform(0, 2^256 - 1); code_1 } }
      program code_3 { hash@x <- M * 2^256 + R; code_2; C <- Table[hash@x]; S <- learn(S, C); queries }
      program code_4 { Known[*] <- 0; M <- message(S, choose@which); R <-$ uniform(0, 2^256 - 1); code_3 }
      program code_5 { commit@which <- side; choose@which <- commit@which; code_4 }
      program code_6 { C <-$ uniform(0, 2^256 - 1); S <- learn(S, C); queries }
      program code_7 { M <- message(S, choose@which); R <-$ uniform(0, 2^256 - 1); code_6 }
      program code_8 { choose@which <- pretend@which; Known[*] <- 0; code_7 }
      def term_1 = pt[pretend@which <- side; code_8](P(says_one));
      def term_2 = pt[pretend@which <- side; code_8](P(Known[M * 2^256 + R] != 0));
      program code_9 { H <- Table[hash@x]; S <- learn(S, H); I <- I + 1 }
      program code_10 { while I <= q do { hash@x <- ask(S); code_2; code_9 } }
      preterm from_1(Known, Table, I, hash@x, S, Table@drawn, H) = pt[code_10]([says_one]);
      def term_3 = from_1(Known, Table, 1, hash@x, learn(S, Table[hash@x]), Table@drawn, H);
      preterm from_2(Known, Table, hash@x, Table@drawn, S, H) = pt[code_2](term_3);
      def term_4 = from_2(Known, Table, M * 2^256 + R, Table@drawn, S, H);
      preterm from_3(Known, Table, R, M, Table@drawn, S, H) = pt[R <-$ uniform(0, 2^256 - 1)](term_4);
      def term_5 = from_3([* := 0], Table, R, message(S, side), Table@drawn, S, H);
      def term_6 = from_1(Known, Table, 1, hash@x, learn(S, C), Table@drawn, H);
      preterm from_5(Known, Table, C, hash@x, S, Table@drawn, H) = pt[C <-$ uniform(0, 2^256 - 1)](term_6);
      def term_7 = from_5(Known, Table, C, hash@x, S, Table@drawn, H);
      preterm from_7(Known, Table, R, C, hash@x, S, Table@drawn, H) = pt[R <-$ uniform(0, 2^256 - 1)](term_7);
      def term_8 = from_7([* := 0], Table, R, C, hash@x, S, Table@drawn, H);
      preterm from_4(Known, Table, I, hash@x, S, Table@drawn, H, M, R) = pt[code_10]([not (Known[2^256 * M + R] = 0)]);
      def term_9 = from_4(Known, Table, 1, hash@x, learn(S, C), Table@drawn, H, M, R);
      preterm from_6(Known, Table, C, hash@x, S, Table@drawn, H, M, R) = pt[C <-$ uniform(0, 2^256 - 1)](term_9);
      def term_10 = from_6(Known, Table, C, hash@x, S, Table@drawn, H, M, R);
      preterm from_8(Known, Table, R, C, hash@x, S, Table@drawn, H, M) = pt[R <-$ uniform(0, 2^256 - 1)](term_10);
      def term_11 = from_8([* := 0], Table, R, C, hash@x, S, Table@drawn, H, message(S, side));
      def term_12 = pt[pretend@which <- side; code_8]([says_one]);
      def term_13 = [Known[2^256 * M + R] != 0];
      def term_14 = pt[pretend@which <- side; code_8](term_13);
      def term_15 = sum[k = 0 .. 2^256 - 1](from_2(Known, Table, M * 2^256 + k, Table@drawn, S, H)) / 2^256;
      def term_16 = from_3(Known, Table, R, M, Table@drawn, S, H);
      def term_17 = sum[k = 0 .. 2^256 - 1](from_2([* := 0], Table, message(S, side) * 2^256 + k, Table@drawn, S, H));
      def term_18 = ite(hash@x = hash@x, Table@drawn, Table[hash@x]);
      def term_19 = from_1(Known[hash@x := 1], Table[hash@x := Table@drawn], 1, hash@x, learn(S, term_18), Table@drawn, H);
      preterm from_9(Known, Table, Table@drawn, hash@x, S, H) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_19);
      def term_20 = from_9(Known, Table, Table@drawn, hash@x, S, H);
      def term_21 = from_1(Known[hash@x := 1], Table, 1, hash@x, learn(S, Table[hash@x]), Table@drawn, H);
      def term_22 = ite(Known[hash@x] = 0, term_20, term_3);
      def term_23 = from_2(Known, Table, hash@x, Table@drawn, S, H);
      def term_24 = sum[k = 0 .. 2^256 - 1](from_9([* := 0], Table, Table@drawn, message(S, side) * 2^256 + k, S, H));
      def term_25(k) = learn(S, ite(hash@x = hash@x, k, Table[hash@x]));
      def term_26 = sum[k = 0 .. 2^256 - 1](from_1(Known[hash@x := 1], Table[hash@x := k], 1, hash@x, term_25(k), k, H)) / 2^256;
      def term_27 = sum[k = 0 .. 2^256 - 1](from_1([* := 0][message(S, side) * 2^256 + drawn_1 := 1], Table[message(S, side) * 2^256 + drawn_1 := k], 1, message(S, side) * 2^256 + drawn_1, learn(S, ite(message(S, side) * 2^256 + drawn_1 = message(S, side) * 2^256 + drawn_1, k, Table[message(S, side) * 2^256 + drawn_1])), k, H));
      def term_28 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](from_1([* := 0][message(S, side) * 2^256 + k := 1], Table[message(S, side) * 2^256 + k := k1], 1, message(S, side) * 2^256 + k, learn(S, ite(message(S, side) * 2^256 + k = message(S, side) * 2^256 + k, k1, Table[message(S, side) * 2^256 + k])), k1, H)));
      def term_29 = from_7(Known, Table, R, C, hash@x, S, Table@drawn, H);
      def term_30(k) = from_6(Known, Table, C, hash@x, S, Table@drawn, H, M, k);
      def term_31 = from_8(Known, Table, R, C, hash@x, S, Table@drawn, H, M);
      def term_32 = sum[k = 0 .. 2^256 - 1](term_7) / 2^256 + 1 * (sum[k = 0 .. 2^256 - 1](term_30(k)) / 2^256);
      def term_33 = sum[k = 0 .. 2^256 - 1](term_7 + 1 * term_30(k)) / 2^256;
      def term_34 = from_5([* := 0], Table, C, hash@x, S, Table@drawn, H);
      def term_35(k) = from_6([* := 0], Table, C, hash@x, S, Table@drawn, H, message(S, side), k);
      def term_36 = sum[k = 0 .. 2^256 - 1](term_34 + 1 * term_35(k));
      def term_37(k) = from_1(Known, Table, 1, hash@x, learn(S, k), Table@drawn, H);
      def term_38(k) = from_4(Known, Table, 1, hash@x, learn(S, k), Table@drawn, H, M, R);
      def term_39 = sum[k = 0 .. 2^256 - 1](term_37(k)) / 2^256 + 1 * (sum[k = 0 .. 2^256 - 1](term_38(k)) / 2^256);
      def term_40 = sum[k = 0 .. 2^256 - 1](term_37(k) + 1 * term_38(k)) / 2^256;
      def term_41(k) = from_1([* := 0], Table, 1, hash@x, learn(S, k), Table@drawn, H);
      def term_42(k, k1) = from_4([* := 0], Table, 1, hash@x, learn(S, k1), Table@drawn, H, message(S, side), k);
      def term_43 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](term_41(k1) + 1 * term_42(k, k1)));
      def term_44 = from_1(Known_14, Table_14, round_13 + 1, hash@x_14, S_13, Table@drawn_14, H_14);
      def term_45 = from_4(Known_14, Table_14, round_13 + 1, hash@x_14, S_13, Table@drawn_14, H_14, message(S, side), drawn_1);
      def fact_1 = 0 <= drawn_1 <= 2^256 - 1 and 0 <= drawn_2 <= 2^256 - 1;
      def term_46 = Known_14[2^256 * message(S, side) + drawn_1];
      def fact_2 = forall k. k = 2^256 * message(S, side) + drawn_1 or (Known_14[k] = 0 or Known_13[k] != 0) and (Known_14[k] != 0 or Known_13[k] = 0);
      def fact_3 = forall k. k = 2^256 * message(S, side) + drawn_1 or Table_13[k] = Table_14[k];
      def fact_4 = forall k. k = 2^256 * message(S, side) + drawn_1 or Known_14[k] = Known_13[k];
      def fact_5 = fact_1 and (round_13 >= 0 and term_46 = 0 and ite(q >= 1, q, 0) >= round_13 and fact_2 and fact_3 and fact_4);
      def term_47 = from_1(Known, Table, I, hash@x, S, Table@drawn, H);
      approximant partial_1 of from_1: fact_5 -> partial_1(Known_13, Table_13, 1 + round_13, hash@x_13, S_13, Table@drawn_13, H_13) <= (from_1(Known_14, Table_14, 1 + round_13, hash@x_14, S_13, Table@drawn_14, H_14) + 1 * from_4(Known_14, Table_14, 1 + round_13, hash@x_14, S_13, Table@drawn_14, H_14, message(S, side), drawn_1)) + 0 + 0;
      def term_48 = partial_1(Known, Table, I, hash@x, S, Table@drawn, H);
      preterm from_10(Known, Table, hash@x, S, Table@drawn, H, I) = pt[hash@x <- ask(S); code_2; code_9](term_48);
      def term_49 = from_10(Known, Table, hash@x, S, Table@drawn, H, I);
      def term_50 = partial_1(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      preterm from_11(Known, Table, hash@x, Table@drawn, I, S) = pt[code_2](term_50);
      def term_51 = from_11(Known, Table, hash@x, Table@drawn, I, S);
      def term_52 = from_11(Known, Table, ask(S), Table@drawn, I, S);
      def term_53 = partial_1(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H);
      def term_54 = from_10(Known_13, Table_13, hash@x_13, S_13, Table@drawn_13, H_13, round_13 + 1);
      def term_55 = ite(round_13 + 1 <= q, term_54, [output(S_13) = 1]);
      def term_56 = from_11(Known_13, Table_13, ask(S_13), Table@drawn_13, round_13 + 1, S_13);
      def term_57 = from_1(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      preterm from_12(Known, Table, hash@x, Table@drawn, I, S) = pt[code_2](term_57);
      def term_58 = from_12(Known, Table, hash@x, Table@drawn, I, S);
      def term_59 = from_12(Known, Table, ask(S), Table@drawn, I, S);
      def term_60 = from_1(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H);
      def term_61 = from_1(Known, Table, I + 1, hash@x, S, Table@drawn, H);
      program code_11 { S <- learn(S, H); I <- I + 1; code_10 }
      program code_12 { code_2; H <- Table[hash@x]; code_11 }
      def term_62 = from_4(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], M, R);
      preterm from_13(Known, Table, hash@x, Table@drawn, I, S, M, R) = pt[code_2](term_62);
      def term_63 = from_13(Known, Table, hash@x, Table@drawn, I, S, M, R);
      def term_64 = from_13(Known, Table, ask(S), Table@drawn, I, S, M, R);
      def term_65 = from_4(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H, M, R);
      def term_66 = from_4(Known, Table, I + 1, hash@x, S, Table@drawn, H, M, R);
      def term_67 = from_4(Known, Table, I, hash@x, S, Table@drawn, H, M, R);
      def term_68 = from_12(Known_14, Table_14, ask(S_13), Table@drawn_14, round_13 + 1, S_13) + 1 * from_13(Known_14, Table_14, ask(S_13), Table@drawn_14, round_13 + 1, S_13, message(S, side), drawn_1);
      def term_69 = partial_1(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_18), Table@drawn, term_18);
      preterm from_14(Known, Table, Table@drawn, hash@x, I, S) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_69);
      def term_70 = from_14(Known, Table, Table@drawn, hash@x, I, S);
      def term_71 = partial_1(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      def term_72 = ite(Known[hash@x] = 0, term_70, term_50);
      def fact_6 = (fact_5 and q > round_13) and Known_13[ask(S_13)] = 0;
      def term_73 = from_14(Known_13, Table_13, Table@drawn_13, ask(S_13), round_13 + 1, S_13);
      def term_74 = sum[k = 0 .. 2^256 - 1](partial_1(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, term_25(k), k, ite(hash@x = hash@x, k, Table[hash@x]))) / 2^256;
      def term_75 = sum[k = 0 .. 2^256 - 1](partial_1(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := k], (round_13 + 1) + 1, ask(S_13), learn(S_13, ite(ask(S_13) = ask(S_13), k, Table_13[ask(S_13)])), k, ite(ask(S_13) = ask(S_13), k, Table_13[ask(S_13)])));
      def term_76 = from_1(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_18), Table@drawn, term_18);
      preterm from_15(Known, Table, Table@drawn, hash@x, I, S) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_76);
      def term_77 = from_15(Known, Table, Table@drawn, hash@x, I, S);
      def term_78 = from_1(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      def term_79 = ite(Known[hash@x] = 0, term_77, term_57);
      def term_80 = from_4(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_18), Table@drawn, term_18, M, R);
      preterm from_16(Known, Table, Table@drawn, hash@x, I, S, M, R) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_80);
      def term_81 = from_16(Known, Table, Table@drawn, hash@x, I, S, M, R);
      def term_82 = from_4(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], M, R);
      def term_83 = ite(Known[hash@x] = 0, term_81, term_62);
      def fact_7(k) = not (k - 2^256 * message(S, side) - drawn_1 = 0);
      def term_84 = from_15(Known_14, Table_14, Table@drawn_14, ask(S_13), round_13 + 1, S_13) + 1 * from_16(Known_14, Table_14, Table@drawn_14, ask(S_13), round_13 + 1, S_13, message(S, side), drawn_1);
      def term_85(k) = from_1(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, term_25(k), k, ite(hash@x = hash@x, k, Table[hash@x]));
      def term_86(k) = from_4(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, term_25(k), k, ite(hash@x = hash@x, k, Table[hash@x]), M, R);
      def term_87 = sum[k = 0 .. 2^256 - 1](term_85(k)) / 2^256 + 1 * (sum[k = 0 .. 2^256 - 1](term_86(k)) / 2^256);
      def term_88 = sum[k = 0 .. 2^256 - 1](term_85(k) + 1 * term_86(k)) / 2^256;
      def term_89(k) = ite(ask(S_13) = ask(S_13), k, Table_14[ask(S_13)]);
      def term_90 = sum[k = 0 .. 2^256 - 1](from_1(Known_14[ask(S_13) := 1], Table_14[ask(S_13) := k], (round_13 + 1) + 1, ask(S_13), learn(S_13, term_89(k)), k, term_89(k)) + 1 * from_4(Known_14[ask(S_13) := 1], Table_14[ask(S_13) := k], (round_13 + 1) + 1, ask(S_13), learn(S_13, term_89(k)), k, term_89(k), message(S, side), drawn_1));
      def term_91 = partial_1(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := drawn_5], round_13 + 2, ask(S_13), learn(S_13, drawn_5), drawn_5, drawn_5);
      def term_92 = from_1(Known_14[ask(S_13) := 1], Table_14[ask(S_13) := drawn_6], round_13 + 2, ask(S_13), learn(S_13, drawn_6), drawn_6, drawn_6);
      def term_93 = from_4(Known_14[ask(S_13) := 1], Table_14[ask(S_13) := drawn_6], round_13 + 2, ask(S_13), learn(S_13, drawn_6), drawn_6, drawn_6, message(S, side), drawn_1);
      def term_94 = ite(ask(S_13) = ask(S_13), drawn_6, Table_14[ask(S_13)]);
      def term_95 = from_4(Known_14[ask(S_13) := 1], Table_14[ask(S_13) := drawn_6], (round_13 + 1) + 1, ask(S_13), learn(S_13, term_94), drawn_6, term_94, message(S, side), drawn_1);
      def term_96 = ite(ask(S_13) = ask(S_13), drawn_5, Table_13[ask(S_13)]);
      def term_97 = partial_1(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := drawn_5], (round_13 + 1) + 1, ask(S_13), learn(S_13, term_96), drawn_5, term_96);
      def term_98 = (from_1(Known_14[ask(S_13) := 1], Table_14[ask(S_13) := drawn_6], (round_13 + 1) + 1, ask(S_13), learn(S_13, term_94), drawn_6, term_94) + 1 * term_95) + 0 + 0;
      def term_99 = ite(ask(S) = 2^256 * M + R, 1, Known[2^256 * M + R]);
      def fact_8 = q >= I and (Known[ask(S)] != 0 or term_99 != 0) and (Known[2^256 * M + R] != 0 or Known[ask(S)] = 0);
      def term_100 = ite(hash@x = 2^256 * M + R, 1, Known[2^256 * M + R]);
      def fact_9 = q >= I and (Known[hash@x] != 0 or term_100 != 0) and (Known[hash@x] = 0 or Known[2^256 * M + R] != 0) and hash@x = ask(S);
      def fact_10 = q >= I and hash@x = ask(S) and ite(2^256 * M + R = hash@x, 1, Known[2^256 * M + R]) != 0;
      def term_101 = witness[k](not (not (k >= 0 and not (k >= 2^256) and (q < I or term_100 = 0 or hash@x != ask(S)))));
      def fact_11 = q >= I and term_100 != 0 and hash@x = ask(S);
      def fact_12 = q >= I and hash@x = ask(S) and Known[2^256 * M + R] != 0;
      def fact_13 = Known[2^256 * M + R] != 0 and I <= q;
      def term_102 = [q > I and level_1 <= ite(q > I, q - I, 0)];
      def term_103 = [Known[hash@x] = 0] * term_102 + 1 - term_102;
      def term_104 = term_102 * [Known[ask(S)] = 0];
      def fact_14 = Known[hash@x] = 0 and q >= I and Known[2^256 * M + R] != 0 and hash@x = ask(S) and level_1 = ite(q >= I, q + 1 - I, 0);
      def term_105 = 1 - [q > I and q >= I + level_1];
      def fact_15 = q >= I and level_1 = ite(q >= I, q + 1 - I, 0) and hash@x = ask(S) and Known[2^256 * M + R] != 0;
      def term_106 = [not (I <= q) or ite(I <= q, q + 1 - I, 0) <= level_1 - 1];
      def term_107 = ite(q > I, q - I, 0) + q * [Known[hash@x] = 0] - I * [Known[hash@x] = 0] - [Known[hash@x] = 0] * ite(q > I, q - I, 0);
      def term_108 = ite(q > I, q - I, 0) * [Known[ask(S)] = 0];
      def term_109 = ite(q > I, q - I, 0) + q * [Known[ask(S)] = 0] - I * [Known[ask(S)] = 0] - term_108;
      def fact_16 = Known[hash@x] = 0 and q >= I and Known[2^256 * M + R] != 0 and hash@x = ask(S);
      def term_110 = ite(q >= I, q + 1 - I, 0) + I * [Known[ask(S)] = 0] + term_108;
      def term_111 = ite(q > I, q - I, 0) + q * [Known[ask(S)] = 0];
      def term_112 = ite(2^256 * message(S, side) + drawn_1 = ask(S_13), 1, term_46);
      def fact_17 = ((fact_6 and term_112 != 0) and 0 <= drawn_5 <= 2^256 - 1) and 0 <= drawn_6 <= 2^256 - 1;
      def fact_18 = (fact_6 and term_112 = 0) and 0 <= drawn_5 <= 2^256 - 1;
      def term_113 = witness[k](k != 2^256 * message(S, side) + drawn_1 and (ite(k = ask(S_13), 1, Known_14[k]) != 0 and ite(k = ask(S_13), 1, Known_13[k]) = 0 or ite(k = ask(S_13), 1, Known_14[k]) = 0 and ite(k = ask(S_13), 1, Known_13[k]) != 0));
      def term_114(k) = ite(k - ask(S_13) = 0, 1, Known_14[k]);
      def term_115(k) = ite(k - ask(S_13) = 0, 1, Known_13[k]);
      def fact_19(k) = fact_7(k) and not (not (not (term_114(k) = 0) and term_115(k) = 0) and not (term_114(k) = 0 and not (term_115(k) = 0)));
      def term_116 = ite(witness[k](not (not fact_19(k))) - ask(S_13) = 0, 1, Known_14[witness[k](not (not fact_19(k)))]);
      def term_117 = ite(witness[k](not (not fact_19(k))) - ask(S_13) = 0, 1, Known_13[witness[k](not (not fact_19(k)))]);
      def fact_20 = forall k. k = 2^256 * message(S, side) + drawn_1 or (ite(k = ask(S_13), 1, Known_14[k]) = 0 or ite(k = ask(S_13), 1, Known_13[k]) != 0) and (ite(k = ask(S_13), 1, Known_14[k]) != 0 or ite(k = ask(S_13), 1, Known_13[k]) = 0);
      def term_118 = ite(ask(S_13) = term_113, 1, Known_13[term_113]);
      def term_119 = ite(ask(S_13) = term_113, 1, Known_14[term_113]);
      def fact_21(k) = fact_7(k) and not (ite(k - ask(S_13) = 0, drawn_5, Table_14[k]) + -1 * ite(k - ask(S_13) = 0, drawn_5, Table_13[k]) = 0);
      def fact_22 = forall k. k = 2^256 * message(S, side) + drawn_1 or ite(k = ask(S_13), drawn_5, Table_14[k]) = ite(k = ask(S_13), drawn_5, Table_13[k]);
      def term_120 = witness[k](k != 2^256 * message(S, side) + drawn_1 and ite(k = ask(S_13), drawn_5, Table_14[k]) != ite(k = ask(S_13), drawn_5, Table_13[k]));
      def term_121 = ite(ask(S_13) = term_120, drawn_5, Table_13[term_120]);
      def term_122 = ite(ask(S_13) = term_120, drawn_5, Table_14[term_120]);
      def term_123 = witness[k](not (not (fact_7(k) and not (term_114(k) + -1 * term_115(k) = 0))));
      def fact_23 = forall k. k = 2^256 * message(S, side) + drawn_1 or ite(k = ask(S_13), 1, Known_14[k]) = ite(k = ask(S_13), 1, Known_13[k]);
      def term_124 = witness[k](k != 2^256 * message(S, side) + drawn_1 and ite(k = ask(S_13), 1, Known_14[k]) != ite(k = ask(S_13), 1, Known_13[k]));
      def term_125 = ite(ask(S_13) = term_124, 1, Known_14[term_124]);
      def term_126 = ite(ask(S_13) = term_124, 1, Known_13[term_124]);
      def term_127 = ite(ask(S_13) = ask(S_13), drawn_5, Table_14[ask(S_13)]);
      def fact_24 = (fact_5 and q > round_13) and Known_13[ask(S_13)] != 0;
      def term_128 = partial_1(Known_13, Table_13, (round_13 + 1) + 1, ask(S_13), learn(S_13, Table_13[ask(S_13)]), Table@drawn_13, Table_13[ask(S_13)]);
      def term_129 = partial_1(Known_13, Table_13, round_13 + 2, ask(S_13), learn(S_13, Table_13[ask(S_13)]), Table@drawn_13, Table_13[ask(S_13)]);
      def term_130 = from_1(Known_14[ask(S_13) := 1], Table_14[ask(S_13) := drawn_7], round_13 + 2, ask(S_13), learn(S_13, drawn_7), drawn_7, drawn_7);
      def term_131 = from_4(Known_14[ask(S_13) := 1], Table_14[ask(S_13) := drawn_7], round_13 + 2, ask(S_13), learn(S_13, drawn_7), drawn_7, drawn_7, message(S, side), drawn_1);
      def term_132 = ite(ask(S_13) = ask(S_13), drawn_7, Table_14[ask(S_13)]);
      def term_133 = from_4(Known_14[ask(S_13) := 1], Table_14[ask(S_13) := drawn_7], (round_13 + 1) + 1, ask(S_13), learn(S_13, term_132), drawn_7, term_132, message(S, side), drawn_1);
      def term_134 = (from_1(Known_14[ask(S_13) := 1], Table_14[ask(S_13) := drawn_7], (round_13 + 1) + 1, ask(S_13), learn(S_13, term_132), drawn_7, term_132) + 1 * term_133) + 0 + 0;
      def fact_25 = (fact_24 and Known_14[ask(S_13)] = 0) and 0 <= drawn_7 <= 2^256 - 1;
      def term_135 = from_1(Known_14, Table_14, (round_13 + 1) + 1, ask(S_13), learn(S_13, Table_14[ask(S_13)]), Table@drawn_14, Table_14[ask(S_13)]) + 1 * from_4(Known_14, Table_14, (round_13 + 1) + 1, ask(S_13), learn(S_13, Table_14[ask(S_13)]), Table@drawn_14, Table_14[ask(S_13)], message(S, side), drawn_1);
      def term_136 = from_1(Known_14, Table_14, 1 + (round_13 + 1), ask(S_13), learn(S_13, Table_13[ask(S_13)]), Table@drawn_14, Table_14[ask(S_13)]) + 1 * from_4(Known_14, Table_14, 1 + (round_13 + 1), ask(S_13), learn(S_13, Table_13[ask(S_13)]), Table@drawn_14, Table_14[ask(S_13)], message(S, side), drawn_1);
      def fact_26(k) = not (k = message(S, side) * 2^256 + drawn_1);
      def fact_27(k) = not (fact_7(k) and not (Table[k] + -1 * ite(k - 2^256 * message(S, side) - drawn_1 = 0, drawn_2, Table[k]) = 0));
      def fact_28 = forall k. k = 2^256 * message(S, side) + drawn_1 or Table[k] = ite(k = 2^256 * message(S, side) + drawn_1, drawn_2, Table[k]);
      def term_137 = witness[k](k != 2^256 * message(S, side) + drawn_1 and Table[k] != ite(k = 2^256 * message(S, side) + drawn_1, drawn_2, Table[k]));
      def term_138 = ite(2^256 * message(S, side) + drawn_1 = term_137, drawn_2, Table[term_137]);
      def term_139 = learn(S, ite(message(S, side) * 2^256 + drawn_1 = message(S, side) * 2^256 + drawn_1, drawn_2, Table[message(S, side) * 2^256 + drawn_1]));
      def term_140 = sum[k = 0 .. 2^256 - 1](term_41(k) + 1 * from_4([* := 0], Table, 1, hash@x, learn(S, k), Table@drawn, H, message(S, side), drawn_1));
      def term_141 = from_3([* := 0], Table, R, message(S, commit@which), Table@drawn, S, H);
      def term_142 = from_3([* := 0], Table, R, message(S, choose@which), Table@drawn, S, H);
      def term_143 = from_3(Known, Table, R, message(S, choose@which), Table@drawn, S, H);
      def term_144 = from_1(Known, Table, 1, hash@x, S, Table@drawn, H);
      def term_145 = from_8([* := 0], Table, R, C, hash@x, S, Table@drawn, H, message(S, pretend@which));
      def term_146 = from_8([* := 0], Table, R, C, hash@x, S, Table@drawn, H, message(S, choose@which));
      def term_147 = from_8(Known, Table, R, C, hash@x, S, Table@drawn, H, message(S, choose@which));
      def term_148 = from_4(Known, Table, 1, hash@x, S, Table@drawn, H, M, R);
      def term_149 = pt[pretend@which <- side; code_8](P(Known[2^256 * M + R] != 0));
      def term_150 = ite(pt[code_5](P(says_one)) >= term_1, pt[code_5](P(says_one)) - term_1, term_1 - pt[code_5](P(says_one)));
      def term_151 = sum[k = 0 .. 2^256 - 1](term_7) / 2^256 + -1 * (sum[k = 0 .. 2^256 - 1](term_30(k)) / 2^256);
      def term_152 = sum[k = 0 .. 2^256 - 1](term_7 - term_30(k)) / 2^256;
      def term_153 = sum[k = 0 .. 2^256 - 1](term_34 - term_35(k));
      def term_154 = sum[k = 0 .. 2^256 - 1](term_37(k)) / 2^256 + -1 * (sum[k = 0 .. 2^256 - 1](term_38(k)) / 2^256);
      def term_155 = sum[k = 0 .. 2^256 - 1](term_37(k) - term_38(k)) / 2^256;
      def term_156 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](term_41(k1) - term_42(k, k1)));
      def term_157 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](from_1([* := 0], Table, 1, hash@x, learn(S, k), Table@drawn, H) - from_4([* := 0], Table, 1, hash@x, learn(S, k), Table@drawn, H, message(S, side), k1)));
      def term_158 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](from_1([* := 0][message(S, side) * 2^256 + k1 := 1], Table[message(S, side) * 2^256 + k1 := k], 1, message(S, side) * 2^256 + k1, learn(S, ite(message(S, side) * 2^256 + k1 = message(S, side) * 2^256 + k1, k, Table[message(S, side) * 2^256 + k1])), k, H)));
      def term_159 = from_1(Known_28, Table_28, round_26 + 1, hash@x_28, S_27, Table@drawn_28, H_28);
      def term_160 = from_4(Known_27, Table_27, round_26 + 1, hash@x_27, S_27, Table@drawn_27, H_27, message(S, side), drawn_8);
      def fact_29 = 0 <= drawn_9 <= 2^256 - 1 and 0 <= drawn_8 <= 2^256 - 1;
      def term_161 = Known_27[2^256 * message(S, side) + drawn_8];
      def fact_30 = forall k. k = 2^256 * message(S, side) + drawn_8 or (Known_28[k] = 0 or Known_27[k] != 0) and (Known_28[k] != 0 or Known_27[k] = 0);
      def fact_31 = forall k. k = 2^256 * message(S, side) + drawn_8 or Table_27[k] = Table_28[k];
      def fact_32 = forall k. k = 2^256 * message(S, side) + drawn_8 or Known_28[k] = Known_27[k];
      def fact_33 = fact_29 and (round_26 >= 0 and term_161 = 0 and ite(q >= 1, q, 0) >= round_26 and fact_30 and fact_31 and fact_32);
      approximant partial_2 of from_1: fact_33 -> partial_2(Known_27, Table_27, 1 + round_26, hash@x_27, S_27, Table@drawn_27, H_27) + -1 * from_4(Known_27, Table_27, 1 + round_26, hash@x_27, S_27, Table@drawn_27, H_27, message(S, side), drawn_8) <= from_1(Known_28, Table_28, 1 + round_26, hash@x_28, S_27, Table@drawn_28, H_28) + 0 + 0;
      def term_162 = partial_2(Known, Table, I, hash@x, S, Table@drawn, H);
      preterm from_17(Known, Table, hash@x, S, Table@drawn, H, I) = pt[hash@x <- ask(S); code_2; code_9](term_162);
      def term_163 = from_17(Known, Table, hash@x, S, Table@drawn, H, I);
      def term_164 = partial_2(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      preterm from_18(Known, Table, hash@x, Table@drawn, I, S) = pt[code_2](term_164);
      def term_165 = from_18(Known, Table, hash@x, Table@drawn, I, S);
      def term_166 = from_18(Known, Table, ask(S), Table@drawn, I, S);
      def term_167 = partial_2(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H);
      def term_168 = from_17(Known_27, Table_27, hash@x_27, S_27, Table@drawn_27, H_27, round_26 + 1);
      def term_169 = ite(round_26 + 1 <= q, term_168, [output(S_27) = 1]) - term_160;
      def term_170 = from_18(Known_27, Table_27, ask(S_27), Table@drawn_27, round_26 + 1, S_27) - from_13(Known_27, Table_27, ask(S_27), Table@drawn_27, round_26 + 1, S_27, message(S, side), drawn_8);
      def term_171 = from_12(Known_28, Table_28, ask(S_27), Table@drawn_28, round_26 + 1, S_27);
      def term_172 = partial_2(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_18), Table@drawn, term_18);
      preterm from_19(Known, Table, Table@drawn, hash@x, I, S) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_172);
      def term_173 = from_19(Known, Table, Table@drawn, hash@x, I, S);
      def term_174 = partial_2(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      def term_175 = ite(Known[hash@x] = 0, term_173, term_164);
      def fact_34 = (fact_33 and q > round_26) and Known_27[ask(S_27)] = 0;
      def term_176 = from_19(Known_27, Table_27, Table@drawn_27, ask(S_27), round_26 + 1, S_27) - from_16(Known_27, Table_27, Table@drawn_27, ask(S_27), round_26 + 1, S_27, message(S, side), drawn_8);
      def term_177(k) = partial_2(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, term_25(k), k, ite(hash@x = hash@x, k, Table[hash@x]));
      def term_178 = sum[k = 0 .. 2^256 - 1](term_177(k)) / 2^256 + -1 * (sum[k = 0 .. 2^256 - 1](term_86(k)) / 2^256);
      def term_179 = sum[k = 0 .. 2^256 - 1](term_177(k) + -1 * term_86(k)) / 2^256;
      def term_180(k) = ite(ask(S_27) = ask(S_27), k, Table_27[ask(S_27)]);
      def term_181 = sum[k = 0 .. 2^256 - 1](partial_2(Known_27[ask(S_27) := 1], Table_27[ask(S_27) := k], (round_26 + 1) + 1, ask(S_27), learn(S_27, term_180(k)), k, term_180(k)) + -1 * from_4(Known_27[ask(S_27) := 1], Table_27[ask(S_27) := k], (round_26 + 1) + 1, ask(S_27), learn(S_27, term_180(k)), k, term_180(k), message(S, side), drawn_8));
      def term_182 = from_15(Known_28, Table_28, Table@drawn_28, ask(S_27), round_26 + 1, S_27);
      def term_183 = sum[k = 0 .. 2^256 - 1](from_1(Known_28[ask(S_27) := 1], Table_28[ask(S_27) := k], (round_26 + 1) + 1, ask(S_27), learn(S_27, ite(ask(S_27) = ask(S_27), k, Table_28[ask(S_27)])), k, ite(ask(S_27) = ask(S_27), k, Table_28[ask(S_27)])));
      def term_184 = partial_2(Known_27[ask(S_27) := 1], Table_27[ask(S_27) := drawn_12], round_26 + 2, ask(S_27), learn(S_27, drawn_12), drawn_12, drawn_12);
      def term_185 = from_1(Known_28[ask(S_27) := 1], Table_28[ask(S_27) := drawn_13], round_26 + 2, ask(S_27), learn(S_27, drawn_13), drawn_13, drawn_13);
      def term_186 = from_4(Known_27[ask(S_27) := 1], Table_27[ask(S_27) := drawn_12], round_26 + 2, ask(S_27), learn(S_27, drawn_12), drawn_12, drawn_12, message(S, side), drawn_8);
      def term_187 = ite(ask(S_27) = ask(S_27), drawn_12, Table_27[ask(S_27)]);
      def term_188 = from_4(Known_27[ask(S_27) := 1], Table_27[ask(S_27) := drawn_12], (round_26 + 1) + 1, ask(S_27), learn(S_27, term_187), drawn_12, term_187, message(S, side), drawn_8);
      def term_189 = partial_2(Known_27[ask(S_27) := 1], Table_27[ask(S_27) := drawn_12], (round_26 + 1) + 1, ask(S_27), learn(S_27, term_187), drawn_12, term_187) + -1 * term_188;
      def term_190 = from_1(Known_28[ask(S_27) := 1], Table_28[ask(S_27) := drawn_13], (round_26 + 1) + 1, ask(S_27), learn(S_27, ite(ask(S_27) = ask(S_27), drawn_13, Table_28[ask(S_27)])), drawn_13, ite(ask(S_27) = ask(S_27), drawn_13, Table_28[ask(S_27)])) + 0 + 0;
      def term_191 = ite(2^256 * message(S, side) + drawn_8 = ask(S_27), 1, term_161);
      def fact_35 = (fact_34 and Known_28[ask(S_27)] = 0) and term_191 != 0;
      def fact_36 = 0 <= drawn_12 <= 2^256 - 1;
      def fact_37 = (fact_34 and Known_28[ask(S_27)] = 0) and term_191 = 0;
      def term_192 = witness[k](k != 2^256 * message(S, side) + drawn_8 and (ite(k = ask(S_27), 1, Known_28[k]) != 0 and ite(k = ask(S_27), 1, Known_27[k]) = 0 or ite(k = ask(S_27), 1, Known_28[k]) = 0 and ite(k = ask(S_27), 1, Known_27[k]) != 0));
      def fact_38(k) = not (k - 2^256 * message(S, side) - drawn_8 = 0);
      def term_193(k) = ite(k - ask(S_27) = 0, 1, Known_28[k]);
      def term_194(k) = ite(k - ask(S_27) = 0, 1, Known_27[k]);
      def fact_39(k) = fact_38(k) and not (not (not (term_193(k) = 0) and term_194(k) = 0) and not (term_193(k) = 0 and not (term_194(k) = 0)));
      def term_195 = ite(witness[k](not (not fact_39(k))) - ask(S_27) = 0, 1, Known_28[witness[k](not (not fact_39(k)))]);
      def term_196 = ite(witness[k](not (not fact_39(k))) - ask(S_27) = 0, 1, Known_27[witness[k](not (not fact_39(k)))]);
      def fact_40 = forall k. k = 2^256 * message(S, side) + drawn_8 or (ite(k = ask(S_27), 1, Known_28[k]) = 0 or ite(k = ask(S_27), 1, Known_27[k]) != 0) and (ite(k = ask(S_27), 1, Known_28[k]) != 0 or ite(k = ask(S_27), 1, Known_27[k]) = 0);
      def term_197 = ite(ask(S_27) = term_192, 1, Known_27[term_192]);
      def term_198 = ite(ask(S_27) = term_192, 1, Known_28[term_192]);
      def fact_41(k) = fact_38(k) and not (ite(k - ask(S_27) = 0, drawn_12, Table_28[k]) + -1 * ite(k - ask(S_27) = 0, drawn_12, Table_27[k]) = 0);
      def fact_42 = forall k. k = 2^256 * message(S, side) + drawn_8 or ite(k = ask(S_27), drawn_12, Table_28[k]) = ite(k = ask(S_27), drawn_12, Table_27[k]);
      def term_199 = witness[k](k != 2^256 * message(S, side) + drawn_8 and ite(k = ask(S_27), drawn_12, Table_28[k]) != ite(k = ask(S_27), drawn_12, Table_27[k]));
      def term_200 = ite(ask(S_27) = term_199, drawn_12, Table_27[term_199]);
      def term_201 = ite(ask(S_27) = term_199, drawn_12, Table_28[term_199]);
      def term_202 = witness[k](not (not (fact_38(k) and not (term_193(k) + -1 * term_194(k) = 0))));
      def fact_43 = forall k. k = 2^256 * message(S, side) + drawn_8 or ite(k = ask(S_27), 1, Known_28[k]) = ite(k = ask(S_27), 1, Known_27[k]);
      def term_203 = witness[k](k != 2^256 * message(S, side) + drawn_8 and ite(k = ask(S_27), 1, Known_28[k]) != ite(k = ask(S_27), 1, Known_27[k]));
      def term_204 = ite(ask(S_27) = term_203, 1, Known_28[term_203]);
      def term_205 = ite(ask(S_27) = term_203, 1, Known_27[term_203]);
      def term_206 = from_1(Known_28, Table_28, (round_26 + 1) + 1, ask(S_27), learn(S_27, Table_28[ask(S_27)]), Table@drawn_28, Table_28[ask(S_27)]);
      def term_207 = from_1(Known_28, Table_28, round_26 + 2, ask(S_27), learn(S_27, Table_28[ask(S_27)]), Table@drawn_28, Table_28[ask(S_27)]);
      def fact_44 = (fact_33 and q > round_26) and Known_27[ask(S_27)] != 0;
      def term_208 = partial_2(Known_27, Table_27, (round_26 + 1) + 1, ask(S_27), learn(S_27, Table_27[ask(S_27)]), Table@drawn_27, Table_27[ask(S_27)]) + -1 * from_4(Known_27, Table_27, (round_26 + 1) + 1, ask(S_27), learn(S_27, Table_27[ask(S_27)]), Table@drawn_27, Table_27[ask(S_27)], message(S, side), drawn_8);
      def term_209 = from_1(Known_28, Table_28, 1 + (round_26 + 1), ask(S_27), learn(S_27, Table_27[ask(S_27)]), Table@drawn_28, Table_28[ask(S_27)]);
      def fact_45(k) = not (k = message(S, side) * 2^256 + drawn_8);
      def term_210 = [output(S_27) = 1] + -1 * [term_161 != 0];
      def fact_46(k) = not (fact_38(k) and not (Table[k] + -1 * ite(k - 2^256 * message(S, side) - drawn_8 = 0, drawn_9, Table[k]) = 0));
      def fact_47 = forall k. k = 2^256 * message(S, side) + drawn_8 or Table[k] = ite(k = 2^256 * message(S, side) + drawn_8, drawn_9, Table[k]);
      def term_211 = witness[k](k != 2^256 * message(S, side) + drawn_8 and Table[k] != ite(k = 2^256 * message(S, side) + drawn_8, drawn_9, Table[k]));
      def term_212 = ite(2^256 * message(S, side) + drawn_8 = term_211, drawn_9, Table[term_211]);
      def term_213 = from_1([* := 0], Table, 1, hash@x, learn(S, drawn_9), Table@drawn, H);
      def term_214(k) = from_4([* := 0], Table, 1, hash@x, learn(S, drawn_9), Table@drawn, H, message(S, side), k);
      def term_215 = sum[k = 0 .. 2^256 - 1](from_1([* := 0][message(S, side) * 2^256 + k := 1], Table[message(S, side) * 2^256 + k := drawn_9], 1, message(S, side) * 2^256 + k, learn(S, ite(message(S, side) * 2^256 + k = message(S, side) * 2^256 + k, drawn_9, Table[message(S, side) * 2^256 + k])), drawn_9, H));
    steps:
      - {name: s1, rule: SKIP, PHL: '{ abs(pt[code_5](P(says_one)) - term_1) <= term_2 } skip { abs(pt[code_5](P(says_one)) - term_1) <= term_2 }'}
      - {name: s2, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'term_5 <= term_8 + term_11, term_5 = pt[code_5]([says_one]), term_8 = term_12, term_11 = term_14 |- pt[code_5]([says_one]) <= term_12 + term_14'}
      - {name: s3, rule: resolution, uses: [s2], valid: 'term_5 <= (term_8 + 1 * term_11) + 0 + 0 and true and pt[code_5]([says_one]) = term_5 and term_12 = term_8 and term_14 = term_11 |- pt[code_5]([says_one]) <= term_12 + 0 + term_14 + 0'}
      - {name: s4, rule: pt-sample, pt: '|- pt[R <-$ uniform(0, 2^256 - 1)](term_4) = term_15'}
      - {name: s5, rule: preterm-call, with: ['term_4'], valid: '|- 0 <= term_4 <= 1'}
      - {name: s6, rule: preterm-call, uses: [s4, s5], with: ['term_16'], valid: '|- term_16 = term_15'}
      - {name: s7, rule: instance, uses: [s6], with: ['Known', '[* := 0]', 'M', 'message(S, side)'], valid: '|- term_5 = term_17 / 2^256'}
      - {name: s8, rule: preterm-call, with: ['term_19'], valid: '|- 0 <= term_19 <= 1'}
      - {name: s9, rule: pt-call, uses: [s8], with: ['term_20'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_19) = term_20'}
      - {name: s10, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_21) = term_19'}
      - {name: s11, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_3) = term_21'}
      - {name: s12, rule: pt-seq, uses: [s10, s11], pt: '|- pt[code_1](term_3) = term_19'}
      - {name: s13, rule: pt-seq, uses: [s9, s12], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_3) = term_20'}
      - {name: s14, rule: pt-skip, pt: '|- pt[skip](term_3) = term_3'}
      - {name: s15, rule: pt-if, uses: [s13, s14], pt: '|- pt[code_2](term_3) = term_22'}
      - {name: s16, rule: preterm-call, with: ['term_3'], valid: '|- 0 <= term_3 <= 1'}
      - {name: s17, rule: preterm-call, uses: [s15, s16], with: ['term_23'], valid: '|- term_23 = term_22'}
      - {name: s18, rule: definition, with: ['term_22'], valid: 'Known[hash@x] = 0 |- term_22 = term_20'}
      - {name: s19, rule: congruence, uses: [s17, s18], with: ['term_23 = middle_1', 'middle_1', 'term_22', 'term_20'], valid: 'Known[hash@x] = 0 |- term_23 = term_20'}
      - {name: s20, rule: resolution, valid: '|- true'}
      - {name: s21, rule: instance, uses: [s19, s20], with: ['hash@x', 'message(S, side) * 2^256 + drawn_1', 'Known', '[* := 0]'], valid: '|- from_2([* := 0], Table, message(S, side) * 2^256 + drawn_1, Table@drawn, S, H) = from_9([* := 0], Table, Table@drawn, message(S, side) * 2^256 + drawn_1, S, H)'}
      - {name: s22, rule: sum, uses: [s21], with: ['drawn_1', '0', '1', 'term_17', '-1', 'term_24'], valid: '|- term_17 = 1 * term_24'}
      - {name: s23, rule: congruence, uses: [s7, s22], with: ['term_5 = part_1', 'part_1', '1/2^256 * term_17', '1/2^256 * term_24'], valid: '|- term_5 = 1/2^256 * term_24'}
      - {name: s24, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_19) = term_26'}
      - {name: s25, rule: preterm-call, uses: [s24, s8], with: ['term_20'], valid: '|- term_20 = term_26'}
      - {name: s26, rule: instance, uses: [s25], with: ['hash@x', 'message(S, side) * 2^256 + drawn_1', 'Known', '[* := 0]'], valid: '|- from_9([* := 0], Table, Table@drawn, message(S, side) * 2^256 + drawn_1, S, H) = term_27 / 2^256'}
      - {name: s27, rule: sum, uses: [s26], with: ['drawn_1', '0', '1', 'term_24', '-1/2^256', 'term_28'], valid: '|- term_24 = 1/2^256 * term_28'}
      - {name: s28, rule: congruence, uses: [s23, s27], with: ['term_5 = part_1', 'part_1', '1/2^256 * term_24', '1/2^512 * term_28'], valid: '|- term_5 = 1/2^512 * term_28'}
      - {name: s29, rule: pt-sample, pt: '|- pt[R <-$ uniform(0, 2^256 - 1)](term_7) = sum[k = 0 .. 2^256 - 1](term_7) / 2^256'}
      - {name: s30, rule: preterm-call, with: ['term_7'], valid: '|- 0 <= term_7 <= 1'}
      - {name: s31, rule: preterm-call, uses: [s29, s30], with: ['term_29'], valid: '|- term_29 = sum[k = 0 .. 2^256 - 1](term_7) / 2^256'}
      - {name: s32, rule: pt-sample, pt: '|- pt[R <-$ uniform(0, 2^256 - 1)](term_10) = sum[k = 0 .. 2^256 - 1](term_30(k)) / 2^256'}
      - {name: s33, rule: preterm-call, with: ['term_10'], valid: '|- 0 <= term_10 <= 1'}
      - {name: s34, rule: preterm-call, uses: [s32, s33], with: ['term_31'], valid: '|- term_31 = sum[k = 0 .. 2^256 - 1](term_30(k)) / 2^256'}
      - {name: s35, rule: congruence, uses: [s31, s34], with: ['chance_1 + 1 * chance_2', 'chance_1', 'term_29', 'sum[k = 0 .. 2^256 - 1](term_7) / 2^256', 'chance_2', 'term_31', 'sum[k = 0 .. 2^256 - 1](term_30(k)) / 2^256'], valid: '|- term_29 + 1 * term_31 = term_32'}
      - {name: s36, rule: arithmetic, with: ['1', '1'], valid: '|- true, false'}
      - {name: s37, rule: sum, uses: [s36], with: ['index_1', '0', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_7 + 1 * term_30(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_7)', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_30(k))'], valid: '|- term_32 = term_33'}
      - {name: s38, rule: congruence, uses: [s35, s37], with: ['term_29 + 1 * term_31 = middle_1', 'middle_1', 'term_32', 'term_33'], valid: '|- term_29 + 1 * term_31 = term_33'}
      - {name: s39, rule: instance, uses: [s38], with: ['Known', '[* := 0]', 'M', 'message(S, side)'], valid: '|- term_8 + 1 * term_11 = term_36 / 2^256'}
      - {name: s40, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^256 - 1)](term_6) = sum[k = 0 .. 2^256 - 1](term_37(k)) / 2^256'}
      - {name: s41, rule: preterm-call, with: ['term_6'], valid: '|- 0 <= term_6 <= 1'}
      - {name: s42, rule: preterm-call, uses: [s40, s41], with: ['term_7'], valid: '|- term_7 = sum[k = 0 .. 2^256 - 1](term_37(k)) / 2^256'}
      - {name: s43, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^256 - 1)](term_9) = sum[k = 0 .. 2^256 - 1](term_38(k)) / 2^256'}
      - {name: s44, rule: preterm-call, with: ['term_9'], valid: '|- 0 <= term_9 <= 1'}
      - {name: s45, rule: preterm-call, uses: [s43, s44], with: ['term_10'], valid: '|- term_10 = sum[k = 0 .. 2^256 - 1](term_38(k)) / 2^256'}
      - {name: s46, rule: congruence, uses: [s42, s45], with: ['chance_3 + 1 * chance_4', 'chance_3', 'term_7', 'sum[k = 0 .. 2^256 - 1](term_37(k)) / 2^256', 'chance_4', 'term_10', 'sum[k = 0 .. 2^256 - 1](term_38(k)) / 2^256'], valid: '|- term_7 + 1 * term_10 = term_39'}
      - {name: s47, rule: sum, uses: [s36], with: ['index_2', '0', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_37(k) + 1 * term_38(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_37(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_38(k))'], valid: '|- term_39 = term_40'}
      - {name: s48, rule: congruence, uses: [s46, s47], with: ['term_7 + 1 * term_10 = middle_1', 'middle_1', 'term_39', 'term_40'], valid: '|- term_7 + 1 * term_10 = term_40'}
      - {name: s49, rule: instance, uses: [s48], with: ['Known', '[* := 0]', 'M', 'message(S, side)', 'R', 'drawn_3'], valid: '|- term_34 + 1 * from_6([* := 0], Table, C, hash@x, S, Table@drawn, H, message(S, side), drawn_3) = sum[k = 0 .. 2^256 - 1](term_41(k) + 1 * from_4([* := 0], Table, 1, hash@x, learn(S, k), Table@drawn, H, message(S, side), drawn_3)) / 2^256'}
      - {name: s50, rule: sum, uses: [s49], with: ['drawn_3', '0', '1', 'term_36', '-1/2^256', 'term_43'], valid: '|- term_36 = 1/2^256 * term_43'}
      - {name: s51, rule: congruence, uses: [s39, s50], with: ['term_8 + 1 * term_11 = part_1', 'part_1', '1/2^256 * term_36', '1/2^512 * term_43'], valid: '|- term_8 + 1 * term_11 = 1/2^512 * term_43'}
      - {name: s52, rule: resolution, valid: '|- 0 <= [says_one] <= 1'}
      - {name: s53, rule: preterm-call, with: ['term_44'], valid: '|- term_44 >= 0'}
      - {name: s54, rule: preterm-call, with: ['term_45'], valid: '|- term_45 >= 0'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_44 >= 0, term_45 >= 0 |- term_44 + term_45 >= 0'}
      - {name: s56, rule: resolution, uses: [s53, s54, s55], valid: '|- 0 <= (term_44 + 1 * term_45) + 0 + 0'}
      - {name: s57, rule: resolution, uses: [s56], valid: 'fact_5 |- 0 <= (term_44 + 1 * term_45) + 0 + 0'}
      - {name: s58, rule: definition, with: ['ite(I <= q, term_49, [says_one])'], valid: 'I <= q |- ite(I <= q, term_49, [says_one]) = term_49'}
      - {name: s59, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_51) = term_52'}
      - {name: s60, rule: preterm-call, with: ['term_50'], valid: '|- 0 <= term_50 <= 1'}
      - {name: s61, rule: pt-call, uses: [s60], with: ['term_51'], pt: '|- pt[code_2](term_50) = term_51'}
      - {name: s62, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_53) = term_50'}
      - {name: s63, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](partial_1(Known, Table, I + 1, hash@x, S, Table@drawn, H)) = term_53'}
      - {name: s64, rule: pt-assign, pt: '|- pt[I <- I + 1](term_48) = partial_1(Known, Table, I + 1, hash@x, S, Table@drawn, H)'}
      - {name: s65, rule: pt-seq, uses: [s63, s64], pt: '|- pt[S <- learn(S, H); I <- I + 1](term_48) = term_53'}
      - {name: s66, rule: pt-seq, uses: [s62, s65], pt: '|- pt[code_9](term_48) = term_50'}
      - {name: s67, rule: pt-seq, uses: [s61, s66], pt: '|- pt[code_2; code_9](term_48) = term_51'}
      - {name: s68, rule: pt-seq, uses: [s59, s67], pt: '|- pt[hash@x <- ask(S); code_2; code_9](term_48) = term_52'}
      - {name: s69, rule: preterm-call, with: ['term_48'], valid: '|- 0 <= term_48 <= 1'}
      - {name: s70, rule: preterm-call, uses: [s68, s69], with: ['term_49'], valid: '|- term_49 = term_52'}
      - {name: s71, rule: congruence, uses: [s58, s70], with: ['ite(I <= q, term_49, [says_one]) = middle_1', 'middle_1', 'term_49', 'term_52'], valid: 'I <= q |- ite(I <= q, term_49, [says_one]) = term_52'}
      - {name: s72, rule: resolution, valid: 'fact_5 and q > round_13 |- round_13 + 1 <= q'}
      - {name: s73, rule: instance, uses: [s71, s72], with: ['S', 'S_13', 'I', '1 + round_13', 'H', 'H_13', 'Table', 'Table_13', 'hash@x', 'hash@x_13', 'Known', 'Known_13', 'Table@drawn', 'Table@drawn_13'], valid: 'fact_5 and q > round_13 |- term_55 = term_56'}
      - {name: s74, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_58) = term_59'}
      - {name: s75, rule: preterm-call, with: ['term_57'], valid: '|- 0 <= term_57 <= 1'}
      - {name: s76, rule: pt-call, uses: [s75], with: ['term_58'], pt: '|- pt[code_2](term_57) = term_58'}
      - {name: s77, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_60) = term_57'}
      - {name: s78, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](term_61) = term_60'}
      - {name: s79, rule: pt-assign, pt: '|- pt[I <- I + 1](term_47) = term_61'}
      - {name: s80, rule: pt-call, uses: [s52], with: ['term_47'], pt: '|- pt[code_10]([says_one]) = term_47'}
      - {name: s81, rule: pt-seq, uses: [s79, s80], pt: '|- pt[I <- I + 1; code_10]([says_one]) = term_61'}
      - {name: s82, rule: pt-seq, uses: [s78, s81], pt: '|- pt[code_11]([says_one]) = term_60'}
      - {name: s83, rule: pt-seq, uses: [s77, s82], pt: '|- pt[H <- Table[hash@x]; code_11]([says_one]) = term_57'}
      - {name: s84, rule: pt-seq, uses: [s76, s83], pt: '|- pt[code_12]([says_one]) = term_58'}
      - {name: s85, rule: pt-seq, uses: [s74, s84], pt: '|- pt[hash@x <- ask(S); code_12]([says_one]) = term_59'}
      - {name: s86, rule: pt-skip, pt: '|- pt[skip]([says_one]) = [says_one]'}
      - {name: s87, rule: pt-if, uses: [s85, s86], pt: '|- pt[if I <= q then { hash@x <- ask(S); code_12 }]([says_one]) = ite(I <= q, term_59, [says_one])'}
      - {name: s88, rule: unfold, uses: [s87], pt: '|- pt[code_10]([says_one]) = ite(I <= q, term_59, [says_one])'}
      - {name: s89, rule: preterm-call, uses: [s88, s52], with: ['term_47'], valid: '|- term_47 = ite(I <= q, term_59, [says_one])'}
      - {name: s90, rule: definition, with: ['ite(I <= q, term_59, [says_one])'], valid: 'I <= q |- ite(I <= q, term_59, [says_one]) = term_59'}
      - {name: s91, rule: congruence, uses: [s89, s90], with: ['term_47 = middle_1', 'middle_1', 'ite(I <= q, term_59, [says_one])', 'term_59'], valid: 'I <= q |- term_47 = term_59'}
      - {name: s92, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_63) = term_64'}
      - {name: s93, rule: preterm-call, with: ['term_62'], valid: '|- 0 <= term_62 <= 1'}
      - {name: s94, rule: pt-call, uses: [s93], with: ['term_63'], pt: '|- pt[code_2](term_62) = term_63'}
      - {name: s95, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_65) = term_62'}
      - {name: s96, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](term_66) = term_65'}
      - {name: s97, rule: pt-assign, pt: '|- pt[I <- I + 1](term_67) = term_66'}
      - {name: s98, rule: resolution, valid: '|- 0 <= term_13 <= 1'}
      - {name: s99, rule: pt-call, uses: [s98], with: ['term_67'], pt: '|- pt[code_10](term_13) = term_67'}
      - {name: s100, rule: pt-seq, uses: [s97, s99], pt: '|- pt[I <- I + 1; code_10](term_13) = term_66'}
      - {name: s101, rule: pt-seq, uses: [s96, s100], pt: '|- pt[code_11](term_13) = term_65'}
      - {name: s102, rule: pt-seq, uses: [s95, s101], pt: '|- pt[H <- Table[hash@x]; code_11](term_13) = term_62'}
      - {name: s103, rule: pt-seq, uses: [s94, s102], pt: '|- pt[code_12](term_13) = term_63'}
      - {name: s104, rule: pt-seq, uses: [s92, s103], pt: '|- pt[hash@x <- ask(S); code_12](term_13) = term_64'}
      - {name: s105, rule: pt-skip, pt: '|- pt[skip](term_13) = term_13'}
      - {name: s106, rule: pt-if, uses: [s104, s105], pt: '|- pt[if I <= q then { hash@x <- ask(S); code_12 }](term_13) = ite(I <= q, term_64, term_13)'}
      - {name: s107, rule: unfold, uses: [s106], pt: '|- pt[code_10](term_13) = ite(I <= q, term_64, term_13)'}
      - {name: s108, rule: preterm-call, uses: [s107, s98], with: ['term_67'], valid: '|- term_67 = ite(I <= q, term_64, term_13)'}
      - {name: s109, rule: definition, with: ['ite(I <= q, term_64, term_13)'], valid: 'I <= q |- ite(I <= q, term_64, term_13) = term_64'}
      - {name: s110, rule: congruence, uses: [s108, s109], with: ['term_67 = middle_1', 'middle_1', 'ite(I <= q, term_64, term_13)', 'term_64'], valid: 'I <= q |- term_67 = term_64'}
      - {name: s111, rule: congruence, uses: [s91, s110], with: ['chance_5 + 1 * chance_6', 'chance_5', 'term_47', 'term_59', 'chance_6', 'term_67', 'term_64'], valid: 'I <= q |- term_47 + 1 * term_67 = term_59 + 1 * term_64'}
      - {name: s112, rule: instance, uses: [s111, s72], with: ['S', 'S_13', 'Known', 'Known_14', 'M', 'message(S, side)', 'R', 'drawn_1', 'I', '1 + round_13', 'H', 'H_14', 'Table', 'Table_14', 'hash@x', 'hash@x_14', 'Table@drawn', 'Table@drawn_14'], valid: 'fact_5 and q > round_13 |- term_44 + 1 * term_45 = term_68'}
      - {name: s113, rule: preterm-call, with: ['term_69'], valid: '|- 0 <= term_69 <= 1'}
      - {name: s114, rule: pt-call, uses: [s113], with: ['term_70'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_69) = term_70'}
      - {name: s115, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_71) = term_69'}
      - {name: s116, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_50) = term_71'}
      - {name: s117, rule: pt-seq, uses: [s115, s116], pt: '|- pt[code_1](term_50) = term_69'}
      - {name: s118, rule: pt-seq, uses: [s114, s117], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_50) = term_70'}
      - {name: s119, rule: pt-skip, pt: '|- pt[skip](term_50) = term_50'}
      - {name: s120, rule: pt-if, uses: [s118, s119], pt: '|- pt[code_2](term_50) = term_72'}
      - {name: s121, rule: preterm-call, uses: [s120, s60], with: ['term_51'], valid: '|- term_51 = term_72'}
      - {name: s122, rule: definition, with: ['term_72'], valid: 'Known[hash@x] = 0 |- term_72 = term_70'}
      - {name: s123, rule: congruence, uses: [s121, s122], with: ['term_51 = middle_1', 'middle_1', 'term_72', 'term_70'], valid: 'Known[hash@x] = 0 |- term_51 = term_70'}
      - {name: s124, rule: resolution, valid: 'fact_6 |- Known_13[ask(S_13)] = 0'}
      - {name: s125, rule: instance, uses: [s123, s124], with: ['S', 'S_13', 'I', '1 + round_13', 'Table', 'Table_13', 'hash@x', 'ask(S_13)', 'Known', 'Known_13', 'Table@drawn', 'Table@drawn_13'], valid: 'fact_6 |- term_56 = term_73'}
      - {name: s126, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_69) = term_74'}
      - {name: s127, rule: preterm-call, uses: [s126, s113], with: ['term_70'], valid: '|- term_70 = term_74'}
      - {name: s128, rule: instance, uses: [s127], with: ['S', 'S_13', 'I', '1 + round_13', 'Table', 'Table_13', 'hash@x', 'ask(S_13)', 'Known', 'Known_13', 'Table@drawn', 'Table@drawn_13'], valid: '|- term_73 = term_75 / 2^256'}
      - {name: s129, rule: congruence, uses: [s125, s128], with: ['term_56 = part_1', 'part_1', 'term_73', '1/2^256 * term_75'], valid: 'fact_6 |- term_56 = 1/2^256 * term_75'}
      - {name: s130, rule: preterm-call, with: ['term_76'], valid: '|- 0 <= term_76 <= 1'}
      - {name: s131, rule: pt-call, uses: [s130], with: ['term_77'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_76) = term_77'}
      - {name: s132, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_78) = term_76'}
      - {name: s133, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_57) = term_78'}
      - {name: s134, rule: pt-seq, uses: [s132, s133], pt: '|- pt[code_1](term_57) = term_76'}
      - {name: s135, rule: pt-seq, uses: [s131, s134], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_57) = term_77'}
      - {name: s136, rule: pt-skip, pt: '|- pt[skip](term_57) = term_57'}
      - {name: s137, rule: pt-if, uses: [s135, s136], pt: '|- pt[code_2](term_57) = term_79'}
      - {name: s138, rule: preterm-call, uses: [s137, s75], with: ['term_58'], valid: '|- term_58 = term_79'}
      - {name: s139, rule: definition, with: ['term_79'], valid: 'Known[hash@x] = 0 |- term_79 = term_77'}
      - {name: s140, rule: congruence, uses: [s138, s139], with: ['term_58 = middle_1', 'middle_1', 'term_79', 'term_77'], valid: 'Known[hash@x] = 0 |- term_58 = term_77'}
      - {name: s141, rule: preterm-call, with: ['term_80'], valid: '|- 0 <= term_80 <= 1'}
      - {name: s142, rule: pt-call, uses: [s141], with: ['term_81'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_80) = term_81'}
      - {name: s143, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_82) = term_80'}
      - {name: s144, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_62) = term_82'}
      - {name: s145, rule: pt-seq, uses: [s143, s144], pt: '|- pt[code_1](term_62) = term_80'}
      - {name: s146, rule: pt-seq, uses: [s142, s145], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_62) = term_81'}
      - {name: s147, rule: pt-skip, pt: '|- pt[skip](term_62) = term_62'}
      - {name: s148, rule: pt-if, uses: [s146, s147], pt: '|- pt[code_2](term_62) = term_83'}
      - {name: s149, rule: preterm-call, uses: [s148, s93], with: ['term_63'], valid: '|- term_63 = term_83'}
      - {name: s150, rule: definition, with: ['term_83'], valid: 'Known[hash@x] = 0 |- term_83 = term_81'}
      - {name: s151, rule: congruence, uses: [s149, s150], with: ['term_63 = middle_1', 'middle_1', 'term_83', 'term_81'], valid: 'Known[hash@x] = 0 |- term_63 = term_81'}
      - {name: s152, rule: congruence, uses: [s140, s151], with: ['chance_7 + 1 * chance_8', 'chance_7', 'term_58', 'term_77', 'chance_8', 'term_63', 'term_81'], valid: 'Known[hash@x] = 0 |- term_58 + 1 * term_63 = term_77 + 1 * term_81'}
      - {name: s153, rule: quantifier, with: ['forall k. not (fact_7(k) and not (not (not (Known_14[k] = 0) and Known_13[k] = 0) and not (Known_14[k] = 0 and not (Known_13[k] = 0))))', 'ask(S_13)'], valid: 'fact_2 |- not (not (ask(S_13) - 2^256 * message(S, side) - drawn_1 = 0) and not (not (Known_14[ask(S_13)] != 0 and Known_13[ask(S_13)] = 0) and not (Known_14[ask(S_13)] = 0 and Known_13[ask(S_13)] != 0)))'}
      - {name: s154, rule: congruence, with: ['Known_14[hole_1]', 'hole_1', 'ask(S_13)', '2^256 * message(S, side) + drawn_1'], valid: 'ask(S_13) = 2^256 * message(S, side) + drawn_1 |- Known_14[ask(S_13)] = term_46'}
      - {name: s155, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_46 = Known_14[ask(S_13)], term_46 = 0 |- Known_14[ask(S_13)] >= 0'}
      - {name: s156, rule: trichotomy, with: ['Known_14[ask(S_13)]', '0'], valid: '|- Known_14[ask(S_13)] < 0, Known_14[ask(S_13)] = 0, Known_14[ask(S_13)] > 0'}
      - {name: s157, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_46 = Known_14[ask(S_13)], term_46 = 0 |- Known_14[ask(S_13)] <= 0'}
      - {name: s158, rule: resolution, uses: [s153, s154, s155, s156, s157], valid: 'fact_6 |- Known_14[ask(S_13)] = 0'}
      - {name: s159, rule: instance, uses: [s152, s158], with: ['S', 'S_13', 'Known', 'Known_14', 'M', 'message(S, side)', 'R', 'drawn_1', 'I', '1 + round_13', 'Table', 'Table_14', 'hash@x', 'ask(S_13)', 'Table@drawn', 'Table@drawn_14'], valid: 'fact_6 |- term_68 = term_84'}
      - {name: s160, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_76) = sum[k = 0 .. 2^256 - 1](term_85(k)) / 2^256'}
      - {name: s161, rule: preterm-call, uses: [s160, s130], with: ['term_77'], valid: '|- term_77 = sum[k = 0 .. 2^256 - 1](term_85(k)) / 2^256'}
      - {name: s162, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_80) = sum[k = 0 .. 2^256 - 1](term_86(k)) / 2^256'}
      - {name: s163, rule: preterm-call, uses: [s162, s141], with: ['term_81'], valid: '|- term_81 = sum[k = 0 .. 2^256 - 1](term_86(k)) / 2^256'}
      - {name: s164, rule: congruence, uses: [s161, s163], with: ['chance_9 + 1 * chance_10', 'chance_9', 'term_77', 'sum[k = 0 .. 2^256 - 1](term_85(k)) / 2^256', 'chance_10', 'term_81', 'sum[k = 0 .. 2^256 - 1](term_86(k)) / 2^256'], valid: '|- term_77 + 1 * term_81 = term_87'}
      - {name: s165, rule: sum, uses: [s36], with: ['index_3', '0', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_85(k) + 1 * term_86(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_85(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_86(k))'], valid: '|- term_87 = term_88'}
      - {name: s166, rule: congruence, uses: [s164, s165], with: ['term_77 + 1 * term_81 = middle_1', 'middle_1', 'term_87', 'term_88'], valid: '|- term_77 + 1 * term_81 = term_88'}
      - {name: s167, rule: instance, uses: [s166], with: ['S', 'S_13', 'Known', 'Known_14', 'M', 'message(S, side)', 'R', 'drawn_1', 'I', '1 + round_13', 'Table', 'Table_14', 'hash@x', 'ask(S_13)', 'Table@drawn', 'Table@drawn_14'], valid: '|- term_84 = term_90 / 2^256'}
      - {name: s168, rule: congruence, uses: [s159, s167], with: ['term_68 = part_1', 'part_1', 'term_84', '1/2^256 * term_90'], valid: 'fact_6 |- term_68 = 1/2^256 * term_90'}
      - {name: s169, rule: preterm-call, with: ['term_91'], valid: '|- term_91 <= 1'}
      - {name: s170, rule: preterm-call, with: ['term_92'], valid: '|- term_92 >= 0'}
      - {name: s171, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_91 <= 1, term_93 >= 1, term_92 >= 0 |- term_93 + term_92 >= term_91'}
      - {name: s172, rule: resolution, uses: [s169, s170, s171], valid: 'term_95 >= 1 |- term_97 <= term_98'}
      - {name: s173, rule: AS, PHL_d: '{ fact_8 } hash@x <- ask(S) { fact_9 }'}
      - {name: s174, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^256 - 1 -> fact_10 } Table@drawn <-$ uniform(0, 2^256 - 1) { fact_10 }'}
      - {name: s175, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^256) and (q < I or term_100 = 0 or hash@x != ask(S)))'], valid: 'not (term_101 >= 0 and not (term_101 >= 2^256) and (q < I or term_100 = 0 or hash@x != ask(S))) |- forall k. k < 0 or k >= 2^256 or fact_11'}
      - {name: s176, rule: resolution, uses: [s175], valid: 'fact_11 |- forall k. 0 <= k <= 2^256 - 1 -> fact_10'}
      - {name: s177, rule: CONS, uses: [s174, s176], PHL_d: '{ fact_11 } Table@drawn <-$ uniform(0, 2^256 - 1) { fact_10 }'}
      - {name: s178, rule: AS, PHL_d: '{ fact_10 } Table[hash@x] <- Table@drawn { fact_10 }'}
      - {name: s179, rule: AS, PHL_d: '{ fact_10 } Known[hash@x] <- 1 { fact_12 }'}
      - {name: s180, rule: SEQ, uses: [s178, s179], PHL_d: '{ fact_10 } code_1 { fact_12 }'}
      - {name: s181, rule: SEQ, uses: [s177, s180], PHL_d: '{ fact_11 } Table@drawn <-$ uniform(0, 2^256 - 1); code_1 { fact_12 }'}
      - {name: s182, rule: resolution, valid: 'fact_9 and Known[hash@x] = 0 |- fact_11'}
      - {name: s183, rule: CONS, uses: [s181, s182], PHL_d: '{ fact_9 and Known[hash@x] = 0 } Table@drawn <-$ uniform(0, 2^256 - 1); code_1 { fact_12 }'}
      - {name: s184, rule: SKIP, PHL_d: '{ fact_12 } skip { fact_12 }'}
      - {name: s185, rule: resolution, valid: 'fact_9 and Known[hash@x] != 0 |- fact_12'}
      - {name: s186, rule: CONS, uses: [s184, s185], PHL_d: '{ fact_9 and Known[hash@x] != 0 } skip { fact_12 }'}
      - {name: s187, rule: IF, uses: [s183, s186], PHL_d: '{ fact_9 } code_2 { fact_12 }'}
      - {name: s188, rule: AS, PHL_d: '{ Known[2^256 * M + R] != 0 } H <- Table[hash@x] { Known[2^256 * M + R] != 0 }'}
      - {name: s189, rule: CONS, uses: [s188], PHL_d: '{ fact_12 } H <- Table[hash@x] { Known[2^256 * M + R] != 0 }'}
      - {name: s190, rule: AS, PHL_d: '{ Known[2^256 * M + R] != 0 } S <- learn(S, H) { Known[2^256 * M + R] != 0 }'}
      - {name: s191, rule: AS, PHL_d: '{ Known[2^256 * M + R] != 0 } I <- I + 1 { Known[2^256 * M + R] != 0 }'}
      - {name: s192, rule: SEQ, uses: [s190, s191], PHL_d: '{ Known[2^256 * M + R] != 0 } S <- learn(S, H); I <- I + 1 { Known[2^256 * M + R] != 0 }'}
      - {name: s193, rule: SEQ, uses: [s189, s192], PHL_d: '{ fact_12 } code_9 { Known[2^256 * M + R] != 0 }'}
      - {name: s194, rule: SEQ, uses: [s187, s193], PHL_d: '{ fact_9 } code_2; code_9 { Known[2^256 * M + R] != 0 }'}
      - {name: s195, rule: SEQ, uses: [s173, s194], PHL_d: '{ fact_8 } hash@x <- ask(S); code_2; code_9 { Known[2^256 * M + R] != 0 }'}
      - {name: s196, rule: arithmetic, with: ['-1', '1'], valid: 'term_99 = 0, term_99 = 1 |-'}
      - {name: s197, rule: definition, with: ['term_99'], valid: 'ask(S) = 2^256 * M + R |- term_99 = 1'}
      - {name: s198, rule: definition, with: ['term_99'], valid: 'ask(S) != 2^256 * M + R |- term_99 = Known[2^256 * M + R]'}
      - {name: s199, rule: arithmetic, with: ['1', '1', '1'], valid: 'Known[2^256 * M + R] = term_99, term_99 = 0 |- Known[2^256 * M + R] >= 0'}
      - {name: s200, rule: trichotomy, with: ['Known[2^256 * M + R]', '0'], valid: '|- Known[2^256 * M + R] < 0, Known[2^256 * M + R] = 0, Known[2^256 * M + R] > 0'}
      - {name: s201, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'Known[2^256 * M + R] = term_99, term_99 = 0 |- Known[2^256 * M + R] <= 0'}
      - {name: s202, rule: resolution, uses: [s196, s197, s198, s199, s200, s201], valid: 'fact_13 |- fact_8'}
      - {name: s203, rule: CONS, uses: [s195, s202], PHL_d: '{ fact_13 } hash@x <- ask(S); code_2; code_9 { Known[2^256 * M + R] != 0 }'}
      - {name: s204, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](1) = 1'}
      - {name: s205, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](1) = 1'}
      - {name: s206, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](1) = 1'}
      - {name: s207, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](1) = 1'}
      - {name: s208, rule: pt-seq, uses: [s206, s207], pt: '|- pt[code_1](1) = 1'}
      - {name: s209, rule: pt-seq, uses: [s205, s208], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](1) = 1'}
      - {name: s210, rule: pt-skip, pt: '|- pt[skip](1) = 1'}
      - {name: s211, rule: pt-if, uses: [s209, s210], pt: '|- pt[code_2](1) = 1'}
      - {name: s212, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](1) = 1'}
      - {name: s213, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](1) = 1'}
      - {name: s214, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I <= q, 1, 1)) = 1'}
      - {name: s215, rule: pt-seq, uses: [s213, s214], pt: '|- pt[S <- learn(S, H); I <- I + 1](ite(I <= q, 1, 1)) = 1'}
      - {name: s216, rule: pt-seq, uses: [s212, s215], pt: '|- pt[code_9](ite(I <= q, 1, 1)) = 1'}
      - {name: s217, rule: pt-seq, uses: [s211, s216], pt: '|- pt[code_2; code_9](ite(I <= q, 1, 1)) = 1'}
      - {name: s218, rule: pt-seq, uses: [s204, s217], pt: '|- pt[hash@x <- ask(S); code_2; code_9](ite(I <= q, 1, 1)) = 1'}
      - {name: s219, rule: pt-rewrite, uses: [s218], pt: 'fact_13 |- pt[hash@x <- ask(S); code_2; code_9](ite(I <= q, 1, 1)) = ite(I <= q, 1, 1)'}
      - {name: s220, rule: upper, uses: [s203, s219], pt: 'Known[2^256 * M + R] != 0 |- pt[code_10](1) <= ite(I <= q, 1, 1)'}
      - {name: s221, rule: arithmetic, with: ['1', '1'], valid: 'ite(q >= I, q + 1 - I, 0) = 0 |- ite(q >= I, q + 1 - I, 0) >= 0'}
      - {name: s222, rule: definition, with: ['ite(q >= I, q + 1 - I, 0)'], valid: 'q < I |- ite(q >= I, q + 1 - I, 0) = 0'}
      - {name: s223, rule: definition, with: ['ite(q >= I, q + 1 - I, 0)'], valid: 'q >= I |- ite(q >= I, q + 1 - I, 0) = q + 1 - I'}
      - {name: s224, rule: arithmetic, with: ['1', '-1', '1'], valid: 'q >= I, q + 1 = I + ite(q >= I, q + 1 - I, 0) |- ite(q >= I, q + 1 - I, 0) >= 0'}
      - {name: s225, rule: resolution, uses: [s221, s222, s223, s224], valid: 'Known[2^256 * M + R] != 0 |- ite(I <= q, q + 1 - I, 0) >= 0'}
      - {name: s226, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_103) = term_104 + 1 - term_102'}
      - {name: s227, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'fact_14 and q <= I |- ite(q > I, q - I, 0) = 0'}
      - {name: s228, rule: trichotomy, with: ['q - I', '0'], valid: '|- q - I < 0, q = I, q - I > 0'}
      - {name: s229, rule: resolution, uses: [s228], valid: 'fact_14 and q <= I |- q = I'}
      - {name: s230, rule: congruence, uses: [s227, s229], with: ['ite(q > I, q - I, 0) = part_1', 'part_1', '0', 'q - I'], valid: 'fact_14 and q <= I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s231, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'fact_14 and q > I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s232, rule: resolution, uses: [s230, s231], valid: 'fact_14 |- ite(q > I, q - I, 0) = q - I'}
      - {name: s233, rule: congruence, uses: [s232], with: ['1 - [q > I and level_1 <= part_2]', 'part_2', 'ite(q > I, q - I, 0)', 'q - I'], valid: 'fact_14 |- 1 - term_102 = term_105'}
      - {name: s234, rule: arithmetic, with: ['1', '-1', '1'], valid: 'level_1 = ite(q >= I, q + 1 - I, 0), q + 1 = I + ite(q >= I, q + 1 - I, 0) |- q + 1 <= I + level_1'}
      - {name: s235, rule: resolution, uses: [s223, s234], valid: 'fact_14 |- q < I + level_1'}
      - {name: s236, rule: congruence, uses: [s235], with: ['1 - [q > I and part_2 = 1]', 'part_2', '[q >= I + level_1]', '0'], valid: 'fact_14 |- term_105 = 1'}
      - {name: s237, rule: congruence, uses: [s233, s236], with: ['1 - term_102 = part_1', 'part_1', 'term_105', '1'], valid: 'fact_14 |- 1 - term_102 = 1'}
      - {name: s238, rule: pt-sample, uses: [s237], pt: 'fact_14 |- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](1 - term_102) = 1'}
      - {name: s239, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](1 - term_102) = 1 - term_102'}
      - {name: s240, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](1 - term_102) = 1 - term_102'}
      - {name: s241, rule: pt-seq, uses: [s239, s240], pt: '|- pt[code_1](1 - term_102) = 1 - term_102'}
      - {name: s242, rule: pt-seq, uses: [s238, s241], pt: 'fact_14 |- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](1 - term_102) = 1'}
      - {name: s243, rule: pt-skip, pt: '|- pt[skip](1 - term_102) = 1 - term_102'}
      - {name: s244, rule: pt-if, uses: [s242, s243], pt: 'fact_15 |- pt[code_2](1 - term_102) = term_103'}
      - {name: s245, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](1 - term_102) = 1 - term_102'}
      - {name: s246, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](1 - term_102) = 1 - term_102'}
      - {name: s247, rule: pt-assign, pt: '|- pt[I <- I + 1](term_106) = 1 - term_102'}
      - {name: s248, rule: pt-seq, uses: [s246, s247], pt: '|- pt[S <- learn(S, H); I <- I + 1](term_106) = 1 - term_102'}
      - {name: s249, rule: pt-seq, uses: [s245, s248], pt: '|- pt[code_9](term_106) = 1 - term_102'}
      - {name: s250, rule: pt-seq, uses: [s244, s249], pt: 'fact_15 |- pt[code_2; code_9](term_106) = term_103'}
      - {name: s251, rule: AS, PHL_d: '{ q >= I and Known[2^256 * M + R] != 0 and level_1 = ite(q >= I, q + 1 - I, 0) } hash@x <- ask(S) { fact_15 }'}
      - {name: s252, rule: CONS, uses: [s251], PHL_d: '{ fact_13 and ite(I <= q, q + 1 - I, 0) = level_1 } hash@x <- ask(S) { fact_15 }'}
      - {name: s253, rule: pt-seq, uses: [s226, s250, s252], pt: 'fact_13 and ite(I <= q, q + 1 - I, 0) = level_1 |- pt[hash@x <- ask(S); code_2; code_9](term_106) = term_104 + 1 - term_102'}
      - {name: s254, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_104 = 0, term_102 <= 0 |- term_102 <= term_104'}
      - {name: s255, rule: congruence, with: ['hole_1 * [Known[ask(S)] = 0]', 'hole_1', 'term_102', '0'], valid: 'term_102 = 0 |- term_104 = 0 * [Known[ask(S)] = 0]'}
      - {name: s256, rule: resolution, uses: [s254, s255], valid: 'term_102 > term_104 |- q > I and level_1 <= ite(q > I, q - I, 0)'}
      - {name: s257, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'q > I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s258, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'level_1 = ite(q >= I, q + 1 - I, 0), q + 1 = I + ite(q >= I, q + 1 - I, 0), q = I + ite(q > I, q - I, 0) |- level_1 >= ite(q > I, q - I, 0) + 1'}
      - {name: s259, rule: resolution, uses: [s256, s223, s257, s258], valid: 'Known[2^256 * M + R] != 0 and (I <= q and ite(I <= q, q + 1 - I, 0) = level_1) |- term_104 + 1 - term_102 >= 1'}
      - {name: s260, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_107) = term_109'}
      - {name: s261, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'fact_16 and q <= I |- ite(q > I, q - I, 0) = 0'}
      - {name: s262, rule: resolution, uses: [s228], valid: 'fact_16 and q <= I |- q = I'}
      - {name: s263, rule: congruence, uses: [s261, s262], with: ['ite(q > I, q - I, 0) = part_1', 'part_1', '0', 'q - I'], valid: 'fact_16 and q <= I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s264, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'fact_16 and q > I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s265, rule: resolution, uses: [s263, s264], valid: 'fact_16 |- ite(q > I, q - I, 0) = q - I'}
      - {name: s266, rule: pt-sample, uses: [s265], pt: 'fact_16 |- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](ite(q > I, q - I, 0)) = q - I'}
      - {name: s267, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](ite(q > I, q - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s268, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](ite(q > I, q - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s269, rule: pt-seq, uses: [s267, s268], pt: '|- pt[code_1](ite(q > I, q - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s270, rule: pt-seq, uses: [s266, s269], pt: 'fact_16 |- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](ite(q > I, q - I, 0)) = q - I'}
      - {name: s271, rule: pt-skip, pt: '|- pt[skip](ite(q > I, q - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s272, rule: pt-if, uses: [s270, s271], pt: 'fact_12 |- pt[code_2](ite(q > I, q - I, 0)) = term_107'}
      - {name: s273, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](ite(q > I, q - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s274, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](ite(q > I, q - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s275, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I <= q, q + 1 - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s276, rule: pt-seq, uses: [s274, s275], pt: '|- pt[S <- learn(S, H); I <- I + 1](ite(I <= q, q + 1 - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s277, rule: pt-seq, uses: [s273, s276], pt: '|- pt[code_9](ite(I <= q, q + 1 - I, 0)) = ite(q > I, q - I, 0)'}
      - {name: s278, rule: pt-seq, uses: [s272, s277], pt: 'fact_12 |- pt[code_2; code_9](ite(I <= q, q + 1 - I, 0)) = term_107'}
      - {name: s279, rule: AS, PHL_d: '{ q >= I and Known[2^256 * M + R] != 0 } hash@x <- ask(S) { fact_12 }'}
      - {name: s280, rule: CONS, uses: [s279], PHL_d: '{ fact_13 } hash@x <- ask(S) { fact_12 }'}
      - {name: s281, rule: pt-seq, uses: [s260, s278, s280], pt: 'fact_13 |- pt[hash@x <- ask(S); code_2; code_9](ite(I <= q, q + 1 - I, 0)) = term_109'}
      - {name: s282, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1'], valid: 'ite(q > I, q - I, 0) = term_108, q + 1 = I + ite(q >= I, q + 1 - I, 0), q = q * [Known[ask(S)] = 0], I = I * [Known[ask(S)] = 0] |- term_110 >= term_111'}
      - {name: s283, rule: congruence, with: ['ite(q > I, q - I, 0) * hole_1', 'hole_1', '[Known[ask(S)] = 0]', '1'], valid: '[Known[ask(S)] = 0] = 1 |- term_108 = ite(q > I, q - I, 0) * 1'}
      - {name: s284, rule: congruence, with: ['I * hole_1', 'hole_1', '[Known[ask(S)] = 0]', '1'], valid: '[Known[ask(S)] = 0] = 1 |- I * [Known[ask(S)] = 0] = I * 1'}
      - {name: s285, rule: congruence, with: ['q * hole_1', 'hole_1', '[Known[ask(S)] = 0]', '1'], valid: '[Known[ask(S)] = 0] = 1 |- q * [Known[ask(S)] = 0] = q * 1'}
      - {name: s286, rule: resolution, uses: [s282, s283, s284, s285], valid: 'q + 1 = I + ite(q >= I, q + 1 - I, 0), Known[ask(S)] = 0 |- term_110 >= term_111'}
      - {name: s287, rule: congruence, with: ['q * hole_1', 'hole_1', '[Known[ask(S)] = 0]', '0'], valid: '[Known[ask(S)] = 0] = 0 |- q * [Known[ask(S)] = 0] = q * 0'}
      - {name: s288, rule: congruence, with: ['I * hole_1', 'hole_1', '[Known[ask(S)] = 0]', '0'], valid: '[Known[ask(S)] = 0] = 0 |- I * [Known[ask(S)] = 0] = I * 0'}
      - {name: s289, rule: congruence, with: ['ite(q > I, q - I, 0) * hole_1', 'hole_1', '[Known[ask(S)] = 0]', '0'], valid: '[Known[ask(S)] = 0] = 0 |- term_108 = ite(q > I, q - I, 0) * 0'}
      - {name: s290, rule: arithmetic, with: ['-1', '1', '-1', '1', '1', '-1', '1'], valid: 'ite(q > I, q - I, 0) = 0, q >= I, q * [Known[ask(S)] = 0] = 0, I * [Known[ask(S)] = 0] = 0, term_108 = 0, q + 1 = I + ite(q >= I, q + 1 - I, 0) |- term_110 >= term_111'}
      - {name: s291, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'q <= I |- ite(q > I, q - I, 0) = 0'}
      - {name: s292, rule: arithmetic, with: ['1', '-1', '1', '1', '-1', '1'], valid: 'q = I + ite(q > I, q - I, 0), q * [Known[ask(S)] = 0] = 0, I * [Known[ask(S)] = 0] = 0, term_108 = 0, q + 1 = I + ite(q >= I, q + 1 - I, 0) |- term_110 >= term_111'}
      - {name: s293, rule: resolution, uses: [s223, s286, s287, s288, s289, s290, s291, s257, s292], valid: 'fact_13 |- term_109 <= ite(I <= q, q + 1 - I, 0)'}
      - {name: s294, rule: recurrent, uses: [s203, s225, s219, s253, s259, s281, s293], with: ['I <= q', 'ite(I <= q, q + 1 - I, 0)', '1', '1', 'level_1'], pt: 'Known[2^256 * M + R] != 0 |- pt[code_10](1) >= ite(I <= q, 1, 1)'}
      - {name: s295, rule: pt-both, uses: [s220, s294], pt: 'Known[2^256 * M + R] != 0 |- pt[code_10](1) = ite(I <= q, 1, 1)'}
      - {name: s296, rule: pt-rewrite, uses: [s295], pt: 'term_13 = 1 |- pt[code_10](1) >= 1'}
      - {name: s297, rule: WHILE, uses: [s203], PHL_d: '{ Known[2^256 * M + R] != 0 } code_10 { Known[2^256 * M + R] != 0 and not (I <= q) }'}
      - {name: s298, rule: CONS, uses: [s297], PHL_d: '{ Known[2^256 * M + R] != 0 } code_10 { term_13 = 1 }'}
      - {name: s299, rule: CONS, uses: [s298], PHL_d: '{ term_13 = 1 } code_10 { term_13 = 1 }'}
      - {name: s300, rule: pt-rewrite, uses: [s296, s299], pt: 'term_13 = 1 |- pt[code_10](term_13) >= 1'}
      - {name: s301, rule: preterm-call, uses: [s300, s98], with: ['term_67'], valid: 'term_13 = 1 |- term_67 >= 1'}
      - {name: s302, rule: resolution, valid: 'fact_6 and term_112 != 0 |- [not (term_112 = 0)] = 1'}
      - {name: s303, rule: instance, uses: [s301, s302], with: ['S', 'learn(S_13, term_94)', 'Known', 'Known_14[ask(S_13) := 1]', 'M', 'message(S, side)', 'R', 'drawn_1', 'I', '(round_13 + 1) + 1', 'H', 'term_94', 'Table', 'Table_14[ask(S_13) := drawn_6]', 'hash@x', 'ask(S_13)', 'Table@drawn', 'drawn_6'], valid: 'fact_17 |- term_95 >= 1'}
      - {name: s304, rule: resolution, uses: [s172, s303], valid: 'fact_17 |- term_97 <= term_98'}
      - {name: s305, rule: sum-bound, uses: [s304], with: ['drawn_6', '-((0 + -1 * term_97) * drawn_6)', '1', 'term_90'], valid: '(fact_6 and term_112 != 0) and 0 <= drawn_5 <= 2^256 - 1 |- 1 * term_90 + 2^256 * (0 + -1 * term_97) >= 0'}
      - {name: s306, rule: sum-bound, uses: [s305], with: ['drawn_5', '-((0 + 1 * (1/2^256 * term_90)) * drawn_5)', '-1', 'term_75'], valid: 'fact_6 and term_112 != 0 |- -1 * term_75 + 2^256 * (0 + 1 * (1/2^256 * term_90)) >= 0'}
      - {name: s307, rule: approximant, uses: [s57], with: ['term_48'], valid: 'fact_5 |- partial_1(Known_13, Table_13, round_13 + 1, hash@x_13, S_13, Table@drawn_13, H_13) <= (term_44 + 1 * term_45) + 0 + 0'}
      - {name: s308, rule: arithmetic, with: ['1', '1'], valid: 'round_13 >= 0 |- round_13 >= -1'}
      - {name: s309, rule: resolution, uses: [s308], valid: 'fact_18 |- round_13 >= -1'}
      - {name: s310, rule: arithmetic, with: ['1', '-1', '1'], valid: 'q >= round_13 + 1, q = ite(q >= 1, q, 0) |- ite(q >= 1, q, 0) >= round_13 + 1'}
      - {name: s311, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q >= 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s312, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_13 >= 0, q >= round_13 + 1 |- q >= 1'}
      - {name: s313, rule: resolution, uses: [s310, s311, s312], valid: 'fact_18 |- ite(q >= 1, q, 0) > round_13'}
      - {name: s314, rule: resolution, valid: 'fact_6 and term_112 = 0 |- not ([not (term_112 = 0)] = 1)'}
      - {name: s315, rule: quantifier, with: ['forall k. not (fact_7(k) and not (Known_14[k] + -1 * Known_13[k] = 0))', 'witness[k](fact_19(k))'], valid: 'fact_4 |- not (not (term_113 - 2^256 * message(S, side) - drawn_1 = 0) and Known_14[term_113] != Known_13[term_113])'}
      - {name: s316, rule: quantifier, with: ['forall k. not fact_19(k)'], valid: 'not (not (witness[k](not (not fact_19(k))) - 2^256 * message(S, side) - drawn_1 = 0) and not (not (not (term_116 = 0) and term_117 = 0) and not (term_116 = 0 and not (term_117 = 0)))) |- fact_20'}
      - {name: s317, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1'], valid: 'Known_13[term_113] = term_118, term_118 = 0, Known_14[term_113] = term_119, Known_14[term_113] = Known_13[term_113] |- term_119 <= 0'}
      - {name: s318, rule: trichotomy, with: ['term_119', '0'], valid: '|- term_119 < 0, term_119 = 0, term_119 > 0'}
      - {name: s319, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'Known_13[term_113] = term_118, term_118 = 0, Known_14[term_113] = term_119, Known_14[term_113] = Known_13[term_113] |- term_119 >= 0'}
      - {name: s320, rule: definition, with: ['term_118'], valid: 'ask(S_13) != term_113 |- term_118 = Known_13[term_113]'}
      - {name: s321, rule: definition, with: ['term_119'], valid: 'ask(S_13) != term_113 |- term_119 = Known_14[term_113]'}
      - {name: s322, rule: definition, with: ['term_118'], valid: 'ask(S_13) = term_113 |- term_118 = 1'}
      - {name: s323, rule: arithmetic, with: ['-1', '1'], valid: 'term_118 = 0, term_118 = 1 |-'}
      - {name: s324, rule: resolution, uses: [s317, s318, s319, s320, s321, s322, s323], valid: 'Known_14[term_113] = Known_13[term_113], term_119 != 0 and term_118 = 0 |-'}
      - {name: s325, rule: arithmetic, with: ['-1', '1'], valid: 'term_119 = 0, term_119 = 1 |-'}
      - {name: s326, rule: definition, with: ['term_119'], valid: 'ask(S_13) = term_113 |- term_119 = 1'}
      - {name: s327, rule: arithmetic, with: ['-1', '1', '1', '-1', '1'], valid: 'Known_13[term_113] = term_118, term_119 = 0, Known_14[term_113] = term_119, Known_14[term_113] = Known_13[term_113] |- term_118 >= 0'}
      - {name: s328, rule: trichotomy, with: ['term_118', '0'], valid: '|- term_118 < 0, term_118 = 0, term_118 > 0'}
      - {name: s329, rule: arithmetic, with: ['1', '-1', '-1', '1', '1'], valid: 'Known_13[term_113] = term_118, term_119 = 0, Known_14[term_113] = term_119, Known_14[term_113] = Known_13[term_113] |- term_118 <= 0'}
      - {name: s330, rule: resolution, uses: [s315, s316, s324, s325, s326, s320, s321, s327, s328, s329], valid: 'fact_18 |- fact_20'}
      - {name: s331, rule: quantifier, with: ['forall k. not fact_21(k)'], valid: 'not (not (witness[k](not (not fact_21(k))) - 2^256 * message(S, side) - drawn_1 = 0) and not (ite(witness[k](not (not fact_21(k))) - ask(S_13) = 0, drawn_5, Table_14[witness[k](not (not fact_21(k)))]) + -1 * ite(witness[k](not (not fact_21(k))) - ask(S_13) = 0, drawn_5, Table_13[witness[k](not (not fact_21(k)))]) = 0)) |- fact_22'}
      - {name: s332, rule: arithmetic, with: ['-1', '1', '1'], valid: 'drawn_5 = term_121, drawn_5 = term_122 |- term_122 <= term_121'}
      - {name: s333, rule: trichotomy, with: ['term_122 - term_121', '0'], valid: '|- term_122 - term_121 < 0, term_122 = term_121, term_122 - term_121 > 0'}
      - {name: s334, rule: arithmetic, with: ['1', '-1', '1'], valid: 'drawn_5 = term_121, drawn_5 = term_122 |- term_122 >= term_121'}
      - {name: s335, rule: definition, with: ['term_121'], valid: 'ask(S_13) = term_120 |- term_121 = drawn_5'}
      - {name: s336, rule: definition, with: ['term_122'], valid: 'ask(S_13) = term_120 |- term_122 = drawn_5'}
      - {name: s337, rule: resolution, uses: [s332, s333, s334, s335, s336], valid: 'ask(S_13) = term_120 |- term_122 = term_121'}
      - {name: s338, rule: definition, with: ['term_122'], valid: 'ask(S_13) != term_120 |- term_122 = Table_14[term_120]'}
      - {name: s339, rule: definition, with: ['term_121'], valid: 'ask(S_13) != term_120 |- term_121 = Table_13[term_120]'}
      - {name: s340, rule: quantifier, with: ['forall k. not (fact_7(k) and not (Table_13[k] + -1 * Table_14[k] = 0))', 'witness[k](fact_21(k))'], valid: 'fact_3 |- not (not (term_120 - 2^256 * message(S, side) - drawn_1 = 0) and not (Table_13[term_120] - Table_14[term_120] = 0))'}
      - {name: s341, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'Table_14[term_120] = term_122, Table_13[term_120] = term_121, Table_14[term_120] = Table_13[term_120] |- term_122 <= term_121'}
      - {name: s342, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'Table_14[term_120] = term_122, Table_13[term_120] = term_121, Table_14[term_120] = Table_13[term_120] |- term_122 >= term_121'}
      - {name: s343, rule: resolution, uses: [s331, s337, s338, s339, s340, s341, s333, s342], valid: 'fact_18 |- fact_22'}
      - {name: s344, rule: quantifier, with: ['forall k. not (fact_7(k) and not (term_114(k) + -1 * term_115(k) = 0))'], valid: 'not (not (term_123 - 2^256 * message(S, side) - drawn_1 = 0) and not (ite(term_123 - ask(S_13) = 0, 1, Known_14[term_123]) + -1 * ite(term_123 - ask(S_13) = 0, 1, Known_13[term_123]) = 0)) |- fact_23'}
      - {name: s345, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_125 = 1, term_126 = 1 |- term_125 <= term_126'}
      - {name: s346, rule: trichotomy, with: ['term_125 - term_126', '0'], valid: '|- term_125 - term_126 < 0, term_125 = term_126, term_125 - term_126 > 0'}
      - {name: s347, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_125 = 1, term_126 = 1 |- term_125 >= term_126'}
      - {name: s348, rule: definition, with: ['term_126'], valid: 'ask(S_13) = term_124 |- term_126 = 1'}
      - {name: s349, rule: definition, with: ['term_125'], valid: 'ask(S_13) = term_124 |- term_125 = 1'}
      - {name: s350, rule: resolution, uses: [s345, s346, s347, s348, s349], valid: 'ask(S_13) = term_124 |- term_125 = term_126'}
      - {name: s351, rule: definition, with: ['term_125'], valid: 'ask(S_13) != term_124 |- term_125 = Known_14[term_124]'}
      - {name: s352, rule: definition, with: ['term_126'], valid: 'ask(S_13) != term_124 |- term_126 = Known_13[term_124]'}
      - {name: s353, rule: quantifier, with: ['forall k. not (fact_7(k) and not (Known_14[k] + -1 * Known_13[k] = 0))', 'witness[k](fact_7(k) and not (term_114(k) + -1 * term_115(k) = 0))'], valid: 'fact_4 |- not (not (term_124 - 2^256 * message(S, side) - drawn_1 = 0) and Known_14[term_124] != Known_13[term_124])'}
      - {name: s354, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'Known_14[term_124] = term_125, Known_13[term_124] = term_126, Known_14[term_124] = Known_13[term_124] |- term_125 <= term_126'}
      - {name: s355, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'Known_14[term_124] = term_125, Known_13[term_124] = term_126, Known_14[term_124] = Known_13[term_124] |- term_125 >= term_126'}
      - {name: s356, rule: resolution, uses: [s344, s350, s351, s352, s353, s354, s346, s355], valid: 'fact_18 |- fact_23'}
      - {name: s357, rule: instance, uses: [s307, s309, s313, s314, s330, s343, s356], with: ['round_13', '1 + round_13', 'hash@x_13', 'ask(S_13)', 'Table@drawn_13', 'drawn_5', 'Table_13', 'Table_13[ask(S_13) := drawn_5]', 'Known_13', 'Known_13[ask(S_13) := 1]', 'H_13', 'term_96', 'S_13', 'learn(S_13, term_96)', 'hash@x_14', 'ask(S_13)', 'Table@drawn_14', 'drawn_5', 'Table_14', 'Table_14[ask(S_13) := drawn_5]', 'Known_14', 'Known_14[ask(S_13) := 1]', 'H_14', 'term_127'], valid: 'fact_18 |- partial_1(Known_13[ask(S_13) := 1], Table_13[ask(S_13) := drawn_5], 1 + (round_13 + 1), ask(S_13), learn(S_13, term_96), drawn_5, term_96) <= (from_1(Known_14[ask(S_13) := 1], Table_14[ask(S_13) := drawn_5], 1 + (round_13 + 1), ask(S_13), learn(S_13, term_96), drawn_5, term_127) + 1 * from_4(Known_14[ask(S_13) := 1], Table_14[ask(S_13) := drawn_5], 1 + (round_13 + 1), ask(S_13), learn(S_13, term_96), drawn_5, term_127, message(S, side), drawn_1)) + 0 + 0'}
      - {name: s358, rule: sum-bound, uses: [s357], with: ['drawn_5', '-(0 * drawn_5)', '-1', 'term_75', '1', 'term_90'], valid: 'fact_6 and term_112 = 0 |- (-1 * term_75 + 1 * term_90) + 0 >= 0'}
      - {name: s359, rule: resolution, uses: [s306, s358], valid: 'fact_6 |- 1/2^256 * term_75 <= 1/2^256 * term_90 + 0 + 0'}
      - {name: s360, rule: congruence, uses: [s129, s168, s359], with: ['part_1 <= part_3 + 0 + 0', 'part_1', '1/2^256 * term_75', 'term_56', 'part_3', '1/2^256 * term_90', 'term_68'], valid: 'fact_6 |- term_56 <= term_68 + 0 + 0'}
      - {name: s361, rule: definition, with: ['term_72'], valid: 'Known[hash@x] != 0 |- term_72 = term_50'}
      - {name: s362, rule: congruence, uses: [s121, s361], with: ['term_51 = middle_1', 'middle_1', 'term_72', 'term_50'], valid: 'Known[hash@x] != 0 |- term_51 = term_50'}
      - {name: s363, rule: resolution, valid: 'fact_24 |- Known_13[ask(S_13)] != 0'}
      - {name: s364, rule: instance, uses: [s362, s363], with: ['S', 'S_13', 'I', '1 + round_13', 'Table', 'Table_13', 'hash@x', 'ask(S_13)', 'Known', 'Known_13', 'Table@drawn', 'Table@drawn_13'], valid: 'fact_24 |- term_56 = term_128'}
      - {name: s365, rule: resolution, valid: 'fact_24 and Known_14[ask(S_13)] = 0 |- Known_14[ask(S_13)] = 0'}
      - {name: s366, rule: instance, uses: [s152, s365], with: ['S', 'S_13', 'Known', 'Known_14', 'M', 'message(S, side)', 'R', 'drawn_1', 'I', '1 + round_13', 'Table', 'Table_14', 'hash@x', 'ask(S_13)', 'Table@drawn', 'Table@drawn_14'], valid: 'fact_24 and Known_14[ask(S_13)] = 0 |- term_68 = term_84'}
      - {name: s367, rule: congruence, uses: [s366, s167], with: ['term_68 = part_1', 'part_1', 'term_84', '1/2^256 * term_90'], valid: 'fact_24 and Known_14[ask(S_13)] = 0 |- term_68 = 1/2^256 * term_90'}
      - {name: s368, rule: preterm-call, with: ['term_129'], valid: '|- term_129 <= 1'}
      - {name: s369, rule: preterm-call, with: ['term_130'], valid: '|- term_130 >= 0'}
      - {name: s370, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_129 <= 1, term_131 >= 1, term_130 >= 0 |- term_131 + term_130 >= term_129'}
      - {name: s371, rule: resolution, uses: [s368, s369, s370], valid: 'term_133 >= 1 |- term_128 <= term_134'}
      - {name: s372, rule: arithmetic, with: ['-1', '1'], valid: 'term_112 = 0, term_112 = 1 |-'}
      - {name: s373, rule: definition, with: ['term_112'], valid: '2^256 * message(S, side) + drawn_1 = ask(S_13) |- term_112 = 1'}
      - {name: s374, rule: resolution, uses: [s372, s373, s153], valid: 'fact_24 and Known_14[ask(S_13)] = 0 |- term_112 != 0'}
      - {name: s375, rule: instance, uses: [s301, s374], with: ['S', 'learn(S_13, term_132)', 'Known', 'Known_14[ask(S_13) := 1]', 'M', 'message(S, side)', 'R', 'drawn_1', 'I', '(round_13 + 1) + 1', 'H', 'term_132', 'Table', 'Table_14[ask(S_13) := drawn_7]', 'hash@x', 'ask(S_13)', 'Table@drawn', 'drawn_7'], valid: 'fact_25 |- term_133 >= 1'}
      - {name: s376, rule: resolution, uses: [s371, s375], valid: 'fact_25 |- term_128 <= term_134'}
      - {name: s377, rule: sum-bound, uses: [s376], with: ['drawn_7', '-((0 + -1 * term_128) * drawn_7)', '1', 'term_90'], valid: 'fact_24 and Known_14[ask(S_13)] = 0 |- 1 * term_90 + 2^256 * (0 + -1 * term_128) >= 0'}
      - {name: s378, rule: congruence, uses: [s367, s377], with: ['term_128 <= part_3 + 0 + 0', 'part_3', '1/2^256 * term_90', 'term_68'], valid: 'fact_24 and Known_14[ask(S_13)] = 0 |- term_128 <= term_68 + 0 + 0'}
      - {name: s379, rule: definition, with: ['term_79'], valid: 'Known[hash@x] != 0 |- term_79 = term_57'}
      - {name: s380, rule: congruence, uses: [s138, s379], with: ['term_58 = middle_1', 'middle_1', 'term_79', 'term_57'], valid: 'Known[hash@x] != 0 |- term_58 = term_57'}
      - {name: s381, rule: definition, with: ['term_83'], valid: 'Known[hash@x] != 0 |- term_83 = term_62'}
      - {name: s382, rule: congruence, uses: [s149, s381], with: ['term_63 = middle_1', 'middle_1', 'term_83', 'term_62'], valid: 'Known[hash@x] != 0 |- term_63 = term_62'}
      - {name: s383, rule: congruence, uses: [s380, s382], with: ['chance_11 + 1 * chance_12', 'chance_11', 'term_58', 'term_57', 'chance_12', 'term_63', 'term_62'], valid: 'Known[hash@x] != 0 |- term_58 + 1 * term_63 = term_57 + 1 * term_62'}
      - {name: s384, rule: resolution, valid: 'fact_24 and Known_14[ask(S_13)] != 0 |- Known_14[ask(S_13)] != 0'}
      - {name: s385, rule: instance, uses: [s383, s384], with: ['S', 'S_13', 'Known', 'Known_14', 'M', 'message(S, side)', 'R', 'drawn_1', 'I', '1 + round_13', 'Table', 'Table_14', 'hash@x', 'ask(S_13)', 'Table@drawn', 'Table@drawn_14'], valid: 'fact_24 and Known_14[ask(S_13)] != 0 |- term_68 = term_135'}
      - {name: s386, rule: quantifier, with: ['forall k. not (fact_7(k) and not (Table_13[k] + -1 * Table_14[k] = 0))', 'ask(S_13)'], valid: 'fact_3 |- not (not (ask(S_13) - 2^256 * message(S, side) - drawn_1 = 0) and Table_13[ask(S_13)] != Table_14[ask(S_13)])'}
      - {name: s387, rule: congruence, with: ['learn(S_13, hole_1)', 'hole_1', 'Table_14[ask(S_13)]', 'Table_13[ask(S_13)]'], valid: 'Table_14[ask(S_13)] = Table_13[ask(S_13)] |- learn(S_13, Table_14[ask(S_13)]) = learn(S_13, Table_13[ask(S_13)])'}
      - {name: s388, rule: resolution, uses: [s386, s387, s154, s155, s156, s157], valid: 'fact_24 and Known_14[ask(S_13)] != 0 |- learn(S_13, Table_13[ask(S_13)]) = learn(S_13, Table_14[ask(S_13)])'}
      - {name: s389, rule: congruence, uses: [s388], with: ['from_1(Known_14, Table_14, (round_13 + 1) + 1, ask(S_13), part_2, Table@drawn_14, Table_14[ask(S_13)]) + 1 * from_4(Known_14, Table_14, (round_13 + 1) + 1, ask(S_13), part_2, Table@drawn_14, Table_14[ask(S_13)], message(S, side), drawn_1)', 'part_2', 'learn(S_13, Table_14[ask(S_13)])', 'learn(S_13, Table_13[ask(S_13)])'], valid: 'fact_24 and Known_14[ask(S_13)] != 0 |- term_135 = term_136'}
      - {name: s390, rule: resolution, uses: [s308], valid: 'fact_24 and Known_14[ask(S_13)] != 0 |- round_13 >= -1'}
      - {name: s391, rule: resolution, uses: [s310, s311, s312], valid: 'fact_24 and Known_14[ask(S_13)] != 0 |- ite(q >= 1, q, 0) > round_13'}
      - {name: s392, rule: resolution, valid: 'fact_24 and Known_14[ask(S_13)] != 0 |- not ([term_46 != 0] = 1)'}
      - {name: s393, rule: resolution, valid: 'fact_24 and Known_14[ask(S_13)] != 0 |- forall k. fact_26(k) -> (not (Known_14[k] = 0) <-> not (Known_13[k] = 0))'}
      - {name: s394, rule: resolution, valid: 'fact_24 and Known_14[ask(S_13)] != 0 |- forall k. fact_26(k) -> Table_13[k] = Table_14[k]'}
      - {name: s395, rule: resolution, valid: 'fact_24 and Known_14[ask(S_13)] != 0 |- forall k. fact_26(k) -> Known_13[k] = Known_14[k]'}
      - {name: s396, rule: instance, uses: [s307, s390, s391, s392, s393, s394, s395], with: ['round_13', '1 + round_13', 'hash@x_13', 'ask(S_13)', 'Table@drawn_13', 'Table@drawn_13', 'Table_13', 'Table_13', 'Known_13', 'Known_13', 'H_13', 'Table_13[ask(S_13)]', 'S_13', 'learn(S_13, Table_13[ask(S_13)])', 'hash@x_14', 'ask(S_13)', 'Table@drawn_14', 'Table@drawn_14', 'Table_14', 'Table_14', 'Known_14', 'Known_14', 'H_14', 'Table_14[ask(S_13)]'], valid: 'fact_24 and Known_14[ask(S_13)] != 0 |- partial_1(Known_13, Table_13, 1 + (round_13 + 1), ask(S_13), learn(S_13, Table_13[ask(S_13)]), Table@drawn_13, Table_13[ask(S_13)]) <= term_136 + 0 + 0'}
      - {name: s397, rule: congruence, uses: [s389, s396], with: ['term_128 <= part_3 + 0 + 0', 'part_3', 'term_136', 'term_135'], valid: 'fact_24 and Known_14[ask(S_13)] != 0 |- term_128 <= term_135 + 0 + 0'}
      - {name: s398, rule: congruence, uses: [s385, s397], with: ['term_128 <= part_3 + 0 + 0', 'part_3', 'term_135', 'term_68'], valid: 'fact_24 and Known_14[ask(S_13)] != 0 |- term_128 <= term_68 + 0 + 0'}
      - {name: s399, rule: resolution, uses: [s378, s398], valid: 'fact_24 |- term_128 <= term_68 + 0 + 0'}
      - {name: s400, rule: congruence, uses: [s364, s399], with: ['part_1 <= term_68 + 0 + 0', 'part_1', 'term_128', 'term_56'], valid: 'fact_24 |- term_56 <= term_68 + 0 + 0'}
      - {name: s401, rule: resolution, uses: [s360, s400], valid: 'fact_5 and q > round_13 |- term_56 <= term_68 + 0 + 0'}
      - {name: s402, rule: congruence, uses: [s112, s401], with: ['term_56 <= part_3 + 0 + 0', 'part_3', 'term_68', 'term_44 + 1 * term_45'], valid: 'fact_5 and q > round_13 |- term_56 <= (term_44 + 1 * term_45) + 0 + 0'}
      - {name: s403, rule: congruence, uses: [s73, s402], with: ['part_1 <= (term_44 + 1 * term_45) + 0 + 0', 'part_1', 'term_56', 'term_55'], valid: 'fact_5 and q > round_13 |- term_55 <= (term_44 + 1 * term_45) + 0 + 0'}
      - {name: s404, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_44 + term_45 >= [output(S_13) = 1], [output(S_13) = 1] = ite(q > round_13, term_54, [output(S_13) = 1]) |- term_44 + term_45 >= ite(q > round_13, term_54, [output(S_13) = 1])'}
      - {name: s405, rule: resolution, uses: [s404], valid: '[output(S_13) = 1] <= (term_44 + 1 * term_45) + 0 + 0 and term_55 = [output(S_13) = 1] |- term_55 <= (term_44 + 1 * term_45) + 0 + 0'}
      - {name: s406, rule: definition, with: ['ite(I <= q, term_59, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_59, [says_one]) = [says_one]'}
      - {name: s407, rule: congruence, uses: [s89, s406], with: ['term_47 = middle_1', 'middle_1', 'ite(I <= q, term_59, [says_one])', '[says_one]'], valid: 'not (I <= q) |- term_47 = [says_one]'}
      - {name: s408, rule: definition, with: ['ite(I <= q, term_64, term_13)'], valid: 'not (I <= q) |- ite(I <= q, term_64, term_13) = term_13'}
      - {name: s409, rule: congruence, uses: [s108, s408], with: ['term_67 = middle_1', 'middle_1', 'ite(I <= q, term_64, term_13)', 'term_13'], valid: 'not (I <= q) |- term_67 = term_13'}
      - {name: s410, rule: congruence, uses: [s407, s409], with: ['chance_13 + 1 * chance_14', 'chance_13', 'term_47', '[says_one]', 'chance_14', 'term_67', 'term_13'], valid: 'not (I <= q) |- term_47 + 1 * term_67 = [says_one] + 1 * term_13'}
      - {name: s411, rule: resolution, valid: 'fact_5 and q <= round_13 |- not (round_13 + 1 <= q)'}
      - {name: s412, rule: instance, uses: [s410, s411], with: ['S', 'S_13', 'Known', 'Known_14', 'M', 'message(S, side)', 'R', 'drawn_1', 'I', '1 + round_13', 'H', 'H_14', 'Table', 'Table_14', 'hash@x', 'hash@x_14', 'Table@drawn', 'Table@drawn_14'], valid: 'fact_5 and q <= round_13 |- term_44 + 1 * term_45 = [output(S_13) = 1] + 1 * [term_46 != 0]'}
      - {name: s413, rule: congruence, uses: [s412, s20], with: ['[output(S_13) = 1] <= part_3 + 0 + 0', 'part_3', '[output(S_13) = 1] + 1 * [term_46 != 0]', 'term_44 + 1 * term_45'], valid: 'fact_5 and q <= round_13 |- [output(S_13) = 1] <= (term_44 + 1 * term_45) + 0 + 0'}
      - {name: s414, rule: definition, with: ['ite(I <= q, term_49, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_49, [says_one]) = [says_one]'}
      - {name: s415, rule: instance, uses: [s414, s411], with: ['S', 'S_13', 'I', '1 + round_13', 'H', 'H_13', 'Table', 'Table_13', 'hash@x', 'hash@x_13', 'Known', 'Known_13', 'Table@drawn', 'Table@drawn_13'], valid: 'fact_5 and q <= round_13 |- term_55 = [output(S_13) = 1]'}
      - {name: s416, rule: resolution, uses: [s405, s413, s415], valid: 'fact_5 and q <= round_13 |- term_55 <= (term_44 + 1 * term_45) + 0 + 0'}
      - {name: s417, rule: fixpoint, uses: [s52, s57, s403, s416], with: ['term_48', 'term_49'], valid: 'fact_5 |- from_1(Known_13, Table_13, round_13 + 1, hash@x_13, S_13, Table@drawn_13, H_13) <= (term_44 + 1 * term_45) + 0 + 0'}
      - {name: s418, rule: arithmetic, with: ['1', '1'], valid: 'ite(q >= 1, q, 0) = 0 |- ite(q >= 1, q, 0) >= 0'}
      - {name: s419, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q < 1 |- ite(q >= 1, q, 0) = 0'}
      - {name: s420, rule: arithmetic, with: ['-1', '1', '1'], valid: 'q = ite(q >= 1, q, 0), q >= 1 |- ite(q >= 1, q, 0) >= 0'}
      - {name: s421, rule: resolution, uses: [s418, s419, s311, s420], valid: 'fact_1 |- ite(q >= 1, q, 0) >= 0'}
      - {name: s422, rule: quantifier, with: ['forall k. fact_27(k)'], valid: 'not (not (witness[k](not fact_27(k)) - 2^256 * message(S, side) - drawn_1 = 0) and not (Table[witness[k](not fact_27(k))] + -1 * ite(witness[k](not fact_27(k)) - 2^256 * message(S, side) - drawn_1 = 0, drawn_2, Table[witness[k](not fact_27(k))]) = 0)) |- fact_28'}
      - {name: s423, rule: definition, with: ['term_138'], valid: '2^256 * message(S, side) + drawn_1 != term_137 |- term_138 = Table[term_137]'}
      - {name: s424, rule: resolution, uses: [s422, s423], valid: 'fact_1 |- fact_28'}
      - {name: s425, rule: instance, uses: [s417, s20, s421, s20, s20, s424, s20], with: ['round_13', '0', 'hash@x_13', 'message(S, side) * 2^256 + drawn_1', 'Table@drawn_13', 'drawn_2', 'Table_13', 'Table[message(S, side) * 2^256 + drawn_1 := drawn_2]', 'Known_13', '[* := 0][message(S, side) * 2^256 + drawn_1 := 1]', 'H_13', 'H', 'S_13', 'term_139', 'hash@x_14', 'hash@x', 'Table@drawn_14', 'Table@drawn', 'Table_14', 'Table', 'Known_14', '[* := 0]', 'H_14', 'H'], valid: 'fact_1 |- from_1([* := 0][message(S, side) * 2^256 + drawn_1 := 1], Table[message(S, side) * 2^256 + drawn_1 := drawn_2], 1, message(S, side) * 2^256 + drawn_1, term_139, drawn_2, H) <= (from_1([* := 0], Table, 1, hash@x, term_139, Table@drawn, H) + 1 * from_4([* := 0], Table, 1, hash@x, term_139, Table@drawn, H, message(S, side), drawn_1)) + 0 + 0'}
      - {name: s426, rule: sum-bound, uses: [s425], with: ['drawn_2', '-(0 * drawn_2)', '-1', 'term_27', '1', 'term_140'], valid: '0 <= drawn_1 <= 2^256 - 1 |- (-1 * term_27 + 1 * term_140) + 0 >= 0'}
      - {name: s427, rule: sum-bound, uses: [s426], with: ['drawn_1', '-(0 * drawn_1)', '-1/2^256', 'term_28', '1/2^256', 'term_43'], valid: '|- (-1/2^256 * term_28 + 1/2^256 * term_43) + 0 >= 0'}
      - {name: s428, rule: congruence, uses: [s28, s51, s427], with: ['part_1 <= part_3 + 0 + 0', 'part_1', '1/2^512 * term_28', 'term_5', 'part_3', '1/2^512 * term_43', 'term_8 + 1 * term_11'], valid: '|- term_5 <= (term_8 + 1 * term_11) + 0 + 0'}
      - {name: s429, rule: pt-assign, pt: '|- pt[commit@which <- side](term_141) = term_5'}
      - {name: s430, rule: pt-assign, pt: '|- pt[choose@which <- commit@which](term_142) = term_141'}
      - {name: s431, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_143) = term_142'}
      - {name: s432, rule: pt-assign, pt: '|- pt[M <- message(S, choose@which)](term_16) = term_143'}
      - {name: s433, rule: pt-call, uses: [s5], with: ['term_16'], pt: '|- pt[R <-$ uniform(0, 2^256 - 1)](term_4) = term_16'}
      - {name: s434, rule: pt-assign, pt: '|- pt[hash@x <- M * 2^256 + R](term_23) = term_4'}
      - {name: s435, rule: pt-call, uses: [s16], with: ['term_23'], pt: '|- pt[code_2](term_3) = term_23'}
      - {name: s436, rule: pt-assign, pt: '|- pt[C <- Table[hash@x]](term_6) = term_3'}
      - {name: s437, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_144) = term_6'}
      - {name: s438, rule: pt-assign, pt: '|- pt[I <- 1](term_47) = term_144'}
      - {name: s439, rule: pt-seq, uses: [s438, s80], pt: '|- pt[queries]([says_one]) = term_144'}
      - {name: s440, rule: pt-seq, uses: [s437, s439], pt: '|- pt[S <- learn(S, C); queries]([says_one]) = term_6'}
      - {name: s441, rule: pt-seq, uses: [s436, s440], pt: '|- pt[C <- Table[hash@x]; S <- learn(S, C); queries]([says_one]) = term_3'}
      - {name: s442, rule: pt-seq, uses: [s435, s441], pt: '|- pt[code_2; C <- Table[hash@x]; S <- learn(S, C); queries]([says_one]) = term_23'}
      - {name: s443, rule: pt-seq, uses: [s434, s442], pt: '|- pt[code_3]([says_one]) = term_4'}
      - {name: s444, rule: pt-seq, uses: [s433, s443], pt: '|- pt[R <-$ uniform(0, 2^256 - 1); code_3]([says_one]) = term_16'}
      - {name: s445, rule: pt-seq, uses: [s432, s444], pt: '|- pt[M <- message(S, choose@which); R <-$ uniform(0, 2^256 - 1); code_3]([says_one]) = term_143'}
      - {name: s446, rule: pt-seq, uses: [s431, s445], pt: '|- pt[code_4]([says_one]) = term_142'}
      - {name: s447, rule: pt-seq, uses: [s430, s446], pt: '|- pt[choose@which <- commit@which; code_4]([says_one]) = term_141'}
      - {name: s448, rule: pt-seq, uses: [s429, s447], pt: '|- pt[code_5]([says_one]) = term_5'}
      - {name: s449, rule: preterm, uses: [s448], with: ['pt[code_5]([says_one])'], valid: '|- pt[code_5]([says_one]) = term_5'}
      - {name: s450, rule: pt-assign, pt: '|- pt[pretend@which <- side](term_8) = term_8'}
      - {name: s451, rule: pt-assign, pt: '|- pt[choose@which <- pretend@which](term_8) = term_8'}
      - {name: s452, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_29) = term_8'}
      - {name: s453, rule: pt-assign, pt: '|- pt[M <- message(S, choose@which)](term_29) = term_29'}
      - {name: s454, rule: pt-call, uses: [s30], with: ['term_29'], pt: '|- pt[R <-$ uniform(0, 2^256 - 1)](term_7) = term_29'}
      - {name: s455, rule: pt-call, uses: [s41], with: ['term_7'], pt: '|- pt[C <-$ uniform(0, 2^256 - 1)](term_6) = term_7'}
      - {name: s456, rule: pt-seq, uses: [s455, s440], pt: '|- pt[code_6]([says_one]) = term_7'}
      - {name: s457, rule: pt-seq, uses: [s454, s456], pt: '|- pt[R <-$ uniform(0, 2^256 - 1); code_6]([says_one]) = term_29'}
      - {name: s458, rule: pt-seq, uses: [s453, s457], pt: '|- pt[code_7]([says_one]) = term_29'}
      - {name: s459, rule: pt-seq, uses: [s452, s458], pt: '|- pt[Known[*] <- 0; code_7]([says_one]) = term_8'}
      - {name: s460, rule: pt-seq, uses: [s451, s459], pt: '|- pt[code_8]([says_one]) = term_8'}
      - {name: s461, rule: pt-seq, uses: [s450, s460], pt: '|- pt[pretend@which <- side; code_8]([says_one]) = term_8'}
      - {name: s462, rule: preterm, uses: [s461], with: ['term_12'], valid: '|- term_12 = term_8'}
      - {name: s463, rule: pt-assign, pt: '|- pt[pretend@which <- side](term_145) = term_11'}
      - {name: s464, rule: pt-assign, pt: '|- pt[choose@which <- pretend@which](term_146) = term_145'}
      - {name: s465, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_147) = term_146'}
      - {name: s466, rule: pt-assign, pt: '|- pt[M <- message(S, choose@which)](term_31) = term_147'}
      - {name: s467, rule: pt-call, uses: [s33], with: ['term_31'], pt: '|- pt[R <-$ uniform(0, 2^256 - 1)](term_10) = term_31'}
      - {name: s468, rule: pt-call, uses: [s44], with: ['term_10'], pt: '|- pt[C <-$ uniform(0, 2^256 - 1)](term_9) = term_10'}
      - {name: s469, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_148) = term_9'}
      - {name: s470, rule: pt-assign, pt: '|- pt[I <- 1](term_67) = term_148'}
      - {name: s471, rule: pt-seq, uses: [s470, s99], pt: '|- pt[queries](term_13) = term_148'}
      - {name: s472, rule: pt-seq, uses: [s469, s471], pt: '|- pt[S <- learn(S, C); queries](term_13) = term_9'}
      - {name: s473, rule: pt-seq, uses: [s468, s472], pt: '|- pt[code_6](term_13) = term_10'}
      - {name: s474, rule: pt-seq, uses: [s467, s473], pt: '|- pt[R <-$ uniform(0, 2^256 - 1); code_6](term_13) = term_31'}
      - {name: s475, rule: pt-seq, uses: [s466, s474], pt: '|- pt[code_7](term_13) = term_147'}
      - {name: s476, rule: pt-seq, uses: [s465, s475], pt: '|- pt[Known[*] <- 0; code_7](term_13) = term_146'}
      - {name: s477, rule: pt-seq, uses: [s464, s476], pt: '|- pt[code_8](term_13) = term_145'}
      - {name: s478, rule: pt-seq, uses: [s463, s477], pt: '|- pt[pretend@which <- side; code_8](term_13) = term_11'}
      - {name: s479, rule: preterm, uses: [s478], with: ['term_14'], valid: '|- term_14 = term_11'}
      - {name: s480, rule: resolution, uses: [s3, s428, s20, s449, s462, s479], valid: '|- pt[code_5]([says_one]) <= term_12 + 0 + term_14 + 0'}
      - {name: s481, rule: expectation-bound, uses: [s480], with: ['true', '-1', 'pt[code_5](P(says_one))', '0', 'P(true)', '1', 'term_1', '1', 'term_149'], valid: '|- term_1 + term_149 >= pt[code_5](P(says_one))'}
      - {name: s482, rule: resolution, uses: [s481], valid: 'P(true) = 1 |- pt[code_5](P(says_one)) - term_1 <= term_2'}
      - {name: s483, rule: arithmetic, with: ['1', '1', '1'], valid: 'pt[code_5](P(says_one)) = term_1 + term_150, pt[code_5](P(says_one)) <= term_1 + term_149 |- term_149 >= term_150'}
      - {name: s484, rule: definition, with: ['term_150'], valid: 'pt[code_5](P(says_one)) >= term_1 |- term_150 = pt[code_5](P(says_one)) - term_1'}
      - {name: s485, rule: definition, with: ['term_150'], valid: 'pt[code_5](P(says_one)) < term_1 |- term_150 = term_1 - pt[code_5](P(says_one))'}
      - {name: s486, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: 'term_5 + term_11 >= term_8, term_5 = pt[code_5]([says_one]), term_8 = term_12, term_11 = term_14 |- pt[code_5]([says_one]) + term_14 >= term_12'}
      - {name: s487, rule: resolution, uses: [s486], valid: 'term_8 - term_11 <= term_5 + 0 + 0 and true and term_12 = term_8 and term_14 = term_11 and pt[code_5]([says_one]) = term_5 |- term_12 <= pt[code_5]([says_one]) + term_14 + 0 + 0'}
      - {name: s488, rule: congruence, uses: [s31, s34], with: ['chance_15 - chance_16', 'chance_15', 'term_29', 'sum[k = 0 .. 2^256 - 1](term_7) / 2^256', 'chance_16', 'term_31', 'sum[k = 0 .. 2^256 - 1](term_30(k)) / 2^256'], valid: '|- term_29 - term_31 = term_151'}
      - {name: s489, rule: sum, uses: [s36], with: ['index_4', '0', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_7 + -1 * term_30(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_7)', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_30(k))'], valid: '|- term_151 = term_152'}
      - {name: s490, rule: congruence, uses: [s488, s489], with: ['term_29 - term_31 = middle_1', 'middle_1', 'term_151', 'term_152'], valid: '|- term_29 - term_31 = term_152'}
      - {name: s491, rule: instance, uses: [s490], with: ['Known', '[* := 0]', 'M', 'message(S, side)'], valid: '|- term_8 - term_11 = term_153 / 2^256'}
      - {name: s492, rule: congruence, uses: [s42, s45], with: ['chance_17 - chance_18', 'chance_17', 'term_7', 'sum[k = 0 .. 2^256 - 1](term_37(k)) / 2^256', 'chance_18', 'term_10', 'sum[k = 0 .. 2^256 - 1](term_38(k)) / 2^256'], valid: '|- term_7 - term_10 = term_154'}
      - {name: s493, rule: sum, uses: [s36], with: ['index_5', '0', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_37(k) + -1 * term_38(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_37(k))', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_38(k))'], valid: '|- term_154 = term_155'}
      - {name: s494, rule: congruence, uses: [s492, s493], with: ['term_7 - term_10 = middle_1', 'middle_1', 'term_154', 'term_155'], valid: '|- term_7 - term_10 = term_155'}
      - {name: s495, rule: instance, uses: [s494], with: ['Known', '[* := 0]', 'M', 'message(S, side)', 'R', 'drawn_8'], valid: '|- term_34 - from_6([* := 0], Table, C, hash@x, S, Table@drawn, H, message(S, side), drawn_8) = sum[k = 0 .. 2^256 - 1](term_41(k) - from_4([* := 0], Table, 1, hash@x, learn(S, k), Table@drawn, H, message(S, side), drawn_8)) / 2^256'}
      - {name: s496, rule: sum, uses: [s495], with: ['drawn_8', '0', '1', 'sum[k = 0 .. 2^256 - 1](term_34 + -1 * term_35(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](term_41(k1) + -1 * term_42(k, k1)))'], valid: '|- term_153 = term_156 / 2^256'}
      - {name: s497, rule: congruence, uses: [s491, s496], with: ['term_8 - term_11 = part_1', 'part_1', '1/2^256 * term_153', '1/2^512 * term_156'], valid: '|- term_8 - term_11 = term_156 / 2^512'}
      - {name: s498, rule: exchange, with: ['sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](term_41(k1) + -1 * term_42(k, k1)))'], valid: '|- term_156 = term_157'}
      - {name: s499, rule: exchange, with: ['term_28'], valid: '|- term_28 = term_158'}
      - {name: s500, rule: preterm-call, with: ['term_159'], valid: '|- term_159 >= 0'}
      - {name: s501, rule: preterm-call, with: ['term_160'], valid: '|- term_160 >= 0'}
      - {name: s502, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_159 >= 0, term_160 >= 0 |- term_159 + term_160 >= 0'}
      - {name: s503, rule: resolution, uses: [s500, s501, s502], valid: '|- 0 - term_160 <= term_159 + 0 + 0'}
      - {name: s504, rule: resolution, uses: [s503], valid: 'fact_33 |- 0 - term_160 <= term_159 + 0 + 0'}
      - {name: s505, rule: definition, with: ['ite(I <= q, term_163, [says_one])'], valid: 'I <= q |- ite(I <= q, term_163, [says_one]) = term_163'}
      - {name: s506, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_165) = term_166'}
      - {name: s507, rule: preterm-call, with: ['term_164'], valid: '|- 0 <= term_164 <= 1'}
      - {name: s508, rule: pt-call, uses: [s507], with: ['term_165'], pt: '|- pt[code_2](term_164) = term_165'}
      - {name: s509, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_167) = term_164'}
      - {name: s510, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](partial_2(Known, Table, I + 1, hash@x, S, Table@drawn, H)) = term_167'}
      - {name: s511, rule: pt-assign, pt: '|- pt[I <- I + 1](term_162) = partial_2(Known, Table, I + 1, hash@x, S, Table@drawn, H)'}
      - {name: s512, rule: pt-seq, uses: [s510, s511], pt: '|- pt[S <- learn(S, H); I <- I + 1](term_162) = term_167'}
      - {name: s513, rule: pt-seq, uses: [s509, s512], pt: '|- pt[code_9](term_162) = term_164'}
      - {name: s514, rule: pt-seq, uses: [s508, s513], pt: '|- pt[code_2; code_9](term_162) = term_165'}
      - {name: s515, rule: pt-seq, uses: [s506, s514], pt: '|- pt[hash@x <- ask(S); code_2; code_9](term_162) = term_166'}
      - {name: s516, rule: preterm-call, with: ['term_162'], valid: '|- 0 <= term_162 <= 1'}
      - {name: s517, rule: preterm-call, uses: [s515, s516], with: ['term_163'], valid: '|- term_163 = term_166'}
      - {name: s518, rule: congruence, uses: [s505, s517], with: ['ite(I <= q, term_163, [says_one]) = middle_1', 'middle_1', 'term_163', 'term_166'], valid: 'I <= q |- ite(I <= q, term_163, [says_one]) = term_166'}
      - {name: s519, rule: congruence, uses: [s518, s110], with: ['chance_19 - chance_20', 'chance_19', 'ite(I <= q, term_163, [says_one])', 'term_166', 'chance_20', 'term_67', 'term_64'], valid: 'I <= q |- ite(I <= q, term_163, [says_one]) - term_67 = term_166 - term_64'}
      - {name: s520, rule: resolution, valid: 'fact_33 and q > round_26 |- round_26 + 1 <= q'}
      - {name: s521, rule: instance, uses: [s519, s520], with: ['S', 'S_27', 'Known', 'Known_27', 'M', 'message(S, side)', 'R', 'drawn_8', 'I', '1 + round_26', 'H', 'H_27', 'Table', 'Table_27', 'hash@x', 'hash@x_27', 'Table@drawn', 'Table@drawn_27'], valid: 'fact_33 and q > round_26 |- term_169 = term_170'}
      - {name: s522, rule: instance, uses: [s91, s520], with: ['S', 'S_27', 'I', '1 + round_26', 'H', 'H_28', 'Table', 'Table_28', 'hash@x', 'hash@x_28', 'Known', 'Known_28', 'Table@drawn', 'Table@drawn_28'], valid: 'fact_33 and q > round_26 |- term_159 = term_171'}
      - {name: s523, rule: preterm-call, with: ['term_172'], valid: '|- 0 <= term_172 <= 1'}
      - {name: s524, rule: pt-call, uses: [s523], with: ['term_173'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_172) = term_173'}
      - {name: s525, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_174) = term_172'}
      - {name: s526, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_164) = term_174'}
      - {name: s527, rule: pt-seq, uses: [s525, s526], pt: '|- pt[code_1](term_164) = term_172'}
      - {name: s528, rule: pt-seq, uses: [s524, s527], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_164) = term_173'}
      - {name: s529, rule: pt-skip, pt: '|- pt[skip](term_164) = term_164'}
      - {name: s530, rule: pt-if, uses: [s528, s529], pt: '|- pt[code_2](term_164) = term_175'}
      - {name: s531, rule: preterm-call, uses: [s530, s507], with: ['term_165'], valid: '|- term_165 = term_175'}
      - {name: s532, rule: definition, with: ['term_175'], valid: 'Known[hash@x] = 0 |- term_175 = term_173'}
      - {name: s533, rule: congruence, uses: [s531, s532], with: ['term_165 = middle_1', 'middle_1', 'term_175', 'term_173'], valid: 'Known[hash@x] = 0 |- term_165 = term_173'}
      - {name: s534, rule: congruence, uses: [s533, s151], with: ['chance_21 - chance_22', 'chance_21', 'term_165', 'term_173', 'chance_22', 'term_63', 'term_81'], valid: 'Known[hash@x] = 0 |- term_165 - term_63 = term_173 - term_81'}
      - {name: s535, rule: resolution, valid: 'fact_34 |- Known_27[ask(S_27)] = 0'}
      - {name: s536, rule: instance, uses: [s534, s535], with: ['S', 'S_27', 'Known', 'Known_27', 'M', 'message(S, side)', 'R', 'drawn_8', 'I', '1 + round_26', 'Table', 'Table_27', 'hash@x', 'ask(S_27)', 'Table@drawn', 'Table@drawn_27'], valid: 'fact_34 |- term_170 = term_176'}
      - {name: s537, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_172) = sum[k = 0 .. 2^256 - 1](term_177(k)) / 2^256'}
      - {name: s538, rule: preterm-call, uses: [s537, s523], with: ['term_173'], valid: '|- term_173 = sum[k = 0 .. 2^256 - 1](term_177(k)) / 2^256'}
      - {name: s539, rule: congruence, uses: [s538, s163], with: ['chance_23 - chance_24', 'chance_23', 'term_173', 'sum[k = 0 .. 2^256 - 1](term_177(k)) / 2^256', 'chance_24', 'term_81', 'sum[k = 0 .. 2^256 - 1](term_86(k)) / 2^256'], valid: '|- term_173 - term_81 = term_178'}
      - {name: s540, rule: sum, uses: [s36], with: ['index_6', '0', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_177(k) + -1 * term_86(k))', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_177(k))', '1/2^256', 'sum[k = 0 .. 2^256 - 1](term_86(k))'], valid: '|- term_178 = term_179'}
      - {name: s541, rule: congruence, uses: [s539, s540], with: ['term_173 - term_81 = middle_1', 'middle_1', 'term_178', 'term_179'], valid: '|- term_173 - term_81 = term_179'}
      - {name: s542, rule: instance, uses: [s541], with: ['S', 'S_27', 'Known', 'Known_27', 'M', 'message(S, side)', 'R', 'drawn_8', 'I', '1 + round_26', 'Table', 'Table_27', 'hash@x', 'ask(S_27)', 'Table@drawn', 'Table@drawn_27'], valid: '|- term_176 = term_181 / 2^256'}
      - {name: s543, rule: congruence, uses: [s536, s542], with: ['term_170 = part_1', 'part_1', 'term_176', '1/2^256 * term_181'], valid: 'fact_34 |- term_170 = 1/2^256 * term_181'}
      - {name: s544, rule: resolution, valid: 'fact_34 and Known_28[ask(S_27)] = 0 |- Known_28[ask(S_27)] = 0'}
      - {name: s545, rule: instance, uses: [s140, s544], with: ['S', 'S_27', 'I', '1 + round_26', 'Table', 'Table_28', 'hash@x', 'ask(S_27)', 'Known', 'Known_28', 'Table@drawn', 'Table@drawn_28'], valid: 'fact_34 and Known_28[ask(S_27)] = 0 |- term_171 = term_182'}
      - {name: s546, rule: instance, uses: [s161], with: ['S', 'S_27', 'I', '1 + round_26', 'Table', 'Table_28', 'hash@x', 'ask(S_27)', 'Known', 'Known_28', 'Table@drawn', 'Table@drawn_28'], valid: '|- term_182 = term_183 / 2^256'}
      - {name: s547, rule: congruence, uses: [s545, s546], with: ['term_171 = part_1', 'part_1', 'term_182', '1/2^256 * term_183'], valid: 'fact_34 and Known_28[ask(S_27)] = 0 |- term_171 = 1/2^256 * term_183'}
      - {name: s548, rule: preterm-call, with: ['term_184'], valid: '|- term_184 <= 1'}
      - {name: s549, rule: preterm-call, with: ['term_185'], valid: '|- term_185 >= 0'}
      - {name: s550, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_184 <= 1, term_186 >= 1, term_185 >= 0 |- term_186 + term_185 >= term_184'}
      - {name: s551, rule: resolution, uses: [s548, s549, s550], valid: 'term_188 >= 1 |- term_189 <= term_190'}
      - {name: s552, rule: resolution, valid: 'fact_35 |- [not (term_191 = 0)] = 1'}
      - {name: s553, rule: instance, uses: [s301, s552], with: ['S', 'learn(S_27, term_187)', 'Known', 'Known_27[ask(S_27) := 1]', 'M', 'message(S, side)', 'R', 'drawn_8', 'I', '(round_26 + 1) + 1', 'H', 'term_187', 'Table', 'Table_27[ask(S_27) := drawn_12]', 'hash@x', 'ask(S_27)', 'Table@drawn', 'drawn_12'], valid: '(fact_35 and fact_36) and 0 <= drawn_13 <= 2^256 - 1 |- term_188 >= 1'}
      - {name: s554, rule: resolution, uses: [s551, s553], valid: '(fact_35 and fact_36) and 0 <= drawn_13 <= 2^256 - 1 |- term_189 <= term_190'}
      - {name: s555, rule: sum-bound, uses: [s554], with: ['drawn_13', '-((0 + -1 * term_189) * drawn_13)', '1', 'term_183'], valid: 'fact_35 and fact_36 |- 1 * term_183 + 2^256 * (0 + -1 * term_189) >= 0'}
      - {name: s556, rule: sum-bound, uses: [s555], with: ['drawn_12', '-((0 + 1 * (1/2^256 * term_183)) * drawn_12)', '-1', 'term_181'], valid: 'fact_35 |- -1 * term_181 + 2^256 * (0 + 1 * (1/2^256 * term_183)) >= 0'}
      - {name: s557, rule: approximant, uses: [s504], with: ['term_162'], valid: 'fact_33 |- partial_2(Known_27, Table_27, round_26 + 1, hash@x_27, S_27, Table@drawn_27, H_27) - term_160 <= term_159 + 0 + 0'}
      - {name: s558, rule: arithmetic, with: ['1', '1'], valid: 'round_26 >= 0 |- round_26 >= -1'}
      - {name: s559, rule: resolution, uses: [s558], valid: 'fact_37 and fact_36 |- round_26 >= -1'}
      - {name: s560, rule: arithmetic, with: ['1', '-1', '1'], valid: 'q >= round_26 + 1, q = ite(q >= 1, q, 0) |- ite(q >= 1, q, 0) >= round_26 + 1'}
      - {name: s561, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_26 >= 0, q >= round_26 + 1 |- q >= 1'}
      - {name: s562, rule: resolution, uses: [s560, s311, s561], valid: 'fact_37 and fact_36 |- ite(q >= 1, q, 0) > round_26'}
      - {name: s563, rule: resolution, valid: 'fact_37 |- not ([not (term_191 = 0)] = 1)'}
      - {name: s564, rule: quantifier, with: ['forall k. not (fact_38(k) and not (Known_28[k] + -1 * Known_27[k] = 0))', 'witness[k](fact_39(k))'], valid: 'fact_32 |- not (not (term_192 - 2^256 * message(S, side) - drawn_8 = 0) and Known_28[term_192] != Known_27[term_192])'}
      - {name: s565, rule: quantifier, with: ['forall k. not fact_39(k)'], valid: 'not (not (witness[k](not (not fact_39(k))) - 2^256 * message(S, side) - drawn_8 = 0) and not (not (not (term_195 = 0) and term_196 = 0) and not (term_195 = 0 and not (term_196 = 0)))) |- fact_40'}
      - {name: s566, rule: arithmetic, with: ['-1', '-1', '1', '-1', '1'], valid: 'Known_27[term_192] = term_197, term_197 = 0, Known_28[term_192] = term_198, Known_28[term_192] = Known_27[term_192] |- term_198 <= 0'}
      - {name: s567, rule: trichotomy, with: ['term_198', '0'], valid: '|- term_198 < 0, term_198 = 0, term_198 > 0'}
      - {name: s568, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'Known_27[term_192] = term_197, term_197 = 0, Known_28[term_192] = term_198, Known_28[term_192] = Known_27[term_192] |- term_198 >= 0'}
      - {name: s569, rule: definition, with: ['term_197'], valid: 'ask(S_27) != term_192 |- term_197 = Known_27[term_192]'}
      - {name: s570, rule: definition, with: ['term_198'], valid: 'ask(S_27) != term_192 |- term_198 = Known_28[term_192]'}
      - {name: s571, rule: definition, with: ['term_197'], valid: 'ask(S_27) = term_192 |- term_197 = 1'}
      - {name: s572, rule: arithmetic, with: ['-1', '1'], valid: 'term_197 = 0, term_197 = 1 |-'}
      - {name: s573, rule: resolution, uses: [s566, s567, s568, s569, s570, s571, s572], valid: 'Known_28[term_192] = Known_27[term_192], term_198 != 0 and term_197 = 0 |-'}
      - {name: s574, rule: arithmetic, with: ['-1', '1'], valid: 'term_198 = 0, term_198 = 1 |-'}
      - {name: s575, rule: definition, with: ['term_198'], valid: 'ask(S_27) = term_192 |- term_198 = 1'}
      - {name: s576, rule: arithmetic, with: ['-1', '1', '1', '-1', '1'], valid: 'Known_27[term_192] = term_197, term_198 = 0, Known_28[term_192] = term_198, Known_28[term_192] = Known_27[term_192] |- term_197 >= 0'}
      - {name: s577, rule: trichotomy, with: ['term_197', '0'], valid: '|- term_197 < 0, term_197 = 0, term_197 > 0'}
      - {name: s578, rule: arithmetic, with: ['1', '-1', '-1', '1', '1'], valid: 'Known_27[term_192] = term_197, term_198 = 0, Known_28[term_192] = term_198, Known_28[term_192] = Known_27[term_192] |- term_197 <= 0'}
      - {name: s579, rule: resolution, uses: [s564, s565, s573, s574, s575, s569, s570, s576, s577, s578], valid: 'fact_37 and fact_36 |- fact_40'}
      - {name: s580, rule: quantifier, with: ['forall k. not fact_41(k)'], valid: 'not (not (witness[k](not (not fact_41(k))) - 2^256 * message(S, side) - drawn_8 = 0) and not (ite(witness[k](not (not fact_41(k))) - ask(S_27) = 0, drawn_12, Table_28[witness[k](not (not fact_41(k)))]) + -1 * ite(witness[k](not (not fact_41(k))) - ask(S_27) = 0, drawn_12, Table_27[witness[k](not (not fact_41(k)))]) = 0)) |- fact_42'}
      - {name: s581, rule: arithmetic, with: ['-1', '1', '1'], valid: 'drawn_12 = term_200, drawn_12 = term_201 |- term_201 <= term_200'}
      - {name: s582, rule: trichotomy, with: ['term_201 - term_200', '0'], valid: '|- term_201 - term_200 < 0, term_201 = term_200, term_201 - term_200 > 0'}
      - {name: s583, rule: arithmetic, with: ['1', '-1', '1'], valid: 'drawn_12 = term_200, drawn_12 = term_201 |- term_201 >= term_200'}
      - {name: s584, rule: definition, with: ['term_200'], valid: 'ask(S_27) = term_199 |- term_200 = drawn_12'}
      - {name: s585, rule: definition, with: ['term_201'], valid: 'ask(S_27) = term_199 |- term_201 = drawn_12'}
      - {name: s586, rule: resolution, uses: [s581, s582, s583, s584, s585], valid: 'ask(S_27) = term_199 |- term_201 = term_200'}
      - {name: s587, rule: definition, with: ['term_201'], valid: 'ask(S_27) != term_199 |- term_201 = Table_28[term_199]'}
      - {name: s588, rule: definition, with: ['term_200'], valid: 'ask(S_27) != term_199 |- term_200 = Table_27[term_199]'}
      - {name: s589, rule: quantifier, with: ['forall k. not (fact_38(k) and not (Table_27[k] + -1 * Table_28[k] = 0))', 'witness[k](fact_41(k))'], valid: 'fact_31 |- not (not (term_199 - 2^256 * message(S, side) - drawn_8 = 0) and not (Table_27[term_199] - Table_28[term_199] = 0))'}
      - {name: s590, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'Table_28[term_199] = term_201, Table_27[term_199] = term_200, Table_28[term_199] = Table_27[term_199] |- term_201 <= term_200'}
      - {name: s591, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'Table_28[term_199] = term_201, Table_27[term_199] = term_200, Table_28[term_199] = Table_27[term_199] |- term_201 >= term_200'}
      - {name: s592, rule: resolution, uses: [s580, s586, s587, s588, s589, s590, s582, s591], valid: 'fact_37 and fact_36 |- fact_42'}
      - {name: s593, rule: quantifier, with: ['forall k. not (fact_38(k) and not (term_193(k) + -1 * term_194(k) = 0))'], valid: 'not (not (term_202 - 2^256 * message(S, side) - drawn_8 = 0) and not (ite(term_202 - ask(S_27) = 0, 1, Known_28[term_202]) + -1 * ite(term_202 - ask(S_27) = 0, 1, Known_27[term_202]) = 0)) |- fact_43'}
      - {name: s594, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_204 = 1, term_205 = 1 |- term_204 <= term_205'}
      - {name: s595, rule: trichotomy, with: ['term_204 - term_205', '0'], valid: '|- term_204 - term_205 < 0, term_204 = term_205, term_204 - term_205 > 0'}
      - {name: s596, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_204 = 1, term_205 = 1 |- term_204 >= term_205'}
      - {name: s597, rule: definition, with: ['term_205'], valid: 'ask(S_27) = term_203 |- term_205 = 1'}
      - {name: s598, rule: definition, with: ['term_204'], valid: 'ask(S_27) = term_203 |- term_204 = 1'}
      - {name: s599, rule: resolution, uses: [s594, s595, s596, s597, s598], valid: 'ask(S_27) = term_203 |- term_204 = term_205'}
      - {name: s600, rule: definition, with: ['term_204'], valid: 'ask(S_27) != term_203 |- term_204 = Known_28[term_203]'}
      - {name: s601, rule: definition, with: ['term_205'], valid: 'ask(S_27) != term_203 |- term_205 = Known_27[term_203]'}
      - {name: s602, rule: quantifier, with: ['forall k. not (fact_38(k) and not (Known_28[k] + -1 * Known_27[k] = 0))', 'witness[k](fact_38(k) and not (term_193(k) + -1 * term_194(k) = 0))'], valid: 'fact_32 |- not (not (term_203 - 2^256 * message(S, side) - drawn_8 = 0) and Known_28[term_203] != Known_27[term_203])'}
      - {name: s603, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'Known_28[term_203] = term_204, Known_27[term_203] = term_205, Known_28[term_203] = Known_27[term_203] |- term_204 <= term_205'}
      - {name: s604, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'Known_28[term_203] = term_204, Known_27[term_203] = term_205, Known_28[term_203] = Known_27[term_203] |- term_204 >= term_205'}
      - {name: s605, rule: resolution, uses: [s593, s599, s600, s601, s602, s603, s595, s604], valid: 'fact_37 and fact_36 |- fact_43'}
      - {name: s606, rule: instance, uses: [s557, s559, s562, s563, s579, s592, s605], with: ['round_26', '1 + round_26', 'hash@x_27', 'ask(S_27)', 'Table@drawn_27', 'drawn_12', 'Table_27', 'Table_27[ask(S_27) := drawn_12]', 'Known_27', 'Known_27[ask(S_27) := 1]', 'H_27', 'term_187', 'S_27', 'learn(S_27, term_187)', 'hash@x_28', 'ask(S_27)', 'Table@drawn_28', 'drawn_12', 'Table_28', 'Table_28[ask(S_27) := drawn_12]', 'Known_28', 'Known_28[ask(S_27) := 1]', 'H_28', 'ite(ask(S_27) = ask(S_27), drawn_12, Table_28[ask(S_27)])'], valid: 'fact_37 and fact_36 |- partial_2(Known_27[ask(S_27) := 1], Table_27[ask(S_27) := drawn_12], 1 + (round_26 + 1), ask(S_27), learn(S_27, term_187), drawn_12, term_187) + -1 * from_4(Known_27[ask(S_27) := 1], Table_27[ask(S_27) := drawn_12], 1 + (round_26 + 1), ask(S_27), learn(S_27, term_187), drawn_12, term_187, message(S, side), drawn_8) <= from_1(Known_28[ask(S_27) := 1], Table_28[ask(S_27) := drawn_12], 1 + (round_26 + 1), ask(S_27), learn(S_27, term_187), drawn_12, ite(ask(S_27) = ask(S_27), drawn_12, Table_28[ask(S_27)])) + 0 + 0'}
      - {name: s607, rule: sum-bound, uses: [s606], with: ['drawn_12', '-(0 * drawn_12)', '-1', 'term_181', '1', 'term_183'], valid: 'fact_37 |- (-1 * term_181 + 1 * term_183) + 0 >= 0'}
      - {name: s608, rule: resolution, uses: [s556, s607], valid: 'fact_34 and Known_28[ask(S_27)] = 0 |- 1/2^256 * term_181 <= 1/2^256 * term_183 + 0 + 0'}
      - {name: s609, rule: congruence, uses: [s547, s608], with: ['1/2^256 * term_181 <= part_3 + 0 + 0', 'part_3', '1/2^256 * term_183', 'term_171'], valid: 'fact_34 and Known_28[ask(S_27)] = 0 |- 1/2^256 * term_181 <= term_171 + 0 + 0'}
      - {name: s610, rule: resolution, valid: 'fact_34 and Known_28[ask(S_27)] != 0 |- Known_28[ask(S_27)] != 0'}
      - {name: s611, rule: instance, uses: [s380, s610], with: ['S', 'S_27', 'I', '1 + round_26', 'Table', 'Table_28', 'hash@x', 'ask(S_27)', 'Known', 'Known_28', 'Table@drawn', 'Table@drawn_28'], valid: 'fact_34 and Known_28[ask(S_27)] != 0 |- term_171 = term_206'}
      - {name: s612, rule: preterm-call, with: ['term_207'], valid: '|- term_207 >= 0'}
      - {name: s613, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_184 <= 1, term_186 >= 1, term_207 >= 0 |- term_186 + term_207 >= term_184'}
      - {name: s614, rule: resolution, uses: [s548, s612, s613], valid: 'term_188 >= 1 |- term_189 <= term_206 + 0 + 0'}
      - {name: s615, rule: arithmetic, with: ['-1', '1'], valid: 'term_191 = 0, term_191 = 1 |-'}
      - {name: s616, rule: definition, with: ['term_191'], valid: '2^256 * message(S, side) + drawn_8 = ask(S_27) |- term_191 = 1'}
      - {name: s617, rule: quantifier, with: ['forall k. not (fact_38(k) and not (not (not (Known_28[k] = 0) and Known_27[k] = 0) and not (Known_28[k] = 0 and not (Known_27[k] = 0))))', 'ask(S_27)'], valid: 'fact_30 |- not (not (ask(S_27) - 2^256 * message(S, side) - drawn_8 = 0) and not (not (Known_28[ask(S_27)] != 0 and Known_27[ask(S_27)] = 0) and not (Known_28[ask(S_27)] = 0 and Known_27[ask(S_27)] != 0)))'}
      - {name: s618, rule: resolution, uses: [s615, s616, s617], valid: 'fact_34 and Known_28[ask(S_27)] != 0 |- term_191 != 0'}
      - {name: s619, rule: instance, uses: [s301, s618], with: ['S', 'learn(S_27, term_187)', 'Known', 'Known_27[ask(S_27) := 1]', 'M', 'message(S, side)', 'R', 'drawn_8', 'I', '(round_26 + 1) + 1', 'H', 'term_187', 'Table', 'Table_27[ask(S_27) := drawn_12]', 'hash@x', 'ask(S_27)', 'Table@drawn', 'drawn_12'], valid: '(fact_34 and Known_28[ask(S_27)] != 0) and fact_36 |- term_188 >= 1'}
      - {name: s620, rule: resolution, uses: [s614, s619], valid: '(fact_34 and Known_28[ask(S_27)] != 0) and fact_36 |- term_189 <= term_206 + 0 + 0'}
      - {name: s621, rule: sum-bound, uses: [s620], with: ['drawn_12', '-((0 + 1 * term_206) * drawn_12)', '-1', 'term_181'], valid: 'fact_34 and Known_28[ask(S_27)] != 0 |- -1 * term_181 + 2^256 * (0 + 1 * term_206) >= 0'}
      - {name: s622, rule: congruence, uses: [s611, s621], with: ['1/2^256 * term_181 <= part_3 + 0 + 0', 'part_3', 'term_206', 'term_171'], valid: 'fact_34 and Known_28[ask(S_27)] != 0 |- 1/2^256 * term_181 <= term_171 + 0 + 0'}
      - {name: s623, rule: resolution, uses: [s609, s622], valid: 'fact_34 |- 1/2^256 * term_181 <= term_171 + 0 + 0'}
      - {name: s624, rule: congruence, uses: [s543, s623], with: ['part_1 <= term_171 + 0 + 0', 'part_1', '1/2^256 * term_181', 'term_170'], valid: 'fact_34 |- term_170 <= term_171 + 0 + 0'}
      - {name: s625, rule: definition, with: ['term_175'], valid: 'Known[hash@x] != 0 |- term_175 = term_164'}
      - {name: s626, rule: congruence, uses: [s531, s625], with: ['term_165 = middle_1', 'middle_1', 'term_175', 'term_164'], valid: 'Known[hash@x] != 0 |- term_165 = term_164'}
      - {name: s627, rule: congruence, uses: [s626, s382], with: ['chance_25 - chance_26', 'chance_25', 'term_165', 'term_164', 'chance_26', 'term_63', 'term_62'], valid: 'Known[hash@x] != 0 |- term_165 - term_63 = term_164 + -1 * term_62'}
      - {name: s628, rule: resolution, valid: 'fact_44 |- Known_27[ask(S_27)] != 0'}
      - {name: s629, rule: instance, uses: [s627, s628], with: ['S', 'S_27', 'Known', 'Known_27', 'M', 'message(S, side)', 'R', 'drawn_8', 'I', '1 + round_26', 'Table', 'Table_27', 'hash@x', 'ask(S_27)', 'Table@drawn', 'Table@drawn_27'], valid: 'fact_44 |- term_170 = term_208'}
      - {name: s630, rule: congruence, with: ['Known_27[hole_1]', 'hole_1', '2^256 * message(S, side) + drawn_8', 'ask(S_27)'], valid: '2^256 * message(S, side) + drawn_8 = ask(S_27) |- term_161 = Known_27[ask(S_27)]'}
      - {name: s631, rule: arithmetic, with: ['1', '1', '1'], valid: 'Known_27[ask(S_27)] = term_161, term_161 = 0 |- Known_27[ask(S_27)] >= 0'}
      - {name: s632, rule: trichotomy, with: ['Known_27[ask(S_27)]', '0'], valid: '|- Known_27[ask(S_27)] < 0, Known_27[ask(S_27)] = 0, Known_27[ask(S_27)] > 0'}
      - {name: s633, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'Known_27[ask(S_27)] = term_161, term_161 = 0 |- Known_27[ask(S_27)] <= 0'}
      - {name: s634, rule: resolution, uses: [s617, s630, s631, s632, s633], valid: 'fact_44 |- Known_28[ask(S_27)] != 0'}
      - {name: s635, rule: instance, uses: [s380, s634], with: ['S', 'S_27', 'I', '1 + round_26', 'Table', 'Table_28', 'hash@x', 'ask(S_27)', 'Known', 'Known_28', 'Table@drawn', 'Table@drawn_28'], valid: 'fact_44 |- term_171 = term_206'}
      - {name: s636, rule: quantifier, with: ['forall k. not (fact_38(k) and not (Table_27[k] + -1 * Table_28[k] = 0))', 'ask(S_27)'], valid: 'fact_31 |- not (not (ask(S_27) - 2^256 * message(S, side) - drawn_8 = 0) and Table_27[ask(S_27)] != Table_28[ask(S_27)])'}
      - {name: s637, rule: congruence, with: ['learn(S_27, hole_1)', 'hole_1', 'Table_27[ask(S_27)]', 'Table_28[ask(S_27)]'], valid: 'Table_27[ask(S_27)] = Table_28[ask(S_27)] |- learn(S_27, Table_27[ask(S_27)]) = learn(S_27, Table_28[ask(S_27)])'}
      - {name: s638, rule: resolution, uses: [s636, s637, s630, s631, s632, s633], valid: 'fact_44 |- learn(S_27, Table_28[ask(S_27)]) = learn(S_27, Table_27[ask(S_27)])'}
      - {name: s639, rule: congruence, uses: [s638], with: ['from_1(Known_28, Table_28, (round_26 + 1) + 1, ask(S_27), part_2, Table@drawn_28, Table_28[ask(S_27)])', 'part_2', 'learn(S_27, Table_28[ask(S_27)])', 'learn(S_27, Table_27[ask(S_27)])'], valid: 'fact_44 |- term_206 = term_209'}
      - {name: s640, rule: resolution, uses: [s558], valid: 'fact_44 |- round_26 >= -1'}
      - {name: s641, rule: resolution, uses: [s560, s311, s561], valid: 'fact_44 |- ite(q >= 1, q, 0) > round_26'}
      - {name: s642, rule: resolution, valid: 'fact_44 |- not ([term_161 != 0] = 1)'}
      - {name: s643, rule: resolution, valid: 'fact_44 |- forall k. fact_45(k) -> (not (Known_28[k] = 0) <-> not (Known_27[k] = 0))'}
      - {name: s644, rule: resolution, valid: 'fact_44 |- forall k. fact_45(k) -> Table_27[k] = Table_28[k]'}
      - {name: s645, rule: resolution, valid: 'fact_44 |- forall k. fact_45(k) -> Known_27[k] = Known_28[k]'}
      - {name: s646, rule: instance, uses: [s557, s640, s641, s642, s643, s644, s645], with: ['round_26', '1 + round_26', 'hash@x_27', 'ask(S_27)', 'Table@drawn_27', 'Table@drawn_27', 'Table_27', 'Table_27', 'Known_27', 'Known_27', 'H_27', 'Table_27[ask(S_27)]', 'S_27', 'learn(S_27, Table_27[ask(S_27)])', 'hash@x_28', 'ask(S_27)', 'Table@drawn_28', 'Table@drawn_28', 'Table_28', 'Table_28', 'Known_28', 'Known_28', 'H_28', 'Table_28[ask(S_27)]'], valid: 'fact_44 |- partial_2(Known_27, Table_27, 1 + (round_26 + 1), ask(S_27), learn(S_27, Table_27[ask(S_27)]), Table@drawn_27, Table_27[ask(S_27)]) + -1 * from_4(Known_27, Table_27, 1 + (round_26 + 1), ask(S_27), learn(S_27, Table_27[ask(S_27)]), Table@drawn_27, Table_27[ask(S_27)], message(S, side), drawn_8) <= term_209 + 0 + 0'}
      - {name: s647, rule: congruence, uses: [s639, s646], with: ['term_208 <= part_3 + 0 + 0', 'part_3', 'term_209', 'term_206'], valid: 'fact_44 |- term_208 <= term_206 + 0 + 0'}
      - {name: s648, rule: congruence, uses: [s629, s635, s647], with: ['part_1 <= part_3 + 0 + 0', 'part_1', 'term_208', 'term_170', 'part_3', 'term_206', 'term_171'], valid: 'fact_44 |- term_170 <= term_171 + 0 + 0'}
      - {name: s649, rule: resolution, uses: [s624, s648], valid: 'fact_33 and q > round_26 |- term_170 <= term_171 + 0 + 0'}
      - {name: s650, rule: congruence, uses: [s522, s649], with: ['term_170 <= part_3 + 0 + 0', 'part_3', 'term_171', 'term_159'], valid: 'fact_33 and q > round_26 |- term_170 <= term_159 + 0 + 0'}
      - {name: s651, rule: congruence, uses: [s521, s650], with: ['part_1 <= term_159 + 0 + 0', 'part_1', 'term_170', 'term_169'], valid: 'fact_33 and q > round_26 |- term_169 <= term_159 + 0 + 0'}
      - {name: s652, rule: arithmetic, with: ['1', '1', '1'], valid: '[term_161 = 0] + [output(S_27) = 1] <= term_159 + 1, [term_161 = 0] + term_160 + [output(S_27) = 1] = ite(q > round_26, term_168, [output(S_27) = 1]) + 1 |- term_159 + term_160 >= ite(q > round_26, term_168, [output(S_27) = 1])'}
      - {name: s653, rule: resolution, uses: [s652], valid: 'term_210 <= term_159 + 0 + 0 and term_169 = term_210 |- term_169 <= term_159 + 0 + 0'}
      - {name: s654, rule: resolution, valid: 'fact_33 and q <= round_26 |- not (round_26 + 1 <= q)'}
      - {name: s655, rule: instance, uses: [s407, s654], with: ['S', 'S_27', 'I', '1 + round_26', 'H', 'H_28', 'Table', 'Table_28', 'hash@x', 'hash@x_28', 'Known', 'Known_28', 'Table@drawn', 'Table@drawn_28'], valid: 'fact_33 and q <= round_26 |- term_159 = [output(S_27) = 1]'}
      - {name: s656, rule: congruence, uses: [s655, s20], with: ['term_210 <= part_3 + 0 + 0', 'part_3', '[output(S_27) = 1]', 'term_159'], valid: 'fact_33 and q <= round_26 |- term_210 <= term_159 + 0 + 0'}
      - {name: s657, rule: definition, with: ['ite(I <= q, term_163, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_163, [says_one]) = [says_one]'}
      - {name: s658, rule: congruence, uses: [s657, s409], with: ['chance_27 - chance_28', 'chance_27', 'ite(I <= q, term_163, [says_one])', '[says_one]', 'chance_28', 'term_67', 'term_13'], valid: 'not (I <= q) |- ite(I <= q, term_163, [says_one]) - term_67 = [says_one] + -1 * term_13'}
      - {name: s659, rule: instance, uses: [s658, s654], with: ['S', 'S_27', 'Known', 'Known_27', 'M', 'message(S, side)', 'R', 'drawn_8', 'I', '1 + round_26', 'H', 'H_27', 'Table', 'Table_27', 'hash@x', 'hash@x_27', 'Table@drawn', 'Table@drawn_27'], valid: 'fact_33 and q <= round_26 |- term_169 = term_210'}
      - {name: s660, rule: resolution, uses: [s653, s656, s659], valid: 'fact_33 and q <= round_26 |- term_169 <= term_159 + 0 + 0'}
      - {name: s661, rule: fixpoint, uses: [s52, s504, s651, s660], with: ['term_162', 'term_163'], valid: 'fact_33 |- from_1(Known_27, Table_27, round_26 + 1, hash@x_27, S_27, Table@drawn_27, H_27) - term_160 <= term_159 + 0 + 0'}
      - {name: s662, rule: resolution, uses: [s418, s419, s311, s420], valid: 'fact_29 |- ite(q >= 1, q, 0) >= 0'}
      - {name: s663, rule: quantifier, with: ['forall k. fact_46(k)'], valid: 'not (not (witness[k](not fact_46(k)) - 2^256 * message(S, side) - drawn_8 = 0) and not (Table[witness[k](not fact_46(k))] + -1 * ite(witness[k](not fact_46(k)) - 2^256 * message(S, side) - drawn_8 = 0, drawn_9, Table[witness[k](not fact_46(k))]) = 0)) |- fact_47'}
      - {name: s664, rule: definition, with: ['term_212'], valid: '2^256 * message(S, side) + drawn_8 != term_211 |- term_212 = Table[term_211]'}
      - {name: s665, rule: resolution, uses: [s663, s664], valid: 'fact_29 |- fact_47'}
      - {name: s666, rule: instance, uses: [s661, s20, s662, s20, s20, s665, s20], with: ['round_26', '0', 'hash@x_27', 'hash@x', 'Table@drawn_27', 'Table@drawn', 'Table_27', 'Table', 'Known_27', '[* := 0]', 'H_27', 'H', 'S_27', 'learn(S, drawn_9)', 'hash@x_28', 'message(S, side) * 2^256 + drawn_8', 'Table@drawn_28', 'drawn_9', 'Table_28', 'Table[message(S, side) * 2^256 + drawn_8 := drawn_9]', 'Known_28', '[* := 0][message(S, side) * 2^256 + drawn_8 := 1]', 'H_28', 'H'], valid: 'fact_29 |- term_213 - from_4([* := 0], Table, 1, hash@x, learn(S, drawn_9), Table@drawn, H, message(S, side), drawn_8) <= from_1([* := 0][message(S, side) * 2^256 + drawn_8 := 1], Table[message(S, side) * 2^256 + drawn_8 := drawn_9], 1, message(S, side) * 2^256 + drawn_8, learn(S, drawn_9), drawn_9, H) + 0 + 0'}
      - {name: s667, rule: sum-bound, uses: [s666], with: ['drawn_8', '-(0 * drawn_8)', '-1', 'sum[k = 0 .. 2^256 - 1](term_213 + -1 * term_214(k))', '1', 'term_215'], valid: '0 <= drawn_9 <= 2^256 - 1 |- (-sum[k = 0 .. 2^256 - 1](term_213 - term_214(k)) + 1 * term_215) + 0 >= 0'}
      - {name: s668, rule: sum-bound, uses: [s667], with: ['drawn_9', '-(0 * drawn_9)', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](from_1([* := 0], Table, 1, hash@x, learn(S, k), Table@drawn, H) + -1 * from_4([* := 0], Table, 1, hash@x, learn(S, k), Table@drawn, H, message(S, side), k1)))', '1/2^256', 'term_158'], valid: '|- (-(term_157 / 2^256) + 1/2^256 * term_158) + 0 >= 0'}
      - {name: s669, rule: congruence, uses: [s498, s499, s668], with: ['part_1 <= part_3 + 0 + 0', 'part_1', '1/2^512 * term_157', '1/2^512 * term_156', 'part_3', '1/2^512 * term_158', '1/2^512 * term_28'], valid: '|- term_156 / 2^512 <= 1/2^512 * term_28 + 0 + 0'}
      - {name: s670, rule: congruence, uses: [s497, s28, s669], with: ['part_1 <= part_3 + 0 + 0', 'part_1', '1/2^512 * term_156', 'term_8 - term_11', 'part_3', '1/2^512 * term_28', 'term_5'], valid: '|- term_8 - term_11 <= term_5 + 0 + 0'}
      - {name: s671, rule: resolution, uses: [s487, s670, s20, s462, s479, s449], valid: '|- term_12 <= pt[code_5]([says_one]) + term_14 + 0 + 0'}
      - {name: s672, rule: expectation-bound, uses: [s671], with: ['true', '-1', 'term_1', '0', 'P(true)', '1', 'pt[code_5](P(says_one))', '1', 'term_149'], valid: '|- pt[code_5](P(says_one)) + term_149 >= term_1'}
      - {name: s673, rule: resolution, uses: [s672], valid: 'P(true) = 1 |- -(pt[code_5](P(says_one)) - term_1) <= term_2'}
      - {name: s674, rule: arithmetic, with: ['-1', '1', '1'], valid: 'pt[code_5](P(says_one)) + term_150 = term_1, pt[code_5](P(says_one)) + term_149 >= term_1 |- term_149 >= term_150'}
      - {name: s675, rule: resolution, uses: [s482, s483, s484, s485, s673, s674], valid: 'true and P(true) = 1 |- abs(pt[code_5](P(says_one)) - term_1) <= term_2'}
      - {name: s676, rule: resolution, uses: [s675], valid: 'P(true) = 1 |- abs(pt[code_5](P(says_one)) - term_1) <= term_2'}
      - {name: s677, rule: CONS, uses: [s1, s676], PHL: '{ P(true) = 1 } skip { abs(pt[code_5](P(says_one)) - term_1) <= term_2 }'}
  # needs phl-certificate/2 for the rule 'pt-call'
  - name: it_is_rarely_hashed
    witness:
      parameters: {q: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical sample_17, sample_16, secret_1, index_1, any_3, part_1, sample_13, part_3, sample_15;
      real part_2;
      program code_1 { R <-$ uniform(0, 2^256 - 1); C <-$ uniform(0, 2^256 - 1); S <- learn(S, C); queries }
      program code_2 { pretend@which <- side; choose@which <- pretend@which; Known[*] <- 0; M <- message(S, choose@which); code_1 }
      def term_1 = pt[code_2](P(Known[M * 2^256 + R] != 0));
      def term_2 = ite(ite(q >= 1, q, 0) >= 0, ite(q >= 1, q, 0), 0);
      program code_3 { Known[*] <- 0; M <- message(S, choose@which) }
      program code_4 { choose@which <- pretend@which; code_3 }
      program code_5 { Table@drawn <-$ uniform(0, 2^256 - 1); Table[hash@x] <- Table@drawn; Known[hash@x] <- 1 }
      program code_6 { if Known[hash@x] = 0 then { code_5 }; H <- Table[hash@x]; S <- learn(S, H); I <- I + 1 }
      preterm from_1(Known, Table, I, hash@x, S, Table@drawn, H, M, R) = pt[while I <= q do { hash@x <- ask(S); code_6 }]([not (Known[2^256 * M + R] = 0)]);
      def term_3 = sum[k = 0 .. 2^256 - 1](from_1(Known, Table, 1, hash@x, learn(S, k), Table@drawn, H, M, R)) / 2^256;
      def term_4(k) = sum[k1 = 0 .. 2^256 - 1](from_1(Known, Table, 1, hash@x, learn(S, k1), Table@drawn, H, M, k)) / 2^256;
      def term_5 = from_1(Known, Table, 1, hash@x, learn(S, C), Table@drawn, H, M, R);
      def term_6 = from_1(Known, Table, 1, hash@x, S, Table@drawn, H, M, R);
      def term_7 = from_1(Known, Table, I, hash@x, S, Table@drawn, H, M, R);
      def term_8 = [Known[2^256 * M + R] != 0];
      def term_9 = from_1(Known, Table, 1, hash@x, learn(S, sample_17), Table@drawn, H, M, sample_16);
      def term_10 = sum[k = 0 .. 2^256 - 1](from_1(Known, Table, 1, hash@x, learn(S, k), Table@drawn, H, M, sample_16));
      def term_11 = ite(ite(q >= I, q + 1 - I, 0) >= 0, ite(q >= I, q + 1 - I, 0), 0);
      def term_12 = ite(ite(q > I, q - I, 0) >= 0, ite(q > I, q - I, 0), 0);
      approximant partial_2 of from_1: sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)), partial_2(Known, Table, I, hash@x, S, Table@drawn, H, M, k), 0)) <= 0 + max(0, sum[k = I .. q](1));
      def term_13(k) = partial_2(Known, Table, I + 1, ask(S), learn(S, Table[ask(S)]), Table@drawn, Table[ask(S)], M, k);
      def term_14(k, k1) = partial_2(Known[ask(S) := 1], Table[ask(S) := k1], I + 1, ask(S), learn(S, k1), k1, k1, M, k);
      def term_15 = sum[k = 0 .. 2^256 - 1](ite(Known[k + 2^256 * M] = 0, ite(Known[ask(S)] = 0, sum[k1 = 0 .. 2^256 - 1](term_14(k, k1)) / 2^256, term_13(k)), 0));
      def term_16(k) = partial_2(Known[ask(S) := 1], Table[ask(S) := k], I + 1, ask(S), learn(S, k), k, k, M, secret_1);
      def term_17 = partial_2(Known, Table, I + 1, ask(S), learn(S, Table[ask(S)]), Table@drawn, Table[ask(S)], M, secret_1);
      def term_18 = ite(Known[ask(S)] = 0, sum[k = 0 .. 2^256 - 1](term_16(k)) / 2^256, term_17);
      def term_19 = ite(Known[2^256 * M + secret_1] = 0, term_17, 0);
      def term_20 = ite(Known[2^256 * M + secret_1] = 0, term_18, 0);
      def fact_1 = not (Known[2^256 * M + secret_1] != 0);
      def term_21(k) = learn(S, ite(ask(S) = ask(S), k, Table[ask(S)]));
      def term_22(k) = partial_2(Known[ask(S) := 1], Table[ask(S) := k], I + 1, ask(S), term_21(k), k, ite(ask(S) = ask(S), k, Table[ask(S)]), M, secret_1);
      def term_23 = ite(Known[ask(S)] = 0, sum[k = 0 .. 2^256 - 1](term_22(k)) / 2^256, term_17);
      def term_24(k, k1) = partial_2(Known[ask(S) := 1], Table[ask(S) := k1], I + 1, ask(S), term_21(k1), k1, ite(ask(S) = ask(S), k1, Table[ask(S)]), M, k);
      def term_25 = sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)), ite(Known[ask(S)] = 0, sum[k1 = 0 .. 2^256 - 1](term_24(k, k1)) / 2^256, term_13(k)), 0));
      def term_26 = sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)), term_13(k), 0));
      def term_27 = partial_2(Known, Table, I, hash@x, S, Table@drawn, H, M, R);
      def term_28 = [2^256 * M + index_1 = any_3];
      def fact_2 = (I <= q and 0 <= index_1 <= 2^256 - 1) and 2^256 * M + index_1 = any_3;
      def fact_3 = 0 <= any_3 - 2^256 * M <= 2^256 - 1;
      def term_29 = 2^256 * M + (any_3 - 2^256 * M) - any_3;
      def term_30 = [fact_3 and term_29 = 0 and true] * 1;
      def term_31 = [0 <= index_1 <= 2^256 - 1 and 2^256 * M + index_1 = any_3 and true];
      def term_32 = [fact_3 and term_29 = 0 and 0 = index_1];
      def term_33 = sum[k = 0 .. 2^256 - 1]([2^256 * M + k - any_3 = 0] * 1);
      def term_34 = sum[k = 0 .. 0]([k = 0 and 2^256 * M <= any_3 and 2^256 * M + (2^256 - 1) >= any_3]);
      def term_35 = [index_1 = 0 and 2^256 * M <= any_3 and 2^256 * M + (2^256 - 1) >= any_3];
      def term_36 = [2^256 * M <= any_3 and 2^256 * M + (2^256 - 1) >= any_3];
      def term_37 = [index_1 + 1 > 0] * term_36 - [index_1 > 0] * term_36;
      def term_38 = sum[k = 0 .. 2^256 - 1]([k + 2^256 * M = any_3]);
      def term_39 = sum[k = 0 .. 2^256 - 1]([ask(S) - 2^256 * M + -1 * k = 0]);
      def term_40 = ite(ask(S) = ask(S), sample_13, Table[ask(S)]);
      def term_41(k) = partial_2(Known[ask(S) := 1], Table[ask(S) := sample_13], I + 1, ask(S), learn(S, term_40), sample_13, term_40, M, k);
      def term_42 = sum[k = 0 .. 2^256 - 1](ite(not (not (ite(2^256 * M + k = ask(S), 1, Known[2^256 * M + k]) = 0)), term_41(k), 0));
      def term_43 = ite(ask(S) = 2^256 * M + secret_1, 1, Known[2^256 * M + secret_1]);
      def fact_4 = Known[2^256 * M + secret_1] = 0 and term_43 = 0;
      def term_44 = partial_2(Known[ask(S) := 1], Table[ask(S) := sample_13], I + 1, ask(S), learn(S, sample_13), sample_13, sample_13, M, secret_1);
      def term_45 = partial_2(Known[ask(S) := 1], Table[ask(S) := sample_13], I + 1, ask(S), learn(S, term_40), sample_13, term_40, M, secret_1);
      def fact_5 = not (not (ite(2^256 * M + secret_1 = ask(S), 1, Known[2^256 * M + secret_1]) = 0));
      def term_46 = sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)) and not (not (ite(2^256 * M + k = ask(S), 1, Known[2^256 * M + k]) = 0)), term_41(k), 0));
      def term_47(k) = partial_2(Known[ask(S) := 1], Table[ask(S) := sample_13], I + 1, ask(S), learn(S, sample_13), sample_13, sample_13, M, k);
      def term_48 = sum[k = 0 .. 2^256 - 1](ite(ite(ask(S) = k + 2^256 * M, 1, Known[k + 2^256 * M]) = 0, term_47(k), 0));
      def term_49 = sum[k = 0 .. 2^256 - 1](ite(Known[k + 2^256 * M] = 0 and ite(ask(S) = k + 2^256 * M, 1, Known[k + 2^256 * M]) = 0, term_47(k), 0));
      def fact_6 = I <= q and (Known[ask(S)] = 0 and 0 <= sample_13 <= 2^256 - 1);
      def term_50 = [ask(S) = 2^256 * M + secret_1];
      def term_51 = ite(Known[2^256 * M + secret_1] = 0, term_44, 0);
      def fact_7 = 0 <= secret_1 <= 2^256 - 1;
      def term_52 = sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)), term_41(k), 0));
      def term_53 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k1] = 0)), partial_2(Known[ask(S) := 1], Table[ask(S) := k], I + 1, ask(S), learn(S, ite(ask(S) = ask(S), k, Table[ask(S)])), k, ite(ask(S) = ask(S), k, Table[ask(S)]), M, k1), 0)));
      def term_54 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)), term_24(k, k1), 0)));
      def term_55 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](ite(Known[k1 + 2^256 * M] = 0, partial_2(Known[ask(S) := 1], Table[ask(S) := k], I + 1, ask(S), learn(S, k), k, k, M, k1), 0)));
      def term_56 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](ite(Known[k + 2^256 * M] = 0, term_14(k, k1), 0)));
      def term_57 = ite(Known[2^256 * M + secret_1] = 0, sum[k = 0 .. 2^256 - 1](term_16(k)) / 2^256, 0);
      def term_58 = sum[k = 0 .. 2^256 - 1](ite(Known[2^256 * M + secret_1] = 0, term_16(k), 0));
      def fact_8 = (I <= q and Known[ask(S)] = 0) and fact_1;
      def term_59 = sum[k = 0 .. 2^256 - 1](ite(fact_1, term_22(k), 0));
      def fact_9 = (I <= q and Known[ask(S)] = 0) and not fact_1;
      def term_60 = sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)), sum[k1 = 0 .. 2^256 - 1](term_24(k, k1)) / 2^256, 0));
      def term_61 = sum[k = 0 .. 2^256 - 1](ite(Known[k + 2^256 * M] = 0, sum[k1 = 0 .. 2^256 - 1](term_14(k, k1)) / 2^256, 0));
      def term_62 = sum[k = 0 .. 2^256 - 1](partial_2(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, learn(S, ite(hash@x = hash@x, k, Table[hash@x])), k, ite(hash@x = hash@x, k, Table[hash@x]), M, R)) / 2^256;
      def term_63 = partial_2(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], M, R);
      def term_64 = ite(Known[hash@x] = 0, term_62, term_63);
      def term_65 = ite(Known[ask(S)] = 0, sum[k = 0 .. 2^256 - 1](partial_2(Known[ask(S) := 1], Table[ask(S) := k], I + 1, ask(S), term_21(k), k, ite(ask(S) = ask(S), k, Table[ask(S)]), M, R)) / 2^256, partial_2(Known, Table, I + 1, ask(S), learn(S, Table[ask(S)]), Table@drawn, Table[ask(S)], M, R));
      def term_66 = partial_2(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, ite(hash@x = hash@x, Table@drawn, Table[hash@x])), Table@drawn, ite(hash@x = hash@x, Table@drawn, Table[hash@x]), M, R);
      def term_67 = partial_2(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x], M, R);
      def term_68 = partial_2(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H, M, R);
      preterm from_2(Known, Table, hash@x, S, Table@drawn, H, I, M, R) = pt[hash@x <- ask(S); code_6](term_27);
      def term_69 = from_2(Known, Table, hash@x, S, Table@drawn, H, I, M, R);
      def term_70 = from_2(Known, Table, hash@x, S, Table@drawn, H, I, M, secret_1);
      def term_71 = [Known[2^256 * M + secret_1] = 0];
      def term_72 = ite(Known[2^256 * M + secret_1] = 0, ite(q >= I, term_70, 1 - term_71), 0);
      def term_73 = [Known[2^256 * M + secret_1] != 0];
      def term_74(k) = [not (Known[2^256 * M + k] = 0)];
      def term_75 = sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)), ite(I <= q, from_2(Known, Table, hash@x, S, Table@drawn, H, I, M, k), term_74(k)), 0));
      def term_76 = sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)), ite(true, ite(Known[ask(S)] = 0, sum[k1 = 0 .. 2^256 - 1](term_24(k, k1)) / 2^256, term_13(k)), term_74(k)), 0));
      def term_77 = sum[k = 0 .. 2^256 - 1](ite(Known[k + 2^256 * M] = 0, ite(q >= I, from_2(Known, Table, hash@x, S, Table@drawn, H, I, M, k), 1 - [Known[k + 2^256 * M] = 0]), 0));
      def term_78 = ite(Known[2^256 * M + secret_1] = 0, 1 - term_71, 0);
      def term_79 = sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)), term_74(k), 0));
      def term_80 = sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)) and not (not (Known[2^256 * M + k] = 0)), 0, 0));
      def term_81 = sum[k = 0 .. 2^256 - 1](ite(Known[k + 2^256 * M] = 0, 1 - [Known[k + 2^256 * M] = 0], 0));
      def term_82(k) = from_1(Known, Table, 1, hash@x, learn(S, sample_15), Table@drawn, H, M, k);
      def term_83 = sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)), term_82(k), 0));
      def fact_10 = side = pretend@which and choose@which = pretend@which and M = message(S, choose@which) and (forall k. Known[k] = 0);
      def fact_11 = fact_10 and 0 <= sample_15 <= 2^256 - 1;
      def term_84 = from_1(Known, Table, 1, hash@x, learn(S, sample_15), Table@drawn, H, M, secret_1);
      def term_85 = ite(Known[2^256 * M + secret_1] = 0, term_84, 0);
      def term_86 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](ite(true, from_1(Known, Table, 1, hash@x, learn(S, k), Table@drawn, H, M, k1), 0)));
      def term_87 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](ite(true, from_1(Known, Table, 1, hash@x, learn(S, k1), Table@drawn, H, M, k), 0)));
      def term_88 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](from_1(Known, Table, 1, hash@x, learn(S, k), Table@drawn, H, M, k1)));
      def term_89 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](from_1(Known, Table, 1, hash@x, learn(S, k1), Table@drawn, H, M, k)));
      def term_90 = 2^256 * ite(term_2 >= 2^256, 1, term_2 / 2^256);
      def fact_12 = side = pretend@which and choose@which = pretend@which;
      def term_91 = pt[code_2](P(Known[2^256 * M + R] != 0));
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_1 <= q / 2^256 } skip { term_1 <= q / 2^256 }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[pretend@which <- side](ite(false, 1, min(1, term_2 / 2^256))) = ite(false, 1, min(1, term_2 / 2^256))'}
      - {name: s3, rule: pt-assign, pt: '|- pt[choose@which <- pretend@which](ite(false, 1, min(1, term_2 / 2^256))) = ite(false, 1, min(1, term_2 / 2^256))'}
      - {name: s4, rule: pt-assign, pt: '|- pt[Known[*] <- 0](ite(false, 1, min(1, term_2 / 2^256))) = ite(false, 1, min(1, term_2 / 2^256))'}
      - {name: s5, rule: pt-assign, pt: '|- pt[M <- message(S, choose@which)](ite(false, 1, min(1, term_2 / 2^256))) = ite(false, 1, min(1, term_2 / 2^256))'}
      - {name: s6, rule: pt-seq, uses: [s4, s5], pt: '|- pt[code_3](ite(false, 1, min(1, term_2 / 2^256))) = ite(false, 1, min(1, term_2 / 2^256))'}
      - {name: s7, rule: pt-seq, uses: [s3, s6], pt: '|- pt[code_4](ite(false, 1, min(1, term_2 / 2^256))) = ite(false, 1, min(1, term_2 / 2^256))'}
      - {name: s8, rule: pt-seq, uses: [s2, s7], pt: '|- pt[pretend@which <- side; code_4](ite(false, 1, min(1, term_2 / 2^256))) = ite(false, 1, min(1, term_2 / 2^256))'}
      - {name: s9, rule: pt-sample, pt: '|- pt[R <-$ uniform(0, 2^256 - 1)](term_3) = sum[k = 0 .. 2^256 - 1](term_4(k)) / 2^256'}
      - {name: s10, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^256 - 1)](term_5) = term_3'}
      - {name: s11, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_6) = term_5'}
      - {name: s12, rule: pt-assign, pt: '|- pt[I <- 1](term_7) = term_6'}
      - {name: s13, rule: resolution, valid: '|- 0 <= term_8 <= 1'}
      - {name: s14, rule: pt-call, uses: [s13], with: ['term_7'], pt: '|- pt[while I <= q do { hash@x <- ask(S); code_6 }](term_8) = term_7'}
      - {name: s15, rule: pt-seq, uses: [s12, s14], pt: '|- pt[queries](term_8) = term_6'}
      - {name: s16, rule: pt-seq, uses: [s11, s15], pt: '|- pt[S <- learn(S, C); queries](term_8) = term_5'}
      - {name: s17, rule: pt-seq, uses: [s10, s16], pt: '|- pt[C <-$ uniform(0, 2^256 - 1); S <- learn(S, C); queries](term_8) = term_3'}
      - {name: s18, rule: pt-seq, uses: [s9, s17], pt: '|- pt[code_1](term_8) = sum[k = 0 .. 2^256 - 1](term_4(k)) / 2^256'}
      - {name: s19, rule: preterm-call, with: ['term_9'], valid: '|- 0 <= term_9 <= 1'}
      - {name: s20, rule: resolution, uses: [s19], valid: '|- term_9 <= 1'}
      - {name: s21, rule: sum-bound, uses: [s20], with: ['sample_17', '-(1 * sample_17)', '-1', 'term_10'], valid: '|- (true -> term_10 <= 2^256) and (false -> -term_10 = 0)'}
      - {name: s22, rule: resolution, uses: [s21], valid: '|- 1 * term_10 / 2^256 <= 1'}
      - {name: s23, rule: resolution, uses: [s22], valid: '|- term_10 / 2^256 <= 1'}
      - {name: s24, rule: sum-bound, uses: [s23], with: ['sample_16', '-(1 * sample_16)', '-1', 'sum[k = 0 .. 2^256 - 1](term_4(k))'], valid: '|- (true -> -1 * sum[k = 0 .. 2^256 - 1](term_4(k)) >= -2^256) and (false -> -1 * sum[k = 0 .. 2^256 - 1](term_4(k)) = 0)'}
      - {name: s25, rule: resolution, uses: [s24], valid: '|- 1 * sum[k = 0 .. 2^256 - 1](term_4(k)) / 2^256 <= 1'}
      - {name: s26, rule: resolution, uses: [s25], valid: '|- sum[k = 0 .. 2^256 - 1](term_4(k)) / 2^256 <= 1'}
      - {name: s27, rule: arithmetic, with: ['1', '1'], valid: 'term_11 = 0 |- term_11 >= 0'}
      - {name: s28, rule: definition, with: ['term_11'], valid: 'ite(q >= I, q + 1 - I, 0) < 0 |- term_11 = 0'}
      - {name: s29, rule: definition, with: ['term_11'], valid: 'ite(q >= I, q + 1 - I, 0) >= 0 |- term_11 = ite(q >= I, q + 1 - I, 0)'}
      - {name: s30, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(q >= I, q + 1 - I, 0) = term_11, ite(q >= I, q + 1 - I, 0) >= 0 |- term_11 >= 0'}
      - {name: s31, rule: resolution, uses: [s27, s28, s29, s30], valid: '|- sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)), 0, 0)) <= 0 + max(0, sum[k = I .. q](1))'}
      - {name: s32, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_12 >= sum[k = 0 .. 2^256 - 1](ite(Known[k + 2^256 * M] = 0, term_13(k), 0)), sum[k = 0 .. 2^256 - 1](ite(Known[k + 2^256 * M] = 0, term_13(k), 0)) >= term_15 |- term_12 + 1 >= term_15'}
      - {name: s33, rule: definition, with: ['term_18'], valid: 'Known[ask(S)] != 0 |- term_18 = term_17'}
      - {name: s34, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_17 = term_19, term_18 = term_20, term_17 = term_18 |- term_20 <= term_19'}
      - {name: s35, rule: definition, with: ['term_19'], valid: 'Known[2^256 * M + secret_1] = 0 |- term_19 = term_17'}
      - {name: s36, rule: definition, with: ['term_20'], valid: 'Known[2^256 * M + secret_1] = 0 |- term_20 = term_18'}
      - {name: s37, rule: resolution, uses: [s34, s35, s36], valid: 'term_17 = term_18, Known[2^256 * M + secret_1] = 0 |- term_19 >= term_20'}
      - {name: s38, rule: definition, with: ['term_20'], valid: 'Known[2^256 * M + secret_1] != 0 |- term_20 = 0'}
      - {name: s39, rule: definition, with: ['term_19'], valid: 'Known[2^256 * M + secret_1] != 0 |- term_19 = 0'}
      - {name: s40, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_20 = 0, term_19 = 0 |- term_20 <= term_19'}
      - {name: s41, rule: resolution, uses: [s33, s37, s38, s39, s40], valid: 'I <= q and Known[ask(S)] != 0 |- ite(fact_1, term_23, 0) <= ite(fact_1, term_17, 0)'}
      - {name: s42, rule: sum-bound, uses: [s41], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_25', '1', 'term_26'], valid: 'I <= q and Known[ask(S)] != 0 |- (true -> -1 * term_25 + 1 * term_26 >= 0) and (false -> -1 * term_25 + 1 * term_26 = 0)'}
      - {name: s43, rule: approximant, uses: [s31], with: ['term_27'], valid: '|- sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)), partial_2(Known, Table, I, hash@x, S, Table@drawn, H, M, k), 0)) <= 0 + max(0, sum[k = I .. q](1))'}
      - {name: s44, rule: instance, uses: [s43], with: ['I', 'I + 1', 'hash@x', 'ask(S)', 'S', 'learn(S, Table[ask(S)])', 'H', 'Table[ask(S)]'], valid: '|- term_26 <= 0 + max(0, sum[k = I + 1 .. q](1))'}
      - {name: s45, rule: resolution, uses: [s44], valid: 'I <= q and Known[ask(S)] != 0 |- sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)) and not (not (Known[2^256 * M + k] = 0)), term_13(k), 0)) <= 0 + max(0, sum[k = I + 1 .. q](1))'}
      - {name: s46, rule: resolution, uses: [s45], valid: 'I <= q and Known[ask(S)] != 0 |- term_26 <= term_12'}
      - {name: s47, rule: resolution, uses: [s32, s42, s46], valid: 'q >= I and Known[ask(S)] != 0 |- term_12 + 1 >= term_15'}
      - {name: s48, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_28', '0'], valid: '(I <= q and 0 <= index_1 <= 2^256 - 1) and 2^256 * M + index_1 != any_3 |- term_28 * 1 = 0'}
      - {name: s49, rule: resolution, valid: '|- true'}
      - {name: s50, rule: resolution, valid: 'fact_2 |- 2^256 * M + index_1 = any_3'}
      - {name: s51, rule: congruence, uses: [s50], with: ['[0 <= part_1 <= 2^256 - 1 and 2^256 * M + part_1 = any_3 and true] * 1', 'part_1', '-(2^256 * M) + any_3', 'index_1'], valid: 'fact_2 |- term_30 = [index_1 >= 0 and index_1 < 2^256 and 2^256 * M + index_1 = any_3]'}
      - {name: s52, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_31', '1'], valid: 'fact_2 |- term_31 * 1 = 1'}
      - {name: s53, rule: congruence, uses: [s51, s52], with: ['term_30 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^256 and 2^256 * M + index_1 = any_3]', '1'], valid: 'fact_2 |- term_30 = 1'}
      - {name: s54, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_28', '1'], valid: 'fact_2 |- term_28 * 1 = 1'}
      - {name: s55, rule: congruence, uses: [s53, s54], with: ['term_30 = part_2', 'part_2', '1', 'term_28'], valid: 'fact_2 |- term_30 = term_28'}
      - {name: s56, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_32', '0'], valid: '(I <= q and 0 <= index_1 <= 0) and (index_1 != 0 or 2^256 * M > any_3 or 2^256 * M + (2^256 - 1) < any_3) |- term_32 * 1 = 0'}
      - {name: s57, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_32', '1'], valid: '(I <= q and 0 <= index_1 <= 0) and (index_1 = 0 and 2^256 * M <= any_3 and 2^256 * M + (2^256 - 1) >= any_3) |- term_32 * 1 = 1'}
      - {name: s58, rule: reindex, uses: [s48, s49, s50, s55, s56, s57], with: ['index_1', 'term_33', 'sum[k = 0 .. 0]([fact_3 and term_29 = 0 and 0 = k] * 1)', '0', '-(2^256 * M) + any_3'], valid: 'I <= q |- term_33 = term_34'}
      - {name: s59, rule: congruence, uses: [s58], with: ['sum[k = 0 .. 2^256 - 1](0) + part_2', 'part_2', 'term_33', 'term_34'], valid: 'I <= q |- sum[k = 0 .. 2^256 - 1](0) + term_33 = term_34'}
      - {name: s60, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s61, rule: resolution, uses: [s60], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s62, rule: congruence, with: ['term_35 = term_37', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_35 = term_37'}
      - {name: s63, rule: resolution, uses: [s61, s62], valid: '0 <= index_1 <= 0 |- term_35 = term_37'}
      - {name: s64, rule: sum, uses: [s63, s49], with: ['index_1', '[index_1 > 0] * term_36', '1', 'term_34'], valid: 'I <= q |- term_34 = term_36'}
      - {name: s65, rule: congruence, uses: [s59, s64], with: ['term_38 = part_2', 'part_2', 'term_34', 'term_36'], valid: 'I <= q |- term_38 = term_36'}
      - {name: s66, rule: resolution, uses: [s65], valid: 'I <= q |- sum[k = 0 .. 2^256 - 1]([any_3 - 2^256 * M + -1 * k = 0]) = term_36'}
      - {name: s67, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_36 <= 1, term_38 = term_36 |- term_38 <= 1'}
      - {name: s68, rule: resolution, uses: [s66, s67], valid: 'I <= q |- sum[k = 0 .. 2^256 - 1]([any_3 - 2^256 * M + -1 * k = 0]) <= 1'}
      - {name: s69, rule: instance, uses: [s68], with: ['any_3', 'ask(S)'], valid: 'I <= q |- term_39 <= 1'}
      - {name: s70, rule: instance, uses: [s43], with: ['Known', 'Known[ask(S) := 1]', 'Table', 'Table[ask(S) := sample_13]', 'I', 'I + 1', 'hash@x', 'ask(S)', 'S', 'learn(S, term_40)', 'Table@drawn', 'sample_13', 'H', 'term_40'], valid: '|- term_42 <= 0 + max(0, sum[k = I + 1 .. q](1))'}
      - {name: s71, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(fact_4, term_44, 0) = 0, ite(term_43 = 0, term_44, 0) = 0 |- ite(fact_4, term_44, 0) <= ite(term_43 = 0, term_44, 0)'}
      - {name: s72, rule: definition, with: ['ite(fact_4, term_44, 0)'], valid: 'Known[2^256 * M + secret_1] != 0 or term_43 != 0 |- ite(fact_4, term_44, 0) = 0'}
      - {name: s73, rule: definition, with: ['ite(term_43 = 0, term_44, 0)'], valid: 'term_43 != 0 |- ite(term_43 = 0, term_44, 0) = 0'}
      - {name: s74, rule: resolution, uses: [s71, s72, s73], valid: '|- ite(term_43 = 0, term_44, 0) >= ite(fact_4, term_44, 0), term_43 = 0'}
      - {name: s75, rule: definition, with: ['ite(term_43 = 0, term_44, 0)'], valid: 'term_43 = 0 |- ite(term_43 = 0, term_44, 0) = term_44'}
      - {name: s76, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_44 = ite(term_43 = 0, term_44, 0), term_44 = ite(fact_4, term_44, 0) |- ite(fact_4, term_44, 0) <= ite(term_43 = 0, term_44, 0)'}
      - {name: s77, rule: definition, with: ['ite(fact_4, term_44, 0)'], valid: 'fact_4 |- ite(fact_4, term_44, 0) = term_44'}
      - {name: s78, rule: preterm-call, with: ['term_45'], valid: '|- 0 <= term_45 <= 1'}
      - {name: s79, rule: resolution, uses: [s78], valid: '|- -term_45 <= 0'}
      - {name: s80, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'ite(fact_4, term_44, 0) = 0, term_44 >= 0, term_44 = ite(term_43 = 0, term_44, 0) |- ite(fact_4, term_44, 0) <= ite(term_43 = 0, term_44, 0)'}
      - {name: s81, rule: resolution, uses: [s74, s75, s76, s77, s72, s79, s80], valid: '|- ite(fact_1 and fact_5, term_45, 0) <= ite(fact_5, term_45, 0)'}
      - {name: s82, rule: sum-bound, uses: [s81], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_46', '1', 'term_42'], valid: '|- (true -> -1 * term_46 + 1 * term_42 >= 0) and (false -> -1 * term_46 + 1 * term_42 = 0)'}
      - {name: s83, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_12 >= term_48, term_49 <= term_48 |- term_49 <= term_12'}
      - {name: s84, rule: resolution, uses: [s70, s82, s83], valid: 'fact_6 |- term_46 <= 0 + max(0, sum[k = I + 1 .. q](1))'}
      - {name: s85, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_44 = ite(fact_4, term_44, 0), term_50 >= 0, term_44 = term_51 |- term_50 + ite(fact_4, term_44, 0) >= term_51'}
      - {name: s86, rule: definition, with: ['term_51'], valid: 'Known[2^256 * M + secret_1] = 0 |- term_51 = term_44'}
      - {name: s87, rule: resolution, uses: [s85, s86, s77], valid: 'fact_4 |- term_50 + ite(fact_4, term_44, 0) >= term_51'}
      - {name: s88, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_51 = 0, term_50 >= 0, ite(fact_4, term_44, 0) = 0 |- term_50 + ite(fact_4, term_44, 0) >= term_51'}
      - {name: s89, rule: definition, with: ['term_51'], valid: 'Known[2^256 * M + secret_1] != 0 |- term_51 = 0'}
      - {name: s90, rule: resolution, uses: [s78], valid: '|- term_45 <= 1'}
      - {name: s91, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_51 = 0, term_50 >= 1, ite(fact_4, term_44, 0) = 0 |- term_50 + ite(fact_4, term_44, 0) >= term_51'}
      - {name: s92, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_44 <= 1, term_50 >= 1, ite(fact_4, term_44, 0) = 0, term_44 = term_51 |- term_50 + ite(fact_4, term_44, 0) >= term_51'}
      - {name: s93, rule: arithmetic, with: ['1', '-1'], valid: 'term_43 = 1, term_43 = 0 |-'}
      - {name: s94, rule: definition, with: ['term_43'], valid: 'ask(S) = 2^256 * M + secret_1 |- term_43 = 1'}
      - {name: s95, rule: resolution, uses: [s91, s89, s86, s92, s72, s93, s94], valid: 'term_44 <= 1, ask(S) = 2^256 * M + secret_1 |- term_50 + ite(fact_4, term_44, 0) >= term_51'}
      - {name: s96, rule: definition, with: ['term_43'], valid: 'ask(S) != 2^256 * M + secret_1 |- term_43 = Known[2^256 * M + secret_1]'}
      - {name: s97, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known[2^256 * M + secret_1] = term_43, Known[2^256 * M + secret_1] = 0 |- term_43 >= 0'}
      - {name: s98, rule: trichotomy, with: ['term_43', '0'], valid: '|- term_43 < 0, term_43 = 0, term_43 > 0'}
      - {name: s99, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known[2^256 * M + secret_1] = term_43, Known[2^256 * M + secret_1] = 0 |- term_43 <= 0'}
      - {name: s100, rule: resolution, uses: [s96, s97, s98, s99], valid: '(fact_6 and fact_7) and fact_1 and ask(S) != 2^256 * M + secret_1 |- fact_5'}
      - {name: s101, rule: resolution, uses: [s87, s72, s88, s89, s90, s95, s100], valid: 'fact_6 and fact_7 |- ite(fact_1, term_45, 0) <= term_50 + ite(fact_1 and fact_5, term_45, 0)'}
      - {name: s102, rule: sum-bound, uses: [s101], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_52', '1', 'term_39', '1', 'term_46'], valid: 'fact_6 |- (true -> -1 * term_52 + 1 * term_39 + 1 * term_46 >= 0) and (false -> -1 * term_52 + 1 * term_39 + 1 * term_46 = 0)'}
      - {name: s103, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'sum[k = 0 .. 2^256 - 1]([ask(S) = k + 2^256 * M]) <= 1, term_49 <= term_12, term_49 + sum[k = 0 .. 2^256 - 1]([ask(S) = k + 2^256 * M]) >= sum[k = 0 .. 2^256 - 1](ite(Known[k + 2^256 * M] = 0, term_47(k), 0)) |- term_12 + 1 >= sum[k = 0 .. 2^256 - 1](ite(Known[k + 2^256 * M] = 0, term_47(k), 0))'}
      - {name: s104, rule: resolution, uses: [s69, s84, s102, s103], valid: 'fact_6 |- term_52 <= term_12 + 1'}
      - {name: s105, rule: sum-bound, uses: [s104], with: ['sample_13', '-((term_12 + 1) * sample_13)', '-1', 'term_53'], valid: 'I <= q and Known[ask(S)] = 0 |- (true -> -1 * term_53 >= -((term_12 + 1) * 2^256) - -((term_12 + 1) * 0)) and (false -> -1 * term_53 = 0)'}
      - {name: s106, rule: exchange, with: ['term_54'], valid: '|- term_54 = term_53'}
      - {name: s107, rule: arithmetic, with: ['1', '-1', '1'], valid: '2^256 * term_12 + 2^256 >= term_55, term_56 = term_55 |- 2^256 * term_12 + 2^256 >= term_56'}
      - {name: s108, rule: resolution, uses: [s105, s106, s107], valid: 'I <= q and Known[ask(S)] = 0 |- term_54 <= 2^256 * (term_12 + 1)'}
      - {name: s109, rule: resolution, uses: [s108], valid: 'I <= q and Known[ask(S)] = 0 |- term_54 / 2^256 <= (term_12 + 1) + 0'}
      - {name: s110, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 0 .. 2^256 - 1](term_16(k)) = 2^256 * term_57, term_58 >= sum[k = 0 .. 2^256 - 1](term_16(k)) |- term_58 >= 2^256 * term_57'}
      - {name: s111, rule: arithmetic, with: ['-1', '1'], valid: 'term_44 = term_51 |- term_44 <= term_51'}
      - {name: s112, rule: resolution, uses: [s86, s111], valid: 'fact_8 |- term_45 <= ite(fact_1, term_45, 0)'}
      - {name: s113, rule: sum-bound, uses: [s112], with: ['sample_13', '-(0 * sample_13)', '-1', 'sum[k = 0 .. 2^256 - 1](term_22(k))', '1', 'term_59'], valid: 'fact_8 |- (true -> -1 * sum[k = 0 .. 2^256 - 1](term_22(k)) + 1 * term_59 >= 0) and (false -> -1 * sum[k = 0 .. 2^256 - 1](term_22(k)) + 1 * term_59 = 0)'}
      - {name: s114, rule: resolution, uses: [s113], valid: 'fact_8 |- sum[k = 0 .. 2^256 - 1](term_22(k)) <= term_59'}
      - {name: s115, rule: definition, with: ['term_57'], valid: 'Known[2^256 * M + secret_1] = 0 |- term_57 = sum[k = 0 .. 2^256 - 1](term_16(k)) / 2^256'}
      - {name: s116, rule: resolution, uses: [s110, s114, s115], valid: 'Known[ask(S)] = 0, q >= I, Known[2^256 * M + secret_1] = 0 |- term_58 >= 2^256 * term_57'}
      - {name: s117, rule: arithmetic, with: ['1', '1'], valid: 'term_51 = 0 |- term_51 >= 0'}
      - {name: s118, rule: resolution, uses: [s89, s117], valid: 'fact_9 |- 0 <= ite(fact_1, term_45, 0)'}
      - {name: s119, rule: sum-bound, uses: [s118], with: ['sample_13', '-(0 * sample_13)', '-1', 'sum[k = 0 .. 2^256 - 1](0)', '1', 'term_59'], valid: 'fact_9 |- (true -> -1 * sum[k = 0 .. 2^256 - 1](0) + 1 * term_59 >= 0) and (false -> -1 * sum[k = 0 .. 2^256 - 1](0) + 1 * term_59 = 0)'}
      - {name: s120, rule: resolution, uses: [s119], valid: 'fact_9 |- sum[k = 0 .. 2^256 - 1](0) <= term_59'}
      - {name: s121, rule: definition, with: ['term_57'], valid: 'Known[2^256 * M + secret_1] != 0 |- term_57 = 0'}
      - {name: s122, rule: arithmetic, with: ['1', '-2^256', '1'], valid: 'term_58 >= 0, term_57 = 0 |- term_58 >= 2^256 * term_57'}
      - {name: s123, rule: resolution, uses: [s116, s120, s121, s122], valid: 'I <= q and Known[ask(S)] = 0 |- ite(fact_1, sum[k = 0 .. 2^256 - 1](term_22(k)) / 2^256, 0) <= 1/2^256 * term_59'}
      - {name: s124, rule: sum-bound, uses: [s123], with: ['secret_1', '0', '-1', 'term_60', '1/2^256', 'term_54'], valid: 'I <= q and Known[ask(S)] = 0 |- (true -> -1 * term_60 + 1/2^256 * term_54 >= 0) and (false -> -1 * term_60 + 1/2^256 * term_54 = 0)'}
      - {name: s125, rule: arithmetic, with: ['1', '1', '2^256'], valid: '2^256 * term_12 + 2^256 >= term_56, term_56 >= 2^256 * term_61 |- term_12 + 1 >= term_61'}
      - {name: s126, rule: resolution, uses: [s109, s124, s125], valid: 'I <= q and Known[ask(S)] = 0 |- term_60 <= term_12 + 1'}
      - {name: s127, rule: definition, with: ['term_18'], valid: 'Known[ask(S)] = 0 |- term_18 = sum[k = 0 .. 2^256 - 1](term_16(k)) / 2^256'}
      - {name: s128, rule: arithmetic, with: ['1', '-1/2^256', '1/2^256', '1'], valid: 'term_18 = term_20, sum[k = 0 .. 2^256 - 1](term_16(k)) = 2^256 * term_57, sum[k = 0 .. 2^256 - 1](term_16(k)) = 2^256 * term_18 |- term_57 >= term_20'}
      - {name: s129, rule: resolution, uses: [s128, s36, s115], valid: 'sum[k = 0 .. 2^256 - 1](term_16(k)) = 2^256 * term_18, Known[2^256 * M + secret_1] = 0 |- term_57 >= term_20'}
      - {name: s130, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_57 = 0, term_20 = 0 |- term_57 >= term_20'}
      - {name: s131, rule: resolution, uses: [s127, s129, s121, s38, s130], valid: 'I <= q and Known[ask(S)] = 0 |- ite(fact_1, term_23, 0) <= ite(fact_1, sum[k = 0 .. 2^256 - 1](term_22(k)) / 2^256, 0)'}
      - {name: s132, rule: sum-bound, uses: [s131], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_25', '1', 'term_60'], valid: 'I <= q and Known[ask(S)] = 0 |- (true -> -1 * term_25 + 1 * term_60 >= 0) and (false -> -1 * term_25 + 1 * term_60 = 0)'}
      - {name: s133, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_12 + 1 >= term_61, term_61 >= term_15 |- term_12 + 1 >= term_15'}
      - {name: s134, rule: resolution, uses: [s47, s126, s132, s133], valid: 'I <= q |- term_25 <= term_12 + 1'}
      - {name: s135, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: '(I <= q and I <= q) and q <= I |- ite(q > I, q - I, 0) = 0'}
      - {name: s136, rule: trichotomy, with: ['q - I', '0'], valid: '|- q - I < 0, q = I, q - I > 0'}
      - {name: s137, rule: resolution, uses: [s136], valid: '(I <= q and I <= q) and q <= I |- q = I'}
      - {name: s138, rule: congruence, uses: [s135, s137], with: ['ite(q > I, q - I, 0) = part_2', 'part_2', '0', 'q - I'], valid: '(I <= q and I <= q) and q <= I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s139, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: '(I <= q and I <= q) and q > I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s140, rule: resolution, uses: [s138, s139], valid: 'I <= q and I <= q |- ite(q > I, q - I, 0) = q - I'}
      - {name: s141, rule: congruence, uses: [s140], with: ['[part_1 >= 0]', 'part_1', 'ite(q > I, q - I, 0)', 'q - I'], valid: 'I <= q and I <= q |- [ite(q > I, q - I, 0) >= 0] = [q >= I]'}
      - {name: s142, rule: resolution, valid: 'I <= q and I <= q |- q >= I'}
      - {name: s143, rule: congruence, uses: [s141, s142], with: ['[sum[k = I + 1 .. q](1) >= 0] = part_2', 'part_2', '[q >= I]', '1'], valid: 'I <= q and I <= q |- [sum[k = I + 1 .. q](1) >= 0] = 1'}
      - {name: s144, rule: congruence, uses: [s143, s49], with: ['[sum[k = I + 1 .. q](1) >= 0] = part_1', 'part_1', '1', '1'], valid: 'I <= q and I <= q |- sum[k = I + 1 .. q](1) >= 0'}
      - {name: s145, rule: definition, with: ['term_12'], valid: 'ite(q > I, q - I, 0) >= 0 |- term_12 = ite(q > I, q - I, 0)'}
      - {name: s146, rule: congruence, uses: [s140, s142], with: ['[part_1 + 1 = ite(part_3 = 1, q + 1 - I, 0)]', 'part_1', 'ite(q > I, q - I, 0)', 'q - I', 'part_3', '[q >= I]', '1'], valid: 'I <= q and I <= q |- [ite(q > I, q - I, 0) + 1 = ite(q >= I, q + 1 - I, 0)] = 1'}
      - {name: s147, rule: congruence, uses: [s146, s49], with: ['[sum[k = I .. q](1) = 1 + sum[k = I + 1 .. q](1)] = part_1', 'part_1', '1', '1'], valid: 'I <= q and I <= q |- sum[k = I .. q](1) = 1 + sum[k = I + 1 .. q](1)'}
      - {name: s148, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'ite(q > I, q - I, 0) = term_12, ite(q > I, q - I, 0) + 1 = ite(q >= I, q + 1 - I, 0), ite(q >= I, q + 1 - I, 0) = term_11 |- term_11 >= term_12 + 1'}
      - {name: s149, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(q >= I, q + 1 - I, 0) <= -1, ite(q > I, q - I, 0) + 1 = ite(q >= I, q + 1 - I, 0) |- ite(q > I, q - I, 0) <= -1'}
      - {name: s150, rule: resolution, uses: [s144, s145, s147, s148, s29, s149], valid: 'I <= q |- term_12 + 1 <= 0 + max(0, sum[k = I .. q](1))'}
      - {name: s151, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_64) = term_65'}
      - {name: s152, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_66) = term_62'}
      - {name: s153, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_67) = term_66'}
      - {name: s154, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_63) = term_67'}
      - {name: s155, rule: pt-seq, uses: [s153, s154], pt: '|- pt[Table[hash@x] <- Table@drawn; Known[hash@x] <- 1](term_63) = term_66'}
      - {name: s156, rule: pt-seq, uses: [s152, s155], pt: '|- pt[code_5](term_63) = term_62'}
      - {name: s157, rule: pt-skip, pt: '|- pt[skip](term_63) = term_63'}
      - {name: s158, rule: pt-if, uses: [s156, s157], pt: '|- pt[if Known[hash@x] = 0 then { code_5 }](term_63) = term_64'}
      - {name: s159, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_68) = term_63'}
      - {name: s160, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](partial_2(Known, Table, I + 1, hash@x, S, Table@drawn, H, M, R)) = term_68'}
      - {name: s161, rule: pt-assign, pt: '|- pt[I <- I + 1](term_27) = partial_2(Known, Table, I + 1, hash@x, S, Table@drawn, H, M, R)'}
      - {name: s162, rule: pt-seq, uses: [s160, s161], pt: '|- pt[S <- learn(S, H); I <- I + 1](term_27) = term_68'}
      - {name: s163, rule: pt-seq, uses: [s159, s162], pt: '|- pt[H <- Table[hash@x]; S <- learn(S, H); I <- I + 1](term_27) = term_63'}
      - {name: s164, rule: pt-seq, uses: [s158, s163], pt: '|- pt[code_6](term_27) = term_64'}
      - {name: s165, rule: pt-seq, uses: [s151, s164], pt: '|- pt[hash@x <- ask(S); code_6](term_27) = term_65'}
      - {name: s166, rule: preterm-call, with: ['term_27'], valid: '|- 0 <= term_27 <= 1'}
      - {name: s167, rule: preterm-call, uses: [s165, s166], with: ['term_69'], valid: '|- term_69 = term_65'}
      - {name: s168, rule: instance, uses: [s167], with: ['R', 'secret_1'], valid: '|- term_70 = term_23'}
      - {name: s169, rule: definition, with: ['ite(q >= I, term_70, 1 - term_71)'], valid: 'q >= I |- ite(q >= I, term_70, 1 - term_71) = term_70'}
      - {name: s170, rule: arithmetic, with: ['1', '-1', '1', '1', '1'], valid: 'term_18 = term_70, term_18 = term_20, ite(q >= I, term_70, 1 - term_71) = term_72, term_70 = ite(q >= I, term_70, 1 - term_71) |- term_20 >= term_72'}
      - {name: s171, rule: definition, with: ['term_72'], valid: 'Known[2^256 * M + secret_1] = 0 |- term_72 = ite(q >= I, term_70, 1 - term_71)'}
      - {name: s172, rule: resolution, uses: [s170, s171, s36], valid: 'term_18 = term_70, term_70 = ite(q >= I, term_70, 1 - term_71), Known[2^256 * M + secret_1] = 0 |- term_20 >= term_72'}
      - {name: s173, rule: definition, with: ['term_72'], valid: 'Known[2^256 * M + secret_1] != 0 |- term_72 = 0'}
      - {name: s174, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_20 = 0, term_72 = 0 |- term_20 >= term_72'}
      - {name: s175, rule: resolution, uses: [s168, s169, s172, s38, s173, s174], valid: 'I <= q |- ite(fact_1, ite(I <= q, term_70, term_73), 0) <= ite(fact_1, ite(true, term_23, term_73), 0)'}
      - {name: s176, rule: sum-bound, uses: [s175], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_75', '1', 'term_76'], valid: 'I <= q |- (true -> -1 * term_75 + 1 * term_76 >= 0) and (false -> -1 * term_75 + 1 * term_76 = 0)'}
      - {name: s177, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_12 + 1 >= term_15, term_11 >= term_12 + 1, term_15 >= term_77 |- term_11 >= term_77'}
      - {name: s178, rule: resolution, uses: [s134, s150, s176, s177], valid: 'I <= q |- term_75 <= 0 + max(0, sum[k = I .. q](1))'}
      - {name: s179, rule: definition, with: ['ite(q >= I, term_70, 1 - term_71)'], valid: 'q < I |- ite(q >= I, term_70, 1 - term_71) = 1 - term_71'}
      - {name: s180, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(q >= I, term_70, 1 - term_71) = term_72, term_71 + term_78 = 1, term_71 + ite(q >= I, term_70, 1 - term_71) = 1 |- term_78 >= term_72'}
      - {name: s181, rule: definition, with: ['term_78'], valid: 'Known[2^256 * M + secret_1] = 0 |- term_78 = 1 - term_71'}
      - {name: s182, rule: resolution, uses: [s180, s171, s181], valid: 'term_71 + ite(q >= I, term_70, 1 - term_71) = 1, Known[2^256 * M + secret_1] = 0 |- term_78 >= term_72'}
      - {name: s183, rule: definition, with: ['term_78'], valid: 'Known[2^256 * M + secret_1] != 0 |- term_78 = 0'}
      - {name: s184, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_72 = 0, term_78 = 0 |- term_78 >= term_72'}
      - {name: s185, rule: resolution, uses: [s179, s182, s173, s183, s184], valid: 'not (I <= q) |- ite(fact_1, ite(I <= q, term_70, term_73), 0) <= ite(fact_1, term_73, 0)'}
      - {name: s186, rule: sum-bound, uses: [s185], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_75', '1', 'term_79'], valid: 'not (I <= q) |- (true -> -1 * term_75 + 1 * term_79 >= 0) and (false -> -1 * term_75 + 1 * term_79 = 0)'}
      - {name: s187, rule: definition, with: ['ite(q >= I, q + 1 - I, 0)'], valid: 'q < I |- ite(q >= I, q + 1 - I, 0) = 0'}
      - {name: s188, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(q >= I, q + 1 - I, 0) = term_11, ite(q >= I, q + 1 - I, 0) = 0 |- term_11 >= 0'}
      - {name: s189, rule: resolution, uses: [s27, s28, s29, s187, s188], valid: 'not (I <= q) |- 0 <= 0 + max(0, sum[k = I .. q](1))'}
      - {name: s190, rule: arithmetic, with: ['-1', '1'], valid: 'term_78 = 0 |- term_78 <= 0'}
      - {name: s191, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_71 + term_78 = 1, term_71 >= 1 |- term_78 <= 0'}
      - {name: s192, rule: resolution, uses: [s190, s183, s181, s191], valid: 'not (I <= q) and fact_7 |- ite(fact_1, term_73, 0) <= ite(fact_1 and fact_1, 0, 0)'}
      - {name: s193, rule: sum-bound, uses: [s192], with: ['secret_1', '-(0 * secret_1)', '-1', 'term_79', '1', 'term_80'], valid: 'not (I <= q) |- (true -> -1 * term_79 + 1 * term_80 >= 0) and (false -> -1 * term_79 + 1 * term_80 = 0)'}
      - {name: s194, rule: resolution, uses: [s193], valid: 'not (I <= q) |- term_79 <= 0'}
      - {name: s195, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_81 >= term_77, term_11 >= 0, term_81 <= 0 |- term_11 >= term_77'}
      - {name: s196, rule: resolution, uses: [s186, s189, s194, s195], valid: 'not (I <= q) |- term_75 <= 0 + max(0, sum[k = I .. q](1))'}
      - {name: s197, rule: resolution, uses: [s178, s196], valid: '|- term_75 <= 0 + max(0, sum[k = I .. q](1))'}
      - {name: s198, rule: fixpoint, uses: [s13, s31, s197], with: ['term_27', 'term_69'], valid: '|- sum[k = 0 .. 2^256 - 1](ite(not (not (Known[2^256 * M + k] = 0)), from_1(Known, Table, I, hash@x, S, Table@drawn, H, M, k), 0)) <= 0 + max(0, sum[k = I .. q](1))'}
      - {name: s199, rule: instance, uses: [s198], with: ['I', '1', 'S', 'learn(S, sample_15)'], valid: '|- term_83 <= 0 + max(0, sum[k = 1 .. q](1))'}
      - {name: s200, rule: resolution, uses: [s199], valid: 'fact_11 |- term_83 <= 0 + max(0, sum[k = 1 .. q](1))'}
      - {name: s201, rule: quantifier, with: ['forall k. Known[k] = 0', '2^256 * M + secret_1'], valid: 'forall k. Known[k] = 0 |- Known[2^256 * M + secret_1] = 0'}
      - {name: s202, rule: resolution, uses: [s201], valid: '(fact_11 and fact_7) and true and true |- fact_1'}
      - {name: s203, rule: definition, with: ['term_85'], valid: 'Known[2^256 * M + secret_1] = 0 |- term_85 = term_84'}
      - {name: s204, rule: arithmetic, with: ['-1', '1'], valid: 'term_84 = term_85 |- term_84 <= term_85'}
      - {name: s205, rule: resolution, uses: [s202, s203, s204], valid: 'fact_11 and fact_7 |- ite(true, term_84, 0) <= ite(fact_1, term_84, 0)'}
      - {name: s206, rule: sum-bound, uses: [s205], with: ['secret_1', '-(0 * secret_1)', '-1', 'sum[k = 0 .. 2^256 - 1](ite(true, term_82(k), 0))', '1', 'term_83'], valid: 'fact_11 |- (true -> -1 * sum[k = 0 .. 2^256 - 1](ite(true, term_82(k), 0)) + 1 * term_83 >= 0) and (false -> -1 * sum[k = 0 .. 2^256 - 1](ite(true, term_82(k), 0)) + 1 * term_83 = 0)'}
      - {name: s207, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_2 >= sum[k = 0 .. 2^256 - 1](ite(Known[k + 2^256 * M] = 0, term_82(k), 0)), sum[k = 0 .. 2^256 - 1](ite(Known[k + 2^256 * M] = 0, term_82(k), 0)) >= sum[k = 0 .. 2^256 - 1](term_82(k)) |- term_2 >= sum[k = 0 .. 2^256 - 1](term_82(k))'}
      - {name: s208, rule: resolution, uses: [s200, s206, s207], valid: 'fact_11 |- sum[k = 0 .. 2^256 - 1](ite(true, term_82(k), 0)) <= term_2'}
      - {name: s209, rule: sum-bound, uses: [s208], with: ['sample_15', '-(term_2 * sample_15)', '-1', 'term_86'], valid: 'fact_10 |- (true -> -1 * term_86 >= -(term_2 * 2^256) - -(term_2 * 0)) and (false -> -1 * term_86 = 0)'}
      - {name: s210, rule: exchange, with: ['term_87'], valid: '|- term_87 = term_86'}
      - {name: s211, rule: arithmetic, with: ['1', '-1', '1'], valid: '2^256 * term_2 >= term_88, term_89 = term_88 |- 2^256 * term_2 >= term_89'}
      - {name: s212, rule: resolution, uses: [s209, s210, s211], valid: 'fact_10 |- term_87 <= 2^256 * term_2'}
      - {name: s213, rule: resolution, uses: [s212], valid: 'fact_10 |- term_87 / 2^256 <= term_2 + 0'}
      - {name: s214, rule: resolution, valid: 'fact_10 |- ite(true, sum[k = 0 .. 2^256 - 1](from_1(Known, Table, 1, hash@x, learn(S, k), Table@drawn, H, M, secret_1)) / 2^256, 0) <= 1/2^256 * sum[k = 0 .. 2^256 - 1](ite(true, from_1(Known, Table, 1, hash@x, learn(S, k), Table@drawn, H, M, secret_1), 0))'}
      - {name: s215, rule: sum-bound, uses: [s214], with: ['secret_1', '0', '-1', 'sum[k = 0 .. 2^256 - 1](ite(true, term_4(k), 0))', '1/2^256', 'term_87'], valid: 'fact_10 |- (true -> -1 * sum[k = 0 .. 2^256 - 1](ite(true, term_4(k), 0)) + 1/2^256 * term_87 >= 0) and (false -> -1 * sum[k = 0 .. 2^256 - 1](ite(true, term_4(k), 0)) + 1/2^256 * term_87 = 0)'}
      - {name: s216, rule: arithmetic, with: ['1', '1', '2^256'], valid: '2^256 * term_2 >= term_89, term_89 >= 2^256 * sum[k = 0 .. 2^256 - 1](term_4(k)) |- term_2 >= sum[k = 0 .. 2^256 - 1](term_4(k))'}
      - {name: s217, rule: resolution, uses: [s213, s215, s216], valid: 'fact_10 |- sum[k = 0 .. 2^256 - 1](ite(true, term_4(k), 0)) <= term_2'}
      - {name: s218, rule: resolution, uses: [s217], valid: 'fact_10 |- sum[k = 0 .. 2^256 - 1](term_4(k)) <= term_2'}
      - {name: s219, rule: resolution, uses: [s218], valid: 'fact_10 |- sum[k = 0 .. 2^256 - 1](term_4(k)) / 2^256 <= 0 + term_2 / 2^256'}
      - {name: s220, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_2 >= sum[k = 0 .. 2^256 - 1](term_4(k)), term_2 = term_90 |- sum[k = 0 .. 2^256 - 1](term_4(k)) <= term_90'}
      - {name: s221, rule: definition, with: ['ite(term_2 >= 2^256, 1, term_2 / 2^256)'], valid: 'term_2 < 2^256 |- ite(term_2 >= 2^256, 1, term_2 / 2^256) = term_2 / 2^256'}
      - {name: s222, rule: definition, with: ['ite(term_2 >= 2^256, 1, term_2 / 2^256)'], valid: 'term_2 >= 2^256 |- ite(term_2 >= 2^256, 1, term_2 / 2^256) = 1'}
      - {name: s223, rule: arithmetic, with: ['1', '2^256', '1'], valid: 'sum[k = 0 .. 2^256 - 1](term_4(k)) <= 2^256, ite(term_2 >= 2^256, 1, term_2 / 2^256) = 1 |- sum[k = 0 .. 2^256 - 1](term_4(k)) <= term_90'}
      - {name: s224, rule: resolution, uses: [s26, s219, s220, s221, s222, s223], valid: 'fact_10 |- sum[k = 0 .. 2^256 - 1](term_4(k)) / 2^256 <= ite(false, 1, min(1, term_2 / 2^256))'}
      - {name: s225, rule: pt-rewrite, uses: [s18, s224], pt: 'fact_10 |- pt[code_1](term_8) <= ite(false, 1, min(1, term_2 / 2^256))'}
      - {name: s226, rule: AS, PHL_d: '{ true } pretend@which <- side { side = pretend@which }'}
      - {name: s227, rule: AS, PHL_d: '{ side = pretend@which } choose@which <- pretend@which { fact_12 }'}
      - {name: s228, rule: AS, PHL_d: '{ fact_12 } Known[*] <- 0 { side = pretend@which and choose@which = pretend@which and (forall k. Known[k] = 0) }'}
      - {name: s229, rule: AS, PHL_d: '{ side = pretend@which and choose@which = pretend@which and (forall k. Known[k] = 0) } M <- message(S, choose@which) { fact_10 }'}
      - {name: s230, rule: SEQ, uses: [s228, s229], PHL_d: '{ fact_12 } code_3 { fact_10 }'}
      - {name: s231, rule: SEQ, uses: [s227, s230], PHL_d: '{ side = pretend@which } code_4 { fact_10 }'}
      - {name: s232, rule: SEQ, uses: [s226, s231], PHL_d: '{ true } pretend@which <- side; code_4 { fact_10 }'}
      - {name: s233, rule: CONS, uses: [s232], PHL_d: '{ q >= 0 } pretend@which <- side; code_4 { fact_10 }'}
      - {name: s234, rule: pt-seq, uses: [s8, s225, s233], pt: 'q >= 0 |- pt[code_2](term_8) <= ite(false, 1, min(1, term_2 / 2^256))'}
      - {name: s235, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q >= 0 and q < 1 |- ite(q >= 1, q, 0) = 0'}
      - {name: s236, rule: where, valid: '|- q >= 0'}
      - {name: s237, rule: trichotomy, with: ['q', '0'], valid: '|- q < 0, q = 0, q > 0'}
      - {name: s238, rule: resolution, uses: [s236, s237], valid: 'q >= 0 and q < 1 |- q = 0'}
      - {name: s239, rule: congruence, uses: [s235, s238], with: ['ite(q >= 1, q, 0) = part_2', 'part_2', '0', 'q'], valid: 'q >= 0 and q < 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s240, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q >= 0 and q >= 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s241, rule: resolution, uses: [s239, s240], valid: 'q >= 0 |- ite(q >= 1, q, 0) = q'}
      - {name: s242, rule: congruence, uses: [s241], with: ['1/2^256 * ite(part_1 >= 0, part_1, 0)', 'part_1', 'ite(q >= 1, q, 0)', 'q'], valid: 'q >= 0 |- term_2 / 2^256 = ite(q >= 0, q, 0) / 2^256'}
      - {name: s243, rule: resolution, valid: 'q >= 0 |- q >= 0'}
      - {name: s244, rule: congruence, uses: [s243], with: ['1/2^256 * ite(part_1 = 1, q, 0)', 'part_1', '[q >= 0]', '1'], valid: 'q >= 0 |- ite(q >= 0, q, 0) / 2^256 = q / 2^256'}
      - {name: s245, rule: congruence, uses: [s242, s244], with: ['term_2 / 2^256 = part_2', 'part_2', '1/2^256 * ite(q >= 0, q, 0)', '1/2^256 * q'], valid: 'q >= 0 |- term_2 / 2^256 = q / 2^256'}
      - {name: s246, rule: arithmetic, with: ['1', '1'], valid: 'term_2 = term_90 |- term_2 >= term_90'}
      - {name: s247, rule: arithmetic, with: ['1', '-2^256', '1'], valid: 'term_2 >= 2^256, ite(term_2 >= 2^256, 1, term_2 / 2^256) = 1 |- term_2 >= term_90'}
      - {name: s248, rule: resolution, uses: [s246, s221, s222, s247], valid: '|- min(1, term_2 / 2^256) <= term_2 / 2^256'}
      - {name: s249, rule: arithmetic, with: ['1', '1', '1'], valid: 'q = term_2, term_2 >= term_90 |- q >= term_90'}
      - {name: s250, rule: resolution, uses: [s245, s248, s249], valid: 'q >= 0 |- ite(false, 1, min(1, term_2 / 2^256)) <= q / 2^256'}
      - {name: s251, rule: pt-rewrite, uses: [s234, s250], pt: 'q >= 0 |- pt[code_2](term_8) <= q / 2^256'}
      - {name: s252, rule: preterm, uses: [s251], with: ['pt[code_2](term_8)'], valid: 'q >= 0 |- pt[code_2](term_8) <= q / 2^256'}
      - {name: s253, rule: resolution, uses: [s252, s236], valid: '|- q / 2^256 - pt[code_2](term_8) >= 0'}
      - {name: s254, rule: expectation-bound, uses: [s253], with: ['true', '-1', 'term_91', '1/2^256 * q', 'P(true)'], valid: '|- q * P(true) / 2^256 - term_91 >= 0'}
      - {name: s255, rule: arithmetic, with: ['1', '-1 * q', '1'], valid: 'q * P(true) >= 2^256 * term_91, P(true) = 1, 2^256 * term_91 > q |-'}
      - {name: s256, rule: resolution, uses: [s254, s255], valid: 'P(true) = 1 |- term_1 <= q / 2^256'}
      - {name: s257, rule: CONS, uses: [s1, s256], PHL: '{ P(true) = 1 } skip { term_1 <= q / 2^256 }'}
  # needs phl-certificate/2 for the rule 'preterm-call'
  - name: pretences_are_alike
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical drawn_1, round_9, hash@x_10, S_9, Table@drawn_10, H_10, drawn_2, drawn_3, hash@x_9, Table@drawn_9;
      logical H_9, drawn_5;
      real part_1, middle_1, part_2;
      array Known_9, Table_9;
      program code_1 { M <- message(S, choose@which); R <-$ uniform(0, 2^256 - 1); C <-$ uniform(0, 2^256 - 1); S <- learn(S, C); queries }
      program code_2 { choose@which <- pretend@which; Known[*] <- 0; code_1 }
      def term_1 = pt[pretend@which <- 0; code_2](P(says_one));
      def term_2 = pt[pretend@which <- 1; code_2](P(says_one));
      program code_3 { Table[hash@x] <- Table@drawn; Known[hash@x] <- 1 }
      program code_4 { if Known[hash@x] = 0 then { Table@drawn <-$ uniform(0, 2^256 - 1); code_3 } }
      program code_5 { hash@x <- ask(S); code_4; H <- Table[hash@x]; S <- learn(S, H); I <- I + 1 }
      preterm from_1(Known, Table, I, hash@x, S, Table@drawn, H) = pt[while I <= q do { code_5 }]([says_one]);
      def term_3 = from_1(Known, Table, 1, hash@x, learn(S, C), Table@drawn, H);
      preterm from_2(Known, Table, C, hash@x, S, Table@drawn, H) = pt[C <-$ uniform(0, 2^256 - 1)](term_3);
      def term_4 = from_2(Known, Table, C, hash@x, S, Table@drawn, H);
      preterm from_3(Known, Table, R, C, hash@x, S, Table@drawn, H) = pt[R <-$ uniform(0, 2^256 - 1)](term_4);
      def term_5 = from_3([* := 0], Table, R, C, hash@x, S, Table@drawn, H);
      def term_6 = pt[pretend@which <- 0; code_2]([says_one]);
      def term_7 = pt[pretend@which <- 1; code_2]([says_one]);
      def term_8 = from_3(Known, Table, R, C, hash@x, S, Table@drawn, H);
      def term_9 = sum[k = 0 .. 2^256 - 1](from_2([* := 0], Table, C, hash@x, S, Table@drawn, H));
      def term_10 = sum[k = 0 .. 2^256 - 1](from_1(Known, Table, 1, hash@x, learn(S, k), Table@drawn, H)) / 2^256;
      def term_11 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](from_1([* := 0], Table, 1, hash@x, learn(S, k1), Table@drawn, H)));
      def term_12 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](from_1([* := 0], Table, 1, hash@x, learn(S, k), Table@drawn, H)));
      def term_13 = from_1(Known_9, Table_9, round_9 + 1, hash@x_10, S_9, Table@drawn_10, H_10);
      def fact_1 = 0 <= drawn_2 <= 2^256 - 1 and (round_9 >= 0 and ite(q >= 1, q, 0) >= round_9);
      def term_14 = from_1(Known, Table, I, hash@x, S, Table@drawn, H);
      approximant partial_1 of from_1: fact_1 -> 1/2^256 * sum[k = 0 .. 2^256 - 1](partial_1(Known_9, Table_9, 1 + round_9, hash@x_9, S_9, Table@drawn_9, H_9)) <= 1/2^256 * sum[k = 0 .. 2^256 - 1](from_1(Known_9, Table_9, 1 + round_9, hash@x_10, S_9, Table@drawn_10, H_10)) + 0 + 0;
      def term_15 = partial_1(Known, Table, I, hash@x, S, Table@drawn, H);
      preterm from_4(Known, Table, hash@x, S, Table@drawn, H, I) = pt[code_5](term_15);
      def term_16 = from_4(Known, Table, hash@x, S, Table@drawn, H, I);
      def term_17 = partial_1(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      preterm from_5(Known, Table, hash@x, Table@drawn, I, S) = pt[code_4](term_17);
      def term_18 = from_5(Known, Table, hash@x, Table@drawn, I, S);
      def term_19 = from_5(Known, Table, ask(S), Table@drawn, I, S);
      def term_20 = partial_1(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H);
      def term_21 = ite(round_9 + 1 <= q, from_4(Known_9, Table_9, hash@x_9, S_9, Table@drawn_9, H_9, round_9 + 1), [output(S_9) = 1]);
      def term_22 = from_5(Known_9, Table_9, ask(S_9), Table@drawn_9, round_9 + 1, S_9);
      def term_23 = from_1(Known, Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      preterm from_6(Known, Table, hash@x, Table@drawn, I, S) = pt[code_4](term_23);
      def term_24 = from_6(Known, Table, hash@x, Table@drawn, I, S);
      def term_25 = from_6(Known, Table, ask(S), Table@drawn, I, S);
      def term_26 = from_1(Known, Table, I + 1, hash@x, learn(S, H), Table@drawn, H);
      def term_27 = from_1(Known, Table, I + 1, hash@x, S, Table@drawn, H);
      program code_6 { H <- Table[hash@x]; S <- learn(S, H); I <- I + 1; while I <= q do { code_5 } }
      def term_28 = from_6(Known_9, Table_9, ask(S_9), Table@drawn_10, round_9 + 1, S_9);
      def term_29 = ite(hash@x = hash@x, Table@drawn, Table[hash@x]);
      def term_30 = partial_1(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_29), Table@drawn, term_29);
      preterm from_7(Known, Table, Table@drawn, hash@x, I, S) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_30);
      def term_31 = from_7(Known, Table, Table@drawn, hash@x, I, S);
      def term_32 = partial_1(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      def term_33 = ite(Known[hash@x] = 0, term_31, term_17);
      def fact_2 = (fact_1 and q > round_9) and Known_9[ask(S_9)] = 0;
      def term_34 = from_7(Known_9, Table_9, Table@drawn_9, ask(S_9), round_9 + 1, S_9);
      def term_35 = sum[k = 0 .. 2^256 - 1](partial_1(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, learn(S, ite(hash@x = hash@x, k, Table[hash@x])), k, ite(hash@x = hash@x, k, Table[hash@x]))) / 2^256;
      def term_36(k) = ite(ask(S_9) = ask(S_9), k, Table_9[ask(S_9)]);
      def term_37 = sum[k = 0 .. 2^256 - 1](partial_1(Known_9[ask(S_9) := 1], Table_9[ask(S_9) := k], (round_9 + 1) + 1, ask(S_9), learn(S_9, term_36(k)), k, term_36(k)));
      def term_38 = from_1(Known[hash@x := 1], Table[hash@x := Table@drawn], I + 1, hash@x, learn(S, term_29), Table@drawn, term_29);
      preterm from_8(Known, Table, Table@drawn, hash@x, I, S) = pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_38);
      def term_39 = from_8(Known, Table, Table@drawn, hash@x, I, S);
      def term_40 = from_1(Known[hash@x := 1], Table, I + 1, hash@x, learn(S, Table[hash@x]), Table@drawn, Table[hash@x]);
      def term_41 = ite(Known[hash@x] = 0, term_39, term_23);
      def term_42 = from_8(Known_9, Table_9, Table@drawn_10, ask(S_9), round_9 + 1, S_9);
      def term_43 = sum[k = 0 .. 2^256 - 1](from_1(Known[hash@x := 1], Table[hash@x := k], I + 1, hash@x, learn(S, ite(hash@x = hash@x, k, Table[hash@x])), k, ite(hash@x = hash@x, k, Table[hash@x]))) / 2^256;
      def term_44 = sum[k = 0 .. 2^256 - 1](from_1(Known_9[ask(S_9) := 1], Table_9[ask(S_9) := k], (round_9 + 1) + 1, ask(S_9), learn(S_9, term_36(k)), k, term_36(k)));
      def term_45(k, k1) = ite(ask(S_9) = ask(S_9), k, Table_9[ask(S_9)]);
      def term_46 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](partial_1(Known_9[ask(S_9) := 1], Table_9[ask(S_9) := k], (round_9 + 1) + 1, ask(S_9), learn(S_9, term_45(k, k1)), k, term_45(k, k1))));
      def term_47 = sum[k = 0 .. 2^256 - 1](sum[k1 = 0 .. 2^256 - 1](from_1(Known_9[ask(S_9) := 1], Table_9[ask(S_9) := k], (round_9 + 1) + 1, ask(S_9), learn(S_9, term_45(k, k1)), k, term_45(k, k1))));
      def term_48 = 1/2^256 * sum[k = 0 .. 2^256 - 1](term_13) + 0 + 0;
      def fact_3 = fact_2 and 0 <= drawn_5 <= 2^256 - 1;
      def term_49 = ite(ask(S_9) = ask(S_9), drawn_5, Table_9[ask(S_9)]);
      def term_50 = 1/2^256 * sum[k = 0 .. 2^256 - 1](term_28) + 0 + 0;
      def fact_4 = (fact_1 and q > round_9) and Known_9[ask(S_9)] != 0;
      def term_51 = partial_1(Known_9, Table_9, (round_9 + 1) + 1, ask(S_9), learn(S_9, Table_9[ask(S_9)]), Table@drawn_9, Table_9[ask(S_9)]);
      def term_52 = from_1(Known_9, Table_9, (round_9 + 1) + 1, ask(S_9), learn(S_9, Table_9[ask(S_9)]), Table@drawn_10, Table_9[ask(S_9)]);
      def term_53 = ite(q > round_9, from_4(Known_9, Table_9, hash@x_9, S_9, Table@drawn_9, H_9, round_9 + 1), [output(S_9) = 1]);
      def term_54 = sum[k = 0 .. 2^256 - 1]([output(S_9) = 1]);
      def term_55 = 1/2^256 * sum[k = 0 .. 2^256 - 1](from_1([* := 0], Table, 1, hash@x, learn(S, drawn_2), Table@drawn, H));
      def term_56 = from_1(Known, Table, 1, hash@x, S, Table@drawn, H);
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_1 = term_2 } skip { term_1 = term_2 }'}
      - {name: s2, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_5 = term_6, term_5 = term_7 |- term_7 <= term_6'}
      - {name: s3, rule: resolution, uses: [s2], valid: 'term_5 <= term_5 + 0 + 0 and true and term_7 = term_5 and term_6 = term_5 |- term_7 <= term_6 + 0 + 0 + 0'}
      - {name: s4, rule: pt-sample, pt: '|- pt[R <-$ uniform(0, 2^256 - 1)](term_4) = sum[k = 0 .. 2^256 - 1](term_4) / 2^256'}
      - {name: s5, rule: preterm-call, with: ['term_4'], valid: '|- 0 <= term_4 <= 1'}
      - {name: s6, rule: preterm-call, uses: [s4, s5], with: ['term_8'], valid: '|- term_8 = sum[k = 0 .. 2^256 - 1](term_4) / 2^256'}
      - {name: s7, rule: instance, uses: [s6], with: ['Known', '[* := 0]'], valid: '|- term_5 = term_9 / 2^256'}
      - {name: s8, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^256 - 1)](term_3) = term_10'}
      - {name: s9, rule: preterm-call, with: ['term_3'], valid: '|- 0 <= term_3 <= 1'}
      - {name: s10, rule: preterm-call, uses: [s8, s9], with: ['term_4'], valid: '|- term_4 = term_10'}
      - {name: s11, rule: instance, uses: [s10], with: ['Known', '[* := 0]'], valid: '|- from_2([* := 0], Table, C, hash@x, S, Table@drawn, H) = sum[k = 0 .. 2^256 - 1](from_1([* := 0], Table, 1, hash@x, learn(S, k), Table@drawn, H)) / 2^256'}
      - {name: s12, rule: sum, uses: [s11], with: ['drawn_1', '0', '1', 'term_9', '-1/2^256', 'term_11'], valid: '|- term_9 = 1/2^256 * term_11'}
      - {name: s13, rule: congruence, uses: [s7, s12], with: ['term_5 = part_1', 'part_1', '1/2^256 * term_9', '1/2^512 * term_11'], valid: '|- term_5 = 1/2^512 * term_11'}
      - {name: s14, rule: exchange, with: ['term_11'], valid: '|- term_11 = term_12'}
      - {name: s15, rule: resolution, valid: '|- 0 <= [says_one] <= 1'}
      - {name: s16, rule: preterm-call, with: ['term_13'], valid: '|- term_13 >= 0'}
      - {name: s17, rule: resolution, uses: [s16], valid: '|- 0 <= term_13 + 0 + 0'}
      - {name: s18, rule: resolution, uses: [s17], valid: '(fact_1 and 0 <= drawn_1 <= 2^256 - 1) and 0 <= drawn_3 <= 2^256 - 1 |- 0 <= term_13 + 0 + 0'}
      - {name: s19, rule: sum-bound, uses: [s18], with: ['drawn_3', '-(0 * drawn_3)', '1', 'sum[k = 0 .. 2^256 - 1](term_13)'], valid: 'fact_1 and 0 <= drawn_1 <= 2^256 - 1 |- 1 * sum[k = 0 .. 2^256 - 1](term_13) + 0 >= 0'}
      - {name: s20, rule: sum-bound, uses: [s19], with: ['drawn_1', '-((0 + 1 * (1/2^256 * sum[k = 0 .. 2^256 - 1](term_13))) * drawn_1)', '-1', 'sum[k = 0 .. 2^256 - 1](0)'], valid: 'fact_1 |- -1 * sum[k = 0 .. 2^256 - 1](0) + 2^256 * (0 + 1 * (1/2^256 * sum[k = 0 .. 2^256 - 1](term_13))) >= 0'}
      - {name: s21, rule: definition, with: ['ite(I <= q, term_16, [says_one])'], valid: 'I <= q |- ite(I <= q, term_16, [says_one]) = term_16'}
      - {name: s22, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_18) = term_19'}
      - {name: s23, rule: preterm-call, with: ['term_17'], valid: '|- 0 <= term_17 <= 1'}
      - {name: s24, rule: pt-call, uses: [s23], with: ['term_18'], pt: '|- pt[code_4](term_17) = term_18'}
      - {name: s25, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_20) = term_17'}
      - {name: s26, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](partial_1(Known, Table, I + 1, hash@x, S, Table@drawn, H)) = term_20'}
      - {name: s27, rule: pt-assign, pt: '|- pt[I <- I + 1](term_15) = partial_1(Known, Table, I + 1, hash@x, S, Table@drawn, H)'}
      - {name: s28, rule: pt-seq, uses: [s26, s27], pt: '|- pt[S <- learn(S, H); I <- I + 1](term_15) = term_20'}
      - {name: s29, rule: pt-seq, uses: [s25, s28], pt: '|- pt[H <- Table[hash@x]; S <- learn(S, H); I <- I + 1](term_15) = term_17'}
      - {name: s30, rule: pt-seq, uses: [s24, s29], pt: '|- pt[code_4; H <- Table[hash@x]; S <- learn(S, H); I <- I + 1](term_15) = term_18'}
      - {name: s31, rule: pt-seq, uses: [s22, s30], pt: '|- pt[code_5](term_15) = term_19'}
      - {name: s32, rule: preterm-call, with: ['term_15'], valid: '|- 0 <= term_15 <= 1'}
      - {name: s33, rule: preterm-call, uses: [s31, s32], with: ['term_16'], valid: '|- term_16 = term_19'}
      - {name: s34, rule: congruence, uses: [s21, s33], with: ['ite(I <= q, term_16, [says_one]) = middle_1', 'middle_1', 'term_16', 'term_19'], valid: 'I <= q |- ite(I <= q, term_16, [says_one]) = term_19'}
      - {name: s35, rule: resolution, valid: 'fact_1 and q > round_9 |- round_9 + 1 <= q'}
      - {name: s36, rule: instance, uses: [s34, s35], with: ['S', 'S_9', 'I', '1 + round_9', 'H', 'H_9', 'Table', 'Table_9', 'hash@x', 'hash@x_9', 'Known', 'Known_9', 'Table@drawn', 'Table@drawn_9'], valid: 'fact_1 and q > round_9 |- term_21 = term_22'}
      - {name: s37, rule: sum, uses: [s36], with: ['drawn_1', '0', '1', 'sum[k = 0 .. 2^256 - 1](term_21)', '-1', 'sum[k = 0 .. 2^256 - 1](term_22)'], valid: 'fact_1 and q > round_9 |- sum[k = 0 .. 2^256 - 1](term_21) = 1 * sum[k = 0 .. 2^256 - 1](term_22)'}
      - {name: s38, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_24) = term_25'}
      - {name: s39, rule: preterm-call, with: ['term_23'], valid: '|- 0 <= term_23 <= 1'}
      - {name: s40, rule: pt-call, uses: [s39], with: ['term_24'], pt: '|- pt[code_4](term_23) = term_24'}
      - {name: s41, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_26) = term_23'}
      - {name: s42, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](term_27) = term_26'}
      - {name: s43, rule: pt-assign, pt: '|- pt[I <- I + 1](term_14) = term_27'}
      - {name: s44, rule: pt-call, uses: [s15], with: ['term_14'], pt: '|- pt[while I <= q do { code_5 }]([says_one]) = term_14'}
      - {name: s45, rule: pt-seq, uses: [s43, s44], pt: '|- pt[I <- I + 1; while I <= q do { code_5 }]([says_one]) = term_27'}
      - {name: s46, rule: pt-seq, uses: [s42, s45], pt: '|- pt[S <- learn(S, H); I <- I + 1; while I <= q do { code_5 }]([says_one]) = term_26'}
      - {name: s47, rule: pt-seq, uses: [s41, s46], pt: '|- pt[code_6]([says_one]) = term_23'}
      - {name: s48, rule: pt-seq, uses: [s40, s47], pt: '|- pt[code_4; code_6]([says_one]) = term_24'}
      - {name: s49, rule: pt-seq, uses: [s38, s48], pt: '|- pt[hash@x <- ask(S); code_4; code_6]([says_one]) = term_25'}
      - {name: s50, rule: pt-skip, pt: '|- pt[skip]([says_one]) = [says_one]'}
      - {name: s51, rule: pt-if, uses: [s49, s50], pt: '|- pt[if I <= q then { hash@x <- ask(S); code_4; code_6 }]([says_one]) = ite(I <= q, term_25, [says_one])'}
      - {name: s52, rule: unfold, uses: [s51], pt: '|- pt[while I <= q do { code_5 }]([says_one]) = ite(I <= q, term_25, [says_one])'}
      - {name: s53, rule: preterm-call, uses: [s52, s15], with: ['term_14'], valid: '|- term_14 = ite(I <= q, term_25, [says_one])'}
      - {name: s54, rule: definition, with: ['ite(I <= q, term_25, [says_one])'], valid: 'I <= q |- ite(I <= q, term_25, [says_one]) = term_25'}
      - {name: s55, rule: congruence, uses: [s53, s54], with: ['term_14 = middle_1', 'middle_1', 'ite(I <= q, term_25, [says_one])', 'term_25'], valid: 'I <= q |- term_14 = term_25'}
      - {name: s56, rule: instance, uses: [s55, s35], with: ['S', 'S_9', 'I', '1 + round_9', 'H', 'H_10', 'Table', 'Table_9', 'hash@x', 'hash@x_10', 'Known', 'Known_9', 'Table@drawn', 'Table@drawn_10'], valid: 'fact_1 and q > round_9 |- term_13 = term_28'}
      - {name: s57, rule: sum, uses: [s56], with: ['drawn_3', '0', '1', 'sum[k = 0 .. 2^256 - 1](term_13)', '-1', 'sum[k = 0 .. 2^256 - 1](term_28)'], valid: 'fact_1 and q > round_9 |- sum[k = 0 .. 2^256 - 1](term_13) = 1 * sum[k = 0 .. 2^256 - 1](term_28)'}
      - {name: s58, rule: preterm-call, with: ['term_30'], valid: '|- 0 <= term_30 <= 1'}
      - {name: s59, rule: pt-call, uses: [s58], with: ['term_31'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_30) = term_31'}
      - {name: s60, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_32) = term_30'}
      - {name: s61, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_17) = term_32'}
      - {name: s62, rule: pt-seq, uses: [s60, s61], pt: '|- pt[code_3](term_17) = term_30'}
      - {name: s63, rule: pt-seq, uses: [s59, s62], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_3](term_17) = term_31'}
      - {name: s64, rule: pt-skip, pt: '|- pt[skip](term_17) = term_17'}
      - {name: s65, rule: pt-if, uses: [s63, s64], pt: '|- pt[code_4](term_17) = term_33'}
      - {name: s66, rule: preterm-call, uses: [s65, s23], with: ['term_18'], valid: '|- term_18 = term_33'}
      - {name: s67, rule: definition, with: ['term_33'], valid: 'Known[hash@x] = 0 |- term_33 = term_31'}
      - {name: s68, rule: congruence, uses: [s66, s67], with: ['term_18 = middle_1', 'middle_1', 'term_33', 'term_31'], valid: 'Known[hash@x] = 0 |- term_18 = term_31'}
      - {name: s69, rule: resolution, valid: 'fact_2 |- Known_9[ask(S_9)] = 0'}
      - {name: s70, rule: instance, uses: [s68, s69], with: ['S', 'S_9', 'I', '1 + round_9', 'Table', 'Table_9', 'hash@x', 'ask(S_9)', 'Known', 'Known_9', 'Table@drawn', 'Table@drawn_9'], valid: 'fact_2 |- term_22 = term_34'}
      - {name: s71, rule: sum, uses: [s70], with: ['drawn_1', '0', '1', 'sum[k = 0 .. 2^256 - 1](term_22)', '-1', 'sum[k = 0 .. 2^256 - 1](term_34)'], valid: 'fact_2 |- sum[k = 0 .. 2^256 - 1](term_22) = 1 * sum[k = 0 .. 2^256 - 1](term_34)'}
      - {name: s72, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_30) = term_35'}
      - {name: s73, rule: preterm-call, uses: [s72, s58], with: ['term_31'], valid: '|- term_31 = term_35'}
      - {name: s74, rule: instance, uses: [s73], with: ['S', 'S_9', 'I', '1 + round_9', 'Table', 'Table_9', 'hash@x', 'ask(S_9)', 'Known', 'Known_9', 'Table@drawn', 'Table@drawn_9'], valid: '|- term_34 = term_37 / 2^256'}
      - {name: s75, rule: sum, uses: [s74], with: ['drawn_1', '0', '1', 'sum[k = 0 .. 2^256 - 1](term_34)', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_37)'], valid: 'fact_2 |- sum[k = 0 .. 2^256 - 1](term_34) = 1/2^256 * sum[k = 0 .. 2^256 - 1](term_37)'}
      - {name: s76, rule: congruence, uses: [s71, s75], with: ['1/2^256 * sum[k = 0 .. 2^256 - 1](term_22) = part_1', 'part_1', '1/2^256 * sum[k = 0 .. 2^256 - 1](term_34)', '1/2^512 * sum[k = 0 .. 2^256 - 1](term_37)'], valid: 'fact_2 |- 1/2^256 * sum[k = 0 .. 2^256 - 1](term_22) = 1/2^512 * sum[k = 0 .. 2^256 - 1](term_37)'}
      - {name: s77, rule: preterm-call, with: ['term_38'], valid: '|- 0 <= term_38 <= 1'}
      - {name: s78, rule: pt-call, uses: [s77], with: ['term_39'], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_38) = term_39'}
      - {name: s79, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_40) = term_38'}
      - {name: s80, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_23) = term_40'}
      - {name: s81, rule: pt-seq, uses: [s79, s80], pt: '|- pt[code_3](term_23) = term_38'}
      - {name: s82, rule: pt-seq, uses: [s78, s81], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_3](term_23) = term_39'}
      - {name: s83, rule: pt-skip, pt: '|- pt[skip](term_23) = term_23'}
      - {name: s84, rule: pt-if, uses: [s82, s83], pt: '|- pt[code_4](term_23) = term_41'}
      - {name: s85, rule: preterm-call, uses: [s84, s39], with: ['term_24'], valid: '|- term_24 = term_41'}
      - {name: s86, rule: definition, with: ['term_41'], valid: 'Known[hash@x] = 0 |- term_41 = term_39'}
      - {name: s87, rule: congruence, uses: [s85, s86], with: ['term_24 = middle_1', 'middle_1', 'term_41', 'term_39'], valid: 'Known[hash@x] = 0 |- term_24 = term_39'}
      - {name: s88, rule: instance, uses: [s87, s69], with: ['S', 'S_9', 'I', '1 + round_9', 'Table', 'Table_9', 'hash@x', 'ask(S_9)', 'Known', 'Known_9', 'Table@drawn', 'Table@drawn_10'], valid: 'fact_2 |- term_28 = term_42'}
      - {name: s89, rule: sum, uses: [s88], with: ['drawn_3', '0', '1', 'sum[k = 0 .. 2^256 - 1](term_28)', '-1', 'sum[k = 0 .. 2^256 - 1](term_42)'], valid: 'fact_2 |- sum[k = 0 .. 2^256 - 1](term_28) = 1 * sum[k = 0 .. 2^256 - 1](term_42)'}
      - {name: s90, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_38) = term_43'}
      - {name: s91, rule: preterm-call, uses: [s90, s77], with: ['term_39'], valid: '|- term_39 = term_43'}
      - {name: s92, rule: instance, uses: [s91], with: ['S', 'S_9', 'I', '1 + round_9', 'Table', 'Table_9', 'hash@x', 'ask(S_9)', 'Known', 'Known_9', 'Table@drawn', 'Table@drawn_10'], valid: '|- term_42 = term_44 / 2^256'}
      - {name: s93, rule: sum, uses: [s92], with: ['drawn_3', '0', '1', 'sum[k = 0 .. 2^256 - 1](term_42)', '-1/2^256', 'sum[k = 0 .. 2^256 - 1](term_44)'], valid: 'fact_2 |- sum[k = 0 .. 2^256 - 1](term_42) = 1/2^256 * sum[k = 0 .. 2^256 - 1](term_44)'}
      - {name: s94, rule: congruence, uses: [s89, s93], with: ['1/2^256 * sum[k = 0 .. 2^256 - 1](term_28) = part_1', 'part_1', '1/2^256 * sum[k = 0 .. 2^256 - 1](term_42)', '1/2^512 * sum[k = 0 .. 2^256 - 1](term_44)'], valid: 'fact_2 |- 1/2^256 * sum[k = 0 .. 2^256 - 1](term_28) = 1/2^512 * sum[k = 0 .. 2^256 - 1](term_44)'}
      - {name: s95, rule: exchange, with: ['sum[k = 0 .. 2^256 - 1](term_37)'], valid: '|- sum[k = 0 .. 2^256 - 1](term_37) = term_46'}
      - {name: s96, rule: exchange, with: ['sum[k = 0 .. 2^256 - 1](term_44)'], valid: '|- sum[k = 0 .. 2^256 - 1](term_44) = term_47'}
      - {name: s97, rule: approximant, uses: [s20], with: ['term_15'], valid: 'fact_1 |- 1/2^256 * sum[k = 0 .. 2^256 - 1](partial_1(Known_9, Table_9, round_9 + 1, hash@x_9, S_9, Table@drawn_9, H_9)) <= term_48'}
      - {name: s98, rule: arithmetic, with: ['1', '1'], valid: 'round_9 >= 0 |- round_9 >= -1'}
      - {name: s99, rule: resolution, uses: [s98], valid: 'fact_3 |- round_9 >= -1'}
      - {name: s100, rule: arithmetic, with: ['1', '-1', '1'], valid: 'q >= round_9 + 1, q = ite(q >= 1, q, 0) |- ite(q >= 1, q, 0) >= round_9 + 1'}
      - {name: s101, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q >= 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s102, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_9 >= 0, q >= round_9 + 1 |- q >= 1'}
      - {name: s103, rule: resolution, uses: [s100, s101, s102], valid: 'fact_3 |- ite(q >= 1, q, 0) > round_9'}
      - {name: s104, rule: resolution, valid: '|- true'}
      - {name: s105, rule: instance, uses: [s97, s99, s103, s104], with: ['round_9', '1 + round_9', 'hash@x_9', 'ask(S_9)', 'Table@drawn_9', 'drawn_5', 'Table_9', 'Table_9[ask(S_9) := drawn_5]', 'Known_9', 'Known_9[ask(S_9) := 1]', 'H_9', 'term_49', 'S_9', 'learn(S_9, term_49)', 'hash@x_10', 'ask(S_9)', 'Table@drawn_10', 'drawn_5', 'H_10', 'term_49'], valid: 'fact_3 |- 1/2^256 * sum[k = 0 .. 2^256 - 1](partial_1(Known_9[ask(S_9) := 1], Table_9[ask(S_9) := drawn_5], 1 + (round_9 + 1), ask(S_9), learn(S_9, term_49), drawn_5, term_49)) <= 1/2^256 * sum[k = 0 .. 2^256 - 1](from_1(Known_9[ask(S_9) := 1], Table_9[ask(S_9) := drawn_5], 1 + (round_9 + 1), ask(S_9), learn(S_9, term_49), drawn_5, term_49)) + 0 + 0'}
      - {name: s106, rule: sum-bound, uses: [s105], with: ['drawn_5', '-(0 * drawn_5)', '-1/2^256', 'term_46', '1/2^256', 'term_47'], valid: 'fact_2 |- (-1/2^256 * term_46 + 1/2^256 * term_47) + 0 >= 0'}
      - {name: s107, rule: congruence, uses: [s95, s96, s106], with: ['part_1 <= part_2 + 0 + 0', 'part_1', '1/2^512 * term_46', '1/2^512 * sum[k = 0 .. 2^256 - 1](term_37)', 'part_2', '1/2^512 * term_47', '1/2^512 * sum[k = 0 .. 2^256 - 1](term_44)'], valid: 'fact_2 |- 1/2^512 * sum[k = 0 .. 2^256 - 1](term_37) <= 1/2^512 * sum[k = 0 .. 2^256 - 1](term_44) + 0 + 0'}
      - {name: s108, rule: congruence, uses: [s76, s94, s107], with: ['part_1 <= part_2 + 0 + 0', 'part_1', '1/2^512 * sum[k = 0 .. 2^256 - 1](term_37)', '1/2^256 * sum[k = 0 .. 2^256 - 1](term_22)', 'part_2', '1/2^512 * sum[k = 0 .. 2^256 - 1](term_44)', '1/2^256 * sum[k = 0 .. 2^256 - 1](term_28)'], valid: 'fact_2 |- 1/2^256 * sum[k = 0 .. 2^256 - 1](term_22) <= term_50'}
      - {name: s109, rule: definition, with: ['term_33'], valid: 'Known[hash@x] != 0 |- term_33 = term_17'}
      - {name: s110, rule: congruence, uses: [s66, s109], with: ['term_18 = middle_1', 'middle_1', 'term_33', 'term_17'], valid: 'Known[hash@x] != 0 |- term_18 = term_17'}
      - {name: s111, rule: resolution, valid: 'fact_4 |- Known_9[ask(S_9)] != 0'}
      - {name: s112, rule: instance, uses: [s110, s111], with: ['S', 'S_9', 'I', '1 + round_9', 'Table', 'Table_9', 'hash@x', 'ask(S_9)', 'Known', 'Known_9', 'Table@drawn', 'Table@drawn_9'], valid: 'fact_4 |- term_22 = term_51'}
      - {name: s113, rule: sum, uses: [s112], with: ['drawn_1', '0', '1', 'sum[k = 0 .. 2^256 - 1](term_22)', '-1', 'sum[k = 0 .. 2^256 - 1](term_51)'], valid: 'fact_4 |- sum[k = 0 .. 2^256 - 1](term_22) = 1 * sum[k = 0 .. 2^256 - 1](term_51)'}
      - {name: s114, rule: definition, with: ['term_41'], valid: 'Known[hash@x] != 0 |- term_41 = term_23'}
      - {name: s115, rule: congruence, uses: [s85, s114], with: ['term_24 = middle_1', 'middle_1', 'term_41', 'term_23'], valid: 'Known[hash@x] != 0 |- term_24 = term_23'}
      - {name: s116, rule: instance, uses: [s115, s111], with: ['S', 'S_9', 'I', '1 + round_9', 'Table', 'Table_9', 'hash@x', 'ask(S_9)', 'Known', 'Known_9', 'Table@drawn', 'Table@drawn_10'], valid: 'fact_4 |- term_28 = term_52'}
      - {name: s117, rule: sum, uses: [s116], with: ['drawn_3', '0', '1', 'sum[k = 0 .. 2^256 - 1](term_28)', '-1', 'sum[k = 0 .. 2^256 - 1](term_52)'], valid: 'fact_4 |- sum[k = 0 .. 2^256 - 1](term_28) = 1 * sum[k = 0 .. 2^256 - 1](term_52)'}
      - {name: s118, rule: resolution, uses: [s98], valid: 'fact_4 |- round_9 >= -1'}
      - {name: s119, rule: resolution, uses: [s100, s101, s102], valid: 'fact_4 |- ite(q >= 1, q, 0) > round_9'}
      - {name: s120, rule: instance, uses: [s97, s118, s119, s104], with: ['round_9', '1 + round_9', 'hash@x_9', 'ask(S_9)', 'Table@drawn_9', 'Table@drawn_9', 'Table_9', 'Table_9', 'Known_9', 'Known_9', 'H_9', 'Table_9[ask(S_9)]', 'S_9', 'learn(S_9, Table_9[ask(S_9)])', 'hash@x_10', 'ask(S_9)', 'Table@drawn_10', 'Table@drawn_10', 'H_10', 'Table_9[ask(S_9)]'], valid: 'fact_4 |- 1/2^256 * sum[k = 0 .. 2^256 - 1](partial_1(Known_9, Table_9, 1 + (round_9 + 1), ask(S_9), learn(S_9, Table_9[ask(S_9)]), Table@drawn_9, Table_9[ask(S_9)])) <= 1/2^256 * sum[k = 0 .. 2^256 - 1](from_1(Known_9, Table_9, 1 + (round_9 + 1), ask(S_9), learn(S_9, Table_9[ask(S_9)]), Table@drawn_10, Table_9[ask(S_9)])) + 0 + 0'}
      - {name: s121, rule: congruence, uses: [s113, s117, s120], with: ['part_1 <= part_2 + 0 + 0', 'part_1', '1/2^256 * sum[k = 0 .. 2^256 - 1](term_51)', '1/2^256 * sum[k = 0 .. 2^256 - 1](term_22)', 'part_2', '1/2^256 * sum[k = 0 .. 2^256 - 1](term_52)', '1/2^256 * sum[k = 0 .. 2^256 - 1](term_28)'], valid: 'fact_4 |- 1/2^256 * sum[k = 0 .. 2^256 - 1](term_22) <= term_50'}
      - {name: s122, rule: resolution, uses: [s108, s121], valid: 'fact_1 and q > round_9 |- 1/2^256 * sum[k = 0 .. 2^256 - 1](term_22) <= term_50'}
      - {name: s123, rule: congruence, uses: [s57, s122], with: ['1/2^256 * sum[k = 0 .. 2^256 - 1](term_22) <= part_2 + 0 + 0', 'part_2', '1/2^256 * sum[k = 0 .. 2^256 - 1](term_28)', '1/2^256 * sum[k = 0 .. 2^256 - 1](term_13)'], valid: 'fact_1 and q > round_9 |- 1/2^256 * sum[k = 0 .. 2^256 - 1](term_22) <= term_48'}
      - {name: s124, rule: congruence, uses: [s37, s123], with: ['part_1 <= term_48', 'part_1', '1/2^256 * sum[k = 0 .. 2^256 - 1](term_22)', '1/2^256 * sum[k = 0 .. 2^256 - 1](term_21)'], valid: 'fact_1 and q > round_9 |- 1/2^256 * sum[k = 0 .. 2^256 - 1](term_21) <= term_48'}
      - {name: s125, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_13 >= [output(S_9) = 1], [output(S_9) = 1] = term_53 |- term_13 >= term_53'}
      - {name: s126, rule: resolution, uses: [s125], valid: '1/2^256 * term_54 <= term_48 and sum[k = 0 .. 2^256 - 1](term_21) = 1 * term_54 |- 1/2^256 * sum[k = 0 .. 2^256 - 1](term_21) <= term_48'}
      - {name: s127, rule: definition, with: ['ite(I <= q, term_25, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_25, [says_one]) = [says_one]'}
      - {name: s128, rule: congruence, uses: [s53, s127], with: ['term_14 = middle_1', 'middle_1', 'ite(I <= q, term_25, [says_one])', '[says_one]'], valid: 'not (I <= q) |- term_14 = [says_one]'}
      - {name: s129, rule: resolution, valid: 'fact_1 and q <= round_9 |- not (round_9 + 1 <= q)'}
      - {name: s130, rule: instance, uses: [s128, s129], with: ['S', 'S_9', 'I', '1 + round_9', 'H', 'H_10', 'Table', 'Table_9', 'hash@x', 'hash@x_10', 'Known', 'Known_9', 'Table@drawn', 'Table@drawn_10'], valid: 'fact_1 and q <= round_9 |- term_13 = [output(S_9) = 1]'}
      - {name: s131, rule: sum, uses: [s130], with: ['drawn_3', '0', '1', 'sum[k = 0 .. 2^256 - 1](term_13)', '-1', 'term_54'], valid: 'fact_1 and q <= round_9 |- sum[k = 0 .. 2^256 - 1](term_13) = 1 * term_54'}
      - {name: s132, rule: sum-bound, uses: [s104], with: ['drawn_1', '-(0 * drawn_1)', '-1', 'term_54', '1', 'term_54'], valid: 'fact_1 and q <= round_9 |- (-1 * term_54 + 1 * term_54) + 0 >= 0'}
      - {name: s133, rule: congruence, uses: [s131, s132], with: ['1/2^256 * term_54 <= part_2 + 0 + 0', 'part_2', '1/2^256 * term_54', '1/2^256 * sum[k = 0 .. 2^256 - 1](term_13)'], valid: 'fact_1 and q <= round_9 |- 1/2^256 * term_54 <= term_48'}
      - {name: s134, rule: definition, with: ['ite(I <= q, term_16, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_16, [says_one]) = [says_one]'}
      - {name: s135, rule: instance, uses: [s134, s129], with: ['S', 'S_9', 'I', '1 + round_9', 'H', 'H_9', 'Table', 'Table_9', 'hash@x', 'hash@x_9', 'Known', 'Known_9', 'Table@drawn', 'Table@drawn_9'], valid: 'fact_1 and q <= round_9 |- term_21 = [output(S_9) = 1]'}
      - {name: s136, rule: sum, uses: [s135], with: ['drawn_1', '0', '1', 'sum[k = 0 .. 2^256 - 1](term_21)', '-1', 'term_54'], valid: 'fact_1 and q <= round_9 |- sum[k = 0 .. 2^256 - 1](term_21) = 1 * term_54'}
      - {name: s137, rule: resolution, uses: [s126, s133, s136], valid: 'fact_1 and q <= round_9 |- 1/2^256 * sum[k = 0 .. 2^256 - 1](term_21) <= term_48'}
      - {name: s138, rule: fixpoint, uses: [s15, s20, s124, s137], with: ['term_15', 'term_16'], valid: 'fact_1 |- 1/2^256 * sum[k = 0 .. 2^256 - 1](from_1(Known_9, Table_9, round_9 + 1, hash@x_9, S_9, Table@drawn_9, H_9)) <= term_48'}
      - {name: s139, rule: arithmetic, with: ['1', '1'], valid: 'ite(q >= 1, q, 0) = 0 |- ite(q >= 1, q, 0) >= 0'}
      - {name: s140, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q < 1 |- ite(q >= 1, q, 0) = 0'}
      - {name: s141, rule: arithmetic, with: ['-1', '1', '1'], valid: 'q = ite(q >= 1, q, 0), q >= 1 |- ite(q >= 1, q, 0) >= 0'}
      - {name: s142, rule: resolution, uses: [s139, s140, s101, s141], valid: '0 <= drawn_2 <= 2^256 - 1 |- ite(q >= 1, q, 0) >= 0'}
      - {name: s143, rule: instance, uses: [s138, s104, s142, s104], with: ['round_9', '0', 'hash@x_9', 'hash@x', 'Table@drawn_9', 'Table@drawn', 'Table_9', 'Table', 'Known_9', '[* := 0]', 'H_9', 'H', 'S_9', 'learn(S, drawn_2)', 'hash@x_10', 'hash@x', 'Table@drawn_10', 'Table@drawn', 'H_10', 'H'], valid: '0 <= drawn_2 <= 2^256 - 1 |- term_55 <= term_55 + 0 + 0'}
      - {name: s144, rule: sum-bound, uses: [s143], with: ['drawn_2', '-(0 * drawn_2)', '-1/2^256', 'term_12', '1/2^256', 'term_12'], valid: '|- (-(term_12 / 2^256) + term_12 / 2^256) + 0 >= 0'}
      - {name: s145, rule: congruence, uses: [s14, s14, s144], with: ['part_1 <= part_2 + 0 + 0', 'part_1', '1/2^512 * term_12', '1/2^512 * term_11', 'part_2', '1/2^512 * term_12', '1/2^512 * term_11'], valid: '|- 1/2^512 * term_11 <= 1/2^512 * term_11 + 0 + 0'}
      - {name: s146, rule: congruence, uses: [s13, s13, s145], with: ['part_1 <= part_2 + 0 + 0', 'part_1', '1/2^512 * term_11', 'term_5', 'part_2', '1/2^512 * term_11', 'term_5'], valid: '|- term_5 <= term_5 + 0 + 0'}
      - {name: s147, rule: pt-assign, pt: '|- pt[pretend@which <- 1](term_5) = term_5'}
      - {name: s148, rule: pt-assign, pt: '|- pt[choose@which <- pretend@which](term_5) = term_5'}
      - {name: s149, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_8) = term_5'}
      - {name: s150, rule: pt-assign, pt: '|- pt[M <- message(S, choose@which)](term_8) = term_8'}
      - {name: s151, rule: pt-call, uses: [s5], with: ['term_8'], pt: '|- pt[R <-$ uniform(0, 2^256 - 1)](term_4) = term_8'}
      - {name: s152, rule: pt-call, uses: [s9], with: ['term_4'], pt: '|- pt[C <-$ uniform(0, 2^256 - 1)](term_3) = term_4'}
      - {name: s153, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_56) = term_3'}
      - {name: s154, rule: pt-assign, pt: '|- pt[I <- 1](term_14) = term_56'}
      - {name: s155, rule: pt-seq, uses: [s154, s44], pt: '|- pt[queries]([says_one]) = term_56'}
      - {name: s156, rule: pt-seq, uses: [s153, s155], pt: '|- pt[S <- learn(S, C); queries]([says_one]) = term_3'}
      - {name: s157, rule: pt-seq, uses: [s152, s156], pt: '|- pt[C <-$ uniform(0, 2^256 - 1); S <- learn(S, C); queries]([says_one]) = term_4'}
      - {name: s158, rule: pt-seq, uses: [s151, s157], pt: '|- pt[R <-$ uniform(0, 2^256 - 1); C <-$ uniform(0, 2^256 - 1); S <- learn(S, C); queries]([says_one]) = term_8'}
      - {name: s159, rule: pt-seq, uses: [s150, s158], pt: '|- pt[code_1]([says_one]) = term_8'}
      - {name: s160, rule: pt-seq, uses: [s149, s159], pt: '|- pt[Known[*] <- 0; code_1]([says_one]) = term_5'}
      - {name: s161, rule: pt-seq, uses: [s148, s160], pt: '|- pt[code_2]([says_one]) = term_5'}
      - {name: s162, rule: pt-seq, uses: [s147, s161], pt: '|- pt[pretend@which <- 1; code_2]([says_one]) = term_5'}
      - {name: s163, rule: preterm, uses: [s162], with: ['term_7'], valid: '|- term_7 = term_5'}
      - {name: s164, rule: pt-assign, pt: '|- pt[pretend@which <- 0](term_5) = term_5'}
      - {name: s165, rule: pt-seq, uses: [s164, s161], pt: '|- pt[pretend@which <- 0; code_2]([says_one]) = term_5'}
      - {name: s166, rule: preterm, uses: [s165], with: ['term_6'], valid: '|- term_6 = term_5'}
      - {name: s167, rule: resolution, uses: [s3, s146, s104, s163, s166], valid: '|- term_7 <= term_6 + 0 + 0 + 0'}
      - {name: s168, rule: expectation-bound, uses: [s167], with: ['true', '-1', 'term_2', '0', 'P(true)', '1', 'term_1'], valid: '|- term_1 >= term_2'}
      - {name: s169, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_5 = term_6, term_5 = term_7 |- term_7 >= term_6'}
      - {name: s170, rule: resolution, uses: [s169], valid: 'term_5 <= term_5 + 0 + 0 and true and term_6 = term_5 and term_7 = term_5 |- term_6 <= term_7 + 0 + 0 + 0'}
      - {name: s171, rule: resolution, uses: [s170, s146, s104, s166, s163], valid: '|- term_6 <= term_7 + 0 + 0 + 0'}
      - {name: s172, rule: expectation-bound, uses: [s171], with: ['true', '-1', 'term_1', '0', 'P(true)', '1', 'term_2'], valid: '|- term_2 >= term_1'}
      - {name: s173, rule: trichotomy, with: ['term_1 - term_2', '0'], valid: '|- term_1 - term_2 < 0, term_1 = term_2, term_1 - term_2 > 0'}
      - {name: s174, rule: resolution, uses: [s168, s172, s173], valid: 'P(true) = 1 |- term_1 = term_2'}
      - {name: s175, rule: CONS, uses: [s1, s174], PHL: '{ P(true) = 1 } skip { term_1 = term_2 }'}
  # needs phl-certificate/2 for the rule 'lemma'
  - name: commitment_hides
    witness:
      parameters: {q: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      program code_1 { choose@which <- commit@which; Known[*] <- 0; M <- message(S, choose@which); R <-$ uniform(0, 2^256 - 1); hash@x <- M * 2^256 + R; if Known[hash@x] = 0 then { Table@drawn <-$ uniform(0, 2^256 - 1); Table[hash@x] <- Table@drawn; Known[hash@x] <- 1 }; C <- Table[hash@x]; S <- learn(S, C); queries }
      def term_1 = pt[commit@which <- 0; code_1](P(says_one));
      def term_2 = pt[commit@which <- 1; code_1](P(says_one));
      program code_2 { choose@which <- pretend@which; Known[*] <- 0; M <- message(S, choose@which); R <-$ uniform(0, 2^256 - 1); C <-$ uniform(0, 2^256 - 1); S <- learn(S, C); queries }
      def term_3 = pt[pretend@which <- 0; code_2](P(says_one));
      def term_4 = pt[pretend@which <- 1; code_2](P(says_one));
      def term_5 = ite(term_1 >= term_3, term_1 - term_3, term_3 - term_1);
      def term_6 = pt[pretend@which <- 0; code_2](P(Known[2^256 * M + R] != 0));
      def term_7 = ite(term_1 >= term_2, term_1 - term_2, term_2 - term_1);
      def term_8 = ite(term_2 >= term_4, term_2 - term_4, term_4 - term_2);
      def term_9 = pt[pretend@which <- 1; code_2](P(Known[2^256 * M + R] != 0));
    steps:
      - {name: s1, rule: SKIP, PHL: '{ abs(term_1 - term_2) <= 2 * q / 2^256 } skip { abs(term_1 - term_2) <= 2 * q / 2^256 }'}
      - {name: s2, rule: where, valid: '|- q >= 0'}
      - {name: s3, rule: lemma, cites: it_is_rarely_hashed, with: ['side', '0'], valid: '|- q >= 0 and P(true) = 1 -> pt[pretend@which <- 0; code_2](P(Known[M * 2^256 + R] != 0)) <= q / 2^256'}
      - {name: s4, rule: lemma, cites: commitment_until_it_is_hashed, with: ['side', '0'], valid: '|- P(true) = 1 -> abs(term_1 - term_3) <= pt[pretend@which <- 0; code_2](P(Known[M * 2^256 + R] != 0))'}
      - {name: s5, rule: lemma, cites: pretences_are_alike, valid: '|- P(true) = 1 -> term_3 = term_4'}
      - {name: s6, rule: lemma, cites: commitment_until_it_is_hashed, with: ['side', '1'], valid: '|- P(true) = 1 -> abs(term_2 - term_4) <= pt[pretend@which <- 1; code_2](P(Known[M * 2^256 + R] != 0))'}
      - {name: s7, rule: lemma, cites: it_is_rarely_hashed, with: ['side', '1'], valid: '|- q >= 0 and P(true) = 1 -> pt[pretend@which <- 1; code_2](P(Known[M * 2^256 + R] != 0)) <= q / 2^256'}
      - {name: s8, rule: arithmetic, with: ['1', '3', '2', '1/2^255', '-1', '1', '-2', '1/2^255'], valid: 'term_4 <= term_2, term_3 > term_1, term_5 <= term_6, q >= 2^256 * term_6, term_3 = term_4, term_1 = term_2 + term_7, term_3 = term_1 + term_5 |- q >= 2^255 * term_7'}
      - {name: s9, rule: definition, with: ['term_8'], valid: 'term_2 < term_4 |- term_8 = term_4 - term_2'}
      - {name: s10, rule: arithmetic, with: ['-1', '2', '1', '1/2^256', '-1', '1', '1/2^256', '1', '-1', '1/2^255'], valid: 'term_4 = term_2 + term_8, term_3 > term_1, term_5 <= term_6, q >= 2^256 * term_6, term_3 = term_4, term_8 <= term_9, q >= 2^256 * term_9, term_1 = term_2 + term_7, term_3 = term_1 + term_5 |- q >= 2^255 * term_7'}
      - {name: s11, rule: definition, with: ['term_5'], valid: 'term_1 < term_3 |- term_5 = term_3 - term_1'}
      - {name: s12, rule: definition, with: ['term_5'], valid: 'term_1 >= term_3 |- term_5 = term_1 - term_3'}
      - {name: s13, rule: arithmetic, with: ['1', '2', '1/2^255', '-2', '2', '1', '2', '1/2^255'], valid: 'term_1 >= term_2, term_5 <= term_6, q >= 2^256 * term_6, term_3 = term_4, term_4 <= term_2, term_1 = term_2 + term_7, term_3 + term_5 = term_1 |- q >= 2^255 * term_7'}
      - {name: s14, rule: arithmetic, with: ['1', '2^256', '-2^256', '2^256', '1', '2^256', '2^256', '-2^256', '2'], valid: 'q >= 2^256 * term_6, term_5 <= term_6, term_3 = term_4, term_8 <= term_9, q >= 2^256 * term_9, term_1 = term_2 + term_7, term_3 + term_5 = term_1, term_4 = term_2 + term_8 |- q >= 2^255 * term_7'}
      - {name: s15, rule: resolution, uses: [s13, s9, s14], valid: 'term_6 >= term_5, q >= 2^256 * term_6, term_3 = term_4, term_9 >= term_8, q >= 2^256 * term_9, term_1 = term_2 + term_7, term_1 >= term_2, term_3 + term_5 = term_1 |- q >= 2^255 * term_7'}
      - {name: s16, rule: definition, with: ['term_7'], valid: 'term_1 >= term_2 |- term_7 = term_1 - term_2'}
      - {name: s17, rule: resolution, uses: [s8, s9, s10, s11, s12, s15, s16], valid: 'term_6 >= term_5, q >= 2^256 * term_6, term_3 = term_4, term_9 >= term_8, q >= 2^256 * term_9, term_1 >= term_2 |- q >= 2^255 * term_7'}
      - {name: s18, rule: definition, with: ['term_7'], valid: 'term_1 < term_2 |- term_7 = term_2 - term_1'}
      - {name: s19, rule: arithmetic, with: ['1', '1/2', '1', '1', '1/2^256', '-1/2', '1', '1/2^256'], valid: 'term_3 <= term_1, term_1 < term_2, term_3 = term_4, term_8 <= term_9, q >= 2^256 * term_9, term_1 + term_7 = term_2, term_4 + term_8 = term_2 |- q >= 2^255 * term_7'}
      - {name: s20, rule: arithmetic, with: ['1', '2^256', '1', '2^256', '2^256', '-2^256', '-2^256', '2^256', '2'], valid: 'q >= 2^256 * term_9, term_5 <= term_6, q >= 2^256 * term_6, term_3 = term_4, term_8 <= term_9, term_1 + term_7 = term_2, term_3 = term_1 + term_5, term_4 + term_8 = term_2 |- q >= 2^255 * term_7'}
      - {name: s21, rule: resolution, uses: [s19, s11, s20], valid: 'term_3 = term_4, term_9 >= term_8, q >= 2^256 * term_9, term_1 + term_7 = term_2, term_6 >= term_5, q >= 2^256 * term_6, term_4 + term_8 = term_2 |- term_1 >= term_2, q >= 2^255 * term_7'}
      - {name: s22, rule: definition, with: ['term_8'], valid: 'term_2 >= term_4 |- term_8 = term_2 - term_4'}
      - {name: s23, rule: arithmetic, with: ['1', '1', '3', '2', '1/2^255', '-1', '-2', '1/2^255'], valid: 'term_3 <= term_1, term_3 = term_4, term_4 > term_2, term_8 <= term_9, q >= 2^256 * term_9, term_1 + term_7 = term_2, term_4 = term_2 + term_8 |- q >= 2^255 * term_7'}
      - {name: s24, rule: arithmetic, with: ['1', '2^256', '2^256', '2^257', '2^256', '1', '-2^256', '-2^256', '-2^256', '2'], valid: 'q >= 2^256 * term_6, term_5 <= term_6, term_3 = term_4, term_4 > term_2, term_8 <= term_9, q >= 2^256 * term_9, term_1 + term_7 = term_2, term_3 = term_1 + term_5, term_4 = term_2 + term_8 |- q >= 2^255 * term_7'}
      - {name: s25, rule: resolution, uses: [s2, s3, s4, s5, s6, s7, s17, s18, s21, s22, s9, s23, s11, s24], valid: 'P(true) = 1 |- abs(term_1 - term_2) <= 2 * q / 2^256'}
      - {name: s26, rule: CONS, uses: [s1, s25], PHL: '{ P(true) = 1 } skip { abs(term_1 - term_2) <= 2 * q / 2^256 }'}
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
      program code_3 { H <- Table[hash@x]; S <- learn(S, H); I <- I + 1 }
      def term_1 = first(S) * 2^256 + (first_coins(S) mod 2^256);
      def term_2 = second(S) * 2^256 + (second_coins(S) mod 2^256);
      program code_4 { U <- Table[hash@x]; hash@x <- term_2; code_2; V <- Table[hash@x] }
      program code_5 { while I <= q do { hash@x <- ask(S); code_2; code_3 }; hash@x <- term_1; code_2; code_4 }
      def term_3 = pt[Known[*] <- 0; I <- 1; code_5](P(first(S) != second(S) and U = V));
      def fact_1 = exists k. exists k1. not (Known[k] = 0) and not (Known[k1] = 0) and Table[k] + -1 * Table[k1] = 0 and not (k + -1 * k1 = 0);
      def term_4 = sum[k = 0 .. 2^256 - 1]([exists k1. k + -1 * Table[k1] = 0 and not (Known[k1] = 0)]);
      def term_5 = 1/2^256 + max(0, sum[k = 1 .. q](k / 2^256 - 1/2^256));
      def term_6 = ite(fact_1, 1, ite(term_4 <= 0, min(1, term_5), 1));
      def term_7 = ite(exists k. exists k1. false and false and Table[k] + -1 * Table[k1] = 0 and not (k + -1 * k1 = 0), 1, ite(sum[k = 0 .. 2^256 - 1]([exists k1. k + -1 * Table[k1] = 0 and false]) <= 0, min(1, term_5), 1));
      def term_8 = 1/2^256 + max(0, sum[k = I .. q](k / 2^256 - 1/2^256));
      def term_9 = ite(fact_1, 1, ite(term_4 <= I - 1, min(1, term_8), 1));
      def fact_2 = q + 1 >= I and I >= 1 and (I = 1 or q + 1 >= I);
      def term_10 = ite(term_1 = term_1, sample_30, Table[term_1]);
      def term_11 = ite(term_2 = term_1, sample_30, Table[term_2]);
      def term_12 = sum[k = 0 .. 2^256 - 1]([first(S) != second(S) and term_10 + -1 * ite(term_2 = term_2, k, term_11) = 0]);
      def term_13 = 2^256 * first(S) + (first_coins(S) mod 2^256);
      def term_14 = 2^256 * second(S) + (second_coins(S) mod 2^256);
      def term_15 = [first(S) != second(S) and sample_30 = ite(term_13 = term_14, sample_30, Table[term_14])];
      def term_16 = ite(term_13 = term_14, 1, Known[term_14]);
      def term_17 = sum[k = 0 .. 2^256 - 1]([first(S) != second(S) and k = sample_30]);
      def term_18 = ite(term_16 = 0, term_17 / 2^256, term_15);
      def term_19 = ite(term_2 = term_1, 1, Known[term_2]);
      def term_20 = sum[k = 0 .. 2^256 - 1](ite(term_19 = 0, sum[k1 = 0 .. 2^256 - 1]([first(S) != second(S) and ite(term_1 = term_1, k, Table[term_1]) + -1 * ite(term_2 = term_2, k1, ite(term_2 = term_1, k, Table[term_2])) = 0]) / 2^256, [first(S) != second(S) and ite(term_1 = term_1, k, Table[term_1]) + -1 * ite(term_2 = term_1, k, Table[term_2]) = 0]));
      def term_21 = sum[k = 0 .. 2^256 - 1](ite(term_16 = 0, sum[k1 = 0 .. 2^256 - 1]([first(S) != second(S) and k = k1]) / 2^256, [first(S) != second(S) and k = ite(term_13 = term_14, k, Table[term_14])]));
      def term_22 = sum[k = 0 .. 2^256 - 1]([first(S) != second(S) and k = Table[term_13]]);
      def term_23 = [first(S) != second(S) and Table[term_14] = Table[term_13]];
      def term_24 = ite(Known[term_14] = 0, term_22 / 2^256, term_23);
      def term_25 = ite(Known[term_13] = 0, term_21 / 2^256, term_24);
      def term_26(k) = -1 * ite(term_2 = term_2, k, Table[term_2]);
      def term_27 = sum[k = 0 .. 2^256 - 1]([first(S) != second(S) and Table[term_1] + term_26(k) = 0]);
      def term_28 = [first(S) != second(S) and Table[term_1] + -1 * Table[term_2] = 0];
      def term_29 = ite(Known[term_1] = 0, term_20 / 2^256, ite(Known[term_2] = 0, term_27 / 2^256, term_28));
      def term_30 = ite(sum[k = I .. q](k / 2^256 - 1/2^256) >= 0, sum[k = I .. q](k / 2^256 - 1/2^256), 0);
      def term_31 = sum[k = 0 .. 2^256 - 1](1 - [forall k1. Known[k1] = 0 or k != Table[k1]]);
      def term_32 = ite(term_30 >= (2^256 - 1)/2^256, 1, term_30 + 1/2^256);
      def fact_3 = forall k. forall k1. Known[k1] = 0 or Known[k] = 0 or Table[k] != Table[k1] or k = k1;
      def term_33 = ite(fact_3, ite(I > term_31, term_32, 1), 1);
      def fact_4 = (fact_2 and not (I <= q)) and 0 <= index_1 <= 2^256 - 1;
      def term_34 = [0 <= any_23 <= 2^256 - 1 and any_23 - any_23 = 0 and true] * 1;
      def fact_5 = (fact_2 and not (I <= q)) and 0 <= index_1 <= 0;
      def term_35 = [0 <= any_23 <= 2^256 - 1 and any_23 - any_23 = 0 and 0 = index_1];
      def term_36 = sum[k = 0 .. 2^256 - 1]([k - any_23 = 0] * 1);
      def term_37 = sum[k = 0 .. 0]([k = 0 and any_23 >= 0 and any_23 < 2^256]);
      def term_38 = [index_1 = 0 and any_23 >= 0 and any_23 < 2^256];
      def term_39 = [any_23 >= 0 and any_23 < 2^256];
      def term_40 = [index_1 + 1 > 0] * term_39 - [index_1 > 0] * term_39;
      def term_41 = sum[k = 0 .. 2^256 - 1]([Table[term_14] + -1 * k = 0]);
      def term_42 = ite(term_1 = term_1, sample_25, Table[term_1]);
      def term_43 = ite(term_2 = term_1, sample_25, Table[term_2]);
      def term_44 = sum[k = 0 .. 2^256 - 1]([first(S) != second(S) and term_42 + -1 * ite(term_2 = term_2, k, term_43) = 0]);
      def term_45 = ite(term_13 = term_14, sample_25, Table[term_14]);
      def term_46 = [first(S) != second(S) and sample_25 = term_45];
      def term_47 = sum[k = 0 .. 2^256 - 1]([first(S) != second(S) and k = sample_25]);
      def term_48 = ite(term_16 = 0, term_47 / 2^256, term_46);
      def term_49 = ite(term_19 = 0, term_44 / 2^256, [first(S) != second(S) and term_42 + -1 * term_43 = 0]);
      def fact_6 = (fact_2 and not (I <= q)) and Known[term_1] = 0;
      def fact_7 = (fact_6 and Known[term_14] != 0) and 0 <= sample_25 <= 2^256 - 1;
      def fact_8 = not fact_1 and Table[term_14] != sample_25;
      def fact_9 = (fact_6 and Known[term_14] != 0) and (not fact_1 and term_4 <= I - 1);
      def term_50 = [first(S) != second(S) and sample_26 = ite(term_13 = term_14, sample_26, Table[term_14])];
      def term_51 = sum[k = 0 .. 2^256 - 1]([first(S) != second(S) and k = sample_26]);
      def term_52 = ite(term_16 = 0, term_51 / 2^256, term_50);
      def fact_10 = (fact_6 and not (Known[term_14] != 0)) and 0 <= sample_26 <= 2^256 - 1;
      def term_53 = ite(term_1 = term_1, sample_26, Table[term_1]);
      def term_54 = ite(term_2 = term_1, sample_26, Table[term_2]);
      def term_55 = [0 <= any_24 <= 2^256 - 1 and any_24 - any_24 = 0 and true] * 1;
      def term_56 = [0 <= any_24 <= 2^256 - 1 and any_24 - any_24 = 0 and 0 = index_1];
      def term_57 = sum[k = 0 .. 2^256 - 1]([k - any_24 = 0] * 1);
      def term_58 = sum[k = 0 .. 0]([k = 0 and any_24 >= 0 and any_24 < 2^256]);
      def term_59 = [index_1 = 0 and any_24 >= 0 and any_24 < 2^256];
      def term_60 = [any_24 >= 0 and any_24 < 2^256];
      def term_61 = [index_1 + 1 > 0] * term_60 - [index_1 > 0] * term_60;
      def term_62 = sum[k = 0 .. 2^256 - 1]([sample_26 + -1 * k = 0]);
      def term_63 = [first(S) != second(S) and sample_26 = sample_27];
      def fact_11 = (fact_10 and term_19 = 0) and (not fact_1 and term_4 <= I - 1);
      def term_64 = sum[k = 0 .. 2^256 - 1]([first(S) != second(S) and term_53 + -1 * ite(term_2 = term_2, k, term_54) = 0]);
      def term_65 = ite(term_19 = 0, term_64 / 2^256, [first(S) != second(S) and term_53 + -1 * term_54 = 0]);
      def fact_12 = (fact_6 and not (Known[term_14] != 0)) and (not fact_1 and term_4 <= I - 1);
      def term_66 = [0 <= any_25 <= 2^256 - 1 and any_25 - any_25 = 0 and true] * 1;
      def term_67 = [0 <= any_25 <= 2^256 - 1 and any_25 - any_25 = 0 and 0 = index_1];
      def term_68 = sum[k = 0 .. 2^256 - 1]([k - any_25 = 0] * 1);
      def term_69 = sum[k = 0 .. 0]([k = 0 and any_25 >= 0 and any_25 < 2^256]);
      def term_70 = [index_1 = 0 and any_25 >= 0 and any_25 < 2^256];
      def term_71 = [any_25 >= 0 and any_25 < 2^256];
      def term_72 = [index_1 + 1 > 0] * term_71 - [index_1 > 0] * term_71;
      def term_73 = sum[k = 0 .. 2^256 - 1]([Table[term_13] + -1 * k = 0]);
      def term_74 = [first(S) != second(S) and Table[term_13] = sample_28];
      def fact_13 = (fact_2 and not (I <= q)) and not (Known[term_1] = 0);
      def fact_14 = (fact_13 and Known[term_2] = 0) and (not fact_1 and term_4 <= I - 1);
      def fact_15 = forall k. forall k1. not (not (Known[k1] = 0) and not (Known[k] = 0) and Table[k] + -1 * Table[k1] = 0 and not (k + -1 * k1 = 0));
      def fact_16 = exists k. exists k1. Known[k1] != 0 and Known[k] != 0 and Table[k] = Table[k1] and k != k1;
      def term_75 = sum[k = I + 1 .. q](-1/2^256 + 1/2^256 * k);
      def term_76 = sum[k = 0 .. 2^256 - 1](ite(exists k1. exists k2. not (ite(k1 = hash@x, 1, Known[k1]) = 0) and not (ite(k2 = hash@x, 1, Known[k2]) = 0) and ite(k1 = hash@x, k, Table[k1]) + -1 * ite(k2 = hash@x, k, Table[k2]) = 0 and not (k1 + -1 * k2 = 0), 1, ite(sum[k1 = 0 .. 2^256 - 1]([exists k2. k1 + -1 * ite(k2 = hash@x, k, Table[k2]) = 0 and not (ite(k2 = hash@x, 1, Known[k2]) = 0)]) <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_75)), 1))) / 2^256;
      def term_77 = ite(fact_1, 1, ite(term_4 <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_75)), 1));
      def term_78 = ite(Known[hash@x] = 0, term_76, term_77);
      def term_79 = sum[k = 0 .. 2^256 - 1](ite(exists k1. exists k2. not (ite(k1 = ask(S), 1, Known[k1]) = 0) and not (ite(k2 = ask(S), 1, Known[k2]) = 0) and ite(k1 = ask(S), k, Table[k1]) + -1 * ite(k2 = ask(S), k, Table[k2]) = 0 and not (k1 + -1 * k2 = 0), 1, ite(sum[k1 = 0 .. 2^256 - 1]([exists k2. k1 + -1 * ite(k2 = ask(S), k, Table[k2]) = 0 and not (ite(k2 = ask(S), 1, Known[k2]) = 0)]) <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_75)), 1)));
      def term_80 = ite(Known[ask(S)] = 0, term_79 / 2^256, term_77);
      def term_81 = ite(exists k. exists k1. not (ite(k = hash@x, 1, Known[k]) = 0) and not (ite(k1 = hash@x, 1, Known[k1]) = 0) and ite(k = hash@x, Table@drawn, Table[k]) + -1 * ite(k1 = hash@x, Table@drawn, Table[k1]) = 0 and not (k + -1 * k1 = 0), 1, ite(sum[k = 0 .. 2^256 - 1]([exists k1. k + -1 * ite(k1 = hash@x, Table@drawn, Table[k1]) = 0 and not (ite(k1 = hash@x, 1, Known[k1]) = 0)]) <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_75)), 1));
      def term_82 = ite(exists k. exists k1. not (ite(k = hash@x, 1, Known[k]) = 0) and not (ite(k1 = hash@x, 1, Known[k1]) = 0) and Table[k] + -1 * Table[k1] = 0 and not (k + -1 * k1 = 0), 1, ite(sum[k = 0 .. 2^256 - 1]([exists k1. k + -1 * Table[k1] = 0 and not (ite(k1 = hash@x, 1, Known[k1]) = 0)]) <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_75)), 1));
      def fact_17 = forall k. forall k1. ite(ask(S) = k1, 1, Known[k1]) = 0 or k = k1 or ite(ask(S) = k, 1, Known[k]) = 0 or ite(ask(S) = k, sample_34, Table[k]) != ite(ask(S) = k1, sample_34, Table[k1]);
      def term_83 = sum[k = 0 .. 2^256 - 1](1 - [forall k1. ite(ask(S) = k1, 1, Known[k1]) = 0 or k != ite(ask(S) = k1, sample_34, Table[k1])]);
      def term_84 = ite(sum[k = I + 1 .. q](k / 2^256 - 1/2^256) >= 0, sum[k = I + 1 .. q](k / 2^256 - 1/2^256), 0);
      def term_85 = ite(term_84 >= (2^256 - 1)/2^256, 1, term_84 + 1/2^256);
      def term_86 = ite(fact_17, ite(I >= term_83, term_85, 1), 1);
      def term_87 = sum[k = 0 .. 2^256 - 1](ite(forall k1. forall k2. ite(ask(S) = k2, 1, Known[k2]) = 0 or k1 = k2 or ite(ask(S) = k1, 1, Known[k1]) = 0 or ite(ask(S) = k1, k, Table[k1]) != ite(ask(S) = k2, k, Table[k2]), ite(I >= sum[k1 = 0 .. 2^256 - 1](1 - [forall k2. ite(ask(S) = k2, 1, Known[k2]) = 0 or k1 != ite(ask(S) = k2, k, Table[k2])]), term_85, 1), 1));
      def term_88 = ite(fact_3, ite(I >= term_31, term_85, 1), 1);
      def term_89 = ite(Known[ask(S)] = 0, term_87 / 2^256, term_88);
      def term_90 = sum[k = I .. q](k) / 2^256 - ite(q >= I, q + 1 - I, 0) / 2^256;
      def term_91 = (index_1 * index_1 / 2 - index_1 / 2) * 1;
      def term_92 = 3 * I / 2^257 + q * q / 2^257 - q / 2^257 - I * I / 2^257 - 1/2^256;
      def term_93 = -1/2^256 - q / 2^257 + 3 * I / 2^257 + q * q / 2^257 - I * I / 2^257;
      def term_94 = sum[k = I + 1 .. q](k) / 2^256 - ite(q > I, q - I, 0) / 2^256;
      def fact_18 = ((fact_2 and I <= q) and I <= q) and q <= I;
      def term_95 = -(q / 2^257) + I / 2^257 + q * q / 2^257 - I * I / 2^257;
      def term_96 = I + 2^256 * sum[k = I + 1 .. q](k / 2^256 - 1/2^256);
      def term_97 = 2^256 * sum[k = I .. q](k / 2^256 - 1/2^256) + 1;
      def term_98 = [sum[k = I + 1 .. q](k / 2^256 - 1/2^256) >= 0];
      def fact_19 = (fact_2 and I <= q) and Known[ask(S)] = 0;
      def fact_20 = forall k. forall k1. ite(ask(S) = k1, 1, Known[k1]) = 0 or k = k1 or ite(ask(S) = k, 1, Known[k]) = 0 or ite(ask(S) = k, sample_33, Table[k]) != ite(ask(S) = k1, sample_33, Table[k1]);
      def term_99 = sum[k = 0 .. 2^256 - 1](1 - [forall k1. ite(ask(S) = k1, 1, Known[k1]) = 0 or k != ite(ask(S) = k1, sample_33, Table[k1])]);
      def term_100 = ite(fact_20, ite(I >= term_99, term_85, 1), 1);
      def fact_21(k) = exists k1. ite(ask(S) = k1, 1, Known[k1]) != 0 and k != k1 and ite(ask(S) = k, 1, Known[k]) != 0 and ite(ask(S) = k, sample_33, Table[k]) = ite(ask(S) = k1, sample_33, Table[k1]);
      def term_101(k) = -1 * ite(k = ask(S), sample_33, Table[k]);
      def fact_22 = exists k. exists k1. not (ite(k = ask(S), 1, Known[k]) = 0) and not (ite(k1 = ask(S), 1, Known[k1]) = 0) and ite(k = ask(S), sample_33, Table[k]) + term_101(k1) = 0 and not (k + -1 * k1 = 0);
      def term_102 = sum[k = 0 .. 2^256 - 1]([exists k1. k + term_101(k1) = 0 and not (ite(k1 = ask(S), 1, Known[k1]) = 0)]);
      def term_103 = ite(fact_22, 1, ite(term_102 <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_75)), 1));
      def fact_23 = forall k. Known[k] = 0 or Table[k] != sample_33;
      def fact_24 = ((fact_2 and I <= q) and 0 <= index_1 <= 2^256 - 1) and index_1 = any_26;
      def term_104 = [0 <= any_26 <= 2^256 - 1 and any_26 - any_26 = 0 and true] * 1;
      def term_105 = [0 <= any_26 <= 2^256 - 1 and any_26 - any_26 = 0 and 0 = index_1];
      def term_106 = sum[k = 0 .. 2^256 - 1]([k - any_26 = 0] * 1);
      def term_107 = sum[k = 0 .. 0]([k = 0 and any_26 >= 0 and any_26 < 2^256]);
      def term_108 = [index_1 = 0 and any_26 >= 0 and any_26 < 2^256];
      def term_109 = [any_26 >= 0 and any_26 < 2^256];
      def term_110 = [index_1 + 1 > 0] * term_109 - [index_1 > 0] * term_109;
      def term_111 = sum[k = 0 .. 2^256 - 1]([sample_33 + -1 * k = 0]);
      def term_112 = [forall k. Known[k] = 0 or Table[k] != value_3];
      def fact_25 = forall k. ite(ask(S) = k, 1, Known[k]) = 0 or ite(ask(S) = k, sample_33, Table[k]) != value_3;
      def term_113 = [sample_33 = value_3] + [fact_25];
      def fact_26(k) = not (ite(ask(S) + -1 * k = 0, 1, Known[k]) = 0);
      def term_114(k) = ite(ask(S) + -1 * k = 0, sample_33, Table[k]);
      def term_115 = witness[k](not (not (fact_26(k) and term_114(k) - value_3 = 0)));
      def term_116 = witness[k](ite(ask(S) = k, 1, Known[k]) != 0 and ite(ask(S) = k, sample_33, Table[k]) = value_3);
      def term_117 = ite(ask(S) = term_116, sample_33, Table[term_116]);
      def term_118 = ite(ask(S) = term_116, 1, Known[term_116]);
      def fact_27 = fact_19 and 0 <= sample_33 <= 2^256 - 1;
      def fact_28 = not fact_1 and not (exists k. sample_33 + -1 * Table[k] = 0 and not (Known[k] = 0));
      def fact_29 = fact_27 and (fact_28 and term_4 <= I - 1);
      def term_119 = ite(ask(S) = witness[k](fact_21(k)), 1, Known[witness[k](fact_21(k))]);
      def term_120 = ite(ask(S) = witness[k](fact_21(k)), sample_33, Table[witness[k](fact_21(k))]);
      def fact_30(k) = forall k1. not (fact_26(k1) and not (k + -1 * k1 = 0) and not (ite(ask(S) + -1 * k = 0, 1, Known[k]) = 0) and ite(ask(S) + -1 * k = 0, sample_33, Table[k]) + -1 * term_114(k1) = 0);
      def fact_31(k) = fact_26(k) and term_119 != 0 and not (k - witness[k1](fact_21(k1)) = 0) and term_114(k) - term_120 = 0;
      def term_121 = witness[k](ite(ask(S) = k, 1, Known[k]) != 0 and term_119 != 0 and k != witness[k1](fact_21(k1)) and ite(ask(S) = k, sample_33, Table[k]) = term_120);
      def term_122 = ite(ask(S) = term_121, sample_33, Table[term_121]);
      def term_123 = sample_33 - Table[witness[k](fact_21(k))];
      def term_124 = Table[witness[k](fact_21(k))] - Table[term_121];
      def term_125 = ite(ask(S) = term_121, 1, Known[term_121]);
      def fact_32 = fact_19 and (not fact_1 and term_4 <= I - 1);
      def fact_33 = ((fact_2 and I <= q) and Known[ask(S)] != 0) and (not fact_1 and term_4 <= I - 1);
      def term_126 = ite(term_2 = hash@x, 1, Known[term_2]);
      def term_127 = sum[k = 0 .. 2^256 - 1](ite(term_126 = 0, sum[k1 = 0 .. 2^256 - 1]([first(S) != second(S) and ite(hash@x = hash@x, k, Table[hash@x]) + -1 * ite(term_2 = term_2, k1, ite(term_2 = hash@x, k, Table[term_2])) = 0]) / 2^256, [first(S) != second(S) and ite(hash@x = hash@x, k, Table[hash@x]) + -1 * ite(term_2 = hash@x, k, Table[term_2]) = 0])) / 2^256;
      def term_128 = sum[k = 0 .. 2^256 - 1]([first(S) != second(S) and Table[hash@x] + term_26(k) = 0]) / 2^256;
      def term_129 = [first(S) != second(S) and Table[hash@x] + -1 * Table[term_2] = 0];
      def term_130 = ite(Known[term_2] = 0, term_128, term_129);
      def term_131 = ite(Known[hash@x] = 0, term_127, term_130);
      def term_132 = ite(hash@x = hash@x, Table@drawn, Table[hash@x]);
      def term_133 = ite(term_126 = 0, sum[k = 0 .. 2^256 - 1]([first(S) != second(S) and term_132 + -1 * ite(term_2 = term_2, k, ite(term_2 = hash@x, Table@drawn, Table[term_2])) = 0]) / 2^256, [first(S) != second(S) and term_132 + -1 * ite(term_2 = hash@x, Table@drawn, Table[term_2]) = 0]);
      def term_134 = ite(Known[term_2] = 0, sum[k = 0 .. 2^256 - 1]([first(S) != second(S) and U + term_26(k) = 0]) / 2^256, [first(S) != second(S) and U + -1 * Table[term_2] = 0]);
      def term_135 = sum[k = 0 .. 2^256 - 1]([first(S) != second(S) and U + -1 * ite(hash@x = hash@x, k, Table[hash@x]) = 0]) / 2^256;
      def term_136 = [first(S) != second(S) and U - Table[hash@x] = 0];
      def term_137 = ite(Known[hash@x] = 0, term_135, term_136);
      def term_138 = [first(S) != second(S) and U + -1 * term_132 = 0];
      def term_139 = [first(S) != second(S) and U = V];
      def term_140 = ite(sum[k = 1 .. q](k / 2^256 - 1/2^256) >= 0, sum[k = 1 .. q](k / 2^256 - 1/2^256), 0);
      def term_141 = ite(term_140 >= (2^256 - 1)/2^256, 1, term_140 + 1/2^256);
      def term_142 = sum[k = 1 .. q](k) / 2^256 - ite(q >= 1, q, 0) / 2^256;
      def term_143 = 3 * q / 2^257 + q * q / 2^257 + 1/2^256;
      def term_144 = pt[Known[*] <- 0; I <- 1; code_5](term_139);
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_3 <= (q + 2) * (q + 1) / 2^257 } skip { term_3 <= (q + 2) * (q + 1) / 2^257 }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_6) = term_7'}
      - {name: s3, rule: pt-assign, pt: '|- pt[I <- 1](term_9) = term_6'}
      - {name: s4, rule: AS, PHL_d: '{ q >= I >= 1 } hash@x <- ask(S) { q >= I and hash@x = ask(S) and I >= 1 }'}
      - {name: s5, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^256 - 1 -> q >= I and I >= 1 and hash@x = ask(S) } Table@drawn <-$ uniform(0, 2^256 - 1) { q >= I and I >= 1 and hash@x = ask(S) }'}
      - {name: s6, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^256) and (q < I or hash@x != ask(S) or I < 1))'], valid: 'not (witness[k](not (not (k >= 0 and not (k >= 2^256) and (q < I or hash@x != ask(S) or I < 1)))) >= 0 and not (witness[k](not (not (k >= 0 and not (k >= 2^256) and (q < I or hash@x != ask(S) or I < 1)))) >= 2^256) and (q < I or hash@x != ask(S) or I < 1)) |- forall k. k < 0 or k >= 2^256 or q >= I and hash@x = ask(S) and I >= 1'}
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
      - {name: s17, rule: AS, PHL_d: '{ q >= I >= 0 } H <- Table[hash@x] { q >= I >= 0 }'}
      - {name: s18, rule: arithmetic, with: ['1', '1'], valid: 'I >= 1 |- I >= 0'}
      - {name: s19, rule: resolution, uses: [s18], valid: 'q >= I and I >= 1 and hash@x = ask(S) |- q >= I >= 0'}
      - {name: s20, rule: CONS, uses: [s17, s19], PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } H <- Table[hash@x] { q >= I >= 0 }'}
      - {name: s21, rule: AS, PHL_d: '{ q >= I >= 0 } S <- learn(S, H) { q >= I >= 0 }'}
      - {name: s22, rule: AS, PHL_d: '{ q + 1 >= I + 1 and I + 1 >= 1 and (I + 1 = 1 or q + 1 >= I + 1) } I <- I + 1 { fact_2 }'}
      - {name: s23, rule: resolution, valid: 'q >= I >= 0 |- q + 1 >= I + 1 and I + 1 >= 1 and (I + 1 = 1 or q + 1 >= I + 1)'}
      - {name: s24, rule: CONS, uses: [s22, s23], PHL_d: '{ q >= I >= 0 } I <- I + 1 { fact_2 }'}
      - {name: s25, rule: SEQ, uses: [s21, s24], PHL_d: '{ q >= I >= 0 } S <- learn(S, H); I <- I + 1 { fact_2 }'}
      - {name: s26, rule: SEQ, uses: [s20, s25], PHL_d: '{ q >= I and I >= 1 and hash@x = ask(S) } code_3 { fact_2 }'}
      - {name: s27, rule: SEQ, uses: [s16, s26], PHL_d: '{ q >= I and hash@x = ask(S) and I >= 1 } code_2; code_3 { fact_2 }'}
      - {name: s28, rule: SEQ, uses: [s4, s27], PHL_d: '{ q >= I >= 1 } hash@x <- ask(S); code_2; code_3 { fact_2 }'}
      - {name: s29, rule: CONS, uses: [s28], PHL_d: '{ fact_2 and I <= q } hash@x <- ask(S); code_2; code_3 { fact_2 }'}
      - {name: s30, rule: resolution, valid: '|- [first(S) != second(S) and term_10 + -1 * ite(term_2 = term_2, sample_31, term_11) = 0] <= 1'}
      - {name: s31, rule: sum-bound, uses: [s30], with: ['sample_31', '-(1 * sample_31)', '-1', 'term_12'], valid: '|- (true -> -1 * term_12 >= -2^256) and (false -> -1 * term_12 = 0)'}
      - {name: s32, rule: resolution, uses: [s31], valid: '|- 1 * term_12 / 2^256 <= 1'}
      - {name: s33, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_15 <= 1, term_15 = term_18 |- term_18 <= 1'}
      - {name: s34, rule: definition, with: ['term_18'], valid: 'term_16 != 0 |- term_18 = term_15'}
      - {name: s35, rule: definition, with: ['term_18'], valid: 'term_16 = 0 |- term_18 = term_17 / 2^256'}
      - {name: s36, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_17 <= 2^256, term_17 = 2^256 * term_18 |- term_18 <= 1'}
      - {name: s37, rule: resolution, uses: [s32, s33, s34, s35, s36], valid: '|- ite(term_19 = 0, term_12 / 2^256, [first(S) != second(S) and term_10 + -1 * term_11 = 0]) <= 1'}
      - {name: s38, rule: sum-bound, uses: [s37], with: ['sample_30', '-(1 * sample_30)', '-1', 'term_20'], valid: '|- (true -> -1 * term_20 >= -2^256) and (false -> -1 * term_20 = 0)'}
      - {name: s39, rule: resolution, uses: [s38], valid: '|- 1 * term_20 / 2^256 <= 1'}
      - {name: s40, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_21 <= 2^256, term_21 = 2^256 * term_25 |- term_25 <= 1'}
      - {name: s41, rule: definition, with: ['term_25'], valid: 'Known[term_13] = 0 |- term_25 = term_21 / 2^256'}
      - {name: s42, rule: definition, with: ['term_25'], valid: 'Known[term_13] != 0 |- term_25 = term_24'}
      - {name: s43, rule: resolution, valid: '|- [first(S) != second(S) and Table[term_1] + -1 * ite(term_2 = term_2, sample_32, Table[term_2]) = 0] <= 1'}
      - {name: s44, rule: sum-bound, uses: [s43], with: ['sample_32', '-(1 * sample_32)', '-1', 'term_27'], valid: '|- (true -> -1 * term_27 >= -2^256) and (false -> -1 * term_27 = 0)'}
      - {name: s45, rule: resolution, uses: [s44], valid: '|- 1 * term_27 / 2^256 <= 1'}
      - {name: s46, rule: arithmetic, with: ['1', '2^256', '1', '2^256'], valid: 'term_22 <= 2^256, term_24 = term_25, term_22 = 2^256 * term_24 |- term_25 <= 1'}
      - {name: s47, rule: definition, with: ['term_24'], valid: 'Known[term_14] = 0 |- term_24 = term_22 / 2^256'}
      - {name: s48, rule: definition, with: ['term_24'], valid: 'Known[term_14] != 0 |- term_24 = term_23'}
      - {name: s49, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_23 <= 1, term_24 = term_25, term_23 = term_24 |- term_25 <= 1'}
      - {name: s50, rule: resolution, uses: [s39, s40, s41, s42, s45, s46, s47, s48, s49], valid: '|- term_29 <= 1'}
      - {name: s51, rule: arithmetic, with: ['1', '1'], valid: 'term_30 = 0 |- term_30 >= 0'}
      - {name: s52, rule: definition, with: ['term_30'], valid: 'sum[k = I .. q](k / 2^256 - 1/2^256) < 0 |- term_30 = 0'}
      - {name: s53, rule: definition, with: ['term_30'], valid: 'sum[k = I .. q](k / 2^256 - 1/2^256) >= 0 |- term_30 = sum[k = I .. q](k / 2^256 - 1/2^256)'}
      - {name: s54, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sum[k = I .. q](k / 2^256 - 1/2^256) = term_30, sum[k = I .. q](k / 2^256 - 1/2^256) >= 0 |- term_30 >= 0'}
      - {name: s55, rule: resolution, uses: [s51, s52, s53, s54], valid: 'fact_2 and not (I <= q) |- 1/2^256 <= term_8'}
      - {name: s56, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_25 <= 1, ite(I > term_31, term_32, 1) = 1, ite(I > term_31, term_32, 1) = term_33 |- term_25 <= term_33'}
      - {name: s57, rule: definition, with: ['ite(I > term_31, term_32, 1)'], valid: 'I <= term_31 |- ite(I > term_31, term_32, 1) = 1'}
      - {name: s58, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'term_32 = 1, term_25 <= 1/2^256, ite(I > term_31, term_32, 1) = term_33, term_32 = ite(I > term_31, term_32, 1) |- term_25 <= term_33'}
      - {name: s59, rule: definition, with: ['term_32'], valid: 'term_30 >= (2^256 - 1)/2^256 |- term_32 = 1'}
      - {name: s60, rule: definition, with: ['term_32'], valid: 'term_30 < (2^256 - 1)/2^256 |- term_32 = term_30 + 1/2^256'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '-1', '-1', '-1', '1'], valid: 'term_25 <= 1/2^256, term_30 >= 0, ite(I > term_31, term_32, 1) = term_33, term_32 = ite(I > term_31, term_32, 1), term_30 + 1/2^256 = term_32 |- term_25 <= term_33'}
      - {name: s62, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_21 <= 1, term_21 = 2^256 * term_25 |- term_25 <= 1/2^256'}
      - {name: s63, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_23]', '0'], valid: 'fact_4 and index_1 != any_23 |- [index_1 = any_23] * 1 = 0'}
      - {name: s64, rule: resolution, valid: '|- true'}
      - {name: s65, rule: resolution, valid: 'fact_4 and index_1 = any_23 |- index_1 = any_23'}
      - {name: s66, rule: congruence, uses: [s65], with: ['[0 <= part_1 <= 2^256 - 1 and part_1 = any_23 and true] * 1', 'part_1', 'any_23', 'index_1'], valid: 'fact_4 and index_1 = any_23 |- term_34 = [index_1 >= 0 and index_1 < 2^256 and index_1 = any_23]'}
      - {name: s67, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^256 - 1 and index_1 = any_23 and true]', '1'], valid: 'fact_4 and index_1 = any_23 |- [0 <= index_1 <= 2^256 - 1 and index_1 = any_23 and true] * 1 = 1'}
      - {name: s68, rule: congruence, uses: [s66, s67], with: ['term_34 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^256 and index_1 = any_23]', '1'], valid: 'fact_4 and index_1 = any_23 |- term_34 = 1'}
      - {name: s69, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_23]', '1'], valid: 'fact_4 and index_1 = any_23 |- [index_1 = any_23] * 1 = 1'}
      - {name: s70, rule: congruence, uses: [s68, s69], with: ['term_34 = part_2', 'part_2', '1', '[index_1 = any_23]'], valid: 'fact_4 and index_1 = any_23 |- term_34 = [index_1 = any_23]'}
      - {name: s71, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_35', '0'], valid: 'fact_5 and (index_1 != 0 or any_23 < 0 or any_23 >= 2^256) |- term_35 * 1 = 0'}
      - {name: s72, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_35', '1'], valid: 'fact_5 and (index_1 = 0 and any_23 >= 0 and any_23 < 2^256) |- term_35 * 1 = 1'}
      - {name: s73, rule: reindex, uses: [s63, s64, s65, s70, s71, s72], with: ['index_1', 'term_36', 'sum[k = 0 .. 0]([0 <= any_23 <= 2^256 - 1 and any_23 - any_23 = 0 and 0 = k] * 1)', '0', 'any_23'], valid: 'fact_2 and not (I <= q) |- term_36 = term_37'}
      - {name: s74, rule: congruence, uses: [s73], with: ['sum[k = 0 .. 2^256 - 1](0) + part_2', 'part_2', 'term_36', 'term_37'], valid: 'fact_2 and not (I <= q) |- sum[k = 0 .. 2^256 - 1](0) + term_36 = term_37'}
      - {name: s75, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s76, rule: resolution, uses: [s75], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s77, rule: congruence, with: ['term_38 = term_40', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_38 = term_40'}
      - {name: s78, rule: resolution, uses: [s76, s77], valid: '0 <= index_1 <= 0 |- term_38 = term_40'}
      - {name: s79, rule: sum, uses: [s78, s64], with: ['index_1', '[index_1 > 0] * term_39', '1', 'term_37'], valid: 'fact_2 and not (I <= q) |- term_37 = term_39'}
      - {name: s80, rule: congruence, uses: [s74, s79], with: ['sum[k = 0 .. 2^256 - 1]([k = any_23]) = part_2', 'part_2', 'term_37', 'term_39'], valid: 'fact_2 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([k = any_23]) = term_39'}
      - {name: s81, rule: resolution, uses: [s80], valid: 'fact_2 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_23 + -1 * k = 0]) = term_39'}
      - {name: s82, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_39 <= 1, sum[k = 0 .. 2^256 - 1]([k = any_23]) = term_39 |- sum[k = 0 .. 2^256 - 1]([k = any_23]) <= 1'}
      - {name: s83, rule: resolution, uses: [s81, s82], valid: 'fact_2 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_23 + -1 * k = 0]) <= 1'}
      - {name: s84, rule: instance, uses: [s83], with: ['any_23', 'Table[term_14]'], valid: 'fact_2 and not (I <= q) |- term_41 <= 1'}
      - {name: s85, rule: resolution, valid: '|- [first(S) != second(S) and term_42 + -1 * ite(term_2 = term_2, sample_29, term_43) = 0] <= 1'}
      - {name: s86, rule: sum-bound, uses: [s85], with: ['sample_29', '-(1 * sample_29)', '-1', 'term_44'], valid: '|- (true -> -1 * term_44 >= -2^256) and (false -> -1 * term_44 = 0)'}
      - {name: s87, rule: resolution, uses: [s86], valid: '|- 1 * term_44 / 2^256 <= 1'}
      - {name: s88, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_46 <= 1, term_46 = term_48 |- term_48 <= 1'}
      - {name: s89, rule: definition, with: ['term_48'], valid: 'term_16 != 0 |- term_48 = term_46'}
      - {name: s90, rule: definition, with: ['term_48'], valid: 'term_16 = 0 |- term_48 = term_47 / 2^256'}
      - {name: s91, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_47 <= 2^256, term_47 = 2^256 * term_48 |- term_48 <= 1'}
      - {name: s92, rule: resolution, uses: [s87, s88, s89, s90, s91], valid: '|- term_49 <= 1'}
      - {name: s93, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_48 <= 1, [Table[term_14] = sample_25] >= 1 |- [Table[term_14] = sample_25] >= term_48'}
      - {name: s94, rule: arithmetic, with: ['-1', '1'], valid: 'term_16 = 0, term_16 = 1 |-'}
      - {name: s95, rule: definition, with: ['term_16'], valid: 'term_13 = term_14 |- term_16 = 1'}
      - {name: s96, rule: definition, with: ['term_16'], valid: 'term_13 != term_14 |- term_16 = Known[term_14]'}
      - {name: s97, rule: arithmetic, with: ['1', '1', '1'], valid: 'Known[term_14] = term_16, term_16 = 0 |- Known[term_14] >= 0'}
      - {name: s98, rule: trichotomy, with: ['Known[term_14]', '0'], valid: '|- Known[term_14] < 0, Known[term_14] = 0, Known[term_14] > 0'}
      - {name: s99, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'Known[term_14] = term_16, term_16 = 0 |- Known[term_14] <= 0'}
      - {name: s100, rule: resolution, uses: [s94, s95, s96, s97, s98, s99], valid: '(fact_7 and term_19 = 0) and fact_8 |- false'}
      - {name: s101, rule: division, with: ['second_coins(S)', '2^256'], valid: '|- second_coins(S) mod 2^256 >= 0 and second_coins(S) mod 2^256 < 2^256'}
      - {name: s102, rule: division, with: ['first_coins(S)', '2^256'], valid: '|- first_coins(S) mod 2^256 >= 0 and first_coins(S) mod 2^256 < 2^256'}
      - {name: s103, rule: arithmetic, with: ['2^256', '1', '-1', '1'], valid: 'first(S) >= second(S) + 1, first_coins(S) mod 2^256 >= 0, term_13 = term_14 |- second_coins(S) mod 2^256 >= 2^256'}
      - {name: s104, rule: trichotomy, with: ['first(S) - second(S)', '0'], valid: '|- first(S) - second(S) < 0, first(S) = second(S), first(S) - second(S) > 0'}
      - {name: s105, rule: arithmetic, with: ['1', '2^256', '1', '1'], valid: 'first_coins(S) mod 2^256 <= 2^256 - 1, first(S) + 1 <= second(S), term_13 = term_14 |- second_coins(S) mod 2^256 <= -1'}
      - {name: s106, rule: resolution, uses: [s103, s104, s105], valid: 'first_coins(S) mod 2^256 >= 0, second_coins(S) mod 2^256 >= 0, term_13 = term_14 |- second_coins(S) mod 2^256 >= 2^256, first(S) = second(S), first_coins(S) mod 2^256 >= 2^256'}
      - {name: s107, rule: definition, with: ['term_45'], valid: 'term_13 != term_14 |- term_45 = Table[term_14]'}
      - {name: s108, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sample_25 = term_45, Table[term_14] = term_45 |- Table[term_14] >= sample_25'}
      - {name: s109, rule: trichotomy, with: ['Table[term_14] - sample_25', '0'], valid: '|- Table[term_14] - sample_25 < 0, Table[term_14] = sample_25, Table[term_14] - sample_25 > 0'}
      - {name: s110, rule: arithmetic, with: ['1', '-1', '1'], valid: 'sample_25 = term_45, Table[term_14] = term_45 |- Table[term_14] <= sample_25'}
      - {name: s111, rule: resolution, uses: [s101, s102, s106, s107, s108, s109, s110], valid: '((fact_7 and not (term_19 = 0)) and (first(S) != second(S) and term_42 + -1 * term_43 = 0)) and fact_8 |- false'}
      - {name: s112, rule: resolution, uses: [s111], valid: '(fact_7 and not (term_19 = 0)) and (fact_8 and term_4 <= I - 1) |- [first(S) != second(S) and term_42 + -1 * term_43 = 0] <= 0'}
      - {name: s113, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_46 = term_48, term_46 <= 0 |- term_48 <= 0'}
      - {name: s114, rule: resolution, uses: [s100, s89, s112, s113], valid: 'fact_7 and (fact_8 and term_4 <= I - 1) |- term_49 <= 0'}
      - {name: s115, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_48 <= 0, [Table[term_14] = sample_25] >= 0 |- [Table[term_14] = sample_25] >= term_48'}
      - {name: s116, rule: resolution, uses: [s92, s93, s114, s115], valid: 'fact_9 and 0 <= sample_25 <= 2^256 - 1 |- term_49 <= 0 + [Table[term_14] = sample_25]'}
      - {name: s117, rule: sum-bound, uses: [s116], with: ['sample_25', '-(0 * sample_25)', '-1', 'term_20', '1', 'term_41'], valid: 'fact_9 |- (true -> -1 * term_20 + 1 * term_41 >= 0) and (false -> -1 * term_20 + 1 * term_41 = 0)'}
      - {name: s118, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 0 .. 2^256 - 1]([k = Table[term_14]]) <= 1, sum[k = 0 .. 2^256 - 1]([k = Table[term_14]]) >= term_21 |- term_21 <= 1'}
      - {name: s119, rule: resolution, uses: [s84, s117, s118], valid: 'fact_9 |- term_20 <= 1'}
      - {name: s120, rule: resolution, uses: [s119], valid: 'fact_9 |- term_20 / 2^256 <= 1/2^256'}
      - {name: s121, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_50 = term_52, term_50 <= 0 |- term_52 <= 1/2^256'}
      - {name: s122, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known[term_14] = 0, Known[term_14] = term_16 |- term_16 >= 0'}
      - {name: s123, rule: trichotomy, with: ['term_16', '0'], valid: '|- term_16 < 0, term_16 = 0, term_16 > 0'}
      - {name: s124, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known[term_14] = 0, Known[term_14] = term_16 |- term_16 <= 0'}
      - {name: s125, rule: resolution, uses: [s101, s102, s106, s96, s122, s123, s124], valid: '((fact_10 and not (term_19 = 0)) and (first(S) != second(S) and term_53 + -1 * term_54 = 0)) and not fact_1 |- false'}
      - {name: s126, rule: resolution, uses: [s125], valid: '(fact_10 and not (term_19 = 0)) and (not fact_1 and term_4 <= I - 1) |- [first(S) != second(S) and term_53 + -1 * term_54 = 0] <= 0'}
      - {name: s127, rule: definition, with: ['term_52'], valid: 'term_16 != 0 |- term_52 = term_50'}
      - {name: s128, rule: resolution, uses: [s121, s126, s127], valid: 'term_52 > 1/2^256 and q < I and I >= 1 and q + 1 >= I and (I = 1 or q + 1 >= I) and Known[term_13] = 0 and Known[term_14] = 0 and fact_3 and I > term_31 and sample_26 >= 0 and sample_26 < 2^256 |- term_16 = 0'}
      - {name: s129, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_24]', '0'], valid: 'fact_4 and index_1 != any_24 |- [index_1 = any_24] * 1 = 0'}
      - {name: s130, rule: resolution, valid: 'fact_4 and index_1 = any_24 |- index_1 = any_24'}
      - {name: s131, rule: congruence, uses: [s130], with: ['[0 <= part_1 <= 2^256 - 1 and part_1 = any_24 and true] * 1', 'part_1', 'any_24', 'index_1'], valid: 'fact_4 and index_1 = any_24 |- term_55 = [index_1 >= 0 and index_1 < 2^256 and index_1 = any_24]'}
      - {name: s132, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^256 - 1 and index_1 = any_24 and true]', '1'], valid: 'fact_4 and index_1 = any_24 |- [0 <= index_1 <= 2^256 - 1 and index_1 = any_24 and true] * 1 = 1'}
      - {name: s133, rule: congruence, uses: [s131, s132], with: ['term_55 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^256 and index_1 = any_24]', '1'], valid: 'fact_4 and index_1 = any_24 |- term_55 = 1'}
      - {name: s134, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_24]', '1'], valid: 'fact_4 and index_1 = any_24 |- [index_1 = any_24] * 1 = 1'}
      - {name: s135, rule: congruence, uses: [s133, s134], with: ['term_55 = part_2', 'part_2', '1', '[index_1 = any_24]'], valid: 'fact_4 and index_1 = any_24 |- term_55 = [index_1 = any_24]'}
      - {name: s136, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_56', '0'], valid: 'fact_5 and (index_1 != 0 or any_24 < 0 or any_24 >= 2^256) |- term_56 * 1 = 0'}
      - {name: s137, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_56', '1'], valid: 'fact_5 and (index_1 = 0 and any_24 >= 0 and any_24 < 2^256) |- term_56 * 1 = 1'}
      - {name: s138, rule: reindex, uses: [s129, s64, s130, s135, s136, s137], with: ['index_1', 'term_57', 'sum[k = 0 .. 0]([0 <= any_24 <= 2^256 - 1 and any_24 - any_24 = 0 and 0 = k] * 1)', '0', 'any_24'], valid: 'fact_2 and not (I <= q) |- term_57 = term_58'}
      - {name: s139, rule: congruence, uses: [s138], with: ['sum[k = 0 .. 2^256 - 1](0) + part_2', 'part_2', 'term_57', 'term_58'], valid: 'fact_2 and not (I <= q) |- sum[k = 0 .. 2^256 - 1](0) + term_57 = term_58'}
      - {name: s140, rule: congruence, with: ['term_59 = term_61', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_59 = term_61'}
      - {name: s141, rule: resolution, uses: [s76, s140], valid: '0 <= index_1 <= 0 |- term_59 = term_61'}
      - {name: s142, rule: sum, uses: [s141, s64], with: ['index_1', '[index_1 > 0] * term_60', '1', 'term_58'], valid: 'fact_2 and not (I <= q) |- term_58 = term_60'}
      - {name: s143, rule: congruence, uses: [s139, s142], with: ['sum[k = 0 .. 2^256 - 1]([k = any_24]) = part_2', 'part_2', 'term_58', 'term_60'], valid: 'fact_2 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([k = any_24]) = term_60'}
      - {name: s144, rule: resolution, uses: [s143], valid: 'fact_2 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_24 + -1 * k = 0]) = term_60'}
      - {name: s145, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_60 <= 1, sum[k = 0 .. 2^256 - 1]([k = any_24]) = term_60 |- sum[k = 0 .. 2^256 - 1]([k = any_24]) <= 1'}
      - {name: s146, rule: resolution, uses: [s144, s145], valid: 'fact_2 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_24 + -1 * k = 0]) <= 1'}
      - {name: s147, rule: instance, uses: [s146], with: ['any_24', 'sample_26'], valid: 'fact_2 and not (I <= q) |- term_62 <= 1'}
      - {name: s148, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_63 <= 1, [sample_26 = sample_27] >= 1 |- [sample_26 = sample_27] >= term_63'}
      - {name: s149, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_63 <= 0, [sample_26 = sample_27] >= 0 |- [sample_26 = sample_27] >= term_63'}
      - {name: s150, rule: resolution, uses: [s148, s149], valid: 'fact_11 and 0 <= sample_27 <= 2^256 - 1 |- [first(S) != second(S) and term_53 + -1 * ite(term_2 = term_2, sample_27, term_54) = 0] <= 0 + [sample_26 = sample_27]'}
      - {name: s151, rule: sum-bound, uses: [s150], with: ['sample_27', '-(0 * sample_27)', '-1', 'term_64', '1', 'term_62'], valid: 'fact_11 |- (true -> -1 * term_64 + 1 * term_62 >= 0) and (false -> -1 * term_64 + 1 * term_62 = 0)'}
      - {name: s152, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 0 .. 2^256 - 1]([k = sample_26]) <= 1, term_51 <= sum[k = 0 .. 2^256 - 1]([k = sample_26]) |- term_51 <= 1'}
      - {name: s153, rule: resolution, uses: [s147, s151, s152], valid: 'fact_11 |- term_64 <= 1'}
      - {name: s154, rule: resolution, uses: [s153], valid: 'fact_11 |- term_64 / 2^256 <= 1/2^256'}
      - {name: s155, rule: definition, with: ['term_52'], valid: 'term_16 = 0 |- term_52 = term_51 / 2^256'}
      - {name: s156, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_51 <= 1, term_51 = 2^256 * term_52 |- term_52 <= 1/2^256'}
      - {name: s157, rule: resolution, uses: [s128, s154, s155, s156], valid: 'fact_10 and (not fact_1 and term_4 <= I - 1) |- term_65 <= 1/2^256'}
      - {name: s158, rule: resolution, uses: [s157], valid: 'fact_12 and 0 <= sample_26 <= 2^256 - 1 |- term_65 <= 1/2^256'}
      - {name: s159, rule: sum-bound, uses: [s158], with: ['sample_26', '-(sample_26 / 2^256)', '-1', 'term_20'], valid: 'fact_12 |- (true -> -1 * term_20 >= -1) and (false -> -1 * term_20 = 0)'}
      - {name: s160, rule: resolution, uses: [s159], valid: 'fact_12 |- term_20 <= 1'}
      - {name: s161, rule: resolution, uses: [s160], valid: 'fact_12 |- term_20 / 2^256 <= 1/2^256'}
      - {name: s162, rule: resolution, uses: [s120, s161], valid: 'fact_6 and (not fact_1 and term_4 <= I - 1) |- term_20 / 2^256 <= 1/2^256'}
      - {name: s163, rule: resolution, uses: [s62, s162, s41], valid: 'I >= 1, q + 1 >= I, fact_3, I > term_31, Known[term_13] = 0 |- term_25 <= 1/2^256, I != 1 and q + 1 < I, q >= I'}
      - {name: s164, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_22 <= 1, term_22 = 2^256 * term_24 |- term_24 <= 1/2^256'}
      - {name: s165, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_25]', '0'], valid: 'fact_4 and index_1 != any_25 |- [index_1 = any_25] * 1 = 0'}
      - {name: s166, rule: resolution, valid: 'fact_4 and index_1 = any_25 |- index_1 = any_25'}
      - {name: s167, rule: congruence, uses: [s166], with: ['[0 <= part_1 <= 2^256 - 1 and part_1 = any_25 and true] * 1', 'part_1', 'any_25', 'index_1'], valid: 'fact_4 and index_1 = any_25 |- term_66 = [index_1 >= 0 and index_1 < 2^256 and index_1 = any_25]'}
      - {name: s168, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^256 - 1 and index_1 = any_25 and true]', '1'], valid: 'fact_4 and index_1 = any_25 |- [0 <= index_1 <= 2^256 - 1 and index_1 = any_25 and true] * 1 = 1'}
      - {name: s169, rule: congruence, uses: [s167, s168], with: ['term_66 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^256 and index_1 = any_25]', '1'], valid: 'fact_4 and index_1 = any_25 |- term_66 = 1'}
      - {name: s170, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_25]', '1'], valid: 'fact_4 and index_1 = any_25 |- [index_1 = any_25] * 1 = 1'}
      - {name: s171, rule: congruence, uses: [s169, s170], with: ['term_66 = part_2', 'part_2', '1', '[index_1 = any_25]'], valid: 'fact_4 and index_1 = any_25 |- term_66 = [index_1 = any_25]'}
      - {name: s172, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_67', '0'], valid: 'fact_5 and (index_1 != 0 or any_25 < 0 or any_25 >= 2^256) |- term_67 * 1 = 0'}
      - {name: s173, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_67', '1'], valid: 'fact_5 and (index_1 = 0 and any_25 >= 0 and any_25 < 2^256) |- term_67 * 1 = 1'}
      - {name: s174, rule: reindex, uses: [s165, s64, s166, s171, s172, s173], with: ['index_1', 'term_68', 'sum[k = 0 .. 0]([0 <= any_25 <= 2^256 - 1 and any_25 - any_25 = 0 and 0 = k] * 1)', '0', 'any_25'], valid: 'fact_2 and not (I <= q) |- term_68 = term_69'}
      - {name: s175, rule: congruence, uses: [s174], with: ['sum[k = 0 .. 2^256 - 1](0) + part_2', 'part_2', 'term_68', 'term_69'], valid: 'fact_2 and not (I <= q) |- sum[k = 0 .. 2^256 - 1](0) + term_68 = term_69'}
      - {name: s176, rule: congruence, with: ['term_70 = term_72', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_70 = term_72'}
      - {name: s177, rule: resolution, uses: [s76, s176], valid: '0 <= index_1 <= 0 |- term_70 = term_72'}
      - {name: s178, rule: sum, uses: [s177, s64], with: ['index_1', '[index_1 > 0] * term_71', '1', 'term_69'], valid: 'fact_2 and not (I <= q) |- term_69 = term_71'}
      - {name: s179, rule: congruence, uses: [s175, s178], with: ['sum[k = 0 .. 2^256 - 1]([k = any_25]) = part_2', 'part_2', 'term_69', 'term_71'], valid: 'fact_2 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([k = any_25]) = term_71'}
      - {name: s180, rule: resolution, uses: [s179], valid: 'fact_2 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_25 + -1 * k = 0]) = term_71'}
      - {name: s181, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_71 <= 1, sum[k = 0 .. 2^256 - 1]([k = any_25]) = term_71 |- sum[k = 0 .. 2^256 - 1]([k = any_25]) <= 1'}
      - {name: s182, rule: resolution, uses: [s180, s181], valid: 'fact_2 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_25 + -1 * k = 0]) <= 1'}
      - {name: s183, rule: instance, uses: [s182], with: ['any_25', 'Table[term_13]'], valid: 'fact_2 and not (I <= q) |- term_73 <= 1'}
      - {name: s184, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_74 <= 1, [Table[term_13] = sample_28] >= 1 |- [Table[term_13] = sample_28] >= term_74'}
      - {name: s185, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_74 <= 0, [Table[term_13] = sample_28] >= 0 |- [Table[term_13] = sample_28] >= term_74'}
      - {name: s186, rule: resolution, uses: [s184, s185], valid: 'fact_14 and 0 <= sample_28 <= 2^256 - 1 |- [first(S) != second(S) and Table[term_1] + -1 * ite(term_2 = term_2, sample_28, Table[term_2]) = 0] <= 0 + [Table[term_13] = sample_28]'}
      - {name: s187, rule: sum-bound, uses: [s186], with: ['sample_28', '-(0 * sample_28)', '-1', 'term_27', '1', 'term_73'], valid: 'fact_14 |- (true -> -1 * term_27 + 1 * term_73 >= 0) and (false -> -1 * term_27 + 1 * term_73 = 0)'}
      - {name: s188, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 0 .. 2^256 - 1]([k = Table[term_13]]) <= 1, term_22 <= sum[k = 0 .. 2^256 - 1]([k = Table[term_13]]) |- term_22 <= 1'}
      - {name: s189, rule: resolution, uses: [s183, s187, s188], valid: 'fact_14 |- term_27 <= 1'}
      - {name: s190, rule: resolution, uses: [s189], valid: 'fact_14 |- term_27 / 2^256 <= 1/2^256'}
      - {name: s191, rule: resolution, uses: [s164, s190, s47], valid: 'I >= 1, q + 1 >= I, fact_3, I > term_31, Known[term_14] = 0 |- term_24 <= 1/2^256, I != 1 and q + 1 < I, q >= I, Known[term_13] = 0'}
      - {name: s192, rule: quantifier, with: ['fact_15', 'term_14'], valid: 'fact_3 |- forall k. not (not (Known[k] = 0) and Known[term_14] != 0 and Table[term_14] + -1 * Table[k] = 0 and not (term_14 + -1 * k = 0))'}
      - {name: s193, rule: quantifier, with: ['forall k. not (not (Known[k] = 0) and Known[term_14] != 0 and Table[term_14] + -1 * Table[k] = 0 and not (k - 2^256 * second(S) - (second_coins(S) mod 2^256) = 0))', 'term_13'], valid: 'forall k. Known[k] = 0 or Known[term_14] = 0 or Table[term_14] != Table[k] or k = term_14 |- not (Known[term_13] != 0 and Known[term_14] != 0 and Table[term_14] = Table[term_13] and not (term_13 - 2^256 * second(S) - (second_coins(S) mod 2^256) = 0))'}
      - {name: s194, rule: arithmetic, with: ['2^256', '1', '1', '1'], valid: 'first(S) + 1 <= second(S), second_coins(S) mod 2^256 >= 0, term_13 = term_14 |- first_coins(S) mod 2^256 >= 2^256'}
      - {name: s195, rule: arithmetic, with: ['1', '2^256', '-1', '1'], valid: 'second_coins(S) mod 2^256 <= 2^256 - 1, first(S) >= second(S) + 1, term_13 = term_14 |- first_coins(S) mod 2^256 <= -1'}
      - {name: s196, rule: resolution, uses: [s101, s102, s192, s193, s194, s104, s195], valid: '((fact_13 and not (Known[term_2] = 0)) and (first(S) != second(S) and Table[term_1] + -1 * Table[term_2] = 0)) and not fact_1 |- false'}
      - {name: s197, rule: resolution, uses: [s196], valid: '(fact_13 and not (Known[term_2] = 0)) and (not fact_1 and term_4 <= I - 1) |- term_28 <= 0'}
      - {name: s198, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_23 = term_24, term_23 <= 0 |- term_24 <= 1/2^256'}
      - {name: s199, rule: resolution, uses: [s191, s48, s197, s198], valid: 'fact_13 and (not fact_1 and term_4 <= I - 1) |- ite(Known[term_2] = 0, term_27 / 2^256, term_28) <= 1/2^256'}
      - {name: s200, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_24 <= 1/2^256, term_24 = term_25 |- term_25 <= 1/2^256'}
      - {name: s201, rule: resolution, uses: [s163, s199, s42, s200], valid: '(fact_2 and not (I <= q)) and (not fact_1 and term_4 <= I - 1) |- term_29 <= 1/2^256'}
      - {name: s202, rule: definition, with: ['ite(I > term_31, term_32, 1)'], valid: 'I > term_31 |- ite(I > term_31, term_32, 1) = term_32'}
      - {name: s203, rule: resolution, uses: [s58, s59, s60, s61, s201, s202], valid: 'I >= 1, q + 1 >= I, term_30 >= 0, I > term_31, fact_3, ite(I > term_31, term_32, 1) = term_33 |- term_33 >= term_25, I != 1 and q + 1 < I, q >= I'}
      - {name: s204, rule: definition, with: ['term_33'], valid: 'fact_3 |- term_33 = ite(I > term_31, term_32, 1)'}
      - {name: s205, rule: resolution, uses: [s56, s57, s203, s204], valid: 'term_25 <= 1, I >= 1, q + 1 >= I, term_30 >= 0, fact_3 |- term_33 >= term_25, I != 1 and q + 1 < I, q >= I'}
      - {name: s206, rule: definition, with: ['term_33'], valid: 'fact_16 |- term_33 = 1'}
      - {name: s207, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_33 = 1, term_25 <= 1 |- term_25 <= term_33'}
      - {name: s208, rule: resolution, uses: [s50, s55, s205, s206, s207], valid: 'fact_2 and not (I <= q) |- term_29 <= term_9'}
      - {name: s209, rule: pt-assign, pt: '|- pt[hash@x <- ask(S)](term_78) = term_80'}
      - {name: s210, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_81) = term_76'}
      - {name: s211, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_82) = term_81'}
      - {name: s212, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_77) = term_82'}
      - {name: s213, rule: pt-seq, uses: [s211, s212], pt: '|- pt[code_1](term_77) = term_81'}
      - {name: s214, rule: pt-seq, uses: [s210, s213], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_77) = term_76'}
      - {name: s215, rule: pt-skip, pt: '|- pt[skip](term_77) = term_77'}
      - {name: s216, rule: pt-if, uses: [s214, s215], pt: '|- pt[code_2](term_77) = term_78'}
      - {name: s217, rule: pt-assign, pt: '|- pt[H <- Table[hash@x]](term_77) = term_77'}
      - {name: s218, rule: pt-assign, pt: '|- pt[S <- learn(S, H)](term_77) = term_77'}
      - {name: s219, rule: pt-assign, pt: '|- pt[I <- I + 1](term_9) = term_77'}
      - {name: s220, rule: pt-seq, uses: [s218, s219], pt: '|- pt[S <- learn(S, H); I <- I + 1](term_9) = term_77'}
      - {name: s221, rule: pt-seq, uses: [s217, s220], pt: '|- pt[code_3](term_9) = term_77'}
      - {name: s222, rule: pt-seq, uses: [s216, s221], pt: '|- pt[code_2; code_3](term_9) = term_78'}
      - {name: s223, rule: pt-seq, uses: [s209, s222], pt: '|- pt[hash@x <- ask(S); code_2; code_3](term_9) = term_80'}
      - {name: s224, rule: arithmetic, with: ['-1', '1'], valid: 'term_86 = 1 |- term_86 <= 1'}
      - {name: s225, rule: definition, with: ['term_86'], valid: 'exists k. exists k1. ite(ask(S) = k1, 1, Known[k1]) != 0 and k != k1 and ite(ask(S) = k, 1, Known[k]) != 0 and ite(ask(S) = k, sample_34, Table[k]) = ite(ask(S) = k1, sample_34, Table[k1]) |- term_86 = 1'}
      - {name: s226, rule: definition, with: ['term_86'], valid: 'fact_17 |- term_86 = ite(I >= term_83, term_85, 1)'}
      - {name: s227, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_85 = 1, ite(I >= term_83, term_85, 1) = term_86, term_85 = ite(I >= term_83, term_85, 1) |- term_86 <= 1'}
      - {name: s228, rule: definition, with: ['term_85'], valid: 'term_84 >= (2^256 - 1)/2^256 |- term_85 = 1'}
      - {name: s229, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_84 < (2^256 - 1)/2^256, ite(I >= term_83, term_85, 1) = term_86, term_85 = ite(I >= term_83, term_85, 1), term_84 + 1/2^256 = term_85 |- term_86 <= 1'}
      - {name: s230, rule: definition, with: ['term_85'], valid: 'term_84 < (2^256 - 1)/2^256 |- term_85 = term_84 + 1/2^256'}
      - {name: s231, rule: resolution, uses: [s229, s230], valid: 'ite(I >= term_83, term_85, 1) = term_86, term_85 = ite(I >= term_83, term_85, 1) |- term_86 <= 1, term_84 >= (2^256 - 1)/2^256'}
      - {name: s232, rule: resolution, uses: [s227, s228, s231], valid: 'ite(I >= term_83, term_85, 1) = term_86, term_85 = ite(I >= term_83, term_85, 1) |- term_86 <= 1'}
      - {name: s233, rule: definition, with: ['ite(I >= term_83, term_85, 1)'], valid: 'I >= term_83 |- ite(I >= term_83, term_85, 1) = term_85'}
      - {name: s234, rule: definition, with: ['ite(I >= term_83, term_85, 1)'], valid: 'I < term_83 |- ite(I >= term_83, term_85, 1) = 1'}
      - {name: s235, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(I >= term_83, term_85, 1) = 1, ite(I >= term_83, term_85, 1) = term_86 |- term_86 <= 1'}
      - {name: s236, rule: resolution, uses: [s224, s225, s226, s232, s233, s234, s235], valid: '|- ite(exists k. exists k1. not (ite(k = ask(S), 1, Known[k]) = 0) and not (ite(k1 = ask(S), 1, Known[k1]) = 0) and ite(k = ask(S), sample_34, Table[k]) + -1 * ite(k1 = ask(S), sample_34, Table[k1]) = 0 and not (k + -1 * k1 = 0), 1, ite(sum[k = 0 .. 2^256 - 1]([exists k1. k + -1 * ite(k1 = ask(S), sample_34, Table[k1]) = 0 and not (ite(k1 = ask(S), 1, Known[k1]) = 0)]) <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_75)), 1)) <= 1'}
      - {name: s237, rule: sum-bound, uses: [s236], with: ['sample_34', '-(1 * sample_34)', '-1', 'term_79'], valid: '|- (true -> -1 * term_79 >= -2^256) and (false -> -1 * term_79 = 0)'}
      - {name: s238, rule: resolution, uses: [s237], valid: '|- 1 * term_79 / 2^256 <= 1'}
      - {name: s239, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_87 <= 2^256, term_87 = 2^256 * term_89 |- term_89 <= 1'}
      - {name: s240, rule: definition, with: ['term_89'], valid: 'Known[ask(S)] = 0 |- term_89 = term_87 / 2^256'}
      - {name: s241, rule: definition, with: ['term_89'], valid: 'Known[ask(S)] != 0 |- term_89 = term_88'}
      - {name: s242, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'ite(I >= term_31, term_85, 1) = 1, term_88 = term_89, ite(I >= term_31, term_85, 1) = term_88 |- term_89 <= 1'}
      - {name: s243, rule: definition, with: ['ite(I >= term_31, term_85, 1)'], valid: 'I < term_31 |- ite(I >= term_31, term_85, 1) = 1'}
      - {name: s244, rule: definition, with: ['ite(I >= term_31, term_85, 1)'], valid: 'I >= term_31 |- ite(I >= term_31, term_85, 1) = term_85'}
      - {name: s245, rule: arithmetic, with: ['-1', '1', '1', '1', '1'], valid: 'term_85 = 1, term_88 = term_89, ite(I >= term_31, term_85, 1) = term_88, term_85 = ite(I >= term_31, term_85, 1) |- term_89 <= 1'}
      - {name: s246, rule: arithmetic, with: ['1', '1', '1', '1', '1', '1'], valid: 'term_84 < (2^256 - 1)/2^256, term_88 = term_89, ite(I >= term_31, term_85, 1) = term_88, term_85 = ite(I >= term_31, term_85, 1), term_84 + 1/2^256 = term_85 |- term_89 <= 1'}
      - {name: s247, rule: resolution, uses: [s246, s230], valid: 'term_88 = term_89, term_85 = ite(I >= term_31, term_85, 1), ite(I >= term_31, term_85, 1) = term_88 |- term_89 <= 1, term_84 >= (2^256 - 1)/2^256'}
      - {name: s248, rule: resolution, uses: [s245, s228, s247], valid: 'term_88 = term_89, term_85 = ite(I >= term_31, term_85, 1), ite(I >= term_31, term_85, 1) = term_88 |- term_89 <= 1'}
      - {name: s249, rule: resolution, uses: [s242, s243, s244, s248], valid: 'term_88 = term_89, ite(I >= term_31, term_85, 1) = term_88 |- term_89 <= 1'}
      - {name: s250, rule: definition, with: ['term_88'], valid: 'fact_3 |- term_88 = ite(I >= term_31, term_85, 1)'}
      - {name: s251, rule: definition, with: ['term_88'], valid: 'fact_16 |- term_88 = 1'}
      - {name: s252, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_88 = 1, term_88 = term_89 |- term_89 <= 1'}
      - {name: s253, rule: resolution, uses: [s238, s239, s240, s241, s249, s250, s251, s252], valid: '|- term_80 <= 1'}
      - {name: s254, rule: arithmetic, with: ['1', '1'], valid: '|- I <= q + 1, I >= q + 1'}
      - {name: s255, rule: sum, uses: [s254], with: ['index_1', '0', '1', 'sum[k = I .. q](-1/2^256 + 1/2^256 * k)', '1/2^256', 'sum[k = I .. q](1)', '-1/2^256', 'sum[k = I .. q](k)'], valid: '(fact_2 and I <= q) and I <= q |- sum[k = I .. q](k / 2^256 - 1/2^256) = term_90'}
      - {name: s256, rule: resolution, valid: '(fact_2 and I <= q) and I <= q |- I <= q + 1'}
      - {name: s257, rule: sum, uses: [s256], with: ['index_1', 'term_91', '1', 'sum[k = I .. q](k)'], valid: '(fact_2 and I <= q) and I <= q |- sum[k = I .. q](k) = q / 2 + I / 2 + q * q / 2 - I * I / 2'}
      - {name: s258, rule: resolution, valid: '(fact_2 and I <= q) and I <= q |- q >= I'}
      - {name: s259, rule: congruence, uses: [s257, s258], with: ['part_2 / 2^256 - ite(part_3 = 1, q + 1 - I, 0) / 2^256', 'part_2', 'sum[k = I .. q](k)', 'q / 2 + I / 2 + q * q / 2 - I * I / 2', 'part_3', '[q >= I]', '1'], valid: '(fact_2 and I <= q) and I <= q |- term_90 = term_92'}
      - {name: s260, rule: congruence, uses: [s255, s259], with: ['sum[k = I .. q](k / 2^256 - 1/2^256) = part_2', 'part_2', 'term_90', 'term_93'], valid: '(fact_2 and I <= q) and I <= q |- sum[k = I .. q](k / 2^256 - 1/2^256) = term_92'}
      - {name: s261, rule: arithmetic, with: ['1', '1'], valid: '|- I + 1 <= q + 1, I + 1 >= q + 1'}
      - {name: s262, rule: sum, uses: [s261], with: ['index_1', '0', '1', 'term_75', '1/2^256', 'sum[k = I + 1 .. q](1)', '-1/2^256', 'sum[k = I + 1 .. q](k)'], valid: '(fact_2 and I <= q) and I <= q |- sum[k = I + 1 .. q](k / 2^256 - 1/2^256) = term_94'}
      - {name: s263, rule: sum, uses: [s258], with: ['index_1', 'term_91', '1', 'sum[k = I + 1 .. q](k)'], valid: '(fact_2 and I <= q) and I <= q |- sum[k = I + 1 .. q](k) = q / 2 + q * q / 2 - I / 2 - I * I / 2'}
      - {name: s264, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: 'fact_18 |- ite(q > I, q - I, 0) = 0'}
      - {name: s265, rule: trichotomy, with: ['q - I', '0'], valid: '|- q - I < 0, q = I, q - I > 0'}
      - {name: s266, rule: resolution, uses: [s265], valid: 'fact_18 |- q = I'}
      - {name: s267, rule: congruence, uses: [s264, s266], with: ['ite(q > I, q - I, 0) = part_2', 'part_2', '0', 'q - I'], valid: 'fact_18 |- ite(q > I, q - I, 0) = q - I'}
      - {name: s268, rule: definition, with: ['ite(q > I, q - I, 0)'], valid: '((fact_2 and I <= q) and I <= q) and q > I |- ite(q > I, q - I, 0) = q - I'}
      - {name: s269, rule: resolution, uses: [s267, s268], valid: '(fact_2 and I <= q) and I <= q |- ite(q > I, q - I, 0) = q - I'}
      - {name: s270, rule: congruence, uses: [s263, s269], with: ['part_2 / 2^256 - part_3 / 2^256', 'part_2', 'sum[k = I + 1 .. q](k)', 'q / 2 - I / 2 + q * q / 2 - I * I / 2', 'part_3', 'ite(q > I, q - I, 0)', 'q - I'], valid: '(fact_2 and I <= q) and I <= q |- term_94 = I / 2^257 + q * q / 2^257 - q / 2^257 - I * I / 2^257'}
      - {name: s271, rule: congruence, uses: [s262, s270], with: ['sum[k = I + 1 .. q](k / 2^256 - 1/2^256) = part_2', 'part_2', 'term_94', 'term_95'], valid: '(fact_2 and I <= q) and I <= q |- sum[k = I + 1 .. q](k / 2^256 - 1/2^256) = I / 2^257 + q * q / 2^257 - q / 2^257 - I * I / 2^257'}
      - {name: s272, rule: congruence, uses: [s260, s271], with: ['[I + 2^256 * part_4 = 2^256 * part_2 + 1]', 'part_2', 'sum[k = I .. q](-1/2^256 + 1/2^256 * k)', 'term_93', 'part_4', 'term_75', 'term_95'], valid: '(fact_2 and I <= q) and I <= q |- [term_96 = term_97] = 1'}
      - {name: s273, rule: congruence, uses: [s272, s64], with: ['[sum[k = I .. q](k / 2^256 - 1/2^256) = (I / 2^256 - 1/2^256) + sum[k = I + 1 .. q](k / 2^256 - 1/2^256)] = part_1', 'part_1', '1', '1'], valid: '(fact_2 and I <= q) and I <= q |- sum[k = I .. q](k / 2^256 - 1/2^256) = (I / 2^256 - 1/2^256) + sum[k = I + 1 .. q](k / 2^256 - 1/2^256)'}
      - {name: s274, rule: congruence, uses: [s271], with: ['[part_2 >= 0]', 'part_2', 'term_75', 'term_95'], valid: '(fact_2 and I <= q) and I <= q |- term_98 = [q + I * I <= I + q * q]'}
      - {name: s275, rule: where, valid: '|- q >= 0'}
      - {name: s276, rule: product, with: ['q', 'q - I'], valid: 'q >= 0, q >= I |- q * (q - I) >= 0'}
      - {name: s277, rule: product, with: ['-1 + I', 'q - I'], valid: 'I >= 1, q >= I |- (I - 1) * (q - I) >= 0'}
      - {name: s278, rule: arithmetic, with: ['1', '1', '1'], valid: 'q * (q - I) >= 0, q + I * I >= I + q * q + 1, (I - 1) * (q - I) >= 0 |-'}
      - {name: s279, rule: resolution, uses: [s276, s277, s278], valid: 'q >= 0, q >= I, q + I * I >= I + q * q + 1, I >= 1 |-'}
      - {name: s280, rule: resolution, uses: [s275, s279], valid: '(fact_2 and I <= q) and I <= q |- q + I * I <= I + q * q'}
      - {name: s281, rule: congruence, uses: [s280], with: ['[part_1 != 1]', 'part_1', '[q + I * I > I + q * q]', '0'], valid: '(fact_2 and I <= q) and I <= q |- [q + I * I <= I + q * q] = 1'}
      - {name: s282, rule: congruence, uses: [s274, s281], with: ['term_98 = part_2', 'part_2', '[q + I * I <= I + q * q]', '1'], valid: '(fact_2 and I <= q) and I <= q |- term_98 = 1'}
      - {name: s283, rule: congruence, uses: [s282, s64], with: ['term_98 = part_1', 'part_1', '1', '1'], valid: '(fact_2 and I <= q) and I <= q |- sum[k = I + 1 .. q](k / 2^256 - 1/2^256) >= 0'}
      - {name: s284, rule: definition, with: ['term_84'], valid: 'sum[k = I + 1 .. q](k / 2^256 - 1/2^256) >= 0 |- term_84 = sum[k = I + 1 .. q](k / 2^256 - 1/2^256)'}
      - {name: s285, rule: arithmetic, with: ['-1', '-2^256', '2^256', '1'], valid: 'term_96 = term_97, sum[k = I .. q](k / 2^256 - 1/2^256) = term_30, sum[k = I + 1 .. q](k / 2^256 - 1/2^256) = term_84 |- I + 2^256 * term_84 <= 2^256 * term_30 + 1'}
      - {name: s286, rule: arithmetic, with: ['-1', '2^256', '2^256', '2^256', '1'], valid: 'term_96 = term_97, sum[k = I .. q](k / 2^256 - 1/2^256) < 0, term_30 = 0, sum[k = I + 1 .. q](k / 2^256 - 1/2^256) = term_84 |- I + 2^256 * term_84 <= 2^256 * term_30 + 1'}
      - {name: s287, rule: resolution, uses: [s273, s283, s284, s285, s53, s52, s286], valid: 'fact_2 and I <= q |- I / 2^256 + term_84 <= term_8'}
      - {name: s288, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'ite(I > term_31, term_32, 1) = 1, term_89 <= 1, ite(I > term_31, term_32, 1) = term_33 |- term_33 >= term_89'}
      - {name: s289, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: 'term_89 <= 1, ite(I > term_31, term_32, 1) = term_33, term_32 = 1, term_32 = ite(I > term_31, term_32, 1) |- term_33 >= term_89'}
      - {name: s290, rule: arithmetic, with: ['1', '1', '-2^256', '-2^256', '-2^256', '2^256'], valid: 'I + 2^256 * term_84 <= 2^256 * term_30 + 1, I + 2^256 * term_84 >= 2^256 * term_89, ite(I > term_31, term_32, 1) = term_33, term_32 = ite(I > term_31, term_32, 1), term_30 + 1/2^256 = term_32 |- term_33 >= term_89'}
      - {name: s291, rule: arithmetic, with: ['1', '1', '1'], valid: 'I + 2^256 * term_84 >= term_87, term_87 = 2^256 * term_89 |- I + 2^256 * term_84 >= 2^256 * term_89'}
      - {name: s292, rule: arithmetic, with: ['1', '1'], valid: 'term_84 = 0 |- term_84 >= -1/2^256'}
      - {name: s293, rule: definition, with: ['term_84'], valid: 'sum[k = I + 1 .. q](k / 2^256 - 1/2^256) < 0 |- term_84 = 0'}
      - {name: s294, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sum[k = I + 1 .. q](k / 2^256 - 1/2^256) = term_84, sum[k = I + 1 .. q](k / 2^256 - 1/2^256) >= 0 |- term_84 >= -1/2^256'}
      - {name: s295, rule: resolution, uses: [s292, s293, s284, s294], valid: 'fact_19 |- 1/2^256 + max(0, term_75) >= 0'}
      - {name: s296, rule: arithmetic, with: ['-1', '1'], valid: 'term_100 = 1 |- term_100 <= 1'}
      - {name: s297, rule: definition, with: ['term_100'], valid: 'exists k. fact_21(k) |- term_100 = 1'}
      - {name: s298, rule: definition, with: ['term_100'], valid: 'fact_20 |- term_100 = ite(I >= term_99, term_85, 1)'}
      - {name: s299, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_85 = 1, ite(I >= term_99, term_85, 1) = term_100, term_85 = ite(I >= term_99, term_85, 1) |- term_100 <= 1'}
      - {name: s300, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_84 < (2^256 - 1)/2^256, ite(I >= term_99, term_85, 1) = term_100, term_85 = ite(I >= term_99, term_85, 1), term_84 + 1/2^256 = term_85 |- term_100 <= 1'}
      - {name: s301, rule: resolution, uses: [s300, s230], valid: 'ite(I >= term_99, term_85, 1) = term_100, term_85 = ite(I >= term_99, term_85, 1) |- term_100 <= 1, term_84 >= (2^256 - 1)/2^256'}
      - {name: s302, rule: resolution, uses: [s299, s228, s301], valid: 'ite(I >= term_99, term_85, 1) = term_100, term_85 = ite(I >= term_99, term_85, 1) |- term_100 <= 1'}
      - {name: s303, rule: definition, with: ['ite(I >= term_99, term_85, 1)'], valid: 'I >= term_99 |- ite(I >= term_99, term_85, 1) = term_85'}
      - {name: s304, rule: definition, with: ['ite(I >= term_99, term_85, 1)'], valid: 'I < term_99 |- ite(I >= term_99, term_85, 1) = 1'}
      - {name: s305, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(I >= term_99, term_85, 1) = 1, ite(I >= term_99, term_85, 1) = term_100 |- term_100 <= 1'}
      - {name: s306, rule: resolution, uses: [s296, s297, s298, s302, s303, s304, s305], valid: '|- term_103 <= 1'}
      - {name: s307, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_84 + 1/2^256 >= term_100, [fact_23] <= 1 |- term_84 + (2^256 + 1)/2^256 >= term_100 + [fact_23]'}
      - {name: s308, rule: arithmetic, with: ['1', '1'], valid: 'term_84 + 1/2^256 = term_85 |- term_84 + 1/2^256 >= term_85'}
      - {name: s309, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_84 >= (2^256 - 1)/2^256, term_85 = 1 |- term_84 + 1/2^256 >= term_85'}
      - {name: s310, rule: resolution, uses: [s308, s230, s228, s309], valid: '|- min(1, 1/2^256 + max(0, term_75)) <= 1/2^256 + max(0, term_75)'}
      - {name: s311, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_26]', '0'], valid: '((fact_2 and I <= q) and 0 <= index_1 <= 2^256 - 1) and index_1 != any_26 |- [index_1 = any_26] * 1 = 0'}
      - {name: s312, rule: resolution, valid: 'fact_24 |- index_1 = any_26'}
      - {name: s313, rule: congruence, uses: [s312], with: ['[0 <= part_1 <= 2^256 - 1 and part_1 = any_26 and true] * 1', 'part_1', 'any_26', 'index_1'], valid: 'fact_24 |- term_104 = [index_1 >= 0 and index_1 < 2^256 and index_1 = any_26]'}
      - {name: s314, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^256 - 1 and index_1 = any_26 and true]', '1'], valid: 'fact_24 |- [0 <= index_1 <= 2^256 - 1 and index_1 = any_26 and true] * 1 = 1'}
      - {name: s315, rule: congruence, uses: [s313, s314], with: ['term_104 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^256 and index_1 = any_26]', '1'], valid: 'fact_24 |- term_104 = 1'}
      - {name: s316, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_26]', '1'], valid: 'fact_24 |- [index_1 = any_26] * 1 = 1'}
      - {name: s317, rule: congruence, uses: [s315, s316], with: ['term_104 = part_2', 'part_2', '1', '[index_1 = any_26]'], valid: 'fact_24 |- term_104 = [index_1 = any_26]'}
      - {name: s318, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_105', '0'], valid: '((fact_2 and I <= q) and 0 <= index_1 <= 0) and (index_1 != 0 or any_26 < 0 or any_26 >= 2^256) |- term_105 * 1 = 0'}
      - {name: s319, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_105', '1'], valid: '((fact_2 and I <= q) and 0 <= index_1 <= 0) and (index_1 = 0 and any_26 >= 0 and any_26 < 2^256) |- term_105 * 1 = 1'}
      - {name: s320, rule: reindex, uses: [s311, s64, s312, s317, s318, s319], with: ['index_1', 'term_106', 'sum[k = 0 .. 0]([0 <= any_26 <= 2^256 - 1 and any_26 - any_26 = 0 and 0 = k] * 1)', '0', 'any_26'], valid: 'fact_2 and I <= q |- term_106 = term_107'}
      - {name: s321, rule: congruence, uses: [s320], with: ['sum[k = 0 .. 2^256 - 1](0) + part_2', 'part_2', 'term_106', 'term_107'], valid: 'fact_2 and I <= q |- sum[k = 0 .. 2^256 - 1](0) + term_106 = term_107'}
      - {name: s322, rule: congruence, with: ['term_108 = term_110', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_108 = term_110'}
      - {name: s323, rule: resolution, uses: [s76, s322], valid: '0 <= index_1 <= 0 |- term_108 = term_110'}
      - {name: s324, rule: sum, uses: [s323, s64], with: ['index_1', '[index_1 > 0] * term_109', '1', 'term_107'], valid: 'fact_2 and I <= q |- term_107 = term_109'}
      - {name: s325, rule: congruence, uses: [s321, s324], with: ['sum[k = 0 .. 2^256 - 1]([k = any_26]) = part_2', 'part_2', 'term_107', 'term_109'], valid: 'fact_2 and I <= q |- sum[k = 0 .. 2^256 - 1]([k = any_26]) = term_109'}
      - {name: s326, rule: resolution, uses: [s325], valid: 'fact_2 and I <= q |- sum[k = 0 .. 2^256 - 1]([any_26 + -1 * k = 0]) = term_109'}
      - {name: s327, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_109 <= 1, sum[k = 0 .. 2^256 - 1]([k = any_26]) = term_109 |- sum[k = 0 .. 2^256 - 1]([k = any_26]) <= 1'}
      - {name: s328, rule: resolution, uses: [s326, s327], valid: 'fact_2 and I <= q |- sum[k = 0 .. 2^256 - 1]([any_26 + -1 * k = 0]) <= 1'}
      - {name: s329, rule: instance, uses: [s328], with: ['any_26', 'sample_33'], valid: 'fact_2 and I <= q |- term_111 <= 1'}
      - {name: s330, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_112 <= 0, [sample_33 = value_3] >= 0, [fact_25] >= 0 |- term_113 >= term_112'}
      - {name: s331, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_112 <= 1, [sample_33 = value_3] >= 1, [fact_25] >= 0 |- term_113 >= term_112'}
      - {name: s332, rule: quantifier, with: ['forall k. not (fact_26(k) and term_114(k) - value_3 = 0)'], valid: 'not (not (ite(ask(S) + -1 * term_115 = 0, 1, Known[term_115]) = 0) and ite(ask(S) + -1 * term_115 = 0, sample_33, Table[term_115]) - value_3 = 0) |- fact_25'}
      - {name: s333, rule: arithmetic, with: ['-1', '1', '1'], valid: 'sample_33 = term_117, value_3 = term_117 |- sample_33 <= value_3'}
      - {name: s334, rule: trichotomy, with: ['sample_33 - value_3', '0'], valid: '|- sample_33 - value_3 < 0, sample_33 = value_3, sample_33 - value_3 > 0'}
      - {name: s335, rule: arithmetic, with: ['1', '-1', '1'], valid: 'sample_33 = term_117, value_3 = term_117 |- sample_33 >= value_3'}
      - {name: s336, rule: resolution, uses: [s333, s334, s335], valid: 'value_3 = term_117, sample_33 = term_117 |- sample_33 = value_3'}
      - {name: s337, rule: definition, with: ['term_117'], valid: 'ask(S) = term_116 |- term_117 = sample_33'}
      - {name: s338, rule: definition, with: ['term_117'], valid: 'ask(S) != term_116 |- term_117 = Table[term_116]'}
      - {name: s339, rule: arithmetic, with: ['1', '-1', '1'], valid: 'value_3 = term_117, Table[term_116] = term_117 |- value_3 >= Table[term_116]'}
      - {name: s340, rule: definition, with: ['term_118'], valid: 'ask(S) != term_116 |- term_118 = Known[term_116]'}
      - {name: s341, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known[term_116] = 0, Known[term_116] = term_118 |- term_118 <= 0'}
      - {name: s342, rule: trichotomy, with: ['term_118', '0'], valid: '|- term_118 < 0, term_118 = 0, term_118 > 0'}
      - {name: s343, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known[term_116] = 0, Known[term_116] = term_118 |- term_118 >= 0'}
      - {name: s344, rule: resolution, uses: [s341, s342, s343], valid: 'Known[term_116] = term_118, Known[term_116] = 0 |- term_118 = 0'}
      - {name: s345, rule: quantifier, with: ['forall k. not (not (Known[k] = 0) and Table[k] - value_3 = 0)', 'witness[k](fact_26(k) and term_114(k) - value_3 = 0)'], valid: 'forall k. Known[k] = 0 or Table[k] != value_3 |- not (Known[term_116] != 0 and Table[term_116] - value_3 = 0)'}
      - {name: s346, rule: trichotomy, with: ['value_3 - Table[term_116]', '0'], valid: '|- value_3 - Table[term_116] < 0, value_3 = Table[term_116], value_3 - Table[term_116] > 0'}
      - {name: s347, rule: arithmetic, with: ['-1', '1', '1'], valid: 'value_3 = term_117, Table[term_116] = term_117 |- value_3 <= Table[term_116]'}
      - {name: s348, rule: resolution, uses: [s332, s336, s337, s338, s339, s340, s344, s345, s346, s347], valid: 'fact_27 and fact_28 and (not (exists k. value_3 + -1 * Table[k] = 0 and not (Known[k] = 0)) and sample_33 != value_3) |- not (exists k. value_3 + term_101(k) = 0 and not (ite(k = ask(S), 1, Known[k]) = 0))'}
      - {name: s349, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_112 <= 1, [sample_33 = value_3] >= 0, [fact_25] >= 1 |- term_113 >= term_112'}
      - {name: s350, rule: resolution, uses: [s330, s331, s348, s349], valid: 'fact_29 and 0 <= value_3 <= 2^256 - 1 |- [exists k. value_3 + term_101(k) = 0 and not (ite(k = ask(S), 1, Known[k]) = 0)] <= 0 + ([exists k. value_3 + -1 * Table[k] = 0 and not (Known[k] = 0)] + [sample_33 = value_3])'}
      - {name: s351, rule: sum-bound, uses: [s350], with: ['value_3', '-(0 * value_3)', '-1', 'term_102', '1', 'term_4', '1', 'term_111'], valid: 'fact_29 |- (true -> -1 * term_102 + 1 * term_4 + 1 * term_111 >= 0) and (false -> -1 * term_102 + 1 * term_4 + 1 * term_111 = 0)'}
      - {name: s352, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'sum[k = 0 .. 2^256 - 1]([k = sample_33]) <= 1, I >= term_31 + 1, term_31 + sum[k = 0 .. 2^256 - 1]([k = sample_33]) >= term_99 |- I >= term_99'}
      - {name: s353, rule: resolution, uses: [s329, s351, s352], valid: 'fact_29 |- term_102 <= 0 + ((I - 1) + 1)'}
      - {name: s354, rule: resolution, uses: [s353], valid: 'fact_29 |- term_102 <= -1 + (I + 1)'}
      - {name: s355, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_84 + 1/2^256 >= term_85, term_85 = ite(I >= term_99, term_85, 1) |- term_84 + 1/2^256 >= ite(I >= term_99, term_85, 1)'}
      - {name: s356, rule: resolution, uses: [s310, s354, s303, s355], valid: 'fact_29 |- ite(term_102 <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_75)), 1) <= 1/2^256 + max(0, term_75)'}
      - {name: s357, rule: quantifier, with: ['forall k. fact_30(k)'], valid: 'forall k. not (fact_26(k) and not (witness[k1](fact_21(k1)) + -1 * k = 0) and term_119 != 0 and term_120 + -1 * term_114(k) = 0) |- fact_20'}
      - {name: s358, rule: quantifier, with: ['forall k. not fact_31(k)'], valid: 'not (not (ite(ask(S) + -1 * witness[k](not (not fact_31(k))) = 0, 1, Known[witness[k](not (not fact_31(k)))]) = 0) and term_119 != 0 and not (witness[k](not (not fact_31(k))) - witness[k](fact_21(k)) = 0) and ite(ask(S) + -1 * witness[k](not (not fact_31(k))) = 0, sample_33, Table[witness[k](not (not fact_31(k)))]) - term_120 = 0) |- forall k. ite(ask(S) = k, 1, Known[k]) = 0 or term_119 = 0 or k = witness[k1](fact_21(k1)) or ite(ask(S) = k, sample_33, Table[k]) != term_120'}
      - {name: s359, rule: quantifier, with: ['forall k. not (not (Known[k] = 0) and Table[k] - sample_33 = 0)', 'witness[k](not fact_30(k))'], valid: 'fact_23 |- not (Known[witness[k](fact_21(k))] != 0 and Table[witness[k](fact_21(k))] - sample_33 = 0)'}
      - {name: s360, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_120 = term_122, Table[witness[k](fact_21(k))] = term_120, sample_33 = term_122 |- sample_33 <= Table[witness[k](fact_21(k))]'}
      - {name: s361, rule: trichotomy, with: ['term_123', '0'], valid: '|- term_123 < 0, sample_33 = Table[witness[k](fact_21(k))], term_123 > 0'}
      - {name: s362, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'term_120 = term_122, Table[witness[k](fact_21(k))] = term_120, sample_33 = term_122 |- sample_33 >= Table[witness[k](fact_21(k))]'}
      - {name: s363, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known[witness[k](fact_21(k))] = 0, Known[witness[k](fact_21(k))] = term_119 |- term_119 <= 0'}
      - {name: s364, rule: trichotomy, with: ['term_119', '0'], valid: '|- term_119 < 0, term_119 = 0, term_119 > 0'}
      - {name: s365, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known[witness[k](fact_21(k))] = 0, Known[witness[k](fact_21(k))] = term_119 |- term_119 >= 0'}
      - {name: s366, rule: resolution, uses: [s363, s364, s365], valid: 'Known[witness[k](fact_21(k))] = 0, Known[witness[k](fact_21(k))] = term_119 |- term_119 = 0'}
      - {name: s367, rule: definition, with: ['term_120'], valid: 'ask(S) != witness[k](fact_21(k)) |- term_120 = Table[witness[k](fact_21(k))]'}
      - {name: s368, rule: definition, with: ['term_119'], valid: 'ask(S) != witness[k](fact_21(k)) |- term_119 = Known[witness[k](fact_21(k))]'}
      - {name: s369, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ask(S) = term_121, ask(S) = witness[k](fact_21(k)) |- witness[k](fact_21(k)) <= term_121'}
      - {name: s370, rule: trichotomy, with: ['witness[k](fact_21(k)) - term_121', '0'], valid: '|- witness[k](fact_21(k)) - term_121 < 0, witness[k](fact_21(k)) = term_121, witness[k](fact_21(k)) - term_121 > 0'}
      - {name: s371, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ask(S) = term_121, ask(S) = witness[k](fact_21(k)) |- witness[k](fact_21(k)) >= term_121'}
      - {name: s372, rule: resolution, uses: [s369, s370, s371], valid: 'ask(S) = witness[k](fact_21(k)), ask(S) = term_121 |- witness[k](fact_21(k)) = term_121'}
      - {name: s373, rule: definition, with: ['term_122'], valid: 'ask(S) = term_121 |- term_122 = sample_33'}
      - {name: s374, rule: resolution, uses: [s360, s361, s362, s366, s367, s368, s372, s373], valid: 'term_120 = term_122, ask(S) = term_121 |- Known[witness[k](fact_21(k))] != 0 and sample_33 = Table[witness[k](fact_21(k))], term_119 = 0, witness[k](fact_21(k)) = term_121'}
      - {name: s375, rule: definition, with: ['term_122'], valid: 'ask(S) != term_121 |- term_122 = Table[term_121]'}
      - {name: s376, rule: quantifier, with: ['fact_15', 'witness[k](not fact_30(k))'], valid: 'fact_3 |- forall k. not (not (Known[k] = 0) and Known[witness[k1](fact_21(k1))] != 0 and Table[witness[k1](fact_21(k1))] + -1 * Table[k] = 0 and not (witness[k1](fact_21(k1)) + -1 * k = 0))'}
      - {name: s377, rule: quantifier, with: ['forall k. not (not (Known[k] = 0) and not (k - witness[k1](fact_21(k1)) = 0) and Known[witness[k1](fact_21(k1))] != 0 and Table[k] - Table[witness[k1](fact_21(k1))] = 0)', 'witness[k](fact_31(k))'], valid: 'forall k. Known[k] = 0 or k = witness[k1](fact_21(k1)) or Known[witness[k1](fact_21(k1))] = 0 or Table[k] != Table[witness[k1](fact_21(k1))] |- not (Known[term_121] != 0 and not (term_121 - witness[k](fact_21(k)) = 0) and Known[witness[k](fact_21(k))] != 0 and Table[term_121] - Table[witness[k](fact_21(k))] = 0)'}
      - {name: s378, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'term_120 = term_122, Table[witness[k](fact_21(k))] = term_120, Table[term_121] = term_122 |- Table[witness[k](fact_21(k))] <= Table[term_121]'}
      - {name: s379, rule: trichotomy, with: ['term_124', '0'], valid: '|- term_124 < 0, Table[witness[k](fact_21(k))] = Table[term_121], term_124 > 0'}
      - {name: s380, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'term_120 = term_122, Table[witness[k](fact_21(k))] = term_120, Table[term_121] = term_122 |- Table[witness[k](fact_21(k))] >= Table[term_121]'}
      - {name: s381, rule: resolution, uses: [s378, s379, s380], valid: 'term_120 = term_122, Table[witness[k](fact_21(k))] = term_120, Table[term_121] = term_122 |- Table[witness[k](fact_21(k))] = Table[term_121]'}
      - {name: s382, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known[term_121] = 0, Known[term_121] = term_125 |- term_125 <= 0'}
      - {name: s383, rule: trichotomy, with: ['term_125', '0'], valid: '|- term_125 < 0, term_125 = 0, term_125 > 0'}
      - {name: s384, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known[term_121] = 0, Known[term_121] = term_125 |- term_125 >= 0'}
      - {name: s385, rule: resolution, uses: [s382, s383, s384], valid: 'Known[term_121] = 0, Known[term_121] = term_125 |- term_125 = 0'}
      - {name: s386, rule: definition, with: ['term_125'], valid: 'ask(S) != term_121 |- term_125 = Known[term_121]'}
      - {name: s387, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_120 = term_122, sample_33 = term_122 |- sample_33 <= term_120'}
      - {name: s388, rule: trichotomy, with: ['sample_33 - term_120', '0'], valid: '|- sample_33 - term_120 < 0, sample_33 = term_120, sample_33 - term_120 > 0'}
      - {name: s389, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_120 = term_122, sample_33 = term_122 |- sample_33 >= term_120'}
      - {name: s390, rule: resolution, uses: [s387, s388, s389], valid: 'term_120 = term_122, sample_33 = term_122 |- sample_33 = term_120'}
      - {name: s391, rule: definition, with: ['term_120'], valid: 'ask(S) = witness[k](fact_21(k)) |- term_120 = sample_33'}
      - {name: s392, rule: resolution, uses: [s381, s385, s375, s386, s373, s390, s366, s367, s368, s391], valid: 'term_120 = term_122 |- witness[k](fact_21(k)) = term_121, witness[k](fact_21(k)) != term_121 and Known[term_121] != 0 and Known[witness[k](fact_21(k))] != 0 and Table[witness[k](fact_21(k))] = Table[term_121], term_125 = 0, term_119 = 0, sample_33 = term_120'}
      - {name: s393, rule: arithmetic, with: ['-1', '-1', '1', '1'], valid: 'sample_33 = term_120, term_120 = term_122, Table[term_121] = term_122 |- sample_33 <= Table[term_121]'}
      - {name: s394, rule: trichotomy, with: ['sample_33 - Table[term_121]', '0'], valid: '|- sample_33 - Table[term_121] < 0, sample_33 = Table[term_121], sample_33 - Table[term_121] > 0'}
      - {name: s395, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'sample_33 = term_120, term_120 = term_122, Table[term_121] = term_122 |- sample_33 >= Table[term_121]'}
      - {name: s396, rule: resolution, uses: [s393, s394, s395], valid: 'term_120 = term_122, Table[term_121] = term_122, sample_33 = term_120 |- sample_33 = Table[term_121]'}
      - {name: s397, rule: quantifier, with: ['forall k. not (not (Known[k] = 0) and Table[k] - sample_33 = 0)', 'witness[k](fact_31(k))'], valid: 'fact_23 |- not (Known[term_121] != 0 and Table[term_121] - sample_33 = 0)'}
      - {name: s398, rule: resolution, uses: [s357, s358, s359, s374, s375, s376, s377, s392, s396, s386, s385, s397], valid: '(fact_27 and fact_22) and fact_28 |- false'}
      - {name: s399, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_84 + 1/2^256 >= ite(I >= term_99, term_85, 1), ite(I >= term_99, term_85, 1) = term_100 |- term_84 + 1/2^256 >= term_100'}
      - {name: s400, rule: resolution, uses: [s356, s398, s298, s399], valid: 'fact_29 |- term_103 <= 1/2^256 + max(0, term_75)'}
      - {name: s401, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_84 >= -1/2^256, term_100 <= 1, [fact_23] <= 0 |- term_84 + (2^256 + 1)/2^256 >= term_100 + [fact_23]'}
      - {name: s402, rule: resolution, uses: [s295, s306, s307, s400, s401], valid: 'fact_32 and 0 <= sample_33 <= 2^256 - 1 |- term_103 <= (1/2^256 + max(0, term_75)) + [exists k. sample_33 + -1 * Table[k] = 0 and not (Known[k] = 0)]'}
      - {name: s403, rule: sum-bound, uses: [s402], with: ['sample_33', '-((1/2^256 + max(0, term_75)) * sample_33)', '-1', 'term_79', '1', 'term_4'], valid: 'fact_32 |- (true -> -1 * term_79 + 1 * term_4 >= -((1/2^256 + max(0, term_75)) * 2^256) - -((1/2^256 + max(0, term_75)) * 0)) and (false -> -1 * term_79 + 1 * term_4 = 0)'}
      - {name: s404, rule: arithmetic, with: ['1', '1', '1'], valid: 'I >= term_31 + 1, term_31 + 2^256 * term_84 + 1 >= term_87 |- I + 2^256 * term_84 >= term_87'}
      - {name: s405, rule: resolution, uses: [s403, s404], valid: 'fact_32 |- term_79 <= 2^256 * (1/2^256 + max(0, term_75)) + (I - 1)'}
      - {name: s406, rule: resolution, uses: [s405], valid: 'fact_32 |- term_79 / 2^256 <= (1/2^256 + max(0, term_75)) + (I - 1) / 2^256'}
      - {name: s407, rule: resolution, uses: [s291, s406, s240], valid: 'I >= 1, q + 1 >= I, q >= I, fact_3, I > term_31, Known[ask(S)] = 0 |- I + 2^256 * term_84 >= 2^256 * term_89, I != 1 and q + 1 < I'}
      - {name: s408, rule: resolution, valid: 'fact_33 |- term_4 <= 0 + (I - 1)'}
      - {name: s409, rule: arithmetic, with: ['1', '1'], valid: 'I >= term_31 + 1 |- I >= term_31'}
      - {name: s410, rule: resolution, uses: [s408, s409], valid: 'fact_33 |- term_4 <= -1 + (I + 1)'}
      - {name: s411, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_84 + 1/2^256 >= term_85, term_85 = ite(I >= term_31, term_85, 1) |- term_84 + 1/2^256 >= ite(I >= term_31, term_85, 1)'}
      - {name: s412, rule: resolution, uses: [s310, s410, s244, s411], valid: 'fact_33 |- ite(term_4 <= -1 + (I + 1), min(1, 1/2^256 + max(0, term_75)), 1) <= 1/2^256 + max(0, term_75)'}
      - {name: s413, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_84 + 1/2^256 >= ite(I >= term_31, term_85, 1), ite(I >= term_31, term_85, 1) = term_88 |- term_84 + 1/2^256 >= term_88'}
      - {name: s414, rule: resolution, uses: [s412, s250, s413], valid: 'fact_33 |- term_77 <= 1/2^256 + max(0, term_75)'}
      - {name: s415, rule: arithmetic, with: ['1', '1/2^256', '1', '1/2^256'], valid: 'term_84 + 1/2^256 >= term_88, I >= 1, term_88 = term_89 |- I + 2^256 * term_84 >= 2^256 * term_89'}
      - {name: s416, rule: resolution, uses: [s407, s414, s241, s415], valid: '(fact_2 and I <= q) and (not fact_1 and term_4 <= I - 1) |- term_80 <= I / 2^256 + term_84'}
      - {name: s417, rule: resolution, uses: [s289, s59, s60, s290, s416, s202], valid: 'term_89 <= 1, I >= 1, q + 1 >= I, q >= I, 2^256 * term_30 + 1 >= I + 2^256 * term_84, I > term_31, fact_3, ite(I > term_31, term_32, 1) = term_33 |- term_33 >= term_89, I != 1 and q + 1 < I'}
      - {name: s418, rule: resolution, uses: [s288, s57, s417, s204], valid: 'term_89 <= 1, I >= 1, q + 1 >= I, q >= I, 2^256 * term_30 + 1 >= I + 2^256 * term_84, fact_3 |- term_33 >= term_89, I != 1 and q + 1 < I'}
      - {name: s419, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_33 = 1, term_89 <= 1 |- term_33 >= term_89'}
      - {name: s420, rule: resolution, uses: [s253, s287, s418, s206, s419], valid: 'fact_2 and I <= q |- term_80 <= term_9'}
      - {name: s421, rule: arithmetic, with: ['1', '1'], valid: 'term_33 = 1 |- term_33 >= 0'}
      - {name: s422, rule: arithmetic, with: ['-1', '-1', '1', '-1', '-1', '1'], valid: 'sum[k = I .. q](k / 2^256 - 1/2^256) = term_30, ite(I > term_31, term_32, 1) = term_33, sum[k = I .. q](k / 2^256 - 1/2^256) >= 0, term_32 = ite(I > term_31, term_32, 1), term_30 + 1/2^256 = term_32 |- term_33 >= 0'}
      - {name: s423, rule: arithmetic, with: ['1', '-1', '-1', '-1', '1'], valid: 'term_30 = 0, ite(I > term_31, term_32, 1) = term_33, term_32 = ite(I > term_31, term_32, 1), term_30 + 1/2^256 = term_32 |- term_33 >= 0'}
      - {name: s424, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: 'term_32 = 1, ite(I > term_31, term_32, 1) = term_33, term_32 = ite(I > term_31, term_32, 1) |- term_33 >= 0'}
      - {name: s425, rule: resolution, uses: [s422, s53, s52, s423, s60, s59, s424], valid: 'ite(I > term_31, term_32, 1) = term_33, term_32 = ite(I > term_31, term_32, 1) |- term_33 >= 0'}
      - {name: s426, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(I > term_31, term_32, 1) = 1, ite(I > term_31, term_32, 1) = term_33 |- term_33 >= 0'}
      - {name: s427, rule: resolution, uses: [s421, s206, s204, s425, s202, s57, s426], valid: 'fact_2 |- term_9 >= 0'}
      - {name: s428, rule: upper, uses: [s29, s208, s223, s420, s427], pt: 'fact_2 |- pt[while I <= q do { hash@x <- ask(S); code_2; code_3 }](term_29) <= term_9'}
      - {name: s429, rule: pt-assign, pt: '|- pt[hash@x <- term_1](term_131) = term_29'}
      - {name: s430, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_133) = term_127'}
      - {name: s431, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](ite(term_126 = 0, term_128, term_129)) = term_133'}
      - {name: s432, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_130) = ite(term_126 = 0, term_128, term_129)'}
      - {name: s433, rule: pt-seq, uses: [s431, s432], pt: '|- pt[code_1](term_130) = term_133'}
      - {name: s434, rule: pt-seq, uses: [s430, s433], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_130) = term_127'}
      - {name: s435, rule: pt-skip, pt: '|- pt[skip](term_130) = term_130'}
      - {name: s436, rule: pt-if, uses: [s434, s435], pt: '|- pt[code_2](term_130) = term_131'}
      - {name: s437, rule: pt-assign, pt: '|- pt[U <- Table[hash@x]](term_134) = term_130'}
      - {name: s438, rule: pt-assign, pt: '|- pt[hash@x <- term_2](term_137) = term_134'}
      - {name: s439, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_138) = term_135'}
      - {name: s440, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_136) = term_138'}
      - {name: s441, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_136) = term_136'}
      - {name: s442, rule: pt-seq, uses: [s440, s441], pt: '|- pt[code_1](term_136) = term_138'}
      - {name: s443, rule: pt-seq, uses: [s439, s442], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_136) = term_135'}
      - {name: s444, rule: pt-skip, pt: '|- pt[skip](term_136) = term_136'}
      - {name: s445, rule: pt-if, uses: [s443, s444], pt: '|- pt[code_2](term_136) = term_137'}
      - {name: s446, rule: pt-assign, pt: '|- pt[V <- Table[hash@x]](term_139) = term_136'}
      - {name: s447, rule: pt-seq, uses: [s445, s446], pt: '|- pt[code_2; V <- Table[hash@x]](term_139) = term_137'}
      - {name: s448, rule: pt-seq, uses: [s438, s447], pt: '|- pt[hash@x <- term_2; code_2; V <- Table[hash@x]](term_139) = term_134'}
      - {name: s449, rule: pt-seq, uses: [s437, s448], pt: '|- pt[code_4](term_139) = term_130'}
      - {name: s450, rule: pt-seq, uses: [s436, s449], pt: '|- pt[code_2; code_4](term_139) = term_131'}
      - {name: s451, rule: pt-seq, uses: [s429, s450], pt: '|- pt[hash@x <- term_1; code_2; code_4](term_139) = term_29'}
      - {name: s452, rule: pt-seq, uses: [s428, s451], pt: 'fact_2 |- pt[code_5](term_139) <= term_9'}
      - {name: s453, rule: AS, PHL_d: '{ forall k. Known[k] = 0 } I <- 1 { I = 1 and (forall k. Known[k] = 0) }'}
      - {name: s454, rule: arithmetic, with: ['1', '1'], valid: 'I = 1 |- I >= 1'}
      - {name: s455, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 1, q >= 0 |- q + 1 >= I'}
      - {name: s456, rule: resolution, uses: [s454, s275, s455], valid: 'I = 1 and (forall k. Known[k] = 0) |- fact_2'}
      - {name: s457, rule: pt-seq, uses: [s3, s452, s453, s456], pt: 'forall k. Known[k] = 0 |- pt[I <- 1; code_5](term_139) <= term_6'}
      - {name: s458, rule: AS, PHL_d: '{ true } Known[*] <- 0 { forall k. Known[k] = 0 }'}
      - {name: s459, rule: CONS, uses: [s458], PHL_d: '{ q >= 0 } Known[*] <- 0 { forall k. Known[k] = 0 }'}
      - {name: s460, rule: pt-seq, uses: [s2, s457, s459], pt: 'q >= 0 |- pt[Known[*] <- 0; I <- 1; code_5](term_139) <= term_7'}
      - {name: s461, rule: arithmetic, with: ['1', '1'], valid: 'term_140 + 1/2^256 = term_141 |- term_140 + 1/2^256 >= term_141'}
      - {name: s462, rule: definition, with: ['term_141'], valid: 'term_140 < (2^256 - 1)/2^256 |- term_141 = term_140 + 1/2^256'}
      - {name: s463, rule: definition, with: ['term_141'], valid: 'term_140 >= (2^256 - 1)/2^256 |- term_141 = 1'}
      - {name: s464, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_140 >= (2^256 - 1)/2^256, term_141 = 1 |- term_140 + 1/2^256 >= term_141'}
      - {name: s465, rule: resolution, uses: [s461, s462, s463, s464], valid: '|- min(1, term_5) <= term_5'}
      - {name: s466, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= q + 1, 1 >= q + 1'}
      - {name: s467, rule: sum, uses: [s466], with: ['index_1', '0', '1', 'sum[k = 1 .. q](-1/2^256 + 1/2^256 * k)', '1/2^256', 'sum[k = 1 .. q](1)', '-1/2^256', 'sum[k = 1 .. q](k)'], valid: 'q >= 0 |- sum[k = 1 .. q](k / 2^256 - 1/2^256) = term_142'}
      - {name: s468, rule: resolution, valid: 'q >= 0 |- 1 <= q + 1'}
      - {name: s469, rule: sum, uses: [s468], with: ['index_1', 'term_91', '1', 'sum[k = 1 .. q](k)'], valid: 'q >= 0 |- sum[k = 1 .. q](k) = q / 2 + q * q / 2'}
      - {name: s470, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q >= 0 and q < 1 |- ite(q >= 1, q, 0) = 0'}
      - {name: s471, rule: trichotomy, with: ['q', '0'], valid: '|- q < 0, q = 0, q > 0'}
      - {name: s472, rule: resolution, uses: [s275, s471], valid: 'q >= 0 and q < 1 |- q = 0'}
      - {name: s473, rule: congruence, uses: [s470, s472], with: ['ite(q >= 1, q, 0) = part_2', 'part_2', '0', 'q'], valid: 'q >= 0 and q < 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s474, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q >= 0 and q >= 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s475, rule: resolution, uses: [s473, s474], valid: 'q >= 0 |- ite(q >= 1, q, 0) = q'}
      - {name: s476, rule: congruence, uses: [s469, s475], with: ['part_2 / 2^256 - part_3 / 2^256', 'part_2', 'sum[k = 1 .. q](k)', 'q / 2 + q * q / 2', 'part_3', 'ite(q >= 1, q, 0)', 'q'], valid: 'q >= 0 |- term_142 = q * q / 2^257 - q / 2^257'}
      - {name: s477, rule: congruence, uses: [s467, s476], with: ['sum[k = 1 .. q](k / 2^256 - 1/2^256) = part_2', 'part_2', 'term_142', '-(q / 2^257) + q * q / 2^257'], valid: 'q >= 0 |- sum[k = 1 .. q](k / 2^256 - 1/2^256) = q * q / 2^257 - q / 2^257'}
      - {name: s478, rule: congruence, uses: [s477], with: ['1/2^256 + ite(part_2 >= 0, part_2, 0)', 'part_2', 'sum[k = 1 .. q](-1/2^256 + 1/2^256 * k)', '-(q / 2^257) + q * q / 2^257'], valid: 'q >= 0 |- term_140 + 1/2^256 = ite(q > q * q, 0, q * q / 2^257 - q / 2^257) + 1/2^256'}
      - {name: s479, rule: square, with: ['-1/2 + q'], valid: '|- (q - 1/2)^2 >= 0'}
      - {name: s480, rule: arithmetic, with: ['1', '1'], valid: '(q - 1/2)^2 >= 0, q >= q * q + 1 |-'}
      - {name: s481, rule: resolution, uses: [s479, s480], valid: 'q >= q * q + 1 |-'}
      - {name: s482, rule: resolution, uses: [s481], valid: 'q >= 0 |- q <= q * q'}
      - {name: s483, rule: congruence, uses: [s482], with: ['1/2^256 + ite(part_1 = 1, 0, q * q / 2^257 - q / 2^257)', 'part_1', '[q > q * q]', '0'], valid: 'q >= 0 |- ite(q > q * q, 0, q * q / 2^257 - q / 2^257) + 1/2^256 = q * q / 2^257 + 1/2^256 - q / 2^257'}
      - {name: s484, rule: congruence, uses: [s478, s483], with: ['term_5 = part_2', 'part_2', '1/2^256 + ite(q > q * q, 0, q * q / 2^257 - q / 2^257)', '1/2^256 - q / 2^257 + q * q / 2^257'], valid: 'q >= 0 |- term_5 = q * q / 2^257 + 1/2^256 - q / 2^257'}
      - {name: s485, rule: arithmetic, with: ['1', '1/2^255', '-1/2^257', '1/2^257'], valid: 'term_140 + 1/2^256 >= term_141, q >= 0, q + 2^257 * term_140 = q * q |- 3 * q + q * q + 2 >= 2^257 * term_141'}
      - {name: s486, rule: resolution, uses: [s465, s484, s485], valid: 'q >= 0 |- term_7 <= term_143'}
      - {name: s487, rule: pt-rewrite, uses: [s460, s486], pt: 'q >= 0 |- pt[Known[*] <- 0; I <- 1; code_5](term_139) <= term_143'}
      - {name: s488, rule: preterm, uses: [s487], with: ['term_144'], valid: 'q >= 0 |- term_144 <= term_143'}
      - {name: s489, rule: resolution, uses: [s488, s275], valid: '|- 3 * q / 2^257 + q * q / 2^257 + 1/2^256 - term_144 >= 0'}
      - {name: s490, rule: expectation-bound, uses: [s489], with: ['true', '-1', 'term_3', '1/2^256 + 3 * q / 2^257 + q * q / 2^257', 'P(true)'], valid: '|- P(true) / 2^256 + 3 * q * P(true) / 2^257 + q * q * P(true) / 2^257 - term_3 >= 0'}
      - {name: s491, rule: arithmetic, with: ['1', '-2 - 3 * q - q * q', '1'], valid: '2 * P(true) + 3 * q * P(true) + q * q * P(true) >= 2^257 * term_3, P(true) = 1, 2^257 * term_3 > 3 * q + q * q + 2 |-'}
      - {name: s492, rule: resolution, uses: [s490, s491], valid: 'P(true) = 1 |- term_3 <= (q + 2) * (q + 1) / 2^257'}
      - {name: s493, rule: CONS, uses: [s1, s492], PHL: '{ P(true) = 1 } skip { term_3 <= (q + 2) * (q + 1) / 2^257 }'}
  # needs phl-certificate/2 for a newer kind of term
  - name: encrypt_then_mac
    witness:
      parameters: {q: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical sample_5, index_1, any_4, part_1, sample_4, sample_8, sample_6, sample_7;
      real part_2;
      program code_1 { Table[hash@x] <- Table@drawn; Known[hash@x] <- 1 }
      program code_2 { if Known[hash@x] = 0 then { Table@drawn <-$ uniform(0, 2^256 - 1); code_1 } }
      program code_3 { S <- learn(learn(S, C), Tag); I <- I + 1 }
      program code_4 { Tag <- Table[hash@x]; Sent[C] <- 1; code_3 }
      program code_5 { C <- encrypt(Coins, ask(S)); hash@x <- C; code_2; code_4 }
      program code_6 { while I <= q do { Coins <-$ uniform(0, 2^256 - 1); code_5 }; hash@x <- first(S); code_2; Tag <- Table[hash@x] }
      program code_7 { Known[*] <- 0; Sent[*] <- 0; I <- 1; code_6 }
      def term_1 = pt[code_7](P(Sent[first(S)] = 0 and Tag = second(S)));
      def term_2 = ite(exists k. true and not (Known[k] = 0), 1, 1/2^256);
      def term_3 = ite(exists k. Sent[k] = 0 and not (Known[k] = 0), 1, 1/2^256);
      def fact_1 = q >= I and Coins >= 0 and Coins < 2^256 and I >= 1;
      def term_4 = witness[k](not (not (k >= 0 and not (k >= 2^256) and not (q >= I and I >= 1 and k >= 0 and not (k >= 2^256)))));
      def fact_2 = q >= I and Coins >= 0 and Coins < 2^256 and C = encrypt(Coins, ask(S)) and I >= 1 and (Known[C] != 0 or (forall k. k < 0 or k >= 2^256 or k = ite(C = encrypt(Coins, ask(S)), k, Table[encrypt(Coins, ask(S))])));
      def term_5(k) = ite(hash@x = encrypt(Coins, ask(S)), k, Table[encrypt(Coins, ask(S))]);
      def fact_3 = q >= I and Coins >= 0 and Coins < 2^256 and C = encrypt(Coins, ask(S)) and hash@x = C and I >= 1 and (Known[hash@x] != 0 or (forall k. k < 0 or k >= 2^256 or k = term_5(k)));
      def fact_4 = forall k. 0 <= k <= 2^256 - 1 -> q >= I and I >= 1 and Coins >= 0 and Coins < 2^256 and C = encrypt(Coins, ask(S)) and hash@x = C and Known[hash@x] = 0 and k >= 0 and k < 2^256 and k = ite(encrypt(Coins, ask(S)) = hash@x, k, Table[encrypt(Coins, ask(S))]);
      def fact_5 = q >= I and I >= 1 and Coins >= 0 and Coins < 2^256 and C = encrypt(Coins, ask(S)) and hash@x = C and Known[hash@x] = 0 and Table@drawn >= 0 and Table@drawn < 2^256 and Table@drawn = ite(encrypt(Coins, ask(S)) = hash@x, Table@drawn, Table[encrypt(Coins, ask(S))]);
      def fact_6(k) = not (k >= 0 and not (k >= 2^256) and not (Known[hash@x] = 0 and q >= I and Coins >= 0 and Coins < 2^256 and C = encrypt(Coins, ask(S)) and hash@x = C and I >= 1 and k >= 0 and not (k >= 2^256) and k + -1 * term_5(k) = 0));
      def term_6 = witness[k](k >= 0 and k < 2^256 and (Known[hash@x] != 0 or q < I or Coins < 0 or Coins >= 2^256 or C != encrypt(Coins, ask(S)) or hash@x != C or I < 1 or k < 0 or k >= 2^256 or k != term_5(k)));
      def fact_7 = Known[hash@x] = 0 and q >= I and Coins >= 0 and Coins < 2^256 and C = encrypt(Coins, ask(S)) and hash@x = C and I >= 1 and (forall k. k < 0 or k >= 2^256 or k = term_5(k));
      def fact_8 = q >= I and I >= 1 and Coins >= 0 and Coins < 2^256 and C = encrypt(Coins, ask(S)) and hash@x = C and Known[hash@x] = 0 and Table@drawn >= 0 and Table@drawn < 2^256 and Table@drawn = Table[encrypt(Coins, ask(S))];
      def fact_9 = q >= I and Coins >= 0 and Coins < 2^256 and C = encrypt(Coins, ask(S)) and hash@x = C and I >= 1;
      def fact_10 = q >= I and I >= 1 and Coins >= 0 and Coins < 2^256 and C = encrypt(Coins, ask(S)) and hash@x = C and Table[hash@x] = Tag;
      def fact_11 = q + 1 >= I and I >= 1 and (I = 1 or q + 1 >= I);
      def term_7 = sum[k = 0 .. 2^256 - 1]([Sent[first(S)] = 0 and second(S) + -1 * ite(first(S) = first(S), k, Table[first(S)]) = 0]);
      def term_8 = sum[k = 0 .. 2^256 - 1]([Sent[first(S)] = 0 and k = second(S)]);
      def term_9 = [Sent[first(S)] = 0 and second(S) = Table[first(S)]];
      def term_10 = ite(Known[first(S)] = 0, term_8 / 2^256, term_9);
      def term_11 = ite(Known[first(S)] = 0, term_7 / 2^256, term_9);
      def fact_12 = forall k. Sent[k] != 0 or Known[k] = 0;
      def fact_13 = ((fact_11 and not (I <= q)) and 0 <= index_1 <= 2^256 - 1) and index_1 = any_4;
      def term_12 = [0 <= any_4 <= 2^256 - 1 and any_4 - any_4 = 0 and true] * 1;
      def term_13 = [0 <= any_4 <= 2^256 - 1 and any_4 - any_4 = 0 and 0 = index_1];
      def term_14 = sum[k = 0 .. 2^256 - 1]([k - any_4 = 0] * 1);
      def term_15 = sum[k = 0 .. 0]([k = 0 and any_4 >= 0 and any_4 < 2^256]);
      def term_16 = [index_1 = 0 and any_4 >= 0 and any_4 < 2^256];
      def term_17 = [index_1 + 1 > 0] * [any_4 >= 0 and any_4 < 2^256] - [index_1 > 0] * [any_4 >= 0 and any_4 < 2^256];
      def term_18 = sum[k = 0 .. 2^256 - 1]([second(S) + -1 * k = 0]);
      def term_19 = [Sent[first(S)] = 0 and second(S) = sample_4];
      def fact_14 = not (exists k. Sent[k] = 0 and not (Known[k] = 0));
      def fact_15 = ((fact_11 and not (I <= q)) and Known[first(S)] = 0) and fact_14;
      def fact_16 = forall k. not (Sent[k] = 0 and not (Known[k] = 0));
      def term_20 = ite(Known[encrypt(Coins, ask(S))] = 0, sum[k = 0 .. 2^256 - 1](ite(exists k1. ite(k1 = encrypt(Coins, ask(S)), 1, Sent[k1]) = 0 and not (ite(k1 = encrypt(Coins, ask(S)), 1, Known[k1]) = 0), 1, 1/2^256)) / 2^256, ite(exists k. ite(k = encrypt(Coins, ask(S)), 1, Sent[k]) = 0 and not (Known[k] = 0), 1, 1/2^256));
      def term_21 = sum[k = 0 .. 2^256 - 1](ite(Known[encrypt(k, ask(S))] = 0, sum[k1 = 0 .. 2^256 - 1](ite(exists k2. ite(k2 = encrypt(k, ask(S)), 1, Sent[k2]) = 0 and not (ite(k2 = encrypt(k, ask(S)), 1, Known[k2]) = 0), 1, 1/2^256)) / 2^256, ite(exists k1. ite(k1 = encrypt(k, ask(S)), 1, Sent[k1]) = 0 and not (Known[k1] = 0), 1, 1/2^256)));
      def term_22 = ite(exists k. ite(k = C, 1, Sent[k]) = 0 and not (Known[k] = 0), 1, 1/2^256);
      def term_23 = ite(Known[C] = 0, sum[k = 0 .. 2^256 - 1](ite(exists k1. ite(k1 = C, 1, Sent[k1]) = 0 and not (ite(k1 = C, 1, Known[k1]) = 0), 1, 1/2^256)) / 2^256, term_22);
      def term_24 = ite(exists k. ite(k = C, 1, Sent[k]) = 0 and not (ite(k = hash@x, 1, Known[k]) = 0), 1, 1/2^256);
      def term_25 = ite(Known[hash@x] = 0, sum[k = 0 .. 2^256 - 1](term_24) / 2^256, term_22);
      def term_26(k) = ite(k = encrypt(sample_8, ask(S)), 1, Sent[k]);
      def term_27 = [forall k. term_26(k) != 0 or ite(k = encrypt(sample_8, ask(S)), 1, Known[k]) = 0];
      def term_28 = 1 - (2^256 - 1) * [forall k. Known[k] = 0 or term_26(k) != 0] / 2^256;
      def term_29 = ite(Known[encrypt(sample_8, ask(S))] = 0, 1 - (2^256 - 1) * term_27 / 2^256, term_28);
      def term_30 = sum[k = 0 .. 2^256 - 1](ite(Known[encrypt(k, ask(S))] = 0, sum[k1 = 0 .. 2^256 - 1](1 - (2^256 - 1) * [forall k2. ite(k2 = encrypt(k, ask(S)), 1, Sent[k2]) != 0 or ite(k2 = encrypt(k, ask(S)), 1, Known[k2]) = 0] / 2^256) / 2^256, 1 - (2^256 - 1) * [forall k1. Known[k1] = 0 or ite(k1 = encrypt(k, ask(S)), 1, Sent[k1]) != 0] / 2^256));
      def term_31(k) = ite(k = encrypt(sample_6, ask(S)), 1, Sent[k]);
      def term_32(k) = ite(k = encrypt(sample_6, ask(S)), 1, Known[k]);
      def term_33 = 1 - (2^256 - 1) * [forall k. term_31(k) != 0 or term_32(k) = 0] / 2^256;
      def term_34 = 1 - (2^256 - 1) * [forall k. Known[k] = 0 or term_31(k) != 0] / 2^256;
      def term_35 = ite(Known[encrypt(sample_6, ask(S))] = 0, term_33, term_34);
      def fact_17(k) = ite(k - encrypt(sample_6, ask(S)) = 0, 1, Sent[k]) = 0 and not (ite(k - encrypt(sample_6, ask(S)) = 0, 1, Known[k]) = 0);
      def term_36 = witness[k](term_31(k) = 0 and term_32(k) != 0);
      def term_37 = ite(encrypt(sample_6, ask(S)) = term_36, 1, Sent[term_36]);
      def term_38 = ite(encrypt(sample_6, ask(S)) = term_36, 1, Known[term_36]);
      def fact_18 = (fact_11 and I <= q) and 0 <= sample_6 <= 2^256 - 1;
      def fact_19 = (fact_18 and Known[encrypt(sample_6, ask(S))] = 0) and 0 <= sample_7 <= 2^256 - 1;
      def term_39 = ite(exists k. term_31(k) = 0 and not (term_32(k) = 0), 1, 1/2^256);
      def fact_20 = (fact_18 and Known[encrypt(sample_6, ask(S))] = 0) and fact_14;
      def fact_21(k) = not (Known[k] = 0) and ite(k - encrypt(sample_6, ask(S)) = 0, 1, Sent[k]) = 0;
      def term_40 = witness[k](Known[k] != 0 and term_31(k) = 0);
      def term_41 = ite(encrypt(sample_6, ask(S)) = term_40, 1, Sent[term_40]);
      def term_42 = ite(Known[encrypt(sample_6, ask(S))] = 0, sum[k = 0 .. 2^256 - 1](term_39) / 2^256, ite(exists k. term_31(k) = 0 and not (Known[k] = 0), 1, 1/2^256));
      def term_43 = sum[k = 0 .. 2^256 - 1]([Sent[first(S)] = 0 and second(S) + -1 * ite(hash@x = hash@x, k, Table[hash@x]) = 0]) / 2^256;
      def term_44 = [Sent[first(S)] = 0 and second(S) - Table[hash@x] = 0];
      def term_45 = ite(Known[hash@x] = 0, term_43, term_44);
      def term_46 = [Sent[first(S)] = 0 and second(S) + -1 * ite(hash@x = hash@x, Table@drawn, Table[hash@x]) = 0];
      def term_47 = [Sent[first(S)] = 0 and second(S) = Tag];
      def fact_22 = (forall k. Known[k] = 0) and (forall k. Sent[k] = 0);
      def term_48 = pt[code_7](P(Sent[first(S)] = 0 and second(S) = Tag));
    steps:
      - {name: s1, rule: SKIP, PHL: '{ term_1 <= 1/2^256 } skip { term_1 <= 1/2^256 }'}
      - {name: s2, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_2) = ite(exists k. false, 1, 1/2^256)'}
      - {name: s3, rule: pt-assign, pt: '|- pt[Sent[*] <- 0](term_3) = term_2'}
      - {name: s4, rule: pt-assign, pt: '|- pt[I <- 1](term_3) = term_3'}
      - {name: s5, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^256 - 1 -> q >= I and k >= 0 and k < 2^256 and I >= 1 } Coins <-$ uniform(0, 2^256 - 1) { fact_1 }'}
      - {name: s6, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^256) and not (q >= I and I >= 1 and k >= 0 and not (k >= 2^256)))'], valid: 'not (term_4 >= 0 and not (term_4 >= 2^256) and not (q >= I and I >= 1 and term_4 >= 0 and not (term_4 >= 2^256))) |- forall k. k < 0 or k >= 2^256 or q >= I and I >= 1 and k >= 0 and k < 2^256'}
      - {name: s7, rule: resolution, uses: [s6], valid: 'q >= I >= 1 |- forall k. 0 <= k <= 2^256 - 1 -> q >= I and k >= 0 and k < 2^256 and I >= 1'}
      - {name: s8, rule: CONS, uses: [s5, s7], PHL_d: '{ q >= I >= 1 } Coins <-$ uniform(0, 2^256 - 1) { fact_1 }'}
      - {name: s9, rule: AS, PHL_d: '{ fact_1 } C <- encrypt(Coins, ask(S)) { fact_2 }'}
      - {name: s10, rule: AS, PHL_d: '{ fact_2 } hash@x <- C { fact_3 }'}
      - {name: s11, rule: PAS, PHL_d: '{ fact_4 } Table@drawn <-$ uniform(0, 2^256 - 1) { fact_5 }'}
      - {name: s12, rule: arithmetic, with: ['1', '1', '1'], valid: 'C = encrypt(Coins, ask(S)), hash@x = C |- hash@x >= encrypt(Coins, ask(S))'}
      - {name: s13, rule: quantifier, with: ['forall k. fact_6(k)'], valid: 'not (witness[k](not fact_6(k)) >= 0 and not (witness[k](not fact_6(k)) >= 2^256) and not (Known[hash@x] = 0 and q >= I and Coins >= 0 and Coins < 2^256 and C = encrypt(Coins, ask(S)) and hash@x = C and I >= 1 and witness[k](not fact_6(k)) >= 0 and not (witness[k](not fact_6(k)) >= 2^256) and witness[k](not fact_6(k)) + -1 * ite(hash@x = encrypt(Coins, ask(S)), witness[k](not fact_6(k)), Table[encrypt(Coins, ask(S))]) = 0)) |- forall k. k < 0 or k >= 2^256 or Known[hash@x] = 0 and q >= I and Coins >= 0 and Coins < 2^256 and C = encrypt(Coins, ask(S)) and hash@x = C and I >= 1 and k >= 0 and k < 2^256 and k = term_5(k)'}
      - {name: s14, rule: definition, with: ['ite(hash@x = encrypt(Coins, ask(S)), term_6, Table[encrypt(Coins, ask(S))])'], valid: 'hash@x = encrypt(Coins, ask(S)) |- ite(hash@x = encrypt(Coins, ask(S)), term_6, Table[encrypt(Coins, ask(S))]) = term_6'}
      - {name: s15, rule: trichotomy, with: ['hash@x - encrypt(Coins, ask(S))', '0'], valid: '|- hash@x - encrypt(Coins, ask(S)) < 0, hash@x = encrypt(Coins, ask(S)), hash@x - encrypt(Coins, ask(S)) > 0'}
      - {name: s16, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'C = encrypt(Coins, ask(S)), hash@x = C |- hash@x <= encrypt(Coins, ask(S))'}
      - {name: s17, rule: resolution, uses: [s12, s13, s14, s15, s16], valid: 'fact_7 |- fact_4'}
      - {name: s18, rule: CONS, uses: [s11, s17], PHL_d: '{ fact_7 } Table@drawn <-$ uniform(0, 2^256 - 1) { fact_5 }'}
      - {name: s19, rule: AS, PHL_d: '{ fact_5 } Table[hash@x] <- Table@drawn { fact_8 }'}
      - {name: s20, rule: AS, PHL_d: '{ fact_9 } Known[hash@x] <- 1 { fact_9 }'}
      - {name: s21, rule: CONS, uses: [s20], PHL_d: '{ fact_8 } Known[hash@x] <- 1 { fact_9 }'}
      - {name: s22, rule: SEQ, uses: [s19, s21], PHL_d: '{ fact_5 } code_1 { fact_9 }'}
      - {name: s23, rule: SEQ, uses: [s18, s22], PHL_d: '{ fact_7 } Table@drawn <-$ uniform(0, 2^256 - 1); code_1 { fact_9 }'}
      - {name: s24, rule: resolution, valid: 'fact_3 and Known[hash@x] = 0 |- fact_7'}
      - {name: s25, rule: CONS, uses: [s23, s24], PHL_d: '{ fact_3 and Known[hash@x] = 0 } Table@drawn <-$ uniform(0, 2^256 - 1); code_1 { fact_9 }'}
      - {name: s26, rule: SKIP, PHL_d: '{ fact_9 } skip { fact_9 }'}
      - {name: s27, rule: CONS, uses: [s26], PHL_d: '{ fact_3 and Known[hash@x] != 0 } skip { fact_9 }'}
      - {name: s28, rule: IF, uses: [s25, s27], PHL_d: '{ fact_3 } code_2 { fact_9 }'}
      - {name: s29, rule: AS, PHL_d: '{ fact_9 } Tag <- Table[hash@x] { fact_10 }'}
      - {name: s30, rule: AS, PHL_d: '{ q >= I >= 0 } Sent[C] <- 1 { q >= I >= 0 }'}
      - {name: s31, rule: arithmetic, with: ['1', '1'], valid: 'I >= 1 |- I >= 0'}
      - {name: s32, rule: resolution, uses: [s31], valid: 'fact_10 |- q >= I >= 0'}
      - {name: s33, rule: CONS, uses: [s30, s32], PHL_d: '{ fact_10 } Sent[C] <- 1 { q >= I >= 0 }'}
      - {name: s34, rule: AS, PHL_d: '{ q >= I >= 0 } S <- learn(learn(S, C), Tag) { q >= I >= 0 }'}
      - {name: s35, rule: AS, PHL_d: '{ q + 1 >= I + 1 and I + 1 >= 1 and (I + 1 = 1 or q + 1 >= I + 1) } I <- I + 1 { fact_11 }'}
      - {name: s36, rule: resolution, valid: 'q >= I >= 0 |- q + 1 >= I + 1 and I + 1 >= 1 and (I + 1 = 1 or q + 1 >= I + 1)'}
      - {name: s37, rule: CONS, uses: [s35, s36], PHL_d: '{ q >= I >= 0 } I <- I + 1 { fact_11 }'}
      - {name: s38, rule: SEQ, uses: [s34, s37], PHL_d: '{ q >= I >= 0 } code_3 { fact_11 }'}
      - {name: s39, rule: SEQ, uses: [s33, s38], PHL_d: '{ fact_10 } Sent[C] <- 1; code_3 { fact_11 }'}
      - {name: s40, rule: SEQ, uses: [s29, s39], PHL_d: '{ fact_9 } code_4 { fact_11 }'}
      - {name: s41, rule: SEQ, uses: [s28, s40], PHL_d: '{ fact_3 } code_2; code_4 { fact_11 }'}
      - {name: s42, rule: SEQ, uses: [s10, s41], PHL_d: '{ fact_2 } hash@x <- C; code_2; code_4 { fact_11 }'}
      - {name: s43, rule: SEQ, uses: [s9, s42], PHL_d: '{ fact_1 } code_5 { fact_11 }'}
      - {name: s44, rule: SEQ, uses: [s8, s43], PHL_d: '{ q >= I >= 1 } Coins <-$ uniform(0, 2^256 - 1); code_5 { fact_11 }'}
      - {name: s45, rule: CONS, uses: [s44], PHL_d: '{ fact_11 and I <= q } Coins <-$ uniform(0, 2^256 - 1); code_5 { fact_11 }'}
      - {name: s46, rule: resolution, valid: '|- [Sent[first(S)] = 0 and second(S) + -1 * ite(first(S) = first(S), sample_5, Table[first(S)]) = 0] <= 1'}
      - {name: s47, rule: sum-bound, uses: [s46], with: ['sample_5', '-(1 * sample_5)', '-1', 'term_7'], valid: '|- (true -> -1 * term_7 >= -2^256) and (false -> -1 * term_7 = 0)'}
      - {name: s48, rule: resolution, uses: [s47], valid: '|- 1 * term_7 / 2^256 <= 1'}
      - {name: s49, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_8 <= 2^256, term_8 = 2^256 * term_10 |- term_10 <= 1'}
      - {name: s50, rule: definition, with: ['term_10'], valid: 'Known[first(S)] = 0 |- term_10 = term_8 / 2^256'}
      - {name: s51, rule: definition, with: ['term_10'], valid: 'Known[first(S)] != 0 |- term_10 = term_9'}
      - {name: s52, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_9 <= 1, term_9 = term_10 |- term_10 <= 1'}
      - {name: s53, rule: resolution, uses: [s48, s49, s50, s51, s52], valid: '|- term_11 <= 1'}
      - {name: s54, rule: arithmetic, with: ['1', '(2^256 - 1)/2^256', '1/2^256'], valid: 'term_10 <= 1/2^256, [fact_12] <= 1 |- 2^256 * term_10 + (2^256 - 1) * [fact_12] <= 2^256'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '2^256'], valid: 'term_8 <= 1, term_8 = 2^256 * term_10 |- term_10 <= 1/2^256'}
      - {name: s56, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_4]', '0'], valid: '((fact_11 and not (I <= q)) and 0 <= index_1 <= 2^256 - 1) and index_1 != any_4 |- [index_1 = any_4] * 1 = 0'}
      - {name: s57, rule: resolution, valid: '|- true'}
      - {name: s58, rule: resolution, valid: 'fact_13 |- index_1 = any_4'}
      - {name: s59, rule: congruence, uses: [s58], with: ['[0 <= part_1 <= 2^256 - 1 and part_1 = any_4 and true] * 1', 'part_1', 'any_4', 'index_1'], valid: 'fact_13 |- term_12 = [index_1 >= 0 and index_1 < 2^256 and index_1 = any_4]'}
      - {name: s60, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^256 - 1 and index_1 = any_4 and true]', '1'], valid: 'fact_13 |- [0 <= index_1 <= 2^256 - 1 and index_1 = any_4 and true] * 1 = 1'}
      - {name: s61, rule: congruence, uses: [s59, s60], with: ['term_12 = part_2', 'part_2', '[index_1 >= 0 and index_1 < 2^256 and index_1 = any_4]', '1'], valid: 'fact_13 |- term_12 = 1'}
      - {name: s62, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = any_4]', '1'], valid: 'fact_13 |- [index_1 = any_4] * 1 = 1'}
      - {name: s63, rule: congruence, uses: [s61, s62], with: ['term_12 = part_2', 'part_2', '1', '[index_1 = any_4]'], valid: 'fact_13 |- term_12 = [index_1 = any_4]'}
      - {name: s64, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_13', '0'], valid: '((fact_11 and not (I <= q)) and 0 <= index_1 <= 0) and (index_1 != 0 or any_4 < 0 or any_4 >= 2^256) |- term_13 * 1 = 0'}
      - {name: s65, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_13', '1'], valid: '((fact_11 and not (I <= q)) and 0 <= index_1 <= 0) and (index_1 = 0 and any_4 >= 0 and any_4 < 2^256) |- term_13 * 1 = 1'}
      - {name: s66, rule: reindex, uses: [s56, s57, s58, s63, s64, s65], with: ['index_1', 'term_14', 'sum[k = 0 .. 0]([0 <= any_4 <= 2^256 - 1 and any_4 - any_4 = 0 and 0 = k] * 1)', '0', 'any_4'], valid: 'fact_11 and not (I <= q) |- term_14 = term_15'}
      - {name: s67, rule: congruence, uses: [s66], with: ['sum[k = 0 .. 2^256 - 1](0) + part_2', 'part_2', 'term_14', 'term_15'], valid: 'fact_11 and not (I <= q) |- sum[k = 0 .. 2^256 - 1](0) + term_14 = term_15'}
      - {name: s68, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s69, rule: resolution, uses: [s68], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s70, rule: congruence, with: ['term_16 = term_17', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_16 = term_17'}
      - {name: s71, rule: resolution, uses: [s69, s70], valid: '0 <= index_1 <= 0 |- term_16 = term_17'}
      - {name: s72, rule: sum, uses: [s71, s57], with: ['index_1', '[index_1 > 0] * [any_4 >= 0 and any_4 < 2^256]', '1', 'term_15'], valid: 'fact_11 and not (I <= q) |- term_15 = [any_4 >= 0 and any_4 < 2^256]'}
      - {name: s73, rule: congruence, uses: [s67, s72], with: ['sum[k = 0 .. 2^256 - 1]([k = any_4]) = part_2', 'part_2', 'term_15', '[any_4 >= 0 and any_4 < 2^256]'], valid: 'fact_11 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([k = any_4]) = [any_4 >= 0 and any_4 < 2^256]'}
      - {name: s74, rule: resolution, uses: [s73], valid: 'fact_11 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_4 + -1 * k = 0]) = [any_4 >= 0 and any_4 < 2^256]'}
      - {name: s75, rule: arithmetic, with: ['1', '-1', '1'], valid: '[any_4 >= 0 and any_4 < 2^256] <= 1, sum[k = 0 .. 2^256 - 1]([k = any_4]) = [any_4 >= 0 and any_4 < 2^256] |- sum[k = 0 .. 2^256 - 1]([k = any_4]) <= 1'}
      - {name: s76, rule: resolution, uses: [s74, s75], valid: 'fact_11 and not (I <= q) |- sum[k = 0 .. 2^256 - 1]([any_4 + -1 * k = 0]) <= 1'}
      - {name: s77, rule: instance, uses: [s76], with: ['any_4', 'second(S)'], valid: 'fact_11 and not (I <= q) |- term_18 <= 1'}
      - {name: s78, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_19 <= 1, [second(S) = sample_4] >= 1 |- [second(S) = sample_4] >= term_19'}
      - {name: s79, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_19 <= 0, [second(S) = sample_4] >= 0 |- [second(S) = sample_4] >= term_19'}
      - {name: s80, rule: resolution, uses: [s78, s79], valid: 'fact_15 and 0 <= sample_4 <= 2^256 - 1 |- [Sent[first(S)] = 0 and second(S) + -1 * ite(first(S) = first(S), sample_4, Table[first(S)]) = 0] <= 0 + [second(S) = sample_4]'}
      - {name: s81, rule: sum-bound, uses: [s80], with: ['sample_4', '-(0 * sample_4)', '-1', 'term_7', '1', 'term_18'], valid: 'fact_15 |- (true -> -1 * term_7 + 1 * term_18 >= 0) and (false -> -1 * term_7 + 1 * term_18 = 0)'}
      - {name: s82, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = 0 .. 2^256 - 1]([k = second(S)]) <= 1, term_8 <= sum[k = 0 .. 2^256 - 1]([k = second(S)]) |- term_8 <= 1'}
      - {name: s83, rule: resolution, uses: [s77, s81, s82], valid: 'fact_15 |- term_7 <= 1'}
      - {name: s84, rule: resolution, uses: [s83], valid: 'fact_15 |- term_7 / 2^256 <= 1/2^256'}
      - {name: s85, rule: resolution, uses: [s55, s84, s50], valid: 'I >= 1, q + 1 >= I, fact_12, Known[first(S)] = 0 |- term_10 <= 1/2^256, q >= I, I != 1 and q + 1 < I'}
      - {name: s86, rule: quantifier, with: ['fact_16', 'first(S)'], valid: 'fact_12 |- Sent[first(S)] != 0 or Known[first(S)] = 0'}
      - {name: s87, rule: resolution, uses: [s86], valid: '(((fact_11 and not (I <= q)) and Known[first(S)] != 0) and (Sent[first(S)] = 0 and second(S) = Table[first(S)])) and fact_14 |- false'}
      - {name: s88, rule: resolution, uses: [s87], valid: '((fact_11 and not (I <= q)) and Known[first(S)] != 0) and fact_14 |- term_9 <= 0'}
      - {name: s89, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_9 = term_10, term_9 <= 0 |- term_10 <= 1/2^256'}
      - {name: s90, rule: resolution, uses: [s85, s51, s88, s89], valid: '(fact_11 and not (I <= q)) and fact_14 |- term_11 <= 1/2^256'}
      - {name: s91, rule: arithmetic, with: ['1', '(2^256 - 1)/2^256', '1/2^256'], valid: 'term_10 <= 1, [fact_12] <= 0 |- 2^256 * term_10 + (2^256 - 1) * [fact_12] <= 2^256'}
      - {name: s92, rule: resolution, uses: [s53, s54, s90, s91], valid: 'fact_11 and not (I <= q) |- term_11 <= term_3'}
      - {name: s93, rule: pt-sample, pt: '|- pt[Coins <-$ uniform(0, 2^256 - 1)](term_20) = term_21 / 2^256'}
      - {name: s94, rule: pt-assign, pt: '|- pt[C <- encrypt(Coins, ask(S))](term_23) = term_20'}
      - {name: s95, rule: pt-assign, pt: '|- pt[hash@x <- C](term_25) = term_23'}
      - {name: s96, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_24) = sum[k = 0 .. 2^256 - 1](term_24) / 2^256'}
      - {name: s97, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_24) = term_24'}
      - {name: s98, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_22) = term_24'}
      - {name: s99, rule: pt-seq, uses: [s97, s98], pt: '|- pt[code_1](term_22) = term_24'}
      - {name: s100, rule: pt-seq, uses: [s96, s99], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_22) = sum[k = 0 .. 2^256 - 1](term_24) / 2^256'}
      - {name: s101, rule: pt-skip, pt: '|- pt[skip](term_22) = term_22'}
      - {name: s102, rule: pt-if, uses: [s100, s101], pt: '|- pt[code_2](term_22) = term_25'}
      - {name: s103, rule: pt-assign, pt: '|- pt[Tag <- Table[hash@x]](term_22) = term_22'}
      - {name: s104, rule: pt-assign, pt: '|- pt[Sent[C] <- 1](term_3) = term_22'}
      - {name: s105, rule: pt-assign, pt: '|- pt[S <- learn(learn(S, C), Tag)](term_3) = term_3'}
      - {name: s106, rule: pt-assign, pt: '|- pt[I <- I + 1](term_3) = term_3'}
      - {name: s107, rule: pt-seq, uses: [s105, s106], pt: '|- pt[code_3](term_3) = term_3'}
      - {name: s108, rule: pt-seq, uses: [s104, s107], pt: '|- pt[Sent[C] <- 1; code_3](term_3) = term_22'}
      - {name: s109, rule: pt-seq, uses: [s103, s108], pt: '|- pt[code_4](term_3) = term_22'}
      - {name: s110, rule: pt-seq, uses: [s102, s109], pt: '|- pt[code_2; code_4](term_3) = term_25'}
      - {name: s111, rule: pt-seq, uses: [s95, s110], pt: '|- pt[hash@x <- C; code_2; code_4](term_3) = term_23'}
      - {name: s112, rule: pt-seq, uses: [s94, s111], pt: '|- pt[code_5](term_3) = term_20'}
      - {name: s113, rule: pt-seq, uses: [s93, s112], pt: '|- pt[Coins <-$ uniform(0, 2^256 - 1); code_5](term_3) = term_21 / 2^256'}
      - {name: s114, rule: arithmetic, with: ['-1', '2^256 - 1', '2^256'], valid: '(2^256 - 1) * term_27 + 2^256 * term_29 = 2^256, term_27 >= 0 |- term_29 <= 1'}
      - {name: s115, rule: definition, with: ['term_29'], valid: 'Known[encrypt(sample_8, ask(S))] = 0 |- term_29 = 1 - (2^256 - 1) * term_27 / 2^256'}
      - {name: s116, rule: definition, with: ['term_29'], valid: 'Known[encrypt(sample_8, ask(S))] != 0 |- term_29 = term_28'}
      - {name: s117, rule: arithmetic, with: ['-1', '2^256 - 1', '2^256'], valid: '(2^256 - 1) * [forall k. Known[k] = 0 or term_26(k) != 0] + 2^256 * term_29 = 2^256, [forall k. Known[k] = 0 or term_26(k) != 0] >= 0 |- term_29 <= 1'}
      - {name: s118, rule: resolution, uses: [s114, s115, s116, s117], valid: '|- ite(Known[encrypt(sample_8, ask(S))] = 0, sum[k = 0 .. 2^256 - 1](ite(exists k1. term_26(k1) = 0 and not (ite(k1 = encrypt(sample_8, ask(S)), 1, Known[k1]) = 0), 1, 1/2^256)) / 2^256, ite(exists k. term_26(k) = 0 and not (Known[k] = 0), 1, 1/2^256)) <= 1'}
      - {name: s119, rule: sum-bound, uses: [s118], with: ['sample_8', '-(1 * sample_8)', '-1', 'term_21'], valid: '|- (true -> -1 * term_21 >= -2^256) and (false -> -1 * term_21 = 0)'}
      - {name: s120, rule: resolution, uses: [s119], valid: '|- 1 * term_21 / 2^256 <= 1'}
      - {name: s121, rule: resolution, uses: [s120], valid: '|- term_21 / 2^256 <= 1'}
      - {name: s122, rule: arithmetic, with: ['1', '2^256 - 1', '1'], valid: 'term_30 <= 1, [fact_12] <= 1 |- (2^256 - 1) * [fact_12] + term_30 <= 2^256'}
      - {name: s123, rule: arithmetic, with: ['-1', '2^256 - 1', '2^256'], valid: '(2^256 - 1) * [forall k. term_31(k) != 0 or term_32(k) = 0] + 2^256 * term_35 = 2^256, [forall k. term_31(k) != 0 or term_32(k) = 0] >= 1 |- term_35 <= 1/2^256'}
      - {name: s124, rule: quantifier, with: ['forall k. not fact_17(k)'], valid: 'not (ite(witness[k](not (not fact_17(k))) - encrypt(sample_6, ask(S)) = 0, 1, Sent[witness[k](not (not fact_17(k)))]) = 0 and not (ite(witness[k](not (not fact_17(k))) - encrypt(sample_6, ask(S)) = 0, 1, Known[witness[k](not (not fact_17(k)))]) = 0)) |- forall k. term_31(k) != 0 or term_32(k) = 0'}
      - {name: s125, rule: arithmetic, with: ['-1', '1'], valid: 'term_37 = 0, term_37 = 1 |-'}
      - {name: s126, rule: definition, with: ['term_37'], valid: 'encrypt(sample_6, ask(S)) = term_36 |- term_37 = 1'}
      - {name: s127, rule: definition, with: ['term_37'], valid: 'encrypt(sample_6, ask(S)) != term_36 |- term_37 = Sent[term_36]'}
      - {name: s128, rule: arithmetic, with: ['1', '1', '1'], valid: 'Sent[term_36] = term_37, term_37 = 0 |- Sent[term_36] >= 0'}
      - {name: s129, rule: definition, with: ['term_38'], valid: 'encrypt(sample_6, ask(S)) != term_36 |- term_38 = Known[term_36]'}
      - {name: s130, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known[term_36] = 0, Known[term_36] = term_38 |- term_38 <= 0'}
      - {name: s131, rule: trichotomy, with: ['term_38', '0'], valid: '|- term_38 < 0, term_38 = 0, term_38 > 0'}
      - {name: s132, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known[term_36] = 0, Known[term_36] = term_38 |- term_38 >= 0'}
      - {name: s133, rule: resolution, uses: [s130, s131, s132], valid: 'Known[term_36] = term_38, Known[term_36] = 0 |- term_38 = 0'}
      - {name: s134, rule: quantifier, with: ['fact_16', 'witness[k](fact_17(k))'], valid: 'fact_12 |- Sent[term_36] != 0 or Known[term_36] = 0'}
      - {name: s135, rule: trichotomy, with: ['Sent[term_36]', '0'], valid: '|- Sent[term_36] < 0, Sent[term_36] = 0, Sent[term_36] > 0'}
      - {name: s136, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'Sent[term_36] = term_37, term_37 = 0 |- Sent[term_36] <= 0'}
      - {name: s137, rule: resolution, uses: [s124, s125, s126, s127, s128, s129, s133, s134, s135, s136], valid: '(fact_19 and (exists k. term_31(k) = 0 and not (term_32(k) = 0))) and fact_14 |- false'}
      - {name: s138, rule: resolution, uses: [s137], valid: 'fact_19 and fact_14 |- term_39 <= 1/2^256'}
      - {name: s139, rule: resolution, uses: [s138], valid: 'fact_20 and 0 <= sample_7 <= 2^256 - 1 |- term_39 <= 1/2^256'}
      - {name: s140, rule: sum-bound, uses: [s139], with: ['sample_7', '-(sample_7 / 2^256)', '-1', 'sum[k = 0 .. 2^256 - 1](term_39)'], valid: 'fact_20 |- (true -> -1 * sum[k = 0 .. 2^256 - 1](term_39) >= -1) and (false -> -1 * sum[k = 0 .. 2^256 - 1](term_39) = 0)'}
      - {name: s141, rule: resolution, uses: [s140], valid: 'fact_20 |- sum[k = 0 .. 2^256 - 1](term_39) <= 1'}
      - {name: s142, rule: resolution, uses: [s141], valid: 'fact_20 |- sum[k = 0 .. 2^256 - 1](term_39) / 2^256 <= 1/2^256'}
      - {name: s143, rule: definition, with: ['term_35'], valid: 'Known[encrypt(sample_6, ask(S))] = 0 |- term_35 = term_33'}
      - {name: s144, rule: resolution, uses: [s123, s142, s143], valid: 'I >= 1, q + 1 >= I, fact_12, q >= I, sample_6 >= 0, Known[encrypt(sample_6, ask(S))] = 0 |- term_35 <= 1/2^256, I != 1 and q + 1 < I, sample_6 >= 2^256'}
      - {name: s145, rule: definition, with: ['term_35'], valid: 'Known[encrypt(sample_6, ask(S))] != 0 |- term_35 = term_34'}
      - {name: s146, rule: quantifier, with: ['forall k. not fact_21(k)'], valid: 'not (not (Known[witness[k](not (not fact_21(k)))] = 0) and ite(witness[k](not (not fact_21(k))) - encrypt(sample_6, ask(S)) = 0, 1, Sent[witness[k](not (not fact_21(k)))]) = 0) |- forall k. Known[k] = 0 or term_31(k) != 0'}
      - {name: s147, rule: arithmetic, with: ['-1', '1'], valid: 'term_41 = 0, term_41 = 1 |-'}
      - {name: s148, rule: definition, with: ['term_41'], valid: 'encrypt(sample_6, ask(S)) = term_40 |- term_41 = 1'}
      - {name: s149, rule: definition, with: ['term_41'], valid: 'encrypt(sample_6, ask(S)) != term_40 |- term_41 = Sent[term_40]'}
      - {name: s150, rule: arithmetic, with: ['1', '1', '1'], valid: 'Sent[term_40] = term_41, term_41 = 0 |- Sent[term_40] >= 0'}
      - {name: s151, rule: quantifier, with: ['fact_16', 'witness[k](fact_21(k))'], valid: 'fact_12 |- not (Sent[term_40] = 0 and Known[term_40] != 0)'}
      - {name: s152, rule: trichotomy, with: ['Sent[term_40]', '0'], valid: '|- Sent[term_40] < 0, Sent[term_40] = 0, Sent[term_40] > 0'}
      - {name: s153, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'Sent[term_40] = term_41, term_41 = 0 |- Sent[term_40] <= 0'}
      - {name: s154, rule: resolution, uses: [s146, s147, s148, s149, s150, s151, s152, s153], valid: '((fact_18 and Known[encrypt(sample_6, ask(S))] != 0) and (exists k. term_31(k) = 0 and not (Known[k] = 0))) and fact_14 |- false'}
      - {name: s155, rule: resolution, uses: [s154], valid: '(fact_18 and Known[encrypt(sample_6, ask(S))] != 0) and fact_14 |- ite(exists k. term_31(k) = 0 and not (Known[k] = 0), 1, 1/2^256) <= 1/2^256'}
      - {name: s156, rule: arithmetic, with: ['-1', '2^256 - 1', '2^256'], valid: '(2^256 - 1) * [forall k. Known[k] = 0 or term_31(k) != 0] + 2^256 * term_35 = 2^256, [forall k. Known[k] = 0 or term_31(k) != 0] >= 1 |- term_35 <= 1/2^256'}
      - {name: s157, rule: resolution, uses: [s144, s145, s155, s156], valid: 'fact_18 and fact_14 |- term_42 <= 1/2^256'}
      - {name: s158, rule: resolution, uses: [s157], valid: '((fact_11 and I <= q) and fact_14) and 0 <= sample_6 <= 2^256 - 1 |- term_42 <= 1/2^256'}
      - {name: s159, rule: sum-bound, uses: [s158], with: ['sample_6', '-(sample_6 / 2^256)', '-1', 'term_21'], valid: '(fact_11 and I <= q) and fact_14 |- (true -> -1 * term_21 >= -1) and (false -> -1 * term_21 = 0)'}
      - {name: s160, rule: resolution, uses: [s159], valid: '(fact_11 and I <= q) and fact_14 |- term_21 <= 1'}
      - {name: s161, rule: resolution, uses: [s160], valid: '(fact_11 and I <= q) and fact_14 |- term_21 / 2^256 <= 1/2^256'}
      - {name: s162, rule: arithmetic, with: ['1', '2^256 - 1', '1'], valid: 'term_30 <= 2^256, [fact_12] <= 0 |- (2^256 - 1) * [fact_12] + term_30 <= 2^256'}
      - {name: s163, rule: resolution, uses: [s121, s122, s161, s162], valid: 'fact_11 and I <= q |- term_21 / 2^256 <= term_3'}
      - {name: s164, rule: upper, uses: [s45, s92, s113, s163], pt: 'fact_11 |- pt[while I <= q do { Coins <-$ uniform(0, 2^256 - 1); code_5 }](term_11) <= term_3'}
      - {name: s165, rule: pt-assign, pt: '|- pt[hash@x <- first(S)](term_45) = term_11'}
      - {name: s166, rule: pt-sample, pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1)](term_46) = term_43'}
      - {name: s167, rule: pt-assign, pt: '|- pt[Table[hash@x] <- Table@drawn](term_44) = term_46'}
      - {name: s168, rule: pt-assign, pt: '|- pt[Known[hash@x] <- 1](term_44) = term_44'}
      - {name: s169, rule: pt-seq, uses: [s167, s168], pt: '|- pt[code_1](term_44) = term_46'}
      - {name: s170, rule: pt-seq, uses: [s166, s169], pt: '|- pt[Table@drawn <-$ uniform(0, 2^256 - 1); code_1](term_44) = term_43'}
      - {name: s171, rule: pt-skip, pt: '|- pt[skip](term_44) = term_44'}
      - {name: s172, rule: pt-if, uses: [s170, s171], pt: '|- pt[code_2](term_44) = term_45'}
      - {name: s173, rule: pt-assign, pt: '|- pt[Tag <- Table[hash@x]](term_47) = term_44'}
      - {name: s174, rule: pt-seq, uses: [s172, s173], pt: '|- pt[code_2; Tag <- Table[hash@x]](term_47) = term_45'}
      - {name: s175, rule: pt-seq, uses: [s165, s174], pt: '|- pt[hash@x <- first(S); code_2; Tag <- Table[hash@x]](term_47) = term_11'}
      - {name: s176, rule: pt-seq, uses: [s164, s175], pt: 'fact_11 |- pt[code_6](term_47) <= term_3'}
      - {name: s177, rule: AS, PHL_d: '{ fact_22 } I <- 1 { I = 1 and (forall k. Known[k] = 0) and (forall k. Sent[k] = 0) }'}
      - {name: s178, rule: arithmetic, with: ['1', '1'], valid: 'I = 1 |- I >= 1'}
      - {name: s179, rule: where, valid: '|- q >= 0'}
      - {name: s180, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 1, q >= 0 |- q + 1 >= I'}
      - {name: s181, rule: resolution, uses: [s178, s179, s180], valid: 'I = 1 and (forall k. Known[k] = 0) and (forall k. Sent[k] = 0) |- fact_11'}
      - {name: s182, rule: pt-seq, uses: [s4, s176, s177, s181], pt: 'fact_22 |- pt[I <- 1; code_6](term_47) <= term_3'}
      - {name: s183, rule: AS, PHL_d: '{ forall k. Known[k] = 0 } Sent[*] <- 0 { fact_22 }'}
      - {name: s184, rule: pt-seq, uses: [s3, s182, s183], pt: 'forall k. Known[k] = 0 |- pt[Sent[*] <- 0; I <- 1; code_6](term_47) <= term_2'}
      - {name: s185, rule: AS, PHL_d: '{ true } Known[*] <- 0 { forall k. Known[k] = 0 }'}
      - {name: s186, rule: CONS, uses: [s185], PHL_d: '{ q >= 0 } Known[*] <- 0 { forall k. Known[k] = 0 }'}
      - {name: s187, rule: pt-seq, uses: [s2, s184, s186], pt: 'q >= 0 |- pt[code_7](term_47) <= ite(exists k. false, 1, 1/2^256)'}
      - {name: s188, rule: pt-rewrite, uses: [s187], pt: 'q >= 0 |- pt[code_7](term_47) <= 1/2^256'}
      - {name: s189, rule: preterm, uses: [s188], with: ['pt[code_7](term_47)'], valid: 'q >= 0 |- pt[code_7](term_47) <= 1/2^256'}
      - {name: s190, rule: resolution, uses: [s189, s179], valid: '|- 1/2^256 - pt[code_7](term_47) >= 0'}
      - {name: s191, rule: expectation-bound, uses: [s190], with: ['true', '-1', 'term_48', '1/2^256', 'P(true)'], valid: '|- P(true) / 2^256 - term_48 >= 0'}
      - {name: s192, rule: arithmetic, with: ['1', '-1', '2^256'], valid: 'P(true) >= 2^256 * term_48, P(true) = 1 |- term_48 <= 1/2^256'}
      - {name: s193, rule: resolution, uses: [s191, s192], valid: 'P(true) = 1 |- term_1 <= 1/2^256'}
      - {name: s194, rule: CONS, uses: [s1, s193], PHL: '{ P(true) = 1 } skip { term_1 <= 1/2^256 }'}
