format: phl-certificate/2
source: |
  # Counter mode and CBC with random IVs hide what they encrypt, up to the birthday bound, after
  # Bellare, Desai, Jokipii and Rogaway, "A Concrete Security Treatment of Symmetric Encryption", 1997.
  #
  # The adversary has q pairs of messages of m blocks encrypted, one pair after the other, and is to
  # tell whether it was always the left one or always the right one. S is its memory.
  #
  # The model leaves out: the cipher, for which a random permutation stands; messages of different
  # lengths, and padding; any decryption for the adversary; and an adversary that chooses a block after
  # it has seen part of the same ciphertext, which breaks CBC.
  function block(3), learn(2), output(1);
  array Known, Table, Used;
  logical q, m, side;
  const N = 2^128;
  def says_one = output(S) = 1;
  def sizes = q >= 0 and 1 <= m <= N;
  def switching_loss = q * m * (q * m - 1) / (2 * N);

  # With `permutes` 0, the cipher is a random function.
  proc cipher(permutes, x) {
    local y;
    if Known[x] = 0 then {
      y <-$ uniform(0, N - 1);
      if permutes = 1 then { while Used[y] = 1 do y <-$ uniform(0, N - 1); Used[y] <- 1 };
      Table[x] <- y; Known[x] <- 1
    }
    return Table[x]
  }
  proc counter_mode(permutes, which) {
    Known[*] <- 0; Used[*] <- 0;
    for I in 1 .. q {
      Before <- S; V <-$ uniform(0, N - 1); S <- learn(S, V);
      for J in 1 .. m {
        K <- cipher(permutes, (V + J) mod N); S <- learn(S, K xor (block(Before, which, J) mod N))
      }
    }
  }
  proc chaining(permutes, which) {
    Known[*] <- 0; Used[*] <- 0;
    for I in 1 .. q {
      Before <- S; C <-$ uniform(0, N - 1); S <- learn(S, C);
      for J in 1 .. m { C <- cipher(permutes, C xor (block(Before, which, J) mod N)); S <- learn(S, C) }
    }
  }
  program noise {
    for I in 1 .. q {
      V <-$ uniform(0, N - 1); S <- learn(S, V);
      for J in 1 .. m { C <-$ uniform(0, N - 1); S <- learn(S, C) }
    }
  }

  theorem counter_mode_switches where sizes:
    abs(Pr[counter_mode(1, side)](says_one) - Pr[counter_mode(0, side)](says_one)) <= switching_loss

  theorem counter_mode_is_noise where sizes:
    abs(Pr[counter_mode(0, side)](says_one) - Pr[noise](says_one)) <= m * m * q * (q - 1) / (2 * N)

  theorem counter_mode_hides where sizes:
    abs(Pr[counter_mode(1, 0)](says_one) - Pr[counter_mode(1, 1)](says_one)) <= 2 * (q * m)^2 / N
    by counter_mode_switches(side = 0), counter_mode_is_noise(side = 0),
      counter_mode_is_noise(side = 1), counter_mode_switches(side = 1)

  theorem chaining_switches where sizes:
    abs(Pr[chaining(1, side)](says_one) - Pr[chaining(0, side)](says_one)) <= switching_loss

  theorem chaining_is_noise where sizes:
    abs(Pr[chaining(0, side)](says_one) - Pr[noise](says_one)) <= switching_loss

  theorem chaining_hides where sizes:
    abs(Pr[chaining(1, 0)](says_one) - Pr[chaining(1, 1)](says_one)) <= 2 * (q * m)^2 / N
    by chaining_switches(side = 0), chaining_is_noise(side = 0),
      chaining_is_noise(side = 1), chaining_switches(side = 1)
theorems:
  # needs phl-certificate/2 for the rule 'preterm-call'
  - name: counter_mode_switches
    witness:
      parameters: {q: '0', m: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical round_5, Before_6, S_5, V_6, J_6, cipher@permutes_6, cipher@x_6, cipher@y_6, K_6, index_1;
      logical Before_5, V_5, J_5, cipher@permutes_5, cipher@x_5, cipher@y_5, K_5, drawn_41, round_59, cipher@permutes_66;
      logical cipher@x_66, cipher@y_66, K_66, S_65, cipher@permutes_65, cipher@x_65, cipher@y_65, K_65, drawn_43, drawn_44;
      logical count_2, part_4, part_3, round_64, Before_12, S_71, V_12, J_72, cipher@permutes_72, cipher@x_72;
      logical cipher@y_72, K_72, Before_11, V_11, J_71, cipher@permutes_71, cipher@x_71, cipher@y_71, K_71, drawn_87;
      logical round_118, cipher@permutes_132, cipher@x_132, cipher@y_132, K_132, S_131, cipher@permutes_131, cipher@x_131, cipher@y_131, K_131;
      logical drawn_89, drawn_90, count_4;
      real middle_1, part_1, part_2;
      array Known_5, Table_5, Used_5, Known_65, Table_65, Used_65, Known_71, Used_72, Table_71, Known_131;
      array Used_132, Table_131;
      program code_1 { cipher@permutes <- counter_mode@permutes }
      program code_2 { while Used[cipher@y] = 1 do { cipher@y <-$ uniform(0, 2^128 - 1) } }
      program code_3 { if cipher@permutes = 1 then { code_2; Used[cipher@y] <- 1 } }
      program code_4 { Table[cipher@x] <- cipher@y; Known[cipher@x] <- 1 }
      program code_5 { cipher@y <-$ uniform(0, 2^128 - 1); code_3; code_4 }
      program code_6 { if Known[cipher@x] = 0 then { code_5 } }
      def term_1 = block(Before, counter_mode@which, J) mod 2^128;
      program code_7 { S <- learn(S, K xor term_1); J <- J + 1 }
      program code_8 { code_6; K <- Table[cipher@x]; code_7 }
      program code_9 { cipher@x <- (V + J) mod 2^128; cipher@y <- 0; code_8 }
      program code_10 { while J <= m do { code_1; code_9 } }
      program code_11 { S <- learn(S, V); J <- 1; code_10; I <- I + 1 }
      program code_12 { Before <- S; V <-$ uniform(0, 2^128 - 1); code_11 }
      program code_13 { counter_mode@which <- side; Known[*] <- 0; Used[*] <- 0; I <- 1; while I <= q do { code_12 } }
      def term_2 = pt[counter_mode@permutes <- 1; code_13](P(says_one));
      def term_3 = pt[counter_mode@permutes <- 0; code_13](P(says_one));
      preterm from_1(Known, Used, Table, I, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which) = pt[while I <= q do { code_12 }]([says_one]);
      def term_4 = from_1([* := 0], [* := 0], Table, 1, Before, S, V, J, cipher@permutes, 0, cipher@x, cipher@y, K, side);
      def term_5 = pt[counter_mode@permutes <- 0; code_13]([says_one]);
      def term_6 = from_1([* := 0], [* := 0], Table, 1, Before, S, V, J, cipher@permutes, 1, cipher@x, cipher@y, K, side);
      def term_7 = pt[counter_mode@permutes <- 1; code_13]([says_one]);
      def term_8 = q * q * m * m / 2^129 - q * m / 2^129;
      def term_9(k) = m * m / 2^129 + m * m * k / 2^128 - m / 2^129;
      def term_10 = from_1(Known_5, [* := 0], Table_5, round_5 + 1, Before_6, S_5, V_6, J_6, cipher@permutes_6, 0, cipher@x_6, cipher@y_6, K_6, side);
      def term_11 = term_10 + sum[k = round_5 .. q - 1](term_9(k));
      def term_12 = term_10 + sum[k = round_5 .. q - 1](term_9(k)) + 0;
      def term_13 = sum[k = 0 .. 2^128 - 1]([Used_5[k] = 1]);
      def fact_1 = round_5 >= 0 and q >= round_5 and term_13 <= m * round_5;
      def term_14(k) = -(m / 2^129) + m * m / 2^129 + 1/2^128 * m * m * k;
      def term_15 = m + 2^129 * sum[k = round_5 .. q - 1](term_9(k));
      def term_16 = 2^129 * sum[k = round_5 + 1 .. q - 1](term_9(k));
      def term_17 = from_1(Known, Used, Table, I, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      def term_18(k) = -1/2^129 * m + 1/2^129 * m * m + 1/2^128 * m * m * k;
      approximant partial_21 of from_1: fact_1 -> partial_21(Known_5, Used_5, Table_5, 1 + round_5, Before_5, S_5, V_5, J_5, cipher@permutes_5, 1, cipher@x_5, cipher@y_5, K_5, side) <= from_1(Known_5, [* := 0], Table_5, 1 + round_5, Before_6, S_5, V_6, J_6, cipher@permutes_6, 0, cipher@x_6, cipher@y_6, K_6, side) + sum[k = round_5 .. -1 + q](term_18(k)) + 0;
      def term_19 = partial_21(Known, Used, Table, I, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      preterm from_113(Known, Used, Table, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which, I) = pt[code_12](term_19);
      def term_20 = from_113(Known_5, Used_5, Table_5, Before_5, S_5, V_5, J_5, cipher@permutes_5, 1, cipher@x_5, cipher@y_5, K_5, side, round_5 + 1);
      def term_21 = ite(q > round_5, term_20, [output(S_5) = 1]);
      def term_22 = ite(round_5 + 1 <= q, term_20, [output(S_5) = 1]);
      def term_23 = m * m / 2^129 + m * term_13 / 2^128 - m / 2^129;
      def term_24 = term_10 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23;
      def term_25 = sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23;
      def term_26 = from_113(Known, Used, Table, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which, I);
      def term_27 = partial_21(Known, Used, Table, I + 1, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      preterm from_114(Known, Used, Table, J, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I) = pt[code_10](term_27);
      def term_28 = from_114(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, learn(S, V), Before, counter_mode@which, I);
      preterm from_115(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, Before, counter_mode@which, I) = pt[V <-$ uniform(0, 2^128 - 1)](term_28);
      def term_29 = from_115(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, Before, counter_mode@which, I);
      def term_30 = from_115(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, S, counter_mode@which, I);
      def term_31 = from_114(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      def term_32 = from_114(Known, Used, Table, J, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      def term_33 = from_115(Known_5, Used_5, Table_5, V_5, cipher@permutes_5, 1, cipher@x_5, cipher@y_5, K_5, S_5, S_5, side, round_5 + 1);
      def term_34 = from_1(Known, Used, Table, I + 1, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      preterm from_5(Known, Used, Table, J, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I) = pt[code_10](term_34);
      def term_35 = from_5(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, learn(S, V), Before, counter_mode@which, I);
      preterm from_6(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, Before, counter_mode@which, I) = pt[V <-$ uniform(0, 2^128 - 1)](term_35);
      def term_36 = from_6(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, Before, counter_mode@which, I);
      def term_37 = from_6(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, S, counter_mode@which, I);
      def term_38 = from_5(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      def term_39 = from_5(Known, Used, Table, J, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      program code_14 { S <- learn(S, V); J <- 1; code_10; I <- I + 1; while I <= q do { code_12 } }
      def term_40 = from_6(Known_5, [* := 0], Table_5, V_6, cipher@permutes_6, 0, cipher@x_6, cipher@y_6, K_6, S_5, S_5, side, round_5 + 1);
      def term_41 = sum[k = 0 .. 2^128 - 1](from_114(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, k, cipher@y, K, learn(S, k), Before, counter_mode@which, I)) / 2^128;
      def term_42 = sum[k = 0 .. 2^128 - 1](from_114(Known_5, Used_5, Table_5, 1, cipher@permutes_5, 1, cipher@x_5, k, cipher@y_5, K_5, learn(S_5, k), S_5, side, round_5 + 1));
      def term_43 = sum[k = 0 .. 2^128 - 1](from_5(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, k, cipher@y, K, learn(S, k), Before, counter_mode@which, I)) / 2^128;
      def term_44 = sum[k = 0 .. 2^128 - 1](from_5(Known_5, [* := 0], Table_5, 1, cipher@permutes_6, 0, cipher@x_6, k, cipher@y_6, K_6, learn(S_5, k), S_5, side, round_5 + 1));
      def term_45 = sum[k = 0 .. m - 1](k / 2^128 + term_13 / 2^128);
      def term_46 = from_5(Known_5, [* := 0], Table_5, 1, cipher@permutes_6, 0, cipher@x_6, drawn_41, cipher@y_6, K_6, learn(S_5, drawn_41), S_5, side, round_5 + 1);
      def term_47 = from_114(Known_5, Used_5, Table_5, 1, cipher@permutes_5, 1, cipher@x_5, drawn_41, cipher@y_5, K_5, learn(S_5, drawn_41), S_5, side, round_5 + 1);
      def term_48 = from_5(Known_65, [* := 0], Table_65, round_59 + 1, cipher@permutes_66, 0, cipher@x_66, drawn_41, cipher@y_66, K_66, S_65, S_5, side, round_5 + 1);
      def term_49 = sum[k = round_59 .. m - 1](k / 2^128 + term_13 / 2^128);
      def term_50 = sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_49;
      def term_51 = sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_48 + term_49;
      def term_52 = 1 * sum[k = round_5 + 1 .. q - 1](term_9(k));
      def fact_2 = forall k. m <= k or k < round_59 or Table_5[(k + drawn_41 + 1) mod 2^128] = Table_65[(k + drawn_41 + 1) mod 2^128];
      def fact_3 = forall k. m <= k or k < round_59 or Known_5[(k + drawn_41 + 1) mod 2^128] = Known_65[(k + drawn_41 + 1) mod 2^128];
      def fact_4 = (fact_1 and q > round_5) and 0 <= drawn_41 <= 2^128 - 1;
      def term_53 = sum[k = 0 .. 2^128 - 1]([Used_65[k] = 1]);
      def fact_5 = fact_4 and (round_59 >= 0 and m >= round_59 and fact_2 and fact_3 and term_13 + round_59 >= term_53);
      def term_54 = sum[k = round_59 .. m - 1](1/2^128 * k + term_13 / 2^128);
      def term_55 = sum[k = round_59 + 1 .. m - 1](k / 2^128 + term_13 / 2^128);
      approximant partial_23 of from_114: fact_5 -> partial_23(Known_65, Used_65, Table_65, 1 + round_59, cipher@permutes_65, 1, cipher@x_65, drawn_41, cipher@y_65, K_65, S_65, S_5, side, 1 + round_5) <= from_5(Known_65, [* := 0], Table_65, 1 + round_59, cipher@permutes_66, 0, cipher@x_66, drawn_41, cipher@y_66, K_66, S_65, S_5, side, 1 + round_5) + (sum[k = 1 + round_5 .. -1 + q](term_18(k)) + sum[k = round_59 .. -1 + m](1/2^128 * k + 1/2^128 * term_13)) + 0;
      def term_56 = partial_23(Known, Used, Table, J, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      preterm from_122(Known, Used, Table, cipher@permutes, counter_mode@permutes, cipher@x, V, J, cipher@y, K, S, Before, counter_mode@which, I) = pt[code_1; code_9](term_56);
      def term_57 = from_122(Known_65, Used_65, Table_65, cipher@permutes_65, 1, cipher@x_65, drawn_41, round_59 + 1, cipher@y_65, K_65, S_65, S_5, side, round_5 + 1);
      def term_58 = partial_21(Known_65, Used_65, Table_65, round_5 + 2, S_5, S_65, drawn_41, round_59 + 1, cipher@permutes_65, 1, cipher@x_65, cipher@y_65, K_65, side);
      def term_59 = partial_21(Known_65, Used_65, Table_65, (round_5 + 1) + 1, S_5, S_65, drawn_41, round_59 + 1, cipher@permutes_65, 1, cipher@x_65, cipher@y_65, K_65, side);
      def term_60 = ite(round_59 + 1 <= m, term_57, term_59);
      def term_61 = sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_55;
      def term_62 = from_122(Known, Used, Table, cipher@permutes, counter_mode@permutes, cipher@x, V, J, cipher@y, K, S, Before, counter_mode@which, I);
      def term_63 = partial_23(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, Table[cipher@x], learn(S, Table[cipher@x] xor term_1), Before, counter_mode@which, I);
      preterm from_123(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_6](term_63);
      def term_64 = from_123(Known, Used, Table, (V + J) mod 2^128, 0, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_65 = from_123(Known, Used, Table, (V + J) mod 2^128, 0, counter_mode@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_66 = from_123(Known, Used, Table, cipher@x, 0, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_67 = from_123(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_68 = partial_23(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, learn(S, K xor term_1), Before, counter_mode@which, I);
      def term_69 = partial_23(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      def term_70 = from_123(Known_65, Used_65, Table_65, (drawn_41 + (round_59 + 1)) mod 2^128, 0, 1, round_59 + 1, 1, drawn_41, S_65, S_5, side, round_5 + 1);
      def term_71 = from_5(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, Table[cipher@x], learn(S, Table[cipher@x] xor term_1), Before, counter_mode@which, I);
      preterm from_9(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_6](term_71);
      def term_72 = from_9(Known, Used, Table, (V + J) mod 2^128, 0, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_73 = from_9(Known, Used, Table, (V + J) mod 2^128, 0, counter_mode@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_74 = from_9(Known, Used, Table, cipher@x, 0, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_75 = from_9(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_76 = from_5(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, learn(S, K xor term_1), Before, counter_mode@which, I);
      def term_77 = from_5(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      program code_15 { K <- Table[cipher@x]; S <- learn(S, K xor term_1); J <- J + 1; code_10 }
      program code_16 { code_1; cipher@x <- (V + J) mod 2^128; cipher@y <- 0; code_6; code_15 }
      def term_78 = from_9(Known_65, [* := 0], Table_65, (drawn_41 + (round_59 + 1)) mod 2^128, 0, 0, round_59 + 1, 0, drawn_41, S_65, S_5, side, round_5 + 1);
      def term_79 = from_9(Known_65, [* := 0], Table_65, (drawn_41 + round_59 + 1) mod 2^128, 0, 0, round_59 + 1, 0, drawn_41, S_65, S_5, side, round_5 + 1);
      def term_80 = from_123(Known_65, Used_65, Table_65, (drawn_41 + round_59 + 1) mod 2^128, 0, 1, round_59 + 1, 1, drawn_41, S_65, S_5, side, round_5 + 1);
      def term_81 = ite(cipher@x = cipher@x, cipher@y, Table[cipher@x]);
      def term_82 = partial_23(Known[cipher@x := 1], Used, Table[cipher@x := cipher@y], J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, term_81, learn(S, term_81 xor term_1), Before, counter_mode@which, I);
      preterm from_124(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_3](term_82);
      def term_83 = from_124(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      preterm from_125(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_83);
      def term_84 = from_125(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_85 = partial_23(Known[cipher@x := 1], Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, Table[cipher@x], learn(S, Table[cipher@x] xor term_1), Before, counter_mode@which, I);
      def term_86 = ite(Known[cipher@x] = 0, term_84, term_63);
      def term_87 = Known_65[(drawn_41 + round_59 + 1) mod 2^128];
      def fact_6 = (fact_5 and m > round_59) and term_87 != 0;
      def term_88 = Table_65[(drawn_41 + (round_59 + 1)) mod 2^128];
      def term_89 = block(S_5, side, round_59 + 1) mod 2^128;
      def term_90 = partial_23(Known_65, Used_65, Table_65, (round_59 + 1) + 1, 1, 1, (drawn_41 + (round_59 + 1)) mod 2^128, drawn_41, 0, term_88, learn(S_65, term_88 xor term_89), S_5, side, round_5 + 1);
      def term_91 = from_5(Known[cipher@x := 1], Used, Table[cipher@x := cipher@y], J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, term_81, learn(S, term_81 xor term_1), Before, counter_mode@which, I);
      preterm from_13(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_3](term_91);
      def term_92 = from_13(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      preterm from_14(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_92);
      def term_93 = from_14(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_94 = from_5(Known[cipher@x := 1], Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, Table[cipher@x], learn(S, Table[cipher@x] xor term_1), Before, counter_mode@which, I);
      def term_95 = ite(Known[cipher@x] = 0, term_93, term_71);
      def term_96 = from_5(Known_65, [* := 0], Table_65, (round_59 + 1) + 1, 0, 0, (drawn_41 + (round_59 + 1)) mod 2^128, drawn_41, 0, term_88, learn(S_65, term_88 xor term_89), S_5, side, round_5 + 1);
      def fact_7 = round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_41 and drawn_41 <= 2^128 - 1 and round_59 >= 0 and m >= round_59 and fact_2 and fact_3 and m > round_59 and term_87 != 0;
      def fact_8(k) = not (Table_5[(1 + k + drawn_41) mod 2^128] + -1 * Table_65[(1 + k + drawn_41) mod 2^128] = 0);
      def term_97 = witness[k](not (not (m + -1 * k >= 1 and fact_8(k) and k - round_59 >= 1)));
      def fact_9 = forall k. m <= k or Table_5[(k + drawn_41 + 1) mod 2^128] = Table_65[(k + drawn_41 + 1) mod 2^128] or k <= round_59;
      def term_98 = witness[k](m > k and Table_5[(k + drawn_41 + 1) mod 2^128] != Table_65[(k + drawn_41 + 1) mod 2^128] and k > round_59);
      def fact_10(k) = not (Known_5[(1 + k + drawn_41) mod 2^128] + -1 * Known_65[(1 + k + drawn_41) mod 2^128] = 0);
      def term_99 = witness[k](not (not (m + -1 * k >= 1 and fact_10(k) and k - round_59 >= 1)));
      def fact_11 = forall k. m <= k or Known_5[(k + drawn_41 + 1) mod 2^128] = Known_65[(k + drawn_41 + 1) mod 2^128] or k <= round_59;
      def term_100 = witness[k](m > k and Known_5[(k + drawn_41 + 1) mod 2^128] != Known_65[(k + drawn_41 + 1) mod 2^128] and k > round_59);
      def fact_12 = (fact_5 and m > round_59) and term_87 = 0;
      def term_101 = from_125(Used_65, Known_65, Table_65, 0, 1, (drawn_41 + (round_59 + 1)) mod 2^128, round_59 + 1, 1, drawn_41, S_65, S_5, side, round_5 + 1);
      def term_102 = sum[k = 0 .. 2^128 - 1](from_124(Used, Known, Table, cipher@permutes, k, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I)) / 2^128;
      def term_103 = sum[k = 0 .. 2^128 - 1](from_124(Used_65, Known_65, Table_65, 1, k, (drawn_41 + (round_59 + 1)) mod 2^128, round_59 + 1, 1, drawn_41, S_65, S_5, side, round_5 + 1));
      def term_104 = partial_23(Known[cipher@x := 1], Used[cipher@y := 1], Table[cipher@x := cipher@y], J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, term_81, learn(S, term_81 xor term_1), Before, counter_mode@which, I);
      preterm from_126(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_2](term_104);
      def term_105 = from_126(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_106 = ite(cipher@permutes = 1, term_105, term_82);
      def term_107 = from_126(Used_65, Known_65, Table_65, drawn_43, (drawn_41 + (round_59 + 1)) mod 2^128, round_59 + 1, 1, 1, drawn_41, S_65, S_5, side, round_5 + 1);
      def term_108 = sum[k = 0 .. 2^128 - 1](from_126(Used_65, Known_65, Table_65, k, (drawn_41 + (round_59 + 1)) mod 2^128, round_59 + 1, 1, 1, drawn_41, S_65, S_5, side, round_5 + 1));
      def term_109 = from_14([* := 0], Known_65, Table_65, 0, 0, (drawn_41 + (round_59 + 1)) mod 2^128, round_59 + 1, 0, drawn_41, S_65, S_5, side, round_5 + 1);
      def term_110 = sum[k = 0 .. 2^128 - 1](from_13(Used, Known, Table, cipher@permutes, k, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I)) / 2^128;
      def term_111 = sum[k = 0 .. 2^128 - 1](from_13([* := 0], Known_65, Table_65, 0, k, (drawn_41 + (round_59 + 1)) mod 2^128, round_59 + 1, 0, drawn_41, S_65, S_5, side, round_5 + 1));
      def term_112 = from_5(Known[cipher@x := 1], Used[cipher@y := 1], Table[cipher@x := cipher@y], J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, term_81, learn(S, term_81 xor term_1), Before, counter_mode@which, I);
      preterm from_15(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_2](term_112);
      def term_113 = from_15(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_114 = ite(cipher@permutes = 1, term_113, term_91);
      def term_115 = ite((drawn_41 + (round_59 + 1)) mod 2^128 = (drawn_41 + (round_59 + 1)) mod 2^128, drawn_44, term_88);
      def term_116(k) = ite((drawn_41 + (round_59 + 1)) mod 2^128 = (drawn_41 + (round_59 + 1)) mod 2^128, k, term_88);
      def term_117 = sum[k = 0 .. 2^128 - 1](from_5(Known_65[(drawn_41 + (round_59 + 1)) mod 2^128 := 1], [* := 0], Table_65[(drawn_41 + (round_59 + 1)) mod 2^128 := k], (round_59 + 1) + 1, 0, 0, (drawn_41 + (round_59 + 1)) mod 2^128, drawn_41, k, term_116(k), learn(S_65, term_116(k) xor term_89), S_5, side, round_5 + 1));
      def term_118 = from_5(Known_65[(drawn_41 + round_59 + 1) mod 2^128 := 1], [* := 0], Table_65[(drawn_41 + round_59 + 1) mod 2^128 := drawn_43], round_59 + 2, 0, 0, (drawn_41 + round_59 + 1) mod 2^128, drawn_41, drawn_43, drawn_43, learn(S_65, drawn_43 xor term_89), S_5, side, round_5 + 1);
      def term_119 = from_126(Used_65, Known_65, Table_65, drawn_43, (drawn_41 + round_59 + 1) mod 2^128, round_59 + 1, 1, 1, drawn_41, S_65, S_5, side, round_5 + 1);
      def term_120 = sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_118 + [Used_65[drawn_43] = 1] + term_55;
      def term_121 = ite((drawn_41 + (round_59 + 1)) mod 2^128 = (drawn_41 + (round_59 + 1)) mod 2^128, drawn_43, term_88);
      def term_122 = from_5(Known_65[(drawn_41 + (round_59 + 1)) mod 2^128 := 1], [* := 0], Table_65[(drawn_41 + (round_59 + 1)) mod 2^128 := drawn_43], (round_59 + 1) + 1, 0, 0, (drawn_41 + (round_59 + 1)) mod 2^128, drawn_41, drawn_43, term_121, learn(S_65, term_121 xor term_89), S_5, side, round_5 + 1);
      def term_123 = 1 * [Used_65[drawn_43] = 1];
      def fact_13 = fact_12 and 0 <= drawn_43 <= 2^128 - 1;
      preterm from_127(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_105);
      def term_124 = from_127(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      program code_17 { if Used[cipher@y] = 1 then { cipher@y <-$ uniform(0, 2^128 - 1); code_2 } }
      def term_125 = ite(Used[cipher@y] = 1, term_124, term_104);
      def term_126 = partial_23(Known_65[(drawn_41 + (round_59 + 1)) mod 2^128 := 1], Used_65[drawn_43 := 1], Table_65[(drawn_41 + (round_59 + 1)) mod 2^128 := drawn_43], (round_59 + 1) + 1, 1, 1, (drawn_41 + (round_59 + 1)) mod 2^128, drawn_41, drawn_43, term_121, learn(S_65, term_121 xor term_89), S_5, side, round_5 + 1);
      def fact_14 = round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_41 and drawn_41 <= 2^128 - 1 and round_59 >= 0 and m >= round_59 and fact_2 and fact_3 and m > round_59 and term_87 = 0 and 0 <= drawn_43 and drawn_43 <= 2^128 - 1 and Used_65[drawn_43] != 1;
      def fact_15(k) = m + -1 * k >= 1 and k - round_59 >= 1 and not (Table_5[(1 + k + drawn_41) mod 2^128] + -1 * ite(((drawn_41 + round_59 + 1) mod 2^128) + -1 * ((1 + k + drawn_41) mod 2^128) = 0, drawn_43, Table_65[(1 + k + drawn_41) mod 2^128]) = 0);
      def term_127 = (1 + witness[k](not (not fact_15(k))) + drawn_41) mod 2^128;
      def term_128(k) = ite((drawn_41 + round_59 + 1) mod 2^128 = (k + drawn_41 + 1) mod 2^128, drawn_43, Table_65[(k + drawn_41 + 1) mod 2^128]);
      def fact_16 = forall k. m <= k or k <= round_59 or Table_5[(k + drawn_41 + 1) mod 2^128] = term_128(k);
      def term_129 = witness[k](m > k and k > round_59 and Table_5[(k + drawn_41 + 1) mod 2^128] != term_128(k));
      def term_130 = ((drawn_41 + round_59 + 1) mod 2^128) + 2^128 * ((drawn_41 + round_59 + 1) div 2^128);
      def term_131 = ((drawn_41 + term_129 + 1) mod 2^128) + 2^128 * ((drawn_41 + term_129 + 1) div 2^128);
      def term_132 = Table_65[(drawn_41 + term_129 + 1) mod 2^128];
      def term_133 = ite((drawn_41 + round_59 + 1) mod 2^128 = (drawn_41 + term_129 + 1) mod 2^128, drawn_43, term_132);
      def term_134 = Table_5[(drawn_41 + term_129 + 1) mod 2^128];
      def fact_17(k) = m + -1 * k >= 1 and k - round_59 >= 1 and not (Known_5[(1 + k + drawn_41) mod 2^128] + -1 * ite(((drawn_41 + round_59 + 1) mod 2^128) + -1 * ((1 + k + drawn_41) mod 2^128) = 0, 1, Known_65[(1 + k + drawn_41) mod 2^128]) = 0);
      def term_135 = (1 + witness[k](not (not fact_17(k))) + drawn_41) mod 2^128;
      def term_136(k) = ite((drawn_41 + round_59 + 1) mod 2^128 = (k + drawn_41 + 1) mod 2^128, 1, Known_65[(k + drawn_41 + 1) mod 2^128]);
      def fact_18 = forall k. m <= k or k <= round_59 or Known_5[(k + drawn_41 + 1) mod 2^128] = term_136(k);
      def term_137 = witness[k](m > k and k > round_59 and Known_5[(k + drawn_41 + 1) mod 2^128] != term_136(k));
      def term_138 = ((drawn_41 + term_137 + 1) mod 2^128) + 2^128 * ((drawn_41 + term_137 + 1) div 2^128);
      def term_139 = Known_65[(drawn_41 + term_137 + 1) mod 2^128];
      def term_140 = ite((drawn_41 + round_59 + 1) mod 2^128 = (drawn_41 + term_137 + 1) mod 2^128, 1, term_139);
      def term_141 = Known_5[(drawn_41 + term_137 + 1) mod 2^128];
      def term_142 = sum[k = 0 .. 2^128 - 1]([ite(k = drawn_43, 1, Used_65[k]) = 1]);
      def term_143 = ite(index_1 = drawn_43, 1, Used_65[index_1]);
      def term_144 = [term_143 = 1] + [index_1 > drawn_43];
      def term_145 = [Used_65[index_1] = 1] + [index_1 >= drawn_43];
      def term_146 = sum[k = round_59 .. round_59](k / 2^128 + term_13 / 2^128);
      def term_147 = from_1(Known_65, [* := 0], Table_65, (round_5 + 1) + 1, S_5, S_65, drawn_41, round_59 + 1, cipher@permutes_66, 0, cipher@x_66, cipher@y_66, K_66, side);
      def term_148 = sum[k = 0 .. m - 1](k / 2^128 + count_2 / 2^128);
      def term_149 = sum[k = 0 .. m - 1](k) / 2^128 + ite(m >= 1, m, 0) * count_2 / 2^128;
      def term_150 = (index_1 * index_1 / 2 - index_1 / 2) * 1;
      def fact_19 = (round_5 >= 0 and q >= round_5) and q <= round_5;
      def term_151 = m * m * ite(q >= 1, q, 0) / 2^129 + m * m * sum[k = 0 .. q - 1](k) / 2^128 - m * ite(q >= 1, q, 0) / 2^129;
      def term_152 = -(q * m / 2^129) + q * q * m * m / 2^129;
      def term_153 = from_1([* := 0], [* := 0], Table, 1, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, side);
      def term_154 = from_1([* := 0], [* := 0], Table, 1, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      def term_155 = from_1(Known, [* := 0], Table, 1, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      def term_156 = from_1(Known, Used, Table, 1, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      def term_157 = ite(term_2 >= term_3, term_2 - term_3, term_3 - term_2);
      def term_158 = from_1(Known_71, Used_72, Table_71, round_64 + 1, Before_12, S_71, V_12, J_72, cipher@permutes_72, 1, cipher@x_72, cipher@y_72, K_72, side);
      def term_159 = term_158 + sum[k = round_64 .. q - 1](term_9(k));
      def term_160 = term_158 + sum[k = round_64 .. q - 1](term_9(k)) + 0;
      def term_161 = sum[k = 0 .. 2^128 - 1]([Used_72[k] = 1]);
      def fact_20 = round_64 >= 0 and q >= round_64 and term_161 <= m * round_64;
      def term_162 = m + 2^129 * sum[k = round_64 .. q - 1](term_9(k));
      def term_163 = 2^129 * sum[k = round_64 + 1 .. q - 1](term_9(k));
      approximant partial_45 of from_1: fact_20 -> partial_45(Known_71, [* := 0], Table_71, 1 + round_64, Before_11, S_71, V_11, J_71, cipher@permutes_71, 0, cipher@x_71, cipher@y_71, K_71, side) <= from_1(Known_71, Used_72, Table_71, 1 + round_64, Before_12, S_71, V_12, J_72, cipher@permutes_72, 1, cipher@x_72, cipher@y_72, K_72, side) + sum[k = round_64 .. -1 + q](term_18(k)) + 0;
      def term_164 = partial_45(Known, Used, Table, I, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      preterm from_224(Known, Used, Table, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which, I) = pt[code_12](term_164);
      def term_165 = from_224(Known_71, [* := 0], Table_71, Before_11, S_71, V_11, J_71, cipher@permutes_71, 0, cipher@x_71, cipher@y_71, K_71, side, round_64 + 1);
      def term_166 = ite(q > round_64, term_165, [output(S_71) = 1]);
      def term_167 = ite(round_64 + 1 <= q, term_165, [output(S_71) = 1]);
      def term_168 = m * m / 2^129 + m * term_161 / 2^128 - m / 2^129;
      def term_169 = term_158 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_168;
      def term_170 = sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_168;
      def term_171 = from_224(Known, Used, Table, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which, I);
      def term_172 = partial_45(Known, Used, Table, I + 1, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      preterm from_225(Known, Used, Table, J, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I) = pt[code_10](term_172);
      def term_173 = from_225(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, learn(S, V), Before, counter_mode@which, I);
      preterm from_226(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, Before, counter_mode@which, I) = pt[V <-$ uniform(0, 2^128 - 1)](term_173);
      def term_174 = from_226(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, Before, counter_mode@which, I);
      def term_175 = from_226(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, S, counter_mode@which, I);
      def term_176 = from_225(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      def term_177 = from_225(Known, Used, Table, J, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      def term_178 = from_226(Known_71, [* := 0], Table_71, V_11, cipher@permutes_71, 0, cipher@x_71, cipher@y_71, K_71, S_71, S_71, side, round_64 + 1);
      def term_179 = from_6(Known_71, Used_72, Table_71, V_12, cipher@permutes_72, 1, cipher@x_72, cipher@y_72, K_72, S_71, S_71, side, round_64 + 1);
      def term_180 = sum[k = 0 .. 2^128 - 1](from_225(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, k, cipher@y, K, learn(S, k), Before, counter_mode@which, I)) / 2^128;
      def term_181 = sum[k = 0 .. 2^128 - 1](from_225(Known_71, [* := 0], Table_71, 1, cipher@permutes_71, 0, cipher@x_71, k, cipher@y_71, K_71, learn(S_71, k), S_71, side, round_64 + 1));
      def term_182 = sum[k = 0 .. 2^128 - 1](from_5(Known_71, Used_72, Table_71, 1, cipher@permutes_72, 1, cipher@x_72, k, cipher@y_72, K_72, learn(S_71, k), S_71, side, round_64 + 1));
      def term_183 = sum[k = 0 .. m - 1](k / 2^128 + term_161 / 2^128);
      def term_184 = from_5(Known_71, Used_72, Table_71, 1, cipher@permutes_72, 1, cipher@x_72, drawn_87, cipher@y_72, K_72, learn(S_71, drawn_87), S_71, side, round_64 + 1);
      def term_185 = from_225(Known_71, [* := 0], Table_71, 1, cipher@permutes_71, 0, cipher@x_71, drawn_87, cipher@y_71, K_71, learn(S_71, drawn_87), S_71, side, round_64 + 1);
      def term_186 = from_5(Known_131, Used_132, Table_131, round_118 + 1, cipher@permutes_132, 1, cipher@x_132, drawn_87, cipher@y_132, K_132, S_131, S_71, side, round_64 + 1);
      def term_187 = sum[k = round_118 .. m - 1](k / 2^128 + term_161 / 2^128);
      def term_188 = sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_187;
      def term_189 = sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_186 + term_187;
      def term_190 = 1 * sum[k = round_64 + 1 .. q - 1](term_9(k));
      def fact_21 = forall k. m <= k or k < round_118 or Table_71[(k + drawn_87 + 1) mod 2^128] = Table_131[(k + drawn_87 + 1) mod 2^128];
      def fact_22 = forall k. m <= k or k < round_118 or Known_71[(k + drawn_87 + 1) mod 2^128] = Known_131[(k + drawn_87 + 1) mod 2^128];
      def fact_23 = (fact_20 and q > round_64) and 0 <= drawn_87 <= 2^128 - 1;
      def term_191 = sum[k = 0 .. 2^128 - 1]([Used_132[k] = 1]);
      def fact_24 = fact_23 and (round_118 >= 0 and m >= round_118 and fact_21 and fact_22 and term_161 + round_118 >= term_191);
      def term_192 = sum[k = round_118 .. m - 1](1/2^128 * k + term_161 / 2^128);
      def term_193 = sum[k = round_118 + 1 .. m - 1](k / 2^128 + term_161 / 2^128);
      approximant partial_47 of from_225: fact_24 -> partial_47(Known_131, [* := 0], Table_131, 1 + round_118, cipher@permutes_131, 0, cipher@x_131, drawn_87, cipher@y_131, K_131, S_131, S_71, side, 1 + round_64) <= from_5(Known_131, Used_132, Table_131, 1 + round_118, cipher@permutes_132, 1, cipher@x_132, drawn_87, cipher@y_132, K_132, S_131, S_71, side, 1 + round_64) + (sum[k = 1 + round_64 .. -1 + q](term_18(k)) + sum[k = round_118 .. -1 + m](1/2^128 * k + 1/2^128 * term_161)) + 0;
      def term_194 = partial_47(Known, Used, Table, J, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      preterm from_232(Known, Used, Table, cipher@permutes, counter_mode@permutes, cipher@x, V, J, cipher@y, K, S, Before, counter_mode@which, I) = pt[code_1; code_9](term_194);
      def term_195 = from_232(Known_131, [* := 0], Table_131, cipher@permutes_131, 0, cipher@x_131, drawn_87, round_118 + 1, cipher@y_131, K_131, S_131, S_71, side, round_64 + 1);
      def term_196 = partial_45(Known_131, [* := 0], Table_131, round_64 + 2, S_71, S_131, drawn_87, round_118 + 1, cipher@permutes_131, 0, cipher@x_131, cipher@y_131, K_131, side);
      def term_197 = partial_45(Known_131, [* := 0], Table_131, (round_64 + 1) + 1, S_71, S_131, drawn_87, round_118 + 1, cipher@permutes_131, 0, cipher@x_131, cipher@y_131, K_131, side);
      def term_198 = ite(round_118 + 1 <= m, term_195, term_197);
      def term_199 = sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_193;
      def term_200 = term_186 + term_199 + term_191 / 2^128;
      def term_201 = from_232(Known, Used, Table, cipher@permutes, counter_mode@permutes, cipher@x, V, J, cipher@y, K, S, Before, counter_mode@which, I);
      def term_202 = partial_47(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, Table[cipher@x], learn(S, Table[cipher@x] xor term_1), Before, counter_mode@which, I);
      preterm from_233(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_6](term_202);
      def term_203 = from_233(Known, Used, Table, (V + J) mod 2^128, 0, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_204 = from_233(Known, Used, Table, (V + J) mod 2^128, 0, counter_mode@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_205 = from_233(Known, Used, Table, cipher@x, 0, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_206 = from_233(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_207 = partial_47(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, learn(S, K xor term_1), Before, counter_mode@which, I);
      def term_208 = partial_47(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      def term_209 = from_233(Known_131, [* := 0], Table_131, (drawn_87 + (round_118 + 1)) mod 2^128, 0, 0, round_118 + 1, 0, drawn_87, S_131, S_71, side, round_64 + 1);
      def term_210 = from_9(Known_131, Used_132, Table_131, (drawn_87 + (round_118 + 1)) mod 2^128, 0, 1, round_118 + 1, 1, drawn_87, S_131, S_71, side, round_64 + 1);
      def term_211 = from_9(Known_131, Used_132, Table_131, (drawn_87 + round_118 + 1) mod 2^128, 0, 1, round_118 + 1, 1, drawn_87, S_131, S_71, side, round_64 + 1);
      def term_212 = from_233(Known_131, [* := 0], Table_131, (drawn_87 + round_118 + 1) mod 2^128, 0, 0, round_118 + 1, 0, drawn_87, S_131, S_71, side, round_64 + 1);
      def term_213 = term_210 + term_199 + term_191 / 2^128;
      def term_214 = partial_47(Known[cipher@x := 1], Used, Table[cipher@x := cipher@y], J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, term_81, learn(S, term_81 xor term_1), Before, counter_mode@which, I);
      preterm from_234(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_3](term_214);
      def term_215 = from_234(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      preterm from_235(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_215);
      def term_216 = from_235(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_217 = partial_47(Known[cipher@x := 1], Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, Table[cipher@x], learn(S, Table[cipher@x] xor term_1), Before, counter_mode@which, I);
      def term_218 = ite(Known[cipher@x] = 0, term_216, term_202);
      def term_219 = Known_131[(drawn_87 + round_118 + 1) mod 2^128];
      def fact_25 = (fact_24 and m > round_118) and term_219 != 0;
      def term_220 = Table_131[(drawn_87 + (round_118 + 1)) mod 2^128];
      def term_221 = block(S_71, side, round_118 + 1) mod 2^128;
      def term_222 = partial_47(Known_131, [* := 0], Table_131, (round_118 + 1) + 1, 0, 0, (drawn_87 + (round_118 + 1)) mod 2^128, drawn_87, 0, term_220, learn(S_131, term_220 xor term_221), S_71, side, round_64 + 1);
      def term_223 = from_5(Known_131, Used_132, Table_131, (round_118 + 1) + 1, 1, 1, (drawn_87 + (round_118 + 1)) mod 2^128, drawn_87, 0, term_220, learn(S_131, term_220 xor term_221), S_71, side, round_64 + 1);
      def fact_26 = round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_87 and drawn_87 <= 2^128 - 1 and round_118 >= 0 and m >= round_118 and fact_21 and fact_22 and m > round_118 and term_219 != 0;
      def fact_27(k) = not (Table_71[(1 + k + drawn_87) mod 2^128] + -1 * Table_131[(1 + k + drawn_87) mod 2^128] = 0);
      def term_224 = witness[k](not (not (m + -1 * k >= 1 and fact_27(k) and k - round_118 >= 1)));
      def fact_28 = forall k. m <= k or Table_71[(k + drawn_87 + 1) mod 2^128] = Table_131[(k + drawn_87 + 1) mod 2^128] or k <= round_118;
      def term_225 = witness[k](m > k and Table_71[(k + drawn_87 + 1) mod 2^128] != Table_131[(k + drawn_87 + 1) mod 2^128] and k > round_118);
      def fact_29(k) = not (Known_71[(1 + k + drawn_87) mod 2^128] + -1 * Known_131[(1 + k + drawn_87) mod 2^128] = 0);
      def term_226 = witness[k](not (not (m + -1 * k >= 1 and fact_29(k) and k - round_118 >= 1)));
      def fact_30 = forall k. m <= k or Known_71[(k + drawn_87 + 1) mod 2^128] = Known_131[(k + drawn_87 + 1) mod 2^128] or k <= round_118;
      def term_227 = witness[k](m > k and Known_71[(k + drawn_87 + 1) mod 2^128] != Known_131[(k + drawn_87 + 1) mod 2^128] and k > round_118);
      def fact_31 = (fact_24 and m > round_118) and term_219 = 0;
      def term_228 = from_235([* := 0], Known_131, Table_131, 0, 0, (drawn_87 + (round_118 + 1)) mod 2^128, round_118 + 1, 0, drawn_87, S_131, S_71, side, round_64 + 1);
      def term_229 = sum[k = 0 .. 2^128 - 1](from_234(Used, Known, Table, cipher@permutes, k, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I)) / 2^128;
      def term_230 = sum[k = 0 .. 2^128 - 1](from_234([* := 0], Known_131, Table_131, 0, k, (drawn_87 + (round_118 + 1)) mod 2^128, round_118 + 1, 0, drawn_87, S_131, S_71, side, round_64 + 1));
      def term_231 = partial_47(Known[cipher@x := 1], Used[cipher@y := 1], Table[cipher@x := cipher@y], J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, term_81, learn(S, term_81 xor term_1), Before, counter_mode@which, I);
      preterm from_236(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_2](term_231);
      def term_232 = from_236(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_233 = ite(cipher@permutes = 1, term_232, term_214);
      def term_234 = ite((drawn_87 + (round_118 + 1)) mod 2^128 = (drawn_87 + (round_118 + 1)) mod 2^128, drawn_89, term_220);
      def term_235 = partial_47(Known_131[(drawn_87 + (round_118 + 1)) mod 2^128 := 1], [* := 0], Table_131[(drawn_87 + (round_118 + 1)) mod 2^128 := drawn_89], (round_118 + 1) + 1, 0, 0, (drawn_87 + (round_118 + 1)) mod 2^128, drawn_87, drawn_89, term_234, learn(S_131, term_234 xor term_221), S_71, side, round_64 + 1);
      def term_236(k) = ite((drawn_87 + (round_118 + 1)) mod 2^128 = (drawn_87 + (round_118 + 1)) mod 2^128, k, term_220);
      def term_237 = sum[k = 0 .. 2^128 - 1](partial_47(Known_131[(drawn_87 + (round_118 + 1)) mod 2^128 := 1], [* := 0], Table_131[(drawn_87 + (round_118 + 1)) mod 2^128 := k], (round_118 + 1) + 1, 0, 0, (drawn_87 + (round_118 + 1)) mod 2^128, drawn_87, k, term_236(k), learn(S_131, term_236(k) xor term_221), S_71, side, round_64 + 1));
      def term_238 = from_14(Used_132, Known_131, Table_131, 0, 1, (drawn_87 + (round_118 + 1)) mod 2^128, round_118 + 1, 1, drawn_87, S_131, S_71, side, round_64 + 1);
      def term_239 = sum[k = 0 .. 2^128 - 1](from_13(Used_132, Known_131, Table_131, 1, k, (drawn_87 + (round_118 + 1)) mod 2^128, round_118 + 1, 1, drawn_87, S_131, S_71, side, round_64 + 1));
      def term_240 = sum[k = 0 .. 2^128 - 1](from_15(Used_132, Known_131, Table_131, k, (drawn_87 + (round_118 + 1)) mod 2^128, round_118 + 1, 1, 1, drawn_87, S_131, S_71, side, round_64 + 1));
      def term_241 = from_15(Used_132, Known_131, Table_131, drawn_89, (drawn_87 + round_118 + 1) mod 2^128, round_118 + 1, 1, 1, drawn_87, S_131, S_71, side, round_64 + 1);
      def term_242 = partial_47(Known_131[(drawn_87 + round_118 + 1) mod 2^128 := 1], [* := 0], Table_131[(drawn_87 + round_118 + 1) mod 2^128 := drawn_89], round_118 + 2, 0, 0, (drawn_87 + round_118 + 1) mod 2^128, drawn_87, drawn_89, drawn_89, learn(S_131, drawn_89 xor term_221), S_71, side, round_64 + 1);
      def term_243 = sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_241 + [Used_132[drawn_89] = 1] + term_193;
      def term_244 = from_15(Used_132, Known_131, Table_131, drawn_89, (drawn_87 + (round_118 + 1)) mod 2^128, round_118 + 1, 1, 1, drawn_87, S_131, S_71, side, round_64 + 1);
      def term_245 = 1 * [Used_132[drawn_89] = 1];
      def fact_32 = fact_31 and 0 <= drawn_89 <= 2^128 - 1;
      preterm from_136(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_113);
      def term_246 = from_136(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_247 = ite(Used[cipher@y] = 1, term_246, term_112);
      def term_248 = from_5(Known_131[(drawn_87 + (round_118 + 1)) mod 2^128 := 1], Used_132[drawn_89 := 1], Table_131[(drawn_87 + (round_118 + 1)) mod 2^128 := drawn_89], (round_118 + 1) + 1, 1, 1, (drawn_87 + (round_118 + 1)) mod 2^128, drawn_87, drawn_89, term_234, learn(S_131, term_234 xor term_221), S_71, side, round_64 + 1);
      def fact_33 = round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_87 and drawn_87 <= 2^128 - 1 and round_118 >= 0 and m >= round_118 and fact_21 and fact_22 and m > round_118 and term_219 = 0 and 0 <= drawn_89 and drawn_89 <= 2^128 - 1 and Used_132[drawn_89] != 1;
      def fact_34(k) = m + -1 * k >= 1 and k - round_118 >= 1 and not (Table_71[(1 + k + drawn_87) mod 2^128] + -1 * ite(((drawn_87 + round_118 + 1) mod 2^128) + -1 * ((1 + k + drawn_87) mod 2^128) = 0, drawn_89, Table_131[(1 + k + drawn_87) mod 2^128]) = 0);
      def term_249 = (1 + witness[k](not (not fact_34(k))) + drawn_87) mod 2^128;
      def term_250(k) = ite((drawn_87 + round_118 + 1) mod 2^128 = (k + drawn_87 + 1) mod 2^128, drawn_89, Table_131[(k + drawn_87 + 1) mod 2^128]);
      def fact_35 = forall k. m <= k or k <= round_118 or Table_71[(k + drawn_87 + 1) mod 2^128] = term_250(k);
      def term_251 = witness[k](m > k and k > round_118 and Table_71[(k + drawn_87 + 1) mod 2^128] != term_250(k));
      def term_252 = ((drawn_87 + round_118 + 1) mod 2^128) + 2^128 * ((drawn_87 + round_118 + 1) div 2^128);
      def term_253 = ((drawn_87 + term_251 + 1) mod 2^128) + 2^128 * ((drawn_87 + term_251 + 1) div 2^128);
      def term_254 = Table_131[(drawn_87 + term_251 + 1) mod 2^128];
      def term_255 = ite((drawn_87 + round_118 + 1) mod 2^128 = (drawn_87 + term_251 + 1) mod 2^128, drawn_89, term_254);
      def term_256 = Table_71[(drawn_87 + term_251 + 1) mod 2^128];
      def fact_36(k) = m + -1 * k >= 1 and k - round_118 >= 1 and not (Known_71[(1 + k + drawn_87) mod 2^128] + -1 * ite(((drawn_87 + round_118 + 1) mod 2^128) + -1 * ((1 + k + drawn_87) mod 2^128) = 0, 1, Known_131[(1 + k + drawn_87) mod 2^128]) = 0);
      def term_257 = (1 + witness[k](not (not fact_36(k))) + drawn_87) mod 2^128;
      def term_258(k) = ite((drawn_87 + round_118 + 1) mod 2^128 = (k + drawn_87 + 1) mod 2^128, 1, Known_131[(k + drawn_87 + 1) mod 2^128]);
      def fact_37 = forall k. m <= k or k <= round_118 or Known_71[(k + drawn_87 + 1) mod 2^128] = term_258(k);
      def term_259 = witness[k](m > k and k > round_118 and Known_71[(k + drawn_87 + 1) mod 2^128] != term_258(k));
      def term_260 = ((drawn_87 + term_259 + 1) mod 2^128) + 2^128 * ((drawn_87 + term_259 + 1) div 2^128);
      def term_261 = Known_131[(drawn_87 + term_259 + 1) mod 2^128];
      def term_262 = ite((drawn_87 + round_118 + 1) mod 2^128 = (drawn_87 + term_259 + 1) mod 2^128, 1, term_261);
      def term_263 = Known_71[(drawn_87 + term_259 + 1) mod 2^128];
      def term_264 = sum[k = 0 .. 2^128 - 1]([ite(k = drawn_89, 1, Used_132[k]) = 1]);
      def term_265 = ite(index_1 = drawn_89, 1, Used_132[index_1]);
      def term_266 = [term_265 = 1] + [index_1 > drawn_89];
      def term_267 = [Used_132[index_1] = 1] + [index_1 >= drawn_89];
      def term_268 = sum[k = round_118 .. round_118](k / 2^128 + term_161 / 2^128);
      def term_269 = from_1(Known_131, Used_132, Table_131, (round_64 + 1) + 1, S_71, S_131, drawn_87, round_118 + 1, cipher@permutes_132, 1, cipher@x_132, cipher@y_132, K_132, side);
      def term_270 = sum[k = 0 .. m - 1](k / 2^128 + count_4 / 2^128);
      def term_271 = sum[k = 0 .. m - 1](k) / 2^128 + ite(m >= 1, m, 0) * count_4 / 2^128;
      def fact_38 = (round_64 >= 0 and q >= round_64) and q <= round_64;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ abs(term_2 - term_3) <= switching_loss } skip { abs(term_2 - term_3) <= switching_loss }'}
      - {name: s2, rule: arithmetic, with: ['-1', '1/2^129', '1', '1/2^129'], valid: 'term_4 = term_5, q * m + 2^129 * term_6 <= q * q * m * m + 2^129 * term_4, term_6 = term_7 |- q * m + 2^129 * term_7 <= q * q * m * m + 2^129 * term_5'}
      - {name: s3, rule: resolution, uses: [s2], valid: 'term_6 <= term_4 + 0 + term_8 and term_8 <= term_8 and term_7 = term_6 and term_5 = term_4 |- term_7 <= term_5 + 0 + 0 + term_8'}
      - {name: s4, rule: arithmetic, with: ['1', '-1/2^129', '1/2^129'], valid: 'term_6 <= term_4 + sum[k = 0 .. q - 1](term_9(k)), q * m + 2^129 * sum[k = 0 .. q - 1](term_9(k)) = q * q * m * m |- q * m + 2^129 * term_6 <= q * q * m * m + 2^129 * term_4'}
      - {name: s5, rule: resolution, uses: [s4], valid: 'term_6 <= term_4 + 0 + sum[k = 0 .. q - 1](term_9(k)) and sum[k = 0 .. q - 1](term_9(k)) = term_8 |- term_6 <= term_4 + 0 + term_8'}
      - {name: s6, rule: resolution, valid: '|- 0 <= [says_one] <= 1'}
      - {name: s7, rule: preterm-call, with: ['term_10'], valid: '|- term_10 >= 0'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_5 .. q - 1](term_9(k)) >= 0, term_10 >= 0 |- term_11 >= 0'}
      - {name: s9, rule: resolution, uses: [s7, s8], valid: '1 * sum[k = round_5 .. q - 1](term_9(k)) >= 0 |- 0 <= term_12'}
      - {name: s10, rule: where, valid: '|- sizes'}
      - {name: s11, rule: square, with: ['m'], valid: '|- m^2 >= 0'}
      - {name: s12, rule: product, with: ['round_5', 'm^2'], valid: 'round_5 >= 0, m^2 >= 0 |- round_5 * m^2 >= 0'}
      - {name: s13, rule: product, with: ['-1 + m', '-1 + m'], valid: 'm >= 1, m >= 1 |- (m - 1) * (m - 1) >= 0'}
      - {name: s14, rule: product, with: ['-round_5 + index_1', 'm^2'], valid: 'index_1 >= round_5, m^2 >= 0 |- (index_1 - round_5) * m^2 >= 0'}
      - {name: s15, rule: arithmetic, with: ['1', '1/2', '1/2', '1/2', '1'], valid: 'round_5 * m^2 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, (m - 1) * (m - 1) >= 0, (index_1 - round_5) * m^2 >= 0 |-'}
      - {name: s16, rule: resolution, uses: [s11, s12, s13, s14, s15], valid: 'round_5 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, index_1 >= round_5 |-'}
      - {name: s17, rule: resolution, uses: [s10, s16], valid: 'round_5 >= 0 and q >= round_5 and round_5 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s18, rule: resolution, valid: 'fact_1 |- round_5 <= q'}
      - {name: s19, rule: sum-bound, uses: [s17, s18], with: ['index_1', '0', '1', 'sum[k = round_5 .. q - 1](term_14(k))'], valid: 'fact_1 |- 1 * sum[k = round_5 .. q - 1](term_9(k)) >= 0'}
      - {name: s20, rule: resolution, uses: [s9, s19], valid: 'fact_1 |- 0 <= term_12'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '2^129'], valid: 'term_15 >= m * m + 2 * m * term_13 + term_16, m + 2^129 * term_21 <= 2^129 * term_10 + m * m + 2 * m * term_13 + term_16 |- term_11 >= term_21'}
      - {name: s22, rule: resolution, uses: [s21], valid: 'term_22 <= term_24 and term_25 <= sum[k = round_5 .. q - 1](term_9(k)) |- term_22 <= term_12'}
      - {name: s23, rule: definition, with: ['ite(I <= q, term_26, [says_one])'], valid: 'I <= q |- ite(I <= q, term_26, [says_one]) = term_26'}
      - {name: s24, rule: pt-assign, pt: '|- pt[Before <- S](term_29) = term_30'}
      - {name: s25, rule: preterm-call, with: ['term_28'], valid: '|- 0 <= term_28 <= 1'}
      - {name: s26, rule: pt-call, uses: [s25], with: ['term_29'], pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](term_28) = term_29'}
      - {name: s27, rule: pt-assign, pt: '|- pt[S <- learn(S, V)](term_31) = term_28'}
      - {name: s28, rule: pt-assign, pt: '|- pt[J <- 1](term_32) = term_31'}
      - {name: s29, rule: preterm-call, with: ['term_27'], valid: '|- 0 <= term_27 <= 1'}
      - {name: s30, rule: pt-call, uses: [s29], with: ['term_32'], pt: '|- pt[code_10](term_27) = term_32'}
      - {name: s31, rule: pt-assign, pt: '|- pt[I <- I + 1](term_19) = term_27'}
      - {name: s32, rule: pt-seq, uses: [s30, s31], pt: '|- pt[code_10; I <- I + 1](term_19) = term_32'}
      - {name: s33, rule: pt-seq, uses: [s28, s32], pt: '|- pt[J <- 1; code_10; I <- I + 1](term_19) = term_31'}
      - {name: s34, rule: pt-seq, uses: [s27, s33], pt: '|- pt[code_11](term_19) = term_28'}
      - {name: s35, rule: pt-seq, uses: [s26, s34], pt: '|- pt[V <-$ uniform(0, 2^128 - 1); code_11](term_19) = term_29'}
      - {name: s36, rule: pt-seq, uses: [s24, s35], pt: '|- pt[code_12](term_19) = term_30'}
      - {name: s37, rule: preterm-call, with: ['term_19'], valid: '|- 0 <= term_19 <= 1'}
      - {name: s38, rule: preterm-call, uses: [s36, s37], with: ['term_26'], valid: '|- term_26 = term_30'}
      - {name: s39, rule: congruence, uses: [s23, s38], with: ['ite(I <= q, term_26, [says_one]) = middle_1', 'middle_1', 'term_26', 'term_30'], valid: 'I <= q |- ite(I <= q, term_26, [says_one]) = term_30'}
      - {name: s40, rule: resolution, valid: 'fact_1 and q > round_5 |- round_5 + 1 <= q'}
      - {name: s41, rule: instance, uses: [s39, s40], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_5', 'K', 'K_5', 'Before', 'Before_5', 'counter_mode@which', 'side', 'Table', 'Table_5', 'cipher@x', 'cipher@x_5', 'Known', 'Known_5', 'cipher@y', 'cipher@y_5', 'cipher@permutes', 'cipher@permutes_5', 'Used', 'Used_5', 'V', 'V_5', 'counter_mode@permutes', '1'], valid: 'fact_1 and q > round_5 |- term_22 = term_33'}
      - {name: s42, rule: pt-assign, pt: '|- pt[Before <- S](term_36) = term_37'}
      - {name: s43, rule: preterm-call, with: ['term_35'], valid: '|- 0 <= term_35 <= 1'}
      - {name: s44, rule: pt-call, uses: [s43], with: ['term_36'], pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](term_35) = term_36'}
      - {name: s45, rule: pt-assign, pt: '|- pt[S <- learn(S, V)](term_38) = term_35'}
      - {name: s46, rule: pt-assign, pt: '|- pt[J <- 1](term_39) = term_38'}
      - {name: s47, rule: preterm-call, with: ['term_34'], valid: '|- 0 <= term_34 <= 1'}
      - {name: s48, rule: pt-call, uses: [s47], with: ['term_39'], pt: '|- pt[code_10](term_34) = term_39'}
      - {name: s49, rule: pt-assign, pt: '|- pt[I <- I + 1](term_17) = term_34'}
      - {name: s50, rule: pt-call, uses: [s6], with: ['term_17'], pt: '|- pt[while I <= q do { code_12 }]([says_one]) = term_17'}
      - {name: s51, rule: pt-seq, uses: [s49, s50], pt: '|- pt[I <- I + 1; while I <= q do { code_12 }]([says_one]) = term_34'}
      - {name: s52, rule: pt-seq, uses: [s48, s51], pt: '|- pt[code_10; I <- I + 1; while I <= q do { code_12 }]([says_one]) = term_39'}
      - {name: s53, rule: pt-seq, uses: [s46, s52], pt: '|- pt[J <- 1; code_10; I <- I + 1; while I <= q do { code_12 }]([says_one]) = term_38'}
      - {name: s54, rule: pt-seq, uses: [s45, s53], pt: '|- pt[code_14]([says_one]) = term_35'}
      - {name: s55, rule: pt-seq, uses: [s44, s54], pt: '|- pt[V <-$ uniform(0, 2^128 - 1); code_14]([says_one]) = term_36'}
      - {name: s56, rule: pt-seq, uses: [s42, s55], pt: '|- pt[Before <- S; V <-$ uniform(0, 2^128 - 1); code_14]([says_one]) = term_37'}
      - {name: s57, rule: pt-skip, pt: '|- pt[skip]([says_one]) = [says_one]'}
      - {name: s58, rule: pt-if, uses: [s56, s57], pt: '|- pt[if I <= q then { Before <- S; V <-$ uniform(0, 2^128 - 1); code_14 }]([says_one]) = ite(I <= q, term_37, [says_one])'}
      - {name: s59, rule: unfold, uses: [s58], pt: '|- pt[while I <= q do { code_12 }]([says_one]) = ite(I <= q, term_37, [says_one])'}
      - {name: s60, rule: preterm-call, uses: [s59, s6], with: ['term_17'], valid: '|- term_17 = ite(I <= q, term_37, [says_one])'}
      - {name: s61, rule: definition, with: ['ite(I <= q, term_37, [says_one])'], valid: 'I <= q |- ite(I <= q, term_37, [says_one]) = term_37'}
      - {name: s62, rule: congruence, uses: [s60, s61], with: ['term_17 = middle_1', 'middle_1', 'ite(I <= q, term_37, [says_one])', 'term_37'], valid: 'I <= q |- term_17 = term_37'}
      - {name: s63, rule: instance, uses: [s62, s40], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_6', 'K', 'K_6', 'Before', 'Before_6', 'counter_mode@which', 'side', 'Table', 'Table_5', 'cipher@x', 'cipher@x_6', 'Known', 'Known_5', 'cipher@y', 'cipher@y_6', 'cipher@permutes', 'cipher@permutes_6', 'Used', '[* := 0]', 'V', 'V_6', 'counter_mode@permutes', '0'], valid: 'fact_1 and q > round_5 |- term_10 = term_40'}
      - {name: s64, rule: pt-sample, pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](term_28) = term_41'}
      - {name: s65, rule: preterm-call, uses: [s64, s25], with: ['term_29'], valid: '|- term_29 = term_41'}
      - {name: s66, rule: instance, uses: [s65], with: ['S', 'S_5', 'I', '1 + round_5', 'K', 'K_5', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_5', 'cipher@x', 'cipher@x_5', 'Known', 'Known_5', 'cipher@y', 'cipher@y_5', 'cipher@permutes', 'cipher@permutes_5', 'Used', 'Used_5', 'V', 'V_5', 'counter_mode@permutes', '1'], valid: '|- term_33 = term_42 / 2^128'}
      - {name: s67, rule: pt-sample, pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](term_35) = term_43'}
      - {name: s68, rule: preterm-call, uses: [s67, s43], with: ['term_36'], valid: '|- term_36 = term_43'}
      - {name: s69, rule: instance, uses: [s68], with: ['S', 'S_5', 'I', '1 + round_5', 'K', 'K_6', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_5', 'cipher@x', 'cipher@x_6', 'Known', 'Known_5', 'cipher@y', 'cipher@y_6', 'cipher@permutes', 'cipher@permutes_6', 'Used', '[* := 0]', 'V', 'V_6', 'counter_mode@permutes', '0'], valid: '|- term_40 = term_44 / 2^128'}
      - {name: s70, rule: arithmetic, with: ['-1', '2^129', '1'], valid: 'm + 2^129 * term_45 = m * m + 2 * m * term_13, term_45 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_46 >= term_47 |- m + 2^129 * term_47 <= m * m + 2 * m * term_13 + term_16 + 2^129 * term_46'}
      - {name: s71, rule: resolution, uses: [s70], valid: 'term_47 <= term_46 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_45 and term_45 = term_23 |- term_47 <= term_46 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23'}
      - {name: s72, rule: preterm-call, with: ['term_48'], valid: '|- term_48 >= 0'}
      - {name: s73, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_50 >= 0, term_48 >= 0 |- term_51 >= 0'}
      - {name: s74, rule: resolution, uses: [s72, s73], valid: 'term_50 >= 0 |- 0 <= term_48 + term_50 + 0'}
      - {name: s75, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_5 + 1 .. q - 1](term_9(k)) >= 0, term_49 >= 0 |- term_50 >= 0'}
      - {name: s76, rule: resolution, uses: [s75], valid: 'term_52 >= 0 and 1 * term_49 >= 0 and 1 * term_13 >= 0 and term_52 >= 0 |- term_50 >= 0'}
      - {name: s77, rule: product, with: ['-1 - round_5 + index_1', 'm^2'], valid: 'index_1 >= round_5 + 1, m^2 >= 0 |- (index_1 - round_5 - 1) * m^2 >= 0'}
      - {name: s78, rule: arithmetic, with: ['1', '5/2', '1/2', '1', '3/2'], valid: 'round_5 * m^2 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, (index_1 - round_5 - 1) * m^2 >= 0, (m - 1) * (m - 1) >= 0 |-'}
      - {name: s79, rule: resolution, uses: [s11, s12, s77, s13, s78], valid: 'round_5 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, index_1 >= round_5 + 1 |-'}
      - {name: s80, rule: resolution, uses: [s10, s79], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_41 and drawn_41 <= 2^128 - 1 and round_59 >= 0 and m >= round_59 and fact_2 and fact_3 and round_5 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s81, rule: sum-bound, uses: [s80, s40], with: ['index_1', '0', '1', 'sum[k = round_5 + 1 .. q - 1](term_14(k))'], valid: 'fact_5 |- term_52 >= 0'}
      - {name: s82, rule: resolution, valid: '|- true'}
      - {name: s83, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_13'], valid: 'fact_5 |- 1 * term_13 >= 0'}
      - {name: s84, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 >= round_59, term_13 >= 0, round_59 >= 0 |- index_1 + term_13 >= 0'}
      - {name: s85, rule: resolution, uses: [s83, s84], valid: 'fact_5 and round_59 <= index_1 <= m - 1 |- index_1 + term_13 >= 0'}
      - {name: s86, rule: resolution, valid: 'fact_5 |- round_59 <= m'}
      - {name: s87, rule: sum-bound, uses: [s85, s86], with: ['index_1', '0', '1', 'term_54'], valid: 'fact_5 |- 1 * term_49 >= 0'}
      - {name: s88, rule: resolution, uses: [s10, s79], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and round_5 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s89, rule: sum-bound, uses: [s88, s40], with: ['index_1', '0', '1', 'sum[k = round_5 + 1 .. q - 1](term_14(k))'], valid: 'fact_1 and q > round_5 |- term_52 >= 0'}
      - {name: s90, rule: resolution, uses: [s76, s81, s87, s83, s89], valid: 'fact_5 |- term_50 >= 0'}
      - {name: s91, rule: resolution, uses: [s74, s90], valid: 'fact_5 |- 0 <= term_48 + term_50 + 0'}
      - {name: s92, rule: arithmetic, with: ['1', '1', '2^128'], valid: '2^128 * sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_53 + 2^128 * term_48 + 2^128 * term_55 >= 2^128 * ite(m > round_59, term_57, term_58), term_53 + 2^128 * term_55 <= 2^128 * term_49 |- term_51 >= ite(m > round_59, term_57, term_58)'}
      - {name: s93, rule: resolution, uses: [s92], valid: 'term_60 <= term_48 + term_61 + term_53 / 2^128 and term_61 + term_53 / 2^128 <= term_50 |- term_60 <= term_48 + term_50 + 0'}
      - {name: s94, rule: definition, with: ['ite(J <= m, term_62, term_27)'], valid: 'J <= m |- ite(J <= m, term_62, term_27) = term_62'}
      - {name: s95, rule: pt-assign, pt: '|- pt[code_1](term_64) = term_65'}
      - {name: s96, rule: pt-assign, pt: '|- pt[cipher@x <- (V + J) mod 2^128](term_66) = term_64'}
      - {name: s97, rule: pt-assign, pt: '|- pt[cipher@y <- 0](term_67) = term_66'}
      - {name: s98, rule: preterm-call, with: ['term_63'], valid: '|- 0 <= term_63 <= 1'}
      - {name: s99, rule: pt-call, uses: [s98], with: ['term_67'], pt: '|- pt[code_6](term_63) = term_67'}
      - {name: s100, rule: pt-assign, pt: '|- pt[K <- Table[cipher@x]](term_68) = term_63'}
      - {name: s101, rule: pt-assign, pt: '|- pt[S <- learn(S, K xor term_1)](term_69) = term_68'}
      - {name: s102, rule: pt-assign, pt: '|- pt[J <- J + 1](term_56) = term_69'}
      - {name: s103, rule: pt-seq, uses: [s101, s102], pt: '|- pt[code_7](term_56) = term_68'}
      - {name: s104, rule: pt-seq, uses: [s100, s103], pt: '|- pt[K <- Table[cipher@x]; code_7](term_56) = term_63'}
      - {name: s105, rule: pt-seq, uses: [s99, s104], pt: '|- pt[code_8](term_56) = term_67'}
      - {name: s106, rule: pt-seq, uses: [s97, s105], pt: '|- pt[cipher@y <- 0; code_8](term_56) = term_66'}
      - {name: s107, rule: pt-seq, uses: [s96, s106], pt: '|- pt[code_9](term_56) = term_64'}
      - {name: s108, rule: pt-seq, uses: [s95, s107], pt: '|- pt[code_1; code_9](term_56) = term_65'}
      - {name: s109, rule: preterm-call, with: ['term_56'], valid: '|- 0 <= term_56 <= 1'}
      - {name: s110, rule: preterm-call, uses: [s108, s109], with: ['term_62'], valid: '|- term_62 = term_65'}
      - {name: s111, rule: congruence, uses: [s94, s110], with: ['ite(J <= m, term_62, term_27) = middle_1', 'middle_1', 'term_62', 'term_65'], valid: 'J <= m |- ite(J <= m, term_62, term_27) = term_65'}
      - {name: s112, rule: resolution, valid: 'fact_5 and m > round_59 |- round_59 + 1 <= m'}
      - {name: s113, rule: instance, uses: [s111, s112], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'K', 'K_65', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_65', 'cipher@x', 'cipher@x_65', 'Known', 'Known_65', 'cipher@y', 'cipher@y_65', 'cipher@permutes', 'cipher@permutes_65', 'Used', 'Used_65', 'V', 'drawn_41', 'counter_mode@permutes', '1'], valid: 'fact_5 and m > round_59 |- term_60 = term_70'}
      - {name: s114, rule: pt-assign, pt: '|- pt[code_1](term_72) = term_73'}
      - {name: s115, rule: pt-assign, pt: '|- pt[cipher@x <- (V + J) mod 2^128](term_74) = term_72'}
      - {name: s116, rule: pt-assign, pt: '|- pt[cipher@y <- 0](term_75) = term_74'}
      - {name: s117, rule: preterm-call, with: ['term_71'], valid: '|- 0 <= term_71 <= 1'}
      - {name: s118, rule: pt-call, uses: [s117], with: ['term_75'], pt: '|- pt[code_6](term_71) = term_75'}
      - {name: s119, rule: pt-assign, pt: '|- pt[K <- Table[cipher@x]](term_76) = term_71'}
      - {name: s120, rule: pt-assign, pt: '|- pt[S <- learn(S, K xor term_1)](term_77) = term_76'}
      - {name: s121, rule: pt-assign, pt: '|- pt[J <- J + 1](term_39) = term_77'}
      - {name: s122, rule: pt-seq, uses: [s121, s48], pt: '|- pt[J <- J + 1; code_10](term_34) = term_77'}
      - {name: s123, rule: pt-seq, uses: [s120, s122], pt: '|- pt[S <- learn(S, K xor term_1); J <- J + 1; code_10](term_34) = term_76'}
      - {name: s124, rule: pt-seq, uses: [s119, s123], pt: '|- pt[code_15](term_34) = term_71'}
      - {name: s125, rule: pt-seq, uses: [s118, s124], pt: '|- pt[code_6; code_15](term_34) = term_75'}
      - {name: s126, rule: pt-seq, uses: [s116, s125], pt: '|- pt[cipher@y <- 0; code_6; code_15](term_34) = term_74'}
      - {name: s127, rule: pt-seq, uses: [s115, s126], pt: '|- pt[cipher@x <- (V + J) mod 2^128; cipher@y <- 0; code_6; code_15](term_34) = term_72'}
      - {name: s128, rule: pt-seq, uses: [s114, s127], pt: '|- pt[code_16](term_34) = term_73'}
      - {name: s129, rule: pt-skip, pt: '|- pt[skip](term_34) = term_34'}
      - {name: s130, rule: pt-if, uses: [s128, s129], pt: '|- pt[if J <= m then { code_16 }](term_34) = ite(J <= m, term_73, term_34)'}
      - {name: s131, rule: unfold, uses: [s130], pt: '|- pt[code_10](term_34) = ite(J <= m, term_73, term_34)'}
      - {name: s132, rule: preterm-call, uses: [s131, s47], with: ['term_39'], valid: '|- term_39 = ite(J <= m, term_73, term_34)'}
      - {name: s133, rule: definition, with: ['ite(J <= m, term_73, term_34)'], valid: 'J <= m |- ite(J <= m, term_73, term_34) = term_73'}
      - {name: s134, rule: congruence, uses: [s132, s133], with: ['term_39 = middle_1', 'middle_1', 'ite(J <= m, term_73, term_34)', 'term_73'], valid: 'J <= m |- term_39 = term_73'}
      - {name: s135, rule: instance, uses: [s134, s112], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'K', 'K_66', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_65', 'cipher@x', 'cipher@x_66', 'Known', 'Known_65', 'cipher@y', 'cipher@y_66', 'cipher@permutes', 'cipher@permutes_66', 'Used', '[* := 0]', 'V', 'drawn_41', 'counter_mode@permutes', '0'], valid: 'fact_5 and m > round_59 |- term_48 = term_78'}
      - {name: s136, rule: arithmetic, with: ['1', '1/2^128', '1/2^128'], valid: 'sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_79 + term_55 >= term_80, term_53 >= 0 |- 2^128 * sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_53 + 2^128 * term_79 + 2^128 * term_55 >= 2^128 * term_80'}
      - {name: s137, rule: resolution, uses: [s136], valid: 'term_70 <= term_78 + term_61 + 0 and 1 * term_53 >= 0 |- term_70 <= term_78 + term_61 + term_53 / 2^128'}
      - {name: s138, rule: preterm-call, with: ['term_83'], valid: '|- 0 <= term_83 <= 1'}
      - {name: s139, rule: pt-call, uses: [s138], with: ['term_84'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_83) = term_84'}
      - {name: s140, rule: preterm-call, with: ['term_82'], valid: '|- 0 <= term_82 <= 1'}
      - {name: s141, rule: pt-call, uses: [s140], with: ['term_83'], pt: '|- pt[code_3](term_82) = term_83'}
      - {name: s142, rule: pt-assign, pt: '|- pt[Table[cipher@x] <- cipher@y](term_85) = term_82'}
      - {name: s143, rule: pt-assign, pt: '|- pt[Known[cipher@x] <- 1](term_63) = term_85'}
      - {name: s144, rule: pt-seq, uses: [s142, s143], pt: '|- pt[code_4](term_63) = term_82'}
      - {name: s145, rule: pt-seq, uses: [s141, s144], pt: '|- pt[code_3; code_4](term_63) = term_83'}
      - {name: s146, rule: pt-seq, uses: [s139, s145], pt: '|- pt[code_5](term_63) = term_84'}
      - {name: s147, rule: pt-skip, pt: '|- pt[skip](term_63) = term_63'}
      - {name: s148, rule: pt-if, uses: [s146, s147], pt: '|- pt[code_6](term_63) = term_86'}
      - {name: s149, rule: preterm-call, uses: [s148, s98], with: ['term_67'], valid: '|- term_67 = term_86'}
      - {name: s150, rule: definition, with: ['term_86'], valid: 'Known[cipher@x] != 0 |- term_86 = term_63'}
      - {name: s151, rule: congruence, uses: [s149, s150], with: ['term_67 = middle_1', 'middle_1', 'term_86', 'term_63'], valid: 'Known[cipher@x] != 0 |- term_67 = term_63'}
      - {name: s152, rule: resolution, valid: 'fact_6 |- not (Known_65[(drawn_41 + (round_59 + 1)) mod 2^128] = 0)'}
      - {name: s153, rule: instance, uses: [s151, s152], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_65', 'cipher@x', '(drawn_41 + (round_59 + 1)) mod 2^128', 'Known', 'Known_65', 'cipher@y', '0', 'cipher@permutes', '1', 'Used', 'Used_65', 'V', 'drawn_41', 'counter_mode@permutes', '1'], valid: 'fact_6 |- term_70 = term_90'}
      - {name: s154, rule: preterm-call, with: ['term_92'], valid: '|- 0 <= term_92 <= 1'}
      - {name: s155, rule: pt-call, uses: [s154], with: ['term_93'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_92) = term_93'}
      - {name: s156, rule: preterm-call, with: ['term_91'], valid: '|- 0 <= term_91 <= 1'}
      - {name: s157, rule: pt-call, uses: [s156], with: ['term_92'], pt: '|- pt[code_3](term_91) = term_92'}
      - {name: s158, rule: pt-assign, pt: '|- pt[Table[cipher@x] <- cipher@y](term_94) = term_91'}
      - {name: s159, rule: pt-assign, pt: '|- pt[Known[cipher@x] <- 1](term_71) = term_94'}
      - {name: s160, rule: pt-seq, uses: [s158, s159], pt: '|- pt[code_4](term_71) = term_91'}
      - {name: s161, rule: pt-seq, uses: [s157, s160], pt: '|- pt[code_3; code_4](term_71) = term_92'}
      - {name: s162, rule: pt-seq, uses: [s155, s161], pt: '|- pt[code_5](term_71) = term_93'}
      - {name: s163, rule: pt-skip, pt: '|- pt[skip](term_71) = term_71'}
      - {name: s164, rule: pt-if, uses: [s162, s163], pt: '|- pt[code_6](term_71) = term_95'}
      - {name: s165, rule: preterm-call, uses: [s164, s117], with: ['term_75'], valid: '|- term_75 = term_95'}
      - {name: s166, rule: definition, with: ['term_95'], valid: 'Known[cipher@x] != 0 |- term_95 = term_71'}
      - {name: s167, rule: congruence, uses: [s165, s166], with: ['term_75 = middle_1', 'middle_1', 'term_95', 'term_71'], valid: 'Known[cipher@x] != 0 |- term_75 = term_71'}
      - {name: s168, rule: instance, uses: [s167, s152], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_65', 'cipher@x', '(drawn_41 + (round_59 + 1)) mod 2^128', 'Known', 'Known_65', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_41', 'counter_mode@permutes', '0'], valid: 'fact_6 |- term_78 = term_96'}
      - {name: s169, rule: approximant, uses: [s91], with: ['term_56'], valid: 'fact_5 |- partial_23(Known_65, Used_65, Table_65, round_59 + 1, cipher@permutes_65, 1, cipher@x_65, drawn_41, cipher@y_65, K_65, S_65, S_5, side, round_5 + 1) <= term_48 + term_50 + 0'}
      - {name: s170, rule: arithmetic, with: ['1', '1'], valid: 'round_59 >= 0 |- round_59 >= -1'}
      - {name: s171, rule: resolution, uses: [s170], valid: 'fact_7 |- round_59 >= -1'}
      - {name: s172, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and fact_8(k) and k - round_59 >= 1)'], valid: 'not (m + -1 * term_97 >= 1 and not (Table_5[(1 + term_97 + drawn_41) mod 2^128] + -1 * Table_65[(1 + term_97 + drawn_41) mod 2^128] = 0) and term_97 - round_59 >= 1) |- fact_9'}
      - {name: s173, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and k - round_59 >= 0 and fact_8(k))', 'witness[k](m + -1 * k >= 1 and fact_8(k) and k - round_59 >= 1)'], valid: 'fact_2 |- not (m > term_98 and term_98 - round_59 >= 0 and not (Table_5[(1 + term_98 + drawn_41) mod 2^128] + -1 * Table_65[(1 + term_98 + drawn_41) mod 2^128] = 0))'}
      - {name: s174, rule: arithmetic, with: ['1', '1'], valid: 'round_59 + 1 <= term_98 |- round_59 <= term_98'}
      - {name: s175, rule: resolution, uses: [s172, s173, s174], valid: 'fact_7 |- fact_9'}
      - {name: s176, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and fact_10(k) and k - round_59 >= 1)'], valid: 'not (m + -1 * term_99 >= 1 and not (Known_5[(1 + term_99 + drawn_41) mod 2^128] + -1 * Known_65[(1 + term_99 + drawn_41) mod 2^128] = 0) and term_99 - round_59 >= 1) |- fact_11'}
      - {name: s177, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and k - round_59 >= 0 and fact_10(k))', 'witness[k](m + -1 * k >= 1 and fact_10(k) and k - round_59 >= 1)'], valid: 'fact_3 |- not (m > term_100 and term_100 - round_59 >= 0 and not (Known_5[(1 + term_100 + drawn_41) mod 2^128] + -1 * Known_65[(1 + term_100 + drawn_41) mod 2^128] = 0))'}
      - {name: s178, rule: arithmetic, with: ['1', '1'], valid: 'round_59 + 1 <= term_100 |- round_59 <= term_100'}
      - {name: s179, rule: resolution, uses: [s176, s177, s178], valid: 'fact_7 |- fact_11'}
      - {name: s180, rule: arithmetic, with: ['1', '1'], valid: 'term_13 + round_59 >= term_53 |- term_13 + round_59 + 1 >= term_53'}
      - {name: s181, rule: resolution, uses: [s180], valid: 'fact_6 |- term_13 + round_59 + 1 >= term_53'}
      - {name: s182, rule: instance, uses: [s169, s171, s112, s82, s175, s179, s175, s179, s181], with: ['round_59', '1 + round_59', 'cipher@permutes_65', '1', 'cipher@x_65', '(drawn_41 + (round_59 + 1)) mod 2^128', 'cipher@y_65', '0', 'Used_65', 'Used_65', 'Table_65', 'Table_65', 'Known_65', 'Known_65', 'K_65', 'term_88', 'S_65', 'learn(S_65, term_88 xor term_89)', 'cipher@permutes_66', '0', 'cipher@x_66', '(drawn_41 + (round_59 + 1)) mod 2^128', 'cipher@y_66', '0', 'K_66', 'term_88'], valid: 'fact_6 |- partial_23(Known_65, Used_65, Table_65, 1 + (round_59 + 1), 1, 1, (drawn_41 + (round_59 + 1)) mod 2^128, drawn_41, 0, term_88, learn(S_65, term_88 xor term_89), S_5, side, round_5 + 1) <= from_5(Known_65, [* := 0], Table_65, 1 + (round_59 + 1), 0, 0, (drawn_41 + (round_59 + 1)) mod 2^128, drawn_41, 0, term_88, learn(S_65, term_88 xor term_89), S_5, side, round_5 + 1) + term_61 + 0'}
      - {name: s183, rule: congruence, uses: [s153, s168, s182], with: ['part_1 <= part_2 + term_61 + 0', 'part_1', 'term_90', 'term_70', 'part_2', 'term_96', 'term_78'], valid: 'fact_6 |- term_70 <= term_78 + term_61 + 0'}
      - {name: s184, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_53'], valid: 'fact_6 |- 1 * term_53 >= 0'}
      - {name: s185, rule: resolution, uses: [s137, s183, s184], valid: 'fact_6 |- term_70 <= term_78 + term_61 + term_53 / 2^128'}
      - {name: s186, rule: definition, with: ['term_86'], valid: 'Known[cipher@x] = 0 |- term_86 = term_84'}
      - {name: s187, rule: congruence, uses: [s149, s186], with: ['term_67 = middle_1', 'middle_1', 'term_86', 'term_84'], valid: 'Known[cipher@x] = 0 |- term_67 = term_84'}
      - {name: s188, rule: resolution, valid: 'fact_12 |- Known_65[(drawn_41 + (round_59 + 1)) mod 2^128] = 0'}
      - {name: s189, rule: instance, uses: [s187, s188], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_65', 'cipher@x', '(drawn_41 + (round_59 + 1)) mod 2^128', 'Known', 'Known_65', 'cipher@y', '0', 'cipher@permutes', '1', 'Used', 'Used_65', 'V', 'drawn_41', 'counter_mode@permutes', '1'], valid: 'fact_12 |- term_70 = term_101'}
      - {name: s190, rule: pt-sample, pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_83) = term_102'}
      - {name: s191, rule: preterm-call, uses: [s190, s138], with: ['term_84'], valid: '|- term_84 = term_102'}
      - {name: s192, rule: instance, uses: [s191], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_65', 'cipher@x', '(drawn_41 + (round_59 + 1)) mod 2^128', 'Known', 'Known_65', 'cipher@y', '0', 'cipher@permutes', '1', 'Used', 'Used_65', 'V', 'drawn_41', 'counter_mode@permutes', '1'], valid: '|- term_101 = term_103 / 2^128'}
      - {name: s193, rule: congruence, uses: [s189, s192], with: ['term_70 = part_1', 'part_1', 'term_101', '1/2^128 * term_103'], valid: 'fact_12 |- term_70 = 1/2^128 * term_103'}
      - {name: s194, rule: preterm-call, with: ['term_104'], valid: '|- 0 <= term_104 <= 1'}
      - {name: s195, rule: pt-call, uses: [s194], with: ['term_105'], pt: '|- pt[code_2](term_104) = term_105'}
      - {name: s196, rule: pt-assign, pt: '|- pt[Used[cipher@y] <- 1](term_82) = term_104'}
      - {name: s197, rule: pt-seq, uses: [s195, s196], pt: '|- pt[code_2; Used[cipher@y] <- 1](term_82) = term_105'}
      - {name: s198, rule: pt-skip, pt: '|- pt[skip](term_82) = term_82'}
      - {name: s199, rule: pt-if, uses: [s197, s198], pt: '|- pt[code_3](term_82) = term_106'}
      - {name: s200, rule: preterm-call, uses: [s199, s140], with: ['term_83'], valid: '|- term_83 = term_106'}
      - {name: s201, rule: definition, with: ['term_106'], valid: 'cipher@permutes = 1 |- term_106 = term_105'}
      - {name: s202, rule: congruence, uses: [s200, s201], with: ['term_83 = middle_1', 'middle_1', 'term_106', 'term_105'], valid: 'cipher@permutes = 1 |- term_83 = term_105'}
      - {name: s203, rule: instance, uses: [s202, s82], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_65', 'cipher@x', '(drawn_41 + (round_59 + 1)) mod 2^128', 'Known', 'Known_65', 'cipher@y', 'drawn_43', 'cipher@permutes', '1', 'Used', 'Used_65', 'V', 'drawn_41', 'counter_mode@permutes', '1'], valid: 'fact_12 |- from_124(Used_65, Known_65, Table_65, 1, drawn_43, (drawn_41 + (round_59 + 1)) mod 2^128, round_59 + 1, 1, drawn_41, S_65, S_5, side, round_5 + 1) = term_107'}
      - {name: s204, rule: sum, uses: [s203], with: ['drawn_43', '0', '1', 'term_103', '-1', 'term_108'], valid: 'fact_12 |- term_103 = 1 * term_108'}
      - {name: s205, rule: congruence, uses: [s193, s204], with: ['term_70 = part_1', 'part_1', '1/2^128 * term_103', '1/2^128 * term_108'], valid: 'fact_12 |- term_70 = 1/2^128 * term_108'}
      - {name: s206, rule: definition, with: ['term_95'], valid: 'Known[cipher@x] = 0 |- term_95 = term_93'}
      - {name: s207, rule: congruence, uses: [s165, s206], with: ['term_75 = middle_1', 'middle_1', 'term_95', 'term_93'], valid: 'Known[cipher@x] = 0 |- term_75 = term_93'}
      - {name: s208, rule: instance, uses: [s207, s188], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_65', 'cipher@x', '(drawn_41 + (round_59 + 1)) mod 2^128', 'Known', 'Known_65', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_41', 'counter_mode@permutes', '0'], valid: 'fact_12 |- term_78 = term_109'}
      - {name: s209, rule: pt-sample, pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_92) = term_110'}
      - {name: s210, rule: preterm-call, uses: [s209, s154], with: ['term_93'], valid: '|- term_93 = term_110'}
      - {name: s211, rule: instance, uses: [s210], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_65', 'cipher@x', '(drawn_41 + (round_59 + 1)) mod 2^128', 'Known', 'Known_65', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_41', 'counter_mode@permutes', '0'], valid: '|- term_109 = term_111 / 2^128'}
      - {name: s212, rule: congruence, uses: [s208, s211], with: ['term_78 = part_1', 'part_1', 'term_109', '1/2^128 * term_111'], valid: 'fact_12 |- term_78 = 1/2^128 * term_111'}
      - {name: s213, rule: preterm-call, with: ['term_112'], valid: '|- 0 <= term_112 <= 1'}
      - {name: s214, rule: pt-call, uses: [s213], with: ['term_113'], pt: '|- pt[code_2](term_112) = term_113'}
      - {name: s215, rule: pt-assign, pt: '|- pt[Used[cipher@y] <- 1](term_91) = term_112'}
      - {name: s216, rule: pt-seq, uses: [s214, s215], pt: '|- pt[code_2; Used[cipher@y] <- 1](term_91) = term_113'}
      - {name: s217, rule: pt-skip, pt: '|- pt[skip](term_91) = term_91'}
      - {name: s218, rule: pt-if, uses: [s216, s217], pt: '|- pt[code_3](term_91) = term_114'}
      - {name: s219, rule: preterm-call, uses: [s218, s156], with: ['term_92'], valid: '|- term_92 = term_114'}
      - {name: s220, rule: definition, with: ['term_114'], valid: 'cipher@permutes != 1 |- term_114 = term_91'}
      - {name: s221, rule: congruence, uses: [s219, s220], with: ['term_92 = middle_1', 'middle_1', 'term_114', 'term_91'], valid: 'cipher@permutes != 1 |- term_92 = term_91'}
      - {name: s222, rule: instance, uses: [s221, s82], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_65', 'cipher@x', '(drawn_41 + (round_59 + 1)) mod 2^128', 'Known', 'Known_65', 'cipher@y', 'drawn_44', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_41', 'counter_mode@permutes', '0'], valid: 'fact_12 |- from_13([* := 0], Known_65, Table_65, 0, drawn_44, (drawn_41 + (round_59 + 1)) mod 2^128, round_59 + 1, 0, drawn_41, S_65, S_5, side, round_5 + 1) = from_5(Known_65[(drawn_41 + (round_59 + 1)) mod 2^128 := 1], [* := 0], Table_65[(drawn_41 + (round_59 + 1)) mod 2^128 := drawn_44], (round_59 + 1) + 1, 0, 0, (drawn_41 + (round_59 + 1)) mod 2^128, drawn_41, drawn_44, term_115, learn(S_65, term_115 xor term_89), S_5, side, round_5 + 1)'}
      - {name: s223, rule: sum, uses: [s222], with: ['drawn_44', '0', '1', 'term_111', '-1', 'term_117'], valid: 'fact_12 |- term_111 = 1 * term_117'}
      - {name: s224, rule: congruence, uses: [s212, s223], with: ['term_78 = part_1', 'part_1', '1/2^128 * term_111', '1/2^128 * term_117'], valid: 'fact_12 |- term_78 = 1/2^128 * term_117'}
      - {name: s225, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_118 + term_55 + 1 >= term_119, [Used_65[drawn_43] = 1] >= 1 |- term_120 >= term_119'}
      - {name: s226, rule: resolution, uses: [s225], valid: 'term_107 <= term_122 + term_61 + 1 and 1 <= term_123 |- term_107 <= term_122 + term_61 + term_123'}
      - {name: s227, rule: preterm-call, with: ['term_119'], valid: '|- term_119 <= 1'}
      - {name: s228, rule: preterm-call, with: ['term_118'], valid: '|- term_118 >= 0'}
      - {name: s229, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_119 <= 1, term_61 >= 0, term_118 >= 0 |- sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_118 + term_55 + 1 >= term_119'}
      - {name: s230, rule: resolution, uses: [s227, s228, s229], valid: 'term_61 >= 0 |- term_107 <= term_122 + term_61 + 1'}
      - {name: s231, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_5 + 1 .. q - 1](term_9(k)) >= 0, term_55 >= 0 |- term_61 >= 0'}
      - {name: s232, rule: resolution, uses: [s231], valid: 'term_52 >= 0 and 1 * term_55 >= 0 and 1 * term_13 >= 0 and term_52 >= 0 |- term_61 >= 0'}
      - {name: s233, rule: resolution, uses: [s10, s79], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_41 and drawn_41 <= 2^128 - 1 and round_59 >= 0 and m >= round_59 and fact_2 and fact_3 and m > round_59 and round_5 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s234, rule: sum-bound, uses: [s233, s40], with: ['index_1', '0', '1', 'sum[k = round_5 + 1 .. q - 1](term_14(k))'], valid: 'fact_5 and m > round_59 |- term_52 >= 0'}
      - {name: s235, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_13'], valid: 'fact_5 and m > round_59 |- 1 * term_13 >= 0'}
      - {name: s236, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 >= round_59 + 1, term_13 >= 0, round_59 >= 0 |- index_1 + term_13 >= 0'}
      - {name: s237, rule: resolution, uses: [s235, s236], valid: '(fact_5 and m > round_59) and round_59 + 1 <= index_1 <= m - 1 |- index_1 + term_13 >= 0'}
      - {name: s238, rule: sum-bound, uses: [s237, s112], with: ['index_1', '0', '1', 'sum[k = round_59 + 1 .. m - 1](1/2^128 * k + term_13 / 2^128)'], valid: 'fact_5 and m > round_59 |- 1 * term_55 >= 0'}
      - {name: s239, rule: resolution, uses: [s232, s234, s238, s235, s89], valid: 'fact_5 and m > round_59 |- term_61 >= 0'}
      - {name: s240, rule: resolution, uses: [s230, s239], valid: 'fact_13 and Used_65[drawn_43] = 1 |- term_107 <= term_122 + term_61 + 1'}
      - {name: s241, rule: resolution, valid: 'fact_13 and Used_65[drawn_43] = 1 |- 1 <= term_123'}
      - {name: s242, rule: resolution, uses: [s226, s240, s241], valid: 'fact_13 and Used_65[drawn_43] = 1 |- term_107 <= term_122 + term_61 + term_123'}
      - {name: s243, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_118 + term_55 >= term_119, [Used_65[drawn_43] = 1] >= 0 |- term_120 >= term_119'}
      - {name: s244, rule: resolution, uses: [s243], valid: 'term_107 <= term_122 + term_61 + 0 and 0 <= term_123 |- term_107 <= term_122 + term_61 + term_123'}
      - {name: s245, rule: preterm-call, with: ['term_105'], valid: '|- 0 <= term_105 <= 1'}
      - {name: s246, rule: pt-call, uses: [s245], with: ['term_124'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_105) = term_124'}
      - {name: s247, rule: pt-seq, uses: [s246, s195], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1); code_2](term_104) = term_124'}
      - {name: s248, rule: pt-skip, pt: '|- pt[skip](term_104) = term_104'}
      - {name: s249, rule: pt-if, uses: [s247, s248], pt: '|- pt[code_17](term_104) = term_125'}
      - {name: s250, rule: unfold, uses: [s249], pt: '|- pt[code_2](term_104) = term_125'}
      - {name: s251, rule: preterm-call, uses: [s250, s194], with: ['term_105'], valid: '|- term_105 = term_125'}
      - {name: s252, rule: definition, with: ['term_125'], valid: 'Used[cipher@y] != 1 |- term_125 = term_104'}
      - {name: s253, rule: congruence, uses: [s251, s252], with: ['term_105 = middle_1', 'middle_1', 'term_125', 'term_104'], valid: 'Used[cipher@y] != 1 |- term_105 = term_104'}
      - {name: s254, rule: resolution, valid: 'fact_13 and Used_65[drawn_43] != 1 |- Used_65[drawn_43] != 1'}
      - {name: s255, rule: instance, uses: [s253, s254], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_65', 'cipher@x', '(drawn_41 + (round_59 + 1)) mod 2^128', 'Known', 'Known_65', 'cipher@y', 'drawn_43', 'cipher@permutes', '1', 'Used', 'Used_65', 'V', 'drawn_41', 'counter_mode@permutes', '1'], valid: 'fact_13 and Used_65[drawn_43] != 1 |- term_107 = term_126'}
      - {name: s256, rule: resolution, uses: [s170], valid: 'fact_14 |- round_59 >= -1'}
      - {name: s257, rule: division, with: ['1 + drawn_41 + round_59', '2^128'], valid: '|- drawn_41 + round_59 + 1 = 2^128 * ((drawn_41 + round_59 + 1) div 2^128) + ((drawn_41 + round_59 + 1) mod 2^128)'}
      - {name: s258, rule: quantifier, with: ['forall k. not fact_15(k)'], valid: 'not (m + -1 * witness[k](not (not fact_15(k))) >= 1 and witness[k](not (not fact_15(k))) - round_59 >= 1 and not (Table_5[term_127] + -1 * ite(((drawn_41 + round_59 + 1) mod 2^128) + -1 * term_127 = 0, drawn_43, Table_65[term_127]) = 0)) |- fact_16'}
      - {name: s259, rule: division, with: ['1 + drawn_41 + term_129', '2^128'], valid: '|- drawn_41 + term_129 + 1 = 2^128 * ((drawn_41 + term_129 + 1) div 2^128) + ((drawn_41 + term_129 + 1) mod 2^128)'}
      - {name: s260, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1', '2^128'], valid: 'm <= 2^128, round_59 >= 0, drawn_41 + round_59 + 1 = term_130, m >= term_129 + 1, (drawn_41 + round_59 + 1) mod 2^128 = (drawn_41 + term_129 + 1) mod 2^128, drawn_41 + term_129 + 1 = term_131 |- (drawn_41 + round_59 + 1) div 2^128 >= (drawn_41 + term_129 + 1) div 2^128'}
      - {name: s261, rule: arithmetic, with: ['1', '1', '1', '-1', '2^128'], valid: '(drawn_41 + round_59 + 1) mod 2^128 = (drawn_41 + term_129 + 1) mod 2^128, drawn_41 + round_59 + 1 = term_130, round_59 + 1 <= term_129, drawn_41 + term_129 + 1 = term_131 |- (drawn_41 + round_59 + 1) div 2^128 + 1 <= (drawn_41 + term_129 + 1) div 2^128'}
      - {name: s262, rule: resolution, uses: [s260, s261], valid: 'round_59 >= 0, drawn_41 + round_59 + 1 = term_130, m > term_129, drawn_41 + term_129 + 1 = term_131, (drawn_41 + round_59 + 1) mod 2^128 = (drawn_41 + term_129 + 1) mod 2^128 |- m >= 2^128 + 1, round_59 >= term_129'}
      - {name: s263, rule: definition, with: ['term_133'], valid: '(drawn_41 + round_59 + 1) mod 2^128 != (drawn_41 + term_129 + 1) mod 2^128 |- term_133 = term_132'}
      - {name: s264, rule: arithmetic, with: ['1', '1'], valid: 'round_59 + 1 <= term_129 |- round_59 <= term_129'}
      - {name: s265, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and k - round_59 >= 0 and fact_8(k))', 'witness[k](fact_15(k))'], valid: 'fact_2 |- not (m > term_129 and term_129 - round_59 >= 0 and not (Table_5[(1 + term_129 + drawn_41) mod 2^128] + -1 * Table_65[(1 + term_129 + drawn_41) mod 2^128] = 0))'}
      - {name: s266, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_132 = term_133, term_134 = term_132 |- term_134 >= term_133'}
      - {name: s267, rule: trichotomy, with: ['term_134 - term_133', '0'], valid: '|- term_134 - term_133 < 0, term_134 = term_133, term_134 - term_133 > 0'}
      - {name: s268, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_132 = term_133, term_134 = term_132 |- term_134 <= term_133'}
      - {name: s269, rule: resolution, uses: [s10, s257, s258, s259, s262, s263, s264, s265, s266, s267, s268], valid: 'fact_14 |- fact_16'}
      - {name: s270, rule: quantifier, with: ['forall k. not fact_17(k)'], valid: 'not (m + -1 * witness[k](not (not fact_17(k))) >= 1 and witness[k](not (not fact_17(k))) - round_59 >= 1 and not (Known_5[term_135] + -1 * ite(((drawn_41 + round_59 + 1) mod 2^128) + -1 * term_135 = 0, 1, Known_65[term_135]) = 0)) |- fact_18'}
      - {name: s271, rule: division, with: ['1 + drawn_41 + term_137', '2^128'], valid: '|- drawn_41 + term_137 + 1 = 2^128 * ((drawn_41 + term_137 + 1) div 2^128) + ((drawn_41 + term_137 + 1) mod 2^128)'}
      - {name: s272, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1', '2^128'], valid: 'm <= 2^128, round_59 >= 0, drawn_41 + round_59 + 1 = term_130, m >= term_137 + 1, (drawn_41 + round_59 + 1) mod 2^128 = (drawn_41 + term_137 + 1) mod 2^128, drawn_41 + term_137 + 1 = term_138 |- (drawn_41 + round_59 + 1) div 2^128 >= (drawn_41 + term_137 + 1) div 2^128'}
      - {name: s273, rule: arithmetic, with: ['1', '1', '1', '-1', '2^128'], valid: '(drawn_41 + round_59 + 1) mod 2^128 = (drawn_41 + term_137 + 1) mod 2^128, drawn_41 + round_59 + 1 = term_130, round_59 + 1 <= term_137, drawn_41 + term_137 + 1 = term_138 |- (drawn_41 + round_59 + 1) div 2^128 + 1 <= (drawn_41 + term_137 + 1) div 2^128'}
      - {name: s274, rule: resolution, uses: [s272, s273], valid: 'round_59 >= 0, drawn_41 + round_59 + 1 = term_130, m > term_137, drawn_41 + term_137 + 1 = term_138, (drawn_41 + round_59 + 1) mod 2^128 = (drawn_41 + term_137 + 1) mod 2^128 |- m >= 2^128 + 1, round_59 >= term_137'}
      - {name: s275, rule: definition, with: ['term_140'], valid: '(drawn_41 + round_59 + 1) mod 2^128 != (drawn_41 + term_137 + 1) mod 2^128 |- term_140 = term_139'}
      - {name: s276, rule: arithmetic, with: ['1', '1'], valid: 'round_59 + 1 <= term_137 |- round_59 <= term_137'}
      - {name: s277, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and k - round_59 >= 0 and fact_10(k))', 'witness[k](fact_17(k))'], valid: 'fact_3 |- not (m > term_137 and term_137 - round_59 >= 0 and not (Known_5[(1 + term_137 + drawn_41) mod 2^128] + -1 * Known_65[(1 + term_137 + drawn_41) mod 2^128] = 0))'}
      - {name: s278, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_139 = term_140, term_141 = term_139 |- term_141 >= term_140'}
      - {name: s279, rule: trichotomy, with: ['term_141 - term_140', '0'], valid: '|- term_141 - term_140 < 0, term_141 = term_140, term_141 - term_140 > 0'}
      - {name: s280, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_139 = term_140, term_141 = term_139 |- term_141 <= term_140'}
      - {name: s281, rule: resolution, uses: [s10, s257, s270, s271, s274, s275, s276, s277, s278, s279, s280], valid: 'fact_14 |- fact_18'}
      - {name: s282, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[drawn_43 >= 0] <= 1, [drawn_43 >= 2^128] >= 0, term_53 + [drawn_43 >= 0] >= term_142 + [drawn_43 >= 2^128] |- term_53 + 1 >= term_142'}
      - {name: s283, rule: resolution, uses: [s282], valid: '1 * term_53 - term_142 >= [2^128 <= drawn_43] - [0 <= drawn_43] |- 1 + (1 * term_53 - term_142) >= 0'}
      - {name: s284, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_43] <= 0, [term_143 = 1] <= 0, [Used_65[index_1] = 1] >= 0, [index_1 >= drawn_43] >= 0 |- term_144 <= term_145'}
      - {name: s285, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= drawn_43 |- index_1 <= drawn_43'}
      - {name: s286, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_43] <= 1, [term_143 = 1] <= 0, [Used_65[index_1] = 1] >= 0, [index_1 >= drawn_43] >= 1 |- term_144 <= term_145'}
      - {name: s287, rule: resolution, uses: [s284, s285, s286], valid: 'term_144 > term_145 |- term_143 = 1'}
      - {name: s288, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[term_143 = 1] <= 1, [Used_65[index_1] = 1] >= 0, [index_1 >= drawn_43] >= 1, [index_1 > drawn_43] <= 0 |- term_144 <= term_145'}
      - {name: s289, rule: arithmetic, with: ['-1', '1'], valid: 'index_1 = drawn_43 |- index_1 <= drawn_43'}
      - {name: s290, rule: arithmetic, with: ['1', '1'], valid: 'index_1 = drawn_43 |- index_1 >= drawn_43'}
      - {name: s291, rule: resolution, uses: [s288, s289, s290], valid: 'term_144 > term_145, index_1 = drawn_43 |-'}
      - {name: s292, rule: definition, with: ['term_143'], valid: 'index_1 != drawn_43 |- term_143 = Used_65[index_1]'}
      - {name: s293, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_143 = 1, Used_65[index_1] = term_143 |- Used_65[index_1] >= 1'}
      - {name: s294, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_43] <= 1, [term_143 = 1] <= 1, [Used_65[index_1] = 1] >= 1, [index_1 >= drawn_43] >= 1 |- term_144 <= term_145'}
      - {name: s295, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_43] <= 0, [term_143 = 1] <= 1, [Used_65[index_1] = 1] >= 1, [index_1 >= drawn_43] >= 0 |- term_144 <= term_145'}
      - {name: s296, rule: resolution, uses: [s294, s285, s295], valid: 'term_144 > term_145, Used_65[index_1] = 1 |-'}
      - {name: s297, rule: trichotomy, with: ['Used_65[index_1]', '1'], valid: '|- Used_65[index_1] < 1, Used_65[index_1] = 1, Used_65[index_1] > 1'}
      - {name: s298, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_143 = 1, Used_65[index_1] = term_143 |- Used_65[index_1] <= 1'}
      - {name: s299, rule: resolution, uses: [s287, s291, s292, s293, s296, s297, s298], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_41 and drawn_41 <= 2^128 - 1 and round_59 >= 0 and m >= round_59 and fact_2 and fact_3 and m > round_59 and term_87 = 0 and 0 <= drawn_43 and drawn_43 <= 2^128 - 1 and Used_65[drawn_43] != 1 and 0 <= index_1 and index_1 <= 2^128 - 1 |- term_144 <= term_145'}
      - {name: s300, rule: sum-bound, uses: [s299, s82], with: ['index_1', '[index_1 <= drawn_43]', '1', 'term_53', '-1', 'sum[k = 0 .. 2^128 - 1]([ite(k - drawn_43 = 0, 1, Used_65[k]) = 1])'], valid: 'fact_13 and Used_65[drawn_43] != 1 |- 1 * term_53 - term_142 >= [2^128 <= drawn_43] - [0 <= drawn_43]'}
      - {name: s301, rule: resolution, uses: [s283, s300], valid: 'fact_13 and Used_65[drawn_43] != 1 |- 1 + (1 * term_53 - term_142) >= 0'}
      - {name: s302, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_13 + round_59 >= term_53, term_53 + 1 >= term_142 |- term_13 + round_59 + 1 >= term_142'}
      - {name: s303, rule: resolution, uses: [s301, s302], valid: 'fact_13 and Used_65[drawn_43] != 1 |- term_13 + round_59 + 1 >= term_142'}
      - {name: s304, rule: instance, uses: [s169, s256, s112, s82, s269, s281, s269, s281, s303], with: ['round_59', '1 + round_59', 'cipher@permutes_65', '1', 'cipher@x_65', '(drawn_41 + (round_59 + 1)) mod 2^128', 'cipher@y_65', 'drawn_43', 'Used_65', 'Used_65[drawn_43 := 1]', 'Table_65', 'Table_65[(drawn_41 + (round_59 + 1)) mod 2^128 := drawn_43]', 'Known_65', 'Known_65[(drawn_41 + (round_59 + 1)) mod 2^128 := 1]', 'K_65', 'term_121', 'S_65', 'learn(S_65, term_121 xor term_89)', 'cipher@permutes_66', '0', 'cipher@x_66', '(drawn_41 + (round_59 + 1)) mod 2^128', 'cipher@y_66', 'drawn_43', 'K_66', 'term_121'], valid: 'fact_13 and Used_65[drawn_43] != 1 |- partial_23(Known_65[(drawn_41 + (round_59 + 1)) mod 2^128 := 1], Used_65[drawn_43 := 1], Table_65[(drawn_41 + (round_59 + 1)) mod 2^128 := drawn_43], 1 + (round_59 + 1), 1, 1, (drawn_41 + (round_59 + 1)) mod 2^128, drawn_41, drawn_43, term_121, learn(S_65, term_121 xor term_89), S_5, side, round_5 + 1) <= from_5(Known_65[(drawn_41 + (round_59 + 1)) mod 2^128 := 1], [* := 0], Table_65[(drawn_41 + (round_59 + 1)) mod 2^128 := drawn_43], 1 + (round_59 + 1), 0, 0, (drawn_41 + (round_59 + 1)) mod 2^128, drawn_41, drawn_43, term_121, learn(S_65, term_121 xor term_89), S_5, side, round_5 + 1) + term_61 + 0'}
      - {name: s305, rule: congruence, uses: [s255, s304], with: ['part_1 <= term_122 + term_61 + 0', 'part_1', 'term_126', 'term_107'], valid: 'fact_13 and Used_65[drawn_43] != 1 |- term_107 <= term_122 + term_61 + 0'}
      - {name: s306, rule: resolution, valid: '|- 0 <= term_123'}
      - {name: s307, rule: resolution, uses: [s306], valid: 'fact_13 and Used_65[drawn_43] != 1 |- 0 <= term_123'}
      - {name: s308, rule: resolution, uses: [s244, s305, s307], valid: 'fact_13 and Used_65[drawn_43] != 1 |- term_107 <= term_122 + term_61 + term_123'}
      - {name: s309, rule: resolution, uses: [s242, s308], valid: 'fact_13 |- term_107 <= term_122 + term_61 + term_123'}
      - {name: s310, rule: sum-bound, uses: [s309], with: ['drawn_43', '-(term_61 * drawn_43)', '-1', 'term_108', '1', 'term_117', '1', 'term_53'], valid: 'fact_12 |- (-1 * term_108 + 1 * term_117 + 1 * term_53) + 2^128 * term_61 >= 0'}
      - {name: s311, rule: congruence, uses: [s205, s224, s310], with: ['part_1 <= part_2 + term_61 + term_53 / 2^128', 'part_1', '1/2^128 * term_108', 'term_70', 'part_2', '1/2^128 * term_117', 'term_78'], valid: 'fact_12 |- term_70 <= term_78 + term_61 + term_53 / 2^128'}
      - {name: s312, rule: resolution, uses: [s185, s311], valid: 'fact_5 and m > round_59 |- term_70 <= term_78 + term_61 + term_53 / 2^128'}
      - {name: s313, rule: congruence, uses: [s135, s312], with: ['term_70 <= part_2 + term_61 + term_53 / 2^128', 'part_2', 'term_78', 'term_48'], valid: 'fact_5 and m > round_59 |- term_70 <= term_48 + term_61 + term_53 / 2^128'}
      - {name: s314, rule: congruence, uses: [s113, s313], with: ['part_1 <= term_48 + term_61 + term_53 / 2^128', 'part_1', 'term_70', 'term_60'], valid: 'fact_5 and m > round_59 |- term_60 <= term_48 + term_61 + term_53 / 2^128'}
      - {name: s315, rule: range, uses: [s112], with: ['term_54', 'round_59'], valid: 'fact_5 and m > round_59 |- term_49 = term_146 + term_55'}
      - {name: s316, rule: range, with: ['sum[k = round_59 .. round_59](1/2^128 * k + term_13 / 2^128)', 'round_59'], valid: 'fact_5 and m > round_59 |- term_146 = round_59 / 2^128 + term_13 / 2^128'}
      - {name: s317, rule: arithmetic, with: ['1', '1/2^128', '-1/2^128', '1/2^128'], valid: 'term_49 = term_55 + term_146, term_13 + round_59 >= term_53, term_13 + round_59 = 2^128 * term_146 |- term_53 + 2^128 * term_55 <= 2^128 * term_49'}
      - {name: s318, rule: resolution, uses: [s315, s316, s317], valid: 'fact_5 and m > round_59 |- term_61 + term_53 / 2^128 <= term_50'}
      - {name: s319, rule: resolution, uses: [s93, s314, s318], valid: 'fact_5 and m > round_59 |- term_60 <= term_48 + term_50 + 0'}
      - {name: s320, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_58 = ite(m > round_59, term_57, term_58), term_49 >= 0, sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_48 >= term_58 |- term_51 >= ite(m > round_59, term_57, term_58)'}
      - {name: s321, rule: resolution, uses: [s320], valid: 'term_59 <= term_48 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + 0 and 1 * term_49 >= 0 and term_60 = term_59 |- term_60 <= term_48 + term_50 + 0'}
      - {name: s322, rule: definition, with: ['ite(J <= m, term_73, term_34)'], valid: 'not (J <= m) |- ite(J <= m, term_73, term_34) = term_34'}
      - {name: s323, rule: congruence, uses: [s132, s322], with: ['term_39 = middle_1', 'middle_1', 'ite(J <= m, term_73, term_34)', 'term_34'], valid: 'not (J <= m) |- term_39 = term_34'}
      - {name: s324, rule: resolution, valid: 'fact_5 and m <= round_59 |- not (round_59 + 1 <= m)'}
      - {name: s325, rule: instance, uses: [s323, s324], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'K', 'K_66', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_65', 'cipher@x', 'cipher@x_66', 'Known', 'Known_65', 'cipher@y', 'cipher@y_66', 'cipher@permutes', 'cipher@permutes_66', 'Used', '[* := 0]', 'V', 'drawn_41', 'counter_mode@permutes', '0'], valid: 'fact_5 and m <= round_59 |- term_48 = term_147'}
      - {name: s326, rule: approximant, uses: [s20], with: ['term_19'], valid: 'fact_1 |- partial_21(Known_5, Used_5, Table_5, round_5 + 1, Before_5, S_5, V_5, J_5, cipher@permutes_5, 1, cipher@x_5, cipher@y_5, K_5, side) <= term_12'}
      - {name: s327, rule: arithmetic, with: ['1', '1'], valid: 'round_5 >= 0 |- round_5 >= -1'}
      - {name: s328, rule: resolution, uses: [s327], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_41 and drawn_41 <= 2^128 - 1 and round_59 >= 0 and m >= round_59 and fact_2 and fact_3 and m <= round_59 |- round_5 >= -1'}
      - {name: s329, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_13 + round_59 >= term_53, term_13 <= m * round_5, m >= round_59 |- m + m * round_5 >= term_53'}
      - {name: s330, rule: resolution, uses: [s329], valid: 'fact_5 and m <= round_59 |- m + m * round_5 >= term_53'}
      - {name: s331, rule: instance, uses: [s326, s328, s40, s82, s330], with: ['round_5', '1 + round_5', 'Before_5', 'S_5', 'V_5', 'drawn_41', 'S_5', 'S_65', 'J_5', '1 + round_59', 'cipher@permutes_5', 'cipher@permutes_65', 'cipher@x_5', 'cipher@x_65', 'cipher@y_5', 'cipher@y_65', 'Used_5', 'Used_65', 'Table_5', 'Table_65', 'Known_5', 'Known_65', 'K_5', 'K_65', 'Before_6', 'S_5', 'V_6', 'drawn_41', 'J_6', '1 + round_59', 'cipher@permutes_6', 'cipher@permutes_66', 'cipher@x_6', 'cipher@x_66', 'cipher@y_6', 'cipher@y_66', 'K_6', 'K_66'], valid: 'fact_5 and m <= round_59 |- partial_21(Known_65, Used_65, Table_65, 1 + (round_5 + 1), S_5, S_65, drawn_41, round_59 + 1, cipher@permutes_65, 1, cipher@x_65, cipher@y_65, K_65, side) <= from_1(Known_65, [* := 0], Table_65, 1 + (round_5 + 1), S_5, S_65, drawn_41, round_59 + 1, cipher@permutes_66, 0, cipher@x_66, cipher@y_66, K_66, side) + sum[k = round_5 + 1 .. q - 1](term_9(k)) + 0'}
      - {name: s332, rule: congruence, uses: [s325, s331], with: ['term_59 <= part_2 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + 0', 'part_2', 'term_147', 'term_48'], valid: 'fact_5 and m <= round_59 |- term_59 <= term_48 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + 0'}
      - {name: s333, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_13'], valid: 'fact_5 and m <= round_59 |- 1 * term_13 >= 0'}
      - {name: s334, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'index_1 >= round_59, m >= 1, term_13 >= 0, m <= round_59 |- index_1 + term_13 >= 0'}
      - {name: s335, rule: resolution, uses: [s10, s333, s334], valid: '(fact_5 and m <= round_59) and round_59 <= index_1 <= m - 1 |- index_1 + term_13 >= 0'}
      - {name: s336, rule: sum-bound, uses: [s335, s86], with: ['index_1', '0', '1', 'term_54'], valid: 'fact_5 and m <= round_59 |- 1 * term_49 >= 0'}
      - {name: s337, rule: definition, with: ['ite(J <= m, term_62, term_27)'], valid: 'not (J <= m) |- ite(J <= m, term_62, term_27) = term_27'}
      - {name: s338, rule: instance, uses: [s337, s324], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'K', 'K_65', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_65', 'cipher@x', 'cipher@x_65', 'Known', 'Known_65', 'cipher@y', 'cipher@y_65', 'cipher@permutes', 'cipher@permutes_65', 'Used', 'Used_65', 'V', 'drawn_41', 'counter_mode@permutes', '1'], valid: 'fact_5 and m <= round_59 |- term_60 = term_59'}
      - {name: s339, rule: resolution, uses: [s321, s332, s336, s338], valid: 'fact_5 and m <= round_59 |- term_60 <= term_48 + term_50 + 0'}
      - {name: s340, rule: fixpoint, uses: [s29, s91, s319, s339], with: ['term_56', 'term_62'], valid: 'fact_5 |- from_114(Known_65, Used_65, Table_65, round_59 + 1, cipher@permutes_65, 1, cipher@x_65, drawn_41, cipher@y_65, K_65, S_65, S_5, side, round_5 + 1) <= term_48 + term_50 + 0'}
      - {name: s341, rule: arithmetic, with: ['1', '1'], valid: 'm >= 1 |- m >= 0'}
      - {name: s342, rule: resolution, uses: [s10, s341], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 |- m >= 0'}
      - {name: s343, rule: instance, uses: [s340, s82, s342, s82, s82, s82, s82, s82, s82], with: ['round_59', '0', 'cipher@permutes_65', 'cipher@permutes_5', 'cipher@x_65', 'cipher@x_5', 'cipher@y_65', 'cipher@y_5', 'Used_65', 'Used_5', 'Table_65', 'Table_5', 'Known_65', 'Known_5', 'K_65', 'K_5', 'S_65', 'learn(S_5, drawn_41)', 'cipher@permutes_66', 'cipher@permutes_6', 'cipher@x_66', 'cipher@x_6', 'cipher@y_66', 'cipher@y_6', 'K_66', 'K_6'], valid: 'fact_4 |- term_47 <= term_46 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_45'}
      - {name: s344, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= m, 0 >= m'}
      - {name: s345, rule: sum, uses: [s344], with: ['index_1', '0', '1', 'sum[k = 0 .. m - 1](1/2^128 * k + count_2 / 2^128)', '-1/2^128', 'sum[k = 0 .. m - 1](k)', '-1/2^128 * count_2', 'sum[k = 0 .. m - 1](1)'], valid: 'fact_4 |- term_148 = term_149'}
      - {name: s346, rule: sum, uses: [s342], with: ['index_1', 'term_150', '1', 'sum[k = 0 .. m - 1](k)'], valid: 'fact_4 |- sum[k = 0 .. m - 1](k) = m * m / 2 - m / 2'}
      - {name: s347, rule: resolution, uses: [s10], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_41 and drawn_41 <= 2^128 - 1 |- m >= 1'}
      - {name: s348, rule: congruence, uses: [s346, s347], with: ['part_1 / 2^128 + ite(part_4 = 1, m, 0) * count_2 / 2^128', 'part_1', 'sum[k = 0 .. m - 1](k)', '-(m / 2) + m * m / 2', 'part_4', '[m >= 1]', '1'], valid: 'fact_4 |- term_149 = m * m / 2^129 + m * count_2 / 2^128 - m / 2^129'}
      - {name: s349, rule: congruence, uses: [s345, s348], with: ['term_148 = part_1', 'part_1', 'term_149', '-(m / 2^129) + m * m / 2^129 + m * count_2 / 2^128'], valid: 'fact_4 |- term_148 = m * m / 2^129 + m * count_2 / 2^128 - m / 2^129'}
      - {name: s350, rule: instance, uses: [s349], with: ['count_2', 'term_13'], valid: 'fact_4 |- term_45 = term_23'}
      - {name: s351, rule: resolution, uses: [s71, s343, s350], valid: 'fact_4 |- term_47 <= term_46 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23'}
      - {name: s352, rule: sum-bound, uses: [s351], with: ['drawn_41', '-(term_25 * drawn_41)', '-1', 'term_42', '1', 'term_44'], valid: 'fact_1 and q > round_5 |- (-term_42 + 1 * term_44) + 2^128 * term_25 >= 0'}
      - {name: s353, rule: congruence, uses: [s66, s69, s352], with: ['part_1 <= part_2 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23', 'part_1', '1/2^128 * term_42', 'term_33', 'part_2', '1/2^128 * term_44', 'term_40'], valid: 'fact_1 and q > round_5 |- term_33 <= term_40 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23'}
      - {name: s354, rule: congruence, uses: [s63, s353], with: ['term_33 <= part_2 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23', 'part_2', 'term_40', 'term_10'], valid: 'fact_1 and q > round_5 |- term_33 <= term_24'}
      - {name: s355, rule: congruence, uses: [s41, s354], with: ['part_1 <= term_24', 'part_1', 'term_33', 'term_22'], valid: 'fact_1 and q > round_5 |- term_22 <= term_24'}
      - {name: s356, rule: range, with: ['sum[k = round_5 .. round_5](term_14(k))', 'round_5'], valid: 'fact_1 and q > round_5 |- sum[k = round_5 .. round_5](term_9(k)) = m * m / 2^129 + m * m * round_5 / 2^128 - m / 2^129'}
      - {name: s357, rule: range, uses: [s40], with: ['sum[k = round_5 .. q - 1](term_14(k))', 'round_5'], valid: 'fact_1 and q > round_5 |- sum[k = round_5 .. q - 1](term_9(k)) = sum[k = round_5 .. round_5](term_9(k)) + sum[k = round_5 + 1 .. q - 1](term_9(k))'}
      - {name: s358, rule: product, with: ['-1 + m', '-term_13 + m * round_5'], valid: 'm >= 1, m * round_5 >= term_13 |- (m - 1) * (m * round_5 - term_13) >= 0'}
      - {name: s359, rule: arithmetic, with: ['1', '1/2', '1/2', '2^128', '1'], valid: 'm * round_5 >= term_13, m * m + 2 * m * term_13 + term_16 > term_15, m + 2^129 * sum[k = round_5 .. round_5](term_9(k)) = m * m + 2 * m * m * round_5, sum[k = round_5 .. q - 1](term_9(k)) = sum[k = round_5 + 1 .. q - 1](term_9(k)) + sum[k = round_5 .. round_5](term_9(k)), (m - 1) * (m * round_5 - term_13) >= 0 |-'}
      - {name: s360, rule: resolution, uses: [s358, s359], valid: 'm * round_5 >= term_13, m * m + 2 * m * term_13 + term_16 > term_15, m + 2^129 * sum[k = round_5 .. round_5](term_9(k)) = m * m + 2 * m * m * round_5, sum[k = round_5 .. q - 1](term_9(k)) = sum[k = round_5 + 1 .. q - 1](term_9(k)) + sum[k = round_5 .. round_5](term_9(k)), m >= 1 |-'}
      - {name: s361, rule: resolution, uses: [s356, s357, s10, s360], valid: 'fact_1 and q > round_5 |- term_25 <= sum[k = round_5 .. q - 1](term_9(k))'}
      - {name: s362, rule: resolution, uses: [s22, s355, s361], valid: 'fact_1 and q > round_5 |- term_22 <= term_12'}
      - {name: s363, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[output(S_5) = 1] <= term_10, sum[k = round_5 .. q - 1](term_9(k)) >= 0, [output(S_5) = 1] = term_21 |- term_11 >= term_21'}
      - {name: s364, rule: resolution, uses: [s363], valid: '[output(S_5) = 1] <= term_10 + 0 + 0 and 1 * sum[k = round_5 .. q - 1](term_9(k)) >= 0 and term_22 = [output(S_5) = 1] |- term_22 <= term_12'}
      - {name: s365, rule: definition, with: ['ite(I <= q, term_37, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_37, [says_one]) = [says_one]'}
      - {name: s366, rule: congruence, uses: [s60, s365], with: ['term_17 = middle_1', 'middle_1', 'ite(I <= q, term_37, [says_one])', '[says_one]'], valid: 'not (I <= q) |- term_17 = [says_one]'}
      - {name: s367, rule: resolution, valid: 'fact_19 |- not (round_5 + 1 <= q)'}
      - {name: s368, rule: instance, uses: [s366, s367], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_6', 'K', 'K_6', 'Before', 'Before_6', 'counter_mode@which', 'side', 'Table', 'Table_5', 'cipher@x', 'cipher@x_6', 'Known', 'Known_5', 'cipher@y', 'cipher@y_6', 'cipher@permutes', 'cipher@permutes_6', 'Used', '[* := 0]', 'V', 'V_6', 'counter_mode@permutes', '0'], valid: 'fact_19 |- term_10 = [output(S_5) = 1]'}
      - {name: s369, rule: congruence, uses: [s368, s82], with: ['[output(S_5) = 1] <= part_2 + 0 + 0', 'part_2', '[output(S_5) = 1]', 'term_10'], valid: 'fact_19 |- [output(S_5) = 1] <= term_10 + 0 + 0'}
      - {name: s370, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_5 <= index_1, q <= round_5 |- q <= index_1'}
      - {name: s371, rule: resolution, uses: [s370], valid: 'round_5 >= 0 and q >= round_5 and q <= round_5 and round_5 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s372, rule: sum-bound, uses: [s371, s18], with: ['index_1', '0', '1', 'sum[k = round_5 .. q - 1](term_14(k))'], valid: 'fact_1 and q <= round_5 |- 1 * sum[k = round_5 .. q - 1](term_9(k)) >= 0'}
      - {name: s373, rule: definition, with: ['ite(I <= q, term_26, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_26, [says_one]) = [says_one]'}
      - {name: s374, rule: resolution, valid: 'fact_1 and q <= round_5 |- not (round_5 + 1 <= q)'}
      - {name: s375, rule: instance, uses: [s373, s374], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_5', 'K', 'K_5', 'Before', 'Before_5', 'counter_mode@which', 'side', 'Table', 'Table_5', 'cipher@x', 'cipher@x_5', 'Known', 'Known_5', 'cipher@y', 'cipher@y_5', 'cipher@permutes', 'cipher@permutes_5', 'Used', 'Used_5', 'V', 'V_5', 'counter_mode@permutes', '1'], valid: 'fact_1 and q <= round_5 |- term_22 = [output(S_5) = 1]'}
      - {name: s376, rule: resolution, uses: [s364, s369, s372, s375], valid: 'fact_1 and q <= round_5 |- term_22 <= term_12'}
      - {name: s377, rule: fixpoint, uses: [s6, s20, s362, s376], with: ['term_19', 'term_26'], valid: 'fact_1 |- from_1(Known_5, Used_5, Table_5, round_5 + 1, Before_5, S_5, V_5, J_5, cipher@permutes_5, 1, cipher@x_5, cipher@y_5, K_5, side) <= term_12'}
      - {name: s378, rule: resolution, uses: [s10], valid: '|- q >= 0'}
      - {name: s379, rule: instance, uses: [s377, s82, s378, s82, s82], with: ['round_5', '0', 'Before_5', 'Before', 'V_5', 'V', 'S_5', 'S', 'J_5', 'J', 'cipher@permutes_5', 'cipher@permutes', 'cipher@x_5', 'cipher@x', 'cipher@y_5', 'cipher@y', 'Used_5', '[* := 0]', 'Table_5', 'Table', 'Known_5', '[* := 0]', 'K_5', 'K', 'Before_6', 'Before', 'V_6', 'V', 'J_6', 'J', 'cipher@permutes_6', 'cipher@permutes', 'cipher@x_6', 'cipher@x', 'cipher@y_6', 'cipher@y', 'K_6', 'K'], valid: '|- term_6 <= term_4 + 0 + sum[k = 0 .. q - 1](term_9(k))'}
      - {name: s380, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= q, 0 >= q'}
      - {name: s381, rule: sum, uses: [s380], with: ['index_1', '0', '1', 'sum[k = 0 .. q - 1](term_14(k))', 'm / 2^129 - m * m / 2^129', 'sum[k = 0 .. q - 1](1)', '-1/2^128 * m * m', 'sum[k = 0 .. q - 1](k)'], valid: '|- sum[k = 0 .. q - 1](term_9(k)) = term_151'}
      - {name: s382, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q < 1 |- ite(q >= 1, q, 0) = 0'}
      - {name: s383, rule: trichotomy, with: ['q', '0'], valid: '|- q < 0, q = 0, q > 0'}
      - {name: s384, rule: resolution, uses: [s10, s383], valid: 'q < 1 |- q = 0'}
      - {name: s385, rule: congruence, uses: [s382, s384], with: ['ite(q >= 1, q, 0) = part_1', 'part_1', '0', 'q'], valid: 'q < 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s386, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q >= 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s387, rule: resolution, uses: [s385, s386], valid: '|- ite(q >= 1, q, 0) = q'}
      - {name: s388, rule: sum, uses: [s378], with: ['index_1', 'term_150', '1', 'sum[k = 0 .. q - 1](k)'], valid: '|- sum[k = 0 .. q - 1](k) = q * q / 2 - q / 2'}
      - {name: s389, rule: congruence, uses: [s387, s388], with: ['-(m * part_3 / 2^129) + m * m * part_3 / 2^129 + m * m * part_2 / 2^128', 'part_3', 'ite(q >= 1, q, 0)', 'q', 'part_2', 'sum[k = 0 .. q - 1](k)', '-(q / 2) + q * q / 2'], valid: '|- term_151 = term_8'}
      - {name: s390, rule: congruence, uses: [s381, s389], with: ['sum[k = 0 .. q - 1](term_9(k)) = part_1', 'part_1', '-(m * ite(q >= 1, q, 0) / 2^129) + m * m * ite(q >= 1, q, 0) / 2^129 + m * m * sum[k = 0 .. q - 1](k) / 2^128', 'term_152'], valid: '|- sum[k = 0 .. q - 1](term_9(k)) = term_8'}
      - {name: s391, rule: resolution, uses: [s5, s379, s390], valid: '|- term_6 <= term_4 + 0 + term_8'}
      - {name: s392, rule: resolution, valid: '|- term_8 <= term_8'}
      - {name: s393, rule: pt-assign, pt: '|- pt[counter_mode@permutes <- 1](term_153) = term_6'}
      - {name: s394, rule: pt-assign, pt: '|- pt[counter_mode@which <- side](term_154) = term_153'}
      - {name: s395, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_155) = term_154'}
      - {name: s396, rule: pt-assign, pt: '|- pt[Used[*] <- 0](term_156) = term_155'}
      - {name: s397, rule: pt-assign, pt: '|- pt[I <- 1](term_17) = term_156'}
      - {name: s398, rule: pt-seq, uses: [s397, s50], pt: '|- pt[I <- 1; while I <= q do { code_12 }]([says_one]) = term_156'}
      - {name: s399, rule: pt-seq, uses: [s396, s398], pt: '|- pt[Used[*] <- 0; I <- 1; while I <= q do { code_12 }]([says_one]) = term_155'}
      - {name: s400, rule: pt-seq, uses: [s395, s399], pt: '|- pt[Known[*] <- 0; Used[*] <- 0; I <- 1; while I <= q do { code_12 }]([says_one]) = term_154'}
      - {name: s401, rule: pt-seq, uses: [s394, s400], pt: '|- pt[code_13]([says_one]) = term_153'}
      - {name: s402, rule: pt-seq, uses: [s393, s401], pt: '|- pt[counter_mode@permutes <- 1; code_13]([says_one]) = term_6'}
      - {name: s403, rule: preterm, uses: [s402], with: ['term_7'], valid: '|- term_7 = term_6'}
      - {name: s404, rule: pt-assign, pt: '|- pt[counter_mode@permutes <- 0](term_153) = term_4'}
      - {name: s405, rule: pt-seq, uses: [s404, s401], pt: '|- pt[counter_mode@permutes <- 0; code_13]([says_one]) = term_4'}
      - {name: s406, rule: preterm, uses: [s405], with: ['term_5'], valid: '|- term_5 = term_4'}
      - {name: s407, rule: resolution, uses: [s3, s391, s392, s403, s406], valid: '|- term_7 <= term_5 + 0 + 0 + term_8'}
      - {name: s408, rule: expectation-bound, uses: [s407], with: ['true', '-1', 'term_2', 'term_152', 'P(true)', '1', 'term_3'], valid: '|- term_3 + q * q * m * m * P(true) / 2^129 - term_2 - q * m * P(true) / 2^129 >= 0'}
      - {name: s409, rule: arithmetic, with: ['1', 'q * m - q * q * m * m', '1'], valid: '2^129 * term_3 + q * q * m * m * P(true) >= 2^129 * term_2 + q * m * P(true), P(true) = 1, q * m + 2^129 * term_2 > 2^129 * term_3 + q * q * m * m |-'}
      - {name: s410, rule: resolution, uses: [s408, s409], valid: 'P(true) = 1 |- term_2 - term_3 <= switching_loss'}
      - {name: s411, rule: arithmetic, with: ['1', '1/2^129', '1/2^129'], valid: 'term_2 = term_3 + term_157, q * m + 2^129 * term_2 <= 2^129 * term_3 + q * q * m * m |- q * m + 2^129 * term_157 <= q * q * m * m'}
      - {name: s412, rule: definition, with: ['term_157'], valid: 'term_2 >= term_3 |- term_157 = term_2 - term_3'}
      - {name: s413, rule: definition, with: ['term_157'], valid: 'term_2 < term_3 |- term_157 = term_3 - term_2'}
      - {name: s414, rule: arithmetic, with: ['1', '-2^129', '2^129', '1'], valid: 'q * m + 2^129 * term_4 <= q * q * m * m + 2^129 * term_6, term_6 = term_7, term_4 = term_5 |- q * m + 2^129 * term_5 <= q * q * m * m + 2^129 * term_7'}
      - {name: s415, rule: resolution, uses: [s414], valid: 'term_4 <= term_6 + 0 + term_8 and term_8 <= term_8 and term_5 = term_4 and term_7 = term_6 |- term_5 <= term_7 + 0 + 0 + term_8'}
      - {name: s416, rule: arithmetic, with: ['1', '-1/2^129', '1/2^129'], valid: 'term_6 + sum[k = 0 .. q - 1](term_9(k)) >= term_4, q * m + 2^129 * sum[k = 0 .. q - 1](term_9(k)) = q * q * m * m |- q * m + 2^129 * term_4 <= q * q * m * m + 2^129 * term_6'}
      - {name: s417, rule: resolution, uses: [s416], valid: 'term_4 <= term_6 + 0 + sum[k = 0 .. q - 1](term_9(k)) and sum[k = 0 .. q - 1](term_9(k)) = term_8 |- term_4 <= term_6 + 0 + term_8'}
      - {name: s418, rule: preterm-call, with: ['term_158'], valid: '|- term_158 >= 0'}
      - {name: s419, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_64 .. q - 1](term_9(k)) >= 0, term_158 >= 0 |- term_159 >= 0'}
      - {name: s420, rule: resolution, uses: [s418, s419], valid: '1 * sum[k = round_64 .. q - 1](term_9(k)) >= 0 |- 0 <= term_160'}
      - {name: s421, rule: product, with: ['round_64', 'm^2'], valid: 'round_64 >= 0, m^2 >= 0 |- round_64 * m^2 >= 0'}
      - {name: s422, rule: product, with: ['index_1 - round_64', 'm^2'], valid: 'index_1 >= round_64, m^2 >= 0 |- (index_1 - round_64) * m^2 >= 0'}
      - {name: s423, rule: arithmetic, with: ['1', '1/2', '1/2', '1/2', '1'], valid: 'round_64 * m^2 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, (m - 1) * (m - 1) >= 0, (index_1 - round_64) * m^2 >= 0 |-'}
      - {name: s424, rule: resolution, uses: [s11, s421, s13, s422, s423], valid: 'round_64 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, index_1 >= round_64 |-'}
      - {name: s425, rule: resolution, uses: [s10, s424], valid: 'round_64 >= 0 and q >= round_64 and round_64 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s426, rule: resolution, valid: 'fact_20 |- round_64 <= q'}
      - {name: s427, rule: sum-bound, uses: [s425, s426], with: ['index_1', '0', '1', 'sum[k = round_64 .. q - 1](term_14(k))'], valid: 'fact_20 |- 1 * sum[k = round_64 .. q - 1](term_9(k)) >= 0'}
      - {name: s428, rule: resolution, uses: [s420, s427], valid: 'fact_20 |- 0 <= term_160'}
      - {name: s429, rule: arithmetic, with: ['1', '1', '2^129'], valid: 'term_162 >= m * m + 2 * m * term_161 + term_163, m + 2^129 * term_166 <= m * m + 2^129 * term_158 + 2 * m * term_161 + term_163 |- term_159 >= term_166'}
      - {name: s430, rule: resolution, uses: [s429], valid: 'term_167 <= term_169 and term_170 <= sum[k = round_64 .. q - 1](term_9(k)) |- term_167 <= term_160'}
      - {name: s431, rule: definition, with: ['ite(I <= q, term_171, [says_one])'], valid: 'I <= q |- ite(I <= q, term_171, [says_one]) = term_171'}
      - {name: s432, rule: pt-assign, pt: '|- pt[Before <- S](term_174) = term_175'}
      - {name: s433, rule: preterm-call, with: ['term_173'], valid: '|- 0 <= term_173 <= 1'}
      - {name: s434, rule: pt-call, uses: [s433], with: ['term_174'], pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](term_173) = term_174'}
      - {name: s435, rule: pt-assign, pt: '|- pt[S <- learn(S, V)](term_176) = term_173'}
      - {name: s436, rule: pt-assign, pt: '|- pt[J <- 1](term_177) = term_176'}
      - {name: s437, rule: preterm-call, with: ['term_172'], valid: '|- 0 <= term_172 <= 1'}
      - {name: s438, rule: pt-call, uses: [s437], with: ['term_177'], pt: '|- pt[code_10](term_172) = term_177'}
      - {name: s439, rule: pt-assign, pt: '|- pt[I <- I + 1](term_164) = term_172'}
      - {name: s440, rule: pt-seq, uses: [s438, s439], pt: '|- pt[code_10; I <- I + 1](term_164) = term_177'}
      - {name: s441, rule: pt-seq, uses: [s436, s440], pt: '|- pt[J <- 1; code_10; I <- I + 1](term_164) = term_176'}
      - {name: s442, rule: pt-seq, uses: [s435, s441], pt: '|- pt[code_11](term_164) = term_173'}
      - {name: s443, rule: pt-seq, uses: [s434, s442], pt: '|- pt[V <-$ uniform(0, 2^128 - 1); code_11](term_164) = term_174'}
      - {name: s444, rule: pt-seq, uses: [s432, s443], pt: '|- pt[code_12](term_164) = term_175'}
      - {name: s445, rule: preterm-call, with: ['term_164'], valid: '|- 0 <= term_164 <= 1'}
      - {name: s446, rule: preterm-call, uses: [s444, s445], with: ['term_171'], valid: '|- term_171 = term_175'}
      - {name: s447, rule: congruence, uses: [s431, s446], with: ['ite(I <= q, term_171, [says_one]) = middle_1', 'middle_1', 'term_171', 'term_175'], valid: 'I <= q |- ite(I <= q, term_171, [says_one]) = term_175'}
      - {name: s448, rule: resolution, valid: 'fact_20 and q > round_64 |- round_64 + 1 <= q'}
      - {name: s449, rule: instance, uses: [s447, s448], with: ['S', 'S_71', 'I', '1 + round_64', 'J', 'J_71', 'K', 'K_71', 'Before', 'Before_11', 'counter_mode@which', 'side', 'Table', 'Table_71', 'cipher@x', 'cipher@x_71', 'Known', 'Known_71', 'cipher@y', 'cipher@y_71', 'cipher@permutes', 'cipher@permutes_71', 'Used', '[* := 0]', 'V', 'V_11', 'counter_mode@permutes', '0'], valid: 'fact_20 and q > round_64 |- term_167 = term_178'}
      - {name: s450, rule: instance, uses: [s62, s448], with: ['S', 'S_71', 'I', '1 + round_64', 'J', 'J_72', 'K', 'K_72', 'Before', 'Before_12', 'counter_mode@which', 'side', 'Table', 'Table_71', 'cipher@x', 'cipher@x_72', 'Known', 'Known_71', 'cipher@y', 'cipher@y_72', 'cipher@permutes', 'cipher@permutes_72', 'Used', 'Used_72', 'V', 'V_12', 'counter_mode@permutes', '1'], valid: 'fact_20 and q > round_64 |- term_158 = term_179'}
      - {name: s451, rule: pt-sample, pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](term_173) = term_180'}
      - {name: s452, rule: preterm-call, uses: [s451, s433], with: ['term_174'], valid: '|- term_174 = term_180'}
      - {name: s453, rule: instance, uses: [s452], with: ['S', 'S_71', 'I', '1 + round_64', 'K', 'K_71', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_71', 'cipher@x', 'cipher@x_71', 'Known', 'Known_71', 'cipher@y', 'cipher@y_71', 'cipher@permutes', 'cipher@permutes_71', 'Used', '[* := 0]', 'V', 'V_11', 'counter_mode@permutes', '0'], valid: '|- term_178 = term_181 / 2^128'}
      - {name: s454, rule: instance, uses: [s68], with: ['S', 'S_71', 'I', '1 + round_64', 'K', 'K_72', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_71', 'cipher@x', 'cipher@x_72', 'Known', 'Known_71', 'cipher@y', 'cipher@y_72', 'cipher@permutes', 'cipher@permutes_72', 'Used', 'Used_72', 'V', 'V_12', 'counter_mode@permutes', '1'], valid: '|- term_179 = term_182 / 2^128'}
      - {name: s455, rule: arithmetic, with: ['1', '-1/2^129', '1/2^129'], valid: 'term_183 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_184 >= term_185, m + 2^129 * term_183 = m * m + 2 * m * term_161 |- m + 2^129 * term_185 <= m * m + 2 * m * term_161 + term_163 + 2^129 * term_184'}
      - {name: s456, rule: resolution, uses: [s455], valid: 'term_185 <= term_184 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_183 and term_183 = term_168 |- term_185 <= term_184 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_168'}
      - {name: s457, rule: preterm-call, with: ['term_186'], valid: '|- term_186 >= 0'}
      - {name: s458, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_188 >= 0, term_186 >= 0 |- term_189 >= 0'}
      - {name: s459, rule: resolution, uses: [s457, s458], valid: 'term_188 >= 0 |- 0 <= term_186 + term_188 + 0'}
      - {name: s460, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_64 + 1 .. q - 1](term_9(k)) >= 0, term_187 >= 0 |- term_188 >= 0'}
      - {name: s461, rule: resolution, uses: [s460], valid: 'term_190 >= 0 and 1 * term_187 >= 0 and 1 * term_161 >= 0 and term_190 >= 0 |- term_188 >= 0'}
      - {name: s462, rule: product, with: ['-1 + index_1 - round_64', 'm^2'], valid: 'index_1 >= round_64 + 1, m^2 >= 0 |- (index_1 - round_64 - 1) * m^2 >= 0'}
      - {name: s463, rule: arithmetic, with: ['1', '5/2', '1/2', '1', '3/2'], valid: 'round_64 * m^2 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, (index_1 - round_64 - 1) * m^2 >= 0, (m - 1) * (m - 1) >= 0 |-'}
      - {name: s464, rule: resolution, uses: [s11, s421, s462, s13, s463], valid: 'round_64 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, index_1 >= round_64 + 1 |-'}
      - {name: s465, rule: resolution, uses: [s10, s464], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_87 and drawn_87 <= 2^128 - 1 and round_118 >= 0 and m >= round_118 and fact_21 and fact_22 and round_64 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s466, rule: sum-bound, uses: [s465, s448], with: ['index_1', '0', '1', 'sum[k = round_64 + 1 .. q - 1](term_14(k))'], valid: 'fact_24 |- term_190 >= 0'}
      - {name: s467, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_161'], valid: 'fact_24 |- 1 * term_161 >= 0'}
      - {name: s468, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 >= round_118, term_161 >= 0, round_118 >= 0 |- index_1 + term_161 >= 0'}
      - {name: s469, rule: resolution, uses: [s467, s468], valid: 'fact_24 and round_118 <= index_1 <= m - 1 |- index_1 + term_161 >= 0'}
      - {name: s470, rule: resolution, valid: 'fact_24 |- round_118 <= m'}
      - {name: s471, rule: sum-bound, uses: [s469, s470], with: ['index_1', '0', '1', 'term_192'], valid: 'fact_24 |- 1 * term_187 >= 0'}
      - {name: s472, rule: resolution, uses: [s10, s464], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and round_64 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s473, rule: sum-bound, uses: [s472, s448], with: ['index_1', '0', '1', 'sum[k = round_64 + 1 .. q - 1](term_14(k))'], valid: 'fact_20 and q > round_64 |- term_190 >= 0'}
      - {name: s474, rule: resolution, uses: [s461, s466, s471, s467, s473], valid: 'fact_24 |- term_188 >= 0'}
      - {name: s475, rule: resolution, uses: [s459, s474], valid: 'fact_24 |- 0 <= term_186 + term_188 + 0'}
      - {name: s476, rule: arithmetic, with: ['1', '1', '2^128'], valid: '2^128 * sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_191 + 2^128 * term_186 + 2^128 * term_193 >= 2^128 * ite(m > round_118, term_195, term_196), term_191 + 2^128 * term_193 <= 2^128 * term_187 |- term_189 >= ite(m > round_118, term_195, term_196)'}
      - {name: s477, rule: resolution, uses: [s476], valid: 'term_198 <= term_200 and term_199 + term_191 / 2^128 <= term_188 |- term_198 <= term_186 + term_188 + 0'}
      - {name: s478, rule: definition, with: ['ite(J <= m, term_201, term_172)'], valid: 'J <= m |- ite(J <= m, term_201, term_172) = term_201'}
      - {name: s479, rule: pt-assign, pt: '|- pt[code_1](term_203) = term_204'}
      - {name: s480, rule: pt-assign, pt: '|- pt[cipher@x <- (V + J) mod 2^128](term_205) = term_203'}
      - {name: s481, rule: pt-assign, pt: '|- pt[cipher@y <- 0](term_206) = term_205'}
      - {name: s482, rule: preterm-call, with: ['term_202'], valid: '|- 0 <= term_202 <= 1'}
      - {name: s483, rule: pt-call, uses: [s482], with: ['term_206'], pt: '|- pt[code_6](term_202) = term_206'}
      - {name: s484, rule: pt-assign, pt: '|- pt[K <- Table[cipher@x]](term_207) = term_202'}
      - {name: s485, rule: pt-assign, pt: '|- pt[S <- learn(S, K xor term_1)](term_208) = term_207'}
      - {name: s486, rule: pt-assign, pt: '|- pt[J <- J + 1](term_194) = term_208'}
      - {name: s487, rule: pt-seq, uses: [s485, s486], pt: '|- pt[code_7](term_194) = term_207'}
      - {name: s488, rule: pt-seq, uses: [s484, s487], pt: '|- pt[K <- Table[cipher@x]; code_7](term_194) = term_202'}
      - {name: s489, rule: pt-seq, uses: [s483, s488], pt: '|- pt[code_8](term_194) = term_206'}
      - {name: s490, rule: pt-seq, uses: [s481, s489], pt: '|- pt[cipher@y <- 0; code_8](term_194) = term_205'}
      - {name: s491, rule: pt-seq, uses: [s480, s490], pt: '|- pt[code_9](term_194) = term_203'}
      - {name: s492, rule: pt-seq, uses: [s479, s491], pt: '|- pt[code_1; code_9](term_194) = term_204'}
      - {name: s493, rule: preterm-call, with: ['term_194'], valid: '|- 0 <= term_194 <= 1'}
      - {name: s494, rule: preterm-call, uses: [s492, s493], with: ['term_201'], valid: '|- term_201 = term_204'}
      - {name: s495, rule: congruence, uses: [s478, s494], with: ['ite(J <= m, term_201, term_172) = middle_1', 'middle_1', 'term_201', 'term_204'], valid: 'J <= m |- ite(J <= m, term_201, term_172) = term_204'}
      - {name: s496, rule: resolution, valid: 'fact_24 and m > round_118 |- round_118 + 1 <= m'}
      - {name: s497, rule: instance, uses: [s495, s496], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'K', 'K_131', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_131', 'cipher@x', 'cipher@x_131', 'Known', 'Known_131', 'cipher@y', 'cipher@y_131', 'cipher@permutes', 'cipher@permutes_131', 'Used', '[* := 0]', 'V', 'drawn_87', 'counter_mode@permutes', '0'], valid: 'fact_24 and m > round_118 |- term_198 = term_209'}
      - {name: s498, rule: instance, uses: [s134, s496], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'K', 'K_132', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_131', 'cipher@x', 'cipher@x_132', 'Known', 'Known_131', 'cipher@y', 'cipher@y_132', 'cipher@permutes', 'cipher@permutes_132', 'Used', 'Used_132', 'V', 'drawn_87', 'counter_mode@permutes', '1'], valid: 'fact_24 and m > round_118 |- term_186 = term_210'}
      - {name: s499, rule: arithmetic, with: ['1', '1/2^128', '1/2^128'], valid: 'sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_211 + term_193 >= term_212, term_191 >= 0 |- 2^128 * sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_191 + 2^128 * term_211 + 2^128 * term_193 >= 2^128 * term_212'}
      - {name: s500, rule: resolution, uses: [s499], valid: 'term_209 <= term_210 + term_199 + 0 and 1 * term_191 >= 0 |- term_209 <= term_213'}
      - {name: s501, rule: preterm-call, with: ['term_215'], valid: '|- 0 <= term_215 <= 1'}
      - {name: s502, rule: pt-call, uses: [s501], with: ['term_216'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_215) = term_216'}
      - {name: s503, rule: preterm-call, with: ['term_214'], valid: '|- 0 <= term_214 <= 1'}
      - {name: s504, rule: pt-call, uses: [s503], with: ['term_215'], pt: '|- pt[code_3](term_214) = term_215'}
      - {name: s505, rule: pt-assign, pt: '|- pt[Table[cipher@x] <- cipher@y](term_217) = term_214'}
      - {name: s506, rule: pt-assign, pt: '|- pt[Known[cipher@x] <- 1](term_202) = term_217'}
      - {name: s507, rule: pt-seq, uses: [s505, s506], pt: '|- pt[code_4](term_202) = term_214'}
      - {name: s508, rule: pt-seq, uses: [s504, s507], pt: '|- pt[code_3; code_4](term_202) = term_215'}
      - {name: s509, rule: pt-seq, uses: [s502, s508], pt: '|- pt[code_5](term_202) = term_216'}
      - {name: s510, rule: pt-skip, pt: '|- pt[skip](term_202) = term_202'}
      - {name: s511, rule: pt-if, uses: [s509, s510], pt: '|- pt[code_6](term_202) = term_218'}
      - {name: s512, rule: preterm-call, uses: [s511, s482], with: ['term_206'], valid: '|- term_206 = term_218'}
      - {name: s513, rule: definition, with: ['term_218'], valid: 'Known[cipher@x] != 0 |- term_218 = term_202'}
      - {name: s514, rule: congruence, uses: [s512, s513], with: ['term_206 = middle_1', 'middle_1', 'term_218', 'term_202'], valid: 'Known[cipher@x] != 0 |- term_206 = term_202'}
      - {name: s515, rule: resolution, valid: 'fact_25 |- not (Known_131[(drawn_87 + (round_118 + 1)) mod 2^128] = 0)'}
      - {name: s516, rule: instance, uses: [s514, s515], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_131', 'cipher@x', '(drawn_87 + (round_118 + 1)) mod 2^128', 'Known', 'Known_131', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_87', 'counter_mode@permutes', '0'], valid: 'fact_25 |- term_209 = term_222'}
      - {name: s517, rule: instance, uses: [s167, s515], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_131', 'cipher@x', '(drawn_87 + (round_118 + 1)) mod 2^128', 'Known', 'Known_131', 'cipher@y', '0', 'cipher@permutes', '1', 'Used', 'Used_132', 'V', 'drawn_87', 'counter_mode@permutes', '1'], valid: 'fact_25 |- term_210 = term_223'}
      - {name: s518, rule: approximant, uses: [s475], with: ['term_194'], valid: 'fact_24 |- partial_47(Known_131, [* := 0], Table_131, round_118 + 1, cipher@permutes_131, 0, cipher@x_131, drawn_87, cipher@y_131, K_131, S_131, S_71, side, round_64 + 1) <= term_186 + term_188 + 0'}
      - {name: s519, rule: arithmetic, with: ['1', '1'], valid: 'round_118 >= 0 |- round_118 >= -1'}
      - {name: s520, rule: resolution, uses: [s519], valid: 'fact_26 |- round_118 >= -1'}
      - {name: s521, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and fact_27(k) and k - round_118 >= 1)'], valid: 'not (m + -1 * term_224 >= 1 and not (Table_71[(1 + term_224 + drawn_87) mod 2^128] + -1 * Table_131[(1 + term_224 + drawn_87) mod 2^128] = 0) and term_224 - round_118 >= 1) |- fact_28'}
      - {name: s522, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and k - round_118 >= 0 and fact_27(k))', 'witness[k](m + -1 * k >= 1 and fact_27(k) and k - round_118 >= 1)'], valid: 'fact_21 |- not (m > term_225 and term_225 - round_118 >= 0 and not (Table_71[(1 + term_225 + drawn_87) mod 2^128] + -1 * Table_131[(1 + term_225 + drawn_87) mod 2^128] = 0))'}
      - {name: s523, rule: arithmetic, with: ['1', '1'], valid: 'round_118 + 1 <= term_225 |- round_118 <= term_225'}
      - {name: s524, rule: resolution, uses: [s521, s522, s523], valid: 'fact_26 |- fact_28'}
      - {name: s525, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and fact_29(k) and k - round_118 >= 1)'], valid: 'not (m + -1 * term_226 >= 1 and not (Known_71[(1 + term_226 + drawn_87) mod 2^128] + -1 * Known_131[(1 + term_226 + drawn_87) mod 2^128] = 0) and term_226 - round_118 >= 1) |- fact_30'}
      - {name: s526, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and k - round_118 >= 0 and fact_29(k))', 'witness[k](m + -1 * k >= 1 and fact_29(k) and k - round_118 >= 1)'], valid: 'fact_22 |- not (m > term_227 and term_227 - round_118 >= 0 and not (Known_71[(1 + term_227 + drawn_87) mod 2^128] + -1 * Known_131[(1 + term_227 + drawn_87) mod 2^128] = 0))'}
      - {name: s527, rule: arithmetic, with: ['1', '1'], valid: 'round_118 + 1 <= term_227 |- round_118 <= term_227'}
      - {name: s528, rule: resolution, uses: [s525, s526, s527], valid: 'fact_26 |- fact_30'}
      - {name: s529, rule: arithmetic, with: ['1', '1'], valid: 'term_161 + round_118 >= term_191 |- term_161 + round_118 + 1 >= term_191'}
      - {name: s530, rule: resolution, uses: [s529], valid: 'fact_25 |- term_161 + round_118 + 1 >= term_191'}
      - {name: s531, rule: instance, uses: [s518, s520, s496, s82, s524, s528, s82, s524, s528, s530], with: ['round_118', '1 + round_118', 'cipher@permutes_131', '0', 'cipher@x_131', '(drawn_87 + (round_118 + 1)) mod 2^128', 'cipher@y_131', '0', 'Table_131', 'Table_131', 'Known_131', 'Known_131', 'K_131', 'term_220', 'S_131', 'learn(S_131, term_220 xor term_221)', 'cipher@permutes_132', '1', 'cipher@x_132', '(drawn_87 + (round_118 + 1)) mod 2^128', 'cipher@y_132', '0', 'Used_132', 'Used_132', 'K_132', 'term_220'], valid: 'fact_25 |- partial_47(Known_131, [* := 0], Table_131, 1 + (round_118 + 1), 0, 0, (drawn_87 + (round_118 + 1)) mod 2^128, drawn_87, 0, term_220, learn(S_131, term_220 xor term_221), S_71, side, round_64 + 1) <= from_5(Known_131, Used_132, Table_131, 1 + (round_118 + 1), 1, 1, (drawn_87 + (round_118 + 1)) mod 2^128, drawn_87, 0, term_220, learn(S_131, term_220 xor term_221), S_71, side, round_64 + 1) + term_199 + 0'}
      - {name: s532, rule: congruence, uses: [s516, s517, s531], with: ['part_1 <= part_2 + term_199 + 0', 'part_1', 'term_222', 'term_209', 'part_2', 'term_223', 'term_210'], valid: 'fact_25 |- term_209 <= term_210 + term_199 + 0'}
      - {name: s533, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_191'], valid: 'fact_25 |- 1 * term_191 >= 0'}
      - {name: s534, rule: resolution, uses: [s500, s532, s533], valid: 'fact_25 |- term_209 <= term_213'}
      - {name: s535, rule: definition, with: ['term_218'], valid: 'Known[cipher@x] = 0 |- term_218 = term_216'}
      - {name: s536, rule: congruence, uses: [s512, s535], with: ['term_206 = middle_1', 'middle_1', 'term_218', 'term_216'], valid: 'Known[cipher@x] = 0 |- term_206 = term_216'}
      - {name: s537, rule: resolution, valid: 'fact_31 |- Known_131[(drawn_87 + (round_118 + 1)) mod 2^128] = 0'}
      - {name: s538, rule: instance, uses: [s536, s537], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_131', 'cipher@x', '(drawn_87 + (round_118 + 1)) mod 2^128', 'Known', 'Known_131', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_87', 'counter_mode@permutes', '0'], valid: 'fact_31 |- term_209 = term_228'}
      - {name: s539, rule: pt-sample, pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_215) = term_229'}
      - {name: s540, rule: preterm-call, uses: [s539, s501], with: ['term_216'], valid: '|- term_216 = term_229'}
      - {name: s541, rule: instance, uses: [s540], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_131', 'cipher@x', '(drawn_87 + (round_118 + 1)) mod 2^128', 'Known', 'Known_131', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_87', 'counter_mode@permutes', '0'], valid: '|- term_228 = term_230 / 2^128'}
      - {name: s542, rule: congruence, uses: [s538, s541], with: ['term_209 = part_1', 'part_1', 'term_228', '1/2^128 * term_230'], valid: 'fact_31 |- term_209 = 1/2^128 * term_230'}
      - {name: s543, rule: preterm-call, with: ['term_231'], valid: '|- 0 <= term_231 <= 1'}
      - {name: s544, rule: pt-call, uses: [s543], with: ['term_232'], pt: '|- pt[code_2](term_231) = term_232'}
      - {name: s545, rule: pt-assign, pt: '|- pt[Used[cipher@y] <- 1](term_214) = term_231'}
      - {name: s546, rule: pt-seq, uses: [s544, s545], pt: '|- pt[code_2; Used[cipher@y] <- 1](term_214) = term_232'}
      - {name: s547, rule: pt-skip, pt: '|- pt[skip](term_214) = term_214'}
      - {name: s548, rule: pt-if, uses: [s546, s547], pt: '|- pt[code_3](term_214) = term_233'}
      - {name: s549, rule: preterm-call, uses: [s548, s503], with: ['term_215'], valid: '|- term_215 = term_233'}
      - {name: s550, rule: definition, with: ['term_233'], valid: 'cipher@permutes != 1 |- term_233 = term_214'}
      - {name: s551, rule: congruence, uses: [s549, s550], with: ['term_215 = middle_1', 'middle_1', 'term_233', 'term_214'], valid: 'cipher@permutes != 1 |- term_215 = term_214'}
      - {name: s552, rule: instance, uses: [s551, s82], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_131', 'cipher@x', '(drawn_87 + (round_118 + 1)) mod 2^128', 'Known', 'Known_131', 'cipher@y', 'drawn_89', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_87', 'counter_mode@permutes', '0'], valid: 'fact_31 |- from_234([* := 0], Known_131, Table_131, 0, drawn_89, (drawn_87 + (round_118 + 1)) mod 2^128, round_118 + 1, 0, drawn_87, S_131, S_71, side, round_64 + 1) = term_235'}
      - {name: s553, rule: sum, uses: [s552], with: ['drawn_89', '0', '1', 'term_230', '-1', 'term_237'], valid: 'fact_31 |- term_230 = 1 * term_237'}
      - {name: s554, rule: congruence, uses: [s542, s553], with: ['term_209 = part_1', 'part_1', '1/2^128 * term_230', '1/2^128 * term_237'], valid: 'fact_31 |- term_209 = 1/2^128 * term_237'}
      - {name: s555, rule: instance, uses: [s207, s537], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_131', 'cipher@x', '(drawn_87 + (round_118 + 1)) mod 2^128', 'Known', 'Known_131', 'cipher@y', '0', 'cipher@permutes', '1', 'Used', 'Used_132', 'V', 'drawn_87', 'counter_mode@permutes', '1'], valid: 'fact_31 |- term_210 = term_238'}
      - {name: s556, rule: instance, uses: [s210], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_131', 'cipher@x', '(drawn_87 + (round_118 + 1)) mod 2^128', 'Known', 'Known_131', 'cipher@y', '0', 'cipher@permutes', '1', 'Used', 'Used_132', 'V', 'drawn_87', 'counter_mode@permutes', '1'], valid: '|- term_238 = term_239 / 2^128'}
      - {name: s557, rule: congruence, uses: [s555, s556], with: ['term_210 = part_1', 'part_1', 'term_238', '1/2^128 * term_239'], valid: 'fact_31 |- term_210 = 1/2^128 * term_239'}
      - {name: s558, rule: definition, with: ['term_114'], valid: 'cipher@permutes = 1 |- term_114 = term_113'}
      - {name: s559, rule: congruence, uses: [s219, s558], with: ['term_92 = middle_1', 'middle_1', 'term_114', 'term_113'], valid: 'cipher@permutes = 1 |- term_92 = term_113'}
      - {name: s560, rule: instance, uses: [s559, s82], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_131', 'cipher@x', '(drawn_87 + (round_118 + 1)) mod 2^128', 'Known', 'Known_131', 'cipher@y', 'drawn_90', 'cipher@permutes', '1', 'Used', 'Used_132', 'V', 'drawn_87', 'counter_mode@permutes', '1'], valid: 'fact_31 |- from_13(Used_132, Known_131, Table_131, 1, drawn_90, (drawn_87 + (round_118 + 1)) mod 2^128, round_118 + 1, 1, drawn_87, S_131, S_71, side, round_64 + 1) = from_15(Used_132, Known_131, Table_131, drawn_90, (drawn_87 + (round_118 + 1)) mod 2^128, round_118 + 1, 1, 1, drawn_87, S_131, S_71, side, round_64 + 1)'}
      - {name: s561, rule: sum, uses: [s560], with: ['drawn_90', '0', '1', 'term_239', '-1', 'term_240'], valid: 'fact_31 |- term_239 = 1 * term_240'}
      - {name: s562, rule: congruence, uses: [s557, s561], with: ['term_210 = part_1', 'part_1', '1/2^128 * term_239', '1/2^128 * term_240'], valid: 'fact_31 |- term_210 = 1/2^128 * term_240'}
      - {name: s563, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_241 + term_193 + 1 >= term_242, [Used_132[drawn_89] = 1] >= 1 |- term_243 >= term_242'}
      - {name: s564, rule: resolution, uses: [s563], valid: 'term_235 <= term_244 + term_199 + 1 and 1 <= term_245 |- term_235 <= term_244 + term_199 + term_245'}
      - {name: s565, rule: preterm-call, with: ['term_242'], valid: '|- term_242 <= 1'}
      - {name: s566, rule: preterm-call, with: ['term_241'], valid: '|- term_241 >= 0'}
      - {name: s567, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_242 <= 1, term_199 >= 0, term_241 >= 0 |- sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_241 + term_193 + 1 >= term_242'}
      - {name: s568, rule: resolution, uses: [s565, s566, s567], valid: 'term_199 >= 0 |- term_235 <= term_244 + term_199 + 1'}
      - {name: s569, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_64 + 1 .. q - 1](term_9(k)) >= 0, term_193 >= 0 |- term_199 >= 0'}
      - {name: s570, rule: resolution, uses: [s569], valid: 'term_190 >= 0 and 1 * term_193 >= 0 and 1 * term_161 >= 0 and term_190 >= 0 |- term_199 >= 0'}
      - {name: s571, rule: resolution, uses: [s10, s464], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_87 and drawn_87 <= 2^128 - 1 and round_118 >= 0 and m >= round_118 and fact_21 and fact_22 and m > round_118 and round_64 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s572, rule: sum-bound, uses: [s571, s448], with: ['index_1', '0', '1', 'sum[k = round_64 + 1 .. q - 1](term_14(k))'], valid: 'fact_24 and m > round_118 |- term_190 >= 0'}
      - {name: s573, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_161'], valid: 'fact_24 and m > round_118 |- 1 * term_161 >= 0'}
      - {name: s574, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 >= round_118 + 1, term_161 >= 0, round_118 >= 0 |- index_1 + term_161 >= 0'}
      - {name: s575, rule: resolution, uses: [s573, s574], valid: '(fact_24 and m > round_118) and round_118 + 1 <= index_1 <= m - 1 |- index_1 + term_161 >= 0'}
      - {name: s576, rule: sum-bound, uses: [s575, s496], with: ['index_1', '0', '1', 'sum[k = round_118 + 1 .. m - 1](1/2^128 * k + term_161 / 2^128)'], valid: 'fact_24 and m > round_118 |- 1 * term_193 >= 0'}
      - {name: s577, rule: resolution, uses: [s570, s572, s576, s573, s473], valid: 'fact_24 and m > round_118 |- term_199 >= 0'}
      - {name: s578, rule: resolution, uses: [s568, s577], valid: 'fact_32 and Used_132[drawn_89] = 1 |- term_235 <= term_244 + term_199 + 1'}
      - {name: s579, rule: resolution, valid: 'fact_32 and Used_132[drawn_89] = 1 |- 1 <= term_245'}
      - {name: s580, rule: resolution, uses: [s564, s578, s579], valid: 'fact_32 and Used_132[drawn_89] = 1 |- term_235 <= term_244 + term_199 + term_245'}
      - {name: s581, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_241 + term_193 >= term_242, [Used_132[drawn_89] = 1] >= 0 |- term_243 >= term_242'}
      - {name: s582, rule: resolution, uses: [s581], valid: 'term_235 <= term_244 + term_199 + 0 and 0 <= term_245 |- term_235 <= term_244 + term_199 + term_245'}
      - {name: s583, rule: preterm-call, with: ['term_113'], valid: '|- 0 <= term_113 <= 1'}
      - {name: s584, rule: pt-call, uses: [s583], with: ['term_246'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_113) = term_246'}
      - {name: s585, rule: pt-seq, uses: [s584, s214], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1); code_2](term_112) = term_246'}
      - {name: s586, rule: pt-skip, pt: '|- pt[skip](term_112) = term_112'}
      - {name: s587, rule: pt-if, uses: [s585, s586], pt: '|- pt[code_17](term_112) = term_247'}
      - {name: s588, rule: unfold, uses: [s587], pt: '|- pt[code_2](term_112) = term_247'}
      - {name: s589, rule: preterm-call, uses: [s588, s213], with: ['term_113'], valid: '|- term_113 = term_247'}
      - {name: s590, rule: definition, with: ['term_247'], valid: 'Used[cipher@y] != 1 |- term_247 = term_112'}
      - {name: s591, rule: congruence, uses: [s589, s590], with: ['term_113 = middle_1', 'middle_1', 'term_247', 'term_112'], valid: 'Used[cipher@y] != 1 |- term_113 = term_112'}
      - {name: s592, rule: resolution, valid: 'fact_32 and Used_132[drawn_89] != 1 |- Used_132[drawn_89] != 1'}
      - {name: s593, rule: instance, uses: [s591, s592], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_131', 'cipher@x', '(drawn_87 + (round_118 + 1)) mod 2^128', 'Known', 'Known_131', 'cipher@y', 'drawn_89', 'cipher@permutes', '1', 'Used', 'Used_132', 'V', 'drawn_87', 'counter_mode@permutes', '1'], valid: 'fact_32 and Used_132[drawn_89] != 1 |- term_244 = term_248'}
      - {name: s594, rule: resolution, uses: [s519], valid: 'fact_33 |- round_118 >= -1'}
      - {name: s595, rule: division, with: ['1 + drawn_87 + round_118', '2^128'], valid: '|- drawn_87 + round_118 + 1 = 2^128 * ((drawn_87 + round_118 + 1) div 2^128) + ((drawn_87 + round_118 + 1) mod 2^128)'}
      - {name: s596, rule: quantifier, with: ['forall k. not fact_34(k)'], valid: 'not (m + -1 * witness[k](not (not fact_34(k))) >= 1 and witness[k](not (not fact_34(k))) - round_118 >= 1 and not (Table_71[term_249] + -1 * ite(((drawn_87 + round_118 + 1) mod 2^128) + -1 * term_249 = 0, drawn_89, Table_131[term_249]) = 0)) |- fact_35'}
      - {name: s597, rule: division, with: ['1 + drawn_87 + term_251', '2^128'], valid: '|- drawn_87 + term_251 + 1 = 2^128 * ((drawn_87 + term_251 + 1) div 2^128) + ((drawn_87 + term_251 + 1) mod 2^128)'}
      - {name: s598, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1', '2^128'], valid: 'm <= 2^128, round_118 >= 0, drawn_87 + round_118 + 1 = term_252, m >= term_251 + 1, (drawn_87 + round_118 + 1) mod 2^128 = (drawn_87 + term_251 + 1) mod 2^128, drawn_87 + term_251 + 1 = term_253 |- (drawn_87 + round_118 + 1) div 2^128 >= (drawn_87 + term_251 + 1) div 2^128'}
      - {name: s599, rule: arithmetic, with: ['1', '1', '1', '-1', '2^128'], valid: '(drawn_87 + round_118 + 1) mod 2^128 = (drawn_87 + term_251 + 1) mod 2^128, drawn_87 + round_118 + 1 = term_252, round_118 + 1 <= term_251, drawn_87 + term_251 + 1 = term_253 |- (drawn_87 + round_118 + 1) div 2^128 + 1 <= (drawn_87 + term_251 + 1) div 2^128'}
      - {name: s600, rule: resolution, uses: [s598, s599], valid: 'round_118 >= 0, drawn_87 + round_118 + 1 = term_252, m > term_251, drawn_87 + term_251 + 1 = term_253, (drawn_87 + round_118 + 1) mod 2^128 = (drawn_87 + term_251 + 1) mod 2^128 |- m >= 2^128 + 1, round_118 >= term_251'}
      - {name: s601, rule: definition, with: ['term_255'], valid: '(drawn_87 + round_118 + 1) mod 2^128 != (drawn_87 + term_251 + 1) mod 2^128 |- term_255 = term_254'}
      - {name: s602, rule: arithmetic, with: ['1', '1'], valid: 'round_118 + 1 <= term_251 |- round_118 <= term_251'}
      - {name: s603, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and k - round_118 >= 0 and fact_27(k))', 'witness[k](fact_34(k))'], valid: 'fact_21 |- not (m > term_251 and term_251 - round_118 >= 0 and not (Table_71[(1 + term_251 + drawn_87) mod 2^128] + -1 * Table_131[(1 + term_251 + drawn_87) mod 2^128] = 0))'}
      - {name: s604, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_254 = term_255, term_256 = term_254 |- term_256 >= term_255'}
      - {name: s605, rule: trichotomy, with: ['term_256 - term_255', '0'], valid: '|- term_256 - term_255 < 0, term_256 = term_255, term_256 - term_255 > 0'}
      - {name: s606, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_254 = term_255, term_256 = term_254 |- term_256 <= term_255'}
      - {name: s607, rule: resolution, uses: [s10, s595, s596, s597, s600, s601, s602, s603, s604, s605, s606], valid: 'fact_33 |- fact_35'}
      - {name: s608, rule: quantifier, with: ['forall k. not fact_36(k)'], valid: 'not (m + -1 * witness[k](not (not fact_36(k))) >= 1 and witness[k](not (not fact_36(k))) - round_118 >= 1 and not (Known_71[term_257] + -1 * ite(((drawn_87 + round_118 + 1) mod 2^128) + -1 * term_257 = 0, 1, Known_131[term_257]) = 0)) |- fact_37'}
      - {name: s609, rule: division, with: ['1 + drawn_87 + term_259', '2^128'], valid: '|- drawn_87 + term_259 + 1 = 2^128 * ((drawn_87 + term_259 + 1) div 2^128) + ((drawn_87 + term_259 + 1) mod 2^128)'}
      - {name: s610, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1', '2^128'], valid: 'm <= 2^128, round_118 >= 0, drawn_87 + round_118 + 1 = term_252, m >= term_259 + 1, (drawn_87 + round_118 + 1) mod 2^128 = (drawn_87 + term_259 + 1) mod 2^128, drawn_87 + term_259 + 1 = term_260 |- (drawn_87 + round_118 + 1) div 2^128 >= (drawn_87 + term_259 + 1) div 2^128'}
      - {name: s611, rule: arithmetic, with: ['1', '1', '1', '-1', '2^128'], valid: '(drawn_87 + round_118 + 1) mod 2^128 = (drawn_87 + term_259 + 1) mod 2^128, drawn_87 + round_118 + 1 = term_252, round_118 + 1 <= term_259, drawn_87 + term_259 + 1 = term_260 |- (drawn_87 + round_118 + 1) div 2^128 + 1 <= (drawn_87 + term_259 + 1) div 2^128'}
      - {name: s612, rule: resolution, uses: [s610, s611], valid: 'round_118 >= 0, drawn_87 + round_118 + 1 = term_252, m > term_259, drawn_87 + term_259 + 1 = term_260, (drawn_87 + round_118 + 1) mod 2^128 = (drawn_87 + term_259 + 1) mod 2^128 |- m >= 2^128 + 1, round_118 >= term_259'}
      - {name: s613, rule: definition, with: ['term_262'], valid: '(drawn_87 + round_118 + 1) mod 2^128 != (drawn_87 + term_259 + 1) mod 2^128 |- term_262 = term_261'}
      - {name: s614, rule: arithmetic, with: ['1', '1'], valid: 'round_118 + 1 <= term_259 |- round_118 <= term_259'}
      - {name: s615, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and k - round_118 >= 0 and fact_29(k))', 'witness[k](fact_36(k))'], valid: 'fact_22 |- not (m > term_259 and term_259 - round_118 >= 0 and not (Known_71[(1 + term_259 + drawn_87) mod 2^128] + -1 * Known_131[(1 + term_259 + drawn_87) mod 2^128] = 0))'}
      - {name: s616, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_261 = term_262, term_263 = term_261 |- term_263 >= term_262'}
      - {name: s617, rule: trichotomy, with: ['term_263 - term_262', '0'], valid: '|- term_263 - term_262 < 0, term_263 = term_262, term_263 - term_262 > 0'}
      - {name: s618, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_261 = term_262, term_263 = term_261 |- term_263 <= term_262'}
      - {name: s619, rule: resolution, uses: [s10, s595, s608, s609, s612, s613, s614, s615, s616, s617, s618], valid: 'fact_33 |- fact_37'}
      - {name: s620, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[drawn_89 >= 0] <= 1, [drawn_89 >= 2^128] >= 0, term_191 + [drawn_89 >= 0] >= term_264 + [drawn_89 >= 2^128] |- term_191 + 1 >= term_264'}
      - {name: s621, rule: resolution, uses: [s620], valid: '1 * term_191 - term_264 >= [2^128 <= drawn_89] - [0 <= drawn_89] |- 1 + (1 * term_191 - term_264) >= 0'}
      - {name: s622, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_89] <= 0, [term_265 = 1] <= 0, [Used_132[index_1] = 1] >= 0, [index_1 >= drawn_89] >= 0 |- term_266 <= term_267'}
      - {name: s623, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= drawn_89 |- index_1 <= drawn_89'}
      - {name: s624, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_89] <= 1, [term_265 = 1] <= 0, [Used_132[index_1] = 1] >= 0, [index_1 >= drawn_89] >= 1 |- term_266 <= term_267'}
      - {name: s625, rule: resolution, uses: [s622, s623, s624], valid: 'term_266 > term_267 |- term_265 = 1'}
      - {name: s626, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[term_265 = 1] <= 1, [Used_132[index_1] = 1] >= 0, [index_1 >= drawn_89] >= 1, [index_1 > drawn_89] <= 0 |- term_266 <= term_267'}
      - {name: s627, rule: arithmetic, with: ['-1', '1'], valid: 'index_1 = drawn_89 |- index_1 <= drawn_89'}
      - {name: s628, rule: arithmetic, with: ['1', '1'], valid: 'index_1 = drawn_89 |- index_1 >= drawn_89'}
      - {name: s629, rule: resolution, uses: [s626, s627, s628], valid: 'term_266 > term_267, index_1 = drawn_89 |-'}
      - {name: s630, rule: definition, with: ['term_265'], valid: 'index_1 != drawn_89 |- term_265 = Used_132[index_1]'}
      - {name: s631, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_265 = 1, Used_132[index_1] = term_265 |- Used_132[index_1] >= 1'}
      - {name: s632, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_89] <= 1, [term_265 = 1] <= 1, [Used_132[index_1] = 1] >= 1, [index_1 >= drawn_89] >= 1 |- term_266 <= term_267'}
      - {name: s633, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_89] <= 0, [term_265 = 1] <= 1, [Used_132[index_1] = 1] >= 1, [index_1 >= drawn_89] >= 0 |- term_266 <= term_267'}
      - {name: s634, rule: resolution, uses: [s632, s623, s633], valid: 'term_266 > term_267, Used_132[index_1] = 1 |-'}
      - {name: s635, rule: trichotomy, with: ['Used_132[index_1]', '1'], valid: '|- Used_132[index_1] < 1, Used_132[index_1] = 1, Used_132[index_1] > 1'}
      - {name: s636, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_265 = 1, Used_132[index_1] = term_265 |- Used_132[index_1] <= 1'}
      - {name: s637, rule: resolution, uses: [s625, s629, s630, s631, s634, s635, s636], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_87 and drawn_87 <= 2^128 - 1 and round_118 >= 0 and m >= round_118 and fact_21 and fact_22 and m > round_118 and term_219 = 0 and 0 <= drawn_89 and drawn_89 <= 2^128 - 1 and Used_132[drawn_89] != 1 and 0 <= index_1 and index_1 <= 2^128 - 1 |- term_266 <= term_267'}
      - {name: s638, rule: sum-bound, uses: [s637, s82], with: ['index_1', '[index_1 <= drawn_89]', '1', 'term_191', '-1', 'sum[k = 0 .. 2^128 - 1]([ite(k - drawn_89 = 0, 1, Used_132[k]) = 1])'], valid: 'fact_32 and Used_132[drawn_89] != 1 |- 1 * term_191 - term_264 >= [2^128 <= drawn_89] - [0 <= drawn_89]'}
      - {name: s639, rule: resolution, uses: [s621, s638], valid: 'fact_32 and Used_132[drawn_89] != 1 |- 1 + (1 * term_191 - term_264) >= 0'}
      - {name: s640, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_161 + round_118 >= term_191, term_191 + 1 >= term_264 |- term_161 + round_118 + 1 >= term_264'}
      - {name: s641, rule: resolution, uses: [s639, s640], valid: 'fact_32 and Used_132[drawn_89] != 1 |- term_161 + round_118 + 1 >= term_264'}
      - {name: s642, rule: instance, uses: [s518, s594, s496, s82, s607, s619, s82, s607, s619, s641], with: ['round_118', '1 + round_118', 'cipher@permutes_131', '0', 'cipher@x_131', '(drawn_87 + (round_118 + 1)) mod 2^128', 'cipher@y_131', 'drawn_89', 'Table_131', 'Table_131[(drawn_87 + (round_118 + 1)) mod 2^128 := drawn_89]', 'Known_131', 'Known_131[(drawn_87 + (round_118 + 1)) mod 2^128 := 1]', 'K_131', 'term_234', 'S_131', 'learn(S_131, term_234 xor term_221)', 'cipher@permutes_132', '1', 'cipher@x_132', '(drawn_87 + (round_118 + 1)) mod 2^128', 'cipher@y_132', 'drawn_89', 'Used_132', 'Used_132[drawn_89 := 1]', 'K_132', 'term_234'], valid: 'fact_32 and Used_132[drawn_89] != 1 |- partial_47(Known_131[(drawn_87 + (round_118 + 1)) mod 2^128 := 1], [* := 0], Table_131[(drawn_87 + (round_118 + 1)) mod 2^128 := drawn_89], 1 + (round_118 + 1), 0, 0, (drawn_87 + (round_118 + 1)) mod 2^128, drawn_87, drawn_89, term_234, learn(S_131, term_234 xor term_221), S_71, side, round_64 + 1) <= from_5(Known_131[(drawn_87 + (round_118 + 1)) mod 2^128 := 1], Used_132[drawn_89 := 1], Table_131[(drawn_87 + (round_118 + 1)) mod 2^128 := drawn_89], 1 + (round_118 + 1), 1, 1, (drawn_87 + (round_118 + 1)) mod 2^128, drawn_87, drawn_89, term_234, learn(S_131, term_234 xor term_221), S_71, side, round_64 + 1) + term_199 + 0'}
      - {name: s643, rule: congruence, uses: [s593, s642], with: ['term_235 <= part_2 + term_199 + 0', 'part_2', 'term_248', 'term_244'], valid: 'fact_32 and Used_132[drawn_89] != 1 |- term_235 <= term_244 + term_199 + 0'}
      - {name: s644, rule: resolution, valid: '|- 0 <= term_245'}
      - {name: s645, rule: resolution, uses: [s644], valid: 'fact_32 and Used_132[drawn_89] != 1 |- 0 <= term_245'}
      - {name: s646, rule: resolution, uses: [s582, s643, s645], valid: 'fact_32 and Used_132[drawn_89] != 1 |- term_235 <= term_244 + term_199 + term_245'}
      - {name: s647, rule: resolution, uses: [s580, s646], valid: 'fact_32 |- term_235 <= term_244 + term_199 + term_245'}
      - {name: s648, rule: sum-bound, uses: [s647], with: ['drawn_89', '-(term_199 * drawn_89)', '-1', 'term_237', '1', 'term_240', '1', 'term_191'], valid: 'fact_31 |- (-1 * term_237 + 1 * term_240 + 1 * term_191) + 2^128 * term_199 >= 0'}
      - {name: s649, rule: congruence, uses: [s554, s562, s648], with: ['part_1 <= part_2 + term_199 + term_191 / 2^128', 'part_1', '1/2^128 * term_237', 'term_209', 'part_2', '1/2^128 * term_240', 'term_210'], valid: 'fact_31 |- term_209 <= term_213'}
      - {name: s650, rule: resolution, uses: [s534, s649], valid: 'fact_24 and m > round_118 |- term_209 <= term_213'}
      - {name: s651, rule: congruence, uses: [s498, s650], with: ['term_209 <= part_2 + term_199 + term_191 / 2^128', 'part_2', 'term_210', 'term_186'], valid: 'fact_24 and m > round_118 |- term_209 <= term_200'}
      - {name: s652, rule: congruence, uses: [s497, s651], with: ['part_1 <= term_200', 'part_1', 'term_209', 'term_198'], valid: 'fact_24 and m > round_118 |- term_198 <= term_200'}
      - {name: s653, rule: range, uses: [s496], with: ['term_192', 'round_118'], valid: 'fact_24 and m > round_118 |- term_187 = term_268 + term_193'}
      - {name: s654, rule: range, with: ['sum[k = round_118 .. round_118](1/2^128 * k + term_161 / 2^128)', 'round_118'], valid: 'fact_24 and m > round_118 |- term_268 = round_118 / 2^128 + term_161 / 2^128'}
      - {name: s655, rule: arithmetic, with: ['1', '1/2^128', '-1/2^128', '1/2^128'], valid: 'term_187 = term_193 + term_268, term_161 + round_118 >= term_191, term_161 + round_118 = 2^128 * term_268 |- term_191 + 2^128 * term_193 <= 2^128 * term_187'}
      - {name: s656, rule: resolution, uses: [s653, s654, s655], valid: 'fact_24 and m > round_118 |- term_199 + term_191 / 2^128 <= term_188'}
      - {name: s657, rule: resolution, uses: [s477, s652, s656], valid: 'fact_24 and m > round_118 |- term_198 <= term_186 + term_188 + 0'}
      - {name: s658, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_196 = ite(m > round_118, term_195, term_196), term_187 >= 0, sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_186 >= term_196 |- term_189 >= ite(m > round_118, term_195, term_196)'}
      - {name: s659, rule: resolution, uses: [s658], valid: 'term_197 <= term_186 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + 0 and 1 * term_187 >= 0 and term_198 = term_197 |- term_198 <= term_186 + term_188 + 0'}
      - {name: s660, rule: resolution, valid: 'fact_24 and m <= round_118 |- not (round_118 + 1 <= m)'}
      - {name: s661, rule: instance, uses: [s323, s660], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'K', 'K_132', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_131', 'cipher@x', 'cipher@x_132', 'Known', 'Known_131', 'cipher@y', 'cipher@y_132', 'cipher@permutes', 'cipher@permutes_132', 'Used', 'Used_132', 'V', 'drawn_87', 'counter_mode@permutes', '1'], valid: 'fact_24 and m <= round_118 |- term_186 = term_269'}
      - {name: s662, rule: approximant, uses: [s428], with: ['term_164'], valid: 'fact_20 |- partial_45(Known_71, [* := 0], Table_71, round_64 + 1, Before_11, S_71, V_11, J_71, cipher@permutes_71, 0, cipher@x_71, cipher@y_71, K_71, side) <= term_160'}
      - {name: s663, rule: arithmetic, with: ['1', '1'], valid: 'round_64 >= 0 |- round_64 >= -1'}
      - {name: s664, rule: resolution, uses: [s663], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_87 and drawn_87 <= 2^128 - 1 and round_118 >= 0 and m >= round_118 and fact_21 and fact_22 and m <= round_118 |- round_64 >= -1'}
      - {name: s665, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_161 + round_118 >= term_191, term_161 <= m * round_64, m >= round_118 |- m + m * round_64 >= term_191'}
      - {name: s666, rule: resolution, uses: [s665], valid: 'fact_24 and m <= round_118 |- m + m * round_64 >= term_191'}
      - {name: s667, rule: instance, uses: [s662, s664, s448, s82, s82, s666], with: ['round_64', '1 + round_64', 'Before_11', 'S_71', 'V_11', 'drawn_87', 'S_71', 'S_131', 'J_71', '1 + round_118', 'cipher@permutes_71', 'cipher@permutes_131', 'cipher@x_71', 'cipher@x_131', 'cipher@y_71', 'cipher@y_131', 'Table_71', 'Table_131', 'Known_71', 'Known_131', 'K_71', 'K_131', 'Before_12', 'S_71', 'V_12', 'drawn_87', 'J_72', '1 + round_118', 'cipher@permutes_72', 'cipher@permutes_132', 'cipher@x_72', 'cipher@x_132', 'cipher@y_72', 'cipher@y_132', 'Used_72', 'Used_132', 'K_72', 'K_132'], valid: 'fact_24 and m <= round_118 |- partial_45(Known_131, [* := 0], Table_131, 1 + (round_64 + 1), S_71, S_131, drawn_87, round_118 + 1, cipher@permutes_131, 0, cipher@x_131, cipher@y_131, K_131, side) <= from_1(Known_131, Used_132, Table_131, 1 + (round_64 + 1), S_71, S_131, drawn_87, round_118 + 1, cipher@permutes_132, 1, cipher@x_132, cipher@y_132, K_132, side) + sum[k = round_64 + 1 .. q - 1](term_9(k)) + 0'}
      - {name: s668, rule: congruence, uses: [s661, s667], with: ['term_197 <= part_2 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + 0', 'part_2', 'term_269', 'term_186'], valid: 'fact_24 and m <= round_118 |- term_197 <= term_186 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + 0'}
      - {name: s669, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_161'], valid: 'fact_24 and m <= round_118 |- 1 * term_161 >= 0'}
      - {name: s670, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'index_1 >= round_118, m >= 1, term_161 >= 0, m <= round_118 |- index_1 + term_161 >= 0'}
      - {name: s671, rule: resolution, uses: [s10, s669, s670], valid: '(fact_24 and m <= round_118) and round_118 <= index_1 <= m - 1 |- index_1 + term_161 >= 0'}
      - {name: s672, rule: sum-bound, uses: [s671, s470], with: ['index_1', '0', '1', 'term_192'], valid: 'fact_24 and m <= round_118 |- 1 * term_187 >= 0'}
      - {name: s673, rule: definition, with: ['ite(J <= m, term_201, term_172)'], valid: 'not (J <= m) |- ite(J <= m, term_201, term_172) = term_172'}
      - {name: s674, rule: instance, uses: [s673, s660], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'K', 'K_131', 'Before', 'S_71', 'counter_mode@which', 'side', 'Table', 'Table_131', 'cipher@x', 'cipher@x_131', 'Known', 'Known_131', 'cipher@y', 'cipher@y_131', 'cipher@permutes', 'cipher@permutes_131', 'Used', '[* := 0]', 'V', 'drawn_87', 'counter_mode@permutes', '0'], valid: 'fact_24 and m <= round_118 |- term_198 = term_197'}
      - {name: s675, rule: resolution, uses: [s659, s668, s672, s674], valid: 'fact_24 and m <= round_118 |- term_198 <= term_186 + term_188 + 0'}
      - {name: s676, rule: fixpoint, uses: [s437, s475, s657, s675], with: ['term_194', 'term_201'], valid: 'fact_24 |- from_225(Known_131, [* := 0], Table_131, round_118 + 1, cipher@permutes_131, 0, cipher@x_131, drawn_87, cipher@y_131, K_131, S_131, S_71, side, round_64 + 1) <= term_186 + term_188 + 0'}
      - {name: s677, rule: resolution, uses: [s10, s341], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 |- m >= 0'}
      - {name: s678, rule: instance, uses: [s676, s82, s677, s82, s82, s82, s82, s82, s82, s82], with: ['round_118', '0', 'cipher@permutes_131', 'cipher@permutes_71', 'cipher@x_131', 'cipher@x_71', 'cipher@y_131', 'cipher@y_71', 'Table_131', 'Table_71', 'Known_131', 'Known_71', 'K_131', 'K_71', 'S_131', 'learn(S_71, drawn_87)', 'cipher@permutes_132', 'cipher@permutes_72', 'cipher@x_132', 'cipher@x_72', 'cipher@y_132', 'cipher@y_72', 'Used_132', 'Used_72', 'K_132', 'K_72'], valid: 'fact_23 |- term_185 <= term_184 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_183'}
      - {name: s679, rule: sum, uses: [s344], with: ['index_1', '0', '1', 'sum[k = 0 .. m - 1](1/2^128 * k + count_4 / 2^128)', '-1/2^128', 'sum[k = 0 .. m - 1](k)', '-1/2^128 * count_4', 'sum[k = 0 .. m - 1](1)'], valid: 'fact_23 |- term_270 = term_271'}
      - {name: s680, rule: sum, uses: [s677], with: ['index_1', 'term_150', '1', 'sum[k = 0 .. m - 1](k)'], valid: 'fact_23 |- sum[k = 0 .. m - 1](k) = m * m / 2 - m / 2'}
      - {name: s681, rule: resolution, uses: [s10], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_87 and drawn_87 <= 2^128 - 1 |- m >= 1'}
      - {name: s682, rule: congruence, uses: [s680, s681], with: ['part_1 / 2^128 + ite(part_4 = 1, m, 0) * count_4 / 2^128', 'part_1', 'sum[k = 0 .. m - 1](k)', '-(m / 2) + m * m / 2', 'part_4', '[m >= 1]', '1'], valid: 'fact_23 |- term_271 = m * m / 2^129 + m * count_4 / 2^128 - m / 2^129'}
      - {name: s683, rule: congruence, uses: [s679, s682], with: ['term_270 = part_1', 'part_1', 'term_271', '-(m / 2^129) + m * m / 2^129 + m * count_4 / 2^128'], valid: 'fact_23 |- term_270 = m * m / 2^129 + m * count_4 / 2^128 - m / 2^129'}
      - {name: s684, rule: instance, uses: [s683], with: ['count_4', 'term_161'], valid: 'fact_23 |- term_183 = term_168'}
      - {name: s685, rule: resolution, uses: [s456, s678, s684], valid: 'fact_23 |- term_185 <= term_184 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_168'}
      - {name: s686, rule: sum-bound, uses: [s685], with: ['drawn_87', '-(term_170 * drawn_87)', '-1', 'term_181', '1', 'term_182'], valid: 'fact_20 and q > round_64 |- (-term_181 + 1 * term_182) + 2^128 * term_170 >= 0'}
      - {name: s687, rule: congruence, uses: [s453, s454, s686], with: ['part_1 <= part_2 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_168', 'part_1', '1/2^128 * term_181', 'term_178', 'part_2', '1/2^128 * term_182', 'term_179'], valid: 'fact_20 and q > round_64 |- term_178 <= term_179 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_168'}
      - {name: s688, rule: congruence, uses: [s450, s687], with: ['term_178 <= part_2 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_168', 'part_2', 'term_179', 'term_158'], valid: 'fact_20 and q > round_64 |- term_178 <= term_169'}
      - {name: s689, rule: congruence, uses: [s449, s688], with: ['part_1 <= term_169', 'part_1', 'term_178', 'term_167'], valid: 'fact_20 and q > round_64 |- term_167 <= term_169'}
      - {name: s690, rule: range, with: ['sum[k = round_64 .. round_64](term_14(k))', 'round_64'], valid: 'fact_20 and q > round_64 |- sum[k = round_64 .. round_64](term_9(k)) = m * m / 2^129 + m * m * round_64 / 2^128 - m / 2^129'}
      - {name: s691, rule: range, uses: [s448], with: ['sum[k = round_64 .. q - 1](term_14(k))', 'round_64'], valid: 'fact_20 and q > round_64 |- sum[k = round_64 .. q - 1](term_9(k)) = sum[k = round_64 .. round_64](term_9(k)) + sum[k = round_64 + 1 .. q - 1](term_9(k))'}
      - {name: s692, rule: product, with: ['-1 + m', '-term_161 + m * round_64'], valid: 'm >= 1, m * round_64 >= term_161 |- (m - 1) * (m * round_64 - term_161) >= 0'}
      - {name: s693, rule: arithmetic, with: ['1', '1/2', '1/2', '2^128', '1'], valid: 'm * round_64 >= term_161, m * m + 2 * m * term_161 + term_163 > term_162, m + 2^129 * sum[k = round_64 .. round_64](term_9(k)) = m * m + 2 * m * m * round_64, sum[k = round_64 .. q - 1](term_9(k)) = sum[k = round_64 + 1 .. q - 1](term_9(k)) + sum[k = round_64 .. round_64](term_9(k)), (m - 1) * (m * round_64 - term_161) >= 0 |-'}
      - {name: s694, rule: resolution, uses: [s692, s693], valid: 'm * round_64 >= term_161, m * m + 2 * m * term_161 + term_163 > term_162, m + 2^129 * sum[k = round_64 .. round_64](term_9(k)) = m * m + 2 * m * m * round_64, sum[k = round_64 .. q - 1](term_9(k)) = sum[k = round_64 + 1 .. q - 1](term_9(k)) + sum[k = round_64 .. round_64](term_9(k)), m >= 1 |-'}
      - {name: s695, rule: resolution, uses: [s690, s691, s10, s694], valid: 'fact_20 and q > round_64 |- term_170 <= sum[k = round_64 .. q - 1](term_9(k))'}
      - {name: s696, rule: resolution, uses: [s430, s689, s695], valid: 'fact_20 and q > round_64 |- term_167 <= term_160'}
      - {name: s697, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[output(S_71) = 1] <= term_158, sum[k = round_64 .. q - 1](term_9(k)) >= 0, [output(S_71) = 1] = term_166 |- term_159 >= term_166'}
      - {name: s698, rule: resolution, uses: [s697], valid: '[output(S_71) = 1] <= term_158 + 0 + 0 and 1 * sum[k = round_64 .. q - 1](term_9(k)) >= 0 and term_167 = [output(S_71) = 1] |- term_167 <= term_160'}
      - {name: s699, rule: resolution, valid: 'fact_38 |- not (round_64 + 1 <= q)'}
      - {name: s700, rule: instance, uses: [s366, s699], with: ['S', 'S_71', 'I', '1 + round_64', 'J', 'J_72', 'K', 'K_72', 'Before', 'Before_12', 'counter_mode@which', 'side', 'Table', 'Table_71', 'cipher@x', 'cipher@x_72', 'Known', 'Known_71', 'cipher@y', 'cipher@y_72', 'cipher@permutes', 'cipher@permutes_72', 'Used', 'Used_72', 'V', 'V_12', 'counter_mode@permutes', '1'], valid: 'fact_38 |- term_158 = [output(S_71) = 1]'}
      - {name: s701, rule: congruence, uses: [s700, s82], with: ['[output(S_71) = 1] <= part_2 + 0 + 0', 'part_2', '[output(S_71) = 1]', 'term_158'], valid: 'fact_38 |- [output(S_71) = 1] <= term_158 + 0 + 0'}
      - {name: s702, rule: arithmetic, with: ['1', '1', '1'], valid: 'q >= index_1 + 1, q <= round_64 |- index_1 + 1 <= round_64'}
      - {name: s703, rule: resolution, uses: [s702], valid: 'round_64 >= 0 and q >= round_64 and q <= round_64 and round_64 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s704, rule: sum-bound, uses: [s703, s426], with: ['index_1', '0', '1', 'sum[k = round_64 .. q - 1](term_14(k))'], valid: 'fact_20 and q <= round_64 |- 1 * sum[k = round_64 .. q - 1](term_9(k)) >= 0'}
      - {name: s705, rule: definition, with: ['ite(I <= q, term_171, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_171, [says_one]) = [says_one]'}
      - {name: s706, rule: resolution, valid: 'fact_20 and q <= round_64 |- not (round_64 + 1 <= q)'}
      - {name: s707, rule: instance, uses: [s705, s706], with: ['S', 'S_71', 'I', '1 + round_64', 'J', 'J_71', 'K', 'K_71', 'Before', 'Before_11', 'counter_mode@which', 'side', 'Table', 'Table_71', 'cipher@x', 'cipher@x_71', 'Known', 'Known_71', 'cipher@y', 'cipher@y_71', 'cipher@permutes', 'cipher@permutes_71', 'Used', '[* := 0]', 'V', 'V_11', 'counter_mode@permutes', '0'], valid: 'fact_20 and q <= round_64 |- term_167 = [output(S_71) = 1]'}
      - {name: s708, rule: resolution, uses: [s698, s701, s704, s707], valid: 'fact_20 and q <= round_64 |- term_167 <= term_160'}
      - {name: s709, rule: fixpoint, uses: [s6, s428, s696, s708], with: ['term_164', 'term_171'], valid: 'fact_20 |- from_1(Known_71, [* := 0], Table_71, round_64 + 1, Before_11, S_71, V_11, J_71, cipher@permutes_71, 0, cipher@x_71, cipher@y_71, K_71, side) <= term_160'}
      - {name: s710, rule: instance, uses: [s709, s82, s378, s82, s82, s82], with: ['round_64', '0', 'Before_11', 'Before', 'V_11', 'V', 'S_71', 'S', 'J_71', 'J', 'cipher@permutes_71', 'cipher@permutes', 'cipher@x_71', 'cipher@x', 'cipher@y_71', 'cipher@y', 'Table_71', 'Table', 'Known_71', '[* := 0]', 'K_71', 'K', 'Before_12', 'Before', 'V_12', 'V', 'J_72', 'J', 'cipher@permutes_72', 'cipher@permutes', 'cipher@x_72', 'cipher@x', 'cipher@y_72', 'cipher@y', 'Used_72', '[* := 0]', 'K_72', 'K'], valid: '|- term_4 <= term_6 + 0 + sum[k = 0 .. q - 1](term_9(k))'}
      - {name: s711, rule: resolution, uses: [s417, s710, s390], valid: '|- term_4 <= term_6 + 0 + term_8'}
      - {name: s712, rule: resolution, uses: [s415, s711, s392, s406, s403], valid: '|- term_5 <= term_7 + 0 + 0 + term_8'}
      - {name: s713, rule: expectation-bound, uses: [s712], with: ['true', '-1', 'term_3', 'term_152', 'P(true)', '1', 'term_2'], valid: '|- term_2 + q * q * m * m * P(true) / 2^129 - term_3 - q * m * P(true) / 2^129 >= 0'}
      - {name: s714, rule: arithmetic, with: ['1', 'q * m - q * q * m * m', '1'], valid: '2^129 * term_2 + q * q * m * m * P(true) >= 2^129 * term_3 + q * m * P(true), P(true) = 1, q * m + 2^129 * term_3 > 2^129 * term_2 + q * q * m * m |-'}
      - {name: s715, rule: resolution, uses: [s713, s714], valid: 'P(true) = 1 |- -(term_2 - term_3) <= switching_loss'}
      - {name: s716, rule: arithmetic, with: ['-1', '1/2^129', '1/2^129'], valid: 'term_2 + term_157 = term_3, q * m + 2^129 * term_3 <= 2^129 * term_2 + q * q * m * m |- q * m + 2^129 * term_157 <= q * q * m * m'}
      - {name: s717, rule: resolution, uses: [s410, s411, s412, s413, s715, s716], valid: 'true and P(true) = 1 |- abs(term_2 - term_3) <= switching_loss'}
      - {name: s718, rule: resolution, uses: [s717], valid: 'P(true) = 1 |- abs(term_2 - term_3) <= switching_loss'}
      - {name: s719, rule: CONS, uses: [s1, s718], PHL: '{ P(true) = 1 } skip { abs(term_2 - term_3) <= switching_loss }'}
  # needs phl-certificate/2 for the rule 'preterm-call'
  - name: counter_mode_is_noise
    witness:
      parameters: {q: '0', m: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical round_5, V_6, S_5, J_6, C_3, index_1, Before_3, V_5, J_5, cipher@permutes_3;
      logical cipher@x_3, cipher@y_3, K_3, index_2, part_2, part_3, part_5, round_41, C_23, S_45;
      logical drawn_18, cipher@permutes_23, cipher@x_23, cipher@y_23, K_23, drawn_20, drawn_21, round_46, Before_6, S_51;
      logical V_12, J_52, cipher@permutes_26, cipher@x_26, cipher@y_26, K_26, V_11, J_51, C_26, round_82;
      logical cipher@permutes_46, cipher@x_46, drawn_39, cipher@y_46, K_46, S_91, C_46, drawn_41, drawn_42;
      real middle_1, part_1, part_4;
      array Known_3, Table_3, Table_23, Known_23, Known_26, Table_26, Known_46, Table_46;
      program code_1 { cipher@permutes <- counter_mode@permutes }
      program code_2 { while Used[cipher@y] = 1 do { cipher@y <-$ uniform(0, 2^128 - 1) } }
      program code_3 { if cipher@permutes = 1 then { code_2; Used[cipher@y] <- 1 } }
      program code_4 { Table[cipher@x] <- cipher@y; Known[cipher@x] <- 1 }
      program code_5 { cipher@y <-$ uniform(0, 2^128 - 1); code_3; code_4 }
      program code_6 { if Known[cipher@x] = 0 then { code_5 } }
      def term_1 = block(Before, counter_mode@which, J) mod 2^128;
      program code_7 { code_6; K <- Table[cipher@x]; S <- learn(S, K xor term_1); J <- J + 1 }
      program code_8 { code_1; cipher@x <- (V + J) mod 2^128; cipher@y <- 0; code_7 }
      program code_9 { S <- learn(S, V); J <- 1; while J <= m do { code_8 }; I <- I + 1 }
      program code_10 { Before <- S; V <-$ uniform(0, 2^128 - 1); code_9 }
      program code_11 { counter_mode@which <- side; Known[*] <- 0; Used[*] <- 0; I <- 1; while I <= q do { code_10 } }
      def term_2 = pt[counter_mode@permutes <- 0; code_11](P(says_one));
      program code_12 { C <-$ uniform(0, 2^128 - 1); S <- learn(S, C); J <- J + 1 }
      program code_13 { S <- learn(S, V); J <- 1; while J <= m do { code_12 }; I <- I + 1 }
      program code_14 { while I <= q do { V <-$ uniform(0, 2^128 - 1); code_13 } }
      preterm from_2(I, V, S, J, C) = pt[code_14]([says_one]);
      preterm from_1(Known, Used, Table, I, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which) = pt[while I <= q do { code_10 }]([says_one]);
      def term_3 = from_1([* := 0], [* := 0], Table, 1, Before, S, V, J, cipher@permutes, 0, cipher@x, cipher@y, K, side);
      def term_4 = pt[counter_mode@permutes <- 0; code_11]([says_one]);
      def term_5 = q * q * m * m / 2^129 - q * m * m / 2^129;
      def term_6 = from_2(round_5 + 1, V_6, S_5, J_6, C_3);
      def term_7 = sum[k = round_5 .. q - 1](m * m * k / 2^128);
      def term_8 = sum[k = 0 .. 2^128 - 1](1 - [Known_3[k] = 0]);
      def fact_1 = round_5 >= 0 and q >= round_5 and term_8 <= m * round_5;
      def term_9 = sum[k = round_5 .. q - 1](1/2^128 * m * m * k);
      def term_10 = sum[k = round_5 + 1 .. q - 1](m * m * k / 2^128);
      def term_11 = from_1(Known, Used, Table, I, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      approximant partial_11 of from_1: fact_1 -> partial_11(Known_3, [* := 0], Table_3, 1 + round_5, Before_3, S_5, V_5, J_5, cipher@permutes_3, 0, cipher@x_3, cipher@y_3, K_3, side) <= from_2(1 + round_5, V_6, S_5, J_6, C_3) + sum[k = round_5 .. -1 + q](1/2^128 * m * m * k) + 0;
      def term_12 = partial_11(Known, Used, Table, I, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      preterm from_50(Known, Used, Table, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which, I) = pt[code_10](term_12);
      def term_13 = from_50(Known_3, [* := 0], Table_3, Before_3, S_5, V_5, J_5, cipher@permutes_3, 0, cipher@x_3, cipher@y_3, K_3, side, round_5 + 1);
      def term_14 = ite(q > round_5, term_13, [output(S_5) = 1]);
      def term_15 = ite(round_5 + 1 <= q, term_13, [output(S_5) = 1]);
      def term_16 = term_6 + term_10 + m * term_8 / 2^128;
      def term_17 = from_50(Known, Used, Table, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which, I);
      def term_18 = partial_11(Known, Used, Table, I + 1, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      preterm from_51(Known, Used, Table, J, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I) = pt[while J <= m do { code_8 }](term_18);
      def term_19 = from_51(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, learn(S, V), Before, counter_mode@which, I);
      preterm from_52(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, Before, counter_mode@which, I) = pt[V <-$ uniform(0, 2^128 - 1)](term_19);
      def term_20 = from_52(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, Before, counter_mode@which, I);
      def term_21 = from_52(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, S, counter_mode@which, I);
      def term_22 = from_51(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      def term_23 = from_51(Known, Used, Table, J, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      def term_24 = from_52(Known_3, [* := 0], Table_3, V_5, cipher@permutes_3, 0, cipher@x_3, cipher@y_3, K_3, S_5, S_5, side, round_5 + 1);
      preterm from_6(J, C, S, I, V) = pt[while J <= m do { code_12 }](from_2(I + 1, V, S, J, C));
      preterm from_7(V, C, S, I) = pt[V <-$ uniform(0, 2^128 - 1)](from_6(1, C, learn(S, V), I, V));
      program code_15 { S <- learn(S, V); J <- 1; while J <= m do { code_12 }; I <- I + 1; code_14 }
      def term_25 = ite(I <= q, from_7(V, C, S, I), [says_one]);
      def term_26 = sum[k = 0 .. 2^128 - 1](from_51(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, k, cipher@y, K, learn(S, k), Before, counter_mode@which, I)) / 2^128;
      def term_27 = sum[k = 0 .. 2^128 - 1](from_51(Known_3, [* := 0], Table_3, 1, cipher@permutes_3, 0, cipher@x_3, k, cipher@y_3, K_3, learn(S_5, k), S_5, side, round_5 + 1));
      def term_28 = sum[k = 0 .. 2^128 - 1](from_6(1, C_3, learn(S_5, k), round_5 + 1, k));
      def term_29 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. m - 1](1 - [Known_3[(k1 + k + 1) mod 2^128] = 0]));
      def term_30 = sum[k = 0 .. m - 1](sum[k1 = 0 .. 2^128 - 1](1 - [Known_3[(k1 + k + 1) mod 2^128] = 0]));
      def term_31 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. m - 1](1 + -1 * [Known_3[(1 + k1 + k) mod 2^128] = 0]));
      def term_32 = sum[k = 0 .. 2^128 - 1](1 - [Known_3[(k + index_2 + 1) mod 2^128] = 0]);
      def fact_2 = (fact_1 and q > round_5) and 0 <= index_2 <= m - 1;
      def fact_3 = fact_2 and 0 <= index_1 <= 2^128 - 1;
      def fact_4 = round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= index_2 and index_2 <= m - 1 and 0 <= index_1 and index_1 <= 2^128 - 1;
      def term_33 = [index_1 = index_1 mod 2^128 and (index_1 + index_2 + 1) mod 2^128 >= 0 and (index_1 + index_2 + 1) mod 2^128 < 2^128];
      def term_34 = [index_1 - part_2 = 0 and part_3 = 1 and part_5 != 1];
      def fact_5 = 0 <= (index_1 + index_2 + 1) mod 2^128 <= 2^128 - 1 and (((index_1 + index_2 + 1) mod 2^128) - index_2 - 1) mod 2^128 = index_1;
      def term_35 = [index_1 = index_1 mod 2^128 and (index_1 - index_2 - 1) mod 2^128 >= 0 and (index_1 - index_2 - 1) mod 2^128 < 2^128];
      def term_36 = (1 + ((-1 - index_2 + index_1) mod 2^128) + index_2) mod 2^128;
      def fact_6 = 0 <= (-1 - index_2 + index_1) mod 2^128 <= 2^128 - 1 and term_36 = index_1;
      def term_37 = from_6(round_41 + 1, C_23, S_45, round_5 + 1, drawn_18);
      def term_38(k) = 1 - [Known_3[(k + drawn_18 + 1) mod 2^128] = 0];
      def term_39 = term_10 + sum[k = round_41 .. m - 1](term_38(k));
      def term_40 = term_10 + term_37 + sum[k = round_41 .. m - 1](term_38(k));
      def fact_7 = forall k. m <= k or k < round_41 or Table_3[(k + drawn_18 + 1) mod 2^128] = Table_23[(k + drawn_18 + 1) mod 2^128];
      def fact_8 = forall k. m <= k or k < round_41 or Known_3[(k + drawn_18 + 1) mod 2^128] = Known_23[(k + drawn_18 + 1) mod 2^128];
      def term_41 = sum[k = 0 .. 2^128 - 1](1 - [Known_23[k] = 0]);
      def fact_9 = ((fact_1 and q > round_5) and 0 <= drawn_18 <= 2^128 - 1) and (round_41 >= 0 and m >= round_41 and fact_7 and fact_8 and term_8 + round_41 >= term_41);
      def term_42 = sum[k = round_5 + 1 .. q - 1](1/2^128 * m * m * k);
      def term_43(k) = 1 + -1 * [Known_3[(1 + k + drawn_18) mod 2^128] = 0];
      def term_44 = Known_23[(drawn_18 + round_41 + 1) mod 2^128];
      approximant partial_13 of from_51: fact_9 -> partial_13(Known_23, [* := 0], Table_23, 1 + round_41, cipher@permutes_23, 0, cipher@x_23, drawn_18, cipher@y_23, K_23, S_45, S_5, side, 1 + round_5) <= from_6(1 + round_41, C_23, S_45, 1 + round_5, drawn_18) + (sum[k = 1 + round_5 .. -1 + q](1/2^128 * m * m * k) + sum[k = round_41 .. -1 + m](term_43(k))) + 0;
      def term_45 = partial_13(Known, Used, Table, J, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      preterm from_58(Known, Used, Table, cipher@permutes, counter_mode@permutes, cipher@x, V, J, cipher@y, K, S, Before, counter_mode@which, I) = pt[code_8](term_45);
      def term_46 = from_58(Known_23, [* := 0], Table_23, cipher@permutes_23, 0, cipher@x_23, drawn_18, round_41 + 1, cipher@y_23, K_23, S_45, S_5, side, round_5 + 1);
      def term_47 = partial_11(Known_23, [* := 0], Table_23, round_5 + 2, S_5, S_45, drawn_18, round_41 + 1, cipher@permutes_23, 0, cipher@x_23, cipher@y_23, K_23, side);
      def term_48 = [term_44 = 0] + sum[k = round_41 .. m - 1](term_38(k));
      def term_49 = sum[k = round_41 + 1 .. m - 1](term_38(k)) + 1;
      def term_50 = partial_11(Known_23, [* := 0], Table_23, (round_5 + 1) + 1, S_5, S_45, drawn_18, round_41 + 1, cipher@permutes_23, 0, cipher@x_23, cipher@y_23, K_23, side);
      def term_51 = ite(round_41 + 1 <= m, term_46, term_50);
      def term_52 = term_10 + sum[k = round_41 + 1 .. m - 1](term_38(k));
      def term_53 = term_37 + term_52 + 1 * [term_44 != 0];
      def term_54 = from_58(Known, Used, Table, cipher@permutes, counter_mode@permutes, cipher@x, V, J, cipher@y, K, S, Before, counter_mode@which, I);
      def term_55 = partial_13(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, Table[cipher@x], learn(S, Table[cipher@x] xor term_1), Before, counter_mode@which, I);
      preterm from_59(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_6](term_55);
      def term_56 = from_59(Known, Used, Table, (V + J) mod 2^128, 0, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_57 = from_59(Known, Used, Table, (V + J) mod 2^128, 0, counter_mode@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_58 = from_59(Known, Used, Table, cipher@x, 0, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_59 = from_59(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_60 = partial_13(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, learn(S, K xor term_1), Before, counter_mode@which, I);
      def term_61 = partial_13(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      def term_62 = from_59(Known_23, [* := 0], Table_23, (drawn_18 + (round_41 + 1)) mod 2^128, 0, 0, round_41 + 1, 0, drawn_18, S_45, S_5, side, round_5 + 1);
      preterm from_10(C, J, S, I, V) = pt[C <-$ uniform(0, 2^128 - 1)](from_6(J + 1, C, learn(S, C), I, V));
      program code_16 { C <-$ uniform(0, 2^128 - 1); S <- learn(S, C); J <- J + 1; while J <= m do { code_12 } }
      def term_63 = ite(J <= m, from_10(C, J, S, I, V), from_2(I + 1, V, S, J, C));
      def term_64 = from_10(C_23, round_41 + 1, S_45, round_5 + 1, drawn_18);
      def term_65 = sum[k = 0 .. 2^128 - 1](from_6((round_41 + 1) + 1, k, learn(S_45, k), round_5 + 1, drawn_18));
      def term_66 = sum[k = 0 .. 2^128 - 1](from_6(round_41 + 2, k, learn(S_45, k), round_5 + 1, drawn_18));
      def term_67 = 2^128 * sum[k = round_41 + 1 .. m - 1](term_38(k));
      def term_68 = 2^128 * term_10 + term_66 + term_67 + 2^128;
      def term_69 = from_59(Known_23, [* := 0], Table_23, (drawn_18 + round_41 + 1) mod 2^128, 0, 0, round_41 + 1, 0, drawn_18, S_45, S_5, side, round_5 + 1);
      def term_70 = 1/2^128 * term_65 + term_52 + 1 * [term_44 != 0];
      def term_71 = from_6(round_41 + 2, drawn_20, learn(S_45, drawn_20), round_5 + 1, drawn_18);
      def term_72 = from_6((round_41 + 1) + 1, drawn_20, learn(S_45, drawn_20), round_5 + 1, drawn_18) + term_52 + 1;
      def fact_10 = (fact_9 and m > round_41) and term_44 != 0;
      def term_73 = ite(cipher@x = cipher@x, cipher@y, Table[cipher@x]);
      def term_74 = partial_13(Known[cipher@x := 1], Used, Table[cipher@x := cipher@y], J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, term_73, learn(S, term_73 xor term_1), Before, counter_mode@which, I);
      preterm from_60(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_3](term_74);
      def term_75 = from_60(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      preterm from_61(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_75);
      def term_76 = from_61(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_77 = partial_13(Known[cipher@x := 1], Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, Table[cipher@x], learn(S, Table[cipher@x] xor term_1), Before, counter_mode@which, I);
      def term_78 = ite(Known[cipher@x] = 0, term_76, term_55);
      def fact_11 = (fact_9 and m > round_41) and term_44 = 0;
      def term_79 = from_61([* := 0], Known_23, Table_23, 0, 0, (drawn_18 + (round_41 + 1)) mod 2^128, round_41 + 1, 0, drawn_18, S_45, S_5, side, round_5 + 1);
      def term_80 = sum[k = 0 .. 2^128 - 1](from_60(Used, Known, Table, cipher@permutes, k, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I)) / 2^128;
      def term_81 = sum[k = 0 .. 2^128 - 1](from_60([* := 0], Known_23, Table_23, 0, k, (drawn_18 + (round_41 + 1)) mod 2^128, round_41 + 1, 0, drawn_18, S_45, S_5, side, round_5 + 1));
      def term_82 = partial_13(Known[cipher@x := 1], Used[cipher@y := 1], Table[cipher@x := cipher@y], J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, term_73, learn(S, term_73 xor term_1), Before, counter_mode@which, I);
      preterm from_62(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_2](term_82);
      def term_83 = from_62(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_84 = ite(cipher@permutes = 1, term_83, term_74);
      def term_85 = ite((drawn_18 + (round_41 + 1)) mod 2^128 = (drawn_18 + (round_41 + 1)) mod 2^128, drawn_21, Table_23[(drawn_18 + (round_41 + 1)) mod 2^128]);
      def term_86 = block(S_5, side, round_41 + 1) mod 2^128;
      def term_87(k) = ite((drawn_18 + (round_41 + 1)) mod 2^128 = (drawn_18 + (round_41 + 1)) mod 2^128, k, Table_23[(drawn_18 + (round_41 + 1)) mod 2^128]);
      def term_88 = sum[k = 0 .. 2^128 - 1](partial_13(Known_23[(drawn_18 + (round_41 + 1)) mod 2^128 := 1], [* := 0], Table_23[(drawn_18 + (round_41 + 1)) mod 2^128 := k], (round_41 + 1) + 1, 0, 0, (drawn_18 + (round_41 + 1)) mod 2^128, drawn_18, k, term_87(k), learn(S_45, term_87(k) xor term_86), S_5, side, round_5 + 1));
      def term_89 = sum[k = 0 .. 2^128 - 1](from_6(round_41 + 2, k xor term_86, learn(S_45, k xor term_86), round_5 + 1, drawn_18));
      def term_90 = sum[k = 0 .. 2^128 - 1](partial_13(Known_23[(drawn_18 + round_41 + 1) mod 2^128 := 1], [* := 0], Table_23[(drawn_18 + round_41 + 1) mod 2^128 := k], round_41 + 2, 0, 0, (drawn_18 + round_41 + 1) mod 2^128, drawn_18, k, k, learn(S_45, k xor term_86), S_5, side, round_5 + 1));
      def term_91 = sum[k = 0 .. 2^128 - 1](from_6((round_41 + 1) + 1, k xor term_86, learn(S_45, k xor term_86), round_5 + 1, drawn_18));
      def fact_12 = 0 <= drawn_21 <= 2^128 - 1;
      def fact_13 = round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_18 and drawn_18 <= 2^128 - 1 and round_41 >= 0 and m >= round_41 and fact_7 and fact_8 and m > round_41 and term_44 = 0 and 0 <= drawn_21 and drawn_21 <= 2^128 - 1;
      def fact_14 = 0 <= drawn_21 xor term_86 <= 2^128 - 1 and (drawn_21 xor term_86) xor term_86 = drawn_21;
      def fact_15(k) = m + -1 * k >= 1 and k - round_41 >= 1 and not (Table_3[(1 + k + drawn_18) mod 2^128] + -1 * ite(((drawn_18 + round_41 + 1) mod 2^128) + -1 * ((1 + k + drawn_18) mod 2^128) = 0, drawn_21, Table_23[(1 + k + drawn_18) mod 2^128]) = 0);
      def term_92 = (1 + witness[k](not (not fact_15(k))) + drawn_18) mod 2^128;
      def term_93(k) = ite((drawn_18 + round_41 + 1) mod 2^128 = (k + drawn_18 + 1) mod 2^128, drawn_21, Table_23[(k + drawn_18 + 1) mod 2^128]);
      def fact_16 = forall k. m <= k or k <= round_41 or Table_3[(k + drawn_18 + 1) mod 2^128] = term_93(k);
      def term_94 = witness[k](m > k and k > round_41 and Table_3[(k + drawn_18 + 1) mod 2^128] != term_93(k));
      def term_95 = ((drawn_18 + round_41 + 1) mod 2^128) + 2^128 * ((drawn_18 + round_41 + 1) div 2^128);
      def term_96 = ((drawn_18 + term_94 + 1) mod 2^128) + 2^128 * ((drawn_18 + term_94 + 1) div 2^128);
      def term_97 = Table_23[(drawn_18 + term_94 + 1) mod 2^128];
      def term_98 = ite((drawn_18 + round_41 + 1) mod 2^128 = (drawn_18 + term_94 + 1) mod 2^128, drawn_21, term_97);
      def term_99 = Table_3[(drawn_18 + term_94 + 1) mod 2^128];
      def fact_17(k) = m + -1 * k >= 1 and k - round_41 >= 1 and not (Known_3[(1 + k + drawn_18) mod 2^128] + -1 * ite(((drawn_18 + round_41 + 1) mod 2^128) + -1 * ((1 + k + drawn_18) mod 2^128) = 0, 1, Known_23[(1 + k + drawn_18) mod 2^128]) = 0);
      def term_100 = (1 + witness[k](not (not fact_17(k))) + drawn_18) mod 2^128;
      def term_101(k) = ite((drawn_18 + round_41 + 1) mod 2^128 = (k + drawn_18 + 1) mod 2^128, 1, Known_23[(k + drawn_18 + 1) mod 2^128]);
      def fact_18 = forall k. m <= k or k <= round_41 or Known_3[(k + drawn_18 + 1) mod 2^128] = term_101(k);
      def term_102 = witness[k](m > k and k > round_41 and Known_3[(k + drawn_18 + 1) mod 2^128] != term_101(k));
      def term_103 = ((drawn_18 + term_102 + 1) mod 2^128) + 2^128 * ((drawn_18 + term_102 + 1) div 2^128);
      def term_104 = Known_23[(drawn_18 + term_102 + 1) mod 2^128];
      def term_105 = ite((drawn_18 + round_41 + 1) mod 2^128 = (drawn_18 + term_102 + 1) mod 2^128, 1, term_104);
      def fact_19 = forall k. not (m + -1 * k >= 1 and k - round_41 >= 0 and not (Known_3[(1 + k + drawn_18) mod 2^128] + -1 * Known_23[(1 + k + drawn_18) mod 2^128] = 0));
      def term_106 = Known_3[(drawn_18 + term_102 + 1) mod 2^128];
      def term_107 = sum[k = 0 .. 2^128 - 1](1 - [ite(k = (drawn_18 + round_41 + 1) mod 2^128, 1, Known_23[k]) = 0]);
      def term_108 = [2^128 <= (drawn_18 + round_41 + 1) mod 2^128] - [0 <= (drawn_18 + round_41 + 1) mod 2^128];
      def term_109 = ite(index_1 = (drawn_18 + round_41 + 1) mod 2^128, 1, Known_23[index_1]);
      def term_110 = [index_1 >= (drawn_18 + round_41 + 1) mod 2^128];
      def term_111 = [index_1 > (drawn_18 + round_41 + 1) mod 2^128];
      def term_112 = [Known_23[index_1] = 0] + term_111;
      def term_113 = Known_3[(drawn_18 + round_41 + 1) mod 2^128];
      def term_114 = sum[k = round_5 .. round_5](m * m * k / 2^128);
      def fact_20 = (round_5 >= 0 and q >= round_5) and q <= round_5;
      def term_115 = -(q * m * m / 2^129) + q * q * m * m / 2^129;
      def term_116 = from_1([* := 0], [* := 0], Table, 1, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, side);
      def term_117 = from_1([* := 0], [* := 0], Table, 1, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      def term_118 = from_1(Known, [* := 0], Table, 1, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      def term_119 = from_1(Known, Used, Table, 1, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      def term_120 = ite(term_2 >= pt[noise](P(says_one)), term_2 - pt[noise](P(says_one)), pt[noise](P(says_one)) - term_2);
      def term_121 = from_1(Known_26, [* := 0], Table_26, round_46 + 1, Before_6, S_51, V_12, J_52, cipher@permutes_26, 0, cipher@x_26, cipher@y_26, K_26, side);
      def term_122 = sum[k = round_46 .. q - 1](m * m * k / 2^128);
      def term_123 = sum[k = 0 .. 2^128 - 1](1 - [Known_26[k] = 0]);
      def fact_21 = round_46 >= 0 and q >= round_46 and term_123 <= m * round_46;
      def term_124 = sum[k = round_46 .. q - 1](1/2^128 * m * m * k);
      def term_125 = sum[k = round_46 + 1 .. q - 1](m * m * k / 2^128);
      approximant partial_24 of from_2: fact_21 -> partial_24(1 + round_46, V_11, S_51, J_51, C_26) <= from_1(Known_26, [* := 0], Table_26, 1 + round_46, Before_6, S_51, V_12, J_52, cipher@permutes_26, 0, cipher@x_26, cipher@y_26, K_26, side) + sum[k = round_46 .. -1 + q](1/2^128 * m * m * k) + 0;
      preterm from_92(V, S, J, C, I) = pt[V <-$ uniform(0, 2^128 - 1); code_13](partial_24(I, V, S, J, C));
      def term_126 = ite(q > round_46, from_92(V_11, S_51, J_51, C_26, round_46 + 1), [output(S_51) = 1]);
      def term_127 = ite(round_46 + 1 <= q, from_92(V_11, S_51, J_51, C_26, round_46 + 1), [output(S_51) = 1]);
      def term_128 = term_121 + term_125 + m * term_123 / 2^128;
      def term_129 = ite(I <= q, from_92(V, S, J, C, I), [says_one]);
      preterm from_93(J, C, S, I, V) = pt[while J <= m do { code_12 }](partial_24(I + 1, V, S, J, C));
      preterm from_94(V, C, S, I) = pt[V <-$ uniform(0, 2^128 - 1)](from_93(1, C, learn(S, V), I, V));
      def term_130 = from_94(V_11, C_26, S_51, round_46 + 1);
      def term_131 = from_1(Known, Used, Table, I + 1, Before, S, V, J, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, counter_mode@which);
      preterm from_66(Known, Used, Table, J, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I) = pt[while J <= m do { code_8 }](term_131);
      def term_132 = from_66(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, learn(S, V), Before, counter_mode@which, I);
      preterm from_67(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, Before, counter_mode@which, I) = pt[V <-$ uniform(0, 2^128 - 1)](term_132);
      def term_133 = from_67(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, Before, counter_mode@which, I);
      def term_134 = from_67(Known, Used, Table, V, cipher@permutes, counter_mode@permutes, cipher@x, cipher@y, K, S, S, counter_mode@which, I);
      def term_135 = from_66(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      def term_136 = from_66(Known, Used, Table, J, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      program code_17 { while J <= m do { code_8 }; I <- I + 1; while I <= q do { code_10 } }
      program code_18 { Before <- S; V <-$ uniform(0, 2^128 - 1); S <- learn(S, V); J <- 1; code_17 }
      def term_137 = from_67(Known_26, [* := 0], Table_26, V_12, cipher@permutes_26, 0, cipher@x_26, cipher@y_26, K_26, S_51, S_51, side, round_46 + 1);
      def term_138 = sum[k = 0 .. 2^128 - 1](from_93(1, C_26, learn(S_51, k), round_46 + 1, k));
      def term_139 = sum[k = 0 .. 2^128 - 1](from_66(Known, Used, Table, 1, cipher@permutes, counter_mode@permutes, cipher@x, k, cipher@y, K, learn(S, k), Before, counter_mode@which, I)) / 2^128;
      def term_140 = sum[k = 0 .. 2^128 - 1](from_66(Known_26, [* := 0], Table_26, 1, cipher@permutes_26, 0, cipher@x_26, k, cipher@y_26, K_26, learn(S_51, k), S_51, side, round_46 + 1));
      def term_141 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. m - 1](1 - [Known_26[(k1 + k + 1) mod 2^128] = 0]));
      def term_142 = sum[k = 0 .. m - 1](sum[k1 = 0 .. 2^128 - 1](1 - [Known_26[(k1 + k + 1) mod 2^128] = 0]));
      def term_143 = sum[k = 0 .. 2^128 - 1](sum[k1 = 0 .. m - 1](1 + -1 * [Known_26[(1 + k1 + k) mod 2^128] = 0]));
      def term_144 = sum[k = 0 .. 2^128 - 1](1 - [Known_26[(k + index_2 + 1) mod 2^128] = 0]);
      def fact_22 = (fact_21 and q > round_46) and 0 <= index_2 <= m - 1;
      def fact_23 = fact_22 and 0 <= index_1 <= 2^128 - 1;
      def fact_24 = round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= index_2 and index_2 <= m - 1 and 0 <= index_1 and index_1 <= 2^128 - 1;
      def term_145 = from_66(Known_46, [* := 0], Table_46, round_82 + 1, cipher@permutes_46, 0, cipher@x_46, drawn_39, cipher@y_46, K_46, S_91, S_51, side, round_46 + 1);
      def term_146(k) = 1 - [Known_26[(k + drawn_39 + 1) mod 2^128] = 0];
      def term_147 = term_125 + sum[k = round_82 .. m - 1](term_146(k));
      def term_148 = term_125 + term_145 + sum[k = round_82 .. m - 1](term_146(k));
      def term_149 = 1 * sum[k = round_82 .. m - 1](term_146(k));
      def fact_25 = forall k. m <= k or k < round_82 or Table_26[(k + drawn_39 + 1) mod 2^128] = Table_46[(k + drawn_39 + 1) mod 2^128];
      def fact_26 = forall k. m <= k or k < round_82 or Known_26[(k + drawn_39 + 1) mod 2^128] = Known_46[(k + drawn_39 + 1) mod 2^128];
      def term_150 = sum[k = 0 .. 2^128 - 1](1 - [Known_46[k] = 0]);
      def fact_27 = ((fact_21 and q > round_46) and 0 <= drawn_39 <= 2^128 - 1) and (round_82 >= 0 and m >= round_82 and fact_25 and fact_26 and term_123 + round_82 >= term_150);
      def term_151 = sum[k = round_46 + 1 .. q - 1](1/2^128 * m * m * k);
      def term_152(k) = 1 + -1 * [Known_26[(1 + k + drawn_39) mod 2^128] = 0];
      def term_153 = sum[k = round_82 + 1 .. m - 1](term_146(k));
      def term_154 = Known_46[(drawn_39 + round_82 + 1) mod 2^128];
      approximant partial_26 of from_93: fact_27 -> partial_26(1 + round_82, C_46, S_91, 1 + round_46, drawn_39) <= from_66(Known_46, [* := 0], Table_46, 1 + round_82, cipher@permutes_46, 0, cipher@x_46, drawn_39, cipher@y_46, K_46, S_91, S_51, side, 1 + round_46) + (sum[k = 1 + round_46 .. -1 + q](1/2^128 * m * m * k) + sum[k = round_82 .. -1 + m](term_152(k))) + 0;
      preterm from_97(C, S, J, I, V) = pt[code_12](partial_26(J, C, S, I, V));
      def term_155 = partial_24(round_46 + 2, drawn_39, S_91, round_82 + 1, C_46);
      def term_156 = ite(m > round_82, from_97(C_46, S_91, round_82 + 1, round_46 + 1, drawn_39), term_155);
      def term_157 = [term_154 = 0] + sum[k = round_82 .. m - 1](term_146(k));
      def term_158 = partial_24((round_46 + 1) + 1, drawn_39, S_91, round_82 + 1, C_46);
      def term_159 = ite(round_82 + 1 <= m, from_97(C_46, S_91, round_82 + 1, round_46 + 1, drawn_39), term_158);
      def term_160 = term_145 + (term_125 + term_153) + 1 * [term_154 != 0];
      def term_161 = ite(J <= m, from_97(C, S, J, I, V), partial_24(I + 1, V, S, J, C));
      def term_162 = partial_26(J + 1, C, learn(S, C), I, V);
      preterm from_98(C, J, S, I, V) = pt[C <-$ uniform(0, 2^128 - 1)](term_162);
      def term_163 = from_98(C_46, round_82 + 1, S_91, round_46 + 1, drawn_39);
      def term_164 = from_66(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, Table[cipher@x], learn(S, Table[cipher@x] xor term_1), Before, counter_mode@which, I);
      preterm from_70(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_6](term_164);
      def term_165 = from_70(Known, Used, Table, (V + J) mod 2^128, 0, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_166 = from_70(Known, Used, Table, (V + J) mod 2^128, 0, counter_mode@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_167 = from_70(Known, Used, Table, cipher@x, 0, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_168 = from_70(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_169 = from_66(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, learn(S, K xor term_1), Before, counter_mode@which, I);
      def term_170 = from_66(Known, Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, K, S, Before, counter_mode@which, I);
      program code_19 { S <- learn(S, K xor term_1); J <- J + 1; while J <= m do { code_8 } }
      program code_20 { cipher@x <- (V + J) mod 2^128; cipher@y <- 0; code_6; K <- Table[cipher@x]; code_19 }
      def term_171 = from_70(Known_46, [* := 0], Table_46, (drawn_39 + (round_82 + 1)) mod 2^128, 0, 0, round_82 + 1, 0, drawn_39, S_91, S_51, side, round_46 + 1);
      def term_172 = sum[k = 0 .. 2^128 - 1](partial_26((round_82 + 1) + 1, k, learn(S_91, k), round_46 + 1, drawn_39));
      def term_173 = from_70(Known_46, [* := 0], Table_46, (drawn_39 + round_82 + 1) mod 2^128, 0, 0, round_82 + 1, 0, drawn_39, S_91, S_51, side, round_46 + 1);
      def term_174 = 2^128 * term_125 + 2^128 * term_173 + 2^128 * term_153 + 2^128;
      def term_175 = sum[k = 0 .. 2^128 - 1](partial_26(round_82 + 2, k, learn(S_91, k), round_46 + 1, drawn_39));
      def term_176 = term_171 + (term_125 + term_153) + 1 * [term_154 != 0];
      def term_177 = partial_26(round_82 + 2, drawn_41, learn(S_91, drawn_41), round_46 + 1, drawn_39);
      def term_178 = partial_26((round_82 + 1) + 1, drawn_41, learn(S_91, drawn_41), round_46 + 1, drawn_39);
      def fact_28 = (fact_27 and m > round_82) and term_154 != 0;
      def fact_29 = 0 <= drawn_41 <= 2^128 - 1;
      def term_179 = from_66(Known[cipher@x := 1], Used, Table[cipher@x := cipher@y], J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, term_73, learn(S, term_73 xor term_1), Before, counter_mode@which, I);
      preterm from_71(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_3](term_179);
      def term_180 = from_71(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      preterm from_72(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_180);
      def term_181 = from_72(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_182 = from_66(Known[cipher@x := 1], Used, Table, J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, Table[cipher@x], learn(S, Table[cipher@x] xor term_1), Before, counter_mode@which, I);
      def term_183 = ite(Known[cipher@x] = 0, term_181, term_164);
      def fact_30 = (fact_27 and m > round_82) and term_154 = 0;
      def term_184 = from_72([* := 0], Known_46, Table_46, 0, 0, (drawn_39 + (round_82 + 1)) mod 2^128, round_82 + 1, 0, drawn_39, S_91, S_51, side, round_46 + 1);
      def term_185 = sum[k = 0 .. 2^128 - 1](from_71(Used, Known, Table, cipher@permutes, k, cipher@x, J, counter_mode@permutes, V, S, Before, counter_mode@which, I)) / 2^128;
      def term_186 = sum[k = 0 .. 2^128 - 1](from_71([* := 0], Known_46, Table_46, 0, k, (drawn_39 + (round_82 + 1)) mod 2^128, round_82 + 1, 0, drawn_39, S_91, S_51, side, round_46 + 1));
      def term_187 = from_66(Known[cipher@x := 1], Used[cipher@y := 1], Table[cipher@x := cipher@y], J + 1, cipher@permutes, counter_mode@permutes, cipher@x, V, cipher@y, term_73, learn(S, term_73 xor term_1), Before, counter_mode@which, I);
      preterm from_73(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I) = pt[code_2](term_187);
      def term_188 = from_73(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, counter_mode@permutes, V, S, Before, counter_mode@which, I);
      def term_189 = ite(cipher@permutes = 1, term_188, term_179);
      def term_190 = Table_46[(drawn_39 + (round_82 + 1)) mod 2^128];
      def term_191 = ite((drawn_39 + (round_82 + 1)) mod 2^128 = (drawn_39 + (round_82 + 1)) mod 2^128, drawn_42, term_190);
      def term_192 = block(S_51, side, round_82 + 1) mod 2^128;
      def term_193(k) = ite((drawn_39 + (round_82 + 1)) mod 2^128 = (drawn_39 + (round_82 + 1)) mod 2^128, k, term_190);
      def term_194 = sum[k = 0 .. 2^128 - 1](from_66(Known_46[(drawn_39 + (round_82 + 1)) mod 2^128 := 1], [* := 0], Table_46[(drawn_39 + (round_82 + 1)) mod 2^128 := k], (round_82 + 1) + 1, 0, 0, (drawn_39 + (round_82 + 1)) mod 2^128, drawn_39, k, term_193(k), learn(S_91, term_193(k) xor term_192), S_51, side, round_46 + 1));
      def term_195 = sum[k = 0 .. 2^128 - 1](from_66(Known_46[(drawn_39 + round_82 + 1) mod 2^128 := 1], [* := 0], Table_46[(drawn_39 + round_82 + 1) mod 2^128 := k xor term_192], round_82 + 2, 0, 0, (drawn_39 + round_82 + 1) mod 2^128, drawn_39, k xor term_192, k xor term_192, learn(S_91, k), S_51, side, round_46 + 1));
      def term_196 = sum[k = 0 .. 2^128 - 1](from_66(Known_46[(drawn_39 + round_82 + 1) mod 2^128 := 1], [* := 0], Table_46[(drawn_39 + round_82 + 1) mod 2^128 := k], round_82 + 2, 0, 0, (drawn_39 + round_82 + 1) mod 2^128, drawn_39, k, k, learn(S_91, k xor term_192), S_51, side, round_46 + 1));
      def term_197(k) = ite((drawn_39 + (round_82 + 1)) mod 2^128 = (drawn_39 + (round_82 + 1)) mod 2^128, k xor term_192, term_190);
      def term_198 = sum[k = 0 .. 2^128 - 1](from_66(Known_46[(drawn_39 + (round_82 + 1)) mod 2^128 := 1], [* := 0], Table_46[(drawn_39 + (round_82 + 1)) mod 2^128 := k xor term_192], (round_82 + 1) + 1, 0, 0, (drawn_39 + (round_82 + 1)) mod 2^128, drawn_39, k xor term_192, term_197(k), learn(S_91, term_197(k) xor term_192), S_51, side, round_46 + 1));
      def fact_31 = round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_39 and drawn_39 <= 2^128 - 1 and round_82 >= 0 and m >= round_82 and fact_25 and fact_26 and m > round_82 and term_154 = 0 and 0 <= drawn_41 and drawn_41 <= 2^128 - 1;
      def fact_32 = 0 <= drawn_41 xor term_192 <= 2^128 - 1 and (drawn_41 xor term_192) xor term_192 = drawn_41;
      def term_199 = ite((drawn_39 + (round_82 + 1)) mod 2^128 = (drawn_39 + (round_82 + 1)) mod 2^128, (drawn_41 xor term_192) xor term_192, term_190);
      def term_200 = ite((drawn_39 + (round_82 + 1)) mod 2^128 = (drawn_39 + (round_82 + 1)) mod 2^128, drawn_41, term_190);
      def term_201 = ite((drawn_39 + (round_82 + 1)) mod 2^128 = (drawn_39 + (round_82 + 1)) mod 2^128, part_2, term_190);
      def fact_33(k) = m + -1 * k >= 1 and k - round_82 >= 1 and not (Table_26[(1 + k + drawn_39) mod 2^128] + -1 * ite(((drawn_39 + round_82 + 1) mod 2^128) + -1 * ((1 + k + drawn_39) mod 2^128) = 0, drawn_41 xor term_192, Table_46[(1 + k + drawn_39) mod 2^128]) = 0);
      def term_202 = (1 + witness[k](not (not fact_33(k))) + drawn_39) mod 2^128;
      def term_203(k) = ite((drawn_39 + round_82 + 1) mod 2^128 = (k + drawn_39 + 1) mod 2^128, drawn_41 xor term_192, Table_46[(k + drawn_39 + 1) mod 2^128]);
      def fact_34 = forall k. m <= k or k <= round_82 or Table_26[(k + drawn_39 + 1) mod 2^128] = term_203(k);
      def term_204 = witness[k](m > k and k > round_82 and Table_26[(k + drawn_39 + 1) mod 2^128] != term_203(k));
      def term_205 = ((drawn_39 + round_82 + 1) mod 2^128) + 2^128 * ((drawn_39 + round_82 + 1) div 2^128);
      def term_206 = ((drawn_39 + term_204 + 1) mod 2^128) + 2^128 * ((drawn_39 + term_204 + 1) div 2^128);
      def term_207 = Table_46[(drawn_39 + term_204 + 1) mod 2^128];
      def term_208 = ite((drawn_39 + round_82 + 1) mod 2^128 = (drawn_39 + term_204 + 1) mod 2^128, drawn_41 xor term_192, term_207);
      def term_209 = Table_26[(drawn_39 + term_204 + 1) mod 2^128];
      def fact_35(k) = m + -1 * k >= 1 and k - round_82 >= 1 and not (Known_26[(1 + k + drawn_39) mod 2^128] + -1 * ite(((drawn_39 + round_82 + 1) mod 2^128) + -1 * ((1 + k + drawn_39) mod 2^128) = 0, 1, Known_46[(1 + k + drawn_39) mod 2^128]) = 0);
      def term_210 = (1 + witness[k](not (not fact_35(k))) + drawn_39) mod 2^128;
      def term_211(k) = ite((drawn_39 + round_82 + 1) mod 2^128 = (k + drawn_39 + 1) mod 2^128, 1, Known_46[(k + drawn_39 + 1) mod 2^128]);
      def fact_36 = forall k. m <= k or k <= round_82 or Known_26[(k + drawn_39 + 1) mod 2^128] = term_211(k);
      def term_212 = witness[k](m > k and k > round_82 and Known_26[(k + drawn_39 + 1) mod 2^128] != term_211(k));
      def term_213 = ((drawn_39 + term_212 + 1) mod 2^128) + 2^128 * ((drawn_39 + term_212 + 1) div 2^128);
      def term_214 = Known_46[(drawn_39 + term_212 + 1) mod 2^128];
      def term_215 = ite((drawn_39 + round_82 + 1) mod 2^128 = (drawn_39 + term_212 + 1) mod 2^128, 1, term_214);
      def fact_37 = forall k. not (m + -1 * k >= 1 and k - round_82 >= 0 and not (Known_26[(1 + k + drawn_39) mod 2^128] + -1 * Known_46[(1 + k + drawn_39) mod 2^128] = 0));
      def term_216 = Known_26[(drawn_39 + term_212 + 1) mod 2^128];
      def term_217 = sum[k = 0 .. 2^128 - 1](1 - [ite(k = (drawn_39 + round_82 + 1) mod 2^128, 1, Known_46[k]) = 0]);
      def term_218 = [2^128 <= (drawn_39 + round_82 + 1) mod 2^128] - [0 <= (drawn_39 + round_82 + 1) mod 2^128];
      def term_219 = ite(index_1 = (drawn_39 + round_82 + 1) mod 2^128, 1, Known_46[index_1]);
      def term_220 = [index_1 >= (drawn_39 + round_82 + 1) mod 2^128];
      def term_221 = [index_1 > (drawn_39 + round_82 + 1) mod 2^128];
      def term_222 = [Known_46[index_1] = 0] + term_221;
      def term_223 = ite((drawn_39 + (round_82 + 1)) mod 2^128 = (drawn_39 + (round_82 + 1)) mod 2^128, drawn_41 xor term_192, term_190);
      def term_224 = Known_26[(drawn_39 + round_82 + 1) mod 2^128];
      def term_225 = from_1(Known_46, [* := 0], Table_46, (round_46 + 1) + 1, S_51, S_91, drawn_39, round_82 + 1, cipher@permutes_46, 0, cipher@x_46, cipher@y_46, K_46, side);
      def term_226 = sum[k = round_46 .. round_46](m * m * k / 2^128);
      def fact_38 = (round_46 >= 0 and q >= round_46) and q <= round_46;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ abs(term_2 - pt[noise](P(says_one))) <= m * m * q * (q - 1) / 2^129 } skip { abs(term_2 - pt[noise](P(says_one))) <= m * m * q * (q - 1) / 2^129 }'}
      - {name: s2, rule: arithmetic, with: ['-1', '1/2^129', '1', '1/2^129'], valid: 'from_2(1, V, S, J, C) = pt[noise]([says_one]), q * m * m + 2^129 * term_3 <= q * q * m * m + 2^129 * from_2(1, V, S, J, C), term_3 = term_4 |- q * m * m + 2^129 * term_4 <= q * q * m * m + 2^129 * pt[noise]([says_one])'}
      - {name: s3, rule: resolution, uses: [s2], valid: 'term_3 <= from_2(1, V, S, J, C) + 0 + term_5 and term_5 <= term_5 and term_4 = term_3 and pt[noise]([says_one]) = from_2(1, V, S, J, C) |- term_4 <= pt[noise]([says_one]) + 0 + 0 + term_5'}
      - {name: s4, rule: arithmetic, with: ['1', '-1/2^129', '1/2^129'], valid: 'term_3 <= from_2(1, V, S, J, C) + sum[k = 0 .. q - 1](m * m * k / 2^128), q * m * m + 2^129 * sum[k = 0 .. q - 1](m * m * k / 2^128) = q * q * m * m |- q * m * m + 2^129 * term_3 <= q * q * m * m + 2^129 * from_2(1, V, S, J, C)'}
      - {name: s5, rule: resolution, uses: [s4], valid: 'term_3 <= from_2(1, V, S, J, C) + 0 + sum[k = 0 .. q - 1](m * m * k / 2^128) and sum[k = 0 .. q - 1](m * m * k / 2^128) = term_5 |- term_3 <= from_2(1, V, S, J, C) + 0 + term_5'}
      - {name: s6, rule: resolution, valid: '|- 0 <= [says_one] <= 1'}
      - {name: s7, rule: preterm-call, with: ['term_6'], valid: '|- term_6 >= 0'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_7 >= 0, term_6 >= 0 |- term_6 + term_7 >= 0'}
      - {name: s9, rule: resolution, uses: [s7, s8], valid: '1 * term_7 >= 0 |- 0 <= term_6 + term_7 + 0'}
      - {name: s10, rule: square, with: ['m'], valid: '|- m^2 >= 0'}
      - {name: s11, rule: product, with: ['round_5', 'm^2'], valid: 'round_5 >= 0, m^2 >= 0 |- round_5 * m^2 >= 0'}
      - {name: s12, rule: product, with: ['-round_5 + index_1', 'm^2'], valid: 'index_1 >= round_5, m^2 >= 0 |- (index_1 - round_5) * m^2 >= 0'}
      - {name: s13, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_5 * m^2 >= 0, 0 >= m * m * index_1 + 1, (index_1 - round_5) * m^2 >= 0 |-'}
      - {name: s14, rule: resolution, uses: [s10, s11, s12, s13], valid: 'round_5 >= 0, 0 >= m * m * index_1 + 1, index_1 >= round_5 |-'}
      - {name: s15, rule: resolution, uses: [s14], valid: 'round_5 >= 0 and q >= round_5 and round_5 <= index_1 and index_1 <= q - 1 |- m * m * index_1 >= 0'}
      - {name: s16, rule: resolution, valid: 'fact_1 |- round_5 <= q'}
      - {name: s17, rule: sum-bound, uses: [s15, s16], with: ['index_1', '0', '1', 'term_9'], valid: 'fact_1 |- 1 * term_7 >= 0'}
      - {name: s18, rule: resolution, uses: [s9, s17], valid: 'fact_1 |- 0 <= term_6 + term_7 + 0'}
      - {name: s19, rule: arithmetic, with: ['1', '1', '2^128'], valid: '2^128 * term_6 + m * term_8 + 2^128 * term_10 >= 2^128 * term_14, m * term_8 + 2^128 * term_10 <= 2^128 * term_7 |- term_6 + term_7 >= term_14'}
      - {name: s20, rule: resolution, uses: [s19], valid: 'term_15 <= term_16 and term_10 + m * term_8 / 2^128 <= term_7 |- term_15 <= term_6 + term_7 + 0'}
      - {name: s21, rule: definition, with: ['ite(I <= q, term_17, [says_one])'], valid: 'I <= q |- ite(I <= q, term_17, [says_one]) = term_17'}
      - {name: s22, rule: pt-assign, pt: '|- pt[Before <- S](term_20) = term_21'}
      - {name: s23, rule: preterm-call, with: ['term_19'], valid: '|- 0 <= term_19 <= 1'}
      - {name: s24, rule: pt-call, uses: [s23], with: ['term_20'], pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](term_19) = term_20'}
      - {name: s25, rule: pt-assign, pt: '|- pt[S <- learn(S, V)](term_22) = term_19'}
      - {name: s26, rule: pt-assign, pt: '|- pt[J <- 1](term_23) = term_22'}
      - {name: s27, rule: preterm-call, with: ['term_18'], valid: '|- 0 <= term_18 <= 1'}
      - {name: s28, rule: pt-call, uses: [s27], with: ['term_23'], pt: '|- pt[while J <= m do { code_8 }](term_18) = term_23'}
      - {name: s29, rule: pt-assign, pt: '|- pt[I <- I + 1](term_12) = term_18'}
      - {name: s30, rule: pt-seq, uses: [s28, s29], pt: '|- pt[while J <= m do { code_8 }; I <- I + 1](term_12) = term_23'}
      - {name: s31, rule: pt-seq, uses: [s26, s30], pt: '|- pt[J <- 1; while J <= m do { code_8 }; I <- I + 1](term_12) = term_22'}
      - {name: s32, rule: pt-seq, uses: [s25, s31], pt: '|- pt[code_9](term_12) = term_19'}
      - {name: s33, rule: pt-seq, uses: [s24, s32], pt: '|- pt[V <-$ uniform(0, 2^128 - 1); code_9](term_12) = term_20'}
      - {name: s34, rule: pt-seq, uses: [s22, s33], pt: '|- pt[code_10](term_12) = term_21'}
      - {name: s35, rule: preterm-call, with: ['term_12'], valid: '|- 0 <= term_12 <= 1'}
      - {name: s36, rule: preterm-call, uses: [s34, s35], with: ['term_17'], valid: '|- term_17 = term_21'}
      - {name: s37, rule: congruence, uses: [s21, s36], with: ['ite(I <= q, term_17, [says_one]) = middle_1', 'middle_1', 'term_17', 'term_21'], valid: 'I <= q |- ite(I <= q, term_17, [says_one]) = term_21'}
      - {name: s38, rule: resolution, valid: 'fact_1 and q > round_5 |- round_5 + 1 <= q'}
      - {name: s39, rule: instance, uses: [s37, s38], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_5', 'K', 'K_3', 'Before', 'Before_3', 'counter_mode@which', 'side', 'Table', 'Table_3', 'cipher@x', 'cipher@x_3', 'Known', 'Known_3', 'cipher@y', 'cipher@y_3', 'cipher@permutes', 'cipher@permutes_3', 'Used', '[* := 0]', 'V', 'V_5', 'counter_mode@permutes', '0'], valid: 'fact_1 and q > round_5 |- term_15 = term_24'}
      - {name: s40, rule: preterm-call, with: ['from_6(1, C, learn(S, V), I, V)'], valid: '|- 0 <= from_6(1, C, learn(S, V), I, V) <= 1'}
      - {name: s41, rule: pt-call, uses: [s40], with: ['from_7(V, C, S, I)'], pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](from_6(1, C, learn(S, V), I, V)) = from_7(V, C, S, I)'}
      - {name: s42, rule: pt-assign, pt: '|- pt[S <- learn(S, V)](from_6(1, C, S, I, V)) = from_6(1, C, learn(S, V), I, V)'}
      - {name: s43, rule: pt-assign, pt: '|- pt[J <- 1](from_6(J, C, S, I, V)) = from_6(1, C, S, I, V)'}
      - {name: s44, rule: preterm-call, with: ['from_2(I + 1, V, S, J, C)'], valid: '|- 0 <= from_2(I + 1, V, S, J, C) <= 1'}
      - {name: s45, rule: pt-call, uses: [s44], with: ['from_6(J, C, S, I, V)'], pt: '|- pt[while J <= m do { code_12 }](from_2(I + 1, V, S, J, C)) = from_6(J, C, S, I, V)'}
      - {name: s46, rule: pt-assign, pt: '|- pt[I <- I + 1](from_2(I, V, S, J, C)) = from_2(I + 1, V, S, J, C)'}
      - {name: s47, rule: pt-call, uses: [s6], with: ['from_2(I, V, S, J, C)'], pt: '|- pt[code_14]([says_one]) = from_2(I, V, S, J, C)'}
      - {name: s48, rule: pt-seq, uses: [s46, s47], pt: '|- pt[I <- I + 1; code_14]([says_one]) = from_2(I + 1, V, S, J, C)'}
      - {name: s49, rule: pt-seq, uses: [s45, s48], pt: '|- pt[while J <= m do { code_12 }; I <- I + 1; code_14]([says_one]) = from_6(J, C, S, I, V)'}
      - {name: s50, rule: pt-seq, uses: [s43, s49], pt: '|- pt[J <- 1; while J <= m do { code_12 }; I <- I + 1; code_14]([says_one]) = from_6(1, C, S, I, V)'}
      - {name: s51, rule: pt-seq, uses: [s42, s50], pt: '|- pt[code_15]([says_one]) = from_6(1, C, learn(S, V), I, V)'}
      - {name: s52, rule: pt-seq, uses: [s41, s51], pt: '|- pt[V <-$ uniform(0, 2^128 - 1); code_15]([says_one]) = from_7(V, C, S, I)'}
      - {name: s53, rule: pt-skip, pt: '|- pt[skip]([says_one]) = [says_one]'}
      - {name: s54, rule: pt-if, uses: [s52, s53], pt: '|- pt[if I <= q then { V <-$ uniform(0, 2^128 - 1); code_15 }]([says_one]) = term_25'}
      - {name: s55, rule: unfold, uses: [s54], pt: '|- pt[code_14]([says_one]) = term_25'}
      - {name: s56, rule: preterm-call, uses: [s55, s6], with: ['from_2(I, V, S, J, C)'], valid: '|- from_2(I, V, S, J, C) = term_25'}
      - {name: s57, rule: definition, with: ['term_25'], valid: 'I <= q |- term_25 = from_7(V, C, S, I)'}
      - {name: s58, rule: congruence, uses: [s56, s57], with: ['from_2(I, V, S, J, C) = middle_1', 'middle_1', 'term_25', 'from_7(V, C, S, I)'], valid: 'I <= q |- from_2(I, V, S, J, C) = from_7(V, C, S, I)'}
      - {name: s59, rule: instance, uses: [s58, s38], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_6', 'C', 'C_3', 'V', 'V_6'], valid: 'fact_1 and q > round_5 |- term_6 = from_7(V_6, C_3, S_5, round_5 + 1)'}
      - {name: s60, rule: pt-sample, pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](term_19) = term_26'}
      - {name: s61, rule: preterm-call, uses: [s60, s23], with: ['term_20'], valid: '|- term_20 = term_26'}
      - {name: s62, rule: instance, uses: [s61], with: ['S', 'S_5', 'I', '1 + round_5', 'K', 'K_3', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_3', 'cipher@x', 'cipher@x_3', 'Known', 'Known_3', 'cipher@y', 'cipher@y_3', 'cipher@permutes', 'cipher@permutes_3', 'Used', '[* := 0]', 'V', 'V_5', 'counter_mode@permutes', '0'], valid: '|- term_24 = term_27 / 2^128'}
      - {name: s63, rule: pt-sample, pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](from_6(1, C, learn(S, V), I, V)) = sum[k = 0 .. 2^128 - 1](from_6(1, C, learn(S, k), I, k)) / 2^128'}
      - {name: s64, rule: preterm-call, uses: [s63, s40], with: ['from_7(V, C, S, I)'], valid: '|- from_7(V, C, S, I) = sum[k = 0 .. 2^128 - 1](from_6(1, C, learn(S, k), I, k)) / 2^128'}
      - {name: s65, rule: instance, uses: [s64], with: ['S', 'S_5', 'I', '1 + round_5', 'C', 'C_3', 'V', 'V_6'], valid: '|- from_7(V_6, C_3, S_5, round_5 + 1) = term_28 / 2^128'}
      - {name: s66, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_28 + term_29 + 2^128 * term_10 >= term_27, term_29 <= m * term_8 |- term_28 + m * term_8 + 2^128 * term_10 >= term_27'}
      - {name: s67, rule: resolution, uses: [s66], valid: 'term_29 <= m * term_8 and (-term_27 + 1 * term_28 + 1 * term_29) + 2^128 * term_10 >= 0 |- term_27 / 2^128 <= term_28 / 2^128 + term_10 + m * term_8 / 2^128'}
      - {name: s68, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_29 = term_30, term_30 <= m * term_8 |- term_29 <= m * term_8'}
      - {name: s69, rule: resolution, uses: [s68], valid: 'term_29 = term_30 and -term_30 >= -(term_8 * m) - -(term_8 * 0) |- term_29 <= m * term_8'}
      - {name: s70, rule: exchange, with: ['term_31'], valid: 'fact_1 and q > round_5 |- term_29 = term_30'}
      - {name: s71, rule: arithmetic, with: ['-1', '1'], valid: 'term_32 = term_8 |- term_32 <= term_8'}
      - {name: s72, rule: resolution, valid: 'fact_3 |- 0 <= index_1 <= 2^128 - 1'}
      - {name: s73, rule: quotient, uses: [s72], with: ['index_1', '2^128', '0'], valid: 'fact_3 |- index_1 mod 2^128 = index_1'}
      - {name: s74, rule: division, with: ['1 + index_1 + index_2', '2^128'], valid: '|- (index_1 + index_2 + 1) mod 2^128 >= 0 and (index_1 + index_2 + 1) mod 2^128 < 2^128'}
      - {name: s75, rule: resolution, uses: [s74], valid: 'fact_4 |- (index_1 + index_2 + 1) mod 2^128 >= 0'}
      - {name: s76, rule: resolution, uses: [s74], valid: 'fact_4 |- (index_1 + index_2 + 1) mod 2^128 < 2^128'}
      - {name: s77, rule: congruence, uses: [s73, s75, s76], with: ['term_34', 'part_2', 'index_1 mod 2^128', 'index_1', 'part_3', '[(index_1 + index_2 + 1) mod 2^128 >= 0]', '1', 'part_5', '[(index_1 + index_2 + 1) mod 2^128 >= 2^128]', '0'], valid: 'fact_3 |- term_33 = 1'}
      - {name: s78, rule: resolution, valid: '|- true'}
      - {name: s79, rule: congruence, uses: [s77, s78], with: ['[fact_5] = part_2', 'part_2', '1', '1'], valid: 'fact_3 |- fact_5'}
      - {name: s80, rule: division, with: ['-1 + index_1 - index_2', '2^128'], valid: '|- (index_1 - index_2 - 1) mod 2^128 >= 0 and (index_1 - index_2 - 1) mod 2^128 < 2^128'}
      - {name: s81, rule: resolution, uses: [s80], valid: 'fact_4 |- (index_1 - index_2 - 1) mod 2^128 >= 0'}
      - {name: s82, rule: resolution, uses: [s80], valid: 'fact_4 |- (index_1 - index_2 - 1) mod 2^128 < 2^128'}
      - {name: s83, rule: congruence, uses: [s73, s81, s82], with: ['term_34', 'part_2', 'index_1 mod 2^128', 'index_1', 'part_3', '[(index_1 - index_2 - 1) mod 2^128 >= 0]', '1', 'part_5', '[(index_1 - index_2 - 1) mod 2^128 >= 2^128]', '0'], valid: 'fact_3 |- term_35 = 1'}
      - {name: s84, rule: congruence, uses: [s83, s78], with: ['[fact_6] = part_2', 'part_2', '1', '1'], valid: 'fact_3 |- fact_6'}
      - {name: s85, rule: congruence, uses: [s84], with: ['1 - [Known_3[part_2] = 0]', 'part_2', 'term_36', 'index_1'], valid: 'fact_3 |- 1 + -1 * [Known_3[term_36] = 0] = 1 - [Known_3[index_1] = 0]'}
      - {name: s86, rule: reindex, uses: [s79, s84, s85], with: ['index_1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_3[(1 + k + index_2) mod 2^128] = 0])', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_3[k] = 0])', '(index_1 + index_2 + 1) mod 2^128', '(-1 - index_2 + index_1) mod 2^128'], valid: 'fact_2 |- term_32 = term_8'}
      - {name: s87, rule: resolution, uses: [s71, s86], valid: 'fact_2 |- term_32 <= term_8'}
      - {name: s88, rule: resolution, uses: [s87], valid: 'fact_2 |- term_32 <= term_8'}
      - {name: s89, rule: where, valid: '|- sizes'}
      - {name: s90, rule: arithmetic, with: ['1', '1'], valid: 'm >= 1 |- m >= 0'}
      - {name: s91, rule: resolution, uses: [s89, s90], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 |- m >= 0'}
      - {name: s92, rule: sum-bound, uses: [s88, s91], with: ['index_2', '-(term_8 * index_2)', '-1', 'sum[k = 0 .. m - 1](sum[k1 = 0 .. 2^128 - 1](1 + -1 * [Known_3[(1 + k1 + k) mod 2^128] = 0]))'], valid: 'fact_1 and q > round_5 |- -term_30 >= -(term_8 * m) - -(term_8 * 0)'}
      - {name: s93, rule: resolution, uses: [s69, s70, s92], valid: 'fact_1 and q > round_5 |- term_29 <= m * term_8'}
      - {name: s94, rule: preterm-call, with: ['term_37'], valid: '|- term_37 >= 0'}
      - {name: s95, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_39 >= 0, term_37 >= 0 |- term_40 >= 0'}
      - {name: s96, rule: resolution, uses: [s94, s95], valid: 'term_39 >= 0 |- 0 <= term_37 + term_39 + 0'}
      - {name: s97, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_10 >= 0, sum[k = round_41 .. m - 1](term_38(k)) >= 0 |- term_39 >= 0'}
      - {name: s98, rule: resolution, uses: [s97], valid: '1 * term_10 >= 0 and 1 * sum[k = round_41 .. m - 1](term_38(k)) >= 0 and 1 * term_10 >= 0 |- term_39 >= 0'}
      - {name: s99, rule: product, with: ['-1 - round_5 + index_1', 'm^2'], valid: 'index_1 >= round_5 + 1, m^2 >= 0 |- (index_1 - round_5 - 1) * m^2 >= 0'}
      - {name: s100, rule: product, with: ['-1 + m', '-1 + m'], valid: 'm >= 1, m >= 1 |- (m - 1) * (m - 1) >= 0'}
      - {name: s101, rule: arithmetic, with: ['1', '2', '1', '1', '1'], valid: 'round_5 * m^2 >= 0, m >= 1, 0 >= m * m * index_1 + 1, (index_1 - round_5 - 1) * m^2 >= 0, (m - 1) * (m - 1) >= 0 |-'}
      - {name: s102, rule: resolution, uses: [s10, s11, s99, s100, s101], valid: 'round_5 >= 0, m >= 1, 0 >= m * m * index_1 + 1, index_1 >= round_5 + 1 |-'}
      - {name: s103, rule: resolution, uses: [s89, s102], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_18 and drawn_18 <= 2^128 - 1 and round_41 >= 0 and m >= round_41 and fact_7 and fact_8 and round_5 + 1 <= index_1 and index_1 <= q - 1 |- m * m * index_1 >= 0'}
      - {name: s104, rule: sum-bound, uses: [s103, s38], with: ['index_1', '0', '1', 'term_42'], valid: 'fact_9 |- 1 * term_10 >= 0'}
      - {name: s105, rule: resolution, valid: 'fact_9 |- round_41 <= m'}
      - {name: s106, rule: sum-bound, uses: [s78, s105], with: ['index_1', '0', '1', 'sum[k = round_41 .. m - 1](term_43(k))'], valid: 'fact_9 |- 1 * sum[k = round_41 .. m - 1](term_38(k)) >= 0'}
      - {name: s107, rule: resolution, uses: [s89, s102], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and round_5 + 1 <= index_1 and index_1 <= q - 1 |- m * m * index_1 >= 0'}
      - {name: s108, rule: sum-bound, uses: [s107, s38], with: ['index_1', '0', '1', 'term_42'], valid: 'fact_1 and q > round_5 |- 1 * term_10 >= 0'}
      - {name: s109, rule: resolution, uses: [s98, s104, s106, s108], valid: 'fact_9 |- term_39 >= 0'}
      - {name: s110, rule: resolution, uses: [s96, s109], valid: 'fact_9 |- 0 <= term_37 + term_39 + 0'}
      - {name: s111, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_10 + term_37 + sum[k = round_41 + 1 .. m - 1](term_38(k)) + 1 >= [term_44 = 0] + ite(m > round_41, term_46, term_47), term_48 >= term_49 |- term_40 >= ite(m > round_41, term_46, term_47)'}
      - {name: s112, rule: resolution, uses: [s111], valid: 'term_51 <= term_53 and term_52 + 1 * [term_44 != 0] <= term_39 |- term_51 <= term_37 + term_39 + 0'}
      - {name: s113, rule: definition, with: ['ite(J <= m, term_54, term_18)'], valid: 'J <= m |- ite(J <= m, term_54, term_18) = term_54'}
      - {name: s114, rule: pt-assign, pt: '|- pt[code_1](term_56) = term_57'}
      - {name: s115, rule: pt-assign, pt: '|- pt[cipher@x <- (V + J) mod 2^128](term_58) = term_56'}
      - {name: s116, rule: pt-assign, pt: '|- pt[cipher@y <- 0](term_59) = term_58'}
      - {name: s117, rule: preterm-call, with: ['term_55'], valid: '|- 0 <= term_55 <= 1'}
      - {name: s118, rule: pt-call, uses: [s117], with: ['term_59'], pt: '|- pt[code_6](term_55) = term_59'}
      - {name: s119, rule: pt-assign, pt: '|- pt[K <- Table[cipher@x]](term_60) = term_55'}
      - {name: s120, rule: pt-assign, pt: '|- pt[S <- learn(S, K xor term_1)](term_61) = term_60'}
      - {name: s121, rule: pt-assign, pt: '|- pt[J <- J + 1](term_45) = term_61'}
      - {name: s122, rule: pt-seq, uses: [s120, s121], pt: '|- pt[S <- learn(S, K xor term_1); J <- J + 1](term_45) = term_60'}
      - {name: s123, rule: pt-seq, uses: [s119, s122], pt: '|- pt[K <- Table[cipher@x]; S <- learn(S, K xor term_1); J <- J + 1](term_45) = term_55'}
      - {name: s124, rule: pt-seq, uses: [s118, s123], pt: '|- pt[code_7](term_45) = term_59'}
      - {name: s125, rule: pt-seq, uses: [s116, s124], pt: '|- pt[cipher@y <- 0; code_7](term_45) = term_58'}
      - {name: s126, rule: pt-seq, uses: [s115, s125], pt: '|- pt[cipher@x <- (V + J) mod 2^128; cipher@y <- 0; code_7](term_45) = term_56'}
      - {name: s127, rule: pt-seq, uses: [s114, s126], pt: '|- pt[code_8](term_45) = term_57'}
      - {name: s128, rule: preterm-call, with: ['term_45'], valid: '|- 0 <= term_45 <= 1'}
      - {name: s129, rule: preterm-call, uses: [s127, s128], with: ['term_54'], valid: '|- term_54 = term_57'}
      - {name: s130, rule: congruence, uses: [s113, s129], with: ['ite(J <= m, term_54, term_18) = middle_1', 'middle_1', 'term_54', 'term_57'], valid: 'J <= m |- ite(J <= m, term_54, term_18) = term_57'}
      - {name: s131, rule: resolution, valid: 'fact_9 and m > round_41 |- round_41 + 1 <= m'}
      - {name: s132, rule: instance, uses: [s130, s131], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'K', 'K_23', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_23', 'cipher@x', 'cipher@x_23', 'Known', 'Known_23', 'cipher@y', 'cipher@y_23', 'cipher@permutes', 'cipher@permutes_23', 'Used', '[* := 0]', 'V', 'drawn_18', 'counter_mode@permutes', '0'], valid: 'fact_9 and m > round_41 |- term_51 = term_62'}
      - {name: s133, rule: preterm-call, with: ['from_6(J + 1, C, learn(S, C), I, V)'], valid: '|- 0 <= from_6(J + 1, C, learn(S, C), I, V) <= 1'}
      - {name: s134, rule: pt-call, uses: [s133], with: ['from_10(C, J, S, I, V)'], pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](from_6(J + 1, C, learn(S, C), I, V)) = from_10(C, J, S, I, V)'}
      - {name: s135, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](from_6(J + 1, C, S, I, V)) = from_6(J + 1, C, learn(S, C), I, V)'}
      - {name: s136, rule: pt-assign, pt: '|- pt[J <- J + 1](from_6(J, C, S, I, V)) = from_6(J + 1, C, S, I, V)'}
      - {name: s137, rule: pt-seq, uses: [s136, s45], pt: '|- pt[J <- J + 1; while J <= m do { code_12 }](from_2(I + 1, V, S, J, C)) = from_6(J + 1, C, S, I, V)'}
      - {name: s138, rule: pt-seq, uses: [s135, s137], pt: '|- pt[S <- learn(S, C); J <- J + 1; while J <= m do { code_12 }](from_2(I + 1, V, S, J, C)) = from_6(J + 1, C, learn(S, C), I, V)'}
      - {name: s139, rule: pt-seq, uses: [s134, s138], pt: '|- pt[code_16](from_2(I + 1, V, S, J, C)) = from_10(C, J, S, I, V)'}
      - {name: s140, rule: pt-skip, pt: '|- pt[skip](from_2(I + 1, V, S, J, C)) = from_2(I + 1, V, S, J, C)'}
      - {name: s141, rule: pt-if, uses: [s139, s140], pt: '|- pt[if J <= m then { code_16 }](from_2(I + 1, V, S, J, C)) = term_63'}
      - {name: s142, rule: unfold, uses: [s141], pt: '|- pt[while J <= m do { code_12 }](from_2(I + 1, V, S, J, C)) = term_63'}
      - {name: s143, rule: preterm-call, uses: [s142, s44], with: ['from_6(J, C, S, I, V)'], valid: '|- from_6(J, C, S, I, V) = term_63'}
      - {name: s144, rule: definition, with: ['term_63'], valid: 'J <= m |- term_63 = from_10(C, J, S, I, V)'}
      - {name: s145, rule: congruence, uses: [s143, s144], with: ['from_6(J, C, S, I, V) = middle_1', 'middle_1', 'term_63', 'from_10(C, J, S, I, V)'], valid: 'J <= m |- from_6(J, C, S, I, V) = from_10(C, J, S, I, V)'}
      - {name: s146, rule: instance, uses: [s145, s131], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'C', 'C_23', 'V', 'drawn_18'], valid: 'fact_9 and m > round_41 |- term_37 = term_64'}
      - {name: s147, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](from_6(J + 1, C, learn(S, C), I, V)) = sum[k = 0 .. 2^128 - 1](from_6(J + 1, k, learn(S, k), I, V)) / 2^128'}
      - {name: s148, rule: preterm-call, uses: [s147, s133], with: ['from_10(C, J, S, I, V)'], valid: '|- from_10(C, J, S, I, V) = sum[k = 0 .. 2^128 - 1](from_6(J + 1, k, learn(S, k), I, V)) / 2^128'}
      - {name: s149, rule: instance, uses: [s148], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'C', 'C_23', 'V', 'drawn_18'], valid: '|- term_64 = term_65 / 2^128'}
      - {name: s150, rule: arithmetic, with: ['1', '2^128', '1'], valid: 'term_68 >= 2^128 * term_69, [term_44 = 0] <= 0 |- term_68 >= 2^128 * [term_44 = 0] + 2^128 * term_69'}
      - {name: s151, rule: resolution, uses: [s150], valid: '1 * term_65 + 2^128 * (term_52 + -1 * term_62 + 1) >= 0 and 1 <= 1 * [term_44 != 0] |- term_62 <= term_70'}
      - {name: s152, rule: preterm-call, with: ['term_69'], valid: '|- term_69 <= 1'}
      - {name: s153, rule: preterm-call, with: ['term_71'], valid: '|- term_71 >= 0'}
      - {name: s154, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_69 <= 1, term_52 >= 0, term_71 >= 0 |- term_10 + term_71 + sum[k = round_41 + 1 .. m - 1](term_38(k)) + 1 >= term_69'}
      - {name: s155, rule: resolution, uses: [s152, s153, s154], valid: 'term_52 >= 0 |- term_62 <= term_72'}
      - {name: s156, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_10 >= 0, sum[k = round_41 + 1 .. m - 1](term_38(k)) >= 0 |- term_52 >= 0'}
      - {name: s157, rule: resolution, uses: [s156], valid: '1 * term_10 >= 0 and 1 * sum[k = round_41 + 1 .. m - 1](term_38(k)) >= 0 and 1 * term_10 >= 0 |- term_52 >= 0'}
      - {name: s158, rule: resolution, uses: [s89, s102], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_18 and drawn_18 <= 2^128 - 1 and round_41 >= 0 and m >= round_41 and fact_7 and fact_8 and m > round_41 and round_5 + 1 <= index_1 and index_1 <= q - 1 |- m * m * index_1 >= 0'}
      - {name: s159, rule: sum-bound, uses: [s158, s38], with: ['index_1', '0', '1', 'term_42'], valid: 'fact_9 and m > round_41 |- 1 * term_10 >= 0'}
      - {name: s160, rule: sum-bound, uses: [s78, s131], with: ['index_1', '0', '1', 'sum[k = round_41 + 1 .. m - 1](term_43(k))'], valid: 'fact_9 and m > round_41 |- 1 * sum[k = round_41 + 1 .. m - 1](term_38(k)) >= 0'}
      - {name: s161, rule: resolution, uses: [s157, s159, s160, s108], valid: 'fact_9 and m > round_41 |- term_52 >= 0'}
      - {name: s162, rule: resolution, uses: [s155, s161], valid: 'fact_10 and 0 <= drawn_20 <= 2^128 - 1 |- term_62 <= term_72'}
      - {name: s163, rule: sum-bound, uses: [s162], with: ['drawn_20', '-((term_52 + -1 * term_62 + 1) * drawn_20)', '1', 'term_65'], valid: 'fact_10 |- 1 * term_65 + 2^128 * (term_52 + -1 * term_62 + 1) >= 0'}
      - {name: s164, rule: resolution, valid: 'fact_10 |- 1 <= 1 * [term_44 != 0]'}
      - {name: s165, rule: resolution, uses: [s151, s163, s164], valid: 'fact_10 |- term_62 <= term_70'}
      - {name: s166, rule: arithmetic, with: ['1', '1/2^128', '1/2^128'], valid: '[term_44 = 0] <= 1, 2^128 * term_10 + term_66 + term_67 >= 2^128 * term_69 |- term_68 >= 2^128 * [term_44 = 0] + 2^128 * term_69'}
      - {name: s167, rule: resolution, uses: [s166], valid: 'term_62 <= 1/2^128 * term_65 + term_52 + 0 and 0 <= 1 * [term_44 != 0] |- term_62 <= term_70'}
      - {name: s168, rule: preterm-call, with: ['term_75'], valid: '|- 0 <= term_75 <= 1'}
      - {name: s169, rule: pt-call, uses: [s168], with: ['term_76'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_75) = term_76'}
      - {name: s170, rule: preterm-call, with: ['term_74'], valid: '|- 0 <= term_74 <= 1'}
      - {name: s171, rule: pt-call, uses: [s170], with: ['term_75'], pt: '|- pt[code_3](term_74) = term_75'}
      - {name: s172, rule: pt-assign, pt: '|- pt[Table[cipher@x] <- cipher@y](term_77) = term_74'}
      - {name: s173, rule: pt-assign, pt: '|- pt[Known[cipher@x] <- 1](term_55) = term_77'}
      - {name: s174, rule: pt-seq, uses: [s172, s173], pt: '|- pt[code_4](term_55) = term_74'}
      - {name: s175, rule: pt-seq, uses: [s171, s174], pt: '|- pt[code_3; code_4](term_55) = term_75'}
      - {name: s176, rule: pt-seq, uses: [s169, s175], pt: '|- pt[code_5](term_55) = term_76'}
      - {name: s177, rule: pt-skip, pt: '|- pt[skip](term_55) = term_55'}
      - {name: s178, rule: pt-if, uses: [s176, s177], pt: '|- pt[code_6](term_55) = term_78'}
      - {name: s179, rule: preterm-call, uses: [s178, s117], with: ['term_59'], valid: '|- term_59 = term_78'}
      - {name: s180, rule: definition, with: ['term_78'], valid: 'Known[cipher@x] = 0 |- term_78 = term_76'}
      - {name: s181, rule: congruence, uses: [s179, s180], with: ['term_59 = middle_1', 'middle_1', 'term_78', 'term_76'], valid: 'Known[cipher@x] = 0 |- term_59 = term_76'}
      - {name: s182, rule: resolution, valid: 'fact_11 |- Known_23[(drawn_18 + (round_41 + 1)) mod 2^128] = 0'}
      - {name: s183, rule: instance, uses: [s181, s182], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_23', 'cipher@x', '(drawn_18 + (round_41 + 1)) mod 2^128', 'Known', 'Known_23', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_18', 'counter_mode@permutes', '0'], valid: 'fact_11 |- term_62 = term_79'}
      - {name: s184, rule: pt-sample, pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_75) = term_80'}
      - {name: s185, rule: preterm-call, uses: [s184, s168], with: ['term_76'], valid: '|- term_76 = term_80'}
      - {name: s186, rule: instance, uses: [s185], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_23', 'cipher@x', '(drawn_18 + (round_41 + 1)) mod 2^128', 'Known', 'Known_23', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_18', 'counter_mode@permutes', '0'], valid: '|- term_79 = term_81 / 2^128'}
      - {name: s187, rule: congruence, uses: [s183, s186], with: ['term_62 = part_1', 'part_1', 'term_79', '1/2^128 * term_81'], valid: 'fact_11 |- term_62 = 1/2^128 * term_81'}
      - {name: s188, rule: preterm-call, with: ['term_82'], valid: '|- 0 <= term_82 <= 1'}
      - {name: s189, rule: pt-call, uses: [s188], with: ['term_83'], pt: '|- pt[code_2](term_82) = term_83'}
      - {name: s190, rule: pt-assign, pt: '|- pt[Used[cipher@y] <- 1](term_74) = term_82'}
      - {name: s191, rule: pt-seq, uses: [s189, s190], pt: '|- pt[code_2; Used[cipher@y] <- 1](term_74) = term_83'}
      - {name: s192, rule: pt-skip, pt: '|- pt[skip](term_74) = term_74'}
      - {name: s193, rule: pt-if, uses: [s191, s192], pt: '|- pt[code_3](term_74) = term_84'}
      - {name: s194, rule: preterm-call, uses: [s193, s170], with: ['term_75'], valid: '|- term_75 = term_84'}
      - {name: s195, rule: definition, with: ['term_84'], valid: 'cipher@permutes != 1 |- term_84 = term_74'}
      - {name: s196, rule: congruence, uses: [s194, s195], with: ['term_75 = middle_1', 'middle_1', 'term_84', 'term_74'], valid: 'cipher@permutes != 1 |- term_75 = term_74'}
      - {name: s197, rule: instance, uses: [s196, s78], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_23', 'cipher@x', '(drawn_18 + (round_41 + 1)) mod 2^128', 'Known', 'Known_23', 'cipher@y', 'drawn_21', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_18', 'counter_mode@permutes', '0'], valid: 'fact_11 |- from_60([* := 0], Known_23, Table_23, 0, drawn_21, (drawn_18 + (round_41 + 1)) mod 2^128, round_41 + 1, 0, drawn_18, S_45, S_5, side, round_5 + 1) = partial_13(Known_23[(drawn_18 + (round_41 + 1)) mod 2^128 := 1], [* := 0], Table_23[(drawn_18 + (round_41 + 1)) mod 2^128 := drawn_21], (round_41 + 1) + 1, 0, 0, (drawn_18 + (round_41 + 1)) mod 2^128, drawn_18, drawn_21, term_85, learn(S_45, term_85 xor term_86), S_5, side, round_5 + 1)'}
      - {name: s198, rule: sum, uses: [s197], with: ['drawn_21', '0', '1', 'term_81', '-1', 'term_88'], valid: 'fact_11 |- term_81 = 1 * term_88'}
      - {name: s199, rule: congruence, uses: [s187, s198], with: ['term_62 = part_1', 'part_1', '1/2^128 * term_81', '1/2^128 * term_88'], valid: 'fact_11 |- term_62 = 1/2^128 * term_88'}
      - {name: s200, rule: arithmetic, with: ['1', '-1', '1'], valid: '2^128 * term_10 + term_89 + term_67 >= term_90, term_89 = term_66 |- 2^128 * term_10 + term_66 + term_67 >= term_90'}
      - {name: s201, rule: resolution, uses: [s200], valid: 'term_91 = term_65 and (-1 * term_88 + 1 * term_91) + 2^128 * term_52 >= 0 |- 1/2^128 * term_88 <= 1/2^128 * term_65 + term_52 + 0'}
      - {name: s202, rule: division, with: ['block(S_5, side, round_41 + 1)', '2^128'], valid: 'fact_12 |- 0 <= term_86 <= 2^128 - 1'}
      - {name: s203, rule: xor-range, uses: [s202], with: ['drawn_21', 'term_86', '128'], valid: 'fact_12 |- 0 <= drawn_21 xor term_86 <= 2^128 - 1'}
      - {name: s204, rule: resolution, uses: [s203], valid: 'fact_13 |- drawn_21 xor term_86 >= 0'}
      - {name: s205, rule: resolution, uses: [s203], valid: 'fact_13 |- drawn_21 xor term_86 < 2^128'}
      - {name: s206, rule: congruence, uses: [s204, s205], with: ['[part_2 = 1 and part_3 != 1]', 'part_2', '[drawn_21 xor term_86 >= 0]', '1', 'part_3', '[drawn_21 xor term_86 >= 2^128]', '0'], valid: 'fact_11 and fact_12 |- [drawn_21 xor term_86 >= 0 and drawn_21 xor term_86 < 2^128] = 1'}
      - {name: s207, rule: congruence, uses: [s206, s78], with: ['[fact_14] = part_2', 'part_2', '1', '1'], valid: 'fact_11 and fact_12 |- fact_14'}
      - {name: s208, rule: congruence, uses: [s207], with: ['from_6((round_41 + 1) + 1, part_2, learn(S_45, part_2), round_5 + 1, drawn_18)', 'part_2', '(drawn_21 xor term_86) xor term_86', 'drawn_21'], valid: 'fact_11 and fact_12 |- from_6((round_41 + 1) + 1, (drawn_21 xor term_86) xor term_86, learn(S_45, (drawn_21 xor term_86) xor term_86), round_5 + 1, drawn_18) = from_6((round_41 + 1) + 1, drawn_21, learn(S_45, drawn_21), round_5 + 1, drawn_18)'}
      - {name: s209, rule: reindex, uses: [s207, s207, s208], with: ['drawn_21', 'term_91', 'term_65', 'drawn_21 xor term_86', 'drawn_21 xor term_86'], valid: 'fact_11 |- term_91 = term_65'}
      - {name: s210, rule: approximant, uses: [s110], with: ['term_45'], valid: 'fact_9 |- partial_13(Known_23, [* := 0], Table_23, round_41 + 1, cipher@permutes_23, 0, cipher@x_23, drawn_18, cipher@y_23, K_23, S_45, S_5, side, round_5 + 1) <= term_37 + term_39 + 0'}
      - {name: s211, rule: arithmetic, with: ['1', '1'], valid: 'round_41 >= 0 |- round_41 >= -1'}
      - {name: s212, rule: resolution, uses: [s211], valid: 'fact_13 |- round_41 >= -1'}
      - {name: s213, rule: division, with: ['1 + drawn_18 + round_41', '2^128'], valid: '|- drawn_18 + round_41 + 1 = 2^128 * ((drawn_18 + round_41 + 1) div 2^128) + ((drawn_18 + round_41 + 1) mod 2^128)'}
      - {name: s214, rule: quantifier, with: ['forall k. not fact_15(k)'], valid: 'not (m + -1 * witness[k](not (not fact_15(k))) >= 1 and witness[k](not (not fact_15(k))) - round_41 >= 1 and not (Table_3[term_92] + -1 * ite(((drawn_18 + round_41 + 1) mod 2^128) + -1 * term_92 = 0, drawn_21, Table_23[term_92]) = 0)) |- fact_16'}
      - {name: s215, rule: division, with: ['1 + drawn_18 + term_94', '2^128'], valid: '|- drawn_18 + term_94 + 1 = 2^128 * ((drawn_18 + term_94 + 1) div 2^128) + ((drawn_18 + term_94 + 1) mod 2^128)'}
      - {name: s216, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1', '2^128'], valid: 'm <= 2^128, round_41 >= 0, drawn_18 + round_41 + 1 = term_95, m >= term_94 + 1, (drawn_18 + round_41 + 1) mod 2^128 = (drawn_18 + term_94 + 1) mod 2^128, drawn_18 + term_94 + 1 = term_96 |- (drawn_18 + round_41 + 1) div 2^128 >= (drawn_18 + term_94 + 1) div 2^128'}
      - {name: s217, rule: arithmetic, with: ['1', '1', '1', '-1', '2^128'], valid: '(drawn_18 + round_41 + 1) mod 2^128 = (drawn_18 + term_94 + 1) mod 2^128, drawn_18 + round_41 + 1 = term_95, round_41 + 1 <= term_94, drawn_18 + term_94 + 1 = term_96 |- (drawn_18 + round_41 + 1) div 2^128 + 1 <= (drawn_18 + term_94 + 1) div 2^128'}
      - {name: s218, rule: resolution, uses: [s216, s217], valid: 'round_41 >= 0, drawn_18 + round_41 + 1 = term_95, m > term_94, drawn_18 + term_94 + 1 = term_96, (drawn_18 + round_41 + 1) mod 2^128 = (drawn_18 + term_94 + 1) mod 2^128 |- m >= 2^128 + 1, round_41 >= term_94'}
      - {name: s219, rule: definition, with: ['term_98'], valid: '(drawn_18 + round_41 + 1) mod 2^128 != (drawn_18 + term_94 + 1) mod 2^128 |- term_98 = term_97'}
      - {name: s220, rule: arithmetic, with: ['1', '1'], valid: 'round_41 + 1 <= term_94 |- round_41 <= term_94'}
      - {name: s221, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and k - round_41 >= 0 and not (Table_3[(1 + k + drawn_18) mod 2^128] + -1 * Table_23[(1 + k + drawn_18) mod 2^128] = 0))', 'witness[k](fact_15(k))'], valid: 'fact_7 |- not (m > term_94 and term_94 - round_41 >= 0 and not (Table_3[(1 + term_94 + drawn_18) mod 2^128] + -1 * Table_23[(1 + term_94 + drawn_18) mod 2^128] = 0))'}
      - {name: s222, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_97 = term_98, term_99 = term_97 |- term_99 >= term_98'}
      - {name: s223, rule: trichotomy, with: ['term_99 - term_98', '0'], valid: '|- term_99 - term_98 < 0, term_99 = term_98, term_99 - term_98 > 0'}
      - {name: s224, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_97 = term_98, term_99 = term_97 |- term_99 <= term_98'}
      - {name: s225, rule: resolution, uses: [s89, s213, s214, s215, s218, s219, s220, s221, s222, s223, s224], valid: 'fact_13 |- fact_16'}
      - {name: s226, rule: quantifier, with: ['forall k. not fact_17(k)'], valid: 'not (m + -1 * witness[k](not (not fact_17(k))) >= 1 and witness[k](not (not fact_17(k))) - round_41 >= 1 and not (Known_3[term_100] + -1 * ite(((drawn_18 + round_41 + 1) mod 2^128) + -1 * term_100 = 0, 1, Known_23[term_100]) = 0)) |- fact_18'}
      - {name: s227, rule: division, with: ['1 + drawn_18 + term_102', '2^128'], valid: '|- drawn_18 + term_102 + 1 = 2^128 * ((drawn_18 + term_102 + 1) div 2^128) + ((drawn_18 + term_102 + 1) mod 2^128)'}
      - {name: s228, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1', '2^128'], valid: 'm <= 2^128, round_41 >= 0, drawn_18 + round_41 + 1 = term_95, m >= term_102 + 1, (drawn_18 + round_41 + 1) mod 2^128 = (drawn_18 + term_102 + 1) mod 2^128, drawn_18 + term_102 + 1 = term_103 |- (drawn_18 + round_41 + 1) div 2^128 >= (drawn_18 + term_102 + 1) div 2^128'}
      - {name: s229, rule: arithmetic, with: ['1', '1', '1', '-1', '2^128'], valid: '(drawn_18 + round_41 + 1) mod 2^128 = (drawn_18 + term_102 + 1) mod 2^128, drawn_18 + round_41 + 1 = term_95, round_41 + 1 <= term_102, drawn_18 + term_102 + 1 = term_103 |- (drawn_18 + round_41 + 1) div 2^128 + 1 <= (drawn_18 + term_102 + 1) div 2^128'}
      - {name: s230, rule: resolution, uses: [s228, s229], valid: 'round_41 >= 0, drawn_18 + round_41 + 1 = term_95, m > term_102, drawn_18 + term_102 + 1 = term_103, (drawn_18 + round_41 + 1) mod 2^128 = (drawn_18 + term_102 + 1) mod 2^128 |- m >= 2^128 + 1, round_41 >= term_102'}
      - {name: s231, rule: definition, with: ['term_105'], valid: '(drawn_18 + round_41 + 1) mod 2^128 != (drawn_18 + term_102 + 1) mod 2^128 |- term_105 = term_104'}
      - {name: s232, rule: arithmetic, with: ['1', '1'], valid: 'round_41 + 1 <= term_102 |- round_41 <= term_102'}
      - {name: s233, rule: quantifier, with: ['fact_19', 'witness[k](fact_17(k))'], valid: 'fact_8 |- not (m > term_102 and term_102 - round_41 >= 0 and not (Known_3[(1 + term_102 + drawn_18) mod 2^128] + -1 * Known_23[(1 + term_102 + drawn_18) mod 2^128] = 0))'}
      - {name: s234, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_104 = term_105, term_106 = term_104 |- term_106 >= term_105'}
      - {name: s235, rule: trichotomy, with: ['term_106 - term_105', '0'], valid: '|- term_106 - term_105 < 0, term_106 = term_105, term_106 - term_105 > 0'}
      - {name: s236, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_104 = term_105, term_106 = term_104 |- term_106 <= term_105'}
      - {name: s237, rule: resolution, uses: [s89, s213, s226, s227, s230, s231, s232, s233, s234, s235, s236], valid: 'fact_13 |- fact_18'}
      - {name: s238, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[(drawn_18 + round_41 + 1) mod 2^128 >= 0] <= 1, [(drawn_18 + round_41 + 1) mod 2^128 >= 2^128] >= 0, term_41 + [(drawn_18 + round_41 + 1) mod 2^128 >= 0] >= term_107 + [(drawn_18 + round_41 + 1) mod 2^128 >= 2^128] |- term_41 + 1 >= term_107'}
      - {name: s239, rule: resolution, uses: [s238], valid: '1 * term_41 - term_107 >= term_108 |- 1 + (1 * term_41 - term_107) >= 0'}
      - {name: s240, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[Known_23[index_1] = 0] <= 1, [term_109 = 0] >= 0, term_110 >= 1, term_111 <= 0 |- [term_109 = 0] + term_110 >= term_112'}
      - {name: s241, rule: arithmetic, with: ['-1', '1'], valid: 'index_1 = (drawn_18 + round_41 + 1) mod 2^128 |- index_1 <= (drawn_18 + round_41 + 1) mod 2^128'}
      - {name: s242, rule: arithmetic, with: ['1', '1'], valid: 'index_1 = (drawn_18 + round_41 + 1) mod 2^128 |- index_1 >= (drawn_18 + round_41 + 1) mod 2^128'}
      - {name: s243, rule: resolution, uses: [s240, s241, s242], valid: 'index_1 = (drawn_18 + round_41 + 1) mod 2^128 |- [term_109 = 0] + term_110 >= term_112'}
      - {name: s244, rule: definition, with: ['term_109'], valid: 'index_1 != (drawn_18 + round_41 + 1) mod 2^128 |- term_109 = Known_23[index_1]'}
      - {name: s245, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_111 <= 0, [term_109 = 0] >= 1, [Known_23[index_1] = 0] <= 1, term_110 >= 0 |- [term_109 = 0] + term_110 >= term_112'}
      - {name: s246, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= (drawn_18 + round_41 + 1) mod 2^128 |- index_1 <= (drawn_18 + round_41 + 1) mod 2^128'}
      - {name: s247, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_111 <= 1, [term_109 = 0] >= 1, [Known_23[index_1] = 0] <= 1, term_110 >= 1 |- [term_109 = 0] + term_110 >= term_112'}
      - {name: s248, rule: resolution, uses: [s245, s246, s247], valid: 'term_109 = 0 |- [term_109 = 0] + term_110 >= term_112'}
      - {name: s249, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known_23[index_1] = 0, Known_23[index_1] = term_109 |- term_109 <= 0'}
      - {name: s250, rule: trichotomy, with: ['term_109', '0'], valid: '|- term_109 < 0, term_109 = 0, term_109 > 0'}
      - {name: s251, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known_23[index_1] = 0, Known_23[index_1] = term_109 |- term_109 >= 0'}
      - {name: s252, rule: resolution, uses: [s249, s250, s251], valid: 'Known_23[index_1] = term_109, Known_23[index_1] = 0 |- term_109 = 0'}
      - {name: s253, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_111 <= 0, [term_109 = 0] >= 0, [Known_23[index_1] = 0] <= 0, term_110 >= 0 |- [term_109 = 0] + term_110 >= term_112'}
      - {name: s254, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_111 <= 1, [term_109 = 0] >= 0, [Known_23[index_1] = 0] <= 0, term_110 >= 1 |- [term_109 = 0] + term_110 >= term_112'}
      - {name: s255, rule: resolution, uses: [s243, s244, s248, s252, s253, s246, s254], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_18 and drawn_18 <= 2^128 - 1 and round_41 >= 0 and m >= round_41 and fact_7 and fact_8 and m > round_41 and term_44 = 0 and 0 <= drawn_21 and drawn_21 <= 2^128 - 1 and 0 <= index_1 and index_1 <= 2^128 - 1 |- [term_109 = 0] + term_110 >= term_112'}
      - {name: s256, rule: sum-bound, uses: [s255, s78], with: ['index_1', '[index_1 <= (drawn_18 + round_41 + 1) mod 2^128]', '1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_23[k] = 0])', '-1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [ite(k - ((drawn_18 + round_41 + 1) mod 2^128) = 0, 1, Known_23[k]) = 0])'], valid: 'fact_11 and fact_12 |- 1 * term_41 - term_107 >= term_108'}
      - {name: s257, rule: resolution, uses: [s239, s256], valid: 'fact_11 and fact_12 |- 1 + (1 * term_41 - term_107) >= 0'}
      - {name: s258, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_8 + round_41 >= term_41, term_41 + 1 >= term_107 |- term_8 + round_41 + 1 >= term_107'}
      - {name: s259, rule: resolution, uses: [s257, s258], valid: 'fact_11 and fact_12 |- term_8 + round_41 + 1 >= term_107'}
      - {name: s260, rule: instance, uses: [s210, s212, s131, s225, s237, s259], with: ['round_41', '1 + round_41', 'cipher@permutes_23', '0', 'cipher@x_23', '(drawn_18 + (round_41 + 1)) mod 2^128', 'cipher@y_23', 'drawn_21', 'Table_23', 'Table_23[(drawn_18 + (round_41 + 1)) mod 2^128 := drawn_21]', 'Known_23', 'Known_23[(drawn_18 + (round_41 + 1)) mod 2^128 := 1]', 'K_23', 'term_85', 'S_45', 'learn(S_45, term_85 xor term_86)', 'C_23', 'drawn_21 xor term_86'], valid: 'fact_11 and fact_12 |- partial_13(Known_23[(drawn_18 + (round_41 + 1)) mod 2^128 := 1], [* := 0], Table_23[(drawn_18 + (round_41 + 1)) mod 2^128 := drawn_21], 1 + (round_41 + 1), 0, 0, (drawn_18 + (round_41 + 1)) mod 2^128, drawn_18, drawn_21, term_85, learn(S_45, term_85 xor term_86), S_5, side, round_5 + 1) <= from_6(1 + (round_41 + 1), drawn_21 xor term_86, learn(S_45, term_85 xor term_86), round_5 + 1, drawn_18) + term_52 + 0'}
      - {name: s261, rule: sum-bound, uses: [s260], with: ['drawn_21', '-(term_52 * drawn_21)', '-1', 'term_88', '1', 'term_91'], valid: 'fact_11 |- (-1 * term_88 + 1 * term_91) + 2^128 * term_52 >= 0'}
      - {name: s262, rule: resolution, uses: [s201, s209, s261], valid: 'fact_11 |- 1/2^128 * term_88 <= 1/2^128 * term_65 + term_52 + 0'}
      - {name: s263, rule: congruence, uses: [s199, s262], with: ['part_1 <= 1/2^128 * term_65 + term_52 + 0', 'part_1', '1/2^128 * term_88', 'term_62'], valid: 'fact_11 |- term_62 <= 1/2^128 * term_65 + term_52 + 0'}
      - {name: s264, rule: resolution, valid: '|- 0 <= 1 * [term_44 != 0]'}
      - {name: s265, rule: resolution, uses: [s264], valid: 'fact_11 |- 0 <= 1 * [term_44 != 0]'}
      - {name: s266, rule: resolution, uses: [s167, s263, s265], valid: 'fact_11 |- term_62 <= term_70'}
      - {name: s267, rule: resolution, uses: [s165, s266], valid: 'fact_9 and m > round_41 |- term_62 <= term_70'}
      - {name: s268, rule: congruence, uses: [s149, s267], with: ['term_62 <= part_4 + term_52 + 1 * [term_44 != 0]', 'part_4', '1/2^128 * term_65', 'term_64'], valid: 'fact_9 and m > round_41 |- term_62 <= term_64 + term_52 + 1 * [term_44 != 0]'}
      - {name: s269, rule: congruence, uses: [s146, s268], with: ['term_62 <= part_4 + term_52 + 1 * [term_44 != 0]', 'part_4', 'term_64', 'term_37'], valid: 'fact_9 and m > round_41 |- term_62 <= term_53'}
      - {name: s270, rule: congruence, uses: [s132, s269], with: ['part_1 <= term_53', 'part_1', 'term_62', 'term_51'], valid: 'fact_9 and m > round_41 |- term_51 <= term_53'}
      - {name: s271, rule: quantifier, with: ['fact_19', 'round_41'], valid: 'fact_8 |- not (m > round_41 and round_41 - round_41 >= 0 and not (Known_3[(1 + round_41 + drawn_18) mod 2^128] + -1 * Known_23[(1 + round_41 + drawn_18) mod 2^128] = 0))'}
      - {name: s272, rule: range, uses: [s131], with: ['sum[k = round_41 .. m - 1](term_43(k))', 'round_41'], valid: 'fact_9 and m > round_41 |- sum[k = round_41 .. m - 1](term_38(k)) = sum[k = round_41 .. round_41](term_38(k)) + sum[k = round_41 + 1 .. m - 1](term_38(k))'}
      - {name: s273, rule: range, with: ['sum[k = round_41 .. round_41](term_43(k))', 'round_41'], valid: 'fact_9 and m > round_41 |- sum[k = round_41 .. round_41](term_38(k)) = 1 + -1 * [Known_3[(1 + round_41 + drawn_18) mod 2^128] = 0]'}
      - {name: s274, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[term_113 = 0] <= 1, [term_44 = 0] >= 1, sum[k = round_41 .. m - 1](term_38(k)) = sum[k = round_41 + 1 .. m - 1](term_38(k)) + sum[k = round_41 .. round_41](term_38(k)), [term_113 = 0] + sum[k = round_41 .. round_41](term_38(k)) = 1 |- term_48 >= term_49'}
      - {name: s275, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_113 = 0, term_44 = term_113 |- term_44 <= 0'}
      - {name: s276, rule: trichotomy, with: ['term_44', '0'], valid: '|- term_44 < 0, term_44 = 0, term_44 > 0'}
      - {name: s277, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_113 = 0, term_44 = term_113 |- term_44 >= 0'}
      - {name: s278, rule: resolution, uses: [s275, s276, s277], valid: 'term_44 = term_113, term_113 = 0 |- term_44 = 0'}
      - {name: s279, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[term_113 = 0] <= 0, [term_44 = 0] >= 0, sum[k = round_41 .. m - 1](term_38(k)) = sum[k = round_41 + 1 .. m - 1](term_38(k)) + sum[k = round_41 .. round_41](term_38(k)), [term_113 = 0] + sum[k = round_41 .. round_41](term_38(k)) = 1 |- term_48 >= term_49'}
      - {name: s280, rule: resolution, uses: [s271, s272, s273, s274, s278, s279], valid: 'fact_9 and m > round_41 |- term_52 + 1 * [term_44 != 0] <= term_39'}
      - {name: s281, rule: resolution, uses: [s112, s270, s280], valid: 'fact_9 and m > round_41 |- term_51 <= term_37 + term_39 + 0'}
      - {name: s282, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_47 = ite(m > round_41, term_46, term_47), sum[k = round_41 .. m - 1](term_38(k)) >= 0, term_10 + term_37 >= term_47 |- term_40 >= ite(m > round_41, term_46, term_47)'}
      - {name: s283, rule: resolution, uses: [s282], valid: 'term_50 <= term_37 + term_10 + 0 and 1 * sum[k = round_41 .. m - 1](term_38(k)) >= 0 and term_51 = term_50 |- term_51 <= term_37 + term_39 + 0'}
      - {name: s284, rule: definition, with: ['term_63'], valid: 'not (J <= m) |- term_63 = from_2(I + 1, V, S, J, C)'}
      - {name: s285, rule: congruence, uses: [s143, s284], with: ['from_6(J, C, S, I, V) = middle_1', 'middle_1', 'term_63', 'from_2(I + 1, V, S, J, C)'], valid: 'not (J <= m) |- from_6(J, C, S, I, V) = from_2(I + 1, V, S, J, C)'}
      - {name: s286, rule: resolution, valid: 'fact_9 and m <= round_41 |- not (round_41 + 1 <= m)'}
      - {name: s287, rule: instance, uses: [s285, s286], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'C', 'C_23', 'V', 'drawn_18'], valid: 'fact_9 and m <= round_41 |- term_37 = from_2((round_5 + 1) + 1, drawn_18, S_45, round_41 + 1, C_23)'}
      - {name: s288, rule: approximant, uses: [s18], with: ['term_12'], valid: 'fact_1 |- partial_11(Known_3, [* := 0], Table_3, round_5 + 1, Before_3, S_5, V_5, J_5, cipher@permutes_3, 0, cipher@x_3, cipher@y_3, K_3, side) <= term_6 + term_7 + 0'}
      - {name: s289, rule: arithmetic, with: ['1', '1'], valid: 'round_5 >= 0 |- round_5 >= -1'}
      - {name: s290, rule: resolution, uses: [s289], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_18 and drawn_18 <= 2^128 - 1 and round_41 >= 0 and m >= round_41 and fact_7 and fact_8 and m <= round_41 |- round_5 >= -1'}
      - {name: s291, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_8 + round_41 >= term_41, term_8 <= m * round_5, m >= round_41 |- m + m * round_5 >= term_41'}
      - {name: s292, rule: resolution, uses: [s291], valid: 'fact_9 and m <= round_41 |- m + m * round_5 >= term_41'}
      - {name: s293, rule: instance, uses: [s288, s290, s38, s292], with: ['round_5', '1 + round_5', 'Before_3', 'S_5', 'V_5', 'drawn_18', 'S_5', 'S_45', 'J_5', '1 + round_41', 'cipher@permutes_3', 'cipher@permutes_23', 'cipher@x_3', 'cipher@x_23', 'cipher@y_3', 'cipher@y_23', 'Table_3', 'Table_23', 'Known_3', 'Known_23', 'K_3', 'K_23', 'V_6', 'drawn_18', 'J_6', '1 + round_41', 'C_3', 'C_23'], valid: 'fact_9 and m <= round_41 |- partial_11(Known_23, [* := 0], Table_23, 1 + (round_5 + 1), S_5, S_45, drawn_18, round_41 + 1, cipher@permutes_23, 0, cipher@x_23, cipher@y_23, K_23, side) <= from_2(1 + (round_5 + 1), drawn_18, S_45, round_41 + 1, C_23) + term_10 + 0'}
      - {name: s294, rule: congruence, uses: [s287, s293], with: ['term_50 <= part_4 + term_10 + 0', 'part_4', 'from_2((round_5 + 1) + 1, drawn_18, S_45, round_41 + 1, C_23)', 'term_37'], valid: 'fact_9 and m <= round_41 |- term_50 <= term_37 + term_10 + 0'}
      - {name: s295, rule: sum-bound, uses: [s78, s105], with: ['index_1', '0', '1', 'sum[k = round_41 .. m - 1](term_43(k))'], valid: 'fact_9 and m <= round_41 |- 1 * sum[k = round_41 .. m - 1](term_38(k)) >= 0'}
      - {name: s296, rule: definition, with: ['ite(J <= m, term_54, term_18)'], valid: 'not (J <= m) |- ite(J <= m, term_54, term_18) = term_18'}
      - {name: s297, rule: instance, uses: [s296, s286], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'K', 'K_23', 'Before', 'S_5', 'counter_mode@which', 'side', 'Table', 'Table_23', 'cipher@x', 'cipher@x_23', 'Known', 'Known_23', 'cipher@y', 'cipher@y_23', 'cipher@permutes', 'cipher@permutes_23', 'Used', '[* := 0]', 'V', 'drawn_18', 'counter_mode@permutes', '0'], valid: 'fact_9 and m <= round_41 |- term_51 = term_50'}
      - {name: s298, rule: resolution, uses: [s283, s294, s295, s297], valid: 'fact_9 and m <= round_41 |- term_51 <= term_37 + term_39 + 0'}
      - {name: s299, rule: fixpoint, uses: [s27, s110, s281, s298], with: ['term_45', 'term_54'], valid: 'fact_9 |- from_51(Known_23, [* := 0], Table_23, round_41 + 1, cipher@permutes_23, 0, cipher@x_23, drawn_18, cipher@y_23, K_23, S_45, S_5, side, round_5 + 1) <= term_37 + term_39 + 0'}
      - {name: s300, rule: instance, uses: [s299, s78, s91, s78, s78, s78], with: ['round_41', '0', 'cipher@permutes_23', 'cipher@permutes_3', 'cipher@x_23', 'cipher@x_3', 'cipher@y_23', 'cipher@y_3', 'Table_23', 'Table_3', 'Known_23', 'Known_3', 'K_23', 'K_3', 'S_45', 'learn(S_5, drawn_18)', 'C_23', 'C_3'], valid: '(fact_1 and q > round_5) and 0 <= drawn_18 <= 2^128 - 1 |- from_51(Known_3, [* := 0], Table_3, 1, cipher@permutes_3, 0, cipher@x_3, drawn_18, cipher@y_3, K_3, learn(S_5, drawn_18), S_5, side, round_5 + 1) <= from_6(1, C_3, learn(S_5, drawn_18), round_5 + 1, drawn_18) + term_10 + sum[k = 0 .. m - 1](term_38(k))'}
      - {name: s301, rule: sum-bound, uses: [s300], with: ['drawn_18', '-(term_10 * drawn_18)', '-1', 'term_27', '1', 'term_28', '1', 'term_31'], valid: 'fact_1 and q > round_5 |- (-term_27 + 1 * term_28 + 1 * term_29) + 2^128 * term_10 >= 0'}
      - {name: s302, rule: resolution, uses: [s67, s93, s301], valid: 'fact_1 and q > round_5 |- term_27 / 2^128 <= term_28 / 2^128 + term_10 + m * term_8 / 2^128'}
      - {name: s303, rule: congruence, uses: [s62, s65, s302], with: ['part_1 <= part_4 + term_10 + m * term_8 / 2^128', 'part_1', '1/2^128 * term_27', 'term_24', 'part_4', '1/2^128 * term_28', 'from_7(V_6, C_3, S_5, round_5 + 1)'], valid: 'fact_1 and q > round_5 |- term_24 <= from_7(V_6, C_3, S_5, round_5 + 1) + term_10 + m * term_8 / 2^128'}
      - {name: s304, rule: congruence, uses: [s59, s303], with: ['term_24 <= part_4 + term_10 + m * term_8 / 2^128', 'part_4', 'from_7(V_6, C_3, S_5, round_5 + 1)', 'term_6'], valid: 'fact_1 and q > round_5 |- term_24 <= term_16'}
      - {name: s305, rule: congruence, uses: [s39, s304], with: ['part_1 <= term_16', 'part_1', 'term_24', 'term_15'], valid: 'fact_1 and q > round_5 |- term_15 <= term_16'}
      - {name: s306, rule: range, uses: [s38], with: ['term_9', 'round_5'], valid: 'fact_1 and q > round_5 |- term_7 = term_114 + term_10'}
      - {name: s307, rule: range, with: ['sum[k = round_5 .. round_5](1/2^128 * m * m * k)', 'round_5'], valid: 'fact_1 and q > round_5 |- term_114 = m * m * round_5 / 2^128'}
      - {name: s308, rule: product, with: ['-1 + m', '-term_8 + m * round_5'], valid: 'm >= 1, m * round_5 >= term_8 |- (m - 1) * (m * round_5 - term_8) >= 0'}
      - {name: s309, rule: arithmetic, with: ['1', '1', '2^128', '-1', '1'], valid: 'm * round_5 >= term_8, m * term_8 + 2^128 * term_10 > 2^128 * term_7, term_7 = term_10 + term_114, m * m * round_5 = 2^128 * term_114, (m - 1) * (m * round_5 - term_8) >= 0 |-'}
      - {name: s310, rule: resolution, uses: [s308, s309], valid: 'm * round_5 >= term_8, m * term_8 + 2^128 * term_10 > 2^128 * term_7, term_7 = term_10 + term_114, m * m * round_5 = 2^128 * term_114, m >= 1 |-'}
      - {name: s311, rule: resolution, uses: [s306, s307, s89, s310], valid: 'fact_1 and q > round_5 |- term_10 + m * term_8 / 2^128 <= term_7'}
      - {name: s312, rule: resolution, uses: [s20, s305, s311], valid: 'fact_1 and q > round_5 |- term_15 <= term_6 + term_7 + 0'}
      - {name: s313, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_6 >= [output(S_5) = 1], term_7 >= 0, [output(S_5) = 1] = term_14 |- term_6 + term_7 >= term_14'}
      - {name: s314, rule: resolution, uses: [s313], valid: '[output(S_5) = 1] <= term_6 + 0 + 0 and 1 * term_7 >= 0 and term_15 = [output(S_5) = 1] |- term_15 <= term_6 + term_7 + 0'}
      - {name: s315, rule: definition, with: ['term_25'], valid: 'not (I <= q) |- term_25 = [says_one]'}
      - {name: s316, rule: congruence, uses: [s56, s315], with: ['from_2(I, V, S, J, C) = middle_1', 'middle_1', 'term_25', '[says_one]'], valid: 'not (I <= q) |- from_2(I, V, S, J, C) = [says_one]'}
      - {name: s317, rule: resolution, valid: 'fact_20 |- not (round_5 + 1 <= q)'}
      - {name: s318, rule: instance, uses: [s316, s317], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_6', 'C', 'C_3', 'V', 'V_6'], valid: 'fact_20 |- term_6 = [output(S_5) = 1]'}
      - {name: s319, rule: congruence, uses: [s318, s78], with: ['[output(S_5) = 1] <= part_4 + 0 + 0', 'part_4', '[output(S_5) = 1]', 'term_6'], valid: 'fact_20 |- [output(S_5) = 1] <= term_6 + 0 + 0'}
      - {name: s320, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_5 <= index_1, q <= round_5 |- q <= index_1'}
      - {name: s321, rule: resolution, uses: [s320], valid: 'round_5 >= 0 and q >= round_5 and q <= round_5 and round_5 <= index_1 and index_1 <= q - 1 |- m * m * index_1 >= 0'}
      - {name: s322, rule: sum-bound, uses: [s321, s16], with: ['index_1', '0', '1', 'term_9'], valid: 'fact_1 and q <= round_5 |- 1 * term_7 >= 0'}
      - {name: s323, rule: definition, with: ['ite(I <= q, term_17, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_17, [says_one]) = [says_one]'}
      - {name: s324, rule: resolution, valid: 'fact_1 and q <= round_5 |- not (round_5 + 1 <= q)'}
      - {name: s325, rule: instance, uses: [s323, s324], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_5', 'K', 'K_3', 'Before', 'Before_3', 'counter_mode@which', 'side', 'Table', 'Table_3', 'cipher@x', 'cipher@x_3', 'Known', 'Known_3', 'cipher@y', 'cipher@y_3', 'cipher@permutes', 'cipher@permutes_3', 'Used', '[* := 0]', 'V', 'V_5', 'counter_mode@permutes', '0'], valid: 'fact_1 and q <= round_5 |- term_15 = [output(S_5) = 1]'}
      - {name: s326, rule: resolution, uses: [s314, s319, s322, s325], valid: 'fact_1 and q <= round_5 |- term_15 <= term_6 + term_7 + 0'}
      - {name: s327, rule: fixpoint, uses: [s6, s18, s312, s326], with: ['term_12', 'term_17'], valid: 'fact_1 |- from_1(Known_3, [* := 0], Table_3, round_5 + 1, Before_3, S_5, V_5, J_5, cipher@permutes_3, 0, cipher@x_3, cipher@y_3, K_3, side) <= term_6 + term_7 + 0'}
      - {name: s328, rule: resolution, uses: [s89], valid: '|- q >= 0'}
      - {name: s329, rule: instance, uses: [s327, s78, s328, s78], with: ['round_5', '0', 'Before_3', 'Before', 'V_5', 'V', 'S_5', 'S', 'J_5', 'J', 'cipher@permutes_3', 'cipher@permutes', 'cipher@x_3', 'cipher@x', 'cipher@y_3', 'cipher@y', 'Table_3', 'Table', 'Known_3', '[* := 0]', 'K_3', 'K', 'V_6', 'V', 'J_6', 'J', 'C_3', 'C'], valid: '|- term_3 <= from_2(1, V, S, J, C) + 0 + sum[k = 0 .. q - 1](m * m * k / 2^128)'}
      - {name: s330, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= q, 0 >= q'}
      - {name: s331, rule: sum, uses: [s330], with: ['index_1', '0', '1', 'sum[k = 0 .. q - 1](1/2^128 * m * m * k)', '-1/2^128 * m * m', 'sum[k = 0 .. q - 1](k)'], valid: '|- sum[k = 0 .. q - 1](m * m * k / 2^128) = m * m * sum[k = 0 .. q - 1](k) / 2^128'}
      - {name: s332, rule: sum, uses: [s328], with: ['index_1', '(index_1 * index_1 / 2 - index_1 / 2) * 1', '1', 'sum[k = 0 .. q - 1](k)'], valid: '|- sum[k = 0 .. q - 1](k) = q * q / 2 - q / 2'}
      - {name: s333, rule: congruence, uses: [s332], with: ['1/2^128 * m * m * part_1', 'part_1', 'sum[k = 0 .. q - 1](k)', '-(q / 2) + q * q / 2'], valid: '|- m * m * sum[k = 0 .. q - 1](k) / 2^128 = term_5'}
      - {name: s334, rule: congruence, uses: [s331, s333], with: ['sum[k = 0 .. q - 1](m * m * k / 2^128) = part_1', 'part_1', '1/2^128 * m * m * sum[k = 0 .. q - 1](k)', 'term_115'], valid: '|- sum[k = 0 .. q - 1](m * m * k / 2^128) = term_5'}
      - {name: s335, rule: resolution, uses: [s5, s329, s334], valid: '|- term_3 <= from_2(1, V, S, J, C) + 0 + term_5'}
      - {name: s336, rule: resolution, valid: '|- term_5 <= term_5'}
      - {name: s337, rule: pt-assign, pt: '|- pt[counter_mode@permutes <- 0](term_116) = term_3'}
      - {name: s338, rule: pt-assign, pt: '|- pt[counter_mode@which <- side](term_117) = term_116'}
      - {name: s339, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_118) = term_117'}
      - {name: s340, rule: pt-assign, pt: '|- pt[Used[*] <- 0](term_119) = term_118'}
      - {name: s341, rule: pt-assign, pt: '|- pt[I <- 1](term_11) = term_119'}
      - {name: s342, rule: pt-call, uses: [s6], with: ['term_11'], pt: '|- pt[while I <= q do { code_10 }]([says_one]) = term_11'}
      - {name: s343, rule: pt-seq, uses: [s341, s342], pt: '|- pt[I <- 1; while I <= q do { code_10 }]([says_one]) = term_119'}
      - {name: s344, rule: pt-seq, uses: [s340, s343], pt: '|- pt[Used[*] <- 0; I <- 1; while I <= q do { code_10 }]([says_one]) = term_118'}
      - {name: s345, rule: pt-seq, uses: [s339, s344], pt: '|- pt[Known[*] <- 0; Used[*] <- 0; I <- 1; while I <= q do { code_10 }]([says_one]) = term_117'}
      - {name: s346, rule: pt-seq, uses: [s338, s345], pt: '|- pt[code_11]([says_one]) = term_116'}
      - {name: s347, rule: pt-seq, uses: [s337, s346], pt: '|- pt[counter_mode@permutes <- 0; code_11]([says_one]) = term_3'}
      - {name: s348, rule: preterm, uses: [s347], with: ['term_4'], valid: '|- term_4 = term_3'}
      - {name: s349, rule: pt-assign, pt: '|- pt[I <- 1](from_2(I, V, S, J, C)) = from_2(1, V, S, J, C)'}
      - {name: s350, rule: pt-seq, uses: [s349, s47], pt: '|- pt[noise]([says_one]) = from_2(1, V, S, J, C)'}
      - {name: s351, rule: preterm, uses: [s350], with: ['pt[noise]([says_one])'], valid: '|- pt[noise]([says_one]) = from_2(1, V, S, J, C)'}
      - {name: s352, rule: resolution, uses: [s3, s335, s336, s348, s351], valid: '|- term_4 <= pt[noise]([says_one]) + 0 + 0 + term_5'}
      - {name: s353, rule: expectation-bound, uses: [s352], with: ['true', '-1', 'term_2', 'term_115', 'P(true)', '1', 'pt[noise](P(says_one))'], valid: '|- pt[noise](P(says_one)) + q * q * m * m * P(true) / 2^129 - term_2 - q * m * m * P(true) / 2^129 >= 0'}
      - {name: s354, rule: arithmetic, with: ['1', 'q * m * m - q * q * m * m', '1'], valid: '2^129 * pt[noise](P(says_one)) + q * q * m * m * P(true) >= 2^129 * term_2 + q * m * m * P(true), P(true) = 1, 2^129 * term_2 + q * m * m > 2^129 * pt[noise](P(says_one)) + q * q * m * m |-'}
      - {name: s355, rule: resolution, uses: [s353, s354], valid: 'P(true) = 1 |- term_2 - pt[noise](P(says_one)) <= m * m * q * (q - 1) / 2^129'}
      - {name: s356, rule: arithmetic, with: ['1', '1/2^129', '1/2^129'], valid: 'term_2 = pt[noise](P(says_one)) + term_120, 2^129 * term_2 + q * m * m <= 2^129 * pt[noise](P(says_one)) + q * q * m * m |- q * m * m + 2^129 * term_120 <= q * q * m * m'}
      - {name: s357, rule: definition, with: ['term_120'], valid: 'term_2 >= pt[noise](P(says_one)) |- term_120 = term_2 - pt[noise](P(says_one))'}
      - {name: s358, rule: definition, with: ['term_120'], valid: 'term_2 < pt[noise](P(says_one)) |- term_120 = pt[noise](P(says_one)) - term_2'}
      - {name: s359, rule: arithmetic, with: ['1', '-2^129', '2^129', '1'], valid: 'q * m * m + 2^129 * from_2(1, V, S, J, C) <= q * q * m * m + 2^129 * term_3, term_3 = term_4, from_2(1, V, S, J, C) = pt[noise]([says_one]) |- q * m * m + 2^129 * pt[noise]([says_one]) <= q * q * m * m + 2^129 * term_4'}
      - {name: s360, rule: resolution, uses: [s359], valid: 'from_2(1, V, S, J, C) <= term_3 + 0 + term_5 and term_5 <= term_5 and pt[noise]([says_one]) = from_2(1, V, S, J, C) and term_4 = term_3 |- pt[noise]([says_one]) <= term_4 + 0 + 0 + term_5'}
      - {name: s361, rule: arithmetic, with: ['1', '-1/2^129', '1/2^129'], valid: 'term_3 + sum[k = 0 .. q - 1](m * m * k / 2^128) >= from_2(1, V, S, J, C), q * m * m + 2^129 * sum[k = 0 .. q - 1](m * m * k / 2^128) = q * q * m * m |- q * m * m + 2^129 * from_2(1, V, S, J, C) <= q * q * m * m + 2^129 * term_3'}
      - {name: s362, rule: resolution, uses: [s361], valid: 'from_2(1, V, S, J, C) <= term_3 + 0 + sum[k = 0 .. q - 1](m * m * k / 2^128) and sum[k = 0 .. q - 1](m * m * k / 2^128) = term_5 |- from_2(1, V, S, J, C) <= term_3 + 0 + term_5'}
      - {name: s363, rule: preterm-call, with: ['term_121'], valid: '|- term_121 >= 0'}
      - {name: s364, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_122 >= 0, term_121 >= 0 |- term_121 + term_122 >= 0'}
      - {name: s365, rule: resolution, uses: [s363, s364], valid: '1 * term_122 >= 0 |- 0 <= term_121 + term_122 + 0'}
      - {name: s366, rule: product, with: ['round_46', 'm^2'], valid: 'round_46 >= 0, m^2 >= 0 |- round_46 * m^2 >= 0'}
      - {name: s367, rule: product, with: ['index_1 - round_46', 'm^2'], valid: 'index_1 >= round_46, m^2 >= 0 |- (index_1 - round_46) * m^2 >= 0'}
      - {name: s368, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_46 * m^2 >= 0, 0 >= m * m * index_1 + 1, (index_1 - round_46) * m^2 >= 0 |-'}
      - {name: s369, rule: resolution, uses: [s10, s366, s367, s368], valid: 'round_46 >= 0, 0 >= m * m * index_1 + 1, index_1 >= round_46 |-'}
      - {name: s370, rule: resolution, uses: [s369], valid: 'round_46 >= 0 and q >= round_46 and round_46 <= index_1 and index_1 <= q - 1 |- m * m * index_1 >= 0'}
      - {name: s371, rule: resolution, valid: 'fact_21 |- round_46 <= q'}
      - {name: s372, rule: sum-bound, uses: [s370, s371], with: ['index_1', '0', '1', 'term_124'], valid: 'fact_21 |- 1 * term_122 >= 0'}
      - {name: s373, rule: resolution, uses: [s365, s372], valid: 'fact_21 |- 0 <= term_121 + term_122 + 0'}
      - {name: s374, rule: arithmetic, with: ['1', '1', '2^128'], valid: '2^128 * term_121 + m * term_123 + 2^128 * term_125 >= 2^128 * term_126, m * term_123 + 2^128 * term_125 <= 2^128 * term_122 |- term_121 + term_122 >= term_126'}
      - {name: s375, rule: resolution, uses: [s374], valid: 'term_127 <= term_128 and term_125 + m * term_123 / 2^128 <= term_122 |- term_127 <= term_121 + term_122 + 0'}
      - {name: s376, rule: definition, with: ['term_129'], valid: 'I <= q |- term_129 = from_92(V, S, J, C, I)'}
      - {name: s377, rule: preterm-call, with: ['from_93(1, C, learn(S, V), I, V)'], valid: '|- 0 <= from_93(1, C, learn(S, V), I, V) <= 1'}
      - {name: s378, rule: pt-call, uses: [s377], with: ['from_94(V, C, S, I)'], pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](from_93(1, C, learn(S, V), I, V)) = from_94(V, C, S, I)'}
      - {name: s379, rule: pt-assign, pt: '|- pt[S <- learn(S, V)](from_93(1, C, S, I, V)) = from_93(1, C, learn(S, V), I, V)'}
      - {name: s380, rule: pt-assign, pt: '|- pt[J <- 1](from_93(J, C, S, I, V)) = from_93(1, C, S, I, V)'}
      - {name: s381, rule: preterm-call, with: ['partial_24(I + 1, V, S, J, C)'], valid: '|- 0 <= partial_24(I + 1, V, S, J, C) <= 1'}
      - {name: s382, rule: pt-call, uses: [s381], with: ['from_93(J, C, S, I, V)'], pt: '|- pt[while J <= m do { code_12 }](partial_24(I + 1, V, S, J, C)) = from_93(J, C, S, I, V)'}
      - {name: s383, rule: pt-assign, pt: '|- pt[I <- I + 1](partial_24(I, V, S, J, C)) = partial_24(I + 1, V, S, J, C)'}
      - {name: s384, rule: pt-seq, uses: [s382, s383], pt: '|- pt[while J <= m do { code_12 }; I <- I + 1](partial_24(I, V, S, J, C)) = from_93(J, C, S, I, V)'}
      - {name: s385, rule: pt-seq, uses: [s380, s384], pt: '|- pt[J <- 1; while J <= m do { code_12 }; I <- I + 1](partial_24(I, V, S, J, C)) = from_93(1, C, S, I, V)'}
      - {name: s386, rule: pt-seq, uses: [s379, s385], pt: '|- pt[code_13](partial_24(I, V, S, J, C)) = from_93(1, C, learn(S, V), I, V)'}
      - {name: s387, rule: pt-seq, uses: [s378, s386], pt: '|- pt[V <-$ uniform(0, 2^128 - 1); code_13](partial_24(I, V, S, J, C)) = from_94(V, C, S, I)'}
      - {name: s388, rule: preterm-call, with: ['partial_24(I, V, S, J, C)'], valid: '|- 0 <= partial_24(I, V, S, J, C) <= 1'}
      - {name: s389, rule: preterm-call, uses: [s387, s388], with: ['from_92(V, S, J, C, I)'], valid: '|- from_92(V, S, J, C, I) = from_94(V, C, S, I)'}
      - {name: s390, rule: congruence, uses: [s376, s389], with: ['term_129 = middle_1', 'middle_1', 'from_92(V, S, J, C, I)', 'from_94(V, C, S, I)'], valid: 'I <= q |- term_129 = from_94(V, C, S, I)'}
      - {name: s391, rule: resolution, valid: 'fact_21 and q > round_46 |- round_46 + 1 <= q'}
      - {name: s392, rule: instance, uses: [s390, s391], with: ['S', 'S_51', 'I', '1 + round_46', 'J', 'J_51', 'C', 'C_26', 'V', 'V_11'], valid: 'fact_21 and q > round_46 |- term_127 = term_130'}
      - {name: s393, rule: pt-assign, pt: '|- pt[Before <- S](term_133) = term_134'}
      - {name: s394, rule: preterm-call, with: ['term_132'], valid: '|- 0 <= term_132 <= 1'}
      - {name: s395, rule: pt-call, uses: [s394], with: ['term_133'], pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](term_132) = term_133'}
      - {name: s396, rule: pt-assign, pt: '|- pt[S <- learn(S, V)](term_135) = term_132'}
      - {name: s397, rule: pt-assign, pt: '|- pt[J <- 1](term_136) = term_135'}
      - {name: s398, rule: preterm-call, with: ['term_131'], valid: '|- 0 <= term_131 <= 1'}
      - {name: s399, rule: pt-call, uses: [s398], with: ['term_136'], pt: '|- pt[while J <= m do { code_8 }](term_131) = term_136'}
      - {name: s400, rule: pt-assign, pt: '|- pt[I <- I + 1](term_11) = term_131'}
      - {name: s401, rule: pt-seq, uses: [s400, s342], pt: '|- pt[I <- I + 1; while I <= q do { code_10 }]([says_one]) = term_131'}
      - {name: s402, rule: pt-seq, uses: [s399, s401], pt: '|- pt[code_17]([says_one]) = term_136'}
      - {name: s403, rule: pt-seq, uses: [s397, s402], pt: '|- pt[J <- 1; code_17]([says_one]) = term_135'}
      - {name: s404, rule: pt-seq, uses: [s396, s403], pt: '|- pt[S <- learn(S, V); J <- 1; code_17]([says_one]) = term_132'}
      - {name: s405, rule: pt-seq, uses: [s395, s404], pt: '|- pt[V <-$ uniform(0, 2^128 - 1); S <- learn(S, V); J <- 1; code_17]([says_one]) = term_133'}
      - {name: s406, rule: pt-seq, uses: [s393, s405], pt: '|- pt[code_18]([says_one]) = term_134'}
      - {name: s407, rule: pt-if, uses: [s406, s53], pt: '|- pt[if I <= q then { code_18 }]([says_one]) = ite(I <= q, term_134, [says_one])'}
      - {name: s408, rule: unfold, uses: [s407], pt: '|- pt[while I <= q do { code_10 }]([says_one]) = ite(I <= q, term_134, [says_one])'}
      - {name: s409, rule: preterm-call, uses: [s408, s6], with: ['term_11'], valid: '|- term_11 = ite(I <= q, term_134, [says_one])'}
      - {name: s410, rule: definition, with: ['ite(I <= q, term_134, [says_one])'], valid: 'I <= q |- ite(I <= q, term_134, [says_one]) = term_134'}
      - {name: s411, rule: congruence, uses: [s409, s410], with: ['term_11 = middle_1', 'middle_1', 'ite(I <= q, term_134, [says_one])', 'term_134'], valid: 'I <= q |- term_11 = term_134'}
      - {name: s412, rule: instance, uses: [s411, s391], with: ['S', 'S_51', 'I', '1 + round_46', 'J', 'J_52', 'K', 'K_26', 'Before', 'Before_6', 'counter_mode@which', 'side', 'Table', 'Table_26', 'cipher@x', 'cipher@x_26', 'Known', 'Known_26', 'cipher@y', 'cipher@y_26', 'cipher@permutes', 'cipher@permutes_26', 'Used', '[* := 0]', 'V', 'V_12', 'counter_mode@permutes', '0'], valid: 'fact_21 and q > round_46 |- term_121 = term_137'}
      - {name: s413, rule: pt-sample, pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](from_93(1, C, learn(S, V), I, V)) = sum[k = 0 .. 2^128 - 1](from_93(1, C, learn(S, k), I, k)) / 2^128'}
      - {name: s414, rule: preterm-call, uses: [s413, s377], with: ['from_94(V, C, S, I)'], valid: '|- from_94(V, C, S, I) = sum[k = 0 .. 2^128 - 1](from_93(1, C, learn(S, k), I, k)) / 2^128'}
      - {name: s415, rule: instance, uses: [s414], with: ['S', 'S_51', 'I', '1 + round_46', 'C', 'C_26', 'V', 'V_11'], valid: '|- term_130 = term_138 / 2^128'}
      - {name: s416, rule: pt-sample, pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](term_132) = term_139'}
      - {name: s417, rule: preterm-call, uses: [s416, s394], with: ['term_133'], valid: '|- term_133 = term_139'}
      - {name: s418, rule: instance, uses: [s417], with: ['S', 'S_51', 'I', '1 + round_46', 'K', 'K_26', 'Before', 'S_51', 'counter_mode@which', 'side', 'Table', 'Table_26', 'cipher@x', 'cipher@x_26', 'Known', 'Known_26', 'cipher@y', 'cipher@y_26', 'cipher@permutes', 'cipher@permutes_26', 'Used', '[* := 0]', 'V', 'V_12', 'counter_mode@permutes', '0'], valid: '|- term_137 = term_140 / 2^128'}
      - {name: s419, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_140 + term_141 + 2^128 * term_125 >= term_138, term_141 <= m * term_123 |- term_140 + m * term_123 + 2^128 * term_125 >= term_138'}
      - {name: s420, rule: resolution, uses: [s419], valid: 'term_141 <= m * term_123 and (-term_138 + 1 * term_140 + 1 * term_141) + 2^128 * term_125 >= 0 |- term_138 / 2^128 <= term_140 / 2^128 + term_125 + m * term_123 / 2^128'}
      - {name: s421, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_141 = term_142, term_142 <= m * term_123 |- term_141 <= m * term_123'}
      - {name: s422, rule: resolution, uses: [s421], valid: 'term_141 = term_142 and -term_142 >= -(term_123 * m) - -(term_123 * 0) |- term_141 <= m * term_123'}
      - {name: s423, rule: exchange, with: ['term_143'], valid: 'fact_21 and q > round_46 |- term_141 = term_142'}
      - {name: s424, rule: arithmetic, with: ['-1', '1'], valid: 'term_144 = term_123 |- term_144 <= term_123'}
      - {name: s425, rule: resolution, valid: 'fact_23 |- 0 <= index_1 <= 2^128 - 1'}
      - {name: s426, rule: quotient, uses: [s425], with: ['index_1', '2^128', '0'], valid: 'fact_23 |- index_1 mod 2^128 = index_1'}
      - {name: s427, rule: resolution, uses: [s74], valid: 'fact_24 |- (index_1 + index_2 + 1) mod 2^128 >= 0'}
      - {name: s428, rule: resolution, uses: [s74], valid: 'fact_24 |- (index_1 + index_2 + 1) mod 2^128 < 2^128'}
      - {name: s429, rule: congruence, uses: [s426, s427, s428], with: ['term_34', 'part_2', 'index_1 mod 2^128', 'index_1', 'part_3', '[(index_1 + index_2 + 1) mod 2^128 >= 0]', '1', 'part_5', '[(index_1 + index_2 + 1) mod 2^128 >= 2^128]', '0'], valid: 'fact_23 |- term_33 = 1'}
      - {name: s430, rule: congruence, uses: [s429, s78], with: ['[fact_5] = part_2', 'part_2', '1', '1'], valid: 'fact_23 |- fact_5'}
      - {name: s431, rule: resolution, uses: [s80], valid: 'fact_24 |- (index_1 - index_2 - 1) mod 2^128 >= 0'}
      - {name: s432, rule: resolution, uses: [s80], valid: 'fact_24 |- (index_1 - index_2 - 1) mod 2^128 < 2^128'}
      - {name: s433, rule: congruence, uses: [s426, s431, s432], with: ['term_34', 'part_2', 'index_1 mod 2^128', 'index_1', 'part_3', '[(index_1 - index_2 - 1) mod 2^128 >= 0]', '1', 'part_5', '[(index_1 - index_2 - 1) mod 2^128 >= 2^128]', '0'], valid: 'fact_23 |- term_35 = 1'}
      - {name: s434, rule: congruence, uses: [s433, s78], with: ['[fact_6] = part_2', 'part_2', '1', '1'], valid: 'fact_23 |- fact_6'}
      - {name: s435, rule: congruence, uses: [s434], with: ['1 - [Known_26[part_2] = 0]', 'part_2', 'term_36', 'index_1'], valid: 'fact_23 |- 1 + -1 * [Known_26[term_36] = 0] = 1 - [Known_26[index_1] = 0]'}
      - {name: s436, rule: reindex, uses: [s430, s434, s435], with: ['index_1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_26[(1 + k + index_2) mod 2^128] = 0])', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_26[k] = 0])', '(index_1 + index_2 + 1) mod 2^128', '(-1 - index_2 + index_1) mod 2^128'], valid: 'fact_22 |- term_144 = term_123'}
      - {name: s437, rule: resolution, uses: [s424, s436], valid: 'fact_22 |- term_144 <= term_123'}
      - {name: s438, rule: resolution, uses: [s437], valid: 'fact_22 |- term_144 <= term_123'}
      - {name: s439, rule: resolution, uses: [s89, s90], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 |- m >= 0'}
      - {name: s440, rule: sum-bound, uses: [s438, s439], with: ['index_2', '-(term_123 * index_2)', '-1', 'sum[k = 0 .. m - 1](sum[k1 = 0 .. 2^128 - 1](1 + -1 * [Known_26[(1 + k1 + k) mod 2^128] = 0]))'], valid: 'fact_21 and q > round_46 |- -term_142 >= -(term_123 * m) - -(term_123 * 0)'}
      - {name: s441, rule: resolution, uses: [s422, s423, s440], valid: 'fact_21 and q > round_46 |- term_141 <= m * term_123'}
      - {name: s442, rule: preterm-call, with: ['term_145'], valid: '|- term_145 >= 0'}
      - {name: s443, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_147 >= 0, term_145 >= 0 |- term_148 >= 0'}
      - {name: s444, rule: resolution, uses: [s442, s443], valid: 'term_147 >= 0 |- 0 <= term_145 + term_147 + 0'}
      - {name: s445, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_125 >= 0, sum[k = round_82 .. m - 1](term_146(k)) >= 0 |- term_147 >= 0'}
      - {name: s446, rule: resolution, uses: [s445], valid: '1 * term_125 >= 0 and term_149 >= 0 and 1 * term_125 >= 0 |- term_147 >= 0'}
      - {name: s447, rule: product, with: ['-1 + index_1 - round_46', 'm^2'], valid: 'index_1 >= round_46 + 1, m^2 >= 0 |- (index_1 - round_46 - 1) * m^2 >= 0'}
      - {name: s448, rule: arithmetic, with: ['1', '2', '1', '1', '1'], valid: 'round_46 * m^2 >= 0, m >= 1, 0 >= m * m * index_1 + 1, (index_1 - round_46 - 1) * m^2 >= 0, (m - 1) * (m - 1) >= 0 |-'}
      - {name: s449, rule: resolution, uses: [s10, s366, s447, s100, s448], valid: 'round_46 >= 0, m >= 1, 0 >= m * m * index_1 + 1, index_1 >= round_46 + 1 |-'}
      - {name: s450, rule: resolution, uses: [s89, s449], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_39 and drawn_39 <= 2^128 - 1 and round_82 >= 0 and m >= round_82 and fact_25 and fact_26 and round_46 + 1 <= index_1 and index_1 <= q - 1 |- m * m * index_1 >= 0'}
      - {name: s451, rule: sum-bound, uses: [s450, s391], with: ['index_1', '0', '1', 'term_151'], valid: 'fact_27 |- 1 * term_125 >= 0'}
      - {name: s452, rule: resolution, valid: 'fact_27 |- round_82 <= m'}
      - {name: s453, rule: sum-bound, uses: [s78, s452], with: ['index_1', '0', '1', 'sum[k = round_82 .. m - 1](term_152(k))'], valid: 'fact_27 |- term_149 >= 0'}
      - {name: s454, rule: resolution, uses: [s89, s449], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and round_46 + 1 <= index_1 and index_1 <= q - 1 |- m * m * index_1 >= 0'}
      - {name: s455, rule: sum-bound, uses: [s454, s391], with: ['index_1', '0', '1', 'term_151'], valid: 'fact_21 and q > round_46 |- 1 * term_125 >= 0'}
      - {name: s456, rule: resolution, uses: [s446, s451, s453, s455], valid: 'fact_27 |- term_147 >= 0'}
      - {name: s457, rule: resolution, uses: [s444, s456], valid: 'fact_27 |- 0 <= term_145 + term_147 + 0'}
      - {name: s458, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_125 + term_145 + term_153 + 1 >= [term_154 = 0] + term_156, term_157 >= term_153 + 1 |- term_148 >= term_156'}
      - {name: s459, rule: resolution, uses: [s458], valid: 'term_159 <= term_160 and (term_125 + term_153) + 1 * [term_154 != 0] <= term_147 |- term_159 <= term_145 + term_147 + 0'}
      - {name: s460, rule: definition, with: ['term_161'], valid: 'J <= m |- term_161 = from_97(C, S, J, I, V)'}
      - {name: s461, rule: preterm-call, with: ['term_162'], valid: '|- 0 <= term_162 <= 1'}
      - {name: s462, rule: pt-call, uses: [s461], with: ['from_98(C, J, S, I, V)'], pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_162) = from_98(C, J, S, I, V)'}
      - {name: s463, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](partial_26(J + 1, C, S, I, V)) = term_162'}
      - {name: s464, rule: pt-assign, pt: '|- pt[J <- J + 1](partial_26(J, C, S, I, V)) = partial_26(J + 1, C, S, I, V)'}
      - {name: s465, rule: pt-seq, uses: [s463, s464], pt: '|- pt[S <- learn(S, C); J <- J + 1](partial_26(J, C, S, I, V)) = term_162'}
      - {name: s466, rule: pt-seq, uses: [s462, s465], pt: '|- pt[code_12](partial_26(J, C, S, I, V)) = from_98(C, J, S, I, V)'}
      - {name: s467, rule: preterm-call, with: ['partial_26(J, C, S, I, V)'], valid: '|- 0 <= partial_26(J, C, S, I, V) <= 1'}
      - {name: s468, rule: preterm-call, uses: [s466, s467], with: ['from_97(C, S, J, I, V)'], valid: '|- from_97(C, S, J, I, V) = from_98(C, J, S, I, V)'}
      - {name: s469, rule: congruence, uses: [s460, s468], with: ['term_161 = middle_1', 'middle_1', 'from_97(C, S, J, I, V)', 'from_98(C, J, S, I, V)'], valid: 'J <= m |- term_161 = from_98(C, J, S, I, V)'}
      - {name: s470, rule: resolution, valid: 'fact_27 and m > round_82 |- round_82 + 1 <= m'}
      - {name: s471, rule: instance, uses: [s469, s470], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'C', 'C_46', 'V', 'drawn_39'], valid: 'fact_27 and m > round_82 |- term_159 = term_163'}
      - {name: s472, rule: pt-assign, pt: '|- pt[code_1](term_165) = term_166'}
      - {name: s473, rule: pt-assign, pt: '|- pt[cipher@x <- (V + J) mod 2^128](term_167) = term_165'}
      - {name: s474, rule: pt-assign, pt: '|- pt[cipher@y <- 0](term_168) = term_167'}
      - {name: s475, rule: preterm-call, with: ['term_164'], valid: '|- 0 <= term_164 <= 1'}
      - {name: s476, rule: pt-call, uses: [s475], with: ['term_168'], pt: '|- pt[code_6](term_164) = term_168'}
      - {name: s477, rule: pt-assign, pt: '|- pt[K <- Table[cipher@x]](term_169) = term_164'}
      - {name: s478, rule: pt-assign, pt: '|- pt[S <- learn(S, K xor term_1)](term_170) = term_169'}
      - {name: s479, rule: pt-assign, pt: '|- pt[J <- J + 1](term_136) = term_170'}
      - {name: s480, rule: pt-seq, uses: [s479, s399], pt: '|- pt[J <- J + 1; while J <= m do { code_8 }](term_131) = term_170'}
      - {name: s481, rule: pt-seq, uses: [s478, s480], pt: '|- pt[code_19](term_131) = term_169'}
      - {name: s482, rule: pt-seq, uses: [s477, s481], pt: '|- pt[K <- Table[cipher@x]; code_19](term_131) = term_164'}
      - {name: s483, rule: pt-seq, uses: [s476, s482], pt: '|- pt[code_6; K <- Table[cipher@x]; code_19](term_131) = term_168'}
      - {name: s484, rule: pt-seq, uses: [s474, s483], pt: '|- pt[cipher@y <- 0; code_6; K <- Table[cipher@x]; code_19](term_131) = term_167'}
      - {name: s485, rule: pt-seq, uses: [s473, s484], pt: '|- pt[code_20](term_131) = term_165'}
      - {name: s486, rule: pt-seq, uses: [s472, s485], pt: '|- pt[code_1; code_20](term_131) = term_166'}
      - {name: s487, rule: pt-skip, pt: '|- pt[skip](term_131) = term_131'}
      - {name: s488, rule: pt-if, uses: [s486, s487], pt: '|- pt[if J <= m then { code_1; code_20 }](term_131) = ite(J <= m, term_166, term_131)'}
      - {name: s489, rule: unfold, uses: [s488], pt: '|- pt[while J <= m do { code_8 }](term_131) = ite(J <= m, term_166, term_131)'}
      - {name: s490, rule: preterm-call, uses: [s489, s398], with: ['term_136'], valid: '|- term_136 = ite(J <= m, term_166, term_131)'}
      - {name: s491, rule: definition, with: ['ite(J <= m, term_166, term_131)'], valid: 'J <= m |- ite(J <= m, term_166, term_131) = term_166'}
      - {name: s492, rule: congruence, uses: [s490, s491], with: ['term_136 = middle_1', 'middle_1', 'ite(J <= m, term_166, term_131)', 'term_166'], valid: 'J <= m |- term_136 = term_166'}
      - {name: s493, rule: instance, uses: [s492, s470], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'K', 'K_46', 'Before', 'S_51', 'counter_mode@which', 'side', 'Table', 'Table_46', 'cipher@x', 'cipher@x_46', 'Known', 'Known_46', 'cipher@y', 'cipher@y_46', 'cipher@permutes', 'cipher@permutes_46', 'Used', '[* := 0]', 'V', 'drawn_39', 'counter_mode@permutes', '0'], valid: 'fact_27 and m > round_82 |- term_145 = term_171'}
      - {name: s494, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_162) = sum[k = 0 .. 2^128 - 1](partial_26(J + 1, k, learn(S, k), I, V)) / 2^128'}
      - {name: s495, rule: preterm-call, uses: [s494, s461], with: ['from_98(C, J, S, I, V)'], valid: '|- from_98(C, J, S, I, V) = sum[k = 0 .. 2^128 - 1](partial_26(J + 1, k, learn(S, k), I, V)) / 2^128'}
      - {name: s496, rule: instance, uses: [s495], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'C', 'C_46', 'V', 'drawn_39'], valid: '|- term_163 = term_172 / 2^128'}
      - {name: s497, rule: arithmetic, with: ['1', '2^128', '1'], valid: 'term_174 >= term_175, [term_154 = 0] <= 0 |- term_174 >= 2^128 * [term_154 = 0] + term_175'}
      - {name: s498, rule: resolution, uses: [s497], valid: '-1 * term_172 + 2^128 * ((term_125 + term_153) + 1 * term_171 + 1) >= 0 and 1 <= 1 * [term_154 != 0] |- 1/2^128 * term_172 <= term_176'}
      - {name: s499, rule: preterm-call, with: ['term_177'], valid: '|- term_177 <= 1'}
      - {name: s500, rule: preterm-call, with: ['term_173'], valid: '|- term_173 >= 0'}
      - {name: s501, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_177 <= 1, term_125 + term_153 >= 0, term_173 >= 0 |- term_125 + term_173 + term_153 + 1 >= term_177'}
      - {name: s502, rule: resolution, uses: [s499, s500, s501], valid: 'term_125 + term_153 >= 0 |- term_178 <= term_171 + (term_125 + term_153) + 1'}
      - {name: s503, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_125 >= 0, term_153 >= 0 |- term_125 + term_153 >= 0'}
      - {name: s504, rule: resolution, uses: [s503], valid: '1 * term_125 >= 0 and 1 * term_153 >= 0 and 1 * term_125 >= 0 |- term_125 + term_153 >= 0'}
      - {name: s505, rule: resolution, uses: [s89, s449], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_39 and drawn_39 <= 2^128 - 1 and round_82 >= 0 and m >= round_82 and fact_25 and fact_26 and m > round_82 and round_46 + 1 <= index_1 and index_1 <= q - 1 |- m * m * index_1 >= 0'}
      - {name: s506, rule: sum-bound, uses: [s505, s391], with: ['index_1', '0', '1', 'term_151'], valid: 'fact_27 and m > round_82 |- 1 * term_125 >= 0'}
      - {name: s507, rule: sum-bound, uses: [s78, s470], with: ['index_1', '0', '1', 'sum[k = round_82 + 1 .. m - 1](term_152(k))'], valid: 'fact_27 and m > round_82 |- 1 * term_153 >= 0'}
      - {name: s508, rule: resolution, uses: [s504, s506, s507, s455], valid: 'fact_27 and m > round_82 |- term_125 + term_153 >= 0'}
      - {name: s509, rule: resolution, uses: [s502, s508], valid: 'fact_28 and fact_29 |- term_178 <= term_171 + (term_125 + term_153) + 1'}
      - {name: s510, rule: sum-bound, uses: [s509], with: ['drawn_41', '-(((term_125 + term_153) + 1 * term_171 + 1) * drawn_41)', '-1', 'term_172'], valid: 'fact_28 |- -1 * term_172 + 2^128 * ((term_125 + term_153) + 1 * term_171 + 1) >= 0'}
      - {name: s511, rule: resolution, valid: 'fact_28 |- 1 <= 1 * [term_154 != 0]'}
      - {name: s512, rule: resolution, uses: [s498, s510, s511], valid: 'fact_28 |- 1/2^128 * term_172 <= term_176'}
      - {name: s513, rule: arithmetic, with: ['1', '1/2^128', '1/2^128'], valid: '[term_154 = 0] <= 1, 2^128 * term_125 + 2^128 * term_173 + 2^128 * term_153 >= term_175 |- term_174 >= 2^128 * [term_154 = 0] + term_175'}
      - {name: s514, rule: resolution, uses: [s513], valid: '1/2^128 * term_172 <= term_171 + (term_125 + term_153) + 0 and 0 <= 1 * [term_154 != 0] |- 1/2^128 * term_172 <= term_176'}
      - {name: s515, rule: preterm-call, with: ['term_180'], valid: '|- 0 <= term_180 <= 1'}
      - {name: s516, rule: pt-call, uses: [s515], with: ['term_181'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_180) = term_181'}
      - {name: s517, rule: preterm-call, with: ['term_179'], valid: '|- 0 <= term_179 <= 1'}
      - {name: s518, rule: pt-call, uses: [s517], with: ['term_180'], pt: '|- pt[code_3](term_179) = term_180'}
      - {name: s519, rule: pt-assign, pt: '|- pt[Table[cipher@x] <- cipher@y](term_182) = term_179'}
      - {name: s520, rule: pt-assign, pt: '|- pt[Known[cipher@x] <- 1](term_164) = term_182'}
      - {name: s521, rule: pt-seq, uses: [s519, s520], pt: '|- pt[code_4](term_164) = term_179'}
      - {name: s522, rule: pt-seq, uses: [s518, s521], pt: '|- pt[code_3; code_4](term_164) = term_180'}
      - {name: s523, rule: pt-seq, uses: [s516, s522], pt: '|- pt[code_5](term_164) = term_181'}
      - {name: s524, rule: pt-skip, pt: '|- pt[skip](term_164) = term_164'}
      - {name: s525, rule: pt-if, uses: [s523, s524], pt: '|- pt[code_6](term_164) = term_183'}
      - {name: s526, rule: preterm-call, uses: [s525, s475], with: ['term_168'], valid: '|- term_168 = term_183'}
      - {name: s527, rule: definition, with: ['term_183'], valid: 'Known[cipher@x] = 0 |- term_183 = term_181'}
      - {name: s528, rule: congruence, uses: [s526, s527], with: ['term_168 = middle_1', 'middle_1', 'term_183', 'term_181'], valid: 'Known[cipher@x] = 0 |- term_168 = term_181'}
      - {name: s529, rule: resolution, valid: 'fact_30 |- Known_46[(drawn_39 + (round_82 + 1)) mod 2^128] = 0'}
      - {name: s530, rule: instance, uses: [s528, s529], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'Before', 'S_51', 'counter_mode@which', 'side', 'Table', 'Table_46', 'cipher@x', '(drawn_39 + (round_82 + 1)) mod 2^128', 'Known', 'Known_46', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_39', 'counter_mode@permutes', '0'], valid: 'fact_30 |- term_171 = term_184'}
      - {name: s531, rule: pt-sample, pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_180) = term_185'}
      - {name: s532, rule: preterm-call, uses: [s531, s515], with: ['term_181'], valid: '|- term_181 = term_185'}
      - {name: s533, rule: instance, uses: [s532], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'Before', 'S_51', 'counter_mode@which', 'side', 'Table', 'Table_46', 'cipher@x', '(drawn_39 + (round_82 + 1)) mod 2^128', 'Known', 'Known_46', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_39', 'counter_mode@permutes', '0'], valid: '|- term_184 = term_186 / 2^128'}
      - {name: s534, rule: congruence, uses: [s530, s533], with: ['term_171 = part_1', 'part_1', 'term_184', '1/2^128 * term_186'], valid: 'fact_30 |- term_171 = 1/2^128 * term_186'}
      - {name: s535, rule: preterm-call, with: ['term_187'], valid: '|- 0 <= term_187 <= 1'}
      - {name: s536, rule: pt-call, uses: [s535], with: ['term_188'], pt: '|- pt[code_2](term_187) = term_188'}
      - {name: s537, rule: pt-assign, pt: '|- pt[Used[cipher@y] <- 1](term_179) = term_187'}
      - {name: s538, rule: pt-seq, uses: [s536, s537], pt: '|- pt[code_2; Used[cipher@y] <- 1](term_179) = term_188'}
      - {name: s539, rule: pt-skip, pt: '|- pt[skip](term_179) = term_179'}
      - {name: s540, rule: pt-if, uses: [s538, s539], pt: '|- pt[code_3](term_179) = term_189'}
      - {name: s541, rule: preterm-call, uses: [s540, s517], with: ['term_180'], valid: '|- term_180 = term_189'}
      - {name: s542, rule: definition, with: ['term_189'], valid: 'cipher@permutes != 1 |- term_189 = term_179'}
      - {name: s543, rule: congruence, uses: [s541, s542], with: ['term_180 = middle_1', 'middle_1', 'term_189', 'term_179'], valid: 'cipher@permutes != 1 |- term_180 = term_179'}
      - {name: s544, rule: instance, uses: [s543, s78], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'Before', 'S_51', 'counter_mode@which', 'side', 'Table', 'Table_46', 'cipher@x', '(drawn_39 + (round_82 + 1)) mod 2^128', 'Known', 'Known_46', 'cipher@y', 'drawn_42', 'cipher@permutes', '0', 'Used', '[* := 0]', 'V', 'drawn_39', 'counter_mode@permutes', '0'], valid: 'fact_30 |- from_71([* := 0], Known_46, Table_46, 0, drawn_42, (drawn_39 + (round_82 + 1)) mod 2^128, round_82 + 1, 0, drawn_39, S_91, S_51, side, round_46 + 1) = from_66(Known_46[(drawn_39 + (round_82 + 1)) mod 2^128 := 1], [* := 0], Table_46[(drawn_39 + (round_82 + 1)) mod 2^128 := drawn_42], (round_82 + 1) + 1, 0, 0, (drawn_39 + (round_82 + 1)) mod 2^128, drawn_39, drawn_42, term_191, learn(S_91, term_191 xor term_192), S_51, side, round_46 + 1)'}
      - {name: s545, rule: sum, uses: [s544], with: ['drawn_42', '0', '1', 'term_186', '-1', 'term_194'], valid: 'fact_30 |- term_186 = 1 * term_194'}
      - {name: s546, rule: congruence, uses: [s534, s545], with: ['term_171 = part_1', 'part_1', '1/2^128 * term_186', '1/2^128 * term_194'], valid: 'fact_30 |- term_171 = 1/2^128 * term_194'}
      - {name: s547, rule: arithmetic, with: ['1', '-1', '1'], valid: '2^128 * term_125 + term_195 + 2^128 * term_153 >= term_175, term_195 = term_196 |- 2^128 * term_125 + term_196 + 2^128 * term_153 >= term_175'}
      - {name: s548, rule: resolution, uses: [s547], valid: 'term_198 = term_194 and (-1 * term_172 + 1 * term_198) + 2^128 * (term_125 + term_153) >= 0 |- 1/2^128 * term_172 <= 1/2^128 * term_194 + (term_125 + term_153) + 0'}
      - {name: s549, rule: division, with: ['block(S_51, side, round_82 + 1)', '2^128'], valid: 'fact_29 |- 0 <= term_192 <= 2^128 - 1'}
      - {name: s550, rule: xor-range, uses: [s549], with: ['drawn_41', 'term_192', '128'], valid: 'fact_29 |- 0 <= drawn_41 xor term_192 <= 2^128 - 1'}
      - {name: s551, rule: resolution, uses: [s550], valid: 'fact_31 |- drawn_41 xor term_192 >= 0'}
      - {name: s552, rule: resolution, uses: [s550], valid: 'fact_31 |- drawn_41 xor term_192 < 2^128'}
      - {name: s553, rule: congruence, uses: [s551, s552], with: ['[part_2 = 1 and part_3 != 1]', 'part_2', '[drawn_41 xor term_192 >= 0]', '1', 'part_3', '[drawn_41 xor term_192 >= 2^128]', '0'], valid: 'fact_30 and fact_29 |- [drawn_41 xor term_192 >= 0 and drawn_41 xor term_192 < 2^128] = 1'}
      - {name: s554, rule: congruence, uses: [s553, s78], with: ['[fact_32] = part_2', 'part_2', '1', '1'], valid: 'fact_30 and fact_29 |- fact_32'}
      - {name: s555, rule: congruence, uses: [s554], with: ['from_66(Known_46[(drawn_39 + (round_82 + 1)) mod 2^128 := 1], [* := 0], Table_46[(drawn_39 + (round_82 + 1)) mod 2^128 := part_2], (round_82 + 1) + 1, 0, 0, (drawn_39 + (round_82 + 1)) mod 2^128, drawn_39, part_2, term_201, learn(S_91, term_201 xor term_192), S_51, side, round_46 + 1)', 'part_2', '(drawn_41 xor term_192) xor term_192', 'drawn_41'], valid: 'fact_30 and fact_29 |- from_66(Known_46[(drawn_39 + (round_82 + 1)) mod 2^128 := 1], [* := 0], Table_46[(drawn_39 + (round_82 + 1)) mod 2^128 := (drawn_41 xor term_192) xor term_192], (round_82 + 1) + 1, 0, 0, (drawn_39 + (round_82 + 1)) mod 2^128, drawn_39, (drawn_41 xor term_192) xor term_192, term_199, learn(S_91, term_199 xor term_192), S_51, side, round_46 + 1) = from_66(Known_46[(drawn_39 + (round_82 + 1)) mod 2^128 := 1], [* := 0], Table_46[(drawn_39 + (round_82 + 1)) mod 2^128 := drawn_41], (round_82 + 1) + 1, 0, 0, (drawn_39 + (round_82 + 1)) mod 2^128, drawn_39, drawn_41, term_200, learn(S_91, term_200 xor term_192), S_51, side, round_46 + 1)'}
      - {name: s556, rule: reindex, uses: [s554, s554, s555], with: ['drawn_41', 'term_198', 'term_194', 'drawn_41 xor term_192', 'drawn_41 xor term_192'], valid: 'fact_30 |- term_198 = term_194'}
      - {name: s557, rule: approximant, uses: [s457], with: ['partial_26(J, C, S, I, V)'], valid: 'fact_27 |- partial_26(round_82 + 1, C_46, S_91, round_46 + 1, drawn_39) <= term_145 + term_147 + 0'}
      - {name: s558, rule: arithmetic, with: ['1', '1'], valid: 'round_82 >= 0 |- round_82 >= -1'}
      - {name: s559, rule: resolution, uses: [s558], valid: 'fact_31 |- round_82 >= -1'}
      - {name: s560, rule: division, with: ['1 + drawn_39 + round_82', '2^128'], valid: '|- drawn_39 + round_82 + 1 = 2^128 * ((drawn_39 + round_82 + 1) div 2^128) + ((drawn_39 + round_82 + 1) mod 2^128)'}
      - {name: s561, rule: quantifier, with: ['forall k. not fact_33(k)'], valid: 'not (m + -1 * witness[k](not (not fact_33(k))) >= 1 and witness[k](not (not fact_33(k))) - round_82 >= 1 and not (Table_26[term_202] + -1 * ite(((drawn_39 + round_82 + 1) mod 2^128) + -1 * term_202 = 0, drawn_41 xor term_192, Table_46[term_202]) = 0)) |- fact_34'}
      - {name: s562, rule: division, with: ['1 + drawn_39 + term_204', '2^128'], valid: '|- drawn_39 + term_204 + 1 = 2^128 * ((drawn_39 + term_204 + 1) div 2^128) + ((drawn_39 + term_204 + 1) mod 2^128)'}
      - {name: s563, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1', '2^128'], valid: 'm <= 2^128, round_82 >= 0, drawn_39 + round_82 + 1 = term_205, m >= term_204 + 1, (drawn_39 + round_82 + 1) mod 2^128 = (drawn_39 + term_204 + 1) mod 2^128, drawn_39 + term_204 + 1 = term_206 |- (drawn_39 + round_82 + 1) div 2^128 >= (drawn_39 + term_204 + 1) div 2^128'}
      - {name: s564, rule: arithmetic, with: ['1', '1', '1', '-1', '2^128'], valid: '(drawn_39 + round_82 + 1) mod 2^128 = (drawn_39 + term_204 + 1) mod 2^128, drawn_39 + round_82 + 1 = term_205, round_82 + 1 <= term_204, drawn_39 + term_204 + 1 = term_206 |- (drawn_39 + round_82 + 1) div 2^128 + 1 <= (drawn_39 + term_204 + 1) div 2^128'}
      - {name: s565, rule: resolution, uses: [s563, s564], valid: 'round_82 >= 0, drawn_39 + round_82 + 1 = term_205, m > term_204, drawn_39 + term_204 + 1 = term_206, (drawn_39 + round_82 + 1) mod 2^128 = (drawn_39 + term_204 + 1) mod 2^128 |- m >= 2^128 + 1, round_82 >= term_204'}
      - {name: s566, rule: definition, with: ['term_208'], valid: '(drawn_39 + round_82 + 1) mod 2^128 != (drawn_39 + term_204 + 1) mod 2^128 |- term_208 = term_207'}
      - {name: s567, rule: arithmetic, with: ['1', '1'], valid: 'round_82 + 1 <= term_204 |- round_82 <= term_204'}
      - {name: s568, rule: quantifier, with: ['forall k. not (m + -1 * k >= 1 and k - round_82 >= 0 and not (Table_26[(1 + k + drawn_39) mod 2^128] + -1 * Table_46[(1 + k + drawn_39) mod 2^128] = 0))', 'witness[k](fact_33(k))'], valid: 'fact_25 |- not (m > term_204 and term_204 - round_82 >= 0 and not (Table_26[(1 + term_204 + drawn_39) mod 2^128] + -1 * Table_46[(1 + term_204 + drawn_39) mod 2^128] = 0))'}
      - {name: s569, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_207 = term_208, term_209 = term_207 |- term_209 >= term_208'}
      - {name: s570, rule: trichotomy, with: ['term_209 - term_208', '0'], valid: '|- term_209 - term_208 < 0, term_209 = term_208, term_209 - term_208 > 0'}
      - {name: s571, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_207 = term_208, term_209 = term_207 |- term_209 <= term_208'}
      - {name: s572, rule: resolution, uses: [s89, s560, s561, s562, s565, s566, s567, s568, s569, s570, s571], valid: 'fact_31 |- fact_34'}
      - {name: s573, rule: quantifier, with: ['forall k. not fact_35(k)'], valid: 'not (m + -1 * witness[k](not (not fact_35(k))) >= 1 and witness[k](not (not fact_35(k))) - round_82 >= 1 and not (Known_26[term_210] + -1 * ite(((drawn_39 + round_82 + 1) mod 2^128) + -1 * term_210 = 0, 1, Known_46[term_210]) = 0)) |- fact_36'}
      - {name: s574, rule: division, with: ['1 + drawn_39 + term_212', '2^128'], valid: '|- drawn_39 + term_212 + 1 = 2^128 * ((drawn_39 + term_212 + 1) div 2^128) + ((drawn_39 + term_212 + 1) mod 2^128)'}
      - {name: s575, rule: arithmetic, with: ['1', '1', '-1', '1', '-1', '1', '2^128'], valid: 'm <= 2^128, round_82 >= 0, drawn_39 + round_82 + 1 = term_205, m >= term_212 + 1, (drawn_39 + round_82 + 1) mod 2^128 = (drawn_39 + term_212 + 1) mod 2^128, drawn_39 + term_212 + 1 = term_213 |- (drawn_39 + round_82 + 1) div 2^128 >= (drawn_39 + term_212 + 1) div 2^128'}
      - {name: s576, rule: arithmetic, with: ['1', '1', '1', '-1', '2^128'], valid: '(drawn_39 + round_82 + 1) mod 2^128 = (drawn_39 + term_212 + 1) mod 2^128, drawn_39 + round_82 + 1 = term_205, round_82 + 1 <= term_212, drawn_39 + term_212 + 1 = term_213 |- (drawn_39 + round_82 + 1) div 2^128 + 1 <= (drawn_39 + term_212 + 1) div 2^128'}
      - {name: s577, rule: resolution, uses: [s575, s576], valid: 'round_82 >= 0, drawn_39 + round_82 + 1 = term_205, m > term_212, drawn_39 + term_212 + 1 = term_213, (drawn_39 + round_82 + 1) mod 2^128 = (drawn_39 + term_212 + 1) mod 2^128 |- m >= 2^128 + 1, round_82 >= term_212'}
      - {name: s578, rule: definition, with: ['term_215'], valid: '(drawn_39 + round_82 + 1) mod 2^128 != (drawn_39 + term_212 + 1) mod 2^128 |- term_215 = term_214'}
      - {name: s579, rule: arithmetic, with: ['1', '1'], valid: 'round_82 + 1 <= term_212 |- round_82 <= term_212'}
      - {name: s580, rule: quantifier, with: ['fact_37', 'witness[k](fact_35(k))'], valid: 'fact_26 |- not (m > term_212 and term_212 - round_82 >= 0 and not (Known_26[(1 + term_212 + drawn_39) mod 2^128] + -1 * Known_46[(1 + term_212 + drawn_39) mod 2^128] = 0))'}
      - {name: s581, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_214 = term_215, term_216 = term_214 |- term_216 >= term_215'}
      - {name: s582, rule: trichotomy, with: ['term_216 - term_215', '0'], valid: '|- term_216 - term_215 < 0, term_216 = term_215, term_216 - term_215 > 0'}
      - {name: s583, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_214 = term_215, term_216 = term_214 |- term_216 <= term_215'}
      - {name: s584, rule: resolution, uses: [s89, s560, s573, s574, s577, s578, s579, s580, s581, s582, s583], valid: 'fact_31 |- fact_36'}
      - {name: s585, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[(drawn_39 + round_82 + 1) mod 2^128 >= 0] <= 1, [(drawn_39 + round_82 + 1) mod 2^128 >= 2^128] >= 0, term_150 + [(drawn_39 + round_82 + 1) mod 2^128 >= 0] >= term_217 + [(drawn_39 + round_82 + 1) mod 2^128 >= 2^128] |- term_150 + 1 >= term_217'}
      - {name: s586, rule: resolution, uses: [s585], valid: '1 * term_150 - term_217 >= term_218 |- 1 + (1 * term_150 - term_217) >= 0'}
      - {name: s587, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[Known_46[index_1] = 0] <= 1, [term_219 = 0] >= 0, term_220 >= 1, term_221 <= 0 |- [term_219 = 0] + term_220 >= term_222'}
      - {name: s588, rule: arithmetic, with: ['-1', '1'], valid: 'index_1 = (drawn_39 + round_82 + 1) mod 2^128 |- index_1 <= (drawn_39 + round_82 + 1) mod 2^128'}
      - {name: s589, rule: arithmetic, with: ['1', '1'], valid: 'index_1 = (drawn_39 + round_82 + 1) mod 2^128 |- index_1 >= (drawn_39 + round_82 + 1) mod 2^128'}
      - {name: s590, rule: resolution, uses: [s587, s588, s589], valid: 'index_1 = (drawn_39 + round_82 + 1) mod 2^128 |- [term_219 = 0] + term_220 >= term_222'}
      - {name: s591, rule: definition, with: ['term_219'], valid: 'index_1 != (drawn_39 + round_82 + 1) mod 2^128 |- term_219 = Known_46[index_1]'}
      - {name: s592, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_221 <= 0, [term_219 = 0] >= 1, [Known_46[index_1] = 0] <= 1, term_220 >= 0 |- [term_219 = 0] + term_220 >= term_222'}
      - {name: s593, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= (drawn_39 + round_82 + 1) mod 2^128 |- index_1 <= (drawn_39 + round_82 + 1) mod 2^128'}
      - {name: s594, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_221 <= 1, [term_219 = 0] >= 1, [Known_46[index_1] = 0] <= 1, term_220 >= 1 |- [term_219 = 0] + term_220 >= term_222'}
      - {name: s595, rule: resolution, uses: [s592, s593, s594], valid: 'term_219 = 0 |- [term_219 = 0] + term_220 >= term_222'}
      - {name: s596, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known_46[index_1] = 0, Known_46[index_1] = term_219 |- term_219 <= 0'}
      - {name: s597, rule: trichotomy, with: ['term_219', '0'], valid: '|- term_219 < 0, term_219 = 0, term_219 > 0'}
      - {name: s598, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known_46[index_1] = 0, Known_46[index_1] = term_219 |- term_219 >= 0'}
      - {name: s599, rule: resolution, uses: [s596, s597, s598], valid: 'Known_46[index_1] = term_219, Known_46[index_1] = 0 |- term_219 = 0'}
      - {name: s600, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_221 <= 0, [term_219 = 0] >= 0, [Known_46[index_1] = 0] <= 0, term_220 >= 0 |- [term_219 = 0] + term_220 >= term_222'}
      - {name: s601, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_221 <= 1, [term_219 = 0] >= 0, [Known_46[index_1] = 0] <= 0, term_220 >= 1 |- [term_219 = 0] + term_220 >= term_222'}
      - {name: s602, rule: resolution, uses: [s590, s591, s595, s599, s600, s593, s601], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_39 and drawn_39 <= 2^128 - 1 and round_82 >= 0 and m >= round_82 and fact_25 and fact_26 and m > round_82 and term_154 = 0 and 0 <= drawn_41 and drawn_41 <= 2^128 - 1 and 0 <= index_1 and index_1 <= 2^128 - 1 |- [term_219 = 0] + term_220 >= term_222'}
      - {name: s603, rule: sum-bound, uses: [s602, s78], with: ['index_1', '[index_1 <= (drawn_39 + round_82 + 1) mod 2^128]', '1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_46[k] = 0])', '-1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [ite(k - ((drawn_39 + round_82 + 1) mod 2^128) = 0, 1, Known_46[k]) = 0])'], valid: 'fact_30 and fact_29 |- 1 * term_150 - term_217 >= term_218'}
      - {name: s604, rule: resolution, uses: [s586, s603], valid: 'fact_30 and fact_29 |- 1 + (1 * term_150 - term_217) >= 0'}
      - {name: s605, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_123 + round_82 >= term_150, term_150 + 1 >= term_217 |- term_123 + round_82 + 1 >= term_217'}
      - {name: s606, rule: resolution, uses: [s604, s605], valid: 'fact_30 and fact_29 |- term_123 + round_82 + 1 >= term_217'}
      - {name: s607, rule: instance, uses: [s557, s559, s470, s572, s584, s606], with: ['round_82', '1 + round_82', 'C_46', 'drawn_41', 'S_91', 'learn(S_91, drawn_41)', 'cipher@permutes_46', '0', 'cipher@x_46', '(drawn_39 + (round_82 + 1)) mod 2^128', 'cipher@y_46', 'drawn_41 xor term_192', 'Table_46', 'Table_46[(drawn_39 + (round_82 + 1)) mod 2^128 := drawn_41 xor term_192]', 'Known_46', 'Known_46[(drawn_39 + (round_82 + 1)) mod 2^128 := 1]', 'K_46', 'term_223'], valid: 'fact_30 and fact_29 |- partial_26(1 + (round_82 + 1), drawn_41, learn(S_91, drawn_41), round_46 + 1, drawn_39) <= from_66(Known_46[(drawn_39 + (round_82 + 1)) mod 2^128 := 1], [* := 0], Table_46[(drawn_39 + (round_82 + 1)) mod 2^128 := drawn_41 xor term_192], 1 + (round_82 + 1), 0, 0, (drawn_39 + (round_82 + 1)) mod 2^128, drawn_39, drawn_41 xor term_192, term_223, learn(S_91, drawn_41), S_51, side, round_46 + 1) + (term_125 + term_153) + 0'}
      - {name: s608, rule: sum-bound, uses: [s607], with: ['drawn_41', '-((term_125 + term_153) * drawn_41)', '-1', 'term_172', '1', 'term_198'], valid: 'fact_30 |- (-1 * term_172 + 1 * term_198) + 2^128 * (term_125 + term_153) >= 0'}
      - {name: s609, rule: resolution, uses: [s548, s556, s608], valid: 'fact_30 |- 1/2^128 * term_172 <= 1/2^128 * term_194 + (term_125 + term_153) + 0'}
      - {name: s610, rule: congruence, uses: [s546, s609], with: ['1/2^128 * term_172 <= part_4 + (term_125 + term_153) + 0', 'part_4', '1/2^128 * term_194', 'term_171'], valid: 'fact_30 |- 1/2^128 * term_172 <= term_171 + (term_125 + term_153) + 0'}
      - {name: s611, rule: resolution, valid: '|- 0 <= 1 * [term_154 != 0]'}
      - {name: s612, rule: resolution, uses: [s611], valid: 'fact_30 |- 0 <= 1 * [term_154 != 0]'}
      - {name: s613, rule: resolution, uses: [s514, s610, s612], valid: 'fact_30 |- 1/2^128 * term_172 <= term_176'}
      - {name: s614, rule: resolution, uses: [s512, s613], valid: 'fact_27 and m > round_82 |- 1/2^128 * term_172 <= term_176'}
      - {name: s615, rule: congruence, uses: [s496, s614], with: ['part_1 <= term_176', 'part_1', '1/2^128 * term_172', 'term_163'], valid: 'fact_27 and m > round_82 |- term_163 <= term_176'}
      - {name: s616, rule: congruence, uses: [s493, s615], with: ['term_163 <= part_4 + (term_125 + term_153) + 1 * [term_154 != 0]', 'part_4', 'term_171', 'term_145'], valid: 'fact_27 and m > round_82 |- term_163 <= term_160'}
      - {name: s617, rule: congruence, uses: [s471, s616], with: ['part_1 <= term_160', 'part_1', 'term_163', 'term_159'], valid: 'fact_27 and m > round_82 |- term_159 <= term_160'}
      - {name: s618, rule: quantifier, with: ['fact_37', 'round_82'], valid: 'fact_26 |- not (m > round_82 and round_82 - round_82 >= 0 and not (Known_26[(1 + round_82 + drawn_39) mod 2^128] + -1 * Known_46[(1 + round_82 + drawn_39) mod 2^128] = 0))'}
      - {name: s619, rule: range, uses: [s470], with: ['sum[k = round_82 .. m - 1](term_152(k))', 'round_82'], valid: 'fact_27 and m > round_82 |- sum[k = round_82 .. m - 1](term_146(k)) = sum[k = round_82 .. round_82](term_146(k)) + term_153'}
      - {name: s620, rule: range, with: ['sum[k = round_82 .. round_82](term_152(k))', 'round_82'], valid: 'fact_27 and m > round_82 |- sum[k = round_82 .. round_82](term_146(k)) = 1 + -1 * [Known_26[(1 + round_82 + drawn_39) mod 2^128] = 0]'}
      - {name: s621, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[term_224 = 0] <= 1, [term_154 = 0] >= 1, sum[k = round_82 .. m - 1](term_146(k)) = term_153 + sum[k = round_82 .. round_82](term_146(k)), [term_224 = 0] + sum[k = round_82 .. round_82](term_146(k)) = 1 |- term_157 >= term_153 + 1'}
      - {name: s622, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_224 = 0, term_154 = term_224 |- term_154 <= 0'}
      - {name: s623, rule: trichotomy, with: ['term_154', '0'], valid: '|- term_154 < 0, term_154 = 0, term_154 > 0'}
      - {name: s624, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_224 = 0, term_154 = term_224 |- term_154 >= 0'}
      - {name: s625, rule: resolution, uses: [s622, s623, s624], valid: 'term_154 = term_224, term_224 = 0 |- term_154 = 0'}
      - {name: s626, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[term_224 = 0] <= 0, [term_154 = 0] >= 0, sum[k = round_82 .. m - 1](term_146(k)) = term_153 + sum[k = round_82 .. round_82](term_146(k)), [term_224 = 0] + sum[k = round_82 .. round_82](term_146(k)) = 1 |- term_157 >= term_153 + 1'}
      - {name: s627, rule: resolution, uses: [s618, s619, s620, s621, s625, s626], valid: 'fact_27 and m > round_82 |- (term_125 + term_153) + 1 * [term_154 != 0] <= term_147'}
      - {name: s628, rule: resolution, uses: [s459, s617, s627], valid: 'fact_27 and m > round_82 |- term_159 <= term_145 + term_147 + 0'}
      - {name: s629, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_155 = term_156, sum[k = round_82 .. m - 1](term_146(k)) >= 0, term_125 + term_145 >= term_155 |- term_148 >= term_156'}
      - {name: s630, rule: resolution, uses: [s629], valid: 'term_158 <= term_145 + term_125 + 0 and term_149 >= 0 and term_159 = term_158 |- term_159 <= term_145 + term_147 + 0'}
      - {name: s631, rule: definition, with: ['ite(J <= m, term_166, term_131)'], valid: 'not (J <= m) |- ite(J <= m, term_166, term_131) = term_131'}
      - {name: s632, rule: congruence, uses: [s490, s631], with: ['term_136 = middle_1', 'middle_1', 'ite(J <= m, term_166, term_131)', 'term_131'], valid: 'not (J <= m) |- term_136 = term_131'}
      - {name: s633, rule: resolution, valid: 'fact_27 and m <= round_82 |- not (round_82 + 1 <= m)'}
      - {name: s634, rule: instance, uses: [s632, s633], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'K', 'K_46', 'Before', 'S_51', 'counter_mode@which', 'side', 'Table', 'Table_46', 'cipher@x', 'cipher@x_46', 'Known', 'Known_46', 'cipher@y', 'cipher@y_46', 'cipher@permutes', 'cipher@permutes_46', 'Used', '[* := 0]', 'V', 'drawn_39', 'counter_mode@permutes', '0'], valid: 'fact_27 and m <= round_82 |- term_145 = term_225'}
      - {name: s635, rule: approximant, uses: [s373], with: ['partial_24(I, V, S, J, C)'], valid: 'fact_21 |- partial_24(round_46 + 1, V_11, S_51, J_51, C_26) <= term_121 + term_122 + 0'}
      - {name: s636, rule: arithmetic, with: ['1', '1'], valid: 'round_46 >= 0 |- round_46 >= -1'}
      - {name: s637, rule: resolution, uses: [s636], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_39 and drawn_39 <= 2^128 - 1 and round_82 >= 0 and m >= round_82 and fact_25 and fact_26 and m <= round_82 |- round_46 >= -1'}
      - {name: s638, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_123 + round_82 >= term_150, term_123 <= m * round_46, m >= round_82 |- m + m * round_46 >= term_150'}
      - {name: s639, rule: resolution, uses: [s638], valid: 'fact_27 and m <= round_82 |- m + m * round_46 >= term_150'}
      - {name: s640, rule: instance, uses: [s635, s637, s391, s639], with: ['round_46', '1 + round_46', 'V_11', 'drawn_39', 'S_51', 'S_91', 'J_51', '1 + round_82', 'C_26', 'C_46', 'Before_6', 'S_51', 'V_12', 'drawn_39', 'J_52', '1 + round_82', 'cipher@permutes_26', 'cipher@permutes_46', 'cipher@x_26', 'cipher@x_46', 'cipher@y_26', 'cipher@y_46', 'Table_26', 'Table_46', 'Known_26', 'Known_46', 'K_26', 'K_46'], valid: 'fact_27 and m <= round_82 |- partial_24(1 + (round_46 + 1), drawn_39, S_91, round_82 + 1, C_46) <= from_1(Known_46, [* := 0], Table_46, 1 + (round_46 + 1), S_51, S_91, drawn_39, round_82 + 1, cipher@permutes_46, 0, cipher@x_46, cipher@y_46, K_46, side) + term_125 + 0'}
      - {name: s641, rule: congruence, uses: [s634, s640], with: ['term_158 <= part_4 + term_125 + 0', 'part_4', 'term_225', 'term_145'], valid: 'fact_27 and m <= round_82 |- term_158 <= term_145 + term_125 + 0'}
      - {name: s642, rule: sum-bound, uses: [s78, s452], with: ['index_1', '0', '1', 'sum[k = round_82 .. m - 1](term_152(k))'], valid: 'fact_27 and m <= round_82 |- term_149 >= 0'}
      - {name: s643, rule: definition, with: ['term_161'], valid: 'not (J <= m) |- term_161 = partial_24(I + 1, V, S, J, C)'}
      - {name: s644, rule: instance, uses: [s643, s633], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'C', 'C_46', 'V', 'drawn_39'], valid: 'fact_27 and m <= round_82 |- term_159 = term_158'}
      - {name: s645, rule: resolution, uses: [s630, s641, s642, s644], valid: 'fact_27 and m <= round_82 |- term_159 <= term_145 + term_147 + 0'}
      - {name: s646, rule: fixpoint, uses: [s381, s457, s628, s645], with: ['partial_26(J, C, S, I, V)', 'from_97(C, S, J, I, V)'], valid: 'fact_27 |- from_93(round_82 + 1, C_46, S_91, round_46 + 1, drawn_39) <= term_145 + term_147 + 0'}
      - {name: s647, rule: instance, uses: [s646, s78, s439, s78, s78, s78], with: ['round_82', '0', 'C_46', 'C_26', 'S_91', 'learn(S_51, drawn_39)', 'cipher@permutes_46', 'cipher@permutes_26', 'cipher@x_46', 'cipher@x_26', 'cipher@y_46', 'cipher@y_26', 'Table_46', 'Table_26', 'Known_46', 'Known_26', 'K_46', 'K_26'], valid: '(fact_21 and q > round_46) and 0 <= drawn_39 <= 2^128 - 1 |- from_93(1, C_26, learn(S_51, drawn_39), round_46 + 1, drawn_39) <= from_66(Known_26, [* := 0], Table_26, 1, cipher@permutes_26, 0, cipher@x_26, drawn_39, cipher@y_26, K_26, learn(S_51, drawn_39), S_51, side, round_46 + 1) + term_125 + sum[k = 0 .. m - 1](term_146(k))'}
      - {name: s648, rule: sum-bound, uses: [s647], with: ['drawn_39', '-(term_125 * drawn_39)', '-1', 'term_138', '1', 'term_140', '1', 'term_143'], valid: 'fact_21 and q > round_46 |- (-term_138 + 1 * term_140 + 1 * term_141) + 2^128 * term_125 >= 0'}
      - {name: s649, rule: resolution, uses: [s420, s441, s648], valid: 'fact_21 and q > round_46 |- term_138 / 2^128 <= term_140 / 2^128 + term_125 + m * term_123 / 2^128'}
      - {name: s650, rule: congruence, uses: [s415, s418, s649], with: ['part_1 <= part_4 + term_125 + m * term_123 / 2^128', 'part_1', '1/2^128 * term_138', 'term_130', 'part_4', '1/2^128 * term_140', 'term_137'], valid: 'fact_21 and q > round_46 |- term_130 <= term_137 + term_125 + m * term_123 / 2^128'}
      - {name: s651, rule: congruence, uses: [s412, s650], with: ['term_130 <= part_4 + term_125 + m * term_123 / 2^128', 'part_4', 'term_137', 'term_121'], valid: 'fact_21 and q > round_46 |- term_130 <= term_128'}
      - {name: s652, rule: congruence, uses: [s392, s651], with: ['part_1 <= term_128', 'part_1', 'term_130', 'term_127'], valid: 'fact_21 and q > round_46 |- term_127 <= term_128'}
      - {name: s653, rule: range, uses: [s391], with: ['term_124', 'round_46'], valid: 'fact_21 and q > round_46 |- term_122 = term_226 + term_125'}
      - {name: s654, rule: range, with: ['sum[k = round_46 .. round_46](1/2^128 * m * m * k)', 'round_46'], valid: 'fact_21 and q > round_46 |- term_226 = m * m * round_46 / 2^128'}
      - {name: s655, rule: product, with: ['-1 + m', '-term_123 + m * round_46'], valid: 'm >= 1, m * round_46 >= term_123 |- (m - 1) * (m * round_46 - term_123) >= 0'}
      - {name: s656, rule: arithmetic, with: ['1', '1', '2^128', '-1', '1'], valid: 'm * round_46 >= term_123, m * term_123 + 2^128 * term_125 > 2^128 * term_122, term_122 = term_125 + term_226, m * m * round_46 = 2^128 * term_226, (m - 1) * (m * round_46 - term_123) >= 0 |-'}
      - {name: s657, rule: resolution, uses: [s655, s656], valid: 'm * round_46 >= term_123, m * term_123 + 2^128 * term_125 > 2^128 * term_122, term_122 = term_125 + term_226, m * m * round_46 = 2^128 * term_226, m >= 1 |-'}
      - {name: s658, rule: resolution, uses: [s653, s654, s89, s657], valid: 'fact_21 and q > round_46 |- term_125 + m * term_123 / 2^128 <= term_122'}
      - {name: s659, rule: resolution, uses: [s375, s652, s658], valid: 'fact_21 and q > round_46 |- term_127 <= term_121 + term_122 + 0'}
      - {name: s660, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[output(S_51) = 1] <= term_121, term_122 >= 0, [output(S_51) = 1] = term_126 |- term_121 + term_122 >= term_126'}
      - {name: s661, rule: resolution, uses: [s660], valid: '[output(S_51) = 1] <= term_121 + 0 + 0 and 1 * term_122 >= 0 and term_127 = [output(S_51) = 1] |- term_127 <= term_121 + term_122 + 0'}
      - {name: s662, rule: definition, with: ['ite(I <= q, term_134, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_134, [says_one]) = [says_one]'}
      - {name: s663, rule: congruence, uses: [s409, s662], with: ['term_11 = middle_1', 'middle_1', 'ite(I <= q, term_134, [says_one])', '[says_one]'], valid: 'not (I <= q) |- term_11 = [says_one]'}
      - {name: s664, rule: resolution, valid: 'fact_38 |- not (round_46 + 1 <= q)'}
      - {name: s665, rule: instance, uses: [s663, s664], with: ['S', 'S_51', 'I', '1 + round_46', 'J', 'J_52', 'K', 'K_26', 'Before', 'Before_6', 'counter_mode@which', 'side', 'Table', 'Table_26', 'cipher@x', 'cipher@x_26', 'Known', 'Known_26', 'cipher@y', 'cipher@y_26', 'cipher@permutes', 'cipher@permutes_26', 'Used', '[* := 0]', 'V', 'V_12', 'counter_mode@permutes', '0'], valid: 'fact_38 |- term_121 = [output(S_51) = 1]'}
      - {name: s666, rule: congruence, uses: [s665, s78], with: ['[output(S_51) = 1] <= part_4 + 0 + 0', 'part_4', '[output(S_51) = 1]', 'term_121'], valid: 'fact_38 |- [output(S_51) = 1] <= term_121 + 0 + 0'}
      - {name: s667, rule: arithmetic, with: ['1', '1', '1'], valid: 'q >= index_1 + 1, q <= round_46 |- index_1 + 1 <= round_46'}
      - {name: s668, rule: resolution, uses: [s667], valid: 'round_46 >= 0 and q >= round_46 and q <= round_46 and round_46 <= index_1 and index_1 <= q - 1 |- m * m * index_1 >= 0'}
      - {name: s669, rule: sum-bound, uses: [s668, s371], with: ['index_1', '0', '1', 'term_124'], valid: 'fact_21 and q <= round_46 |- 1 * term_122 >= 0'}
      - {name: s670, rule: definition, with: ['term_129'], valid: 'not (I <= q) |- term_129 = [says_one]'}
      - {name: s671, rule: resolution, valid: 'fact_21 and q <= round_46 |- not (round_46 + 1 <= q)'}
      - {name: s672, rule: instance, uses: [s670, s671], with: ['S', 'S_51', 'I', '1 + round_46', 'J', 'J_51', 'C', 'C_26', 'V', 'V_11'], valid: 'fact_21 and q <= round_46 |- term_127 = [output(S_51) = 1]'}
      - {name: s673, rule: resolution, uses: [s661, s666, s669, s672], valid: 'fact_21 and q <= round_46 |- term_127 <= term_121 + term_122 + 0'}
      - {name: s674, rule: fixpoint, uses: [s6, s373, s659, s673], with: ['partial_24(I, V, S, J, C)', 'from_92(V, S, J, C, I)'], valid: 'fact_21 |- from_2(round_46 + 1, V_11, S_51, J_51, C_26) <= term_121 + term_122 + 0'}
      - {name: s675, rule: instance, uses: [s674, s78, s328, s78], with: ['round_46', '0', 'V_11', 'V', 'S_51', 'S', 'J_51', 'J', 'C_26', 'C', 'Before_6', 'Before', 'V_12', 'V', 'J_52', 'J', 'cipher@permutes_26', 'cipher@permutes', 'cipher@x_26', 'cipher@x', 'cipher@y_26', 'cipher@y', 'Table_26', 'Table', 'Known_26', '[* := 0]', 'K_26', 'K'], valid: '|- from_2(1, V, S, J, C) <= term_3 + 0 + sum[k = 0 .. q - 1](m * m * k / 2^128)'}
      - {name: s676, rule: resolution, uses: [s362, s675, s334], valid: '|- from_2(1, V, S, J, C) <= term_3 + 0 + term_5'}
      - {name: s677, rule: resolution, uses: [s360, s676, s336, s351, s348], valid: '|- pt[noise]([says_one]) <= term_4 + 0 + 0 + term_5'}
      - {name: s678, rule: expectation-bound, uses: [s677], with: ['true', '-1', 'pt[noise](P(says_one))', 'term_115', 'P(true)', '1', 'term_2'], valid: '|- term_2 + q * q * m * m * P(true) / 2^129 - pt[noise](P(says_one)) - q * m * m * P(true) / 2^129 >= 0'}
      - {name: s679, rule: arithmetic, with: ['1', 'q * m * m - q * q * m * m', '1'], valid: '2^129 * term_2 + q * q * m * m * P(true) >= 2^129 * pt[noise](P(says_one)) + q * m * m * P(true), P(true) = 1, 2^129 * pt[noise](P(says_one)) + q * m * m > 2^129 * term_2 + q * q * m * m |-'}
      - {name: s680, rule: resolution, uses: [s678, s679], valid: 'P(true) = 1 |- -(term_2 - pt[noise](P(says_one))) <= m * m * q * (q - 1) / 2^129'}
      - {name: s681, rule: arithmetic, with: ['-1', '1/2^129', '1/2^129'], valid: 'term_2 + term_120 = pt[noise](P(says_one)), 2^129 * term_2 + q * q * m * m >= 2^129 * pt[noise](P(says_one)) + q * m * m |- q * m * m + 2^129 * term_120 <= q * q * m * m'}
      - {name: s682, rule: resolution, uses: [s355, s356, s357, s358, s680, s681], valid: 'true and P(true) = 1 |- abs(term_2 - pt[noise](P(says_one))) <= m * m * q * (q - 1) / 2^129'}
      - {name: s683, rule: resolution, uses: [s682], valid: 'P(true) = 1 |- abs(term_2 - pt[noise](P(says_one))) <= m * m * q * (q - 1) / 2^129'}
      - {name: s684, rule: CONS, uses: [s1, s683], PHL: '{ P(true) = 1 } skip { abs(term_2 - pt[noise](P(says_one))) <= m * m * q * (q - 1) / 2^129 }'}
  # needs phl-certificate/2 for the rule 'lemma'
  - name: counter_mode_hides
    witness:
      parameters: {q: '0', m: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      program code_1 { Known[*] <- 0; Used[*] <- 0; I <- 1; while I <= q do { Before <- S; V <-$ uniform(0, 2^128 - 1); S <- learn(S, V); J <- 1; while J <= m do { cipher@permutes <- counter_mode@permutes; cipher@x <- (V + J) mod 2^128; cipher@y <- 0; if Known[cipher@x] = 0 then { cipher@y <-$ uniform(0, 2^128 - 1); if cipher@permutes = 1 then { while Used[cipher@y] = 1 do { cipher@y <-$ uniform(0, 2^128 - 1) }; Used[cipher@y] <- 1 }; Table[cipher@x] <- cipher@y; Known[cipher@x] <- 1 }; K <- Table[cipher@x]; S <- learn(S, K xor (block(Before, counter_mode@which, J) mod 2^128)); J <- J + 1 }; I <- I + 1 } }
      def term_1 = pt[counter_mode@permutes <- 1; counter_mode@which <- 0; code_1](P(says_one));
      def term_2 = pt[counter_mode@permutes <- 1; counter_mode@which <- 1; code_1](P(says_one));
      def term_3 = pt[counter_mode@permutes <- 0; counter_mode@which <- 1; code_1](P(says_one));
      def term_4 = pt[counter_mode@permutes <- 0; counter_mode@which <- 0; code_1](P(says_one));
      def term_5 = ite(term_2 >= term_3, term_2 - term_3, term_3 - term_2);
      def term_6 = ite(term_4 >= pt[noise](P(says_one)), term_4 - pt[noise](P(says_one)), pt[noise](P(says_one)) - term_4);
      def term_7 = ite(term_3 >= pt[noise](P(says_one)), term_3 - pt[noise](P(says_one)), pt[noise](P(says_one)) - term_3);
      def term_8 = ite(term_1 >= term_2, term_1 - term_2, term_2 - term_1);
      def term_9 = -2041694201525630780780247644590609268736;
      def term_10 = ite(term_1 >= term_4, term_1 - term_4, term_4 - term_1);
      def fact_1 = q * q * m * m < 2^127 * term_8 and q >= 0 and m >= 1 and q * q * m * m >= q * m + 2^129 * term_10 and q * q * m * m >= 2^129 * term_6 + q * m * m and q * q * m * m >= q * m * m + 2^129 * term_7 and q * q * m * m >= q * m + 2^129 * term_5 and term_1 < term_2 and term_1 + term_8 = term_2;
      def fact_2 = fact_1 and term_3 < pt[noise](P(says_one)) and pt[noise](P(says_one)) = term_3 + term_7;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ abs(term_1 - term_2) <= 2 * (q * m)^2 / 2^128 } skip { abs(term_1 - term_2) <= 2 * (q * m)^2 / 2^128 }'}
      - {name: s2, rule: where, valid: '|- sizes'}
      - {name: s3, rule: lemma, cites: counter_mode_is_noise, with: ['side', '1'], valid: '|- sizes and P(true) = 1 -> abs(term_3 - pt[noise](P(says_one))) <= m * m * q * (q - 1) / 2^129'}
      - {name: s4, rule: lemma, cites: counter_mode_is_noise, with: ['side', '0'], valid: '|- sizes and P(true) = 1 -> abs(term_4 - pt[noise](P(says_one))) <= m * m * q * (q - 1) / 2^129'}
      - {name: s5, rule: lemma, cites: counter_mode_switches, with: ['side', '1'], valid: '|- sizes and P(true) = 1 -> abs(term_2 - term_3) <= switching_loss'}
      - {name: s6, rule: lemma, cites: counter_mode_switches, with: ['side', '0'], valid: '|- sizes and P(true) = 1 -> abs(term_1 - term_4) <= switching_loss'}
      - {name: s7, rule: arithmetic, with: ['1', '1', '1', '1/2', '1/2', '1'], valid: 'term_1 < term_4, pt[noise](P(says_one)) > term_4, pt[noise](P(says_one)) <= term_3, term_2 = term_3 + term_5, term_2 + term_5 > term_3 |- term_1 < term_2'}
      - {name: s8, rule: definition, with: ['term_6'], valid: 'term_4 >= pt[noise](P(says_one)) |- term_6 = term_4 - pt[noise](P(says_one))'}
      - {name: s9, rule: square, with: ['m'], valid: '|- m^2 >= 0'}
      - {name: s10, rule: product, with: ['q', 'm^2'], valid: 'q >= 0, m^2 >= 0 |- q * m^2 >= 0'}
      - {name: s11, rule: arithmetic, with: ['1', '2^129', '4/3', '2^129/3', '2^129/3', '1/3', '2^129/3', '2^129/3', '2^131/3', '4/3'], valid: 'q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4, term_2 >= term_3, term_3 >= pt[noise](P(says_one)), q * m^2 >= 0 |-'}
      - {name: s12, rule: resolution, uses: [s9, s10, s11], valid: 'q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4, term_2 >= term_3, term_3 >= pt[noise](P(says_one)), q >= 0 |-'}
      - {name: s13, rule: definition, with: ['term_7'], valid: 'term_3 >= pt[noise](P(says_one)) |- term_7 = term_3 - pt[noise](P(says_one))'}
      - {name: s14, rule: arithmetic, with: ['1', '1/2^127', '1', '1', '2', '3/2^129', '-3', '1/2^127', '1/2^129', '1'], valid: 'term_2 >= term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q * m^2 >= 0, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4 |-'}
      - {name: s15, rule: resolution, uses: [s9, s10, s14], valid: 'term_2 >= term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q >= 0, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4 |-'}
      - {name: s16, rule: arithmetic, with: ['1', '1/2^127', '1', '1', '1', '3', '1/2^127', '-4', '1/2^127'], valid: 'term_2 >= term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, pt[noise](P(says_one)) > term_4, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q * m^2 >= 0 |-'}
      - {name: s17, rule: resolution, uses: [s9, s10, s16], valid: 'term_2 >= term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, pt[noise](P(says_one)) > term_4, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q >= 0 |-'}
      - {name: s18, rule: definition, with: ['term_7'], valid: 'term_3 < pt[noise](P(says_one)) |- term_7 = pt[noise](P(says_one)) - term_3'}
      - {name: s19, rule: resolution, uses: [s8, s15, s17, s18], valid: 'q * q * m * m >= q * m * m + 2^129 * term_7, q >= 0, q * q * m * m >= 2^129 * term_6 + q * m * m, term_1 = term_2 + term_8, term_2 >= term_3 |- q * q * m * m >= 2^127 * term_8, term_1 >= term_4, term_3 >= pt[noise](P(says_one))'}
      - {name: s20, rule: trichotomy, with: ['term_2 - term_3 + term_5', '0'], valid: '|- term_2 + term_5 - term_3 < 0, term_2 + term_5 = term_3, term_2 + term_5 - term_3 > 0'}
      - {name: s21, rule: arithmetic, with: ['-1', '2', '1'], valid: 'term_2 = term_3 + term_5, term_2 >= term_3 |- term_2 + term_5 >= term_3'}
      - {name: s22, rule: definition, with: ['term_5'], valid: 'term_2 >= term_3 |- term_5 = term_2 - term_3'}
      - {name: s23, rule: definition, with: ['term_5'], valid: 'term_2 < term_3 |- term_5 = term_3 - term_2'}
      - {name: s24, rule: product, with: ['q', '-1 + m'], valid: 'q >= 0, m >= 1 |- q * (m - 1) >= 0'}
      - {name: s25, rule: arithmetic, with: ['1', '4', '2^129', '2^129', '2041694201525630780780247644590609268736', '2', '-2^130', '1', '-2^129', '1', '2^129', '1', '3'], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, pt[noise](P(says_one)) > term_4, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, q * (m - 1) >= 0, q * m^2 >= 0 |-'}
      - {name: s26, rule: resolution, uses: [s24, s9, s10, s25], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, pt[noise](P(says_one)) > term_4, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, m >= 1 |-'}
      - {name: s27, rule: definition, with: ['term_6'], valid: 'term_4 < pt[noise](P(says_one)) |- term_6 = pt[noise](P(says_one)) - term_4'}
      - {name: s28, rule: arithmetic, with: ['1', '4', '2^129', '2^129', '2^129', '2', '-2^130', '1', '2^129', '1', '3', '1', '2^129'], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, q * (m - 1) >= 0, q * m^2 >= 0, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4 |-'}
      - {name: s29, rule: resolution, uses: [s24, s9, s10, s28], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, m >= 1, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4 |-'}
      - {name: s30, rule: square, with: ['q * m'], valid: '|- (q * m)^2 >= 0'}
      - {name: s31, rule: arithmetic, with: ['1', '4', '2^129', '2^129', '1', '2^129', '1', '2^129', '2', '2^129', '1', '1'], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4, q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, (q * m)^2 >= 0, term_3 >= pt[noise](P(says_one)), q * (m - 1) >= 0, q * m^2 >= 0 |-'}
      - {name: s32, rule: resolution, uses: [s30, s24, s9, s10, s31], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4, q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, term_3 >= pt[noise](P(says_one)), m >= 1 |-'}
      - {name: s33, rule: arithmetic, with: ['1', '4', '2^129', '2^129', '2^131', '3', 'term_9', '1', '2^129', '2^129', '1', '3'], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, pt[noise](P(says_one)) > term_4, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, term_3 >= pt[noise](P(says_one)), q * (m - 1) >= 0, q * m^2 >= 0 |-'}
      - {name: s34, rule: resolution, uses: [s24, s9, s10, s33], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_4 > term_1, pt[noise](P(says_one)) > term_4, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, term_3 >= pt[noise](P(says_one)), m >= 1 |-'}
      - {name: s35, rule: resolution, uses: [s34, s27], valid: 'q >= 0, q * q * m * m >= 2^129 * term_6 + q * m * m, q * q * m * m >= q * m + 2^129 * term_5, m >= 1, term_1 = term_2 + term_8, term_2 + term_5 = term_3, term_3 >= pt[noise](P(says_one)) |- q * q * m * m >= 2^127 * term_8, term_1 >= term_4, term_4 >= pt[noise](P(says_one))'}
      - {name: s36, rule: resolution, uses: [s8, s32, s35], valid: 'q >= 0, q * q * m * m >= 2^129 * term_6 + q * m * m, q * q * m * m >= q * m + 2^129 * term_5, m >= 1, term_1 = term_2 + term_8, term_3 >= pt[noise](P(says_one)), term_2 + term_5 = term_3 |- q * q * m * m >= 2^127 * term_8, term_1 >= term_4'}
      - {name: s37, rule: resolution, uses: [s26, s27, s8, s29, s18, s36], valid: 'q >= 0, q * q * m * m >= 2^129 * term_6 + q * m * m, q * q * m * m >= q * m * m + 2^129 * term_7, q * q * m * m >= q * m + 2^129 * term_5, m >= 1, term_1 = term_2 + term_8, term_2 + term_5 = term_3 |- q * q * m * m >= 2^127 * term_8, term_1 >= term_4'}
      - {name: s38, rule: definition, with: ['term_10'], valid: 'term_1 >= term_4 |- term_10 = term_1 - term_4'}
      - {name: s39, rule: arithmetic, with: ['1', '2^129', '4', '2^129', '1', '-2^129', '2', '2', '1', '-2^129', '1', '2^129', '2'], valid: 'q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q * (m - 1) >= 0, q * m^2 >= 0, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4, q >= 0 |-'}
      - {name: s40, rule: resolution, uses: [s24, s9, s10, s39], valid: 'q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4 |-'}
      - {name: s41, rule: arithmetic, with: ['1', '4', '2^129', '2^129', '1', '-2^129', '2', '2^130', '3', '3', '1', '2^129', '2^129'], valid: 'q * m^2 >= 0, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_3 > term_2, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, q * (m - 1) >= 0, q >= 0, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4, term_3 >= pt[noise](P(says_one)) |-'}
      - {name: s42, rule: resolution, uses: [s9, s10, s24, s41], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, term_3 > term_2, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, m >= 1, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4, term_3 >= pt[noise](P(says_one)) |-'}
      - {name: s43, rule: arithmetic, with: ['1', '2^129', '2', '2^128', '1/2', '-2^128', '1/2', '1/2', '1/2', '2^128', '1020847100762815390390123822295304634368', '2^128', '3/2'], valid: 'q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q * (m - 1) >= 0, q >= 0, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4, term_3 >= pt[noise](P(says_one)), term_2 >= term_3, q * m^2 >= 0 |-'}
      - {name: s44, rule: resolution, uses: [s24, s9, s10, s43], valid: 'q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q >= 0, m >= 1, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4, term_3 >= pt[noise](P(says_one)), term_2 >= term_3 |-'}
      - {name: s45, rule: resolution, uses: [s42, s23, s44, s13], valid: 'q >= 0, q * q * m * m >= q * m + 2^129 * term_10, q * q * m * m >= q * m + 2^129 * term_5, m >= 1, q * q * m * m >= 2^129 * term_6 + q * m * m, q * q * m * m >= q * m * m + 2^129 * term_7, term_1 = term_2 + term_8, term_1 = term_4 + term_10, pt[noise](P(says_one)) + term_6 = term_4, term_3 >= pt[noise](P(says_one)) |- q * q * m * m >= 2^127 * term_8'}
      - {name: s46, rule: arithmetic, with: ['1', '2^129', '4', '2^129', '2^130', '1', '-2^129', '1', '-2^129', '2', '2', '1', '-2^129', '2'], valid: 'q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, pt[noise](P(says_one)) > term_4, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q * (m - 1) >= 0, q * m^2 >= 0, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q >= 0 |-'}
      - {name: s47, rule: resolution, uses: [s24, s9, s10, s46], valid: 'q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, pt[noise](P(says_one)) > term_4, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10 |-'}
      - {name: s48, rule: arithmetic, with: ['1', '2^129', '4', '2^129', '2041694201525630780780247644590609268736', '1', '-2^129', '2', '-2^130', '2', '2', '2^129', '2'], valid: 'q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * (m - 1) >= 0, q * m^2 >= 0, term_3 >= pt[noise](P(says_one)), q >= 0 |-'}
      - {name: s49, rule: resolution, uses: [s24, s9, s10, s48], valid: 'q * q * m * m >= q * m + 2^129 * term_5, term_2 + term_5 = term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q >= 0, m >= 1, term_3 >= pt[noise](P(says_one)) |-'}
      - {name: s50, rule: resolution, uses: [s18, s47, s49, s27], valid: 'q * q * m * m >= q * m + 2^129 * term_5, q * q * m * m >= 2^129 * term_6 + q * m * m, q * q * m * m >= q * m * m + 2^129 * term_7, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_2 + term_8, term_1 = term_4 + term_10, term_2 + term_5 = term_3 |- q * q * m * m >= 2^127 * term_8, term_4 >= pt[noise](P(says_one))'}
      - {name: s51, rule: arithmetic, with: ['1', '4', '2^129', '2^131', '1', '-2^129', '3', 'term_9', '2^129', '2^129', '1', '3'], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, term_3 >= pt[noise](P(says_one)), term_2 >= term_3, q * (m - 1) >= 0, q * m^2 >= 0 |-'}
      - {name: s52, rule: resolution, uses: [s24, s9, s10, s51], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, term_3 >= pt[noise](P(says_one)), term_2 >= term_3, m >= 1 |-'}
      - {name: s53, rule: arithmetic, with: ['1', '-2^129', '4', '2^129', '2041694201525630780780247644590609268736', '1', '-2^129', '2', '-2^130', '1', '3', '1', '2^129'], valid: 'q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * (m - 1) >= 0, q * m^2 >= 0, q >= 0, term_2 >= term_3 |-'}
      - {name: s54, rule: resolution, uses: [s24, s9, s10, s53], valid: 'q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q >= 0, m >= 1, term_2 >= term_3 |-'}
      - {name: s55, rule: arithmetic, with: ['1', '1/2^127', '1', '1', '1/2^129', '-1', '1/2^128', '-2', '3/2^129', '1/2^129', '1/2^129', '1/2^129', '1'], valid: 'term_2 >= term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q * m^2 >= 0, q * (m - 1) >= 0, q >= 0, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4 |-'}
      - {name: s56, rule: resolution, uses: [s9, s10, s24, s55], valid: 'term_2 >= term_3, 2^127 * term_8 > q * q * m * m, term_1 = term_2 + term_8, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_10, term_1 = term_4 + term_10, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q >= 0, m >= 1, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) + term_6 = term_4 |-'}
      - {name: s57, rule: resolution, uses: [s54, s27, s8, s56, s18], valid: 'q * q * m * m >= q * m * m + 2^129 * term_7, q * q * m * m >= q * m + 2^129 * term_10, q * q * m * m >= 2^129 * term_6 + q * m * m, q >= 0, m >= 1, term_1 = term_2 + term_8, term_1 = term_4 + term_10, term_2 >= term_3 |- q * q * m * m >= 2^127 * term_8, term_3 >= pt[noise](P(says_one))'}
      - {name: s58, rule: resolution, uses: [s52, s27, s8, s44, s13, s57], valid: 'q >= 0, q * q * m * m >= q * m + 2^129 * term_10, q * q * m * m >= 2^129 * term_6 + q * m * m, m >= 1, q * q * m * m >= q * m * m + 2^129 * term_7, term_1 = term_2 + term_8, term_1 = term_4 + term_10, term_2 >= term_3 |- q * q * m * m >= 2^127 * term_8'}
      - {name: s59, rule: resolution, uses: [s18, s40, s45, s8, s50, s23, s58], valid: 'q * q * m * m >= q * m + 2^129 * term_5, q * q * m * m >= q * m * m + 2^129 * term_7, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_10, q * q * m * m >= 2^129 * term_6 + q * m * m, term_1 = term_2 + term_8, term_1 = term_4 + term_10 |- q * q * m * m >= 2^127 * term_8'}
      - {name: s60, rule: definition, with: ['term_8'], valid: 'term_1 >= term_2 |- term_8 = term_1 - term_2'}
      - {name: s61, rule: resolution, uses: [s7, s8, s12, s13, s19, s20, s21, s22, s23, s37, s38, s59, s60], valid: 'q * q * m * m >= q * m * m + 2^129 * term_7, q * q * m * m >= 2^129 * term_6 + q * m * m, q >= 0, q * q * m * m >= q * m + 2^129 * term_5, m >= 1, q * q * m * m >= q * m + 2^129 * term_10, term_1 >= term_2 |- q * q * m * m >= 2^127 * term_8'}
      - {name: s62, rule: definition, with: ['term_8'], valid: 'term_1 < term_2 |- term_8 = term_2 - term_1'}
      - {name: s63, rule: definition, with: ['term_10'], valid: 'term_1 < term_4 |- term_10 = term_4 - term_1'}
      - {name: s64, rule: arithmetic, with: ['1', '4', '-2^129', '2^129', '2^129', '1', '2^129', '2', '-2^130', '1', '3', '1', '2^129'], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_4, term_3 > term_2, q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * (m - 1) >= 0, q * m^2 >= 0, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3 |-'}
      - {name: s65, rule: resolution, uses: [s24, s9, s10, s64], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_4, term_3 > term_2, q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, m >= 1, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3 |-'}
      - {name: s66, rule: arithmetic, with: ['1', '2^129', '4', '-2^129', '1', '-2^129', '1', '-2^129', '2', '2', '2', '1', '2^129'], valid: 'q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, q * (m - 1) >= 0, q * m^2 >= 0, q >= 0, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3 |-'}
      - {name: s67, rule: resolution, uses: [s24, s9, s10, s66], valid: 'q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, q >= 0, m >= 1, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3 |-'}
      - {name: s68, rule: resolution, uses: [s22, s65, s67], valid: 'term_1 + term_8 = term_2, q >= 0, q * q * m * m >= q * m + 2^129 * term_10, q * q * m * m >= 2^129 * term_6 + q * m * m, m >= 1, q * q * m * m >= q * m * m + 2^129 * term_7, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_7 = term_3, pt[noise](P(says_one)) = term_4 + term_6, term_1 + term_10 = term_4 |- q * q * m * m >= 2^127 * term_8, term_4 >= pt[noise](P(says_one))'}
      - {name: s69, rule: arithmetic, with: ['1', '1/2^127', '-1', '1', '1/2^128', '-2', '3/2^129', '1/2^129', '-1', '1/2^129', '1/2^129', '1/2^129', '1'], valid: 'term_1 >= term_4, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_4, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * m^2 >= 0, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3 |-'}
      - {name: s70, rule: resolution, uses: [s9, s10, s24, s69], valid: 'term_1 >= term_4, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_4, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q >= 0, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, m >= 1, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3 |-'}
      - {name: s71, rule: resolution, uses: [s70, s27], valid: 'term_1 + term_8 = term_2, q * q * m * m >= 2^129 * term_6 + q * m * m, q >= 0, q * q * m * m >= q * m + 2^129 * term_5, m >= 1, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, term_1 >= term_4, term_2 = term_3 + term_5 |- q * q * m * m >= 2^127 * term_8, term_4 >= pt[noise](P(says_one))'}
      - {name: s72, rule: arithmetic, with: ['1', '1/2^127', '-1', '2', '1', '3/2^129', '-3', '1/2^127', '1/2^129', '1'], valid: 'term_1 >= term_4, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_4, term_3 > term_2, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * m^2 >= 0, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3 |-'}
      - {name: s73, rule: resolution, uses: [s9, s10, s72], valid: 'term_1 >= term_4, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_4, term_3 > term_2, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q >= 0, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3 |-'}
      - {name: s74, rule: resolution, uses: [s22, s71, s73, s27], valid: 'term_1 + term_8 = term_2, q * q * m * m >= 2^129 * term_6 + q * m * m, q >= 0, q * q * m * m >= q * m * m + 2^129 * term_7, q * q * m * m >= q * m + 2^129 * term_5, m >= 1, pt[noise](P(says_one)) + term_7 = term_3, term_1 >= term_4 |- q * q * m * m >= 2^127 * term_8, term_4 >= pt[noise](P(says_one))'}
      - {name: s75, rule: arithmetic, with: ['1', '4', '-2^129', '2^130', '2^129', '3', '2041694201525630780780247644590609268736', '1', '2^129', '2^129', '3', '3'], valid: 'q * m^2 >= 0, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, term_4 > term_1, term_3 > term_2, q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, term_4 >= pt[noise](P(says_one)), q * (m - 1) >= 0, q >= 0 |-'}
      - {name: s76, rule: resolution, uses: [s9, s10, s24, s75], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, term_4 > term_1, term_3 > term_2, q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, term_4 >= pt[noise](P(says_one)), m >= 1 |-'}
      - {name: s77, rule: arithmetic, with: ['1', '-2^127', '510423550381407695195061911147652317184', '2^129', '1', '2^129', '2^129', '2^129', '1'], valid: '2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, term_2 > term_1, term_3 > term_2, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, term_1 >= term_4, term_4 >= pt[noise](P(says_one)), q * m^2 >= 0 |-'}
      - {name: s78, rule: resolution, uses: [s9, s10, s77], valid: '2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, term_2 > term_1, term_3 > term_2, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, term_1 >= term_4, term_4 >= pt[noise](P(says_one)), q >= 0 |-'}
      - {name: s79, rule: arithmetic, with: ['1', '4', '-2^129', '2^129', '2', '2^130', '1', '-2^129', '3', '3', '1', '2^129', '2^129'], valid: 'q * m^2 >= 0, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, term_4 > term_1, q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, term_4 >= pt[noise](P(says_one)) |-'}
      - {name: s80, rule: resolution, uses: [s9, s10, s24, s79], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, term_4 > term_1, q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, m >= 1, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, term_4 >= pt[noise](P(says_one)) |-'}
      - {name: s81, rule: arithmetic, with: ['1', '-2^127', '2^127', '2^128', '1/2', '-2^128', '1/2', '1/2', '1/2', '2^128', '2^128', '1/2'], valid: '2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, term_2 > term_1, term_1 >= term_4, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, term_4 >= pt[noise](P(says_one)), q * m^2 >= 0 |-'}
      - {name: s82, rule: resolution, uses: [s24, s9, s10, s81], valid: '2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, term_2 > term_1, term_1 >= term_4, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, q >= 0, m >= 1, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, term_4 >= pt[noise](P(says_one)) |-'}
      - {name: s83, rule: resolution, uses: [s80, s63, s82], valid: 'term_1 + term_8 = term_2, q >= 0, q * q * m * m >= q * m + 2^129 * term_10, q * q * m * m >= q * m + 2^129 * term_5, m >= 1, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) + term_7 = term_3, term_2 = term_3 + term_5, term_4 >= pt[noise](P(says_one)) |- q * q * m * m >= 2^127 * term_8, term_1 >= term_2'}
      - {name: s84, rule: resolution, uses: [s76, s63, s78, s22, s83], valid: 'term_1 + term_8 = term_2, q >= 0, q * q * m * m >= q * m + 2^129 * term_10, q * q * m * m >= q * m * m + 2^129 * term_7, m >= 1, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_7 = term_3, term_4 >= pt[noise](P(says_one)) |- q * q * m * m >= 2^127 * term_8, term_1 >= term_2'}
      - {name: s85, rule: resolution, uses: [s63, s68, s74, s27, s84], valid: 'fact_1, pt[noise](P(says_one)) + term_7 = term_3 |-'}
      - {name: s86, rule: arithmetic, with: ['1', '1', '1', '1/2', '1/2', '1'], valid: 'pt[noise](P(says_one)) <= term_4, pt[noise](P(says_one)) > term_3, term_2 < term_3, term_1 = term_4 + term_10, term_1 + term_10 > term_4 |- term_1 >= term_2'}
      - {name: s87, rule: trichotomy, with: ['term_1 - term_4 + term_10', '0'], valid: '|- term_1 + term_10 - term_4 < 0, term_1 + term_10 = term_4, term_1 + term_10 - term_4 > 0'}
      - {name: s88, rule: arithmetic, with: ['-1', '2', '1'], valid: 'term_1 = term_4 + term_10, term_1 >= term_4 |- term_1 + term_10 >= term_4'}
      - {name: s89, rule: arithmetic, with: ['1', '4', '-2^129', '2^131', '2^129', '1', '2^129', '3', 'term_9', '2^129', '1', '3'], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_3, term_3 > term_2, q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, term_4 >= pt[noise](P(says_one)), q * (m - 1) >= 0, q * m^2 >= 0 |-'}
      - {name: s90, rule: resolution, uses: [s24, s9, s10, s89], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_3, term_3 > term_2, q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, term_4 >= pt[noise](P(says_one)), m >= 1 |-'}
      - {name: s91, rule: arithmetic, with: ['1', '4', '-2^129', '2^131', '3', 'term_9', '2^129', '2^129', '1', '-2^129', '1', '3'], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, term_1 >= term_4, term_4 >= pt[noise](P(says_one)), q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, q * (m - 1) >= 0, q * m^2 >= 0 |-'}
      - {name: s92, rule: resolution, uses: [s24, s9, s10, s91], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, term_1 >= term_4, term_4 >= pt[noise](P(says_one)), q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, m >= 1 |-'}
      - {name: s93, rule: arithmetic, with: ['1', '2^129', '4', '-2^129', '2041694201525630780780247644590609268736', '2', '-2^130', '1', '-2^129', '2', '2', '2^129', '2'], valid: 'q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, q * (m - 1) >= 0, q * m^2 >= 0, term_4 >= pt[noise](P(says_one)), q >= 0 |-'}
      - {name: s94, rule: resolution, uses: [s24, s9, s10, s93], valid: 'q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m * m + 2^129 * term_7, pt[noise](P(says_one)) = term_3 + term_7, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, q >= 0, m >= 1, term_4 >= pt[noise](P(says_one)) |-'}
      - {name: s95, rule: resolution, uses: [s63, s92, s94], valid: 'fact_2, term_4 >= pt[noise](P(says_one)), term_2 = term_3 + term_5 |-'}
      - {name: s96, rule: resolution, uses: [s86, s87, s88, s38, s63, s90, s22, s95], valid: 'fact_2, term_4 >= pt[noise](P(says_one)) |-'}
      - {name: s97, rule: arithmetic, with: ['1', '-2^127', '510423550381407695195061911147652317184', '2^129', '2^129', '1', '-2^129', '2^129', '1'], valid: '2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, term_2 > term_1, pt[noise](P(says_one)) > term_3, term_3 > term_2, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, term_1 >= term_4, q * m^2 >= 0 |-'}
      - {name: s98, rule: resolution, uses: [s9, s10, s97], valid: '2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, term_2 > term_1, pt[noise](P(says_one)) > term_3, term_3 > term_2, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, term_1 >= term_4, q >= 0 |-'}
      - {name: s99, rule: arithmetic, with: ['1', '4', '-2^129', '2^130', '2^129', '2^129', '1', '2^129', '3', 'term_9', '1', '3'], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_4, pt[noise](P(says_one)) > term_3, term_3 > term_2, q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * (m - 1) >= 0, q * m^2 >= 0 |-'}
      - {name: s100, rule: resolution, uses: [s24, s9, s10, s99], valid: 'q >= 0, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_4, pt[noise](P(says_one)) > term_3, term_3 > term_2, q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, m >= 1 |-'}
      - {name: s101, rule: resolution, uses: [s100, s27, s90], valid: 'fact_2, term_1 + term_10 = term_4 |- term_2 >= term_3'}
      - {name: s102, rule: resolution, uses: [s63, s98, s101], valid: 'fact_2 and pt[noise](P(says_one)) = term_4 + term_6 |- term_2 >= term_3'}
      - {name: s103, rule: arithmetic, with: ['1', '2^129', '4', '-2^129', '2^129', '2^129', '2', '-2^130', '2', '2', '1', '-2^129', '2'], valid: 'q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_4, pt[noise](P(says_one)) > term_3, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * (m - 1) >= 0, q * m^2 >= 0, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, q >= 0 |-'}
      - {name: s104, rule: resolution, uses: [s24, s9, s10, s103], valid: 'q * q * m * m >= q * m + 2^129 * term_10, term_1 + term_10 = term_4, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_4, pt[noise](P(says_one)) > term_3, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5 |-'}
      - {name: s105, rule: resolution, uses: [s104, s27], valid: 'term_1 + term_8 = term_2, q * q * m * m >= q * m + 2^129 * term_10, q * q * m * m >= 2^129 * term_6 + q * m * m, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_5, term_1 + term_10 = term_4, term_2 = term_3 + term_5 |- q * q * m * m >= 2^127 * term_8, term_3 >= pt[noise](P(says_one)), term_4 >= pt[noise](P(says_one))'}
      - {name: s106, rule: arithmetic, with: ['1', '1', '1/2^126', '-2', '4', '2', '3/2^128', '-6', '1/2^128', '-2', '1/2^128', '3/2^128', '1/2^128'], valid: 'term_1 + term_10 > term_4, term_1 = term_4 + term_10, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_4, pt[noise](P(says_one)) > term_3, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, q * (m - 1) >= 0, q * m^2 >= 0, q >= 0 |-'}
      - {name: s107, rule: resolution, uses: [s24, s9, s10, s106], valid: 'term_1 + term_10 > term_4, term_1 = term_4 + term_10, 2^127 * term_8 > q * q * m * m, term_1 + term_8 = term_2, pt[noise](P(says_one)) > term_4, pt[noise](P(says_one)) > term_3, q * q * m * m >= 2^129 * term_6 + q * m * m, pt[noise](P(says_one)) = term_4 + term_6, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_3 + term_5, q >= 0, m >= 1 |-'}
      - {name: s108, rule: resolution, uses: [s2, s3, s4, s5, s6, s61, s62, s85, s13, s18, s96, s27, s102, s22, s105, s63, s38, s88, s87, s107], valid: 'P(true) = 1 |- abs(term_1 - term_2) <= 2 * (q * m)^2 / 2^128'}
      - {name: s109, rule: CONS, uses: [s1, s108], PHL: '{ P(true) = 1 } skip { abs(term_1 - term_2) <= 2 * (q * m)^2 / 2^128 }'}
  # needs phl-certificate/2 for the rule 'preterm-call'
  - name: chaining_switches
    witness:
      parameters: {q: '0', m: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical round_5, Before_6, S_5, C_6, J_6, cipher@permutes_6, cipher@x_6, cipher@y_6, index_1, Before_5;
      logical C_5, J_5, cipher@permutes_5, cipher@x_5, cipher@y_5, drawn_51, round_59, cipher@permutes_66, cipher@x_66, C_65;
      logical cipher@y_66, S_65, cipher@permutes_65, cipher@x_65, cipher@y_65, drawn_55, drawn_56, count_2, part_4, part_3;
      logical round_64, Before_12, S_71, C_72, J_72, cipher@permutes_72, cipher@x_72, cipher@y_72, Before_11, C_71;
      logical J_71, cipher@permutes_71, cipher@x_71, cipher@y_71, drawn_109, round_118, cipher@permutes_132, cipher@x_132, C_131, cipher@y_132;
      logical S_131, cipher@permutes_131, cipher@x_131, cipher@y_131, drawn_113, drawn_114, count_4;
      real middle_1, part_1, part_2;
      array Known_5, Table_5, Used_5, Known_65, Table_65, Used_65, Known_71, Used_72, Table_71, Known_131;
      array Used_132, Table_131;
      def term_1 = C xor (block(Before, chaining@which, J) mod 2^128);
      program code_1 { while Used[cipher@y] = 1 do { cipher@y <-$ uniform(0, 2^128 - 1) } }
      program code_2 { if cipher@permutes = 1 then { code_1; Used[cipher@y] <- 1 } }
      program code_3 { Table[cipher@x] <- cipher@y; Known[cipher@x] <- 1 }
      program code_4 { cipher@y <-$ uniform(0, 2^128 - 1); code_2; code_3 }
      program code_5 { if Known[cipher@x] = 0 then { code_4 } }
      program code_6 { C <- Table[cipher@x]; S <- learn(S, C); J <- J + 1 }
      program code_7 { cipher@x <- term_1; cipher@y <- 0; code_5; code_6 }
      program code_8 { cipher@permutes <- chaining@permutes; code_7 }
      program code_9 { while J <= m do { code_8 }; I <- I + 1 }
      program code_10 { C <-$ uniform(0, 2^128 - 1); S <- learn(S, C); J <- 1; code_9 }
      program code_11 { while I <= q do { Before <- S; code_10 } }
      program code_12 { chaining@which <- side; Known[*] <- 0; Used[*] <- 0; I <- 1; code_11 }
      def term_2 = pt[chaining@permutes <- 1; code_12](P(says_one));
      def term_3 = pt[chaining@permutes <- 0; code_12](P(says_one));
      preterm from_1(Known, Used, Table, I, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y) = pt[code_11]([says_one]);
      def term_4 = from_1([* := 0], [* := 0], Table, 1, Before, S, C, J, cipher@permutes, 0, cipher@x, side, cipher@y);
      def term_5 = pt[chaining@permutes <- 0; code_12]([says_one]);
      def term_6 = from_1([* := 0], [* := 0], Table, 1, Before, S, C, J, cipher@permutes, 1, cipher@x, side, cipher@y);
      def term_7 = pt[chaining@permutes <- 1; code_12]([says_one]);
      def term_8 = q * q * m * m / 2^129 - q * m / 2^129;
      def term_9(k) = m * m / 2^129 + m * m * k / 2^128 - m / 2^129;
      def term_10 = from_1(Known_5, [* := 0], Table_5, round_5 + 1, Before_6, S_5, C_6, J_6, cipher@permutes_6, 0, cipher@x_6, side, cipher@y_6);
      def term_11 = term_10 + sum[k = round_5 .. q - 1](term_9(k));
      def term_12 = term_10 + sum[k = round_5 .. q - 1](term_9(k)) + 0;
      def term_13 = sum[k = 0 .. 2^128 - 1]([Used_5[k] = 1]);
      def fact_1 = round_5 >= 0 and q >= round_5 and term_13 <= m * round_5;
      def term_14(k) = -(m / 2^129) + m * m / 2^129 + 1/2^128 * m * m * k;
      def term_15 = m + 2^129 * sum[k = round_5 .. q - 1](term_9(k));
      def term_16 = 2^129 * sum[k = round_5 + 1 .. q - 1](term_9(k));
      def term_17 = from_1(Known, Used, Table, I, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      def term_18(k) = -1/2^129 * m + 1/2^129 * m * m + 1/2^128 * m * m * k;
      approximant partial_26 of from_1: fact_1 -> partial_26(Known_5, Used_5, Table_5, 1 + round_5, Before_5, S_5, C_5, J_5, cipher@permutes_5, 1, cipher@x_5, side, cipher@y_5) <= from_1(Known_5, [* := 0], Table_5, 1 + round_5, Before_6, S_5, C_6, J_6, cipher@permutes_6, 0, cipher@x_6, side, cipher@y_6) + sum[k = round_5 .. -1 + q](term_18(k)) + 0;
      def term_19 = partial_26(Known, Used, Table, I, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      preterm from_143(Known, Used, Table, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y, I) = pt[Before <- S; code_10](term_19);
      def term_20 = from_143(Known_5, Used_5, Table_5, Before_5, S_5, C_5, J_5, cipher@permutes_5, 1, cipher@x_5, side, cipher@y_5, round_5 + 1);
      def term_21 = ite(q > round_5, term_20, [output(S_5) = 1]);
      def term_22 = ite(round_5 + 1 <= q, term_20, [output(S_5) = 1]);
      def term_23 = m * m / 2^129 + m * term_13 / 2^128 - m / 2^129;
      def term_24 = term_10 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23;
      def term_25 = sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23;
      def term_26 = from_143(Known, Used, Table, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y, I);
      def term_27 = partial_26(Known, Used, Table, I + 1, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      preterm from_144(Known, Used, Table, J, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I) = pt[while J <= m do { code_8 }](term_27);
      def term_28 = from_144(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, learn(S, C), I);
      preterm from_145(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, Before, chaining@which, cipher@y, S, I) = pt[C <-$ uniform(0, 2^128 - 1)](term_28);
      def term_29 = from_145(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, Before, chaining@which, cipher@y, S, I);
      def term_30 = from_145(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, S, chaining@which, cipher@y, S, I);
      def term_31 = from_144(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      def term_32 = from_144(Known, Used, Table, J, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      def term_33 = from_145(Known_5, Used_5, Table_5, C_5, cipher@permutes_5, 1, cipher@x_5, S_5, side, cipher@y_5, S_5, round_5 + 1);
      def term_34 = from_1(Known, Used, Table, I + 1, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      preterm from_5(Known, Used, Table, J, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I) = pt[while J <= m do { code_8 }](term_34);
      def term_35 = from_5(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, learn(S, C), I);
      preterm from_6(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, Before, chaining@which, cipher@y, S, I) = pt[C <-$ uniform(0, 2^128 - 1)](term_35);
      def term_36 = from_6(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, Before, chaining@which, cipher@y, S, I);
      def term_37 = from_6(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, S, chaining@which, cipher@y, S, I);
      def term_38 = from_5(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      def term_39 = from_5(Known, Used, Table, J, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      program code_13 { S <- learn(S, C); J <- 1; while J <= m do { code_8 }; I <- I + 1; code_11 }
      def term_40 = from_6(Known_5, [* := 0], Table_5, C_6, cipher@permutes_6, 0, cipher@x_6, S_5, side, cipher@y_6, S_5, round_5 + 1);
      def term_41 = sum[k = 0 .. 2^128 - 1](from_144(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, k, Before, chaining@which, cipher@y, learn(S, k), I)) / 2^128;
      def term_42 = sum[k = 0 .. 2^128 - 1](from_144(Known_5, Used_5, Table_5, 1, cipher@permutes_5, 1, cipher@x_5, k, S_5, side, cipher@y_5, learn(S_5, k), round_5 + 1));
      def term_43 = sum[k = 0 .. 2^128 - 1](from_5(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, k, Before, chaining@which, cipher@y, learn(S, k), I)) / 2^128;
      def term_44 = sum[k = 0 .. 2^128 - 1](from_5(Known_5, [* := 0], Table_5, 1, cipher@permutes_6, 0, cipher@x_6, k, S_5, side, cipher@y_6, learn(S_5, k), round_5 + 1));
      def term_45 = sum[k = 0 .. m - 1](k / 2^128 + term_13 / 2^128);
      def term_46 = from_5(Known_5, [* := 0], Table_5, 1, cipher@permutes_6, 0, cipher@x_6, drawn_51, S_5, side, cipher@y_6, learn(S_5, drawn_51), round_5 + 1);
      def term_47 = from_144(Known_5, Used_5, Table_5, 1, cipher@permutes_5, 1, cipher@x_5, drawn_51, S_5, side, cipher@y_5, learn(S_5, drawn_51), round_5 + 1);
      def term_48 = from_5(Known_65, [* := 0], Table_65, round_59 + 1, cipher@permutes_66, 0, cipher@x_66, C_65, S_5, side, cipher@y_66, S_65, round_5 + 1);
      def term_49 = sum[k = round_59 .. m - 1](k / 2^128 + term_13 / 2^128);
      def term_50 = sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_49;
      def term_51 = sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_48 + term_49;
      def term_52 = 1 * sum[k = round_5 + 1 .. q - 1](term_9(k));
      def fact_2 = (fact_1 and q > round_5) and 0 <= drawn_51 <= 2^128 - 1;
      def term_53 = sum[k = 0 .. 2^128 - 1]([Used_65[k] = 1]);
      def fact_3 = fact_2 and (round_59 >= 0 and m >= round_59 and term_13 + round_59 >= term_53);
      def term_54 = sum[k = round_59 .. m - 1](1/2^128 * k + term_13 / 2^128);
      def term_55 = sum[k = round_59 + 1 .. m - 1](k / 2^128 + term_13 / 2^128);
      approximant partial_29 of from_144: fact_3 -> partial_29(Known_65, Used_65, Table_65, 1 + round_59, cipher@permutes_65, 1, cipher@x_65, C_65, S_5, side, cipher@y_65, S_65, 1 + round_5) <= from_5(Known_65, [* := 0], Table_65, 1 + round_59, cipher@permutes_66, 0, cipher@x_66, C_65, S_5, side, cipher@y_66, S_65, 1 + round_5) + (sum[k = 1 + round_5 .. -1 + q](term_18(k)) + sum[k = round_59 .. -1 + m](1/2^128 * k + 1/2^128 * term_13)) + 0;
      def term_56 = partial_29(Known, Used, Table, J, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      preterm from_158(Known, Used, Table, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, J, cipher@y, S, I) = pt[code_8](term_56);
      def term_57 = from_158(Known_65, Used_65, Table_65, cipher@permutes_65, 1, cipher@x_65, C_65, S_5, side, round_59 + 1, cipher@y_65, S_65, round_5 + 1);
      def term_58 = partial_26(Known_65, Used_65, Table_65, round_5 + 2, S_5, S_65, C_65, round_59 + 1, cipher@permutes_65, 1, cipher@x_65, side, cipher@y_65);
      def term_59 = partial_26(Known_65, Used_65, Table_65, (round_5 + 1) + 1, S_5, S_65, C_65, round_59 + 1, cipher@permutes_65, 1, cipher@x_65, side, cipher@y_65);
      def term_60 = ite(round_59 + 1 <= m, term_57, term_59);
      def term_61 = sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_55;
      def term_62 = from_158(Known, Used, Table, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, J, cipher@y, S, I);
      def term_63 = partial_29(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, Table[cipher@x], Before, chaining@which, cipher@y, learn(S, Table[cipher@x]), I);
      preterm from_159(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I) = pt[code_5](term_63);
      def term_64 = from_159(Known, Used, Table, term_1, 0, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_65 = from_159(Known, Used, Table, term_1, 0, chaining@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_66 = from_159(Known, Used, Table, cipher@x, 0, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_67 = from_159(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_68 = partial_29(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, learn(S, C), I);
      def term_69 = partial_29(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      def term_70 = C_65 xor (block(S_5, side, round_59 + 1) mod 2^128);
      def term_71 = from_159(Known_65, Used_65, Table_65, term_70, 0, 1, round_59 + 1, 1, S_5, side, S_65, round_5 + 1);
      def term_72 = from_5(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, Table[cipher@x], Before, chaining@which, cipher@y, learn(S, Table[cipher@x]), I);
      preterm from_9(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I) = pt[code_5](term_72);
      def term_73 = from_9(Known, Used, Table, term_1, 0, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_74 = from_9(Known, Used, Table, term_1, 0, chaining@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_75 = from_9(Known, Used, Table, cipher@x, 0, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_76 = from_9(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_77 = from_5(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, learn(S, C), I);
      def term_78 = from_5(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      program code_14 { C <- Table[cipher@x]; S <- learn(S, C); J <- J + 1; while J <= m do { code_8 } }
      program code_15 { cipher@permutes <- chaining@permutes; cipher@x <- term_1; cipher@y <- 0; code_5; code_14 }
      def term_79 = from_9(Known_65, [* := 0], Table_65, term_70, 0, 0, round_59 + 1, 0, S_5, side, S_65, round_5 + 1);
      def term_80 = ite(cipher@x = cipher@x, cipher@y, Table[cipher@x]);
      def term_81 = partial_29(Known[cipher@x := 1], Used, Table[cipher@x := cipher@y], J + 1, cipher@permutes, chaining@permutes, cipher@x, term_80, Before, chaining@which, cipher@y, learn(S, term_80), I);
      preterm from_160(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, chaining@permutes, Before, chaining@which, S, I) = pt[code_2](term_81);
      def term_82 = from_160(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, chaining@permutes, Before, chaining@which, S, I);
      preterm from_161(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, chaining@permutes, Before, chaining@which, S, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_82);
      def term_83 = from_161(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, chaining@permutes, Before, chaining@which, S, I);
      def term_84 = partial_29(Known[cipher@x := 1], Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, Table[cipher@x], Before, chaining@which, cipher@y, learn(S, Table[cipher@x]), I);
      def term_85 = ite(Known[cipher@x] = 0, term_83, term_63);
      def fact_4 = (fact_3 and m > round_59) and Known_65[term_70] != 0;
      def term_86 = partial_29(Known_65, Used_65, Table_65, (round_59 + 1) + 1, 1, 1, term_70, Table_65[term_70], S_5, side, 0, learn(S_65, Table_65[term_70]), round_5 + 1);
      def term_87 = from_5(Known[cipher@x := 1], Used, Table[cipher@x := cipher@y], J + 1, cipher@permutes, chaining@permutes, cipher@x, term_80, Before, chaining@which, cipher@y, learn(S, term_80), I);
      preterm from_13(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, chaining@permutes, Before, chaining@which, S, I) = pt[code_2](term_87);
      def term_88 = from_13(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, chaining@permutes, Before, chaining@which, S, I);
      preterm from_14(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, chaining@permutes, Before, chaining@which, S, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_88);
      def term_89 = from_14(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, chaining@permutes, Before, chaining@which, S, I);
      def term_90 = from_5(Known[cipher@x := 1], Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, Table[cipher@x], Before, chaining@which, cipher@y, learn(S, Table[cipher@x]), I);
      def term_91 = ite(Known[cipher@x] = 0, term_89, term_72);
      def term_92 = from_5(Known_65, [* := 0], Table_65, (round_59 + 1) + 1, 0, 0, term_70, Table_65[term_70], S_5, side, 0, learn(S_65, Table_65[term_70]), round_5 + 1);
      def fact_5 = (fact_3 and m > round_59) and Known_65[term_70] = 0;
      def term_93 = from_161(Used_65, Known_65, Table_65, 0, 1, term_70, round_59 + 1, 1, S_5, side, S_65, round_5 + 1);
      def term_94 = sum[k = 0 .. 2^128 - 1](from_160(Used, Known, Table, cipher@permutes, k, cipher@x, J, chaining@permutes, Before, chaining@which, S, I)) / 2^128;
      def term_95 = sum[k = 0 .. 2^128 - 1](from_160(Used_65, Known_65, Table_65, 1, k, term_70, round_59 + 1, 1, S_5, side, S_65, round_5 + 1));
      def term_96 = partial_29(Known[cipher@x := 1], Used[cipher@y := 1], Table[cipher@x := cipher@y], J + 1, cipher@permutes, chaining@permutes, cipher@x, term_80, Before, chaining@which, cipher@y, learn(S, term_80), I);
      preterm from_162(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I) = pt[code_1](term_96);
      def term_97 = from_162(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I);
      def term_98 = ite(cipher@permutes = 1, term_97, term_81);
      def term_99 = from_162(Used_65, Known_65, Table_65, drawn_55, term_70, round_59 + 1, 1, 1, S_5, side, S_65, round_5 + 1);
      def term_100 = sum[k = 0 .. 2^128 - 1](from_162(Used_65, Known_65, Table_65, k, term_70, round_59 + 1, 1, 1, S_5, side, S_65, round_5 + 1));
      def term_101 = from_14([* := 0], Known_65, Table_65, 0, 0, term_70, round_59 + 1, 0, S_5, side, S_65, round_5 + 1);
      def term_102 = sum[k = 0 .. 2^128 - 1](from_13(Used, Known, Table, cipher@permutes, k, cipher@x, J, chaining@permutes, Before, chaining@which, S, I)) / 2^128;
      def term_103 = sum[k = 0 .. 2^128 - 1](from_13([* := 0], Known_65, Table_65, 0, k, term_70, round_59 + 1, 0, S_5, side, S_65, round_5 + 1));
      def term_104 = from_5(Known[cipher@x := 1], Used[cipher@y := 1], Table[cipher@x := cipher@y], J + 1, cipher@permutes, chaining@permutes, cipher@x, term_80, Before, chaining@which, cipher@y, learn(S, term_80), I);
      preterm from_15(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I) = pt[code_1](term_104);
      def term_105 = from_15(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I);
      def term_106 = ite(cipher@permutes = 1, term_105, term_87);
      def term_107 = sum[k = 0 .. 2^128 - 1](from_5(Known_65[term_70 := 1], [* := 0], Table_65[term_70 := k], (round_59 + 1) + 1, 0, 0, term_70, ite(term_70 = term_70, k, Table_65[term_70]), S_5, side, k, learn(S_65, ite(term_70 = term_70, k, Table_65[term_70])), round_5 + 1));
      def term_108 = from_5(Known_65[term_70 := 1], [* := 0], Table_65[term_70 := drawn_55], round_59 + 2, 0, 0, term_70, drawn_55, S_5, side, drawn_55, learn(S_65, drawn_55), round_5 + 1);
      def term_109 = sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_108 + [Used_65[drawn_55] = 1] + term_55;
      def term_110 = ite(term_70 = term_70, drawn_55, Table_65[term_70]);
      def term_111 = from_5(Known_65[term_70 := 1], [* := 0], Table_65[term_70 := drawn_55], (round_59 + 1) + 1, 0, 0, term_70, term_110, S_5, side, drawn_55, learn(S_65, term_110), round_5 + 1);
      def term_112 = 1 * [Used_65[drawn_55] = 1];
      def fact_6 = fact_5 and 0 <= drawn_55 <= 2^128 - 1;
      preterm from_163(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_97);
      def term_113 = from_163(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I);
      program code_16 { if Used[cipher@y] = 1 then { cipher@y <-$ uniform(0, 2^128 - 1); code_1 } }
      def term_114 = ite(Used[cipher@y] = 1, term_113, term_96);
      def term_115 = partial_29(Known_65[term_70 := 1], Used_65[drawn_55 := 1], Table_65[term_70 := drawn_55], (round_59 + 1) + 1, 1, 1, term_70, term_110, S_5, side, drawn_55, learn(S_65, term_110), round_5 + 1);
      def term_116 = sum[k = 0 .. 2^128 - 1]([ite(k = drawn_55, 1, Used_65[k]) = 1]);
      def term_117 = ite(index_1 = drawn_55, 1, Used_65[index_1]);
      def term_118 = [Used_65[index_1] = 1] + [index_1 >= drawn_55];
      def term_119 = [term_117 = 1] + [index_1 > drawn_55];
      def term_120 = sum[k = round_59 .. round_59](k / 2^128 + term_13 / 2^128);
      def term_121 = from_1(Known_65, [* := 0], Table_65, (round_5 + 1) + 1, S_5, S_65, C_65, round_59 + 1, cipher@permutes_66, 0, cipher@x_66, side, cipher@y_66);
      def term_122 = sum[k = 0 .. m - 1](k / 2^128 + count_2 / 2^128);
      def term_123 = sum[k = 0 .. m - 1](k) / 2^128 + ite(m >= 1, m, 0) * count_2 / 2^128;
      def term_124 = (index_1 * index_1 / 2 - index_1 / 2) * 1;
      def fact_7 = (round_5 >= 0 and q >= round_5) and q <= round_5;
      def term_125 = m * m * ite(q >= 1, q, 0) / 2^129 + m * m * sum[k = 0 .. q - 1](k) / 2^128 - m * ite(q >= 1, q, 0) / 2^129;
      def term_126 = -(q * m / 2^129) + q * q * m * m / 2^129;
      def term_127 = from_1([* := 0], [* := 0], Table, 1, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, side, cipher@y);
      def term_128 = from_1([* := 0], [* := 0], Table, 1, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      def term_129 = from_1(Known, [* := 0], Table, 1, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      def term_130 = from_1(Known, Used, Table, 1, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      def term_131 = ite(term_2 >= term_3, term_2 - term_3, term_3 - term_2);
      def term_132 = from_1(Known_71, Used_72, Table_71, round_64 + 1, Before_12, S_71, C_72, J_72, cipher@permutes_72, 1, cipher@x_72, side, cipher@y_72);
      def term_133 = term_132 + sum[k = round_64 .. q - 1](term_9(k));
      def term_134 = term_132 + sum[k = round_64 .. q - 1](term_9(k)) + 0;
      def term_135 = sum[k = 0 .. 2^128 - 1]([Used_72[k] = 1]);
      def fact_8 = round_64 >= 0 and q >= round_64 and term_135 <= m * round_64;
      def term_136 = m + 2^129 * sum[k = round_64 .. q - 1](term_9(k));
      def term_137 = 2^129 * sum[k = round_64 + 1 .. q - 1](term_9(k));
      approximant partial_56 of from_1: fact_8 -> partial_56(Known_71, [* := 0], Table_71, 1 + round_64, Before_11, S_71, C_71, J_71, cipher@permutes_71, 0, cipher@x_71, side, cipher@y_71) <= from_1(Known_71, Used_72, Table_71, 1 + round_64, Before_12, S_71, C_72, J_72, cipher@permutes_72, 1, cipher@x_72, side, cipher@y_72) + sum[k = round_64 .. -1 + q](term_18(k)) + 0;
      def term_138 = partial_56(Known, Used, Table, I, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      preterm from_285(Known, Used, Table, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y, I) = pt[Before <- S; code_10](term_138);
      def term_139 = from_285(Known_71, [* := 0], Table_71, Before_11, S_71, C_71, J_71, cipher@permutes_71, 0, cipher@x_71, side, cipher@y_71, round_64 + 1);
      def term_140 = ite(q > round_64, term_139, [output(S_71) = 1]);
      def term_141 = ite(round_64 + 1 <= q, term_139, [output(S_71) = 1]);
      def term_142 = m * m / 2^129 + m * term_135 / 2^128 - m / 2^129;
      def term_143 = term_132 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_142;
      def term_144 = sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_142;
      def term_145 = from_285(Known, Used, Table, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y, I);
      def term_146 = partial_56(Known, Used, Table, I + 1, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      preterm from_286(Known, Used, Table, J, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I) = pt[while J <= m do { code_8 }](term_146);
      def term_147 = from_286(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, learn(S, C), I);
      preterm from_287(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, Before, chaining@which, cipher@y, S, I) = pt[C <-$ uniform(0, 2^128 - 1)](term_147);
      def term_148 = from_287(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, Before, chaining@which, cipher@y, S, I);
      def term_149 = from_287(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, S, chaining@which, cipher@y, S, I);
      def term_150 = from_286(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      def term_151 = from_286(Known, Used, Table, J, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      def term_152 = from_287(Known_71, [* := 0], Table_71, C_71, cipher@permutes_71, 0, cipher@x_71, S_71, side, cipher@y_71, S_71, round_64 + 1);
      def term_153 = from_6(Known_71, Used_72, Table_71, C_72, cipher@permutes_72, 1, cipher@x_72, S_71, side, cipher@y_72, S_71, round_64 + 1);
      def term_154 = sum[k = 0 .. 2^128 - 1](from_286(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, k, Before, chaining@which, cipher@y, learn(S, k), I)) / 2^128;
      def term_155 = sum[k = 0 .. 2^128 - 1](from_286(Known_71, [* := 0], Table_71, 1, cipher@permutes_71, 0, cipher@x_71, k, S_71, side, cipher@y_71, learn(S_71, k), round_64 + 1));
      def term_156 = sum[k = 0 .. 2^128 - 1](from_5(Known_71, Used_72, Table_71, 1, cipher@permutes_72, 1, cipher@x_72, k, S_71, side, cipher@y_72, learn(S_71, k), round_64 + 1));
      def term_157 = sum[k = 0 .. m - 1](k / 2^128 + term_135 / 2^128);
      def term_158 = from_5(Known_71, Used_72, Table_71, 1, cipher@permutes_72, 1, cipher@x_72, drawn_109, S_71, side, cipher@y_72, learn(S_71, drawn_109), round_64 + 1);
      def term_159 = from_286(Known_71, [* := 0], Table_71, 1, cipher@permutes_71, 0, cipher@x_71, drawn_109, S_71, side, cipher@y_71, learn(S_71, drawn_109), round_64 + 1);
      def term_160 = from_5(Known_131, Used_132, Table_131, round_118 + 1, cipher@permutes_132, 1, cipher@x_132, C_131, S_71, side, cipher@y_132, S_131, round_64 + 1);
      def term_161 = sum[k = round_118 .. m - 1](k / 2^128 + term_135 / 2^128);
      def term_162 = sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_161;
      def term_163 = sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_160 + term_161;
      def term_164 = 1 * sum[k = round_64 + 1 .. q - 1](term_9(k));
      def fact_9 = (fact_8 and q > round_64) and 0 <= drawn_109 <= 2^128 - 1;
      def term_165 = sum[k = 0 .. 2^128 - 1]([Used_132[k] = 1]);
      def fact_10 = fact_9 and (round_118 >= 0 and m >= round_118 and term_135 + round_118 >= term_165);
      def term_166 = sum[k = round_118 .. m - 1](1/2^128 * k + term_135 / 2^128);
      def term_167 = sum[k = round_118 + 1 .. m - 1](k / 2^128 + term_135 / 2^128);
      approximant partial_59 of from_286: fact_10 -> partial_59(Known_131, [* := 0], Table_131, 1 + round_118, cipher@permutes_131, 0, cipher@x_131, C_131, S_71, side, cipher@y_131, S_131, 1 + round_64) <= from_5(Known_131, Used_132, Table_131, 1 + round_118, cipher@permutes_132, 1, cipher@x_132, C_131, S_71, side, cipher@y_132, S_131, 1 + round_64) + (sum[k = 1 + round_64 .. -1 + q](term_18(k)) + sum[k = round_118 .. -1 + m](1/2^128 * k + 1/2^128 * term_135)) + 0;
      def term_168 = partial_59(Known, Used, Table, J, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      preterm from_298(Known, Used, Table, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, J, cipher@y, S, I) = pt[code_8](term_168);
      def term_169 = from_298(Known_131, [* := 0], Table_131, cipher@permutes_131, 0, cipher@x_131, C_131, S_71, side, round_118 + 1, cipher@y_131, S_131, round_64 + 1);
      def term_170 = partial_56(Known_131, [* := 0], Table_131, round_64 + 2, S_71, S_131, C_131, round_118 + 1, cipher@permutes_131, 0, cipher@x_131, side, cipher@y_131);
      def term_171 = partial_56(Known_131, [* := 0], Table_131, (round_64 + 1) + 1, S_71, S_131, C_131, round_118 + 1, cipher@permutes_131, 0, cipher@x_131, side, cipher@y_131);
      def term_172 = ite(round_118 + 1 <= m, term_169, term_171);
      def term_173 = sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_167;
      def term_174 = term_160 + term_173 + term_165 / 2^128;
      def term_175 = from_298(Known, Used, Table, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, J, cipher@y, S, I);
      def term_176 = partial_59(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, Table[cipher@x], Before, chaining@which, cipher@y, learn(S, Table[cipher@x]), I);
      preterm from_299(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I) = pt[code_5](term_176);
      def term_177 = from_299(Known, Used, Table, term_1, 0, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_178 = from_299(Known, Used, Table, term_1, 0, chaining@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_179 = from_299(Known, Used, Table, cipher@x, 0, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_180 = from_299(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_181 = partial_59(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, learn(S, C), I);
      def term_182 = partial_59(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      def term_183 = C_131 xor (block(S_71, side, round_118 + 1) mod 2^128);
      def term_184 = from_299(Known_131, [* := 0], Table_131, term_183, 0, 0, round_118 + 1, 0, S_71, side, S_131, round_64 + 1);
      def term_185 = from_9(Known_131, Used_132, Table_131, term_183, 0, 1, round_118 + 1, 1, S_71, side, S_131, round_64 + 1);
      def term_186 = term_185 + term_173 + term_165 / 2^128;
      def term_187 = partial_59(Known[cipher@x := 1], Used, Table[cipher@x := cipher@y], J + 1, cipher@permutes, chaining@permutes, cipher@x, term_80, Before, chaining@which, cipher@y, learn(S, term_80), I);
      preterm from_300(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, chaining@permutes, Before, chaining@which, S, I) = pt[code_2](term_187);
      def term_188 = from_300(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, chaining@permutes, Before, chaining@which, S, I);
      preterm from_301(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, chaining@permutes, Before, chaining@which, S, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_188);
      def term_189 = from_301(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, chaining@permutes, Before, chaining@which, S, I);
      def term_190 = partial_59(Known[cipher@x := 1], Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, Table[cipher@x], Before, chaining@which, cipher@y, learn(S, Table[cipher@x]), I);
      def term_191 = ite(Known[cipher@x] = 0, term_189, term_176);
      def fact_11 = (fact_10 and m > round_118) and Known_131[term_183] != 0;
      def term_192 = partial_59(Known_131, [* := 0], Table_131, (round_118 + 1) + 1, 0, 0, term_183, Table_131[term_183], S_71, side, 0, learn(S_131, Table_131[term_183]), round_64 + 1);
      def term_193 = from_5(Known_131, Used_132, Table_131, (round_118 + 1) + 1, 1, 1, term_183, Table_131[term_183], S_71, side, 0, learn(S_131, Table_131[term_183]), round_64 + 1);
      def fact_12 = (fact_10 and m > round_118) and Known_131[term_183] = 0;
      def term_194 = from_301([* := 0], Known_131, Table_131, 0, 0, term_183, round_118 + 1, 0, S_71, side, S_131, round_64 + 1);
      def term_195 = sum[k = 0 .. 2^128 - 1](from_300(Used, Known, Table, cipher@permutes, k, cipher@x, J, chaining@permutes, Before, chaining@which, S, I)) / 2^128;
      def term_196 = sum[k = 0 .. 2^128 - 1](from_300([* := 0], Known_131, Table_131, 0, k, term_183, round_118 + 1, 0, S_71, side, S_131, round_64 + 1));
      def term_197 = partial_59(Known[cipher@x := 1], Used[cipher@y := 1], Table[cipher@x := cipher@y], J + 1, cipher@permutes, chaining@permutes, cipher@x, term_80, Before, chaining@which, cipher@y, learn(S, term_80), I);
      preterm from_302(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I) = pt[code_1](term_197);
      def term_198 = from_302(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I);
      def term_199 = ite(cipher@permutes = 1, term_198, term_187);
      def term_200 = ite(term_183 = term_183, drawn_113, Table_131[term_183]);
      def term_201 = partial_59(Known_131[term_183 := 1], [* := 0], Table_131[term_183 := drawn_113], (round_118 + 1) + 1, 0, 0, term_183, term_200, S_71, side, drawn_113, learn(S_131, term_200), round_64 + 1);
      def term_202 = sum[k = 0 .. 2^128 - 1](partial_59(Known_131[term_183 := 1], [* := 0], Table_131[term_183 := k], (round_118 + 1) + 1, 0, 0, term_183, ite(term_183 = term_183, k, Table_131[term_183]), S_71, side, k, learn(S_131, ite(term_183 = term_183, k, Table_131[term_183])), round_64 + 1));
      def term_203 = from_14(Used_132, Known_131, Table_131, 0, 1, term_183, round_118 + 1, 1, S_71, side, S_131, round_64 + 1);
      def term_204 = sum[k = 0 .. 2^128 - 1](from_13(Used_132, Known_131, Table_131, 1, k, term_183, round_118 + 1, 1, S_71, side, S_131, round_64 + 1));
      def term_205 = sum[k = 0 .. 2^128 - 1](from_15(Used_132, Known_131, Table_131, k, term_183, round_118 + 1, 1, 1, S_71, side, S_131, round_64 + 1));
      def term_206 = from_15(Used_132, Known_131, Table_131, drawn_113, term_183, round_118 + 1, 1, 1, S_71, side, S_131, round_64 + 1);
      def term_207 = partial_59(Known_131[term_183 := 1], [* := 0], Table_131[term_183 := drawn_113], round_118 + 2, 0, 0, term_183, drawn_113, S_71, side, drawn_113, learn(S_131, drawn_113), round_64 + 1);
      def term_208 = sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_206 + [Used_132[drawn_113] = 1] + term_167;
      def term_209 = 1 * [Used_132[drawn_113] = 1];
      def fact_13 = fact_12 and 0 <= drawn_113 <= 2^128 - 1;
      preterm from_172(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_105);
      def term_210 = from_172(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I);
      def term_211 = ite(Used[cipher@y] = 1, term_210, term_104);
      def term_212 = from_5(Known_131[term_183 := 1], Used_132[drawn_113 := 1], Table_131[term_183 := drawn_113], (round_118 + 1) + 1, 1, 1, term_183, term_200, S_71, side, drawn_113, learn(S_131, term_200), round_64 + 1);
      def term_213 = sum[k = 0 .. 2^128 - 1]([ite(k = drawn_113, 1, Used_132[k]) = 1]);
      def term_214 = ite(index_1 = drawn_113, 1, Used_132[index_1]);
      def term_215 = [Used_132[index_1] = 1] + [index_1 >= drawn_113];
      def term_216 = [term_214 = 1] + [index_1 > drawn_113];
      def term_217 = sum[k = round_118 .. round_118](k / 2^128 + term_135 / 2^128);
      def term_218 = from_1(Known_131, Used_132, Table_131, (round_64 + 1) + 1, S_71, S_131, C_131, round_118 + 1, cipher@permutes_132, 1, cipher@x_132, side, cipher@y_132);
      def term_219 = sum[k = 0 .. m - 1](k / 2^128 + count_4 / 2^128);
      def term_220 = sum[k = 0 .. m - 1](k) / 2^128 + ite(m >= 1, m, 0) * count_4 / 2^128;
      def fact_14 = (round_64 >= 0 and q >= round_64) and q <= round_64;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ abs(term_2 - term_3) <= switching_loss } skip { abs(term_2 - term_3) <= switching_loss }'}
      - {name: s2, rule: arithmetic, with: ['-1', '1/2^129', '1', '1/2^129'], valid: 'term_4 = term_5, q * m + 2^129 * term_6 <= q * q * m * m + 2^129 * term_4, term_6 = term_7 |- q * m + 2^129 * term_7 <= q * q * m * m + 2^129 * term_5'}
      - {name: s3, rule: resolution, uses: [s2], valid: 'term_6 <= term_4 + 0 + term_8 and term_8 <= term_8 and term_7 = term_6 and term_5 = term_4 |- term_7 <= term_5 + 0 + 0 + term_8'}
      - {name: s4, rule: arithmetic, with: ['1', '-1/2^129', '1/2^129'], valid: 'term_6 <= term_4 + sum[k = 0 .. q - 1](term_9(k)), q * m + 2^129 * sum[k = 0 .. q - 1](term_9(k)) = q * q * m * m |- q * m + 2^129 * term_6 <= q * q * m * m + 2^129 * term_4'}
      - {name: s5, rule: resolution, uses: [s4], valid: 'term_6 <= term_4 + 0 + sum[k = 0 .. q - 1](term_9(k)) and sum[k = 0 .. q - 1](term_9(k)) = term_8 |- term_6 <= term_4 + 0 + term_8'}
      - {name: s6, rule: resolution, valid: '|- 0 <= [says_one] <= 1'}
      - {name: s7, rule: preterm-call, with: ['term_10'], valid: '|- term_10 >= 0'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_5 .. q - 1](term_9(k)) >= 0, term_10 >= 0 |- term_11 >= 0'}
      - {name: s9, rule: resolution, uses: [s7, s8], valid: '1 * sum[k = round_5 .. q - 1](term_9(k)) >= 0 |- 0 <= term_12'}
      - {name: s10, rule: where, valid: '|- sizes'}
      - {name: s11, rule: square, with: ['m'], valid: '|- m^2 >= 0'}
      - {name: s12, rule: product, with: ['round_5', 'm^2'], valid: 'round_5 >= 0, m^2 >= 0 |- round_5 * m^2 >= 0'}
      - {name: s13, rule: product, with: ['-1 + m', '-1 + m'], valid: 'm >= 1, m >= 1 |- (m - 1) * (m - 1) >= 0'}
      - {name: s14, rule: product, with: ['-round_5 + index_1', 'm^2'], valid: 'index_1 >= round_5, m^2 >= 0 |- (index_1 - round_5) * m^2 >= 0'}
      - {name: s15, rule: arithmetic, with: ['1', '1/2', '1/2', '1/2', '1'], valid: 'round_5 * m^2 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, (m - 1) * (m - 1) >= 0, (index_1 - round_5) * m^2 >= 0 |-'}
      - {name: s16, rule: resolution, uses: [s11, s12, s13, s14, s15], valid: 'round_5 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, index_1 >= round_5 |-'}
      - {name: s17, rule: resolution, uses: [s10, s16], valid: 'round_5 >= 0 and q >= round_5 and round_5 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s18, rule: resolution, valid: 'fact_1 |- round_5 <= q'}
      - {name: s19, rule: sum-bound, uses: [s17, s18], with: ['index_1', '0', '1', 'sum[k = round_5 .. q - 1](term_14(k))'], valid: 'fact_1 |- 1 * sum[k = round_5 .. q - 1](term_9(k)) >= 0'}
      - {name: s20, rule: resolution, uses: [s9, s19], valid: 'fact_1 |- 0 <= term_12'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '2^129'], valid: 'term_15 >= m * m + 2 * m * term_13 + term_16, m + 2^129 * term_21 <= 2^129 * term_10 + m * m + 2 * m * term_13 + term_16 |- term_11 >= term_21'}
      - {name: s22, rule: resolution, uses: [s21], valid: 'term_22 <= term_24 and term_25 <= sum[k = round_5 .. q - 1](term_9(k)) |- term_22 <= term_12'}
      - {name: s23, rule: definition, with: ['ite(I <= q, term_26, [says_one])'], valid: 'I <= q |- ite(I <= q, term_26, [says_one]) = term_26'}
      - {name: s24, rule: pt-assign, pt: '|- pt[Before <- S](term_29) = term_30'}
      - {name: s25, rule: preterm-call, with: ['term_28'], valid: '|- 0 <= term_28 <= 1'}
      - {name: s26, rule: pt-call, uses: [s25], with: ['term_29'], pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_28) = term_29'}
      - {name: s27, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_31) = term_28'}
      - {name: s28, rule: pt-assign, pt: '|- pt[J <- 1](term_32) = term_31'}
      - {name: s29, rule: preterm-call, with: ['term_27'], valid: '|- 0 <= term_27 <= 1'}
      - {name: s30, rule: pt-call, uses: [s29], with: ['term_32'], pt: '|- pt[while J <= m do { code_8 }](term_27) = term_32'}
      - {name: s31, rule: pt-assign, pt: '|- pt[I <- I + 1](term_19) = term_27'}
      - {name: s32, rule: pt-seq, uses: [s30, s31], pt: '|- pt[code_9](term_19) = term_32'}
      - {name: s33, rule: pt-seq, uses: [s28, s32], pt: '|- pt[J <- 1; code_9](term_19) = term_31'}
      - {name: s34, rule: pt-seq, uses: [s27, s33], pt: '|- pt[S <- learn(S, C); J <- 1; code_9](term_19) = term_28'}
      - {name: s35, rule: pt-seq, uses: [s26, s34], pt: '|- pt[code_10](term_19) = term_29'}
      - {name: s36, rule: pt-seq, uses: [s24, s35], pt: '|- pt[Before <- S; code_10](term_19) = term_30'}
      - {name: s37, rule: preterm-call, with: ['term_19'], valid: '|- 0 <= term_19 <= 1'}
      - {name: s38, rule: preterm-call, uses: [s36, s37], with: ['term_26'], valid: '|- term_26 = term_30'}
      - {name: s39, rule: congruence, uses: [s23, s38], with: ['ite(I <= q, term_26, [says_one]) = middle_1', 'middle_1', 'term_26', 'term_30'], valid: 'I <= q |- ite(I <= q, term_26, [says_one]) = term_30'}
      - {name: s40, rule: resolution, valid: 'fact_1 and q > round_5 |- round_5 + 1 <= q'}
      - {name: s41, rule: instance, uses: [s39, s40], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_5', 'C', 'C_5', 'Table', 'Table_5', 'cipher@x', 'cipher@x_5', 'Known', 'Known_5', 'cipher@y', 'cipher@y_5', 'cipher@permutes', 'cipher@permutes_5', 'Used', 'Used_5', 'Before', 'Before_5', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_1 and q > round_5 |- term_22 = term_33'}
      - {name: s42, rule: pt-assign, pt: '|- pt[Before <- S](term_36) = term_37'}
      - {name: s43, rule: preterm-call, with: ['term_35'], valid: '|- 0 <= term_35 <= 1'}
      - {name: s44, rule: pt-call, uses: [s43], with: ['term_36'], pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_35) = term_36'}
      - {name: s45, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_38) = term_35'}
      - {name: s46, rule: pt-assign, pt: '|- pt[J <- 1](term_39) = term_38'}
      - {name: s47, rule: preterm-call, with: ['term_34'], valid: '|- 0 <= term_34 <= 1'}
      - {name: s48, rule: pt-call, uses: [s47], with: ['term_39'], pt: '|- pt[while J <= m do { code_8 }](term_34) = term_39'}
      - {name: s49, rule: pt-assign, pt: '|- pt[I <- I + 1](term_17) = term_34'}
      - {name: s50, rule: pt-call, uses: [s6], with: ['term_17'], pt: '|- pt[code_11]([says_one]) = term_17'}
      - {name: s51, rule: pt-seq, uses: [s49, s50], pt: '|- pt[I <- I + 1; code_11]([says_one]) = term_34'}
      - {name: s52, rule: pt-seq, uses: [s48, s51], pt: '|- pt[while J <= m do { code_8 }; I <- I + 1; code_11]([says_one]) = term_39'}
      - {name: s53, rule: pt-seq, uses: [s46, s52], pt: '|- pt[J <- 1; while J <= m do { code_8 }; I <- I + 1; code_11]([says_one]) = term_38'}
      - {name: s54, rule: pt-seq, uses: [s45, s53], pt: '|- pt[code_13]([says_one]) = term_35'}
      - {name: s55, rule: pt-seq, uses: [s44, s54], pt: '|- pt[C <-$ uniform(0, 2^128 - 1); code_13]([says_one]) = term_36'}
      - {name: s56, rule: pt-seq, uses: [s42, s55], pt: '|- pt[Before <- S; C <-$ uniform(0, 2^128 - 1); code_13]([says_one]) = term_37'}
      - {name: s57, rule: pt-skip, pt: '|- pt[skip]([says_one]) = [says_one]'}
      - {name: s58, rule: pt-if, uses: [s56, s57], pt: '|- pt[if I <= q then { Before <- S; C <-$ uniform(0, 2^128 - 1); code_13 }]([says_one]) = ite(I <= q, term_37, [says_one])'}
      - {name: s59, rule: unfold, uses: [s58], pt: '|- pt[code_11]([says_one]) = ite(I <= q, term_37, [says_one])'}
      - {name: s60, rule: preterm-call, uses: [s59, s6], with: ['term_17'], valid: '|- term_17 = ite(I <= q, term_37, [says_one])'}
      - {name: s61, rule: definition, with: ['ite(I <= q, term_37, [says_one])'], valid: 'I <= q |- ite(I <= q, term_37, [says_one]) = term_37'}
      - {name: s62, rule: congruence, uses: [s60, s61], with: ['term_17 = middle_1', 'middle_1', 'ite(I <= q, term_37, [says_one])', 'term_37'], valid: 'I <= q |- term_17 = term_37'}
      - {name: s63, rule: instance, uses: [s62, s40], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_6', 'C', 'C_6', 'Table', 'Table_5', 'cipher@x', 'cipher@x_6', 'Known', 'Known_5', 'cipher@y', 'cipher@y_6', 'cipher@permutes', 'cipher@permutes_6', 'Used', '[* := 0]', 'Before', 'Before_6', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_1 and q > round_5 |- term_10 = term_40'}
      - {name: s64, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_28) = term_41'}
      - {name: s65, rule: preterm-call, uses: [s64, s25], with: ['term_29'], valid: '|- term_29 = term_41'}
      - {name: s66, rule: instance, uses: [s65], with: ['S', 'S_5', 'I', '1 + round_5', 'C', 'C_5', 'Table', 'Table_5', 'cipher@x', 'cipher@x_5', 'Known', 'Known_5', 'cipher@y', 'cipher@y_5', 'cipher@permutes', 'cipher@permutes_5', 'Used', 'Used_5', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: '|- term_33 = term_42 / 2^128'}
      - {name: s67, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_35) = term_43'}
      - {name: s68, rule: preterm-call, uses: [s67, s43], with: ['term_36'], valid: '|- term_36 = term_43'}
      - {name: s69, rule: instance, uses: [s68], with: ['S', 'S_5', 'I', '1 + round_5', 'C', 'C_6', 'Table', 'Table_5', 'cipher@x', 'cipher@x_6', 'Known', 'Known_5', 'cipher@y', 'cipher@y_6', 'cipher@permutes', 'cipher@permutes_6', 'Used', '[* := 0]', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: '|- term_40 = term_44 / 2^128'}
      - {name: s70, rule: arithmetic, with: ['-1', '2^129', '1'], valid: 'm + 2^129 * term_45 = m * m + 2 * m * term_13, term_45 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_46 >= term_47 |- m + 2^129 * term_47 <= m * m + 2 * m * term_13 + term_16 + 2^129 * term_46'}
      - {name: s71, rule: resolution, uses: [s70], valid: 'term_47 <= term_46 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_45 and term_45 = term_23 |- term_47 <= term_46 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23'}
      - {name: s72, rule: preterm-call, with: ['term_48'], valid: '|- term_48 >= 0'}
      - {name: s73, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_50 >= 0, term_48 >= 0 |- term_51 >= 0'}
      - {name: s74, rule: resolution, uses: [s72, s73], valid: 'term_50 >= 0 |- 0 <= term_48 + term_50 + 0'}
      - {name: s75, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_5 + 1 .. q - 1](term_9(k)) >= 0, term_49 >= 0 |- term_50 >= 0'}
      - {name: s76, rule: resolution, uses: [s75], valid: 'term_52 >= 0 and 1 * term_49 >= 0 and 1 * term_13 >= 0 and term_52 >= 0 |- term_50 >= 0'}
      - {name: s77, rule: product, with: ['-1 - round_5 + index_1', 'm^2'], valid: 'index_1 >= round_5 + 1, m^2 >= 0 |- (index_1 - round_5 - 1) * m^2 >= 0'}
      - {name: s78, rule: arithmetic, with: ['1', '5/2', '1/2', '1', '3/2'], valid: 'round_5 * m^2 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, (index_1 - round_5 - 1) * m^2 >= 0, (m - 1) * (m - 1) >= 0 |-'}
      - {name: s79, rule: resolution, uses: [s11, s12, s77, s13, s78], valid: 'round_5 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, index_1 >= round_5 + 1 |-'}
      - {name: s80, rule: resolution, uses: [s10, s79], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_51 and drawn_51 <= 2^128 - 1 and round_59 >= 0 and m >= round_59 and round_5 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s81, rule: sum-bound, uses: [s80, s40], with: ['index_1', '0', '1', 'sum[k = round_5 + 1 .. q - 1](term_14(k))'], valid: 'fact_3 |- term_52 >= 0'}
      - {name: s82, rule: resolution, valid: '|- true'}
      - {name: s83, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_13'], valid: 'fact_3 |- 1 * term_13 >= 0'}
      - {name: s84, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 >= round_59, term_13 >= 0, round_59 >= 0 |- index_1 + term_13 >= 0'}
      - {name: s85, rule: resolution, uses: [s83, s84], valid: 'fact_3 and round_59 <= index_1 <= m - 1 |- index_1 + term_13 >= 0'}
      - {name: s86, rule: resolution, valid: 'fact_3 |- round_59 <= m'}
      - {name: s87, rule: sum-bound, uses: [s85, s86], with: ['index_1', '0', '1', 'term_54'], valid: 'fact_3 |- 1 * term_49 >= 0'}
      - {name: s88, rule: resolution, uses: [s10, s79], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and round_5 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s89, rule: sum-bound, uses: [s88, s40], with: ['index_1', '0', '1', 'sum[k = round_5 + 1 .. q - 1](term_14(k))'], valid: 'fact_1 and q > round_5 |- term_52 >= 0'}
      - {name: s90, rule: resolution, uses: [s76, s81, s87, s83, s89], valid: 'fact_3 |- term_50 >= 0'}
      - {name: s91, rule: resolution, uses: [s74, s90], valid: 'fact_3 |- 0 <= term_48 + term_50 + 0'}
      - {name: s92, rule: arithmetic, with: ['1', '1', '2^128'], valid: '2^128 * sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_53 + 2^128 * term_48 + 2^128 * term_55 >= 2^128 * ite(m > round_59, term_57, term_58), term_53 + 2^128 * term_55 <= 2^128 * term_49 |- term_51 >= ite(m > round_59, term_57, term_58)'}
      - {name: s93, rule: resolution, uses: [s92], valid: 'term_60 <= term_48 + term_61 + term_53 / 2^128 and term_61 + term_53 / 2^128 <= term_50 |- term_60 <= term_48 + term_50 + 0'}
      - {name: s94, rule: definition, with: ['ite(J <= m, term_62, term_27)'], valid: 'J <= m |- ite(J <= m, term_62, term_27) = term_62'}
      - {name: s95, rule: pt-assign, pt: '|- pt[cipher@permutes <- chaining@permutes](term_64) = term_65'}
      - {name: s96, rule: pt-assign, pt: '|- pt[cipher@x <- term_1](term_66) = term_64'}
      - {name: s97, rule: pt-assign, pt: '|- pt[cipher@y <- 0](term_67) = term_66'}
      - {name: s98, rule: preterm-call, with: ['term_63'], valid: '|- 0 <= term_63 <= 1'}
      - {name: s99, rule: pt-call, uses: [s98], with: ['term_67'], pt: '|- pt[code_5](term_63) = term_67'}
      - {name: s100, rule: pt-assign, pt: '|- pt[C <- Table[cipher@x]](term_68) = term_63'}
      - {name: s101, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_69) = term_68'}
      - {name: s102, rule: pt-assign, pt: '|- pt[J <- J + 1](term_56) = term_69'}
      - {name: s103, rule: pt-seq, uses: [s101, s102], pt: '|- pt[S <- learn(S, C); J <- J + 1](term_56) = term_68'}
      - {name: s104, rule: pt-seq, uses: [s100, s103], pt: '|- pt[code_6](term_56) = term_63'}
      - {name: s105, rule: pt-seq, uses: [s99, s104], pt: '|- pt[code_5; code_6](term_56) = term_67'}
      - {name: s106, rule: pt-seq, uses: [s97, s105], pt: '|- pt[cipher@y <- 0; code_5; code_6](term_56) = term_66'}
      - {name: s107, rule: pt-seq, uses: [s96, s106], pt: '|- pt[code_7](term_56) = term_64'}
      - {name: s108, rule: pt-seq, uses: [s95, s107], pt: '|- pt[code_8](term_56) = term_65'}
      - {name: s109, rule: preterm-call, with: ['term_56'], valid: '|- 0 <= term_56 <= 1'}
      - {name: s110, rule: preterm-call, uses: [s108, s109], with: ['term_62'], valid: '|- term_62 = term_65'}
      - {name: s111, rule: congruence, uses: [s94, s110], with: ['ite(J <= m, term_62, term_27) = middle_1', 'middle_1', 'term_62', 'term_65'], valid: 'J <= m |- ite(J <= m, term_62, term_27) = term_65'}
      - {name: s112, rule: resolution, valid: 'fact_3 and m > round_59 |- round_59 + 1 <= m'}
      - {name: s113, rule: instance, uses: [s111, s112], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'C', 'C_65', 'Table', 'Table_65', 'cipher@x', 'cipher@x_65', 'Known', 'Known_65', 'cipher@y', 'cipher@y_65', 'cipher@permutes', 'cipher@permutes_65', 'Used', 'Used_65', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_3 and m > round_59 |- term_60 = term_71'}
      - {name: s114, rule: pt-assign, pt: '|- pt[cipher@permutes <- chaining@permutes](term_73) = term_74'}
      - {name: s115, rule: pt-assign, pt: '|- pt[cipher@x <- term_1](term_75) = term_73'}
      - {name: s116, rule: pt-assign, pt: '|- pt[cipher@y <- 0](term_76) = term_75'}
      - {name: s117, rule: preterm-call, with: ['term_72'], valid: '|- 0 <= term_72 <= 1'}
      - {name: s118, rule: pt-call, uses: [s117], with: ['term_76'], pt: '|- pt[code_5](term_72) = term_76'}
      - {name: s119, rule: pt-assign, pt: '|- pt[C <- Table[cipher@x]](term_77) = term_72'}
      - {name: s120, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_78) = term_77'}
      - {name: s121, rule: pt-assign, pt: '|- pt[J <- J + 1](term_39) = term_78'}
      - {name: s122, rule: pt-seq, uses: [s121, s48], pt: '|- pt[J <- J + 1; while J <= m do { code_8 }](term_34) = term_78'}
      - {name: s123, rule: pt-seq, uses: [s120, s122], pt: '|- pt[S <- learn(S, C); J <- J + 1; while J <= m do { code_8 }](term_34) = term_77'}
      - {name: s124, rule: pt-seq, uses: [s119, s123], pt: '|- pt[code_14](term_34) = term_72'}
      - {name: s125, rule: pt-seq, uses: [s118, s124], pt: '|- pt[code_5; code_14](term_34) = term_76'}
      - {name: s126, rule: pt-seq, uses: [s116, s125], pt: '|- pt[cipher@y <- 0; code_5; code_14](term_34) = term_75'}
      - {name: s127, rule: pt-seq, uses: [s115, s126], pt: '|- pt[cipher@x <- term_1; cipher@y <- 0; code_5; code_14](term_34) = term_73'}
      - {name: s128, rule: pt-seq, uses: [s114, s127], pt: '|- pt[code_15](term_34) = term_74'}
      - {name: s129, rule: pt-skip, pt: '|- pt[skip](term_34) = term_34'}
      - {name: s130, rule: pt-if, uses: [s128, s129], pt: '|- pt[if J <= m then { code_15 }](term_34) = ite(J <= m, term_74, term_34)'}
      - {name: s131, rule: unfold, uses: [s130], pt: '|- pt[while J <= m do { code_8 }](term_34) = ite(J <= m, term_74, term_34)'}
      - {name: s132, rule: preterm-call, uses: [s131, s47], with: ['term_39'], valid: '|- term_39 = ite(J <= m, term_74, term_34)'}
      - {name: s133, rule: definition, with: ['ite(J <= m, term_74, term_34)'], valid: 'J <= m |- ite(J <= m, term_74, term_34) = term_74'}
      - {name: s134, rule: congruence, uses: [s132, s133], with: ['term_39 = middle_1', 'middle_1', 'ite(J <= m, term_74, term_34)', 'term_74'], valid: 'J <= m |- term_39 = term_74'}
      - {name: s135, rule: instance, uses: [s134, s112], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'C', 'C_65', 'Table', 'Table_65', 'cipher@x', 'cipher@x_66', 'Known', 'Known_65', 'cipher@y', 'cipher@y_66', 'cipher@permutes', 'cipher@permutes_66', 'Used', '[* := 0]', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_3 and m > round_59 |- term_48 = term_79'}
      - {name: s136, rule: arithmetic, with: ['1', '1/2^128', '1/2^128'], valid: 'sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_79 + term_55 >= term_71, term_53 >= 0 |- 2^128 * sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_53 + 2^128 * term_79 + 2^128 * term_55 >= 2^128 * term_71'}
      - {name: s137, rule: resolution, uses: [s136], valid: 'term_71 <= term_79 + term_61 + 0 and 1 * term_53 >= 0 |- term_71 <= term_79 + term_61 + term_53 / 2^128'}
      - {name: s138, rule: preterm-call, with: ['term_82'], valid: '|- 0 <= term_82 <= 1'}
      - {name: s139, rule: pt-call, uses: [s138], with: ['term_83'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_82) = term_83'}
      - {name: s140, rule: preterm-call, with: ['term_81'], valid: '|- 0 <= term_81 <= 1'}
      - {name: s141, rule: pt-call, uses: [s140], with: ['term_82'], pt: '|- pt[code_2](term_81) = term_82'}
      - {name: s142, rule: pt-assign, pt: '|- pt[Table[cipher@x] <- cipher@y](term_84) = term_81'}
      - {name: s143, rule: pt-assign, pt: '|- pt[Known[cipher@x] <- 1](term_63) = term_84'}
      - {name: s144, rule: pt-seq, uses: [s142, s143], pt: '|- pt[code_3](term_63) = term_81'}
      - {name: s145, rule: pt-seq, uses: [s141, s144], pt: '|- pt[code_2; code_3](term_63) = term_82'}
      - {name: s146, rule: pt-seq, uses: [s139, s145], pt: '|- pt[code_4](term_63) = term_83'}
      - {name: s147, rule: pt-skip, pt: '|- pt[skip](term_63) = term_63'}
      - {name: s148, rule: pt-if, uses: [s146, s147], pt: '|- pt[code_5](term_63) = term_85'}
      - {name: s149, rule: preterm-call, uses: [s148, s98], with: ['term_67'], valid: '|- term_67 = term_85'}
      - {name: s150, rule: definition, with: ['term_85'], valid: 'Known[cipher@x] != 0 |- term_85 = term_63'}
      - {name: s151, rule: congruence, uses: [s149, s150], with: ['term_67 = middle_1', 'middle_1', 'term_85', 'term_63'], valid: 'Known[cipher@x] != 0 |- term_67 = term_63'}
      - {name: s152, rule: resolution, valid: 'fact_4 |- Known_65[term_70] != 0'}
      - {name: s153, rule: instance, uses: [s151, s152], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Table', 'Table_65', 'cipher@x', 'term_70', 'Known', 'Known_65', 'cipher@y', '0', 'cipher@permutes', '1', 'Used', 'Used_65', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_4 |- term_71 = term_86'}
      - {name: s154, rule: preterm-call, with: ['term_88'], valid: '|- 0 <= term_88 <= 1'}
      - {name: s155, rule: pt-call, uses: [s154], with: ['term_89'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_88) = term_89'}
      - {name: s156, rule: preterm-call, with: ['term_87'], valid: '|- 0 <= term_87 <= 1'}
      - {name: s157, rule: pt-call, uses: [s156], with: ['term_88'], pt: '|- pt[code_2](term_87) = term_88'}
      - {name: s158, rule: pt-assign, pt: '|- pt[Table[cipher@x] <- cipher@y](term_90) = term_87'}
      - {name: s159, rule: pt-assign, pt: '|- pt[Known[cipher@x] <- 1](term_72) = term_90'}
      - {name: s160, rule: pt-seq, uses: [s158, s159], pt: '|- pt[code_3](term_72) = term_87'}
      - {name: s161, rule: pt-seq, uses: [s157, s160], pt: '|- pt[code_2; code_3](term_72) = term_88'}
      - {name: s162, rule: pt-seq, uses: [s155, s161], pt: '|- pt[code_4](term_72) = term_89'}
      - {name: s163, rule: pt-skip, pt: '|- pt[skip](term_72) = term_72'}
      - {name: s164, rule: pt-if, uses: [s162, s163], pt: '|- pt[code_5](term_72) = term_91'}
      - {name: s165, rule: preterm-call, uses: [s164, s117], with: ['term_76'], valid: '|- term_76 = term_91'}
      - {name: s166, rule: definition, with: ['term_91'], valid: 'Known[cipher@x] != 0 |- term_91 = term_72'}
      - {name: s167, rule: congruence, uses: [s165, s166], with: ['term_76 = middle_1', 'middle_1', 'term_91', 'term_72'], valid: 'Known[cipher@x] != 0 |- term_76 = term_72'}
      - {name: s168, rule: instance, uses: [s167, s152], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Table', 'Table_65', 'cipher@x', 'term_70', 'Known', 'Known_65', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_4 |- term_79 = term_92'}
      - {name: s169, rule: approximant, uses: [s91], with: ['term_56'], valid: 'fact_3 |- partial_29(Known_65, Used_65, Table_65, round_59 + 1, cipher@permutes_65, 1, cipher@x_65, C_65, S_5, side, cipher@y_65, S_65, round_5 + 1) <= term_48 + term_50 + 0'}
      - {name: s170, rule: arithmetic, with: ['1', '1'], valid: 'round_59 >= 0 |- round_59 >= -1'}
      - {name: s171, rule: resolution, uses: [s170], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_51 and drawn_51 <= 2^128 - 1 and round_59 >= 0 and m >= round_59 and m > round_59 and Known_65[term_70] != 0 |- round_59 >= -1'}
      - {name: s172, rule: arithmetic, with: ['1', '1'], valid: 'term_13 + round_59 >= term_53 |- term_13 + round_59 + 1 >= term_53'}
      - {name: s173, rule: resolution, uses: [s172], valid: 'fact_4 |- term_13 + round_59 + 1 >= term_53'}
      - {name: s174, rule: instance, uses: [s169, s171, s112, s82, s173], with: ['round_59', '1 + round_59', 'cipher@permutes_65', '1', 'cipher@x_65', 'term_70', 'cipher@y_65', '0', 'Used_65', 'Used_65', 'Table_65', 'Table_65', 'Known_65', 'Known_65', 'C_65', 'Table_65[term_70]', 'S_65', 'learn(S_65, Table_65[term_70])', 'cipher@permutes_66', '0', 'cipher@x_66', 'term_70', 'cipher@y_66', '0'], valid: 'fact_4 |- partial_29(Known_65, Used_65, Table_65, 1 + (round_59 + 1), 1, 1, term_70, Table_65[term_70], S_5, side, 0, learn(S_65, Table_65[term_70]), round_5 + 1) <= from_5(Known_65, [* := 0], Table_65, 1 + (round_59 + 1), 0, 0, term_70, Table_65[term_70], S_5, side, 0, learn(S_65, Table_65[term_70]), round_5 + 1) + term_61 + 0'}
      - {name: s175, rule: congruence, uses: [s153, s168, s174], with: ['part_1 <= part_2 + term_61 + 0', 'part_1', 'term_86', 'term_71', 'part_2', 'term_92', 'term_79'], valid: 'fact_4 |- term_71 <= term_79 + term_61 + 0'}
      - {name: s176, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_53'], valid: 'fact_4 |- 1 * term_53 >= 0'}
      - {name: s177, rule: resolution, uses: [s137, s175, s176], valid: 'fact_4 |- term_71 <= term_79 + term_61 + term_53 / 2^128'}
      - {name: s178, rule: definition, with: ['term_85'], valid: 'Known[cipher@x] = 0 |- term_85 = term_83'}
      - {name: s179, rule: congruence, uses: [s149, s178], with: ['term_67 = middle_1', 'middle_1', 'term_85', 'term_83'], valid: 'Known[cipher@x] = 0 |- term_67 = term_83'}
      - {name: s180, rule: resolution, valid: 'fact_5 |- Known_65[term_70] = 0'}
      - {name: s181, rule: instance, uses: [s179, s180], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Table', 'Table_65', 'cipher@x', 'term_70', 'Known', 'Known_65', 'cipher@y', '0', 'cipher@permutes', '1', 'Used', 'Used_65', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_5 |- term_71 = term_93'}
      - {name: s182, rule: pt-sample, pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_82) = term_94'}
      - {name: s183, rule: preterm-call, uses: [s182, s138], with: ['term_83'], valid: '|- term_83 = term_94'}
      - {name: s184, rule: instance, uses: [s183], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Table', 'Table_65', 'cipher@x', 'term_70', 'Known', 'Known_65', 'cipher@y', '0', 'cipher@permutes', '1', 'Used', 'Used_65', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: '|- term_93 = term_95 / 2^128'}
      - {name: s185, rule: congruence, uses: [s181, s184], with: ['term_71 = part_1', 'part_1', 'term_93', '1/2^128 * term_95'], valid: 'fact_5 |- term_71 = term_95 / 2^128'}
      - {name: s186, rule: preterm-call, with: ['term_96'], valid: '|- 0 <= term_96 <= 1'}
      - {name: s187, rule: pt-call, uses: [s186], with: ['term_97'], pt: '|- pt[code_1](term_96) = term_97'}
      - {name: s188, rule: pt-assign, pt: '|- pt[Used[cipher@y] <- 1](term_81) = term_96'}
      - {name: s189, rule: pt-seq, uses: [s187, s188], pt: '|- pt[code_1; Used[cipher@y] <- 1](term_81) = term_97'}
      - {name: s190, rule: pt-skip, pt: '|- pt[skip](term_81) = term_81'}
      - {name: s191, rule: pt-if, uses: [s189, s190], pt: '|- pt[code_2](term_81) = term_98'}
      - {name: s192, rule: preterm-call, uses: [s191, s140], with: ['term_82'], valid: '|- term_82 = term_98'}
      - {name: s193, rule: definition, with: ['term_98'], valid: 'cipher@permutes = 1 |- term_98 = term_97'}
      - {name: s194, rule: congruence, uses: [s192, s193], with: ['term_82 = middle_1', 'middle_1', 'term_98', 'term_97'], valid: 'cipher@permutes = 1 |- term_82 = term_97'}
      - {name: s195, rule: instance, uses: [s194, s82], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Table', 'Table_65', 'cipher@x', 'term_70', 'Known', 'Known_65', 'cipher@y', 'drawn_55', 'cipher@permutes', '1', 'Used', 'Used_65', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_5 |- from_160(Used_65, Known_65, Table_65, 1, drawn_55, term_70, round_59 + 1, 1, S_5, side, S_65, round_5 + 1) = term_99'}
      - {name: s196, rule: sum, uses: [s195], with: ['drawn_55', '0', '1', 'term_95', '-1', 'term_100'], valid: 'fact_5 |- term_95 = 1 * term_100'}
      - {name: s197, rule: congruence, uses: [s185, s196], with: ['term_71 = part_1', 'part_1', '1/2^128 * term_95', '1/2^128 * term_100'], valid: 'fact_5 |- term_71 = term_100 / 2^128'}
      - {name: s198, rule: definition, with: ['term_91'], valid: 'Known[cipher@x] = 0 |- term_91 = term_89'}
      - {name: s199, rule: congruence, uses: [s165, s198], with: ['term_76 = middle_1', 'middle_1', 'term_91', 'term_89'], valid: 'Known[cipher@x] = 0 |- term_76 = term_89'}
      - {name: s200, rule: instance, uses: [s199, s180], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Table', 'Table_65', 'cipher@x', 'term_70', 'Known', 'Known_65', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_5 |- term_79 = term_101'}
      - {name: s201, rule: pt-sample, pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_88) = term_102'}
      - {name: s202, rule: preterm-call, uses: [s201, s154], with: ['term_89'], valid: '|- term_89 = term_102'}
      - {name: s203, rule: instance, uses: [s202], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Table', 'Table_65', 'cipher@x', 'term_70', 'Known', 'Known_65', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: '|- term_101 = term_103 / 2^128'}
      - {name: s204, rule: congruence, uses: [s200, s203], with: ['term_79 = part_1', 'part_1', 'term_101', '1/2^128 * term_103'], valid: 'fact_5 |- term_79 = term_103 / 2^128'}
      - {name: s205, rule: preterm-call, with: ['term_104'], valid: '|- 0 <= term_104 <= 1'}
      - {name: s206, rule: pt-call, uses: [s205], with: ['term_105'], pt: '|- pt[code_1](term_104) = term_105'}
      - {name: s207, rule: pt-assign, pt: '|- pt[Used[cipher@y] <- 1](term_87) = term_104'}
      - {name: s208, rule: pt-seq, uses: [s206, s207], pt: '|- pt[code_1; Used[cipher@y] <- 1](term_87) = term_105'}
      - {name: s209, rule: pt-skip, pt: '|- pt[skip](term_87) = term_87'}
      - {name: s210, rule: pt-if, uses: [s208, s209], pt: '|- pt[code_2](term_87) = term_106'}
      - {name: s211, rule: preterm-call, uses: [s210, s156], with: ['term_88'], valid: '|- term_88 = term_106'}
      - {name: s212, rule: definition, with: ['term_106'], valid: 'cipher@permutes != 1 |- term_106 = term_87'}
      - {name: s213, rule: congruence, uses: [s211, s212], with: ['term_88 = middle_1', 'middle_1', 'term_106', 'term_87'], valid: 'cipher@permutes != 1 |- term_88 = term_87'}
      - {name: s214, rule: instance, uses: [s213, s82], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Table', 'Table_65', 'cipher@x', 'term_70', 'Known', 'Known_65', 'cipher@y', 'drawn_56', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_5 |- from_13([* := 0], Known_65, Table_65, 0, drawn_56, term_70, round_59 + 1, 0, S_5, side, S_65, round_5 + 1) = from_5(Known_65[term_70 := 1], [* := 0], Table_65[term_70 := drawn_56], (round_59 + 1) + 1, 0, 0, term_70, ite(term_70 = term_70, drawn_56, Table_65[term_70]), S_5, side, drawn_56, learn(S_65, ite(term_70 = term_70, drawn_56, Table_65[term_70])), round_5 + 1)'}
      - {name: s215, rule: sum, uses: [s214], with: ['drawn_56', '0', '1', 'term_103', '-1', 'term_107'], valid: 'fact_5 |- term_103 = 1 * term_107'}
      - {name: s216, rule: congruence, uses: [s204, s215], with: ['term_79 = part_1', 'part_1', '1/2^128 * term_103', '1/2^128 * term_107'], valid: 'fact_5 |- term_79 = 1/2^128 * term_107'}
      - {name: s217, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_108 + term_55 + 1 >= term_99, [Used_65[drawn_55] = 1] >= 1 |- term_109 >= term_99'}
      - {name: s218, rule: resolution, uses: [s217], valid: 'term_99 <= term_111 + term_61 + 1 and 1 <= term_112 |- term_99 <= term_111 + term_61 + term_112'}
      - {name: s219, rule: preterm-call, with: ['term_99'], valid: '|- term_99 <= 1'}
      - {name: s220, rule: preterm-call, with: ['term_108'], valid: '|- term_108 >= 0'}
      - {name: s221, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_99 <= 1, term_61 >= 0, term_108 >= 0 |- sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_108 + term_55 + 1 >= term_99'}
      - {name: s222, rule: resolution, uses: [s219, s220, s221], valid: 'term_61 >= 0 |- term_99 <= term_111 + term_61 + 1'}
      - {name: s223, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_5 + 1 .. q - 1](term_9(k)) >= 0, term_55 >= 0 |- term_61 >= 0'}
      - {name: s224, rule: resolution, uses: [s223], valid: 'term_52 >= 0 and 1 * term_55 >= 0 and 1 * term_13 >= 0 and term_52 >= 0 |- term_61 >= 0'}
      - {name: s225, rule: resolution, uses: [s10, s79], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_51 and drawn_51 <= 2^128 - 1 and round_59 >= 0 and m >= round_59 and m > round_59 and round_5 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s226, rule: sum-bound, uses: [s225, s40], with: ['index_1', '0', '1', 'sum[k = round_5 + 1 .. q - 1](term_14(k))'], valid: 'fact_3 and m > round_59 |- term_52 >= 0'}
      - {name: s227, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_13'], valid: 'fact_3 and m > round_59 |- 1 * term_13 >= 0'}
      - {name: s228, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 >= round_59 + 1, term_13 >= 0, round_59 >= 0 |- index_1 + term_13 >= 0'}
      - {name: s229, rule: resolution, uses: [s227, s228], valid: '(fact_3 and m > round_59) and round_59 + 1 <= index_1 <= m - 1 |- index_1 + term_13 >= 0'}
      - {name: s230, rule: sum-bound, uses: [s229, s112], with: ['index_1', '0', '1', 'sum[k = round_59 + 1 .. m - 1](1/2^128 * k + term_13 / 2^128)'], valid: 'fact_3 and m > round_59 |- 1 * term_55 >= 0'}
      - {name: s231, rule: resolution, uses: [s224, s226, s230, s227, s89], valid: 'fact_3 and m > round_59 |- term_61 >= 0'}
      - {name: s232, rule: resolution, uses: [s222, s231], valid: 'fact_6 and Used_65[drawn_55] = 1 |- term_99 <= term_111 + term_61 + 1'}
      - {name: s233, rule: resolution, valid: 'fact_6 and Used_65[drawn_55] = 1 |- 1 <= term_112'}
      - {name: s234, rule: resolution, uses: [s218, s232, s233], valid: 'fact_6 and Used_65[drawn_55] = 1 |- term_99 <= term_111 + term_61 + term_112'}
      - {name: s235, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_108 + term_55 >= term_99, [Used_65[drawn_55] = 1] >= 0 |- term_109 >= term_99'}
      - {name: s236, rule: resolution, uses: [s235], valid: 'term_99 <= term_111 + term_61 + 0 and 0 <= term_112 |- term_99 <= term_111 + term_61 + term_112'}
      - {name: s237, rule: preterm-call, with: ['term_97'], valid: '|- 0 <= term_97 <= 1'}
      - {name: s238, rule: pt-call, uses: [s237], with: ['term_113'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_97) = term_113'}
      - {name: s239, rule: pt-seq, uses: [s238, s187], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1); code_1](term_96) = term_113'}
      - {name: s240, rule: pt-skip, pt: '|- pt[skip](term_96) = term_96'}
      - {name: s241, rule: pt-if, uses: [s239, s240], pt: '|- pt[code_16](term_96) = term_114'}
      - {name: s242, rule: unfold, uses: [s241], pt: '|- pt[code_1](term_96) = term_114'}
      - {name: s243, rule: preterm-call, uses: [s242, s186], with: ['term_97'], valid: '|- term_97 = term_114'}
      - {name: s244, rule: definition, with: ['term_114'], valid: 'Used[cipher@y] != 1 |- term_114 = term_96'}
      - {name: s245, rule: congruence, uses: [s243, s244], with: ['term_97 = middle_1', 'middle_1', 'term_114', 'term_96'], valid: 'Used[cipher@y] != 1 |- term_97 = term_96'}
      - {name: s246, rule: resolution, valid: 'fact_6 and Used_65[drawn_55] != 1 |- Used_65[drawn_55] != 1'}
      - {name: s247, rule: instance, uses: [s245, s246], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'Table', 'Table_65', 'cipher@x', 'term_70', 'Known', 'Known_65', 'cipher@y', 'drawn_55', 'cipher@permutes', '1', 'Used', 'Used_65', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_6 and Used_65[drawn_55] != 1 |- term_99 = term_115'}
      - {name: s248, rule: resolution, uses: [s170], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_51 and drawn_51 <= 2^128 - 1 and round_59 >= 0 and m >= round_59 and m > round_59 and Known_65[term_70] = 0 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 and Used_65[drawn_55] != 1 |- round_59 >= -1'}
      - {name: s249, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[drawn_55 >= 0] <= 1, [drawn_55 >= 2^128] >= 0, term_53 + [drawn_55 >= 0] >= term_116 + [drawn_55 >= 2^128] |- term_53 + 1 >= term_116'}
      - {name: s250, rule: resolution, uses: [s249], valid: '1 * term_53 - term_116 >= [2^128 <= drawn_55] - [0 <= drawn_55] |- 1 + (1 * term_53 - term_116) >= 0'}
      - {name: s251, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[term_117 = 1] <= 1, [Used_65[index_1] = 1] >= 0, [index_1 >= drawn_55] >= 1, [index_1 > drawn_55] <= 0 |- term_118 >= term_119'}
      - {name: s252, rule: arithmetic, with: ['-1', '1'], valid: 'index_1 = drawn_55 |- index_1 <= drawn_55'}
      - {name: s253, rule: arithmetic, with: ['1', '1'], valid: 'index_1 = drawn_55 |- index_1 >= drawn_55'}
      - {name: s254, rule: resolution, uses: [s251, s252, s253], valid: 'index_1 = drawn_55 |- term_118 >= term_119'}
      - {name: s255, rule: definition, with: ['term_117'], valid: 'index_1 != drawn_55 |- term_117 = Used_65[index_1]'}
      - {name: s256, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_55] <= 0, [Used_65[index_1] = 1] >= 1, [term_117 = 1] <= 1, [index_1 >= drawn_55] >= 0 |- term_118 >= term_119'}
      - {name: s257, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= drawn_55 |- index_1 <= drawn_55'}
      - {name: s258, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_55] <= 1, [Used_65[index_1] = 1] >= 1, [term_117 = 1] <= 1, [index_1 >= drawn_55] >= 1 |- term_118 >= term_119'}
      - {name: s259, rule: resolution, uses: [s256, s257, s258], valid: 'Used_65[index_1] = 1 |- term_118 >= term_119'}
      - {name: s260, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_117 = 1, Used_65[index_1] = term_117 |- Used_65[index_1] <= 1'}
      - {name: s261, rule: trichotomy, with: ['Used_65[index_1]', '1'], valid: '|- Used_65[index_1] < 1, Used_65[index_1] = 1, Used_65[index_1] > 1'}
      - {name: s262, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_117 = 1, Used_65[index_1] = term_117 |- Used_65[index_1] >= 1'}
      - {name: s263, rule: resolution, uses: [s260, s261, s262], valid: 'Used_65[index_1] = term_117, term_117 = 1 |- Used_65[index_1] = 1'}
      - {name: s264, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_55] <= 0, [Used_65[index_1] = 1] >= 0, [term_117 = 1] <= 0, [index_1 >= drawn_55] >= 0 |- term_118 >= term_119'}
      - {name: s265, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_55] <= 1, [Used_65[index_1] = 1] >= 0, [term_117 = 1] <= 0, [index_1 >= drawn_55] >= 1 |- term_118 >= term_119'}
      - {name: s266, rule: resolution, uses: [s254, s255, s259, s263, s264, s257, s265], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_51 and drawn_51 <= 2^128 - 1 and round_59 >= 0 and m >= round_59 and m > round_59 and Known_65[term_70] = 0 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 and Used_65[drawn_55] != 1 and 0 <= index_1 and index_1 <= 2^128 - 1 |- term_118 >= term_119'}
      - {name: s267, rule: sum-bound, uses: [s266, s82], with: ['index_1', '[index_1 <= drawn_55]', '1', 'term_53', '-1', 'sum[k = 0 .. 2^128 - 1]([ite(k - drawn_55 = 0, 1, Used_65[k]) = 1])'], valid: 'fact_6 and Used_65[drawn_55] != 1 |- 1 * term_53 - term_116 >= [2^128 <= drawn_55] - [0 <= drawn_55]'}
      - {name: s268, rule: resolution, uses: [s250, s267], valid: 'fact_6 and Used_65[drawn_55] != 1 |- 1 + (1 * term_53 - term_116) >= 0'}
      - {name: s269, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_13 + round_59 >= term_53, term_53 + 1 >= term_116 |- term_13 + round_59 + 1 >= term_116'}
      - {name: s270, rule: resolution, uses: [s268, s269], valid: 'fact_6 and Used_65[drawn_55] != 1 |- term_13 + round_59 + 1 >= term_116'}
      - {name: s271, rule: instance, uses: [s169, s248, s112, s82, s270], with: ['round_59', '1 + round_59', 'cipher@permutes_65', '1', 'cipher@x_65', 'term_70', 'cipher@y_65', 'drawn_55', 'Used_65', 'Used_65[drawn_55 := 1]', 'Table_65', 'Table_65[term_70 := drawn_55]', 'Known_65', 'Known_65[term_70 := 1]', 'C_65', 'term_110', 'S_65', 'learn(S_65, term_110)', 'cipher@permutes_66', '0', 'cipher@x_66', 'term_70', 'cipher@y_66', 'drawn_55'], valid: 'fact_6 and Used_65[drawn_55] != 1 |- partial_29(Known_65[term_70 := 1], Used_65[drawn_55 := 1], Table_65[term_70 := drawn_55], 1 + (round_59 + 1), 1, 1, term_70, term_110, S_5, side, drawn_55, learn(S_65, term_110), round_5 + 1) <= from_5(Known_65[term_70 := 1], [* := 0], Table_65[term_70 := drawn_55], 1 + (round_59 + 1), 0, 0, term_70, term_110, S_5, side, drawn_55, learn(S_65, term_110), round_5 + 1) + term_61 + 0'}
      - {name: s272, rule: congruence, uses: [s247, s271], with: ['part_1 <= term_111 + term_61 + 0', 'part_1', 'term_115', 'term_99'], valid: 'fact_6 and Used_65[drawn_55] != 1 |- term_99 <= term_111 + term_61 + 0'}
      - {name: s273, rule: resolution, valid: '|- 0 <= term_112'}
      - {name: s274, rule: resolution, uses: [s273], valid: 'fact_6 and Used_65[drawn_55] != 1 |- 0 <= term_112'}
      - {name: s275, rule: resolution, uses: [s236, s272, s274], valid: 'fact_6 and Used_65[drawn_55] != 1 |- term_99 <= term_111 + term_61 + term_112'}
      - {name: s276, rule: resolution, uses: [s234, s275], valid: 'fact_6 |- term_99 <= term_111 + term_61 + term_112'}
      - {name: s277, rule: sum-bound, uses: [s276], with: ['drawn_55', '-(term_61 * drawn_55)', '-1', 'term_100', '1', 'term_107', '1', 'term_53'], valid: 'fact_5 |- (-term_100 + 1 * term_107 + 1 * term_53) + 2^128 * term_61 >= 0'}
      - {name: s278, rule: congruence, uses: [s197, s216, s277], with: ['part_1 <= part_2 + term_61 + term_53 / 2^128', 'part_1', '1/2^128 * term_100', 'term_71', 'part_2', '1/2^128 * term_107', 'term_79'], valid: 'fact_5 |- term_71 <= term_79 + term_61 + term_53 / 2^128'}
      - {name: s279, rule: resolution, uses: [s177, s278], valid: 'fact_3 and m > round_59 |- term_71 <= term_79 + term_61 + term_53 / 2^128'}
      - {name: s280, rule: congruence, uses: [s135, s279], with: ['term_71 <= part_2 + term_61 + term_53 / 2^128', 'part_2', 'term_79', 'term_48'], valid: 'fact_3 and m > round_59 |- term_71 <= term_48 + term_61 + term_53 / 2^128'}
      - {name: s281, rule: congruence, uses: [s113, s280], with: ['part_1 <= term_48 + term_61 + term_53 / 2^128', 'part_1', 'term_71', 'term_60'], valid: 'fact_3 and m > round_59 |- term_60 <= term_48 + term_61 + term_53 / 2^128'}
      - {name: s282, rule: range, uses: [s112], with: ['term_54', 'round_59'], valid: 'fact_3 and m > round_59 |- term_49 = term_120 + term_55'}
      - {name: s283, rule: range, with: ['sum[k = round_59 .. round_59](1/2^128 * k + term_13 / 2^128)', 'round_59'], valid: 'fact_3 and m > round_59 |- term_120 = round_59 / 2^128 + term_13 / 2^128'}
      - {name: s284, rule: arithmetic, with: ['1', '1/2^128', '-1/2^128', '1/2^128'], valid: 'term_49 = term_55 + term_120, term_13 + round_59 >= term_53, term_13 + round_59 = 2^128 * term_120 |- term_53 + 2^128 * term_55 <= 2^128 * term_49'}
      - {name: s285, rule: resolution, uses: [s282, s283, s284], valid: 'fact_3 and m > round_59 |- term_61 + term_53 / 2^128 <= term_50'}
      - {name: s286, rule: resolution, uses: [s93, s281, s285], valid: 'fact_3 and m > round_59 |- term_60 <= term_48 + term_50 + 0'}
      - {name: s287, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_58 = ite(m > round_59, term_57, term_58), term_49 >= 0, sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_48 >= term_58 |- term_51 >= ite(m > round_59, term_57, term_58)'}
      - {name: s288, rule: resolution, uses: [s287], valid: 'term_59 <= term_48 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + 0 and 1 * term_49 >= 0 and term_60 = term_59 |- term_60 <= term_48 + term_50 + 0'}
      - {name: s289, rule: definition, with: ['ite(J <= m, term_74, term_34)'], valid: 'not (J <= m) |- ite(J <= m, term_74, term_34) = term_34'}
      - {name: s290, rule: congruence, uses: [s132, s289], with: ['term_39 = middle_1', 'middle_1', 'ite(J <= m, term_74, term_34)', 'term_34'], valid: 'not (J <= m) |- term_39 = term_34'}
      - {name: s291, rule: resolution, valid: 'fact_3 and m <= round_59 |- not (round_59 + 1 <= m)'}
      - {name: s292, rule: instance, uses: [s290, s291], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'C', 'C_65', 'Table', 'Table_65', 'cipher@x', 'cipher@x_66', 'Known', 'Known_65', 'cipher@y', 'cipher@y_66', 'cipher@permutes', 'cipher@permutes_66', 'Used', '[* := 0]', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_3 and m <= round_59 |- term_48 = term_121'}
      - {name: s293, rule: approximant, uses: [s20], with: ['term_19'], valid: 'fact_1 |- partial_26(Known_5, Used_5, Table_5, round_5 + 1, Before_5, S_5, C_5, J_5, cipher@permutes_5, 1, cipher@x_5, side, cipher@y_5) <= term_12'}
      - {name: s294, rule: arithmetic, with: ['1', '1'], valid: 'round_5 >= 0 |- round_5 >= -1'}
      - {name: s295, rule: resolution, uses: [s294], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_51 and drawn_51 <= 2^128 - 1 and round_59 >= 0 and m >= round_59 and m <= round_59 |- round_5 >= -1'}
      - {name: s296, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_13 + round_59 >= term_53, term_13 <= m * round_5, m >= round_59 |- m + m * round_5 >= term_53'}
      - {name: s297, rule: resolution, uses: [s296], valid: 'fact_3 and m <= round_59 |- m + m * round_5 >= term_53'}
      - {name: s298, rule: instance, uses: [s293, s295, s40, s82, s297], with: ['round_5', '1 + round_5', 'Before_5', 'S_5', 'C_5', 'C_65', 'S_5', 'S_65', 'J_5', '1 + round_59', 'cipher@permutes_5', 'cipher@permutes_65', 'cipher@x_5', 'cipher@x_65', 'cipher@y_5', 'cipher@y_65', 'Used_5', 'Used_65', 'Table_5', 'Table_65', 'Known_5', 'Known_65', 'Before_6', 'S_5', 'C_6', 'C_65', 'J_6', '1 + round_59', 'cipher@permutes_6', 'cipher@permutes_66', 'cipher@x_6', 'cipher@x_66', 'cipher@y_6', 'cipher@y_66'], valid: 'fact_3 and m <= round_59 |- partial_26(Known_65, Used_65, Table_65, 1 + (round_5 + 1), S_5, S_65, C_65, round_59 + 1, cipher@permutes_65, 1, cipher@x_65, side, cipher@y_65) <= from_1(Known_65, [* := 0], Table_65, 1 + (round_5 + 1), S_5, S_65, C_65, round_59 + 1, cipher@permutes_66, 0, cipher@x_66, side, cipher@y_66) + sum[k = round_5 + 1 .. q - 1](term_9(k)) + 0'}
      - {name: s299, rule: congruence, uses: [s292, s298], with: ['term_59 <= part_2 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + 0', 'part_2', 'term_121', 'term_48'], valid: 'fact_3 and m <= round_59 |- term_59 <= term_48 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + 0'}
      - {name: s300, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_13'], valid: 'fact_3 and m <= round_59 |- 1 * term_13 >= 0'}
      - {name: s301, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'index_1 >= round_59, m >= 1, term_13 >= 0, m <= round_59 |- index_1 + term_13 >= 0'}
      - {name: s302, rule: resolution, uses: [s10, s300, s301], valid: '(fact_3 and m <= round_59) and round_59 <= index_1 <= m - 1 |- index_1 + term_13 >= 0'}
      - {name: s303, rule: sum-bound, uses: [s302, s86], with: ['index_1', '0', '1', 'term_54'], valid: 'fact_3 and m <= round_59 |- 1 * term_49 >= 0'}
      - {name: s304, rule: definition, with: ['ite(J <= m, term_62, term_27)'], valid: 'not (J <= m) |- ite(J <= m, term_62, term_27) = term_27'}
      - {name: s305, rule: instance, uses: [s304, s291], with: ['S', 'S_65', 'I', '1 + round_5', 'J', '1 + round_59', 'C', 'C_65', 'Table', 'Table_65', 'cipher@x', 'cipher@x_65', 'Known', 'Known_65', 'cipher@y', 'cipher@y_65', 'cipher@permutes', 'cipher@permutes_65', 'Used', 'Used_65', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_3 and m <= round_59 |- term_60 = term_59'}
      - {name: s306, rule: resolution, uses: [s288, s299, s303, s305], valid: 'fact_3 and m <= round_59 |- term_60 <= term_48 + term_50 + 0'}
      - {name: s307, rule: fixpoint, uses: [s29, s91, s286, s306], with: ['term_56', 'term_62'], valid: 'fact_3 |- from_144(Known_65, Used_65, Table_65, round_59 + 1, cipher@permutes_65, 1, cipher@x_65, C_65, S_5, side, cipher@y_65, S_65, round_5 + 1) <= term_48 + term_50 + 0'}
      - {name: s308, rule: arithmetic, with: ['1', '1'], valid: 'm >= 1 |- m >= 0'}
      - {name: s309, rule: resolution, uses: [s10, s308], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 |- m >= 0'}
      - {name: s310, rule: instance, uses: [s307, s82, s309, s82, s82], with: ['round_59', '0', 'cipher@permutes_65', 'cipher@permutes_5', 'cipher@x_65', 'cipher@x_5', 'cipher@y_65', 'cipher@y_5', 'Used_65', 'Used_5', 'Table_65', 'Table_5', 'Known_65', 'Known_5', 'C_65', 'drawn_51', 'S_65', 'learn(S_5, drawn_51)', 'cipher@permutes_66', 'cipher@permutes_6', 'cipher@x_66', 'cipher@x_6', 'cipher@y_66', 'cipher@y_6'], valid: 'fact_2 |- term_47 <= term_46 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_45'}
      - {name: s311, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= m, 0 >= m'}
      - {name: s312, rule: sum, uses: [s311], with: ['index_1', '0', '1', 'sum[k = 0 .. m - 1](1/2^128 * k + count_2 / 2^128)', '-1/2^128', 'sum[k = 0 .. m - 1](k)', '-1/2^128 * count_2', 'sum[k = 0 .. m - 1](1)'], valid: 'fact_2 |- term_122 = term_123'}
      - {name: s313, rule: sum, uses: [s309], with: ['index_1', 'term_124', '1', 'sum[k = 0 .. m - 1](k)'], valid: 'fact_2 |- sum[k = 0 .. m - 1](k) = m * m / 2 - m / 2'}
      - {name: s314, rule: resolution, uses: [s10], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_51 and drawn_51 <= 2^128 - 1 |- m >= 1'}
      - {name: s315, rule: congruence, uses: [s313, s314], with: ['part_1 / 2^128 + ite(part_4 = 1, m, 0) * count_2 / 2^128', 'part_1', 'sum[k = 0 .. m - 1](k)', '-(m / 2) + m * m / 2', 'part_4', '[m >= 1]', '1'], valid: 'fact_2 |- term_123 = m * m / 2^129 + m * count_2 / 2^128 - m / 2^129'}
      - {name: s316, rule: congruence, uses: [s312, s315], with: ['term_122 = part_1', 'part_1', 'term_123', '-(m / 2^129) + m * m / 2^129 + m * count_2 / 2^128'], valid: 'fact_2 |- term_122 = m * m / 2^129 + m * count_2 / 2^128 - m / 2^129'}
      - {name: s317, rule: instance, uses: [s316], with: ['count_2', 'term_13'], valid: 'fact_2 |- term_45 = term_23'}
      - {name: s318, rule: resolution, uses: [s71, s310, s317], valid: 'fact_2 |- term_47 <= term_46 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23'}
      - {name: s319, rule: sum-bound, uses: [s318], with: ['drawn_51', '-(term_25 * drawn_51)', '-1', 'term_42', '1', 'term_44'], valid: 'fact_1 and q > round_5 |- (-term_42 + 1 * term_44) + 2^128 * term_25 >= 0'}
      - {name: s320, rule: congruence, uses: [s66, s69, s319], with: ['part_1 <= part_2 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23', 'part_1', '1/2^128 * term_42', 'term_33', 'part_2', '1/2^128 * term_44', 'term_40'], valid: 'fact_1 and q > round_5 |- term_33 <= term_40 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23'}
      - {name: s321, rule: congruence, uses: [s63, s320], with: ['term_33 <= part_2 + sum[k = round_5 + 1 .. q - 1](term_9(k)) + term_23', 'part_2', 'term_40', 'term_10'], valid: 'fact_1 and q > round_5 |- term_33 <= term_24'}
      - {name: s322, rule: congruence, uses: [s41, s321], with: ['part_1 <= term_24', 'part_1', 'term_33', 'term_22'], valid: 'fact_1 and q > round_5 |- term_22 <= term_24'}
      - {name: s323, rule: range, with: ['sum[k = round_5 .. round_5](term_14(k))', 'round_5'], valid: 'fact_1 and q > round_5 |- sum[k = round_5 .. round_5](term_9(k)) = m * m / 2^129 + m * m * round_5 / 2^128 - m / 2^129'}
      - {name: s324, rule: range, uses: [s40], with: ['sum[k = round_5 .. q - 1](term_14(k))', 'round_5'], valid: 'fact_1 and q > round_5 |- sum[k = round_5 .. q - 1](term_9(k)) = sum[k = round_5 .. round_5](term_9(k)) + sum[k = round_5 + 1 .. q - 1](term_9(k))'}
      - {name: s325, rule: product, with: ['-1 + m', '-term_13 + m * round_5'], valid: 'm >= 1, m * round_5 >= term_13 |- (m - 1) * (m * round_5 - term_13) >= 0'}
      - {name: s326, rule: arithmetic, with: ['1', '1/2', '1/2', '2^128', '1'], valid: 'm * round_5 >= term_13, m * m + 2 * m * term_13 + term_16 > term_15, m + 2^129 * sum[k = round_5 .. round_5](term_9(k)) = m * m + 2 * m * m * round_5, sum[k = round_5 .. q - 1](term_9(k)) = sum[k = round_5 + 1 .. q - 1](term_9(k)) + sum[k = round_5 .. round_5](term_9(k)), (m - 1) * (m * round_5 - term_13) >= 0 |-'}
      - {name: s327, rule: resolution, uses: [s325, s326], valid: 'm * round_5 >= term_13, m * m + 2 * m * term_13 + term_16 > term_15, m + 2^129 * sum[k = round_5 .. round_5](term_9(k)) = m * m + 2 * m * m * round_5, sum[k = round_5 .. q - 1](term_9(k)) = sum[k = round_5 + 1 .. q - 1](term_9(k)) + sum[k = round_5 .. round_5](term_9(k)), m >= 1 |-'}
      - {name: s328, rule: resolution, uses: [s323, s324, s10, s327], valid: 'fact_1 and q > round_5 |- term_25 <= sum[k = round_5 .. q - 1](term_9(k))'}
      - {name: s329, rule: resolution, uses: [s22, s322, s328], valid: 'fact_1 and q > round_5 |- term_22 <= term_12'}
      - {name: s330, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[output(S_5) = 1] <= term_10, sum[k = round_5 .. q - 1](term_9(k)) >= 0, [output(S_5) = 1] = term_21 |- term_11 >= term_21'}
      - {name: s331, rule: resolution, uses: [s330], valid: '[output(S_5) = 1] <= term_10 + 0 + 0 and 1 * sum[k = round_5 .. q - 1](term_9(k)) >= 0 and term_22 = [output(S_5) = 1] |- term_22 <= term_12'}
      - {name: s332, rule: definition, with: ['ite(I <= q, term_37, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_37, [says_one]) = [says_one]'}
      - {name: s333, rule: congruence, uses: [s60, s332], with: ['term_17 = middle_1', 'middle_1', 'ite(I <= q, term_37, [says_one])', '[says_one]'], valid: 'not (I <= q) |- term_17 = [says_one]'}
      - {name: s334, rule: resolution, valid: 'fact_7 |- not (round_5 + 1 <= q)'}
      - {name: s335, rule: instance, uses: [s333, s334], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_6', 'C', 'C_6', 'Table', 'Table_5', 'cipher@x', 'cipher@x_6', 'Known', 'Known_5', 'cipher@y', 'cipher@y_6', 'cipher@permutes', 'cipher@permutes_6', 'Used', '[* := 0]', 'Before', 'Before_6', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_7 |- term_10 = [output(S_5) = 1]'}
      - {name: s336, rule: congruence, uses: [s335, s82], with: ['[output(S_5) = 1] <= part_2 + 0 + 0', 'part_2', '[output(S_5) = 1]', 'term_10'], valid: 'fact_7 |- [output(S_5) = 1] <= term_10 + 0 + 0'}
      - {name: s337, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_5 <= index_1, q <= round_5 |- q <= index_1'}
      - {name: s338, rule: resolution, uses: [s337], valid: 'round_5 >= 0 and q >= round_5 and q <= round_5 and round_5 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s339, rule: sum-bound, uses: [s338, s18], with: ['index_1', '0', '1', 'sum[k = round_5 .. q - 1](term_14(k))'], valid: 'fact_1 and q <= round_5 |- 1 * sum[k = round_5 .. q - 1](term_9(k)) >= 0'}
      - {name: s340, rule: definition, with: ['ite(I <= q, term_26, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_26, [says_one]) = [says_one]'}
      - {name: s341, rule: resolution, valid: 'fact_1 and q <= round_5 |- not (round_5 + 1 <= q)'}
      - {name: s342, rule: instance, uses: [s340, s341], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_5', 'C', 'C_5', 'Table', 'Table_5', 'cipher@x', 'cipher@x_5', 'Known', 'Known_5', 'cipher@y', 'cipher@y_5', 'cipher@permutes', 'cipher@permutes_5', 'Used', 'Used_5', 'Before', 'Before_5', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_1 and q <= round_5 |- term_22 = [output(S_5) = 1]'}
      - {name: s343, rule: resolution, uses: [s331, s336, s339, s342], valid: 'fact_1 and q <= round_5 |- term_22 <= term_12'}
      - {name: s344, rule: fixpoint, uses: [s6, s20, s329, s343], with: ['term_19', 'term_26'], valid: 'fact_1 |- from_1(Known_5, Used_5, Table_5, round_5 + 1, Before_5, S_5, C_5, J_5, cipher@permutes_5, 1, cipher@x_5, side, cipher@y_5) <= term_12'}
      - {name: s345, rule: resolution, uses: [s10], valid: '|- q >= 0'}
      - {name: s346, rule: instance, uses: [s344, s82, s345, s82, s82], with: ['round_5', '0', 'Before_5', 'Before', 'C_5', 'C', 'S_5', 'S', 'J_5', 'J', 'cipher@permutes_5', 'cipher@permutes', 'cipher@x_5', 'cipher@x', 'cipher@y_5', 'cipher@y', 'Used_5', '[* := 0]', 'Table_5', 'Table', 'Known_5', '[* := 0]', 'Before_6', 'Before', 'C_6', 'C', 'J_6', 'J', 'cipher@permutes_6', 'cipher@permutes', 'cipher@x_6', 'cipher@x', 'cipher@y_6', 'cipher@y'], valid: '|- term_6 <= term_4 + 0 + sum[k = 0 .. q - 1](term_9(k))'}
      - {name: s347, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= q, 0 >= q'}
      - {name: s348, rule: sum, uses: [s347], with: ['index_1', '0', '1', 'sum[k = 0 .. q - 1](term_14(k))', 'm / 2^129 - m * m / 2^129', 'sum[k = 0 .. q - 1](1)', '-1/2^128 * m * m', 'sum[k = 0 .. q - 1](k)'], valid: '|- sum[k = 0 .. q - 1](term_9(k)) = term_125'}
      - {name: s349, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q < 1 |- ite(q >= 1, q, 0) = 0'}
      - {name: s350, rule: trichotomy, with: ['q', '0'], valid: '|- q < 0, q = 0, q > 0'}
      - {name: s351, rule: resolution, uses: [s10, s350], valid: 'q < 1 |- q = 0'}
      - {name: s352, rule: congruence, uses: [s349, s351], with: ['ite(q >= 1, q, 0) = part_1', 'part_1', '0', 'q'], valid: 'q < 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s353, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q >= 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s354, rule: resolution, uses: [s352, s353], valid: '|- ite(q >= 1, q, 0) = q'}
      - {name: s355, rule: sum, uses: [s345], with: ['index_1', 'term_124', '1', 'sum[k = 0 .. q - 1](k)'], valid: '|- sum[k = 0 .. q - 1](k) = q * q / 2 - q / 2'}
      - {name: s356, rule: congruence, uses: [s354, s355], with: ['-(m * part_3 / 2^129) + m * m * part_3 / 2^129 + m * m * part_2 / 2^128', 'part_3', 'ite(q >= 1, q, 0)', 'q', 'part_2', 'sum[k = 0 .. q - 1](k)', '-(q / 2) + q * q / 2'], valid: '|- term_125 = term_8'}
      - {name: s357, rule: congruence, uses: [s348, s356], with: ['sum[k = 0 .. q - 1](term_9(k)) = part_1', 'part_1', '-(m * ite(q >= 1, q, 0) / 2^129) + m * m * ite(q >= 1, q, 0) / 2^129 + m * m * sum[k = 0 .. q - 1](k) / 2^128', 'term_126'], valid: '|- sum[k = 0 .. q - 1](term_9(k)) = term_8'}
      - {name: s358, rule: resolution, uses: [s5, s346, s357], valid: '|- term_6 <= term_4 + 0 + term_8'}
      - {name: s359, rule: resolution, valid: '|- term_8 <= term_8'}
      - {name: s360, rule: pt-assign, pt: '|- pt[chaining@permutes <- 1](term_127) = term_6'}
      - {name: s361, rule: pt-assign, pt: '|- pt[chaining@which <- side](term_128) = term_127'}
      - {name: s362, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_129) = term_128'}
      - {name: s363, rule: pt-assign, pt: '|- pt[Used[*] <- 0](term_130) = term_129'}
      - {name: s364, rule: pt-assign, pt: '|- pt[I <- 1](term_17) = term_130'}
      - {name: s365, rule: pt-seq, uses: [s364, s50], pt: '|- pt[I <- 1; code_11]([says_one]) = term_130'}
      - {name: s366, rule: pt-seq, uses: [s363, s365], pt: '|- pt[Used[*] <- 0; I <- 1; code_11]([says_one]) = term_129'}
      - {name: s367, rule: pt-seq, uses: [s362, s366], pt: '|- pt[Known[*] <- 0; Used[*] <- 0; I <- 1; code_11]([says_one]) = term_128'}
      - {name: s368, rule: pt-seq, uses: [s361, s367], pt: '|- pt[code_12]([says_one]) = term_127'}
      - {name: s369, rule: pt-seq, uses: [s360, s368], pt: '|- pt[chaining@permutes <- 1; code_12]([says_one]) = term_6'}
      - {name: s370, rule: preterm, uses: [s369], with: ['term_7'], valid: '|- term_7 = term_6'}
      - {name: s371, rule: pt-assign, pt: '|- pt[chaining@permutes <- 0](term_127) = term_4'}
      - {name: s372, rule: pt-seq, uses: [s371, s368], pt: '|- pt[chaining@permutes <- 0; code_12]([says_one]) = term_4'}
      - {name: s373, rule: preterm, uses: [s372], with: ['term_5'], valid: '|- term_5 = term_4'}
      - {name: s374, rule: resolution, uses: [s3, s358, s359, s370, s373], valid: '|- term_7 <= term_5 + 0 + 0 + term_8'}
      - {name: s375, rule: expectation-bound, uses: [s374], with: ['true', '-1', 'term_2', 'term_126', 'P(true)', '1', 'term_3'], valid: '|- term_3 + q * q * m * m * P(true) / 2^129 - term_2 - q * m * P(true) / 2^129 >= 0'}
      - {name: s376, rule: arithmetic, with: ['1', 'q * m - q * q * m * m', '1'], valid: '2^129 * term_3 + q * q * m * m * P(true) >= 2^129 * term_2 + q * m * P(true), P(true) = 1, q * m + 2^129 * term_2 > 2^129 * term_3 + q * q * m * m |-'}
      - {name: s377, rule: resolution, uses: [s375, s376], valid: 'P(true) = 1 |- term_2 - term_3 <= switching_loss'}
      - {name: s378, rule: arithmetic, with: ['1', '1/2^129', '1/2^129'], valid: 'term_2 = term_3 + term_131, q * m + 2^129 * term_2 <= 2^129 * term_3 + q * q * m * m |- q * m + 2^129 * term_131 <= q * q * m * m'}
      - {name: s379, rule: definition, with: ['term_131'], valid: 'term_2 >= term_3 |- term_131 = term_2 - term_3'}
      - {name: s380, rule: definition, with: ['term_131'], valid: 'term_2 < term_3 |- term_131 = term_3 - term_2'}
      - {name: s381, rule: arithmetic, with: ['1', '-2^129', '2^129', '1'], valid: 'q * m + 2^129 * term_4 <= q * q * m * m + 2^129 * term_6, term_6 = term_7, term_4 = term_5 |- q * m + 2^129 * term_5 <= q * q * m * m + 2^129 * term_7'}
      - {name: s382, rule: resolution, uses: [s381], valid: 'term_4 <= term_6 + 0 + term_8 and term_8 <= term_8 and term_5 = term_4 and term_7 = term_6 |- term_5 <= term_7 + 0 + 0 + term_8'}
      - {name: s383, rule: arithmetic, with: ['1', '-1/2^129', '1/2^129'], valid: 'term_6 + sum[k = 0 .. q - 1](term_9(k)) >= term_4, q * m + 2^129 * sum[k = 0 .. q - 1](term_9(k)) = q * q * m * m |- q * m + 2^129 * term_4 <= q * q * m * m + 2^129 * term_6'}
      - {name: s384, rule: resolution, uses: [s383], valid: 'term_4 <= term_6 + 0 + sum[k = 0 .. q - 1](term_9(k)) and sum[k = 0 .. q - 1](term_9(k)) = term_8 |- term_4 <= term_6 + 0 + term_8'}
      - {name: s385, rule: preterm-call, with: ['term_132'], valid: '|- term_132 >= 0'}
      - {name: s386, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_64 .. q - 1](term_9(k)) >= 0, term_132 >= 0 |- term_133 >= 0'}
      - {name: s387, rule: resolution, uses: [s385, s386], valid: '1 * sum[k = round_64 .. q - 1](term_9(k)) >= 0 |- 0 <= term_134'}
      - {name: s388, rule: product, with: ['round_64', 'm^2'], valid: 'round_64 >= 0, m^2 >= 0 |- round_64 * m^2 >= 0'}
      - {name: s389, rule: product, with: ['index_1 - round_64', 'm^2'], valid: 'index_1 >= round_64, m^2 >= 0 |- (index_1 - round_64) * m^2 >= 0'}
      - {name: s390, rule: arithmetic, with: ['1', '1/2', '1/2', '1/2', '1'], valid: 'round_64 * m^2 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, (m - 1) * (m - 1) >= 0, (index_1 - round_64) * m^2 >= 0 |-'}
      - {name: s391, rule: resolution, uses: [s11, s388, s13, s389, s390], valid: 'round_64 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, index_1 >= round_64 |-'}
      - {name: s392, rule: resolution, uses: [s10, s391], valid: 'round_64 >= 0 and q >= round_64 and round_64 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s393, rule: resolution, valid: 'fact_8 |- round_64 <= q'}
      - {name: s394, rule: sum-bound, uses: [s392, s393], with: ['index_1', '0', '1', 'sum[k = round_64 .. q - 1](term_14(k))'], valid: 'fact_8 |- 1 * sum[k = round_64 .. q - 1](term_9(k)) >= 0'}
      - {name: s395, rule: resolution, uses: [s387, s394], valid: 'fact_8 |- 0 <= term_134'}
      - {name: s396, rule: arithmetic, with: ['1', '1', '2^129'], valid: 'term_136 >= m * m + 2 * m * term_135 + term_137, m + 2^129 * term_140 <= m * m + 2^129 * term_132 + 2 * m * term_135 + term_137 |- term_133 >= term_140'}
      - {name: s397, rule: resolution, uses: [s396], valid: 'term_141 <= term_143 and term_144 <= sum[k = round_64 .. q - 1](term_9(k)) |- term_141 <= term_134'}
      - {name: s398, rule: definition, with: ['ite(I <= q, term_145, [says_one])'], valid: 'I <= q |- ite(I <= q, term_145, [says_one]) = term_145'}
      - {name: s399, rule: pt-assign, pt: '|- pt[Before <- S](term_148) = term_149'}
      - {name: s400, rule: preterm-call, with: ['term_147'], valid: '|- 0 <= term_147 <= 1'}
      - {name: s401, rule: pt-call, uses: [s400], with: ['term_148'], pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_147) = term_148'}
      - {name: s402, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_150) = term_147'}
      - {name: s403, rule: pt-assign, pt: '|- pt[J <- 1](term_151) = term_150'}
      - {name: s404, rule: preterm-call, with: ['term_146'], valid: '|- 0 <= term_146 <= 1'}
      - {name: s405, rule: pt-call, uses: [s404], with: ['term_151'], pt: '|- pt[while J <= m do { code_8 }](term_146) = term_151'}
      - {name: s406, rule: pt-assign, pt: '|- pt[I <- I + 1](term_138) = term_146'}
      - {name: s407, rule: pt-seq, uses: [s405, s406], pt: '|- pt[code_9](term_138) = term_151'}
      - {name: s408, rule: pt-seq, uses: [s403, s407], pt: '|- pt[J <- 1; code_9](term_138) = term_150'}
      - {name: s409, rule: pt-seq, uses: [s402, s408], pt: '|- pt[S <- learn(S, C); J <- 1; code_9](term_138) = term_147'}
      - {name: s410, rule: pt-seq, uses: [s401, s409], pt: '|- pt[code_10](term_138) = term_148'}
      - {name: s411, rule: pt-seq, uses: [s399, s410], pt: '|- pt[Before <- S; code_10](term_138) = term_149'}
      - {name: s412, rule: preterm-call, with: ['term_138'], valid: '|- 0 <= term_138 <= 1'}
      - {name: s413, rule: preterm-call, uses: [s411, s412], with: ['term_145'], valid: '|- term_145 = term_149'}
      - {name: s414, rule: congruence, uses: [s398, s413], with: ['ite(I <= q, term_145, [says_one]) = middle_1', 'middle_1', 'term_145', 'term_149'], valid: 'I <= q |- ite(I <= q, term_145, [says_one]) = term_149'}
      - {name: s415, rule: resolution, valid: 'fact_8 and q > round_64 |- round_64 + 1 <= q'}
      - {name: s416, rule: instance, uses: [s414, s415], with: ['S', 'S_71', 'I', '1 + round_64', 'J', 'J_71', 'C', 'C_71', 'Table', 'Table_71', 'cipher@x', 'cipher@x_71', 'Known', 'Known_71', 'cipher@y', 'cipher@y_71', 'cipher@permutes', 'cipher@permutes_71', 'Used', '[* := 0]', 'Before', 'Before_11', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_8 and q > round_64 |- term_141 = term_152'}
      - {name: s417, rule: instance, uses: [s62, s415], with: ['S', 'S_71', 'I', '1 + round_64', 'J', 'J_72', 'C', 'C_72', 'Table', 'Table_71', 'cipher@x', 'cipher@x_72', 'Known', 'Known_71', 'cipher@y', 'cipher@y_72', 'cipher@permutes', 'cipher@permutes_72', 'Used', 'Used_72', 'Before', 'Before_12', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_8 and q > round_64 |- term_132 = term_153'}
      - {name: s418, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_147) = term_154'}
      - {name: s419, rule: preterm-call, uses: [s418, s400], with: ['term_148'], valid: '|- term_148 = term_154'}
      - {name: s420, rule: instance, uses: [s419], with: ['S', 'S_71', 'I', '1 + round_64', 'C', 'C_71', 'Table', 'Table_71', 'cipher@x', 'cipher@x_71', 'Known', 'Known_71', 'cipher@y', 'cipher@y_71', 'cipher@permutes', 'cipher@permutes_71', 'Used', '[* := 0]', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: '|- term_152 = term_155 / 2^128'}
      - {name: s421, rule: instance, uses: [s68], with: ['S', 'S_71', 'I', '1 + round_64', 'C', 'C_72', 'Table', 'Table_71', 'cipher@x', 'cipher@x_72', 'Known', 'Known_71', 'cipher@y', 'cipher@y_72', 'cipher@permutes', 'cipher@permutes_72', 'Used', 'Used_72', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: '|- term_153 = term_156 / 2^128'}
      - {name: s422, rule: arithmetic, with: ['1', '-1/2^129', '1/2^129'], valid: 'term_157 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_158 >= term_159, m + 2^129 * term_157 = m * m + 2 * m * term_135 |- m + 2^129 * term_159 <= m * m + 2 * m * term_135 + term_137 + 2^129 * term_158'}
      - {name: s423, rule: resolution, uses: [s422], valid: 'term_159 <= term_158 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_157 and term_157 = term_142 |- term_159 <= term_158 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_142'}
      - {name: s424, rule: preterm-call, with: ['term_160'], valid: '|- term_160 >= 0'}
      - {name: s425, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_162 >= 0, term_160 >= 0 |- term_163 >= 0'}
      - {name: s426, rule: resolution, uses: [s424, s425], valid: 'term_162 >= 0 |- 0 <= term_160 + term_162 + 0'}
      - {name: s427, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_64 + 1 .. q - 1](term_9(k)) >= 0, term_161 >= 0 |- term_162 >= 0'}
      - {name: s428, rule: resolution, uses: [s427], valid: 'term_164 >= 0 and 1 * term_161 >= 0 and 1 * term_135 >= 0 and term_164 >= 0 |- term_162 >= 0'}
      - {name: s429, rule: product, with: ['-1 + index_1 - round_64', 'm^2'], valid: 'index_1 >= round_64 + 1, m^2 >= 0 |- (index_1 - round_64 - 1) * m^2 >= 0'}
      - {name: s430, rule: arithmetic, with: ['1', '5/2', '1/2', '1', '3/2'], valid: 'round_64 * m^2 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, (index_1 - round_64 - 1) * m^2 >= 0, (m - 1) * (m - 1) >= 0 |-'}
      - {name: s431, rule: resolution, uses: [s11, s388, s429, s13, s430], valid: 'round_64 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, index_1 >= round_64 + 1 |-'}
      - {name: s432, rule: resolution, uses: [s10, s431], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_109 and drawn_109 <= 2^128 - 1 and round_118 >= 0 and m >= round_118 and round_64 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s433, rule: sum-bound, uses: [s432, s415], with: ['index_1', '0', '1', 'sum[k = round_64 + 1 .. q - 1](term_14(k))'], valid: 'fact_10 |- term_164 >= 0'}
      - {name: s434, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_135'], valid: 'fact_10 |- 1 * term_135 >= 0'}
      - {name: s435, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 >= round_118, term_135 >= 0, round_118 >= 0 |- index_1 + term_135 >= 0'}
      - {name: s436, rule: resolution, uses: [s434, s435], valid: 'fact_10 and round_118 <= index_1 <= m - 1 |- index_1 + term_135 >= 0'}
      - {name: s437, rule: resolution, valid: 'fact_10 |- round_118 <= m'}
      - {name: s438, rule: sum-bound, uses: [s436, s437], with: ['index_1', '0', '1', 'term_166'], valid: 'fact_10 |- 1 * term_161 >= 0'}
      - {name: s439, rule: resolution, uses: [s10, s431], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and round_64 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s440, rule: sum-bound, uses: [s439, s415], with: ['index_1', '0', '1', 'sum[k = round_64 + 1 .. q - 1](term_14(k))'], valid: 'fact_8 and q > round_64 |- term_164 >= 0'}
      - {name: s441, rule: resolution, uses: [s428, s433, s438, s434, s440], valid: 'fact_10 |- term_162 >= 0'}
      - {name: s442, rule: resolution, uses: [s426, s441], valid: 'fact_10 |- 0 <= term_160 + term_162 + 0'}
      - {name: s443, rule: arithmetic, with: ['1', '1', '2^128'], valid: '2^128 * sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_165 + 2^128 * term_160 + 2^128 * term_167 >= 2^128 * ite(m > round_118, term_169, term_170), term_165 + 2^128 * term_167 <= 2^128 * term_161 |- term_163 >= ite(m > round_118, term_169, term_170)'}
      - {name: s444, rule: resolution, uses: [s443], valid: 'term_172 <= term_174 and term_173 + term_165 / 2^128 <= term_162 |- term_172 <= term_160 + term_162 + 0'}
      - {name: s445, rule: definition, with: ['ite(J <= m, term_175, term_146)'], valid: 'J <= m |- ite(J <= m, term_175, term_146) = term_175'}
      - {name: s446, rule: pt-assign, pt: '|- pt[cipher@permutes <- chaining@permutes](term_177) = term_178'}
      - {name: s447, rule: pt-assign, pt: '|- pt[cipher@x <- term_1](term_179) = term_177'}
      - {name: s448, rule: pt-assign, pt: '|- pt[cipher@y <- 0](term_180) = term_179'}
      - {name: s449, rule: preterm-call, with: ['term_176'], valid: '|- 0 <= term_176 <= 1'}
      - {name: s450, rule: pt-call, uses: [s449], with: ['term_180'], pt: '|- pt[code_5](term_176) = term_180'}
      - {name: s451, rule: pt-assign, pt: '|- pt[C <- Table[cipher@x]](term_181) = term_176'}
      - {name: s452, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_182) = term_181'}
      - {name: s453, rule: pt-assign, pt: '|- pt[J <- J + 1](term_168) = term_182'}
      - {name: s454, rule: pt-seq, uses: [s452, s453], pt: '|- pt[S <- learn(S, C); J <- J + 1](term_168) = term_181'}
      - {name: s455, rule: pt-seq, uses: [s451, s454], pt: '|- pt[code_6](term_168) = term_176'}
      - {name: s456, rule: pt-seq, uses: [s450, s455], pt: '|- pt[code_5; code_6](term_168) = term_180'}
      - {name: s457, rule: pt-seq, uses: [s448, s456], pt: '|- pt[cipher@y <- 0; code_5; code_6](term_168) = term_179'}
      - {name: s458, rule: pt-seq, uses: [s447, s457], pt: '|- pt[code_7](term_168) = term_177'}
      - {name: s459, rule: pt-seq, uses: [s446, s458], pt: '|- pt[code_8](term_168) = term_178'}
      - {name: s460, rule: preterm-call, with: ['term_168'], valid: '|- 0 <= term_168 <= 1'}
      - {name: s461, rule: preterm-call, uses: [s459, s460], with: ['term_175'], valid: '|- term_175 = term_178'}
      - {name: s462, rule: congruence, uses: [s445, s461], with: ['ite(J <= m, term_175, term_146) = middle_1', 'middle_1', 'term_175', 'term_178'], valid: 'J <= m |- ite(J <= m, term_175, term_146) = term_178'}
      - {name: s463, rule: resolution, valid: 'fact_10 and m > round_118 |- round_118 + 1 <= m'}
      - {name: s464, rule: instance, uses: [s462, s463], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'C', 'C_131', 'Table', 'Table_131', 'cipher@x', 'cipher@x_131', 'Known', 'Known_131', 'cipher@y', 'cipher@y_131', 'cipher@permutes', 'cipher@permutes_131', 'Used', '[* := 0]', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_10 and m > round_118 |- term_172 = term_184'}
      - {name: s465, rule: instance, uses: [s134, s463], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'C', 'C_131', 'Table', 'Table_131', 'cipher@x', 'cipher@x_132', 'Known', 'Known_131', 'cipher@y', 'cipher@y_132', 'cipher@permutes', 'cipher@permutes_132', 'Used', 'Used_132', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_10 and m > round_118 |- term_160 = term_185'}
      - {name: s466, rule: arithmetic, with: ['1', '1/2^128', '1/2^128'], valid: 'sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_185 + term_167 >= term_184, term_165 >= 0 |- 2^128 * sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_165 + 2^128 * term_185 + 2^128 * term_167 >= 2^128 * term_184'}
      - {name: s467, rule: resolution, uses: [s466], valid: 'term_184 <= term_185 + term_173 + 0 and 1 * term_165 >= 0 |- term_184 <= term_186'}
      - {name: s468, rule: preterm-call, with: ['term_188'], valid: '|- 0 <= term_188 <= 1'}
      - {name: s469, rule: pt-call, uses: [s468], with: ['term_189'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_188) = term_189'}
      - {name: s470, rule: preterm-call, with: ['term_187'], valid: '|- 0 <= term_187 <= 1'}
      - {name: s471, rule: pt-call, uses: [s470], with: ['term_188'], pt: '|- pt[code_2](term_187) = term_188'}
      - {name: s472, rule: pt-assign, pt: '|- pt[Table[cipher@x] <- cipher@y](term_190) = term_187'}
      - {name: s473, rule: pt-assign, pt: '|- pt[Known[cipher@x] <- 1](term_176) = term_190'}
      - {name: s474, rule: pt-seq, uses: [s472, s473], pt: '|- pt[code_3](term_176) = term_187'}
      - {name: s475, rule: pt-seq, uses: [s471, s474], pt: '|- pt[code_2; code_3](term_176) = term_188'}
      - {name: s476, rule: pt-seq, uses: [s469, s475], pt: '|- pt[code_4](term_176) = term_189'}
      - {name: s477, rule: pt-skip, pt: '|- pt[skip](term_176) = term_176'}
      - {name: s478, rule: pt-if, uses: [s476, s477], pt: '|- pt[code_5](term_176) = term_191'}
      - {name: s479, rule: preterm-call, uses: [s478, s449], with: ['term_180'], valid: '|- term_180 = term_191'}
      - {name: s480, rule: definition, with: ['term_191'], valid: 'Known[cipher@x] != 0 |- term_191 = term_176'}
      - {name: s481, rule: congruence, uses: [s479, s480], with: ['term_180 = middle_1', 'middle_1', 'term_191', 'term_176'], valid: 'Known[cipher@x] != 0 |- term_180 = term_176'}
      - {name: s482, rule: resolution, valid: 'fact_11 |- Known_131[term_183] != 0'}
      - {name: s483, rule: instance, uses: [s481, s482], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Table', 'Table_131', 'cipher@x', 'term_183', 'Known', 'Known_131', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_11 |- term_184 = term_192'}
      - {name: s484, rule: instance, uses: [s167, s482], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Table', 'Table_131', 'cipher@x', 'term_183', 'Known', 'Known_131', 'cipher@y', '0', 'cipher@permutes', '1', 'Used', 'Used_132', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_11 |- term_185 = term_193'}
      - {name: s485, rule: approximant, uses: [s442], with: ['term_168'], valid: 'fact_10 |- partial_59(Known_131, [* := 0], Table_131, round_118 + 1, cipher@permutes_131, 0, cipher@x_131, C_131, S_71, side, cipher@y_131, S_131, round_64 + 1) <= term_160 + term_162 + 0'}
      - {name: s486, rule: arithmetic, with: ['1', '1'], valid: 'round_118 >= 0 |- round_118 >= -1'}
      - {name: s487, rule: resolution, uses: [s486], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_109 and drawn_109 <= 2^128 - 1 and round_118 >= 0 and m >= round_118 and m > round_118 and Known_131[term_183] != 0 |- round_118 >= -1'}
      - {name: s488, rule: arithmetic, with: ['1', '1'], valid: 'term_135 + round_118 >= term_165 |- term_135 + round_118 + 1 >= term_165'}
      - {name: s489, rule: resolution, uses: [s488], valid: 'fact_11 |- term_135 + round_118 + 1 >= term_165'}
      - {name: s490, rule: instance, uses: [s485, s487, s463, s82, s82, s489], with: ['round_118', '1 + round_118', 'cipher@permutes_131', '0', 'cipher@x_131', 'term_183', 'cipher@y_131', '0', 'Table_131', 'Table_131', 'Known_131', 'Known_131', 'C_131', 'Table_131[term_183]', 'S_131', 'learn(S_131, Table_131[term_183])', 'cipher@permutes_132', '1', 'cipher@x_132', 'term_183', 'cipher@y_132', '0', 'Used_132', 'Used_132'], valid: 'fact_11 |- partial_59(Known_131, [* := 0], Table_131, 1 + (round_118 + 1), 0, 0, term_183, Table_131[term_183], S_71, side, 0, learn(S_131, Table_131[term_183]), round_64 + 1) <= from_5(Known_131, Used_132, Table_131, 1 + (round_118 + 1), 1, 1, term_183, Table_131[term_183], S_71, side, 0, learn(S_131, Table_131[term_183]), round_64 + 1) + term_173 + 0'}
      - {name: s491, rule: congruence, uses: [s483, s484, s490], with: ['part_1 <= part_2 + term_173 + 0', 'part_1', 'term_192', 'term_184', 'part_2', 'term_193', 'term_185'], valid: 'fact_11 |- term_184 <= term_185 + term_173 + 0'}
      - {name: s492, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_165'], valid: 'fact_11 |- 1 * term_165 >= 0'}
      - {name: s493, rule: resolution, uses: [s467, s491, s492], valid: 'fact_11 |- term_184 <= term_186'}
      - {name: s494, rule: definition, with: ['term_191'], valid: 'Known[cipher@x] = 0 |- term_191 = term_189'}
      - {name: s495, rule: congruence, uses: [s479, s494], with: ['term_180 = middle_1', 'middle_1', 'term_191', 'term_189'], valid: 'Known[cipher@x] = 0 |- term_180 = term_189'}
      - {name: s496, rule: resolution, valid: 'fact_12 |- Known_131[term_183] = 0'}
      - {name: s497, rule: instance, uses: [s495, s496], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Table', 'Table_131', 'cipher@x', 'term_183', 'Known', 'Known_131', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_12 |- term_184 = term_194'}
      - {name: s498, rule: pt-sample, pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_188) = term_195'}
      - {name: s499, rule: preterm-call, uses: [s498, s468], with: ['term_189'], valid: '|- term_189 = term_195'}
      - {name: s500, rule: instance, uses: [s499], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Table', 'Table_131', 'cipher@x', 'term_183', 'Known', 'Known_131', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: '|- term_194 = term_196 / 2^128'}
      - {name: s501, rule: congruence, uses: [s497, s500], with: ['term_184 = part_1', 'part_1', 'term_194', '1/2^128 * term_196'], valid: 'fact_12 |- term_184 = term_196 / 2^128'}
      - {name: s502, rule: preterm-call, with: ['term_197'], valid: '|- 0 <= term_197 <= 1'}
      - {name: s503, rule: pt-call, uses: [s502], with: ['term_198'], pt: '|- pt[code_1](term_197) = term_198'}
      - {name: s504, rule: pt-assign, pt: '|- pt[Used[cipher@y] <- 1](term_187) = term_197'}
      - {name: s505, rule: pt-seq, uses: [s503, s504], pt: '|- pt[code_1; Used[cipher@y] <- 1](term_187) = term_198'}
      - {name: s506, rule: pt-skip, pt: '|- pt[skip](term_187) = term_187'}
      - {name: s507, rule: pt-if, uses: [s505, s506], pt: '|- pt[code_2](term_187) = term_199'}
      - {name: s508, rule: preterm-call, uses: [s507, s470], with: ['term_188'], valid: '|- term_188 = term_199'}
      - {name: s509, rule: definition, with: ['term_199'], valid: 'cipher@permutes != 1 |- term_199 = term_187'}
      - {name: s510, rule: congruence, uses: [s508, s509], with: ['term_188 = middle_1', 'middle_1', 'term_199', 'term_187'], valid: 'cipher@permutes != 1 |- term_188 = term_187'}
      - {name: s511, rule: instance, uses: [s510, s82], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Table', 'Table_131', 'cipher@x', 'term_183', 'Known', 'Known_131', 'cipher@y', 'drawn_113', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_12 |- from_300([* := 0], Known_131, Table_131, 0, drawn_113, term_183, round_118 + 1, 0, S_71, side, S_131, round_64 + 1) = term_201'}
      - {name: s512, rule: sum, uses: [s511], with: ['drawn_113', '0', '1', 'term_196', '-1', 'term_202'], valid: 'fact_12 |- term_196 = 1 * term_202'}
      - {name: s513, rule: congruence, uses: [s501, s512], with: ['term_184 = part_1', 'part_1', '1/2^128 * term_196', '1/2^128 * term_202'], valid: 'fact_12 |- term_184 = 1/2^128 * term_202'}
      - {name: s514, rule: instance, uses: [s199, s496], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Table', 'Table_131', 'cipher@x', 'term_183', 'Known', 'Known_131', 'cipher@y', '0', 'cipher@permutes', '1', 'Used', 'Used_132', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_12 |- term_185 = term_203'}
      - {name: s515, rule: instance, uses: [s202], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Table', 'Table_131', 'cipher@x', 'term_183', 'Known', 'Known_131', 'cipher@y', '0', 'cipher@permutes', '1', 'Used', 'Used_132', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: '|- term_203 = term_204 / 2^128'}
      - {name: s516, rule: congruence, uses: [s514, s515], with: ['term_185 = part_1', 'part_1', 'term_203', '1/2^128 * term_204'], valid: 'fact_12 |- term_185 = term_204 / 2^128'}
      - {name: s517, rule: definition, with: ['term_106'], valid: 'cipher@permutes = 1 |- term_106 = term_105'}
      - {name: s518, rule: congruence, uses: [s211, s517], with: ['term_88 = middle_1', 'middle_1', 'term_106', 'term_105'], valid: 'cipher@permutes = 1 |- term_88 = term_105'}
      - {name: s519, rule: instance, uses: [s518, s82], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Table', 'Table_131', 'cipher@x', 'term_183', 'Known', 'Known_131', 'cipher@y', 'drawn_114', 'cipher@permutes', '1', 'Used', 'Used_132', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_12 |- from_13(Used_132, Known_131, Table_131, 1, drawn_114, term_183, round_118 + 1, 1, S_71, side, S_131, round_64 + 1) = from_15(Used_132, Known_131, Table_131, drawn_114, term_183, round_118 + 1, 1, 1, S_71, side, S_131, round_64 + 1)'}
      - {name: s520, rule: sum, uses: [s519], with: ['drawn_114', '0', '1', 'term_204', '-1', 'term_205'], valid: 'fact_12 |- term_204 = 1 * term_205'}
      - {name: s521, rule: congruence, uses: [s516, s520], with: ['term_185 = part_1', 'part_1', '1/2^128 * term_204', '1/2^128 * term_205'], valid: 'fact_12 |- term_185 = term_205 / 2^128'}
      - {name: s522, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_206 + term_167 + 1 >= term_207, [Used_132[drawn_113] = 1] >= 1 |- term_208 >= term_207'}
      - {name: s523, rule: resolution, uses: [s522], valid: 'term_201 <= term_206 + term_173 + 1 and 1 <= term_209 |- term_201 <= term_206 + term_173 + term_209'}
      - {name: s524, rule: preterm-call, with: ['term_207'], valid: '|- term_207 <= 1'}
      - {name: s525, rule: preterm-call, with: ['term_206'], valid: '|- term_206 >= 0'}
      - {name: s526, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_207 <= 1, term_173 >= 0, term_206 >= 0 |- sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_206 + term_167 + 1 >= term_207'}
      - {name: s527, rule: resolution, uses: [s524, s525, s526], valid: 'term_173 >= 0 |- term_201 <= term_206 + term_173 + 1'}
      - {name: s528, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_64 + 1 .. q - 1](term_9(k)) >= 0, term_167 >= 0 |- term_173 >= 0'}
      - {name: s529, rule: resolution, uses: [s528], valid: 'term_164 >= 0 and 1 * term_167 >= 0 and 1 * term_135 >= 0 and term_164 >= 0 |- term_173 >= 0'}
      - {name: s530, rule: resolution, uses: [s10, s431], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_109 and drawn_109 <= 2^128 - 1 and round_118 >= 0 and m >= round_118 and m > round_118 and round_64 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s531, rule: sum-bound, uses: [s530, s415], with: ['index_1', '0', '1', 'sum[k = round_64 + 1 .. q - 1](term_14(k))'], valid: 'fact_10 and m > round_118 |- term_164 >= 0'}
      - {name: s532, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_135'], valid: 'fact_10 and m > round_118 |- 1 * term_135 >= 0'}
      - {name: s533, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 >= round_118 + 1, term_135 >= 0, round_118 >= 0 |- index_1 + term_135 >= 0'}
      - {name: s534, rule: resolution, uses: [s532, s533], valid: '(fact_10 and m > round_118) and round_118 + 1 <= index_1 <= m - 1 |- index_1 + term_135 >= 0'}
      - {name: s535, rule: sum-bound, uses: [s534, s463], with: ['index_1', '0', '1', 'sum[k = round_118 + 1 .. m - 1](1/2^128 * k + term_135 / 2^128)'], valid: 'fact_10 and m > round_118 |- 1 * term_167 >= 0'}
      - {name: s536, rule: resolution, uses: [s529, s531, s535, s532, s440], valid: 'fact_10 and m > round_118 |- term_173 >= 0'}
      - {name: s537, rule: resolution, uses: [s527, s536], valid: 'fact_13 and Used_132[drawn_113] = 1 |- term_201 <= term_206 + term_173 + 1'}
      - {name: s538, rule: resolution, valid: 'fact_13 and Used_132[drawn_113] = 1 |- 1 <= term_209'}
      - {name: s539, rule: resolution, uses: [s523, s537, s538], valid: 'fact_13 and Used_132[drawn_113] = 1 |- term_201 <= term_206 + term_173 + term_209'}
      - {name: s540, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_206 + term_167 >= term_207, [Used_132[drawn_113] = 1] >= 0 |- term_208 >= term_207'}
      - {name: s541, rule: resolution, uses: [s540], valid: 'term_201 <= term_206 + term_173 + 0 and 0 <= term_209 |- term_201 <= term_206 + term_173 + term_209'}
      - {name: s542, rule: preterm-call, with: ['term_105'], valid: '|- 0 <= term_105 <= 1'}
      - {name: s543, rule: pt-call, uses: [s542], with: ['term_210'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_105) = term_210'}
      - {name: s544, rule: pt-seq, uses: [s543, s206], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1); code_1](term_104) = term_210'}
      - {name: s545, rule: pt-skip, pt: '|- pt[skip](term_104) = term_104'}
      - {name: s546, rule: pt-if, uses: [s544, s545], pt: '|- pt[code_16](term_104) = term_211'}
      - {name: s547, rule: unfold, uses: [s546], pt: '|- pt[code_1](term_104) = term_211'}
      - {name: s548, rule: preterm-call, uses: [s547, s205], with: ['term_105'], valid: '|- term_105 = term_211'}
      - {name: s549, rule: definition, with: ['term_211'], valid: 'Used[cipher@y] != 1 |- term_211 = term_104'}
      - {name: s550, rule: congruence, uses: [s548, s549], with: ['term_105 = middle_1', 'middle_1', 'term_211', 'term_104'], valid: 'Used[cipher@y] != 1 |- term_105 = term_104'}
      - {name: s551, rule: resolution, valid: 'fact_13 and Used_132[drawn_113] != 1 |- Used_132[drawn_113] != 1'}
      - {name: s552, rule: instance, uses: [s550, s551], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'Table', 'Table_131', 'cipher@x', 'term_183', 'Known', 'Known_131', 'cipher@y', 'drawn_113', 'cipher@permutes', '1', 'Used', 'Used_132', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_13 and Used_132[drawn_113] != 1 |- term_206 = term_212'}
      - {name: s553, rule: resolution, uses: [s486], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_109 and drawn_109 <= 2^128 - 1 and round_118 >= 0 and m >= round_118 and m > round_118 and Known_131[term_183] = 0 and 0 <= drawn_113 and drawn_113 <= 2^128 - 1 and Used_132[drawn_113] != 1 |- round_118 >= -1'}
      - {name: s554, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[drawn_113 >= 0] <= 1, [drawn_113 >= 2^128] >= 0, term_165 + [drawn_113 >= 0] >= term_213 + [drawn_113 >= 2^128] |- term_165 + 1 >= term_213'}
      - {name: s555, rule: resolution, uses: [s554], valid: '1 * term_165 - term_213 >= [2^128 <= drawn_113] - [0 <= drawn_113] |- 1 + (1 * term_165 - term_213) >= 0'}
      - {name: s556, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[term_214 = 1] <= 1, [Used_132[index_1] = 1] >= 0, [index_1 >= drawn_113] >= 1, [index_1 > drawn_113] <= 0 |- term_215 >= term_216'}
      - {name: s557, rule: arithmetic, with: ['-1', '1'], valid: 'index_1 = drawn_113 |- index_1 <= drawn_113'}
      - {name: s558, rule: arithmetic, with: ['1', '1'], valid: 'index_1 = drawn_113 |- index_1 >= drawn_113'}
      - {name: s559, rule: resolution, uses: [s556, s557, s558], valid: 'index_1 = drawn_113 |- term_215 >= term_216'}
      - {name: s560, rule: definition, with: ['term_214'], valid: 'index_1 != drawn_113 |- term_214 = Used_132[index_1]'}
      - {name: s561, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_113] <= 0, [Used_132[index_1] = 1] >= 1, [term_214 = 1] <= 1, [index_1 >= drawn_113] >= 0 |- term_215 >= term_216'}
      - {name: s562, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= drawn_113 |- index_1 <= drawn_113'}
      - {name: s563, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_113] <= 1, [Used_132[index_1] = 1] >= 1, [term_214 = 1] <= 1, [index_1 >= drawn_113] >= 1 |- term_215 >= term_216'}
      - {name: s564, rule: resolution, uses: [s561, s562, s563], valid: 'Used_132[index_1] = 1 |- term_215 >= term_216'}
      - {name: s565, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_214 = 1, Used_132[index_1] = term_214 |- Used_132[index_1] <= 1'}
      - {name: s566, rule: trichotomy, with: ['Used_132[index_1]', '1'], valid: '|- Used_132[index_1] < 1, Used_132[index_1] = 1, Used_132[index_1] > 1'}
      - {name: s567, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_214 = 1, Used_132[index_1] = term_214 |- Used_132[index_1] >= 1'}
      - {name: s568, rule: resolution, uses: [s565, s566, s567], valid: 'Used_132[index_1] = term_214, term_214 = 1 |- Used_132[index_1] = 1'}
      - {name: s569, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_113] <= 0, [Used_132[index_1] = 1] >= 0, [term_214 = 1] <= 0, [index_1 >= drawn_113] >= 0 |- term_215 >= term_216'}
      - {name: s570, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > drawn_113] <= 1, [Used_132[index_1] = 1] >= 0, [term_214 = 1] <= 0, [index_1 >= drawn_113] >= 1 |- term_215 >= term_216'}
      - {name: s571, rule: resolution, uses: [s559, s560, s564, s568, s569, s562, s570], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_109 and drawn_109 <= 2^128 - 1 and round_118 >= 0 and m >= round_118 and m > round_118 and Known_131[term_183] = 0 and 0 <= drawn_113 and drawn_113 <= 2^128 - 1 and Used_132[drawn_113] != 1 and 0 <= index_1 and index_1 <= 2^128 - 1 |- term_215 >= term_216'}
      - {name: s572, rule: sum-bound, uses: [s571, s82], with: ['index_1', '[index_1 <= drawn_113]', '1', 'term_165', '-1', 'sum[k = 0 .. 2^128 - 1]([ite(k - drawn_113 = 0, 1, Used_132[k]) = 1])'], valid: 'fact_13 and Used_132[drawn_113] != 1 |- 1 * term_165 - term_213 >= [2^128 <= drawn_113] - [0 <= drawn_113]'}
      - {name: s573, rule: resolution, uses: [s555, s572], valid: 'fact_13 and Used_132[drawn_113] != 1 |- 1 + (1 * term_165 - term_213) >= 0'}
      - {name: s574, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_135 + round_118 >= term_165, term_165 + 1 >= term_213 |- term_135 + round_118 + 1 >= term_213'}
      - {name: s575, rule: resolution, uses: [s573, s574], valid: 'fact_13 and Used_132[drawn_113] != 1 |- term_135 + round_118 + 1 >= term_213'}
      - {name: s576, rule: instance, uses: [s485, s553, s463, s82, s82, s575], with: ['round_118', '1 + round_118', 'cipher@permutes_131', '0', 'cipher@x_131', 'term_183', 'cipher@y_131', 'drawn_113', 'Table_131', 'Table_131[term_183 := drawn_113]', 'Known_131', 'Known_131[term_183 := 1]', 'C_131', 'term_200', 'S_131', 'learn(S_131, term_200)', 'cipher@permutes_132', '1', 'cipher@x_132', 'term_183', 'cipher@y_132', 'drawn_113', 'Used_132', 'Used_132[drawn_113 := 1]'], valid: 'fact_13 and Used_132[drawn_113] != 1 |- partial_59(Known_131[term_183 := 1], [* := 0], Table_131[term_183 := drawn_113], 1 + (round_118 + 1), 0, 0, term_183, term_200, S_71, side, drawn_113, learn(S_131, term_200), round_64 + 1) <= from_5(Known_131[term_183 := 1], Used_132[drawn_113 := 1], Table_131[term_183 := drawn_113], 1 + (round_118 + 1), 1, 1, term_183, term_200, S_71, side, drawn_113, learn(S_131, term_200), round_64 + 1) + term_173 + 0'}
      - {name: s577, rule: congruence, uses: [s552, s576], with: ['term_201 <= part_2 + term_173 + 0', 'part_2', 'term_212', 'term_206'], valid: 'fact_13 and Used_132[drawn_113] != 1 |- term_201 <= term_206 + term_173 + 0'}
      - {name: s578, rule: resolution, valid: '|- 0 <= term_209'}
      - {name: s579, rule: resolution, uses: [s578], valid: 'fact_13 and Used_132[drawn_113] != 1 |- 0 <= term_209'}
      - {name: s580, rule: resolution, uses: [s541, s577, s579], valid: 'fact_13 and Used_132[drawn_113] != 1 |- term_201 <= term_206 + term_173 + term_209'}
      - {name: s581, rule: resolution, uses: [s539, s580], valid: 'fact_13 |- term_201 <= term_206 + term_173 + term_209'}
      - {name: s582, rule: sum-bound, uses: [s581], with: ['drawn_113', '-(term_173 * drawn_113)', '-1', 'term_202', '1', 'term_205', '1', 'term_165'], valid: 'fact_12 |- (-1 * term_202 + 1 * term_205 + 1 * term_165) + 2^128 * term_173 >= 0'}
      - {name: s583, rule: congruence, uses: [s513, s521, s582], with: ['part_1 <= part_2 + term_173 + term_165 / 2^128', 'part_1', '1/2^128 * term_202', 'term_184', 'part_2', '1/2^128 * term_205', 'term_185'], valid: 'fact_12 |- term_184 <= term_186'}
      - {name: s584, rule: resolution, uses: [s493, s583], valid: 'fact_10 and m > round_118 |- term_184 <= term_186'}
      - {name: s585, rule: congruence, uses: [s465, s584], with: ['term_184 <= part_2 + term_173 + term_165 / 2^128', 'part_2', 'term_185', 'term_160'], valid: 'fact_10 and m > round_118 |- term_184 <= term_174'}
      - {name: s586, rule: congruence, uses: [s464, s585], with: ['part_1 <= term_174', 'part_1', 'term_184', 'term_172'], valid: 'fact_10 and m > round_118 |- term_172 <= term_174'}
      - {name: s587, rule: range, uses: [s463], with: ['term_166', 'round_118'], valid: 'fact_10 and m > round_118 |- term_161 = term_217 + term_167'}
      - {name: s588, rule: range, with: ['sum[k = round_118 .. round_118](1/2^128 * k + term_135 / 2^128)', 'round_118'], valid: 'fact_10 and m > round_118 |- term_217 = round_118 / 2^128 + term_135 / 2^128'}
      - {name: s589, rule: arithmetic, with: ['1', '1/2^128', '-1/2^128', '1/2^128'], valid: 'term_161 = term_167 + term_217, term_135 + round_118 >= term_165, term_135 + round_118 = 2^128 * term_217 |- term_165 + 2^128 * term_167 <= 2^128 * term_161'}
      - {name: s590, rule: resolution, uses: [s587, s588, s589], valid: 'fact_10 and m > round_118 |- term_173 + term_165 / 2^128 <= term_162'}
      - {name: s591, rule: resolution, uses: [s444, s586, s590], valid: 'fact_10 and m > round_118 |- term_172 <= term_160 + term_162 + 0'}
      - {name: s592, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_170 = ite(m > round_118, term_169, term_170), term_161 >= 0, sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_160 >= term_170 |- term_163 >= ite(m > round_118, term_169, term_170)'}
      - {name: s593, rule: resolution, uses: [s592], valid: 'term_171 <= term_160 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + 0 and 1 * term_161 >= 0 and term_172 = term_171 |- term_172 <= term_160 + term_162 + 0'}
      - {name: s594, rule: resolution, valid: 'fact_10 and m <= round_118 |- not (round_118 + 1 <= m)'}
      - {name: s595, rule: instance, uses: [s290, s594], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'C', 'C_131', 'Table', 'Table_131', 'cipher@x', 'cipher@x_132', 'Known', 'Known_131', 'cipher@y', 'cipher@y_132', 'cipher@permutes', 'cipher@permutes_132', 'Used', 'Used_132', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_10 and m <= round_118 |- term_160 = term_218'}
      - {name: s596, rule: approximant, uses: [s395], with: ['term_138'], valid: 'fact_8 |- partial_56(Known_71, [* := 0], Table_71, round_64 + 1, Before_11, S_71, C_71, J_71, cipher@permutes_71, 0, cipher@x_71, side, cipher@y_71) <= term_134'}
      - {name: s597, rule: arithmetic, with: ['1', '1'], valid: 'round_64 >= 0 |- round_64 >= -1'}
      - {name: s598, rule: resolution, uses: [s597], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_109 and drawn_109 <= 2^128 - 1 and round_118 >= 0 and m >= round_118 and m <= round_118 |- round_64 >= -1'}
      - {name: s599, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_135 + round_118 >= term_165, term_135 <= m * round_64, m >= round_118 |- m + m * round_64 >= term_165'}
      - {name: s600, rule: resolution, uses: [s599], valid: 'fact_10 and m <= round_118 |- m + m * round_64 >= term_165'}
      - {name: s601, rule: instance, uses: [s596, s598, s415, s82, s82, s600], with: ['round_64', '1 + round_64', 'Before_11', 'S_71', 'C_71', 'C_131', 'S_71', 'S_131', 'J_71', '1 + round_118', 'cipher@permutes_71', 'cipher@permutes_131', 'cipher@x_71', 'cipher@x_131', 'cipher@y_71', 'cipher@y_131', 'Table_71', 'Table_131', 'Known_71', 'Known_131', 'Before_12', 'S_71', 'C_72', 'C_131', 'J_72', '1 + round_118', 'cipher@permutes_72', 'cipher@permutes_132', 'cipher@x_72', 'cipher@x_132', 'cipher@y_72', 'cipher@y_132', 'Used_72', 'Used_132'], valid: 'fact_10 and m <= round_118 |- partial_56(Known_131, [* := 0], Table_131, 1 + (round_64 + 1), S_71, S_131, C_131, round_118 + 1, cipher@permutes_131, 0, cipher@x_131, side, cipher@y_131) <= from_1(Known_131, Used_132, Table_131, 1 + (round_64 + 1), S_71, S_131, C_131, round_118 + 1, cipher@permutes_132, 1, cipher@x_132, side, cipher@y_132) + sum[k = round_64 + 1 .. q - 1](term_9(k)) + 0'}
      - {name: s602, rule: congruence, uses: [s595, s601], with: ['term_171 <= part_2 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + 0', 'part_2', 'term_218', 'term_160'], valid: 'fact_10 and m <= round_118 |- term_171 <= term_160 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + 0'}
      - {name: s603, rule: sum-bound, uses: [s82, s82], with: ['index_1', '0', '1', 'term_135'], valid: 'fact_10 and m <= round_118 |- 1 * term_135 >= 0'}
      - {name: s604, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'index_1 >= round_118, m >= 1, term_135 >= 0, m <= round_118 |- index_1 + term_135 >= 0'}
      - {name: s605, rule: resolution, uses: [s10, s603, s604], valid: '(fact_10 and m <= round_118) and round_118 <= index_1 <= m - 1 |- index_1 + term_135 >= 0'}
      - {name: s606, rule: sum-bound, uses: [s605, s437], with: ['index_1', '0', '1', 'term_166'], valid: 'fact_10 and m <= round_118 |- 1 * term_161 >= 0'}
      - {name: s607, rule: definition, with: ['ite(J <= m, term_175, term_146)'], valid: 'not (J <= m) |- ite(J <= m, term_175, term_146) = term_146'}
      - {name: s608, rule: instance, uses: [s607, s594], with: ['S', 'S_131', 'I', '1 + round_64', 'J', '1 + round_118', 'C', 'C_131', 'Table', 'Table_131', 'cipher@x', 'cipher@x_131', 'Known', 'Known_131', 'cipher@y', 'cipher@y_131', 'cipher@permutes', 'cipher@permutes_131', 'Used', '[* := 0]', 'Before', 'S_71', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_10 and m <= round_118 |- term_172 = term_171'}
      - {name: s609, rule: resolution, uses: [s593, s602, s606, s608], valid: 'fact_10 and m <= round_118 |- term_172 <= term_160 + term_162 + 0'}
      - {name: s610, rule: fixpoint, uses: [s404, s442, s591, s609], with: ['term_168', 'term_175'], valid: 'fact_10 |- from_286(Known_131, [* := 0], Table_131, round_118 + 1, cipher@permutes_131, 0, cipher@x_131, C_131, S_71, side, cipher@y_131, S_131, round_64 + 1) <= term_160 + term_162 + 0'}
      - {name: s611, rule: resolution, uses: [s10, s308], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 |- m >= 0'}
      - {name: s612, rule: instance, uses: [s610, s82, s611, s82, s82, s82], with: ['round_118', '0', 'cipher@permutes_131', 'cipher@permutes_71', 'cipher@x_131', 'cipher@x_71', 'cipher@y_131', 'cipher@y_71', 'Table_131', 'Table_71', 'Known_131', 'Known_71', 'C_131', 'drawn_109', 'S_131', 'learn(S_71, drawn_109)', 'cipher@permutes_132', 'cipher@permutes_72', 'cipher@x_132', 'cipher@x_72', 'cipher@y_132', 'cipher@y_72', 'Used_132', 'Used_72'], valid: 'fact_9 |- term_159 <= term_158 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_157'}
      - {name: s613, rule: sum, uses: [s311], with: ['index_1', '0', '1', 'sum[k = 0 .. m - 1](1/2^128 * k + count_4 / 2^128)', '-1/2^128', 'sum[k = 0 .. m - 1](k)', '-1/2^128 * count_4', 'sum[k = 0 .. m - 1](1)'], valid: 'fact_9 |- term_219 = term_220'}
      - {name: s614, rule: sum, uses: [s611], with: ['index_1', 'term_124', '1', 'sum[k = 0 .. m - 1](k)'], valid: 'fact_9 |- sum[k = 0 .. m - 1](k) = m * m / 2 - m / 2'}
      - {name: s615, rule: resolution, uses: [s10], valid: 'round_64 >= 0 and q >= round_64 and q > round_64 and 0 <= drawn_109 and drawn_109 <= 2^128 - 1 |- m >= 1'}
      - {name: s616, rule: congruence, uses: [s614, s615], with: ['part_1 / 2^128 + ite(part_4 = 1, m, 0) * count_4 / 2^128', 'part_1', 'sum[k = 0 .. m - 1](k)', '-(m / 2) + m * m / 2', 'part_4', '[m >= 1]', '1'], valid: 'fact_9 |- term_220 = m * m / 2^129 + m * count_4 / 2^128 - m / 2^129'}
      - {name: s617, rule: congruence, uses: [s613, s616], with: ['term_219 = part_1', 'part_1', 'term_220', '-(m / 2^129) + m * m / 2^129 + m * count_4 / 2^128'], valid: 'fact_9 |- term_219 = m * m / 2^129 + m * count_4 / 2^128 - m / 2^129'}
      - {name: s618, rule: instance, uses: [s617], with: ['count_4', 'term_135'], valid: 'fact_9 |- term_157 = term_142'}
      - {name: s619, rule: resolution, uses: [s423, s612, s618], valid: 'fact_9 |- term_159 <= term_158 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_142'}
      - {name: s620, rule: sum-bound, uses: [s619], with: ['drawn_109', '-(term_144 * drawn_109)', '-1', 'term_155', '1', 'term_156'], valid: 'fact_8 and q > round_64 |- (-term_155 + 1 * term_156) + 2^128 * term_144 >= 0'}
      - {name: s621, rule: congruence, uses: [s420, s421, s620], with: ['part_1 <= part_2 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_142', 'part_1', '1/2^128 * term_155', 'term_152', 'part_2', '1/2^128 * term_156', 'term_153'], valid: 'fact_8 and q > round_64 |- term_152 <= term_153 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_142'}
      - {name: s622, rule: congruence, uses: [s417, s621], with: ['term_152 <= part_2 + sum[k = round_64 + 1 .. q - 1](term_9(k)) + term_142', 'part_2', 'term_153', 'term_132'], valid: 'fact_8 and q > round_64 |- term_152 <= term_143'}
      - {name: s623, rule: congruence, uses: [s416, s622], with: ['part_1 <= term_143', 'part_1', 'term_152', 'term_141'], valid: 'fact_8 and q > round_64 |- term_141 <= term_143'}
      - {name: s624, rule: range, with: ['sum[k = round_64 .. round_64](term_14(k))', 'round_64'], valid: 'fact_8 and q > round_64 |- sum[k = round_64 .. round_64](term_9(k)) = m * m / 2^129 + m * m * round_64 / 2^128 - m / 2^129'}
      - {name: s625, rule: range, uses: [s415], with: ['sum[k = round_64 .. q - 1](term_14(k))', 'round_64'], valid: 'fact_8 and q > round_64 |- sum[k = round_64 .. q - 1](term_9(k)) = sum[k = round_64 .. round_64](term_9(k)) + sum[k = round_64 + 1 .. q - 1](term_9(k))'}
      - {name: s626, rule: product, with: ['-1 + m', '-term_135 + m * round_64'], valid: 'm >= 1, m * round_64 >= term_135 |- (m - 1) * (m * round_64 - term_135) >= 0'}
      - {name: s627, rule: arithmetic, with: ['1', '1/2', '1/2', '2^128', '1'], valid: 'm * round_64 >= term_135, m * m + 2 * m * term_135 + term_137 > term_136, m + 2^129 * sum[k = round_64 .. round_64](term_9(k)) = m * m + 2 * m * m * round_64, sum[k = round_64 .. q - 1](term_9(k)) = sum[k = round_64 + 1 .. q - 1](term_9(k)) + sum[k = round_64 .. round_64](term_9(k)), (m - 1) * (m * round_64 - term_135) >= 0 |-'}
      - {name: s628, rule: resolution, uses: [s626, s627], valid: 'm * round_64 >= term_135, m * m + 2 * m * term_135 + term_137 > term_136, m + 2^129 * sum[k = round_64 .. round_64](term_9(k)) = m * m + 2 * m * m * round_64, sum[k = round_64 .. q - 1](term_9(k)) = sum[k = round_64 + 1 .. q - 1](term_9(k)) + sum[k = round_64 .. round_64](term_9(k)), m >= 1 |-'}
      - {name: s629, rule: resolution, uses: [s624, s625, s10, s628], valid: 'fact_8 and q > round_64 |- term_144 <= sum[k = round_64 .. q - 1](term_9(k))'}
      - {name: s630, rule: resolution, uses: [s397, s623, s629], valid: 'fact_8 and q > round_64 |- term_141 <= term_134'}
      - {name: s631, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[output(S_71) = 1] <= term_132, sum[k = round_64 .. q - 1](term_9(k)) >= 0, [output(S_71) = 1] = term_140 |- term_133 >= term_140'}
      - {name: s632, rule: resolution, uses: [s631], valid: '[output(S_71) = 1] <= term_132 + 0 + 0 and 1 * sum[k = round_64 .. q - 1](term_9(k)) >= 0 and term_141 = [output(S_71) = 1] |- term_141 <= term_134'}
      - {name: s633, rule: resolution, valid: 'fact_14 |- not (round_64 + 1 <= q)'}
      - {name: s634, rule: instance, uses: [s333, s633], with: ['S', 'S_71', 'I', '1 + round_64', 'J', 'J_72', 'C', 'C_72', 'Table', 'Table_71', 'cipher@x', 'cipher@x_72', 'Known', 'Known_71', 'cipher@y', 'cipher@y_72', 'cipher@permutes', 'cipher@permutes_72', 'Used', 'Used_72', 'Before', 'Before_12', 'chaining@which', 'side', 'chaining@permutes', '1'], valid: 'fact_14 |- term_132 = [output(S_71) = 1]'}
      - {name: s635, rule: congruence, uses: [s634, s82], with: ['[output(S_71) = 1] <= part_2 + 0 + 0', 'part_2', '[output(S_71) = 1]', 'term_132'], valid: 'fact_14 |- [output(S_71) = 1] <= term_132 + 0 + 0'}
      - {name: s636, rule: arithmetic, with: ['1', '1', '1'], valid: 'q >= index_1 + 1, q <= round_64 |- index_1 + 1 <= round_64'}
      - {name: s637, rule: resolution, uses: [s636], valid: 'round_64 >= 0 and q >= round_64 and q <= round_64 and round_64 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s638, rule: sum-bound, uses: [s637, s393], with: ['index_1', '0', '1', 'sum[k = round_64 .. q - 1](term_14(k))'], valid: 'fact_8 and q <= round_64 |- 1 * sum[k = round_64 .. q - 1](term_9(k)) >= 0'}
      - {name: s639, rule: definition, with: ['ite(I <= q, term_145, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_145, [says_one]) = [says_one]'}
      - {name: s640, rule: resolution, valid: 'fact_8 and q <= round_64 |- not (round_64 + 1 <= q)'}
      - {name: s641, rule: instance, uses: [s639, s640], with: ['S', 'S_71', 'I', '1 + round_64', 'J', 'J_71', 'C', 'C_71', 'Table', 'Table_71', 'cipher@x', 'cipher@x_71', 'Known', 'Known_71', 'cipher@y', 'cipher@y_71', 'cipher@permutes', 'cipher@permutes_71', 'Used', '[* := 0]', 'Before', 'Before_11', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_8 and q <= round_64 |- term_141 = [output(S_71) = 1]'}
      - {name: s642, rule: resolution, uses: [s632, s635, s638, s641], valid: 'fact_8 and q <= round_64 |- term_141 <= term_134'}
      - {name: s643, rule: fixpoint, uses: [s6, s395, s630, s642], with: ['term_138', 'term_145'], valid: 'fact_8 |- from_1(Known_71, [* := 0], Table_71, round_64 + 1, Before_11, S_71, C_71, J_71, cipher@permutes_71, 0, cipher@x_71, side, cipher@y_71) <= term_134'}
      - {name: s644, rule: instance, uses: [s643, s82, s345, s82, s82, s82], with: ['round_64', '0', 'Before_11', 'Before', 'C_71', 'C', 'S_71', 'S', 'J_71', 'J', 'cipher@permutes_71', 'cipher@permutes', 'cipher@x_71', 'cipher@x', 'cipher@y_71', 'cipher@y', 'Table_71', 'Table', 'Known_71', '[* := 0]', 'Before_12', 'Before', 'C_72', 'C', 'J_72', 'J', 'cipher@permutes_72', 'cipher@permutes', 'cipher@x_72', 'cipher@x', 'cipher@y_72', 'cipher@y', 'Used_72', '[* := 0]'], valid: '|- term_4 <= term_6 + 0 + sum[k = 0 .. q - 1](term_9(k))'}
      - {name: s645, rule: resolution, uses: [s384, s644, s357], valid: '|- term_4 <= term_6 + 0 + term_8'}
      - {name: s646, rule: resolution, uses: [s382, s645, s359, s373, s370], valid: '|- term_5 <= term_7 + 0 + 0 + term_8'}
      - {name: s647, rule: expectation-bound, uses: [s646], with: ['true', '-1', 'term_3', 'term_126', 'P(true)', '1', 'term_2'], valid: '|- term_2 + q * q * m * m * P(true) / 2^129 - term_3 - q * m * P(true) / 2^129 >= 0'}
      - {name: s648, rule: arithmetic, with: ['1', 'q * m - q * q * m * m', '1'], valid: '2^129 * term_2 + q * q * m * m * P(true) >= 2^129 * term_3 + q * m * P(true), P(true) = 1, q * m + 2^129 * term_3 > 2^129 * term_2 + q * q * m * m |-'}
      - {name: s649, rule: resolution, uses: [s647, s648], valid: 'P(true) = 1 |- -(term_2 - term_3) <= switching_loss'}
      - {name: s650, rule: arithmetic, with: ['-1', '1/2^129', '1/2^129'], valid: 'term_2 + term_131 = term_3, q * m + 2^129 * term_3 <= 2^129 * term_2 + q * q * m * m |- q * m + 2^129 * term_131 <= q * q * m * m'}
      - {name: s651, rule: resolution, uses: [s377, s378, s379, s380, s649, s650], valid: 'true and P(true) = 1 |- abs(term_2 - term_3) <= switching_loss'}
      - {name: s652, rule: resolution, uses: [s651], valid: 'P(true) = 1 |- abs(term_2 - term_3) <= switching_loss'}
      - {name: s653, rule: CONS, uses: [s1, s652], PHL: '{ P(true) = 1 } skip { abs(term_2 - term_3) <= switching_loss }'}
  # needs phl-certificate/2 for the rule 'preterm-call'
  - name: chaining_is_noise
    witness:
      parameters: {q: '0', m: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical round_5, V_3, S_5, J_6, C_6, index_1, Before_3, C_5, J_5, cipher@permutes_3;
      logical cipher@x_3, cipher@y_3, part_3, part_4, drawn_25, round_41, C_46, S_45, C_45, hole_2;
      logical cipher@permutes_23, cipher@x_23, cipher@y_23, drawn_29, count_2, round_46, Before_6, S_51, C_52, J_52;
      logical cipher@permutes_26, cipher@x_26, cipher@y_26, V_6, J_51, C_51, drawn_55, round_82, cipher@permutes_46, cipher@x_46;
      logical C_92, cipher@y_46, S_91, C_91, drawn_60, drawn_59, count_4;
      real middle_1, part_1, part_2;
      array Known_3, Table_3, Known_23, Table_23, Known_26, Table_26, Known_46, Table_46;
      def term_1 = C xor (block(Before, chaining@which, J) mod 2^128);
      program code_1 { while Used[cipher@y] = 1 do { cipher@y <-$ uniform(0, 2^128 - 1) } }
      program code_2 { if cipher@permutes = 1 then { code_1; Used[cipher@y] <- 1 } }
      program code_3 { Table[cipher@x] <- cipher@y; Known[cipher@x] <- 1 }
      program code_4 { cipher@y <-$ uniform(0, 2^128 - 1); code_2; code_3 }
      program code_5 { if Known[cipher@x] = 0 then { code_4 } }
      program code_6 { cipher@y <- 0; code_5; C <- Table[cipher@x]; S <- learn(S, C); J <- J + 1 }
      program code_7 { cipher@permutes <- chaining@permutes; cipher@x <- term_1; code_6 }
      program code_8 { S <- learn(S, C); J <- 1; while J <= m do { code_7 }; I <- I + 1 }
      program code_9 { Before <- S; C <-$ uniform(0, 2^128 - 1); code_8 }
      program code_10 { chaining@which <- side; Known[*] <- 0; Used[*] <- 0; I <- 1; while I <= q do { code_9 } }
      def term_2 = pt[chaining@permutes <- 0; code_10](P(says_one));
      program code_11 { C <-$ uniform(0, 2^128 - 1); S <- learn(S, C); J <- J + 1 }
      program code_12 { S <- learn(S, V); J <- 1; while J <= m do { code_11 }; I <- I + 1 }
      program code_13 { while I <= q do { V <-$ uniform(0, 2^128 - 1); code_12 } }
      preterm from_2(I, V, S, J, C) = pt[code_13]([says_one]);
      preterm from_1(Known, Used, Table, I, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y) = pt[while I <= q do { code_9 }]([says_one]);
      def term_3 = from_1([* := 0], [* := 0], Table, 1, Before, S, C, J, cipher@permutes, 0, cipher@x, side, cipher@y);
      def term_4 = pt[chaining@permutes <- 0; code_10]([says_one]);
      def term_5 = q * q * m * m / 2^129 - q * m / 2^129;
      def term_6(k) = m * m / 2^129 + m * m * k / 2^128 - m / 2^129;
      def term_7 = from_2(round_5 + 1, V_3, S_5, J_6, C_6);
      def term_8 = term_7 + sum[k = round_5 .. q - 1](term_6(k));
      def term_9 = term_7 + sum[k = round_5 .. q - 1](term_6(k)) + 0;
      def term_10 = sum[k = 0 .. 2^128 - 1](1 - [Known_3[k] = 0]);
      def fact_1 = round_5 >= 0 and q >= round_5 and term_10 <= m * round_5;
      def term_11(k) = -(m / 2^129) + m * m / 2^129 + 1/2^128 * m * m * k;
      def term_12 = m + 2^129 * sum[k = round_5 .. q - 1](term_6(k));
      def term_13 = 2^129 * sum[k = round_5 + 1 .. q - 1](term_6(k));
      def term_14 = from_1(Known, Used, Table, I, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      def term_15(k) = -1/2^129 * m + 1/2^129 * m * m + 1/2^128 * m * m * k;
      approximant partial_14 of from_1: fact_1 -> partial_14(Known_3, [* := 0], Table_3, 1 + round_5, Before_3, S_5, C_5, J_5, cipher@permutes_3, 0, cipher@x_3, side, cipher@y_3) <= from_2(1 + round_5, V_3, S_5, J_6, C_6) + sum[k = round_5 .. -1 + q](term_15(k)) + 0;
      def term_16 = partial_14(Known, Used, Table, I, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      preterm from_65(Known, Used, Table, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y, I) = pt[code_9](term_16);
      def term_17 = from_65(Known_3, [* := 0], Table_3, Before_3, S_5, C_5, J_5, cipher@permutes_3, 0, cipher@x_3, side, cipher@y_3, round_5 + 1);
      def term_18 = ite(q > round_5, term_17, [output(S_5) = 1]);
      def term_19 = ite(round_5 + 1 <= q, term_17, [output(S_5) = 1]);
      def term_20 = m * m / 2^129 + m * term_10 / 2^128 - m / 2^129;
      def term_21 = term_7 + sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_20;
      def term_22 = from_65(Known, Used, Table, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y, I);
      def term_23 = partial_14(Known, Used, Table, I + 1, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      preterm from_66(Known, Used, Table, J, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I) = pt[while J <= m do { code_7 }](term_23);
      def term_24 = from_66(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, learn(S, C), I);
      preterm from_67(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, Before, chaining@which, cipher@y, S, I) = pt[C <-$ uniform(0, 2^128 - 1)](term_24);
      def term_25 = from_67(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, Before, chaining@which, cipher@y, S, I);
      def term_26 = from_67(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, S, chaining@which, cipher@y, S, I);
      def term_27 = from_66(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      def term_28 = from_66(Known, Used, Table, J, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      def term_29 = from_67(Known_3, [* := 0], Table_3, C_5, cipher@permutes_3, 0, cipher@x_3, S_5, side, cipher@y_3, S_5, round_5 + 1);
      preterm from_6(J, C, S, I, V) = pt[while J <= m do { code_11 }](from_2(I + 1, V, S, J, C));
      preterm from_7(V, C, S, I) = pt[V <-$ uniform(0, 2^128 - 1)](from_6(1, C, learn(S, V), I, V));
      program code_14 { S <- learn(S, V); J <- 1; while J <= m do { code_11 }; I <- I + 1; code_13 }
      def term_30 = ite(I <= q, from_7(V, C, S, I), [says_one]);
      def term_31 = sum[k = 0 .. 2^128 - 1](from_66(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, k, Before, chaining@which, cipher@y, learn(S, k), I)) / 2^128;
      def term_32 = sum[k = 0 .. 2^128 - 1](from_66(Known_3, [* := 0], Table_3, 1, cipher@permutes_3, 0, cipher@x_3, k, S_5, side, cipher@y_3, learn(S_5, k), round_5 + 1));
      def term_33 = sum[k = 0 .. 2^128 - 1](from_6(1, C_6, learn(S_5, k), round_5 + 1, k));
      def term_34 = sum[k = 0 .. 2^128 - 1](1 - [Known_3[k xor (block(S_5, side, 1) mod 2^128)] = 0]);
      def term_35 = sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_3[(block(S_5, side, 1) mod 2^128) xor k] = 0]);
      def term_36 = m * m / 2^129 + m * term_10 / 2^128 - m / 2^129 - term_10 / 2^128;
      def term_37 = (-term_32 + 1 * term_33 + 1 * term_35) + 2^128 * (sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_36);
      def term_38 = (block(S_5, side, 1) mod 2^128) xor index_1;
      def fact_2 = round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= index_1 and index_1 <= 2^128 - 1;
      def fact_3 = (fact_1 and q > round_5) and 0 <= index_1 <= 2^128 - 1;
      def term_39 = (block(S_5, side, 1) mod 2^128) xor term_38;
      def term_40 = sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_3[k] = 0]);
      def term_41 = from_6(1, C_6, learn(S_5, drawn_25), round_5 + 1, drawn_25);
      def term_42 = from_66(Known_3, [* := 0], Table_3, 1, cipher@permutes_3, 0, cipher@x_3, drawn_25, S_5, side, cipher@y_3, learn(S_5, drawn_25), round_5 + 1);
      def term_43 = Known_3[(block(S_5, side, 1) mod 2^128) xor drawn_25];
      def term_44 = m + 2 * term_10 + 2^129 * [term_43 = 0];
      def term_45 = term_41 + sum[k = round_5 + 1 .. q - 1](term_6(k)) + 1;
      def term_46 = term_41 + sum[k = round_5 + 1 .. q - 1](term_6(k)) + (term_36 + 1 * [term_43 != 0]);
      def term_47 = 1 * sum[k = round_5 + 1 .. q - 1](term_6(k));
      def fact_4 = (fact_1 and q > round_5) and 0 <= drawn_25 <= 2^128 - 1;
      def term_48 = term_41 + sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_36;
      def term_49(k) = [m >= k + 2] / 2^128 + k * [m >= k + 2] / 2^128 + term_10 * [m >= k + 2] / 2^128;
      def term_50 = from_6(round_41 + 1, C_46, S_45, round_5 + 1, drawn_25);
      def term_51 = sum[k = round_5 + 1 .. q - 1](term_6(k)) + sum[k = round_41 .. m - 1](term_49(k));
      def term_52 = sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_50 + sum[k = round_41 .. m - 1](term_49(k));
      def term_53 = C_45 xor (block(S_5, side, round_41 + 1) mod 2^128);
      def fact_5 = m <= round_41 or Known_23[term_53] = 0;
      def term_54 = sum[k = 0 .. 2^128 - 1](1 - [Known_23[k] = 0]);
      def fact_6 = (fact_4 and term_43 = 0) and (round_41 >= 0 and m >= round_41 and C_45 >= 0 and C_45 < 2^128 and term_10 + round_41 >= term_54 and fact_5);
      def term_55 = [m >= index_1 + 2] + index_1 * [m >= index_1 + 2] + term_10 * [m >= index_1 + 2];
      def term_56(k) = 1/2^128 * [m + -1 * k >= 2] + 1/2^128 * k * [m + -1 * k >= 2] + 1/2^128 * term_10 * [m + -1 * k >= 2];
      def term_57 = 2^128 * sum[k = round_5 + 1 .. q - 1](term_6(k));
      def term_58 = term_54 * [m >= round_41 + 2];
      def term_59 = 2^128 * sum[k = round_41 + 1 .. m - 1](term_49(k));
      approximant partial_17 of from_66: fact_6 -> partial_17(Known_23, [* := 0], Table_23, 1 + round_41, cipher@permutes_23, 0, cipher@x_23, C_45, S_5, side, cipher@y_23, S_45, 1 + round_5) <= from_6(1 + round_41, C_46, S_45, 1 + round_5, drawn_25) + (sum[k = 1 + round_5 .. -1 + q](term_15(k)) + sum[k = round_41 .. -1 + m](1/2^128 * [m + -1 * k >= 2] + 1/2^128 * k * [m + -1 * k >= 2] + 1/2^128 * term_40 * [m + -1 * k >= 2])) + 0;
      def term_60 = partial_17(Known, Used, Table, J, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      preterm from_78(Known, Used, Table, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, J, cipher@y, S, I) = pt[code_7](term_60);
      def term_61 = from_78(Known_23, [* := 0], Table_23, cipher@permutes_23, 0, cipher@x_23, C_45, S_5, side, round_41 + 1, cipher@y_23, S_45, round_5 + 1);
      def term_62 = partial_14(Known_23, [* := 0], Table_23, round_5 + 2, S_5, S_45, C_45, round_41 + 1, cipher@permutes_23, 0, cipher@x_23, side, cipher@y_23);
      def term_63 = [m >= round_41 + 2] + term_58 + term_59;
      def term_64 = 2^128 * sum[k = round_41 .. m - 1](term_49(k));
      def term_65 = partial_14(Known_23, [* := 0], Table_23, (round_5 + 1) + 1, S_5, S_45, C_45, round_41 + 1, cipher@permutes_23, 0, cipher@x_23, side, cipher@y_23);
      def term_66 = ite(round_41 + 1 <= m, term_61, term_65);
      def term_67 = sum[k = round_5 + 1 .. q - 1](term_6(k)) + sum[k = round_41 + 1 .. m - 1](term_49(k));
      def term_68 = (term_54 / 2^128 + 1/2^128) * [m >= round_41 + 2];
      def term_69 = from_78(Known, Used, Table, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, J, cipher@y, S, I);
      def term_70 = partial_17(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, Table[cipher@x], Before, chaining@which, cipher@y, learn(S, Table[cipher@x]), I);
      preterm from_79(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I) = pt[code_5](term_70);
      def term_71 = from_79(Known, Used, Table, term_1, 0, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_72 = from_79(Known, Used, Table, term_1, 0, chaining@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_73 = from_79(Known, Used, Table, cipher@x, 0, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_74 = from_79(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_75 = partial_17(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, learn(S, C), I);
      def term_76 = partial_17(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      def term_77 = from_79(Known_23, [* := 0], Table_23, term_53, 0, 0, round_41 + 1, 0, S_5, side, S_45, round_5 + 1);
      preterm from_10(C, J, S, I, V) = pt[C <-$ uniform(0, 2^128 - 1)](from_6(J + 1, C, learn(S, C), I, V));
      program code_15 { C <-$ uniform(0, 2^128 - 1); S <- learn(S, C); J <- J + 1; while J <= m do { code_11 } }
      def term_78 = ite(J <= m, from_10(C, J, S, I, V), from_2(I + 1, V, S, J, C));
      def term_79 = from_10(C_46, round_41 + 1, S_45, round_5 + 1, drawn_25);
      def term_80 = ite(cipher@x = cipher@x, cipher@y, Table[cipher@x]);
      def term_81 = partial_17(Known[cipher@x := 1], Used, Table[cipher@x := cipher@y], J + 1, cipher@permutes, chaining@permutes, cipher@x, term_80, Before, chaining@which, cipher@y, learn(S, term_80), I);
      preterm from_80(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, chaining@permutes, Before, chaining@which, S, I) = pt[code_2](term_81);
      def term_82 = from_80(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, chaining@permutes, Before, chaining@which, S, I);
      preterm from_81(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, chaining@permutes, Before, chaining@which, S, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_82);
      def term_83 = from_81(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, chaining@permutes, Before, chaining@which, S, I);
      def term_84 = partial_17(Known[cipher@x := 1], Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, Table[cipher@x], Before, chaining@which, cipher@y, learn(S, Table[cipher@x]), I);
      def term_85 = ite(Known[cipher@x] = 0, term_83, term_70);
      def term_86 = from_81([* := 0], Known_23, Table_23, 0, 0, term_53, round_41 + 1, 0, S_5, side, S_45, round_5 + 1);
      def term_87 = sum[k = 0 .. 2^128 - 1](from_80(Used, Known, Table, cipher@permutes, k, cipher@x, J, chaining@permutes, Before, chaining@which, S, I)) / 2^128;
      def term_88 = sum[k = 0 .. 2^128 - 1](from_80([* := 0], Known_23, Table_23, 0, k, term_53, round_41 + 1, 0, S_5, side, S_45, round_5 + 1));
      def term_89 = partial_17(Known[cipher@x := 1], Used[cipher@y := 1], Table[cipher@x := cipher@y], J + 1, cipher@permutes, chaining@permutes, cipher@x, term_80, Before, chaining@which, cipher@y, learn(S, term_80), I);
      preterm from_82(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I) = pt[code_1](term_89);
      def term_90 = from_82(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I);
      def term_91 = ite(cipher@permutes = 1, term_90, term_81);
      def term_92 = ite(term_53 = term_53, drawn_29, Table_23[term_53]);
      def term_93 = partial_17(Known_23[term_53 := 1], [* := 0], Table_23[term_53 := drawn_29], (round_41 + 1) + 1, 0, 0, term_53, term_92, S_5, side, drawn_29, learn(S_45, term_92), round_5 + 1);
      def term_94 = sum[k = 0 .. 2^128 - 1](partial_17(Known_23[term_53 := 1], [* := 0], Table_23[term_53 := k], (round_41 + 1) + 1, 0, 0, term_53, ite(term_53 = term_53, k, Table_23[term_53]), S_5, side, k, learn(S_45, ite(term_53 = term_53, k, Table_23[term_53])), round_5 + 1));
      def term_95 = sum[k = 0 .. 2^128 - 1](from_6((round_41 + 1) + 1, k, learn(S_45, k), round_5 + 1, drawn_25));
      def term_96 = block(S_5, side, round_41 + 2) mod 2^128;
      def term_97 = sum[k = 0 .. 2^128 - 1](1 - [ite(term_53 = k xor term_96, 1, Known_23[k xor term_96]) = 0]);
      def term_98 = sum[k = 0 .. 2^128 - 1](from_6(round_41 + 2, k, learn(S_45, k), round_5 + 1, drawn_25));
      def term_99 = sum[k = 0 .. 2^128 - 1](partial_17(Known_23[term_53 := 1], [* := 0], Table_23[term_53 := k], round_41 + 2, 0, 0, term_53, k, S_5, side, k, learn(S_45, k), round_5 + 1));
      def term_100 = 1 * [m >= round_41 + 2] / 2^128;
      def term_101 = sum[k = 0 .. 2^128 - 1](1 + -1 * [ite(term_53 + -1 * (term_96 xor k) = 0, 1, Known_23[term_96 xor k]) = 0]);
      def term_102 = (-1 * term_94 + 1 * term_95 + (1 * [m >= round_41 + 2]) * term_101) + 2^128 * term_67;
      def term_103 = sum[k = 0 .. 2^128 - 1](1 - [Known_23[k xor term_96] = 0]);
      def term_104 = C_45 xor (block(S_5, side, round_41 + 1) mod 2^128) xor term_96;
      def term_105 = ite(term_53 = index_1 xor term_96, 1, Known_23[index_1 xor term_96]);
      def term_106 = [Known_23[index_1 xor term_96] = 0];
      def term_107 = [term_105 = 0] + [index_1 >= term_104];
      def term_108 = term_106 + [index_1 > term_104];
      def fact_7 = round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_25 and drawn_25 <= 2^128 - 1 and term_43 = 0 and round_41 >= 0 and m >= round_41 and C_45 >= 0 and C_45 < 2^128 and fact_5 and m > round_41 and 0 <= index_1 and index_1 <= 2^128 - 1;
      def fact_8 = (fact_6 and m > round_41) and 0 <= index_1 <= 2^128 - 1;
      def fact_9 = 0 <= index_1 xor term_96 <= 2^128 - 1 and (index_1 xor term_96) xor term_96 = index_1;
      def term_109 = from_6(round_41 + 2, drawn_29, learn(S_45, drawn_29), round_5 + 1, drawn_25);
      def term_110 = sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_109 + sum[k = round_41 + 1 .. m - 1](term_49(k)) + 1;
      def term_111 = partial_17(Known_23[term_53 := 1], [* := 0], Table_23[term_53 := drawn_29], round_41 + 2, 0, 0, term_53, drawn_29, S_5, side, drawn_29, learn(S_45, drawn_29), round_5 + 1);
      def term_112 = ite(term_53 = term_96 xor drawn_29, 1, Known_23[term_96 xor drawn_29]);
      def term_113 = [m >= round_41 + 2] * [term_112 = 0];
      def term_114 = sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_109 + [m >= round_41 + 2] + sum[k = round_41 + 1 .. m - 1](term_49(k));
      def term_115 = from_6((round_41 + 1) + 1, drawn_29, learn(S_45, drawn_29), round_5 + 1, drawn_25);
      def term_116 = 1 * [m >= round_41 + 2] * [term_112 != 0];
      def fact_10 = (fact_6 and m > round_41) and 0 <= drawn_29 <= 2^128 - 1;
      def fact_11 = fact_10 and (m >= round_41 + 2 and term_112 != 0);
      def term_117 = partial_17(Known_23[term_53 := 1], [* := 0], Table_23[term_53 := drawn_29], 1 + (round_41 + 1), 0, 0, term_53, term_92, S_5, side, drawn_29, learn(S_45, term_92), round_5 + 1);
      def term_118 = from_6(1 + (round_41 + 1), drawn_29, learn(S_45, term_92), round_5 + 1, drawn_25) + term_67 + 0;
      def fact_12 = fact_10 and (m < round_41 + 2 or term_112 = 0);
      def term_119 = sum[k = 0 .. 2^128 - 1](1 - [ite(k = term_53, 1, Known_23[k]) = 0]);
      def term_120 = ite(index_1 = term_53, 1, Known_23[index_1]);
      def term_121 = [term_120 = 0] + [index_1 >= term_53];
      def term_122 = [Known_23[index_1] = 0] + [index_1 > term_53];
      def term_123 = round_41 * [m >= round_41 + 2];
      def term_124 = term_10 * [m >= round_41 + 2];
      def term_125 = [m >= round_41 + 2] + term_124 + term_123;
      def term_126 = 2^128 * sum[k = round_41 .. round_41](term_49(k));
      def term_127 = sum[k = round_41 + 1 .. m - 1](term_49(k)) + sum[k = round_41 .. round_41](term_49(k));
      def term_128 = sum[k = 0 .. m - 1]([m >= k + 2] / 2^128 + k * [m >= k + 2] / 2^128 + [m >= k + 2] * count_2 / 2^128);
      def term_129 = sum[k = 0 .. m - 1](k * [m >= k + 2]);
      def term_130 = sum[k = 0 .. m - 1]([m >= k + 2]) / 2^128 + term_129 / 2^128 + sum[k = 0 .. m - 1]([m >= k + 2]) * count_2 / 2^128;
      def term_131 = sum[k = 0 .. m - 1]([m + -1 * k >= 2]);
      def term_132 = sum[k = 0 .. m - 1](k * [m + -1 * k >= 2]);
      def fact_13 = ((fact_4 and term_43 = 0) and 0 <= index_1 <= m - 1) and m < index_1 + 2;
      def term_133 = sum[k = 0 .. m - 1]([not (k >= m - 1)] * [m + -1 * k >= 2]);
      def term_134 = sum[k = 0 .. m - 2]([m + -1 * k >= 2]);
      def fact_14 = m - 1 <= index_1 <= m - 1;
      def term_135 = sum[k = 0 .. m - 1]([k >= m - 1] * [m + -1 * k >= 2]);
      def term_136 = sum[k = m - 1 .. m - 1]([m >= k + 2]);
      def term_137 = sum[k = m - 1 .. m - 1]([m + -1 * k >= 2]);
      def term_138 = sum[k = 0 .. m - 2]([m >= k + 2]) + term_136;
      def fact_15 = (fact_4 and term_43 = 0) and 0 <= index_1 <= m - 2;
      def term_139 = [index_1 + 1 > m - 1] * 0 - [index_1 > m - 1] * 0;
      def term_140 = part_3 * (index_1 * [m >= index_1 + 2]);
      def term_141 = sum[k = 0 .. m - 1]([not (k >= m - 1)] * (k * [m + -1 * k >= 2]));
      def term_142 = sum[k = 0 .. m - 2](k * [m >= k + 2]);
      def term_143 = sum[k = 0 .. m - 2](k * [m + -1 * k >= 2]);
      def term_144 = sum[k = 0 .. m - 1]([k >= m - 1] * (k * [m + -1 * k >= 2]));
      def term_145 = sum[k = m - 1 .. m - 1](k * [m >= k + 2]);
      def term_146 = sum[k = m - 1 .. m - 1](k * [m + -1 * k >= 2]);
      def term_147 = (index_1 * index_1 / 2 - index_1 / 2) * 1;
      def term_148 = m * m / 2^129 + m * count_2 / 2^128 - m / 2^129 - count_2 / 2^128;
      def fact_16 = (round_5 >= 0 and q >= round_5) and q <= round_5;
      def term_149 = m * m * ite(q >= 1, q, 0) / 2^129 + m * m * sum[k = 0 .. q - 1](k) / 2^128 - m * ite(q >= 1, q, 0) / 2^129;
      def term_150 = -(q * m / 2^129) + q * q * m * m / 2^129;
      def term_151 = from_1([* := 0], [* := 0], Table, 1, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, side, cipher@y);
      def term_152 = from_1([* := 0], [* := 0], Table, 1, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      def term_153 = from_1(Known, [* := 0], Table, 1, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      def term_154 = from_1(Known, Used, Table, 1, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      def term_155 = ite(term_2 >= pt[noise](P(says_one)), term_2 - pt[noise](P(says_one)), pt[noise](P(says_one)) - term_2);
      def term_156 = from_1(Known_26, [* := 0], Table_26, round_46 + 1, Before_6, S_51, C_52, J_52, cipher@permutes_26, 0, cipher@x_26, side, cipher@y_26);
      def term_157 = term_156 + sum[k = round_46 .. q - 1](term_6(k));
      def term_158 = term_156 + sum[k = round_46 .. q - 1](term_6(k)) + 0;
      def term_159 = sum[k = 0 .. 2^128 - 1](1 - [Known_26[k] = 0]);
      def fact_17 = round_46 >= 0 and q >= round_46 and term_159 <= m * round_46;
      def term_160 = m + 2^129 * sum[k = round_46 .. q - 1](term_6(k));
      def term_161 = 2^129 * sum[k = round_46 + 1 .. q - 1](term_6(k));
      approximant partial_31 of from_2: fact_17 -> partial_31(1 + round_46, V_6, S_51, J_51, C_51) <= from_1(Known_26, [* := 0], Table_26, 1 + round_46, Before_6, S_51, C_52, J_52, cipher@permutes_26, 0, cipher@x_26, side, cipher@y_26) + sum[k = round_46 .. -1 + q](term_15(k)) + 0;
      preterm from_118(V, S, J, C, I) = pt[V <-$ uniform(0, 2^128 - 1); code_12](partial_31(I, V, S, J, C));
      def term_162 = ite(q > round_46, from_118(V_6, S_51, J_51, C_51, round_46 + 1), [output(S_51) = 1]);
      def term_163 = ite(round_46 + 1 <= q, from_118(V_6, S_51, J_51, C_51, round_46 + 1), [output(S_51) = 1]);
      def term_164 = m * m / 2^129 + m * term_159 / 2^128 - m / 2^129;
      def term_165 = term_156 + sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_164;
      def term_166 = ite(I <= q, from_118(V, S, J, C, I), [says_one]);
      preterm from_119(J, C, S, I, V) = pt[while J <= m do { code_11 }](partial_31(I + 1, V, S, J, C));
      preterm from_120(V, C, S, I) = pt[V <-$ uniform(0, 2^128 - 1)](from_119(1, C, learn(S, V), I, V));
      def term_167 = from_120(V_6, C_51, S_51, round_46 + 1);
      def term_168 = from_1(Known, Used, Table, I + 1, Before, S, C, J, cipher@permutes, chaining@permutes, cipher@x, chaining@which, cipher@y);
      preterm from_86(Known, Used, Table, J, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I) = pt[while J <= m do { code_7 }](term_168);
      def term_169 = from_86(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, learn(S, C), I);
      preterm from_87(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, Before, chaining@which, cipher@y, S, I) = pt[C <-$ uniform(0, 2^128 - 1)](term_169);
      def term_170 = from_87(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, Before, chaining@which, cipher@y, S, I);
      def term_171 = from_87(Known, Used, Table, C, cipher@permutes, chaining@permutes, cipher@x, S, chaining@which, cipher@y, S, I);
      def term_172 = from_86(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      def term_173 = from_86(Known, Used, Table, J, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      program code_16 { while J <= m do { code_7 }; I <- I + 1; while I <= q do { code_9 } }
      program code_17 { Before <- S; C <-$ uniform(0, 2^128 - 1); S <- learn(S, C); J <- 1; code_16 }
      def term_174 = from_87(Known_26, [* := 0], Table_26, C_52, cipher@permutes_26, 0, cipher@x_26, S_51, side, cipher@y_26, S_51, round_46 + 1);
      def term_175 = sum[k = 0 .. 2^128 - 1](from_119(1, C_51, learn(S_51, k), round_46 + 1, k));
      def term_176 = sum[k = 0 .. 2^128 - 1](from_86(Known, Used, Table, 1, cipher@permutes, chaining@permutes, cipher@x, k, Before, chaining@which, cipher@y, learn(S, k), I)) / 2^128;
      def term_177 = sum[k = 0 .. 2^128 - 1](from_86(Known_26, [* := 0], Table_26, 1, cipher@permutes_26, 0, cipher@x_26, k, S_51, side, cipher@y_26, learn(S_51, k), round_46 + 1));
      def term_178 = sum[k = 0 .. 2^128 - 1](1 - [Known_26[k xor (block(S_51, side, 1) mod 2^128)] = 0]);
      def term_179 = sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_26[(block(S_51, side, 1) mod 2^128) xor k] = 0]);
      def term_180 = m * m / 2^129 + m * term_159 / 2^128 - m / 2^129 - term_159 / 2^128;
      def term_181 = (-term_175 + 1 * term_177 + 1 * term_179) + 2^128 * (sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_180);
      def term_182 = index_1 xor (block(S_51, side, 1) mod 2^128);
      def fact_18 = round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= index_1 and index_1 <= 2^128 - 1;
      def fact_19 = (fact_17 and q > round_46) and 0 <= index_1 <= 2^128 - 1;
      def term_183 = term_182 xor (block(S_51, side, 1) mod 2^128);
      def term_184 = sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_26[k] = 0]);
      def term_185 = from_86(Known_26, [* := 0], Table_26, 1, cipher@permutes_26, 0, cipher@x_26, drawn_55, S_51, side, cipher@y_26, learn(S_51, drawn_55), round_46 + 1);
      def term_186 = from_119(1, C_51, learn(S_51, drawn_55), round_46 + 1, drawn_55);
      def term_187 = Known_26[(block(S_51, side, 1) mod 2^128) xor drawn_55];
      def term_188 = m + 2 * term_159 + 2^129 * [term_187 = 0];
      def term_189 = term_185 + sum[k = round_46 + 1 .. q - 1](term_6(k)) + 1;
      def term_190 = term_180 + 1 * [term_187 != 0];
      def term_191 = term_185 + sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_190;
      def term_192 = 1 * sum[k = round_46 + 1 .. q - 1](term_6(k));
      def fact_20 = (fact_17 and q > round_46) and 0 <= drawn_55 <= 2^128 - 1;
      def term_193 = term_185 + sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_180;
      def term_194(k) = [m >= k + 2] / 2^128 + k * [m >= k + 2] / 2^128 + [m >= k + 2] * term_159 / 2^128;
      def term_195 = term_185 + sum[k = round_46 + 1 .. q - 1](term_6(k)) + sum[k = 0 .. m - 1](term_194(k));
      def term_196 = from_86(Known_46, [* := 0], Table_46, round_82 + 1, cipher@permutes_46, 0, cipher@x_46, C_92, S_51, side, cipher@y_46, S_91, round_46 + 1);
      def term_197 = sum[k = round_46 + 1 .. q - 1](term_6(k)) + sum[k = round_82 .. m - 1](term_194(k));
      def term_198 = sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_196 + sum[k = round_82 .. m - 1](term_194(k));
      def term_199 = 1 * sum[k = round_82 .. m - 1](term_194(k));
      def term_200 = C_92 xor (block(S_51, side, round_82 + 1) mod 2^128);
      def fact_21 = m <= round_82 or Known_46[term_200] = 0;
      def term_201 = sum[k = 0 .. 2^128 - 1](1 - [Known_46[k] = 0]);
      def fact_22 = (fact_20 and term_187 = 0) and (round_82 >= 0 and m >= round_82 and C_92 >= 0 and C_92 < 2^128 and term_159 + round_82 >= term_201 and fact_21);
      def term_202 = [m >= index_1 + 2] * term_159;
      def term_203 = [m >= index_1 + 2] + index_1 * [m >= index_1 + 2] + term_202;
      def term_204(k) = 1/2^128 * [m + -1 * k >= 2] + 1/2^128 * k * [m + -1 * k >= 2] + 1/2^128 * [m + -1 * k >= 2] * term_159;
      def term_205 = 2^128 * sum[k = round_46 + 1 .. q - 1](term_6(k));
      def term_206 = term_201 * [m >= round_82 + 2];
      def term_207 = sum[k = round_82 + 1 .. m - 1](term_194(k));
      approximant partial_34 of from_119: fact_22 -> partial_34(1 + round_82, C_91, S_91, 1 + round_46, drawn_55) <= from_86(Known_46, [* := 0], Table_46, 1 + round_82, cipher@permutes_46, 0, cipher@x_46, C_92, S_51, side, cipher@y_46, S_91, 1 + round_46) + (sum[k = 1 + round_46 .. -1 + q](term_15(k)) + sum[k = round_82 .. -1 + m](1/2^128 * [m + -1 * k >= 2] + 1/2^128 * k * [m + -1 * k >= 2] + 1/2^128 * [m + -1 * k >= 2] * term_184)) + 0;
      preterm from_125(C, S, J, I, V) = pt[code_11](partial_34(J, C, S, I, V));
      def term_208 = partial_31(round_46 + 2, drawn_55, S_91, round_82 + 1, C_91);
      def term_209 = ite(m > round_82, from_125(C_91, S_91, round_82 + 1, round_46 + 1, drawn_55), term_208);
      def term_210 = [m >= round_82 + 2] + term_206 + 2^128 * term_207;
      def term_211 = 2^128 * sum[k = round_82 .. m - 1](term_194(k));
      def term_212 = partial_31((round_46 + 1) + 1, drawn_55, S_91, round_82 + 1, C_91);
      def term_213 = ite(round_82 + 1 <= m, from_125(C_91, S_91, round_82 + 1, round_46 + 1, drawn_55), term_212);
      def term_214 = sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_207;
      def term_215 = (term_201 / 2^128 + 1/2^128) * [m >= round_82 + 2];
      def term_216 = ite(J <= m, from_125(C, S, J, I, V), partial_31(I + 1, V, S, J, C));
      def term_217 = partial_34(J + 1, C, learn(S, C), I, V);
      preterm from_126(C, J, S, I, V) = pt[C <-$ uniform(0, 2^128 - 1)](term_217);
      def term_218 = from_126(C_91, round_82 + 1, S_91, round_46 + 1, drawn_55);
      def term_219 = from_86(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, Table[cipher@x], Before, chaining@which, cipher@y, learn(S, Table[cipher@x]), I);
      preterm from_90(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I) = pt[code_5](term_219);
      def term_220 = from_90(Known, Used, Table, term_1, 0, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_221 = from_90(Known, Used, Table, term_1, 0, chaining@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_222 = from_90(Known, Used, Table, cipher@x, 0, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_223 = from_90(Known, Used, Table, cipher@x, cipher@y, cipher@permutes, J, chaining@permutes, Before, chaining@which, S, I);
      def term_224 = from_86(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, learn(S, C), I);
      def term_225 = from_86(Known, Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, C, Before, chaining@which, cipher@y, S, I);
      program code_18 { C <- Table[cipher@x]; S <- learn(S, C); J <- J + 1; while J <= m do { code_7 } }
      program code_19 { cipher@permutes <- chaining@permutes; cipher@x <- term_1; cipher@y <- 0; code_5; code_18 }
      def term_226 = from_90(Known_46, [* := 0], Table_46, term_200, 0, 0, round_82 + 1, 0, S_51, side, S_91, round_46 + 1);
      def term_227 = sum[k = 0 .. 2^128 - 1](partial_34((round_82 + 1) + 1, k, learn(S_91, k), round_46 + 1, drawn_55));
      def term_228 = from_86(Known[cipher@x := 1], Used, Table[cipher@x := cipher@y], J + 1, cipher@permutes, chaining@permutes, cipher@x, term_80, Before, chaining@which, cipher@y, learn(S, term_80), I);
      preterm from_91(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, chaining@permutes, Before, chaining@which, S, I) = pt[code_2](term_228);
      def term_229 = from_91(Used, Known, Table, cipher@permutes, cipher@y, cipher@x, J, chaining@permutes, Before, chaining@which, S, I);
      preterm from_92(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, chaining@permutes, Before, chaining@which, S, I) = pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_229);
      def term_230 = from_92(Used, Known, Table, cipher@y, cipher@permutes, cipher@x, J, chaining@permutes, Before, chaining@which, S, I);
      def term_231 = from_86(Known[cipher@x := 1], Used, Table, J + 1, cipher@permutes, chaining@permutes, cipher@x, Table[cipher@x], Before, chaining@which, cipher@y, learn(S, Table[cipher@x]), I);
      def term_232 = ite(Known[cipher@x] = 0, term_230, term_219);
      def term_233 = from_92([* := 0], Known_46, Table_46, 0, 0, term_200, round_82 + 1, 0, S_51, side, S_91, round_46 + 1);
      def term_234 = sum[k = 0 .. 2^128 - 1](from_91(Used, Known, Table, cipher@permutes, k, cipher@x, J, chaining@permutes, Before, chaining@which, S, I)) / 2^128;
      def term_235 = sum[k = 0 .. 2^128 - 1](from_91([* := 0], Known_46, Table_46, 0, k, term_200, round_82 + 1, 0, S_51, side, S_91, round_46 + 1));
      def term_236 = from_86(Known[cipher@x := 1], Used[cipher@y := 1], Table[cipher@x := cipher@y], J + 1, cipher@permutes, chaining@permutes, cipher@x, term_80, Before, chaining@which, cipher@y, learn(S, term_80), I);
      preterm from_93(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I) = pt[code_1](term_236);
      def term_237 = from_93(Used, Known, Table, cipher@y, cipher@x, J, cipher@permutes, chaining@permutes, Before, chaining@which, S, I);
      def term_238 = ite(cipher@permutes = 1, term_237, term_228);
      def term_239 = sum[k = 0 .. 2^128 - 1](from_86(Known_46[term_200 := 1], [* := 0], Table_46[term_200 := k], (round_82 + 1) + 1, 0, 0, term_200, ite(term_200 = term_200, k, Table_46[term_200]), S_51, side, k, learn(S_91, ite(term_200 = term_200, k, Table_46[term_200])), round_46 + 1));
      def term_240 = block(S_51, side, round_82 + 2) mod 2^128;
      def term_241 = sum[k = 0 .. 2^128 - 1](1 - [ite(term_200 = k xor term_240, 1, Known_46[k xor term_240]) = 0]);
      def term_242 = sum[k = 0 .. 2^128 - 1](from_86(Known_46[term_200 := 1], [* := 0], Table_46[term_200 := k], round_82 + 2, 0, 0, term_200, k, S_51, side, k, learn(S_91, k), round_46 + 1));
      def term_243 = sum[k = 0 .. 2^128 - 1](partial_34(round_82 + 2, k, learn(S_91, k), round_46 + 1, drawn_55));
      def term_244 = 1 * [m >= round_82 + 2] / 2^128;
      def term_245 = sum[k = 0 .. 2^128 - 1](1 + -1 * [ite(term_200 + -1 * (term_240 xor k) = 0, 1, Known_46[term_240 xor k]) = 0]);
      def term_246 = (-1 * term_227 + 1 * term_239 + (1 * [m >= round_82 + 2]) * term_245) + 2^128 * term_214;
      def term_247 = sum[k = 0 .. 2^128 - 1](1 - [Known_46[k xor term_240] = 0]);
      def term_248 = C_92 xor (block(S_51, side, round_82 + 1) mod 2^128) xor term_240;
      def term_249 = ite(term_200 = index_1 xor term_240, 1, Known_46[index_1 xor term_240]);
      def term_250 = [Known_46[index_1 xor term_240] = 0];
      def term_251 = [term_249 = 0] + [index_1 >= term_248];
      def term_252 = term_250 + [index_1 > term_248];
      def fact_23 = round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 and term_187 = 0 and round_82 >= 0 and m >= round_82 and C_92 >= 0 and C_92 < 2^128 and fact_21 and m > round_82 and 0 <= index_1 and index_1 <= 2^128 - 1;
      def fact_24 = (fact_22 and m > round_82) and 0 <= index_1 <= 2^128 - 1;
      def fact_25 = 0 <= index_1 xor term_240 <= 2^128 - 1 and (index_1 xor term_240) xor term_240 = index_1;
      def term_253 = from_86(Known_46[term_200 := 1], [* := 0], Table_46[term_200 := drawn_59], round_82 + 2, 0, 0, term_200, drawn_59, S_51, side, drawn_59, learn(S_91, drawn_59), round_46 + 1);
      def term_254 = partial_34(round_82 + 2, drawn_59, learn(S_91, drawn_59), round_46 + 1, drawn_55);
      def term_255 = ite(term_200 = term_240 xor drawn_59, 1, Known_46[term_240 xor drawn_59]);
      def term_256 = [m >= round_82 + 2] * [term_255 = 0];
      def term_257 = sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_253 + [m >= round_82 + 2] + term_207;
      def term_258 = partial_34((round_82 + 1) + 1, drawn_59, learn(S_91, drawn_59), round_46 + 1, drawn_55);
      def term_259 = ite(term_200 = term_200, drawn_59, Table_46[term_200]);
      def term_260 = from_86(Known_46[term_200 := 1], [* := 0], Table_46[term_200 := drawn_59], (round_82 + 1) + 1, 0, 0, term_200, term_259, S_51, side, drawn_59, learn(S_91, term_259), round_46 + 1);
      def term_261 = 1 * [m >= round_82 + 2] * [term_255 != 0];
      def fact_26 = (fact_22 and m > round_82) and 0 <= drawn_59 <= 2^128 - 1;
      def fact_27 = fact_26 and (m >= round_82 + 2 and term_255 != 0);
      def term_262 = partial_34(1 + (round_82 + 1), drawn_59, learn(S_91, drawn_59), round_46 + 1, drawn_55);
      def term_263 = from_86(Known_46[term_200 := 1], [* := 0], Table_46[term_200 := drawn_59], 1 + (round_82 + 1), 0, 0, term_200, term_259, S_51, side, drawn_59, learn(S_91, drawn_59), round_46 + 1) + term_214 + 0;
      def fact_28 = fact_26 and (m < round_82 + 2 or term_255 = 0);
      def term_264 = sum[k = 0 .. 2^128 - 1](1 - [ite(k = term_200, 1, Known_46[k]) = 0]);
      def term_265 = ite(index_1 = term_200, 1, Known_46[index_1]);
      def term_266 = [term_265 = 0] + [index_1 >= term_200];
      def term_267 = [Known_46[index_1] = 0] + [index_1 > term_200];
      def term_268 = round_82 * [m >= round_82 + 2];
      def term_269 = term_159 * [m >= round_82 + 2];
      def term_270 = [m >= round_82 + 2] + term_269 + term_268;
      def term_271 = 2^128 * sum[k = round_82 .. round_82](term_194(k));
      def term_272 = term_207 + sum[k = round_82 .. round_82](term_194(k));
      def term_273 = from_1(Known_46, [* := 0], Table_46, (round_46 + 1) + 1, S_51, S_91, C_92, round_82 + 1, cipher@permutes_46, 0, cipher@x_46, side, cipher@y_46);
      def term_274 = sum[k = 0 .. m - 1]([m >= k + 2] / 2^128 + k * [m >= k + 2] / 2^128 + [m >= k + 2] * count_4 / 2^128);
      def term_275 = sum[k = 0 .. m - 1]([m >= k + 2]) / 2^128 + term_129 / 2^128 + sum[k = 0 .. m - 1]([m >= k + 2]) * count_4 / 2^128;
      def fact_29 = ((fact_20 and term_187 = 0) and 0 <= index_1 <= m - 1) and m < index_1 + 2;
      def fact_30 = (fact_20 and term_187 = 0) and 0 <= index_1 <= m - 2;
      def term_276 = m * m / 2^129 + m * count_4 / 2^128 - m / 2^129 - count_4 / 2^128;
      def fact_31 = (round_46 >= 0 and q >= round_46) and q <= round_46;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ abs(term_2 - pt[noise](P(says_one))) <= switching_loss } skip { abs(term_2 - pt[noise](P(says_one))) <= switching_loss }'}
      - {name: s2, rule: arithmetic, with: ['-1', '1/2^129', '1', '1/2^129'], valid: 'from_2(1, V, S, J, C) = pt[noise]([says_one]), q * m + 2^129 * term_3 <= q * q * m * m + 2^129 * from_2(1, V, S, J, C), term_3 = term_4 |- q * m + 2^129 * term_4 <= q * q * m * m + 2^129 * pt[noise]([says_one])'}
      - {name: s3, rule: resolution, uses: [s2], valid: 'term_3 <= from_2(1, V, S, J, C) + 0 + term_5 and term_5 <= term_5 and term_4 = term_3 and pt[noise]([says_one]) = from_2(1, V, S, J, C) |- term_4 <= pt[noise]([says_one]) + 0 + 0 + term_5'}
      - {name: s4, rule: arithmetic, with: ['1', '-1/2^129', '1/2^129'], valid: 'term_3 <= from_2(1, V, S, J, C) + sum[k = 0 .. q - 1](term_6(k)), q * m + 2^129 * sum[k = 0 .. q - 1](term_6(k)) = q * q * m * m |- q * m + 2^129 * term_3 <= q * q * m * m + 2^129 * from_2(1, V, S, J, C)'}
      - {name: s5, rule: resolution, uses: [s4], valid: 'term_3 <= from_2(1, V, S, J, C) + 0 + sum[k = 0 .. q - 1](term_6(k)) and sum[k = 0 .. q - 1](term_6(k)) = term_5 |- term_3 <= from_2(1, V, S, J, C) + 0 + term_5'}
      - {name: s6, rule: resolution, valid: '|- 0 <= [says_one] <= 1'}
      - {name: s7, rule: preterm-call, with: ['term_7'], valid: '|- term_7 >= 0'}
      - {name: s8, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_5 .. q - 1](term_6(k)) >= 0, term_7 >= 0 |- term_8 >= 0'}
      - {name: s9, rule: resolution, uses: [s7, s8], valid: '1 * sum[k = round_5 .. q - 1](term_6(k)) >= 0 |- 0 <= term_9'}
      - {name: s10, rule: where, valid: '|- sizes'}
      - {name: s11, rule: square, with: ['m'], valid: '|- m^2 >= 0'}
      - {name: s12, rule: product, with: ['round_5', 'm^2'], valid: 'round_5 >= 0, m^2 >= 0 |- round_5 * m^2 >= 0'}
      - {name: s13, rule: product, with: ['-1 + m', '-1 + m'], valid: 'm >= 1, m >= 1 |- (m - 1) * (m - 1) >= 0'}
      - {name: s14, rule: product, with: ['-round_5 + index_1', 'm^2'], valid: 'index_1 >= round_5, m^2 >= 0 |- (index_1 - round_5) * m^2 >= 0'}
      - {name: s15, rule: arithmetic, with: ['1', '1/2', '1/2', '1/2', '1'], valid: 'round_5 * m^2 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, (m - 1) * (m - 1) >= 0, (index_1 - round_5) * m^2 >= 0 |-'}
      - {name: s16, rule: resolution, uses: [s11, s12, s13, s14, s15], valid: 'round_5 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, index_1 >= round_5 |-'}
      - {name: s17, rule: resolution, uses: [s10, s16], valid: 'round_5 >= 0 and q >= round_5 and round_5 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s18, rule: resolution, valid: 'fact_1 |- round_5 <= q'}
      - {name: s19, rule: sum-bound, uses: [s17, s18], with: ['index_1', '0', '1', 'sum[k = round_5 .. q - 1](term_11(k))'], valid: 'fact_1 |- 1 * sum[k = round_5 .. q - 1](term_6(k)) >= 0'}
      - {name: s20, rule: resolution, uses: [s9, s19], valid: 'fact_1 |- 0 <= term_9'}
      - {name: s21, rule: arithmetic, with: ['1', '1', '2^129'], valid: 'term_12 >= m * m + 2 * m * term_10 + term_13, m + 2^129 * term_18 <= 2^129 * term_7 + m * m + 2 * m * term_10 + term_13 |- term_8 >= term_18'}
      - {name: s22, rule: resolution, uses: [s21], valid: 'term_19 <= term_21 and sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_20 <= sum[k = round_5 .. q - 1](term_6(k)) |- term_19 <= term_9'}
      - {name: s23, rule: definition, with: ['ite(I <= q, term_22, [says_one])'], valid: 'I <= q |- ite(I <= q, term_22, [says_one]) = term_22'}
      - {name: s24, rule: pt-assign, pt: '|- pt[Before <- S](term_25) = term_26'}
      - {name: s25, rule: preterm-call, with: ['term_24'], valid: '|- 0 <= term_24 <= 1'}
      - {name: s26, rule: pt-call, uses: [s25], with: ['term_25'], pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_24) = term_25'}
      - {name: s27, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_27) = term_24'}
      - {name: s28, rule: pt-assign, pt: '|- pt[J <- 1](term_28) = term_27'}
      - {name: s29, rule: preterm-call, with: ['term_23'], valid: '|- 0 <= term_23 <= 1'}
      - {name: s30, rule: pt-call, uses: [s29], with: ['term_28'], pt: '|- pt[while J <= m do { code_7 }](term_23) = term_28'}
      - {name: s31, rule: pt-assign, pt: '|- pt[I <- I + 1](term_16) = term_23'}
      - {name: s32, rule: pt-seq, uses: [s30, s31], pt: '|- pt[while J <= m do { code_7 }; I <- I + 1](term_16) = term_28'}
      - {name: s33, rule: pt-seq, uses: [s28, s32], pt: '|- pt[J <- 1; while J <= m do { code_7 }; I <- I + 1](term_16) = term_27'}
      - {name: s34, rule: pt-seq, uses: [s27, s33], pt: '|- pt[code_8](term_16) = term_24'}
      - {name: s35, rule: pt-seq, uses: [s26, s34], pt: '|- pt[C <-$ uniform(0, 2^128 - 1); code_8](term_16) = term_25'}
      - {name: s36, rule: pt-seq, uses: [s24, s35], pt: '|- pt[code_9](term_16) = term_26'}
      - {name: s37, rule: preterm-call, with: ['term_16'], valid: '|- 0 <= term_16 <= 1'}
      - {name: s38, rule: preterm-call, uses: [s36, s37], with: ['term_22'], valid: '|- term_22 = term_26'}
      - {name: s39, rule: congruence, uses: [s23, s38], with: ['ite(I <= q, term_22, [says_one]) = middle_1', 'middle_1', 'term_22', 'term_26'], valid: 'I <= q |- ite(I <= q, term_22, [says_one]) = term_26'}
      - {name: s40, rule: resolution, valid: 'fact_1 and q > round_5 |- round_5 + 1 <= q'}
      - {name: s41, rule: instance, uses: [s39, s40], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_5', 'C', 'C_5', 'Table', 'Table_3', 'cipher@x', 'cipher@x_3', 'Known', 'Known_3', 'cipher@y', 'cipher@y_3', 'cipher@permutes', 'cipher@permutes_3', 'Used', '[* := 0]', 'Before', 'Before_3', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_1 and q > round_5 |- term_19 = term_29'}
      - {name: s42, rule: preterm-call, with: ['from_6(1, C, learn(S, V), I, V)'], valid: '|- 0 <= from_6(1, C, learn(S, V), I, V) <= 1'}
      - {name: s43, rule: pt-call, uses: [s42], with: ['from_7(V, C, S, I)'], pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](from_6(1, C, learn(S, V), I, V)) = from_7(V, C, S, I)'}
      - {name: s44, rule: pt-assign, pt: '|- pt[S <- learn(S, V)](from_6(1, C, S, I, V)) = from_6(1, C, learn(S, V), I, V)'}
      - {name: s45, rule: pt-assign, pt: '|- pt[J <- 1](from_6(J, C, S, I, V)) = from_6(1, C, S, I, V)'}
      - {name: s46, rule: preterm-call, with: ['from_2(I + 1, V, S, J, C)'], valid: '|- 0 <= from_2(I + 1, V, S, J, C) <= 1'}
      - {name: s47, rule: pt-call, uses: [s46], with: ['from_6(J, C, S, I, V)'], pt: '|- pt[while J <= m do { code_11 }](from_2(I + 1, V, S, J, C)) = from_6(J, C, S, I, V)'}
      - {name: s48, rule: pt-assign, pt: '|- pt[I <- I + 1](from_2(I, V, S, J, C)) = from_2(I + 1, V, S, J, C)'}
      - {name: s49, rule: pt-call, uses: [s6], with: ['from_2(I, V, S, J, C)'], pt: '|- pt[code_13]([says_one]) = from_2(I, V, S, J, C)'}
      - {name: s50, rule: pt-seq, uses: [s48, s49], pt: '|- pt[I <- I + 1; code_13]([says_one]) = from_2(I + 1, V, S, J, C)'}
      - {name: s51, rule: pt-seq, uses: [s47, s50], pt: '|- pt[while J <= m do { code_11 }; I <- I + 1; code_13]([says_one]) = from_6(J, C, S, I, V)'}
      - {name: s52, rule: pt-seq, uses: [s45, s51], pt: '|- pt[J <- 1; while J <= m do { code_11 }; I <- I + 1; code_13]([says_one]) = from_6(1, C, S, I, V)'}
      - {name: s53, rule: pt-seq, uses: [s44, s52], pt: '|- pt[code_14]([says_one]) = from_6(1, C, learn(S, V), I, V)'}
      - {name: s54, rule: pt-seq, uses: [s43, s53], pt: '|- pt[V <-$ uniform(0, 2^128 - 1); code_14]([says_one]) = from_7(V, C, S, I)'}
      - {name: s55, rule: pt-skip, pt: '|- pt[skip]([says_one]) = [says_one]'}
      - {name: s56, rule: pt-if, uses: [s54, s55], pt: '|- pt[if I <= q then { V <-$ uniform(0, 2^128 - 1); code_14 }]([says_one]) = term_30'}
      - {name: s57, rule: unfold, uses: [s56], pt: '|- pt[code_13]([says_one]) = term_30'}
      - {name: s58, rule: preterm-call, uses: [s57, s6], with: ['from_2(I, V, S, J, C)'], valid: '|- from_2(I, V, S, J, C) = term_30'}
      - {name: s59, rule: definition, with: ['term_30'], valid: 'I <= q |- term_30 = from_7(V, C, S, I)'}
      - {name: s60, rule: congruence, uses: [s58, s59], with: ['from_2(I, V, S, J, C) = middle_1', 'middle_1', 'term_30', 'from_7(V, C, S, I)'], valid: 'I <= q |- from_2(I, V, S, J, C) = from_7(V, C, S, I)'}
      - {name: s61, rule: instance, uses: [s60, s40], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_6', 'C', 'C_6', 'V', 'V_3'], valid: 'fact_1 and q > round_5 |- term_7 = from_7(V_3, C_6, S_5, round_5 + 1)'}
      - {name: s62, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_24) = term_31'}
      - {name: s63, rule: preterm-call, uses: [s62, s25], with: ['term_25'], valid: '|- term_25 = term_31'}
      - {name: s64, rule: instance, uses: [s63], with: ['S', 'S_5', 'I', '1 + round_5', 'C', 'C_5', 'Table', 'Table_3', 'cipher@x', 'cipher@x_3', 'Known', 'Known_3', 'cipher@y', 'cipher@y_3', 'cipher@permutes', 'cipher@permutes_3', 'Used', '[* := 0]', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: '|- term_29 = term_32 / 2^128'}
      - {name: s65, rule: pt-sample, pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](from_6(1, C, learn(S, V), I, V)) = sum[k = 0 .. 2^128 - 1](from_6(1, C, learn(S, k), I, k)) / 2^128'}
      - {name: s66, rule: preterm-call, uses: [s65, s42], with: ['from_7(V, C, S, I)'], valid: '|- from_7(V, C, S, I) = sum[k = 0 .. 2^128 - 1](from_6(1, C, learn(S, k), I, k)) / 2^128'}
      - {name: s67, rule: instance, uses: [s66], with: ['S', 'S_5', 'I', '1 + round_5', 'C', 'C_6', 'V', 'V_3'], valid: '|- from_7(V_3, C_6, S_5, round_5 + 1) = term_33 / 2^128'}
      - {name: s68, rule: arithmetic, with: ['2', '1', '1'], valid: 'term_10 >= term_34, m + 2 * term_10 + 2 * term_32 <= 2 * term_33 + m * m + 2 * m * term_10 + 2 * term_34 + term_13 |- m + 2 * term_32 <= 2 * term_33 + m * m + 2 * m * term_10 + term_13'}
      - {name: s69, rule: resolution, uses: [s68], valid: 'term_35 <= term_10 and term_37 >= 0 |- term_32 / 2^128 <= term_33 / 2^128 + sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_20'}
      - {name: s70, rule: arithmetic, with: ['1', '1'], valid: 'term_10 = term_34 |- term_10 >= term_34'}
      - {name: s71, rule: resolution, uses: [s70], valid: 'term_35 = term_10 |- term_35 <= term_10'}
      - {name: s72, rule: division, with: ['block(S_5, side, 1)', '2^128'], valid: '0 <= index_1 <= 2^128 - 1 |- 0 <= block(S_5, side, 1) mod 2^128 <= 2^128 - 1'}
      - {name: s73, rule: xor-range, uses: [s72], with: ['block(S_5, side, 1) mod 2^128', 'index_1', '128'], valid: '0 <= index_1 <= 2^128 - 1 |- 0 <= term_38 <= 2^128 - 1'}
      - {name: s74, rule: resolution, uses: [s73], valid: 'fact_2 |- term_38 >= 0'}
      - {name: s75, rule: resolution, uses: [s73], valid: 'fact_2 |- term_38 < 2^128'}
      - {name: s76, rule: congruence, uses: [s74, s75], with: ['[part_3 = 1 and part_4 != 1]', 'part_3', '[term_38 >= 0]', '1', 'part_4', '[term_38 >= 2^128]', '0'], valid: 'fact_3 |- [term_38 >= 0 and term_38 < 2^128] = 1'}
      - {name: s77, rule: resolution, valid: '|- true'}
      - {name: s78, rule: congruence, uses: [s76, s77], with: ['[0 <= term_38 <= 2^128 - 1 and term_39 = index_1] = part_3', 'part_3', '1', '1'], valid: 'fact_3 |- 0 <= term_38 <= 2^128 - 1 and term_39 = index_1'}
      - {name: s79, rule: congruence, uses: [s78], with: ['1 - [Known_3[part_3] = 0]', 'part_3', 'term_39', 'index_1'], valid: 'fact_3 |- 1 + -1 * [Known_3[term_39] = 0] = 1 - [Known_3[index_1] = 0]'}
      - {name: s80, rule: reindex, uses: [s78, s78, s79], with: ['index_1', 'term_35', 'term_40', 'term_38', 'term_38'], valid: 'fact_1 and q > round_5 |- term_35 = term_10'}
      - {name: s81, rule: resolution, uses: [s71, s80], valid: 'fact_1 and q > round_5 |- term_35 <= term_10'}
      - {name: s82, rule: arithmetic, with: ['1', '1/2^129', '1/2^129'], valid: 'sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_41 + 1 >= term_42, term_44 <= m * m + 2 * m * term_10 |- m + 2 * term_10 + 2^129 * term_42 + 2^129 * [term_43 = 0] <= m * m + 2 * m * term_10 + term_13 + 2^129 * term_41 + 2^129'}
      - {name: s83, rule: resolution, uses: [s82], valid: 'term_42 <= term_45 and 1 <= term_36 + 1 * [term_43 != 0] |- term_42 <= term_46'}
      - {name: s84, rule: preterm-call, with: ['term_42'], valid: '|- term_42 <= 1'}
      - {name: s85, rule: preterm-call, with: ['term_41'], valid: '|- term_41 >= 0'}
      - {name: s86, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_42 <= 1, sum[k = round_5 + 1 .. q - 1](term_6(k)) >= 0, term_41 >= 0 |- sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_41 + 1 >= term_42'}
      - {name: s87, rule: resolution, uses: [s84, s85, s86], valid: 'term_47 >= 0 |- term_42 <= term_45'}
      - {name: s88, rule: product, with: ['-1 - round_5 + index_1', 'm^2'], valid: 'index_1 >= round_5 + 1, m^2 >= 0 |- (index_1 - round_5 - 1) * m^2 >= 0'}
      - {name: s89, rule: arithmetic, with: ['1', '5/2', '1/2', '1', '3/2'], valid: 'round_5 * m^2 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, (index_1 - round_5 - 1) * m^2 >= 0, (m - 1) * (m - 1) >= 0 |-'}
      - {name: s90, rule: resolution, uses: [s11, s12, s88, s13, s89], valid: 'round_5 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, index_1 >= round_5 + 1 |-'}
      - {name: s91, rule: resolution, uses: [s10, s90], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and round_5 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s92, rule: sum-bound, uses: [s91, s40], with: ['index_1', '0', '1', 'sum[k = round_5 + 1 .. q - 1](term_11(k))'], valid: 'fact_1 and q > round_5 |- term_47 >= 0'}
      - {name: s93, rule: resolution, uses: [s87, s92], valid: 'fact_4 and term_43 != 0 |- term_42 <= term_45'}
      - {name: s94, rule: sum-bound, uses: [s77, s77], with: ['index_1', '0', '1', 'term_40'], valid: 'fact_4 and term_43 != 0 |- 1 * term_10 >= 0'}
      - {name: s95, rule: product, with: ['-1 + m', 'term_40'], valid: 'm >= 1, term_10 >= 0 |- (m - 1) * term_10 >= 0'}
      - {name: s96, rule: arithmetic, with: ['1', '1/2', '1/2', '2^128', '1/2'], valid: '(m - 1) * term_10 >= 0, m >= 1, term_44 >= m * m + 2 * m * term_10 + 1, 0 = [term_43 = 0], (m - 1) * (m - 1) >= 0 |-'}
      - {name: s97, rule: resolution, uses: [s95, s13, s96], valid: 'm >= 1, term_10 >= 0, term_44 >= m * m + 2 * m * term_10 + 1, 0 = [term_43 = 0] |-'}
      - {name: s98, rule: resolution, uses: [s10, s94, s97], valid: 'fact_4 and term_43 != 0 |- 1 <= term_36 + 1 * [term_43 != 0]'}
      - {name: s99, rule: resolution, uses: [s83, s93, s98], valid: 'fact_4 and term_43 != 0 |- term_42 <= term_46'}
      - {name: s100, rule: arithmetic, with: ['1', '1/2^129', '1/2^129'], valid: '[term_43 = 0] <= 1, m + 2 * term_10 + 2^129 * term_42 <= m * m + 2 * m * term_10 + term_13 + 2^129 * term_41 |- m + 2 * term_10 + 2^129 * term_42 + 2^129 * [term_43 = 0] <= m * m + 2 * m * term_10 + term_13 + 2^129 * term_41 + 2^129'}
      - {name: s101, rule: resolution, uses: [s100], valid: 'term_42 <= term_48 and term_36 <= term_36 + 1 * [term_43 != 0] |- term_42 <= term_46'}
      - {name: s102, rule: arithmetic, with: ['1', '-1/2^129', '1/2^129'], valid: 'sum[k = 0 .. m - 1](term_49(k)) + sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_41 >= term_42, m + 2 * term_10 + 2^129 * sum[k = 0 .. m - 1](term_49(k)) = m * m + 2 * m * term_10 |- m + 2 * term_10 + 2^129 * term_42 <= m * m + 2 * m * term_10 + term_13 + 2^129 * term_41'}
      - {name: s103, rule: resolution, uses: [s102], valid: 'term_42 <= term_41 + sum[k = round_5 + 1 .. q - 1](term_6(k)) + sum[k = 0 .. m - 1](term_49(k)) and sum[k = 0 .. m - 1](term_49(k)) = term_36 |- term_42 <= term_48'}
      - {name: s104, rule: preterm-call, with: ['term_50'], valid: '|- term_50 >= 0'}
      - {name: s105, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_51 >= 0, term_50 >= 0 |- term_52 >= 0'}
      - {name: s106, rule: resolution, uses: [s104, s105], valid: 'term_51 >= 0 |- 0 <= term_50 + term_51 + 0'}
      - {name: s107, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_5 + 1 .. q - 1](term_6(k)) >= 0, sum[k = round_41 .. m - 1](term_49(k)) >= 0 |- term_51 >= 0'}
      - {name: s108, rule: resolution, uses: [s107], valid: 'term_47 >= 0 and 1 * sum[k = round_41 .. m - 1](term_49(k)) >= 0 and 1 * term_10 >= 0 and term_47 >= 0 |- term_51 >= 0'}
      - {name: s109, rule: resolution, uses: [s10, s90], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_25 and drawn_25 <= 2^128 - 1 and term_43 = 0 and round_41 >= 0 and m >= round_41 and C_45 >= 0 and C_45 < 2^128 and fact_5 and round_5 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s110, rule: sum-bound, uses: [s109, s40], with: ['index_1', '0', '1', 'sum[k = round_5 + 1 .. q - 1](term_11(k))'], valid: 'fact_6 |- term_47 >= 0'}
      - {name: s111, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 * [m >= index_1 + 2] = 0, [m >= index_1 + 2] >= 0, term_10 * [m >= index_1 + 2] = 0 |- term_55 >= 0'}
      - {name: s112, rule: congruence, with: ['term_10 * hole_2', 'hole_2', '[m >= index_1 + 2]', '0'], valid: '[m >= index_1 + 2] = 0 |- term_10 * [m >= index_1 + 2] = term_10 * 0'}
      - {name: s113, rule: congruence, with: ['index_1 * hole_2', 'hole_2', '[m >= index_1 + 2]', '0'], valid: '[m >= index_1 + 2] = 0 |- index_1 * [m >= index_1 + 2] = index_1 * 0'}
      - {name: s114, rule: resolution, uses: [s111, s112, s113], valid: '|- term_55 >= 0, m >= index_1 + 2'}
      - {name: s115, rule: congruence, with: ['term_10 * hole_2', 'hole_2', '[m >= index_1 + 2]', '1'], valid: '[m >= index_1 + 2] = 1 |- term_10 * [m >= index_1 + 2] = term_10 * 1'}
      - {name: s116, rule: sum-bound, uses: [s77, s77], with: ['index_1', '0', '1', 'term_40'], valid: 'fact_6 |- 1 * term_10 >= 0'}
      - {name: s117, rule: congruence, with: ['index_1 * hole_2', 'hole_2', '[m >= index_1 + 2]', '1'], valid: '[m >= index_1 + 2] = 1 |- index_1 * [m >= index_1 + 2] = index_1 * 1'}
      - {name: s118, rule: arithmetic, with: ['-1', '1', '1', '1', '1', '-1', '1'], valid: 'term_10 = term_10 * [m >= index_1 + 2], term_10 >= 0, round_41 >= 0, index_1 >= round_41, [m >= index_1 + 2] >= 1, index_1 = index_1 * [m >= index_1 + 2] |- term_55 >= 0'}
      - {name: s119, rule: resolution, uses: [s114, s115, s116, s117, s118], valid: 'fact_6 and round_41 <= index_1 <= m - 1 |- term_55 >= 0'}
      - {name: s120, rule: resolution, valid: 'fact_6 |- round_41 <= m'}
      - {name: s121, rule: sum-bound, uses: [s119, s120], with: ['index_1', '0', '1', 'sum[k = round_41 .. m - 1](term_56(k))'], valid: 'fact_6 |- 1 * sum[k = round_41 .. m - 1](term_49(k)) >= 0'}
      - {name: s122, rule: resolution, uses: [s108, s110, s121, s116, s92], valid: 'fact_6 |- term_51 >= 0'}
      - {name: s123, rule: resolution, uses: [s106, s122], valid: 'fact_6 |- 0 <= term_50 + term_51 + 0'}
      - {name: s124, rule: arithmetic, with: ['1', '1', '2^128'], valid: 'term_57 + 2^128 * term_50 + [m >= round_41 + 2] + term_58 + term_59 >= 2^128 * ite(m > round_41, term_61, term_62), term_63 <= term_64 |- term_52 >= ite(m > round_41, term_61, term_62)'}
      - {name: s125, rule: resolution, uses: [s124], valid: 'term_66 <= term_50 + term_67 + term_68 and term_67 + term_68 <= term_51 |- term_66 <= term_50 + term_51 + 0'}
      - {name: s126, rule: definition, with: ['ite(J <= m, term_69, term_23)'], valid: 'J <= m |- ite(J <= m, term_69, term_23) = term_69'}
      - {name: s127, rule: pt-assign, pt: '|- pt[cipher@permutes <- chaining@permutes](term_71) = term_72'}
      - {name: s128, rule: pt-assign, pt: '|- pt[cipher@x <- term_1](term_73) = term_71'}
      - {name: s129, rule: pt-assign, pt: '|- pt[cipher@y <- 0](term_74) = term_73'}
      - {name: s130, rule: preterm-call, with: ['term_70'], valid: '|- 0 <= term_70 <= 1'}
      - {name: s131, rule: pt-call, uses: [s130], with: ['term_74'], pt: '|- pt[code_5](term_70) = term_74'}
      - {name: s132, rule: pt-assign, pt: '|- pt[C <- Table[cipher@x]](term_75) = term_70'}
      - {name: s133, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_76) = term_75'}
      - {name: s134, rule: pt-assign, pt: '|- pt[J <- J + 1](term_60) = term_76'}
      - {name: s135, rule: pt-seq, uses: [s133, s134], pt: '|- pt[S <- learn(S, C); J <- J + 1](term_60) = term_75'}
      - {name: s136, rule: pt-seq, uses: [s132, s135], pt: '|- pt[C <- Table[cipher@x]; S <- learn(S, C); J <- J + 1](term_60) = term_70'}
      - {name: s137, rule: pt-seq, uses: [s131, s136], pt: '|- pt[code_5; C <- Table[cipher@x]; S <- learn(S, C); J <- J + 1](term_60) = term_74'}
      - {name: s138, rule: pt-seq, uses: [s129, s137], pt: '|- pt[code_6](term_60) = term_73'}
      - {name: s139, rule: pt-seq, uses: [s128, s138], pt: '|- pt[cipher@x <- term_1; code_6](term_60) = term_71'}
      - {name: s140, rule: pt-seq, uses: [s127, s139], pt: '|- pt[code_7](term_60) = term_72'}
      - {name: s141, rule: preterm-call, with: ['term_60'], valid: '|- 0 <= term_60 <= 1'}
      - {name: s142, rule: preterm-call, uses: [s140, s141], with: ['term_69'], valid: '|- term_69 = term_72'}
      - {name: s143, rule: congruence, uses: [s126, s142], with: ['ite(J <= m, term_69, term_23) = middle_1', 'middle_1', 'term_69', 'term_72'], valid: 'J <= m |- ite(J <= m, term_69, term_23) = term_72'}
      - {name: s144, rule: resolution, valid: 'fact_6 and m > round_41 |- round_41 + 1 <= m'}
      - {name: s145, rule: instance, uses: [s143, s144], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'C', 'C_45', 'Table', 'Table_23', 'cipher@x', 'cipher@x_23', 'Known', 'Known_23', 'cipher@y', 'cipher@y_23', 'cipher@permutes', 'cipher@permutes_23', 'Used', '[* := 0]', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_6 and m > round_41 |- term_66 = term_77'}
      - {name: s146, rule: preterm-call, with: ['from_6(J + 1, C, learn(S, C), I, V)'], valid: '|- 0 <= from_6(J + 1, C, learn(S, C), I, V) <= 1'}
      - {name: s147, rule: pt-call, uses: [s146], with: ['from_10(C, J, S, I, V)'], pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](from_6(J + 1, C, learn(S, C), I, V)) = from_10(C, J, S, I, V)'}
      - {name: s148, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](from_6(J + 1, C, S, I, V)) = from_6(J + 1, C, learn(S, C), I, V)'}
      - {name: s149, rule: pt-assign, pt: '|- pt[J <- J + 1](from_6(J, C, S, I, V)) = from_6(J + 1, C, S, I, V)'}
      - {name: s150, rule: pt-seq, uses: [s149, s47], pt: '|- pt[J <- J + 1; while J <= m do { code_11 }](from_2(I + 1, V, S, J, C)) = from_6(J + 1, C, S, I, V)'}
      - {name: s151, rule: pt-seq, uses: [s148, s150], pt: '|- pt[S <- learn(S, C); J <- J + 1; while J <= m do { code_11 }](from_2(I + 1, V, S, J, C)) = from_6(J + 1, C, learn(S, C), I, V)'}
      - {name: s152, rule: pt-seq, uses: [s147, s151], pt: '|- pt[code_15](from_2(I + 1, V, S, J, C)) = from_10(C, J, S, I, V)'}
      - {name: s153, rule: pt-skip, pt: '|- pt[skip](from_2(I + 1, V, S, J, C)) = from_2(I + 1, V, S, J, C)'}
      - {name: s154, rule: pt-if, uses: [s152, s153], pt: '|- pt[if J <= m then { code_15 }](from_2(I + 1, V, S, J, C)) = term_78'}
      - {name: s155, rule: unfold, uses: [s154], pt: '|- pt[while J <= m do { code_11 }](from_2(I + 1, V, S, J, C)) = term_78'}
      - {name: s156, rule: preterm-call, uses: [s155, s46], with: ['from_6(J, C, S, I, V)'], valid: '|- from_6(J, C, S, I, V) = term_78'}
      - {name: s157, rule: definition, with: ['term_78'], valid: 'J <= m |- term_78 = from_10(C, J, S, I, V)'}
      - {name: s158, rule: congruence, uses: [s156, s157], with: ['from_6(J, C, S, I, V) = middle_1', 'middle_1', 'term_78', 'from_10(C, J, S, I, V)'], valid: 'J <= m |- from_6(J, C, S, I, V) = from_10(C, J, S, I, V)'}
      - {name: s159, rule: instance, uses: [s158, s144], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'C', 'C_46', 'V', 'drawn_25'], valid: 'fact_6 and m > round_41 |- term_50 = term_79'}
      - {name: s160, rule: preterm-call, with: ['term_82'], valid: '|- 0 <= term_82 <= 1'}
      - {name: s161, rule: pt-call, uses: [s160], with: ['term_83'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_82) = term_83'}
      - {name: s162, rule: preterm-call, with: ['term_81'], valid: '|- 0 <= term_81 <= 1'}
      - {name: s163, rule: pt-call, uses: [s162], with: ['term_82'], pt: '|- pt[code_2](term_81) = term_82'}
      - {name: s164, rule: pt-assign, pt: '|- pt[Table[cipher@x] <- cipher@y](term_84) = term_81'}
      - {name: s165, rule: pt-assign, pt: '|- pt[Known[cipher@x] <- 1](term_70) = term_84'}
      - {name: s166, rule: pt-seq, uses: [s164, s165], pt: '|- pt[code_3](term_70) = term_81'}
      - {name: s167, rule: pt-seq, uses: [s163, s166], pt: '|- pt[code_2; code_3](term_70) = term_82'}
      - {name: s168, rule: pt-seq, uses: [s161, s167], pt: '|- pt[code_4](term_70) = term_83'}
      - {name: s169, rule: pt-skip, pt: '|- pt[skip](term_70) = term_70'}
      - {name: s170, rule: pt-if, uses: [s168, s169], pt: '|- pt[code_5](term_70) = term_85'}
      - {name: s171, rule: preterm-call, uses: [s170, s130], with: ['term_74'], valid: '|- term_74 = term_85'}
      - {name: s172, rule: definition, with: ['term_85'], valid: 'Known[cipher@x] = 0 |- term_85 = term_83'}
      - {name: s173, rule: congruence, uses: [s171, s172], with: ['term_74 = middle_1', 'middle_1', 'term_85', 'term_83'], valid: 'Known[cipher@x] = 0 |- term_74 = term_83'}
      - {name: s174, rule: resolution, valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_25 and drawn_25 <= 2^128 - 1 and term_43 = 0 and round_41 >= 0 and m >= round_41 and C_45 >= 0 and C_45 < 2^128 and fact_5 and m > round_41 |- Known_23[term_53] = 0'}
      - {name: s175, rule: instance, uses: [s173, s174], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'Table', 'Table_23', 'cipher@x', 'term_53', 'Known', 'Known_23', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_6 and m > round_41 |- term_77 = term_86'}
      - {name: s176, rule: pt-sample, pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_82) = term_87'}
      - {name: s177, rule: preterm-call, uses: [s176, s160], with: ['term_83'], valid: '|- term_83 = term_87'}
      - {name: s178, rule: instance, uses: [s177], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'Table', 'Table_23', 'cipher@x', 'term_53', 'Known', 'Known_23', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: '|- term_86 = term_88 / 2^128'}
      - {name: s179, rule: congruence, uses: [s175, s178], with: ['term_77 = part_1', 'part_1', 'term_86', '1/2^128 * term_88'], valid: 'fact_6 and m > round_41 |- term_77 = term_88 / 2^128'}
      - {name: s180, rule: preterm-call, with: ['term_89'], valid: '|- 0 <= term_89 <= 1'}
      - {name: s181, rule: pt-call, uses: [s180], with: ['term_90'], pt: '|- pt[code_1](term_89) = term_90'}
      - {name: s182, rule: pt-assign, pt: '|- pt[Used[cipher@y] <- 1](term_81) = term_89'}
      - {name: s183, rule: pt-seq, uses: [s181, s182], pt: '|- pt[code_1; Used[cipher@y] <- 1](term_81) = term_90'}
      - {name: s184, rule: pt-skip, pt: '|- pt[skip](term_81) = term_81'}
      - {name: s185, rule: pt-if, uses: [s183, s184], pt: '|- pt[code_2](term_81) = term_91'}
      - {name: s186, rule: preterm-call, uses: [s185, s162], with: ['term_82'], valid: '|- term_82 = term_91'}
      - {name: s187, rule: definition, with: ['term_91'], valid: 'cipher@permutes != 1 |- term_91 = term_81'}
      - {name: s188, rule: congruence, uses: [s186, s187], with: ['term_82 = middle_1', 'middle_1', 'term_91', 'term_81'], valid: 'cipher@permutes != 1 |- term_82 = term_81'}
      - {name: s189, rule: instance, uses: [s188, s77], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'Table', 'Table_23', 'cipher@x', 'term_53', 'Known', 'Known_23', 'cipher@y', 'drawn_29', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_6 and m > round_41 |- from_80([* := 0], Known_23, Table_23, 0, drawn_29, term_53, round_41 + 1, 0, S_5, side, S_45, round_5 + 1) = term_93'}
      - {name: s190, rule: sum, uses: [s189], with: ['drawn_29', '0', '1', 'term_88', '-1', 'term_94'], valid: 'fact_6 and m > round_41 |- term_88 = 1 * term_94'}
      - {name: s191, rule: congruence, uses: [s179, s190], with: ['term_77 = part_1', 'part_1', '1/2^128 * term_88', '1/2^128 * term_94'], valid: 'fact_6 and m > round_41 |- term_77 = 1/2^128 * term_94'}
      - {name: s192, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](from_6(J + 1, C, learn(S, C), I, V)) = sum[k = 0 .. 2^128 - 1](from_6(J + 1, k, learn(S, k), I, V)) / 2^128'}
      - {name: s193, rule: preterm-call, uses: [s192, s146], with: ['from_10(C, J, S, I, V)'], valid: '|- from_10(C, J, S, I, V) = sum[k = 0 .. 2^128 - 1](from_6(J + 1, k, learn(S, k), I, V)) / 2^128'}
      - {name: s194, rule: instance, uses: [s193], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'C', 'C_46', 'V', 'drawn_25'], valid: '|- term_79 = term_95 / 2^128'}
      - {name: s195, rule: arithmetic, with: ['1', '1', '1'], valid: '[m >= round_41 + 2] + term_58 >= [m >= round_41 + 2] * term_97, term_57 + term_98 + [m >= round_41 + 2] * term_97 + term_59 >= term_99 |- term_57 + term_98 + [m >= round_41 + 2] + term_58 + term_59 >= term_99'}
      - {name: s196, rule: resolution, uses: [s195], valid: 'term_100 * ((term_54 + 1) - term_101) >= 0 and term_102 >= 0 |- 1/2^128 * term_94 <= 1/2^128 * term_95 + term_67 + term_68'}
      - {name: s197, rule: resolution, valid: '|- term_100 >= 0'}
      - {name: s198, rule: resolution, uses: [s197], valid: 'fact_6 and m > round_41 |- term_100 >= 0'}
      - {name: s199, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_54 >= term_103, term_103 + 1 >= term_97 |- term_54 + 1 >= term_97'}
      - {name: s200, rule: resolution, uses: [s199], valid: '1 + (1 * term_103 + -1 * term_101) >= 0 and term_103 <= term_54 |- term_101 <= term_54 + 1'}
      - {name: s201, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_104 >= 0] <= 1, [term_104 >= 2^128] >= 0, term_103 + [term_104 >= 0] >= [term_104 >= 2^128] + term_97 |- term_103 + 1 >= term_97'}
      - {name: s202, rule: resolution, uses: [s201], valid: '1 * term_103 + -1 * term_101 >= [2^128 <= term_104] - [0 <= term_104] |- 1 + (1 * term_103 + -1 * term_101) >= 0'}
      - {name: s203, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_104] <= 1, [term_105 = 0] >= 0, term_106 <= 0, [index_1 >= term_104] >= 1 |- term_107 >= term_108'}
      - {name: s204, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known_23[index_1 xor term_96] = 0, Known_23[index_1 xor term_96] = term_105 |- term_105 <= 0'}
      - {name: s205, rule: trichotomy, with: ['term_105', '0'], valid: '|- term_105 < 0, term_105 = 0, term_105 > 0'}
      - {name: s206, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known_23[index_1 xor term_96] = 0, Known_23[index_1 xor term_96] = term_105 |- term_105 >= 0'}
      - {name: s207, rule: resolution, uses: [s204, s205, s206], valid: 'Known_23[index_1 xor term_96] = 0, Known_23[index_1 xor term_96] = term_105 |- term_105 = 0'}
      - {name: s208, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_104] <= 1, [term_105 = 0] >= 1, term_106 <= 1, [index_1 >= term_104] >= 1 |- term_107 >= term_108'}
      - {name: s209, rule: definition, with: ['term_105'], valid: 'term_53 != index_1 xor term_96 |- term_105 = Known_23[index_1 xor term_96]'}
      - {name: s210, rule: xor-zero, with: ['term_53', 'index_1 xor term_96'], valid: 'term_53 = index_1 xor term_96 |- term_53 xor (index_1 xor term_96) = 0'}
      - {name: s211, rule: congruence, with: ['hole_2', 'hole_2', 'term_53 xor (index_1 xor term_96)', '0'], valid: 'term_53 xor (index_1 xor term_96) = 0 |- term_53 xor (index_1 xor term_96) = 0'}
      - {name: s212, rule: xor-zero, uses: [s210, s211], with: ['term_104', 'index_1'], valid: 'term_53 = index_1 xor term_96 |- term_104 = index_1'}
      - {name: s213, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= term_104 |- index_1 <= term_104'}
      - {name: s214, rule: arithmetic, with: ['-1', '1'], valid: 'index_1 = term_104 |- index_1 <= term_104'}
      - {name: s215, rule: resolution, uses: [s203, s207, s208, s209, s212, s213, s214], valid: 'index_1 > term_104 |- term_107 >= term_108'}
      - {name: s216, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_106 <= 1, [term_105 = 0] >= 1, [index_1 >= term_104] >= 0, [index_1 > term_104] <= 0 |- term_107 >= term_108'}
      - {name: s217, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_104] <= 0, [term_105 = 0] >= 0, term_106 <= 1, [index_1 >= term_104] >= 1 |- term_107 >= term_108'}
      - {name: s218, rule: arithmetic, with: ['1', '1'], valid: 'index_1 = term_104 |- index_1 >= term_104'}
      - {name: s219, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_106 <= 0, [term_105 = 0] >= 0, [index_1 >= term_104] >= 0, [index_1 > term_104] <= 0 |- term_107 >= term_108'}
      - {name: s220, rule: resolution, uses: [s215, s216, s217, s218, s212, s209, s207, s219], valid: 'fact_7 |- term_107 >= term_108'}
      - {name: s221, rule: sum-bound, uses: [s220, s77], with: ['index_1', '[index_1 <= term_104]', '1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_23[k xor term_96] = 0])', '-1', 'term_101'], valid: 'fact_6 and m > round_41 |- 1 * term_103 + -1 * term_101 >= [2^128 <= term_104] - [0 <= term_104]'}
      - {name: s222, rule: resolution, uses: [s202, s221], valid: 'fact_6 and m > round_41 |- 1 + (1 * term_103 + -1 * term_101) >= 0'}
      - {name: s223, rule: arithmetic, with: ['1', '1'], valid: 'term_54 = term_103 |- term_54 >= term_103'}
      - {name: s224, rule: resolution, uses: [s223], valid: 'term_103 = term_54 |- term_103 <= term_54'}
      - {name: s225, rule: division, with: ['block(S_5, side, round_41 + 2)', '2^128'], valid: '0 <= index_1 <= 2^128 - 1 |- 0 <= term_96 <= 2^128 - 1'}
      - {name: s226, rule: xor-range, uses: [s225], with: ['index_1', 'term_96', '128'], valid: '0 <= index_1 <= 2^128 - 1 |- 0 <= index_1 xor term_96 <= 2^128 - 1'}
      - {name: s227, rule: resolution, uses: [s226], valid: 'fact_7 |- index_1 xor term_96 >= 0'}
      - {name: s228, rule: resolution, uses: [s226], valid: 'fact_7 |- index_1 xor term_96 < 2^128'}
      - {name: s229, rule: congruence, uses: [s227, s228], with: ['[part_3 = 1 and part_4 != 1]', 'part_3', '[index_1 xor term_96 >= 0]', '1', 'part_4', '[index_1 xor term_96 >= 2^128]', '0'], valid: 'fact_8 |- [index_1 xor term_96 >= 0 and index_1 xor term_96 < 2^128] = 1'}
      - {name: s230, rule: congruence, uses: [s229, s77], with: ['[fact_9] = part_3', 'part_3', '1', '1'], valid: 'fact_8 |- fact_9'}
      - {name: s231, rule: congruence, uses: [s230], with: ['1 - [Known_23[part_3] = 0]', 'part_3', '(index_1 xor term_96) xor term_96', 'index_1'], valid: 'fact_8 |- 1 + -1 * [Known_23[(index_1 xor term_96) xor term_96] = 0] = 1 - [Known_23[index_1] = 0]'}
      - {name: s232, rule: reindex, uses: [s230, s230, s231], with: ['index_1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_23[k xor term_96] = 0])', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_23[k] = 0])', 'index_1 xor term_96', 'index_1 xor term_96'], valid: 'fact_6 and m > round_41 |- term_103 = term_54'}
      - {name: s233, rule: resolution, uses: [s224, s232], valid: 'fact_6 and m > round_41 |- term_103 <= term_54'}
      - {name: s234, rule: resolution, uses: [s200, s222, s233], valid: 'fact_6 and m > round_41 |- term_101 <= term_54 + 1'}
      - {name: s235, rule: product, uses: [s198, s234], with: ['term_100', '(term_54 + 1) - term_101'], valid: 'fact_6 and m > round_41 |- term_100 * ((term_54 + 1) - term_101) >= 0'}
      - {name: s236, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_110 >= term_111, [m >= round_41 + 2] >= term_113 + 1 |- term_114 >= term_113 + term_111'}
      - {name: s237, rule: resolution, uses: [s236], valid: 'term_93 <= term_115 + term_67 + 1 and 1 <= term_116 |- term_93 <= term_115 + term_67 + term_116'}
      - {name: s238, rule: preterm-call, with: ['term_111'], valid: '|- term_111 <= 1'}
      - {name: s239, rule: preterm-call, with: ['term_109'], valid: '|- term_109 >= 0'}
      - {name: s240, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_111 <= 1, term_67 >= 0, term_109 >= 0 |- term_110 >= term_111'}
      - {name: s241, rule: resolution, uses: [s238, s239, s240], valid: 'term_67 >= 0 |- term_93 <= term_115 + term_67 + 1'}
      - {name: s242, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_5 + 1 .. q - 1](term_6(k)) >= 0, sum[k = round_41 + 1 .. m - 1](term_49(k)) >= 0 |- term_67 >= 0'}
      - {name: s243, rule: resolution, uses: [s242], valid: 'term_47 >= 0 and 1 * sum[k = round_41 + 1 .. m - 1](term_49(k)) >= 0 and 1 * term_10 >= 0 and term_47 >= 0 |- term_67 >= 0'}
      - {name: s244, rule: resolution, uses: [s10, s90], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_25 and drawn_25 <= 2^128 - 1 and term_43 = 0 and round_41 >= 0 and m >= round_41 and C_45 >= 0 and C_45 < 2^128 and fact_5 and m > round_41 and round_5 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s245, rule: sum-bound, uses: [s244, s40], with: ['index_1', '0', '1', 'sum[k = round_5 + 1 .. q - 1](term_11(k))'], valid: 'fact_6 and m > round_41 |- term_47 >= 0'}
      - {name: s246, rule: sum-bound, uses: [s77, s77], with: ['index_1', '0', '1', 'term_40'], valid: 'fact_6 and m > round_41 |- 1 * term_10 >= 0'}
      - {name: s247, rule: arithmetic, with: ['-1', '1', '1', '1', '1', '-1', '1'], valid: 'term_10 = term_10 * [m >= index_1 + 2], term_10 >= 0, round_41 >= 0, index_1 >= round_41 + 1, [m >= index_1 + 2] >= 1, index_1 = index_1 * [m >= index_1 + 2] |- term_55 >= 0'}
      - {name: s248, rule: resolution, uses: [s114, s115, s246, s117, s247], valid: '(fact_6 and m > round_41) and round_41 + 1 <= index_1 <= m - 1 |- term_55 >= 0'}
      - {name: s249, rule: sum-bound, uses: [s248, s144], with: ['index_1', '0', '1', 'sum[k = round_41 + 1 .. m - 1](term_56(k))'], valid: 'fact_6 and m > round_41 |- 1 * sum[k = round_41 + 1 .. m - 1](term_49(k)) >= 0'}
      - {name: s250, rule: resolution, uses: [s243, s245, s249, s246, s92], valid: 'fact_6 and m > round_41 |- term_67 >= 0'}
      - {name: s251, rule: resolution, uses: [s241, s250], valid: 'fact_11 |- term_93 <= term_115 + term_67 + 1'}
      - {name: s252, rule: congruence, with: ['hole_2 * [term_112 = 0]', 'hole_2', '[m >= round_41 + 2]', '1'], valid: '[m >= round_41 + 2] = 1 |- term_113 = 1 * [term_112 = 0]'}
      - {name: s253, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_112 = 0] = term_113, [m >= round_41 + 2] >= 1, [term_112 = 0] <= 0 |- [m >= round_41 + 2] >= term_113 + 1'}
      - {name: s254, rule: resolution, uses: [s252, s253], valid: 'fact_11 |- 1 <= term_116'}
      - {name: s255, rule: resolution, uses: [s237, s251, s254], valid: 'fact_11 |- term_93 <= term_115 + term_67 + term_116'}
      - {name: s256, rule: arithmetic, with: ['1', '1', '1'], valid: '[m >= round_41 + 2] >= term_113, sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_109 + sum[k = round_41 + 1 .. m - 1](term_49(k)) >= term_111 |- term_114 >= term_113 + term_111'}
      - {name: s257, rule: resolution, uses: [s256], valid: 'term_117 <= term_118 and 0 <= term_116 |- term_93 <= term_115 + term_67 + term_116'}
      - {name: s258, rule: approximant, uses: [s123], with: ['term_60'], valid: 'fact_6 |- partial_17(Known_23, [* := 0], Table_23, round_41 + 1, cipher@permutes_23, 0, cipher@x_23, C_45, S_5, side, cipher@y_23, S_45, round_5 + 1) <= term_50 + term_51 + 0'}
      - {name: s259, rule: arithmetic, with: ['1', '1'], valid: 'round_41 >= 0 |- round_41 >= -1'}
      - {name: s260, rule: resolution, uses: [s259], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_25 and drawn_25 <= 2^128 - 1 and term_43 = 0 and round_41 >= 0 and m >= round_41 and C_45 >= 0 and C_45 < 2^128 and fact_5 and m > round_41 and 0 <= drawn_29 and drawn_29 <= 2^128 - 1 and (m < round_41 + 2 or term_112 = 0) |- round_41 >= -1'}
      - {name: s261, rule: resolution, valid: 'fact_12 |- 0 <= term_92 <= 2^128 - 1'}
      - {name: s262, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_53 >= 0] <= 1, [term_53 >= 2^128] >= 0, term_54 + [term_53 >= 0] >= term_119 + [term_53 >= 2^128] |- term_54 + 1 >= term_119'}
      - {name: s263, rule: resolution, uses: [s262], valid: '1 * term_54 - term_119 >= [2^128 <= term_53] - [0 <= term_53] |- 1 + (1 * term_54 - term_119) >= 0'}
      - {name: s264, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[Known_23[index_1] = 0] <= 1, [term_120 = 0] >= 0, [index_1 >= term_53] >= 1, [index_1 > term_53] <= 0 |- term_121 >= term_122'}
      - {name: s265, rule: arithmetic, with: ['-1', '1'], valid: 'index_1 = term_53 |- index_1 <= term_53'}
      - {name: s266, rule: arithmetic, with: ['1', '1'], valid: 'index_1 = term_53 |- index_1 >= term_53'}
      - {name: s267, rule: resolution, uses: [s264, s265, s266], valid: 'index_1 = term_53 |- term_121 >= term_122'}
      - {name: s268, rule: definition, with: ['term_120'], valid: 'index_1 != term_53 |- term_120 = Known_23[index_1]'}
      - {name: s269, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_53] <= 0, [term_120 = 0] >= 1, [Known_23[index_1] = 0] <= 1, [index_1 >= term_53] >= 0 |- term_121 >= term_122'}
      - {name: s270, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= term_53 |- index_1 <= term_53'}
      - {name: s271, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_53] <= 1, [term_120 = 0] >= 1, [Known_23[index_1] = 0] <= 1, [index_1 >= term_53] >= 1 |- term_121 >= term_122'}
      - {name: s272, rule: resolution, uses: [s269, s270, s271], valid: 'term_120 = 0 |- term_121 >= term_122'}
      - {name: s273, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known_23[index_1] = 0, Known_23[index_1] = term_120 |- term_120 <= 0'}
      - {name: s274, rule: trichotomy, with: ['term_120', '0'], valid: '|- term_120 < 0, term_120 = 0, term_120 > 0'}
      - {name: s275, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known_23[index_1] = 0, Known_23[index_1] = term_120 |- term_120 >= 0'}
      - {name: s276, rule: resolution, uses: [s273, s274, s275], valid: 'Known_23[index_1] = term_120, Known_23[index_1] = 0 |- term_120 = 0'}
      - {name: s277, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_53] <= 0, [term_120 = 0] >= 0, [Known_23[index_1] = 0] <= 0, [index_1 >= term_53] >= 0 |- term_121 >= term_122'}
      - {name: s278, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_53] <= 1, [term_120 = 0] >= 0, [Known_23[index_1] = 0] <= 0, [index_1 >= term_53] >= 1 |- term_121 >= term_122'}
      - {name: s279, rule: resolution, uses: [s267, s268, s272, s276, s277, s270, s278], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_25 and drawn_25 <= 2^128 - 1 and term_43 = 0 and round_41 >= 0 and m >= round_41 and C_45 >= 0 and C_45 < 2^128 and fact_5 and m > round_41 and 0 <= drawn_29 and drawn_29 <= 2^128 - 1 and (m < round_41 + 2 or term_112 = 0) and 0 <= index_1 and index_1 <= 2^128 - 1 |- term_121 >= term_122'}
      - {name: s280, rule: sum-bound, uses: [s279, s77], with: ['index_1', '[index_1 <= term_53]', '1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_23[k] = 0])', '-1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [ite(k - term_53 = 0, 1, Known_23[k]) = 0])'], valid: 'fact_12 |- 1 * term_54 - term_119 >= [2^128 <= term_53] - [0 <= term_53]'}
      - {name: s281, rule: resolution, uses: [s263, s280], valid: 'fact_12 |- 1 + (1 * term_54 - term_119) >= 0'}
      - {name: s282, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_10 + round_41 >= term_54, term_54 + 1 >= term_119 |- term_10 + round_41 + 1 >= term_119'}
      - {name: s283, rule: resolution, uses: [s281, s282], valid: 'fact_12 |- term_10 + round_41 + 1 >= term_119'}
      - {name: s284, rule: resolution, valid: 'fact_12 |- m < round_41 + 2 or term_112 = 0'}
      - {name: s285, rule: instance, uses: [s258, s260, s144, s261, s283, s284], with: ['round_41', '1 + round_41', 'cipher@permutes_23', '0', 'cipher@x_23', 'term_53', 'cipher@y_23', 'drawn_29', 'Table_23', 'Table_23[term_53 := drawn_29]', 'Known_23', 'Known_23[term_53 := 1]', 'C_45', 'term_92', 'S_45', 'learn(S_45, term_92)', 'C_46', 'drawn_29'], valid: 'fact_12 |- term_117 <= term_118'}
      - {name: s286, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_113 = 0, [m >= round_41 + 2] >= 0 |- [m >= round_41 + 2] >= term_113'}
      - {name: s287, rule: congruence, with: ['hole_2 * [term_112 = 0]', 'hole_2', '[m >= round_41 + 2]', '0'], valid: '[m >= round_41 + 2] = 0 |- term_113 = 0 * [term_112 = 0]'}
      - {name: s288, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_112 = 0] <= 1, [m >= round_41 + 2] >= 1, [term_112 = 0] = term_113 |- [m >= round_41 + 2] >= term_113'}
      - {name: s289, rule: resolution, uses: [s286, s287, s252, s288], valid: '|- 0 <= term_116'}
      - {name: s290, rule: resolution, uses: [s289], valid: 'fact_12 |- 0 <= term_116'}
      - {name: s291, rule: resolution, uses: [s257, s285, s290], valid: 'fact_12 |- term_93 <= term_115 + term_67 + term_116'}
      - {name: s292, rule: resolution, uses: [s255, s291], valid: 'fact_10 |- term_93 <= term_115 + term_67 + term_116'}
      - {name: s293, rule: sum-bound, uses: [s292], with: ['drawn_29', '-(term_67 * drawn_29)', '-1', 'term_94', '1', 'term_95', '1 * [m >= round_41 + 2]', 'term_101'], valid: 'fact_6 and m > round_41 |- term_102 >= 0'}
      - {name: s294, rule: resolution, uses: [s196, s235, s293], valid: 'fact_6 and m > round_41 |- 1/2^128 * term_94 <= 1/2^128 * term_95 + term_67 + term_68'}
      - {name: s295, rule: congruence, uses: [s191, s194, s294], with: ['part_1 <= part_2 + term_67 + term_68', 'part_1', '1/2^128 * term_94', 'term_77', 'part_2', '1/2^128 * term_95', 'term_79'], valid: 'fact_6 and m > round_41 |- term_77 <= term_79 + term_67 + term_68'}
      - {name: s296, rule: congruence, uses: [s159, s295], with: ['term_77 <= part_2 + term_67 + term_68', 'part_2', 'term_79', 'term_50'], valid: 'fact_6 and m > round_41 |- term_77 <= term_50 + term_67 + term_68'}
      - {name: s297, rule: congruence, uses: [s145, s296], with: ['part_1 <= term_50 + term_67 + term_68', 'part_1', 'term_77', 'term_66'], valid: 'fact_6 and m > round_41 |- term_66 <= term_50 + term_67 + term_68'}
      - {name: s298, rule: range, uses: [s144], with: ['sum[k = round_41 .. m - 1](term_56(k))', 'round_41'], valid: 'fact_6 and m > round_41 |- sum[k = round_41 .. m - 1](term_49(k)) = sum[k = round_41 .. round_41](term_49(k)) + sum[k = round_41 + 1 .. m - 1](term_49(k))'}
      - {name: s299, rule: range, with: ['sum[k = round_41 .. round_41](term_56(k))', 'round_41'], valid: 'fact_6 and m > round_41 |- sum[k = round_41 .. round_41](term_49(k)) = [m >= round_41 + 2] / 2^128 + term_123 / 2^128 + term_124 / 2^128'}
      - {name: s300, rule: arithmetic, with: ['-1', '-1', '2^128', '1', '1', '1'], valid: 'term_125 = term_126, term_58 = 0, sum[k = round_41 .. m - 1](term_49(k)) = term_127, term_124 = 0, term_123 = 0 |- term_63 <= term_64'}
      - {name: s301, rule: congruence, with: ['round_41 * hole_2', 'hole_2', '[m >= round_41 + 2]', '0'], valid: '[m >= round_41 + 2] = 0 |- term_123 = round_41 * 0'}
      - {name: s302, rule: congruence, with: ['term_10 * hole_2', 'hole_2', '[m >= round_41 + 2]', '0'], valid: '[m >= round_41 + 2] = 0 |- term_124 = term_10 * 0'}
      - {name: s303, rule: congruence, with: ['term_54 * hole_2', 'hole_2', '[m >= round_41 + 2]', '0'], valid: '[m >= round_41 + 2] = 0 |- term_58 = term_54 * 0'}
      - {name: s304, rule: resolution, uses: [s300, s301, s302, s303], valid: 'term_125 = term_126, sum[k = round_41 .. m - 1](term_49(k)) = term_127 |- term_64 >= term_63, m >= round_41 + 2'}
      - {name: s305, rule: congruence, with: ['term_54 * hole_2', 'hole_2', '[m >= round_41 + 2]', '1'], valid: '[m >= round_41 + 2] = 1 |- term_58 = term_54 * 1'}
      - {name: s306, rule: congruence, with: ['term_10 * hole_2', 'hole_2', '[m >= round_41 + 2]', '1'], valid: '[m >= round_41 + 2] = 1 |- term_124 = term_10 * 1'}
      - {name: s307, rule: congruence, with: ['round_41 * hole_2', 'hole_2', '[m >= round_41 + 2]', '1'], valid: '[m >= round_41 + 2] = 1 |- term_123 = round_41 * 1'}
      - {name: s308, rule: arithmetic, with: ['1', '2^128', '-1', '1', '-1', '-1', '1'], valid: 'term_10 + round_41 >= term_54, sum[k = round_41 .. m - 1](term_49(k)) = term_127, term_125 = term_126, term_54 = term_58, term_10 = term_124, round_41 = term_123 |- term_63 <= term_64'}
      - {name: s309, rule: resolution, uses: [s298, s299, s304, s305, s306, s307, s308], valid: 'fact_6 and m > round_41 |- term_67 + term_68 <= term_51'}
      - {name: s310, rule: resolution, uses: [s125, s297, s309], valid: 'fact_6 and m > round_41 |- term_66 <= term_50 + term_51 + 0'}
      - {name: s311, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_62 = ite(m > round_41, term_61, term_62), sum[k = round_41 .. m - 1](term_49(k)) >= 0, sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_50 >= term_62 |- term_52 >= ite(m > round_41, term_61, term_62)'}
      - {name: s312, rule: resolution, uses: [s311], valid: 'term_65 <= term_50 + sum[k = round_5 + 1 .. q - 1](term_6(k)) + 0 and 1 * sum[k = round_41 .. m - 1](term_49(k)) >= 0 and term_66 = term_65 |- term_66 <= term_50 + term_51 + 0'}
      - {name: s313, rule: definition, with: ['term_78'], valid: 'not (J <= m) |- term_78 = from_2(I + 1, V, S, J, C)'}
      - {name: s314, rule: congruence, uses: [s156, s313], with: ['from_6(J, C, S, I, V) = middle_1', 'middle_1', 'term_78', 'from_2(I + 1, V, S, J, C)'], valid: 'not (J <= m) |- from_6(J, C, S, I, V) = from_2(I + 1, V, S, J, C)'}
      - {name: s315, rule: resolution, valid: 'fact_6 and m <= round_41 |- not (round_41 + 1 <= m)'}
      - {name: s316, rule: instance, uses: [s314, s315], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'C', 'C_46', 'V', 'drawn_25'], valid: 'fact_6 and m <= round_41 |- term_50 = from_2((round_5 + 1) + 1, drawn_25, S_45, round_41 + 1, C_46)'}
      - {name: s317, rule: approximant, uses: [s20], with: ['term_16'], valid: 'fact_1 |- partial_14(Known_3, [* := 0], Table_3, round_5 + 1, Before_3, S_5, C_5, J_5, cipher@permutes_3, 0, cipher@x_3, side, cipher@y_3) <= term_9'}
      - {name: s318, rule: arithmetic, with: ['1', '1'], valid: 'round_5 >= 0 |- round_5 >= -1'}
      - {name: s319, rule: resolution, uses: [s318], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_25 and drawn_25 <= 2^128 - 1 and term_43 = 0 and round_41 >= 0 and m >= round_41 and C_45 >= 0 and C_45 < 2^128 and fact_5 and m <= round_41 |- round_5 >= -1'}
      - {name: s320, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_10 + round_41 >= term_54, term_10 <= m * round_5, m >= round_41 |- m + m * round_5 >= term_54'}
      - {name: s321, rule: resolution, uses: [s320], valid: 'fact_6 and m <= round_41 |- m + m * round_5 >= term_54'}
      - {name: s322, rule: instance, uses: [s317, s319, s40, s321], with: ['round_5', '1 + round_5', 'Before_3', 'S_5', 'C_5', 'C_45', 'S_5', 'S_45', 'J_5', '1 + round_41', 'cipher@permutes_3', 'cipher@permutes_23', 'cipher@x_3', 'cipher@x_23', 'cipher@y_3', 'cipher@y_23', 'Table_3', 'Table_23', 'Known_3', 'Known_23', 'V_3', 'drawn_25', 'J_6', '1 + round_41', 'C_6', 'C_46'], valid: 'fact_6 and m <= round_41 |- partial_14(Known_23, [* := 0], Table_23, 1 + (round_5 + 1), S_5, S_45, C_45, round_41 + 1, cipher@permutes_23, 0, cipher@x_23, side, cipher@y_23) <= from_2(1 + (round_5 + 1), drawn_25, S_45, round_41 + 1, C_46) + sum[k = round_5 + 1 .. q - 1](term_6(k)) + 0'}
      - {name: s323, rule: congruence, uses: [s316, s322], with: ['term_65 <= part_2 + sum[k = round_5 + 1 .. q - 1](term_6(k)) + 0', 'part_2', 'from_2((round_5 + 1) + 1, drawn_25, S_45, round_41 + 1, C_46)', 'term_50'], valid: 'fact_6 and m <= round_41 |- term_65 <= term_50 + sum[k = round_5 + 1 .. q - 1](term_6(k)) + 0'}
      - {name: s324, rule: arithmetic, with: ['1', '1', '1'], valid: 'm >= index_1 + 1, m <= round_41 |- index_1 + 1 <= round_41'}
      - {name: s325, rule: resolution, uses: [s324], valid: '(fact_6 and m <= round_41) and round_41 <= index_1 <= m - 1 |- term_55 >= 0'}
      - {name: s326, rule: sum-bound, uses: [s325, s120], with: ['index_1', '0', '1', 'sum[k = round_41 .. m - 1](term_56(k))'], valid: 'fact_6 and m <= round_41 |- 1 * sum[k = round_41 .. m - 1](term_49(k)) >= 0'}
      - {name: s327, rule: definition, with: ['ite(J <= m, term_69, term_23)'], valid: 'not (J <= m) |- ite(J <= m, term_69, term_23) = term_23'}
      - {name: s328, rule: instance, uses: [s327, s315], with: ['S', 'S_45', 'I', '1 + round_5', 'J', '1 + round_41', 'C', 'C_45', 'Table', 'Table_23', 'cipher@x', 'cipher@x_23', 'Known', 'Known_23', 'cipher@y', 'cipher@y_23', 'cipher@permutes', 'cipher@permutes_23', 'Used', '[* := 0]', 'Before', 'S_5', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_6 and m <= round_41 |- term_66 = term_65'}
      - {name: s329, rule: resolution, uses: [s312, s323, s326, s328], valid: 'fact_6 and m <= round_41 |- term_66 <= term_50 + term_51 + 0'}
      - {name: s330, rule: fixpoint, uses: [s29, s123, s310, s329], with: ['term_60', 'term_69'], valid: 'fact_6 |- from_66(Known_23, [* := 0], Table_23, round_41 + 1, cipher@permutes_23, 0, cipher@x_23, C_45, S_5, side, cipher@y_23, S_45, round_5 + 1) <= term_50 + term_51 + 0'}
      - {name: s331, rule: arithmetic, with: ['1', '1'], valid: 'm >= 1 |- m >= 0'}
      - {name: s332, rule: resolution, uses: [s10, s331], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 |- m >= 0'}
      - {name: s333, rule: resolution, valid: 'fact_4 |- 0 <= drawn_25 <= 2^128 - 1'}
      - {name: s334, rule: resolution, valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_25 and drawn_25 <= 2^128 - 1 and term_43 = 0 |- m < 1 or term_43 = 0'}
      - {name: s335, rule: instance, uses: [s330, s77, s332, s333, s77, s334], with: ['round_41', '0', 'cipher@permutes_23', 'cipher@permutes_3', 'cipher@x_23', 'cipher@x_3', 'cipher@y_23', 'cipher@y_3', 'Table_23', 'Table_3', 'Known_23', 'Known_3', 'C_45', 'drawn_25', 'S_45', 'learn(S_5, drawn_25)', 'C_46', 'C_6'], valid: 'fact_4 and term_43 = 0 |- term_42 <= term_41 + sum[k = round_5 + 1 .. q - 1](term_6(k)) + sum[k = 0 .. m - 1](term_49(k))'}
      - {name: s336, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= m, 0 >= m'}
      - {name: s337, rule: sum, uses: [s336], with: ['index_1', '0', '1', 'sum[k = 0 .. m - 1](1/2^128 * [m + -1 * k >= 2] + 1/2^128 * k * [m + -1 * k >= 2] + 1/2^128 * [m + -1 * k >= 2] * count_2)', '-1/2^128 - count_2 / 2^128', 'term_131', '-1/2^128', 'term_132'], valid: 'fact_4 and term_43 = 0 |- term_128 = term_130'}
      - {name: s338, rule: resolution, valid: '((fact_4 and term_43 = 0) and 0 <= index_1 <= m - 1) and m >= index_1 + 2 |- 0 <= index_1 <= m - 2'}
      - {name: s339, rule: arithmetic, with: ['1', '1'], valid: 'm >= index_1 + 2 |- m >= index_1 + 1'}
      - {name: s340, rule: resolution, uses: [s339], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_25 and drawn_25 <= 2^128 - 1 and term_43 = 0 and 0 <= index_1 and index_1 <= m - 2 |- index_1 >= 0 and m >= index_1 + 2 and m > index_1'}
      - {name: s341, rule: congruence, with: ['part_3 * [m >= index_1 + 2]', 'part_3', '[not (index_1 >= m - 1)]', '0'], valid: 'fact_13 |- [not (index_1 >= m - 1)] * [m >= index_1 + 2] = 0'}
      - {name: s342, rule: reindex, uses: [s338, s340, s341], with: ['index_1', 'term_133', 'term_134', 'index_1', 'index_1'], valid: 'fact_4 and term_43 = 0 |- term_133 = sum[k = 0 .. m - 2]([m >= k + 2])'}
      - {name: s343, rule: resolution, valid: 'fact_13 |- fact_14'}
      - {name: s344, rule: arithmetic, with: ['1', '1', '1'], valid: 'm <= index_1 + 1, m >= 1 |- index_1 >= 0'}
      - {name: s345, rule: resolution, uses: [s10, s344], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_25 and drawn_25 <= 2^128 - 1 and term_43 = 0 and m - 1 <= index_1 and index_1 <= m - 1 |- index_1 >= 0 and m > index_1 and m < index_1 + 2'}
      - {name: s346, rule: congruence, with: ['part_3 * [m >= index_1 + 2]', 'part_3', '[index_1 >= m - 1]', '1'], valid: 'fact_13 |- [index_1 >= m - 1] * [m >= index_1 + 2] = [m >= index_1 + 2]'}
      - {name: s347, rule: reindex, uses: [s343, s345, s346], with: ['index_1', 'term_135', 'term_137', 'index_1', 'index_1'], valid: 'fact_4 and term_43 = 0 |- term_135 = term_136'}
      - {name: s348, rule: congruence, uses: [s342, s347], with: ['sum[k = 0 .. m - 1]([m >= k + 2]) = part_1 + part_2', 'part_1', 'term_133', 'term_134', 'part_2', 'term_135', 'term_137'], valid: 'fact_4 and term_43 = 0 |- sum[k = 0 .. m - 1]([m >= k + 2]) = term_138'}
      - {name: s349, rule: resolution, valid: 'fact_15 |- m >= index_1 + 2'}
      - {name: s350, rule: congruence, uses: [s349], with: ['[part_3 = 1]', 'part_3', '[m >= index_1 + 2]', '1'], valid: 'fact_15 |- [m >= index_1 + 2] = 1'}
      - {name: s351, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= m - 1, 0 >= m - 1'}
      - {name: s352, rule: sum, uses: [s350, s351], with: ['index_1', '0', '1', 'term_134', '-1', 'sum[k = 0 .. m - 2](1)'], valid: 'fact_4 and term_43 = 0 |- sum[k = 0 .. m - 2]([m >= k + 2]) = ite(m >= 2, m - 1, 0)'}
      - {name: s353, rule: definition, with: ['ite(m >= 2, m - 1, 0)'], valid: '(fact_4 and term_43 = 0) and m < 2 |- ite(m >= 2, m - 1, 0) = 0'}
      - {name: s354, rule: trichotomy, with: ['m', '1'], valid: '|- m < 1, m = 1, m > 1'}
      - {name: s355, rule: resolution, uses: [s10, s354], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_25 and drawn_25 <= 2^128 - 1 and term_43 = 0 and m < 2 |- m = 1'}
      - {name: s356, rule: congruence, uses: [s353, s355], with: ['ite(m >= 2, m - 1, 0) = part_1', 'part_1', '0', '-1 + m'], valid: '(fact_4 and term_43 = 0) and m < 2 |- ite(m >= 2, m - 1, 0) = m - 1'}
      - {name: s357, rule: definition, with: ['ite(m >= 2, m - 1, 0)'], valid: '(fact_4 and term_43 = 0) and m >= 2 |- ite(m >= 2, m - 1, 0) = m - 1'}
      - {name: s358, rule: resolution, uses: [s356, s357], valid: 'fact_4 and term_43 = 0 |- ite(m >= 2, m - 1, 0) = m - 1'}
      - {name: s359, rule: congruence, uses: [s352, s358], with: ['sum[k = 0 .. m - 2]([m >= k + 2]) = part_1', 'part_1', 'ite(m >= 2, m - 1, 0)', '-1 + m'], valid: 'fact_4 and term_43 = 0 |- sum[k = 0 .. m - 2]([m >= k + 2]) = m - 1'}
      - {name: s360, rule: trichotomy, with: ['m - index_1', '1'], valid: '|- m - index_1 < 1, m = index_1 + 1, m - index_1 > 1'}
      - {name: s361, rule: resolution, uses: [s360], valid: 'fact_14 |- m = index_1 + 1'}
      - {name: s362, rule: congruence, with: ['[m >= index_1 + 2] = term_139', 'index_1', 'index_1', '-1 + m'], valid: 'index_1 = m - 1 |- [m >= index_1 + 2] = term_139'}
      - {name: s363, rule: resolution, uses: [s361, s362], valid: 'fact_14 |- [m >= index_1 + 2] = term_139'}
      - {name: s364, rule: sum, uses: [s363, s77], with: ['index_1', '[index_1 > m - 1] * 0', '1', 'term_137'], valid: 'fact_4 and term_43 = 0 |- term_136 = 0'}
      - {name: s365, rule: congruence, uses: [s359, s364], with: ['part_3 + part_4', 'part_3', 'term_134', '-1 + m', 'part_4', 'term_137', '0'], valid: 'fact_4 and term_43 = 0 |- term_138 = m - 1'}
      - {name: s366, rule: congruence, uses: [s348, s365], with: ['sum[k = 0 .. m - 1]([m >= k + 2]) = part_1', 'part_1', 'term_138', '-1 + m'], valid: 'fact_4 and term_43 = 0 |- sum[k = 0 .. m - 1]([m >= k + 2]) = m - 1'}
      - {name: s367, rule: congruence, with: ['term_140', 'part_3', '[not (index_1 >= m - 1)]', '0'], valid: 'fact_13 |- [not (index_1 >= m - 1)] * (index_1 * [m >= index_1 + 2]) = 0'}
      - {name: s368, rule: reindex, uses: [s338, s340, s367], with: ['index_1', 'term_141', 'term_143', 'index_1', 'index_1'], valid: 'fact_4 and term_43 = 0 |- term_141 = term_142'}
      - {name: s369, rule: congruence, with: ['term_140', 'part_3', '[index_1 >= m - 1]', '1'], valid: 'fact_13 |- [index_1 >= m - 1] * (index_1 * [m >= index_1 + 2]) = index_1 * [m >= index_1 + 2]'}
      - {name: s370, rule: reindex, uses: [s343, s345, s369], with: ['index_1', 'term_144', 'term_146', 'index_1', 'index_1'], valid: 'fact_4 and term_43 = 0 |- term_144 = term_145'}
      - {name: s371, rule: congruence, uses: [s368, s370], with: ['term_129 = part_1 + part_2', 'part_1', 'term_141', 'term_143', 'part_2', 'term_144', 'term_146'], valid: 'fact_4 and term_43 = 0 |- term_129 = term_142 + term_145'}
      - {name: s372, rule: congruence, uses: [s349], with: ['index_1 * [part_3 = 1]', 'part_3', '[m >= index_1 + 2]', '1'], valid: 'fact_15 |- index_1 * [m >= index_1 + 2] = index_1'}
      - {name: s373, rule: sum, uses: [s372, s351], with: ['index_1', '0', '1', 'term_143', '-1', 'sum[k = 0 .. m - 2](k)'], valid: 'fact_4 and term_43 = 0 |- term_142 = sum[k = 0 .. m - 2](k)'}
      - {name: s374, rule: resolution, uses: [s10], valid: 'round_5 >= 0 and q >= round_5 and q > round_5 and 0 <= drawn_25 and drawn_25 <= 2^128 - 1 |- m >= 1'}
      - {name: s375, rule: sum, uses: [s374], with: ['index_1', 'term_147', '1', 'sum[k = 0 .. m - 2](k)'], valid: 'fact_4 and term_43 = 0 |- sum[k = 0 .. m - 2](k) = m * m / 2 + 1 - 3 * m / 2'}
      - {name: s376, rule: congruence, uses: [s373, s375], with: ['term_142 = part_1', 'part_1', 'sum[k = 0 .. m - 2](k)', '1 - 3 * m / 2 + m * m / 2'], valid: 'fact_4 and term_43 = 0 |- term_142 = m * m / 2 + 1 - 3 * m / 2'}
      - {name: s377, rule: congruence, with: ['index_1 * [m >= index_1 + 2] = term_139', 'index_1', 'index_1', '-1 + m'], valid: 'index_1 = m - 1 |- index_1 * [m >= index_1 + 2] = term_139'}
      - {name: s378, rule: resolution, uses: [s361, s377], valid: 'fact_14 |- index_1 * [m >= index_1 + 2] = term_139'}
      - {name: s379, rule: sum, uses: [s378, s77], with: ['index_1', '[index_1 > m - 1] * 0', '1', 'term_146'], valid: 'fact_4 and term_43 = 0 |- term_145 = 0'}
      - {name: s380, rule: congruence, uses: [s376, s379], with: ['part_1 + part_4', 'part_1', 'term_143', '1 - 3 * m / 2 + m * m / 2', 'part_4', 'term_146', '0'], valid: 'fact_4 and term_43 = 0 |- term_142 + term_145 = m * m / 2 + 1 - 3 * m / 2'}
      - {name: s381, rule: congruence, uses: [s371, s380], with: ['term_129 = part_1', 'part_1', 'term_142 + term_145', '1 - 3 * m / 2 + m * m / 2'], valid: 'fact_4 and term_43 = 0 |- term_129 = m * m / 2 + 1 - 3 * m / 2'}
      - {name: s382, rule: congruence, uses: [s366, s381], with: ['part_3 / 2^128 + part_2 / 2^128 + part_3 * count_2 / 2^128', 'part_3', 'term_131', '-1 + m', 'part_2', 'term_132', '1 - 3 * m / 2 + m * m / 2'], valid: 'fact_4 and term_43 = 0 |- term_130 = term_148'}
      - {name: s383, rule: congruence, uses: [s337, s382], with: ['term_128 = part_1', 'part_1', 'term_130', '-(m / 2^129) + m * m / 2^129 - count_2 / 2^128 + m * count_2 / 2^128'], valid: 'fact_4 and term_43 = 0 |- term_128 = term_148'}
      - {name: s384, rule: resolution, uses: [s383], valid: 'fact_4 and term_43 = 0 |- sum[k = 0 .. m - 1](1/2^128 * [m + -1 * k >= 2] + 1/2^128 * k * [m + -1 * k >= 2] + 1/2^128 * count_2 * [m + -1 * k >= 2]) = term_148'}
      - {name: s385, rule: instance, uses: [s384], with: ['count_2', 'term_40'], valid: 'fact_4 and term_43 = 0 |- sum[k = 0 .. m - 1](term_49(k)) = term_36'}
      - {name: s386, rule: resolution, uses: [s103, s335, s385], valid: 'fact_4 and term_43 = 0 |- term_42 <= term_48'}
      - {name: s387, rule: resolution, valid: '|- term_36 <= term_36 + 1 * [term_43 != 0]'}
      - {name: s388, rule: resolution, uses: [s387], valid: 'fact_4 and term_43 = 0 |- term_36 <= term_36 + 1 * [term_43 != 0]'}
      - {name: s389, rule: resolution, uses: [s101, s386, s388], valid: 'fact_4 and term_43 = 0 |- term_42 <= term_46'}
      - {name: s390, rule: resolution, uses: [s99, s389], valid: 'fact_4 |- term_42 <= term_46'}
      - {name: s391, rule: sum-bound, uses: [s390], with: ['drawn_25', '-((sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_36) * drawn_25)', '-1', 'term_32', '1', 'term_33', '1', 'term_35'], valid: 'fact_1 and q > round_5 |- term_37 >= 0'}
      - {name: s392, rule: resolution, uses: [s69, s81, s391], valid: 'fact_1 and q > round_5 |- term_32 / 2^128 <= term_33 / 2^128 + sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_20'}
      - {name: s393, rule: congruence, uses: [s64, s67, s392], with: ['part_1 <= part_2 + sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_20', 'part_1', '1/2^128 * term_32', 'term_29', 'part_2', '1/2^128 * term_33', 'from_7(V_3, C_6, S_5, round_5 + 1)'], valid: 'fact_1 and q > round_5 |- term_29 <= from_7(V_3, C_6, S_5, round_5 + 1) + sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_20'}
      - {name: s394, rule: congruence, uses: [s61, s393], with: ['term_29 <= part_2 + sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_20', 'part_2', 'from_7(V_3, C_6, S_5, round_5 + 1)', 'term_7'], valid: 'fact_1 and q > round_5 |- term_29 <= term_21'}
      - {name: s395, rule: congruence, uses: [s41, s394], with: ['part_1 <= term_21', 'part_1', 'term_29', 'term_19'], valid: 'fact_1 and q > round_5 |- term_19 <= term_21'}
      - {name: s396, rule: range, with: ['sum[k = round_5 .. round_5](term_11(k))', 'round_5'], valid: 'fact_1 and q > round_5 |- sum[k = round_5 .. round_5](term_6(k)) = m * m / 2^129 + m * m * round_5 / 2^128 - m / 2^129'}
      - {name: s397, rule: range, uses: [s40], with: ['sum[k = round_5 .. q - 1](term_11(k))', 'round_5'], valid: 'fact_1 and q > round_5 |- sum[k = round_5 .. q - 1](term_6(k)) = sum[k = round_5 .. round_5](term_6(k)) + sum[k = round_5 + 1 .. q - 1](term_6(k))'}
      - {name: s398, rule: product, with: ['-1 + m', '-term_10 + m * round_5'], valid: 'm >= 1, m * round_5 >= term_10 |- (m - 1) * (m * round_5 - term_10) >= 0'}
      - {name: s399, rule: arithmetic, with: ['1', '1/2', '1/2', '2^128', '1'], valid: 'm * round_5 >= term_10, m * m + 2 * m * term_10 + term_13 > term_12, m + 2^129 * sum[k = round_5 .. round_5](term_6(k)) = m * m + 2 * m * m * round_5, sum[k = round_5 .. q - 1](term_6(k)) = sum[k = round_5 + 1 .. q - 1](term_6(k)) + sum[k = round_5 .. round_5](term_6(k)), (m - 1) * (m * round_5 - term_10) >= 0 |-'}
      - {name: s400, rule: resolution, uses: [s398, s399], valid: 'm * round_5 >= term_10, m * m + 2 * m * term_10 + term_13 > term_12, m + 2^129 * sum[k = round_5 .. round_5](term_6(k)) = m * m + 2 * m * m * round_5, sum[k = round_5 .. q - 1](term_6(k)) = sum[k = round_5 + 1 .. q - 1](term_6(k)) + sum[k = round_5 .. round_5](term_6(k)), m >= 1 |-'}
      - {name: s401, rule: resolution, uses: [s396, s397, s10, s400], valid: 'fact_1 and q > round_5 |- sum[k = round_5 + 1 .. q - 1](term_6(k)) + term_20 <= sum[k = round_5 .. q - 1](term_6(k))'}
      - {name: s402, rule: resolution, uses: [s22, s395, s401], valid: 'fact_1 and q > round_5 |- term_19 <= term_9'}
      - {name: s403, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_7 >= [output(S_5) = 1], sum[k = round_5 .. q - 1](term_6(k)) >= 0, [output(S_5) = 1] = term_18 |- term_8 >= term_18'}
      - {name: s404, rule: resolution, uses: [s403], valid: '[output(S_5) = 1] <= term_7 + 0 + 0 and 1 * sum[k = round_5 .. q - 1](term_6(k)) >= 0 and term_19 = [output(S_5) = 1] |- term_19 <= term_9'}
      - {name: s405, rule: definition, with: ['term_30'], valid: 'not (I <= q) |- term_30 = [says_one]'}
      - {name: s406, rule: congruence, uses: [s58, s405], with: ['from_2(I, V, S, J, C) = middle_1', 'middle_1', 'term_30', '[says_one]'], valid: 'not (I <= q) |- from_2(I, V, S, J, C) = [says_one]'}
      - {name: s407, rule: resolution, valid: 'fact_16 |- not (round_5 + 1 <= q)'}
      - {name: s408, rule: instance, uses: [s406, s407], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_6', 'C', 'C_6', 'V', 'V_3'], valid: 'fact_16 |- term_7 = [output(S_5) = 1]'}
      - {name: s409, rule: congruence, uses: [s408, s77], with: ['[output(S_5) = 1] <= part_2 + 0 + 0', 'part_2', '[output(S_5) = 1]', 'term_7'], valid: 'fact_16 |- [output(S_5) = 1] <= term_7 + 0 + 0'}
      - {name: s410, rule: arithmetic, with: ['1', '1', '1'], valid: 'round_5 <= index_1, q <= round_5 |- q <= index_1'}
      - {name: s411, rule: resolution, uses: [s410], valid: 'round_5 >= 0 and q >= round_5 and q <= round_5 and round_5 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s412, rule: sum-bound, uses: [s411, s18], with: ['index_1', '0', '1', 'sum[k = round_5 .. q - 1](term_11(k))'], valid: 'fact_1 and q <= round_5 |- 1 * sum[k = round_5 .. q - 1](term_6(k)) >= 0'}
      - {name: s413, rule: definition, with: ['ite(I <= q, term_22, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_22, [says_one]) = [says_one]'}
      - {name: s414, rule: resolution, valid: 'fact_1 and q <= round_5 |- not (round_5 + 1 <= q)'}
      - {name: s415, rule: instance, uses: [s413, s414], with: ['S', 'S_5', 'I', '1 + round_5', 'J', 'J_5', 'C', 'C_5', 'Table', 'Table_3', 'cipher@x', 'cipher@x_3', 'Known', 'Known_3', 'cipher@y', 'cipher@y_3', 'cipher@permutes', 'cipher@permutes_3', 'Used', '[* := 0]', 'Before', 'Before_3', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_1 and q <= round_5 |- term_19 = [output(S_5) = 1]'}
      - {name: s416, rule: resolution, uses: [s404, s409, s412, s415], valid: 'fact_1 and q <= round_5 |- term_19 <= term_9'}
      - {name: s417, rule: fixpoint, uses: [s6, s20, s402, s416], with: ['term_16', 'term_22'], valid: 'fact_1 |- from_1(Known_3, [* := 0], Table_3, round_5 + 1, Before_3, S_5, C_5, J_5, cipher@permutes_3, 0, cipher@x_3, side, cipher@y_3) <= term_9'}
      - {name: s418, rule: resolution, uses: [s10], valid: '|- q >= 0'}
      - {name: s419, rule: instance, uses: [s417, s77, s418, s77], with: ['round_5', '0', 'Before_3', 'Before', 'C_5', 'C', 'S_5', 'S', 'J_5', 'J', 'cipher@permutes_3', 'cipher@permutes', 'cipher@x_3', 'cipher@x', 'cipher@y_3', 'cipher@y', 'Table_3', 'Table', 'Known_3', '[* := 0]', 'V_3', 'V', 'J_6', 'J', 'C_6', 'C'], valid: '|- term_3 <= from_2(1, V, S, J, C) + 0 + sum[k = 0 .. q - 1](term_6(k))'}
      - {name: s420, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= q, 0 >= q'}
      - {name: s421, rule: sum, uses: [s420], with: ['index_1', '0', '1', 'sum[k = 0 .. q - 1](term_11(k))', 'm / 2^129 - m * m / 2^129', 'sum[k = 0 .. q - 1](1)', '-1/2^128 * m * m', 'sum[k = 0 .. q - 1](k)'], valid: '|- sum[k = 0 .. q - 1](term_6(k)) = term_149'}
      - {name: s422, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q < 1 |- ite(q >= 1, q, 0) = 0'}
      - {name: s423, rule: trichotomy, with: ['q', '0'], valid: '|- q < 0, q = 0, q > 0'}
      - {name: s424, rule: resolution, uses: [s10, s423], valid: 'q < 1 |- q = 0'}
      - {name: s425, rule: congruence, uses: [s422, s424], with: ['ite(q >= 1, q, 0) = part_1', 'part_1', '0', 'q'], valid: 'q < 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s426, rule: definition, with: ['ite(q >= 1, q, 0)'], valid: 'q >= 1 |- ite(q >= 1, q, 0) = q'}
      - {name: s427, rule: resolution, uses: [s425, s426], valid: '|- ite(q >= 1, q, 0) = q'}
      - {name: s428, rule: sum, uses: [s418], with: ['index_1', 'term_147', '1', 'sum[k = 0 .. q - 1](k)'], valid: '|- sum[k = 0 .. q - 1](k) = q * q / 2 - q / 2'}
      - {name: s429, rule: congruence, uses: [s427, s428], with: ['-(m * part_3 / 2^129) + m * m * part_3 / 2^129 + m * m * part_2 / 2^128', 'part_3', 'ite(q >= 1, q, 0)', 'q', 'part_2', 'sum[k = 0 .. q - 1](k)', '-(q / 2) + q * q / 2'], valid: '|- term_149 = term_5'}
      - {name: s430, rule: congruence, uses: [s421, s429], with: ['sum[k = 0 .. q - 1](term_6(k)) = part_1', 'part_1', '-(m * ite(q >= 1, q, 0) / 2^129) + m * m * ite(q >= 1, q, 0) / 2^129 + m * m * sum[k = 0 .. q - 1](k) / 2^128', 'term_150'], valid: '|- sum[k = 0 .. q - 1](term_6(k)) = term_5'}
      - {name: s431, rule: resolution, uses: [s5, s419, s430], valid: '|- term_3 <= from_2(1, V, S, J, C) + 0 + term_5'}
      - {name: s432, rule: resolution, valid: '|- term_5 <= term_5'}
      - {name: s433, rule: pt-assign, pt: '|- pt[chaining@permutes <- 0](term_151) = term_3'}
      - {name: s434, rule: pt-assign, pt: '|- pt[chaining@which <- side](term_152) = term_151'}
      - {name: s435, rule: pt-assign, pt: '|- pt[Known[*] <- 0](term_153) = term_152'}
      - {name: s436, rule: pt-assign, pt: '|- pt[Used[*] <- 0](term_154) = term_153'}
      - {name: s437, rule: pt-assign, pt: '|- pt[I <- 1](term_14) = term_154'}
      - {name: s438, rule: pt-call, uses: [s6], with: ['term_14'], pt: '|- pt[while I <= q do { code_9 }]([says_one]) = term_14'}
      - {name: s439, rule: pt-seq, uses: [s437, s438], pt: '|- pt[I <- 1; while I <= q do { code_9 }]([says_one]) = term_154'}
      - {name: s440, rule: pt-seq, uses: [s436, s439], pt: '|- pt[Used[*] <- 0; I <- 1; while I <= q do { code_9 }]([says_one]) = term_153'}
      - {name: s441, rule: pt-seq, uses: [s435, s440], pt: '|- pt[Known[*] <- 0; Used[*] <- 0; I <- 1; while I <= q do { code_9 }]([says_one]) = term_152'}
      - {name: s442, rule: pt-seq, uses: [s434, s441], pt: '|- pt[code_10]([says_one]) = term_151'}
      - {name: s443, rule: pt-seq, uses: [s433, s442], pt: '|- pt[chaining@permutes <- 0; code_10]([says_one]) = term_3'}
      - {name: s444, rule: preterm, uses: [s443], with: ['term_4'], valid: '|- term_4 = term_3'}
      - {name: s445, rule: pt-assign, pt: '|- pt[I <- 1](from_2(I, V, S, J, C)) = from_2(1, V, S, J, C)'}
      - {name: s446, rule: pt-seq, uses: [s445, s49], pt: '|- pt[noise]([says_one]) = from_2(1, V, S, J, C)'}
      - {name: s447, rule: preterm, uses: [s446], with: ['pt[noise]([says_one])'], valid: '|- pt[noise]([says_one]) = from_2(1, V, S, J, C)'}
      - {name: s448, rule: resolution, uses: [s3, s431, s432, s444, s447], valid: '|- term_4 <= pt[noise]([says_one]) + 0 + 0 + term_5'}
      - {name: s449, rule: expectation-bound, uses: [s448], with: ['true', '-1', 'term_2', 'term_150', 'P(true)', '1', 'pt[noise](P(says_one))'], valid: '|- pt[noise](P(says_one)) + q * q * m * m * P(true) / 2^129 - term_2 - q * m * P(true) / 2^129 >= 0'}
      - {name: s450, rule: arithmetic, with: ['1', 'q * m - q * q * m * m', '1'], valid: '2^129 * pt[noise](P(says_one)) + q * q * m * m * P(true) >= 2^129 * term_2 + q * m * P(true), P(true) = 1, q * m + 2^129 * term_2 > 2^129 * pt[noise](P(says_one)) + q * q * m * m |-'}
      - {name: s451, rule: resolution, uses: [s449, s450], valid: 'P(true) = 1 |- term_2 - pt[noise](P(says_one)) <= switching_loss'}
      - {name: s452, rule: arithmetic, with: ['-1', '1/2^129', '1/2^129'], valid: 'pt[noise](P(says_one)) + term_155 = term_2, q * m + 2^129 * term_2 <= 2^129 * pt[noise](P(says_one)) + q * q * m * m |- q * m + 2^129 * term_155 <= q * q * m * m'}
      - {name: s453, rule: definition, with: ['term_155'], valid: 'term_2 >= pt[noise](P(says_one)) |- term_155 = term_2 - pt[noise](P(says_one))'}
      - {name: s454, rule: definition, with: ['term_155'], valid: 'term_2 < pt[noise](P(says_one)) |- term_155 = pt[noise](P(says_one)) - term_2'}
      - {name: s455, rule: arithmetic, with: ['1', '-2^129', '2^129', '1'], valid: 'q * m + 2^129 * from_2(1, V, S, J, C) <= q * q * m * m + 2^129 * term_3, term_3 = term_4, from_2(1, V, S, J, C) = pt[noise]([says_one]) |- q * m + 2^129 * pt[noise]([says_one]) <= q * q * m * m + 2^129 * term_4'}
      - {name: s456, rule: resolution, uses: [s455], valid: 'from_2(1, V, S, J, C) <= term_3 + 0 + term_5 and term_5 <= term_5 and pt[noise]([says_one]) = from_2(1, V, S, J, C) and term_4 = term_3 |- pt[noise]([says_one]) <= term_4 + 0 + 0 + term_5'}
      - {name: s457, rule: arithmetic, with: ['1', '-1/2^129', '1/2^129'], valid: 'term_3 + sum[k = 0 .. q - 1](term_6(k)) >= from_2(1, V, S, J, C), q * m + 2^129 * sum[k = 0 .. q - 1](term_6(k)) = q * q * m * m |- q * m + 2^129 * from_2(1, V, S, J, C) <= q * q * m * m + 2^129 * term_3'}
      - {name: s458, rule: resolution, uses: [s457], valid: 'from_2(1, V, S, J, C) <= term_3 + 0 + sum[k = 0 .. q - 1](term_6(k)) and sum[k = 0 .. q - 1](term_6(k)) = term_5 |- from_2(1, V, S, J, C) <= term_3 + 0 + term_5'}
      - {name: s459, rule: preterm-call, with: ['term_156'], valid: '|- term_156 >= 0'}
      - {name: s460, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_46 .. q - 1](term_6(k)) >= 0, term_156 >= 0 |- term_157 >= 0'}
      - {name: s461, rule: resolution, uses: [s459, s460], valid: '1 * sum[k = round_46 .. q - 1](term_6(k)) >= 0 |- 0 <= term_158'}
      - {name: s462, rule: product, with: ['round_46', 'm^2'], valid: 'round_46 >= 0, m^2 >= 0 |- round_46 * m^2 >= 0'}
      - {name: s463, rule: product, with: ['index_1 - round_46', 'm^2'], valid: 'index_1 >= round_46, m^2 >= 0 |- (index_1 - round_46) * m^2 >= 0'}
      - {name: s464, rule: arithmetic, with: ['1', '1/2', '1/2', '1/2', '1'], valid: 'round_46 * m^2 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, (m - 1) * (m - 1) >= 0, (index_1 - round_46) * m^2 >= 0 |-'}
      - {name: s465, rule: resolution, uses: [s11, s462, s13, s463, s464], valid: 'round_46 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, index_1 >= round_46 |-'}
      - {name: s466, rule: resolution, uses: [s10, s465], valid: 'round_46 >= 0 and q >= round_46 and round_46 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s467, rule: resolution, valid: 'fact_17 |- round_46 <= q'}
      - {name: s468, rule: sum-bound, uses: [s466, s467], with: ['index_1', '0', '1', 'sum[k = round_46 .. q - 1](term_11(k))'], valid: 'fact_17 |- 1 * sum[k = round_46 .. q - 1](term_6(k)) >= 0'}
      - {name: s469, rule: resolution, uses: [s461, s468], valid: 'fact_17 |- 0 <= term_158'}
      - {name: s470, rule: arithmetic, with: ['1', '1', '2^129'], valid: 'term_160 >= m * m + 2 * m * term_159 + term_161, m + 2^129 * term_162 <= m * m + 2^129 * term_156 + 2 * m * term_159 + term_161 |- term_157 >= term_162'}
      - {name: s471, rule: resolution, uses: [s470], valid: 'term_163 <= term_165 and sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_164 <= sum[k = round_46 .. q - 1](term_6(k)) |- term_163 <= term_158'}
      - {name: s472, rule: definition, with: ['term_166'], valid: 'I <= q |- term_166 = from_118(V, S, J, C, I)'}
      - {name: s473, rule: preterm-call, with: ['from_119(1, C, learn(S, V), I, V)'], valid: '|- 0 <= from_119(1, C, learn(S, V), I, V) <= 1'}
      - {name: s474, rule: pt-call, uses: [s473], with: ['from_120(V, C, S, I)'], pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](from_119(1, C, learn(S, V), I, V)) = from_120(V, C, S, I)'}
      - {name: s475, rule: pt-assign, pt: '|- pt[S <- learn(S, V)](from_119(1, C, S, I, V)) = from_119(1, C, learn(S, V), I, V)'}
      - {name: s476, rule: pt-assign, pt: '|- pt[J <- 1](from_119(J, C, S, I, V)) = from_119(1, C, S, I, V)'}
      - {name: s477, rule: preterm-call, with: ['partial_31(I + 1, V, S, J, C)'], valid: '|- 0 <= partial_31(I + 1, V, S, J, C) <= 1'}
      - {name: s478, rule: pt-call, uses: [s477], with: ['from_119(J, C, S, I, V)'], pt: '|- pt[while J <= m do { code_11 }](partial_31(I + 1, V, S, J, C)) = from_119(J, C, S, I, V)'}
      - {name: s479, rule: pt-assign, pt: '|- pt[I <- I + 1](partial_31(I, V, S, J, C)) = partial_31(I + 1, V, S, J, C)'}
      - {name: s480, rule: pt-seq, uses: [s478, s479], pt: '|- pt[while J <= m do { code_11 }; I <- I + 1](partial_31(I, V, S, J, C)) = from_119(J, C, S, I, V)'}
      - {name: s481, rule: pt-seq, uses: [s476, s480], pt: '|- pt[J <- 1; while J <= m do { code_11 }; I <- I + 1](partial_31(I, V, S, J, C)) = from_119(1, C, S, I, V)'}
      - {name: s482, rule: pt-seq, uses: [s475, s481], pt: '|- pt[code_12](partial_31(I, V, S, J, C)) = from_119(1, C, learn(S, V), I, V)'}
      - {name: s483, rule: pt-seq, uses: [s474, s482], pt: '|- pt[V <-$ uniform(0, 2^128 - 1); code_12](partial_31(I, V, S, J, C)) = from_120(V, C, S, I)'}
      - {name: s484, rule: preterm-call, with: ['partial_31(I, V, S, J, C)'], valid: '|- 0 <= partial_31(I, V, S, J, C) <= 1'}
      - {name: s485, rule: preterm-call, uses: [s483, s484], with: ['from_118(V, S, J, C, I)'], valid: '|- from_118(V, S, J, C, I) = from_120(V, C, S, I)'}
      - {name: s486, rule: congruence, uses: [s472, s485], with: ['term_166 = middle_1', 'middle_1', 'from_118(V, S, J, C, I)', 'from_120(V, C, S, I)'], valid: 'I <= q |- term_166 = from_120(V, C, S, I)'}
      - {name: s487, rule: resolution, valid: 'fact_17 and q > round_46 |- round_46 + 1 <= q'}
      - {name: s488, rule: instance, uses: [s486, s487], with: ['S', 'S_51', 'I', '1 + round_46', 'J', 'J_51', 'C', 'C_51', 'V', 'V_6'], valid: 'fact_17 and q > round_46 |- term_163 = term_167'}
      - {name: s489, rule: pt-assign, pt: '|- pt[Before <- S](term_170) = term_171'}
      - {name: s490, rule: preterm-call, with: ['term_169'], valid: '|- 0 <= term_169 <= 1'}
      - {name: s491, rule: pt-call, uses: [s490], with: ['term_170'], pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_169) = term_170'}
      - {name: s492, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_172) = term_169'}
      - {name: s493, rule: pt-assign, pt: '|- pt[J <- 1](term_173) = term_172'}
      - {name: s494, rule: preterm-call, with: ['term_168'], valid: '|- 0 <= term_168 <= 1'}
      - {name: s495, rule: pt-call, uses: [s494], with: ['term_173'], pt: '|- pt[while J <= m do { code_7 }](term_168) = term_173'}
      - {name: s496, rule: pt-assign, pt: '|- pt[I <- I + 1](term_14) = term_168'}
      - {name: s497, rule: pt-seq, uses: [s496, s438], pt: '|- pt[I <- I + 1; while I <= q do { code_9 }]([says_one]) = term_168'}
      - {name: s498, rule: pt-seq, uses: [s495, s497], pt: '|- pt[code_16]([says_one]) = term_173'}
      - {name: s499, rule: pt-seq, uses: [s493, s498], pt: '|- pt[J <- 1; code_16]([says_one]) = term_172'}
      - {name: s500, rule: pt-seq, uses: [s492, s499], pt: '|- pt[S <- learn(S, C); J <- 1; code_16]([says_one]) = term_169'}
      - {name: s501, rule: pt-seq, uses: [s491, s500], pt: '|- pt[C <-$ uniform(0, 2^128 - 1); S <- learn(S, C); J <- 1; code_16]([says_one]) = term_170'}
      - {name: s502, rule: pt-seq, uses: [s489, s501], pt: '|- pt[code_17]([says_one]) = term_171'}
      - {name: s503, rule: pt-if, uses: [s502, s55], pt: '|- pt[if I <= q then { code_17 }]([says_one]) = ite(I <= q, term_171, [says_one])'}
      - {name: s504, rule: unfold, uses: [s503], pt: '|- pt[while I <= q do { code_9 }]([says_one]) = ite(I <= q, term_171, [says_one])'}
      - {name: s505, rule: preterm-call, uses: [s504, s6], with: ['term_14'], valid: '|- term_14 = ite(I <= q, term_171, [says_one])'}
      - {name: s506, rule: definition, with: ['ite(I <= q, term_171, [says_one])'], valid: 'I <= q |- ite(I <= q, term_171, [says_one]) = term_171'}
      - {name: s507, rule: congruence, uses: [s505, s506], with: ['term_14 = middle_1', 'middle_1', 'ite(I <= q, term_171, [says_one])', 'term_171'], valid: 'I <= q |- term_14 = term_171'}
      - {name: s508, rule: instance, uses: [s507, s487], with: ['S', 'S_51', 'I', '1 + round_46', 'J', 'J_52', 'C', 'C_52', 'Table', 'Table_26', 'cipher@x', 'cipher@x_26', 'Known', 'Known_26', 'cipher@y', 'cipher@y_26', 'cipher@permutes', 'cipher@permutes_26', 'Used', '[* := 0]', 'Before', 'Before_6', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_17 and q > round_46 |- term_156 = term_174'}
      - {name: s509, rule: pt-sample, pt: '|- pt[V <-$ uniform(0, 2^128 - 1)](from_119(1, C, learn(S, V), I, V)) = sum[k = 0 .. 2^128 - 1](from_119(1, C, learn(S, k), I, k)) / 2^128'}
      - {name: s510, rule: preterm-call, uses: [s509, s473], with: ['from_120(V, C, S, I)'], valid: '|- from_120(V, C, S, I) = sum[k = 0 .. 2^128 - 1](from_119(1, C, learn(S, k), I, k)) / 2^128'}
      - {name: s511, rule: instance, uses: [s510], with: ['S', 'S_51', 'I', '1 + round_46', 'C', 'C_51', 'V', 'V_6'], valid: '|- term_167 = term_175 / 2^128'}
      - {name: s512, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_169) = term_176'}
      - {name: s513, rule: preterm-call, uses: [s512, s490], with: ['term_170'], valid: '|- term_170 = term_176'}
      - {name: s514, rule: instance, uses: [s513], with: ['S', 'S_51', 'I', '1 + round_46', 'C', 'C_52', 'Table', 'Table_26', 'cipher@x', 'cipher@x_26', 'Known', 'Known_26', 'cipher@y', 'cipher@y_26', 'cipher@permutes', 'cipher@permutes_26', 'Used', '[* := 0]', 'Before', 'S_51', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: '|- term_174 = term_177 / 2^128'}
      - {name: s515, rule: arithmetic, with: ['2', '1', '1'], valid: 'term_159 >= term_178, m + 2 * term_159 + 2 * term_175 <= m * m + 2 * term_177 + 2 * m * term_159 + 2 * term_178 + term_161 |- m + 2 * term_175 <= m * m + 2 * term_177 + 2 * m * term_159 + term_161'}
      - {name: s516, rule: resolution, uses: [s515], valid: 'term_179 <= term_159 and term_181 >= 0 |- term_175 / 2^128 <= term_177 / 2^128 + sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_164'}
      - {name: s517, rule: arithmetic, with: ['1', '1'], valid: 'term_159 = term_178 |- term_159 >= term_178'}
      - {name: s518, rule: resolution, uses: [s517], valid: 'term_179 = term_159 |- term_179 <= term_159'}
      - {name: s519, rule: division, with: ['block(S_51, side, 1)', '2^128'], valid: '0 <= index_1 <= 2^128 - 1 |- 0 <= block(S_51, side, 1) mod 2^128 <= 2^128 - 1'}
      - {name: s520, rule: xor-range, uses: [s519], with: ['index_1', 'block(S_51, side, 1) mod 2^128', '128'], valid: '0 <= index_1 <= 2^128 - 1 |- 0 <= term_182 <= 2^128 - 1'}
      - {name: s521, rule: resolution, uses: [s520], valid: 'fact_18 |- term_182 >= 0'}
      - {name: s522, rule: resolution, uses: [s520], valid: 'fact_18 |- term_182 < 2^128'}
      - {name: s523, rule: congruence, uses: [s521, s522], with: ['[part_3 = 1 and part_4 != 1]', 'part_3', '[term_182 >= 0]', '1', 'part_4', '[term_182 >= 2^128]', '0'], valid: 'fact_19 |- [term_182 >= 0 and term_182 < 2^128] = 1'}
      - {name: s524, rule: congruence, uses: [s523, s77], with: ['[0 <= term_182 <= 2^128 - 1 and term_183 = index_1] = part_3', 'part_3', '1', '1'], valid: 'fact_19 |- 0 <= term_182 <= 2^128 - 1 and term_183 = index_1'}
      - {name: s525, rule: congruence, uses: [s524], with: ['1 - [Known_26[part_3] = 0]', 'part_3', 'term_183', 'index_1'], valid: 'fact_19 |- 1 + -1 * [Known_26[term_183] = 0] = 1 - [Known_26[index_1] = 0]'}
      - {name: s526, rule: reindex, uses: [s524, s524, s525], with: ['index_1', 'term_179', 'term_184', 'term_182', 'term_182'], valid: 'fact_17 and q > round_46 |- term_179 = term_159'}
      - {name: s527, rule: resolution, uses: [s518, s526], valid: 'fact_17 and q > round_46 |- term_179 <= term_159'}
      - {name: s528, rule: arithmetic, with: ['1', '1/2^129', '1/2^129'], valid: 'sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_185 + 1 >= term_186, term_188 <= m * m + 2 * m * term_159 |- m + 2 * term_159 + 2^129 * term_186 + 2^129 * [term_187 = 0] <= m * m + 2 * m * term_159 + term_161 + 2^129 * term_185 + 2^129'}
      - {name: s529, rule: resolution, uses: [s528], valid: 'term_186 <= term_189 and 1 <= term_190 |- term_186 <= term_191'}
      - {name: s530, rule: preterm-call, with: ['term_186'], valid: '|- term_186 <= 1'}
      - {name: s531, rule: preterm-call, with: ['term_185'], valid: '|- term_185 >= 0'}
      - {name: s532, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_186 <= 1, sum[k = round_46 + 1 .. q - 1](term_6(k)) >= 0, term_185 >= 0 |- sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_185 + 1 >= term_186'}
      - {name: s533, rule: resolution, uses: [s530, s531, s532], valid: 'term_192 >= 0 |- term_186 <= term_189'}
      - {name: s534, rule: product, with: ['-1 + index_1 - round_46', 'm^2'], valid: 'index_1 >= round_46 + 1, m^2 >= 0 |- (index_1 - round_46 - 1) * m^2 >= 0'}
      - {name: s535, rule: arithmetic, with: ['1', '5/2', '1/2', '1', '3/2'], valid: 'round_46 * m^2 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, (index_1 - round_46 - 1) * m^2 >= 0, (m - 1) * (m - 1) >= 0 |-'}
      - {name: s536, rule: resolution, uses: [s11, s462, s534, s13, s535], valid: 'round_46 >= 0, m >= 1, m >= m * m + 2 * m * m * index_1 + 1, index_1 >= round_46 + 1 |-'}
      - {name: s537, rule: resolution, uses: [s10, s536], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and round_46 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s538, rule: sum-bound, uses: [s537, s487], with: ['index_1', '0', '1', 'sum[k = round_46 + 1 .. q - 1](term_11(k))'], valid: 'fact_17 and q > round_46 |- term_192 >= 0'}
      - {name: s539, rule: resolution, uses: [s533, s538], valid: 'fact_20 and term_187 != 0 |- term_186 <= term_189'}
      - {name: s540, rule: sum-bound, uses: [s77, s77], with: ['index_1', '0', '1', 'term_184'], valid: 'fact_20 and term_187 != 0 |- 1 * term_159 >= 0'}
      - {name: s541, rule: product, with: ['-1 + m', 'term_184'], valid: 'm >= 1, term_159 >= 0 |- (m - 1) * term_159 >= 0'}
      - {name: s542, rule: arithmetic, with: ['1', '1/2', '1/2', '2^128', '1/2'], valid: '(m - 1) * term_159 >= 0, m >= 1, term_188 >= m * m + 2 * m * term_159 + 1, 0 = [term_187 = 0], (m - 1) * (m - 1) >= 0 |-'}
      - {name: s543, rule: resolution, uses: [s541, s13, s542], valid: 'm >= 1, term_159 >= 0, term_188 >= m * m + 2 * m * term_159 + 1, 0 = [term_187 = 0] |-'}
      - {name: s544, rule: resolution, uses: [s10, s540, s543], valid: 'fact_20 and term_187 != 0 |- 1 <= term_190'}
      - {name: s545, rule: resolution, uses: [s529, s539, s544], valid: 'fact_20 and term_187 != 0 |- term_186 <= term_191'}
      - {name: s546, rule: arithmetic, with: ['1', '1/2^129', '1/2^129'], valid: '[term_187 = 0] <= 1, m + 2 * term_159 + 2^129 * term_186 <= m * m + 2 * m * term_159 + term_161 + 2^129 * term_185 |- m + 2 * term_159 + 2^129 * term_186 + 2^129 * [term_187 = 0] <= m * m + 2 * m * term_159 + term_161 + 2^129 * term_185 + 2^129'}
      - {name: s547, rule: resolution, uses: [s546], valid: 'term_186 <= term_193 and term_180 <= term_190 |- term_186 <= term_191'}
      - {name: s548, rule: arithmetic, with: ['1', '-1/2^129', '1/2^129'], valid: 'sum[k = 0 .. m - 1](term_194(k)) + sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_185 >= term_186, m + 2 * term_159 + 2^129 * sum[k = 0 .. m - 1](term_194(k)) = m * m + 2 * m * term_159 |- m + 2 * term_159 + 2^129 * term_186 <= m * m + 2 * m * term_159 + term_161 + 2^129 * term_185'}
      - {name: s549, rule: resolution, uses: [s548], valid: 'term_186 <= term_195 and sum[k = 0 .. m - 1](term_194(k)) = term_180 |- term_186 <= term_193'}
      - {name: s550, rule: preterm-call, with: ['term_196'], valid: '|- term_196 >= 0'}
      - {name: s551, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_197 >= 0, term_196 >= 0 |- term_198 >= 0'}
      - {name: s552, rule: resolution, uses: [s550, s551], valid: 'term_197 >= 0 |- 0 <= term_196 + term_197 + 0'}
      - {name: s553, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_46 + 1 .. q - 1](term_6(k)) >= 0, sum[k = round_82 .. m - 1](term_194(k)) >= 0 |- term_197 >= 0'}
      - {name: s554, rule: resolution, uses: [s553], valid: 'term_192 >= 0 and term_199 >= 0 and 1 * term_159 >= 0 and term_192 >= 0 |- term_197 >= 0'}
      - {name: s555, rule: resolution, uses: [s10, s536], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 and term_187 = 0 and round_82 >= 0 and m >= round_82 and C_92 >= 0 and C_92 < 2^128 and fact_21 and round_46 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s556, rule: sum-bound, uses: [s555, s487], with: ['index_1', '0', '1', 'sum[k = round_46 + 1 .. q - 1](term_11(k))'], valid: 'fact_22 |- term_192 >= 0'}
      - {name: s557, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'index_1 * [m >= index_1 + 2] = 0, [m >= index_1 + 2] >= 0, term_202 = 0 |- term_203 >= 0'}
      - {name: s558, rule: congruence, with: ['hole_2 * term_159', 'hole_2', '[m >= index_1 + 2]', '0'], valid: '[m >= index_1 + 2] = 0 |- term_202 = 0 * term_159'}
      - {name: s559, rule: resolution, uses: [s557, s558, s113], valid: '|- term_203 >= 0, m >= index_1 + 2'}
      - {name: s560, rule: congruence, with: ['hole_2 * term_159', 'hole_2', '[m >= index_1 + 2]', '1'], valid: '[m >= index_1 + 2] = 1 |- term_202 = 1 * term_159'}
      - {name: s561, rule: sum-bound, uses: [s77, s77], with: ['index_1', '0', '1', 'term_184'], valid: 'fact_22 |- 1 * term_159 >= 0'}
      - {name: s562, rule: arithmetic, with: ['-1', '1', '1', '1', '1', '-1', '1'], valid: 'term_159 = term_202, term_159 >= 0, round_82 >= 0, index_1 >= round_82, [m >= index_1 + 2] >= 1, index_1 = index_1 * [m >= index_1 + 2] |- term_203 >= 0'}
      - {name: s563, rule: resolution, uses: [s559, s560, s561, s117, s562], valid: 'fact_22 and round_82 <= index_1 <= m - 1 |- term_203 >= 0'}
      - {name: s564, rule: resolution, valid: 'fact_22 |- round_82 <= m'}
      - {name: s565, rule: sum-bound, uses: [s563, s564], with: ['index_1', '0', '1', 'sum[k = round_82 .. m - 1](term_204(k))'], valid: 'fact_22 |- term_199 >= 0'}
      - {name: s566, rule: resolution, uses: [s554, s556, s565, s561, s538], valid: 'fact_22 |- term_197 >= 0'}
      - {name: s567, rule: resolution, uses: [s552, s566], valid: 'fact_22 |- 0 <= term_196 + term_197 + 0'}
      - {name: s568, rule: arithmetic, with: ['1', '1', '2^128'], valid: 'term_205 + 2^128 * term_196 + [m >= round_82 + 2] + term_206 + 2^128 * term_207 >= 2^128 * term_209, term_210 <= term_211 |- term_198 >= term_209'}
      - {name: s569, rule: resolution, uses: [s568], valid: 'term_213 <= term_196 + term_214 + term_215 and term_214 + term_215 <= term_197 |- term_213 <= term_196 + term_197 + 0'}
      - {name: s570, rule: definition, with: ['term_216'], valid: 'J <= m |- term_216 = from_125(C, S, J, I, V)'}
      - {name: s571, rule: preterm-call, with: ['term_217'], valid: '|- 0 <= term_217 <= 1'}
      - {name: s572, rule: pt-call, uses: [s571], with: ['from_126(C, J, S, I, V)'], pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_217) = from_126(C, J, S, I, V)'}
      - {name: s573, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](partial_34(J + 1, C, S, I, V)) = term_217'}
      - {name: s574, rule: pt-assign, pt: '|- pt[J <- J + 1](partial_34(J, C, S, I, V)) = partial_34(J + 1, C, S, I, V)'}
      - {name: s575, rule: pt-seq, uses: [s573, s574], pt: '|- pt[S <- learn(S, C); J <- J + 1](partial_34(J, C, S, I, V)) = term_217'}
      - {name: s576, rule: pt-seq, uses: [s572, s575], pt: '|- pt[code_11](partial_34(J, C, S, I, V)) = from_126(C, J, S, I, V)'}
      - {name: s577, rule: preterm-call, with: ['partial_34(J, C, S, I, V)'], valid: '|- 0 <= partial_34(J, C, S, I, V) <= 1'}
      - {name: s578, rule: preterm-call, uses: [s576, s577], with: ['from_125(C, S, J, I, V)'], valid: '|- from_125(C, S, J, I, V) = from_126(C, J, S, I, V)'}
      - {name: s579, rule: congruence, uses: [s570, s578], with: ['term_216 = middle_1', 'middle_1', 'from_125(C, S, J, I, V)', 'from_126(C, J, S, I, V)'], valid: 'J <= m |- term_216 = from_126(C, J, S, I, V)'}
      - {name: s580, rule: resolution, valid: 'fact_22 and m > round_82 |- round_82 + 1 <= m'}
      - {name: s581, rule: instance, uses: [s579, s580], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'C', 'C_91', 'V', 'drawn_55'], valid: 'fact_22 and m > round_82 |- term_213 = term_218'}
      - {name: s582, rule: pt-assign, pt: '|- pt[cipher@permutes <- chaining@permutes](term_220) = term_221'}
      - {name: s583, rule: pt-assign, pt: '|- pt[cipher@x <- term_1](term_222) = term_220'}
      - {name: s584, rule: pt-assign, pt: '|- pt[cipher@y <- 0](term_223) = term_222'}
      - {name: s585, rule: preterm-call, with: ['term_219'], valid: '|- 0 <= term_219 <= 1'}
      - {name: s586, rule: pt-call, uses: [s585], with: ['term_223'], pt: '|- pt[code_5](term_219) = term_223'}
      - {name: s587, rule: pt-assign, pt: '|- pt[C <- Table[cipher@x]](term_224) = term_219'}
      - {name: s588, rule: pt-assign, pt: '|- pt[S <- learn(S, C)](term_225) = term_224'}
      - {name: s589, rule: pt-assign, pt: '|- pt[J <- J + 1](term_173) = term_225'}
      - {name: s590, rule: pt-seq, uses: [s589, s495], pt: '|- pt[J <- J + 1; while J <= m do { code_7 }](term_168) = term_225'}
      - {name: s591, rule: pt-seq, uses: [s588, s590], pt: '|- pt[S <- learn(S, C); J <- J + 1; while J <= m do { code_7 }](term_168) = term_224'}
      - {name: s592, rule: pt-seq, uses: [s587, s591], pt: '|- pt[code_18](term_168) = term_219'}
      - {name: s593, rule: pt-seq, uses: [s586, s592], pt: '|- pt[code_5; code_18](term_168) = term_223'}
      - {name: s594, rule: pt-seq, uses: [s584, s593], pt: '|- pt[cipher@y <- 0; code_5; code_18](term_168) = term_222'}
      - {name: s595, rule: pt-seq, uses: [s583, s594], pt: '|- pt[cipher@x <- term_1; cipher@y <- 0; code_5; code_18](term_168) = term_220'}
      - {name: s596, rule: pt-seq, uses: [s582, s595], pt: '|- pt[code_19](term_168) = term_221'}
      - {name: s597, rule: pt-skip, pt: '|- pt[skip](term_168) = term_168'}
      - {name: s598, rule: pt-if, uses: [s596, s597], pt: '|- pt[if J <= m then { code_19 }](term_168) = ite(J <= m, term_221, term_168)'}
      - {name: s599, rule: unfold, uses: [s598], pt: '|- pt[while J <= m do { code_7 }](term_168) = ite(J <= m, term_221, term_168)'}
      - {name: s600, rule: preterm-call, uses: [s599, s494], with: ['term_173'], valid: '|- term_173 = ite(J <= m, term_221, term_168)'}
      - {name: s601, rule: definition, with: ['ite(J <= m, term_221, term_168)'], valid: 'J <= m |- ite(J <= m, term_221, term_168) = term_221'}
      - {name: s602, rule: congruence, uses: [s600, s601], with: ['term_173 = middle_1', 'middle_1', 'ite(J <= m, term_221, term_168)', 'term_221'], valid: 'J <= m |- term_173 = term_221'}
      - {name: s603, rule: instance, uses: [s602, s580], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'C', 'C_92', 'Table', 'Table_46', 'cipher@x', 'cipher@x_46', 'Known', 'Known_46', 'cipher@y', 'cipher@y_46', 'cipher@permutes', 'cipher@permutes_46', 'Used', '[* := 0]', 'Before', 'S_51', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_22 and m > round_82 |- term_196 = term_226'}
      - {name: s604, rule: pt-sample, pt: '|- pt[C <-$ uniform(0, 2^128 - 1)](term_217) = sum[k = 0 .. 2^128 - 1](partial_34(J + 1, k, learn(S, k), I, V)) / 2^128'}
      - {name: s605, rule: preterm-call, uses: [s604, s571], with: ['from_126(C, J, S, I, V)'], valid: '|- from_126(C, J, S, I, V) = sum[k = 0 .. 2^128 - 1](partial_34(J + 1, k, learn(S, k), I, V)) / 2^128'}
      - {name: s606, rule: instance, uses: [s605], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'C', 'C_91', 'V', 'drawn_55'], valid: '|- term_218 = term_227 / 2^128'}
      - {name: s607, rule: preterm-call, with: ['term_229'], valid: '|- 0 <= term_229 <= 1'}
      - {name: s608, rule: pt-call, uses: [s607], with: ['term_230'], pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_229) = term_230'}
      - {name: s609, rule: preterm-call, with: ['term_228'], valid: '|- 0 <= term_228 <= 1'}
      - {name: s610, rule: pt-call, uses: [s609], with: ['term_229'], pt: '|- pt[code_2](term_228) = term_229'}
      - {name: s611, rule: pt-assign, pt: '|- pt[Table[cipher@x] <- cipher@y](term_231) = term_228'}
      - {name: s612, rule: pt-assign, pt: '|- pt[Known[cipher@x] <- 1](term_219) = term_231'}
      - {name: s613, rule: pt-seq, uses: [s611, s612], pt: '|- pt[code_3](term_219) = term_228'}
      - {name: s614, rule: pt-seq, uses: [s610, s613], pt: '|- pt[code_2; code_3](term_219) = term_229'}
      - {name: s615, rule: pt-seq, uses: [s608, s614], pt: '|- pt[code_4](term_219) = term_230'}
      - {name: s616, rule: pt-skip, pt: '|- pt[skip](term_219) = term_219'}
      - {name: s617, rule: pt-if, uses: [s615, s616], pt: '|- pt[code_5](term_219) = term_232'}
      - {name: s618, rule: preterm-call, uses: [s617, s585], with: ['term_223'], valid: '|- term_223 = term_232'}
      - {name: s619, rule: definition, with: ['term_232'], valid: 'Known[cipher@x] = 0 |- term_232 = term_230'}
      - {name: s620, rule: congruence, uses: [s618, s619], with: ['term_223 = middle_1', 'middle_1', 'term_232', 'term_230'], valid: 'Known[cipher@x] = 0 |- term_223 = term_230'}
      - {name: s621, rule: resolution, valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 and term_187 = 0 and round_82 >= 0 and m >= round_82 and C_92 >= 0 and C_92 < 2^128 and fact_21 and m > round_82 |- Known_46[term_200] = 0'}
      - {name: s622, rule: instance, uses: [s620, s621], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'Table', 'Table_46', 'cipher@x', 'term_200', 'Known', 'Known_46', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_51', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_22 and m > round_82 |- term_226 = term_233'}
      - {name: s623, rule: pt-sample, pt: '|- pt[cipher@y <-$ uniform(0, 2^128 - 1)](term_229) = term_234'}
      - {name: s624, rule: preterm-call, uses: [s623, s607], with: ['term_230'], valid: '|- term_230 = term_234'}
      - {name: s625, rule: instance, uses: [s624], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'Table', 'Table_46', 'cipher@x', 'term_200', 'Known', 'Known_46', 'cipher@y', '0', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_51', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: '|- term_233 = term_235 / 2^128'}
      - {name: s626, rule: congruence, uses: [s622, s625], with: ['term_226 = part_1', 'part_1', 'term_233', '1/2^128 * term_235'], valid: 'fact_22 and m > round_82 |- term_226 = term_235 / 2^128'}
      - {name: s627, rule: preterm-call, with: ['term_236'], valid: '|- 0 <= term_236 <= 1'}
      - {name: s628, rule: pt-call, uses: [s627], with: ['term_237'], pt: '|- pt[code_1](term_236) = term_237'}
      - {name: s629, rule: pt-assign, pt: '|- pt[Used[cipher@y] <- 1](term_228) = term_236'}
      - {name: s630, rule: pt-seq, uses: [s628, s629], pt: '|- pt[code_1; Used[cipher@y] <- 1](term_228) = term_237'}
      - {name: s631, rule: pt-skip, pt: '|- pt[skip](term_228) = term_228'}
      - {name: s632, rule: pt-if, uses: [s630, s631], pt: '|- pt[code_2](term_228) = term_238'}
      - {name: s633, rule: preterm-call, uses: [s632, s609], with: ['term_229'], valid: '|- term_229 = term_238'}
      - {name: s634, rule: definition, with: ['term_238'], valid: 'cipher@permutes != 1 |- term_238 = term_228'}
      - {name: s635, rule: congruence, uses: [s633, s634], with: ['term_229 = middle_1', 'middle_1', 'term_238', 'term_228'], valid: 'cipher@permutes != 1 |- term_229 = term_228'}
      - {name: s636, rule: instance, uses: [s635, s77], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'Table', 'Table_46', 'cipher@x', 'term_200', 'Known', 'Known_46', 'cipher@y', 'drawn_60', 'cipher@permutes', '0', 'Used', '[* := 0]', 'Before', 'S_51', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_22 and m > round_82 |- from_91([* := 0], Known_46, Table_46, 0, drawn_60, term_200, round_82 + 1, 0, S_51, side, S_91, round_46 + 1) = from_86(Known_46[term_200 := 1], [* := 0], Table_46[term_200 := drawn_60], (round_82 + 1) + 1, 0, 0, term_200, ite(term_200 = term_200, drawn_60, Table_46[term_200]), S_51, side, drawn_60, learn(S_91, ite(term_200 = term_200, drawn_60, Table_46[term_200])), round_46 + 1)'}
      - {name: s637, rule: sum, uses: [s636], with: ['drawn_60', '0', '1', 'term_235', '-1', 'term_239'], valid: 'fact_22 and m > round_82 |- term_235 = 1 * term_239'}
      - {name: s638, rule: congruence, uses: [s626, s637], with: ['term_226 = part_1', 'part_1', '1/2^128 * term_235', '1/2^128 * term_239'], valid: 'fact_22 and m > round_82 |- term_226 = 1/2^128 * term_239'}
      - {name: s639, rule: arithmetic, with: ['1', '1', '1'], valid: '[m >= round_82 + 2] + term_206 >= [m >= round_82 + 2] * term_241, term_205 + term_242 + [m >= round_82 + 2] * term_241 + 2^128 * term_207 >= term_243 |- term_205 + term_242 + [m >= round_82 + 2] + term_206 + 2^128 * term_207 >= term_243'}
      - {name: s640, rule: resolution, uses: [s639], valid: 'term_244 * ((term_201 + 1) - term_245) >= 0 and term_246 >= 0 |- 1/2^128 * term_227 <= 1/2^128 * term_239 + term_214 + term_215'}
      - {name: s641, rule: resolution, valid: '|- term_244 >= 0'}
      - {name: s642, rule: resolution, uses: [s641], valid: 'fact_22 and m > round_82 |- term_244 >= 0'}
      - {name: s643, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_201 >= term_247, term_247 + 1 >= term_241 |- term_201 + 1 >= term_241'}
      - {name: s644, rule: resolution, uses: [s643], valid: '1 + (1 * term_247 + -1 * term_245) >= 0 and term_247 <= term_201 |- term_245 <= term_201 + 1'}
      - {name: s645, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_248 >= 0] <= 1, [term_248 >= 2^128] >= 0, term_247 + [term_248 >= 0] >= [term_248 >= 2^128] + term_241 |- term_247 + 1 >= term_241'}
      - {name: s646, rule: resolution, uses: [s645], valid: '1 * term_247 + -1 * term_245 >= [2^128 <= term_248] - [0 <= term_248] |- 1 + (1 * term_247 + -1 * term_245) >= 0'}
      - {name: s647, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_248] <= 1, [term_249 = 0] >= 0, term_250 <= 0, [index_1 >= term_248] >= 1 |- term_251 >= term_252'}
      - {name: s648, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known_46[index_1 xor term_240] = 0, Known_46[index_1 xor term_240] = term_249 |- term_249 <= 0'}
      - {name: s649, rule: trichotomy, with: ['term_249', '0'], valid: '|- term_249 < 0, term_249 = 0, term_249 > 0'}
      - {name: s650, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known_46[index_1 xor term_240] = 0, Known_46[index_1 xor term_240] = term_249 |- term_249 >= 0'}
      - {name: s651, rule: resolution, uses: [s648, s649, s650], valid: 'Known_46[index_1 xor term_240] = 0, Known_46[index_1 xor term_240] = term_249 |- term_249 = 0'}
      - {name: s652, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_248] <= 1, [term_249 = 0] >= 1, term_250 <= 1, [index_1 >= term_248] >= 1 |- term_251 >= term_252'}
      - {name: s653, rule: definition, with: ['term_249'], valid: 'term_200 != index_1 xor term_240 |- term_249 = Known_46[index_1 xor term_240]'}
      - {name: s654, rule: xor-zero, with: ['term_200', 'index_1 xor term_240'], valid: 'term_200 = index_1 xor term_240 |- term_200 xor (index_1 xor term_240) = 0'}
      - {name: s655, rule: congruence, with: ['hole_2', 'hole_2', 'term_200 xor (index_1 xor term_240)', '0'], valid: 'term_200 xor (index_1 xor term_240) = 0 |- term_200 xor (index_1 xor term_240) = 0'}
      - {name: s656, rule: xor-zero, uses: [s654, s655], with: ['term_248', 'index_1'], valid: 'term_200 = index_1 xor term_240 |- term_248 = index_1'}
      - {name: s657, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= term_248 |- index_1 <= term_248'}
      - {name: s658, rule: arithmetic, with: ['-1', '1'], valid: 'index_1 = term_248 |- index_1 <= term_248'}
      - {name: s659, rule: resolution, uses: [s647, s651, s652, s653, s656, s657, s658], valid: 'index_1 > term_248 |- term_251 >= term_252'}
      - {name: s660, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_250 <= 1, [term_249 = 0] >= 1, [index_1 >= term_248] >= 0, [index_1 > term_248] <= 0 |- term_251 >= term_252'}
      - {name: s661, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_248] <= 0, [term_249 = 0] >= 0, term_250 <= 1, [index_1 >= term_248] >= 1 |- term_251 >= term_252'}
      - {name: s662, rule: arithmetic, with: ['1', '1'], valid: 'index_1 = term_248 |- index_1 >= term_248'}
      - {name: s663, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_250 <= 0, [term_249 = 0] >= 0, [index_1 >= term_248] >= 0, [index_1 > term_248] <= 0 |- term_251 >= term_252'}
      - {name: s664, rule: resolution, uses: [s659, s660, s661, s662, s656, s653, s651, s663], valid: 'fact_23 |- term_251 >= term_252'}
      - {name: s665, rule: sum-bound, uses: [s664, s77], with: ['index_1', '[index_1 <= term_248]', '1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_46[k xor term_240] = 0])', '-1', 'term_245'], valid: 'fact_22 and m > round_82 |- 1 * term_247 + -1 * term_245 >= [2^128 <= term_248] - [0 <= term_248]'}
      - {name: s666, rule: resolution, uses: [s646, s665], valid: 'fact_22 and m > round_82 |- 1 + (1 * term_247 + -1 * term_245) >= 0'}
      - {name: s667, rule: arithmetic, with: ['1', '1'], valid: 'term_201 = term_247 |- term_201 >= term_247'}
      - {name: s668, rule: resolution, uses: [s667], valid: 'term_247 = term_201 |- term_247 <= term_201'}
      - {name: s669, rule: division, with: ['block(S_51, side, round_82 + 2)', '2^128'], valid: '0 <= index_1 <= 2^128 - 1 |- 0 <= term_240 <= 2^128 - 1'}
      - {name: s670, rule: xor-range, uses: [s669], with: ['index_1', 'term_240', '128'], valid: '0 <= index_1 <= 2^128 - 1 |- 0 <= index_1 xor term_240 <= 2^128 - 1'}
      - {name: s671, rule: resolution, uses: [s670], valid: 'fact_23 |- index_1 xor term_240 >= 0'}
      - {name: s672, rule: resolution, uses: [s670], valid: 'fact_23 |- index_1 xor term_240 < 2^128'}
      - {name: s673, rule: congruence, uses: [s671, s672], with: ['[part_3 = 1 and part_4 != 1]', 'part_3', '[index_1 xor term_240 >= 0]', '1', 'part_4', '[index_1 xor term_240 >= 2^128]', '0'], valid: 'fact_24 |- [index_1 xor term_240 >= 0 and index_1 xor term_240 < 2^128] = 1'}
      - {name: s674, rule: congruence, uses: [s673, s77], with: ['[fact_25] = part_3', 'part_3', '1', '1'], valid: 'fact_24 |- fact_25'}
      - {name: s675, rule: congruence, uses: [s674], with: ['1 - [Known_46[part_3] = 0]', 'part_3', '(index_1 xor term_240) xor term_240', 'index_1'], valid: 'fact_24 |- 1 + -1 * [Known_46[(index_1 xor term_240) xor term_240] = 0] = 1 - [Known_46[index_1] = 0]'}
      - {name: s676, rule: reindex, uses: [s674, s674, s675], with: ['index_1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_46[k xor term_240] = 0])', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_46[k] = 0])', 'index_1 xor term_240', 'index_1 xor term_240'], valid: 'fact_22 and m > round_82 |- term_247 = term_201'}
      - {name: s677, rule: resolution, uses: [s668, s676], valid: 'fact_22 and m > round_82 |- term_247 <= term_201'}
      - {name: s678, rule: resolution, uses: [s644, s666, s677], valid: 'fact_22 and m > round_82 |- term_245 <= term_201 + 1'}
      - {name: s679, rule: product, uses: [s642, s678], with: ['term_244', '(term_201 + 1) - term_245'], valid: 'fact_22 and m > round_82 |- term_244 * ((term_201 + 1) - term_245) >= 0'}
      - {name: s680, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_253 + term_207 + 1 >= term_254, [m >= round_82 + 2] >= term_256 + 1 |- term_257 >= term_256 + term_254'}
      - {name: s681, rule: resolution, uses: [s680], valid: 'term_258 <= term_260 + term_214 + 1 and 1 <= term_261 |- term_258 <= term_260 + term_214 + term_261'}
      - {name: s682, rule: preterm-call, with: ['term_254'], valid: '|- term_254 <= 1'}
      - {name: s683, rule: preterm-call, with: ['term_253'], valid: '|- term_253 >= 0'}
      - {name: s684, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_254 <= 1, term_214 >= 0, term_253 >= 0 |- sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_253 + term_207 + 1 >= term_254'}
      - {name: s685, rule: resolution, uses: [s682, s683, s684], valid: 'term_214 >= 0 |- term_258 <= term_260 + term_214 + 1'}
      - {name: s686, rule: arithmetic, with: ['1', '1', '1'], valid: 'sum[k = round_46 + 1 .. q - 1](term_6(k)) >= 0, term_207 >= 0 |- term_214 >= 0'}
      - {name: s687, rule: resolution, uses: [s686], valid: 'term_192 >= 0 and 1 * term_207 >= 0 and 1 * term_159 >= 0 and term_192 >= 0 |- term_214 >= 0'}
      - {name: s688, rule: resolution, uses: [s10, s536], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 and term_187 = 0 and round_82 >= 0 and m >= round_82 and C_92 >= 0 and C_92 < 2^128 and fact_21 and m > round_82 and round_46 + 1 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s689, rule: sum-bound, uses: [s688, s487], with: ['index_1', '0', '1', 'sum[k = round_46 + 1 .. q - 1](term_11(k))'], valid: 'fact_22 and m > round_82 |- term_192 >= 0'}
      - {name: s690, rule: sum-bound, uses: [s77, s77], with: ['index_1', '0', '1', 'term_184'], valid: 'fact_22 and m > round_82 |- 1 * term_159 >= 0'}
      - {name: s691, rule: arithmetic, with: ['-1', '1', '1', '1', '1', '-1', '1'], valid: 'term_159 = term_202, term_159 >= 0, round_82 >= 0, index_1 >= round_82 + 1, [m >= index_1 + 2] >= 1, index_1 = index_1 * [m >= index_1 + 2] |- term_203 >= 0'}
      - {name: s692, rule: resolution, uses: [s559, s560, s690, s117, s691], valid: '(fact_22 and m > round_82) and round_82 + 1 <= index_1 <= m - 1 |- term_203 >= 0'}
      - {name: s693, rule: sum-bound, uses: [s692, s580], with: ['index_1', '0', '1', 'sum[k = round_82 + 1 .. m - 1](term_204(k))'], valid: 'fact_22 and m > round_82 |- 1 * term_207 >= 0'}
      - {name: s694, rule: resolution, uses: [s687, s689, s693, s690, s538], valid: 'fact_22 and m > round_82 |- term_214 >= 0'}
      - {name: s695, rule: resolution, uses: [s685, s694], valid: 'fact_27 |- term_258 <= term_260 + term_214 + 1'}
      - {name: s696, rule: congruence, with: ['hole_2 * [term_255 = 0]', 'hole_2', '[m >= round_82 + 2]', '1'], valid: '[m >= round_82 + 2] = 1 |- term_256 = 1 * [term_255 = 0]'}
      - {name: s697, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_255 = 0] = term_256, [m >= round_82 + 2] >= 1, [term_255 = 0] <= 0 |- [m >= round_82 + 2] >= term_256 + 1'}
      - {name: s698, rule: resolution, uses: [s696, s697], valid: 'fact_27 |- 1 <= term_261'}
      - {name: s699, rule: resolution, uses: [s681, s695, s698], valid: 'fact_27 |- term_258 <= term_260 + term_214 + term_261'}
      - {name: s700, rule: arithmetic, with: ['1', '1', '1'], valid: '[m >= round_82 + 2] >= term_256, sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_253 + term_207 >= term_254 |- term_257 >= term_256 + term_254'}
      - {name: s701, rule: resolution, uses: [s700], valid: 'term_262 <= term_263 and 0 <= term_261 |- term_258 <= term_260 + term_214 + term_261'}
      - {name: s702, rule: approximant, uses: [s567], with: ['partial_34(J, C, S, I, V)'], valid: 'fact_22 |- partial_34(round_82 + 1, C_91, S_91, round_46 + 1, drawn_55) <= term_196 + term_197 + 0'}
      - {name: s703, rule: arithmetic, with: ['1', '1'], valid: 'round_82 >= 0 |- round_82 >= -1'}
      - {name: s704, rule: resolution, uses: [s703], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 and term_187 = 0 and round_82 >= 0 and m >= round_82 and C_92 >= 0 and C_92 < 2^128 and fact_21 and m > round_82 and 0 <= drawn_59 and drawn_59 <= 2^128 - 1 and (m < round_82 + 2 or term_255 = 0) |- round_82 >= -1'}
      - {name: s705, rule: resolution, valid: 'fact_28 |- 0 <= term_259 <= 2^128 - 1'}
      - {name: s706, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_200 >= 0] <= 1, [term_200 >= 2^128] >= 0, term_201 + [term_200 >= 0] >= term_264 + [term_200 >= 2^128] |- term_201 + 1 >= term_264'}
      - {name: s707, rule: resolution, uses: [s706], valid: '1 * term_201 - term_264 >= [2^128 <= term_200] - [0 <= term_200] |- 1 + (1 * term_201 - term_264) >= 0'}
      - {name: s708, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[Known_46[index_1] = 0] <= 1, [term_265 = 0] >= 0, [index_1 >= term_200] >= 1, [index_1 > term_200] <= 0 |- term_266 >= term_267'}
      - {name: s709, rule: arithmetic, with: ['-1', '1'], valid: 'index_1 = term_200 |- index_1 <= term_200'}
      - {name: s710, rule: arithmetic, with: ['1', '1'], valid: 'index_1 = term_200 |- index_1 >= term_200'}
      - {name: s711, rule: resolution, uses: [s708, s709, s710], valid: 'index_1 = term_200 |- term_266 >= term_267'}
      - {name: s712, rule: definition, with: ['term_265'], valid: 'index_1 != term_200 |- term_265 = Known_46[index_1]'}
      - {name: s713, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_200] <= 0, [term_265 = 0] >= 1, [Known_46[index_1] = 0] <= 1, [index_1 >= term_200] >= 0 |- term_266 >= term_267'}
      - {name: s714, rule: arithmetic, with: ['1', '1'], valid: 'index_1 + 1 <= term_200 |- index_1 <= term_200'}
      - {name: s715, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_200] <= 1, [term_265 = 0] >= 1, [Known_46[index_1] = 0] <= 1, [index_1 >= term_200] >= 1 |- term_266 >= term_267'}
      - {name: s716, rule: resolution, uses: [s713, s714, s715], valid: 'term_265 = 0 |- term_266 >= term_267'}
      - {name: s717, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Known_46[index_1] = 0, Known_46[index_1] = term_265 |- term_265 <= 0'}
      - {name: s718, rule: trichotomy, with: ['term_265', '0'], valid: '|- term_265 < 0, term_265 = 0, term_265 > 0'}
      - {name: s719, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Known_46[index_1] = 0, Known_46[index_1] = term_265 |- term_265 >= 0'}
      - {name: s720, rule: resolution, uses: [s717, s718, s719], valid: 'Known_46[index_1] = term_265, Known_46[index_1] = 0 |- term_265 = 0'}
      - {name: s721, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_200] <= 0, [term_265 = 0] >= 0, [Known_46[index_1] = 0] <= 0, [index_1 >= term_200] >= 0 |- term_266 >= term_267'}
      - {name: s722, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: '[index_1 > term_200] <= 1, [term_265 = 0] >= 0, [Known_46[index_1] = 0] <= 0, [index_1 >= term_200] >= 1 |- term_266 >= term_267'}
      - {name: s723, rule: resolution, uses: [s711, s712, s716, s720, s721, s714, s722], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 and term_187 = 0 and round_82 >= 0 and m >= round_82 and C_92 >= 0 and C_92 < 2^128 and fact_21 and m > round_82 and 0 <= drawn_59 and drawn_59 <= 2^128 - 1 and (m < round_82 + 2 or term_255 = 0) and 0 <= index_1 and index_1 <= 2^128 - 1 |- term_266 >= term_267'}
      - {name: s724, rule: sum-bound, uses: [s723, s77], with: ['index_1', '[index_1 <= term_200]', '1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [Known_46[k] = 0])', '-1', 'sum[k = 0 .. 2^128 - 1](1 + -1 * [ite(k - term_200 = 0, 1, Known_46[k]) = 0])'], valid: 'fact_28 |- 1 * term_201 - term_264 >= [2^128 <= term_200] - [0 <= term_200]'}
      - {name: s725, rule: resolution, uses: [s707, s724], valid: 'fact_28 |- 1 + (1 * term_201 - term_264) >= 0'}
      - {name: s726, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_159 + round_82 >= term_201, term_201 + 1 >= term_264 |- term_159 + round_82 + 1 >= term_264'}
      - {name: s727, rule: resolution, uses: [s725, s726], valid: 'fact_28 |- term_159 + round_82 + 1 >= term_264'}
      - {name: s728, rule: resolution, valid: 'fact_28 |- m < round_82 + 2 or term_255 = 0'}
      - {name: s729, rule: instance, uses: [s702, s704, s580, s705, s727, s728], with: ['round_82', '1 + round_82', 'C_91', 'drawn_59', 'S_91', 'learn(S_91, drawn_59)', 'cipher@permutes_46', '0', 'cipher@x_46', 'term_200', 'cipher@y_46', 'drawn_59', 'Table_46', 'Table_46[term_200 := drawn_59]', 'Known_46', 'Known_46[term_200 := 1]', 'C_92', 'term_259'], valid: 'fact_28 |- term_262 <= term_263'}
      - {name: s730, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_256 = 0, [m >= round_82 + 2] >= 0 |- [m >= round_82 + 2] >= term_256'}
      - {name: s731, rule: congruence, with: ['hole_2 * [term_255 = 0]', 'hole_2', '[m >= round_82 + 2]', '0'], valid: '[m >= round_82 + 2] = 0 |- term_256 = 0 * [term_255 = 0]'}
      - {name: s732, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[term_255 = 0] <= 1, [m >= round_82 + 2] >= 1, [term_255 = 0] = term_256 |- [m >= round_82 + 2] >= term_256'}
      - {name: s733, rule: resolution, uses: [s730, s731, s696, s732], valid: '|- 0 <= term_261'}
      - {name: s734, rule: resolution, uses: [s733], valid: 'fact_28 |- 0 <= term_261'}
      - {name: s735, rule: resolution, uses: [s701, s729, s734], valid: 'fact_28 |- term_258 <= term_260 + term_214 + term_261'}
      - {name: s736, rule: resolution, uses: [s699, s735], valid: 'fact_26 |- term_258 <= term_260 + term_214 + term_261'}
      - {name: s737, rule: sum-bound, uses: [s736], with: ['drawn_59', '-(term_214 * drawn_59)', '-1', 'term_227', '1', 'term_239', '1 * [m >= round_82 + 2]', 'term_245'], valid: 'fact_22 and m > round_82 |- term_246 >= 0'}
      - {name: s738, rule: resolution, uses: [s640, s679, s737], valid: 'fact_22 and m > round_82 |- 1/2^128 * term_227 <= 1/2^128 * term_239 + term_214 + term_215'}
      - {name: s739, rule: congruence, uses: [s606, s638, s738], with: ['part_1 <= part_2 + term_214 + term_215', 'part_1', '1/2^128 * term_227', 'term_218', 'part_2', '1/2^128 * term_239', 'term_226'], valid: 'fact_22 and m > round_82 |- term_218 <= term_226 + term_214 + term_215'}
      - {name: s740, rule: congruence, uses: [s603, s739], with: ['term_218 <= part_2 + term_214 + term_215', 'part_2', 'term_226', 'term_196'], valid: 'fact_22 and m > round_82 |- term_218 <= term_196 + term_214 + term_215'}
      - {name: s741, rule: congruence, uses: [s581, s740], with: ['part_1 <= term_196 + term_214 + term_215', 'part_1', 'term_218', 'term_213'], valid: 'fact_22 and m > round_82 |- term_213 <= term_196 + term_214 + term_215'}
      - {name: s742, rule: range, uses: [s580], with: ['sum[k = round_82 .. m - 1](term_204(k))', 'round_82'], valid: 'fact_22 and m > round_82 |- sum[k = round_82 .. m - 1](term_194(k)) = sum[k = round_82 .. round_82](term_194(k)) + term_207'}
      - {name: s743, rule: range, with: ['sum[k = round_82 .. round_82](term_204(k))', 'round_82'], valid: 'fact_22 and m > round_82 |- sum[k = round_82 .. round_82](term_194(k)) = [m >= round_82 + 2] / 2^128 + term_268 / 2^128 + 1/2^128 * [m >= round_82 + 2] * term_159'}
      - {name: s744, rule: arithmetic, with: ['-1', '-1', '2^128', '1', '1', '1'], valid: 'term_270 = term_271, term_206 = 0, sum[k = round_82 .. m - 1](term_194(k)) = term_272, term_269 = 0, term_268 = 0 |- term_210 <= term_211'}
      - {name: s745, rule: congruence, with: ['round_82 * hole_2', 'hole_2', '[m >= round_82 + 2]', '0'], valid: '[m >= round_82 + 2] = 0 |- term_268 = round_82 * 0'}
      - {name: s746, rule: congruence, with: ['term_159 * hole_2', 'hole_2', '[m >= round_82 + 2]', '0'], valid: '[m >= round_82 + 2] = 0 |- term_269 = term_159 * 0'}
      - {name: s747, rule: congruence, with: ['term_201 * hole_2', 'hole_2', '[m >= round_82 + 2]', '0'], valid: '[m >= round_82 + 2] = 0 |- term_206 = term_201 * 0'}
      - {name: s748, rule: resolution, uses: [s744, s745, s746, s747], valid: 'term_270 = term_271, sum[k = round_82 .. m - 1](term_194(k)) = term_272 |- term_211 >= term_210, m >= round_82 + 2'}
      - {name: s749, rule: congruence, with: ['term_201 * hole_2', 'hole_2', '[m >= round_82 + 2]', '1'], valid: '[m >= round_82 + 2] = 1 |- term_206 = term_201 * 1'}
      - {name: s750, rule: congruence, with: ['term_159 * hole_2', 'hole_2', '[m >= round_82 + 2]', '1'], valid: '[m >= round_82 + 2] = 1 |- term_269 = term_159 * 1'}
      - {name: s751, rule: congruence, with: ['round_82 * hole_2', 'hole_2', '[m >= round_82 + 2]', '1'], valid: '[m >= round_82 + 2] = 1 |- term_268 = round_82 * 1'}
      - {name: s752, rule: arithmetic, with: ['1', '2^128', '-1', '1', '-1', '-1', '1'], valid: 'term_159 + round_82 >= term_201, sum[k = round_82 .. m - 1](term_194(k)) = term_272, term_270 = term_271, term_201 = term_206, term_159 = term_269, round_82 = term_268 |- term_210 <= term_211'}
      - {name: s753, rule: resolution, uses: [s742, s743, s748, s749, s750, s751, s752], valid: 'fact_22 and m > round_82 |- term_214 + term_215 <= term_197'}
      - {name: s754, rule: resolution, uses: [s569, s741, s753], valid: 'fact_22 and m > round_82 |- term_213 <= term_196 + term_197 + 0'}
      - {name: s755, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_208 = term_209, sum[k = round_82 .. m - 1](term_194(k)) >= 0, sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_196 >= term_208 |- term_198 >= term_209'}
      - {name: s756, rule: resolution, uses: [s755], valid: 'term_212 <= term_196 + sum[k = round_46 + 1 .. q - 1](term_6(k)) + 0 and term_199 >= 0 and term_213 = term_212 |- term_213 <= term_196 + term_197 + 0'}
      - {name: s757, rule: definition, with: ['ite(J <= m, term_221, term_168)'], valid: 'not (J <= m) |- ite(J <= m, term_221, term_168) = term_168'}
      - {name: s758, rule: congruence, uses: [s600, s757], with: ['term_173 = middle_1', 'middle_1', 'ite(J <= m, term_221, term_168)', 'term_168'], valid: 'not (J <= m) |- term_173 = term_168'}
      - {name: s759, rule: resolution, valid: 'fact_22 and m <= round_82 |- not (round_82 + 1 <= m)'}
      - {name: s760, rule: instance, uses: [s758, s759], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'C', 'C_92', 'Table', 'Table_46', 'cipher@x', 'cipher@x_46', 'Known', 'Known_46', 'cipher@y', 'cipher@y_46', 'cipher@permutes', 'cipher@permutes_46', 'Used', '[* := 0]', 'Before', 'S_51', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_22 and m <= round_82 |- term_196 = term_273'}
      - {name: s761, rule: approximant, uses: [s469], with: ['partial_31(I, V, S, J, C)'], valid: 'fact_17 |- partial_31(round_46 + 1, V_6, S_51, J_51, C_51) <= term_158'}
      - {name: s762, rule: arithmetic, with: ['1', '1'], valid: 'round_46 >= 0 |- round_46 >= -1'}
      - {name: s763, rule: resolution, uses: [s762], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 and term_187 = 0 and round_82 >= 0 and m >= round_82 and C_92 >= 0 and C_92 < 2^128 and fact_21 and m <= round_82 |- round_46 >= -1'}
      - {name: s764, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_159 + round_82 >= term_201, term_159 <= m * round_46, m >= round_82 |- m + m * round_46 >= term_201'}
      - {name: s765, rule: resolution, uses: [s764], valid: 'fact_22 and m <= round_82 |- m + m * round_46 >= term_201'}
      - {name: s766, rule: instance, uses: [s761, s763, s487, s765], with: ['round_46', '1 + round_46', 'V_6', 'drawn_55', 'S_51', 'S_91', 'J_51', '1 + round_82', 'C_51', 'C_91', 'Before_6', 'S_51', 'C_52', 'C_92', 'J_52', '1 + round_82', 'cipher@permutes_26', 'cipher@permutes_46', 'cipher@x_26', 'cipher@x_46', 'cipher@y_26', 'cipher@y_46', 'Table_26', 'Table_46', 'Known_26', 'Known_46'], valid: 'fact_22 and m <= round_82 |- partial_31(1 + (round_46 + 1), drawn_55, S_91, round_82 + 1, C_91) <= from_1(Known_46, [* := 0], Table_46, 1 + (round_46 + 1), S_51, S_91, C_92, round_82 + 1, cipher@permutes_46, 0, cipher@x_46, side, cipher@y_46) + sum[k = round_46 + 1 .. q - 1](term_6(k)) + 0'}
      - {name: s767, rule: congruence, uses: [s760, s766], with: ['term_212 <= part_2 + sum[k = round_46 + 1 .. q - 1](term_6(k)) + 0', 'part_2', 'term_273', 'term_196'], valid: 'fact_22 and m <= round_82 |- term_212 <= term_196 + sum[k = round_46 + 1 .. q - 1](term_6(k)) + 0'}
      - {name: s768, rule: arithmetic, with: ['1', '1', '1'], valid: 'm >= index_1 + 1, m <= round_82 |- index_1 + 1 <= round_82'}
      - {name: s769, rule: resolution, uses: [s768], valid: '(fact_22 and m <= round_82) and round_82 <= index_1 <= m - 1 |- term_203 >= 0'}
      - {name: s770, rule: sum-bound, uses: [s769, s564], with: ['index_1', '0', '1', 'sum[k = round_82 .. m - 1](term_204(k))'], valid: 'fact_22 and m <= round_82 |- term_199 >= 0'}
      - {name: s771, rule: definition, with: ['term_216'], valid: 'not (J <= m) |- term_216 = partial_31(I + 1, V, S, J, C)'}
      - {name: s772, rule: instance, uses: [s771, s759], with: ['S', 'S_91', 'I', '1 + round_46', 'J', '1 + round_82', 'C', 'C_91', 'V', 'drawn_55'], valid: 'fact_22 and m <= round_82 |- term_213 = term_212'}
      - {name: s773, rule: resolution, uses: [s756, s767, s770, s772], valid: 'fact_22 and m <= round_82 |- term_213 <= term_196 + term_197 + 0'}
      - {name: s774, rule: fixpoint, uses: [s477, s567, s754, s773], with: ['partial_34(J, C, S, I, V)', 'from_125(C, S, J, I, V)'], valid: 'fact_22 |- from_119(round_82 + 1, C_91, S_91, round_46 + 1, drawn_55) <= term_196 + term_197 + 0'}
      - {name: s775, rule: resolution, uses: [s10, s331], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 |- m >= 0'}
      - {name: s776, rule: resolution, valid: 'fact_20 |- 0 <= drawn_55 <= 2^128 - 1'}
      - {name: s777, rule: resolution, valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 and term_187 = 0 |- m < 1 or term_187 = 0'}
      - {name: s778, rule: instance, uses: [s774, s77, s775, s776, s77, s777], with: ['round_82', '0', 'C_91', 'C_51', 'S_91', 'learn(S_51, drawn_55)', 'cipher@permutes_46', 'cipher@permutes_26', 'cipher@x_46', 'cipher@x_26', 'cipher@y_46', 'cipher@y_26', 'Table_46', 'Table_26', 'Known_46', 'Known_26', 'C_92', 'drawn_55'], valid: 'fact_20 and term_187 = 0 |- term_186 <= term_195'}
      - {name: s779, rule: sum, uses: [s336], with: ['index_1', '0', '1', 'sum[k = 0 .. m - 1](1/2^128 * [m + -1 * k >= 2] + 1/2^128 * k * [m + -1 * k >= 2] + 1/2^128 * [m + -1 * k >= 2] * count_4)', '-1/2^128 - count_4 / 2^128', 'term_131', '-1/2^128', 'term_132'], valid: 'fact_20 and term_187 = 0 |- term_274 = term_275'}
      - {name: s780, rule: resolution, valid: '((fact_20 and term_187 = 0) and 0 <= index_1 <= m - 1) and m >= index_1 + 2 |- 0 <= index_1 <= m - 2'}
      - {name: s781, rule: resolution, uses: [s339], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 and term_187 = 0 and 0 <= index_1 and index_1 <= m - 2 |- index_1 >= 0 and m >= index_1 + 2 and m > index_1'}
      - {name: s782, rule: congruence, with: ['part_3 * [m >= index_1 + 2]', 'part_3', '[not (index_1 >= m - 1)]', '0'], valid: 'fact_29 |- [not (index_1 >= m - 1)] * [m >= index_1 + 2] = 0'}
      - {name: s783, rule: reindex, uses: [s780, s781, s782], with: ['index_1', 'term_133', 'term_134', 'index_1', 'index_1'], valid: 'fact_20 and term_187 = 0 |- term_133 = sum[k = 0 .. m - 2]([m >= k + 2])'}
      - {name: s784, rule: resolution, valid: 'fact_29 |- fact_14'}
      - {name: s785, rule: resolution, uses: [s10, s344], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 and term_187 = 0 and m - 1 <= index_1 and index_1 <= m - 1 |- index_1 >= 0 and m > index_1 and m < index_1 + 2'}
      - {name: s786, rule: congruence, with: ['part_3 * [m >= index_1 + 2]', 'part_3', '[index_1 >= m - 1]', '1'], valid: 'fact_29 |- [index_1 >= m - 1] * [m >= index_1 + 2] = [m >= index_1 + 2]'}
      - {name: s787, rule: reindex, uses: [s784, s785, s786], with: ['index_1', 'term_135', 'term_137', 'index_1', 'index_1'], valid: 'fact_20 and term_187 = 0 |- term_135 = term_136'}
      - {name: s788, rule: congruence, uses: [s783, s787], with: ['sum[k = 0 .. m - 1]([m >= k + 2]) = part_1 + part_2', 'part_1', 'term_133', 'term_134', 'part_2', 'term_135', 'term_137'], valid: 'fact_20 and term_187 = 0 |- sum[k = 0 .. m - 1]([m >= k + 2]) = term_138'}
      - {name: s789, rule: resolution, valid: 'fact_30 |- m >= index_1 + 2'}
      - {name: s790, rule: congruence, uses: [s789], with: ['[part_3 = 1]', 'part_3', '[m >= index_1 + 2]', '1'], valid: 'fact_30 |- [m >= index_1 + 2] = 1'}
      - {name: s791, rule: sum, uses: [s790, s351], with: ['index_1', '0', '1', 'term_134', '-1', 'sum[k = 0 .. m - 2](1)'], valid: 'fact_20 and term_187 = 0 |- sum[k = 0 .. m - 2]([m >= k + 2]) = ite(m >= 2, m - 1, 0)'}
      - {name: s792, rule: definition, with: ['ite(m >= 2, m - 1, 0)'], valid: '(fact_20 and term_187 = 0) and m < 2 |- ite(m >= 2, m - 1, 0) = 0'}
      - {name: s793, rule: resolution, uses: [s10, s354], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 and term_187 = 0 and m < 2 |- m = 1'}
      - {name: s794, rule: congruence, uses: [s792, s793], with: ['ite(m >= 2, m - 1, 0) = part_1', 'part_1', '0', '-1 + m'], valid: '(fact_20 and term_187 = 0) and m < 2 |- ite(m >= 2, m - 1, 0) = m - 1'}
      - {name: s795, rule: definition, with: ['ite(m >= 2, m - 1, 0)'], valid: '(fact_20 and term_187 = 0) and m >= 2 |- ite(m >= 2, m - 1, 0) = m - 1'}
      - {name: s796, rule: resolution, uses: [s794, s795], valid: 'fact_20 and term_187 = 0 |- ite(m >= 2, m - 1, 0) = m - 1'}
      - {name: s797, rule: congruence, uses: [s791, s796], with: ['sum[k = 0 .. m - 2]([m >= k + 2]) = part_1', 'part_1', 'ite(m >= 2, m - 1, 0)', '-1 + m'], valid: 'fact_20 and term_187 = 0 |- sum[k = 0 .. m - 2]([m >= k + 2]) = m - 1'}
      - {name: s798, rule: sum, uses: [s363, s77], with: ['index_1', '[index_1 > m - 1] * 0', '1', 'term_137'], valid: 'fact_20 and term_187 = 0 |- term_136 = 0'}
      - {name: s799, rule: congruence, uses: [s797, s798], with: ['part_3 + part_4', 'part_3', 'term_134', '-1 + m', 'part_4', 'term_137', '0'], valid: 'fact_20 and term_187 = 0 |- term_138 = m - 1'}
      - {name: s800, rule: congruence, uses: [s788, s799], with: ['sum[k = 0 .. m - 1]([m >= k + 2]) = part_1', 'part_1', 'term_138', '-1 + m'], valid: 'fact_20 and term_187 = 0 |- sum[k = 0 .. m - 1]([m >= k + 2]) = m - 1'}
      - {name: s801, rule: congruence, with: ['term_140', 'part_3', '[not (index_1 >= m - 1)]', '0'], valid: 'fact_29 |- [not (index_1 >= m - 1)] * (index_1 * [m >= index_1 + 2]) = 0'}
      - {name: s802, rule: reindex, uses: [s780, s781, s801], with: ['index_1', 'term_141', 'term_143', 'index_1', 'index_1'], valid: 'fact_20 and term_187 = 0 |- term_141 = term_142'}
      - {name: s803, rule: congruence, with: ['term_140', 'part_3', '[index_1 >= m - 1]', '1'], valid: 'fact_29 |- [index_1 >= m - 1] * (index_1 * [m >= index_1 + 2]) = index_1 * [m >= index_1 + 2]'}
      - {name: s804, rule: reindex, uses: [s784, s785, s803], with: ['index_1', 'term_144', 'term_146', 'index_1', 'index_1'], valid: 'fact_20 and term_187 = 0 |- term_144 = term_145'}
      - {name: s805, rule: congruence, uses: [s802, s804], with: ['term_129 = part_1 + part_2', 'part_1', 'term_141', 'term_143', 'part_2', 'term_144', 'term_146'], valid: 'fact_20 and term_187 = 0 |- term_129 = term_142 + term_145'}
      - {name: s806, rule: congruence, uses: [s789], with: ['index_1 * [part_3 = 1]', 'part_3', '[m >= index_1 + 2]', '1'], valid: 'fact_30 |- index_1 * [m >= index_1 + 2] = index_1'}
      - {name: s807, rule: sum, uses: [s806, s351], with: ['index_1', '0', '1', 'term_143', '-1', 'sum[k = 0 .. m - 2](k)'], valid: 'fact_20 and term_187 = 0 |- term_142 = sum[k = 0 .. m - 2](k)'}
      - {name: s808, rule: resolution, uses: [s10], valid: 'round_46 >= 0 and q >= round_46 and q > round_46 and 0 <= drawn_55 and drawn_55 <= 2^128 - 1 |- m >= 1'}
      - {name: s809, rule: sum, uses: [s808], with: ['index_1', 'term_147', '1', 'sum[k = 0 .. m - 2](k)'], valid: 'fact_20 and term_187 = 0 |- sum[k = 0 .. m - 2](k) = m * m / 2 + 1 - 3 * m / 2'}
      - {name: s810, rule: congruence, uses: [s807, s809], with: ['term_142 = part_1', 'part_1', 'sum[k = 0 .. m - 2](k)', '1 - 3 * m / 2 + m * m / 2'], valid: 'fact_20 and term_187 = 0 |- term_142 = m * m / 2 + 1 - 3 * m / 2'}
      - {name: s811, rule: sum, uses: [s378, s77], with: ['index_1', '[index_1 > m - 1] * 0', '1', 'term_146'], valid: 'fact_20 and term_187 = 0 |- term_145 = 0'}
      - {name: s812, rule: congruence, uses: [s810, s811], with: ['part_1 + part_4', 'part_1', 'term_143', '1 - 3 * m / 2 + m * m / 2', 'part_4', 'term_146', '0'], valid: 'fact_20 and term_187 = 0 |- term_142 + term_145 = m * m / 2 + 1 - 3 * m / 2'}
      - {name: s813, rule: congruence, uses: [s805, s812], with: ['term_129 = part_1', 'part_1', 'term_142 + term_145', '1 - 3 * m / 2 + m * m / 2'], valid: 'fact_20 and term_187 = 0 |- term_129 = m * m / 2 + 1 - 3 * m / 2'}
      - {name: s814, rule: congruence, uses: [s800, s813], with: ['part_3 / 2^128 + part_2 / 2^128 + part_3 * count_4 / 2^128', 'part_3', 'term_131', '-1 + m', 'part_2', 'term_132', '1 - 3 * m / 2 + m * m / 2'], valid: 'fact_20 and term_187 = 0 |- term_275 = term_276'}
      - {name: s815, rule: congruence, uses: [s779, s814], with: ['term_274 = part_1', 'part_1', 'term_275', '-(m / 2^129) + m * m / 2^129 - count_4 / 2^128 + m * count_4 / 2^128'], valid: 'fact_20 and term_187 = 0 |- term_274 = term_276'}
      - {name: s816, rule: instance, uses: [s815], with: ['count_4', 'term_184'], valid: 'fact_20 and term_187 = 0 |- sum[k = 0 .. m - 1](term_194(k)) = term_180'}
      - {name: s817, rule: resolution, uses: [s549, s778, s816], valid: 'fact_20 and term_187 = 0 |- term_186 <= term_193'}
      - {name: s818, rule: resolution, valid: '|- term_180 <= term_190'}
      - {name: s819, rule: resolution, uses: [s818], valid: 'fact_20 and term_187 = 0 |- term_180 <= term_190'}
      - {name: s820, rule: resolution, uses: [s547, s817, s819], valid: 'fact_20 and term_187 = 0 |- term_186 <= term_191'}
      - {name: s821, rule: resolution, uses: [s545, s820], valid: 'fact_20 |- term_186 <= term_191'}
      - {name: s822, rule: sum-bound, uses: [s821], with: ['drawn_55', '-((sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_180) * drawn_55)', '-1', 'term_175', '1', 'term_177', '1', 'term_179'], valid: 'fact_17 and q > round_46 |- term_181 >= 0'}
      - {name: s823, rule: resolution, uses: [s516, s527, s822], valid: 'fact_17 and q > round_46 |- term_175 / 2^128 <= term_177 / 2^128 + sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_164'}
      - {name: s824, rule: congruence, uses: [s511, s514, s823], with: ['part_1 <= part_2 + sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_164', 'part_1', '1/2^128 * term_175', 'term_167', 'part_2', '1/2^128 * term_177', 'term_174'], valid: 'fact_17 and q > round_46 |- term_167 <= term_174 + sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_164'}
      - {name: s825, rule: congruence, uses: [s508, s824], with: ['term_167 <= part_2 + sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_164', 'part_2', 'term_174', 'term_156'], valid: 'fact_17 and q > round_46 |- term_167 <= term_165'}
      - {name: s826, rule: congruence, uses: [s488, s825], with: ['part_1 <= term_165', 'part_1', 'term_167', 'term_163'], valid: 'fact_17 and q > round_46 |- term_163 <= term_165'}
      - {name: s827, rule: range, with: ['sum[k = round_46 .. round_46](term_11(k))', 'round_46'], valid: 'fact_17 and q > round_46 |- sum[k = round_46 .. round_46](term_6(k)) = m * m / 2^129 + m * m * round_46 / 2^128 - m / 2^129'}
      - {name: s828, rule: range, uses: [s487], with: ['sum[k = round_46 .. q - 1](term_11(k))', 'round_46'], valid: 'fact_17 and q > round_46 |- sum[k = round_46 .. q - 1](term_6(k)) = sum[k = round_46 .. round_46](term_6(k)) + sum[k = round_46 + 1 .. q - 1](term_6(k))'}
      - {name: s829, rule: product, with: ['-1 + m', '-term_159 + m * round_46'], valid: 'm >= 1, m * round_46 >= term_159 |- (m - 1) * (m * round_46 - term_159) >= 0'}
      - {name: s830, rule: arithmetic, with: ['1', '1/2', '1/2', '2^128', '1'], valid: 'm * round_46 >= term_159, m * m + 2 * m * term_159 + term_161 > term_160, m + 2^129 * sum[k = round_46 .. round_46](term_6(k)) = m * m + 2 * m * m * round_46, sum[k = round_46 .. q - 1](term_6(k)) = sum[k = round_46 + 1 .. q - 1](term_6(k)) + sum[k = round_46 .. round_46](term_6(k)), (m - 1) * (m * round_46 - term_159) >= 0 |-'}
      - {name: s831, rule: resolution, uses: [s829, s830], valid: 'm * round_46 >= term_159, m * m + 2 * m * term_159 + term_161 > term_160, m + 2^129 * sum[k = round_46 .. round_46](term_6(k)) = m * m + 2 * m * m * round_46, sum[k = round_46 .. q - 1](term_6(k)) = sum[k = round_46 + 1 .. q - 1](term_6(k)) + sum[k = round_46 .. round_46](term_6(k)), m >= 1 |-'}
      - {name: s832, rule: resolution, uses: [s827, s828, s10, s831], valid: 'fact_17 and q > round_46 |- sum[k = round_46 + 1 .. q - 1](term_6(k)) + term_164 <= sum[k = round_46 .. q - 1](term_6(k))'}
      - {name: s833, rule: resolution, uses: [s471, s826, s832], valid: 'fact_17 and q > round_46 |- term_163 <= term_158'}
      - {name: s834, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[output(S_51) = 1] <= term_156, sum[k = round_46 .. q - 1](term_6(k)) >= 0, [output(S_51) = 1] = term_162 |- term_157 >= term_162'}
      - {name: s835, rule: resolution, uses: [s834], valid: '[output(S_51) = 1] <= term_156 + 0 + 0 and 1 * sum[k = round_46 .. q - 1](term_6(k)) >= 0 and term_163 = [output(S_51) = 1] |- term_163 <= term_158'}
      - {name: s836, rule: definition, with: ['ite(I <= q, term_171, [says_one])'], valid: 'not (I <= q) |- ite(I <= q, term_171, [says_one]) = [says_one]'}
      - {name: s837, rule: congruence, uses: [s505, s836], with: ['term_14 = middle_1', 'middle_1', 'ite(I <= q, term_171, [says_one])', '[says_one]'], valid: 'not (I <= q) |- term_14 = [says_one]'}
      - {name: s838, rule: resolution, valid: 'fact_31 |- not (round_46 + 1 <= q)'}
      - {name: s839, rule: instance, uses: [s837, s838], with: ['S', 'S_51', 'I', '1 + round_46', 'J', 'J_52', 'C', 'C_52', 'Table', 'Table_26', 'cipher@x', 'cipher@x_26', 'Known', 'Known_26', 'cipher@y', 'cipher@y_26', 'cipher@permutes', 'cipher@permutes_26', 'Used', '[* := 0]', 'Before', 'Before_6', 'chaining@which', 'side', 'chaining@permutes', '0'], valid: 'fact_31 |- term_156 = [output(S_51) = 1]'}
      - {name: s840, rule: congruence, uses: [s839, s77], with: ['[output(S_51) = 1] <= part_2 + 0 + 0', 'part_2', '[output(S_51) = 1]', 'term_156'], valid: 'fact_31 |- [output(S_51) = 1] <= term_156 + 0 + 0'}
      - {name: s841, rule: arithmetic, with: ['1', '1', '1'], valid: 'q >= index_1 + 1, q <= round_46 |- index_1 + 1 <= round_46'}
      - {name: s842, rule: resolution, uses: [s841], valid: 'round_46 >= 0 and q >= round_46 and q <= round_46 and round_46 <= index_1 and index_1 <= q - 1 |- m <= m * m + 2 * m * m * index_1'}
      - {name: s843, rule: sum-bound, uses: [s842, s467], with: ['index_1', '0', '1', 'sum[k = round_46 .. q - 1](term_11(k))'], valid: 'fact_17 and q <= round_46 |- 1 * sum[k = round_46 .. q - 1](term_6(k)) >= 0'}
      - {name: s844, rule: definition, with: ['term_166'], valid: 'not (I <= q) |- term_166 = [says_one]'}
      - {name: s845, rule: resolution, valid: 'fact_17 and q <= round_46 |- not (round_46 + 1 <= q)'}
      - {name: s846, rule: instance, uses: [s844, s845], with: ['S', 'S_51', 'I', '1 + round_46', 'J', 'J_51', 'C', 'C_51', 'V', 'V_6'], valid: 'fact_17 and q <= round_46 |- term_163 = [output(S_51) = 1]'}
      - {name: s847, rule: resolution, uses: [s835, s840, s843, s846], valid: 'fact_17 and q <= round_46 |- term_163 <= term_158'}
      - {name: s848, rule: fixpoint, uses: [s6, s469, s833, s847], with: ['partial_31(I, V, S, J, C)', 'from_118(V, S, J, C, I)'], valid: 'fact_17 |- from_2(round_46 + 1, V_6, S_51, J_51, C_51) <= term_158'}
      - {name: s849, rule: instance, uses: [s848, s77, s418, s77], with: ['round_46', '0', 'V_6', 'V', 'S_51', 'S', 'J_51', 'J', 'C_51', 'C', 'Before_6', 'Before', 'C_52', 'C', 'J_52', 'J', 'cipher@permutes_26', 'cipher@permutes', 'cipher@x_26', 'cipher@x', 'cipher@y_26', 'cipher@y', 'Table_26', 'Table', 'Known_26', '[* := 0]'], valid: '|- from_2(1, V, S, J, C) <= term_3 + 0 + sum[k = 0 .. q - 1](term_6(k))'}
      - {name: s850, rule: resolution, uses: [s458, s849, s430], valid: '|- from_2(1, V, S, J, C) <= term_3 + 0 + term_5'}
      - {name: s851, rule: resolution, uses: [s456, s850, s432, s447, s444], valid: '|- pt[noise]([says_one]) <= term_4 + 0 + 0 + term_5'}
      - {name: s852, rule: expectation-bound, uses: [s851], with: ['true', '-1', 'pt[noise](P(says_one))', 'term_150', 'P(true)', '1', 'term_2'], valid: '|- term_2 + q * q * m * m * P(true) / 2^129 - pt[noise](P(says_one)) - q * m * P(true) / 2^129 >= 0'}
      - {name: s853, rule: arithmetic, with: ['1', 'q * m - q * q * m * m', '1'], valid: '2^129 * term_2 + q * q * m * m * P(true) >= 2^129 * pt[noise](P(says_one)) + q * m * P(true), P(true) = 1, q * m + 2^129 * pt[noise](P(says_one)) > 2^129 * term_2 + q * q * m * m |-'}
      - {name: s854, rule: resolution, uses: [s852, s853], valid: 'P(true) = 1 |- -(term_2 - pt[noise](P(says_one))) <= switching_loss'}
      - {name: s855, rule: arithmetic, with: ['1', '1/2^129', '1/2^129'], valid: 'pt[noise](P(says_one)) = term_2 + term_155, q * m + 2^129 * pt[noise](P(says_one)) <= 2^129 * term_2 + q * q * m * m |- q * m + 2^129 * term_155 <= q * q * m * m'}
      - {name: s856, rule: resolution, uses: [s451, s452, s453, s454, s854, s855], valid: 'true and P(true) = 1 |- abs(term_2 - pt[noise](P(says_one))) <= switching_loss'}
      - {name: s857, rule: resolution, uses: [s856], valid: 'P(true) = 1 |- abs(term_2 - pt[noise](P(says_one))) <= switching_loss'}
      - {name: s858, rule: CONS, uses: [s1, s857], PHL: '{ P(true) = 1 } skip { abs(term_2 - pt[noise](P(says_one))) <= switching_loss }'}
  # needs phl-certificate/2 for the rule 'lemma'
  - name: chaining_hides
    witness:
      parameters: {q: '0', m: '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      program code_1 { Known[*] <- 0; Used[*] <- 0; I <- 1; while I <= q do { Before <- S; C <-$ uniform(0, 2^128 - 1); S <- learn(S, C); J <- 1; while J <= m do { cipher@permutes <- chaining@permutes; cipher@x <- C xor (block(Before, chaining@which, J) mod 2^128); cipher@y <- 0; if Known[cipher@x] = 0 then { cipher@y <-$ uniform(0, 2^128 - 1); if cipher@permutes = 1 then { while Used[cipher@y] = 1 do { cipher@y <-$ uniform(0, 2^128 - 1) }; Used[cipher@y] <- 1 }; Table[cipher@x] <- cipher@y; Known[cipher@x] <- 1 }; C <- Table[cipher@x]; S <- learn(S, C); J <- J + 1 }; I <- I + 1 } }
      def term_1 = pt[chaining@permutes <- 1; chaining@which <- 0; code_1](P(says_one));
      def term_2 = pt[chaining@permutes <- 1; chaining@which <- 1; code_1](P(says_one));
      def term_3 = pt[chaining@permutes <- 0; chaining@which <- 0; code_1](P(says_one));
      def term_4 = pt[chaining@permutes <- 0; chaining@which <- 1; code_1](P(says_one));
      def term_5 = ite(term_3 >= pt[noise](P(says_one)), term_3 - pt[noise](P(says_one)), pt[noise](P(says_one)) - term_3);
      def term_6 = ite(term_2 >= term_4, term_2 - term_4, term_4 - term_2);
      def term_7 = ite(term_1 >= term_2, term_1 - term_2, term_2 - term_1);
      def term_8 = ite(term_1 >= term_3, term_1 - term_3, term_3 - term_1);
      def term_9 = ite(term_4 >= pt[noise](P(says_one)), term_4 - pt[noise](P(says_one)), pt[noise](P(says_one)) - term_4);
      def fact_1 = q * q * m * m < 2^127 * term_7 and q >= 0 and m >= 1 and q * q * m * m >= q * m + 2^129 * term_8 and q * q * m * m >= q * m + 2^129 * term_5 and q * q * m * m >= q * m + 2^129 * term_9 and q * q * m * m >= q * m + 2^129 * term_6 and term_1 < term_2 and term_1 + term_7 = term_2;
      def fact_2 = (fact_1 and pt[noise](P(says_one)) + term_9 = term_4) and term_2 = term_4 + term_6;
    steps:
      - {name: s1, rule: SKIP, PHL: '{ abs(term_1 - term_2) <= 2 * (q * m)^2 / 2^128 } skip { abs(term_1 - term_2) <= 2 * (q * m)^2 / 2^128 }'}
      - {name: s2, rule: where, valid: '|- sizes'}
      - {name: s3, rule: lemma, cites: chaining_is_noise, with: ['side', '0'], valid: '|- sizes and P(true) = 1 -> abs(term_3 - pt[noise](P(says_one))) <= switching_loss'}
      - {name: s4, rule: lemma, cites: chaining_switches, with: ['side', '1'], valid: '|- sizes and P(true) = 1 -> abs(term_2 - term_4) <= switching_loss'}
      - {name: s5, rule: lemma, cites: chaining_switches, with: ['side', '0'], valid: '|- sizes and P(true) = 1 -> abs(term_1 - term_3) <= switching_loss'}
      - {name: s6, rule: lemma, cites: chaining_is_noise, with: ['side', '1'], valid: '|- sizes and P(true) = 1 -> abs(term_4 - pt[noise](P(says_one))) <= switching_loss'}
      - {name: s7, rule: definition, with: ['term_5'], valid: 'term_3 >= pt[noise](P(says_one)) |- term_5 = term_3 - pt[noise](P(says_one))'}
      - {name: s8, rule: product, with: ['q', '-1 + m'], valid: 'q >= 0, m >= 1 |- q * (m - 1) >= 0'}
      - {name: s9, rule: arithmetic, with: ['1', '2^129', '4', '2^129', '2041694201525630780780247644590609268736', '2^129', '2', '2^130', '1', '-2^129', '4', '4'], valid: 'q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q * (m - 1) >= 0, q >= 0 |-'}
      - {name: s10, rule: resolution, uses: [s8, s9], valid: 'q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q >= 0, m >= 1 |-'}
      - {name: s11, rule: definition, with: ['term_9'], valid: 'term_4 < pt[noise](P(says_one)) |- term_9 = pt[noise](P(says_one)) - term_4'}
      - {name: s12, rule: arithmetic, with: ['1', '2^129', '4', '2^129', '2041694201525630780780247644590609268736', '2', '2^130', '1', '2^129', '4', '4', '2^129'], valid: 'q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3, q * (m - 1) >= 0, q >= 0, term_4 >= pt[noise](P(says_one)) |-'}
      - {name: s13, rule: resolution, uses: [s8, s12], valid: 'q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3, q >= 0, m >= 1, term_4 >= pt[noise](P(says_one)) |-'}
      - {name: s14, rule: arithmetic, with: ['1', '2^129', '4', '2^129', '2^130', '1', '2^129', '1', '-2^129', '4', '4', '1', '2^129'], valid: 'q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3 |-'}
      - {name: s15, rule: resolution, uses: [s8, s14], valid: 'q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3 |-'}
      - {name: s16, rule: resolution, uses: [s11, s13, s15], valid: 'q * q * m * m >= q * m + 2^129 * term_6, q * q * m * m >= q * m + 2^129 * term_8, q * q * m * m >= q * m + 2^129 * term_5, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_9, term_1 = term_2 + term_7, term_2 + term_6 = term_4, pt[noise](P(says_one)) + term_5 = term_3, term_1 + term_8 = term_3 |- q * q * m * m >= 2^127 * term_7, term_1 >= term_3'}
      - {name: s17, rule: definition, with: ['term_6'], valid: 'term_2 < term_4 |- term_6 = term_4 - term_2'}
      - {name: s18, rule: square, with: ['q * m'], valid: '|- (q * m)^2 >= 0'}
      - {name: s19, rule: arithmetic, with: ['1', '4', '2^129', '2^129', '2^129', '1', '-2^129', '2^129', '3', '1'], valid: 'q >= 0, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, term_2 >= term_4, (q * m)^2 >= 0, q * (m - 1) >= 0 |-'}
      - {name: s20, rule: resolution, uses: [s18, s8, s19], valid: 'q >= 0, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, term_2 >= term_4, m >= 1 |-'}
      - {name: s21, rule: arithmetic, with: ['1', '1/2^127', '1', '3', '1/2^128', '2', '1/2^129', '-1', '1/2^127', '1/2^127', '1/2^129', '1'], valid: 'term_2 >= term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3 |-'}
      - {name: s22, rule: resolution, uses: [s8, s21], valid: 'term_2 >= term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3 |-'}
      - {name: s23, rule: resolution, uses: [s7, s20, s22], valid: 'q >= 0, q * q * m * m >= q * m + 2^129 * term_9, m >= 1, q * q * m * m >= q * m + 2^129 * term_8, q * q * m * m >= q * m + 2^129 * term_5, term_1 = term_2 + term_7, pt[noise](P(says_one)) = term_4 + term_9, term_1 + term_8 = term_3, term_2 >= term_4 |- q * q * m * m >= 2^127 * term_7, term_1 >= term_3'}
      - {name: s24, rule: arithmetic, with: ['1', '2^129', '4/3', '2^129/3', '2^131/3', '1/3', '2^129/3', '2^129/3', '2^129/3', '4/3', '4/3'], valid: 'q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3, term_2 >= term_4, term_4 >= pt[noise](P(says_one)), q * (m - 1) >= 0, q >= 0 |-'}
      - {name: s25, rule: resolution, uses: [s8, s24], valid: 'q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3, term_2 >= term_4, term_4 >= pt[noise](P(says_one)), q >= 0, m >= 1 |-'}
      - {name: s26, rule: arithmetic, with: ['1', '1', '1', '1/2', '1/2', '1'], valid: 'term_1 < term_3, pt[noise](P(says_one)) > term_3, pt[noise](P(says_one)) <= term_4, term_2 = term_4 + term_6, term_2 + term_6 > term_4 |- term_1 < term_2'}
      - {name: s27, rule: trichotomy, with: ['term_2 - term_4 + term_6', '0'], valid: '|- term_2 + term_6 - term_4 < 0, term_2 + term_6 = term_4, term_2 + term_6 - term_4 > 0'}
      - {name: s28, rule: arithmetic, with: ['2', '-1', '1'], valid: 'term_2 >= term_4, term_2 = term_4 + term_6 |- term_2 + term_6 >= term_4'}
      - {name: s29, rule: definition, with: ['term_6'], valid: 'term_2 >= term_4 |- term_6 = term_2 - term_4'}
      - {name: s30, rule: arithmetic, with: ['1', '4', '2^129', '2^129', '2^129', '1', '2^129', '3', '2^129', '1'], valid: 'q >= 0, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, (q * m)^2 >= 0, term_4 >= pt[noise](P(says_one)), q * (m - 1) >= 0 |-'}
      - {name: s31, rule: resolution, uses: [s18, s8, s30], valid: 'q >= 0, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_3 > term_1, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, term_4 >= pt[noise](P(says_one)), m >= 1 |-'}
      - {name: s32, rule: resolution, uses: [s26, s27, s28, s29, s17, s31], valid: 'q >= 0, q * q * m * m >= q * m + 2^129 * term_6, m >= 1, term_1 = term_2 + term_7, term_1 >= term_2, term_4 >= pt[noise](P(says_one)) |- q * q * m * m >= 2^127 * term_7, term_3 >= pt[noise](P(says_one)), term_1 >= term_3'}
      - {name: s33, rule: resolution, uses: [s17, s25, s13, s7, s32], valid: 'q * q * m * m >= q * m + 2^129 * term_8, q * q * m * m >= q * m + 2^129 * term_5, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_6, term_1 = term_2 + term_7, term_1 >= term_2, term_4 >= pt[noise](P(says_one)), term_1 + term_8 = term_3 |- q * q * m * m >= 2^127 * term_7, term_1 >= term_3'}
      - {name: s34, rule: definition, with: ['term_8'], valid: 'term_1 < term_3 |- term_8 = term_3 - term_1'}
      - {name: s35, rule: definition, with: ['term_8'], valid: 'term_1 >= term_3 |- term_8 = term_1 - term_3'}
      - {name: s36, rule: arithmetic, with: ['1', '2^129', '4', '2^129', '1', '-2^129', '4', '4', '1', '-2^129', '1', '2^129'], valid: 'q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3 |-'}
      - {name: s37, rule: resolution, uses: [s8, s36], valid: 'q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3 |-'}
      - {name: s38, rule: arithmetic, with: ['1', '1/2^127', '1', '1', '1/2^129', '-1', '1/2^128', '2', '1/2^127', '1/2^127', '1/2^129', '1'], valid: 'term_4 >= pt[noise](P(says_one)), 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3 |-'}
      - {name: s39, rule: resolution, uses: [s8, s38], valid: 'term_4 >= pt[noise](P(says_one)), 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3 |-'}
      - {name: s40, rule: arithmetic, with: ['1', '2^129', '2', '2^128', '1/2', '-2^128', '2', '2', '1/2', '2^128', '1020847100762815390390123822295304634368', '2^128'], valid: 'q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3, term_4 >= pt[noise](P(says_one)), term_2 >= term_4 |-'}
      - {name: s41, rule: resolution, uses: [s8, s40], valid: 'q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3, term_4 >= pt[noise](P(says_one)), term_2 >= term_4 |-'}
      - {name: s42, rule: definition, with: ['term_9'], valid: 'term_4 >= pt[noise](P(says_one)) |- term_9 = term_4 - pt[noise](P(says_one))'}
      - {name: s43, rule: resolution, uses: [s39, s17, s41, s42], valid: 'q * q * m * m >= q * m + 2^129 * term_8, q * q * m * m >= q * m + 2^129 * term_6, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_5, q * q * m * m >= q * m + 2^129 * term_9, term_1 = term_2 + term_7, term_1 = term_3 + term_8, term_4 >= pt[noise](P(says_one)), pt[noise](P(says_one)) + term_5 = term_3 |- q * q * m * m >= 2^127 * term_7'}
      - {name: s44, rule: arithmetic, with: ['1', '2^129', '4', '2^129', '2041694201525630780780247644590609268736', '1', '-2^129', '2', '-2^130', '4', '4', '2^129'], valid: 'q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, q * (m - 1) >= 0, q >= 0, term_4 >= pt[noise](P(says_one)) |-'}
      - {name: s45, rule: resolution, uses: [s8, s44], valid: 'q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, q >= 0, m >= 1, term_4 >= pt[noise](P(says_one)) |-'}
      - {name: s46, rule: arithmetic, with: ['1', '-2^129', '4', '2^129', '2^130', '1', '-2^129', '1', '2^129', '4', '4', '1', '-2^129'], valid: 'q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8 |-'}
      - {name: s47, rule: resolution, uses: [s8, s46], valid: 'q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8 |-'}
      - {name: s48, rule: definition, with: ['term_5'], valid: 'term_3 < pt[noise](P(says_one)) |- term_5 = pt[noise](P(says_one)) - term_3'}
      - {name: s49, rule: resolution, uses: [s11, s45, s47, s48], valid: 'q * q * m * m >= q * m + 2^129 * term_6, q * q * m * m >= q * m + 2^129 * term_8, q * q * m * m >= q * m + 2^129 * term_5, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_9, term_1 = term_2 + term_7, term_1 = term_3 + term_8, term_2 + term_6 = term_4 |- q * q * m * m >= 2^127 * term_7, term_3 >= pt[noise](P(says_one))'}
      - {name: s50, rule: arithmetic, with: ['1', '-2^129', '4/3', '2^129/3', '2^131/3', '1/3', '-2^129/3', '2^129/3', '2^129/3', '4/3', '4/3'], valid: 'q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, term_4 >= pt[noise](P(says_one)), term_2 >= term_4, q * (m - 1) >= 0, q >= 0 |-'}
      - {name: s51, rule: resolution, uses: [s8, s50], valid: 'q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, term_4 >= pt[noise](P(says_one)), term_2 >= term_4, q >= 0, m >= 1 |-'}
      - {name: s52, rule: arithmetic, with: ['1', '1/2^127', '1', '1', '1/2^129', '-1', '1/2^128', '-2', '1/2^127', '1/2^127', '1/2^129', '1'], valid: 'term_2 >= term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3 |-'}
      - {name: s53, rule: resolution, uses: [s8, s52], valid: 'term_2 >= term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) + term_5 = term_3 |-'}
      - {name: s54, rule: arithmetic, with: ['1', '1/2^127', '1', '1', '2', '1/2^129', '-1', '3/2^129', '-3', '1/2^127', '1/2^127'], valid: 'term_2 >= term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, pt[noise](P(says_one)) > term_3, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q * (m - 1) >= 0, q >= 0 |-'}
      - {name: s55, rule: resolution, uses: [s8, s54], valid: 'term_2 >= term_4, 2^127 * term_7 > q * q * m * m, term_1 = term_2 + term_7, pt[noise](P(says_one)) > term_3, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_8, term_1 = term_3 + term_8, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q >= 0, m >= 1 |-'}
      - {name: s56, rule: resolution, uses: [s7, s53, s55, s11], valid: 'q * q * m * m >= q * m + 2^129 * term_8, q * q * m * m >= q * m + 2^129 * term_9, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_5, term_1 = term_2 + term_7, term_1 = term_3 + term_8, term_2 >= term_4 |- q * q * m * m >= 2^127 * term_7, term_4 >= pt[noise](P(says_one))'}
      - {name: s57, rule: resolution, uses: [s51, s48, s7, s41, s42, s56], valid: 'q * q * m * m >= q * m + 2^129 * term_5, q * q * m * m >= q * m + 2^129 * term_8, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_9, term_1 = term_2 + term_7, term_1 = term_3 + term_8, term_2 >= term_4 |- q * q * m * m >= 2^127 * term_7'}
      - {name: s58, rule: resolution, uses: [s11, s37, s43, s7, s49, s17, s57], valid: 'q * q * m * m >= q * m + 2^129 * term_6, q * q * m * m >= q * m + 2^129 * term_9, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_8, q * q * m * m >= q * m + 2^129 * term_5, term_1 = term_2 + term_7, term_1 = term_3 + term_8 |- q * q * m * m >= 2^127 * term_7'}
      - {name: s59, rule: definition, with: ['term_7'], valid: 'term_1 >= term_2 |- term_7 = term_1 - term_2'}
      - {name: s60, rule: resolution, uses: [s7, s10, s16, s17, s23, s11, s33, s34, s35, s58, s59], valid: 'q * q * m * m >= q * m + 2^129 * term_6, q * q * m * m >= q * m + 2^129 * term_8, q * q * m * m >= q * m + 2^129 * term_9, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_5, term_1 >= term_2 |- q * q * m * m >= 2^127 * term_7'}
      - {name: s61, rule: definition, with: ['term_7'], valid: 'term_1 < term_2 |- term_7 = term_2 - term_1'}
      - {name: s62, rule: arithmetic, with: ['1', '-2^129', '4', '-2^129', '2^130', '2^129', '2^129', '3', '2041694201525630780780247644590609268736', '4', '4'], valid: 'q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_3 > term_1, pt[noise](P(says_one)) > term_4, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * (m - 1) >= 0, q >= 0 |-'}
      - {name: s63, rule: resolution, uses: [s8, s62], valid: 'q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_3 > term_1, pt[noise](P(says_one)) > term_4, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q >= 0, m >= 1 |-'}
      - {name: s64, rule: arithmetic, with: ['1', '-2^127', '510423550381407695195061911147652317184', '2^129', '2^129', '1', '2^129', '2^129', '1', '1'], valid: '2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_2 > term_1, pt[noise](P(says_one)) > term_4, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, term_3 >= pt[noise](P(says_one)), q * (m - 1) >= 0, q >= 0 |-'}
      - {name: s65, rule: resolution, uses: [s8, s64], valid: '2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_2 > term_1, pt[noise](P(says_one)) > term_4, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, term_3 >= pt[noise](P(says_one)), q >= 0, m >= 1 |-'}
      - {name: s66, rule: arithmetic, with: ['1', '1/2^127', '-1', '2', '1', '3/2^129', '3', '1/2^129', '-1', '1/2^127', '1/2^127'], valid: 'term_3 >= pt[noise](P(says_one)), 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_3 > term_1, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q * (m - 1) >= 0, q >= 0 |-'}
      - {name: s67, rule: resolution, uses: [s8, s66], valid: 'term_3 >= pt[noise](P(says_one)), 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_3 > term_1, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q >= 0, m >= 1 |-'}
      - {name: s68, rule: arithmetic, with: ['1', '-2^129', '4', '-2^129', '2^129', '2^129', '2', '2^130', '4', '4', '1', '-2^129'], valid: 'q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_3 > term_1, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6 |-'}
      - {name: s69, rule: resolution, uses: [s8, s68], valid: 'q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_3 > term_1, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6 |-'}
      - {name: s70, rule: resolution, uses: [s48, s67, s69, s34], valid: 'term_1 + term_7 = term_2, q * q * m * m >= q * m + 2^129 * term_8, q * q * m * m >= q * m + 2^129 * term_6, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_5, term_2 = term_4 + term_6 |- q * q * m * m >= 2^127 * term_7, term_4 >= pt[noise](P(says_one)), term_1 >= term_3'}
      - {name: s71, rule: arithmetic, with: ['1', '1', '1', '1', '1'], valid: 'term_1 >= term_3, pt[noise](P(says_one)) <= term_3, pt[noise](P(says_one)) > term_4, term_2 < term_4 |- term_1 >= term_2'}
      - {name: s72, rule: arithmetic, with: ['1', '-2^127', '510423550381407695195061911147652317184', '2^129', '2^129', '1', '-2^129', '2^129', '1', '1'], valid: '2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_2 > term_1, pt[noise](P(says_one)) > term_4, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, term_1 >= term_3, q * (m - 1) >= 0, q >= 0 |-'}
      - {name: s73, rule: resolution, uses: [s8, s72], valid: '2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_2 > term_1, pt[noise](P(says_one)) > term_4, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, term_1 >= term_3, q >= 0, m >= 1 |-'}
      - {name: s74, rule: arithmetic, with: ['1', '-2^127', '510423550381407695195061911147652317184', '2^129', '2^129', '2^129', '1', '-2^129', '1', '1'], valid: '2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_2 > term_1, pt[noise](P(says_one)) > term_4, term_1 >= term_3, term_3 >= pt[noise](P(says_one)), q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q * (m - 1) >= 0, q >= 0 |-'}
      - {name: s75, rule: resolution, uses: [s8, s74], valid: '2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_2 > term_1, pt[noise](P(says_one)) > term_4, term_1 >= term_3, term_3 >= pt[noise](P(says_one)), q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q >= 0, m >= 1 |-'}
      - {name: s76, rule: arithmetic, with: ['1', '-2^129', '4', '-2^129', '2041694201525630780780247644590609268736', '2', '-2^130', '1', '-2^129', '4', '4', '2^129'], valid: 'q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q * (m - 1) >= 0, q >= 0, term_1 >= term_3 |-'}
      - {name: s77, rule: resolution, uses: [s8, s76], valid: 'q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, pt[noise](P(says_one)) > term_4, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q >= 0, m >= 1, term_1 >= term_3 |-'}
      - {name: s78, rule: resolution, uses: [s48, s75, s77], valid: 'term_1 + term_7 = term_2, q * q * m * m >= q * m + 2^129 * term_6, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_5, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, term_2 = term_4 + term_6, term_1 >= term_3 |- term_1 >= term_2, q * q * m * m >= 2^127 * term_7, term_4 >= pt[noise](P(says_one))'}
      - {name: s79, rule: resolution, uses: [s71, s48, s73, s29, s78], valid: 'term_1 + term_7 = term_2, q * q * m * m >= q * m + 2^129 * term_5, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_6, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) = term_4 + term_9, term_1 >= term_3 |- term_1 >= term_2, q * q * m * m >= 2^127 * term_7, term_4 >= pt[noise](P(says_one))'}
      - {name: s80, rule: resolution, uses: [s48, s63, s65, s29, s70, s34, s79, s11], valid: 'fact_1 |- term_4 >= pt[noise](P(says_one))'}
      - {name: s81, rule: arithmetic, with: ['1', '2^129', '4', '-2^129', '2041694201525630780780247644590609268736', '1', '2^129', '2', '2^130', '4', '4', '2^129'], valid: 'q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4, q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, q * (m - 1) >= 0, q >= 0, term_3 >= pt[noise](P(says_one)) |-'}
      - {name: s82, rule: resolution, uses: [s8, s81], valid: 'q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4, q * q * m * m >= q * m + 2^129 * term_6, term_2 + term_6 = term_4, q >= 0, m >= 1, term_3 >= pt[noise](P(says_one)) |-'}
      - {name: s83, rule: arithmetic, with: ['1', '2^129', '4', '-2^129', '2^129', '2^129', '2', '-2^130', '4', '4', '1', '2^129'], valid: 'q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, pt[noise](P(says_one)) > term_3, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4 |-'}
      - {name: s84, rule: resolution, uses: [s8, s83], valid: 'q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, pt[noise](P(says_one)) > term_3, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4 |-'}
      - {name: s85, rule: resolution, uses: [s84, s48], valid: 'term_1 + term_7 = term_2, q * q * m * m >= q * m + 2^129 * term_8, q * q * m * m >= q * m + 2^129 * term_5, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4, term_1 + term_8 = term_3 |- q * q * m * m >= 2^127 * term_7, term_2 >= term_4, term_3 >= pt[noise](P(says_one))'}
      - {name: s86, rule: arithmetic, with: ['1', '1/2^127', '-1', '2', '1', '3/2^129', '-3', '1/2^127', '1/2^127', '1/2^129', '1'], valid: 'term_1 >= term_3, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, pt[noise](P(says_one)) > term_3, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4 |-'}
      - {name: s87, rule: resolution, uses: [s8, s86], valid: 'term_1 >= term_3, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, pt[noise](P(says_one)) > term_3, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4 |-'}
      - {name: s88, rule: arithmetic, with: ['1', '-2^127', '510423550381407695195061911147652317184', '2^129', '1', '2^129', '2^129', '2^129', '1', '1'], valid: '2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_2 > term_1, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4, term_1 >= term_3, term_3 >= pt[noise](P(says_one)), q * (m - 1) >= 0, q >= 0 |-'}
      - {name: s89, rule: resolution, uses: [s8, s88], valid: '2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_2 > term_1, term_4 > term_2, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4, term_1 >= term_3, term_3 >= pt[noise](P(says_one)), q >= 0, m >= 1 |-'}
      - {name: s90, rule: resolution, uses: [s87, s48, s89], valid: 'term_1 + term_7 = term_2, q * q * m * m >= q * m + 2^129 * term_5, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4, term_1 >= term_3 |- q * q * m * m >= 2^127 * term_7, term_1 >= term_2, term_2 >= term_4'}
      - {name: s91, rule: resolution, uses: [s82, s85, s34, s90, s17], valid: 'fact_1 and pt[noise](P(says_one)) + term_9 = term_4 |- term_2 >= term_4'}
      - {name: s92, rule: arithmetic, with: ['1', '1/2^127', '-1', '1', '1/2^128', '2', '1/2^129', '-1', '1/2^127', '1/2^127', '1/2^129', '1'], valid: 'term_3 >= pt[noise](P(says_one)), 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_3 > term_1, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4 |-'}
      - {name: s93, rule: resolution, uses: [s8, s92], valid: 'term_3 >= pt[noise](P(says_one)), 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_3 > term_1, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4 |-'}
      - {name: s94, rule: arithmetic, with: ['1', '-2^127', '2^127', '2^128', '1/2', '-2^128', '1', '1', '1/2', '2^128', '2^128'], valid: '2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_2 > term_1, term_1 >= term_3, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4, term_3 >= pt[noise](P(says_one)) |-'}
      - {name: s95, rule: resolution, uses: [s8, s94], valid: '2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, term_2 > term_1, term_1 >= term_3, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4, term_3 >= pt[noise](P(says_one)) |-'}
      - {name: s96, rule: resolution, uses: [s93, s34, s95], valid: 'fact_2, term_3 >= pt[noise](P(says_one)) |-'}
      - {name: s97, rule: arithmetic, with: ['1', '1/2^127', '-1', '1', '1/2^128', '-2', '1/2^127', '1/2^127', '1/2^129', '-1', '1/2^129', '1'], valid: 'term_1 >= term_3, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4 |-'}
      - {name: s98, rule: resolution, uses: [s8, s97], valid: 'term_1 >= term_3, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, pt[noise](P(says_one)) > term_3, q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4 |-'}
      - {name: s99, rule: resolution, uses: [s98, s48], valid: 'fact_2, term_1 >= term_3 |- term_3 >= pt[noise](P(says_one))'}
      - {name: s100, rule: arithmetic, with: ['1', '-2^129', '4', '-2^129', '1', '2^129', '1', '-2^129', '4', '4', '1', '2^129'], valid: 'q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q * (m - 1) >= 0, q >= 0, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4 |-'}
      - {name: s101, rule: resolution, uses: [s8, s100], valid: 'q * q * m * m >= q * m + 2^129 * term_5, pt[noise](P(says_one)) = term_3 + term_5, 2^127 * term_7 > q * q * m * m, term_1 + term_7 = term_2, q * q * m * m >= q * m + 2^129 * term_8, term_1 + term_8 = term_3, q * q * m * m >= q * m + 2^129 * term_6, term_2 = term_4 + term_6, q >= 0, m >= 1, q * q * m * m >= q * m + 2^129 * term_9, pt[noise](P(says_one)) + term_9 = term_4 |-'}
      - {name: s102, rule: resolution, uses: [s2, s3, s4, s5, s6, s60, s61, s80, s42, s91, s29, s96, s48, s99, s34, s101], valid: 'P(true) = 1 |- abs(term_1 - term_2) <= 2 * (q * m)^2 / 2^128'}
      - {name: s103, rule: CONS, uses: [s1, s102], PHL: '{ P(true) = 1 } skip { abs(term_1 - term_2) <= 2 * (q * m)^2 / 2^128 }'}
