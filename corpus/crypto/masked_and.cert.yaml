format: phl-certificate/2
source: |
  # The masked AND of Ishai, Sahai and Wagner, on 32-bit words. A secret is the xor of its shares.
  logical i, j, y, z;
  array A, B, C, R(2);
  const WORD = 2^32;
  def word(x) = 0 <= x < WORD;

  # The brackets matter on a device: the random word goes in before the second product.
  proc cross(u, v) {
    R[u, v] <-$ uniform(0, WORD - 1);
    R[v, u] <- (R[u, v] xor (A[u] & B[v])) xor (A[v] & B[u])
  }

  proc masked_and(n) {
    local I, J;
    for I in 1 .. n do for J in I + 1 .. n do cross(I, J);
    for I in 1 .. n {
      C[I] <- A[I] & B[I];
      for J in 1 .. n do if J != I then C[I] <- C[I] xor R[I, J]
    }
  }

  theorem three_shares_multiply:
    { true } masked_and(3)
    { C[1] xor C[2] xor C[3] = (A[1] xor A[2] xor A[3]) & (B[1] xor B[2] xor B[3]) }

  theorem four_shares_multiply:
    { true } masked_and(4)
    { C[1] xor C[2] xor C[3] xor C[4] =
        (A[1] xor A[2] xor A[3] xor A[4]) & (B[1] xor B[2] xor B[3] xor B[4]) }

  # A probe on the word that mixes two shares sees noise, for any number of shares.
  theorem cross_term_is_uniform where i != j and word(y):
    { P(word(A[i]) and word(A[j])) = 1 } cross(i, j) { P(R[j, i] = y) = 1 / WORD }

  # With three shares, written out: two outputs are uniform together, whatever the inputs are.
  theorem two_outputs_are_uniform where word(y) and word(z):
    { P(word(A[1]) and word(A[2]) and word(A[3])) = 1 }
    cross(1, 2); cross(1, 3); cross(2, 3);
    C[1] <- (A[1] & B[1]) xor R[1, 2] xor R[1, 3];
    C[3] <- (A[3] & B[3]) xor R[3, 1] xor R[3, 2]
    { P(C[1] = y and C[3] = z) = 1 / WORD^2 }
theorems:
  # needs phl-certificate/2 for the rule 'and-xor'
  - name: three_shares_multiply
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical word_1, word_2;
      def term_1 = (A[1] xor A[2] xor A[3]) & (B[1] xor B[2] xor B[3]);
      def term_2 = (A[1] & B[1]) xor (A[3] & B[3]) xor (A[1] & B[2]) xor (A[2] & B[1]) xor (A[2] & B[2]) xor (A[1] & B[3]) xor (A[2] & B[3]) xor (A[3] & B[1]) xor (A[3] & B[2]);
      def fact_1 = forall k. k < 0 or k >= 2^32 or (forall k1. k1 < 0 or k1 >= 2^32 or term_1 = term_2);
      def fact_2 = masked_and@n = 3 and (forall k. k < 0 or k >= 2^32 or fact_1);
      def fact_3 = (masked_and@n = 3 and true) and (forall k. k < 0 or k >= 2^32 or fact_1);
      def fact_4 = (masked_and@n = 3 and masked_and@I = 0) and (forall k. k < 0 or k >= 2^32 or fact_1);
      def fact_5 = (masked_and@n = 3 and masked_and@I = 0 and true) and (forall k. k < 0 or k >= 2^32 or fact_1);
      def fact_6 = (masked_and@n = 3 and masked_and@I = 0 and masked_and@J = 0) and (forall k. k < 0 or k >= 2^32 or fact_1);
      def fact_7 = (masked_and@n = 3 and masked_and@J = 0 and true) and (forall k. k < 0 or k >= 2^32 or fact_1);
      def fact_8 = (masked_and@n = 3 and masked_and@J = 0 and masked_and@I = 1) and (forall k. k < 0 or k >= 2^32 or fact_1);
      def term_3 = (A[1] & B[1]) xor R[1, 2] xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor R[2, 1] xor R[2, 3];
      def fact_9 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 3 and masked_and@I + 1 = 4) and term_1 = term_3;
      def fact_10 = masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 3 and masked_and@J = 4;
      def fact_11 = masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@J = 4 and masked_and@I = 3;
      def term_4 = (R[cross@u, cross@v] xor (A[cross@u] & B[cross@v])) xor (A[cross@v] & B[cross@u]);
      program code_1 { R[cross@v, cross@u] <- term_4; masked_and@J <- masked_and@J + 1 }
      program code_2 { R[cross@u, cross@v] <- R@drawn; code_1 }
      program code_3 { cross@v <- masked_and@J; R@drawn <-$ uniform(0, 2^32 - 1); code_2 }
      program code_4 { while masked_and@J <= masked_and@n do { cross@u <- masked_and@I; code_3 } }
      def fact_12 = masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@J = 4 and masked_and@I + 1 = 4;
      def fact_13 = masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@J = 4 and masked_and@I = 4;
      program code_5 { code_4; masked_and@I <- masked_and@I + 1 }
      program code_6 { masked_and@J <- masked_and@I + 1; code_5 }
      def term_5 = (A[1] & B[1]) xor R[1, 2] xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor (A[2] & B[2]) xor (A[2] & B[3]) xor (A[3] & B[2]) xor R[2, 1];
      def fact_14 = forall k. k < 0 or k >= 2^32 or term_1 = term_5;
      def fact_15 = (masked_and@n = 3 and cross@u = 1 and cross@v = 3 and masked_and@I = 2 and masked_and@I + 1 = 3) and fact_14;
      def fact_16 = (masked_and@n = 3 and cross@u = 1 and cross@v = 3 and masked_and@I = 2 and masked_and@J = 3) and fact_14;
      def fact_17 = (masked_and@n = 3 and cross@u = 1 and cross@v = 3 and masked_and@J = 4 and masked_and@I = 2) and fact_14;
      def fact_18 = (masked_and@n = 3 and cross@v = 3 and masked_and@I = 2 and masked_and@J = 3 and masked_and@I = 2) and fact_14;
      def fact_19 = (masked_and@n = 3 and cross@v = 3 and masked_and@I = 2 and masked_and@J = 3 and cross@u = 2) and fact_14;
      def fact_20 = (masked_and@n = 3 and masked_and@I = 2 and masked_and@J = 3 and cross@u = 2 and masked_and@J = 3) and fact_14;
      def fact_21 = masked_and@n = 3 and masked_and@I = 2 and masked_and@J = 3 and cross@u = 2 and cross@v = 3;
      def fact_22 = forall k. 0 <= k <= 2^32 - 1 -> fact_21 and term_1 = term_5;
      def fact_23 = fact_21 and term_1 + -1 * ((A[1] & B[1]) xor ite(1 = cross@u and 2 = cross@v, R@drawn, R[1, 2]) xor ite(1 = cross@u and 3 = cross@v, R@drawn, R[1, 3]) xor (A[3] & B[3]) xor ite(3 = cross@u and 1 = cross@v, R@drawn, R[3, 1]) xor (A[2] & B[2]) xor (A[2] & B[3]) xor (A[3] & B[2]) xor ite(2 = cross@u and 1 = cross@v, R@drawn, R[2, 1])) = 0;
      def term_6 = ite(1 = cross@v and 2 = cross@u, term_4, R[1, 2]);
      def term_7 = ite(2 = cross@v and 1 = cross@u, term_4, R[2, 1]);
      def fact_24 = fact_21 and term_1 + -1 * ((A[1] & B[1]) xor term_6 xor ite(1 = cross@v and 3 = cross@u, term_4, R[1, 3]) xor (A[3] & B[3]) xor ite(3 = cross@v and 1 = cross@u, term_4, R[3, 1]) xor ite(3 = cross@v and 2 = cross@u, term_4, R[3, 2]) xor (A[2] & B[2]) xor term_7 xor ite(2 = cross@v and 3 = cross@u, term_4, R[2, 3])) = 0;
      def fact_25 = (masked_and@n = 3 and masked_and@I = 2 and cross@u = 2 and cross@v = 3 and masked_and@J + 1 = 4) and term_1 = term_3;
      def fact_26 = (masked_and@n = 3 and masked_and@I = 2 and cross@u = 2 and cross@v = 3 and masked_and@J = 4) and term_1 = term_3;
      def fact_27 = masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@J = 4 and masked_and@I + 1 = 3;
      def fact_28 = (masked_and@n = 3 and masked_and@I = 1 and masked_and@I + 1 = 2) and (forall k. k < 0 or k >= 2^32 or fact_1);
      def fact_29 = (masked_and@n = 3 and masked_and@I = 1 and masked_and@J = 2) and (forall k. k < 0 or k >= 2^32 or fact_1);
      def fact_30 = forall k. k < 0 or k >= 2^32 or term_1 = (A[1] & B[1]) xor R[1, 2] xor (A[3] & B[3]) xor (A[2] & B[2]) xor (A[1] & B[3]) xor (A[2] & B[3]) xor (A[3] & B[1]) xor (A[3] & B[2]) xor R[2, 1];
      def fact_31 = (masked_and@n = 3 and masked_and@I = 1 and cross@v = 2 and masked_and@J = 3 and masked_and@I = 1) and (forall k. k < 0 or k >= 2^32 or fact_30);
      def fact_32 = (masked_and@n = 3 and masked_and@I = 1 and cross@v = 2 and masked_and@J = 3 and cross@u = 1) and (forall k. k < 0 or k >= 2^32 or fact_30);
      def fact_33 = (masked_and@n = 3 and masked_and@I = 1 and cross@u = 1 and cross@v = 2 and masked_and@J = 3) and (forall k. k < 0 or k >= 2^32 or fact_30);
      def fact_34 = (masked_and@n = 3 and masked_and@I = 1 and masked_and@J = 3 and cross@u = 1 and masked_and@J = 3) and (forall k. k < 0 or k >= 2^32 or fact_30);
      def fact_35 = masked_and@n = 3 and masked_and@I = 1 and masked_and@J = 3 and cross@u = 1 and cross@v = 3;
      def fact_36 = fact_35 and (forall k. k < 0 or k >= 2^32 or fact_30);
      def fact_37 = forall k. 0 <= k <= 2^32 - 1 -> fact_35 and fact_30;
      def fact_38 = fact_35 and (forall k. not (k >= 0 and not (k >= 2^32) and not (term_1 + -1 * ((A[1] & B[1]) xor ite(1 = cross@u and 2 = cross@v, R@drawn, R[1, 2]) xor (A[3] & B[3]) xor (A[2] & B[2]) xor (A[1] & B[3]) xor (A[2] & B[3]) xor (A[3] & B[1]) xor (A[3] & B[2]) xor ite(2 = cross@u and 1 = cross@v, R@drawn, R[2, 1])) = 0)));
      def fact_39 = fact_35 and (forall k. not (k >= 0 and not (k >= 2^32) and not (term_1 + -1 * ((A[1] & B[1]) xor term_6 xor ite(1 = cross@v and 3 = cross@u, term_4, R[1, 3]) xor (A[3] & B[3]) xor ite(3 = cross@v and 1 = cross@u, term_4, R[3, 1]) xor (A[2] & B[2]) xor (A[2] & B[3]) xor (A[3] & B[2]) xor term_7) = 0)));
      def fact_40 = (masked_and@n = 3 and masked_and@I = 1 and cross@u = 1 and cross@v = 3 and masked_and@J + 1 = 4) and fact_14;
      def fact_41 = (masked_and@n = 3 and masked_and@I = 1 and cross@u = 1 and cross@v = 3 and masked_and@J = 4) and fact_14;
      def fact_42 = (masked_and@n = 3 and masked_and@I = 1 and masked_and@J = 2 and masked_and@I = 1) and (forall k. k < 0 or k >= 2^32 or fact_1);
      def fact_43 = (masked_and@n = 3 and masked_and@I = 1 and masked_and@J = 2 and cross@u = 1) and (forall k. k < 0 or k >= 2^32 or fact_1);
      def fact_44 = (masked_and@n = 3 and masked_and@I = 1 and masked_and@J = 2 and cross@u = 1 and masked_and@J = 2) and (forall k. k < 0 or k >= 2^32 or fact_1);
      def fact_45 = masked_and@n = 3 and masked_and@I = 1 and masked_and@J = 2 and cross@u = 1 and cross@v = 2;
      def fact_46 = fact_45 and (forall k. k < 0 or k >= 2^32 or fact_1);
      def fact_47 = forall k. 0 <= k <= 2^32 - 1 -> fact_45 and fact_1;
      def fact_48 = fact_45 and (forall k. not (k >= 0 and not (k >= 2^32) and not (forall k1. not (k1 >= 0 and not (k1 >= 2^32) and not (term_1 + -1 * ((A[1] & B[1]) xor term_6 xor (A[3] & B[3]) xor (A[2] & B[2]) xor (A[1] & B[3]) xor (A[2] & B[3]) xor (A[3] & B[1]) xor (A[3] & B[2]) xor term_7) = 0)))));
      def fact_49 = fact_45 and (forall k. k < 0 or k >= 2^32 or fact_30);
      def fact_50 = (masked_and@n = 3 and masked_and@I = 1 and cross@u = 1 and cross@v = 2 and masked_and@J + 1 = 3) and (forall k. k < 0 or k >= 2^32 or fact_30);
      def fact_51 = (masked_and@n = 3 and cross@u = 1 and cross@v = 3 and masked_and@J = 4 and masked_and@I + 1 = 2) and fact_14;
      def fact_52 = fact_13 and term_1 = term_3 or fact_11 and term_1 = term_3 or fact_17 or fact_8;
      program code_7 { while masked_and@I <= masked_and@n do { code_6 } }
      def fact_53 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@J = 4 and true) and term_1 = term_3;
      def fact_54 = masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@J = 4 and masked_and@I = 1;
      def term_8 = A[masked_and@I] & B[masked_and@I];
      def fact_55 = fact_11 and term_1 + -1 * (ite(1 = masked_and@I, term_8, C[1]) xor ite(2 = masked_and@I, term_8, C[2]) xor ite(3 = masked_and@I, term_8, C[3]) xor R[3, 1] xor R[3, 2]) = 0;
      def term_9 = C[1] xor C[2] xor C[3] xor R[3, 1] xor R[3, 2];
      def term_10 = C[1] xor C[2] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2];
      def fact_56 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 3 and true) and term_1 = term_9;
      def fact_57 = masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 3 and masked_and@J = 1;
      def term_11 = C[masked_and@I] xor R[masked_and@I, masked_and@J];
      def fact_58 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 3 and masked_and@J = 3) and C[1] xor C[2] xor C[3] = term_1;
      program code_8 { if masked_and@J != masked_and@I then { C[masked_and@I] <- term_11 } }
      def fact_59 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 3 and masked_and@J + 1 = 4) and C[1] xor C[2] xor C[3] = term_1;
      def fact_60 = fact_10 and C[1] xor C[2] xor C[3] = term_1;
      program code_9 { code_8; masked_and@J <- masked_and@J + 1 }
      def fact_61 = masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 3 and masked_and@J = 2;
      def fact_62 = fact_61 and (ite(1 = masked_and@I, term_11, C[1]) xor ite(2 = masked_and@I, term_11, C[2]) xor ite(3 = masked_and@I, term_11, C[3])) - term_1 = 0;
      def fact_63 = fact_61 and C[1] xor C[2] xor C[3] = term_1;
      def fact_64 = fact_61 and term_1 = C[1] xor C[2] xor C[3] xor R[3, 2];
      def fact_65 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 3 and masked_and@J + 1 = 3) and C[1] xor C[2] xor C[3] = term_1;
      def fact_66 = fact_57 and term_1 + -1 * (ite(1 = masked_and@I, term_11, C[1]) xor ite(2 = masked_and@I, term_11, C[2]) xor ite(3 = masked_and@I, term_11, C[3]) xor R[3, 2]) = 0;
      def fact_67 = fact_57 and term_1 = C[1] xor C[2] xor C[3] xor R[3, 2];
      def fact_68 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 3 and masked_and@J + 1 = 2) and term_1 = C[1] xor C[2] xor C[3] xor R[3, 2];
      def fact_69 = fact_60 or fact_58 or fact_64 or fact_57 and term_1 = term_9;
      program code_10 { while masked_and@J <= masked_and@n do { code_9 } }
      def fact_70 = fact_12 and C[1] xor C[2] xor C[3] = term_1;
      def fact_71 = fact_13 and C[1] xor C[2] xor C[3] = term_1;
      program code_11 { code_10; masked_and@I <- masked_and@I + 1 }
      program code_12 { C[masked_and@I] <- term_8; masked_and@J <- 1; code_11 }
      def fact_72 = masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@J = 4 and masked_and@I = 2;
      def fact_73 = fact_72 and term_1 + -1 * (ite(1 = masked_and@I, term_8, C[1]) xor ite(2 = masked_and@I, term_8, C[2]) xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor R[2, 1] xor R[2, 3]) = 0;
      def term_12 = C[1] xor C[2] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor R[2, 1] xor R[2, 3];
      def term_13 = C[1] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor R[2, 1] xor R[2, 3];
      def fact_74 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 2 and true) and term_1 = term_12;
      def fact_75 = masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 2 and masked_and@J = 1;
      def fact_76 = masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 2 and masked_and@J = 3;
      def fact_77 = fact_76 and term_1 + -1 * (ite(1 = masked_and@I, term_11, C[1]) xor ite(2 = masked_and@I, term_11, C[2]) xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2]) = 0;
      def term_14 = C[1] xor C[2] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor R[2, 3];
      def fact_78 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 2 and masked_and@J + 1 = 4) and term_1 = term_10;
      def fact_79 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 2 and masked_and@J = 4) and term_1 = term_10;
      def fact_80 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 2 and masked_and@J = 2) and term_1 = term_14;
      def fact_81 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 2 and masked_and@J + 1 = 3) and term_1 = term_14;
      def fact_82 = fact_75 and term_1 + -1 * (ite(1 = masked_and@I, term_11, C[1]) xor ite(2 = masked_and@I, term_11, C[2]) xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor R[2, 3]) = 0;
      def fact_83 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 2 and masked_and@J + 1 = 2) and term_1 = term_14;
      def fact_84 = fact_79 or fact_76 and term_1 = term_14 or fact_80 or fact_75 and term_1 = term_12;
      def fact_85 = fact_54 and term_1 + -1 * (ite(1 = masked_and@I, term_8, C[1]) xor R[1, 2] xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor R[2, 1] xor R[2, 3]) = 0;
      def term_15 = C[1] xor R[1, 2] xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor R[2, 1] xor R[2, 3];
      def fact_86 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 1 and true) and term_1 = term_15;
      def fact_87 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 1 and masked_and@J = 1) and term_1 = term_15;
      def fact_88 = masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 1 and masked_and@J = 3;
      def fact_89 = fact_88 and term_1 + -1 * (ite(1 = masked_and@I, term_11, C[1]) xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor R[2, 1] xor R[2, 3]) = 0;
      def term_16 = C[1] xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor R[2, 1] xor R[2, 3];
      def fact_90 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 1 and masked_and@J + 1 = 4) and term_1 = term_13;
      def fact_91 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 1 and masked_and@J = 4) and term_1 = term_13;
      def fact_92 = masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 1 and masked_and@J = 2;
      def fact_93 = fact_92 and term_1 + -1 * (ite(1 = masked_and@I, term_11, C[1]) xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor R[2, 1] xor R[2, 3]) = 0;
      def fact_94 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 1 and masked_and@J + 1 = 3) and term_1 = term_16;
      def fact_95 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@I = 1 and masked_and@J + 1 = 2) and term_1 = term_15;
      def fact_96 = fact_91 or fact_88 and term_1 = term_16 or fact_92 and term_1 = term_15 or fact_87;
      def fact_97 = (masked_and@n = 3 and cross@u = 2 and cross@v = 3 and masked_and@J = 4 and masked_and@I + 1 = 2) and term_1 = term_13;
      def fact_98 = fact_71 or fact_11 and term_1 = term_10 or fact_72 and term_1 = term_13 or fact_54 and term_1 = term_3;
      program code_13 { while masked_and@I <= masked_and@n do { code_12 } }
      program code_14 { masked_and@J <- 0; masked_and@I <- 1; code_7; masked_and@I <- 1; code_13 }
      def fact_99 = exists k. k >= 0 and k < 2^32 and term_1 != term_2;
      def term_17 = (B[1] xor B[2] xor B[3]) & (A[1] xor A[2]);
      def term_18 = (A[1] xor A[2]) & (B[1] xor B[2]);
      def term_19 = (A[1] & B[1]) xor (A[1] & B[2]);
      def term_20 = (A[2] & B[1]) xor (A[2] & B[2]);
      def term_21 = (A[1] & B[1]) xor (A[1] & B[2]) xor (A[2] & B[1]) xor (A[2] & B[2]);
      def term_22 = (A[3] & B[1]) xor (A[3] & B[2]);
      def term_23 = (A[1] & B[1]) xor (A[1] & B[2]) xor (A[2] & B[1]) xor (A[2] & B[2]) xor (A[1] & B[3]) xor (A[2] & B[3]);
    steps:
      - {name: s1, rule: AS, PHL_d: '{ true and (forall k. k < 0 or k >= 2^32 or fact_1) } masked_and@n <- 3 { fact_2 }'}
      - {name: s2, rule: AS, PHL_d: '{ fact_3 } masked_and@I <- 0 { fact_4 }'}
      - {name: s3, rule: congruence, with: ['fact_3', 'masked_and@n', 'masked_and@n', '3'], valid: 'fact_2 |- fact_3'}
      - {name: s4, rule: CONS, uses: [s2, s3], PHL_d: '{ fact_2 } masked_and@I <- 0 { fact_4 }'}
      - {name: s5, rule: AS, PHL_d: '{ fact_5 } masked_and@J <- 0 { fact_6 }'}
      - {name: s6, rule: congruence, with: ['fact_5', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '0'], valid: 'fact_4 |- fact_5'}
      - {name: s7, rule: CONS, uses: [s5, s6], PHL_d: '{ fact_4 } masked_and@J <- 0 { fact_6 }'}
      - {name: s8, rule: AS, PHL_d: '{ fact_7 } masked_and@I <- 1 { fact_8 }'}
      - {name: s9, rule: congruence, with: ['fact_7', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '0'], valid: 'fact_6 |- fact_7'}
      - {name: s10, rule: CONS, uses: [s8, s9], PHL_d: '{ fact_6 } masked_and@I <- 1 { fact_8 }'}
      - {name: s11, rule: AS, PHL_d: '{ fact_9 } masked_and@J <- masked_and@I + 1 { fact_10 and term_1 = term_3 }'}
      - {name: s12, rule: congruence, with: ['fact_9', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '3'], valid: 'fact_11 and term_1 = term_3 |- fact_9'}
      - {name: s13, rule: CONS, uses: [s11, s12], PHL_d: '{ fact_11 and term_1 = term_3 } masked_and@J <- masked_and@I + 1 { fact_10 and term_1 = term_3 }'}
      - {name: s14, rule: AS, PHL_d: '{ false } cross@u <- masked_and@I { false }'}
      - {name: s15, rule: AS, PHL_d: '{ false } cross@v <- masked_and@J { false }'}
      - {name: s16, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^32 - 1 -> false } R@drawn <-$ uniform(0, 2^32 - 1) { false }'}
      - {name: s17, rule: CONS, uses: [s16], PHL_d: '{ false } R@drawn <-$ uniform(0, 2^32 - 1) { false }'}
      - {name: s18, rule: AS, PHL_d: '{ false } R[cross@u, cross@v] <- R@drawn { false }'}
      - {name: s19, rule: AS, PHL_d: '{ false } R[cross@v, cross@u] <- term_4 { false }'}
      - {name: s20, rule: AS, PHL_d: '{ false } masked_and@J <- masked_and@J + 1 { false }'}
      - {name: s21, rule: SEQ, uses: [s19, s20], PHL_d: '{ false } code_1 { false }'}
      - {name: s22, rule: SEQ, uses: [s18, s21], PHL_d: '{ false } code_2 { false }'}
      - {name: s23, rule: SEQ, uses: [s17, s22], PHL_d: '{ false } R@drawn <-$ uniform(0, 2^32 - 1); code_2 { false }'}
      - {name: s24, rule: SEQ, uses: [s15, s23], PHL_d: '{ false } code_3 { false }'}
      - {name: s25, rule: SEQ, uses: [s14, s24], PHL_d: '{ false } cross@u <- masked_and@I; code_3 { false }'}
      - {name: s26, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_10 and term_1 = term_3 |- not (masked_and@J <= masked_and@n)'}
      - {name: s27, rule: CONS, uses: [s25, s26], PHL_d: '{ (fact_10 and term_1 = term_3) and masked_and@J <= masked_and@n } cross@u <- masked_and@I; code_3 { fact_10 and term_1 = term_3 }'}
      - {name: s28, rule: WHILE, uses: [s27], PHL_d: '{ fact_10 and term_1 = term_3 } code_4 { (fact_10 and term_1 = term_3) and not (masked_and@J <= masked_and@n) }'}
      - {name: s29, rule: congruence, with: ['fact_10 and term_1 = term_3', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_10 and term_1 = term_3 |- fact_10 and term_1 = term_3'}
      - {name: s30, rule: CONS, uses: [s28, s29], PHL_d: '{ fact_10 and term_1 = term_3 } code_4 { fact_10 and term_1 = term_3 }'}
      - {name: s31, rule: AS, PHL_d: '{ fact_12 and term_1 = term_3 } masked_and@I <- masked_and@I + 1 { fact_13 and term_1 = term_3 }'}
      - {name: s32, rule: congruence, with: ['fact_12 and term_1 = term_3', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_10 and term_1 = term_3 |- fact_12 and term_1 = term_3'}
      - {name: s33, rule: CONS, uses: [s31, s32], PHL_d: '{ fact_10 and term_1 = term_3 } masked_and@I <- masked_and@I + 1 { fact_13 and term_1 = term_3 }'}
      - {name: s34, rule: SEQ, uses: [s30, s33], PHL_d: '{ fact_10 and term_1 = term_3 } code_5 { fact_13 and term_1 = term_3 }'}
      - {name: s35, rule: SEQ, uses: [s13, s34], PHL_d: '{ fact_11 and term_1 = term_3 } code_6 { fact_13 and term_1 = term_3 }'}
      - {name: s36, rule: AS, PHL_d: '{ fact_15 } masked_and@J <- masked_and@I + 1 { fact_16 }'}
      - {name: s37, rule: congruence, with: ['fact_15', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '2'], valid: 'fact_17 |- fact_15'}
      - {name: s38, rule: CONS, uses: [s36, s37], PHL_d: '{ fact_17 } masked_and@J <- masked_and@I + 1 { fact_16 }'}
      - {name: s39, rule: AS, PHL_d: '{ fact_18 } cross@u <- masked_and@I { fact_19 }'}
      - {name: s40, rule: congruence, with: ['fact_18', 'masked_and@n', 'masked_and@n', '3', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_16 |- fact_18'}
      - {name: s41, rule: CONS, uses: [s39, s40], PHL_d: '{ fact_16 } cross@u <- masked_and@I { fact_19 }'}
      - {name: s42, rule: AS, PHL_d: '{ fact_20 } cross@v <- masked_and@J { fact_21 and fact_14 }'}
      - {name: s43, rule: congruence, with: ['fact_20', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '2'], valid: 'fact_19 |- fact_20'}
      - {name: s44, rule: CONS, uses: [s42, s43], PHL_d: '{ fact_19 } cross@v <- masked_and@J { fact_21 and fact_14 }'}
      - {name: s45, rule: PAS, PHL_d: '{ fact_22 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_21 and term_1 = term_5 }'}
      - {name: s46, rule: congruence, with: ['fact_22', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3'], valid: 'fact_21 and fact_14 |- fact_22'}
      - {name: s47, rule: CONS, uses: [s45, s46], PHL_d: '{ fact_21 and fact_14 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_21 and term_1 = term_5 }'}
      - {name: s48, rule: AS, PHL_d: '{ fact_23 } R[cross@u, cross@v] <- R@drawn { fact_21 and term_1 = term_5 }'}
      - {name: s49, rule: congruence, with: ['fact_23', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3'], valid: 'fact_21 and term_1 = term_5 |- fact_23'}
      - {name: s50, rule: CONS, uses: [s48, s49], PHL_d: '{ fact_21 and term_1 = term_5 } R[cross@u, cross@v] <- R@drawn { fact_21 and term_1 = term_5 }'}
      - {name: s51, rule: AS, PHL_d: '{ fact_24 } R[cross@v, cross@u] <- term_4 { fact_21 and term_1 = term_3 }'}
      - {name: s52, rule: congruence, with: ['fact_24', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3'], valid: 'fact_21 and term_1 = term_5 |- fact_24'}
      - {name: s53, rule: CONS, uses: [s51, s52], PHL_d: '{ fact_21 and term_1 = term_5 } R[cross@v, cross@u] <- term_4 { fact_21 and term_1 = term_3 }'}
      - {name: s54, rule: AS, PHL_d: '{ fact_25 } masked_and@J <- masked_and@J + 1 { fact_26 }'}
      - {name: s55, rule: congruence, with: ['fact_25', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3'], valid: 'fact_21 and term_1 = term_3 |- fact_25'}
      - {name: s56, rule: CONS, uses: [s54, s55], PHL_d: '{ fact_21 and term_1 = term_3 } masked_and@J <- masked_and@J + 1 { fact_26 }'}
      - {name: s57, rule: SEQ, uses: [s53, s56], PHL_d: '{ fact_21 and term_1 = term_5 } code_1 { fact_26 }'}
      - {name: s58, rule: SEQ, uses: [s50, s57], PHL_d: '{ fact_21 and term_1 = term_5 } code_2 { fact_26 }'}
      - {name: s59, rule: SEQ, uses: [s47, s58], PHL_d: '{ fact_21 and fact_14 } R@drawn <-$ uniform(0, 2^32 - 1); code_2 { fact_26 }'}
      - {name: s60, rule: SEQ, uses: [s44, s59], PHL_d: '{ fact_19 } code_3 { fact_26 }'}
      - {name: s61, rule: SEQ, uses: [s41, s60], PHL_d: '{ fact_16 } cross@u <- masked_and@I; code_3 { fact_26 }'}
      - {name: s62, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_26 |- not (masked_and@J <= masked_and@n)'}
      - {name: s63, rule: CONS, uses: [s61, s62], PHL_d: '{ (fact_26 or fact_16) and masked_and@J <= masked_and@n } cross@u <- masked_and@I; code_3 { fact_26 or fact_16 }'}
      - {name: s64, rule: WHILE, uses: [s63], PHL_d: '{ fact_26 or fact_16 } code_4 { (fact_26 or fact_16) and not (masked_and@J <= masked_and@n) }'}
      - {name: s65, rule: congruence, with: ['fact_26', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '2', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_26 |- fact_26'}
      - {name: s66, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_16 |- masked_and@J <= masked_and@n'}
      - {name: s67, rule: CONS, uses: [s64, s65, s66], PHL_d: '{ fact_16 } code_4 { fact_26 }'}
      - {name: s68, rule: AS, PHL_d: '{ fact_27 and term_1 = term_3 } masked_and@I <- masked_and@I + 1 { fact_11 and term_1 = term_3 }'}
      - {name: s69, rule: congruence, with: ['fact_27 and term_1 = term_3', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '2', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_26 |- fact_27 and term_1 = term_3'}
      - {name: s70, rule: CONS, uses: [s68, s69], PHL_d: '{ fact_26 } masked_and@I <- masked_and@I + 1 { fact_11 and term_1 = term_3 }'}
      - {name: s71, rule: SEQ, uses: [s67, s70], PHL_d: '{ fact_16 } code_5 { fact_11 and term_1 = term_3 }'}
      - {name: s72, rule: SEQ, uses: [s38, s71], PHL_d: '{ fact_17 } code_6 { fact_11 and term_1 = term_3 }'}
      - {name: s73, rule: AS, PHL_d: '{ fact_28 } masked_and@J <- masked_and@I + 1 { fact_29 }'}
      - {name: s74, rule: congruence, with: ['fact_28', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1'], valid: 'fact_8 |- fact_28'}
      - {name: s75, rule: CONS, uses: [s73, s74], PHL_d: '{ fact_8 } masked_and@J <- masked_and@I + 1 { fact_29 }'}
      - {name: s76, rule: AS, PHL_d: '{ fact_31 } cross@u <- masked_and@I { fact_32 }'}
      - {name: s77, rule: congruence, with: ['fact_31', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1', 'cross@v', 'cross@v', '2', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_33 |- fact_31'}
      - {name: s78, rule: CONS, uses: [s76, s77], PHL_d: '{ fact_33 } cross@u <- masked_and@I { fact_32 }'}
      - {name: s79, rule: AS, PHL_d: '{ fact_34 } cross@v <- masked_and@J { fact_36 }'}
      - {name: s80, rule: congruence, with: ['fact_34', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '1'], valid: 'fact_32 |- fact_34'}
      - {name: s81, rule: CONS, uses: [s79, s80], PHL_d: '{ fact_32 } cross@v <- masked_and@J { fact_36 }'}
      - {name: s82, rule: PAS, PHL_d: '{ fact_37 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_35 and fact_30 }'}
      - {name: s83, rule: congruence, with: ['fact_37', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '3'], valid: 'fact_36 |- fact_37'}
      - {name: s84, rule: CONS, uses: [s82, s83], PHL_d: '{ fact_36 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_35 and fact_30 }'}
      - {name: s85, rule: AS, PHL_d: '{ fact_38 } R[cross@u, cross@v] <- R@drawn { fact_35 and fact_30 }'}
      - {name: s86, rule: congruence, with: ['fact_38', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '3'], valid: 'fact_35 and fact_30 |- fact_38'}
      - {name: s87, rule: CONS, uses: [s85, s86], PHL_d: '{ fact_35 and fact_30 } R[cross@u, cross@v] <- R@drawn { fact_35 and fact_30 }'}
      - {name: s88, rule: AS, PHL_d: '{ fact_39 } R[cross@v, cross@u] <- term_4 { fact_35 and fact_14 }'}
      - {name: s89, rule: congruence, with: ['fact_39', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '3'], valid: 'fact_35 and fact_30 |- fact_39'}
      - {name: s90, rule: CONS, uses: [s88, s89], PHL_d: '{ fact_35 and fact_30 } R[cross@v, cross@u] <- term_4 { fact_35 and fact_14 }'}
      - {name: s91, rule: AS, PHL_d: '{ fact_40 } masked_and@J <- masked_and@J + 1 { fact_41 }'}
      - {name: s92, rule: congruence, with: ['fact_40', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '3'], valid: 'fact_35 and fact_14 |- fact_40'}
      - {name: s93, rule: CONS, uses: [s91, s92], PHL_d: '{ fact_35 and fact_14 } masked_and@J <- masked_and@J + 1 { fact_41 }'}
      - {name: s94, rule: SEQ, uses: [s90, s93], PHL_d: '{ fact_35 and fact_30 } code_1 { fact_41 }'}
      - {name: s95, rule: SEQ, uses: [s87, s94], PHL_d: '{ fact_35 and fact_30 } code_2 { fact_41 }'}
      - {name: s96, rule: SEQ, uses: [s84, s95], PHL_d: '{ fact_36 } R@drawn <-$ uniform(0, 2^32 - 1); code_2 { fact_41 }'}
      - {name: s97, rule: SEQ, uses: [s81, s96], PHL_d: '{ fact_32 } code_3 { fact_41 }'}
      - {name: s98, rule: SEQ, uses: [s78, s97], PHL_d: '{ fact_33 } cross@u <- masked_and@I; code_3 { fact_41 }'}
      - {name: s99, rule: AS, PHL_d: '{ fact_42 } cross@u <- masked_and@I { fact_43 }'}
      - {name: s100, rule: congruence, with: ['fact_42', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_29 |- fact_42'}
      - {name: s101, rule: CONS, uses: [s99, s100], PHL_d: '{ fact_29 } cross@u <- masked_and@I { fact_43 }'}
      - {name: s102, rule: AS, PHL_d: '{ fact_44 } cross@v <- masked_and@J { fact_46 }'}
      - {name: s103, rule: congruence, with: ['fact_44', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2', 'cross@u', 'cross@u', '1'], valid: 'fact_43 |- fact_44'}
      - {name: s104, rule: CONS, uses: [s102, s103], PHL_d: '{ fact_43 } cross@v <- masked_and@J { fact_46 }'}
      - {name: s105, rule: PAS, PHL_d: '{ fact_47 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_45 and fact_1 }'}
      - {name: s106, rule: congruence, with: ['fact_47', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '2'], valid: 'fact_46 |- fact_47'}
      - {name: s107, rule: CONS, uses: [s105, s106], PHL_d: '{ fact_46 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_45 and fact_1 }'}
      - {name: s108, rule: AS, PHL_d: '{ fact_45 and fact_1 } R[cross@u, cross@v] <- R@drawn { fact_45 and fact_1 }'}
      - {name: s109, rule: AS, PHL_d: '{ fact_48 } R[cross@v, cross@u] <- term_4 { fact_49 }'}
      - {name: s110, rule: congruence, with: ['fact_48', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '2'], valid: 'fact_45 and fact_1 |- fact_48'}
      - {name: s111, rule: CONS, uses: [s109, s110], PHL_d: '{ fact_45 and fact_1 } R[cross@v, cross@u] <- term_4 { fact_49 }'}
      - {name: s112, rule: AS, PHL_d: '{ fact_50 } masked_and@J <- masked_and@J + 1 { fact_33 }'}
      - {name: s113, rule: congruence, with: ['fact_50', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '2'], valid: 'fact_49 |- fact_50'}
      - {name: s114, rule: CONS, uses: [s112, s113], PHL_d: '{ fact_49 } masked_and@J <- masked_and@J + 1 { fact_33 }'}
      - {name: s115, rule: SEQ, uses: [s111, s114], PHL_d: '{ fact_45 and fact_1 } code_1 { fact_33 }'}
      - {name: s116, rule: SEQ, uses: [s108, s115], PHL_d: '{ fact_45 and fact_1 } code_2 { fact_33 }'}
      - {name: s117, rule: SEQ, uses: [s107, s116], PHL_d: '{ fact_46 } R@drawn <-$ uniform(0, 2^32 - 1); code_2 { fact_33 }'}
      - {name: s118, rule: SEQ, uses: [s104, s117], PHL_d: '{ fact_43 } code_3 { fact_33 }'}
      - {name: s119, rule: SEQ, uses: [s101, s118], PHL_d: '{ fact_29 } cross@u <- masked_and@I; code_3 { fact_33 }'}
      - {name: s120, rule: OR, uses: [s98, s119], PHL_d: '{ fact_33 or fact_29 } cross@u <- masked_and@I; code_3 { fact_41 or fact_33 }'}
      - {name: s121, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_41 |- not (masked_and@J <= masked_and@n)'}
      - {name: s122, rule: CONS, uses: [s120, s121], PHL_d: '{ (fact_41 or fact_33 or fact_29) and masked_and@J <= masked_and@n } cross@u <- masked_and@I; code_3 { fact_41 or fact_33 or fact_29 }'}
      - {name: s123, rule: WHILE, uses: [s122], PHL_d: '{ fact_41 or fact_33 or fact_29 } code_4 { (fact_41 or fact_33 or fact_29) and not (masked_and@J <= masked_and@n) }'}
      - {name: s124, rule: congruence, with: ['fact_41', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_41 |- fact_41'}
      - {name: s125, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_33 |- masked_and@J <= masked_and@n'}
      - {name: s126, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_29 |- masked_and@J <= masked_and@n'}
      - {name: s127, rule: CONS, uses: [s123, s124, s125, s126], PHL_d: '{ fact_29 } code_4 { fact_41 }'}
      - {name: s128, rule: AS, PHL_d: '{ fact_51 } masked_and@I <- masked_and@I + 1 { fact_17 }'}
      - {name: s129, rule: congruence, with: ['fact_51', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_41 |- fact_51'}
      - {name: s130, rule: CONS, uses: [s128, s129], PHL_d: '{ fact_41 } masked_and@I <- masked_and@I + 1 { fact_17 }'}
      - {name: s131, rule: SEQ, uses: [s127, s130], PHL_d: '{ fact_29 } code_5 { fact_17 }'}
      - {name: s132, rule: SEQ, uses: [s75, s131], PHL_d: '{ fact_8 } code_6 { fact_17 }'}
      - {name: s133, rule: OR, uses: [s72, s132], PHL_d: '{ fact_17 or fact_8 } code_6 { fact_11 and term_1 = term_3 or fact_17 }'}
      - {name: s134, rule: OR, uses: [s35, s133], PHL_d: '{ fact_11 and term_1 = term_3 or (fact_17 or fact_8) } code_6 { fact_13 and term_1 = term_3 or (fact_11 and term_1 = term_3 or fact_17) }'}
      - {name: s135, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '4'], valid: 'fact_13 and term_1 = term_3 |- not (masked_and@I <= masked_and@n)'}
      - {name: s136, rule: CONS, uses: [s134, s135], PHL_d: '{ fact_52 and masked_and@I <= masked_and@n } code_6 { fact_52 }'}
      - {name: s137, rule: WHILE, uses: [s136], PHL_d: '{ fact_52 } code_7 { fact_52 and not (masked_and@I <= masked_and@n) }'}
      - {name: s138, rule: congruence, with: ['fact_13 and term_1 = term_3', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@J', 'masked_and@J', '4', 'masked_and@I', 'masked_and@I', '4'], valid: 'fact_13 and term_1 = term_3 |- fact_13 and term_1 = term_3'}
      - {name: s139, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '3'], valid: 'fact_11 and term_1 = term_3 |- masked_and@I <= masked_and@n'}
      - {name: s140, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '2'], valid: 'fact_17 |- masked_and@I <= masked_and@n'}
      - {name: s141, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1'], valid: 'fact_8 |- masked_and@I <= masked_and@n'}
      - {name: s142, rule: CONS, uses: [s137, s138, s139, s140, s141], PHL_d: '{ fact_8 } code_7 { fact_13 and term_1 = term_3 }'}
      - {name: s143, rule: AS, PHL_d: '{ fact_53 } masked_and@I <- 1 { fact_54 and term_1 = term_3 }'}
      - {name: s144, rule: congruence, with: ['fact_53', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_13 and term_1 = term_3 |- fact_53'}
      - {name: s145, rule: CONS, uses: [s143, s144], PHL_d: '{ fact_13 and term_1 = term_3 } masked_and@I <- 1 { fact_54 and term_1 = term_3 }'}
      - {name: s146, rule: AS, PHL_d: '{ fact_55 } C[masked_and@I] <- term_8 { fact_11 and term_1 = term_9 }'}
      - {name: s147, rule: congruence, with: ['fact_55', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@J', 'masked_and@J', '4', 'masked_and@I', 'masked_and@I', '3'], valid: 'fact_11 and term_1 = term_10 |- fact_55'}
      - {name: s148, rule: CONS, uses: [s146, s147], PHL_d: '{ fact_11 and term_1 = term_10 } C[masked_and@I] <- term_8 { fact_11 and term_1 = term_9 }'}
      - {name: s149, rule: AS, PHL_d: '{ fact_56 } masked_and@J <- 1 { fact_57 and term_1 = term_9 }'}
      - {name: s150, rule: congruence, with: ['fact_56', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '3'], valid: 'fact_11 and term_1 = term_9 |- fact_56'}
      - {name: s151, rule: CONS, uses: [s149, s150], PHL_d: '{ fact_11 and term_1 = term_9 } masked_and@J <- 1 { fact_57 and term_1 = term_9 }'}
      - {name: s152, rule: AS, PHL_d: '{ false } C[masked_and@I] <- term_11 { false }'}
      - {name: s153, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_58 and masked_and@J != masked_and@I |- false'}
      - {name: s154, rule: CONS, uses: [s152, s153], PHL_d: '{ fact_58 and masked_and@J != masked_and@I } C[masked_and@I] <- term_11 { fact_58 }'}
      - {name: s155, rule: SKIP, PHL_d: '{ fact_58 } skip { fact_58 }'}
      - {name: s156, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_58 and not (masked_and@J != masked_and@I) |- fact_58'}
      - {name: s157, rule: CONS, uses: [s155, s156], PHL_d: '{ fact_58 and not (masked_and@J != masked_and@I) } skip { fact_58 }'}
      - {name: s158, rule: IF, uses: [s154, s157], PHL_d: '{ fact_58 } code_8 { fact_58 }'}
      - {name: s159, rule: AS, PHL_d: '{ fact_59 } masked_and@J <- masked_and@J + 1 { fact_60 }'}
      - {name: s160, rule: congruence, with: ['fact_59', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_58 |- fact_59'}
      - {name: s161, rule: CONS, uses: [s159, s160], PHL_d: '{ fact_58 } masked_and@J <- masked_and@J + 1 { fact_60 }'}
      - {name: s162, rule: SEQ, uses: [s158, s161], PHL_d: '{ fact_58 } code_9 { fact_60 }'}
      - {name: s163, rule: AS, PHL_d: '{ fact_62 } C[masked_and@I] <- term_11 { fact_63 }'}
      - {name: s164, rule: congruence, with: ['fact_62', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_64 |- fact_62'}
      - {name: s165, rule: CONS, uses: [s163, s164], PHL_d: '{ fact_64 } C[masked_and@I] <- term_11 { fact_63 }'}
      - {name: s166, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_64 and masked_and@J != masked_and@I |- fact_64'}
      - {name: s167, rule: CONS, uses: [s165, s166], PHL_d: '{ fact_64 and masked_and@J != masked_and@I } C[masked_and@I] <- term_11 { fact_63 }'}
      - {name: s168, rule: SKIP, PHL_d: '{ false } skip { false }'}
      - {name: s169, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_64 and not (masked_and@J != masked_and@I) |- false'}
      - {name: s170, rule: CONS, uses: [s168, s169], PHL_d: '{ fact_64 and not (masked_and@J != masked_and@I) } skip { fact_63 }'}
      - {name: s171, rule: IF, uses: [s167, s170], PHL_d: '{ fact_64 } code_8 { fact_63 }'}
      - {name: s172, rule: AS, PHL_d: '{ fact_65 } masked_and@J <- masked_and@J + 1 { fact_58 }'}
      - {name: s173, rule: congruence, with: ['fact_65', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_63 |- fact_65'}
      - {name: s174, rule: CONS, uses: [s172, s173], PHL_d: '{ fact_63 } masked_and@J <- masked_and@J + 1 { fact_58 }'}
      - {name: s175, rule: SEQ, uses: [s171, s174], PHL_d: '{ fact_64 } code_9 { fact_58 }'}
      - {name: s176, rule: AS, PHL_d: '{ fact_66 } C[masked_and@I] <- term_11 { fact_67 }'}
      - {name: s177, rule: congruence, with: ['fact_66', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_57 and term_1 = term_9 |- fact_66'}
      - {name: s178, rule: CONS, uses: [s176, s177], PHL_d: '{ fact_57 and term_1 = term_9 } C[masked_and@I] <- term_11 { fact_67 }'}
      - {name: s179, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '1'], valid: '(fact_57 and term_1 = term_9) and masked_and@J != masked_and@I |- fact_57 and term_1 = term_9'}
      - {name: s180, rule: CONS, uses: [s178, s179], PHL_d: '{ (fact_57 and term_1 = term_9) and masked_and@J != masked_and@I } C[masked_and@I] <- term_11 { fact_67 }'}
      - {name: s181, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '1'], valid: '(fact_57 and term_1 = term_9) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s182, rule: CONS, uses: [s168, s181], PHL_d: '{ (fact_57 and term_1 = term_9) and not (masked_and@J != masked_and@I) } skip { fact_67 }'}
      - {name: s183, rule: IF, uses: [s180, s182], PHL_d: '{ fact_57 and term_1 = term_9 } code_8 { fact_67 }'}
      - {name: s184, rule: AS, PHL_d: '{ fact_68 } masked_and@J <- masked_and@J + 1 { fact_64 }'}
      - {name: s185, rule: congruence, with: ['fact_68', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_67 |- fact_68'}
      - {name: s186, rule: CONS, uses: [s184, s185], PHL_d: '{ fact_67 } masked_and@J <- masked_and@J + 1 { fact_64 }'}
      - {name: s187, rule: SEQ, uses: [s183, s186], PHL_d: '{ fact_57 and term_1 = term_9 } code_9 { fact_64 }'}
      - {name: s188, rule: OR, uses: [s175, s187], PHL_d: '{ fact_64 or fact_57 and term_1 = term_9 } code_9 { fact_58 or fact_64 }'}
      - {name: s189, rule: OR, uses: [s162, s188], PHL_d: '{ fact_58 or (fact_64 or fact_57 and term_1 = term_9) } code_9 { fact_60 or (fact_58 or fact_64) }'}
      - {name: s190, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_60 |- not (masked_and@J <= masked_and@n)'}
      - {name: s191, rule: CONS, uses: [s189, s190], PHL_d: '{ fact_69 and masked_and@J <= masked_and@n } code_9 { fact_69 }'}
      - {name: s192, rule: WHILE, uses: [s191], PHL_d: '{ fact_69 } code_10 { fact_69 and not (masked_and@J <= masked_and@n) }'}
      - {name: s193, rule: congruence, with: ['fact_60', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_60 |- fact_60'}
      - {name: s194, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_58 |- masked_and@J <= masked_and@n'}
      - {name: s195, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_64 |- masked_and@J <= masked_and@n'}
      - {name: s196, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_57 and term_1 = term_9 |- masked_and@J <= masked_and@n'}
      - {name: s197, rule: CONS, uses: [s192, s193, s194, s195, s196], PHL_d: '{ fact_57 and term_1 = term_9 } code_10 { fact_60 }'}
      - {name: s198, rule: AS, PHL_d: '{ fact_70 } masked_and@I <- masked_and@I + 1 { fact_71 }'}
      - {name: s199, rule: congruence, with: ['fact_70', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_60 |- fact_70'}
      - {name: s200, rule: CONS, uses: [s198, s199], PHL_d: '{ fact_60 } masked_and@I <- masked_and@I + 1 { fact_71 }'}
      - {name: s201, rule: SEQ, uses: [s197, s200], PHL_d: '{ fact_57 and term_1 = term_9 } code_11 { fact_71 }'}
      - {name: s202, rule: SEQ, uses: [s151, s201], PHL_d: '{ fact_11 and term_1 = term_9 } masked_and@J <- 1; code_11 { fact_71 }'}
      - {name: s203, rule: SEQ, uses: [s148, s202], PHL_d: '{ fact_11 and term_1 = term_10 } code_12 { fact_71 }'}
      - {name: s204, rule: AS, PHL_d: '{ fact_73 } C[masked_and@I] <- term_8 { fact_72 and term_1 = term_12 }'}
      - {name: s205, rule: congruence, with: ['fact_73', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@J', 'masked_and@J', '4', 'masked_and@I', 'masked_and@I', '2'], valid: 'fact_72 and term_1 = term_13 |- fact_73'}
      - {name: s206, rule: CONS, uses: [s204, s205], PHL_d: '{ fact_72 and term_1 = term_13 } C[masked_and@I] <- term_8 { fact_72 and term_1 = term_12 }'}
      - {name: s207, rule: AS, PHL_d: '{ fact_74 } masked_and@J <- 1 { fact_75 and term_1 = term_12 }'}
      - {name: s208, rule: congruence, with: ['fact_74', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '2'], valid: 'fact_72 and term_1 = term_12 |- fact_74'}
      - {name: s209, rule: CONS, uses: [s207, s208], PHL_d: '{ fact_72 and term_1 = term_12 } masked_and@J <- 1 { fact_75 and term_1 = term_12 }'}
      - {name: s210, rule: AS, PHL_d: '{ fact_77 } C[masked_and@I] <- term_11 { fact_76 and term_1 = term_10 }'}
      - {name: s211, rule: congruence, with: ['fact_77', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_76 and term_1 = term_14 |- fact_77'}
      - {name: s212, rule: CONS, uses: [s210, s211], PHL_d: '{ fact_76 and term_1 = term_14 } C[masked_and@I] <- term_11 { fact_76 and term_1 = term_10 }'}
      - {name: s213, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3'], valid: '(fact_76 and term_1 = term_14) and masked_and@J != masked_and@I |- fact_76 and term_1 = term_14'}
      - {name: s214, rule: CONS, uses: [s212, s213], PHL_d: '{ (fact_76 and term_1 = term_14) and masked_and@J != masked_and@I } C[masked_and@I] <- term_11 { fact_76 and term_1 = term_10 }'}
      - {name: s215, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3'], valid: '(fact_76 and term_1 = term_14) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s216, rule: CONS, uses: [s168, s215], PHL_d: '{ (fact_76 and term_1 = term_14) and not (masked_and@J != masked_and@I) } skip { fact_76 and term_1 = term_10 }'}
      - {name: s217, rule: IF, uses: [s214, s216], PHL_d: '{ fact_76 and term_1 = term_14 } code_8 { fact_76 and term_1 = term_10 }'}
      - {name: s218, rule: AS, PHL_d: '{ fact_78 } masked_and@J <- masked_and@J + 1 { fact_79 }'}
      - {name: s219, rule: congruence, with: ['fact_78', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_76 and term_1 = term_10 |- fact_78'}
      - {name: s220, rule: CONS, uses: [s218, s219], PHL_d: '{ fact_76 and term_1 = term_10 } masked_and@J <- masked_and@J + 1 { fact_79 }'}
      - {name: s221, rule: SEQ, uses: [s217, s220], PHL_d: '{ fact_76 and term_1 = term_14 } code_9 { fact_79 }'}
      - {name: s222, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_80 and masked_and@J != masked_and@I |- false'}
      - {name: s223, rule: CONS, uses: [s152, s222], PHL_d: '{ fact_80 and masked_and@J != masked_and@I } C[masked_and@I] <- term_11 { fact_80 }'}
      - {name: s224, rule: SKIP, PHL_d: '{ fact_80 } skip { fact_80 }'}
      - {name: s225, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_80 and not (masked_and@J != masked_and@I) |- fact_80'}
      - {name: s226, rule: CONS, uses: [s224, s225], PHL_d: '{ fact_80 and not (masked_and@J != masked_and@I) } skip { fact_80 }'}
      - {name: s227, rule: IF, uses: [s223, s226], PHL_d: '{ fact_80 } code_8 { fact_80 }'}
      - {name: s228, rule: AS, PHL_d: '{ fact_81 } masked_and@J <- masked_and@J + 1 { fact_76 and term_1 = term_14 }'}
      - {name: s229, rule: congruence, with: ['fact_81', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_80 |- fact_81'}
      - {name: s230, rule: CONS, uses: [s228, s229], PHL_d: '{ fact_80 } masked_and@J <- masked_and@J + 1 { fact_76 and term_1 = term_14 }'}
      - {name: s231, rule: SEQ, uses: [s227, s230], PHL_d: '{ fact_80 } code_9 { fact_76 and term_1 = term_14 }'}
      - {name: s232, rule: AS, PHL_d: '{ fact_82 } C[masked_and@I] <- term_11 { fact_75 and term_1 = term_14 }'}
      - {name: s233, rule: congruence, with: ['fact_82', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_75 and term_1 = term_12 |- fact_82'}
      - {name: s234, rule: CONS, uses: [s232, s233], PHL_d: '{ fact_75 and term_1 = term_12 } C[masked_and@I] <- term_11 { fact_75 and term_1 = term_14 }'}
      - {name: s235, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '1'], valid: '(fact_75 and term_1 = term_12) and masked_and@J != masked_and@I |- fact_75 and term_1 = term_12'}
      - {name: s236, rule: CONS, uses: [s234, s235], PHL_d: '{ (fact_75 and term_1 = term_12) and masked_and@J != masked_and@I } C[masked_and@I] <- term_11 { fact_75 and term_1 = term_14 }'}
      - {name: s237, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '1'], valid: '(fact_75 and term_1 = term_12) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s238, rule: CONS, uses: [s168, s237], PHL_d: '{ (fact_75 and term_1 = term_12) and not (masked_and@J != masked_and@I) } skip { fact_75 and term_1 = term_14 }'}
      - {name: s239, rule: IF, uses: [s236, s238], PHL_d: '{ fact_75 and term_1 = term_12 } code_8 { fact_75 and term_1 = term_14 }'}
      - {name: s240, rule: AS, PHL_d: '{ fact_83 } masked_and@J <- masked_and@J + 1 { fact_80 }'}
      - {name: s241, rule: congruence, with: ['fact_83', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_75 and term_1 = term_14 |- fact_83'}
      - {name: s242, rule: CONS, uses: [s240, s241], PHL_d: '{ fact_75 and term_1 = term_14 } masked_and@J <- masked_and@J + 1 { fact_80 }'}
      - {name: s243, rule: SEQ, uses: [s239, s242], PHL_d: '{ fact_75 and term_1 = term_12 } code_9 { fact_80 }'}
      - {name: s244, rule: OR, uses: [s231, s243], PHL_d: '{ fact_80 or fact_75 and term_1 = term_12 } code_9 { fact_76 and term_1 = term_14 or fact_80 }'}
      - {name: s245, rule: OR, uses: [s221, s244], PHL_d: '{ fact_76 and term_1 = term_14 or (fact_80 or fact_75 and term_1 = term_12) } code_9 { fact_79 or (fact_76 and term_1 = term_14 or fact_80) }'}
      - {name: s246, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_79 |- not (masked_and@J <= masked_and@n)'}
      - {name: s247, rule: CONS, uses: [s245, s246], PHL_d: '{ fact_84 and masked_and@J <= masked_and@n } code_9 { fact_84 }'}
      - {name: s248, rule: WHILE, uses: [s247], PHL_d: '{ fact_84 } code_10 { fact_84 and not (masked_and@J <= masked_and@n) }'}
      - {name: s249, rule: congruence, with: ['fact_79', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_79 |- fact_79'}
      - {name: s250, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_76 and term_1 = term_14 |- masked_and@J <= masked_and@n'}
      - {name: s251, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_80 |- masked_and@J <= masked_and@n'}
      - {name: s252, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_75 and term_1 = term_12 |- masked_and@J <= masked_and@n'}
      - {name: s253, rule: CONS, uses: [s248, s249, s250, s251, s252], PHL_d: '{ fact_75 and term_1 = term_12 } code_10 { fact_79 }'}
      - {name: s254, rule: AS, PHL_d: '{ fact_27 and term_1 = term_10 } masked_and@I <- masked_and@I + 1 { fact_11 and term_1 = term_10 }'}
      - {name: s255, rule: congruence, with: ['fact_27 and term_1 = term_10', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_79 |- fact_27 and term_1 = term_10'}
      - {name: s256, rule: CONS, uses: [s254, s255], PHL_d: '{ fact_79 } masked_and@I <- masked_and@I + 1 { fact_11 and term_1 = term_10 }'}
      - {name: s257, rule: SEQ, uses: [s253, s256], PHL_d: '{ fact_75 and term_1 = term_12 } code_11 { fact_11 and term_1 = term_10 }'}
      - {name: s258, rule: SEQ, uses: [s209, s257], PHL_d: '{ fact_72 and term_1 = term_12 } masked_and@J <- 1; code_11 { fact_11 and term_1 = term_10 }'}
      - {name: s259, rule: SEQ, uses: [s206, s258], PHL_d: '{ fact_72 and term_1 = term_13 } code_12 { fact_11 and term_1 = term_10 }'}
      - {name: s260, rule: AS, PHL_d: '{ fact_85 } C[masked_and@I] <- term_8 { fact_54 and term_1 = term_15 }'}
      - {name: s261, rule: congruence, with: ['fact_85', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@J', 'masked_and@J', '4', 'masked_and@I', 'masked_and@I', '1'], valid: 'fact_54 and term_1 = term_3 |- fact_85'}
      - {name: s262, rule: CONS, uses: [s260, s261], PHL_d: '{ fact_54 and term_1 = term_3 } C[masked_and@I] <- term_8 { fact_54 and term_1 = term_15 }'}
      - {name: s263, rule: AS, PHL_d: '{ fact_86 } masked_and@J <- 1 { fact_87 }'}
      - {name: s264, rule: congruence, with: ['fact_86', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '1'], valid: 'fact_54 and term_1 = term_15 |- fact_86'}
      - {name: s265, rule: CONS, uses: [s263, s264], PHL_d: '{ fact_54 and term_1 = term_15 } masked_and@J <- 1 { fact_87 }'}
      - {name: s266, rule: AS, PHL_d: '{ fact_89 } C[masked_and@I] <- term_11 { fact_88 and term_1 = term_13 }'}
      - {name: s267, rule: congruence, with: ['fact_89', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_88 and term_1 = term_16 |- fact_89'}
      - {name: s268, rule: CONS, uses: [s266, s267], PHL_d: '{ fact_88 and term_1 = term_16 } C[masked_and@I] <- term_11 { fact_88 and term_1 = term_13 }'}
      - {name: s269, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3'], valid: '(fact_88 and term_1 = term_16) and masked_and@J != masked_and@I |- fact_88 and term_1 = term_16'}
      - {name: s270, rule: CONS, uses: [s268, s269], PHL_d: '{ (fact_88 and term_1 = term_16) and masked_and@J != masked_and@I } C[masked_and@I] <- term_11 { fact_88 and term_1 = term_13 }'}
      - {name: s271, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3'], valid: '(fact_88 and term_1 = term_16) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s272, rule: CONS, uses: [s168, s271], PHL_d: '{ (fact_88 and term_1 = term_16) and not (masked_and@J != masked_and@I) } skip { fact_88 and term_1 = term_13 }'}
      - {name: s273, rule: IF, uses: [s270, s272], PHL_d: '{ fact_88 and term_1 = term_16 } code_8 { fact_88 and term_1 = term_13 }'}
      - {name: s274, rule: AS, PHL_d: '{ fact_90 } masked_and@J <- masked_and@J + 1 { fact_91 }'}
      - {name: s275, rule: congruence, with: ['fact_90', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_88 and term_1 = term_13 |- fact_90'}
      - {name: s276, rule: CONS, uses: [s274, s275], PHL_d: '{ fact_88 and term_1 = term_13 } masked_and@J <- masked_and@J + 1 { fact_91 }'}
      - {name: s277, rule: SEQ, uses: [s273, s276], PHL_d: '{ fact_88 and term_1 = term_16 } code_9 { fact_91 }'}
      - {name: s278, rule: AS, PHL_d: '{ fact_93 } C[masked_and@I] <- term_11 { fact_92 and term_1 = term_16 }'}
      - {name: s279, rule: congruence, with: ['fact_93', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_92 and term_1 = term_15 |- fact_93'}
      - {name: s280, rule: CONS, uses: [s278, s279], PHL_d: '{ fact_92 and term_1 = term_15 } C[masked_and@I] <- term_11 { fact_92 and term_1 = term_16 }'}
      - {name: s281, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2'], valid: '(fact_92 and term_1 = term_15) and masked_and@J != masked_and@I |- fact_92 and term_1 = term_15'}
      - {name: s282, rule: CONS, uses: [s280, s281], PHL_d: '{ (fact_92 and term_1 = term_15) and masked_and@J != masked_and@I } C[masked_and@I] <- term_11 { fact_92 and term_1 = term_16 }'}
      - {name: s283, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2'], valid: '(fact_92 and term_1 = term_15) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s284, rule: CONS, uses: [s168, s283], PHL_d: '{ (fact_92 and term_1 = term_15) and not (masked_and@J != masked_and@I) } skip { fact_92 and term_1 = term_16 }'}
      - {name: s285, rule: IF, uses: [s282, s284], PHL_d: '{ fact_92 and term_1 = term_15 } code_8 { fact_92 and term_1 = term_16 }'}
      - {name: s286, rule: AS, PHL_d: '{ fact_94 } masked_and@J <- masked_and@J + 1 { fact_88 and term_1 = term_16 }'}
      - {name: s287, rule: congruence, with: ['fact_94', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_92 and term_1 = term_16 |- fact_94'}
      - {name: s288, rule: CONS, uses: [s286, s287], PHL_d: '{ fact_92 and term_1 = term_16 } masked_and@J <- masked_and@J + 1 { fact_88 and term_1 = term_16 }'}
      - {name: s289, rule: SEQ, uses: [s285, s288], PHL_d: '{ fact_92 and term_1 = term_15 } code_9 { fact_88 and term_1 = term_16 }'}
      - {name: s290, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_87 and masked_and@J != masked_and@I |- false'}
      - {name: s291, rule: CONS, uses: [s152, s290], PHL_d: '{ fact_87 and masked_and@J != masked_and@I } C[masked_and@I] <- term_11 { fact_87 }'}
      - {name: s292, rule: SKIP, PHL_d: '{ fact_87 } skip { fact_87 }'}
      - {name: s293, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_87 and not (masked_and@J != masked_and@I) |- fact_87'}
      - {name: s294, rule: CONS, uses: [s292, s293], PHL_d: '{ fact_87 and not (masked_and@J != masked_and@I) } skip { fact_87 }'}
      - {name: s295, rule: IF, uses: [s291, s294], PHL_d: '{ fact_87 } code_8 { fact_87 }'}
      - {name: s296, rule: AS, PHL_d: '{ fact_95 } masked_and@J <- masked_and@J + 1 { fact_92 and term_1 = term_15 }'}
      - {name: s297, rule: congruence, with: ['fact_95', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_87 |- fact_95'}
      - {name: s298, rule: CONS, uses: [s296, s297], PHL_d: '{ fact_87 } masked_and@J <- masked_and@J + 1 { fact_92 and term_1 = term_15 }'}
      - {name: s299, rule: SEQ, uses: [s295, s298], PHL_d: '{ fact_87 } code_9 { fact_92 and term_1 = term_15 }'}
      - {name: s300, rule: OR, uses: [s289, s299], PHL_d: '{ fact_92 and term_1 = term_15 or fact_87 } code_9 { fact_88 and term_1 = term_16 or fact_92 and term_1 = term_15 }'}
      - {name: s301, rule: OR, uses: [s277, s300], PHL_d: '{ fact_88 and term_1 = term_16 or (fact_92 and term_1 = term_15 or fact_87) } code_9 { fact_91 or (fact_88 and term_1 = term_16 or fact_92 and term_1 = term_15) }'}
      - {name: s302, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_91 |- not (masked_and@J <= masked_and@n)'}
      - {name: s303, rule: CONS, uses: [s301, s302], PHL_d: '{ fact_96 and masked_and@J <= masked_and@n } code_9 { fact_96 }'}
      - {name: s304, rule: WHILE, uses: [s303], PHL_d: '{ fact_96 } code_10 { fact_96 and not (masked_and@J <= masked_and@n) }'}
      - {name: s305, rule: congruence, with: ['fact_91', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_91 |- fact_91'}
      - {name: s306, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_88 and term_1 = term_16 |- masked_and@J <= masked_and@n'}
      - {name: s307, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_92 and term_1 = term_15 |- masked_and@J <= masked_and@n'}
      - {name: s308, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_87 |- masked_and@J <= masked_and@n'}
      - {name: s309, rule: CONS, uses: [s304, s305, s306, s307, s308], PHL_d: '{ fact_87 } code_10 { fact_91 }'}
      - {name: s310, rule: AS, PHL_d: '{ fact_97 } masked_and@I <- masked_and@I + 1 { fact_72 and term_1 = term_13 }'}
      - {name: s311, rule: congruence, with: ['fact_97', 'masked_and@n', 'masked_and@n', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_91 |- fact_97'}
      - {name: s312, rule: CONS, uses: [s310, s311], PHL_d: '{ fact_91 } masked_and@I <- masked_and@I + 1 { fact_72 and term_1 = term_13 }'}
      - {name: s313, rule: SEQ, uses: [s309, s312], PHL_d: '{ fact_87 } code_11 { fact_72 and term_1 = term_13 }'}
      - {name: s314, rule: SEQ, uses: [s265, s313], PHL_d: '{ fact_54 and term_1 = term_15 } masked_and@J <- 1; code_11 { fact_72 and term_1 = term_13 }'}
      - {name: s315, rule: SEQ, uses: [s262, s314], PHL_d: '{ fact_54 and term_1 = term_3 } code_12 { fact_72 and term_1 = term_13 }'}
      - {name: s316, rule: OR, uses: [s259, s315], PHL_d: '{ fact_72 and term_1 = term_13 or fact_54 and term_1 = term_3 } code_12 { fact_11 and term_1 = term_10 or fact_72 and term_1 = term_13 }'}
      - {name: s317, rule: OR, uses: [s203, s316], PHL_d: '{ fact_11 and term_1 = term_10 or (fact_72 and term_1 = term_13 or fact_54 and term_1 = term_3) } code_12 { fact_71 or (fact_11 and term_1 = term_10 or fact_72 and term_1 = term_13) }'}
      - {name: s318, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '4'], valid: 'fact_71 |- not (masked_and@I <= masked_and@n)'}
      - {name: s319, rule: CONS, uses: [s317, s318], PHL_d: '{ fact_98 and masked_and@I <= masked_and@n } code_12 { fact_98 }'}
      - {name: s320, rule: WHILE, uses: [s319], PHL_d: '{ fact_98 } code_13 { fact_98 and not (masked_and@I <= masked_and@n) }'}
      - {name: s321, rule: congruence, with: ['C[1] xor C[2] xor C[3] = term_1'], valid: 'fact_71 |- C[1] xor C[2] xor C[3] = term_1'}
      - {name: s322, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '3'], valid: 'fact_11 and term_1 = term_10 |- masked_and@I <= masked_and@n'}
      - {name: s323, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '2'], valid: 'fact_72 and term_1 = term_13 |- masked_and@I <= masked_and@n'}
      - {name: s324, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '3', 'masked_and@I', 'masked_and@I', '1'], valid: 'fact_54 and term_1 = term_3 |- masked_and@I <= masked_and@n'}
      - {name: s325, rule: CONS, uses: [s320, s321, s322, s323, s324], PHL_d: '{ fact_54 and term_1 = term_3 } code_13 { C[1] xor C[2] xor C[3] = term_1 }'}
      - {name: s326, rule: SEQ, uses: [s145, s325], PHL_d: '{ fact_13 and term_1 = term_3 } masked_and@I <- 1; code_13 { C[1] xor C[2] xor C[3] = term_1 }'}
      - {name: s327, rule: SEQ, uses: [s142, s326], PHL_d: '{ fact_8 } code_7; masked_and@I <- 1; code_13 { C[1] xor C[2] xor C[3] = term_1 }'}
      - {name: s328, rule: SEQ, uses: [s10, s327], PHL_d: '{ fact_6 } masked_and@I <- 1; code_7; masked_and@I <- 1; code_13 { C[1] xor C[2] xor C[3] = term_1 }'}
      - {name: s329, rule: SEQ, uses: [s7, s328], PHL_d: '{ fact_4 } code_14 { C[1] xor C[2] xor C[3] = term_1 }'}
      - {name: s330, rule: SEQ, uses: [s4, s329], PHL_d: '{ fact_2 } masked_and@I <- 0; code_14 { C[1] xor C[2] xor C[3] = term_1 }'}
      - {name: s331, rule: SEQ, uses: [s1, s330], PHL_d: '{ true and (forall k. k < 0 or k >= 2^32 or fact_1) } masked_and@n <- 3; masked_and@I <- 0; code_14 { C[1] xor C[2] xor C[3] = term_1 }'}
      - {name: s332, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^32) and (exists k1. k1 >= 0 and k1 < 2^32 and fact_99))'], valid: 'not (witness[k](not (not (k >= 0 and not (k >= 2^32) and (exists k1. k1 >= 0 and k1 < 2^32 and fact_99)))) >= 0 and not (witness[k](not (not (k >= 0 and not (k >= 2^32) and (exists k1. k1 >= 0 and k1 < 2^32 and fact_99)))) >= 2^32) and (exists k. k >= 0 and k < 2^32 and fact_99)) |- forall k. k < 0 or k >= 2^32 or fact_1'}
      - {name: s333, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^32) and fact_99)'], valid: 'not (witness[k](not (not (k >= 0 and not (k >= 2^32) and fact_99))) >= 0 and not (witness[k](not (not (k >= 0 and not (k >= 2^32) and fact_99))) >= 2^32) and fact_99) |- fact_1'}
      - {name: s334, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^32) and term_1 != term_2)'], valid: 'not (witness[k](not (not (k >= 0 and not (k >= 2^32) and term_1 != term_2))) >= 0 and not (witness[k](not (not (k >= 0 and not (k >= 2^32) and term_1 != term_2))) >= 2^32) and term_1 != term_2) |- forall k. k < 0 or k >= 2^32 or term_1 = term_2'}
      - {name: s335, rule: and-xor, with: ['B[1] xor B[2] xor B[3]', 'A[1] xor A[2]', 'A[3]'], valid: '|- term_1 = term_17 xor ((B[1] xor B[2] xor B[3]) & A[3])'}
      - {name: s336, rule: and-xor, with: ['A[1] xor A[2]', 'B[1] xor B[2]', 'B[3]'], valid: '|- term_17 = term_18 xor ((A[1] xor A[2]) & B[3])'}
      - {name: s337, rule: and-xor, with: ['B[1] xor B[2]', 'A[1]', 'A[2]'], valid: '|- term_18 = ((B[1] xor B[2]) & A[1]) xor ((B[1] xor B[2]) & A[2])'}
      - {name: s338, rule: and-xor, with: ['A[1]', 'B[1]', 'B[2]'], valid: '|- A[1] & (B[1] xor B[2]) = term_19'}
      - {name: s339, rule: and-xor, with: ['A[2]', 'B[1]', 'B[2]'], valid: '|- A[2] & (B[1] xor B[2]) = term_20'}
      - {name: s340, rule: congruence, uses: [s337, s338, s339], with: ['term_18 = word_1 xor word_2', 'word_1', '(B[1] xor B[2]) & A[1]', 'term_19', 'word_2', '(B[1] xor B[2]) & A[2]', 'term_20'], valid: '|- term_18 = term_19 xor term_20'}
      - {name: s341, rule: and-xor, with: ['B[3]', 'A[1]', 'A[2]'], valid: '|- B[3] & (A[1] xor A[2]) = (B[3] & A[1]) xor (B[3] & A[2])'}
      - {name: s342, rule: congruence, uses: [s336, s340, s341], with: ['term_17 = word_1 xor word_2', 'word_1', 'term_18', 'term_21', 'word_2', '(A[1] xor A[2]) & B[3]', '(A[1] & B[3]) xor (A[2] & B[3])'], valid: '|- term_17 = term_21 xor ((A[1] & B[3]) xor (A[2] & B[3]))'}
      - {name: s343, rule: and-xor, with: ['A[3]', 'B[1] xor B[2]', 'B[3]'], valid: '|- A[3] & (B[1] xor B[2] xor B[3]) = (A[3] & (B[1] xor B[2])) xor (A[3] & B[3])'}
      - {name: s344, rule: and-xor, with: ['A[3]', 'B[1]', 'B[2]'], valid: '|- A[3] & (B[1] xor B[2]) = term_22'}
      - {name: s345, rule: congruence, uses: [s343, s344], with: ['A[3] & (B[1] xor B[2] xor B[3]) = word_1 xor (A[3] & B[3])', 'word_1', 'A[3] & (B[1] xor B[2])', 'term_22'], valid: '|- A[3] & (B[1] xor B[2] xor B[3]) = term_22 xor (A[3] & B[3])'}
      - {name: s346, rule: congruence, uses: [s335, s342, s345], with: ['term_1 = word_1 xor word_2', 'word_1', 'term_17', 'term_23', 'word_2', '(B[1] xor B[2] xor B[3]) & A[3]', '(A[3] & B[3]) xor (A[3] & B[1]) xor (A[3] & B[2])'], valid: '|- term_1 = term_23 xor ((A[3] & B[3]) xor (A[3] & B[1]) xor (A[3] & B[2]))'}
      - {name: s347, rule: congruence, uses: [s346], with: ['term_1 = 1 * word_1', 'word_1', 'term_1', 'term_2'], valid: '|- term_1 = 1 * term_2'}
      - {name: s348, rule: congruence, uses: [s347], with: ['term_1 - term_2 = word_1 - term_2', 'word_1', 'term_1', 'term_2'], valid: '|- term_1 - term_2 = term_2 - term_2'}
      - {name: s349, rule: resolution, uses: [s348], valid: '|- term_1 = term_2'}
      - {name: s350, rule: resolution, uses: [s332, s333, s334, s349], valid: '|- true and (forall k. k < 0 or k >= 2^32 or fact_1)'}
      - {name: s351, rule: CONS, uses: [s331, s350], PHL_d: '{ true } masked_and@n <- 3; masked_and@I <- 0; code_14 { C[1] xor C[2] xor C[3] = term_1 }'}
  # needs phl-certificate/2 for the rule 'and-xor'
  - name: four_shares_multiply
    witness:
      parameters: {}
      states:
        - {weight: '1', values: {}}
    definitions: |
      logical word_1, word_2;
      def term_1 = (A[1] xor A[2] xor A[3] xor A[4]) & (B[1] xor B[2] xor B[3] xor B[4]);
      def term_2 = (A[1] & B[1]) xor (A[3] & B[3]) xor (A[1] & B[2]) xor (A[2] & B[1]) xor (A[2] & B[2]) xor (A[1] & B[3]) xor (A[2] & B[3]) xor (A[1] & B[4]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[3] & B[1]) xor (A[3] & B[2]) xor (A[4] & B[4]) xor (B[1] & A[4]) xor (B[2] & A[4]) xor (B[3] & A[4]);
      def fact_1 = forall k. k < 0 or k >= 2^32 or (forall k1. k1 < 0 or k1 >= 2^32 or (forall k2. k2 < 0 or k2 >= 2^32 or term_1 = term_2));
      def fact_2 = forall k. k < 0 or k >= 2^32 or (forall k1. k1 < 0 or k1 >= 2^32 or fact_1);
      def fact_3 = masked_and@n = 4 and (forall k. k < 0 or k >= 2^32 or fact_2);
      def fact_4 = (masked_and@n = 4 and true) and (forall k. k < 0 or k >= 2^32 or fact_2);
      def fact_5 = (masked_and@n = 4 and masked_and@I = 0) and (forall k. k < 0 or k >= 2^32 or fact_2);
      def fact_6 = (masked_and@n = 4 and masked_and@I = 0 and true) and (forall k. k < 0 or k >= 2^32 or fact_2);
      def fact_7 = (masked_and@n = 4 and masked_and@I = 0 and masked_and@J = 0) and (forall k. k < 0 or k >= 2^32 or fact_2);
      def fact_8 = (masked_and@n = 4 and masked_and@J = 0 and true) and (forall k. k < 0 or k >= 2^32 or fact_2);
      def fact_9 = (masked_and@n = 4 and masked_and@J = 0 and masked_and@I = 1) and (forall k. k < 0 or k >= 2^32 or fact_2);
      def term_3 = (A[1] & B[1]) xor R[1, 2] xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor (A[4] & B[4]) xor R[2, 1] xor R[4, 1] xor R[1, 4] xor R[2, 3] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4];
      def fact_10 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 4 and masked_and@I + 1 = 5) and term_1 = term_3;
      def fact_11 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 4 and masked_and@J = 5;
      def fact_12 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@J = 5 and masked_and@I = 4;
      def term_4 = (R[cross@u, cross@v] xor (A[cross@u] & B[cross@v])) xor (A[cross@v] & B[cross@u]);
      program code_1 { R[cross@v, cross@u] <- term_4; masked_and@J <- masked_and@J + 1 }
      program code_2 { R[cross@u, cross@v] <- R@drawn; code_1 }
      program code_3 { cross@v <- masked_and@J; R@drawn <-$ uniform(0, 2^32 - 1); code_2 }
      program code_4 { while masked_and@J <= masked_and@n do { cross@u <- masked_and@I; code_3 } }
      def fact_13 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@J = 5 and masked_and@I + 1 = 5;
      def fact_14 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@J = 5 and masked_and@I = 5;
      program code_5 { code_4; masked_and@I <- masked_and@I + 1 }
      program code_6 { masked_and@J <- masked_and@I + 1; code_5 }
      def term_5 = (A[1] & B[1]) xor R[1, 2] xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor (A[3] & B[4]) xor (A[4] & B[4]) xor (B[3] & A[4]) xor R[2, 1] xor R[4, 1] xor R[1, 4] xor R[2, 3] xor R[4, 2] xor R[2, 4];
      def fact_15 = forall k. k < 0 or k >= 2^32 or term_1 = term_5;
      def fact_16 = (masked_and@n = 4 and cross@u = 2 and cross@v = 4 and masked_and@I = 3 and masked_and@I + 1 = 4) and fact_15;
      def fact_17 = (masked_and@n = 4 and cross@u = 2 and cross@v = 4 and masked_and@I = 3 and masked_and@J = 4) and fact_15;
      def fact_18 = (masked_and@n = 4 and cross@u = 2 and cross@v = 4 and masked_and@J = 5 and masked_and@I = 3) and fact_15;
      def fact_19 = (masked_and@n = 4 and cross@v = 4 and masked_and@I = 3 and masked_and@J = 4 and masked_and@I = 3) and fact_15;
      def fact_20 = (masked_and@n = 4 and cross@v = 4 and masked_and@I = 3 and masked_and@J = 4 and cross@u = 3) and fact_15;
      def fact_21 = (masked_and@n = 4 and masked_and@I = 3 and masked_and@J = 4 and cross@u = 3 and masked_and@J = 4) and fact_15;
      def fact_22 = masked_and@n = 4 and masked_and@I = 3 and masked_and@J = 4 and cross@u = 3 and cross@v = 4;
      def fact_23 = forall k. 0 <= k <= 2^32 - 1 -> fact_22 and term_1 = term_5;
      def term_6 = ite(1 = cross@u and 2 = cross@v, R@drawn, R[1, 2]);
      def term_7 = ite(1 = cross@u and 3 = cross@v, R@drawn, R[1, 3]);
      def term_8 = ite(3 = cross@u and 1 = cross@v, R@drawn, R[3, 1]);
      def term_9 = ite(2 = cross@u and 1 = cross@v, R@drawn, R[2, 1]);
      def term_10 = ite(4 = cross@u and 1 = cross@v, R@drawn, R[4, 1]);
      def term_11 = ite(1 = cross@u and 4 = cross@v, R@drawn, R[1, 4]);
      def fact_24 = fact_22 and term_1 + -1 * ((A[1] & B[1]) xor term_6 xor term_7 xor (A[3] & B[3]) xor term_8 xor ite(3 = cross@u and 2 = cross@v, R@drawn, R[3, 2]) xor (A[2] & B[2]) xor (A[3] & B[4]) xor (A[4] & B[4]) xor (B[3] & A[4]) xor term_9 xor term_10 xor term_11 xor ite(2 = cross@u and 3 = cross@v, R@drawn, R[2, 3]) xor ite(4 = cross@u and 2 = cross@v, R@drawn, R[4, 2]) xor ite(2 = cross@u and 4 = cross@v, R@drawn, R[2, 4])) = 0;
      def term_12 = ite(1 = cross@v and 2 = cross@u, term_4, R[1, 2]);
      def term_13 = ite(1 = cross@v and 3 = cross@u, term_4, R[1, 3]);
      def term_14 = ite(3 = cross@v and 1 = cross@u, term_4, R[3, 1]);
      def term_15 = ite(3 = cross@v and 2 = cross@u, term_4, R[3, 2]);
      def term_16 = ite(2 = cross@v and 1 = cross@u, term_4, R[2, 1]);
      def term_17 = ite(4 = cross@v and 1 = cross@u, term_4, R[4, 1]);
      def term_18 = ite(1 = cross@v and 4 = cross@u, term_4, R[1, 4]);
      def term_19 = ite(2 = cross@v and 3 = cross@u, term_4, R[2, 3]);
      def fact_25 = fact_22 and term_1 + -1 * ((A[1] & B[1]) xor term_12 xor term_13 xor (A[3] & B[3]) xor term_14 xor term_15 xor (A[2] & B[2]) xor (A[4] & B[4]) xor term_16 xor term_17 xor term_18 xor term_19 xor ite(4 = cross@v and 2 = cross@u, term_4, R[4, 2]) xor ite(2 = cross@v and 4 = cross@u, term_4, R[2, 4]) xor ite(4 = cross@v and 3 = cross@u, term_4, R[4, 3]) xor ite(3 = cross@v and 4 = cross@u, term_4, R[3, 4])) = 0;
      def fact_26 = (masked_and@n = 4 and masked_and@I = 3 and cross@u = 3 and cross@v = 4 and masked_and@J + 1 = 5) and term_1 = term_3;
      def fact_27 = (masked_and@n = 4 and masked_and@I = 3 and cross@u = 3 and cross@v = 4 and masked_and@J = 5) and term_1 = term_3;
      def fact_28 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@J = 5 and masked_and@I + 1 = 4;
      def fact_29 = forall k. k < 0 or k >= 2^32 or (forall k1. k1 < 0 or k1 >= 2^32 or term_1 = (A[1] & B[1]) xor R[1, 2] xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor (A[2] & B[2]) xor (A[2] & B[3]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[3] & B[2]) xor (A[4] & B[4]) xor (B[2] & A[4]) xor (B[3] & A[4]) xor R[2, 1] xor R[4, 1] xor R[1, 4]);
      def fact_30 = (masked_and@n = 4 and cross@u = 1 and cross@v = 4 and masked_and@I = 2 and masked_and@I + 1 = 3) and (forall k. k < 0 or k >= 2^32 or fact_29);
      def fact_31 = (masked_and@n = 4 and cross@u = 1 and cross@v = 4 and masked_and@I = 2 and masked_and@J = 3) and (forall k. k < 0 or k >= 2^32 or fact_29);
      def fact_32 = (masked_and@n = 4 and cross@u = 1 and cross@v = 4 and masked_and@J = 5 and masked_and@I = 2) and (forall k. k < 0 or k >= 2^32 or fact_29);
      def fact_33 = forall k. k < 0 or k >= 2^32 or term_1 = (A[1] & B[1]) xor R[1, 2] xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[4] & B[4]) xor (B[2] & A[4]) xor (B[3] & A[4]) xor R[2, 1] xor R[4, 1] xor R[1, 4] xor R[2, 3];
      def fact_34 = (masked_and@n = 4 and masked_and@I = 2 and cross@v = 3 and masked_and@J = 4 and masked_and@I = 2) and (forall k. k < 0 or k >= 2^32 or fact_33);
      def fact_35 = (masked_and@n = 4 and masked_and@I = 2 and cross@v = 3 and masked_and@J = 4 and cross@u = 2) and (forall k. k < 0 or k >= 2^32 or fact_33);
      def fact_36 = (masked_and@n = 4 and masked_and@I = 2 and cross@u = 2 and cross@v = 3 and masked_and@J = 4) and (forall k. k < 0 or k >= 2^32 or fact_33);
      def fact_37 = (masked_and@n = 4 and masked_and@I = 2 and masked_and@J = 4 and cross@u = 2 and masked_and@J = 4) and (forall k. k < 0 or k >= 2^32 or fact_33);
      def fact_38 = masked_and@n = 4 and masked_and@I = 2 and masked_and@J = 4 and cross@u = 2 and cross@v = 4;
      def fact_39 = fact_38 and (forall k. k < 0 or k >= 2^32 or fact_33);
      def fact_40 = forall k. 0 <= k <= 2^32 - 1 -> fact_38 and fact_33;
      def fact_41 = fact_38 and (forall k. not (k >= 0 and not (k >= 2^32) and not (term_1 + -1 * ((A[1] & B[1]) xor term_6 xor term_7 xor (A[3] & B[3]) xor term_8 xor ite(3 = cross@u and 2 = cross@v, R@drawn, R[3, 2]) xor (A[2] & B[2]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[4] & B[4]) xor (B[2] & A[4]) xor (B[3] & A[4]) xor term_9 xor term_10 xor term_11 xor ite(2 = cross@u and 3 = cross@v, R@drawn, R[2, 3])) = 0)));
      def fact_42 = fact_38 and (forall k. not (k >= 0 and not (k >= 2^32) and not (term_1 + -1 * ((A[1] & B[1]) xor term_12 xor term_13 xor (A[3] & B[3]) xor term_14 xor term_15 xor (A[2] & B[2]) xor (A[3] & B[4]) xor (A[4] & B[4]) xor (B[3] & A[4]) xor term_16 xor term_17 xor term_18 xor term_19 xor ite(4 = cross@v and 2 = cross@u, term_4, R[4, 2]) xor ite(2 = cross@v and 4 = cross@u, term_4, R[2, 4])) = 0)));
      def fact_43 = (masked_and@n = 4 and masked_and@I = 2 and cross@u = 2 and cross@v = 4 and masked_and@J + 1 = 5) and fact_15;
      def fact_44 = (masked_and@n = 4 and masked_and@I = 2 and cross@u = 2 and cross@v = 4 and masked_and@J = 5) and fact_15;
      def fact_45 = (masked_and@n = 4 and cross@v = 4 and masked_and@I = 2 and masked_and@J = 3 and masked_and@I = 2) and (forall k. k < 0 or k >= 2^32 or fact_29);
      def fact_46 = (masked_and@n = 4 and cross@v = 4 and masked_and@I = 2 and masked_and@J = 3 and cross@u = 2) and (forall k. k < 0 or k >= 2^32 or fact_29);
      def fact_47 = (masked_and@n = 4 and masked_and@I = 2 and masked_and@J = 3 and cross@u = 2 and masked_and@J = 3) and (forall k. k < 0 or k >= 2^32 or fact_29);
      def fact_48 = masked_and@n = 4 and masked_and@I = 2 and masked_and@J = 3 and cross@u = 2 and cross@v = 3;
      def fact_49 = fact_48 and (forall k. k < 0 or k >= 2^32 or fact_29);
      def fact_50 = forall k. 0 <= k <= 2^32 - 1 -> fact_48 and fact_29;
      def fact_51 = fact_48 and (forall k. not (k >= 0 and not (k >= 2^32) and not (forall k1. not (k1 >= 0 and not (k1 >= 2^32) and not (term_1 + -1 * ((A[1] & B[1]) xor term_6 xor term_7 xor (A[3] & B[3]) xor term_8 xor (A[2] & B[2]) xor (A[2] & B[3]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[3] & B[2]) xor (A[4] & B[4]) xor (B[2] & A[4]) xor (B[3] & A[4]) xor term_9 xor term_10 xor term_11) = 0)))));
      def fact_52 = fact_48 and (forall k. not (k >= 0 and not (k >= 2^32) and not (forall k1. not (k1 >= 0 and not (k1 >= 2^32) and not (term_1 + -1 * ((A[1] & B[1]) xor term_12 xor term_13 xor (A[3] & B[3]) xor term_14 xor term_15 xor (A[2] & B[2]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[4] & B[4]) xor (B[2] & A[4]) xor (B[3] & A[4]) xor term_16 xor term_17 xor term_18 xor term_19) = 0)))));
      def fact_53 = fact_48 and (forall k. k < 0 or k >= 2^32 or fact_33);
      def fact_54 = (masked_and@n = 4 and masked_and@I = 2 and cross@u = 2 and cross@v = 3 and masked_and@J + 1 = 4) and (forall k. k < 0 or k >= 2^32 or fact_33);
      def fact_55 = (masked_and@n = 4 and cross@u = 2 and cross@v = 4 and masked_and@J = 5 and masked_and@I + 1 = 3) and fact_15;
      def fact_56 = (masked_and@n = 4 and masked_and@I = 1 and masked_and@I + 1 = 2) and (forall k. k < 0 or k >= 2^32 or fact_2);
      def fact_57 = (masked_and@n = 4 and masked_and@I = 1 and masked_and@J = 2) and (forall k. k < 0 or k >= 2^32 or fact_2);
      def fact_58 = forall k. k < 0 or k >= 2^32 or (forall k1. k1 < 0 or k1 >= 2^32 or (forall k2. k2 < 0 or k2 >= 2^32 or term_1 = (A[1] & B[1]) xor R[1, 2] xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor (A[2] & B[2]) xor (A[2] & B[3]) xor (A[1] & B[4]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[3] & B[2]) xor (A[4] & B[4]) xor (B[1] & A[4]) xor (B[2] & A[4]) xor (B[3] & A[4]) xor R[2, 1]));
      def fact_59 = (masked_and@n = 4 and masked_and@I = 1 and cross@v = 3 and masked_and@J = 4 and masked_and@I = 1) and (forall k. k < 0 or k >= 2^32 or fact_58);
      def fact_60 = (masked_and@n = 4 and masked_and@I = 1 and cross@v = 3 and masked_and@J = 4 and cross@u = 1) and (forall k. k < 0 or k >= 2^32 or fact_58);
      def fact_61 = (masked_and@n = 4 and masked_and@I = 1 and cross@u = 1 and cross@v = 3 and masked_and@J = 4) and (forall k. k < 0 or k >= 2^32 or fact_58);
      def fact_62 = (masked_and@n = 4 and masked_and@I = 1 and masked_and@J = 4 and cross@u = 1 and masked_and@J = 4) and (forall k. k < 0 or k >= 2^32 or fact_58);
      def fact_63 = masked_and@n = 4 and masked_and@I = 1 and masked_and@J = 4 and cross@u = 1 and cross@v = 4;
      def fact_64 = fact_63 and (forall k. k < 0 or k >= 2^32 or fact_58);
      def fact_65 = forall k. 0 <= k <= 2^32 - 1 -> fact_63 and fact_58;
      def fact_66 = fact_63 and (forall k. not (k >= 0 and not (k >= 2^32) and not (forall k1. not (k1 >= 0 and not (k1 >= 2^32) and not (forall k2. not (k2 >= 0 and not (k2 >= 2^32) and not (term_1 + -1 * ((A[1] & B[1]) xor term_6 xor term_7 xor (A[3] & B[3]) xor term_8 xor (A[2] & B[2]) xor (A[2] & B[3]) xor (A[1] & B[4]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[3] & B[2]) xor (A[4] & B[4]) xor (B[1] & A[4]) xor (B[2] & A[4]) xor (B[3] & A[4]) xor term_9) = 0)))))));
      def fact_67 = fact_63 and (forall k. not (k >= 0 and not (k >= 2^32) and not (forall k1. not (k1 >= 0 and not (k1 >= 2^32) and not (forall k2. not (k2 >= 0 and not (k2 >= 2^32) and not (term_1 + -1 * ((A[1] & B[1]) xor term_12 xor term_13 xor (A[3] & B[3]) xor term_14 xor (A[2] & B[2]) xor (A[2] & B[3]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[3] & B[2]) xor (A[4] & B[4]) xor (B[2] & A[4]) xor (B[3] & A[4]) xor term_16 xor term_17 xor term_18) = 0)))))));
      def fact_68 = fact_63 and (forall k. k < 0 or k >= 2^32 or fact_29);
      def fact_69 = (masked_and@n = 4 and masked_and@I = 1 and cross@u = 1 and cross@v = 4 and masked_and@J + 1 = 5) and (forall k. k < 0 or k >= 2^32 or fact_29);
      def fact_70 = (masked_and@n = 4 and masked_and@I = 1 and cross@u = 1 and cross@v = 4 and masked_and@J = 5) and (forall k. k < 0 or k >= 2^32 or fact_29);
      def fact_71 = forall k. k < 0 or k >= 2^32 or (forall k1. k1 < 0 or k1 >= 2^32 or (forall k2. k2 < 0 or k2 >= 2^32 or (forall k3. k3 < 0 or k3 >= 2^32 or term_1 = (A[1] & B[1]) xor R[1, 2] xor (A[3] & B[3]) xor (A[2] & B[2]) xor (A[1] & B[3]) xor (A[2] & B[3]) xor (A[1] & B[4]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[3] & B[1]) xor (A[3] & B[2]) xor (A[4] & B[4]) xor (B[1] & A[4]) xor (B[2] & A[4]) xor (B[3] & A[4]) xor R[2, 1])));
      def fact_72 = (masked_and@n = 4 and masked_and@I = 1 and cross@v = 2 and masked_and@J = 3 and masked_and@I = 1) and (forall k. k < 0 or k >= 2^32 or fact_71);
      def fact_73 = (masked_and@n = 4 and masked_and@I = 1 and cross@v = 2 and masked_and@J = 3 and cross@u = 1) and (forall k. k < 0 or k >= 2^32 or fact_71);
      def fact_74 = (masked_and@n = 4 and masked_and@I = 1 and cross@u = 1 and cross@v = 2 and masked_and@J = 3) and (forall k. k < 0 or k >= 2^32 or fact_71);
      def fact_75 = (masked_and@n = 4 and masked_and@I = 1 and masked_and@J = 3 and cross@u = 1 and masked_and@J = 3) and (forall k. k < 0 or k >= 2^32 or fact_71);
      def fact_76 = masked_and@n = 4 and masked_and@I = 1 and masked_and@J = 3 and cross@u = 1 and cross@v = 3;
      def fact_77 = fact_76 and (forall k. k < 0 or k >= 2^32 or fact_71);
      def fact_78 = forall k. 0 <= k <= 2^32 - 1 -> fact_76 and fact_71;
      def fact_79 = fact_76 and (forall k. not (k >= 0 and not (k >= 2^32) and not (forall k1. not (k1 >= 0 and not (k1 >= 2^32) and not (forall k2. not (k2 >= 0 and not (k2 >= 2^32) and not (forall k3. not (k3 >= 0 and not (k3 >= 2^32) and not (term_1 + -1 * ((A[1] & B[1]) xor term_6 xor (A[3] & B[3]) xor (A[2] & B[2]) xor (A[1] & B[3]) xor (A[2] & B[3]) xor (A[1] & B[4]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[3] & B[1]) xor (A[3] & B[2]) xor (A[4] & B[4]) xor (B[1] & A[4]) xor (B[2] & A[4]) xor (B[3] & A[4]) xor term_9) = 0)))))))));
      def fact_80 = fact_76 and (forall k. not (k >= 0 and not (k >= 2^32) and not (forall k1. not (k1 >= 0 and not (k1 >= 2^32) and not (forall k2. not (k2 >= 0 and not (k2 >= 2^32) and not (forall k3. not (k3 >= 0 and not (k3 >= 2^32) and not (term_1 + -1 * ((A[1] & B[1]) xor term_12 xor term_13 xor (A[3] & B[3]) xor term_14 xor (A[2] & B[2]) xor (A[2] & B[3]) xor (A[1] & B[4]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[3] & B[2]) xor (A[4] & B[4]) xor (B[1] & A[4]) xor (B[2] & A[4]) xor (B[3] & A[4]) xor term_16) = 0)))))))));
      def fact_81 = fact_76 and (forall k. k < 0 or k >= 2^32 or fact_58);
      def fact_82 = (masked_and@n = 4 and masked_and@I = 1 and cross@u = 1 and cross@v = 3 and masked_and@J + 1 = 4) and (forall k. k < 0 or k >= 2^32 or fact_58);
      def fact_83 = (masked_and@n = 4 and masked_and@I = 1 and masked_and@J = 2 and masked_and@I = 1) and (forall k. k < 0 or k >= 2^32 or fact_2);
      def fact_84 = (masked_and@n = 4 and masked_and@I = 1 and masked_and@J = 2 and cross@u = 1) and (forall k. k < 0 or k >= 2^32 or fact_2);
      def fact_85 = (masked_and@n = 4 and masked_and@I = 1 and masked_and@J = 2 and cross@u = 1 and masked_and@J = 2) and (forall k. k < 0 or k >= 2^32 or fact_2);
      def fact_86 = masked_and@n = 4 and masked_and@I = 1 and masked_and@J = 2 and cross@u = 1 and cross@v = 2;
      def fact_87 = fact_86 and (forall k. k < 0 or k >= 2^32 or fact_2);
      def fact_88 = forall k. 0 <= k <= 2^32 - 1 -> fact_86 and fact_2;
      def fact_89 = fact_86 and (forall k. not (k >= 0 and not (k >= 2^32) and not (forall k1. not (k1 >= 0 and not (k1 >= 2^32) and not (forall k2. not (k2 >= 0 and not (k2 >= 2^32) and not (forall k3. not (k3 >= 0 and not (k3 >= 2^32) and not (forall k4. not (k4 >= 0 and not (k4 >= 2^32) and not (term_1 + -1 * ((A[1] & B[1]) xor term_12 xor (A[3] & B[3]) xor (A[2] & B[2]) xor (A[1] & B[3]) xor (A[2] & B[3]) xor (A[1] & B[4]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[3] & B[1]) xor (A[3] & B[2]) xor (A[4] & B[4]) xor (B[1] & A[4]) xor (B[2] & A[4]) xor (B[3] & A[4]) xor term_16) = 0)))))))))));
      def fact_90 = fact_86 and (forall k. k < 0 or k >= 2^32 or fact_71);
      def fact_91 = (masked_and@n = 4 and masked_and@I = 1 and cross@u = 1 and cross@v = 2 and masked_and@J + 1 = 3) and (forall k. k < 0 or k >= 2^32 or fact_71);
      def fact_92 = (masked_and@n = 4 and cross@u = 1 and cross@v = 4 and masked_and@J = 5 and masked_and@I + 1 = 2) and (forall k. k < 0 or k >= 2^32 or fact_29);
      def fact_93 = fact_14 and term_1 = term_3 or fact_12 and term_1 = term_3 or fact_18 or fact_32 or fact_9;
      program code_7 { while masked_and@I <= masked_and@n do { code_6 } }
      def fact_94 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@J = 5 and true) and term_1 = term_3;
      def fact_95 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@J = 5 and masked_and@I = 1;
      def term_20 = A[masked_and@I] & B[masked_and@I];
      def fact_96 = fact_12 and term_1 + -1 * (ite(1 = masked_and@I, term_20, C[1]) xor ite(2 = masked_and@I, term_20, C[2]) xor ite(3 = masked_and@I, term_20, C[3]) xor ite(4 = masked_and@I, term_20, C[4]) xor R[4, 1] xor R[4, 2] xor R[4, 3]) = 0;
      def term_21 = C[1] xor C[2] xor C[3] xor C[4] xor R[4, 1] xor R[4, 2] xor R[4, 3];
      def term_22 = C[1] xor C[2] xor C[3] xor (A[4] & B[4]) xor R[4, 1] xor R[4, 2] xor R[4, 3];
      def fact_97 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 4 and true) and term_1 = term_21;
      def fact_98 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 4 and masked_and@J = 1;
      def term_23 = C[masked_and@I] xor R[masked_and@I, masked_and@J];
      def fact_99 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 4 and masked_and@J = 4) and C[1] xor C[2] xor C[3] xor C[4] = term_1;
      program code_8 { if masked_and@J != masked_and@I then { C[masked_and@I] <- term_23 } }
      def fact_100 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 4 and masked_and@J + 1 = 5) and C[1] xor C[2] xor C[3] xor C[4] = term_1;
      def fact_101 = fact_11 and C[1] xor C[2] xor C[3] xor C[4] = term_1;
      program code_9 { code_8; masked_and@J <- masked_and@J + 1 }
      def fact_102 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 4 and masked_and@J = 3;
      def fact_103 = fact_102 and (ite(1 = masked_and@I, term_23, C[1]) xor ite(2 = masked_and@I, term_23, C[2]) xor ite(3 = masked_and@I, term_23, C[3]) xor ite(4 = masked_and@I, term_23, C[4])) - term_1 = 0;
      def fact_104 = fact_102 and C[1] xor C[2] xor C[3] xor C[4] = term_1;
      def term_24 = C[1] xor C[2] xor C[3] xor C[4] xor R[4, 3];
      def fact_105 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 4 and masked_and@J + 1 = 4) and C[1] xor C[2] xor C[3] xor C[4] = term_1;
      def fact_106 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 4 and masked_and@J = 2;
      def fact_107 = fact_106 and term_1 + -1 * (ite(1 = masked_and@I, term_23, C[1]) xor ite(2 = masked_and@I, term_23, C[2]) xor ite(3 = masked_and@I, term_23, C[3]) xor ite(4 = masked_and@I, term_23, C[4]) xor R[4, 3]) = 0;
      def term_25 = C[1] xor C[2] xor C[3] xor C[4] xor R[4, 2] xor R[4, 3];
      def fact_108 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 4 and masked_and@J + 1 = 3) and term_1 = term_24;
      def fact_109 = fact_98 and term_1 + -1 * (ite(1 = masked_and@I, term_23, C[1]) xor ite(2 = masked_and@I, term_23, C[2]) xor ite(3 = masked_and@I, term_23, C[3]) xor ite(4 = masked_and@I, term_23, C[4]) xor R[4, 2] xor R[4, 3]) = 0;
      def fact_110 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 4 and masked_and@J + 1 = 2) and term_1 = term_25;
      def fact_111 = fact_101 or fact_99 or fact_102 and term_1 = term_24 or fact_106 and term_1 = term_25 or fact_98 and term_1 = term_21;
      program code_10 { while masked_and@J <= masked_and@n do { code_9 } }
      def fact_112 = fact_13 and C[1] xor C[2] xor C[3] xor C[4] = term_1;
      def fact_113 = fact_14 and C[1] xor C[2] xor C[3] xor C[4] = term_1;
      program code_11 { code_10; masked_and@I <- masked_and@I + 1 }
      program code_12 { C[masked_and@I] <- term_20; masked_and@J <- 1; code_11 }
      def fact_114 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@J = 5 and masked_and@I = 3;
      def fact_115 = fact_114 and term_1 + -1 * (ite(1 = masked_and@I, term_20, C[1]) xor ite(2 = masked_and@I, term_20, C[2]) xor ite(3 = masked_and@I, term_20, C[3]) xor R[3, 1] xor R[3, 2] xor (A[4] & B[4]) xor R[4, 1] xor R[4, 2] xor R[4, 3] xor R[3, 4]) = 0;
      def term_26 = C[1] xor C[2] xor C[3] xor R[3, 1] xor R[3, 2] xor (A[4] & B[4]) xor R[4, 1] xor R[4, 2] xor R[4, 3] xor R[3, 4];
      def term_27 = C[1] xor C[2] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[4] & B[4]) xor R[4, 1] xor R[4, 2] xor R[4, 3] xor R[3, 4];
      def fact_116 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 3 and true) and term_1 = term_26;
      def fact_117 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 3 and masked_and@J = 1;
      def fact_118 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 3 and masked_and@J = 4;
      def fact_119 = fact_118 and term_1 + -1 * (ite(1 = masked_and@I, term_23, C[1]) xor ite(2 = masked_and@I, term_23, C[2]) xor ite(3 = masked_and@I, term_23, C[3]) xor (A[4] & B[4]) xor R[4, 1] xor R[4, 2] xor R[4, 3]) = 0;
      def term_28 = C[1] xor C[2] xor C[3] xor (A[4] & B[4]) xor R[4, 1] xor R[4, 2] xor R[4, 3] xor R[3, 4];
      def fact_120 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 3 and masked_and@J + 1 = 5) and term_1 = term_22;
      def fact_121 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 3 and masked_and@J = 5) and term_1 = term_22;
      def fact_122 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 3 and masked_and@J = 3) and term_1 = term_28;
      def fact_123 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 3 and masked_and@J + 1 = 4) and term_1 = term_28;
      def fact_124 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 3 and masked_and@J = 2;
      def fact_125 = fact_124 and term_1 + -1 * (ite(1 = masked_and@I, term_23, C[1]) xor ite(2 = masked_and@I, term_23, C[2]) xor ite(3 = masked_and@I, term_23, C[3]) xor (A[4] & B[4]) xor R[4, 1] xor R[4, 2] xor R[4, 3] xor R[3, 4]) = 0;
      def term_29 = C[1] xor C[2] xor C[3] xor R[3, 2] xor (A[4] & B[4]) xor R[4, 1] xor R[4, 2] xor R[4, 3] xor R[3, 4];
      def fact_126 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 3 and masked_and@J + 1 = 3) and term_1 = term_28;
      def fact_127 = fact_117 and term_1 + -1 * (ite(1 = masked_and@I, term_23, C[1]) xor ite(2 = masked_and@I, term_23, C[2]) xor ite(3 = masked_and@I, term_23, C[3]) xor R[3, 2] xor (A[4] & B[4]) xor R[4, 1] xor R[4, 2] xor R[4, 3] xor R[3, 4]) = 0;
      def fact_128 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 3 and masked_and@J + 1 = 2) and term_1 = term_29;
      def fact_129 = fact_121 or fact_118 and term_1 = term_28 or fact_122 or fact_124 and term_1 = term_29 or fact_117 and term_1 = term_26;
      def fact_130 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@J = 5 and masked_and@I = 2;
      def fact_131 = fact_130 and term_1 + -1 * (ite(1 = masked_and@I, term_20, C[1]) xor ite(2 = masked_and@I, term_20, C[2]) xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[4] & B[4]) xor R[2, 1] xor R[4, 1] xor R[2, 3] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4]) = 0;
      def term_30 = C[1] xor C[2] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[4] & B[4]) xor R[2, 1] xor R[4, 1] xor R[2, 3] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4];
      def term_31 = C[1] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor (A[4] & B[4]) xor R[2, 1] xor R[4, 1] xor R[2, 3] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4];
      def fact_132 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 2 and true) and term_1 = term_30;
      def fact_133 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 2 and masked_and@J = 1;
      def fact_134 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 2 and masked_and@J = 4;
      def fact_135 = fact_134 and term_1 + -1 * (ite(1 = masked_and@I, term_23, C[1]) xor ite(2 = masked_and@I, term_23, C[2]) xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[4] & B[4]) xor R[4, 1] xor R[4, 2] xor R[4, 3] xor R[3, 4]) = 0;
      def term_32 = C[1] xor C[2] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[4] & B[4]) xor R[4, 1] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4];
      def fact_136 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 2 and masked_and@J + 1 = 5) and term_1 = term_27;
      def fact_137 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 2 and masked_and@J = 5) and term_1 = term_27;
      def fact_138 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 2 and masked_and@J = 3;
      def fact_139 = fact_138 and term_1 + -1 * (ite(1 = masked_and@I, term_23, C[1]) xor ite(2 = masked_and@I, term_23, C[2]) xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[4] & B[4]) xor R[4, 1] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4]) = 0;
      def term_33 = C[1] xor C[2] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[4] & B[4]) xor R[4, 1] xor R[2, 3] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4];
      def fact_140 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 2 and masked_and@J + 1 = 4) and term_1 = term_32;
      def fact_141 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 2 and masked_and@J = 2) and term_1 = term_33;
      def fact_142 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 2 and masked_and@J + 1 = 3) and term_1 = term_33;
      def fact_143 = fact_133 and term_1 + -1 * (ite(1 = masked_and@I, term_23, C[1]) xor ite(2 = masked_and@I, term_23, C[2]) xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[4] & B[4]) xor R[4, 1] xor R[2, 3] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4]) = 0;
      def fact_144 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 2 and masked_and@J + 1 = 2) and term_1 = term_33;
      def fact_145 = fact_137 or fact_134 and term_1 = term_32 or fact_138 and term_1 = term_33 or fact_141 or fact_133 and term_1 = term_30;
      def fact_146 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@J = 5 and masked_and@I + 1 = 3) and term_1 = term_27;
      def fact_147 = fact_95 and term_1 + -1 * (ite(1 = masked_and@I, term_20, C[1]) xor R[1, 2] xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor (A[4] & B[4]) xor R[2, 1] xor R[4, 1] xor R[1, 4] xor R[2, 3] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4]) = 0;
      def term_34 = C[1] xor R[1, 2] xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor (A[4] & B[4]) xor R[2, 1] xor R[4, 1] xor R[1, 4] xor R[2, 3] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4];
      def fact_148 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 1 and true) and term_1 = term_34;
      def fact_149 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 1 and masked_and@J = 1) and term_1 = term_34;
      def fact_150 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 1 and masked_and@J = 4;
      def fact_151 = fact_150 and term_1 + -1 * (ite(1 = masked_and@I, term_23, C[1]) xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor (A[4] & B[4]) xor R[2, 1] xor R[4, 1] xor R[2, 3] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4]) = 0;
      def term_35 = C[1] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor (A[4] & B[4]) xor R[2, 1] xor R[4, 1] xor R[1, 4] xor R[2, 3] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4];
      def fact_152 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 1 and masked_and@J + 1 = 5) and term_1 = term_31;
      def fact_153 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 1 and masked_and@J = 5) and term_1 = term_31;
      def fact_154 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 1 and masked_and@J = 3;
      def fact_155 = fact_154 and term_1 + -1 * (ite(1 = masked_and@I, term_23, C[1]) xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor (A[4] & B[4]) xor R[2, 1] xor R[4, 1] xor R[1, 4] xor R[2, 3] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4]) = 0;
      def term_36 = C[1] xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor (A[4] & B[4]) xor R[2, 1] xor R[4, 1] xor R[1, 4] xor R[2, 3] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4];
      def fact_156 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 1 and masked_and@J + 1 = 4) and term_1 = term_35;
      def fact_157 = masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 1 and masked_and@J = 2;
      def fact_158 = fact_157 and term_1 + -1 * (ite(1 = masked_and@I, term_23, C[1]) xor R[1, 3] xor (A[3] & B[3]) xor R[3, 1] xor R[3, 2] xor (A[2] & B[2]) xor (A[4] & B[4]) xor R[2, 1] xor R[4, 1] xor R[1, 4] xor R[2, 3] xor R[4, 2] xor R[2, 4] xor R[4, 3] xor R[3, 4]) = 0;
      def fact_159 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 1 and masked_and@J + 1 = 3) and term_1 = term_36;
      def fact_160 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@I = 1 and masked_and@J + 1 = 2) and term_1 = term_34;
      def fact_161 = fact_153 or fact_150 and term_1 = term_35 or fact_154 and term_1 = term_36 or fact_157 and term_1 = term_34 or fact_149;
      def fact_162 = (masked_and@n = 4 and cross@u = 3 and cross@v = 4 and masked_and@J = 5 and masked_and@I + 1 = 2) and term_1 = term_31;
      def fact_163 = fact_113 or fact_12 and term_1 = term_22 or fact_114 and term_1 = term_27 or fact_130 and term_1 = term_31 or fact_95 and term_1 = term_3;
      program code_13 { while masked_and@I <= masked_and@n do { code_12 } }
      program code_14 { masked_and@J <- 0; masked_and@I <- 1; code_7; masked_and@I <- 1; code_13 }
      def fact_164 = exists k. k >= 0 and k < 2^32 and term_1 != term_2;
      def fact_165 = exists k. k >= 0 and k < 2^32 and (exists k1. k1 >= 0 and k1 < 2^32 and fact_164);
      def fact_166(k) = not (k >= 0 and not (k >= 2^32) and (exists k1. k1 >= 0 and k1 < 2^32 and (exists k2. k2 >= 0 and k2 < 2^32 and fact_165)));
      def term_37 = (A[1] xor A[2] xor A[3]) & (B[1] xor B[2] xor B[3] xor B[4]);
      def term_38 = (B[1] xor B[2] xor B[3] xor B[4]) & (A[1] xor A[2]);
      def term_39 = (B[1] xor B[2] xor B[3]) & (A[1] xor A[2]);
      def term_40 = (A[1] xor A[2]) & (B[1] xor B[2]);
      def term_41 = (A[1] & B[1]) xor (A[1] & B[2]);
      def term_42 = (A[2] & B[1]) xor (A[2] & B[2]);
      def term_43 = (A[1] & B[1]) xor (A[1] & B[2]) xor (A[2] & B[1]) xor (A[2] & B[2]);
      def term_44 = (A[1] & B[1]) xor (A[1] & B[2]) xor (A[2] & B[1]) xor (A[2] & B[2]) xor (A[1] & B[3]) xor (A[2] & B[3]);
      def term_45 = A[3] & (B[1] xor B[2] xor B[3] xor B[4]);
      def term_46 = (A[3] & B[1]) xor (A[3] & B[2]);
      def term_47 = (A[1] & B[1]) xor (A[1] & B[2]) xor (A[2] & B[1]) xor (A[2] & B[2]) xor (A[1] & B[3]) xor (A[2] & B[3]) xor (A[1] & B[4]) xor (A[2] & B[4]);
      def term_48 = (A[3] & B[3]) xor (A[3] & B[4]) xor (A[3] & B[1]) xor (A[3] & B[2]);
      def term_49 = A[4] & (B[1] xor B[2] xor B[3] xor B[4]);
      def term_50 = (A[1] & B[1]) xor (A[3] & B[3]) xor (A[1] & B[2]) xor (A[2] & B[1]) xor (A[2] & B[2]) xor (A[1] & B[3]) xor (A[2] & B[3]) xor (A[1] & B[4]) xor (A[2] & B[4]) xor (A[3] & B[4]) xor (A[3] & B[1]) xor (A[3] & B[2]);
      def term_51 = (A[4] & B[4]) xor (B[1] & A[4]) xor (B[2] & A[4]) xor (B[3] & A[4]);
    steps:
      - {name: s1, rule: AS, PHL_d: '{ true and (forall k. k < 0 or k >= 2^32 or fact_2) } masked_and@n <- 4 { fact_3 }'}
      - {name: s2, rule: AS, PHL_d: '{ fact_4 } masked_and@I <- 0 { fact_5 }'}
      - {name: s3, rule: congruence, with: ['fact_4', 'masked_and@n', 'masked_and@n', '4'], valid: 'fact_3 |- fact_4'}
      - {name: s4, rule: CONS, uses: [s2, s3], PHL_d: '{ fact_3 } masked_and@I <- 0 { fact_5 }'}
      - {name: s5, rule: AS, PHL_d: '{ fact_6 } masked_and@J <- 0 { fact_7 }'}
      - {name: s6, rule: congruence, with: ['fact_6', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '0'], valid: 'fact_5 |- fact_6'}
      - {name: s7, rule: CONS, uses: [s5, s6], PHL_d: '{ fact_5 } masked_and@J <- 0 { fact_7 }'}
      - {name: s8, rule: AS, PHL_d: '{ fact_8 } masked_and@I <- 1 { fact_9 }'}
      - {name: s9, rule: congruence, with: ['fact_8', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '0'], valid: 'fact_7 |- fact_8'}
      - {name: s10, rule: CONS, uses: [s8, s9], PHL_d: '{ fact_7 } masked_and@I <- 1 { fact_9 }'}
      - {name: s11, rule: AS, PHL_d: '{ fact_10 } masked_and@J <- masked_and@I + 1 { fact_11 and term_1 = term_3 }'}
      - {name: s12, rule: congruence, with: ['fact_10', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '4'], valid: 'fact_12 and term_1 = term_3 |- fact_10'}
      - {name: s13, rule: CONS, uses: [s11, s12], PHL_d: '{ fact_12 and term_1 = term_3 } masked_and@J <- masked_and@I + 1 { fact_11 and term_1 = term_3 }'}
      - {name: s14, rule: AS, PHL_d: '{ false } cross@u <- masked_and@I { false }'}
      - {name: s15, rule: AS, PHL_d: '{ false } cross@v <- masked_and@J { false }'}
      - {name: s16, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^32 - 1 -> false } R@drawn <-$ uniform(0, 2^32 - 1) { false }'}
      - {name: s17, rule: CONS, uses: [s16], PHL_d: '{ false } R@drawn <-$ uniform(0, 2^32 - 1) { false }'}
      - {name: s18, rule: AS, PHL_d: '{ false } R[cross@u, cross@v] <- R@drawn { false }'}
      - {name: s19, rule: AS, PHL_d: '{ false } R[cross@v, cross@u] <- term_4 { false }'}
      - {name: s20, rule: AS, PHL_d: '{ false } masked_and@J <- masked_and@J + 1 { false }'}
      - {name: s21, rule: SEQ, uses: [s19, s20], PHL_d: '{ false } code_1 { false }'}
      - {name: s22, rule: SEQ, uses: [s18, s21], PHL_d: '{ false } code_2 { false }'}
      - {name: s23, rule: SEQ, uses: [s17, s22], PHL_d: '{ false } R@drawn <-$ uniform(0, 2^32 - 1); code_2 { false }'}
      - {name: s24, rule: SEQ, uses: [s15, s23], PHL_d: '{ false } code_3 { false }'}
      - {name: s25, rule: SEQ, uses: [s14, s24], PHL_d: '{ false } cross@u <- masked_and@I; code_3 { false }'}
      - {name: s26, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_11 and term_1 = term_3 |- not (masked_and@J <= masked_and@n)'}
      - {name: s27, rule: CONS, uses: [s25, s26], PHL_d: '{ (fact_11 and term_1 = term_3) and masked_and@J <= masked_and@n } cross@u <- masked_and@I; code_3 { fact_11 and term_1 = term_3 }'}
      - {name: s28, rule: WHILE, uses: [s27], PHL_d: '{ fact_11 and term_1 = term_3 } code_4 { (fact_11 and term_1 = term_3) and not (masked_and@J <= masked_and@n) }'}
      - {name: s29, rule: congruence, with: ['fact_11 and term_1 = term_3', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_11 and term_1 = term_3 |- fact_11 and term_1 = term_3'}
      - {name: s30, rule: CONS, uses: [s28, s29], PHL_d: '{ fact_11 and term_1 = term_3 } code_4 { fact_11 and term_1 = term_3 }'}
      - {name: s31, rule: AS, PHL_d: '{ fact_13 and term_1 = term_3 } masked_and@I <- masked_and@I + 1 { fact_14 and term_1 = term_3 }'}
      - {name: s32, rule: congruence, with: ['fact_13 and term_1 = term_3', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_11 and term_1 = term_3 |- fact_13 and term_1 = term_3'}
      - {name: s33, rule: CONS, uses: [s31, s32], PHL_d: '{ fact_11 and term_1 = term_3 } masked_and@I <- masked_and@I + 1 { fact_14 and term_1 = term_3 }'}
      - {name: s34, rule: SEQ, uses: [s30, s33], PHL_d: '{ fact_11 and term_1 = term_3 } code_5 { fact_14 and term_1 = term_3 }'}
      - {name: s35, rule: SEQ, uses: [s13, s34], PHL_d: '{ fact_12 and term_1 = term_3 } code_6 { fact_14 and term_1 = term_3 }'}
      - {name: s36, rule: AS, PHL_d: '{ fact_16 } masked_and@J <- masked_and@I + 1 { fact_17 }'}
      - {name: s37, rule: congruence, with: ['fact_16', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '3'], valid: 'fact_18 |- fact_16'}
      - {name: s38, rule: CONS, uses: [s36, s37], PHL_d: '{ fact_18 } masked_and@J <- masked_and@I + 1 { fact_17 }'}
      - {name: s39, rule: AS, PHL_d: '{ fact_19 } cross@u <- masked_and@I { fact_20 }'}
      - {name: s40, rule: congruence, with: ['fact_19', 'masked_and@n', 'masked_and@n', '4', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_17 |- fact_19'}
      - {name: s41, rule: CONS, uses: [s39, s40], PHL_d: '{ fact_17 } cross@u <- masked_and@I { fact_20 }'}
      - {name: s42, rule: AS, PHL_d: '{ fact_21 } cross@v <- masked_and@J { fact_22 and fact_15 }'}
      - {name: s43, rule: congruence, with: ['fact_21', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '3'], valid: 'fact_20 |- fact_21'}
      - {name: s44, rule: CONS, uses: [s42, s43], PHL_d: '{ fact_20 } cross@v <- masked_and@J { fact_22 and fact_15 }'}
      - {name: s45, rule: PAS, PHL_d: '{ fact_23 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_22 and term_1 = term_5 }'}
      - {name: s46, rule: congruence, with: ['fact_23', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4'], valid: 'fact_22 and fact_15 |- fact_23'}
      - {name: s47, rule: CONS, uses: [s45, s46], PHL_d: '{ fact_22 and fact_15 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_22 and term_1 = term_5 }'}
      - {name: s48, rule: AS, PHL_d: '{ fact_24 } R[cross@u, cross@v] <- R@drawn { fact_22 and term_1 = term_5 }'}
      - {name: s49, rule: congruence, with: ['fact_24', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4'], valid: 'fact_22 and term_1 = term_5 |- fact_24'}
      - {name: s50, rule: CONS, uses: [s48, s49], PHL_d: '{ fact_22 and term_1 = term_5 } R[cross@u, cross@v] <- R@drawn { fact_22 and term_1 = term_5 }'}
      - {name: s51, rule: AS, PHL_d: '{ fact_25 } R[cross@v, cross@u] <- term_4 { fact_22 and term_1 = term_3 }'}
      - {name: s52, rule: congruence, with: ['fact_25', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4'], valid: 'fact_22 and term_1 = term_5 |- fact_25'}
      - {name: s53, rule: CONS, uses: [s51, s52], PHL_d: '{ fact_22 and term_1 = term_5 } R[cross@v, cross@u] <- term_4 { fact_22 and term_1 = term_3 }'}
      - {name: s54, rule: AS, PHL_d: '{ fact_26 } masked_and@J <- masked_and@J + 1 { fact_27 }'}
      - {name: s55, rule: congruence, with: ['fact_26', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4'], valid: 'fact_22 and term_1 = term_3 |- fact_26'}
      - {name: s56, rule: CONS, uses: [s54, s55], PHL_d: '{ fact_22 and term_1 = term_3 } masked_and@J <- masked_and@J + 1 { fact_27 }'}
      - {name: s57, rule: SEQ, uses: [s53, s56], PHL_d: '{ fact_22 and term_1 = term_5 } code_1 { fact_27 }'}
      - {name: s58, rule: SEQ, uses: [s50, s57], PHL_d: '{ fact_22 and term_1 = term_5 } code_2 { fact_27 }'}
      - {name: s59, rule: SEQ, uses: [s47, s58], PHL_d: '{ fact_22 and fact_15 } R@drawn <-$ uniform(0, 2^32 - 1); code_2 { fact_27 }'}
      - {name: s60, rule: SEQ, uses: [s44, s59], PHL_d: '{ fact_20 } code_3 { fact_27 }'}
      - {name: s61, rule: SEQ, uses: [s41, s60], PHL_d: '{ fact_17 } cross@u <- masked_and@I; code_3 { fact_27 }'}
      - {name: s62, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_27 |- not (masked_and@J <= masked_and@n)'}
      - {name: s63, rule: CONS, uses: [s61, s62], PHL_d: '{ (fact_27 or fact_17) and masked_and@J <= masked_and@n } cross@u <- masked_and@I; code_3 { fact_27 or fact_17 }'}
      - {name: s64, rule: WHILE, uses: [s63], PHL_d: '{ fact_27 or fact_17 } code_4 { (fact_27 or fact_17) and not (masked_and@J <= masked_and@n) }'}
      - {name: s65, rule: congruence, with: ['fact_27', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '3', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_27 |- fact_27'}
      - {name: s66, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_17 |- masked_and@J <= masked_and@n'}
      - {name: s67, rule: CONS, uses: [s64, s65, s66], PHL_d: '{ fact_17 } code_4 { fact_27 }'}
      - {name: s68, rule: AS, PHL_d: '{ fact_28 and term_1 = term_3 } masked_and@I <- masked_and@I + 1 { fact_12 and term_1 = term_3 }'}
      - {name: s69, rule: congruence, with: ['fact_28 and term_1 = term_3', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '3', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_27 |- fact_28 and term_1 = term_3'}
      - {name: s70, rule: CONS, uses: [s68, s69], PHL_d: '{ fact_27 } masked_and@I <- masked_and@I + 1 { fact_12 and term_1 = term_3 }'}
      - {name: s71, rule: SEQ, uses: [s67, s70], PHL_d: '{ fact_17 } code_5 { fact_12 and term_1 = term_3 }'}
      - {name: s72, rule: SEQ, uses: [s38, s71], PHL_d: '{ fact_18 } code_6 { fact_12 and term_1 = term_3 }'}
      - {name: s73, rule: OR, uses: [s35, s72], PHL_d: '{ fact_12 and term_1 = term_3 or fact_18 } code_6 { fact_14 and term_1 = term_3 or fact_12 and term_1 = term_3 }'}
      - {name: s74, rule: AS, PHL_d: '{ fact_30 } masked_and@J <- masked_and@I + 1 { fact_31 }'}
      - {name: s75, rule: congruence, with: ['fact_30', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '2'], valid: 'fact_32 |- fact_30'}
      - {name: s76, rule: CONS, uses: [s74, s75], PHL_d: '{ fact_32 } masked_and@J <- masked_and@I + 1 { fact_31 }'}
      - {name: s77, rule: AS, PHL_d: '{ fact_34 } cross@u <- masked_and@I { fact_35 }'}
      - {name: s78, rule: congruence, with: ['fact_34', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2', 'cross@v', 'cross@v', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_36 |- fact_34'}
      - {name: s79, rule: CONS, uses: [s77, s78], PHL_d: '{ fact_36 } cross@u <- masked_and@I { fact_35 }'}
      - {name: s80, rule: AS, PHL_d: '{ fact_37 } cross@v <- masked_and@J { fact_39 }'}
      - {name: s81, rule: congruence, with: ['fact_37', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '2'], valid: 'fact_35 |- fact_37'}
      - {name: s82, rule: CONS, uses: [s80, s81], PHL_d: '{ fact_35 } cross@v <- masked_and@J { fact_39 }'}
      - {name: s83, rule: PAS, PHL_d: '{ fact_40 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_38 and fact_33 }'}
      - {name: s84, rule: congruence, with: ['fact_40', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '4'], valid: 'fact_39 |- fact_40'}
      - {name: s85, rule: CONS, uses: [s83, s84], PHL_d: '{ fact_39 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_38 and fact_33 }'}
      - {name: s86, rule: AS, PHL_d: '{ fact_41 } R[cross@u, cross@v] <- R@drawn { fact_38 and fact_33 }'}
      - {name: s87, rule: congruence, with: ['fact_41', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '4'], valid: 'fact_38 and fact_33 |- fact_41'}
      - {name: s88, rule: CONS, uses: [s86, s87], PHL_d: '{ fact_38 and fact_33 } R[cross@u, cross@v] <- R@drawn { fact_38 and fact_33 }'}
      - {name: s89, rule: AS, PHL_d: '{ fact_42 } R[cross@v, cross@u] <- term_4 { fact_38 and fact_15 }'}
      - {name: s90, rule: congruence, with: ['fact_42', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '4'], valid: 'fact_38 and fact_33 |- fact_42'}
      - {name: s91, rule: CONS, uses: [s89, s90], PHL_d: '{ fact_38 and fact_33 } R[cross@v, cross@u] <- term_4 { fact_38 and fact_15 }'}
      - {name: s92, rule: AS, PHL_d: '{ fact_43 } masked_and@J <- masked_and@J + 1 { fact_44 }'}
      - {name: s93, rule: congruence, with: ['fact_43', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '4'], valid: 'fact_38 and fact_15 |- fact_43'}
      - {name: s94, rule: CONS, uses: [s92, s93], PHL_d: '{ fact_38 and fact_15 } masked_and@J <- masked_and@J + 1 { fact_44 }'}
      - {name: s95, rule: SEQ, uses: [s91, s94], PHL_d: '{ fact_38 and fact_33 } code_1 { fact_44 }'}
      - {name: s96, rule: SEQ, uses: [s88, s95], PHL_d: '{ fact_38 and fact_33 } code_2 { fact_44 }'}
      - {name: s97, rule: SEQ, uses: [s85, s96], PHL_d: '{ fact_39 } R@drawn <-$ uniform(0, 2^32 - 1); code_2 { fact_44 }'}
      - {name: s98, rule: SEQ, uses: [s82, s97], PHL_d: '{ fact_35 } code_3 { fact_44 }'}
      - {name: s99, rule: SEQ, uses: [s79, s98], PHL_d: '{ fact_36 } cross@u <- masked_and@I; code_3 { fact_44 }'}
      - {name: s100, rule: AS, PHL_d: '{ fact_45 } cross@u <- masked_and@I { fact_46 }'}
      - {name: s101, rule: congruence, with: ['fact_45', 'masked_and@n', 'masked_and@n', '4', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_31 |- fact_45'}
      - {name: s102, rule: CONS, uses: [s100, s101], PHL_d: '{ fact_31 } cross@u <- masked_and@I { fact_46 }'}
      - {name: s103, rule: AS, PHL_d: '{ fact_47 } cross@v <- masked_and@J { fact_49 }'}
      - {name: s104, rule: congruence, with: ['fact_47', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '2'], valid: 'fact_46 |- fact_47'}
      - {name: s105, rule: CONS, uses: [s103, s104], PHL_d: '{ fact_46 } cross@v <- masked_and@J { fact_49 }'}
      - {name: s106, rule: PAS, PHL_d: '{ fact_50 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_48 and fact_29 }'}
      - {name: s107, rule: congruence, with: ['fact_50', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3'], valid: 'fact_49 |- fact_50'}
      - {name: s108, rule: CONS, uses: [s106, s107], PHL_d: '{ fact_49 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_48 and fact_29 }'}
      - {name: s109, rule: AS, PHL_d: '{ fact_51 } R[cross@u, cross@v] <- R@drawn { fact_48 and fact_29 }'}
      - {name: s110, rule: congruence, with: ['fact_51', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3'], valid: 'fact_48 and fact_29 |- fact_51'}
      - {name: s111, rule: CONS, uses: [s109, s110], PHL_d: '{ fact_48 and fact_29 } R[cross@u, cross@v] <- R@drawn { fact_48 and fact_29 }'}
      - {name: s112, rule: AS, PHL_d: '{ fact_52 } R[cross@v, cross@u] <- term_4 { fact_53 }'}
      - {name: s113, rule: congruence, with: ['fact_52', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3'], valid: 'fact_48 and fact_29 |- fact_52'}
      - {name: s114, rule: CONS, uses: [s112, s113], PHL_d: '{ fact_48 and fact_29 } R[cross@v, cross@u] <- term_4 { fact_53 }'}
      - {name: s115, rule: AS, PHL_d: '{ fact_54 } masked_and@J <- masked_and@J + 1 { fact_36 }'}
      - {name: s116, rule: congruence, with: ['fact_54', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '3'], valid: 'fact_53 |- fact_54'}
      - {name: s117, rule: CONS, uses: [s115, s116], PHL_d: '{ fact_53 } masked_and@J <- masked_and@J + 1 { fact_36 }'}
      - {name: s118, rule: SEQ, uses: [s114, s117], PHL_d: '{ fact_48 and fact_29 } code_1 { fact_36 }'}
      - {name: s119, rule: SEQ, uses: [s111, s118], PHL_d: '{ fact_48 and fact_29 } code_2 { fact_36 }'}
      - {name: s120, rule: SEQ, uses: [s108, s119], PHL_d: '{ fact_49 } R@drawn <-$ uniform(0, 2^32 - 1); code_2 { fact_36 }'}
      - {name: s121, rule: SEQ, uses: [s105, s120], PHL_d: '{ fact_46 } code_3 { fact_36 }'}
      - {name: s122, rule: SEQ, uses: [s102, s121], PHL_d: '{ fact_31 } cross@u <- masked_and@I; code_3 { fact_36 }'}
      - {name: s123, rule: OR, uses: [s99, s122], PHL_d: '{ fact_36 or fact_31 } cross@u <- masked_and@I; code_3 { fact_44 or fact_36 }'}
      - {name: s124, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_44 |- not (masked_and@J <= masked_and@n)'}
      - {name: s125, rule: CONS, uses: [s123, s124], PHL_d: '{ (fact_44 or fact_36 or fact_31) and masked_and@J <= masked_and@n } cross@u <- masked_and@I; code_3 { fact_44 or fact_36 or fact_31 }'}
      - {name: s126, rule: WHILE, uses: [s125], PHL_d: '{ fact_44 or fact_36 or fact_31 } code_4 { (fact_44 or fact_36 or fact_31) and not (masked_and@J <= masked_and@n) }'}
      - {name: s127, rule: congruence, with: ['fact_44', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_44 |- fact_44'}
      - {name: s128, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_36 |- masked_and@J <= masked_and@n'}
      - {name: s129, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_31 |- masked_and@J <= masked_and@n'}
      - {name: s130, rule: CONS, uses: [s126, s127, s128, s129], PHL_d: '{ fact_31 } code_4 { fact_44 }'}
      - {name: s131, rule: AS, PHL_d: '{ fact_55 } masked_and@I <- masked_and@I + 1 { fact_18 }'}
      - {name: s132, rule: congruence, with: ['fact_55', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2', 'cross@u', 'cross@u', '2', 'cross@v', 'cross@v', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_44 |- fact_55'}
      - {name: s133, rule: CONS, uses: [s131, s132], PHL_d: '{ fact_44 } masked_and@I <- masked_and@I + 1 { fact_18 }'}
      - {name: s134, rule: SEQ, uses: [s130, s133], PHL_d: '{ fact_31 } code_5 { fact_18 }'}
      - {name: s135, rule: SEQ, uses: [s76, s134], PHL_d: '{ fact_32 } code_6 { fact_18 }'}
      - {name: s136, rule: AS, PHL_d: '{ fact_56 } masked_and@J <- masked_and@I + 1 { fact_57 }'}
      - {name: s137, rule: congruence, with: ['fact_56', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1'], valid: 'fact_9 |- fact_56'}
      - {name: s138, rule: CONS, uses: [s136, s137], PHL_d: '{ fact_9 } masked_and@J <- masked_and@I + 1 { fact_57 }'}
      - {name: s139, rule: AS, PHL_d: '{ fact_59 } cross@u <- masked_and@I { fact_60 }'}
      - {name: s140, rule: congruence, with: ['fact_59', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'cross@v', 'cross@v', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_61 |- fact_59'}
      - {name: s141, rule: CONS, uses: [s139, s140], PHL_d: '{ fact_61 } cross@u <- masked_and@I { fact_60 }'}
      - {name: s142, rule: AS, PHL_d: '{ fact_62 } cross@v <- masked_and@J { fact_64 }'}
      - {name: s143, rule: congruence, with: ['fact_62', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '1'], valid: 'fact_60 |- fact_62'}
      - {name: s144, rule: CONS, uses: [s142, s143], PHL_d: '{ fact_60 } cross@v <- masked_and@J { fact_64 }'}
      - {name: s145, rule: PAS, PHL_d: '{ fact_65 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_63 and fact_58 }'}
      - {name: s146, rule: congruence, with: ['fact_65', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '4'], valid: 'fact_64 |- fact_65'}
      - {name: s147, rule: CONS, uses: [s145, s146], PHL_d: '{ fact_64 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_63 and fact_58 }'}
      - {name: s148, rule: AS, PHL_d: '{ fact_66 } R[cross@u, cross@v] <- R@drawn { fact_63 and fact_58 }'}
      - {name: s149, rule: congruence, with: ['fact_66', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '4'], valid: 'fact_63 and fact_58 |- fact_66'}
      - {name: s150, rule: CONS, uses: [s148, s149], PHL_d: '{ fact_63 and fact_58 } R[cross@u, cross@v] <- R@drawn { fact_63 and fact_58 }'}
      - {name: s151, rule: AS, PHL_d: '{ fact_67 } R[cross@v, cross@u] <- term_4 { fact_68 }'}
      - {name: s152, rule: congruence, with: ['fact_67', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '4'], valid: 'fact_63 and fact_58 |- fact_67'}
      - {name: s153, rule: CONS, uses: [s151, s152], PHL_d: '{ fact_63 and fact_58 } R[cross@v, cross@u] <- term_4 { fact_68 }'}
      - {name: s154, rule: AS, PHL_d: '{ fact_69 } masked_and@J <- masked_and@J + 1 { fact_70 }'}
      - {name: s155, rule: congruence, with: ['fact_69', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '4', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '4'], valid: 'fact_68 |- fact_69'}
      - {name: s156, rule: CONS, uses: [s154, s155], PHL_d: '{ fact_68 } masked_and@J <- masked_and@J + 1 { fact_70 }'}
      - {name: s157, rule: SEQ, uses: [s153, s156], PHL_d: '{ fact_63 and fact_58 } code_1 { fact_70 }'}
      - {name: s158, rule: SEQ, uses: [s150, s157], PHL_d: '{ fact_63 and fact_58 } code_2 { fact_70 }'}
      - {name: s159, rule: SEQ, uses: [s147, s158], PHL_d: '{ fact_64 } R@drawn <-$ uniform(0, 2^32 - 1); code_2 { fact_70 }'}
      - {name: s160, rule: SEQ, uses: [s144, s159], PHL_d: '{ fact_60 } code_3 { fact_70 }'}
      - {name: s161, rule: SEQ, uses: [s141, s160], PHL_d: '{ fact_61 } cross@u <- masked_and@I; code_3 { fact_70 }'}
      - {name: s162, rule: AS, PHL_d: '{ fact_72 } cross@u <- masked_and@I { fact_73 }'}
      - {name: s163, rule: congruence, with: ['fact_72', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'cross@v', 'cross@v', '2', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_74 |- fact_72'}
      - {name: s164, rule: CONS, uses: [s162, s163], PHL_d: '{ fact_74 } cross@u <- masked_and@I { fact_73 }'}
      - {name: s165, rule: AS, PHL_d: '{ fact_75 } cross@v <- masked_and@J { fact_77 }'}
      - {name: s166, rule: congruence, with: ['fact_75', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '1'], valid: 'fact_73 |- fact_75'}
      - {name: s167, rule: CONS, uses: [s165, s166], PHL_d: '{ fact_73 } cross@v <- masked_and@J { fact_77 }'}
      - {name: s168, rule: PAS, PHL_d: '{ fact_78 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_76 and fact_71 }'}
      - {name: s169, rule: congruence, with: ['fact_78', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '3'], valid: 'fact_77 |- fact_78'}
      - {name: s170, rule: CONS, uses: [s168, s169], PHL_d: '{ fact_77 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_76 and fact_71 }'}
      - {name: s171, rule: AS, PHL_d: '{ fact_79 } R[cross@u, cross@v] <- R@drawn { fact_76 and fact_71 }'}
      - {name: s172, rule: congruence, with: ['fact_79', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '3'], valid: 'fact_76 and fact_71 |- fact_79'}
      - {name: s173, rule: CONS, uses: [s171, s172], PHL_d: '{ fact_76 and fact_71 } R[cross@u, cross@v] <- R@drawn { fact_76 and fact_71 }'}
      - {name: s174, rule: AS, PHL_d: '{ fact_80 } R[cross@v, cross@u] <- term_4 { fact_81 }'}
      - {name: s175, rule: congruence, with: ['fact_80', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '3'], valid: 'fact_76 and fact_71 |- fact_80'}
      - {name: s176, rule: CONS, uses: [s174, s175], PHL_d: '{ fact_76 and fact_71 } R[cross@v, cross@u] <- term_4 { fact_81 }'}
      - {name: s177, rule: AS, PHL_d: '{ fact_82 } masked_and@J <- masked_and@J + 1 { fact_61 }'}
      - {name: s178, rule: congruence, with: ['fact_82', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '3'], valid: 'fact_81 |- fact_82'}
      - {name: s179, rule: CONS, uses: [s177, s178], PHL_d: '{ fact_81 } masked_and@J <- masked_and@J + 1 { fact_61 }'}
      - {name: s180, rule: SEQ, uses: [s176, s179], PHL_d: '{ fact_76 and fact_71 } code_1 { fact_61 }'}
      - {name: s181, rule: SEQ, uses: [s173, s180], PHL_d: '{ fact_76 and fact_71 } code_2 { fact_61 }'}
      - {name: s182, rule: SEQ, uses: [s170, s181], PHL_d: '{ fact_77 } R@drawn <-$ uniform(0, 2^32 - 1); code_2 { fact_61 }'}
      - {name: s183, rule: SEQ, uses: [s167, s182], PHL_d: '{ fact_73 } code_3 { fact_61 }'}
      - {name: s184, rule: SEQ, uses: [s164, s183], PHL_d: '{ fact_74 } cross@u <- masked_and@I; code_3 { fact_61 }'}
      - {name: s185, rule: AS, PHL_d: '{ fact_83 } cross@u <- masked_and@I { fact_84 }'}
      - {name: s186, rule: congruence, with: ['fact_83', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_57 |- fact_83'}
      - {name: s187, rule: CONS, uses: [s185, s186], PHL_d: '{ fact_57 } cross@u <- masked_and@I { fact_84 }'}
      - {name: s188, rule: AS, PHL_d: '{ fact_85 } cross@v <- masked_and@J { fact_87 }'}
      - {name: s189, rule: congruence, with: ['fact_85', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2', 'cross@u', 'cross@u', '1'], valid: 'fact_84 |- fact_85'}
      - {name: s190, rule: CONS, uses: [s188, s189], PHL_d: '{ fact_84 } cross@v <- masked_and@J { fact_87 }'}
      - {name: s191, rule: PAS, PHL_d: '{ fact_88 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_86 and fact_2 }'}
      - {name: s192, rule: congruence, with: ['fact_88', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '2'], valid: 'fact_87 |- fact_88'}
      - {name: s193, rule: CONS, uses: [s191, s192], PHL_d: '{ fact_87 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_86 and fact_2 }'}
      - {name: s194, rule: AS, PHL_d: '{ fact_86 and fact_2 } R[cross@u, cross@v] <- R@drawn { fact_86 and fact_2 }'}
      - {name: s195, rule: AS, PHL_d: '{ fact_89 } R[cross@v, cross@u] <- term_4 { fact_90 }'}
      - {name: s196, rule: congruence, with: ['fact_89', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '2'], valid: 'fact_86 and fact_2 |- fact_89'}
      - {name: s197, rule: CONS, uses: [s195, s196], PHL_d: '{ fact_86 and fact_2 } R[cross@v, cross@u] <- term_4 { fact_90 }'}
      - {name: s198, rule: AS, PHL_d: '{ fact_91 } masked_and@J <- masked_and@J + 1 { fact_74 }'}
      - {name: s199, rule: congruence, with: ['fact_91', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '2'], valid: 'fact_90 |- fact_91'}
      - {name: s200, rule: CONS, uses: [s198, s199], PHL_d: '{ fact_90 } masked_and@J <- masked_and@J + 1 { fact_74 }'}
      - {name: s201, rule: SEQ, uses: [s197, s200], PHL_d: '{ fact_86 and fact_2 } code_1 { fact_74 }'}
      - {name: s202, rule: SEQ, uses: [s194, s201], PHL_d: '{ fact_86 and fact_2 } code_2 { fact_74 }'}
      - {name: s203, rule: SEQ, uses: [s193, s202], PHL_d: '{ fact_87 } R@drawn <-$ uniform(0, 2^32 - 1); code_2 { fact_74 }'}
      - {name: s204, rule: SEQ, uses: [s190, s203], PHL_d: '{ fact_84 } code_3 { fact_74 }'}
      - {name: s205, rule: SEQ, uses: [s187, s204], PHL_d: '{ fact_57 } cross@u <- masked_and@I; code_3 { fact_74 }'}
      - {name: s206, rule: OR, uses: [s184, s205], PHL_d: '{ fact_74 or fact_57 } cross@u <- masked_and@I; code_3 { fact_61 or fact_74 }'}
      - {name: s207, rule: OR, uses: [s161, s206], PHL_d: '{ fact_61 or (fact_74 or fact_57) } cross@u <- masked_and@I; code_3 { fact_70 or (fact_61 or fact_74) }'}
      - {name: s208, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_70 |- not (masked_and@J <= masked_and@n)'}
      - {name: s209, rule: CONS, uses: [s207, s208], PHL_d: '{ (fact_70 or fact_61 or fact_74 or fact_57) and masked_and@J <= masked_and@n } cross@u <- masked_and@I; code_3 { fact_70 or fact_61 or fact_74 or fact_57 }'}
      - {name: s210, rule: WHILE, uses: [s209], PHL_d: '{ fact_70 or fact_61 or fact_74 or fact_57 } code_4 { (fact_70 or fact_61 or fact_74 or fact_57) and not (masked_and@J <= masked_and@n) }'}
      - {name: s211, rule: congruence, with: ['fact_70', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_70 |- fact_70'}
      - {name: s212, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_61 |- masked_and@J <= masked_and@n'}
      - {name: s213, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_74 |- masked_and@J <= masked_and@n'}
      - {name: s214, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_57 |- masked_and@J <= masked_and@n'}
      - {name: s215, rule: CONS, uses: [s210, s211, s212, s213, s214], PHL_d: '{ fact_57 } code_4 { fact_70 }'}
      - {name: s216, rule: AS, PHL_d: '{ fact_92 } masked_and@I <- masked_and@I + 1 { fact_32 }'}
      - {name: s217, rule: congruence, with: ['fact_92', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1', 'cross@u', 'cross@u', '1', 'cross@v', 'cross@v', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_70 |- fact_92'}
      - {name: s218, rule: CONS, uses: [s216, s217], PHL_d: '{ fact_70 } masked_and@I <- masked_and@I + 1 { fact_32 }'}
      - {name: s219, rule: SEQ, uses: [s215, s218], PHL_d: '{ fact_57 } code_5 { fact_32 }'}
      - {name: s220, rule: SEQ, uses: [s138, s219], PHL_d: '{ fact_9 } code_6 { fact_32 }'}
      - {name: s221, rule: OR, uses: [s135, s220], PHL_d: '{ fact_32 or fact_9 } code_6 { fact_18 or fact_32 }'}
      - {name: s222, rule: OR, uses: [s73, s221], PHL_d: '{ (fact_12 and term_1 = term_3 or fact_18) or (fact_32 or fact_9) } code_6 { (fact_14 and term_1 = term_3 or fact_12 and term_1 = term_3) or (fact_18 or fact_32) }'}
      - {name: s223, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '5'], valid: 'fact_14 and term_1 = term_3 |- not (masked_and@I <= masked_and@n)'}
      - {name: s224, rule: CONS, uses: [s222, s223], PHL_d: '{ fact_93 and masked_and@I <= masked_and@n } code_6 { fact_93 }'}
      - {name: s225, rule: WHILE, uses: [s224], PHL_d: '{ fact_93 } code_7 { fact_93 and not (masked_and@I <= masked_and@n) }'}
      - {name: s226, rule: congruence, with: ['fact_14 and term_1 = term_3', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@J', 'masked_and@J', '5', 'masked_and@I', 'masked_and@I', '5'], valid: 'fact_14 and term_1 = term_3 |- fact_14 and term_1 = term_3'}
      - {name: s227, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '4'], valid: 'fact_12 and term_1 = term_3 |- masked_and@I <= masked_and@n'}
      - {name: s228, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '3'], valid: 'fact_18 |- masked_and@I <= masked_and@n'}
      - {name: s229, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2'], valid: 'fact_32 |- masked_and@I <= masked_and@n'}
      - {name: s230, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1'], valid: 'fact_9 |- masked_and@I <= masked_and@n'}
      - {name: s231, rule: CONS, uses: [s225, s226, s227, s228, s229, s230], PHL_d: '{ fact_9 } code_7 { fact_14 and term_1 = term_3 }'}
      - {name: s232, rule: AS, PHL_d: '{ fact_94 } masked_and@I <- 1 { fact_95 and term_1 = term_3 }'}
      - {name: s233, rule: congruence, with: ['fact_94', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_14 and term_1 = term_3 |- fact_94'}
      - {name: s234, rule: CONS, uses: [s232, s233], PHL_d: '{ fact_14 and term_1 = term_3 } masked_and@I <- 1 { fact_95 and term_1 = term_3 }'}
      - {name: s235, rule: AS, PHL_d: '{ fact_96 } C[masked_and@I] <- term_20 { fact_12 and term_1 = term_21 }'}
      - {name: s236, rule: congruence, with: ['fact_96', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@J', 'masked_and@J', '5', 'masked_and@I', 'masked_and@I', '4'], valid: 'fact_12 and term_1 = term_22 |- fact_96'}
      - {name: s237, rule: CONS, uses: [s235, s236], PHL_d: '{ fact_12 and term_1 = term_22 } C[masked_and@I] <- term_20 { fact_12 and term_1 = term_21 }'}
      - {name: s238, rule: AS, PHL_d: '{ fact_97 } masked_and@J <- 1 { fact_98 and term_1 = term_21 }'}
      - {name: s239, rule: congruence, with: ['fact_97', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '4'], valid: 'fact_12 and term_1 = term_21 |- fact_97'}
      - {name: s240, rule: CONS, uses: [s238, s239], PHL_d: '{ fact_12 and term_1 = term_21 } masked_and@J <- 1 { fact_98 and term_1 = term_21 }'}
      - {name: s241, rule: AS, PHL_d: '{ false } C[masked_and@I] <- term_23 { false }'}
      - {name: s242, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_99 and masked_and@J != masked_and@I |- false'}
      - {name: s243, rule: CONS, uses: [s241, s242], PHL_d: '{ fact_99 and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_99 }'}
      - {name: s244, rule: SKIP, PHL_d: '{ fact_99 } skip { fact_99 }'}
      - {name: s245, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_99 and not (masked_and@J != masked_and@I) |- fact_99'}
      - {name: s246, rule: CONS, uses: [s244, s245], PHL_d: '{ fact_99 and not (masked_and@J != masked_and@I) } skip { fact_99 }'}
      - {name: s247, rule: IF, uses: [s243, s246], PHL_d: '{ fact_99 } code_8 { fact_99 }'}
      - {name: s248, rule: AS, PHL_d: '{ fact_100 } masked_and@J <- masked_and@J + 1 { fact_101 }'}
      - {name: s249, rule: congruence, with: ['fact_100', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_99 |- fact_100'}
      - {name: s250, rule: CONS, uses: [s248, s249], PHL_d: '{ fact_99 } masked_and@J <- masked_and@J + 1 { fact_101 }'}
      - {name: s251, rule: SEQ, uses: [s247, s250], PHL_d: '{ fact_99 } code_9 { fact_101 }'}
      - {name: s252, rule: AS, PHL_d: '{ fact_103 } C[masked_and@I] <- term_23 { fact_104 }'}
      - {name: s253, rule: congruence, with: ['fact_103', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_102 and term_1 = term_24 |- fact_103'}
      - {name: s254, rule: CONS, uses: [s252, s253], PHL_d: '{ fact_102 and term_1 = term_24 } C[masked_and@I] <- term_23 { fact_104 }'}
      - {name: s255, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '3'], valid: '(fact_102 and term_1 = term_24) and masked_and@J != masked_and@I |- fact_102 and term_1 = term_24'}
      - {name: s256, rule: CONS, uses: [s254, s255], PHL_d: '{ (fact_102 and term_1 = term_24) and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_104 }'}
      - {name: s257, rule: SKIP, PHL_d: '{ false } skip { false }'}
      - {name: s258, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '3'], valid: '(fact_102 and term_1 = term_24) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s259, rule: CONS, uses: [s257, s258], PHL_d: '{ (fact_102 and term_1 = term_24) and not (masked_and@J != masked_and@I) } skip { fact_104 }'}
      - {name: s260, rule: IF, uses: [s256, s259], PHL_d: '{ fact_102 and term_1 = term_24 } code_8 { fact_104 }'}
      - {name: s261, rule: AS, PHL_d: '{ fact_105 } masked_and@J <- masked_and@J + 1 { fact_99 }'}
      - {name: s262, rule: congruence, with: ['fact_105', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_104 |- fact_105'}
      - {name: s263, rule: CONS, uses: [s261, s262], PHL_d: '{ fact_104 } masked_and@J <- masked_and@J + 1 { fact_99 }'}
      - {name: s264, rule: SEQ, uses: [s260, s263], PHL_d: '{ fact_102 and term_1 = term_24 } code_9 { fact_99 }'}
      - {name: s265, rule: OR, uses: [s251, s264], PHL_d: '{ fact_99 or fact_102 and term_1 = term_24 } code_9 { fact_101 or fact_99 }'}
      - {name: s266, rule: AS, PHL_d: '{ fact_107 } C[masked_and@I] <- term_23 { fact_106 and term_1 = term_24 }'}
      - {name: s267, rule: congruence, with: ['fact_107', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_106 and term_1 = term_25 |- fact_107'}
      - {name: s268, rule: CONS, uses: [s266, s267], PHL_d: '{ fact_106 and term_1 = term_25 } C[masked_and@I] <- term_23 { fact_106 and term_1 = term_24 }'}
      - {name: s269, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '2'], valid: '(fact_106 and term_1 = term_25) and masked_and@J != masked_and@I |- fact_106 and term_1 = term_25'}
      - {name: s270, rule: CONS, uses: [s268, s269], PHL_d: '{ (fact_106 and term_1 = term_25) and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_106 and term_1 = term_24 }'}
      - {name: s271, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '2'], valid: '(fact_106 and term_1 = term_25) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s272, rule: CONS, uses: [s257, s271], PHL_d: '{ (fact_106 and term_1 = term_25) and not (masked_and@J != masked_and@I) } skip { fact_106 and term_1 = term_24 }'}
      - {name: s273, rule: IF, uses: [s270, s272], PHL_d: '{ fact_106 and term_1 = term_25 } code_8 { fact_106 and term_1 = term_24 }'}
      - {name: s274, rule: AS, PHL_d: '{ fact_108 } masked_and@J <- masked_and@J + 1 { fact_102 and term_1 = term_24 }'}
      - {name: s275, rule: congruence, with: ['fact_108', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_106 and term_1 = term_24 |- fact_108'}
      - {name: s276, rule: CONS, uses: [s274, s275], PHL_d: '{ fact_106 and term_1 = term_24 } masked_and@J <- masked_and@J + 1 { fact_102 and term_1 = term_24 }'}
      - {name: s277, rule: SEQ, uses: [s273, s276], PHL_d: '{ fact_106 and term_1 = term_25 } code_9 { fact_102 and term_1 = term_24 }'}
      - {name: s278, rule: AS, PHL_d: '{ fact_109 } C[masked_and@I] <- term_23 { fact_98 and term_1 = term_25 }'}
      - {name: s279, rule: congruence, with: ['fact_109', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_98 and term_1 = term_21 |- fact_109'}
      - {name: s280, rule: CONS, uses: [s278, s279], PHL_d: '{ fact_98 and term_1 = term_21 } C[masked_and@I] <- term_23 { fact_98 and term_1 = term_25 }'}
      - {name: s281, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '1'], valid: '(fact_98 and term_1 = term_21) and masked_and@J != masked_and@I |- fact_98 and term_1 = term_21'}
      - {name: s282, rule: CONS, uses: [s280, s281], PHL_d: '{ (fact_98 and term_1 = term_21) and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_98 and term_1 = term_25 }'}
      - {name: s283, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '1'], valid: '(fact_98 and term_1 = term_21) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s284, rule: CONS, uses: [s257, s283], PHL_d: '{ (fact_98 and term_1 = term_21) and not (masked_and@J != masked_and@I) } skip { fact_98 and term_1 = term_25 }'}
      - {name: s285, rule: IF, uses: [s282, s284], PHL_d: '{ fact_98 and term_1 = term_21 } code_8 { fact_98 and term_1 = term_25 }'}
      - {name: s286, rule: AS, PHL_d: '{ fact_110 } masked_and@J <- masked_and@J + 1 { fact_106 and term_1 = term_25 }'}
      - {name: s287, rule: congruence, with: ['fact_110', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_98 and term_1 = term_25 |- fact_110'}
      - {name: s288, rule: CONS, uses: [s286, s287], PHL_d: '{ fact_98 and term_1 = term_25 } masked_and@J <- masked_and@J + 1 { fact_106 and term_1 = term_25 }'}
      - {name: s289, rule: SEQ, uses: [s285, s288], PHL_d: '{ fact_98 and term_1 = term_21 } code_9 { fact_106 and term_1 = term_25 }'}
      - {name: s290, rule: OR, uses: [s277, s289], PHL_d: '{ fact_106 and term_1 = term_25 or fact_98 and term_1 = term_21 } code_9 { fact_102 and term_1 = term_24 or fact_106 and term_1 = term_25 }'}
      - {name: s291, rule: OR, uses: [s265, s290], PHL_d: '{ (fact_99 or fact_102 and term_1 = term_24) or (fact_106 and term_1 = term_25 or fact_98 and term_1 = term_21) } code_9 { (fact_101 or fact_99) or (fact_102 and term_1 = term_24 or fact_106 and term_1 = term_25) }'}
      - {name: s292, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_101 |- not (masked_and@J <= masked_and@n)'}
      - {name: s293, rule: CONS, uses: [s291, s292], PHL_d: '{ fact_111 and masked_and@J <= masked_and@n } code_9 { fact_111 }'}
      - {name: s294, rule: WHILE, uses: [s293], PHL_d: '{ fact_111 } code_10 { fact_111 and not (masked_and@J <= masked_and@n) }'}
      - {name: s295, rule: congruence, with: ['fact_101', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_101 |- fact_101'}
      - {name: s296, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_99 |- masked_and@J <= masked_and@n'}
      - {name: s297, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_102 and term_1 = term_24 |- masked_and@J <= masked_and@n'}
      - {name: s298, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_106 and term_1 = term_25 |- masked_and@J <= masked_and@n'}
      - {name: s299, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_98 and term_1 = term_21 |- masked_and@J <= masked_and@n'}
      - {name: s300, rule: CONS, uses: [s294, s295, s296, s297, s298, s299], PHL_d: '{ fact_98 and term_1 = term_21 } code_10 { fact_101 }'}
      - {name: s301, rule: AS, PHL_d: '{ fact_112 } masked_and@I <- masked_and@I + 1 { fact_113 }'}
      - {name: s302, rule: congruence, with: ['fact_112', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_101 |- fact_112'}
      - {name: s303, rule: CONS, uses: [s301, s302], PHL_d: '{ fact_101 } masked_and@I <- masked_and@I + 1 { fact_113 }'}
      - {name: s304, rule: SEQ, uses: [s300, s303], PHL_d: '{ fact_98 and term_1 = term_21 } code_11 { fact_113 }'}
      - {name: s305, rule: SEQ, uses: [s240, s304], PHL_d: '{ fact_12 and term_1 = term_21 } masked_and@J <- 1; code_11 { fact_113 }'}
      - {name: s306, rule: SEQ, uses: [s237, s305], PHL_d: '{ fact_12 and term_1 = term_22 } code_12 { fact_113 }'}
      - {name: s307, rule: AS, PHL_d: '{ fact_115 } C[masked_and@I] <- term_20 { fact_114 and term_1 = term_26 }'}
      - {name: s308, rule: congruence, with: ['fact_115', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@J', 'masked_and@J', '5', 'masked_and@I', 'masked_and@I', '3'], valid: 'fact_114 and term_1 = term_27 |- fact_115'}
      - {name: s309, rule: CONS, uses: [s307, s308], PHL_d: '{ fact_114 and term_1 = term_27 } C[masked_and@I] <- term_20 { fact_114 and term_1 = term_26 }'}
      - {name: s310, rule: AS, PHL_d: '{ fact_116 } masked_and@J <- 1 { fact_117 and term_1 = term_26 }'}
      - {name: s311, rule: congruence, with: ['fact_116', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '3'], valid: 'fact_114 and term_1 = term_26 |- fact_116'}
      - {name: s312, rule: CONS, uses: [s310, s311], PHL_d: '{ fact_114 and term_1 = term_26 } masked_and@J <- 1 { fact_117 and term_1 = term_26 }'}
      - {name: s313, rule: AS, PHL_d: '{ fact_119 } C[masked_and@I] <- term_23 { fact_118 and term_1 = term_22 }'}
      - {name: s314, rule: congruence, with: ['fact_119', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_118 and term_1 = term_28 |- fact_119'}
      - {name: s315, rule: CONS, uses: [s313, s314], PHL_d: '{ fact_118 and term_1 = term_28 } C[masked_and@I] <- term_23 { fact_118 and term_1 = term_22 }'}
      - {name: s316, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4'], valid: '(fact_118 and term_1 = term_28) and masked_and@J != masked_and@I |- fact_118 and term_1 = term_28'}
      - {name: s317, rule: CONS, uses: [s315, s316], PHL_d: '{ (fact_118 and term_1 = term_28) and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_118 and term_1 = term_22 }'}
      - {name: s318, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4'], valid: '(fact_118 and term_1 = term_28) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s319, rule: CONS, uses: [s257, s318], PHL_d: '{ (fact_118 and term_1 = term_28) and not (masked_and@J != masked_and@I) } skip { fact_118 and term_1 = term_22 }'}
      - {name: s320, rule: IF, uses: [s317, s319], PHL_d: '{ fact_118 and term_1 = term_28 } code_8 { fact_118 and term_1 = term_22 }'}
      - {name: s321, rule: AS, PHL_d: '{ fact_120 } masked_and@J <- masked_and@J + 1 { fact_121 }'}
      - {name: s322, rule: congruence, with: ['fact_120', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_118 and term_1 = term_22 |- fact_120'}
      - {name: s323, rule: CONS, uses: [s321, s322], PHL_d: '{ fact_118 and term_1 = term_22 } masked_and@J <- masked_and@J + 1 { fact_121 }'}
      - {name: s324, rule: SEQ, uses: [s320, s323], PHL_d: '{ fact_118 and term_1 = term_28 } code_9 { fact_121 }'}
      - {name: s325, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_122 and masked_and@J != masked_and@I |- false'}
      - {name: s326, rule: CONS, uses: [s241, s325], PHL_d: '{ fact_122 and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_122 }'}
      - {name: s327, rule: SKIP, PHL_d: '{ fact_122 } skip { fact_122 }'}
      - {name: s328, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_122 and not (masked_and@J != masked_and@I) |- fact_122'}
      - {name: s329, rule: CONS, uses: [s327, s328], PHL_d: '{ fact_122 and not (masked_and@J != masked_and@I) } skip { fact_122 }'}
      - {name: s330, rule: IF, uses: [s326, s329], PHL_d: '{ fact_122 } code_8 { fact_122 }'}
      - {name: s331, rule: AS, PHL_d: '{ fact_123 } masked_and@J <- masked_and@J + 1 { fact_118 and term_1 = term_28 }'}
      - {name: s332, rule: congruence, with: ['fact_123', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_122 |- fact_123'}
      - {name: s333, rule: CONS, uses: [s331, s332], PHL_d: '{ fact_122 } masked_and@J <- masked_and@J + 1 { fact_118 and term_1 = term_28 }'}
      - {name: s334, rule: SEQ, uses: [s330, s333], PHL_d: '{ fact_122 } code_9 { fact_118 and term_1 = term_28 }'}
      - {name: s335, rule: OR, uses: [s324, s334], PHL_d: '{ fact_118 and term_1 = term_28 or fact_122 } code_9 { fact_121 or fact_118 and term_1 = term_28 }'}
      - {name: s336, rule: AS, PHL_d: '{ fact_125 } C[masked_and@I] <- term_23 { fact_124 and term_1 = term_28 }'}
      - {name: s337, rule: congruence, with: ['fact_125', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_124 and term_1 = term_29 |- fact_125'}
      - {name: s338, rule: CONS, uses: [s336, s337], PHL_d: '{ fact_124 and term_1 = term_29 } C[masked_and@I] <- term_23 { fact_124 and term_1 = term_28 }'}
      - {name: s339, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '2'], valid: '(fact_124 and term_1 = term_29) and masked_and@J != masked_and@I |- fact_124 and term_1 = term_29'}
      - {name: s340, rule: CONS, uses: [s338, s339], PHL_d: '{ (fact_124 and term_1 = term_29) and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_124 and term_1 = term_28 }'}
      - {name: s341, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '2'], valid: '(fact_124 and term_1 = term_29) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s342, rule: CONS, uses: [s257, s341], PHL_d: '{ (fact_124 and term_1 = term_29) and not (masked_and@J != masked_and@I) } skip { fact_124 and term_1 = term_28 }'}
      - {name: s343, rule: IF, uses: [s340, s342], PHL_d: '{ fact_124 and term_1 = term_29 } code_8 { fact_124 and term_1 = term_28 }'}
      - {name: s344, rule: AS, PHL_d: '{ fact_126 } masked_and@J <- masked_and@J + 1 { fact_122 }'}
      - {name: s345, rule: congruence, with: ['fact_126', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_124 and term_1 = term_28 |- fact_126'}
      - {name: s346, rule: CONS, uses: [s344, s345], PHL_d: '{ fact_124 and term_1 = term_28 } masked_and@J <- masked_and@J + 1 { fact_122 }'}
      - {name: s347, rule: SEQ, uses: [s343, s346], PHL_d: '{ fact_124 and term_1 = term_29 } code_9 { fact_122 }'}
      - {name: s348, rule: AS, PHL_d: '{ fact_127 } C[masked_and@I] <- term_23 { fact_117 and term_1 = term_29 }'}
      - {name: s349, rule: congruence, with: ['fact_127', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_117 and term_1 = term_26 |- fact_127'}
      - {name: s350, rule: CONS, uses: [s348, s349], PHL_d: '{ fact_117 and term_1 = term_26 } C[masked_and@I] <- term_23 { fact_117 and term_1 = term_29 }'}
      - {name: s351, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '1'], valid: '(fact_117 and term_1 = term_26) and masked_and@J != masked_and@I |- fact_117 and term_1 = term_26'}
      - {name: s352, rule: CONS, uses: [s350, s351], PHL_d: '{ (fact_117 and term_1 = term_26) and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_117 and term_1 = term_29 }'}
      - {name: s353, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '1'], valid: '(fact_117 and term_1 = term_26) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s354, rule: CONS, uses: [s257, s353], PHL_d: '{ (fact_117 and term_1 = term_26) and not (masked_and@J != masked_and@I) } skip { fact_117 and term_1 = term_29 }'}
      - {name: s355, rule: IF, uses: [s352, s354], PHL_d: '{ fact_117 and term_1 = term_26 } code_8 { fact_117 and term_1 = term_29 }'}
      - {name: s356, rule: AS, PHL_d: '{ fact_128 } masked_and@J <- masked_and@J + 1 { fact_124 and term_1 = term_29 }'}
      - {name: s357, rule: congruence, with: ['fact_128', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_117 and term_1 = term_29 |- fact_128'}
      - {name: s358, rule: CONS, uses: [s356, s357], PHL_d: '{ fact_117 and term_1 = term_29 } masked_and@J <- masked_and@J + 1 { fact_124 and term_1 = term_29 }'}
      - {name: s359, rule: SEQ, uses: [s355, s358], PHL_d: '{ fact_117 and term_1 = term_26 } code_9 { fact_124 and term_1 = term_29 }'}
      - {name: s360, rule: OR, uses: [s347, s359], PHL_d: '{ fact_124 and term_1 = term_29 or fact_117 and term_1 = term_26 } code_9 { fact_122 or fact_124 and term_1 = term_29 }'}
      - {name: s361, rule: OR, uses: [s335, s360], PHL_d: '{ (fact_118 and term_1 = term_28 or fact_122) or (fact_124 and term_1 = term_29 or fact_117 and term_1 = term_26) } code_9 { (fact_121 or fact_118 and term_1 = term_28) or (fact_122 or fact_124 and term_1 = term_29) }'}
      - {name: s362, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_121 |- not (masked_and@J <= masked_and@n)'}
      - {name: s363, rule: CONS, uses: [s361, s362], PHL_d: '{ fact_129 and masked_and@J <= masked_and@n } code_9 { fact_129 }'}
      - {name: s364, rule: WHILE, uses: [s363], PHL_d: '{ fact_129 } code_10 { fact_129 and not (masked_and@J <= masked_and@n) }'}
      - {name: s365, rule: congruence, with: ['fact_121', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_121 |- fact_121'}
      - {name: s366, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_118 and term_1 = term_28 |- masked_and@J <= masked_and@n'}
      - {name: s367, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_122 |- masked_and@J <= masked_and@n'}
      - {name: s368, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_124 and term_1 = term_29 |- masked_and@J <= masked_and@n'}
      - {name: s369, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_117 and term_1 = term_26 |- masked_and@J <= masked_and@n'}
      - {name: s370, rule: CONS, uses: [s364, s365, s366, s367, s368, s369], PHL_d: '{ fact_117 and term_1 = term_26 } code_10 { fact_121 }'}
      - {name: s371, rule: AS, PHL_d: '{ fact_28 and term_1 = term_22 } masked_and@I <- masked_and@I + 1 { fact_12 and term_1 = term_22 }'}
      - {name: s372, rule: congruence, with: ['fact_28 and term_1 = term_22', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '3', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_121 |- fact_28 and term_1 = term_22'}
      - {name: s373, rule: CONS, uses: [s371, s372], PHL_d: '{ fact_121 } masked_and@I <- masked_and@I + 1 { fact_12 and term_1 = term_22 }'}
      - {name: s374, rule: SEQ, uses: [s370, s373], PHL_d: '{ fact_117 and term_1 = term_26 } code_11 { fact_12 and term_1 = term_22 }'}
      - {name: s375, rule: SEQ, uses: [s312, s374], PHL_d: '{ fact_114 and term_1 = term_26 } masked_and@J <- 1; code_11 { fact_12 and term_1 = term_22 }'}
      - {name: s376, rule: SEQ, uses: [s309, s375], PHL_d: '{ fact_114 and term_1 = term_27 } code_12 { fact_12 and term_1 = term_22 }'}
      - {name: s377, rule: OR, uses: [s306, s376], PHL_d: '{ fact_12 and term_1 = term_22 or fact_114 and term_1 = term_27 } code_12 { fact_113 or fact_12 and term_1 = term_22 }'}
      - {name: s378, rule: AS, PHL_d: '{ fact_131 } C[masked_and@I] <- term_20 { fact_130 and term_1 = term_30 }'}
      - {name: s379, rule: congruence, with: ['fact_131', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@J', 'masked_and@J', '5', 'masked_and@I', 'masked_and@I', '2'], valid: 'fact_130 and term_1 = term_31 |- fact_131'}
      - {name: s380, rule: CONS, uses: [s378, s379], PHL_d: '{ fact_130 and term_1 = term_31 } C[masked_and@I] <- term_20 { fact_130 and term_1 = term_30 }'}
      - {name: s381, rule: AS, PHL_d: '{ fact_132 } masked_and@J <- 1 { fact_133 and term_1 = term_30 }'}
      - {name: s382, rule: congruence, with: ['fact_132', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '2'], valid: 'fact_130 and term_1 = term_30 |- fact_132'}
      - {name: s383, rule: CONS, uses: [s381, s382], PHL_d: '{ fact_130 and term_1 = term_30 } masked_and@J <- 1 { fact_133 and term_1 = term_30 }'}
      - {name: s384, rule: AS, PHL_d: '{ fact_135 } C[masked_and@I] <- term_23 { fact_134 and term_1 = term_27 }'}
      - {name: s385, rule: congruence, with: ['fact_135', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_134 and term_1 = term_32 |- fact_135'}
      - {name: s386, rule: CONS, uses: [s384, s385], PHL_d: '{ fact_134 and term_1 = term_32 } C[masked_and@I] <- term_23 { fact_134 and term_1 = term_27 }'}
      - {name: s387, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '4'], valid: '(fact_134 and term_1 = term_32) and masked_and@J != masked_and@I |- fact_134 and term_1 = term_32'}
      - {name: s388, rule: CONS, uses: [s386, s387], PHL_d: '{ (fact_134 and term_1 = term_32) and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_134 and term_1 = term_27 }'}
      - {name: s389, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '4'], valid: '(fact_134 and term_1 = term_32) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s390, rule: CONS, uses: [s257, s389], PHL_d: '{ (fact_134 and term_1 = term_32) and not (masked_and@J != masked_and@I) } skip { fact_134 and term_1 = term_27 }'}
      - {name: s391, rule: IF, uses: [s388, s390], PHL_d: '{ fact_134 and term_1 = term_32 } code_8 { fact_134 and term_1 = term_27 }'}
      - {name: s392, rule: AS, PHL_d: '{ fact_136 } masked_and@J <- masked_and@J + 1 { fact_137 }'}
      - {name: s393, rule: congruence, with: ['fact_136', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_134 and term_1 = term_27 |- fact_136'}
      - {name: s394, rule: CONS, uses: [s392, s393], PHL_d: '{ fact_134 and term_1 = term_27 } masked_and@J <- masked_and@J + 1 { fact_137 }'}
      - {name: s395, rule: SEQ, uses: [s391, s394], PHL_d: '{ fact_134 and term_1 = term_32 } code_9 { fact_137 }'}
      - {name: s396, rule: AS, PHL_d: '{ fact_139 } C[masked_and@I] <- term_23 { fact_138 and term_1 = term_32 }'}
      - {name: s397, rule: congruence, with: ['fact_139', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_138 and term_1 = term_33 |- fact_139'}
      - {name: s398, rule: CONS, uses: [s396, s397], PHL_d: '{ fact_138 and term_1 = term_33 } C[masked_and@I] <- term_23 { fact_138 and term_1 = term_32 }'}
      - {name: s399, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3'], valid: '(fact_138 and term_1 = term_33) and masked_and@J != masked_and@I |- fact_138 and term_1 = term_33'}
      - {name: s400, rule: CONS, uses: [s398, s399], PHL_d: '{ (fact_138 and term_1 = term_33) and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_138 and term_1 = term_32 }'}
      - {name: s401, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3'], valid: '(fact_138 and term_1 = term_33) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s402, rule: CONS, uses: [s257, s401], PHL_d: '{ (fact_138 and term_1 = term_33) and not (masked_and@J != masked_and@I) } skip { fact_138 and term_1 = term_32 }'}
      - {name: s403, rule: IF, uses: [s400, s402], PHL_d: '{ fact_138 and term_1 = term_33 } code_8 { fact_138 and term_1 = term_32 }'}
      - {name: s404, rule: AS, PHL_d: '{ fact_140 } masked_and@J <- masked_and@J + 1 { fact_134 and term_1 = term_32 }'}
      - {name: s405, rule: congruence, with: ['fact_140', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_138 and term_1 = term_32 |- fact_140'}
      - {name: s406, rule: CONS, uses: [s404, s405], PHL_d: '{ fact_138 and term_1 = term_32 } masked_and@J <- masked_and@J + 1 { fact_134 and term_1 = term_32 }'}
      - {name: s407, rule: SEQ, uses: [s403, s406], PHL_d: '{ fact_138 and term_1 = term_33 } code_9 { fact_134 and term_1 = term_32 }'}
      - {name: s408, rule: OR, uses: [s395, s407], PHL_d: '{ fact_134 and term_1 = term_32 or fact_138 and term_1 = term_33 } code_9 { fact_137 or fact_134 and term_1 = term_32 }'}
      - {name: s409, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_141 and masked_and@J != masked_and@I |- false'}
      - {name: s410, rule: CONS, uses: [s241, s409], PHL_d: '{ fact_141 and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_141 }'}
      - {name: s411, rule: SKIP, PHL_d: '{ fact_141 } skip { fact_141 }'}
      - {name: s412, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_141 and not (masked_and@J != masked_and@I) |- fact_141'}
      - {name: s413, rule: CONS, uses: [s411, s412], PHL_d: '{ fact_141 and not (masked_and@J != masked_and@I) } skip { fact_141 }'}
      - {name: s414, rule: IF, uses: [s410, s413], PHL_d: '{ fact_141 } code_8 { fact_141 }'}
      - {name: s415, rule: AS, PHL_d: '{ fact_142 } masked_and@J <- masked_and@J + 1 { fact_138 and term_1 = term_33 }'}
      - {name: s416, rule: congruence, with: ['fact_142', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_141 |- fact_142'}
      - {name: s417, rule: CONS, uses: [s415, s416], PHL_d: '{ fact_141 } masked_and@J <- masked_and@J + 1 { fact_138 and term_1 = term_33 }'}
      - {name: s418, rule: SEQ, uses: [s414, s417], PHL_d: '{ fact_141 } code_9 { fact_138 and term_1 = term_33 }'}
      - {name: s419, rule: AS, PHL_d: '{ fact_143 } C[masked_and@I] <- term_23 { fact_133 and term_1 = term_33 }'}
      - {name: s420, rule: congruence, with: ['fact_143', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_133 and term_1 = term_30 |- fact_143'}
      - {name: s421, rule: CONS, uses: [s419, s420], PHL_d: '{ fact_133 and term_1 = term_30 } C[masked_and@I] <- term_23 { fact_133 and term_1 = term_33 }'}
      - {name: s422, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '1'], valid: '(fact_133 and term_1 = term_30) and masked_and@J != masked_and@I |- fact_133 and term_1 = term_30'}
      - {name: s423, rule: CONS, uses: [s421, s422], PHL_d: '{ (fact_133 and term_1 = term_30) and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_133 and term_1 = term_33 }'}
      - {name: s424, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '1'], valid: '(fact_133 and term_1 = term_30) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s425, rule: CONS, uses: [s257, s424], PHL_d: '{ (fact_133 and term_1 = term_30) and not (masked_and@J != masked_and@I) } skip { fact_133 and term_1 = term_33 }'}
      - {name: s426, rule: IF, uses: [s423, s425], PHL_d: '{ fact_133 and term_1 = term_30 } code_8 { fact_133 and term_1 = term_33 }'}
      - {name: s427, rule: AS, PHL_d: '{ fact_144 } masked_and@J <- masked_and@J + 1 { fact_141 }'}
      - {name: s428, rule: congruence, with: ['fact_144', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_133 and term_1 = term_33 |- fact_144'}
      - {name: s429, rule: CONS, uses: [s427, s428], PHL_d: '{ fact_133 and term_1 = term_33 } masked_and@J <- masked_and@J + 1 { fact_141 }'}
      - {name: s430, rule: SEQ, uses: [s426, s429], PHL_d: '{ fact_133 and term_1 = term_30 } code_9 { fact_141 }'}
      - {name: s431, rule: OR, uses: [s418, s430], PHL_d: '{ fact_141 or fact_133 and term_1 = term_30 } code_9 { fact_138 and term_1 = term_33 or fact_141 }'}
      - {name: s432, rule: OR, uses: [s408, s431], PHL_d: '{ (fact_134 and term_1 = term_32 or fact_138 and term_1 = term_33) or (fact_141 or fact_133 and term_1 = term_30) } code_9 { (fact_137 or fact_134 and term_1 = term_32) or (fact_138 and term_1 = term_33 or fact_141) }'}
      - {name: s433, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_137 |- not (masked_and@J <= masked_and@n)'}
      - {name: s434, rule: CONS, uses: [s432, s433], PHL_d: '{ fact_145 and masked_and@J <= masked_and@n } code_9 { fact_145 }'}
      - {name: s435, rule: WHILE, uses: [s434], PHL_d: '{ fact_145 } code_10 { fact_145 and not (masked_and@J <= masked_and@n) }'}
      - {name: s436, rule: congruence, with: ['fact_137', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_137 |- fact_137'}
      - {name: s437, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_134 and term_1 = term_32 |- masked_and@J <= masked_and@n'}
      - {name: s438, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_138 and term_1 = term_33 |- masked_and@J <= masked_and@n'}
      - {name: s439, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_141 |- masked_and@J <= masked_and@n'}
      - {name: s440, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_133 and term_1 = term_30 |- masked_and@J <= masked_and@n'}
      - {name: s441, rule: CONS, uses: [s435, s436, s437, s438, s439, s440], PHL_d: '{ fact_133 and term_1 = term_30 } code_10 { fact_137 }'}
      - {name: s442, rule: AS, PHL_d: '{ fact_146 } masked_and@I <- masked_and@I + 1 { fact_114 and term_1 = term_27 }'}
      - {name: s443, rule: congruence, with: ['fact_146', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '2', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_137 |- fact_146'}
      - {name: s444, rule: CONS, uses: [s442, s443], PHL_d: '{ fact_137 } masked_and@I <- masked_and@I + 1 { fact_114 and term_1 = term_27 }'}
      - {name: s445, rule: SEQ, uses: [s441, s444], PHL_d: '{ fact_133 and term_1 = term_30 } code_11 { fact_114 and term_1 = term_27 }'}
      - {name: s446, rule: SEQ, uses: [s383, s445], PHL_d: '{ fact_130 and term_1 = term_30 } masked_and@J <- 1; code_11 { fact_114 and term_1 = term_27 }'}
      - {name: s447, rule: SEQ, uses: [s380, s446], PHL_d: '{ fact_130 and term_1 = term_31 } code_12 { fact_114 and term_1 = term_27 }'}
      - {name: s448, rule: AS, PHL_d: '{ fact_147 } C[masked_and@I] <- term_20 { fact_95 and term_1 = term_34 }'}
      - {name: s449, rule: congruence, with: ['fact_147', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@J', 'masked_and@J', '5', 'masked_and@I', 'masked_and@I', '1'], valid: 'fact_95 and term_1 = term_3 |- fact_147'}
      - {name: s450, rule: CONS, uses: [s448, s449], PHL_d: '{ fact_95 and term_1 = term_3 } C[masked_and@I] <- term_20 { fact_95 and term_1 = term_34 }'}
      - {name: s451, rule: AS, PHL_d: '{ fact_148 } masked_and@J <- 1 { fact_149 }'}
      - {name: s452, rule: congruence, with: ['fact_148', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '1'], valid: 'fact_95 and term_1 = term_34 |- fact_148'}
      - {name: s453, rule: CONS, uses: [s451, s452], PHL_d: '{ fact_95 and term_1 = term_34 } masked_and@J <- 1 { fact_149 }'}
      - {name: s454, rule: AS, PHL_d: '{ fact_151 } C[masked_and@I] <- term_23 { fact_150 and term_1 = term_31 }'}
      - {name: s455, rule: congruence, with: ['fact_151', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_150 and term_1 = term_35 |- fact_151'}
      - {name: s456, rule: CONS, uses: [s454, s455], PHL_d: '{ fact_150 and term_1 = term_35 } C[masked_and@I] <- term_23 { fact_150 and term_1 = term_31 }'}
      - {name: s457, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '4'], valid: '(fact_150 and term_1 = term_35) and masked_and@J != masked_and@I |- fact_150 and term_1 = term_35'}
      - {name: s458, rule: CONS, uses: [s456, s457], PHL_d: '{ (fact_150 and term_1 = term_35) and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_150 and term_1 = term_31 }'}
      - {name: s459, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '4'], valid: '(fact_150 and term_1 = term_35) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s460, rule: CONS, uses: [s257, s459], PHL_d: '{ (fact_150 and term_1 = term_35) and not (masked_and@J != masked_and@I) } skip { fact_150 and term_1 = term_31 }'}
      - {name: s461, rule: IF, uses: [s458, s460], PHL_d: '{ fact_150 and term_1 = term_35 } code_8 { fact_150 and term_1 = term_31 }'}
      - {name: s462, rule: AS, PHL_d: '{ fact_152 } masked_and@J <- masked_and@J + 1 { fact_153 }'}
      - {name: s463, rule: congruence, with: ['fact_152', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_150 and term_1 = term_31 |- fact_152'}
      - {name: s464, rule: CONS, uses: [s462, s463], PHL_d: '{ fact_150 and term_1 = term_31 } masked_and@J <- masked_and@J + 1 { fact_153 }'}
      - {name: s465, rule: SEQ, uses: [s461, s464], PHL_d: '{ fact_150 and term_1 = term_35 } code_9 { fact_153 }'}
      - {name: s466, rule: AS, PHL_d: '{ fact_155 } C[masked_and@I] <- term_23 { fact_154 and term_1 = term_35 }'}
      - {name: s467, rule: congruence, with: ['fact_155', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_154 and term_1 = term_36 |- fact_155'}
      - {name: s468, rule: CONS, uses: [s466, s467], PHL_d: '{ fact_154 and term_1 = term_36 } C[masked_and@I] <- term_23 { fact_154 and term_1 = term_35 }'}
      - {name: s469, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3'], valid: '(fact_154 and term_1 = term_36) and masked_and@J != masked_and@I |- fact_154 and term_1 = term_36'}
      - {name: s470, rule: CONS, uses: [s468, s469], PHL_d: '{ (fact_154 and term_1 = term_36) and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_154 and term_1 = term_35 }'}
      - {name: s471, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3'], valid: '(fact_154 and term_1 = term_36) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s472, rule: CONS, uses: [s257, s471], PHL_d: '{ (fact_154 and term_1 = term_36) and not (masked_and@J != masked_and@I) } skip { fact_154 and term_1 = term_35 }'}
      - {name: s473, rule: IF, uses: [s470, s472], PHL_d: '{ fact_154 and term_1 = term_36 } code_8 { fact_154 and term_1 = term_35 }'}
      - {name: s474, rule: AS, PHL_d: '{ fact_156 } masked_and@J <- masked_and@J + 1 { fact_150 and term_1 = term_35 }'}
      - {name: s475, rule: congruence, with: ['fact_156', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_154 and term_1 = term_35 |- fact_156'}
      - {name: s476, rule: CONS, uses: [s474, s475], PHL_d: '{ fact_154 and term_1 = term_35 } masked_and@J <- masked_and@J + 1 { fact_150 and term_1 = term_35 }'}
      - {name: s477, rule: SEQ, uses: [s473, s476], PHL_d: '{ fact_154 and term_1 = term_36 } code_9 { fact_150 and term_1 = term_35 }'}
      - {name: s478, rule: OR, uses: [s465, s477], PHL_d: '{ fact_150 and term_1 = term_35 or fact_154 and term_1 = term_36 } code_9 { fact_153 or fact_150 and term_1 = term_35 }'}
      - {name: s479, rule: AS, PHL_d: '{ fact_158 } C[masked_and@I] <- term_23 { fact_157 and term_1 = term_36 }'}
      - {name: s480, rule: congruence, with: ['fact_158', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_157 and term_1 = term_34 |- fact_158'}
      - {name: s481, rule: CONS, uses: [s479, s480], PHL_d: '{ fact_157 and term_1 = term_34 } C[masked_and@I] <- term_23 { fact_157 and term_1 = term_36 }'}
      - {name: s482, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2'], valid: '(fact_157 and term_1 = term_34) and masked_and@J != masked_and@I |- fact_157 and term_1 = term_34'}
      - {name: s483, rule: CONS, uses: [s481, s482], PHL_d: '{ (fact_157 and term_1 = term_34) and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_157 and term_1 = term_36 }'}
      - {name: s484, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2'], valid: '(fact_157 and term_1 = term_34) and not (masked_and@J != masked_and@I) |- false'}
      - {name: s485, rule: CONS, uses: [s257, s484], PHL_d: '{ (fact_157 and term_1 = term_34) and not (masked_and@J != masked_and@I) } skip { fact_157 and term_1 = term_36 }'}
      - {name: s486, rule: IF, uses: [s483, s485], PHL_d: '{ fact_157 and term_1 = term_34 } code_8 { fact_157 and term_1 = term_36 }'}
      - {name: s487, rule: AS, PHL_d: '{ fact_159 } masked_and@J <- masked_and@J + 1 { fact_154 and term_1 = term_36 }'}
      - {name: s488, rule: congruence, with: ['fact_159', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_157 and term_1 = term_36 |- fact_159'}
      - {name: s489, rule: CONS, uses: [s487, s488], PHL_d: '{ fact_157 and term_1 = term_36 } masked_and@J <- masked_and@J + 1 { fact_154 and term_1 = term_36 }'}
      - {name: s490, rule: SEQ, uses: [s486, s489], PHL_d: '{ fact_157 and term_1 = term_34 } code_9 { fact_154 and term_1 = term_36 }'}
      - {name: s491, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_149 and masked_and@J != masked_and@I |- false'}
      - {name: s492, rule: CONS, uses: [s241, s491], PHL_d: '{ fact_149 and masked_and@J != masked_and@I } C[masked_and@I] <- term_23 { fact_149 }'}
      - {name: s493, rule: SKIP, PHL_d: '{ fact_149 } skip { fact_149 }'}
      - {name: s494, rule: congruence, with: ['masked_and@J != masked_and@I', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_149 and not (masked_and@J != masked_and@I) |- fact_149'}
      - {name: s495, rule: CONS, uses: [s493, s494], PHL_d: '{ fact_149 and not (masked_and@J != masked_and@I) } skip { fact_149 }'}
      - {name: s496, rule: IF, uses: [s492, s495], PHL_d: '{ fact_149 } code_8 { fact_149 }'}
      - {name: s497, rule: AS, PHL_d: '{ fact_160 } masked_and@J <- masked_and@J + 1 { fact_157 and term_1 = term_34 }'}
      - {name: s498, rule: congruence, with: ['fact_160', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_149 |- fact_160'}
      - {name: s499, rule: CONS, uses: [s497, s498], PHL_d: '{ fact_149 } masked_and@J <- masked_and@J + 1 { fact_157 and term_1 = term_34 }'}
      - {name: s500, rule: SEQ, uses: [s496, s499], PHL_d: '{ fact_149 } code_9 { fact_157 and term_1 = term_34 }'}
      - {name: s501, rule: OR, uses: [s490, s500], PHL_d: '{ fact_157 and term_1 = term_34 or fact_149 } code_9 { fact_154 and term_1 = term_36 or fact_157 and term_1 = term_34 }'}
      - {name: s502, rule: OR, uses: [s478, s501], PHL_d: '{ (fact_150 and term_1 = term_35 or fact_154 and term_1 = term_36) or (fact_157 and term_1 = term_34 or fact_149) } code_9 { (fact_153 or fact_150 and term_1 = term_35) or (fact_154 and term_1 = term_36 or fact_157 and term_1 = term_34) }'}
      - {name: s503, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_153 |- not (masked_and@J <= masked_and@n)'}
      - {name: s504, rule: CONS, uses: [s502, s503], PHL_d: '{ fact_161 and masked_and@J <= masked_and@n } code_9 { fact_161 }'}
      - {name: s505, rule: WHILE, uses: [s504], PHL_d: '{ fact_161 } code_10 { fact_161 and not (masked_and@J <= masked_and@n) }'}
      - {name: s506, rule: congruence, with: ['fact_153', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_153 |- fact_153'}
      - {name: s507, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '4'], valid: 'fact_150 and term_1 = term_35 |- masked_and@J <= masked_and@n'}
      - {name: s508, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '3'], valid: 'fact_154 and term_1 = term_36 |- masked_and@J <= masked_and@n'}
      - {name: s509, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '2'], valid: 'fact_157 and term_1 = term_34 |- masked_and@J <= masked_and@n'}
      - {name: s510, rule: congruence, with: ['masked_and@J <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@J', 'masked_and@J', '1'], valid: 'fact_149 |- masked_and@J <= masked_and@n'}
      - {name: s511, rule: CONS, uses: [s505, s506, s507, s508, s509, s510], PHL_d: '{ fact_149 } code_10 { fact_153 }'}
      - {name: s512, rule: AS, PHL_d: '{ fact_162 } masked_and@I <- masked_and@I + 1 { fact_130 and term_1 = term_31 }'}
      - {name: s513, rule: congruence, with: ['fact_162', 'masked_and@n', 'masked_and@n', '4', 'cross@u', 'cross@u', '3', 'cross@v', 'cross@v', '4', 'masked_and@I', 'masked_and@I', '1', 'masked_and@J', 'masked_and@J', '5'], valid: 'fact_153 |- fact_162'}
      - {name: s514, rule: CONS, uses: [s512, s513], PHL_d: '{ fact_153 } masked_and@I <- masked_and@I + 1 { fact_130 and term_1 = term_31 }'}
      - {name: s515, rule: SEQ, uses: [s511, s514], PHL_d: '{ fact_149 } code_11 { fact_130 and term_1 = term_31 }'}
      - {name: s516, rule: SEQ, uses: [s453, s515], PHL_d: '{ fact_95 and term_1 = term_34 } masked_and@J <- 1; code_11 { fact_130 and term_1 = term_31 }'}
      - {name: s517, rule: SEQ, uses: [s450, s516], PHL_d: '{ fact_95 and term_1 = term_3 } code_12 { fact_130 and term_1 = term_31 }'}
      - {name: s518, rule: OR, uses: [s447, s517], PHL_d: '{ fact_130 and term_1 = term_31 or fact_95 and term_1 = term_3 } code_12 { fact_114 and term_1 = term_27 or fact_130 and term_1 = term_31 }'}
      - {name: s519, rule: OR, uses: [s377, s518], PHL_d: '{ (fact_12 and term_1 = term_22 or fact_114 and term_1 = term_27) or (fact_130 and term_1 = term_31 or fact_95 and term_1 = term_3) } code_12 { (fact_113 or fact_12 and term_1 = term_22) or (fact_114 and term_1 = term_27 or fact_130 and term_1 = term_31) }'}
      - {name: s520, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '5'], valid: 'fact_113 |- not (masked_and@I <= masked_and@n)'}
      - {name: s521, rule: CONS, uses: [s519, s520], PHL_d: '{ fact_163 and masked_and@I <= masked_and@n } code_12 { fact_163 }'}
      - {name: s522, rule: WHILE, uses: [s521], PHL_d: '{ fact_163 } code_13 { fact_163 and not (masked_and@I <= masked_and@n) }'}
      - {name: s523, rule: congruence, with: ['C[1] xor C[2] xor C[3] xor C[4] = term_1'], valid: 'fact_113 |- C[1] xor C[2] xor C[3] xor C[4] = term_1'}
      - {name: s524, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '4'], valid: 'fact_12 and term_1 = term_22 |- masked_and@I <= masked_and@n'}
      - {name: s525, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '3'], valid: 'fact_114 and term_1 = term_27 |- masked_and@I <= masked_and@n'}
      - {name: s526, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '2'], valid: 'fact_130 and term_1 = term_31 |- masked_and@I <= masked_and@n'}
      - {name: s527, rule: congruence, with: ['masked_and@I <= masked_and@n', 'masked_and@n', 'masked_and@n', '4', 'masked_and@I', 'masked_and@I', '1'], valid: 'fact_95 and term_1 = term_3 |- masked_and@I <= masked_and@n'}
      - {name: s528, rule: CONS, uses: [s522, s523, s524, s525, s526, s527], PHL_d: '{ fact_95 and term_1 = term_3 } code_13 { C[1] xor C[2] xor C[3] xor C[4] = term_1 }'}
      - {name: s529, rule: SEQ, uses: [s234, s528], PHL_d: '{ fact_14 and term_1 = term_3 } masked_and@I <- 1; code_13 { C[1] xor C[2] xor C[3] xor C[4] = term_1 }'}
      - {name: s530, rule: SEQ, uses: [s231, s529], PHL_d: '{ fact_9 } code_7; masked_and@I <- 1; code_13 { C[1] xor C[2] xor C[3] xor C[4] = term_1 }'}
      - {name: s531, rule: SEQ, uses: [s10, s530], PHL_d: '{ fact_7 } masked_and@I <- 1; code_7; masked_and@I <- 1; code_13 { C[1] xor C[2] xor C[3] xor C[4] = term_1 }'}
      - {name: s532, rule: SEQ, uses: [s7, s531], PHL_d: '{ fact_5 } code_14 { C[1] xor C[2] xor C[3] xor C[4] = term_1 }'}
      - {name: s533, rule: SEQ, uses: [s4, s532], PHL_d: '{ fact_3 } masked_and@I <- 0; code_14 { C[1] xor C[2] xor C[3] xor C[4] = term_1 }'}
      - {name: s534, rule: SEQ, uses: [s1, s533], PHL_d: '{ true and (forall k. k < 0 or k >= 2^32 or fact_2) } masked_and@n <- 4; masked_and@I <- 0; code_14 { C[1] xor C[2] xor C[3] xor C[4] = term_1 }'}
      - {name: s535, rule: quantifier, with: ['forall k. fact_166(k)'], valid: 'not (witness[k](not fact_166(k)) >= 0 and not (witness[k](not fact_166(k)) >= 2^32) and (exists k. k >= 0 and k < 2^32 and (exists k1. k1 >= 0 and k1 < 2^32 and fact_165))) |- forall k. k < 0 or k >= 2^32 or fact_2'}
      - {name: s536, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^32) and (exists k1. k1 >= 0 and k1 < 2^32 and fact_165))'], valid: 'not (witness[k](not (not (k >= 0 and not (k >= 2^32) and (exists k1. k1 >= 0 and k1 < 2^32 and fact_165)))) >= 0 and not (witness[k](not (not (k >= 0 and not (k >= 2^32) and (exists k1. k1 >= 0 and k1 < 2^32 and fact_165)))) >= 2^32) and (exists k. k >= 0 and k < 2^32 and fact_165)) |- fact_2'}
      - {name: s537, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^32) and fact_165)'], valid: 'not (witness[k](not (not (k >= 0 and not (k >= 2^32) and fact_165))) >= 0 and not (witness[k](not (not (k >= 0 and not (k >= 2^32) and fact_165))) >= 2^32) and fact_165) |- forall k. k < 0 or k >= 2^32 or fact_1'}
      - {name: s538, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^32) and (exists k1. k1 >= 0 and k1 < 2^32 and fact_164))'], valid: 'not (witness[k](not (not (k >= 0 and not (k >= 2^32) and (exists k1. k1 >= 0 and k1 < 2^32 and fact_164)))) >= 0 and not (witness[k](not (not (k >= 0 and not (k >= 2^32) and (exists k1. k1 >= 0 and k1 < 2^32 and fact_164)))) >= 2^32) and (exists k. k >= 0 and k < 2^32 and fact_164)) |- fact_1'}
      - {name: s539, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^32) and fact_164)'], valid: 'not (witness[k](not (not (k >= 0 and not (k >= 2^32) and fact_164))) >= 0 and not (witness[k](not (not (k >= 0 and not (k >= 2^32) and fact_164))) >= 2^32) and fact_164) |- forall k. k < 0 or k >= 2^32 or (forall k1. k1 < 0 or k1 >= 2^32 or term_1 = term_2)'}
      - {name: s540, rule: quantifier, with: ['forall k. not (k >= 0 and not (k >= 2^32) and term_1 != term_2)'], valid: 'not (witness[k](not (not (k >= 0 and not (k >= 2^32) and term_1 != term_2))) >= 0 and not (witness[k](not (not (k >= 0 and not (k >= 2^32) and term_1 != term_2))) >= 2^32) and term_1 != term_2) |- forall k. k < 0 or k >= 2^32 or term_1 = term_2'}
      - {name: s541, rule: and-xor, with: ['B[1] xor B[2] xor B[3] xor B[4]', 'A[1] xor A[2] xor A[3]', 'A[4]'], valid: '|- term_1 = ((B[1] xor B[2] xor B[3] xor B[4]) & (A[1] xor A[2] xor A[3])) xor ((B[1] xor B[2] xor B[3] xor B[4]) & A[4])'}
      - {name: s542, rule: and-xor, with: ['B[1] xor B[2] xor B[3] xor B[4]', 'A[1] xor A[2]', 'A[3]'], valid: '|- term_37 = term_38 xor ((B[1] xor B[2] xor B[3] xor B[4]) & A[3])'}
      - {name: s543, rule: and-xor, with: ['A[1] xor A[2]', 'B[1] xor B[2] xor B[3]', 'B[4]'], valid: '|- term_38 = ((A[1] xor A[2]) & (B[1] xor B[2] xor B[3])) xor ((A[1] xor A[2]) & B[4])'}
      - {name: s544, rule: and-xor, with: ['A[1] xor A[2]', 'B[1] xor B[2]', 'B[3]'], valid: '|- term_39 = term_40 xor ((A[1] xor A[2]) & B[3])'}
      - {name: s545, rule: and-xor, with: ['B[1] xor B[2]', 'A[1]', 'A[2]'], valid: '|- term_40 = ((B[1] xor B[2]) & A[1]) xor ((B[1] xor B[2]) & A[2])'}
      - {name: s546, rule: and-xor, with: ['A[1]', 'B[1]', 'B[2]'], valid: '|- A[1] & (B[1] xor B[2]) = term_41'}
      - {name: s547, rule: and-xor, with: ['A[2]', 'B[1]', 'B[2]'], valid: '|- A[2] & (B[1] xor B[2]) = term_42'}
      - {name: s548, rule: congruence, uses: [s545, s546, s547], with: ['term_40 = word_1 xor word_2', 'word_1', '(B[1] xor B[2]) & A[1]', 'term_41', 'word_2', '(B[1] xor B[2]) & A[2]', 'term_42'], valid: '|- term_40 = term_41 xor term_42'}
      - {name: s549, rule: and-xor, with: ['B[3]', 'A[1]', 'A[2]'], valid: '|- B[3] & (A[1] xor A[2]) = (B[3] & A[1]) xor (B[3] & A[2])'}
      - {name: s550, rule: congruence, uses: [s544, s548, s549], with: ['term_39 = word_1 xor word_2', 'word_1', 'term_40', 'term_43', 'word_2', '(A[1] xor A[2]) & B[3]', '(A[1] & B[3]) xor (A[2] & B[3])'], valid: '|- term_39 = term_43 xor ((A[1] & B[3]) xor (A[2] & B[3]))'}
      - {name: s551, rule: and-xor, with: ['B[4]', 'A[1]', 'A[2]'], valid: '|- B[4] & (A[1] xor A[2]) = (B[4] & A[1]) xor (B[4] & A[2])'}
      - {name: s552, rule: congruence, uses: [s543, s550, s551], with: ['term_38 = word_1 xor word_2', 'word_1', '(A[1] xor A[2]) & (B[1] xor B[2] xor B[3])', 'term_44', 'word_2', '(A[1] xor A[2]) & B[4]', '(A[1] & B[4]) xor (A[2] & B[4])'], valid: '|- term_38 = term_44 xor ((A[1] & B[4]) xor (A[2] & B[4]))'}
      - {name: s553, rule: and-xor, with: ['A[3]', 'B[1] xor B[2] xor B[3]', 'B[4]'], valid: '|- term_45 = (A[3] & (B[1] xor B[2] xor B[3])) xor (A[3] & B[4])'}
      - {name: s554, rule: and-xor, with: ['A[3]', 'B[1] xor B[2]', 'B[3]'], valid: '|- A[3] & (B[1] xor B[2] xor B[3]) = (A[3] & (B[1] xor B[2])) xor (A[3] & B[3])'}
      - {name: s555, rule: and-xor, with: ['A[3]', 'B[1]', 'B[2]'], valid: '|- A[3] & (B[1] xor B[2]) = term_46'}
      - {name: s556, rule: congruence, uses: [s554, s555], with: ['A[3] & (B[1] xor B[2] xor B[3]) = word_1 xor (A[3] & B[3])', 'word_1', 'A[3] & (B[1] xor B[2])', 'term_46'], valid: '|- A[3] & (B[1] xor B[2] xor B[3]) = term_46 xor (A[3] & B[3])'}
      - {name: s557, rule: congruence, uses: [s553, s556], with: ['term_45 = word_1 xor (A[3] & B[4])', 'word_1', 'A[3] & (B[1] xor B[2] xor B[3])', '(A[3] & B[3]) xor (A[3] & B[1]) xor (A[3] & B[2])'], valid: '|- term_45 = ((A[3] & B[3]) xor (A[3] & B[1]) xor (A[3] & B[2])) xor (A[3] & B[4])'}
      - {name: s558, rule: congruence, uses: [s542, s552, s557], with: ['term_37 = word_1 xor word_2', 'word_1', 'term_38', 'term_47', 'word_2', '(B[1] xor B[2] xor B[3] xor B[4]) & A[3]', 'term_48'], valid: '|- term_37 = term_47 xor term_48'}
      - {name: s559, rule: and-xor, with: ['A[4]', 'B[1] xor B[2] xor B[3]', 'B[4]'], valid: '|- term_49 = (A[4] & (B[1] xor B[2] xor B[3])) xor (A[4] & B[4])'}
      - {name: s560, rule: and-xor, with: ['A[4]', 'B[1] xor B[2]', 'B[3]'], valid: '|- (B[1] xor B[2] xor B[3]) & A[4] = (A[4] & (B[1] xor B[2])) xor (A[4] & B[3])'}
      - {name: s561, rule: and-xor, with: ['A[4]', 'B[1]', 'B[2]'], valid: '|- A[4] & (B[1] xor B[2]) = (A[4] & B[1]) xor (A[4] & B[2])'}
      - {name: s562, rule: congruence, uses: [s560, s561], with: ['(B[1] xor B[2] xor B[3]) & A[4] = word_1 xor (B[3] & A[4])', 'word_1', 'A[4] & (B[1] xor B[2])', '(B[1] & A[4]) xor (B[2] & A[4])'], valid: '|- (B[1] xor B[2] xor B[3]) & A[4] = ((B[1] & A[4]) xor (B[2] & A[4])) xor (B[3] & A[4])'}
      - {name: s563, rule: congruence, uses: [s559, s562], with: ['term_49 = word_1 xor (A[4] & B[4])', 'word_1', 'A[4] & (B[1] xor B[2] xor B[3])', '(B[1] & A[4]) xor (B[2] & A[4]) xor (B[3] & A[4])'], valid: '|- term_49 = ((B[1] & A[4]) xor (B[2] & A[4]) xor (B[3] & A[4])) xor (A[4] & B[4])'}
      - {name: s564, rule: congruence, uses: [s541, s558, s563], with: ['term_1 = word_1 xor word_2', 'word_1', '(B[1] xor B[2] xor B[3] xor B[4]) & (A[1] xor A[2] xor A[3])', 'term_50', 'word_2', '(B[1] xor B[2] xor B[3] xor B[4]) & A[4]', 'term_51'], valid: '|- term_1 = term_50 xor term_51'}
      - {name: s565, rule: congruence, uses: [s564], with: ['term_1 = 1 * word_1', 'word_1', 'term_1', 'term_2'], valid: '|- term_1 = 1 * term_2'}
      - {name: s566, rule: congruence, uses: [s565], with: ['term_1 - term_2 = word_1 - term_2', 'word_1', 'term_1', 'term_2'], valid: '|- term_1 - term_2 = term_2 - term_2'}
      - {name: s567, rule: resolution, uses: [s566], valid: '|- term_1 = term_2'}
      - {name: s568, rule: resolution, uses: [s535, s536, s537, s538, s539, s540, s567], valid: '|- true and (forall k. k < 0 or k >= 2^32 or fact_2)'}
      - {name: s569, rule: CONS, uses: [s534, s568], PHL_d: '{ true } masked_and@n <- 4; masked_and@I <- 0; code_14 { C[1] xor C[2] xor C[3] xor C[4] = term_1 }'}
  # needs phl-certificate/2 for the rule 'and-size'
  - name: cross_term_is_uniform
    witness:
      parameters: {i: '-1', j: '0', 'y': '0'}
      states:
        - {weight: '1', values: {A: '[* := 0]'}}
    definitions: |
      logical index_1, part_1, part_2, part_3, part_4, hole_1;
      real part_5;
      program code_1 { R[cross@v, cross@u] <- (R[cross@u, cross@v] xor (A[cross@u] & B[cross@v])) xor (A[cross@v] & B[cross@u]) }
      program code_2 { R[cross@u, cross@v] <- R@drawn; code_1 }
      program code_3 { cross@v <- j; R@drawn <-$ uniform(0, 2^32 - 1); code_2 }
      def term_1 = pt[cross@u <- i; code_3](P(R[j, i] = y));
      def term_2 = pt[R@drawn <-$ uniform(0, 2^32 - 1); code_2](P(R[j, i] = y));
      def fact_1 = A[i] >= 0 and A[i] < 2^32 and A[j] >= 0 and A[j] < 2^32;
      def term_3 = P(A[i] < 0 or A[i] >= 2^32 or A[j] < 0 or A[j] >= 2^32);
      def term_4 = P(0 <= A[i] < 2^32 and 0 <= A[j] < 2^32);
      def fact_2 = A[i] >= 0 and A[i] < 2^32 and A[j] >= 0 and A[j] < 2^32 and i = cross@u and j = cross@v;
      def fact_3 = fact_2 and 0 <= index_1 <= 2^32 - 1;
      def term_5 = (A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]) xor index_1;
      def term_6(k) = k xor (A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]);
      def term_7(k) = ite(i = cross@u and j = cross@v, term_6(k), ite(j = cross@u and i = cross@v, k, R[j, i]));
      def term_8 = sum[k = 0 .. 2^32 - 1]([y = term_7(k)]);
      def term_9 = sum[k = 0 .. 2^32 - 1]([y = term_6(k)]);
      def term_10(k) = [y + -1 * ((A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]) xor k) = 0];
      def term_11 = y xor (A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]);
      def term_12 = y + -1 * ((A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]) xor term_11);
      def term_13 = [0 <= term_11 <= 2^32 - 1 and term_12 = 0 and true] * 1;
      def term_14 = [0 <= term_11 <= 2^32 - 1 and term_12 = 0 and 0 = index_1];
      def term_15 = sum[k = 0 .. 0]([term_11 >= 0 and term_11 < 2^32 and k = 0]);
      def term_16 = [term_11 >= 0 and term_11 < 2^32 and index_1 = 0];
      def term_17 = [term_11 >= 0 and term_11 < 2^32];
      def term_18 = [index_1 + 1 > 0] * term_17 - [index_1 > 0] * term_17;
      def fact_4 = 0 <= y <= 2^32 - 1 and 0 <= A[cross@u] <= 2^32 - 1 and 0 <= A[cross@v] <= 2^32 - 1;
      def term_19 = (A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]);
      def fact_5 = y xor (A[cross@u] & B[cross@v]) >= 0 and y xor (A[cross@u] & B[cross@v]) < 2^32;
      def term_20 = [y = ite(i = cross@u and j = cross@v, R@drawn xor (A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]), ite(j = cross@u and i = cross@v, R@drawn, R[j, i]))];
      def term_21 = [y = ite(i = cross@u and j = cross@v, R[cross@u, cross@v] xor (A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]), R[j, i])];
      def fact_6 = A[i] >= 0 and A[i] < 2^32 and A[j] >= 0 and A[j] < 2^32 and i = cross@u;
      def fact_7 = i != j and y >= 0 and y < 2^32 and A[i] >= 0 and A[i] < 2^32 and A[j] >= 0 and A[j] < 2^32;
      def term_22 = pt[cross@u <- i; code_3]([y = R[j, i]]);
      def term_23 = pt[cross@u <- i; code_3](P(y = R[j, i]));
    steps:
      - {name: s1, rule: AS, PHL: '{ term_1 = 1/2^32 } cross@u <- i { pt[code_3](P(R[j, i] = y)) = 1/2^32 }'}
      - {name: s2, rule: AS, PHL: '{ pt[code_3](P(R[j, i] = y)) = 1/2^32 } cross@v <- j { term_2 = 1/2^32 }'}
      - {name: s3, rule: PAS, PHL: '{ term_2 = 1/2^32 } R@drawn <-$ uniform(0, 2^32 - 1) { pt[code_2](P(R[j, i] = y)) = 1/2^32 }'}
      - {name: s4, rule: AS, PHL: '{ pt[code_2](P(R[j, i] = y)) = 1/2^32 } R[cross@u, cross@v] <- R@drawn { pt[code_1](P(R[j, i] = y)) = 1/2^32 }'}
      - {name: s5, rule: AS, PHL: '{ pt[code_1](P(R[j, i] = y)) = 1/2^32 } code_1 { P(R[j, i] = y) = 1/2^32 }'}
      - {name: s6, rule: SEQ, uses: [s4, s5], PHL: '{ pt[code_2](P(R[j, i] = y)) = 1/2^32 } code_2 { P(R[j, i] = y) = 1/2^32 }'}
      - {name: s7, rule: SEQ, uses: [s3, s6], PHL: '{ term_2 = 1/2^32 } R@drawn <-$ uniform(0, 2^32 - 1); code_2 { P(R[j, i] = y) = 1/2^32 }'}
      - {name: s8, rule: SEQ, uses: [s2, s7], PHL: '{ pt[code_3](P(R[j, i] = y)) = 1/2^32 } code_3 { P(R[j, i] = y) = 1/2^32 }'}
      - {name: s9, rule: SEQ, uses: [s1, s8], PHL: '{ term_1 = 1/2^32 } cross@u <- i; code_3 { P(R[j, i] = y) = 1/2^32 }'}
      - {name: s10, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s11, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(fact_1)'], valid: '|- P(true) >= P(fact_1)'}
      - {name: s12, rule: expectation-bound, with: ['true', '1', 'term_3'], valid: '|- term_3 >= 0'}
      - {name: s13, rule: trichotomy, with: ['term_3', '0'], valid: '|- term_3 < 0, term_3 = 0, term_3 > 0'}
      - {name: s14, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'term_3', '-1', 'P(fact_1)'], valid: '|- P(true) = P(fact_1) + term_3'}
      - {name: s15, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(fact_1) = 1, P(true) = P(fact_1) + term_3 |- term_3 <= 0'}
      - {name: s16, rule: resolution, uses: [s10, s12, s13, s14, s15], valid: 'term_4 = 1 |- term_3 = 0'}
      - {name: s17, rule: where, valid: '|- i != j and 0 <= y < 2^32'}
      - {name: s18, rule: pt-assign, pt: '|- pt[cross@u <- i](1/2^32) = 1/2^32'}
      - {name: s19, rule: pt-assign, pt: '|- pt[cross@v <- j](1/2^32) = 1/2^32'}
      - {name: s20, rule: resolution, valid: 'fact_3 |- i = cross@u'}
      - {name: s21, rule: resolution, valid: 'fact_3 |- j = cross@v'}
      - {name: s22, rule: arithmetic, with: ['-1', '1', '1'], valid: 'j = cross@u, i = cross@u |- i >= j'}
      - {name: s23, rule: trichotomy, with: ['i - j', '0'], valid: '|- i - j < 0, i = j, i - j > 0'}
      - {name: s24, rule: arithmetic, with: ['1', '-1', '1'], valid: 'j = cross@u, i = cross@u |- i <= j'}
      - {name: s25, rule: resolution, uses: [s22, s17, s23, s24], valid: 'fact_3 |- j != cross@u'}
      - {name: s26, rule: arithmetic, with: ['1', '-1', '1'], valid: 'i = cross@v, j = cross@v |- i >= j'}
      - {name: s27, rule: arithmetic, with: ['-1', '1', '1'], valid: 'i = cross@v, j = cross@v |- i <= j'}
      - {name: s28, rule: resolution, uses: [s26, s17, s23, s27], valid: 'fact_3 |- i != cross@v'}
      - {name: s29, rule: congruence, uses: [s20, s21, s25, s28], with: ['[y = ite(part_1 = 1 and part_2 = 1, term_5, ite(part_3 = 1 and part_4 = 1, index_1, R[j, i]))]', 'part_1', '[i = cross@u]', '1', 'part_2', '[j = cross@v]', '1', 'part_3', '[j = cross@u]', '0', 'part_4', '[i = cross@v]', '0'], valid: 'fact_3 |- [y = ite(i = cross@u and j = cross@v, term_5, ite(j = cross@u and i = cross@v, index_1, R[j, i]))] = [y = term_5]'}
      - {name: s30, rule: sum, uses: [s29], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^32 - 1]([y + -1 * term_7(k) = 0])', '-1', 'sum[k = 0 .. 2^32 - 1](term_10(k))'], valid: 'fact_2 |- term_8 = term_9'}
      - {name: s31, rule: congruence, with: ['part_1 * 1', 'part_1', '[y = term_5]', '0'], valid: 'fact_3 and y != term_5 |- [y = term_5] * 1 = 0'}
      - {name: s32, rule: resolution, valid: '|- true'}
      - {name: s33, rule: resolution, valid: 'fact_3 and y = term_5 |- y = term_5'}
      - {name: s34, rule: congruence, uses: [s33], with: ['(A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]) xor part_1', 'part_1', 'term_5', 'y'], valid: 'fact_3 and y = term_5 |- (A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]) xor term_5 = term_11'}
      - {name: s35, rule: congruence, uses: [s34], with: ['[0 <= part_1 <= 2^32 - 1 and y = (A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]) xor part_1 and true] * 1', 'part_1', 'term_11', 'index_1'], valid: 'fact_3 and y = term_5 |- term_13 = [index_1 >= 0 and index_1 < 2^32 and y = term_5]'}
      - {name: s36, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^32 - 1 and y = term_5 and true]', '1'], valid: 'fact_3 and y = term_5 |- [0 <= index_1 <= 2^32 - 1 and y = term_5 and true] * 1 = 1'}
      - {name: s37, rule: congruence, uses: [s35, s36], with: ['term_13 = part_5', 'part_5', '[index_1 >= 0 and index_1 < 2^32 and y = term_5]', '1'], valid: 'fact_3 and y = term_5 |- term_13 = 1'}
      - {name: s38, rule: congruence, with: ['part_1 * 1', 'part_1', '[y = term_5]', '1'], valid: 'fact_3 and y = term_5 |- [y = term_5] * 1 = 1'}
      - {name: s39, rule: congruence, uses: [s37, s38], with: ['term_13 = part_5', 'part_5', '1', '[y = term_5]'], valid: 'fact_3 and y = term_5 |- term_13 = [y = term_5]'}
      - {name: s40, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_14', '0'], valid: '(fact_2 and 0 <= index_1 <= 0) and (term_11 < 0 or term_11 >= 2^32 or index_1 != 0) |- term_14 * 1 = 0'}
      - {name: s41, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_14', '1'], valid: '(fact_2 and 0 <= index_1 <= 0) and (term_11 >= 0 and term_11 < 2^32 and index_1 = 0) |- term_14 * 1 = 1'}
      - {name: s42, rule: reindex, uses: [s31, s32, s34, s39, s40, s41], with: ['index_1', 'sum[k = 0 .. 2^32 - 1](term_10(k) * 1)', 'sum[k = 0 .. 0]([0 <= term_11 <= 2^32 - 1 and term_12 = 0 and 0 = k] * 1)', '0', 'term_11'], valid: 'fact_2 |- sum[k = 0 .. 2^32 - 1](term_10(k) * 1) = term_15'}
      - {name: s43, rule: congruence, uses: [s42], with: ['sum[k = 0 .. 2^32 - 1](0) + part_5', 'part_5', 'sum[k = 0 .. 2^32 - 1](term_10(k) * 1)', 'term_15'], valid: 'fact_2 |- sum[k = 0 .. 2^32 - 1](0) + sum[k = 0 .. 2^32 - 1](term_10(k) * 1) = term_15'}
      - {name: s44, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s45, rule: resolution, uses: [s44], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s46, rule: congruence, with: ['term_16 = term_18', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_16 = term_18'}
      - {name: s47, rule: resolution, uses: [s45, s46], valid: '0 <= index_1 <= 0 |- term_16 = term_18'}
      - {name: s48, rule: sum, uses: [s47, s32], with: ['index_1', '[index_1 > 0] * term_17', '1', 'term_15'], valid: 'fact_2 |- term_15 = term_17'}
      - {name: s49, rule: congruence, with: ['A[hole_1]', 'hole_1', 'cross@v', 'j'], valid: 'cross@v = j |- A[cross@v] = A[j]'}
      - {name: s50, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[j] >= 0, A[cross@v] = A[j] |- A[cross@v] >= 0'}
      - {name: s51, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[cross@u] & B[cross@v] <= A[cross@u], A[cross@u] <= 2^32 - 1 |- A[cross@u] & B[cross@v] <= 2^32 - 1'}
      - {name: s52, rule: and-size, uses: [s51], with: ['A[cross@u]', 'A[cross@u] & B[cross@v]'], valid: 'fact_4 |- 0 <= A[cross@u] & B[cross@v] <= 2^32 - 1'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[cross@v] & B[cross@u] <= A[cross@v], A[cross@v] <= 2^32 - 1 |- A[cross@v] & B[cross@u] <= 2^32 - 1'}
      - {name: s54, rule: and-size, uses: [s53], with: ['A[cross@v]', 'A[cross@v] & B[cross@u]'], valid: 'fact_4 |- 0 <= A[cross@v] & B[cross@u] <= 2^32 - 1'}
      - {name: s55, rule: xor-range, uses: [s52, s54], with: ['A[cross@u] & B[cross@v]', 'A[cross@v] & B[cross@u]', '32'], valid: 'fact_4 |- 0 <= term_19 <= 2^32 - 1'}
      - {name: s56, rule: xor-range, uses: [s55], with: ['y', 'term_19', '32'], valid: 'fact_4 |- 0 <= y xor term_19 <= 2^32 - 1'}
      - {name: s57, rule: resolution, uses: [s56], valid: 'fact_4 |- 0 <= term_11 <= 2^32 - 1'}
      - {name: s58, rule: congruence, with: ['A[hole_1]', 'hole_1', 'cross@u', 'i'], valid: 'cross@u = i |- A[cross@u] = A[i]'}
      - {name: s59, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[i] >= 0, A[cross@u] = A[i] |- A[cross@u] >= 0'}
      - {name: s60, rule: arithmetic, with: ['1', '-1', '1'], valid: 'A[i] <= 2^32 - 1, A[cross@u] = A[i] |- A[cross@u] <= 2^32 - 1'}
      - {name: s61, rule: arithmetic, with: ['1', '-1', '1'], valid: 'A[j] <= 2^32 - 1, A[cross@v] = A[j] |- A[cross@v] <= 2^32 - 1'}
      - {name: s62, rule: resolution, uses: [s49, s50, s17, s57, s58, s59, s60, s61], valid: 'fact_2 |- term_11 >= 0'}
      - {name: s63, rule: xor-range, with: ['y xor (A[cross@u] & B[cross@v])', 'A[cross@v] & B[cross@u]', '32'], valid: 'true and fact_5 and (A[cross@v] & B[cross@u] >= 0 and A[cross@v] & B[cross@u] < 2^32) |- (y xor (A[cross@u] & B[cross@v])) xor (A[cross@v] & B[cross@u]) >= 0 and (y xor (A[cross@u] & B[cross@v])) xor (A[cross@v] & B[cross@u]) < 2^32'}
      - {name: s64, rule: and-size, with: ['A[cross@v]', 'B[cross@u]'], valid: 'A[cross@v] >= 0 |- A[cross@v] & B[cross@u] >= 0 and A[cross@v] & B[cross@u] <= A[cross@v]'}
      - {name: s65, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'A[j] <= 2^32 - 1, A[cross@v] & B[cross@u] >= 2^32, A[cross@v] = A[j] |- A[cross@v] + 1 <= A[cross@v] & B[cross@u]'}
      - {name: s66, rule: resolution, valid: 'A[cross@v] & B[cross@u] >= 0, fact_5 |- y xor (A[cross@u] & B[cross@v]) >= 0 and A[cross@v] & B[cross@u] >= 0 and y xor (A[cross@u] & B[cross@v]) < 2^32 and A[cross@v] & B[cross@u] < 2^32, A[cross@v] & B[cross@u] >= 2^32'}
      - {name: s67, rule: xor-range, with: ['y', 'A[cross@u] & B[cross@v]', '32'], valid: 'true and (y >= 0 and y < 2^32) and (A[cross@u] & B[cross@v] >= 0 and A[cross@u] & B[cross@v] < 2^32) |- fact_5'}
      - {name: s68, rule: and-size, with: ['A[cross@u]', 'B[cross@v]'], valid: 'A[cross@u] >= 0 |- A[cross@u] & B[cross@v] >= 0 and A[cross@u] & B[cross@v] <= A[cross@u]'}
      - {name: s69, rule: arithmetic, with: ['1', '1', '-1', '1'], valid: 'A[i] <= 2^32 - 1, A[cross@u] & B[cross@v] >= 2^32, A[cross@u] = A[i] |- A[cross@u] + 1 <= A[cross@u] & B[cross@v]'}
      - {name: s70, rule: resolution, uses: [s63, s49, s50, s64, s65, s66, s67, s17, s58, s59, s68, s69], valid: 'fact_2 |- term_11 < 2^32'}
      - {name: s71, rule: congruence, uses: [s62, s70], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[term_11 >= 0]', '1', 'part_2', '[term_11 >= 2^32]', '0'], valid: 'fact_2 |- term_17 = 1'}
      - {name: s72, rule: congruence, uses: [s48, s71], with: ['term_15 = part_5', 'part_5', 'term_17', '1'], valid: 'fact_2 |- term_15 = 1'}
      - {name: s73, rule: congruence, uses: [s43, s72], with: ['term_9 = part_5', 'part_5', 'term_15', '1'], valid: 'fact_2 |- term_9 = 1'}
      - {name: s74, rule: congruence, uses: [s30, s73], with: ['term_8 = part_5', 'part_5', 'sum[k = 0 .. 2^32 - 1]([y + -1 * term_6(k) = 0])', '1'], valid: 'fact_2 |- term_8 = 1'}
      - {name: s75, rule: congruence, uses: [s74], with: ['1/2^32 * part_1', 'part_1', 'sum[k = 0 .. 2^32 - 1]([y + -1 * term_7(k) = 0])', '1'], valid: 'fact_2 |- term_8 / 2^32 = 1/2^32'}
      - {name: s76, rule: pt-sample, uses: [s75], pt: 'fact_2 |- pt[R@drawn <-$ uniform(0, 2^32 - 1)](term_20) = 1/2^32'}
      - {name: s77, rule: pt-assign, pt: '|- pt[R[cross@u, cross@v] <- R@drawn](term_21) = term_20'}
      - {name: s78, rule: pt-assign, pt: '|- pt[code_1]([y = R[j, i]]) = term_21'}
      - {name: s79, rule: pt-seq, uses: [s77, s78], pt: '|- pt[code_2]([y = R[j, i]]) = term_20'}
      - {name: s80, rule: pt-seq, uses: [s76, s79], pt: 'fact_2 |- pt[R@drawn <-$ uniform(0, 2^32 - 1); code_2]([y = R[j, i]]) = 1/2^32'}
      - {name: s81, rule: AS, PHL_d: '{ fact_6 } cross@v <- j { fact_2 }'}
      - {name: s82, rule: pt-seq, uses: [s19, s80, s81], pt: 'fact_6 |- pt[code_3]([y = R[j, i]]) = 1/2^32'}
      - {name: s83, rule: AS, PHL_d: '{ fact_1 } cross@u <- i { fact_6 }'}
      - {name: s84, rule: CONS, uses: [s83], PHL_d: '{ fact_7 } cross@u <- i { fact_6 }'}
      - {name: s85, rule: pt-seq, uses: [s18, s82, s84], pt: 'fact_7 |- pt[cross@u <- i; code_3]([y = R[j, i]]) = 1/2^32'}
      - {name: s86, rule: preterm, uses: [s85], with: ['term_22'], valid: 'fact_7 |- term_22 = 1/2^32'}
      - {name: s87, rule: resolution, uses: [s17, s86], valid: 'fact_1 |- term_22 - 1/2^32 = 0'}
      - {name: s88, rule: expectation, uses: [s87], with: ['fact_1', '1', 'term_23', '-1/2^32', 'P(true)'], valid: 'term_3 = 0 |- term_23 - P(true) / 2^32 = 0'}
      - {name: s89, rule: arithmetic, with: ['1/2^32', '1/2^32', '-1/2^32', '1'], valid: 'P(fact_1) = 1, P(true) >= P(fact_1), P(true) = 2^32 * term_23 |- term_23 >= 1/2^32'}
      - {name: s90, rule: trichotomy, with: ['term_23', '1/2^32'], valid: '|- term_23 < 1/2^32, term_23 = 1/2^32, term_23 > 1/2^32'}
      - {name: s91, rule: arithmetic, with: ['1', '1', '2^32'], valid: 'P(true) <= 1, P(true) = 2^32 * term_23 |- term_23 <= 1/2^32'}
      - {name: s92, rule: resolution, uses: [s10, s11, s16, s88, s89, s90, s91], valid: 'term_4 = 1 |- term_1 = 1/2^32'}
      - {name: s93, rule: CONS, uses: [s9, s92], PHL: '{ term_4 = 1 } cross@u <- i; code_3 { P(R[j, i] = y) = 1/2^32 }'}
  # needs phl-certificate/2 for the rule 'and-size'
  - name: two_outputs_are_uniform
    witness:
      parameters: {'y': '0', z: '0'}
      states:
        - {weight: '1', values: {A: '[* := 0]'}}
    definitions: |
      logical index_1, part_1, part_2, hole_1, hole_2, hole_3, hole_4, hole_5;
      real part_3;
      program code_1 { R[cross@v, cross@u] <- (R[cross@u, cross@v] xor (A[cross@u] & B[cross@v])) xor (A[cross@v] & B[cross@u]) }
      def term_1 = (A[1] & B[1]) xor R[1, 2] xor R[1, 3];
      def term_2 = (A[3] & B[3]) xor R[3, 1] xor R[3, 2];
      program code_2 { C[1] <- term_1; C[3] <- term_2 }
      program code_3 { R[cross@u, cross@v] <- R@drawn; code_1; code_2 }
      program code_4 { cross@v <- 3; R@drawn <-$ uniform(0, 2^32 - 1); code_3 }
      program code_5 { R[cross@u, cross@v] <- R@drawn; code_1; cross@u <- 2; code_4 }
      program code_6 { cross@v <- 3; R@drawn <-$ uniform(0, 2^32 - 1); code_5 }
      program code_7 { R[cross@u, cross@v] <- R@drawn; code_1; cross@u <- 1; code_6 }
      program code_8 { cross@v <- 2; R@drawn <-$ uniform(0, 2^32 - 1); code_7 }
      def term_3 = pt[cross@u <- 1; code_8](P(C[1] = y and C[3] = z));
      def term_4 = pt[code_8](P(C[1] = y and C[3] = z));
      def term_5 = pt[R@drawn <-$ uniform(0, 2^32 - 1); code_7](P(C[1] = y and C[3] = z));
      def term_6 = pt[code_7](P(C[1] = y and C[3] = z));
      def term_7 = pt[code_1; cross@u <- 1; code_6](P(C[1] = y and C[3] = z));
      def term_8 = pt[cross@u <- 1; code_6](P(C[1] = y and C[3] = z));
      def term_9 = pt[code_6](P(C[1] = y and C[3] = z));
      def term_10 = pt[R@drawn <-$ uniform(0, 2^32 - 1); code_5](P(C[1] = y and C[3] = z));
      def term_11 = pt[code_5](P(C[1] = y and C[3] = z));
      def term_12 = pt[code_1; cross@u <- 2; code_4](P(C[1] = y and C[3] = z));
      def term_13 = pt[cross@u <- 2; code_4](P(C[1] = y and C[3] = z));
      def term_14 = pt[code_4](P(C[1] = y and C[3] = z));
      def term_15 = pt[R@drawn <-$ uniform(0, 2^32 - 1); code_3](P(C[1] = y and C[3] = z));
      def term_16 = pt[code_3](P(C[1] = y and C[3] = z));
      def term_17 = pt[code_1; code_2](P(C[1] = y and C[3] = z));
      def term_18 = pt[code_2](P(C[1] = y and C[3] = z));
      def fact_1 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32;
      def term_19 = P(A[1] < 0 or A[1] >= 2^32 or A[2] < 0 or A[2] >= 2^32 or A[3] < 0 or A[3] >= 2^32);
      def term_20 = P(0 <= A[1] < 2^32 and 0 <= A[2] < 2^32 and 0 <= A[3] < 2^32);
      def term_21 = R[1, 2] xor (A[1] & B[2]) xor (A[2] & B[1]);
      def fact_2 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and R@drawn >= 0 and R@drawn < 2^32 and R@drawn = R[1, 2] and R[2, 1] = term_21 and cross@v = 3;
      def fact_3 = fact_2 and 0 <= index_1 <= 2^32 - 1;
      def term_22 = (A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]) xor index_1;
      def term_23 = (A[1] & B[1]) xor ite(cross@v = 1 and cross@u = 2, term_22, ite(cross@u = 1 and cross@v = 2, index_1, R[1, 2])) xor ite(cross@v = 1 and cross@u = 3, term_22, ite(cross@u = 1 and cross@v = 3, index_1, R[1, 3]));
      def term_24 = ite(cross@u = 1 and cross@v = 3, term_22, ite(cross@v = 1 and cross@u = 3, index_1, R[3, 1]));
      def term_25 = [y = term_23] / 2^32 - [(A[3] & B[3]) xor term_24 xor (A[2] & B[3]) xor (A[3] & B[2]) >= 2^32] / 2^32;
      def term_26 = (A[1] & B[1]) xor R[1, 2] xor index_1;
      def term_27 = (A[3] & B[3]) xor (A[1] & B[3]) xor (A[3] & B[1]) xor index_1 xor (A[2] & B[3]) xor (A[3] & B[2]);
      def term_28 = [y = term_26] / 2^32 - [term_27 >= 2^32] / 2^32;
      def term_29 = (A[part_2] & B[part_1]) xor (A[part_1] & B[part_2]) xor index_1;
      def fact_4 = 0 <= A[3] <= 2^32 - 1 and 0 <= A[1] <= 2^32 - 1 and 0 <= index_1 <= 2^32 - 1 and 0 <= A[2] <= 2^32 - 1;
      def fact_5 = 0 <= A[1] & B[3] <= 2^32 - 1;
      def fact_6 = 0 <= A[3] & B[1] <= 2^32 - 1;
      def term_30 = (A[1] & B[3]) xor (A[3] & B[1]);
      def term_31 = (A[2] & B[3]) xor (A[3] & B[2]);
      def term_32 = ((A[3] & B[3]) xor (A[1] & B[3]) xor (A[3] & B[1])) xor (index_1 xor (A[2] & B[3]) xor (A[3] & B[2]));
      def term_33(k) = k xor (A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]);
      def term_34(k) = (A[1] & B[1]) xor ite(cross@v = 1 and cross@u = 2, term_33(k), ite(cross@u = 1 and cross@v = 2, k, R[1, 2])) xor ite(cross@v = 1 and cross@u = 3, term_33(k), ite(cross@u = 1 and cross@v = 3, k, R[1, 3]));
      def term_35(k) = ite(cross@u = 1 and cross@v = 3, term_33(k), ite(cross@v = 1 and cross@u = 3, k, R[3, 1]));
      def term_36(k) = [(A[3] & B[3]) xor term_35(k) xor (A[2] & B[3]) xor (A[3] & B[2]) >= 2^32];
      def term_37 = sum[k = 0 .. 2^32 - 1]([y = term_34(k)] / 2^32 - term_36(k) / 2^32);
      def term_38 = sum[k = 0 .. 2^32 - 1]([y = k xor (A[1] & B[1]) xor R[1, 2]] / 2^32);
      def term_39 = sum[k = 0 .. 2^32 - 1](1/2^32 * [y + -1 * term_34(k) = 0] + -1/2^32 * term_36(k));
      def term_40(k) = [y + -1 * ((A[1] & B[1]) xor R[1, 2] xor k) = 0];
      def term_41 = sum[k = 0 .. 2^32 - 1]([y = k xor (A[1] & B[1]) xor R[1, 2]]);
      def term_42 = sum[k = 0 .. 2^32 - 1](1/2^32 * [y + -1 * (k xor (A[1] & B[1]) xor R[1, 2]) = 0]);
      def fact_7 = 0 <= y xor (A[1] & B[1]) xor R[1, 2] <= 2^32 - 1;
      def term_43 = y + -1 * ((A[1] & B[1]) xor R[1, 2] xor (y xor (A[1] & B[1]) xor R[1, 2]));
      def term_44 = [fact_7 and term_43 = 0 and true] * 1;
      def term_45 = [fact_7 and term_43 = 0 and 0 = index_1];
      def fact_8 = index_1 = 0 and y xor (A[1] & B[1]) xor R[1, 2] >= 0 and y xor (A[1] & B[1]) xor R[1, 2] < 2^32;
      def term_46 = sum[k = 0 .. 0]([k = 0 and y xor (A[1] & B[1]) xor R[1, 2] >= 0 and y xor (A[1] & B[1]) xor R[1, 2] < 2^32]);
      def term_47 = [y xor (A[1] & B[1]) xor R[1, 2] >= 0 and y xor (A[1] & B[1]) xor R[1, 2] < 2^32];
      def term_48 = [index_1 + 1 > 0] * term_47 - [index_1 > 0] * term_47;
      def fact_9 = 0 <= y <= 2^32 - 1 and 0 <= A[1] <= 2^32 - 1 and 0 <= R[1, 2] <= 2^32 - 1;
      def term_49 = R@drawn xor (A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]);
      def term_50 = ite(cross@u = 1 and cross@v = 2, R@drawn, R[1, 2]);
      def term_51 = ite(cross@u = 1 and cross@v = 3, R@drawn, R[1, 3]);
      def term_52 = (A[1] & B[1]) xor ite(cross@v = 1 and cross@u = 2, term_49, term_50) xor ite(cross@v = 1 and cross@u = 3, term_49, term_51);
      def term_53 = ite(cross@u = 1 and cross@v = 3, term_49, ite(cross@v = 1 and cross@u = 3, R@drawn, R[3, 1]));
      def term_54 = [y = term_52] / 2^32 - [(A[3] & B[3]) xor term_53 xor (A[2] & B[3]) xor (A[3] & B[2]) >= 2^32] / 2^32;
      def term_55 = R[cross@u, cross@v] xor (A[cross@u] & B[cross@v]) xor (A[cross@v] & B[cross@u]);
      def term_56 = ite(cross@v = 1 and cross@u = 2, term_55, R[1, 2]);
      def term_57 = ite(cross@v = 1 and cross@u = 3, term_55, R[1, 3]);
      def term_58 = ite(cross@u = 1 and cross@v = 3, term_55, R[3, 1]);
      def term_59 = [y = (A[1] & B[1]) xor term_56 xor term_57] / 2^32 - [(A[3] & B[3]) xor term_58 xor (A[2] & B[3]) xor (A[3] & B[2]) >= 2^32] / 2^32;
      def term_60 = (A[3] & B[3]) xor R[3, 1] xor (A[2] & B[3]) xor (A[3] & B[2]);
      def term_61 = [y = term_1] / 2^32 - [term_60 >= 2^32] / 2^32;
      def term_62 = R[1, 3] xor (A[1] & B[3]) xor (A[3] & B[1]);
      def fact_10 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and R@drawn >= 0 and R@drawn < 2^32 and R[2, 1] = term_21 and cross@u = 2 and R[1, 2] >= 0 and R[1, 2] < 2^32 and R@drawn = R[1, 3] and R[3, 1] = term_62 and cross@v = 3;
      def fact_11 = fact_10 and 0 <= index_1 <= 2^32 - 1;
      def term_63 = (A[3] & B[3]) xor R[3, 1] xor index_1 xor (A[2] & B[3]) xor (A[3] & B[2]);
      def term_64 = (A[part_1] & B[part_2]) xor (A[part_2] & B[part_1]) xor index_1;
      def term_65(k) = (A[3] & B[3]) xor term_35(k) xor ite(cross@u = 2 and cross@v = 3, term_33(k), ite(cross@v = 2 and cross@u = 3, k, R[3, 2]));
      def term_66 = sum[k = 0 .. 2^32 - 1]([z = term_65(k) and y = term_34(k)]);
      def term_67(k) = k xor (A[3] & B[3]) xor R[3, 1] xor (A[2] & B[3]) xor (A[3] & B[2]);
      def term_68 = sum[k = 0 .. 2^32 - 1]([y = term_1 and z = term_67(k)]);
      def term_69 = sum[k = 0 .. 2^32 - 1]([z + -1 * term_65(k) = 0 and y + -1 * term_34(k) = 0]);
      def term_70(k) = z + -1 * ((A[3] & B[3]) xor R[3, 1] xor k xor (A[2] & B[3]) xor (A[3] & B[2]));
      def term_71 = [z = term_63] * [y = term_1];
      def term_72 = sum[k = 0 .. 2^32 - 1]([term_70(k) = 0] * [y = term_1]);
      def term_73 = z xor (A[3] & B[3]) xor R[3, 1] xor (A[2] & B[3]) xor (A[3] & B[2]);
      def term_74 = z + -1 * ((A[3] & B[3]) xor R[3, 1] xor term_73 xor (A[2] & B[3]) xor (A[3] & B[2]));
      def term_75 = [0 <= term_73 <= 2^32 - 1 and term_74 = 0 and true] * [y = term_1];
      def term_76 = [y = term_1] * [index_1 >= 0 and index_1 < 2^32 and z = term_63];
      def term_77 = [0 <= term_73 <= 2^32 - 1 and term_74 = 0 and 0 = index_1];
      def term_78 = sum[k = 0 .. 0]([y = term_1] * [term_73 >= 0 and term_73 < 2^32 and k = 0]);
      def term_79 = [y = term_1] * [term_73 >= 0 and term_73 < 2^32 and index_1 = 0];
      def term_80 = [term_73 >= 0 and term_73 < 2^32];
      def term_81 = [index_1 + 1 > 0] * ([y = term_1] * term_80) - [index_1 > 0] * ([y = term_1] * term_80);
      def term_82 = [term_60 >= 0 and term_60 < 2^32];
      def term_83 = (R[1, 3] xor (A[1] & B[3])) xor (A[3] & B[1]);
      def term_84 = ((A[3] & B[3]) xor R[3, 1]) xor (A[2] & B[3]);
      def term_85 = (A[3] & B[3]) xor R[3, 1] xor (A[2] & B[3]);
      def term_86 = [y = term_1] * [term_60 >= 2^32];
      def fact_12 = 0 <= R[1, 3] <= 2^32 - 1 and 0 <= A[1] <= 2^32 - 1 and 0 <= A[3] <= 2^32 - 1;
      def fact_13 = (A[3] & B[3]) xor R[3, 1] >= 0 and (A[3] & B[3]) xor R[3, 1] < 2^32;
      def term_87 = [y = term_1] - [term_60 >= 2^32];
      def term_88 = [z = (A[3] & B[3]) xor term_53 xor ite(cross@u = 2 and cross@v = 3, term_49, ite(cross@v = 2 and cross@u = 3, R@drawn, R[3, 2])) and y = term_52];
      def term_89 = [z = (A[3] & B[3]) xor term_58 xor ite(cross@u = 2 and cross@v = 3, term_55, R[3, 2]) and y = (A[1] & B[1]) xor term_56 xor term_57];
      def fact_14 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and R@drawn >= 0 and R@drawn < 2^32 and R[2, 1] = term_21 and R[1, 2] >= 0 and R[1, 2] < 2^32 and cross@v = 3 and R@drawn = R[1, 3] and R[3, 1] = term_62 and cross@u = 2;
      def fact_15 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and R@drawn >= 0 and R@drawn < 2^32 and cross@v = 3 and R[2, 1] = term_21 and R[1, 2] >= 0 and R[1, 2] < 2^32 and R@drawn = R[1, 3] and R[3, 1] = term_62;
      def term_90 = (A[1] & B[2]) xor (A[2] & B[1]) xor term_56;
      def term_91 = ite(cross@u = 1 and cross@v = 2, term_55, R[2, 1]);
      def term_92 = (A[1] & B[3]) xor (A[3] & B[1]) xor term_57;
      def fact_16 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and R@drawn >= 0 and R@drawn < 2^32 and term_90 = term_91 and term_56 >= 0 and cross@v = 3 and term_56 < 2^32 and R@drawn = term_57 and term_92 = term_58;
      def term_93 = (A[3] & B[1]) xor (A[cross@v] & B[cross@u]);
      def term_94 = (A[1] & B[3]) xor (A[cross@u] & B[cross@v]);
      def fact_17 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and R@drawn >= 0 and R@drawn < 2^32 and cross@v = 3 and R[2, 1] = term_21 and R[1, 2] >= 0 and R[1, 2] < 2^32 and R@drawn = R[1, 3];
      def term_95 = ite(1 = cross@u and 2 = cross@v, R@drawn, R[1, 2]);
      def fact_18 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and R@drawn >= 0 and R@drawn < 2^32 and cross@v = 3 and ite(2 = cross@u and 1 = cross@v, R@drawn, R[2, 1]) = term_95 xor (A[1] & B[2]) xor (A[2] & B[1]) and term_95 >= 0 and term_95 < 2^32 and R@drawn = ite(1 = cross@u and 3 = cross@v, R@drawn, R[1, 3]);
      def term_96 = ite(cross@v = 1 and cross@u = 2, R@drawn, R[2, 1]);
      def term_97 = term_50 xor (A[1] & B[2]) xor (A[2] & B[1]);
      def fact_19 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and R[2, 1] = term_21 and cross@v = 3 and R[1, 2] >= 0 and R[1, 2] < 2^32 and R@drawn >= 0 and R@drawn < 2^32;
      def fact_20 = forall k. 0 <= k <= 2^32 - 1 -> A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and R[2, 1] = term_21 and cross@v = 3 and R[1, 2] >= 0 and R[1, 2] < 2^32 and k >= 0 and k < 2^32;
      def fact_21(k) = not (k >= 0 and not (k >= 2^32) and not (A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and k >= 0 and not (k >= 2^32) and R[2, 1] = term_21 and R[1, 2] >= 0 and R[1, 2] < 2^32 and cross@v = 3));
      def fact_22 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and R[2, 1] = term_21 and R[1, 2] >= 0 and R[1, 2] < 2^32 and cross@v = 3;
      def fact_23 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@v = 2 and R@drawn >= 0 and R@drawn < 2^32 and R@drawn = R[1, 2] and R[2, 1] = term_21 and cross@u = 1;
      def fact_24 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and cross@v = 2 and R@drawn >= 0 and R@drawn < 2^32 and R@drawn = R[1, 2] and R[2, 1] = term_21;
      def fact_25 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and cross@v = 2 and R@drawn >= 0 and R@drawn < 2^32 and R@drawn = term_56 and term_90 = term_91;
      def term_98 = (A[1] & B[2]) xor (A[cross@u] & B[cross@v]);
      def term_99 = (A[2] & B[1]) xor (A[cross@v] & B[cross@u]);
      def fact_26 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and cross@v = 2 and R@drawn >= 0 and R@drawn < 2^32 and R@drawn = R[1, 2];
      def fact_27 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and cross@v = 2 and R@drawn >= 0 and R@drawn < 2^32 and R@drawn = term_95;
      def fact_28 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and cross@v = 2 and R@drawn >= 0 and R@drawn < 2^32;
      def fact_29(k) = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and cross@v = 2 and k >= 0 and k < 2^32;
      def fact_30(k) = not (k >= 0 and not (k >= 2^32) and not (A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and cross@v = 2 and k >= 0 and not (k >= 2^32)));
      def fact_31 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and cross@v = 2;
      def fact_32 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1;
      def fact_33 = A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and y >= 0 and y < 2^32 and z >= 0 and z < 2^32;
      def term_100 = pt[cross@u <- 1; code_8]([y = C[1] and z = C[3]]);
      def term_101 = pt[cross@u <- 1; code_8](P(y = C[1] and z = C[3]));
    steps:
      - {name: s1, rule: AS, PHL: '{ term_3 = 1/2^64 } cross@u <- 1 { term_4 = 1/2^64 }'}
      - {name: s2, rule: AS, PHL: '{ term_4 = 1/2^64 } cross@v <- 2 { term_5 = 1/2^64 }'}
      - {name: s3, rule: PAS, PHL: '{ term_5 = 1/2^64 } R@drawn <-$ uniform(0, 2^32 - 1) { term_6 = 1/2^64 }'}
      - {name: s4, rule: AS, PHL: '{ term_6 = 1/2^64 } R[cross@u, cross@v] <- R@drawn { term_7 = 1/2^64 }'}
      - {name: s5, rule: AS, PHL: '{ term_7 = 1/2^64 } code_1 { term_8 = 1/2^64 }'}
      - {name: s6, rule: AS, PHL: '{ term_8 = 1/2^64 } cross@u <- 1 { term_9 = 1/2^64 }'}
      - {name: s7, rule: AS, PHL: '{ term_9 = 1/2^64 } cross@v <- 3 { term_10 = 1/2^64 }'}
      - {name: s8, rule: PAS, PHL: '{ term_10 = 1/2^64 } R@drawn <-$ uniform(0, 2^32 - 1) { term_11 = 1/2^64 }'}
      - {name: s9, rule: AS, PHL: '{ term_11 = 1/2^64 } R[cross@u, cross@v] <- R@drawn { term_12 = 1/2^64 }'}
      - {name: s10, rule: AS, PHL: '{ term_12 = 1/2^64 } code_1 { term_13 = 1/2^64 }'}
      - {name: s11, rule: AS, PHL: '{ term_13 = 1/2^64 } cross@u <- 2 { term_14 = 1/2^64 }'}
      - {name: s12, rule: AS, PHL: '{ term_14 = 1/2^64 } cross@v <- 3 { term_15 = 1/2^64 }'}
      - {name: s13, rule: PAS, PHL: '{ term_15 = 1/2^64 } R@drawn <-$ uniform(0, 2^32 - 1) { term_16 = 1/2^64 }'}
      - {name: s14, rule: AS, PHL: '{ term_16 = 1/2^64 } R[cross@u, cross@v] <- R@drawn { term_17 = 1/2^64 }'}
      - {name: s15, rule: AS, PHL: '{ term_17 = 1/2^64 } code_1 { term_18 = 1/2^64 }'}
      - {name: s16, rule: AS, PHL: '{ term_18 = 1/2^64 } C[1] <- term_1 { pt[C[3] <- term_2](P(C[1] = y and C[3] = z)) = 1/2^64 }'}
      - {name: s17, rule: AS, PHL: '{ pt[C[3] <- term_2](P(C[1] = y and C[3] = z)) = 1/2^64 } C[3] <- term_2 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s18, rule: SEQ, uses: [s16, s17], PHL: '{ term_18 = 1/2^64 } code_2 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s19, rule: SEQ, uses: [s15, s18], PHL: '{ term_17 = 1/2^64 } code_1; code_2 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s20, rule: SEQ, uses: [s14, s19], PHL: '{ term_16 = 1/2^64 } code_3 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s21, rule: SEQ, uses: [s13, s20], PHL: '{ term_15 = 1/2^64 } R@drawn <-$ uniform(0, 2^32 - 1); code_3 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s22, rule: SEQ, uses: [s12, s21], PHL: '{ term_14 = 1/2^64 } code_4 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s23, rule: SEQ, uses: [s11, s22], PHL: '{ term_13 = 1/2^64 } cross@u <- 2; code_4 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s24, rule: SEQ, uses: [s10, s23], PHL: '{ term_12 = 1/2^64 } code_1; cross@u <- 2; code_4 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s25, rule: SEQ, uses: [s9, s24], PHL: '{ term_11 = 1/2^64 } code_5 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s26, rule: SEQ, uses: [s8, s25], PHL: '{ term_10 = 1/2^64 } R@drawn <-$ uniform(0, 2^32 - 1); code_5 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s27, rule: SEQ, uses: [s7, s26], PHL: '{ term_9 = 1/2^64 } code_6 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s28, rule: SEQ, uses: [s6, s27], PHL: '{ term_8 = 1/2^64 } cross@u <- 1; code_6 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s29, rule: SEQ, uses: [s5, s28], PHL: '{ term_7 = 1/2^64 } code_1; cross@u <- 1; code_6 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s30, rule: SEQ, uses: [s4, s29], PHL: '{ term_6 = 1/2^64 } code_7 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s31, rule: SEQ, uses: [s3, s30], PHL: '{ term_5 = 1/2^64 } R@drawn <-$ uniform(0, 2^32 - 1); code_7 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s32, rule: SEQ, uses: [s2, s31], PHL: '{ term_4 = 1/2^64 } code_8 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s33, rule: SEQ, uses: [s1, s32], PHL: '{ term_3 = 1/2^64 } cross@u <- 1; code_8 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
      - {name: s34, rule: mass, valid: '|- P(true) <= 1'}
      - {name: s35, rule: expectation-bound, with: ['true', '1', 'P(true)', '-1', 'P(fact_1)'], valid: '|- P(true) >= P(fact_1)'}
      - {name: s36, rule: expectation-bound, with: ['true', '1', 'term_19'], valid: '|- term_19 >= 0'}
      - {name: s37, rule: trichotomy, with: ['term_19', '0'], valid: '|- term_19 < 0, term_19 = 0, term_19 > 0'}
      - {name: s38, rule: expectation, with: ['true', '1', 'P(true)', '-1', 'term_19', '-1', 'P(fact_1)'], valid: '|- P(true) = P(fact_1) + term_19'}
      - {name: s39, rule: arithmetic, with: ['1', '1', '1', '1'], valid: 'P(true) <= 1, P(fact_1) = 1, P(true) = P(fact_1) + term_19 |- term_19 <= 0'}
      - {name: s40, rule: resolution, uses: [s34, s36, s37, s38, s39], valid: 'term_20 = 1 |- term_19 = 0'}
      - {name: s41, rule: where, valid: '|- 0 <= y < 2^32 and 0 <= z < 2^32'}
      - {name: s42, rule: pt-assign, pt: '|- pt[cross@u <- 1](1/2^64) = 1/2^64'}
      - {name: s43, rule: pt-assign, pt: '|- pt[cross@v <- 2](1/2^64) = 1/2^64'}
      - {name: s44, rule: pt-sample, pt: '|- pt[R@drawn <-$ uniform(0, 2^32 - 1)](1/2^64) = 1/2^64'}
      - {name: s45, rule: pt-assign, pt: '|- pt[R[cross@u, cross@v] <- R@drawn](1/2^64) = 1/2^64'}
      - {name: s46, rule: pt-assign, pt: '|- pt[code_1](1/2^64) = 1/2^64'}
      - {name: s47, rule: pt-assign, pt: '|- pt[cross@v <- 3](1/2^64) = 1/2^64'}
      - {name: s48, rule: resolution, valid: 'fact_3 |- cross@v = 3'}
      - {name: s49, rule: resolution, valid: 'fact_3 |- cross@u = 1'}
      - {name: s50, rule: congruence, uses: [s48, s49], with: ['1/2^32 * [y + -1 * ((A[1] & B[1]) xor ite(part_1 = 1 and part_2 = 2, term_29, ite(part_2 = 1 and part_1 = 2, index_1, R[1, 2])) xor ite(part_1 = 1 and part_2 = 3, term_29, ite(part_2 = 1 and part_1 = 3, index_1, R[1, 3]))) = 0] + -1/2^32 * [(A[3] & B[3]) xor ite(part_2 = 1 and part_1 = 3, term_29, ite(part_1 = 1 and part_2 = 3, index_1, R[3, 1])) xor (A[2] & B[3]) xor (A[3] & B[2]) >= 2^32]', 'part_1', 'cross@v', '3', 'part_2', 'cross@u', '1'], valid: 'fact_3 |- term_25 = term_28'}
      - {name: s51, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[3] & B[3] <= A[3], A[3] <= 2^32 - 1 |- A[3] & B[3] <= 2^32 - 1'}
      - {name: s52, rule: and-size, uses: [s51], with: ['A[3]', 'A[3] & B[3]'], valid: 'fact_4 |- 0 <= A[3] & B[3] <= 2^32 - 1'}
      - {name: s53, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[1] & B[3] <= A[1], A[1] <= 2^32 - 1 |- A[1] & B[3] <= 2^32 - 1'}
      - {name: s54, rule: and-size, uses: [s53], with: ['A[1]', 'A[1] & B[3]'], valid: 'fact_4 |- fact_5'}
      - {name: s55, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[3] & B[1] <= A[3], A[3] <= 2^32 - 1 |- A[3] & B[1] <= 2^32 - 1'}
      - {name: s56, rule: and-size, uses: [s55], with: ['A[3]', 'A[3] & B[1]'], valid: 'fact_4 |- fact_6'}
      - {name: s57, rule: xor-range, uses: [s54, s56], with: ['A[1] & B[3]', 'A[3] & B[1]', '32'], valid: 'fact_4 |- 0 <= term_30 <= 2^32 - 1'}
      - {name: s58, rule: xor-range, uses: [s52, s57], with: ['A[3] & B[3]', 'term_30', '32'], valid: 'fact_4 |- 0 <= (A[3] & B[3]) xor term_30 <= 2^32 - 1'}
      - {name: s59, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[2] & B[3] <= A[2], A[2] <= 2^32 - 1 |- A[2] & B[3] <= 2^32 - 1'}
      - {name: s60, rule: and-size, uses: [s59], with: ['A[2]', 'A[2] & B[3]'], valid: 'fact_4 |- 0 <= A[2] & B[3] <= 2^32 - 1'}
      - {name: s61, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[3] & B[2] <= A[3], A[3] <= 2^32 - 1 |- A[3] & B[2] <= 2^32 - 1'}
      - {name: s62, rule: and-size, uses: [s61], with: ['A[3]', 'A[3] & B[2]'], valid: 'fact_4 |- 0 <= A[3] & B[2] <= 2^32 - 1'}
      - {name: s63, rule: xor-range, uses: [s60, s62], with: ['A[2] & B[3]', 'A[3] & B[2]', '32'], valid: 'fact_4 |- 0 <= term_31 <= 2^32 - 1'}
      - {name: s64, rule: xor-range, uses: [s63], with: ['index_1', 'term_31', '32'], valid: 'fact_4 |- 0 <= index_1 xor term_31 <= 2^32 - 1'}
      - {name: s65, rule: xor-range, uses: [s58, s64], with: ['(A[3] & B[3]) xor (A[1] & B[3]) xor (A[3] & B[1])', 'index_1 xor (A[2] & B[3]) xor (A[3] & B[2])', '32'], valid: 'fact_4 |- 0 <= term_32 <= 2^32 - 1'}
      - {name: s66, rule: resolution, uses: [s65], valid: 'fact_4 |- 0 <= term_27 <= 2^32 - 1'}
      - {name: s67, rule: resolution, uses: [s66], valid: 'fact_3 |- term_27 < 2^32'}
      - {name: s68, rule: congruence, uses: [s67], with: ['[y = term_26] / 2^32 - [part_1 = 1] / 2^32', 'part_1', '[term_27 >= 2^32]', '0'], valid: 'fact_3 |- term_28 = [y = term_26] / 2^32'}
      - {name: s69, rule: congruence, uses: [s50, s68], with: ['term_25 = part_3', 'part_3', 'term_28', '1/2^32 * [y = term_26]'], valid: 'fact_3 |- term_25 = [y = term_26] / 2^32'}
      - {name: s70, rule: sum, uses: [s69], with: ['index_1', '0', '1', 'term_39', '-1', 'sum[k = 0 .. 2^32 - 1](1/2^32 * term_40(k))'], valid: 'fact_2 |- term_37 = term_38'}
      - {name: s71, rule: sum, with: ['index_1', '0', '1', 'term_42', '-1/2^32', 'sum[k = 0 .. 2^32 - 1](term_40(k))'], valid: 'fact_2 |- term_38 = term_41 / 2^32'}
      - {name: s72, rule: congruence, with: ['part_1 * 1', 'part_1', '[y = term_26]', '0'], valid: 'fact_3 and y != term_26 |- [y = term_26] * 1 = 0'}
      - {name: s73, rule: resolution, valid: '|- true'}
      - {name: s74, rule: resolution, valid: 'fact_3 and y = term_26 |- y = term_26'}
      - {name: s75, rule: congruence, uses: [s74], with: ['(A[1] & B[1]) xor R[1, 2] xor part_1', 'part_1', 'term_26', 'y'], valid: 'fact_3 and y = term_26 |- (A[1] & B[1]) xor R[1, 2] xor term_26 = y xor (A[1] & B[1]) xor R[1, 2]'}
      - {name: s76, rule: congruence, uses: [s75], with: ['[0 <= part_1 <= 2^32 - 1 and y = (A[1] & B[1]) xor R[1, 2] xor part_1 and true] * 1', 'part_1', 'y xor (A[1] & B[1]) xor R[1, 2]', 'index_1'], valid: 'fact_3 and y = term_26 |- term_44 = [index_1 >= 0 and index_1 < 2^32 and y = term_26]'}
      - {name: s77, rule: congruence, with: ['part_1 * 1', 'part_1', '[0 <= index_1 <= 2^32 - 1 and y = term_26 and true]', '1'], valid: 'fact_3 and y = term_26 |- [0 <= index_1 <= 2^32 - 1 and y = term_26 and true] * 1 = 1'}
      - {name: s78, rule: congruence, uses: [s76, s77], with: ['term_44 = part_3', 'part_3', '[index_1 >= 0 and index_1 < 2^32 and y = term_26]', '1'], valid: 'fact_3 and y = term_26 |- term_44 = 1'}
      - {name: s79, rule: congruence, with: ['part_1 * 1', 'part_1', '[y = term_26]', '1'], valid: 'fact_3 and y = term_26 |- [y = term_26] * 1 = 1'}
      - {name: s80, rule: congruence, uses: [s78, s79], with: ['term_44 = part_3', 'part_3', '1', '[y = term_26]'], valid: 'fact_3 and y = term_26 |- term_44 = [y = term_26]'}
      - {name: s81, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_45', '0'], valid: '(fact_2 and 0 <= index_1 <= 0) and (index_1 != 0 or y xor (A[1] & B[1]) xor R[1, 2] < 0 or y xor (A[1] & B[1]) xor R[1, 2] >= 2^32) |- term_45 * 1 = 0'}
      - {name: s82, rule: congruence, with: ['part_1 * 1', 'part_1', 'term_45', '1'], valid: '(fact_2 and 0 <= index_1 <= 0) and fact_8 |- term_45 * 1 = 1'}
      - {name: s83, rule: reindex, uses: [s72, s73, s75, s80, s81, s82], with: ['index_1', 'sum[k = 0 .. 2^32 - 1](term_40(k) * 1)', 'sum[k = 0 .. 0]([fact_7 and term_43 = 0 and 0 = k] * 1)', '0', 'y xor (A[1] & B[1]) xor R[1, 2]'], valid: 'fact_2 |- sum[k = 0 .. 2^32 - 1](term_40(k) * 1) = term_46'}
      - {name: s84, rule: congruence, uses: [s83], with: ['sum[k = 0 .. 2^32 - 1](0) + part_3', 'part_3', 'sum[k = 0 .. 2^32 - 1](term_40(k) * 1)', 'term_46'], valid: 'fact_2 |- sum[k = 0 .. 2^32 - 1](0) + sum[k = 0 .. 2^32 - 1](term_40(k) * 1) = term_46'}
      - {name: s85, rule: trichotomy, with: ['index_1', '0'], valid: '|- index_1 < 0, index_1 = 0, index_1 > 0'}
      - {name: s86, rule: resolution, uses: [s85], valid: '0 <= index_1 <= 0 |- index_1 = 0'}
      - {name: s87, rule: congruence, with: ['[fact_8] = term_48', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- [fact_8] = term_48'}
      - {name: s88, rule: resolution, uses: [s86, s87], valid: '0 <= index_1 <= 0 |- [fact_8] = term_48'}
      - {name: s89, rule: sum, uses: [s88, s73], with: ['index_1', '[index_1 > 0] * term_47', '1', 'term_46'], valid: 'fact_2 |- term_46 = term_47'}
      - {name: s90, rule: arithmetic, with: ['1', '-1', '1'], valid: 'R@drawn >= 0, R@drawn = R[1, 2] |- R[1, 2] >= 0'}
      - {name: s91, rule: arithmetic, with: ['1', '1', '1'], valid: 'A[1] & B[1] <= A[1], A[1] <= 2^32 - 1 |- A[1] & B[1] <= 2^32 - 1'}
      - {name: s92, rule: and-size, uses: [s91], with: ['A[1]', 'A[1] & B[1]'], valid: 'fact_9 |- 0 <= A[1] & B[1] <= 2^32 - 1'}
      - {name: s93, rule: xor-range, uses: [s92], with: ['A[1] & B[1]', 'R[1, 2]', '32'], valid: 'fact_9 |- 0 <= (A[1] & B[1]) xor R[1, 2] <= 2^32 - 1'}
      - {name: s94, rule: xor-range, uses: [s93], with: ['y', '(A[1] & B[1]) xor R[1, 2]', '32'], valid: 'fact_9 |- 0 <= y xor ((A[1] & B[1]) xor R[1, 2]) <= 2^32 - 1'}
      - {name: s95, rule: resolution, uses: [s94], valid: 'fact_9 |- fact_7'}
      - {name: s96, rule: arithmetic, with: ['1', '1', '1'], valid: 'R@drawn <= 2^32 - 1, R@drawn = R[1, 2] |- R[1, 2] <= 2^32 - 1'}
      - {name: s97, rule: resolution, uses: [s90, s41, s95, s96], valid: 'fact_2 |- y xor (A[1] & B[1]) xor R[1, 2] >= 0'}
      - {name: s98, rule: resolution, uses: [s90, s41, s95, s96], valid: 'fact_2 |- y xor (A[1] & B[1]) xor R[1, 2] < 2^32'}
      - {name: s99, rule: congruence, uses: [s97, s98], with: ['[part_1 = 1 and part_2 != 1]', 'part_1', '[y xor (A[1] & B[1]) xor R[1, 2] >= 0]', '1', 'part_2', '[y xor (A[1] & B[1]) xor R[1, 2] >= 2^32]', '0'], valid: 'fact_2 |- term_47 = 1'}
      - {name: s100, rule: congruence, uses: [s89, s99], with: ['term_46 = part_3', 'part_3', 'term_47', '1'], valid: 'fact_2 |- term_46 = 1'}
      - {name: s101, rule: congruence, uses: [s84, s100], with: ['term_41 = part_3', 'part_3', 'term_46', '1'], valid: 'fact_2 |- term_41 = 1'}
      - {name: s102, rule: congruence, uses: [s101], with: ['1/2^32 * part_1', 'part_1', 'sum[k = 0 .. 2^32 - 1]([y + -1 * (k xor (A[1] & B[1]) xor R[1, 2]) = 0])', '1'], valid: 'fact_2 |- term_41 / 2^32 = 1/2^32'}
      - {name: s103, rule: congruence, uses: [s71, s102], with: ['term_38 = part_3', 'part_3', '1/2^32 * term_41', '1/2^32'], valid: 'fact_2 |- term_38 = 1/2^32'}
      - {name: s104, rule: congruence, uses: [s70, s103], with: ['term_37 = part_3', 'part_3', 'term_42', '1/2^32'], valid: 'fact_2 |- term_37 = 1/2^32'}
      - {name: s105, rule: congruence, uses: [s104], with: ['1/2^32 * part_3', 'part_3', 'term_39', '1/2^32'], valid: 'fact_2 |- term_37 / 2^32 = 1/2^64'}
      - {name: s106, rule: pt-sample, uses: [s105], pt: 'fact_2 |- pt[R@drawn <-$ uniform(0, 2^32 - 1)](term_54) = 1/2^64'}
      - {name: s107, rule: pt-assign, pt: '|- pt[R[cross@u, cross@v] <- R@drawn](term_59) = term_54'}
      - {name: s108, rule: pt-assign, pt: '|- pt[code_1](term_61) = term_59'}
      - {name: s109, rule: pt-assign, pt: '|- pt[cross@u <- 2](term_61) = term_61'}
      - {name: s110, rule: pt-assign, pt: '|- pt[cross@v <- 3](term_61) = term_61'}
      - {name: s111, rule: resolution, valid: 'fact_11 |- cross@u = 2'}
      - {name: s112, rule: resolution, valid: 'fact_11 |- cross@v = 3'}
      - {name: s113, rule: congruence, uses: [s111, s112], with: ['[z + -1 * ((A[3] & B[3]) xor ite(part_1 = 1 and part_2 = 3, term_64, ite(part_2 = 1 and part_1 = 3, index_1, R[3, 1])) xor ite(part_1 = 2 and part_2 = 3, term_64, ite(part_2 = 2 and part_1 = 3, index_1, R[3, 2]))) = 0 and y + -1 * ((A[1] & B[1]) xor ite(part_2 = 1 and part_1 = 2, term_64, ite(part_1 = 1 and part_2 = 2, index_1, R[1, 2])) xor ite(part_2 = 1 and part_1 = 3, term_64, ite(part_1 = 1 and part_2 = 3, index_1, R[1, 3]))) = 0]', 'part_1', 'cross@u', '2', 'part_2', 'cross@v', '3'], valid: 'fact_11 |- [z = (A[3] & B[3]) xor term_24 xor ite(cross@u = 2 and cross@v = 3, term_22, ite(cross@v = 2 and cross@u = 3, index_1, R[3, 2])) and y = term_23] = [y = term_1 and z = term_63]'}
      - {name: s114, rule: sum, uses: [s113], with: ['index_1', '0', '1', 'term_69', '-1', 'sum[k = 0 .. 2^32 - 1]([y = term_1 and term_70(k) = 0])'], valid: 'fact_10 |- term_66 = term_68'}
      - {name: s115, rule: congruence, with: ['[y = term_1 and part_1 = 1]', 'part_1', '[z = term_63]', '0'], valid: 'fact_11 and z != term_63 |- [y = term_1 and z = term_63] = 0'}
      - {name: s116, rule: congruence, uses: [s115], with: ['[y = term_1 and z = term_63] = 0 + part_1 * [y = term_1]', 'part_1', '[z = term_63]', '0'], valid: 'fact_11 and z != term_63 |- [y = term_1 and z = term_63] = 0 + term_71'}
      - {name: s117, rule: congruence, with: ['[y = term_1 and part_1 = 1]', 'part_1', '[z = term_63]', '1'], valid: 'fact_11 and z = term_63 |- [y = term_1 and z = term_63] = [y = term_1]'}
      - {name: s118, rule: congruence, uses: [s117], with: ['[y = term_1 and z = term_63] = 0 + part_1 * [y = term_1]', 'part_1', '[z = term_63]', '1'], valid: 'fact_11 and z = term_63 |- [y = term_1 and z = term_63] = 0 + term_71'}
      - {name: s119, rule: resolution, uses: [s116, s118], valid: 'fact_11 |- [y = term_1 and z = term_63] = 0 + term_71'}
      - {name: s120, rule: sum, uses: [s119], with: ['index_1', '0', '1', 'sum[k = 0 .. 2^32 - 1]([y = term_1 and z + -1 * term_67(k) = 0])', '-1', 'sum[k = 0 .. 2^32 - 1](0)', '-1', 'term_72'], valid: 'fact_10 |- term_68 = sum[k = 0 .. 2^32 - 1]([y = term_1] * [z = term_67(k)])'}
      - {name: s121, rule: congruence, with: ['part_1 * [y = term_1]', 'part_1', '[z = term_63]', '0'], valid: 'fact_11 and z != term_63 |- term_71 = 0'}
      - {name: s122, rule: resolution, valid: 'fact_11 and z = term_63 |- z = term_63'}
      - {name: s123, rule: congruence, uses: [s122], with: ['(A[3] & B[3]) xor R[3, 1] xor (A[2] & B[3]) xor (A[3] & B[2]) xor part_1', 'part_1', 'term_63', 'z'], valid: 'fact_11 and z = term_63 |- (A[3] & B[3]) xor R[3, 1] xor (A[2] & B[3]) xor (A[3] & B[2]) xor term_63 = term_73'}
      - {name: s124, rule: congruence, uses: [s123], with: ['[0 <= part_1 <= 2^32 - 1 and z = (A[3] & B[3]) xor R[3, 1] xor part_1 xor (A[2] & B[3]) xor (A[3] & B[2]) and true] * [y = term_1]', 'part_1', 'term_73', 'index_1'], valid: 'fact_11 and z = term_63 |- term_75 = term_76'}
      - {name: s125, rule: congruence, with: ['part_1 * [y = term_1]', 'part_1', '[0 <= index_1 <= 2^32 - 1 and z = term_63 and true]', '1'], valid: 'fact_11 and z = term_63 |- [0 <= index_1 <= 2^32 - 1 and z = term_63 and true] * [y = term_1] = [y = term_1]'}
      - {name: s126, rule: congruence, uses: [s124, s125], with: ['term_75 = part_3', 'part_3', 'term_76', '[y = term_1]'], valid: 'fact_11 and z = term_63 |- term_75 = [y = term_1]'}
      - {name: s127, rule: congruence, with: ['part_1 * [y = term_1]', 'part_1', '[z = term_63]', '1'], valid: 'fact_11 and z = term_63 |- term_71 = [y = term_1]'}
      - {name: s128, rule: congruence, uses: [s126, s127], with: ['term_75 = part_3', 'part_3', '[y = term_1]', 'term_71'], valid: 'fact_11 and z = term_63 |- term_75 = term_71'}
      - {name: s129, rule: congruence, with: ['part_1 * [y = term_1]', 'part_1', 'term_77', '0'], valid: '(fact_10 and 0 <= index_1 <= 0) and (term_73 < 0 or term_73 >= 2^32 or index_1 != 0) |- term_77 * [y = term_1] = 0'}
      - {name: s130, rule: congruence, with: ['part_1 * [y = term_1]', 'part_1', 'term_77', '1'], valid: '(fact_10 and 0 <= index_1 <= 0) and (term_73 >= 0 and term_73 < 2^32 and index_1 = 0) |- term_77 * [y = term_1] = [y = term_1]'}
      - {name: s131, rule: reindex, uses: [s121, s73, s123, s128, s129, s130], with: ['index_1', 'term_72', 'sum[k = 0 .. 0]([0 <= term_73 <= 2^32 - 1 and term_74 = 0 and 0 = k] * [y = term_1])', '0', 'term_73'], valid: 'fact_10 |- term_72 = term_78'}
      - {name: s132, rule: congruence, uses: [s131], with: ['sum[k = 0 .. 2^32 - 1](0) + part_3', 'part_3', 'term_72', 'term_78'], valid: 'fact_10 |- sum[k = 0 .. 2^32 - 1](0) + term_72 = term_78'}
      - {name: s133, rule: congruence, uses: [s120, s132], with: ['term_68 = part_3', 'part_3', 'sum[k = 0 .. 2^32 - 1]([y = term_1] * [z + -1 * term_67(k) = 0])', 'term_78'], valid: 'fact_10 |- term_68 = term_78'}
      - {name: s134, rule: congruence, with: ['term_79 = term_81', 'index_1', 'index_1', '0'], valid: 'index_1 = 0 |- term_79 = term_81'}
      - {name: s135, rule: resolution, uses: [s86, s134], valid: '0 <= index_1 <= 0 |- term_79 = term_81'}
      - {name: s136, rule: sum, uses: [s135, s73], with: ['index_1', '[index_1 > 0] * ([y = term_1] * term_80)', '1', 'term_78'], valid: 'fact_10 |- term_78 = [y = term_1] * term_80'}
      - {name: s137, rule: resolution, uses: [s41], valid: 'fact_10 |- z >= 0 and z < 2^32'}
      - {name: s138, rule: xor-range, with: ['z', 'term_73', '32'], valid: 'true, z >= 0 and z < 2^32, term_73 >= 0 and term_73 < 2^32 |- z xor term_73 >= 0 and z xor term_73 < 2^32'}
      - {name: s139, rule: resolution, uses: [s138], valid: 'z >= 0 and z < 2^32, term_73 >= 0 and term_73 < 2^32 and (term_60 < 0 or term_60 >= 2^32) |-'}
      - {name: s140, rule: xor-range, with: ['z', 'term_60', '32'], valid: 'true, z >= 0 and z < 2^32, term_60 >= 0 and term_60 < 2^32 |- z xor term_60 >= 0 and z xor term_60 < 2^32'}
      - {name: s141, rule: resolution, uses: [s137, s139, s140], valid: 'fact_10 |- (term_73 < 0 or term_73 >= 2^32 or term_60 >= 0 and term_60 < 2^32) and (term_60 < 0 or term_73 >= 0 and term_73 < 2^32 or term_60 >= 2^32)'}
      - {name: s142, rule: resolution, uses: [s141], valid: 'fact_10 and (term_60 >= 0 and term_60 < 2^32) |- term_73 >= 0 and term_73 < 2^32'}
      - {name: s143, rule: congruence, uses: [s142], with: ['part_1 = part_2', 'part_1', 'term_80', '0', 'part_2', 'term_82', '0'], valid: 'fact_10 and (term_73 < 0 or term_73 >= 2^32) |- term_80 = term_82'}
      - {name: s144, rule: resolution, uses: [s141], valid: 'fact_10 and (term_73 >= 0 and term_73 < 2^32) |- term_60 >= 0 and term_60 < 2^32'}
      - {name: s145, rule: congruence, uses: [s144], with: ['part_1 = part_2', 'part_1', 'term_80', '1', 'part_2', 'term_82', '1'], valid: 'fact_10 and (term_73 >= 0 and term_73 < 2^32) |- term_80 = term_82'}
      - {name: s146, rule: resolution, uses: [s143, s145], valid: 'fact_10 |- term_80 = term_82'}
      - {name: s147, rule: congruence, uses: [s146], with: ['[y = term_1] * [part_1 = 1]', 'part_1', 'term_80', 'term_82'], valid: 'fact_10 |- [y = term_1] * term_80 = [y = term_1] * term_82'}
      - {name: s148, rule: and-size, uses: [s53], with: ['A[1]', 'A[1] & B[3]'], valid: '0 <= A[1] <= 2^32 - 1 |- fact_5'}
      - {name: s149, rule: arithmetic, with: ['1', '-1', '1'], valid: 'R@drawn >= 0, R@drawn = R[1, 3] |- R[1, 3] >= 0'}
      - {name: s150, rule: xor-size, with: ['R[1, 3]', 'A[1] & B[3]'], valid: 'R[1, 3] >= 0 and A[1] & B[3] >= 0 |- R[1, 3] - (A[1] & B[3]) <= R[1, 3] xor (A[1] & B[3]) and R[1, 3] xor (A[1] & B[3]) <= R[1, 3] + (A[1] & B[3]) and (A[1] & B[3]) - R[1, 3] <= R[1, 3] xor (A[1] & B[3])'}
      - {name: s151, rule: arithmetic, with: ['1', '1', '2'], valid: 'R[1, 3] + (R[1, 3] xor (A[1] & B[3])) >= A[1] & B[3], R[1, 3] <= (A[1] & B[3]) + (R[1, 3] xor (A[1] & B[3])) |- R[1, 3] xor (A[1] & B[3]) >= 0'}
      - {name: s152, rule: and-size, uses: [s55], with: ['A[3]', 'A[3] & B[1]'], valid: '0 <= A[3] <= 2^32 - 1 |- fact_6'}
      - {name: s153, rule: xor-size, with: ['R[1, 3] xor (A[1] & B[3])', 'A[3] & B[1]'], valid: 'R[1, 3] xor (A[1] & B[3]) >= 0 and A[3] & B[1] >= 0 |- (R[1, 3] xor (A[1] & B[3])) - (A[3] & B[1]) <= term_83 and term_83 <= (R[1, 3] xor (A[1] & B[3])) + (A[3] & B[1]) and (A[3] & B[1]) - (R[1, 3] xor (A[1] & B[3])) <= term_83'}
      - {name: s154, rule: arithmetic, with: ['2', '2', '1', '1'], valid: 'R[3, 1] <= -1, R[3, 1] = term_62, R[1, 3] xor (A[1] & B[3]) <= (A[3] & B[1]) + term_62 |- (R[1, 3] xor (A[1] & B[3])) + term_62 + 1 <= A[3] & B[1]'}
      - {name: s155, rule: and-size, uses: [s51], with: ['A[3]', 'A[3] & B[3]'], valid: '0 <= A[3] <= 2^32 - 1 |- 0 <= A[3] & B[3] <= 2^32 - 1'}
      - {name: s156, rule: xor-size, with: ['A[3] & B[3]', 'R[3, 1]'], valid: 'A[3] & B[3] >= 0 and R[3, 1] >= 0 |- (A[3] & B[3]) - R[3, 1] <= (A[3] & B[3]) xor R[3, 1] and (A[3] & B[3]) xor R[3, 1] <= (A[3] & B[3]) + R[3, 1] and R[3, 1] - (A[3] & B[3]) <= (A[3] & B[3]) xor R[3, 1]'}
      - {name: s157, rule: arithmetic, with: ['1', '1', '2'], valid: '(A[3] & B[3]) + ((A[3] & B[3]) xor R[3, 1]) >= R[3, 1], A[3] & B[3] <= R[3, 1] + ((A[3] & B[3]) xor R[3, 1]) |- (A[3] & B[3]) xor R[3, 1] >= 0'}
      - {name: s158, rule: and-size, uses: [s59], with: ['A[2]', 'A[2] & B[3]'], valid: '0 <= A[2] <= 2^32 - 1 |- 0 <= A[2] & B[3] <= 2^32 - 1'}
      - {name: s159, rule: xor-size, with: ['(A[3] & B[3]) xor R[3, 1]', 'A[2] & B[3]'], valid: '(A[3] & B[3]) xor R[3, 1] >= 0 and A[2] & B[3] >= 0 |- ((A[3] & B[3]) xor R[3, 1]) - (A[2] & B[3]) <= term_84 and term_84 <= ((A[3] & B[3]) xor R[3, 1]) + (A[2] & B[3]) and (A[2] & B[3]) - ((A[3] & B[3]) xor R[3, 1]) <= term_84'}
      - {name: s160, rule: arithmetic, with: ['1', '1', '2'], valid: 'A[3] & B[2] <= term_60 + term_85, (A[3] & B[2]) + term_60 >= term_85 |- term_60 >= 0'}
      - {name: s161, rule: resolution, uses: [s160], valid: '(A[3] & B[2]) + term_60 >= term_85 and (A[3] & B[2]) + term_85 >= term_60 and A[3] & B[2] <= term_60 + term_85 |- term_60 >= 0'}
      - {name: s162, rule: xor-size, with: ['term_85', 'A[3] & B[2]'], valid: 'term_85 >= 0 and A[3] & B[2] >= 0 |- term_85 - (A[3] & B[2]) <= term_85 xor (A[3] & B[2]) and term_85 xor (A[3] & B[2]) <= term_85 + (A[3] & B[2]) and (A[3] & B[2]) - term_85 <= term_85 xor (A[3] & B[2])'}
      - {name: s163, rule: and-size, uses: [s61], with: ['A[3]', 'A[3] & B[2]'], valid: '0 <= A[3] <= 2^32 - 1 |- 0 <= A[3] & B[2] <= 2^32 - 1'}
      - {name: s164, rule: arithmetic, with: ['1', '1', '2'], valid: 'A[2] & B[3] <= term_85 + ((A[3] & B[3]) xor R[3, 1]), (A[2] & B[3]) + term_85 >= (A[3] & B[3]) xor R[3, 1] |- term_85 >= 0'}
      - {name: s165, rule: resolution, uses: [s148, s149, s150, s151, s152, s153, s154, s155, s156, s157, s158, s159, s161, s162, s163, s164], valid: 'fact_10 |- term_60 >= 0'}
      - {name: s166, rule: congruence, uses: [s165], with: ['[y = term_1] * [part_1 = 1 and term_60 < 2^32]', 'part_1', '[term_60 >= 0]', '1'], valid: 'fact_10 |- [y = term_1] * term_82 = [y = term_1] - term_86'}
      - {name: s167, rule: congruence, uses: [s147, s166], with: ['[y = term_1] * term_80 = part_3', 'part_3', '[y = term_1] * term_82', '[y = term_1] - term_86'], valid: 'fact_10 |- [y = term_1] * term_80 = [y = term_1] - term_86'}
      - {name: s168, rule: resolution, valid: 'fact_10 and term_60 < 2^32 |- term_60 < 2^32'}
      - {name: s169, rule: congruence, uses: [s168], with: ['-1 * [y = term_1] * [part_1 = 1]', 'part_1', '[term_60 >= 2^32]', '0'], valid: 'fact_10 and term_60 < 2^32 |- -term_86 = 0'}
      - {name: s170, rule: congruence, uses: [s169], with: ['-term_86 = 0 + part_1 * -1', 'part_1', '[term_60 >= 2^32]', '0'], valid: 'fact_10 and term_60 < 2^32 |- -term_86 = -[term_60 >= 2^32]'}
      - {name: s171, rule: arithmetic, with: ['1', '1', '1'], valid: 'R@drawn <= 2^32 - 1, R@drawn = R[1, 3] |- R[1, 3] <= 2^32 - 1'}
      - {name: s172, rule: and-size, uses: [s53], with: ['A[1]', 'A[1] & B[3]'], valid: 'fact_12 |- fact_5'}
      - {name: s173, rule: and-size, uses: [s55], with: ['A[3]', 'A[3] & B[1]'], valid: 'fact_12 |- fact_6'}
      - {name: s174, rule: xor-range, uses: [s172, s173], with: ['A[1] & B[3]', 'A[3] & B[1]', '32'], valid: 'fact_12 |- 0 <= term_30 <= 2^32 - 1'}
      - {name: s175, rule: xor-range, uses: [s174], with: ['R[1, 3]', 'term_30', '32'], valid: 'fact_12 |- 0 <= R[1, 3] xor term_30 <= 2^32 - 1'}
      - {name: s176, rule: resolution, uses: [s175], valid: 'fact_12 |- 0 <= term_62 <= 2^32 - 1'}
      - {name: s177, rule: arithmetic, with: ['1', '-1', '1'], valid: 'R[3, 1] >= 2^32, R[3, 1] = term_62 |- term_62 >= 2^32'}
      - {name: s178, rule: arithmetic, with: ['1', '1', '1'], valid: 'R[3, 1] <= -1, R[3, 1] = term_62 |- term_62 <= -1'}
      - {name: s179, rule: xor-range, with: ['A[3] & B[3]', 'R[3, 1]', '32'], valid: 'true and (A[3] & B[3] >= 0 and A[3] & B[3] < 2^32) and (R[3, 1] >= 0 and R[3, 1] < 2^32) |- fact_13'}
      - {name: s180, rule: xor-range, with: ['(A[3] & B[3]) xor R[3, 1]', 'A[2] & B[3]', '32'], valid: 'true and fact_13 and (A[2] & B[3] >= 0 and A[2] & B[3] < 2^32) |- term_84 >= 0 and term_84 < 2^32'}
      - {name: s181, rule: xor-range, with: ['term_85', 'A[3] & B[2]', '32'], valid: 'true and (term_85 >= 0 and term_85 < 2^32) and (A[3] & B[2] >= 0 and A[3] & B[2] < 2^32) |- term_85 xor (A[3] & B[2]) >= 0 and term_85 xor (A[3] & B[2]) < 2^32'}
      - {name: s182, rule: resolution, uses: [s149, s171, s176, s177, s155, s178, s179, s158, s180, s181, s163], valid: 'fact_10 and term_60 >= 2^32 |- y = term_1'}
      - {name: s183, rule: resolution, valid: 'fact_10 and term_60 >= 2^32 |- term_60 >= 2^32'}
      - {name: s184, rule: congruence, uses: [s182, s183], with: ['-1 * [part_1 = 1] * [part_2 = 1]', 'part_1', '[y = term_1]', '1', 'part_2', '[term_60 >= 2^32]', '1'], valid: 'fact_10 and term_60 >= 2^32 |- -term_86 = -1'}
      - {name: s185, rule: congruence, uses: [s184], with: ['-term_86 = 0 + part_1 * -1', 'part_1', '[term_60 >= 2^32]', '1'], valid: 'fact_10 and term_60 >= 2^32 |- -term_86 = -[term_60 >= 2^32]'}
      - {name: s186, rule: resolution, uses: [s170, s185], valid: 'fact_10 |- -term_86 = -[term_60 >= 2^32]'}
      - {name: s187, rule: congruence, uses: [s186], with: ['[y = term_1] + part_1', 'part_1', '-1 * [y = term_1] * [term_60 >= 2^32]', '-1 * [term_60 >= 2^32]'], valid: 'fact_10 |- [y = term_1] - term_86 = term_87'}
      - {name: s188, rule: congruence, uses: [s167, s187], with: ['[y = term_1] * term_80 = part_3', 'part_3', '[y = term_1] - term_86', 'term_87'], valid: 'fact_10 |- [y = term_1] * term_80 = term_87'}
      - {name: s189, rule: congruence, uses: [s136, s188], with: ['term_78 = part_3', 'part_3', '[y = term_1] * term_80', 'term_87'], valid: 'fact_10 |- term_78 = term_87'}
      - {name: s190, rule: congruence, uses: [s133, s189], with: ['term_68 = part_3', 'part_3', 'term_78', 'term_87'], valid: 'fact_10 |- term_68 = term_87'}
      - {name: s191, rule: congruence, uses: [s114, s190], with: ['term_66 = part_3', 'part_3', 'sum[k = 0 .. 2^32 - 1]([y = term_1 and z + -1 * term_67(k) = 0])', 'term_87'], valid: 'fact_10 |- term_66 = term_87'}
      - {name: s192, rule: congruence, uses: [s191], with: ['1/2^32 * part_1', 'part_1', 'term_69', 'term_87'], valid: 'fact_10 |- term_66 / 2^32 = term_61'}
      - {name: s193, rule: pt-sample, uses: [s192], pt: 'fact_10 |- pt[R@drawn <-$ uniform(0, 2^32 - 1)](term_88) = term_61'}
      - {name: s194, rule: pt-assign, pt: '|- pt[R[cross@u, cross@v] <- R@drawn](term_89) = term_88'}
      - {name: s195, rule: pt-assign, pt: '|- pt[code_1]([z = term_2 and y = term_1]) = term_89'}
      - {name: s196, rule: pt-assign, pt: '|- pt[C[1] <- term_1]([y = C[1] and z = term_2]) = [z = term_2 and y = term_1]'}
      - {name: s197, rule: pt-assign, pt: '|- pt[C[3] <- term_2]([y = C[1] and z = C[3]]) = [y = C[1] and z = term_2]'}
      - {name: s198, rule: pt-seq, uses: [s196, s197], pt: '|- pt[code_2]([y = C[1] and z = C[3]]) = [z = term_2 and y = term_1]'}
      - {name: s199, rule: pt-seq, uses: [s195, s198], pt: '|- pt[code_1; code_2]([y = C[1] and z = C[3]]) = term_89'}
      - {name: s200, rule: pt-seq, uses: [s194, s199], pt: '|- pt[code_3]([y = C[1] and z = C[3]]) = term_88'}
      - {name: s201, rule: pt-seq, uses: [s193, s200], pt: 'fact_10 |- pt[R@drawn <-$ uniform(0, 2^32 - 1); code_3]([y = C[1] and z = C[3]]) = term_61'}
      - {name: s202, rule: AS, PHL_d: '{ A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and R@drawn >= 0 and R@drawn < 2^32 and R[2, 1] = term_21 and cross@u = 2 and R[1, 2] >= 0 and R[1, 2] < 2^32 and R@drawn = R[1, 3] and R[3, 1] = term_62 } cross@v <- 3 { fact_10 }'}
      - {name: s203, rule: CONS, uses: [s202], PHL_d: '{ fact_14 } cross@v <- 3 { fact_10 }'}
      - {name: s204, rule: pt-seq, uses: [s110, s201, s203], pt: 'fact_14 |- pt[code_4]([y = C[1] and z = C[3]]) = term_61'}
      - {name: s205, rule: AS, PHL_d: '{ A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and R@drawn >= 0 and R@drawn < 2^32 and R[2, 1] = term_21 and R[1, 2] >= 0 and R[1, 2] < 2^32 and cross@v = 3 and R@drawn = R[1, 3] and R[3, 1] = term_62 } cross@u <- 2 { fact_14 }'}
      - {name: s206, rule: CONS, uses: [s205], PHL_d: '{ fact_15 } cross@u <- 2 { fact_14 }'}
      - {name: s207, rule: pt-seq, uses: [s109, s204, s206], pt: 'fact_15 |- pt[cross@u <- 2; code_4]([y = C[1] and z = C[3]]) = term_61'}
      - {name: s208, rule: AS, PHL_d: '{ fact_16 } code_1 { fact_15 }'}
      - {name: s209, rule: congruence, with: ['B[hole_1]', 'hole_1', 'cross@u', '1'], valid: 'cross@u = 1 |- B[cross@u] = B[1]'}
      - {name: s210, rule: congruence, with: ['A[hole_1]', 'hole_1', 'cross@v', '3'], valid: 'cross@v = 3 |- A[cross@v] = A[3]'}
      - {name: s211, rule: congruence, with: ['hole_1 & hole_2', 'hole_1', 'A[cross@v]', 'A[3]', 'hole_2', 'B[cross@u]', 'B[1]'], valid: 'A[cross@v] = A[3], B[cross@u] = B[1] |- A[cross@v] & B[cross@u] = A[3] & B[1]'}
      - {name: s212, rule: definition, with: ['term_58'], valid: 'cross@u = 1 and cross@v = 3 |- term_58 = term_55'}
      - {name: s213, rule: congruence, with: ['B[hole_1]', 'hole_1', 'cross@v', '3'], valid: 'cross@v = 3 |- B[cross@v] = B[3]'}
      - {name: s214, rule: congruence, with: ['A[hole_1]', 'hole_1', 'cross@u', '1'], valid: 'cross@u = 1 |- A[cross@u] = A[1]'}
      - {name: s215, rule: congruence, with: ['hole_1 & hole_2', 'hole_1', 'A[cross@u]', 'A[1]', 'hole_2', 'B[cross@v]', 'B[3]'], valid: 'A[cross@u] = A[1], B[cross@v] = B[3] |- A[cross@u] & B[cross@v] = A[1] & B[3]'}
      - {name: s216, rule: congruence, with: ['R[hole_1, hole_2]', 'hole_1', 'cross@u', '1', 'hole_2', 'cross@v', '3'], valid: 'cross@u = 1, cross@v = 3 |- R[cross@u, cross@v] = R[1, 3]'}
      - {name: s217, rule: arithmetic, with: ['-1', '1'], valid: 'cross@u = 1, cross@u = 3 |-'}
      - {name: s218, rule: definition, with: ['term_57'], valid: 'cross@v != 1 or cross@u != 3 |- term_57 = R[1, 3]'}
      - {name: s219, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'R@drawn = R[1, 3], R[1, 3] = term_57 |- R@drawn <= term_57'}
      - {name: s220, rule: arithmetic, with: ['1', '1', '1'], valid: 'R@drawn = R[1, 3], R[1, 3] = term_57 |- R@drawn >= term_57'}
      - {name: s221, rule: trichotomy, with: ['R@drawn - term_57', '0'], valid: '|- R@drawn - term_57 < 0, R@drawn = term_57, R@drawn - term_57 > 0'}
      - {name: s222, rule: arithmetic, with: ['-1', '1'], valid: 'cross@u = 1, cross@u = 2 |-'}
      - {name: s223, rule: definition, with: ['term_56'], valid: 'cross@v != 1 or cross@u != 2 |- term_56 = R[1, 2]'}
      - {name: s224, rule: arithmetic, with: ['-1', '1', '1'], valid: 'R[1, 2] = term_56, R[1, 2] >= 0 |- term_56 >= 0'}
      - {name: s225, rule: arithmetic, with: ['1', '1', '1'], valid: 'R[1, 2] <= 2^32 - 1, R[1, 2] = term_56 |- term_56 <= 2^32 - 1'}
      - {name: s226, rule: arithmetic, with: ['1', '-1'], valid: 'cross@v = 3, cross@v = 2 |-'}
      - {name: s227, rule: definition, with: ['term_91'], valid: 'cross@u != 1 or cross@v != 2 |- term_91 = R[2, 1]'}
      - {name: s228, rule: xor-zero, with: ['term_56', 'R[1, 2]'], valid: 'term_56 = R[1, 2] |- term_56 xor R[1, 2] = 0'}
      - {name: s229, rule: congruence, with: ['hole_1', 'hole_1', 'term_56 xor R[1, 2]', '0'], valid: 'term_56 xor R[1, 2] = 0 |- term_56 xor R[1, 2] = 0'}
      - {name: s230, rule: xor-zero, uses: [s228, s229], with: ['term_90', 'term_21'], valid: 'term_56 = R[1, 2] |- term_90 = term_21'}
      - {name: s231, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'R[2, 1] = term_21, R[2, 1] = term_91, term_21 = term_90 |- term_90 <= term_91'}
      - {name: s232, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'R[2, 1] = term_21, R[2, 1] = term_91, term_21 = term_90 |- term_90 >= term_91'}
      - {name: s233, rule: trichotomy, with: ['term_90 - term_91', '0'], valid: '|- term_90 - term_91 < 0, term_90 = term_91, term_90 - term_91 > 0'}
      - {name: s234, rule: xor-zero, with: ['A[3] & B[1]', 'A[cross@v] & B[cross@u]'], valid: 'A[3] & B[1] = A[cross@v] & B[cross@u] |- term_93 = 0'}
      - {name: s235, rule: xor-zero, with: ['term_55', 'term_58'], valid: 'term_55 = term_58 |- term_55 xor term_58 = 0'}
      - {name: s236, rule: xor-zero, with: ['A[1] & B[3]', 'A[cross@u] & B[cross@v]'], valid: 'A[1] & B[3] = A[cross@u] & B[cross@v] |- term_94 = 0'}
      - {name: s237, rule: xor-zero, with: ['R[1, 3]', 'R[cross@u, cross@v]'], valid: 'R[1, 3] = R[cross@u, cross@v] |- R[1, 3] xor R[cross@u, cross@v] = 0'}
      - {name: s238, rule: xor-zero, with: ['term_57', 'R[1, 3]'], valid: 'term_57 = R[1, 3] |- term_57 xor R[1, 3] = 0'}
      - {name: s239, rule: congruence, with: ['hole_1 xor hole_2 xor hole_3 xor hole_4 xor hole_5', 'hole_1', 'term_93', '0', 'hole_2', 'term_55 xor term_58', '0', 'hole_3', 'term_94', '0', 'hole_4', 'R[1, 3] xor R[cross@u, cross@v]', '0', 'hole_5', 'term_57 xor R[1, 3]', '0'], valid: 'term_93 = 0, term_55 xor term_58 = 0, term_94 = 0, R[1, 3] xor R[cross@u, cross@v] = 0, term_57 xor R[1, 3] = 0 |- term_93 xor (term_55 xor term_58) xor term_94 xor (R[1, 3] xor R[cross@u, cross@v]) xor (term_57 xor R[1, 3]) = 0'}
      - {name: s240, rule: xor-zero, uses: [s234, s235, s236, s237, s238, s239], with: ['term_58', 'term_92'], valid: 'A[3] & B[1] = A[cross@v] & B[cross@u], term_55 = term_58, A[1] & B[3] = A[cross@u] & B[cross@v], R[1, 3] = R[cross@u, cross@v], term_57 = R[1, 3] |- term_58 = term_92'}
      - {name: s241, rule: resolution, uses: [s209, s210, s211, s212, s213, s214, s215, s216, s217, s218, s219, s220, s221, s222, s223, s224, s225, s226, s227, s230, s231, s232, s233, s240], valid: 'fact_17 |- fact_16'}
      - {name: s242, rule: CONS, uses: [s208, s241], PHL_d: '{ fact_17 } code_1 { fact_15 }'}
      - {name: s243, rule: pt-seq, uses: [s108, s207, s242], pt: 'fact_17 |- pt[code_1; cross@u <- 2; code_4]([y = C[1] and z = C[3]]) = term_59'}
      - {name: s244, rule: AS, PHL_d: '{ fact_18 } R[cross@u, cross@v] <- R@drawn { fact_17 }'}
      - {name: s245, rule: definition, with: ['term_96'], valid: 'cross@v != 1 or cross@u != 2 |- term_96 = R[2, 1]'}
      - {name: s246, rule: definition, with: ['term_50'], valid: 'cross@u != 1 or cross@v != 2 |- term_50 = R[1, 2]'}
      - {name: s247, rule: congruence, with: ['hole_1 xor (A[1] & B[2]) xor (A[2] & B[1])', 'hole_1', 'term_50', 'R[1, 2]'], valid: 'term_50 = R[1, 2] |- term_97 = term_21'}
      - {name: s248, rule: arithmetic, with: ['-1', '1', '-1', '1'], valid: 'R[2, 1] = term_21, R[2, 1] = term_96, term_21 = term_97 |- term_97 >= term_96'}
      - {name: s249, rule: arithmetic, with: ['1', '1', '1'], valid: 'R[1, 2] <= 2^32 - 1, R[1, 2] = term_50 |- term_50 <= 2^32 - 1'}
      - {name: s250, rule: arithmetic, with: ['-1', '1', '1'], valid: 'R[1, 2] = term_50, R[1, 2] >= 0 |- term_50 >= 0'}
      - {name: s251, rule: definition, with: ['term_51'], valid: 'cross@u = 1 and cross@v = 3 |- term_51 = R@drawn'}
      - {name: s252, rule: trichotomy, with: ['term_97 - term_96', '0'], valid: '|- term_97 - term_96 < 0, term_97 = term_96, term_97 - term_96 > 0'}
      - {name: s253, rule: arithmetic, with: ['1', '-1', '1', '1'], valid: 'R[2, 1] = term_21, R[2, 1] = term_96, term_21 = term_97 |- term_97 <= term_96'}
      - {name: s254, rule: resolution, uses: [s222, s245, s226, s246, s247, s248, s249, s250, s251, s252, s253], valid: 'fact_19 |- fact_18'}
      - {name: s255, rule: CONS, uses: [s244, s254], PHL_d: '{ fact_19 } R[cross@u, cross@v] <- R@drawn { fact_17 }'}
      - {name: s256, rule: pt-seq, uses: [s107, s243, s255], pt: 'fact_19 |- pt[code_5]([y = C[1] and z = C[3]]) = term_54'}
      - {name: s257, rule: PAS, PHL_d: '{ fact_20 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_19 }'}
      - {name: s258, rule: quantifier, with: ['forall k. fact_21(k)'], valid: 'not (witness[k](not fact_21(k)) >= 0 and not (witness[k](not fact_21(k)) >= 2^32) and not (A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and witness[k](not fact_21(k)) >= 0 and not (witness[k](not fact_21(k)) >= 2^32) and R[2, 1] = term_21 and R[1, 2] >= 0 and R[1, 2] < 2^32 and cross@v = 3)) |- forall k. k < 0 or k >= 2^32 or A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and k >= 0 and k < 2^32 and R[2, 1] = term_21 and R[1, 2] >= 0 and R[1, 2] < 2^32 and cross@v = 3'}
      - {name: s259, rule: resolution, uses: [s258], valid: 'fact_22 |- fact_20'}
      - {name: s260, rule: CONS, uses: [s257, s259], PHL_d: '{ fact_22 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_19 }'}
      - {name: s261, rule: arithmetic, with: ['-1', '1', '1'], valid: 'R@drawn = R[1, 2], R@drawn >= 0 |- R[1, 2] >= 0'}
      - {name: s262, rule: resolution, uses: [s261, s96], valid: 'fact_2 |- fact_22'}
      - {name: s263, rule: CONS, uses: [s260, s262], PHL_d: '{ fact_2 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_19 }'}
      - {name: s264, rule: pt-seq, uses: [s106, s256, s263], pt: 'fact_2 |- pt[R@drawn <-$ uniform(0, 2^32 - 1); code_5]([y = C[1] and z = C[3]]) = 1/2^64'}
      - {name: s265, rule: AS, PHL_d: '{ A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and R@drawn >= 0 and R@drawn < 2^32 and R@drawn = R[1, 2] and R[2, 1] = term_21 } cross@v <- 3 { fact_2 }'}
      - {name: s266, rule: CONS, uses: [s265], PHL_d: '{ fact_23 } cross@v <- 3 { fact_2 }'}
      - {name: s267, rule: pt-seq, uses: [s47, s264, s266], pt: 'fact_23 |- pt[code_6]([y = C[1] and z = C[3]]) = 1/2^64'}
      - {name: s268, rule: AS, PHL_d: '{ A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@v = 2 and R@drawn >= 0 and R@drawn < 2^32 and R@drawn = R[1, 2] and R[2, 1] = term_21 } cross@u <- 1 { fact_23 }'}
      - {name: s269, rule: CONS, uses: [s268], PHL_d: '{ fact_24 } cross@u <- 1 { fact_23 }'}
      - {name: s270, rule: pt-seq, uses: [s42, s267, s269], pt: 'fact_24 |- pt[cross@u <- 1; code_6]([y = C[1] and z = C[3]]) = 1/2^64'}
      - {name: s271, rule: AS, PHL_d: '{ fact_25 } code_1 { fact_24 }'}
      - {name: s272, rule: congruence, with: ['B[hole_1]', 'hole_1', 'cross@v', '2'], valid: 'cross@v = 2 |- B[cross@v] = B[2]'}
      - {name: s273, rule: congruence, with: ['hole_1 & hole_2', 'hole_1', 'A[cross@u]', 'A[1]', 'hole_2', 'B[cross@v]', 'B[2]'], valid: 'A[cross@u] = A[1], B[cross@v] = B[2] |- A[cross@u] & B[cross@v] = A[1] & B[2]'}
      - {name: s274, rule: congruence, with: ['R[hole_1, hole_2]', 'hole_1', 'cross@u', '1', 'hole_2', 'cross@v', '2'], valid: 'cross@u = 1, cross@v = 2 |- R[cross@u, cross@v] = R[1, 2]'}
      - {name: s275, rule: congruence, with: ['A[hole_1]', 'hole_1', 'cross@v', '2'], valid: 'cross@v = 2 |- A[cross@v] = A[2]'}
      - {name: s276, rule: congruence, with: ['hole_1 & hole_2', 'hole_1', 'A[cross@v]', 'A[2]', 'hole_2', 'B[cross@u]', 'B[1]'], valid: 'A[cross@v] = A[2], B[cross@u] = B[1] |- A[cross@v] & B[cross@u] = A[2] & B[1]'}
      - {name: s277, rule: definition, with: ['term_91'], valid: 'cross@u = 1 and cross@v = 2 |- term_91 = term_55'}
      - {name: s278, rule: arithmetic, with: ['-1', '-1', '1'], valid: 'R@drawn = R[1, 2], R[1, 2] = term_56 |- R@drawn <= term_56'}
      - {name: s279, rule: arithmetic, with: ['1', '1', '1'], valid: 'R@drawn = R[1, 2], R[1, 2] = term_56 |- R@drawn >= term_56'}
      - {name: s280, rule: trichotomy, with: ['R@drawn - term_56', '0'], valid: '|- R@drawn - term_56 < 0, R@drawn = term_56, R@drawn - term_56 > 0'}
      - {name: s281, rule: xor-zero, with: ['A[1] & B[2]', 'A[cross@u] & B[cross@v]'], valid: 'A[1] & B[2] = A[cross@u] & B[cross@v] |- term_98 = 0'}
      - {name: s282, rule: xor-zero, with: ['R[1, 2]', 'R[cross@u, cross@v]'], valid: 'R[1, 2] = R[cross@u, cross@v] |- R[1, 2] xor R[cross@u, cross@v] = 0'}
      - {name: s283, rule: xor-zero, with: ['A[2] & B[1]', 'A[cross@v] & B[cross@u]'], valid: 'A[2] & B[1] = A[cross@v] & B[cross@u] |- term_99 = 0'}
      - {name: s284, rule: xor-zero, with: ['term_55', 'term_91'], valid: 'term_55 = term_91 |- term_55 xor term_91 = 0'}
      - {name: s285, rule: congruence, with: ['hole_1 xor hole_2 xor hole_3 xor hole_4 xor hole_5', 'hole_1', 'term_98', '0', 'hole_2', 'R[1, 2] xor R[cross@u, cross@v]', '0', 'hole_3', 'term_56 xor R[1, 2]', '0', 'hole_4', 'term_99', '0', 'hole_5', 'term_55 xor term_91', '0'], valid: 'term_98 = 0, R[1, 2] xor R[cross@u, cross@v] = 0, term_56 xor R[1, 2] = 0, term_99 = 0, term_55 xor term_91 = 0 |- term_98 xor (R[1, 2] xor R[cross@u, cross@v]) xor (term_56 xor R[1, 2]) xor term_99 xor (term_55 xor term_91) = 0'}
      - {name: s286, rule: xor-zero, uses: [s281, s282, s228, s283, s284, s285], with: ['term_91', 'term_90'], valid: 'A[1] & B[2] = A[cross@u] & B[cross@v], R[1, 2] = R[cross@u, cross@v], term_56 = R[1, 2], A[2] & B[1] = A[cross@v] & B[cross@u], term_55 = term_91 |- term_91 = term_90'}
      - {name: s287, rule: resolution, uses: [s272, s214, s273, s274, s222, s223, s209, s275, s276, s277, s278, s279, s280, s286], valid: 'fact_26 |- fact_25'}
      - {name: s288, rule: CONS, uses: [s271, s287], PHL_d: '{ fact_26 } code_1 { fact_24 }'}
      - {name: s289, rule: pt-seq, uses: [s46, s270, s288], pt: 'fact_26 |- pt[code_1; cross@u <- 1; code_6]([y = C[1] and z = C[3]]) = 1/2^64'}
      - {name: s290, rule: AS, PHL_d: '{ fact_27 } R[cross@u, cross@v] <- R@drawn { fact_26 }'}
      - {name: s291, rule: definition, with: ['term_50'], valid: 'cross@u = 1 and cross@v = 2 |- term_50 = R@drawn'}
      - {name: s292, rule: resolution, uses: [s291], valid: 'fact_28 |- fact_27'}
      - {name: s293, rule: CONS, uses: [s290, s292], PHL_d: '{ fact_28 } R[cross@u, cross@v] <- R@drawn { fact_26 }'}
      - {name: s294, rule: pt-seq, uses: [s45, s289, s293], pt: 'fact_28 |- pt[code_7]([y = C[1] and z = C[3]]) = 1/2^64'}
      - {name: s295, rule: PAS, PHL_d: '{ forall k. 0 <= k <= 2^32 - 1 -> fact_29(k) } R@drawn <-$ uniform(0, 2^32 - 1) { fact_28 }'}
      - {name: s296, rule: quantifier, with: ['forall k. fact_30(k)'], valid: 'not (witness[k](not fact_30(k)) >= 0 and not (witness[k](not fact_30(k)) >= 2^32) and not (A[1] >= 0 and A[1] < 2^32 and A[2] >= 0 and A[2] < 2^32 and A[3] >= 0 and A[3] < 2^32 and cross@u = 1 and cross@v = 2 and witness[k](not fact_30(k)) >= 0 and not (witness[k](not fact_30(k)) >= 2^32))) |- forall k. k < 0 or k >= 2^32 or fact_29(k)'}
      - {name: s297, rule: resolution, uses: [s296], valid: 'fact_31 |- forall k. 0 <= k <= 2^32 - 1 -> fact_29(k)'}
      - {name: s298, rule: CONS, uses: [s295, s297], PHL_d: '{ fact_31 } R@drawn <-$ uniform(0, 2^32 - 1) { fact_28 }'}
      - {name: s299, rule: pt-seq, uses: [s44, s294, s298], pt: 'fact_31 |- pt[R@drawn <-$ uniform(0, 2^32 - 1); code_7]([y = C[1] and z = C[3]]) = 1/2^64'}
      - {name: s300, rule: AS, PHL_d: '{ fact_32 } cross@v <- 2 { fact_31 }'}
      - {name: s301, rule: pt-seq, uses: [s43, s299, s300], pt: 'fact_32 |- pt[code_8]([y = C[1] and z = C[3]]) = 1/2^64'}
      - {name: s302, rule: AS, PHL_d: '{ fact_1 } cross@u <- 1 { fact_32 }'}
      - {name: s303, rule: CONS, uses: [s302], PHL_d: '{ fact_33 } cross@u <- 1 { fact_32 }'}
      - {name: s304, rule: pt-seq, uses: [s42, s301, s303], pt: 'fact_33 |- pt[cross@u <- 1; code_8]([y = C[1] and z = C[3]]) = 1/2^64'}
      - {name: s305, rule: preterm, uses: [s304], with: ['term_100'], valid: 'fact_33 |- term_100 = 1/2^64'}
      - {name: s306, rule: resolution, uses: [s41, s305], valid: 'fact_1 |- term_100 - 1/2^64 = 0'}
      - {name: s307, rule: expectation, uses: [s306], with: ['fact_1', '1', 'term_101', '-1/2^64', 'P(true)'], valid: 'term_19 = 0 |- term_101 - P(true) / 2^64 = 0'}
      - {name: s308, rule: arithmetic, with: ['1/2^64', '1/2^64', '-1/2^64', '1'], valid: 'P(fact_1) = 1, P(true) >= P(fact_1), P(true) = 2^64 * term_101 |- term_101 >= 1/2^64'}
      - {name: s309, rule: trichotomy, with: ['term_101', '1/2^64'], valid: '|- term_101 < 1/2^64, term_101 = 1/2^64, term_101 > 1/2^64'}
      - {name: s310, rule: arithmetic, with: ['1', '1', '2^64'], valid: 'P(true) <= 1, P(true) = 2^64 * term_101 |- term_101 <= 1/2^64'}
      - {name: s311, rule: resolution, uses: [s34, s35, s40, s307, s308, s309, s310], valid: 'term_20 = 1 |- term_3 = 1/2^64'}
      - {name: s312, rule: CONS, uses: [s33, s311], PHL: '{ term_20 = 1 } cross@u <- 1; code_8 { P(C[1] = y and C[3] = z) = 1/2^64 }'}
