format: phl-certificate/1
source: |
  # Ten loops after well-known examples of probabilistic programs. None needs a hint.
  logical k, n;
  real p;

  # The tortoise and the hare.
  program race {
    Tortoise <- 30; Hare <- 0;
    while Hare <= Tortoise do {
      Tortoise <- Tortoise + 1; Awake <-$ {0, 1};
      if Awake = 1 then { Leap <-$ uniform(0, 10); Hare <- Hare + Leap }
    }
  }

  theorem hare_wins: { P(true) = 1 } race { P(Hare > Tortoise) = 1 }

  # Gambler's ruin with an unknown bias.
  program biased_ruin { while 0 < X < n do X <-$ {p: X + 1, 1 - p: X - 1} }

  theorem biased_ruin_odds where 0 < p < 1 and p != 1/2 and 0 <= k <= n and n > 0:
    { P(X = k) = 1 } biased_ruin { P(X = n) = (1 - ((1 - p) / p)^k) / (1 - ((1 - p) / p)^n) }

  # The piling-up lemma: the parity of n biased bits.
  program parity { I <- 0; Odd <- 0; while I < n do { Odd <-$ {p: 1 - Odd, 1 - p: Odd}; I <- I + 1 } }

  theorem piling_up where n >= 0 and 0 <= p <= 1:
    { P(true) = 1 } parity { P(Odd = 0) = (1 + (1 - 2 * p)^n) / 2 }

  # Polya's urn: each draw is red with the chance that the first had.
  program polya {
    Red <- 1; All <- 2;
    while All < n do { U <-$ uniform(1, All); if U <= Red then Red <- Red + 1; All <- All + 1 };
    U <-$ uniform(1, All)
  }

  theorem polya_is_fair where n >= 2: { P(true) = 1 } polya { P(U <= Red) = 1/2 }

  # The coupon collector.
  program collector {
    Have <- 0; while Have < n do { U <-$ uniform(1, n); if U > Have then Have <- Have + 1 }
  }

  theorem collects where n >= 1: { P(true) = 1 } collector { P(Have = n) = 1 }

  # Penney's game, with heads-heads against tails-heads.
  program penney {
    A <-$ {p: 1, 1 - p: 0}; B <-$ {p: 1, 1 - p: 0}; while B = 0 do { A <- B; B <-$ {p: 1, 1 - p: 0} }
  }

  theorem heads_heads_first where 0 < p <= 1: { P(true) = 1 } penney { P(A = 1 and B = 1) = p^2 }

  # The waiting time for a success.
  program attempts {
    Tries <- 0; Done <- 0; while Done = 0 do { Done <-$ {p: 1, 1 - p: 0}; Tries <- Tries + 1 }
  }

  theorem long_wait where 0 < p <= 1 and n >= 0: { P(true) = 1 } attempts { P(Tries > n) = (1 - p)^n }

  # Each packet is sent until it arrives, intact or not.
  program packets {
    Sent <- 0; Corrupt <- 0;
    while Sent < n do {
      R <- 0;
      while R = 0 do R <-$ {1/2: 0, 9/20: 1, 1/20: 2};
      if R = 2 then Corrupt <- 1; Sent <- Sent + 1
    }
  }

  theorem all_intact where n >= 0: { P(true) = 1 } packets { P(Corrupt = 0) = 0.9^n }

  # A tail bound on the running time of a walk.
  program drift { X <- 0; T <- 0; while X < 100000 do { X <-$ {3/4: X + 1, 1/4: X - 1}; T <- T + 1 } }

  theorem arrives_soon: { P(true) = 1 } drift { P(T > 210000) <= 1e-30 }

  # The escaping spline: the farther it gets, the less likely it is to fall back.
  program spline {
    while X > 0 do {
      U <-$ uniform(0, X); if U = 0 then X <- 0 else X <- X + 1; if X > n then { X <- 0; Far <- 1 }
    }
  }

  theorem escapes where n >= 1: { P(X = 1 and Far = 0) = 1 } spline { P(Far = 1) = 1 / (n + 1) }
theorems:
  - name: hare_wins
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_3, part_4, part_5, part_6, part_7, part_8, part_9, part_10;
      logical part_11, part_12, level_1;
      real part_2;
      program code_1 { Leap <-$ uniform(0, 10); Hare <- Hare + Leap }
      program code_2 { if Awake = 1 then { code_1 } }
      program code_3 { Tortoise <- Tortoise + 1; Awake <-$ {1/2: 0, 1/2: 1}; code_2 }
      program code_4 { Hare <- 0; while Hare <= Tortoise do { code_3 } }
      def term_1 = ite(Tortoise >= 0, 1, 1 - [Tortoise >= 0]);
      def term_2 = ite(Hare <= Tortoise, 1, 1 - [Tortoise >= Hare]);
      def fact_1 = Tortoise >= Hare and Hare >= 0 and 10 * Tortoise >= Hare + 300 and Tortoise >= 29;
      def fact_2 = Hare >= 0 and Tortoise >= 30 and 10 * Tortoise >= Hare + 310 and Tortoise > Hare;
      def fact_3 = 10 * Tortoise >= Hare + 310 and Tortoise > Hare;
      def fact_4 = 10 * Tortoise >= Hare + 300 and Tortoise + 9 >= Hare;
      def fact_5 = (Hare >= 0 and Tortoise >= 30 and (true or fact_3) and (false or fact_4)) and (Hare >= 0 and Tortoise >= 30 and (false or fact_3) and (true or fact_4));
      def fact_6 = Hare >= 0 and Tortoise >= 30 and (Awake != 1 or fact_3) and (Awake = 1 or fact_4);
      def fact_7(k_) = Tortoise >= 30 and Hare + k_ >= 0 and 10 * Tortoise >= Hare + k_ + 300 and Tortoise + 9 >= Hare + k_;
      def fact_8 = Tortoise >= 30 and Hare + Leap >= 0 and 10 * Tortoise >= Hare + Leap + 300 and Tortoise + 9 >= Hare + Leap;
      def fact_9(k_) = not (k_ >= 0 and not (k_ >= 11) and not (Tortoise >= 30 and Hare + k_ >= 0 and 10 * Tortoise - Hare + -1 * k_ >= 300 and Tortoise - Hare + -1 * k_ >= -9));
      def term_3 = witness[k_](k_ >= 0 and k_ < 11 and (Tortoise < 30 or Hare + k_ < 0 or 10 * Tortoise < Hare + k_ + 300 or Tortoise + 9 < Hare + k_));
      def fact_10 = Hare >= 0 and Tortoise >= 30 and 10 * Tortoise >= Hare + 300 and Tortoise + 9 >= Hare;
      def term_4 = ite(Tortoise >= Hare, 1, 1 - [Tortoise >= Hare]);
      def term_5 = ite(Tortoise + 1 >= Hare, 1, 1 - [Tortoise + 1 >= Hare]);
      def term_6 = ite(Tortoise >= Hare + index_1, 1, 1 - [Tortoise >= Hare + index_1]);
      def term_7 = ite(Tortoise > Hare, 1, 1 - [Tortoise > Hare]);
      def term_8 = 1 - [Tortoise >= Hare + 2];
      def term_9 = 1 - [Tortoise >= Hare + 3];
      def term_10 = 1 - [Tortoise >= Hare + 4];
      def term_11 = 1 - [Tortoise >= Hare + 5];
      def term_12 = 1 - [Tortoise >= Hare + 6];
      def term_13 = 1 - [Tortoise >= Hare + 7];
      def term_14 = 1 - [Tortoise >= Hare + 8];
      def term_15 = 1 - [Tortoise >= Hare + 9];
      def term_16 = 1 - [Tortoise >= Hare + 10];
      def term_17 = [index_1 > 0] * term_4 + [index_1 > 1] * term_7 + [index_1 > 2] * ite(Tortoise >= Hare + 2, 1, term_8) + [index_1 > 3] * ite(Tortoise >= Hare + 3, 1, term_9) + [index_1 > 4] * ite(Tortoise >= Hare + 4, 1, term_10) + [index_1 > 5] * ite(Tortoise >= Hare + 5, 1, term_11) + [index_1 > 6] * ite(Tortoise >= Hare + 6, 1, term_12) + [index_1 > 7] * ite(Tortoise >= Hare + 7, 1, term_13) + [index_1 > 8] * ite(Tortoise >= Hare + 8, 1, term_14) + [index_1 > 9] * ite(Tortoise >= Hare + 9, 1, term_15) + [index_1 > 10] * ite(Tortoise >= Hare + 10, 1, term_16);
      def term_18 = ([index_1 + 1 > 0] * term_4 + [index_1 + 1 > 1] * term_7 + [index_1 + 1 > 2] * ite(Tortoise >= Hare + 2, 1, term_8) + [index_1 + 1 > 3] * ite(Tortoise >= Hare + 3, 1, term_9) + [index_1 + 1 > 4] * ite(Tortoise >= Hare + 4, 1, term_10) + [index_1 + 1 > 5] * ite(Tortoise >= Hare + 5, 1, term_11) + [index_1 + 1 > 6] * ite(Tortoise >= Hare + 6, 1, term_12) + [index_1 + 1 > 7] * ite(Tortoise >= Hare + 7, 1, term_13) + [index_1 + 1 > 8] * ite(Tortoise >= Hare + 8, 1, term_14) + [index_1 + 1 > 9] * ite(Tortoise >= Hare + 9, 1, term_15) + [index_1 + 1 > 10] * ite(Tortoise >= Hare + 10, 1, term_16)) - term_17;
      def fact_11 = Awake = 1 and Tortoise >= 31 and Hare >= 0 and Awake >= 0 and Awake < 2 and 10 * Tortoise >= Hare + 310 and Tortoise > Hare;
      def term_19 = sum[k_ = 0 .. 10](ite(Tortoise >= Hare + k_, 1, 1 - [Tortoise >= Hare + k_]));
      def term_20 = term_4 + term_7 + ite(Tortoise >= Hare + 2, 1, term_8) + ite(Tortoise >= Hare + 3, 1, term_9) + ite(Tortoise >= Hare + 4, 1, term_10) + ite(Tortoise >= Hare + 5, 1, term_11) + ite(Tortoise >= Hare + 6, 1, term_12) + ite(Tortoise >= Hare + 7, 1, term_13) + ite(Tortoise >= Hare + 8, 1, term_14) + ite(Tortoise >= Hare + 9, 1, term_15) + ite(Tortoise >= Hare + 10, 1, term_16);
      def term_21 = sum[k_ = 0 .. 10](ite(Tortoise - Hare + -1 * k_ >= 0, 1, 1 + -1 * [Tortoise - Hare + -1 * k_ >= 0]));
      def fact_12 = Tortoise >= 31 and Hare >= 0 and 10 * Tortoise >= Hare + 310 and Tortoise > Hare and Awake >= 0 and Awake < 2;
      def fact_13 = Hare >= 0 and Tortoise > Hare and Tortoise >= 31 and 10 * Tortoise >= Hare + 310;
      def term_22 = ite(Tortoise >= Hare, Tortoise + 101 - Hare, 0);
      def term_23 = ite(Hare <= Tortoise, (Tortoise + 1 - Hare) + 100, 0);
      def term_24 = [Tortoise >= Hare and level_1 <= term_22];
      def term_25 = ite(Tortoise + 1 >= Hare, Tortoise + 102 - Hare, 0);
      def term_26 = [Awake = 1] * term_24 + 1 - 2 * [Awake = 1] / 11 - term_24;
      def term_27 = ite(Tortoise >= Hare + index_1, Tortoise + 101 - Hare - index_1, 0);
      def term_28 = 1 - [Tortoise >= Hare + index_1 and level_1 <= term_27];
      def term_29 = ite(Tortoise > Hare, Tortoise + 100 - Hare, 0);
      def term_30 = ite(Tortoise >= Hare + 2, Tortoise + 99 - Hare, 0);
      def term_31 = ite(Tortoise >= Hare + 3, Tortoise + 98 - Hare, 0);
      def term_32 = ite(Tortoise >= Hare + 4, Tortoise + 97 - Hare, 0);
      def term_33 = ite(Tortoise >= Hare + 5, Tortoise + 96 - Hare, 0);
      def term_34 = ite(Tortoise >= Hare + 6, Tortoise + 95 - Hare, 0);
      def term_35 = ite(Tortoise >= Hare + 7, Tortoise + 94 - Hare, 0);
      def term_36 = ite(Tortoise >= Hare + 8, Tortoise + 93 - Hare, 0);
      def term_37 = ite(Tortoise >= Hare + 9, Tortoise + 92 - Hare, 0);
      def term_38 = ite(Tortoise >= Hare + 10, Tortoise + 91 - Hare, 0);
      def term_39 = [index_1 > 0] * (1 - term_24) + [index_1 > 1] * (1 - [Tortoise > Hare and level_1 <= term_29]) + [index_1 > 2] * (1 - [Tortoise >= Hare + 2 and level_1 <= term_30]) + [index_1 > 3] * (1 - [Tortoise >= Hare + 3 and level_1 <= term_31]) + [index_1 > 4] * (1 - [Tortoise >= Hare + 4 and level_1 <= term_32]) + [index_1 > 5] * (1 - [Tortoise >= Hare + 5 and level_1 <= term_33]) + [index_1 > 6] * (1 - [Tortoise >= Hare + 6 and level_1 <= term_34]) + [index_1 > 7] * (1 - [Tortoise >= Hare + 7 and level_1 <= term_35]) + [index_1 > 8] * (1 - [Tortoise >= Hare + 8 and level_1 <= term_36]) + [index_1 > 9] * (1 - [Tortoise >= Hare + 9 and level_1 <= term_37]) + [index_1 > 10] * (1 - [Tortoise >= Hare + 10 and level_1 <= term_38]);
      def term_40 = ([index_1 + 1 > 0] * (1 - term_24) + [index_1 + 1 > 1] * (1 - [Tortoise > Hare and level_1 <= term_29]) + [index_1 + 1 > 2] * (1 - [Tortoise >= Hare + 2 and level_1 <= term_30]) + [index_1 + 1 > 3] * (1 - [Tortoise >= Hare + 3 and level_1 <= term_31]) + [index_1 + 1 > 4] * (1 - [Tortoise >= Hare + 4 and level_1 <= term_32]) + [index_1 + 1 > 5] * (1 - [Tortoise >= Hare + 5 and level_1 <= term_33]) + [index_1 + 1 > 6] * (1 - [Tortoise >= Hare + 6 and level_1 <= term_34]) + [index_1 + 1 > 7] * (1 - [Tortoise >= Hare + 7 and level_1 <= term_35]) + [index_1 + 1 > 8] * (1 - [Tortoise >= Hare + 8 and level_1 <= term_36]) + [index_1 + 1 > 9] * (1 - [Tortoise >= Hare + 9 and level_1 <= term_37]) + [index_1 + 1 > 10] * (1 - [Tortoise >= Hare + 10 and level_1 <= term_38])) - term_39;
      def fact_14 = Awake = 1 and Tortoise >= 31 and Hare >= 0 and Awake >= 0 and Awake < 2 and 10 * Tortoise >= Hare + 310 and Tortoise > Hare and level_1 = term_29;
      def term_41 = sum[k_ = 0 .. 10](1 - [Tortoise >= Hare + k_ and level_1 <= ite(Tortoise >= Hare + k_, Tortoise + 101 - Hare - k_, 0)]);
      def term_42 = 11 - term_24 - [Tortoise > Hare and level_1 <= term_29] - [Tortoise >= Hare + 2 and level_1 <= term_30] - [Tortoise >= Hare + 3 and level_1 <= term_31] - [Tortoise >= Hare + 4 and level_1 <= term_32] - [Tortoise >= Hare + 5 and level_1 <= term_33] - [Tortoise >= Hare + 6 and level_1 <= term_34] - [Tortoise >= Hare + 7 and level_1 <= term_35] - [Tortoise >= Hare + 8 and level_1 <= term_36] - [Tortoise >= Hare + 9 and level_1 <= term_37] - [Tortoise >= Hare + 10 and level_1 <= term_38];
      def term_43 = sum[k_ = 0 .. 10](1 + -1 * [Tortoise - Hare + -1 * k_ >= 0 and not (level_1 + -1 * ite(Tortoise - Hare + -1 * k_ >= 0, 101 + Tortoise - Hare + -1 * k_, 0) >= 1)]);
      def term_44 = 11 - [Tortoise + 101 >= Hare + level_1] - [Tortoise + 100 >= Hare + level_1];
      def term_45 = ite(Tortoise >= Hare + Leap, Tortoise + 101 - Hare - Leap, 0);
      def term_46 = [not (Hare <= Tortoise) or term_23 <= level_1 - 1];
      def fact_15 = Tortoise >= 31 and Hare >= 0 and 10 * Tortoise >= Hare + 310 and Tortoise > Hare and level_1 = term_29 and Awake >= 0 and Awake < 2;
      def fact_16 = Hare >= 0 and Tortoise > Hare and Tortoise >= 31 and 10 * Tortoise >= Hare + 310 and level_1 = term_29;
      def term_47 = Tortoise / 11 + term_22 / 2 + term_30 / 22 + term_31 / 22 + term_32 / 22 + term_33 / 22 + term_34 / 22 + term_35 / 22 + term_36 / 22 + term_37 / 22 + term_38 / 22 + 201/22 - Hare / 11;
      def term_48 = Tortoise / 11 + term_29 / 22 + term_30 / 22 + term_31 / 22 + term_32 / 22 + term_33 / 22 + term_34 / 22 + term_35 / 22 + term_36 / 22 + term_37 / 22 + term_25 / 2 + 203/22 - Hare / 11;
      def term_49 = 201 * [Awake = 1] / 11 + term_22 + 2 * Tortoise * [Awake = 1] / 11 + [Awake = 1] * term_30 / 11 + [Awake = 1] * term_31 / 11 + [Awake = 1] * term_32 / 11 + [Awake = 1] * term_33 / 11 + [Awake = 1] * term_34 / 11 + [Awake = 1] * term_35 / 11 + [Awake = 1] * term_36 / 11 + [Awake = 1] * term_37 / 11 + [Awake = 1] * term_38 / 11 - 2 * Hare * [Awake = 1] / 11 - [Awake = 1] * term_22;
      def term_50 = [index_1 > 0] * term_22 + [index_1 > 1] * term_29 + [index_1 > 2] * term_30 + [index_1 > 3] * term_31 + [index_1 > 4] * term_32 + [index_1 > 5] * term_33 + [index_1 > 6] * term_34 + [index_1 > 7] * term_35 + [index_1 > 8] * term_36 + [index_1 > 9] * term_37 + [index_1 > 10] * term_38;
      def term_51 = ([index_1 + 1 > 0] * term_22 + [index_1 + 1 > 1] * term_29 + [index_1 + 1 > 2] * term_30 + [index_1 + 1 > 3] * term_31 + [index_1 + 1 > 4] * term_32 + [index_1 + 1 > 5] * term_33 + [index_1 + 1 > 6] * term_34 + [index_1 + 1 > 7] * term_35 + [index_1 + 1 > 8] * term_36 + [index_1 + 1 > 9] * term_37 + [index_1 + 1 > 10] * term_38) - term_50;
      def term_52 = sum[k_ = 0 .. 10](ite(Tortoise >= Hare + k_, Tortoise + 101 - Hare - k_, 0));
      def term_53 = term_22 + term_29 + term_30 + term_31 + term_32 + term_33 + term_34 + term_35 + term_36 + term_37 + term_38;
      def term_54 = sum[k_ = 0 .. 10](ite(Tortoise - Hare + -1 * k_ >= 0, 101 + Tortoise - Hare + -1 * k_, 0));
      def term_55 = 2 * Tortoise + term_30 + term_31 + term_32 + term_33 + term_34 + term_35 + term_36 + term_37 + term_38 + 201 - 2 * Hare;
      def term_56 = 201 + 2 * Tortoise - 2 * Hare + term_30 + term_31 + term_32 + term_33 + term_34 + term_35 + term_36 + term_37 + term_38;
      def term_57 = 2 * Tortoise / 11 + term_30 / 11 + term_31 / 11 + term_32 / 11 + term_33 / 11 + term_34 / 11 + term_35 / 11 + term_36 / 11 + term_37 / 11 + term_38 / 11 + 201/11 - 2 * Hare / 11;
      def term_58 = 2 * Tortoise + 203 + term_29 + term_30 + term_31 + term_32 + term_33 + term_34 + term_35 + term_36 + term_37 + 11 * term_25;
      def term_59 = 2 * Tortoise + term_29 + term_30 + term_31 + term_32 + term_33 + term_34 + term_35 + term_36 + term_37 + 11 * term_25 + 202;
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[race](P(Hare > Tortoise)) = 1 } Tortoise <- 30 { pt[code_4](P(Hare > Tortoise)) = 1 }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_4](P(Hare > Tortoise)) = 1 } Hare <- 0 { pt[while Hare <= Tortoise do { code_3 }](P(Hare > Tortoise)) = 1 }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[while Hare <= Tortoise do { code_3 }](P(Hare > Tortoise)) = 1 } while Hare <= Tortoise do { code_3 } { P(Hare > Tortoise) = 1 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_4](P(Hare > Tortoise)) = 1 } code_4 { P(Hare > Tortoise) = 1 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[race](P(Hare > Tortoise)) = 1 } race { P(Hare > Tortoise) = 1 }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[Tortoise <- 30](term_1) = 1'}
      - {name: s7, rule: pt-assign, pt: '|- pt[Hare <- 0](term_2) = term_1'}
      - {name: s8, rule: AS, PHL_d: '{ fact_1 } Tortoise <- Tortoise + 1 { fact_2 }'}
      - {name: s9, rule: PAS, PHL_d: '{ fact_5 } Awake <-$ {1/2: 0, 1/2: 1} { fact_6 }'}
      - {name: s10, rule: arithmetic, with: ['1', '1'], valid: '10 * Tortoise >= Hare + 310 |- 10 * Tortoise >= Hare + 300'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'Tortoise >= Hare + 1 |- Tortoise + 9 >= Hare'}
      - {name: s12, rule: resolution, uses: [s10, s11], valid: 'fact_2 |- fact_5'}
      - {name: s13, rule: CONS, uses: [s9, s12], PHL_d: '{ fact_2 } Awake <-$ {1/2: 0, 1/2: 1} { fact_6 }'}
      - {name: s14, rule: PAS, PHL_d: '{ forall k_. 0 <= k_ <= 10 -> fact_7(k_) } Leap <-$ uniform(0, 10) { fact_8 }'}
      - {name: s15, rule: quantifier, with: ['forall k_. fact_9(k_)'], valid: 'not (witness[k_](not fact_9(k_)) >= 0 and not (witness[k_](not fact_9(k_)) >= 11) and not (Tortoise >= 30 and Hare + witness[k_](not fact_9(k_)) >= 0 and 10 * Tortoise - Hare + -1 * witness[k_](not fact_9(k_)) >= 300 and Tortoise - Hare + -1 * witness[k_](not fact_9(k_)) >= -9)) |- forall k_. k_ < 0 or k_ >= 11 or fact_7(k_)'}
      - {name: s16, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_3 <= 10, 10 * Tortoise >= Hare + 310 |- 10 * Tortoise >= Hare + 300 + term_3'}
      - {name: s17, rule: arithmetic, with: ['1', '1', '1'], valid: 'Hare >= 0, term_3 >= 0 |- Hare + term_3 >= 0'}
      - {name: s18, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_3 <= 10, Tortoise >= Hare + 1 |- Tortoise + 9 >= Hare + term_3'}
      - {name: s19, rule: resolution, uses: [s15, s16, s17, s18], valid: 'fact_2 |- forall k_. 0 <= k_ <= 10 -> fact_7(k_)'}
      - {name: s20, rule: CONS, uses: [s14, s19], PHL_d: '{ fact_2 } Leap <-$ uniform(0, 10) { fact_8 }'}
      - {name: s21, rule: AS, PHL_d: '{ fact_8 } Hare <- Hare + Leap { fact_10 }'}
      - {name: s22, rule: SEQ, uses: [s20, s21], PHL_d: '{ fact_2 } code_1 { fact_10 }'}
      - {name: s23, rule: resolution, valid: 'fact_6 and Awake = 1 |- fact_2'}
      - {name: s24, rule: CONS, uses: [s22, s23], PHL_d: '{ fact_6 and Awake = 1 } code_1 { fact_10 }'}
      - {name: s25, rule: SKIP, PHL_d: '{ fact_10 } skip { fact_10 }'}
      - {name: s26, rule: resolution, valid: 'fact_6 and Awake != 1 |- fact_10'}
      - {name: s27, rule: CONS, uses: [s25, s26], PHL_d: '{ fact_6 and Awake != 1 } skip { fact_10 }'}
      - {name: s28, rule: IF, uses: [s24, s27], PHL_d: '{ fact_6 } code_2 { fact_10 }'}
      - {name: s29, rule: SEQ, uses: [s13, s28], PHL_d: '{ fact_2 } Awake <-$ {1/2: 0, 1/2: 1}; code_2 { fact_10 }'}
      - {name: s30, rule: SEQ, uses: [s8, s29], PHL_d: '{ fact_1 } code_3 { fact_10 }'}
      - {name: s31, rule: arithmetic, with: ['1', '1'], valid: 'Tortoise >= 30 |- Tortoise >= 29'}
      - {name: s32, rule: resolution, uses: [s31], valid: 'fact_10 and Hare <= Tortoise |- fact_1'}
      - {name: s33, rule: CONS, uses: [s30, s32], PHL_d: '{ fact_10 and Hare <= Tortoise } code_3 { fact_10 }'}
      - {name: s34, rule: definition, with: ['term_4'], valid: 'Tortoise < Hare |- term_4 = 1 - [Tortoise >= Hare]'}
      - {name: s35, rule: arithmetic, with: ['1', '1'], valid: '[Tortoise >= Hare] + term_4 = 1 |- [Tortoise >= Hare] + term_4 >= 1'}
      - {name: s36, rule: resolution, uses: [s34, s35], valid: 'fact_10 and not (Hare <= Tortoise) |- 1 - [Tortoise >= Hare] <= term_2'}
      - {name: s37, rule: pt-assign, pt: '|- pt[Tortoise <- Tortoise + 1](term_4 / 2 + 1/2) = term_5 / 2 + 1/2'}
      - {name: s38, rule: pt-sample, pt: '|- pt[Awake <-$ {1/2: 0, 1/2: 1}]([Awake = 1] + term_4 - [Awake = 1] * term_4) = term_4 / 2 + 1/2'}
      - {name: s39, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s40, rule: trichotomy, with: ['index_1', '1'], valid: '|- index_1 < 1, index_1 = 1, index_1 > 1'}
      - {name: s41, rule: trichotomy, with: ['index_1', '2'], valid: '|- index_1 < 2, index_1 = 2, index_1 > 2'}
      - {name: s42, rule: trichotomy, with: ['index_1', '3'], valid: '|- index_1 < 3, index_1 = 3, index_1 > 3'}
      - {name: s43, rule: trichotomy, with: ['index_1', '4'], valid: '|- index_1 < 4, index_1 = 4, index_1 > 4'}
      - {name: s44, rule: trichotomy, with: ['index_1', '5'], valid: '|- index_1 < 5, index_1 = 5, index_1 > 5'}
      - {name: s45, rule: trichotomy, with: ['index_1', '6'], valid: '|- index_1 < 6, index_1 = 6, index_1 > 6'}
      - {name: s46, rule: trichotomy, with: ['index_1', '7'], valid: '|- index_1 < 7, index_1 = 7, index_1 > 7'}
      - {name: s47, rule: trichotomy, with: ['index_1', '8'], valid: '|- index_1 < 8, index_1 = 8, index_1 > 8'}
      - {name: s48, rule: trichotomy, with: ['index_1', '9'], valid: '|- index_1 < 9, index_1 = 9, index_1 > 9'}
      - {name: s49, rule: trichotomy, with: ['index_1', '10'], valid: '|- index_1 < 10, index_1 = 10, index_1 > 10'}
      - {name: s50, rule: resolution, uses: [s39, s40, s41, s42, s43, s44, s45, s46, s47, s48, s49], valid: '0 <= index_1 <= 10 |- index_1 = 0 or index_1 = 1 or index_1 = 2 or index_1 = 3 or index_1 = 4 or index_1 = 5 or index_1 = 6 or index_1 = 7 or index_1 = 8 or index_1 = 9 or index_1 = 10'}
      - {name: s51, rule: congruence, with: ['term_6 = term_18', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_6 = term_18'}
      - {name: s52, rule: congruence, with: ['term_6 = term_18', 'index_1', 'index_1', '1'], valid: 'index_1 = 1 |- term_6 = term_18'}
      - {name: s53, rule: congruence, with: ['term_6 = term_18', 'index_1', 'index_1', '2'], valid: 'index_1 = 2 |- term_6 = term_18'}
      - {name: s54, rule: congruence, with: ['term_6 = term_18', 'index_1', 'index_1', '3'], valid: 'index_1 = 3 |- term_6 = term_18'}
      - {name: s55, rule: congruence, with: ['term_6 = term_18', 'index_1', 'index_1', '4'], valid: 'index_1 = 4 |- term_6 = term_18'}
      - {name: s56, rule: congruence, with: ['term_6 = term_18', 'index_1', 'index_1', '5'], valid: 'index_1 = 5 |- term_6 = term_18'}
      - {name: s57, rule: congruence, with: ['term_6 = term_18', 'index_1', 'index_1', '6'], valid: 'index_1 = 6 |- term_6 = term_18'}
      - {name: s58, rule: congruence, with: ['term_6 = term_18', 'index_1', 'index_1', '7'], valid: 'index_1 = 7 |- term_6 = term_18'}
      - {name: s59, rule: congruence, with: ['term_6 = term_18', 'index_1', 'index_1', '8'], valid: 'index_1 = 8 |- term_6 = term_18'}
      - {name: s60, rule: congruence, with: ['term_6 = term_18', 'index_1', 'index_1', '9'], valid: 'index_1 = 9 |- term_6 = term_18'}
      - {name: s61, rule: congruence, with: ['term_6 = term_18', 'index_1', 'index_1', '10'], valid: 'index_1 = 10 |- term_6 = term_18'}
      - {name: s62, rule: resolution, uses: [s50, s51, s52, s53, s54, s55, s56, s57, s58, s59, s60, s61], valid: '0 <= index_1 <= 10 |- term_6 = term_18'}
      - {name: s63, rule: resolution, valid: '|- true'}
      - {name: s64, rule: sum, uses: [s62, s63], with: ['index_1', 'term_17', '1', 'term_21'], valid: 'fact_11 |- term_19 = term_20'}
      - {name: s65, rule: arithmetic, with: ['1', '1'], valid: 'Tortoise >= Hare + 1 |- Tortoise >= Hare'}
      - {name: s66, rule: resolution, uses: [s65], valid: 'fact_11 |- Tortoise >= Hare'}
      - {name: s67, rule: resolution, valid: 'fact_11 |- Tortoise > Hare'}
      - {name: s68, rule: definition, with: ['ite(Tortoise >= Hare + 2, 1, term_8)'], valid: 'fact_11 and Tortoise < Hare + 2 |- ite(Tortoise >= Hare + 2, 1, term_8) = term_8'}
      - {name: s69, rule: resolution, valid: 'fact_11 and Tortoise < Hare + 2 |- Tortoise < Hare + 2'}
      - {name: s70, rule: congruence, uses: [s69], with: ['1 - [part_1 = 1]', 'part_1', '[Tortoise >= Hare + 2]', '0'], valid: 'fact_11 and Tortoise < Hare + 2 |- term_8 = 1'}
      - {name: s71, rule: congruence, uses: [s68, s70], with: ['ite(Tortoise >= Hare + 2, 1, term_8) = part_2', 'part_2', 'term_8', '1'], valid: 'fact_11 and Tortoise < Hare + 2 |- ite(Tortoise >= Hare + 2, 1, term_8) = 1'}
      - {name: s72, rule: definition, with: ['ite(Tortoise >= Hare + 2, 1, term_8)'], valid: 'fact_11 and Tortoise >= Hare + 2 |- ite(Tortoise >= Hare + 2, 1, term_8) = 1'}
      - {name: s73, rule: resolution, uses: [s71, s72], valid: 'fact_11 |- ite(Tortoise >= Hare + 2, 1, term_8) = 1'}
      - {name: s74, rule: definition, with: ['ite(Tortoise >= Hare + 3, 1, term_9)'], valid: 'fact_11 and Tortoise < Hare + 3 |- ite(Tortoise >= Hare + 3, 1, term_9) = term_9'}
      - {name: s75, rule: resolution, valid: 'fact_11 and Tortoise < Hare + 3 |- Tortoise < Hare + 3'}
      - {name: s76, rule: congruence, uses: [s75], with: ['1 - [part_1 = 1]', 'part_1', '[Tortoise >= Hare + 3]', '0'], valid: 'fact_11 and Tortoise < Hare + 3 |- term_9 = 1'}
      - {name: s77, rule: congruence, uses: [s74, s76], with: ['ite(Tortoise >= Hare + 3, 1, term_9) = part_2', 'part_2', 'term_9', '1'], valid: 'fact_11 and Tortoise < Hare + 3 |- ite(Tortoise >= Hare + 3, 1, term_9) = 1'}
      - {name: s78, rule: definition, with: ['ite(Tortoise >= Hare + 3, 1, term_9)'], valid: 'fact_11 and Tortoise >= Hare + 3 |- ite(Tortoise >= Hare + 3, 1, term_9) = 1'}
      - {name: s79, rule: resolution, uses: [s77, s78], valid: 'fact_11 |- ite(Tortoise >= Hare + 3, 1, term_9) = 1'}
      - {name: s80, rule: definition, with: ['ite(Tortoise >= Hare + 4, 1, term_10)'], valid: 'fact_11 and Tortoise < Hare + 4 |- ite(Tortoise >= Hare + 4, 1, term_10) = term_10'}
      - {name: s81, rule: resolution, valid: 'fact_11 and Tortoise < Hare + 4 |- Tortoise < Hare + 4'}
      - {name: s82, rule: congruence, uses: [s81], with: ['1 - [part_1 = 1]', 'part_1', '[Tortoise >= Hare + 4]', '0'], valid: 'fact_11 and Tortoise < Hare + 4 |- term_10 = 1'}
      - {name: s83, rule: congruence, uses: [s80, s82], with: ['ite(Tortoise >= Hare + 4, 1, term_10) = part_2', 'part_2', 'term_10', '1'], valid: 'fact_11 and Tortoise < Hare + 4 |- ite(Tortoise >= Hare + 4, 1, term_10) = 1'}
      - {name: s84, rule: definition, with: ['ite(Tortoise >= Hare + 4, 1, term_10)'], valid: 'fact_11 and Tortoise >= Hare + 4 |- ite(Tortoise >= Hare + 4, 1, term_10) = 1'}
      - {name: s85, rule: resolution, uses: [s83, s84], valid: 'fact_11 |- ite(Tortoise >= Hare + 4, 1, term_10) = 1'}
      - {name: s86, rule: definition, with: ['ite(Tortoise >= Hare + 5, 1, term_11)'], valid: 'fact_11 and Tortoise < Hare + 5 |- ite(Tortoise >= Hare + 5, 1, term_11) = term_11'}
      - {name: s87, rule: resolution, valid: 'fact_11 and Tortoise < Hare + 5 |- Tortoise < Hare + 5'}
      - {name: s88, rule: congruence, uses: [s87], with: ['1 - [part_1 = 1]', 'part_1', '[Tortoise >= Hare + 5]', '0'], valid: 'fact_11 and Tortoise < Hare + 5 |- term_11 = 1'}
      - {name: s89, rule: congruence, uses: [s86, s88], with: ['ite(Tortoise >= Hare + 5, 1, term_11) = part_2', 'part_2', 'term_11', '1'], valid: 'fact_11 and Tortoise < Hare + 5 |- ite(Tortoise >= Hare + 5, 1, term_11) = 1'}
      - {name: s90, rule: definition, with: ['ite(Tortoise >= Hare + 5, 1, term_11)'], valid: 'fact_11 and Tortoise >= Hare + 5 |- ite(Tortoise >= Hare + 5, 1, term_11) = 1'}
      - {name: s91, rule: resolution, uses: [s89, s90], valid: 'fact_11 |- ite(Tortoise >= Hare + 5, 1, term_11) = 1'}
      - {name: s92, rule: definition, with: ['ite(Tortoise >= Hare + 6, 1, term_12)'], valid: 'fact_11 and Tortoise < Hare + 6 |- ite(Tortoise >= Hare + 6, 1, term_12) = term_12'}
      - {name: s93, rule: resolution, valid: 'fact_11 and Tortoise < Hare + 6 |- Tortoise < Hare + 6'}
      - {name: s94, rule: congruence, uses: [s93], with: ['1 - [part_1 = 1]', 'part_1', '[Tortoise >= Hare + 6]', '0'], valid: 'fact_11 and Tortoise < Hare + 6 |- term_12 = 1'}
      - {name: s95, rule: congruence, uses: [s92, s94], with: ['ite(Tortoise >= Hare + 6, 1, term_12) = part_2', 'part_2', 'term_12', '1'], valid: 'fact_11 and Tortoise < Hare + 6 |- ite(Tortoise >= Hare + 6, 1, term_12) = 1'}
      - {name: s96, rule: definition, with: ['ite(Tortoise >= Hare + 6, 1, term_12)'], valid: 'fact_11 and Tortoise >= Hare + 6 |- ite(Tortoise >= Hare + 6, 1, term_12) = 1'}
      - {name: s97, rule: resolution, uses: [s95, s96], valid: 'fact_11 |- ite(Tortoise >= Hare + 6, 1, term_12) = 1'}
      - {name: s98, rule: definition, with: ['ite(Tortoise >= Hare + 7, 1, term_13)'], valid: 'fact_11 and Tortoise < Hare + 7 |- ite(Tortoise >= Hare + 7, 1, term_13) = term_13'}
      - {name: s99, rule: resolution, valid: 'fact_11 and Tortoise < Hare + 7 |- Tortoise < Hare + 7'}
      - {name: s100, rule: congruence, uses: [s99], with: ['1 - [part_1 = 1]', 'part_1', '[Tortoise >= Hare + 7]', '0'], valid: 'fact_11 and Tortoise < Hare + 7 |- term_13 = 1'}
      - {name: s101, rule: congruence, uses: [s98, s100], with: ['ite(Tortoise >= Hare + 7, 1, term_13) = part_2', 'part_2', 'term_13', '1'], valid: 'fact_11 and Tortoise < Hare + 7 |- ite(Tortoise >= Hare + 7, 1, term_13) = 1'}
      - {name: s102, rule: definition, with: ['ite(Tortoise >= Hare + 7, 1, term_13)'], valid: 'fact_11 and Tortoise >= Hare + 7 |- ite(Tortoise >= Hare + 7, 1, term_13) = 1'}
      - {name: s103, rule: resolution, uses: [s101, s102], valid: 'fact_11 |- ite(Tortoise >= Hare + 7, 1, term_13) = 1'}
      - {name: s104, rule: definition, with: ['ite(Tortoise >= Hare + 8, 1, term_14)'], valid: 'fact_11 and Tortoise < Hare + 8 |- ite(Tortoise >= Hare + 8, 1, term_14) = term_14'}
      - {name: s105, rule: resolution, valid: 'fact_11 and Tortoise < Hare + 8 |- Tortoise < Hare + 8'}
      - {name: s106, rule: congruence, uses: [s105], with: ['1 - [part_1 = 1]', 'part_1', '[Tortoise >= Hare + 8]', '0'], valid: 'fact_11 and Tortoise < Hare + 8 |- term_14 = 1'}
      - {name: s107, rule: congruence, uses: [s104, s106], with: ['ite(Tortoise >= Hare + 8, 1, term_14) = part_2', 'part_2', 'term_14', '1'], valid: 'fact_11 and Tortoise < Hare + 8 |- ite(Tortoise >= Hare + 8, 1, term_14) = 1'}
      - {name: s108, rule: definition, with: ['ite(Tortoise >= Hare + 8, 1, term_14)'], valid: 'fact_11 and Tortoise >= Hare + 8 |- ite(Tortoise >= Hare + 8, 1, term_14) = 1'}
      - {name: s109, rule: resolution, uses: [s107, s108], valid: 'fact_11 |- ite(Tortoise >= Hare + 8, 1, term_14) = 1'}
      - {name: s110, rule: definition, with: ['ite(Tortoise >= Hare + 9, 1, term_15)'], valid: 'fact_11 and Tortoise < Hare + 9 |- ite(Tortoise >= Hare + 9, 1, term_15) = term_15'}
      - {name: s111, rule: resolution, valid: 'fact_11 and Tortoise < Hare + 9 |- Tortoise < Hare + 9'}
      - {name: s112, rule: congruence, uses: [s111], with: ['1 - [part_1 = 1]', 'part_1', '[Tortoise >= Hare + 9]', '0'], valid: 'fact_11 and Tortoise < Hare + 9 |- term_15 = 1'}
      - {name: s113, rule: congruence, uses: [s110, s112], with: ['ite(Tortoise >= Hare + 9, 1, term_15) = part_2', 'part_2', 'term_15', '1'], valid: 'fact_11 and Tortoise < Hare + 9 |- ite(Tortoise >= Hare + 9, 1, term_15) = 1'}
      - {name: s114, rule: definition, with: ['ite(Tortoise >= Hare + 9, 1, term_15)'], valid: 'fact_11 and Tortoise >= Hare + 9 |- ite(Tortoise >= Hare + 9, 1, term_15) = 1'}
      - {name: s115, rule: resolution, uses: [s113, s114], valid: 'fact_11 |- ite(Tortoise >= Hare + 9, 1, term_15) = 1'}
      - {name: s116, rule: definition, with: ['ite(Tortoise >= Hare + 10, 1, term_16)'], valid: 'fact_11 and Tortoise < Hare + 10 |- ite(Tortoise >= Hare + 10, 1, term_16) = term_16'}
      - {name: s117, rule: resolution, valid: 'fact_11 and Tortoise < Hare + 10 |- Tortoise < Hare + 10'}
      - {name: s118, rule: congruence, uses: [s117], with: ['1 - [part_1 = 1]', 'part_1', '[Tortoise >= Hare + 10]', '0'], valid: 'fact_11 and Tortoise < Hare + 10 |- term_16 = 1'}
      - {name: s119, rule: congruence, uses: [s116, s118], with: ['ite(Tortoise >= Hare + 10, 1, term_16) = part_2', 'part_2', 'term_16', '1'], valid: 'fact_11 and Tortoise < Hare + 10 |- ite(Tortoise >= Hare + 10, 1, term_16) = 1'}
      - {name: s120, rule: definition, with: ['ite(Tortoise >= Hare + 10, 1, term_16)'], valid: 'fact_11 and Tortoise >= Hare + 10 |- ite(Tortoise >= Hare + 10, 1, term_16) = 1'}
      - {name: s121, rule: resolution, uses: [s119, s120], valid: 'fact_11 |- ite(Tortoise >= Hare + 10, 1, term_16) = 1'}
      - {name: s122, rule: congruence, uses: [s66, s67, s73, s79, s85, s91, s97, s103, s109, s115, s121], with: ['ite(part_1 = 1, 1, 1 - [part_1 = 1]) + ite(part_3 = 1, 1, 1 - [part_3 = 1]) + part_4 + part_5 + part_6 + part_7 + part_8 + part_9 + part_10 + part_11 + part_12', 'part_1', '[Tortoise >= Hare]', '1', 'part_3', '[Tortoise > Hare]', '1', 'part_4', 'ite(Tortoise >= Hare + 2, 1, term_8)', '1', 'part_5', 'ite(Tortoise >= Hare + 3, 1, term_9)', '1', 'part_6', 'ite(Tortoise >= Hare + 4, 1, term_10)', '1', 'part_7', 'ite(Tortoise >= Hare + 5, 1, term_11)', '1', 'part_8', 'ite(Tortoise >= Hare + 6, 1, term_12)', '1', 'part_9', 'ite(Tortoise >= Hare + 7, 1, term_13)', '1', 'part_10', 'ite(Tortoise >= Hare + 8, 1, term_14)', '1', 'part_11', 'ite(Tortoise >= Hare + 9, 1, term_15)', '1', 'part_12', 'ite(Tortoise >= Hare + 10, 1, term_16)', '1'], valid: 'fact_11 |- term_20 = 11'}
      - {name: s123, rule: congruence, uses: [s64, s122], with: ['term_19 = part_2', 'part_2', 'term_20', '11'], valid: 'fact_11 |- term_19 = 11'}
      - {name: s124, rule: congruence, uses: [s123], with: ['1/11 * part_1', 'part_1', 'term_21', '11'], valid: 'fact_11 |- term_19 / 11 = 1'}
      - {name: s125, rule: pt-sample, uses: [s124], pt: 'fact_11 |- pt[Leap <-$ uniform(0, 10)](ite(Tortoise >= Hare + Leap, 1, 1 - [Tortoise >= Hare + Leap])) = 1'}
      - {name: s126, rule: pt-assign, pt: '|- pt[Hare <- Hare + Leap](term_2) = ite(Tortoise >= Hare + Leap, 1, 1 - [Tortoise >= Hare + Leap])'}
      - {name: s127, rule: pt-seq, uses: [s125, s126], pt: 'fact_11 |- pt[code_1](term_2) = 1'}
      - {name: s128, rule: pt-skip, pt: '|- pt[skip](term_2) = term_4'}
      - {name: s129, rule: pt-if, uses: [s127, s128], pt: 'fact_12 |- pt[code_2](term_2) = [Awake = 1] + term_4 - [Awake = 1] * term_4'}
      - {name: s130, rule: PAS, PHL_d: '{ Tortoise >= 31 and Hare >= 0 and 10 * Tortoise >= Hare + 310 and Tortoise > Hare } Awake <-$ {1/2: 0, 1/2: 1} { fact_12 }'}
      - {name: s131, rule: CONS, uses: [s130], PHL_d: '{ fact_13 } Awake <-$ {1/2: 0, 1/2: 1} { fact_12 }'}
      - {name: s132, rule: pt-seq, uses: [s38, s129, s131], pt: 'fact_13 |- pt[Awake <-$ {1/2: 0, 1/2: 1}; code_2](term_2) = term_4 / 2 + 1/2'}
      - {name: s133, rule: AS, PHL_d: '{ Tortoise >= Hare and Hare >= 0 and Tortoise >= 30 and 10 * Tortoise >= Hare + 300 } Tortoise <- Tortoise + 1 { fact_13 }'}
      - {name: s134, rule: CONS, uses: [s133], PHL_d: '{ fact_10 and Hare <= Tortoise } Tortoise <- Tortoise + 1 { fact_13 }'}
      - {name: s135, rule: pt-seq, uses: [s37, s132, s134], pt: 'fact_10 and Hare <= Tortoise |- pt[code_3](term_2) = term_5 / 2 + 1/2'}
      - {name: s136, rule: definition, with: ['term_4'], valid: 'Tortoise >= Hare |- term_4 = 1'}
      - {name: s137, rule: arithmetic, with: ['1', '1'], valid: 'Tortoise >= Hare |- Tortoise + 1 >= Hare'}
      - {name: s138, rule: definition, with: ['term_5'], valid: 'Tortoise + 1 >= Hare |- term_5 = 1'}
      - {name: s139, rule: arithmetic, with: ['2', '-1', '1'], valid: 'term_4 = 1, term_5 = 1 |- 2 * term_4 >= term_5 + 1'}
      - {name: s140, rule: trichotomy, with: ['2 * term_4 - term_5', '1'], valid: '|- 2 * term_4 - term_5 < 1, 2 * term_4 = term_5 + 1, 2 * term_4 - term_5 > 1'}
      - {name: s141, rule: arithmetic, with: ['-2', '1', '1'], valid: 'term_4 = 1, term_5 = 1 |- 2 * term_4 <= term_5 + 1'}
      - {name: s142, rule: resolution, uses: [s136, s137, s138, s139, s140, s141], valid: 'fact_10 and Hare <= Tortoise |- term_5 / 2 + 1/2 = term_2'}
      - {name: s143, rule: pt-rewrite, uses: [s135, s142], pt: 'fact_10 and Hare <= Tortoise |- pt[code_3](term_2) = term_2'}
      - {name: s144, rule: arithmetic, with: ['1', '1'], valid: 'term_4 = 1 |- term_4 >= 0'}
      - {name: s145, rule: arithmetic, with: ['1', '1', '1'], valid: '[Tortoise >= Hare] + term_4 = 1, [Tortoise >= Hare] <= 0 |- term_4 >= 0'}
      - {name: s146, rule: resolution, uses: [s144, s136, s34, s145], valid: 'fact_10 |- term_2 >= 0'}
      - {name: s147, rule: upper, uses: [s33, s36, s143, s146], pt: 'fact_10 |- pt[while Hare <= Tortoise do { code_3 }](1 - [Tortoise >= Hare]) <= term_2'}
      - {name: s148, rule: arithmetic, with: ['1', '1'], valid: 'term_22 = 0 |- term_22 >= 0'}
      - {name: s149, rule: definition, with: ['term_22'], valid: 'Tortoise < Hare |- term_22 = 0'}
      - {name: s150, rule: definition, with: ['term_22'], valid: 'Tortoise >= Hare |- term_22 = Tortoise + 101 - Hare'}
      - {name: s151, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Tortoise >= Hare, Tortoise + 101 = Hare + term_22 |- term_22 >= 0'}
      - {name: s152, rule: resolution, uses: [s148, s149, s150, s151], valid: 'fact_10 |- term_23 >= 0'}
      - {name: s153, rule: arithmetic, with: ['-1', '1'], valid: '[Tortoise >= Hare] + term_4 = 1 |- [Tortoise >= Hare] + term_4 <= 1'}
      - {name: s154, rule: resolution, uses: [s34, s153], valid: 'fact_10 and not (Hare <= Tortoise) |- term_2 <= 1 - [Tortoise >= Hare]'}
      - {name: s155, rule: arithmetic, with: ['-1', '1'], valid: 'term_4 = 1 |- term_4 <= 1'}
      - {name: s156, rule: resolution, uses: [s136, s155], valid: 'fact_10 and Hare <= Tortoise |- term_2 <= 1'}
      - {name: s157, rule: pt-assign, pt: '|- pt[Tortoise <- Tortoise + 1](10/11 - term_24 / 2) = 10/11 - [Tortoise + 1 >= Hare and level_1 <= term_25] / 2'}
      - {name: s158, rule: pt-sample, pt: '|- pt[Awake <-$ {1/2: 0, 1/2: 1}](term_26) = 10/11 - term_24 / 2'}
      - {name: s159, rule: congruence, with: ['term_28 = term_40', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_28 = term_40'}
      - {name: s160, rule: congruence, with: ['term_28 = term_40', 'index_1', 'index_1', '1'], valid: 'index_1 = 1 |- term_28 = term_40'}
      - {name: s161, rule: congruence, with: ['term_28 = term_40', 'index_1', 'index_1', '2'], valid: 'index_1 = 2 |- term_28 = term_40'}
      - {name: s162, rule: congruence, with: ['term_28 = term_40', 'index_1', 'index_1', '3'], valid: 'index_1 = 3 |- term_28 = term_40'}
      - {name: s163, rule: congruence, with: ['term_28 = term_40', 'index_1', 'index_1', '4'], valid: 'index_1 = 4 |- term_28 = term_40'}
      - {name: s164, rule: congruence, with: ['term_28 = term_40', 'index_1', 'index_1', '5'], valid: 'index_1 = 5 |- term_28 = term_40'}
      - {name: s165, rule: congruence, with: ['term_28 = term_40', 'index_1', 'index_1', '6'], valid: 'index_1 = 6 |- term_28 = term_40'}
      - {name: s166, rule: congruence, with: ['term_28 = term_40', 'index_1', 'index_1', '7'], valid: 'index_1 = 7 |- term_28 = term_40'}
      - {name: s167, rule: congruence, with: ['term_28 = term_40', 'index_1', 'index_1', '8'], valid: 'index_1 = 8 |- term_28 = term_40'}
      - {name: s168, rule: congruence, with: ['term_28 = term_40', 'index_1', 'index_1', '9'], valid: 'index_1 = 9 |- term_28 = term_40'}
      - {name: s169, rule: congruence, with: ['term_28 = term_40', 'index_1', 'index_1', '10'], valid: 'index_1 = 10 |- term_28 = term_40'}
      - {name: s170, rule: resolution, uses: [s50, s159, s160, s161, s162, s163, s164, s165, s166, s167, s168, s169], valid: '0 <= index_1 <= 10 |- term_28 = term_40'}
      - {name: s171, rule: sum, uses: [s170, s63], with: ['index_1', 'term_39', '1', 'term_43'], valid: 'fact_14 |- term_41 = term_42'}
      - {name: s172, rule: resolution, uses: [s65], valid: 'fact_14 |- Tortoise >= Hare'}
      - {name: s173, rule: resolution, valid: 'fact_14 |- Tortoise > Hare'}
      - {name: s174, rule: definition, with: ['term_29'], valid: 'Tortoise > Hare |- term_29 = Tortoise + 100 - Hare'}
      - {name: s175, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'Tortoise + 99 = Hare + term_30, level_1 = term_29, Tortoise + 100 = Hare + term_29 |- level_1 >= term_30 + 1'}
      - {name: s176, rule: definition, with: ['term_30'], valid: 'Tortoise >= Hare + 2 |- term_30 = Tortoise + 99 - Hare'}
      - {name: s177, rule: definition, with: ['term_30'], valid: 'Tortoise < Hare + 2 |- term_30 = 0'}
      - {name: s178, rule: arithmetic, with: ['-1', '1', '1', '-1', '1'], valid: 'term_30 = 0, Tortoise >= Hare + 1, level_1 = term_29, Tortoise + 100 = Hare + term_29 |- level_1 >= term_30 + 1'}
      - {name: s179, rule: resolution, uses: [s174, s175, s176, s177, s178], valid: 'fact_14 |- level_1 > term_30'}
      - {name: s180, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'Tortoise + 98 = Hare + term_31, level_1 = term_29, Tortoise + 100 = Hare + term_29 |- level_1 >= term_31 + 1'}
      - {name: s181, rule: definition, with: ['term_31'], valid: 'Tortoise >= Hare + 3 |- term_31 = Tortoise + 98 - Hare'}
      - {name: s182, rule: definition, with: ['term_31'], valid: 'Tortoise < Hare + 3 |- term_31 = 0'}
      - {name: s183, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'Tortoise >= Hare + 1, level_1 = term_29, term_31 = 0, Tortoise + 100 = Hare + term_29 |- level_1 >= term_31 + 1'}
      - {name: s184, rule: resolution, uses: [s174, s180, s181, s182, s183], valid: 'fact_14 |- level_1 > term_31'}
      - {name: s185, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'Tortoise + 97 = Hare + term_32, level_1 = term_29, Tortoise + 100 = Hare + term_29 |- level_1 >= term_32 + 1'}
      - {name: s186, rule: definition, with: ['term_32'], valid: 'Tortoise >= Hare + 4 |- term_32 = Tortoise + 97 - Hare'}
      - {name: s187, rule: definition, with: ['term_32'], valid: 'Tortoise < Hare + 4 |- term_32 = 0'}
      - {name: s188, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'Tortoise >= Hare + 1, level_1 = term_29, term_32 = 0, Tortoise + 100 = Hare + term_29 |- level_1 >= term_32 + 1'}
      - {name: s189, rule: resolution, uses: [s174, s185, s186, s187, s188], valid: 'fact_14 |- level_1 > term_32'}
      - {name: s190, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'Tortoise + 96 = Hare + term_33, level_1 = term_29, Tortoise + 100 = Hare + term_29 |- level_1 >= term_33 + 1'}
      - {name: s191, rule: definition, with: ['term_33'], valid: 'Tortoise >= Hare + 5 |- term_33 = Tortoise + 96 - Hare'}
      - {name: s192, rule: definition, with: ['term_33'], valid: 'Tortoise < Hare + 5 |- term_33 = 0'}
      - {name: s193, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'Tortoise >= Hare + 1, level_1 = term_29, term_33 = 0, Tortoise + 100 = Hare + term_29 |- level_1 >= term_33 + 1'}
      - {name: s194, rule: resolution, uses: [s174, s190, s191, s192, s193], valid: 'fact_14 |- level_1 > term_33'}
      - {name: s195, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'Tortoise + 95 = Hare + term_34, level_1 = term_29, Tortoise + 100 = Hare + term_29 |- level_1 >= term_34 + 1'}
      - {name: s196, rule: definition, with: ['term_34'], valid: 'Tortoise >= Hare + 6 |- term_34 = Tortoise + 95 - Hare'}
      - {name: s197, rule: definition, with: ['term_34'], valid: 'Tortoise < Hare + 6 |- term_34 = 0'}
      - {name: s198, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'Tortoise >= Hare + 1, level_1 = term_29, term_34 = 0, Tortoise + 100 = Hare + term_29 |- level_1 >= term_34 + 1'}
      - {name: s199, rule: resolution, uses: [s174, s195, s196, s197, s198], valid: 'fact_14 |- level_1 > term_34'}
      - {name: s200, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'Tortoise + 94 = Hare + term_35, level_1 = term_29, Tortoise + 100 = Hare + term_29 |- level_1 >= term_35 + 1'}
      - {name: s201, rule: definition, with: ['term_35'], valid: 'Tortoise >= Hare + 7 |- term_35 = Tortoise + 94 - Hare'}
      - {name: s202, rule: definition, with: ['term_35'], valid: 'Tortoise < Hare + 7 |- term_35 = 0'}
      - {name: s203, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'Tortoise >= Hare + 1, level_1 = term_29, term_35 = 0, Tortoise + 100 = Hare + term_29 |- level_1 >= term_35 + 1'}
      - {name: s204, rule: resolution, uses: [s174, s200, s201, s202, s203], valid: 'fact_14 |- level_1 > term_35'}
      - {name: s205, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'Tortoise + 93 = Hare + term_36, level_1 = term_29, Tortoise + 100 = Hare + term_29 |- level_1 >= term_36 + 1'}
      - {name: s206, rule: definition, with: ['term_36'], valid: 'Tortoise >= Hare + 8 |- term_36 = Tortoise + 93 - Hare'}
      - {name: s207, rule: definition, with: ['term_36'], valid: 'Tortoise < Hare + 8 |- term_36 = 0'}
      - {name: s208, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'Tortoise >= Hare + 1, level_1 = term_29, term_36 = 0, Tortoise + 100 = Hare + term_29 |- level_1 >= term_36 + 1'}
      - {name: s209, rule: resolution, uses: [s174, s205, s206, s207, s208], valid: 'fact_14 |- level_1 > term_36'}
      - {name: s210, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'Tortoise + 92 = Hare + term_37, level_1 = term_29, Tortoise + 100 = Hare + term_29 |- level_1 >= term_37 + 1'}
      - {name: s211, rule: definition, with: ['term_37'], valid: 'Tortoise >= Hare + 9 |- term_37 = Tortoise + 92 - Hare'}
      - {name: s212, rule: definition, with: ['term_37'], valid: 'Tortoise < Hare + 9 |- term_37 = 0'}
      - {name: s213, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'Tortoise >= Hare + 1, level_1 = term_29, term_37 = 0, Tortoise + 100 = Hare + term_29 |- level_1 >= term_37 + 1'}
      - {name: s214, rule: resolution, uses: [s174, s210, s211, s212, s213], valid: 'fact_14 |- level_1 > term_37'}
      - {name: s215, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'Tortoise + 91 = Hare + term_38, level_1 = term_29, Tortoise + 100 = Hare + term_29 |- level_1 >= term_38 + 1'}
      - {name: s216, rule: definition, with: ['term_38'], valid: 'Tortoise >= Hare + 10 |- term_38 = Tortoise + 91 - Hare'}
      - {name: s217, rule: definition, with: ['term_38'], valid: 'Tortoise < Hare + 10 |- term_38 = 0'}
      - {name: s218, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: 'Tortoise >= Hare + 1, level_1 = term_29, term_38 = 0, Tortoise + 100 = Hare + term_29 |- level_1 >= term_38 + 1'}
      - {name: s219, rule: resolution, uses: [s174, s215, s216, s217, s218], valid: 'fact_14 |- level_1 > term_38'}
      - {name: s220, rule: congruence, uses: [s172, s173, s179, s184, s189, s194, s199, s204, s209, s214, s219], with: ['11 - [part_1 = 1 and level_1 <= ite(part_1 = 1, Tortoise + 101 - Hare, 0)] - [part_3 = 1 and level_1 <= ite(part_3 = 1, Tortoise + 100 - Hare, 0)] - [Tortoise >= Hare + 2 and part_4 != 1] - [Tortoise >= Hare + 3 and part_5 != 1] - [Tortoise >= Hare + 4 and part_6 != 1] - [Tortoise >= Hare + 5 and part_7 != 1] - [Tortoise >= Hare + 6 and part_8 != 1] - [Tortoise >= Hare + 7 and part_9 != 1] - [Tortoise >= Hare + 8 and part_10 != 1] - [Tortoise >= Hare + 9 and part_11 != 1] - [Tortoise >= Hare + 10 and part_12 != 1]', 'part_1', '[Tortoise >= Hare]', '1', 'part_3', '[Tortoise > Hare]', '1', 'part_4', '[level_1 > term_30]', '1', 'part_5', '[level_1 > term_31]', '1', 'part_6', '[level_1 > term_32]', '1', 'part_7', '[level_1 > term_33]', '1', 'part_8', '[level_1 > term_34]', '1', 'part_9', '[level_1 > term_35]', '1', 'part_10', '[level_1 > term_36]', '1', 'part_11', '[level_1 > term_37]', '1', 'part_12', '[level_1 > term_38]', '1'], valid: 'fact_14 |- term_42 = term_44'}
      - {name: s221, rule: arithmetic, with: ['-1', '1', '1'], valid: 'level_1 = term_29, Tortoise + 100 = Hare + term_29 |- Tortoise + 101 >= Hare + level_1'}
      - {name: s222, rule: resolution, uses: [s174, s221], valid: 'fact_14 |- Tortoise + 101 >= Hare + level_1'}
      - {name: s223, rule: arithmetic, with: ['-1', '1', '1'], valid: 'level_1 = term_29, Tortoise + 100 = Hare + term_29 |- Tortoise + 100 >= Hare + level_1'}
      - {name: s224, rule: resolution, uses: [s174, s223], valid: 'fact_14 |- Tortoise + 100 >= Hare + level_1'}
      - {name: s225, rule: congruence, uses: [s222, s224], with: ['11 - [part_1 = 1] - [part_3 = 1]', 'part_1', '[Tortoise + 101 >= Hare + level_1]', '1', 'part_3', '[Tortoise + 100 >= Hare + level_1]', '1'], valid: 'fact_14 |- term_44 = 9'}
      - {name: s226, rule: congruence, uses: [s220, s225], with: ['term_42 = part_2', 'part_2', 'term_44', '9'], valid: 'fact_14 |- term_42 = 9'}
      - {name: s227, rule: congruence, uses: [s171, s226], with: ['term_41 = part_2', 'part_2', 'term_42', '9'], valid: 'fact_14 |- term_41 = 9'}
      - {name: s228, rule: congruence, uses: [s227], with: ['1/11 * part_1', 'part_1', 'term_43', '9'], valid: 'fact_14 |- term_41 / 11 = 9/11'}
      - {name: s229, rule: pt-sample, uses: [s228], pt: 'fact_14 |- pt[Leap <-$ uniform(0, 10)](1 - [Tortoise >= Hare + Leap and level_1 <= term_45]) = 9/11'}
      - {name: s230, rule: pt-assign, pt: '|- pt[Hare <- Hare + Leap](term_46) = 1 - [Tortoise >= Hare + Leap and level_1 <= term_45]'}
      - {name: s231, rule: pt-seq, uses: [s229, s230], pt: 'fact_14 |- pt[code_1](term_46) = 9/11'}
      - {name: s232, rule: pt-skip, pt: '|- pt[skip](term_46) = 1 - term_24'}
      - {name: s233, rule: pt-if, uses: [s231, s232], pt: 'fact_15 |- pt[code_2](term_46) = term_26'}
      - {name: s234, rule: PAS, PHL_d: '{ Tortoise >= 31 and Hare >= 0 and 10 * Tortoise >= Hare + 310 and Tortoise > Hare and level_1 = term_29 } Awake <-$ {1/2: 0, 1/2: 1} { fact_15 }'}
      - {name: s235, rule: CONS, uses: [s234], PHL_d: '{ fact_16 } Awake <-$ {1/2: 0, 1/2: 1} { fact_15 }'}
      - {name: s236, rule: pt-seq, uses: [s158, s233, s235], pt: 'fact_16 |- pt[Awake <-$ {1/2: 0, 1/2: 1}; code_2](term_46) = 10/11 - term_24 / 2'}
      - {name: s237, rule: AS, PHL_d: '{ Tortoise >= Hare and Hare >= 0 and Tortoise >= 30 and 10 * Tortoise >= Hare + 300 and level_1 = term_22 } Tortoise <- Tortoise + 1 { fact_16 }'}
      - {name: s238, rule: CONS, uses: [s237], PHL_d: '{ (fact_10 and Hare <= Tortoise) and term_23 = level_1 } Tortoise <- Tortoise + 1 { fact_16 }'}
      - {name: s239, rule: pt-seq, uses: [s157, s236, s238], pt: '(fact_10 and Hare <= Tortoise) and term_23 = level_1 |- pt[code_3](term_46) = 10/11 - [Tortoise + 1 >= Hare and level_1 <= term_25] / 2'}
      - {name: s240, rule: pt-assign, pt: '|- pt[Tortoise <- Tortoise + 1](term_47) = term_48'}
      - {name: s241, rule: pt-sample, pt: '|- pt[Awake <-$ {1/2: 0, 1/2: 1}](term_49) = term_47'}
      - {name: s242, rule: congruence, with: ['term_27 = term_51', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_27 = term_51'}
      - {name: s243, rule: congruence, with: ['term_27 = term_51', 'index_1', 'index_1', '1'], valid: 'index_1 = 1 |- term_27 = term_51'}
      - {name: s244, rule: congruence, with: ['term_27 = term_51', 'index_1', 'index_1', '2'], valid: 'index_1 = 2 |- term_27 = term_51'}
      - {name: s245, rule: congruence, with: ['term_27 = term_51', 'index_1', 'index_1', '3'], valid: 'index_1 = 3 |- term_27 = term_51'}
      - {name: s246, rule: congruence, with: ['term_27 = term_51', 'index_1', 'index_1', '4'], valid: 'index_1 = 4 |- term_27 = term_51'}
      - {name: s247, rule: congruence, with: ['term_27 = term_51', 'index_1', 'index_1', '5'], valid: 'index_1 = 5 |- term_27 = term_51'}
      - {name: s248, rule: congruence, with: ['term_27 = term_51', 'index_1', 'index_1', '6'], valid: 'index_1 = 6 |- term_27 = term_51'}
      - {name: s249, rule: congruence, with: ['term_27 = term_51', 'index_1', 'index_1', '7'], valid: 'index_1 = 7 |- term_27 = term_51'}
      - {name: s250, rule: congruence, with: ['term_27 = term_51', 'index_1', 'index_1', '8'], valid: 'index_1 = 8 |- term_27 = term_51'}
      - {name: s251, rule: congruence, with: ['term_27 = term_51', 'index_1', 'index_1', '9'], valid: 'index_1 = 9 |- term_27 = term_51'}
      - {name: s252, rule: congruence, with: ['term_27 = term_51', 'index_1', 'index_1', '10'], valid: 'index_1 = 10 |- term_27 = term_51'}
      - {name: s253, rule: resolution, uses: [s50, s242, s243, s244, s245, s246, s247, s248, s249, s250, s251, s252], valid: '0 <= index_1 <= 10 |- term_27 = term_51'}
      - {name: s254, rule: sum, uses: [s253, s63], with: ['index_1', 'term_50', '1', 'term_54'], valid: 'fact_11 |- term_52 = term_53'}
      - {name: s255, rule: congruence, uses: [s66, s67], with: ['ite(part_1 = 1, Tortoise + 101 - Hare, 0) + ite(part_3 = 1, Tortoise + 100 - Hare, 0) + term_30 + term_31 + term_32 + term_33 + term_34 + term_35 + term_36 + term_37 + term_38', 'part_1', '[Tortoise >= Hare]', '1', 'part_3', '[Tortoise > Hare]', '1'], valid: 'fact_11 |- term_53 = term_55'}
      - {name: s256, rule: congruence, uses: [s254, s255], with: ['term_52 = part_2', 'part_2', 'term_53', 'term_56'], valid: 'fact_11 |- term_52 = term_55'}
      - {name: s257, rule: congruence, uses: [s256], with: ['1/11 * part_1', 'part_1', 'term_54', 'term_56'], valid: 'fact_11 |- term_52 / 11 = term_57'}
      - {name: s258, rule: pt-sample, uses: [s257], pt: 'fact_11 |- pt[Leap <-$ uniform(0, 10)](term_45) = term_57'}
      - {name: s259, rule: pt-assign, pt: '|- pt[Hare <- Hare + Leap](term_23) = term_45'}
      - {name: s260, rule: pt-seq, uses: [s258, s259], pt: 'fact_11 |- pt[code_1](term_23) = term_57'}
      - {name: s261, rule: pt-skip, pt: '|- pt[skip](term_23) = term_22'}
      - {name: s262, rule: pt-if, uses: [s260, s261], pt: 'fact_12 |- pt[code_2](term_23) = term_49'}
      - {name: s263, rule: pt-seq, uses: [s241, s262, s131], pt: 'fact_13 |- pt[Awake <-$ {1/2: 0, 1/2: 1}; code_2](term_23) = term_47'}
      - {name: s264, rule: pt-seq, uses: [s240, s263, s134], pt: 'fact_10 and Hare <= Tortoise |- pt[code_3](term_23) = term_48'}
      - {name: s265, rule: definition, with: ['term_25'], valid: 'Tortoise + 1 >= Hare |- term_25 = Tortoise + 102 - Hare'}
      - {name: s266, rule: arithmetic, with: ['-1', '8', '-1', '-1', '-1', '-1', '-1', '-1', '-1', '-22', '1', '11', '1'], valid: 'term_37 = 0, Tortoise >= Hare + 1, term_30 = 0, term_31 = 0, term_32 = 0, term_33 = 0, term_34 = 0, term_35 = 0, term_36 = 0, Tortoise + 101 = Hare + term_22, Tortoise + 100 = Hare + term_29, Tortoise + 102 = Hare + term_25 |- term_58 <= 2 * Hare + 22 * term_22'}
      - {name: s267, rule: arithmetic, with: ['1', '1'], valid: 'Tortoise <= Hare + 7 |- Tortoise <= Hare + 8'}
      - {name: s268, rule: arithmetic, with: ['1', '1'], valid: 'Tortoise <= Hare + 6 |- Tortoise <= Hare + 7'}
      - {name: s269, rule: arithmetic, with: ['1', '1'], valid: 'Tortoise <= Hare + 5 |- Tortoise <= Hare + 6'}
      - {name: s270, rule: arithmetic, with: ['1', '1'], valid: 'Tortoise <= Hare + 4 |- Tortoise <= Hare + 5'}
      - {name: s271, rule: arithmetic, with: ['1', '1'], valid: 'Tortoise <= Hare + 3 |- Tortoise <= Hare + 4'}
      - {name: s272, rule: arithmetic, with: ['1', '1'], valid: 'Tortoise <= Hare + 2 |- Tortoise <= Hare + 3'}
      - {name: s273, rule: arithmetic, with: ['1', '1'], valid: 'Tortoise <= Hare + 1 |- Tortoise <= Hare + 2'}
      - {name: s274, rule: arithmetic, with: ['-1', '7', '-1', '-1', '-1', '-1', '-1', '-1', '-22', '1', '1', '11', '1'], valid: 'term_37 = 0, Tortoise >= Hare + 2, term_31 = 0, term_32 = 0, term_33 = 0, term_34 = 0, term_35 = 0, term_36 = 0, Tortoise + 101 = Hare + term_22, Tortoise + 100 = Hare + term_29, Tortoise + 99 = Hare + term_30, Tortoise + 102 = Hare + term_25 |- term_58 <= 2 * Hare + 22 * term_22'}
      - {name: s275, rule: arithmetic, with: ['-1', '6', '-1', '-1', '-1', '-1', '-1', '-22', '1', '1', '1', '11', '1'], valid: 'term_37 = 0, Tortoise >= Hare + 3, term_32 = 0, term_33 = 0, term_34 = 0, term_35 = 0, term_36 = 0, Tortoise + 101 = Hare + term_22, Tortoise + 100 = Hare + term_29, Tortoise + 99 = Hare + term_30, Tortoise + 98 = Hare + term_31, Tortoise + 102 = Hare + term_25 |- term_58 <= 2 * Hare + 22 * term_22'}
      - {name: s276, rule: arithmetic, with: ['-1', '5', '-1', '-1', '-1', '-1', '-22', '1', '1', '1', '1', '11', '1'], valid: 'term_37 = 0, Tortoise >= Hare + 4, term_33 = 0, term_34 = 0, term_35 = 0, term_36 = 0, Tortoise + 101 = Hare + term_22, Tortoise + 100 = Hare + term_29, Tortoise + 99 = Hare + term_30, Tortoise + 98 = Hare + term_31, Tortoise + 97 = Hare + term_32, Tortoise + 102 = Hare + term_25 |- term_58 <= 2 * Hare + 22 * term_22'}
      - {name: s277, rule: arithmetic, with: ['-1', '4', '-1', '-1', '-1', '-22', '1', '1', '1', '1', '1', '11', '1'], valid: 'term_37 = 0, Tortoise >= Hare + 5, term_34 = 0, term_35 = 0, term_36 = 0, Tortoise + 101 = Hare + term_22, Tortoise + 100 = Hare + term_29, Tortoise + 99 = Hare + term_30, Tortoise + 98 = Hare + term_31, Tortoise + 97 = Hare + term_32, Tortoise + 96 = Hare + term_33, Tortoise + 102 = Hare + term_25 |- term_58 <= 2 * Hare + 22 * term_22'}
      - {name: s278, rule: arithmetic, with: ['-1', '3', '-1', '-1', '-22', '1', '1', '1', '1', '1', '1', '11', '1'], valid: 'term_37 = 0, Tortoise >= Hare + 6, term_35 = 0, term_36 = 0, Tortoise + 101 = Hare + term_22, Tortoise + 100 = Hare + term_29, Tortoise + 99 = Hare + term_30, Tortoise + 98 = Hare + term_31, Tortoise + 97 = Hare + term_32, Tortoise + 96 = Hare + term_33, Tortoise + 95 = Hare + term_34, Tortoise + 102 = Hare + term_25 |- term_58 <= 2 * Hare + 22 * term_22'}
      - {name: s279, rule: arithmetic, with: ['-1', '2', '-1', '-22', '1', '1', '1', '1', '1', '1', '1', '11', '1'], valid: 'term_37 = 0, Tortoise >= Hare + 7, term_36 = 0, Tortoise + 101 = Hare + term_22, Tortoise + 100 = Hare + term_29, Tortoise + 99 = Hare + term_30, Tortoise + 98 = Hare + term_31, Tortoise + 97 = Hare + term_32, Tortoise + 96 = Hare + term_33, Tortoise + 95 = Hare + term_34, Tortoise + 94 = Hare + term_35, Tortoise + 102 = Hare + term_25 |- term_58 <= 2 * Hare + 22 * term_22'}
      - {name: s280, rule: arithmetic, with: ['-1', '1', '-22', '1', '1', '1', '1', '1', '1', '1', '1', '11', '1'], valid: 'term_37 = 0, Tortoise >= Hare + 8, Tortoise + 101 = Hare + term_22, Tortoise + 100 = Hare + term_29, Tortoise + 99 = Hare + term_30, Tortoise + 98 = Hare + term_31, Tortoise + 97 = Hare + term_32, Tortoise + 96 = Hare + term_33, Tortoise + 95 = Hare + term_34, Tortoise + 94 = Hare + term_35, Tortoise + 93 = Hare + term_36, Tortoise + 102 = Hare + term_25 |- term_58 <= 2 * Hare + 22 * term_22'}
      - {name: s281, rule: arithmetic, with: ['1', '-22', '1', '1', '1', '1', '1', '1', '1', '1', '11', '1'], valid: 'Tortoise + 92 = Hare + term_37, Tortoise + 101 = Hare + term_22, Tortoise + 100 = Hare + term_29, Tortoise + 99 = Hare + term_30, Tortoise + 98 = Hare + term_31, Tortoise + 97 = Hare + term_32, Tortoise + 96 = Hare + term_33, Tortoise + 95 = Hare + term_34, Tortoise + 94 = Hare + term_35, Tortoise + 93 = Hare + term_36, Tortoise + 102 = Hare + term_25 |- term_58 <= 2 * Hare + 22 * term_22'}
      - {name: s282, rule: resolution, uses: [s280, s212, s211, s281, s206], valid: 'term_59 >= 2 * Hare + 22 * term_22, Tortoise + 101 = Hare + term_22, Tortoise + 102 = Hare + term_25, Tortoise >= Hare + 8, Tortoise + 94 = Hare + term_35, Tortoise + 100 = Hare + term_29, Tortoise + 99 = Hare + term_30, Tortoise + 98 = Hare + term_31, Tortoise + 97 = Hare + term_32, Tortoise + 96 = Hare + term_33, Tortoise + 95 = Hare + term_34 |-'}
      - {name: s283, rule: resolution, uses: [s279, s212, s267, s207, s282, s201], valid: 'term_59 >= 2 * Hare + 22 * term_22, Tortoise + 101 = Hare + term_22, Tortoise + 102 = Hare + term_25, Tortoise >= Hare + 7, Tortoise + 95 = Hare + term_34, Tortoise + 100 = Hare + term_29, Tortoise + 99 = Hare + term_30, Tortoise + 98 = Hare + term_31, Tortoise + 97 = Hare + term_32, Tortoise + 96 = Hare + term_33 |-'}
      - {name: s284, rule: resolution, uses: [s278, s212, s207, s267, s268, s202, s283, s196], valid: 'term_59 >= 2 * Hare + 22 * term_22, Tortoise + 101 = Hare + term_22, Tortoise + 102 = Hare + term_25, Tortoise >= Hare + 6, Tortoise + 96 = Hare + term_33, Tortoise + 100 = Hare + term_29, Tortoise + 99 = Hare + term_30, Tortoise + 98 = Hare + term_31, Tortoise + 97 = Hare + term_32 |-'}
      - {name: s285, rule: resolution, uses: [s277, s212, s207, s202, s267, s268, s269, s197, s284, s191], valid: 'term_59 >= 2 * Hare + 22 * term_22, Tortoise + 101 = Hare + term_22, Tortoise + 102 = Hare + term_25, Tortoise >= Hare + 5, Tortoise + 97 = Hare + term_32, Tortoise + 100 = Hare + term_29, Tortoise + 99 = Hare + term_30, Tortoise + 98 = Hare + term_31 |-'}
      - {name: s286, rule: resolution, uses: [s276, s212, s207, s202, s197, s267, s268, s269, s270, s192, s285, s186], valid: 'term_59 >= 2 * Hare + 22 * term_22, Tortoise + 101 = Hare + term_22, Tortoise + 102 = Hare + term_25, Tortoise >= Hare + 4, Tortoise + 98 = Hare + term_31, Tortoise + 100 = Hare + term_29, Tortoise + 99 = Hare + term_30 |-'}
      - {name: s287, rule: resolution, uses: [s275, s212, s207, s202, s197, s192, s267, s268, s269, s270, s271, s187, s286, s181], valid: 'term_59 >= 2 * Hare + 22 * term_22, Tortoise + 101 = Hare + term_22, Tortoise + 102 = Hare + term_25, Tortoise >= Hare + 3, Tortoise + 99 = Hare + term_30, Tortoise + 100 = Hare + term_29 |-'}
      - {name: s288, rule: resolution, uses: [s274, s212, s207, s202, s197, s192, s187, s267, s268, s269, s270, s271, s272, s182, s287, s176], valid: 'term_59 >= 2 * Hare + 22 * term_22, Tortoise + 101 = Hare + term_22, Tortoise + 102 = Hare + term_25, Tortoise >= Hare + 2, Tortoise + 100 = Hare + term_29 |-'}
      - {name: s289, rule: resolution, uses: [s266, s212, s207, s202, s197, s192, s187, s182, s267, s268, s269, s270, s271, s272, s273, s177, s288, s174], valid: 'term_59 >= 2 * Hare + 22 * term_22, Tortoise + 101 = Hare + term_22, Tortoise + 102 = Hare + term_25, Tortoise > Hare |-'}
      - {name: s290, rule: arithmetic, with: ['1', '1'], valid: 'Tortoise <= Hare |- Tortoise <= Hare + 1'}
      - {name: s291, rule: definition, with: ['term_29'], valid: 'Tortoise <= Hare |- term_29 = 0'}
      - {name: s292, rule: arithmetic, with: ['-1', '9', '-1', '-1', '-1', '-1', '-1', '-1', '-1', '-1', '-22', '11', '1'], valid: 'term_37 = 0, Tortoise >= Hare, term_29 = 0, term_30 = 0, term_31 = 0, term_32 = 0, term_33 = 0, term_34 = 0, term_35 = 0, term_36 = 0, Tortoise + 101 = Hare + term_22, Tortoise + 102 = Hare + term_25 |- term_58 <= 2 * Hare + 22 * term_22'}
      - {name: s293, rule: resolution, uses: [s150, s137, s265, s289, s290, s273, s272, s271, s270, s269, s268, s267, s212, s291, s177, s182, s187, s192, s197, s202, s207, s292], valid: 'fact_10 and Hare <= Tortoise |- term_48 <= term_23'}
      - {name: s294, rule: recurrent, uses: [s33, s152, s154, s143, s156, s239, s264, s293], with: ['Hare <= Tortoise', 'term_23', '1', '9/22', 'level_1'], pt: 'fact_10 |- pt[while Hare <= Tortoise do { code_3 }](1 - [Tortoise >= Hare]) >= term_2'}
      - {name: s295, rule: pt-both, uses: [s147, s294], pt: 'fact_10 |- pt[while Hare <= Tortoise do { code_3 }](1 - [Tortoise >= Hare]) = term_2'}
      - {name: s296, rule: AS, PHL_d: '{ Tortoise = 30 } Hare <- 0 { Tortoise = 30 and Hare = 0 }'}
      - {name: s297, rule: arithmetic, with: ['10', '-1', '1'], valid: 'Tortoise = 30, Hare = 0 |- 10 * Tortoise >= Hare + 300'}
      - {name: s298, rule: arithmetic, with: ['1', '1'], valid: 'Tortoise = 30 |- Tortoise >= 30'}
      - {name: s299, rule: arithmetic, with: ['1', '1'], valid: 'Hare = 0 |- Hare >= 0'}
      - {name: s300, rule: arithmetic, with: ['1', '-1', '1'], valid: 'Tortoise = 30, Hare = 0 |- Tortoise + 9 >= Hare'}
      - {name: s301, rule: resolution, uses: [s297, s298, s299, s300], valid: 'Tortoise = 30 and Hare = 0 |- fact_10'}
      - {name: s302, rule: pt-seq, uses: [s7, s295, s296, s301], pt: 'Tortoise = 30 |- pt[code_4](1 - [Tortoise >= Hare]) = term_1'}
      - {name: s303, rule: AS, PHL_d: '{ true } Tortoise <- 30 { Tortoise = 30 }'}
      - {name: s304, rule: pt-seq, uses: [s6, s302, s303], pt: '|- pt[race](1 - [Tortoise >= Hare]) = 1'}
      - {name: s305, rule: preterm, uses: [s304], with: ['pt[race]([Tortoise < Hare])'], valid: '|- pt[race]([Tortoise < Hare]) = 1'}
      - {name: s306, rule: expectation, uses: [s305], with: ['true', '1', 'pt[race](P(Tortoise < Hare))', '-1', 'P(true)'], valid: '|- pt[race](P(Tortoise < Hare)) - P(true) = 0'}
      - {name: s307, rule: arithmetic, with: ['1', '-1', '1'], valid: 'P(true) = 1, P(true) = pt[race](P(Tortoise < Hare)) |- pt[race](P(Tortoise < Hare)) >= 1'}
      - {name: s308, rule: trichotomy, with: ['pt[race](P(Tortoise < Hare))', '1'], valid: '|- pt[race](P(Tortoise < Hare)) < 1, pt[race](P(Tortoise < Hare)) = 1, pt[race](P(Tortoise < Hare)) > 1'}
      - {name: s309, rule: arithmetic, with: ['-1', '1', '1'], valid: 'P(true) = 1, P(true) = pt[race](P(Tortoise < Hare)) |- pt[race](P(Tortoise < Hare)) <= 1'}
      - {name: s310, rule: resolution, uses: [s306, s307, s308, s309], valid: 'P(true) = 1 |- pt[race](P(Hare > Tortoise)) = 1'}
      - {name: s311, rule: CONS, uses: [s5, s310], PHL: '{ P(true) = 1 } race { P(Hare > Tortoise) = 1 }'}
  - name: biased_ruin_odds
    witness:
      parameters: {p: '1/4', k: '0', 'n': '1'}
      states:
        - {weight: '1', values: {X: '0'}}
    definitions: |
      logical hole_2, level_1;
      real hole_1;
      def term_1 = (1 - ((1 - p) / p)^k) / (1 - ((1 - p) / p)^n);
      def term_2 = (1 / p - p / p)^X / ((1 / p - p / p)^n - 1);
      def term_3 = 1 / ((1 / p - p / p)^n - 1);
      def term_4 = ite(0 < X < n, term_2 - term_3, [n = X]);
      def term_5 = (1 / p - p / p)^k / ((1 / p - p / p)^n - 1);
      def term_6 = ite(k >= 1 and k < n, term_5 - term_3, [k = n]);
      def term_7 = ite(X >= 1 and n > X, term_2 - term_3, [n = X]);
      def term_8 = pt[biased_ruin]([n = X]) - term_6;
      def fact_1 = (X >= 0 and n >= X) and 0 < X < n;
      def term_9 = (1 / p - p / p)^(X + 1) / ((1 / p - p / p)^n - 1);
      def term_10 = ite(X >= 0 and n >= X + 2, term_9 - term_3, [n = X + 1]);
      def term_11 = (1 / p - p / p)^(X - 1) / ((1 / p - p / p)^n - 1);
      def term_12 = ite(X >= 2 and n >= X, term_11 - term_3, [n + 1 = X]);
      def term_13 = (1 / p - p / p)^((X - 1) + 2);
      def term_14 = (1 / p - p / p)^(X - 1) * (1 / p - p / p)^2;
      def term_15 = (1 / p - p / p)^((X - 1) + 1);
      def term_16 = (1 / p - p / p)^(X - 1) * (1 / p - p / p)^1;
      def term_17 = 1 / p / p / ((1 / p - p / p)^n - 1);
      def term_18 = p * (1 / p - p / p)^(X + 1) / ((1 / p - p / p)^n - 1);
      def term_19 = p / ((1 / p - p / p)^n - 1);
      def term_20 = (term_3 + term_18 - term_19 - term_2) * ((1 / p - p / p)^n - 1);
      def term_21 = (1 / p - p / p)^n / ((1 / p - p / p)^n - 1);
      def term_22 = p * (1 / p - p / p)^(X + 1) + 1;
      def term_23 = p - 1 + (1 / p - p / p)^X - p * (1 / p - p / p)^(X + 1);
      def term_24 = -p + 1 - (1 / p - p / p)^X + p * (1 / p - p / p)^(X + 1);
      def term_25 = term_9 + 2 * p * (1 / p - p / p)^(X - 1) / p / p / ((1 / p - p / p)^n - 1);
      def term_26 = (1 / p - p / p)^(X - 1) / p;
      def term_27 = term_26 / p / ((1 / p - p / p)^n - 1);
      def term_28 = p * p * (1 / p - p / p)^(X - 1);
      def term_29 = term_27 + term_28 / p / p / ((1 / p - p / p)^n - 1);
      def term_30 = p * (1 / p - p / p)^(X - 1);
      def term_31 = term_30 / p / ((1 / p - p / p)^n - 1);
      def term_32 = term_26 / ((1 / p - p / p)^n - 1);
      def term_33 = p * (1 / p - p / p)^n * (1 / p - p / p)^(X - 1) / p / ((1 / p - p / p)^n - 1);
      def term_34 = p * p * (1 / p - p / p)^n * (1 / p - p / p)^(X - 1) / p / ((1 / p - p / p)^n - 1);
      def term_35 = p * p * (1 / p - p / p)^n / p / ((1 / p - p / p)^n - 1);
      def term_36 = p^3 * (1 / p - p / p)^n / p / ((1 / p - p / p)^n - 1);
      def term_37 = p * p * (1 / p - p / p)^(X + 1);
      def term_38 = (term_3 + term_18 - term_19 - term_2) * (1 - (1 / p - p / p)^n);
      def term_39 = ((1 / p - p / p)^n - 1) * term_3;
      def term_40 = p * term_10 + term_12 - p * term_12 - term_7;
      def term_41 = (term_19 + term_2 - term_3 - term_18) * ((1 / p - p / p)^n - 1);
      def term_42 = (term_19 + term_2 - term_3 - term_18) * (1 - (1 / p - p / p)^n);
      def term_43 = term_30 / ((1 / p - p / p)^n - 1);
      def term_44 = (term_11 + term_18 - term_2 - term_43) * (1 - (1 / p - p / p)^n);
      def term_45 = (1 / p - p / p)^(X - 1) + p * (1 / p - p / p)^(X + 1);
      def term_46 = (1 / p - p / p)^(X - 1) - (1 / p - p / p)^X + p * (1 / p - p / p)^(X + 1) - term_30;
      def term_47 = p * ((1 / p - p / p)^X + term_30 - (1 / p - p / p)^(X - 1) - p * (1 / p - p / p)^(X + 1));
      def term_48 = -(1 / p - p / p)^(X - 1) + (1 / p - p / p)^X - p * (1 / p - p / p)^(X + 1) + term_30;
      def term_49 = 2 * p * p * (1 / p - p / p)^(X - 1) / p / ((1 / p - p / p)^n - 1);
      def term_50 = p^3 * (1 / p - p / p)^(X - 1) / p / ((1 / p - p / p)^n - 1);
      def term_51 = p * (1 / p - p / p)^n * (1 / p - p / p)^(X - 1) / ((1 / p - p / p)^n - 1);
      def term_52 = p * p * (1 / p - p / p)^n * (1 / p - p / p)^(X - 1) / ((1 / p - p / p)^n - 1);
      def term_53 = 2 * p * p * (1 / p - p / p)^n * (1 / p - p / p)^(X - 1) / p / ((1 / p - p / p)^n - 1);
      def term_54 = p^3 * (1 / p - p / p)^n * (1 / p - p / p)^(X - 1) / p / ((1 / p - p / p)^n - 1);
      def term_55 = (term_11 + term_18 - term_2 - term_43) * ((1 / p - p / p)^n - 1);
      def term_56 = p * ((1 / p - p / p)^(X - 1) + p * (1 / p - p / p)^(X + 1) - (1 / p - p / p)^X - term_30);
      def term_57 = (term_2 + term_43 - term_11 - term_18) * ((1 / p - p / p)^n - 1);
      def term_58 = (term_2 + term_43 - term_11 - term_18) * (1 - (1 / p - p / p)^n);
      def term_59 = term_3 * (1 / p - p / p)^hole_2;
      def term_60 = 1 - (1 / p - p / p)^(n - X);
      def term_61 = (1 / p - p / p)^(X + (n - X));
      def term_62 = (1 / p - p / p)^X * (1 / p - p / p)^(n - X);
      def term_63 = (1 / p - p / p)^(X + 0) - 1;
      def term_64 = (1 / p - p / p)^0 * (1 / p - p / p)^(X + 0);
      def term_65 = (1 / p - p / p)^(X + 1) + 2 * p * (1 / p - p / p)^(X - 1) / p / p;
      def term_66 = 1 - (1 / p - p / p)^(n - 3);
      def term_67 = (3 * p * p / p^3 + 1 / p^3 - 3 * p / p^3 - p^3 / p^3 - 1) * p;
      def term_68 = (1 / p / p + 3 * p * p / p / p - p - 3 * p / p / p - p^3 / p / p) * p;
      def term_69 = (1 / p + 3 * p * p / p - 3 * p / p - p * p - p^3 / p) * p;
      def term_70 = (1 / p - p / p)^(n + 0) - 1;
      def term_71 = (1 / p - p / p)^0 * (1 / p - p / p)^(n + 0);
      def term_72 = 1 - (1 / p - p / p)^(X + 0);
      def term_73 = (1 / p - p / p)^(n - X) - 1;
      def term_74 = 1 - (1 / p - p / p)^(n + 0);
      def fact_2 = (X >= 0 and n >= X) and (0 < X < n and ite(0 < X < n, X, 0) = level_1);
      def fact_3 = X >= 2 and n >= X and level_1 <= ite(X >= 2 and n >= X, X - 1, 0);
      def term_75 = [X >= 0 and n >= X + 2 and level_1 <= ite(X >= 0 and n >= X + 2, X + 1, 0)];
    steps:
      - {name: s1, rule: where, valid: '|- 0 < p < 1 and p != 1/2 and 0 <= k <= n and n > 0'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'p > 0 |- p >= 0'}
      - {name: s3, rule: arithmetic, with: ['1', '1'], valid: 'p < 1 |- p <= 1'}
      - {name: s4, rule: resolution, uses: [s1, s2, s3], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s5, rule: WHILE, PHL: '{ pt[biased_ruin](P(X = n)) = term_1 } biased_ruin { P(X = n) = term_1 }'}
      - {name: s6, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(k != X)', '-1', 'P(k = X)'], valid: '|- P(true) = P(k = X) + P(k != X)'}
      - {name: s7, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s8, rule: expectation-bound, with: ['true', '1', 'P(k != X)'], valid: '|- P(k != X) >= 0'}
      - {name: s9, rule: trichotomy, with: ['P(k != X)', '0'], valid: '|- P(k != X) < 0, P(k != X) = 0, P(k != X) > 0'}
      - {name: s10, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(k = X) = 1, P(true) = P(k = X) + P(k != X) |- P(k != X) <= 0'}
      - {name: s11, rule: resolution, uses: [s7, s8, s9, s6, s10], valid: 'P(X = k) = 1 |- P(k != X) = 0'}
      - {name: s12, rule: arithmetic, with: ['1', '-1', '1'], valid: 'X <= -1, k = X |- k <= -1'}
      - {name: s13, rule: congruence, with: ['term_4', 'X', 'X', 'k'], valid: 'k = X |- term_4 = term_6'}
      - {name: s14, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_7 = term_6, term_7 = pt[biased_ruin]([n = X]) |- pt[biased_ruin]([n = X]) <= term_6'}
      - {name: s15, rule: trichotomy, with: ['term_8', '0'], valid: '|- term_8 < 0, pt[biased_ruin]([n = X]) = term_6, term_8 > 0'}
      - {name: s16, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_7 = term_6, term_7 = pt[biased_ruin]([n = X]) |- pt[biased_ruin]([n = X]) >= term_6'}
      - {name: s17, rule: resolution, uses: [s14, s15, s16], valid: 'term_7 = term_6, term_7 = pt[biased_ruin]([n = X]) |- pt[biased_ruin]([n = X]) = term_6'}
      - {name: s18, rule: PAS, PHL_d: '{ (p <= 0 or n > X >= -1) and (p >= 1 or X >= 1 and n + 1 >= X) } X <-$ {p: X + 1, 1 - p: X - 1} { X >= 0 and n >= X }'}
      - {name: s19, rule: arithmetic, with: ['1', '1'], valid: 'X >= 0 |- X >= -1'}
      - {name: s20, rule: arithmetic, with: ['1', '1'], valid: 'n >= X + 1 |- n + 1 >= X'}
      - {name: s21, rule: resolution, uses: [s19, s20], valid: 'fact_1 |- (p <= 0 or n > X >= -1) and (p >= 1 or X >= 1 and n + 1 >= X)'}
      - {name: s22, rule: CONS, uses: [s18, s21], PHL_d: '{ fact_1 } X <-$ {p: X + 1, 1 - p: X - 1} { X >= 0 and n >= X }'}
      - {name: s23, rule: definition, with: ['term_7'], valid: 'X < 1 or n <= X |- term_7 = [n = X]'}
      - {name: s24, rule: arithmetic, with: ['-1', '1'], valid: '[n = X] = term_7 |- [n = X] <= term_7'}
      - {name: s25, rule: resolution, uses: [s23, s24], valid: '(X >= 0 and n >= X) and not (0 < X < n) |- [n = X] <= term_4'}
      - {name: s26, rule: pt-sample, pt: '|- pt[X <-$ {p: X + 1, 1 - p: X - 1}](term_4) = p * term_10 + term_12 - p * term_12'}
      - {name: s27, rule: arithmetic, with: ['-1', '1'], valid: 'p = 0 |- p <= 0'}
      - {name: s28, rule: inverse, with: ['p'], valid: 'p != 0 |- p / p = 1'}
      - {name: s29, rule: product, with: ['-(1 / p) + p / p', 'p'], valid: 'p / p >= 1 / p, p >= 0 |- (p / p - 1 / p) * p >= 0'}
      - {name: s30, rule: arithmetic, with: ['1', '1', '-p + 1'], valid: '1 > p, (p / p - 1 / p) * p >= 0, p / p = 1 |-'}
      - {name: s31, rule: resolution, uses: [s2, s29, s30], valid: '1 > p, p / p >= 1 / p, p > 0, p / p = 1 |-'}
      - {name: s32, rule: resolution, uses: [s1, s27, s28, s31], valid: '|- 1 / p - p / p > 0'}
      - {name: s33, rule: arithmetic, with: ['1', '1'], valid: '1 / p > p / p |- 1 / p >= p / p'}
      - {name: s34, rule: arithmetic, with: ['-1', '1'], valid: '1 / p = p / p |- 1 / p <= p / p'}
      - {name: s35, rule: arithmetic, with: ['-1', '1'], valid: 'n + 1 = X |- n + 1 <= X'}
      - {name: s36, rule: definition, with: ['term_7'], valid: 'X >= 1 and n > X |- term_7 = term_2 - term_3'}
      - {name: s37, rule: power-sum, with: ['1 / p - p / p', '-1 + X', '2'], valid: 'X - 1 >= 0 |- term_13 = term_14'}
      - {name: s38, rule: congruence, uses: [s37], with: ['term_3 * hole_1', 'hole_1', 'term_13', 'term_14'], valid: 'X - 1 >= 0 |- term_3 * term_13 = term_3 * term_14'}
      - {name: s39, rule: power-sum, with: ['1 / p - p / p', '-1 + X', '1'], valid: 'X - 1 >= 0 |- term_15 = term_16'}
      - {name: s40, rule: congruence, uses: [s39], with: ['term_3 * hole_1', 'hole_1', 'term_15', 'term_16'], valid: 'X - 1 >= 0 |- term_3 * term_15 = term_3 * term_16'}
      - {name: s41, rule: congruence, with: ['term_17 * (1 / p - p / p)^hole_2', 'hole_2', '-1 + X', '0'], valid: 'X - 1 = 0 |- term_17 * (1 / p - p / p)^(X - 1) = term_17 * (1 / p - p / p)^0'}
      - {name: s42, rule: trichotomy, with: ['-1 + (1 / p - p / p)^n', '0'], valid: '|- (1 / p - p / p)^n - 1 < 0, (1 / p - p / p)^n - 1 = 0, (1 / p - p / p)^n - 1 > 0'}
      - {name: s43, rule: arithmetic, with: ['1', '-p + 1', '-p + 1', '-1 * p', '1', '1'], valid: 'p * term_10 + term_12 > p * term_12 + term_7, [n + 1 = X] = term_12, 0 = [n + 1 = X], term_3 + term_10 = term_9, term_3 + term_7 = term_2 |- term_3 + term_18 > term_19 + term_2'}
      - {name: s44, rule: product, with: ['term_3 - term_19 - term_2 + term_18', '-1 + (1 / p - p / p)^n'], valid: 'term_3 + term_18 > term_19 + term_2, (1 / p - p / p)^n > 1 |- term_20 > 0'}
      - {name: s45, rule: arithmetic, with: ['1', 'term_23', '1'], valid: 'term_20 > 0, term_21 = term_3 + 1 |- term_22 > p + (1 / p - p / p)^X'}
      - {name: s46, rule: product, with: ['p', 'term_24'], valid: 'p > 0, term_22 > p + (1 / p - p / p)^X |- p * term_24 > 0'}
      - {name: s47, rule: arithmetic, with: ['1', 'p * p - p * p * (1 / p - p / p)^n', 'p * (1 / p - p / p)^n / ((1 / p - p / p)^n - 1) - term_19 + term_31 - term_28 / p / ((1 / p - p / p)^n - 1) - p * p / p / ((1 / p - p / p)^n - 1) + p * p / ((1 / p - p / p)^n - 1) + p^3 / p / ((1 / p - p / p)^n - 1) - term_33 + term_34 - p * p * (1 / p - p / p)^n / ((1 / p - p / p)^n - 1) + term_35 - term_36', 'p - p * p + term_37 - p * (1 / p - p / p)^X', '-p^3 + p^4 + p^3 * (1 / p - p / p)^n - p^4 * (1 / p - p / p)^n', '-p + p * (1 / p - p / p)^n'], valid: 'p * term_24 > 0, term_25 = term_29, p / p = 1, term_21 = term_3 + 1, term_27 = term_17, term_2 + term_31 = term_32 |-'}
      - {name: s48, rule: resolution, uses: [s43, s44, s45, s46, s47], valid: 'p > 0, p * term_10 + term_12 > p * term_12 + term_7, [n + 1 = X] = term_12, 0 = [n + 1 = X], term_3 + term_10 = term_9, term_3 + term_7 = term_2, (1 / p - p / p)^n > 1, term_21 = term_3 + 1, term_25 = term_29, p / p = 1, term_27 = term_17, term_2 + term_31 = term_32 |-'}
      - {name: s49, rule: product, with: ['term_3 - term_19 - term_2 + term_18', '1 - (1 / p - p / p)^n'], valid: 'term_3 + term_18 > term_19 + term_2, 1 > (1 / p - p / p)^n |- term_38 > 0'}
      - {name: s50, rule: arithmetic, with: ['1', 'term_24', '1'], valid: 'term_38 > 0, term_21 = term_3 + 1 |- p + (1 / p - p / p)^X > term_22'}
      - {name: s51, rule: product, with: ['p', 'term_23'], valid: 'p > 0, p + (1 / p - p / p)^X > term_22 |- p * term_23 > 0'}
      - {name: s52, rule: arithmetic, with: ['1', '-(p * p) + p * p * (1 / p - p / p)^n', '-(p * (1 / p - p / p)^n / ((1 / p - p / p)^n - 1)) + term_19 - term_31 + term_28 / p / ((1 / p - p / p)^n - 1) + p * p / p / ((1 / p - p / p)^n - 1) - p * p / ((1 / p - p / p)^n - 1) - p^3 / p / ((1 / p - p / p)^n - 1) + term_33 - term_34 + p * p * (1 / p - p / p)^n / ((1 / p - p / p)^n - 1) - term_35 + term_36', '-p + p * p - term_37 + p * (1 / p - p / p)^X', 'p^3 - p^4 - p^3 * (1 / p - p / p)^n + p^4 * (1 / p - p / p)^n', 'p - p * (1 / p - p / p)^n'], valid: 'p * term_23 > 0, term_25 = term_29, p / p = 1, term_21 = term_3 + 1, term_27 = term_17, term_2 + term_31 = term_32 |-'}
      - {name: s53, rule: resolution, uses: [s43, s49, s50, s51, s52], valid: 'p > 0, p * term_10 + term_12 > p * term_12 + term_7, [n + 1 = X] = term_12, 0 = [n + 1 = X], term_3 + term_10 = term_9, term_3 + term_7 = term_2, 1 > (1 / p - p / p)^n, term_21 = term_3 + 1, term_25 = term_29, p / p = 1, term_27 = term_17, term_2 + term_31 = term_32 |-'}
      - {name: s54, rule: inverse, with: ['-1 + (1 / p - p / p)^n'], valid: '(1 / p - p / p)^n - 1 != 0 |- term_39 = 1'}
      - {name: s55, rule: inverse, with: ['-1 + (1 / p - p / p)^n'], valid: '(1 / p - p / p)^n - 1 = 0 |- term_3 = 0'}
      - {name: s56, rule: arithmetic, with: ['1', '-1 * p', 'term_23', '1', '-p + 1', '-p + 1'], valid: 'p * term_10 + term_12 > p * term_12 + term_7, term_3 + term_10 = term_9, term_3 = 0, term_3 + term_7 = term_2, [n + 1 = X] = term_12, 0 = [n + 1 = X] |-'}
      - {name: s57, rule: trichotomy, with: ['term_40', '0'], valid: '|- term_40 < 0, p * term_10 + term_12 = p * term_12 + term_7, term_40 > 0'}
      - {name: s58, rule: arithmetic, with: ['1', 'p - 1', 'p - 1', 'p', '-1', '1'], valid: 'p * term_12 + term_7 > p * term_10 + term_12, [n + 1 = X] = term_12, 0 = [n + 1 = X], term_3 + term_10 = term_9, term_3 + term_7 = term_2 |- term_19 + term_2 > term_3 + term_18'}
      - {name: s59, rule: product, with: ['-term_3 + term_19 + term_2 - term_18', '-1 + (1 / p - p / p)^n'], valid: 'term_19 + term_2 > term_3 + term_18, (1 / p - p / p)^n > 1 |- term_41 > 0'}
      - {name: s60, rule: arithmetic, with: ['1', 'term_24', '1'], valid: 'term_41 > 0, term_21 = term_3 + 1 |- p + (1 / p - p / p)^X > term_22'}
      - {name: s61, rule: resolution, uses: [s58, s59, s60, s51, s52], valid: 'p > 0, p * term_12 + term_7 > p * term_10 + term_12, [n + 1 = X] = term_12, 0 = [n + 1 = X], term_3 + term_10 = term_9, term_3 + term_7 = term_2, (1 / p - p / p)^n > 1, term_21 = term_3 + 1, term_25 = term_29, p / p = 1, term_27 = term_17, term_2 + term_31 = term_32 |-'}
      - {name: s62, rule: product, with: ['-term_3 + term_19 + term_2 - term_18', '1 - (1 / p - p / p)^n'], valid: 'term_19 + term_2 > term_3 + term_18, 1 > (1 / p - p / p)^n |- term_42 > 0'}
      - {name: s63, rule: arithmetic, with: ['1', 'term_23', '1'], valid: 'term_42 > 0, term_21 = term_3 + 1 |- term_22 > p + (1 / p - p / p)^X'}
      - {name: s64, rule: resolution, uses: [s58, s62, s63, s46, s47], valid: 'p > 0, p * term_12 + term_7 > p * term_10 + term_12, [n + 1 = X] = term_12, 0 = [n + 1 = X], term_3 + term_10 = term_9, term_3 + term_7 = term_2, 1 > (1 / p - p / p)^n, term_21 = term_3 + 1, term_25 = term_29, p / p = 1, term_27 = term_17, term_2 + term_31 = term_32 |-'}
      - {name: s65, rule: arithmetic, with: ['1', 'p', 'term_24', '-1', 'p - 1', 'p - 1'], valid: 'p * term_12 + term_7 > p * term_10 + term_12, term_3 + term_10 = term_9, term_3 = 0, term_3 + term_7 = term_2, [n + 1 = X] = term_12, 0 = [n + 1 = X] |-'}
      - {name: s66, rule: resolution, uses: [s42, s61, s64, s54, s55, s65], valid: 'term_3 + term_7 = term_2, term_25 = term_29, p / p = 1, term_2 + term_31 = term_32, term_3 + term_10 = term_9, term_27 = term_17, [n + 1 = X] = term_12 |- p <= 0, n + 1 = X, p * term_10 + term_12 >= p * term_12 + term_7'}
      - {name: s67, rule: resolution, uses: [s42, s48, s53, s54, s55, s56, s57, s66], valid: 'term_3 + term_7 = term_2, term_25 = term_29, p / p = 1, term_2 + term_31 = term_32, term_3 + term_10 = term_9, term_27 = term_17, [n + 1 = X] = term_12 |- p <= 0, n + 1 = X, p * term_10 + term_12 = p * term_12 + term_7'}
      - {name: s68, rule: trichotomy, with: ['X', '1'], valid: '|- X < 1, X = 1, X > 1'}
      - {name: s69, rule: definition, with: ['term_12'], valid: 'X < 2 or n < X |- term_12 = [n + 1 = X]'}
      - {name: s70, rule: definition, with: ['term_12'], valid: 'X >= 2 and n >= X |- term_12 = term_11 - term_3'}
      - {name: s71, rule: arithmetic, with: ['1', '-1 * p', 'p - 1', '1', '1'], valid: 'p * term_10 + term_12 > p * term_12 + term_7, term_3 + term_10 = term_9, term_3 + term_12 = term_11, term_3 + term_7 = term_2 |- term_11 + term_18 > term_2 + term_43'}
      - {name: s72, rule: product, with: ['-term_2 + term_11 + term_18 - term_43', '1 - (1 / p - p / p)^n'], valid: 'term_11 + term_18 > term_2 + term_43, 1 > (1 / p - p / p)^n |- term_44 > 0'}
      - {name: s73, rule: arithmetic, with: ['1', 'term_46', '1'], valid: 'term_44 > 0, term_21 = term_3 + 1 |- (1 / p - p / p)^X + term_30 > term_45'}
      - {name: s74, rule: product, with: ['p', 'term_48'], valid: 'p > 0, (1 / p - p / p)^X + term_30 > term_45 |- term_47 > 0'}
      - {name: s75, rule: arithmetic, with: ['1', '-(p * p) + p * p * (1 / p - p / p)^n', '-term_31 + term_43 + term_49 - term_28 / ((1 / p - p / p)^n - 1) - term_50 - term_51 + term_52 + term_33 - term_53 + term_54', '-term_30 + term_28 - term_37 + p * (1 / p - p / p)^X', 'p - p * (1 / p - p / p)^n'], valid: 'term_47 > 0, term_25 = term_29, p / p = 1, term_21 = term_3 + 1, term_2 + term_31 = term_32 |-'}
      - {name: s76, rule: resolution, uses: [s71, s72, s73, s74, s75], valid: 'p > 0, p * term_10 + term_12 > p * term_12 + term_7, term_3 + term_10 = term_9, term_3 + term_12 = term_11, term_3 + term_7 = term_2, 1 > (1 / p - p / p)^n, term_21 = term_3 + 1, term_25 = term_29, p / p = 1, term_2 + term_31 = term_32 |-'}
      - {name: s77, rule: arithmetic, with: ['1', '-1 + (1 / p - p / p)^n'], valid: 'term_3 + 1 = term_21, term_3 = 0 |-'}
      - {name: s78, rule: product, with: ['-term_2 + term_11 + term_18 - term_43', '-1 + (1 / p - p / p)^n'], valid: 'term_11 + term_18 > term_2 + term_43, (1 / p - p / p)^n > 1 |- term_55 > 0'}
      - {name: s79, rule: arithmetic, with: ['1', 'term_48', '1'], valid: 'term_55 > 0, term_21 = term_3 + 1 |- term_45 > (1 / p - p / p)^X + term_30'}
      - {name: s80, rule: product, with: ['p', 'term_46'], valid: 'p > 0, term_45 > (1 / p - p / p)^X + term_30 |- term_56 > 0'}
      - {name: s81, rule: arithmetic, with: ['1', 'p * p - p * p * (1 / p - p / p)^n', 'term_31 - term_43 - term_49 + term_28 / ((1 / p - p / p)^n - 1) + term_50 + term_51 - term_52 - term_33 + term_53 - term_54', 'term_30 - term_28 + term_37 - p * (1 / p - p / p)^X', '-p + p * (1 / p - p / p)^n'], valid: 'term_56 > 0, term_25 = term_29, p / p = 1, term_21 = term_3 + 1, term_2 + term_31 = term_32 |-'}
      - {name: s82, rule: resolution, uses: [s71, s78, s79, s80, s81], valid: 'p > 0, p * term_10 + term_12 > p * term_12 + term_7, term_3 + term_10 = term_9, term_3 + term_12 = term_11, term_3 + term_7 = term_2, (1 / p - p / p)^n > 1, term_21 = term_3 + 1, term_25 = term_29, p / p = 1, term_2 + term_31 = term_32 |-'}
      - {name: s83, rule: resolution, uses: [s42, s55, s76, s77, s82], valid: 'term_3 + term_7 = term_2, term_25 = term_29, p / p = 1, term_2 + term_31 = term_32, term_3 + term_10 = term_9, term_3 + 1 = term_21, term_3 + term_12 = term_11 |- p <= 0, p * term_12 + term_7 >= p * term_10 + term_12'}
      - {name: s84, rule: arithmetic, with: ['1', '-1 * p', 'term_48', 'p - 1', '1'], valid: 'p * term_10 + term_12 > p * term_12 + term_7, term_3 + term_10 = term_9, term_3 = 0, term_3 + term_12 = term_11, term_3 + term_7 = term_2 |-'}
      - {name: s85, rule: arithmetic, with: ['1', 'p', '-p + 1', '-1', '1'], valid: 'p * term_12 + term_7 > p * term_10 + term_12, term_3 + term_10 = term_9, term_3 + term_12 = term_11, term_3 + term_7 = term_2 |- term_2 + term_43 > term_11 + term_18'}
      - {name: s86, rule: product, with: ['term_2 - term_11 - term_18 + term_43', '-1 + (1 / p - p / p)^n'], valid: 'term_2 + term_43 > term_11 + term_18, (1 / p - p / p)^n > 1 |- term_57 > 0'}
      - {name: s87, rule: arithmetic, with: ['1', 'term_46', '1'], valid: 'term_57 > 0, term_21 = term_3 + 1 |- (1 / p - p / p)^X + term_30 > term_45'}
      - {name: s88, rule: resolution, uses: [s85, s86, s87, s74, s75], valid: 'p > 0, p * term_12 + term_7 > p * term_10 + term_12, term_3 + term_10 = term_9, term_3 + term_12 = term_11, term_3 + term_7 = term_2, (1 / p - p / p)^n > 1, term_21 = term_3 + 1, term_25 = term_29, p / p = 1, term_2 + term_31 = term_32 |-'}
      - {name: s89, rule: product, with: ['term_2 - term_11 - term_18 + term_43', '1 - (1 / p - p / p)^n'], valid: 'term_2 + term_43 > term_11 + term_18, 1 > (1 / p - p / p)^n |- term_58 > 0'}
      - {name: s90, rule: arithmetic, with: ['1', 'term_48', '1'], valid: 'term_58 > 0, term_21 = term_3 + 1 |- term_45 > (1 / p - p / p)^X + term_30'}
      - {name: s91, rule: resolution, uses: [s85, s89, s90, s80, s81], valid: 'p > 0, p * term_12 + term_7 > p * term_10 + term_12, term_3 + term_10 = term_9, term_3 + term_12 = term_11, term_3 + term_7 = term_2, 1 > (1 / p - p / p)^n, term_21 = term_3 + 1, term_25 = term_29, p / p = 1, term_2 + term_31 = term_32 |-'}
      - {name: s92, rule: arithmetic, with: ['1', 'p', 'term_46', '-p + 1', '-1'], valid: 'p * term_12 + term_7 > p * term_10 + term_12, term_3 + term_10 = term_9, term_3 = 0, term_3 + term_12 = term_11, term_3 + term_7 = term_2 |-'}
      - {name: s93, rule: resolution, uses: [s42, s88, s91, s54, s55, s92], valid: 'term_3 + term_7 = term_2, term_25 = term_29, p / p = 1, term_2 + term_31 = term_32, term_3 + term_10 = term_9, term_3 + term_12 = term_11 |- p <= 0, p * term_10 + term_12 >= p * term_12 + term_7'}
      - {name: s94, rule: resolution, uses: [s57, s84, s93], valid: 'term_3 + term_7 = term_2, term_25 = term_29, p / p = 1, term_2 + term_31 = term_32, term_3 + term_10 = term_9, term_3 = 0, term_3 + term_12 = term_11 |- p * term_10 + term_12 = p * term_12 + term_7, p <= 0'}
      - {name: s95, rule: resolution, uses: [s54, s83, s55, s57, s94, s93], valid: 'term_3 + term_7 = term_2, term_25 = term_29, p / p = 1, term_2 + term_31 = term_32, term_3 + term_10 = term_9, term_3 + term_12 = term_11 |- p * term_10 + term_12 = p * term_12 + term_7, p <= 0'}
      - {name: s96, rule: resolution, uses: [s41, s67, s68, s69, s70, s95], valid: 'p * term_10 + term_12 != p * term_12 + term_7 and X >= 0 and n >= X and X >= 1 and p > 0 and p < 1 and term_3 + term_7 = term_2 and n + 1 != X and p / p < 1 / p and term_25 = term_29 and term_2 + term_31 = term_32 and 1 / p != p / p and 1 / p >= p / p and p / p = 1, term_3 + term_10 = term_9 |-'}
      - {name: s97, rule: definition, with: ['term_10'], valid: 'X >= 0 and n >= X + 2 |- term_10 = term_9 - term_3'}
      - {name: s98, rule: definition, with: ['term_10'], valid: 'X < 0 or n < X + 2 |- term_10 = [n = X + 1]'}
      - {name: s99, rule: trichotomy, with: ['n - X', '1'], valid: '|- n - X < 1, n = X + 1, n - X > 1'}
      - {name: s100, rule: congruence, with: ['term_59', 'hole_2', 'n', 'X + 1'], valid: 'n = X + 1 |- term_3 * (1 / p - p / p)^n = term_3 * (1 / p - p / p)^(X + 1)'}
      - {name: s101, rule: arithmetic, with: ['1', '1', '-1', '-1', '1'], valid: '[n = X + 1] <= 1, [n = X + 1] = term_10, term_3 + 1 = term_21, term_21 = term_9 |- term_3 + term_10 <= term_9'}
      - {name: s102, rule: trichotomy, with: ['term_3 - term_9 + term_10', '0'], valid: '|- term_3 + term_10 - term_9 < 0, term_3 + term_10 = term_9, term_3 + term_10 - term_9 > 0'}
      - {name: s103, rule: arithmetic, with: ['1', '-1', '1', '1', '1'], valid: '[n = X + 1] >= 1, [n = X + 1] = term_10, term_3 + 1 = term_21, term_21 = term_9 |- term_3 + term_10 >= term_9'}
      - {name: s104, rule: resolution, uses: [s101, s102, s103], valid: '[n = X + 1] = term_10, term_3 + 1 = term_21, n = X + 1, term_21 = term_9 |- term_3 + term_10 = term_9'}
      - {name: s105, rule: arithmetic, with: ['1', '1', '1'], valid: '(1 / p - p / p)^n <= (1 / p - p / p)^X, (1 / p - p / p)^n = 1 |- (1 / p - p / p)^X >= 1'}
      - {name: s106, rule: power-order, with: ['1 / p - p / p', '1', 'n - X'], valid: 'X <= n, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_60'}
      - {name: s107, rule: power-sign, with: ['1 / p - p / p', 'X'], valid: 'X <= n, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= (1 / p - p / p)^X'}
      - {name: s108, rule: product, uses: [s106, s107], with: ['term_60', '(1 / p - p / p)^X'], valid: 'X <= n, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_60 * (1 / p - p / p)^X'}
      - {name: s109, rule: power-sum, with: ['1 / p - p / p', 'X', 'n - X'], valid: '1 / p - p / p != 0 |- term_61 = term_62'}
      - {name: s110, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_60 * (1 / p - p / p)^X, term_61 = term_62 |- (1 / p - p / p)^n <= (1 / p - p / p)^X'}
      - {name: s111, rule: resolution, uses: [s108, s109, s110], valid: 'X <= n, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- (1 / p - p / p)^n <= (1 / p - p / p)^X'}
      - {name: s112, rule: arithmetic, with: ['1', '1'], valid: '1 / p > p / p + 1 |- 1 / p >= p / p + 1'}
      - {name: s113, rule: power-order, with: ['1', '1 / p - p / p', 'X + 0'], valid: '0 <= X, 1 <= 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_63'}
      - {name: s114, rule: power-sign, with: ['1 / p - p / p', '0'], valid: '0 <= X, 1 <= 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= (1 / p - p / p)^0'}
      - {name: s115, rule: product, uses: [s113, s114], with: ['term_63', '(1 / p - p / p)^0'], valid: '0 <= X, 1 <= 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_63 * (1 / p - p / p)^0'}
      - {name: s116, rule: power-sum, with: ['1 / p - p / p', '0', 'X + 0'], valid: '1 / p - p / p != 0 |- (1 / p - p / p)^(0 + (X + 0)) = term_64'}
      - {name: s117, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= term_63 * (1 / p - p / p)^0, (1 / p - p / p)^(0 + (X + 0)) = term_64 |- (1 / p - p / p)^0 <= (1 / p - p / p)^X'}
      - {name: s118, rule: resolution, uses: [s115, s116, s117], valid: '0 <= X, 1 <= 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- (1 / p - p / p)^0 <= (1 / p - p / p)^X'}
      - {name: s119, rule: resolution, uses: [s105, s111, s112, s118], valid: '1 / p >= p / p, n >= X, X >= 0, (1 / p - p / p)^n = 1 |- p / p >= 1 / p, 1 / p = p / p, (1 / p - p / p)^X >= 1'}
      - {name: s120, rule: power-sum, with: ['1 / p - p / p', '-1 + X', '1'], valid: '1 / p - p / p != 0 |- term_15 = term_16'}
      - {name: s121, rule: power-sum, with: ['1 / p - p / p', '-1 + X', '2'], valid: '1 / p - p / p != 0 |- term_13 = term_14'}
      - {name: s122, rule: congruence, with: ['1 * (1 / p - p / p)^hole_2', 'hole_2', 'n', 'X + 1'], valid: 'n = X + 1 |- 1 * (1 / p - p / p)^n = 1 * (1 / p - p / p)^(X + 1)'}
      - {name: s123, rule: arithmetic, with: ['1', '1'], valid: '1/2 > p |- 1/2 >= p'}
      - {name: s124, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1 / p - p / p)^X >= 1, (1 / p - p / p)^X + term_30 / p = term_26 |- term_26 >= term_30 / p + 1'}
      - {name: s125, rule: product, with: ['-1 + term_26 - term_30 / p', 'p'], valid: 'term_26 >= term_30 / p + 1, p >= 0 |- (term_26 - term_30 / p - 1) * p >= 0'}
      - {name: s126, rule: arithmetic, with: ['1', '-(1 / p - p / p)^(X - 1) + term_30', '1'], valid: '(term_26 - term_30 / p - 1) * p >= 0, p / p = 1 |- (1 / p - p / p)^(X - 1) >= p + term_30'}
      - {name: s127, rule: product, with: ['-p + 1/2', '-p + (1 / p - p / p)^(X - 1) - term_30'], valid: '1/2 >= p, (1 / p - p / p)^(X - 1) >= p + term_30 |- (-p + 1/2) * ((1 / p - p / p)^(X - 1) - p - term_30) >= 0'}
      - {name: s128, rule: product, with: ['p', '-p + 1/2'], valid: 'p > 0, 1/2 > p |- p * (-p + 1/2) > 0'}
      - {name: s129, rule: arithmetic, with: ['1', 'p * p', 'p * p', '-1 * p * p', '(1 / p - p / p)^(X - 1) / 2 + term_30 / p - 3 * p * (1 / p - p / p)^(X - 1) / 2 + term_28 - 2 * p * p * (1 / p - p / p)^(X - 1) / p + p^3 * (1 / p - p / p)^(X - 1) / p', '2', '1/2'], valid: '(-p + 1/2) * ((1 / p - p / p)^(X - 1) - p - term_30) >= 0, term_65 = term_26 / p + term_28 / p / p, (1 / p - p / p)^n = (1 / p - p / p)^(X + 1), (1 / p - p / p)^n = 1, p / p = 1, p * (-p + 1/2) > 0, (term_26 - term_30 / p - 1) * p >= 0 |-'}
      - {name: s130, rule: resolution, uses: [s123, s124, s2, s125, s126, s127, s128, s129], valid: '1/2 > p, (1 / p - p / p)^X >= 1, (1 / p - p / p)^X + term_30 / p = term_26, p > 0, p / p = 1, term_65 = term_26 / p + term_28 / p / p, (1 / p - p / p)^n = (1 / p - p / p)^(X + 1), (1 / p - p / p)^n = 1 |-'}
      - {name: s131, rule: trichotomy, with: ['p', '1/2'], valid: '|- p < 1/2, p = 1/2, p > 1/2'}
      - {name: s132, rule: arithmetic, with: ['1', '-1/2 * p * p', '1/2 * p * p', 'p - 1/2 - p / p / 2 + p * p / p - p * p / 2 - p^3 / p / 2'], valid: 'p > 1/2, (1 / p - p / p)^n + 2 * p / p / p = 1 / p / p + p * p / p / p, (1 / p - p / p)^n = 1, p / p = 1 |-'}
      - {name: s133, rule: congruence, with: ['1 * (1 / p - p / p)^hole_2', 'hole_2', 'n', '2'], valid: 'n = 2 |- 1 * (1 / p - p / p)^n = 1 * (1 / p - p / p)^2'}
      - {name: s134, rule: power-order, with: ['1 / p - p / p', '1', 'n - 3'], valid: '3 <= n, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_66'}
      - {name: s135, rule: power-sign, with: ['1 / p - p / p', '3'], valid: '3 <= n, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= (1 / p - p / p)^3'}
      - {name: s136, rule: product, uses: [s134, s135], with: ['term_66', '(1 / p - p / p)^3'], valid: '3 <= n, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_66 * (1 / p - p / p)^3'}
      - {name: s137, rule: power-sum, with: ['1 / p - p / p', '3', 'n - 3'], valid: '1 / p - p / p != 0 |- (1 / p - p / p)^(3 + (n - 3)) = (1 / p - p / p)^3 * (1 / p - p / p)^(n - 3)'}
      - {name: s138, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_66 * (1 / p - p / p)^3, (1 / p - p / p)^(3 + (n - 3)) = (1 / p - p / p)^3 * (1 / p - p / p)^(n - 3) |- (1 / p - p / p)^n <= (1 / p - p / p)^3'}
      - {name: s139, rule: resolution, uses: [s136, s137, s138], valid: '3 <= n, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- (1 / p - p / p)^n <= (1 / p - p / p)^3'}
      - {name: s140, rule: product, with: ['-1 + 1 / p - p / p', 'p'], valid: '1 / p > p / p + 1, p > 0 |- (1 / p - p / p - 1) * p > 0'}
      - {name: s141, rule: arithmetic, with: ['1', 'p - 1', '2'], valid: '(1 / p - p / p - 1) * p > 0, p / p = 1, p > 1/2 |-'}
      - {name: s142, rule: resolution, uses: [s140, s141], valid: '1 / p > p / p + 1, p > 0, p / p = 1, p > 1/2 |-'}
      - {name: s143, rule: arithmetic, with: ['1', '1'], valid: 'p > 1/2 |- p >= 1/2'}
      - {name: s144, rule: square, with: ['p'], valid: '|- p^2 >= 0'}
      - {name: s145, rule: product, with: ['p - 1/2', 'p^2'], valid: 'p >= 1/2, p^2 >= 0 |- (p - 1/2) * p^2 >= 0'}
      - {name: s146, rule: arithmetic, with: ['1', '1', '1'], valid: '3 * p * p / p^3 + 1 / p^3 >= (1 / p - p / p)^n + 3 * p / p^3 + p^3 / p^3, (1 / p - p / p)^n = 1 |- 3 * p * p / p^3 + 1 / p^3 >= 3 * p / p^3 + p^3 / p^3 + 1'}
      - {name: s147, rule: product, with: ['-1 - 3 * p / p^3 + 3 * p * p / p^3 - p^3 / p^3 + 1 / p^3', 'p'], valid: '3 * p * p / p^3 + 1 / p^3 >= 3 * p / p^3 + p^3 / p^3 + 1, p >= 0 |- term_67 >= 0'}
      - {name: s148, rule: arithmetic, with: ['1', '-(1 / p / p) + 3 * p / p / p - 3 * p * p / p / p + p^3 / p / p', '1'], valid: 'term_67 >= 0, p / p = 1 |- 1 / p / p + 3 * p * p / p / p >= p + 3 * p / p / p + p^3 / p / p'}
      - {name: s149, rule: product, with: ['-p + 1 / p / p - 3 * p / p / p + 3 * p * p / p / p - p^3 / p / p', 'p'], valid: '1 / p / p + 3 * p * p / p / p >= p + 3 * p / p / p + p^3 / p / p, p >= 0 |- term_68 >= 0'}
      - {name: s150, rule: arithmetic, with: ['1', '-(1 / p) + 3 * p / p - 3 * p * p / p + p^3 / p', '1'], valid: 'term_68 >= 0, p / p = 1 |- 1 / p + 3 * p * p / p >= 3 * p / p + p * p + p^3 / p'}
      - {name: s151, rule: product, with: ['1 / p - 3 * p / p + 3 * p * p / p - p * p - p^3 / p', 'p'], valid: '1 / p + 3 * p * p / p >= 3 * p / p + p * p + p^3 / p, p >= 0 |- term_69 >= 0'}
      - {name: s152, rule: product, with: ['p - 1/2', '-p + 1'], valid: 'p > 1/2, 1 > p |- (p - 1/2) * (-p + 1) > 0'}
      - {name: s153, rule: arithmetic, with: ['1', '1/2', '3 * p / 2 - 1/2 - 3 * p * p / 2 + p^3 / 2', '1'], valid: '(p - 1/2) * p^2 >= 0, term_69 >= 0, p / p = 1, (p - 1/2) * (-p + 1) > 0 |-'}
      - {name: s154, rule: resolution, uses: [s143, s144, s145, s146, s2, s147, s148, s149, s150, s151, s152, s153], valid: 'p > 1/2, 3 * p * p / p^3 + 1 / p^3 >= (1 / p - p / p)^n + 3 * p / p^3 + p^3 / p^3, (1 / p - p / p)^n = 1, p > 0, p / p = 1, 1 > p |-'}
      - {name: s155, rule: resolution, uses: [s139, s142, s154], valid: '1 / p >= p / p, p / p = 1, n >= 3, (1 / p - p / p)^n = 1 |- p / p >= 1 / p, 1 / p = p / p, p <= 0, p >= 1, p <= 1/2'}
      - {name: s156, rule: trichotomy, with: ['n', '2'], valid: '|- n < 2, n = 2, n > 2'}
      - {name: s157, rule: arithmetic, with: ['1', '1', '1'], valid: 'X >= 1, n >= X + 1 |- n >= 2'}
      - {name: s158, rule: resolution, uses: [s32, s33, s34, s1, s35, s36, s38, s27, s28, s40, s96, s97, s98, s99, s100, s104, s54, s119, s120, s121, s122, s130, s131, s132, s133, s155, s156, s157], valid: 'fact_1 |- p * term_10 + term_12 - p * term_12 = term_4'}
      - {name: s159, rule: pt-rewrite, uses: [s26, s158], pt: 'fact_1 |- pt[X <-$ {p: X + 1, 1 - p: X - 1}](term_4) = term_4'}
      - {name: s160, rule: arithmetic, with: ['1', '-1', '1'], valid: '[n = X] >= 0, [n = X] = term_7 |- term_7 >= 0'}
      - {name: s161, rule: arithmetic, with: ['1', '1', '-1 + (1 / p - p / p)^X'], valid: '0 > term_7, term_3 + term_7 = term_2, term_3 = 0 |-'}
      - {name: s162, rule: arithmetic, with: ['1', '1', '1'], valid: '(1 / p - p / p)^n > 1, (1 / p - p / p)^n <= (1 / p - p / p)^X |- (1 / p - p / p)^X >= 1'}
      - {name: s163, rule: arithmetic, with: ['1', '1', '1'], valid: '0 > term_7, term_3 + term_7 = term_2 |- term_3 > term_2'}
      - {name: s164, rule: product, with: ['term_3 - term_2', '-1 + (1 / p - p / p)^n'], valid: 'term_3 > term_2, (1 / p - p / p)^n > 1 |- (term_3 - term_2) * ((1 / p - p / p)^n - 1) > 0'}
      - {name: s165, rule: arithmetic, with: ['1', '-1 + (1 / p - p / p)^X', '1'], valid: '(term_3 - term_2) * ((1 / p - p / p)^n - 1) > 0, term_21 = term_3 + 1, (1 / p - p / p)^X >= 1 |-'}
      - {name: s166, rule: resolution, uses: [s163, s164, s165], valid: '0 > term_7, term_3 + term_7 = term_2, (1 / p - p / p)^n > 1, term_21 = term_3 + 1, (1 / p - p / p)^X >= 1 |-'}
      - {name: s167, rule: resolution, uses: [s166, s42, s54, s55, s161], valid: '(1 / p - p / p)^X >= 1, (1 / p - p / p)^n >= 1, term_3 + term_7 = term_2 |- term_7 >= 0'}
      - {name: s168, rule: resolution, uses: [s162, s111, s112, s118, s42, s167], valid: '1 / p >= p / p, n >= X, X >= 0, term_3 + term_7 = term_2, (1 / p - p / p)^n >= 1 |- p / p >= 1 / p, 1 / p = p / p, (1 / p - p / p)^n = 1, term_7 >= 0'}
      - {name: s169, rule: arithmetic, with: ['1', '1'], valid: '(1 / p - p / p)^n - 1 < 0 |- (1 / p - p / p)^n - 1 <= 0'}
      - {name: s170, rule: arithmetic, with: ['1', '1'], valid: '(1 / p - p / p)^n - 1 < 0, (1 / p - p / p)^n - 1 = 0 |-'}
      - {name: s171, rule: product, with: ['-1 * ((1 / p - p / p)^n - 1)', '1 * term_3'], valid: '(1 / p - p / p)^n - 1 <= 0 |- term_3 < 0, term_39 <= 0'}
      - {name: s172, rule: arithmetic, with: ['1', '1'], valid: 'term_39 = 1, term_39 <= 0 |-'}
      - {name: s173, rule: resolution, uses: [s54, s169, s170, s171, s172], valid: '(1 / p - p / p)^n - 1 < 0 |- term_3 < 0'}
      - {name: s174, rule: arithmetic, with: ['1', '1'], valid: 'term_3 > 0 |- term_3 >= 0'}
      - {name: s175, rule: arithmetic, with: ['1', '1'], valid: 'n >= 1 |- n >= 0'}
      - {name: s176, rule: power-order, with: ['1', '1 / p - p / p', 'n + 0'], valid: '0 <= n, 1 <= 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_70'}
      - {name: s177, rule: power-sign, with: ['1 / p - p / p', '0'], valid: '0 <= n, 1 <= 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= (1 / p - p / p)^0'}
      - {name: s178, rule: product, uses: [s176, s177], with: ['term_70', '(1 / p - p / p)^0'], valid: '0 <= n, 1 <= 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_70 * (1 / p - p / p)^0'}
      - {name: s179, rule: power-sum, with: ['1 / p - p / p', '0', 'n + 0'], valid: '1 / p - p / p != 0 |- (1 / p - p / p)^(0 + (n + 0)) = term_71'}
      - {name: s180, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= term_70 * (1 / p - p / p)^0, (1 / p - p / p)^(0 + (n + 0)) = term_71 |- (1 / p - p / p)^0 <= (1 / p - p / p)^n'}
      - {name: s181, rule: resolution, uses: [s178, s179, s180], valid: '0 <= n, 1 <= 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- (1 / p - p / p)^0 <= (1 / p - p / p)^n'}
      - {name: s182, rule: power-order, with: ['1 / p - p / p', '1', 'X + 0'], valid: '0 <= X, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_72'}
      - {name: s183, rule: power-sign, with: ['1 / p - p / p', '0'], valid: '0 <= X, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= (1 / p - p / p)^0'}
      - {name: s184, rule: product, uses: [s182, s183], with: ['term_72', '(1 / p - p / p)^0'], valid: '0 <= X, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_72 * (1 / p - p / p)^0'}
      - {name: s185, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_72 * (1 / p - p / p)^0, (1 / p - p / p)^(0 + (X + 0)) = term_64 |- (1 / p - p / p)^X <= (1 / p - p / p)^0'}
      - {name: s186, rule: resolution, uses: [s184, s116, s185], valid: '0 <= X, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- (1 / p - p / p)^X <= (1 / p - p / p)^0'}
      - {name: s187, rule: product, uses: [s186], with: ['-term_3', '(1 / p - p / p)^0 - (1 / p - p / p)^X'], valid: '0 <= X, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0, 0 <= -term_3 |- 0 <= -term_3 * ((1 / p - p / p)^0 - (1 / p - p / p)^X)'}
      - {name: s188, rule: arithmetic, with: ['1', '1', '1'], valid: 'term_3 <= term_2, term_3 + term_7 = term_2 |- term_7 >= 0'}
      - {name: s189, rule: resolution, uses: [s32, s33, s34, s160, s23, s36, s161, s55, s168, s173, s174, s1, s175, s181, s112, s187, s188], valid: 'X >= 0 and n >= X |- term_4 >= 0'}
      - {name: s190, rule: upper, uses: [s22, s25, s159, s189], pt: 'X >= 0 and n >= X |- pt[biased_ruin]([n = X]) <= term_4'}
      - {name: s191, rule: arithmetic, with: ['1', '1'], valid: 'ite(X >= 1 and n > X, X, 0) = 0 |- ite(X >= 1 and n > X, X, 0) >= 0'}
      - {name: s192, rule: definition, with: ['ite(X >= 1 and n > X, X, 0)'], valid: 'X < 1 or n <= X |- ite(X >= 1 and n > X, X, 0) = 0'}
      - {name: s193, rule: definition, with: ['ite(X >= 1 and n > X, X, 0)'], valid: 'X >= 1 and n > X |- ite(X >= 1 and n > X, X, 0) = X'}
      - {name: s194, rule: arithmetic, with: ['-1', '1', '1'], valid: 'X = ite(X >= 1 and n > X, X, 0), X >= 1 |- ite(X >= 1 and n > X, X, 0) >= 0'}
      - {name: s195, rule: resolution, uses: [s191, s192, s193, s194], valid: 'X >= 0 and n >= X |- ite(0 < X < n, X, 0) >= 0'}
      - {name: s196, rule: resolution, valid: '(X >= 0 and n >= X) and (not (0 < X < n) and 0 < X < n) |- term_4 <= 0'}
      - {name: s197, rule: arithmetic, with: ['1', '1'], valid: '[n = X] = term_7 |- [n = X] >= term_7'}
      - {name: s198, rule: resolution, uses: [s23, s197], valid: '(X >= 0 and n >= X) and not (0 < X < n) |- term_4 <= [n = X]'}
      - {name: s199, rule: arithmetic, with: ['1', '1'], valid: 'n >= 2 |- n >= 0'}
      - {name: s200, rule: arithmetic, with: ['1', '-1', '1 - (1 / p - p / p)^X'], valid: 'term_7 > 1, term_3 + term_7 = term_2, term_3 = 0 |-'}
      - {name: s201, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: 'term_3 + term_7 = term_2, term_3 + 1 = term_21, term_21 >= term_2 |- term_7 <= 1'}
      - {name: s202, rule: arithmetic, with: ['1', '1'], valid: '(1 / p - p / p)^n - 1 > 0 |- (1 / p - p / p)^n - 1 >= 0'}
      - {name: s203, rule: arithmetic, with: ['1', '-1'], valid: '(1 / p - p / p)^n - 1 > 0, (1 / p - p / p)^n - 1 = 0 |-'}
      - {name: s204, rule: product, with: ['1 * ((1 / p - p / p)^n - 1)', '-1 * term_3'], valid: '(1 / p - p / p)^n - 1 >= 0 |- term_3 > 0, term_39 <= 0'}
      - {name: s205, rule: resolution, uses: [s54, s202, s203, s204, s172], valid: '(1 / p - p / p)^n - 1 > 0 |- term_3 > 0'}
      - {name: s206, rule: power-order, with: ['1', '1 / p - p / p', 'n - X'], valid: 'X <= n, 1 <= 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_73'}
      - {name: s207, rule: power-sign, with: ['1 / p - p / p', 'X'], valid: 'X <= n, 1 <= 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= (1 / p - p / p)^X'}
      - {name: s208, rule: product, uses: [s206, s207], with: ['term_73', '(1 / p - p / p)^X'], valid: 'X <= n, 1 <= 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_73 * (1 / p - p / p)^X'}
      - {name: s209, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= term_73 * (1 / p - p / p)^X, term_61 = term_62 |- (1 / p - p / p)^X <= (1 / p - p / p)^n'}
      - {name: s210, rule: resolution, uses: [s208, s109, s209], valid: 'X <= n, 1 <= 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- (1 / p - p / p)^X <= (1 / p - p / p)^n'}
      - {name: s211, rule: product, uses: [s210], with: ['term_3', '(1 / p - p / p)^n - (1 / p - p / p)^X'], valid: 'X <= n, 1 <= 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0, 0 <= term_3 |- 0 <= term_3 * ((1 / p - p / p)^n - (1 / p - p / p)^X)'}
      - {name: s212, rule: resolution, uses: [s174, s205, s42, s211, s181], valid: '1 / p >= p / p, n >= X, n >= 0, 1 / p >= p / p + 1 |- (1 / p - p / p)^n = 1, p / p >= 1 / p, 1 / p = p / p, term_21 >= term_2'}
      - {name: s213, rule: product, uses: [s111], with: ['-term_3', '(1 / p - p / p)^X - (1 / p - p / p)^n'], valid: 'X <= n, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0, 0 <= -term_3 |- 0 <= -term_3 * ((1 / p - p / p)^X - (1 / p - p / p)^n)'}
      - {name: s214, rule: power-order, with: ['1 / p - p / p', '1', 'n + 0'], valid: '0 <= n, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_74'}
      - {name: s215, rule: power-sign, with: ['1 / p - p / p', '0'], valid: '0 <= n, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= (1 / p - p / p)^0'}
      - {name: s216, rule: product, uses: [s214, s215], with: ['term_74', '(1 / p - p / p)^0'], valid: '0 <= n, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 <= term_74 * (1 / p - p / p)^0'}
      - {name: s217, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_74 * (1 / p - p / p)^0, (1 / p - p / p)^(0 + (n + 0)) = term_71 |- (1 / p - p / p)^n <= (1 / p - p / p)^0'}
      - {name: s218, rule: resolution, uses: [s216, s179, s217], valid: '0 <= n, 1 / p - p / p <= 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- (1 / p - p / p)^n <= (1 / p - p / p)^0'}
      - {name: s219, rule: resolution, uses: [s157, s199, s36, s200, s55, s32, s33, s34, s54, s201, s212, s112, s213, s174, s173, s42, s218], valid: 'fact_1 |- term_4 <= 1'}
      - {name: s220, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_7 <= 1, X >= 1, n >= X + 1 |- n >= term_7'}
      - {name: s221, rule: resolution, uses: [s219, s220], valid: 'fact_1 |- term_4 <= n'}
      - {name: s222, rule: resolution, uses: [s1], valid: 'fact_2 |- 1 - p > 0'}
      - {name: s223, rule: pt-sample, pt: '|- pt[X <-$ {p: X + 1, 1 - p: X - 1}]([not (0 < X < n) or ite(0 < X < n, X, 0) <= level_1 - 1]) = p * [fact_3] + 1 - p * term_75 - [fact_3]'}
      - {name: s224, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'level_1 = ite(X >= 1 and n > X, X, 0), X = ite(X >= 1 and n > X, X, 0), X = ite(X >= 2 and n >= X, X - 1, 0) + 1 |- level_1 >= ite(X >= 2 and n >= X, X - 1, 0) + 1'}
      - {name: s225, rule: definition, with: ['ite(X >= 2 and n >= X, X - 1, 0)'], valid: 'X >= 2 and n >= X |- ite(X >= 2 and n >= X, X - 1, 0) = X - 1'}
      - {name: s226, rule: resolution, uses: [s224, s225], valid: 'level_1 = ite(X >= 1 and n > X, X, 0), X = ite(X >= 1 and n > X, X, 0), n >= X, fact_3 |-'}
      - {name: s227, rule: congruence, with: ['p * hole_2', 'hole_2', '[fact_3]', '0'], valid: '[fact_3] = 0 |- p * [fact_3] = p * 0'}
      - {name: s228, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'p * [fact_3] = 0, [fact_3] <= 0, p = p * term_75 |- p + p * [fact_3] >= p * term_75 + [fact_3]'}
      - {name: s229, rule: resolution, uses: [s228, s227], valid: 'p = p * term_75 |- p + p * [fact_3] >= p * term_75 + [fact_3], fact_3'}
      - {name: s230, rule: congruence, with: ['p * hole_2', 'hole_2', 'term_75', '1'], valid: 'term_75 = 1 |- p * term_75 = p * 1'}
      - {name: s231, rule: congruence, with: ['p * hole_2', 'hole_2', 'term_75', '0'], valid: 'term_75 = 0 |- p * term_75 = p * 0'}
      - {name: s232, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: 'p * [fact_3] = 0, p > 0, p * term_75 = 0, [fact_3] <= 0 |- p + p * [fact_3] >= p * term_75 + [fact_3]'}
      - {name: s233, rule: resolution, uses: [s193, s226, s227, s1, s229, s230, s231, s232], valid: 'fact_2 |- p * [fact_3] + 1 - p * term_75 - [fact_3] >= 1 - p'}
      - {name: s234, rule: arithmetic, with: ['1', '1', '1'], valid: 'X = ite(X >= 1 and n > X, X, 0), n >= X + 1 |- n >= ite(X >= 1 and n > X, X, 0)'}
      - {name: s235, rule: resolution, uses: [s193, s234], valid: 'fact_1 |- ite(0 < X < n, X, 0) <= n'}
      - {name: s236, rule: recurrent, uses: [s22, s195, s196, s198, s159, s221, s222, s223, s233, s235], with: ['0 < X < n', 'ite(0 < X < n, X, 0)', 'n', '1 - p', 'level_1'], pt: 'X >= 0 and n >= X |- pt[biased_ruin]([n = X]) >= term_4'}
      - {name: s237, rule: pt-both, uses: [s190, s236], pt: 'X >= 0 and n >= X |- pt[biased_ruin]([n = X]) = term_4'}
      - {name: s238, rule: preterm, uses: [s237], with: ['pt[biased_ruin]([n = X])'], valid: 'X >= 0 and n >= X |- pt[biased_ruin]([n = X]) = term_4'}
      - {name: s239, rule: arithmetic, with: ['1', '1', '1'], valid: 'k = X, n + 1 <= X |- k >= n + 1'}
      - {name: s240, rule: resolution, uses: [s1, s12, s13, s17, s238, s239], valid: 'k = X |- pt[biased_ruin]([n = X]) = term_6'}
      - {name: s241, rule: expectation, uses: [s240], with: ['k - X = 0', '1', 'pt[biased_ruin](P(n = X))', '-1 * term_6', 'P(true)'], valid: 'P(k != X) = 0 |- pt[biased_ruin](P(n = X)) = P(true) * term_6'}
      - {name: s242, rule: trichotomy, with: ['term_3 - term_5 + pt[biased_ruin](P(n = X))', '0'], valid: '|- term_3 + pt[biased_ruin](P(n = X)) - term_5 < 0, term_3 + pt[biased_ruin](P(n = X)) = term_5, term_3 + pt[biased_ruin](P(n = X)) - term_5 > 0'}
      - {name: s243, rule: arithmetic, with: ['1', '-1', '-1 * term_6', '-1 * term_6', 'term_6', '-1'], valid: 'term_3 + pt[biased_ruin](P(n = X)) > term_5, pt[biased_ruin](P(n = X)) = P(true) * term_6, P(k = X) = 1, P(true) = P(k = X) + P(k != X), 0 = P(k != X), term_3 + term_6 = term_5 |-'}
      - {name: s244, rule: arithmetic, with: ['1', '1', 'term_6', 'term_6', '-1 * term_6', '1'], valid: 'term_5 > term_3 + pt[biased_ruin](P(n = X)), pt[biased_ruin](P(n = X)) = P(true) * term_6, P(k = X) = 1, P(true) = P(k = X) + P(k != X), 0 = P(k != X), term_3 + term_6 = term_5 |-'}
      - {name: s245, rule: resolution, uses: [s242, s243, s244], valid: 'P(k = X) = 1, P(true) = P(k = X) + P(k != X), P(k != X) = 0, pt[biased_ruin](P(n = X)) = P(true) * term_6, term_3 + term_6 = term_5 |- term_3 + pt[biased_ruin](P(n = X)) = term_5'}
      - {name: s246, rule: definition, with: ['term_6'], valid: 'k >= 1 and k < n |- term_6 = term_5 - term_3'}
      - {name: s247, rule: definition, with: ['term_6'], valid: 'k < 1 or k >= n |- term_6 = [k = n]'}
      - {name: s248, rule: arithmetic, with: ['1', '1', '1'], valid: 'k <= 0, k = n |- n <= 0'}
      - {name: s249, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: '[k = n] <= 0, [k = n] = term_6, term_3 = term_5 |- term_3 + term_6 <= term_5'}
      - {name: s250, rule: trichotomy, with: ['term_3 - term_5 + term_6', '0'], valid: '|- term_3 + term_6 - term_5 < 0, term_3 + term_6 = term_5, term_3 + term_6 - term_5 > 0'}
      - {name: s251, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: '[k = n] >= 0, [k = n] = term_6, term_3 = term_5 |- term_3 + term_6 >= term_5'}
      - {name: s252, rule: resolution, uses: [s249, s250, s251], valid: '[k = n] = term_6, term_3 = term_5 |- term_3 + term_6 = term_5, k = n'}
      - {name: s253, rule: congruence, with: ['term_59', 'hole_2', 'k', '0'], valid: 'k = 0 |- term_5 = term_3 * (1 / p - p / p)^0'}
      - {name: s254, rule: trichotomy, with: ['k', '0'], valid: '|- k < 0, k = 0, k > 0'}
      - {name: s255, rule: resolution, uses: [s248, s252, s253, s254], valid: 'n >= 1, k >= 0, [k = n] = term_6 |- term_3 + term_6 = term_5, k >= 1'}
      - {name: s256, rule: trichotomy, with: ['k - n', '0'], valid: '|- k - n < 0, k = n, k - n > 0'}
      - {name: s257, rule: arithmetic, with: ['1', '-1/2 * p', '-(p / 2) + 1/2'], valid: '1/2 > p, 1 / p = p / p + 1, p / p = 1 |-'}
      - {name: s258, rule: arithmetic, with: ['1', '1/2 * p', 'p / 2 - 1/2'], valid: 'p > 1/2, 1 / p = p / p + 1, p / p = 1 |-'}
      - {name: s259, rule: resolution, uses: [s1, s27, s28, s257, s131, s258], valid: '|- 1 / p - p / p != 1'}
      - {name: s260, rule: trichotomy, with: ['1 / p - p / p', '1'], valid: '|- 1 / p - p / p < 1, 1 / p = p / p + 1, 1 / p - p / p > 1'}
      - {name: s261, rule: power-order, with: ['1', '1 / p - p / p', 'n + 0'], valid: '0 < n, 1 < 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 < term_70'}
      - {name: s262, rule: power-sign, with: ['1 / p - p / p', '0'], valid: '0 < n, 1 < 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 < (1 / p - p / p)^0'}
      - {name: s263, rule: product, uses: [s261, s262], with: ['term_70', '(1 / p - p / p)^0'], valid: '0 < n, 1 < 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 < term_70 * (1 / p - p / p)^0'}
      - {name: s264, rule: arithmetic, with: ['1', '1', '1'], valid: '0 < term_70 * (1 / p - p / p)^0, (1 / p - p / p)^(0 + (n + 0)) = term_71 |- (1 / p - p / p)^0 < (1 / p - p / p)^n'}
      - {name: s265, rule: resolution, uses: [s263, s179, s264], valid: '0 < n, 1 < 1 / p - p / p, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- (1 / p - p / p)^0 < (1 / p - p / p)^n'}
      - {name: s266, rule: power-order, with: ['1 / p - p / p', '1', 'n + 0'], valid: '0 < n, 1 / p - p / p < 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 < term_74'}
      - {name: s267, rule: power-sign, with: ['1 / p - p / p', '0'], valid: '0 < n, 1 / p - p / p < 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 < (1 / p - p / p)^0'}
      - {name: s268, rule: product, uses: [s266, s267], with: ['term_74', '(1 / p - p / p)^0'], valid: '0 < n, 1 / p - p / p < 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- 0 < term_74 * (1 / p - p / p)^0'}
      - {name: s269, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 < term_74 * (1 / p - p / p)^0, (1 / p - p / p)^(0 + (n + 0)) = term_71 |- (1 / p - p / p)^n < (1 / p - p / p)^0'}
      - {name: s270, rule: resolution, uses: [s268, s179, s269], valid: '0 < n, 1 / p - p / p < 1, 1 / p - p / p > 0, 1 / p >= p / p, 1 / p - p / p != 0 |- (1 / p - p / p)^n < (1 / p - p / p)^0'}
      - {name: s271, rule: arithmetic, with: ['-1', '1'], valid: '(1 / p - p / p)^n = 1 |- (1 / p - p / p)^n <= 1'}
      - {name: s272, rule: arithmetic, with: ['1', '1'], valid: '(1 / p - p / p)^n = 1 |- (1 / p - p / p)^n >= 1'}
      - {name: s273, rule: resolution, uses: [s260, s265, s270, s271, s272], valid: '1 / p >= p / p, n >= 1, (1 / p - p / p)^n = 1 |- 1 / p = p / p + 1, p / p >= 1 / p, 1 / p = p / p'}
      - {name: s274, rule: congruence, with: ['term_59', 'hole_2', 'k', 'n + 0'], valid: 'k = n + 0 |- term_5 = term_3 * (1 / p - p / p)^(n + 0)'}
      - {name: s275, rule: arithmetic, with: ['1', '-1', '1', '-1', '1'], valid: '[k = n] >= 1, [k = n] = term_6, term_3 + 1 = term_21, term_5 = term_21 |- term_3 + term_6 >= term_5'}
      - {name: s276, rule: arithmetic, with: ['1', '1', '-1', '1', '1'], valid: '[k = n] <= 1, [k = n] = term_6, term_3 + 1 = term_21, term_5 = term_21 |- term_3 + term_6 <= term_5'}
      - {name: s277, rule: resolution, uses: [s1, s6, s11, s241, s245, s246, s247, s255, s256, s259, s32, s33, s34, s273, s54, s274, s275, s250, s276], valid: 'P(X = k) = 1 |- pt[biased_ruin](P(X = n)) = term_1'}
      - {name: s278, rule: CONS, uses: [s5, s277], PHL: '{ P(X = k) = 1 } biased_ruin { P(X = n) = term_1 }'}
  - name: piling_up
    witness:
      parameters: {'n': '0', p: '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_2, level_1;
      program code_1 { Odd <-$ {p: 1 - Odd, 1 - p: Odd}; I <- I + 1 }
      program code_2 { Odd <- 0; while I < n do { code_1 } }
      def term_1 = (1 - 2 * p)^(n - I) / 2 + 1/2;
      def term_2 = ite(n >= 1, (1 - 2 * p)^n / 2 + 1/2, 1);
      def term_3 = ite(Odd >= 1, 1/2 - (1 - 2 * p)^(n - I) / 2, term_1);
      def fact_1 = n > I and Odd >= 0 and Odd < 2 and I >= -1 and I + 1 >= Odd;
      def fact_2 = (p <= 0 or n > I and Odd >= 0 and Odd < 2 and I >= -1 and I + Odd >= 0) and (p >= 1 or fact_1);
      def fact_3 = Odd >= 0 and Odd < 2 and n >= I and I >= 0 and I >= Odd;
      def term_4 = 1/2 - (1 - 2 * p)^(n - I - 1) / 2;
      def term_5 = (1 - 2 * p)^(n - I - 1) / 2 + 1/2;
      def term_6 = ite(n >= I + 2, ite(Odd >= 1, term_4, term_5), [Odd = 0]);
      def term_7 = ite(n >= I + 2, ite(Odd >= 1, term_5, term_4), [Odd = 1]);
      def term_8 = term_6 + p * term_7 - p * term_6 - ite(n > I, term_3, [Odd = 0]);
      def term_9 = p * term_6 + ite(n > I, term_3, [Odd = 0]);
      def term_10 = (1 - 2 * p)^(n - I) + 2 * p * (1 - 2 * p)^(n - I - 1);
      def term_11 = (1 - 2 * p)^(n - I - 1) + 1;
      def term_12 = (1 - 2 * p)^(n - I) + 2 * term_3;
      def term_13 = 2 * p + (1 - 2 * p)^(n - I);
      def term_14 = (1 - 2 * p)^(n - I - 1) + 2 * ite(Odd >= 1, term_5, term_4);
      def term_15 = (-1)^n * (-1)^I * (2 * p - 1)^(n - I);
      def term_16 = (2 * p - 1)^(n - I) + term_15;
      def term_17 = 1 - (2 * p - 1)^((n - I) + 0);
      def term_18 = 1 - (1 - 2 * p)^((n - I) + 0);
      def term_19 = 1 - [n >= I + 2 and level_1 <= ite(n >= I + 2, n - I - 1, 0)];
      def term_20 = 2 * pt[parity](P(Odd = 0)) - (1 - 2 * p)^n;
    steps:
      - {name: s1, rule: where, valid: '|- n >= 0 and 0 <= p <= 1'}
      - {name: s2, rule: resolution, uses: [s1], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s3, rule: AS, PHL: '{ pt[parity](P(Odd = 0)) = (1 + (1 - 2 * p)^n) / 2 } I <- 0 { pt[code_2](P(Odd = 0)) = (1 + (1 - 2 * p)^n) / 2 }'}
      - {name: s4, rule: AS, PHL: '{ pt[code_2](P(Odd = 0)) = (1 + (1 - 2 * p)^n) / 2 } Odd <- 0 { pt[while I < n do { code_1 }](P(Odd = 0)) = (1 + (1 - 2 * p)^n) / 2 }'}
      - {name: s5, rule: WHILE, PHL: '{ pt[while I < n do { code_1 }](P(Odd = 0)) = (1 + (1 - 2 * p)^n) / 2 } while I < n do { code_1 } { P(Odd = 0) = (1 + (1 - 2 * p)^n) / 2 }'}
      - {name: s6, rule: SEQ, uses: [s4, s5], PHL: '{ pt[code_2](P(Odd = 0)) = (1 + (1 - 2 * p)^n) / 2 } code_2 { P(Odd = 0) = (1 + (1 - 2 * p)^n) / 2 }'}
      - {name: s7, rule: SEQ, uses: [s3, s6], PHL: '{ pt[parity](P(Odd = 0)) = (1 + (1 - 2 * p)^n) / 2 } parity { P(Odd = 0) = (1 + (1 - 2 * p)^n) / 2 }'}
      - {name: s8, rule: preterm, with: ['pt[parity]([Odd = 0])'], valid: '|- 0 <= pt[parity]([Odd = 0]) <= 1'}
      - {name: s9, rule: expectation-bound, uses: [s8], with: ['true', '1', 'P(true)', '-1', 'pt[parity](P(Odd = 0))'], valid: '|- P(true) >= pt[parity](P(Odd = 0))'}
      - {name: s10, rule: pt-assign, pt: '|- pt[I <- 0](ite(n > I, term_1, 1)) = term_2'}
      - {name: s11, rule: pt-assign, pt: '|- pt[Odd <- 0](ite(I < n, term_3, [Odd = 0])) = ite(n > I, term_1, 1)'}
      - {name: s12, rule: PAS, PHL_d: '{ fact_2 } Odd <-$ {p: 1 - Odd, 1 - p: Odd} { fact_1 }'}
      - {name: s13, rule: AS, PHL_d: '{ fact_1 } I <- I + 1 { fact_3 }'}
      - {name: s14, rule: SEQ, uses: [s12, s13], PHL_d: '{ fact_2 } code_1 { fact_3 }'}
      - {name: s15, rule: arithmetic, with: ['1', '1'], valid: 'I >= Odd |- I + 1 >= Odd'}
      - {name: s16, rule: arithmetic, with: ['1', '1'], valid: 'I >= 0 |- I >= -1'}
      - {name: s17, rule: arithmetic, with: ['1', '1', '1'], valid: 'I >= 0, Odd >= 0 |- I + Odd >= 0'}
      - {name: s18, rule: resolution, uses: [s15, s16, s17], valid: 'fact_3 and I < n |- fact_2'}
      - {name: s19, rule: CONS, uses: [s14, s18], PHL_d: '{ fact_3 and I < n } code_1 { fact_3 }'}
      - {name: s20, rule: definition, with: ['ite(n > I, term_3, [Odd = 0])'], valid: 'n <= I |- ite(n > I, term_3, [Odd = 0]) = [Odd = 0]'}
      - {name: s21, rule: arithmetic, with: ['-1', '1'], valid: '[Odd = 0] = ite(n > I, term_3, [Odd = 0]) |- [Odd = 0] <= ite(n > I, term_3, [Odd = 0])'}
      - {name: s22, rule: resolution, uses: [s20, s21], valid: 'fact_3 and not (I < n) |- [Odd = 0] <= ite(I < n, term_3, [Odd = 0])'}
      - {name: s23, rule: pt-sample, pt: '|- pt[Odd <-$ {p: 1 - Odd, 1 - p: Odd}](term_6) = term_6 + p * term_7 - p * term_6'}
      - {name: s24, rule: pt-assign, pt: '|- pt[I <- I + 1](ite(I < n, term_3, [Odd = 0])) = term_6'}
      - {name: s25, rule: pt-seq, uses: [s23, s24], pt: '|- pt[code_1](ite(I < n, term_3, [Odd = 0])) = term_6 + p * term_7 - p * term_6'}
      - {name: s26, rule: definition, with: ['ite(n > I, term_3, [Odd = 0])'], valid: 'n > I |- ite(n > I, term_3, [Odd = 0]) = term_3'}
      - {name: s27, rule: power-sum, with: ['1 - 2 * p', '-1 + n - I', '1'], valid: 'n - I - 1 >= 0 |- (1 - 2 * p)^((n - I - 1) + 1) = (1 - 2 * p)^(n - I - 1) * (1 - 2 * p)^1'}
      - {name: s28, rule: trichotomy, with: ['term_8', '0'], valid: '|- term_8 < 0, term_6 + p * term_7 = term_9, term_8 > 0'}
      - {name: s29, rule: arithmetic, with: ['-1', '2', '-p + 1', '2 * p - 2', '-1 * p', '-2 * p', '-1', '2'], valid: '(1 - 2 * p)^(n - I - 1) = term_10, term_9 > term_6 + p * term_7, (1 - 2 * p)^(n - I - 1) + 2 * ite(Odd >= 1, term_4, term_5) = 1, ite(Odd >= 1, term_4, term_5) = term_6, term_11 = 2 * ite(Odd >= 1, term_5, term_4), ite(Odd >= 1, term_5, term_4) = term_7, term_12 = 1, term_3 = ite(n > I, term_3, [Odd = 0]) |-'}
      - {name: s30, rule: arithmetic, with: ['1', '2', 'p - 1', '-(2 * p) + 2', 'p', '2 * p', '1', '-2'], valid: '(1 - 2 * p)^(n - I - 1) = term_10, term_6 + p * term_7 > term_9, (1 - 2 * p)^(n - I - 1) + 2 * ite(Odd >= 1, term_4, term_5) = 1, ite(Odd >= 1, term_4, term_5) = term_6, term_11 = 2 * ite(Odd >= 1, term_5, term_4), ite(Odd >= 1, term_5, term_4) = term_7, term_12 = 1, term_3 = ite(n > I, term_3, [Odd = 0]) |-'}
      - {name: s31, rule: definition, with: ['term_7'], valid: 'n >= I + 2 |- term_7 = ite(Odd >= 1, term_5, term_4)'}
      - {name: s32, rule: definition, with: ['term_6'], valid: 'n >= I + 2 |- term_6 = ite(Odd >= 1, term_4, term_5)'}
      - {name: s33, rule: arithmetic, with: ['1', '-p + 1', '-p + 1', 'p', '-1 * p', '-1/2', '1/2', '-1'], valid: 'term_6 + p * term_7 > term_9, [Odd = 0] = term_6, 0 = [Odd = 0], [Odd = 1] = term_7, [Odd = 1] = 1, term_13 = 1, term_12 = 1, term_3 = ite(n > I, term_3, [Odd = 0]) |-'}
      - {name: s34, rule: arithmetic, with: ['1', 'p - 1', 'p - 1', '-1 * p', 'p', '1/2', '-1/2', '1'], valid: 'term_9 > term_6 + p * term_7, [Odd = 0] = term_6, 0 = [Odd = 0], [Odd = 1] = term_7, [Odd = 1] = 1, term_13 = 1, term_12 = 1, term_3 = ite(n > I, term_3, [Odd = 0]) |-'}
      - {name: s35, rule: congruence, with: ['1 * (1 - 2 * p)^hole_2', 'hole_2', 'n - I', '1'], valid: 'n = I + 1 |- 1 * (1 - 2 * p)^(n - I) = 1 * (1 - 2 * p)^1'}
      - {name: s36, rule: trichotomy, with: ['n - I', '1'], valid: '|- n - I < 1, n = I + 1, n - I > 1'}
      - {name: s37, rule: definition, with: ['term_7'], valid: 'n < I + 2 |- term_7 = [Odd = 1]'}
      - {name: s38, rule: definition, with: ['term_6'], valid: 'n < I + 2 |- term_6 = [Odd = 0]'}
      - {name: s39, rule: resolution, uses: [s28, s33, s34, s35, s36, s37, s38], valid: 'term_3 = ite(n > I, term_3, [Odd = 0]), n > I, term_12 = 1, Odd = 1 |- term_6 + p * term_7 = term_9, n >= I + 2, Odd = 0'}
      - {name: s40, rule: definition, with: ['term_3'], valid: 'Odd >= 1 |- term_3 = 1/2 - (1 - 2 * p)^(n - I) / 2'}
      - {name: s41, rule: definition, with: ['ite(Odd >= 1, term_5, term_4)'], valid: 'Odd >= 1 |- ite(Odd >= 1, term_5, term_4) = term_5'}
      - {name: s42, rule: definition, with: ['ite(Odd >= 1, term_4, term_5)'], valid: 'Odd >= 1 |- ite(Odd >= 1, term_4, term_5) = term_4'}
      - {name: s43, rule: arithmetic, with: ['1', '-1'], valid: 'Odd = 1, Odd = 0 |-'}
      - {name: s44, rule: arithmetic, with: ['1', '1'], valid: 'Odd = 1 |- Odd >= 1'}
      - {name: s45, rule: resolution, uses: [s28, s29, s30, s31, s32, s39, s40, s41, s42, s43, s44], valid: '(1 - 2 * p)^(n - I - 1) = term_10, term_3 = ite(n > I, term_3, [Odd = 0]), n > I, Odd = 1 |- term_6 + p * term_7 = term_9'}
      - {name: s46, rule: trichotomy, with: ['Odd', '1'], valid: '|- Odd < 1, Odd = 1, Odd > 1'}
      - {name: s47, rule: definition, with: ['ite(Odd >= 1, term_4, term_5)'], valid: 'Odd < 1 |- ite(Odd >= 1, term_4, term_5) = term_5'}
      - {name: s48, rule: definition, with: ['ite(Odd >= 1, term_5, term_4)'], valid: 'Odd < 1 |- ite(Odd >= 1, term_5, term_4) = term_4'}
      - {name: s49, rule: definition, with: ['term_3'], valid: 'Odd < 1 |- term_3 = term_1'}
      - {name: s50, rule: arithmetic, with: ['-1', '2', '-p + 1', '-(2 * p) + 2', '-1 * p', '2 * p', '-1', '-2'], valid: '(1 - 2 * p)^(n - I - 1) = term_10, term_6 + p * term_7 > term_9, term_11 = 2 * ite(Odd >= 1, term_4, term_5), ite(Odd >= 1, term_4, term_5) = term_6, term_14 = 1, ite(Odd >= 1, term_5, term_4) = term_7, (1 - 2 * p)^(n - I) + 1 = 2 * term_3, term_3 = ite(n > I, term_3, [Odd = 0]) |-'}
      - {name: s51, rule: arithmetic, with: ['1', '2', 'p - 1', '2 * p - 2', 'p', '-2 * p', '1', '2'], valid: '(1 - 2 * p)^(n - I - 1) = term_10, term_9 > term_6 + p * term_7, term_11 = 2 * ite(Odd >= 1, term_4, term_5), ite(Odd >= 1, term_4, term_5) = term_6, term_14 = 1, ite(Odd >= 1, term_5, term_4) = term_7, (1 - 2 * p)^(n - I) + 1 = 2 * term_3, term_3 = ite(n > I, term_3, [Odd = 0]) |-'}
      - {name: s52, rule: resolution, uses: [s28, s50, s51, s31, s32], valid: 'term_11 = 2 * ite(Odd >= 1, term_4, term_5), (1 - 2 * p)^(n - I - 1) = term_10, term_14 = 1, (1 - 2 * p)^(n - I) + 1 = 2 * term_3, term_3 = ite(n > I, term_3, [Odd = 0]), n >= I + 2 |- term_6 + p * term_7 = term_9'}
      - {name: s53, rule: arithmetic, with: ['1', '-1 * p', '-1 * p', 'p - 1', '-p + 1', '-1/2', '1/2', '1'], valid: 'term_9 > term_6 + p * term_7, [Odd = 1] = term_7, 0 = [Odd = 1], [Odd = 0] = term_6, [Odd = 0] = 1, term_13 = 1, (1 - 2 * p)^(n - I) + 1 = 2 * term_3, term_3 = ite(n > I, term_3, [Odd = 0]) |-'}
      - {name: s54, rule: arithmetic, with: ['1', 'p', 'p', '-p + 1', 'p - 1', '1/2', '-1/2', '-1'], valid: 'term_6 + p * term_7 > term_9, [Odd = 1] = term_7, 0 = [Odd = 1], [Odd = 0] = term_6, [Odd = 0] = 1, term_13 = 1, (1 - 2 * p)^(n - I) + 1 = 2 * term_3, term_3 = ite(n > I, term_3, [Odd = 0]) |-'}
      - {name: s55, rule: resolution, uses: [s28, s53, s54], valid: 'term_3 = ite(n > I, term_3, [Odd = 0]), term_13 = 1, [Odd = 1] = term_7, (1 - 2 * p)^(n - I) + 1 = 2 * term_3, Odd = 0, [Odd = 0] = term_6 |- term_6 + p * term_7 = term_9, Odd = 1'}
      - {name: s56, rule: trichotomy, with: ['Odd', '0'], valid: '|- Odd < 0, Odd = 0, Odd > 0'}
      - {name: s57, rule: resolution, uses: [s55, s56, s49, s46], valid: 'Odd >= 0, term_3 = ite(n > I, term_3, [Odd = 0]), term_13 = 1, [Odd = 0] = term_6, [Odd = 1] = term_7 |- Odd >= 2, term_6 + p * term_7 = term_9, Odd = 1'}
      - {name: s58, rule: resolution, uses: [s26, s27, s45, s46, s47, s48, s49, s52, s38, s37, s57, s36, s35], valid: 'fact_3 and I < n |- term_6 + p * term_7 - p * term_6 = ite(I < n, term_3, [Odd = 0])'}
      - {name: s59, rule: pt-rewrite, uses: [s25, s58], pt: 'fact_3 and I < n |- pt[code_1](ite(I < n, term_3, [Odd = 0])) = ite(I < n, term_3, [Odd = 0])'}
      - {name: s60, rule: arithmetic, with: ['-1', '1', '1'], valid: '[Odd = 0] = ite(n > I, term_3, [Odd = 0]), [Odd = 0] >= 0 |- ite(n > I, term_3, [Odd = 0]) >= 0'}
      - {name: s61, rule: division, with: ['n + I', '2'], valid: '|- (n + I) mod 2 >= 0 and (n + I) mod 2 < 2'}
      - {name: s62, rule: division, with: ['n + I', '2'], valid: '|- n + I = 2 * ((n + I) div 2) + ((n + I) mod 2)'}
      - {name: s63, rule: arithmetic, with: ['1', '1', '1'], valid: '(n + I) mod 2 >= 0, n + I = 2 * ((n + I) div 2) + ((n + I) mod 2) |- n + I >= 2 * ((n + I) div 2)'}
      - {name: s64, rule: arithmetic, with: ['1', '-1', '1'], valid: '(n + I) mod 2 <= 1, n + I = 2 * ((n + I) div 2) + ((n + I) mod 2) |- n + I <= 2 * ((n + I) div 2) + 1'}
      - {name: s65, rule: arithmetic, with: ['1', '1', '1'], valid: '(1 - 2 * p)^(n - I) < 0, (1 - 2 * p)^(n - I) = term_15 |- term_15 <= 0'}
      - {name: s66, rule: product, with: ['(-1)^(n + I)', '(2 * p - 1)^(n - I)'], valid: '(-1)^(n + I) > 0, (2 * p - 1)^(n - I) > 0 |- term_15 > 0'}
      - {name: s67, rule: arithmetic, with: ['1', '1'], valid: '(-1)^n * (-1)^I = 1 |- (-1)^n * (-1)^I > 0'}
      - {name: s68, rule: congruence, with: ['1 * (-1)^hole_2', 'hole_2', 'n + I', '2 * ((n + I) div 2) + 0'], valid: 'n + I = 2 * ((n + I) div 2) + 0 |- 1 * (-1)^(n + I) = 1 * (-1)^(2 * ((n + I) div 2) + 0)'}
      - {name: s69, rule: trichotomy, with: ['n + I - 2 * ((n + I) div 2)', '0'], valid: '|- n + I - 2 * ((n + I) div 2) < 0, n + I = 2 * ((n + I) div 2), n + I - 2 * ((n + I) div 2) > 0'}
      - {name: s70, rule: trichotomy, with: ['n + I - 2 * ((n + I) div 2)', '1'], valid: '|- n + I - 2 * ((n + I) div 2) < 1, n + I = 2 * ((n + I) div 2) + 1, n + I - 2 * ((n + I) div 2) > 1'}
      - {name: s71, rule: congruence, with: ['(2 * p - 1)^(n - I) * (-1)^hole_2', 'hole_2', 'n + I', '2 * ((n + I) div 2) + 1'], valid: 'n + I = 2 * ((n + I) div 2) + 1 |- (2 * p - 1)^(n - I) * (-1)^(n + I) = (2 * p - 1)^(n - I) * (-1)^(2 * ((n + I) div 2) + 1)'}
      - {name: s72, rule: arithmetic, with: ['1', '-2', '-1', '1', '1', '2'], valid: 'term_16 = 0, term_3 = ite(n > I, term_3, [Odd = 0]), (1 - 2 * p)^(n - I) + 1 = 2 * term_3, (2 * p - 1)^(n - I) <= 1, (1 - 2 * p)^(n - I) = term_15 |- ite(n > I, term_3, [Odd = 0]) >= 0'}
      - {name: s73, rule: power-order, with: ['-1 + 2 * p', '1', '(n - I) + 0'], valid: '0 <= n - I, 2 * p - 1 <= 1, 2 * p - 1 > 0, 2 * p - 1 >= 0, 2 * p - 1 != 0 |- 0 <= term_17'}
      - {name: s74, rule: power-sign, with: ['-1 + 2 * p', '0'], valid: '0 <= n - I, 2 * p - 1 <= 1, 2 * p - 1 > 0, 2 * p - 1 >= 0, 2 * p - 1 != 0 |- 0 <= (2 * p - 1)^0'}
      - {name: s75, rule: product, uses: [s73, s74], with: ['term_17', '(2 * p - 1)^0'], valid: '0 <= n - I, 2 * p - 1 <= 1, 2 * p - 1 > 0, 2 * p - 1 >= 0, 2 * p - 1 != 0 |- 0 <= term_17 * (2 * p - 1)^0'}
      - {name: s76, rule: power-sum, with: ['-1 + 2 * p', '0', '(n - I) + 0'], valid: '2 * p - 1 != 0 |- (2 * p - 1)^(0 + ((n - I) + 0)) = (2 * p - 1)^0 * (2 * p - 1)^((n - I) + 0)'}
      - {name: s77, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_17 * (2 * p - 1)^0, (2 * p - 1)^(0 + ((n - I) + 0)) = (2 * p - 1)^0 * (2 * p - 1)^((n - I) + 0) |- (2 * p - 1)^(n - I) <= (2 * p - 1)^0'}
      - {name: s78, rule: resolution, uses: [s75, s76, s77], valid: '0 <= n - I, 2 * p - 1 <= 1, 2 * p - 1 > 0, 2 * p - 1 >= 0, 2 * p - 1 != 0 |- (2 * p - 1)^(n - I) <= (2 * p - 1)^0'}
      - {name: s79, rule: arithmetic, with: ['-1', '1'], valid: 'p = 1/2 |- p <= 1/2'}
      - {name: s80, rule: power-sign, with: ['1 - 2 * p', 'n - I'], valid: '1 - 2 * p > 0 |- (1 - 2 * p)^(n - I) > 0'}
      - {name: s81, rule: arithmetic, with: ['1', '1'], valid: '(1 - 2 * p)^(n - I) > 0 |- (1 - 2 * p)^(n - I) >= 0'}
      - {name: s82, rule: power-sign, with: ['-1 + 2 * p', 'n - I'], valid: '2 * p - 1 > 0 |- (2 * p - 1)^(n - I) > 0'}
      - {name: s83, rule: power-product, with: ['-1', '-(1 - 2 * p)', 'n - I'], valid: '1 - 2 * p < 0 |- (1 - 2 * p)^(n - I) = (-1)^(n - I) * (-(1 - 2 * p))^(n - I)'}
      - {name: s84, rule: power-sign, with: ['1 - 2 * p', 'n - I'], valid: '1 - 2 * p >= 0 |- (1 - 2 * p)^(n - I) >= 0'}
      - {name: s85, rule: arithmetic, with: ['1', '-2', '-1', '2'], valid: '(1 - 2 * p)^(n - I) >= 0, term_3 = ite(n > I, term_3, [Odd = 0]), (1 - 2 * p)^(n - I) + 1 = 2 * term_3 |- ite(n > I, term_3, [Odd = 0]) >= 0'}
      - {name: s86, rule: resolution, uses: [s65, s66, s67, s68, s69, s70, s71, s72, s78, s79, s80, s81, s82, s83, s84, s85], valid: 'n + I >= 2 * ((n + I) div 2), n >= I, p <= 1, term_3 = ite(n > I, term_3, [Odd = 0]), (1 - 2 * p)^(n - I) + 1 = 2 * term_3 |- n + I >= 2 * ((n + I) div 2) + 2, ite(n > I, term_3, [Odd = 0]) >= 0'}
      - {name: s87, rule: arithmetic, with: ['1', '-2', '1', '2'], valid: '(1 - 2 * p)^(n - I) <= 1, term_3 = ite(n > I, term_3, [Odd = 0]), term_12 = 1 |- ite(n > I, term_3, [Odd = 0]) >= 0'}
      - {name: s88, rule: arithmetic, with: ['-1', '1'], valid: '(1 - 2 * p)^(n - I) = 1 |- (1 - 2 * p)^(n - I) <= 1'}
      - {name: s89, rule: power-small, with: ['1 - 2 * p', 'n - I'], valid: 'n = I |- (1 - 2 * p)^(n - I) = 1'}
      - {name: s90, rule: arithmetic, with: ['-1', '1'], valid: '(1 - 2 * p)^(n - I) = 0 |- (1 - 2 * p)^(n - I) <= 1'}
      - {name: s91, rule: power-sign, with: ['1 - 2 * p', 'n - I'], valid: '1 - 2 * p = 0, n - I != 0 |- (1 - 2 * p)^(n - I) = 0'}
      - {name: s92, rule: power-order, with: ['1 - 2 * p', '1', '(n - I) + 0'], valid: '0 <= n - I, 1 - 2 * p <= 1, 1 - 2 * p > 0, 1 - 2 * p >= 0, 1 - 2 * p != 0 |- 0 <= term_18'}
      - {name: s93, rule: power-sign, with: ['1 - 2 * p', '0'], valid: '0 <= n - I, 1 - 2 * p <= 1, 1 - 2 * p > 0, 1 - 2 * p >= 0, 1 - 2 * p != 0 |- 0 <= (1 - 2 * p)^0'}
      - {name: s94, rule: product, uses: [s92, s93], with: ['term_18', '(1 - 2 * p)^0'], valid: '0 <= n - I, 1 - 2 * p <= 1, 1 - 2 * p > 0, 1 - 2 * p >= 0, 1 - 2 * p != 0 |- 0 <= term_18 * (1 - 2 * p)^0'}
      - {name: s95, rule: power-sum, with: ['1 - 2 * p', '0', '(n - I) + 0'], valid: '1 - 2 * p != 0 |- (1 - 2 * p)^(0 + ((n - I) + 0)) = (1 - 2 * p)^0 * (1 - 2 * p)^((n - I) + 0)'}
      - {name: s96, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_18 * (1 - 2 * p)^0, (1 - 2 * p)^(0 + ((n - I) + 0)) = (1 - 2 * p)^0 * (1 - 2 * p)^((n - I) + 0) |- (1 - 2 * p)^(n - I) <= (1 - 2 * p)^0'}
      - {name: s97, rule: resolution, uses: [s94, s95, s96], valid: '0 <= n - I, 1 - 2 * p <= 1, 1 - 2 * p > 0, 1 - 2 * p >= 0, 1 - 2 * p != 0 |- (1 - 2 * p)^(n - I) <= (1 - 2 * p)^0'}
      - {name: s98, rule: trichotomy, with: ['p', '1/2'], valid: '|- p < 1/2, p = 1/2, p > 1/2'}
      - {name: s99, rule: resolution, uses: [s97, s98], valid: 'n >= I, p >= 0, p <= 1/2 |- p = 1/2, (1 - 2 * p)^(n - I) <= 1'}
      - {name: s100, rule: resolution, uses: [s90, s91, s99], valid: 'n >= I, p >= 0, p <= 1/2 |- n = I, (1 - 2 * p)^(n - I) <= 1'}
      - {name: s101, rule: arithmetic, with: ['1', '1'], valid: 'p < 1/2 |- p <= 1/2'}
      - {name: s102, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: '(2 * p - 1)^(n - I) > 1, (1 - 2 * p)^(n - I) = term_15, (2 * p - 1)^(n - I) = term_15 |- (1 - 2 * p)^(n - I) > 1'}
      - {name: s103, rule: power-sign, with: ['-1 + 2 * p', 'n - I'], valid: '2 * p - 1 = 0, n - I != 0 |- (2 * p - 1)^(n - I) = 0'}
      - {name: s104, rule: power-small, with: ['-1 + 2 * p', 'n - I'], valid: 'n = I |- (2 * p - 1)^(n - I) = 1'}
      - {name: s105, rule: arithmetic, with: ['-1', '1'], valid: '(2 * p - 1)^(n - I) = 0 |- (2 * p - 1)^(n - I) <= 1'}
      - {name: s106, rule: arithmetic, with: ['-1', '1'], valid: '(2 * p - 1)^(n - I) = 1 |- (2 * p - 1)^(n - I) <= 1'}
      - {name: s107, rule: arithmetic, with: ['1', '-2', '1', '-1', '1', '2'], valid: '(2 * p - 1)^(n - I) <= 1, term_3 = ite(n > I, term_3, [Odd = 0]), term_12 = 1, (1 - 2 * p)^(n - I) = term_15, (2 * p - 1)^(n - I) = term_15 |- ite(n > I, term_3, [Odd = 0]) >= 0'}
      - {name: s108, rule: resolution, uses: [s101, s78, s99, s102, s103, s104, s105, s106, s107], valid: 'n >= I, p <= 1, p >= 0, term_3 = ite(n > I, term_3, [Odd = 0]), term_12 = 1, (2 * p - 1)^(n - I) = term_15, (1 - 2 * p)^(n - I) = term_15 |- ite(n > I, term_3, [Odd = 0]) >= 0'}
      - {name: s109, rule: congruence, with: ['(2 * p - 1)^(n - I) * (-1)^hole_2', 'hole_2', 'n + I', '2 * ((n + I) div 2) + 0'], valid: 'n + I = 2 * ((n + I) div 2) + 0 |- (2 * p - 1)^(n - I) * (-1)^(n + I) = (2 * p - 1)^(n - I) * (-1)^(2 * ((n + I) div 2) + 0)'}
      - {name: s110, rule: arithmetic, with: ['1', '-2', '1', '-1', '-1', '2'], valid: '(2 * p - 1)^(n - I) > 0, term_3 = ite(n > I, term_3, [Odd = 0]), term_12 = 1, (1 - 2 * p)^(n - I) = term_15, term_16 = 0 |- ite(n > I, term_3, [Odd = 0]) >= 0'}
      - {name: s111, rule: resolution, uses: [s1, s60, s20, s26, s61, s62, s63, s64, s86, s49, s40, s87, s88, s89, s100, s83, s108, s109, s69, s82, s110, s71, s70], valid: 'fact_3 |- ite(I < n, term_3, [Odd = 0]) >= 0'}
      - {name: s112, rule: upper, uses: [s19, s22, s59, s111], pt: 'fact_3 |- pt[while I < n do { code_1 }]([Odd = 0]) <= ite(I < n, term_3, [Odd = 0])'}
      - {name: s113, rule: arithmetic, with: ['1', '1'], valid: 'ite(n > I, n - I, 0) = 0 |- ite(n > I, n - I, 0) >= 0'}
      - {name: s114, rule: definition, with: ['ite(n > I, n - I, 0)'], valid: 'n <= I |- ite(n > I, n - I, 0) = 0'}
      - {name: s115, rule: definition, with: ['ite(n > I, n - I, 0)'], valid: 'n > I |- ite(n > I, n - I, 0) = n - I'}
      - {name: s116, rule: arithmetic, with: ['-1', '1', '1'], valid: 'n = I + ite(n > I, n - I, 0), n >= I + 1 |- ite(n > I, n - I, 0) >= 0'}
      - {name: s117, rule: resolution, uses: [s113, s114, s115, s116], valid: 'fact_3 |- ite(I < n, n - I, 0) >= 0'}
      - {name: s118, rule: arithmetic, with: ['1', '1'], valid: '[Odd = 0] = ite(n > I, term_3, [Odd = 0]) |- [Odd = 0] >= ite(n > I, term_3, [Odd = 0])'}
      - {name: s119, rule: resolution, uses: [s20, s118], valid: 'fact_3 and not (I < n) |- ite(I < n, term_3, [Odd = 0]) <= [Odd = 0]'}
      - {name: s120, rule: arithmetic, with: ['1', '1/2', '1/2', '-1/2', '-1/2', '1'], valid: 'term_3 = ite(n > I, term_3, [Odd = 0]), (1 - 2 * p)^(n - I) + 1 = 2 * term_3, (2 * p - 1)^(n - I) > 0, (1 - 2 * p)^(n - I) = term_15, term_16 = 0 |- ite(n > I, term_3, [Odd = 0]) <= 1'}
      - {name: s121, rule: arithmetic, with: ['1', '1/2', '1/2', '-1/2', '1/2', '1'], valid: 'term_3 = ite(n > I, term_3, [Odd = 0]), (1 - 2 * p)^(n - I) + 1 = 2 * term_3, (2 * p - 1)^(n - I) <= 1, (1 - 2 * p)^(n - I) = term_15, (2 * p - 1)^(n - I) = term_15 |- ite(n > I, term_3, [Odd = 0]) <= 1'}
      - {name: s122, rule: resolution, uses: [s121, s78, s83, s98], valid: 'term_3 = ite(n > I, term_3, [Odd = 0]), n >= I, p <= 1, (2 * p - 1)^(n - I) = term_15, (1 - 2 * p)^(n - I) + 1 = 2 * term_3, p >= 1/2 |- ite(n > I, term_3, [Odd = 0]) <= 1, p = 1/2'}
      - {name: s123, rule: resolution, uses: [s101, s97], valid: 'n >= I, p >= 0 |- (1 - 2 * p)^(n - I) <= 1, p >= 1/2, p = 1/2'}
      - {name: s124, rule: arithmetic, with: ['1', '2', '1', '2'], valid: '(1 - 2 * p)^(n - I) <= 1, term_3 = ite(n > I, term_3, [Odd = 0]), (1 - 2 * p)^(n - I) + 1 = 2 * term_3 |- ite(n > I, term_3, [Odd = 0]) <= 1'}
      - {name: s125, rule: arithmetic, with: ['-1', '2', '1', '2'], valid: '(1 - 2 * p)^(n - I) = 0, term_3 = ite(n > I, term_3, [Odd = 0]), (1 - 2 * p)^(n - I) + 1 = 2 * term_3 |- ite(n > I, term_3, [Odd = 0]) <= 1'}
      - {name: s126, rule: arithmetic, with: ['1', '-1/2', '1/2', '1'], valid: 'term_3 = ite(n > I, term_3, [Odd = 0]), (1 - 2 * p)^(n - I) = 1, (1 - 2 * p)^(n - I) + 1 = 2 * term_3 |- ite(n > I, term_3, [Odd = 0]) <= 1'}
      - {name: s127, rule: resolution, uses: [s70, s71, s69, s120, s109, s82, s83, s122, s98, s123, s124, s91, s89, s125, s126], valid: 'n + I >= 2 * ((n + I) div 2), term_3 = ite(n > I, term_3, [Odd = 0]), n >= I, p <= 1, p >= 0, (1 - 2 * p)^(n - I) + 1 = 2 * term_3 |- n + I >= 2 * ((n + I) div 2) + 2, ite(n > I, term_3, [Odd = 0]) <= 1'}
      - {name: s128, rule: arithmetic, with: ['1', '2', '-1', '2'], valid: '(1 - 2 * p)^(n - I) = 0, term_3 = ite(n > I, term_3, [Odd = 0]), term_12 = 1 |- ite(n > I, term_3, [Odd = 0]) <= 1'}
      - {name: s129, rule: arithmetic, with: ['1', '2', '-1', '2'], valid: '(1 - 2 * p)^(n - I) > 0, term_3 = ite(n > I, term_3, [Odd = 0]), term_12 = 1 |- ite(n > I, term_3, [Odd = 0]) <= 1'}
      - {name: s130, rule: arithmetic, with: ['1', '1'], valid: '(1 - 2 * p)^(n - I) = 1 |- (1 - 2 * p)^(n - I) > 0'}
      - {name: s131, rule: arithmetic, with: ['1', '2', '-1', '1', '2'], valid: 'term_15 > 0, term_3 = ite(n > I, term_3, [Odd = 0]), term_12 = 1, (1 - 2 * p)^(n - I) = term_15 |- ite(n > I, term_3, [Odd = 0]) <= 1'}
      - {name: s132, rule: arithmetic, with: ['1', '2', '-1', '1', '1', '2'], valid: '(2 * p - 1)^(n - I) <= 1, term_3 = ite(n > I, term_3, [Odd = 0]), term_12 = 1, (1 - 2 * p)^(n - I) = term_15, term_16 = 0 |- ite(n > I, term_3, [Odd = 0]) <= 1'}
      - {name: s133, rule: resolution, uses: [s26, s61, s62, s64, s63, s1, s127, s49, s40, s128, s129, s130, s89, s91, s80, s98, s78, s83, s131, s82, s66, s67, s68, s69, s70, s71, s132], valid: 'fact_3 and I < n |- ite(I < n, term_3, [Odd = 0]) <= 1'}
      - {name: s134, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'ite(n > I, term_3, [Odd = 0]) <= 1, I >= 0, n >= I + 1 |- n + 1 >= ite(n > I, term_3, [Odd = 0])'}
      - {name: s135, rule: resolution, uses: [s133, s134], valid: 'fact_3 and I < n |- ite(I < n, term_3, [Odd = 0]) <= n + 1'}
      - {name: s136, rule: pt-sample, pt: '|- pt[Odd <-$ {p: 1 - Odd, 1 - p: Odd}](term_19) = term_19'}
      - {name: s137, rule: pt-assign, pt: '|- pt[I <- I + 1]([not (I < n) or ite(I < n, n - I, 0) <= level_1 - 1]) = term_19'}
      - {name: s138, rule: pt-seq, uses: [s136, s137], pt: '|- pt[code_1]([not (I < n) or ite(I < n, n - I, 0) <= level_1 - 1]) = term_19'}
      - {name: s139, rule: definition, with: ['ite(n >= I + 2, n - I - 1, 0)'], valid: 'n >= I + 2 |- ite(n >= I + 2, n - I - 1, 0) = n - I - 1'}
      - {name: s140, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'level_1 = ite(n > I, n - I, 0), n = I + ite(n > I, n - I, 0), n = I + ite(n >= I + 2, n - I - 1, 0) + 1 |- level_1 >= ite(n >= I + 2, n - I - 1, 0) + 1'}
      - {name: s141, rule: resolution, uses: [s115, s139, s140], valid: 'fact_3 and (I < n and ite(I < n, n - I, 0) = level_1) |- term_19 >= 1'}
      - {name: s142, rule: arithmetic, with: ['1', '1', '1'], valid: 'n = I + ite(n > I, n - I, 0), I >= 0 |- n + 1 >= ite(n > I, n - I, 0)'}
      - {name: s143, rule: resolution, uses: [s115, s142], valid: 'fact_3 and I < n |- ite(I < n, n - I, 0) <= n + 1'}
      - {name: s144, rule: recurrent, uses: [s19, s117, s119, s59, s135, s138, s141, s143], with: ['I < n', 'ite(I < n, n - I, 0)', '1 + n', '1', 'level_1'], pt: 'fact_3 |- pt[while I < n do { code_1 }]([Odd = 0]) >= ite(I < n, term_3, [Odd = 0])'}
      - {name: s145, rule: pt-both, uses: [s112, s144], pt: 'fact_3 |- pt[while I < n do { code_1 }]([Odd = 0]) = ite(I < n, term_3, [Odd = 0])'}
      - {name: s146, rule: AS, PHL_d: '{ I = 0 } Odd <- 0 { I = 0 and Odd = 0 }'}
      - {name: s147, rule: arithmetic, with: ['-1', '1', '1'], valid: 'I = 0, n >= 0 |- n >= I'}
      - {name: s148, rule: arithmetic, with: ['1', '1'], valid: 'Odd = 0 |- Odd >= 0'}
      - {name: s149, rule: arithmetic, with: ['-1', '1'], valid: 'Odd = 0 |- Odd <= 1'}
      - {name: s150, rule: arithmetic, with: ['1', '1'], valid: 'I = 0 |- I >= 0'}
      - {name: s151, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Odd = 0, I = 0 |- I >= Odd'}
      - {name: s152, rule: resolution, uses: [s1, s147, s148, s149, s150, s151], valid: 'I = 0 and Odd = 0 |- fact_3'}
      - {name: s153, rule: pt-seq, uses: [s11, s145, s146, s152], pt: 'I = 0 |- pt[code_2]([Odd = 0]) = ite(n > I, term_1, 1)'}
      - {name: s154, rule: AS, PHL_d: '{ true } I <- 0 { I = 0 }'}
      - {name: s155, rule: CONS, uses: [s154], PHL_d: '{ n >= 0 and p >= 0 and p <= 1 } I <- 0 { I = 0 }'}
      - {name: s156, rule: pt-seq, uses: [s10, s153, s155], pt: 'n >= 0 and p >= 0 and p <= 1 |- pt[parity]([Odd = 0]) = term_2'}
      - {name: s157, rule: preterm, uses: [s156], with: ['pt[parity]([Odd = 0])'], valid: 'n >= 0 and p >= 0 and p <= 1 |- pt[parity]([Odd = 0]) = term_2'}
      - {name: s158, rule: resolution, uses: [s157, s1], valid: '|- pt[parity]([Odd = 0]) - term_2 = 0'}
      - {name: s159, rule: expectation, uses: [s158], with: ['true', '1', 'pt[parity](P(Odd = 0))', '-1 * term_2', 'P(true)'], valid: '|- pt[parity](P(Odd = 0)) = P(true) * term_2'}
      - {name: s160, rule: trichotomy, with: ['term_20', '1'], valid: '|- term_20 < 1, 2 * pt[parity](P(Odd = 0)) = (1 - 2 * p)^n + 1, term_20 > 1'}
      - {name: s161, rule: arithmetic, with: ['1', '-1', '2', '2 * term_2'], valid: '(1 - 2 * p)^n + 1 > 2 * pt[parity](P(Odd = 0)), (1 - 2 * p)^n + 1 = 2 * term_2, pt[parity](P(Odd = 0)) = P(true) * term_2, P(true) = 1 |-'}
      - {name: s162, rule: arithmetic, with: ['1', '1', '-2', '-2 * term_2'], valid: '2 * pt[parity](P(Odd = 0)) > (1 - 2 * p)^n + 1, (1 - 2 * p)^n + 1 = 2 * term_2, pt[parity](P(Odd = 0)) = P(true) * term_2, P(true) = 1 |-'}
      - {name: s163, rule: resolution, uses: [s160, s161, s162], valid: 'pt[parity](P(Odd = 0)) = P(true) * term_2, P(true) = 1, (1 - 2 * p)^n + 1 = 2 * term_2 |- 2 * pt[parity](P(Odd = 0)) = (1 - 2 * p)^n + 1'}
      - {name: s164, rule: definition, with: ['term_2'], valid: 'n >= 1 |- term_2 = (1 - 2 * p)^n / 2 + 1/2'}
      - {name: s165, rule: definition, with: ['term_2'], valid: 'n < 1 |- term_2 = 1'}
      - {name: s166, rule: arithmetic, with: ['1', '-1', '1/2', '1/2'], valid: 'P(true) >= pt[parity](P(Odd = 0)), P(true) = 1, (1 - 2 * p)^n = 1 |- 2 * pt[parity](P(Odd = 0)) <= (1 - 2 * p)^n + 1'}
      - {name: s167, rule: arithmetic, with: ['1', '2', '2 * term_2', '2', '-1'], valid: '(1 - 2 * p)^n + 1 > 2 * pt[parity](P(Odd = 0)), pt[parity](P(Odd = 0)) = P(true) * term_2, P(true) = 1, term_2 = 1, (1 - 2 * p)^n = 1 |-'}
      - {name: s168, rule: resolution, uses: [s166, s160, s167], valid: 'P(true) >= pt[parity](P(Odd = 0)), P(true) = 1, pt[parity](P(Odd = 0)) = P(true) * term_2, (1 - 2 * p)^n = 1, term_2 = 1 |- 2 * pt[parity](P(Odd = 0)) = (1 - 2 * p)^n + 1'}
      - {name: s169, rule: trichotomy, with: ['n', '0'], valid: '|- n < 0, n = 0, n > 0'}
      - {name: s170, rule: power-small, with: ['1 - 2 * p', 'n'], valid: 'n = 0 |- (1 - 2 * p)^n = 1'}
      - {name: s171, rule: resolution, uses: [s9, s159, s163, s164, s165, s168, s1, s169, s170], valid: 'P(true) = 1 |- pt[parity](P(Odd = 0)) = (1 + (1 - 2 * p)^n) / 2'}
      - {name: s172, rule: CONS, uses: [s7, s171], PHL: '{ P(true) = 1 } parity { P(Odd = 0) = (1 + (1 - 2 * p)^n) / 2 }'}
  - name: polya_is_fair
    witness:
      parameters: {'n': '2'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_4, level_1;
      real part_2, part_3;
      program code_1 { if U <= Red then { Red <- Red + 1 } }
      program code_2 { U <-$ uniform(1, All); code_1; All <- All + 1 }
      program code_3 { while All < n do { code_2 }; U <-$ uniform(1, All) }
      def fact_1 = forall k_. 1 <= k_ <= All -> All >= 1 and n > All and (Red < k_ or Red < All and Red >= 0) and (Red >= k_ or Red >= 1 and Red <= All);
      def fact_2 = All >= 1 and n > All and (Red < U or Red < All and Red >= 0) and (Red >= U or Red >= 1 and Red <= All);
      def fact_3(k_) = not (k_ >= 1 and All + -1 * k_ >= 0 and not (All >= 1 and n > All and not ((Red >= All or Red < 0) and Red + -1 * k_ >= 0) and not ((Red < 1 or Red > All) and not (Red + -1 * k_ >= 0))));
      def term_1 = witness[k_](k_ >= 1 and All >= k_ and (All < 1 or n <= All or (Red >= All or Red < 0) and Red >= k_ or (Red < 1 or Red > All) and Red < k_));
      def fact_4 = forall k_. k_ < 1 or All < k_ or (Red < All and Red >= 0 or Red < k_) and (Red >= 1 and Red <= All or Red >= k_);
      def fact_5(k_) = not (k_ >= 1 and All + -1 * k_ >= 0 and not (not ((Red >= All or Red < 0) and Red + -1 * k_ >= 0) and not ((Red < 1 or Red > All) and not (Red + -1 * k_ >= 0))));
      def fact_6 = All >= 1 and n > All and Red >= 1 and Red <= All;
      def fact_7 = n >= All and Red < All and Red >= 1 and All >= 2;
      def term_2 = sum[k_ = 1 .. All](Red / (All + 1) + [Red >= k_] / (All + 1));
      def term_3 = Red * ite(All >= 1, All, 0) / (All + 1) + sum[k_ = 1 .. All]([Red >= k_]) / (All + 1);
      def term_4 = sum[k_ = 1 .. All](Red / (All + 1) + [Red + -1 * k_ >= 0] * (1 / (All + 1)));
      def term_5 = sum[k_ = 1 .. All]([Red + -1 * k_ >= 0]);
      def fact_8 = (fact_7 and All < n) and 1 <= index_1 <= Red;
      def fact_9 = ((fact_7 and All < n) and 1 <= index_1 <= All) and Red < index_1;
      def term_6 = sum[k_ = 1 .. All]([not (k_ >= Red + 1)] * [Red + -1 * k_ >= 0]);
      def term_7 = sum[k_ = 1 .. Red]([Red + -1 * k_ >= 0]);
      def fact_10 = Red + 1 <= index_1 <= All;
      def term_8 = sum[k_ = 1 .. All]([k_ >= Red + 1] * [Red + -1 * k_ >= 0]);
      def term_9 = sum[k_ = Red + 1 .. All]([Red + -1 * k_ >= 0]);
      def term_10 = sum[k_ = 1 .. Red]([Red >= k_]) + sum[k_ = Red + 1 .. All]([Red >= k_]);
      def term_11 = Red / (All + 1) + Red * All / (All + 1);
      def term_12 = Red / (All + 1) + [Red >= U] / (All + 1);
      def fact_11 = (fact_7 and All < n) and ite(All < n, n - All, 0) = level_1;
      def term_13 = ite(All >= 1, All, 0) * [n >= All + 2 and level_1 <= ite(n >= All + 2, n - All - 1, 0)] / All;
      def term_14 = All / All - All * [n >= All + 2 and n > All + level_1] / All;
      def term_15 = 1 - [n >= All + 2 and level_1 <= ite(n >= All + 2, n - All - 1, 0)];
      def term_16 = [not (All < n) or ite(All < n, n - All, 0) <= level_1 - 1];
      def fact_12 = n = All and Red < All and Red >= 1 and All >= 2;
      def fact_13 = fact_12 and 1 <= index_1 <= Red;
      def fact_14 = (fact_12 and 1 <= index_1 <= All) and Red < index_1;
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[polya](P(U <= Red)) = 1/2 } Red <- 1 { pt[All <- 2; code_3](P(U <= Red)) = 1/2 }'}
      - {name: s2, rule: AS, PHL: '{ pt[All <- 2; code_3](P(U <= Red)) = 1/2 } All <- 2 { pt[code_3](P(U <= Red)) = 1/2 }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[code_3](P(U <= Red)) = 1/2 } while All < n do { code_2 } { pt[U <-$ uniform(1, All)](P(U <= Red)) = 1/2 }'}
      - {name: s4, rule: PAS, PHL: '{ pt[U <-$ uniform(1, All)](P(U <= Red)) = 1/2 } U <-$ uniform(1, All) { P(U <= Red) = 1/2 }'}
      - {name: s5, rule: SEQ, uses: [s3, s4], PHL: '{ pt[code_3](P(U <= Red)) = 1/2 } code_3 { P(U <= Red) = 1/2 }'}
      - {name: s6, rule: SEQ, uses: [s2, s5], PHL: '{ pt[All <- 2; code_3](P(U <= Red)) = 1/2 } All <- 2; code_3 { P(U <= Red) = 1/2 }'}
      - {name: s7, rule: SEQ, uses: [s1, s6], PHL: '{ pt[polya](P(U <= Red)) = 1/2 } polya { P(U <= Red) = 1/2 }'}
      - {name: s8, rule: pt-assign, pt: '|- pt[Red <- 1](Red / 2) = 1/2'}
      - {name: s9, rule: pt-assign, pt: '|- pt[All <- 2](ite(All < n, Red / All, Red / All)) = Red / 2'}
      - {name: s10, rule: PAS, PHL_d: '{ fact_1 } U <-$ uniform(1, All) { fact_2 }'}
      - {name: s11, rule: quantifier, with: ['forall k_. fact_3(k_)'], valid: 'not (witness[k_](not fact_3(k_)) >= 1 and All + -1 * witness[k_](not fact_3(k_)) >= 0 and not (All >= 1 and n > All and not ((Red >= All or Red < 0) and Red + -1 * witness[k_](not fact_3(k_)) >= 0) and not ((Red < 1 or Red > All) and not (Red + -1 * witness[k_](not fact_3(k_)) >= 0)))) |- forall k_. k_ < 1 or All < k_ or All >= 1 and n > All and (Red < All and Red >= 0 or Red < k_) and (Red >= 1 and Red <= All or Red >= k_)'}
      - {name: s12, rule: arithmetic, with: ['1', '1', '1'], valid: 'All <= 0, term_1 >= 1 |- All + 1 <= term_1'}
      - {name: s13, rule: quantifier, with: ['forall k_. fact_5(k_)', '1'], valid: 'fact_4 |- not (true and All - 1 >= 0 and not (not ((Red >= All or Red < 0) and Red - 1 >= 0) and not ((Red < 1 or Red > All) and not (Red - 1 >= 0))))'}
      - {name: s14, rule: resolution, valid: '(Red < 1 or Red < All and Red >= 0) and (Red >= 1 or Red >= 1 and Red <= All) |- Red < All and Red >= 0'}
      - {name: s15, rule: quantifier, with: ['forall k_. fact_5(k_)', 'All'], valid: 'fact_4 |- not (All >= 1 and All - All >= 0 and not (not ((Red >= All or Red < 0) and Red >= All) and not ((Red < 1 or Red > All) and Red < All)))'}
      - {name: s16, rule: resolution, uses: [s11, s12, s13, s14, s15], valid: 'fact_4 and (All < 1 or n > All) |- fact_1'}
      - {name: s17, rule: CONS, uses: [s10, s16], PHL_d: '{ fact_4 and (All < 1 or n > All) } U <-$ uniform(1, All) { fact_2 }'}
      - {name: s18, rule: AS, PHL_d: '{ All >= 1 and n > All and Red < All and Red >= 0 } Red <- Red + 1 { fact_6 }'}
      - {name: s19, rule: resolution, valid: 'fact_2 and U <= Red |- All >= 1 and n > All and Red < All and Red >= 0'}
      - {name: s20, rule: CONS, uses: [s18, s19], PHL_d: '{ fact_2 and U <= Red } Red <- Red + 1 { fact_6 }'}
      - {name: s21, rule: SKIP, PHL_d: '{ fact_6 } skip { fact_6 }'}
      - {name: s22, rule: resolution, valid: 'fact_2 and not (U <= Red) |- fact_6'}
      - {name: s23, rule: CONS, uses: [s21, s22], PHL_d: '{ fact_2 and not (U <= Red) } skip { fact_6 }'}
      - {name: s24, rule: IF, uses: [s20, s23], PHL_d: '{ fact_2 } code_1 { fact_6 }'}
      - {name: s25, rule: AS, PHL_d: '{ fact_6 } All <- All + 1 { fact_7 }'}
      - {name: s26, rule: SEQ, uses: [s24, s25], PHL_d: '{ fact_2 } code_1; All <- All + 1 { fact_7 }'}
      - {name: s27, rule: SEQ, uses: [s17, s26], PHL_d: '{ fact_4 and (All < 1 or n > All) } code_2 { fact_7 }'}
      - {name: s28, rule: arithmetic, with: ['1', '1'], valid: 'Red >= 1 |- Red >= 0'}
      - {name: s29, rule: quantifier, with: ['forall k_. fact_5(k_)'], valid: 'not (witness[k_](not fact_5(k_)) >= 1 and All + -1 * witness[k_](not fact_5(k_)) >= 0 and not (not ((Red >= All or Red < 0) and Red + -1 * witness[k_](not fact_5(k_)) >= 0) and not ((Red < 1 or Red > All) and not (Red + -1 * witness[k_](not fact_5(k_)) >= 0)))) |- fact_4'}
      - {name: s30, rule: arithmetic, with: ['1', '1'], valid: 'Red + 1 <= All |- Red <= All'}
      - {name: s31, rule: resolution, uses: [s28, s29, s30], valid: 'fact_7 and All < n |- fact_4 and (All < 1 or n > All)'}
      - {name: s32, rule: CONS, uses: [s27, s31], PHL_d: '{ fact_7 and All < n } code_2 { fact_7 }'}
      - {name: s33, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= All + 1, 1 >= All + 1'}
      - {name: s34, rule: sum, uses: [s33], with: ['index_1', '0', '1', 'term_4', '-1 * Red * (1 / (All + 1))', 'sum[k_ = 1 .. All](1)', '-1 * (1 / (All + 1))', 'term_5'], valid: 'fact_7 and All < n |- term_2 = term_3'}
      - {name: s35, rule: arithmetic, with: ['1', '1'], valid: 'All >= 2 |- All >= 1'}
      - {name: s36, rule: resolution, uses: [s35], valid: 'fact_7 and All < n |- All >= 1'}
      - {name: s37, rule: resolution, valid: '((fact_7 and All < n) and 1 <= index_1 <= All) and Red >= index_1 |- 1 <= index_1 <= Red'}
      - {name: s38, rule: arithmetic, with: ['1', '1', '1'], valid: 'Red + 1 <= All, Red >= index_1 |- All >= index_1'}
      - {name: s39, rule: resolution, uses: [s38], valid: 'fact_8 |- Red >= index_1 and index_1 >= 1 and All >= index_1'}
      - {name: s40, rule: congruence, with: ['part_1 * [Red >= index_1]', 'part_1', '[not (index_1 >= Red + 1)]', '0'], valid: 'fact_9 |- [not (index_1 >= Red + 1)] * [Red >= index_1] = 0'}
      - {name: s41, rule: reindex, uses: [s37, s39, s40], with: ['index_1', 'term_6', 'term_7', 'index_1', 'index_1'], valid: 'fact_7 and All < n |- term_6 = sum[k_ = 1 .. Red]([Red >= k_])'}
      - {name: s42, rule: resolution, valid: 'fact_9 |- fact_10'}
      - {name: s43, rule: arithmetic, with: ['1', '1', '1'], valid: 'Red + 1 <= index_1, Red >= 1 |- index_1 >= 1'}
      - {name: s44, rule: resolution, uses: [s43], valid: '(fact_7 and All < n) and fact_10 |- index_1 >= 1 and All >= index_1 and Red < index_1'}
      - {name: s45, rule: congruence, with: ['part_1 * [Red >= index_1]', 'part_1', '[index_1 >= Red + 1]', '1'], valid: 'fact_9 |- [index_1 >= Red + 1] * [Red >= index_1] = [Red >= index_1]'}
      - {name: s46, rule: reindex, uses: [s42, s44, s45], with: ['index_1', 'term_8', 'term_9', 'index_1', 'index_1'], valid: 'fact_7 and All < n |- term_8 = sum[k_ = Red + 1 .. All]([Red >= k_])'}
      - {name: s47, rule: congruence, uses: [s41, s46], with: ['sum[k_ = 1 .. All]([Red >= k_]) = part_2 + part_3', 'part_2', 'term_6', 'term_7', 'part_3', 'term_8', 'term_9'], valid: 'fact_7 and All < n |- sum[k_ = 1 .. All]([Red >= k_]) = term_10'}
      - {name: s48, rule: resolution, valid: 'fact_8 |- Red >= index_1'}
      - {name: s49, rule: congruence, uses: [s48], with: ['[part_1 = 1]', 'part_1', '[Red >= index_1]', '1'], valid: 'fact_8 |- [Red >= index_1] = 1'}
      - {name: s50, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= Red + 1, 1 >= Red + 1'}
      - {name: s51, rule: sum, uses: [s49, s50], with: ['index_1', '0', '1', 'term_7', '-1', 'sum[k_ = 1 .. Red](1)'], valid: 'fact_7 and All < n |- sum[k_ = 1 .. Red]([Red >= k_]) = ite(Red >= 1, Red, 0)'}
      - {name: s52, rule: resolution, valid: 'fact_7 and All < n |- Red >= 1'}
      - {name: s53, rule: congruence, uses: [s52], with: ['ite(part_1 = 1, Red, 0)', 'part_1', '[Red >= 1]', '1'], valid: 'fact_7 and All < n |- ite(Red >= 1, Red, 0) = Red'}
      - {name: s54, rule: congruence, uses: [s51, s53], with: ['sum[k_ = 1 .. Red]([Red >= k_]) = part_2', 'part_2', 'ite(Red >= 1, Red, 0)', 'Red'], valid: 'fact_7 and All < n |- sum[k_ = 1 .. Red]([Red >= k_]) = Red'}
      - {name: s55, rule: resolution, valid: '(fact_7 and All < n) and fact_10 |- Red < index_1'}
      - {name: s56, rule: congruence, uses: [s55], with: ['[part_1 = 1]', 'part_1', '[Red >= index_1]', '0'], valid: '(fact_7 and All < n) and fact_10 |- [Red >= index_1] = 0'}
      - {name: s57, rule: arithmetic, with: ['1', '1'], valid: '|- Red + 1 <= All + 1, Red + 1 >= All + 1'}
      - {name: s58, rule: sum, uses: [s56, s57], with: ['index_1', '0', '1', 'term_9', '-1', 'sum[k_ = Red + 1 .. All](0)'], valid: 'fact_7 and All < n |- sum[k_ = Red + 1 .. All]([Red >= k_]) = 0'}
      - {name: s59, rule: congruence, uses: [s54, s58], with: ['part_1 + part_4', 'part_1', 'term_7', 'Red', 'part_4', 'term_9', '0'], valid: 'fact_7 and All < n |- term_10 = Red'}
      - {name: s60, rule: congruence, uses: [s47, s59], with: ['sum[k_ = 1 .. All]([Red >= k_]) = part_2', 'part_2', 'term_10', 'Red'], valid: 'fact_7 and All < n |- sum[k_ = 1 .. All]([Red >= k_]) = Red'}
      - {name: s61, rule: congruence, uses: [s36, s60], with: ['Red * ite(part_1 = 1, All, 0) * (1 / (All + 1)) + part_4 / (All + 1)', 'part_1', '[All >= 1]', '1', 'part_4', 'term_5', 'Red'], valid: 'fact_7 and All < n |- term_3 = term_11'}
      - {name: s62, rule: arithmetic, with: ['-1', '1'], valid: 'All = -1 |- All <= 1'}
      - {name: s63, rule: resolution, uses: [s62], valid: 'fact_7 and All < n |- All != -1'}
      - {name: s64, rule: inverse, uses: [s63], with: ['1 + All'], valid: 'fact_7 and All < n |- (All + 1) / (All + 1) = 1'}
      - {name: s65, rule: congruence, uses: [s64], with: ['-(Red / (All + 1)) + Red * part_2', 'part_2', '1 / (All + 1) + All / (All + 1)', '1'], valid: 'fact_7 and All < n |- -(Red / (All + 1)) + Red * (1 / (All + 1) + All / (All + 1)) = Red - Red / (All + 1)'}
      - {name: s66, rule: congruence, uses: [s65], with: ['Red / (All + 1) + part_2', 'part_2', 'Red * All * (1 / (All + 1))', 'Red - Red / (All + 1)'], valid: 'fact_7 and All < n |- term_11 = Red'}
      - {name: s67, rule: congruence, uses: [s61, s66], with: ['term_3 = part_2', 'part_2', 'term_11', 'Red'], valid: 'fact_7 and All < n |- term_3 = Red'}
      - {name: s68, rule: congruence, uses: [s34, s67], with: ['term_2 = part_2', 'part_2', 'term_3', 'Red'], valid: 'fact_7 and All < n |- term_2 = Red'}
      - {name: s69, rule: congruence, uses: [s68], with: ['1 / All * part_2', 'part_2', 'term_4', 'Red'], valid: 'fact_7 and All < n |- term_2 / All = Red / All'}
      - {name: s70, rule: pt-sample, uses: [s69], pt: 'fact_7 and All < n |- pt[U <-$ uniform(1, All)](term_12) = Red / All'}
      - {name: s71, rule: pt-assign, pt: '|- pt[Red <- Red + 1](Red / (All + 1)) = 1 / (All + 1) + Red / (All + 1)'}
      - {name: s72, rule: pt-skip, pt: '|- pt[skip](Red / (All + 1)) = Red / (All + 1)'}
      - {name: s73, rule: pt-if, uses: [s71, s72], pt: '|- pt[code_1](Red / (All + 1)) = term_12'}
      - {name: s74, rule: pt-assign, pt: '|- pt[All <- All + 1](ite(All < n, Red / All, Red / All)) = Red / (All + 1)'}
      - {name: s75, rule: pt-seq, uses: [s73, s74], pt: '|- pt[code_1; All <- All + 1](ite(All < n, Red / All, Red / All)) = term_12'}
      - {name: s76, rule: pt-seq, uses: [s70, s75], pt: 'fact_7 and All < n |- pt[code_2](ite(All < n, Red / All, Red / All)) = Red / All'}
      - {name: s77, rule: pt-rewrite, uses: [s76], pt: 'fact_7 and All < n |- pt[code_2](ite(All < n, Red / All, Red / All)) = ite(All < n, Red / All, Red / All)'}
      - {name: s78, rule: arithmetic, with: ['-1', '1'], valid: 'All = 0 |- All <= 1'}
      - {name: s79, rule: inverse, with: ['All'], valid: 'All != 0 |- All / All = 1'}
      - {name: s80, rule: product, with: ['-1 * Red * (1 / All)', 'All'], valid: '0 > Red / All, All > 0 |- -(Red / All) * All > 0'}
      - {name: s81, rule: arithmetic, with: ['1', 'Red', '1'], valid: '-(Red / All) * All > 0, All / All = 1, Red >= 1 |-'}
      - {name: s82, rule: resolution, uses: [s80, s81], valid: '0 > Red / All, All > 0, All / All = 1, Red >= 1 |-'}
      - {name: s83, rule: resolution, uses: [s78, s79, s82, s35], valid: 'fact_7 |- ite(All < n, Red / All, Red / All) >= 0'}
      - {name: s84, rule: upper, uses: [s32, s77, s83], pt: 'fact_7 |- pt[while All < n do { code_2 }](Red / All) <= ite(All < n, Red / All, Red / All)'}
      - {name: s85, rule: arithmetic, with: ['1', '1'], valid: 'ite(n > All, n - All, 0) = 0 |- ite(n > All, n - All, 0) >= 0'}
      - {name: s86, rule: definition, with: ['ite(n > All, n - All, 0)'], valid: 'n <= All |- ite(n > All, n - All, 0) = 0'}
      - {name: s87, rule: definition, with: ['ite(n > All, n - All, 0)'], valid: 'n > All |- ite(n > All, n - All, 0) = n - All'}
      - {name: s88, rule: arithmetic, with: ['-1', '1', '1'], valid: 'n = All + ite(n > All, n - All, 0), n >= All + 1 |- ite(n > All, n - All, 0) >= 0'}
      - {name: s89, rule: resolution, uses: [s85, s86, s87, s88], valid: 'fact_7 |- ite(All < n, n - All, 0) >= 0'}
      - {name: s90, rule: product, with: ['-1 + Red / All', 'All'], valid: 'Red / All > 1, All > 0 |- (Red / All - 1) * All > 0'}
      - {name: s91, rule: arithmetic, with: ['1', '1', '-1 * Red'], valid: 'All >= Red + 1, (Red / All - 1) * All > 0, All / All = 1 |-'}
      - {name: s92, rule: resolution, uses: [s90, s91], valid: 'All >= Red + 1, Red / All > 1, All > 0, All / All = 1 |-'}
      - {name: s93, rule: resolution, uses: [s78, s79, s92, s35], valid: 'fact_7 and All < n |- ite(All < n, Red / All, Red / All) <= 1'}
      - {name: s94, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'Red / All <= 1, All >= 2, n >= All + 1 |- n >= Red / All + 1'}
      - {name: s95, rule: resolution, uses: [s93, s94], valid: 'fact_7 and All < n |- ite(All < n, Red / All, Red / All) <= n - 1'}
      - {name: s96, rule: resolution, uses: [s35], valid: 'fact_11 |- All >= 1'}
      - {name: s97, rule: definition, with: ['ite(n >= All + 2, n - All - 1, 0)'], valid: 'fact_11 and n < All + 2 |- ite(n >= All + 2, n - All - 1, 0) = 0'}
      - {name: s98, rule: trichotomy, with: ['n - All', '1'], valid: '|- n - All < 1, n = All + 1, n - All > 1'}
      - {name: s99, rule: resolution, uses: [s98], valid: 'fact_11 and n < All + 2 |- n = All + 1'}
      - {name: s100, rule: congruence, uses: [s97, s99], with: ['ite(n >= All + 2, n - All - 1, 0) = part_2', 'part_2', '0', '-1 + n - All'], valid: 'fact_11 and n < All + 2 |- ite(n >= All + 2, n - All - 1, 0) = n - All - 1'}
      - {name: s101, rule: definition, with: ['ite(n >= All + 2, n - All - 1, 0)'], valid: 'fact_11 and n >= All + 2 |- ite(n >= All + 2, n - All - 1, 0) = n - All - 1'}
      - {name: s102, rule: resolution, uses: [s100, s101], valid: 'fact_11 |- ite(n >= All + 2, n - All - 1, 0) = n - All - 1'}
      - {name: s103, rule: congruence, uses: [s96, s102], with: ['ite(part_1 = 1, All, 0) / All + -1 * (1 / All) * ite(part_1 = 1, All, 0) * [n >= All + 2 and not (level_1 - part_4 >= 1)]', 'part_1', '[All >= 1]', '1', 'part_4', 'ite(n >= All + 2, n - All - 1, 0)', '-1 + n - All'], valid: 'fact_11 |- ite(All >= 1, All, 0) / All - term_13 = term_14'}
      - {name: s104, rule: resolution, uses: [s78], valid: 'fact_11 |- All != 0'}
      - {name: s105, rule: inverse, uses: [s104], with: ['All'], valid: 'fact_11 |- All / All = 1'}
      - {name: s106, rule: congruence, uses: [s105], with: ['0 + 1 * part_2', 'part_2', 'All * (1 / All)', '1'], valid: 'fact_11 |- 0 + 1 * (All / All) = 1'}
      - {name: s107, rule: arithmetic, with: ['1', '-1', '1'], valid: 'level_1 = ite(n > All, n - All, 0), n = All + ite(n > All, n - All, 0) |- n <= All + level_1'}
      - {name: s108, rule: resolution, uses: [s87, s107], valid: 'fact_11 |- n <= All + level_1'}
      - {name: s109, rule: congruence, uses: [s106, s108], with: ['part_2 - All * [n >= All + 2 and part_4 = 1] / All', 'part_2', 'All * (1 / All)', '1', 'part_4', '[n > All + level_1]', '0'], valid: 'fact_11 |- All / All = All * [n >= All + 2 and n > All + level_1] / All + 1'}
      - {name: s110, rule: congruence, uses: [s103, s109], with: ['ite(All >= 1, All, 0) / All - term_13 = part_2', 'part_2', 'term_14', '1'], valid: 'fact_11 |- ite(All >= 1, All, 0) / All = term_13 + 1'}
      - {name: s111, rule: pt-sample, uses: [s110], pt: 'fact_11 |- pt[U <-$ uniform(1, All)](term_15) = 1'}
      - {name: s112, rule: pt-assign, pt: '|- pt[Red <- Red + 1](term_15) = term_15'}
      - {name: s113, rule: pt-skip, pt: '|- pt[skip](term_15) = term_15'}
      - {name: s114, rule: pt-if, uses: [s112, s113], pt: '|- pt[code_1](term_15) = term_15'}
      - {name: s115, rule: pt-assign, pt: '|- pt[All <- All + 1](term_16) = term_15'}
      - {name: s116, rule: pt-seq, uses: [s114, s115], pt: '|- pt[code_1; All <- All + 1](term_16) = term_15'}
      - {name: s117, rule: pt-seq, uses: [s111, s116], pt: 'fact_11 |- pt[code_2](term_16) = 1'}
      - {name: s118, rule: arithmetic, with: ['1', '1', '1'], valid: 'n = All + ite(n > All, n - All, 0), All >= 2 |- n >= ite(n > All, n - All, 0) + 1'}
      - {name: s119, rule: resolution, uses: [s87, s118], valid: 'fact_7 and All < n |- ite(All < n, n - All, 0) <= n - 1'}
      - {name: s120, rule: recurrent, uses: [s32, s89, s77, s95, s117, s119], with: ['All < n', 'ite(All < n, n - All, 0)', '-1 + n', '1', 'level_1'], pt: 'fact_7 |- pt[while All < n do { code_2 }](Red / All) >= ite(All < n, Red / All, Red / All)'}
      - {name: s121, rule: pt-both, uses: [s84, s120], pt: 'fact_7 |- pt[while All < n do { code_2 }](Red / All) = ite(All < n, Red / All, Red / All)'}
      - {name: s122, rule: resolution, valid: '(fact_12 and 1 <= index_1 <= All) and Red >= index_1 |- 1 <= index_1 <= Red'}
      - {name: s123, rule: resolution, uses: [s38], valid: 'fact_13 |- Red >= index_1 and index_1 >= 1 and All >= index_1'}
      - {name: s124, rule: congruence, with: ['part_1 * [Red >= index_1]', 'part_1', '[not (index_1 >= Red + 1)]', '0'], valid: 'fact_14 |- [not (index_1 >= Red + 1)] * [Red >= index_1] = 0'}
      - {name: s125, rule: reindex, uses: [s122, s123, s124], with: ['index_1', 'term_6', 'term_7', 'index_1', 'index_1'], valid: 'fact_12 |- term_6 = sum[k_ = 1 .. Red]([Red >= k_])'}
      - {name: s126, rule: resolution, valid: 'fact_14 |- fact_10'}
      - {name: s127, rule: resolution, uses: [s43], valid: 'fact_12 and fact_10 |- index_1 >= 1 and All >= index_1 and Red < index_1'}
      - {name: s128, rule: congruence, with: ['part_1 * [Red >= index_1]', 'part_1', '[index_1 >= Red + 1]', '1'], valid: 'fact_14 |- [index_1 >= Red + 1] * [Red >= index_1] = [Red >= index_1]'}
      - {name: s129, rule: reindex, uses: [s126, s127, s128], with: ['index_1', 'term_8', 'term_9', 'index_1', 'index_1'], valid: 'fact_12 |- term_8 = sum[k_ = Red + 1 .. All]([Red >= k_])'}
      - {name: s130, rule: congruence, uses: [s125, s129], with: ['sum[k_ = 1 .. All]([Red >= k_]) = part_2 + part_3', 'part_2', 'term_6', 'term_7', 'part_3', 'term_8', 'term_9'], valid: 'fact_12 |- sum[k_ = 1 .. All]([Red >= k_]) = term_10'}
      - {name: s131, rule: resolution, valid: 'fact_13 |- Red >= index_1'}
      - {name: s132, rule: congruence, uses: [s131], with: ['[part_1 = 1]', 'part_1', '[Red >= index_1]', '1'], valid: 'fact_13 |- [Red >= index_1] = 1'}
      - {name: s133, rule: sum, uses: [s132, s50], with: ['index_1', '0', '1', 'term_7', '-1', 'sum[k_ = 1 .. Red](1)'], valid: 'fact_12 |- sum[k_ = 1 .. Red]([Red >= k_]) = ite(Red >= 1, Red, 0)'}
      - {name: s134, rule: resolution, valid: 'fact_12 |- Red >= 1'}
      - {name: s135, rule: congruence, uses: [s134], with: ['ite(part_1 = 1, Red, 0)', 'part_1', '[Red >= 1]', '1'], valid: 'fact_12 |- ite(Red >= 1, Red, 0) = Red'}
      - {name: s136, rule: congruence, uses: [s133, s135], with: ['sum[k_ = 1 .. Red]([Red >= k_]) = part_2', 'part_2', 'ite(Red >= 1, Red, 0)', 'Red'], valid: 'fact_12 |- sum[k_ = 1 .. Red]([Red >= k_]) = Red'}
      - {name: s137, rule: resolution, valid: 'fact_12 and fact_10 |- Red < index_1'}
      - {name: s138, rule: congruence, uses: [s137], with: ['[part_1 = 1]', 'part_1', '[Red >= index_1]', '0'], valid: 'fact_12 and fact_10 |- [Red >= index_1] = 0'}
      - {name: s139, rule: sum, uses: [s138, s57], with: ['index_1', '0', '1', 'term_9', '-1', 'sum[k_ = Red + 1 .. All](0)'], valid: 'fact_12 |- sum[k_ = Red + 1 .. All]([Red >= k_]) = 0'}
      - {name: s140, rule: congruence, uses: [s136, s139], with: ['part_1 + part_4', 'part_1', 'term_7', 'Red', 'part_4', 'term_9', '0'], valid: 'fact_12 |- term_10 = Red'}
      - {name: s141, rule: congruence, uses: [s130, s140], with: ['sum[k_ = 1 .. All]([Red >= k_]) = part_2', 'part_2', 'term_10', 'Red'], valid: 'fact_12 |- sum[k_ = 1 .. All]([Red >= k_]) = Red'}
      - {name: s142, rule: congruence, uses: [s141], with: ['part_1 * (1 / All)', 'part_1', 'term_5', 'Red'], valid: 'fact_12 |- sum[k_ = 1 .. All]([Red >= k_]) / All = Red / All'}
      - {name: s143, rule: pt-sample, uses: [s142], pt: 'fact_12 |- pt[U <-$ uniform(1, All)]([Red >= U]) = Red / All'}
      - {name: s144, rule: WHILE, uses: [s32], PHL_d: '{ fact_7 } while All < n do { code_2 } { fact_7 and not (All < n) }'}
      - {name: s145, rule: trichotomy, with: ['n - All', '0'], valid: '|- n - All < 0, n = All, n - All > 0'}
      - {name: s146, rule: resolution, uses: [s145], valid: 'fact_7 and not (All < n) |- fact_12'}
      - {name: s147, rule: CONS, uses: [s144, s146], PHL_d: '{ fact_7 } while All < n do { code_2 } { fact_12 }'}
      - {name: s148, rule: where, valid: '|- n >= 2'}
      - {name: s149, rule: arithmetic, with: ['-1', '1', '1'], valid: 'All = 2, n >= 2 |- n >= All'}
      - {name: s150, rule: arithmetic, with: ['1', '1'], valid: 'Red = 1 |- Red >= 1'}
      - {name: s151, rule: arithmetic, with: ['1', '1'], valid: 'All = 2 |- All >= 2'}
      - {name: s152, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Red = 1, All = 2 |- Red + 1 <= All'}
      - {name: s153, rule: resolution, uses: [s148, s149, s150, s151, s152], valid: 'Red = 1 and All = 2 |- fact_7'}
      - {name: s154, rule: CONS, uses: [s147, s153], PHL_d: '{ Red = 1 and All = 2 } while All < n do { code_2 } { fact_12 }'}
      - {name: s155, rule: pt-seq, uses: [s121, s143, s154], pt: '(Red = 1 and All = 2) and fact_7 |- pt[code_3]([Red >= U]) = ite(All < n, Red / All, Red / All)'}
      - {name: s156, rule: AS, PHL_d: '{ Red = 1 } All <- 2 { Red = 1 and All = 2 }'}
      - {name: s157, rule: resolution, uses: [s148, s149, s150, s151, s152], valid: 'Red = 1 and All = 2 |- (Red = 1 and All = 2) and fact_7'}
      - {name: s158, rule: pt-seq, uses: [s9, s155, s156, s157], pt: 'Red = 1 |- pt[All <- 2; code_3]([Red >= U]) = Red / 2'}
      - {name: s159, rule: AS, PHL_d: '{ true } Red <- 1 { Red = 1 }'}
      - {name: s160, rule: CONS, uses: [s159], PHL_d: '{ n >= 2 } Red <- 1 { Red = 1 }'}
      - {name: s161, rule: pt-seq, uses: [s8, s158, s160], pt: 'n >= 2 |- pt[polya]([Red >= U]) = 1/2'}
      - {name: s162, rule: preterm, uses: [s161], with: ['pt[polya]([Red >= U])'], valid: 'n >= 2 |- pt[polya]([Red >= U]) = 1/2'}
      - {name: s163, rule: resolution, uses: [s162, s148], valid: '|- pt[polya]([Red >= U]) - 1/2 = 0'}
      - {name: s164, rule: expectation, uses: [s163], with: ['true', '1', 'pt[polya](P(Red >= U))', '-1/2', 'P(true)'], valid: '|- pt[polya](P(Red >= U)) - P(true) / 2 = 0'}
      - {name: s165, rule: arithmetic, with: ['1/2', '-1/2', '1'], valid: 'P(true) = 1, P(true) = 2 * pt[polya](P(Red >= U)) |- pt[polya](P(Red >= U)) >= 1/2'}
      - {name: s166, rule: trichotomy, with: ['pt[polya](P(Red >= U))', '1/2'], valid: '|- pt[polya](P(Red >= U)) < 1/2, pt[polya](P(Red >= U)) = 1/2, pt[polya](P(Red >= U)) > 1/2'}
      - {name: s167, rule: arithmetic, with: ['-1/2', '1/2', '1'], valid: 'P(true) = 1, P(true) = 2 * pt[polya](P(Red >= U)) |- pt[polya](P(Red >= U)) <= 1/2'}
      - {name: s168, rule: resolution, uses: [s164, s165, s166, s167], valid: 'P(true) = 1 |- pt[polya](P(U <= Red)) = 1/2'}
      - {name: s169, rule: CONS, uses: [s7, s168], PHL: '{ P(true) = 1 } polya { P(U <= Red) = 1/2 }'}
  - name: collects
    witness:
      parameters: {'n': '1'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical index_1, part_1, part_3, part_4, level_1;
      real part_2, part_5;
      program code_1 { if U > Have then { Have <- Have + 1 } }
      program code_2 { while Have < n do { U <-$ uniform(1, n); code_1 } }
      def fact_1 = forall k_. k_ < 1 or n < k_ or (Have >= k_ or n > Have >= -1) and (Have < k_ or n >= Have >= 0);
      def fact_2 = (U <= Have or n > Have >= -1) and (U > Have or n >= Have >= 0);
      def fact_3(k_) = not (k_ >= 1 and n + -1 * k_ >= 0 and not (not (not (Have + -1 * k_ >= 0) and (n <= Have or Have < -1)) and not (Have + -1 * k_ >= 0 and (n < Have or Have < 0))));
      def fact_4 = (n >= Have >= 0 and Have < n) and 1 <= index_1 <= n;
      def term_1 = ite(n >= Have + 2, 1, [n = Have + 1]);
      def term_2 = sum[k_ = 1 .. n](term_1 + [Have >= k_] * ite(n > Have, 1, [n = Have]) - [Have >= k_] * term_1);
      def term_3 = sum[k_ = 1 .. n](term_1 + -1 * [Have + -1 * k_ >= 0] * term_1 + [Have + -1 * k_ >= 0] * ite(n > Have, 1, [n = Have]));
      def term_4 = ite(n > Have, 1, [n = Have]) + [U > Have] * term_1 - [U > Have] * ite(n > Have, 1, [n = Have]);
      def fact_5 = n >= Have >= 0 and (Have < n and ite(Have < n, n - Have, 0) = level_1);
      def fact_6 = (n >= Have >= 0 and Have < n) and ite(Have < n, n - Have, 0) = level_1;
      def fact_7 = fact_6 and 1 <= index_1 <= n;
      def term_5 = ite(n >= Have + 2, n - Have - 1, 0);
      def term_6 = [n >= Have + 2 and level_1 <= term_5];
      def term_7 = [n > Have and ite(n > Have, n - Have, 0) >= level_1];
      def term_8 = [Have >= index_1] * term_6 + 1 - term_6 - [Have >= index_1] * term_7;
      def term_9 = [n >= Have + 2 and n > Have + level_1];
      def term_10 = [Have >= index_1] * term_9 + 1 - term_9 - [Have >= index_1] * [n >= Have + level_1];
      def term_11 = sum[k_ = 1 .. n]([Have >= k_] * term_6 + 1 - term_6 - [Have >= k_] * term_7);
      def term_12 = sum[k_ = 1 .. n](1 - term_6 + [Have + -1 * k_ >= 0] * term_6 + -1 * [Have + -1 * k_ >= 0] * term_7);
      def term_13 = sum[k_ = 1 .. n](1 + -1 * [Have + -1 * k_ >= 0]);
      def fact_8 = fact_6 and 1 <= index_1 <= Have;
      def term_14 = sum[k_ = 1 .. n]([not (k_ >= Have + 1)] * [Have + -1 * k_ >= 0]);
      def term_15 = sum[k_ = 1 .. Have]([Have + -1 * k_ >= 0]);
      def fact_9 = fact_6 and Have + 1 <= index_1 <= n;
      def term_16 = sum[k_ = 1 .. n]([k_ >= Have + 1] * [Have + -1 * k_ >= 0]);
      def term_17 = sum[k_ = Have + 1 .. n]([Have + -1 * k_ >= 0]);
      def term_18 = sum[k_ = 1 .. Have]([Have >= k_]) + sum[k_ = Have + 1 .. n]([Have >= k_]);
      def term_19 = [U > Have] * term_7 + 1 - term_7 - [U > Have] * term_6;
      def term_20 = [not (Have < n) or ite(Have < n, n - Have, 0) <= level_1 - 1];
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[collector](P(Have = n)) = 1 } Have <- 0 { pt[code_2](P(Have = n)) = 1 }'}
      - {name: s2, rule: WHILE, PHL: '{ pt[code_2](P(Have = n)) = 1 } code_2 { P(Have = n) = 1 }'}
      - {name: s3, rule: SEQ, uses: [s1, s2], PHL: '{ pt[collector](P(Have = n)) = 1 } collector { P(Have = n) = 1 }'}
      - {name: s4, rule: preterm, with: ['pt[collector]([n = Have])'], valid: '|- 0 <= pt[collector]([n = Have]) <= 1'}
      - {name: s5, rule: expectation-bound, uses: [s4], with: ['true', '1', 'P(true)', '-1', 'pt[collector](P(n = Have))'], valid: '|- P(true) >= pt[collector](P(n = Have))'}
      - {name: s6, rule: pt-assign, pt: '|- pt[Have <- 0](ite(Have < n, 1, [n = Have])) = ite(n >= 1, 1, [n = 0])'}
      - {name: s7, rule: PAS, PHL_d: '{ fact_1 } U <-$ uniform(1, n) { fact_2 }'}
      - {name: s8, rule: AS, PHL_d: '{ n > Have >= -1 } Have <- Have + 1 { n >= Have >= 0 }'}
      - {name: s9, rule: resolution, valid: 'fact_2 and U > Have |- n > Have >= -1'}
      - {name: s10, rule: CONS, uses: [s8, s9], PHL_d: '{ fact_2 and U > Have } Have <- Have + 1 { n >= Have >= 0 }'}
      - {name: s11, rule: SKIP, PHL_d: '{ n >= Have >= 0 } skip { n >= Have >= 0 }'}
      - {name: s12, rule: resolution, valid: 'fact_2 and not (U > Have) |- n >= Have >= 0'}
      - {name: s13, rule: CONS, uses: [s11, s12], PHL_d: '{ fact_2 and not (U > Have) } skip { n >= Have >= 0 }'}
      - {name: s14, rule: IF, uses: [s10, s13], PHL_d: '{ fact_2 } code_1 { n >= Have >= 0 }'}
      - {name: s15, rule: SEQ, uses: [s7, s14], PHL_d: '{ fact_1 } U <-$ uniform(1, n); code_1 { n >= Have >= 0 }'}
      - {name: s16, rule: quantifier, with: ['forall k_. fact_3(k_)'], valid: 'not (witness[k_](not fact_3(k_)) >= 1 and n + -1 * witness[k_](not fact_3(k_)) >= 0 and not (not (not (Have + -1 * witness[k_](not fact_3(k_)) >= 0) and (n <= Have or Have < -1)) and not (Have + -1 * witness[k_](not fact_3(k_)) >= 0 and (n < Have or Have < 0)))) |- fact_1'}
      - {name: s17, rule: arithmetic, with: ['1', '1'], valid: 'Have >= 0 |- Have >= -1'}
      - {name: s18, rule: resolution, uses: [s16, s17], valid: 'n >= Have >= 0 and Have < n |- fact_1'}
      - {name: s19, rule: CONS, uses: [s15, s18], PHL_d: '{ n >= Have >= 0 and Have < n } U <-$ uniform(1, n); code_1 { n >= Have >= 0 }'}
      - {name: s20, rule: definition, with: ['ite(n > Have, 1, [n = Have])'], valid: 'n <= Have |- ite(n > Have, 1, [n = Have]) = [n = Have]'}
      - {name: s21, rule: arithmetic, with: ['-1', '1'], valid: '[n = Have] = ite(n > Have, 1, [n = Have]) |- [n = Have] <= ite(n > Have, 1, [n = Have])'}
      - {name: s22, rule: resolution, uses: [s20, s21], valid: 'n >= Have >= 0 and not (Have < n) |- [n = Have] <= ite(Have < n, 1, [n = Have])'}
      - {name: s23, rule: definition, with: ['term_1'], valid: 'fact_4 and n < Have + 2 |- term_1 = [n = Have + 1]'}
      - {name: s24, rule: trichotomy, with: ['n - Have', '1'], valid: '|- n - Have < 1, n = Have + 1, n - Have > 1'}
      - {name: s25, rule: resolution, uses: [s24], valid: 'fact_4 and n < Have + 2 |- n = Have + 1'}
      - {name: s26, rule: congruence, uses: [s25], with: ['[part_1 = 1]', 'part_1', '[n = Have + 1]', '1'], valid: 'fact_4 and n < Have + 2 |- [n = Have + 1] = 1'}
      - {name: s27, rule: congruence, uses: [s23, s26], with: ['term_1 = part_2', 'part_2', '[n = Have + 1]', '1'], valid: 'fact_4 and n < Have + 2 |- term_1 = 1'}
      - {name: s28, rule: definition, with: ['term_1'], valid: 'fact_4 and n >= Have + 2 |- term_1 = 1'}
      - {name: s29, rule: resolution, uses: [s27, s28], valid: 'fact_4 |- term_1 = 1'}
      - {name: s30, rule: resolution, valid: 'fact_4 |- n > Have'}
      - {name: s31, rule: arithmetic, with: ['-1', '1'], valid: 'n = Have |- n <= Have'}
      - {name: s32, rule: resolution, uses: [s31], valid: 'fact_4 |- n != Have'}
      - {name: s33, rule: congruence, uses: [s29, s30, s32], with: ['part_1 + [Have >= index_1] * ite(part_3 = 1, 1, [part_4 = 1]) + -1 * [Have >= index_1] * part_1', 'part_1', 'term_1', '1', 'part_3', '[n > Have]', '1', 'part_4', '[n = Have]', '0'], valid: 'fact_4 |- term_1 + [Have >= index_1] * ite(n > Have, 1, [n = Have]) = [Have >= index_1] * term_1 + 1'}
      - {name: s34, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= n + 1, 1 >= n + 1'}
      - {name: s35, rule: sum, uses: [s33, s34], with: ['index_1', '0', '1', 'term_3', '-1', 'sum[k_ = 1 .. n](1)'], valid: 'n >= Have >= 0 and Have < n |- term_2 = ite(n >= 1, n, 0)'}
      - {name: s36, rule: where, valid: '|- n >= 1'}
      - {name: s37, rule: resolution, uses: [s36], valid: 'n >= Have >= 0 and Have < n |- n >= 1'}
      - {name: s38, rule: congruence, uses: [s37], with: ['ite(part_1 = 1, n, 0)', 'part_1', '[n >= 1]', '1'], valid: 'n >= Have >= 0 and Have < n |- ite(n >= 1, n, 0) = n'}
      - {name: s39, rule: congruence, uses: [s35, s38], with: ['term_2 = part_2', 'part_2', 'ite(n >= 1, n, 0)', 'n'], valid: 'n >= Have >= 0 and Have < n |- term_2 = n'}
      - {name: s40, rule: congruence, uses: [s39], with: ['1 / n * part_1', 'part_1', 'term_3', 'n'], valid: 'n >= Have >= 0 and Have < n |- term_2 / n = n / n'}
      - {name: s41, rule: arithmetic, with: ['-1', '1'], valid: 'n = 0 |- n <= 0'}
      - {name: s42, rule: resolution, uses: [s36, s41], valid: 'n >= Have >= 0 and Have < n |- n != 0'}
      - {name: s43, rule: inverse, uses: [s42], with: ['n'], valid: 'n >= Have >= 0 and Have < n |- n / n = 1'}
      - {name: s44, rule: congruence, uses: [s43], with: ['0 + 1 * part_2', 'part_2', 'n * (1 / n)', '1'], valid: 'n >= Have >= 0 and Have < n |- 0 + 1 * (n / n) = 1'}
      - {name: s45, rule: congruence, uses: [s40, s44], with: ['term_2 / n = part_2', 'part_2', 'n * (1 / n)', '1'], valid: 'n >= Have >= 0 and Have < n |- term_2 / n = 1'}
      - {name: s46, rule: pt-sample, uses: [s45], pt: 'n >= Have >= 0 and Have < n |- pt[U <-$ uniform(1, n)](term_4) = 1'}
      - {name: s47, rule: pt-assign, pt: '|- pt[Have <- Have + 1](ite(Have < n, 1, [n = Have])) = term_1'}
      - {name: s48, rule: pt-skip, pt: '|- pt[skip](ite(Have < n, 1, [n = Have])) = ite(n > Have, 1, [n = Have])'}
      - {name: s49, rule: pt-if, uses: [s47, s48], pt: '|- pt[code_1](ite(Have < n, 1, [n = Have])) = term_4'}
      - {name: s50, rule: pt-seq, uses: [s46, s49], pt: 'n >= Have >= 0 and Have < n |- pt[U <-$ uniform(1, n); code_1](ite(Have < n, 1, [n = Have])) = 1'}
      - {name: s51, rule: definition, with: ['ite(n > Have, 1, [n = Have])'], valid: 'n > Have |- ite(n > Have, 1, [n = Have]) = 1'}
      - {name: s52, rule: resolution, uses: [s51], valid: 'n >= Have >= 0 and Have < n |- 1 = ite(Have < n, 1, [n = Have])'}
      - {name: s53, rule: pt-rewrite, uses: [s50, s52], pt: 'n >= Have >= 0 and Have < n |- pt[U <-$ uniform(1, n); code_1](ite(Have < n, 1, [n = Have])) = ite(Have < n, 1, [n = Have])'}
      - {name: s54, rule: arithmetic, with: ['1', '1'], valid: 'ite(n > Have, 1, [n = Have]) = 1 |- ite(n > Have, 1, [n = Have]) >= 0'}
      - {name: s55, rule: arithmetic, with: ['-1', '1', '1'], valid: '[n = Have] = ite(n > Have, 1, [n = Have]), [n = Have] >= 0 |- ite(n > Have, 1, [n = Have]) >= 0'}
      - {name: s56, rule: resolution, uses: [s54, s51, s20, s55], valid: 'n >= Have >= 0 |- ite(Have < n, 1, [n = Have]) >= 0'}
      - {name: s57, rule: upper, uses: [s19, s22, s53, s56], pt: 'n >= Have >= 0 |- pt[code_2]([n = Have]) <= ite(Have < n, 1, [n = Have])'}
      - {name: s58, rule: arithmetic, with: ['1', '1'], valid: 'ite(n > Have, n - Have, 0) = 0 |- ite(n > Have, n - Have, 0) >= 0'}
      - {name: s59, rule: definition, with: ['ite(n > Have, n - Have, 0)'], valid: 'n <= Have |- ite(n > Have, n - Have, 0) = 0'}
      - {name: s60, rule: definition, with: ['ite(n > Have, n - Have, 0)'], valid: 'n > Have |- ite(n > Have, n - Have, 0) = n - Have'}
      - {name: s61, rule: arithmetic, with: ['1', '-1', '1'], valid: 'n >= Have + 1, n = Have + ite(n > Have, n - Have, 0) |- ite(n > Have, n - Have, 0) >= 0'}
      - {name: s62, rule: resolution, uses: [s58, s59, s60, s61], valid: 'n >= Have >= 0 |- ite(Have < n, n - Have, 0) >= 0'}
      - {name: s63, rule: arithmetic, with: ['1', '1'], valid: '[n = Have] = ite(n > Have, 1, [n = Have]) |- [n = Have] >= ite(n > Have, 1, [n = Have])'}
      - {name: s64, rule: resolution, uses: [s20, s63], valid: 'n >= Have >= 0 and not (Have < n) |- ite(Have < n, 1, [n = Have]) <= [n = Have]'}
      - {name: s65, rule: arithmetic, with: ['-1', '1'], valid: 'ite(n > Have, 1, [n = Have]) = 1 |- ite(n > Have, 1, [n = Have]) <= 1'}
      - {name: s66, rule: resolution, uses: [s51, s65], valid: 'n >= Have >= 0 and Have < n |- ite(Have < n, 1, [n = Have]) <= 1'}
      - {name: s67, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= 1, ite(n > Have, 1, [n = Have]) <= 1 |- n + 1 >= ite(n > Have, 1, [n = Have])'}
      - {name: s68, rule: resolution, uses: [s36, s66, s67], valid: 'n >= Have >= 0 and Have < n |- ite(Have < n, 1, [n = Have]) <= n + 1'}
      - {name: s69, rule: inverse, with: ['n'], valid: 'n != 0 |- n / n = 1'}
      - {name: s70, rule: arithmetic, with: ['1', '1'], valid: 'n > 0 |- n >= 0'}
      - {name: s71, rule: arithmetic, with: ['1', '-1'], valid: 'n > 0, n = 0 |-'}
      - {name: s72, rule: product, with: ['1 * n', '-1 * (1 / n)'], valid: 'n >= 0 |- 1 / n > 0, n / n <= 0'}
      - {name: s73, rule: arithmetic, with: ['1', '1'], valid: 'n / n = 1, n / n <= 0 |-'}
      - {name: s74, rule: resolution, uses: [s69, s70, s71, s72, s73], valid: 'n > 0 |- 1 / n > 0'}
      - {name: s75, rule: resolution, uses: [s36, s74], valid: 'fact_5 |- 1 / n > 0'}
      - {name: s76, rule: definition, with: ['term_5'], valid: 'fact_7 and n < Have + 2 |- term_5 = 0'}
      - {name: s77, rule: resolution, uses: [s24], valid: 'fact_7 and n < Have + 2 |- n = Have + 1'}
      - {name: s78, rule: congruence, uses: [s76, s77], with: ['term_5 = part_2', 'part_2', '0', '-1 + n - Have'], valid: 'fact_7 and n < Have + 2 |- term_5 = n - Have - 1'}
      - {name: s79, rule: definition, with: ['term_5'], valid: 'fact_7 and n >= Have + 2 |- term_5 = n - Have - 1'}
      - {name: s80, rule: resolution, uses: [s78, s79], valid: 'fact_7 |- term_5 = n - Have - 1'}
      - {name: s81, rule: resolution, valid: 'fact_7 |- n > Have'}
      - {name: s82, rule: congruence, uses: [s80, s81], with: ['1 + -1 * [n >= Have + 2 and not (level_1 - part_1 >= 1)] + [Have >= index_1] * [n >= Have + 2 and not (level_1 - part_1 >= 1)] + -1 * [Have >= index_1] * [part_3 = 1 and ite(part_3 = 1, n - Have, 0) - level_1 >= 0]', 'part_1', 'term_5', '-1 + n - Have', 'part_3', '[n > Have]', '1'], valid: 'fact_7 |- term_8 = term_10'}
      - {name: s83, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'ite(n > Have, n - Have, 0) = level_1, n = Have + ite(n > Have, n - Have, 0) |- n <= Have + level_1'}
      - {name: s84, rule: resolution, uses: [s60, s83], valid: 'fact_7 |- n <= Have + level_1'}
      - {name: s85, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(n > Have, n - Have, 0) = level_1, n = Have + ite(n > Have, n - Have, 0) |- n >= Have + level_1'}
      - {name: s86, rule: resolution, uses: [s60, s85], valid: 'fact_7 |- n >= Have + level_1'}
      - {name: s87, rule: congruence, uses: [s84, s86], with: ['1 - [n >= Have + 2 and part_1 = 1] + [Have >= index_1] * [n >= Have + 2 and part_1 = 1] + -1 * [Have >= index_1] * [part_3 = 1]', 'part_1', '[n > Have + level_1]', '0', 'part_3', '[n >= Have + level_1]', '1'], valid: 'fact_7 |- term_10 = 1 - [Have >= index_1]'}
      - {name: s88, rule: congruence, uses: [s82, s87], with: ['term_8 = part_2', 'part_2', '1 - term_9 + [Have >= index_1] * term_9 - [Have >= index_1] * [n >= Have + level_1]', '1 - [Have >= index_1]'], valid: 'fact_7 |- term_8 = 1 - [Have >= index_1]'}
      - {name: s89, rule: sum, uses: [s88, s34], with: ['index_1', '0', '1', 'term_12', '-1', 'term_13'], valid: 'fact_6 |- term_11 = sum[k_ = 1 .. n](1 - [Have >= k_])'}
      - {name: s90, rule: sum, uses: [s34], with: ['index_1', '0', '1', 'term_13', '-1', 'sum[k_ = 1 .. n](1)', '1', 'sum[k_ = 1 .. n]([Have + -1 * k_ >= 0])'], valid: 'fact_6 |- sum[k_ = 1 .. n](1 - [Have >= k_]) = ite(n >= 1, n, 0) - sum[k_ = 1 .. n]([Have >= k_])'}
      - {name: s91, rule: resolution, valid: 'fact_7 and Have >= index_1 |- 1 <= index_1 <= Have'}
      - {name: s92, rule: arithmetic, with: ['1', '1', '1'], valid: 'n >= Have + 1, Have >= index_1 |- n >= index_1'}
      - {name: s93, rule: resolution, uses: [s92], valid: 'fact_8 |- Have >= index_1 and index_1 >= 1 and n >= index_1'}
      - {name: s94, rule: congruence, with: ['part_1 * [Have >= index_1]', 'part_1', '[not (index_1 >= Have + 1)]', '0'], valid: 'fact_7 and Have < index_1 |- [not (index_1 >= Have + 1)] * [Have >= index_1] = 0'}
      - {name: s95, rule: reindex, uses: [s91, s93, s94], with: ['index_1', 'term_14', 'term_15', 'index_1', 'index_1'], valid: 'fact_6 |- term_14 = sum[k_ = 1 .. Have]([Have >= k_])'}
      - {name: s96, rule: resolution, valid: 'fact_7 and Have < index_1 |- Have + 1 <= index_1 <= n'}
      - {name: s97, rule: arithmetic, with: ['1', '1', '1'], valid: 'Have + 1 <= index_1, Have >= 0 |- index_1 >= 1'}
      - {name: s98, rule: resolution, uses: [s97], valid: 'fact_9 |- index_1 >= 1 and n >= index_1 and Have < index_1'}
      - {name: s99, rule: congruence, with: ['part_1 * [Have >= index_1]', 'part_1', '[index_1 >= Have + 1]', '1'], valid: 'fact_7 and Have < index_1 |- [index_1 >= Have + 1] * [Have >= index_1] = [Have >= index_1]'}
      - {name: s100, rule: reindex, uses: [s96, s98, s99], with: ['index_1', 'term_16', 'term_17', 'index_1', 'index_1'], valid: 'fact_6 |- term_16 = sum[k_ = Have + 1 .. n]([Have >= k_])'}
      - {name: s101, rule: congruence, uses: [s95, s100], with: ['sum[k_ = 1 .. n]([Have >= k_]) = part_2 + part_5', 'part_2', 'term_14', 'term_15', 'part_5', 'term_16', 'term_17'], valid: 'fact_6 |- sum[k_ = 1 .. n]([Have >= k_]) = term_18'}
      - {name: s102, rule: resolution, valid: 'fact_8 |- Have >= index_1'}
      - {name: s103, rule: congruence, uses: [s102], with: ['[part_1 = 1]', 'part_1', '[Have >= index_1]', '1'], valid: 'fact_8 |- [Have >= index_1] = 1'}
      - {name: s104, rule: arithmetic, with: ['1', '1'], valid: '|- 1 <= Have + 1, 1 >= Have + 1'}
      - {name: s105, rule: sum, uses: [s103, s104], with: ['index_1', '0', '1', 'term_15', '-1', 'sum[k_ = 1 .. Have](1)'], valid: 'fact_6 |- sum[k_ = 1 .. Have]([Have >= k_]) = ite(Have >= 1, Have, 0)'}
      - {name: s106, rule: definition, with: ['ite(Have >= 1, Have, 0)'], valid: 'fact_6 and Have < 1 |- ite(Have >= 1, Have, 0) = 0'}
      - {name: s107, rule: trichotomy, with: ['Have', '0'], valid: '|- Have < 0, Have = 0, Have > 0'}
      - {name: s108, rule: resolution, uses: [s107], valid: 'fact_6 and Have < 1 |- Have = 0'}
      - {name: s109, rule: congruence, uses: [s106, s108], with: ['ite(Have >= 1, Have, 0) = part_2', 'part_2', '0', 'Have'], valid: 'fact_6 and Have < 1 |- ite(Have >= 1, Have, 0) = Have'}
      - {name: s110, rule: definition, with: ['ite(Have >= 1, Have, 0)'], valid: 'fact_6 and Have >= 1 |- ite(Have >= 1, Have, 0) = Have'}
      - {name: s111, rule: resolution, uses: [s109, s110], valid: 'fact_6 |- ite(Have >= 1, Have, 0) = Have'}
      - {name: s112, rule: congruence, uses: [s105, s111], with: ['sum[k_ = 1 .. Have]([Have >= k_]) = part_2', 'part_2', 'ite(Have >= 1, Have, 0)', 'Have'], valid: 'fact_6 |- sum[k_ = 1 .. Have]([Have >= k_]) = Have'}
      - {name: s113, rule: resolution, valid: 'fact_9 |- Have < index_1'}
      - {name: s114, rule: congruence, uses: [s113], with: ['[part_1 = 1]', 'part_1', '[Have >= index_1]', '0'], valid: 'fact_9 |- [Have >= index_1] = 0'}
      - {name: s115, rule: arithmetic, with: ['1', '1'], valid: '|- Have + 1 <= n + 1, Have + 1 >= n + 1'}
      - {name: s116, rule: sum, uses: [s114, s115], with: ['index_1', '0', '1', 'term_17', '-1', 'sum[k_ = Have + 1 .. n](0)'], valid: 'fact_6 |- sum[k_ = Have + 1 .. n]([Have >= k_]) = 0'}
      - {name: s117, rule: congruence, uses: [s112, s116], with: ['part_1 + part_3', 'part_1', 'term_15', 'Have', 'part_3', 'term_17', '0'], valid: 'fact_6 |- term_18 = Have'}
      - {name: s118, rule: congruence, uses: [s101, s117], with: ['sum[k_ = 1 .. n]([Have >= k_]) = part_2', 'part_2', 'term_18', 'Have'], valid: 'fact_6 |- sum[k_ = 1 .. n]([Have >= k_]) = Have'}
      - {name: s119, rule: resolution, uses: [s36], valid: 'fact_6 |- n >= 1'}
      - {name: s120, rule: congruence, uses: [s118, s119], with: ['-part_1 + ite(part_3 = 1, n, 0)', 'part_1', 'sum[k_ = 1 .. n]([Have + -1 * k_ >= 0])', 'Have', 'part_3', '[n >= 1]', '1'], valid: 'fact_6 |- ite(n >= 1, n, 0) - sum[k_ = 1 .. n]([Have >= k_]) = n - Have'}
      - {name: s121, rule: congruence, uses: [s90, s120], with: ['sum[k_ = 1 .. n](1 - [Have >= k_]) = part_2', 'part_2', '-sum[k_ = 1 .. n]([Have >= k_]) + ite(n >= 1, n, 0)', 'n - Have'], valid: 'fact_6 |- sum[k_ = 1 .. n](1 - [Have >= k_]) = n - Have'}
      - {name: s122, rule: congruence, uses: [s89, s121], with: ['term_11 = part_2', 'part_2', 'term_13', 'n - Have'], valid: 'fact_6 |- term_11 = n - Have'}
      - {name: s123, rule: congruence, uses: [s122], with: ['1 / n * part_1', 'part_1', 'term_12', 'n - Have'], valid: 'fact_6 |- term_11 / n = n / n - Have / n'}
      - {name: s124, rule: resolution, uses: [s36, s41], valid: 'fact_6 |- n != 0'}
      - {name: s125, rule: inverse, uses: [s124], with: ['n'], valid: 'fact_6 |- n / n = 1'}
      - {name: s126, rule: congruence, uses: [s125], with: ['0 + 1 * part_2', 'part_2', 'n * (1 / n)', '1'], valid: 'fact_6 |- 0 + 1 * (n / n) = 1'}
      - {name: s127, rule: congruence, uses: [s126], with: ['part_2 - Have / n', 'part_2', 'n * (1 / n)', '1'], valid: 'fact_6 |- n / n - Have / n = 1 - Have / n'}
      - {name: s128, rule: congruence, uses: [s123, s127], with: ['term_11 / n = part_2', 'part_2', 'n / n - Have / n', '1 - Have / n'], valid: 'fact_6 |- term_11 / n = 1 - Have / n'}
      - {name: s129, rule: pt-sample, uses: [s128], pt: 'fact_6 |- pt[U <-$ uniform(1, n)](term_19) = 1 - Have / n'}
      - {name: s130, rule: pt-assign, pt: '|- pt[Have <- Have + 1](term_20) = 1 - term_6'}
      - {name: s131, rule: pt-skip, pt: '|- pt[skip](term_20) = 1 - term_7'}
      - {name: s132, rule: pt-if, uses: [s130, s131], pt: '|- pt[code_1](term_20) = term_19'}
      - {name: s133, rule: pt-seq, uses: [s129, s132], pt: 'fact_6 |- pt[U <-$ uniform(1, n); code_1](term_20) = 1 - Have / n'}
      - {name: s134, rule: product, with: ['-1 + 1 / n + Have / n', 'n'], valid: '1 / n + Have / n > 1, n > 0 |- (1 / n + Have / n - 1) * n > 0'}
      - {name: s135, rule: arithmetic, with: ['1', '1', '-1 - Have'], valid: 'n >= Have + 1, (1 / n + Have / n - 1) * n > 0, n / n = 1 |-'}
      - {name: s136, rule: resolution, uses: [s134, s135], valid: 'n >= Have + 1, 1 / n + Have / n > 1, n > 0, n / n = 1 |-'}
      - {name: s137, rule: resolution, uses: [s36, s41, s69, s136], valid: 'fact_5 |- 1 - Have / n >= 1 / n'}
      - {name: s138, rule: arithmetic, with: ['1', '1', '1'], valid: 'n = Have + ite(n > Have, n - Have, 0), Have >= 0 |- n + 1 >= ite(n > Have, n - Have, 0)'}
      - {name: s139, rule: resolution, uses: [s60, s138], valid: 'n >= Have >= 0 and Have < n |- ite(Have < n, n - Have, 0) <= n + 1'}
      - {name: s140, rule: recurrent, uses: [s19, s62, s64, s53, s68, s75, s133, s137, s139], with: ['Have < n', 'ite(Have < n, n - Have, 0)', '1 + n', '1 / n', 'level_1'], pt: 'n >= Have >= 0 |- pt[code_2]([n = Have]) >= ite(Have < n, 1, [n = Have])'}
      - {name: s141, rule: pt-both, uses: [s57, s140], pt: 'n >= Have >= 0 |- pt[code_2]([n = Have]) = ite(Have < n, 1, [n = Have])'}
      - {name: s142, rule: AS, PHL_d: '{ true } Have <- 0 { Have = 0 }'}
      - {name: s143, rule: CONS, uses: [s142], PHL_d: '{ n >= 1 } Have <- 0 { Have = 0 }'}
      - {name: s144, rule: arithmetic, with: ['1', '1'], valid: 'Have = 0 |- Have >= 0'}
      - {name: s145, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Have = 0, n >= 1 |- n >= Have'}
      - {name: s146, rule: resolution, uses: [s144, s36, s145], valid: 'Have = 0 |- n >= Have >= 0'}
      - {name: s147, rule: pt-seq, uses: [s6, s141, s143, s146], pt: 'n >= 1 |- pt[collector]([n = Have]) = ite(n >= 1, 1, [n = 0])'}
      - {name: s148, rule: preterm, uses: [s147], with: ['pt[collector]([n = Have])'], valid: 'n >= 1 |- pt[collector]([n = Have]) = ite(n >= 1, 1, [n = 0])'}
      - {name: s149, rule: resolution, uses: [s148, s36], valid: '|- pt[collector]([n = Have]) - ite(n >= 1, 1, [n = 0]) = 0'}
      - {name: s150, rule: expectation, uses: [s149], with: ['true', '1', 'pt[collector](P(n = Have))', '-1 * ite(n >= 1, 1, [n = 0])', 'P(true)'], valid: '|- pt[collector](P(n = Have)) = P(true) * ite(n >= 1, 1, [n = 0])'}
      - {name: s151, rule: definition, with: ['ite(n >= 1, 1, [n = 0])'], valid: 'n >= 1 |- ite(n >= 1, 1, [n = 0]) = 1'}
      - {name: s152, rule: arithmetic, with: ['1', '1', 'ite(n >= 1, 1, [n = 0])', '1'], valid: '1 > pt[collector](P(n = Have)), pt[collector](P(n = Have)) = P(true) * ite(n >= 1, 1, [n = 0]), P(true) = 1, ite(n >= 1, 1, [n = 0]) = 1 |-'}
      - {name: s153, rule: trichotomy, with: ['pt[collector](P(n = Have))', '1'], valid: '|- pt[collector](P(n = Have)) < 1, pt[collector](P(n = Have)) = 1, pt[collector](P(n = Have)) > 1'}
      - {name: s154, rule: arithmetic, with: ['1', '-1', '1'], valid: 'P(true) >= pt[collector](P(n = Have)), P(true) = 1 |- pt[collector](P(n = Have)) <= 1'}
      - {name: s155, rule: resolution, uses: [s5, s150, s36, s151, s152, s153, s154], valid: 'P(true) = 1 |- pt[collector](P(Have = n)) = 1'}
      - {name: s156, rule: CONS, uses: [s3, s155], PHL: '{ P(true) = 1 } collector { P(Have = n) = 1 }'}
  - name: heads_heads_first
    witness:
      parameters: {p: '1/2'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1;
      program code_1 { while B = 0 do { A <- B; B <-$ {p: 1, 1 - p: 0} } }
      def term_1 = pt[B <-$ {p: 1, 1 - p: 0}; code_1](P(A = 1 and B = 1));
      def term_2 = ite(B = 0, 0, [A = 1 and B = 1]);
      def fact_1 = (p <= 0 or B >= 0 and B < 2) and (p >= 1 or B >= 0 and B < 2);
      def fact_2 = (p <= 0 or A >= 0 and A < 2) and (p >= 1 or A >= 0 and A < 2);
      def fact_3 = (B >= 0 and B < 2 and A >= 0 and A < 2) and B = 0;
      def term_3 = pt[penney](P(A = 1 and B = 1)) - p * p;
    steps:
      - {name: s1, rule: where, valid: '|- 0 < p <= 1'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'p > 0 |- p >= 0'}
      - {name: s3, rule: resolution, uses: [s1, s2], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s4, rule: PAS, PHL: '{ pt[penney](P(A = 1 and B = 1)) = p^2 } A <-$ {p: 1, 1 - p: 0} { term_1 = p^2 }'}
      - {name: s5, rule: PAS, PHL: '{ term_1 = p^2 } B <-$ {p: 1, 1 - p: 0} { pt[code_1](P(A = 1 and B = 1)) = p^2 }'}
      - {name: s6, rule: WHILE, PHL: '{ pt[code_1](P(A = 1 and B = 1)) = p^2 } code_1 { P(A = 1 and B = 1) = p^2 }'}
      - {name: s7, rule: SEQ, uses: [s5, s6], PHL: '{ term_1 = p^2 } B <-$ {p: 1, 1 - p: 0}; code_1 { P(A = 1 and B = 1) = p^2 }'}
      - {name: s8, rule: SEQ, uses: [s4, s7], PHL: '{ pt[penney](P(A = 1 and B = 1)) = p^2 } penney { P(A = 1 and B = 1) = p^2 }'}
      - {name: s9, rule: pt-sample, pt: '|- pt[A <-$ {p: 1, 1 - p: 0}](p * [A = 1]) = p * p'}
      - {name: s10, rule: pt-sample, pt: '|- pt[B <-$ {p: 1, 1 - p: 0}](term_2) = p * [A = 1]'}
      - {name: s11, rule: AS, PHL_d: '{ fact_1 } A <- B { fact_2 }'}
      - {name: s12, rule: PAS, PHL_d: '{ fact_2 } B <-$ {p: 1, 1 - p: 0} { B >= 0 and B < 2 and A >= 0 and A < 2 }'}
      - {name: s13, rule: SEQ, uses: [s11, s12], PHL_d: '{ fact_1 } A <- B; B <-$ {p: 1, 1 - p: 0} { B >= 0 and B < 2 and A >= 0 and A < 2 }'}
      - {name: s14, rule: resolution, valid: 'fact_3 |- fact_1'}
      - {name: s15, rule: CONS, uses: [s13, s14], PHL_d: '{ fact_3 } A <- B; B <-$ {p: 1, 1 - p: 0} { B >= 0 and B < 2 and A >= 0 and A < 2 }'}
      - {name: s16, rule: definition, with: ['term_2'], valid: 'B != 0 |- term_2 = [A = 1 and B = 1]'}
      - {name: s17, rule: arithmetic, with: ['-1', '1'], valid: '[A = 1 and B = 1] = term_2 |- [A = 1 and B = 1] <= term_2'}
      - {name: s18, rule: resolution, uses: [s16, s17], valid: '(B >= 0 and B < 2 and A >= 0 and A < 2) and B != 0 |- [A = 1 and B = 1] <= term_2'}
      - {name: s19, rule: pt-assign, pt: '|- pt[A <- B](p * [A = 1]) = p * [B = 1]'}
      - {name: s20, rule: pt-seq, uses: [s19, s10], pt: '|- pt[A <- B; B <-$ {p: 1, 1 - p: 0}](term_2) = p * [B = 1]'}
      - {name: s21, rule: definition, with: ['term_2'], valid: 'B = 0 |- term_2 = 0'}
      - {name: s22, rule: arithmetic, with: ['-1', '1'], valid: 'B = 0, B = 1 |-'}
      - {name: s23, rule: congruence, with: ['p * hole_1', 'hole_1', '[B = 1]', '0'], valid: '[B = 1] = 0 |- p * [B = 1] = p * 0'}
      - {name: s24, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_2 = 0, p * [B = 1] = 0 |- term_2 >= p * [B = 1]'}
      - {name: s25, rule: trichotomy, with: ['term_2 - p * [B = 1]', '0'], valid: '|- term_2 - p * [B = 1] < 0, term_2 = p * [B = 1], term_2 - p * [B = 1] > 0'}
      - {name: s26, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_2 = 0, p * [B = 1] = 0 |- term_2 <= p * [B = 1]'}
      - {name: s27, rule: resolution, uses: [s21, s22, s23, s24, s25, s26], valid: 'fact_3 |- p * [B = 1] = term_2'}
      - {name: s28, rule: pt-rewrite, uses: [s20, s27], pt: 'fact_3 |- pt[A <- B; B <-$ {p: 1, 1 - p: 0}](term_2) = term_2'}
      - {name: s29, rule: arithmetic, with: ['1', '1'], valid: 'term_2 = 0 |- term_2 >= 0'}
      - {name: s30, rule: arithmetic, with: ['-1', '1', '1'], valid: '[A = 1 and B = 1] = term_2, [A = 1 and B = 1] >= 0 |- term_2 >= 0'}
      - {name: s31, rule: resolution, uses: [s29, s21, s16, s30], valid: 'B >= 0 and B < 2 and A >= 0 and A < 2 |- term_2 >= 0'}
      - {name: s32, rule: upper, uses: [s15, s18, s28, s31], pt: 'B >= 0 and B < 2 and A >= 0 and A < 2 |- pt[code_1]([A = 1 and B = 1]) <= term_2'}
      - {name: s33, rule: arithmetic, with: ['-1', '1'], valid: 'term_2 = 0 |- term_2 <= 0'}
      - {name: s34, rule: resolution, uses: [s21, s33], valid: '(B >= 0 and B < 2 and A >= 0 and A < 2) and (not (B = 0 and false) and B = 0) |- term_2 <= 0'}
      - {name: s35, rule: arithmetic, with: ['1', '1'], valid: '[A = 1 and B = 1] = term_2 |- [A = 1 and B = 1] >= term_2'}
      - {name: s36, rule: resolution, uses: [s16, s35], valid: '(B >= 0 and B < 2 and A >= 0 and A < 2) and B != 0 |- term_2 <= [A = 1 and B = 1]'}
      - {name: s37, rule: pt-vacuous, pt: 'fact_3 and false |- pt[A <- B; B <-$ {p: 1, 1 - p: 0}](0) <= 0'}
      - {name: s38, rule: lower, uses: [s15, s34, s36, s28, s37], with: ['B = 0 and false', '0'], pt: 'B >= 0 and B < 2 and A >= 0 and A < 2 |- pt[code_1]([A = 1 and B = 1]) >= term_2'}
      - {name: s39, rule: pt-both, uses: [s32, s38], pt: 'B >= 0 and B < 2 and A >= 0 and A < 2 |- pt[code_1]([A = 1 and B = 1]) = term_2'}
      - {name: s40, rule: PAS, PHL_d: '{ fact_2 } B <-$ {p: 1, 1 - p: 0} { A >= 0 and A < 2 and B >= 0 and B < 2 }'}
      - {name: s41, rule: resolution, valid: 'A >= 0 and A < 2 |- fact_2'}
      - {name: s42, rule: CONS, uses: [s40, s41], PHL_d: '{ A >= 0 and A < 2 } B <-$ {p: 1, 1 - p: 0} { A >= 0 and A < 2 and B >= 0 and B < 2 }'}
      - {name: s43, rule: pt-seq, uses: [s10, s39, s42], pt: 'A >= 0 and A < 2 |- pt[B <-$ {p: 1, 1 - p: 0}; code_1]([A = 1 and B = 1]) = p * [A = 1]'}
      - {name: s44, rule: PAS, PHL_d: '{ true } A <-$ {p: 1, 1 - p: 0} { A >= 0 and A < 2 }'}
      - {name: s45, rule: CONS, uses: [s44], PHL_d: '{ p > 0 and p <= 1 } A <-$ {p: 1, 1 - p: 0} { A >= 0 and A < 2 }'}
      - {name: s46, rule: pt-seq, uses: [s9, s43, s45], pt: 'p > 0 and p <= 1 |- pt[penney]([A = 1 and B = 1]) = p * p'}
      - {name: s47, rule: preterm, uses: [s46], with: ['pt[penney]([A = 1 and B = 1])'], valid: 'p > 0 and p <= 1 |- pt[penney]([A = 1 and B = 1]) = p * p'}
      - {name: s48, rule: resolution, uses: [s47, s1], valid: '|- pt[penney]([A = 1 and B = 1]) - p * p = 0'}
      - {name: s49, rule: expectation, uses: [s48], with: ['true', '1', 'pt[penney](P(A = 1 and B = 1))', '-1 * p * p', 'P(true)'], valid: '|- pt[penney](P(A = 1 and B = 1)) = p * p * P(true)'}
      - {name: s50, rule: arithmetic, with: ['1', '1', 'p * p'], valid: 'p * p > pt[penney](P(A = 1 and B = 1)), pt[penney](P(A = 1 and B = 1)) = p * p * P(true), P(true) = 1 |-'}
      - {name: s51, rule: trichotomy, with: ['term_3', '0'], valid: '|- term_3 < 0, pt[penney](P(A = 1 and B = 1)) = p * p, term_3 > 0'}
      - {name: s52, rule: arithmetic, with: ['1', '-1', '-1 * p * p'], valid: 'pt[penney](P(A = 1 and B = 1)) > p * p, pt[penney](P(A = 1 and B = 1)) = p * p * P(true), P(true) = 1 |-'}
      - {name: s53, rule: resolution, uses: [s49, s50, s51, s52], valid: 'P(true) = 1 |- pt[penney](P(A = 1 and B = 1)) = p^2'}
      - {name: s54, rule: CONS, uses: [s8, s53], PHL: '{ P(true) = 1 } penney { P(A = 1 and B = 1) = p^2 }'}
  - name: long_wait
    witness:
      parameters: {p: '1/2', 'n': '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical level_1, hole_2;
      program code_1 { Done <-$ {p: 1, 1 - p: 0}; Tries <- Tries + 1 }
      program code_2 { Done <- 0; while Done = 0 do { code_1 } }
      def term_1 = ite(n >= Tries, (1 - p)^(n - Tries), 1);
      def term_2 = ite(Done = 0, ite(n < Tries, 1, (1 - p)^(n - Tries)), 1 - [n >= Tries]);
      def fact_1 = (p <= 0 or Tries >= -1) and (p >= 1 or Tries >= -1);
      def fact_2 = (Done >= 0 and Done < 2 and Tries >= 0) and Done = 0;
      def term_3 = ite(Done = 0, term_1, 1 - [n >= Tries]);
      def term_4 = ite(n > Tries, (1 - p)^(n - Tries - 1), 1);
      def term_5 = p + term_4 - p * [n > Tries] - p * term_4;
      def term_6 = p * [n > Tries] + p * term_4 + term_3;
      def term_7 = 1 - (1 - p)^((n - Tries) + 0);
      def term_8 = p + [level_1 >= 1] - p * [level_1 >= 1];
      def term_9 = (1 - p)^n - pt[attempts](P(n < Tries));
    steps:
      - {name: s1, rule: where, valid: '|- 0 < p <= 1 and n >= 0'}
      - {name: s2, rule: arithmetic, with: ['1', '1'], valid: 'p > 0 |- p >= 0'}
      - {name: s3, rule: resolution, uses: [s1, s2], valid: '|- p >= 0 and 1 - p >= 0 and p + (1 - p) = 1'}
      - {name: s4, rule: AS, PHL: '{ pt[attempts](P(Tries > n)) = (1 - p)^n } Tries <- 0 { pt[code_2](P(Tries > n)) = (1 - p)^n }'}
      - {name: s5, rule: AS, PHL: '{ pt[code_2](P(Tries > n)) = (1 - p)^n } Done <- 0 { pt[while Done = 0 do { code_1 }](P(Tries > n)) = (1 - p)^n }'}
      - {name: s6, rule: WHILE, PHL: '{ pt[while Done = 0 do { code_1 }](P(Tries > n)) = (1 - p)^n } while Done = 0 do { code_1 } { P(Tries > n) = (1 - p)^n }'}
      - {name: s7, rule: SEQ, uses: [s5, s6], PHL: '{ pt[code_2](P(Tries > n)) = (1 - p)^n } code_2 { P(Tries > n) = (1 - p)^n }'}
      - {name: s8, rule: SEQ, uses: [s4, s7], PHL: '{ pt[attempts](P(Tries > n)) = (1 - p)^n } attempts { P(Tries > n) = (1 - p)^n }'}
      - {name: s9, rule: definition, with: ['ite(n >= 0, (1 - p)^n, 1)'], valid: 'n >= 0 |- ite(n >= 0, (1 - p)^n, 1) = (1 - p)^n'}
      - {name: s10, rule: pt-assign, pt: '|- pt[Tries <- 0](term_1) = ite(n >= 0, (1 - p)^n, 1)'}
      - {name: s11, rule: pt-assign, pt: '|- pt[Done <- 0](term_2) = term_1'}
      - {name: s12, rule: PAS, PHL_d: '{ fact_1 } Done <-$ {p: 1, 1 - p: 0} { Done >= 0 and Done < 2 and Tries >= -1 }'}
      - {name: s13, rule: AS, PHL_d: '{ Done >= 0 and Done < 2 and Tries >= -1 } Tries <- Tries + 1 { Done >= 0 and Done < 2 and Tries >= 0 }'}
      - {name: s14, rule: SEQ, uses: [s12, s13], PHL_d: '{ fact_1 } code_1 { Done >= 0 and Done < 2 and Tries >= 0 }'}
      - {name: s15, rule: arithmetic, with: ['1', '1'], valid: 'Tries >= 0 |- Tries >= -1'}
      - {name: s16, rule: resolution, uses: [s15], valid: 'fact_2 |- fact_1'}
      - {name: s17, rule: CONS, uses: [s14, s16], PHL_d: '{ fact_2 } code_1 { Done >= 0 and Done < 2 and Tries >= 0 }'}
      - {name: s18, rule: definition, with: ['term_3'], valid: 'Done != 0 |- term_3 = 1 - [n >= Tries]'}
      - {name: s19, rule: arithmetic, with: ['1', '1'], valid: '[n >= Tries] + term_3 = 1 |- [n >= Tries] + term_3 >= 1'}
      - {name: s20, rule: resolution, uses: [s18, s19], valid: '(Done >= 0 and Done < 2 and Tries >= 0) and Done != 0 |- 1 - [n >= Tries] <= term_2'}
      - {name: s21, rule: pt-sample, pt: '|- pt[Done <-$ {p: 1, 1 - p: 0}](ite(Done = 0, term_4, 1 - [n > Tries])) = term_5'}
      - {name: s22, rule: pt-assign, pt: '|- pt[Tries <- Tries + 1](term_2) = ite(Done = 0, term_4, 1 - [n > Tries])'}
      - {name: s23, rule: pt-seq, uses: [s21, s22], pt: '|- pt[code_1](term_2) = term_5'}
      - {name: s24, rule: definition, with: ['term_3'], valid: 'Done = 0 |- term_3 = term_1'}
      - {name: s25, rule: trichotomy, with: ['p - p * [n > Tries] + term_4 - p * term_4 - term_3', '0'], valid: '|- p + term_4 - p * [n > Tries] - p * term_4 - term_3 < 0, p + term_4 = term_6, p + term_4 - p * [n > Tries] - p * term_4 - term_3 > 0'}
      - {name: s26, rule: arithmetic, with: ['1', 'p', '-p + 1', '-1', '1'], valid: 'term_6 > p + term_4, 0 = [n > Tries], term_4 = 1, term_1 = 1, term_1 = term_3 |-'}
      - {name: s27, rule: arithmetic, with: ['1', '-1 * p', 'p - 1', '1', '-1'], valid: 'p + term_4 > term_6, 0 = [n > Tries], term_4 = 1, term_1 = 1, term_1 = term_3 |-'}
      - {name: s28, rule: definition, with: ['term_4'], valid: 'n <= Tries |- term_4 = 1'}
      - {name: s29, rule: arithmetic, with: ['1', '1'], valid: 'n + 1 <= Tries |- n <= Tries'}
      - {name: s30, rule: definition, with: ['term_1'], valid: 'n < Tries |- term_1 = 1'}
      - {name: s31, rule: resolution, uses: [s25, s26, s27, s28, s29, s30], valid: 'term_1 = term_3 |- p + term_4 = term_6, n >= Tries'}
      - {name: s32, rule: arithmetic, with: ['1', '-1 * p', 'p - 1', '1', '-1', '-1'], valid: 'p + term_4 > term_6, 0 = [n > Tries], term_4 = 1, (1 - p)^(n - Tries) = 1, (1 - p)^(n - Tries) = term_1, term_1 = term_3 |-'}
      - {name: s33, rule: arithmetic, with: ['1', 'p', '-p + 1', '-1', '1', '1'], valid: 'term_6 > p + term_4, 0 = [n > Tries], term_4 = 1, (1 - p)^(n - Tries) = 1, (1 - p)^(n - Tries) = term_1, term_1 = term_3 |-'}
      - {name: s34, rule: power-small, with: ['1 - p', 'n - Tries'], valid: 'n = Tries |- (1 - p)^(n - Tries) = 1'}
      - {name: s35, rule: trichotomy, with: ['n - Tries', '0'], valid: '|- n - Tries < 0, n = Tries, n - Tries > 0'}
      - {name: s36, rule: definition, with: ['term_1'], valid: 'n >= Tries |- term_1 = (1 - p)^(n - Tries)'}
      - {name: s37, rule: resolution, uses: [s25, s32, s33, s34, s35, s36], valid: 'term_1 = term_3, term_4 = 1, n >= Tries |- p + term_4 = term_6, n > Tries'}
      - {name: s38, rule: resolution, uses: [s37, s28], valid: 'n >= Tries, term_1 = term_3 |- p + term_4 = term_6, n > Tries'}
      - {name: s39, rule: definition, with: ['term_4'], valid: 'n > Tries |- term_4 = (1 - p)^(n - Tries - 1)'}
      - {name: s40, rule: power-sum, with: ['1 - p', '-1 + n - Tries', '1'], valid: 'n - Tries - 1 >= 0 |- (1 - p)^((n - Tries - 1) + 1) = (1 - p)^(n - Tries - 1) * (1 - p)^1'}
      - {name: s41, rule: arithmetic, with: ['1', 'p - 1', '-1 * p', '1', '1', '-1'], valid: 'term_6 > p + term_4, (1 - p)^(n - Tries - 1) = term_4, [n > Tries] = 1, (1 - p)^(n - Tries) = term_1, term_1 = term_3, (1 - p)^(n - Tries) + p * (1 - p)^(n - Tries - 1) = (1 - p)^(n - Tries - 1) |-'}
      - {name: s42, rule: arithmetic, with: ['1', '-p + 1', 'p', '-1', '-1', '1'], valid: 'p + term_4 > term_6, (1 - p)^(n - Tries - 1) = term_4, [n > Tries] = 1, (1 - p)^(n - Tries) = term_1, term_1 = term_3, (1 - p)^(n - Tries) + p * (1 - p)^(n - Tries - 1) = (1 - p)^(n - Tries - 1) |-'}
      - {name: s43, rule: resolution, uses: [s24, s31, s38, s39, s36, s40, s41, s25, s42], valid: 'fact_2 |- term_5 = term_2'}
      - {name: s44, rule: pt-rewrite, uses: [s23, s43], pt: 'fact_2 |- pt[code_1](term_2) = term_2'}
      - {name: s45, rule: power-sign, with: ['1 - p', 'n - Tries'], valid: '1 - p >= 0 |- (1 - p)^(n - Tries) >= 0'}
      - {name: s46, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_1 = 1, term_1 = term_3 |- term_3 >= 0'}
      - {name: s47, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'term_1 = term_3, (1 - p)^(n - Tries) >= 0, (1 - p)^(n - Tries) = term_1 |- term_3 >= 0'}
      - {name: s48, rule: resolution, uses: [s46, s30, s36, s47], valid: '(1 - p)^(n - Tries) >= 0, term_1 = term_3 |- term_3 >= 0'}
      - {name: s49, rule: arithmetic, with: ['1', '1', '1'], valid: '[n >= Tries] <= 1, [n >= Tries] + term_3 = 1 |- term_3 >= 0'}
      - {name: s50, rule: resolution, uses: [s1, s45, s48, s24, s18, s49], valid: 'Done >= 0 and Done < 2 and Tries >= 0 |- term_2 >= 0'}
      - {name: s51, rule: upper, uses: [s17, s20, s44, s50], pt: 'Done >= 0 and Done < 2 and Tries >= 0 |- pt[while Done = 0 do { code_1 }](1 - [n >= Tries]) <= term_2'}
      - {name: s52, rule: arithmetic, with: ['-1', '1'], valid: '[n >= Tries] + term_3 = 1 |- [n >= Tries] + term_3 <= 1'}
      - {name: s53, rule: resolution, uses: [s18, s52], valid: '(Done >= 0 and Done < 2 and Tries >= 0) and Done != 0 |- term_2 <= 1 - [n >= Tries]'}
      - {name: s54, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'term_1 = 1, (1 - p)^(n - Tries) = term_1 |- (1 - p)^(n - Tries) <= 1'}
      - {name: s55, rule: power-order, with: ['1 - p', '1', '(n - Tries) + 0'], valid: '0 <= n - Tries, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= term_7'}
      - {name: s56, rule: power-sign, with: ['1 - p', '0'], valid: '0 <= n - Tries, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= (1 - p)^0'}
      - {name: s57, rule: product, uses: [s55, s56], with: ['term_7', '(1 - p)^0'], valid: '0 <= n - Tries, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- 0 <= term_7 * (1 - p)^0'}
      - {name: s58, rule: power-sum, with: ['1 - p', '0', '(n - Tries) + 0'], valid: '1 - p != 0 |- (1 - p)^(0 + ((n - Tries) + 0)) = (1 - p)^0 * (1 - p)^((n - Tries) + 0)'}
      - {name: s59, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= term_7 * (1 - p)^0, (1 - p)^(0 + ((n - Tries) + 0)) = (1 - p)^0 * (1 - p)^((n - Tries) + 0) |- (1 - p)^(n - Tries) <= (1 - p)^0'}
      - {name: s60, rule: resolution, uses: [s57, s58, s59], valid: '0 <= n - Tries, 1 - p <= 1, 1 - p > 0, 1 - p >= 0, 1 - p != 0 |- (1 - p)^(n - Tries) <= (1 - p)^0'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_1 = term_3, (1 - p)^(n - Tries) <= 1, (1 - p)^(n - Tries) = term_1 |- term_3 <= 1'}
      - {name: s62, rule: trichotomy, with: ['p', '1'], valid: '|- p < 1, p = 1, p > 1'}
      - {name: s63, rule: power-sign, with: ['1 - p', 'n - Tries'], valid: '1 - p = 0, n - Tries != 0 |- (1 - p)^(n - Tries) = 0'}
      - {name: s64, rule: arithmetic, with: ['-1', '1', '1', '1'], valid: '(1 - p)^(n - Tries) = 0, term_1 = term_3, (1 - p)^(n - Tries) = term_1 |- term_3 <= 1'}
      - {name: s65, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'term_1 = term_3, (1 - p)^(n - Tries) = 1, (1 - p)^(n - Tries) = term_1 |- term_3 <= 1'}
      - {name: s66, rule: resolution, uses: [s54, s30, s60, s61, s62, s63, s64, s34, s65], valid: 'p >= 0, p <= 1, term_1 = term_3, (1 - p)^(n - Tries) = term_1 |- term_3 <= 1'}
      - {name: s67, rule: arithmetic, with: ['-1', '1', '1'], valid: 'term_1 = 1, term_1 = term_3 |- term_3 <= 1'}
      - {name: s68, rule: resolution, uses: [s1, s2, s24, s66, s36, s30, s67], valid: 'fact_2 |- term_2 <= 1'}
      - {name: s69, rule: resolution, uses: [s1], valid: '(Done >= 0 and Done < 2 and Tries >= 0) and Done = 0 = level_1 |- p > 0'}
      - {name: s70, rule: pt-sample, pt: '|- pt[Done <-$ {p: 1, 1 - p: 0}](1 - [Done = 0 and level_1 < 1]) = term_8'}
      - {name: s71, rule: pt-assign, pt: '|- pt[Tries <- Tries + 1]([Done != 0 or 0 <= level_1 - 1]) = 1 - [Done = 0 and level_1 < 1]'}
      - {name: s72, rule: pt-seq, uses: [s70, s71], pt: '|- pt[code_1]([Done != 0 or 0 <= level_1 - 1]) = term_8'}
      - {name: s73, rule: arithmetic, with: ['-1', '1'], valid: 'level_1 = 0 |- level_1 <= 0'}
      - {name: s74, rule: congruence, with: ['p * hole_2', 'hole_2', '[level_1 >= 1]', '0'], valid: '[level_1 >= 1] = 0 |- p * [level_1 >= 1] = p * 0'}
      - {name: s75, rule: arithmetic, with: ['1', '-1', '1'], valid: '[level_1 >= 1] >= 0, p * [level_1 >= 1] = 0 |- [level_1 >= 1] >= p * [level_1 >= 1]'}
      - {name: s76, rule: resolution, uses: [s73, s74, s75], valid: '(Done >= 0 and Done < 2 and Tries >= 0) and Done = 0 = level_1 |- term_8 >= p'}
      - {name: s77, rule: recurrent, uses: [s17, s53, s44, s68, s69, s72, s76], with: ['Done = 0', '0', '1', 'p', 'level_1'], pt: 'Done >= 0 and Done < 2 and Tries >= 0 |- pt[while Done = 0 do { code_1 }](1 - [n >= Tries]) >= term_2'}
      - {name: s78, rule: pt-both, uses: [s51, s77], pt: 'Done >= 0 and Done < 2 and Tries >= 0 |- pt[while Done = 0 do { code_1 }](1 - [n >= Tries]) = term_2'}
      - {name: s79, rule: AS, PHL_d: '{ Tries = 0 } Done <- 0 { Tries = 0 and Done = 0 }'}
      - {name: s80, rule: arithmetic, with: ['-1', '1'], valid: 'Done = 0 |- Done <= 1'}
      - {name: s81, rule: arithmetic, with: ['1', '1'], valid: 'Done = 0 |- Done >= 0'}
      - {name: s82, rule: arithmetic, with: ['1', '1'], valid: 'Tries = 0 |- Tries >= 0'}
      - {name: s83, rule: resolution, uses: [s80, s81, s82], valid: 'Tries = 0 and Done = 0 |- Done >= 0 and Done < 2 and Tries >= 0'}
      - {name: s84, rule: pt-seq, uses: [s11, s78, s79, s83], pt: 'Tries = 0 |- pt[code_2](1 - [n >= Tries]) = term_1'}
      - {name: s85, rule: AS, PHL_d: '{ true } Tries <- 0 { Tries = 0 }'}
      - {name: s86, rule: CONS, uses: [s85], PHL_d: '{ n >= 0 and p > 0 and p <= 1 } Tries <- 0 { Tries = 0 }'}
      - {name: s87, rule: pt-seq, uses: [s10, s84, s86], pt: 'n >= 0 and p > 0 and p <= 1 |- pt[attempts](1 - [n >= Tries]) = ite(n >= 0, (1 - p)^n, 1)'}
      - {name: s88, rule: preterm, uses: [s87], with: ['pt[attempts]([n < Tries])'], valid: 'n >= 0 and p > 0 and p <= 1 |- pt[attempts]([n < Tries]) = ite(n >= 0, (1 - p)^n, 1)'}
      - {name: s89, rule: resolution, uses: [s88, s1], valid: '|- pt[attempts]([n < Tries]) - ite(n >= 0, (1 - p)^n, 1) = 0'}
      - {name: s90, rule: expectation, uses: [s89], with: ['true', '1', 'pt[attempts](P(n < Tries))', '-1 * ite(n >= 0, (1 - p)^n, 1)', 'P(true)'], valid: '|- pt[attempts](P(n < Tries)) = P(true) * ite(n >= 0, (1 - p)^n, 1)'}
      - {name: s91, rule: arithmetic, with: ['1', '1', '-1', '-1 * ite(n >= 0, (1 - p)^n, 1)'], valid: 'pt[attempts](P(n < Tries)) > (1 - p)^n, (1 - p)^n = ite(n >= 0, (1 - p)^n, 1), pt[attempts](P(n < Tries)) = P(true) * ite(n >= 0, (1 - p)^n, 1), P(true) = 1 |-'}
      - {name: s92, rule: trichotomy, with: ['term_9', '0'], valid: '|- term_9 < 0, (1 - p)^n = pt[attempts](P(n < Tries)), term_9 > 0'}
      - {name: s93, rule: arithmetic, with: ['1', '-1', '1', 'ite(n >= 0, (1 - p)^n, 1)'], valid: '(1 - p)^n > pt[attempts](P(n < Tries)), (1 - p)^n = ite(n >= 0, (1 - p)^n, 1), pt[attempts](P(n < Tries)) = P(true) * ite(n >= 0, (1 - p)^n, 1), P(true) = 1 |-'}
      - {name: s94, rule: resolution, uses: [s1, s9, s90, s91, s92, s93], valid: 'P(true) = 1 |- pt[attempts](P(Tries > n)) = (1 - p)^n'}
      - {name: s95, rule: CONS, uses: [s8, s94], PHL: '{ P(true) = 1 } attempts { P(Tries > n) = (1 - p)^n }'}
  - name: all_intact
    witness:
      parameters: {'n': '0'}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical hole_1, level_1, level_2, level_3;
      program code_1 { while R = 0 do { R <-$ {1/2: 0, 9/20: 1, 1/20: 2} } }
      program code_2 { if R = 2 then { Corrupt <- 1 } }
      program code_3 { code_1; code_2; Sent <- Sent + 1 }
      program code_4 { while Sent < n do { R <- 0; code_3 } }
      def term_1 = pt[Corrupt <- 0; code_4](P(Corrupt = 0));
      def term_2 = [Corrupt = 0] * (9/10)^(n - Sent);
      def fact_1 = Corrupt >= 0 and Corrupt < 2 and n > Sent and Sent >= 0 and R >= 0 and R < 3;
      def fact_2 = n > Sent and Corrupt >= 0 and Corrupt < 2 and Sent >= 0;
      def fact_3 = n > Sent and Sent >= -1 and (R = 2 or Corrupt >= 0 and Corrupt < 2);
      def fact_4 = n > Sent and Corrupt >= 0 and Corrupt < 2 and Sent >= -1;
      def fact_5 = Corrupt >= 0 and Corrupt < 2 and n >= Sent and Sent >= 0;
      def term_3 = (9/10)^n * [Corrupt = 0] * (10/9)^Sent;
      def term_4 = 10 * (9/10)^n * [Corrupt = 0] * (10/9)^Sent;
      def term_5 = term_4 / 9 - 10 * (9/10)^n * [Corrupt = 0] * (10/9)^Sent * [R = 2] / 9;
      def fact_6 = n > Sent and Corrupt >= 0 and Corrupt < 2 and Sent >= 0 and R >= 0 and R < 3;
      def term_6 = 10 * (9/10)^n * [Corrupt = 0] * (10/9)^Sent * [R = 2] + 9 * ite(R = 0, term_3, term_5);
      def term_7 = (9/10)^n * (10/9)^Sent * [R = 2];
      def term_8 = (9/10)^n * [Corrupt = 0] * (10/9)^Sent * [R = 2];
      def fact_7 = n > Sent and Corrupt >= 0 and Corrupt < 2 and Sent >= 0 and R = 0;
      def term_9 = ite(n >= Sent + 2, n - Sent - 1, 0);
      def term_10 = [n >= Sent + 2 and level_2 <= term_9];
      def fact_8 = n > Sent and Corrupt >= 0 and Corrupt < 2 and Sent >= 0 and level_2 = ite(n > Sent, n - Sent, 0);
      def fact_9 = n > Sent and Corrupt >= 0 and Corrupt < 2 and Sent >= 0 and level_2 = ite(n > Sent, n - Sent, 0) and R >= 0 and R < 3;
      def term_11 = [not (Sent < n) or ite(Sent < n, n - Sent, 0) <= level_2 - 1];
      def fact_10 = n > Sent and Corrupt >= 0 and Corrupt < 2 and Sent >= 0 and level_2 = ite(n > Sent, n - Sent, 0) and R = 0;
      def term_12 = (9/10)^n - pt[packets](P(Corrupt = 0));
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[packets](P(Corrupt = 0)) = (9/10)^n } Sent <- 0 { term_1 = (9/10)^n }'}
      - {name: s2, rule: AS, PHL: '{ term_1 = (9/10)^n } Corrupt <- 0 { pt[code_4](P(Corrupt = 0)) = (9/10)^n }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[code_4](P(Corrupt = 0)) = (9/10)^n } code_4 { P(Corrupt = 0) = (9/10)^n }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ term_1 = (9/10)^n } Corrupt <- 0; code_4 { P(Corrupt = 0) = (9/10)^n }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[packets](P(Corrupt = 0)) = (9/10)^n } packets { P(Corrupt = 0) = (9/10)^n }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[Sent <- 0]((9/10)^n * (10/9)^Sent) = (9/10)^n'}
      - {name: s7, rule: pt-assign, pt: '|- pt[Corrupt <- 0](term_2) = (9/10)^n * (10/9)^Sent'}
      - {name: s8, rule: AS, PHL_d: '{ Corrupt >= 0 and Corrupt < 2 and n > Sent and Sent >= 0 } R <- 0 { fact_1 }'}
      - {name: s9, rule: PAS, PHL_d: '{ fact_2 } R <-$ {1/2: 0, 9/20: 1, 1/20: 2} { fact_1 }'}
      - {name: s10, rule: CONS, uses: [s9], PHL_d: '{ fact_1 and R = 0 } R <-$ {1/2: 0, 9/20: 1, 1/20: 2} { fact_1 }'}
      - {name: s11, rule: WHILE, uses: [s10], PHL_d: '{ fact_1 } code_1 { fact_1 and R != 0 }'}
      - {name: s12, rule: arithmetic, with: ['1', '1'], valid: 'Sent >= 0 |- Sent >= -1'}
      - {name: s13, rule: resolution, uses: [s12], valid: 'fact_1 and R != 0 |- fact_3'}
      - {name: s14, rule: CONS, uses: [s11, s13], PHL_d: '{ fact_1 } code_1 { fact_3 }'}
      - {name: s15, rule: AS, PHL_d: '{ n > Sent >= -1 } Corrupt <- 1 { fact_4 }'}
      - {name: s16, rule: CONS, uses: [s15], PHL_d: '{ fact_3 and R = 2 } Corrupt <- 1 { fact_4 }'}
      - {name: s17, rule: SKIP, PHL_d: '{ fact_4 } skip { fact_4 }'}
      - {name: s18, rule: resolution, valid: 'fact_3 and R != 2 |- fact_4'}
      - {name: s19, rule: CONS, uses: [s17, s18], PHL_d: '{ fact_3 and R != 2 } skip { fact_4 }'}
      - {name: s20, rule: IF, uses: [s16, s19], PHL_d: '{ fact_3 } code_2 { fact_4 }'}
      - {name: s21, rule: AS, PHL_d: '{ fact_4 } Sent <- Sent + 1 { fact_5 }'}
      - {name: s22, rule: SEQ, uses: [s20, s21], PHL_d: '{ fact_3 } code_2; Sent <- Sent + 1 { fact_5 }'}
      - {name: s23, rule: SEQ, uses: [s14, s22], PHL_d: '{ fact_1 } code_3 { fact_5 }'}
      - {name: s24, rule: SEQ, uses: [s8, s23], PHL_d: '{ Corrupt >= 0 and Corrupt < 2 and n > Sent and Sent >= 0 } R <- 0; code_3 { fact_5 }'}
      - {name: s25, rule: CONS, uses: [s24], PHL_d: '{ fact_5 and Sent < n } R <- 0; code_3 { fact_5 }'}
      - {name: s26, rule: power-order, with: ['9/10', '1', '0 - (n - Sent)'], valid: 'n - Sent <= 0 |- 0 <= 1 - (9/10)^(0 - (n - Sent))'}
      - {name: s27, rule: power-sign, with: ['9/10', 'n - Sent'], valid: 'n - Sent <= 0 |- 0 <= (9/10)^(n - Sent)'}
      - {name: s28, rule: product, uses: [s26, s27], with: ['1 - (9/10)^(0 - (n - Sent))', '(9/10)^(n - Sent)'], valid: 'n - Sent <= 0 |- 0 <= (1 - (9/10)^(0 - (n - Sent))) * (9/10)^(n - Sent)'}
      - {name: s29, rule: power-sum, with: ['9/10', 'n - Sent', '0 - (n - Sent)'], valid: '|- (9/10)^((n - Sent) + (0 - (n - Sent))) = (9/10)^(n - Sent) * (9/10)^(0 - (n - Sent))'}
      - {name: s30, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (9/10)^(0 - (n - Sent))) * (9/10)^(n - Sent), (9/10)^((n - Sent) + (0 - (n - Sent))) = (9/10)^(n - Sent) * (9/10)^(0 - (n - Sent)) |- 1 <= (9/10)^(n - Sent)'}
      - {name: s31, rule: resolution, uses: [s28, s29, s30], valid: 'n - Sent <= 0 |- 1 <= (9/10)^(n - Sent)'}
      - {name: s32, rule: product, uses: [s31], with: ['[Corrupt = 0]', '(9/10)^(n - Sent) - 1'], valid: 'n - Sent <= 0, 0 <= [Corrupt = 0] |- 0 <= [Corrupt = 0] * ((9/10)^(n - Sent) - 1)'}
      - {name: s33, rule: resolution, uses: [s32], valid: 'fact_5 and not (Sent < n) |- [Corrupt = 0] <= term_2'}
      - {name: s34, rule: pt-assign, pt: '|- pt[R <- 0](ite(R = 0, term_3, term_5)) = term_3'}
      - {name: s35, rule: PAS, PHL_d: '{ fact_2 } R <-$ {1/2: 0, 9/20: 1, 1/20: 2} { fact_6 }'}
      - {name: s36, rule: CONS, uses: [s35], PHL_d: '{ fact_6 and R = 0 } R <-$ {1/2: 0, 9/20: 1, 1/20: 2} { fact_6 }'}
      - {name: s37, rule: definition, with: ['ite(R = 0, term_3, term_5)'], valid: 'R != 0 |- ite(R = 0, term_3, term_5) = term_5'}
      - {name: s38, rule: arithmetic, with: ['-1', '1'], valid: 'term_4 = term_6 |- term_4 <= term_6'}
      - {name: s39, rule: resolution, uses: [s37, s38], valid: 'fact_6 and R != 0 |- term_5 <= ite(R = 0, term_3, term_5)'}
      - {name: s40, rule: pt-sample, pt: '|- pt[R <-$ {1/2: 0, 9/20: 1, 1/20: 2}](ite(R = 0, term_3, term_5)) = term_3'}
      - {name: s41, rule: definition, with: ['ite(R = 0, term_3, term_5)'], valid: 'R = 0 |- ite(R = 0, term_3, term_5) = term_3'}
      - {name: s42, rule: resolution, uses: [s41], valid: 'fact_6 and R = 0 |- term_3 = ite(R = 0, term_3, term_5)'}
      - {name: s43, rule: pt-rewrite, uses: [s40, s42], pt: 'fact_6 and R = 0 |- pt[R <-$ {1/2: 0, 9/20: 1, 1/20: 2}](ite(R = 0, term_3, term_5)) = ite(R = 0, term_3, term_5)'}
      - {name: s44, rule: power-sign, with: ['9/10', 'n - Sent'], valid: '|- (9/10)^(n - Sent) > 0'}
      - {name: s45, rule: arithmetic, with: ['1', '-1', '1'], valid: 'term_3 = 0, term_3 = ite(R = 0, term_3, term_5) |- ite(R = 0, term_3, term_5) >= 0'}
      - {name: s46, rule: congruence, with: ['(9/10)^n * hole_1 * (10/9)^Sent', 'hole_1', '[Corrupt = 0]', '0'], valid: '[Corrupt = 0] = 0 |- term_3 = (9/10)^n * 0 * (10/9)^Sent'}
      - {name: s47, rule: congruence, with: ['(9/10)^n * hole_1 * (10/9)^Sent', 'hole_1', '[Corrupt = 0]', '1'], valid: '[Corrupt = 0] = 1 |- term_3 = (9/10)^n * 1 * (10/9)^Sent'}
      - {name: s48, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'term_3 = ite(R = 0, term_3, term_5), (9/10)^n * (10/9)^Sent > 0, (9/10)^n * (10/9)^Sent = term_3 |- ite(R = 0, term_3, term_5) >= 0'}
      - {name: s49, rule: resolution, uses: [s45, s46, s47, s48], valid: 'term_3 = ite(R = 0, term_3, term_5) |- ite(R = 0, term_3, term_5) >= 0, (9/10)^n * (10/9)^Sent <= 0'}
      - {name: s50, rule: arithmetic, with: ['1', '-1/10', '-1', '-1', '9/10'], valid: '(9/10)^n * (10/9)^Sent = term_7, term_4 = term_6, (9/10)^n * (10/9)^Sent = term_3, term_8 = term_7 |- ite(R = 0, term_3, term_5) >= 0'}
      - {name: s51, rule: congruence, with: ['(9/10)^n * (10/9)^Sent * hole_1', 'hole_1', '[R = 2]', '1'], valid: '[R = 2] = 1 |- term_7 = (9/10)^n * (10/9)^Sent * 1'}
      - {name: s52, rule: congruence, with: ['(9/10)^n * (10/9)^Sent * hole_1', 'hole_1', '[R = 2]', '0'], valid: '[R = 2] = 0 |- term_7 = (9/10)^n * (10/9)^Sent * 0'}
      - {name: s53, rule: arithmetic, with: ['-1', '-1/10', '1', '-1', '-1', '9/10'], valid: 'term_7 = 0, term_4 = term_6, (9/10)^n * (10/9)^Sent > 0, (9/10)^n * (10/9)^Sent = term_3, term_8 = term_7 |- ite(R = 0, term_3, term_5) >= 0'}
      - {name: s54, rule: congruence, with: ['(9/10)^n * hole_1 * (10/9)^Sent * [R = 2]', 'hole_1', '[Corrupt = 0]', '1'], valid: '[Corrupt = 0] = 1 |- term_8 = (9/10)^n * 1 * (10/9)^Sent * [R = 2]'}
      - {name: s55, rule: resolution, uses: [s50, s51, s52, s53, s54, s47], valid: 'term_4 = term_6, Corrupt = 0 |- ite(R = 0, term_3, term_5) >= 0, (9/10)^n * (10/9)^Sent <= 0'}
      - {name: s56, rule: congruence, with: ['(9/10)^n * hole_1 * (10/9)^Sent * [R = 2]', 'hole_1', '[Corrupt = 0]', '0'], valid: '[Corrupt = 0] = 0 |- term_8 = (9/10)^n * 0 * (10/9)^Sent * [R = 2]'}
      - {name: s57, rule: arithmetic, with: ['-1', '1', '-1/10', '9/10'], valid: 'term_8 = 0, term_3 = 0, term_4 = term_6 |- ite(R = 0, term_3, term_5) >= 0'}
      - {name: s58, rule: resolution, uses: [s44, s49, s41, s37, s55, s56, s46, s57], valid: 'fact_6 |- ite(R = 0, term_3, term_5) >= 0'}
      - {name: s59, rule: upper, uses: [s36, s39, s43, s58], pt: 'fact_6 |- pt[code_1](term_5) <= ite(R = 0, term_3, term_5)'}
      - {name: s60, rule: arithmetic, with: ['1', '1'], valid: 'term_4 = term_6 |- term_4 >= term_6'}
      - {name: s61, rule: resolution, uses: [s37, s60], valid: 'fact_6 and R != 0 |- ite(R = 0, term_3, term_5) <= term_5'}
      - {name: s62, rule: arithmetic, with: ['1', '1'], valid: 'n >= Sent + 1 |- n >= Sent'}
      - {name: s63, rule: power-order, with: ['9/10', '1', '(n - Sent) + 0'], valid: '0 <= n - Sent |- 0 <= 1 - (9/10)^((n - Sent) + 0)'}
      - {name: s64, rule: power-sign, with: ['9/10', '0'], valid: '0 <= n - Sent |- true'}
      - {name: s65, rule: product, uses: [s63, s64], with: ['1 - (9/10)^((n - Sent) + 0)', '1'], valid: '0 <= n - Sent |- 0 <= (1 - (9/10)^((n - Sent) + 0)) * 1'}
      - {name: s66, rule: power-sum, with: ['9/10', '0', '(n - Sent) + 0'], valid: '|- (9/10)^(0 + ((n - Sent) + 0)) = 1 * (9/10)^((n - Sent) + 0)'}
      - {name: s67, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (9/10)^((n - Sent) + 0)) * 1, (9/10)^(0 + ((n - Sent) + 0)) = 1 * (9/10)^((n - Sent) + 0) |- (9/10)^(n - Sent) <= 1'}
      - {name: s68, rule: resolution, uses: [s65, s66, s67], valid: '0 <= n - Sent |- (9/10)^(n - Sent) <= 1'}
      - {name: s69, rule: product, uses: [s68], with: ['[Corrupt = 0]', '1 - (9/10)^(n - Sent)'], valid: '0 <= n - Sent, 0 <= [Corrupt = 0] |- 0 <= [Corrupt = 0] * (1 - (9/10)^(n - Sent))'}
      - {name: s70, rule: arithmetic, with: ['1', '1', '1', '1'], valid: '[Corrupt = 0] >= term_3, [Corrupt = 0] <= 1, term_3 = ite(R = 0, term_3, term_5) |- ite(R = 0, term_3, term_5) <= 1'}
      - {name: s71, rule: resolution, uses: [s62, s69, s41, s70], valid: 'fact_6 and R = 0 |- ite(R = 0, term_3, term_5) <= 1'}
      - {name: s72, rule: pt-sample, pt: '|- pt[R <-$ {1/2: 0, 9/20: 1, 1/20: 2}]([R != 0 or 0 <= level_1 - 1]) = [level_1 >= 1] / 2 + 1/2'}
      - {name: s73, rule: recurrent, uses: [s36, s61, s43, s71, s72], with: ['R = 0', '0', '1', '1/2', 'level_1'], pt: 'fact_6 |- pt[code_1](term_5) >= ite(R = 0, term_3, term_5)'}
      - {name: s74, rule: pt-both, uses: [s59, s73], pt: 'fact_6 |- pt[code_1](term_5) = ite(R = 0, term_3, term_5)'}
      - {name: s75, rule: pt-assign, pt: '|- pt[Corrupt <- 1](term_4 / 9) = 0'}
      - {name: s76, rule: pt-skip, pt: '|- pt[skip](term_4 / 9) = term_4 / 9'}
      - {name: s77, rule: pt-if, uses: [s75, s76], pt: '|- pt[code_2](term_4 / 9) = term_5'}
      - {name: s78, rule: pt-assign, pt: '|- pt[Sent <- Sent + 1](term_2) = term_4 / 9'}
      - {name: s79, rule: pt-seq, uses: [s77, s78], pt: '|- pt[code_2; Sent <- Sent + 1](term_2) = term_5'}
      - {name: s80, rule: pt-seq, uses: [s74, s79], pt: 'fact_6 |- pt[code_3](term_2) = ite(R = 0, term_3, term_5)'}
      - {name: s81, rule: AS, PHL_d: '{ fact_2 } R <- 0 { fact_7 }'}
      - {name: s82, rule: CONS, uses: [s81], PHL_d: '{ fact_5 and Sent < n } R <- 0 { fact_7 }'}
      - {name: s83, rule: arithmetic, with: ['-1', '1'], valid: 'R = 0 |- R <= 2'}
      - {name: s84, rule: arithmetic, with: ['1', '1'], valid: 'R = 0 |- R >= 0'}
      - {name: s85, rule: resolution, uses: [s83, s84], valid: 'fact_7 |- fact_6'}
      - {name: s86, rule: pt-seq, uses: [s34, s80, s82, s85], pt: 'fact_5 and Sent < n |- pt[R <- 0; code_3](term_2) = term_3'}
      - {name: s87, rule: pt-rewrite, uses: [s86], pt: 'fact_5 and Sent < n |- pt[R <- 0; code_3](term_2) = term_2'}
      - {name: s88, rule: arithmetic, with: ['1', '1'], valid: 'term_3 = 0 |- term_3 >= 0'}
      - {name: s89, rule: arithmetic, with: ['1', '-1', '1'], valid: '(9/10)^n * (10/9)^Sent > 0, (9/10)^n * (10/9)^Sent = term_3 |- term_3 >= 0'}
      - {name: s90, rule: resolution, uses: [s44, s88, s46, s47, s89], valid: 'fact_5 |- term_2 >= 0'}
      - {name: s91, rule: upper, uses: [s25, s33, s87, s90], pt: 'fact_5 |- pt[code_4]([Corrupt = 0]) <= term_2'}
      - {name: s92, rule: arithmetic, with: ['1', '1'], valid: 'ite(n > Sent, n - Sent, 0) = 0 |- ite(n > Sent, n - Sent, 0) >= 0'}
      - {name: s93, rule: definition, with: ['ite(n > Sent, n - Sent, 0)'], valid: 'n <= Sent |- ite(n > Sent, n - Sent, 0) = 0'}
      - {name: s94, rule: definition, with: ['ite(n > Sent, n - Sent, 0)'], valid: 'n > Sent |- ite(n > Sent, n - Sent, 0) = n - Sent'}
      - {name: s95, rule: arithmetic, with: ['-1', '1', '1'], valid: 'n = Sent + ite(n > Sent, n - Sent, 0), n >= Sent + 1 |- ite(n > Sent, n - Sent, 0) >= 0'}
      - {name: s96, rule: resolution, uses: [s92, s93, s94, s95], valid: 'fact_5 |- ite(Sent < n, n - Sent, 0) >= 0'}
      - {name: s97, rule: resolution, uses: [s69], valid: 'fact_5 and not (Sent < n) |- term_2 <= [Corrupt = 0]'}
      - {name: s98, rule: arithmetic, with: ['-1', '1'], valid: 'term_3 = 0 |- term_3 <= 1'}
      - {name: s99, rule: arithmetic, with: ['1', '1', '1'], valid: '(9/10)^n * (10/9)^Sent <= 1, (9/10)^n * (10/9)^Sent = term_3 |- term_3 <= 1'}
      - {name: s100, rule: resolution, uses: [s68, s98, s46, s47, s99], valid: 'fact_5 and Sent < n |- term_2 <= 1'}
      - {name: s101, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_3 <= 1, Sent >= 0, n >= Sent + 1 |- n + 1 >= term_3'}
      - {name: s102, rule: resolution, uses: [s100, s101], valid: 'fact_5 and Sent < n |- term_2 <= n + 1'}
      - {name: s103, rule: pt-assign, pt: '|- pt[R <- 0](ite(R = 0, 1, 1 - term_10)) = 1'}
      - {name: s104, rule: PAS, PHL_d: '{ fact_8 } R <-$ {1/2: 0, 9/20: 1, 1/20: 2} { fact_9 }'}
      - {name: s105, rule: CONS, uses: [s104], PHL_d: '{ fact_9 and R = 0 } R <-$ {1/2: 0, 9/20: 1, 1/20: 2} { fact_9 }'}
      - {name: s106, rule: definition, with: ['ite(R = 0, 1, 1 - term_10)'], valid: 'R != 0 |- ite(R = 0, 1, 1 - term_10) = 1 - term_10'}
      - {name: s107, rule: arithmetic, with: ['-1', '1'], valid: 'term_10 + ite(R = 0, 1, 1 - term_10) = 1 |- term_10 + ite(R = 0, 1, 1 - term_10) <= 1'}
      - {name: s108, rule: resolution, uses: [s106, s107], valid: 'fact_9 and R != 0 |- ite(R = 0, 1, 1 - term_10) <= 1 - term_10'}
      - {name: s109, rule: pt-sample, pt: '|- pt[R <-$ {1/2: 0, 9/20: 1, 1/20: 2}](ite(R = 0, 1, 1 - term_10)) = 1 - term_10 / 2'}
      - {name: s110, rule: definition, with: ['ite(R = 0, 1, 1 - term_10)'], valid: 'R = 0 |- ite(R = 0, 1, 1 - term_10) = 1'}
      - {name: s111, rule: arithmetic, with: ['1', '-2', '1'], valid: 'term_10 <= 0, ite(R = 0, 1, 1 - term_10) = 1 |- term_10 + 2 * ite(R = 0, 1, 1 - term_10) <= 2'}
      - {name: s112, rule: definition, with: ['term_9'], valid: 'n >= Sent + 2 |- term_9 = n - Sent - 1'}
      - {name: s113, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'level_2 = ite(n > Sent, n - Sent, 0), n = Sent + ite(n > Sent, n - Sent, 0), n = Sent + term_9 + 1 |- level_2 >= term_9 + 1'}
      - {name: s114, rule: resolution, uses: [s110, s111, s94, s112, s113], valid: 'fact_9 and R = 0 |- 1 - term_10 / 2 >= ite(R = 0, 1, 1 - term_10)'}
      - {name: s115, rule: pt-rewrite, uses: [s109, s114], pt: 'fact_9 and R = 0 |- pt[R <-$ {1/2: 0, 9/20: 1, 1/20: 2}](ite(R = 0, 1, 1 - term_10)) >= ite(R = 0, 1, 1 - term_10)'}
      - {name: s116, rule: arithmetic, with: ['-1', '1'], valid: 'ite(R = 0, 1, 1 - term_10) = 1 |- ite(R = 0, 1, 1 - term_10) <= 1'}
      - {name: s117, rule: resolution, uses: [s110, s116], valid: 'fact_9 and R = 0 |- ite(R = 0, 1, 1 - term_10) <= 1'}
      - {name: s118, rule: pt-sample, pt: '|- pt[R <-$ {1/2: 0, 9/20: 1, 1/20: 2}]([R != 0 or 0 <= level_3 - 1]) = [level_3 >= 1] / 2 + 1/2'}
      - {name: s119, rule: recurrent, uses: [s105, s108, s115, s117, s118], with: ['R = 0', '0', '1', '1/2', 'level_3'], pt: 'fact_9 |- pt[code_1](1 - term_10) >= ite(R = 0, 1, 1 - term_10)'}
      - {name: s120, rule: pt-assign, pt: '|- pt[Corrupt <- 1](1 - term_10) = 1 - term_10'}
      - {name: s121, rule: pt-skip, pt: '|- pt[skip](1 - term_10) = 1 - term_10'}
      - {name: s122, rule: pt-if, uses: [s120, s121], pt: '|- pt[code_2](1 - term_10) = 1 - term_10'}
      - {name: s123, rule: pt-assign, pt: '|- pt[Sent <- Sent + 1](term_11) = 1 - term_10'}
      - {name: s124, rule: pt-seq, uses: [s122, s123], pt: '|- pt[code_2; Sent <- Sent + 1](term_11) = 1 - term_10'}
      - {name: s125, rule: pt-seq, uses: [s119, s124], pt: 'fact_9 |- pt[code_3](term_11) >= ite(R = 0, 1, 1 - term_10)'}
      - {name: s126, rule: AS, PHL_d: '{ fact_8 } R <- 0 { fact_10 }'}
      - {name: s127, rule: CONS, uses: [s126], PHL_d: '{ (fact_5 and Sent < n) and ite(Sent < n, n - Sent, 0) = level_2 } R <- 0 { fact_10 }'}
      - {name: s128, rule: resolution, uses: [s83, s84], valid: 'fact_10 |- fact_9'}
      - {name: s129, rule: pt-seq, uses: [s103, s125, s127, s128], pt: '(fact_5 and Sent < n) and ite(Sent < n, n - Sent, 0) = level_2 |- pt[R <- 0; code_3](term_11) >= 1'}
      - {name: s130, rule: arithmetic, with: ['1', '1', '1'], valid: 'n = Sent + ite(n > Sent, n - Sent, 0), Sent >= 0 |- n + 1 >= ite(n > Sent, n - Sent, 0)'}
      - {name: s131, rule: resolution, uses: [s94, s130], valid: 'fact_5 and Sent < n |- ite(Sent < n, n - Sent, 0) <= n + 1'}
      - {name: s132, rule: recurrent, uses: [s25, s96, s97, s87, s102, s129, s131], with: ['Sent < n', 'ite(Sent < n, n - Sent, 0)', '1 + n', '1', 'level_2'], pt: 'fact_5 |- pt[code_4]([Corrupt = 0]) >= term_2'}
      - {name: s133, rule: pt-both, uses: [s91, s132], pt: 'fact_5 |- pt[code_4]([Corrupt = 0]) = term_2'}
      - {name: s134, rule: AS, PHL_d: '{ Sent = 0 } Corrupt <- 0 { Sent = 0 and Corrupt = 0 }'}
      - {name: s135, rule: arithmetic, with: ['1', '1'], valid: 'Sent = 0 |- Sent >= 0'}
      - {name: s136, rule: arithmetic, with: ['1', '1'], valid: 'Corrupt = 0 |- Corrupt >= 0'}
      - {name: s137, rule: arithmetic, with: ['-1', '1'], valid: 'Corrupt = 0 |- Corrupt <= 1'}
      - {name: s138, rule: where, valid: '|- n >= 0'}
      - {name: s139, rule: arithmetic, with: ['-1', '1', '1'], valid: 'Sent = 0, n >= 0 |- n >= Sent'}
      - {name: s140, rule: resolution, uses: [s135, s136, s137, s138, s139], valid: 'Sent = 0 and Corrupt = 0 |- fact_5'}
      - {name: s141, rule: pt-seq, uses: [s7, s133, s134, s140], pt: 'Sent = 0 |- pt[Corrupt <- 0; code_4]([Corrupt = 0]) = (9/10)^n * (10/9)^Sent'}
      - {name: s142, rule: AS, PHL_d: '{ true } Sent <- 0 { Sent = 0 }'}
      - {name: s143, rule: CONS, uses: [s142], PHL_d: '{ n >= 0 } Sent <- 0 { Sent = 0 }'}
      - {name: s144, rule: pt-seq, uses: [s6, s141, s143], pt: 'n >= 0 |- pt[packets]([Corrupt = 0]) = (9/10)^n'}
      - {name: s145, rule: preterm, uses: [s144], with: ['pt[packets]([Corrupt = 0])'], valid: 'n >= 0 |- pt[packets]([Corrupt = 0]) = (9/10)^n'}
      - {name: s146, rule: resolution, uses: [s145, s138], valid: '|- pt[packets]([Corrupt = 0]) - (9/10)^n = 0'}
      - {name: s147, rule: expectation, uses: [s146], with: ['true', '1', 'pt[packets](P(Corrupt = 0))', '-1 * (9/10)^n', 'P(true)'], valid: '|- pt[packets](P(Corrupt = 0)) = P(true) * (9/10)^n'}
      - {name: s148, rule: arithmetic, with: ['1', '1', '(9/10)^n'], valid: '(9/10)^n > pt[packets](P(Corrupt = 0)), pt[packets](P(Corrupt = 0)) = P(true) * (9/10)^n, P(true) = 1 |-'}
      - {name: s149, rule: trichotomy, with: ['term_12', '0'], valid: '|- term_12 < 0, (9/10)^n = pt[packets](P(Corrupt = 0)), term_12 > 0'}
      - {name: s150, rule: arithmetic, with: ['1', '-1', '-1 * (9/10)^n'], valid: 'pt[packets](P(Corrupt = 0)) > (9/10)^n, pt[packets](P(Corrupt = 0)) = P(true) * (9/10)^n, P(true) = 1 |-'}
      - {name: s151, rule: resolution, uses: [s147, s148, s149, s150], valid: 'P(true) = 1 |- pt[packets](P(Corrupt = 0)) = (9/10)^n'}
      - {name: s152, rule: CONS, uses: [s5, s151], PHL: '{ P(true) = 1 } packets { P(Corrupt = 0) = (9/10)^n }'}
  - name: arrives_soon
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      real hole_1, hole_4, hole_6, hole_3, hole_5, hole_7;
      program code_1 { X <-$ {3/4: X + 1, 1/4: X - 1}; T <- T + 1 }
      program code_2 { T <- 0; while X < 100000 do { code_1 } }
      def term_1 = ite(X >= 100000, 0, (100000/96921)^100000 * (96921/100000)^X * (1000000/1015343)^210001);
      def term_2 = (100000/96921)^100000 * (1000000/1015343)^210001;
      def term_3 = ite(X < 100000, (1 * (96921/100000)^(X - 100000)) * (1015343/1000000)^(T - 210001), [T >= 210001]);
      def fact_1 = (X + 1 < 100001 and T >= -1 and (X + 1) + T >= -1 and X + 1 < T + 2) and (X - 1 < 100001 and T >= -1 and (X - 1) + T >= -1 and X - 1 < T + 2);
      def fact_2 = X < 100001 and T >= -1 and X + T >= -1 and X < T + 2;
      def fact_3 = X < 100000 and X + T >= 0 and X <= T and T >= -1;
      def fact_4 = X < 100001 and T >= 0 and X + T >= 0 and X <= T;
      def term_4 = (100000/96921)^100000 * (96921/100000)^X * (1000000/1015343)^210001 * (1015343/1000000)^T;
      def term_5 = ite(X >= 100000, [T >= 210001], term_4);
      def term_6 = ite(X >= 100000, [T >= 210000], (100000/96921)^100000 * (96921/100000)^X * (1015343/1000000)^T * (1000000/1015343)^210000);
      def term_7 = 96921 * (100000/96921)^100000 * (96921/100000)^X * (1015343/1000000)^T * (1000000/1015343)^210000;
      def term_8 = ite(X >= 99999, [T >= 210000], term_7 / 100000);
      def term_9 = 100000 * (100000/96921)^100000 * (96921/100000)^X * (1015343/1000000)^T * (1000000/1015343)^210000;
      def term_10 = ite(X >= 100001, [T >= 210000], term_9 / 96921);
      def term_11 = (1000000/1015343)^210001 * (1015343/1000000)^T;
      def term_12 = 1015343 * (100000/96921)^100000 * (96921/100000)^X * (1000000/1015343)^210001 * (1015343/1000000)^T;
      def term_13 = ite(X >= 100001, [T >= 210000], term_12 / 969210);
      def term_14 = 98408058903 * (100000/96921)^100000 * (96921/100000)^X * (1000000/1015343)^210001 * (1015343/1000000)^T;
      def term_15 = ite(X >= 99999, [T >= 210000], term_14 / 10^11);
      def term_16 = 4 * (100000/96921)^100000 * (96921/100000)^X * (1000000/1015343)^210001 * (1015343/1000000)^T;
      def term_17 = (100000/96921)^100000 * (1000000/1015343)^210001 * (1015343/1000000)^T;
      def term_18 = (96921/100000)^99999 * (96921/100000)^-100000;
      def term_19 = (1000000/1015343)^210000 * (1000000/1015343);
      def term_20 = (100000/96921)^100000 * (96921/100000)^X * (1015343/1000000)^T;
      def term_21 = 1000000 * (100000/96921)^100000 * (96921/100000)^X * (1015343/1000000)^T * (1000000/1015343)^210000;
      def term_22 = (hole_4^390)^16 * (10^50/73144026483595541048969854660077463709563062417201);
      def term_23 = 616061109726342935485921531044293397625087509040257115464263794242247/625000000000000000000000000000000000000000000000000000000000000000000;
      def term_24 = 9856977755621486967774744496708694362001400144644113847428220707875953/10^70;
      def term_25 = 430507479490818290917110749492990150178183122172734083212935956867864549248077314583052155577869757934561730578035499247437782725251344893654657939079885849508090449878877493332580119220143599830055317122689359610735168877681086103781254669926402854536297654101431987999107667442013759374861962897147943541261078831105871751191598308595392510629924167788281649550652919813266830481208862881517284928558161528100230550588725120805884220114739339691145064513046324507606960124278392494060550561143122777495914011142290402327205243134033145898788828472229038998248495871261993505233759787700628750499051758294216625513967384690010765417946063728952913593045304579404260181033080264378509104915541833808906512362720992816399614994898161516502005761633947301353091242699924639422363935519871315800368081787601659730811869772987959313946725027377579712176510972395357280090595318116061341268110849222172754862937510153781716455227265999952607384483594044673626646637618679367251836765822407824767701694093872992096923511647797034208513206869804974461576876360197853686665435640918242477459895788965344014721/542101086242752217003726400434970855712890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_26 = 4871794935926433922625014796342210528805452273298171865738349359700727/5000000000000000000000000000000000000000000000000000000000000000000000;
      def term_27 = 10^58/8150447012272201194694441644440406652399473797005566232527;
      def term_28 = 7941461295984888643667999427976997862200501744579529853994904059162894089012699065261554510421470808632937008248383374742174176350221316410520691534694661183729331998814035342749925604786648286163710045346355164472993376653409691954828402726344774807862600655233890924512914291029479094460015404382588448534176150035711232116857729360150533639668829488782438323369011984418210061567817767173727950726333154290107991279208583705175519904177877449327608474694029751490046495586104169672033732427350387601106322157616352268181194902722344782139079789593757610193824599933856761238267841684908879684508332722112843239542731301011927350759691194636645027962205996502067401381537439973558406333214569199492740043708976217907606913831496096319321662435600976415477607144153569053305195396687979017173267550687006988257378432728498449601024660826894321047670233270445768743583510944559239901050164019358130684660849871836565993718154276843522747180874773249096900396381885099929645716662824346345500592574466110664895425830364296032366947073591452807041584271010441462445875116351480051357105994763866089726025592782442236133121/10^1120;
      def term_29 = 9743589871852867845250029592684421057610904546596343731476698719401471/10^70;
      def term_30 = 100698730225722274294558564820862356889874052323812224297305010914173969043294986097469546775024169050789687275811337555756606680434654678259215178718543271652595168224431396961592487829991028185653424202872832433892687840840066094599624362313128876308677777538205856523076955347285944500172177454423671963265951219755765408227380578661411724228153688811084405254190691281716882788308500028726826925321620869685412881540803024111911466516840469136598961106527860598210496478834311476192387793824159331724459800213130082248927021584393984983795514968337175594621248840137612728033711675143030759596041042282032591535280518728704914118079177777289185908655198167429849415437526085116883285750770026779777675180181835282196072969051345217020119519337309827969439251566858821108474624880893846301341383247323147438105759915187570686037685549216956008602571026750640841380908210061028367990752043386259710929595955029276774394378033217365063081558666404005937506055163983451431688401880857282154464220182109285134194136005713321853943906164382485170260529784972529113071320688989461680252003813581555709404903607377464961/152587890625000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_31 = 74910982021016552725741232717486313544158555832811803800464673936210987/10^71;
      def term_32 = 10^54/880964553664701814883144952324661080793035152608088721;
      def term_33 = 6599391984072934968168190104100035421134785893093357931548181195271489462456236768952795191768807257093671065717989531395495088627443609457276806183120486314296963361671919491293754650151270452957052471086134008006094771946559319577411537113826959888289234390766378667891712469505085329674256515599930097723207481723917272059072022877861437382545490676098433225498949822201828428360858056200286062344498795021807907640877056112693020564144369350950455179989380658848375881606056298368495990844167466270487506515055099056063408009373211564768597565513213736592340369148476437065587675790365564752298187922631554358379069719096560680420605252927767131666660839398688820712273052966885466106913758189776800468484104143132650291129619238887167576333856732079038303303704984703004279404787160025205219980178917070639905997661370296669350070585653540688185546651596998720672585517390380109746001431824065702989429129035231452669005264639967049145486771631845125458459208566619606335854832503579861219984804421132983168746020461240511194186046732971145580409471139940732873066191926923385050887371624681982898378358573266411521/10^1120;
      def term_34 = 74910982021016552725741232717486313544158555832811803800464673936213079/10^71;
      def term_35 = 983394659838842973661018043539851234331280284659936062753647059426541069749891481792578776738195781775517333969870892846027032382489141471342797188922696666768801505514581727317944088491989870476519438494277478127783273727880566509963785521210062807952747381025918226372231602177118640484435161404531878603721908279675144319324398785827718835214910446518075350766257765136399475151807967874384193903643225073812036564387734423807152506801806662359079356435434092224926619848366752071593438013703076162141181511277284396260978209425796680754810663935919623893830214230738327811013881189617115447071861215228637275038974063464035179733654926607327514967252346863405353862918157479923113276435785931251257817116649110155637926920942539793615870530850864822305062373885860361920244473076991454721329454757183952060299358528254666182223098843243576767322704121499403866702113279219491067829150156786429924079739541295415815327463542434082440508372108610493472432628236819117530476912553073325049794712333553075756421725896828142444104585138733917998450035508148710313545248484940647860818188276723875178698012296339507893433862434235547841/10^1136;
      def term_36 = 12459054523112160669377556231644955435132555276920135576222609534555961/10^72;
      def term_37 = 10^80/78930119297142281126736200662774369826001556594114525425339787166665288560804543;
      def term_38 = 983394659838842973661018043539851234331280284659936062753647059426980473762041409214770764623896497489084884782573410533697053281028556765515474161076609017908968041070344126907873540321990766380130649604571068478923381691275450841371162180781832930811235416963775351669067209392139506455842479892236821341742071421526284295548359118536600279393054659323316294556845688446308800901872216748857471660940648090898100212606552698916833337022500255141462136493197918050973526432487951275516618510579474037713691477574804084809561318020265165511178901297947172121125097969537589766304839724387428275673974513255864361768270777334735600062541844028651042928685570410121417633145694337996249151805778979188641112021051297926689049483848957585996279159300137906506167133589089042049419280880431132033130722734294796146337780384112891854092470189219222712016864729458514286384708708166177450659529068901679832318760187919103924656826953688946121525994627259216700930777113453249414085247780862628851593890837773266358664789730675574286479444816910972315083527871590637222251168407410180397795212649397200840260580324758499017579690414045038721/10^1136;
      def term_39 = 12459054523112160669377556231644955435132555276920135576222609534561529/10^72;
      def term_40 = 337102041150186975702570881846835786191649465408566860333626605436053165801335338963231445272163226896288006312141929360024697005266406211557798337121296566041193767096009258106912628175080628315202438980245466849716070758855614614076449011927186919601146538758122344930557468259435051603737926783592435351318423582179489719957515347191824007856700224535510117100825178066992605556483115490041909476564782747890227825821972234570141890721228703511492892604575906982889519463167315417714295884916552990628567121232533922658785828995958310176219927655457464612554098159780891260999831539680488243763122042727904315854011399984033824763797637106807043196492183825547491420720730276620583238481998143510033231060211395613357520524182660461639017577387901697686973971203646316113330985290844707400015140805824325960603878435282418074882346224957954099144234081602455121775015727502896132401090681013973140550000060804487351981431373801066248257472470945320380824248820609625159056662821510103234516562549977476162687057014109134040700207076327074793330344477294978111072210215507407144688668562498359026419030221068716651647361/10^1152;
      def term_41 = (hole_4^6250 * hole_6^13125)^16;
      def term_42 = 16600402088269036951186489779652579778047884577357940141096486873699487/50000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
      def term_43 = 337102041150186975702570881846835786191649465408566860333626605438463601247000777378964222387291928902439117548399649618821928917904090930234560044554213607714695413903837901279234512980814706353663126299422894688957623060074452294884784610477872401265580475926983658217834575098058531680501863017630106617935086211234019878581137826410331067763447891867367131906312858105307154895157017956400209313718249362285234635080708106716087616761500255337904281171920485672342269331340230751615511864040490266274272353121112657952422765763093407117716260497468975256089250317984840042059393965106889475546819035586438495263918452841240895897321089416599365059206580393539650526791429148546852663071708110926346355508947117347375916731599368562432621981621111428714284168838415536688629288078977128028465474943408277172623793617272549718471896785161500180616549011637565856294802864576089348557841034319983150902700931368972652067490584841471075141819604385863231800107974641383750909314238982529067341310541541106996079861764127139237884909884081798444350175919457653762943241090589918921427152872804193519424168281976990560603521/10^1152;
      def term_44 = 4150100522067259237796622444913144944511971144339485035274121718454547/12500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000;
    steps:
      - {name: s1, rule: AS, PHL: '{ pt[drift](P(T > 210000)) <= 1/10^30 } X <- 0 { pt[code_2](P(T > 210000)) <= 1/10^30 }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_2](P(T > 210000)) <= 1/10^30 } T <- 0 { pt[while X < 100000 do { code_1 }](P(T > 210000)) <= 1/10^30 }'}
      - {name: s3, rule: WHILE, PHL: '{ pt[while X < 100000 do { code_1 }](P(T > 210000)) <= 1/10^30 } while X < 100000 do { code_1 } { P(T > 210000) <= 1/10^30 }'}
      - {name: s4, rule: SEQ, uses: [s2, s3], PHL: '{ pt[code_2](P(T > 210000)) <= 1/10^30 } code_2 { P(T > 210000) <= 1/10^30 }'}
      - {name: s5, rule: SEQ, uses: [s1, s4], PHL: '{ pt[drift](P(T > 210000)) <= 1/10^30 } drift { P(T > 210000) <= 1/10^30 }'}
      - {name: s6, rule: pt-assign, pt: '|- pt[X <- 0](term_1) = term_2'}
      - {name: s7, rule: pt-assign, pt: '|- pt[T <- 0](term_3) = term_1'}
      - {name: s8, rule: PAS, PHL_d: '{ fact_1 } X <-$ {3/4: X + 1, 1/4: X - 1} { fact_2 }'}
      - {name: s9, rule: arithmetic, with: ['1', '1'], valid: 'X + T >= 0 |- X + T + 2 >= 0'}
      - {name: s10, rule: arithmetic, with: ['1', '1'], valid: 'X <= 99999 |- X <= 100001'}
      - {name: s11, rule: arithmetic, with: ['1', '1'], valid: 'X <= T |- X <= T + 2'}
      - {name: s12, rule: resolution, uses: [s9, s10, s11], valid: 'fact_3 |- fact_1'}
      - {name: s13, rule: CONS, uses: [s8, s12], PHL_d: '{ fact_3 } X <-$ {3/4: X + 1, 1/4: X - 1} { fact_2 }'}
      - {name: s14, rule: AS, PHL_d: '{ fact_2 } T <- T + 1 { fact_4 }'}
      - {name: s15, rule: SEQ, uses: [s13, s14], PHL_d: '{ fact_3 } code_1 { fact_4 }'}
      - {name: s16, rule: arithmetic, with: ['1', '1'], valid: 'T >= 0 |- T >= -1'}
      - {name: s17, rule: resolution, uses: [s16], valid: 'fact_4 and X < 100000 |- fact_3'}
      - {name: s18, rule: CONS, uses: [s15, s17], PHL_d: '{ fact_4 and X < 100000 } code_1 { fact_4 }'}
      - {name: s19, rule: definition, with: ['term_5'], valid: 'X >= 100000 |- term_5 = [T >= 210001]'}
      - {name: s20, rule: arithmetic, with: ['-1', '1'], valid: '[T >= 210001] = term_5 |- [T >= 210001] <= term_5'}
      - {name: s21, rule: resolution, uses: [s19, s20], valid: 'fact_4 and not (X < 100000) |- [T >= 210001] <= term_3'}
      - {name: s22, rule: pt-sample, pt: '|- pt[X <-$ {3/4: X + 1, 1/4: X - 1}](term_6) = 3 * term_8 / 4 + term_10 / 4'}
      - {name: s23, rule: pt-assign, pt: '|- pt[T <- T + 1](term_3) = term_6'}
      - {name: s24, rule: pt-seq, uses: [s22, s23], pt: '|- pt[code_1](term_3) = 3 * term_8 / 4 + term_10 / 4'}
      - {name: s25, rule: power-sign, with: ['1000000/1015343', '210001 - T'], valid: '|- (1000000/1015343)^(210001 - T) > 0'}
      - {name: s26, rule: power-sign, with: ['96921/100000', '-100000 + X'], valid: '|- (96921/100000)^(X - 100000) > 0'}
      - {name: s27, rule: product, with: ['(96921/100000)^(X - 100000)', 'term_11'], valid: '(96921/100000)^(X - 100000) > 0, term_11 > 0 |- term_4 > 0'}
      - {name: s28, rule: definition, with: ['term_13'], valid: 'X < 100001 |- term_13 = term_12 / 969210'}
      - {name: s29, rule: arithmetic, with: ['1547569187011/9692100000000000', '3/10^11', '1/969210', '1'], valid: 'term_4 > 0, term_14 = 10^11 * term_15, term_12 = 969210 * term_13 |- term_16 >= 3 * term_15 + term_13'}
      - {name: s30, rule: definition, with: ['term_15'], valid: 'X < 99999 |- term_15 = term_14 / 10^11'}
      - {name: s31, rule: definition, with: ['term_15'], valid: 'X >= 99999 |- term_15 = [T >= 210000]'}
      - {name: s32, rule: power-sign, with: ['100000/96921', '100000'], valid: '|- (100000/96921)^100000 > 0'}
      - {name: s33, rule: product, with: ['(96921/100000)^-100000', 'term_11'], valid: '(96921/100000)^-100000 > 0, term_11 > 0 |- term_17 > 0'}
      - {name: s34, rule: arithmetic, with: ['1', '1'], valid: 'term_17 < 0 |- term_17 <= 0'}
      - {name: s35, rule: power-order, with: ['96921/100000', '1', '99999 - X'], valid: 'X <= 99999 |- 0 <= 1 - (96921/100000)^(99999 - X)'}
      - {name: s36, rule: power-sign, with: ['96921/100000', 'X'], valid: 'X <= 99999 |- 0 <= (96921/100000)^X'}
      - {name: s37, rule: product, uses: [s35, s36], with: ['1 - (96921/100000)^(99999 - X)', '(96921/100000)^X'], valid: 'X <= 99999 |- 0 <= (1 - (96921/100000)^(99999 - X)) * (96921/100000)^X'}
      - {name: s38, rule: power-sum, with: ['96921/100000', 'X', '99999 - X'], valid: '|- (96921/100000)^(X + (99999 - X)) = (96921/100000)^X * (96921/100000)^(99999 - X)'}
      - {name: s39, rule: arithmetic, with: ['1', '-1', '1'], valid: '0 <= (1 - (96921/100000)^(99999 - X)) * (96921/100000)^X, (96921/100000)^(X + (99999 - X)) = (96921/100000)^X * (96921/100000)^(99999 - X) |- (96921/100000)^99999 <= (96921/100000)^X'}
      - {name: s40, rule: resolution, uses: [s37, s38, s39], valid: 'X <= 99999 |- (96921/100000)^99999 <= (96921/100000)^X'}
      - {name: s41, rule: product, uses: [s40], with: ['term_17', '(96921/100000)^X - (96921/100000)^99999'], valid: 'X <= 99999, 0 <= term_17 |- 0 <= term_17 * ((96921/100000)^X - (96921/100000)^99999)'}
      - {name: s42, rule: power-sum, with: ['1015343/1000000', '210000', '-210001'], valid: '|- 1000000/1015343 = (1015343/1000000)^210000 * (1015343/1000000)^-210001'}
      - {name: s43, rule: power-sum, with: ['96921/100000', '99999', '-100000'], valid: '|- 100000/96921 = term_18'}
      - {name: s44, rule: congruence, uses: [s43], with: ['term_11 * hole_1', 'hole_1', '100000/96921', 'term_18'], valid: '|- term_11 * (100000/96921) = term_11 * term_18'}
      - {name: s45, rule: power-sign, with: ['1000000/1015343', '210001'], valid: '|- (1000000/1015343)^210001 > 0'}
      - {name: s46, rule: arithmetic, with: ['1', '1'], valid: '(1000000/1015343)^210001 > 0 |- (1000000/1015343)^210001 >= 0'}
      - {name: s47, rule: arithmetic, with: ['1', '2861497/2907630', '1', '1/2907630', '1/3'], valid: '[T >= 210000] <= 0, term_4 > 0, [T >= 210000] = term_15, term_12 = 969210 * term_13 |- term_16 >= 3 * term_15 + term_13'}
      - {name: s48, rule: power-order, with: ['1', '1015343/1000000', 'T - 210000'], valid: '210000 <= T |- 0 <= (1015343/1000000)^(T - 210000) - 1'}
      - {name: s49, rule: power-sign, with: ['1015343/1000000', '210000'], valid: '210000 <= T |- 0 <= (1015343/1000000)^210000'}
      - {name: s50, rule: product, uses: [s48, s49], with: ['(1015343/1000000)^(T - 210000) - 1', '(1015343/1000000)^210000'], valid: '210000 <= T |- 0 <= ((1015343/1000000)^(T - 210000) - 1) * (1015343/1000000)^210000'}
      - {name: s51, rule: power-sum, with: ['1015343/1000000', '210000', 'T - 210000'], valid: '|- (1015343/1000000)^(210000 + (T - 210000)) = (1015343/1000000)^210000 * (1015343/1000000)^(T - 210000)'}
      - {name: s52, rule: arithmetic, with: ['1', '1', '1'], valid: '0 <= ((1015343/1000000)^(T - 210000) - 1) * (1015343/1000000)^210000, (1015343/1000000)^(210000 + (T - 210000)) = (1015343/1000000)^210000 * (1015343/1000000)^(T - 210000) |- (1015343/1000000)^210000 <= (1015343/1000000)^T'}
      - {name: s53, rule: resolution, uses: [s50, s51, s52], valid: '210000 <= T |- (1015343/1000000)^210000 <= (1015343/1000000)^T'}
      - {name: s54, rule: product, uses: [s53], with: ['(1000000/1015343)^210001', '(1015343/1000000)^T - (1015343/1000000)^210000'], valid: '210000 <= T, 0 <= (1000000/1015343)^210001 |- 0 <= (1000000/1015343)^210001 * ((1015343/1000000)^T - (1015343/1000000)^210000)'}
      - {name: s55, rule: arithmetic, with: ['3', '3', '1/969210', '2861497/969210', '28614970000/9393680241', '-2861497/93936802410', '28614970000/9393680241', '1'], valid: '[T >= 210000] <= 1, [T >= 210000] = term_15, term_12 = 969210 * term_13, term_4 >= (100000/96921)^100000 * (1000000/1015343)^210001 * (1015343/1000000)^T * (96921/100000)^99999, (1000000/1015343)^210001 * (1015343/1000000)^210000 = 1000000/1015343, 100000 * (1000000/1015343)^210001 * (1015343/1000000)^T = 96921 * (100000/96921)^100000 * (1000000/1015343)^210001 * (1015343/1000000)^T * (96921/100000)^99999, term_11 >= (1000000/1015343)^210001 * (1015343/1000000)^210000 |- term_16 >= 3 * term_15 + term_13'}
      - {name: s56, rule: resolution, uses: [s25, s26, s27, s28, s29, s30, s31, s32, s33, s34, s41, s42, s44, s45, s46, s47, s54, s55], valid: 'fact_4 and X < 100000 |- 3 * term_15 / 4 + term_13 / 4 <= (1 * (96921/100000)^(X - 100000)) * (1015343/1000000)^(T - 210001)'}
      - {name: s57, rule: definition, with: ['term_5'], valid: 'X < 100000 |- term_5 = term_4'}
      - {name: s58, rule: definition, with: ['term_10'], valid: 'X < 100001 |- term_10 = term_9 / 96921'}
      - {name: s59, rule: power-sum, with: ['1000000/1015343', '210000', '1'], valid: '|- (1000000/1015343)^210001 = term_19'}
      - {name: s60, rule: congruence, uses: [s59], with: ['term_20 * hole_1', 'hole_1', '(1000000/1015343)^210001', 'term_19'], valid: '|- term_20 * (1000000/1015343)^210001 = term_20 * term_19'}
      - {name: s61, rule: arithmetic, with: ['1547569187011/9692100000000000', '-4', '3/100000', '1/96921', '38181040723/9692100000000000', '1'], valid: 'term_4 > 0, term_4 = term_5, term_7 = 100000 * term_8, term_9 = 96921 * term_10, term_12 = term_21 |- 4 * term_5 >= 3 * term_8 + term_10'}
      - {name: s62, rule: definition, with: ['term_8'], valid: 'X < 99999 |- term_8 = term_7 / 100000'}
      - {name: s63, rule: definition, with: ['term_8'], valid: 'X >= 99999 |- term_8 = [T >= 210000]'}
      - {name: s64, rule: arithmetic, with: ['1', '-4', '3', '1/96921', '-3', '-1/969210', '1/969210', '1'], valid: 'term_16 >= 3 * term_15 + term_13, term_4 = term_5, [T >= 210000] = term_8, term_9 = 96921 * term_10, [T >= 210000] = term_15, term_12 = 969210 * term_13, term_12 = term_21 |- 4 * term_5 >= 3 * term_8 + term_10'}
      - {name: s65, rule: resolution, uses: [s56, s57, s25, s26, s27, s58, s60, s61, s62, s63, s31, s28, s64], valid: 'fact_4 and X < 100000 |- 3 * term_8 / 4 + term_10 / 4 <= term_3'}
      - {name: s66, rule: pt-rewrite, uses: [s24, s65], pt: 'fact_4 and X < 100000 |- pt[code_1](term_3) <= term_3'}
      - {name: s67, rule: arithmetic, with: ['-1', '1/3', '-2861497/2907630', '1', '-1/2907630', '2861497/2907630'], valid: '[T >= 210000] = term_15, term_16 >= 3 * term_15 + term_13, term_4 = term_5, [T >= 210000] >= 0, term_12 = 969210 * term_13 |- term_5 >= 0'}
      - {name: s68, rule: arithmetic, with: ['-1', '10^11/3', '-1547569187011/290763', '-10^10/290763', '1547569187011/290763'], valid: 'term_14 = 10^11 * term_15, term_16 >= 3 * term_15 + term_13, term_4 = term_5, term_12 = 969210 * term_13 |- term_5 >= 0'}
      - {name: s69, rule: resolution, uses: [s67, s31, s30, s68, s56, s57], valid: 'term_12 = 969210 * term_13, T >= 0, X + T >= 0 |- term_5 >= 0, X >= 100001, X > T, X >= 100000'}
      - {name: s70, rule: arithmetic, with: ['-1', '1', '1'], valid: '[T >= 210001] = term_5, [T >= 210001] >= 0 |- term_5 >= 0'}
      - {name: s71, rule: resolution, uses: [s28, s69, s19, s70], valid: 'fact_4 |- term_3 >= 0'}
      - {name: s72, rule: upper, uses: [s18, s21, s66, s71], pt: 'fact_4 |- pt[while X < 100000 do { code_1 }]([T >= 210001]) <= term_3'}
      - {name: s73, rule: AS, PHL_d: '{ X = 0 } T <- 0 { X = 0 and T = 0 }'}
      - {name: s74, rule: arithmetic, with: ['1', '1', '1'], valid: 'X = 0, T = 0 |- X + T >= 0'}
      - {name: s75, rule: arithmetic, with: ['-1', '1'], valid: 'X = 0 |- X <= 100000'}
      - {name: s76, rule: arithmetic, with: ['1', '1'], valid: 'T = 0 |- T >= 0'}
      - {name: s77, rule: arithmetic, with: ['-1', '1', '1'], valid: 'X = 0, T = 0 |- X <= T'}
      - {name: s78, rule: resolution, uses: [s74, s75, s76, s77], valid: 'X = 0 and T = 0 |- fact_4'}
      - {name: s79, rule: pt-seq, uses: [s7, s72, s73, s78], pt: 'X = 0 |- pt[code_2]([T >= 210001]) <= term_1'}
      - {name: s80, rule: AS, PHL_d: '{ true } X <- 0 { X = 0 }'}
      - {name: s81, rule: pt-seq, uses: [s6, s79, s80], pt: '|- pt[drift]([T >= 210001]) <= term_2'}
      - {name: s82, rule: preterm, uses: [s81], with: ['pt[drift]([T >= 210001])'], valid: '|- pt[drift]([T >= 210001]) <= term_2'}
      - {name: s83, rule: expectation-bound, uses: [s82], with: ['true', '-1', 'pt[drift](P(T >= 210001))', 'term_2', 'P(true)'], valid: '|- P(true) * (100000/96921)^100000 * (1000000/1015343)^210001 >= pt[drift](P(T >= 210001))'}
      - {name: s84, rule: expectation-bound, with: ['true', '1', 'P(true)'], valid: '|- P(true) >= 0'}
      - {name: s85, rule: power-sum, with: ['hole_4', '100000', '0'], valid: '|- hole_4^100000 = hole_4^100000 * hole_4^0'}
      - {name: s86, rule: power-power, with: ['hole_4', '6250', '16'], valid: '|- (hole_4^6250)^16 = hole_4^100000'}
      - {name: s87, rule: congruence, uses: [s85, s86], with: ['hole_4^100000 = hole_1 * hole_3^0', 'hole_1', 'hole_4^100000', '(hole_4^6250)^16', 'hole_3', 'hole_4', '100000/96921'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- hole_4^100000 = (hole_4^6250)^16 * 1'}
      - {name: s88, rule: power-sum, with: ['hole_6', '210000', '1'], valid: '|- hole_6^210001 = hole_6^210000 * hole_6^1'}
      - {name: s89, rule: power-power, with: ['hole_6', '13125', '16'], valid: '|- (hole_6^13125)^16 = hole_6^210000'}
      - {name: s90, rule: congruence, uses: [s88, s89], with: ['hole_6^210001 = hole_1 * hole_3^1', 'hole_1', 'hole_6^210000', '(hole_6^13125)^16', 'hole_3', 'hole_6', '1000000/1015343'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- hole_6^210001 = (hole_6^13125)^16 * (1000000/1015343)'}
      - {name: s91, rule: power-sum, with: ['hole_4', '6240', '10'], valid: '|- hole_4^6250 = hole_4^6240 * hole_4^10'}
      - {name: s92, rule: power-power, with: ['hole_4', '390', '16'], valid: '|- (hole_4^390)^16 = hole_4^6240'}
      - {name: s93, rule: congruence, uses: [s91, s92], with: ['hole_4^6250 = hole_1 * hole_3^10', 'hole_1', 'hole_4^6240', '(hole_4^390)^16', 'hole_3', 'hole_4', '100000/96921'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- hole_4^6250 = term_22'}
      - {name: s94, rule: power-sum, with: ['hole_6', '13120', '5'], valid: '|- hole_6^13125 = hole_6^13120 * hole_6^5'}
      - {name: s95, rule: power-power, with: ['hole_6', '820', '16'], valid: '|- (hole_6^820)^16 = hole_6^13120'}
      - {name: s96, rule: congruence, uses: [s94, s95], with: ['hole_6^13125 = hole_1 * hole_3^5', 'hole_1', 'hole_6^13120', '(hole_6^820)^16', 'hole_3', 'hole_6', '1000000/1015343'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- hole_6^13125 = (hole_6^820)^16 * (10^30/1079105473019651475745856584943)'}
      - {name: s97, rule: power-sum, with: ['hole_4', '384', '6'], valid: '|- hole_4^390 = hole_4^384 * hole_4^6'}
      - {name: s98, rule: power-power, with: ['hole_4', '24', '16'], valid: '|- (hole_4^24)^16 = hole_4^384'}
      - {name: s99, rule: congruence, uses: [s97, s98], with: ['hole_4^390 = hole_1 * hole_3^6', 'hole_1', 'hole_4^384', '(hole_4^24)^16', 'hole_3', 'hole_4', '100000/96921'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- hole_4^390 = (hole_4^24)^16 * (10^30/828909884321650579138198237521)'}
      - {name: s100, rule: power-sum, with: ['hole_6', '816', '4'], valid: '|- hole_6^820 = hole_6^816 * hole_6^4'}
      - {name: s101, rule: power-power, with: ['hole_6', '51', '16'], valid: '|- (hole_6^51)^16 = hole_6^816'}
      - {name: s102, rule: congruence, uses: [s100, s101], with: ['hole_6^820 = hole_1 * hole_3^4', 'hole_1', 'hole_6^816', '(hole_6^51)^16', 'hole_3', 'hole_6', '1000000/1015343'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- hole_6^820 = (hole_6^51)^16 * (10^24/1062798948748995635707201)'}
      - {name: s103, rule: power-sum, with: ['hole_4', '16', '8'], valid: '|- hole_4^24 = hole_4^16 * hole_4^8'}
      - {name: s104, rule: power-power, with: ['hole_4', '1', '16'], valid: '|- (hole_4^1)^16 = hole_4^16'}
      - {name: s105, rule: congruence, uses: [s103, s104], with: ['hole_4^24 = hole_1 * hole_3^8', 'hole_1', 'hole_4^16', '(hole_4^1)^16', 'hole_3', 'hole_4', '100000/96921'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- hole_4^24 = (hole_4^1)^16 * (10^40/7786514401921884733756699592142042522561)'}
      - {name: s106, rule: power-sum, with: ['hole_6', '48', '3'], valid: '|- hole_6^51 = hole_6^48 * hole_6^3'}
      - {name: s107, rule: power-power, with: ['hole_6', '3', '16'], valid: '|- (hole_6^3)^16 = hole_6^48'}
      - {name: s108, rule: congruence, uses: [s106, s107], with: ['hole_6^51 = hole_1 * hole_3^3', 'hole_1', 'hole_6^48', '(hole_6^3)^16', 'hole_3', 'hole_6', '1000000/1015343'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- hole_6^51 = (hole_6^3)^16 * (10^18/1046738834806558607)'}
      - {name: s109, rule: power-sum, with: ['hole_4', '0', '1'], valid: '|- hole_4^1 = hole_4^0 * hole_4^1'}
      - {name: s110, rule: power-power, with: ['hole_4', '0', '16'], valid: '|- (hole_4^0)^16 = hole_4^0'}
      - {name: s111, rule: congruence, uses: [s109, s110], with: ['hole_4^1 = hole_1 * hole_3^1', 'hole_1', 'hole_4^0', '(hole_4^0)^16', 'hole_3', 'hole_4', '100000/96921'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- hole_4^1 = (hole_4^0)^16 * (100000/96921)'}
      - {name: s112, rule: power-sum, with: ['hole_6', '0', '3'], valid: '|- hole_6^3 = hole_6^0 * hole_6^3'}
      - {name: s113, rule: power-power, with: ['hole_6', '0', '16'], valid: '|- (hole_6^0)^16 = hole_6^0'}
      - {name: s114, rule: congruence, uses: [s112, s113], with: ['hole_6^3 = hole_1 * hole_3^3', 'hole_1', 'hole_6^0', '(hole_6^0)^16', 'hole_3', 'hole_6', '1000000/1015343'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- hole_6^3 = (hole_6^0)^16 * (10^18/1046738834806558607)'}
      - {name: s115, rule: congruence, uses: [s111, s114], with: ['term_23 <= hole_5 * hole_7 <= term_24', 'hole_5', 'hole_4^1', '(hole_4^0)^16 * (100000/96921)', 'hole_7', 'hole_6^3', '(hole_6^0)^16 * (10^18/1046738834806558607)'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- term_23 <= hole_4^1 * hole_6^3 <= term_24'}
      - {name: s116, rule: power-order, with: ['term_23', 'hole_4^1 * hole_6^3', '16'], valid: 'term_23 <= hole_4^1 * hole_6^3 |- term_25 <= (hole_4^1 * hole_6^3)^16'}
      - {name: s117, rule: arithmetic, with: ['term_27', '1'], valid: 'term_25 <= (hole_4^1 * hole_6^3)^16 |- term_26 <= term_27 * (hole_4^1 * hole_6^3)^16'}
      - {name: s118, rule: arithmetic, with: ['1', '1'], valid: 'term_23 <= hole_4^1 * hole_6^3 |- 0 <= hole_4^1 * hole_6^3'}
      - {name: s119, rule: power-order, with: ['hole_4^1 * hole_6^3', 'term_24', '16'], valid: '0 <= hole_4^1 * hole_6^3, hole_4^1 * hole_6^3 <= term_24 |- (hole_4^1 * hole_6^3)^16 <= term_28'}
      - {name: s120, rule: arithmetic, with: ['term_27', '1'], valid: '(hole_4^1 * hole_6^3)^16 <= term_28 |- term_27 * (hole_4^1 * hole_6^3)^16 <= term_29'}
      - {name: s121, rule: congruence, uses: [s105, s108, s115, s116, s117, s118, s119, s120], with: ['term_26 <= hole_5 * hole_7 <= term_29', 'hole_5', 'hole_4^24', '(hole_4^1)^16 * (10^40/7786514401921884733756699592142042522561)', 'hole_7', 'hole_6^51', '(hole_6^3)^16 * (10^18/1046738834806558607)'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- term_26 <= hole_4^24 * hole_6^51 <= term_29'}
      - {name: s122, rule: power-order, with: ['term_26', 'hole_4^24 * hole_6^51', '16'], valid: 'term_26 <= hole_4^24 * hole_6^51 |- term_30 <= (hole_4^24 * hole_6^51)^16'}
      - {name: s123, rule: arithmetic, with: ['term_32', '1'], valid: 'term_30 <= (hole_4^24 * hole_6^51)^16 |- term_31 <= term_32 * (hole_4^24 * hole_6^51)^16'}
      - {name: s124, rule: arithmetic, with: ['1', '1'], valid: 'term_26 <= hole_4^24 * hole_6^51 |- 0 <= hole_4^24 * hole_6^51'}
      - {name: s125, rule: power-order, with: ['hole_4^24 * hole_6^51', 'term_29', '16'], valid: '0 <= hole_4^24 * hole_6^51, hole_4^24 * hole_6^51 <= term_29 |- (hole_4^24 * hole_6^51)^16 <= term_33'}
      - {name: s126, rule: arithmetic, with: ['term_32', '1'], valid: '(hole_4^24 * hole_6^51)^16 <= term_33 |- term_32 * (hole_4^24 * hole_6^51)^16 <= term_34'}
      - {name: s127, rule: congruence, uses: [s99, s102, s121, s122, s123, s124, s125, s126], with: ['term_31 <= hole_5 * hole_7 <= term_34', 'hole_5', 'hole_4^390', '(hole_4^24)^16 * (10^30/828909884321650579138198237521)', 'hole_7', 'hole_6^820', '(hole_6^51)^16 * (10^24/1062798948748995635707201)'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- term_31 <= hole_4^390 * hole_6^820 <= term_34'}
      - {name: s128, rule: power-order, with: ['term_31', 'hole_4^390 * hole_6^820', '16'], valid: 'term_31 <= hole_4^390 * hole_6^820 |- term_35 <= (hole_4^390 * hole_6^820)^16'}
      - {name: s129, rule: arithmetic, with: ['term_37', '1'], valid: 'term_35 <= (hole_4^390 * hole_6^820)^16 |- term_36 <= term_37 * (hole_4^390 * hole_6^820)^16'}
      - {name: s130, rule: arithmetic, with: ['1', '1'], valid: 'term_31 <= hole_4^390 * hole_6^820 |- 0 <= hole_4^390 * hole_6^820'}
      - {name: s131, rule: power-order, with: ['hole_4^390 * hole_6^820', 'term_34', '16'], valid: '0 <= hole_4^390 * hole_6^820, hole_4^390 * hole_6^820 <= term_34 |- (hole_4^390 * hole_6^820)^16 <= term_38'}
      - {name: s132, rule: arithmetic, with: ['term_37', '1'], valid: '(hole_4^390 * hole_6^820)^16 <= term_38 |- term_37 * (hole_4^390 * hole_6^820)^16 <= term_39'}
      - {name: s133, rule: congruence, uses: [s93, s96, s127, s128, s129, s130, s131, s132], with: ['term_36 <= hole_5 * hole_7 <= term_39', 'hole_5', 'hole_4^6250', 'term_22', 'hole_7', 'hole_6^13125', '(hole_6^820)^16 * (10^30/1079105473019651475745856584943)'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- term_36 <= hole_4^6250 * hole_6^13125 <= term_39'}
      - {name: s134, rule: power-order, with: ['term_36', 'hole_4^6250 * hole_6^13125', '16'], valid: 'term_36 <= hole_4^6250 * hole_6^13125 |- term_40 <= term_41'}
      - {name: s135, rule: arithmetic, with: ['1000000/1015343', '1'], valid: 'term_40 <= term_41 |- term_42 <= 1000000/1015343 * term_41'}
      - {name: s136, rule: arithmetic, with: ['1', '1'], valid: 'term_36 <= hole_4^6250 * hole_6^13125 |- 0 <= hole_4^6250 * hole_6^13125'}
      - {name: s137, rule: power-order, with: ['hole_4^6250 * hole_6^13125', 'term_39', '16'], valid: '0 <= hole_4^6250 * hole_6^13125, hole_4^6250 * hole_6^13125 <= term_39 |- term_41 <= term_43'}
      - {name: s138, rule: arithmetic, with: ['1000000/1015343', '1'], valid: 'term_41 <= term_43 |- 1000000/1015343 * term_41 <= term_44'}
      - {name: s139, rule: congruence, uses: [s87, s90, s133, s134, s135, s136, s137, s138], with: ['term_42 <= hole_5 * hole_7 <= term_44', 'hole_5', 'hole_4^100000', '(hole_4^6250)^16 * 1', 'hole_7', 'hole_6^210001', '(hole_6^13125)^16 * (1000000/1015343)'], valid: 'hole_4 = 100000/96921, hole_6 = 1000000/1015343 |- term_42 <= hole_4^100000 * hole_6^210001 <= term_44'}
      - {name: s140, rule: instance, uses: [s139], with: ['hole_4', '100000/96921', 'hole_6', '1000000/1015343'], valid: '|- term_42 <= term_2 <= term_44'}
      - {name: s141, rule: resolution, uses: [s140], valid: '|- term_2 <= term_44'}
      - {name: s142, rule: product, uses: [s141], with: ['P(true)', 'term_44 - term_2'], valid: '0 <= P(true) |- 0 <= P(true) * (term_44 - term_2)'}
      - {name: s143, rule: arithmetic, with: ['-4150100522067259237796622444913144944511971144339485035274121718454547/12500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000', '1', '1/12500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000', '1'], valid: 'P(true) = 1, pt[drift](P(T >= 210001)) <= P(true) * (100000/96921)^100000 * (1000000/1015343)^210001, 4150100522067259237796622444913144944511971144339485035274121718454547 * P(true) >= 12500000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000 * P(true) * (100000/96921)^100000 * (1000000/1015343)^210001 |- pt[drift](P(T >= 210001)) <= 1/10^30'}
      - {name: s144, rule: resolution, uses: [s83, s84, s142, s143], valid: 'P(true) = 1 |- pt[drift](P(T > 210000)) <= 1/10^30'}
      - {name: s145, rule: CONS, uses: [s5, s144], PHL: '{ P(true) = 1 } drift { P(T > 210000) <= 1/10^30 }'}
  - name: escapes
    witness:
      parameters: {'n': '1'}
      states:
        - {weight: '1', values: {X: '1', Far: '0'}}
    definitions: |
      logical index_1, part_1, part_2, hole_1, level_1;
      real part_3, part_4;
      def term_1 = P(X = 1 and Far = 0) + P(X != 1 or Far != 0);
      def term_2 = ite(X > 0, ite(Far >= 1, 1, X / (n + 1)), [Far = 1]);
      def term_3 = ite(X >= 1, ite(Far >= 1, 1, X / (n + 1)), [Far = 1]);
      def term_4 = 1 / (n + 1) - pt[spline]([Far = 1]);
      def fact_1 = (n > X or n >= 0) and (n <= X or Far >= 0 and Far < 2 and X >= -1);
      def fact_2 = forall k_. k_ < 0 or X < k_ or (k_ != 0 or n >= 0 and Far >= 0 and Far < 2) and (k_ = 0 or fact_1);
      def fact_3 = (U != 0 or n >= 0 and Far >= 0 and Far < 2) and (U = 0 or fact_1);
      def fact_4 = (n >= X or n >= 0) and (n < X or X >= 0 and Far >= 0 and Far < 2);
      program code_1 { if U = 0 then { X <- 0 } else { X <- X + 1 } }
      def fact_5 = Far >= 0 and Far < 2 and n >= X and X >= 0;
      program code_2 { if X > n then { X <- 0; Far <- 1 } }
      def fact_6(k_) = not (k_ >= 0 and X + -1 * k_ >= 0 and not (not (k_ = 0 and (n < 0 or Far < 0 or Far >= 2)) and not (not (k_ = 0) and (n <= X and n < 0 or n > X and (Far < 0 or Far >= 2 or X < -1)))));
      def fact_7 = (fact_5 and X > 0) and 0 <= index_1 <= X;
      def term_5 = [n > X] * [index_1 = 0];
      def term_6 = ite(Far >= 1, 1, 1 / (n + 1) + X / (n + 1));
      def term_7 = [n > X] * ite(X >= 0, term_6, [Far = 1]);
      def term_8 = term_5 + term_7 + [Far = 1] * [n >= 0] * [index_1 = 0] + 1 - [n > X] - [n >= 0] * [index_1 = 0] - [n > X] * [index_1 = 0] * ite(X >= 0, term_6, [Far = 1]);
      def term_9 = [Far = 1] * [index_1 = 0];
      def term_10 = term_9 + term_5 + [n > X] * term_6 + 1 - [n > X] - [index_1 = 0] - [n > X] * [index_1 = 0] * term_6;
      def term_11 = [part_1 = 1] * [index_1 = 0];
      def term_12 = 1 / (n + 1) + X / (n + 1) - [index_1 = 0] / (n + 1) - X * [index_1 = 0] / (n + 1);
      def term_13 = ite(n > X, ite(Far = 1, 1, term_12), term_9 + 1 - [index_1 = 0]);
      def term_14 = ite(part_1 = 1, ite(Far = 1, 1, term_12), term_9 + 1 - [index_1 = 0]);
      def term_15 = term_9 + term_6 - [index_1 = 0] * term_6;
      def term_16 = [index_1 = 0] + ite(Far = 1, 1, term_12);
      def term_17 = [index_1 = 0] / (n + 1) + X * [index_1 = 0] / (n + 1) + ite(Far = 1, 1, term_12);
      def term_18 = sum[k_ = 0 .. X]([n > X] * [k_ = 0] + term_7 + [Far = 1] * [n >= 0] * [k_ = 0] + 1 - [n > X] - [n >= 0] * [k_ = 0] - [n > X] * [k_ = 0] * ite(X >= 0, term_6, [Far = 1]));
      def term_19 = sum[k_ = 0 .. X](ite(Far = 1, 1, 1 / (n + 1) + X / (n + 1) - [k_ = 0] / (n + 1) - X * [k_ = 0] / (n + 1)));
      def term_20 = sum[k_ = 0 .. X](1 - [n > X] + [n > X] * [k_ = 0] + term_7 + [Far = 1] * [n >= 0] * [k_ = 0] + -1 * [n >= 0] * [k_ = 0] + -1 * [n > X] * [k_ = 0] * ite(X >= 0, term_6, [Far = 1]));
      def term_21 = sum[k_ = 0 .. X](ite(Far = 1, 1, 1 / (n + 1) + X / (n + 1) + -1 * (1 / (n + 1)) * [k_ = 0] + -1 * X * (1 / (n + 1)) * [k_ = 0]));
      def term_22 = ite(Far = 1, 1, 1 / (n + 1) + X / (n + 1));
      def term_23 = ite(Far = 1, 1, 1 / (n + 1) + X / (n + 1) - [part_1 = 1] / (n + 1) - X * [part_1 = 1] / (n + 1));
      def term_24 = [index_1 = 0] * ([Far = 1] - term_22);
      def term_25 = part_1 * ([Far = 1] - term_22);
      def term_26 = sum[k_ = 0 .. X]([Far = 1] * [k_ = 0] - [k_ = 0] * term_22) + ite(X >= 0, X + 1, 0) * term_22;
      def term_27 = sum[k_ = 0 .. X]([k_ = 0] * ([Far = 1] - term_22));
      def term_28 = [(true and 0 <= X) and true and true] * ([Far = 1] - term_22);
      def term_29 = [index_1 = 0 and index_1 >= 0 and X >= index_1];
      def term_30 = [0 <= index_1 <= X and index_1 = 0 and true];
      def term_31 = [(true and 0 <= X) and true and 0 = index_1];
      def term_32 = sum[k_ = 0 .. 0]([Far = 1] * [X >= 0 and k_ = 0] - [X >= 0 and k_ = 0] * term_22);
      def term_33 = term_32 + ite(X >= 0, X + 1, 0) * term_22;
      def term_34 = sum[k_ = 0 .. 0]([Far = 1] * [X >= 0 and k_ = 0] + -1 * [X >= 0 and k_ = 0] * term_22);
      def term_35 = [Far = 1] * [X >= 0 and index_1 = 0] - [X >= 0 and index_1 = 0] * term_22;
      def term_36 = [Far = 1] * [X >= 0] - [X >= 0] * term_22;
      def term_37 = [index_1 + 1 > 0] * term_36 - [index_1 > 0] * term_36;
      def term_38 = [Far = 1] / (X + 1) + X * term_22 / (X + 1);
      def term_39 = [Far = 1] / (X + 1) + term_22 - term_22 / (X + 1);
      def term_40 = term_7 + [Far = 1] * [n >= 0] * [U = 0] + [n > X] * [U = 0] + 1 - [n > X] - [n >= 0] * [U = 0] - [n > X] * ite(X >= 0, term_6, [Far = 1]) * [U = 0];
      def term_41 = [n >= X] * term_3 + 1 - [n >= X];
      def term_42 = [Far = 1] / (X + 1) + term_22;
      def term_43 = 1 / (n + 1) / (X + 1) + X / (n + 1) / (X + 1);
      def term_44 = (1 / (n + 1) - 1 / (n + 1) / (X + 1) - X / (n + 1) / (X + 1)) * (X + 1);
      def term_45 = (1 / (n + 1) / (X + 1) + X / (n + 1) / (X + 1) - 1 / (n + 1)) * (X + 1);
      def fact_8 = ((fact_5 and X > 0) and 0 = level_1) and 0 <= index_1 <= X;
      def term_46 = [n > X] * [X >= 0 and level_1 < 1];
      def term_47 = sum[k_ = 0 .. X]([n > X] * [k_ = 0] * [X >= 0 and level_1 < 1] + 1 - term_46);
      def term_48 = sum[k_ = 0 .. X]([n > X] * [k_ = 0] + 1 - [n > X]);
      def term_49 = sum[k_ = 0 .. X](1 - term_46 + [n > X] * [k_ = 0] * [X >= 0 and level_1 < 1]);
      def term_50 = sum[k_ = 0 .. X](1 - [n > X] + [n > X] * [k_ = 0]);
      def term_51 = ite(X >= 0, X + 1, 0) + [n > X] * sum[k_ = 0 .. X]([k_ = 0]) - [n > X] * ite(X >= 0, X + 1, 0);
      def term_52 = [index_1 + 1 > 0] * [X >= 0] - [index_1 > 0] * [X >= 0];
      def term_53 = 1 / (X + 1) + X / (X + 1) - X * [n > X] / (X + 1);
      def term_54 = [n > X] / (X + 1) + 1 - [n > X];
      def term_55 = [n > X] * [U = 0] * [X >= 0 and level_1 < 1] + 1 - term_46;
      def term_56 = 1 - [n >= X] * [X >= 1 and level_1 < 1];
      def term_57 = 1 - [X >= 1 and level_1 < 1];
      def term_58 = [not (X > 0) or 0 <= level_1 - 1];
      def term_59 = pt[spline](P(Far = 1)) - 1 / (n + 1);
    steps:
      - {name: s1, rule: WHILE, PHL: '{ pt[spline](P(Far = 1)) = 1 / (n + 1) } spline { P(Far = 1) = 1 / (n + 1) }'}
      - {name: s2, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s3, rule: expectation-bound, with: ['true', '1', 'P(X != 1 or Far != 0)'], valid: '|- P(X != 1 or Far != 0) >= 0'}
      - {name: s4, rule: trichotomy, with: ['P(X != 1 or Far != 0)', '0'], valid: '|- P(X != 1 or Far != 0) < 0, P(X != 1 or Far != 0) = 0, P(X != 1 or Far != 0) > 0'}
      - {name: s5, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'P(X != 1 or Far != 0)', '-1', 'P(X = 1 and Far = 0)'], valid: '|- P(true) = term_1'}
      - {name: s6, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(X = 1 and Far = 0) = 1, P(true) = term_1 |- P(X != 1 or Far != 0) <= 0'}
      - {name: s7, rule: resolution, uses: [s2, s3, s4, s5, s6], valid: 'P(X = 1 and Far = 0) = 1 |- P(X != 1 or Far != 0) = 0'}
      - {name: s8, rule: congruence, with: ['term_2', 'X', 'X', '1', 'Far', 'Far', '0'], valid: 'X = 1, Far = 0 |- term_2 = 1 / (n + 1)'}
      - {name: s9, rule: arithmetic, with: ['-1', '-1', '1'], valid: '1 / (n + 1) = term_3, term_3 = pt[spline]([Far = 1]) |- 1 / (n + 1) <= pt[spline]([Far = 1])'}
      - {name: s10, rule: trichotomy, with: ['term_4', '0'], valid: '|- term_4 < 0, 1 / (n + 1) = pt[spline]([Far = 1]), term_4 > 0'}
      - {name: s11, rule: arithmetic, with: ['1', '1', '1'], valid: '1 / (n + 1) = term_3, term_3 = pt[spline]([Far = 1]) |- 1 / (n + 1) >= pt[spline]([Far = 1])'}
      - {name: s12, rule: resolution, uses: [s9, s10, s11], valid: '1 / (n + 1) = term_3, term_3 = pt[spline]([Far = 1]) |- 1 / (n + 1) = pt[spline]([Far = 1])'}
      - {name: s13, rule: PAS, PHL_d: '{ fact_2 } U <-$ uniform(0, X) { fact_3 }'}
      - {name: s14, rule: AS, PHL_d: '{ (n >= 0 or n >= 0) and (n < 0 or true and Far >= 0 and Far < 2) } X <- 0 { fact_4 }'}
      - {name: s15, rule: resolution, valid: 'n >= 0 and Far >= 0 and Far < 2 |- (n >= 0 or n >= 0) and (n < 0 or true and Far >= 0 and Far < 2)'}
      - {name: s16, rule: CONS, uses: [s14, s15], PHL_d: '{ n >= 0 and Far >= 0 and Far < 2 } X <- 0 { fact_4 }'}
      - {name: s17, rule: resolution, valid: 'fact_3 and U = 0 |- n >= 0 and Far >= 0 and Far < 2'}
      - {name: s18, rule: CONS, uses: [s16, s17], PHL_d: '{ fact_3 and U = 0 } X <- 0 { fact_4 }'}
      - {name: s19, rule: AS, PHL_d: '{ fact_1 } X <- X + 1 { fact_4 }'}
      - {name: s20, rule: resolution, valid: 'fact_3 and U != 0 |- fact_1'}
      - {name: s21, rule: CONS, uses: [s19, s20], PHL_d: '{ fact_3 and U != 0 } X <- X + 1 { fact_4 }'}
      - {name: s22, rule: IF, uses: [s18, s21], PHL_d: '{ fact_3 } code_1 { fact_4 }'}
      - {name: s23, rule: AS, PHL_d: '{ n >= 0 } X <- 0 { n >= X >= 0 }'}
      - {name: s24, rule: AS, PHL_d: '{ n >= X >= 0 } Far <- 1 { fact_5 }'}
      - {name: s25, rule: SEQ, uses: [s23, s24], PHL_d: '{ n >= 0 } X <- 0; Far <- 1 { fact_5 }'}
      - {name: s26, rule: resolution, valid: 'fact_4 and X > n |- n >= 0'}
      - {name: s27, rule: CONS, uses: [s25, s26], PHL_d: '{ fact_4 and X > n } X <- 0; Far <- 1 { fact_5 }'}
      - {name: s28, rule: SKIP, PHL_d: '{ fact_5 } skip { fact_5 }'}
      - {name: s29, rule: resolution, valid: 'fact_4 and not (X > n) |- fact_5'}
      - {name: s30, rule: CONS, uses: [s28, s29], PHL_d: '{ fact_4 and not (X > n) } skip { fact_5 }'}
      - {name: s31, rule: IF, uses: [s27, s30], PHL_d: '{ fact_4 } code_2 { fact_5 }'}
      - {name: s32, rule: SEQ, uses: [s22, s31], PHL_d: '{ fact_3 } code_1; code_2 { fact_5 }'}
      - {name: s33, rule: SEQ, uses: [s13, s32], PHL_d: '{ fact_2 } U <-$ uniform(0, X); code_1; code_2 { fact_5 }'}
      - {name: s34, rule: where, valid: '|- n >= 1'}
      - {name: s35, rule: arithmetic, with: ['1', '1'], valid: 'n >= 1 |- n >= 0'}
      - {name: s36, rule: quantifier, with: ['forall k_. fact_6(k_)'], valid: 'not (witness[k_](not fact_6(k_)) >= 0 and X + -1 * witness[k_](not fact_6(k_)) >= 0 and not (not (witness[k_](not fact_6(k_)) = 0 and (n < 0 or Far < 0 or Far >= 2)) and not (not (witness[k_](not fact_6(k_)) = 0) and (n <= X and n < 0 or n > X and (Far < 0 or Far >= 2 or X < -1))))) |- fact_2'}
      - {name: s37, rule: arithmetic, with: ['1', '1'], valid: 'X >= 1 |- X >= -1'}
      - {name: s38, rule: resolution, uses: [s34, s35, s36, s37], valid: 'fact_5 and X > 0 |- fact_2'}
      - {name: s39, rule: CONS, uses: [s33, s38], PHL_d: '{ fact_5 and X > 0 } U <-$ uniform(0, X); code_1; code_2 { fact_5 }'}
      - {name: s40, rule: definition, with: ['term_3'], valid: 'X < 1 |- term_3 = [Far = 1]'}
      - {name: s41, rule: arithmetic, with: ['-1', '1'], valid: '[Far = 1] = term_3 |- [Far = 1] <= term_3'}
      - {name: s42, rule: resolution, uses: [s40, s41], valid: 'fact_5 and not (X > 0) |- [Far = 1] <= term_2'}
      - {name: s43, rule: resolution, valid: 'fact_7 |- X >= 0'}
      - {name: s44, rule: resolution, uses: [s34, s35], valid: 'fact_7 |- n >= 0'}
      - {name: s45, rule: congruence, uses: [s43, s44], with: ['1 - [n > X] + term_5 + [n > X] * ite(part_1 = 1, term_6, [Far = 1]) + [Far = 1] * [part_2 = 1] * [index_1 = 0] + -1 * [part_2 = 1] * [index_1 = 0] - [n > X] * [index_1 = 0] * ite(part_1 = 1, term_6, [Far = 1])', 'part_1', '[X >= 0]', '1', 'part_2', '[n >= 0]', '1'], valid: 'fact_7 |- term_8 = term_10'}
      - {name: s46, rule: resolution, valid: 'fact_7 and n <= X |- n <= X'}
      - {name: s47, rule: definition, with: ['term_6'], valid: '(fact_7 and n <= X) and Far < 1 |- term_6 = 1 / (n + 1) + X / (n + 1)'}
      - {name: s48, rule: definition, with: ['term_6'], valid: '(fact_7 and n <= X) and Far >= 1 |- term_6 = 1'}
      - {name: s49, rule: arithmetic, with: ['-1', '1'], valid: 'n = -1 |- n <= 0'}
      - {name: s50, rule: inverse, with: ['1 + n'], valid: 'n + 1 != 0 |- (n + 1) * (1 / (n + 1)) = 1'}
      - {name: s51, rule: trichotomy, with: ['1 / (n + 1) + X / (n + 1)', '1'], valid: '|- 1 / (n + 1) + X / (n + 1) < 1, 1 / (n + 1) + X / (n + 1) = 1, 1 / (n + 1) + X / (n + 1) > 1'}
      - {name: s52, rule: trichotomy, with: ['n - X', '0'], valid: 'n >= X, X >= n |- n = X'}
      - {name: s53, rule: arithmetic, with: ['1', '1 / (n + 1)', '1'], valid: '1 / (n + 1) + X / (n + 1) > 1, n = X |- 1 / (n + 1) + n / (n + 1) > 1'}
      - {name: s54, rule: product, with: ['-1 + 1 / (n + 1) + n / (n + 1)', 'n + 1'], valid: '1 / (n + 1) + n / (n + 1) > 1, n + 1 > 0 |- (1 / (n + 1) + n / (n + 1) - 1) * (n + 1) > 0'}
      - {name: s55, rule: arithmetic, with: ['1', '-n - 1'], valid: '(1 / (n + 1) + n / (n + 1) - 1) * (n + 1) > 0, 1 / (n + 1) + n / (n + 1) = 1 |-'}
      - {name: s56, rule: resolution, uses: [s52, s53, s54, s55], valid: '1 / (n + 1) + X / (n + 1) > 1, n >= X, X >= n, n + 1 > 0, 1 / (n + 1) + n / (n + 1) = 1 |-'}
      - {name: s57, rule: arithmetic, with: ['1', '-1 * (1 / (n + 1))', '1'], valid: '1 > 1 / (n + 1) + X / (n + 1), n = X |- 1 > 1 / (n + 1) + n / (n + 1)'}
      - {name: s58, rule: product, with: ['1 - 1 / (n + 1) - n / (n + 1)', 'n + 1'], valid: '1 > 1 / (n + 1) + n / (n + 1), n + 1 > 0 |- (1 - 1 / (n + 1) - n / (n + 1)) * (n + 1) > 0'}
      - {name: s59, rule: arithmetic, with: ['1', 'n + 1'], valid: '(1 - 1 / (n + 1) - n / (n + 1)) * (n + 1) > 0, 1 / (n + 1) + n / (n + 1) = 1 |-'}
      - {name: s60, rule: resolution, uses: [s52, s57, s58, s59], valid: '1 > 1 / (n + 1) + X / (n + 1), n >= X, X >= n, n + 1 > 0, 1 / (n + 1) + n / (n + 1) = 1 |-'}
      - {name: s61, rule: resolution, uses: [s51, s56, s60], valid: 'n >= X, 1 / (n + 1) + n / (n + 1) = 1, n >= 0 |- 1 / (n + 1) + X / (n + 1) = 1, n > X'}
      - {name: s62, rule: resolution, uses: [s34, s49, s50, s61, s35], valid: '(fact_7 and n <= X) and Far >= 1 |- 1 / (n + 1) + X / (n + 1) = 1'}
      - {name: s63, rule: congruence, uses: [s48, s62], with: ['term_6 = part_3', 'part_3', '1', '1 / (n + 1) + X / (n + 1)'], valid: '(fact_7 and n <= X) and Far >= 1 |- term_6 = 1 / (n + 1) + X / (n + 1)'}
      - {name: s64, rule: resolution, uses: [s47, s63], valid: 'fact_7 and n <= X |- term_6 = 1 / (n + 1) + X / (n + 1)'}
      - {name: s65, rule: congruence, uses: [s46, s64], with: ['1 - [part_1 = 1] - [index_1 = 0] + term_9 + term_11 + [part_1 = 1] * part_4 + -1 * [part_1 = 1] * [index_1 = 0] * part_4', 'part_1', '[n > X]', '0', 'part_4', 'term_6', '1 / (n + 1) + X / (n + 1)'], valid: 'fact_7 and n <= X |- term_10 = term_9 + 1 - [index_1 = 0]'}
      - {name: s66, rule: congruence, uses: [s65], with: ['term_10 = term_14', 'part_1', '[n > X]', '0'], valid: 'fact_7 and n <= X |- term_10 = term_13'}
      - {name: s67, rule: resolution, valid: 'fact_7 and n > X |- n > X'}
      - {name: s68, rule: congruence, uses: [s67], with: ['1 - [part_1 = 1] - [index_1 = 0] + term_9 + term_11 + [part_1 = 1] * term_6 + -1 * [part_1 = 1] * [index_1 = 0] * term_6', 'part_1', '[n > X]', '1'], valid: 'fact_7 and n > X |- term_10 = term_15'}
      - {name: s69, rule: resolution, valid: '(fact_7 and n > X) and Far != 1 |- Far != 1'}
      - {name: s70, rule: trichotomy, with: ['Far', '1'], valid: '|- Far < 1, Far = 1, Far > 1'}
      - {name: s71, rule: resolution, uses: [s70], valid: '(fact_7 and n > X) and Far != 1 |- Far < 1'}
      - {name: s72, rule: congruence, uses: [s69, s71], with: ['term_11 + ite(part_2 = 1, 1, 1 / (n + 1) + X / (n + 1)) - [index_1 = 0] * ite(part_2 = 1, 1, 1 / (n + 1) + X / (n + 1))', 'part_1', '[Far = 1]', '0', 'part_2', '[Far >= 1]', '0'], valid: '(fact_7 and n > X) and Far != 1 |- term_15 = term_12'}
      - {name: s73, rule: congruence, uses: [s72], with: ['term_15 = ite(part_1 = 1, 1, term_12)', 'part_1', '[Far = 1]', '0'], valid: '(fact_7 and n > X) and Far != 1 |- term_15 = ite(Far = 1, 1, term_12)'}
      - {name: s74, rule: resolution, valid: '(fact_7 and n > X) and Far = 1 |- Far = 1'}
      - {name: s75, rule: congruence, uses: [s74], with: ['term_11 + ite(part_1 >= 1, 1, 1 / (n + 1) + X / (n + 1)) - [index_1 = 0] * ite(part_1 >= 1, 1, 1 / (n + 1) + X / (n + 1))', 'part_1', 'Far', '1'], valid: '(fact_7 and n > X) and Far = 1 |- term_9 + term_6 = [index_1 = 0] * term_6 + 1'}
      - {name: s76, rule: congruence, uses: [s75], with: ['term_15 = ite(part_1 = 1, 1, term_12)', 'part_1', '[Far = 1]', '1'], valid: '(fact_7 and n > X) and Far = 1 |- term_15 = ite(Far = 1, 1, term_12)'}
      - {name: s77, rule: resolution, uses: [s73, s76], valid: 'fact_7 and n > X |- term_15 = ite(Far = 1, 1, term_12)'}
      - {name: s78, rule: congruence, uses: [s68, s77], with: ['term_10 = part_3', 'part_3', 'term_15', 'ite(Far = 1, 1, term_12)'], valid: 'fact_7 and n > X |- term_10 = ite(Far = 1, 1, term_12)'}
      - {name: s79, rule: congruence, uses: [s78], with: ['term_10 = term_14', 'part_1', '[n > X]', '1'], valid: 'fact_7 and n > X |- term_10 = term_13'}
      - {name: s80, rule: resolution, uses: [s66, s79], valid: 'fact_7 |- term_10 = term_13'}
      - {name: s81, rule: congruence, uses: [s45, s80], with: ['term_8 = part_3', 'part_3', '1 - [n > X] - [index_1 = 0] + term_9 + term_5 + [n > X] * term_6 - [n > X] * [index_1 = 0] * term_6', 'term_13'], valid: 'fact_7 |- term_8 = term_13'}
      - {name: s82, rule: definition, with: ['term_13'], valid: 'fact_7 and n <= X |- term_13 = term_9 + 1 - [index_1 = 0]'}
      - {name: s83, rule: arithmetic, with: ['1', '1', '1'], valid: 'ite(Far = 1, 1, term_12) = 1, [index_1 = 0] = term_9 |- term_16 >= term_9 + 1'}
      - {name: s84, rule: trichotomy, with: ['[index_1 = 0] - term_9 + ite(Far = 1, 1, term_12)', '1'], valid: '|- [index_1 = 0] + ite(Far = 1, 1, term_12) - term_9 < 1, term_16 = term_9 + 1, [index_1 = 0] + ite(Far = 1, 1, term_12) - term_9 > 1'}
      - {name: s85, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'ite(Far = 1, 1, term_12) = 1, [index_1 = 0] = term_9 |- term_16 <= term_9 + 1'}
      - {name: s86, rule: definition, with: ['ite(Far = 1, 1, term_12)'], valid: 'Far = 1 |- ite(Far = 1, 1, term_12) = 1'}
      - {name: s87, rule: congruence, with: ['hole_1 * [index_1 = 0]', 'hole_1', '[Far = 1]', '1'], valid: '[Far = 1] = 1 |- term_9 = 1 * [index_1 = 0]'}
      - {name: s88, rule: resolution, uses: [s83, s84, s85, s86, s87], valid: 'Far = 1 |- term_16 = term_9 + 1'}
      - {name: s89, rule: arithmetic, with: ['-1', '1', '1', '1', '-1', '1'], valid: '1 / (n + 1) = [index_1 = 0] / (n + 1), [index_1 = 0] <= 1, term_9 = 0, 1 / (n + 1) + X / (n + 1) = term_17, X / (n + 1) = X * [index_1 = 0] / (n + 1) |- term_16 <= term_9 + 1'}
      - {name: s90, rule: arithmetic, with: ['1', '-1', '1', '-1', '1', '1'], valid: '1 / (n + 1) = [index_1 = 0] / (n + 1), term_9 = 0, term_16 < term_9 + 1, 1 / (n + 1) + X / (n + 1) = term_17, X / (n + 1) = X * [index_1 = 0] / (n + 1) |- [index_1 = 0] <= 0'}
      - {name: s91, rule: definition, with: ['ite(Far = 1, 1, term_12)'], valid: 'Far != 1 |- ite(Far = 1, 1, term_12) = term_12'}
      - {name: s92, rule: congruence, with: ['hole_1 * [index_1 = 0]', 'hole_1', '[Far = 1]', '0'], valid: '[Far = 1] = 0 |- term_9 = 0 * [index_1 = 0]'}
      - {name: s93, rule: resolution, uses: [s89, s84, s90, s91, s92], valid: 'X / (n + 1) = X * [index_1 = 0] / (n + 1), index_1 = 0, 1 / (n + 1) = [index_1 = 0] / (n + 1) |- term_16 = term_9 + 1, Far = 1'}
      - {name: s94, rule: congruence, with: ['X * (1 / (n + 1)) * hole_1', 'hole_1', '[index_1 = 0]', '1'], valid: '[index_1 = 0] = 1 |- X * [index_1 = 0] / (n + 1) = X * (1 / (n + 1)) * 1'}
      - {name: s95, rule: congruence, with: ['1 / (n + 1) * hole_1', 'hole_1', '[index_1 = 0]', '1'], valid: '[index_1 = 0] = 1 |- [index_1 = 0] / (n + 1) = 1 / (n + 1) * 1'}
      - {name: s96, rule: resolution, uses: [s93, s94, s95], valid: 'index_1 = 0 |- Far = 1, term_16 = term_9 + 1'}
      - {name: s97, rule: arithmetic, with: ['1', '1 - 1 / (n + 1) - [Far = 1] - X / (n + 1)', '1', '1 / (n + 1)', '1'], valid: 'term_16 > term_9 + 1, 0 = [index_1 = 0], 1 / (n + 1) + X / (n + 1) = term_17, n = X |- 1 / (n + 1) + n / (n + 1) > 1'}
      - {name: s98, rule: resolution, uses: [s52, s97, s54, s55], valid: 'term_16 > term_9 + 1, 0 = [index_1 = 0], 1 / (n + 1) + X / (n + 1) = term_17, n >= X, X >= n, n + 1 > 0, 1 / (n + 1) + n / (n + 1) = 1 |-'}
      - {name: s99, rule: arithmetic, with: ['1', '-1 + 1 / (n + 1) + [Far = 1] + X / (n + 1)', '-1', '-1 * (1 / (n + 1))', '1'], valid: 'term_9 + 1 > term_16, 0 = [index_1 = 0], 1 / (n + 1) + X / (n + 1) = term_17, n = X |- 1 > 1 / (n + 1) + n / (n + 1)'}
      - {name: s100, rule: resolution, uses: [s52, s99, s58, s59], valid: 'term_9 + 1 > term_16, 0 = [index_1 = 0], 1 / (n + 1) + X / (n + 1) = term_17, n >= X, X >= n, n + 1 > 0, 1 / (n + 1) + n / (n + 1) = 1 |-'}
      - {name: s101, rule: resolution, uses: [s88, s96, s91, s34, s35, s49, s50, s98, s84, s100], valid: 'fact_7 and n <= X |- term_16 = term_9 + 1'}
      - {name: s102, rule: congruence, uses: [s82, s101], with: ['term_13 = part_3', 'part_3', '1 - [index_1 = 0] + term_9', 'ite(Far = 1, 1, term_12)'], valid: 'fact_7 and n <= X |- term_13 = ite(Far = 1, 1, term_12)'}
      - {name: s103, rule: definition, with: ['term_13'], valid: 'fact_7 and n > X |- term_13 = ite(Far = 1, 1, term_12)'}
      - {name: s104, rule: resolution, uses: [s102, s103], valid: 'fact_7 |- term_13 = ite(Far = 1, 1, term_12)'}
      - {name: s105, rule: congruence, uses: [s81, s104], with: ['term_8 = part_3', 'part_3', 'term_13', 'ite(Far = 1, 1, term_12)'], valid: 'fact_7 |- term_8 = ite(Far = 1, 1, term_12)'}
      - {name: s106, rule: arithmetic, with: ['1', '1'], valid: '|- 0 <= X + 1, 0 >= X + 1'}
      - {name: s107, rule: sum, uses: [s105, s106], with: ['index_1', '0', '1', 'term_20', '-1', 'term_21'], valid: 'fact_5 and X > 0 |- term_18 = term_19'}
      - {name: s108, rule: congruence, with: ['term_23', 'part_1', '[index_1 = 0]', '0'], valid: 'fact_7 and index_1 != 0 |- ite(Far = 1, 1, term_12) = term_22'}
      - {name: s109, rule: congruence, uses: [s108], with: ['ite(Far = 1, 1, term_12) = term_22 + term_25', 'part_1', '[index_1 = 0]', '0'], valid: 'fact_7 and index_1 != 0 |- ite(Far = 1, 1, term_12) = term_22 + term_24'}
      - {name: s110, rule: congruence, with: ['term_23', 'part_1', '[index_1 = 0]', '1'], valid: 'fact_7 and index_1 = 0 |- ite(Far = 1, 1, term_12) = [Far = 1]'}
      - {name: s111, rule: congruence, uses: [s110], with: ['ite(Far = 1, 1, term_12) = term_22 + term_25', 'part_1', '[index_1 = 0]', '1'], valid: 'fact_7 and index_1 = 0 |- ite(Far = 1, 1, term_12) = term_22 + term_24'}
      - {name: s112, rule: resolution, uses: [s109, s111], valid: 'fact_7 |- ite(Far = 1, 1, term_12) = term_22 + term_24'}
      - {name: s113, rule: sum, uses: [s112, s106], with: ['index_1', '0', '1', 'term_21', '-1', 'sum[k_ = 0 .. X](term_22)', '-1', 'term_27'], valid: 'fact_5 and X > 0 |- term_19 = term_26'}
      - {name: s114, rule: congruence, with: ['term_25', 'part_1', '[index_1 = 0]', '0'], valid: 'fact_7 and index_1 != 0 |- term_24 = 0'}
      - {name: s115, rule: resolution, valid: '|- true'}
      - {name: s116, rule: resolution, valid: 'fact_7 and index_1 = 0 |- index_1 = 0'}
      - {name: s117, rule: congruence, uses: [s116], with: ['[0 <= part_1 <= X and part_1 = 0 and true] * ([Far = 1] - term_22)', 'part_1', '0', 'index_1'], valid: 'fact_7 and index_1 = 0 |- term_28 = [Far = 1] * term_29 - term_29 * term_22'}
      - {name: s118, rule: congruence, with: ['term_25', 'part_1', 'term_30', '1'], valid: 'fact_7 and index_1 = 0 |- term_30 * ([Far = 1] - term_22) = [Far = 1] - term_22'}
      - {name: s119, rule: congruence, uses: [s117, s118], with: ['term_28 = part_3', 'part_3', '[Far = 1] * term_29 - term_29 * term_22', '[Far = 1] - term_22'], valid: 'fact_7 and index_1 = 0 |- term_28 = [Far = 1] - term_22'}
      - {name: s120, rule: congruence, with: ['term_25', 'part_1', '[index_1 = 0]', '1'], valid: 'fact_7 and index_1 = 0 |- term_24 = [Far = 1] - term_22'}
      - {name: s121, rule: congruence, uses: [s119, s120], with: ['term_28 = part_3', 'part_3', '[Far = 1] - term_22', 'term_9 - [index_1 = 0] * term_22'], valid: 'fact_7 and index_1 = 0 |- term_28 = term_9 - [index_1 = 0] * term_22'}
      - {name: s122, rule: congruence, with: ['term_25', 'part_1', 'term_31', '0'], valid: '((fact_5 and X > 0) and 0 <= index_1 <= 0) and (X < 0 or index_1 != 0) |- term_31 * ([Far = 1] - term_22) = 0'}
      - {name: s123, rule: congruence, with: ['term_25', 'part_1', 'term_31', '1'], valid: '((fact_5 and X > 0) and 0 <= index_1 <= 0) and (X >= 0 and index_1 = 0) |- term_31 * ([Far = 1] - term_22) = [Far = 1] - term_22'}
      - {name: s124, rule: reindex, uses: [s114, s115, s116, s121, s122, s123], with: ['index_1', 'term_27', 'sum[k_ = 0 .. 0]([(true and 0 <= X) and true and 0 = k_] * ([Far = 1] - term_22))', '0', '0'], valid: 'fact_5 and X > 0 |- term_27 = term_32'}
      - {name: s125, rule: congruence, uses: [s124], with: ['sum[k_ = 0 .. X](term_22) + part_3', 'part_3', 'term_27', 'term_34'], valid: 'fact_5 and X > 0 |- sum[k_ = 0 .. X](term_22) + term_27 = term_33'}
      - {name: s126, rule: congruence, uses: [s113, s125], with: ['term_19 = part_3', 'part_3', 'term_26', 'term_33'], valid: 'fact_5 and X > 0 |- term_19 = term_33'}
      - {name: s127, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s128, rule: resolution, uses: [s127], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s129, rule: congruence, with: ['term_35 = term_37', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_35 = term_37'}
      - {name: s130, rule: resolution, uses: [s128, s129], valid: '0 <= index_1 <= 0 |- term_35 = term_37'}
      - {name: s131, rule: sum, uses: [s130, s115], with: ['index_1', '[index_1 > 0] * term_36', '1', 'term_34'], valid: 'fact_5 and X > 0 |- term_32 = term_36'}
      - {name: s132, rule: resolution, valid: 'fact_5 and X > 0 |- X >= 0'}
      - {name: s133, rule: congruence, uses: [s132], with: ['[Far = 1] * [part_1 = 1] - [part_1 = 1] * term_22', 'part_1', '[X >= 0]', '1'], valid: 'fact_5 and X > 0 |- term_36 = [Far = 1] - term_22'}
      - {name: s134, rule: congruence, uses: [s131, s133], with: ['term_32 = part_3', 'part_3', 'term_36', '[Far = 1] - term_22'], valid: 'fact_5 and X > 0 |- term_32 = [Far = 1] - term_22'}
      - {name: s135, rule: congruence, uses: [s134, s132], with: ['part_3 + ite(part_2 = 1, X + 1, 0) * term_22', 'part_3', 'term_34', '[Far = 1] - term_22', 'part_2', '[X >= 0]', '1'], valid: 'fact_5 and X > 0 |- term_33 = [Far = 1] + X * term_22'}
      - {name: s136, rule: congruence, uses: [s126, s135], with: ['term_19 = part_3', 'part_3', 'term_33', '[Far = 1] + X * term_22'], valid: 'fact_5 and X > 0 |- term_19 = [Far = 1] + X * term_22'}
      - {name: s137, rule: congruence, uses: [s107, s136], with: ['term_18 = part_3', 'part_3', 'term_21', '[Far = 1] + X * term_22'], valid: 'fact_5 and X > 0 |- term_18 = [Far = 1] + X * term_22'}
      - {name: s138, rule: congruence, uses: [s137], with: ['1 / (X + 1) * part_3', 'part_3', 'term_20', '[Far = 1] + X * term_22'], valid: 'fact_5 and X > 0 |- term_18 / (X + 1) = term_38'}
      - {name: s139, rule: arithmetic, with: ['-1', '1'], valid: 'X = -1 |- X <= 0'}
      - {name: s140, rule: resolution, uses: [s139], valid: 'fact_5 and X > 0 |- X != -1'}
      - {name: s141, rule: inverse, uses: [s140], with: ['1 + X'], valid: 'fact_5 and X > 0 |- (X + 1) / (X + 1) = 1'}
      - {name: s142, rule: congruence, uses: [s141], with: ['-(term_22 / (X + 1)) + term_22 * part_3', 'part_3', '1 / (X + 1) + X / (X + 1)', '1'], valid: 'fact_5 and X > 0 |- -(term_22 / (X + 1)) + term_22 * (1 / (X + 1) + X / (X + 1)) = term_22 - term_22 / (X + 1)'}
      - {name: s143, rule: congruence, uses: [s142], with: ['[Far = 1] / (X + 1) + part_3', 'part_3', 'X * (1 / (X + 1)) * term_22', 'term_22 - term_22 / (X + 1)'], valid: 'fact_5 and X > 0 |- term_38 = term_39'}
      - {name: s144, rule: congruence, uses: [s138, s143], with: ['term_18 / (X + 1) = part_3', 'part_3', 'term_38', 'term_39'], valid: 'fact_5 and X > 0 |- term_18 / (X + 1) = term_39'}
      - {name: s145, rule: pt-sample, uses: [s144], pt: 'fact_5 and X > 0 |- pt[U <-$ uniform(0, X)](term_40) = term_39'}
      - {name: s146, rule: pt-assign, pt: '|- pt[X <- 0](term_41) = [Far = 1] * [n >= 0] + 1 - [n >= 0]'}
      - {name: s147, rule: pt-assign, pt: '|- pt[X <- X + 1](term_41) = term_7 + 1 - [n > X]'}
      - {name: s148, rule: pt-if, uses: [s146, s147], pt: '|- pt[code_1](term_41) = term_40'}
      - {name: s149, rule: pt-assign, pt: '|- pt[X <- 0](1) = 1'}
      - {name: s150, rule: pt-assign, pt: '|- pt[Far <- 1](term_2) = 1'}
      - {name: s151, rule: pt-seq, uses: [s149, s150], pt: '|- pt[X <- 0; Far <- 1](term_2) = 1'}
      - {name: s152, rule: pt-skip, pt: '|- pt[skip](term_2) = term_3'}
      - {name: s153, rule: pt-if, uses: [s151, s152], pt: '|- pt[code_2](term_2) = term_41'}
      - {name: s154, rule: pt-seq, uses: [s148, s153], pt: '|- pt[code_1; code_2](term_2) = term_40'}
      - {name: s155, rule: pt-seq, uses: [s145, s154], pt: 'fact_5 and X > 0 |- pt[U <-$ uniform(0, X); code_1; code_2](term_2) = term_39'}
      - {name: s156, rule: definition, with: ['term_3'], valid: 'X >= 1 |- term_3 = ite(Far >= 1, 1, X / (n + 1))'}
      - {name: s157, rule: inverse, with: ['1 + X'], valid: 'X + 1 != 0 |- (X + 1) * (1 / (X + 1)) = 1'}
      - {name: s158, rule: trichotomy, with: ['[Far = 1] / (X + 1) - term_3 + term_22 - term_22 / (X + 1)', '0'], valid: '|- [Far = 1] / (X + 1) + term_22 - term_3 - term_22 / (X + 1) < 0, term_42 = term_3 + term_22 / (X + 1), [Far = 1] / (X + 1) + term_22 - term_3 - term_22 / (X + 1) > 0'}
      - {name: s159, rule: arithmetic, with: ['1', '1 / (X + 1)', '-1', '-1', '1 - 1 / (X + 1)', '1'], valid: 'term_42 > term_3 + term_22 / (X + 1), 0 = [Far = 1], ite(Far >= 1, 1, X / (n + 1)) = term_3, X / (n + 1) = ite(Far >= 1, 1, X / (n + 1)), 1 / (n + 1) + X / (n + 1) = term_22 |- 1 / (n + 1) > term_43'}
      - {name: s160, rule: product, with: ['1 / (n + 1) - 1 / (n + 1) / (X + 1) - X / (n + 1) / (X + 1)', '1 + X'], valid: '1 / (n + 1) > term_43, X + 1 > 0 |- term_44 > 0'}
      - {name: s161, rule: arithmetic, with: ['1', '1 / (n + 1) + X / (n + 1)'], valid: 'term_44 > 0, 1 / (X + 1) + X / (X + 1) = 1 |-'}
      - {name: s162, rule: resolution, uses: [s159, s160, s161], valid: 'term_42 > term_3 + term_22 / (X + 1), 0 = [Far = 1], ite(Far >= 1, 1, X / (n + 1)) = term_3, X / (n + 1) = ite(Far >= 1, 1, X / (n + 1)), 1 / (n + 1) + X / (n + 1) = term_22, X + 1 > 0, 1 / (X + 1) + X / (X + 1) = 1 |-'}
      - {name: s163, rule: arithmetic, with: ['1', '-1 * (1 / (X + 1))', '1', '1', '-1 + 1 / (X + 1)', '1'], valid: 'term_3 + term_22 / (X + 1) > term_42, 0 = [Far = 1], ite(Far >= 1, 1, X / (n + 1)) = term_3, X / (n + 1) = ite(Far >= 1, 1, X / (n + 1)), 1 / (n + 1) + X / (n + 1) = term_22 |- term_43 > 1 / (n + 1)'}
      - {name: s164, rule: product, with: ['-(1 / (n + 1)) + 1 / (n + 1) / (X + 1) + X / (n + 1) / (X + 1)', '1 + X'], valid: 'term_43 > 1 / (n + 1), X + 1 > 0 |- term_45 > 0'}
      - {name: s165, rule: arithmetic, with: ['1', '-(1 / (n + 1)) - X / (n + 1)'], valid: 'term_45 > 0, 1 / (X + 1) + X / (X + 1) = 1 |-'}
      - {name: s166, rule: resolution, uses: [s163, s164, s165], valid: 'term_3 + term_22 / (X + 1) > term_42, 0 = [Far = 1], ite(Far >= 1, 1, X / (n + 1)) = term_3, X / (n + 1) = ite(Far >= 1, 1, X / (n + 1)), 1 / (n + 1) + X / (n + 1) = term_22, X + 1 > 0, 1 / (X + 1) + X / (X + 1) = 1 |-'}
      - {name: s167, rule: definition, with: ['ite(Far >= 1, 1, X / (n + 1))'], valid: 'Far < 1 |- ite(Far >= 1, 1, X / (n + 1)) = X / (n + 1)'}
      - {name: s168, rule: definition, with: ['term_22'], valid: 'Far != 1 |- term_22 = 1 / (n + 1) + X / (n + 1)'}
      - {name: s169, rule: resolution, uses: [s158, s162, s166, s167, s70, s168], valid: 'ite(Far >= 1, 1, X / (n + 1)) = term_3, X >= 0, 1 / (X + 1) + X / (X + 1) = 1 |- term_42 = term_3 + term_22 / (X + 1), Far >= 2, Far = 1'}
      - {name: s170, rule: definition, with: ['term_22'], valid: 'Far = 1 |- term_22 = 1'}
      - {name: s171, rule: arithmetic, with: ['1', '1'], valid: 'Far = 1 |- Far >= 1'}
      - {name: s172, rule: definition, with: ['ite(Far >= 1, 1, X / (n + 1))'], valid: 'Far >= 1 |- ite(Far >= 1, 1, X / (n + 1)) = 1'}
      - {name: s173, rule: arithmetic, with: ['1', '-1 + 1 / (X + 1)', '-1 * (1 / (X + 1))', '1', '-1'], valid: 'term_42 > term_3 + term_22 / (X + 1), term_22 = 1, [Far = 1] = 1, ite(Far >= 1, 1, X / (n + 1)) = 1, ite(Far >= 1, 1, X / (n + 1)) = term_3 |-'}
      - {name: s174, rule: arithmetic, with: ['1', '1 - 1 / (X + 1)', '1 / (X + 1)', '-1', '1'], valid: 'term_3 + term_22 / (X + 1) > term_42, term_22 = 1, [Far = 1] = 1, ite(Far >= 1, 1, X / (n + 1)) = 1, ite(Far >= 1, 1, X / (n + 1)) = term_3 |-'}
      - {name: s175, rule: resolution, uses: [s156, s139, s157, s169, s170, s171, s172, s173, s158, s174], valid: 'fact_5 and X > 0 |- term_39 = term_2'}
      - {name: s176, rule: pt-rewrite, uses: [s155, s175], pt: 'fact_5 and X > 0 |- pt[U <-$ uniform(0, X); code_1; code_2](term_2) = term_2'}
      - {name: s177, rule: arithmetic, with: ['-1', '1', '1'], valid: '[Far = 1] = term_3, [Far = 1] >= 0 |- term_3 >= 0'}
      - {name: s178, rule: arithmetic, with: ['1', '-1', '-1', '1'], valid: '0 > term_3, ite(Far >= 1, 1, X / (n + 1)) = term_3, X / (n + 1) = ite(Far >= 1, 1, X / (n + 1)) |- 0 > X / (n + 1)'}
      - {name: s179, rule: product, with: ['-1 * X * (1 / (n + 1))', 'n + 1'], valid: '0 > X / (n + 1), n + 1 > 0 |- -(X / (n + 1)) * (n + 1) > 0'}
      - {name: s180, rule: arithmetic, with: ['1', 'X', '1'], valid: '-(X / (n + 1)) * (n + 1) > 0, 1 / (n + 1) + n / (n + 1) = 1, X >= 1 |-'}
      - {name: s181, rule: resolution, uses: [s178, s179, s180], valid: '0 > term_3, ite(Far >= 1, 1, X / (n + 1)) = term_3, X / (n + 1) = ite(Far >= 1, 1, X / (n + 1)), n + 1 > 0, 1 / (n + 1) + n / (n + 1) = 1, X >= 1 |-'}
      - {name: s182, rule: arithmetic, with: ['1', '-1', '1'], valid: 'ite(Far >= 1, 1, X / (n + 1)) = 1, ite(Far >= 1, 1, X / (n + 1)) = term_3 |- term_3 >= 0'}
      - {name: s183, rule: resolution, uses: [s34, s35, s177, s40, s156, s49, s50, s181, s167, s172, s182], valid: 'fact_5 |- term_2 >= 0'}
      - {name: s184, rule: upper, uses: [s39, s42, s176, s183], pt: 'fact_5 |- pt[spline]([Far = 1]) <= term_2'}
      - {name: s185, rule: arithmetic, with: ['1', '1'], valid: '[Far = 1] = term_3 |- [Far = 1] >= term_3'}
      - {name: s186, rule: resolution, uses: [s40, s185], valid: 'fact_5 and not (X > 0) |- term_2 <= [Far = 1]'}
      - {name: s187, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'term_3 > 1, ite(Far >= 1, 1, X / (n + 1)) = term_3, X / (n + 1) = ite(Far >= 1, 1, X / (n + 1)) |- X / (n + 1) > 1'}
      - {name: s188, rule: product, with: ['-1 + X / (n + 1)', 'n + 1'], valid: 'X / (n + 1) > 1, n + 1 > 0 |- (X / (n + 1) - 1) * (n + 1) > 0'}
      - {name: s189, rule: arithmetic, with: ['1', '1', '-1 * X'], valid: 'n >= X, (X / (n + 1) - 1) * (n + 1) > 0, 1 / (n + 1) + n / (n + 1) = 1 |-'}
      - {name: s190, rule: resolution, uses: [s187, s188, s189], valid: 'n >= X, term_3 > 1, ite(Far >= 1, 1, X / (n + 1)) = term_3, X / (n + 1) = ite(Far >= 1, 1, X / (n + 1)), n + 1 > 0, 1 / (n + 1) + n / (n + 1) = 1 |-'}
      - {name: s191, rule: arithmetic, with: ['-1', '1', '1'], valid: 'ite(Far >= 1, 1, X / (n + 1)) = 1, ite(Far >= 1, 1, X / (n + 1)) = term_3 |- term_3 <= 1'}
      - {name: s192, rule: resolution, uses: [s34, s35, s156, s49, s50, s190, s167, s172, s191], valid: 'fact_5 and X > 0 |- term_2 <= 1'}
      - {name: s193, rule: inverse, with: ['n'], valid: 'n != 0 |- n / n = 1'}
      - {name: s194, rule: arithmetic, with: ['1', '1'], valid: 'n > 0 |- n >= 0'}
      - {name: s195, rule: arithmetic, with: ['1', '-1'], valid: 'n > 0, n = 0 |-'}
      - {name: s196, rule: product, with: ['1 * n', '-1 * (1 / n)'], valid: 'n >= 0 |- 1 / n > 0, n / n <= 0'}
      - {name: s197, rule: arithmetic, with: ['1', '1'], valid: 'n / n = 1, n / n <= 0 |-'}
      - {name: s198, rule: resolution, uses: [s193, s194, s195, s196, s197], valid: 'n > 0 |- 1 / n > 0'}
      - {name: s199, rule: resolution, uses: [s34, s198], valid: 'fact_5 and X > 0 = level_1 |- 1 / n > 0'}
      - {name: s200, rule: resolution, valid: 'fact_8 |- X >= 0'}
      - {name: s201, rule: resolution, valid: 'fact_8 |- level_1 = 0'}
      - {name: s202, rule: congruence, uses: [s200, s201], with: ['1 - [n > X] * [part_1 = 1 and part_2 < 1] + [n > X] * [index_1 = 0] * [part_1 = 1 and part_2 < 1]', 'part_1', '[X >= 0]', '1', 'part_2', 'level_1', '0'], valid: 'fact_8 |- [n > X] * [index_1 = 0] * [X >= 0 and level_1 < 1] + 1 - term_46 = term_5 + 1 - [n > X]'}
      - {name: s203, rule: sum, uses: [s202, s106], with: ['index_1', '0', '1', 'term_49', '-1', 'term_50'], valid: '(fact_5 and X > 0) and 0 = level_1 |- term_47 = term_48'}
      - {name: s204, rule: sum, uses: [s106], with: ['index_1', '0', '1', 'term_50', '-1 + [n > X]', 'sum[k_ = 0 .. X](1)', '-1 * [n > X]', 'sum[k_ = 0 .. X]([k_ = 0])'], valid: '(fact_5 and X > 0) and 0 = level_1 |- term_48 = term_51'}
      - {name: s205, rule: resolution, valid: '(fact_5 and X > 0) and 0 = level_1 |- X >= 0'}
      - {name: s206, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = 0]', '0'], valid: 'fact_8 and index_1 != 0 |- [index_1 = 0] * 1 = 0'}
      - {name: s207, rule: resolution, valid: 'fact_8 and index_1 = 0 |- index_1 = 0'}
      - {name: s208, rule: congruence, uses: [s207], with: ['[0 <= part_1 <= X and part_1 = 0 and true] * 1', 'part_1', '0', 'index_1'], valid: 'fact_8 and index_1 = 0 |- [(true and 0 <= X) and true and true] * 1 = term_29'}
      - {name: s209, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_30', '1'], valid: 'fact_8 and index_1 = 0 |- term_30 * 1 = 1'}
      - {name: s210, rule: congruence, uses: [s208, s209], with: ['[(true and 0 <= X) and true and true] * 1 = part_3', 'part_3', 'term_29', '1'], valid: 'fact_8 and index_1 = 0 |- [(true and 0 <= X) and true and true] * 1 = 1'}
      - {name: s211, rule: congruence, with: ['part_1 * 1', 'part_1', '[index_1 = 0]', '1'], valid: 'fact_8 and index_1 = 0 |- [index_1 = 0] * 1 = 1'}
      - {name: s212, rule: congruence, uses: [s210, s211], with: ['[(true and 0 <= X) and true and true] * 1 = part_3', 'part_3', '1', '[index_1 = 0]'], valid: 'fact_8 and index_1 = 0 |- [(true and 0 <= X) and true and true] * 1 = [index_1 = 0]'}
      - {name: s213, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_31', '0'], valid: '(((fact_5 and X > 0) and 0 = level_1) and 0 <= index_1 <= 0) and (X < 0 or index_1 != 0) |- term_31 * 1 = 0'}
      - {name: s214, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_31', '1'], valid: '(((fact_5 and X > 0) and 0 = level_1) and 0 <= index_1 <= 0) and (X >= 0 and index_1 = 0) |- term_31 * 1 = 1'}
      - {name: s215, rule: reindex, uses: [s206, s115, s207, s212, s213, s214], with: ['index_1', 'sum[k_ = 0 .. X]([k_ = 0] * 1)', 'sum[k_ = 0 .. 0]([(true and 0 <= X) and true and 0 = k_] * 1)', '0', '0'], valid: '(fact_5 and X > 0) and 0 = level_1 |- sum[k_ = 0 .. X]([k_ = 0] * 1) = sum[k_ = 0 .. 0]([X >= 0 and k_ = 0])'}
      - {name: s216, rule: congruence, uses: [s215], with: ['sum[k_ = 0 .. X](0) + part_3', 'part_3', 'sum[k_ = 0 .. X]([k_ = 0] * 1)', 'sum[k_ = 0 .. 0]([X >= 0 and k_ = 0])'], valid: '(fact_5 and X > 0) and 0 = level_1 |- sum[k_ = 0 .. X](0) + sum[k_ = 0 .. X]([k_ = 0] * 1) = sum[k_ = 0 .. 0]([X >= 0 and k_ = 0])'}
      - {name: s217, rule: congruence, with: ['[X >= 0 and index_1 = 0] = term_52', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- [X >= 0 and index_1 = 0] = term_52'}
      - {name: s218, rule: resolution, uses: [s128, s217], valid: '0 <= index_1 <= 0 |- [X >= 0 and index_1 = 0] = term_52'}
      - {name: s219, rule: sum, uses: [s218, s115], with: ['index_1', '[index_1 > 0] * [X >= 0]', '1', 'sum[k_ = 0 .. 0]([X >= 0 and k_ = 0])'], valid: '(fact_5 and X > 0) and 0 = level_1 |- sum[k_ = 0 .. 0]([X >= 0 and k_ = 0]) = [X >= 0]'}
      - {name: s220, rule: congruence, uses: [s205], with: ['[part_1 = 1]', 'part_1', '[X >= 0]', '1'], valid: '(fact_5 and X > 0) and 0 = level_1 |- [X >= 0] = 1'}
      - {name: s221, rule: congruence, uses: [s219, s220], with: ['sum[k_ = 0 .. 0]([X >= 0 and k_ = 0]) = part_3', 'part_3', '[X >= 0]', '1'], valid: '(fact_5 and X > 0) and 0 = level_1 |- sum[k_ = 0 .. 0]([X >= 0 and k_ = 0]) = 1'}
      - {name: s222, rule: congruence, uses: [s216, s221], with: ['sum[k_ = 0 .. X]([k_ = 0]) = part_3', 'part_3', 'sum[k_ = 0 .. 0]([X >= 0 and k_ = 0])', '1'], valid: '(fact_5 and X > 0) and 0 = level_1 |- sum[k_ = 0 .. X]([k_ = 0]) = 1'}
      - {name: s223, rule: congruence, uses: [s205, s222], with: ['ite(part_1 = 1, X + 1, 0) - [n > X] * ite(part_1 = 1, X + 1, 0) + [n > X] * part_2', 'part_1', '[X >= 0]', '1', 'part_2', 'sum[k_ = 0 .. X]([k_ = 0])', '1'], valid: '(fact_5 and X > 0) and 0 = level_1 |- term_51 = X + 1 - X * [n > X]'}
      - {name: s224, rule: congruence, uses: [s204, s223], with: ['term_48 = part_3', 'part_3', 'ite(X >= 0, X + 1, 0) - [n > X] * ite(X >= 0, X + 1, 0) + [n > X] * sum[k_ = 0 .. X]([k_ = 0])', '1 + X - X * [n > X]'], valid: '(fact_5 and X > 0) and 0 = level_1 |- term_48 = X + 1 - X * [n > X]'}
      - {name: s225, rule: congruence, uses: [s203, s224], with: ['term_47 = part_3', 'part_3', 'term_50', '1 + X - X * [n > X]'], valid: '(fact_5 and X > 0) and 0 = level_1 |- term_47 = X + 1 - X * [n > X]'}
      - {name: s226, rule: congruence, uses: [s225], with: ['1 / (X + 1) * part_1', 'part_1', 'term_49', '1 + X - X * [n > X]'], valid: '(fact_5 and X > 0) and 0 = level_1 |- term_47 / (X + 1) = term_53'}
      - {name: s227, rule: resolution, uses: [s139], valid: '(fact_5 and X > 0) and 0 = level_1 |- X != -1'}
      - {name: s228, rule: inverse, uses: [s227], with: ['1 + X'], valid: '(fact_5 and X > 0) and 0 = level_1 |- (X + 1) / (X + 1) = 1'}
      - {name: s229, rule: congruence, uses: [s228], with: ['-(1 / (X + 1)) + 1 * part_3', 'part_3', '1 / (X + 1) + X / (X + 1)', '1'], valid: '(fact_5 and X > 0) and 0 = level_1 |- -(1 / (X + 1)) + 1 * (1 / (X + 1) + X / (X + 1)) = 1 - 1 / (X + 1)'}
      - {name: s230, rule: congruence, uses: [s228], with: ['[n > X] / (X + 1) + -[n > X] * part_3', 'part_3', '1 / (X + 1) + X / (X + 1)', '1'], valid: '(fact_5 and X > 0) and 0 = level_1 |- [n > X] / (X + 1) + -[n > X] * (1 / (X + 1) + X / (X + 1)) = [n > X] / (X + 1) - [n > X]'}
      - {name: s231, rule: congruence, uses: [s229, s230], with: ['1 / (X + 1) + part_3 + part_4', 'part_3', 'X * (1 / (X + 1))', '1 - 1 / (X + 1)', 'part_4', '-1 * X * (1 / (X + 1)) * [n > X]', '-[n > X] + [n > X] / (X + 1)'], valid: '(fact_5 and X > 0) and 0 = level_1 |- term_53 = term_54'}
      - {name: s232, rule: congruence, uses: [s226, s231], with: ['term_47 / (X + 1) = part_3', 'part_3', 'term_53', '1 - [n > X] + [n > X] / (X + 1)'], valid: '(fact_5 and X > 0) and 0 = level_1 |- term_47 / (X + 1) = term_54'}
      - {name: s233, rule: pt-sample, uses: [s232], pt: '(fact_5 and X > 0) and 0 = level_1 |- pt[U <-$ uniform(0, X)](term_55) = term_54'}
      - {name: s234, rule: pt-assign, pt: '|- pt[X <- 0](term_56) = 1'}
      - {name: s235, rule: pt-assign, pt: '|- pt[X <- X + 1](term_56) = 1 - term_46'}
      - {name: s236, rule: pt-if, uses: [s234, s235], pt: '|- pt[code_1](term_56) = term_55'}
      - {name: s237, rule: pt-assign, pt: '|- pt[X <- 0](term_57) = 1'}
      - {name: s238, rule: pt-assign, pt: '|- pt[Far <- 1](term_58) = term_57'}
      - {name: s239, rule: pt-seq, uses: [s237, s238], pt: '|- pt[X <- 0; Far <- 1](term_58) = 1'}
      - {name: s240, rule: pt-skip, pt: '|- pt[skip](term_58) = term_57'}
      - {name: s241, rule: pt-if, uses: [s239, s240], pt: '|- pt[code_2](term_58) = term_56'}
      - {name: s242, rule: pt-seq, uses: [s236, s241], pt: '|- pt[code_1; code_2](term_58) = term_55'}
      - {name: s243, rule: pt-seq, uses: [s233, s242], pt: '(fact_5 and X > 0) and 0 = level_1 |- pt[U <-$ uniform(0, X); code_1; code_2](term_58) = term_54'}
      - {name: s244, rule: arithmetic, with: ['-1', '1'], valid: 'n = 0 |- n <= 0'}
      - {name: s245, rule: arithmetic, with: ['1', '1 - 1 / (X + 1)', '1'], valid: '[n > X] + 1 / n > [n > X] / (X + 1) + 1, 0 = [n > X] |- 1 / n > 1'}
      - {name: s246, rule: product, with: ['-1 + 1 / n', 'n'], valid: '1 / n > 1, n > 0 |- (1 / n - 1) * n > 0'}
      - {name: s247, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: '(1 / n - 1) * n > 0, n / n = 1, X >= 1, n >= X |-'}
      - {name: s248, rule: resolution, uses: [s245, s246, s247], valid: '[n > X] + 1 / n > [n > X] / (X + 1) + 1, 0 = [n > X], n > 0, n / n = 1, X >= 1, n >= X |-'}
      - {name: s249, rule: arithmetic, with: ['1', '-1 + 1 / (X + 1)', '1'], valid: '[n > X] + 1 / n > [n > X] / (X + 1) + 1, [n > X] = 1 |- 1 / n > 1 / (X + 1)'}
      - {name: s250, rule: product, with: ['-(1 / (X + 1)) + 1 / n', 'n'], valid: '1 / n > 1 / (X + 1), n > 0 |- (1 / n - 1 / (X + 1)) * n > 0'}
      - {name: s251, rule: arithmetic, with: ['1', '-1', '1'], valid: '(1 / n - 1 / (X + 1)) * n > 0, n / n = 1 |- 1 > n / (X + 1)'}
      - {name: s252, rule: product, with: ['1 - n / (X + 1)', '1 + X'], valid: '1 > n / (X + 1), X + 1 > 0 |- (1 - n / (X + 1)) * (X + 1) > 0'}
      - {name: s253, rule: arithmetic, with: ['1', 'n', '1'], valid: '(1 - n / (X + 1)) * (X + 1) > 0, 1 / (X + 1) + X / (X + 1) = 1, n >= X + 1 |-'}
      - {name: s254, rule: resolution, uses: [s249, s250, s251, s252, s253], valid: '[n > X] + 1 / n > [n > X] / (X + 1) + 1, [n > X] = 1, n > 0, n / n = 1, X + 1 > 0, 1 / (X + 1) + X / (X + 1) = 1, n >= X + 1 |-'}
      - {name: s255, rule: resolution, uses: [s34, s244, s193, s248, s139, s157, s254], valid: 'fact_5 and X > 0 = level_1 |- term_54 >= 1 / n'}
      - {name: s256, rule: recurrent, uses: [s39, s186, s176, s192, s199, s243, s255], with: ['X > 0', '0', '1', '1 / n', 'level_1'], pt: 'fact_5 |- pt[spline]([Far = 1]) >= term_2'}
      - {name: s257, rule: pt-both, uses: [s184, s256], pt: 'fact_5 |- pt[spline]([Far = 1]) = term_2'}
      - {name: s258, rule: preterm, uses: [s257], with: ['pt[spline]([Far = 1])'], valid: 'fact_5 |- pt[spline]([Far = 1]) = term_2'}
      - {name: s259, rule: arithmetic, with: ['1', '1'], valid: 'X = 1 |- X >= 0'}
      - {name: s260, rule: arithmetic, with: ['1', '1'], valid: 'Far = 0 |- Far >= 0'}
      - {name: s261, rule: arithmetic, with: ['-1', '1'], valid: 'Far = 0 |- Far <= 1'}
      - {name: s262, rule: arithmetic, with: ['1', '-1', '1'], valid: 'n + 1 <= X, X = 1 |- n <= 0'}
      - {name: s263, rule: resolution, uses: [s8, s12, s258, s259, s260, s261, s34, s262], valid: 'X = 1 and Far = 0 |- pt[spline]([Far = 1]) - 1 / (n + 1) = 0'}
      - {name: s264, rule: expectation, uses: [s263], with: ['X = 1 and Far = 0', '1', 'pt[spline](P(Far = 1))', '-1 * (1 / (n + 1))', 'P(true)'], valid: 'P(X != 1 or Far != 0) = 0 |- pt[spline](P(Far = 1)) = P(true) / (n + 1)'}
      - {name: s265, rule: arithmetic, with: ['1', '1', '1 / (n + 1)', '1 / (n + 1)', '-1 * (1 / (n + 1))'], valid: '1 / (n + 1) > pt[spline](P(Far = 1)), pt[spline](P(Far = 1)) = P(true) / (n + 1), P(X = 1 and Far = 0) = 1, P(true) = term_1, 0 = P(X != 1 or Far != 0) |-'}
      - {name: s266, rule: trichotomy, with: ['term_59', '0'], valid: '|- term_59 < 0, pt[spline](P(Far = 1)) = 1 / (n + 1), term_59 > 0'}
      - {name: s267, rule: arithmetic, with: ['1', '-1', '-1 * (1 / (n + 1))', '-1 * (1 / (n + 1))', '1 / (n + 1)'], valid: 'pt[spline](P(Far = 1)) > 1 / (n + 1), pt[spline](P(Far = 1)) = P(true) / (n + 1), P(X = 1 and Far = 0) = 1, P(true) = term_1, 0 = P(X != 1 or Far != 0) |-'}
      - {name: s268, rule: resolution, uses: [s7, s264, s5, s265, s266, s267], valid: 'P(X = 1 and Far = 0) = 1 |- pt[spline](P(Far = 1)) = 1 / (n + 1)'}
      - {name: s269, rule: CONS, uses: [s1, s268], PHL: '{ P(X = 1 and Far = 0) = 1 } spline { P(Far = 1) = 1 / (n + 1) }'}
